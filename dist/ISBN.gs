/**
 * ISBN for Sheets 0.6.0
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 ef0233e58b86544f7f85346a02579da33153df53ef3195e3ac0ff5796b3a351c
 * Content: sha256 837cf4bc564eabfe907e6c2b43750f503f0237679765c3903cef303750f9615c
 *
 * @OnlyCurrentDoc
 */

/**
 * Gives the 13-digit ISBN in a cell, however it was typed. For a whole column, use ISBN13(A2:A).
 *
 * @param {string} value A cell or a range of cells with ISBNs in them.
 * @param {string} if_invalid Optional. What to show where there is no valid ISBN. Use "" for a blank.
 * @return The 13 digits as text, without hyphens.
 * @customfunction
 */
function ISBN13(value, if_invalid) {
  return isbnEngine_().formula("ISBN13", value, "", if_invalid);
}

/**
 * Tells whether a cell holds a valid ISBN. For a whole column, use ISBNVALID(A2:A).
 *
 * @param {string} value A cell or a range of cells to check.
 * @param {string} form Optional. TRUE or "strict" refuses labels, notes and lost zeros. 10 or 13 also demands that length.
 * @return TRUE or FALSE.
 * @customfunction
 */
function ISBNVALID(value, form) {
  return isbnEngine_().formula("ISBNVALID", value, form);
}

/**
 * Gives the 10-digit ISBN of the book in a cell. An ISBN that starts 979 has none.
 *
 * @param {string} value A cell or a range of cells with ISBNs in them.
 * @param {string} if_invalid Optional. What to show where there is no 10-digit ISBN. Use "" for a blank.
 * @return The 10 characters as text, without hyphens.
 * @customfunction
 */
function ISBN10(value, if_invalid) {
  return isbnEngine_().formula("ISBN10", value, "", if_invalid);
}

/**
 * Gives an ISBN with its hyphens in the official places, as in 978-0-306-40615-7.
 *
 * @param {string} value A cell or a range of cells with ISBNs in them.
 * @param {number} form Optional. 13 or 10, for the length you want. It is 13 if left out.
 * @param {string} if_invalid Optional. What to show where there is no answer. Use "" for a blank.
 * @return The ISBN with hyphens.
 * @customfunction
 */
function ISBNHYPHENATE(value, form, if_invalid) {
  return isbnEngine_().formula("ISBNHYPHENATE", value, form, if_invalid);
}

/**
 * Says what is right or wrong with the ISBN in a cell, in a word such as ok, check-digit or rounded.
 *
 * @param {string} value A cell or a range of cells to check.
 * @param {boolean} explain Optional. TRUE gives a full sentence instead of the word, and "ko" gives it in Korean.
 * @return The status, as a word or a sentence.
 * @customfunction
 */
function ISBNSTATUS(value, explain) {
  return isbnEngine_().status(value, explain);
}

/**
 * Gives one fact about an ISBN, such as its country or language area, or its publisher's number.
 *
 * @param {string} value A cell or a range of cells with ISBNs in them.
 * @param {string} field One of prefix, group, agency, registrant, publication, check, urn, isbn-a or gtin14, in quotes.
 * @param {string} if_invalid Optional. What to show where there is no answer. Use "" for a blank.
 * @return The fact, as text.
 * @customfunction
 */
function ISBNINFO(value, field, if_invalid) {
  return isbnEngine_().formula("ISBNINFO", value, field, if_invalid);
}

/**
 * Finds every valid ISBN in a piece of text, and lists each book once.
 *
 * @param {string} text A cell or a range of cells to search.
 * @param {number} n Optional. 1 gives only the first book, 2 only the second, and so on.
 * @return The 13-digit ISBNs with commas between them, or a blank if there are none.
 * @customfunction
 */
function ISBNEXTRACT(text, n) {
  return isbnEngine_().formula("ISBNEXTRACT", text, n);
}

/**
 * Suggests what a broken ISBN may have been. Compare a suggestion with the book before you use it.
 *
 * @param {string} value A cell or a range of cells with ISBNs that cannot be read.
 * @return Up to five 13-digit ISBNs, the likeliest first, or a blank.
 * @customfunction
 */
function ISBNSUGGEST(value) {
  return isbnEngine_().formula("ISBNSUGGEST", value, "");
}

/**
 * Works out the last character of an ISBN from the digits before it.
 *
 * @param {string} digits The first 9 digits of a 10-digit ISBN, or the first 12 of a 13-digit one. A range works too.
 * @param {string} if_invalid Optional. What to show where there is no answer. Use "" for a blank.
 * @return A digit or X, as text.
 * @customfunction
 */
function ISBNCHECKDIGIT(digits, if_invalid) {
  return isbnEngine_().formula("ISBNCHECKDIGIT", digits, "", if_invalid);
}

/**
 * Finds a book in a list, however either was typed. For a whole column, use ISBNMATCH(A2:A, Stock!A2:A).
 *
 * @param {string} value A cell or a range of cells with the ISBNs to look for.
 * @param {string} list The ISBNs to look in: one row, or one or more columns.
 * @param {string} results Optional. A column or row as long as the list. You get its cell at the book's place.
 * @param {string} if_missing Optional. What to show for a book that is not in the list. Use "" for a blank.
 * @return The book's first place in the list, counted from 1, or the result at that place.
 * @customfunction
 */
function ISBNMATCH(value, list, results, if_missing) {
  return isbnEngine_().match(value, list, results, if_missing);
}

/**
 * Counts the copies of a book in a list, however either was typed. For a whole column, use ISBNCOUNT(A2:A, Scans!A2:A).
 *
 * @param {string} value A cell or a range with the ISBNs to count. Each of its rows is one book, in any of its columns.
 * @param {string} list The ISBNs to count in: one or more columns.
 * @param {string} quantities Optional. A column as long as the list, with the number of copies in each row.
 * @return For each row, how many rows of the list have its book, or the sum of their quantities.
 * @customfunction
 */
function ISBNCOUNT(value, list, quantities) {
  return isbnEngine_().count(value, list, quantities);
}

/**
 * Gives the widths of a book's barcode, for SPARKLINE to draw as a bar chart in white and black.
 *
 * @param {string} value A cell or one column of cells with ISBNs in them.
 * @return A row of 61 widths for each cell, starting with the white margin.
 * @customfunction
 */
function ISBNBARCODE(value) {
  return isbnEngine_().barcode(value);
}

/**
 * Adds the ISBN menu. Sheets calls this whenever the spreadsheet is opened.
 *
 * @param {GoogleAppsScript.Events.SheetsOnOpen} [event]
 */
function onOpen(event) {
  const ui = SpreadsheetApp.getUi();
  // Only an add-on opens with no permissions. In its other modes Sheets moves the menu under Extensions itself.
  isbnAddMenu_(event && String(event.authMode) === "NONE" ? ui.createAddonMenu() : ui.createMenu("ISBN"));
}

/** Adds the menu at once when this is installed as an add-on. */
function onInstall() {
  isbnAddMenu_(SpreadsheetApp.getUi().createAddonMenu());
}

/** @param {GoogleAppsScript.Base.Menu} menu */
function isbnAddMenu_(menu) {
  const sentences = isbnSentences_(() => Session.getActiveUserLocale());
  menu
    .addItem(sentences["menu.convert13"], "isbnMenuConvert13")
    .addItem(sentences["menu.convert10"], "isbnMenuConvert10")
    .addItem(sentences["menu.hyphenate"], "isbnMenuHyphenate")
    .addItem(sentences["menu.extract"], "isbnMenuExtract")
    .addSeparator()
    .addItem(sentences["menu.check"], "isbnMenuCheck")
    .addItem(sentences["menu.accept"], "isbnMenuAcceptRepairs")
    .addItem(sentences["menu.compare"], "isbnMenuCompare")
    .addSeparator();
  if (typeof isbnAddEditionItems_ === "function") isbnAddEditionItems_(menu, sentences);
  menu
    .addItem(sentences["menu.self-test"], "isbnMenuSelfTest")
    .addItem(sentences["menu.about"], "isbnMenuAbout")
    .addToUi();
}

/**
 * The catalogue for a locale such as ko_KR. English stands in for one that is unknown or cannot be had.
 *
 * @param {() => string} getLocale
 */
function isbnSentences_(getLocale) {
  const languages = isbnLanguages_();
  try {
    const locale = getLocale().replace("-", "_");
    return languages[locale] || languages[locale.split("_")[0]] || languages.en;
  } catch (_error) {
    return languages.en;
  }
}

function isbnMenuConvert13() {
  return isbnCommands_().convert("ISBN13");
}

function isbnMenuConvert10() {
  return isbnCommands_().convert("ISBN10");
}

function isbnMenuHyphenate() {
  return isbnCommands_().convert("ISBNHYPHENATE");
}

function isbnMenuExtract() {
  return isbnCommands_().convert("ISBNEXTRACT");
}

function isbnMenuCheck() {
  return isbnCommands_().check();
}

function isbnMenuAcceptRepairs() {
  return isbnCommands_().accept();
}

function isbnMenuCompare() {
  return isbnCommands_().compare();
}

function isbnMenuSelfTest() {
  return isbnCommands_().selfTest();
}

function isbnMenuAbout() {
  return isbnCommands_().about();
}

// The rest is the engine. None of it runs until a formula or a menu command needs it.

var isbnEngineStarted_, isbnCommandsStarted_, isbnCatalogues_;

function isbnEngine_() {
  return isbnEngineStarted_ || (isbnEngineStarted_ = isbnLoadEngine_());
}

function isbnLoadEngine_() {
"use strict";var engine=(function(){var N=Object.defineProperty;var lt=Object.getOwnPropertyDescriptor;var bt=Object.getOwnPropertyNames;
var yt=Object.prototype.hasOwnProperty;var v=function(t,n){for(var e in n)N(t,e,{get:n[e],enumerable:!0})},xt=function(t,
n,e,r){if(n&&typeof n=="object"||typeof n=="function")for(let o of bt(n))!yt.call(t,o)&&o!==e&&N(t,o,{get:function(){return n[o]},
enumerable:!(r=lt(n,o))||r.enumerable});return t};var kt=function(t){return xt(N({},"__esModule",{value:!0}),t)};var nn={
};v(nn,{barcode:function(){return pt},count:function(){return ht},formula:function(){return at},match:function(){return wt},
status:function(){return ct}});var p=class{encode(n){let e=n.replace(/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(
unescape(encodeURIComponent(e)),function(r){return r.charCodeAt(0)})}},_=class{decode(n=[]){return decodeURIComponent(escape(
String.fromCharCode(...n)))}};function X(t,n={}){return t.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(e,r,o,s){if(
!r)return n.count===1?o:s;let i=n[r];return typeof i=="number"?String(i).replace(/\B(?=(\d{3})+$)/g,","):i})}var At="#ISBN! ",
A=class{constructor(n){this.getLocale=n}say(n,e){var r;return(r=this.sentences)!=null||(this.sentences=isbnSentences_(this.getLocale)),
X(this.sentences[n],e)}},w=new A(function(){return SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale()}),$=function(
t){return At+w.say(t)};var[St,Bt,Lt]=[0,2,3],Et=2,[Ot,Ut,Y]=[1073741823,1073741822,1073741820],Q=new Float64Array(1),J=new Uint32Array(
Q.buffer),{fromCharCode:P}=String,{from:Mt}=Array,M=class{constructor({memory:n,bridge:e},r){this.onMessage=r;this.index=0;
this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(n.buffer,e.heads()),this.text=new Uint16Array(n.buffer,e.text(
))}next(n,e){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(o===Lt)return s===Et?n[e]:s<Y?this.shared[s]:this.withNumbers(
s,n,e);let i=Rt(this.text,this.at,s);if(this.at+=s,o===St)return i;let u=o===Bt?this.onMessage(i):i;return this.shared.push(
u),u}withNumbers(n,e,r){let o=this.heads[this.index++];return n===Ot?o:n===Y?([J[0],J[1]]=[o,this.heads[this.index++]],Q[0]):n!==Ut?w.say(
"formula.and-more",{items:String(this.next(e,r)),count:String(o)}):(this.index+=o,Mt(this.heads.subarray(this.index-o,this.index)))}};
function Rt(t,n,e){let r=n+e,o="",s=n;for(;s+13<=r;s+=13)o+=P(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],
t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=P(t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=P(t[s]);return o}var Wt=2048,
Tt=65535,Ct=65534,{isArray:D}=Array,{min:It}=Math,Z=new Float64Array(1),Kt=new Uint16Array(Z.buffer);function R({memory:t,
bridge:n},e,r){let o=n.longest_text();for(let s={row:0,column:0};s.row<e.length;){let i=new Uint16Array(t.buffer,n.inbox(
),n.inbox_units()),{units:u,...c}=Ft(e,s,i,o);r(u,s,c),s=c}}function tt(t,n,e){let r=new Array(n.length);return R(t,n,function(
o,s,i){t.bridge.answer(o),jt(n,s,i,new M(t,e),r)}),r}function Ft(t,{row:n,column:e},r,o){let s=r.length-o,i=0;for(let u=0;
u<Wt&&i<s&&n<t.length;u++){let c=t[n],f=D(c)?c.length:1;e<f&&(i=Pt(D(c)?c[e]:c,r,i,o)),++e>=f&&(n++,e=0)}return{units:i,row:n,
column:e}}function jt(t,n,e,r,o){let s=e.column>0?e.row+1:e.row;for(let i=n.row;i<s;i++){let u=t[i];D(u)?u.length===1?o[i]=[r.next(
u,0)]:o[i]=Nt(u,i===e.row?e.column:u.length,r,o[i]):o[i]=r.next(t,i)}}function Nt(t,n,e,r=[]){for(;r.length<n;)r.push(e.next(
t,r.length));return r}function Pt(t,n,e,r){if(typeof t=="string"){let o=It(t.length,r);n[e]=o;for(let s=0;s<o;s++)n[e+1+s]=t.charCodeAt(
s);return e+1+o}if(typeof t=="number"){Z[0]=t,n[e]=Tt;for(let o=0;o<4;o++)n[e+1+o]=Kt[o];return e+5}return n[e]=t==null?0:Ct,
e+1}var q={};v(q,{Bridge:function(){return m},List:function(){return d},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return Dt},__wbg_new_cd4348290afae586:function(){return Vt},__wbg_set_e4b9a833d288759a:function(){return zt},__wbg_set_wasm:function(
){return Yt},__wbindgen_generic_0000000000000001:function(){return Ht},__wbindgen_object_clone_ref:function(){return Gt},
__wbindgen_object_drop_ref:function(){return qt}});var m=class{__destroy_into_raw(){let n=this.__wbg_ptr;return this.__wbg_ptr=0,
nt.unregister(this),n}free(){let n=this.__destroy_into_raw();a.__wbg_bridge_free(n,0)}answer(n){a.bridge_answer(this.__wbg_ptr,
n)}choose(n,e){try{let i=a.__wbindgen_add_to_stack_pointer(-16)>>>0,u,c,f,j;try{u=rt(n,a.__wbindgen_export,a.__wbindgen_export2),
c=K,f=rt(e,a.__wbindgen_export,a.__wbindgen_export2),j=K}catch(mt){throw f&&a.__wbindgen_export3(f,j*1,1),u&&a.__wbindgen_export3(
u,c*1,1),mt}a.bridge_choose(i,this.__wbg_ptr,u,c,f,j);var r=V().getInt32(i+0,!0),o=V().getInt32(i+4,!0),s=V().getInt32(i+8,
!0);if(s)throw L(o);return L(r)}finally{a.__wbindgen_add_to_stack_pointer(16)}}count(n,e){let r=+e;I(n,d);var o=n.__destroy_into_raw(
);a.bridge_count(this.__wbg_ptr,o,r)}heads(){return a.bridge_heads(this.__wbg_ptr)>>>0}inbox(){return a.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(
){return a.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){return a.bridge_longest_text(this.__wbg_ptr)>>>0}constructor(
){let n=a.bridge_new();return this.__wbg_ptr=n,nt.register(this,this.__wbg_ptr,this),this}search(n){I(n,d);var e=n.__destroy_into_raw(
);a.bridge_search(this.__wbg_ptr,e)}text(){return a.bridge_text(this.__wbg_ptr)>>>0}};Symbol.dispose&&(m.prototype[Symbol.dispose]=m.prototype.free);
var d=class{__destroy_into_raw(){let n=this.__wbg_ptr;return this.__wbg_ptr=0,et.unregister(this),n}free(){let n=this.__destroy_into_raw(
);a.__wbg_list_free(n,0)}add(n,e){I(n,m),a.list_add(this.__wbg_ptr,n.__wbg_ptr,e)}add_quantities(n,e){I(n,m),a.list_add_quantities(
this.__wbg_ptr,n.__wbg_ptr,e)}is_wrong_column(){return a.list_is_wrong_column(this.__wbg_ptr)!==0}constructor(n,e){let r=a.list_new(
n,e);return this.__wbg_ptr=r,et.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(d.prototype[Symbol.dispose]=d.prototype.free);
function Dt(t,n){throw new Error(ot(t,n))}function Vt(){let t=new Object;return H(t)}function zt(t,n,e){G(t)[L(n)]=L(e)}function Ht(
t,n){let e=ot(t,n);return H(e)}function Gt(t){let n=G(t);return H(n)}function qt(t){L(t)}var nt=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return a.__wbg_bridge_free(t,1)}),et=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return a.__wbg_list_free(t,1)});function H(
t){S===h.length&&h.push(h.length+1);let n=S;return S=h[n],h[n]=t,n}function I(t,n){if(!(t instanceof n))throw new Error("expected instance of ".concat(
n.name))}function vt(t){t<1028||(h[t]=S,S=t)}var y=null;function V(){return(y===null||y.buffer.detached===!0||y.buffer.detached===void 0&&y.buffer!==a.memory.buffer)&&(
y=new DataView(a.memory.buffer)),y}function ot(t,n){return t=t>>>0,$t(T().subarray(t,t+n))}var W=null;function T(){return(
W===null||W.byteLength===0)&&(W=new Uint8Array(a.memory.buffer)),W}function G(t){return h[t]}var h=new Array(1024).fill(void 0);
h.push(void 0,null,!0,!1);var S=h.length;function rt(t,n,e){if(e===void 0){let u=B.encode(t),c=n(u.length,1)>>>0;return T(
).subarray(c,c+u.length).set(u),K=u.length,c}let r=t.length,o=n(r,1)>>>0,s=T(),i=0;for(;i<r;i++){let u=t.charCodeAt(i);if(
u>127)break;s[o+i]=u}if(i!==r){i!==0&&(t=t.slice(i)),o=e(o,r,r=i+t.length*3,1)>>>0;let u=T().subarray(o+i,o+r),c=B.encodeInto(
t,u);i+=c.written,o=e(o,r,i,1)>>>0}return K=i,o}function L(t){let n=G(t);return vt(t),n}var C=new _("utf-8",{ignoreBOM:!0});
C.decode();var Xt=2146435072,z=0;function $t(t){return z+=t.length,z>=Xt&&(C=new _("utf-8",{ignoreBOM:!0}),C.decode(),z=t.length),
C.decode(t)}var B=new p;"encodeInto"in B||(B.encodeInto=function(t,n){let e=B.encode(t);return n.set(e),{read:t.length,written:e.length}});
var K=0,a;function Yt(t){a=t}function st({table:t,lines:n}){let e=new Uint8Array(n.reduce(function(r,o){return r+o.length},
0));return n.reduce(function(r,o){return Jt(o,t,e,r)},0),e}function Jt(t,n,e,r){let o=r;for(let s=0,i=t.length;s<i;s++)e[o++]=n[t.charCodeAt(
s)];return o}function ut(t,n){let e;return function(r){return e!=null||(e=Qt(t,n())),"then"in e?e.then(r):r(e)}}function Qt(
t,n){let e={"./isbn_sheets_bg.js":t};try{return it(t,new WebAssembly.Instance(new WebAssembly.Module(n),e),!0)}catch{return WebAssembly.instantiate(
n,e).then(function({instance:r}){return it(t,r,!1)})}}function it(t,{exports:n},e){return t.__wbg_set_wasm(n),{memory:n.memory,
bridge:new t.Bridge,isSynchronous:e}}var g=ut(q,function(){return st(isbnWasm_)});var{isArray:F}=Array;function at(t,n,e,
r){var i;let o=(i=E(r))!=null?i:null,s=ft(e);return g(function(u){return _t(u,t,s),l(u,n,o===null?b(n):function(){return o})})}function ct(
t,n){let e=ft(n),r=e===""?[]:Object.keys(isbnLanguages_()),o=r.find(function(i){return i.toLowerCase()===e.trim().toLowerCase(
)}),s=new A(function(){return o!=null?o:"en"});return g(function(i){return _t(i,"ISBNSTATUS",o?"TRUE":e,r),l(i,t,function(
u){return s.say(u)})})}function l(t,n,e){let r=tt(t,F(n)?n:[n],e);return F(n)?r:r[0]}function b(t){return function(n){if(
F(t))return $(n);throw new Error(w.say(n))}}function E(t,n="formula.option-is-range"){if(!F(t))return t;if(t.length>1)throw new Error(
w.say(n));return E(t[0],n)}function ft(t){var n;return String((n=E(t))!=null?n:"")}function _t({bridge:t},n,e,r=[]){let o=t.choose(
n,e);if(o)throw new Error(w.say(o.key,{words:[o.words,...r].join(", ")}))}var{isArray:O}=Array,Zt=Array(61).fill("");function pt(
t){if(O(t)&&t.some(function(n){return O(n)&&n.length>1}))throw new Error(w.say("formula.barcode-shape"));return g(function(
n){n.bridge.choose("ISBNBARCODE","");let e=l(n,O(t)?t.flat():t,b(t));return O(t)?e.map(function(r){return O(r)?r:[r,...Zt.slice(
1)]}):e&&[e]})}var{isArray:U}=Array;function wt(t,n,e,r){let o=x(n!=null?n:[],"formula.list-shape"),s=o.length===1?x(o[0],
"formula.list-shape"):o,i=gt(s,e,"formula.results-shape"),u=E(r,"formula.if-missing-is-range"),c=function(f){return typeof f=="number"?i?tn(
i[f]):f+1:U(f)?f.map(c):f!==!1?f:(u!=null||(u=b(t)("formula.missing")),u)};return g(function(f){return f.bridge.search(dt(
f,s)),c(l(f,t,b(t)))})}function ht(t,n,e){let r=x(n!=null?n:[],"formula.list-shape"),o=gt(r,e,"formula.quantities-shape"),
s=U(t)&&t.some(function(i){return k(i)>1})?k(x(t,"formula.list-shape")[0]):1;return g(function(i){let u=dt(i,r);R(i,o!=null?o:[],
function(f){return u.add_quantities(i.bridge,f)}),i.bridge.count(u,s);let c=l(i,t,b(t));return s>1?c.map(function(f){return f.slice(
-1)}):c})}function dt(t,n){let e=new d(n.length,k(n[0]));if(R(t,n,function(r){return e.add(t.bridge,r)}),e.is_wrong_column(
))throw new Error(w.say("formula.wrong-column"));return e}function x(t,n){if(!U(t))return[t];let e=k(t[0]);if(t.length*e===0||t.some(
function(r){return k(r)!==e}))throw new Error(w.say(n));return t}function gt(t,n,e){if((n!=null?n:"")==="")return null;let r=x(
n,e),o=r.length===1?x(r[0],e):r;if(o.length!==t.length||k(o[0])!==1)throw new Error(w.say(e));return o}function k(t){return U(
t)?t.length:1}function tn(t){return U(t)?t[0]:t}return kt(nn);})();
return engine;
}

function isbnCommands_() {
  return isbnCommandsStarted_ || (isbnCommandsStarted_ = isbnLoadCommands_());
}

function isbnLoadCommands_() {
"use strict";var engine=(function(){var sn=Object.defineProperty;var Po=Object.getOwnPropertyDescriptor;var Go=Object.getOwnPropertyNames;
var Ho=Object.prototype.hasOwnProperty;var tr=function(t,e){for(var n in e)sn(t,n,{get:e[n],enumerable:!0})},Vo=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of Go(e))!Ho.call(t,o)&&o!==n&&sn(t,o,{get:function(){return e[o]},
enumerable:!(r=Po(e,o))||r.enumerable});return t};var qo=function(t){return Vo(sn({},"__esModule",{value:!0}),t)};var $a={
};tr($a,{about:function(){return za},accept:function(){return Ba},check:function(){return Ma},compare:function(){return Fa},
convert:function(){return Ea},selfTest:function(){return Ua}});var v=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,
"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},y=class{decode(e=[]){
return decodeURIComponent(escape(String.fromCharCode(...e)))}};var gt="0.6.0",wt="2026-11-02";function rr(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var or="#ISBN! ",Ze=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),rr(this.sentences[e],n)}},P=new Ze(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),_t=function(t){return or+P.say(t)},sr=function(t){return typeof t=="string"&&t.startsWith(or)},
Re=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var[jo,Xo,Zo]=[0,2,3],Yo=2,[Jo,Qo,ir]=[1073741823,
1073741822,1073741820],ur=new Float64Array(1),ar=new Uint32Array(ur.buffer),{fromCharCode:an}=String,{from:es}=Array,Ye=class{
constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(
o===Zo)return s===Yo?e[n]:s<ir?this.shared[s]:this.withNumbers(s,e,n);let i=ts(this.text,this.at,s);if(this.at+=s,o===jo)return i;
let a=o===Xo?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===Jo?o:e===ir?(
[ar[0],ar[1]]=[o,this.heads[this.index++]],ur[0]):e!==Qo?P.say("formula.and-more",{items:String(this.next(n,r)),count:String(
o)}):(this.index+=o,es(this.heads.subarray(this.index-o,this.index)))}};function ts(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;
s+=13)o+=an(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=an(
t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=an(t[s]);return o}var ns=2048,rs=65535,os=65534,{isArray:lr}=Array,{min:ss}=Math,
cr=new Float64Array(1),is=new Uint16Array(cr.buffer);function yt({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={
row:0,column:0};s.row<n.length;){let i=new Uint16Array(t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=as(n,s,i,o);r(a,
s,u),s=u}}function as(t,{row:e,column:n},r,o){let s=r.length-o,i=0;for(let a=0;a<ns&&i<s&&e<t.length;a++){let u=t[e],l=lr(
u)?u.length:1;n<l&&(i=us(lr(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{units:i,row:e,column:n}}function us(t,e,n,r){if(typeof t=="string"){
let o=ss(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(s);return n+1+o}if(typeof t=="number"){cr[0]=t,e[n]=rs;
for(let o=0;o<4;o++)e[n+1+o]=is[o];return n+5}return e[n]=t==null?0:os,n+1}function vt(t,e){if(e===0)return[];let n=new Ye(
t,_t),r=function(){return n.next([],0)},o=Array.from({length:r()},r),s=Object.fromEntries(o.map(function(i){return[i,""]}));
return Array.from({length:e},function(){let i=Object.assign({},s);for(let a of o)i[a]=r();return i})}var ls=1e3,cs=function(
t){return typeof t=="string"?t.slice(0,ls):t};function fs(t,e,n){let r=[];return yt(t,e.map(cs),function(o){return r.push(
n(o))}),r[0]}function bt(t,e){return fs(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}var fn={
};tr(fn,{Bridge:function(){return le},Note:function(){return Y},Sample:function(){return me},SheetCheck:function(){return J},
SheetChoices:function(){return ce},SheetList:function(){return Ce},Table:function(){return G},__wbg_Error_208446807d0d1e30:function(
){return ps},__wbg___wbindgen_throw_4c88d8bf264fd984:function(){return hs},__wbg_new_37eb45aaf5eeb820:function(){return ms},
__wbg_new_cd4348290afae586:function(){return ds},__wbg_set_d2d33b52458e984a:function(){return gs},__wbg_set_e4b9a833d288759a:function(
){return ws},__wbg_set_wasm:function(){return As},__wbindgen_generic_0000000000000001:function(){return _s},__wbindgen_generic_0000000000000002:function(
){return ys},__wbindgen_generic_0000000000000003:function(){return vs},__wbindgen_object_clone_ref:function(){return bs},
__wbindgen_object_drop_ref:function(){return xs}});var le=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,
pr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_bridge_free(e,0)}detail(e){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.bridge_detail(o,this.__wbg_ptr,e);var n=T().getInt32(o+0,!0),r=T().getInt32(o+4,!0);let s;return n!==0&&(s=et(
n,r),h.__wbindgen_export(n,r*1,1)),s}finally{h.__wbindgen_add_to_stack_pointer(16)}}header(e){try{let s=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.bridge_header(s,this.__wbg_ptr,e);var n=T().getInt32(s+0,!0),r=T().getInt32(s+4,!0),o=T().getInt32(s+8,!0);if(
o)throw I(r);return I(n)}finally{h.__wbindgen_add_to_stack_pointer(16)}}header_rows(){return h.bridge_header_rows(this.__wbg_ptr)>>>0}heads(
){return h.bridge_heads(this.__wbg_ptr)>>>0}inbox(){return h.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return h.bridge_inbox_units(
this.__wbg_ptr)>>>0}longest_text(){return h.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return h.bridge_may_be_same_title(
this.__wbg_ptr,e)!==0}constructor(){let e=h.bridge_new();return this.__wbg_ptr=e,pr.register(this,this.__wbg_ptr,this),this}read_cells(
e,n){return h.bridge_read_cells(this.__wbg_ptr,e,(ln.indexOf(n)+1||5)-1)>>>0}text(){return h.bridge_text(this.__wbg_ptr)>>>0}top_rows(
){return h.bridge_top_rows(this.__wbg_ptr)>>>0}};Symbol.dispose&&(le.prototype[Symbol.dispose]=le.prototype.free);var Y=class{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,hr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_note_free(e,0)}get column(){return h.__wbg_get_note_column(this.__wbg_ptr)>>>0}get isCopy(){return h.__wbg_get_note_isCopy(
this.__wbg_ptr)!==0}get kind(){let e=h.__wbg_get_note_kind(this.__wbg_ptr);return fr[e]}get named(){try{let r=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.__wbg_get_note_named(r,this.__wbg_ptr);var e=T().getInt32(r+0,!0),n=T().getInt32(r+4,!0);let o;return e!==0&&(
o=ks(e,n).slice(),h.__wbindgen_export(e,n*4,4)),o}finally{h.__wbindgen_add_to_stack_pointer(16)}}get record(){let e=h.__wbg_get_note_record(
this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get tintsCorrections(){return h.__wbg_get_note_tintsCorrections(
this.__wbg_ptr)!==0}constructor(){let e=h.note_new();return this.__wbg_ptr=e,hr.register(this,this.__wbg_ptr,this),this}set column(
e){h.__wbg_set_note_column(this.__wbg_ptr,e)}set isCopy(e){h.__wbg_set_note_isCopy(this.__wbg_ptr,e)}set kind(e){h.__wbg_set_note_kind(
this.__wbg_ptr,pe(e)?4:(fr.indexOf(e)+1||4)-1)}set named(e){var n=pe(e)?0:cn(e,h.__wbindgen_export2),r=he;h.__wbg_set_note_named(
this.__wbg_ptr,n,r)}set record(e){h.__wbg_set_note_record(this.__wbg_ptr,pe(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set tintsCorrections(
e){h.__wbg_set_note_tintsCorrections(this.__wbg_ptr,e)}};Symbol.dispose&&(Y.prototype[Symbol.dispose]=Y.prototype.free);var me=class{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,mr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_sample_free(e,0)}add(e){$(e,G);var n=e.__destroy_into_raw();return h.sample_add(this.__wbg_ptr,n)!==0}constructor(
){let e=h.sample_new();return this.__wbg_ptr=e,mr.register(this,this.__wbg_ptr,this),this}open(e){let n,r;try{n=this.__destroy_into_raw(
),$(e,ce),r=e.__destroy_into_raw()}catch(s){throw r&&h.__wbg_sheetchoices_free(r,1),n&&h.__wbg_sample_free(n,1),s}let o=h.sample_open(
n,r);return Ce.__wrap(o)}};Symbol.dispose&&(me.prototype[Symbol.dispose]=me.prototype.free);var J=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,dr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_sheetcheck_free(
e,0)}get conversion(){let e=h.__wbg_get_sheetcheck_conversion(this.__wbg_ptr);return ln[e]}get firstRow(){return h.__wbg_get_sheetcheck_firstRow(
this.__wbg_ptr)>>>0}get rows(){return h.__wbg_get_sheetcheck_rows(this.__wbg_ptr)>>>0}get suggests(){return h.__wbg_get_sheetcheck_suggests(
this.__wbg_ptr)!==0}get target(){let e=h.__wbg_get_sheetcheck_target(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}set conversion(
e){h.__wbg_set_sheetcheck_conversion(this.__wbg_ptr,(ln.indexOf(e)+1||5)-1)}set firstRow(e){h.__wbg_set_sheetcheck_firstRow(
this.__wbg_ptr,e)}set rows(e){h.__wbg_set_sheetcheck_rows(this.__wbg_ptr,e)}set suggests(e){h.__wbg_set_sheetcheck_suggests(
this.__wbg_ptr,e)}set target(e){h.__wbg_set_sheetcheck_target(this.__wbg_ptr,pe(e)?Number.MAX_SAFE_INTEGER:e>>>0)}constructor(
){let e=h.sheetcheck_new();return this.__wbg_ptr=e,dr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(J.prototype[Symbol.dispose]=J.prototype.free);
var ce=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,gr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_sheetchoices_free(e,0)}get column(){let e=h.__wbg_get_sheetchoices_column(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get cursor(
){let e=h.__wbg_get_sheetchoices_cursor(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get headerRow(){let e=h.__wbg_get_sheetchoices_headerRow(
this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get isHeaderKnown(){return h.__wbg_get_sheetchoices_isHeaderKnown(
this.__wbg_ptr)!==0}set column(e){h.__wbg_set_sheetchoices_column(this.__wbg_ptr,pe(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set cursor(
e){h.__wbg_set_sheetchoices_cursor(this.__wbg_ptr,pe(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set headerRow(e){h.__wbg_set_sheetchoices_headerRow(
this.__wbg_ptr,pe(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set isHeaderKnown(e){h.__wbg_set_sheetchoices_isHeaderKnown(this.__wbg_ptr,
e)}constructor(){let e=h.sheetchoices_new();return this.__wbg_ptr=e,gr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(
ce.prototype[Symbol.dispose]=ce.prototype.free);var Ce=class t{static __wrap(e){let n=Object.create(t.prototype);return n.__wbg_ptr=e,
wr.register(n,n.__wbg_ptr,n),n}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,wr.unregister(this),e}free(
){let e=this.__destroy_into_raw();h.__wbg_sheetlist_free(e,0)}add_note(e){$(e,Y);var n=e.__destroy_into_raw();h.sheetlist_add_note(
this.__wbg_ptr,n)}add_tint(e,n,r,o){let s=+e,i=+r,a=cn(o,h.__wbindgen_export2),u=he;h.sheetlist_add_tint(this.__wbg_ptr,s,
(Ss.indexOf(n)+1||4)-1,i,a,u)}audit(e,n){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u;try{$(e,G),a=e.__destroy_into_raw(
),$(n,J),u=n.__destroy_into_raw()}catch(l){throw u&&h.__wbg_sheetcheck_free(u,1),a&&h.__wbg_table_free(a,1),l}h.sheetlist_audit(
i,this.__wbg_ptr,a,u);var r=T().getInt32(i+0,!0),o=T().getInt32(i+4,!0),s=T().getInt32(i+8,!0);if(s)throw I(o);return I(r)}finally{
h.__wbindgen_add_to_stack_pointer(16)}}check(e,n,r){try{let a=h.__wbindgen_add_to_stack_pointer(-16)>>>0;$(r,le);let u,l;
try{$(e,G),u=e.__destroy_into_raw(),$(n,J),l=n.__destroy_into_raw()}catch(f){throw l&&h.__wbg_sheetcheck_free(l,1),u&&h.__wbg_table_free(
u,1),f}h.sheetlist_check(a,this.__wbg_ptr,u,l,r.__wbg_ptr);var o=T().getInt32(a+0,!0),s=T().getInt32(a+4,!0),i=T().getInt32(
a+8,!0);if(i)throw I(s);return I(o)}finally{h.__wbindgen_add_to_stack_pointer(16)}}check_header(e){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_check_header(o,this.__wbg_ptr,e);var n=T().getInt32(o+0,!0),r=T().getInt32(o+4,!0);let s;return n!==0&&(
s=et(n,r),h.__wbindgen_export(n,r*1,1)),s}finally{h.__wbindgen_add_to_stack_pointer(16)}}clear_tints(e){h.sheetlist_clear_tints(
this.__wbg_ptr,e)}compare(e,n,r,o){try{let u=h.__wbindgen_add_to_stack_pointer(-16)>>>0;$(n,t),$(o,le);let l,f;try{$(e,G),
l=e.__destroy_into_raw(),$(r,G),f=r.__destroy_into_raw()}catch(c){throw f&&h.__wbg_table_free(f,1),l&&h.__wbg_table_free(
l,1),c}h.sheetlist_compare(u,this.__wbg_ptr,l,n.__wbg_ptr,f,o.__wbg_ptr);var s=T().getInt32(u+0,!0),i=T().getInt32(u+4,!0),
a=T().getInt32(u+8,!0);if(a)throw I(i);return I(s)}finally{h.__wbindgen_add_to_stack_pointer(16)}}end_notes(){h.sheetlist_end_notes(
this.__wbg_ptr)}enter(e,n,r){let o=+e,s=+n,i=Cs(r,h.__wbindgen_export2,h.__wbindgen_export3),a=he;h.sheetlist_enter(this.__wbg_ptr,
o,s,i,a)}has_status_header(){return h.sheetlist_has_status_header(this.__wbg_ptr)!==0}layout(){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_layout(o,this.__wbg_ptr);var e=T().getInt32(o+0,!0),n=T().getInt32(o+4,!0),r=T().getInt32(o+8,!0);if(
r)throw I(n);return I(e)}finally{h.__wbindgen_add_to_stack_pointer(16)}}needs(){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_needs(o,this.__wbg_ptr);var e=T().getInt32(o+0,!0),n=T().getInt32(o+4,!0),r=T().getInt32(o+8,!0);if(
r)throw I(n);return I(e)}finally{h.__wbindgen_add_to_stack_pointer(16)}}origin_of(e){return h.sheetlist_origin_of(this.__wbg_ptr,
e)>>>0}sources(e,n){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u,l;try{$(e,Y),a=e.__destroy_into_raw(),u=cn(n,
h.__wbindgen_export2),l=he}catch(f){throw u&&h.__wbindgen_export(u,l*4,4),a&&h.__wbg_note_free(a,1),f}h.sheetlist_sources(
i,this.__wbg_ptr,a,u,l);var r=T().getInt32(i+0,!0),o=T().getInt32(i+4,!0),s=T().getInt32(i+8,!0);if(s)throw I(o);return I(
r)}finally{h.__wbindgen_add_to_stack_pointer(16)}}summary(e){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0;$(e,G);
var n=e.__destroy_into_raw();h.sheetlist_summary(i,this.__wbg_ptr,n);var r=T().getInt32(i+0,!0),o=T().getInt32(i+4,!0),s=T(
).getInt32(i+8,!0);if(s)throw I(o);return I(r)}finally{h.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(Ce.prototype[Symbol.dispose]=Ce.prototype.free);
var G=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,_r.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_table_free(e,0)}add(e,n,r){$(n,le),h.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}constructor(e,n){let r=h.table_new(
e,n);return this.__wbg_ptr=r,_r.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(G.prototype[Symbol.dispose]=G.prototype.free);
function ps(t,e){let n=Error(et(t,e));return de(n)}function hs(t,e){throw new Error(et(t,e))}function ms(){let t=new Array;
return de(t)}function ds(){let t=new Object;return de(t)}function gs(t,e,n){Ct(t)[e>>>0]=I(n)}function ws(t,e,n){Ct(t)[I(
e)]=I(n)}function _s(t){return de(t)}function ys(t,e){let n=et(t,e);return de(n)}function vs(t){let e=BigInt.asUintN(64,t);
return de(e)}function bs(t){let e=Ct(t);return de(e)}function xs(t){I(t)}var ln=["ISBN13","ISBN10","ISBNHYPHENATE","ISBNEXTRACT"],
fr=["conversion","every-isbn","source"],Ss=["red","green","dark-red"],pr=typeof FinalizationRegistry=="undefined"?{register:function(
){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_bridge_free(t,1)}),hr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_note_free(t,1)}),mr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_sample_free(t,1)}),dr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_sheetcheck_free(t,1)}),
gr=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(){}}:new FinalizationRegistry(function(
t){return h.__wbg_sheetchoices_free(t,1)}),wr=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return h.__wbg_sheetlist_free(t,1)}),_r=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_table_free(t,1)});function de(
t){Je===ne.length&&ne.push(ne.length+1);let e=Je;return Je=ne[e],ne[e]=t,e}function $(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function Rs(t){t<1028||(ne[t]=Je,Je=t)}function ks(t,e){return t=t>>>0,yr().subarray(
t/4,t/4+e)}var ke=null;function T(){return(ke===null||ke.buffer.detached===!0||ke.buffer.detached===void 0&&ke.buffer!==h.memory.buffer)&&(
ke=new DataView(h.memory.buffer)),ke}function et(t,e){return t=t>>>0,Os(Rt().subarray(t,t+e))}var xt=null;function yr(){return(
xt===null||xt.byteLength===0)&&(xt=new Uint32Array(h.memory.buffer)),xt}var St=null;function Rt(){return(St===null||St.byteLength===0)&&(
St=new Uint8Array(h.memory.buffer)),St}function Ct(t){return ne[t]}var ne=new Array(1024).fill(void 0);ne.push(void 0,null,
!0,!1);var Je=ne.length;function pe(t){return t==null}function cn(t,e){let n=e(t.length*4,4)>>>0;return yr().set(t,n/4),he=t.length,
n}function Cs(t,e,n){if(n===void 0){let a=Qe.encode(t),u=e(a.length,1)>>>0;return Rt().subarray(u,u+a.length).set(a),he=a.length,
u}let r=t.length,o=e(r,1)>>>0,s=Rt(),i=0;for(;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(
i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=Rt().subarray(o+i,o+r),u=Qe.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return he=i,
o}function I(t){let e=Ct(t);return Rs(t),e}var kt=new y("utf-8",{ignoreBOM:!0});kt.decode();var Ts=2146435072,un=0;function Os(
t){return un+=t.length,un>=Ts&&(kt=new y("utf-8",{ignoreBOM:!0}),kt.decode(),un=t.length),kt.decode(t)}var Qe=new v;"encodeInto"in Qe||(
Qe.encodeInto=function(t,e){let n=Qe.encode(t);return e.set(n),{read:t.length,written:n.length}});var he=0,h;function As(
t){h=t}function Te(t,{firstRow:e,columns:n}){let r=new G(e,Math.max(0,...[...n.values()].map(function(o){return o.length})));
for(let[o,s]of n)yt(t,s,function(i){return r.add(o,t.bridge,i)});return r}var Tt=class{constructor(e){this.wasm=e;this.isComplete=!1;
this.sample=new me}add(e,n){let r=new Map(n[0].map(function(o,s){return[s,n.map(function(i){return i[s]})]}));this.isComplete=this.sample.add(
Te(this.wasm,{firstRow:e,columns:r}))}open(e){return new pn(this.wasm,this.sample.open(Object.assign(new ce,e)))}},pn=class{
constructor(e,n){this.wasm=e;this.list=n;this.layout=n.layout()}needs(){return this.list.needs()}setNotes(e){for(let n of e)this.list.add_note(
Object.assign(new Y,n));this.list.end_notes(),this.layout=this.list.layout()}setTints(e,n){this.list.clear_tints(e);for(let[r,
o]of n){let[s,i]=typeof r=="number"?["green",r]:[r,0];this.list.add_tint(e,s,i,Uint32Array.from(o))}}enter(e,n,r){this.list.enter(
e,n,r)}hasStatusHeader(){return this.list.has_status_header()}originOf(e){return this.list.origin_of(e)}sourcesOf(e,n){return this.list.sources(
Object.assign(new Y,e),Uint32Array.from(n))}checkHeader(e){return this.list.check_header(e)}summary(e){return this.list.summary(
Te(this.wasm,e))}count(e,n){return this.list.check(Te(this.wasm,e),Object.assign(new J,n),this.wasm.bridge)}check(e,n){var o;
return{counts:this.count(e,n),readings:vt(this.wasm,(o=n.rows)!=null?o:0)}}audit(e,n){return this.list.audit(Te(this.wasm,
e),Object.assign(new J,n))}compare(e,n,r){let{wasm:o}=this,s=this.list.compare(Te(o,e),n.list,Te(o,r),o.bridge);return typeof s=="string"?s:{
...s,matches:vt(o,s.rows)}}};function U(t){return t<1?"":U(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function Ot(
t){return W(t).map(function(n){return n.map(U)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop(
)):n.join(", ")}).join(", ")}var Oe=function(t,e){return"".concat(U(t)).concat(e[0],":").concat(U(t)).concat(e[e.length-1])};
function W(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}var tt="ISBN for Sheets",
Ae=new Ze(function(){return Session.getActiveUserLocale()}),d=function(t,e){return Ae.say(t,e)},S=function(t,e){return P.say(
t,e)};function N(...t){return t.filter(Boolean).join("\n\n")}function M(...t){return t.filter(Boolean).join("\n")}function Ne(
t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?d("run.and-more",{items:n,count:t.length-e}):n}function ge(t){return d(
"run.reported",{error:Le(t)})}function Le(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(/\.?\s*$/,
".")}var Ns=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
k=class extends Error{},H=class extends Error{},O=class extends Error{},F=class extends Error{constructor(e){super(d("write.overwritten",
{count:e.length,columns:Ot(e)}))}},hn=function(t){return Ns.test(Le(t))};function Ie(t){return t instanceof O?d("write.moved"):t instanceof k||t instanceof H||t instanceof F?t.message:hn(
t)?"".concat(ge(t)," ").concat(d("run.try-again")):ge(t)}var nt=25e3,rt=2e5,Ls=180*1e3;var vr=function({upper:t,headerRow:e},
n){return e===null?"":String(t.values[e-t.start][n-1])};function At(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList(
))==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new k(d("selection.none"));let[e]=t;if(t.length>1)throw new k(
d("selection.several-ranges"));if(e.getNumColumns()>1)throw new k(d("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow(
);return{sheet:e.getSheet(),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function re(t,e){let{sheet:n,column:r,top:o,
bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new k(d("selection.empty"));let l=ot(
t,{sheet:n,start:Es(t,e,u),sheetEnd:i,width:a},{column:r-1});return Is(t,e,{...l,sheetEnd:i,width:a})}function ot(t,{sheet:e,
start:n,sheetEnd:r,width:o},s,i=!1){let a=function(g,x){return{start:g,values:e.getRange(g,1,Math.min(x,r-g+1),o).getValues(
)}},u=t.wasm.bridge.top_rows(),[l,f]=[a(n,u),new Tt(t.wasm)];f.add(n-1,l.values);let c=Math.ceil(rt/o);for(let g=n+u;g<=r&&!i&&!f.isComplete&&t.hasTimeFor(
Ls);g+=c)f.add(g-1,a(g,c).values);let p=f.open(s),m=p.layout.headerRow===void 0?null:p.layout.headerRow+1,w=m!==null&&m>=n+u;
return{opened:p,headerRow:m,upper:w?a(m,u):l}}function Is(t,e,n){var b;let[{sheet:r,column:o,top:s,bottom:i},{headerRow:a,
upper:u,sheetEnd:l}]=[e,n],[f,c]=[u.start,Math.min(i,l)],p=u.values.map(function(L){return L[o-1]}),m=a===null?-1:a-f,w=Math.max(
s,(a!=null?a:0)+1),g=Ms(t,e,p.slice(w-f,c-f+1),w,c),x=w+g.length<=c,R=(b=p[m])!=null?b:"",_=g.findIndex(function(L){return L!==""});
return{...n,index:o-1,sheet:r,column:o,top:s,bottom:i,title:R,firstRow:w,cells:g,isCut:x,lastRow:x?c:w+Bs(g)-1,topRow:a!=null?a:w+Math.max(
0,_)}}var Nt=function({top:t,bottom:e,headerRow:n,sheetEnd:r}){return t<=(n!=null?n:0)+1&&e>=r};function Lt({upper:t,firstRow:e},
n,r){let[o,s]=[t.values.map(function(a){return a[n]}),e-t.start];return Array.from({length:s},function(a,u){var l;return(
l=o[u])!=null?l:""}).concat(r,o.slice(s+r.length))}function Ee(t){let{upper:e,index:n,cells:r}=t;return{firstRow:e.start-1,
columns:new Map([[n,Lt(t,n,r)]])}}function Es({wasm:t},e,n){if(e.top===1)return 1;let r=bt(t,Be(e,e.top,Math.min(e.top+t.bridge.header_rows(
)-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function Ms(t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore(
));){let i=r+(Math.floor(s.length/nt)+1)*nt-1;s=s.concat(Be(e,r+s.length,Math.min(i,o)))}return s}function Bs(t){let e=t.length;
for(;e>0&&t[e-1]==="";)e--;return e}function Me({firstRow:t,lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new k(
d(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function br(t){Me(t);let{books:e,several:n,doubtful:r,
damaged:o,rounded:s}=t.opened.summary(Ee(t));if(e+n>0)return;let i=[d("selection.no-book"),r>0&&d("selection.only-doubtful",
{count:r}),s>0&&d("status.rounded"),r+o>0&&d("selection.see-report")];throw new k(i.filter(Boolean).join(" "))}function Be(
{sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*fe(t,e){let n=4*nt;
for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function Sr(t,e){let n;return function(r){return n!=null||(n=Fs(t,e())),
"then"in n?n.then(r):r(n)}}function Fs(t,e){let n={"./isbn_sheets_bg.js":t};try{return xr(t,new WebAssembly.Instance(new WebAssembly.Module(
e),n),!0)}catch{return WebAssembly.instantiate(e,n).then(function({instance:r}){return xr(t,r,!1)})}}function xr(t,{exports:e},
n){return t.__wbg_set_wasm(e),{memory:e.memory,bridge:new t.Bridge,isSynchronous:n}}var j=Uint8Array,Fe=Uint16Array,Us=Int32Array,
Rr=new j([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),kr=new j([0,0,0,0,1,1,2,2,3,3,4,4,5,5,6,6,7,7,
8,8,9,9,10,10,11,11,12,12,13,13,0,0]),zs=new j([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),Cr=function(t,e){for(var n=new Fe(
31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];for(var o=new Us(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;return{
b:n,r:o}},Tr=Cr(Rr,2),Or=Tr.b,$s=Tr.r;Or[28]=258,$s[258]=28;var Ar=Cr(kr,0),Ws=Ar.b,Lu=Ar.r,gn=new Fe(32768);for(C=0;C<32768;
++C)oe=(C&43690)>>1|(C&21845)<<1,oe=(oe&52428)>>2|(oe&13107)<<2,oe=(oe&61680)>>4|(oe&3855)<<4,gn[C]=((oe&65280)>>8|(oe&255)<<8)>>1;
var oe,C,st=(function(t,e,n){for(var r=t.length,o=0,s=new Fe(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new Fe(e);for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;
var a;if(n){a=new Fe(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var l=o<<4|t[o],f=e-t[o],c=i[t[o]-1]++<<f,p=c|(1<<f)-1;
c<=p;++c)a[gn[c]>>u]=l}else for(a=new Fe(r),o=0;o<r;++o)t[o]&&(a[o]=gn[i[t[o]-1]++]>>15-t[o]);return a}),it=new j(288);for(
C=0;C<144;++C)it[C]=8;var C;for(C=144;C<256;++C)it[C]=9;var C;for(C=256;C<280;++C)it[C]=7;var C;for(C=280;C<288;++C)it[C]=8;
var C,Nr=new j(32);for(C=0;C<32;++C)Nr[C]=5;var C;var Ds=st(it,9,1);var Ks=st(Nr,5,1),mn=function(t){for(var e=t[0],n=1;n<t.length;
++n)t[n]>e&&(e=t[n]);return e},Z=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},dn=function(t,e){var n=e/8|0;
return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},Ps=function(t){return(t+7)/8|0},Gs=function(t,e,n){return(e==null||e<0)&&(e=0),
(n==null||n>t.length)&&(n=t.length),new j(t.subarray(e,n))};var Hs=["unexpected EOF","invalid block type","invalid length/literal",
"invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","extra field too long","date not in range 1980-2099",
"filename too long","stream finishing","invalid zip data"],se=function(t,e,n){var r=new Error(e||Hs[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(
r,se),!n)throw r;return r},Vs=function(t,e,n,r){var o=t.length,s=r?r.length:0;if(!o||e.f&&!e.l)return n||new j(0);var i=!n,
a=i||e.i!=2,u=e.i;i&&(n=new j(o*3));var l=function(Jn){var Qn=n.length;if(Jn>Qn){var er=new j(Math.max(Qn*2,Jn));er.set(n),
n=er}},f=e.f||0,c=e.p||0,p=e.b||0,m=e.l,w=e.d,g=e.m,x=e.n,R=o*8;do{if(!m){f=Z(t,c,1);var _=Z(t,c+1,3);if(c+=3,_)if(_==1)m=Ds,
w=Ks,g=9,x=5;else if(_==2){var en=Z(t,c,31)+257,Gn=Z(t,c+10,15)+4,Hn=en+Z(t,c+5,31)+1;c+=14;for(var je=new j(Hn),tn=new j(
19),q=0;q<Gn;++q)tn[zs[q]]=Z(t,c+q*3,7);c+=Gn*3;for(var Vn=mn(tn),zo=(1<<Vn)-1,$o=st(tn,Vn,1),q=0;q<Hn;){var qn=$o[Z(t,c,
zo)];c+=qn&15;var b=qn>>4;if(b<16)je[q++]=b;else{var xe=0,dt=0;for(b==16?(dt=3+Z(t,c,3),c+=2,xe=je[q-1]):b==17?(dt=3+Z(t,
c,7),c+=3):b==18&&(dt=11+Z(t,c,127),c+=7);dt--;)je[q++]=xe}}var jn=je.subarray(0,en),ue=je.subarray(en);g=mn(jn),x=mn(ue),
m=st(jn,g,1),w=st(ue,x,1)}else se(1);else{var b=Ps(c)+4,L=t[b-4]|t[b-3]<<8,qe=b+L;if(qe>o){u&&se(0);break}a&&l(p+L),n.set(
t.subarray(b,qe),p),e.b=p+=L,e.p=c=qe*8,e.f=f;continue}if(c>R){u&&se(0);break}}a&&l(p+131072);for(var Wo=(1<<g)-1,Do=(1<<x)-1,
nn=c;;nn=c){var xe=m[dn(t,c)&Wo],Se=xe>>4;if(c+=xe&15,c>R){u&&se(0);break}if(xe||se(2),Se<256)n[p++]=Se;else if(Se==256){
nn=c,m=null;break}else{var Xn=Se-254;if(Se>264){var q=Se-257,Xe=Rr[q];Xn=Z(t,c,(1<<Xe)-1)+Or[q],c+=Xe}var rn=w[dn(t,c)&Do],
on=rn>>4;rn||se(3),c+=rn&15;var ue=Ws[on];if(on>3){var Xe=kr[on];ue+=dn(t,c)&(1<<Xe)-1,c+=Xe}if(c>R){u&&se(0);break}a&&l(
p+131072);var Zn=p+Xn;if(p<ue){var Yn=s-ue,Ko=Math.min(ue,Zn);for(Yn+p<0&&se(3);p<Ko;++p)n[p]=r[Yn+p]}for(;p<Zn;++p)n[p]=n[p-ue]}}e.l=m,
e.p=nn,e.b=p,e.f=f,m&&(f=1,e.m=g,e.d=w,e.n=x)}while(!f);return p!=n.length&&i?Gs(n,0,p):n.subarray(0,p)};var qs=new j(0);
function Lr(t,e){return Vs(t,{i:2},e&&e.out,e&&e.dictionary)}var js=typeof y!="undefined"&&new y,Xs=0;try{js.decode(qs,{stream:!0}),
Xs=1}catch{}function Ir({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},0));return e.reduce(
function(r,o){return Zs(o,t,n,r)},0),n}function Zs(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var Ys=85;function Er(t){let e=Ir(t),n=new Uint32Array(e.length/5);for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*Ys+e[r];
return Lr(new Uint8Array(n.buffer))}var Mr=Sr(fn,function(){return Er(isbnPackedWasm_())});function E(t){t(),SpreadsheetApp.flush(
)}function V(t){try{return E(t),null}catch(e){return e}}function Q(t){try{return t()}catch{return t()}}function D(){SpreadsheetApp.flush(
)}var Js=300*1e3,Qs=1e4,wn;function Ue(t){let e=Date.now();return Mr(function(n){let r,o;try{o=new _n(n,e),r=o.alone(t)}catch(
s){r=s instanceof H?s.message:N(Ie(s),d("run.nothing-changed"))}o&&(wn==null||wn(o)),yn(r)})}function yn(t){Q(function(){
let e=SpreadsheetApp.getUi();e.alert(tt,t,e.ButtonSet.OK)})}function Br(t,e){let n=t.prompt(tt,e,t.ButtonSet.OK_CANCEL);return n.getSelectedButton(
)===t.Button.OK?n.getResponseText():null}var _n=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+Js,this.lastCheck=n}alone(
e){this.takeLock();try{return this.toast(d("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{
return Q(function(){return!n.lock||n.lock.tryLock(e)})}catch{return!1}}takeLock(){if(!this.tryLock(Qs))throw new k(d("run.busy"))}releaseLock(
){var e;V(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(
tt,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(
),D(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,tt)}};var ei=["good","repaired","corrected","none","no-isbn10","no-range","attention","blank"];function ti(t){return[...ei,
"repeats"].filter(function(n){return t[n]>0||n==="good"||n==="attention"})}function ze(t,e){let n=ti(t).map(function(o){return e(
"count.".concat(o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(n.join(", "),".").concat(r)}var ni=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
ri=/^="[^"]*"$/;function $e({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function vn(t){return function(e,...n){return K(e,$e(t,...n))}}var K=function(t,e){return e.length>0?d(
t,{count:e.length,rows:Ne(e)}):""};function It(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var w;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof F)return a.message;let u=Math.max(...s.map(function({at:g}){return g})),l=t.list.upper.values.some(
function(g){return si(t,g,u)}),{isOutsideFilter:f,followsFormula:c,shiftsVlookup:p}=ii(t,i&&l),m=s.find(function({name:g}){
return g===t.job.kind.tinted});return N(f&&d("write.outside-filter"),t.isDone?d(e,{columns:Fr(s)}):oi(t),n,o&&d("write.red",
{red:U((w=m==null?void 0:m.at)!=null?w:0),column:U(t.list.column)}),c&&r,p&&d("write.vlookup"),i&&!l&&!f&&d("write.last-column"))}var Fr=function(
t){return Ot(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function oi(t){var p;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof O)return"".concat(d("write.unfinished")," ").concat(d("write.moved"));let i=(p=r[r.length-1])==null?void 0:p.row.number,
a=i?d("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):d("write.stopped-at-start"),u=o instanceof k?o.message:o?ge(
o):d("write.six-minutes"),l=vn(t),f=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],c=!s||f.some(
Boolean)||r.some(function({outcome:m}){return m==="unasked"});return M(s?d("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...f,c&&d("write.choose-again",{count:n.length,columns:Fr(n)}))}function si({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function ii(t,e){try{return Q(function(){return{
isOutsideFilter:ui(t),followsFormula:li(t.list),shiftsVlookup:e&&ai(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function ai(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function ui(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function li({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,l=""]=[i[e-1],i.filter(Boolean).pop()],f=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(c){return c!==""})};return u?!ri.test(u):a<s&&ni.test(l)&&f()})}var ci="ISBN for Sheets: ",Ur=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,
fi=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,zr=/^((Your columns|ISBN column): |Corrections: green$)/;function $r(t){var a;
let[e,n,r=n,o="0",s=""]=(a=t.match(Ur))!=null?a:[];if(!e)return null;let i=t.split("\n").filter(function(u){return zr.test(
u)});return{name:r,set:Number(o),round:s.length,settings:i.join("\n"),isStale:!!n}}function Wr({name:t,set:e,round:n,settings:r},
o,s){let i=s?s.split("\n").filter(function(l){return!zr.test(l)}):[],a=i.findIndex(function(l){return Ur.test(l)});return a>=0&&i.splice(
a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[ci+t+(e?", look-up ".concat(e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var Dr=function(
t){return t&&"ISBN column: ".concat(JSON.stringify(t))},Et=function(t=""){var e,n;return JSON.parse((n=(e=t.match(fi))==null?void 0:e[1])!=null?n:'""')},
Mt="Corrections: green",Bt=function(t=""){return t.split("\n").includes(Mt)};function We(t){let{sheet:e,headerRow:n,sheetEnd:r,
width:o,upper:s}=t;return e.getRange(s.start,1,n===null?r:s.values.length,o).getNotes()}function De({headerRow:t,column:e,
upper:n,opened:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=bt(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(l,f){let c=l&&!i[f]?$r(l):null;c&&!s(u)&&(i[f]={...c,at:f+1,row:n.start+u,
note:l})})}),i.filter(Boolean)}var Kr=function({upper:t},{row:e},n){var r;return((r=t.values[e-t.start])!=null?r:[]).flatMap(
function(o,s){return n!==""&&String(o)===n?s+1:[]})};var we={ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13"},
ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},ISBNHYPHENATE:{name:"ISBN with hyphens",header:"header.hyphenated",
command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract"}},pi="Source",hi="Looked up for",
mi=["Title","Authors"],Pr=function({name:t}){return Object.values(we).find(function(e){return e.name===t})};function at(t){
let e=De(t,We(t));return ut(t,e),e}function ut(t,e){let n=e.filter(function({name:r}){return!mi.includes(r)});t.opened.setNotes(
n.map(function(r){return di(t,e,r)}))}function di(t,e,n,r=Et(n.settings)){let o=e.find(function({name:s,set:i}){return s===hi&&i===n.set});
return{column:n.at-1,kind:gi(n),isCopy:wi(t,e,n),record:o&&o.at-1,named:r?Uint32Array.from(Kr(t,n,r),function(s){return s-1}):void 0,
tintsCorrections:Bt(n.settings)}}function gi(t){return t.name===pi?"source":t.name===we.ISBNEXTRACT.name?"every-isbn":Pr(
t)&&"conversion"}function wi({upper:t},e,n){let r=Pr(n);if(!r)return!1;let o=Re(r.header),s=function({row:u,at:l}){var f;
return o.includes((f=t.values[u-t.start])==null?void 0:f[l-1])},i=Et(n.settings),a=function({name:u,settings:l}){return u===n.name&&Et(
l)===i};return i!==""&&!s(n)&&e.some(function(u){return a(u)&&s(u)})}var z=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
bn(t))===JSON.stringify(bn(e))},bn=function(t){return ee(t)?{formula:t.formula}:t},ee=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
ie=function(t){return ee(t)?t.formula:String(t).replace(/^'?0*/,"")},Ke=function({cell:t,held:e}){return JSON.stringify([t,
e.map(bn)])},Ft=function(t,e){return e===void 0||z(t,e)||typeof e=="number"&&t===String(e)},ae=function({want:t=[]},e){return t.every(
function(n,r){return Ft(e[r],n)})},Ut=function({tint:t,row:e}){return t!==void 0&&t!==e.tint};function xn(t,e){if(ae(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return ie(e[o])===ie(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return z(e[o],t.row.held[o])})?"absent":"wrong"}var _i={
red:"#fce8e6","dark-red":"#f6cbc6"},yi=256,vi=14217952,_e=function(t){return typeof t=="number"},Gr=function(t){return t==="red"||_e(
t)};function lt(t){if(!_e(t))return t==="none"?null:_i[t];let[e,n,r]=[t>>5,t>>3&3,t&7];return"#".concat((vi+(e<<16)+(n<<8)+r).toString(
16))}var bi=["red","dark-red",...Array(yi).keys()],xi=new Map(bi.map(function(t){return[lt(t),t]}));function Pe(t){return t.getBackgrounds(
).map(function([e]){var n;return(n=xi.get(e))!=null?n:"none"})}function Sn(t,e){let n=new Map;return t.forEach(function(r="none",
o){var s;r!=="none"&&(n.has(r)||n.set(r,[]),(s=n.get(r))==null||s.push(e+o))}),n}function ct(t,e,n,r){t.setTints(e-1,Sn(r,
n-1))}function zt(t,e={}){let[n,r]=[Vr(t,e),Rn(t,e)];return function(){return t.opened.check(n,r)}}function Hr(t,e){let n={
conversion:e,suggests:!0};return t.opened.audit(Vr(t,n),Rn(t,n))}function Rn({firstRow:t,cells:e},n){var c;let{conversion:r="ISBN13",
suggests:o=!1,filling:s,source:i,inserted:a=[]}=n,u=(c=s==null?void 0:s.column)!=null?c:i,l=a.filter(function({at:p}){return u&&p<u.at}).length,
f=u&&!u.isNew?u.at-1-l:void 0;return{firstRow:t-1,rows:e.length,conversion:r,suggests:o,target:f}}function Vr(t,e){let{opened:n,
firstRow:r}=t,{filling:o,suggests:s,inserted:i=[]}=e,a=Ee(t);if(o&&!o.column.isNew){let{column:g,rows:x}=o,R=x.map(function(
{held:[b]}){return ee(b)?b.shown:b});a.columns.set(g.at-1,Lt(t,g.at-1,R));let _=x.map(function({tint:b}){return b});ct(n,
g.at,r,_)}let u=function(g){return!a.columns.has(g)},l=n.needs(),[f,c]=[l.decisions.filter(u),s?l.witnesses.filter(u):[]];
if(f.length+c.length===0)return a;let{attention:p,blank:m}=n.count(Ee(t),Rn(t,{})),w=[...p+m>0?f:[],...p>0?c:[]];for(let g of new Set(
w)){let x=Si(g,i);a.columns.set(g,Lt(t,g,qr(t,g,x))),l.tinted.includes(g)&&ct(n,g+1,r,kn(t,x))}return a}var Si=function(t,
e){return t+1+(e.length>0&&t+1>=e[0].at?e.length:0)};function qr({sheet:t,firstRow:e,cells:n,upper:r},o,s=o+1){let i=r.values.slice(
e-r.start).slice(0,n.length).map(function(u){return u[o]}),a=[...fe(e+i.length,e+n.length-1)];return i.concat(...a.map(function(
[u,l]){return Be({sheet:t,column:s},u,l)}))}function kn({sheet:t,firstRow:e,cells:n},r){return[...fe(e,e+n.length-1)].flatMap(
function([s,i]){return Pe(t.getRange(s,r,i-s+1,1))})}function $t(t){let{title:e}=t.opened.layout;return e===void 0?[]:qr(
t,e)}var jr=function(t,e){return t.flatMap(function({unsettled:n},r){return n?{row:e+r,why:n}:[]})};function Wt(t){let e=function(
n){return t.flatMap(function({row:r,why:o}){return o===n?r:[]})};return M(K("unsettled.disputed",e("disputed")),K("unsettled.unproven",
e("unproven")))}function Dt(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function Kt(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function ye(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var Ri=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function Pt(t){return Ri.test(String(t))}function Zr(t,e,n,r){let{sheet:o,width:s}=t;if(D(),o.getMaxColumns()!==s)throw new O;
let i=function(){return Xr(function(){return o.getMaxColumns()})-s},a=ki(t,e,n,i),u=Xr(function(){return Ci(t,e,n)}),l=!u||Ti(
t,e,u);if(a&&!l)throw ft(a);try{if(!l)throw new k(d("insert.spill"));return t.width+=n,Q(function(){var f;return r((f=u==null?void 0:u[0])!=null?f:Array(
n).fill(""))}),!u}catch(f){throw f instanceof O||f instanceof F?f:i()!==n?ft(null):(V(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?f:ft(f))}}function ki({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw ft(s);return s}function Yr(
t,e){let n=function(i,a){return Ge(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new k(d("write.merged",{cells:Ne(s,100)}))}var Ge=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function Ci(t,e,n){let r=Ge(t,e+1,n);return r.isBlank()?null:r.getValues()}function Ti({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!Pt(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||Pt(u)})})}function Xr(t){try{return Q(t)}catch(
e){throw ft(e)}}var ft=function(t){return new H("".concat(d("insert.leftover")," ").concat(Ie(t!=null?t:new O)))};var X=function(
{writes:t}){return t==="everything"};function Gt(t,e){return t.flatMap(function(n){return e.filter(function({name:r}){return r===n.name}).map(
function(r){return{...n,field:r,writes:"everything"}})})}function Jr(t,e){return e.filter(function(n){let r=e.filter(function(
{name:u}){return u===n.name}),o=r.filter(function({at:u,field:l,header:f}){return f||Re(l.header).includes(vr(t,u))}),s=o.length>0?o:r;
if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return U(u)});throw new k(d(s.some(X)?"write.same-note":"write.same-header",
{one:i,other:a}))})}function Qr({column:t},e){if(e.some(function({at:n}){return n===t}))throw new k(d("write.own-column"))}function eo(
t,e,n,r){let o=We(e),s=De(e,o);ut(e,s);let i=n.choose(e,s);if(i==="asked")return i;let{found:a,missing:u}=i;if(u.length>0&&!r)throw new O;
let l=i.after||Math.max(a.some(X)?0:e.column,...a.map(function({at:_}){return _}));Oi(e,a.length>0?a.map(function({at:_}){
return _}):[l]);let f=u.length>0?Yr(e,l):void 0,{start:c,values:p}=e.upper,m=function(_){var b;return{values:(b=p[_-c])!=null?b:[],
notes:o[_-c]}},w=a.filter(function({isStale:_}){return _});for(let _ of W(w.map(function({at:b}){return b}))){let b=w.filter(
function({at:L}){return _.includes(L)});ro(t,e,n,b,m(b[0].row))}if(u.length===0)return{columns:a,areBlank:!1};let g=u.map(
function(_,b){let L={..._,at:l+1+b,row:e.topRow,note:"",isNew:!0,writes:"everything"};return{...L,note:to(n,L,"")}}),x=Ai(
t,e,g,m(e.topRow)),R=a.filter(function({at:_}){return _>l}).map(function(_){return{..._,at:_.at+g.length}});return{columns:[...a.filter(
function({at:_}){return _<=l}),...g,...R],areBlank:x&&a.length===0,hasMerges:f,mayHaveTints:s.some(function({at:_}){return _===l})}}function Oi(
t,e){if(!W(e).every(function(n){return Ge(t,n[0],n.length).canEdit()}))throw new k(d("write.protected"))}function to({command:t},
e,n){let{advice:r,header:o}=e.field;return Wr(e,S(r,{header:S(o),command:S(t)}),n)}function no(t,e,n,r){let o=e.sheet.getRange(
r.row,1,1,e.width),s={values:o.getValues()[0],notes:o.getNotes()[0]};if(s.notes[r.at-1]!==r.note)throw new O;ro(t,e,n,[r],
s)}function ro(t,e,n,r,o){for(let a of r)a.note=to(n,a,o.notes[a.at-1]);let[s,i]=[r.map(function({note:a}){return a}),r.map(
function({at:a}){return o.values[a-1]})];t.hasChanged=!0,oo(e,r[0].row,r[0].at,s,i,o)}function Ai(t,e,n,r){let[{at:o,row:s}]=n,
i=n.map(function({note:l}){return l}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;try{let l=Zr(e,o-1,n.length,function(f){
return oo(e,s,o,i,f,r)});return e.column>=o&&(e.column+=n.length),l}catch(l){throw e.width!==u&&(l instanceof O||l instanceof F)||(
t.hasChanged=a),l}}function oo({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);a.setNotes([o]);let u=t.getMaxColumns(
)!==e;if(!z(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat().includes(o[0])?new O:new k(d("write.top-row-hidden"));
if(!u)return;let[l]=a.getValues();throw z(l,s)?new O:(E(function(){return a.setNotes([l.map(function(f){var c;return f!==""&&(
(c=i.notes)==null?void 0:c[i.values.indexOf(f)])||""})])}),new F(o.map(function(f,c){return r+c})))}function so(t,e,n,r,o=!0){
o&&Ni(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(
function({row:u}){return u.number});X(s)&&Li(t,s,a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof F)throw s;
e.requireInPlace()}}function Ni(t,e,n){for(let r of W(n.map(function({at:o}){return o}))){let o=Ge(t,r[0],r.length).getMergedRanges(
);if(o.length===0)continue;let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow(
)}));t.sheet.getRange(s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function Li({sheet:t,headerRow:e},{at:n,field:r},
o,s){o[0]===e&&t.getRange(o[0],n).clearDataValidations();let i=o.filter(function(f){return f!==e});if(i.length===0)return;
let{format:a="@"}=r,u=s?[i]:W(i),l=t.getRangeList(u.map(function(f){return Oe(n,f)})).clearDataValidations();(s||a!=="0")&&l.setNumberFormat(
a)}function io(t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([l,f]){return e.read(l,f,{formulas:!0,colours:!0})},
i=n===r-1,a=[...fe(i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:l},f){return!z(
l,o[f])})||!e.areInPlace())throw new O;return{header:u,body:a}}function ao({headerRow:t,title:e,firstRow:n,cells:r},{columns:o,
mayHaveTints:s}){let i=s?void 0:"none",a=o.map(function(){return""}),u=function(l,f){return{number:n+f,cell:l,held:a,tint:i}};
return{header:t?u(e,t-n):void 0,body:r.map(u)}}function uo(t,e){let n=function(o,s){return X(o)&&(o.isNew||t.held[s]===""||Pt(
t.held[s]))},r=e.map(function(o,s){return n(o,s)?S(o.field.header):void 0});return{row:t,outcome:"blank",want:r}}function lo(
t){let{firstRow:e,cells:n}=t;for(let[r,o]of fe(e,e+n.length-1))if(!z(Be(t,r,o),n.slice(r-e,o-e+1)))throw new O}function co(
t,e){let{cells:n,title:r}=t;if(e.title!==r)return!1;if(!Nt(t)||t.bottom<e.sheetEnd)return z(e.cells,n);let o=new Set(e.cells.map(
String)),s=n.filter(function(a){return a!==""});return 2*s.filter(function(a){return o.has(String(a))}).length>=s.length||r!==""&&s.length<3}var Ii=100,
Ht=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;this.places=n.map(function({at:s}){return s}),this.record=n.findIndex(
function({name:s}){return s===r}),this.tinted=n.findIndex(function({name:s}){return s===o})}tint(e){var r,o=this;let n=e.filter(
Ut);for(let s of new Set(n.flatMap(function(i){var a;return(a=i.tint)!=null?a:[]}))){let i=n.filter(function(a){return a.tint===s});
(r=this.rangesOf(i,function(a,u){return u===o.tinted}))==null||r.setBackground(lt(s))}}put(e,n,r=!1){var s=this;let o=function(
i,a){return ee(i)?i.formula:(n&&X(s.columns[a]))!==r?Dt(i):Kt(i)};for(let i of Ei(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(
function(o,s){let i=e.filter(function(a,u){return n(a,s,u)}).map(function({row:a}){return a.number});return W(i).map(function(
a){return Oe(o,a)})});return r.length>0?this.sheet.getRangeList(r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,
i=this.places[this.record],a=W(this.places.filter(function(f,c){return o[c]!==void 0}));a.sort(function(f,c){return Number(
f.includes(i))-Number(c.includes(i))});let u=function(f,c){let p=l.places.indexOf(f[0]),m=e.map(function(w){return f.map(
function(g,x){return n(c(w,p+x),p+x)})});l.sheet.getRange(r.number,f[0],e.length,f.length).setValues(m)};s&&a.length>1&&u(
[i],function(f){return f.pending});for(let f of a)u(f,function(c,p){var m;return(m=c.want)==null?void 0:m[p]})}};function*Ei(
t){let e=t.map(function(s){return!ae(s,s.row.held)}),n=t.map(function({want:s=[],pending:i}){return"".concat(!i).concat(s.map(
function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>Ii,o=function(s){return r||e[s]||t[s].row.held.every(
function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(
s,i+1),s=e.indexOf(!0,i+1)}}var qt=class{constructor(e,n,r){this.list=e;this.columns=n;this.hasTextFormat=!1;this.places=n.map(
function({at:u}){return u}),this.cells=new Ht(e.sheet,n,r),this.owned=n.map(X),this.ownsAll=this.owned.every(Boolean);let o=n.map(
function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);
this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,colours:o=!1}){var p=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(
i,...this.places),n-e+1],l=s.getRange(e,a,u,Math.max(i,...this.places)-a+1),f=o?Pe(s.getRange(e,this.places[this.cells.tinted],
u,1)):[],c=r?l.getFormulas():[];return l.getValues().map(function(m,w){return{number:e+w,cell:m[i-a],held:p.places.map(function(
g){var x;return(x=c[w])!=null&&x[g-a]?{formula:c[w][g-a],shown:m[g-a]}:m[g-a]}),tint:f[w]}})}areInPlace(){let{range:e,top:n,
left:r}=this.notes;if(!this.haveNotes())return!1;let o=this.ownsAll?[]:e.getValues();return this.columns.every(function({
row:s,at:i,header:a}){return!a||String(o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes())throw new F(this.places)}haveNotes(
){let{range:e,top:n,left:r}=this.notes,o=e.getNotes();return this.columns.every(function({row:s,at:i,note:a,header:u}){return u||o[s-n][i-r]===a})}requireUnchanged(
e,n){let r=this.reread(e,n);if(e.some(function({row:o},s){return Ke(o)!==Ke(r[s])}))throw new O}isDue(e){return Ut(e)||!ae(
e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(e)}catch(i){if(i instanceof F)throw i;[n,r]=[i,this.readBack(e)]}let o=this.clearAstray(
e,r),s=e.filter(function(i){return i.tintOnceWritten!==void 0&&!o.unwritten.has(i)});return this.cells.tint(s.map(function(
{row:i,tint:a,tintOnceWritten:u}){return{row:{...i,tint:a},outcome:"blank",tint:u}})),s.length>0&&D(),{...o,failure:n}}writeAndRetry(
e){let n=this.writeAll(e),r=function(s,i){return!Ft(s,i)&&ie(s)===ie(i)},o=e.map(function({want:s},i){return Vt(n[i],s,function(
a){return r(n[i].held[a],s==null?void 0:s[a])})});return o.every(function(s){return ae(s,s.row.held)})?n:(this.cells.put(
o,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(e),this.cells.put(e,this.hasTextFormat),
this.readBack(e)}catch(r){if(r instanceof F||this.ownsAll||hn(r))throw r;for(let o of e.filter(function(s){return n.isDue(
s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){var s=this;let[n]=this.readBack([e]),r=function(
i){return z(n.held[i],e.row.held[i])||i===s.cells.record},o=function(i){return[Vt(n,e.want,function(a){return i(a)&&r(a)})]};
for(let i of this.columns.keys()){let a=o(function(u){return u===i&&!s.owned[u]});ae(a[0],n.held)||V(function(){return s.cells.put(
a,!1)})}this.cells.tint([e]),this.cells.put(o(function(i){return s.owned[i]}),this.hasTextFormat)}clearAstray(e,n){var l,
f=this;let r=function(c,p){var m;return!Ft(n[c].held[p],(m=e[c].want)==null?void 0:m[p])},o=e.map(function(c,p){return ae(
Vt(c.row,c.want,function(m){return f.owned[m]}),n[p].held)?"right":xn(c,n[p].held)}),s=function(c,p,m){var w;return o[m]==="right"?r(
m,p):o[m]!=="absent"&&((w=c.want)==null?void 0:w[p])!==void 0},i=[...e.keys()].filter(function(c){return o[c]==="right"&&!ae(
e[c],n[c].held)});for(let c of i){let p=this.columns.map(function(){var m,w;return(w=(m=e[c]).recordWithout)==null?void 0:w.call(
m,function(g){return r(c,g)})});this.cells.put([Vt(n[c],p,function(m){return m===f.cells.record})],!0)}let a=(l=this.cells.rangesOf(
e,s))!=null&&l.clearContent()?this.readBack(e):n,u=new Map;return e.forEach(function(c,p){if(o[p]==="right")return;let m=xn(
c,a[p].held)==="absent";u.set(c,m?o[p]==="changed"?"changed":"absent":"stray")}),{unwritten:u,refused:i.map(function(c){return e[c].row.number})}}reread(
e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(function({want:o}){
return o==null?void 0:o.some(ee)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!z(o.cell,r[s].cell)}))throw new F(
this.places);return this.requireInPlace(),r}};function Vt(t,e,n){return{row:t,outcome:"blank",want:e==null?void 0:e.map(function(
r,o){return n(o)?r:void 0})}}var Mi=5,Bi=["unmatched","unasked","absent","changed","stray"],He=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return Bi.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Mi&&this.run.hasTimeFor(
0)?this.guarded(function(){return n.startOver()}):this.fail(new O);if(e==="failed"&&!this.run.hasChanged)throw this.failure;
return this.isThrough=e==="through",this}pass(){var f,c,p,m=this;let{list:e,job:n}=this,r=this.open();if(r==="asked")return r;
[this.columns,this.steps,this.rounds,this.hasSeenAll]=[r.columns,[],0,!1],(f=n.onOpen)==null||f.call(n,e,this.columns);let o=new qt(
e,this.columns,n.kind),{header:s,body:i}=this.readRows(o,r),a=n.planner(e,this.columns,i),u=function(w){return w===s?uo(w,
m.columns):a(w)},l=(s?[s,...i]:i).map(u);return(c=n.confirm)!=null&&c.call(n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(
o,l,u,r)||e.isCut?"out-of-time":(this.verify(),(p=n.onThrough)==null||p.call(n,e,this.columns,this.steps),"through"))}open(
){return eo(this.run,this.list,this.job.kind,this.columns.length===0)}readRows(e,n){return n.areBlank?ao(this.list,n):io(
this.list,e)}getReady(e,n,r,{hasMerges:o}){let s=this.columns.filter(function(a,u){return X(a)&&r.every(function({held:l}){
return l[u]===""})});this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){
return a}));let i=n.filter(function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return D();this.run.hasChanged=!0,
so(this.list,e,i,s,o)}fill(e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){
this.count([a]),i++;continue}if(!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:l}=this.nextRound(
n,i,r),f=l.length===0||((s=this.job.finder)==null?void 0:s.find(l)),c=u.map(function(p){return p.ask?r(p.row):p});if(this.write(
e,c,l.length>0,o),!f)return!1;i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,s=nt+ +(o===this.list.headerRow),
i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let f=e[a].ask&&r(e[a].row).ask;a++;for(let c of f!=null?f:[])i.add(
c);if(f&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,r,o){var c=this;
let s=n.map(function(p){return e.isDue(p)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!r;if(this.hasSeenAll=i.filter(
function({row:p}){return p.number>=c.list.firstRow}).length>this.list.lastRow-this.list.firstRow,i.length===0)return D(),
this.count(n);this.requireUnchanged(e,i,a,o),this.run.hasChanged=!0;let{unwritten:u,refused:l,failure:f}=e.write(i);if(this.refused.push(
...l),f)throw f;this.count(n.map(function(p){return u.has(p)?{...p,outcome:u.get(p)}:p}))}requireUnchanged(e,n,r,{areBlank:o}){
if(!(r&&e.hasTextFormat&&e.ownsAll)&&(D(),!e.areInPlace()))throw new O;e.requireUnchanged(n,!o)}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(
n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new O;this.rounds>0&&!this.hasSeenAll&&lo(this.list)}showProgress(
{number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,n);o<=r&&this.run.toast(d("run.progress",{row:o,lastRow:r}))}startOver(
){let e=re(this.run,this.list);return co(this.list,e)?(this.list=e,this.pass()):this.fail(new O)}guarded(e){try{return e(
)}catch(n){if(n instanceof H)throw n;return n instanceof O?"edited":this.fail(n)}}fail(e){return this.failure=e,"failed"}};
function Cn(t){let{name:e,header:n}=we[t];return{name:e,header:n,advice:"write.note"}}function Tn(t,e,n){let r=function(s){
return t.opened.originOf(s-1)},o=function({at:s}){return s!==t.column&&r(s)===r(t.column)};return Jr(t,Gt(e,[Cn(n)]).filter(
o))[0]}function jt(t,e,n=function(r){return!1}){var o,s,i;let r=Object.keys(we).flatMap(function(a){let u=Tn(t,e,a);return u?[{
name:a,at:u.at}]:[]});return(i=(s=(o=r.find(function({at:a}){return n(a)}))!=null?o:r[0])==null?void 0:s.name)!=null?i:"ISBN13"}var Xt=class{
constructor(e){this.run=e}ask(e){let n=e.filter(function(o){return!Fi(o)}),r=e.filter(An);return!this.toReplace&&n.length>0?(
this.toReplace=this.approved(n,Ui(n)),!0):!this.corrections&&r.length>0?(this.corrections=this.approved(r,K("convert.ask-corrections",
On(r))),!0):!1}mayReplace(e){return fo(this.toReplace,e)}isCorrection(e){return fo(this.corrections,e)}approved(e,n){return new Set(
this.run.ask(n)?e.map(function({row:r}){return Ke(r)}):[])}},fo=function(t,e){return!!(t!=null&&t.size&&t.has(Ke(e)))},On=function(
t){return t.map(function({row:e}){return e.number})},An=function({reading:t}){return t.held==="unproven"},Fi=function(t){
return An(t)&&t.reading.group==="blank"&&t.row.tint==="none"};function Ui(t){let e=t.filter(function({row:n}){return Gr(n.tint)});
return N(K("write.misfits",On(t)),K("write.misfits-typed",On(e)),t.some(An)&&d("write.misfits-pasted"),d("write.ask",{count:t.length}))}function ho(
{row:t,reading:e,isEntered:n,mayReplace:r}){let{held:o,answer:s,group:i,shade:a}=e;if(o==="decision"||n&&o==="own-books")return{
row:t,outcome:"settled",tint:a};if(o==="disputed")return{row:t,outcome:"kept",tint:po(t,"red")};let u=Ln(t,e);if(Nn(e)&&(
u||!r))return{row:t,outcome:u?"kept":"unmatched",tint:po(t,"dark-red")};let l=i==="attention"?"red":"none";return u?{row:t,
outcome:s?"kept":"blank",tint:l}:{row:t,outcome:"written",want:[s],...zi(n?a:l,e)}}var po=function({tint:t},e){return _e(
t)?t:e};function zi(t,e){return _e(t)||t==="red"&&Nn(e)?{tint:"dark-red",tintOnceWritten:t}:{tint:t}}var Nn=function({held:t}){
return t==="outdated"||t==="unproven"};function Ln({held:[t]},e){let{answer:n,held:r,hasSeveral:o}=e;if(ee(t))return!0;let s=n!==""&&ie(
t)===ie(n),i=r==="own-books"&&o&&/^[\d, ]+$/.test(String(t));return!(t===""||sr(ie(t))||r==="placeholder"||s||i)&&!Nn(e)}function Zt(
t,e,n){let r=new pt(t,n,br),o=new He(t,re(t,e),r).perform(),{firstRow:s,headerRow:i,column:a}=o.list,u=$e(o,"written"),l=function(
_){return u.filter(function(b){return _(r.readings[b-s])})},f=function(_,b){return K(_,l(b))},c=$e(o,"kept"),p=function(_){
let{group:b,held:L}=r.readings[_-s];return b==="attention"&&L==="no-book"},m=M(f("convert.converted",function({group:_}){
return["good","repaired","corrected"].includes(_)}),f("convert.restored",function({status:_}){return _==="zeros-restored"}),
f("convert.doubtful",function({status:_}){return _==="doubtful"}),K("convert.kept",c.filter(function(_){return!p(_)})),K(
"convert.settles-nothing",c.filter(p))),w=function(_){return r.readings[_-s].held==="unproven"},g=U(a),x="=".concat(n,"(").concat(
g).concat((i!=null?i:0)+1,":").concat(g,")"),R=It(o,{done:"convert.done",needsAttention:o.steps.some(function({tint:_,tintOnceWritten:b=_}){
return b==="red"}),totals:N(m,r.counts?ze(r.counts,d):"",r.adopted>0&&d("convert.adopted",{count:r.adopted}),Wt(jr(r.readings,
s).filter(function({row:_}){return!w(_)})),f("convert.suggested",function({suggestion:_}){return _!==""}),f("convert.several",
function({group:_,book:b}){return _==="attention"&&b!==""})),fromFormula:d("convert.from-formula",{formula:x})});return{isDone:o.isDone,
message:R}}var pt=class{constructor(e,n,r,o){this.run=e;this.conversion=n;this.repairs=o;this.readings=[];this.repairRows=new Set;
this.adopted=0;this.firstRow=0;let{name:s,command:i}=we[n],a=function(u,l){return Wi(u,l,n,r)};this.kind={command:i,record:s,
tinted:s,choose:a},this.approval=new Xt(e),this.fillsAll=!o}planner(e,[n],r){var p=this;let{conversion:o,approval:s}=this,
i=n.isNew?[n]:[],a=zt(e,{conversion:o,suggests:!0,filling:{column:n,rows:r},inserted:i}),u=a(),l=this.enteredIn(e,r,u.readings);
for(let[m,w]of l)e.opened.enter(m-1,e.index,w);let{readings:f,counts:c}=l.size>0?a():u;return[this.readings,this.counts,this.firstRow]=[f,
c,e.firstRow],this.fillsAll||(this.fillsAll=!!n.isNew),function(m){if(!p.fillsAll&&!p.repairRows.has(m.number))return{row:m,
outcome:"blank"};let w=$i(f[m.number-e.firstRow]);return ho({row:m,reading:w,isEntered:l.has(m.number),mayReplace:s.mayReplace(
m)})}}enteredIn({firstRow:e,cells:n},r,o){var l,f=this;let s=function({row:c,cell:p,suggestion:m}){return z(n[c-e],p)&&o[c-e].suggestion===m},
i=((l=this.repairs)!=null?l:[]).filter(s);this.repairRows=new Set(i.map(function({row:c}){return c}));let a=i.filter(function(
{row:c}){return!Ln(r[c-e],o[c-e])}),u=r.filter(function(c){return f.approval.isCorrection(c)});return new Map([...a.map(function(
{row:c,suggestion:p}){return[c,p]}),...u.map(function({number:c,held:[p]}){return[c,String(p)]})])}confirm(e){var r=this;
let n=e.filter(function({outcome:o}){return o==="unmatched"});return this.approval.ask(n.map(function({row:o}){return{row:o,
reading:r.readings[o.number-r.firstRow]}}))}onThrough(e,[n],r){var i;if(Bt(n.settings)||!this.fillsAll||!Nt(e))return;let o=r.filter(
function({outcome:a}){return a==="settled"}).map(function({row:a}){return a}),s=o.length>0?kn(e,n.at):[];o.some(function(
{number:a}){return!_e(s[a-e.firstRow])})||(n.settings=M((i=n.settings)!=null?i:"",Mt),no(this.run,e,this.kind,n),this.adopted=o.filter(
function({tint:a}){return a==="none"}).length)}},In=function(t,e){return S("row.suggestion",{isbn:t,slip:S(e)})};function $i(
t){let{key:e,suggestion:n,slip:r}=t;return n?{...t,answer:"".concat(_t(e)," ").concat(In(n,r))}:t}function Wi(t,e,n,r){let o=Cn(
n);Qr(t,Gt(e,[o]));let s=Tn(t,e,n);if(s)return{found:[s],missing:[]};r(t);let i=M(Dr(String(t.title)),Mt);return{found:[],
missing:[{name:o.name,set:0,round:0,field:o,settings:i}]}}var Di=10,Ki=40,Pi=180*1e3;function mo(t){var g,x;let e=(x=(g=SpreadsheetApp.getActiveRangeList(
))==null?void 0:g.getRanges())!=null?x:[];if(e.length===0)throw new k(d("selection.none"));let n=e[e.length-1],r=function(
R){return R>=n.getColumn()&&R<=n.getLastColumn()},o=re(t,{sheet:n.getSheet(),column:Gi(t,n,r),top:1,bottom:1/0});Me(o);let s=jt(
o,at(o),r),{readings:i}=zt(o,{conversion:s,suggests:!0})(),a=i.flatMap(function({suggestion:R,slip:_},b){return R?[{row:o.firstRow+b,
cell:o.cells[b],suggestion:R,slip:_}]:[]}),{repairs:u,leftOut:l}=Vi(t,o,Hi(a,e,o));if(u.length===0)return l?N(l,d("run.nothing-changed")):d(
"accept.none");if(!t.ask(qi(o,u,l)))return d("run.nothing-changed");let f=new pt(t,s,Me,u),c=new He(t,re(t,o),f).perform(
),p=$e(c,"written","settled").filter(function(R){return f.readings[R-c.list.firstRow].group==="corrected"&&f.repairRows.has(
R)}),m=f.counts&&c.isDone?ze(f.counts,d):"",w=f.repairRows.size<u.length;return It(c,{done:w?"write.unfinished":"convert.done",
needsAttention:!1,totals:N(M(K("accept.accepted",p),vn(c)("convert.kept","kept")),w&&d("write.moved"),m),fromFormula:""})}function Gi(
t,e,n){let r=e.getSheet(),[o,s,i]=[r.getLastRow(),r.getMaxColumns(),e.getColumn()];if(o===0)return i;let a=ot(t,{sheet:r,
start:1,sheetEnd:o,width:s},{cursor:i-1}),u=at({...a,sheet:r,sheetEnd:o,width:s,column:i}),{isbnColumns:l,roles:f}=a.opened.layout,
c=function(g){return a.opened.originOf(g-1)+1},p=u.map(function({at:g}){return g}).filter(function(g){return c(g)!==g}),m=f.isbns.map(
function(g){return g+1}),[w=i]=[...p.map(c).filter(n),...l.map(function(g){return g+1}).filter(n),...p.filter(n).map(c),...p.map(
c).filter(function(g){return m.includes(g)}),...m];return w}function Hi(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(
),o.getLastRow()]});return r.every(function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){
return o>=s&&o<=i})})}function Vi(t,{sheet:e},n){if(n.length===0||!e.getFilter())return{repairs:n,leftOut:""};let r=[],o=0;
for(;o<n.length&&(o===0||t.hasTimeFor(Pi));o++)e.isRowHiddenByFilter(n[o].row)||r.push(n[o]);let s=M(o>r.length&&d("accept.hidden",
{count:o-r.length}),o<n.length&&d("accept.out-of-time",{row:n[o].row}));return{repairs:r,leftOut:s}}function qi(t,e,n){let r=$t(
t),s=ji(e).map(function({row:l,cell:f,suggestion:c,slip:p}){var w;let m=[(w=r[l-t.firstRow])!=null?w:"",f].map(function(g){
return ye(String(g),Ki)});return d("accept.row",{row:l,about:m.filter(Boolean).join(", "),isbn:c,slip:d(p)})}),i=e.length>s.length&&d(
"accept.more",{count:e.length-s.length}),a=M(n,e.length>1&&d("accept.filter-view")),u=go(e).map(function(l){return d("accept.kind",
{count:l.length,slip:d(l[0].slip)})});return N(M(...s,i),e.length>1&&M(...u),a,d("accept.ask",{count:e.length}))}function go(
t){return[...new Set(t.map(function({slip:n}){return n}))].map(function(n){return t.filter(function(r){return r.slip===n})}).sort(
function(n,r){return r.length-n.length})}function ji(t){let e=new Map;for(let n of[...go(t).map(function([r]){return r}),
...t])e.size<Di&&!e.has(n.suggestion)&&e.set(n.suggestion,n);return[...e.values()].sort(function(n,r){return n.row-r.row})}var B=function(
...t){return{cells:t}},ve=function(...t){return{cells:t,isHeading:!0}};function Yt(t,e){return En(t,e.title,function(n){let r=Xi(
n);Zi(n,e.rows(r),e.widths,r)})}function En(t,e,n){let r=Mn(t,e);try{return n(r.sheet),d("sheet.see",{name:r.name})}catch(
o){throw Bn(t,r)?wo(r.name,o):o}}function Mn({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(n);s++)n="".concat(e,
" ").concat(s);let r,o=V(function(){r=t.insertSheet(n)});if(r&&!o)return{sheet:r,name:n};try{let s=Q(function(){return t.getSheetByName(
n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{sheet:r,name:n};if(s)throw o}catch{throw wo(n,o)}throw o}function Bn(
{spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(n)&&t.deleteSheet(e)};return V(r)&&V(r)?d("sheet.leftover",
{name:n}):""}function wo(t,e){return new H("".concat(d("sheet.leftover",{name:t})," ").concat(ge(e)))}function Xi(t){let e=t.getRange(
1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Fn(
t,e,n){let[r,o]=[t.getMaxRows()-e,t.getMaxColumns()-n];o>0&&E(function(){return t.deleteColumns(n+1,o)}),r>0&&E(function(
){return t.deleteRows(e+1,r)}),o<0&&E(function(){return t.insertColumnsAfter(n+o,-o)}),r<0&&E(function(){return t.insertRowsAfter(
e+r,-r)})}function Zi(t,e,n,r){Fn(t,e.length,n.length);let o=function(s){return e.map(function(i){return n.map(function(a,
u){return s(i.cells[u],i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(
o(function(s=""){return typeof s=="object"?r(s.formula):Dt(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var Yi=1e3,Un=[120,220,110,680,320,480],
Ji=260,ht=function(...t){return ve(...t.map(function(e){return S(e)}))};function _o(t){let e=re(t,At());Me(e);let{books:n,
several:r,doubtful:o,damaged:s}=e.opened.summary(Ee(e));if(n+r+o+s===0)throw new k(d("selection.no-book"));let{sheet:i,firstRow:a,
lastRow:u}=e,{report:l,originals:f}=Qi(e),c=a+e.cells.length-1,p=U(e.column),m=i.getSheetId(),w=function(b){let L=p+(a+b);
return{formula:'=HYPERLINK("#gid='.concat(m,"&range=").concat(L,'","').concat(L,'")')}},g=function(b){return[ze(l.totals,
function(L,qe){return b.say(L,qe)}),...c<u?[b.say("report.out-of-time",{row:c,lastRow:u})]:[]]},x=[ht("report.title"),B(S(
"report.sheet"),i.getName()),B(S("report.range"),"".concat(p).concat(a,":").concat(p).concat(c)),...g(P).map(function(b){
return B(b)}),...ea(l),...ta(l,f,l.problemCount>0?$t(e):[],w),...na(l,w)],R=Yt(t,{title:S("report.title"),widths:e.opened.layout.title===void 0?Un:[Un[0],
Ji,...Un.slice(1)],rows:function(){return x}}),_=l.unsettled.map(function([b,L]){return{row:a+b,why:L}});return N(...g(Ae),
Wt(_),R)}function Qi(t){let{sheet:e,column:n,firstRow:r,cells:o}=t,s=Hr(t,jt(t,at(t))),i=s.problems.map(function({cell:p}){
return p}),a=i.filter(function(p){return typeof o[p]!="string"&&typeof o[p]!="number"}),[u,l]=[a[0],a[a.length-1]-a[0]+1],
f=a.length>0?e.getRange(r+u,n,l,1).getDisplayValues():[],c=new Map(i.map(function(p){return[p,a.includes(p)?f[p-u][0]:String(
o[p])]}));return{report:s,originals:c}}function ea({counts:t,blank:e}){return[B(),ht("report.status","report.cells","report.meaning"),
...t.map(function({status:n,cells:r,key:o}){return B(n,r,S(o))}),...e>0?[B(S("report.blank"),e)]:[]]}function ta({problems:t,
problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status","report.reason","report.suggestions",
"report.slip"];return[...yo("problems",t.length,e,ht("report.cell",...s("report.book-title"),...i)),...t.map(function({cell:a,
status:u,key:l,suggestions:f,slips:c}){let[p,m]=[r[a],n.get(a)].map(function(g){return ye(String(g),Yi)}),w=f.length>0?In(
f[0],c[0]):"";return B(o(a),...s(p),m,u,S(l),f.join(", "),w)})]}function na({duplicates:t,duplicateCount:e},n){let r=ht("report.cell",
"header.isbn13","report.copies");return[...yo("duplicates",t.length,e,r),...t.flatMap(function({isbn:o,copies:s,cells:i}){
let a=i.length<s?[S("report.copies-cut",{listed:i.length})]:[];return i.map(function(u){return B(n(u),o,s,...a)})})]}function yo(
t,e,n,r){return n===0?[B(),ht("report.".concat(t,"-none"))]:[B(),ve(S(e<n?"report.".concat(t,"-cut"):"report.".concat(t),
{count:n,listed:e})),r]}var ra=["found","check","not-found","no-isbn"],oa=["copies-differ","only-there","no-isbn-there","unread-quantities"],
sa=["title","author","volume","copies"];function vo(t,e){let n=function(r){return e("tally.".concat(r),{count:t[r]})};return["".concat(
ra.map(n).join(", "),"."),...oa.filter(function(r){return t[r]>0}).map(n)]}function bo(t,e,n){return[["isbns",t.chosen.filter(
function(s){return!t.sets.includes(s)})],["sets",t.chosen.filter(function(s){return t.sets.includes(s)})],...sa.map(function(
s){return[s,[t[s]]]})].flatMap(function([s,i]){let a=i.flatMap(function(u){return u===void 0?[]:[e(u)]});return a.length>0?[n(
"role.".concat(s),{columns:a.join(", ")})]:[]}).join("; ")}var ia=3;function zn(t,e,{cursor:n,isTopEnough:r}={}){if(e.getType(
)!==SpreadsheetApp.SheetType.GRID)return null;let o=e.getLastRow();if(o===0)return null;let s={sheet:e,start:1,sheetEnd:o,
width:e.getLastColumn()},i=ot(t,s,{cursor:n},r),a=r?i.upper.values.length:o,u=We({...s,...i,sheetEnd:a}),l=De({...i,headerRow:null,
column:1},u);return ut(i,l),i.opened.layout.roles.isbns.length===0?null:{...i,sheet:e,name:e.getName(),lastRow:o,noted:l}}var $n=function(
t){return new k(d("compare.no-isbn-column",{name:t.getName()}))};function Wn(t,e,n){let r=zn(t,e,{cursor:n});if(!r)throw $n(
e);return r}function Dn(t,e,n){for(let r=1;r<=ia;r++){let o=Wn(t,e,n),s={...o,cells:aa(t,o),tints:ua(o)};if(la(t,s))return s}throw new k(
d("compare.changing",{name:e.getName()}))}function Kn({opened:t,cells:e}){let{compared:n}=t.needs(),r=function(s){return typeof s=="string"?s.trim(
).slice(0,1):s},o=[...e.columns].map(function([s,i]){return[s,n.includes(s)?i:i.map(r)]});return{...e,columns:new Map(o)}}function aa(
t,e){let{start:n,values:r}=e.upper,o=r[0].map(function(){return[]}),s=function(i){for(let[a,u]of o.entries())u.push(i[a])};
r.forEach(s);for(let i of xo(t,e,{row:n+r.length,column:1,width:o.length}))i.values.forEach(s);return{firstRow:n-1,columns:new Map(
o.entries())}}function ua({sheet:t,opened:e,upper:n,lastRow:r}){let o=new Map;for(let s of e.needs().tinted){let i=function(
[u,l]){return Pe(t.getRange(u,s+1,l-u+1,1))},a=[...fe(n.start,r)].flatMap(i);ct(e,s+1,n.start,a),o.set(s,a)}return o}function la(
t,e){let{sheet:n,lastRow:r,opened:o,upper:s,cells:i}=e;if(D(),n.getLastRow()!==r)return!1;let{compared:a}=o.needs(),u=function(
[l,f]){return a.includes(l)&&f.some(function(c){return c!==""})};for(let l of W([...i.columns].filter(u).map(function([f]){
return f}))){let f=l.map(function(c){var p;return(p=i.columns.get(c))!=null?p:[]});for(let{row:c,values:p}of xo(t,e,{row:s.start,
column:l[0]+1,width:l.length})){let m=function(w,g){return w.every(function(x,R){return z(x,f[R][c-s.start+g])})};if(!p.every(
m))return!1}}return!0}function*xo(t,{sheet:e,name:n,lastRow:r},o){let s=Math.ceil(rt/o.width);for(let i=o.row;i<=r;i+=s){
if(!t.hasTimeForMore())throw new k(d("compare.too-long",{name:n,row:i,lastRow:r}));let a=e.getRange(i,o.column,Math.min(s,
r-i+1),o.width);yield{row:i,values:a.getValues()}}}var ca=["compare.title","report.title","test.sheet"];function So(t,e){
var l;let n=ca.flatMap(Re),r=t.spreadsheet.getSheets().filter(function(f){return f.getSheetId()!==e.sheet.getSheetId()}).filter(
function(f){return!n.includes(f.getName().replace(/ \d+$/,""))}),o=function(f){return r.flatMap(function(c){var p;return(
p=zn(t,c,{isTopEnough:f}))!=null?p:[]})},s=o(!0),i=s.length>0?s:o(!1),a=i.filter(function({opened:{layout:f}}){return f.roles.isbns.some(
function(c){return f.books[c]>0})}),u=a.length>0?a:i;if(u.length===0)throw new k(d("compare.no-other",{name:e.name}));return(
l=u.length===1?u[0]:fa(t,e,u))==null?void 0:l.sheet}function fa(t,{name:e},n){let r=n.map(function(a,u){return"".concat(u+1,
". ").concat(a.name)}),o=t.waitFor(function(a){return pa(a,N(d("compare.which",{name:e}),M(...r)))});if(o===void 0)return n.find(
function(a){return t.ask(d("compare.this-one",{name:e,other:a.name}))});if(o===null||o==="")return;let s=n.find(function(
a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(o)-1];if(!i)throw new k(d("compare.no-such-sheet",
{typed:o}));return i}function pa(t,e){var n,r;try{return(r=(n=Br(t,e))==null?void 0:n.trim())!=null?r:null}catch{return}}var ha=5,
ma=420,da=1e11;function ga(t){let e=typeof t=="object"&&Object.prototype.toString.call(t)!=="[object Date]";return Kt(e?S(
"compare.picture"):t)}function Ro(t,e,{above:n,header:r,notes:o,table:s,tints:i},a){let[u,l]=[n.length+3,r.length],f=function(
p,m){return E(function(){return e.getRange(p,1,m.length,m[0].length).setValues(m.map(function(w){return w.map(ga)}))})};Fn(
e,u+Math.max(1,s.length),l),f(1,[...n,a(0)||""].map(function(p){return[p]})),f(u,[r]),o.some(Boolean)&&E(function(){return e.getRange(
u,1,1,l).setNotes([o])});for(let p of[1,u])e.getRange(p,1,1,l).setFontWeights([r.map(function(){return"bold"})]);e.setColumnWidth(
ha,ma),r.forEach(function(p,m){let w=function(g){return Number.isInteger(g[m])&&g[m]>=da};s.some(w)&&e.getRange(u+1,m+1,s.length,
1).setNumberFormat("0")});for(let[p,m]of i)wa(e,{row:u+1,column:p+1},m);let c=0;for(;c<s.length&&(c===0||t.hasTimeForMore(
));){let p=s.slice(c,c+Math.ceil(rt/l));f(u+1+c,p),c+=p.length}return f(n.length+1,[[a(c)||""]]),E(function(){return e.getRange(
u,1,1+Math.max(1,s.length),l).createFilter()}),c}function wa(t,e,n){for(let[r,o]of Sn(n,e.row)){let s=W(o).map(function(i){
return Oe(e.column,i)});t.getRangeList(s).setBackground(lt(r))}}function To(t){let e=SpreadsheetApp.getCurrentCell();if(!e)throw new k(
d("selection.none"));let n={sheet:e.getSheet(),cursor:e.getColumn()-1},r=So(t,Wn(t,n.sheet,n.cursor));if(!r)return d("run.nothing-changed");
let[o,s]=[Dn(t,n.sheet,n.cursor),Dn(t,r)],i=o.opened.compare(Kn(o),s.opened,Kn(s));if(typeof i=="string")throw $n(i==="here-has-no-isbns"?o.sheet:s.sheet);
let{matches:a}=i,u=function(x){let R=function(_,b){return x.say(_,b)};return[ko(o,i.here,"compare.here",R),ko(s,i.there,"compare.there",
R),...vo(i.tally,R),...Co(o,i.here,R),...Co(s,i.there,R),...va(o,R)]},l=function(x,R){return R<a.length&&x.say("compare.out-of-time",
{row:a[R].row,name:o.name})},f={above:[S("compare.title"),...u(P)],..._a(o,i,a)},c=0,p=En(t,S("compare.title"),function(x){
c=Ro(t,x,f,function(R){return l(P,R)})}),[m,w,...g]=u(Ae);return N(M(m,w),M(...g),l(Ae,c),p)}function _a(t,{headers:e,annotated:n},
r){let{opened:o,cells:s,upper:i}=t,a=function(f){return!o.layout.compared.includes(f)||n.includes(f)},u=[...s.columns].filter(
function([f]){return a(f)}),l=u.flatMap(function([f],c){let p=t.tints.get(f);return p?[[e.length+c,r.map(function({row:m}){
return p[m-i.start]})]]:[]});return{header:[...e,...u.map(function([f]){return Ao(t,f)})],notes:[...e.map(function(){return""}),
...u.map(function([f]){return ya(t,f)})],table:r.map(function(f){return[...ba(f),...u.map(function([,c]){return c[f.row-i.start]})]}),
tints:new Map(l)}}var Oo=function({upper:t,headerRow:e},n){return e===null?void 0:t.values[e-t.start][n]};function Ao(t,e){
var r,o;let n=(o=(r=Oo(t,e))!=null?r:t.opened.checkHeader(e))!=null?o:U(e+1);return t.opened.layout.compared.includes(e)?S(
"compare.earlier",{header:String(n)}):n}var ya=function({noted:t},e){var n,r;return(r=(n=t.find(function({at:o}){return o===e+1}))==null?void 0:n.note)!=null?r:""};
function ko(t,{roles:e},n,r){let o=function(s){var a;let i=ye(String((a=Oo(t,s))!=null?a:""),40);return U(s+1)+(i&&" (".concat(
i,")"))};return r(n,{name:t.name,columns:bo({...e,chosen:e.isbns},o,r)})}function Co({name:t},{unsettledRows:e},n){let[r,
o]=[e.length,Ne(e.map(function(s){return s+1}))];return r>0?[n("compare.unsettled",{name:t,count:r,rows:o})]:[]}function va(
t,e){let{brought:n,loneMatches:r}=t.opened.layout,o=[...n,...r].map(function(s){return ye(String(Ao(t,s)),40)});return o.length>0?[e(
"compare.not-updated",{count:o.length,columns:o.join(", ")})]:[]}function ba(t){let{code:e,rowThere:n,copiesHere:r,copiesThere:o,
titleThere:s,aboutOutcome:i,aboutTitle:a,aboutCopies:u}=t,l={title:s,here:String(r),there:String(o)},f=[i,a,u].flatMap(function(
c){return c?S(c,l):[]});return[e,n,r,o,f.join(" ")]}var A=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
te="9780306406157",Jt="0306406155",No=[A("example.isbn13","0-306-40615-2","=ISBN13(@)",te),A("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),A("example.zeros",61120081,"=ISBN13(@)","9780061120084"),A("example.if-invalid",Jt,'=ISBN13(@,"look again")',
"look again"),A("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),A("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),A("example.isbn10",te,"=ISBN10(@)","0306406152"),A("example.hyphens",te,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),A("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),A("example.agency",te,'=ISBNINFO(@,"agency")',"English language"),A("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(te,", 9783895860928")),A("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
te),A("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),A("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
A("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),A("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),A("example.count","3-89586-092-1","=ISBNCOUNT(@,^:@)",2),A("example.barcode",te,"=SUM(ISBNBARCODE(@))",
113),A("example.iferror",Jt,'=IFERROR(ISBN13(@),"error")',"error"),A("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),A("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",te),A("example.one-cell",Jt,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),A("example.skipped-option",te,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),A("example.skipped-last",Jt,
'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),A("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(
Number(te)-1e4+1,")),10000,1)"),!0)];var Qt=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],Lo=["0306406152","080442957X",
"0061120081"],mt=7,Eo=[{question:"trial.conversion",run:xa},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return Sa(e)}},{question:"trial.inherited",run:function(t,e){return Ra(e)}},{question:"trial.queue",run:function(t,e){
return ka(e)}},{question:"trial.apostrophe",run:function(t,e){return Ca(e)}},{question:"trial.follow",run:function(t,e){return Ta(
e)}},{question:"trial.trip",run:function(t,e){return Oa(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return Io(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return Io(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function Mo(t,e){let n=Mn(t,P.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Le(s),
passes:!1}}}),leftover:Bn(t,n)}}function xa(t,e){let n=e.getRange(1,1,Qt.length,1);E(function(){return n.setValues(Qt)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(Qt[2][0])]);E(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=Zt(t,{sheet:e,column:1,top:1,bottom:Qt.length},"ISBN10"),i=e.getRange(2,2,Lo.length,
1).getValues().flat(),a=i.every(function(u,l){return u===Lo[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function Sa(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Ra(t){E(function(){return t.getRange(mt,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(Bo())}),E(function(){return t.insertColumnAfter(6)});let e=t.getRange(mt,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(Ve).join(", ")}}function ka(t){let[e,n]=[1,2].map(
function(s){return t.getRange(mt+s,1)});E(function(){return e.setDataValidation(Bo())});let r=!1;return{found:[V(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(Ve).join(", ")}}function Ca(t){let e=t.getRange(mt+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function Ta(t){let[e,n]=[mt+5,"isbnTrial"];E(function(){return t.getRange(e,10).setNote(n)});let r=V(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});E(function(){return t.insertColumnAfter(8)});let o=Ve(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Le(r):Ve(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Oa(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)D(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function Io(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function Bo(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function Ve(t){return P.say(t?"trial.yes":"trial.no")}var Pn=6,Aa=5,
be=function(t){return'"'.concat(S(t).replace(/"/g,'""'),'"')};function Fo(t,e){let n=[...Eo,...e.trials],{outcomes:r,leftover:o}=Mo(
t,n),s=r.map(function(i,a){var u,l,f;return Ia(S(n[a].question,{about:(f=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?f:""}),
i)});try{let i=Yt(t,{title:S("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Na(e,s,a)}});return N(
"".concat(i," ").concat(d("test.done")),o)}catch(i){throw o?new H(N(Ie(i),o)):i}}function Na(t,e,n){let r=["test.about","test.input",
"test.formula","test.result","test.expected","test.or","test.check"],o=[...No.map(function(u,l){return La(u,Pn+l,n)}),B(),
ve(S("trial.heading"),S("trial.found")),...e,B(S("trial.untried"))],s=function(u){return"COUNTIF(G".concat(Pn,":G").concat(
Pn+o.length-1,",").concat(be(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(
be("test.verdict-wait"),",").concat(be("test.verdict-fail"),")");return[ve({formula:"=IF(".concat(s("test.pass"),"=").concat(
i,",").concat(be("test.verdict-pass"),",").concat(a,")")}),B(S("test.advice")),B("".concat(S("about.version",{version:gt,
rangeDate:wt}).replace("\n",". "),". ").concat(S(t.about))),B(),ve(...r.map(function(u){return S(u)})),...o]}function La(
{about:t,input:e,formula:n,expected:r},o,s){var p;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(m,w){return"EXACT(D".concat(o,",").concat("EF"[w]).concat(o,")")}).join(","),[u,l,f]=[be("test.pass"),be("test.fail"),
be("test.wait")],c="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(Aa,
",").concat(l,",").concat(f,"))");return B(t?S(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(p=r[1])!=null?p:"",{formula:c})}function Ia(
t,{found:e,passes:n}){let r=n===void 0?"":S(n?"test.pass":"test.fail");return B(t,typeof e=="boolean"?Ve(e):e,"","","","",
r)}var Uo={about:"about.plain",trials:[]};function Ea(t){return Ue(function(e){return Zt(e,At(),t).message})}function Ma(
){return Ue(_o)}function Ba(){return Ue(mo)}function Fa(){return Ue(To)}function Ua(t=Uo){return Ue(function(e){return Fo(
e,t)})}function za(t=Uo){yn(N(d("about.version",{version:gt,rangeDate:wt}),d(t.about)))}return qo($a);})();
return engine;
}

function isbnLanguages_() {
return isbnCatalogues_ || (isbnCatalogues_ = {
en: {
"status.ok":"This is a valid ISBN.",
"status.cleaned":"This is a valid ISBN once the extra text or unusual characters are set aside.",
"status.zeros-restored":"This is a valid ISBN once the missing zeros are put back at the start.",
"status.unallocated":"This ISBN passes its check, but is in no publisher range known here. It may be new; compare it with the book.",
"status.placeholder":"This passes the ISBN check, but is one digit repeated or mostly zeros, so it is probably a stand-in. Look up the real ISBN.",
"status.check-digit":"The check digit at the end does not match, so a digit is wrong somewhere. Compare it with the book.",
"status.length":"There are too few or too many digits: an ISBN has 10 or 13. Compare it with the book.",
"status.rounded":"A spreadsheet has rounded off the last digits. Import the original file again as text: in File > Import, untick \"Convert text to numbers, dates, and formulas\".",
"status.issn":"This is an ISSN, the number of a journal or series. Look for the volume's own ISBN.",
"status.ismn":"This is an ISMN, the number for printed music. See whether the item also has an ISBN.",
"status.barcode":"This is a product barcode, not an ISBN. Look for the barcode that starts 978 or 979.",
"status.prefix":"An ISBN of 13 digits starts 978 or 979, and this does not. Check the first three digits.",
"status.asin":"This is an Amazon product code (ASIN). Look for the ISBN in the book's product details.",
"status.several":"This cell holds more than one ISBN. Keep one, or list the valid ones with ISBNEXTRACT.",
"status.not-isbn":"No ISBN was found here. Enter the 10 or 13 digits printed by the book's barcode.",
"status.too-long":"This text is over 50,000 characters, more than a cell holds. Split it into shorter pieces.",
"status.doubtful":"This passes the ISBN check, but most numbers like it in this column do not, so it may pass by chance. They may be another kind of number, or rounded ISBNs. If it matches the book, type ISBN in front of it.",
"status.doubtful-issn":"This is probably an ISSN without its hyphen: every one looks like an ISBN that lost its zeros. If it is a book's, type ISBN in front of it.",
"status.doubtful-header":"This passes the ISBN check, but its column's header names another kind of number. If these are ISBNs, put ISBN in the header.",
"status.doubtful-few-books":"This passes the ISBN check, but hardly anything else in this column is a book, so it may pass by chance. If the column is for ISBNs, put ISBN in its header.",
"status.doubtful-made-up":"In a list of Korean books, ten digits that start 11 are often made up by a shop for a book that starts 979-11, and would name another book. Enter the 13 digits from the book.",
"status.character":"A letter stands where a digit should be. Compare it with the book.",
"status.corrected":"This ISBN was entered or accepted by a person, since the cell beside it gives no book.",
"status.doubtful-no-check-digit":"This passes the ISBN check, but probably by chance: the numbers in this column seem to have lost their last digit. Enter the whole ISBN from the book.",
"status.none":"A person has said that this book has no ISBN.",
"failure.no-isbn10":"An ISBN that starts 979 has no 10-digit form. Use its 13 digits.",
"failure.no-range":"This ISBN is in no publisher range known here, so its parts cannot be told apart. Use it without hyphens, or update ISBN for Sheets.",
"failure.no-stem":"A check digit needs the 9 digits before it, or 12 that start 978 or 979. Enter them as text, so that zeros stay.",
"option.valid":"The form of ISBNVALID must be one of: {words}.",
"option.hyphenate":"The form of ISBNHYPHENATE must be one of: {words}.",
"option.status":"The explain option of ISBNSTATUS must be one of: {words}.",
"option.info":"The field of ISBNINFO must be one of: {words}.",
"option.extract":"The n of ISBNEXTRACT must be a whole number: 1 for the first book, 2 for the second, and so on.",
"option.function":"There is no function called {words}.",
"formula.option-is-range":"Only the first argument can be a range. Give each option as one value or one cell.",
"formula.if-missing-is-range":"The if_missing of ISBNMATCH cannot be a range. Give it as one value or one cell.",
"formula.list-shape":"The list must be a range of cells, such as Stock!A2:A.",
"formula.results-shape":"The results of ISBNMATCH must be one column or one row, of the same length as its list.",
"formula.missing":"This book is not in the list. To show something else here, give ISBNMATCH a fourth argument.",
"formula.barcode-shape":"ISBNBARCODE takes one cell or one column, since each barcode fills a row.",
"formula.and-more":"{items}, and {count} more",
"formula.quantities-shape":"The quantities of ISBNCOUNT must be one column, with a cell for each row of its list.",
"formula.wrong-column":"The list has no ISBN at all, so it is probably the wrong column. Give the column of ISBNs as the second argument.",
"menu.convert13":"Convert to ISBN-13",
"menu.convert10":"Convert to ISBN-10",
"menu.hyphenate":"Add hyphens",
"menu.check":"Check selection",
"menu.self-test":"Examples and self-test",
"menu.about":"About",
"menu.extract":"List every ISBN",
"menu.accept":"Accept suggested repairs",
"menu.compare":"Compare with another sheet",
"about.version":"Version {version}\nISBN ranges of {rangeDate}",
"about.plain":"This is the plain edition. It works only in this spreadsheet, and sends nothing anywhere.",
"run.progress":"Working on row {row} of {lastRow}\u2026 Please do not e"+
"dit this sheet yet.",
"run.reported":"Sheets reported: {error}",
"run.nothing-changed":"Nothing was changed.",
"run.started":"Working\u2026 Please do not edit this sheet until this "+
"ends.",
"run.busy":"Another ISBN command is running in this spreadsheet. Wait until it has ended, then choose this one again.",
"run.try-again":"Please try again.",
"run.and-more":"{items} and {count} more",
"selection.none":"Click a cell in the column of ISBNs first.",
"selection.several-ranges":"Several ranges are selected. Select one column of ISBNs, or one cell in it.",
"selection.several-columns":"Several columns are selected. Select one column of ISBNs, or one cell in it.",
"selection.empty":"The selection is empty. Select a column that has ISBNs in it.",
"selection.only-header":"There is nothing under the header. Select a column that has ISBNs in it.",
"selection.no-book":"No ISBN could be read in this column. Is it the right one? Select a column that has ISBNs in it.",
"selection.only-doubtful":"{count} of its numbers {passes|pass} the ISBN check, but the header or the other cells show that this is probably by chance.",
"selection.see-report":"\"Check selection\" shows what is wrong with each cell.",
"insert.spill":"One formula fills this column and the next, and a "+
"new column would break it. Use =ISBN13(\u2026) in an em"+
"pty column instead.",
"insert.leftover":"A new, empty column may have been left to the right. If so, delete it.",
"write.note":"This column holds \"{header}\" for each row. Select the ISBNs and choose \"{command}\" to bring it up to date. Delete this note to make the column your own.",
"write.own-column":"This is a column that this command fills. Select the column of ISBNs instead, or delete this column's note to make it your own.",
"write.protected":"This column is protected. Ask its owner for permission, or work in a copy of the sheet.",
"write.merged":"These merged cells are in the way: {cells}. Select them, and choose Format > Merge cells > Unmerge.",
"write.top-row-hidden":"The top row could not be written to. Turn off any filter or filter view, and try again.",
"write.outside-filter":"Set the filter again before sorting: choose Data > Remove filter, select the whole list with all its columns, then choose Data > Create a filter. What was added lies outside the filter, so a sort would leave that behind, beside the wrong books.",
"write.stopped-at-start":"Stopped before the first row.",
"write.stopped":"Stopped after row {row} of {lastRow}.",
"write.six-minutes":"Google allows a command six minutes.",
"write.unfinished":"Not finished.",
"write.absent":"Rows that Sheets did not fill: {count}. A filter may be hiding them, so turn off any filter, filter view or slicer.",
"write.changed":"Rows that Sheets changed as they arrived, so that they were cleared again: {count}. If this list is a table, set the new column's type to text.",
"write.stray":"Rows that may hold a wrong value, which could not be cleared: {count}. Do not use what was added until it is finished.",
"write.choose-again":"With the same cells selected, choose the command again to finish {column|columns} {columns}.",
"write.last-column":"What was added is at the end of the list. Before you sort, check that your filter view or table includes it.",
"write.vlookup":"The columns to the right have moved, so a VLOOKUP that counts across to them needs a higher column number.",
"write.red":"The rows that need attention are red in column {red}. Correct the ISBN in column {column}, or type the right one over the red cell. If the book has no ISBN, type none there. Then choose the command again. With the ISBNs selected, \"Check selection\" explains each.",
"write.ask":"Replace {that result|those results}? If you answer No, {it keeps its value|they keep their values}, and no command uses {it|them}.",
"write.other-book":"In {count} {row|rows}, the result no longer matches the ISBN: {row|rows} {rows}. No command uses it. To replace it, clear that cell, or choose the command again and answer Yes.",
"write.moved":"Someone changed the list while this was running, so it stopped before writing in the wrong place. When they have finished, select the ISBNs and choose the command again.",
"write.overwritten":"Not finished. Rows or columns were moved just as this was writing, so cells in {column|columns} {columns} may have been overwritten, or may stand beside the wrong book. Compare them with File > Version history > See version history, and restore what was lost. Then choose the command again.",
"write.same-note":"Columns {one} and {other} have the same note on their top cell, so one is a copy of the other. Delete the note on the copy, and try again.",
"write.same-header":"Columns {one} and {other} have the same header, so it is not clear which to fill. Change the header of the one that should be left alone, and try again.",
"write.misfits":"In {count} {row|rows}, the result no longer matches the ISBN: {row|rows} {rows}.\n\nThe ISBN may have been changed, or the list sorted without the added column. After such a sort, answer No and undo the sort.",
"write.misfits-typed":"What someone entered in {row|rows} {rows} would be replaced too.",
"write.misfits-pasted":"If you typed or pasted something there as a correction, answer No. You are then asked whether it should count.",
"header.isbn13":"ISBN-13",
"header.isbn10":"ISBN-10",
"header.hyphenated":"ISBN with hyphens",
"header.every":"Every ISBN",
"convert.done":"Done. The answers are in column {columns}.",
"convert.converted":"{count} converted",
"convert.restored":"{count} with zeros restored",
"convert.doubtful":"{count} doubtful: {it|they} may pass the check by chance",
"convert.kept":"{count} left as {it was|they were}, since something else is there",
"convert.several":"{count} {cell holds|cells hold} more than one ISBN. \"List every ISBN\" gives all of the valid ones.",
"convert.from-formula":"These ISBNs come from a formula. The answers are fixed values, and will not follow it when its results change. For answers that do, type this in an empty column instead: {formula}",
"convert.suggested":"{count} {has|have} a suggested repair. To use {it|some}, select {its row|their rows} and choose \"Accept suggested repairs\".",
"convert.ask-corrections":"In {count} {row|rows}, your own cell gives no book, and the added column holds something that may be from before that cell was changed: {row|rows} {rows}.\n\nIs it {the right correction for that row|the right correction for each of those rows}? If you answer Yes, every command uses it. If you are not sure, answer No.",
"convert.adopted":"{count} {correction|corrections} from an earlier version {is|are} now green. If {it|one} is really an old result, clear its cell.",
"convert.settles-nothing":"In {row|rows} {rows}, what is typed in the red cell is not one valid ISBN, or the word none. It is left as it is.",
"sheet.see":"See the new sheet \"{name}\".",
"sheet.leftover":"An unfinished sheet called \"{name}\" may have been left. If so, you can delete it.",
"report.title":"ISBN report",
"report.sheet":"Sheet",
"report.range":"Cells",
"report.out-of-time":"Time ran out after row {row} of {lastRow}. Select the rows below it to check those.",
"report.status":"Status",
"report.cells":"Cells",
"report.meaning":"Meaning",
"report.blank":"blank",
"report.cell":"Cell",
"report.original":"Original",
"report.reason":"Reason",
"report.suggestions":"Suggestions",
"report.copies":"Copies",
"report.copies-cut":"Only the first {listed} copies are listed.",
"report.problems":"Problems: {count}",
"report.problems-cut":"Problems: {count}, of which the first {listed} are listed",
"report.problems-none":"Problems: none",
"report.duplicates":"Duplicates: {count}",
"report.duplicates-cut":"Duplicates: {count}, of which the first {listed} are listed",
"report.duplicates-none":"Duplicates: none",
"report.book-title":"Title",
"report.slip":"Why the first",
"test.sheet":"ISBN examples",
"test.done":"When its cells have stopped loading, the first one gives the verdict.",
"test.advice":"For a whole column, write one formula at its top: =ISBN13(A2:A). To report a fault, copy all of this sheet.",
"test.verdict-pass":"PASS: ISBN for Sheets works here",
"test.verdict-fail":"FAIL: see the rows marked FAIL",
"test.verdict-wait":"Still working\u2026 A result that shows an error after "+
"a minute is a fault: point at it for the reason.",
"test.pass":"PASS",
"test.fail":"FAIL",
"test.wait":"still working",
"test.about":"What it shows",
"test.input":"Input",
"test.formula":"Formula",
"test.result":"Result",
"test.expected":"Expected",
"test.or":"Or",
"test.check":"Check",
"example.isbn13":"Convert to 13 digits",
"example.labels":"Labels and notes are set aside",
"example.zeros":"Lost zeros are put back",
"example.if-invalid":"Choose what a bad cell shows",
"example.valid":"Is it an ISBN?",
"example.strict":"Is it an ISBN and nothing else?",
"example.true":"TRUE also means \"strict\"",
"example.isbn10":"Convert to 10 digits, zero and all",
"example.hyphens":"Add the official hyphens",
"example.status":"What is wrong with it?",
"example.agency":"Which language area is it from?",
"example.extract":"Find the books in a note",
"example.nth":"Take only the second book",
"example.suggest":"Suggest a repair",
"example.check-digit":"Work out a check digit",
"example.match":"Find a book in a list: here, the cell above and its own",
"example.barcode":"A barcode's widths add up to 113",
"example.iferror":"IFERROR catches a bad cell",
"example.error-cell":"An error cell gives no ISBN",
"example.error-in-range":"An error cell does not spoil a range",
"example.one-cell":"A range of one cell",
"example.skipped-option":"A skipped option",
"example.skipped-last":"A skipped last argument",
"example.large":"The last of 10,000 answers arrives",
"example.count":"How many copies a list has",
"trial.sheet":"ISBN scratch",
"trial.heading":"Tried on a scratch sheet",
"trial.found":"Found",
"trial.yes":"yes",
"trial.no":"no",
"trial.conversion":"A conversion to ISBN-10, with a filter hiding the second of three books",
"trial.inside-filter":"Is a column inserted after a filter's last one inside the filter?",
"trial.hidden-rows":"Where do a, b and c land when the middle row is hidden?",
"trial.inherited":"Does a new column inherit number format, colour and validation?",
"trial.queue":"Does a failed write throw late, and is the write behind it applied?",
"trial.apostrophe":"What becomes of 012, '012 and '=1 in text cells, and of '012 in a number cell?",
"trial.synchronous":"Does wasm compile synchronously?",
"trial.user-locale":"The user's locale, and the time taken to ask",
"trial.sheet-locale":"The spreadsheet's locale, and the time taken to ask",
"trial.untried":"Not tried: tables, filter views and slicers.",
"trial.follow":"Do a note and developer metadata follow their column when another is inserted?",
"trial.trip":"The time that one read or flush takes",
"count.good":"{count} good",
"count.repaired":"{count} repaired",
"count.corrected":"{count} corrected",
"count.no-isbn10":"{count} valid but with no ISBN-10",
"count.no-range":"{count} valid but with no known hyphens",
"count.attention":"{count} {needs|need} attention",
"count.blank":"{count} blank",
"count.repeats":"{count} {repeats|repeat} an earlier book",
"count.none":"{count} with no ISBN",
"slip.none":"the number is right as it stands",
"slip.prefix-left-out":"the 978 or 979 in front was left out",
"slip.prefix-before-isbn10":"978 was typed in front of the old ISBN",
"slip.rounded":"a spreadsheet rounded off the last digit",
"slip.other-prefix":"978 was typed for 979, or the reverse",
"slip.wrong-first-digit":"the first digit, 9, was mistyped",
"slip.neighbours-swapped":"two digits side by side were swapped",
"slip.leading-nine-lost":"the 9 at the start was left out",
"slip.digit-doubled":"a digit was typed twice",
"slip.group-left-out":"the 0 or 1 after 978 was left out",
"slip.one-too-many":"one character too many was typed at the end",
"slip.check-digit-lost":"the check digit at the end was lost",
"slip.oddly-spaced-sbn":"it is an old nine-digit number, which needs a 0 in front",
"slip.grouped-as-telephone":"an ISBN was written like a telephone number",
"slip.letter-for-digit":"a letter was typed for 0 or 1",
"slip.made-up":"a shop made ten digits out of an ISBN that starts 979",
"slip.first-of-several":"the first of its ISBNs is the right one",
"row.suggestion":"It may be {isbn}, if {slip}.",
"row.repeats":"Same book as row {row}.",
"accept.none":"None of these rows has a suggested repair, so nothing was changed. \"Check selection\" shows what is wrong with each row.",
"accept.row":"Row {row}: {about} \u2192 {isbn}, if {slip}",
"accept.more":"\u2026 and {count} more",
"accept.hidden":"{count} {row|rows} that the filter hides {is|are} left out.",
"accept.out-of-time":"There was no time to see which rows the filter hides from row {row} on, so those are left out. Choose the command again for them.",
"accept.filter-view":"If you are using a filter view or a slicer, the rows that it hides are included.",
"accept.ask":"Accept {count} suggested {repair|repairs}? {It is|Each is} only a guess, so compare it with the book. Your own cells will not be changed.",
"accept.accepted":"{count} corrected, and marked green. To undo {it|one}, clear its cell.",
"accept.kind":"{count} {repair supposes|repairs suppose} that {slip}.",
"compare.title":"ISBN comparison",
"compare.here":"This list (\"here\") is \"{name}\": {columns}.",
"compare.there":"The other list (\"there\") is \"{name}\": {columns}.",
"compare.no-isbn-column":"The sheet \"{name}\" has no column of ISBNs. Click a cell in the list that you want to compare, and choose the command again.",
"compare.no-other":"No sheet besides \"{name}\" has a column of ISBNs. Put the other list on a sheet of its own, for example with File > Import, and choose the command again. A sheet of our results counts only once you have renamed it.",
"compare.which":"Which sheet should \"{name}\" be compared with? Type its number or its name.",
"compare.this-one":"Compare \"{name}\" with \"{other}\"? Answer No to be offered the next sheet.",
"compare.no-such-sheet":"\"{typed}\" is not one of those sheets. A sheet of our results counts only once you have renamed it.",
"compare.too-long":"Time ran out at row {row} of {lastRow} in \"{name}\". Download the spreadsheet, and compare it with the browser page or the command.",
"compare.changing":"\"{name}\" kept changing while it was being read, so the answers could be wrong. Wait until nobody is sorting or editing it, and choose the command again.",
"compare.earlier":"{header} (earlier)",
"compare.picture":"(picture)",
"compare.not-updated":"The {column|columns} {columns} {seems|seem} to come from an earlier comparison. {It is|They are} copied as {it is|they are}, and not brought up to date.",
"compare.out-of-time":"Time ran out, so the rows of \"{name}\" from row {row} on are not in the table. The counts cover every row.",
"compare.unsettled":"In {row|rows} {rows} of \"{name}\", what an added column holds is not used. It may be from before the row's own cell was changed, or another column may have a different correction. \"Check selection\" says which.",
"role.isbns":"ISBNs in {columns}",
"role.sets":"sets' ISBNs in {columns}",
"role.title":"titles in {columns}",
"role.author":"authors in {columns}",
"role.volume":"volumes in {columns}",
"role.copies":"copies in {columns}",
"tally.found":"{count} found",
"tally.check":"{count} to check",
"tally.not-found":"{count} not found",
"tally.no-isbn":"{count} with no ISBN",
"tally.copies-differ":"The copies differ for {count} {book|books}.",
"tally.only-there":"{count} {row|rows} of the other list {matches|match} nothing here.",
"tally.no-isbn-there":"{count} {row|rows} of the other list {has|have} no readable ISBN, and may hide a book.",
"tally.unread-quantities":"{count} {quantity is not a number|quantities are not numbers}, and {was|each was} counted as one copy.",
"match.other-title":"The other list has this ISBN, but under another title.",
"match.set-here":"This is the ISBN of a whole set, and the other list has a volume of it.",
"match.set-there":"The other list has only the ISBN of the set that this book belongs to.",
"match.same-title":"The other list has the same title and author, but the ISBN is different or missing.",
"match.no-isbn":"This row has no ISBN.",
"match.title-there":"The title there is \"{title}\".",
"match.copies":"The copies differ: {here} here, {there} there.",
"unsettled.disputed":"In {row|rows} {rows}, two of the added columns hold different corrections, so neither is used. Clear the wrong one.",
"unsettled.unproven":"In {row|rows} {rows}, an added column holds something that may be from before your own cell was changed, so it is not used. Clear it. If it is the right correction after all, convert the list again into that column, and say so when you are asked.",
},
ko: {
"status.ok":"\uc62c\ubc14\ub978 ISBN\uc785\ub2c8\ub2e4.",
"status.cleaned":"\ub367\ubd99\uc740 \uae00\uc790\ub098 \ud2b9\uc218 \ubb38\uc790\ub97c \ube7c\uba74 \uc62c\ubc14\ub978 ISBN\uc785\ub2c8\ub2e4.",
"status.zeros-restored":"\ub9e8 \uc55e\uc5d0\uc11c \ube60\uc9c4 0\uc744 \ucc44\uc6b0\uba74 \uc62c\ubc14\ub978 ISBN\uc785\ub2c8\ub2e4.",
"status.unallocated":"\uccb4\ud06c\uae30\ud638\ub294 \ub9de\uc9c0\ub9cc \uc774 \ubc84\uc804\uc774 \uc544\ub294 \ubc1c\ud589\uc790 \ubc88\ud638 \ubc94\uc704\uc5d0 \uc5c6\ub294 ISBN\uc785\ub2c8\ub2e4. \uc0c8\ub85c \ubc30\uc815\ub41c \ubc88"+
"\ud638\uc77c \uc218 \uc788\uc73c\ub2c8 \ucc45\uacfc \ub300\uc870\ud574 \ubcf4\uc138\uc694.",
"status.placeholder":"\uccb4\ud06c\uae30\ud638\ub294 \ub9de\uc9c0\ub9cc \uac19\uc740 \uc22b\uc790\uac00 \ubc18\ubcf5\ub418\uac70\ub098 \ub300\ubd80\ubd84 0\uc774\uc5b4\uc11c \uc784\uc2dc \ubc88\ud638\ub85c \ubcf4\uc785\ub2c8\ub2e4. \uc2e4\uc81c IS"+
"BN\uc744 \ud655\uc778\ud574 \uc8fc\uc138\uc694.",
"status.check-digit":"\ub05d\uc790\ub9ac \uccb4\ud06c\uae30\ud638\uac00 \ub9de\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4. \uc5b4\ub518\uac00 \ud2c0\ub9b0 \uc22b\uc790\uac00 \uc788\uc73c\ub2c8 \ucc45\uacfc \ub300\uc870\ud574 \uc8fc\uc138\uc694.",
"status.length":"\uc790\ub9bf\uc218\uac00 \ub9de\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4. ISBN\uc740 10\uc790\ub9ac \ub610\ub294 13\uc790\ub9ac\uc785\ub2c8\ub2e4. \ucc45\uacfc \ub300\uc870\ud574 \uc8fc\uc138\uc694.",
"status.rounded":"\uc2a4\ud504\ub808\ub4dc\uc2dc\ud2b8\uac00 \ub4b7\uc790\ub9ac\ub97c \ubc18\uc62c\ub9bc\ud588\uc2b5\ub2c8\ub2e4. \ud30c\uc77c > \uac00\uc838\uc624\uae30\uc5d0\uc11c \"\ud14d\uc2a4\ud2b8\ub97c \uc22b\uc790, \ub0a0\uc9dc, \uc218\uc2dd"+
"\uc73c\ub85c \ubcc0\ud658\"\uc744 \uc120\ud0dd \ud574\uc81c\ud558\uace0 \uc6d0\ubcf8 \ud30c\uc77c\uc744 \ub2e4\uc2dc \uac00\uc838\uc640 \uc8fc\uc138\uc694.",
"status.issn":"\uc7a1\uc9c0\ub098 \ucd1d\uc11c\uc5d0 \ubd99\ub294 ISSN\uc785\ub2c8\ub2e4. \uadf8 \ucc45\uc758 ISBN\uc744 \ucc3e\uc544 \uc8fc\uc138\uc694.",
"status.ismn":"\uc545\ubcf4\uc5d0 \ubd99\ub294 ISMN\uc785\ub2c8\ub2e4. ISBN\ub3c4 \uc788\ub294\uc9c0 \ud655\uc778\ud574 \uc8fc\uc138\uc694.",
"status.barcode":"ISBN\uc774 \uc544\ub2cc \uc77c\ubc18 \uc0c1\ud488 \ubc14\ucf54\ub4dc\uc785\ub2c8\ub2e4. 978\uc774\ub098 979\ub85c \uc2dc\uc791\ud558\ub294 \ubc14\ucf54\ub4dc\ub97c \ucc3e\uc544 \uc8fc\uc138\uc694"+
".",
"status.prefix":"13\uc790\ub9ac ISBN\uc740 978\uc774\ub098 979\ub85c \uc2dc\uc791\ud569\ub2c8\ub2e4. \uc55e \uc138 \uc790\ub9ac\ub97c \ud655\uc778\ud574 \uc8fc\uc138\uc694.",
"status.asin":"\uc544\ub9c8\uc874 \uc0c1\ud488 \ucf54\ub4dc(ASIN)\uc785\ub2c8\ub2e4. \uc0c1\ud488 \uc0c1\uc138 \uc815\ubcf4\uc5d0\uc11c ISBN\uc744 \ucc3e\uc544 \uc8fc\uc138\uc694.",
"status.several":"\ud55c \uc140\uc5d0 ISBN\uc774 \ub458 \uc774\uc0c1 \uc788\uc2b5\ub2c8\ub2e4. \uc774 \ucc45\uc758 \ub0b1\uad8c ISBN \ud558\ub098\ub9cc \ub0a8\uae30\uac70\ub098, ISBNE"+
"XTRACT\ub85c \uc62c\ubc14\ub978 \ubc88\ud638\ub97c \ubaa8\ub450 \ubf51\uc544 \uc8fc\uc138\uc694.",
"status.not-isbn":"ISBN\uc744 \ucc3e\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \ucc45 \ubc14\ucf54\ub4dc \uc606\uc758 10\uc790\ub9ac \ub610\ub294 13\uc790\ub9ac \uc22b\uc790\ub97c \uc785\ub825\ud574 \uc8fc\uc138\uc694."+
" \ubd80\uac00\uae30\ud638\ub294 \uc5c6\uc5b4\ub3c4 \ub429\ub2c8\ub2e4.",
"status.too-long":"\ud55c \uc140\uc758 \ud55c\ub3c4\uc778 50,000\uc790\ub97c \ub118\uc2b5\ub2c8\ub2e4. \uc9e7\uac8c \ub098\ub204\uc5b4 \uc8fc\uc138\uc694.",
"status.doubtful":"\uccb4\ud06c\uae30\ud638\ub294 \ub9de\uc9c0\ub9cc \uc774 \uc5f4\uc758 \ube44\uc2b7\ud55c \uc22b\uc790\ub294 \ub300\ubd80\ubd84 \ub9de\uc9c0 \uc54a\uc544 \uc6b0\uc5f0\uc77c \uc218 \uc788\uc2b5\ub2c8\ub2e4. \ub2e4\ub978 \uc885\ub958"+
"\uc758 \ubc88\ud638\uc774\uac70\ub098 \ubc18\uc62c\ub9bc\ub41c ISBN\uc77c \uc218 \uc788\uc2b5\ub2c8\ub2e4. \ucc45\uacfc \ub300\uc870\ud574 \ub9de\uc73c\uba74 \uc22b\uc790 \uc55e\uc5d0 ISBN\uc774\ub77c"+
"\uace0 \uc801\uc5b4 \uc8fc\uc138\uc694.",
"status.doubtful-issn":"\ud558\uc774\ud508\uc774 \ube60\uc9c4 ISSN\uc73c\ub85c \ubcf4\uc785\ub2c8\ub2e4. ISSN\uc740 \ubaa8\ub450 \uc55e\uc790\ub9ac 0\uc774 \ube60\uc9c4 ISBN\ucc98\ub7fc \uc77d\ud799\ub2c8"+
"\ub2e4. \ucc45\uc758 \ubc88\ud638\uac00 \ub9de\uc73c\uba74 \uc22b\uc790 \uc55e\uc5d0 ISBN\uc774\ub77c\uace0 \uc801\uc5b4 \uc8fc\uc138\uc694.",
"status.doubtful-header":"\uccb4\ud06c\uae30\ud638\ub294 \ub9de\uc9c0\ub9cc \uba38\ub9ac\uae00\uc774 \ub2e4\ub978 \uc885\ub958\uc758 \ubc88\ud638\ub97c \uac00\ub9ac\ud0b5\ub2c8\ub2e4. ISBN \uc5f4\uc774 \ub9de\uc73c\uba74 \uba38\ub9ac\uae00\uc5d0 "+
"ISBN\uc774\ub77c\uace0 \uc801\uc5b4 \uc8fc\uc138\uc694.",
"status.doubtful-few-books":"\uccb4\ud06c\uae30\ud638\ub294 \ub9de\uc9c0\ub9cc \uc774 \uc5f4\uc5d0 \ucc45\uc774 \uac70\uc758 \uc5c6\uc5b4 \uc6b0\uc5f0\uc77c \uc218 \uc788\uc2b5\ub2c8\ub2e4. ISBN \uc5f4\uc774 \ub9de\uc73c\uba74 \uba38\ub9ac"+
"\uae00\uc5d0 ISBN\uc774\ub77c\uace0 \uc801\uc5b4 \uc8fc\uc138\uc694.",
"status.doubtful-made-up":"\uad6d\ub0b4 \ub3c4\uc11c \ubaa9\ub85d\uc5d0\uc11c 11\ub85c \uc2dc\uc791\ud558\ub294 10\uc790\ub9ac\ub294 \uc11c\uc810\uc774 979-11 \ub3c4\uc11c\uc5d0 \uc784\uc758\ub85c \ubd99\uc778 \ubc88\ud638"+
"\uc778 \uacbd\uc6b0\uac00 \ub9ce\uc544, \uadf8\ub300\ub85c \ubcc0\ud658\ud558\uba74 \ub2e4\ub978 \ucc45\uc774 \ub429\ub2c8\ub2e4. \ucc45\uc5d0 \uc801\ud78c 13\uc790\ub9ac\ub97c \uc785\ub825\ud574 \uc8fc\uc138\uc694.",
"status.character":"\uc22b\uc790\uac00 \uc788\uc5b4\uc57c \ud560 \uc790\ub9ac\uc5d0 \uae00\uc790\uac00 \uc788\uc2b5\ub2c8\ub2e4. \ucc45\uacfc \ub300\uc870\ud574 \uc8fc\uc138\uc694.",
"status.corrected":"\uc606 \uc140\uc5d0\uc11c \ucc45\uc744 \uc77d\uc744 \uc218 \uc5c6\uc5b4 \uc0ac\ub78c\uc774 \uc9c1\uc811 \uc785\ub825\ud588\uac70\ub098 \ucd94\ucc9c \ubc88\ud638\ub97c \ubc1b\uc544\ub4e4\uc778 ISBN\uc785\ub2c8\ub2e4.",
"status.doubtful-no-check-digit":"\uccb4\ud06c\uae30\ud638\ub294 \ub9de\uc9c0\ub9cc \uc6b0\uc5f0\uc77c \uac00\ub2a5\uc131\uc774 \ud07d\ub2c8\ub2e4. \uc774 \uc5f4\uc758 \ubc88\ud638\ub4e4\uc740 \ub05d\uc790\ub9ac\uac00 \ube60\uc9c4 \uac83\uc73c\ub85c \ubcf4\uc785\ub2c8\ub2e4"+
". \ucc45\uc744 \ubcf4\uace0 ISBN \uc804\uccb4\ub97c \uc785\ub825\ud574 \uc8fc\uc138\uc694.",
"status.none":"\uc774 \ucc45\uc5d0\ub294 ISBN\uc774 \uc5c6\ub2e4\uace0 \uc0ac\ub78c\uc774 \ud655\uc778\ud588\uc2b5\ub2c8\ub2e4.",
"failure.no-isbn10":"979\ub85c \uc2dc\uc791\ud558\ub294 ISBN\uc5d0\ub294 10\uc790\ub9ac \ud615\uc2dd\uc774 \uc5c6\uc2b5\ub2c8\ub2e4. 13\uc790\ub9ac\ub97c \uadf8\ub300\ub85c \uc0ac\uc6a9\ud574 \uc8fc\uc138\uc694.",
"failure.no-range":"\uc774 \ubc84\uc804\uc774 \uc544\ub294 \ubc1c\ud589\uc790 \ubc88\ud638 \ubc94\uc704\uc5d0 \uc5c6\ub294 ISBN\uc774\uc5b4\uc11c \uc790\ub9ac\ub97c \ub098\ub20c \uc218 \uc5c6\uc2b5\ub2c8\ub2e4. \ud558\uc774\ud508 "+
"\uc5c6\uc774 \uc4f0\uac70\ub098 ISBN for Sheets\ub97c \uc5c5\ub370\uc774\ud2b8\ud574 \uc8fc\uc138\uc694.",
"failure.no-stem":"\uccb4\ud06c\uae30\ud638\ub97c \uad6c\ud558\ub824\uba74 \uc55e 9\uc790\ub9ac, \ub610\ub294 978\uc774\ub098 979\ub85c \uc2dc\uc791\ud558\ub294 \uc55e 12\uc790\ub9ac\uac00 \ud544\uc694\ud569\ub2c8\ub2e4"+
". 0\uc774 \uc0ac\ub77c\uc9c0\uc9c0 \uc54a\ub3c4\ub85d \ud14d\uc2a4\ud2b8\ub85c \uc785\ub825\ud574 \uc8fc\uc138\uc694.",
"option.valid":"ISBNVALID\uc758 form\uc5d0\ub294 \ub2e4\uc74c \uc911 \ud558\ub098\ub97c \ub123\uc5b4 \uc8fc\uc138\uc694: {words}.",
"option.hyphenate":"ISBNHYPHENATE\uc758 form\uc5d0\ub294 \ub2e4\uc74c \uc911 \ud558\ub098\ub97c \ub123\uc5b4 \uc8fc\uc138\uc694: {words}.",
"option.status":"ISBNSTATUS\uc758 explain\uc5d0\ub294 \ub2e4\uc74c \uc911 \ud558\ub098\ub97c \ub123\uc5b4 \uc8fc\uc138\uc694: {words}.",
"option.info":"ISBNINFO\uc758 field\uc5d0\ub294 \ub2e4\uc74c \uc911 \ud558\ub098\ub97c \ub123\uc5b4 \uc8fc\uc138\uc694: {words}.",
"option.extract":"ISBNEXTRACT\uc758 n\uc5d0\ub294 1 \uc774\uc0c1\uc758 \uc815\uc218\ub97c \ub123\uc5b4 \uc8fc\uc138\uc694. 1\uc740 \uccab \ubc88\uc9f8 \ucc45, 2\ub294 \ub450"+
" \ubc88\uc9f8 \ucc45\uc785\ub2c8\ub2e4.",
"option.function":"{words} \ud568\uc218\ub294 \uc5c6\uc2b5\ub2c8\ub2e4.",
"formula.option-is-range":"\ubc94\uc704\ub294 \uccab \ubc88\uc9f8 \uc778\uc218\uc5d0\ub9cc \uc4f8 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uc635\uc158\uc5d0\ub294 \uac12 \ud558\ub098\ub098 \uc140 \ud558\ub098\ub97c \ub123\uc5b4 \uc8fc\uc138\uc694.",
"formula.if-missing-is-range":"ISBNMATCH\uc758 if_missing\uc5d0\ub294 \ubc94\uc704\ub97c \uc4f8 \uc218 \uc5c6\uc2b5\ub2c8\ub2e4. \uac12 \ud558\ub098\ub098 \uc140 \ud558\ub098\ub97c "+
"\ub123\uc5b4 \uc8fc\uc138\uc694.",
"formula.list-shape":"\ubaa9\ub85d(list)\uc5d0\ub294 Stock!A2:A \uac19\uc740 \uc140 \ubc94\uc704\ub97c \uc9c0\uc815\ud574 \uc8fc\uc138\uc694.",
"formula.results-shape":"ISBNMATCH\uc758 results\ub294 list\uc640 \uae38\uc774\uac00 \uac19\uc740 \ud55c \uc5f4\uc774\ub098 \ud55c \ud589\uc774\uc5b4\uc57c \ud569\ub2c8\ub2e4.",
"formula.missing":"\ubaa9\ub85d\uc5d0 \uc5c6\ub294 \ucc45\uc785\ub2c8\ub2e4. ISBNMATCH\uc758 \ub124 \ubc88\uc9f8 \uc778\uc218\ub97c \uc4f0\uba74 \uc774 \uc790\ub9ac\uc5d0 \ub2e4\ub978 \uac12\uc744 \ud45c\uc2dc"+
"\ud560 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"formula.barcode-shape":"\ubc14\ucf54\ub4dc \ud558\ub098\uac00 \ud55c \ud589\uc744 \ucc44\uc6b0\ubbc0\ub85c ISBNBARCODE\uc5d0\ub294 \uc140 \ud558\ub098\ub098 \ud55c \uc5f4\ub9cc \ub123\uc744 \uc218 \uc788\uc2b5"+
"\ub2c8\ub2e4.",
"formula.and-more":"{items} \uc678 {count}\uac1c",
"formula.quantities-shape":"ISBNCOUNT\uc758 \uc218\ub7c9(quantities)\uc740 \ubaa9\ub85d\uacfc \ud589 \uc218\uac00 \uac19\uc740 \uc5f4 \ud558\ub098\uc5ec\uc57c \ud569\ub2c8\ub2e4.",
"formula.wrong-column":"\ubaa9\ub85d\uc5d0 ISBN\uc774 \ud558\ub098\ub3c4 \uc5c6\uc2b5\ub2c8\ub2e4. \ub2e4\ub978 \uc5f4\uc744 \uc9c0\uc815\ud55c \uac83 \uac19\uc2b5\ub2c8\ub2e4. \ub450 \ubc88\uc9f8 \uc778\uc218\uc5d0 ISB"+
"N \uc5f4\uc744 \uc9c0\uc815\ud574 \uc8fc\uc138\uc694.",
"menu.convert13":"ISBN-13\uc73c\ub85c \ubcc0\ud658",
"menu.convert10":"ISBN-10\uc73c\ub85c \ubcc0\ud658",
"menu.hyphenate":"\ud558\uc774\ud508 \ub123\uae30",
"menu.check":"\uc120\ud0dd \uc601\uc5ed \uac80\uc0ac",
"menu.self-test":"\uc608\uc81c \ubc0f \uc790\uccb4 \uc810\uac80",
"menu.about":"\uc815\ubcf4",
"menu.extract":"\ubaa8\ub4e0 ISBN \ub098\uc5f4",
"menu.accept":"\ucd94\ucc9c \ubc88\ud638 \ubc1b\uc544\ub4e4\uc774\uae30",
"menu.compare":"\ub2e4\ub978 \uc2dc\ud2b8\uc640 \ube44\uad50",
"about.version":"\ubc84\uc804 {version}\nISBN \ubc94\uc704 \uae30\uc900\uc77c {rangeDate}",
"about.plain":"\uae30\ubcf8\ud310\uc785\ub2c8\ub2e4. \uc774 \uc2a4\ud504\ub808\ub4dc\uc2dc\ud2b8 \uc548\uc5d0\uc11c\ub9cc \ub3d9\uc791\ud558\uba70 \uc544\ubb34\uac83\ub3c4 \ubc16\uc73c\ub85c \ubcf4\ub0b4\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4.",
"run.progress":"{lastRow}\ud589 \uc911 {row}\ud589\uc744 \ucc98\ub9ac\ud558\uace0 \uc788\uc2b5\ub2c8\ub2e4\u2026 \uc544\uc9c1 \uc2dc\ud2b8\ub97c \ud3b8\uc9d1\ud558\uc9c0 \ub9c8\uc138\uc694.",
"run.reported":"\uc2a4\ud504\ub808\ub4dc\uc2dc\ud2b8\uc5d0\uc11c \uc624\ub958\uac00 \ub0ac\uc2b5\ub2c8\ub2e4: {error}",
"run.nothing-changed":"\ubc14\ub010 \ub0b4\uc6a9\uc740 \uc5c6\uc2b5\ub2c8\ub2e4.",
"run.started":"\uc791\uc5c5 \uc911\uc785\ub2c8\ub2e4\u2026 \ub05d\ub0a0 \ub54c\uae4c\uc9c0 \uc774 \uc2dc\ud2b8\ub97c \ud3b8\uc9d1\ud558\uc9c0 \ub9c8\uc138\uc694.",
"run.busy":"\uc774 \uc2a4\ud504\ub808\ub4dc\uc2dc\ud2b8\uc5d0\uc11c \ub2e4\ub978 ISBN \uc791\uc5c5\uc774 \uc2e4\ud589 \uc911\uc785\ub2c8\ub2e4. \ub05d\ub09c \ub4a4\uc5d0 \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694.",
"run.try-again":"\ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"run.and-more":"{items} \uc678 {count}\uac1c",
"selection.none":"\uba3c\uc800 ISBN\uc774 \uc788\ub294 \uc5f4\uc758 \uc140\uc744 \ud074\ub9ad\ud574 \uc8fc\uc138\uc694.",
"selection.several-ranges":"\uc5ec\ub7ec \ubc94\uc704\uac00 \uc120\ud0dd\ub418\uc5b4 \uc788\uc2b5\ub2c8\ub2e4. ISBN \uc5f4 \ud558\ub098\ub098 \uadf8 \uc5f4\uc758 \uc140 \ud558\ub098\ub9cc \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"selection.several-columns":"\uc5ec\ub7ec \uc5f4\uc774 \uc120\ud0dd\ub418\uc5b4 \uc788\uc2b5\ub2c8\ub2e4. ISBN \uc5f4 \ud558\ub098\ub098 \uadf8 \uc5f4\uc758 \uc140 \ud558\ub098\ub9cc \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"selection.empty":"\uc120\ud0dd\ud55c \uacf3\uc774 \ube44\uc5b4 \uc788\uc2b5\ub2c8\ub2e4. ISBN\uc774 \uc788\ub294 \uc5f4\uc744 \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"selection.only-header":"\uba38\ub9ac\uae00 \uc544\ub798\uc5d0 \ub0b4\uc6a9\uc774 \uc5c6\uc2b5\ub2c8\ub2e4. ISBN\uc774 \uc788\ub294 \uc5f4\uc744 \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"selection.no-book":"\uc774 \uc5f4\uc5d0\uc11c\ub294 \uc77d\uc744 \uc218 \uc788\ub294 ISBN\uc744 \ucc3e\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. ISBN\uc774 \uc788\ub294 \uc5f4\uc744 \uc120\ud0dd\ud588\ub294\uc9c0 \ud655"+
"\uc778\ud574 \uc8fc\uc138\uc694.",
"selection.only-doubtful":"\uccb4\ud06c\uae30\ud638\uac00 \ub9de\ub294 \uc22b\uc790\uac00 {count}\uac1c \uc788\uc9c0\ub9cc \uba38\ub9ac\uae00\uc774\ub098 \ub2e4\ub978 \uc140\ub85c \ubcf4\uc544 \uc6b0\uc5f0\uc778 \uac83 \uac19\uc2b5\ub2c8"+
"\ub2e4.",
"selection.see-report":"\"\uc120\ud0dd \uc601\uc5ed \uac80\uc0ac\"\uc5d0\uc11c \uc140\ub9c8\ub2e4 \ubb34\uc5c7\uc774 \ubb38\uc81c\uc778\uc9c0 \ubcfc \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"insert.spill":"\uc218\uc2dd \ud558\ub098\uac00 \uc774 \uc5f4\uacfc \uc606 \uc5f4\uc744 \ud568\uaed8 \ucc44\uc6b0\uace0 \uc788\uc5b4 \uc5f4\uc744 \ub07c\uc6cc \ub123\uc73c\uba74 \uae68\uc9d1\ub2c8\ub2e4. \ub300\uc2e0 \ube48 \uc5f4\uc5d0"+
" =ISBN13(\u2026)\uc744 \uc785\ub825\ud574 \uc8fc\uc138\uc694.",
"insert.leftover":"\uc624\ub978\ucabd\uc5d0 \uc0c8\ub85c \ub123\uc740 \ube48 \uc5f4\uc774 \ub0a8\uc558\uc744 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uc788\uc73c\uba74 \uc0ad\uc81c\ud574 \uc8fc\uc138\uc694.",
"write.note":"\uac01 \ud589\uc758 \"{header}\" \uac12\uc744 \ub2f4\uc740 \uc5f4\uc785\ub2c8\ub2e4. ISBN \uc5f4\uc744 \uc120\ud0dd\ud558\uace0 \"{command"+
"}\" \uba54\ub274\ub97c \uc2e4\ud589\ud558\uba74 \ucd5c\uc2e0 \uc0c1\ud0dc\ub85c \ub9de\ucda5\ub2c8\ub2e4. \uc774 \uba54\ubaa8\ub97c \uc9c0\uc6b0\uba74 \ub354\ub294 \uac74\ub4dc\ub9ac\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4.",
"write.own-column":"\uc774 \uba54\ub274\uac00 \uacb0\uacfc\ub97c \ucc44\uc6b0\ub294 \uc5f4\uc785\ub2c8\ub2e4. ISBN \uc5f4\uc744 \uc120\ud0dd\ud558\uac70\ub098, \uc774 \uc5f4\uc758 \uba54\ubaa8\ub97c \uc9c0\uc6cc \uc77c\ubc18 "+
"\uc5f4\ub85c \ubc14\uafd4 \uc8fc\uc138\uc694.",
"write.protected":"\ubcf4\ud638\ub41c \uc5f4\uc785\ub2c8\ub2e4. \uc18c\uc720\uc790\uc5d0\uac8c \uad8c\ud55c\uc744 \uc694\uccad\ud558\uac70\ub098 \uc2dc\ud2b8 \uc0ac\ubcf8\uc5d0\uc11c \uc791\uc5c5\ud574 \uc8fc\uc138\uc694.",
"write.merged":"\ubcd1\ud569\ub41c \uc140({cells}) \ub54c\ubb38\uc5d0 \uc5f4\uc744 \ub123\uc744 \uc218 \uc5c6\uc2b5\ub2c8\ub2e4. \uadf8 \uc140\uc744 \uc120\ud0dd\ud558\uace0 \uc11c\uc2dd > \uc140 "+
"\ubcd1\ud569 > \ubcd1\ud569 \ucde8\uc18c\ub97c \ub20c\ub7ec \uc8fc\uc138\uc694.",
"write.top-row-hidden":"\ub9e8 \uc717\ud589\uc5d0 \uc4f8 \uc218 \uc5c6\uc2b5\ub2c8\ub2e4. \ud544\ud130\ub098 \ud544\ud130 \ubcf4\uae30\ub97c \ub044\uace0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"write.outside-filter":"\uc815\ub82c\ud558\uae30 \uc804\uc5d0 \ud544\ud130\ub97c \ub2e4\uc2dc \uc124\uc815\ud574 \uc8fc\uc138\uc694. \ud544\ud130\ub97c \uc0ad\uc81c\ud558\uace0, \uc0c8 \uc5f4\uae4c\uc9c0 \ubaa9\ub85d \uc804\uccb4\ub97c \uc120\ud0dd\ud55c"+
" \ub4a4 \ub370\uc774\ud130 > \ud544\ud130 \ub9cc\ub4e4\uae30\ub97c \ub204\ub974\uba74 \ub429\ub2c8\ub2e4. \uc0c8 \uc5f4\uc774 \ud544\ud130 \ubc94\uc704 \ubc16\uc5d0 \uc788\uc5b4, \uadf8\ub300\ub85c \uc815\ub82c"+
"\ud558\uba74 \uc0c8 \uc5f4\ub9cc \uc81c\uc790\ub9ac\uc5d0 \ub0a8\uc544 \ub2e4\ub978 \ucc45\uacfc \uc9dd\uc774 \uc5b4\uae0b\ub0a9\ub2c8\ub2e4.",
"write.stopped-at-start":"\uccab \ud589\uc744 \ub9c8\uce58\uae30 \uc804\uc5d0 \uba48\ucdc4\uc2b5\ub2c8\ub2e4.",
"write.stopped":"{lastRow}\ud589 \uc911 {row}\ud589\uae4c\uc9c0 \ucc98\ub9ac\ud558\uace0 \uba48\ucdc4\uc2b5\ub2c8\ub2e4.",
"write.six-minutes":"Google\uc740 \ud55c \ubc88 \uc2e4\ud589\uc5d0 6\ubd84\uae4c\uc9c0\ub9cc \ud5c8\uc6a9\ud569\ub2c8\ub2e4.",
"write.unfinished":"\uc544\uc9c1 \ub05d\ub098\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4.",
"write.absent":"{count}\uac1c \ud589\uc5d0 \uac12\uc774 \ub4e4\uc5b4\uac00\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4. \ud544\ud130\uc5d0 \uac00\ub824\uc9c4 \ud589\uc77c \uc218 \uc788\uc73c\ub2c8 \ud544\ud130, \ud544\ud130"+
" \ubcf4\uae30, \uc2ac\ub77c\uc774\uc11c\ub97c \uaebc \uc8fc\uc138\uc694.",
"write.changed":"{count}\uac1c \ud589\uc740 \uc785\ub825\ud55c \uac12\uc774 \ubc14\ub00c\uc5b4 \ub4e4\uc5b4\uac00\uc11c \ub2e4\uc2dc \uc9c0\uc6e0\uc2b5\ub2c8\ub2e4. \ubaa9\ub85d\uc774 \ud45c\ub77c\uba74 \uc0c8 \uc5f4\uc758"+
" \uc720\ud615\uc744 \ud14d\uc2a4\ud2b8\ub85c \ubc14\uafd4 \uc8fc\uc138\uc694.",
"write.stray":"{count}\uac1c \ud589\uc5d0 \uc9c0\uc6b0\uc9c0 \ubabb\ud55c \uc798\ubabb\ub41c \uac12\uc774 \uc788\uc744 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uc791\uc5c5\uc774 \ub05d\ub0a0 \ub54c\uae4c\uc9c0 \uc0c8 "+
"\uc5f4\uc744 \uc0ac\uc6a9\ud558\uc9c0 \ub9c8\uc138\uc694.",
"write.choose-again":"\uac19\uc740 \uc140\uc744 \uc120\ud0dd\ud55c \ucc44 \uac19\uc740 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud558\uba74 {columns}\uc5f4\uc744 \uc774\uc5b4\uc11c \ucc44\uc6c1\ub2c8\ub2e4.",
"write.last-column":"\uc0c8 \uc5f4\uc774 \ubaa9\ub85d\uc758 \ub9e8 \ub05d\uc5d0 \uc788\uc2b5\ub2c8\ub2e4. \ud544\ud130 \ubcf4\uae30\ub098 \ud45c\ub85c \uc815\ub82c\ud55c\ub2e4\uba74 \uba3c\uc800 \uadf8 \ubc94\uc704\uc5d0 \uc0c8 \uc5f4\uc774 "+
"\ub4e4\uc5b4\uac00\ub294\uc9c0 \ud655\uc778\ud574 \uc8fc\uc138\uc694. \ubc94\uc704 \ubc16\uc774\uba74 \uc0c8 \uc5f4\ub9cc \uc81c\uc790\ub9ac\uc5d0 \ub0a8\uc2b5\ub2c8\ub2e4.",
"write.vlookup":"\uc624\ub978\ucabd \uc5f4\ub4e4\uc774 \ubc00\ub838\uc73c\ubbc0\ub85c \uadf8 \uc5f4\uc744 \uac00\ub9ac\ud0a4\ub294 VLOOKUP\uc758 \uc5f4 \ubc88\ud638\ub97c \ub298\ub824 \uc8fc\uc138\uc694.",
"write.red":"\ud655\uc778\uc774 \ud544\uc694\ud55c \ud589\uc740 {red}\uc5f4\uc774 \ube68\uac04\uc0c9\uc785\ub2c8\ub2e4. {column}\uc5f4\uc758 ISBN\uc744 \uace0\uce58\uac70\ub098, "+
"\ube68\uac04 \uc140\uc5d0 \uc62c\ubc14\ub978 ISBN\uc744 \uc785\ub825\ud574 \uc8fc\uc138\uc694. ISBN\uc774 \uc5c6\ub294 \ucc45\uc774\uba74 \ube68\uac04 \uc140\uc5d0 \uc5c6\uc74c\uc774\ub77c\uace0 "+
"\uc785\ub825\ud558\uc138\uc694. \uadf8\ub7f0 \ub2e4\uc74c \uac19\uc740 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694. ISBN \uc5f4\uc744 \uc120\ud0dd\ud558\uace0 \"\uc120\ud0dd \uc601"+
"\uc5ed \uac80\uc0ac\"\ub97c \uc2e4\ud589\ud558\uba74 \uc774\uc720\ub97c \ubcfc \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"write.ask":"\uc9c0\uae08\uc758 ISBN\uc5d0 \ub9de\ub294 \uac12\uc73c\ub85c \ubc14\uafc0\uae4c\uc694? \uc544\ub2c8\uc694\ub97c \ub204\ub974\uba74 \uac12\uc744 \uadf8\ub300\ub85c \ub450\ub418 \uc5b4\ub290 \uba54\ub274\uc5d0\uc11c\ub3c4"+
" \uc4f0\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4.",
"write.other-book":"{count}\uac1c \ud589\uc758 \uacb0\uacfc\uac00 ISBN\uacfc \ub9de\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4: {rows}\ud589. \uc774 \uac12\uc740 \uc5b4\ub290 \uba54\ub274"+
"\uc5d0\uc11c\ub3c4 \uc4f0\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4. \ubc14\uafb8\ub824\uba74 \uadf8 \uc140\uc744 \uc9c0\uc6b0\uac70\ub098, \uac19\uc740 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud558\uace0 \uc608\ub97c \ub20c\ub7ec "+
"\uc8fc\uc138\uc694.",
"write.moved":"\uc791\uc5c5 \ub3c4\uc911 \ubaa9\ub85d\uc774 \ubc14\ub00c\uc5b4, \uc5c9\ub6b1\ud55c \uacf3\uc5d0 \uc4f0\uae30 \uc804\uc5d0 \uba48\ucdc4\uc2b5\ub2c8\ub2e4. \ud3b8\uc9d1\uc774 \ub05d\ub098\uba74 ISBN \uc5f4\uc744"+
" \uc120\ud0dd\ud558\uace0 \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694.",
"write.overwritten":"\ub05d\ub098\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4. \uac12\uc744 \uc4f0\ub294 \uc21c\uac04 \ud589\uc774\ub098 \uc5f4\uc774 \uc6c0\uc9c1\uc5ec {columns}\uc5f4\uc758 \uc140\uc744 \ub36e\uc5b4\uc37c\uac70"+
"\ub098 \ub2e4\ub978 \ucc45\uacfc \uc9dd\uc774 \uc5b4\uae0b\ub0ac\uc744 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \ud30c\uc77c > \ubc84\uc804 \uae30\ub85d > \ubc84\uc804 \uae30\ub85d \ubcf4\uae30\uc5d0\uc11c \ube44\uad50"+
"\ud574 \uc0ac\ub77c\uc9c4 \ub0b4\uc6a9\uc744 \ub418\uc0b4\ub9b0 \ub4a4 \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694.",
"write.same-note":"{one}\uc5f4\uacfc {other}\uc5f4\uc758 \ub9e8 \uc704 \uc140\uc5d0 \uac19\uc740 \uba54\ubaa8\uac00 \uc788\uc5b4 \uc5b4\ub290 \ucabd\uc774 \uc0ac\ubcf8\uc778\uc9c0 \uc54c \uc218 "+
"\uc5c6\uc2b5\ub2c8\ub2e4. \uc0ac\ubcf8\uc758 \uba54\ubaa8\ub97c \uc0ad\uc81c\ud558\uace0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"write.same-header":"{one}\uc5f4\uacfc {other}\uc5f4\uc758 \uba38\ub9ac\uae00\uc774 \uac19\uc544 \uc5b4\ub290 \ucabd\uc744 \ucc44\uc6b8\uc9c0 \uc54c \uc218 \uc5c6\uc2b5\ub2c8\ub2e4. \ucc44\uc6b0\uc9c0 "+
"\uc54a\uc744 \uc5f4\uc758 \uba38\ub9ac\uae00\uc744 \ubc14\uafb8\uace0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"write.misfits":"{count}\uac1c \ud589\uc758 \uacb0\uacfc\uac00 \uadf8 \ud589\uc758 ISBN\uacfc \ub9de\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4: {rows}\ud589.\n\nISBN"+
"\uc744 \ubc14\uafe8\uac70\ub098, \ucd94\uac00\ub41c \uc5f4\uc744 \ube7c\uace0 \uc815\ub82c\ud55c \uacbd\uc6b0\uc785\ub2c8\ub2e4. \uadf8\ub807\uac8c \uc815\ub82c\ud588\ub2e4\uba74 \uc544\ub2c8\uc694\ub97c \ub204\ub974\uace0 \uc815\ub82c"+
"\uc744 \ucde8\uc18c\ud574 \uc8fc\uc138\uc694.",
"write.misfits-typed":"{rows}\ud589\uc5d0 \uc9c1\uc811 \uc785\ub825\ud55c \uac12\ub3c4 \ud568\uaed8 \ubc14\ub01d\ub2c8\ub2e4.",
"write.misfits-pasted":"\uc218\uc815\ud558\ub824\uace0 \uc785\ub825\ud558\uac70\ub098 \ubd99\uc5ec \ub123\uc740 \uac12\uc774\ub77c\uba74 \uc544\ub2c8\uc694\ub97c \ub204\ub974\uc138\uc694. \uc774\uc5b4\uc11c \uadf8 \uac12\uc744 \uc4f8\uc9c0 \ubb3b\uc2b5\ub2c8\ub2e4"+
".",
"header.isbn13":"ISBN-13",
"header.isbn10":"ISBN-10",
"header.hyphenated":"ISBN(\ud558\uc774\ud508 \ud3ec\ud568)",
"header.every":"\ubaa8\ub4e0 ISBN",
"convert.done":"\uc644\ub8cc\ud588\uc2b5\ub2c8\ub2e4. \uacb0\uacfc\ub294 {columns}\uc5f4\uc5d0 \uc788\uc2b5\ub2c8\ub2e4.",
"convert.converted":"\ubcc0\ud658 {count}\uac74",
"convert.restored":"\uc55e\uc790\ub9ac 0 \ubcf5\uc6d0 {count}\uac74",
"convert.doubtful":"\uccb4\ud06c\uae30\ud638\uac00 \uc6b0\uc5f0\ud788 \ub9de\uc558\uc744 \uc218 \uc788\ub294 \uac83 {count}\uac74",
"convert.kept":"\ub2e4\ub978 \uac12\uc774 \uc788\uc5b4 \uadf8\ub300\ub85c \ub454 \uac83 {count}\uac74",
"convert.several":"ISBN\uc774 \ub458 \uc774\uc0c1\uc778 \uc140\uc774 {count}\uac1c \uc788\uc2b5\ub2c8\ub2e4. \"\ubaa8\ub4e0 ISBN \ub098\uc5f4\"\ub85c \uc62c\ubc14\ub978 \ubc88\ud638"+
"\ub97c \ubaa8\ub450 \ubf51\uc744 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"convert.from-formula":"ISBN\uc774 \uc218\uc2dd\uc758 \uacb0\uacfc\uc785\ub2c8\ub2e4. \ucc44\uc6b4 \uac12\uc740 \uace0\uc815\ub41c \uac12\uc774\uc5b4\uc11c \uc218\uc2dd \uacb0\uacfc\uac00 \ubc14\ub00c\uc5b4\ub3c4 \ub530\ub77c\uac00\uc9c0 \uc54a"+
"\uc2b5\ub2c8\ub2e4. \ub530\ub77c\uac00\uac8c \ud558\ub824\uba74 \ub300\uc2e0 \ube48 \uc5f4\uc5d0 \ub2e4\uc74c \uc218\uc2dd\uc744 \uc785\ub825\ud574 \uc8fc\uc138\uc694: {formula}",
"convert.suggested":"{count}\uac74\uc5d0\ub294 \ucd94\ucc9c \ubc88\ud638\uac00 \uc788\uc2b5\ub2c8\ub2e4. \uc4f0\ub824\uba74 \uadf8 \ud589\uc744 \uc120\ud0dd\ud558\uace0 \"\ucd94\ucc9c \ubc88\ud638 \ubc1b\uc544\ub4e4\uc774\uae30"+
"\"\ub97c \uc2e4\ud589\ud558\uc138\uc694.",
"convert.ask-corrections":"{count}\uac1c \ud589\uc740 \uc6d0\ub798 \uc140\uc5d0\uc11c \ucc45\uc744 \uc77d\uc744 \uc218 \uc5c6\uace0, \ucd94\uac00\ub41c \uc5f4\uc758 \uac12\uc740 \uc6d0\ub798 \uc140\uc744 \ubc14\uafb8\uae30"+
" \uc804\uc758 \uac83\uc77c \uc218 \uc788\uc2b5\ub2c8\ub2e4: {rows}\ud589.\n\n\uadf8 \ud589\uc5d0 \ub9de\ub294 \uc218\uc815\uac12\uc778\uac00\uc694? \uc608\ub97c \ub204\ub974\uba74 \ubaa8\ub4e0"+
" \uba54\ub274\uc5d0\uc11c \uc774 \uac12\uc744 \uc501\ub2c8\ub2e4. \ud655\uc2e4\ud558\uc9c0 \uc54a\uc73c\uba74 \uc544\ub2c8\uc694\ub97c \ub204\ub974\uc138\uc694.",
"convert.adopted":"\uc774\uc804 \ubc84\uc804\uc5d0\uc11c \uc9c1\uc811 \uc218\uc815\ud55c {count}\uac74\uc744 \ucd08\ub85d\uc0c9\uc73c\ub85c \ud45c\uc2dc\ud588\uc2b5\ub2c8\ub2e4. \uc218\uc815\ud55c \uac12\uc774 \uc544\ub2c8\ub77c "+
"\uc608\uc804 \uacb0\uacfc\ub77c\uba74 \uadf8 \uc140\uc744 \uc9c0\uc6b0\uc138\uc694.",
"convert.settles-nothing":"{rows}\ud589\uc758 \ube68\uac04 \uc140\uc5d0 \uc785\ub825\ud55c \uac12\uc740 \uc62c\ubc14\ub978 ISBN \ud558\ub098\ub3c4 \uc544\ub2c8\uace0 \uc5c6\uc74c\ub3c4 \uc544\ub2c8\uc5b4\uc11c \uadf8\ub300"+
"\ub85c \ub450\uc5c8\uc2b5\ub2c8\ub2e4.",
"sheet.see":"\uc0c8 \uc2dc\ud2b8 \"{name}\"\uc5d0\uc11c \ud655\uc778\ud574 \uc8fc\uc138\uc694.",
"sheet.leftover":"\ub9cc\ub4e4\ub2e4 \ub9cc \"{name}\" \uc2dc\ud2b8\uac00 \ub0a8\uc558\uc744 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uc788\uc73c\uba74 \uc0ad\uc81c\ud574\ub3c4 \ub429\ub2c8\ub2e4.",
"report.title":"ISBN \uac80\uc0ac \uacb0\uacfc",
"report.sheet":"\uc2dc\ud2b8",
"report.range":"\ubc94\uc704",
"report.out-of-time":"\uc2dc\uac04\uc774 \ubaa8\uc790\ub77c {lastRow}\ud589 \uc911 {row}\ud589\uae4c\uc9c0\ub9cc \uac80\uc0ac\ud588\uc2b5\ub2c8\ub2e4. \uadf8 \uc544\ub798 \ud589\uc740 \ub530\ub85c "+
"\uc120\ud0dd\ud574 \uac80\uc0ac\ud574 \uc8fc\uc138\uc694.",
"report.status":"\uc0c1\ud0dc",
"report.cells":"\uc140 \uc218",
"report.meaning":"\uc124\uba85",
"report.blank":"\ube48 \uc140",
"report.cell":"\uc140",
"report.original":"\uc6d0\ub798 \uac12",
"report.reason":"\uc774\uc720",
"report.suggestions":"\uc218\uc815 \ud6c4\ubcf4",
"report.copies":"\uad8c\uc218",
"report.copies-cut":"\ucc98\uc74c {listed}\uac1c\ub9cc \ud45c\uc2dc\ud569\ub2c8\ub2e4.",
"report.problems":"\ubb38\uc81c: {count}\uac74",
"report.problems-cut":"\ubb38\uc81c: {count}\uac74 \uc911 \ucc98\uc74c {listed}\uac74",
"report.problems-none":"\ubb38\uc81c: \uc5c6\uc74c",
"report.duplicates":"\uc911\ubcf5: {count}\uc885",
"report.duplicates-cut":"\uc911\ubcf5: {count}\uc885 \uc911 \ucc98\uc74c {listed}\uc885",
"report.duplicates-none":"\uc911\ubcf5: \uc5c6\uc74c",
"report.book-title":"\uc81c\ubaa9",
"report.slip":"\uccab \ud6c4\ubcf4\uc758 \uadfc\uac70",
"test.sheet":"ISBN \uc608\uc81c",
"test.done":"\uc140 \uacc4\uc0b0\uc774 \ub05d\ub098\uba74 \uccab \uc140\uc5d0 \uc810\uac80 \uacb0\uacfc\uac00 \ub098\uc635\ub2c8\ub2e4.",
"test.advice":"\uc5f4 \uc804\uccb4\ub97c \ubcc0\ud658\ud558\ub824\uba74 \ub9e8 \uc704\uc5d0 \uc218\uc2dd \ud558\ub098\ub9cc \uc785\ub825\ud569\ub2c8\ub2e4: =ISBN13(A2:A). \ubb38\uc81c\ub97c "+
"\uc54c\ub9b4 \ub54c\ub294 \uc774 \uc2dc\ud2b8 \uc804\uccb4\ub97c \ubcf5\uc0ac\ud574 \ubcf4\ub0b4 \uc8fc\uc138\uc694.",
"test.verdict-pass":"\ud1b5\uacfc: ISBN for Sheets\uac00 \uc815\uc0c1 \ub3d9\uc791\ud569\ub2c8\ub2e4",
"test.verdict-fail":"\uc2e4\ud328: \"\uc2e4\ud328\"\ub85c \ud45c\uc2dc\ub41c \ud589\uc744 \ud655\uc778\ud574 \uc8fc\uc138\uc694",
"test.verdict-wait":"\uc544\uc9c1 \uacc4\uc0b0 \uc911\uc785\ub2c8\ub2e4\u2026 1\ubd84 \ub4a4\uc5d0\ub3c4 \uc624\ub958\ub85c \ub0a8\ub294 \uacb0\uacfc\ub294 \ubb38\uc81c\uac00 \uc788\ub294 \uac83\uc774\ub2c8, \ub9c8\uc6b0\uc2a4\ub97c \uc62c\ub824 "+
"\uc774\uc720\ub97c \ud655\uc778\ud574 \uc8fc\uc138\uc694.",
"test.pass":"\ud1b5\uacfc",
"test.fail":"\uc2e4\ud328",
"test.wait":"\uacc4\uc0b0 \uc911",
"test.about":"\ub0b4\uc6a9",
"test.input":"\uc785\ub825",
"test.formula":"\uc218\uc2dd",
"test.result":"\uacb0\uacfc",
"test.expected":"\uae30\ub300\uac12",
"test.or":"\ub610\ub294",
"test.check":"\ud310\uc815",
"example.isbn13":"13\uc790\ub9ac\ub85c \ubcc0\ud658",
"example.labels":"ISBN \ud45c\uae30\uc640 \ub367\ubd99\uc740 \ub9d0\uc740 \ube7c\uace0 \uc77d\uae30",
"example.zeros":"\uc0ac\ub77c\uc9c4 \uc55e\uc790\ub9ac 0 \ubcf5\uc6d0",
"example.if-invalid":"\uc798\ubabb\ub41c \uc140\uc5d0 \ud45c\uc2dc\ud560 \uac12 \uc815\ud558\uae30",
"example.valid":"\uc62c\ubc14\ub978 ISBN\uc778\uc9c0 \ud655\uc778",
"example.strict":"ISBN\ub9cc \uc801\ud600 \uc788\ub294\uc9c0 \ud655\uc778",
"example.true":"TRUE\ub294 \"strict\"\uc640 \uac19\uc740 \ub73b",
"example.isbn10":"\uc55e\uc790\ub9ac 0\uc744 \uc0b4\ub824 10\uc790\ub9ac\ub85c \ubcc0\ud658",
"example.hyphens":"\uacf5\uc2dd \uc704\uce58\uc5d0 \ud558\uc774\ud508 \ub123\uae30",
"example.status":"\ubb34\uc5c7\uc774 \ubb38\uc81c\uc778\uc9c0 \ud655\uc778",
"example.agency":"\uc5b4\ub290 \uc5b8\uc5b4\uad8c\uc758 \ucc45\uc778\uc9c0 \ud655\uc778",
"example.extract":"\uba54\ubaa8\uc5d0\uc11c ISBN \ucc3e\uae30",
"example.nth":"\ub450 \ubc88\uc9f8 \ucc45\ub9cc \ubf51\uae30",
"example.suggest":"\uc218\uc815 \ud6c4\ubcf4 \ucc3e\uae30",
"example.check-digit":"\uccb4\ud06c\uae30\ud638 \uacc4\uc0b0",
"example.match":"\ubaa9\ub85d(\uc717\uc140\uacfc \uc774 \uc140)\uc5d0\uc11c \ucc45 \ucc3e\uae30",
"example.barcode":"\ubc14\ucf54\ub4dc \ud3ed\uc758 \ud569\uc740 113",
"example.iferror":"IFERROR\ub85c \uc798\ubabb\ub41c \uc140 \ucc98\ub9ac",
"example.error-cell":"\uc624\ub958 \uc140\uc5d0\uc11c\ub294 ISBN\uc774 \ub098\uc624\uc9c0 \uc54a\uc74c",
"example.error-in-range":"\uc624\ub958 \uc140\uc774 \uc788\uc5b4\ub3c4 \ub098\uba38\uc9c0 \ubc94\uc704\ub294 \uc815\uc0c1",
"example.one-cell":"\uc140 \ud558\ub098\uc9dc\ub9ac \ubc94\uc704",
"example.skipped-option":"\uac74\ub108\ub6f4 \uc635\uc158",
"example.skipped-last":"\uac74\ub108\ub6f4 \ub9c8\uc9c0\ub9c9 \uc778\uc218",
"example.large":"\uacb0\uacfc 10,000\uac1c\uc758 \ub9c8\uc9c0\ub9c9 \uac12\uae4c\uc9c0 \ub3c4\ucc29",
"example.count":"\ubaa9\ub85d\uc5d0 \uba87 \uad8c\uc774 \uc788\ub294\uc9c0",
"trial.sheet":"ISBN \uc784\uc2dc \uc2dc\ud2b8",
"trial.heading":"\uc784\uc2dc \uc2dc\ud2b8\uc5d0\uc11c \uc2dc\ud5d8\ud55c \ub0b4\uc6a9",
"trial.found":"\uacb0\uacfc",
"trial.yes":"\uc608",
"trial.no":"\uc544\ub2c8\uc694",
"trial.conversion":"\uc138 \uad8c \uc911 \ub458\uc9f8 \uad8c\uc744 \ud544\ud130\ub85c \uac00\ub9b0 \ucc44 ISBN-10\uc73c\ub85c \ubcc0\ud658",
"trial.inside-filter":"\ud544\ud130\uc758 \ub9c8\uc9c0\ub9c9 \uc5f4 \ub4a4\uc5d0 \ub123\uc740 \uc5f4\uc774 \ud544\ud130 \ubc94\uc704\uc5d0 \ub4e4\uc5b4\uac00\ub294\uc9c0",
"trial.hidden-rows":"\uac00\uc6b4\ub370 \ud589\uc774 \uac00\ub824\uc84c\uc744 \ub54c a, b, c\uac00 \ub4e4\uc5b4\uac04 \uc704\uce58",
"trial.inherited":"\uc0c8 \uc5f4\uc774 \uc22b\uc790 \uc11c\uc2dd, \uc0c9, \ub370\uc774\ud130 \ud655\uc778 \uaddc\uce59\uc744 \ubb3c\ub824\ubc1b\ub294\uc9c0",
"trial.queue":"\uc4f0\uae30 \uc624\ub958\uac00 \ub2a6\uac8c \ub098\ub294\uc9c0, \uadf8 \ub4a4\uc758 \uc4f0\uae30\uac00 \uc801\uc6a9\ub418\ub294\uc9c0",
"trial.apostrophe":"\ud14d\uc2a4\ud2b8 \uc140\uc5d0 \uc4f4 012, '012, '=1\uacfc \uc22b\uc790 \uc140\uc5d0 \uc4f4 '012\uc758 \uac12",
"trial.synchronous":"wasm\uc774 \ub3d9\uae30 \ubc29\uc2dd\uc73c\ub85c \ucef4\ud30c\uc77c\ub418\ub294\uc9c0",
"trial.user-locale":"\uc0ac\uc6a9\uc790 \uc5b8\uc5b4\uc640 \uc870\ud68c \uc2dc\uac04",
"trial.sheet-locale":"\uc2a4\ud504\ub808\ub4dc\uc2dc\ud2b8 \uc5b8\uc5b4\uc640 \uc870\ud68c \uc2dc\uac04",
"trial.untried":"\ud45c, \ud544\ud130 \ubcf4\uae30, \uc2ac\ub77c\uc774\uc11c\ub294 \uc2dc\ud5d8\ud558\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4.",
"trial.follow":"\uc5f4\uc744 \ub07c\uc6cc \ub123\uc73c\uba74 \uba54\ubaa8\uc640 \uac1c\ubc1c\uc790 \uba54\ud0c0\ub370\uc774\ud130\uac00 \uc6d0\ub798 \uc5f4\uc744 \ub530\ub77c\uac00\ub294\uac00?",
"trial.trip":"\uc77d\uae30\ub098 flush \ud55c \ubc88\uc5d0 \uac78\ub9ac\ub294 \uc2dc\uac04",
"count.good":"\uc815\uc0c1 {count}\uac74",
"count.repaired":"\uc790\ub3d9 \uc815\ub9ac {count}\uac74",
"count.corrected":"\uc9c1\uc811 \uc218\uc815 {count}\uac74",
"count.no-isbn10":"\uc62c\ubc14\ub974\uc9c0\ub9cc ISBN-10 \uc5c6\uc74c {count}\uac74",
"count.no-range":"\uc62c\ubc14\ub974\uc9c0\ub9cc \ud558\uc774\ud508 \uc704\uce58 \ubaa8\ub984 {count}\uac74",
"count.attention":"\ud655\uc778 \ud544\uc694 {count}\uac74",
"count.blank":"\ube48 \uc140 {count}\uac74",
"count.repeats":"\uc55e \ud589\uacfc \uac19\uc740 \ucc45 {count}\uac74",
"count.none":"ISBN \uc5c6\ub294 \ucc45 {count}\uac74",
"slip.none":"\uc801\ud78c \ubc88\ud638\uac00 \uadf8\ub300\ub85c \ub9de\ub294 \uacbd\uc6b0",
"slip.prefix-left-out":"\uc55e\uc758 978\uc774\ub098 979\uac00 \ube60\uc9c4 \uacbd\uc6b0",
"slip.prefix-before-isbn10":"\uc608\uc804 10\uc790\ub9ac ISBN \uc55e\uc5d0 978\ub9cc \ubd99\uc778 \uacbd\uc6b0",
"slip.rounded":"\uc2a4\ud504\ub808\ub4dc\uc2dc\ud2b8\uac00 \ub05d\uc790\ub9ac\ub97c \ubc18\uc62c\ub9bc\ud55c \uacbd\uc6b0",
"slip.other-prefix":"978\uacfc 979\ub97c \ubc14\uafd4 \uc801\uc740 \uacbd\uc6b0",
"slip.wrong-first-digit":"\uccab \uc790\ub9ac 9\ub97c \uc798\ubabb \uc801\uc740 \uacbd\uc6b0",
"slip.neighbours-swapped":"\uc774\uc6c3\ud55c \ub450 \uc22b\uc790\uac00 \ub4a4\ubc14\ub010 \uacbd\uc6b0",
"slip.leading-nine-lost":"\ub9e8 \uc55e\uc758 9\uac00 \ube60\uc9c4 \uacbd\uc6b0",
"slip.digit-doubled":"\uac19\uc740 \uc22b\uc790\ub97c \ub450 \ubc88 \uce5c \uacbd\uc6b0",
"slip.group-left-out":"978 \ub2e4\uc74c\uc758 0\uc774\ub098 1\uc774 \ube60\uc9c4 \uacbd\uc6b0",
"slip.one-too-many":"\ub05d\uc5d0 \ud55c \uae00\uc790\uac00 \ub354 \ub4e4\uc5b4\uac04 \uacbd\uc6b0",
"slip.check-digit-lost":"\ub05d\uc790\ub9ac \uccb4\ud06c\uae30\ud638\uac00 \ube60\uc9c4 \uacbd\uc6b0",
"slip.oddly-spaced-sbn":"\uc55e\uc5d0 0\uc744 \ubd99\uc5ec\uc57c \ud558\ub294 \uc608\uc804 9\uc790\ub9ac \ubc88\ud638\uc778 \uacbd\uc6b0",
"slip.grouped-as-telephone":"ISBN\uc744 \uc804\ud654\ubc88\ud638\ucc98\ub7fc \ub04a\uc5b4 \uc801\uc740 \uacbd\uc6b0",
"slip.letter-for-digit":"0\uc774\ub098 1 \ub300\uc2e0 \uae00\uc790\ub97c \uce5c \uacbd\uc6b0",
"slip.made-up":"\uc11c\uc810\uc774 979\ub85c \uc2dc\uc791\ud558\ub294 ISBN\uc744 10\uc790\ub9ac\ub85c \ub9cc\ub4e0 \uacbd\uc6b0",
"slip.first-of-several":"\uc5ec\ub7ec ISBN \uc911 \uccab \ubc88\uc9f8\uac00 \ub9de\ub294 \uacbd\uc6b0",
"row.suggestion":"{slip}\ub77c\uba74 {isbn}\uc77c \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"row.repeats":"{row}\ud589\uacfc \uac19\uc740 \ucc45\uc785\ub2c8\ub2e4.",
"accept.none":"\uc774 \ud589\ub4e4\uc5d0\ub294 \ucd94\ucc9c \ubc88\ud638\uac00 \uc5c6\uc5b4 \uc544\ubb34\uac83\ub3c4 \ubc14\uafb8\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4. \"\uc120\ud0dd \uc601\uc5ed \uac80\uc0ac\"\ub97c \uc2e4\ud589\ud558\uba74 "+
"\ud589\ub9c8\ub2e4 \ubb34\uc5c7\uc774 \uc798\ubabb\ub410\ub294\uc9c0 \ubcfc \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"accept.row":"{row}\ud589: {about} \u2192 {isbn} ({slip})",
"accept.more":"\u2026 \uc678 {count}\uac74",
"accept.hidden":"\ud544\ud130\ub85c \uc228\uaca8\uc9c4 {count}\uac1c \ud589\uc740 \uc81c\uc678\ud588\uc2b5\ub2c8\ub2e4.",
"accept.out-of-time":"{row}\ud589\ubd80\ud130\ub294 \ud544\ud130\ub85c \uc228\uaca8\uc84c\ub294\uc9c0 \ud655\uc778\ud560 \uc2dc\uac04\uc774 \uc5c6\uc5b4 \uc81c\uc678\ud588\uc2b5\ub2c8\ub2e4. \uadf8 \ud589\ub4e4\uc740 \uba85\ub839\uc744 \ub2e4"+
"\uc2dc \uc120\ud0dd\ud574 \ucc98\ub9ac\ud574 \uc8fc\uc138\uc694.",
"accept.filter-view":"\ud544\ud130 \ubcf4\uae30\ub098 \uc2ac\ub77c\uc774\uc11c\ub97c \uc0ac\uc6a9 \uc911\uc774\ub77c\uba74, \uadf8\uac83\uc73c\ub85c \uc228\uaca8\uc9c4 \ud589\ub3c4 \ud3ec\ud568\ub429\ub2c8\ub2e4.",
"accept.ask":"\ucd94\ucc9c \ubc88\ud638 {count}\uac74\uc744 \ubc1b\uc544\ub4e4\uc77c\uae4c\uc694? \ucd94\uce21\uc77c \ubfd0\uc774\ub2c8 \ucc45\uacfc \ub300\uc870\ud574 \uc8fc\uc138\uc694. \uc6d0\ub798 \uc140\uc740 "+
"\ubc14\ub00c\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4.",
"accept.accepted":"{count}\uac74\uc744 \uc218\uc815\ud558\uace0 \ucd08\ub85d\uc0c9\uc73c\ub85c \ud45c\uc2dc\ud588\uc2b5\ub2c8\ub2e4. \ub418\ub3cc\ub9ac\ub824\uba74 \uadf8 \uc140\uc744 \uc9c0\uc6b0\uc138\uc694.",
"accept.kind":"{slip}: {count}\uac74",
"compare.title":"ISBN \ube44\uad50",
"compare.here":"\uc774 \ubaa9\ub85d(here)\uc740 \"{name}\"\uc785\ub2c8\ub2e4. {columns}.",
"compare.there":"\uc0c1\ub300 \ubaa9\ub85d(there)\uc740 \"{name}\"\uc785\ub2c8\ub2e4. {columns}.",
"compare.no-isbn-column":"\"{name}\" \uc2dc\ud2b8\uc5d0\ub294 ISBN \uc5f4\uc774 \uc5c6\uc2b5\ub2c8\ub2e4. \ube44\uad50\ud560 \ubaa9\ub85d\uc758 \uc140\uc744 \ud074\ub9ad\ud558\uace0 \ub2e4\uc2dc \uc2e4\ud589\ud574"+
" \uc8fc\uc138\uc694.",
"compare.no-other":"\"{name}\" \ub9d0\uace0\ub294 ISBN \uc5f4\uc774 \uc788\ub294 \uc2dc\ud2b8\uac00 \uc5c6\uc2b5\ub2c8\ub2e4. \ud30c\uc77c > \uac00\uc838\uc624\uae30 \ub4f1\uc73c\ub85c \uc0c1\ub300"+
" \ubaa9\ub85d\uc744 \uc0c8 \uc2dc\ud2b8\uc5d0 \ub123\uace0 \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694. \uacb0\uacfc \uc2dc\ud2b8\ub294 \uc774\ub984\uc744 \ubc14\uafbc \ub4a4\uc5d0\uc57c \uc0c1\ub300 \ubaa9\ub85d\uc73c"+
"\ub85c \uc4f8 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"compare.which":"\"{name}\" \uc2dc\ud2b8\ub97c \uc5b4\ub290 \uc2dc\ud2b8\uc640 \ube44\uad50\ud560\uae4c\uc694? \ubc88\ud638\ub098 \uc774\ub984\uc744 \uc785\ub825\ud574 \uc8fc\uc138\uc694.",
"compare.this-one":"\"{name}\" \uc2dc\ud2b8\ub97c \"{other}\" \uc2dc\ud2b8\uc640 \ube44\uad50\ud560\uae4c\uc694? \uc544\ub2c8\uc694\ub97c \ub204\ub974\uba74 \ub2e4\uc74c \uc2dc\ud2b8\ub97c "+
"\ubcf4\uc5ec \uc90d\ub2c8\ub2e4.",
"compare.no-such-sheet":"\ubaa9\ub85d\uc5d0 \uc5c6\ub294 \uc2dc\ud2b8\uc785\ub2c8\ub2e4: \"{typed}\". \uacb0\uacfc \uc2dc\ud2b8\ub294 \uc774\ub984\uc744 \ubc14\uafbc \ub4a4\uc5d0\uc57c \uc0c1\ub300 \ubaa9\ub85d\uc73c\ub85c"+
" \uc4f8 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"compare.too-long":"\"{name}\" \uc2dc\ud2b8\uc758 {lastRow}\ud589 \uc911 {row}\ud589\uc5d0\uc11c \uc2dc\uac04\uc774 \ub2e4 \ub418\uc5c8\uc2b5\ub2c8\ub2e4. \uc2a4\ud504"+
"\ub808\ub4dc\uc2dc\ud2b8\ub97c \ub0b4\ub824\ubc1b\uc544 \ube0c\ub77c\uc6b0\uc800 \ud398\uc774\uc9c0\ub098 \uba85\ub839\uc73c\ub85c \ube44\uad50\ud574 \uc8fc\uc138\uc694.",
"compare.changing":"\uc77d\ub294 \ub3d9\uc548 \"{name}\" \uc2dc\ud2b8\uac00 \uacc4\uc18d \ubc14\ub00c\uc5b4 \uacb0\uacfc\uac00 \ud2c0\ub9b4 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uc815\ub82c\uc774\ub098 \ud3b8\uc9d1\uc774 "+
"\ub05d\ub09c \ub4a4\uc5d0 \uba85\ub839\uc744 \ub2e4\uc2dc \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"compare.earlier":"{header} (\uc774\uc804)",
"compare.picture":"(\uadf8\ub9bc)",
"compare.not-updated":"{columns} \uc5f4\uc740 \uc774\uc804 \ube44\uad50\uc758 \uacb0\uacfc\ub85c \ubcf4\uc785\ub2c8\ub2e4. \uac31\uc2e0\ud558\uc9c0 \uc54a\uace0 \uadf8\ub300\ub85c \ubcf5\uc0ac\ud588\uc2b5\ub2c8\ub2e4.",
"compare.out-of-time":"\uc2dc\uac04\uc774 \ub2e4 \ub418\uc5b4 \"{name}\" \uc2dc\ud2b8\uc758 {row}\ud589\ubd80\ud130\ub294 \ud45c\uc5d0 \ub123\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \uac1c\uc218\ub294 \ubaa8"+
"\ub4e0 \ud589\uc744 \uc13c \uac83\uc785\ub2c8\ub2e4.",
"compare.unsettled":"\"{name}\"\uc758 {rows}\ud589\uc5d0\uc11c \ucd94\uac00\ub41c \uc5f4\uc5d0 \uc788\ub294 \uac12\uc740 \uc4f0\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4. \uc6d0\ub798 \uc140\uc744 \ubc14"+
"\uafb8\uae30 \uc804\uc758 \uac12\uc774\uac70\ub098 \ub2e4\ub978 \uc5f4\uc758 \uc218\uc815\uac12\uacfc \ub2e4\ub97c \uc218 \uc788\uc2b5\ub2c8\ub2e4. \"\uc120\ud0dd \uc601\uc5ed \uac80\uc0ac\"\ub97c \uc2e4\ud589\ud558\uba74 "+
"\uc5b4\ub290 \ucabd\uc778\uc9c0 \uc54c \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"role.isbns":"ISBN {columns}",
"role.sets":"\uc138\ud2b8 ISBN {columns}",
"role.title":"\uc81c\ubaa9 {columns}",
"role.author":"\uc800\uc790 {columns}",
"role.volume":"\uad8c\ucc28 {columns}",
"role.copies":"\uc218\ub7c9 {columns}",
"tally.found":"\uc788\uc74c(found) {count}",
"tally.check":"\ud655\uc778 \ud544\uc694(check) {count}",
"tally.not-found":"\uc5c6\uc74c(not-found) {count}",
"tally.no-isbn":"ISBN \uc5c6\uc74c(no-isbn) {count}",
"tally.copies-differ":"\uad8c\uc218\uac00 \ub2e4\ub978 \ucc45\uc774 {count}\uc885 \uc788\uc2b5\ub2c8\ub2e4.",
"tally.only-there":"\uc0c1\ub300 \ubaa9\ub85d\uc5d0\ub9cc \uc788\ub294 \ud589\uc774 {count}\uac1c \uc788\uc2b5\ub2c8\ub2e4.",
"tally.no-isbn-there":"\uc0c1\ub300 \ubaa9\ub85d\uc5d0 ISBN\uc744 \uc77d\uc744 \uc218 \uc5c6\ub294 \ud589\uc774 {count}\uac1c \uc788\uc2b5\ub2c8\ub2e4. \ucc3e\ub294 \ucc45\uc774 \uadf8 \uc548\uc5d0 "+
"\uc788\uc744 \uc218\ub3c4 \uc788\uc2b5\ub2c8\ub2e4.",
"tally.unread-quantities":"\uc22b\uc790\uac00 \uc544\ub2cc \uc218\ub7c9 {count}\uac1c\ub294 \ud55c \uad8c\uc73c\ub85c \uc14c\uc2b5\ub2c8\ub2e4.",
"match.other-title":"\uc0c1\ub300 \ubaa9\ub85d\uc5d0 \uc774 ISBN\uc774 \uc788\uc9c0\ub9cc \uc81c\ubaa9\uc774 \ub2e4\ub985\ub2c8\ub2e4.",
"match.set-here":"\uc774 \ubc88\ud638\ub294 \uc138\ud2b8 ISBN\uc774\uace0, \uc0c1\ub300 \ubaa9\ub85d\uc5d0\ub294 \uadf8 \uc138\ud2b8\uc758 \ub0b1\uad8c\uc774 \uc788\uc2b5\ub2c8\ub2e4.",
"match.set-there":"\uc0c1\ub300 \ubaa9\ub85d\uc5d0\ub294 \uc774 \ucc45\uc774 \uc18d\ud55c \uc138\ud2b8\uc758 ISBN\ub9cc \uc788\uc2b5\ub2c8\ub2e4.",
"match.same-title":"\uc0c1\ub300 \ubaa9\ub85d\uc5d0 \uc81c\ubaa9\uacfc \uc800\uc790\uac00 \uac19\uc740 \ucc45\uc774 \uc788\uc9c0\ub9cc, ISBN\uc774 \ub2e4\ub974\uac70\ub098 \uc5c6\uc2b5\ub2c8\ub2e4.",
"match.no-isbn":"\uc774 \ud589\uc5d0\ub294 ISBN\uc774 \uc5c6\uc2b5\ub2c8\ub2e4.",
"match.title-there":"\uc0c1\ub300 \ubaa9\ub85d\uc758 \uc81c\ubaa9: \"{title}\".",
"match.copies":"\uad8c\uc218\uac00 \ub2e4\ub985\ub2c8\ub2e4. \uc774 \ubaa9\ub85d {here}\uad8c, \uc0c1\ub300 \ubaa9\ub85d {there}\uad8c.",
"unsettled.disputed":"{rows}\ud589\uc740 \ucd94\uac00\ub41c \ub450 \uc5f4\uc5d0 \uc11c\ub85c \ub2e4\ub978 \uc218\uc815\uac12\uc774 \uc788\uc5b4 \uc5b4\ub290 \ucabd\ub3c4 \uc4f0\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4. \ud2c0\ub9b0"+
" \ucabd\uc744 \uc9c0\uc6cc \uc8fc\uc138\uc694.",
"unsettled.unproven":"{rows}\ud589\uc758 \ucd94\uac00\ub41c \uc5f4\uc5d0 \uc788\ub294 \uac12\uc740 \uc6d0\ub798 \uc140\uc744 \ubc14\uafb8\uae30 \uc804\uc758 \uac83\uc77c \uc218 \uc788\uc5b4 \uc4f0\uc9c0 \uc54a\uc558\uc2b5\ub2c8"+
"\ub2e4. \uadf8 \uac12\uc744 \uc9c0\uc6cc \uc8fc\uc138\uc694. \ub9de\ub294 \uc218\uc815\uac12\uc774\ub77c\uba74 \uadf8 \uc5f4\ub85c \ub2e4\uc2dc \ubcc0\ud658\ud558\uace0, \ubb3c\uc5b4\ubcfc \ub54c \uc218\uc815\uac12\uc774"+
"\ub77c\uace0 \ub2f5\ud574 \uc8fc\uc138\uc694.",
}});
}

var isbnWasm_ = { table: [
84,95,176,103,129,200,248,240,25,191,140,109,126,130,92,23,90,50,72,86,131,102,228,152,51,31,172,61,184,133,216,119,232,0,80,32,2,65,1,3,4,11,106,13,5,64,33,34,16,6,40,8,107,7,12,45,54,113,9,255,59,128,10,71,
58,116,55,48,70,114,69,127,41,27,192,14,115,108,101,73,105,15,36,75,97,66,56,57,206,110,24,111,208,17,79,20,100,112,49,19,22,144,47,35,118,160,224,18,26,77,132,142,117,104,99,136,28,21,193,96,120,98,44,52,141,37,46,94,
173,121,236,254,68,124,138,60,93,149,225,76,88,164,168,53,227,252,38,167,143,151,180,67,148,134,153,229,251,122,230,29,78,221,74,82,91,166,63,223,196,220,137,145,150,158,188,155,125,147,222,231,43,139,235,238,39,156,204,146,212,209,30,62,
154,178,183,250,161,181,201,244,239,170,197,233,237,83,219,169,171,177,226,85,162,174,215,182,217,245,189,207,163,175,243,81,135,42,165,205,89,179,242,87,190,194,157,159,185,195,234,247,123,186,214,241,246,253,199,187,202,210,213,218,198,249,203,211
], lines: [
"!TL\x0b&!!!&\x1c&\x08w$GG!w(GGGG!w'GGG!w$GG&Gw,GGGGG!w&G!w'GGG&Gw&G&Gw(GGGG&Gw1GGGGGG!w!!w!&Gw'GGG&\x0cw'G\x85G&\x85w1GGG\x85GG!w1GGG\x0cGG!w1GGG\xb0GG!w1GGGGGG&Gw,GGGGG&Gw,GG\x0cGG&Gw,GG\xb0GG&Gw,GG\x0cGG!w,GG\x85GG&Gw,GG\xb0GG!w,GG\x85GG!$\xe8$1c~fPLyY\x01LqNNAL\x01y\x03~*Ll\x01\x01\x1fyPY`\x03NY\x01",
"[y*NrA\x01`E[a\x01EN\x15!,c~fPLyY\x01LqNNAL\x01y\x03~*LI\x01\x01\x1fyPY`\x03NY\x01[y*NrA\x01rM[YN\x01EN\x15!5c~fPLyY\x01LqNNAL\x01y\x03~*Ll\x01\x01\x1fy\x03\x01LNA\x01N{yWTV\x18\x18`\x11VVB\x8fWT!$c~fPLyY\x01LqNNAL\x01y\x03~*Ll\x01\x01\x1fy\x03\x01YN\x1f\x01r`{\x18{V\x11WCT\x15TN\x8fV8!)c~fPLyY\x01L",
"qNNAL\x01y\x03~*L\xb8\x01\x01\x1fy\x03\x01\x01\x01\x1fyPY`\x03NY\x01AqE[\x1f\x01{rVV`Vy\x15\x118{\x15`WV{!!c~fPLyY\x01LqNNAL\x01y\x03~*Lg\x01\x01\x1fyPY`\x03NY\x01\x03NYNEPr\x01CCCCCCCCCCCCCCCb!''\xbb$e$!$5$(1($$!&$$'$+,$:$&!&!,1'$(&$,$$!1'$($&&$&155'&(3&3!&:5$!5'!,'1&&!'5&'$$!$:'(&$>(&!5!5(!!!$&5:$",
"&!$'&!!:$&5$&&'!5''$!$$$(&(&!!'3!&',!&!(,(:($!('&!'')&'((',3(!(,1(((,'(,,&'KQ0,,,,(&'!!$!!&''1$5!$&(]1'(&'&&5!(!,,,55k(55&3$$'3,,3'c_(ud\x0fZ&!1&6&,'>(!!!!!!$$!!!&'!'$5>!!!''!!>$(,&a&\x81\x81,'&!_1\x08'G&%==J!)G!%\x17\x07v!)G!%n\xb5X!)5\xdd'\x0f1\x0bN\x0b[E\x81$!]\x01\x01\x1fy\x03\x01yEP`\x03N\x01\x15",
"ENN!\xae&Q\x01\x01\x1fy\x03\x01MPLA\x01\x15ENN!\xda&+yEP`\x03N\x01TYL\x1fNE!\x17&+yEP`\x03N\x01rq[[LN!Y6yEP`\x03N\x01r[pYA!\xa66yEP`\x03N\x01qNT`L!\xfb&6yEP`\x03N\x01PYy[x!\xff&kyEP`\x03N\x01PYy[x\x01pYPAL!\xb2&cyEP`\x03N\x01M[Y\x03NLA\x01ANxA!\xa7&>yEP`\x03N\x01YN\x1f!\xaf&+yEP`\x03N\x01LNTErq!-)yE",
"P`\x03N\x01ANxA!\xce&3MPLA\x01T``!\xa0cMPLA\x01T``\x019pTYAPAPNL!^_MPLA\x01PL\x01\x1fE[Y\x03\x01r[Mp\x0bY!\xfc&3MPLA\x01YN\x1f!\xd1&Q\x01\x01Ty[EA\x01qTY`MNE'&u\x01\x01PYLATYrN\x01ANE\x0bPYTAN`'$\x19\x01\x01\x1fyPY`\x03NY\x01T``\x01A[\x01LATr4\x01a[PYANE!\xb5$]\x01\x01\x1fyPY`\x03NY\x01Nxa[EA!\x16&k",
"\x01\x01\x1fyPY`\x03NY\x01Nxa[EA\x11!\x20&k\x01\x01\x1fyPY`\x03NY\x01Nxa[EA\x18!\x0d$:\xcb&&!%&)x\xcb&\x1a&\xbc&LA\x8b\xb9&=&\x0d&\xf9&s&\xc6&\x0a&g\xdb&W\xf4&v&\xbd&\xc7&b\x99$\xf8&\xc3&\xeb&\x8e&\xfa&\x7f\\&i&\x9a&\xea&\xac&\xe3&\xe9&\xaa&\xed&\x8d&J&\x1d&\x81\xf5&\x83&=$\x91&\xd9&\xd9&\x80&\x8a&\xa9",
"&\xa9&\xb6&\xee&\xa9&\xa9&\xb7&\xbb&\xab&\xc1&\xc8&\xcc&\xab&\xf3&\x82&\xab&\x82&\xe5&X&\x96&\xab&\xc9&\xec&\x82&\x07&j&\xf1&\xa1&\xcf&\xde&\x8a&\xa9&\xab&\xfe&\xa9&\xde&\x02&\x8a&\xe2&\xdc&\xe8&\xe6&\xc4&\xc4&\xc4&,\x98$\xc4&\xa8&x\x93&n$\x14$\xbb$\xe0$\xf2&s$o$\xc4&\xf7&h|&\xb1$\x1d$\xc4&\xa8&xp\xaa",
"$e$\xab$>\x14\xab5e$\x86-$_G&\x0cg!%e$4/$R!#&2$(.,$-$G$-$-#&2$3/1F(-#,.>6&)#,#1*#,.>#1.''-#>7!!/:%:4/5%\x0fm%!%&#5A%\xaf==(9IF(-#,#1*%&4.1%!.('-#(#1*7!!%:4/,%\x0fS+(%&#,A%\xaf==(9F+(#'#(%&4/(*+!)6$)#>%&*.>#'%&4/'+!).>)#&%!8$#%&.3%!6&)#&%!8$##'#(*/+%&4.,$-$-#+%$O+!#:%7?+&%!#>7!&%b4%;&9%3S+$l%&.3'-#3#",
">*7!!%C4%;&9%:m(-%&.:#+#3%&*/3?+&6,))%&.:#3#+D+'#$%{*#>#+%&00#$7!\xe7%(D+!#'#$2$V4#(*%&D+')#>7!!.:)%!.3#>%&*%!#:%;&9%\xb8DI).'$-#,#+#'I%1O+!#'#>#'I/'2!!%\xdc\xf9\xe3\xb11L#'%(*f!!%\xb7\xe9!LE+!%&.:6&)#&%6*.]#$%!@!\x96&#$U!B$\x1a&#$%!8!\xd4&#$%!<!\xa5&#$#&%Z*8$q#$#+8$`#$#>8$w#$%!8${#$#$H$\x8e&B$V#$#$",
"H!\x80&B!\x1b#$%!@!D#$#$2!\xc4&8!?#$#$2!\x8d&8!\xa2#$%!@!\x0a&#$%!@!\x0c#$%!@!a#$%!8$M#$%!@!\x0e#$%!8$\x8c#$U====J!B$\"%!.,#$$G%!#3+!l%!.($-'-#(#>*/'7!!/1%C4%;&9%:S+&#+#(%&*/(?+!)%!6&)$-#(#+m(-#(#+?+&%!6$)#(#+#+%\x98\xd1J!04!)$-#1%HD(-#(%'m+&%!6$)%!#+#(4%$O+&l%!#1%~?+&l%!#(%'S+&l#'%&*7!!%#D+!%!6&)%!",
"#>7!!/'%b4%;&9%3S+!l$-#+%'O+!#'%W?+!#>7!&%B?+!%!#>7!$%\x83&9%VD+&l)$-#(%&*/'#+^+!'-#'#>*7!!%#?+&#+#'%&*/'?+!)#+.')#$%\x20&*#>#+#'#]0o&#$2$M.,#'%!#$2$\x20&I)/'%!?#,*8$M#'#+O(-'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#>#'/(*z!!/'%C4%;&9%>O(-$-$-$-$-$-#(#$2$`/5m(-#$2$w/K#(*.Q%!.k#5#(4/0%'^(-#Qf!!%",
"\x02\x16!L#Q%$*7!!%CLEF.k)#$7!\x12.c$-$-$-$-$-#(K$&!')#K7!!%\x1bD#5%(^9+&#k+56')#5%'O+1)#Qf!!%\x02\x16!L#Q%$*7!!%CLE+!#(%'*/:.'$-$-$-#5#:m+!'-$-#'#K*7!!%#4K\x88!$$!$$$$$$!$$!!!$$$$$$$$$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$!!$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#5#'%&*/'?+!)#5.'6&)#'#5^(-#'.,6$)#'.,'-$-#,#",
"K*7!!/1%C4%;&9%>O+!#1%\x06!D+!#1%7?+')#5#,%&*/,?+!))#5.,)#'#,S+k#,#5S+k%!.3$-#'#,D+!#,#'4/)%'9._%!.1#'#,4%\x85m(-#'#K*.6#)%\x859.)'-#3#1#6*/u7!!%7?*#u%&*7!!%7?*#u%$*7!!%7?*#u%'*7!!%7?*.3#)#1%(*/1?+!)#_F+&)#K#'#1**.1'-#3#17!!%7?*.3#1%&*.1#_%&4/_+!))$-#'#(%(*S+!#'#:m+&#,#5^+&#5%&4.)'-$-#,#5S+!#,#)^+!#",
",#K*/1%&*7!!%\x8a!4%;&9%\x08S+!#17!!/1%RD+$#1%\x91!D+$)#5#,%&*/,?+!)6&)#3%>4K('!!'!)#(F#kE+()#Q%&47!!%#4K\xbe$($(((($((((((((((((((((((((('()#(#5#5%e\xddJ!04!)#$7!m%'?+'#$%1@!\x84#$%&@!\x8b#$#$7!O#$2$\x87FE@!O6l)#$7!\x84%&D(-#$7!FF+$)#$2$\x87#$2$-S+&#$7!m%$D+&)#$%Z*#K#5#(0r#$2$Z%&?+!#$2$t.'#$%&%'#kI",
"@!m6Z)$-#0%(O+!#Q7!!%b?+!#Q7!&%\xde!?+!#Q7!$%\xd2!?+!#Q7!'%\xb7!?+!#$%&@!S#$7!\x84.'#$%&@!\x84#$#$7!O#$2$q2$3%!?9@!O#$%'%!#$7!F%$DI%!#'%&DI@!F#K#5#(%(*#]0@.'6Z)#$%0*#K#5#(0\xd3#$2$0%&D(-#$2$_.'#$%&@!\x12#$%&8${#$%'@!\x84#$#'8$V#$#$2$M%&*8$M6Z)#$%3*#K#5#(0\x03#$2$3%&D(-#$2$6/,#(O+)#,#5S+)#$%\x20&*/'#",
"Q#,#(407#$%{*#'#(0).'6Z)$-$-#c%&9/)F(-#$%\xa8&*#K#5#(0?$-$-$-$-$-#$2$\xa8&(-#$2$\xbc&/1#$2$\x05&/34%_m+'#$7!\x84K'''&$)$-#(F+!#Q%&47!!/,%/4/'%+m%!%&#'A%\xc4J!9I+!#,%\xa9!?+,)#(%\x16!*/'#5#'#5OI.,#(.'$-$-#(#5O(-$-'-$-#'#K*7!!%#4K\x1b$!$!!!!$!!!!$!!$!!!!!!!!!!!$!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!$!)#,#'%",
"&*/'?+!)#,.')#'#(O+&)#'#,m+&)#(#'#,%\x91\xcfJ!04!)#'#(4.1#'#K*.,%!.''-#'#1*F+,#'%&4/'#,*/37!!%~?+!)#1#'#1*/,%&*^(-#'%GL.1#3%&*.,%e\x0c.3'-#'#3%\x07\xcfJ!*2$!%GLD(-#3%\x82\xcfJ!*2$!#,#10\xba&F+1)#3%3*/3+!)6,)#,%&*#1#1%\x82\xcfJ!04!)#$7!FF+&)#$%'@!\x84)#$2$`.'#$2$\xba&/(#3O+K#'#(O+K#$2$\\&.5#$%\x20&*/",
",#$2$w#3*#(#3407#$%{*/'#,#30)l#$2$`.(#1#5O++#(#1O++#,#$2$w#5*#1#5407#'#,#50).'6t)#$%\xa8&*/'#K#5#(%&#]0Z#$#'%!0]#$2$!%&D+')#$%\xa8&*#K#5#(00#$7!\xb3&%(?+&)#$%\xa8&*#K#5#(#)#]0Z#$2$\\&/)(-%!.'#$2$\xba&.5'-#$%\xa8&*#'0c.,#'#)^+3#,%&4/1#)^+5#$2$`.(#5#1%(A*2$(/1#5#'%(A*2$!/3O+1#(#1O+1#$%\x20&*/'#$2$w#3*",
"#1#3407#$%{*#'#30).(#,/'#)O+!))#(.'6\x08)#$#$2$\x16&8$s$#$#$H$\xa9&B'=$#$#$H$\xbc&B'\x06&#$#$H$\xba&B'\x07&#$#$H$\xa8&B'\x20&#$%{*#$%\x20&*#(0).'6Z)#$2$\\&/'F+5#$2$(%&4/(#'^+1#$2$\xba&/'#(%(A*2$(.(#'2$!.,$-$-$-#$7!\x84K'$$!&)#$7!FF+&)#$%'@!\x84)#$2$`.'#(#,O+,#'#(O+,#$%\x20&*/'#$2$w#,*#(#,407#$%{*#'#",
",0).'6\x0f)#$%&@!S#$%&<&\x84#$%&@!m6d)#'%!\x12+>#'%\x8a!4%;&9%lO+>$-#(#$2$`/6O(-%&.'#$2$w/:#(*/57!!%#4K\x7f&dddKu]d+kdQddddddddddddddddddd]ddddddddddddddddddddddddddd+dkddddddddddddddddddddddddddddd+ckd)#(#6%\xae\xd5J!0\x05&!)#$2$\x8c/:(-#$2$\x00#:%$A*%(4.'#$2$q.6#$7!\x0e%&9.5'-$-#5F+!#'2$!/)#62$3/,",
"O(-#62$(#)%2M*/37!!#3#3%2*#,#)%GL*%2M0k#6#,%&4/,8$3%$?+&)#)#,0\xf6&!)#'%(4.'#:%&4/:+!)#$%!8$\x8c)#$%!@!\xa2#$%!@!\x12#$%!@!\x0e#$%!8${#$7!\x84%'D+K#(%&*.'6u)#3#1#(%\xb9\xd5J!04!)#1#)%\xa9\x1aJ!0\x05&!)#'#)%\xba\x1aJ!0\x05&!)#,#(#'%\xb9\xd5J!04!)#(#'%\xa9\x1aJ!0\x05&!)%!%!%\xba\x1aJ!0\x05&!)#5#1#(%\xb9",
"\xd5J!04!)#3#(#'%\xb9\xd5J!04!)#(#,#5%\xb9\xd5J!04!)#'#,#5%\x0a\xd5J!04!)#$%#*#$2$w/:#$2$`/5#(0l$-$-$-$-$-$-$-$-$-$-$-#$2$R/'#5m(-#(#5S+&#'#:*.)#5#'4.1#$7!#.3#$$G$-$-$-#(%$O+!#(#:*/,%&47!!%~?+!#,%$47!!/,%\x8a!4%;&9%lO+&#,%C4%;&9%>O+&)#1%'O+&#)f!!%\xf1\xb2!L#)%$*7!!%fLE+&%&6$)$-#1%'^(-#)f!!%\xf1\xb2!",
"L#)%$*7!!%fLE+&%&6')#'#5D+&)#)7!!%f?+!#'#(m+!#'#(4%&m+!%&6&)%!#5#(4%(O+!l#(#:*2!!%\xef\xb7\xa1\xde$D)#$7!\x12E/0@!\x12#$#$2$M#3%,4%;&9%&*%!#3%;&9/c%(S/6I/,%5?*8$M$-$-$-$-$-#,K>!&(((''I($()#$2$q2$3.,$G$-#$7!\x84%&?+!#$7!F.($-#$$G$-$-$-#cK,&,!,(,)#(F+&#$%\x04(<&\x84%!6,)%!#(%$?+&l)%')@!F#$%&@!\x84%&6$",
")#(.3)#$%&@!\x84#$#3@!F%!#3%;&9%'S+!l%)#3%Q9h).(#$#(#$7!SE%&9@!S#$#$7!O#,%!?9@!O#:#5#'#]0@.'6l)#$2$q/12$3/,#12$!D(-#10\x1c&)#12$(#,%2M*/(U!B!]#(%$@!0#(%!<!K#(%\x04K<!!#(U!B!\x08#(U!B!##1#,%&*8$36$)#(F#0E%&9+&$-#(#:*/,%&4z!!/1%!\x12+!#1%\x8a!4%;&9%lO+!#1%C4%;&9%>O+!#(%&D+$#1%;&9/(%\xa7!?(-#(%7?+'#,%$",
"4z!!/(%!\x12+&#(%\x8a!4%;&9%lO+&#(%C4%;&9%>O+&6')#,%$4z!!/(%!\x12+!#(%\x8a!4%;&9%lO+!#(%C4%;&9%:S+$)#$7!F.3#$7!\x84.,65)#0%&9+!#(#5^+'%!.1$-#(F+!#(#:*/(z!!%!\xa0+!#(%&47!!%C4%;&9%>O.1)$-#5$G#'#c%>D+!l#'#1+!l$-#5#'/(m+!'-$-#(#:*7!!%#4KQ!$$$$$$$$$$$$$!$)#5#(%&*/(?+!)6')#(#5^+$#(.1$-'-#1#:*7!!%C4%;&9%:",
"S+&#5#1%&*/1?+!)#5.1)#(.,$-'-#,#:*7!!%\xcb!4/)%QS+&%&#)A%\x04J$9F+&#5#,%&*/,?+!)#5.,)#(#1?#1#(4%'O9F(-#(#,^+'#,#1#,#1SI6&)#,#1#,#1SI)/,/(m+!'-$-#(#:*7!!%#4K\xbf!$$$$$$$$!$$!!!$$$$$$$$$$$!$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#5#(%&*/(?+!)#5.()#(#,O+(#(#5S+(#(#,4%&D(-#,#:*7!!%7D+&)#$%\x20&*#:#5#(#]0o&",
"#$2$\x20&%&?+!#$2$q2$3.($G#$7!\x84%&?(-#$%\x043<&\x84%!6&)%!#$7!F/'%'S+!l%)#'%Q9h).'#$#'#$7!SE%&9@!S#$#$7!O#(%!?9@!O#,.'6\x0f)#6+(#$7!F.3#$7!\x84.,61)#'#5#5%\x05\xa5J!04!)%!#(#5%\x1c\xa5J!04!)#(#5%\\\x02J!0\x05&!)#,#(#5%\x16\x02J!04!)#$#$7!\x8b#3%\x9c!9%3DE@!\x8b%1.:#$7!F.3#$7!\x84.,#c%,4K3,'!&&&&1&",
")#,%;&9%&4K$0&')#,%;&9%$?+$)#3%;&9%&S#0E%&9+&#3%&*.(%$.:6')#,%&4%;&9%$O++)%'%1#0%&9I.:6&)%'%1#0%&9I.:)#$#(@!F#$#:@!\x84#$#$7!O#$2$\x87F#$7!m%$?9E@!O6>)#$2$\x87/,F(-#$#$f&\x84<&D)#$#,%&*8$\x8763)#$%{*#(0\xa2+,)#$7!\x84F+!#(%&*.'65)#$%1@!\x84#(%&*.'61)#$%!8${#$#$7!\x12@!\xa2#(%&*.'6,)$-$-$-$-#$2$\x87/",
"'%&D(-#$7!\x84.'#$7!D/)F(-$-#'%1?+!#$7!\x8b%&9+!#(.3$-'-#3/1F(-%!.16$)$-#1%&4/3#:*7!!/'%2D+!#'%\x9c!D+!#'%\xce!?+&))#(#1O+()#1.''-#'#(D+&#'#:*z!!/,%!\xa0(-#'%&*.'#,%\x8a!4%;&9%\x08S+&))#1.''-#'#(?(-#'#:*#'%&*.'7!!/,%7D+&#,%C4%;&9%>O+&#,%\xa7&9%v!4%;&9%lO+&65))#(%&*/'#6^+,#'#:*7!!%C4%;&9%:S+,#:%&4.3'",
"-#1#6D+,#1#3*/5%&*z!!/,%\x8a!4.'$-#,%!\x12/,F#'%;&9/'%l^9+!$-#1F+!#,#'%lO#5z!!/,%!\x12/'I%&?+!#'#,%\x8a!4%;&9%lOE+&)#$%2*#:#6#10l#$7!2/'%,4%;&9%&*%!#'%(SI%$4K(5!!5!)#(#1%&*/1?+!))#$%!8$\x87#(%&*.'6>)#$%!8$\x87$-#'%&4K$:!,)#$7!F+(#(%&*.'6:)#$#'#'%!?48$\x87#(%&*.'63)#1#(#6%\xc7\x02J!04!)#6#6%n\xd1J!0\x05",
"&!)#$%!8$\x87)#$#$7!?@!F#$#)@!\x84#(%&*.'6()#$%{*#(0\xa2F+$)%!.1$-#6#(4%$O+!#57!&/,%\x8a!4%;&9%\x08S+!#57!!/'%\x91!?#'%R?9+!#,%\xc3!?#,%\x8a!?9+!$-#(%$*/'#6^+!'-#'#:*7!!%#?+&#6#'%&*/'?+!)6&)#'#6^+!#'#:*7!!%C4%;&9%>O.1)#$7!m%'D(-#$%1@!\x84#$%&@!\x8b#$#$7!O#$2$\x87FE@!O#(%$*.'6')#1F(-#$%$@!m#$7!\x12.'",
"$G$-$-#$7!\x84%$?+!#$7!F/:%&S+!#'%&9F+&)%'%1#'%&9I6&)#:%&*.:%$).'#$#:@!F#$#'@!\x84#(%$*.'6')#$%&@!S#$%&<&\x84#$%&@!m#(%$*.'6$)#$7!\x12%&?+!#6#(4%$m+!#57!&/,%C4%;&9%>^(-#,%\x019%v!4%;&9%,S+&)%'%'%&#57!$/'%\xa7&9%v!4%;&9%1OI#'%C4%;&9%>OI#(*.'6&)#'#(*.')#'#+O+!))#$2$q.:#$2$\x8c/((-#$2$\x00#(%$A*%(4.'#$",
"7!\x0e%&9.1'-$-#1F+!#'2$!/3#:2$3/>O(-#:2$(#3%2M*/57!!#5#5%2*#>#3%GL*%2M0k#:#>%&4/>8$3%$?+&)#3#>0\xf6&!)#'%(4.'#(%&4/(+!)#$%!8$\x8c#$2$q.:)#$%!@!\x0e$-#$7!OF+!#:2$3/3F+!%!.(%!#34.,#:2$(/5.''-#'%0*7!!%&D(-$-#3#(%&*/1m(-#(.>6&)#(#34/,%&9(G#(,#(%$*.1#'%V*7!!%&?(G#'#'%2*/>H!#B!##'#>H!ZB!Z#'#>H!0B!0#'#>H!",
"3B!3#'#>H!!B!!#(%&*,#()).>#,%\x0cD+!#3#14.,#5#1%2M*.''-#'%0*7!!%&?(-#5#>%2M*/(#'H!#B!##(#'H!ZB!Z#(#'H!0B!0#(#'H!3B!3#(#'H!!B!!#>%&*.>)#'%V*/(7!!%&?(-#5#>%2M*/1#'%\x05!*H!!B!##1#'%-4H!!B!Z#1#(H!!B!0#1#'%C*H!!B!3#1#'%2*H!!B!!#>%&*.>)#'%\\!*.'#,%$4/,+!))#:#>8$3#$2$q.:6$)#'%2*.'#,#(%&*/(*+!))#$%\xf3!*.5",
"$-#$7!S+!#$7!\x0a&%&9F+!$-#:2$3/,F(-%!.(6&)#:2$(/>%2*.'%!.('-$-#'%Z47!!F+!#'%'47!!%:4%;&9%\x83&O+!#,#(%&*S(-#(%GL#,*.1'-$-#'%0*7!!(-#'%}*7!!%:4%;&9%\x83&^+&)#>#(%2M*/,#'H!#B!##,#'H!ZB!Z#,#'H!0B!0#,#'H!3B!3#,#'H!!B!!#(%&*.()#'%2*.'#1%&4/1+!))#:#(8$36$)#'%2*.'#,#(%&*/(?+!)#,.()#:2$!#(D(-#:0\x1c&)#:#(%",
"&*8$3#:2$(#(%2M*/'U!B!]#'%$@!0#'%!<!K#'%\x041<!!#'U!B!\x08#'U!B!##$2$q.:)#$#5H!,B!\x89&#$#5H!!B'e&#:2$3%2M.(#:2$(.'#$%\xcb&*.3#$%\xfc&*.1#$7!a.5'-#((-$-#'%Q*7!!%&?+!#5F+!#'%&*7!!.>$-#'7!!%&9F(-#1#'%$*H!!/dB!!#1#'%>*2!!/,8!3#$#>@!\xca&#$#dB'\x1c&#$#,8$J&#3#$H!\x89&B!,#3#$H'e&B!!#5%&?+&#$H!\xca&#$H!\xcb",
"&\x1d#$%\xf8&*H!!#$%\xb7&*H!!\x1dnU!\xa3+&6$)#3#$H!\x89&B!,#3#$H'e&B!!#5%'?+!#>#$7!\xcb&D+&)#'%0*%!@!!#'%\x04k<!!)#'%2*.'#(%24.(6&))$G%$#$7!S+!l%'#$7!\x8b+!l#$2$M%&?).:#$2$\"/'F+!#$2$\x00#'%$A0\x09&)#&#:@!C#!#&2$t#&2$#0R$-#!7!!%(?+!$-$-$-#!7!&%&4K:!'''''''&')#$%{*#&0Q#$2${/&%====xD+$#&F+&#$2$V#&0\x09",
"&6&)#$%{*#&0Q#$2${/&%====xD+&#&F+!#$2$V#&0\x09&)#!%n#<!!)#$%e$*R!)\x0d\xbe&\x08Gg!%=&4/,R!#,%Z*#&#$0_$-$-$-#,7!#%,?(-#,#,H$2B'0#,#,H$#B'3#,#,H$ZB'!#,2$(/$F(-#!7!Z.&#!#,%3*09%;&9#&#&%tDI@!Z6')#!2$3._#,7!3l#!#,2$!/(#(#$%+M*0\x15#&2$3.3#&2$(.K#,%!8$\x85#,U====J!B$A#3F+$#K%&4.Q#3%&4.k%(.c$-'-#3#>4.(#>#K",
"*.'%!.$$-'-#$#'*z!!/5%!\xa0(-#5%\x8a!4%;&9%\x08S+$)#(#$%&*/$?+!)#(.$)$-#$#>*/6#>m+!$G$-$-$-#3#6^(-#6#K*.+%!.5$-#3#64/1F+!'-$-#5#+*7!!%#4KQ!$$$$$$$$$$$$$!$)#1#5%&*/5?+!)#1.5)$-$-$-$-$-$-$-$-$-$-#$%&4K5,3!1&(5&)#'7!!%\xde!4K(&33$3)#$%'m+56>)#'7!&%\x9b!?+1#'7!$%\xc7!?+1%!6))#'7!&%\xc8!?+,#'7!$%\x82!?+,",
"65)$-$-$-#'7!!%\xd2!4Ku!>>>>>>>>>>>>>>>>&>>$>)#'7!&%\xc8!?+:#'7!$%\x06!?+:#'7!'%\xde!?+:#'7!(%\x9b!?+:#'7!,%\xc7!?+:%!6))#'7!&%\x9b!?+3#'7!$%\xe6!?+3#'7!'%\xcb!?+3#'7!(%\x9b!?+3#'7!,%\xde!?+3%!6>)#'7!&%\xc8!?+5#'7!$%\x82!?+5#'7!'%\xd9!?+5#'7!(%\xcc!?+5#'7!,%\x9b!D+165)#'7!!%\xf4!D+,6')#'7!!%\xf4!?+,",
"#'7!&%\xc8!?+,#'7!$%\x82!?+,#'7!'%\xde!D+(6,)#'7!!%\xf4!?+(#'7!&%\xc8!?+(#'7!$%\x82!?+(#'7!'%\xd9!?+(#'7!(%\xcc!?+(#'7!,%\x9b!?+(#'7!1%\xde!D+'6()#'7!!%\xd2!?+!#'7!&%\x16!D+$)#>#Q*.:#$.('-#(F+1#(#:*#(%&4.(z!!%!\xa0+!)6')#>#6#3%j\xddJ!04!)#1#5^(-#1#5D+(#1#54.(#5#+*.:#3#$#>*#5*4.)%!.'$-'-#'#:*7!!%C4%;",
"&9%:S+&#)#'%&*/'?+!)#(.')#'%&4%$S+(#'#5*/(#1^+(#(#+*7!!/:%\x83!?#:%7?9+(#1#(%&*/:D+(#1#:4.(#:#+*.1#k#'4#>4#54#$4.'%!.$$-'-#$#1*7!!%C4%;&9%:S+&#'#$%&*/$?+!)#(.$)#$%&4%'^+(#$#:*6')6:)#'2!!%=\x04\x0dnx9+!%(#'%'*%\x859/(#'4#'#(DI/(#$%(4/:O(-'-#'#(*2$!%=\x04\x0dnx9+$#(%(*/(#:O+!))#'#:*2!!%=\x04\x0dnx9F+$",
")$-#$%1O+!#$%&*/).:#'.('-$-#(7!!%\x82&?+!#(2!!%\x82\xaa\xd2\xcc\x0cL#(%(*f!!%\x86\xf3$LE+!%!6')#(%&*.(#:%&4/:%1S+!)#).:#'.('-$-#(7!!%\x82&?+!#(2!!%\x82\xb5\xd5\x82\x0cL#(%(*f!!%\x86\xf3$LE+!%!6')#(%&*.(#:%&4/:%1S+!)#$%:O+!#'.('-$-#(7!!%\x90&?+!#(H!!U\x90\x1d\xb7\xea\xe8\x07j\xf3\x14G\x1d#(%3*b!!Us&\x1d",
"nU!\xa3+!%!6')#(%&*.(#)%&4/)%:S+!))#$%'O+&#$%&*.:#'.('-$-#(7!!%\x9b&?+!#(f!!%\x9b\xfe$L#(%$*7!!%\x95&LE+!%!6$)#(%&*.(#:%&4/:%'S+!)#$%'?+&#'f!!/(%\x82v$L#'%$*/'7!!%n&LE(-#(%\x9b\xb5$L#'7!!%\x8e&LE+$)#1#5O+'#1#5D+&#1#54.(#5#+*.'#3#$#>*#5*4.1%!.$$-'-#$#'*7!!%C4%;&9%:S+&#1#$%&*/$?+!)#(.$)#$%&4%$S+&#$#5*",
")#6*.6#0#,2$AD(-#,%\xc7!*#0%&%(%30\xad&#,2$x.c#,2$\x85.0)#c#0%'A*/$#68$(#$#>8$!#0%&*.0)#,#08$\x85#>%&*/$#6#$#6SI/>#3O+!)#,2$x.Q#,2$A.u#0F(-#uF+(#Q#u%'A0\x09&6()#&2$3.>#&%!8$3#&2$!.d#&2$(.+#&U====0B$!#,%!8$\x87#,U====0B${#Q#0%'A*.\x0f#>#+%&4/Z*.\x08#Q.k%!.c'-$-$-$-$-$-$-#cF(-#k2$!.'%!.)6&)#c%&4/$#0^+",
"&#k2$!/'#Q#$%'A*2$(/)O+$)#'#>S+&#>.$#0#c%&*/cS(-#Q#c%'A*2$!.$)#$#k2$(/5O+$#$#>S+$#$#54.(#,%\xbc!*#&#)#+*#'#)4/10~#5#+*.5%$.6%$.3#,2$\x0e/$(-#,#$%&4/$8$\x0e#,#,2$\x8c#$%KM*/$H!&B'-#,#$H!1B!F#$7!!.3)#,%\xc7!*#&#5#(0~#,2$\x85(-#,#,2$x/$H!&B'w#,#$H!1B!N#$7!!.6)#,2$A/$(-#,2$x#$%KM0\x09&)#,2$\x00/$(-#,2$\x8c",
"#$%KM0\x09&)#k%3*.k%!#)4.:#'#+*.l%G.K$-'-#K.$#'#:*F(-%&.:6$)#'%&4/'#+*7!!/I%\xce!?(-#$%&4.K#I%2?+&))#'#)4.''-#$%!?.:#$F(-#'.16$)#$#l*7!!/K%\xa1!D+&#$%&*.$#K%H?+!))#)#Z*.$$G'-%!.K%!#1F+&l%!#$#1*7!!/'%@4%;&9%\xd9&S+&l#1%&4.1#'%z4/'%QS+!%&#'A%\xaa=$9F+!)%&).1#(F+('-#57!!/$%:4/'%\x0fS+(%&#'A%\xaf==(9F+(",
"#5%&*.5#(%&4/(+!)6()#$#0%\\\xddJ!0\x05&!)#)#'#>%J\xddJ!04!)#5#$#>%\x02\xddJ!04!)#:F+!%&.K#$%@D+!%!.K#(%(O+!#52!!%\xcb\x9e\xaa\xde1D.K)%!.:$-#>F+!#+.$#>.5'-$-#$7!!/(%:4/'%\x0fm%!%&#'A%\xaf==(9IF(-%!.$'-#$#\x08*7!!/'%:4/)%\x0fS+$%&#)A%\xaf==(9F+$#5#$%&4/$*+!)6')#$%&*.$#5%&4/5+&6$))#$#5*%&m+!#(%\xce!?#",
"(%2?9+!#'%\x06!D#'%C4%;&9%>OE.:)$G$-$-$-#1#KE+!#:+!#3%;&9%$?+$#,#,H!NB!F#,#,H'wB'-#6.36&)#6%$D+!#,#,H!NB!F#,#,H'wB'-#6.36&)%!#3%;&9%$D+&l)#,#,H!FB!\x9f#,#,H'-B'Z#3)/$%;&9/(#,2${#]4S(-#,%{*#]#(%&%+0\xad&#,2$\x87.])#$%&9(-#,2$V#]%+M*/$#,H'ZB!!#$#,H!\x9fB!,#]%&*.])#,#]8$\x87#k#\x0f?+!)6$)6')6&)#,2$V.&#",
",2${.)#d(-#+#d0\x09&)#u(-#Q#u%'A0\x09&)$-#]F+!#&#]%+M*.+#!%6*.K#&.1'-#!2$(#_%$A*/(#!2$3/:#_4/$%\x07;;;&9/'%$A*.5#$%Q9%$A.6#'%aL.>'-$-#:#_^(-#17!$%V4%;&9%>M#17!'%C4%;&9*%>M#17!(%C4%;&9*%>M#17!,%C4%;&9*%>M#17!1%C4%;&9*%>M#17!5%C4%;&9*%>M#17!3%C4%;&9*%>M#17!:%C4%;&9*%>M#17!>%C4%;&9*%>M#17!)%C4%;&9*.3#1",
"%+*.1#>.'#(.$'-$-#'%0*/'F(-#6.$#5.''-#$F+,#$%(4.$#'2$!.Q#'%(*.'#3#Q?+!)6&)#$2$!#3D+!#$%(*2$!#3D+!#$%3*2$!#3D+!#$%6*2$!#3D+!#$%0*2$!#3D+!#$%_*2$!#3D+!#$%Z*2$!#3D+!#$%t*2$!#3D+!#$%#*2$!#3D+!#$%R*2$!#3D+!#$%2*2$!#3D+!#$%z*2$!#3D+!#$%C*2$!#3D+!#$%{*2$!#3D+!#$%V*2$!#3D+!#$%\x87*#$%-4.$2$!#3?+&))#!2$_/$#!",
"2$6D(-#K#$%&%(%(0\xad&)#!#$%&*8$_#!2$0#$%$A*#38$!#1#+?+'6()#_#:#:%j\xd7J!04!)#1#+?+!)))#)F+!#&#)%+M0\x09&)#,%=&*R!Q)#5#1#1%i\xddJ!04!)\xd5/&>Gg!%04/:R!$-$-$-#!%\xd9&^(-#!%\xba;\xf0S+'#!%)*/$%x9.1%\x8doX!2$!/3F+$%\x19.5#!%\xd9;;5^+&#1%\x92#$%3h\x03/!4h%&9#!%&A4%\xbf*.56&)$-$-$-$-$-%ioX!2$!/$%0#!%)*%\x06",
"'9#!%)OI/1%'h/!h/&%'9(-#&%GL%&9#!*/,%'A/&%s\xb5X!*/!%e&*/(#!%\x17&*2$!/!2$3/'D+&#'#(8$6#(#'8$36$)#1%\x8eoX!2$!m+1#&+$%\x8doX!2$!/!F+1#!q%$A%s\xb5X!*2$!/&2$(%x9#14.'#&.$'-$-#&2$0/!+!#&2$_/!+!#$2$Z.5$-$-#$#$2$6/!D(-#$%_%0#$2$_/!I*2$!/&+&%!.!6$)#$2$3/&#!8$6#!#&8$36&)#$%_*#$%0*#!I.('-#(.,#&/!%_*#!%0*#!2",
"$_/&I.(#!%_%0#&I*2$!/&+!)#,%!8$!)#5F+1$-#$2$t/&%$A%s\xb5X!*/(2$!#$?(-#$#52$0?(-#5#!8$_#!+$6:)#5#!8$0#!+&63)#(#!8$!#!F+1)#!#58$Z#$2$0/&(-#!#&8$0#&#!8$Z)#$2$_/&F+1#!#&8$_#&#!8$Z61)#!2$(%x9#14/&#'#&#'O/&I.'#!#$#&I.$#!.&6!)!)%ioX!#$%\x0c#,\x1f98$!)#!%3*.'#!#&%'E8$(#!#&*/!#!2$(%&E8$(6,)$-%$#!A/(%!#(4E#&#",
"!A9q/,%'A/(%\x17\x0aX!*/&#&2$3/!2$3/'?(-#'#&8$6#&#'8$36&)%ioX!#$%\x0c#,\x1f98$!)#!#1%'E8$(#!#1*/5#(#14/,%&E8$(#!#(*#,8$!%\x8eoX!2$!/&(-%\x02oX!2$!.$$-%ioX!2$!/(%&#&%'hA/'9F(-%ioX!#'#(E8$!#&%x9%\x17\x0aX!*/'.&6&)#&%x9%\x17\x0aX!*/&2$3.')#&#$8$3#'#$8$6#$#&8$6#$#'8$3)#!%3*.'%\x02oX!#58$!%\x8eoX!#,8$!6(",
")%\x8doX!%\x8doX!2$!%\x0c#&\x1f98$!)$-$-#'%0^(-#$#1%'E8$(#$#1*/,#'%&E8$(#'#,*#'8$!%\x8eoX!2$!/&F+&%\x02oX!2$!.!$-%ioX!2$!/(%&#&%'hA/59F(-%ioX!#(#5E8$!#&%x9%\x17\x0aX!*/(.&6&)#&%x9%s\xb5X!*/(%e&*.&#(%\x17&*2$!.()#&#!8$3#(#!8$6#!#&8$6#!#(8$36&)#$#'#1*/!%'E8$(#!#$*/!#!2$(%&E8$(6&)%\x02oX!#,8$!%\x8eoX!#",
"'8$!)#$%3*/'F+&6$)%!#14.'$-$-$-#5%$A%s\xb5X!*2$!/$F(-%!.!6&)#1%\x08#5%&h4%!#5%\x19?IA.(%!.!'-$-#$2$(%x9/,#1O+!#,#14/,#'^+!#$.&#,/'+!%!.'#&.!6')#$2$_/,#!#,#$#(%\x9fh%(9*2$0/$?I#!#,I.!#(%&A.(#$+!))#!#&EF(-%!.&%$#5A/!%!#!4E#39/!F+'#!q%$A%s\xb5X!*2$!.!)#!F+&)'-#'#!2$(%x9/$#14/(#'#'#(S/(I#$#1O/$I.'#&#!#&",
"#(I#$I.&#!2$0/$(G#$,#!2$_)/!+!))#&F+!#1%\x8eoX!2$!/!m#'#!#14^9+!#&2$Z.5$-$-#&#&2$6/!D(-#&%_%0#&2$_/!I*2$!/$+&%!.!6$)#&2$3/$#!8$6#!#$8$36&)#&%_*#&%0*#!I.('-#(.,#$/!%_*#!%0*#!2$_/$I.(#!%_%0#$I*2$!/$+!)#,%!8$!)$-#5F+!$-$-#&2$t/$%$A%s\xb5X!*/(2$!#&?(-#&#52$0?(-#5#!8$_#!+$6()#5#!8$0#!+&6')#(#!8$!#!F+&)#!",
"#58$Z#&2$0/$(-#!#$8$0#$#!8$Z)#&2$_/$F+&#!#$8$_#$#!8$Z6&)%\x8doX!%\x8doX!2$!%\x0c#$\x1f98$!)$-#'%0^(-#&#1%'E8$(#&#1*/!#'%&E8$(#!#'*#'8$!#!#'0\"6&)#&#'#1*/!%'E8$(#!#&*/!#!2$(%&E8$()#&%3*/'+&)$-$-$-$-$-#1%\x8eoX!2$!/&S(-#1%\x1aoX!2$!/!^(-#:%(*.!$G#1%\xdd=(*%==\x859/&%0h#&%;;'9%!?*/&-!/(%GD(-%!.&%!6&)#&",
"%0A/$%04#$#(%0A/&%!#$4DI).$#!%!8$3#!#$8$(#!#&8$!%!.'#:2$(/&F+5#:2$6.5%\x1coX!#:2$3/(%\x1coX!2$!*/!8$!%\xaeoX!#!%\xaeoX!2$!/$#!#$SI8$!%\x96oX!2$!/$F(-%\xa8oX!2$!/!%!#!#&mIF(-%\xa8oX!#&8$!)%\x05oX!%;\x198$!%\x98\x0aX!#58$!%\x0a\x0aX!#(8$!%s\x0aX!#&8$!%\x8d\x0aX!%\x17\x0aX!8$!%\x1a\x0aX!%i\x0aX!8$!%i\x0a",
"X!%\x17\x0aX!8$!%\x96\x0aX!%\x8e\x0aX!8$!%\x8e\x0aX!%i\x0aX!8$!%\xae\x0aX!%\x02\x0aX!8$!%\x02\x0aX!%\x8e\x0aX!8$!%\xa8\x0aX!%\x1c\x0aX!8$!%\x1c\x0aX!%\x02\x0aX!8$!%\xba\x0aX!%J\x0aX!8$!%J\x0aX!%\x1c\x0aX!8$!%\xbc\x0aX!%\x05\x0aX!8$!%\x05\x0aX!%J\x0aX!8$!%\xa9\x0aX!%\\\x0aX!8$!%\\\x0aX!%\x05\x0aX!8$!",
"%\x16\x0aX!%\x1e\x0aX!8$!%\x1e\x0aX!%\\\x0aX!8$!%j\x0aX!%\x1e\x0aX!8$!%\x82\x0aX!%j\x0aX!8$!%\x20\x0aX!%j\x0aX!8$!%\xc7\x0aX!%\x20\x0aX!8$!%\x07\x0aX!%\x20\x0aX!8$!%\x91\x0aX!%\x07\x0aX!8$!%\x06\x0aX!%\x07\x0aX!8$!%n|X!%\x06\x0aX!8$!%=|X!%\x06\x0aX!8$!%\x0a|X!%=|X!8$!%s|X!%=|X!8$!%\x98|X!%s|X!8$!%e|",
"X!%s|X!8$!%\xb9|X!%e|X!8$!%\x17|X!%e|X!8$!%\x8d|X!%\x17|X!8$!%\x1a|X!%i|X!8$!%i|X!%\x17|X!8$!%\x96|X!%\x8e|X!8$!%\x8e|X!%i|X!8$!%\xae|X!%\x02|X!8$!%\x02|X!%\x8e|X!8$!%\xa8|X!%\x1c|X!8$!%\x1c|X!%\x02|X!8$!%\xba|X!%J|X!8$!%J|X!%\x1c|X!8$!%\xbc|X!%\x05|X!8$!%\x05|X!%J|X!8$!%\xa9|X!%\\|X!8$!%\\|X!%\x05|",
"X!8$!%\x16|X!%\x1e|X!8$!%\x1e|X!%\\|X!8$!%\x82|X!%j|X!8$!%j|X!%\x1e|X!8$!%\xc7|X!%\x20|X!8$!%\x20|X!%j|X!8$!%\x91|X!%\x07|X!8$!%\x07|X!%\x20|X!8$!%noX!%\x06|X!8$!%\x06|X!%\x07|X!8$!%\x0aoX!%=oX!8$!%=oX!%\x06|X!8$!%\x98oX!%soX!8$!%soX!%=oX!8$!%\xb9oX!%eoX!8$!%eoX!%soX!8$!%\x17oX!%eoX!8$!%\x96oX!#&%Q*",
"%x9/!%34/$8$!#$#(%24/$#&#!4*%3*/!%&E8$(%\x1aoX!#!8$!#&#$*%28$(%JoX!%===&8$!65)%s\x0aX!.!$-'-#!2$!/,#!2$(/3*#&?(-#!2$3/!+&6$))#&#$m+!#$#,O+!#!2$6/,%&9+!#,%&h#5D+')%\xa8oX!%\xa8oX!2$!/!#&#!#&OI8$!#&#(*.,%s\x0aX!.!$-$-'-#,#!2$!/3?(-#!2$3/!+&6$))#!2$6/,%&9+!#,%&h#5D+&)%s\x0aX!.!'-$-#$#!2$!/,^(-#$#,#!2$(",
"*/3O+&)#!2$3.!6&))#&%Q*%x9/!%34/>#(%24/,#&#!4*%3*/!%&E8$(#&#,*%28$(#$#3%#4%x9%34/,#,#$%0*OI/,%I8$(%JoX!%===&8$!%\x96oX!#>8$!%\x1aoX!#!8$!#,%0*%e\x0aX!H$!B$!#,%3*/!%s\x0aX!H$!B$!%\x0a\x0aX!#(8$!%e\x0aX!#!8$!%\x98\x0aX!#58$!%s\x0aX!#&8$!#,%t*.!'-#!%58$!#!%(*/!#3O+!)#$#,D+5#,#,2$(%\x0c98$(#$#,#$4/!%&E8",
"$(#,#!8$!#$#!0\"65)#!#&8$!#!#!2$(#(*8$(#&%Q*%x9%34/(#1%'E8$(#3%Q*%x9%34/!#(#1*/&4.'#!%\x96oX!2$!D+'#!%\x02oX!2$!D+(#!2$(/$%'9%&D(-#!#$%x9/$0\x0e#$#'*.'#!#$*/!2$(.$)#!#$%\x0c98$(#&#'%&E8$(#&#'*#'8$!#&#'0\"6,)%\x1aoX!#!#14/&8$!%\x96oX!%\x96oX!2$!/!#1*/$8$!#$#&%&E8$(#!#1%'E8$(#!%3*.'61)%\x02oX!2$!.!$-#",
"&#14/$%Qm(-%\x02oX!%!8$!%\x8eoX!%!8$!#!#&%'E8$(#!#&*/&#&2$(%&E8$(6&)%\x8eoX!#$8$!%\x02oX!#!#1*/(8$!#(#$%&E8$(#!#&*#$8$!#!#1%'E8$()#!%3*.'6,)#!#(#3*8$(%\x96oX!2$!/!%Q*%x9/&%34/$%\x1aoX!2$!#(*/(#!#&4*%3*/&%&E8$(%JoX!%===&8$!%\x96oX!#$8$!%\x1aoX!#&8$!#!#(*%28$(6')%\x96oX!#&8$!%\x1aoX!%\x1aoX!2$!#'*/!8$",
"!#&#!%&E8$(6&)#&%\x8eoX!2$!#'*/!%&E8$(%\x02oX!#&8$!%\x8eoX!#!8$!#!#&*#!8$!)#(%3*.'6&)%\x1aoX!2$!/!#1m+!%\x1aoX!#!#14/&8$!%\x96oX!%\x96oX!2$!/!#1*/$8$!#$#&%&E8$(#!#1%'E8$(#!%3*.')#:%0*R!#')\x99t$]G,\x0cg!%e&4/'R!#'%2*/(#&#$0K$-$-#'7!2%,?(-#'#'H!~B&1#'#'H!2B'!$-#&7!b(-#(#&#$#'0f6&)#'#'H&1B&~#'#'H'!B'2",
")#'7!2%(D+&)#!%!8$3#!U====0B$!6&)#'7!H.:#&2$#/5%2M.1#&2$t.3#5%&D.(#'$G$-$-$G'-#1#,/$D+$#3#(+&l#$%2*.,#$#3*%0*7!!+!)#,#3*%24).>#$#3*%2*.,#1#$4%24.$#5%&D.1'-$-#1+!#$F+!#$%24.$#,7!0#,%2*.,+&6$))#$F+&)#'U!B!]#'%$@!0#'%!<&K#'#:@!&#'%&@!!#'U!B!\x08#'U!B!#%!6&)#>H!Z.u#>H!0.d#>H!3.\x0f#>H!!.Z#'#>H!#/_B'##'#",
"ZB'2#'#\x0fB'C#'#dB'V#'#uB'-#'#_B'\x12#'#ZB'!#'#\x0fB'3#'#dB'0#'#uB'Z#'7!\xb8)8${#'%!@!V#'%!8$C#'U====0B$2$-$-$-$-$-$-$-$-$-$-$-$-#'7!}/,%!#,%uOI/1%54%;&9%'^(-#'#'8$\"#:%)4K5((((&$($)#'7!\x92.$#'#'8$\"#:%)4K5''''!&$&)#'%Q@!V#5F(-%!.(6>)%!.,#3.$'-#$%0*7!!%$D(-#5#,%&*/1m(-#,.(6))#,.(#,#5*%&9F(-#,%$*.1",
"#$%V*7!!%$?(G#$#$%2*/(H!#B!##$#(H!ZB!Z#$#(H!0B!0#$#(H!3B!3#$#(H!!B!!#,%&*,#().()#5%$4#,D+>#5#14.:#3#1%2M*.$'-#$%0*7!!%$?(-#3#(%2M*/,#$H!#B!##,#$H!ZB!Z#,#$H!0B!0#,#$H!3B!3#,#$H!!B!!#(%&*.()#$%V*/,7!!%$?(-#3#(%2M*/5#$%\x05!*H!!B!##5#$%-4H!!B!Z#5#,H!!B!0#5#$%C*H!!B!3#5#$%2*H!!B!!#(%&*.()#$%\\!*.$#:%$4/",
":+!)6>)#$%2*.$#5#,%&*/,?+!)#5.(6:)#&7!C%'D(-#5%2M.$'-#$F+)#$%24.$#37!0#3%2*.3+!))%&#'%]*#,%u^I.$#1+$%!.16')#$F+,)#5F(-%!.(6()%!.,#3.$'-#$%0*7!!%$D(-#5#,%&*/1m(-#,.(6,)#,.(#,#5*%&9F(-#,%$*.1#$%V*7!!%$?(G#$#$%2*/(H!#B!##$#(H!ZB!Z#$#(H!0B!0#$#(H!3B!3#$#(H!!B!!#,%&*,#().()#5%$4#,D+(#5#14.:#3#1%2M*.$'-#$",
"%0*7!!%$?(-#3#(%2M*/,#$H!#B!##,#$H!ZB!Z#,#$H!0B!0#,#$H!3B!3#,#$H!!B!!#(%&*.()#$%V*/,7!!%$?(-#3#(%2M*/5#$%\x05!*H!!B!##5#$%-4H!!B!Z#5#,H!!B!0#5#$%C*H!!B!3#5#$%2*H!!B!!#(%&*.()#$%\\!*.$#:%$4/:+!)6()#$%2*.$#5#,%&*/,?+!)#5.(6')#1%K?+!#$7!!%C?+!%+#1#:%&?/(I.1#$#(*.$)$-$-$-$-$-$-$-#:K>!$'1!!!11&1)#'%2*%\xaa",
"\xd8v!%1#$#1066,)#1%>D+$6()#1%'4%:^+$#$7!!%W?+$#$7!&%B?+$#$7!$%\x83&9%VD+'6$)#1%6?+$#'%2*%\x86\xd7J!%&#$%6066$)#'%2*%\x94\xd8v!%&#$%>066&)#'7!\x92%&S(-#'%2*%n\xd8v!%&#$#106)#'%2*/(%\x1d\xd8v!%(#$#106#'7!K%&9+!#(%\xba\xd5J!%&#$#106)#'%\x07!*#&0Q$-#'2$a/,%====xD+!#'2$A.($-$-#:%0D(-#'2$x/$+&)#,+&6$)#'%",
"2*%\xba\xd5J!%&#(#$%&406#,F+&)#(#,0\x09&)#&2$3.1#&2$(.$'-%!.,$G#1F(-%&.)%!.>%!.1%&6&)%!.($-'-$-#$#(*/57!!/3%7D+!#3%@4%;&9%\xd9&S+!#3%\xa7&9%\xce!4%;&9%\x9e&O+$)%&.)#1#(%&*/(?+!)%!.>%&6&)#(%GL#1*.>%!.)#(.1#5%&*)$-'-#,#1D+&#$#,*#,%&*.,7!!%C4%;&9%:S+!)'-$-$-#1F(-%&.+%!.1#$.(%&.56&)%!.,$G$-'-#$#,*/57!!%",
"\x8a!4%;&9/(%\x08S+&%&.5#1#,%&*/,?+!)#1.,%!6&)#5%&*.5#,%GL#1*).1#(%lO.+#$#,*.(#,F+!#$.:'-#:7!!%\xcb!4/Q%QS+$%&#QA%\xc6=$9F+$#:%&*.:#,%&4/,+!))'-#$#(D+&#$7!!.,#$%&*.$#,%\x06!D+!#$%&4%C%b#,%\xc8!DI@!!%&.66!)!)#5.$#+F+!)).$#>.1#)F+!)#6%&9F+,#'%\x07!*#&01#'7!a%(D+,#'#'H!hB!\x1d&#'#'H!9B'=&#'%=&*0SF+,%K%",
"&0\x06&/$(-#$#'H!\x1d&B!1#$#'H'=&B!&#$%K@!!#'2$2/&(-#'2$z#&%KM0\x09&)#'%&8$C#'#$8$z#'%&8$261)%&%K0\x94$!)#&#(8$#)#'%\x07!*#3#(0\x0f#'2$A.&#'2$x/$(-#&#$%+M*.:%!.1#&.5'-#1%KM.,#5/(%+*.5#'2$z.$#(%,*.>$G$-'-#,F+&#$%1*.3#$H!&#,%K4.,#$%K*.$#(H!!\x1d#3H!!#>H!!\x1dnU!\xa3+!)%]6&)#'7!V)/3%;&9/,%]?/$#'2$2#14S",
"(-#'%2*#1#$%&%K0\xad&#'2$C.1)#,%]?(-#'2$z#1%KM*/$#3@!!#$#(H!!B!&#$#(H!,B!1#1%&*.1)#'#18$C#5#:?+!))#'2$a/$F+'#&#$%+M0\x09&6')#'%\xab\xd8v!8$a#'%&#'%]*#,%u^I8$x#'#18$\x85#'%:#148$A#'%=&*#'%\x07!*%$0\xb0#'%2*%\xba\xd5J!%&#'2$n&/$#'2$s&06#'2$=&/&F+$#$#&0\x09&6$)#&#(8$#)#'%\xbc!*#3#(0\x0f#'2$\x8c.&#'2$\x0e",
"/$(-#&#$%+M*.]#'%\xf3!*.K#'%\x14&*.0%!.,%\xe9\x02J!7!!.k%J\x02J!f!!.c#&.$'-#0#$7!)@!3#0#$H!'B!!#'#k@!\x0d&#'#c<&=&$-$-$-#'7!\x14&/)%C4%;&9%:S+!#'7!n&/+%C4%;&9%:S+!#'7!\x1d&%C4/Q%;&9%:S+!#'7!\x99&%C4/:%;&9%:S+!#'7!\xe0&%C4/>%;&9%:S+!#'7!s&%C4/3%;&9%:S+!#'7!\xaa&%C4/1%;&9%:S+!#'7!\x86&%C4/5%;&9%:S+!#'",
"7!\xb5&%C4/(%;&9%>O+&)%].(6&)#'#:#+*#3*#5*#)#Q*#>*#1*#(*%'M*%\xb3!*%;&9%>a7!o\x04-@!\x0a&#'%\x07!*#'%=&*%+0\x92%].(#'7!a%&?+!#'#KH!,B!\x1d&#'#KH!!B'=&#,%KM.6#'2$z.3'-#6(-#3H!&#3%1*.5#6%K4.6#3%K*.3#'H'=&\x1d#5H!!#'H!\x1d&\x1dnU!\xa3+&6$))#'#KH!!B'w#'#KH!,B!N#'7!V.()#(%;&9/1%]?/5#'2$2#,4S(-#'%2*#,#5%&",
"%K0\xad&#'2$C.,)#1%]?(-#'2$z#,%KM*/5#(@!!#5#'H'wB!&#5#'H!NB!1#,%&*.,)#'#,8$C#$%+*/$#]?+!))#'2$\x00/$F+!#&#$%+M0\x09&)#!#'2$C8$3#!#'H$2B$!)#'%e&*R!)\xf3\x0f$3GZ\x0cg!%=$4/)R!$-$-$-#&%.^(-'-#'F(-#!#&0\xf06,)#!#&%'h/3%VM*.,#!#3%,A*.1#'%&4.'$G#&%J!^(-#!#1#,#30\xd4&6&)#!#,#1#!H'!/+#1H'!/K\x00/1#K#,H'!/Q\x00",
"LI#1#+#Q\x00LI)#!4.,$G$-#$F(-#!#,*H'!.+#!H'!.K6&)#!H'!.K#!#,*/1H'!/+#$H'!\x13+!#!#+B'!#1#KB'!#!%3*.$#!H'!.+#!H'3.K%!.5#!%0*/1#!#&%'A*/3%34/,^(G#$,'-#1%34#$#5%'A*/:H'!B'!#:#1H'!/QB'!#1#$#5#+#Q\x10*/5%'A*/:H'!B'!#:#1%3*H'!/QB'!#5#+#Q\x10*.5#1%0*/1#,O+!)#1%34).,#1#3?(G'-#,#$#5%'A*/,H'!B'!#,#1/,H'!/QB'!",
"#5#+#Q\x10*.5#,%3*/1#3?+!)#1%34,#,)#$#5%'A*/$H'!B'!#$#KB'!#5#+#K\x10*/$#&^+(#!H'!.+#!#!#$%'A*/,H'!B'!#,#+B'!#&#$%&*/,4.&%!.$#!#,%'A*6&)#!#+B'!#!#,*#KB'!#!%3*.3#!H'!.+#!H'3.K%!.5#!%0*/1#!#&%'A*/:%34/,^(G#3,'-#1%34#3#5%'A*/>H'!B'!#>#1H'!/QB'!#1#3#5#+#Q\x13*/5%'A*/>H'!B'!#>#1%3*H'!/QB'!#5#+#Q\x13*.5#1%",
"0*/1#,O+!)#1%34).,#1#:?(G'-#,#3#5%'A*/,H'!B'!#,#1/,H'!/QB'!#5#+#Q\x13*.5#,%3*/1#:?+!)#1%34,#,)#3#5%'A*/,H'!B'!#,#KB'!#5#+#K\x13*/1#&^+'#!H'!.+#!#!#1%'A*/,H'!B'!#,#+B'!#!#1#$#'#(0>#&#1%GL*.&#,/$%3*).!#&%.^+!))#&%$O+$#&#&%&h/$#&%kO/:I.1#&#$4.5#!#$%'A*.'#!.,'-$G#1%6m(-%&#1%3m+&l#,#,H'-/+#,H'#/K#+#K\x13",
"I/Q#,H'Z/0#,H'!/]#0#]\x13I/k#Q#k\x13I/c#,H'V/_#,H'3/u#_#u\x13I/d#0#]#0#]\x00I/0#0#d\x00I/]#]#c\x00I/l#,H'C/\x08#,H'2/\x0f#,H'0/Z#\x0f#Z\x13I/I#\x08#I\x13I/t#Q#k#Q#k\x00I/Q#_#u#_#u\x00I/k#Q#k\x13I/_#_#t\x00I/u#u#l\x00IB'-#,#\x08#I#\x08#I\x00I/\x08#+#K#+#K\x00I/+#\x0f#Z#\x0f#Z\x00I/K#+#K\x13I/\x0f#\x0f",
"#\x08\x13I/Z#Q#k#Q#k\x00I/Q#Q#Z\x13I/k#+#K#+#K\x00I/+#d#0#0#d\x13I/K#+#K\x00I/0#0#k\x13IB'!#,#c#]#]#c\x13I/]#\x08#\x0f#\x0f#\x08\x00I/c#]#c\x13I/d#l#u#u#l\x13I/u#u#d\x00IB'V#,#d#u#u#d\x13I/u#]#c#]#c\x00I/]#t#_#_#t\x13I/c#]#c\x13I/_#Z#Q#Q#Z\x00I/Q#+#K#+#K\x13I/+#+#Q\x00I/K#K#_\x00I/d#u#d\x13IB'C#,#u#",
"d#u#d\x00IB'2#,#_#K#K#_\x13I/K#]#c#]#c\x00I/]#Q#+#+#Q\x13I/+#+#]\x00I/Q#K#Q\x13IB'##,#K#Q#K#Q\x00IB'Z#,#]#+#+#]\x13I/+#k#0#0#k\x00I/K#+#K\x13IB'0#,#+#K#+#K\x00IB'3%:6&)#,#,H'w/+#,H'!/K#+#K\x13I/Q#,H'\x8c/0#,H'2/]#0#]\x13I/k#,H'#/c#k#c\x13I/_#Q#_\x13I/u#,H'\"/d#,H'3/l#d#l\x13I/\x08#,H'-/\x0f#,H'C/Z#\x0f",
"#Z\x13I/I#\x08#I\x13I/t#,H'\x12/\x9f#,H'0/\xbe#\x9f#\xbe\x13I/\x19#,H'V/##,H'Z/.###.\x13I//#\x19#/\x13I/g#t#g\x13I/R#u#R\x13IB'w#,#Q#_#Q#_\x00I/Q#\x08#I#\x08#I\x00I/_#\x19#/#\x19#/\x00I/\x08#_#\x08\x13I/I#Q#I\x13I/\x19#\x0f#Z#\x0f#Z\x00I/\x0f#d#l#d#l\x00I/d#d#\x0f\x00I/l###.###.\x00I/Z#\x9f#\xbe#\x9f",
"#\xbe\x00I/\x9f#Z#\x9f\x13I/\xbe#l#\xbe\x13I/##k#c#k#c\x00I/k#+#K#+#K\x00I/+#+#k\x00I/K#K##\x00I/c#c#\x19\x00I/.#u#R#u#R\x00I/u#t#g#t#g\x00I/t#0#]#0#]\x00I/0#0#t\x00I/]#]#u\x00I//#.#/\x13IB'\x8c#,#Z#\x9f#Z#\x9f\x00I/Z#\x0f#d#d#\x0f\x13I/d#d#Z\x13I/\x0f#t#0#0#t\x13I/0#k#+#+#k\x13I/+#+#0\x13I/k#k#\x0f",
"\x13IB'!#,#.#/#.#/\x00I/t#u#]#]#u\x13I/]#\x19#c#c#\x19\x13I/c#]#c\x13I/u#u#t\x00IB'\"#,#_#\x08#_#\x08\x00I/_###K#K##\x13I/K#K#_\x13I/\x08#0#+#+#0\x00I/+#Z#d#d#Z\x00I/0#+#0\x00I/d#d#\x08\x13I/Z#Q#I#Q#I\x00I/Q#l#\xbe#l#\xbe\x00I/l#Q#l\x00I/I#\x0f#k#k#\x0f\x00I/k#k#I\x13I/\x0f#\x0f#Z\x13IB'3#,#t#u#u#t\x13",
"I/u#Q#l#Q#l\x13I/Q#_#K#K#_\x00I/K#K#Q\x00I/_#]#c#]#c\x00I/]#+#0#+#0\x13I/+#+#]\x00I/0#0#_\x00I/c#c#u\x00IB'\x12#,#u#c#c#u\x13IB'-#,#Q#K#K#Q\x13I/K#]#+#+#]\x13I/+#+#K\x00I/Q#_#0#0#_\x13I/0#Q#0\x13IB'V#,#\x08#d#d#\x08\x00I/]#I#k#k#I\x00I/k#]#k\x00I/c#Z#\x0f#\x0f#Z\x00I/_#c#_\x00IB'0#,#Q#0#Q#0\x00I/Q#K",
"#+#+#K\x13I/+#]#k#]#k\x13I/K#+#K\x13I/0#Q#0\x13IB'C#,#Q#0#Q#0\x00IB'2#,#+#K#+#K\x00I/+#c#_#c#_\x13I/K#+#K\x13IB'##,#+#K#+#K\x00IB'Z%+)/(#1S+&#(#1?(-#,#1%'A*.>#,#(%'A/3*.('-#(H'!/K#(%34H'!/+\x00(-#3.1$G'-#,#1*/6#+B'!#,#1%3D+&l#1%34.1#K#6%04H'!/+\x00+!)#,#1*)#KB'!)#3%3*.3#(%3*/(#>?+!))#:+'#!#,D#5.1#'.",
",+!)#,%34.5#!#&%'A%34/(*.,#(#)*.3#).(#!.1'-#(#'H'!/Q#1H'!/0#Q#0\x00/:IB'!#3#,H'!/+#5H'!/K#+#K\x13IB'!#3%34.3#(%3*.(#5%x%!#+#K\x00I*.5#,%x%!#+#K\x10I*.,#1#Q#0\x10%'A*.1#'#:%'A*.'#$%&4/$+!)#5%3*.$#&%&9(G#(#1#'#$#1S/(IH'!B'!#'#$#1m%'A*.'#1#(%'A*,#1)#$?+&#'#,%3*?+&#!#)#&%'A0\x19l6$)!)%\xae\xccv!%\x9a&%s",
"\xb7v!0\x90&!)#)%=$*R!)\xdaZ&+Gg!%\\!4/1R!#&2$(/6#$*.)#!2$C.,#!2$z.3$-$-#&7!//+%>?+!$-$-$-$-#,#)^(-#&7!K%W?+(#&7!Q%B?+(#,#)D+(#&7!0%\x0c9%V?+(#,#)4.:#3#)*/>7!!/'%#?+&#&7!3F+$#&7!:F+$#&7!>F+$#&7!)F+$#&7!6+$#6(-#&2$!.'#6.('-$-#'7!!/5%C4%;&9%:m+!#5%7D+!#5%\x06!?+,)#'%&*.'#(%&4/(+!))#&0\xa4F+(#:%&?+'6()",
"#)#,#,%\x07\xd0J!04!)#'%\x8a!4%;&9%l^+!%5.56()#:%&D+&)#>7!&%C4%;&9%:S+!%5.5#:%$D+$#>7!$%@4%;&9%\xf4&O+$#:%'D+$#>7!'%@4%;&9%\xf4&O+$#:%(D+$#>7!(%@4%;&9%\xf4&O+$)$-$-#$#,m(-#$F+'$-$-#$#3*/'%&47!!/5%@4%;&9%\xd9&S+!#5%\x019%\xce!4%;&9%\x9b&S+!%&.:#$%&D+,$-#'%$47!!/(%@4%;&9%\xd9&S+!#(%\x019%\xce!4%;&9%\x9b",
"&S+!%!.(#$%$D+$%$%'%$#'%'47!!/(%\xa7&9%\xce!4%;&9%\x9e&OI#(%@4%;&9%\xf4&^I.:)#$#:4.(#$#:^+&%!#(%$%\\\xd0J!04!)#$.(#$%&D+()$-#5%#?+!#'%$47!!%z4K0(!!!!!!!!!!!!!!(!)#(%$m(-#(%$?+(6$)#(#3*/5%$47!!%B?+&#3#(%'4/'*7!!%W?+&#5%&47!!%\x83&9%V?+&6$)%!#$#,%j\xd0J!04!)#3#(%$4/'*7!!%B?+&#(#3*%&47!!%\x83&9%V?+&)%5",
".5#'F+&#'#3*/(%&47!!/>%C4%;&9%>O+!#'%&D+&#>%z4%;&9%$S+&#(%$47!!%C4%;&9%:S+&)$-$-$-$-$-$-$-#!7!d%&?+!#$#,S+$#$F+!#3#$%&4/(*7!!%\x1b?+!%-.''-$-#(#'%\x16\xc9J!*2$!/5O+!#3#(#54*/>#'%j\xc9J!*2$!#50\xba&.:#(#5D+!#:+!#>%&47!!%\x924/5%\x08S+!%&#5A%\x04==]9+')#'%3*/'+!))$-$-#!7!0/>K(!11&1)#&0%F(-#&7!>.(#&7!:",
".5$G%!#&7!3/:F+!l%!#5F+!l%!#(F+!l#&7!)F)F+1#+%!#+%uO/'I/K%$O+1#(%(?+1#&%K*%&#'I/'7!!%C?+1#:%\x83&9%$?+1#'#K*%&47!!%C4%;&9%:S+1#5%'4%;&9%$^+1)#,.'#3.('-#'F+1%1.5#(z!!/K%!\x12+3#'%&4.'#(%&*.(#K%\x8a!4%;&9%l^+!)65)$-#!2$!%&?+!#!2$(#$^+!%(.565)#$#,S+$%!.($-#$#$%'4/'%!#$#'^I/'4%'O+!#'#3*/'7!!%}?+!#'7!&/5",
"%C4%;&9%>^(-#5%\x019%v!4%;&9%,S+&)#'7!$/'%C4%;&9%>O(G%&,#'%\xa7&9%v!4%;&9%1O).()#$F+'#(+'#$#3*%&47!!%\x8a!4%;&9%l^+'6,)%,.56,)%!#$#,%j\xc9J!04!)%!#$#,%\x8d\xa5J!04!)#,#)m+!#3#)*7!!%\x9c!4%;&9%\x9e&^+&)#$#,m(-$-#$F+!#3%&4.(#$.''-#'#(*7!!%:4/,%IS+&%&#,A%\xaf==(9F(-#,%ID+(6$)#'%&4/'+!))#!7!].:#>.56$)%!",
"#$#,%=\xddJ!04!)%1.5)#1%>*#&#5#:0\x87$-#17!>/3%$D+!#!7!_%&9F+!#!#!7!2#3%&L#17!f/'%+4%;&9%3O9E@!2#!7!d%&?+!#'%>?+!$-#5%&?+!#:%;&9/'%'S+!#'%$?+&)#!2${2$3.,#!2$R/'#!2$tD(-#!%t*0\xc5&)#!#'%&*8$R#!2$##'%$A*#,8$!)#3%$?/,#!2${/'2$!#'2$3/(4S(-#'#(#,%&%20\xad&#'2$3.()#1%)*.>#'#3%$?(G#'2$(#(%2M*/,#3@!!#,#>H!!",
"B!&#,#>H!3B!:#,#>H!0B!]#,#>H!ZB!\x08#,#>H!\x19B!##(%&*,#()8$3$-#&0\x1f+!%!.'#!#3%$?(G#17!)%'D#3%!?9,%!)#!7!\x8cE/,@!\x8c#+%3?+!#1%\x02j!<&-#1#&H&KB&U#1%\x11*#1%-4%>0\x92%&.(#17!\x11%&?+!#1#1H!VB!F#1#1H!\x18B'-#!#&0`(G%&,#!%\xf8!*/'7!!F(-#'#1H!VB!1#'#1H!\x11B!!)#,#!H!S#1H'-\x1d#!%\\!*H!!#1H!F\x1dnU!\xa3",
"E)%&9@!\x8c)#!#!2$V%&*8$V$-$-$-$-$-$-$-$-$-#!2$C/:#$^(-#!2$z.K#$(-#K%&4.,#$.''-#'#,*7!!/(%#4/Q%lS+'%&#QA%\xaa=\x04#9F+'#'%&4/'+!))%&.'#!7!0/,%&?+$6()%!#$#:%\\\xd5J!04!)#!7!0.,#(%ZA%Zp/(%RD+&#,%&D+&#(%!\x12+&#,.'#(%\x8a!4%;&9%lO+$)#,.'$-$-#&7!gK(!&&'&)#6%&#+%&*#+%u^I%;&9?+!#&2$!.&$-#6%5m(-#&.'#6.('-#",
"'7!!%~D+$#'%&*.'#(%&4/(+!)6$)#1%~#&#60a#12$!%&?+&)#&#6*%&47!!%\x06!?+&)#+%u4%;&9%\x07&S+'#!2$3#!2$6S+!#!7!\x08%$D+!#:#)O+$#:#)D+'#)#K*.'#)#:4.('-$-#'7!!/&%:4/+%\x0fS+!%&#+A%\xaf==(9F+!#'%&*.'#(%&*/(+&6,))#&%ZA%Zp/&%!\x12+!#&%\x9c!4%;&9%\x9e&O+')#,.')#3%$D+'6$)#)#:#:%j\xd5J!04!)$-$-#3%$?(-#3%&9F+&%$.",
"'6$)#!%$@!\x87#,.'6')#1#>H!,B!V#1#>H!!B!\x18%$.'$-$-#!7!\x87K$&!$)#!H!\x1b#1H!\x18\x1d#!%\xe9!*H!!#1%V*H!!\x1dnU!\xa3+&)#1#>H!,B!F#1#>H!!B'-%&.')#!#'@!\x87#!#1H'-B!\x1b#!#1H!FB!U#,.')$-$-#17!lK$&!$)#3%&9+&)#!%!@!]#!#!2$38$6#!#!7!_%$E@!06&)$-#'%;&9%&?+!#6%&?+!#$#)^+!#:#)m+!#)#K*7!!%@D+&)$-$-#$F+!#K%&",
"4.,'-#$#,*7!!%:4/&%IS+&%&#&A%\xaf==(9F(-#&%I?+$6')#$%&4/$+!))#5%$O+!#!#!7!u#!2$3F#!7!\x08%$?9E@!u)#'%;&9%$D+!#!%'%1#!7!_I@!0)#1%\\!*R!#))\xe3c$_G&\x0cg!%-*/,R!#(%&*.k#'%&*.]#'%'*.>#(%'4.)#(%&4.c#&#$*._#,%3*#(*.u#(%6O.d#(%64.\x0f'-#!#&7!!/$@!0$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#$%&4K+&",
"$'(!,+15K3Q:Z)#(%+D+)6\x0f)#,#(8${#,#'8$C#,%'8$z#,%\xb5\x04J!8$2#!#,%2*/$%$0\xca&#(F+d#'7!!%b?+d#,#(8${#,#'8$C#,%'8$z#,%J\x02J!8$2#!#$%$0\xca&6d)#(%'O+5#'f!!%\xec\xb7!L#'%$*7!!%VLE+5#,%2*#>#)0\x9263)#d+_$-$-#\x0fK$&!d)#'7!6%C?+u)#,#'H!!/\x08B'2#,#'2!38$C$-$-#\x08\x93%;&9%W?+!#,7!H%B?+!#,7!\xe1/$%\x83",
"&9%V?+!#,7!\xb4/1%C4%;&9%:S+!#,7!z%C4/5%;&9%:S+!#,7!7%C4/3%;&9%:S+!#,7!~%C4/:%;&9%:S+!#,7!f%C4/6%;&9%:S+!#,7!C%C4/+%;&9%:S+!#,7!b%C4/K%;&9%:S+!#,7!\x11%C4/Q%;&9%:S+!#,7!\x18%C4/0%;&9%>^+!#,#$#5*#:*#+*#Q*#1#3*#6*#K*#0*%'M*%\xb2!*%;&9%>a7!o\x04-@!{#,%3*#,%2*%+0\x92#,7!3%&?+!#,7!u%8O+&)#,%!@!3)#!#,%3*0",
"\x0b%6%&0\x06&/$F+6#$#'2!38!3#$#'H!!B!!#$%W#$7!)/1%&4#1%CDI/1@!)$-#1%;&9%W?+!#$%W#$7!>/1%&4#1%CDI/1@!>#1%;&9%W?+!#$%W#$7!:/1%&4#1%CDI/1@!:#1%;&9%W?+!#$%W#$7!3/1%&4#1%CDI/1@!3#1%;&9%W?+!#$%W#$7!5/1%&4#1%CDI/1@!5#1%;&9%W?+!#$%W#$7!1/1%&4#1%CDI/1@!1#1%;&9%W?+!#$%W#$7!,/1%&4#1%CDI/1@!,#1%;&9%W?+!#$%W#$7",
"!(/1%&4#1%CDI/1@!(#1%;&9%W?+!#$%W#$7!'/1%&4#1%CDI/1@!'#1%;&9%W?+!#$%W#$7!$/1%&4#1%CDI/1@!$#1%;&9%W?+!#$%W#$7!&/1%&4#1%CDI/1@!&#1%;&9%W?+!#$%W#$7!!/1%&4#1%CDI@!!)#,#$H!!/\x08B'Z#,#$2!38$#$-$-#\x08\x93%;&9%W?+!#,7!\x08%B?+!#,7!l/1%\x83&9%V?+!#,7!I/5%C4%;&9%:S+!#,7!t%C4/3%;&9%:S+!#,7!\x9f%C4/:%;&9%:S+!",
"#,7!\xbe%C4/6%;&9%:S+!#,7!\x19%C4/+%;&9%:S+!#,7!#%C4/K%;&9%:S+!#,7!.%C4/Q%;&9%:S+!#,7!/%C4/0%;&9%:S+!#,7!g%C4/Z%;&9%>^+!#,#1#3*#6*#K*#0*#5#:*#+*#Q*#Z*%'M*%\xb2!*%;&9%>a7!o\x04-@!R#,%2*#,%Z*%+0\x92#,7!2%&?+!#,7!\x8f%{S+&)#,%!@!2)#!#,%2*0\x0b#$%60\x09&6_)#(%+?+c#'7!!%W?+c#]7!!%B?+c#'7!$/$%\x83&9%V?+c#",
",%>8${#,#>8$C#,%'8$z#,%J\x02J!%\xb5\x04J!#$%VDI8$2#!#,%2*%$0\xca&6c)%&.$#!2$6%&*.3'-#(#$#$#(OI.5'-#5#$/1D+_#3#$%&*/$D+!)#$%$4/5#(S+6#(#1m++#(#5m+K#,%$8${#,#58$z#,#(#$48$\x87#,#'8$2#,#$#'*/18$V#,#1%$47!!@!:#,#1%&47!!@!3#,#,%3*8$C#!#,%2*%'0\xca&6!)!)%&.1%&.$'-#(#1#(#1SI.3'-#3#$/5D+c#$%&4#(^+Q#$%&*.$#'",
"#5*/:7!!#:%&47!!?+!)#(#5O+Q#(#5S(-#,#58$z#,#(#$48${#,#'8$2#,#$#'*8$C#!#,%2*%$0\xca&#$.16&))#$#(#(%\xb9\x1ev!04!)#(%'O+0#'f!!%\xec\xb7!L#'%$*7!!%VLE+0#,#)8${#,#>8$C#,%(8$z#,%\xba\x1ev!8$2#!#,%2*/$%$0\xca&#,#)8${#,#>8$C#,%(8$z#,%\\\x1ev!8$2#!#$%$0\xca&60)#,U!B!+#,U!B'3$-$-$-#(%+S+!#,%3*/$#'#(0\x19l#,#",
"$#(0\xb8#(%+D+!#,7!!%&9+&)#,%!@!26&)#u#,7!&@!!#,%2*#,%3*#k0\x92)#!#,%2*0\x0b6Q)#,%2*/$#'#(0\x92#!#$0\x0b6K)#,%!@!2)#!#,%2*0\x0b66)#,%68${#,#]8$C#,%&8$z#,%\xd8\xc5J!8$2#!#,%2*%$0\xca&6))#(%6?+>#,%68${#,#'8$C#,%&8$z#,%\xd8\xc5J!8$2#!#,%2*%$0\xca&6>)#(F+5#,%2*#'#c0\x9263)#(%:?+3#,%:8${#,#'8$C#,%&8$z#,%",
"\x9a\x1ev!8$2#!#,%2*%$0\xca&63)%&%60\x9c&!)%!#$%$4#(%\xc7\x1ev!04!)#1#(%\xbc\x1ev!0\x05&!)#$%$4#(%\x16\x1ev!0\x05&!)#(#1%&4/!#!#(OI#(%\xae\x1ev!0\x05&!)%!#5#(%\x1a\x1ev!04!)#,%!@!2)#!#,%2*0\x0b)#&%&*/&#_?+!)#,%-4R!)\xf9_&)Gg!%04/5R!#$%!8$3$-#$$G#&F(-#$%(*.)#!.:%!6&)#&%&A/3%$4%&h%&*.:#!.'$-'-#'f&!%;!",
"S+&#(%&*.(#'%$*.'#3%$4/3+!)#:.()#&#(O+&#&#(4.+#!#(%&A*.:$-#$2$!#(O(-#$%!#(%&%&0\xad&#$%(*.)#$2$3.&6&)#$%(*.)%!/&#(F+&l)#)2$!.6%!.3#(%&?(-#(%&9.>#&#6*.1#(%\x0c9.(#!.''-#1#3*/,#'f&!%;!9%==-47!!@!!#,%&*#'%$*f&!%;!9%==-47!!@!!#'%(*.'#(#3%$*/3?+!)#&#3*/&#>F+&l)#&#6*#!#3%&A*f&!%;!9%==-47!!@!!#&%&*)/&8$3#:",
"#+%&A*.>%!.3'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#3%&9(-#!.(6&)#:#>D+&#:f&!.(#:%$*.:)#(%=\x07'9%=\x02'?+&%&.1%\xf5;'.'%!.3#(%;;'9%;\xc2'S+'#:#>D(-#>.:6()#:%$*.,%&.3#:f&!/1%=-4%;;'9%=\x06'O(-#,.:#1.!%&.16()#1%;59#(%;59%>AE%==(*.'#,.:6$)#5%0*R!Q)#(%;;'9/'%=&O+$)$-#'%\xaf6\x8b(-%!.3#'%\x80&D+6#'%\xdb1D+66&)%!",
".3#'%\xb96D+)#'%;\xf5'D+))#'%\x07;;!9/,%=\x91'D+>#,%jJ!D+>#'%\xb5C4%,O+>#'%\xb5J!4%,O+>#'%\xc9J!4%,O+>#'%\xfd;'4%'O+>#'%==V4%\x07'O+>%&.1#'%\x91\x8a!?+!%\x91\x8a!.'#&F+!#)2$!#&*%&4z!!%!\xa0.1)#'%=\x1e$4%\x8d\xd6!O+3#'%=\xb9&4%=\x8d&O+3#'%eJ!4%1O(-%7.(6,)#'%\x04\x83'4%\xb2!^(-#'%\x1d&O+'$-$-$-$-#'%3h",
"/,%d4KI!555555555$555555555555555&')%#.(#'%;\xdb!\x8b(-#'%\xa7/4%$O+:#'%=7?+36:)#'%=\\!D+3#'%\x16\xd2!D+3#'%i;'?+563)%#.(#'%;\xa7!\x8b(-#'%\xa7/4%$O+3#'%=\\!?+563)#'%=j!D+5#'%\x16\xd2!D+5#'%i;'?+165)#'%;&97!\x17\xb7%%$9F+(%#.(61)#,F+$6')#1F+3#'%#*%;&97!==-.(65)#'7!==-.,#$2$!#&D(-#$0\xd5&)#$2$(#&*#,@",
"!!#$#&%&*/&8$3%!.363)#'%;&97!\x17\xb7%%&9F+!%#.(6$)%#.(#'%\x90\xd2!\x8b(-#'%\xa7/4%$O+$#'%=\\!?+&6$)#'%\x16\xd2!D+&#'%i;'D+&)#'%\x07\x83'D(-%7.(6&)#'%\x8a\xd2!D(-%7.(6&)#'%\x91\x8a!D(-%7.(6&)#'%\x83;;!9%=\xf8!D(-%7.(6&)#'%J6D(-%7.(6&)#'%\x80\xea(D(-%7.(6&)#'%\xb7\xc0(D(-%7.(6&)#'%\x90\x91'D(-%7.(6&)",
"#'%\x1e\x91'D(-%7.(6&)#'%\xd1\x91'4%$O(-%7.(6&)#'%i\x8a!D(-%7.(6&)#'%\x02j!D(-%7.(6&)#'%\xb9j!D(-%7.(6&)#'%\xa1\xa9!D(-%7.(6&)#'%J\xa9!D(-%7.(6&)#'%\xf7\xa9!D(-%7.(6&)#'%\xa7;;!9%\xc0\xa9!D(-%7.(6&)#'%\x95\xa9!D(-%7.(6&)#'%\xac\xdb!D(-%7.(6&)#'%\xbb\xa8!D(-%7.(6&)#'%\xb5v!D(-%7.(6&)#'%\x9cJ!D(-%7.(6",
"&)#'%\xc8;;!9%\xedJ!D(-%7.(6&)#'%\x99CD(-%7.(6&)#'%=2D(-%7.(6&)#'%\xe8)D(-%7.(6&)#'%\xd6,D(-%7.(6&)%7.(#'%\x86)D+!%\x06!.($-$-$-$-$-$-$-$-$-$-$-$-#'%\x98X!\x8b(-#'%\x95J!\x8b(-#'%\x8d3\x8b(-#'%\xf7,\x8b(-#'%\xc2&D++#'%\xd6&D+0#'%\xe9'?+66k)#'%\xae,D+(#'%\x935D+Q#'%\xf65?+)6Q)#'%\xee6\x8b(-#'%\xe23D+",
"Q#'%\xca3D+Q#'%\x0a6?+)60)#'%\xb664K$)Q>)#'%\x20\xe9!\x8b(-#'%\x17J!4K0''>>(((>>0>>)>>)>)$-#'%\xcb\xe9!4K]K>>>>>>>>>>>>>>>K!)#'%\xae\xfe!4K'Q:Q&)#'%\xc3\x8a!\x8b(-#'%\x04j!4KuK>:::::(,(,(,(,(,::(,5)#'%\x16\x83'\x8b(-#'%\x9c\x8a!D+>#'%|\x90!D+>#'%\xf9\x91'?+:6>)#'%j;'4/,%1m+,65)#'%\x9a\xa8!?+563)#1F+",
"K%\xb8.(6+)#1F++%/.(66)#1F+6%2.(6))#1F+)%H.(6>)%&#,A%\x90!9F+&6()#'%\x89X!?+&6,)#'%\x9b\x83'D+&)#'%\xd4&4%(O+&#'%j;;!9/(%iv!D+&%&.,$-#(%j;'D+!#'%J;;!9%=j!D+!#'%=;;!9%=\xa9!D+!#'%J&O+!#'%=-*%=ZO+!#'%e\x91'4%j!O+!#'%=j54%=dO.,)#,F+$%\xe1.(6')#1F+1%~.(6,)#1F+,%R.(6()#5%3*#'0\xe0&#1#57!39F+(#57!:.(6')#1",
"F+'6$)#1F+$%z.(6&)#1F+&%\x91!.()#$2$!#&D(-#$0\xd5&)#$2$(#&*#(@!!#$#&%&*/&8$36&)#5%!8$6#'%\xa69%=GE.1#'%1h.,$G#'%;Qm(-#5#1@!+#5#,%J&E@!6%$6&)#'%6h.(#,%\xa69%=GE.,#'%;;'m(-#5#1@!K#5#,@!+#5#(%j&E@!6%'6&)#5#1@!Q#5#,@!K#5#(%\xa69%=GE@!+#5#'%kh%aE@!6%()/,#$2$!#&4S(-#$#&#,%&%&0\xad&#$2$3.&)#$2$(#&*#5%6*#,0",
"\x19l#$#&#,*/&8$36!)!)%\xc6\xb2v!%c%=\x86J!0\x90&!)\xb3]':G$\x0c&\x85g!%i&4/'R!#&%!@!C#&%!8$3#&%!8$#$-$-$-$-#$2$!%&4K$!$&)$-$-#$\xb4'3/K\x84!!!!!!!!\x15/$F+!$\x0c#$#K\x84!!!!!!\x07\x97r9(-#K\xd16&)U!).6#K#K\xea\xc4\x84!!!!!!!!y+!%&.(#'%!8$s&#'U!B'=&#'U!B'xUG#6U!#$I#K\x84;;;;;;\xc8\x97`I/6U!\xa3(-%>%",
"!#6U;\xf6\xddi}\x13/$I.(#6U=\x05\xddi}=#6#$I/+Ui|1\x10(G#+Ui|1=.+#(%,E,#()#+\x93/$%\xf4;\x0f*#$%\xb9;\x19*9#$%\x17\x06B*#$%\x07\xd1\x19*9L%]h*%&*.()#'#(@!\x0a&#(%;&9.1'-#6/+U=\x98\xb6\xa9'=.6$-#1/,#,%:4/$%!#$#,mI/1D+!#+#6U=\x98\xb6\xa9'\x0c\xb0\x93.(#'%\x06!*#,*.5%:#,#,%:^I%&9(-#5%&4/5#(#(%>Y/(%>M4%",
"CE@!!)#,%&D+!#'%\x06!*#1*.3#5%$4.$'-#$#(%>Y/5%>a%CE@!!#$%&*#(#5%>M4%CE@!!#(%\x16!Y.(#$#3D#$%$4.$F+!))#,%>^+!)#'#'2$s&/$8$C#'#'H'=&/6B'2#'#'H'x/+B'##'#+B'\"#'#6B'\x8c#'#$8$w#'#'7!\x0a&/$@!`#'%\x06!*/,#'%\\!*%&#$%uO/(I#$%!#(I/(0\x92#'7!xF+!#'#'H!\x0cB!u#'#'H!\x81B'0#'%!<&n&#'%!8$=&#'U&B$x#'#'H'#B&\x99",
"&#'#'H'2B&o&#'#'2$C8&\xac&#'%&@!\xaf&#'#$@!\xc0&#,0\x18+!#'#'H'0B!'#'#'H!uB!3#'#(%>?@!$6&)$-#K\x84!!!!!!!!\x15/$F+!$\x0c#$#K\x84!!!!!!\x07\x97r9(-#K\xd16&)U!).6#K#K\xea\xc4\x84!!!!!!!!y+!%&.(#'%!8$s&#'U!B'=&#'U!B'xUG#6U!#$I#K\x84;;;;;;\xc8\x97`I/6U!\xa3(-%>%!#6U;\xf6\xddi}\x13/$I.(#6U=\x05\xddi}=#6#",
"$I/+Ui|1\x10(G#+Ui|1=.+#(%,E,#()#+\x93/$%\xf4;\x0f*#$%\xb9;\x19*9#$%\x17\x06B*#$%\x07\xd1\x19*9L%]h*%&*.()#'#(@!\x0a&#(%;&9.1'-#6/+U=\x98\xb6\xa9'=.6$-#1/,#,%:4/$%!#$#,mI/1D+!#+#6U=\x98\xb6\xa9'\x0c\xb0\x93.(#'%\x06!*#,*.5%:#,#,%:^I%&9(-#5%&4/5#(#(%>Y/(%>M4%CE@!!)#,%&D+!#'%\x06!*#1*.3#5%$4.$'-#$#(%>",
"Y/5%>a%CE@!!#$%&*#(#5%>M4%CE@!!#(%\x16!Y.(#$#3D#$%$4.$F+!))#,%>^+!)#'#'2!s&8!?#'#'H!\x04&B'-#'#'H!\x81/6B'V#'#'7!x/1@!##'#6B!.#'#'7!\x0a&/(@!{#'#'H'-B!H#'#'2!?8!C%!.$#'%!<&\x0e#'%!8$\x8c#'#1@!\x7f#'#(%!#(%uO/1I8$\x00#'%&@!L#'#'%#*%&#1I8$\"#'#(@!E#'#'H'VB!\x01#'#'H'-B!\x03#'#'2!?8!Y#'%\x06!*#'%\\!*%!",
"%!0\x87#'7!x.1$-$-$-#&2$Z+!#1%$D+!#&%Z*%!%&%&%20\xad&#&2$t.,#&2$#.$6&)#&2$t.,#1%$D+&)#,#$%2M*/(#1@!!#(#'%\xfd!*/1H!!B!&#(#1H!3B!:#(#1H!0B!]#(#1H!ZB!\x08#(#1H!\x19B!##$%&*.$)#&#$8$##'%$*#,#$0R6&)#'%nk<!$)#!#'H!3B!1#!#'H!$B!!6$)$-$-$-#$2$3/>%\\\x99'm(-#$2$(.,#'U!B!\xd3#'U!B'\"#,#>%&A/1*.)%!.$$-#>F+!#,",
".('-#(f&!/5%C4%;;'9%>^(-$-$-#5%#4KK!&&&&&&&&&&&&!&)#(%$*/(#)?+$6')#5%\xa7;'9%\x1e!.5%\x1e!?+1)#3%+D+,#'%\\!*#3*#5@!!#3%&*.3#(%$*/(#)?+!))$-'-%!.5#$#1D+&#$#,*#$%$*.$f&!/(%#D+!)#(%7?+!#'7!\"%CD+!#3F+(#$#,*.(#1#$4.$#3%&4.1%&.5'-#$F+&%&%$#(f&!%@4%;;'9%\xf4;'O/:I#:#1I.:#$%$4.$#1%&4.1#(%$*.(#:%$D+!)#:%&L.",
"5)#3%+S+'$-$-$-$-#>%)O+!#3%>?+!#)%$4f&!%C4%;;'9%\x05!S+&#5%&9+5#)%(4f&!%#4KK1''''''''''''1')#3%+?+(#'7!\x13%C?+(#'7!\xe7%CD+&6()#5%&9F+&6,)#'7!\x8c%C?+$#'7!\xe4%C?+$#'7!\x10%C?+$#'7!\xa4%C?+$#5%&9+(#'7!\x0e%C?+')#,#>0U+'6$)#!%n_<!!6()#5%&9+&)#'%\x06!*#'%\\!*#30\x92#'7!xF+!#!#'H!\x0cB!1#!#'H!\x81B!&#",
"!#3%>?@!!6$)#!#&#,#>0\x126&)#!%nk<!!)#'%i&*R!)\xc8Q&kGg!%-*/,R!#&2$(.'$-$-$-#&2$3/:F(-#'.>6&)%!#:4.&#'#:*#'.>'-#>7!!%:4/6%\x0fm%!%&#6A%\xaf==(9IF(-#&%&*.1#'#:*%&4.''-#$#'*7!!%:4/:%\x0fS+(%&#:A%\xaf==(9F+(#$#1D#$%&4.$F+!)6$)#>%&*.>#&%&*/&+!).>)%!.1%!.'%!.&6&)#$#&4.1%!.'$-'-#'#>*z!!/&%!\x12+&#&%\x9c!4",
"%;&9%\x9b&S+&#&%@4%;&9%\xd9&S+&%!.&#1#'%&*/'?+!)#1.'6&)#&%!#'#1OI.&)$-#&%!\xa0(-#&%\x8a!4%;&9%\x08S+&)#,#>#1#'0l#,7!!%(S+!#,2$(.&#,%!8$0#,U====J!B$3$-#>#1#&#,%3*0@/'#1^+!'-#'#>*z!!/&%!\x12+&#&%\x9c!4%;&9%\x9b&S+&#&%@4%;&9%\xd9&S+&#1#'%&*/'?+!)#1.')#,2$3/&F+!#,2$6#&%(A0\x09&)$-#'/&#1^+!'-$-#&#>*7!!/:",
"%7D+!#:%C4%;&9%>O+!#:%\xa7&9%v!4%;&9%\x08S+$)#1#&%&*/&?+!)#1.&)#'#1m(-#'#>*.:%!.$#'#1?(-$-#'%&*#1?(-#1#'4/6%&9#6%\x0c9.6'-#(#$#:*/5z!!/)%!\x12#)%\x8a!4%;&9%lOE*#5%&*z!!/(%!\x12#(%\x8a!4%;&9%lOE*.(#6#$%$*/$?+!)F+&)#(#$#:*z!!/6%!\x12#6%\x8a!4%;&9%lOE*.()#(%&D.$)#,%$8$z#,%$8$R#,#18$##,#$8$t#,#&8$Z#,U\x0d",
"===0B$0#,U&B$3%!#'4.]#,%_*.k%!.&$-$-$-$-'-$-#k#&/6%'A*/&2$!%&?+!#&2$(/&#1S+,#&#'O+,$G#&#'?(-#&#>*.(#&#]*.$#:.&'-$-$-#&7!!/5%#4KK&!!!!!!!!!!!!&!)%3%&0\x06&/3(-#3#5@!!%&.)#,%&8$\x87#,#38$V%3.Q#,%38${#$%&?(-#&%&*.&'-$-$-#&7!!/$%#4KK&!!!!!!!!!!!!&!)#,2${#)D(-#,%{*#)%&%&%&0\xad&#,2$V.3)#3#)*#$@!!#,#)%&*/",
")8$\x87)#&%&*/&#(?+!)#,2${.Q#,2$V.3)#3%!#3#)%&4/$*7!!%\x06!DI6()%&%30\x9c&!)#&%&*.&#$%&4/$+!))%!.Q%&.3%!.)%!)/&#3#&I.+$-#$#)#&I/5F(-%!.&6&)#5%'9.(%!.K%!.&#5%(^(-#5%\x859.0'-#&#+#K*/$7!!%\x8a!4%;&9%lO*#$%&*7!!%\x8a!4%;&9%lO*#$%$*7!!%\x8a!4%;&9%lO*#$%'*7!!%\x8a!4%;&9%lO*.&#0#K%(*/K?+!)#(F+&)#+#K*.$'-#",
"&#$7!!%\x8a!4%;&9%lO*.&#$%&*.$#(%&4/(+!))$-$-$-$-$-#)%>4K(&''!')#37!!/$%W?(-#$%\x9c!4%;&9%\x9e&O+')#37!&/$%B?(-#$%\x9c!4%;&9%\x9e&O+')#5%'O+3#+7!!%C4%;&9%>O+&#+7!&%C4%;&9%>O+&#+7!$%C4%;&9%>O+&6$)#37!!/$%C4%;&9%>O+!#$%\xcb!4/$%1S+&%&#$A%\xc6!9F+&)%!.$'-#$#5?(-#$#+*#$%&*.$7!!/(%C4%;&9%>O+&#(%\x019%v!4",
"%;&9%lO+&6$))#&%&4#5%&h^+!#5F+&%!.K%!.&%!.($-#5%&?(-#5%&9#5%\x0c9.5'-$G%!#&#+*/c7!!/$%C4%;&9%>O+!l%&#$%\xcb!4%;&9/$%1S+!l#$%$A2$\x82\xb2%)#(*.$$G%!#c%&*7!!/(%C4%;&9%>O+!l%&#(%\xcb!4%;&9/(%1S+!l#(%$A2$\x82\xb2%)#$*.(#5#&%$*/&?+!)F+&)$-#&#+*7!!/&%C4%;&9%>O+!%&.K#&%\xcb!4%;&9/&%1S+!#&%$A2$\x82\xb2%.K)#",
"(#K*.()#(%'O+&)#QF+&#3#Q0\x09&6&)#Q%====x?+$)%&.&#6%&9F+!)#!%====x8$!6&)#!#)8$3#!#38$(#!#Q8$!)#,%-4R!Q)%!%'#5%i\xd0J!04!)#'#&#1%J\xd0J!04!)#'#1#1%\x02\xd0J!04!)\xd5Q&kGg!%-*/5R!$-$-$-$-#'/(#$^/,+!'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(?+!)6&)#$#(m+!#&#(*7!!/6%#4/1%Km%!%&#1A%\x04\xc4&9I+&#6%\x9b!D+&)#!%(@!g6",
"&)#(.1$-$-$-$-$-$-$-$-$-#(#'4%'S+!#,+&#&#'*7!!%CD+!#6%#4/,%KS+!%&#,A%\x04\xc4&9F+!#6%z?.k#(.,'-%!.3#$#,S(G#&#,*7!!,%!)%;&9#6?+&$-#,%&*/3#$^+!'-#&#3*7!!%C4%;&9%:S+&#$#3%&*/3?+!)#$.3)%&.0#6.:#3.K$-$-#3#,%GL*%$4K$!&')#+#kE%&9+$%!.0#).:#1.K)#3.,#0.+#K.1#:.)#Q%&*/Q%3?+!))#5%(*#&#$#108#+#52$(/,%&L9._%!.Q#",
"(#1#,I/:.,$-#$#:m+!$-#:#&*7!!/Q%z4K'!&!&)#)%;&9#Q%;&9D#_9(-#).Q#1.,6&)#$#:%&*/,m(-#:.,6&)#&#,*7!!%C4%;&9%:S(-#:.,6&)'-%&.>#&#,*7!!%C4%;&9%:S+&#$#,%&*/,?+!)#$.,)#'#:S+&#$#:O+&#5%(*#&#$#,08%&#&#:%&*/(*#$#,O/u#,#:mE/1I.3%!.K%!#,#(4#1I.]#&#'*.0$-#52$(%&?+!#52$6.1#52$3.c#:#'4/6%&D+3#$#1O+'#&%&4.k#1.('-#(",
"F+&#(#k*#(%&4.(7!!/+%C4%;&9%>O+!)#+%\xb4D+3)#_(-#)%;&9/1%zD#1%\xb8DE.K)#>#KE%&?+,#u+'#&#,*.(#$#,4%&m+(#(7!!%74%;&9%&S+(#(7!&/1%\x06!D+,#1%C4%;&9%>^+(6,)#'#$%\x98\xe5J!0\x05&!)#'#:#$%n\xe5J!04!)%!#1#$%\xa8\xc1J!04!)#,#$#$%\x8d\xe5J!04!)#$#,?(-#(7!!%\x06!D+&)%!.>#5%!8$V#5U!B'C#5U!B'2#&#:*.6#0.&'-#>%cS",
".)$-'-#&/(#6D+(#)+(#(7!!/1%C4%;&9%>O+&#(%&*.&#1%#E%\x06!?+!)%\x1e!.1)#5%2*#>*#1@!!#(%&*.&#>%&E.($-'-#6#&/)D(-#(.>6,)#)7!!/1%C4%;&9%>O+&#)%&*.&#1%#E%\x06!?+!)%\x1e!.1)#5%2*#(*#1@!!#)%&*.&#>%$*.>6!)!)#!%(@!g6$)#>%;&9.1%!.($-$-$-'-#(#]D+&#(#3*#(%&*.(7!!%CD+!)$-$-$-$-#Q%;&9%z?+!#$#,?+!#]%,O+&)#K+&6,)#'#",
":D+&#K#07!!%C?EF+()%'.(6$)%!%!%\xbc\xc1J!0\x05&!)#'#:?(-$-$-#>%;&9%_m(-#1%>%5#07!!%CDI^+&)#KF+&%&.(6')#]%5O#KEF+!%&.(6$)#!%(@!g6()%!%!%\x16\xc1J!0\x05&!)#'#,S(-#'#,#$%\xc7\xc1J!04!)#!%!<&6#!%!8$3#!#5H'2B!K#!#5H'CB!d#!#52$V8!\xbe#!#(@!g#!#>@!/#!#08$!#!#,#'48$(6$)#!%(@!g6&)#'#1m#$#1^9F(-#'#1#$%\x96\xc1",
"J!04!)#5U!B!\x9f#5U!B'Z#5U!B'0%!.,#3#]*.)#1#'4.Q#0.($G$-#6#c*/$%!#$#cO/$4#c%!\xa0#$LI/1(-#6.$#1.''-#$F(-%!.('-#(#]D(-#).36,)#,%;&9/&%cm(-#5%0*#&*#(#3*7!!@!!#5#57!R%&*/,@!R)#'#(%&*/(?+!)#(#3*.36')#,%;&9/K%cm(-#5%0*#K*#(7!!@!!#5#57!R%&*/,@!R)#(%&*.(#$%&4.$#'%&4/'+!))#&#:*.$'-#$#(D+&#(7!!#(%&*.(%CD+!)%",
"'6&)#6#]*.$$-'-#3#)D+&#37!!#3%&*.3%CD+!)%'6&)%$%&#$#1OI).(#!%!<&6#!%!8$3#!#Q8$(#!#08$!#!#5H'0B&K#!#5H'ZB&d#!#5H!\x9fB!I#!#(@!g)#5%-4R!)\xb6K&\x08Gg!%C4/:R!#&#$0F/'%3h.(#'%0h.,$G$-#'%;&9/5%W?+!#(%;&9%B?+!#,%\x83&9%V?+!%\x96\x1aJ!.6%66&)#5%C?(-%\x05\x1aJ!.6%(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#,%;&9%BD9#'",
"%===a9%===J'D9/'I.6%3%(#'I)#&2$3/)%t*/k#$%(A/,*.c#$%_*/Q#$%&*/'#'#QOI%&4._#&2$6/5#'#'#5OI/u%&4.d#6*.\x0f#5%&4.Z#,#)*.0#&7!0.]$-$-$-$-'-#:%2*#&#$#62$!0\xe4$-#:2$2%&?+!#5#:2$z/,m(-%&.3#$#,^+'#,#$4%$?+'#&#$0\xc0&+&6')#,%_*/3#,%&*/1#1#3OI%&4.>#k#,%(A/+*.(#,.''-$-#'#>D(-#3.'6&)#'#ZD(-#5.'6&)#'%&*.'#(7!!#",
"(%0*.(+&))#'%&4/'#5^+'#)#'%(A*/'2$3.3#'2$(.>#'2$!.K#)#+*/'2$3.+$G$-$G$-$G$-$-$-$-$-$-#,#$4%&D#$#,O9/\x08+!#,%&4/(#5^+Q#)#(%(A*/(2$!/l%GL#(2$(/I*K>!&&&&&&&&!&)#3#>*#+#K*4.>#'7!6%&4K$$'&)#$#5^+K#I#(2$3*#l#02$3*4%>D(-#&#$0F%;;\x9c59%\xec\xb7j&D+>)#'7!6+:#'2$(#'2$!4%,D(-%&.3#1#5^+6#)#1%(A*7!6F+6)#&#,0F/",
"'%3h.(#'%0h.3$G$-#'%;&9/1%W?+!#(%;&9%B?+!#3%\x83&9%V?+!%\x96\x1aJ!.'%66&)#1%C?(-%\x05\x1aJ!.'%(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#3%;&9%BD9#'%===a9%===J'D9/(I.'%3%(#(I).('-#:%#*#&#,#'2$!0\xe4#:2$#%&D(-%&.3#:2$R/1#5^++#)#1%(A*7!6F++)#'%(*.'#(%(4/(+!)6:)#$.'#c.('-$-#'#_D(-#Q.'6&)#'#dD(-#u.'6&)#'%&*.'#(7!",
"!#(%0*.(+&))%&.3#>%'S+>#'#,D+>#&#,0*+>#&#,0F/'%3h.(#'%0h.1#'%;&9/>%W?+$#(%;&9%B?+$#1%\x83&9%V?+$%\x96\x1aJ!.'%66')%&.3#]%&9+:#'2$(#'2$!4%,D(-#1#5^+>#)#1%(A*7!6F+>)$-#\x08F+!#'%642$!#'%342$!*#'%042$!#02$3*4%+?+!#&#$0F%;;\x9c59%\xec\xb7j&D+>)#&#,0F/'%3h.(#'%0h.1#'%;&9/>%W?+'#(%;&9%B?+'#1%\x83&9%V?+'%\x96",
"\x1aJ!.'%66()%&.3#]%&9+3#>%>O+1#&#,0F/'%3h.(#'%0h.1#'%;&9/>%W?+(#(%;&9%B?+(#1%\x83&9%V?+(%\x96\x1aJ!.'%66,)#>%C?(-%\x05\x1aJ!.'%(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#1%;&9%BD9#'%===a9%===J'D9/(I.'%3%(#(I).('-#:%3*#&#,#'2$!0\xe4#:2$3%&D(-#:2$6/1#5^+3#)#1%(A*7!6F+3)#'%(*.'#(%(4/(+!)6()#>%C?(-%\x05\x1aJ!.'%",
"(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#1%;&9%BD9#'%===a9%===J'D9/(I.'%3%(#(I).('-#:%0*#&#,#'2$!0\xe4#:2$0%&D(-#:2$_/1#5^+1#)#1%(A*7!6F+1)#'%(*.'#(%(4/(+!)6$)#>%C?(-%\x05\x1aJ!.'%(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#1%;&9%BD9#'%===a9%===J'D9/(I.'%3%(#(I).('-#:%Z*#&#,#'2$!0\xe4#:2$Z%&D(-#:2$t/1#5^+(#)#1%(A*7!6F",
"+()#'%(*.'#(%(4/(+!))#6%(*/6#\x0f?+!)%!.3)#!#,8$(#!#38$!#:%C*R!Q)#'#5%=\x1aJ!0\x05&!)#(#5%\x82\x1aJ!0\x05&!)#$#5%e\x1aJ!0\x05&!)\xb1+&+Gg!%#4.5$-$-#$#!#&4S(-#&#$*.1#!#$*.'#$%0O(-#'.!6$)%!#'%'9/)4.:$-#'%\x859/(#'^+!#'.!#1.,#)(-#).3'-#!%&4/!#,%&4/,7!!@!!#3%&4/3+!))#)%&4%'O+!#,%(4.,'-#!%&4#,%'*7!!@!!#!",
"%$4#,%$*7!!@!!#!%'4#,%&*7!!@!!#!%(4/!#,7!!@!!#,%(4.,#!#(S+!))#(#$#)4/3%\x859/,4.!%!#,4$-#1#:*/K%'9/QF(-#!#(^+&#&#3*%(4.&'-#(%(4/(#&2$!8$!#&%(4.&#!#(O+!)6&)#5%!@!Z#5%!@!d#K#Q4.+$G$G#Q%&D(-%!.)#5%Z*6&)#5#+7!!/>@!Z#+7!&.)%!#K%&9F+&l%$.>#5%d*)#>#+*7!!@!!#57!Z.>#57!d%0A).1#Q%'A.6#>%;&9#)%3A#1EE.>#(#!%(*/",
"1S(-#&#$#Q4*.&%!#64%Z9.$'-#'#:*%(4#>#$A#&%(4/&#:*/+2$!/>#6hE8$!#1#'%(4/'#:*/(O+!))%!.&#5%!8$t#+#Q*%(4.1#5%t*#QE.'%(#Q4/$%&9(-#'#17!!@!!%&.&)#$%$9(-#&#'*#&#1*f&!<&!)#(%(4#>%!#64%Z9A#52$t#6hE8$!)#3%'9.$#K*.16&)#$%0^(-$-#!#!%!#!4%'9/'*/,^+!#&.(#'(-#'.1'-#!#(7!!@!!#(%&*.(#!%&*.!#1%&4/1+!))#'%&4%5O+!'-#!",
"#(7!!@!!#!%&*#(%&*7!!@!!#!%$*#(%$*7!!@!!#!%'*#(%'*7!!@!!#!%(*#(%(*7!!@!!#!%,*#(%,*7!!@!!#!%1*#(%1*7!!@!!#!%5*#(%5*7!!@!!#(%3*.(#!%3*/!#,?+!))#,#$#'4/(%\x859/)*.!$-#&#'*/'%'9/:F(-#!#,m+&#'.&'-#,#&2$!8$!#&%(*.&#,%(*/,#!O+!)6&)%!.$#5%!8$0#5%0*#:E.1%(#:4/&%&9(-#1#'7!!@!!%&.$)#&%$9(-#$#1*#$#'*f&!<&!)#'#:",
"4.3#:%'A.6#52$0.K#!#,%(*S(-%!#64%Z9.$'-#,/&#K#6h#3%(*/32$!/K#$AE8$!#&%(*.,#&%3*#!O+!))%!.$#5%!@!6#5%!@!>$G#:%&D(-#5%6*.+%!.&%!6&)#3%,*7!!#5#3%(*7!!/&@!6%3A.>#5%>*.+%$).1#,#'%&9(G#+#3%(*#1*7!!@!!#57!>%0A.$#57!6,#&)%;&9#$#>EE%!#64%Z9A#K#6hE8$!)#(%'9.$#'#)*.&)#!#!#$*/'^+&#$%59/((-'-#!#&7!!@!!#&%&*.&#!%",
"&*.!#(%&4/(+!))#$%&4%5O+&'-#!#&7!!@!!#!%&*#&%&*7!!@!!#!%$*#&%$*7!!@!!#!%'*#&%'*7!!@!!#!%(*#&%(*7!!@!!#!%,*#&%,*7!!@!!#!%1*#&%1*7!!@!!#!%5*#&%5*7!!@!!#&%3*.&#!%3*/!#'?+!)6&)#!#$4/'#!^+!#$%'9/&(-'-#!%&4/!#1%&4/17!!@!!#&%&4/&+!))#$%&4%'O+!#1%(4.&'-#!%&4#&%'*7!!@!!#!%$4#&%$*7!!@!!#!%'4#&%&*7!!@!!#!%(4/!",
"#&7!!@!!#&%(4.&#!#'S+!)))\xa1+&dGg!%j!4/(R!$-$-$-$-$-$-$-$-$-#&#!2$6/5m(-#!2$3/6#&%(A*.>$-#5#&4%,?+!#>2${/,#>2$C/'4%&?+!#&%'*/$#5^+>#,#6#$%(A*2$3*#'#>2$3*4%>?+!#>2$\x84.+#>2$-.K#>7!\x8b.)#>7!\x87.,#!#&0F/3%3h.1#3%0h.$$G$-#3%;&9/'%W?+!#1%;&9%B?+!#$%\x83&9%V?+!%\x96\x1aJ!.:%'6&)#'%C?(-%\x05\x1aJ!.:%&6",
"&)%J\x1aJ!%\x05\x1aJ!#1%;&9%WD#$%;&9%BD9#3%===a9%===J'D9/'I.:%$%&#'I).3%!.$'-#(%#*#!#&#:2$!0\xe4#:%(*.:#(2$##$*.$#3%&4/3+!)#$%&?+!#+#K4%$4%$S+!#)%!#,#)?I+!#+%&4/$#!2$(/'^+$#!2$!#$*7!!%C4%;&9%>^+!#>2$(#>2$!4%'?+,)#&%&*/K#5D+5#5F+$#!2$(/$#6#5%(A*/,%642$!/1#62$!4/'%!#'#1mID(-#1#,%342$!*#,%042$!#62$3*4%",
"KO+3)#&#5^+'#,%342$!#1*#,%042$!#>2$3*4%K?+1#(%Z*#!#&%+0\xe4#(2$Z%&D(-#!#&#(2$t0D+5)#>2$!.,$-#$#1O+!#,#1S+!#!2$!.$%!.'#(%!8$\"#(U!B'\x12#(U!B'-#$#1*.)#$#,*.$'-#'%cS.1$-'-#$/,#)D+:#1+:#$7!!/3%C4%;&9%>O+&#$%&*.$#3%#E%\x06!?+!)%\x1e!.3)#(%-4#'*#3@!!#,%&*.$#'%&E.,$-'-#)#$/1D(-#,.'6>)#17!!/3%C4%;&9%>O+&#1",
"%&*.$#3%#E%\x06!?+!)%\x1e!.3)#(%-4#,*#3@!!#1%&*.$#'%$*.'6!)!)#,#1#$%\xae\x80J!04!)#&#5#5%\x0a\x80J!04!)#$#'%\x91\x1aJ!0\x05&!)%!%!%\xba\x1aJ!0\x05&!)#&#5%e\x1aJ!0\x05&!)#5%&4.'6')#(#(2$\"8$V#(#(H'\x12B'C#(#(H'-B'2#(#'@!\x87#'%;&9/'%!#'%uO/$I/'%$O+!#(%2*%&#$I.)#'%$4.$%&.:'-#:#)*/'7!!#'%&47!!D(-#(#$8$",
"\x8b#(#)8$-#(#:8$\x84#(#'%&*8$\x12#(%\xbc!*#(%-4/'%$0\xb0#'#(2$\x8c/1#(2$\x0e0\x92#(7!-#(2$\x00/'(-#1#'0\x09&)%&9+')#:%&*.:#$%&4/$%G?+!))#(%0*#!#&0]#(2$0%&9(-#(2$_.'6$)#5#Km+!%$.]#&%$*.Q#&%u*.0%$#54.k#&%(A#6*%z*.)#!7!0%&9._%&.1#K.,'-#,/'%&*.,$-#6#'%(A*/c7!6/$F(-#&#]#0#Q#Q#0OI4*.u#&#k*.d#'%_*.+%!.:#1",
".3#).$$-'-#:#u*F+&#:#d*F(-#5.+6$)#:%&*.:#3%&*.3#$7!!#$%0*.$+!)#&#3*.+)#'%&4/$#5^+,#6#$%(A*/$2$(#$2$3*#$2$!#>2$3*4%5^(-#+%&4/$#5^+1#6#$%(A*/$2$(#$2$3*#$2$!#c2$3*4%1S+,)$-#'#K?+!#!#&0\xc0&F+!#K.'6,)#(#!#'0]#(2$!%&?+&#(2$(/$#+m+(#!#'#$0DF+&6()#_F(-#$%&?+&#c2$(#c2$!4%+?+&#!#'0F%;;\x9c59%\xec\xb7j&?+&6()",
"#(%3*#!#'0]#(2$3%&9F+!#(2$6/$#,D+'#!#'#$0D+')#Q%&*.Q#0%&*.0#]%&*.]#k%&*.k#1%&*.1#)%0*.)#,#5?+!))#5.')#(%j!*R!#'Q)#$#5%=\x1aJ!0\x05&!)\xcf+&ZGg!%#4/,R!#,%0*/(#&#$0K$-$-$-$-$-$-$-#,7!0%,D+!#,#,H!dB&1#,#,H!0B'!$-#&7!b(-#(#&#$#,0f6&)#,#,H&1B&d#,#,H'!B'0)#,7!0/d%,D+!#,7!\x9f.\x0f#,7!t.k#,7!I.c#,7!l._#,7!",
"\x08.6#,7!Z.+#,7!\x0f.K#,7!d.Q#,7!u.0#,7!_.:#,f&k.Z#,7!].u%!.(#&%!8$z#&%R*.1#d%(?+&#u%3?+,#&2$t.>#&2$#/5+$6')#!%,@!36,)$-#:%C?+!#0%C?+!#Q%C?+!#K%C?+!#+%C?+!#6%C?+!6()$-#:#0?+!#:#Q?+!#:#K?+!#:#+?+!#:#6?+!#:#_?+!#:#c?+!#:#k?+!6()#12$!/(F(-g!%04/$R!#$%(*#1%(#(%&A/(#(%(mI/(%&%+0\x89&#$2$(%&D(-#$2$3#$2$6",
"0\x9c&!)#$2$3.'#1#(8$!#1#'8$(#$%0*R!)#&2$2/$#\x0f@!6#$#k@!)#$#c@!>#$#_@!:#$#6@!3#$#+@!5#$#K@!1#$#Q@!,#$#0@!(#$#:@!'#$#Z<!&#$#u@!!%&.(6$)#>.$$-'-#$%0*7!!%$D(-#5#'%&*/3m(-#'.(6')#5#'/(*%&9F(-#'%$*.3#$%V*7!!%$?(G#$#$%2*/)H!#B!##$#)H!ZB!Z#$#)H!0B!0#$#)H!3B!3#$#)H!!B!!#'%&*,#().()#5%$4#'D+$#5#34.5#>#3%2M",
"*.$'-#$%0*7!!%$?(-#>#(%2M*/'#$H!#B!##'#$H!ZB!Z#'#$H!0B!0#'#$H!3B!3#'#$H!!B!!#(%&*.()#$%V*/37!!%$?(-#>#(%2M*/'#$%\x05!*H!!B!##'#$%-4H!!B!Z#'#3H!!B!0#'#$%C*H!!B!3#'#$%2*H!!B!!#(%&*.()#$%\\!*.$#5%$4/5+!)6$)#$%2*.$#5#'%&*/'?+!)#5.(6&)#&#(8$#)#,%0*#>#(0\x0f#12$!/$(-#&2$2#$%+M0\x09&)#1#,2$Z8$3#1#,H$0B$!#&",
"2$z/'F(-%!.(6$)%!.(#&2$2/\x08.$$-'-#$%1*7!!.>#$%,*7!!.)$-#$%'*7!!/1%CD#$%(*7!!/]%CD9F(-#$%3*7!!.5#$%5*7!!.36&)#$%3*7!!.5#$%5*7!!.3#)%C?+!#>%C?+!#3%;&9%C?+!#5%CD+$)$-#1#]?+!#1#)?+!#1#>?+!#3%;&9#1?+!#1#5?+!#$%:*7!!#1?+!#$%>*7!!#1?+!#$%)*7!!#1D+$)#$%+*.$#'#(%&*/(?+!)#'.(6$)#(%&*#'^+!#(%GL#'*.>'-#$/'%+*",
".$#'%c*7!!.)#'%k*7!!.]$-$-#'%0*7!!/1%CD#'%]*7!!/l%CD9F(-#'%u*7!!.3#'%_*7!!.56&)#'%u*7!!.3#'%_*7!!.5#]%C?+!#)%C?+!#5%C?+!#3%CD+&)$-#1#l?+!#1#]?+!#1#)?+!#1#5?+!#1#3?+!#'%d*7!!#1?+!#'%\x0f*7!!#1?+!#'%Z*7!!#1D+&)#\x08#(%+M*/'#$H!,B!,#'#$H!!B!!#(%&*.()#>%&4/>+!))#&#(8$z)#!#\x0f@!u#!#k@!_#!#c@!c#!#_@!k#!#",
"6@!]#!#+@!0#!#K@!Q#!#Q@!K#!#0@!+#!#:@!6#!#Z<&>#!#u@!:#!#d@!3#!#(8$(#!#&2$28$!)#,%#*R!)\xf9+'KG,\x0c&\x85g!%04/+R!$-$-$-$-$-$-#!2$(/(2$3/'#$^(-#$F+1#$%'9.1#(2$(/>#$%(A*/(%642$!.:#(%042$!.($-#$%(^(-#$%\x859.5#>.''-#'%C*2$!#'%#*2$!#'%0*2$!#'2$!#3%\xb1\x14=3ML%\xb1\x14=3ML%\xb1\x14=3ML%\xb1\x14=3ML.3#'%",
"-4.'#5#,%(*/,?+!)#1F+&)#>#,%(A*.''-#'2$!#3%\xb1\x14=3ML.3#'%0*.'#1%&4/1+!))#!2$!.,$-#(#:O#:#(4%3S9/QF+!#,2$-F+!#,2$V/!#3\x80U\x89\x06\xcf\xc3\x95\xc2\xb2\xaf\xadG\x0cU\xb6\xe0\xf2\x1d\x20\x05\xc4\x16\x8a!\xb0/]U#s#]\x1d/]\x939.'#]U\x08sU;!\x14U\x04\x0dnseiJ=&\x0c.c#,2${.1%!.5'-#'#1*H!!/k#c\x1d/]UG\x1d",
"#]U\x04\x0dnseiJ=&\xb0\x14U=\x04\x0dnseiJ=G\x14.]$-$-'-#]\"+&#]\x9d._#]U&\xb0#]\x14.]#3#1#_\x93%'h#'*#!9%'A4/)%342$!?+!)#)%(42$!/!#,2$C/'^+,#,2$z#!%ZM*/)2$3#$?+'#)2$(.6%!.'#$.!6&)#k#kU&\x99\x14U=\x04\x0dnseiJ=G\x14U!\xa3+$#'#5%3*/5*#!9.'6&))'-#'#6*/1%3*2$!#'#>*/5%3*2$!?+&#1%6*2$!#5%6*2$!?+&#12$!#52$",
"!?+&#1%(*2$!#5%(*2$!?+&#'%0*.'#!%&4/!+!)6')#$%(A.)\x84!!!!!!!=.d#(#:O(-#(#,2$3/6#(#6SI.K#)%04.!'-#(#KD+,#(%&*#,2$(#(%'A*2$!%;;;;'9.5#!.(#>.'$-'-#((-#+%3*#,#'2$3#'2$6#5E/0#0%&*0\x00#(%04.(#'%0*.'#+2$3#+2$6^+&6$))#5#,2$R/(^+5#d#,2$##5%'A*\xb4'!i.d)/(#:?+!))#QF+1#3\x80U\x89\x06\xcf\xc3\x95\xc2\xb2\xaf\xad",
"G\x0cU\xb6\xe0\xf2\x1d\x20\x05\xc4\x16\x8a!\xb0/]U#s#]\x1d/]U\x08s/cU;!\x14U\x04\x0dnseiJ=&\x0c._#,2${.'#,2$C.6%!.5#,2$V/1#]\x93/K9/:.($-'-#'#(*H!!/k#_\x1d/]UG\x1d#]U\x04\x0dnseiJ=&\xb0\x14U=\x04\x0dnseiJ=G\x14.]'-#]U!\xa3(-#]\x9d.u#]U&\xb0#]\x14.]#'#u\x93%'h#(*#19%'A4/!%342$!#3?+&6'))#k#kU&\x99\x14",
"U=\x04\x0dnseiJ=G\x14\"(-#(#5%3*/5*#19.(6&))#,2$\x87F(-#+#,%{*#,%\xa8!*0.#,2$V/1#K9.:#,2${.')#'#:*H!!U=\x04\x0dnseiJ=G\x14/]\"(-%3.('-#(#:*.!#(%3*.(#'#!#19/:*H!!U=\x04\x0dnseiJ=G\x14/]\"+!))#'#]\x9d\x93%'h#:*#19/(*z!!/!%!\xa0(-#'#'H'!U=\x04\x0dnseiJ=G\x14\x9d\x93%'h/(*7!!.!)#'#(*#c\x93%;!9/5@!!#'#(%",
"34#19*%3*#5@!!#,#,2$\x87#!%&948$\x87#,#,2$-%&*8$-#'#(%'A4/!%(4%!8$!#!%34#38$!)#!%(4#68$!#)%(0\x06&/1F+,%!.'#$.('-#'#)?(-#'#1*/!#'#>*/3H$3B$3#!#3H$!B$!#'%0*.'#(%&4/(+&))#,2$C/'#,2$2D(-g!%04/!R!#!%(*#,%2*/(%(#(2$!%&A/>#>%(mI/>%3%Z0\x89&#!2$(%&D(-#!2$3#!2$60\x9c&!)#!2$3.3#(#>8$!#(#38$(#!%0*R!)#,2$z#'%Z",
"M*/!#dW'0#!#$8$3#!#18$(#!#$8$!#,#'%&*8$C61)%!#$#'%\\\xd7J!04!)#!#'%\x02\xd7J!0\x05&!)#)\xb4'0.d6')#K#6%\x06\xc5J!0\x05&!)#5#(%J\xd7J!0\x05&!)%(#)0\x9c&!)#+%0*R!#&#di)\xda6$QG$\x0cg!%#4/:R!$-%\x07\x86X!2$!/6%&*/$#6^(-%\x20\x86X!2$!/3#3%&*/>%'h/&%5M#3%3OI/)%&h#$O(-$-$-$-$G#)%&*/1#$#$#1OI/1%Q^(-#1%;;;;",
"&S+$%G#1%'A%5Y%&4\x03h%&*6&)%(#1%39%3*#1%(OI)/$\x80U6\x0c/0U#s\x93+&#0\x93/1%xS+&#1%5*%x9/'#$%3*/&*/1#'O+&#1%\x06;;;5S+&#1%30\x06&/(+$#10\xef&#:2$_.$#:2$0.'6,)0\xfd&#:2$t.$#:2$Z.'6()0\xfd&#:2$6.$#:2$3.'6')#'#(*#&0m.,#$%&4/)#$%'h%5M#$%:OI.+%\x16\x86X!2$!.&#6(-#&H'!UG\x1dU=\x04\x0dnseiJ=G\x14.0#&.'%!.",
"$#6.1'-#0\"(-'-#$%3*.$#'%3*/'H'!U=\x04\x0dnseiJ=G\x14/0U=\x04\x0dnseiJ=G\xdf+!)#0U=\x04\x0dnseiJ=G\x1d.0)#,#&#0\x9d\x93%'h#$*/K%AM*/(%642$!/5#(%342$!#5I/Q#)9/(*H!!U=\x04\x0dnseiJ=G\x14/]\"(-%3.5'-#(#5*.(#5%3*.5#,#(#)9/(*H!!U=\x04\x0dnseiJ=G\x14/]\"+!))#0U&\xb0#0\x14.0#,#]\x9d\x93%'h#(*#)9/(*z!!%!\xa0",
"(-#,H'!U=\x04\x0dnseiJ=G\x14\x9d\x93%'h.()#(#,*#Q%\x08h/5@!!#,#(%34#)9*%3*#5@!!#,#(%AM*%64/(#&#K%AM*%64/52!38!3#(#5H!!B!!#1%&4/1+!))%\x20\x86X!#)8$!%\x16\x86X!#,8$!%\x82\x86X!#+#648$!%\x04===x.'#3F+$#3#>%6M%5*%x9/$*%:*/1F+$#&#$4#10\x09&6$)#>(-%\x16\x86X!2$!.'%!.$$-#&#>%59%!?*/&%&?(-#&%&9#&%\x83;;;'9",
".('-#$#'*/&#&H'!/0UG\x1dU5sU\x04\x0dnseiJ=&\x14#0U;\x83\xf5\x9c\xef\xc8\xa7\x09;!n\x85B'!#&%3*/&#&H'!/0UG\x1dU5sU\x04\x0dnseiJ=&\x14#0U;\x83\xf5\x9c\xef\xc8\xa7\x09;!n\x85B'!#$%0*.$#(%$4/(+!)F+&)#$#'*/$#$H'!/0UG\x1dU5sU\x04\x0dnseiJ=&\x14#0U;\x83\xf5\x9c\xef\xc8\xa7\x09;!n\x85B'!)$-#>%3^(-#'#>*#'H!!",
"B!!6&)#'%3*#'#>0k)'-#1/$%&*.1$-#$#'*/>7!!%=&?+!#'#1%AM*.(#'#$%AM*/&%34.K#&%64.Q$-'-#Q2$!/&#K2$!#&I/+#39/,.&#'#,*H!!U=\x04\x0dnseiJ=G\x14/0\"(-%3.5'-#&#5*.&#5%3*.5#'#&#39/&*H!!U=\x04\x0dnseiJ=G\x14/0\"+!))#'#0\x9d\x93%'h#&*#39/&*z!!%!\xa0(-#'H'!U=\x04\x0dnseiJ=G\x14\x9d\x93%'h.&)#&#,4#$#,4L#39%3^(-#&",
"#'*/,7!!#,#+%\x08h/,@!!#'#&%34#39*%3*#,@!!#'#&%AM*/,%64.&%;&D+$#(2!!.5#(#&2!!8!!#&#58!!#(2!(.&#(#,%34/52!!8!(#5#&8!!#(2!3.&#(#,%(4/,2!!8!3#,#&8!!6&))#>#+%\x08h/&@!!#'#$%34#39*%3*#&@!!6&)#>%;&@!!#'#$%34#39*%3*%;&@!!#&#(2!38!3#&#(H!!B!!)#$#3?+!))%\x82\x86X!#)#648$!%\x04===x.'6&)0\xfd&#:2$(.$#:2$!.')#!",
"#$8$(#!#'8$!#:%#*R!)s6$0G&\x0cg!%\x02&4/'R!#'%!8$t#'U=====&B$_#$%2M.1$-#$(-%3.5'-#&#,*/$7!!%&9F(-#$%6*7!!.3#$%)*7!!.:#$%>*7!!.>#$%:*7!!.)#$%3*7!!.6#$%5*7!!.+#$%1*7!!.K#$%,*7!!.Q#$%(*7!!.0#$%'*7!!.$#'2$_#(D(-#'%_*0\xc2&#'2$Z.5)#5#(%'A*#c#$%V4\x80U;&\x14U>\x0c#0%C4\x80U;&\x14\x85U>\x0c#Q%C4\x80U;&\x14",
"\x85U\x16!\x0c#K%C4\x80U;&\x14U>\x0c\x85#+%C4\x80U;&\x14\x85U\x16!\x0c#6%C4\x80U;&\x14U>\x0c\x85#)%C4\x80U;&\x14\x85U\x16!\x0c#>%C4\x80U;&\x14U>\x0c\x85#:%C4\x80U;&\x14\x85U====i\xea\x02\x89~\x0c#3%C4\x80U;&\x14U====\x07\xc6\xc4\x16\x8a!\x0c\xb0\x85B'!#'#(%&*/(8$t)#cU&\x85.c#1#,%2*/,?+!)#'%#*#'%_*0\x97",
"#'%!8$\x84#'U=====&B$\x87U!.c#'2$2.5%!.,%3.3%!.('-$-#&#,*/$7!!%&9+!#$%6*7!!.:#$%)*7!!.>#$%>*7!!.)#$%:*7!!.6#$%3*7!!.+#$%5*7!!.K#$%1*7!!.Q#$%,*7!!.0#$%(*7!!.]#$%'*7!!.k#'%\x05!*#$0\x01$-#'7!\x12%&?+!#'%3*#'%#*#'7!S%V4%;&9%>M#'7!\x8b%C4%;&9*%>M#'7!m%C4%;&9*%>M#'7!\xa0%C4%;&9*%>M#'7!^%C4%;&9*%>M#'7!\"%",
"C4%;&9*%>M#'7!\xdf%C4%;&9*%>M#'7!\xa3%C4%;&9*%>M#'7!\xcd%C4%;&9*%>M#'7!\x00%C4%;&9*%!%G0\x00#'2$3/$#'2$6^+!#$#5O+&#$#5%\x06\xc5J!0\x05&!)#'2$\x87#(D(-#'%\x87*0\xc2&#'2$-.3)#3#(%'A*#c#k%V4\x80U;&\x14U>\x0c#]%C4\x80U;&\x14\x85U>\x0c#0%C4\x80U;&\x14\x85U\x16!\x0c#Q%C4\x80U;&\x14U>\x0c\x85#K%C4\x80U;&\x14",
"\x85U\x16!\x0c#+%C4\x80U;&\x14U>\x0c\x85#6%C4\x80U;&\x14\x85U\x16!\x0c#)%C4\x80U;&\x14U>\x0c\x85#>%C4\x80U;&\x14\x85U====i\xea\x02\x89~\x0c#:%C4\x80U;&\x14U====\x07\xc6\xc4\x16\x8a!\x0c\xb0\x85B'!#'#(%&*/(8$\x84)#cU&\x85.c#1#,%2*/,?+!)6&)#'%#*#'%_*0\x97#'%!8$\x84#'U=====&B$\x87)#'%\x05!*/$#'%\x87*0\x97",
"#'%!8$A#'U!B$M#'#&#1*8$q#'#&8$`#'#$8$x#'%s&*/&#'%\x16!*0<$-$-#'7!s&%&D(-%{%&0\x06&/(F+&#(#'H!o&B!,#(#'H!\xaa&B!!#'#(8$=&#'%(8$\x85#'%&8$n&#'#'H$AB'\x17&#'#'H$MB'e&#'#'H$`B's&#'%\xd4&*#&0<#'7!\xd4&%&D(-#'%\xdc&*.&%+.,%&.$'-#'2$\x85#$D(-#'%\x91!*#$%&%&%+0\xad&#'2$=&.()#(#,*/1#&H!,B!,#1#&H!!B!!#'#$%&*/",
"$8$n&#,%+*.,#'%\xd4&*#'%s&*0<#'7!\xd4&+!))#!#'2$n&8$3#!#'H$\x85B$!6$)#!%!8$3#!U====0B$!6&)%&%{0\x9c&!)#'2$\x12/!(-#'2$\x8b#!%'A0\x09&)#'2$\x00/!(-#'2$\x8c#!%$A0\x09&)#'2$#/!(-#'2$R#!%'A0\x09&)#'2$z/!(-#'2$C#!%$A0\x09&)#'%\x02&*R!)\xa5>&kGg!%-*/6R!#,%!8$3$-#'/1#$^+!'-#&#1*7!!%C4%;&9%:S+&#$#1%&*/1?+!)",
"#$.1)'-%$.+#1.:$-$-$G$-$-$-$G#$#1S(-#&#1*.d#$#14.K%!.>'-$-$-$-$-#>#d*/u7!!/c%#4KQ&!!!!!!!!!!!!$'!)#0#k#1#'4*/]#+%;&9/5I.0#1#>*.:#5F.\x0f#c%\x06!?(-%!.)%&._6:)%!.5#$#1#>*%&*S(-%&#u%&*7!!/5%C4%;&9%>O+1l)%&._%&.)#]#04%:D+5%!.)#5%ZA%Zp%!\x12(-6:)#5%\x8a!4%;&9%lO(-6:)%&.)#0#]?+5$-$-#K#>4%'4K$!&:)%&.K#u%&",
"*7!!%#?(-6:)%:.)%\xdb&.565)#u%&*7!!%#?+5%$.K#u%$*7!!%b4%;&9%:^+5%>.)%\\&.561)%!.+6&)%&#+#+%;&9%$DI.+)#K#>%&*/>?+!)#$.:)#0#k#1#'4*/]#+%;&9/5I.0#5F.\x0f%!)._%!.)6$)#K#d*#>*%&*7!!#5*%;&9#)^.))#>+!#)F+!#,2$!#QD(-#,0\xd7&)#,2$(/K#Q%(A*/>#'8$!#1.:#k.]#3.+%&6&)#,2$!#QD(-#,0\xd7&)#,#Q%&*/58$3#,2$(/K#Q%(A*/c",
"#3@!6#c#k8$3#c#18$(#c#'8$!#)F(-#_F+$#&#:*/37!!%C4%;&9%:S+$#:.1#\x0fF+'#(+$$-#$#14/1%(O+!#37!&/'%@D(-#37!$%C4%;&9%1^+&#37!'%C4%;&9%>^+&6()#1%(D+!#'%C4%;&9%>^+!#37!$%@?+!#37!'%C4%;&9%,S+!#37!(%C4%;&9%>O+')#6%0*#&#$#:0\xd3#62$0%&D+$#6%t*#&#$#:00#67!\xa6%(?+$$-#1%'O+!#3f!!%\x02\x16!L#3%$*7!!%CLE+!#6%3*#",
"&#$#:0r#62$3%&?+!#$#62$6/3O+!#$#34%$O+!#&#3*/'7!&/1%\x8a!4%;&9%\x08S+!#'7!!/'%\x91!?#'%R?9+!#1%\xc3!?#1%\x8a!?9+!$-#3%$*/1#$^+!'-#&#1*7!!%#?+&#$#1%&*/1?+!)6&)#$#1m+!#&#1*7!!%C4%;&9%>O+')#6%t*#&#$#:0?#:.1#62$tF+'6$)#,2$!#5D(-#,0\xd7&#,2$(.K)#K#5%(A*/>#:8$!%$).5#>#+@!6#>#]8$3#>#:%&*8$(#,#5#Q*/58$3)#!#",
"(@!0#!#58$6#!#K8$3#!#$8$(#!#&8$!#6%-4R!Q)$-'-#&#1*7!!%C4%;&9%:S(-#5.Q6$)#$#1%&*/1?+!)#5.Q#$.1)#:.'#].k#+.36!)!)\x02>&ZGg!%-*/(R!#!$G%!#&2$!/_#&2$(/ZD+!l#$2$3/d2$(/'2$6/:#'2$!2$!/)#:#)SI.6#'2$(2$!/+#)#)#+OI.0#+%&*.\x08#$2$!.l#'2$3.K#d2$!2$!.Q'-#&#_/,%&*/_8$!#6.1#0.'#).$$-$-$-$-$-$-$-$-$-#l#,%$A*2$!/3",
"%&4/>(-#$.,'-#,#0D+>#,#6D+$#,#K*.'#,%&*/$.,#>#'7!!%7?4/>+!)#:#$#$#:OI.1#+#$#$#+OI.')'-#$#'D+:#$#1D+$#$#K*#$%&*/>.$7!!%7D+!)#6.1#0.'#).$#3(-#$.,'-#,#0D+>#,#6D+(#,#K*.'#,%&*/$.,#3#'7!!%7?4/3+!)#:#$#$#:OI.1#+#$#$#+OI.')'-#$#'D+:#$#1D+(#$#K*#$%&*/].$7!!%7D+!)#]%&4.k#\x08.$'-#)#$%&4/,^+:#$%$4#:^+,#$#K*#,",
".$%$47!!%7D+!)#d2$3/$2$(.u#>#QO(-#>.,65)#>#uS(-#>.,65)#$2$!.c%!.5#(%!8$V#(U!B'C#(U!B'2#>#c*.\x0f#Q#c*.''-#'/$#\x0fD+1#5%cS+1#(%2*#5*#$7!!/1%C4%;&9%>^(G#$%&*.'#1%#E%\x06!?+&%\x1e!,#1)@!!#$%&*.'#5%&E.$$-'-#\x0f#'/3D(-#$.56:)#37!!/1%C4%;&9%>O+&#3%&*.'#1%#E%\x06!?+!)%\x1e!.1)#(%2*#$*#1@!!#3%&*.'#5%$*.56",
"!)!)#6#:%e\xd0J!0\x05&!)#1#:%e\xd0J!0\x05&!)#6#:%e\xd0J!0\x05&!)#1#:%e\xd0J!0\x05&!)#$%$4#:%e\xd0J!0\x05&!)#(#(2$V8$##(#(H'CB'Z#(#(H'2B'0#(#5@!R#(%$*#(%0*%&#5%;&9/'%uO/$I#'%!#$I0\x92#(7!$%&?+$$-#,#kO+!#,#uS+!%!.5#(%!8$V#(U!B'C#(U!B'2#,#c*.k#]#c*%&4.''-#5%cS.3$-'-#'/$#kD+,#3+,#$7!!/1%C4%;&9%>O+&#$%&*",
".'#1%#E%\x06!?+!)%\x1e!.1)#(%2*#5*#1@!!#$%&*.'#5%&E.$$-'-#k#'/3D(-#$.561)#37!!/1%C4%;&9%>O+&#3%&*.'#1%#E%\x06!?+!)%\x1e!.1)#(%2*#$*#1@!!#3%&*.'#5%$*.56!)!)#]%&4.Q)#Q#,#u%=\xd0J!04!)#(#(2$V8$##(#(H'CB'Z#(#(H'2B'0#(#5@!R#(%$*#(%0*%&#5%;&9/'%uO/$I#'%!#$I0\x92#(7!$F+!#!#,8$0#!#>8$3#!#Q8$(#!#]%&48$6%&6$)",
"#_#Z?+!)%!)8$!#(%-4R!)\xbb>&3G$-$-$-$-$-$-$-$-$-#$#'^(-$-#$#'4/3%$O+!#&#'*f!!%\xd2j!?+!#$#'%$*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%'*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%(*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e",
"&O+&)%!.(#$#'%,*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%1*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%5*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%3*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&",
")%!.(#$#'%:*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%>*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&S+!#(%\x019%\xce!4%;&9%\x9e&^+!%,.(6>)#'.,$-#$#'m+!#&#'*z!!%!\x12.5'-#&#,*z!!/1%!\x12#1%\x8a!4%;&9%lO#5I%&?+&#$#,%&*/,?+!)#$.,)#$#'D+&$-$-#&#'*/57!!/)%\xa69%$A2$\x16o-#,#'4/1h%&9(-%\xbc",
"9.('-#(%n\xa5J!*2$!/:F+1$-#(%=\xa5J!*2$!/>7!!#)?+!#1#:S+!#3#:O+!#>#5#:0\xba&F+')#(%6*/(+!))#'#,m#$#,^9+&#'#,#$%\x96\xd1J!04!)#(%s\xa5J!*7!!.(#'F+1$-#5%&4z!!/1%!\x12+!#1%\x8a!4%;&9%lO+!#1%;&9/1%\x91!D+!#1%.?+5)$-#(%(4%!#(%(SIK3!>>>>>>3>)#(%&?+:6,)#1%(?+'#57!&%\xde!?+'#57!$%\xd2!?+'#57!'%\xb7!D+(6')#'",
"#$#$%\x8d\xd1J!04!)%!%!%\x16eJ!0\x05&!)%!%!%=\xa5J!0\x05&!)%!.'$-'-$-$-#'2$\x05|-/3#1S+!#3F+'#'2$\xa8|-/>7!!/&#)L%ZA%Zp%!\x12+!#1.$#5.('-#&#(7!!D(-#(#>#30\xba&F+')#(%&*.(#3#$%&4/$m+!))#'%6*/'%e&?+&61))#'%\xba|J!*7!!.(61)%!%!%\xbcoJ!0\x05&!)%!.(6()#(%)?+$)#$#'#:*/$m+!#&#$*7!!%/4/&%1S+!%&#&A%\x8a!9+&)",
"%+.(6&)#'#:*.,)#!#,8$(#!#(@!!)\xab>'+G$\x85&\x0cg!%04/)R!$-$-#&2$!/'%&D(-#!U&B'!#!#&\xb4'3/QW'3#Q\xdaU;;;;;;;;;!\x14U;;;;;;;\xef;!\x8c+&#!U!B'!6&)#)%!8$6#)U====0B$($-$-$-$-#'(-%&.36&)#&2$(#&2$3#)%(*0+#)2$3.3#)2$(.6#)2$6/$F+&#$#3*.,%G.1#$.(#3.&'-#&7!!%C4%;&9%>^(-#1%&*.1#(%&4.(#5%&*.5#,#&%&*/&?+&6$))#",
"37!!%gD+!#3.,#5.'$-$\x85$-$-'-#$#>D+&#1%&*.1#(%&4.(#>%&*.>#'%&*.'#,%&4/,#$*/:7!!%C4%;&9%>^+!)#$#>4%&*/,#5O+'#$#1?+&\x84!!!!!!\x07\xa66$)#!U!B'!61)#$#'4/$.>#5#3*.1#:%&*.+#$%&*.:%!.''-#'/,%&*.'$-$-$-$-$-$-$-#17!!/$%C4%;&9/K%>^(-#$%#4KQ$((((((((((('(&()#Q\x84!!!!!!R-\xd4#K\x1ci.Q#0\x84!!!!!!R-\xd4.061)",
"#'#:S+K%!.$#'#:?(G#(#,4.,$-'-#$#1*%&*7!!%C4%;&9%:S+&#>#$%&*/$?+!)#,.$)#$%'D,%!)+$#]U&\xdf+$6()#]U&\xdf+&#'#:S++#'#:D+&#(#,4.,%!.$$-'-#$#1*%&*7!!%C4%;&9%:S+&#>#$%&*/$?+!)#,.$)#$%'?+&U!.]6()#]U&\xa3+&)#!U!B'!6:)#'#:m(-#'#:D+&#(#,4.,%!.$$-'-#$#1*%&*7!!%C4%;&9%:S+&#>#$%&*/$?+!)#,.$)\x84!!!!!!\x07\xa6#0#",
"$%'?/$I.0#$\x80.]6$)6>)\x84!!!!!!\x07\xa6.0U&.])#>%&4.>#+#1%&*/1?+!)#0\x84!!!!!!\x07\xa6#]\x93%&9I).0$-#5F+!#3.('-$-#(7!!/$%:4/'%\x0fm%!%&#'A%\xaf==(9IF(-%G.('-#&#(*7!!%:4/'%\x0fS+$%&#'A%\xaf==(9F+$#5#(%&4/(*%G?+!)6')#(%&*.(#5%&4/5+&6$))#(#5*+!#Q\xc0#Q#$%7DI.Q)#!#Q#0\xdc/QW'3#!#Q\xdaU;;;;;;;;;!\x14U",
"=======\x06;!\x00\x80B'!#6F+,#3#60\x09&6,)#5#,#$%\x07\xd7J!04!)#'%$D+&#'+!%!.&'-#&#3*7!!%:4/(%\x0fm%!%&#(A%\xaf==(9IF(-#$#3*%&4.'%!.('-#'#(*7!!%:4/5%\x0fS+(%&#5A%\xaf==(9F+(#(%&4/(#$*#&?+!)6$)#$#&%&*/&?+!))#!U=======\x06\xa6B'3#!U&B'!6&)#!U!B'!)#6F+!#3#60\x09&)#)%0*R!Q)#'#:#:%=\xc2J!04!)\x8d3$3G&\x0c",
"g!%-*/1R!$-$-#&2$#/(F(-#'7!!/,%(?+&)#&2$t.,6&)#1#'H!1B!,#1#'H!&B'!#1%\x9f*#'%&*/>0\x14&$G$-#,+!#17!\x9f%&9F+!#1#12!R8!\x0f#1#1H!\x9f/6B'0%>%+#6\x93%&9/'I.(#1%0*%&E#1#'I6&)#1%!@!0%+.(#1).'#1%!8$V#1U!B'C#1U!B'2#'#(*.3'-#5%cS.:$-$-'-#'/(#3D+$#:+$#(7!!/,%C4%;&9%>O+&#(%&*.'#,%#E%\x06!?+!)%\x1e!.,)#1%2*#5",
"*#,@!!#(%&*.'#5%&E.:$-'-#3#'/(D(-#:.56')#(7!!/,%C4%;&9%>O+&#(%&*.'#,%#E%\x06!?+!)%\x1e!.,)#1%2*#:*#,@!!#(%&*.'#5%$*.56&))%!.'#$2$!F(-%!.(#$2$3/)(-#)%&A/(%$4%&h%&*.:%!.,#(.3#$2$(/$.'$-'-#'f&!%#?+&#,%&*.,#'%$*.'#3%$4/3+!)#:.,)#$%$4.$%!.'$-'-#$#(*f&!%#?+&#'%&*.'#(%$4/(+!)#:.')#'#,*.()#)#(4#5%;&9/$%!#$%",
"uOIS.')#&2$ZF(-#&%Z*0\x1c&)%&.(#&%&8$##&2$t/,%!@!!#,#>H!!B!&#,#>H!,B!1#,%!@!0#,%!<!K#,#1H'2B!]#,#1H'CB!\x08#,#12$V8!.#,%!@!\xb8#,#'@!\x92#,#5@!})%&.:#&7!C.$$-$-$-$-$-#(%&?+!#$+!#,7!\x92(-%!.5%&.$6')#,%]*.'%&.$#,7!}/&%u4%;&9%\x82&^+&%&#'#&%_SI.5%!.&6$)#$%$D(-%!.5%&.36()%!.3#((-#(.$%!.56$)%!.56$)#'%!#",
"&#'*%&47!!%\x1e!?I.5)#(%2M.'#,.('-$-#(%}*7!!%+4%;&9%5S+!%!.3#(7!!F(-#$.(6()#(%]*7!!%W?+!#(%k*7!!%B?+!#(%c*7!!%\x83&9%V?+!#$.(6')#(%2*.(#'%24/'+!)%!.3#$.()%!.:)#!#(8$6#!#,8$3#!#3@!]#!#:@!0#!#&8$(#!#58$!#1%-4R!)\x9a3&6Gg!%04/'R!#'%\x04$<&6#'%&@!K#'%\x04\x0dn38$(#'%&@!3#'%\x04$<&!#'%&@!$$-#&7!&%C4%;&9/",
"$%:S+!#&7!$%C4%;&9/(%:S(-#(.$6&)#&7!'%C4%;&9/,%:S(-#,.$6&)#&7!(%C4%;&9/1%>^(-#1.$6&)#&7!,%C4%;&9/5%:S(-#5.$6&)#&7!1%C4%;&9/3%:S(-#3.$6&)#&7!5%C4%;&9/:%:S(-#:.$6&)#&7!3%C4%;&9/>%:S(-#>.$6&)#&7!:%C4%;&9/)%:S(-#).$6&)#&7!>%C4%;&9/6%:S(-#6.$6&)#&7!)%C4%;&9/+%:S(-#+.$6&)#&7!6%C4%;&9/&%:S(-#&.$6&)#$%$A2!\x0d",
"\xbd%.$#(%$A2!\x0d\xbd%.(#,%$A2!\x0d\xbd%.,#1%$A2!\x0d\xbd%.1#5%$A2!\x0d\xbd%.5#3%$A2!\x0d\xbd%.3#:%$A2!\x0d\xbd%.:#>%$A2!\x0d\xbd%.>#)%$A2!\x0d\xbd%.)#6%$A2!\x0d\xbd%.6#+%$A2!\x0d\xbd%.+#!%)@!!#!#'f&6<!&#!#'7!K@!'#!#3%Zh@!I#!#3%0h@!l#!#3%3h@!\x08#!#3@!Z#!#5@!\x0f#!#1%Zh@!c#!#1%0h@!k#!#1%3h@!]#!#1@!",
"0#!#,@!Q#!#(@!)#!#$@!(#!#5%3h@!d#!#5%0h@!u#!#5%Zh@!_#!#,%3h@!K#!#,%0h@!+#!#,%Zh@!6#!#(%3h@!>#!#(%0h@!:#!#(%Zh@!3#!#$%Zh@!5#!#$%0h@!1#!#$%3h@!,#!#&%$A2!\x0d\xbd%/&@!\x8f#!#+%Zh@!{#!#+%0h@!\x18#!#+%3h@!\x11#!#+@!b#!#6%Zh@!C#!#6%0h@!f#!#6%3h@!~#!#6@!7#!#)%Zh@!z#!#)%0h@!\xb4#!#)%3h@!\xe1#!#)@!H#!#>%Zh@!",
"2#!#>%0h@!\xb8#!#>%3h@!\x92#!#>@!}#!#:%Zh@!R#!#:%0h@!g#!#:%3h@!/#!#:@!.#!#'7!3@!##!#'2$(8!t#!#&%Zh@!V#!#&%0h@!B#!#&%3h@!8#!%5@!\x87#!#'7!$@!<#!#'f&!<!W#'%0*R!Q)#$%>%\x1a\xbdv!0\x05&!)J3&,G#!%34/&#!%(42$!/'%x9/!*.$$-$-#'%&9+!#'%$9F+&#&2$!/'#!*.!#&#'4/&%\x02oX!2$!D(-#$2$(/'%'9%'?+&#$#'%\x0c98$(#&#!%&E",
"8$(%\x8eoX!#!8$!#$#!8$!Q)#&#'0\x0e)$-$-$-$-$-$-$-#$2$(/'%$9F(-#$%\x96oX!2$!D+$#$%\x02oX!2$!D+'#$#'%x9/$0\x0e#&#!#$*/!%&E8$(#!#&*#!8$!#&%\x02oX!2$!?+&%\x8eoX!#!8$!Q)#$#'%\x0c98$(#&#!%&E8$(#!#&*#!8$!)#!%=$O+$%\x19.$#!%===3O+'6,)%\x96oX!#&8$!%\x1aoX!%\x1aoX!2$!#!*/!8$!#&#!%&E8$(%\x02oX!2$!#&D(-%\x8eoX!",
"%!8$!%\x02oX!%!8$!)#!%JoX!2$!m+,#!%HO+'%s\x0aX!.!'-#&#!2$!/$^(-#&#$#!2$(*O+,)#!2$3.!6!)!)#&%\x8eoX!2$!#!*/!%&E8$(%\x02oX!#&8$!%\x8eoX!#!8$!#!#&*#!8$!Q)$-%ioX!2$!/$%&#!%'hA/'9F(-%ioX!#$#'E8$!#!%\x06&9%\x17\x0aX!*/!.$6&)#!%\x06&9%s\xb5X!*/!%e&*.$#!%\x17&*2$!.!)#$#&8$3#!#&8$6#&#$8$6#&#!8$3Q)#!%\x92#!%3",
"h\x03/$4h%&9#$%&AE%\xbfL.$6&)%e\x0aX!2$!/!(G%!.&'-#&%&*.&#!2$3/!+!)%;\x19#&#&%;\x19mI,%;\x19).!%JoX!%G8$!%\x05oX!#!8$!6&)#&U!B$0#&#$8$t#$%$A%s\xb5X!*.'$-$-%&#$A/(%\x8doX!2$!9F(-#'#&8$!#&#'8$Z%\x8doX!%\x8doX!2$!#(E8$!6&)$-$-#!#'2$!/'2$(%x9D(-#'.$6&)#!%\x08#$%&h4%!#$%\x19?IA.('-#'#(%\x9fh%(9*/,2$0/$F+",
"$#(%&A.(#$.'#$2$(%x9#!?+!))#$2$3/!#&8$6#$#&8$3#&%!8$Z#&#$8$6#&#!8$36$)#,%0*#&8$!#&#'8$Z)#&#&8$6#&#&8$3)%\x05oX!%\x05oX!2$!%&4/!8$!#!+!%e\x0aX!2$!/!F(-%\x05oX!%;\x198$!Q)%!.&'-#&%&*.&#!2$3/!+!)%\x05oX!%;\x19#&#&%;\x19mI8$!))\xde1&6Gg!%04.5$-#$%0O(-#!.'6&)$-#!#!%!#!4%'9/,*/1^+!#!.'#&.(#,(-#,.3'-#'#(7!",
"!@!!#(%&*.(#'%&*.'#3%&4/3+!))#,%&4%5O+!'-#'#(7!!@!!#'%&*#(%&*7!!@!!#'%$*#(%$*7!!@!!#'%'*#(%'*7!!@!!#'%(*#(%(*7!!@!!#'%,*#(%,*7!!@!!#'%1*#(%1*7!!@!!#'%5*#(%5*7!!@!!#(%3*.(#'%3*/'#1?+!))#1#$#,4/+%\x859/K*.'$-#&#,*/(%'9/,F(-#'#1m+&#(.&'-#1#&2$!8$!#&%(*.&#1%(*/1#'O+!)6&)%!.$#5%!8$6#5%6*#,E.&%(#,4/3%&9(-",
"#&#(7!!@!!%&.$)#3%$9(-#&#$*#$#(*f&!<&!)#(#,4.3#,%'A.:#52$6.>#'#1%(*S(-%!#:4%Z9.$'-#1/&#>#:h#3%(*/32$!/>#$AE8$!#&%(*.1#&%3*#'O+!))%!.$#5%!@!3#5%!@!1$G#,%&D(-%!.&#5%3*6&)#3%,*7!!#5#3%(*7!!/&@!3%3A.)%$.6#5%1*).,#1#(%&9(G#,#3%(*#6*7!!@!!#57!1%0A.$#57!3,#&)%;&9#$#)EE%!#:4%Z9A#>#:hE8$!)#+%'9.$#(#K*.&)$-#'",
"#$#'*/1^+!#$%59/((-'-#'#&7!!@!!#&%&*.&#'%&*.'#(%&4/(+!))#$%&4%5O+!'-#'#&7!!@!!#'%&*#&%&*7!!@!!#'%$*#&%$*7!!@!!#'%'*#&%'*7!!@!!#'%(*#&%(*7!!@!!#'%,*#&%,*7!!@!!#'%1*#&%1*7!!@!!#'%5*#&%5*7!!@!!#&%3*.&#'%3*/'#1?+!))#!)v1&5G$-$-#&#!%'*%\x859/(#!4/1O+!#&#14/3%$h/5F+!%!.&#!#(?(-#!#(4/(%\x85m(-'-#&#!#'*/$z!",
"!%\x09G\xa2*#$%&*z!!%\x09G\xa2*#$%$*z!!%\x09G\xa2*#$%'*z!!%\x09G\xa2*.&#'%(*/'+!))#!#'*.$'-#&#$z!!%\x09G\xa2*.&#$%&*.$#(%&*/(+!))#!#1*.($-#3%'9/!F+!#(#3%\x91;;;59*/'z!!%\x09G\xa2.,#!%&D+!#,#'z!&%\x09G\xa2*.,#!%$D+!#,#'z!$%\x09G\xa2*.,)#&#,*.''-#(.!#5F+$%J&#5#5%J&^I/,%'9.1$-#,%$A/(%\x0759/&F(-%!.$6&)",
"#!#&*.3%!.$#!.&'-#$#&2$!/$%GL%5h#$%1hE%\x04\x0dn39*#&%(*2$!/$%GL%5h#$%1hE%\x04\x0dn39*#&%3*2$!/$%GL%5h#$%1hE%\x04\x0dn39*#&%6*2$!/$%GL%5h#$%1hE%\x04\x0dn39*.$#&%0*/&#3?+!))#5#,4.5#!#(*.(#$%3h%;\x04\x9159#$%;\x04\x9159*%\x04=(M%0h#'*.'#1F+!)$G#!#,%\x91&9%$A*/!2$!/&%GL%5h#&%1hE%\x04\x0dn39/&#1%&D+!l#&",
"#!2$(/&%GL%5h#&%1hE%\x04\x0dn39*/&#1%$D+!l#!2$3/!%GL%5h#!%1hE%\x04\x0dn39#&*)/&%3h%;\x04t9#&%;\x04\x9159*%\x04=(M%0h#'*.'6&)#&F(-%!Q)#&%'9.$%!.(#&%(^(-#&%\x859.,'-#'#!#(*/&z!!%\x09G\xa2*#&%&*z!!%\x09G\xa2*#&%$*z!!%\x09G\xa2*#&%'*z!!%\x09G\xa2*.'#,#(%(*/(?+!)#$F+&)#!#(*.&'-#'#&z!!%\x09G\xa2*.'#&%&*.&",
"#$%&4/$+!))#')\xa91$)G$\x0cg!%C4/(R!#(#$8$2#&2$6.3#(#(%2*8$z$-$-$-$G$-#3#3%&*/$m(-#&2$(/'#'%&*%'h%5M#'%3OI/'%&h#$O(-#'%&*/'#$#$#'OI/$%QO+$#$%;;;;&m(-%G#$%'A%5Y%&4\x03h/$%\x83;;;&S+,#$%&*6()0\xfd&#(2$R.$#(2$#.'61)#&#(%z*02%\x04===x.'6,)0\xfd&#(2$6.$#(2$3.'6()%(#$%39%3*#$%(OI)/$%3*/,#$%'A/1*/'#,O+!#'%",
"\x06;;;5S+!#'%30\x06&/5+&#'0\xef&#(2$t.$#(2$Z.'6$)0\xfd&#(2$_.$#(2$0.'6&)#1#5*#,0m.,#$%&4/1#$%'h%5M#$%:OI.)#&2$!/>.5#3(G#5H'!UG\x1dU=\x04\x0dnseiJ=G\x14.K%!.$'-#K\"(-'-#$%3*.$#5%3*/5H'!U=\x04\x0dnseiJ=G\x14/KU=\x04\x0dnseiJ=G\xdf+!)#KU=\x04\x0dnseiJ=G\x1d.K)#,#1#>#K\x9d\x93%'h#$*/6%'A4%34\x8f$!U\x89",
"\x06\xcf\xc3\x95\xc2\xb2\xaf\xadG\x0cU\xb6\xe0\xf2\x1d\x20\x05\xc4\x16\x8a!\xb0/QU#s#Q\x1d\x93/+9/'*H!!U=\x04\x0dnseiJ=G\x14/Q\"(-%3.:'-#'#:*.'#:%3*.:#,#'#19/'*H!!U=\x04\x0dnseiJ=G\x14/Q\"+!))#KU&\xb0#K\x14.K#,#Q\x9d\x93%'h#'*#19/'*z!!%!\xa0(-#,H'!U=\x04\x0dnseiJ=G\x14\x9d\x93%'h.')#'#,*#+%\x08h/:@!",
"!#,#'%34#19*%3*#:@!!#,#'%GL%'A*#>#6%GL%'A*H!!B'!#3%&4/3+!)#&2$!.5#&2$6,%!).'#&#,8$!#&2$(.$#&#18$(#&#)#'48$3%\x04===x.'#$F+!#$#$%'A%Q*%x9/&*%:*/$F+!#5#&4#$0\x09&)#!#$8$(#!#'8$!#(%C*R!)\x173&$Gg!%#4/,R!#,#'#(0\xb4#,2$!.(#,#,2$(/18$6#,#(8$3%&.'$-$-$-#!$G$-$-$-$-$-$-$-$-$-$-$-#$KQ:33333!3,$(&3'53)%!.(%&",
"#&2!!%\xc6\xa5\xaa\xe6(L/1#&%(*/'f!!%\xd1\x9e!LEF+>l#'f!!%\xd1j!L#1E+5%$6>)#&H!!U\xc6\xa5\xaa\xe6\x8d\x8ee\xcf\xed!\x1d#&%'*/'H!!UXn\x1d\xbb\xc5\x20\xb1\xd4\xca!\x1dnU!\xa3+(%&.(%'6:)#&H!!U\xc6\xa5\xaa\xe6\x16\xc9e\xa5\xc6!\x1d#&%3*b!!U\xa8!\x1dnU!\xa3+,#,%0*#,%3*%=\xa9v!%1%30B#,2$_.(#,2$Z/&#,2$0/$%",
"====xD+3l#!#,2$t8$6#!#&8$3#!#(8$(#!#$8$!6>)#&H!!U\xc6\xa5\xaa\xe6n\xcf\xac\x8e\x05!\x1d#&%,*H!!U\xd8i\xc4\xc9\x16\xcfe\xc9\xca!\x1dnU!\xa3+(#,%0*#,%3*%\x05\xcev!%'%,0B#,2$_.(#,2$Z/&#,2$0/$%====xD+5l#!#,2$t8$6#!#&8$3#!#(8$(#!#$8$!6:)#&H!!U\xc6\xa5\xaa\xe6\x96\x86\xfai\xbc!\x1d#&%3*\x18!!U\xfa\xa5&\x1d",
"nU!\xa3+'#,%0*#,%3*%\x06\xfbv!%,%50B#,2$_.(#,2$Z/&#,2$0/$%====xD+1l#!#,2$t8$6#!#&8$3#!#(8$(#!#$8$!63)#&H!!U\xc6\xa5\xaa\xe6\x98\xc6\xb1\xdc\xdb!\xa3+$#,%0*#,%3*%\xa9\xd8v!%:%10B#,2$_.(#,2$Z/&#,2$0/$%====xD+,l#!#,2$t8$6#!#&8$3#!#(8$(#!#$8$!65)#&H!!U\xc6\xa5\xaa\xe6\xbcs\xac\xc9\xf9!\x1d#'H!!UX\x86\x8a",
"\xd4\xe2\xc9\\\xc4\xbc!\x1dn\"(-#1+(%$.(%(6,)#&H!!U\xc6\xa5\xaa\xe6\x96\xc9\xfa\xdc\xf6!\x1d#&%'*H!!UX\xa5\xfa\xf1\xc7\x8e\xbd\xcf\xbc!\x1dnU!\xa3+&%$.(%,6()#&H!!U\xc6\xa5\xaa\xe6\x96s\xf9\xd4\xed!\x1d#&%1*H!!U\xca\x99\x80\xd4\x98\xcb\xbd\x8d\xbc!\x1dnU!\xa3+!%$.(%16')#$%&0\x06&/'F+,#'#&#$0\x19l)#!%",
"(@!6#!#$8$3#!#'8$(#!#$8$!6')%!.$'-#(7!!%C4%;&9/&%:S+$%\\\x99'#$%>M#&*/&#&%\\\x99'^I.$#(%&*.(#1%&4/1+!)#&F+&%'.(#$%&4)8$3#!#(8$(#!%====x8$!6&)#!U====CB$3#!U====0B$!)#,%#*R!Q)%&#$0\x9c&!)\xca1&3Gg!%#4/(R!$-#&7!//5%>?(-#!%'@!!6&)#&%K*.,$G$-$-$-#&7!K/:%W?+!#&7!Q%B?+!#&7!0%\x83&9%V?+!#&2$(/1+&#(%k*#,#50\x92",
"6$)#(%k*#,#50\x92%!6$)#&2$!#1*%&47!!.1#(%k*#,#50\x92%!#1%\x06!D+&l)%&).>%&.)#(7!k/3%&D(-#(#(H!_B'!#(#(2!t8$3%!.)#(7!c.>)%!.1$-$-$-$-$-$-$-$-$-$-$-#$%;&9%&4K5>1&$(5,!)%&.1#&0%+:#&7!3/$F+5#&7!:/'F+5#&7!>/3F+5#:%C?+5#&7!)+5#3%(?+5#$%\x83&9%$?+5#,#5*%&47!!%C4%;&9%:S+5#'%'4%;&9%$^+56:)#&7!3/'F+,#&7!:/,F+",
",#:%C4%;&9%3S+,#'%(?+,#,%(D+&6,)#&7!3/'F+(#&7!:/,F+(#:%C4%;&9%3S+(#'%(?+(#,%(?+()#!%$@!!65)#!%$@!!61)#!%$@!K#!%\x04$<!!6,)#'%;&9F+&)#&7!3F+&#&7!:F+&#&7!>F+&#&7!)F+&#&7!6+&#&2$(/,(-#&2$!.''-$-#'7!!/:%C4%;&9%:m+!#:%7D+!#:%\x06!?+()#'%&*.'#,%&4/,+!))#&0\xa4+&)%!.16&)$-$-$-$-$-#$%;&9%$4K$$!&)$-#&7!g%&D(",
"-#3+16&)#5#&2$(/&D%!#3I+,#&#5?+()%$.16()#&7!g%&D+&#&2$(#5?+$#3F+$%$.16')#3+$6&)#3F+!%$.16&)#!%$@!!6&)#!#(2$38!>#!#(H'!B!$#!#1@!K#!#>@!&#!#)@!!)#(%#*R!)\x941&KGg!%-*/'R!$-$-$-$-#$(-#$%2M.6#'$G$-#&7!!%&9F(-#&/(7!'%WD+&)%!#$%&D+&l#6%24.$#&%2*.('-#(7!!%&9F(-#(%'*7!!%WD+$)#(%2*.(#$%24/$+!)%!6&)#'%W@!1#'#",
"(f!&<!(#'#(H!(B!5#'#(f!6<!Q%&)/0@!'#'%{*.+#'%c*.K%!.$%k.5%(.3'-#K#&#$*/,%$*/:H!!B!!#K#,%>*2!!8!3#'#,7!!/)@!]#'#,%&*7!!/(@!k#,%0*7!!.>$-$-#0F+!#'%\x11*#,0\x01#'7!\x11%&?+!#'H!\x18#'H!(\x1d#'%V*H!!#'%:*H!!\x1dn\"+&)$G$-$-$-$-#)%&9(-#>+&#1+$#,.161)#>%$D+,#3%(D/,F(-#+#'2!28!3#+#'H!#B!!#'#Q@!\x18#'H!\x18",
"#'H!k\x1d#'%V*H!!#'%\x0f*H!!\x1dnU!\xa3+')#&#$*%}*7!!%>4%;&9%)O+'#,F+,#'#:2!38$2#'#:H!!B'#%'6()#(%:D+(#(#5#5%;&9%kDI.56()#17!}/(%!#(%uO/>I/)#&#$*/,%}*7!!/(%!#(%uO/(I?+!#1%]*%&#>I#,%]*%&#(I#)0\xba&F+')#!%n0<!!63)#'#:2!38$2#'#:H!!B'#%$).3#(.Q)#6#$%2*/$?+!)#3%(?(-#1F+(#!%n0<!!6,)#1(-#17!!%&9+$)#5%;&9%k",
"?+$)%:.56&)#17!&.5)#!%(@!!#!#5@!&6&)#!#'2$28!>#!#'H'#B!$#!#Q@!&#!#3@!!)#'%-4R!)e1&+G#!0\x84#!%6*0\x84#!2$3/5#!2$_/&D(-#!%!8$_%!.&)#5(-#&%Q9/+%$A.3#&%\x07;;;&9/1%aL.:#!2$0/)#1%$A*.6#!2$(.>'-#>#(%$A*2$!.$#:.'#).&$-'-$-#'%0*/'F(-#3.&#6.''-#&F+(#&%(4.&#'2$!.,#'%(*.'#$#,?+!)6&)#&2$!#$D+!#&%(*2$!#$D+!#&%3",
"*2$!#$D+!#&%6*2$!#$D+!#&%0*2$!#$D+!#&%_*2$!#$D+!#&%Z*2$!#$D+!#&%t*2$!#$D+!#&%#*2$!#$D+!#&%R*2$!#$D+!#&%2*2$!#$D+!#&%z*2$!#$D+!#&%C*2$!#$D+!#&%{*2$!#$D+!#&%V*2$!#$D+!#&%\x87*#&%-4.&2$!#$?+&))#5#(%&*/,S(-#+%$A.3%a#14.:'-#>#,%$A*2$!.$#:.'#).&$-'-$-#'%0*/'F(-#3.&#6.''-#&F+$#&%(4.&#'2$!.1#'%(*.'#$#1?+!)6",
"')#&2$!#$D+$#&%(*2$!#$D+$#&%3*2$!#$D+$#&%6*2$!#$D+$#&%0*2$!#$D+$#&%_*2$!#$D+$#&%Z*2$!#$D+$#&%t*2$!#$D+$#&%#*2$!#$D+$#&%R*2$!#$D+$#&%2*2$!#$D+$#&%z*2$!#$D+$#&%C*2$!#$D+$#&%{*2$!#$D+$#&%V*2$!#$D+$#&%\x87*#&%-4.&2$!#$?+&6$))#>#(%$A*#$8$!#(%&*.()#,%&*/,#5?+!))#!#(8$3Q)#(%&*/(#5?+!)))\xeb1$]G&\x0cg!%04.'",
"$-$-$-$-#$%>4K(&''!')#&7!6.$#'#&H!!/_B'!#'#&2!38$3#_\x93%;&9%W?+&#'7!&%B?+&#'7!$/(%\x83&9%V?+&#'7!'/,%C4%;&9%:S+&#'7!(%C4/1%;&9%:S+&#'7!,%C4/5%;&9%:S+&#'7!1%C4/3%;&9%:S+&#'7!5%C4/:%;&9%:S+&#'7!3%C4/>%;&9%:S+&#'7!:%C4/)%;&9%:S+&#'7!>%C4/6%;&9%:S+&#'7!)%C4/+%;&9%:S+&#(#1*#3*#>*#6*#,#5*#:*#)*#+*%'M*%\xb2",
"!*%;&9%>a7!o\x04-#$?+&#'2$!%\xec\xb7\x16\x04'D+&#!#$@!+#!#&2!38!:#!#&H!!B!&#!%&@!!Q)$-#&7!!/)%C4/$%;&9%:S+$#&7!&/'%C4/6%;&9%:S+$#&7!$/(%C4/+%;&9%:S+$#&7!'/,%C4/K%;&9%:S+$#&7!(/1%C4/Q%;&9%:S+$#&7!,/5%C4/0%;&9%:S+$#&7!1/3%C4/]%;&9%:S+$#&7!5/:%C4/k%;&9%:S+$#&7!3/>%C4/c%;&9%>^+$#6%&A#$*#+%'M*#K%$A*#Q%,M",
"*%;&9#0%1M%\x83&9*#]%5M%;&9*#k%'A%\x06&9*#c%:M%;&9*%)a7!=\x04-#&7!:D+!6$)#!#>@!6#!#:@!)#!#3@!>#!#5@!:#!#1@!3#!#,@!5#!#(@!1#!#'@!,#!#)@!(#!%\x04\xe6\xa9v'8!!#!#'#,*#$#(*#1*%'M*#5#:*#3#>*%'M**%\x92*%;&9%>a7!o\x04-@!+Q)#!%!@!!Q)#!%!@!!)\xe6(&6G$-$G$-$-#$%:4K(!''&')#&7!!%C4/$%;&9%:S+$#&7!&%C4/(%;&9%:S+$",
"#&7!$%C4/,%;&9%:S+$#&7!'%C4/1%;&9%:S+$#&7!(%C4/5%;&9%:S+$#&7!,%C4/3%;&9%:S+$#&7!1%C4/:%;&9%:S+$#&7!5%C4/>%;&9%:S+$#&7!3%C4/&%;&9%:S+$#(%&A#$*#,%'M*#1%$A*#5%,M*%;&9#3%1M%\x83&9*#:%5M%;&9*#>%'A%\x06&9*#&%:M%;&9*%)a.'%=\x04J!6&)#&7!!/6%W?+&#&7!&/+%B?+&#&7!$/K%\x83&9%V?+&#&7!'%C4/$%;&9%:S+&#&7!(%C4/(%;&",
"9%:S+&#&7!,%C4/,%;&9%:S+&#&7!1%C4/1%;&9%:S+&#&7!5%C4/5%;&9%:S+&#&7!3%C4/3%;&9%:S+&#&7!:%C4/:%;&9%:S+&#&7!>%C4/>%;&9%:S+&#&7!)%C4/&%;&9%:S+&#3#>#&%'M*#:%'M**%;&9#5%'M%;&9*#1%;&9*#,%'M%;&9*#(%;&9*#$%'M%;&9*#K%C4%;&9*#+%C4%;&9%'M*#6%C4%;&9*%>a.'%o\x04J!)#'*7!!.'%&.))#!#'@!&#!#)@!!)\xea1$>G&\x0c#!2$!.,$",
"G#!2$(/)%&*/(F(-#,%3*#,#(0k%G.'%!6&)$-#(%'h#(%59%!?*/$%&?(-#$%&9#$%\x83;;;'9.5'-#'#,*/$#$H'!/6UG\x1dU5sU\x04\x0dnseiJ=&\x14#6U;\x83\xf5\x9c\xef\xc8\xa7\x09;!n\x85B'!#$%3*/$#$H'!/6UG\x1dU5sU\x04\x0dnseiJ=&\x14#6U;\x83\xf5\x9c\xef\xc8\xa7\x09;!n\x85B'!#'%0*.'#5%$4/5+!)F+&)#'#,*/$#$H'!/6UG\x1dU5sU\x04\x0d",
"nseiJ=&\x14#6U;\x83\xf5\x9c\xef\xc8\xa7\x09;!n\x85B'!)$-#(%3^(-#(#,*#,H!!B!!6&)#,%3*#,#(0k)%\x20\xb2v!2$!.,%!.$'-$-#!2$!/1#$/(*7!!%=&?+!#1#$%GL%'A*.1'-#&#!#(#,]6!.6#!2$(/:#6\x93/>9/'.$#!2$!/3#'*H!!U=\x04\x0dnseiJ=G\x14/6\"(-%3.5'-#$#5*.$#5%3*.5#3#$#:9/$*H!!U=\x04\x0dnseiJ=G\x14/6\"+!))#3#6\x9d\x93%'",
"h#$*#:9/$*z!!%!\xa0(-#3H'!U=\x04\x0dnseiJ=G\x14\x9d\x93%'h.$)#$#'4#(#'4L#:9%3^(-#$#3*/'7!!#'#>%\x08h/'@!!#!2$!#$%34#:9*%3*#'@!!#3#$%GL%'A*.$%;&D(-#!2$(.'#!2$!#(*%;&@!!#!2$!#'#(%349*%3*%;&@!!#$#1%30\x19l6')#12!!.'#1#$2!!8!!#$#'8!!#12!(.'#1#$2!(8!(#$#'8!(6&))#(#3*#>%\x08h/$@!!#!2$!#:#(%349*%3*#$@!!)#(",
"%&*.$#(#)?+!)#!2$(/'%&*%'h%5M).&#!#'#&#'%3OI#!2$648$3)\x82'$3G&\x0c%&.3%\xb4%==\xa8!#!2$3/(%===&9/'I.>#'%uh#$*.'#(%===(9%!?.3$-#!f&6/5#'S(-$-$-#(%===39F(-#5#'4.5%!.'$-$-$-#(%\x9fh%'9%&4K'!&!$)#5.'6&)#5%\x83;'9%&h.')#(%;;;!9.:#!2$(.1#!2$!.!'-#,%;;'9#'%;;'9^+$%&.(#,%&*.,#!#:#12$0]'!F+!)6()#!#!H$3/)\x93",
"%===;\x819%\x02===$E8$3%&.(#!2$!/1#!2$(/:#>#30\x9b&+'#5#'4%;;'9.''-#,%;;'9#'^+$#,%&*.,#1%C#:2$0]'!F+!)6')%&.(#!#1#>#30\x9b&+$#!#&#$#12$6]1!+$%!.,#5#'4%;;'9.&'-#,%;;'9/$#&O.(#&#$m+'#,%&*.,#!#:#12$0]'!F+!)6$)#1#&#$#:2$6]1!+&#!#)B$3%!Q)%&.(#!2$!/'#!2$(/!#>#30\x9b&+!#'#&#$#!2$6]1!.()#()\xc0,&5G$-#&%\xba",
";\xf0S+!%0#&%)*%x9#&%)OI.$#!%34.,#!%(4/12$!/5%x9.'$-#5%'9F(-#$%=$O+&#,F+&#$#'^+&#'#$4%==3S+&#!Q)#'#,*.($-$-#$#'S(-#(%\x96oX!2$!D+&%\x02oX!2$!#(?(-#(2$(/5%$9+(#5%x9/5#'*/'#$O+(#(#50\x0e#'#$4/(%0^(-#1#$#12$!%&9E%$E8$!#$#,*/$#(%'E8$(#'#,*/'#'2$(%&E8$(#$#(0w6()#1#'#12$!%&9E%$E8$!#'#,*/$#$2$(%&E8$(6')%\x8e",
"oX!2$!#'*/'#$O+'$-#'#$4/(%Qm(-#1#5%&9#'E%$E8$!#'#,*/$#$2$(%&E8$(%!.(%!.$6&)#1#$#5%&9E%$E8$!#$#,*/$#(%&E8$(#'#,*/'#(8$!#'#'2$(%\x0c98$()%\x02oX!#$8$!%\x8eoX!#(8$!6$)#'#$4/'%Qm+&#1#$#5%&9E%$E8$!#$#,*/$#'%'E8$(#(#(2$(%&E8$(#$#'0w6&)%\x1aoX!2$!#'*/'#$m+&#1#$#5%&9E%$E8$!%\x96oX!#$#,*/(8$!%\x1aoX!#'#$4/$8",
"$!#(#$%&E8$()#,F+!#!Q)#&03/$F+!#&%\x85%x#12$!/3%'9I#3%x9*/3#&#3OI/&(-#$#!#&0\x89$)#!0\xbe#$.3)#3)\xcf,&1G#&#$*.1$-$-#$F(-#&.$6&)#&.$'-#(/3$G#$/(z!!/,%!\xa0(-#,%;&9.'#(%&*6&)#(7!&%\xa69.'#,%\x199.$#,%\x01m(-#$%1A#'E.'#(%$*6&)#(7!$%\xa69#'%1AE.'#,%aO(-#'#$%6AE.'#(%'*6&)#$%kA%==\x07!9#(7!'%\xa69#'%1AEE",
".'#(%(*)/$#(4*.($-#'%:4%,O+!#'%#D+!#'%\x1d&O+$$-$-$-$-#'%3h/,%d4KI&111111111'111111111111111$!)#,+,#'%;&97!\x17\xb7%%&9F+,6')#'%=7?+(6$)#'%=j!?+'6&)#'%;&97!\x17\xb7%%$9F+$)#$#1?+!)%!.3%!.(6&)#$#1D+!'-$-#1/,%&4/1z!!/'%!\x12(-#'%\xa69$G#,%$4/17!!/5%ZA%Zp/'%-\xa0(-#5%\x1996&)#'%\xa69$G#,%'4/17!!/5%ZA%Z",
"p/'%-\xa0(-#5%Q96&)#'%\xa69#,%(4/17!!%59%1AE)%1AE)%1AE.')$-#'%:4%,O+!#'%#D+!#'%\x1d&O+&$-$-$-$-#'%3h/5%d4KI!,,,,,,,,,$,,,,,,,,,,,,,,,&')#'%=7D+'6()#'%=j!D+$6')#'%;&97!\x17\xb7%%$9+&6$)#5+&#'%;&97!\x17\xb7%%&9F+&)#$#1?+&6$))#(#$4#,*.()#!#(#348$(#!#&#3*8$!)\xcb,$>G&\x0cg!%\x07!4/,R!#!%!8$##!%!8$_#!%!8",
"$3$-#$F+!#!%6*.>#!%R*.)#,%#*%&E.+#(2$0.K'-#$/5%&4.$%!.6%$.1#&/(%$*/:.&$-$-$-#(f&!/3%\x83;'4K$$!&)#$%(O+'#5%,4.$#(%>*.&#(H&$.Q%&.16&)#$#3O+$#3\x80.Q#$#34.$%&.6#:#3%&A*.&%!.1)#!2$_.(#,#>8$\x84#,#QB'V#,#:8${#,#18$C#,#)8$-#,%#*#'#)#,%C*#>#K](!$-$-$-$-$-$-$-$-$-$-$-#,7!#%&4K3$(11,!3&')#!%;;;;'#,2$R%&%!0\x8c",
"6:)#,%C*/(#+0\x9f#!%\x83;;;'%\x1b#(%\x1b0\x8c63)#!%\xf5;;;'#,2$R%&%!0\x8c)#!2$_/3#(O+'%!.5#6#3#(4/1#Q\x93D9F+,#:#!2$0#(%&A*#1%&A0\xba&+,#(#3^+,#!#(8$_%'.5%$.16,)#,%3*#!%&#,2$R#,2$20G#,2$6.1#,7!3.56()%'.5#,7!..16')#,%Z*/(#,7!.%$A/52$s\xa7%8$(#(#52$\xbcj%8$!#,%0*#!%$#,2$Z#,2$t0G#,2$_.1#,7!0.56$)#(#3#3",
"%\x05\xc5J!04!)#!%\x91;;;'#,H'2/Q\x93%&%!0\x8c#!2$3/(#!2$!D(-#!0\xc5&)#!2$(#(%$A*#QU#s\xbf$!#!#(%&*8$36&)#!2$3/(#!2$!D(-#!0\xc5&)#!2$(#(%$A*#1%$A#5E8$!#!#(%&*8$3)#$+!))#,%\x07!*R!)\x99,&5Gg!%-*/,U!B'2#,U!B'C#,%!8$V#&#$*.:#&.''-#1%cS.3$-$-'-#'/5#:D+$#3+$#'7!!/(%C4%;&9%>O+&#'%&*.'#(%#E%\x06!?+!)%\x1e!",
".()#,%2*#1*#(@!!#5%&*.'#1%&E.3$-'-#:#'/5D(-#3.16')#57!!/(%C4%;&9%>O+&#5%&*.'#(%#E%\x06!?+!)%\x1e!.()#,%2*#3*#(@!!#5%&*.'#1%$*.16&))%!.(#,%!<&0#,%!8$6#,#&8$(#,#,H'2B&k#,#,H'CB&l#,#,2$V8&/#,%!@!\xb8#,#1@!\x92#,#$8$3#1%;&9/'%!#'%uOI#$?(-$-#$F+!'-#&#(*7!!/'%\x06!D+&#'%@4%;&9%\xd9&S+&#$#(%&*/(?+!)#$.()%3",
".1'-#,%(*#1*.5$G$-$-#(/'#$^+!'-#&#'*7!!/3%\x06!?(-#3%C4%;&9%:S+$)#$#'%&*/'?+!)#5%;&#$#(4/(#(%;&^I@!!6&)#5%;&#'#(4/(#(%;&^I@!!#'#$#'m+&l'-#'#&#'*7!!/(%\x06!D+$l#'#(%@4%;&9%\xd9&S+$l#$#'%&*/'?+!))#$).(#1%&*/1%K?+!))#!#,2$R8$##!#,H$tB$Z#!#,H$_B$0#!#,H$6B$3#!#,H$(B$!)\xca,&(Gg!%\x07!4/(R!#(%C*/1#$#'0C#(",
"%!<&t#(2$V.$#(%&#(2${#(2$C/'I/,8$_#(#,%!#$#'I*8$Z#(%3*#(%_*0O#(#(H$6B${#(%!8$C#(%/*#&#10K$-$-$-#(7!/%19%(D(-$G$-$-#&2$#/$(-#&2$t/&#$%2M/'*.1'-$-$-#&%0*7!!K$(!&)#&7!!%&?+()#&%2*.&#'%24/'+!))#!%!8$3#!U====0B$!6()%!#&7!!%&9+&l)#(#&%1*H!!B!\xd3#(#&%&*H!!B'\"%&).,%V%&0\x06&/$F+$#$#,@!!#$#(H'\"B!&#$#(H!\xd3",
"B!1#(%&8$\x8b#(#$8$\x12#(%(8$\x84$-#'%2D+!#&%2*.&%&.''-$G$-$-$-$-#&%0*7!!K$$!&)#&7!!F+$)#&%2*/&#1?+'6()%!#&7!!%&9+&l)#(#&%1*H!!B!\x8f#(#&%&*H!!B'C%&).5#(#(H!\x8fB!N#(#(H'CB'w#(2$\x84#'D(-#(%\xa8!*#'%&%&%K0\xad&#(2$\x12.$)#$#'%KM*/,#5@!!#,#(H'wB!&#,#(H!NB!1#(#'%&*/'8$\x8b#&%2*/&#1?+!))#!#(2$\x8b8$3#!",
"#(H$\x84B$!6&)%K%&0\x06&/&F+$#&#(H!2B!1#&#(H!gB!&#&%&@!!#!%&8$3#!#&8$(#!%&8$!)#(2$3/!(-#(2$6#!%&A0\x09&)#(%\x07!*R!Q)%&%V0\x9c&!)%&%K0\x94$!)\xd7,&(Gg!%i&4/(R!$-$-$-$-#'7!!/,%(D(-#'7!&%3?+&)#(#&7!b/1@!Q#(%0*/5#&#$#'0t#50{#19%ZA%Zp/$%!\x12(-%\xed\x02J!.'6')#$%59(-%\xca\x02J!.'6')#$%39(-%\xf6\x02J!.'6",
"')#$%09(-%\xc6\x02J!.'6')#$%#9(-%\xfe\x02J!.'6')#$F+&%\xe3\x02J!.'6$)#!#'H!1B!1#!#'H!!B!!6$)$-#,%(?+!#(#(2$Z/$8$R#(#$#(2$t%2M*8$2#(#(%0*8$C#(#(%Q*8$z#(%-4#(%R*0q$-$G#(7!-%$D(-%&.$%!.,%!6&)%&.,%i&%&0\x06&/$F+&#$#(H!wB!##$#(H!\x8cB!Z#$#(H!\"B!0#$#(H!\x12B!3#$#(H!-B!!#(%&8$\x87#(#$8$V#(%(8${#(#(H$zB'a#",
"(#(H$RB'q#(%\x06!*#(%\x20!*0q#(7!x%$?(-%2.5'-#(2${#,D(-#(%{*#,%&%&%20\xad&#(2$V.$)#$#5*/1#(H!\x17&B!##1#(H!e&B!Z#1#(H!s&B!0#1#(H!=&B!3#1#(H!xB!!#(#,%&*/,8$\x87#5%2*.5#(%\x06!*#(%\x20!*0q#(7!x%$?+!))#(2${).1#&2$Z/5(-#&2$t#5%2M0\x09&)#&#,8$##&#$8$t#&#18$Z6&)%&%i&0\x9c&!)#!#'H!1B!1#!#'H!!B!!6&)#!%(@!!#",
"!#'7!&@!&)#(%i&*R!)\xd1,$1G&\x0c$-#$F+!#$%54/'%!#$#'^I.5#&%'*%\x859#&4.3%!.''-$-$-$-#&#'*7!!/,%ZA%Zp/1%!\xa0(-#3#'4%'9+&#'#5^+$'-#&#'*/(%(*2$!#(2$!E%=\x04\x0dnx9+'#'%3*/'#5O+!)6$)U====e#.:$-$-$-$-$-$-$-$-$-#,7!n\xb6%%$4K'!&$5)#'%&*/(#$O+$U!.:61)#'%&*/(#$O+$U!.:6,)#'%&*/(#$O+$U!.:6()#&#(*z!!%\x09G\xa2",
"+'6()#&#(*z!!.($-$-$-#,%j&4KK!$$$$$$$$$$$$&$)#(%w9%iGD+'6()#(%\xebG\xa2+'6$)#1%\x19*%;&9%6^(-#1%\x0c9%Y?+'#(%-\x12+$6')#(%-\x12+&6$)#&#(*z!!.($-$-$-$-#,%\x07&4K,&!!!$!)#1%Q*%;&9%$S+(#(%-\x12+$6()#(%\x07!*%;&9%CO+&6')#(%\x94G\xa2+$)#$#'%$*/(m(-U!.:6$)#&#(*z!!%\x09G\xa2(-U====eJ!.:6$)U!.:#'%'*/(#$^+&#",
"&#(*z!!%-\x12+$U====ej!.:6&)U!.:#'%$*/(#$^+!#&#(*z!!%\x09G\x8b+&U====eJ!.:)#!#:#'\x80nB$(#!%&8$!Q)#(%&*.'6$)#'%&*.'6&)#$#'m+!'-#&#'*z!!%!\x12+&#$#'%&*/'?+!)6$)#$#'S+!))#!#$8$3#!#&8$(#!%!8$!)e,&1Gg!%\\!4/(R!$-#&7!//,%54%;&9%'^(-#!%'@!!6&)#(%\x02j!<&\x12#(U\x02jJ\x04\x14\x99\x0a\x17CB'-#(#,4%\xf8!*#&%",
"K*/1#,0\x19l#(%\x11*#(%-4%>0\x92#(#(H!{B'!#(#(2!\x878$3#(7!\x11.5#(7!\x18.3$-$-$-$-$-#$%;&9%&?+!#'%;&9%&?+!#,%:D+&)#17!!%b4%;&9%3S+&#,#1*%&47!!%C4%;&9%:S+&$-#&7!g%&D+!#,#&2$(/1D+!#&7!3/$F+$#&7!:/'F+$#&7!>/,F+$#,%'?+$#'%'?+$#$%'S+$#&7!)+$#1F+!#1.$#&2$!/,.''-$-#'7!!/:%C4%;&9%:m+!#:%#D+!#:%\x06!D+!'-$-",
"#,7!!/$%C4%;&9%:m+!#$%~D+!#$%\x06!?+1)#,%&*.,#1%&4/1+!)6$)#'%&*.'#$%&4/$+!))#5%&9F+'#(#(2$38$2#(#(H'!B'#6$)%&.&%!.'#5%&9(-#(#(2$38$Z#(#(H'!B'0#3.'%!.&)#!#'@!&#!#&@!!#!#(H'0B!$#!#(2$Z8!>#!%!@!K6')#5%&9F+&#&0\x88#(#(2$38$2#(#(H'!B'#+!#!%'@!!6$)#!#3@!&#!%!@!!#!#(H'#B!$#!#(2$28!>#!%&@!K6&)#!%'@!!)#(%\\!",
"*R!)\xbd(&1G$-$-#!2$3/5%===J&9F+!$-$-$-$-#5%====&9(-#!f&K/(+&%!.$6$)#$%0^(-#&#$0#.(6()#$F(-6()#$%'9.,#$%(^(-#$%69.3'-#(#&#'*/1z!!%\x09G\xa2*#1%&*z!!%\x09G\xa2*#1%$*z!!%\x09G\xa2*#1%'*z!!%\x09G\xa2*.(#3#'%(*/'?+!)#,F+()#&#'*.''-#(#'z!!%\x09G\xa2*.(#'%&*.'#,%&4/,+!)6')#&#$*.3%!.$#&.'#(.,'-#'/1#3D+$$G#",
"1%&*#1z!!/'%!\xa0+!l#1%$*#'%wO+!l#1%(%'#'%[SI*)/'#14#$*.$#,%&4/,+!))%!.,)#(#,4.()#(#!f&6/'^+!#'#(4.1%!.(%!.,$-$-$-#5%\x9fh%'9%&4K$!&$)#1.,6&)#1%\x83;'9%&h.,)#5%;;;!9.3#!2$(.5#!2$!.!'-#(%;;'9#,%;;'9O(-%&.'#(%&*.(#!#3#52$0]'!F+&6'))%&.'#!#&#$#52$6]1!+&%!.(#1#,4%;;'9.&'-#(%;;'9/$#&O.'#&#$m+$#(%&*.(#!#3",
"#52$0]'!F+!)6&)#!2$!#&#$#!2$(2$6]1!.')#')\xc4(&1Gg!%04/1R!%&.($-$-$-$-#!7!g%&D(-#!7!/.,6&)#!2$(/'#!7!//,%!#,%uOID+!$-$-#!7!3F+!#!7!:F+!#!7!>F+!#!7!)F+!#!%6*/&7!!F+!#!7!++!#!\x8f$3#&b!!U#\x99nU;;;;;\x19\x14U\x04\x99\x0a\x17C\xa3+!#!2$!.&#'%5S+&#'F+$#&7!!/$%7?.(#$%7D+$#'%&D+$#&7!&/$%7?.(#$%7D+$#'%$D+$",
"#&7!$/$%7?.(#$%7D+$#'%'D+$#&7!'/$%7?.(#$%7D+$#'%(D+$#&7!(/$%7?.(#$%7D+$#'%,D+$#&7!,/$%7?.(#$%7D+$#'%1D+$#&7!1%7?.(6$)%!.(#,%+D(-%!.&6,)#!%K*.$6$)#1%3*%7#&#'0a#12$3%&?.()#!%K*.$%+.'#,%+?+!%!.&#(#$7!!%C?9+&6$)%!.&#,%K4%;&9%5^+&#!7!K%W?+&#!7!Q%B?+&#!7!0%\x83&9%VD#(9F+&#,.')#$#'*%54/!2!!%\x02jJ\x04'L#!%",
"'*2!!%\x02jJ\x04'LEF.&)#1%0*R!#&)\x1a(&)G#!2$6/'F(-%!Q)#'%2M.1#!2$3.'$-'-#'#(*/&%0*7!!%$?(-#&7!!%&9F+$)#1#(%2*/(?+!)%!Q)#&%}*7!!/'%!#'%uO/:I.3$-#!2$!/>F#!2$(/5FE/$+!#5%54%'O(-%\x04&.,6&)%$.,$-$-#5%>4K($&&!&)%(%!#5#>*%&47!!%CDI.,6&)%!.,)#1%24%!%C#!7!0I/)#,%!%3#!7!]/,%&9I%!#3%3mIEE.!$-#3%>?+!#&%\x92*7",
"!!+!#!%J!E#!#&%]*%&#:If!!%\xd1\xd2!DI.!)#(?(-#&%X!*.&%!%\x04G#$I.'#1#(4%24%2Y.(#5#>*%&4.3'-$-#&%d47!!%$D+!#&%\x9247!!%&9+!#&%&47!!/$%!#$%uO/:I.1#'.$$-#>F+!$-$-$-#5KK'&&&&&&'''$&&!&)%(%!#37!!%CDI.$6$)%!.$6&)%$.$)%!%3#,%&9I%!#1%3mI#$E#)E.$$-#1%>?+!#&7!!+!#$%J!E#$#&%u4%&#:If!!%\xd1\xd2!DI.$)#!#$9.!)#&%",
"2*.&#(%&4/(+!))#!)\xab,$5G(\x0cg!%04/5R!%\xc7\x86X!7!!%&?(-0\xe7)%j\x86X!2$!F(-%j\x86X!%G8$!%\x20\x86X!2$!/(#!9.$#!%\x08h/3\x80U\x04\x0dnseiJ=&\x0c.)%\x16\x86X!2$!.,$-'-#$#,*H!!/>#)\x1d/:UG\x1d#:U\x04\x0dnseiJ=&\xb0\x14U=\x04\x0dnseiJ=G\x14.:'-#:U!\xa3(-#:\x9d.6#:U&\xb0#:\x14.:#,#6\x93%'h#$*#(9%AM*/",
"'%642$!#!?+&#'%342$!#&?+&6'))#>#>U&\x99\x14U=\x04\x0dnseiJ=G\x14\"(-#$#1%3*/1*#(9.$6&))%\x82\x86X!2$!F(-#5%3*0d)#!#&0,.1%\x16\x86X!2$!/'%\x20\x86X!2$!/,#!9/$*H!!U=\x04\x0dnseiJ=G\x14/:\"(-%3.('-#$#(*.$#(%3*.(#'#$#,9/$*H!!U=\x04\x0dnseiJ=G\x14/:\"+!))#'#:\x9d\x93%'h#$*#,9/$*z!!/(%!\xa0(-#'#'H'!U=\x04",
"\x0dnseiJ=G\x14\x9d\x93%'h/$*7!!.()#$#'*#3@!!#'#$%34#,9*%3*#3@!!%\x82\x86X!%\x82\x86X!2$!#(%&948$!%\x07\x86X!%\x07\x86X!2$!%&*8$!#'#$%AM*/'%(4#18$!#'%34#&8$!#'%64#!8$!)#'%(42$!/!%\x859%=3?(-#!0&.!)%j\x86X!%j\x86X!2$!%&*8$!#5%0*R!#!Q)g!%04/!R!#!#!%Q*\x80U====\x07KnB'!%\x9b\x0dJ!#!%\xa8\x90v!0\x90&!)\x83",
"'&5G$-#$#'O+!#&#'*.($-$-#$#'4/,%&m+!#(7!!%\x9b!?+!%$.1%&.>$-#(7!&%\xb44K'$&!&)%G.>6&)#$#'D+&%&.>#(7!!/1%\x9b!D(-%&.16&)#,%'O+&#1%#?+&#(7!&%\x9b!?+&#(7!$%\xb4?+&%'.1)#'#1*/,#$^+!#,.($-'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(?+!)#$.()#(#,D+!#(#,4/:%(^+!#$#(S(-#&#(*7!!%\x8a!4%;&9%lO+&)#(#,^#$#(^9F(-#,#(#$%\x96\xe5",
"J!04!)#:%'9.5%!.$$-#1#(4#'*%\x85m(-#&#,*.,#:%\x859.:'-#$%>M#,#3*/$7!!%C4%;&9*%>M#$%&*7!!%C4%;&9*%>M#$%$*7!!%C4%;&9*%>M#$%'*7!!%C4%;&9*.$#:#3%(*/3?+!)#5F+&)#&#1#3*#'**.''-#$%>M#'7!!%C4%;&9*.$#'%&*.'#5%&4/5+!))#!#(8$3#!#$#>M8$(%&.5)#!#58$!)\xcf(&:Gg!%04/1R!#$#'%(A*.+#&2$(.5#&2$!.>#$.:$-$-'-#5#:2$(D(-#",
":2$!.,#5.&#>.3'-#&F+'#37!!.)#,7!!.6#3%&*.3#&%&4.&#,%&*.,#6%#%!#6%v!4%;&9%lOIE%;&9#)%#%!#)%v!4%;&9%lOIE%;&9D+!))#:%0*/:#+?+!)%!.,%&.5%!.3'-#$%(*2$!.&#$2$!.>$G$-$-#,F(-$-#&F(-%&.:6&)#&%&0\x06&/:F+$#:#>#&0\x19l)#3F+$#5#30\x09&6$)#1#58$3#1#38$(#1#,8$6#3#,4%&m(-#1%(*#,%$%&%&0\xad&#12$(.3#12$3.5#12$6.,)#,",
"#5*%\x1aJ!<!!#1#,%$*/,8$6$-$-#3#,4#&O(-#1%(*#,#&%&%&0\xad&#12$3.5#12$6.,6&)#&F+&)#,#5*#>#&0\x19l)#&#,*.,#12$3.5#12$(6$)%&#&0\x9c&!)#:.5#&/,).3#$%0*.$#'%&4/'+!)#!#(@!6#!#,8$3#!#58$(#!#38$!6&)#!%====x8$!#!#:H$3B$()#1%0*R!)=(&3Gg!%04/1R!$G$-#'%&9F(-#$7!!/,+&%!6$)#!#$#'%&h#&2$6]1!6&)#&2$6.>'-#$%&*.($-$-",
"$-$-#,%ZA%Zp%!\x12(-#,%;&9/3%=&D+&#3%J&?+'#1#&8$(#1#!8$!#1Ui===1B$3#'#5%'A*/$2$!#1#$2$(]'!F+$%&61)#!#(#,%;&9/$#>]1!F(-#$#(*.$6()%&6,)#!#$%'*/(#$f!&/$#>]1!F(-#$#(*.$6')%&6()#5%&*.5#(.$6&)%i===1.)#,%&9(-#$2!&.)#$%,*.()%!.3$G#,%$9F(-%!.:#(6&)#(f!!.:#(%$*).$#,%(9(G#$f!!.3#$%$*,#$).(#,%39(G#(f!!.5#(%$*,#",
"().$#,%09(-#'#:%'A*f&(.:)#1#,%#9(G#'#3%'A*f&(,#3)<&K#1#:<&6#1#)8$3#1#&8$(#1#!8$!%&#'#5%'A*/(2$!#1#(2$(]'!+$l#5%&*.5)#$7!!/,+!)%!)#1%0*R!)\xef'&1Gg!%04/1R!#&7!//(%!#(%uOI.'$-$-$-$-$-$G$-#&7!3(-%&#&7!:F+$l%$#&7!>F+$l%'#&7!)F+$l#&7!6+&%(6$)#'.$#(%64K5,,$'$('$)%1%,#&7!+I).,#'.$$-#(%64K5((!$&'$&)#&#,*%5*",
"7!!%$D+$)#!%'@!!6')%+.$6&)%6.$)$-$-#&7!K%W?+!#&7!Q%B?+!#&7!0%\x83&9%VD+&)#$#'m(-#$F+&#&#$%+*/,*7!!%!.'#$%&?(G$-#$%$D(G%!,#$%&4/(%&9#&#$*.:%!#(%\x0c94.(%!.$'-#'#$#:*/'%6*7!!%C4%;&9%'M*#'%)*7!!%C4%;&9*.'#(#$%$4/$?+!)F+&#$#,*.,%!#$4).(#1U\x14===0B$3#1%3*#(%&9%$A*2$!#&#,*%&47!!%C4%;&9M#'*.')#'%>a,%!)7!o",
"\x04-?+&#!%$@!K#!%\x04><!!6$)%!#$#'%\x07\xddJ!04!)#!%'@!!)#1%0*R!);'&1Gg!%-*/,R!$-$-#$/1#&^+!'-#!#1*7!!/5%#4/(%+m%!%&#(A%\x04\xe9!9IF#5%\xa7!?9+&#&#1%&*/1?+!)#&.16&)#&#1^+!#1#&#&%\xbc\xd1J!04!)$-#&#14%&m(-#$.56&)#!#1*/(7!!%b?(-#$.56&)#$.5$-#(7!&%C4K(!&&!&)#1.($-'-#!#(*7!!%C4%;&9%:S+&#&#(%&*/(?+!)#&.",
"()#(#14.3#1%$*/5.($-#&#5m+!'-#!#(*7!!%#4/:%KS+&%&#:A%\x04J&9F+&#&#(%&*/(?+!)#&.()#,%6*#!#&#1#'0o&$-$-$-#3%>?(-#,%2*#!#&#(#'0o&#,2$2+(#,2$6F+&6$)#,2$6+&6$)#3%$?+&6$)#&#5m+!#!#5*7!!%#?+!#,2$_/'#,2$0/(^#&#'^9F(-#(#'#&%\xa8\xd1J!04!)#,%2*/&#!#(*#'#(40\x85#,%l*#&%&#,7!\x87/!%uO/&I#!%!#&I0\x92#,7!lF+&)#$.",
"5)#,%-4R!#5)\xe0(&cGg!%04/'R!#&#&2$3/(%&*8$3$-#!$G%!#&2$!/,#&2$(/3D+!l#&2$_.1$-'-#&#,/$%2*/,8$!$-#$7!!%&9+!#$%+*7!!.:#$%&*f!!.>#'%3*#1#$%'*7!!/)%V4%;&9%>M#$%(*7!!/6%C4%;&9*%>M#$%,*7!!/+%C4%;&9*%>M#$%1*7!!/K%C4%;&9*%>M#$%5*7!!/Q%C4%;&9*%>M#$%3*7!!/0%C4%;&9*%>M#$%:*7!!/]%C4%;&9*%>M#$%>*7!!/k%C4%;&9*%>",
"M#$%)*7!!/c%C4%;&9*%>M#$%6*7!!/_%C4%;&9*%!%G0\x00#'2$3/5#'2$6^+!#5#12$3/$^+(#(#12$(#5%'A*2$!D+$)#&#(%$*8$3#(%&*.(#,#3?+!)%!6&)#!#:@!+#!#_@!6#!#c@!)#!#k@!>#!#]@!:#!#0@!3#!#Q@!5#!#K@!1#!#+@!,#!#6@!(#!#)@!'#!#><!&%&)@!!#'%0*R!Q)#5#$%\x06\xc5J!0\x05&!)\xe0(&:Gg!%#4/(R!%-.,$-$-$-'-#,F+&#(%&*/1#&#$#'#,%J\x02",
"J!*2$!]&!#(7!&/5%'D(-#1#&#$#'#,%\xa8\x02J!*2$!]&!#,%3*.,#(7!&/5%'D+&))#(#(H!5B!u#(#(H!$B'0#5%$?+&#!%$@!!6$)#!%$@!!6&)#(7!Q.:#&7!/.,$G%!#5+!l%!#:%&?+!l%!#,%u4%;&9%\xc7&S+!l#&0\x88%&L).$$-#&7!g%&?#&2$(/1#,%!#,%_mI%;&9?9/3#&7!3/'%!?EF+!#1%&m+!#&2$!#1*%$47!!/1%\x06!?#1%@4%;&9%\xf4&O9.>)#'#3#'I.6%!.1#'%!",
"?#&7!:/3%!?9#&7!>%!?9.)$-$-$-#,%>4K(!$$&$)#)F+&#'%!#'%1OI.16&)#'%'D#)9F+!#3%'*%!#3%1OI.1)#!#(H'0B!&#!#(H!uB!1#!#1@!\xb8#!#6@!\x92#!#:@!0#!#$@!Q#!#>@!K#!#5@!!#!#&H!IB!\xbe#!#&H!dB!\x08#!#&H!KB!])#(%#*R!)\xe8(&&Gg!%\\!4/1R!$-$-$-$-$-$-$-$-$-#&%&4K'&,$!)#1%-4/&#'#(0K#17!-%,D+1#1#1H!DB&8#1#1H!-B'C$-#'7!",
"b(-#&#'#(#1%C*0f6&)#1#1H&8B&D#1#1H'CB'-)#1#1H&UB'3#1#12&\xa28$0#17!%.&#17!-%(4K$$1')#1%-4/&#'#(0K#17!-%,D+(#1#1H!DB&8#1#1H!-B'C$-#'7!b(-#&#'#(#1%C*0f6&)#1#1H&8B&D#1#1H'CB'-)#1#1H!%B'3#1#1H!DB!+#17!-.&#!%!@!!#&%,D+1#1#&@!u#1#1H'3B!d#1#1H!+B!I#!#1%u*#$]!!61)#1%C*#'#(0\x9d#12${.&#$#12$VO(-#1U&B$-#1%+8$",
"\x8b#1#&#$%+M*8$\x12#,#1%-4%$0P)#!%!@!!#12$C/!F+,#&#!%+M0\x09&6,)#!#&7!\x02\x90%@!&#!%(@!!6()#1#&@!g#1#1H'3B!R#1#12$08!z#1%g*#,#$]'!/&%;&9%\x18D+$#!#&@!&#!%(@!!6')#!#'#(#,#$]&!6$)#!%!@!!6&)#!%!@!!)#1%\\!*R!)\xc6'&1G#!7!:.$$-$-$G%!#!7!3/,F+!l%!#$F+!l#!7!>F)F+!#!7!//&%!#&%uO/&I/'%$O+!#,%,?+!#$%,?+!#!%",
"K*%&#&I/$7!!/1%b4%;&9%3S+!#$#'*%&47!!%C4%;&9%:S+!#'%,O+&$-#'%,4/,F(-%!.!6&)#,%'9.(%!.&%!.!#'%14%;&9%'^(-#,%\x859.''-#!%>M#&#$*/!%,*7!!%C4%;&9*%>M#!%1*7!!%C4%;&9*%>M#!%5*7!!%C4%;&9*%>M#!%3*7!!%C4%;&9*.!#'#&%(*/&?+!)#(F+&)#&#$*%,*.&'-#!%>M#&7!!%C4%;&9*.!#&%&*.&#(%&4/(+!))#1%>M%#*%\x83&9#$7!&%C4%;&9*%>",
"M#$7!$%C4%;&9*%>M#$7!'%C4%;&9*%>M#$7!(%C4%;&9*#!4%\x17xS.()#(Q)%,#'#'%\x16\xd1J!04!)\xad(&5Gg!%=$4/'R!%\xa7\xa1v!.,%I.5$-$-#!F(-%I.(%\xa7\xa1v!.!6&)#!2$!(-%\xc3\xa1v!.!%\xdb!.(6&)#!%G8$!#!%34/(#(2$!%&*/18$!#1F+&#!%(*.1)$-$-#&F+!$-#&%34/32$!/,%&D(-#&2$6.5#&2$3.,#&2$(.:#'%e&*#&%0*%\x07!0\x19l#3%!8$!$-",
"#3%GD+!#&%(4/&#&2$!%&4/&8$!#&+!#3%s&0\x09&)#1F+&#:%====xD+&#'#58$t#'#,8$Z#'#:8$_#'%#*#'%e&*%\x07!0\x19l#'#(8$0#'#!8$6#'#18$3#1#'%_*#$0[#!#!2$!%&*8$!#(#(2$!%&4/!8$!#!F(-#'%0*0\x9e&)#'%=$*R!Q)#3#,%&48$!%\xa6.5%i\xa1v!.,6&)#'#58$t#'#,8$Z#'#:8$_#'%#*#'%e&*%\x07!0\x19l#:%====xD+!#'%_*0\xd0&#'#(8$t#'#!8$Z",
"#'#18$_%!.,6&)#'#(8$t#'#!8$Z#'#18$_)#1(-#'%_*0\x1e&%!.!)#!#,#!I/&%&#&I#(#5#!I%!#&I0|$)!)\xb9(&5Gg!%=$4/$R!%\xa7\xa1v!.(%I.1$-$-#!F(-%I.'%\xa7\xa1v!.!6&)#!2$!(-%\xc3\xa1v!.!%\xdb!.'6&)#!%G8$!#!%34/'#'2$!%&*/,8$!#,F+&#!%(*.,)$-$-#&F+!$-#&%34/52$!/(%&D(-#&2$6.1#&2$3.(#&2$(.3#$%e&*#&%0*%\x07!0\x19l#5%!8",
"$!$-#5%GD+!#&%(4/&#&2$!%&4/&8$!#&+!#5%s&0\x09&)#,F+&#3%====xD+&#$#18$t#$#(8$Z#$#38$_#$%#*#$%e&*%\x07!0\x19l#$#'8$0#$#!8$6#$#,8$3#,#$%_*0M#!#!2$!%&*8$!#'#'2$!%&4/!8$!#!F(-#$%0*0\x9e&)#$%=$*R!Q)#5#(%&48$!%\xa6.1%i\xa1v!.(6&)#$#18$t#$#(8$Z#$#38$_#$%#*#$%e&*%\x07!0\x19l#3%====xD+!#$%_*0\xd0&#$#'8$t#$#!8",
"$Z#$#,8$_%!.(6&)#$#'8$t#$#!8$Z#$#,8$_)#,(-#$%_*0\x1e&%!.!)#!#(#!I/&%&#&I#'#1#!I%!#&I0|$)!)\x8e'&3G$-#!7!3/'F+!#!7!:/$F+!#!7!>/,F+!#!7!)/&(-#!7!6/1F+&#!7!++&#!7!//5%!#5%uO/5I/3%'O+&#'%$?+&#$%$?+&#,%$?+&#&%$?+&#1%$?+&#!%K*%&#5I/!7!!%C?+&#!7!&%b4%;&9%3S+&#!#3*%&47!!%C4%;&9%>OQ)#!%K*%&#!7!//&%uO/1I.!$-$",
"-$-#&%!#1I/&F+!#'%'?+!#$%'?+!#,%(D(-#!#&*%&47!!%C4%;&9%>O+$)%!Q)#'%$?+$#$#,?+$#&%(O+$#$%(?+$#!7!!%C?+$#!7!$.$#!7!&/'%\x11?+&#$%b4%;&9%:^+&#!#&*%&47!!%C4%;&9%>^+&)%&.(6&)#$%\x184%;&9%5^+!#!#&*%&47!!%C4%;&9%:S+!#'%\x18D#'%8DEQ)#()\xd8'&(Gg!%C4/$R!#$%!8$3#$U====0B$!#!#&#$0+#$2$3/(%&*.&#$2$(.'$-'-#&%&D(",
"-%!.!#$%!8$36$)#&%&4.!#&#'*%$47!!/,%C4%;&9%>^(-#!.&#,%\x019%v!4%;&9%\x08S+&))$-#!#(S(-#(.!6&)#$#!8$3#!+!%!.!6&)#!#'*'-#'7!!%:4/(%\x0fS+&%&#(A%\xaf==(9F+&#'%&*.'#!%&4/!+!)%!.!.')#$%6*/(#'#!07%&.&$-#(0\x18+!$-#$7!~%>?+!#$7!l%W?+!#$7!I%B?+!#$7!t%\x83&9%V?+!#$7!_/!%'?+!#!F+!#$7!u/!F+!#$7!dF+!#!%$S+!#$2$",
"6.'$-#$2$0/!%&m(-#!+&6')#!#'*%$47!!/(%\x06!D+!#(%C4%;&9%:S+&)#!#'*%&47!!%\x06!?+&)#$%6*/!0%+!#!0\xbf.&)#$2$!/!(-#$2$(#!0\x09&)#$%C*R!#&)\xc9($+G&\x0cg!%04/+R!#&2$(.:#&2$!.K$-#&2$3/'%$O+!#'%u^(-#:#'#+%Q*0\xdf6&)#:#'0\x98&)$-%&%$#'%&h/&#&%$mI\x03%\x19L/(A/1%&*/)%$A/>/&03/$F+!#$%(47!!%'9F+!#&F+!#&#$*\xa6",
"!%0AS(-!)'-#&(-#&%&4/&#$*%!@!!6&)))$-#$/5(-%J!#(4.>#'(-#'%'A.$#>\x80.Q#:.&'-#&H'!#Qs\x93/6%&*.,#1#6m+'#5#,%$A*/,#,2$!%&*8$!#&%3*.&#$%34/$+!))#52$!.$$-#5#(%$^(G#1%$9#5%0*.&#1%\x91;;;59.6%!.('-#&%64/3#32$!#$*/$8$!#&%34/3#32$!#$*/$8$!#&%(4/3#32$!#$*/$8$!#&#&2$!#$*/$8$!#&%0*.&#6#(%(*/(?+!)F+&#(%&*,%&)%$",
"A*.&'-#&#&2$!#$*/$8$!#&%(*.&#1%&4/1+!))#!#>8$Z#!#)8$_#!#58$0#!#)8$6#!#'8$3#!#:8$(#!#K8$!#+%0*R!Q)%(#>0\x9c&!)#,#)%e\xa1v!0\x05&!)j'&+G$-$-#!2$3/(%$^(-#(%Q*.1#(%&4.5#!2$(.3#(.''-#(%&4/,#'S+$#'#,m+'#1%Q9%$A.:#5%GL%====\x0cE%a9.)#3#,%\x07;;;&9%$A*.>#3#,%$A*/62$!.$#3.&$-'-$-#)%0*/)F(-'-#:F+(#:%(4.:#>2$!",
"#>%(*.>#$?+!6$)!)#&2$!#$D+!#&%(*2$!#$D+!#&%3*2$!#$D+!#&%6*2$!#$D+!#&%0*2$!#$D+!#&%_*2$!#$D+!#&%Z*2$!#$D+!#&%t*2$!#$D+!#&%#*2$!#$D+!#&%R*2$!#$D+!#&%2*2$!#$D+!#&%z*2$!#$D+!#&%C*2$!#$D+!#&%{*2$!#$D+!#&%V*2$!#$D+!#&%\x87*#&%-4.&2$!#$?+&))#6#6%(*#'#(4%$A0k#!#'%&4/'8$3)#1%Q*.1#5%&4.5#,/(%&S+!))Q)%!#,#'%i\xd7",
"J!04!)#,#'%e\xd7J!0\x05&!)\xb2'&1G$-$-$-$-$-$-$G$-#!2$6/'#&^(-#'%(A/'#&%(A/&4.(#!2$3/$#'*.'#&#$*.&#!2$(.1#!2$!.,'-#(F(-#'.&6')#&2$(/!#&2$!/$O+:#!#1S+:#(%04.(#&%0*.&#!#$D+!)#$#,*/(7!!.5#$%&*#!D+&#(%&*6$)#&#'#'%\xba\x80J!04!)'-#&#'D(-#'.&6')#&%(*2$!/!#&2$!/$O+5#!#1S+5#&%0*.&#!#$D+!)#$#,*).$#$7!!%3A#5E",
".5#$%&*/$#!#,*/!?+&)'-#&#'D(-%!.(#'.&6')#&%(*2$!/!#&2$!/$O+,#!#1S+,#&%0*.&#!#$D+!)#$#,*.$#!#,*.!)#$7!!%0A.(#!#$%&*/!?+&)'-#&#'D+$#&%(*2$!/!#&2$!/$O+'#!#1S+'#&%0*.&#!#$D+!)#$#,*.!)#!7!!%ZA#(E.()#(#5EQ)#$#!#1%\xa9\x80J!04!)\x82'&(Gg!%C4/(R!$G$-$-#$%&4/'#!2$6/$O(-#&#$^+&%!#!2$3/1#'%(A*/'2$3#'2$(/$*#'2$",
"!#1#&%(A*/&2$3*4%+?+'l#&2$!.&$-#$#!2$(/'S+!#&#$S+!#!2$!.'%!.!#(%!8$2#(U!B'##(U!B'Z#$#'*.1#&#'*.&'-#!%cS.,$-'-#&/'#1D+1#,+1#'7!!/$%C4%;&9%>O+&#'%&*.&#$%#E%\x06!?+!)%\x1e!.$)#(%Z*#!*#$@!!#'%&*.&#!%&E.,$-'-#1#&/'D(-#,.!65)#'7!!/$%C4%;&9%>O+&#'%&*.&#$%#E%\x06!?+!)%\x1e!.$)#(%Z*#,*#$@!!#'%&*.&#!%$*.!6!)!",
")#&#$#'%\x8d\x1aJ!04!)#'#$%=\x1aJ!0\x05&!)#&#$%e\x1aJ!0\x05&!)#(#(2$28$0#(#(H'#B'3#(#(H'ZB'!#(#!@!_#(%Z*#(%&#!%;&9/!%uO/&I#!%!#&I0\x92#(7!Z)#(%C*R!%&9)\xee'&(Gg!%\x07!4/(R!#(#'8$($-$-#$#'%c*m+!#'%2*/,#$#$#,SI.1#'.,$-'-$-#&#,*7!!/5%C4%;&9%>O+!#5%\x06!D+!#5%7?+$)#1#,%&*/,?+!)#1.,)#(#,8$3#,#'4/'%_O+!#'",
"%2D+!#$#,^(-$-#$#,4%&m+!#&#,*/'7!!%~?+!#'7!&%C4%;&9%>O+$)#(#$8$Z#(#&8$_#(#(%3*8$0#(#(%(*/'8$6#(#$8$##(#&8$t#(U\x86===\\&B$V#(U====#B$C#(#(%t*8$z#(#(%6*8$2#(#'8$R#(%$8$q#(#(%V*/&8$`#(#(%R*/'8$M#(%\\!*/,#(%C*/$#(%\x16!*/10\x08#!$G#(2$\"%&D(-#(#(H$\x0eB'\x12#(#(H$\x00B'-#(%$8$q#(#&8$`#(#'8$M#,#$#10\x08",
"%!#(2$\"+&l#!#(H'\x12B$6#!#(H'-B$(%&6&)%!)8$!6$)#,#$#$%\x07\xc9J!04!)#!%!8$!)#(%\x07!*R!)\xda'&5G#$#'#&0+$-#&2$3/(F+!#&2$(.5%!.'$-'-$-#'#5*/>7!!/1%:4/$%\x0fm%!%&#$A%\xaf==(9IF(-#5%&4.$#'.,'-$-#$#(*7!!/3%:4/:%\x0fS+!%&#:A%\xaf==(9F+!#$%&4.$#(#,%&*/,?+&61))%\x0c.:#(#,4%$m(-#1%\xce!?+(#(%$4#,?+(#3%\xa1",
"!?+(%&.16$)#1%\xce!?(-#1%\x1b?+(#3%/?+(#>%&*7!!%/?+(%\xb0.:%$.16$)#3%\xa1!?+'%&.16&)#(#'%&*/'?+&6'))#(#:*/3#,D+&#,%GL#3*.,#1#5*#'*.''-#'7!!%:4/5%\x0fm%!%&#5A%\xaf==(9IF(-#$#(#1#:***.$%!.''-#$#'*7!!%:4/(%\x0fS+'%&#(A%\xaf==(9F+'#'#,*#'%&4.'+!)6')#'%&*.'#,%&4/,%G?+!)6&)#!#&01Q)#!%,@!!)\xbc'&5Gg!%04/,R",
"!$-$-$-$G$-$-$G$-#&f&3/(F(-#&2$!/'#&2$(/3D+1#&#'%&*/$8$!#'7!!/(%ZA%Zp%!\xa0+'#&#'%$*/$8$!#'7!&%\xa69.1#(%\x199.5#(%\xa7&m(-#5%1A#1E.(%!61)#&#'%'*/$8$!#'7!$%\xa69#1%1AE.1#(%\x07&^+&#1#5%6AE6$)#&%!<&3#&2$!.$#&2$(.3%!6()#&#'%(*/$8$!#5%kA%==\x07!9#'7!'%\xa69#1%1AEE)/(%;;'S+&)%!6&)#&#(%;59%=\x1c'E<&3#(%=",
"=\x915*%>h%=\x02GE.(%&)%!.'#3#$4/$%'Y/3*#$#3%'M?*/$%\x83;;;'m(-%$.'%'#$#$%'mI%&*/5%&A/1%$0\x06&/$+$)#'#10\x9c&!)#!%!8$3#!U====#B$!6&)#$#(<&!#,%&8$6#,#$8$3#,#58$(#,%(*#&0\x10#!#,2$68$3#!#,H$(B$!)#,%0*R!)\xc9'&1G#!2$C.$#!2$z.($-$-$-$-$-#!7!0%$?+!#!7!]+!#&#$^+&#&#(*/'7!!/,%RD(-#$#&4%$O(-%!Q)#'7!&%\x8a!",
"4%;&9%lOQ)#&%$*/5#$^+!#,%\x91!?+'#'7!&/,%\x8a!4%;&9%l^+'%&.1#(#5*7!!%#D+'%\x91!.'#!7!\x08+'6$)#&#$S+$#$#&4%$O+$#&#(*/'7!&/,%\x8a!4%;&9%\x08S+$#'7!!/'%R?#'%\x91!?9+$#!7!\x08F+&6')#&#$%\x1a\xd5J!0\x05&!)%!.1#&#$S+!#$#&4%$O+!#'%\x91!?#'%R?9+!#,%\xc3!?#,%\x8a!?9+!$-#&%$*/!#$^+!'-#!#(*7!!%#?+&#$#!%&*/!?+",
"!)6&)#!#$^+!#!#(*7!!%C4%;&9%:S+!#&F+&#&#(*%&4z!!/!%!\xa0#!%\x9c!4%;&9%\x9e&O9.1)#1Q)%&)\xae'&,G#!7!$%V4%;&9%>M#!7!'%C4%;&9*%>M#!7!(%C4%;&9*%>M#!7!,%C4%;&9*%>M#!7!1%C4%;&9*%>M#!7!5%C4%;&9*%>M#!7!3%C4%;&9*%>M#!7!:%C4%;&9*%>M#!7!>%C4%;&9*%>M#!7!)%C4%;&9*/$%dh.!$-$-#$%;;;\x04xm(-#$%!\x12+&#!%&A/&%e\xc2J",
"!*f&$/!#&f&e\xc2-/'O+$#!%\xe8K^+$#'%'A%nJJ!*.(%!.&$-$-$-#!#'4/!K$$&!)'-#&#!%&h/,#&*/&#(#&%'A*2$!#$SI.&#!#,4/!%&S+!))#&#(#&%'A*2$!#$m*.!)$-#!#'*/!%\xe8KO(-#!+&%!Q)%!#!%\xdaK%\xbc\x09J!04!)#!%'A/!%\x91\x09J!*%!#!%\x0dJJ!*7!!IQ)#!%\x04(%\x96\x09J!0\x05&!)%\x04(%\x04(%\xa8\x09J!0\x05&!)#'#!%\xdaK%\x16\x09",
"J!04!)\xe9'&,Gg!%C4/(R!#(%#*/,#&#$0K$-$-$-$-$-$-$-$-$-#(7!#%,D+!#(#(H!\x92B&d#(#(H!#B'0$-#&7!b(-#,#&#$#(%0*0f6&)#(#(H&dB&\x92#(#(H'0B'#)#(7!#%(4K$&!$)#!%!@!!65)%~.$#(7!.%$4K:$!!!!!!!&!)#&2$#/1%2M.3#&2$t.&%!.$#1%&D.5$G'-#3#$/,D+,#&#5+&l#,%2*.$#&#,*%0*7!!+!)#&#$*%24).5#&#,*%2*.$#3#,4%24.&#1%&D.,'-#,+'",
"#&F+'#&%24.&#$7!0#$%2*.$+!)6')%C.$)#!%(@!!#!#$@!&6')#&+!#(%3*#5%]*%&#57!}/&%uO/$I#&%!#$I0\xb8#(7!3+&)#!%n(<&!6&)#(7!:.&#(%&8$R#(#&@!0#(#(%0*8$##'#(%#*%&0P#!%!@!!)#(%C*R!)\x17'&(G$-#&%0O(-#!.$6&)$-#!#!%!#!4%'9/(*/'^+!#!.$#((-#(.,'-#$%;&@!!#$%&*.$#,%&4/,+!))#(%&4%5O+!'-#$%;&@!!#$%5*%;&@!!#$%1*%;&@!!#$",
"%,*%;&@!!#$%(*%;&@!!#$%'*%;&@!!#$%$*%;&@!!#$%&*%;&@!!#$%3*/$#'?+!))#'#&#(4/&%\x859*/$#'S(-'-#'%G8$!#'%(*/'#$O+!))#&%'9.&)$-#$#&#$*/(^+!#&%59/'(-'-#$%;&@!!#$%&*.$#'%&4/'+!))#&%&4%5O+!'-#$%;&@!!#$%5*%;&@!!#$%1*%;&@!!#$%,*%;&@!!#$%(*%;&@!!#$%'*%;&@!!#$%$*%;&@!!#$%&*%;&@!!#$%3*/$#(?+!))#!)\xae'&,Gg!%#4/",
"'R!%\xa7\xa1v!.,%I.($-$-#!F(-%I.5%\xa7\xa1v!.!6&)#!2$!(-%\xc3\xa1v!.!%\xdb!.56&)#!%G8$!#!%34/5#52$!%&*/18$!#1F+&#!%(*.1)$-$-$-#&(-#&2$!/(%\x83;;;5m+&%\xc3\xa1v!.,%\xdb!.()#'#58$t#'#!8$Z#'#18$_#1F+&#'%_*0\xd8&%!.!6&)#&#(%&*8$!#&%34/(#(2$!%&*/,8$!#,F+$#&%(*.,#1+&#'#(8$t#'#&8$Z#'#,8$_#'%_*0\xd6&%!.,)#!",
"#,#!I/&%&#&I#5#(#!I%!#&I0|$!)#'#58$0#'#!8$6#'#18$3#'#(8$t#'#&8$Z#'#,8$_#1#,#$0y#&#&2$!%&48$!#(#(2$!%&4/&8$!#&F(-#'%t*0\x9e&)#!#!2$!%&*8$!#5#52$!%&4/!8$!#!F(-#'%0*0\xb3&)#'%#*R!Q)!)\xae'&,Gg!%#4/'R!%\xa7\xa1v!.,%I.($-$-#!F(-%I.5%\xa7\xa1v!.!6&)#!2$!(-%\xc3\xa1v!.!%\xdb!.56&)#!%G8$!#!%34/5#52$!%&*/18$",
"!#1F+&#!%(*.1)$-$-$-#&(-#&2$!/(%\x83;;;5m+&%\xc3\xa1v!.,%\xdb!.()#'#58$t#'#!8$Z#'#18$_#1F+&#'%_*0\xd8&%!.!6&)#&#(%&*8$!#&%34/(#(2$!%&*/,8$!#,F+$#&%(*.,#1+&#'#(8$t#'#&8$Z#'#,8$_#'%_*0\xd6&%!.,)#!#,#!I/&%&#&I#5#(#!I%!#&I0|$!)#'#58$0#'#!8$6#'#18$3#'#(8$t#'#&8$Z#'#,8$_#1#,#$0E#&#&2$!%&48$!#(#(2$!%&4/&8$",
"!#&F(-#'%t*0\x9e&)#!#!2$!%&*8$!#5#52$!%&4/!8$!#!F(-#'%0*0\xb3&)#'%#*R!Q)!)\xc2'&(G$-$-#&%=$^(-%\x19.'#&%===3O+&6$)$-%ioX!2$!/$%&#&%'hA/(9F(-%ioX!#$#(E8$!#&%\x06&9%\x17\x0aX!*/$.'6&)#&%\x06&9%s\xb5X!*/&%e&*.'#&%\x17&*2$!.$)#'#!8$3#$#!8$6#!#'8$6#!#$8$3Q)#&%\x92#&%3h\x03/$4h%&9#$%&AE%\xbfL.')#!U!B$0#!#",
"'8$t#'%$A%s\xb5X!*.$$-%&#'A/(%\x8doX!2$!9F(-#$#!8$!#!#$8$Z%\x8doX!%\x8doX!2$!#(E8$!6&)$-$-#&#$2$!/(2$(%x9D(-#(.$6&)#&%\x08#'%&h4%!#'%\x19?IA.''-#(#'%\x9fh%(9*/,2$0/$F+$#'%&A.'#$.(#$2$(%x9#&?+!))#$2$3/&#!8$6#$#!8$3#!%!8$Z#!#$8$6#!#&8$3Q)#,%0*#!8$!#!#(8$Z)#!#!8$6#!#!8$3);$$,G&\x0c$-$-#&%$O+!$-$-#!H'3/",
"3#!H'!\x00/,F(-%$.'#&%$D+&#!%0*.('-#3#(H'!/3\x13+$#(%3*.(#&#'%&*/'?+!)6$)%$.'#&%$D+!#!%0*.('-#3#(H'!/3\x8c+&#(%3*.(#&#'%&*/'?+!)6&)#&#'?+$)#,F+!#!#&%'A*.$%!.(#&%&h/&%&?(-#&%&9#&%\x83;;\xa69.5#$%34.&#!.''-#&H'!.3#&#'H'!B'!#'#3B'!#$#(%\x83;;;&L%'A*/1H'!.3#1#'%3*/1H'!B'!#1#3B'!#&%04.&#'%0*.'#5#(%$*/(?+",
"!)F+&)#!#(%'A*/!H'!.3#!#$#(%GL%'A*/!H'!B'!#!#3B'!)Q)#!#&%!#&%&E\x03%&A%\xbfL#$0>)\x86'&+Gg!%04/5R!#$(-#&#$%$A*.0#'#(*.]'-#&/$%(*.&#$2$!.K#'.3'-#5%3*#!#K#37!!%\xbeA/Q#Q%====(*0\x00#52$6/:#52$3/>S(-#,2$(.)#,2$3/1.($-$-$-$-#1K$'!&)#:#>4.6%!.$6&)#:#>4.6%!.$'-#$#(%&h/+#$*/$#)#$%(A*/$2$(/k#$2$!4/$%!#$#kmI",
"#6OI.$#(#+4/(%&S+!))#$#6#)#$%(A*/(2$(/+#(2$!4/(%!#(#+mIm*.()#,2$!#1D(G#,0\xd7&#,2$(,#))#(%(A*.$#(#1O(-#$%0*#$#1#(4%(A0k)#$#Q8$6#$#K8$3#$#:8$(#$#>8$!#,#1%&*8$3)#3%&*/3#]?+!)#&#0?+!))#5%0*R!)\xb3$&,G$-#&%\xe3;\xf0%0#!#!%0mI/!4^+!#!%0#&%)*%x9#&%)OI/(*%6*03/$F+!#$%34.&$-#!%&4/'#$9F(-#&.!6&)#$%(4/,2$!/1%",
"x9#$#'*%!#!49%34/$#!%!#$#&4%0mI*/!#&4/$4.'#1%'9(-#!#'#!2$(%&9E%$E8$(#!#'*/'#'2$(%&E8$(#,#$#,2$!%&9E%$E8$!#&#$*/'#'2$(%&E8$(#&#$0w6&)#&2$!.&#!#'8$(#!#&#$*8$!)$-#!2$(/&%'9F+!#&%x9/$#(%0*m+!#!#(#&%&9E%$E8$(#!#(*/&#$#(4/(%'E8$(#!#$*/$#$2$(%&E8$(#&#(0w)#!%3*.')#')\xb7$$,G$\x0c$-$-#&2$_/,#$%\xd1\xde\xa1\xf3",
"\x81M\x80U#\x99/>#'\x80n/)#&\x8f$Zs\x93/$S(-#$%&*/'#,^+&#&2$3.,#&2$0/1#'%$A*2$!/'#1#$%$A*2$!/1O+$#'#,S+$#&2$(#1%'A*.5%!.$%!.,#'#14/&.'$-$-$-#&K$$&!)'-#'%&h/3#,*/:#,#5#:%'A*H'!#)\x00I.,#'#34/'%&S+!))#>#(\x80n.>#5#,%'A*H'!#)\x00#&%&?(-'-#&%&h/(#$*/3#$#5#3%'A*H'!#>\x00I.$#&#(4/&%&S+!))#,*.&#$#5#$%'A*H'",
"!#>\x00*.')#!#'#1*8$(#!#&#1*8$!Q)#$#,%j\xa9v!0\x05&!)#'#,%\x07\xa9v!0\x05&!)#1#'#,%=\xa1v!04!)\xc8$&,Gg!%04/3R!$-$-#$#'^(-#$#'4%'^+&6$)#'#$#$%\x06\xa5J!04!)#&#'*/(f!!%\xd1j!L#(%$*7!!%~LE+!#'%'*/5.($-$-#$#5m+!'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(?+!)6&)$-#$#(^(-#&#(*.,#$#(?(-#,7!!%fD(-%j\xa5J!.16')#$#(4.1)",
"#1%'O+$#,f!!%\xe2\x16!L#,%$*7!!%\x9e!LEF(-%\x20\xa5J!.16$)#1%,O+$#,2!!%\xe2\x16\xbc\xab'L#,%(*7!!%\x9e!LE+$%\x07\xa5J!.16&)#(#$#$%s\x93J!04!)%&.,#(#'4%54%&S+!#12$(#(*.56&)#3%3*#&#$#50\x03#32$3%&9.,)#!#58$(#!#,8$!#3%0*R!)\x17'&5Gg!%04/1R!#&0}#&%!8$R#1%=$<!+#&2$3.'#&2$_.(#1%$@!Q#$#&2$(#'#1%+*%'%$#'#(*",
"%&DI#&%t*/'0\xa3#$#&2$0#&2$_%i\x1aJ!%&#'0\xa3#&2$3.'$-$-$-$-$-#&7!Z/(%t?(-#'+&#(%k^+&#!#(@!&#!%$@!!6,)#'F+&)$-#&2$R/'F+!#&2$#/52$!/,#$2$3/(^+$#$2$(/:#,%'A*2$!%;;;;'9.$#'%&D+!#5%0*.,#'%&4%;;;;!9.5'-#,2$!/3#(^+(#$#:#3%'A*2$!%;;;;'9/3#$#3OI.$#,%0*.,#5%&4/5+!))#!#$8$(#!#'F@!!6')#!%'@!!6$)#,#(%\x06\xc5J!",
"0\x05&!)#3#(%\x06\xc5J!0\x05&!)#&%t@!Z#&%!8$_#&%!8$3#1%0*R!)\x1d'$,G&\x0cg!%04/&R!#&%\x20\x90v!H$!B'3#&%j\x90v!H$!B'!$-$-$-%\xc7\x86X!7!!%&4K$!$&)%\xc7\x86X!%$@!!%\x20\x86X!2$!/!F+!%\x07\x86X!2$!/((-%\x16\x86X!2$!/!%3*.'#!H'!UG\x1dU=\x04\x0dnseiJ=G\x14.,'-#,\"(-'-#'/$%3*.'#!%j!4.!#$H'!U=\x04\x0dnsei",
"J=G\x14/,U=\x04\x0dnseiJ=G\xdf+!)#,U=\x04\x0dnseiJ=G\x1d.,)#!#,\x9d\x93%'h%AM*%(42$!/$%n3^(-#$0!)#,U&\xb0#,\x14.,#(%&4/(+!)%\x20\x86X!2$!.!)#!#!%6M%c*%x9/'*%:*/$F+!%\x16\x86X!2$!#'4#$0\x09&)%j\x86X!%!8$!%\x16\x86X!#&H'!B$!%\x82\x86X!#&H'3B$!%\xc7\x86X!%&@!!#&%0*R!Q)%\x07\x90v!%\xf5!%\x02\x16v!0\x90&",
"!)\x16$$,G&\x0c#&%$A%'E\x80#$\x80U#\x99n.>#!2$!/&#!2$3/$4%&m(-#!#$%$%(%(0\xad&#!2$3.$#!2$!.&)#!#$%$*/,8$3#!2$(/5#$%$A*#>B$!$-$-#&#,4#(O(-#!#,#(%(%(0\xad&#!2$(.5#!2$3.,6&)#(F+&)#(%'9.&#(%&4%'^(-#(%\x879.3#5#,%$A*.('-#'#1*/:7!!.$#(%(*#:%&*7!!8$!#(%3*#:%$*7!!8$!#(#$8$!#(%6*#:%'*7!!8$!#(%0*.(#3#1%(*/1?+",
"!)#,#1*.,#&F+&)#&#,*#'#1*.(#5#,%$A*.$'-#$#(7!!8$!#(%&*.(#$%(*.$#&%&4/&+!).,)#!#,8$3)\xcb$&:G$-$-$-#&2$6/(#$%&*O(-6&)#$#(4%&*.1#&2$3/6#$%(A*/>.&$-$-$-$-$-'-#,#1*F+&#$#,*#(^+$#&%3*.3#&%(*#&2$!.5#&%0*.&#,%&*.,2$!/:#32$!/3*#5#>2$3/)*4#'O+!)#$#,*/&%&4.16()#(%&4.1#(F+&#$#(^+$%!.,#(.&#6#1%(A*/52$(/:#52$3/3",
"*#52$!/5#>2$3/)*4#'^+'6()#(#$#$#(OI#(%=\x1aJ!0\x05&!)#1%!%=\x1aJ!0\x05&!)#$#(%e\x1aJ!0\x05&!)#(#1m+&#$#(^+$#3#:*#5#)*4#'D.,)#!#&8$(#!#,8$!Q)#1#(%=\x1aJ!0\x05&!)#$#(%e\x1aJ!0\x05&!)\x8a$&1G#&2$(.,#&2$!.$#&f&3.&'-$-$-#&%;;'9(-%!.'6&)#$#,D+&#$z!!/&%!\xa0(-#$%&*.$#&%;&9.&%!.'6&)#$7!&%\xa69.(#&%\x199.'#&",
"%\x01m(-#'%1A#(E.&#$%$*.$%!.'6&)#$7!$%\xa69#(%1AE.($G#&%aO(-#(#'%6AE.&#$%'*6&)#'%kA%==\x07!9#$7!'%\xa69#(%1AEE.&#$%(*).$#&%;;'m(-%!.'6&)#&%;59%=\x1cGE.'#&%==\x915*%>h%=\x02GE.&)#!2$3/(#!2$!D(-#!#(#,#$4/1%'Y/5%$%&#'I*#1#5%'M?*%$%$0\xad&)#!#(%&*8$3#!2$(#(%&A*#&<&!#'.&6&)))\xaa'&,G$-#!7!3/(%(S+!#(F+!#!",
"7!:/&F+!#!7!>/,F+!#&%$S+!#,%(S+!$-$-$-#(#!7!//$%!#$%uO/$I/'m(-#'#(4/'%;&9#&O+&#'#&4/'%;&9#,O+$#!%K*%&#$I/!#(*.'#&%&D+'%!.$#'7!!%\x91&9%CD+'6()%\xc6\xb2v!%c%\xc7\xd1J!0\x90&!)%\xc6\xb2v!%c%n\xc1J!0\x90&!)%!#,#'%;&9%\x98\xc1J!04!)#&#'*.&$-$-$-$-#(%&4K($&'!')$-$-$-#!7!!%b4K$!&,)#!7!&%WD+&6()#!7!&%C?+')",
"%&.$$-#,%&4K$(!')#&7!!%\x91&9%CD+'6$)#!7!!%\x91&9%C?+&)%!.$#,%(?+&$-$-#&7!!%b4K$!&')#&7!&%WDQ)#&7!&%CDQ)%!Q)#$)n'&(G$-$-$-#&%=$^(-#!2$Z.'$-$-#!#!2$6/&D(-#!%_%0#!2$_/&I*2$!/$+&%!.&6$)#!2$3/$#&8$6#&#$8$36&)#!%_*#!%0*#&I.('-#(.,#$/&%_*#&%0*#&2$_/$I.(#&%_%0#$I*2$!/$+!)#,%!8$!)#'F+$$-#!2$t/$%$A%s\xb5X!*/",
"(2$!#!?(-#'2$0#!D+&#'#&8$_#&+'6()#(#&8$!#&F+(6$)#'#&8$0#&+&6$)#!2$6/$#!2$3/!?(-#!#$8$6#$#!8$3Q)%ioX!%ioX!2$!%\x0c#&%'h\x1f98$!Q)#&#'8$Z#!2$0/$(-#&#$8$0#$#&8$Z)#!2$_/!F+!#&#!8$_#!#&8$ZQ)Q)%\x8doX!%\x8doX!2$!%\x0c#$\x1f98$!)\xe8$&5G$-$-$-#!7!3/'F+!#!7!:(-#!7!>F+&#!7!)F+$)#!7!/.$6$)#!7!/.$%&.&6&)#!7!/.",
"$#'%'4%;&9%,O/&+!#$%u4%;&9%\x82&O+!%!.&#'%$?+!#!7!K%\x83&9%CD.&)#!2$!.($G%!#!2$(/,%$O+!l%!#(#,*%$47!!/5%\x06!D+!l%!#5%C4%;&9%>O+!l%&#(7!!%C?+!l%!#'F+!l%!#!7!:F+!l%!#!7!>F+!l%!#!7!)+!l#!f&3#!%>*7!!%0AE%\x0d\x0a(D).!#&F#$%:?E(G%!,#,F(-#!Q)#(#,*%&47!!%\x06!D#!E)%&9);$$&\x85$Gg!%04/(R!#&2$!/1#$#'05%!.$#",
"&2$(/'#'2$!%&*/5%!#5#'2$(OI/'8$!$-#'+!%t.'#&2$3.&#17!Z/5%t?(-%t#5#12$3I.')#(%3*#1#&0\x13#(7!3%'D+!#'%tD(-#12$R.$#(#1%t*8$6#(#&8$3$-$-$-#$K$$&!)%&.&'-#(%3*#,#&0u.,#&%&*/&#$?+!))#(%3*#,#$0u.,)#!#,W'3%5.$6&)%\xb4.&$-$-$-$-$-$-$-$-$-$-%,#'%k4#'%]mI%;&9%&4K:!&$'3(,15:)%\xbe.&63)%\x11.&65)%b.&61)%z.&6,)%\x19",
".&6()%!.&6')%&.&6$)%H.&6&)#'7!\x02\x90%.&)#!#&@!&%(.$)#!#$@!!#(%0*R!)\x82$$:G&\x0cg!%#4/$R!$-#&7!}%>D(-#$%\xe9\x02J!7!!@!_#$%J\x02J!f!!<&k#$#&H!]/)B!u#$#&7!\x08@!\x9f$-$-$-#)\x93/&%C4%;&9%:S+!#$7!d/'%C4%;&9%:S+!#$7!\x0f%C4/(%;&9%:S+!#$7!Z%C4/,%;&9%:S+!#$7!\x08%C4/1%;&9%:S+!#$7!l%C4/5%;&9%:S+!#$7!I%C",
"4/3%;&9%:S+!#$7!t%C4/:%;&9%:S+!#$7!\x9f%C4/>%;&9%>O+&)#$%!@!(6&)#$#'#,*#5*#:*#&#(*#1*#3*#>*%'M*%\xb3!*%;&9%>a7!o\x04-@!\xbe#$%(*#$%k*%+0\x92)#!#$H!>B!1#!#$H!(B!!6&)#!%!@!!)#$%#*R!)e'&$G#!#&*.$$-$-#!2$(/'%&9+!#'%$9F+&#!2$!/'#&*.&#!#'4/!%\x02oX!2$!D(-#$2$(/'%'9%'?+&#$#'%\x0c98$(#!#&%&E8$(%\x8eoX!#&8$!",
"#$#&8$!6$)#!#'0\x0e)$-$-$-#$2$(/'%$9F(-#$%\x96oX!2$!D+$#$%\x02oX!2$!D+'#$#'%x9/$0\x0e#!#&#$*/&%&E8$(#!#&*#&8$!#!%\x02oX!2$!?+&%\x8eoX!#&8$!Q)#$#'%\x0c98$(#!#&%&E8$(#!#&*#&8$!)#!#&0\"Q)%\x96oX!#!8$!%\x1aoX!%\x1aoX!2$!#&*/&8$!#!#&%&E8$(#!%\x02oX!2$!?+&%\x8eoX!%!8$!%\x02oX!%!8$!Q)#!%\x8eoX!2$!#&*/&%&E8",
"$(%\x02oX!#!8$!%\x8eoX!#&8$!#!#&*#&8$!))\x90$$5G&\x0c#&2$_.5#!2$_.3#&2$3/1(-#1%$A.,#&2$(.$#!2$3/'%'A.(%====(%!#1#5*%&DI#3E\x80.:'-#$2$!.1#!2$!#'D(-#!0\xc2&)#$%(*.$#!#'%&*/'8$3#!2$(#(*#1%\xd1\xde\xa1\xf3\x81M\x80U#\x99#:nB'!#(%3*.(#,%(4/,+!))#5(-#5%$A.,#&2$0.$#!2$3/'%'A.(#3%====xE\x80.:'-#$2$!.&#!2$!",
"#'D(-#!0\xc2&)#$%(*.$#!#'%&*/'8$3#!2$(#(*#&%\xd1\xde\xa1\xf3\x81M\x80U#\x99#:nB'!#(%3*.(#,%(4/,+!))#!2$_/&#!2$6D(-#!%6*0\xc2&)#!#&%&*8$_#!2$0#&%'A*\x84!!!!!!\x07\xa6W'!)j$$3G&\x0cg!%04/(R!#$%\xc4|1O(-$-#$F+!#!%{*.>#!%\xba!*.1#&2$\xba&%$*.''-#$%&4.&%$.5#'%$*/:.3$-$-$-#'f&!/,%\x83;'4K$$!&)#&%(O+'#$%,4",
".&#'%>*.3#'H&$.)%&.56&)#&#,O+$#,\x80.)#&#,4.&#:#,%&A*.3%!.5)#!#!2$A%&*/$%!#$#!2$xOI/$8$A#(#)B'3#(#:8$(#(#58$!#1#!#(05#!7!`.'#!%t@!`#!#!2$q#'%t?*8$q#$F(-#10}#!#!7!a#!2$\x00%!?E@!a#>#10T#!%t@!`#!%!8$w#!%!8$\x00)#3.'#&/$+!))#(%0*R!Q)%!#$%i|1%\xb9\x96J!04!)e'&1G$-#'/(#$^+!'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(",
"?+!)#$.()$-#(#'4%'4%$S(-6&)#'%0*.:#'%'*.(#$#'4%'4.1'-$-#$#(m(-%!.36&)#5#&#(*7!!/3%C4%;&9%>O*.5)$-#$#(O+!#1%$O+!#&#(*/'%&*7!!%\x8a!4%;&9%\x08S+!%&.,#'7!!/'%RD+$#'%\x91!D+$)#(%&*.'$-$-$-#3%#4K\x88!&&!!&&&&&!&&!!!&&&&&&&&&&!&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&!!&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&)#'#:O+&%!.,",
"6')%!.,#3%C4%;&9%:S+$#5%$S+$#'#:^+$)#1%&4.1#'.(6!)!)#!#(8$(#!#,8$!)v$&(Gg!%#4/$R!$-$-$-#!7!3F+!#!7!:F+!#!7!>+!#!f&3%n3?+!#!2$!.&#!2$(/'%5m(-#'F+$%&.(#&7!!%7D+'#'%&D+$#&7!&%7D+'#'%$D+$#&7!$%7D+'#'%'D+$#&7!'%7D+'#'%(D+$#&7!(%7D+'#'%,D+$#&7!,%7D+'#'%1D+$#&7!1%7D+'6$)#$%7#&#'0a%&.(#$2$!%&?+&6$)#!2$(/&F+",
"&#!2$!#&*%&47!!%\x06!?+&)%!.(#!7!/%3?+!#$%\x02j!<&d#$#!H&KB&Z#$%3*#$%d*%>0\x92#$7!3.()#$%#*R!#(%&9)\x04'&'Gg!%-*/1R!#1%t*#$#'#(#,0/#12$t.(#12$#.,#12$R.'#&%\x1e!*0\x94&#&#'8$w#&#,8$\x0e#&%====x%\x0d===x#(%====xD/&I8$\x8c$-#&(-%!.'%=3.&6&)#17!2.$#1%!8$z#1%V*/&0'8$(#&#1%z*8$!#12$\x87.&$G$-#12$V/5(-#1%0",
"*/3#$%$A/$2$s\xa7%8$(#3#$2$\xbcj%8$!#1#&8${#1#58$C#1%3*#12$0#12$_0\x04$#12$6.$#12$3%&9F(-#1%{*/5%\xda\xc5J!%'0\x8f#$0\x86$#1#,#'0\x04$#12$(.$#12$!%&?+$)#&%n3^(-#&0!)#$.&)%&6&)#5%J\xc5J!%,0\x8f#$0\x86$%!).'#(F+!#,#(0\x09&)#!#&8$(#!#'8$!#1%-4R!)\xd5$&$G#$#&4%+Y/(#!2$!#!2$3/'4S(-#!#'#(%(%(0\xad&#!2$3.'",
")#!#&#$?(G#'#(*#!2$(#'%$A*.''-#'#&%$*7!!%V4%;&9%>M#&%'*7!!%C4%;&9*%>M#&%(*7!!%C4%;&9*%>M#&%,*7!!%C4%;&9*%>M#&%1*7!!%C4%;&9*%>M#&%5*7!!%C4%;&9*%>M#&%3*7!!%C4%;&9*%>M#&%:*7!!%C4%;&9*%>M#&%>*7!!%C4%;&9*%>M#&%)*7!!%C4%;&9*8$!#&%+*.&#'%(*.'#(%&4/(+!),#')8$3)\x9a$&'G$-$-#$#'^(-#$#'4%'S+&6$)#'#$#$%\x98\xa5",
"J!04!)#&#'*/(7!!%W?+!#(7!&%B?+!#(7!'%~?+!#(7!$%\x83&9%V?+!#'%'O+!#(%'4/(f!!%\xd1j!L#(%$*7!!%~LE+!$-#'%(*/(#$^+!'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(?+!)#$.()#(%&*/,.'$-#$#,m+!'-#&#'*7!!%C4%;&9%:S+&#$#'%&*/'?+!)#$.')#$#(m+!#&#(*7!!%fD#'#,S9.1)#!#'8$(#!#18$!)X$&>G#&2$6.(#&2$3.3#&2$!.1#&2$(.:$-'-#1/,#:D+&#&#",
",%2*/18$!%!.$#,%}*7!!/'%!#'%uO/>I.5$-#(2$!/)F+!#(2$(/'F+!#'%54%'O(-%\x04&.$6&)%$.$$-$-#'%>4K($&&!&)%(%!#'#)*%&47!!%CDI.$6&)%!.$)%!%3#(7!]%&9I%!#5%3mI#$E%!%C#(7!0IE.$$-#5%>?+!#,%\x92*7!!+!#$%J!E#$#,%]*%&#>If!!%\xd1\xd2!DI.$)#$#37!!9+!)#!#1%24/&H!#B!##!#&H!ZB!Z#!#&H!0B!0#!#&H!3B!3#!#&H!!B!!Q)#!%$@!!)\xd1",
"$&3G#&#$%'A*.>#!2$3.''-#&2$!.3$-$-#&2$(/$#!2$!#'4S(-#!#'#$%$%$0\xad&#!2$3.'6&)#$F+&)#$%'9.,#!2$(.:%!.(#$%&4%'^(-#$%\x859.1#:#'%&A*.$'-#$#(#3*/57!!<&!#$%$*#5%&*7!!<&!#$%(*#5%$*7!!<&!#$%1*#5%'*7!!<&!#$%3*.$#1#(%(*/(?+!)#'#(*.'#,F+&)#'#,*#(#3*.$#:#'%&A*.''-#'#$7!!<&!#$%&*.$#'%$*.'#,%&4/,+!).')#!#'8$3#&",
"%3*/&#>?+!))\xb9$&,G$-#!2$6/$#&S(-#!2$3#&%(A*/,7!6.1#!2$!.'#,2$(/$.&$-#$#!2$(/!^+!'-#&#'*7!!%#?+&#!#&%&*/&?+!)#!.&)$-#1+!#$#,2$!/$4%(^+!#!#$m+$#$#'*7!!%C4%;&9%>^+!%!.$#!#&S(-#&#'*7!!.$)#$%ZA%Zp%!\xa0(-#$%\x8a!4%;&9%\x08S+&)%!.$#!#&%&*/&S(-#&#'*7!!.$)#$%ZA%Zp%!\x12#$%\x8a!4%;&9%lOE.()#(Q)#&#$%\x82\x80",
"J!0\x05&!)#$#!%\x91\x80J!0\x05&!)\xaf$&&Gg!%#4/(R!$-$-$-#!#$m(-#&#$S+&#!#&m+$#(#!8$3#(#&8$6#(#(%6*\x80U====\\KnB'Z#(#(%3*\x80U====\\KnB'0%\x17\x04J!#(%0*#'0\x90&!)#(#!8$3#(#$8$6#(#(%6*\x80U====\\KnB'Z#(#(%3*\x80U====\\KnB'0%\xef\x04J!#(%0*#'0\x90&!)#(#&8$3#(#$8$6#(#(%6*\x80U====\\KnB'Z6&)#(#&8$3#(#$",
"8$6#(#(%6*\x80U====\\KnB'Z)#(#(%3*\x80U====\\KnB'0%\x02\x0dJ!#(%0*#'0\x90&!)\xc6$&$Gg!%\\!4/'R!#'%6*#&%{*0\x97#'U=====&B${#'#&2$\x128$C#'#&H$-B$2#'%!8$\x87#'%\x20\xc5J!H$!B$-#'%\x07\xc5J!H$!B$\x12#&2$!/$(-#&2$(#$0\x09&)#&2$6/$(-#&2$0#$%(A0\x09&)#&2$Z/$(-#&2$t#$%2M0\x09&)#&2$R/$(-#&2$2#$%+M0\x09&)#&2",
"$\x8b/$(-#&2$\"#$%$A0\x09&)#&2$\x8c/$(-#&2$\x0e#$%$A0\x09&)#!%\x1e!*0\x94&#!%\x04===x8$\x8c#!%\xa9!*#'%6*%\xa8!0\x19l#!%!8$\xa8&#!U====J!B$\xae&#!%t@!\x1c&#!U(B$\x02&#!U!B$\x8e&#!U====J!B$i&#'%\\!*R!)\xc9$$,G&\x0cg!%#4/$R!$G$-#&7!!%&D(-#&%&*0S+&)#!2$3.'%]6&)#$#&H!1B!u#$#&H!&B'0#&%&*.,#!2$3/'%KM.(#!2",
"$(.&$-'-#(F+&#&H!&#&%1*.1#(%K4.(#&%K*.&#$H'0\x1d#1H!!#$H!u\x1dnU!\xa3+!)%]6&)#$#,H!!B'!#$#,H!,B!,#!7!0)/&%;&9/(%]?/,#!2$!#'4S(-#!#'#,%&%K0\xad&#!2$3.')#!#(%]?(G#!2$(#'%KM*/(#&@!!#(#$H'!B!&#(#$H!,B!1#'%&*,#')8$3#$%#*R!)\xc4$&(Gg!%#4/1R!$-#&F(-%\xa7\xa1v!.&%I.!6&)#&2$!(-%\xc3\xa1v!.&%\xdb!.!6&)#&%G8$!",
"#&%34/3#32$!%&*/58$!#5(-#1#38$t#1#&8$Z#1#&%(*/58$_#1%3*#5#$#'#(#,0N#12$6.5#12$3.:#,(-#(#,0\x09&)#'(-#$#'0\x09&)#&#&2$!%&*8$!#3#32$!%&4/&8$!#&F(-#1%t*0\x9e&)#!#:%&9/&8$3#!#5%!#&I8$(#!%!#5#&I8$!#1%#*R!Q)!)#,(-#(#,0\x09&)#'(-#$#'0\x09&)#&#!0|$!)\xa8$&$Gg!%\\!4/(R!#(%6*#&%{*0\x97#(U=====&B${#(#&2$\x128$",
"C#(#&H$-B$2#(%!8$\x87#(%\x20\xc5J!H$!B$-#(%\x07\xc5J!H$!B$\x12#&2$!/'(-#&2$(#'0\x09&)#&2$6/'(-#&2$0#'%(A0\x09&)#&2$Z/'(-#&2$t#'%2M0\x09&)#&2$R/'(-#&2$2#'%+M0\x09&)#&2$\x8b/'(-#&2$\"#'%$A0\x09&)#&2$\x8c/'(-#&2$\x0e#'%$A0\x09&)#!%\x1e!*/&0\x94&#&#(%6*%\xa8!0\x19l#!#$8$\x05&#!U!B$J&#!U====J!B$\x1c&#!%t",
"@!\x96&#!U(B$\x1a&#!U!B$\x8d&#!U====J!B$\xb9&#(%\\!*R!)\x9a$&,G$-$-$-#$#$%'*%\x859/(D(-#'%34.3%!.(6&)#'#(#$4/(#'#(OI.(#'(-#&%;&9.1%&.5'-#$#,*7!!#1D+(#(#,%&*/,?+!))#(#'%34/3S+&)#&%;&9%\x04\x0dn3M.,'-%=\x0dn3#$#(*/52$!#,L/14#1E%=\x0dn3#5%(*2$!#,L/14#1E9%=\x04\x0dnx9%=\x04\x0dnx?+&#(%3*/(#3m+!))#'#(?(-",
"#&%;&9.,%&.5'-#,#$#(*7!!D(-#(.,6')#'#(%&*/(?+!))%!.5)#!#,8$(#!#58$!)\xd2&&3G#!%&*.(#!7!!/,%(D(-#(7!!Q)#!7!5.1#!7!1.5$-#!7!(/&%CD#!7!,/3%CD9F(-#!7!:.$#!7!3.'6&)#!7!:.$#!7!3.'#5%C?+!#1%C?+!#'%C?+!#$%C?+!%dQ)$-#&#3?+!#&#5?+!#&#1?+!#&#'?+!#&#$?+!#!7!>#&?+!#!7!)#&?+!#!7!6#&?+!%dQ)#(0SF(-%uQ)#,#,%!?4%k*)\x80",
"$$:G&\x0cg!%#4/'R!#$%\xc4|1O(-$-#$F+!#&2$\xba&%$*.(#!2$\x84#!2$M/1%'A*.5#!2$\x12.)'-#$%&4.&%$.3#(%$*/>.:$-$-$-#(f&!/,%\x83;'4K$$!&)#&%(O+'#$%,4.&#(%>*.:#(H&$.6%&.36&)#&#,O+$#,\x80.6#&#,4.&#>#,%&A*.:%!.3)#'#6B'3#'#>8$(#'#38$!#1#)O(-#'%0*#'0I#5#'\xb4'Z\x84!!!!!!\x07\xa6#'2$0IW'!)#!#1%&*/18$M#5%3*.5#:.",
"(#&/$+!))#'%#*R!Q)%!#$%i|1%\xb9\x96J!04!)\xeb$&,Gg!%-*/(R!#(#&8$Z#(#'8$t#(#$H'!B'3#(#$H'3B'0#(%R*#&#(%3*0\x9d#(2$2.,$-#(2$z/1%+M%\x96\xf9$#1%\x99lO/3I/&F+!#(#,8$V#(U&B$C#(%+8$\x87#'#(%C*%$0P#&%+D+!#&%+4.5#,%+*.$%G.&'-#(%$%!#&I8${#(%\xa8\xe5J!%&#&I8$C#(%+8$\x87#(#$8$V#'#(%C*%$0P#&%&4.&#$%+*.$#5%+4/5+",
"!))#!#3(G%!,#!#1%nl48$(%&)@!!#(2$R/!(-#,#!%+M0\x09&)#(%-4R!)\xeb$&,Gg!%-*/(R!#(#&8$Z#(#'8$t#(#$H'!B'3#(#$H'3B'0#(%R*#&#(%3*0\x0c#(2$2.,$-#(2$z/1%+M%\x96\xf9$#1%\x99lO/3I/&F+!#(#,8$V#(U&B$C#(%+8$\x87#'#(%C*%$0P#&%+D+!#&%+4.5#,%+*.$%G.&'-#(%$%!#&I8${#(%\xa8\xe5J!%&#&I8$C#(%+8$\x87#(#$8$V#'#(%C*%$0P#&%",
"&4.&#$%+*.$#5%+4/5+!))#!#3(G%!,#!#1%nl48$(%&)@!!#(2$R/!(-#,#!%+M0\x09&)#(%-4R!)\x14$&5Gg!%04/'R!%>.$#!2$!/(.!#(%\x205^(-'-#'%1*#$*/,%(4#!/1#!%eX!Y/!%eX!M4/5%;;'9%\x16!Y/3%&Af!\xae\xcb%<!!#,%$4#5#3%\x16!M4%;;'9%&Af!\xae\xcb%<!!#$%(4.$#1%;\x1a\xd2(S+!))#!%:S(-#$%$4/$#'%1**#!#!%;;'9%\x16!Y/!%\x16!M4%;;",
"'9%&Af!\xae\xcb%<!!)%!#(#!IF(-#$%&4/$#'%1**#!%&A7!\xda\xcb%@!!)#&#'%1*#$*%>#$40H#'%0*R!)\xc5$$(G&\x0cg!%C4/$R!#&2$!%====xD(-#&2$6#$%!8$z#$U====0B$R2$!/'2$!.($-#'2$(/'%&9(-$-#'%&h/'F+!#$%R*%!#'0\xb1&#$2$z.,#'F+!#$2$2#,*#(#'0\x89$)#$#'#,*8$z6&)#$%R*%\x06\x9ev!#(#'0Vl)#$#$2$z/'8$##$#$H$R/1B'Z#&#'8$3#&#",
"1B$!)#&2$3.'#&%!8$3#&H$!.1#&U====0B$!#$#'8$0#$#1B'3%6%(0\x06&/&F(-%(%60\x94$!)#&#$2$08$3#&#$H'3B$!#!%\x82\xb3v!8$(#!#&8$!#$%C*R!)\x9c&&'G$-$-#!7!3/&F+!#!7!:/$F+!#&%(?+!#$%(?+!#!7!//&%!#&%uO/&I/$%3O+&#!%K*%&#&I/!7!5/&%\x1e!D+!#!7!!%C4%;&9%>M#!7!&%C4%;&9*%>M#!7!$%C4%;&9*%>M#!7!'%C4%;&9*/$%\x205O+!#!7!",
"(%C4%;&9%>M#!7!,%C4%;&9*%>M#!7!1%C4%;&9*%>M#&%C4%;&9*/!%\x960^+!#!#$4%\x95&O.')#'Q)%5#$%\x8d\xc1J!0\x05&!)\xaa$&1G#!2$3/(.$$G%&#&%=&O+!l%$#&%=0O+!l%'%(#&%==(OI)/1#!2$!#(4S(G#!#(#10\xb1&#!2$3,#$)#!2$(*.$$-#&%=&^(-#&%\xa69%=GE.,#&%1h.'#&%=0O(-#$#,@!&#$#'%J&E@!!6$)#&%6h.5#'%\xa69%=GE.'#&%;;'m(-#$#,@!$#",
"$#'@!&#$#5%j&E@!!6$)#$#,@!'#$#'@!$#$#5%\xa69%=GE@!&#$#&%kh%aE@!!6&)#$#&@!!)#!#(#1*8$3%!)\xc1$&(Gg!%\\!4/$R!#$%Z*#!0\x14&%&.'$-$-$-#$7!Z%&D(-#$#$H!lB!Q#$#$7!/@!\x0f#$#$7!\x08@!K#!0S/(F+$#(7!1/'%>^+'%:#'4/,#(7!5/(^+&%\xc6\xb2v!%c%\x8d\x09J!0\x90&!)%!.'6&)#$%&8$\x8b#$%&8$\x84#$%j\x02J!8$-#$%&8${#$%j\x02",
"J!8$C#$%&8$R#$%j\x02J!8$##$#$%\x0f*8$\x12#$#(8$z#$#,#(48$\x87#$#!%'*/!8$Z#$#'8$t#$#!#'*/!8$2#$#!#(*8$V#&#$%Z*%50P%\x18.')#$%\\!*R!#'Q)%\xc6\xb2v!%c%\x98\x09J!0\x90&!)\x1a$&$Gg!%C4/'R!#'%#*/(#&#$0K$-$-#'7!#%,D+!#'#'H!\x92B&d#'#'H!#B'0$-#&7!b(-#(#&#$#'%0*0f6&)#'#'H&dB&\x92#'#'H'0B'#)#'#'H&/B'!#'#'2&\xe1",
"8$3#'7!..$$-$-$-$-#'7!#%(4K$!(&)#$%)4%,O+&#$%]D+&6')#&2$#%&S+$%+%&0\x06&/&F+&#&#$@!!#&#'H'!B!&#&#'2$38!:#!%&8$3#!#&8$(#!%&8$!6')#!%!8$3#!U====0B$!6$)%&%+0\x94$!)#!#&2$t#&2$#0\x0f)#'%C*R!)\xde&$,G$\x0c#&%&h#&*/'(-'-$-$G#&#'%&4/'S(-#!H'!.5#!#!#'%'A*/$H'!B'!#$#5B'!%!6&)#'#&4)/,%&A/(%&E/$#&#'#&#'OI/1^+!",
"'-#(%$*/(#1O(-#$#!#$%'A*H'!#!#(%'A*H'!\x00*.$)#!#,%'A*/,H'!/5#!#$%'A*/(H'!/3\x10+&#(#5\xbf$!#,#3\xbf$!#,#3U#s\xbf$(#(#5U#s\xbf$(#$/,%&A/(%&E/$#1O+!))#'+!)))\x0a$&,Gg!%#4/(%!8$Z#(U!B'0#(U!B'3#&#$*.5'-#'%cS.1$-$-'-#&/$#5D+$#1+$#$7!!/,%C4%;&9%>O+&#$%&*.&#,%#E%\x06!?+!)%\x1e!.,)#(%3*#'*#,@!!#$%&*.&#'%&E",
".1$-'-#5#&/$D(-#1.'6')#$7!!/,%C4%;&9%>O+&#$%&*.&#,%#E%\x06!?+!)%\x1e!.,)#(%3*#1*#,@!!#$%&*.&#'%$*.'6&))#!#(2$Z8!0#!#(H'0B!3#!#(H'3B!!#!#'@!_)\x1d$&,Gg!%04/(R!#&2$6#&2$(*.'#$%$?(-#&2$_#'*.')$-#'%!\x12+!%&.,#'(-%&.1#'%&0\x06&/,F+&)#&#$%'A*.1%!.$#(%!8$6#(#,8$3#(#'8$('-#&2$!.5$-$-#&%(*2$!/'#(2$(#$4S(-#(",
"%(*#$#'%&%&0\xad&#(2$3.,#(2$6.$6&)#'F+&)#$#,*#5#'0\x19l)#(#$#'*/$8$6#&%3*/&#1?+!)#!#(2$68$3#!#(H$(B$!#(%0*R!Q)#1#'0\x9c&!)\xb1$&(Gg!%04/,R!#,%(*#&#$0:%,#,2$6/(#(%,^I.&#,2$3.'$-$-#(F(-%&.$6&)#&%+M/1%&0\x06&/$F+&#$#'H!1B!,#$#'H!&B!!$-#(%&D+!#$#'H!_B!k#$#'H!QB!+#(%$D+!#$#'H!/B!\x19#$#'H!\x9fB!l#(%'D+!#",
"$#'H!CB!z#$#'H!\xb4B!\xb8#(%(D+!#$#'H!\xbfB!W#$#'H!WB!{)#&.1)#!#18$3#!#$8$(#!#&8$!#,2$(/!(-#'#!%KM0\x09&)#,%0*R!Q)%&#10\x9c&!)\xb3$&5Gg!%04/3R!#&2$t.1$-#&2$#/:(-#:%6M.>%'.5#$%;&9.)#1.,'-$-#,7!!#)?+!#,%3*2$!#(?+!#,%(*2$!#'?+!%'.$6')#,%6*.,#5%&*.5#>%64/>+!))#&2$Z#:D(-g!%04/,R!#,%(*#&%Z*/1%(#12$!%&A/5#",
"5%(mI/5%(%60\x89&#,2$(%&D(-#,2$3#,2$60\x9c&!)#,2$3.>#1#58$!#1#>8$(#,%0*R!#&2$t.1)#&#:%&*8$##1#:%6M*/,#(8$3#,#'8$(#,#$@!!#3%!<&6#3#'8$(#3#'#(*8$3#&2$_.'#&%6*#3%(*0\x10#&2$_#'4.5)#!#58$(#!#$@!!#3%0*R!)\xab$&'Gg!%04/(R!$-$-$-#&7!//'%+?+!#&7!K%W?+!#&7!Q%B?+!#&7!0%\x83&9%V?+!%'.,$-#&7!gK(!''$')#&2$(%K?+$",
"#(%~#&2$!%K0a6$)%'.,$-#&7!gK(!$$&$)#&2$(/$%&#'%&*#'%u^I%;&9?+&#&2$!.'$-#$%5m(-#'.&#$.1'-#&7!!%~D+$#&%&*.&#1%&4/1+!)6')#(%3*%~#'#$0a#(2$3%&?+$)#$#'*%&47!!%\x06!D+&)%$.,)#!#,@!!#(%0*R!)\x06&&(G$-$-$-$-$-$-$-#$7!//,%:4%;&9%1S+!#$0%+!$-#$7!3/1F+!#$7!:/5F+!#$7!>/3F+!#$7!)+!#3%(?+!#$7!K%C?+!#1%\x83&9%$?+!",
"#$#,*%+*7!!%C4%;&9%:S+!#5%'4%;&9%$O+&)#'%;&9K'$$&')#'%;&9K$'($)#(%;&9+&)#!%!@!K6')#!%$@!!Q)#!%&@!K6&)#!%$@!K#!#&@!&#!%&@!!Q)#!#&@!&#!%&@!!)\xb9$&$Gg!%#4/$R!%&#&%K*/(#&7!//,%u^I.'$-$-$-$-$-$-#,%+4K1$&'''!')#$%k*#(%+0\x92#$7!k+&6$)#(7!!%C?+&#&%Q*.')#'7!!%W?+!#'7!&%B?+!#'7!$%\x83&9%V?+!#'2!!%\xec\xb7\x16",
"\x04'D+&#$%k*#'%+0\x92%&.&%!.'#$7!k(-#$#$H!_B'!#$#$2!t8$3#$7!c.'%!.&)#!#'@!&#!#&@!!#!#$H'!B!$#!#$2$38!>#!%!@!K6$)#!%'@!!6&)#!%$@!K#!%\x043<!!)#$%#*R!)\xe6&$$G&\x0c#!#&f!!%\xec\xb7!L#&%$*7!!%VLE(G%!,#!#&H!'/(B!&g!%04/$#&7!)/'@!3#$#&7!'%C4%;&9#&7!(%C4%;&9%&A*#&7!,%C4%;&9%'M*#&7!1%C4%;&9%$A*#&7!5%C4%;&",
"9%,M*#&7!3%C4%;&9%1M*#&7!:%C4%;&9%5M*#&7!>%C4%;&9%'A*#'%C4%;&9%:M*%;;'9%)a7!=\x04-@!:#!#$f&3<!:#$#(B'!%&)@!!)\x9a$&,G#&%'A.$$-$-#&%;;;;&S+!#$%\x06;;;5S+!$G#$F(-%3.(%!6&)%3.'#$%30\x06&/(F+&#&).,#&%;;;;!S+&$-#&F(-%3.'6&)%3.1#$%30\x06&/'F+$)#!%t@!`#!%!8$w#!U====J!B$\x8c#!U(B$\"#!U!B$\x12#!#'8$\x84#!#&8",
"$-#!%!8$\x87#!#(8$V#!#,8${#!%!<&C#!U&B$2#!U!B$##!U====0B$Z#!U(B$0#!U!B$3#!U====0B$!#!%!@!a#!U!B$qQ)#'#$0\x9c&!)#1#$0\x9c&!)e$&(Gg!%\\!4/$R!$-$-#!0S/'(G#'7!1/(%>^+&%:#(4/,#'7!5/'O+$#$%&8$\x8b#$%&8$\x84#$%j\x02J!8$-#$%&8${#$%j\x02J!8$C#$%&8$R#$%j\x02J!8$##$%&8$_#$%j\x02J!8$0#$%'8$6#$#!8$3#$#!%6*8$\x12",
"#$#'8$z#$#,#'48$\x87#$#!%'*/!8$Z#$#(8$t#$#!#(*/!8$2#$#!#'*8$V#&#$%3*%:0P%\x18,%&)#$%\\!*R!Q)%\xc6\xb2v!%c%\x98\x09J!0\x90&!)%\xc6\xb2v!%c%\x8d\x09J!0\x90&!)\xd2&&'G$-$-$-#!%(4/,2$!/(%x9/1%(%3#(%'9/(I#&*^(-#(%!#&%\xb8*/(#1OI+&$-#$%:^(-#$#'0\xcd/$+&%!Q)#!#'0\xe1Q)#'#&#&#'SI/'(-#$#!#'0\x89$)#,2$!/'%x9/",
",#&%(%3#'%'9/&I*O+$#&%!#(#,OI+'#!0\xbe#$Q)%\x06\x9bv!%\x8e\x9ev!0;&!)%\x1c\x9ev!%\x20\x9ev!0;&!)%\x06\x9bv!%\x8e\x9ev!0;&!)%\x1c\x9ev!%\x20\x9ev!0;&!)\x90&&'G$-%\x92%!#&%J\xc0(^I/$#$%c*/$#$%$A2$e\x86-#&SI/$#$%:*/$#$%$A2$e\x86-#&SI/$#$%,*/$#$%$A2$e\x86-#&SI/$#$%$*/$#$%$A2$e\x86-#&SI/$#$%&*/$#$%$A2$e\x86",
"-#&SI/$#$%&*/$#$%$A2$e\x86-#&SI/$#$%$A2$e\x86-#&m*/(F+!#&#(%$A%\x0a\x86J!*2$!4/&%:S+!#&%CE.$%&.')#!#$@!&#!#'@!!)\xff&&(G$-$-$-$-#&7!/%>?+'#&0%/(F(-#&7!3/,F+(#&7!:/1F+(#&7!>/5F+(#&7!)+(#5%(?+(#&7!K%C?+(#,%\x83&9%$?+(#&7!\x0f%C4%;&9%:S+(#1%'4%;&9%&S+()#$%;&9K3$!&&&&&'&)#'%;&9/&%'S+!#&%$D+!6$)#!%$@!!Q)",
"$-#(+!6&)#!%&@!K#!%\x04k<!!Q)#!%'@!!)\xc3&&(Gg!%-*/$R!$-$-#!0S/'(G#'7!1/(%>^+&%:#(4/,#'7!5/'O+$#$%&8$\x87#$%&8$z#$%\x96\xa5J!8$2#$%&8$_#$%\xfc\xe5J!8$0#$%'8$6#$%'8$(#$%e\xa5J!8$!#$#!8$3#$#!%6*8$V#$#'8$R#$#,#'48${#$#!%'*/!8$Z#$#(8$t#$#!#(*/!8$##$#!#'*8$C#&#$%30P%\x18,%&)#$%-4R!Q)%\xc6\xb2v!%c%\x98\x09",
"J!0\x90&!)%\xc6\xb2v!%c%\x8d\x09J!0\x90&!)X&&(G#!2$!/&(-#!2$(#&%'A0\x09&)#!2$6/&(-#!2$0#&%$A0\x09&)#!2$t/&(-#!2$##&%'A0\x09&)#!2$z.&#!2$C/'(-#&.$'-#$2$!/((-#$%(*2$!#(%(A0\x09&)#$%Z*.$#'%&4/'+!))#!2$2/$(-#&#$%ZM0\x09&)$-#!2$V/&F+!#&%'A/$#&*%]*/&F+!#!2${#$4%34#&0\x09&))\x91&&'Gg!%04/$R!#&%\xc4|1O(-$-$",
"-$-$-#!2$\x8c/(%\x0d===x?(-#!2$\xba&%$*.'%$#(%====xL#(%!\xa0I%&4K$$'&)%\x1a\x96J!%\xe1%\x1e\x96J!0\xd2&!)#$#!%\xa9!*8$(#!#'#&#$%(*%\x20\x96J!0z6$)#$#!%\xa9!*8$3#$#!%i&*8$(#!#'#&#$%(*%\x91\x96J!0z6&)#$#!%\x1e!*8$6#$#!%\xa8&*8$3#$#!%\xb9&*8$(#!#'#&#$%(*%e\xc5J!0z)#$%0*R!Q)%!#&%i|1%\x8d\xc5J!04!)\xa8&&",
"'G$-$-#&7!/%>?+!#&7!K%W?+!#&7!Q%B?+!#&7!0%\x83&9%V?+!#&7!3/(%'?+!#(F+!#&7!:/(F+!#&7!>F+!#(%$S+!#&2$!.,$-#&2$(/(%&m(-#(+&6')#(#,*%$47!!/1%\x06!D+!#1%C4%;&9%:S+&)#(#,*%&47!!%\x06!?+&)#!%'@!!Q)#!%&#&#$#'0\x04&)\xb2&$(G&\x0cg!%#4/'R!#&2$!%====xD(-#&2$6#'%!8$t#'U====0B$_2$!/$2$!.,$-#$2$(/$%&9(-$-#$%&h/$F",
"+!#'%_*%!#$0\xb1&#'2$t.(#$F+!#'2$Z#(*#,#$0\x89$)#'#$#(*8$t6&)#'%_*%\x06\x9ev!#,#$0Vl)#'#'2$t/$8$0#'#'H$_/1B'3#&#$8$3#&#1B$!)#!%\x82\xb3v!8$(#!#&8$!#'%#*R!)\xbd&&'Gg!%#4/,R!$-$-$-$-#$#'S(-#&#'*7!!%C4%;&9%>O+&)#!%!8$!6&)#,%6*/5#&#$#'%!#(0Z#,#5%!0]#,2$!%&D(-#,2$Z/&F+$#,2$(%&4/$#&^+'#,2$_/&#$%(A*2$(.$%&",
".1#&2$!.')#!#$8$3#!#'8$(#!#18$!)#,%#*R!Q)%!%!%\xba\x1aJ!0\x05&!)#$#&%\xa9\x1aJ!0\x05&!)\xc6&&&G$-#!2$!/&%\x0d===xD+!$G$-$-%$#&%====xL#&%!\xa0IK$'&!)#!0\x86&#!2$\x84/&(-#!2$\x12#&%$A0\x09&)#!2$\"/&(-#!2$\x00#&%$A0\x09&)#!2$w/&F+$%\x16!6&)#!%(*0\x86&#!2$\x12/&(-#!2$\x8b#&%$A0\x09&)#!2$\x00/&(-#!2$\x8c",
"#&%$A0\x09&)#!2$`/&F+&%\x20!)#!*2$!#&%(A0\x09&))\x8a$&'Gg!%C4/,R!%\x20oX!%\x20oX!2$!/1%&*8$!$-$-$-$-$-$G%!#1%!\x12+!l%&%\x16oX!7!!+!l%\x16oX!%&@!!%joX!%joX!2$!%&*8$!%$)%;&9K'&(!()%\xbcoX!2$!/1%!\x12+!#1#1%&*/5\xa2+&%\xbcoX!#58$!#,%\xbcoX!8$t#,%\x1eoX!8$Z%\x1eoX!2$!(-#,%0*#!#&2$_]!!#,#(@!7#,#'@!z#,#$",
"8$2#,#,H'0B$#%\x1eoX!2$!#,%#*%\xa9oX!2$!2$_]!!)#,%Z*2$(/!#!2$!/!%&48$!#!%!\x8b(-%\x09\x9bv!%\xe3!%\x20\x9bv!0\x90&!)%\x16oX!%!@!!#'+$)!)%e\xb3v!%t%\x1a\xb3v!0\xd2&!)!)#,%3*#!#&2$Z]!!!)'!!)\xc1&&&Gg!%04/,R!$-#&(-#,%(*#&#'#(#$2$0]&!$-#,2$(/$#,2$6/&m(-#,2$3.'6&)#$%$A.$#,2$3.(#&F(-%(.'#(#$0\x09&6&)#(#$%",
"(#&%$A/$0\x99&/'F+$)#!#&8$(#!#'8$!#,%0*R!Q)#'%n3^(-#'0!)%J\x16v!%\x110|$!)%(#$0\x9c&!)\x99&&&Gg!%04/'R!#$#&#$*/&S(-%!%!0\x9c&!)#'%(*#!2$!/$#!2$(%3#&#$%&A/$#&#$SI/&#&%3mI/&0\x95&#'2$(%&D(-#'2$3#'2$60\x9c&!)#'2$3.$#!#&8$!#!#$8$(#'%0*R!)\xb1&$(G$\x0c#&(-#&%&?(-#!#&%'A*.(#!%3/'*.$'-#$H'!/1#$%34H'!/5\x00",
"(-#'.&$G'-#!#&*/,#5B'!#!#&%3D+&l#&%34.&#1#,%04H'!/5\x00+!)#!#&*)#1B'!)#'%3*.'#$%3*/$#(?+!))Q)!)\x93&$$G&\x0c%&.1%(.,$-#(\x80#$\x80\x0c/5U#sU!\xa3(-%!.$6&)#5\x93/$%====x#'4S(-%!.$6&)$-$-$G#&2$!/,(-#&2$(#(#,M#'#$0\x99&6&)#$F(-#'.,6$)#$#'0\x06&)/,+!#!#'8$(6&)#!#,8$(%!.1)%3.,)#!#,*#$8$!#!#18$!)\xa5&&'Gg",
"!%#4/$R!#$#&8$0#$#!H!,B!,#$#!H!!B'!$-$-#$0S/!(G#!7!1/'%>^+&%:#'4/(#!7!5/!O+$#$#(#!48$t#$#$%'E#'*#!*8$Z#&#$%Z*%&0P%\x18,%&)#$%#*R!Q)%\xc6\xb2v!%c%\x98\x09J!0\x90&!)%\xc6\xb2v!%c%\x8d\x09J!0\x90&!)\x85&$G%&.,%(.($-#'%;;;;5S(-%!.'6&)$-$-$G#&(-#$#&%&#'0\x99&6&)#'F(-%&.(6$)#'%&0\x06&)/(+!#!%&8$(6&)#!#(8$",
"(%!.,)%3.()#!#(*#'8$!#!#,8$!)\xa5&&'Gg!%04/$R!#!F(-%\xa7\xa1v!%I0|$!)#!2$!(-%\xc3\xa1v!%\xdb!0|$!)#!%G8$!#!%34/'#'2$!%&*/(8$!#((-#$#'8$6#$#!8$3#$#!%(*/(8$(#(#&0\xb5&#!#!2$!%&*8$!#'#'2$!%&4/!8$!#!F(-#$%6*0\x9e&)#$%0*R!Q)!)\xaf&&'Gg!%04/$R!#!0S/!(G$-#!f&(/!%\x9a$m(-#!%'A/!2$\x96\xe8%.'#!2$\x1c\xe8%/!%",
"&0\x06&/(+&%&#!0\x9c&!)#!%\xc0$%\xc7\x09J!0\x05&!)#(#'#!0\x19.'#$%!<&6#$#!#'*8$3#$#'8$(#&#$%(*0\x10#'#!0\x09&%\x18,%&)#$%0*R!)\x80&&'G$-$-#!2$6/$#&S(-#!2$(.(#!2$3#&%(A*/'2$(/$#'2$!/'O+&#$#(S+&$-#$#'4%1m+!$-#!2$!#'*/$7!!%C4K>&((((((((!()#$7!&%B?+'#$7!$%\x83&9%V?+')%!Q)#&#$%\xb9\x80J!0\x05&!)#'#$#(%\x1a",
"\x80J!04!)#!#&%&*0*)\xbd&&&G%\xb9\x07v!7!!.!%\xb9\x07v!%&@!!$-#!%&?(-%\xa9&%(0\x06&/!F+&#!%\xb9\x07v!8$\x1e&#!%\x0d===x8$`#!%!<&w#!U&B$\x8c#!U!B$\"#!U====0B$\x12#!U(B$-#!U!B$V#!U====0B$C#!U(B$2#!U!B$##!U====#B$Z#!U(B$0#!U!B$3#!U\x04===0B$!#!%3*Q)%\xf6\xe5J!%\xaa&%\x0a\x96J!0\x90&!)%(%\xa9&0\x94$!)\xab",
"&&&G$-$-$-#$%;&9%&4K(!&$$&)#'%;&9/$%'S+!#$%$D.(6&)%&.()$-#&7!g%$D+!#&0\x18#(9+!#!%'@!!Q)#!%\x04(<!!#!#&7!K%W?#&7!Q%B?E#&7!/%u4%;&9%\xb7&OE#&7!0%\x83&9%V?E@!K)\xad&&$Gg!%#4/$R!#$#&8$0#$#!H!,B!,#$#!H!!B'!$-$-#$0S/!(G#!7!1/'%>^+&#!7!5/!%:#'4S+$#$#!8$t#$#$%'E#'*8$Z#&#$%Z*%&0P%\x18,%&)#$%#*R!Q)%\xc6\xb2v",
"!%c%\x98\x09J!0\x90&!)%\xc6\xb2v!%c%\x8d\x09J!0\x90&!)|&&&Gg!%04/,R!#$#&#$*/&S(-%!%!0\x9c&!)#,%(*#!#&#!2$!%&A/$#&#$SI/&%3%(#(%&DI/$#&#$SI/&#'#(0\x89&#,2$(%&D(-#,2$3#,2$60\x9c&!)#,2$3.$#!#&8$!#!#$8$(#,%0*R!)\x1a&&$Gg!%#4/,R!#&2$(.1#&2$!.&#,#$8$0#,#(8$_#,#'H'!B'!#,#'H'3B'3#&#$#,05#,%Z*#&#10\x13%!.&$-$",
"-$-$-#,7!Z%&4K'&$'!)#!#,2$t8$(%1.&6$)#!%!@!&%,.&6&)#!#,7!\x087!\x02\x90%@!&%(.&)#!#&@!!#,%#*R!)\x9a&&$Gg!%#4/$R!#$#&8$0#$#!H!,B!,#$#!H!!B'!$-$-#$0S/!(G#!7!1/'%>^+&#!7!5%:#'4S+$#$#'8$t#$#$%'E8$Z#&#$%Z*%&0P%\x18,%&)#$%#*R!Q)%\xc6\xb2v!%c%\x98\x09J!0\x90&!)%\xc6\xb2v!%c%\x8d\x09J!0\x90&!)'!!)\x0d&$$G'\x0c",
"#'%3^(-#!#!#'%'h/'%,A/(*#!#'%VM/,*#'0\xd4&.!#&#&#(*#&#,*#'0\xd4&.&#$#$#(*#$#,*#'0\xd4&.$)#!#$#&#!H'!/1#&H'!/5\x00/!#5#$H'!/3\x00LI#!#1#3\x00LI)\xaa&&&Gg!%04/,R!#&F(-#(%n3^(-#(0!)#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#!#,2$3/$%$D/&8$3#!#,2$6/'%!#&I8$(#!%!#'%=3#$%&9I#&I8$!#,%0*R!)\xe2&&$G%",
"n\\v!.$%$.'$-$-$-$-$-$-%,#&09%;&9/&%k4#&%]mI%;&9%&4K,!&$'(,)%\x99\\v!.$%5.'6()%|\\v!.$%K.'6')%\xaf\\v!.$%).'6$)%\xa5\\v!.$%).'6&)#&%$A/&2$\x20\xd2%.$#&2$i\xd2%.')#!#'8$3#!#$8$(#!%$@!!)\x0d&&&Gg!%04/,R!#&F(-#(%n3^(-#(0!)#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#,2$6.&#!#,2$3/$8$3#!#&%!#$%&9/",
"$I8$(#!%!#&#$I8$!#,%0*R!)\xe0&&'Gg!%04/&R!#!2$!/$2$(/'%&9(-#$2$!.$#&#'%&h8$(#&#$8$!#&%\x91\xb3v!#!2$(#!2$3/!7!3#!7!:0e&!)#&%====x8$!#&#!8$6#&%\x17\x20v!#!2$(#!2$3/!7!3#!7!:0e&!)[&&G#$%&9(-$-$-#$%&h/$#!2$!#!2$3/'4S(-#!#'#$0\xb1&#!2$3.'6&)#$F+&)#$F+!#!2$(#'*#&#$0\x89$)#!#$#'*8$3%!Q)#!%\xbc\x20v!#&#$0V",
")n&&&Gg!%04/(R!#&2$!/,#$#'05#(%3*#,#&2$(0\x13%!.&$-$-$-$-#(7!3%&4K'&$'!)#!#(2$68$(%1.&6$)#!%!@!&%,.&6&)#!#(7!:7!\x02\x90%@!&%(.&)#!#&@!!#(%0*R!)p&&Gg!%04/,R!#&F(-#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#,2$6.&#!#,2$3/$8$3#!#&%!#$%&9/$I8$(#!%!#&#$I8$!#,%0*R!)A&&Gg!%04/,R!#&F(-#(%n3^(-#(0!)#",
"'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#,2$6.&#!#,2$3/$8$(#!#&%!#$%&9I8$!#,%0*R!)N&&G#!0\xdd&#!2${/&(-#!2$V#&%'A0\x09&)#!2$-/&(-#!2$\x84#&%'A0\x09&)#!2$\x8b/&(-#!2$\"#&%$A0\x09&)#!2$\x8c/&(-#!2$\x0e#&%$A0\x09&))P&&Gg!%#4/$R!#$%u*#!0\x14&$G#$7!u%&D(-#$#$H!\x0fB!6#$#$7!\x19@!_#$#$7!d@!)#$%>8",
"$(#$#$%)*8$!#&#$%&0P%\x186&)%!)#$%#*R!)[&&Gg!%04/,R!#&F(-#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#!#,7!3/&8$3#!#,2$6%!#&I8$(#!%!#,7!:#&I8$!#,%0*R!)\x03&'Gg!%04/&R!#&%(*#!2$!/$#!2$(%3#$%&A/$#$%3mI/$0\x95&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)\x88&&G#!2$!/&(-#!2$(#&0\x09&)",
"#!2$6/&(-#!2$0#&%(A0\x09&)#!2$Z/&(-#!2$t#&%2M0\x09&)#!2$R/&(-#!2$2#&%+M0\x09&))\x0b&&Gg!%04/(R!#&F(-#'%n3^(-#'0!)%J\x16v!%\x110|$!)#(%3*#&#'#$2$0]$!#!#(7!3/&8$3#!#(2$6%!#&I8$(#!%!#(7!:#&I8$!#(%0*R!)M&&Gg!%=&4/$R!#$%(*#!0n&#$#&8$\x85#$%!8$x%s&%(0\x06&/!F(-%(%s&0\x94$!)#!%!8$3#!U\x04===0B$!#!%6*#$%(*%",
"\x91!0\x19l#$%=&*R!#!%3*)'!!)'!!)'!!)`&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(mI/$%(%(0\x89&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)`&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(mI/$%(%00\x89&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)`&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(mI/$%3%30\x89",
"&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)`&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(mI/$%&%20\x89&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)\x03&&Gg!%04/,R!#&F(-#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#,2$6.&#!#,2$3/$8$(#!#&%!#$%&9I8$!#,%0*R!)N&&Gg!%04/(R!#&F(-#'%n",
"3^(-#'0!)%J\x16v!%\x110|$!)#(%3*#&#'#$2$0]$!#(2$6.&#!#(2$3/$8$(#!#&%!#$%&9I8$!#(%0*R!)A&$G#!2$!%====x?(-#&2$!#!2$(#!2$3#&2$(2$6]1!Q)#&2$(.'#&2$!.&#!2$62$!/$2$!.!#$2$(/$%&9(-#&#!#$%&h#'2$6]1!Q)#&#'#!#$0V)\x01&$Gg!%04/$R!$-#!(-#!%34/!#!2$!%&4/'8$!#$#!8$6$-#'F(-#$%6*0\x9e&6&)#&F+$)#$%0*R!Q)0\x0a$!)%i\xa1",
"v!%\xa60|$!)\x01&$Gg!%04/$R!$-#!(-#!%34/!#!2$!%&4/'8$!#$#!8$6$-#'F(-#$%6*0\xb3&6&)#&F+$)#$%0*R!Q)0\x0a$!)%i\xa1v!%\xa60|$!)`&&Gg!%04/'R!#&F(-%J\x16v!%\x110|$!)#'%3*#&#$2$0]!!#'2$6.&#!#'2$3/$8$3#!#&%!#$%&9/$I8$(#!%!#&#$I8$!#'%0*R!)\xe4&$G$-#!%(42$!/$%x9/'%(%3#$%'9/$I#&*^(-#$%!#'#&%\xb8*SI+&#!0\xbeQ)%",
"\x06\x9bv!%\x8e\x9ev!0;&!)%\x1c\x9ev!%\x20\x9ev!0;&!)\x0b&&G%\xb4.$$-$-$-$-$-$-%,#&09%;&9/&%k4#&%]mI%;&9%&4K,!&$'(,)%\xbe.$6()%\x11.$6')%b.$6$)%z.$6&)#&7!\x02\x90%.$)#!%'@!!#!#$@!&)^!$-#&7!/%)4%;&9%(S+!#&7!K%W?+!#&7!Q%B?+!#&7!0%\x83&9%V?+!#!%!@!K#!%\x04$<!!Q)#!%'@!!)\x7f&&Gg!%C4/$R!#$#&8$Z#$#!H!,B!+",
"#$#!H!!B'3#$%+8$z#$%:8$R#$%\x8d\xd8v!8$##$#$%3*8$2#&#$%#*%$0P#$%C*R!%\x18)\x7f&&Gg!%C4/$R!#$#&8$Z#$#!H!,B!+#$#!H!!B'3#$%+8$z#$%&8$R#$%\x9a\x1ev!8$##$#$%3*8$2#&#$%#*%$0P#$%C*R!%\x18)\x00&&G$-$-#!2$!#!2$3/'4#$O(-#!#'#$0\xb1&#!2$3.'6&)#$F+&)#$F+!#!2$(#'*#&#$0\x89$)#!#$#'*8$3%!)S&&Gg!%#4/'R!#'%_*#&#$0\xb0",
"#'%1*/&#'2$Z/$#'2$t0\x92#!#&0\x0b#'2$_/!(-#$#!0\x09&)#'%#*R!)\xcd&&G#!F(-%\xa7\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc3\xa1v!%\xdb!0|$!)#!%342$!%G?(-#!7!A(G%!,#!2$M%:S)Q)!)\x00&&Gg!%#4/$R!#$#&8$6#$#!8$3#$#$%6*\x80U====\\KnB'Z#$#$%3*\x80U====\\KnB'0%\\\xaaJ!#$%0*%\x07\xd5J!0\x90&!)\xdf&&Gg!%#4/'R!#'#&8$6#'",
"#!8$3#'#'%3*\x80U====\\KnB'Z#'#'%6*\x80U====\\KnB'0%J\x04J!#'%0*#$0\x90&!)O&&G%'.($-#&7!/%>?+!$-#$%;&9%&?+!#'%;&9/$%'S+!#$%$?+&)%$%'#&0\xbfI.()#!#(@!!)\x00&&Gg!%#4/,R!#&2$!.&#,#$8$Z#,#(8$t#,#'H'!B'3#,#'H'3B'0#!#&2$!#&2$(#$#,%3*#(0\x1b#,%#*R!)'!!)\x97&'G$-#$F+!'-#!7!!/(#&7!!/,D(-#!%&*.!#&%&*.&#$%&4/$",
"+&6$))#(#,4.')#')m&&Gg!%#4/$R!#$#&8$0#$#!H!,B!,#$#!H!!B'!#$%&8$t#$#$%6*8$Z#&#$%Z*%&0P#$%#*R!%\x18)\xa2!#!F(-#(%n3^(-#(0!)#'%n3^(-#'0!)#$%n3^(-#$0!)%J\x16v!%\x110|$!)#!#$#'#(#&2$0]&!)\xa0!#&0\x1fF(-#!%'@!!Q)$-$-$-$-#$%;&9K$&!$)#!%'@!!Q)#&0`+&)#!%$@!!Q)#!%&@!K#!%\x041<!!)\xa2&&Gg!%#4/$R!#$#&8$0#$#!H!,",
"B!,#$#!H!!B'!#$%'8$t#$#$8$Z#&#$%Z*%&0P#$%#*R!%\x18)\xa2!$-$-$-$-#$%;&9K'&&!$)#'%;&9+&)%'.$#&7!/%u4%;&9%\xde&S+&#&0\xa4F+&)%$.$)#!#$@!!)F!$-#$%;&9%&?+!$-$-#'%;&9%$4K$&!$)#&7!/%3?+&)#!%$@!K#!%\x041<!!Q)#!%'@!!)D!#!F(-%\xa7\xa1v!%I0|$!)#!2$!(-%\xc3\xa1v!%\xdb!0|$!)#!%342$!%GD(-!)#!%!8$!#!2$\\&%$*)\x8b&",
"&G#&7!&.$#&7!!%(D(-#!#$7!\x02\x90%@!&#!%(@!!Q)#!#$@!&#!#&H!$B!$#!#&2!>8!>#!%3@!!)F&&Gg!%#4/,R!#,#$8$Z#,#(8$t#,#'H'!B'3#,#'H'3B'0#!#&#$#,%3*#,0\x7f#,%#*R!)D&$G#&2$(.$#&2$!.'%3%(0\x06&/&F(-%(%30\x94$!)#&#$8$(#&#'8$!#!%\xa9\xb3v!8$(#!#&8$!)%&&G$-#!2$!F+!#!2$(/&#&2$!%&48$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\x9e",
"&))%&&G$-#!2$!F+!#!2$(/&#&2$!%&*8$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\x9e&))%&&G$-#!2$!F+!#!2$(/&#&2$!%&*8$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\xb3&))U!#!F(-%\xa7\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc3\xa1v!%\xdb!0|$!)#!%342$!%GD(-!)#!2$3)U!#!F(-%\xa7\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc3\xa1v!%\xdb!0|$!)#!%342$!%G",
"D(-!)#!2$_)'!!)\x1b!#!F(-#(%n3^(-#(0!)#$%n3^(-#$0!)%J\x16v!%\x110|$!)#!#$#'#(#&2$0]&!)%!#!F(-%\xa7\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc3\xa1v!%\xdb!0|$!)#!%342$!%GD(-!)%i|1)%!#!F(-%\xa7\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc3\xa1v!%\xdb!0|$!)#!%342$!%GD(-!)%\xbd\x99')<!#!F(-#'%n3^(-#'0!)#$%n3^(-#$0!)%J\x16v",
"!%\x110|$!)#!#$#'#&2$0]$!)'!!)<&&Gg!%04/'R!#'#&8$(#'#!8$!#'#'\x80U====jKnB'3%\x9b\x0dJ!#'%3*#$0\x90&!)T$&G&\x0cg!%#4/'R!#'#&8$0#'#!8$6#'%&<&t#'#$8$Z#'#'%6*8$_g!%04/!R!#'%_*/&H$!.(#!#&8$6#!#(B$(#!%(*0\xa5&!)C!$-#&P%&?+!#!%====x#&4S+!#!(-#!#&0\x06&/&F+&)#&Q)!)V!$-#$%==\xa8!D+!#!#$#&2$0]'!F+!%&Q)#'F(-%",
"!Q)#!#'%!#&2$6]1!)\x98&&$G#!2$!/$%6*/!2$\xba&%!@!!#!2$!/&(-#!2$(#&%$A0\x09&)#!2$6/&(-#!2$0#&%&A0\x09&)#!2$Z/&(-#!2$t#&%6M0\x09&)#!%R*0\xdd&#!%\x1e!*0\x94&$-#$%GD+!#$#$2$(%&4/!8$(#!+!#$%\xa9&0\x09&))8&&G#!2$!/!%6*0\xd0&$-#!%GD+!#!#!2$(%&4/&8$(#&+!#!%s&0\x09&))f!$-#'P%&?+!#&%====x#'4S+!#!#&#'#$0\x99&/",
"!F+!#!Q)!)f&&Gg!%04/$R!#$%+8$6#$#!8$3#&#$%3*%&0P#$%0*R!%\x18)'!!)'!!)C!#!F(-#(%n3^(-#(0!)%J\x16v!%\x110|$!)#!#$#'#(#&2$0]&!)'!!)'!!)'!!)'!!)~!#!F(-#$%n3^(-#$0!)%J\x16v!%\x110|$!)#!#$#'#&2$0]$!)C&&G#&%34/$#$2$!%&*/$8$!#$F(-!)#!#&8$(#!%\xc7\x16v!8$!)z!#!F(-#$%n3^(-#$0!)%J\x16v!%\x110|$!)#!#$#&2$0]'!)}",
"!%'.$#!#&0`(G#!%$@!K#!%'@!&%&,%')@!!)\x8f&&\x0c#&2$!#$%'A4%34\x8f$!U\x89\x06\xcf\xc3\x95\xc2\xb2\xaf\xadG\x0cU\xb6\xe0\xf2\x1d\x20\x05\xc4\x16\x8a!\xb0/'U#s#'\x1d)/!#&7!/%+D(-#!%1#&#$#'0\x04&Q)#!%'@!!)>!%3#!0\x94$!)u!#&%:^(-#&#!0\xcdQ)#!03)k!%\x82\x20v!%W%s\xcbv!0\x90&!)I!#!#&2$!/!2$!#!2$(#$#'#(0\x1b",
")\x19!#!(-#!#&0\x94$!)%\x17\xcbv!%g%\x1a\xcbv!0\x90&!)d!#!%,@!!#!#&7!!%&D@!&)d!#!%,@!!#!#&7!!%(?@!&)d!#!%,@!!#!#&7!!%$O@!&)+!#!%\xa1!#&0\x90&!)_!#!%,@!!#!#&7!!F@!&)_!#!#&#$0,8$(#!%!8$!)K!#&(-#!#&0\x09&))t!#!%\xbc\xb3v!H$!B$3#!%\xba\xb3v!H$!B$!)t!#!%\xa8\xb3v!H$!B$3#!%\xae\xb3v!H$!B$!)t!#!%\xae\x20v!",
"H$!B$3#!%\x96\x20v!H$!B$!)Q!#!%&#&#$#'0\x04&)t!#&2$!#!2$!#!2$(#&2$(2$6]1!)c!#!%\xa8\x20v!8$(#!#&8$!)0!#&#!2$!#!2$(0\x11)+!#!2$!#&#$0$))!#!g!*R!g!)+!%\x8d\x9bv!%I0|$!):!#!#&0(!)6!#!#&H$!B'!)\xbf&&Gg!%04/$R!#$#&8$6#$#!8$3#$%3*/!2$!#!2$(%\xbaoX!2$!/!%\xb3!#!I]!!!)+!#&%\x8d\xccv!%Z0\x11)+!#&%n\xccv!%#0\x11",
")6!%\\oX!%&@!!):!#!%!8$!)'!!)T&$G\xa6!%0A/'#!#$*O#&#$*#'SE(-!)#!#&S(G#$%&4.'%G.$%G,%!.'%&).('-#$#'DF(-#!#'*#&#'*7!!@!!#'#(*.'6&))))\xc0\xcc&0!%\x04=J!)jK&$'(,153#####KQ0]kc_ud\x0fZ\x08lIt\x9f\xbe\x85#./gR}\x92\xb82H\xe1\xb4z7~fCb\x11\x18{\x8f8BVW@<\x87\x1b\xbf\xa6-Tyr`N\x15\x03qP*4M\x0bY[a9ELAph\x1f",
"x\x81\x9d\xa4\x0e\x88\x7f\x01wTyr`N\x15\x03qP*4M\x0bY[a9ELAph\x1fx\x81\x9d\xf0\x85\xb0\x0cGCb\x11\x18{\x8f8BVW\x8cWBVCWVB8\x8f{\x18\x11bdLMPrN#PY`Nx#LATEAL#TA#J+#ypA#NY`L#TA#J!#PY`Nx#[pA#[\x15#y[pY`L@#AqN#MNY#PL#Jk#ypA#AqN#PY`Nx#PL#J!kETY\x03N#LATEA#PY`Nx#J/#[pA#[\x15#ETY\x03N#\x15[E#LMPrN#[\x15#MNY",
"\x03Aq#J!0ETY\x03N#NY`#PY`Nx#J/#[pA#[\x15#ETY\x03N#\x15[E#LMPrN#[\x15#MNY\x03Aq#J!LErfr[Mp\x0bYf9pTYAPA\x81~EL!LErfENT`fh[rTypMTE\x81~EL!LErf4N\x81\x01PY`Nx~EL!LErfLp\x03\x03NLA~EL!fpLEfMPyfEpLAMPyfLErfEpLAfMPyETE\x81fr[ENfLErfLMPrNfL[EAfLqTEN`fL\x0bTMML[EA~EL!LErfENT`fLNAL~EL!LErfENT`fLAET\x81\x01M",
"NAANEL~EL!LErfENT`frqTETrANEL~EL!LErfENT`f\x1fETaaNEL~EL!LErfENT`f\x1fq[MN\x01Yp\x0byNEL~EL!LErfENT`f[AqNE\x01\x15[E\x0bL~EL!LErfENT`fMTyNML~EL!LErfr[Mp\x0bYfq[M`PY\x03L~EL!LErfENT`fLqTaNL~EL!LErfETY\x03NL~EL!fpLEfMPyfEpLAMPyfLErfEpLAfMPyETE\x81fLA`fLErfL\x81LfAqENT`\x01M[rTMfY[\x01AqENT`L~EL!fpLEfM",
"PyfEpLAMPyfLErfEpLAfMPyETE\x81fLA`fLErfL\x81LfL\x81YrfE\x1fM[r4fY[\x01AqENT`L~EL!LErf\x1fTL\x0bf\x15[E\x0bpMTL~EL!LErfENT`fEpY\x01A[\x03NAqNE~EL!LErfENT`fLrTY~EL!rETANLf*L7L\x81L7C~\x18~bCBfLErf\x15pApENLf*LaP~EL!LErfyTArq~EL!LErfENT`f*p`\x03N~EL!LErfyTEr[`N~EL!rETANLfqTLqyE[\x1fY7C~b8~bfLErfET\x1ff",
"\x0b[`~EL!LErf\x1fTL\x0bf\x0b[`~EL!fpLEfMPyfEpLAMPyfLErfEpLAfMPyETE\x81fTMM[rfLErfET\x1f\x01hNrf\x0b[`~EL!LErfENT`f\x0bTEr~EL!rETANLf`M\x0bTMM[r7C~\x11~bbfLErf`M\x0bTMM[r~EL!rETANLfLNE`N7\x1fTL\x0b7yPY`\x03NY7C~8~\x8ffLErfMPy~EL!kEN\x0b[hTM#PY`Nx#2PL#JdH#Lq[pM`#yN#\x87#MNY#2PL#J&H!!\xe1$0!d!!!u!!!\xbe",
"!!!w1!!\x071!!J5!!\x15:!!\x9e:!!\x15>!!\x9e>!!\x15)!!\x9e)!!\x156!!\x9e6!!\x15+!!\x9e+!!\"K!!\\K!!#Q!!-0!!e0!!j\x0f!!0Z!!D\x08!!\\\x08!!=l!!el!!\"I!!\x02I!!-t!!\"t!!#\xa5!!\\\x8e!!!\xcf!!\\\xcf!!\x07\xcf!!\"\xc9!!\x07\xd0!!0;!!i(&!C+&!-+&!\x150&!\x070&!8]&!\\]&!\x07k&!\"_&!\\_&!\"d&!Jd&!\\d&!\xfbd&!",
"C\x0f&!jZ&!\"\x08&!\x07I&!\"t&!\"\x9f&!i\x9f&!j\x9f&!\"\x19&!CT&!w*&!J*&!\"4&!a\x0b&!\x07\xba&!X\xd6&!\x1e\xd6&!\xd2\xd6&!\x82\xd6&!\xf4\xd6&!-\x8a&!\x07\xd2&!\x07\x16&!\xf3\x9b&!\"\xcb&!\x07\x9c&!PLyYPLLY\x82\x95\x99\x9e\x95i\xb3n\xc4\x90\x04\xc9\x90\x04\x95\x16\x1c|\x9e\x17o\xcc\xab\xb9\x82\x8d=\xb6",
"\x94n\x82n\xb9\xb6\xc1s\xcc\x17\x1c\x9ei\xe0\x9b\xe0\x99\x16\xec\xa5\x9b\x94\xc2\x9e\x8e\x9a\x9e\xf1\xac\x9e\xaf\x1c\x20\x9a\xeb\x9e\x8e\x9a\x9e\xf1\xac\x9b\xaf\xe5\x9e\xaf\x1c\xb3\x89\xc9\x9b\x94\xc2j\xec=j\x1c\xe2j\x1c\x0dj\x1c\xc4j\x1c\xc1j\x1c\x89j\x1c\xdcj\x1cej\x1c\xc1j\x1c\x9aj\x1c\xc9j\x1c\xc1",
"j\x1c\x04j\x1c\xe2!-10!(!!!!!!!\x8410!(!!!$!!!\x1210!'!!!3!!!S10!'!!!3!!!\xa010!'!!!3!!!\xdf10!1!!!3!!!\xe710!1!!!3!!!\x8810!k!!!!!!![10!6!!!!!!!\xf010!6!!!!!!!\xe010!k!!!!!!!\x9a10!\xe1!!!!!!!\x0c&0!d!!!\xf4!!!W!%\x8d\x94J!),\x84,!!\x84!%J\x94J!)1-,!!-]!%\xb3\x94J!)\x13&Z!!!d!!!Ek!!\x12!!!x!!!\x12!",
"!!\"!!!\x8b'!!\xd7&!!\x120!!\x8c!!!\x8ck(!J!!!\x0c!!!A!!!\xae$!!3!!!1!!!3$!!l$!!\x99!!!\xa2!%\x16eJ!)\xe0}\x0c&0!d!!!\xb6!!!l!!!PLyYLP~L~y~YNTY\x03APYTLPYPyLYPLYy\xee\xc5\x80\x82i\xb9#\xcc\xab\xb9\x82\x8d=#\xb6\x94n\x82n\xb9#\xb6\xc1s\xcc\x17\x1c\xee\xc5\x80\x82i\xb9\xcc\xab\xb9\x82\x8d=#\xb6\x94n\x82",
"n\xb9#\xb6\xc1s\xcc\x17\x1c\x82\x89n\x82\xea\x96\x82\x95e\x82\x86\x8d\xb6\xecn\x82\x95\x98\x1e\xd1\x1e\xdd\xd8\x1d\xd8\x14\x1e\xd1\x1e\xdd\xd8\x1d\xfb\xcf\x1e\x93\xd8n\x1e\xd1\x1e\xdd\xd8\x1d\xd8\x14\x1e\x96\x1e\x93\x1e\x8e\xfb\xcf\x1e\x96\x1e\x93\x1e\x8e\xd8\x14\xd6\xad\xd6\xc4\xd6\xc9/\xd6\xab\xd6",
"\xad\xd6\xc4\xd6\xc9\xd6\x96\xd6\xab\xd6\xad\xd6\xc4\xd6\xc9\xd6\xab\\\x17\\\xc4\\\xab\\\xea\\\x1c\xbd\x04\\\xd1\\\xdaj\x8d\x99j\x8dsj\x8d\x94j\x8d\x1cj\x8d\x1aj\xe2=j\x8d\x94j\x8d\x8e\x16\xec\xa5\x9b\x94\xc2\x9e\xaf\x1c\x20\x9a\xebLyYPLyYPLLYay4qy4ayqyqraTaNEyTr4qTE`yTr4qTE`r[hNEL[\x15Ar[hNErM[AqaT",
"aNENapyaEPYA[YMPYNNy[[4LNA\x82n\x1c\xcc\x86\x1c\x82\xac\xab\x82\xad\xe2\x82in\x82\xade\x82\xd1\x1dY[YEYYp\x0byNEr[`NPLTY`[E\xb6\xc1s\xcc\x17\x1c\x82\xea=\xb6\x86\x98\xb6\x02\x94\x9b\x94\xc2\xb3\x89\xc9\x9b\x94\xc2Yp\x0b\x0bNEYp\x0bNE[Y\xed\xf1\x0bNE[Yp\x0b\xed\xcfE[Yp\x0bNEYp\x0bYE[4[`4[`Nr[`PrNr\xed",
"\xe5`P\x03[\\\xda\\\xe8\\\xae\\\xc5\xbd=\x82\xda\x98\xb6\xb1\xb9\x90\x0d\xe5\x90\x14\xae\x90\x14\xaa\x90\x14\x86\x90\x14\xe5\x90\x14e\x90\x14\xae\xb3\xae\xac\x9b\x94\xc2\xb3\xc2\x8e\x20\x9a\xeb\x9b\x94\xc2\xb3i\x04\x20\x9a\xeb\xb3\xd4\xaepY4Y[\x1fYY[YN\x0bPLLPY\x03aNY`PY\x03MNLL\xb6\xdd\x1c\x82i\x89",
"hh[Mh[Mp\x0bNAA[\x0bA[\x0bNA[\x0b[y`yTY`ANPMaAaTEAy4y[[4\xbd\x0d\\\xd4\xbd\x0d\\\xe8\\\xae\\\xd4\\\xe8\\\xae\xee\xd7\x0a\x9b|\xc2\x9b\xc2\xf7\x9b\x99\x0a\x9b\x99\x86\x1e\x1a\xd8n\x1e\xdd\x82\x14\x04\xee\xd7\x0a\x82\x8d\xab\xee\xd7\x0a\xcc\x89\x17\xee\xd7\x0a\x16\x1c\x86\x9b\xc2\xf7\x16\x1c\x80\x9b\xc2",
"\xf7\x16\x1c\xb5\x9b\xc2\xf7\x16\x1c\x86\x9b|\xc2\x16\x1c\x80\x9b|\xc2\x16\x1c\xb5\x9b|\xc2\x16\x1c\x86\x9b\x99\x0a\x16\x1c\x80\x9b\x99\x0a\x16\x1c\xb5\x9b\x99\x0a\x16\x1c\x86\x9b\x99\x86\x16\x1c\x80\x9b\x99\x86\x16\x1c\xb5\x9b\x99\x86ypEyEEypErYa~LAE\x01Ya~PYA8{Ya~\x15M[TA8{ANMANMNaq[YNaq[YN\x15Txr",
"TMM[E`NEPYh[PrN[rMr[r[MrMrrY`Mra\x0bP`AP\x0bNLAT\x0ba9P`\x82in\xcc\x9a\x98\x82in\xcc\x9a\x98\xb6\xc1s\xcc\x17\x1c\xcc\x0a\xcf\x82\x86\x8d\x82\x95\x02\xb6\xea\xda\x82\xc1\x17\x82\xdc\xae\xb6\x1a\x1c\x82\xdc\xae\xb6\x1a\x1c\xb6\xc1s\xcc\x17\x1c!!!-10!(!!!!!!!A30!,!!!!!!!\x8130!5!!!!!!!=30!'!!!!!!!\x14",
"30!(!!!!!!!\xe030!(!!!!!!!\xb530!(!!!!!!!\x9430!(!!!!!!!\xb130!I!!!!!!!\xd530!l!!!!!!!\x0530!k!!!!!!!\xfb30!3!!!!!!!\xd230!3!!!!!!!\xee30!6!!!!!!!\xf430!3!!!!!!!\x8330!3!!!!!!!1:0!:!!!!!!!Q:0!>!!!!!!!\x08:0!3!!!!!!!.:0!3!!!!!!!H:0!3!!!!!!!b:0!Z!!!!!!!O:0!1!!!!!!!^:0!1!!!!!!!\xd3:0!'!!!&!!!\x8c:0!3!!",
"!'!!!w:0!'!!!1!!!r:0!'!!!1!!!\x15:0!$!!!1!!!q:0!$!!!1!!!*:0!$!!!1!!!M:0!:!!!1!!!p:0!3!!!1!!!\xb0:0!:!!!1!!!\x99:0!:!!!1!!!\x94:0!,!!!1!!!\x98:0!,!!!1!!!\x9a:0!(!!!1!!!\xea:0!,!!!1!!!\xd4:0!1!!!1!!!\x8e:0!,!!!1!!!\x80:0!'!!!1!!!\x02:0!1!!!1!!!\xd7:0!1!!!1!!!\xae:0!:!!!1!!!\xca:0!$!!!1!!!\xf6:0!$!!!1!",
"!!\xc6:0!&!!!1!!!\xf8:0!1!!!1!!!\\:0!(!!!1!!!\xbc:0!$!!!1!!!\xf2:0!'!!!1!!!\xd8:0!$!!!1!!!\xce:0!1!!!1!!!\x8a:0!'!!!1!!!\x16:0!'!!!1!!!\xb3:0!'!!!1!!!\xee:0!'!!!1!!!\xcc:0!1!!!1!!!\xde:0!1!!!5!!!\xfd:0!1!!!5!!!;:0!5!!!5!!!1>0!5!!!5!!!+>0!,!!!5!!!k>0!'!!!5!!!u>0!'!!!5!!!Z>0!'!!!5!!!I>0!(!!!5!!!\x19>0",
"!1!!!5!!!}>0!5!!!5!!!z>0!>!!!5!!!8>0!1!!!5!!!\x87>0!:!!!5!!!F>0!6!!!5!!!\xdf>0!1!!!5!!!\xe7>0!1!!!5!!!\x88>0!1!!!5!!!r>0!1!!!5!!!P>0!5!!!3!!!a>0!(!!!3!!!A>0!5!!!3!!!\xf0>0!5!!!3!!!\x0d>0!(!!!3!!!\x99>0!1!!!3!!!\x0a>0!&!!!:!!!|>0!'!!!:!!!e>0!1!!!:!!!\xac>0!&!!!:!!!\x95>0!'!!!:!!!\xc0>0!(!!!:!!!\xad>0",
"!(!!!:!!!\xd4>0!$!!!:!!!\x8d>0!(!!!:!!!\x8e>0!(!!!:!!!\x1a>0!$!!!:!!!\xd5>0!(!!!:!!!\xc1>0!$!!!:!!!\x96>0!(!!!:!!!\x1c>0!$!!!:!!!\xf1>0!$!!!:!!!\xae>0!1!!!:!!!\xe9>0!1!!!:!!!\x05>0!'!!!:!!!\xfe>0!'!!!:!!!X>0!'!!!:!!!\xbd>0!'!!!:!!!\xbc>0!'!!!:!!!\xd6>0!1!!!:!!!\xa1>0!1!!!>!!!\x90>0!1!!!>!!!\xcb>0!1!",
"!!>!!!\xc8>0!1!!!>!!!\xd9>0!1!!!>!!!\x9c>0!1!!!>!!!&)0!1!!!>!!!5)0!1!!!>!!!+)0!1!!!>!!!c)0!1!!!>!!!\x08)0!1!!!>!!!\x19)0!1!!!>!!!})0!1!!!>!!!\xb4)0!1!!!>!!!b)0!1!!!>!!!B)0!&!!!)!!!V)0!&!!!)!!!W)0!&!!!)!!!@)0!$!!!)!!!\x87)0!$!!!)!!!\xbf)0!$!!!)!!!-)0!&!!!)!!!%)0!5!!!)!!!\x12)0!3!!!)!!!\")0!>!!!)!!!\x10",
")0!'!!!6!!!\x88)0!:!!!6!!!\x15)0!,!!!6!!!4)0!'!!!6!!!Y)0!(!!!6!!!E)0!,!!!6!!!\x1f)0!5!!!6!!!\x0c)0!(!!!6!!!\x0d)0!,!!!6!!!\xe0)0!(!!!6!!!\xb5)0!'!!!6!!!o)0!(!!!6!!!\xbb)0!:!!!6!!!\xaf)0!'!!!6!!!\xad)0!1!!!6!!!\x8d)0!6!!!6!!!\x02)0!1!!!6!!!\xd7)0!:!!!6!!!\x09)0!1!!!6!!!\xca)0!6!!!6!!!\x0c&0!d!!!\xb7!",
"!!#!!!bC~!a$0!\x0f!!!\xe1!!!d!!!a$0!\x0f!!!W!!!\x0f!!!f!!!a$0!\x0f!!!\x0f!!!R!!!a$0!\x0f!!!d!!!d!!!}\x11\x15}\x11\x8f\x11\x15{c0!&!!!\x8cc0!'!!!\xa4c0!,!!!a$0!\x0f!!!\x9f!!!+!!!a$0!\x0f!!!.!!!\xa6!!!*a\x03*aN\x03aY\x03\x03P\x15\x1fNyaAP\x15AP\x15\x15y\x0ba*a\x11Lh\x03a`\x15\x0b[yPT\x9d\x1fT\x9d\x1f\x18",
"`*hpx\x0bMAxAqA\x0bqA\x0bM\x9dPa\x0ba\x18\x0b{y\x0bEr*L[Y`[r`[rxPY``NaLaL`!!!\x17c0!'!!!\xafc0!(!!!\xebc0!'!!!\xd4c0!'!!!\xe2c0!(!!!\xcfc0!'!!!\x1ac0!(!!!\x02c0!'!!!\xe5c0!'!!!\xd7c0!'!!!\xecc0!'!!!\x9a:0!(!!!\xaec0!(!!!Jc0!'!!!\xedc0!(!!!\xf6c0!(!!!\xfec0!'!!!Xc0!'!!!\xbdc0!'!!!\xbcc0!(!!!\x1ec0!'!",
"!!\xcec0!'!!!\xb2c0!'!!!\x8ac0!'!!!\x16c0!(!!!\x20c0!'!!!\xb6c0!(!!!\xc8c0!(!!!\xdec0!'!!!\xf4c0!'!!!a$0!\x0f!!!\xcd!!!\xa2!!!a$0!\x0f!!!\xa3!!!K!!!ALAP\x0bNhNEhNELP[Y\x01!!!\xac>0!&!!!6u0!$!!!Ku0!(!!!\xbb)0!:!!!\x0a>0!&!!!ku0!'!!!uu0!5!!!tu0!&!!!a$0!\x0f!!!U!!!t!!!\x81'0!Z!!!+!!!\x97!!!\x81'0!Z!!!]",
"!!!\x84!!!\x81'0!Z!!!0!!!\x11!!!0$0!\x08!!!2!!!Z!!!0$0!\x08!!!K!!!\xbe!!!0$0!\x08!!!]!!!\xb8!!!\x13$0!\x08!!!\x9b!!!k!!!\x13$0!\x08!!!\xd6!!!\x8c!!!\x13$0!\x08!!!\xd6!!!\x11!!!\x13$0!\x08!!!\xfc!!!_!!!\x13$0!\x08!!!\xf6!!!R!!!&!!!\x13$0!\x08!!!\xd4!!!\xa2!!!+!!!k!!!>!!!>!!!K!!!>!!!\x13$0!\x08!!!\xbd",
"!!!:!!!\x13$0!\x08!!!\xbd!!!\xe1!!!\x13$0!\x08!!!\x98!!!\xb8!!!\x13$0!\x08!!!%!!!0!!!\x13$0!\x08!!!<!!!\x11!!!\x13$0!\x08!!!\xd7!!!u!!!\x13$0!\x08!!!\xc2!!!#!!!\x13$0!\x08!!!\xa3!!!\xb4!!!\x13$0!\x08!!!\xba!!!}!!!\x13$0!\x08!!!\xba!!!\xdf!!!\x13$0!\x08!!!\xd0!!!u!!!\x13$0!\x08!!!\xdd!!!0!!!\x0b(0!0!",
"!!C!!!d!!!\xbb'0!0!!!\\!!!~!!!\xbb'0!0!!!p!!!<!!!\xbb'0!0!!!\x00!!!Q!!!)!!!\xbb'0!0!!!\xf5!!!\x19!!!\xbb'0!0!!!\x83!!!\xb8!!!\xbb'0!0!!!4!!!\x19!!!\xbb'0!0!!!1&!!k!!!\xbb'0!0!!!\xda!!!\x92!!!;&0!0!!!U!!!k!!!;&0!0!!!c!!!\xbe!!!;&0!0!!!k!!!\x19!!!;&0!0!!!k!!!\x12!!!;&0!0!!!B!!!\x8f!!!\xfb'0!]!!!\xb1!!",
"!{!!!5!!!3!!!:!!!>!!!)!!!6!!!+!!!K!!!Q!!!0!!!]!!!k!!!c!!!_!!!u!!!d!!!WBW=]5)360+#K-Q!s$0!k!!!~!!!\x19!!!7!!!s$0!k!!!B!!!)!!!s$0!k!!!\xa0!!!\x0f!!!s$0!k!!!\xe4!!!Q!!!s$0!k!!!\x1b!!!/!!!s$0!k!!!\x7f!!!:!!!s$0!k!!!I!!!0!!!s$0!k!!!\x0b!!!\x00!!!s$0!k!!!\x15!!!d!!!\xc1$0!k!!!z!!!\x97!!!\xc1$0!k!!!\x10!!!",
"\xb4!!!\xc1$0!k!!!\xa4!!!g!!!\xc1$0!k!!!\x0e!!!l!!!\xc1$0!k!!!\x12!!!{!!!%$0!_!!!\xbe!!!}!!!%$0!_!!!t!!!}!!!%$0!_!!!z!!!\xe4!!!%$0!_!!!2!!!/!!!%$0!_!!!f!!!\x19!!!%$0!_!!!Z!!!d!!!%$0!_!!!D!!!.!!!%$0!_!!!\x9d!!!k!!!%$0!_!!!\x15!!!d!!!z#~PYANEYTM#NEE[E@#NYANEN`#pYENTrqTyMN#r[`N@#TY#PYLATYrN#qTL#[YN#yEP",
"`\x03N!/(0!Q!!!2!!!b!!!/(0!Q!!!\x12!!!.!!!T#ATL4#PL#rq[LNY#yN\x15[EN#TY\x81#rNMML#TEN#LNYA!!`'0!_!!!z!!!/!!!!!!!(!!!(!!!\x0f!!!Z!!!!!!!3!!!(!!!\x08!!!l!!!!!!!6!!!(!!!I!!!t!!!`'0!_!!!\xb4!!!\xa6!!!\x97[\x0baMTPYA4N\x81\x1f[E`L!!!\xe3'0!6!!!J!!!\x1b!!!bWbC!!!!;;;;;;;;jl0!%\x06\xc5J!)\xaa>\x89&0!0!!!%!",
"!!u!!!b\x18'rqNr4\xaf$0!d!!!\x12!!!}!!!\xaf$0!d!!!\x12!!!0!!!\xaf$0!d!!!\xd5!!!`!!!\xaf$0!d!!!\xc5!!!g!!!\xaf$0!d!!!\x93!!!U!!!\xaf$0!d!!!\x18!!!\xa0!!!\x03&0!d!!!0!!!\x0f!!!\x03&0!d!!!c!!!}!!!!!&!&!&!&!$!(!(!(!1!1!1!1!1!1!1!Q!0!0!0!0!]!_!u!d!\x9f!.!/!/!/!/!/!/!/!g!g!g!R!R!R!}!H!\xb4!8!V!<!\x97!\x97",
"!O!O!O!O!O!\xa2!\xa2!\xa2!\xa2!S!\x8b!\x8b!\xdf!\xcd!\xcd!\xcd!\xcd!\x00!\x00!\x00!\xd3!\xd3!\x10!\xa4!\x0e!w!w!w!w!T!T!y!r!`!N!N!N!N!N!N!q!P!P!P!*!4!4!Y!9!9!9!9!9!E!E!E!E!E!E!E!E!E!E!E!E!L!L!L!A!p!p!h!\x81!\x81!\x81!\x81!\x9d!\x9d!\x9d!\x9d!\xb0!\xb0!\x14!\x14!\x14!\x14!\x1d!\x1d!\x99!\x99!\x99!\x99",
"!\xe0!\xaa!|!e!\x80!\xfb!\x9b!\xf4!,&.&F&\x7f&9&9&9&E&p&\x9d&\x0c&=&\x0d&\x0d&\x0d&\x0d&\x0d&\x0d&\x0d&\xe0&\xe0&\xe0&s&s&s&s&s&s&s&s&s&\xaa&\xaa&\xaa&\xaa&\xaa&\xaa&\xaa&\x86&\x86&\x86&\xb5&\xb5&\x0a&o&\xb1&\x9a&i&\x8d&\x8d&\xcf&\xc9&\x80&\xd7&\xc2&\x09&X&\xf2&\x1e&\xfb&\xa9&\xa7&\x9b&\xb7&\xc7&\xfd",
"&\xc3&;&&$:$>$Q$k$c$l$t$\x9f$\x19$\x89$i$\xdb$\xcb$,'7'm'q'\x0a'\xc9'\xbc'\xc4(\xb0,c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5c5u5d5\x085\x9f5\x195/5}5H5\xb45b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5",
"b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5\x185\x185\x185{5\x8f585858585858585858585858585858585V5@5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b",
"5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5!!\xca$0!+!!!@!!!H!!!\xca$0!+!!!<!!!~!!!\xca$0!+!!!\x8b!!!H!!!\xca",
"$0!+!!!\x8b!!!\xa3!!!\xca$0!+!!!\xa0!!!Q!!!\xca$0!+!!!m!!!}!!!\xca$0!+!!!%!!!/!%\x86JJ!)\x09\xaf&&$!7b&!!&'=\x9e\xa4&!!&(#\x0b\x88&!!&'i6\x18$!!&(-\xb1{$!!&'w:\xdb'!!&(j%\\'!!&5!e\\'!!&'#b\x1e'!!&5J\xc2\xd8'!!&'!\xca\xa9'!!&5iS\xb2'!!&'wL\xb3'!!&(!\xc3\x20'!!&'=\x9fz(!!&(-;0,!!&,=\xa2\x88,!!&1M\xce\x88",
",!!&5\\\xce\x88,!!&1J\x89\xcf,!!&5!\x8a\xd9,!!&'-g,1!!&$J\x93g1!!&'j\x12\xb41!!&(!\xee\x111!!&'J]\x871!!&(w\x17\x1b1!!&'!\x19\xa61!!&(-zU1!!&$=Y\xdf1!!!!\xc75\x8c1!!&5J\x02w1!!&(=\x1fo1!!&'J7\xd33!!&(Jt\x1b:!!&,-\xe5\xfa:!!&(!\x9d'>!!&,J\xc46>!!&(-\xa4B>!!&'#\xc8<>!!&(=\xf9\xa3>!!&5=5\x01>!!&,-\x9a=",
">!!&(C\x90\x0d>!!&5#7\x1d>!!&,w[\x98>!!&5i)\x89>!!&,-\xbb\xac>!!&5\"\xec\xac>!!&,i\x85\x95>!!&5ax\x9a>!!&,J\xa3\xd0>!!&(!\x89\xf1>!!&,Je\xc7>!!&50\x00\xd9>!!&,!\x19.)!!&(-\xf7.)!!&,id})!!&1=\x894)!!&52\xa4M)!!&1\x8c\xcbM)!!&5C\x06M)!!&1aPa)!!&5_19)!!&1Jc9)!!&5\x87H9)!!&1#\x94\xe9)!!&(wR\xd8)!!&1\x06",
"-\xb2)!!&5=\x00\xb2)!!&1xB\xee)!!&5!\xe9\xb6)&!&$!\xc8t+&!&'J\\&K&!&,!t\xa0K&!&'w\xa9\xf9K&!&1w]\xa7K&!&'!\x17jK&!&(a\xcf\x8aK&!&,i\xbe\xd2K&!&'!M]Q&!&(-\x81_Q&!&'=\xa7\x0f0&!&(!G\xcc0&!&,=6O]&!&1jU\x03]&!&,\x05D\x03]&!&1\xae\x9d\x03]&!&5\x16n\x03]&!&1J\xe7\x89]&!&5!\xdc\x8a]$!&$JPQk$!&'-nuk$!&(#Zlk",
"$!&,!\x1a\xbek$!&$!\\kc$!&'i\x87\x09c$!&(-\xedJc$!&'J\xf1{_$!&$!\xf5\x97_$!&'=.\xcbu$!&,!9\x9cu$!&'i\xef\x91u$!&,w\x191d$!&(-\xd4\xe6d$!&,=\xcc\xbf\x0f$!&1JV\xb5\x0f$!&5-\xcd\xab\x0f$!&,-\xda\xcf\x0f$!&5iiJ\x0f$!&,J\xb3\xf2\x0f$!&(!n\xd6\x0f'!&$!\xd13\x08'!&'=\xc4't'!&(-\x14\x20t'!&,=X{\x9f'!&1J\x08",
"\x04\x9f'!&5!N\xe3\x9f(!&,#1\xfa\x9f(!&(-\x93\xa9\x9f(!&$!\xbb\x83\xbe(!&'-\xed\xd9\x19(!&(=\x01\xf4\x19(!&,jO\xef\x19(!&'#\xf8^#(!&(J\x1d\x88#(!&'w6\x01#(!&(!\x05M#(!&'i\xa0Y#(!&(->\x85#(!&'jGN.(!&5#|q.(!&'=\x0d\xfd.(!&(-`\xb2/(!&,=\xdd\xe1g(!&1J\xf3Wg(!&,!{Og(!&(-h\x8cg(!&,J\xc3hg(!&5\\.\x1fg(!&(=",
"v\x8dg(!&,J'\x96g(!&5w\x86\xc5g(!&(!D\xedg,!'$i\xba\xa8g,!''#\xb3\xf8g,!'(i&\xbdg,!',\x02\x00\xf9g,!'(\x20M\xf9g,!''ix\xf9g,!',-s\xf9g1!'$=\x89\xfag1!''i8\xa1g1!'(-\xda\xb2g1!',e=\xa7g1!'$=\xf8\x8ag5!'$\x07\xce\xd2g5!'(w\xcc\x90g5!',a_\x16g5!'(ey\x16g5!',J\xd6\x16g5!''i4\xcbg5!',j5\xeeg5!'(-\xe6\xee",
"g5!',w-\xb6g5!'(jx\x82g5!',C\x87\xccg5!'(aO\x07g5!',J6\xf3g3!'$j\x80\x06g3!''J%\xf5g3!'(w\x05\x83g3!',!^!R:!'&j\xd2(R:!''=P1R:!'$\x07\x9d5R:!''\"\x205R:!'(#\x075R:!'$i>KR:!''#\x97QR:!'(-\xabQR>!'$a10R>!''=70R>!'$i\xf00R>!',\x02\xd40R>!'$j\x0f]R>!''=\xadkR>!'(J@cR>!''J\xd0uR>!'(!\xecZR>!',\x07$IR>!'(",
"-\xfcIR>!',j\x8b\x9fR>!'(=\xff\xbeR)!''#\x10#R)!'$iA\x92R)!''=3\xb4R)!'(C\xd7zR)!''-\xa1zR)!',=\x817R)!'(Z\x967R)!''Ju~R6!'$w+\x11R6!'(\x20#\x11R6!',a{\x11R6!'$-C{R6!''skBR6!'(2/BR6!',=\x1bBR6!''!hVR6!'$0\xeaVR6!''j\x8dVR6!',#\xa8VR6!''a\xe0WR6!'(\x02\x98\x87R6!',!\x8c\x1bR+!'&i\xb2\xbfR+!'$-N-R+!''",
"\\\x8f\x84R+!'(0\x97?R+!',w1\x12R+!'&-\xc0\x8bRK!'$J\x96\xa3RK!''-\xdb\x8cRK!'(C\x08\xa4RK!',=\xa9\xa4R!!!!!T\x9dRQ!'$j\xc7\x0cRQ!''=\xf0=RQ!'(\\\xbf\x04RQ!',#$\x0dRQ!'(\"\x1f\x0dR!!!!C\x85\xaaRQ!',-\xdc\xaaR0!'&=\x9b\x17R]!'$!!\xebR]!''=l\xe2R]!'(a`\x93R]!',J\xb8\x8eRk!'$w\xd5\xcfRk!''j\x05\xddRk!'",
"(J\x0e\x96Rk!',w\x90\xc5R!!!!!*\xc2Rc!'$-\x1f\xf1Rc!''wZ\xe9Rc!'(i}\xcaRc!',-\x1a\xfcR_!'$wmXR_!''i\x10\xbdR_!'(q\xf0\xbcR_!',=\xb7\xfaRu!'$J\x9c\x1eRu!''i\x94\xa1Ru!'(=g\xd2Ru!',JC\x9bRd!'$\x02\x9d\xb3Rd!''#\xa7\xc8Rd!'(w\x82\xe6Rd!',!L\xc7R\x0f!'&-\xc5'}Z!'$#O3}!!!!J\xdb:}Z!''!\xa16}!!!!-\xeeQ}Z!'",
"(ja]}!!!!C{k}Z!',=\xefk}\x08!'$C\xe2_}\x08!''\"\xde_}\x08!'(i\xd7u}\x08!''\x8c\xe9u}\x08!'(\x02\xa1u}\x08!''V\xf3u}\x08!',J(d}\x08!''w\x91\x08}\x08!'(x\xdf#}\x08!',JW/}l!'$a\xb3g}l!''s\x87\xe1}l!'(-\x93f}l!',!\x85b}I!'$\"\xa6\x11}!!!!-\xaa{}I!''e\x8b\x8f}!!!!s\xd2V}I!'(=x\x87}!!!!\x02\x7f\xa6}I!',-\xe8",
"-}t!'$w6%}!!!!#\xa3F}t!',-iF}t!''\x1c=?}t!',ss?}t!''0\xb9?}!!!!w\x01\x12}t!'(\x05\xd4\x8b}t!',z\xdc\x8b}t!'(j\x81\xa0}t!',=!\"}\x9f!'$\\\xed\"}!!!!w\x98\x00}\x9f!''i\xc4\xe7}!!!!e\xb6\xe4}\x9f!'(=\x8f\x0e}!!!!\x05\x9f\x7f}\x9f!',JU\x01}!!!!=sr}\xbe!'$JR`}!!!!j\x90\x15}\xbe!''C\x93\x03}!!!!-\xa6*}\xbe",
"!'(J\x1f4}!!!!2\xd5\x0b}\xbe!',z\xd6\x0b}!!!!!\x1dY}\x19!'$i)a}!!!!#\x92h}\x19!''a\xcbh}!!!!\x02\xf4\x81}\x19!'(\"\xb0\xf0}!!!!\x07'\xb0}\x19!',-\xf6\xb0}#!'$a\x87\x0c}!!!!\x17\x1cn}#!''wq\x1d}!!!!\x02\xb9s}#!'(-\x91\xaa}!!!!!\xbd\xb5}#!',=:|}!!!!w\xea\xab}.!''\"\xb3\xb1}!!!!e\xc7\xac}.!'(j\xc2\x95}",
"!!!!as\xaf}.!',JS\xb9}/!'$w\xf9\xea}!!!!i\xa7i}/!''-\x15\xd4}!!!!\\8\xa5}/!'(a\xda\x93}!!!!w5\xc9}/!',!o\xd0}g!'$Jy\x80}!!!!J\xc5\x96}g!''-\xb7\xc5}!!!!-\\\xf1}R!'$w\xbe\xf7}!!!!#`\x09}R!''a\xb8J}!!!!\x20\x15\xf6}R!'(j\xb5\x05}!!!!\x06\x83\xc6}R!',=k\xf8}}!'$j\x91\xf8}!!!!J\x19\xe3}}!''!7\\}!!!!jJ\xbc",
"}}!'(\\>\xd6}!!!!=\x1c\x1e}}!',J\x00\xd8}\x92!'$0Z\xfb}!!!!\"}\xa1}\x92!''\x12\xa2\xb2}!!!!w~\xd2}\x92!'(#'\x16}!!!!J\xc3\xb3}\x92!',!\x95\x20}!!!!=8\xe8\x92\xb8!$$w\xf8\xe9\x92!!!!#\x0e\x16\x92\xb8!$'aE\x82\x92!!!!J\x04>\xb8\xb8!$(CI\x19\xb8!!!!=\x12V\xb8\xb8!$,`]<\xb8!!!!J\xd3<\xb8\xb8!$,J\x86?\xb8",
"\xb8!$1A\xee?\xb8!!!!#W\xa3\xb8\xb8!$1!\xe3\x13\xb8!!!!J\xb1n\xb82!$$wl\x99\xb8!!!!#=\x1e\xb82!$'C\x93\x1e\xb8!!!!\x20\xe5\xc2HH!,$x\xc5\xc2H!!!!\x8e\xfc\xc2HH!,'a\xf6\xc2H!!!!!\xb8\xecH\xe1!&$=\xda\xdf\xe1\xe1!&'=\x0f\x96z\xe1!&(!\xce\xb0~\xe1!&,=9df\xe1!&1!3\xddf\xb4!$$=\x0a\xe3f\xb4!$'#\xb3;f\xb4",
"!$,w\xc7$C\xb4!$'#\xdfZC\xb4!$,J\xd6\x08C\xb4!$(#\xf7CC\xb4!$,-\x0eVC\xb4!$1a\x1f?C\xb4!$,=\xad?Cz!$$=3wCz!$,JurCz!$1w\xb9`Cz!$,!g\x15Cz!$'e\x91\xa5Cz!$(\x07\xe7\xc9Cz!$'!G\xc9Cz!$(!T\xddCz!$,\"R\x02Cz!$1i\xb3\x02Cz!$,-Y\xc1Cz!$(i\xdf\xc6Cz!$,J\xe6\\Cz!$1!\x8fjC7!$$=\xec\x83C7!$'#\x0cOb7!$1J(Sb7!$(-",
"\xaaPb7!$,j\x84\x1fb7!$1=\xfexb~!$$!\"\x95b~!$'!\xe4\xbcb~!$,-\xaf\x90b~!$(i\x0c\xc3b~!$,J\x19$\x11~!$1!y]\x11f!$$-\x8d#\x11f!$,e\x03.\x11f!$(=\xd1g\x11f!$1#V}\x11f!$(J\xe8\x92\x11f!$'wF2\x11f!$,=\x9ef\x11f!$'Jb\x85\x11f!$(#u\xb1\x11f!$,-\xd7\xc0\x11f!$(=\xed\xea\x11f!$1J\x01\xad\x11f!$,#\xa2\xeb\x11",
"f!$1w\xe7\xd4\x11f!$,i`\xe2\x11f!$(=\x06\xcf\x11C!$$!\xb0\x05\x11C!$'\x07N\xc8\x11C!$1\x8e9\xc8\x11C!$,!|\xc8\x11C!$'e\x02\xc3\x11C!$,J}\x9c\x11C!$(jL\x9c\x11C!$'-\x7f\x91\x11C!$,j\x0b\x91\x11C!$1\x059\x91\x11C!$,q\x04\x91\x11C!$1\"\x1d\x91\x11C!$,=\xc3\x91\x11C!$(J\xac\xf5\x11C!$,j\x16\xf5\x11C!$(!",
"\x99,\x18C!$,-\x05_\x18C!$(i\xd0\xb4\x18C!$,J\x8b\x18\x18C!$1\"\x9fB\x18C!$,e\xe1@\x18C!$(=A\x87\x18C!$$J\x04\xa6\x18C!$,!\x94U\x18b!$$J\xd3a\x18b!$'=t\xad\x18b!$(!\xc4\xae\x18b!$,-\x90\xfe\x18b!$1=}\xce\x18\x11!$$-\x823{!!!!=~Z{\x11!$'#\x00\xbf{!!!!-\xd9F{\x11!$(=B\xd3{!!!!i\x1e\x0e{\x11!$,jlM{!!!!",
"#2[{\x11!$1!\xaeL{\x18!$$=-\xbb{\x18!$'=\xe7\xdc{\x18!$,\x02\xba\xdc{\x18!$'\x07q\x8d{\x18!$,C,\xe2{\x18!$'a\xc4\xe2{\x18!$(Ch\x93{\x18!$'e\xbd\xc9{\x18!$(\x02\x19\xd0{\x18!$'\"\x04\xf6{\x18!$(\x024\x05{\x18!$'=O\xdb{\x18!$(#[\xd9{\x18!$,-0\xf5{\x18!$1j\xac\x83{\x18!$'\x07~&\x8f\x18!$(J\xe1'\x8f\x18",
"!$1-r(\x8f\x18!$,=\xa36\x8f{!$$#x\x11\x8f{!$'j\xbfw\x8f{!$(i,o\x8f{!$,j?\xea\x8f{!$1#\xd3i\x8f{!$,wy\xdc\x8f{!$'!\xcb\x8d\x8f\x8f!$$=\x0b\xed\x8f\x8f!$'-{\xf3\x8f\x8f!$(J\x1cQ8\x8f!$,!\x9c\xbe8\x8f!$1#\xb9\x928\x8f!$(-\x1b~8\x8f!$$j\xedf8!!!!J\xe7{8\x8f!$$w\xb2\x8f8!!!!=G\x1b88!$&!(\x0e88!$$J\xf8\xaa",
"88!$'#\xd5i8!!!!\",\xa588!$(J\xad\xf18!!!!i\x11\x0988!$,jAX8!!!!#\x0d\xbd88!$1!d\xf28B!$&=\xdcbBB!$$!2\"BB!$'-*\x01BB!$(w)\x03BB!$,j}\x0bBB!$1=\x1aYBV!$$#q\x85BV!$(J\xb7\xb0BV!$'jr\xd7BV!$,J\xef\xf1BV!$(=\xe8\x20BV!$,=2&VV!$1!\x975VW!$'=\\yVW!$(#\xaeqVW!$1n\xaeqVW!$,\x20\xaeqVW!$1\x02\xdaqVW!$,x\xe8",
"qVW!$1\xa9\xe8qVW!$,3JqVW!$(w\xceqVW!$1\xa8\xceqVW!$,\x0a\xa9qVW!$1\x07\xa9qVW!$,\x00\xa1qVW!$1\x1c\xa1qVW!$,\x12\xa7qVW!$(!\xb6qVW!$1`\xb6qVW!$,\xc7\x82qVW!$1\x8c\xccqVW!$,\xae\xccqVW!$1n\xb7qVW!$,\x20\xb7qVW!$(\x8c1PVW!$1\x205PVW!$,\x8b3PVW!$1\x023PVW!$,x:PVW!$1->PVW!$(#WPVW!$,\x20WPVW!$1\x8b@PVW!",
"$,\x02@PVW!$1_<PVW!$,\xa9<PVW!$1-\x87PVW!$,\x8d\x87PVW!$13\x1bPVW!$(\x204PVW!$,\x02MPVW!$1_\x0bPVW!$,x\x0bPVW!$1-YPVW!$,\x8dYPVW!$13[PVW!$,\\[PVW!$(i\x1fPVW!$1(xPVW!$,C\x81PVW!$1\x06\x81PVW!$,\x0e\x9dPVW!$1J\x9dPVW!$,s\xf0PVW!$(j\xacPVW!$1\x84\x95PVW!$,\x8e\x95PVW!$16\x17PVW!$,a\x17PVW!$1\xbc\x17PVW",
"!$,\xb9\x9aPVW!$1`\xc0PVW!$,\x05\xc0PVW!$(V\xc1PVW!$,`\xe5PVW!$1\x05\xe5PVW!$,e\x96PVW!$1#\xd7PVW!$(x\xbdPVW!$1\xa9\xbdPVW!$,\x8d\xf9PVW!$1M\xffPVW!$,{\xbcPVW!$1\x91\xbcPVW!$,w\xfaPVW!$(\\\x82PVW!$1{\xccPVW!$,\x91\xccPVW!$12\xc8PVW!$,\x0a\xc8PVW!$1\x00\x07PVW!$,\x1c\x07PVW!$(\x06Q*VW!$,J0*VW!$1s]*VW",
"!$,\x82]*VW!$1\"k*VW!$,Zc*VW!$1\x85c*VW!$,jc*VW!$(\x05\x0f*VW!$1/Z*V!!!!zZ*VW!$,eZ*V!!!!\xd5Z*VW!$1\xc7Z*VW!$,\x8c\x08*VW!$1nl*VW!$,\x02I*VW!$1_t*VW!$,xt*VW!$1\xa9t*VW!$,M\xbe*VW!$1\\\xbe*VW!$,\x17\x19*VW!$(C\x10*VW!$1\x98\x10*VW!$,\x0e\xa4*VW!$1R\x0e*VW!$,\x82\x0e*VW!$1\"\x88*VW!$,\x96\x88*VW!$1Z\x7f",
"*VW!$(\\P*VW!$,{**VW!$1\x91**VW!$,\xa84*VW!$1\x0aM*VW!$,\x07M*VW!$1\x1c\x0b*VW!$(-\x95eVW!$,=\xd8\xebV@!'$i\x9d\x93V@!''#\x89\x80V@!'(\x02\xc7\xd5V@!',JI\xddV<!'&!H\xc1V<!'$C=\xc2V<!''\"\x02\xaeV<!'(\x02\xc0\xdaV<!',!\x7f\xe8V<!'$#\x9fvV<!''C\x84vV!!!!\x1c\xe7vV<!',-4vV<!''#;\xcaV<!'(J\x1d\xf6V<!'$0",
"O\x05V<!',#a\x05V<!'(C\x95\x05V<!',w6\xc6V<!'(!\xb1\xf8V<!'$\x07\xa9\xbaV<!'(C\x81\xe3V<!',-i\xe3V\x87!'&j\x92\xdbV\x87!'$C\xee\xdbV\x87!''#\xe2\xbcV\x87!',w%\xfaV\x87!''\x12F\xfaV\x87!',aq\xfaV\x87!'$\x02(\xf2V\x87!',!\x05\xf2V\x87!'(C\x19\xa9V\x87!',=\xd2\xa9V\x1b!'$\"^\x8aV\x1b!'(wh\x8aV\x1b!''=\x0f",
"\xcbV\x1b!'(#\xad\xeeV\x1b!',\"c\xb6V\x1b!'(JR\x82V\xbf!'(!\x11\xc8V\xbf!'$j\x00\xf3V\xbf!'(x\x94\xf3V\xbf!',!\xdc\xf3V\xbf!'(#\xf3\xf3V\xbf!',CZ\xe6V\xbf!'(\"\x15\xe6V\xbf!',e$\xdeV\xbf!'(j\xca\xdeV\xbf!',C\xaa\xc7V\xbf!''Z\x83\xf4V\xbf!',\x1c+\xefV\xbf!'(\x02\xdc\xc3V\xbf!',!\x03\x9cV\xa6!'$=\xeb\x91",
"V\xa6!',i\xcc\x91V\xa6!'$-A\x83V\xa6!''Jo(W\xa6!'(-\xcf>W-!'$a\xbe)W-!'(eM)W-!'$=\xd7+W-!'(e\xa1+W-!'$!\xc8KW-!',C`QW-!'$!w]W-!''wz\x0fW-!'(\"h\x08W-!',=\xb6\x08W%!'$i\x0a.W%!''\x02\xe5.W%!'(J\xfb.W%!',j2/W%!'(!\x1f/W%!',-cgW%!''=#\x92W%!'(a*2W%!',J7HWU!'$!<zWU!''#\xa9\x18WU!'(0\x928WU!',!aVW\x97!'$",
"-\xb0<W\x97!''#\x0dUW\x97!'(\"\xefUW\x97!''w\xbe\x97W\x97!'(\"qFW\x97!',\\iDW\x97!'$j\xf6DW\x97!'(#`?W\x97!',-\xc1?W\x84!'$=\x09\xa2W\x84!''!\xfb\"W\x84!'(j\x0b\xd3W\x84!',w\xa5\x13W!!!!=\xc7\x13WF!'$J&\x10WF!''j\xd4TWF!'(\\\x82rWF!',\x07@`WF!'(#\x02`WF!''J8\x15WD!'$!\x84PWD!''#\x9baWD!'(0fLWD!',w\xe6",
"LWD!'(!\x81pW?!'$\x07\xe9\x1fW?!''eO\x81W?!'(j6\x9dW?!''a\xa1\xb0W?!'(i{\x14W?!',0DnW?!''C\x98nW?!'(-\xf7nW\x12!'$=\x05\xe0W\x12!''!\x90|W!!!!iP\x94W\x12!'(-\x07eW!!!!jh\xbbW\x12!',=\xf5\xb1WO!'$\"\xfd\x89WO!''w#\xacWO!'$a?\xacWO!'(e\x89\xacWO!''J>\x95WO!'(\x8c\xa6\x17WO!''\"*\x17WO!'(w\xab\x17WO!''",
"j\xd0\xadWO!'(#\xec\xc4WO!',Cj\xc4WO!''a\x85\xd4WO!',i\xf3\xd4WO!''J\xa6\xdcW\xa2!'(w\xfc\x8dW\xa2!',!m\xa5W\xa2!'(\"0\x93W\xa2!''\x1eg\x93W\xa2!',a\x7f\x93W\xa2!'(i\xff\x93W\xa2!''jj\xc9W\xa2!'(=\x03\x1aW\xa2!'$w\x9c\x02W\xa2!''\x07\x10\xc1W\xa2!'(Z\x0c\xc1W\xa2!',!\x0d\xc1W!!!!0\xcf\xc1WS!'$=\xb9\x1c",
"WS!''#g\xf1WS!'(!\xc2\xe8WS!''i\x1bJWS!'(-\xa8vW\x8b!'&=\xbd\xa8W\x8b!'$e\x06\xa8W\x8b!''i\x19\xcaW\x8b!'(\x02D\xcaW\x8b!',J\x0b\xcaW\x8b!'$J\xb2\xf6W\x8b!''\x07\x8f\xe3W\x8b!'(=1\xbdW!!!!e7\xbdWm!'$-~\xfbWm!''#\xe9\xb2Wm!'(C\xcb\xb2Wm!',e\xff\xa7Wm!'(J\x12jW\xa0!''-\xe0jW\xa0!'(j\xacjW\xa0!'$\x07\xda",
"jW\xa0!'(#\x18\x8aW\xa0!'$j\xcb\xb3W\xa0!''0%\xccW\xa0!'(a\xb4\xb7W\xa0!',J\xb7\xb7W\xa0!'(\\u\xc8W\xa0!'$\x07r\xc8W\xa0!'(!\xb5\xc8W^!'&-\x17\xe6W^!'$a\xc8\xefW^!''!J\x9cW^!'(\x07:\x83W^!',-\xe3\x83W\"!'&j\xcd!@\"!''\"N&@\"!'(=\xfb&@\"!'$\x02b5@\"!''!\x15>@\"!'(e\xca)@\"!',\\T6@\"!'(C\x8b+@\"!',=QK",
"@\xdf!'$Jt]@\xdf!''j\xdaZ@\xdf!'(\\5I@\xdf!',aot@\xdf!'(J\xdf\x9f@\xa3!',j\xeb\x9f@\xa3!'$-\x9c#@\xa3!'(\"/.@\xa3!''=\x81\x92@\xa3!'(=\xa4\xb4@\xa3!',\x07Mz@\xa3!''!\x98z@\xcd!'&=\xd5\x11@\xcd!'$J\xf7\x8f@\xcd!''!\xc6V@\xcd!'(\x07k<@\xcd!',-\xf2<@\x00!'$=\x90\xbf@\x00!''w\x1f\x97@\x00!'(inD@\x00!''e",
"X\x12@\x00!',\"zO@\x00!'(\\*O@\x00!''\x8c\x0cO@\x00!'(j\xabO@\x00!'$-\x85\xa2@\x00!'(\"\xdc\xa2@\x00!''=ZS@\xd3!''J}\xa0@\xd3!'(w\x1a^@\xd3!',\x02\xdf\xd3@\xd3!'$\\\xeb\xd3@\xd3!''j\xfc\xd3@!!!!\x05\xa8\x13@\xd3!''=m\xe7@\xd3!'(#\xbc\x8c@\xd3!''J\x10\x10@\x13!''w\x8a\xa4@\x13!'(\x02\x8d\x0e@\x13!',!",
"q\x88@\x13!'$i\xb7\x7f@\x13!'(-pw@\x13!''J\x94\x15@\x13!'(\x02\xd8q@\x13!',!\xeaP@\xe7!'$-\xc9M@\xe7!''J\xa8E@\xe7!'(-\xa7x@\x8c!'$\"\x1f\xf0@\x8c!',w\xad\xf0@\x8c!'$=\x82\xf0@\x8c!''#L\xb0@\x8c!'(C\xc0\xb0@\x8c!''J\xfd\x0c@\x8c!'(!5\x0d@!!!!j\xc0\x99@\x8c!'$\x07v\x99@\x8c!',!\xcb\x99@\x8c!'$=.s@\xe4",
"!'$#\x8e\xaa@\xe4!''j\xdb\xbb@\xe4!'$#\xa1\x89@\xe4!'(iu\x95@\xe4!',Jr\x95@\x10!'$j\xd1\x95@\x10!''!9\xc0@\x10!'(-\x0c\xea@\x10!',e%\xad@\x10!'$J\x17\xdc@\x10!''w\x19\xe2@\x10!'(\x07\x0c\xa5@\x10!',!\xa5\xa5@\xa4!'$w&\xc9@\xa4!''\x20_\xc9@\xa4!'(i\xea\xc9@\xa4!'$\\k\xd0@\xa4!',jW\xd0@\xa4!'$a\x9a\x1a",
"@\xa4!'(=J\x1a@\xa4!''!\xce\xc1@\xa4!'(iT\x96@\xa4!',-\x20\xc5@\x0e!'$J$\xae@\x0e!''!0\x09@\x0e!'(J\xd3\xed@\x0e!''j\xdc\xed@\x0e!',=\xe1\xca@\x88!'$j_\xfc@\x88!',\x07<\xfc@\x88!'(!r\xfc@\x88!'$-;\xfc@\x88!''j\x03\xe3@\x88!'(=\x01\xbd@\x88!',JM\xbc@\x7f!'$w\xde\xfa@\x7f!'(!\x9d\xd6@\x7f!',i!\xd8@\x7f",
"!'$!\xb6\xd8@\x7f!'(w\xfa\xfb@\x7f!'$=g\xce@\x7f!'(e\xa2\xce@\x7f!',\\\x9e\xce@\x7f!'(j+\xa9@\x7f!''q'\x8a@\x7f!'(#Q\x8a@\x7f!',\x07d\x8a@\x7f!'(0N\x8a@\x7f!'$\"&\xd2@\x7f!'(\x02\xb6\xd2@\x7f!',!\xdd\x90@\x01!'$J\x14\x9b@\x01!',-\xae\x9e@\x01!''w\x88\xb7@\x01!',!\x16\xc8@\x01!'(0\x85\xe6@\x01!',-\xf3",
"\xe6@w!'&j\x1f\xc7@!!!!=\x83\xd9@w!'$a\x12\x06@w!',e\xac\x06@w!'$C\x9f\xc3@w!''\"4\xc3@w!',w\xbb\xc3@w!'$e5\x9c@w!',\x02\xd3\x9c@w!''-\x92;@w!'(Ca&<w!',=\x18$<!!!!i\xbc:<T!(&\x02\x9c:<!!!!J/><T!($w\x11><!!!!!\x09><T!('\xa8\x05><!!!!a\xcd)<T!((-\xa4)<!!!!w\xcf)<y!($Z\xc5)<!!!!\x02M6<y!('Ah6<!!!!\x06\xa1",
"6<y!((j\x8a6<r!(&\x073+<!!!!C\xe2+<r!($\x05\xa7+<!!!!wlK<r!('\x1aBK<!!!!\x06\x00K<r!((=qK<`!(&J(Q<`!($\x07\x81Q<`!(&!\xc4Q<`!($\\\x8eQ<!!!!\xa8\xc9Q<`!('0\x05Q<`!($\x05\xffQ<!!!!=\xa7Q<`!((#\xc8Q<N!($-\x1b0<!!!!Z_]<N!('2<]<!!!!\x07\x0b]<N!((Jp]<!!!!\x8e\x81]<\x15!($\x06\x09]<!!!!\x8d\xe3]<\x15!('\x87",
"3k<!!!!s}k<\x15!((\x17\x8bk<\x15!('-\xd5k<\x15!((w\x91k<!!!!=\xa2c<\x03!($3\x7fc<!!!!V\xffc<\x03!('\x8c._<!!!!x[_<\x03!((!\x14_<!!!!-\x19u<q!($\x05\x11u<!!!!\x06\x93u<q!('=\xf7u<!!!!\x20\xf5u<q!((i:d<P!($\x02Cd<!!!!!\xc7d<P!('\x06\xbe\x0f<!!!!\x1c\x85\x0f<P!((-e\x0f<!!!!!\xb7\x0f<*!($!4Z<!!!!\x02\xc4",
"Z<*!('J\x05Z<!!!!\\\xc8Z<*!((jd\x08<!!!!#\xe5\x08<4!($-&l<!!!!\x05_l<4!('w^l<!!!!2\x0dl<4!((=\xeal<M!(&e\xa8l<M!($JWI<M!(&j\xe0I<M!('Z\xf9I<M!($j(t<M!((\x026t<M!($\x170t<M!((#Rt<\x0b!(&CSt<!!!!\"\x9at<\x0b!($\x1e\x1at<!!!!=K\x9f<\x0b!('e\x8f\x9f<!!!!l\xb9\x9f<\x0b!((J\xc9\x9f<Y!(&\\\xbd\x9f<!!!!j\x06",
"\x9f<Y!($\x07\x19\xbe<!!!!#\x89\xbe<Y!('-\x90\xbe<!!!!\x1e\x9f\x19<Y!((wb\x19<[!(&a\x8c\x19<!!!!=G\x19<[!($e\xa5\x19<!!!!\x02\xc7\x19<[!('JI#<!!!!\x07e#<[!((!\x1c#<a!($\x1c\xed#<!!!!\x05\xee#<a!('\x1e].<a!($\x06\x01.<a!('=\x07.<!!!!V\x91.<a!((i\xbf/<9!(&\x02N/<!!!!\\\xe5/<9!($j\xfb/<!!!!0\"g<9!('C\xad",
"g<!!!!s\xecg<9!((-\xcag<!!!!\x1e;g<E!($a@R<!!!!esR<E!('Z\xb9R<E!((i\xddR<E!('J\xf5R<E!((jS}<L!(&\x07E}<L!($\"\x88\x92<L!('a\xd0\x92<!!!!0\xf7\x92<L!((=\xf9\x92<!!!!j\xa6\xb8<A!($JY\xb8<!!!!\\\x89\xb8<A!('\"\xbc\xb8<!!!!tC2<A!((#\xe42<p!(&\"X2<p!($\x06fH<p!('\x87xH<p!((J\xa7H<h!(&j7\xe1<h!($!\x85\xe1",
"<h!('-Z\xb4<h!((w\x15\xb4<\x1f!($a|\xb4<\x1f!('i$z<\x1f!((\x02Hz<!!!!!\xccz<x!($0_7<x!('-\xaa7<x!((\"\x027<!!!!=}~<x!('e\x8b~<x!($iL~<\x81!(&jQf<\x81!($x\xa2f<\x81!('#\x1af<\x81!((x\xf6f<\x81!($C\xfff<!!!!\x20\xb2f<\x81!('-\xc3f<\x9d!($e\xdaC<\x9d!('aPb<\x9d!((j=b<\xf0!($i\xb2b<\xf0!('aj\x11<\xf0!((",
"=5\x18<\x85!($J\xdc\x18<\x85!('s\xcd{<\x85!((#o{<\xb0!(&C\xc5{<\xb0!($w\xe1\x8f<\xb0!('\x06\x8a\x8f<\xb0!($\x02\xcc\x8f<\xb0!((J_8<\x0c!(&\\<8<\x0c!($0\x1e8<\x0c!('-mB<\x0c!((w\xafB<G!(&a\xe9B<G!($iBV<G!('\x07\xc3V<G!((!/W<=!(&#aW<=!($-\xe8W<=!('=\x10@<=!((i\x8e@<\x04!(&\\\x9f<<\x04!($\x074<<\x04!('",
"#\x8a<<\x04!((-f\x87<\x0d!($J\x03\x1b<\x0d!('\x8c\xd4\x1b<\x0d!((t\x1a\x1b<\x0d!('\x0e\xc1\x1b<\x0d!((j\xc5\x1b<\x14!(&#\xa3\xbf<\x14!($w9\xbf<\x14!('C\x81\xbf<\x14!($w\xb7\xbf<\x14!('au\xa6<\x14!((jz\xa6<\x14!('\x02{\xa6<\x14!($=\x87\xa6<n!(&i\x86\xa6<n!($\\;\xa6<n!('in-<n!($\x8ce-<n!((#\xed-<\x1d!",
"(&C\xee-<\x1d!($w\x01%<\x1d!('Z\x20%<\x1d!($\x1c\xef%<\x1d!((i\x9c%<\x1d!(&\x02/U<\x1d!((JOU<\x99!($=R\x97<\x99!('C\xa4\x97<\x99!((\x1cY\x97<\x99!('\x05\x89\x97<\x99!((\"\xcf\x97<\x99!('n\xf8\x97<\x99!((w\\\x97<\xe0!($eF\x84<\xe0!('iM\x84<\xe0!((\x87mF<\xe0!('!\xe7F<s!((0\x0cF<s!('\"lD<s!((w%D<s!($a",
"qD<s!('=\x94D<s!($e\xd7D<s!('i\xa1D<\xaa!($s\x8aD<\xaa!('j\x91D<\xaa!($j\x81?<\xaa!('\x12\xae?<\xaa!($CJ?<\xaa!('#d\x12<\xaa!($3l\x12<\xaa!('\x8eH\x12<\xaa!((-`\x12<\x86!(&w\xc1\x12<\x86!($=!O<\x86!('\\\xedO<\x86!((j\xeeO<\xb5!(&!W\xa2<\xb5!($wgS<\xb5!('=9S<\x0a!($J+\x8b<\x0a!('i\x87\x8b<\x0a!($a\x84",
"\x8b<\x0a!('s\xda\x8b<\x0a!((#\x06\x8b<|!($\x12Im<|!('C\x19m<|!($w\x98m<|!('e:\xa0<|!($w]\xa0<|!((Z\x9f\xa0<|!($\x02\xe7\xa0<|!((J\x0c\xa0<o!($\x07\xde\xa0<o!('\x05\xf8^<o!((w,\"<\x94!($\x1c\xea\"<\x94!('q\xdf\xdf<\x94!((Cn\xdf<\x94!('!\x0a\xdf<e!(&0\xe5\xdf<!!!!\x17\xfc\xdf<e!($-2\xa3<e!('=\xa8\xa3",
"<e!((ik\xcd<\xab!(&\x02W\xcd<\xab!($j\xd5\xcd<\xab!('!\xf5\xcd<\xab!($CE\x00<\xab!((\x20\xb0\x00<\xab!($s|\x00<\xab!('-\x9a\x00<\xbb!(&w\xb3\x00<\xbb!($=\x8f\xd3<\xbb!('J\xbd\xd3<\xbb!((\x06I\x13<\xbb!($j\x19\x13<\xb1!($#\xae\x13<\xb1!('2\xb5\xe7<\xb1!((=\xa5\xe7<\x98!(&e\xe3\xe7<\x98!($JU\x8c<\x98!",
"('01\xe4<\x98!((#7\xe4<\x89!($w\xc6\xe4<\x89!('3\xb4\x10<\x89!($J8\x10<\x89!('e\xbf\x10<\x89!($2\x81\x10<\x89!((jn\x10<\x89!($J\xe5\x10<\xac!($e\xf7\x10<\xac!('x\x09\x10<\xac!((w\xed\x10<\xac!('\x20\xf2\x10<\xac!((\\\xfb\x10<\xac!($\x06\xf5\x10<\xac!((j&\xa4<\xac!($0\x1f\xa4<\xac!('\"c\x0e<\xac!((w@",
"\x0e<\x95!(&=s\x0e<\x95!($jE\x88<\x95!('x\x80\x88<\x95!((\x12\xc5\x88<\x95!('C\xec\x88<\x95!($!v\x88<\x17!($w\xd0\x7f<\x17!('e#\x01<\x17!((i?\x01<\x9a!(&\\\xae\x01<\x9a!($0\xe4w<\x9a!('\x1c\xf1w<\x9a!((-Xw<\xc0!($Z\xe2T<\xc0!((!\xcfT<\xc0!($i\x1cT<\xc0!('\x12ly<\xc0!((j\x00y<\xaf!(&!\xdcy<\xaf!((s\xd7",
"y<\xaf!('-\xe9y<\xaf!((0\xf8y<\xaf!($\x1c\xb4r<\xaf!('\x91Lr<\xaf!((=\xcer<\xb9!(&\x07\x82`<\xb9!($\x17\xa0N<\xb9!('#yN<\xea!($w\x83N<\xea!('\x02v\x15<\xea!((J\x20\x15<\xad!('a\x19\x03<\xad!($\x8cg\x03<\xad!((j8\x03<\xad!($C\xc3\x03<\xad!((\x1c+q<\xad!('AHq<\xad!(((\xb4q<\xad!('q\xb4q<\xad!((\x98zq<",
"\xad!('J\x01q<\xad!((w[q<\xeb!($i)P<\xeb!('\x07XP<\xeb!((!\xf4P<i!($\"\xec*<i!('CN4<i!((i\x854<\xc4!($J\xf84<!!!!\x07\xa6M<\xc4!('\x17\xc4M<!!!!\x20\xb3M<\xc4!((-'\x0b<\xd4!($=\xeb\x0b<\xd4!('\\yY<\xd4!((j\xaaY<\xdc!(&-A[<\xdc!($a\xcb[<\xdc!('\x176a<\xdc!((=0a<\x8d!($eBa<\x8d!(&i\x7fa<\x8d!('2Ea<\x8d",
"!((\x02\x1da<\x8d!($j\xc3a<\x8d!('0a9<\x8d!((#\x959<\xe2!($e\xd59<\xe2!('\x12\xf19<\xe2!((C\xe89<\xe2!($e\x8eE<\xe2!('3kL<\xe2!((J\x9fL<\xa5!(&\x07\xbbL<\xa5!($\x17\xc7L<\xa5!('\x1cUA<\xa5!((=pA<\xa5!('V\x04A<\xa5!($w\x8dA<\x93!(&a\xfeA<\x93!('e\x08p<\x93!((2\x00p<\x93!($\x07'h<\x93!('x\x0fh<\x93!((",
"!\xb4h<\x8e!(&\"\xb7h<\x8e!((e+\x1f<\x8e!('x]\x1f<\x8e!($e\x86\x1f<\x8e!('\x1c\x80\x1f<\x8e!((i\xd1\x1f<\xcf!($C]\x81<\xcf!('\x8c{\x81<\xcf!((-V\x81<\xc9!($a\x80\x81<\xc9!('=\xbc\x81<\xc9!($\x8c\xd0\x9d<\xc9!('\x06\xf1\x9d<\xc9!((j\xe8\x9d<\xd0!(&C\x0d\xf0<\xd0!($\x05\xae\xf0<\xd0!('\x02J\xf0<\xd0!(",
"$J\xb3\xf0<\xd0!('a\xbe\x85<\xd0!((=F\x85<\x1a!(&J\x8a\x85<\x1a!($0\xe2\xb0<\x1a!('V\x05\xb0<\x1a!((#\xba\xb0<\x80!($C\xde\xb0<\x80!('i>\x0c<\x80!((-l\x0c<\x80!($i(G<\x80!('V\xa6G<\x80!((J\xa3G<\xd5!($-\xb5=<\xd5!('x\xfa=<\xd5!((w\xd8=<!!!!j]\x0d<\xdd!($x\x8b\x0d<\xdd!('Z\x0e\x0d<\xdd!((!w\x0d<\x02!",
"($\"g\x14<\x02!('e\x09\x14<\x02!((i\x9e\x14<\xd1!(&\x07\xcfn<\xd1!($#\x19\x1d<\xd1!('CD\x1d<\xd1!((-\x0b\x1d<\xc1!($=:\x99<\xc1!('\\\xba\x99<\xc1!((a\xa9\x99<\xc1!('2\x20\x99<\xc1!($j\xde\x99<\xe5!($#e\xe0<\xe5!('iSs<\xe5!((=\x9ds<\x96!(&Jd\xaa<\x96!($\x8c\xdf\xaa<\x96!('x\xeb\xaa<\x96!((#&\x86<\xc5",
"!(&C2\x86<\xc5!('-^\x86<\xc5!((\"h\x86<\xc5!($=\xb6\x86<\xc5!('VA\xb5<\xc5!((J\xe0\xb5<!!!!\\\xd5\xb5<\xd7!,$\x8c\xe9\xb5<\xd7!,'0X\xb5<\xd7!,$j\xfa\xb5<!!!!\x07\x91\xb5<\xc2!,&J(\x0a<\xc2!,$Z#\x0a<\xc2!,'!R\x0a<\x1c!,&a<\x0a<\x1c!,$2?\x0a<\x1c!,'0S\x0a<\xec!,&\x02\x10\x0a<\xec!,$\"*\x0a<\xec!,'#E\x0a",
"<\xf1!,&\x1e\xb0\x0a<\xf1!,$e\xaa\x0a<\xf1!,'x|\x0a<\xf1!,$\x87\x95\x0a<\xf1!,'C\x9a\x0a<!!!!-J\x0a<\xf7!,&2\xa8\x0a<\xf7!,$q\x90\x0a<\xf7!,'\"\xb3\x0a<\xae!,&\x07\xf4\x0a<\xae!,$M6|<\xae!,'wK|<\xda!,&Zl|<\xda!,$sb|<\xda!,'a\x8f|<\xe8!,$\xba?|<\xe8!,'C\x12|<\xe8!,$j\x8b|<\xe8!,'=\x0e|<\x09!,&#M|<\x09",
"!,'\x07L|<\x09!,$\x8eG|<\x09!,'e\x14|<J!,&\x12\x94|<J!,$i\xab|<!!!!!\xaf|<J!,'\x11\xaf|<!!!!i\xc9|<v!,&2\xe8|<v!,$\x06\xca|<v!,&j\xc6|<v!,$\xb9\xba|<v!,'!\xe3|<v!,$\x05\xe3|<v!,'\x02\xbd|<\xe9!,&V\x9b|<\xe9!,$\x07\x07|<\xe9!,'J\x06|<\xed!,&x(o<\xed!,$Z_o<\xed!,'\\\x19o<\xa8!,&s\xb4o<\xa8!,$\x98Uo<\xa8",
"!,'jDo<\xca!,&=\x13o<\xca!,$#\x15o<\xca!,'\x07\x0bo<\xfc!,&\x8e\x81o<\xfc!,'e\xb0o<\xfc!,$C|o<\xfc!,'!\x89o<\xf6!,&s\x8eo<\xf6!,$2\x1co<\xf6!,'0\xaeo<\x05!,&j\xedo<\x05!,$q\xd6o<\x05!,'\"\xceo<\x05!,&V\xa7o<\x05!,$#\x90o<\xc6!,&J\xe6o<\xc6!,$x\x83o<\xc6!,'C>\x94<\xf8!,&!k\x94<\xf8!,$aH\x94<\xf8!,'-b",
"\x94<\xfe!,&0W\x94<\xfe!,$=\"\x94<\xfe!,'\"\x8c\x94<\xba!,&V\x0e\x94<\xba!,$#w\x94<\xba!,'3`\x94<\xba!,&\x07\x03\x94<\xba!,$e\x1f\x94<\xba!,'wG\x94<\xe3!,&\x12\x14\x94<\xe3!,$\\\xac\x94<\xe3!,'\x0e\xc4\x94<\xe3!,$a\xa5\x94<X!,&2\xc1\x94<X!,$j\xda\x94<X!,'=\xe3\x94<\xdb!,&q\xbd\x94<\xdb!,$J\x82\x94<\xdb",
"!,'e\xc7\x94<\\!,&Z3e<\\!,$\\ce<\\!,'iIe<\xbd!,&2fe<\xbd!,$j@e<\xbd!,'\x02Ue<\xf9!,&V\x13e<\xf9!,$\x07Te<\xf9!,'JPe<\xff!,&\x8e\x0be<\xff!,$C\x04e<\xff!,'Z\x1de<\xff!,&!\xaae<\xff!,$\\ee<\xbc!,&s\xb9e<\xbc!,$-\x8ee<\xbc!,'j\xc2e<\xfa!,&\x02\x09e<\xfa!,$#\xd6e<\xfa!,'\x07\xb2e<\xf2!,&\x8e\xeee<\xf2!,",
"$w\xf4e<\xf2!,'\x12\xc3e<\xf2!,&Z$\xab<\xf2!,$!1\xab<\xd6!,&\x20:\xab<\xd6!,$a\x9f\xab<\xd6!,'07\xab<\x1e!,&j{\xab<\x1e!,$=\x84\xab<\x1e!,'#\x00\xab<\xd8!,&\x07\xa4\xab<\xd8!,$e4\xab<\xd8!,'\x12\x1f\xab<\xd8!,$C\xf0\xab<\xfb!,&\x20\x99\xab<\xfb!,$\x8c\xad\xab<\xfb!,'-\xd4\xab<\xce!,&2\xa5\xab<\xce!,",
"$\x17\xda\xab<\xce!,'\"\xc6\xab<\xa9!,&3\xfa\xab<\xa9!,$e\x20\xab<\xa9!,'w\x07\xab<\xa1!,&\x20'\xbb<\xa1!,$iQ\xbb<\xa1!,'a\x0f\xbb<\xb2!,&2g\xbb<\xb2!,$j~\xbb<\xb2!,'=\xbf\xbb<\xa7!,&3\xa3\xbb<\xa7!,$J\x88\xbb<\xa7!,'eN\xbb<j!,&Z\x81\xbb<j!,$\x1cs\xbb<j!,'\x1e\xb5\xbb<j!,$i\x0a\xbb<\x8a!,&\x8c\x17\xbb",
"<\x8a!,$0\x8d\xbb<\x8a!,'\x02\xe5\xbb<\xd2!,&q\x09\xbb<\xd2!,$3\xdb\xbb<\xd2!,'J\xfb\xbb<\x90!,&\x12\xb7\xbb<\x90!,$!\xc3\xbb<\x90!,'\\&\xb1<\x16!,&i:\xb1<\x16!,$0.\xb1<\x16!,&\x06R\xb1<\x16!,'\x852\xb1<\x16!,$j2\xb1<\x9b!,&q\x87\xb1<\x9b!,$#\x12\xb1<\x9b!,'\x07^\xb1<!!!!!\x1f\xb1<\x9e!,&i\x99\xb1<\x9e",
"!,$\xba\xe0\xb1<\x9e!,'s\x86\xb1<\x9e!,$-\xac\xb1<\x9e!,'0\xad\xb1<\xb3!,&\x05\xcf\xb1<\xb3!,$\"\xda\xb1<\xb3!,'\x05\xe9\xb1<\xb3!,$#\xca\xb1<\x20!,&\x1e\\\xb1<\x20!,$xj\xb1<\x20!,'=\xb3\xb1<\x20!,$C\x82\xb1<\xcb!,&!\xc7\xb1<\xcb!,$i'\x98<\xcb!,'a)\x98<\xcb!,$-c\x98<\xee!,$\x02\xe1\x98<\xee!,'\x1e{\x98",
"<\xee!,$\"@\x98<\xb6!,&#U\x98<\xb6!,$e\xe4\x98<\xb6!,'M\x01\x98<\xb6!,$wT\x98<\x82!,&\x20A\x98<\x82!,$Z\x99\x98<\x82!,'as\x98<\xcc!,&2\x98\x98<\xcc!,$j\xeb\x98<\xcc!,'=\xdd\x98<!!!!\x87\xc1\x98<\xb7!,'q\xe5\x98<\xb7!,$\xb9\xbc\x98<\xb7!,'e\xf2\x98<\xc8!,&\x12\xd2\x98<\xc8!,'(\x9b\x98<\xc8!,$\x1c\xfd",
"\x98<\xc8!,'i\xf5\x98<\x07!,&2]\x89<\x07!,$jt\x89<\x07!,'\x02R\x89<\xf3!,$VV\x89<\xf3!,'i\x12\x89<\xf3!,$JS\x89<\xe6!,&e\xcd\x89<\xe6!,$!4\x89<\xe6!,'\\E\x89<\xde!,&s\x0c\x89<\xde!,'j=\x89<\xde!,$M\xb5\x89<\xde!,'j\x9a\x89<\xc7!,&\x17\xe2\x89<\xc7!,$V\xc5\x89<\xc7!,'#\xec\x89<\xc7!,$\xa8\x09\x89<\xc7",
"!,'\x07J\x89<\xd9!,&\x1e\xa8\x89<\xd9!,$w\x1e\x89<\xd9!,'!\x20\x89<\xf4!,&i\xef\x89<\xf4!,'a;\x89<\xf4!,$2)\xac<\xf4!,'0Q\xac<\xef!,&\x17/\xac<\xef!,$\"~\xac<\xef!,'z{\xac<\xef!,$#8\xac<\x06!,&\x8eO\xac<\x06!,$\x12\xe4\xac<\x06!,'C\x88\xac<\xfd!,&\\M\xac<\xfd!,$`\x0c\xac<\xfd!,'-n\xac<\xc3!,&\x05\x95",
"\xac<\xc3!,$q\x93\xac<\xc3!,'\"\xd0\xac<\x9c!,&\x07\xf1\xac<\x9c!,$e\xf8\xac<\x9c!,'w\xf9\xac<\x91!,&\x12\xf2\xac<\x91!,$s\xa9\xac<\x91!,'!\xd2\xac<\x91!,$w\xb6\xac<\x91!,'\xa8\xb6\xac<\x91!,$i\xf3\xac<\x91!,'a\xfd\xac<\xf5!,&2,\x95<\xf5!,'0:\x95<\xf5!,$\x02Z\x95<\xf5!,'=#\x95<\x83!,$0/\x95<\x83!,'q",
"R\x95<\x83!,$J\x92\x95<\x83!,'\"2\x95<\x83!,$\x07B\x95<\x83!,'s-\x95<\x83!,$\x8e\x97\x95<\x83!,'e?\x95<;!,&w^\x95<!!!!C\xe7\x95<;!,$\x20y\x95<;!,'\\\x15\x95<!!!!\x1c*\x95<;!,'\xc14\x95<!!!!\xa5\x0b\x95<;!,'iY\x95<!&,&2\x0d\x95<!&,$\x06\xaa\x95<!&,'\x02\x89\x95<&&,&\"\xe2\x95<&&,$\x07\x96\x95<&&,'J\xae",
"\x95<$&,&\x8eJ\x95<!!!!e\xa8\x95<$&,'n\xfc\x95<$&,$\x82\xf2\x95<$&,'\\\x90\x95<'&,&\x1c\xb3\x95<'&,$t\x20\x95<'&,'\x1a\xcb\x95<'&,$i\xb6\x95<'&,'q\x82\x95<'&,$t&\x17<'&,'j>\x17<(&,&q\xbe\x17<(&,$#\xe1\x17<!!!!\xd2\xb4\x17<(&,'\x07b\x17<,&,&\x1e\x8f\x17<!!!!\xb9\xa6\x17<,&,$\x12m\x17<!!!!R\xcd\x17<,&",
",'!\xe4\x17<1&,&\x20\x0e\x17<!!!!sM\x17<1&,$\x8cA\x17<!!!!t\x0c\x17<1&,'0=\x17<5&,&j\xe0\x17<5&,'6\xaa\x17<5&,$\"\xeb\x17<5&,'#\x93\x17<3&,&3\xd0\x17<!!!!\x8e\xf1\x17<3&,$x\xe9\x17<!!!!\x87\xba\x17<3&,'CX\x17<!!!!\\\xa1\x17<:&,'-\xd9\x17<>&,&2\xfd\x17<>&,$\x07\xfd\x17<!!!!\x053\x9a<>&,$\xae>\x9a<!!!",
"!=_\x9a<>&,'\x9du\x9a<!!!!\"t\x9a<)&,&32\x9a<!!!!\x91H\x9a<)&,$e<\x9a<!!!!n\x1b\x9a<)&,'w\x97\x9a<6&,&CS\x9a<!!!!\xc7\x00\x9a<6&,${\xa4\x9a<!!!!\"\x03\x9a<6&,'a*\x9a<+&,&\x8cY\x9a<!!!!\x98\xb0\x9a<+&,$\x84\x0d\x9a<!!!!\xe8\x94\x9a<+&,'=\xab\x9a<K&,&V\xea\x9a<!!!!3\xe2\x9a<K&,$\x1e\x1a\x9a<!!!!\x8e\x96",
"\x9a<K&,'e\x1c\x9a<Q&,&Z\xba\x9a<Q&,$6X\x9a<!!!!\x1e\xb2\x9a<Q&,'i\xa7\x9a<0&,&s\x90\x9a<!!!!2\xde\x9a<0&,$\x16\xd9\x9a<!!!!#,\xc0<0&,'\x021\xc0<!!!!Vl\xc0<]&,$\xae\x9f\xc0<!!!!Cz\xc0<]&,'J7\xc0<k&,&e\x8f\xc0<!!!!w\x1b\xc0<k&,$6S\xc0<!!!!\xc7\xa0\xc0<k&,'\\\x00\xc0<c&,&\x1c\x8c\xc0<!!!!a`\xc0<c&,$3\x0b",
"\xc0<!!!!Jx\xc0<c&,'j\xf0\xc0<!!!!#\xaf\xc0<_&,$3\xeb\xc0<!!!!!\xd0e%u&$$=f\xdd%u&$'J\x9d\x9c%u&$(-;\x08Uu&$,!\x17}Uu&$1=%HUd&$$-\xff\xa2Ud&$1j\xe4\x8bUd&$,#\x03^Ud&$'j7\xb0Ud&$(i\xc7\xc9Ud&$,j8\xf1Ud&$1!\x1evU!!!!=\x0ejU\x0f&$'J\xad\xc8U!!!!0&u\x97\x0f&$(=N\x9f\x97!!!!!\xee<\x97\x0f&$,#\xb5\x97\x97",
"!!!!eR\x8c\x97\x0f&$1=Y\x10\x97Z&$$#\xd9\xa4\x97!!!!!\x91\xc5\x97Z&$'\"\x09\xd7\x97!!!!-\xbf\xca\x97Z&$(a\x89\xf8\x97!!!!C\xe6\xa7\x97Z&$,J\xe9\x90\x97!!!!w\x0c\xf3\x97Z&$1!,\xde\x97!!!!J\x17\x1f4\x08&&'jWG4!!!!=9\x19M\x08&&(!;\x9dM\x08&&'!3\x1cM\x08&&(#Wea\x08&&,J\x7f\xd7a!!!!i\xfc\xb6a\x08&&,J\x03",
"\xdea\x08&&1-\x82]9!!!!J<R9\x08&&5!\xe5\xa69!!!!FY\x03MPLq#MTY\x03pT\x03NDENYrq#MTY\x03pT\x03N?NE\x0bTY#MTY\x03pT\x03N\xa2TaTY\x15[E\x0bNE#\xd3~\xcd~\xcd~\xa3OETYST\x9dT4qLATYOY`[YNLPT\xcdTp`P#%ETyPT\x13PNAYT\x0b\x00\xed\xaeE4P\x81N\xa3[\x0bTYPTmNxPr[\xa0[EAq#mTrN`[YPT\x8bPAqpTYPT\"NEpmTpEPAPpL\x8bN",
"yTY[Y\x12pY\x03TE\x81\x00qTPMTY`\xd34ETPYN?ENNrNUpM\x03TEPT\"qPMPaaPYNL\xcdEP#\x8bTY4T\x00TP\x1fTY\"T4PLATY\x97[M[\x0byPTmTMT\x81LPT%E\x03NYAPYTF\x03\x81aAUET\x9dPMDN`NETAN`#\"TYNM\x10T\x0byPT#EN\x03PLAETAP[Y#\x03E[pa\x97qPYTz#\"N[aMN\xb8L#\xa3NapyMPr\x15[E\x0bNE#\x97\x9dNrq[LM[hT4PTOY`PT\xa0[E\x1fT",
"\x81\"[MTY`\xcdaTPY\x15[E\x0bNE#\xe4p\x03[LMThPT\x84NY\x0bTE4OATM\x81S[ENTz#\xa3NapyMPr\xa0NAqNEMTY`L\xcd\x1fN`NYOYANEYTAP[YTM#\xa0?^#\"pyMPLqNEL#TY`#F\xd3#^E\x03TYP\x9dTAP[YLDPYMTY`\x97E[TAPT\x97qPMN\x97pyT\xcdM[hNYPT\x12[Y\x03#S[Y\x03z#\x97qPYTOLETNM\"[EAp\x03TM\x97TEPyyNTY#\x97[\x0b\x0bpYPA\x81\xa0",
"P\x03NEPT\x13NYN\x9dpNMT\xcdPY\x03Ta[EN\xcd[pAq#\"TrP\x15PrUTY\x03MT`NLqUNMTEpL\xa0NaTM\x00T*P4PLATYFrpT`[EFLA[YPT\x00pYPLPT\xd3\x9dyN4PLATYm[YANYN\x03E[\x00TY\x9dTYPT\xd3\x03TY`TSNY\x81T\xd3Ep\x03pT\x81U[MPhPTmTMATm[Y\x03[MPTm[E[rr[Sp\x1fTPAOET9\xa2[E`TY\x97T\x0by[`PT\x97\x81aEpLU[LYPT#TY`#\x12NE\x9d",
"N\x03[hPYT\xdfTATE%MyTYPT?pTAN\x0bTMT\x97[LAT#\xa3PrT%M\x03NEPT\x8bT[#\"N[aMN\xb8L#\x84N\x0b[rETAPr#\xa3NapyMPr\xcd\x81EPT\x8bTAhPTOrNMTY`%\x15\x03qTYPLATY%E\x0bNYPT?N[E\x03PT\x84[\x0bPYPrTY#\xa3NapyMPrS[ENTz#\"~\x84~\xa3~\xd3YPAN`#%ETy#F\x0bPETANL\"TMNLAPYNS[L[hT%\x9dNEyTP*TY\x97T\x0bNE[[Y\x8bPy\x81",
"T\"TYT\x0bT?qTYTS\x81E\x03\x81\x9d#\xa3NapyMPrm[M`[hT\"TapT#\xa0N\x1f#?pPYNT\x10T\x0byPT?T\x0byPTUTqETPY\x97pET\xed\x93T[mTMT\x1fP\xcdPNEET#\x8bN[YN\x8bNL[Aq[U[AL\x1fTYT%Y`[EETOYANEYTAP[YTM#\xa0?^#\"pyMPLqNELmTM`PhNL\xa0T\x0bPyPTUEpYNP#\x84TEpLLTMT\x0bDTE[N#OLMTY`LUNYPYFM#\xcdTMhT`[E\xa0PrTET\x03pT\"",
"TET\x03pT\x81\x12[Y`pETL\xcdN\x81rqNMMNL\x12TPAPUqpATYmTrTp\xcdEaL4Tz#\xa3NapyMPr#[\x15\xcdp`TYFAqP[aPTFEPAENTmTMP\x8bpxN\x0by[pE\x03^\x0bTYm\x81TY\x0bTE\xa3\x1fTY`TUpE4PYT#DTL[DETYrN\xd3YPAN`#\xcdATANL!!\x82\xe40!0!!!\x91\xe40!Q!!!)\x100!Q!!!l\x100!,!!!\x19\x100!K!!!7\x100!(!!!b\x100!>!!!<\x100!:!!",
"!\x84\x100!6!!!\"\x100!5!!!\xe7\x100!3!!!\x01\x100!5!!!\x15\x100!1!!!M\x100!Q!!!\xf0\x100!:!!!n\x100!(!!!s\x100!:!!!\xab\x100!5!!!\x17\x100!5!!!\xeb\x100!3!!!\x93\x100!5!!!\xd5\x100!1!!!\x96\x100!3!!!s\x100!:!!!\xae\x100!)!!!7\x100!(!!!<\x100!:!!!\xf6\x100!:!!!\xe7\x100!3!!!\\\x100!1!!!\xf2\x100!3!!",
"!\xb2\x100!3!!!\x9e\x100!3!!!\x01\x100!5!!!\xb7\x100!:!!!\"\x100!5!!!\xef\x100!,!!!<\x100!:!!!7\x100!(!!!\x91\x100!1!!!$\xa40!Q!!!]\xa40!\x08!!!\xe1\xa40!Z!!!U\xa40!u!!!\xe7\xa40!,!!!\x0e\xa40!1!!!y\xa40!1!!!q\xa40!,!!!\x91\x100!1!!!\x0b\xa40!]!!!\x0c\xa40!5!!!\x1d\xa40!,!!!\x86\xa40!Q!!!\x9a\xa40!)",
"!!!\x8d\xa40!1!!!\xc9\xa40!b!!!\xe7\xa40!,!!!\x9a\xa40!)!!!\xb7\x100!:!!!\xce\xa40!5!!!\xd2\xa40!5!!!\x96\x100!3!!!\xf6\x100!:!!!\xcb\xa40!,!!!\\\x100!1!!!\xb2\x100!3!!!\xb7\xa40!(!!!\xd5\x100!1!!!\xe6\xa40!3!!!\xc3\xa40!0!!!\x17\x100!5!!!7\x100!(!!!>\x0e0!1!!!\x93\x100!5!!!\x9e\x100!3!!!\x15\x100!1",
"!!!\xf2\x100!3!!!\x15\x100!1!!!\xae\x100!)!!!0\x0e0!3!!!\x01\x100!5!!!\xeb\x100!3!!!\xe7\x100!3!!!Z\x0e0!c!!!\xef\x100!,!!!\xb4\x0e0!5!!!<\x100!:!!!\x11\x0e0!:!!!<\x0e0!:!!!\x84\x0e0!+!!!\x9e\x100!3!!!\xdf\x0e0!>!!!\xa4\x0e0!5!!!\\\x100!1!!!\xb7\x100!:!!!\xc3\xa40!0!!!0\x0e0!3!!!y\x0e0!,!!!\x03\x0e0",
"!>!!!9\x0e0!5!!!x\x0e0!5!!!G\x0e0!5!!!\x99\x0e0!>!!!e\x0e0!>!!!\xc0\x0e0!3!!!\xd4\x0e0!1!!!\x8e\x0e0!,!!!\x80\x0e0!5!!!x\x0e0!5!!!\x96\x0e0!5!!!\xf7\x0e0!,!!!J\x0e0!3!!!\x05\x0e0!5!!!\xdb\x0e0!1!!!\xfa\x0e0!(!!!\xd8\x0e0!1!!!\xa7\x0e0!3!!!\xb3\x0e0!1!!!\xcc\x0e0!d!!!'\x880!,!!!3\x880!5!!!Q\x880!:!!!",
"Z\x880!>!!!/\x880!5!!!H\x880!#!!!O\x880!,!!!\xa0\x880!1!!!\x00\x880!5!!!\xa4\x880!)!!!y\x0e0!,!!!G\x0e0!5!!!\x15\x880!5!!!e\x0e0!>!!!\x0b\x880!5!!!9\x0e0!5!!!\x99\x0e0!>!!!\xe7\x100!3!!!A\x880!k!!!\x99\x880!+!!!/\x880!5!!!\xb1\x880!_!!!x\x0e0!5!!!\x93\x880!:!!!\x02\x880!1!!!\xd7\x880!>!!!\xab\x100!5",
"!!!\x05\x0e0!5!!!\xf0\x100!:!!!J\x880!3!!!\xd8\x0e0!1!!!\xcc\x0e0!d!!!\x05\x880!,!!!\x84\x100!6!!!/\x880!5!!!\xe3\x880!1!!!\xb3\x0e0!1!!!\xff\x880!,!!!b\x100!>!!!\x8e\x0e0!,!!!\x1e\x880!Q!!!Z\x880!>!!!/\x880!5!!!\xd4\x0e0!1!!!<\x0e0!:!!!n\x100!(!!!G\x0e0!5!!!\x80\x0e0!5!!!\xb3\x880!5!!!\xc0\x0e0!3!!",
"!Z\x880!>!!!9\x0e0!5!!!\x00\x880!5!!!\xb7\x880!0!!!\x05\x0e0!5!!!\x83\x880!1!!!(\x7f0!1!!!\xa0\x880!1!!!x\x0e0!5!!!\xf0\x100!:!!!\xc0\x0e0!3!!!\xff\x880!,!!!M\x100!Q!!!>\x7f0!5!!!s\x100!:!!!]\x7f0!3!!!\x96\x0e0!5!!!\xdb\x0e0!1!!!\x08\x7f0!1!!!\xf7\x0e0!,!!!\x19\x7f0!6!!!\xb4\x7f0!5!!!\x11\x7f0!3!!!@",
"\x7f0!5!!!%\x7f0!t!!!\x88\x7f0!3!!!N\x7f0!5!!!M\x7f0!]!!!\xb0\x7f0!+!!!\x86\x7f0!,!!!@\x7f0!5!!!'\x880!,!!!Q\x880!:!!!\x94\x7f0!)!!!\xc0\x7f0!:!!!\xdc\x7f0!3!!!\xd0\x7f0!3!!!3\x880!5!!!\x0b\x880!5!!!J\x0e0!3!!!\x15\x880!5!!!\xe5\x7f0!>!!!\xf7\x0e0!,!!!y\x0e0!,!!!A\x880!k!!!\xda\x7f0!,!!!\xe9\x7f0!1!",
"!!\x05\x7f0!,!!!\xe3\x7f0!c!!!Q\x880!:!!!\x0b\x880!5!!!\x15\x880!5!!!j\x7f0!,!!!3\x880!5!!!\x9b\x7f0!3!!!N\x7f0!5!!!y\x0e0!,!!!\x03\x0e0!>!!!\xcc\x7f0!5!!!s\x100!:!!!\xa7\x0e0!3!!!\xc7\x7f0!(!!!\xdc\x7f0!3!!!\x96\x0e0!5!!!\xe3\x7f0!c!!!3\x880!5!!!\xf7\x0e0!,!!!>\x7f0!5!!!\x06\x7f0!>!!!\x08\x7f0!1!!!",
"\x94\x7f0!)!!!J\x0e0!3!!!\xa7\x0e0!3!!!\xc0\x7f0!:!!!\x05\x7f0!,!!!\xdb\x0e0!1!!!\xdc\x7f0!3!!!\x11\x7f0!3!!!$\x010!(!!!\xda\x7f0!,!!!1\x010!5!!!\xb0\x7f0!+!!!J\x0e0!3!!!\x96\x0e0!5!!!\x03\x0e0!>!!!\xe3\x7f0!c!!!+\x010!1!!!J\x0e0!3!!!\xd0\x7f0!3!!!\xe9\x7f0!1!!!\x05\x7f0!,!!!\x86\x7f0!,!!!\x94\x7f0!",
")!!!M\x7f0!]!!!\x03\x0e0!>!!!1\x010!5!!!\x06\x7f0!>!!!j\x7f0!,!!!\xdc\x7f0!3!!!\x9b\x7f0!3!!!c\x010!6!!!$\x010!(!!!s\x100!:!!!\xda\x7f0!,!!!\xe5\x7f0!>!!!\x05\x7f0!,!!!\xe3\x7f0!c!!!N\x7f0!5!!!\x19\x010!1!!!\x86\xa40!Q!!!\x1d\xa40!,!!!q\xa40!,!!!}\x010!+!!![4rMNTYN`\x9dNE[L7ENLA[EN`pYTMM[rTAN`aMTrNq",
"[M`NErqNr47`P\x03PAMNY\x03AqE[pY`N`PL\x0bYyTEr[`NaEN\x15PxLNhNETMY[A7PLyYA[[7M[Y\x03`[pyA\x15pMrqTETrANE'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&$!!\x82'0!K!!!g!!!t!!!\x15TPMpEN~Y[7PLyYbC\x15TPMpEN~Y[7ETY\x03N\x15TPMpEN~Y[7LAN\x0b[aAP[Y~NxAETrA[aAP[Y~\x15pYrAP[Y[aAP[Y~q\x81aqNYTAN[aAP[Y~PY\x15[[aAP[Y~",
"LATApL[aAP[Y~hTMP`LMPa~rqNr47`P\x03PA7M[LALMPa~`P\x03PA7`[pyMN`LMPa~\x15PELA7[\x157LNhNETMLMPa~\x03E[pa7MN\x15A7[pALMPa~\x03E[paN`7TL7ANMNaq[YNLMPa~MNT`PY\x037YPYN7M[LALMPa~MNAANE7\x15[E7`P\x03PALMPa~\x0bT`N7paLMPa~YNP\x03qy[pEL7L\x1fTaaN`LMPa~Y[YNLMPa~[``M\x817LaTrN`7LyYLMPa~[YN7A[[7\x0bTY\x81LMPa~",
"[AqNE7aEN\x15PxLMPa~aEN\x15Px7yN\x15[EN7PLyYbCLMPa~aEN\x15Px7MN\x15A7[pALMPa~E[pY`N`LMPa~\x1fE[Y\x037\x15PELA7`P\x03PALATApL~TLPYLATApL~yTEr[`NLATApL~rqTETrANELATApL~rqNr47`P\x03PALATApL~rMNTYN`LATApL~r[EENrAN`LATApL~`[pyA\x15pMLATApL~`[pyA\x15pM7\x15N\x1f7y[[4LLATApL~`[pyA\x15pM7qNT`NELATApL~`[pyA\x15",
"pM7PLLYLATApL~`[pyA\x15pM7\x0bT`N7paLATApL~`[pyA\x15pM7Y[7rqNr47`P\x03PALATApL~PL\x0bYLATApL~PLLYLATApL~MNY\x03AqLATApL~Y[YNLATApL~Y[A7PLyYLATApL~[4LATApL~aMTrNq[M`NELATApL~aEN\x15PxLATApL~E[pY`N`LATApL~LNhNETMLATApL~A[[7M[Y\x03LATApL~pYTMM[rTAN`LATApL~\x9dNE[L7ENLA[EN`C!!\xa5&0!K!!!\xbd!!!V!!!\xa5&",
"0!K!!!\xbd!!!}!!!\xa5&0!K!!!\\!!!\x12!!!WBVCWBVb\xa5&0!K!!!\xfe!!!8!!!\xa5&0!K!!!\xfe!!!F!!!\xa5&0!K!!!\xfe!!!}!!!653:>&$'(,1+1CCC\xa5&0!K!!!U!!!~!!!pEY@PLyY@\x03E[paT\x03NYr\x81EN\x03PLAETYAapyMPrTAP[YpEYPLyY7T\x03APYb{\x00q0!1!!!!!!!\x9f!!!\x80M0!,!!!!!!!\xbe!!!\xc1M0!1!!!!!!!\x19!!!\x1cM0!>!!!!!!",
"!#!!!\xe9M0!)!!!!!!!.!!!)I0!,!!!!!!!/!!!\xe3M0!'!!!!!!!g!!!\\M0!1!!!!!!!R!!!\xf2M0!1!!!!!!!}!!!\x00\xa3\xd3FD%\x8b\xcdF!!!&!!!!!!!&!!!\x92!!!M\x0b0!(!!!&!!!\xb8!!!a\x0b0!,!!!&!!!\x92!!!\x1el0!&!!!&!!!\xb8!!!\x08M0!&!!!&!!!\x92!!!&!%\xbc\xcev!)\x9432!!!3I0!$!!!!!!!2!!!\xfbl0!$!!!!!!!H!!!LAEPrA!!&!!!!",
"!!!&!!!\xe1!!!\x06\x0b0!1!!!&!!!\xb4!!!\xfbl0!$!!!&!!!z!!!3I0!$!!!&!!!7!!!M\x0b0!(!!!&!!!\xb4!!!a\x0b0!,!!!&!!!\xe1!!!\x89&0!0!!!f!!!#!!!\x89&0!0!!!C!!!{!!!\x89&0!0!!!C!!!.!!!\x89&0!0!!!R!!!f!!!TAAN\x0baAN`#A[#AT4N#[\x1fYNELqPa#[\x15#\xa3pLA#hTMpN#\x1fqPMN#PA#\x1fTL#y[EE[\x1fN`YpMM#a[PYANE#aTLLN`#A[",
"#EpLAENrpELPhN#pLN#[\x15#TY#[y*NrA#`NANrAN`#\x1fqPrq#\x1f[pM`#MNT`#A[#pYLT\x15N#TMPTLPY\x03#PY#EpLA\x0bP`#\xbf#MNY!!!!!!(!!!(!!!~!!!f!!!f!!!!!!!&!!!&!!!!!!!&!!!&!!!!!!!]!!!0!!!Q!!!K!!!Q!!!0!!!)!!!+!!!6!!!u!!!k!!!u!!!c!!!\x08!!!d!!!u!!!6!!!\x0f!!!:!!!u!!!]!!!]!!!\x08!!!_!!!6!!!d!!!)!!!K!!!0!!!k!!!K!!",
"!0!!!Q!!!\x08!!!d!!!_!!!\x0f!!!\xbe!!!)!!!)!!!+!!!)!!!Q!!!:!!!k!!!+!!!K!!!K!!!Q!!!k!!!u!!!\xaeq0!\xe3q0!\xa1q0!\x82q0!\xc3q0!:P0!\x08P0!RP0!bP0!\x1bP0!\xa3P0!`P0!\x81P0!\x0aP0!\xe2P0!\xf7P0!\\P0!\xa9P0!\xdeP0!\x91P0!]*0!/*0!\x18*0!\x8b*0!w*0!M*0!\x0d*0!|*0!\xaf*0!\xd0*0!\xda*0!\xfe*0!\xce*0!\xee*0!'",
"40!\x0840!740!\x8440!y40!\x0b40!x40!\x1d40!e40!\xeb40!\x8e40!\xf140!\xf640!\xfa40!\x9040!\xe640!(M0!)!!!1!!!5!!!(!!!(!!!5!!!1!!!(!!!5!!!3!!!3!!!3!!!3!!!3!!!3!!!3!!!:!!!3!!!bq0!\x87q0!Uq0!\x8410!Oq0!mq0!\x00q0!\xe030!\x10q0!Tq0!Pq0!9q0!9q0!9q0!9q0!9q0!\x81q0!9q0!\x9f2~\xb8\x92I7lf\xe1C#g/.Rt}!!\xe2(0",
"!\xe1!!!\x8f!!!K!!!!!!!;;;;;;;;\x1e90!%\x07\x90v!)\x983%AAN\x0baAN`#A[#PYPAPTMP\x9dN#AqENT`7M[rTM#\x1fqPMN#PA#PL#yNPY\x03#`E[aaN`!!\xff$0!\x12!!!4!!!+!!!rM[LpEN#PYh[4N`#ENrpELPhNM\x81#[E#T\x15ANE#yNPY\x03#`E[aaN`!!\xa4!!!\x0e!!!\x88!!!\x7f!!!\xdc'0!H!!!\x05!!!z!!!\xdc'0!H!!!\xf7!!!#!!!YpMM#a[PYANE#a",
"TLLN`#A[#EpLAE\x1fM[r4#qTL#Y[A#yNNY#M[r4N`#\x15[E#ENT`PY\x03!!!t'0!?!!!\xbf!!!:!!!TLLNEAP[Y#\x15TPMN`@#aLP\x9dN#\xbf\x1b#LP\x9dN#\xb4#\x0bPY\x01[hNEqNT`!!\x0c(0!\x92!!!\xd1(!!:!!!TLLNEAP[Y#\x15TPMN`@#aLP\x9dN#\x87\x1b#LP\x9dN#\xb4#\x0bTx\x01[hNEqNT`!!\x0c(0!\x92!!!\xc2(!!+!!!T!!!6!!!(!!!y!!!r!!!`!!!",
"E\x1fM[r4#[hNE\x15M[\x1fN`#ENT`#M[r4Lt'0!?!!!u!!!z!!!\x0b\x88\xfe\xf2z\"\xb6rx%\xa5\xe79I\xb5\xec\xd6W\xa8I:\xa2\xf2k\xc8{\xe4\x97\x1a9\x06\x1b!!!!3!!!(!!!N!!!T!!!6!!!(!!!\x15!!!!!!!3!!!(!!!q!!!P!!!*!!!4!!!M!!!0!!!(!!!\x0b!!!Y!!![!!!a!!!\x0b\x88\xfe\xf2z\"\xb6rx%\xa5\xe79I\xb5\xec!!!!3!!!(!!!9!!!E!!",
"!6!!!(!!!L!!!A!!!`!!!\x12TLq#ATyMN#rTaTrPA\x81#[hNE\x15M[\x1f\x9c'0!\x92!!!}!!!2!!!rTaTrPA\x81#[hNE\x15M[\x1f!!!\x11(0!@!!!t!!!,!!!CCCbC\x11C\x18C{C\x8fC8CBCVCWbCbbb\x11b\x18b{b\x8fb8bBbVbW\x11C\x11b\x11\x11\x11\x18\x11{\x11\x8f\x118\x11B\x11V\x11W\x18C\x18b\x18\x11\x18\x18\x18{\x18\x8f\x188\x18B\x18",
"V\x18W{C{b{\x11{\x18{{{\x8f{8{B{V{W\x8fC\x8fb\x8f\x11\x8f\x18\x8f{\x8f\x8f\x8f8\x8fB\x8fV\x8fW8C8b8\x118\x188{8\x8f888B8V8WBCBbB\x11B\x18B{B\x8fB8BBBVBWVCVbV\x11V\x18V{V\x8fV8VBVVVWWCWbW\x11W\x18W{W\x8fW8WBWVWW&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&",
"&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!%\xfc\x82v!)\x18$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$''''''''''''''''(((((!%n\xccv!)\xeb&\xa3N\x15\x97NMM#TMENT`\x81#\x0bpATyM\x81#y[EE[\x1fN`\xa3N\x15\x97NMM#TMENT`\x81#y[EE[\x1fN`pLNE7aE[hP`N`#r[\x0baTEPL[Y#\x15pYrAP[Y#`[NL#Y[A#r[EENrAM\x81#P\x0baMN\x0bNYA#T#A[ATM#[",
"E`NE\xc5&0!O!!!\x0e'!!,!!!$$$$$$$$$$$!%J\xb7v!)3$$!!!!!$!%\xef\xb7v!)&$!%\xea\xc8v!)&&!%\x1c\xc8v!)&&!%\x17\x07v!)&w"
] };

function isbnPackedWasm_() {
return { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,25,92,56,22,12,6,42,46,5,23,45,9,68,75,67,40,71,21,11,37,54,53,77,43,2,52,66,10,18,73,65,
33,34,58,76,27,49,3,55,7,16,70,79,4,32,35,72,1,81,61,62,19,29,48,60,20,39,24,47,93,80,41,74,15,30,59,63,64,51,26,38,8,36,28,50,78,31,17,0,57,13,69,14,44,82,83,84,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"N9u>V7Kt=`FU*V.S&vDrhDO-@@Jk`eYc!M=`o*/?YEu^E8C/_/HFPEWf!I_QagOjH<2B]+u*HNA9_k'6LP>Y.lI'3A<6j(BE&--T<npPU(BBVn6j:$q2lU('$S@8$_-4S0b2J5Yku@r!*u)k1m;3IK;DMml0RF40YE).G^o36QSM+kR)Fe%N+7eR-ALKF;^VACbI-b54,e.a-v91Lj]q:)?]6+'.4Xd@(cFRaA5JYf]%ucsZQ8J-4vchGfwhbFU9*HcNvg:>OC=mF.DAsuq6hemNKi0H1>KO]BuhKBs`uiPc",
"TIp=qr`Z*,vXOnda%bHrhi?*Q$#kN]/mH=]>9%2]$]>'RgAX5UO,A1TaYXAWCoZs]ffB14(tQA');7M8bwcY_UoawY5!V&kI-hDC);EQUu^?Q]DhMf`MNh@01O(R4Tm7;]a3e#6%rZi$tae0_]Zm1bW#/k7@wBt11:(6BWE?aatC&KBoXUYBw&fXcrvgT_[j11#S+qC1j:3l.g,l*RLNV&kPgJZn_+u#AED!u/;]-j:*E6GS1`T-_dko6]Ulolitj,GpMLw;6I*t)sw#vjks3pk7#Tb4.Y2Us1@M0]n@@9EZ",
"uZo$rn%30$*DRYCA9:qC:cYOteN<YVPK8JI?@tplR-Y@0%>Ro1k!-4a@<(K6o.ga83@7GRu/E_q5S)qUw9J2l7*-]1Wa=OMKYICE`=fGG)5bOJoPQ$Bkq83-94;X6w:0pUji<Z&]+!)VC2_WG)DFh67+@S5w,.M?Y?B^UeYf%6jG2q6^$%e$a5ad?e+[.M8ipQ*n!QKb#.ONc.@G3h?n_B!'p*O*.OH#[9s;9qRBirGU(2VU2WAc[JL'.=m_i8(0XVu*:1UkGU$8EfqoIB*.W8ic`wZbjbATp&tUp6q/(GA1",
"5KS:m,-l0>`vF$f&/f%3tlVsDAujt&w4;hX<!1)Zg2j&dv57&,AoQlAZbDq?LZL'9P3sHN9`J-(_llV/<$68JCQ?b!3O3R<qT5>-,m&7q*)*@p`lt1mTt91@To7L[VJqHfH,ZX&0kAa[RhG.H2G(8M`Y@2nb%La%K;7YPI%D-A>tKV&%OY*.PO_(DS)<1`,1U5'_f;W3*$e?['GVY5:PhPZiBqYNS;kT/thhPZU6QbqIoP9ug:$$Dpa8!a?q:2qc]QY;94@kr^(ik@g,QJaTEXMo2rmUC&7?JAoRG)hKQ3`c",
"LuT*=p`%DYN@qF@jm(e]mBK1Z^uT$VX446T3*)AtBJ<d3SUbb4DjAhSj%S>-Yapw@OC&itI9Fw-5AfO`Al$cI<%qbG)TMO_q2RM3t',FR5gCTfdeF+&CuB3g0_$TmPN.n85Wa(%W/Vq,5^)c-F#!lmUeP-F>IgMsmP9E*4M6aL`V;VS9^6Ld^om-&,6:?_Y,>`cdwIN4Q1;%q7?B<oZOsf[;hp*0d=7W0;A]ODvwXK4nMV.>wC!0f6o%%Q_n?B1[KC)-A],m!&a75K'I71230Olr7Mi*r[v[/T;sl7OD#wlQ",
"d/iuY2c-*jEv$lQCOe$]<6j=7Z9[s(K]8NbrJkEW<-t@f%C:&4pb_PKe,pwk_UMFWoDOS17(JOlZ>3/=qTZ30=G94.QT*(;=1op]vTGu]Nhe1s&4vKQi(FNmOHtVOT<sTR%WvcN^F+T_=;$<Yh@f?.ocYBTeNqikGqvPKv?O<^I!a&5U5:TO%n'A17C4g-!%$5Je,fcs*3kCN6s(Zs$#62Ptp,uYvDBt.sU-KQ>uL3Y.J-*H@F'2XM4RKc?hcD5Zh!KG0/5iB=tct'PaY<`Hn*v].s?)T@D9[90NYA[Ps-jH",
"`XfeQei62]SZ5Iu^kqlOTJXnR=6lfXEsVA36$&;n57lf$gbEScNZ+HNsw7)gwX$=uE]+EGQ;eTlNN7P*evj@e?XCU;L8S?QLF/o7eS0ER-O=bJNn9'E<A8?kP;Brqk!k3s)Z;0T`6WNrDMdi9a4t!s*.SV;9CpAeK-Bv!-@Fo^C.@0c+8SobLvVch/3gS0*8/>Q!=-W.NkgJfkic(IY)'YiqD6NrjdFiQf!J@(npTk!::78<[<F-4ArKuff0RYRrhAh1sXS?b7)<j]a1qrSSfa65Qu0MOwVmWNT'EZBN%KR]",
"tYwp7$%b[#gm,V1RZ%*hlTLp1PMP.:rR-1#CG;G81@^wAl.!srNihCT3AuufY$NeOr-t5[g4]U)BL/Hbv*[r1eeNWLU%ZUj`t9XUMMct=G`MUZTN9,>k6!O!=fmq8^JuoQ`F`=5t5r?bFI1$:It9XU1I<>IdRC($ZVatIPIi[9o.i(Rojqb_<]U3XI4De.3-k*g0EU#C%SS9;oaf-l;Bh</TtWIuM[qNKv$YTnl!$8N!,Juf4hEpLIfDU@<`<j&Lc6qa@?h@0V:(Tu+Z(^DX[SZ'Ps32]13`PmrB3c=R3b(Y",
",C`6!?RF'l_q**#Nm?vnFAFpK'%rX;63YO0JHn/Y2Q.,:OOf=78GPL;]Ejca9.vKnUw8KBNi$`QV>v2rheTi$J!t[A_1wQp2G7)j<ggfRlGhN7]sFQOrL;JSV<-_U9/5b2m04?QI/9`;RE<lbKF82KXrVQe#mK7iSYK1]?UgR-v3/6,+F1wD:E!.g]lpM/do+wn+6d+gIo_kaFPY<QRF:Rl%c=g>#A/H.I=OEZ2eHA?_DC+p[RCQ_:C_PJ+rq-d*MOci9'vXRGlD8]6vmS]W5fw3KOnpfRKRF;@^ST%fs4AZ",
"*WY!*lU(u0*h<B!`4ZmeMUSSSQZ=mQW+8^:N:D>M;p[6O16?WlLER&KF&YOQTE30>t>DH-T(lGqom9]spC.C>end43RX9#a*I0w,0Iuk!+h6gXGBEk88ki*[uL*eTGMGPfs@W$7(Ww70LdEG&ZgRgg%<K$Xs5NJQSO5#d1Ca_t`@iH3YT=?^M8uA@5sfH=ql&(*TR&2X#T<]g2BP7^],2#RlH'MQMRjQ?cI?sE-rn7`4sc<*.86ggb,jk04)s<YNHZR]a--HQ&R$c@Li&,^Sv6m18WU7&!f3HXL:C7d%%/p:",
"UsgsWC'CAbS>QDEU&@a#Ln64Hd:_0N(_F]f705U=;BL[]<4J8R+u4)HU?w%@V%b9>`7q$@JFtf%88stQa4Q5*BUR6k?8NvG9j3tSw*54Hk't1]D+$!Z?N,%[HPi4_8.G!##0?f.T1j14Yh#Ce/E<_s4V=QEaHoI,afq17+>Od#jveiX<s;oe%9*.lO-R8d-$ql=mah6d9]1<dZwbQNq&8mA:?DCbZZg$Gnm^K?^!8T7XPArKuIj?c5,p^(B[;fKbA]?:eN`1sctoQB'-Z>T7b#mBe&]tM5Lh?c'=RugFjr;c",
"-,J$Ic9vKON1$sQFGhG0Y8eo^lcbB[FFcGpVR%$5?W9_Gp%coHseQN,b:]:!FkM`j*>7stGj,LY.BW(f$uZ!3B;I6GRX;eZ2nbd$EAcJTR2G9!94KTWb7b5Ka/sp4u981<4Us>kgoRBGX-!49*jPkW[Y(A/+PFcjFTe>/&cI%:`j2dj01@C_Ps7UfLJiMm26WXC_E_+X9f-*em^d4q0F.@1]Gti,nR8DNtamp!og/Xb$g?,g1#TZ^PSdfbuQQ21,iT%5@9l;FC*$s']Y$;b'RVp:!6pghX@Rsn7VUt+wHwhN",
"a(6OgV62:KYbmL(FZUb4p`s+_ab<`G<r*tUwJ#JH#S&XG-?RqN^0Fwmg:Zg&=:Btle9cgqG`sW1eVl??nI)WKDsebmh.T..SB3,#IvV=kkjULkL2>8hFLgb@w'-:n'9&&.Vp.,cXr%WFZskorS0mqDN$%`4bBWf78!''?>Ya1&I!!p0^kNTDNh-7@.`Dvrf88w7_R>A?:VBt2aWt!WQI>C:l<,#;>6HHV]NSKfmr-3:8I4$I*(DS-!:u@h;5AE.'j7&06'h(g.Uu+&F1>1+cSgJ$*UbZ_5')u%R/@F3M:u#+",
"T66M+6$3wfHX=h@/7P6Z7pi4SsYB@I:])8DX5#a;Un_IB0*7%>E3O'JX4Fh7*E;@7'SndS`3gRfTqep+VwZD(=gv,g%CdQJIJ7WM!%NpRt$Br[QCT%U2N!!A1ip,9;#7u%M`AhG=6&+=ULV=44$5N$(.')()TR&,!)4@b$,rL^0.k8_WRCHpZCRc0w3U(EVCEP`LK)r,pe,B4iYGR1)<2S-,DJ=#Ihbk+_DrP@S67FLO4',7RDqWcHMdf$BFsr;kF8V*AVZKEwR*t/AvU2dkB_7%FD>f-KgLd5`e#NF@^@Ma",
"NXV8?96.6kCUv8Y.6ogc7HLUGM<))6tMRrKi7@:.d#)Ap1jFlTh#%vflj!V0lve#[nGTm,GNf7i-Qvjp<9qShiqq!K(b?FeR%O=UZmN0UFX:/)?XnM!Hd3EG%3(cUj/E?)O]N)kli'(Gk:w[>G4R(&LHNt#*E-jgW(]W*?qO<LMSg9:4OT18anA/+7'8na'6Y_G$$Xt[FjaaTgm_E*2r[tEAE/NXJUcZkNrfrg>hL:6'em([WF#ldp+:2/+Q2lbqN+e^E)X=sp89P0t92=,%J&KO:A^l+Hr?JqZ?@ApPDv-l",
"H)?`d6IwX.*/@RepbV$@hc4_bd20^A@00:,]QR_+q`$=Iepc31Z[I])0pH8MahYX6tdt+4>akucsidTl2dO@k$iqEoW4NhW1*J`hc0^*c(S9H3VMKw(c0e&4fk2B0N*#m[c[cwB7],g&Qp>E)kc?V`'Gfk;$/m$q1/XNs6ctlJB^eSDPS7rVSEO'hw`niJbl@<KPE&mj[AICi!nOCO>`iXgug?sI@NJ-:_<E[Tq)4tErM4OniGq(!6m.'='*@%mT=Aj;.4-8XSS*IELmO=>Cw7^h`RvTL4'($;o.0,,tH.K(",
"MsXYYjwWqI1S(m_wt9O^M'OJr9'/18k4E'aTnwL7Hu&)3<Dp1]^wl[i(tFYmHW-)@6l]peL&E8[Jv8NWU[iO'`89?VK?r1%SQ(!Yr/Td.[7()lWp/X0R2oQQXHE^JEdub;[t?LbkJu1tsO.`_@FF$#$V7KNKuKrbGuP$+v.!nGk%+r5vEaMUiB-Psi[4w2ut2u.I.3pa,5C@$YiO4_$ktOCg7SF[4NC_Z!lm6'>>E#b)4X%!>>Wi+!L82AaUvj*XTVgp?_FouTmci+C/HS^TI=DOfZ2w-)`TKVRP?2W`gJ1*",
"!G(3N?U?i*mWY7,M(q>s&8L8=&pjns-Lqe?nG/>hgwh,BS<(U23DQd&:YJn$:X!^C&1O(qaZ]o/ap$j7)FFdrk4tdE^@u+]]P<-4NHv/n2Q5[Uai.*5RUK6VIUA?@(4I(((PMKc5Gr*2_SqlJ>6>F[cH`>De#9(HI'%phTd,%N+wd!E7G;JsJG?@YX.)_eV+wGpBE5IWv#N,EmCe`kWv>*Bw?pG4F&pJR=Sl*NO;1$1qHwBYnC<8[<25Ct#s57(=[flGKeh_l?m3VqKfEMf[rWS:]`LII-is:RqOhnEp0t!>",
"?olQcPvm@ccUIRH(o>NKK#+@bVvdi;@@S1lam8Fh&HB+P7k^*:6b*-2[7C$b>;)2(;2P5WU^We^<e&23$&oear34Wo>Dlp*#sIEj3D>tdhjr-I?I#SM+^cnUk39cq0V4j$1wK1GoD#/ZZ'2(,+^s?Vf&ik9-EXQVE(im:>,V+QiC92B_[tEO7JbXCF'9ejHCn8U!LI^K2^bwC+F'M#^mL5hhF@.(.ADm5WLGoG:<KmeIe(RV2E78.t?F@[2(^NaH=Bw%8,f@M>u:MKqw(+Ur@*3V?UYfD<G;X9srS@;?$+!t",
"Iv:UQfX6;E<wCt&R)wOTvA0d?vk,A+$_tp[g'wGZN-([cP(+``MbKDM])*=Z%bVa5VO3<'S#XtH=1p3pd[UoHI]wj5Q')nmBQ2ClL2MM5ncr=BX$bSmN=RgI`u#S@Dm9v71R06jkW,mDD<X'4Q,P6Zm7S$_'1w3E%G3%<j20YHjM@*4;W%d/Tq`KF-U[P++Kb+ci1]PZ'B230*TO7VPmu`k(Thoa>,c%<.C`Z=(gY4S+Re&USae::QBGw7hjV4%J,u84]#wGe&]?/fVg@46v1).A$L2e+.sU/q`5^lmB'7D&",
"ko39LogNw6-$gvD+IGA/#lU7Q9=H1J<cs.5J,r:P+?UAM:ONhtF(uHNQ8VrDm1mICA2`?l5VnORfnr'%ZOOr8'^Rf#Ut$^gRa*_SG6G)mNSqN&mDRj6WYuXOgN0E3Sd&9SN:`5*q7-:jPYj:efGA1TKMc_?@D+7IL/q#YBJN^niJ(>/wL@9``_f-@`mal8D>MmIi]2$Z#4@=:.+m(TcmW15)oD?GSkcstK]eupYVBD450#IN*)vrNmt*wJpsTM8r,F_+A`Z!74r_sj>GOw3s3#UYho#29R6S=,VbIh2AFM/&",
"!APG=Z+cn'=wi$Ll;m_Et3tsQ[pB7LuFWo+q[Sd$6&t)14T0(78Bh/ZJ.X)X^FO#AgH*)-O;!#sSaTkFOY^G4b=&>&7OY2J9RKT036[iZVCCu?cvv`_Z4ZF#lw$f.^CC6FMH7#4Q=b4ab6a/set=d>8Q94Xq%3Sh*V52NfmpJGB0iE'Dw&fhr_7u?Z>-jRc]#n_DvQN?vsoo%_@va#]9Q2,t,7vM.$=;[qUrG4t?N>J&rc#1e%RE]+B!*F#eQ8f(0G8V'a=uM5&>JpHtVhl(?5L?$Gftb@ekAD/!*^E_*2j&",
"?P=VaKQ&.WoSs-JiS;h&wM)JKT#NZ]KG/;JK`f;#hKj3mR!L9j]#`X@oO#KhVi4,O4UWXVd#gCoK1e]5$Gi_Hc)OD!6CfmJKM)Xbm')NW]+]BPGou%d6+?]!2j_-kX]WB5!aA93QU(dO;JH*haHgqZ4o!@F,)<IBGApZ!T<`Gn*;-2PCO^.,Pme,[^VYdjE`1sqQL2%plA`DL:;.6sT+3r+j<:5%^eS'dg_ca_6JF@cS[68,r52KVLL;l$-V*52cj[_sA`&9!wv'CQ.rE9PaXE*DoX%v+9mbkZi>,(<d',#Z",
"Y3WPgoZ(iD`IXT(MDn!LA:,q9OpUrKn/+Phna*7:GI;$U>erQVg[=V;j*<^8HW`GnOT]6qbKPlXMva]Uk*-Apm3g3ZoXUF8?G?H+,/AG,q`'5UHcv_jp:X-e]Hu&Wh@5frw.!pI'wuIt-o;jCiL0YPX]w*](c1Q0ZHmrY,e?sttlu%.Jd!jQu/LqW&^)J=pK'suRn@!i)%]m#PNn89VLT+e*[p,bJ?)q.g2udTA7T.1-wG$8Y=hfNb*Rf,K#fKD(]lPSQ.HU3C)7ET-mW7;RJFG3Vp=*btO/mMWOtXl:vW0X",
"3r7A1VY-f699K/!!h;N<.n*ZWL5W-t=VVD7RWF0*i'wMAU7k:ZON:t+7l]fC<X-HE!AEOG@o[o53,HE`N&a,^f(UotVO_D4:S:+OnbV+O%+iI#H_9[2=X(J__C2</>Q/%VB/N/G@9PPr35kVew.GY@S5BY7v&=*('_O>QTWo,f2b/i!XE<O((FOg#GJ@ES)gmX!'*7T?+`L&WfY-A$(,A^-Zk`>>QI1p*dl$Zm[;q@gM`CYK,@k>fNaP*uj)/O8*cM@ku-.Xr@aq]JkQ'BIge]>b0l$,0u-f>c_OGRd1$SYf",
"%@W&t/X6P3eD#1S0#E7:+i#FB%FW,B+8%3n*2K]=j.r-*BDMq[6O_[5QD`in(#1%BU!mp=#UROA,+X=([V`R9+J,cWT^i/c<jHuLQAe'4*Gw^0o8$ae2*!U&bh$V0@cJ]^wp`7k]$uW+?J;-MF7C:TK_M&`IvD_t(jv,]N2Fhj-Uq.[Cp3msrj;W^ZBRIrJ+Qm#Iw>sB!LsJRwSAF6Ke<m.XwA*Y]e0[Y1jbTGV1r0+5h,5G+,DADco6X$+=YGgXW)T8bJjG;Q-#I<@g>irE7MVrnu+tU@HIc?ZwSWHr^Cn<",
"?VI(fcA&]qOd9Yhv+G2S6pF1(v^q`6mNnXI<5*94^5G)filVQD.E]?5_?cq2>i#N4bsrrC93gk2M<'s3^t7T4A1'`[cKHOB.ak25dSE;f*5lU?h%e,X4@$9o?**Vfm'fWdOpKJ(S=@&]U,P`Qw,e&64Q71ErT)ssKZ`0G#+]wg2b`C&f>pe*N@irp$?3A#)C#3W4,lirBC:03j1l6W694-mBNmw7gf%K9]e<L)579P:=uIo-+>^>JKZeRk0pOb(vK=RZe?)hUP!<[D)fatqow=aYL-kn0t&(A@#BhCm3M$H@",
"E51HST%W]PDqZefogYZI3Nw$#j3mq9h3l<Whcf,IoF+Lf)=LtVI=VccHb=B#E1sq1%lWsCu*QiGh'#Y-/*8iQGEVjaU03F%g?E&pA46G*ts:97geAib4=Dg?_inL!!T,DpZXXZEp.Xv-lP*j-R#+#o_/S)hD--sVXnr,#S<J!Zbw_j91^A'.'eJB@?E+E-s8muB0)i^iGWE0M[-PJ<`&?75d[cA(k-OD<ZCR$3G^(3E',A71<iS@6HV4DkgK$M5OT];`+(M_-PBOI-V/kdW<9kSd2S7`U2I>pstLFXhR*Z*?",
"bh.5?QCCwOtEafAP%L!oZ%4g9$rY6.9q$9NS^Y!XN<Ir!lH)g]GO(BLlE'L@H&[@n/nj3]JJjRcL!,ct0aMR>Ui;ELgrfLL)kV&Jv'4HOX*OnQ=OBP8I=U+SV'n=ti>,5!V8I9LFAbJ#HP-GS%vTj*9kV>L`Uh)KtQ4e3e8>Y'Y+#!i#aEJe)7&nDQ^sd^`1[B2Qv2*@HG0e+JB5lj/SR6W+m)@iBJ0FK>+18SK.ZiRd$37TlFeZ!9wmNO!G1jk,Zk5.gqX6E`f[,'YE!TG3;V[6M<LF#8GsN53sEp]v?a9/",
"i$@M*J[o`IM5;L,eO+#GA`_^k`Xn)nw_#XAS8vo]f;G%jJPZMs+_E<ZORm_l]$(0lKH5Z=mGt7#5o<(WeajD*h6MD*/%4j1$bkK&f^'qE!S?-fM&UIkv)V,?gpCT?]:H*?>([e_<*DZsOPX1+GE:.GW(J5`,MV?aPVLf5W+=MO^.l;U58%Ob*o32$G,6@eYpNR^[$14RVW^p`::Yo<5d02sm-M_5P6XaAhaJDb]NV--Mwl_&8[s]gSH)N5>_j<l4I`DU(U?,Hgg<)<]lpu=]fH-R*p6=9O3'E5&KCX8`-OBA",
"FOo9al,wOQ&^fXR/@MOg;.5/BDwpS@>,:[;SbSVS`pH.qjNJai),8)*,vTwbIMD,$p4,P6.WB%=uOoQH-<$]Pr=u1rZofEb:0CmAu:lO-wEi[%J$]>E]T'%CVj2$J2pqc+bCGrha9TSC<@dBe1c:eF?=^TjC2P;F&w(KDDhA:H7/L:TaBPX[BU@ODYKc=_VJvNhNBE[QK&ui.6Tq1681in/;)M[c`DNksN&oO&P>KY`WuhL0.GPXnsdj8]3m,e4u%.<mXZMWI+GS,H=-<c@a`*G@=*lCIA^Sf0YiC%1T<N2@",
"?oE[#iL**bM,h1fjenNfqU*bEAbt>Z=7P7!e4m_e5]'v30:<d[PcciJ2sq'R@[pj,='EqFA-$F=Lg@#-0:)L4G/F=LQvSue6/60kVZ3EQp-k6<9K0NA0oZdrrH#])+cN35ZHP'g9I/oK5-gSL2SaP.P>EZKVEQT(AOTI<C5>c@W!Y*ABBk8ZtEI,qLFC_'OOOv&l.XE9!RKY:eVsCEC0]s#6_G,3]n?$OJbX:@'a0cdPm@:HOMYt5FwRX6!Y'S'SE^r!-s&Bd^B'H[_)YPi17BH,am%=?G_44j;QoZOTh1Ep",
"!XfaS?<@u..(3wp>Gu.gffwo9,0k/bhtF1n!sC'%`w+Q'9m,X;#$(!:,nk9.8:$ghe6BSO4R(k6:w4`_<_!T56R@e0^h#o?VY5'Ll=85Bb.=((#P'I_*E+%Y5`S;dr24<>Yl#j+YLcp)h-TWSfaJC#?svf<UX,cQ:3C!_.<8NN!u3q42'%hhQ*?B!K*7)'ckg$I'A+67K^l+UHW8.htqX;<5>AmR%uA]2'LwA=TiFZ!71O*:W:#%JlMbpbnWsBeKDsS0':r;#C8Ov4[XqKlh`UCheJ4BEm!XBIRrH7>Pm#=o",
"m$*`CKA)AIi4<YMj(IK<OJE0eR.I+9dE`@]:sbk50m&(s8aL1VfFfCpvtLfI-hIdk(T@47J>ud^4gmSY(!il/R2p^'VitW=fl24Ru,>p=['=t3Y<<7)bs32Y,32FX3&&E8.j5v_LK+)X#9t5m_5ZMOeuAn_hiS.Lc`n2F1Za11rcI'EM>U<)3us=k7RK90LM$6LC^,hlACCYLu9J;O+3*9_Zw7K<t4T_g1w?HF[k@8^XK3#!]`$=IJF2eN^Ju,bV-`ot('eSaaHQ_d*d_2*N6K%CQY+2,)tUjLRlZnrt^i9O",
")H!Zi_K^M'mO%*EC6F8iHqwV]j-mh);AI%mqq;r*MZ,%=2HC7EN*p##-4A1Lo0Pd)w=6QTU-0Qh'JHAS<)6TS0OH;lbUh@'fHjHKjKmm%0T8UGY$$%O4>4liCcdI4*'><iB'YN$f`k;#)co`=iYiLP=ea;cP<Jg_XMftQ.[m;;$V@i@)4JcI5ZUoI??3<MAc/?qe;p:B,*ST6P7JOR=V;akYSG?oU4&(#%e.]-*.]G(7q1<ZBo]o/3r>8=D<kW!QtULi0v[7BNX__HAF2WI!:)*E)%+WR%[q,NuIL`*.7r?K",
"8<jw;B:?$5c!urSH1[_8I-#ncu?9G@E&2[o@<W^)G0U'Xd5K>LuT)TP],<WshC,0_cJb9s]VWe?-Sw%'V'&5T8rDdfj-f][pX-$=9pSwc2t(,!6ZAYa.9`4IhvC+AnbN67Xvu2*>%au9Gn/l%;m.iL)DJh-!TL6C[/!7tK*C`1-^JOZG*bv'Q&.XHR%)/3*Bmgi8!$E[1Z#E@q_5%5-3duh*kM`9U:IE2(/BJ5N7:ogi:.B/0AEbJ?#1?<1=*iO+duYtRtf:#hjn5ow5H?Kd]U&@eu?(EtY`?(_^]Nkl+Gk=",
"Mth@d0Ug)a.ISMQ2VLE^K.C5(pOok.Jk=Z%Bc>63SL7>)u`<^ovIs#m=3Rv>&RDoHL?+=1@GV(I97T7-8i+l6QOMi]K;1)IU7OT=#Ye<)'jTqenm;w.Hj7n3?S8_J@.273fF@7;hi[JDPgSbUo7mL_0F%027SH(H]M1oT*vG<#i0C/OcP16Hea[U1RRW,]kTGv]m`E3H43LB>ART9s5VK<8Y<^%,.#OmMeFUwe#sB(b(,-+fno]%KV.U=@=&4Me;>=1IsE'm/)BPnTWgWP)Vt22W3@?sGhlH;D(]2%=Wbwq/",
"biGDl9;b8TD:`#A$.cTVFaP>^kOrQ`hkM3Qu59@+We2BDEu1Q`v'QU^I9vs?3Y'=J0U[d(t%]?9w[BB`9?&<o6;s5ihvvK0A8LqId@(nH!GJBZr&RA!]TqOs17?%B1<-Qmo1h=cduX%G$a9g?E`>gBiJ5<F2-pJ$=1UOf*!;Sj::Q9(d>93,Tt>Vk%G7W=>UcYWm?8(;O66<Y7!>!O$s$>,?,^V1fF_UT,+o90,GnH]=,]Ucp/2:0d>m>KQQY`dVNMCA)7*Qj-SL,H].i&Y.qlJCJw,XT#VJ7aiR8l-#1nL4",
"*b=<)H68bDhoP9K1X$G7S8^k.,/uOd[u,t8WT9qO+RZ`g`U57ZcRf.E^[Hp+nb2@#Sd>Yj#R3uZRDD9B+r>e`#*r`c8F?T=hqkkPQ/#i-po.)_8lF`VY^eH7l:30=`6V^U^Di(aXtGZha9r5-W8GiX`jALSjoHXogq$4sp4,7hS(tQN,q;1m+qA:'XN7;Da&;P0HSgtSH&XK.X/Gim49)-l)8o$?5T2BpB[Z_T/,3?KSbI.ZnJHHHo,9)_O$K]NJ)C(W7ZkZ*O:XVG?Q]Pl2k>64Jh?meQ/;&;%mWS@/ja4I",
",A&gk9N/D9i$rCRa%!!OLV7F4/Y0_i*=3T/@v]D!296.qNDu%$6h[jR#`V/Q/g(`@Is]FV?]_u+Z7>0eKB[n@s'<1n;*r]S4OM1Yn;%iQNiuNE'YC(lQfEb,ow8qBjg%W*;3H[fnac[9K_RuB/q5WUs.n+Mfb.?+%_MvCE*nvZmhjZeGR$JUf=`d>gnW3C_w.HlR-T4Ds>L)ne0--[a3$?Og*AEP>>gbAbBs90_&A$V+!A<AEp4efs9NV=eao8;DSwrWjUC'FkXSMKpH69gqf3:E.X;c^.n>;Vbrw_ds+1Mg",
"#^C)u?&HoCKil_q:w]vNN<b14vRb>9nUr'<c-0O]8dB@sTw%(A_FT5nU94->:dU[YCLo&qUp3c%/<La>nuw@=R8a6`[o_#FroL@lw6Vv!Xs2P$-k?9gY$>$uR&=&b[AZ_D(^)2L:.GGkg&cet'Qt;*;N[4CO_nTlsUr.`:w>:/leOdH8LmsQ^=agolL4Y5o91r+5309aXd/Ec]kVAr1AT'H>fh%#.d@`t^TsB(tPZ1gN(>&/94dreZ#p3Ir?k$;^TXWSv.:[ZCksH+2`l4Tj6s3`48^O#>N.na:Rk(g5Hi>U",
"gaBI@.$Y/lt<6b)LnNZmn@/Y]f]F$)M:oQ=f:tGHwX/`(ag2($AB=$sFDH1>01!vL&a,-lXIf'JQ$**Ij!X6o$2[mBuQUG4bcv2=V)#F.ouHUTj4rDgT/N!hE3%8#+W4fb=$1W-tn&m/>Hs_O*+fDQbZ`vaV[^=@,qBPIDFGp5JlhjJmb/w4h+O&]6@i[%[Ctmtw6%@InZ?.'Q<?$tJB@68[>Y]AXGKR^t2Zt1D<-dO$W,?S)vF7*1V=84;2-afuYeTOla!6,He1E8chmup^QZNlc01RVJfTX8XQTM*A8==1",
"&ev=50)&6]g^Yik`mK`4VOWN*5rVpMGh<40s)#5.#k>,_grbo5b@c/rlGa-t9fDBWkfJ,M_VS@ghgquEeU*JtPM4g>Pu[SgcNbjrcvgsf!-#BUjG_9bc$0p@-w4Ss-0#Ct8HdIQ,hHrp,?/Zc#M7#fwQ!PAvGV=?VVL,mFS2H0<j]NMWA<E&4n.(mU?_gUJr]wA-RsgSpJ[bFB>1u+A;jNmnlDRmkK[62aZoq-l,$Dj8f?E3VT.&RaI$!J#^o!UK<1MH43C.i['[5XFSfuA$.'ee*HN'lo87_&Id'S'Z_,p:",
"%c6WT&J_&X=N0S.;$'HN<2C<(4X`EojN#w?Y-u$>w%w%I9cWS18.Nvc]RCP1.7ZUf>dm;Nd'^4V:4V6Qw.#%_Ar'>4f$q#pDfgj/Btl@G?<4U;MdsJW88j`eL#iK-$Km;_33*,^P$8Ei!=Hg%Cj-SLD-+p?[0=j4CjZm)gI.F8S1cEm(-'O^#Cl'TA7]lUYFM]5lh6_(bi$LaT'_vZ!Ze(bR<0`fAC^44`F05rh^?q[s>A>f%D58FOlZ+I7u]JJXg0IKEGEoSJwt-#aA!Y,wbEwjcg'4J:?<o5nvk/^?O+.&",
"cFwk0D=l_718=X@nwPc`d959paJ$1qWMI<lp]o2reDi#4.H/h*eTvcQw0:1h617WY;9h&>F<WVlCYf8oM-o[FGL):AFM-`em't+n_.9SM^oT3K18Zw<a'D[@p5(!oLi;KepJJ_A`Nj:ApfZKBFEJ8k+g@K4e!(RQ8RYmU@Nq=%]!Iw>QVG2p=KUJH]:qaiA]t&J#d_0;Elc(6QC#p.IA-334a9JEJ@N2E%Hi45e-K@*F>lhY&3NKq8uPr*bQ1Bi:XpRH=SC/2VlEVOFQBGkR`-%Fj0lvV=]s0JjQFjWjaB(5",
"!9mrC)YX(i5`)OZFrRN**i^<$,Nw<fpX?a9Aj0BUNh@vcwR'TCMu;^h=1gGLR&uK^](CI%;Q+wPlRC!<^&28Olw%aKh#A>2pK$O=;XZ__AB0+J0j&4pf-4f3A7@]M03]jBK%qe4fp8)Y--XeX]MEc^=mb,P_0;1qPY#.=0$kW$7gvBD+^)'=.AIi&JecBW<ZEX':kk;j5#Dr*[<)k[l^*/]od^hIp#u>42mOla'O'jbgXsY5,jidq3<R#&gTXK/mQ+=NhS57qTQnPljZwfIphK]B^^!Xe6UeI1lT@/(9Zq.R",
"$*+Rc6,,,UFW=q3B!VZ$[p@no0,+d45*fFO#wwkE?`H@?c-sn8^JZ9)b=Tj!s2lp%V^&KG0`^K!ZW?AKp5Ab+3gQE8%3#J;vi;B[4>td/E:o@s;,eoVDZ_ubu,tsRk]_WBQWM&(/7P+(@2hO996pQnglk^7kM<V/f'YTfaHlfKS-#IWNn8:#-gTG[AGH#L=lGXaqT$:c5DwlgC:db7V/-<HK$1LB#RZpsWn0+=q)Qh`:ZpnVdlM[/1X/Eq'*1JOwbNqI7`.w:JtXC@K'D=(Qm1$;ZZ#oEBEA%OGhJdX8:trB",
"Q+6P'WBb(#1um=Cg7,we<G16LX/hJL,](`EetGZ=0-!s/Jf9DNv)>AE+kDH5c*KiB*TfB@EI`_W;,?nYd$V0MLeQo;C(apA>?H%])]%$UDMfEA]u=kq*VYKkl$5=q)JPH/!@.MOphu;_Je&B#E`Uk>hZJp9[k&C3d4')DP$&F$>6ko,1M-APUE5_<Z#t^@Y=V[[F82s)#CmX?&Z!Q2PNih%<Vle't;O!<)_wEsCd2Z*.LE0G/plWpqHCQ!.gF'h$nZQ%IZhii)r&9@W+elHI'WL@0UePCPC,o>1=42MMjgF>",
"YALMPY#ZVTpi)6X->%pE!F%/Osjo(mFbQ#qD?NoMKf0vatK%lA?=sL%1@I#sS/rLS!i?A*fGo[Si@ql]j*%?]Wc7NreOk@UD=1IiY<5r+H?p9Q(bp]%f)MYo(!7I.I$*9Ue3=c_8s%d#n9906/@h,h0YRcQ4+bS]Rhp_Z6a%D+3d)!L&rWj%Yb0d*1<Q1<[)1F:pa)UBt(aLdmp?@RUp`w<?*32AaiMS,qiIfs.cQE5,Xsb_k$*2*v?5Z.MZ^=6G@9dXK/;Za)Lt$($_rY=F2tjVCH:pQ9*tN>#+eqsU/Y9G",
"LH50#wfDiSpK7u=BaPHpLBJ[)`?G4mOZP/aXO*k]gW7?GHw3Ut]LPIeZMrqRoq37CJK=sfdARp[4k$oN*.S(Y!6H&&.s+^(eNk[fDl:-tB?R=E!rs8*M)oMk!['#9'*wCpS3:Y9tiPlTI/LwQGWtI:UKe,YXbYn-Xf58AS&&0kIOhkoKPa!pi+YtG2+1jN)TVnDXaien>Ca6P-)4waj8$F7n^TbKNcR@LmwQ2f`G23@HR@#Xufb>E8nL]0hQ4)V:G_WF+DLTm3&ZmpMDsoku5f:Y(wOBE6f0Cem,EIY9T50$",
".8Y_6k=Yps&7!ee#!ir.]Q>hlBHu;s76H!R?^L69O:2E:HG4@Z?Xq!;Vv:u^n>6MHc/fA[o+?:>TEel&DaeTL)M)l5h$,#g0oW9D79<&^G+WFfQ/1PupsYEk)w/EnrnG#qlNGJY]9S<oa`'jmI6&=jtj-jgl[?dPu%W>1o83s;PlPp>SXZquB*A?TK1LKQr%=67;Ekv6W2]'gq:)wB5[A=_YMN-X^0+M0wNC[<CVI+Q-Gj,6v9l,'VCaEE'CpMY;/A3$(`jJM5b-1KB#O2WQor5SkH#vMbJLc.bF[XD;CA7I",
"N@AqSR33C=a0qkh%N'4VF_QJq7dOnGm>@'pZD`a_RS7w')C:](nWVaD2nZgGTc'ZgWUK5Z#^4%#)[9;oCp>f*dfAcj_uLl/4-5bf''wHC=QciN&D!Yd`bkPrtA%S)3uG*Zgm,-'tPF*Eb]Hvof_BFZpU#2iK%Y$,WrCaF=fV)?)G25I8v]4oh@Rd:Ug$lc82qFh:u!>#:awT@-mf;-GCA@mK`_+6=wEK^'$nYH()T,Zg_WDcB(Yg$gsSR6#*XCIbjt;O&r*,>fY&VQ^4uBOdwFQGTdjL]QRCMph.O@*UkeYk",
"X(-P.loF/1HbRCY5g+TLN>8a@-gWKo*$ABCM6]B!0M[I8R$?^n_K@EKS@G3$2Zh#@]IwtQBYOWtV:j!E7''uJD!Tl'4*YQ68De%<Z2Q33,sW#3d@2uRR?8Z18N9vEZ[=+)/7=Lk-=MA6UL6T%AerGack1C[OH5vZPD'ct>rM.HTu<T3V+=]F_3CVVWqWbi<P5TrrB$)8gGkI5rJ5:t-dR*=vf:;e^j!p00ZLQ<bq_X-c#&5l,7Wu&NYp-O-Q(C4X!cSN(*(k4A`nc0>g2n,7P3d.7PLsjM!&=H;!Or0ovOh(",
",?F<fT0U0o?Ze@>2_c`(p?%c!S1ouD@b+kMXNES:oBBAapmE-NhDIf8t<IMH^=FL.QTMQULS8m)R/YL8Oe-sMObY0)G/4C;7',X'1#dGG<-ghf7P>_-!ZDa%=?*oM]2rdh+ah)Rv9=RO`wa8aXWk@E=kPeSwsn?iY?/_?'1Jw!I2&-E#2F]i!DsGtvO`-TgE$M-#(MN9a*gI%@*_c.ohbBlwWNhXW5R6GMqJi7*&%3-]6G(E`mO@;Fl];PUaeUlL1-B^&$419@ZMRABG)$(qh6N5f+Gf;(Ic*fK_Rbi@3SN@",
";uvM$;XJBg-/3hTd/,/$ZbIQ`vQ1'M37$Q1eMJLl%3u`Bl71D!(%*v.0tP[AgtZsR^n`Y:nYa4K8PK`p35Sc+aB`/HW6!.kF*=S)k+Y&pp1*:?$G#r=Q+n1cP?@M>R6%XSDZCn(MS'.9YbIepg[v;+#Cpb=+h`XSlN62rT6A%<:WY>p9;H07$X5GNO>C6iTl551iMCaQ/`@,6u9d[>>pn>)-v$hRS5?o(2:U58mqnN[OWA'[#X:wc`k-[>GUnD!Y-3IiXS$<M9#L&34e-t0s%S_k=8VdL>A'*G'2V.U!m_1K",
"%gU.Tr5&B,U=eI,Dg*?F.!JA[M>]kL&[/2i4LrCd7s/k,c;+QT7)]iKDXX(8QX9Od&-[c^!?'^iBHkQgl?vO9O78(%Q4#.(U`vM7OE6QgvUXoXlB)nk;qR_k2hh!=ASw(%X8aog#PnB'.iT3<=3-Z&YN(M7fE!l7c)V&g)D#(lBXC1dp,k',seCQSq!v_=p?B2bp4bH/a,k',%,k8O2(0n(5#oZ1;/X:OO1iOd7O-)eGv;9cl-/[>Q2C.,M=qDOI:tXd2[QI4P$6=(R=PqqZ6gUKXX['ZM[mGp64fn]rGigc",
"t=!Sj%fs#!pw^n*08K`h]H,,_PYwmn)JvSO-QA=#cqUrML!-5qE?)X@uMAv2oI.YGX1t7W/Uct1DWsB`R*1!LaDj=E-_`)uD$qc<8!).YeqPc.A=*B,&u9c[BUc&rFI6f*Cc)qR7o'6fc3C=.=#K8f?B*=YufOC[d8U>]8/U64Wi^`#U;1+nt5Cq#k(r%O*V0;X1!ta@o-nqh?snqE_`+N;4Es/mF^;D[4-Po8B'TeteF1w@DCZK`g)2rB5?aoC9+%065@4$kb_g,_Am;UpdwAR)jt]8St&m!I+#Q#)V$C1A",
"ne_RSqHje!s]0Y4!k1&''!q2.#Vk!X^06_AkTc!2NFo'1L3hKQ59mOFkS?D=kR1Oi`Loag6!n;B5@+91@W!3k,m7i7gXs`5(e1mA0)%C'G-!i+&uc4haH?H:f56iKwP'nkCH09WBgkTick]<7NSuZa8RGV[@,+9*`5W*3T4TEo)kHS!T](]_PwQ@_?-__1PR>d$+kBe<L62F_vC?-GU&6woqX6h1T,j[,[8>mXN2UU1Z:d'++^oc/Xa^9:PFU5iA!)p9!lM`_l>tC-s7!H`cJY9;Zw&-p4!Lt18HAXWvlr^(",
"7`5A/s1h$6=!t91ghpm'CT0o<X?QIM3)m8DX$0R;h',P#sf5[Y?>w;mS=khO+8ljL$`UM!q,75s0/C0Ib/`:D(4S]5JDV9c&voVj`G@gFe>iKUA]DBfw3>F3V3tdSGG]Js:oa<9?B+`34aOs>TK1>0#Pe;UfqnqPO^KE9PSPPrF/UCo&D.Ad%g%JVZ`:eJJXEiHm]K84TTmS:653MG:8D!_iHC+q'F)E$a_4dD'YP,f==(AZedUd8tVfh?;Q$T%fGbf!K,4,j_($bWm@0[&6JCL+q7,pb72o#i76K?,BB/1g",
"A*q<_s92EnfAb@U%UoKJ5M.6Bw]u%;`RPE8A4^1dtdjBp)36:ZC]t)45<W';i-h772f0e]WHX./Ye^wgljJim2'Yt=jcb$-&%i7UGX>]5F#nDKD@aca+B11`ud'9M3vAI'ntLn>MrA`/%VtU[=JV:`7[-(3_g27`vPpA<V%@vI?f`^E%jKNH]5it`%*g(!(V4kb'$S^/?CBWX+XqJJ&-g+e!BF@K0-:O;c]N-b.Snf=K4p8'vuR;qwuP4C!^1TJ=)!lXf&%f8w@#'$UT=,W&MDlk1ZA'Lr8sn(0AT^V^fB5^",
"hEM5bMDY_U[X&7,qNuQ!A,Xf>r:Z/,p$K9:mjIV=TpZ^eE@t:R'YNI7b8dH(ikM0IqJuGZLj%.iC!so3RA)nZXH7'ESg?`sV%/!j-BJwA#Qrt.-d_%C02Bu%7`;5,([vY5<u@qJV_^Ro^T0:)^/+uP/ecg#H90=Kwb32A)Yf1['bBn3p#4T]2BKHO56F00[D@=9Yb$?/78%uA/8.naIviT8iFjik2Jh8Z`ENq.QYtEpP-Z*!B;hDd_=]UU1-DaDPbu?Mp/1!P+.j=q*4CG$S%N)Z'V$%37?IoeT]K7aOvt?$",
"Vcr)fWQobY+H7F#-!.pRGSPQb$+^Ds^lDthjD)#?s%80Uk)JOt]ZTlb1'EE15uE[CM`BhGV#_ebi-/=JLgZ:d$WNif]-Vj(B9+)=b-t#6OHuiW2g4'<uLOtE?`5gY;q7/Ll2(*NEY>#%r+89_ZJ!oT)JDM%MV1,Zl`c*p.rKc)2;'<SjN5B4G(r=alLr_[;).#%Eb@Gn3g0L`[h+RV2!&L.`^F%qi[ZkEeZH)or*qp4F%'7FJUH=FO/M$@v$$n#?<GTG@4(Pj)AY9G`W^P?/V*GJFG+;8QwjFb$@F/sv`VA7",
":tmc!<F9!F[;hHO!;E'?l&eYK8#RO>rw`_BqYWS#'AY^fOEvUbWZ8WH9E2KD@/;3C2q%[bn=Tt_MBNVRO;LROS.t'17%kl81;$,?Rh[Ll[Ybv.mRdQj-Bt#,3$ld/2pYA=E(P`>Hk]t9tA4*Q+F)oZNgq!7:?&;#th]B-F*%[DXWZ9E;mgk?S2*>9>#OX>5!QvZ.RQrII^9v'0s+s/2h2fLh0wHJ?IQ3^Zfr>[+j(MosF2+cw&.HU)&sU*=PX+f__18svPEik*HKKE3'Z?($Y1nf;nl,uH)Y0=&pGE'eJ;A>",
"^f&m]uQQGAc2H>W`Vm0Cf[10Cr3j/@J9uF9oe+8OH]wR@<-BW0CB^`CRL..'MgBA,Og&soOW*&q,'c:TqRq;fWX0.Lv'+VBQg*wX-D1;'beK`=E]nf9nJn%-:pn8G-HmGhJYK%G-SR<=?Ca@b7CZ,Q:UD20*m(o$^d,Lot6ZeS.,RoBqb>m%m*Bw#LX3rMXfwic3=?:/,P+l-UbT14vjSY.,@D!9K0IqC=q_a#50:^@.Bo]UKEF_KwJ4c)hT^)&dngr[V6PUW7cB38w!RJU8-X;i1;%2OWgXmoWE;]rCBBlE",
"&'(vOYb0YU<ILp3VAvtY.4:3piDlB!8=.2Z(gJCn0(9;Gl!(O9$T00YWXW!>M^7Ln`VAqb`R%&?u8*2T.(<<]CV.@)]'+3lUiQZ[I;18T^*)@bQI1M0RBWF.-.kNSi/')Onjgl!LR31sw->R7S%-)!mJv%GwDY5-B`BonhM91U`Z+Ue5]3L<UW.3c%p$7=<CgF9>g.'R[PaJ/,3-cFF-^#]:J<]s%!2,]Zs&)'`HUp43+RUKkkZ[8=:f:Oaips%/b6)d0^IW-D-BL,K7AZRH4/!7OnC^Tmu)dLAOvCOLLA@B",
"d<H'X,so^i.7Z&bpck3iHC[+#wi<I'cbuP>#(9s]?_-[ghWm#T>wV+786JXjPYu#Qo(R?0GjTfQP[k]b*/04JL`rG(;uF5f#4oVAEe4]Cme171W,l77M91n1^mEj79P5j=bI-s]^9X&G0oC&&@G3;/30#6VbJ7>!:v1JYi_B;DGb,0tW2#u]e&h):hc_gIrP7?5v/ZMbwYR-@QtUWdO)6W@ou3DZqDeiaGK*_Ht)A?]OR7>i!fo7_;.*Tc65v5eEA*V+I3)d6]o2BQ19aZAu^;22tXgT@2PY:[UT%9,iDbYW",
"a<_W`M<^jJ*Mhh5lpl1!Evjwem.@B5l1cGL@SsjVRneS9ih5oHwNEgd,m_t`C*8th$MlHJ(oSO#Zw^ShSX-0NvaZ4A$e[q71[G&Vnj#A#>iDY]*$eqHQs/JUm(9ZeiwVb5ZE8L*?vVnic6:@l,$O[YjLS)miqqHGPkue0J>AwWLhuK@)Ya=j!&l=$eR3>JoB(82O2+Hs&AJgODH.)gr?(tD_BZ(2TL<?+^<$IN^p4SWhuTYi$o%tTZ$&$CIZlX(v6>+B(LBe^ir]=uBehLMNc:.+@2?'OSQ]6O4)AUsY/Vr(",
"K/Q/h4Bm*ikgSR2ZA&jZNPm(Kl6NnV2>LL7-WWZ.l(KR6c>o!%nH[^[*M/0,UN]QPSGge*ftR;1v=aCRDi1ZF1PUb@Ens@$($>I^/?*S%ceC$2sYb+oBo.M'dFKN75IYW6MfwpnpM>&QaKO`^.;6@K.fLCT/2qG9B:IPDR4!'8$:TYV?T4^[w);YmTW0>)=1i*O`T^;cmIm;PYMS]a-T6FSdWL?s*VLEZ[?SJ5,T'3cp^V6F8hn]GEn0gMH_CNMBZ9'CL!1=.Y>2G,.3klfd(W/q@l3X^d''gkYUFB-2oQuo",
"Mt%$I+XIKQMj#s&=Yuh&EFGGroU&r*GWb.'r$F%?aamaM654[N''uO)GZt<`U:6-M:n)bl>hVcXaBA,.q$Kv3VJJD)^9Sc@rdIIR[74.Ui>cl.s_?[<lc@ZA5h^Wfcd^^&TUcd`'j55C[_GUZs9/n-Z6Ll$D(r2#mhOF_hnc_7o&j>!,h&bUYD9)HYTdgq+>suFuA@])sm0G[`[;v&'r-(i60P#3dH$t'cr[oL$Cf0Xl8cfaf]$>C]7!%BQe4?4(QTo<1/:I+0Ou`V0hL'E``DN`=*]I<'*lFUmmrIT/q+e0",
"kaN0si+e.4A?FJ.Za-&@bA7iGi3vYSOYk2q*3lOhQl)k8f6`9Yl.uM/'sFhC.VjKOMJo9&[m1';JNH4aJ27PP#<E>#t`A*4I0U12_Twl0[PFLH<EQl23qaIkPwN'DNUV2mQ,Z;pmg@sL`0_8:FMc9@hg,GnGCUGDa[h?X6[_trG61559_k#bn^sRAV4:P+b/ABmv^/.)3a51&V)X681YK+HB'&sb:JZZlmMHq^a()pF3nj[dB7&X!YVAsm!a(sYvinE2*UqsX9rqbQgol5=+3u>Y_ZT2C2Y,$6j65rCuNSKa",
"_trN#mm)Z6HG+ra%E6.,9cJv`bs3k!vg,_4u9<+RahrL1[v-dV60td$Hv_tQRg)1'N]X45(0-.10RH.(]?gv;!N([`'R2g(b>d(8[RoF+_1/GGs9H3=YS:(MXX_*@[#*<[r^r4o>&6aH/'ga!T+GfbDkrZ#32sC3Gm)>RAme]OT:n3s*Aw)F'(#lrd['f]CXHY<cTY!*Gn=n.l'SJ#DP,.3?E^H2ZVWE1b(<5OC4iie'B0(5q6CRA-UM[b&WmL'1Vu6A+?m+.=6=<(;v,R,)LId.6rN_k=QaVeD^A'<D2s]#",
"R]R.qOjw7K>F[likM+W4qS/D]4]FN,p#(w<n,9r*A]+i+%B(w=thXu_4WY<bU/LDl$hKJPr7)e1lLOSQpC#_lu6AiMLcm]@6oZs]+tLSr-h]_##qKDJv&!c%t-Kj]@9r>++wt%#,k`_,T,)A@u,M<b,-oiq9:Ch<R0f(]bs8&5u;>=.]%b2+iV,bgi*XgYp.3Nb*@WgoVQ]GlRm/?>7?KZLW[a2p,_>?fTdQH0I,*vFJj+M4%[a/^6N2`Y#7=[;Ph5.@8q^WXs`_$S>:/H=g`'eebg=A3dZCjaJ#*F%1,0G=",
"Q4-$Aj!ivq=i0OS^,Vb=d*<RNbCNg_E]C/4O&R;k.]*W^*nG%seO%cT$*cGaw!B##ug0i$vqD^(&uE!/92]KaL@:27;rB<+!EHWZ8RawZB0fm:EuE*o^kieKp<!k6#gW>A/b>#OAQhVc?w?jB*1+dJ[2B]O9b';@;L]c:W<afI!Yt]esn-FV&GNsDb1wlS3t,c<=*#cJ-c[cm@J#[-0=UKVqKid)vM72Th>*f*Fgo1/#aDC[i+Em=jsH]jVS'Mt$>v,/)W@8LU@vp=XF/qLc*h7g3Eep-l*$]Y?qBXUm`_OW",
"F]]QT=T*'%;B^BNRc%9H,?'#1Mv@/Kr$BtI=??u.7lB!B:p(p&/H2O=>QoER1e#?P'1@7`ERW3H)Z!2Ev[ab,pY@co;b5I#($Yt;TY,!;DpFQaqWoh9E%&v,]Xc;TvQD6ow`ujDt./v!ba9Pe:#1hF-ttPrW`<U[.P/_VMGh'?Mu%mFp4@H0Isn9$^=_d+*lhiV;R9R!-4!>d^poCsl.Cubdu@m%'b72)VKMr3p2^l$FCD&A:L`sn$GHoeY%0An-4i2#.p1fr'c!BZFv;_4]nX'svsAW9!O7Jn;jZR6<Z`VN",
"Y<j6g[F*D#VZ4d@XAqM>ddO,ZV$l%T9KG#gh,@+.a4!S@F%1PQ&;S:SHAtV!U'j&ni5*W+2;2X+iBrb#_4A_jP4`$G0[dkLF+a?h6Lkak9BD>SOsB`a#PEZ<SRV.&V>Ij5k[@UEhS9An??Q?W?BRp$:RXg!bR6-+H<q#!?<+'m,*Ot^o,h;Dq4RhLSq'ZFjdKY_JomB^NA/?.1^]cdp!w,DLqrlF6GAZoDTmQ]&.bPoKZbN:N3O[@le`[fY;>]OL`Q]Dwt&aDE1-6eLAb[c@d=NE@ef;`Z?>=A!=Y<K&-1u7",
"PN-1IVlC_8e31a5_;Pv4CjRNk1>*]_EE`8.E6@82<3M&q?E;%cJjBr*XjH%jWIi.3tCc3kLrR2r90.:T6KTA7j44_A?i*eZEZq)/qKl,1jGOKA_,@A)>o4GAnuhG)Qq&nF7linN`F_$L.4+:b0a;n91m-S-^2puAKcBOE,88ZlDmin9dTsBK)0G0;1a&>H.j6j1)KJW@o_;X-9,fs=G!9&Sp:4q!&HG8?*+pu$-ILvlhp(</WVGEWn$=<ZbHjeG0NMW>e>TkJo/X)!ZkY.;sQD),KO/$fc4qVNSTD&[.FTM#",
"?-],qUjNU6A!=/KgFSNLP20DRkWMLHl>]o!bq-ohILa$a4jheaWD#!`rn6aZ:Vm:HP[G'%R9%<i]GK*lY=NObKH(=#k*=vm5=9.=wFU''6ZFjIBgEl1[pgjVv9`a6.uFdF5A?PHa$'MOw'[X@([S-spR)LBlwuokIFoE[LEY%S-_mTjos:?/)X=va'Z?B/`WF%M@$15cS_h7VpE]:ijAQo?VY;-&JoeLZ;K]Ntetcb5#f(LcbJ%a1&B7A#iR_,Z?R-;[Yo1r!eYbe90DX'h$uGpPQqfA:CS0i]de0u/d+,3O",
"RX:C1?f2M%-h=2qpBg%>vGA:rf@,_#6m(EfB+GE(T^;nNXlCG?0c6^r>59E/_=/E^0Frw5C,I^5D#,Bi1s%s3W,inJ6=X.rgCpKc'CgbrDsuf>UO@:<^^J,1Y]>K(;F^%[JOZvFGk6p)uf9r/iBWUnts'SqWg/QKW9g^VA2II7cA>ah2pC%3skJ`ZrVlU#/fMBpk<2W]<]H&6(D</@7;0sbbw,LPc^raLLT:$1DnQ]V_`RsrgoS#k%<$E!V#+PRFh*ROBliN,nb1VZIYM&)MVA4)7!sNKf!^Z];4]?Zi*fGq",
":sY`SsYd^Z3!@Va`g*4nFp)>rFS9['loN5%BNkCIRack<*)kPScguK02LA*7BMXb`LI>5pcfj!@Yd_;PDUv*UK4wZM2;Vm?%2EUivV_e:LL:nBDZG`XIPwMj^F<nWOrS(A=#)gnC2O:tPWj:GXI670ViDF$a`,b/'%Qg%eR]X-^(<>6vpjk'At#@K0mS*T6v/0N#:P5rl/e;p-bFo!V:KDf,dp>Y@qoe<TL+w$KYfDPK(I:40#,6!Kj]5>`LG-^!mB'rdIX8,&T!tJ^C@@+P2&kH!cbrO:-aob^rj%@vp0?n",
"gDAF#>;D5t)/QsBv(-eG6Yn0>^%3HM$c]Pk[?Vgo.wR:+,GQv@tK>goSdcAMnck!@ojRq6i2%%b/-].5;_lU_c*kor-HTU'#(>p@GW'i=4C#='Ct/'G#(%d[.F1K[(`a44ONm'/MnRkZ*h5:6IF)lBZ'^oIYJPEK>nnZBV,stC#jK9<rKZ;@YH+k>b:f`25Q)k1+.t9c^E&]s942A*rpFpiMgW4DgR>m6L3)6oH8HU[T@'$$pm>cD5PAk1?D]t[SYtG-/IT[Lm-jL<2q1LlhToMm>oD!U'RGc(pZ=e))V6M6",
"^n@vZ>TX-M#aL3N:TruO8AT0GVYM@@U%,iS^#MbjGK,DU;d/vAkM&E(n3cl2<%LOd2#JmAFHm[.Bt]jNo:IYPGkkJ8PfK`k;:#VnEFUZ6?KJsXA9nrKRa%PbYu?WXJBfO-N%<2t)3i=66ZT+U4IB5jJo$1aUog2INK*%qXsMqco6:QOB1$scNm_1Zs[IQ=Xa$U%!BK]^I(XBFvponcB0Foun7T6<k<behQIOA:hw.1[CI/w:I#WDU*74L+#;pgntdD,&&&*GZWO0E0D2I7#:Nr$27#aV@$=b,T!_Z#%%f]G)",
"8j?MngEJ6!%%6E*tg.D*g27L]B'dQ%i2Jd5GlZiZ=Q)1!$d]jGis/Hje=LFl4qeT-S$-:mPA:8<_aHF(b8U?_b0Wk[>KCGT:&@!MwjeKdC1?K:S$230+tB=d/l+&A1ovdAbAu2tDm+OAgmOMZ6U*0Q%gCgXUO0e'4MlG`7ZOL$+.Q?Z[KgDn@N_kIW-7;]'+`SmAP(-X(^Aca_UOYXH!n0?/&2%QKhw0j=L:hI%f*G<@`^XuBs?'bPM.)4WA!!*Lpb2&I5V1@Mmh,k<w/7Su(J>Z4i[-K1g>nm7g#<k<6MUZ",
"_w>[FN8Lb6aCZ^je2A)U1,D?9D$$+SbI0,X`fre=UL]d@9m:NbE2wQM@M*)2koQH3hNO:eIig?^g2UMBE=a>;F?od%,8ih:VXs_W;Qw,?=.%r724,Pogoia)F:)]P@)ivi/^B?.2/'f5pt]7@1*p$7mpJB@YInI!sGI[,I##XPHiTl+_IN79^>uc-<H?S!3tmh^[M=$,jriCP#&Z=4BTA!&O?;CFo0!IAN'gf*jsL;-lTjb5ko79hC6b?jM^YX)($S?l`plMr61IE/QKt#GDE(k`^,LqE.S6FE]LMqB?-!0S",
"3/8I!X4TrPF>)r7G!J35A,(`Jpnq:04Y,-+9Y?pEJk@f6A33q9F$u##E>r!b'/M%p:*tf;lTn4GL-b4T+9Xn.IuV1'QQ,<L*E,#civOIO`aM04Mt3/cp$]H<,8Nl[>:QnLj#7#d4hNVNSc9'Wg5RN99I<C3j?9e9>?`,Z2#kCO=O5:&pAKp_dH>c.>_>6OP2vQkV%E<<ej,KJXgb&SvopuB+COVmYbV&brIQ@Jk!3g_ZeCa/KNmnGNvTIht)QPDPe2R`W,#BLQSf))D8U]ha5+bl62)Ae2,U:V[5rAR_[T2[",
"U799LHPXO>u*e14$v_C&X(='a'e3KXg0DP.N]ru!/DuX-dEc')MQIr(ob?l=w6>q*6%`<KS^dlk/VW]WIrqYPvP8OU3_?sa(W:69:b&jcSo<JMd]#&R`;t*D>-TNl>+&v/-I@LoqXBgk;Moe('VqAd04`reEZ:DK+MCB]mAIHV;u,'Nj<Eba:D'!QF#J`i,6_Z-A?ZMX_l[@1f,saAn[R^6>aBWapK=&UVH.i/2MJ,]W'tdJs(Qkn(?vChJi9`(_9#b@4FI&&+9P7/AY#fP/'QkI%(koWElDV(N,jr]Y:L=M",
"FPWIWN9&_DN%rv@>ZH(@A,1[:hE>5RS7$*3rf5(RZT<+2:)?w3f32(hMM<Q^4LK(RM<%q8eewZcw2!*1$aR,1uKHE#O76^ib'$-<W>J[=.6LX1jE+#dCp)1U(X`,'+!nJB,7+Jn]OrYhcircL&XL8s:c*G72i9:@$_FaPAI^%8mKG]qv@mcGaKuC(SG&id]764H_C`I39vN.ohaE]@k.[pH2AT(grGPR$O[]V>gpPe82'J@3O&_W9r#,=nm,P5cMmCCb(A*W]CB!O=O*?sZ%]QA,=6m/mqjh#*IEl4?J$4#n",
"M*4?009=OkfQ!>IXX<diq:^cdAAM-]^Ivmb(/d/6V1-wOMp#*':IG&7lA%t2Rb1f$c!au/.^2p[:Y4.@Z`]><*kw[4w+N'Edq<AI=c]V7puY<Xn+9JpP)=FG6_h4YlASsd<(1Zk_8>)D'e_.,Bd#<N#Rq+PD<:ilsPes[lQ+3;ncDZpSCe,h=i.]>$[-:]&5N=e-'gBH(FkTJX>KQ&ec5J'A^4lYYK-g0&_Tb`H3:/kCRR]ot#]Lc?>^Gh).-FftIX+>(ZnsgjUbHs_PHf29K:b)(WV%20W:i:I_[1W[h_-G",
"_1jEJ:J6s@rpt6tpdv5mRf72F/CcO(tm[rC;AjBKQjMC1]#TJe?G4%Z0@eY@cI'i^X,aSmbG`,qni7MjY?VT>NSa!*uq1lHJpdg?#0Jwg,(`*mp1.ap,=X%al22LP)J#bQ9]1dGNA#ecqwnV&=`M@PuLgR;!R9$Od$CUD!hho#RfnA@/^%jW-mAR+IVu%O%.?n1!YR'Xi='+Aph8-rl`(&lPguCh[T0Z7<:OB$/5=#qMZY.f[RUDq[0Nv--lsfGX6q7)F_Z)bA[ggRqjrHY^3`:'Xi)Wjo*[T$BieV=O]!9D",
"RmJ/q)S/6cCJ=+LnGQUI8]%tUQgK^Ege9Thj'aLBY0FfH1=>u[/F-Z.LVbpSAY:6*NrY]$1e<S<^e&jW*!s>5<7UAhHW8uHe5=VAINe4d0E)PeR[H=ioR./fXKp3]V(*Te*ogrqer,iNY)(8FRX7?b&^H(X$o//8nV^H$/PnP=d+g7fSi';d^ZUU:u?Wn?Pibv[CE!X4$]=X>JlRFtiv/;a<&)JF,O55R5GJ3:,-^#'P2NqMsm:d!r#c^M+^7j7>cdlMMt&6`qCeu/I'=&6=n72_;O'Af-=RH'.)Et4%7ZeU",
"33'7i/&eOC9m`,1#.MRG$Cv(;DL!t^nHEaH?hl3;:7_2@3&(]<2Ujm''4iaN;%kmLg#wm&)RkA7-m.w.WQ@sFbs!1;EsM7T^k5%1qE%U?uJp1V!SZfj/q06?J?<>ZCOau[csI?Ar'<`n%KX!fsQbhrs(Vd=>&boX_!c/Q;n8qWXTDPtr1MTAbe$KJ*S$n.(VZpXq@W^OJ3p8,Q4.#VIYO1N,whlI=B:T#oFDa7d#sj#<CNcZF.?_Rni.Ctw!#%e28*UICHjO_Y-MqY(MEu@j8,C)*/!S)`0'@kudKM>ke:@i",
"pJ+]e,[Hv*UL@f#%f4bDWNGgCkep]A[MLi/DdrlY5+ofa2D!)uU,3slPw+q%)G5nD&Cl@A7G5&u@<KLfpOC1;jh9!Xh6B%V(G!P`)&O.6r.33&n:ZKB@Vj(g[TnU<:N2BG'@;3g/^,&W.ig$l=;;sDk8kXC%iNc$[p1_ZVX%]`LSpW/jbOUWp[N;/)$oZ*-0:n>;5aYSrejl?]F<f!o(*!-90PbB/3r%:A8'r$tQ'W%ic7Jb0I>!U8M4Dtm/^m*bnS$3iI09)=r!L@5pn0QMl>t,!2ghjwmN%g9&'6<Q+kd*",
"W1%.*1@wUX%pPL5B;&SW+DU9JXc;DDw.6TaQ4@P>JBnL.@;]:=v?U>be1)9`YUQ0`f?'A_E;;VF.hrNNjQV!5[R$:!<X%5aFB@?,ic)'%(EQJe0t[l@nU@cA6Z@@'1rENhMJ=&][e0,r7_VMF/Do393anhtJAi/eqtBO!L32i8G-P%]o3Th%@BgW)FnFjO:8YHJ3vf738#E*A,LDwq==utPRHw2QU!e?I1$O$.6WhsBX4P.2Fu!KpvK^>AK21mYInA(gCj=LL)lV_$i&?i<=IB-A^Q'r'B/=;Lpb5ABa=R*p",
"RUU]*F2SvUH:;BR3O%lmCp@:L660&YTnb<MS$$`h6ONol+Wj'Q9HD_S!4:>a(mLc.eR)PWcD_8M)XSWlMfiX>_HBa6-Ta/I-J@,e/86#92dQ:IiZNDVN;FtAM%ogQY,gh5J#$3F6arN7*p^%eaLYL6g?u4S?vPd(N(u##J'3^68R/<RYkK;6MA04):(mg'q#I%^']Dvif%E/o?#<NH=ggIt@Tet4G=1VPLlEu?t8D$!>,.W3$k3o>J`;cW+ighm^=0?/Ne!(g@F;G<Ip.q'I[VXhf=Atn/<@B0j5)I)^`lb/",
"+B)XL.UKE0]tW<>O'p%Q38dwl5mpJ<fR#v1l^$-)5=;PAwr9M;',KN-`udrgin;E&gS^b#nm`$SNbOJ%/,%m2'fbQfIj.H+BaYBK<Wc+qZX,^IeJ8!ie+>c#0l*h0te;=jV&=o@@5:<$siqo3WmZT6`R;esA+'JEMh^,'upFA-F<-/adn4D!k^I;nZVgeZbo-[:YHi_K+vCA?cZr,Eac_6EVPh.&6l`9b9JcP)67?pAqtqbsdRP-#VZ.l`c/DA6*q.[N*538AwWp#k(3,dA027k$gsf5Hng_+0''/C#Jv3Z&",
"8hqT+we8PVV5pgJ)i/j-Fw4N%F`^>X3GKiZ@bScV$39;[ngK=ihd`L]]ULK1pX8'XPTv]IG^I=+w=Wu)!wATCB&F0T62s&;LgiCr)Ep.6rEtW&ZJ<:E)9^@,A#Hj;0h#u4u.MFoA#(]n-e`cl[;m[#pP.Tf-)V<j[]@P3`14Es:uFLPAw,Er;J02VG(@CNN.wd[g-/r!aj&F8qw9[]_#dYHirSPQG+PU#Db+17vgVU8l4b,6ChK7rG-w7&k$5VUGa,K$eJo[S]VS5+`o;b;e+DD*FB4SS/as-EWQZ<Vsnwcn",
"#cvWQ`]Tb=,js%OK!LYKqZC3^;,Pe,==$rm]W]rf(r6PsCWPw6/6g++G(Dn@&56!O-qR>U0Xg>f-A*j(NJ3dN)H<3]j8E$,6qrVBpjVe,4L4JlMQmR_$5=(jv=l[W*vL0_)ni=YX%;f]$/>(Tve%`0kfG^)JILC)6[W,H-Z6&.4uQXU&g@ll.KX&e?Nha?/.#S@<`.?RfiC'6iCLj;QT,Rs.kN2ljC_4fO&.5%+wgSWqah0_v0l,?$(ZqqtZuQTMk2cQW@hhEN+`dNTW/LMY)EK*v^)dVDLJZ9OVb>nC;ol3",
"R^0n8,Q0[!''$DD'J*g'JFIcQ;.`nresStLA5$0I%narVY[OJYjl$lJ@?$;`<eoKLWu4ElZ^OUIrP_cUK[f@QZW+l<Y!bnIh&4T*WV]6VSj9.4:IVrIu6>l`L#ciR5O89?<iIAc%'ZS)Wv!>0D#/t#6FJX+.D4.F-HL(U/@99<n:d-<N1_>]8Z4L;Hd6lg];!wI;`THLNZ89tt^P,8(M:;;UaR3+G;4mCsEu+pXC`MP&^j('W5o^3/RPWZ6=a2V,I'T4+:CArf+FZCU/8Y;D2!o=re5Yj%smt4-VDVGKetea",
")e3EMs5CM)YDY>B=J#uCD9w5)AY(M!Oc04FR*nT(p[_p=bfA&6(.)E&U4fg*ndd]B(e$XXn=L)cn'rH(dw&'X9/:5tE'LO;)I'^3]EoLXu%$feDJ41(:8X++tFoX]QV6]Qr8NZdd,1/mK)uNj`rrIXVKWX(uI[.Y_n*_:qM5;PkmcFs_V`w1_7bi@>u+Z$:6()jJO;VQm%P=JGY^Z$I<0ce*jPqULJ_B;qqBG!ht!a*Aj?bC/8PKTI6tJ7:HqcO<[NaRT^6-ohLI1]>[?/#59[el$`3_R9H59Y1<p%d7XiPe",
"gl7RUNrdd7L1=R;Eth31H+)V)cA$[tG*OK7f7UJP!OiCWEjDA)R#0jM'QHRq;uF)_7HYjGo[X[j'Tt@RP^=iO7'?pl^D>[q>e]-h)%K2(dVC^H@b!i1k;iU$v!+1bMtR^6eKDsLJ`@P%A-$66$s4!dMQCRUP(g7#k`X'HeIMu7/F'V;g*Zh@P;#A;9q)biO*22:Gd.q+/pj!N)u'E$h8mi4s4?!F*7BR.T/<(W4#V'X+ntr[7(uERfZF_0WgXNWW=rTEN_^E0oBUV^TLR/k/JX1SEmQhI[q@nU&<:k`)ed['",
"j_E=m]$N34G/F)%Noh?&w3$.n_7>K/$<WEGm'(r63%J./O1Xg_CPA30YJh;K0W9Ye`k<A&9(m0e't6BKNb6=(Zc30!PXfS3J^!9q=NT'<*6ZLoYg><@Bcc/ZAf!hc]OLC^bJQW;sR1[)B^mO%$w4f53p,CZ'X;P+/$c9Sw`S2ev4F?jkEw-c?@Z^W3k9I3Sn5@-q5sL^.b-<ur<JJ7ll`R%O'$](`,Qq.dC<%u&*6%]w_lnCc=g=OJ7[i+?LwAQYiv81>3b<u=6Snlvl!e4]eIHZ+fQI!=tnM@aHD;I%Xj3G",
"w,atH^]m=+>[:=qDf:#?crav:B&YU_ZGNSQ:qh,_K7P?d.#swNZ!KT?Bs9Qi5#X0Oju%QijXH1a+EcC0vukv]cfsR13*q_4CpuV4Gj/WQ,^P*4ritK1+$Kb!iMW@e['a@euRB#0Rh!JKZ9'e=fq<hudT&@]pG8jl-g#n%>*%>O-2+Dg/V14Kaqf(j`1dV1B4M[@Jen1)uFRo<Ks>h70Z(L<w8KkoND,D&oLGMC+>NP7,7Id(!G(n?lKn8gS^`BX4a17Hb;!u0d9Q#1Bo'54h60B3Gfjd0EgYnqIiE]O'O(Ug",
"_T^R27#_?7&OO40<u^JCBa.::em(L^$%Vm2s3Er`[?6<it%0T]XX+3-7.I&74#fO]'BJgW2U%&QC&Hbf2h;$ek0eAR>h$:QYjUL%r;9s6T]B)h=QWd1G6JACWi[AtNQ[Wp/FPNZ`a@^N%s)m1sK^3*a685.E>cDRsS_?%#6<'mW#07#Jvc)ApKW_kQc8BW6CuP]#]O^q<9'3`jC,pS&q>VHWl$+7+MG@#F1h/Y*+T]KF5&ILw1q&cJr.X6=$$r0OB._Ng]]A7*#oca)oJEp1J+TS81g0Q0HY91vs6@:>X^NW",
"_>6ZNv0%8j'>6ZN-gO#,ne&qjMs940-ilq/)*$]T-Y;k7#Lj^g@oN/Qrg]aV+2RNr,T0YKM!PZP_B/U`U5/IX)6%Kk[@)edwYh#dHv%Y9BG%G3q?Mm'cGr0qmP.Fbtu6k%t(kF;*>6VR?Hm&imW!1-Aha&?E3#47qbU+U6uX;;.*k4Rpb*-HkIQF(P=eF/Dqeb10Ddnj5Gt2OH'cZaGW:T7bcKNT(`@=<G;g3pt(FP^2$n]ADam9CPb`PAqd@A`7>)'j'12Pn860I*uT:([k<`^!cNp+9`sWoGe6IoSnOvK#",
"ippiN90;5gI]8XGmCdHek'H;!#EJ1S^[M@Y,Z^RUUZ)Pt[-<%q2GL4Q8>hoU7^#$,l**Eld/E#98'we6>hrN1QU<)3sK5vYSwtE;th)T;CA3/i9(]/oBe9X%fDD5(e3K>!C:j^Pop)*dP0/`RBt-vP%+nD*:%9F1U=O,A%;1=(Zh/#ZB=#V9[16-O'PkPA!MiYch!Oh5EK?D8,<`a?*a+#Y')C3BNIu8rgGAAlF32b3ns-P<K>h=-Ub*anbR>%1Yw/1Is$%qe)2$2$!33?@a-$WgjKjR%GHuUnk[r;WKn?9E",
"k3bCDIHgc_Xq]MA5b$-2YCfE9>Q2!+rNE+X<#F*Eo>2Y9q%/:1hkT,GM[jUHF$4s<ucFYsf@XSb/(YoI9kFHf'MA!)^5L.I2GkiSj#'oC-jkJtp`H)d2a29$?p`+3dLewtQdai<>TWUDYtW_`jq=]MH[B`a(CJPaW]B=(NtB/#*aS>4/l9N1<@MFA%+j>6?^M]d&mtYCdJQCA)<nVWhvPC6MP+5Em[)V%teY%(U'1EVTgel#O2In&de,pE+*#6!]XUM<?MK1f$cljm3u[i`L)+Ug:b7!24sS5sLJhOX`7W&f",
"3YsGPe!ZKF_89n]:W@dt)wNG^P3p(5PgaSt&V>s<Jf5%Qf?V5/],t[2gTR=DlPp`]hlMGN7#EDGLi9IAJ'=!PC>66V3!wNlswejHZ54]jTLF*YOO&U[*QDJ^QY![FjSFXC<$P?SX#EYFIhKIRkJjL$qhAH1-BV)JpW:D&5ZNO(LcgHi8w%K49mnaN.hnp=K`LmlTp@USC`ET]:P%sC'6vNe.sHU>;Y`K^VM!&dwST57qs6'4<@?K60aqeXZ^oEIJCuP_lGs]=cm`P3/O36m>4<,QWBK6q+C-5`us]g`d0=0=",
">?R+tQO=:(<`tE/isB^bG#L&CKV);lrwdc*+?L2ak'mSQ(=ke?RlWe='C&-bO.s-$h!:s+=Wl:58fo=/=inkk]P5k:)i6`^gKVI&-%QkPn,9iW7bm`jOo])a_V!^d/$()Gr,T7_we>d-'Q>M_BtZ>*,mT&lqW+s@t./+gdA?m3vL=CIl3njn4^o9j25F!E_9Ko9LX.-m&'EK,:L@Z`/HQBNQ@F0@gX,7rlT;FpKKY9H*PfaF<^kcp($j0<^T$mTW>#L5nIRj3Cw=u4tp4>o[-LHT%5TrCq9D,]_f9.:?:rRf",
"&e5<+BU8)gI_Pg[S4+K@2lt+r4_ucQN<)*DL*lU'H$<_liB((#o$hk>W7ab9A-$FYf8J9`6!$UZJnX^Wj%H9<C?km6Y[jEk&,2?1nI>],GETod[Y.-H@95QOPX=at`2#P#T`<I>eI?uKW_/0i)(]XUUkdbirriS;3Pa,<<i>LBV]S0;mOa2DkG5'pUeu?sCNNQ1D5oE?`Y`?G!:IX#oV5D&kinF;8)8JK3ZO5Yr3-tCR)%j;+fA2&&eE&1O%!W->&!9sNH=ka&XRMP2Fj5%.)Pk^9wRE)wQ7!d;F&i[AB3J#",
"Y+_q+^koUODlIc%@VeuIfPQX)NG7mN2P]c-`tvV%R%deD<;#I3#kS@Ad3Fb!Zr'X+E(/stR[1W>GcYSra@GvYshVg,sSjbU!.PaYS-*aSqI*FZaANg?33S]pXfGriudhYU-5VZP<ik*_P9'5+#88,/iC6nafl@4N>^4w2HD`dKXi#KA62Z5VRGVe2&36;n<C#vR<vK,r#*q.Hj1s)Jp:#jp@@c:9Fu2ILg_1I%HuqbHD7(cj9%<%!LYuW`qsMFeIj<eOsZdA8'7-[GV7Dg$f`v1EZa>LJ3`n,pv9.p3mE@j2",
"&CM1P=(-MJ>B7-#<R=;):)R.gO83;SsBg]qr6N99)NHR]>BZSi]_U2mY<@Pl&4aoCVUlNmA^di5Ik!^C%j-nL/c!!bSiSfH>WI;-53/`#W$):5jJ(Lu/#v98!EXC[jwlX+$PDqF#(8U`Fp+7*u&STQ2Wda?q.QG`iJ0N)cI^VdSa%Sp[V_fI9R`!!$%aed[CJ_h!,,sd?!Cc$028V1couGAwB<fXO!I_GYbD;Dw'KPZBuo<nCc5Ck@D/Qr1F[:+[fV>].V=-,WcEB-g20!:2pK<4H;DU*7&482Kkn@1Ej`9;",
"Y6Bu9jHHP<$a/!BoM]w<B2RcGSS3npF$n/@]&kST8-HoSq%4`i7Ht2$s&Cfn&^-f`u!l3].[eB*98rH?mZ7-dg.K8r>;AE/l`&iY>1,&FkHw0ptm.3Y91ENe;ejc8GPhq=%.T^8Wf<mc:d#rXVJ?)H;q0Ja8vm,.9F?1Dn0jbN:&-03=_%Hg(Jwi9Gv:(20R2@UM[f<148XY2f-9or^AODGNfkH*_S#u<TH(rWd7754[#S;<<2=A]BSwALGi(wVD.9fUT0<L.SkP,if?UD1O&+d^*Krr!*E;w8e1,r.;,Y+[",
"U.P[7ViL=::^0daLIKZmAMD71]e3[f;ASfKg6WI:k+*X0.)CV1V70l9J#v!F@mAg%T@0NRw0[k`X0Und(Tf010%06'm1fD]OiT&?!JP]C$XB:3'[Oop0];ATCvoHJq@E4^*OZ5&v2a=0>q!kd+*#<*=`)lSi-,m`Fl5^39v&1VSmm#i/DJ65fN^eN1[c-p@k_LFC_62)d<P]Yr-cD*Y6ICH$C)Is=c;R?X+coc#M]pdo]!^q-G)d(^3gSeK7TKHbcsFXBdN-Hb8]XUXs[([.H4(]Dr(8g<<QDN$Se8*S=Tb9",
"!VSAJC`fHgd2d-c/Dlg8Blnc,sVNcf,Ju/mU/ESE^<2fO;wm`H(=]7#;U;Ad<5u<]wRE&n1N].%gr$Gcrj1O@r,nCN,g85lh6d=Z&it;,2b6&H*ake(Xc/BCf-uSqLs*<U+*l``;nDZ+>tt4U@it]N.JKM-ju$Ee)kp/E6&Q%]n'#3-:#,&g6$@kn33F3@^hT>[MJ2u'a[crn6'a_NlQ.WEU1XWsL=J**M[.<6u+?=P3[%XMW1mPh&^OL+:&`&Vsw>VRJQ6KhLw@mL5tVdh'i!el*P*qY=rqf`3h6FfNMp3W",
"8$A'0FI>BJGdoe&kr`FI4co%gbh,0BMffG'r>dG=_n_w$AGp<:`1H6XTN3XXw,G4'06iYm%<&CVCpO#9mbFRA8n2fcUq^C!eD_$U6Ao^`Gt/RU6Y8mGO[gs)`V%!t),n58FLARnr:]<?F+,!2&8^^sI8AKXiX?!t9UAg*;9P(H.g%f62,[`hnIv]'6R6@3Bj2;<W%L!d-hE=D6/b!P#vX=pO9:Tm5,ZvNJ:h%DK5.0d+D4C8dc2Tq]G01Lr+Z<]4SbG2:=_jOD8VtT$,RON!1q4R1QrB,`dElCpO-/IG10cd",
"VC@QrDSm0CJS6Kc'UdJS1;@@8h]!.Ncl+=GE[(9*KJ-eY7J2[dsIfmNhU!n2EOM-%J#)R3v?Rb^S!PMK28.@e7#^-QdVGYJZa9$+=Zv3/+;ZqRY;Yp8%/vS!nWV?57Y;DRH,`X-mW6/L5+&aQ?!l4Bv?tK0cU7Rqfp(qNT-3MeL,_&gZv<]BUnfqNdC%!Z8NTsiFIP?@o4q#(903bi(k/1Be61P`SwaDZEU]wI/QaI<=Fc91G$b^N`uHL`7$#^%/Sq[gsZnBrkt=&_GE2[28#;j_83w3$7jnr3pKk#^#Ip+%",
"`A-WJ&Q^T6MFBbdBW&TP/UrghgZW0`GmN2E:X7$o>t]6htc2-!cf*[2`9,a:+)YA?:.dQI4an:`qB!U?0v!Tc>f-c**9.4<(GY?1Yq-37c$hv+g$#MKZ:F-[5D:$kC-<OFm3ae.#D`Nr^b;!Rd1u;`1<-cC[4UQKddTk$5Q4+.nfD&*0;'9D$NvZ:#2`=>^Dnu,lM&C==5m*]*/:6<#T)gep0<_L[@h#'.BN1#$*tYe;ljIjNbh7%(:n:jd/a8a#)t>-2^OT:_qTJiWZ2FMlDH&P50NTsSKa5!6L6<S/?<]m",
"'QD:4,!q!11QU7t4b;goVu%1Cjn9NZnq<5`#>!/j0+GL=Gk&@&^qM_+S=EQS/LFTu=HLfS#PBb>6^D6!pK6]$m,rh9%Q-NNjXH^M)6ew^Gw*r/AU@i$[ir<?7loWJa5b:Hs0$rt:t=p!#=HN!RlL,s%5kahr@U0<)_EK*#%XIHJ@rTp+HRN%(r.$)`4l#A5fJqJvt](cHX^PGa9.59)[e:h3Tf9;Vg3sks>:edWcR)eFVESB$CNUn$MMRQJkJ6Bl9-'EwQ6deT-c^[ACXwf-'-jl%a7RF#wY=a^]:Gk`i<PJ",
"Bl,vEw<<_t+8&e62[ZbH=+1H1YX7Qqu,_eN9INqrO>'54OHa&`,74U9mjNskV!v#eMeK'W`3#qt^j#%#s]]6%ov2Jk'$4El*8c,F/>IP`qR($JU-%T6QME>HLT93a;J_q#QjuJc2m8oM1VFG5mH5V_(Pq8J4&rZs^njApGV=d:DuaO6-4AQ0Fa_KsGaQ%F-^Qm,eruAZIVLHN'sj_)L-c]b%XYI>UL;!4t#R<uPuv[t;h2qOd?<E4*Ivqa]m=u+=iZ:jrJ4GNg-f2EYUnOKaC_w=Lp0&QZaH#c`H5&Vtp+q+",
"dqtr:v:9[D<JQrB]]f?=mq,__W2MiIC7fIj]@=faLp(e_lk,vtUD]>fSH@@`hX+^Hebvbp/2OEkgEE^;*Ek1]L`a=tKuP(eaR`7(^-km9P8+>9L!f9fc+=M'g8hYlhBt)<THWL:.PMn@@G)L<3*.L)?=9<9eRPi$&*+T:=dKGe`(&*[ZrA0_Ok?=`X``46wR@N,YOHYt<__?&+`WP1Fn&6VB>Dj&.e%-Te&__PY[(N@R-Ou&BQwFrh5U<dqw<M`pn(Y=gF!rf'nQINP6W@JCd>X*wlEM4<H5RhR/Ch0&5o[U",
"%2>kS.v*)l5*u#2^Ad:4-43c*@YQBOBg7jY7;.&J#eVDc(g28aYsXX8_KnRm3VX:S4#+:q</45&[:YkJ_mT%kH?F0I+tgb`+.s>ot2k=ub(#m;n_4w^a83fPODs%3v)L#44F=j`4,aCr,_eO2g[/KhR=,uTANsrXmN9L:q(=NZhOd'o)qc-8t9.O5-5$[<Q@c:J.vGbI%$rwH)Q?NH!$AqbkX/PRkJQ/2rAUv+(UQB>L9pwlB4),Dl?I3(%cY=.l`P7/DNc/t3T%/Zd8._11Oqr3YU^UIP8QHi9F.`nk,(pP",
"n1f1(Zo1Pj8`,[Z<sqHubR[)nI0i!tB*BHg$uh#jfU%mhoc?A5d7RYD,HQoh7fW-(Tu&%gDm/]T,J<a+)T<J%N*EHdjH+>`4:hWj/1wDIL$uZXDmAO@e&2hg9dBVlc$!ha3u?i@mi,I$fVkiRvTdQSlAGB*)-ccd.dWKi,Um=(%%v`-#)O#aT$Le*NK]Bo0q8ikXjA2re!@u[vZvTLR:aLh+v#C0UbHe(IFhCQLGcn29p4p7mk]DO6=Sw(ut?5bNrJetf'6beZ-i=3.$$%Y+&[AFK9kLq%GQU`mlfdbr><a>",
"G&!8sj3;%Yc/AtMY)]E$A?&Lf_Ub>q`]<=&hS^Hc<AWUO!&<!&0Ws?+i!HN#G#FjAeanDKs?$,b4eD7ilw7gLN.jZ5uPJ3%RK.0euh6nW<.rha!'&HLK7<[;MmiLS<Z6h-Jo7@0uL,g+Fw/N^ZBK'dAPM9>aCd,5/;RuIh[`VeA`jg^#=RM6MTnvTM(5F-F;fmnojBW9URID-6UP=THaM%l:B:u!d7#*M.4-`Rn2Ng/7Nw+2Mh1+ckd7rMOV!:^;./Ll78J3+MZguAbtn?QJ%t`$BKOW<6[53t*ZYmYsB4v<",
"d:Hk#1;qJ^nk&v3WJZ/F9bT8lF^Ka(QX?kHaQA:%@q*wbX8v/?%8]7>*&B_'pEf/AJY+c6:G:8$RMlF(WHNG^qo$l-LZ6ESB'pZXK79XNh`W3<LXd-6$VtMa[O<?>Q403]!P',;KlK*&gm#>46G14Fa2+<+3pNREq*N3?^59D*/Qfh.>]lV9w:N+!OueAgY*IaV2<4.KHIFAfVLj;ma6Y^@UHb69H839gIh]Wl4^F/'(]w]gE_ct'=^3KXo:V%%JwSR1je*^-djfcH.o$FkdldG>./hG,vZ7EWZGg3dh_t8n",
"0L4wSQ8B16S!4k)=@#[-X`:T,:16M!93SfF%u,D1N`E471o:-4smiZH((_q8c/)CLnK,+9KP:DD,'C1MtsX;K@H%=*SE&((l@_?KCG:qdM`kbo&p_IcgL]9du(_A@N:&P5lFsNjrskBKWQwDTqdY41Hvv&d#N<U?0Njr]V8nA@S)(*'1LZ](=DW<<0VS;3OLKn>KD&Y/1OT9;3P@id@*(MYVeDk5<@Zq.-pk$HhB2r5Di-)9:kq$sCeb2.=@.8,YeAE?@&Ik*Bn=1Blwlnt4PZnDs>wlkQa5YS+<66!T>W:K",
"oXaI:J^n_rwR.f0XlG%`rv^m*wuf(HS>epsR0t:.8X-s3UFO%UMF6;H40B'J0I;^fV_Ala(F+$e]4`WWgm>6]+l0j`s5h=mH#o.4k'_//3VZI#IKM`rJI<!Zp]WJqD7<P=Q&9:aL-Xc]4%u:O+Z()Geq^>*tv/?Cc&YvV`I*n<N9GL-DC::j1Bj$tY(q[6v4r*`R%kVEXDg*7o_N2E!I)CSIWw^L^RG9b+e3,GDko>GEZv3aJ=[-(UQ3FGUQGWm8&PkNOZ&pps<71M)RS-boF/U6>dk!Rcm67N,_X^mLl5F2",
"%d^,+_?<+^>)X'>W?AFIRT=vMr^rbqC8KE34@2ltpltMK<P1/R^<UpAQw[eYHL(eR]0+Qb6Q/E_3f-MYj3ewts>oehGPk8ek,<r5<q9<bE_wU#+dt7LqWb%$+q5:1oGsWA<wf5!(,(r=kaD2XK&oOdloPrMpl*looUjlV8$`lM2btr-He?6ds7?f:&V`YXkG(d)g<Fo(*E[gDGMuEt'GA*YdrU+DVc:V)^!saYGh)e>::F-3qR?G=Rh-YKn]@*WZZ%FDT[FlEs^S]<!dSkG#F`Pn7GQJcU``0@o&?f,iOmRB",
"vZL+o:#Ym!LA@ST?.lp%L(H[o(m!L+a'M5P)_YbPU3tCAvfih6I]&2!_?I#9,;9<5Fl64fu-:4PPm#Z3@mLIS$'OT$r^N&L@m_Ef%=L957I*JH418%Sm5'lQRm*(,!.C$!RCgw=v#-]Gma,f%]H-:5)b3A)!OuSQuLccanhb,^?qpXZRG#u;kUscE7D6i#n@su#Q4(q)Hf[U5rti!^)T/uOb(',)smmA2$!QDQSG<ik+MJfW&[2V1Mr3Y.Xu(6f+'Bo2p#lPcG$^F.k*5>UE4Xn#o,gB2`KMVDKhlrn2RYfo",
"O)ue89MR+pSNCW*/q#a>r:W4mW9vnJh(vI2uY:w:cXgZ4Rn38aXk542c;rh'cZMsl=okAWkM/;!AF(c^3'MIAKnV89ME.#mf97J1GAaib47]%%XTZ`Y>mwVRKBdT,[Esk0*I9HSlEZfiN=<NH,?Mr#=$<banufoa%eqdCf+.FY9j@0-)UZs@!@9F>Y0i6ham(?SWnFh<tToiL4-c<t@wSPsKP.Ar5hW!t*4EA@ACXV^kiToQq`NHXN%cLZ>GI_^J]Ib;_`4n5(YS_'Hn#CH6eX&;tr:l90QQpe1o!Bd@WT,+",
"=PqgG[h@:VuBv;gcb4)95<j+i;l`R-c(ho#?v1Akgadi%MWpH#Z9;`[)pgg&%?(?fKPi.8=Q]DaFle8.PE(mW=V1lIZ%&=V@Aah1[4qe)PKAs6mHuDj'7>E#>n75H(A]!.WbSm221,/K'vAlp.c`])`)I%%.EkolcJ7!8q!R0YPjsSPt'XE<3PaH7WF,/`1X>T1-Dg=F0Gtp_Kc-Zm+<6eWoKg;sDH[n#2hQ2L*b/$2/-k;$QInaY%i[mMAMKPjth3JbZt`<R4p`oF'1KVaB!sEEgY6_hRo5O5IT0L6tQC=r",
"P&%726J'Z*>8):Fjs^?&4viVj=%'^8DQc1mb&I7kgXmme3415E<J/??3pT)K5h04XkG?f2TM*'$vq:$OODM>*ni(0M+,`f+0[t1s!.4#:'fB5laTr@C$rr-9,:8,F&q*T%L5A0Fpp8D;nH+a.pKoX(]^#!HRv2oHkv;`2vdSvZ3eMl?(^@%kAe+BJwS@#,t&BY:tWmMk?IpHdkOQ$-r=[K]HKectJ>K@i83B,`_i8u7#7#!)nW%%'`d7kBD@wp2*Sq<923OLpkFu:Ft$de?TD1pNnGMMdc=(?(Y,Qae19FL-",
"f:I;<f>v&2G*PJJD=^-r^[Y!ZX9Y#2u-in21Qsw$=!upSp'DDhZqh?H..kYrdYXI4Fk6[h)03*Z/aT_2,1g&PtKEn7oJn'#bKEq^OqVFN2F?12hu*91E.]WIt0S)Jm3CU<lqI7MLg[&pM4+i(LZq)1NMmcF0;usE$b6/KtMK$uvU`6tw2tW('r_mA*#%7Q^+aXcJ&4QQ.r8K1_n406P!R?8JBZQfG3D>,9ZQDA?3U,p98TH9+=Ve:RQY&4-*Bo(^?(YUeo#`[u2H&'GLg0aD;)W[hX.LCVI<gm4$5N%#R[>n",
"%S&U^MjWq5%5PhZ1;NSrc/XU'TBM(h19tG-:4O#4X2]#)S!8GXQQLE%SXiON&E8%<:O-__/>_=4m.vORW<QNl#g2mbFWaID'2&fZh81rebqM/G4-Q$VsaS$.U74X7IR=9qDTKGEK6*i!^6[-fh9A?hj`-oNbg]jKN9;$[q_ok]<a/PH0801egKAoAh`60Tu?&*no9Ye:OSUV8*fc<#he>oKw7gZ6C<`eA`mF3#Q]nEj@NUub9aNl4Rmbnr')HKPcnu#cpNwkah6pp_U-=9&d#?6mW&W/2;oPKHmUaCVOqRNf",
"#PW57>DI3r&*]3CN!aMh>5!A*dlLiUr_K5GLI^=B3XStVdkuKBV0Un-PEvfgCvCfLXXhOBqG<14tenme]fIoOo^'oKD@PhDUr<APN&-vSK_rp%Y@WU>n3eP9R./[A#Smm2B12i)lXId?d`v+35qLIoc]^S]Tu4X@$WahPqtEL+@f(QFR6$WlH)P>,6[92g4IXZ+JHp3Q@g`qV)pI%N$kR@CI1Jw7f10P*#VK)l;2)0i_C,PBIvc2[GkY-cNt)UdC(Ot/LD/FiwNuHoAQgX.u4lEVNl=f3/wG9Sv)@_RuL-lC",
"d*9n)7kY$jK,]Q<)R?Bb%XYVJv.+K.mCLMDFN#/.mqRPsFZ84qM1E^gua.=c3s;d'g4r%_^]g3bRsKLO+%Q]TfZ;TqN)jCF[Q?D_PO(EpHIpd;3@WCo^4P95Di'%sAF3w$S@J.'[p#+p/p`/ipinJdRTkUV:aJ+Y(Mo$;uV&Kb,MJb-i.DKYuaEEBhIup%+mQaA&,rfT@B;[nNQwG3H&jhk#h=U9GR!@m5umT*gC2i5-g+u55/L@Qa(:?XZc_,b.jhFYGFG>YT@mD#b$2w%*3OAm]H&&p/aiS@OAw*P59?^@",
"6vKcWR('$&7fAGUwY[4e)KAZRN^pcL'Vph&fK7C[9DsQ`UOj38'M3MUe4dC;H;!N]'D$a*4%[VO2rLIS#Q;Qn2vu^:2!aQb7[03kK3f7qcm'^TJ[sr#Wef1^`]+UYSoB6Egh./fq.'uj?[ARp<l.B)=bG&X#YJK06+Na/b@h#+GOoPC?@A*pWZ>+75Ihoh^Z_<$2Y@XdZ:OjYPSu:=:(rrnk!r=ES;]C2^[owlTH:8S9wo^'>!NwjQ,hEZ)V0+>+ZO5+m^!Ae2<^96a.MgJMu2)pwwjw`OHVd)P'=sd7@$&u",
"qVVr5f+7R!<=1<[&Di$e0$?t9h^PT(=i@W8=g@Pb``gPevP=9*/D!HrTIBl9dcE^,TX5/`2T@ME$+4S*LoAm_4U3naZ&7wjFL_S0kZO(?vN*fBDeErXSdsQPfqG/;,lO4`*LX&n@;'+NOf=#k]#(k')OUCC#r-D;812'3>;k15J-]8'XBf0thNPLB8/B%p*d3!p2sgXB:oFBG&IQasK%fY8>2Pw#UO+YNRkwPp[IAN:6!5hYY0YmWKEOc2G#s(^O-he]83^Oa:^;ZUpa*M(ap3q`MQ^#Y9(JA*@K`D)).K-g",
"m<:G*1bg8fgKN/Od2K!j`J2[E=sX8&Phi+A1u6=QwkUUg()1k.#s)&3nrT,_9Y3BV0w+$[1:qI1Bm<Y>.MtfL.KaUK2F1w^XP%G?4nYVPb<&`MKW7?82*]5jOuJ+9M$WLiMmB/$0+rl->fv!XY_9>sZ;9wNJZTL4mS<$aSnB-2f/MC2llpD!PeL'ib0X2`?8dQJEV%(%St5P[(U()5q'$c:SCu3@Xd@N(XJc%Il(grS@_UUh)0w'm_8J;'g@1@YJa9L2.Y/`agG*K6C^.Dqs5DS7Y=o7;/PqPO@+7=-W2e?E",
"][ke*HvEkV$HO9QZJmpXv/K<Ir;'E-`gNgT%/GHXRD!!D'F=CC,UDidTVv2BE,jd)@'XGlX1.0hePbUG-[0BKwY<)&R*HBg.'.rj.l&fX`i>l;0$=ZIRv!OV>@W,]lSpkmdRF4+oM4SrmF*oXI.>w/ae2+3ew*2TO(XZ^@>:<Gm;K-o3u?m18YD63fmJdoJ+,f$v'.`(lp0;@'4vQ(Cd2v:%UI/oSrU6Jqs5mhPLwJ%H,co`C0n@>w-_Q;@6pqXAb?6p=D`qr!Z=v^2972+%j<bNE(4=nSktuejT50mD!WwA",
"nD6@(%R9R670LSrpaiYPn(b9<KjO:7_7UQ2dumR_NH1q_Y9@!)8GVt7O*8*BRtUa!v*CLKuAHg:w6%q9D@HCgOr^$U_D=UO7O#73qW:)iA+.#p=oUtGUh0TCuOw])D%wmfH4oGIpEW,]j<w:>4r.r7[j-?T;p]ApVUwW)U3J&Vs+XSp=mMv*<n(ZbZ%sb=Bod!6HDJE3>C)Q*f,+vE>qY^&P;s3k0+l#X8qm`T/4Md-$)cbPtbVu22J2PgW8=m*2w%g&6#Qba[0R(;:Q&F1el)Z)/4<HmW1nJPicHsb.`&bG",
"IY2?A&?K7jB<>P6)W?WGacN2KtM:t+8&k^Bj`sBDB_iT6$l_ubrEUEguV:V'4@IcUl<+n+U<(MS8<.7UGDB5M'T[IK;P^5UOVXtrZ)A$Zruu8*hJ)#T06udmKS=1j_C@]$`Uku&5k>7@4_5^nQ.*:f<(G&(/UwZW+u5*Q-HATi`K6G4-s,RRB-:b`??1%*cV6(,WMb6OL)Bb>m7!dg^k@.2lElYeN#j?@5R(%tO3-h[?^?OY4b#ag5!g06`,W2<7p_/1:w-R)$&`uRRa]<$:(jNAJw2mOd..rMRG*!X/A6Z^",
"n<30qp?8O<`_cQ[:vdD$?ck[COZCdM8=.w2'mX@M29Ror--lD#6?/j*smu2t=ncp<a+<OH$gM&5[qPU,<($dk+,ME<c49w6&b09lvqA^i@7+WMRs5et#SG_n,TMq#'>$o1LJ&8e>64m[E<Id?)!G58?$Y#;E12CLr!?Lg`AkNHSeOi<Z1vu/sMRQTi@cm`*CXqt'/wL!E#%8Wb@FP6t>9Y@rZ-_@Yi=;ge_[F+r[pV1_PHLpPPN8/.ckDGUE#wtvPZK^nv9mNpI5Oo`#HbdPARbST%8v-au?,Z9PaO8A7[_-",
")k8N'M3:,)d.N7`0-<X7w$9`:vL97*[j#M*&,S-KWh4;p%ds/9g_a0_Li$'`p/kuhMVer^-8?v^NVGdH8c2@AE3K.%Q(&TQh#mI,1C_A.k+>N29`7,t>CR(&b?6UAadL7BuS%jo`Afm0L.aqsi*n@;O=n,h''&Z&us`c9KUqLu@E>(g@`pu_2<#c)dPrc:w(Z6EMMwJ[:P$h9:Af/Z.F=pC-7Abc.-wf:m_I;rmf-fsRC_,*886&FcEiBhCq*crul/HP#_sONb)m0bin6wE[B5w`fh;`T@ZBE$mksI5>2*;`",
"<7V72;`,5<k1Y8m7[Bs/aD^%:-@JY[[kNi87u=9W]KI%MB?'miir%E-ahRNZ<FwdewEs<_Q9aa)EB4s4eE&d'jFd:K_7,2/IPLM$<2:63Vuo>rw6tWf@7-&AQw>K@HD)/@D_&Da?tcJ;S#?glqmC)gprg=DvqGscoDK+6/as9W2[f>)':,9fW'Ot^7?jhi%,i8^T]jXQe4/gNUhhTP;(tLPDWY_[w9IgM&9(G-oa*g08I8#eiE>F70vFug^BL/a</b/HH'9tS$,rcDP5Y;X/=P=8c>Q%U/,NjFYcH&Ru&PXZ",
"OAY44!>ep+72.aj_daAC8Hn*qNd'mh]2[4g7C89W)#L6eHmcBnQ>R*3p`DLsQ[@BbQl`=Y&r.>3Mfj:9V*vXcS6;Y?Tq;SQL(Zr(Pjk`=aq*G[T,M3J`U_2;W2)ADwnUkX9lKOP1?[9WvacI@W[GQ*7)jw%)JCY2g]6_.oS+X(H(T9Vr9Dfk?hwS*BX&#_L7qJ$;pS9q0RqqPeFusgM'u]=S@X_3']*O1oPg8Qae'p&[21=oTdeBoHIF@Gs[.Mj%>J],P0))2,=t!D8u&.AM8+Mc<$?*V-5D2^b;pu@g!c*t",
"tdVU4V3LC;$]tn&6s-K9Oer8LN+*Pl!&(iqq_]SWZ]Ucg6FrZB[:q^7hgYb5Vkl/.O2&Q?1pl14*(0Km+o?S!w:#E5iI=3a*9&e3+1Qh$7Ibqg'/*<E&!T*Y9n=;?^BA,TuTRHLdc+9WL(E*Jj0pGe(BAhq>NQ`-uM3;LbSa6oqNd2p#u5MVR!5S(l1<&l'3O@G.'MV`91aVhrvN_:SH0C&m8%(?#`>?kf]TeI$gWMpCkL[3a?GkU)iV*Eb5mlg[sA/:9EUG561kT2iHC<cd3Q&1.b!%3.&C:Urh(p1eF9.9",
"_!2afbNnoTO'2Oe:LX>:rp@K.4>s?cdj&r,nYlQSu5D@n/Ag2bu*ARPFroW:RW@wUK';-+tw9F*ARTS8BIKZ;sEZC[-%Xu?maVejvOMgeQS*V'NbjK>-'9:Me:6d.l_tH;#@_E%`?D'(J1:kt**2g'jM[@9hFV2QA'Aj-0foK^k-Qrd4BLv9Ew+K.j)Z_AXUv,qR6C(Oi)]cXV`'#DV)f=*Cob1CwSg8EeAFun8W:TJovX+]dBuChFmE?p@pA^F1V&jN7Pw[dB&A--'hw/$!B+[Ev`o%a2'#M:/Q5mdeRX8t",
"Ntu.?[rv62`t=$Ml>J-WeQZ?>1&^EOaIWtqLK/''_8[+._%rN%sajw`PW8p9QhgBT9(?6j'c?nA.Cf;*%OI:D$Oe4=)i&>!;O?2FVKG2QBG72@$:j;PucZpJq$!:e]r1dc9?:''bln?D;4mXF2UceT/%g8@n0VFY%>,8#qukFMN.q[VK&@#')&H[<wdwK92E'b#Fq:VUS%eA6`+ee_;_w5t2DO?^--+^=`SX&fu^Mp'3roESnp-.5btOv&O?i9MrPA+C(8LBMXsqN]VP32%;wGEo'AJj@;Z!b#(7a/X1gk'H",
"*sb<MS,>/W'7SY*JA2%)9;jKm8Ho6bG9,$G[[Ro4Wb.NlU-om8e86n<hC*j_q[[[,@YXWia>(`RIqdpk30T/FPMC>b*Gm@'UpHhl276I:!:WjRC$wuL8wCPHc$$NJ4`HK7C.q0`flt3F9s%]2S&XRHm?4&_&opJY%icqaK&Cp=1RF]fZK^DWdg&oWwO>99fXr2@noKS+c@fhHfL&KSoMH*YM.HCLiG?H3.C0+ITgrHo?jHd;/UlTn:5IBbT;.nS'[(;_c]h5Q&L)2_p,Kr2qUk&I@<g>K/t2Y&N25pP/vLZ&",
")WL@+O?><(+?Iw7`8*HV;UaP783#:>VOoTK`^-[*6!Q7Z-PA*:d0vR)Kl2C[kXk]Y5gP-#u(PpqV$*d'%dXbla+Jt8P-A>MSa#N1E;jb_nO.:'w=gBs.`M+JeAI&XjHjhq')7D)kqPkiesw8nDX_;i4<GGVu<<A:=FBf6j`>>dPKUcdoSBa&h&Q1)m.6V^<MS3MJ$r7&V[HU>BSRvF]^Odb0A_44IFL8nd'WZ&Ac(C)CbE(<UiSVeNZwgg)0O7okd#45'QuYLw7<k^O5Pw6$c`fB+*+h_)no2KT[E0I,FmrO",
"p$]*KA%:]D$rW+cX30w,^_T[:0>n4VEX/=NOYtCrsD)ZF!uSWIP4GW,'4%HoW45<0$llGMfm:gUu#%Ab?Aw1GYw[G)j`bc-_pXL'T7v+0/nhX*t4rmOnmSh;p5g-c9IHVf!#9JOI?EUH$o?*jXqdc<nsF1q,U$jfc+D#hlD!KRE))<42_]hkQ_OL$FUK=P5Y9A!U3aNNmRC6LFP?]]SKSK(EAi._T@U`?HIO;a9#)oIMjIt+(BACmU<iVIUSb;F<.rf8$0+,IFuggh_-0h:JL%@=snmN/1845Q!()0*O3E(<",
"DM[4S.4ZL;iJHZt7V[!,F*gM+gn8D*s>Db!SgH_UsQ%!9wC:;*V4C&:5w4W$'(I;e9ehON'aF6CW]4QF=5ngN@RgYPDP.DONB-:-QV*<?4Y0e5o8WV0ON^TWFR*++M8:CK!S.l.adZWR1)vP&9kMLTe:WKN7+-ZJf+wpiUD(<&t!em8Oh>N?c[CQX+QXUh(Of1hEPFX@(S^GBw>-ibNXU64k^a%]_R?C&So9a#mpja#ZPh0LfG+h!?Rak7!&p4_`U-G1nY=P7qn)wN[FT=2Q'(h$gvhXWDm+Mog<Yj`frK4T",
"fTE>0'8`w>Hg,fdcJ!Q7tBIBT>kHQ1Nn-3fi5`2^5a;ek7bAd)?*WX#&a3qMvg%&E^COES:^(h$;h4e`0lJ*LBeU+P@'(agAd@>GeNwC^v6fM#XkTP_%d>`5nJ!B70jsOrE/+OU(oX0HaT9Yc)f2D?KFGF5_sDE^*M3X:tTCiO@U;QA3N[R.S>v++BI[53Rj(;No!@8bZPln*+od*aPTsD+FHkvQ%$Rj+[bvX9r;4oI3pZ:e`_u&>r6.Y'T$6&F3!8$r@i*fC#C^#s*@gJJ$mnk?[J=Bd?[v-<?Lg5QbU^H,",
">PIw,QROqI;SNwFk+oM,U0dOs4!T!'O/pZ*-C?1t(A<_rPJXiIL`fdkTlqbN=/6&2voc?1kCf<N$_#f9A#uJOA&vji20v5eE3D:',88-7_5-T9Wo.Eq7#_@mRTpn[H+C.kv(m>m0#$tr]CwXa=3Ga6'AQ53fewV'5$pZIGfJsuPu6^#iF#1DbDwOJ<B^Bg!6Bt8ua_`>uD3&^A'njjNYP@3I),i9;K2Op6M>)S:0c/Lbr_sW[dv)OImjC&-gY[%lUvT0NMGamg/Oe/OnO%s[%s#O/.K284KoZr_9Ve<v2f(k",
"4NOm9%UoiTtB+u1hT@]aJ`78@]YS_Nbw0wN9[),tgK&cf6qMqY.E3m@M(?2pZfOVP5aoEAr6&O';v__XgS(+q4XT:PD_=oj=k=I8]Obb/RY,P2=R2Eel1Yu6Ij/<A&Qv@4da>dF'&GB6aQAn5G$`%Cf(ZA41Tot2mvQObD)sVgiL7<UflqqoZK2Jc;oo5AnSvUXQR[WEb1Cua3Qt[5$F(cmOwZmCg[_g((p?4'U@2TP&%3d2b+v,NdGBmelEcik1cRQpn+8&pUpV^eJf[C19:)p'-/i*uo@b)CU+?3M?M3hD",
";WFbJ5]5N4DLF&g6utK-Dwr#-.)<H.(ZqDO[jO;Y%+VLPq>,!Up#(r5'r)roi<aaD):giocuXf+kt1oIbciVQ^nhTR@?5ePJL;AqF'inu^ai(8tm8-fo]HD%cfP=j81jw/ZuMBKO1XBW8/Ul[G[/s`[8E#bc,#/HVeo'B`D/YNEC.Vm;W^f,MO4l0A#0pd(O)8sZT49lH^VK+N=-*#+5RX,aA%45a+6YPko&L)RwD0f2FPN&D+m`h$m^HJ)s;**.[!9GdWG^4VwFVp6fA3_fd^.R(/qaNsI?dYr!'UmSL7h?",
"6/qlWX<?5p3E&0nYOqFl-mgw=[lL!H]i.:sw=$ec+[0Fhe/IU5&P[H:CwEIhP!o]D*H@Ocj+gt;hwndpRIA!<6%AEbmZ0Y/v&0e@2Wrs?<iA_h3&mp1MYuSB5oF_j;`uDk)LXt6]q+FM(Al?)+JW[M022W:S_%1QJ@d:c7uB=N-ZM&DHGb!B1/RS+*^e>-cUCt(?4>`b(Y?hR/Tvb0'3>XKgKPoS@Qd=SdBdL+=.A9Fv*.E4oo8-q'';0*XIN6%d[)%2Fa=$&mL*d$1FgVcCkFi9vg@O:$WighUae!Ow1+=%",
"jp>goai.8UrSJkS;p8H!v3!^()N+L45+OCs^f@h39[.[eBMccTaXgG1GejAE!p5t`g_!2Ys.I*l=#votdQVq*RGf'NX>C&DULMSd5!BXA?`kAIavS]0gr@3Pw1t=.T_kro5Bi$nC+2JG:*)t)5Lp&:tO<b_VF$@%.]^]NoLA[+62(-=4_3JPZfA)0dnRelHn#I=DYdM.Q'*jZqBD%MGChc.%HfU6dWI;D/d2/MC#s/KNb/-f5'H/dWGRw-gRZ-eMaBlC&>B)!-/uUV]'dhg:=>_)`;!)U7?])C-v$h>E-uAQ",
"U9#q]3*'Pgitd_DsS]qHjZ=pnw_J[&9qk9[t$c`P3!Y$gus2P`W]Q>g^l;q*C[U)uoRDb_&9!S4:P1U%'`PVS)oJWGY`;)UH+it6ljq`daLq*0[`jsN2,hJsMl&(P^s,VQ?!dD(Jc9-(.Y.LG28YBM5&(B$akJiF9'-w?<ls;MbIw';aDl:qmSZia!;oc>=nA.N+*CoZLc[!^0C6,fMH8pK(Z1tJhWdr'PC@F6Tg:l/_>`Kp4AX^s+'V!!&Ij>[ve(il8@rp2l%`TpS@uA!IN,[9R>:bk.+:VTcWTv!ea[iP",
"Of+_XeL$g0v_g,]aF4G1M@v)=Kw6X@*i,8p)umL`2dW7b*L&u<nY*.<#WG8pe,%O1>6o59f32QH,tql'WS9)!qaojd4l>4ZD8>Cn)]rUH>qh#I5^R?EQ;]C^0VQC`qGNQb!av@6'&900@mK[c:C@Y<P6'lO:m1sYL]KNj.k8@:L'eBbf3KfSZ)Fe_N@Kg8-XuD`JDBFkFF-]KYm15P'*-D)Eu'(e3:uEPEK2rQg_o*(WLw$XDMp&(!X01D-Y9.JwFel<J/U;IG.Xn/FJ?KLC2'g`S%H8ZQ7!FG.P02'/!t0J",
"Z=Rm'kdtK6SuTK&NYi/m@h[7&Ik_o#jswO7DL&qpRrF$&T,Jc>hsXeQU]R2F%9(QAdlF05*:.[Ni'Mp3aYXp_fuTEk>v&QY,pP[/9U4JXRO!D)#o6N*`JI1(bOu2SgG(6'(+d65d=r<1p?:hlWn%t*m*Db#G6-6q[HKjLZL@!Lrr;XUZaEsc(g`s<N=A8OJwMFHFp*_(F7r<X0#(Bg)(F0Irfd8Gt&n)br1L/V#aoSp&?]8##4Z)AClM<_<aQRFa(2rBP!9lIQ)X)P070P$Jw<0aPK_lt&>QL5:5lU6`W/1!",
"#kBG5Tp&OQU?[[#lju^BCQEPW+n,PK&AQmK9:Z.e`W(Ft%jP?0MuS]NUVp+AMaXC^!$SKCFUs?0>DmmmOBQ!^tCIkM52(nr4Q.]<L,hFVVD`_F$gDusV?hUOB*9wH=Gwl6[WOc5g-'#Y?:D,/j4n3j+H'>LRk-Lo/rE[&H=G[7sKiaKO50R>-$?^[C;&(aFrDEqY%gAr+A_NR.B=M.SAc&?^pCw><fC1O[gF<;=4frolZ>'V2i?8lm@a<WD?#e0ta?@#q/P9UfS).2Rd4#Oc;^#=ekeEHl<GAM-89Yrk5gGQ",
"wCjOXE4s?ja3V-^k7;BEn3+cIfc*cW+kd]$9Lr,?Jc*McGg$2&kCYrgSucd(80(Q;&Xql;N''%]j:_g(Pub[,k@Lk#I>d]B:*5>aHND-hpTh2,Ef).*coIS)-+gH&$[/8EC79Z[QJ]i`:T]?PtY*m31T<6ml##pHlvXd+<vG]dB$nXg<0?nOGDv5M(mdR.BOhqPDA[%arZ75A,N1X7v_A`=;kAZ3FDF4X,cF56(.V%^9H'^ifatR:+nIOag*/5?#(Lq8Y;HPr8hXW^/Z?7T41k6Uw<h_;@!SJZKESNH[qcg@",
"-9hdX%?);D3qZOccUPc!R99W59P6v+thk72?%N)Ed^^<$rA(DZ0pXUl`Gh'^f9FX@#Gmd%+-aP+eJ/kUClh+(TUg<sr'FYo+68jgg5>->>Ye05M.:gI^3Fr'vjI:G1a+p(]!f3hOi@uYUrmkIoM#$_X!0RmUSQPL-RrcJW5UIBcK![dE7bGSC-Cer>I/ma(RuRBW8)k)%5,$p.X7m5_o2aNN'#DO/oqW/fNZZVdH]Nr$7*pWBe5]qb;4ni@2'EjTcBjOnpIO2WtF;AX,f&dd#]+(3m_uj!os?8BU>Paq5p7:",
"ogsTjJF,D-tw(9Li_I=)^YQ:GAWh6_Chj)e(Sse5d>#vinXmIT0R48TQY,J^aJ[l9D^b>Vq1vY:^_9s7+1R:$ew'P6Z`Dj*serlf%kUa]1as`.`(Qb=<O+qh&$J.XgM/JU#2^qV,<1sbGE&mpicY.rYRKt0_K89+M70_G&;Z5oTW;R`IGYH+!$&6g:+rK>*F+T-rPfKPHI6@S)r(+5m#mbg-dv:SL)i26=-[RTkws(sDAbV$EI&X$&!?VIA&si[-Hb-&r<GELE*K,;)nE[YrTfCsG@#;thcX(asOwENuECw7",
">_-R#/mvvU>8hAg!39`ms9`:0#5UHoU%_oVM/NFYP>mMl9^do)sTZ&bWB!5BPF/-d*A7<$a7&,$f_N@U5Q1ig0tA.AcpZDQA,,4gkgBN&6C,D^.*bti5kt]%.NXI(fi:<R4q-2+gZK);v$'5PqX.^>kIU@SjmSg<i3sJq=,&<S.$sMJH>$`^$8sDgiF<lgXUw='`a0gWAWmbhbA$n@3kfpAj`&2uZw(]ZB+V&XPI9r@Tq]Wq#>gSa>(hB,6Hn[ar(4.;5aY4)O>JtCMOV-Dn<ksZ*Gu6Zo2a1ot98Un/H%r@",
"iQR8Q=&4k(^HsP`0^C.t.hJY:2'7g'rhi92V,Uo4cOi9-0!5[:98h4ouqFmf0aj?2<ga/!]9C<9R;mo-?hSgo4)v)Dw@KO#nd(&#;Uc=c.h:<M.m6=QX1Ha`Pv@(s<+8$Bo?C_1rp91RV(7Bm22dmoR(,wM;3I&Vh_VN`<OV6?J-vKY#(E:BW6uJ_fNpH!1SX`rjWv%Ypt6ALHNXpO5c=>qgZc!h$mXrtv&;wtFH^PN;WtkBT`EL*?prk*_WUT;-(lC,:aHK[E!ta`Clu6ha/_o37f?g*^!W%s+9'!kcs$.;",
"T>QwC)Q72AA4P]LlH)L:;#+bRp#8qO]jpF%72SpgY?ES%`r=P)u!4;br=n?dFYQI`riBTH@p)9@bPbtIf*(PRHp-S]FnM^H-@IJpMZTJ#YFwAN31[#4X8vcH5sW2%sI/UXH+hT8n4>WbN$PH/<G8-+QdYibn_)-)_o!#B4ifY2=?J+OBWII?NIC.!Y_cm=@$ZwIBQ2_(`j>j4PL8j_wktJY;aYF7(TG#VL>Ttg4a:c,h,lWd%H2O-u]4SO_^TE)<EA5O,gY,!-/=3.Hvc(N4+583J]J^Zi.s%]N^mWV(R'C3",
">rDB((mmW4^enH)ZYqrgKa=9oB>H2R6j$<J?>fQf^)3.^!3T_bXd7reNV$ec@uq0$LQMO136qDmosbfjd8]$(5`8.pJ,PIqqX@hRdg9Xll!p%E6Zd4P8Q8+'P]IA]706[])c.0lf`-T]kcZ5g<_%`9*v!Xp+LjRVT,gQVO;=h4WI:(![/J-@BMkta$ZRMW&KJRa`s;apYtjOk[XjC&$^W1J!g-uCNe(=nOqM-4=Y%[%Xcaomi8<Bf0f:i[/IUcH(@;4itIdM:Cm<?cn<Q8-lVNvWqr8sf2)UpET)BBQTli<)",
"H5Q:3F'Zfaf@,jaYUufJ4jH*l<2`)Bbbo**s!?OcdkFD%qX$w0':Cq;P/'7ChKJg`SFL(l[Bp,h_'H^UM-uT6J/(2',mwSP7UZo8bI_94O;Vkrptof#lZ)5eM_f(SL=,CYXb4N%tNf7r5wrDM_K!>0N',^,quo_-@s#=T'ZO^sdmMvO8rE,oSGJ`HaK;tq=s;c_PJRt5n9W,K9Gs=gleb's6nLtf;83uj`=MU+PHYY(CYMu'E*Q>F_'C^#Imt'tW7><8f&SATG'!v:v_ef7,a$[*;M#BeGvM%0,s-?<kK+Ls",
"veU8#K%$*Qr6&fQ>W?Bn*3T#rSg:BpA;BiV:'F]D9+YWs309A.BUR-VD.9jH@:e:VYE1YgvYo2&Vbt-FeFL4Y[H#LKZf5@&46;))jD>1GlsqCN[KL,`jV5!XcceO:a>ETU6n6SDLBhLDP/bsFjVKWsBTAK!T_X[GQ6dfA:'(u1QZo];1%0^Xfg[%:[Th?+/F'T<osmVS8UTiJ05aR@Z@nq<tLB,et;?Z8-Z`VS.;D#),j8!PukmkECS'^;LeD8.SwIXg?W*K8!Wt9E/*faEcSop?iVH`;#12r,D#U[AinjDY",
"bt03mBXq:r0O)H;+&G:mrdoHG2;Y*GuM:V69%$1jsiTEDEiwvN9lchn6X`TnVIJm/-pv'@.%!aajR^RJPlfd-/+M(]cmsoV4S*&DEH^baJV$I^Y8BkpA'B/X,'*aeCH2^G')eDH[9%;QHfGE?b?sp4!dBJ[?P,Q6ZP%KeNjdjV?tsp.>Mm)mS[E(;>)8nQ=ah;)XO?jP-&M]J;%U7'YuB[XX(NsOhTV#5-,5se4mtaZOV(5ou0GH<G%<u$Cw,jNZK_%n)mLS`2t>-;)`0_+rlhrr^c^j2mcOLeg1Gu]O^^HL",
"O2q=d2cM7't2;:=1(jhO>@'b%-$(QT%5A^Y!H2.f^=<r0a82eevNl8Y':ZbAM_=O2'lv#K52D.S]ubuEdd%_%'TK3)OF^`lL&h+X8i%!.QAk`^VQ4scY*D<rLGvuF31IiUhlW'[lUd+M)1U^CjI4mTXW%WeZ(3w'j9nA?^Ep,r4FaDsDKlsPerYJYaB$C-Sb[58nR@jO#7+N,i>KV%[3%()7)<if@H9)G'4#]-F)Cl[Sj?9D;=D;6bAE.8&d$AM*gP?DrDg4Lw^qidsEZ28q$7Qi@&u0,^JXSGg=rbFlAWCb",
"Vm@eAbB)`06IX*RlFBCtB0@:83=[5o;tvGn,Fie^f%]!hgYdYRev[Hg6+GSm8ct$.['EK6O='eQ3rFmaldIX7M+12YOEUrno0)[C:CLW^T4&PZ7UFP=L;il.f[QaedkTN%9=V-%&[1AgWQWPGBb=9B/*g#/4>PQ&aCLT&k50KImVek(ItO*1].ab5pc>NFn8AJa_t0;MXag),TJ<%1^s/I+mYEC>?(,]N;PubpAjew!)+,)rrAWj&7H'wN86MW>!O4R0l.Gc,GRs5p4N4Oc,=P5AUW2!5m+UE^slvi,w,bi6",
"6NO/9$WB!B&UO2cJKoB_s7AGsV<BZd1C!7aEf@#=:4(DjGStMs'>hY^<fO:IsZfe@_2dZT+&P05NO3!qP9uQaR6^n^J*wG5O]'t`Y^h3Q@!B(;?)7p9Z,dp@h>@la!2s%DTcW_DPdT:n`DZS*Om(/Dwq.m1M7weZh1v[,Q>MD^`l<L.WV8nFR3?Y([YWaE<dW[%5(%B+Bd,I!]_X&td3SSCi1;&I]8:;gm.@tiI;s*eJjOUT_;fJR&XIA5!CNo6jQ(586m@1mp,bbE6*UrH>QgSCv4QMMTe#O9Z$&I!S7bcr",
"n_Xh+bOa3!8gc$8?)E/!I//Un$u5R!p*)HD5>;,5fT^=,(^_);Jja>%uYpj'B1Y<d+',s.<o[/1tDE$;Hi)b$G-[;,Vrusk<=m99,iZ&-Zs]DEm7]HpM-`,+:TLJK!`Ad)VX=d:KH0/Pl0(9eo)B-ZS(.B1pNc3:RmNaLmdrp+KtcY'`A(iphG*`bjKHjb#/snQ.@KSFl?b7bbaP9Z'Sv-Wi&E:g25K/n?`>-Hc;p't,?`2d@)K5#<.*r40#2t'rTN>?j-I]sHtk=;eN<G?d181qh8V4l<h-O.<oit(wS0'j",
"vX!I]19b*E!MCr!.SRe*wR;T^d_3f2Fd5ekF*u%;?sqmD;sLF9!suso*i1NHr?gA@,7;(i!GaJ/.>M`6B&<upnNjHOm.B6d$D=5HPQa`cC>st.?#8w;f)[Q0T1RvnYN_u/=1JX0naNm@P];/D8B)-Q7(N!T=Y0nQtrN3I+u76mhv%T(Y?X[%j1)$0d/LRmq,sGLZZZ$8Xk'r8nvkW<`F8c)+PQ7)mBt&ntC5Lt@k[S<C&S[e#w9E6>=v2`iqhV7p@>A)`.W!,EnEw6#p=v)]]dAT^_LCOIFq;gb/HrdU5>9i",
"5_nr=q+r'^=LV!Ao$EYUc<7cXho,fe3L,2odU;'<#M:d?a+$ieS<F7FB93o*h.fTn5pWI-_wl2-wf%dSt*Zo?[UQF=''dVPL(Vst];:vW5K#_%R[5Lta$,XR=`8dN?qIfUA4Kf<GX[=+esR8G0M59XmY=Q#Q+X`)DJN>q.>O)qZKLh?AZQhQ:p)cYp,YfH.8M>f,u>Fps51VWF!*^UH1wwfTa$`s1_=a(RR4Fj)ARqG..&$fc723q>3m45/;b^`9oXdY/SI#0N0*4&af,BN'T30g/i6'aDu[csU)MsnsO5q]",
"0CIWU4$ag^BOfd`uh.]]NBOhJfkjU8@cO8Y!Q0HS/o/#X:Od$0W4W0o9)@C47[OX2A^SM'bVufS+6rG=`tq[Hw^3F$b2G(^l)$0FU=f:tl<a3O0GFN1DQs7@6QY7[b;I4!s1d`e[h<dS%B[StUr$Oc=<g<et5>X[?rC&ChIA>pLJ.SqTluErrISp`lR-#377S@0bj*/JIwR'ADhL>WUsaR]ufm`X:4FH3l#MBquWlc@(4cu($CTj1C2T$TZw1RoI8i(+I<wTY<>)7/w@Ec8%6^p0R$UhK@Di=2)g])#)Hpvh",
"hmiPq;6KgW+V:hh'V4C2e8Hgj>9K(oWTB_=a+],eL(E(-;s'l-`E@;04Q,Ub@Qv3sW,lIDfBRXYBbZ7^QV+)[on0wj'?o[a8@d-hlcGI=Bm>e/c<$olcJ<+'tj4#**rf.q-rM8,M]51G_Y3^kH*@nL5N$2uPcJ?a#Xr7L7PA`mGi5i<4l;FJi_no`/hJ(K]s']r8Wemoq9OoF7NE6*ic.R$-jtdoF>.`(Bu]Z`B/PD)g3i:M/ekmor:h$PC:lXI*o-MI9;pfPbqOu#Z0k#b^7B.tO-'UjDb`TSqK20R;;:4)",
"Go0O8?mk;>R5K7UnlZ?Z8Yw5_A]u<G(a^=eX:e^RC`bHMm56(+N'Lm:]H1h3bF$p$)QB?n3##]H;ql-p)?Vh_+_jGj!U6%.[Z]'>4Y9!aGGEZ!0TA+LIF-bZsv&3<;iONd5k-D4djPP,rPEsN>fRB];NfZc,KmLRZV(,*6K,R5eZ&MddLhASQ%pJBq:X!YLAV$r(WNXEHvk=+,?s=aaaI0BD:vP!gmE!bU#,;Z>#=r:)8nhZbinuKj7=86aK.gLnO%(@mqD(^PC8,5)1S?9v<5*FDdKr8:>GHBU8<cSjJ5Y$",
"bKkKL*CKY`EI-KrJ-rqYeLcu^0rc!Gp%#lT@;<SS&1KmeDRLc&44;Xg:]Ai/acdNsb)X]^.db-&e-(X=5$FME;M:%(nE*@*rXTZc)3T^500u,tBA.P`^D<5I$fr*'V$KYG]=[Ec7%kw'Ees$?ZQECb5_MaiuQtcK`&I#TdcQIGZjwH5+p?1,5vHjs!MKs$[3Fh8--_3!T:i0!q]TE@okCv6oY*_a3mJ[o6opd!?GeEZg;A%&YGP=t*qN)O&At;H/@*E$,TKLD41X^mBkCePb(k:4m!lCa7A&#38^PhNrITVm",
"skLPH249hi$r$7[P0s<u3=>ie$'DKV80WQ;=TS`LT=-oslGW/l5vu*n_awA+^u/pp$sEX*]5ssd&wdG?7AWw(jiR.2u>ebj;>1j.*j]%/4R8;8$=wbb9p;D^[:&8e`#X]3jqrdQPLH@-JNRZ(^G,N2`dgc#V_^G9`U8T.5iwV_l0oa3GUHYOTPYRXYXPM8&,a$O.jZ4Av.aN#Oa(DHSTp^I+Rs^nRTm+a8mKoi:I3bnhX-QWI92a6wqS^IdtuCI!!nrYZKJF1U8v2Menq4g!l_n8Of2b^hbpZdhD1)p,fh>m",
":djEWi8cuNS0gDO(.&h*qDG=b4iS;@#nkZHB?QKUc<GjC'Oj'<Q-`*FkDfSKJ]AR)W8GjGnOEf%^WKsZwO9C9kkm4)E-'7mf?K3_+35+oX8p!M5FEn$RhpUb$M_%*TK<WW+(#sVTTDv2NF_5t/`h(tu1fdB`LI]#<r+j8wHY]&WI8C9GQDt+Va>lQ].oNdJRYceu,K]I.:I#?n#_K2<_5*U[L%=[&R7POQL:fNVLNAm7VW-f,lO8P@f0L;#LG>%.g`'9il-:C4I;bZ<PtmYkro!Q?vfP$7s$F@%vONQ%B>q!",
"'Y^41/V99'2u*RD9ae4f2JvLfZ.Ns**ml[Y<l?h$3-kXbO9sl#2b<8H;C.Qbm=4ol@gX@2bjk2=J4TSp[2MK$,`(JlPeKeoJX3Rh4Mn%J#3CTHXFe!FoC6clDUV@%1aAU'o5pGa1(30#.M5rCKMR?7L2#E#M/G=<ie]>A&3PnqE60(bUH[A(lK]6TUvj6amuN?$8aj])(aYt9Jcd,tm61<1mD?miwFF.1@c@='Z`bT9IW)`rc<bsuk,waXvjY]bA4&h/5h;t3E;CSlj1!JlX_7`j$V>0qPT*)W(v[*(]<6Ub",
"osar?HKVZES92<po,(SDlbNZ=:XCX'>7Yo=bu9;5EaiJ4bim68[d8)'ofg163kj[huo?Z<lXQ!qlLIv>kP<Z-pWK$)A5BRCF6*NH/-^.Fg:]IBm7InQTR'D]S_4%%:GddGYNCTRwcH]1%)k7H(cZ'KX-mdREv7<aF<5eRmM5j$ij]@_Q2qm`uDZT`&-0[]Di5BHEGH?QCIns;B8m.e+pf`Wf+_RiRR4^/F/v*q3Q1Zh!n$#,Ca@c>rl5NYn;L(FJTLLD7OU!oT*g#U4c)7h6$`446kUXGeT>,`a@eJpIWuf4",
"6u,f?e4tS9Ho^3'Y:R?N)ZSnQwd6U`14^3`A2QKc;aUHb?p(&)Yh:9?6SkF*DF:NA$DipbSa$+@gAw'L8v;RjHA@T+uBM>9(VV]'f`B7fWq!#+kCl=63q@#eJ%U,RrJ-&kA(r.Wo5W4h;dbipM8QJoZt!L3X<;fcNUbMCp]o6+_O5F.F4[8..?0.,ta!5BQtvO/v^+9H0WM%]/c:2ut]TtG!C&v4$tbvJ%&E#:_>&R+0$+PbY%#)J`-fae06r!GFcd_JXgsX?*Qde$UWcI)SjoL/@KN</TWI8(if(YU#W#U)",
"@S;r!8G_6%R#jMFVW^RLd[2$>$^u.$Chh@$H=f.HSZ_VY<tsD+LpQQV8(<K2]taEKMvY;D;4nn:0/hf(oSn8YhgZ]:v4/_25YX;]]ZW`*hgHF98?HSRJQQWP3V1`EMsCHc4Y2b(vJLXOoW=Q8F`rvN(MU-kj8J`tD4:%W@<%e'*o>Z(2CN5)aw@w*!:,K<o7h8O(H/krCGfpMRFu`tcMif)(RCptR2R5PwgOl:oh-m:M<AKJER!5m)'EGR-1#nq&o)VUoCDXJ$$#eLBiO6fVY8i7.MX)5:Kk=hq&rr_(],d?",
"pI,6psV+!/m1gd5UJN'F_bwJ)v'-36oX!*L5H>EMIvt7[:pk[!#MDlBu[K?N8%C:%/dtG?=kACV,jI+199Lg7!jd9PZ<LFAV@:O0E/T6'Y<>1W4o0<)46;(gqv:`)r(E-Iv;6@V@S;ib]9N8V?:66jB^qXO+@C<c+DEk!..qJig<a?n`J],(!mmYDit]Vrk=uP>>p2-Nnr8K2J*==fE'Hb<VPjb)-iT<WD?=PQkc;]FSeZ#V'H[<%$5fE+!e$-5t]*YFY-n%EA.5leFl&1*07pE^*#ED8ECk;3a[ZYW_pB^Y",
"Bsg5fSo#?&&1v6q&GgRqZ[Ytcg.U=5mlRoV%KHJ2N](t02#EJP.giKTK?CYU$JdfFMeN)(ik=VQI#9@f(c>)JJ-chE<v!Eq:W2g^c@dmm/HIhY[H.+=1[SBgZnA7oJ!EsElJ;X'lPvI:fZpFMk;D/EOPvUXis-Bo]4.E9ooG-fNw!o'FH@B>U>gP5?sBIq6)ahfXpih?;+@eq!*27q@kg6H[em&#Av9M4(tg>g-wo:(K-<&ll>I>*u&/Mmr:8s]E`&h,/uZ=QE0T,d!)!+-IcNi_>olI.]e^#,Ch2o*OfEaN",
"A%>r#*ICLFYsQ3%A.]iG%GA7iMW.RKX`7V`,.;vZ!@[GZv;ZhPr6vf]<h`nk<jog'rOPo=MSH?k#H7-X_Jq%o*+]S.#G=`=B5Z<X_o#!hwFCIq?X@))cB;_LoSB2IgKQ6$o_O[j0:p#*_c^As7Y7dABn7E-r&oN-4Z`@(-O4%%M,GhU&A^q5XiJ^M,?-J64>+!]1<<4)=2SD2?NX(45hQvU!_;(n>&pKjAXLFQRv@8!vu4fVm6dctq..wmef5qeSCqoR9^_<JHZ:_/2gRs0rF0RL(2$I)5c,^I(tDE:>EIh$",
">!@oY2Og,EkN+u@H=$Y>'=Js3g)p1LUP?4&N!*)P<3XQT!8A]q0`Zs52spF-lVGH,>W%BI$ak=@5LSLcq$XB*3,;bB,Bc=qSXP_QUXD82t,n[skc#/p)JGZY%[;2tr5uvZC&>)UNpTh1j!&)kE:]/?9d(.>+2v<$CQk;',_uH1g.t2,!E'mg>Oe.L+En8nm!?BGa^LAT!O`FgpGwMX2Gc0=l='<Q6;:w)w442siFdI8-'UKY.iM<^n9&h_mA5^J(<u0ce54/15b6X1,I)khtb-7^/H5ef7tZ5@LulD0<<^.7",
"'<FGt:kbTCteGIK[<[J>$lFK;bIqi!tRtQHD6jTG0uD.rUTDUJ'%dGofJv;J]cg&at:,At/c+HMiYr:1=-]^<`6,6bD;Z,6nrZ9Bg:GmgO&LPV-=@kbn;d7Yh[-XhZ1R6CX=j73;8*k>Tt?nNwl0SOwL><TnScp6iLAT%I1&tZ-:F2[nN8t,+wQS9Koo9,A7QP,wh!W1LjQfCP`)1EIM:3.p&_MB_4Of_I<(OY!1D>06CK<RTv/Te=%+nRXiISYF91)a<CaobjV&J%jASb%Bu/[j,'I*>V&['Y$ZDAm#b0Ra",
"X6nQG@uM<.5doPeIC:M#LkRgah$gPq:G%H^5dXlb_1>FXR;e1,5W1lh#O7X(YvWt4)UF9H$eN9^s2t$ei`S[l$p?B6f?6rCbqLHXoGD63w&i/<_&%T;!MG!T3%m0G1$C>K'4O#WA+d>>P2,I>vqw:E*GYD%X$P#9Hw'EswhnXkGW`</Y+/m=dX$viJ`Y5F(hj.,lE&792HY6'7]:o^76k+r&(4tGg[rvH='3Bs:716%6).)<aM<lg,knW2jHet8<m.62=.PQk1AK*%=)1LS4t%<6-Plq)$;@:2:dv)F50;=c",
"kf@/@s>k=oU4-].hVDYm8#LiILbY(!DGm+4D8r9.AG]=jK^_mhQaKWKtU8B%c'^#Wf$f/mwP[K'fA58jh+<N!,!4)Hr8Bt'7U,L$O6:l[]jemoJ$_%l=<v1[ERgwg=E[jX/N,6%W%5'4;O'&`hbvFpr#2..ab1NlQ)]m@>0%RpoL4VYGSVLY$oKw<JX6JY_Pp.7+<;R:fqfnt)J6pV4QklcOI([OO%I^P28'Wct6Ybn`:1+n3Y0K42+Y73as[?rJL2=MZ>)./5I<,*dN1v4t#g-FOv!'G%F1aGU^r>W;BeH;",
"BYRu8wb0.Ar+e19&2#W?3cC3on9k_B0AB1M6<Dc_B9t7t-4:U0g7DF_eT9d(;&Y(a9ACnKD1?pZIHjS[Vo_w]Oqq([u(TO)3m4p#JBemhUPo92[CoHr2pdR5q]3.YQ$][9FpU46*XT6)j4IeN6fSOg,*InKlAbeHh-d(%T^ahD^P=.),]0%<&87Jo4ev_g*SQWnUP!XW=cFre,ArG>wGv5bcO,Erv8A#<pL/!!%(n_aG/ffqeP=+aAK'[>m&jOqFnpmETo)$#W@EHDmkYq7T=k)?<uY2@nC#Sb[4M4iC%;^=",
"@o720PO2oEPJsN6<Y^A=ih.6=),Y>@4LGf9:p_J1>j#?>,ABD5*f(f_V83_t4!Zo^(YZb4mQH&gMqu!P,Gj#N5&wb(r8'JogjIrJ8^MInqdVtaQ#HHnKV!$JOHu'=NjF20/X@[Sj`U^qOveqV^WVYP3QQ=a!E=_`XZ]X<2va3U#Sbg8U`YTjmft5Dtbudmfe_/%$o-jRbV!;a=V<`H.SrvCC&VRLk?bUdhPo:n,*@K5s%d3&.VuCZc!O!fN6;Q24*0aOg9GV(oTW^j/H^)g^X4bpVF3>.d,)tm5YwgbHBU:!",
"p@enChql.565'FZ;bo,hi=KfB(sU.KK:0iVsvZ!J&GJjEC^X>T<@T?iCoE[W?7f/#YDC?caqvC>IGm[^mn?ULC!?odmR=&UeBYF,Lq1dFlPZ8*LXg;sKK^RdbY>c(2E`1?Mt691>/5co>&2+F2<oPn,#o9A_5Pf(Z!se)hQ^<U0C7%Bt([l0_1K5HJH!R,VD4?-/?7^<oV0sItA%Hn;q.+r$PZ%R%go-sf&5Hho87=[As';EZ6h5^!^p7_H:[jo_*Oh53KsLr]Qu%3/:N$1hF?pfZ;1D_I,GOQAqOf(WKB'm",
"uAkL.#&^bO=(:nWMUFJY#v$fZE-mI!d6b-A@&2U_eWr]gXIH<-I*Uu$3^#.g+i?n%Clt>[(jH]K,uEgM#Y!]RHAL(DO*Z`M,lu:*Je^LbcI%=d]Z.Bn!`E0]&`GZkjMng)tL4HrnJNp.hD3LP6M:Xl:f1;@Amc$(J@'+:EUSr,#^;t.MhwU;#ai8``1)<jj3ZA0N37;A&_BITv6B4q$'lqW6g[=RbnwdK*G.D_EY7Rhaj''TW,O+OHYOv!]Y,e<W.5BE^4ckKne5c8*_KBKMI&S-#L@tbLuo;kk:RG)G`r/m",
"/w<3j*S`8dRCnUY,Ge&A;6kOW*4A;D(SwW?(2PpgwXY>a**bDZD1*X#(Y003cHLsX_>8ikJH4w[4d+@U]bk`(uK.[Yum)11Q6g`-^ITnH)=FpX8[k,&DGD'A@`Y)k$`mSW1%g;<j+Mc63pqjrFZ8O6]$XLr2ucLu?Hhr-aa.gQsuXlYJIwj#lq#nT#,u7(r;m!L#sPd0X1UA7ub`pO(,&OJc0235PQ1<.JOR</82F'R$<6E.=vFjGT<cme$*A3Nk>NaYWc2f^Q]<$N-/u+5?NU$^upEf7OK*)QHf=&nL@hhf",
"KB=m7fZ7l[5X*KX39[(I:nk(JnRhJ^G#H&D]4Gp&LYN7dL,l=uTfq4U_Y3ln<J2.NKZ6iNu]:,>-AaMU]>GON_EM@QFf0gCva&nZ%oiV)#uj>55CppqE]@/GKT^Rs*bY0=%Bw&a$EavZ%s&dbiG&ClCagTf^T;$Ol^F'=BLG+hOg=3fW:aFkV>H1g(:S^MVm:Z&s*wEdvQ$I.^Zc@J;%5m@oD-M7R0J>hw;Yq!d)K6'uCI0MC4mPF:^U0N(W0##n<D*J,+=(TZmDwd2MhGfeh538DMNqSmX2fXMpX<3X[tM7",
"JPXaEI;^E3spO2hsad_NZs?Hf_b*BdSdU.!]QWTi!oE$Jfaa+,#0+7.,FTW*AeV0-<?_,iO];T$:W?-cH_;M<KcK@SBVP_=@Oe>t&0vu>aDv_Ikrk3$^^j<88^D?Rv8AS9TMfad1(CB%SXw_K-0T=GFbsXF#?^LSCrg:Z52.t<5KQTq9?h:UMqsh(kA@r6bW`8R>?/ekwb[`'@fnuTnt%b?)J[ASDI#=VSSHK`Z>LBBj`KEDTK+&SNO&(=B1Zr7tMRRX7l?)$b;61OZ6J$:o[GLrArlwQR&dN$tk=nO`r/GO",
"LRW.1b[LC,lkXlCr'9DeVOaVWlhwa&/D,&7HYJha`SB)@<K[<r[bdw+3HAQhp349AF#-5C,gY]GolP,s0(>^W%[>DMvu.3-kq58[Dic)J9H[Q+5bj<V,5<&k4F),jn*-%XJ@bkaW!<!Q==VY<J+KfRnNnKUqj6DJUWnA[0hPIj;v?C1r4gYrFmC=8lM&a$I:lPIVD@jS2qalXqN/kmNl8&dp)p8!iLfW0jX.R.pFwMo&Y&`-YKkOJps4uU#]qS(?K0V8.TF&3t.rHl&b1c#]PekS;NXh8A2J+cn4;+VFZOB7",
"2PG8<[e?ZbMIJ.:3,hMOJPp8[!ULa#C3s32Q1c?g'A3HX<T@vYlG:T&DGEt[Nh_Dj^CBD8VKJq>!lp0Wtd&9s;dcGYK*R@nNHE6HRIX-5e?wV'INXUgTosLE17'9eG7lG)Aqj52sN$uYI6n,UF=3:Zh=qfOl9o@iUM>:WnT7?l35-YDKpjH68?0#7j_mMm'lD)p,>FRfB>=6kNb[tgl6O<RwsK-KWI<K6QB>bQ+g]e/:Kk?2sG&eK?X7ek*B2SNPQpk7Hf&YNbu_`G''g3?Tb*OrBt(g*9(6P&i6^Pl'9*QF",
"(r9p%_rdYtJN/'dd^BlA4F7]@hf!C*.lrtA5S^^)]vOr5dqGbq4sV4mT>cI[j4v[80NK,Skw+n7+dA5/@87tX!gj'A3DSRpY%t^6kRV5:+aKC[^25hfY[+33F35_p3wkSD^.$Z$h^o2M)g+;>`LU6:k-C7c[rFY(<Y#(+_jH3cJ)%$tMl=@U<0f>tSK=i/'D6pI7N27t(JlNU,-KE,:+-l7o;J<:ZvCLrkuVv8ZEFT)CTesdoo@K=Ih+e>,#O4>72)cEdGnQ;^jg.fG.$@joAcq4Y;_[gA8BwQQ:q'T/)>Mt",
"hlWl[s.?BGWGni4tS/[L3]dN7FCT3,UaN7H%sfqa2V-TWj..CrPUwSTu&[@#EeC*S.#W,5q93lDLta!QZ@m.^(%+`*BfH.=OWrH$_l*E])7?3lSvwipMNv-D/v>>a.Y8mIRljGrEM-;_6u!0D/M-;t-&ks@2[V,K2D0Z).gL)_?dq[3^>i=s^j01?aIUhiu8>6Nv16_oId_njs5gAFJ2Ad6`UbLcMv>p3vL$dUGne5WsqZ&+_RT3]jOjgYdji@9t<.nSfX?4SME;SHl:C>l/W0B!+6J*_MBrKRj/gA<_B*v&",
"Kv_B7nSa*1W^7k,66J4!fi&V16aE-dg5YG9_P^tN,K(<e#=jV>q*1*+qMBdKL_oriAeviEiBCRgn$rnlk-p'^U>_ZiV7C;d']$QV]S>ssLpn:Fg_%!gFTUVPGaA;<:nUwX!%nO)lu`M1%(kdVbVOmFYjoupq'#01a9nmJlLcC4-(nOJ8s:M;/V!`p5>H&T<F2,`W[h>sUE?0C(@sq'rQTbX>25]Vg:'=/8W::Ws5&)90]P$ae*9^fwP0KH`Chq(!Xvn/`Pjh]M*s[kvM5P%7%ZVi#?<[h9Y&Itv]vk$pJ=E^",
"bV[QUB-)6Bhd`L(S&J2QMBh^ZvC_Q1AN9P--EfE]5kv(TQ&R201PNw9R[b(&n$!fMb8$T7J=P%Kbi3m:[lFnB!2dBG1<i3M_<e-$eKo(#iv;qiG)%27?p/&1!jCWWginBR,.,^:%QQrD/pGh]twpt^MV0J%FvZRZNc4q$10rHbwOWZG&gdv^:[hiKGi8s5BEn5af+/M6?(V-F_mb_p=Q`s?mWAfHgMLdt2+v-Xkb7oVQ%AF%9J^@tb;ZRtpDD'H72H0.'>t<0-k!I%v[X@-u%RXinYI/m<q<)f**=ThC!@&k",
"Z#.+.Ujm/Mk!TT=<^XbF'%KZHp=F+%;T-:]+qfYO+bTC3!4%vg2q=KWUq>wQvZ@</-Kb/a@>6vKs60:iY%:Tj;a2BP=[mba((e,Q^bLtSw:GA?@:>%,CfRqT^t=)<qeOW_hWl'>1;t]lgvD,Y=ee,i+7dr01+vT$0?V[c-STCp]2Ha;og/a/%klK6OqNf*G+$-F2!13VF+K?WJRDL*>ps[,'BK1V'@S+]F8[mH94mK06esQh]*c./gHa'%L1$_9P2p(bYd9'.u[mhIAF<S)Kn`6i=968.0aTfXUWOL@-n*=/",
"J_gfk#QC!a@nJ_4]L't=(2*3$jw3I;7;91n_.>:N[9EDKnLm]S)=/B5*0BigTDFDN[,QU/MjBa<1[=*KEZ0?Y,VUa>ot=G%nIOh<)NNk4uMdnOB6mwWgGqiXs/mvW!?`@N7N$`7f5?^29P1Api3tT-?La/_G(t)7cgimeNFbk5wAPjGoGer^wT;I1+P8:%wD.IP)<&WQa5#Pqls@I[VeRs@-oa,NM_+O<C'mLe`$h)<['hIS<]U2G5?8NU9Y,11wKUJ7u%tJ,(`_5N$va8.qnK]b&!;!7Md+%i2+C1'EpqkA",
"RGf@1-FnDmZ@VZ!H.NZ<W9R5QZVM]E.Fr(t5!%e>AYZ@Oe495i8Y:U3b27Z#_[N8J/`lV#v:=d::A^[s1[w!_XiYC0M<O?],489T$SktMI6?@2>@TthB([](wLPf%S0wNMRF]$WN3bIT.((=D)w1J`W[H8)&N$RDe77<_[:fTt9m(u@/[3>IW5`E5t#,2-up17=L0mt_=lqkD'rs[SlDB(Qg*gBk1_j,sW;40m<UJ^XiUt97H9+dU!=!bC[A-Aa%^eA!NTKI&h3Twil-Xbj15**%5:19^[X5XKJ:WAlPGj<A",
"@H'KpbG$10#R_#jkwP[KN[U;]@.0d-Pf>/jV`2S9jY-`=o;*'Z-UgM*?m@^4:`YkkYb98+.)`]_.hX;PCU(S1J3Uu+Dq,jN`^9!_-oYDkjZ-c,e#e_OBVV+!PmI/>&-a&B;FjX!Cmf9n/Vem.>3G>s_Sc'NFKU@0*r#saeGU<%/W9fD>?9LeLaV_W#mBcIb.g>hQ])vqV8JI)*<H(5[DL_mT#62:n@C!'O*Kpnlk(7hJHJ!EQD>=^`A*<OAEg0=U<&pq^$ek?,hkBkw[G8S5c&:NhAp>d!JLw&bU7jLK!8G_",
"FBmUNF'/>?RgSFiL[@7^qJa*fvm(Fqs4bT;oVZXdr[8Nsm146beY:eRK$g!D@4f0R]t=N[&0AoQDFo@g(kFn#lhkJQ(-bv_*Bc)#[aj%/YDTjjw%lqe)]nh=U`'/Nt<aUo54?M=$c,eE`XZ%+99<+HHfY=tL28CI^5+[Z812w3n!ZTRJ/1S<nP1$i*@LGW=*jN08Zi^9@wQQLN)Yv%Y/:AA$K?g[tlL;E8#j'aBmhcdU_#HF)=g,i0G3(/9aF&<DTUTHF]vsqIwabZ>g86$VspCA931n^8fEWDL&`lZkf]k$",
"D5!Ji0T91JNQ?Nj3'VHWvk9l$@'JZ66/vH>BG$i:-4IYYA@XJ?NCPw9kK<#Tg9HC8A8Z<cOs%wk@RN3f+-qkG6=0T&VGRJlX@L>a7M3X_deh(e*[%gsi^sqGg`)6IEi/XIL'+(Swhl(aEU+g7_6]dO02Y#,a)5aR#WJ7!EMn&PD@WhGiF-Fd4RRt9sKs%LFD88'!mtW`gXZGTBV]S$M$!/,1AqBQKn+R/N4?kVhW`*Hng@g_.Xd[1%Y?hPCvK56qa9>3T*X?n?cr$'sBk('rvM&I-eDsQ`E-dW=C79O]v``,",
"-QvX(Kck+]HEW,)]KiI.^>c:S%r8&?h(<7?jW:!%#OCIu33ON6YFN,7')NPGTg_(k!i*Np4+:S4Y`>VZAU<G=2iv1S7RRh,Xbj?RVE@9R@pH:HHPO,itUv_qBK3'[vt1V4q@%:V>WS^(:p1sY9uFAepv^r-+<X(WO?%_TK^]Sm*-kE&`q)UDJ@rIOwOKd,X]o5W`CY5:IE9$ZTl6h0N%3MnVgB7Z+0)9IqDQWgAv+$Q`Kkd?*>>+UR_&]@_*kMn)DS(>BR8lYdYgFR+%ST#/TYKZ)fn_tJ6]N%MZc]3Ka$%L",
")EAc$+t`Ej&!4P7EaiI!GZ/Z-r,0S(DKc%3>R7sn>v)WV.^:>_!*23N>IBlfRH8dsKA4,>&/Hqsb!(3a7f=R@uPWVs%Pu!A:8EHp=<B(;FofMHi[,t&k9v;+[SD(*cZqVcaS.92$r89L=T?MN(Xdj*6Q#UB@rBO#woY+j&CPdI;iIF+Ph'n?6p_JW$.tbU,6i&)_X8bl0kRp$!wbN44*bm&3B2W)fbug(nV65d>+*5RvgkqDvGa(W)L'gfP0_&G6]Pq-;-eE3raP9/]]t86k.gi]bD]rp?;,q8?0g_U..se%",
"DMSa76$YhtMM(+Zw@4DnUq)R'C,2S*p(5/8$+)lqD:L:B'>N?VKh6TW>KoW`E8t=H+[7+OT1AbVb[#]9Ap--L`r,%7<8h&6&uC62-KTkU8N8QClw@MVI*&in&`D^flGvs$j6b:%:#ou%5)kvI58aQCiw/Z*>1I-i,DQhGnB.N(#e1C$pKVKldqLCneso;<CkZ=8?p*Xq9[fs=mWP25EGG.Zo_:m-d:4ZO&VwjZ',gm.q.jc2-XbjZd@96I/TQ9>.mn&E0=G'drps1`BTl[DBQQH'`&%=T];bt+!hQ=eEPC[]",
"AC+o#TZmH5X8I<rlk6N5sH!ti)RQ$+M_u,>[Q/wE*Q$GssU8qFCisXAiCVrjum2&TV@BOl.@2Ar8!pkn`TE5p(N9<>9kk.YNUFg,D+(!CleQT(,h+ft$CDTP/?XrU-Q:4QB=hW8H$LV?n]M0((MDZ0XvpIGF-!RU*>)!G-VKS%Ye-=p5BfJn=PM3r(^SM6=bEY41Vd9'gwSs#[tg^VJ+WQMS0VhqP.34fN,k<:=LHj=tliC_8U'9kVjOoTBj=X&))a3%9W0?l)a%t+R?>2&SOJdBu_r-kC-2kI[7]2;U,3Og",
"7::4A$7JYH.RU6h<nm587:3gae`gF-6W[G-2e%Jp+F5Iml[a(O;uMLJJsPEiNdEOQwEcTk,?rWE30;^.-@.6:M29WOEq)0$D_2_H;qV*bQ]wP(J:>aQ5rgb?RV`Aodmo@NHRQgDjB;,3'Slm3mMRQ6.*IJJj.4h4bg;Yl74LIAAeJ&@6-8YlI;-`Z;^G[L:,iuh(PcS?OmJLpgghan8KJC>Y4L!@%SU^8t_1QGETeRRn4ZrYMDaq-?4V+-MQ8UQZXn.?gRI9H0pVw8ctM3DWB-k@51#?$L6FjP;D)g^X(Y`-",
"d!rUTUQtcJvG7Y`0j2Qg2[><#as*3Qg5R?D>bdSYbZX-XBf3c7CX3_9w(mN:*g?'A>dNp8$%WENC-O<XDV>+e<]):M3eNhUIG+6P:nCv#8-$e=VB@#S=WngAV=`=7hBvvJ054o$j$LpTiv_jUT-''Zsau<f(Rn-8?Hh_Xni$)en/CU,beiY2RrCOTJt%BOf8-,6[gn5dGf2drG8uKAf3U/!5$fN](khUSd@&,kbC1YK%wnEPbM&F:'mQ#E-H]f58Y]cW!MVF>Jjc.pVk;26QaLq80ewPqDaJ2ML7WnAp_?+Y",
"0`NZ6&$aT()Gv>bY>6bAE_0!%UF[1l&;^$3riWtW;hcBJC7>$D0F9E[@[RJ)gRA`r>u&H83VFESm)pQP-a!b5Cw4,4gi5YoTcO_lViI6cC*q/DqS@e4H?(4&dvn+1_qI(E#B<ItkE8&hf3^h4,Spr@%aJ:Q&D=s!V#7&WFeY/B2R@o/@9I.hOJlc*^>]o+?>W-YV6#rU?MR^1>2rFNr2,RT=^R8l<wB'*kZ.bIv/]Ffm7;7tb?pbY6rVF1n3>dLq').t).hhQ!SDL*mk8KQr&/6l&C_%E[Af4^Yf3+C)J.WJ",
"8'a?fV>V[+i++S8;Oc%CNMIwiNo3qNc=iv'XY=jh`gDDZOJ!C1uoLs0oiMkRf,;.jh&:p(I3nt0a[(PRm9mpOg7>TMsq&@Uvkou9GfaGmnE[_c/Mso/$uY+Mm,WS$`Vw$*$86aTmhY16OVLlROcSnaa]B./?$<q!q!AC9o7iAY=Rvw`'bpZb(RQinY`e5Tet^)ef&-3[pG-iKb<C/L&BYkRk>RG3[r2Bd&8p62ADn5Ykr:rb^M2#i^mHRJ*(!w3p[91/#_=G`H5Z.%(5<`,U/W?n5U?!35,m44?k@,C-$3%i",
"8r$B$b_kD[rvr/#(MsU0t$k?^l&Oo#))wfF/uU7WOKLA9TO3WVa0>!Ns0,aSPO$Hj$[KADjZW`IDW5!Re!XB!AP@56^CCwQNAM)7bg0Z9E:eB+40wpV9>TLF'S<#4XRhXFA$h1gS/3SIvb%AI30&UH<+.v9L?82c8eHDB?wKZfB9?'DAkKi`'+#kJ<fbuA.aR]$[)%6d05B</4eRU@hN1vs,(^1q9r6`F]]nXLGHM7?t[j)B^9+/&45Ucc_5:E:]!Z$p1Y=dgHbMrC_>C><a`7E,0<]/YEvj3pG2Tq:1i<gO",
"bqq4BJ&t`!%*%W,Rc)8E<s(2FSYMT$7u:R[U*W^POi,D&<Z5R8<sBJe/Fs&L:_Lvkt3]LQ,9Nvk;IX0hqSHZ-*eQed.lTN'205Pp##Dw9LLB6'ACS/eA?Chd=KcFNs3.f29Nfnm7:P:>Dm]K[;17f2rj,dmQp;q6S$p2H1`))9*E]ANEe0tmg9G-[?BbCsu@r'KL;Jm`dun*R0CVFr(j1I['^C)hUH^;_),vGdGBkM$=16g$OQt(Hs<7d3SYZ/o-b$8^kifUD,a!o*ARv+I@4O[,UjZ1@R9kLK(J!p-kRdM*",
"qAG'fQ()I,CMK)0Bjoe3r(NZbJEPZ.]'f=J10BH]v=Ni^IH;I_HBi&.5^62C-#4jr-37WsSNbrHfUS3l>LU$05@?.&PW+,a9LLRdO6@(TXaL?:u.CW)EiS?Lc,9T2sbX(f/owAGQIOM05*SD8rF^FZ'!dgI2t$T1XAgjq1_fQYw8`h@/0AEZaA<iM-f7adH$v%HqoJqHLqa1*@>[T#QrUM7J%e4t6DZ$l'#!&XZ=<:HRa0(s4]A_jDHhi(&H$]!9kS!BmP5TFF031g[+KU1qj^r3EkjoWqdQ'KiG@PR,^N@#",
"]i=T]=18jB[Yj]AjT'$V0W!9A]4avc`k^V_=e+C?w?,Yd%i>QRd,k8Ld3hGZfK/K2&m)9i%</((Cj_nnhv+,[)5=Al-R1<LS[$'hr>4G;'.lA(wh]3V[%jaJDERv);9tC^@&/PfHooTq*<T`;Duim'()7;6.F<Ti.ZhhW'$w+JD4fu!a9P3.=[1sG^ahk';Qt.0X),S7hcJb^?p+AS@Tp]?IpTWRP/lNg'/2bV%q2Jfoe%4k;6!Z1Xhg^1^m:p]((l*cLe`W^-Z><fAU*GZHLKL?JnlQK_&Ug^r)X-ftHi/L",
"D8R:GIi%l6VO#942/4c+'eB#2pS3vVGb!aXV6Im!OCf+n0Vo`5JGbr'mj+U!P.0Ioa>Dga*E3TB)%dhSG>T1@2iWfNS=:h0AKmg(^$MTi;6b8MelU&ODi7Me$,]E5I86D^$!;qgrDl+EutFAi,4VlIGj8H7HD?`fGLro[D4`cTvfEv-hVD>gAY4bnnBVuP]tq).iCZ4'bS?f_qaQ!+Y(bB/VdNealCe*D6Y+:6Xl+$%^8LMOV0_[]mH_BlBa-YkT%8t1j<>`>(b`5n!!)%,X7,D?^+1LEiV:k!#IY+@&]+5m",
".qwh*$p/n)tYo<r9M,BVpZtKETo!qgoIAoDmd)OoFmIs)PF3R>W[JA$;,H6B$@g.Mvc5+pQ2;AqON7Jc_t.jJ>6%$!HA8lfK`F6HQ5*k-&%v#eD2%NWlK;qpBm5ZFAoY+E*^ppC(RkJY3nC>V^$U0h`+KMZ)2l*A^&E)KcCk?=fMmZtFrG<rXL3`8-<,Hq8.7`k7&CO<RG-pU3K9RZX2+F^#RtMp)kNOj;SbTW(9XVV<Yr>s+9<mY):42#<%V(UEb+N[#wZ(EoZVS+=3&T#Q!,JiMF>J=B,kjkt4v>??Q#$#",
"'T7liuis^te6ovGnb%CZkI)#nU'0d!sVboL]7<K+@U'.F?K;?XJ;230@BAAH3O@rlt5Mu:#?F[1!0(EZQka`!1TuVFgU7&Z;dHP@O]q^,4S%3,3C]77X4ZoYki5NB1;[Jls:VI2k-vuhDsG-M3npfI3M0t*R^wwT2Z/StbAoE.Fs#q%>=_Hb)-9(s^ca2S^[)K]FnM_NiFb.*jM_RP<'NP(tiI@.`JVPF@k7X<1b[np+Gk&(p/QEg_oQ>cFC3;[]wAd-!hL07[rs1mYF/+[:F0B+I(vi+1Tm->NX8ei%A'ql",
"e;MhR,GnD6'S<ghekh,@L-%Tf_ZRu._'IlLm60k&LcEcPSaY3N=W4]E?4jlr?%)mMD$CiU[:k.gdXC&,C-<Lm^bGk9]3!vV`)uO@hO;81L=8DN()B_d*/_fbFiDh/fI-85(1Coo@=Jv6I:K>gAnap[9f_R;XJ!Fi.3H0t-8m:_pt?CB2lgZ%;LlwYOHSY]HgQ+!%R/WQ`f<Nql^u&0TYKoKM<,Dtg0#DWlU]f6WHu7.P!m0P[NfD+HClu4$@05+dLa5;:Zee1c4uu6MDb'C_2^tqAjgCl>QL6,Q91%>8;7F4",
"erOwUo4G1p^4>bsRo_<]W2=ClU)nMR7.ZFj;/,%@16)H=nQgP0Zf'QSh1+KNpX==PsGY4U^r9/1a[lF4SuP,mB9(K;7;W5C_hE&40&V#KV'i.l7tE0f!kb]#`1Qq>D9q/Bja<8tqn+('j//DaZ7W9Ya51Llw#,S/qd<K6liWLUXWk'S*&HjZclk0[2=N0%:,ofCM3@)EwFqDhHEtkhdUc&?lKU]+'Ukpn+esP>g(/[Y?aNG2hM=MP:TwAT_>aw!s3$1ngKe5Gs5lM_VI+27GFL2TX@?4Y3qB]3JwcoXcS,LI",
"_r_+/K>oVY#3XKXb%8A-0V*Nm]sHv(!(eHOiHYECPf;IqiJerR5*Zr5U7Vkar@ldcdUfF:QYID9rK7Sp-K?Qh]JYj'#h#5erd5sF'J!be[7.]&#dK6IR]n]r<U;Gsm%0NhtJYPpX$'kOie1pE.uC(GF9f1;&p$vE&._*HYg!>2vvMd;sCH>8./3?q./EDZBQmc%45S>V#Wnel6pDiGn,X%icBf7Cb_&dToeuq5WsJJ'/)b:[f:T2O@;&Hq<(l)UBoVWDTJ4lLq)>#=QTc&%L8eEY-,o'F1kP$Ju#lLaEv$L/",
"/T7/nJX1uEfcQ_?<duFD_lZe-JUM_$Ig?VMan:7G$(a5'F.5vO+o'_]YR2:dVDvfi8AL%ldO*pGPci`&uQ8:7gFrN6*(j<]LKhZ]%l*T0&a1m*wDAAE,4]5>!g5G?3mRRIkq,K>G%EWf#'c&K'4c7g0M$(6,Hg81t$@,RT-n>rT>'kEWj!DULL)fU=C2Cgh.pT`Pw3'KRrjtNiHTlMgrv91+]nLuGpO%]1DPm[Z!sH?hX^pev<?O'4@G8,O#a2;MK[VrrM[`DS,S>f0bhj'f8KYQ6CL_J]Sv1lh5VfLBn)-i",
",c_G=d%6WeumB;9D7:(GfJqOp2W-S0iI$AF+M%5(u+]A'S+3*XHm2o-RUB-t?v$wd>^*pLHJ[&$0E76V*,eS1rG2Jja+[d_tgHn2q244KAcpNd.Zbf4-=[2(1#IVi22!r^7eiJcs,MQ.%pCEK&j+vX/g4cW5XbD_RPPg=7(AGss!Ig8KrY[(BPf/'VY/!Lk+@L3LkVVko(WFT3l3Z2dvD%]4MWHNOT'Wa$0>Vkp/bR$FEJChm'*5.6q.ORR7hCS^NH[KT4EB&Yqu$@1AO.etd0d-akb._q,R0T8&m3F6BCI@",
"/')pIr-O7d2XaI8*-5qC+sq?]g/#$3WNB0IVNI`G9><`7?-qnN+uPog./D:9h4ECl&_#o>OP>VotZHg&U0g9$=m7Ch.QvoIXB:F/6$tNohEX1T&ti:J($PDZ1w&sVEAp=4?]Q`IERoUIYH[Pp*k-e!0I1,nf+^5Sw3Ph0oVQM_FLje/!C?_F#Xew:b$3-?*OvE]fUGj+mC_D4bgJ_hGXew:$r*s4Sn+t<0uM.Ceh$Pb@bbXAC8>XcG3OG1UcZ_U[rUmM_I^:F,22Pe,o-3MaWcW!e^_]3&[M1*I>FZ4-8nb6",
"rj0f33]TE&L&RUS`J4;^D'1VfL;cM<;$(:Dk8ATdji6DDuF.LBW.&;cU2o_V9V(k?Z^QRfLt+q.D7@AFoNa#hj5pU,R#pM[u!ri*]'$wS<uiKYOb_*0^E*=3S3fl5rNX[2^/7?7u&,_*ca1[=Z:VEc:ShA-CWeGK,lT4,eMdL8GBB[.K5.B%=pjikZ0P=?p,o<91.:bISfb)a<avL1+c<&h)iu=QF7$9830nfh,'vQMG:fR*u7r5W%ffP]8VK%c4n>oAY*J<jvT#631Hlu'6Db#FAS&7s$Gg^Kfh3tV&C=na",
"8M@8lrR!#W$_A:JQI7s@Cms*SWH@$98p#mFGk-itT7NLdm)l-MJc!#:=8GOJGphjnb?i:iaZhb'hu)ostM+6P6qX3`qN*a>=l&?cL%4#IqCgo5GSb-;;L1lmdqJvV[XdKA;`OVo'9,MjAtUA6igP(NPE2kFei]Qh[&0e9VYI8aZaTnU?)Yld`wuRkOPam[7i*kJ56HP+n^7(3DI8E4X)A+H86Kast^2K6U=v0;s#8QflreFX+-99/4hRtmbabr0e5oDb0:08ha_n&(Gk@YV%q)=@(kqr/jElPPZuYHq[e+6H",
"L@HR=v/[LJ'7!hYu8CXEN9V/QR4%5glCu$OM*H$qId+t@Z*]RI7lC<^%i%Y=RuO?08QNO$TmUtW*lbVR]Q^78ufv_U^X^f!:65c6p!;p'v2p]A9k#`/<anENs5E>LUGHPVc>B@?W@)I0(a+OS-1KwKsJa1liaXo*BpG@oXa;!Gm`7pGYnVr(C@S>F+]S8ZMo$!B2TuTdEB:U$&8E58.M3R4,rbD1QPrMAaO968a8@f+C7FI(L_j%6,GgQ*K+`Jev#VtqrSJhgAB'Y*C[vRjYSuR+&Y0<G+OC/5WZD<'H8aO.",
"Vu4PdmCQO-GL/SReL=25ATrV@tSaSr&f81jD.(.K7q[UKHhD[kL<.a`W2HfMq'g*_v''asl<dNSoDEHB^2UiZlg:=(ShfRp+=+8;8F^>SdA/tmIN,MhDr^cPSXjRG+DQW4FKQLpY>1oEMbpo9e5H$4!Nu?<$96.pVkH&`Z[e]#K>r27:=HhOH)h!sHmsBbS3X?.e5f;,aTH2'7WIb2+IE8W>vdYO+RgS>tM-5)-/:0RtW^sVNWWe&pu*p)(_^Ej76Cm6Xw0H=$/uIf7H2Qa:?f(oSEQHUE![gsudWt'fFV]D",
"Wd9;G>oAX[R&W/0!oWmF49[=>8tb<DAmg>2MD?:.C:v(,s%3R`h06P3Wn&27F=ieIm8_!%eXRSeqj.c+@TD7bKE.O&VR)+rU<,UUYL::6ERulI,=wotFCk?-am<U8`s^_G$b!w1F@I'0_=HcI!vCm>/ab0ZNML(t^]%QV:uQSm]B2Dl_W7cA;9f:S?=uZ98I,E]2OlL$BN'UjA#u'mrP%d=D3-haJH+$9;/Z2T%7RgQVBlXaql'lP!(U)bfWo:]d=Bdr`7Gi'E09b<8+R?hc&=aiwdvl`,.$,U.?okr4TB6<",
"m:mw:pW!k#I79vLA+IM*c0Ab(.Xnqc2b[JTF%%A47E,;BXNB4EvIj$^B)6wY87Jtqc@9cku#f8tX_tY9NR:>m%$;H9I8%+!/,1ncv95?maq*5<$<*YQaKta=Y)lMcS2=7Ut5i*Dv8o#pMON?.9Ew7<P:!.q#nq,Q)>4I'S$a67,u2W/PG3ap#$j]&B1uvIu$UK&9.mT[^MY1`?;SaNu6e.0&/M`V5rU>EkOuw@1=-GNeu;tQd9M)#B`Ma%1qLOMo?3R0M)3wBKV1NA[umK0I9iSL?$0;:>EE=oJpO7W,;OQ=",
"at1qHLr<Vrbqrbk2f)r(;=@c`WZ-uPNe45XfLm8g=0T[U;qZ6nY3;2NlhigaWjMSo7dFS,s4p4PsEF2JNfiPThud?L#T;i(bmZfL2Tqwf@&;L?]^0mV^P_(G%.#.D?YvLQ/<&0!#N``=po2425LRGF^8&^:FlUmLN,[iqf-F^T^H?qBUh0+G5wX^s2uv94oZe&`#+RY>+cq])L^jQ6s^=&/6_^h+kn_Q;JfseZv8_dT$Pd%9/o'bsTc11[dW15jSQX<BYCukAm_RB;RCk`I)U=X4SdN^4`[SAdZ+cZA2P82c",
"q@HOnmP=mhVc]fm].tQk]nZ1Od5gM3#lCG?<ZT'-*Gd70c<5kL5Kl<]s*FPXeE0sl[JT#L*dFD%1@Y[_*CjSb/)A63I$*.JQ_R+A`L^A&t/9PDXUSPeEm@QP<HWL7ldkE(COTaV<3VWtj5T'j,VH)*#3eNN;6-bRww`hf[e_feL:4=*4[kEFDb,SO`/<#pHLJ'@SI,eXKO9PnGCA<8H;IwHngj3_>`:4/vd=O;uK]X%>X-(f9Gg!h]X+R)/e;,nl+cL:vLg1?aADE/vB]$60hO*NUER?k@]hQsJ;h0oO'+U9",
"O_1oY5S/.DS-pS.A,AkZY>W`SB.oSTDlnl`&2_?(PGjt&oUhj],M?'gaVvO>fP-F5*RC?D'/PT:,F5q[@nkjGGo/?hi7>d3o+:.NiilC'uYHB8N`P:2geqv(m'M2mcR5?mO*<ZDWS%_a_udb7D+t=mUFFc7>]qqe5-YE;[gG?)BwAEg-EE%'-k'g6k;!m9'Yp.Anf8+1MaYVBVg<[2;Qa)G)m&Z]vJZdOno8;*J;+JVDw(10Fe%GZI9DW-INAIk6!*Gs:W33H8s-9aFG(l4m+K9IfIZBtC&l0=mU3a7i)/^D",
"Y@W+R*KFt(P=em=.H5bV@a_<+Q(WM-<;B8WS,`sQ0iX'J?=CKF's4Y0!wQU[I38sD[NgC[.N+u##CER2Xrh^NKHjv#OSjd3%R$*6>9qH+V+Rtt0GWVVj%YOABoqpLEN:c!>KDd5si:BsG0MO,`d?`4T8XhgpHNqem,4Q0NtN:71F@,NY7VI$D2ed36D[[FWh?(L[6ftj3a9_MtlYQa;6f^f3%$f_wToqGYQRht8<8`G$7aUE(wIF76<liN]DEvOQh$-Ujcu*1EU.Ze(6T=)@`n'=YaM&GBp9@iG[.nW>N^U@",
"S!J&D6a'#hZgLVG-h7_chT;.iON'saJhA*O2M[<^O_^iIR^F&]A`R8gZ?m%4/K]4W3-b<j-a1[5B;WB7@^ije_h(=@8]A.D@d^,-:<ft.V,29Dk4e%id6vk,O4?*B%pt*JwU=>SUZi:D[?*7#&Be:MZ?#6j/Kh943KwalDEOYWCp'FPrqUt+3Z!<#c?^/>7oY%2`I8DEF&%</>>T5iMG(lpqFrqZ`K)+_,^'6!cAF`[!Wi]g]`e8M??p=Z8!3H]ue''f%[2_n]Ewh-w&v05+Xq_Pm=eC`&A.Css^T:@D'8ak",
"ruhU%I8,tAmPi/'%K(@B+Ost)Fe]#.TB<:Wo]c?0]Y@-FSCl&%HM2H]Z_'jlI<>[Km%<h,T!0vOR=e:mRvP!Kt_$Fbw&L-r7Z@,e$V0Ti1`iYQD=NYH<H_r4*K<;OBuTUJ$MVs[m=AHQ$,)1eRh`X$o:qaqwWt@6)*Z9(ER,^ng]9_6?N]Yc0GK./no7OjrqC_EvM]aE7[CUG!(.85AThbR!a[XBYVoKR+-:%($:m74[N#c10.I@.7oBianH+cofi%`Qw!%:n$@,eVi/$?Q(=DJ/0RpY$5&k%_w#1MQ(V%gS",
"!3G%2Q!b)]7N,$tK'1A2*]n:q(k8;SeaLA].HN2%:7uJ(vEq9p^v?&a-+4SM_M3dn4!OgF$2c>tHN/Jl02s#j?DMZX]%aq9L'5EGhvg_Zs7m,@=.I&(c]2LeC.:q6m@&1Ouha&#2b4jn=cklJ(Zu41T+Q8i_b?;c+[Y/ca?c9>$<eQgU[,6,Za1`+/4I/%S.t@?['Jutte:&Ia+;]hv?HQ98]TS.IjIf%Q>;IDP,7SQFWK>e4-ZE<h;gFLd,M`)K1]?X0d:R&i#VRYZMv/t_6shQ)M?9B;?T4nkp91)[``!3",
"`q3B6]uZAL4Jk[<&O*q^OHUH'h4,sLd9Sk$RFEUsUwWg:!1Yr=4g!;$98jn'&f#aYTDjt]=LLw/`DJWOoLIo8A)&6'A&p%<.6HgO8nadn_ECcjr_#vKCC:8RM)]o(O[A**l2eJZ:V*TgsQjj8fR,-)W8>SHc5uXotEZCH7C.0d'H?WfdYd'C$IoUME/b`A'g_Do#CuL4&n3hTG&`h+vi=!HM6H9pG!;E)),$!D8b*qNC5*eN.$>*!,rKWr+Rbd)*(0%e8:uR^jK4j,D7O@-/'.*GHI+1Hg.O3^k&P^%;'vHV",
"Dl!amf0J&;6:[kJ,lPUbgjCOFp:0&BJ?N`IFT..F(?j:Q7?!$;`1q+[:XXm`(oUZqTZU7:?TapRWa68>VCrTfbF-p:e&irXcj(jdr=d4=/vf$AgnG#[++UiMJvc/*+nH/,N&[fpUaGoZ!_%N>a]AjeQ6LJC?:bu5UmBPU0>D3]O.2+'vMPcENo->M!tF,),jQ-cJ?$?F1X`!n_UmTjv-a-[#4$!'X.]L/>e'-J`<dR`+Q!^6!+qOQjc12[O1KH_J2/j/tv4WS]3I*>!A$2H`.?pVD/;5cRv8])qhcD58!D_Y",
"0[D`q#gYSm<H'U`1o5(98[[:peCbs[0C8dLe'KZ:&/2=J_:H$WhW]d#%Sk5b4wU#tVBB,>ccD$7h=MX+rpD69'u<l*nq3(D!efUDf#irY1b[mU3VkkMuJXu]?km=RXWMbT4wrs>`GW`X-9QFK6utmGnV[3PBbnKpQR&C=N?_q<;;R!T]Y+$g&Q+K)'QHLKce[T:.BVlK#AI<VP_?Fmq](Nh[_;TbBsf'#.H>de=6`ciNrL47AD@(ktAwIS64%0e,ZItfL[wOAQQ,nYTPTRXV:mt)]kva%OUsJLW!Q>*n>RU0",
"D8#j4?mT#f$VNj/_DB9Jl8=v/PjZ*7$pg;7<30`R(o^&$/SG#3QlkSJJOb$aou1#q*UhV,nKX7!1H9P'Z#i&2+[vrtdb$cDn)Z9]tG/:2.DXI>(Yai-^c4Y&:Ec'1!W*>JnwSA]s^DU+Q9EOK$A:s5HIq#[R_Mkp2P.7EoN+j>r_O$0IiOlY4cX+.rF2K)vl>7.#QwIT#_:Rkp`Z+b-6^AVn,HbmU0A8a-/Eg9ol)AoW?<ffmAf^])4n-,6+eODc1>IF>qa(g%Hr+RCS0n%q%e(q9p;'p*:f%f-lu=ER;H;L",
"]mHdUtklSd)f(0][m/)e0r9YNasKs#+K.S>+>0)O3Lo0)A,Z.4pr6X3X;`Vk;8M=sPMH9geo0k9qIVi7tg&ARTB>@X5Pr,&s&I0<8N@K>FP2aXfBeH1:_#kdaK;+mVwRZt2+F/oT2:TN+XiJTAA[rc@Z!i.#E^J*8OA@11i2A@.^u+,j!P=,h)c5Du@&[83WWK]1j`a87p'IeKcIlSL.AUC`n:Pgc!0^C/&/^(mJ&Hho&H2GboQFtkKALTm)!defeh8s+cmOga&&V;F=!l0%HboSWH7k<A&w6JZE0:VOMG@l",
"lh3A^wQZC>aGT8UGR1HW%^<9UnpF/=aVm`UI8LIXd^pKZ@bk?9:2A=63d7:Fa]^;F_A0O>n-npe/c6Pnu'j+_!4FBYa*E_Y@bsb`sEgNR/$v$$$Ka;/8QtO,8CeOeD8LlB!1qK_T&*_/ZK4?J&E8f%YVR/)3+F:rN8)<V/YS^f)XV9r'sIE?l5((fCEKfB*S+@PhGs>@;'9vk,4^=,_B.j%g%]'fPDs@6Uh-w5Ma;c>SX6ADAhR?HC0*mq4-UN_(p8jT?)PWd6__H'70B=Yg+B,KpJ;GCC3/j:NR3#rTKV'=",
"V6([J+JkTJ2Dn*k:dL6-e`ji#)A$$(MK9Y$FPvOJJVLL?e>s!C_pQ1o#G%i.A3(h+!AT@DFwDur>L(_2_RdMT(9hkfF^c((JdCN2g1jIG^mO<VqA0JW<FVBaW<l[@^;82kDq+4h)^f7nt`/8scX3goBHmu8wPIw,Pu*#W7f`<+A!.!;4t0,WgZ)N<Xs,%$k-B0.Yp-?-</6B8Ke_$e2/=ngsqVn[*[g-W2n-m6,*0S++a(PG!eU(**=TwDqj009!Z[)j>+vm&l@2`AcN<%8]?i*-wQL't7&oElA.EpX#%,]C",
"oo>U5D)Bc2B.?c5Ws9cis)_Is'C3<r+K_m[?W$NCq>tc21$UTl>:eZN[A2YUb=VY?bq&F/vt-YLH.Z;iMwD#7AMi/;!.v/Sp*_]p]gjQm#fI)!Y#iN#-vh;nbs'.3g2:un&,ur'>lpfi%cQ.8L,`,=4<QJ@hB4BX;O=]E*?GI9oO5u,Gc-fsdq.#@v&E,?4'qi/dB3k06C'Q%UnY>.CGLgni6ua[QILI`JbKfY;J^)X8PwqF%l-=!V6GQ&[S,M>eg0ctRSV0t[LXp/[/!iY%%mL`@,76P<IF&%YCS&dEoFW$",
"YmIEfE&*q.JwS^QeFD(:Dt/J3%L4wbH-Eb4Y/ABoQ&i%fTe^4@-jg*0Woo$Y3U)e'pFZ.qERd$,(0Bg5YnCSkUiP#:vlNf!/BppQ,*d>>*)5v)FlJ1!4hc$sEN>[*q&t+7G`O_0[pS)G![KrJf5:dY`=%P*:2dHo$@RC,2&?@6%6,e+-7X.Ym1?6l70#p'`E(=cj>Km*<wEbp9,)H:mt;?h%eu-c0-M]'j8^g4^[WvjtgR/kcbl^P.2pQM2X:5*3:N#biDltq*cBVsQ/`[2#>RW%R?t$21'@PR.1[,s;Jf>-",
"As!2*w&Db9MFdLh=2qL=FSNbn&`5f:]uNC8`@TuUp'&C!9YHUWsHLc:E-g&J.RKUnt/YK[:kv=tgqG'(ZwrK#%@$:UFbnn,$w9i-F3YTN6w@&*:C_FnQ2J(7^9WmCtUWrk6E8^53@dnE>qH,C@TM>(RDr^9&#Qk$*#]3&oC+j2(j+.0#*d@UgKm>.'pKQ!rV0e_lA@h&w^!SB&Nc*pRbc_JT+ij5H8V$XPDU5krdg*l5XIs^4J0qBb3JZ+5>Tvoo,ffGss69KmcGDg6q:w8$sg^FP?7],$^F3WEamGG,$?-B",
"3`CB'6b#@#Ti9>35w]>U0f!hkf.rf&_4V$F+![U&!c-%mTFa5'@8MDd*m1_RPRa%`gM+f*)tIbW.Mc0hB3PVYojr]`_jTF]]*pl9ki0@^'PogH=`>1i'e',WI1JvaU:mDO6Eh]V`%03-Qmp-1;2C+_U:GQ$Oj*_<TG4[6I.'vT$/ck]DR@Cd910Qt:#L)Kmk8s,92bRpn<)01-`c5ed)&es3nL05&!5oha;Xb+b+=AL&aFiVgV_[)S%8SfKS)`,C8@_s3],t#52H.&7Rr?%4R(N$+fhW1RZ%JYGD51T%(]]e",
"c.-uTb(#<XHKnWk6@Y`A$6a!c*u;XTvgf!:+R4<[Ps(+s58t:jI@tUANTS]@01tg+7b#K;lss0!+(Gd#]4Ow#Tt//@P$'N)+<&g?R+)c^sM#TI$c8KUm_M3+DA;:D]R$jZ$v^?rLl=+Oe`p/41!26WdH&i,Qfsr$^Vlu=U.[fX8JZp$)GJ2)A7R#'AZwM>62v+.B<]iY8L81Aa&9GQX,@#m+=MAK,M68;irG>Pg6moleP[`,:7qjrMe#t&WPZPC^VJcL=?J@1rF-0P%/>/iL<3c>(_,M11[sK9&K!0iWViAg",
"?61CZO^P2(U8309Ir@cJdm7-&/aR_o6n6!ETV$$u8^G>falQ_'e[B*TvF+oI$Bwvc(U9F>Wd$QdO6?)s)+Ih6f!`@a:/GZ!66jlJ2a,j7!Ue;3AwBuHwTQ0SI!8M3H,klh+[i;=(D<AmMh/A>dw'NbL]J;Z`O&R+)g,#RDZX=O%`_XTtFr1tJf??M29KEZ5M>IPmiuNC<5?YBEo,JL=v*gK<v.R-+(DP$0m1e_3C/iU=/v+PsftK06af)GKa*#snC9]]('cquvg7vIwG8):;cBXiM_&kKlb`DctC`Oeq^7))",
"ZC%Aeu00?B9PS'fQv295*0)?*`al>qiQv?YowYA2^Ce_);@D2T#JZZ%f8kXfp6uE2:BQBpU]Uh7)@qjR4I6j+C**Y175*R+KbSW.:6-_^B>fvHkP>bQR:C2o&K'l$H7p,Zn=_!H^*S!@?[70+5k#vh0bf2qI>hT4T$FO?!&uGBIO%!2!JTW/*Q?)@/0$PH.0qwC;V&4_2OE?C5ol?p$#Lcf&.CoI)J_aMs*?Q/)kDXeuvRsE48#fZGIV//CTde9wL9vVEgfo/Q(Q+Yt?#4*R_V0).BdQ$&4`]fu5`^:k1-(d",
"'0L&FKJa=i/aS0'CZT7Y>keo3OXwDCni*$KiM@*02g3BS/IDoPvE:<&-0XvIs.9&R5#PceRc'9gmJ,Cr/6bw2c39tj#:G](X3_it!-EI)v`@j7/ZUVdcFokKi,J&]TaNP.eHcZlF7u%hmro)E-*%^'8t]'MP!:spqJj]G#FoZon#[E!S$$V>EK6_=KnIjds0L$OpJl_]4JT]$tInBm^ZD'bf!o;#Wqu-mSm%(>QSw`1DoGs!XpcAgL#bnDYJfEf./MhU+H,W9ArH`K;f)'*^Kw+Eq[XvQuUCdV9Dj4s$$Fu*",
"'YA,rvw:N&;h;+$a^#vJdVR*>5Eno8b7CA*2!LJN[P)?l>dZ&*'_&ceA>N1:[8mG8OilG53EMn'3i<b9=%a3[e8)RmpUb[s=AogG/mLw3&+gLGY]LH?'N1>9?P2'l<M.C1Ve5F7[0<Zt:ni->(t%p8SPHWM!JnlJ=bT5Ln<Vf5Z:90>HnrIY+(:k5?+D*X?Q*8t.^G!f3`=QEc#u2!&4J^->NQem;E6Ll(X8at<f5+s7D/ub5&n/jg_t@$:2(v`YMsbT8vk.UL;<W?$oYdB#lI8*IO*XW-1.;Paf.ZE6FXiW",
"9^*NUT3#;HE$&+!kmO6SHg=0-1;,W53_jEI4!,obQ5$!,>`#kI=]9ocPU/0-F$wI[gO1u)%T!j9JLPgNZGN.di(_!!@t[]3JRW0CS(o@#A5E!Vv:n'].!o]g+w<L!B86m41`J!qZYHW/mj45OD.meh5S_vfPR*Ic,nqo@d*&WpE]Fd;^F<v,1C?B$4Z]?jEVDu5Y*qg/<psA6#,e-Utg^.3](V%+(B1HLs-qEZ1G=c+a1i=<3MRED3fN]J)MX:%>nh?-:1aG3*/JPt]Rls8W3r5jLW^)A(UJ%#S#uh-Tm%GA",
"FBb0:K&6t]V-#QBeI@PFRZ].5IegeBGUBI6+(1Z'EA!C7-OKZrXpB7+'kIV_B^s./006?e'#quN4U<u7%=Sl^%q1t63g8KrBiXnsf0E6)+hsDc6tAeI#s(v^CAt>ISK[X]#E11pQ%ec;_%#.JLqX'*VH-w`jbm`[UBJXkOkH@gl7_JJ6gW+2[6wb[Z4g`i/8e*Y@WV1pBZat+RS@Ek(4+*I(rKT43qduL$HePNG.jE$?l0f+dk2#:p?;kHA=13;phsN=uh]IIX:,G'EP&oPlX-VV$1XiN<9)l2Zd%/T`E')+",
"]buM$![T[P%c>e<pA/%K/rq=qT`NAV)Q1caeIUJ/)+q%>.>dgpXdgGmB!>casE8O0ad*?/YM=sO'mE(l-BRn?wqwh$5-e&$A'8W_8e>90<LrA2dLV.:$VST-NiHZZe!#pUi(Di(n9m'89r+lS^1WG!`3^b^Mjmj6lM+D5Owm9be/uSeQgU$G-.M/^ju._VVp^WsQd0P9aEU(.[jtO8tAn-LKRIrC[KPc?0e66-b5iJ*o]XiFAwL6fA(MHEME_*Hg4$>Gc&1D$bAkPC^DaED]Wpg$cv9FunqwO9t<Y!dA.&f#",
"Ne#,>WIkn4TX@h/T#Sl+3D9Y1qtw;Bq;fVE,IkP5Yi=GGL&X.@_uK/@k2Y/#=hkUD/+7kd8Pj3CwC&Zd='UO!*YpO+UTf7^-%`h]:Tw?XmEOJ)GG#X!nuw]D&Y`3T+&jj4l-BvMDuB<PC+hvHgKiIiYG(T$!Rcv/a!7WLlMAB!jP]2ZrBp]YN4eX-U$e99p[Ko83@/6[IorQBqP^&MIAFj.s/IvgKI=_?^1'HU&O9b^%2EQ.>fs*%^l,9nWhf?WbW*rp93iXF2$`=Y0dtJRD'_/GG78IPi3#pRFoFuq7RBFu",
"<o2FZNSgQt=6s=I)os#3n!JIg!V#!H^i6aNTQ=7lanaXL7r5i8!2aOITwIK'&=B(nbd!ndmhqTheE=vTFwV@VY%v8Ot>7pkEKc5a5Zt)L@B_F;Fo2dY6;;SF3kGd=uNwM;)V;;$mO[4!`SEDeq4q6>kDg;TadL[sI.X-:>w6p<^qI46c1m&@4u:mL-=IrJ#TaA6#joT`5dW9LEmgl[&/.kAs42r-Z5Hsq:,39)TN;lGr?OYEML.tt21_#-vnJ2M^jXd_rK2N&otC2MOqV6>-v$'_-5ZcbPIh*NOqdKE$w;OG",
"25&gL6WXdG6iJ^PU+Y[Qt#PAfmDB?aF!?]_G6dMS(iQX._#]LJ!Hh&k;&M=8ngG%>D#U1c<>n[-.e=;/>.bm<5BZ-s>G.%AqIg%+vr:g>g.;bLdaQVTY!+Y!>4fYV_bNg`T3[?9UZ*,j.svH-&6<[Wk<;8;!=O`C9O^)65j0E=C?4_o$<CbdLHr<')I&4I*YF#-IN?%j8d/a3J&6Km=Ds@M@h:,Z2@UYjY[.wcl2ZV7/^Y0$fCIs5/J;&Wqnlsc>Es$Zm$(#'0B)T/4kKPMEg'u9,1:NV-ar)B5@Q#,It_@%",
"!E>m<gmfu!7U&XF@bb,$u9$Ag$UP(iZj/prhAekDsX@LsA(H+89MNGtupS:48J$)H?3S2(vBf'p!<e/-2E@&m&uHRr_oDP-5E.I9^>]I4Jkm!CVXIMm&`f7^v,M!K;rD(4Pg&O]n-RIX3<u--)!XPbnEc4?Ab8MXDa'F<+m5o^PwIA_S%C.Ag.&]s(/L+QE,pn`Z*WfCq<O&a07l88B8dFgKTBdMeEQKse!.%90t*&$R8!;*([=mR!$91_7ZSwUh+IMMhw+vC[Yq(<ssQN$DJ$g*%9b35-k!=fCr^MA$pj9Y",
"1;EG)e1D]OUr,V=9dS>gn!/fKXf3],P#GEt6H/'O*wW,dg=9W^T!P'3+cn$Vint2XVP4nPA&)C>HJHqu=A3G<I:R:!_$o6_0rT=:/_2/p&R+J6Gt?S!hrDfi8k<=nmh*4.,X2m(PK#INX=<3.B/0Q;iXQ$>^rFPE>ORM;7#OEc765a6Hjl;Wt.B5OMIaE,,2t2`.&1.64;@m_%-$:a9ED8%]&w,F%sI9>`-JD.TL4%*E'5U0^/TkrvK01S4FJ7>-%p%d4=t$c/M-MH7BC?q3PS/^^%0gWcMB1p-;$:6=gsC6",
"%i1.K!#I;/)&r=t@=E!__(SU.6Npm=/@`*;T^3noE[(&kt1N9g7F6HWW/rkP0uInA*LI28`vE#fc7`n7$sC.&6fjW^HTTKSL7$q0gZhnFu'dJ?p6mvAJm`+fw.H0K[t>Cf%:Ao36F<so!wHT'w]AV=Mm]S'Jm**4ECLBJ5C^2,@wf?12^St)s)jf#`O#5('p):/8u4^)7OQTbPqv'F*'v7o`sR#Qq;?E0<oV73Et/Elw_p;sZtIr6s4*J0:[Y-dtRdsuAX63>+J?/AL'!;<$*vlJ$G^.5ws)uf]+2od6a=f3",
"&k4jRASB#_'Gj2Db7NWWd9.Og%blwb67`CQ?`q/#j>w=r#'<Rdp4/[W&8;/W0q+)W+Sj6KG,b6R&UjSE#ni,EV).m,P8a^YMRL$NIX//Bk,LAUX//u6M)[($',Pl]S.F^hgV(olnb?U+w;@;H04RRPrs0fD3IflRE8N&pec<(a)Sdm>l4ABD7IBe5WBt3cK50.$frkJ(9[Ggd[oBL1,a[fc/l>HQ9]+QGSgI8.t$5J;sg06PNYM&l-L?Z-Tt8!3o?J:C^ER__W+;v5%eCmI_!.f>b%FMk_dwlJ7AG4F@Dh8f",
"J#k@d)lKjUt3D^aR_L#&pUSpkf0MZf)5)%e5Ev?4p,0%7SlD]4W*]afp[(`O%Q=K^-J1i>cV-,O>_nuHpqVG<@%'?G='^-6'3[BT%?9O&PGvgGfV<m?5mGT-#7XX:B<8`H7.N3AH:srM+KK_JK:n<-$O4,ieHX2]+3;Bk#STGsQ%u$bY]TJOw>TqVU,ip4<(3!+:ckV,IJ(w1wub/J'jE2!Cc;2GH39E2:2sPj3%aP3Nu4Vp;@A,$@/Gc-!;$d$,kSF`!3=@gs+CC6%]n(;mQ-*R<5^UK0K9FaB3w71N*o=R",
"UcJ$hm+iW),eQRp`[(M-qlMrNa0W2)*>+QHrJcE^N(KhBBRdNm^i;?Nlo42DRJKa%0IgH,/:FhWS;%.S87rs2]@*`b+gMbp2AN8^/OWEC(9I`,0h':eDWrf3>n<rK4@+DS_G3ros3S:8U+n%qVhhMtmBv%s8C+;Zm:gub3^Ra!D$Dg[iuQHkt(JaB(QUWOHlM[J!If617>lFba)XJ4l6qM^JE&?kG>V$TGAGT+$.SVk;?=k5KY!p44O4^'^r=fNIU<uE8WASA98nT?!_w!1mrr<N`OJ^sT+Za8QFpdOhQf0*",
"'GG/V'S9>OEK/j2ND>giQKIt7++rn&RiWoj1<BeX)%&m@Z9v!/IJ$9ii=%(4E?HtB9PT:8winEB37gREk#Kr9,&Xop*ZhWr6FKZ;4oW'fVGw$?7#';fRC<O:M80wVZ$k@.q?J:m,vacp)P$9M?k;+?enDd=bq@J$?BZ+NAqRhV0^C2,N8FNNlXtPX).!L:G;EA4%fmO/42ww(B5nGd>]l;MIA'V!`g[KW$#!s$,Z>WKBtr77:<%GJp-Zn(5c]p)+p.@YNJA]2CS4MNP?+AFYkiHnC%?%R.RGjHRIQnVe^IIB",
"q#5+=T'8Xe4L6cA4/,:oc7Pqg(bH8a2`X]-0Au1h<LEYJ%PsFZ-B-lL2JS&re]guoCXVKspRn=)7rn5dQR&.'jJ5A0lE;<I;2&%_)<g8'd1J$_DMK0/9`Oc&TWk]_e.Uko7TDq7HF'2`:a[0o7@d;%u*74KjHZjcp(#5D%D3F;HFcvYc'qNcwX3S@w9!PZZ%/9?C!VH.H6W,IAA'F.w4muo9]XsJp4Qk]iXcs/r;G]8WmFJ,;1'vF#oLH0^/*q0;w;RSY)2RT7SP<I*]j;S0=[sh`u/Pj]C>/Tbq*P&V2lTc",
"@.aWUZoOb3#_;6blw,*XsV`:CmtW;f81%r#Vui-.GQkj@]eE_:ZZ1E>58v47wgCTFSf]'@lTibAl[oSg&eCRYri4BUq6:o7]s/C(0#s!S&i4UKrqOnK6%TAOClPO`HvdKi,QjmQk=Gu@vSpjQm'lM#d.a*/nV*#?Mlc[]i#eCdHhNZ88c?Zr763Xd&>,2T^rT4/KItmj!L'GOI0@O896saXGrY6JDkGt?6NQWG&aS2I&UXg4T8ri/XHEnkWc6ahh]e&%Ob^C*>C_Xh._^31vT&/ml-eRloW0bk*(<Z[wmjOo",
",APR/0qu,`uY$&S?YEk];#ltn[mHdEBdFn!,q6PDMVbAE!-Fe0Owm`?g`Pw9Nao6[@nHR5wUGwQdp/w:5.h>Q]NF<KJ:$74+7P^&?Y=3Ve'u$W&6[HR@R?HU/Wu+tGP,(`PJ07?>JZ0Pave`(QJR5Be,`3`&S=1@6V*-sI_snjOP45:o(7p$YvVf%R5(n+&mVj-0MH(Wc`(t+dJ+X:Jp:fc#])4h;,RZ3R>!TU5l-G=u0@?q`I*(9GrX/5ZaOC]q.iA&IMNd8>B/t.*D0$]/'<U3eQ?5JYL]bZVm*2<RKb!X",
"C6GwZ,e#GprFuVL#C%Z9,.'(quH]BP7<XGU2['&^Pg.0U`h_R+Y?+:oA1]>eP1LP9Z@>1^LC,1@?k-o&wvCmX0N&E%wO7-*k`:IYcbvcKJX8IbH[G1c'F0;<[^[3gCEl8/Kg1>9_5Vle;1p]pbarLNr5rnI)+jR-0v]a$P(4NEEq9H!XY@6g2XEgK#J%WO]kmOEVOeBk=I70aRW@I`!#$MOICh7L-lw#T%+KjiQ681j;CMp@'G9#!V)>2+Jce/!YLDHt6ZL!@ermo6Ih?N06k-j-PEe0.r-@NrF=rlaa4ooI",
"5<#pLsg:<p?ib)sjdwDFve;JW*s+g+d4w_j/AL/128iQ'_GKT;t1HA[?8c4#UEi,WXRSF3+'4Y5+nn0mJG?!8+gg#]waP&rS/^#,S>PbshvD[EM?86Km4'4?%I7o]W>_7Gpo!;E*>A&9i&I&Qi3+H9^i0dL4RmIf>*;>kNfJ?%_;*vD<bv,N/j++b)9=:Bh(P@l/EZ9TMjrnT,KMP@IVp@Xmajpf!FiNLLi!mQHT.P!T_oP@5C@N3vC-Q6js;=-r;[Uhc=E2H2h@+:WCt4l$lK!?gv#.[;QbHe(/^toL5E,3",
"cUGI,6iNJ=eJq:;uphP2^8L2Om+_SJb$s9725udr*-sl/G#=O094Tn>9QF%b@NfuV;RIe!omkpjY[Z5pe[fAV0%XF4JJ]C*kW?)`U_@D:H(q)!*=Z@&t>934Y&3/%+I]JgGK5b_'d93Y+.>U5YCXhnJ+qOmVJ08[+R@(%]8u>fCd@O7`N7=5:0@EO+hI64PiAO&)X@e(b'=5W&F0i(%GN6eOQ]m[3X3llb>9mMn)Ym<hQ9+e>Fv+hO><S5so?lF>;P+E$@i,Iw$@ZQ&4;X+u_2_&2u)*KLuF/mE-5`$_wFQe",
"?m9Da[@m#;Z3'v-t'->8A4JQ^N2''1CAa9/cT5.V<?p*YpUTmBuA^u&fQB'H8n!A.O;@iJWe41>-@3k,d0'K2Te3hhsUd?ZJ#gw58q[lc2&)nPAMabcli&(E/a1MSFR5d!ao<U(aLfOZ1H8p%;jC6K2C-tmQV0Bl`,4KBX0Uj*T:2^7&,j;twv9b4D'9F:5%n;;Sfep/h<Q[/DeURcuWE;i/ln<c1^t<CroH5<jBe3f<rZ]#5T#2T/EkdVGh3tV$Ra]s#B(u6slE!d%:SCdBsFFSgZjrtDAcN,nRs;WYK9@p",
"-qs^ne0.<GCbb93<BSZ6w,pu7=t#)`H3nGX@-5b#5>B<BAk6'cN,SutSc3QdJ=%L`'<lLG_nwE/_(m5@)=!!nfQP$+%GSc;I2`ln&),'=VvRZth=ueH+:'XhEQBvPsG0Fs1Nn5Ov:<CgaVv3t;'#_$'2nwC1`S'ofZ5]+D6)DqSeaG>UpN<].$._[j7#cQQf]b(mpcEMcr=6[)%tvgQdE]aC4(;9IVa*1,+lZ0$)G8.*GT_c&9.R5@goaXcKJFP1%G3+;r2SWB5KG+&I2`>%5)*7>76?167a^=RZa*Qaf+W5",
"e_N76e@;J/ofHcY*jw7S-hL8,2S$CPlX4lbm!li;4iCalhQw8Rk:e/DE=)VCRuGp.(?qOQ;^]`DQZVWOA<pChQ;Ls^4PEqD3/8i+H6@f!!F:0<2ZIM(j/?G%@a/d_UKN7KT'F[.Oes7EU)&H0W)A/M2+<4=S;u;MC3bFg+8(;MGA!lD?-G)8wn7Ll-@.-Hko@D_Q$)rS)!*)OV2e_E:ciB;6&e&;<$$#6^cX,^(2#/BZO=dk.RWHFvl!pjr,)a1HoO`Gu#D(,q3[gUH<AkSGv,28DsAG2+Gi1dULOTi[E$3]",
"Y3XMIQ.g!4-3wl!T-<[*WR/:/_$7o/uhhwEdHvYA(KN;cv3ftV^ciS43JNPIb9ooIRE*#lE9PM7s!@YQNbCK-r7d7@]I6*%K=3T(]]N#;]*><M&$EDJF`7Ua20E]0FnkgQ^wTUK+T[HM^U$pF<U3bN:@VDXcn)!?dq8m='(&'n:.O3d(X0M^T+92p79&ZtXG/H[-Ni$P3w=>d$4g/9!=2ZU?$K%r]bV[T41P>Mph8mMTP`^*1,MPXHVq_rmou'!i')Na$@J&j1f#gkOgm5QtLwW>aJ!AXl>:Wq-jY+aH`QF>",
"L7hvIJ%.]+JWwC'C`fhP*?bQW]['XMh3O#NDaFmna@<w8*G5UZ`pvU*Gs9T.FY$'.23p$!a>J%])$?<AtubR'pj/O47Mwtfbqb?7)2-hH<H=/9SD5Jn^OrjRkXE<s35MCB+%3oK19i;j?9F)Q(s7Acvw&%&J#f9$9>2sDk8aw:L&lG5#bF:s:7hr==<M#X+R?7C%3`CD$SiCX,ADp`+j-lQ44`=86U<VH`+2N;q++_0TOHZP]Gc6!:3(l[R*:c_.<Hv?>D#dYoevGYO3T(kY0$d2ww2XW$#NN:lI>18,L[I*",
"E#?+^TK>=I#<+VS1]Tn)BXJ`@W48p@lf6_9LBjCWL%9B9#n30^`o@hlkN1?NUq71r`HjBN/Y)rt6eG:eUR([FG/,+p'`-kS0Dt?CZv9uI79^M:iH)r-1+h<4Tq/wkJV$K%i>,RLdW/IcaBV#::P)<8`6eEHcI,qqQ6%&IX[oa$hvg93=u6pB^YeV?0=T'sdrGP)@H&%E+U?J)mjbDJo7jjV^G'[%L9we7_g)N-`o80[0RXwYQLSo0YAEF^9aGb+nY7iQr=ONeuUPXH6okb`^DHK^UO0SlH5p<F,t#hOp<m:3",
"N]TAN>Q&B<wlvs`cs3d0*IdV0`)r@r[FE)W&Gs:ZVD6jN%Jm:$?=I+#$D<kG)LmF[-W91U.%p#??gE:,F,uTWNE>D9L;')dk7KfjR39OHkGI`BOeQ0g7ZY]-$@/>C3KmSL.6,E^1(H<h=/.M6Z$bbHgb2?qBC,us@3GPQ%V6k$9V,[ii@vfM?)AX%wWo'arBo8lebDmk/O00#5U:!pUm+tl2TkUBcP=eh&<qs#@v89#:>1Q+e$5j%L^[O0RpL=]w9@jU%_nWniQXVn0&bf&r#3[&n5<3:uY-uGWnp',eDs]U",
"SOWZ,i-#Fg?m[,r.7X)F6_^5EI+`P$./'XAH*l!+$wj-'DI[-GNjw0-@`N8hTE?wj('JK9T*dW:`*@k]2msX!%7M$AvT^XFX;bwXjNoV>:#```5uACj+5P2%BYN]9V1DwnZ*#JTr-Q<Y$2KJ*$-J;*E1[&`VIpwRHp'(p)Q86o,4:_D.+oX'I%!l/-@UdJp@s_VfY2,E8)mwKDeqgXoMb:>0vMeZ8W3XfbG]G:nl;+1cD`ijFdD;4G'SaCUo4kQ>C)+SqNhB-ATqg>r?PX:t4q<Sd$4TP;!+Ql+q+M5Uv!`6",
"`5t??jE)i4%93Ug`TNg:Us_p7:R278(AFLloB$,:#[t(1Mf/JJF1FFIN%3%6E0*:9HZtG*#&wZe0%9kX=;WP]wS5-f'(qX4Br1pk3Ra$6I.fCqS1RWY1GE!b>in[?RVSb]d`[uLB^^`bD^Efq1*9!cRAj:cQIGq/bv,SJ[:25NYvnN1s./h<t;?e,9J8I`Qb4NU307,plR$-;vZ,]@m?D16,HP>#5R<(!sDcwSA=(K<tWl+%AKO9.Yved:oiVip6Usohw?%k%=gSWmE8`bY.,Nng/'nmKp^Q$V);hQKd;mKR",
"^>B-#-$6jUWPeg':7-ba'4)h$%Z7XFXT;$0A-jF))Ab9G39EDpP/;+7``X4'&l;hSJP==cMcOurs!w=;9lQI!GC(mA]C/8IS)hYO=XB^euPIXsi]/6!h)mR&eHjt-6<>a6H._C!W1NQ8+Tt_'!D3c<*eagOXC.G2R.vj3:8:tC>wA3SR,7Y[uWIQ9bS(j8Kq,q6;SPj:ee0ko?aA3J;M[8<?B9!,;*9[5^DP-8j^0A<XZUF[e,%X6sI+%p$p1hpLZZug1=_A+q@r9?5/5w_I![7IZ2G<eS`I3j,C]/.p!ZN=",
"?^Jt$V[i[[%p-HY]!K7cL=YgY;5=m$S^I1*mrC!:ds(nT/cdjK#w*Am!s,)q[@CnJE3JP#OO-,jX1[esQh8f<HDGUBbl8:tk%vN4UrF5DS#/R3F/D@V:D'bWi2)d(?-7br5J>H/q5oV,X+pXXJ[@C8LOkPc?`:O-8,42Y<qDfeGSVvfit=-cn:?9m?UB.&`LN$l2F8&1wS:v8$>^+G/Wu3UVtR%6iu:!;;Dchf_vH4Y(Ye)J5``BeK3@G7_L(sLI^h@dMMR;Fd!jNg6!M-L[sL)@hF-?mLD604N(*Y$,^^G4",
"#r=@mYd!VSZ;/!2.H<?[%J!'C'bCvF9_,QNI3d?YKu/-q2A+@?U`4CScJV[RlJdXp!9B[dD8`<VV=XrI.V(jkZHTS/Gnwuc>#Q(k=No0T[K44j]B?+tkR?EF89>PCjs-O+3%_UN&>i$hL4l,7,n.5$7/F-@je4:aF(%?UO#X<=Vr]`nh^hq5SqW`i`M'M/3MS?%n1:nc(a=u!gv_<3WF)js:B;Q<]2Ak'l!@M?Joiw;H:tQXIiGurPKQ*FJpWQr$gb;P5+DRsrPMI0ddp7*q2]^g:+X_s8OlNsX!jA[(@reI",
"[QbL-S0&5fIJ*/&]8Tsq&e7F*8qiDTw9bYV(/EV.VK.#F$Xp[)PqH=s7IM@strT'7(5fs<Ui<>Dk;RTqoDJgtNo9ti'5Ydcdva)&^m1ud9XvR#d$`LBO%sV[ZWiu2AuJF6YF=FGu0(lq=w2Fa!ob4Bv-HFaJ2E_PTI8Cfpw_Y:^b1cE&69u/jq(oSvJ8v1#)FKiwBPVI%q&JJ'-5rJ&KM@Z+^ZV*#+2#aJ(0`i-M+fMCGR%=Be4J7`/'MX$[@As<MMn.d2+Y4K1K5Z_X<TG5Ks*hsnEHtXF$[2f)R[5gE[FV",
"T8(Gs;#(XR</4HgB5b%H[va68c#MZ]1J=t,j;)<4%FN7P*_UE)2iSv/W[7BejCj'DQ7h0OrDa;Y(XJ8dq=-&NDf^k?,V+^/NGlL3jv$Qt<<DkqgW20@%O5ReSC/>YCrZ8FMr))8mee8I4IkcA6lLYoAi6@NPXuPcZ'6,nbm@k^7H#`=!J=UKO85bFCgr.Evgwj(c:E6Kosl(Ksrr-[ed1<C]FGjnZd%LCWpwQ,L!Xee(eJ,<pT?`9Ki:>mrB*5'aMl69w^Z!9$CMcYFuMC33NR_B>[:ITO^8s$_jsqVVN-@$",
"SPjjWlFvKA`s6/GdGgRSQkDL/^GJX?SFU`0SwmRDIUn/MY`>d+6]Yl(BBvrQiH7#7PSGhp@*[*=jiHB3!OwT1#(5ossSToZr/Bjbh6coG%ElB(TQtOkgwv[k)icWFOMj>In?,_?/WmT3.d)/];^VsA7-R^9o9eDk<.TLN^62VZ_X$5c]Q7_reVsu[IE).Dn<DPaV*'3FgZc:&w-TQrqrVQE0wCk1L@<YMfQL46tk,N]8qafjC%/Krp]-s*c#i<)@m=As,QnJ^Er^;!M>#^FOKikM&1!26/UfV[C$3&`]ShI.",
".@:]#2T:376&oiPh?m*g-%Nk%I24Wd0g-ROI6ar;T#iu%ZM%)QSeHWpV#j*58!oosg);Z)L(;N($eG2:h-GNHadN<agb*mH61TE1_jLE1vUn%K<l8V0qN]M@hHt[L!h/w*IO(b@q2BQ(&$9a1KhD0TJf)j&LINo$jP.F'doM^GKBse&[$JqR>E5YO@R3+]ZD'u(swINDJG)@22EGe>(5`_KvnMkqvt[8F/n^,Y#iP(LB#Pg('4*f<0s%b44JN>6.O)lEJ,ua!2JoAFON*DBNLD`RdappVPuQ/80aS_WCk`M=",
"&D<[1RS-9]pLuJE886c>D,sQYY9k.hK(.^siKbg!Im^_6!lOYK8(*S&:0@&0@W_-Jh4SLmiAKBG9lNYa#piCS3GX;,E6:]Y$4uEs%gVXV7'P>5$831bWKh2+1Xb9O`!2?&;EXZk7]Y=tE]ZW40JrDhR2J%i#N%nMdn+81Y0Qkp&3<W$iwSw=TjnV<;rWNp]`lS^uIA+$!BcXE[qRPBsnf)d#<(lU!n^p_5UQaiPDKcYG?>0]UFaM>A.J$mA2M67oj0vktkke9JEA]R_svl.Y<j23qDS+`l06u3bF7!XvCUST",
"ev/.&65!>:knG9g]`fLh%S;nMPjU17KtN^^HI$GiX.Q'R3S7T0GQL3BZJt(]dokXrEfqs&@hXk17@],_.F#0<i>=lbHd'M$n=CFrm#pP7g*.#TIQ'Q7Y!Wk0#=q<43cMm_X.`pdd]):hY1E7+uj5?'`R<hCH5@Y6SCM^W7(*'H%)b)6<.Hj%Vtr2:VR/SE>)mU(Bkl_[NL;^cjXP;m`CQ@Z?/n-U%2#fU*guu]61@ecEZm!qT)BU_P!5LdHn-?J,<RirYhL'HjQw+<kV>>ON,aDgr23pL&3G'OPR@X2Ihb:W",
"g7RJHqP2$POK+!>4Cc$>p<.>:A*'?Rv8H&-5M+sQ-8=!'gS8[2sN,6VRL,(<ZUNeDUCR0!k;H@-A^LA6CN2,&.WUG8E*F^=ib&PIY``*iuqdIO;iv^+?V2d.dSa)!/iNTj!n9H9F91$sH35%@JNm6tZW^e2k(i6[Ma!4iX/Tq3#qnm2HYpMhR'OoR?3mG!ssS-L[-&c;;Edf%8D)H3`?PqrSRp2D@s65ZjDG=NsMl%@Il<()06DME?!8g=%JibF<=qRtV69@ks`Nq4!f@EW9JPbC1DL@k(PDNC%*[(XmTU-8",
"e9EH$06N3*Fh-u=*`r&^Zb^;MCu3*(dMO[R#`dA$)nsBD#7nPMQJ_)6rL%I#Svnt:dv/k#r8.0GggHa:6w]h*,d.KDfBT%:N']368%4#X(a=]2%J4%/@Qo;Fc=pM&?<$Vo!Y7UMgT=B5W$LL+S#fA7rLWi[59J[TM5#RIB7_%8&/=MEZ)fU%)k+@84c=]TN-kaTk.i@MPMWStXPvV>-RB.c[9S*Q[ceSs0k=&4Y-kj):i>2^jIuo5$5m*VCA5(fT%g:t`iV),NI?LlVi^?`cTUw;AjS()(wAWH4MHB/-%<s5",
"k7SA(vh7cX2kja-Acg$Gl-hOs]iRwO>(qB)8DF4WEeRAlUvr-&Al!1PC<beF(GuFAi.,hGD/bXU!@%UHwNWK#tf*-JAPw*.&P^&kABdE'Ek+oXTY[pSggI!H.OMS+4_oOQ3's;'akL4QI?Uq8Bc7ibY`M^ZOmIM3#a;OS8M[v9o#2Z%`lB8Lmk%/@nHU=2,flu^*FbQ5pu5H*8pC'sF;].^[XBJ!1MbR_O#b/Bb!t&Z;ac$UOjRUsci/b>scN'/TB:4,c6r:.C'-vf(P%l`_tPtLsw]#o+wH0Dp7*E]-w1_E",
"$GaANCD03P$6]Be*!of=Be30UN;JEC1MMLkhR$ph<8*sH6;c<(u#A'UZ')DOn&(CMDo$l)wj=^B6n@-7gu8SMb#L4dYZ1L<2lc!pvVd5%2FU-GuEow<#G!/0cCQr)Ml(V8-`!lSF(YPUGwV55C?!f&Tol<K(>dWfW.H?o#Tf[eNc4VcsP4`O1gf>YwbXOdBGBF:0<h[P0ba)Z.@UF4ng#AGhfY.7B#oM?k-0lF5Kw%p,`Q_p>co.ZFW4(BE53dXJ%U9c]D#:NL^7-mjmK3t_F*o6+=1cpUcm.CZ2g,TGQ5<d",
"-$B7^46sbVK8IhQm_s*,0E]AfK`W^NCImKskT:iI%^G.M1uqp^S2e8oK_`'jZTrj`J,HNN$U.D*!X8peh+`_tE-/7/sF%7)%L2a(e8H>LaHbtg&gsQPpXt_UksPuGagUIDk<0v<J<-o;-hMu^G8':ZPX7<'or>F2$=3?HXO5#>4+J*IUSXigr/pmI'.o=t[3++;],Dv>=_A-lpGBs::^Ara*/D/_VSTemk#`Lo(dPJS5'bD:1<`*[7M&+60Ae,3JKY8?w%ee)b)+=#^88:+hm'?!wMYQo;h^XL<L4?hT%(B5",
"?4Bsd1Z^JU/#d`=ZBYmQ0<taXJnN8?F(l2ijVlE<VAbWH*LBPtNZ`h$UqtrK55Bu5;ZWI,utF8M2!]ettT_$+aUO9_vkedV]k[sS$i<1$8N6R'WU5Fk)v`cK<UXEVQ#VD`;ZmRG.rv6b<mfFuLuo-_V;BnNUAS2o;Cj?BIBJ8'NwDc(A[7)ldTk^8cP?&/j3#2P8)r@8N#WX<uCr;!-:SI@7K=<-5nAZ6814FGZ0X$4p;j%Q,pA,+/I4@jT:W194-*`-.l53VV@LfJ+s5)*Rem![.OsP737Z&>D:YBeqhIkL",
"M<pBE'uY'7';1ZakN?SU9svQXJ`'mf,kY6W7l3`8%jP*]7cfkAnYcCGIeDYo'4^R)4K[#nL5pks!3R[Ad*0=%(>,sCa.Wc<-7E()Dd&B1Z>eW?P^J;Dm_0_bL`eYV:mveX&NeW!%[vwcN15pE72[f7=9dV3$iVDCC/7giuNC^2%D,MNTI&KXm#Wb%G7#oaJ>V=(OTH7jEG+16Z0'iVVtp/n(r4oC+Nj4C@t)4i6<fd-9B9$N>Dnk8/]Lfri`k/1)7c1aFrfv=ZkM1aXDw$j<5N9Ss8pr]!6%_I#4h1_)aKAb",
"g6lrFaoj1j0jBuY$YdF.AvbWB,('(;kqpt2L@,%]S4>lG6MB]N2j1_%qaYl$S5M.$L.T6bA.b<SG9ZElDw%!XXH.cQc-X&<Y4qSS20red0=aOgq;!X!_&MH]=S<wU7&Gg+EEnZ5]+7Fq$@jZ0'1Ef(R#&bk9jdWTnm)%-;TJuddS3s%Zmh@],XUb<)I/a+ffwpTJ9;I;;<>@Dd$h<39'MFbC;Z1DRhQe=l&8UDM@iEXb7%^c(hf>969nhUT:Ao[N#gYro+)LD))cIM_=?C<M5Fo*o`7<TB$forGoMU,I[q'R",
"q,vEs[sW)>99!N_#D0;a9g;m8Fc/Xab=p<Zj@s`Pt;qH'0DE`*`(JHF3:*p'2H2VhfqM%+jo[-PrWm,-X*7@]%R<Yp^7=QHVhXma;@8-<:-N:QSpF,3^AQwF$$aA868R*o#V0'F(0]%KJpI%XF3j.!j;vEB>d<UE)Y$TaS&fqFe;]Bdc,ALN5/VR'=U=9!,f_RcIMGX!N`O<o6e_'bw`dw&?CJ4:dNf&2[J:c*FTO^!SMbg<i`e%'WtDf)(5m.A`NhAhnZQ6`1KAE.4]hi_ApbLNEA)k59,Ka)#8!]!,38ES",
"G[cJRQu0s`4@N5&9F8bm<TbsfZR&sKh7b<9htt&@IH(Niaf]3M)'Ihju$SaI%3E,$<ZBTL#WdfP9X!GlPFh-QOY5P7=?kT7!kIXJA2lV%utgDD$-$^h(NVNoUFs1C%V/t[;9]6WLbO-(v(YgaTVU_iqh=IqH5_@%WYF0m6s%)Mg7#b)F/'F=N7]n*-64$iGn]51^BmUUTvuZGRRps/oK7eeF%?+%K3^ag6lWAlF9]'kmMtc!hrG?@M:'aHX9B4i$L<A2iT@':KF+,Ku2:-SXqST==uL^`TgK>])77rF24E3H",
")WE=XJFT)=bOYKj4:aI>t3OLsu_.U2m1Xa/1IZnhuwElS*BN;::q6G1Ae@9L`%h1DJ,L?U[.4iSVQVTPh,DGE;XB&NB[*[*&msg4ic<W)5?#^3p,Vuncs::ZUo$3A<nsk_^N]o%NTU$BlC?QM/u/oq68(+@S+DUNlTE^U?2)3t_9v<;oj[DF%$`HkH'/8M1Tqo*dOCVON8f9mCK[k*iGJkUJ#gDHA`7fI$($*&+@3TawS+FHKSrc==Da0huTY_Y)!s!krNMWt2!jDL(qZ+lQv028L=N>/Jvl3G68Mh=c/dvP",
")$W2B`1O3UsY?jU(UPPZEQ[0%<jCX<#-O3>)c6/R#,t/'#lkS>evm&BeR_D3^iW>:Y;$g=R1Hcj0YQu2PvC4Lgh(W:%V+U@X-/1<,S)uPFBH98olR5(D]t!p814e:[Npp[1+c;qmuWDE4909!9#?)k4vYHkh[<u5G`GUKetF]ARF&g`BcCab:vKEF^#_9rT%&[+.E#1`saGX`N&TXX,VT)(2XX.(c!+Kod%t/cYf#<GF,Hp_FYF!k8F9Z$rT1)!haZBfY,<=28-YE?TDRBkatwFd8&A`Duobo+>H4?,lhD(8",
"QbaAK_W=O]!fBSJ+8r&<&I1a,!E*S=,!PL;r(&VNK6g.HB:0v_-V'k`oC_Dn?p?-;i03iknn(-XR#XFOGY'@S/sJeW%gqctITO5kDGWu>I0&v8?(Pr^M#`K+=)dbLacaZnSk_V>W&?vPYI;#IZDQTB@())?_`Uh+pj@Ui&%QfS9_ePZDV-2$uC#L`u*uBQN&1ZnYH'@*Y[=.=MC:9k^PwE=7P0lY;87vK3J#>+D'jV-[kI,@qS^1'l<*!M1&J15lO/iWM&=lM1l0!P9a7,@<`e3t_ck+Wn/PjOA,51XkDX3g",
"_te.PVol7RTw66sPec-nsF*W@guNrf?gwZc%[-,i[8G0h-$mf^_srP?r0^$<PhWH#sR%5BvZ9jP(`_efO%m+`i9TOn25Ck!Na17&?eAh*kT>s+Qia_t-SaGH3/C<c%g:'(4uV3qtb-$-dHPdIsIJ=ZoZ4i*Z(fc/esiV+tTQ[!i%;!R$%EYp>LadHW+v$[vvs?Y@GnZ8aYeWrUbN#_IcW:;Hn[Rfo_=ZM/l+uf5M@P$JQJ$W/2Ve8rbXm$;?H$M#[6mi1SbV1h]D&eH@d2jH>Ookj$%BHNKc<Yb1;'Q^WD)#",
"-tN**)F=#laTvH4vZ.BN.qS7Go!4eJtmvUM1;thLad2EKY[*6Kjds8V#ucD1Y1dN1T*;O0DoLO)03p_oQONrOJlOCNC+Vwe8E`<<!RW5hn(NiBw4Z!5Q*,5DW[,p+--5vCqC+F&d4l/]Ebu43Y;fhM'+a$^I4MLV>oRKo>[^S]g?^o_1;4sa%ZMomi0_Gq$%76jGFY)RdN)+sYWn4/h1$?/3%rj;4mC#WB6T%prWBU4B2cS4l[^*E%iO^L3;v+%8O]-8Iq<HqlgVt@1h3UfE+Yi56k'wgQJ`cfn_'CI:qmwT",
"(nMWng:QV#)Al6h[OOuS_UK1nkFfp+>hwn-k5M'7%su5%:f7dVAc%dcJb5VG@r`F>0_TRj=F3>Qf20Y6o.sA9tj_`CvtdL0.u(^2BkfF61=1sahM(IkoYV#,JXE!OV;p@^<r8.Qp[9cMmB1aIfZlN!Oob>-1#Cil7aS8Ha0/S;f3Z,UZ*/_4mgkk:$TjhZ,kcWaIGP9(H]I4,vat0l]W<UhFDbM1a_CEg(j<o=`FkeV>!at-S)))4,v`=4M9pcbUvv5*lG1FWWWW$eti%%JG'@)EpZLMc8-/X)#?WSQ.#Qit",
"Rsw?!*N.%gp0DDI99ok3^VJkAUuk:pKN#bom0##)>-N!#=%2(OoJt'UeCFStD4K<k]6IwdkgGjk1^pRO_]RnoET96@-!t,ca/^AMP+1Zq`-#LZP$IsiNr9OhD2Bt=s)<g#KdF>jl1N>$mD2TB^hbn+iHSZ]-;'Bk=]&XtII$8X-]5^Kn5N:5hFwKQk.(LKAL1/BeC'>?rot%OmN)rI.)51ge7fuJ:wI_rM@1YY.N6v@6sqb;5AjgPajBut7/J*cAv!Z4Mb/]Vpv>h[L*l#b[[u[?L7*QN[!,Q-?^0Q6s2=&0",
"R%bY(t$5<q.U/>F2nIR:%P+WX4]!ZJpgrUM30t!IuKXb%$>MgfiwHAOHVYDr<'?tm:7hm@qEMtW]]Vk@**Zr6dgBE+N%E:+0*uu%'ro7^7Kw2UMcci.0]q3h60w9NT+'Y<DL%t$Nj8rk0QDVs*DG6dq.R-qHw:RB0CbB'c./2*UXawS+M:Zf[!*>O/+!JT@o&P^!'9>_i+H=ej!uj9.LcolV;//D]GDImg[X;_i(b.M*[>DT[l,RZXn[$0=+?20B=Xr+:.:260h;wp428Wi;!,#.FtU?M9gU?GV-;g[_$%5M",
"k2rn28in3D=cpk2sosPD**B2+=9ZT3X2Na+K(OF?Ak'qTqI<(q>P>ag>'[p;bZg_*(hkoc21ell1>/s1OPD_TF%/R->a*.8I<B_SO'Vu<0uw#q3j81m=6i]27nG,I]3fYYZuvl8Siq%^6i[2p,qi9LX51<'!*<'RVQ4EFi:wIOH(R=/<Of%[>.`cO@'vB2(mqdT6p8400h?jL).MMRgYBKZi_R#JFWT:pAQ-3mC0^hARlsc=LKww>uC)9$m9QIlfA.L:)JZ!1N7IqSPIs9+=1vJQCCitWWjFGL%L6&l$;vCT",
"n'+i4W%KrNOS=M>p)d3la2S2gWcT]aitsAgCgF)KU;8)sn[hJV()#?FG0&#'>#6L7dS7`GjC-6$?.G?#lo9)%!Ol'CEa['K[hv-]a/$e]MBt]=,q1Y`/6>/L*H7;T(a2-bj7nDkjW^b_VBm21Fo47tL2eL4aOZBADhn3j]a^IC)S6j9DZ5R@H=jq&`];p?j2#C;C9LS5#K_'5&@d7ST6sHqJ=tRoZjhE.l1v,`aV;D0EHkTd9B1/L:H_AW[<Tj<1O;W@3l7f)6[JY='I;!@$cq,u_l52ho-VDkQf/4gTG-JB",
"CB.+OwW%88nc?boU^9[A^D,?XPsc[9$CuX]E7L>W2*X9o??ZuQpwmAJtv*aM;u#aEC0@B?l1tK=i#O3BEq#-HwHbgscvg.iM=Ds*jDN&^.86Ghga'@ShKMv_/]T$XCpILR>PKEE._J?MSYI`N3Jodb,m0i,V`hRLnE:2WWAb&o*sD*biSiigrX=#Hof*RT8@=hpFWR??uTkIf3[8,_r/u,X8vs3hsP0<(AgX)`enMK3Kk(,t?6VZC#eJU;r4g>3Ip0i;S4,1YLS`w@:o7o9BY)T:<!F4VN#PpkA+EM*7.uH8",
"@Sh/d7ji-OFJBv(JRSP*w3P'36+q5BqE_t0s5N7IIGC/bps=2F[&N%jl)`Q#9m%1id(;]7`KR%!ZZ+M-QR9K=^l[@80;bB+&hvUMm?BO$-f<KltSiY2rtNElZRn*F.8L5/Opk%EStc`;4b6O.,4!c'%VPQ:-uq&%PD`65V7>6A!/0/q8ri1?JJJvacvdL:2+2AEP,Sdm1;Ue,K0wGs$(rM4k?hTU(*GGs,*6TS`SB;m2MR0(OT;lRh#kZ:nU/dJtSdTD0<paMbsTLMIf&>3/nD;_F3[m!RR*[1g!,C+g;&Yi",
"f_:Ylol*tEY)vddn)+@.TuK9MA.=4T?Uq%Vfif@XqlZmBH930Y.MMYWXfSFX+?O0]9YoGFusi<u<SEF.ONdLQ6s!1ONi$>Y$d`$9juoB'v!e:,7Mj-KRs-^3fR/?aH=nR3fhF_-81@Sre%InSmVq:JJO=UBYFi<#ct-Xe8w1]r75CgCt`&^!!)t*&kMVkK>Mpp.<f@t.tjo-n86!GHe5EKs`fqjLf4X:ZnUk4#b=c/(H$IX,@HACOO=BF7AE(,W*$;2/H$+IPrstN&0m&+HZZBPuT?a`Z1LV9tNYhtD4vFGP",
"#[,p=P?Z2oIBDwC]-vXklkPB:EH2#,p_k6q_fs&]H_.HhP.Gi'*T+vRBajiQfcKu:!/1,[hYas++Y:=Jc$wdtff+OFpUcJl88`OBBDwNY,<mStgUENqC3mZb3-6MGA?uZgKD8`[/MlXtpL&(j*U>m8-T2d?B:leVi9=44Q[[@-tHJuLgi@cIv18Mm(r'2-tG^9%IVC9tG$t)1VG;E)S8es*0rUN7I,&pawjVk9tRW?j[o[%k*<-=/t>MtJ#H$dBndn.Cv6N8Gb[6;B]Awng[pCKWOke/ILC.1P5L/41ThYPX",
"_('bhwB,(>4N&'h,VroIhi+SSVOf=Upr^IC2ZEQT+9]:YSPXOtUDY,FWU!!'<:([kbZ%M79j[w0oR/SC'!29j:,K,Ef.t,XIL,B<4265Ab:Zhqq)K'..*E#!-1Z%s;b<G#K7qKFUTl308PBb;+rG#sMI%45s9,a,D6!rOYZ&s9;hrRe&gwMhJq)841Is]CDODu5K70b[9Gwa>Hh8IBq3fC[OV]3Wt:8M>K6Ne#rjLt]EBZKa]J_g_5wqDj^rmg5ff)OW58(%jp=9pL2gfwrK;`5Z+/iCS#ZC]9H,QUpFVtLS",
"Hl<&ff0bLh=V2o=?6b!fXJ.sA0WRf?U:XPrR5UJf)?YEHL2O**-h:`LeihkYKZ%./vk3?];=5u_qq5En?Bc+V0QA[M7[Wl9)v2m<'tTU$Rm/BrN2]O$i42(F)OW)YC)IThO?pN-sAQl=1#qo.:^oMF#VGS_N;S^U.a<LiwQY*S'%(33BIgSXlZ&maBf`r.XiALcljmos07LjPkPX]AVG4`S(]KUdAhb<&up,g4fI3,/<r*!&an_A8!bWKX5bF_O>P)R`I&;!N/IGGeHDb8MCq##+!b!%%W:`Mt7).(mttvBp",
":NQ&T0++Pa'fd;9A7)Q`T#ZX;g9nOjL&SNQGkv<oUMY^4knInPl0vn8Z(Mi>Vo/%fkUo_!66hDT<O?0_;s.NmMT+YCj%o[h(m;)l'pinbKrMQt!0MdO/!m74:3nO.F]R$uK>83mRhIt3pG+tj01;HV,P*05Qvh6Blr0-p@['7Jl+b*@&>6:+C5];$[5W*p4*^VsrEhu&/[eZ]?Xh4G6$2I267G$dM8'N%/Bumjc4T:R*u?&R1=5+;l@=dm$$[4,8;g0;?])!f2Ze%@6;6,mBor(:R:_VhF@wJ<co`wL0RUaQ",
">@G[bd2s)29Vgu(1AQ%hn0CDUk#V-r$@2iSVkG5c1LH2foi;JJrhDO!+DMTYDLc`$gC)?nn,q?hwS'1%SiV<]c^(8<w1j#<tPE;2S`!@ag[9+(l=LSc<7>u94=))f4XUf3&1#`LHb,f=))Sapq$R*6>;cRE&pRdl5CneSN$rSDYZ9*b)CivRMW)V4c'B!]d_;5jidW%GCAa@Jet%1@m.]PLL;HB_`surr:7q0FstW_TQ+p2:Mbn-BS4ne1RImFUo5tr%I1RC$`Daamuf3*V)i5X+),k:GMYJ<U21to+OGTF'",
":lu^5%U/(>6EurHoV(AYZ7j3VatSFBJVtY2`D-//hA;FPh#>I/P]&$-WHWlg[tvZs3d7(Y)7*uT+#PJV>cQ68RMS9N,f3!-ahsH:(l&SOXJfEGAajUPVc6N&04E@eQc^V)X_d$PE*5^qiA(gH+_lnQ^q$pZ>Fg'XLAFAg/(7ee*vZkFefva]+vJKqEh3_P-+L8VsOn+Uh&7d3m%[.G-qrhD.IK@W7vmO[tWv[tJ_7B5=R)TJX$]R.c>02.rNc&Yp7OjH5t_8<hiDZgq>g!h*`-7HetWP1+;H=_erqV;V$vd9",
"M,LncHgt<tW@1u)%#rK3d).BV=QvF7/?ics-3VF7C/&Vkwuf.UMm/Iji=FH[S)/)sd5HVTr.KDh?t'&UjonLd)@PBB,m=S7_@dMMO]HmFADAaQ8erH6=rH+O<-@B-35[P<t)#^WT54r(7sFl_`3Yo)&1Rh!>_,5;HbHN.K$po)s).o)`6jPlf;#qj_Aa48c$bGXZ]-g-</kWhG0palAn_?5i]T]sH+=XGYpAVb&_wUeYKwKs4?Js0u7/Ij:fGn?Kp`aWo#:A!N`A*A8!uXubiDbHamR0>kb&jXw]./F0PMW]",
"2AcI*b&I@l@QAQ0P0D6i3cn`eFXof&M<0c>FO6/:h]:6_-<>_loDiXXLC9cl>b]rFG##al4P&b!$<mB:UQ=Yl;&ubK9bqUK:I!Q,M/8<^Ii=GK%^/#Y(27IulEPNZ#<OkT:Jw<*BJp($b!e=RD-vdj,Een?u6ceaUJB^Lk&8V9lov#3qAF.7A)@K%%;eo?$&./Pf9LsOC2hOT;r[PSkp7a[)@?,aPEU0^DQh/k*i<0Bre_36)>9H7Is**fMe^0.5V:8/'2n9t2E;@2J-U:Dw(BrVtD]uMZkDLK'&Yk3uOi)&",
"3C%%m$<ZCd#OI7qN$nafAg`d(Mkt;#K!#BfN24M6fpC_?=VRQ]gFFYJ:(f#+Nk99%[6&qd`#k,R4rUJ>77e[`9]>sV&ulFDfkKiqY6,C+qX@#OS/w^rI>-lT<@sI5r.l#N*%[Q?!c)63EcZA12q(35O4/[N:_*U^EBE@a:Wk9E=2#JmSukS(uuntm#6Y%&Jn5BQ/HTO:(e>-VTfL!VYaL(*HY)^Mn':,gDO=sN+N$gp:#D6F9G7'^cR&:;t4k'e:B<qFkoIo$ru][EGrR-j5w?cB[((=3:Nt+<SbGVYhY12N",
"5$'r+LYPfH;ew$2D5NE1+.]Y?!k4U&?6p(1cJE,SmObA_VlrDswZG(?X*alNJ?OMQOwgfbUGl-UCnSuLbd?>>/Ja]!<wk9-E`II2%:cBDQDkIbRELpS<[V+Ir8Q]#OnTCZ).*8&h6KO(2QH8Zs_&,&=Djo%T!'':Gp/XA(@&>)A:0j;7#t7k+h$8WTQiwn$cT39@[$kg]!;AbV@35G7&@5UI#@SRZ5$gtUP<u=:mWc^^)lGJwdQA=%_>(qO6W=4HpHwTnsM):C/Xr)0D^j!J.DpqVnOL,E'.eiYuJRqY(;Ye",
"4*Dc4==8&)0<VIR;RYbgXERZl5RH-&g*`tmn2^72SSX?WrcEtKs(6OAk2H.O'VcREN.hJ9G>FhF='H7Sq*Ehe+To#@4J&%][M^lTX9*u5'R9R&!SWed&['jKjd;>+H6&X1Z>w[%>oo=f<gJZ-hD<r82Q<&S1PZV)KM^Zmd2mSZ'240h1I6w/?Ob3._fc-GAL/,VG!dnl>%`=GoDs3MjP[%.)d1o0E5i(=m9N/qu-GfX%NcK?fBB=N&b2O`Ib(W%>2vR7Y[N&Nd/LMC.q[pbpZp4>agjt::g>l>k$UoY]+L]$",
"OgdneWGdUS>$_;&XeFib-pvtnGOunieH__^U2KM]MALJhR+etB[vtH$]hAo,;p;wmAfL_)l$OwdjCiNEQlCRaf5s@qRbjE=hDI>&A5sU#UY/=8QcXs%-4sZ%4K(5:IoAdA9+oMC/mLoMMgI0dYK$7B/Y4RYw6-;*:wHi1b/0[m^_cP+]Z3%D3E1,!nNlYtu#Kt<&HhW5^J?Nfa4i2(96q5t-`H&Y)6LDEO,DBSJ9ae(E7,Ai4U^IqE4L>;EhR&poc)kdP;MpDwhC8<7nw&E%3<v7Dbpf%<[#,Wl59VqNS/d5",
".bJ%:2[5;?s^Tp_nb)g#`lAVH9e?*pFn&J2p1RiXM'p4p1<^B67#,,f?C.bGlEjq<E?-'?!MhZk7kXG$3QgMeY0I.jU)nV%]bmiZ]K[LO'Q?@+Z])>Dd%uPq`Fm@imJ#:OIEh_P9Xc&rf_TWQfDvI20`RF.4-U?57RMJ,O#&>E_=Ng.B`Aq[k13-Sue50j^?1HUhFX?KHi.V&)^nUoLY>8h$dfvaX,,SaH//!-X(&$cdX_pP#RXb<[@%%$sG&<b*o&W*$P!j(HvXg#$<rH5V7ZBDHqor6bXwE2q#$V#lX3w#",
"+Y-CCT6V,:-8,bY;Hkw>'w5ct=;Y[]!kv+gs7h.(gna_%3KB_93!#.ZEDqU-)0eb0eOTn:-0*W0Cp&H73AIU')*el;p7ha4ZSekZt0pC*gZlIcH9Q*n$VSD;gKOkd#MTMI-Y_?B<l?(T3(,has>Yn+(wbaN40A1>s>T/f3_C=H!Oh+S!ac+o<riWYun5Q7&NCQ`A&'UP:($-6l+13+.)?1p;=m'%4wp$9lX.e59nMB>A5Aw%$bUiWLw64nHNsA+2/J3Po(<($I`'/OO*&]*-6+_5P:@6.([fe;csl#_j<BZ1",
"O?Q6;Xmq4q@#B,6J/(]4j(K]4m?b]*d`*EaMEi^Po]e(FjYGV*t</33/5Zw]e/JK4Krw'sG#Ve%S18.K*FOT`02H18l@3(`h(ZmC$q+00$RDo;8'^<7kAuBLX0?+BUYHW&&5UFY&L22;0=ZP$sO0D?=S?0X>*gBB>w(Wpbl1qeMGjmsGHCi[mC)dt`q#nk#nGnb+?<@$u%5AkXr7nqdTsvKMO0Y(BnSR6GG))ib>n$>sp6WMH!W<c=tp9SGe.D6`:KO.(wpc:IqemT4j1fIqmJ`#*W0H5s?!2iwC2[%#.94]",
"w.OM)!^Bkrher'>YX#lS00n/k#6BU#TfO'cIXTh300V(Y@U%CKa9#u_[q21A]Z7E(d;!)I&DC?mgKi+tdK+POqr%F:rPi-K92s-*dQ9S_I_$jOQ%Af_w+IcbqY1]*b)O9B*j`et#*<*11pTteJZ22b0PrvSP.%=%+F;L$:X7^lt9I.bZcZp6<_Q(!u>=a8t+=rcN!?HFpBg#'@$9@!+MPTT:Gd:%T;t#qYQBTh5DUlV'SJWaprd:cWF^A`2^-AS;^o3M,,Pa)7MpQ:_q?)F)ww]b5ni)GF'(tL1Z(/Ks,e+T",
"#L3q%EeV.Y]7Uw3J8I9LuvZ7De;Q#jpX?^g_#'2Aq`4#4$jG2B=H*5'`pB3&5Xe3>AgDM=rc,^]b%8TEO%a8sT_@V6cl!$*vmRo[3e_H'29h-:>+[b@qwss`po/ULml@q0/kDsT6wClhV>tE(QPSks9r@=_w5)B-`QVl@fvB_`r8OvbfPp#3aJcISA-QBa+=NPbH9Ple:^o3%nuU'/jm6PIwPX7&)><gno7#Xp^4$kf(6[I8.ugBM!0LNikLEkRR:=74CZA7OB@,daOg?5130Ll@XiWGU@Us2HdP@kgf.(2b",
"G:%VfS,2&`(@!v)qbEsC1L)mOW(ecJUc0@UkSBrbu.g=se3@'4sa>%i3sAG_[R6@VjPqueR_j'hCL2a*JJ`vqj(Ln;Z*d;p`!mXJo[>Pk4KR/5U=TSL-t7Z`SC#TIC$o/.$pClD>CkY*n3n4E=&cnHgHL-J`Ak.pr/3hRNth_dr3joN(&$ue*IN$3eb`h]^LgkHPMTYcUwJ[L960rSf(18Vqoc.:d6?WR873NADH2K#,!l_hnCrW:hw%IrJ2A/2sXQFhK;'I0w;3T<N7d%iods7*LDE45<#.R#*t+v;ka[2T",
"Y6li%2FmU=)OS-q#VjTAjCZdkF=S1B;jLB)@RpjQZ2%X+MB[A.!tcqqwnOlbs68:QUQ>=?@1qu^oF91-a*M^idwr1nNp/$t?AFg(eJS1Lko%W*%EC.qQ7XN]w_nZI&bj/k6,+@l&09beuZ?s97PP-Z8#2BTd@-i>o91R0eSrV]#f@+4p.6hMnBI2FucuhVl$TPI$:D0(&F.nU#s!BPvApr]]*hN.epJ/BYnCjL#;_fVfqq7=UMmI:Z]AK/LV([*nc##jZXF=!!v9f+Xu)5:9@:$:_O<5Wc'+h=Et)XaqZL9J",
":^o_3l'=;s^JeC0jVUM9(VE.VfnV>SUHbd]NiKU`p!rOb@B06+v<)D)A!u%AK7jj$7:&/gI,q(]h/9<BLe7OQPg7Y?IA%mY-(v?4)m_ADbqaAF*w[DNlBibS4)w870A4qB+=lr+u(;v9Ngh1PBs9%=ZXIw=`w)R)i5U!fB*SXsT'EZ'gUXRNO9/oc>?Nisc5M=.h,tiBDR/sSd]nNqN@w#l`2^*D%?o;0<GZ(<$pu[rapP#+p<Xa*WwSc=gaj42h0bf3^VYNF+ZKt&ho0g:aUcSf*TUT!&cR3T7r)U'`,?Ze",
"JU(1-C4/vooo!`q*r4ZmC<MwBnRmp2ZmjZ<Xw'n+DACrks=U3L?Ir!Y`&5WZAb-X$VSLPe)0O3Mm8mL%g4hN*4C3Tl:N=Cn0lr(;P.kp6J)Elb61V;'n#u)`8#-lsKo_.`&P*m7@JWwCvbTw9h!!ARleC6LJ.ap2%aaKsdE=tmcN5k#`G*CX2Sl8GN02s7?sI)'QvRf%D%[t<h=lH?]'X-OF@W4KcP4vo)(]7=PbW%[mci`MA'[YFY<NRLdvq&U7:DR]09YfQ4j4Y[Wi)k'uTjR%N5cU;p=2rc%^Lq(#IdM.",
"Ppkc)B[vt7?qn&_f)&S9o$CJlfe9]i`J.)4QK;tb5[RhGG`aD&[sV?*31D^$b>h]9M7+N,!wLGd>$_uKo45_rt(Qi[6YO3'&b$uM8D/Tn:sN<odK-alh/hSl12el8*)>][HBV'gHlWhsrF3V8kWqHk)XI?Xu^5%D]14s>gw#WSkO&&_9[qXG[JQ?&2[_Y]C#$YVfj;fUOvAEY)*cqrAPT!.pvUl37,efp@)iK0,N#G-a[@qOf@:JMsKU61;Qc1eU@[Yc*$n+?SObT:9:FIbK`.Kr:O22QQi+q9=)^FFF8ZZ+",
"1nXe8sIi%3ALHSe9Gcm$aCeIP0e:vdDjrI;8ct1tWZB'Lwl6=5/K<;.TJ4<^#Q(F`oW>(V>Ior)9kiuIl07c(E-FHE&QNj16K0&%4H0BEPG4:rgpdl/%UlNYOYP1G:CPT),Z;jrv+U:.$@)+n/env/TiOnHAtUt#*K/2IP5@ds]_1Lr((r&'0]?vN/F2%#_)Jd<r-/J5[71jj49H6DD3pM=$W-p$8*B-esRqH:$.rCl=H2N[Kf;7B@'Ql.3k+%A(]lBZa4rAIe7](r1]ST8_#*+gn;pEog:L[V6-@Fr_$'v`",
"ZY35.h%Pi8,-%ND`2_;kgtGv9wd*C$=vh!*&k_%KF<c)/:[33G#io^C'a7-=l58FTSVCom<;UlUiLcnql.%wQ][6VfHSNA+hWCqoU$,qLLD0^r?tc`Ul.&;)ZIBQ`tF&WIF$Cl5nLPk!?*wH]X&6N65g47/+(;:A(h7BeYWZl@7,u97!OLnJ]bEg_7.7aN7TFje)(;N*H7BTXVSKM0DZ1Fg(!bTuHrTW%&Q(V:%kS=eu2F4`!2EL2%0+;J62tsWjw4)eSd'dN%#281#aN$18g<6r?/!%q_?-YWl;+A_huC8V",
"NR'f8C0c*)p>%q*pX]WpGf_'/bE(12FT$@8%Y:aPnb?e/4_;0>o6fe%c;#;:B/'@3;+6g%]F'dZ0,)Dlfejk,aUtHkGv*,]p-gXtf]Ykbe50o'T.!Jjl%*G[-v^^-?R@Nf)gtD&2OJqMW)c'RFr@Z^:3)-^+(Lq&GE'wXCbJ:nIe7j&Di=m7.2u(t^hg&PJ$dph^fW?q&@0HMh6wwHb%&odi50Z0r&I$J@PhCSU;P9EE%;cs8t(1L5/eU4f'nK/AW8.(f1@a%!`m.7uuE.W*s,D9(**G7/O7,i[mmdUDUR;i",
"FYFA-=q#g_S,UW+v*vo!`#i:3SR7+KowPi8vD8.GniL0nB1W-&,%--)-O(V_>Rk@PuCE)g56d#dcb:1P/FY3P%RB:$nFdBjnbi^TJYA?'9op^*uMH03eQs#X!uG4R1@ZH#o]=+s(;j)L[_l%nUorR;lVlm03JIBMoBk#K/<%5Eo)1,;#(KoYpt[&Gs'o$L^OGO5hsb(;GL&WLZ.f=D3/]nTm!YwsF'L05NRg1*<?QTr*Y*HrMRImrMJ9-ro-4Sd3H>af:jQh$)f<'./Y``[JWQfVtV<._tu>st=5EFYvO5.=",
"%vn1+hv[%0'JcZ+IofJtnj3w*(duPb-&M1#d`?Ho<O<C8$(@*gYZ7HgM](8-]71=mo[POqjgs,8BtS:f&u&+dd8#JAF[Wc9g/vKGi?i5;,fWdW'HJ%CemkA2O[S,FdC5b05)c!`i75hKTq850GG/5YcPDJAoOvs5P]g(HV6_=sE_L!U)F*kmwId3a)c^:2dp,_^(`-J7meoq596$^C86Y_#8q=P':6A)068aLVpo/Djtl:gEu1L<JQjJV'+]TV^7^YLjJQ%^-3pDo`r5.0[NB40>@iY*Z/]K3INs7jFAs]c[",
"E^>^UW>Pfc,6;C9FmT/$=F_X!<)F);cer0qh46W=B`^Lea-p$!3E6X.R4@e:'+D^gUHNAMP1>Q*?(Fj7iAs>eTHL:=/eF?P6g'q6w@Y88vSM!&Z<?2OH$g0)q7:fo5aS2V5)5B)agX=4SHV3D=JV520.g-,mP&lI=c/fWa69efbWkq]<Drv)gTPW4wT;OIH:=+$8]tr+Z=7V?JRLU]=s9tb'QP.dq6'./S]!X!,`Ft<K]E!%)rVvLBO7X4=L`?*`1g4k%VEU`uF'%kAY1B%Qj7nK!T%!IL`H`7]w7>d#6tup",
"nB9-?brNE3l[tF`C?N`iIK#l,-aZ%>TO&+C)3kKd3X*]MRfXt(jU)!==*-;P1,wXWUcd(ltl$e-?$tq'q_2%Kpfd'tk+:0>E5SAbGq2w(6[Wg*IfMfg^n37RP;u*1G3/1B!d?3rU]0m7G*<poc-D&3.:3'H,2(NYHpW:[94-*bo'io6YABLAmhX1A&gS96>_Rj2<p3E1B=X!TnA7W4W2UuT&wGW?$djHll0K*.BY/8JhC3s=G1@Z'.3o)#)(cc,%vK%6>ckvj&OeCV(*.8BYnYS<RS7bDo:F/.TAT%AWeHc4",
"KbN`3VZO=d^N7on^-5njXh1-)q-lrilV*aqViUAqIG,(&li]?!>cPr'4IYa.BmNP5fhUe]3_tIs*P$hXhlTX!pLQ//1fq7m#Pfibc$;MFGnPbHbmQ:64e5HDTUN7O3t4b6?L[I)8#%+R@uB$awZe^CjY1k'?M7RG5PP(_G4Nh=_c-^s&!rL;>0[N3RroYMTl5Q]siMQ2Q2*?4+BL.>ir@ipe)VDO)'fY%@>[*93ob2t1+lniegh'hvQuZ<K&l]Sc4`:3wI-sS@odwA?wvic<Giv+dcbt`:H($AN@[W;u``,(",
"X4?v/!ZK8,PR<clf7Iu2N4:9d(vlt_eJG_sR=wd'nI_*&:&nee(>w^1`.TseBqh^%D'<.oEn.DVZNgkLPJR/Arvq4'->hTFH)3rh.0HCW@Dg>n-gR>JHgWK%tjXhSRkE[.H!Af3SaUWmK@6E2]QV>T=)7f',[2S+cGg@Q-&PW'XTw5j;,He0;M?5hHHi5iFbE8q[-R*4Z=J&=]p5(?pw=>VjK_.:]]cL3a[u/dTb;lE?4mte9WL,cQ[^dc^kqZ5C(p`8cIi3^;ZT&fEEB$eM*4h*%c6Jh.wjMN&$q7eW[qV%",
"Mir@i`Jc-h.imHVK.I1FYOc-o0XUG/u`/UVt6Rk'Qs2UOWg%N0E1sCjpuW_>0r):pa5leG[QX]jK+b/32_<0sRcZh=W-nWeei=]j/R)8jtI+:FtFw?qViqgiR;N=EtXtT,89P#(E@>.cuZbT'U-KU9$d9&H.3MD?3/`n`a(km%Z2,H-9U2.*N#-&P_PT5?G/HOWH-.ZO&?d1rV4FS'!ktm*!LTNcX.;M9P9TFVJYD$J$mAhg(]Y!58CZ-n/Nd2J)9X`Fn-0C#<$](G:#@5S)sQt6&tv>OL(aG>BawR;AVKne",
"'iKpaZZ^!:]d!qt]&G6b]MP8,-<LC#G3dBt$3P0ehu.=gbXR?)UgeT'^#7TSv@M.5Ye0E]aQvs@?:uY#,PKX#C1w(H+'%Ihpw61R(R!,C[60<s)v4`n4((X:5bAJop3t`nbg=c9>%djFN*N4(!G0D@q7M.?)+n3f#puZV1Z&cf?%#8M1))V`oGtg.,%(MDPZ>I-$1Ri0ru_1l@'M$BTE9mjwXC_*Fw=hWfD]^Kh$u>:B^mRjrTNmi<vD7M=6[EPC]u_.W$Ct0vL_Mg/t4?5T0PB^&0;tkaS(Z$&um)YD2CXK",
"MA1W!]iv[/(vr[f%X$oS:0O&uu7=MH*&S-Lvub0@5YK@bj.V&g>/tPF`ArNcUwp0EFBILoLCKbGAFl#D:;gtN:!9^=F#sQ3v<-q6_Wn=:PI^o/,cljKJ(.UrveU;O./f97.?FH07RkRV0=vE.,X:[0LlQ/qbcTliga.j8Tb^+5$i+VSR/rhhj@BrhaC0vF^-W&RCu/>H^Eco.[9p406gfIm>09>73_)[p7t[r$K^lhU&OEg@w[e=t&Q1E5vabkBMH<Nm73SJ2gfG*ZUjD9@Km^83sWEo1j;t]<3/2U?Cp+>)",
"4f^&Eae2)Vq7[6pjHErFT%`q8avdD5/R3IIg_+(TS`n=(GVIl:=`N8Y_fZ;+EjSO9QMqc,iHTIThLa0059Yo*m_*p9jVr^Xd;E$=53PKs0dH6,`Tl2oS*vpN,:Qt<ZC1KUW>^t9c<P'M1)UpAMtaA;;s#wX+dJW_=m'Zd!IJm^a;BZK!9%L@+/tG_DH4RT_KcA%L^P7A><n1Y>59^onMGsM4nKWiq[]4BETJYnq[IKF*Rq$!XPp=IVfwV;5b0/)klLF8!,8sZ$hvgt(ld(Q*3(om5r,.]4S5MEP!2%5NR)<W",
"D9(?5kr0[AfR$CfI+5U[X&@0.fpP/tA_lh@mfv/@dDMe@G$ir5GL32h`UvgQZ&h*:T6ph[;X+*o6RwMhB,ep682VPGN.tpUcAdTnHKw/+JvRV`drvcIagr?'plcv^oT1PWkc1VSHVVYEdtY/Zpb^l@3fUI#M$NjJ[-N2kpCkXAr9EJ52G/Z(p.<qBZLn-@=SA`PoENvDdiw8275+u6AmVwAjFw:d<[.)?2ED/I=G_5EYOj4CaZr`(d#_T)B#G00+$;E+5LitaIMmD*=Ok=V2q6n`*`G_pT`Sb.T+6BOl+&[r",
"m_43lr?V#R90f98a2TUL,KIW15@f>p9UN@%<9^^.MTU7[1iq6mWqbn4><:bSBP6!biE!r$_N$hUJ?cO0AnmE#vE2Kk_$Sf9MC<NfL?w0Jpt:9Rg:pEXiajScJf<1OWTcbQMLGD_APT0;va]I'<#d!@%Q705@!T0RFdE$_@r9?bH'lRRI?v'&XhIQRnq_jr&B/r6i,/B=NlTCIsp1LCf8J@i3[j/<W->u=ZZB;29&rB8V8262-m+UT>$u]<8U4!SlKj24kIdr^F47PW%;=R-Va%=YD:_1#tmgripuHRP*>Lo]",
"^NXZ*!b;/D7EEhB<gkpZu]*#c)Hc^/;'o`f<Ug`JOj74^QBj@9J6WB;#YtOQa'`M4]jNnBW+ioI8$`CGlZJdL_DEYZbjbvc`+11IOnvDPqYtqkE8'59Uu6jPUBoG+)3EOmNZ.+^tw;+n3w2KtaH5+FYSQ$$a7.<G?T,d%`Q?drc^FQVP@&LoKM@HWRlQ</#F+^gL?]u'R:nB<*MVuPk9i>PK&V8#:p6C_@e&sY22CW:O3uTmCpqE]P>!^W[.cl^<'$O9!/B](8Sq0Ga6:iD-U!05)#f`ksRVO=_R=fR>lSwc",
"KKQ9Ce+C?![iJa?O/+Mfc$O%p8Zo.a&)i3fjatJQQ_>IHrcjCAO)7X^vH96a2RWA+-rjqFjKP:^vkIFhwZ,cB1#Z,oMSBb?u/:Mm,/>*jwh)A<wt&8_4DY:_mdqQ1dE*en%P4<N<I3SJ?gv%JK+w*;be0vKnO_9eNbCql$J.'UWP;eNZ01`dv85jp6UHSTr)/:#3SI&SYW)Fm%7U<mbmAB>31Vcd^WI<5f%%#sbR+8pAnl,MYrj7nIS9q#EPiGrGtv(,o7e4=2U+6'8YC[(0/5cjP$pOOd-B1nt2Q&?r``t3",
"iPbpWnfUv'QeH!JW<lsi0m.$BJ0,<%W^F/t(Z&:2'AJco3P65Z)W!u6u]c2$(8(sCv[Bp*&6Hj5D0-,#i(4/&8,T!GX5l8[;7ATo?2ac;[k=8YJqk4c$9B/^(A.rEu&BD`=MFM*Y!]oXvNIhIDZJ=l<oh/@>FPtEFQq:TGF!t;S-RUa>)dBg6gci0]UXntWDKi^1#-!0rQ55,<q*/V4+,:?14kwVHfI3nY$ss#aUVk@?Z@snGAr2J-j9MjZ4-ZD1egu3SjLO=PD*/STZcIo-#m9K)7nr'd/+]lnHJG+Z:p2(",
"/^1]>Q3/=o],pDs`qo:j';fo=hP!A.Cui<egU)!I&ICr_$o7U-4F!o=nj[7Og?uMjgD*okeMALdULk[hLP'Y.tN;L0SG]Lrm%?^n`4nc_tWw8WrUA9SO>R6=<w6VK8a0SN<1W@E.L'?(hMb`VK9IA*4!Y*PP<bRN0k67@jv_H;k].Z&@YJvSV0/s8W0?e][41Q6:pEG3R#i<m<wwpQE>S@9-3r#XYkX),A84i6o:j%ml6ZboNW(>L4to&oVH^<Tk6ini>Fr=Rp>l7&%;4vWGXw43quJWAWX.i4v,1tB=Amg4",
"W^Y.:4M+tn)Gv]PtjC76DLY9dCOCjM16wb*G+%w]mS*b6;@#HElE>T#APQ0cGm2E!cYLd2NsthZ6.]9[<WTpml4wwlEm`H7MBYT]JIV^PBJjI.V#2uF6N)[O8M*18wsVP2jE[og%85+nQYR`j2%_]A2l;is_SI_Iqwmse?L<L_.>4.Te$ZUo<NNkE*Wi77=f>/E6!V&&3ou0:;P,sUiB;UTFKctGI2X?6YW-@%nftL;6F<1f)*q_lC<+Y4?.m^5-sXLe,`n]'*hub4i0pLPN'rQ%Q>'`.3AV(cE0Q]Y8jt7T",
"4Kqwp89'sr2]ZB0_c=,M%A_EMO%F()*qK<h-,bA?1O8e+IrZB=LRlQkwId=n4e0m;)sR8M9%2O^d2Ri*PUCU6<*p8`niJ^P4U?_*#3HrH+@o3:?,pk<&cvD,?'_M%+[hF?cY[Vd<R'`L2as/'g`ke&ZsC/h^iH[rUv85'!l&%!HGlQMPP/n@5CbA*'ck:s2(Lcp0Pn:f:J&#4]t1L3=lMA'9T7T'SLpt,!^E0(t,c_/>d>H6vvEX3dKW/9U$7KqnGH%3ud5(D^2/p:JORVn'DbA#+>C>mpkdk1:mjka*J[pB",
"1uU'.JI(%e;)6YA@6-!GI+JIWFR';H'DWtt6J4g:l(c4l;*MI.J4%VF#;^c@B,;%e#uUi'XGej68cMfYs>;aK]oQ*M,7$'=kR@S'2:=$-[@e!!2L]'=ZIU*apwINib,+/e_,,2VfOhpYAcC'?kpr70iRY@+5kSo&mdY^n`Y_p72tFYW35Fc4s0mF8uLgXg$%oti@GSGQ4^w+b8mr=2$S9:R:%mp=_Fu?J$$H=S5%Td8WBWG[>AqXs[XB<J]4gV@Or7v#>94hM>p+nDjuTBnDI*IBXaFg@,v4FtkQFDAw=Mig",
"E5J*2Q$E-ikO6%aVuGSrd!p7B3mTHZhTE%Em3u@^2w(AKtuGh[c7a=+rwio$6Ct;,#Lm818]9Vt?A+)p2fSm]R(^,>dI%e+L)>Da*jA,Wh;)jDS283T>!uo%l<QiBh>LF>u]F$P.h55IDV1Ag:r19JRj[*q3pF,L>$(%NPv9;SV('<'_=US_2iNnMDtO?Jqg():5WRAjo6.^5qE2o#'p:r+8wC:&u_,MnkCnRCrG@>k.Tv7:IlG'c2!n(@0i,d,Y3E7St.CL&D-oq/>Q/dK-r_C&-7?J;ae^KXl;^rD#eEFI",
"HMP(^RdUv.Y)u[s+dDX1k4iJ>r=2^Hn2YZ?;hd[>fapRp+:>F]`;Yh%,t-+RM4jNZ'JrJY$ls7#&JE;,X?sLAO]#E?tNf3&*aK.T2a'BhclhlRm7!Kr;EFu7N+.&V2d9iG@pq7q;fhDKdDiLa11G#nCRJ[N*imf1',RV*7Sr:&B(*+^ko0t&PTLiTSkCO6Xo@-Q%7#'T*O5'&gF68TvF0DMH%Yqe#bIQTteR%JFwSMqXW]U*Aftb))_YME1>=c3oOnHOW=fNjp1Y;AVSa'5w+k^F$_TaVkd)[5Tgn*^!s'kN",
"9v*^L<bcM[q._P-PmhrI$/rl1GO>Z#k#I,.L?+8ED(3A8$:UIm;v)<BJ!sFV+KXU>cCP@(@&dqD/:vo=2qO_>5NkNflYH:lI_/R!Tn.`B^q:4Q44,=.+r?Y`,/oDW[#>:`v9f*3(B9G=:B;B1w+6jcb%RT)v:=!LjRV&=!!lnKi^&8-/Qg:,t4DbE[7q4<XIIg2W;O[fDu$3M?huJZ4U/$K1/C?%5kI^TfFf:+<74%O4HD&Ws6(g7$BVuQ]ja&B0G-P)*HnV8;?U/Q1+,vth!lgC0+nE0Z$>6!5#>JjAi[e'",
"+&g5qCu`Ekj,Pq_iSGMdB^=.`IEsL5=$OCMR1jf%%^Or!t_VWK+rk&`g(.Lgttu,,TC7L`7O+;[LJ@XFtLhC+j3k1'X+P:T-4d6R3K#R8%0D?r=KWAlTJM)uSprOGw&V-i7(v,?8]qV1p.[9>oioHVEoTRS>'&F'ofgQUNBWv<w1ckWRtF]5.26;Bpa>]$9vfA<NrV0s$:S#JK/Qg5/$0=uDc_N`G^00i.rvcjR.4M#`aD`Y2dWh'430d$lKfQQTKOa/roWUNe@j&?jDIY(FS4if<wV/N9q%ArCf/cdp5GY>",
"I1Pe.ENetX5:0C0d'&;B>-tT1#&vm!I+*,iS(4<7o/)iR4Fp5-:.n1T#`Z.-^*PJpvrtsO*/QT32cpPcLa4&2p]'dZD85Tbo]lsjI7FQqqVkN0Cv@%W#IZHfSCJ,<%(fX[kp$U]T03jJe9nP[tdo@Y*@[i>gQkSW?Um8DMI1AaG7c8-%[3G'%/:qVPt:,KX,D+E^@pH[(J@/3?hrMt$Jh:IIVQ)m#gi*:V?$+9MS8%I25:DYm;IT$P*G1d/^lZOG)Qn7(K_8GqkD1]%Psa!Md.gO<fG`_=M9[JAc)tq/DrNB",
"l(?/2*1>I`n.PJ.-EK$7uhuA!WoWI,jQ1AB)_uK;SQ9^k3d65BX_m!$R@l.T7Ua^M//mqF+epfOK[III;KbX9E>Y,svV;:!HB1sfleVjWFsLMke'5t7EgR8#,[oT>0bEun2Mn3ONOSh!2+HlE`h*]LNHC=$4r9q/rQ@OCAD?,jfN.+0QjDi]I4P4;_7@Bqg)&(F'B/.SI>Y_(fFS*/iRIYF!@HX8$N6Q$KD?/[ePGirGsGXO04QD4?:D7f:dmF/GfJ/6@]W::<U@6UV>gld%kGWqgM/frm)XLgwA<*$&3c,:",
"<XbVps?)+O`K)mMo_f72gb+r!K!<amehDo!r&VS@_wZB-,<3OElO$5V^.e5kY5ck#QTZH+TQcWWd7=32`=sVerJ5o>R?Bu3uGlPVBOR;;+DhE@[>KhlEcRBM'wZ2D,:0OmD=<XcH7rF0GZPf9pU4UPWFRD^!8?<F;+w%_MpDaKJTgJrXfC0Hjk3-V2-ibS5MWZ^NH@HY/Pn'Il'G%h>-mK-RnQ-hC3KTn?b,5Q++/:/^<UDWkq<QUjpV7D8e&Q*l:*hovB(q%?6C6Wh&81jh(>W+ruuWfgh`0,]8]FgF:5kl",
"jrd6r,C/JLlD?STK*.DeltLW+2vsfh1fTqS+VLQ*f#H:RZ>aeBfDCMe%Y)!<vWJt$CDUCe`V#*!KqOlN=#@<MjjV,fQ'S?EGs6h*RhTSrAK>QR8Zmo^>kprP+M8HnR?/oN+WsWRAr%wCaXJk:^`>kTYEj<KS^]kV('-9&/=f]i%FfcC+'0a;PttW/.+q'>^lq/d=^W3W/hF2eIY%jDX2,)`Yoea!dj%p%t;'q9_XsFGI5juB^vQ:J=.P34PNT*]b8v/fAF6)B$!iNIPUGl=G,kPE5i$p5Um98^?t>9&L;HF%",
"#Uq49pb4Ds23'9D:^R:3'$q(mQ`4q-%i5cc9.0-&VXQqPQ`Tr2e>=(`Y_CG-0Q3e>72wQ3J=+nO&[q^H76jiQuT>o(siO#,;eeHpn)bpnO&]DU;VV88PVGgVW=<A1QAA)O%C-L;khlf%P*39TOMqVZ8`;k#PHf0Rn$.+f6:$Bb+Q%ZNn-&@l9:%5e@B$6k*WERSnA$uk.4>PZ1%gi#d]KWmU6'4fT?3h8b!&0AhANN21IbHF^<%aMq4823M:kL8=jG,QNNjPK#3VTDDK)r%c=.W-P<)WEBJN+?uc1H0hg!;=",
"k:kN[Jg]S@@&?K0'buV9AW6o796kg?*9eI.**dN1T*;O0kj-6pC],fd=I/ud.[!6+&rewVh!6l;WieN>kjFO_gdf9HZ3E9T#:&GQa%LbDJkWAUP?O9_QSsX_@cj4o)qC(S];%B]0gn$V&lO,e8C-#1vf+%rU='$]j8&bfnaad-l!C2mt%vnt],])5<U](bN_>NMLj3!qpIZ!ie%1&+^&tRZ*Ss&:#nD_Z[FG1A]js@NAU)j]Jv8O.<dw(GUdpRe/:IPUm_htOg61&Fc<oR,EgiGdtwIji.v<mbKIX/P0U,sk",
"S,_t0[sW$Zb'2tjw%7,Rs))0!VM+#P1+9qt.PQTc]uK8b77UG.-*Mjk*6!`JI^S=cn0@/QTb'Lp7WUwC=:$?Y1qfTR5ffuJBhq0R$L,`;rAu>rLWl3;G!Z6hq:cJ,iES^NV[8bm]r700`;Q0dH<nIf'VNEPV#CU;>c6T[;OhrdL8X4cbu@*=ZTuG#b>a<WY3Nr=uRWUU_Knmlg$0vCbUA,M3redO27;=.TUE-iG9%s>+=l,qmQ5sglvgu2HEjY^&WFTf@VN]*-p+-(u/LTb[^G?Gvq)cn`fm)0)lU>5HZ[c*",
"asS!tC^A9T-EBB%R]+!hhLnD1Cj3i_m@fYJ:CYXl(I3$4l!uiM7^Q8I?9vE$_p@jC-A%!#sva=PrEk.Z;n_)6*=4'qjN#;H0EE,);n=vp@Djv90pRZM#kh$KP$+lV]XKG=n=[(oAWA@U3]&jXg_7Zg(>'#J*T8-:aR*Ydk6nM:`R_A$K=]#3uJQvNXSSiY0MBPkc&oP%^2wA7G_1hDtdwRiB-R?E&QR5OH[VK4hSKOn,[_4mnOJa!$c9Ha/r+J*</Tv$]A&]_ti!-pM2ApnX[,5]3?4<7tpCBpIor24M-1s0",
"jL_K+Sim*No!jR*VSKY$%Xl2DkuRC+aKH?,1AM>SVO%_3S276Q]^'tg57J8CcIGi@ZAB(8eooDt07,ClBnkL'%F0$</FXC/Y=4tYD1=K/%mZa/M0W@9[TI_csIGb$5F8Pb1J)A(/n58I-A-<,62piWJabYp@C=i>0.lLQIw_eM&Fp;Vd[:[RR05,0s>Fm2?7_?s=CEr2m_H=CYc%j7]J?TGjuvAs(]]pe.]-tTjXoC9jAP%p?`R<.MF<A.E(6+o0bncldi-F.I9@@qR79S;B&dC0tJ$!MmOfNHm#HHZUONEC",
"Su6tl+RVFLDg5[MfB]Xum;Q([[hN_[u[H'0dw#i_H6VX4CQKALJ.P7j*i^>-brUl7NA0SUMvEFb6+i<=9@JD4:E'J#^G7)=MA0>d7TM@:P!ET=dVckU1.ZDV0%]*D;t43*`jv*3.e^_4KtZ<q<m'+tf(Z9&gSG[FXU8v9$f,b<iN$3p3KI&6PYDo=bQ(Y4I$7F-/BOgXI,3v>KaO:j4p$p`v$Z45YksWq6NDEDO^J1sgEwdgC'V(-34tn[C<twH?SwN%G&kunuj97fDkZ#jkd#?qJGm-..q<>f3H,0!3^G@d",
"I6:!=t$325i*FI!dK*;MU`p3i7l/%N`l`X'ENt3Qnf'^N-?c_W<S]ECa<%C4T7HtboS=ZG13K[<$gV!VHiK4Ca/?JQ7v44^3IH-o%q+C)#uwq?&][%Y/;'rfNBn$#'eQ6<^lf>GHi664::Mt]lC(_=-0Q@IE+aPQ!TSOD!8XDBi*foIp_V5*'WNGB!djLlrEbv:FmHRCCP&5V_5JMt:JEhkL.e#cMlSm7XRaUQ($K48eNCg=I'Z@UCj,$1k@$.B1!NaM>kRKev7^/LO(/ZeijQSUSPVM^t'H%X!-m`]36^Kl",
"OZ<F^Pg<K*.@W'SdNPA_F*ea'w5I#r-E]FVDT!:?#F/;6Hk1Abl=!9l9S<?<wOR;k1[#MAnPs=hF,Pj]L>H3qKn]8`1^6Gb.S`)sIS[$Q$UL.p8LS+Y#PtSr!@lR=Oq>rgr*-UWHI3btLH`nQr11houwn,q=Z8;6/-[@Gh675(:2ItD;6R(3QOLSmnS*;-ZPD^2SSi`7D5g82.U(,.=rYMPt^?M1Y)VwVib?vn>?RbbRDFHgTYYV];:F&7kDC2;4`L,-hX'K2Cnpof#!mij48^O?)p?=+pv:<+qII>S(4S0<",
"q+<m^Mq_`]tj5$Nt!SMLE:CLW9W3I/Jtt*0]lfb[t_&IFX>_dPjOebD>eO?W%ON;)1d5F,Eq3hi2>CS.mgZ098bODt`b:lJp+Q$'w*<vINs5K#'pE&VrBM)FgYwo&Swu60Bb[^Bjnuol.cTlDMvHYbg8s?@.1WrV;[Qbc@6Noa]Nw*m8Q,I:bguMW)f&RP:Ju2$p.UFf!j^4cIKMJbYWe5$ph28:l-B$&$ku*)C[q6spU9(@7ednY$W'E*;fdjadr<@WFsJ:iNcb)]=[W1oJMfj;:/)%ns*FjDs8A`Dd[w;5",
"bRG/+N7vU*ar[1+/aboC)tsW^ZY6/eR&w?2nK$7)aXI&FbJe&pUr?w*=B1mY%B,mPjpu(bh`4IH%g1;l$iZ,=6[$Y8:eXL=Uh/5<`$&LZT(O,^+u:vL@o0:SuY#U0L1FdS`aEr+6[Lf]QY#BE7F01m)gO<2b6[T]w]fMeHS]?:>09imen!62M&Q@_#Y#R2g#Kd&4tCsI'JdGK1FDE#=/[[&Z6R@L6EJ-L<*@qapbI@kf'/:Q-anI%Z[.2:'1wFO!wK%c3S$26eY+1E;ew2Gp&s]h9X_s-OHv,;@H;%fHm7SI",
"&bo]N&#UuQM.0bN0w7.^27CtX#>`Z9vH9#</XJT$V[,f1,DGU[U3`=5Ib^TgcD)YN/(nSfV,FE$>!':t.dO'jNh;IDq=v-o6oK*,lg:nc@FYu9U3(!`qD)H>P$IY`4)P%0(rRi*_5rT?woI[7BXv0f]Mmam*:NdA*i,FtM7^.*gP>i&gFHQB)W')<-ng*I.C:;sKpq*Y?FIHs<+MC:16DC>/,OE(YW8pQ_fMu6R386]MdVDBZu4TO(WjH@Uiv3R![7%e/p$-qqtCC]:K)HXQ'._;m&N9Q6W`h#N%pmB-<=p'",
",?ik=.rUu8T`DfFX#JM;X/D4X[C^@ZnkWj2Wd</(#XJ+(Ri&46uaR>SDSLAcpj)oqn9iuj#'PiDn+u/jHd*&t`1#^6,Av_aGbepXJb3RfS7.fpo?#Z?Fqt1Q&GJ4`RUQ'cJ-/nPYR+_1.@((Nd9pR+0b(dQ^k5K6/kpT$qX>?mSnwTo%`T&(j8qC]g'R]6Gh,/:Tt5jTMHt!mWvOH!_]/&Nt0Qw]NDqSms+C=ld&(t*W7-&9m!s5eYsB,QVrRm=w7V?PC95dF#EWKNw9b[ET]D[]U;>R(vA$OlHuM0fQm;'&",
"?:w+XVgNfEK>&1Rv]EK`^[O=NT.6/AE'k8`]]c*RXn_0sb>j^Ld(VmVtPqY/pGZ<n^Iu.I6iYUC<%oj*_qqmSt3uh[..#t'+>P7jdW*9eH46`G%P(AVWp@b[h9iQ((47S[^]2OUC8qcGMJ!n)um*q-7a(53*ftqftd9W@*hF8(3w7BHB0.JpQ>m;*r&pnSI.DiYlEpf!N)fR$:MMT<!2do'@<ukah)MaZ&04kD-i.Efm8r/Ia*IN_%8__A,Bnr=F?4l^:sUF[^TP936C!;nliaW?T,u?'EpM=V!_kJ>Y@2a?",
"e!#ZJ-bks[]!cn=B'$Mtf$@U4j#C@,p&mIa16[3%sd)U!?8^-nhLrm!2N8vG$agb4pRj%)IUY;J5Kp*[u2iUV63o-D.oboOwmFNAQN7_R9`p50L!J=B1ZJn0Pa-c]L*;`YVvRGZu*Jr@KIZw#HnYs']4T*rHMTQjK*t0<gBJ%]M1u:&!goeU!+Vl8l^JjZ;9ew<QZ1-$&Kv]&vX#&%ifroGwen2X'Cu5$,?.ns(5Dd!(^-/EThg*_?]IqAA;jrWUA3!K0@uZ_np,niel;di^l*XNC+43p]A:SQvGPXGr>dB7",
";;i).hD%p..ikD#fP]#5/)kwom?OSAIqkhL@Y]:5p,99/sDw8!GSf,ecR;a4wsPs>qF*8'A9iAO8K%GXN)EaJ10e/BB:]#c,(>!&^bs':s/03=SGM&N.6Jkgspp]X0j9EoQ]CPBer_mPGWH8#?eH-b$]6/&fN;C'mre:ot4l!.T-&(h+u#RLECFpC4&9j5W3`Mj>70%e).G^hswph3SCu)0DA.:V>XdLm;8BKb#8JWOS:/PhlODI$)dLK^0Lk$(`'bROJ[@6H:Q`ie0cZV`NpBs87jqCfJ+G[)v?1uS6,REZ",
"tXLsEY_9sB+1n;>rTP-BUarXRwFnkDZave)2U'i6((k_Ao3*-:'Pl=25E4QhLPtQ*K71WqQbWh#eC&K+)!X7PW<+DmKbHwbv5bi59'OIM+0K2*=9FDrrq+'_S1HIB=D$H_bm[0P^T[?P:<e-h-R6ZcgTV(:eJ]!^>O7Aa./(%doHUmor(LL#m9XACA=3@6kc$ALp62Z=2&;>ZW+-X%N&4d1XI9J?Wo.i53w+wE/Q;JEvnY[a2V%'^TQ7'&6cIp8?$7^MKt<D;WLQ+qDE73MBJj[<K:4pnvV;MeOQ%>l7Mjqr",
"3!O+C6+m]B<%&-1,kBv-%S?o@Ck_IK#*/s@e_>IADs9AMc!.=VOkE>@V(R5=iFul'N<OFMW%'t:-OEqq3qIA;WbaBYKw;%BKe@Of.gJ%esp?3dCWc=uFJ:lr$6XN&i%6.lKN=N&2.l#XSdSJq%:JVX!2`qPmA@;mZj-lO7:QS3-(N)=I%'@SbB,]YF7hp:PGa>(f=LP-4#KJ8TC<Y<@VRf+:>T[at$/3h27ai-#G<9>Zh,%Ib,DdktZ7WOKSET(cNQ[>ES<g`uHC+MQ8E<;,55Q965TEmVYPVhpu:B@J.6;/",
"O[vJ;YEA(kS8=4GBh$$dP:HqD/Mjvq0DCNZnGbqO*$R^.)nRn!bdkG(Y%2M%Vm+W&t#dde)XWgGSYJY-[-P(A1h&>Z6XH*No@Thqg1r)CeCfcfBS4M-a4fo)fISUj#:lkmm$AQAXTko$1*?'t>?;+5h-CDQC9qQYe%Zd'qJXtJqZ36@)oomTm*[:0%DOA_fBlM=rbvC<ZE4N=Up9X@CPBMqo;a=m6vjZ5UFjUU0ZEl@@au%2in=P&AwmG6EYP-Fn!b4b6#o1AE'L)6S6,.]VA!?N@F]PXS`O_mYW5<driZ_q",
"_Vcr4]rH75oeqFGQ8dQmOg(T'lGjA30]q9gv-:pl7Z#p+$eI%gfUA#fV&^g?fCrMRkWw?]fJ9Pfg.Pq2dtjLf:-8VDKs:ZBBS?RbP)1O@i&9tobTm(3>9A@EZi:dsuNBIQ6QBjH'!uPCWhoU.I2fsh7J1#FtT%(jSXd<ZOmlf0ih;Gp]w$cEaUO9_<Yf_ms6um?fHMJqFL_E:'/q'!jF_am,E30S:p;>ig]]/#<UMWPcGf@J`]a<33aZ3CYY`f`YBgh&T/G8^`h61)hrd!qTa<`LuOi8*a^<e&@!4Z5.LN;$",
"f81D=530-?_`;7f@-e)4s8+jA_Yh`fP@)s92me3tf%&LD,.=kpnFK,jgj]P_t9Si2,)7WLVJSIQE^fw50!NaMWe,$5iYcHAmaMR3B2d<so)7l4`EgKHw)lug3CMV(t0<<8)26V-/o5AOAfu931(N1[$49rp)NJ;+M_$:]u'L5@X$T6TU!K%@q)'l+[E3CV,FoqhGG+>&<[MT^Tbs]:#=ccCOffIT;SgkZ;EOR=edIk(sG;s@[nV9RY8ev(b)CK<PLp[&``f_$T*R(6+O%beIFLR:cD4&M88qMOG3MCae%U3Z",
"/=OmctM)-R/pwhcW;-M&rCu`L6<prDgES225T<]-F^C8Z*(aHm@T;Li<0u+<Ya_#OkY5V/k1L*i*I#flE#r)#W'4[K`so_[>I,aYr,.$BlfUw8Y?KpN6SHCI(7Q7F.mf[6V[mvIj(qCV,b,6;*]?j;^c&VO9$iVOg:2B6Oj.7!0hQ-+aH=gOABGiLmvJ*W@RKI&P)&)7tV0hF&p8#@[/e#A+VmZs%ja;'FtO3',-!WEjTb>'m$H5sbCo@=Y9B<J#_lr`mla`..R!<!hdDq8cW4cDq`NP(3('Q&]Ra`SshLF%",
"l2fl'SJ+)g??C.?E9,SS7vTHmK`'J+M<i7Q1#F(BM^;06U^e6lkX,0>0rc`K`#h2(XUJwj/*6#)`/tP5*Q8CM3QM7Ji9!$0(lb='^6$7!<-)Edu(,,lKdZ_CeIg[:CXA9r5awUtp<Gdq&,Wa9gXRf9F#u^r[<9cMeI$]4,P6c8%i5&`rE.XuF@6EPv27FjteC7C28:BnV[q8LoM096^F008_.,I[rIgS[j`tVm?fb(%D*/qCbpTNDpkqi+JKJ-V-/fTCgaK=&^>km1ttAED04YJG5A8/i!jo;1v/o?l3T.IS",
"]l79XPmCS]LF^Lm>f>!JjiwL+gVD8]oYARX%)D8EcA-8Mj(<,EXfRdO*s?2TMQmLg6$;wo-Wh`n.wd;h8h.J@?ZRtD5#T5kwI=KWApF=E;ZUWBpSFnR/0BiRJ=dT/9;q]QF)_91BQ]`fsuL3'd2cZD^.`9-[-Z#E^4u0+ZE8DTpWt,^.O6$=(7N>'%]TO6i';`9)mN+sr3jZW=:uI<,,]d3n/D7.c[6X#C!+KBi'rT83;g%dQ@H[+Gqf3s?c9(On3[nh^rC[&R[M!99a7:.$n@!tShUbPGFd7M7XE.i7-%h_",
"b#J(YUm:Y'/aN8g%An;Ow>=,2l+[:WS.adjU%9qIH:*lXGetQsh^V/a<;a/-k.'pJG'.!Y?Vf]nX*mU;M@OspA'kG&Dm^d8F-#$F8$hMhmA#0o-2b:!F9=DFc95E860d@1Q48E4&=9M:;fIwiClC.<Us&I1J,qVUMN<L=rJ'oW+J8+Kr_)f/m-^U)P@-kbY'FL09^.Wd<ecrHW<en.8bR(1S^j[$)M)05<*8pq0'_>*>`l62%bL5[>?uOaV$+Q)#V,9E&!o*iFZ1FEL$7djVf=h[7gbBA@$P/3c0@K`$'^F9",
"FlpbT-UA?LhjY1Mj=9Gn>R'f([4W;'QG.VaQbc(<swWK3q$7#>K<_[:gU@h6Jm,J8s%eQe=jh^8w+iUV7c=P&:ANNp<U!#$b=P!O7,L@f9;dA.rJ#uX(*QC2;t/dE@8*vX-^dvj4e<ZdlLQ<93*cr]oO>+*.#Pw3N1:RcAcP7E,PT`$l5p'&2[JAWi&e>*])BsG-DDO!vAo>Kw&!t$W0#J?YoD*;pFG6GFOSla[0Y5K0`24cwPP)S,(gk[C*<LTR>@fTt+)8[(<74AO8Kt&uk-5;F9;k*]*+0Sjb:EZiQ_)$",
"1q4uL]',L&=EW0_Mb;$%t+/j@G/B?hD7S;+#F%Q.![A@.A)/LYC'eMFb.k75<KgAM]sI#qS>7gHU68T]'_J:R3dX(/RK3@E4154ebtt]]tbsjB$Ak7F+7&2@2i*nsXN9P/Z7+OFP4vS!&[W94KYjcLd*pHZ5R2J9CbH?6Xb/0W@]]vL!2jOhT1jFpF!gG$)b`.ARJjK9><:f3?j%Hm(>GvrgcbMkw$uI3rd+Cm-Qc7m.8$ja.4reeiLlj+?Q/FE,45=oj;n4]:*of53pXJH2smsNjs`7phZ`CPa:'-!&,`9]",
"n?KL5f:Zg$Mq=e7>U7Zjc0SUc2R2M]-P<nnZ50.Sw34XY8@d4X<Pi*Q*02JK.JcbKU.21Gu=.<7_uc#`7BMeVpkY@3Y4F(mW5n=uEwswLT>g?)=i45J5!tS1*9?I8]q;#cu::4.Fo?FONk&%7ot;T^>tu)#P+p72@OBTLbwem$#fA6j`&tEWK9>bm1!f0DD:AXDengg[s&3Y;/0SB7m^kgk^D;F`*7QiM'sW_Ga.`ci:EF:fa/hdUAWL5D-D[,9!2'rj?/$YTPU*J:ZB4=Usg&=qC&n)hBg90[4$mR70EX1C",
"1do?C>G%T(7L:Olkd?EBNd<#e_)?]),>a4M?d?3jH'j:`k5P&[>:TI=:156-r*`5^.s(G%?8pj:q0VN]=QLZ+;s:@p;$Mf-2*XLH9T,^sd$vOMg#`][[!Q^aLU'%#;ZT$Q6r$A_q:AMWC7S[k?F-O?QhYT&fCXN*_La%f(M1+qL=XH2l;&:G@UsQq5O_OEmVV7h401R>T95rAVwK/c-`m'A/56Pp+ak'Jf7@LK;C=>Z'?-=VSRe#-:;S4_@pY-nD5D-11cw]Qq3Us@bHGO?)16eV8;i44G*n]cqk+Jg`P93P",
"PR._P4wS`?%at3S!rR5`d/ca(6FI1relCV/,i?R/7ecRO8nH:SU2BD!V9d^N^=j]g,W,2L)+$EqEDO`uffde!tGm*(rFI98XQ7vWFUt3!5#VW''0bLaUYP8(1(%mf.PAOj]Ehmo':.Ng[C`TP%LbJAY.S[#v882568'3Hfd6+.f`@I;Yr^(;`61X!jMLiF=kLiF40JQ[bJcJ,9^RAm^gVtsrc=E)>XDNU.,P(<cV4;^m'Ri_GQpb1K+P&iGt@Mp&-&QeV2?WnoFTw?n:!EE_rZB@B`gR[awKnfGGn[P.<<9g",
"P.G1h=?=?,-[2=$6?ktdK5FsD'WOD9?iv?81nXU>;AkWMPsY#!Af6nAV)Bfm27o3!S4$?p`jT(K*ak/W.GD`#]n$E%w<UKm8BZs&6q:7`$q@./I0B2Y+Nv:>j4bVIrmPJa69NkWwLk7?BRdlF.gb=3/hSj;#)MvH1LOvHNh+*m+qWLpI-b<*9$8>'*=-uYsC1&S(QU_iw&O]H)cvR-8<.R9eo/!e9)-;P3dJVloBD%:`;p6;qSUXIv-A%(tQ=ba)J[)LRSsIA%9j(PCW;u8`iDW?;=!4:#Kw=;L1/CK07+P3",
"KnT,<=9*aR[#+kY>tWI<A/6@NA$>hf`[)K[m0Uj%o(m,KOkB3[*HeI/QNm7`lw!vortF34w'X(YN@4TLFgD$Mg'KGBR??1gA_^7j3._gU,Glt=38;h:F6A6@LGknn^>Yur)L9t8:<-T^ZOrIufm?$%wJ]=W'5j4IZvr<qg*NEc$8N^kt0=-1uHW,lZ%5e5`h-?B:+d,eT@R7f#DfP?glH8<A,Ln=(l'mUhYA[OvhHR0_=3SU%ALoH-YJEO;k@/oL7b%c=*.%:b.HosW(A27uEL92F2:rXu;ASNkXmE.nrOv2",
"2!.Y$&E*/o]E-GoNs>+'>g]G%gp#su-P_rpqF9KAA(>u+-QVkWcka6sN^u%puLkH';G6Lo,Vnb?Z/VF;cwqv&bYqhhv(93/?dW'3MF4mHJg!pkWwES:@OFwA8+CFgCwZC8ZU`t'u+Rd9HY,KAJhQ5Ulm%NCp[MLY9=Qs&++Bo&Tb^!sv#;LK8`)h71Z5?)p5c]i6Iefr1YLAN^B%JMafZ]eD%4d[9bnZ5<3_w/<^L8cS;udq'8OCewvb+I[,W<B8ZRqI]`o1oi.WUDZt>CW1KXiL^.S^4i8(8kl>W*Iiq4j7",
"'QHmnWTWA,PSe@li/:$FuWaM](Y$:FSZZD#D7;MMKCa)2!v;u9`h&GV;q)eM&IsmWD/o'81gc_lZ8@ms&A=h2]`W?t&nY@6,-3Z+1_cE2BdW@^L(v4,h56MquB87:8]4L!G0*h=&kAOa`h&=S$Iw*1WE_'Fv-k.qGA26DHX+-LA%Z)hG8PQ5/b:0hG.rvder<F1>JBNpRD-FNlio=L_7=#c%wC84f[cIF9]+`G$(<eeWRWL2`05P[(6BQR1.le)[@U`KK*4/BsZ^Z1uu0:J)p2)`*0wJBg+X)`!+5_oSeO4G",
";]P/o?##Q7w15pG'sp2b571tLO^cltju37W2k05q'=2@;qLQ>d$q=3428JD+MThio&%<jigN<<Em>,a<W:Qc:a*bt>qFE4Iu%[qfF)5pQldpM^[UvNAFLIqNs]A3p_U#-LQLw6[iqd8^nrar;^IdiIW$?@(*swhR#(h?%OVK''!@IL#@^dt&4*A%'A@8RquHv<$7+V?a/Mgs@M+mQ35^E_IvlC[f]K2vY-XR=U.08PMqYQN&#Qj&9^pVt*_Sad]v)$]Za)GM&#o56o1/i8`JbQGVW'X!+^QOL522a'JE<qBR",
"_onHGv5vm4^1bDhn5-g?ir80^M]-_`Fwp#lnbE<=lIEGon:YSog;5Bi)(J&t&t7I3FJ:)IL>Vk%i<jGg-Tj7ppf_GdZ.8k2U.DSNONAk2+`0%b3-*wIG7)UcgIvZ89Mo_Ji#G@@6`CZgi8q32ARnZG&8)s85vt@9tn=ph#@eT[;rpEMa]rI@N0]6Gj;&UY!TH<IMg_H+3bQa<#]k%JLr`P)*#YpD!4EO)??[W8.fJZ;etXAkHDi!<F_6ZeE-JsE#+._H)93w9RZbgA./p:TG[kE#_^6[)ToET2:'jOH(^c]7",
"T+ouMBA#H^no2q)uR=?Y;_foQu1`9.jXeroMSu!*OCuSV9!uJP3kuR7O`3e!@Te<e:-ZJo:2US:_s$7)SdO!o?a^Z:pJW1o<88T)5H<'An4>P'ScD+qrZ#8#h^FmQjtKP<bE$dK.G5T?9!;&Eo7;q(fBdA+p)Iu4b>oNY*7#[`D9M5q,=Y%X[DY39wtj3^McP@`?2]$uifji$HVcl0U3=S!Ii48mM$NuNXKwu.&/(`k%fgbYLX%=oN]fL2.b@_Xpe=u)sqXBiR&Wj:QbBgtHA48]aP_j=-n>D-nK+@Qo'9OQ",
"pe%DGdm=0kMSHoT%<A8XoBjQ(?o,:gl/Lr!5cESgQ6X@'U>UQ2j//SRnD5X,)8.49E,Ahi@F5Hh)a.1Ve$@5nKb'UkQ4./-mW8_B[Z2.BOPs?rO]g'Sf3,7hr-bG%PFru8]8[?b?I2l>4/;5(6W_'eqHLaQ[<4rP5JC7SZ7adD5%Re'k?nS3<,'ooQAU+rHKRoJ2Z1h+kv(vL8ZFr`ue0AD$oCBXWBj!38T,G*v<w&fSUqQ2_DbP8Aq<h82rl)+fF-&rV&2o$*+RDeHv%,L6[<SG'FPN*131(R<6uD7l]d1N",
"KmjXs;;&V*#16J`/cW3tXZeQ:&Jhb*0G77%iNJQ8H8:Flt2l]o(aRGoLVbNDqh[j'3=`LVaTmD:!K8vaXssKa^pBf6t2/*F-nKhhlaw]qPD=s&Yc<UN6o!%ceP0lP:RB4rV!gcaUK'qiN.+7Oa620%A(QDoToUNpdjsMo%7eYeI)A/RR#V:(S;v8-ajVDH[&EJe!cA/MlM76>k9Y*l[df#BJUD'8&W!BU8W>+;X:R-*#b'>9!KtfFqc58Uq6>3=-q3h0FcI3:+3.#R%)(=Zot^3J`TI]qU+$`UdptR=i`*$f",
"sUjpp,mcYn?NJYA=R9[6Xv(+91+p4('qa0VJ2OZY..DqLu'v@DSua_`)Dvq%5-hl'N6,dTSfT_LNGJkK.FCV1@[%$PpqMum4wFkQi4gQ`uw3nCEH(R8^]]WHGY[u1%p::F9[J$NhoX4WD)TpR0wa:RJOLLY<>KS1@+:DNI15$rF%JJ8&b%<4])KpVvbLeKh>pOnQ1fj-c[JVt<h=aPmmbnm5gR4Li.5cEJ'gN1o0Fj3-V/6pg9s.LiP3Ug]lHadEXoh%MOBk`]18sD.vEMdHZ8aV(.V<f!&p9[v21C8EP2l#",
"T59,[3M.A<SQ?&_R1Q[,3UNo$6)iAJ_7H2]1NiM^)BFH2pMT#@Kb=^T`0T3I6amme#g0oiQF5;irt8YP:+i#HYAVm6G:9^Pt1#..,$q*]:1%G0qX=Fu;v?:_#;@.**,+G;jG.<MtH(#6TBf(Sn6BO[4OL6>/*4^Q6U*pj<Bl*O2;:U`B,p$qe4Hp?%5Ph2/gSiUOZFI'_[NdVad8I`OVrHov)ad5l1SE%B2KwltrrlgYfYYh)11j_P(Hu>`t<Q8iR&-euOa''SX09&j`7p?d=(u^nQEjHE%%@o[T#E#JBG2Z",
"PvV>JGi)>ZQw5oT)(8Z&om+8@Nc9HjKOJXd^2pb$Qb@N(Bv:8?C*X!2dgl;2cj[P591;JF0A<d6s8B*i`Tfn)kDK)9tY(;,h9*bP+TqE[C9$e9ljVojZ6@q[[v:tBAk7-rhqZs3ew57GI;YuPv[v(5BOgefNS9t3MHGvqSFj+`&#Y*qUk@BK2*TYDmPD<I/jtPjmnT`L[Y5$)?RcC&te1i'ume^`.!4tlYKvFaH>e2HHAca5qB><!qO;v_jPR-OVwC#H>^^Z1i_qb5UVtN]6ejRDCifNa!4fcc<gUY28ATCG",
"2B2*nY>sn*mhVr<AJ/+4B$Z:F,$[jO&@kk>3X1M)m'G-?'VHr$-1i=/s(k(C-flAC0Uu2dBcZR]e!Rf3rTH/'wj>FZ,[WNA8tErS)ttk5g1TW6F?<GK0K/8`-]16*_&KQb3:$G<V<FXC7I[pgTH5+4j',7IAXUUOXoDQ1;]Qm*1Y%Q7VcrN%Gw`]pk^*lHuP!kK]n_($`'Nh%#w_;&lfDhX$WGYG#f<?SYK[-/OCEkETDoLC57I1:u*>0ks7aj/G+LIEwTUlf)ZnvRXd6W(n5]Bi->I_8f9UE2^7Rg<J2Q0c",
"JmW?1+RD6=QP1:jBEQ@?RUp9*Dt-4tE(X&7Vt/EPBdXCT^bU??&`u:0$IOX$TS?vV=3d]>''[g(;6An_=%Tcp2YnBP+)'uMFl>JP]w3wLt%O@s.]vOeUuP;HU#l7elbPFM<If%t5q/PEOE;a2+sGv<UJ+73KPs[ic0<pdTJ]HL:1!:'oA*#m,kj2n6oXk$dkFgJ'uu'Bd*[og(@(#TJb(E!F^`@MO!pL=nOj;egf:_/pUBo,0k9JDmnl48lhA.64%4tDoaEecsV<lgj&Z9L8h;_*`v<s7c2in*jRIvjjs'>3",
"r/)c0#u(r?kop/ETf5.;L?PH)wj=bSC$qQBSqi.f&-B.ml-tT'7#o:np@N@3?q2Vp.PMM<IS7p6LgE-MHCtuI?*HvkAC2.^Z&YwW'[N?)IPACbgBf_r&<>63-T[D6Sh^.#2K@Ca!G)`[:[_DWK[sTA!#I5'llfwPHvsQ4hf<!i>]P<TSV1an+K!:OIfM[,2N-9!#$sk[tQWgYPjCN0rqq&_QUMdN!V+@JW3d$;uj4k_G_-';?jZTF=XUnB/*Cw:)0Wq9qw5Qc^F._&Y)b?t:`ec'4>5.<)s^uOrD$eThD+A<",
"%#'?/OCgO0,Hnm?4G&qra50d?6NX=+mqbiU`_>j]b,6BR4Lv0EM(u8g<sQ(nhS4!G,H^k1SbEm`0]B[:a!QBrR^<NWtc=chU[35Z4;dj5'bUF*:V=Tf<^XK:X5R&)()Q/5P,(p>wZw`6od-$JfkMpl!hsR0Gsv^MCNq9]d&w3suqi@'hq!fMOFm`Q$+t>YZajZ7YW$g[!K&1HG5$ASdj7vD:_CU/m0pot570*#To)MIu((oE6@w3(>ejHY[i7;.3r#_F18)bCh_Kbd05;(T>)8SU>`DT5M<$38fLu=@0B;T%",
"ro:0F1keR3VHT^UDFdU6f$bYjKk#B^TfvM&K+s(BjCivQFS]A`*M+-#FNRfnVYiqi<H2t$cQ=gN%/UaaevC7,+KB,(C.8oFS@L79]6Wv,R@^,qZ!S-h]FY:aEHLSnu62CBk28Pi%(LL<A<inq5v(W=^7CKb3N(TrTp]XBQj;?0Y*!gtg2Fk[/U,+3.!i5Fd#/i$@EQ0K.Tn1f614i[=A'm;3fAC8*Gq.9-/,+b#AVCAA7:N^,gjokWf3d>Hw<9Bq3TVFn<cWVu2Q=kNvfLMB9'#Cqb%>s-hpb9];Ri<3IWH@",
"/jhVg:okngYj1R6vQLk'O,WSD0F?E;jVZiFT=Z#M*;1l3a.@fsIb&!a?bTZf^Z`+ZrVln[<(V-^U)9pXN_8(c_)5&E<9XF-I'j13Qt>eoGM92R=;vmqE#iSOGwZ1HXqD*bj9/71T2=gaANrYH3NUWV5^25XoVb`oO+n8h/P1gND-+jdiW4-iSDV#^XOSK)8+;/KH@wG*iG]-?(v4;Qu4)jt9NuSUbA$<HTwt)_uCS0l8VvgaHZ4P.^rY!bHnlE6uBvh8(iKEdT<B7@w`tn0$8-uLGiOR'tw?Q<W8_hLg:i1+",
"KSPX)+%ls5[3g[N+Rfk$(HX8H?N'b__3dC7_voo$126Kdv@aLp1HO],Np$HE`<d;pcH1gfw8o5!c01[%ET6`Ei09?i^e.XIkBfAQ+qq((oW_<['kK5%C4Y_bAnR3Q95v$'t;juX=IQ=>+SAD[<XdWKjBFdQP'!JP@LP(LV_67`K/o4)a_$dH0[``D$&ue2Q@F9`uIo5=l:*u:6oX&D,&9[ZN9q^f&f][5hB4o?sd_v(VrX<8Z>#w]X@Ib9YUKtf=;L<BT]@IiN[eG&oH[M,hvTjmKbFG?X?A9Fb8Zk$s1ve(",
"na,EIUVEC+.N.g7Lc9m^dm7I<=wel;3WZ;^]k-Tt:Pj;e8G.I*,nBlX#8+9nfM#ZZ&)mZ&-s]:KOq3/1'#4-L@t:R=M;^=@>9`'-J5HjLA@+7V`j`At%BB%77r;NqKpN*ET!oS&-E6Y)sW1eeQ!)aZTZWJmD>Um_qE'$-'R3kU(N=n+MYq^6B@fHS)KLE;pNoA*5oc]FUrJO<,cEJsI*1p+$.2H3ENl>c)%&+iM&-k5n[_DD[DCpOjD31gnTORFs;w3h,b<#-n`j)LbEIY2,5^3G8Xi6a]=&9cr:2qaChA0j",
"!nI!C;lspIm)L%Rv.0@oc].^Ia1eP^(Xc#Vp=D/S3!,l-4DEgMqP@ec5:]pfM61rF&Y4goA):BdJ[AAW-L+AP`gAcQ/SAhr=WTsZQg8'K]0q38mGV8/YkwC/q,?0^UqH8lJTH+,osm_/mMmF$Sn;Wf7M%SO8^ED,M)@$0<$gC.#'c'oIZaX_]^c,&.svZo#VS$[sl#Tom0;6B%XBJ*w755tRS/doPMmV#dHBG%:*Vi).LM=3p4e]djcgZ<UmP.lBN]7)C1jYXv7'`];g[S>n>T*D&f/$._*dMkMJ*sO=a46$",
"?BF>/X,P7nmZES2]Qp*$]]e[Gf]Z%+`RG+tOBYYU3)1_!:9i#*:EJ<hmHU#*CNV9f0MY56d^k,fG!of?3n=fDB*CbqkC-X+&13X+KR,ZI#Rlgn/fpM'G8_B?#o,6$*hgprLeHQdtO'-_DP=2+QdkI9XXajXQai5o49(v%F0v0)]?KI.8AnUPq!l0,XGgD%,rhGtWn1F?!Z6n';^5=ZkTY*Y2vUc$!L_-iI;b96Vv3TShV%uZ8w^C]_0a&N%<9&XR&:4>=2h!gN>-^6)Lq5n?Mntm'ai)!+dD:LXcfG1B?5RR",
"g!RbHjj]Y)@VWKUP$PN&?<e5Iki!BQ5..b(*@G,p%BfOV->u>G1gkq:a6Ia<>WOS6;gU.Lsj'$[:mct<oQ,v3-]`bo/.aq2;E&T++dmDck5)k)jJ&ef+9(=pU9/[$)dO4+j8fRd$aEl?SFNd+vR51^^tFEG*a&JNc?v4O*i&M9TL%d<;!,A16I2VDP3sG>:S`;TYC`&1qhZNr<&DXf:F2*r=#*_JHuKkhZNV4m/KoJeYf2[4?*bg!&O1pp+2A%>eer$/;v9j2[l!K<+3nGBArh[XX(<?<uj@2sB;!4`+D8ZM",
"5&oEbB*M^sYQ0C:A9UcOV%PBq1aHQBMme.'Bq:=mXl>4Hp21u6,u=ACD'Ja^10KGVJ^Uu(]dX3(]E6*M9c<SXwqR2%UB8c]F-8g_KPo<%(&K9Ir:^'2:jIP7WwsSAJc/EYo8$IF7*5SFKMt*R_N@Cd5_W7dP](WmE1Rs,LQh845.]Zqe>-Z`A5,9*!r?vG.PnBTZU$*GD.4e35c$@'/A/wB&<?4I5BLU.)iq6$@.$?P@L48s8Tj(qit@9BsX'GoQ$nQLb)%*]M.W.7G9qB.lc67ei'sk)Q3:1:Z,vYF1!&qP",
"@_A!;oOdkg%YW&=,&8$Es-]2&'KUn<7>YT)7=!(s@Vu#6UX^*i4`]^,:3nIZ$^LX2!X3<dYE!_U_oMu;ikX$)XpX3_84o8BM):XIP^t&?CW+vX6;!v@3%k=q`JGK%i[Rf>Y.gwGRa#f^$q]wO`)U1^Vm^^`9_aiHO,C_*hPwHhhDU!<L!)'`v$!vC$^B9P0+u6j`!lS9KrW/'cvErPM(4JBf.hIcSU5I0h^H?jliBt<WCrTO!%9TVX^'M[K&WYoXv]_c]q6YMd!sc!V7=Pq;oS+@q*?^F@hL@H/s'I7G8ta@",
"oH3p>Rt.>Eop@`_=iAdW@!dC9o:]aN1p2.Ffv#6W9qEi[5uP$d<0`DNM+bf0#rUV%C`Kq,l;SV:E7.WCZhk,(vW,,gp&lgHcFHf5;N*t2bhK#P[rP4<][b?Oh^KPSnR[,oDY;CM[dY3:9,hWKdH5qJ`3gk(`^-PkO@lGK9WK$:c#0F^iY0c0Y=(^2_G(?Rh.nMQRq^b#[JZehE$m2.=IM[WA_V.;cVU@CZ20R]CK^D_#RXU!4.m$>]Z]SQMuNG,oR2727W!d[i'9.kA[Zk<f,,RH6J`3f$4*LIi1&X8L;.`?",
"g_ms3#+kcLr`?t390%(3NA_^Luk3Q!$!J<4AdYZ(pJgvLSFsPOZ+YAK/*I^BCt@jkHD`=E_?`rGlJb1KLlg1Nu%,K0gD%E+`:5SXf5(*fq;Q(YZk?_F?t<^WRPcF#YIkng[]gjDWl#V_1O)Pq<KIr*.]KMsYiWM2[F29P)jdT5OPvJr2HGn.n.i@SMY7gqL1BLPfSdSTJ0XeY3!!']rjFI+qJsQ'EgACF3`EPCWnPG9K&+7)G6`pdXDI7Ka0tL5?3b/'*uHK&N@4&t0_?&2b(@))vU@pTupSkFR)$=%fEV]^",
"H30Rhp[o`g.*6+[7#^XaQS@[p;$Y'8>L;O$VPk>PK`=Obo%(8GRG6oN-n*(k#O;RO-`bi$)BGq)C.D4__N#ij1'ZP3aH37OZIop)@#Q(mb%mnt8%qm^L+;PaHDt#<n:s+rnHvv'haTQHDO'13Gqf`M4mmO3l,]Die2Td9eO39ZVBn=V(ILX2U-J^ohGgo%W'JUVJsT04aW*wniK6PB$JMZY2Ml_m'8H-nFjKV(n^%l%%1hsTRqEVOHVZS_(oUmLD,n<p3)6Qd,TdrIMW6FpPM2k&f(h=6Z.6rim+@H423B9L",
"/g+j;12^=-,O0Y5I98>nG)9a/M9Um(Z064f-TcR2T_-6:=wc[!oWh):oOq6Eo8!D(Av$7,sO53Z$DoGE??nDc/LCISp[@Vi4s/[`-.[^.bblt4jc4N*S_KKZZ^c2DJP].eteKA%b,B+T*ejsV%@;t%K^4+YpQNYCGf4oBQg;dD@s]Jc)+'/[nkm22r83R**V!.6+].jOi0JdHR/c8jM-r9TB#jX;<A?i)d'CECHKMJBEs,P3Aoh?<X7K=acjVkt>PI8f9bLbG>3X4Y+)jKeoTn9UV6nG/a&E8sXnnLu/P,!0",
"X5sS%1Hu5/LV>04*`#]N$+E3.f6o%s)3BTur>Lu1k;tw/Lhr[4sIXBL'N/0R&mS<ku)u5/w?]S=me^/W/hSX?'TUJap@g'>:e)-*cVHX'?`<;?Q<:dNe*'LcaX%vewomqSfNA/.Hqh`Y%.W*7#ZvoZj+?A3.>t]cFocToDvJ5KKj;n*]>_:>+>c3&I#L*r3sOo&I[P@NX$8=)uXP@hq-`H<=d3u2n;L(3k>4i@;jcHcPM`dHc&K8$aVO:Ci(&/!YBTV$qIdmjEDDbH`Sm=5Y<]MO.]Uh]!5KJR,rgTti/rV'",
"ssCp:T;M.YP$o<mugpO%/,.mD,5*O0.K=m=8H,!;8Xgv=6`MKa*`uQ9PfR`%C=IU5/_40*C>.Q11'tb_%hGsg,4A^s(LR',+l+a.bDm$GkuHL];)YiJi&>cLC4P$]KBnfr`uwwWALOM&oW_1,_5ZS06ZTeTAX+L9kjee2qMg/1[4.W?DH=UL`p>rW$TVV7Gck,Zj0Df45)ngd:5JBDgAQ.n`93('!bQp]#p4$ZvlqWlaZsLZH0gp=,@ABTs3#oX'J`9G%qHN?An?5=<(Lfaf(8G:KF1uoM<tQXAl6_@28-;:",
"Q-v8q(qE+;)I/f/R*hOM&fBHs)bcAaskhDN%4XhBr-bTIS3@N&V=nB/B1geC9?33:A/7Eb.)hviv-U`q0(@/>GS>>3#P%gdJ+;`%20A(`pu-JWa1<K<pG.Ijs%lWCm3I=MI:OT:V_Ro9w2!$3,,SXeq7ta)8BqE$i?:L,Cm)uVVs)]a2&Ma2@<E3YX;I!U]p]*@vN;b;_-V?=eL4ZU!n[R6N/a+<uo>/b`i+d'nOCT%FC:D,/@;2tbgn$IP*5%1wpXv4kPO-$7Z--,Sc*pe@DiCNf?B7l+*Q16b7Um2Z*UE^",
"-LV/cgDus:6986iXVks!uirZIU8JT'6MYg0Ac!U8RFRAhHWP!+B7sWt4#C0)](c&.T&E8DCFIh59ZU6qj0E+NdE<w`K5^p$6]nOr0s^:8!$,0H);']Fa1l6&[9/T%8(o&,.lFE:%-5o_<N9HRSpF7+d7IcA>ZVpP.%48gN),mI=rS$IvWl<G2G`,*S5dR_LK0r,H6_r,+2t`1e]=&#[AAdH5U%oWK^:bo't+44thij$P-+CPS>):m;;YTPp[)=_Q7=.7VX7n#YatLT&!IA=`YO941XpG$ZI6%lqwY?%QfuKZ",
"Jc/B(,7f!2;N:b_m6C(oQKVO_:SuajH%DM;n]60rspDV_qM>0i[Q]__cwa;)%#E1Swi;ab.W]M#S_@gPO`gtp:GEGN1ZQ5/=8;vBO2DktOgej-Kv`Z)o?W9*!h3YGgb@IDCsdCi_VOG$KOAuT&p(X>_3?S@09%p_AT#5R:;,hO%9T[7w2,5W)f>b,JwLa9.n1`k6X4nLK9's*eE5_d!pQRd*7f'`]6uDE?T6G70A$VG1=X]eNC`VUXU[YK41M%!-YoP:X*U[p5?FSo#-dDn_uOObI-PnV87cs<Ed)E$I4DOJ",
"FD9ZWkKgMPQu_K+TrK,ZW[-,Ld)ACU<v#iKG;^Q>)eRb>U<-=`j/oitaYEt^DfPdUM_cQX>r.8Cw*$UHHqiKl[/RQCeO_9LECi0ZQ;#[C;g!27Hv0B[ls._517C$q_VE@XLNbp)`WtISd_]haN5#r2ODue/>!W:MmkH,uTTQv*(&w7Cun,w9@OD.WGQ:;Po?VCHr<Hmms8q[/+hu%ekbQ^n9C42geuw]$-%dc,?&@lRu6=7jFNO6VR+;LA!@w2%>.-RIefa/F;(Tr;'PDDQQ7DfQ2okA@iHkkb[X:'?Bi!'c",
"k5n'8uII^9cg0@];Pm0QJqdYUvG7TuZN@AK2SM^awGt1]f&$bRe2=-(^`cVeVu&6aqqm7QEBOXLsjT<Lw*t]ZP1Kj2H<CILJZq']tCoBpIY;%c_RJT!96Z-Y]Mp_^<C!T!r+B<MFM5[(W]d`eY[K&M0f#De^GRQfn7,[KgnP3i7PUhq1JCY;f-B^VJdM!>.1omeSw5,m-%hrH$_!b'6)kC)'Yd6FBIn5EFw8mdMe3]f?Y-kB).o8oC+qu:#u+?o$,cW@`&fb/SIm8s@!/aq57352odiu:nRM8Q^WKg(FI>rU",
"T<`186@-H:Y*JA()6LMRA>(Ld.&Z?ZKp#i'R.`uH6^cJ>v.w9+M-[gI-XE9Wu9CV6Qbk^Z&CR0T3L]&)f_cp`,`?s5qusr+K_#B+Pp.,'.bwSC-9Pvc_3>!movM*fwmLRZ'C<f^ewC/IuO8MERe@A6N$rH6*qad*S-DeaI87t[0Vri-WWAUEe:-^hMlF0^1Qt59)*+vF[[^46Cjp0Phf4#K)<$9'n8PfTrrB1![n!E/q)5SFRCeaO%')f*bVe,<U,rnZ]tnZeRd#YVr0nwf#I=UgtNR,dNKO/kHie(<'awk5",
"dG)'b!<qF<;%ugC3.I';:e:]WOo5S]Pl,'1`lKj+k+,=aY#wT,Rc/Ff?vq`$AI<rI+Od#)?+Ea+NZ'&jp'M5#JN'YeqUWRSW*aQHk,/'_s=S/5gLd&HBKv`/kMl(S7M!t+HC2*GUDdj0eL7i^S-D4A1=T`$.On:'_OOYX56QJ`BD)Lc+VFCj]7S/2n$gm5)Pcb'AtAA<a*AOZ^3H$q8]^ho%%`PDXT>_qhl_s-BU;aSI<3GpjCpU3@D8EmAhIms4!?4MRA/1H/<bGcMNsXhjOu`t#%9^7tV<d0$#eD=0/:el",
"rMtP6OLnIM)K5GHYS,C^Dg47@VCh*`pb%1!6v$t-$lv8BeX].Ul*of%Gi42Fwg5P9icOVC7t&^MCvU>d4Ks?+CI8oiv?'Sd,s/QmRb:[B5AE@)sY_!*_([KZQH<@EN8vh.KWPbG9!`bAulXXgR?)1bFZb^'Z8U[]*'I^im9S!$kMh'k@)f#pd98CcgVFn+V96R$'K-G6tW$@cWm<n+@PkZ+?fDH@i1CQL#b.Q)8Zv,ocsS*Qbou?<I`-$IeH#mVM7o5<817U80ZZQ+$=sc3f'Ov&`aH)UfZ4-3cetvL2)gJ9",
"I5k2P%q)huZlHglf0)fIbc4pTu:PM9.pD?lUVb8Tl)/1OSHT`fU*V11IiRYG#J-Y&=QZo9ALg.QO@:ih?ui`pH&RwD.3N6FK:QikKNq(5v+/A=Mu^4ih<8%,qwcdtH0dbF]mvc7)^,c@loP7ov(d*<`rMnPh5=C!'CH]n4gUvm]&:>5+F7U8@'n=h)^H=9m04qfaJ_vmu-EbZ5o3X'tcL<+ngvjc)*4J<W(gV2O.n9Ol&rH(,+aIW*E/-j#.FM^aH$,q,JW=^FeOj3!/=9'mMHY8v_>c8NQheDlaFci8t[@d",
"uaVHobv(tUQfQSr,'B:4hwqK1M7[M2n58q$>bhH2`=IWj<$)K$wI4=;&?AuP=%7hbp`T)tNK/I/o9<>fJAqJ$2rFYAwDdZHbYMmQXs_dIC@9Kr>VWdeV!wt&[RvUCBh#s)!79`(tU9LkAA--2=,T)d9=hC>`;Z49MZF*nA;T(Yk_;MJpEd0E<[4fDjbF91S?'!1*l9@d?2nnY4ML=NC0@p+[h(#cJ#q,NTiTQD4cb7pF`JBi/boRFH8pd?Ug'WTw(3Ql(v][Oc0]sdu&'WZ%6##3f@eVg@Q]+NHTB;`@k@fR",
"El3Ja>F[Wrv,NJ&GZv!FQrRu1<0)g>#AIkd[Q:<Kc4[3-Z;@bYvJU*)Qb*e6d!=(+X4R#_PZ^,-6;7TOI93IC+nYok9Fr`hC&lK`*Va*,bji[2.:4`o1+1Sh=XX0McMO9(&6=G)tF_5cG`$iqV>u`k1F?oW>#b@)CEIDiNOto,,4anlT>,7C+^gTUeP1NWq(.flls-dJWZo>RQ*UX$!tI!90WDbG>.:!e^g4.?B^Xu`.Sa[$$P$p3.Gr?=aD-fq<ns/UpfDAMFYZZQ[++1tHR'kC@DKNc6NnV<skBD`_L[^`",
"2Cmccc1=0i.)8%cb(C^0K=kl.a%5:,XDFMlu#-<>(G*=c@0D7SZfvWJhp2R&p8`Z'5SsJF*k+1qupVM')qTM#-bK')/PZe9p?Pni+D8To)#jNVHg,[8Ru@Z&t`o]<m=Q58Z*SW^QmO]^]N3k/QDDQ!w[THZfcrod:/CekG:4K2fiw(g0d#QDvmsY0G&<F>-XhHS2i^D*N+4J1vi4k5IK84!fuVG?a-uA[9?fIW_h]hg:Agfk+k[@SaRGSA*$(,e,.o6$a3v@ROtLN&aju[<hL.SP`Bh0O!&ZC/0GVp@tP?V3",
"9QBhQ.XEPa2^d!Q^rG$XjoF=[fmb(bf#I&]?*.fJatgqG1ZY,$Mnr`G!33(o_.?FdgMw%o0#GoX9>%(2$[iPhDw/mtOf.)3D1_3^gH7Ahh0k'kc4W$oMeCp>v0<PW,5H/fL`%2QN>vUO?4j,KD##?*tcb&<-B2?IUT(pZm#1mS0.ntK#fk,H>>Fo+.tiW>[$OZjPe+v%)Aw8Yrito<%ujP97Uv0'Mfk(`n7h]%[#gjfpg#uV>4Cc$/(k*7.^XBF>o3P+SZpQ5K72^),S4H&84j8'ohc'_3.oj'!h*=p::`#`",
"/.q]4O5RjlA+Ln2&eFXEWMGFr'0=dN.MO9q$G1@V@3$G1QgXR@$O?##:Q'i2>oe-?.C:SA[_2[92>?)%FpW1m[%3Z/4e1?IdaNG9pDCL+3`GO[Ci8)NDcZ=M;FXUf`jGGoeu*lm#I^f[4FF2kZ(nLkE*O7j%?#CtnH]=!*t)+@jqw0HG90V1DI(cnb+^OkC>UrsgBXf)tQp^B!n_rLX*cRmK?e]kRF]Z)C020<$#I?dkmgNPl9E6Epw=jB(aTj&pZvCsi1/cN't4[on4h%q@bLlovVNgN7_w^59OC:G8K)[@",
")YkE8f0gD3f`NQ<:F5071c&,a<tTGXkof5h-[NT(PNSf5C>cU%YHqYpO*C!+qp5p-Ro5`el#@i^ZB%X:2ln$'-?`G4OKS8dQ*#;S%_H9?WFpF'beJsC-nlL#?ZCe?Z'[[*X%SIcWTUJ<jbX/ZE!sY(v.1Ag55v=CJ`67@IRoqQ/HXk80,A4jk5qAYaHglX:EdGE]312WwEp&e7sH$1f1`%m1vw6%4$#$lToc2CvB(uFUqVJB'CW_@??`Q!AlY,NKr?1#CbM3KJ(dQVo#-4E'1#lc=ErV_nSsh.=.ZqeR<8F$",
"kD4u=,TupWwD*nQaELgSE5Yh*+h@kf:!CX=lQX/e]V/OX_1h^b@'Q8*wPM+&^Z)(4%dCpIHn)Z&sv>1&N/^;*_Aj2i@rtgZ5oR/h6bO:;3AP`N*AB+X_A?_R4foXF>R>DZwUYdsW:J%Ig'[dZLp^a/#W<!;+][dQ[q`eYneGu0X?CkmJ37Y;TFb15W&C1@^?ebp&vV-'P5;9CQ!@m`6Y5A5nE1reL32=?_4C9*s9A&O_T+a:c922C?#$3+qd<NLKMXFb$qufF'n.B)u'q2cC8e7+Wal5$4gd_RZYr]#ClSAh",
"+e=22H_5-27P_N2qalq(.qq#0+_jJhEGo4@$lTN(P2:$WCfqcRIP-=-S+6V9t;M8Uf2D9o#Fj/^I@L9&l8;o<&uO:>BR&ud,Fwf6XeL]eRHYt7m&0/+.D%#hDcp-`cAv&-/F-LF[J^hkiXssf(uH9q0RllD%#MFn(o4MhM]bfr,YmDkK;%;nFJ^G<&C^cR15bFY6w[wm:vQLLFgV;W)jiiF*t:VQX.niJXUUb$90leOfe.97vVMa&ABd`J.Xm=^sjvUMV9006%&?2YC8/$*MU*Z9_)w!45MQTgvj`f>XX$Iq",
"#RE`%TWJ])/-L.P]6Yn!@0WoZ?<mWL[Zn*awL.8;;-T5kpVdESMUAAH:b3%7e-5r@I3-$OP7_ODPrP198bVj!'a[cp#v,fO*?pFYRRGv1/#6fQ0OXUADB/o[:.vuLkG6oB1SmTX0c%c+<G5Zp`b-%,ol^2jNVQXcl&H!m^aid$&`8O/lqP_3Y015d)SC#$f%78fwaIu7RcV3DR6g)EH*kc@SkpcR!n4b$/71kF=N:n8Z$(Bft6YHef!es<JO-c[1%us(2Efm&WRvGCEqKT#;-abSR3nSaAOCnAD>45J^P1&o",
"Hmg`,fno+[u]`&!:g'uCjl;Y7srWM[lYv.+hgwEm1tALnn:onI!kQe%p38M[.JMnSGN;-bFJcH<SV:p$-6JLlj1=nZ8Rmn?PwX`UAVQ_R42V,$`/9H4r1P:jOrOEM-N5G]lL#j9;EZ$.TD0/iC!:B#@_YlZD]gR9#>*N1SAX$709]iWB+9k-Yw(d@`p;;!=e7%`jpwco'+5<U7P![j]7Lsb4jh+#O)#a^Pic!7ofZ:<HnLUbi6w0$'*^JNEb)`b96oY9kjhi_^D$pD5m$]Zj(K,_,#:n^[W`a6W['C])faXe",
"/Srn5jFf?&VLOQZ%%Bhf[&u,631*A$X00b/nj/0JE)ABh'$KHN$BVjiAj5,qEmE'`4M4G7IN;DkT5mM$uGdOrL;sT@]^X`?Q,f%I4@5S8^%E5dk6^/`dg136R?t@S-+lj$F(#fhdM5>.#ua)e2*+;8t<Na=BcrWiG:(=Qd2qd4gpBDt$V5Q/ok(7.FwfGC7D/U8&^F<UIv243`U*d=_IAw;3>dASsr'#&>nhM5Uh=S:3wq]F:gi@<U0HH&&essD=%;*F2gIJ4_TuB>WfUgoPU?%3#V-^1Bh5%7Ps*s_+re0l",
"hZ2r%RGgCV1gu_jJ)CaHf>#pd)j=7VADj1XAlQ^eljaQ`YJW39)6f8s!_i/^eLH-%1[M>8$DUwV]6#]svp$ZWw2ck2=&a[_u7DB2@=.d[jJGWtS?1nX2&QnEY;TC?_Gg3*FX6Tm_8Y0k9B?5Gcq!44]vH@7=>gdj3v2N/$`<]0S6Yl(-J:b&[(,<aYTkt4eVMjA5klJt3qfWc<gA)!Nt7YqmYY&9d#iuFgEu)18h@)NH.2l.M,fMAd0*@'AsM*OWIGE$>_O$9[hBY`CHgs<E^O8!VYG7Mi4O++VY'JL,#/sj",
"K*Ws_!FX1;7R)CmXg%4Lt4>KRSrQK2Km,tZ&C(Y(62Z]93!;79^wS?':a^8nMO)f^FiP-3)pprOY<@>iED]a!UtY-R=wX**mi'@Agj9%oe;i#Et,?HPO/&)Dp6:p?>W[22p0whm(WJpX'5wJoV13F6Lo5T;8$R*l4X@'M.LUpHg%$JDvTple#5:EIVHsJ.l$`n&/W!NB+7L[+ho'fD#s`KhC6ar_Bb:f(YA?*%B-twmJSc92.13YrXP*(47jX1#oF7LTebvpanW2v+PlBg>(tMr2I,$X.Avw(EZvBBe8U$1-",
"2>)PNEbLGQ:Am3=5SB(^3owdXePDS1Ufm:1]`9:`$@8QJ5K<)bNJO@kNNO7?caQqo5@_GkN2pYW%U7%)84cp<7=Jg=fM9-tu(oEtEgvD=VbMM[+XKHDZC*SUQtv4-`>C<':Sj9-BYMOL<,t93sOS++]5*+;kje)h=9ws-Z.eYRWeNfioZv+qd'uA5p-3iY0hrD;St7d3E#Y=Jji'^3?:/kc9`<IB_#/7p7XRl$jSL@T'0:7$gmETTb[+^3'R!d(%IXMSDnld_lYt4qI^V?AhALtM%=T?p*<27Pb>>XD-FBw@",
"K0-Rf:i'F=8/4vZJ`./7O)H0dYY*?[+iHVDR)P&JJPjuLGJ_qfM!JZGq8DU`ACP'^:!%8kJ^Q42Kl-bF>G9Wo*0%C3NmIG)R*&*DJDgNGuQhLH%KV`tg6V[o2]c!4Z[IYl!%4-;,7:OGw,`f6v(#(WQ#'H_do9b[vr]8P2wC7@c),LY:.YB0g@56k87$Koja*H!_90rUo)8s(^CJ#/beKW6C=*tMS1V^2GDSW^IqL?87hOh3+b-T8Yo'l>5q(P_Y,0vOe2G:2=s:;-56UVXTGO)L6j10cjWXJ-i#oG7wL`]F",
".K:Za=K[g3t]^.Wk:qT`i`ogd6ZTsoQ2$ePv;=$k5oS%2VMX1^J?vNoJA,P>&]P0c:lR1Z]6.TL3bWaN(v*v)UOTM5QIB[gf(6;GLIGbD+YaR><rpO+6rmZ%U?jS:</.Q4u]IY+H/Ga5O_wuV(uTo-tmSQ%pfci:N/HTdo$Mv^(7CXgspXgMg!Z[96b51Nm$:V#QN*o=PSd_f]5-C=];-Yec$>Ct@6m2XtTp]S$UN@60'R0RZq@-sJoW2_0vnqZdA^F75ek<t)EN`bTe5!m$PHSM^53,&-5;mVe1@je@u=km",
"HeYTfguXjtMdD,!^8JoG?*-Q[?-iArwb3Q*1DQirouE6o7&C08'cRgrP+`.(Dr?8ImJXmTf]g=33e2RP.>uNok9/bRn7@hNg`GNLgX8t>3r;T'!o]@2VX=iK_1GS^t8Q3SYsob2;?F/#;n>K%vV,$*$8@vl=JjUZ95_vei]!nTH)Av*3skfWqrZE2!SO%[UbCGU]1L.4UoT9F'3Ikm)m_&O).V';6,Ql4eHc`0%U#/:D7SO<U`f23V-YQTLIS9(k=m2%G,BY;?<Fl36n3N:3KP&D#>TN!]e3$DO-J##v?b*8",
"i'ihhL+TNl-9c7=w(L;XYoK0]rk(6Y((/:>Q1p[(@lU:CQ[NrHam@^(h6JrD]>Jth/j`At)7W;VFL'Z5'QT<hDJi8Hho1ne2XcEbPa_@N@prJk?a:5:-7K6sgv-3YOv_.iQ%Vg#USB,$&?c*bU_rgSZnG&qKRHoJN'kLn%Ds*9v^WQ!S?%h,pA#H6S>>H4ZSRHJ0N7c$Jod)J_uW7qkouJ(uT>,e7+#4Ie3<dW0-k5`QIGMkL'l;M9R6APYO#[ILv&^d69X(,/:O.32-,YF@Gr1VKR-_@Of(V?JC>Hg-$>Hq",
"IS_['_6r/H/0YCVgA6-W!peEJJ+CNa+J<@^k[nO7b1.h3%Iq`@4ekc;'KCq*W>MK)GGw*'%lHla?4R6e7rWG%Pf%mZr_UQnPRcX=$]J7`%d;KG]*gbU@k2r8b*;)DriwD/=Dq1Z1-O*r4&dYMtiqB5:AW=FkUB=X1N9*f8;&@WS!?osSpAH1r%OlI^?NV(mr3^8Lna8`^iW6;i-:@_4w5Uk9F%0;<R^JFNmpZ@c.Gu7r3H]&FwMkPlk!hqm2,/0w!V29(qS%)ihpwf54+K6&$^e+5fRrtkS[$W$+R;)rOwn-",
"f[P[Z!?9ZcK*d0M2tm+d_`&aI.0#,!HG.I`k6Hf[tt3^P49C$tO)*gMSC&b/N,HYpQ?F^I1r,6sJS0:`e%D+kik&bMuA0!hs/6>Sl'5-Y%`-KHXPB&Si>!M8'E,fF'ZSh=n>!mnT4em&*!MSAM1GOk(q$-t-q%.:`ZO[h+sJM$AEV4fr-9``CqnKM=-Q%d-<J-d>GA>$>M[!E3vB>XM+6+:EK0e'5E+>HL1Dkp$$]>8$!Bq:>Jl`%3a&a+t1uaJ0/`u2G#%@Rke)QC:EqbF_X*eN;vnu`fXr<?rU@S#V:E1=",
"qmCD:8A[l,oe^3`hbo[J2g:_J8v?UM33-'2O.'^/U.+V:%'$3o0hTPsfu6a!P-,4838lIewt`6e6Xs*,p>YK_1iCo7Ce.-_`I*G[_1v?QD'BhfG@n>%PAE;!@+.(.b/vFEL?XZign[Mo<<k_A!0=F&$1%Fb7&6Zd,h%_i=vFl[[:(:ITCf0@u>Ep<C@^ZFQhe@<8DSM,*5oS?JStG^_LruRmFt%'g:svPwV`J0dXmMo'63,ZjSdI<2MlgabW&3XHgD47[I:S_Np]f.Tf-0iadf:#hW%7q%*2mM?R;;GY2ZJ4",
"JD?inMCS/3:DvOEvCet<C&W(t/GNB1X+,FJBje&QA<Q/7mhd)=/]a8XF7;Z*9E<s<nqMMcL-.'>T:I84O^Vf9)Ro.NFu1@Ps*_[&bj3lRcdI`q8?b;4+2f5E-@+6hDRmqWN:]1f:_+eO>2r&/1>8mW+G=s,jW*f`S;;i[Hl=Xqo3)3u>1D,m3/>&c8(M4sO@?T<^g(eC!a+[/)hAMR]!;]1@`SRnC4P=Im7qrITm%l^rk@A2DtVt3/pWlh)4A#OaqaVb(#d_#kiDAP?aTA9Bk%lI?ir>)XqF3c/=0=UaB/Ub",
"15BWZ*,,ZdB8?>)'<L!3NWaTK'9iiMM_>m36;bPoYi:3`?M0!D_v=p`2#WF%6?w;,CIJL3w8oG_)I>+P'95NhAB-ZQqV0;KOFO#R55&ZQn,QFfIJ)r:,#eB^d.&V%!--B[)[q2,b0PYZPi<vdO(=?i#A)[Z@QpRj)Auo$B^@EP0kr'V5qK^J,0B&CZuE%*_K$HPd[elo'797)orZhiUN6TRw[hpE#u-r6@UB(`<)Pl';BOItJI>tjKrtDQr3v/;d9U]aQo:S3>?hO,*TZsW2WUuQbfY?bL'd3OHjE>pSb2c:",
"/=Z#+I]eo)I*bQ]90Ut8:FaU(S#Z9/!DK8&CmVsL&eYZ3la'V[wIjeZm_^_/6X2paYGYj@E0MI__!4*(RO9'QJqbY0:Bn/!&.epKn(POL$NY!m#wGSU@2'92=d0!_W'5[H>B'Xm^]M@<>u0999X0j*)vf'fNvQ!ek+`23?S4h'MHTaOcAnOU11I];uJl,(A(fb?(+,pEuc>ZmLXA9P/Omn-:lLZlfFlvd<ivj)qWAic)(hPdR=<n,]15-E=Ql_YSG9=Jltu@TtD*-$.NOS>q'fUsvM$QBiY?J!bj`/7%fpL-",
":$Bv(KPNO`vdsN:t$8$6^Tjjp.jMesq,N-7>e.8g5KbiDj#j!q.EO3>?/(O)n(Ge<qcAs'TaA!YoSSK-WQ7=6UZ7@WBDl.Q6=Ykg%?3*-Ef+ifVOqd<504AKsTOm+X>EkW,R0+3*]N8+%i=[+]hXWJ%pcpk)Ak=TMi:nI'$+o>rf</0ncI?E9@$oQHF3p'0FN(kR.n=Cs9Mn2O_4?o/JRAghkR:>rLi34&^=V8=$W2@(8_m<a+Fgkp<>>I@bW#le(6I$7-T:IR!hAoh>CkAj2d0:M5N@G5>!%0:LM<T`_Vpq",
"Wu>M==ud7lp3`H/P-:25*D4]<w1Bk<'0h3@>WoF;rQX+:,)kT[aSs>b<jO0F,T=Y/Fh*p(R<CO:<NiI:jn#Map7AfiFcF<jRWdKs2VRu+XYZ)bru]$.,M[^VbkX$:)KV>/k?Xa^/HSTP^XZ`13Fvt&i>(!'n*e4JW.CBF[,&OB:6OLI)P1%JUjcD9;?UgI?PNdtRb1R:l/nPrAcl)MWw3`3RDZJfKKDl!^AIleAK0@ds_FvY`$Ur[9j`e$l?9+4eQYOSUGhhj+M[7qMJ/SB7!M>ou[FU]Xjr!cU%=I,qKLkP",
"vj7eKZ?M?_22pqYM+m*A[e%'=oV))m=D$S#]'+Q#i_Hn#Vj-ctL9$/&FkL(`J'WwoR,1FJSUB(n<oatn6]`W<XUppY'+@5Z_nbwat-ccfK;alZ01p%^`K<%m]rG:R(TdBXcK:tCJA251Aj;+mLHV>(lmhtmEN@rWtOuI/1-sb)$il;B=2eq`j>*fXjEW%2v7)1l=9AOI%o?Y%1BbP_W[5sFi5PU&<VGTLTOwa-Q0I[P4K6/t`m%57WfNd#hcmgtubmo;P^09iAL0f4Rls#mBKv3pub:2=g/4iG0O4+$dXEP;",
"d^';C@mNGt7!TCHP'7Za^0,k<FY^*Y[:oLo@mT%hc&;cYknEC>Ho2`B+pS7!-8&s'lg)7-mT/DYawL;:rO%YS,&%;RudO^%PQ7>a1Du>FJ-3A3A7:/(JWkP6-?FQH7><gZITEGfkMEYBb0l:1j/=iTBu%CCj1FDLCR@odlG0%=_4H0idCI(SJ,b3)A[cSm$JwIU&bUQIp*/2Lt7FsECiJV:MCubauO;0/KkX*M-!$5jE4@RhJs3>BmJ.9'w[GG[:a@@*+W4d,O(T!I*w)5Csj25;.TbM]J.`7<cb2:R]O]4U",
"#/A0Ovb4?Q>HPER,73,VOE@^iXZ3D8s.0UKL50vl0'H&u2:l4,IGN.ec!)T:>5fjT1WFI'CA`QE!>=`rDV)7;DM2^(c_NgH(,ZL.XJD.Pn1a9gl2K6[+!S<J_DwZ`SJi*#H4wR'9DLvRZ,%R+uJsWgK,38Lqq<9gX$Bc!$*8w2[GQG?.!=p%OYl8Zq1Q8EfL=+hJ.$%)a#J9:T]7`%iXC1_R6FGTX+nM(f/v^j%`.]-(wls@Kq)HOS1cr1W/.QaCreH=u8L-n'&#7HW0m!?^/c;opm%(YwN)T)<Qq[(PO-[B",
"uQn^%8EVX2fh#L>NreWZ?#BHeN0_V^Ij'%c$jN?<_ba'P_[2gJNnBRfkYlM&IYF9U+*^sei,@h!E90FBLG45lb#_A]RN.(nnjF;'6OHkm!vr'^IvZT3]*_emFHda*bcE,gi:HdhlF3k`hBV_OHJ?<C*#SuT8J%55`l[bBY_Z/U(:cp6:l_G0(26K<V1PQD(HSlPes8W*V'3pqc2>X1G^;43o(dJWa84=O#A-[IabMh%j3gR`l_,geX8#fG!]EwErD!TM--R/Trn9Ft2`>LAA4i5oq<=2f5B92)kJk)o<nkSC",
"9AF]>KGQ#j/DU:<k+Z7r2vS%%]am7_H)?%2Su7):JO5t3A*D5L]FjBMCJJ#deWtQ!l6$2.MlOoYh,GuF4rGTJ,N]H&I_Rw&wksje&1$t;_0m9qq-ht58k]gpR9e]#gN<QXVsq4#<$KH]%;jNkDPt;ESjv:*=;!TP0Hd=HRBa]oV``6DP'PjU#_.-4&_$aiEBh8XtR#;QYE?!ThTAgC7n-Fl!I=(A,[YXO=wpi=^qRMJIpT!_GVJ-1F6kL.W@6#h44CM,ewWNpXmO(p/.>#<Iu32BQ4VkI[`bSn0Z;(<^fs;9",
"-6Q,pUMgQP*81r3fP^Z;pNco4<^2/>vGBK2h7@G0qG?cs!*$C<m>S^eod'_-uErcQ)gVvjDNAs'47=w2+.m(A@:-IE1Fwe.lRmmP(v4v=D9SH:;)1V+a(;&'D=V$caLYS3R>iOsXosH_HKG$6>n,[faerX;8TV^^rav,1e3!]_hu0S>7QZI0[idnY'f!fkjG'0U7jJ'b!UI*16e5e4rq@Ls3mfHt4<c_2tML#'HS*^!]]pX;(mn4D0tiddRbj+O=(.+#?,LNdop&uoaYS8IUT>$@eQp3hE(;vl-fSkfcDq0M",
"_:Yc'_wtd/wPA;^V*8L%J0L)fw(v#<%LdV,Td1&hi!p[Manj;[=`8N?#j1!AAW7Tp&0w&2O+UKn;u]?jV7GnUq!D6oMYBQH$o`CZ6if5s.([<'d1k(o3:u++B)Lr,'L*I9TUd6(pvZ%!htvw,v_Y4edLGFo/,^a/V_5nE^6u0HL*gq`M*;9#m!Xd6-<]J`KWHFq*#jGRVp5vHK<:cjDOf&#%A7G&aUfgAP1ifqEg2K>;GM!MlJL,68*H6Qk,63@K+L,aV?p4>%3FYcvR'R:+I@QdH[9QP._>dVOMbcJj/q`W",
"dwUqs?fuAjYmvphV^GXfUWSH4(/RaLVS=^o?v7Hg.(A)+L1/^`)@UEoY][e(*X<H)H$j#OPI9(Ho!$WKkA8e)(Y^?>G'GYO/aL/rNsSU3tAbCV'76IcCJZ^Gt'A_15g:1(Rwh&LmkH<]THB6G%STgQ%v]XTl(aptqk/U(d[kb[>GWsknZ-(o)sH.iv.*CsSg&w%>,F^R<rgA@/'^kBar=@)coV@(EJ:kNBbD?Ve;c$;HA3M<rq)'fqW1*`1a79SA^gQf0%dDclobEb#^-[)Vn3`UXX!(L.H52M)+5lc%&iWt",
"f>ssevHHas>dN<>1I<ZINbk6^BW0>Ymr5*EsiQMSYj*-(#JdKH6VD(1a087tDQa8DbQn^f]4?)YaaM,JJcmmMD6@ta7v3(,4]2OMvcSX)T1MGiL&mEbKs^1Pq$o#56CF8`UI4JLHh[&+m2'6^E67BditthqKWqXr1=76b'=$U+c-@lb`tNuI&><<!1mCXow.!oOPR3,quEQ<@.PLZ6`kkhVbpWaOMRo:o*pOMJ`(q%)DG>A[Y&RU(oOCHH;Vnbr+f^!-?JbD?Q14E.VBr!+7n@!Ip&0m[!<:C*AE6Aq:W>.?",
"9+t(Z56uYLmu%f&mKeeT!G__;cDO0eHKgP1NQE4WOv6;K5tuH*ItmAsql[,lIXS8$E%Ng9Ep06<3:>OL,$u;cD_)MZH:!eHlbX'0KCfDT,7g9D_R%qTD:&1FJvC)L[`N*XLjsT9w-XlHGu]b3]Jb2)pOm&Ji,$d%,mB'G[]wgm`'#I,p,'FPo04b-gLV(mO0>/c'ip=.,@:wX`LW$C!0]ZWcKktf(?6!j2-K:'Zo#fn)AtS[44!qJ+>N'!8I2mYh?Wd^Zg/5hW1?DL]qHp3@T0:LaI_g(`X-&421ksnNZZ?P",
"j&b#ot9=_i4.9VF[XEc--j(ccE-[ZapYNU=P-/.m41(U?Q^cXarjSk<@gk*5,cComY[:u</Ejmq8ZU]q?wSon0aS/TkE:R^ZIHg=Sim/Pn?iX0P.PmoENF*IUB^U(hf)&C(F:>l8+_-&m>]G9`'EE7ipQu=A0V=bjn@.>.Tc:V#]k>'<BC-&Y^g7P]J$%OEP8%VC`ij<?nhG]g(//P[pKJ<]p6F&2Yq6#r:]52tX`IHop:&W>OC?`V9M5f#rYCU-%3[UB2r7dhP]0R(FbT[QFi^h`%iY-qTCw+K`*@U;4?JR",
"]a9/GORa?OAcHUC:E[`EW=Y]PD@D$PA/#bpY+nLD8;ra$N5=XQ`kGDRc':%mND6W#';!NkI7Fw:OsW/IdAgPWIh=6#T>KoHJ=7<P0AFaHq!>V49#58EbC4iMe6Pg^fjs[&w'OI&d^Li::?^r?DU2;Z+!Oda8w'%7CA(^h%SlwYOK+Os4SHkLSXk#BcZ`>-66J]0p*(TWd$S?3Ku<=4VOP.jlB3<`A8_/Rdkv.a%pS3B7i/-oS$U8:0+g?E5Tb(l#c4)t7=e`*[,l.![tA'44_1WR!VX;9*TX[F=UQ(9sE<'t",
"+`k>A.Vb6KBfGU`Wtu>HK5+Ns+,.[^.mPE#&tR@s)'1WSJV0pi&1w%P`!3J^Ef]T/7v^kok_k]afclC)wf9+U8nmR(-+m0%PdcFr,=i$(38KIbU#bF8&S;[R7k5vr)X^@c)TK@TBE]Z]C]J,A6iNRaNN.RiD'E>RvVoZl+'+&rFg>I);PN)=2'2_U)W@];u`4g$=ROA`c.D<Ug@7U5E:8-?PX1^'h]Ki1w6gY6Ob_g94G7^Z@H+D9P?k8m#,Yb[0/b9t@B1b)V1Q,1oS3g'w*15i'1;R_g-7%mT=VcjE_N%Z",
">NqC#EkES&+%R;2iv8G/g+e2*GpI<;Uq.K4=qKFmK'j9=wjiL[pL`5_eVAN'E'l6oPBo@&E;K>/'LX#FWHu')<:sHF@SBgpT@nXs_VB.QnC+s*LqE,?ddUw&<@?>.YhGH3jtI&QkfFkHsrndF>8omZ4<urq>]'Q0)P)!R8&:XO]7N*Ne6I6P5k+GLlKh-^N1n_A^6DJLcm&<A`>rw[X]<d5m.$Jm>YrG&4/Frn_mnV5Jd::-Qc2r8M!NhPAMX#]9a_J$?flv.VG15(j88).0:VhVM(Jj$`TR*3WMT[X0RWXi",
"[7G@h7,HB0ag[A]^n3&HYw!N=NGYJ']^P]t>$K:N%;4[IM-t<3t>j*KW:p%ug6cw5]_%[,KsGQP/).DO-r&^%&D^ZS(iqe&vJsH+:2rQFQ6V<&csLdeujV(*PVuIhT*euFM#sa/O!XUI<2Omh1d?'34[dVH0/-`r)+dD>,lD+e!-w@p;Tn1USC#o:2EMiFGpb](7E?<d[NN7KpMwv_ZEtwP2Z&f%N(EHTr6Fw%k'ajbu1.*>?%>.24#im<e3_%eMk_.oV?9,X8lBXGV!,$gTd(/:q,jY*RKUk'bw^cM:`GM+",
"Ze6(RduDXo[<B0E>iQ`ohZgj9bUIsM#Tc8tZCM^<<T._41CYcU]of55vK1#g.eKm1K.GiEY(5&`oY.%XH'u,:2F's83NLa-o@+GiFvTriG'-j_J$t*q!.MJis(DG&SAL2J^uKo+JR1TtM`0VcXiAX?rDKI0;^+*&w26*NYD+H+'>8eriA:eskmPAKap'vl*jF+4dIP/^MRs#anA$m%cO(vQWm&8?RDs8q&5iV4.lh#m(7g@WVDj(`:m_`i02ge`-/(4V*4Vsr5_[O`2>l?-3Je>YhRR#%Zw<Bd<kJX_T=(v/",
"@!O-8h&]SZuBr??RU;'6e?mB/m0/g;m>&@XHSi'!F&)4XQCKArN<fMr0*'L8S>N#3(H$<G]1;<rjCcMD^mHnO[dZ*[@rcm*_W-'$U$8L2MV/w4#*ZhmKLwL]4W57Z[=MnC1<B4jGrX]M@GiTCL-Kv#je7#aEV7?j7#2G?4^L!4>8K-++G=2?*?.:/!5,P5N)d#'m7:dMOY<v1m8)NjeaaB#U_D#BP;F_pw78:l*0Sreb]&%+iD@*Q;I$DdtUT0+#Tfu*wqe3.5)kMN#s)QU;c?2kP/<++hr'KVXf1X8*K'Cg",
"/$PwWGF'C58!W,:Am[^<h=i?RO'hA>.KJpJ.#b!>E59l%CDn';,nWsd^mV]-wOJajgMC2&hQ)8Z^CE07d`ZCT(/f(eRjUXaS<23Oue$FqojcI^^DbT%`(,'?E^k,n7@I8d+!aQN;A*f%*Vva[j64S3_&vqY;YI1`<3W;rV[L!1qs7I%0wI'7lic)b:V)GAk8Tp_ZF`hkD5EU2[d;rm<qP5:Ke9niu.7gH>U0?BPQ6_p(iP,.S[ZZ5E^]p+/f@u4L5)lF[P_unHS9;3:)u7!?d4!+#OF#K[pF(lG-g(T&82>]",
"qO!5R!C`dVYAG]mYm?#N4vrVNc%K:aSI+LSg_GWT_E!r3R?./=vi=b[L[vvP-P[b<<W5r8c(9PC3:de5m-dc5+@FWp=KGUhi!cI<QX>,=@*5C)inG]SI;tVS)W4t_NQ#LY?g87U5=(p[A9KO<Rv7rD8RS4iD$uLQeEgbZo2WG!MwaqX8;0fYPV-,J.X]d]n>/;1MfQwO'!qKI'@c5DvEobmik4<@+r`G#rtw'q00J2RhhF$hT7Q%Ln3=b]X1EKZ?5'$/fYv!i32.l)(Xdf__KQ5fO;OG/S,!5C/#R`#1[QC=",
"A*h_Pbd)?t+g)07s)OoXJOOF$uWUlk:'aRd)HF%^][Dv85dY2VtZD]Y+B:`LRi)sjhv78^urO&+'=^,PV_*e>RB72-sa?m:H_'o,*#p`21=bM768#`[;TQui)&2S4(G(d*'PO7%2rPoV*M51!TFSldIAZ1'`=7X_EU*Y%jUld3a*XJmgnq%(wv0]r11Yu>Dd+?<Cb.`QI-JaZG>`N^2Wco=*nDZ@EjVNmR,-=oD[I(G5uOr_PuX1C0f$)(@o$Ad%3G#s'otV;P$w^Ss9oXD<(`IZZBP^>ic*85l%m!<RML4d",
"f7oAfgI>ve*tb&SZKs>3:o1ns!;iCF=4Zu:,W+0deAWpq0v3;C:-2s0+P]k8;)_3=9M2Y6KCGOQ=S99P`m3&:d-:ra!5ZcWYJkA2O59l::IAkep&v1&K=a&`90Z*Wm7(OBWMZs(Q_bK'Na3[%%Rgp9XwPg3o+>l*Z&?/G-5mZ9N-CdGUjs4e3b?)%w%:6X)(=@p/_$tb0!&MgJ07`mFe-H&([=,l7?fKiCX)3490G[5h_*(@@[2eJ6/5gCZs&GO&`.%Z'f_2^'a!p!i1`4p/$YYG$AVJ>1aiMaKEcKFo;Vqm",
"hok+E-iELYUToXVKQXuYrJ4-O#c`b;i#>iSUOk'SUNa6t8`=1*6%j5IUH`cEjq/>P/p0YP-aF/X^&7(lrd5C]_WU-/knC#[92S%X#t53=764pC&,Y?EQ$o9;8f*d&HYH#6)ORX/:>)_j2Pbg(@Y5^2>;HKamAm,jacVJhqP:nk2+BZXn]O$i>30g_$H'&R.:)J/THYSKeQ?Pk)J^<p'tpDJc8[:>/,[VQ*,`-Gn]ifkt7^M<V8N_-g[=^p,c/wBwq70e$TR;aLN@=fEU!7B]t%]#?nT[:J7Y,rPw@*3onl7s",
"#;J4W&95'LTp+v%42J?5s_-3`=L1Ft2^e%4DMkuP<%_!>)q6F!!BK>J/a>cA`2/Ae<gI;ZC8Am<tRTD^,XmB2]51j,9^_?3[2g06&V!+DPG&D%94QJ'@RS?D?-&eZd&X2fa>f1DF_PHJp7NJ#:DL.]/BXR9U7A@_2!'-e*K`%/U=8XUvkgJ]w1c8T1-qrSAN(&b+G+Gp;q8qIs0Q#X(TlXKYg6s`s`PwX;]M`7Pj#q-R*%v5ZGJOY+Pf!hw%KnJTRoZR_5X#5d'P3^:UGOi9U<tmKfF-B,]qn'H!Uk*jQalk",
"F_agsNZhgo#mnI3f&7ig'sb)^Q<nBcUC1w>q''AT?k.i;OpWkLZhL$N.bIJ!V@KLn,mP:V4l@nFgn(QmFJ-=q>'LR5g$HvP*Gn9e(YJ!P^=2EP2hTj]h;mr!>rB%&mbunA>7Bg%UPiP,1>Q]8*S/P$w!WdfG+tm9t(l,T]k5])V'eP++Kt/&tg9iWCp6ahIwGAh.cbhg')*+TJo37o2,i?,#(iF_2FG^(uOp&]Z<b^:ZWN:!#@J!P-KoBp`Qski86&NbK0Rd9H=Y(f?oZFOj@K[;KLG;.fqld:u2$fk<Ya.s",
"^0=sZu2Ru*Ha'JCbP<=7qZ:B/SajC#MHS&@Tb7[$,kA[h`&<.]D>fsinIBZ??B*BPttP3P2;$t%F87,`;mL-X+sn3X'e2$0%f$W>WYCl_ge)kE7ss)EdU%H'K?-bE6:%.2#)Z]3RfO_S'l8SQ:O:!,_TBBf!$Y'G8>O0J<$LGCcsvT=R-N^XNo&0[Th`I2`P!:K@ld9:tFAUpYe7as'5bQK.fD6TPt-WL^!'8@3Rs>,Z?Jc$aRn*MBoX[*N3Ltm!b8pdWHEP,1FV4sLp`?W.D.VH/#^-T(</iIu[bK(%9gJI",
"e:)0ioM*h->E_5q71lC^I>1lG$'3KZeD/iZ+bD6T#wd78aAuI&ZRN1-vjsk@885WkL$dM>YW8F/K'b1HULG3bi7:E_T`@W<[OE&_^0V,OB!l>J9U7U(F637STsIfJ!26kgS[=eWJ2'vj'Kth?!$C5T'8.!6DXUiM&)Y=8eX:=i`l`,.m#9p1*DM7pn54<O22N^Wd?lL90YeCjJD+T70XC7<ESDC3n2gIpZTe_N81Qn4[2wpOXG]*W:K%Mdc@;$?:==)38Vu^je:pv5*A%jc5<(`1=<G$7K.<NDH#*hCp8q=H",
"!tn]cMQM3/;F.u1k3uWRP:T((1U<c3063EA&*.%KARws^1ALOkd1><'Knf1/Fh]bq2L:vNW[GN2#f`>&hgeWV#_e(KIsP=t.ofkrfRpi+Ze(Hp!$[gd2LApg7&.7$_)in&DNK68A]3;l9'(bk[?#$^FVEqFGKwM!VVTwnwIT(mNa6d=RZ^Q6$?,a%.h*uFWK044+Pe7`o@Jl1[dsV@R;o3C4`<d$hn3b]R;8nI*cq4C`N6vCv/N1GwDD*<8%Xn%fPA3m[9'GKE;S,Mrb0sPs3;Sl%oDqKF1PnlI_N`p_j?*4",
"'NtLuIB;$dT45v63]<n*B3d,GJ@+&)!KP.l8O[,[?&G0Nh!#d=_gq1YD(Jnfr=i'!B=otndTUg*C_!Y(b2gRSPl>f^6S<KgquB1MZr&YS/9Sp7*0^X#Tilhol1NAY%<@hUg;&mf%>YE1c<=K[@8QXIvJnKJikg%sCWN$o47kU..sF*_CQ+I8k'pp@#QH%JHnNB+!/iFe5ufw7Xf%.?/ETs>Ye9Y-7&2DK;&`!*!>a?43SNWk1G'c@p+S55`DEsk@^G'iThbWSh:&0)/_3G@>7^df/M!UN!s,M0>*0q/I!BBV",
",MvCbPCgcX*:b6OU3T'cfc[L1OSfrK[boIXs?39f=f3^Ec8USCicrGWN('_;/DD(nC`k!X`NDI<I5E$G^Q78&(7BmTN8odRwLmF.)A;p3p$TAdG?SO*[:188&Ysv9$]bR$=dSXh'pCC$*#b<ikB]$`HI?n9C-f!ZXX?#pkVA]XgZ+R=2M$54)'B>Z.lh*^6%'Lq#ep$r)0jBTk].5a*/wea0MR!q8dAO8Sbe)q&4ck#Z8>v(J(A%aejGg9P'n0j#LRc#kR$_I[I[qKL-'2sqA=`3iX8q`-;sjH0I*t*XaG0M",
"Q@;KeOllCHow:9PmQ'nC?F7n].OSra611o3hed1Si9l#%t?CZ8iMkG^:dO9Ng#)#@w_*4hp9F;k@hfI'I.!e;E]702<Bdqmp5s+h@;Wv@;V0KWs=XO2oc#IR3J2D'#U1W2Z6#`<so4RI^p2Jpv;D^0X;^KWZJC?EXkMuZawE<.aNWCq%;iE_<O&nfZP;:36s'E%5L<SSe&`d#6om]ooGD0Z_p8U42cu'WQ)A9:`r]Qrpg?3M%#Y7=3tDGFeql.lWA#O!!$.nMJbwpG1-2W8Dtn*u=`6,u@fO,uSnSl]#80H7",
".5',1RP9KZj2+G0m)S1sC48L,F;vN.Fn5$*8+HN=i+9)_R:E.D<PCfVcjcELT14%E>8.[3:cf2Q@XC'n%V_B`bI'R!S33:os!>!HK-RvUJ?Fl`I?ulLIh_V(:sN4fG?+X&@wtb2X-r,#aOK5;3=VF'plcm&c0ueF%:b)<pL:.qG+'98TdePFWM?$1)^6-p:NL?i]QM%FQpshQ26@vb6f<4mW'sZGJ;Y0fJ<`j)hWCR_hkWfkR$RU0]4pP</E3BtC#i-YBdONU/$GWd*r$g74#+`0sYug;2i]1>+VQ0`&R9d8",
"swb=BY3%!^lrO^:hv7L%wL!)=)Z4jE%YJ2phMBPCTfW.AOv96)'h(j+U=^ep*([jmaMLjo'^Mu8v*pikp]53ZJR5sC=mOkd6p?Apsl0.(.nn8H-=RqC1[!,eYuM9dI4]XiZ+GN%dk-tC+=_Dl<SJZ).Tvj,U+',L@aW0t0>#U[='9RPE)_]'Q=5,s-lhhm*vdp>-o!Ya$am_)fcK;==jXR+&i1F6__^,*]BZ^F84bjr!!6>O-6k[YJB)^)app??h(6FGBA#@'c2DFcL9d.:gEr12;(o.HQ5[=R+ok9mXJcV+",
"Rqjs$5UwX&0sgwmb=MST]4Bpp6W%Za/(KGNNlj+`FbB8b_vkEEF*kKXZCq.D>N.TX'5_'^8&m@N3pF?ZjdMC6uc/sqFwY$RJXZutj:&&:s/B.g.W)RYB*u&iK'bW8+vF7X6ob2_p6V$m)tLbT'TD^2B@5bYw-J_:anBQPMsO_Q]Tg;H^bgXqNBD9ERBD9E>L>>@%+B+J/$5pe;Fe'F&vK.D;%!,YhLQY4[n4ZC:ZX;kL70eZD4R-(34taMa0lKeM^31Fv+kf*/93iGl[>17dt%3/YdK2nF%!c$%ih,qh(b%7",
".Gu1l$P8:E(K,3UGbQ*RH+][>e;s[JlSc8d)M-d&pfmn!Gpg:0$$ha4V:PtOh6k:2Xm-)-%^eF,(`fm'XHHKqbJMfY^#5&0OEIn+g?*J_llTi[HH7.A=^RO$.1l`()Xv=]jItU^[w[mo/]i,OW<T(O$'OrX)SAc9F5)q0ug;1(QO/1IZv;`:bQ)2]H3got<p,PmC1rk339A`p73U;m0[-:^Z,]'Tk#<n&!D/suC(;5ZfJmNW;wR!m'FflR-[F`/:^A@^ut]4s(GVg2mr!I-_j71V_#c-=3Wa/?TbLL!=%5%l",
"Q^d@s/c4P10P'2@YeFc%-?blfh9_abc)9lKAH%1Ytc>&CRhY%eb.Chhnt1i_(2HqgK$h3:3GW+,g!9ka[!wu3O&,[gj7/3'l?XOmU@#/jE+j/_*76(QjO)pYVk6K@5=?aPh?3/)sM?R_^Bv]=0n0r]lPG&blgHd-KO<g>@Nr`mN^)vVHB6!=13Rm];3V@t_mQgf'2N=anr82k=/@G.vt!b2@0(P/>:USB?NjK/3q:9]T(WYcDR;)QRQAI[jcMXpBHDqYM]4sdV82UCXQ@-oF5/EJU)oRV;+O.@YrtI$A06LE",
"H%v3>LaBZ(W`m'-I4-+74im$SQ&W3sM6*K;620r#!7h4bC:NS7L,?'(KgZ(=e`@-L0gF`:#6RG9OQ2-1t2V9L@<D_=@m5D@i_0T!<+ir`FG`nh5s7:9bo90WCK0q9S`*,)>+dqsA:*JL)1uCdEL[+Ag2a=X!K^dKiT[5LMZ+hX;wS[:sL/_hC]]oqSei)n*4GIauT6fs)CG_]6:8aomJ+JW$1)-C^>bU2=`$AkJ%vb*$>v4#VWQ?U#qI4VLhHo8mIXae9ebTeCdw0@Z:_@7-MssI0:b/8u9C+/UmBJB4)s^4",
"7gRlTGlt>>1s!`WY6m(B.s+q8?JHQ&_9>U^RYwTOw=V7_dta#o1_'$o<MAZ'r8T*o;M+8ESrJ4ls'<Kj`4@O`h(7v@&_0[(`]gj9K:?3<8LZ;SY2b$aN&,6'm&YbJJCbw/djP:5w8=gEvvR0C/W:pJboHEJc!j6iU#EeJ?(aiC/0PHK)Yne?N/#&2s:6mB@gd4IMm/$RR90$K+,vK>1<-(lPGKa]<ct>LCSBPRaj.q@r'XM1+P7RRW>6(h;0%c2+IWC^A/OD>!MLWQWtXb[pwJ[957av29f5`='^8U`(Y.V8",
"t9.t[w)i!V=p_,m!4u)E!2p5E+hhqmkt03M37!n&c`p(IjV6M:p_c6$0[rb^A*i>Zk(M@q!mgneVb41)K3ooY5=KA7Ym?D5W@+Srgc2njaRa<+i=tO8db'^J4v#YpO`7PX1pLhkHYOYmQu*tSS'C,-DZm0+E0Jo>jP6ifdOuLr5b42+=_.UEmMc/Ce#Q^C<!6Qo.ve9+1_'`&)I/g<pH.Ol4EoB,ML>]sGWnk!dfX!%4vi)e?cpGa,!clV=U;1nr'8G5pA,EeSb1p+f*3o/?u!CH^w-r:$)u(4HACCS6qk6B",
"1JVX>wfB;LuwB6)&LL^GrrvPWP9v1646&[=cn`PQ$7s3M!,jvg2PLnJ19*p=f5etjZ7?v%fuO/I1ahR!CjZv+EDd2m'#8(Y4N=.!%p.JowC8IG722/T7nkqLhEEOgU3m-*0O>Hqft:;F9@e6>!$Uj3R4TC'5JTq*l8(=K5EP<L<DhtOFCdm:G)ra(%,Fb%(92?a!].WZ9Y3%[B?2(G=^<R/!UA)+FHwk4pZN32VQ2GFXi4SKGMdk!5b7'[V8Nw%Kd)rrNFg<EF?%3pjdE%.WQLM)F_AT&kk(E(V-Meen)Tjd",
"h[VDCv5Loir)F8rRs#s$4GYJXOsIb>ok7p&L<Q'`#','1+)Gr8k?7?[5m<X].HmFBEp8t:=)I8h9Jf[Z0^,LM>-Olkde#<sm!MU=4qC7rn/#+Y@bti#-42)t+b_RefKVtAn?]Y^Hh4ZeGp2^%'%rnN?55[Bfia['HNpmnsw>-]L6o$4[iGZ^$rFY*Hd%86Nu7tRGFDom6)iAJ6r=R9KAP^MYa*(<(U4Cbb<1G,1*4vRE9;FE!MG_3mUID7'%KW%*s5I?Q#eCXl)q0orf$LcGq@FLo4F_c%XG.gtrk^P_UM4_",
"pdD.@p_@P7igOV8uOJipi$Sm7Q+eV)1=d*3n;ElZr#kDgQr5t8]/efgoFL<k0%5A98!dYK!b,NK+OU,MM4q6/)-Eo[JHgp[eb1L(oMcfDh^ids8@-d!G6k#cnVKn[$=q9A596LQ6e?S,4ZpCl$%58QN8_JHJ2f/#)`vh9R381n2,vcAWe3-,678GJFYGh31ofi,FOJ5)k>XJ^CJm>RWZ@@g><NvduQ,,KOBr8&@F$;5/TBk^%4gvm0TLRF#l$0MW7MqW^F`CY-$+usNf(Jm>1raOO/Q]B%d*rRrYsPN:E(XW",
"eI`TWo8kZ%bDXdre2T#N8W(FCvTLce9t*=^W'#Kek29Q)Lvhv'@.oOj9i;N<ml'[UNl6==?_#URv-87DDU]35;_XqHlLGAt2<e%[[0XsB-^&o'8$T[nIH.Bo:(EYO+eW:Ja0I!/Xb&_S67bK>ICQ_ILg9`E4/*Be#$F?'bgEV9S$u0=,;!jV*4)18U0GRUDZB[iiG*$V[gd4(@WZ2E5k;98<.k.Feb))inO^7_k%h4th!rMi5_(<B&dHWPA9mL3k_K;3mGKE:P7wgF=Pna-C#SXku#@DSuwI$Egg3-bSlUDd",
"GGU!>Oa`i@_(q#[pTJWLU[6%bMIlFS&M9,?FsCmtc_u/9f.2,U[(he,hhZ:IeYtic&tA(`oG>/ANCFX.8!)$q.LKZnkvUZ^w:<GoJB@3Vd%%tALoc`d*b!o)0^Xelq&p(PD04Wi8+5T&R@5%M?=C#UK2Y>h52>l@,LX]-PG(d3I'b)e>]7r#J5>9iaqN6IfF-,6(p+MZ&_PHIT!t');;N.B+e-E:bq,e.IHEikHMToNUG$Sd@9jUac:mT^!C$a8kQ0T;;1%(G:]cQj=q#HhJJ)m^d1),:D'*[$5;@A0-ZD(0",
"PH,8maV_u:!2qNidh.i3A)kKYgDC'$a76mFDTNN`K<3J'NIQnX!Zr0GEU0(lsrA7TcTU64]8uqa7hl7)HbpSkEdb8C=$Vh@S:LZRb?;rR,rP(>2,S*oo/%C;IomjXjs^i)':VZYBE4`qT7^-%:]0k>nku:W_jD#]4%bveW>-9jQB*cFNriS0^^OIjKAcwT5%ijr]ggA^:j=u'VB*Md1P^uAjJ2<HG=$.%F2CP^d.NMnMY;G/Abl9h>>0$bK5e8IYDuDY&u_dd_1NWp%w[!ph8ej_em0glk5XlU)-3o`nX:UE",
"7%D0ok+.K<aw/mM+wRoOvW5u^w/9$8K0)rr0jCs<B%Xe.No]lo*4*#(X-E@5?Mt<'$^Esmc$C8H0d'/TN8oUPSZtLFp+-m($q(0hn6fvOMH2-6'lL3t[eWS<:HqFcRa]=(9@fTPa+tCi1>CqBXm;H6AF065l;>a=oad91m;9+H=[4)e(^;0U0,#K7t^J++MPwnpNK7#OXktt6;liBYAhfXh%LwCPRld4-1(02@l!L#SPT&F$6pDM;Tdo`';Qj`jgcSL<s(LbWCiumO4Nh8rJLgqm$j%PM=<Q%<vtpetbhR9a",
"u44[c`23K%4aU86o=,hD6L9jb504Uks0(>h?;ZQ;2r.'=Gp/U8>N1@7_TnX%)L^o0oc)EC>[Wei0K:'2:cB0T0O0>0&gZV>vLkA_jhbuJs_&%HhSZ/k,eXcMUh[YDO3`ElaB/BsTj^TpmO-X+`i!aD0JjdL-8L&I*ijB`uHue<j98P[C+k3J`Y2Ys>l3]I.-4kH7dH3!m`RDT;p7q@!J(M*7'V'bwVXm5S5G3EJe&K-5.H>X$b)TqNiP,K5X:i2q9t,,2]V%%G3h6mCK36e>?WiZ0m9b$3%j=.53(Af!6H@%",
"2l*.f*=bIf(6_66*sOhaQ99;P44Xhd)CwXtMt2-CLQBVERLFS$4B3`-d[aDnSpv#*Ha&6'wIMqbKiSO^Ek@/W;D*MEpwL_hBV&eDLVYq!srOZUG_/3VN_J[/3U@]&K7/>oBb4nQEjgK`[c:S?B(T.'3m!cBwF/;U.`$4/v7`UapflRtI+LRIw7^w&w_(u^UF>sD3WMgo>wdc:,S&8sMs2c`v)XCrCSQ,-]vf>X'7w,-?7qJ1M?USK/Z1:/JuP#VrKUCq;[L8*'H[9rjd>QR5@^tn+HH9L!G+rsCDqEDDc8CF",
"wd-gK!GC=bv7&/JdvVrL?56GraDEe<<^WR_:_eTb%IQfq>$0_!5=M(=S7Vg9]vjFl&E9DdcbRnbafV(EiGKw+RmvQ,`tN6t9Ok^?s&CN`U%=49X0'dW6pBU$=oF9=2]Zsc(dSF'G`Mp2Qmj.sw*9d.K>*#/$d+Z2B5hGR$LT$c*$:*lg?kN'e1ICkaC[PGoqOuqbFjl2O.0Nh^5MN<1H`Y&4jR(e[jW*Q8m5;_:.D+#6`G0Bg$NvD>])_=bpE>6]G8W^<u7nKeJL&r$N&E%Mg5hOwQ48`+'@:/s*XFSHMjU'",
"h:a@4n-iBRZvU-kk68lb[gS<8wFlGV+f6jDX3u0RI4knFwOQ+37!pcHsO-4BOca*1FK^4)gc6J;&)e$g.-8ZkkU`t6(;)YB`6`ZVjpJ::._T@X)s,9I(Y[PHNhtg(;A08A!^$;EXK+ld(cQXmilveSVe>9R8'Mu0i'*-9HKF41Z`er+LZV3!%V.fcM1*Y7DAS!@=qpB?p20.*_SuSVq8dss$at35nZkhii`cG)*v!.YN4I:3/$4S]=%lt?!G*!^IiufHh,CSVI[M0`Fw_PSuX?lDh7_*;9/;Y+;C!ZWq'r*>",
"_k3gJY/=pV=v.Z8g?6R*MRZu9hh-Q*bnhMQ5^4UYnuSI+.;n=`*lRpr+Kp&Nbb.o.FUO<p73'RQSuZ6$9N*gSLB;kHU5t-PaA^//T?O.)@W_EAI22SBa)[Cc)aF*a>(fl&)R(@k<O$%5ih9sG.I)(CR#OQt%j>dd8V0Y8K=/%-MdQ:CM4V9o$)Od-ma)`-jd8e/[(><3=rN.p:);X_i;!]CwXCiQ*&&qGv,GOjn`U%X#bEq<wHf<ghQQ'Q%Z-P8l*%PE_kC.ahX/N=fOUAgL)e5=cGMr>OSEd'TiKPc.*)'t",
"5v2f;])%Fg?0LNtV/#&OHSrM!5*JD/1QV4kG?-l3=`RLQO0hi!t[D9&dE0<+.&[+s`3Z=m#M`WZ_NEU[*2ms.&DRL5NTj`MH+G.&.kAHhZCN-<`#T5e'MQ,P2,=VKH$Q5pus%wjJDI-H(IBg'g]=.C^ZGii6OioRMs/qErd4M3r)c;f8G<g>Lh</2c&WLRH,V-T?ZIHW8@a4Y<<Mv+)#A32hAUCXYJof:oA[hq.%o!h#(A9iU*&u(`>H0&lN3nt0[tt>BW]#lr3WL5'_MFmuC[JR3;r):`X#VdWvPfoPQJKp",
"M[MbRs+u;GB`eKXPKAWti'm-Z?XJ$V?Ta2ifQP%YPaBQ`w93(lihI:T`>=%$g)hhZ/me1(vMOhB40Ah$BFrmIehLT<uP&='W%pH]FG,-4l/ovT-D3%;>CZ2gwD!Ii4ZL+n?B>fP[k:_GC1+cE`Y;d1kM^T7ok6[HE##t8^8@29u@($lJJUQU&/:5'4)U;<5IrWtuek%JJ=1S<=AK2WA,47n=iibMNW-1Bs#]fML?X^W32TG->f7qPOtq.EtUus0Z[+A]DZN/tO5ZOX=r&)Bu>YwF^+Xg4.u!:CMmn3R94lE7",
"KRK'Wa03ES/`]H=EY#iL21S*m@Fa$H[1f!`@]oF&[;SDh!K^$2u2X%(K49VCjP5PJ,TSLm@@OlKB6MSm$VO[F7&bP1-:)1km;!j[O#mQXa[U_:aj?@(rtLRO>%[O&[GN.[KWR,oEA=G0?ag$6A$wtir=a'HQw[oJD`XSM.Z!jf[-Fs%+r*$6iWaJ96XLW,.s7PG<TN0Vor?S')J1;gOSKl9*M2L2@NU(Quju^7&%w(I_d[n/bhI0s+t>5_9?FO@G&91s,M2`*SnTkjInQN]$',T)N.>&<0r8]PVQCe`lH6TS",
"@#J%=I9Ue',d>+sGF;:bjm=#egT#URc19I?<<M#t(m]s'Ij$3OQZ^:<!L1p2U#6i'dp)pR7:Na`Il#vq3<K6D%6*J&lg!6)hR9c9(n:Pi40GpnNBTcHvt5?/j%FkQ>]'(1C[cFg`:jMs(of(<-QLKfG-g3H;4C?+;q>R%hnharb4aPe*im]i8dW`$Yb[3'LN30_ShN!o/cj&hKQ^KRTE>[G&&817aB3kb@80f!@SAp,4+XK<?IKtFM&:)o?wPW.#AIU$Gu/6G)Y<a<rmh#N4W)Of%JPu'g$5/J9]#;h_lj-9",
"Ne8rO!rFTm4bRI*11.LY%&&npk4&L2Bo`s0*7M=aYw4SC+*D4KK.*<P#?30`[bJgch^+_#sC-eKMS/a/n-_p66]t@-sr#0g2/-o'$NnM_`'#*2^MU!Jo7d+jE?FMnL;2kAj`6$S*VUs3aL_>;ZbL5QSwbZoDO.+LOU.cM`084fn*G(7m;RK8rvK'3>5[6m]2it,i'Ljif5GFto=8kYF';P3i+<Gb>vv;'f%o/:6Jfu%u:H(oeM)=.kXrZ+0)D[C]mrdFQ>gaRr9RTiD=-BMKKq,'40G-]m$`w^6;TCHTkA2;",
"pV9Ulir&n0.E0?B_F103a_vLqTGca/6S8db$3@H8#&^;B@TR1=c'o:RSSdf_^,-HW<tl:Sl_c-K.-8)LWLd-sfJ5jm<?Z*ai)Nab1UOhn$W7f9.>lr17!AGc]WH*FC7S]U+s4^H;%g4SD7,X:Ao])I*Od?V;B*__8&&&Yc?>QSth>Ho;8lM#w-k3^(%7AVIQ&UI?v9EiORR8BCZq?JSO8%HU!q,&Si8(9Hdr%F7(Pm<9sEH=L)77X6CISU&kIuDp)[L:?r%O<FdPj]33;u(jsw/'JiIX,F@j.YsuqwcE[9,N",
"JDq_%<HZaMQ`t4iQa@w=sI'ef4%HB6%R/^5sdja;9<X*_HAa8k0E<@_-+!u?o4a8a&n'jC?YW=hSj/6iw&l%!iiA-_82Hj99W>+Aov/oemZ3h6;p8dce;&S3GLmK@5)H$l6h6OB#+m+[ZdgujWDUsYMB&5j)]57ZKLR#'>o87`f4R2b07WHk0%:7$=,I8C5Q#Pjd$(t??S;SoDB1Y0fuKg#9d`vN8#fLoKtO0ZRHn&7,`Y]on!/d;Ivldc2B)RSuZ`XmPH(cMc3YG1jj;abPOqf..8IaQs>OJ1.rwZ&S%u:8",
"hNRFF7rj;K5+DK!mrt^om6sg[CP0u2kc-pZ:bk1c=M,;>-he1'$;qG1j'K&SH!3W8(AdL,Q%t@t$M+;PN9YL:C=&!jNk!'2JvIITW7-f%gj<G)oh<3YIf+SaFd]j]1Jd>oQf!B_m$?4R,g1)hTb6LRm0rXlmucb4UlKR,$lwohC$ldI&iDaWG<wP>hgiQ`60iQ`)f#fKOi.:SN,$akZ7]/Kk-O/IZ,4-8^NQPTUYlXZen4<%3_0Xc!8*:+I*RdNc<8fNUh!`kSN,U]$XGD5q%WC7-l2UhQ#&F>>0sF>rGBVU",
"]]q`SL`vKB[-[ahU9CE;]mC.Tdi+epEhmC=2_Yot;V7R@Z,ME;>G#ua.V,.MUh);(d8(#=R2%H@?BJ^_C*LwkInOv+.#bBOZg=#sYC1nsZ2cVBW(qvK%^)4=c[L#O:BR6$&)p+ISVAoElm2%Q&OPcOnjD'lwN^0!;WPV%!T=Y@;GOf2*(,hj.2M#B):CA'N8E>D,O6&f4M=8<b@k`*,n!ZT>`S,;=!4^II]#!fT-I!;9G'B5K8L6AO%5Y(#!I$&@:]1Rri%/BN]qJh^a?Nc5A$-*#QA5k>JvU:kjN_+1,p/1",
"?8Mq=4]PiU,I$&dc0OoQ^*NS*&F3&Hf-UXE;%dGL%IkTFUPh+S@ewhj_w.n;[-f7P8s#(P!,XTSS<Fr%VJStB2>iGkoEIlj,n;KUk(`)'TjRuV$Fb.KN-a(2[B>8<@JMRp*^5BQmA;)='A=KCjWh/sWv]lr`WO7NS.&M>+nQ8@+QQ'C<t'u$hG@].UND/,YBh_,DUl/b8>f[:/Y+k/.owSsMXw=M(X#Jm'HWAKW8cDTG(eIf'6X/7Y(^^Q4.Gj@Im&0$)_j^PZe:akE9n'K$HKgY_LN#$J1w)3n#u@09J>^V",
"2/(e'.,5q-9e:-Tn)t=`sS'K$?d9t&cKa=%04FKJHq<?p-%6]q0_rJO-C![YSV<8.r%E]1VGZ&5PY_O!KG)Id!F*Mh95Ap3*<-hRu>-BG&G`aM)oegk,.90Q/0Ylj!$QkGkahf$%wOt2Xo(Cd.AoCCIX3rQ/#ob&Dr>Xem^?cJW2YaarR'/`=T#7Ei)#Om='H$NY#Mc/C*;A<0BsW-Ss1L3W1l'lX^V50oG9hu1If5h`6%ue8H=J'c8gW3U?P%FZLh4HD&tl2rv7A@HMZwZ]Y%UKVAQD7^3YL+DdbW--etan",
"#V%*]3Jv.j^^B.j<GE:P#2E-?lj;=8%r`MOG0LYSD.oLe1CUFHeR62_9<$M`H9e;n6=tpFV&?LcIB;-Coac3(b]L`_M[0#_RhULsaK!B.+G7(V&3O&AVm6e$Rm95H1oVA>X%+_/Mupl(A9Ze9sl3)Mt#'KS#Y>d,qe0bp,L.K7(i>[A1aV)=nXA,8UO.BSSc0_?),Q<I')B^,'K(+WQga7;(]0JgJJ9rr%<q%P/p0/Ebt<OZ/mn*0jtAds?-u27J`!AY,>dF<a30-ptQP3O2do&ikLh`BKp272lc<1DWd/sP",
"cXM5#qLAK45uDI1=#Yf!%%I&6dP1Ci@XUjOtr'v;!&>`'LQqJP^<`OD`$,!:83n,/&1P#@K^+f?@E<#?-,](MS%k?DF3%Gnr&1_;;/qYgs#*KTT@&@MJ5M:tYjTJ&I2?u$.Dg(]s&-r])0l_PDjp0sZ@;6XgwEB;9&HIkG>T?,BpT7;sdS8hl/,dB=apTM>*,^kKtfh/f2h*YjFDi&v0.WC)[.f>*g>dJS^Zq>TdAd12Z=X(!5-HO%qjILR)`;,Ph,lWVa3VIG#1if7-PZk_$mJ_DEB138Ok^]@1)F7A*Mv@",
"fk(#cQ5qX:hprK]gT%c7ZU;H;OJCj%%?@;T^QY&W]W)vO)^NwD2/TJ!4wmmQvEH$YH*!h4iSU<PK`)X7..k;4S`.%/cP2QClqp';5@&!OG-#1hjAf,r27Fj,0:=vj;fMCg]I8WldquE#H-M-,ARhTa1Rnb%[L=(<OJHf1$7a.4hn<LAnWBt0Olh[R'S]wLnqKo.i0C+=8mfs?VRJBd6<saS32DeLBvsO*)E7=W6Hd[X>7tdJ$nAqr!K9(_*%mCQl9uwa9pbpqr+$sP4j`Ae3HQKaJUO%p,tnH,j+Hv#g]X,4",
"#<dVQp^&Un+2W]'E^X-C=j+`O47gpEeC#c.5>^Ne^0:(h!+_1I^^0BD],6`O5Abf,oRHs6cVHk'MO_a0SOX/S2uJVK4/i&qsPb7Dt(#wcX0A*oj&[Zt4>H.&J.X@`(;!Jj-9V9=r5mJ`AwjeVRqRI%c=9B@`8FSBJlX<j;dImr-6Oi0bT4=V5j%-5$Ohk4Ngo7H,.QD(3]2??Ci<k6dhl$D:.]pVJi[Gf#^J'(eQ_7!g7l79^Y[u:U!$&MjOfB@S8]W/dw1ntmRBs$)p(&C%ncIO.t8m;CC[<`3,g;;AaUnb",
"uP_r;GW_cmv;v[C,f:58)',OSSp.s5nS0g[+Mn3ANoU`>H1aU6YIlO52L8;hvnbaaM0*NmvXtu@US2]@j49k7shU[iS.W14qwaX(fZ28?qM1ouHX72g9^H:)>>j@lSo.$dubh3;ER%n/g0>).coIjb]la++nk3RZ:P3JDN]W0aFgds@Lh-iVrG-7r[Vk9Vgr!_hi`X3R663Y:U,K,Cv5mqNLYpr?5*5Sgr0eLGZa9bH%i/1'lERTa[D?'@;N;oi&+H%AlWkb/[5U&>mWUN)?R@mE,FUQR3`)I2I^,KRX&b&d",
"JO(oh;95ffl_/j,[NBGEd:Qt5#9B_M`?r1Z&XsV-Ms.Y58(o>=DYm31%54J38dch>[J.p2E)w:nfv,c5#=0Jk!?;E4?5;a[`[&W+*!>T1v.8E5oBd#d_R66+fB!9jI0QaICJ1b/SkLUTU5uV6uiBp2c@Jq;vB&_f1E0^;j(*r<_H_]1;7'diQQnY10XGnG[cg.tE19vgM=#Z7W]k]O%q:TLtcv);a/m(-@H3Ah8T)l+w/VSbT,@e@D@<-Iu;t5($9L[e!chc6*>:MDAl93:(2`3>DIg'397V.MRM@R4b,`o3",
"Lo*veb_@9QmdTO/$FAgLvSZ8E]l/,)B#74LNZPcJA'^/QB/YsrF`3$Gk`%;5$co?M7kL&%v(w67dsGub2DAHRWG]:J[!UJfPn5sBbu`ddnkQRZAa&>TfUI>=>;f!N`<UW4(_WG%SNbhYWCODYHG1Y_BMYpHkNrae#:&r<?u4uYR!vc?2G.r?o]a1kuEhG!NklGEe#ui1:AtHdIU)#)hP!n-QpV,AF@<U.UH7aZ**J!n!h+0oUvpJO!^H@1,s(i1X6GRhJ6'T<WakG*eOWAiw-d/,[s+'5pI)1>[:FlZB=pmR",
"nJ-^4,Jkw>j[49LVqoWng/7<:HUnt-aM4u_3Y_f362@Q(D4/(]1tr,6EXV1lgm*<MJ!.sD%=7NE8diZ7WWfE?]d#?-blTD%Jg@Vh()F*RQ4B&gA+4n5:FKk4*d&3/3L47T6F;=[c#TmD$=t9*.667_`4Xh?9qW$X]C%rZo0d,_1E+?5Gtw&a(PsEK$TFQj_+<(#poJ6$l!:vaUS@/nk%76ek*VjSs<K#6ijZnQ-54;401ivK5bBwUu:9+=VL/]L?<?a8unea;S<%srkdJN`_!./.GWq6%$$(t7+i)JeM<d$1",
"L8HSW3D)a:vLmVOlTP+0Q?i4Ya?R7d!,W3,.aC/-H'KVqSJEMr,JsJZN?H]t>%4:hKVS<pX>TWE2o6WE1NbXN-[9kqV(e7I=`m0offU3B@PW;hb'ZKGgOF[jrW7BNV!svf[qR]b&,A-]%Dm31iF_u?.]vtWo4CLdr@4TUfckW;bY/u51C;(-W]3U+VDM_R]duW2G*1_5ca=R495wYDYS8B4q(Y!J&W_s5m5!FUUpdi1V8?7pkd0UhJs1CZPOfVc:+.*]&X2Zh[]gqp+u8jaXOeN8Ea8$ka*),80:qc4ddgYW",
"pHr48L7L_cRZgN9QfWV<Phm35JmfgnMOJ7]KT>]%<sMD=WX9(tKf/jGcKaP^nuJ6=__EGYsQ_-`3M16'].'w8pCM*@5#1Z]Lr@-82T#NS_;5bea;,^i7(&:q2J,_hMi`/E[>#.&F?dU.UWNc42TLTYr2?)0k2//S>o-JH>5VnD>EK4%?X]i6e+]Rd%'8,]5-9*#re#)j&PHeA8cVC;7h0idf)d:<@%Jc:E!>GJQQnZY-U[J;AO$]2fIR:9o#=f).4W5)'bF:<Fb8YWiIR91^1^w.HTa*!i%q?*a*ec#/!GU)",
"gi9FcEO1(p^Na0L`>!,HnS*B<<JdFcr:h8W_LS^=VA@ftNj2;XpKn4'(V-Fc4PqG?41:g;ZCHp^=PsZ2Bh<S_>Q5H!pFvr+FAtDfs=!(FSUKa)$9Zk@5H815j%oT6o3Y''<JuU)v'su4uSRk1u*>&YZd6u0'@pjtRDA:&*4khDFIRPdjE_Y39*q4fOgpac6GL)E=)Sg;4OY?,QVLl(NfGif)1Mc[&it'f)T51`Wi1,K!PUkp229P*-[Gwp!o8IZn#SnqXO%)E&L--T(UdYY.pt@Z?.1nqe[?6&VNsmcn)V$/",
"tGb109pu-5E$BeK?wOmRX?1(1&--rY#ce9f42l:<psa_KsI>Pq<ro2s&V*-8l).B1/3J':`%1$%PhR:94'3'2UhiLcX8;&+=9n(-:#Y[=9+)LZQ6P-',M*#O=4,s=1cTJsmh##Ewc`*s91heo&@Dk'9IV:<^Qhp:IEUe!,Xw@&s)W:<(VoO#N-7:dPa(pPMVFtkk8v(iw!K[BkD4)rJJcC]p0!wY?gftgc6L#;(8oSBo3RYU7>h]mpNPeK7hiJ6ZBN0#A,lG:B].`1X>qsYY#dn1)&GHNs`'XX@%qA?Nf(?/",
"1uANWmuWC(Q$M(,QwsoBR8JTWaX'd^F_Y6,KOQwpuI-,kM[6KcNdR3JoYFT,^qSA2)#SALcZ]9do<`jWBNfwH]3-*=ls;]tL^M8=FY?N#EMR*OH-)gUW8d&P15OZ=v+c(Q-&Ag/2WaJ9F6QjJt*w./YXQAOV-dFDCc(3njU4YN9s<8#c*h`7l?u#'Xtkec+cip9$%QFcUC:UqT)Pe9w=L5?M^8/84tSLh6`g2'dWvBnnaHW9MIlDibY^rJ[E-P^Mdqc6!)!7Y.nsN7([4]Sq)/E+L'@WZH;Tq;9k0!6J7R/0",
"q,'iVmw@bkZ'>?_vVGvkI4-caC8!MUGN,XW)%7Z]RHXCh<u?huT)T#WT2DZDw=7mZ]_riOSgf-/[aoq0Ob/EaYMVn_.DX:78f^*r9hd[JN@h(g9%]p..i_'NvJb!QM55u1g$<YVik%dDCm*q#Ynn&dI%DiN1&N?knS,:I%65[NOgqS0ZpW#6L-wG;(i$VNrmbHj0fW=G*vr'pLWE1kTj[iME9fr<703N_sjU!@&NMCAqM33+cPH![wm1'68b;Le&ePkNtHwTll)[_qp4*@CFsA]m9YWA*6su0JnrnKc^A)Wa",
"UF$M_9,fDUGO%hW6/s-nf_Kq<6G/k;9=:'+LojU$h)^>Chp`SIlJ!7du8+qN;f+aUS.$,Y_o#LW&N4q(VP2Y;Z2X2Y,@DP]W;UjN7Dvm'YUr7Q`X%V1*X6<kVHl,4lG,eVq(/r]*f89*20>Q/#*Y->1g?X0X81cAK1/.NQE?1AENr^_jnC>4'P#JO)4<)ceY<K]jpl.-bYbCAgq5rfR=(!;lS<2d$Ld7d-TW`GPQjt7:Vo5Zg+/4Iv:>ic6'p;Q!Cd(r^SrIu+++=ll^ZeW5_gO1SrIYC5CAt44TG$a4ICq]",
"l;a2a2%X5]@]_QrB8dSC18&b-+U&X()aeWB(KiWAY-Y.1_1/4rb5PT'wm^MK;HF09f$FuQvG':DVa^qGM@C/p.NeCf]<>V5c6(tOLX&KOfT@.4J_>U3qlmb;fVL=@I=j2cD90m8Z@FMMoVTc6?V@q*P%e1gtY)Dmg68Jkhm2p*8gbhA,PG^h5/i6E]tUL@Z6:)-@HT)!j:FXW9m=db^fnW!0)2dELY4V1*tS8A=rKUWR?k>4Uaf/Y0M%-==d9]ROf;R`)=PN0@acc9;O5imrB!UeF#]J;Yq)7QYfNMRZD3[8",
"Y`2WS)uBQ>cVgNXINIv609eQ>qkVr0W]G^CP]<3-S,80QB0Nh<Pt+@]6F-1S4-YPO7!d[=<au=A)Er58(C5ob5F3h.B>CoP)=;v/Y12`p!*adl;;w$lPmsIj%Ew[4/s!`PJCr'BrXtmm87=T&cAo&KeLGjR:[@h`C[o6#TFlbl/dp?7`AacJpVgk4dMUB^s1<qkkg9fKR^iMR6beAWMml-LQW#>R$rv7NAidml:PCbR'U^*(YA#vo-,iRQ8hhHTF;m$<gi.J77hicN'*QVq56E[)U6g[gbrG!:ku^RA$s<b'",
"mjH@J45dT>p'gHmuTRvloaq,YINe7TN*O<OJ!?S_as6VWNKv?Ak!SRp)t/dj3,EomQ@66HU4+KJ*cg8HLPp]a7k4<4K_10$mSdS_utYBC2%WjCuw-'BT!%!l#&nqd;dt+Q[*:]+m$]?#h1k&uoZIA@@q^Q=X6,+^0)C)K9LMTuYcc?-sRmO9D*V>pdh^+Q'(PW!8Bj#ojUwEUW=eJhqi&E'01T6#JA#@0[g0-3u?$grZ^g,a%H.@='#76#^stGY/G>&UwKCW^QsClXV/@lEO6#-av$gBgej,8rdW0+Q=Y`kG",
"+40H*Mb^jCF=q$,MS]7$)loUC1u&ggev^tp[_=_S+[uY@2_TUnYRwI4`L&(rdfbNki3$B#5-#U;I>HoN&BX'mfovZFhO/.;ggg=;/Nh)s_.V>9vM)vNG=GwN0&_dT<`6oSh!#X0iHZS<;uWotu5iT:;4D-=N?[SF*;5=TLdG2BY#v,ca6cR@3oo:p#*)Ei<CI5/FD=Bl;IE;ZlM3Y/=DYj]k`qcoi!g:<k`5+_T@t72Ub4n:a)g(57R.LW&C2rp%$`,49p#)_6H)O[:op/WM70*CB)dwr`7Tjs_v@!/pT,l'",
"N<2unaYUL_RDl'?-avK:29;u/^'m!;kN^p*g@JUBl'=NMk`H_ctFmJfC=gGFK<tvKtY0?sXI/Arv'5rCZQ?@Wv/XwlTEYN@>r*Z6Y>I?7<,SKQ_#w60WU(r;(c(.Usu4i7;oHF^N:PrUmCd1OStBgQ!t>d(-QMIu(=v$T4aI$q/:%N(>eelfIb-q%4ZVE?65+le(Z&Phpg4B:fkn2C_mPcY-YCjqfqdNr!LudX.Q$d![LjNEW;Ts_=l_]'M_AWO*7M.?JtDD0gZ?PWs%NJ3'^-UN&?#1/C;B-E/7?Y^kUF7N",
"?u*tK/D@pc,k014'@03eOnwVJ,@;(p5uOT<bBbS.D3<QHjd;js8#mWHhn3YQfC7!>Lk595P1+50M=WSX;'(DCP,uQW#jp]5b6jZf:S!.79)4?e[7LFce.vAEH1DDeak,E?d1cMR)tQq%L,BXQBHwqX(5bE/Q)b$dS(W:78Qv/TE0Xbbu-kls#Kr)llH9;0sZQ0C4!2<bs/BVa:6mq=e+R[ZnZt5UV,43:Dv)0R6_$>HgI?H)#_0fTIR;U99K8$2=eNS5cP'dph)2:7+U;?(tHQss7!<Z/ar[K@'G$m:Brr#i",
"!;Yl1CO+.+d#+Y&gc1%k+4C$A8QmOQF$$389FND0hI`Ir[wMdjSq6arLwv]9!GeJ.+H3:OYs$<2fr3@XTFFfQV/tFD,.0lpF1om;_AA&W`*D[g>=8f)K9e@Qv!+c_UrL<(AW>G+>uRM/MGP>LDV6SWZf(8NEK8@@V6*PQTC<])t7LS0%)1Fa$AruV[)9Z#9vj5A=<!EZ[CfuIsPbvp+1_gBBL'rT;18Yo,'^i$-h.p2*fJe7Yh8uO*&BN;)8l4U>%IL(^X,?=%e3)cf>wcUI)kd>/glMKhL`ldEdIHJ&]1YO",
"Yk`)io-k>Th!h)SSwef]p#oN0#]XdT4l%Oa7jGtr/DqKZgU'4FKquNTZEnDib0n5GVh2V:c-)Eiu&C#]Nn/3c*RPGFq<&f#9nr,Ea.)gjY]mX4`T+&b04)(DptgCBwC/K>vn)._XD=cZ'_0vgiLK4KfH!dPcqAT3q9#NG[=7e-7?T3+cM4wbbbH1abljWU*rb+)uck=eDeWQ`js^>EhG3/Ek4$$>[qv`'4h(2B;@q3_iq'BbA?2dU<FMgnMMuqj>3&eHK'3RZh/-QURS7Sn3Q.6E_@P0HLl/a8e=//3DcRGl",
"65vlMr%K4V.?m83kV_,_,tk_WlG#qjNpsw3PA9JC54q&O&js$g%jU1B'>6>E:,REIFJLsB46>MS<<It2CKsd1AA*=[Hb:q_'OdoKcQq)WL#9+*'3;#WW#W*c>rM@.0Z7P#D-F_[<9Y*H/8,@aS&>;n6>5RrY4.!bCnci3`/[<*QUP+/%1&W!::q1hT`tX>^HWa?D1aK0=XcsE`kibKJaqJ]>A][T7'lG7d%W6]1ihE![OPk^a)fEewBj<<:??o-1/c(3s[<q0's;bc<L1gfGoGeX+/aHn^+SBUv9vv5`na(W",
"cw'=_<hqOc(=L#5&@9epRA`G`-T[Mi:HcjV0d.V+V1FdG86%jT=c)phM93.=VV!>gTAp`tn=h>00I5U1YE,gB2!rNeFFRm82J<_IV+@$NZ25$(2>B3)g]SV/pC7sgYf+#5bU_97&$.I<.v,,%CK%,NTA#I#$'4`N&dS2,)'%*jeS`[i>iGOUoK1=8U6vf0LWc$iVS+v1h3C;Uslc[h+EaL_j=J7CDUTNE=iERg[^L/8CqRH_6_OuUp!6<s#T-'R@ht11)/buK@%4H9nHSR-;fHOZfc>1%`TbEI91qsY>+TPW",
";Qg%Q]Iv&_a(+RQ)RmJZn+D*qeVf]Q3m:6pLsl6S@>FlgrWKjbCF<dKvWV!/k!/tt`NRB43DdsY9W/Sdi`Df_/mX)^sUAN]%mbCQqW5:*=P4q>=b_#Qoo%n_WW2hr?eC5(,?oja(:^:Cq=un4:d`w]?50up3h8j$[s7&E$Q>Uc=4QeH/K+c.gj7OP%2:4I,><0N[%/b9`I3u8jL8b;QBnIrDbi'/(^Kcdw5eUj[_:$>iY5$S=mYjsue`mDigb%9jN?n3`hUfmK5S)^j]pn!D?.hk7UW_p:=!+:XG?;p3MvH4",
"dp&)A0-.@1XGne!]9!k_uI`ccOfiHu7$j.5?BhuQ5LW(5.1h5;ece;fd]-Z*p]Ie?.TWf^%UcMcO-U:q#TFp55$q<(B1B7oY9&0PXZ6WEt8K:$!oSlhH76Z!7`X$8EM`OB2]MHO&hl)5Ov`FPpWh0fd@tY8m?m!en9<VKC<.-o?4pD4DK&gne?@`9ij/-pn-hT;S4Mq<OME*D*K-7SfjFe+QSl'-w:lFgw)n.0$./SV!*%j]dFF6g)-Ue2Q+-=-vGtQebZXY:v'+7RKPO,_ne#n;i6g5A7vRLVuI9V;99e!e",
"UVh>3CaRigaY7*%*n`aWP5g7tq2'E@+H+&XfmC6k@rjgbK:u]727j#;RjlEAO9ceA<7XHbEF)@3n$9N$mYa.gB0ZHASNF;RfG$9G3+*n9sh(VH:Jf7]7U3*cB7W'Ccsd>Tl73opN?Cc.q?'kd3o/=R95Z4BSG9,;]!4h)wMDUSRm#&C2DbwD/Ge&GGRHk6<!l&0>;cvn^NhEh8U94.WG$Fs-d%YDt$DS-vFX.g(ll$G?9oKp#Pl!.!lSs'?6ulEf0b'FWRjF)FWW'WZaoOV6i+rSS3$%:%E!*Pc<QY7s)h0n",
"pA[Lr2nvY6H1.+.IXM/c#o]R,-elI*_']$D7dSfO]6u$BW6rV@1;mt5S<Fw7o$AdW9fX[o.TXr5#*fD'V45beZvAwb7`I:AdI04BsIV=?lR>mk@Cij7![0MWw+,j-o_WQ@-IVsWI1M`#P,[0':?IZk.tW6VQ?T<<K!E%Lj)SI2SeP_tmB$=cK?%;?4DsKc$]f3.pVJ)g9RwP`YrB,;)m@`nEIl/B)iC=Eo_iIeVcKsQ@KdG?mTDSSWdm8.N`8U<RIVVEl^#+'LN)WV!eUKD1IAt&B]FrGP?^>Z/)sBaJcXw)",
"%m.SKe0WbTw7cf%B9W;nB.*OlvRt'XqNAH*!@*W88SU6Kt%6mc24kN$N;6[jb%?3#dj,YRWMZ+;g$c>.r^FE81_46C]Ae09GRgR#5lh%UK[*Xg)]C(JZBqTi;Yi7T^:ZgOtEFUUtahu0[A6rbQ1VHZS.aAVr&+FKlFg(@MnvKlmCeoYX6h:-GiO.N,=#sWp%G:T/`)H8`>E48s`.P5OBo`0C[?$506KmF8)*b=SS&4%2ls5AuXP<nW>NoA+mcn^YaKI=[wD.bs!OR7O.v7*mw_gB96%D'GcHF8@eQV&:IN_-",
"36pnrX7-cG-#3knbrPN0RtoU@&Kro7[h<_n<*#3M/,-eB3MB#g3gB7-kk=ojr2B(sUR[*_2#t<H3k9;o=3F7l%;X7dPsPPKM1-V9Sq<q-2)qIju4:.,'qNjE[ZZUc#Ml`uRB/v<wXquV.E4ur4<sm]J16>igp7*%'m59kpofNWwNb0Q$Y`Q%:qIkQ(tjFTe,F8XcL>hZDT9;0#@7,7hcWk-+w3m$OU,N_67]S;KWPm,QfLPej(l66j4,brEX2uU+L7wUoF@O.<vT*6`'r&YHVh2;qmkIdLZPB%2$^c.oLl#+",
"V.<8NHdE(t<Rk!6MLs^,iRrY%[knShiU8ESs`$b)38=So_d&rKF/E#WOL;GFH,CCX2U`IMumYiV+5_r1:@jwWKT=-*&pfbW?<i$nNL>hZ^4@c`TB`spX1;f1wL^_rljbT:>NJ@1;w#&*9uo2lF;WTbf8dBN4RU55!.<2P205kg_=/*q_D4wUcT9nS/:L/1X3ERZ+KM98%eoGg+;%.c6g<[i0%F<a`7s<br3j/n<Q0;qM3tBFs,FPN8R7dB[:S@R@2wbPJOKcgPd<)^;n)7Wd0jrF#FPF(k/`_iN9!uqEcaOA",
"c=^Ps%E3-KShY^klJnHF:>-4tiZ:nU!iMtp>Y'.^d3nT%Qs@C8?&NbR=@)Si9hk#%iNcQrV1w-Ota%+X)wY!O`<[fnVEQ.hufL9;3ZB25'lK6Y/+[WKi.oXg?^cZ]gW_5JgI<[-^_Y@Sb)[)DQfXU1nHjuT%6)(][5=e[g^@'*R(P>+&mq$Suk5fM$,BA=57TIIT:,KKJkel#J3tN:oQ5r+.lFk]$<n<+*5aNp//KV0(9J??*,JQA`jD0bbQRP]&I_:0SbEgX<=%hl5*Hh@leNNDH%t$=e&<WD)ZbeX#3G^N",
"tp[Kr-]HsWck^TrM,7,F#4i9Q%=3Akj#$f#Nv.q#%(.Qm-0^/nN6.'Jw&7C;_pilCv5pp;QbgDBnIrol?t;=Wkq;3ZaDh(jSB/,=[3967K6hS3r4$]e)=DJU/9g/4`rQHY3F^N`U+_V+9rk:[3<gG0@e+b`^(`oK5hR(9+X]Bbh?&!7;2U>jl)^'.b%;b&h=)wXK>_!nq0@?dH>;lZ5e3LC(=jOcT:Mn+3<7!6w^wc7;vP!85X6O(3Yf)+w)%3bP7nQ;=DLh@j7tBE%N&gm[,:Kmfb(eRc[fh#4GUebVc%%b",
"-kF=FM>BY,^Is`9Xb`>/EFmcUw1UY/Xmg.7p't`;+?sPK]=/>6@7iYBoItqa_B3$=[+AL%'N?iT9=2O%k)Wva#:7r&Ag;nMl(9Wdj&QmI?N!QKp(h`c#$X@%QdM2LnRG6]7K[$uaRIYORN^9gIK68_1pucI(&qQ?C29V3L7[b>H;,&mhacB4:/-HGZ#*h=wR;s'*$iwrL@7-`gj_bJ`D^rbp0@g5(56]r$wj3)?$T^?P+=!sweu8D0XvMS=!NsU:JTA;w%gg6P?+7G]/+c-MFj#_ub&wYL+dcX$ew#.^9^iR",
"?<Xq+kM(&?QO#?FK(sM3;Ug!VfIWM`=rhh8f!Ijl>T(jQ4kG?kgpuJtjlOH)k6[%?kd]0m2swlWhGf[T4X1#bLbIQ>Wk'fPvi4#.05HK'QM]-Jw:D2TV^eeCvhJ3*U]P:C*)RuImEiRS-8`@2XnV8]D`w>bHp,J.tg4<PI#.)a-2dA96hJDUKH,=GBC)v6hub6)5pi=.;8)E;L0M$,tDE_<^Yk[ZMw(#%ojwIB4akZo8FWE*^,1h0Xht&-^e]PWa'A@+eAG*fo@p^@FS@iQ.VcB@rtbkVeeNh_AuY^:/L9l$",
"QHh2#;'ZR7ED8In4n!1kgAq>L9[$^&_JE.Y@sA^0#IR>,s/T%e't[8bCW^dJ]pKC2Ov9Gd=Y2i^.nF^/2AdT+M@fR==AJbSJ;R*TBng=8<lZPi)HD4j.d[WYs'0nVCT<GP*-Z,N2we:cc36AMnMmFudfB=o<@H<?.RN-ej9![.o*7<BS!Us;BR0iiAcvg1$wR)(9;[v0J)7thM@c4QL#U!Iv`XhPGZ*iJ^Uq;6I1h'GiK`0lFG7s4Qnq`G+ABP@/k?fUpR-rGZUC5#D6/4J_thj$P?;1XC7UZ/]&!HWfv]a;",
"LS1t]lqN+c=0E)rf^Rl%K;MRa;v5f#PY14']W,Cn'G68K^39b;8nQX9B#KXb3F>:JW5Q]1fC;-S?5Ot7Z9g_OPsca_.;5nr;<$DU3N+61bwI>A=/N&gc$VW4=,Q2rGK#XC2P`aiZCuR:/ltKDI.F&N*7v42<u+P10HlNNOobmp.5S[NPF$1[3BLTULIhB?eLg3?(7Dh=AOoUL%%Mn#;@<%Rke,g16C7#)_G$9GW0(n8n/QuZ/ebl<cmRunCd#U_!t>kJOR*VKE9lF=a&PdTFdJoHLvLRWIY4/N>[N(&&YDOB",
".AQlU3=a[3^lS8%qmuCAw<K0;mg1B!04!*GHscvJq]/uZ5g`UHRBDflY2WGNO-kipCk^GQ3Nlq9>-YoN,9AIOV>uEA;l5YlNk*wX9Q3?ZiJbJ4cjuM9n_aSg?X$_Rt-+68YCDork:Q]1bt'^i=F+2>)Lj:O2&_,pOFn4;]ioC3?r0-JLuoAn2o^:k)>[hlrA3YQkSh:5Q!v^]q_e++P8b@Nw=i<O!?F.r,2q3KkINI#mdqmKLZp$<2!Ft;ovl47HB67cSUt./8V/#Nak!%g,m%D#F`Dgc_*!CTIR%kIGK#4/",
"9u-UHsXcrA:>v:kO]mcCNR*f=?0W#GLA*HZnQ)8G:o7/h&sJf#RZNbgvWa8kX=.v]v2=;-b+VP1*>$%7*?e-pKL_..n:QE!U=+XXrWqvli'*rI^_:TB;1Fv10wS%iLN!M6D@wtBM9/kAN>3v!6(v-a?SK@<$GpHbv:Dv@hp1bBfL>/g'>/?FJhFvqKE,n9$,Y^[/wf$&l'<2'J)V[3bpr>/-?HgQ_mbXU>#=0!+>=Nel-;bef>5TNBI.fTF/H0TcjPORGc.^[hq:k=Oc*F^g0ucL,/bDZFTVRGB8[`j`caqq",
":T*Re0;4Hk88#aa,wA1>_f;cnfs5(/a&7Y`.=cIT^VT4VCuA?QT:wvOSw#R#/^S=UD[u5hTVF8.4qIb18q;=$Fwm:,).Z'N,S(*'.7hjIOtPKFt7'JH's^G2b-,j1l)FG3WTnA.PKbIb76T$r(KOe7[GP%P;TLGkaCS/0HegdT7W>1$D62vW(WB5/=@2ghq<'^DL==HP/6[`N7N?6-LY`00S5*`j5^ba#JGapDV@8_,;fYPS)Y:K1=6><%uFh<7u(Qf'`-75.PYY)FTG6+_j&4N&+.X<-H7EqjF)dEJe`^fk",
"2KU.P>#2PW@?2*7FsZAg?Ms5#JX0k5&`piEMU9&l=2&2^Pj*2B]ApD#-YLbp!KQ-bu@KD@N@_YV[Eb#J##)CcC!nd3!hfSo'`[Lc4,d*Cp-J=%%;.F[P3I#.T9-mg19F5n`)nYB>?Ip7I6=;I&d&gAJ.u(iM@]H#-O=u/,obo!mQ>(dwIvaVXfAK-<=s.Sl+PW?BuvDl49**h7d0vAf3qON_=jn72'+CidkTB!3?LwNp?ER0,[;ZRSJn7YMWLgQ`9KT%;v@gB53V%_#f/ajZ6aHTBkR/SYfF/W.oqNMTt_<5",
"q$3Gng+c=U7r$b^sOC5DEXq]q%coo/qF&?Tr9UREwhnPf(2vrYpfwj?%LL$M9-t6F7+M'Bq8pG?%@%CE>F&eEa>Ysa@i?)VifL<=!/<%R^,.js]#AqqRN&CKtm.Z/:(LvdOfD).3H=T.L4H6NAvf3e?s(cI)ENT(6)5He$-nMTS4_eAAW#E<BDP8,uDgqCW'=2X_KQ'A'r!aCJHsW>Uke,c_*bpb+[mu(iNZ-QkbFX7A=Wf8!)v^q_%kl.OdOt(OdsjE#E'>IaUYfs=[brbbsi6n5D-l0RWvdg'=dqrd)I3L",
"(S%&uB@iXn?I)a?pCfSrLO'<!YdR/,cK1Ua>`XhPbB'@_'MXAr4R`fYgKG=Un>6ssj9&#g2))c4^0#Lf!73GYVawbSaLY9e3U-v&Lq,rA7Bqc_t;J#W2rq&!VSVoPs_YS(oHm0hhSRRf7j3qjP]I(&(SZ:Pvn1!iBh>)P:Q*D,21:o+t/jO8bJT5AJIq'2cwKe.s%UK[[>a=Zm&aMbr3<*'ZAni17!@iU0CWiIuGp%85XuSKQIe-na(ZdVB>v^^Wi0al^sYpqj#Fm?PLK3e3EW<nRQSBUm/Oqk[DI/K0WQ9k",
"IE=QGUP%'&W=Cw!wVf3[h3XYrq<H07J[TTTe^?$]MRXwH<avqjXlW3UT5-I8S.itL<#[C^XlT6@vFwXsH>^`>9LsFmlC(Y+Tq4.6J[/pf``Rr#1A7UA6ai_,aaU_c5&qT`w^)B)^Y4?Z&pvkgnl@?=#GpVgOaT1fp/Lie[OKC&GjBC@[(@4Ih;c3G6IeCs>)khn$8e_R?Pvu9;orFgLmd'/jWOlO2W$DnrKQ&RLYI$FnLG$G`HClQbA<BEWT3Qboo8oN073cne1e[7I`rF8Z680Tl;0hP7/K6twuOql(`+bN",
"!'lBRfO;gcoHZ:QWE>$F)>CLBlcTgW-2:nl-V7qj.Nr'Ha'^;+Wbjqk]^NUqD>X32?_10]3rbanZ1qK,Os@D'%M1dTo@m3:Z60Hldh!LYR:iec.7X>$RuarLU*l;0t_Q`iP-4LhecWA&,^cn#KnKZ&nn:T?cm&%c,MOMiBc'KPh[e)3.P_WN?S^CCmu^k=amSF(W5io%@JMvnGE@D'fw>EA^/b!KQu9X3JVDX_IB62inW[rM8a@N&4->uTb!n;:.DY;hn9'%Cn.^FFpH%Sa3V$J((ul69=ZCZU5Sc)=*X^]g",
":lQ*@(g1t/Lr2D_?1vaWHi3'lWE?&)HY4,d?ASVC%aqWqt-o3P9&JMS,7@g>DA,JSu;m&Xf9RBag?F#@+T+nD)M6lbJeRe#43CLom53PibtfD6viBtf$:n`<s&JZ8*arARSjmUch8.lmg%Qe:s!WIdBu#)Q5(oYlQeH(Q[X/'4o=5S.R4R)kO4)^qDZL!=p`@f^8kl-R+QnJ8=`r59(S(2>8R)Vkr=fPoQR]n&LSopI6[NcRBt]N8BkvB0%NoQr@g,UmN?jc<N?lTUWKVPKq2oW*4%-jGm>2f]Y]2wZ0_*&8",
"'@d;f#/L/@V&e*#(6#aN>b4fj5TEt#[eZ*>fPo'C=(922GwaKkFg%CA[d.J#wfaDX!g2]>jceE/wRLPk!BKVacd1.C^]EV^/RSt`AY]eZDAc0$*i,:Zh>/E+2hps*e&=K,A15BDHw[Jkh+4m/dRL!7[jD3hk6F$3F3SqY0Sn+*<[u.4X:IN]wGPj^E+6.GdXB5#)hube>gNl1H$6.$%Sk#j7anvVIkaYXO1Q%of2`=,!.dU:=E,F(BR-[/Bl+_Pdt-e2hbwc+iuHS78meOU20jI1dt>Zk;O>&(dnn[7^]/fP",
"t8$1.ZKcA]2/TQs[r)bFD1P!@=PDr//lU<8pS8R;/)vLc[.kq<7rrBB1[3Ll8,.0ka6e6L@ru4TG]298Q4d2,PUn*4X5(%$Jl079W<0406$%>ntlOC)+<Ot^(Pd#LLX'l<4'3q;[7kL8VBA-CA'Y./^p&HIt2?Y>22oGT*(;hQ<Y<heZDe*!/XFmYbXMrk:Q%Z9>;VV(^;-T&%EbaXS8s/!Iba;aG^Yb9%:pb)Dg40EMgh/VD>FU4kl78#8Qbnr^9iBYjD'FN&d*9advMD^J1n>_#i^vUIcT?/6GP-0b86jg",
"USLEKCG=K^0is23a-#OUXkGEQ,RJ^5ua#;XCbj2Q2EN/W4fQg<B^_6Vn=Ja6KZ;:XMw*W)FG.1T(a(N`qpSk%*^u?NSi7WT]MPVg/t1Ktm()V_Q)]VP<Za<%A_nV`=Rn%LD[*3/$h&gdm:&BOk7cc(0SMP#+74&nO<f6rV'@:3bt6HOC^kVV*#m#`AwEO=gn()5u^(i#[:t=rG:THHA(P4Fw].]6QH=^59ZOvUe,_6kUC8JH@=k_OE+rq1?RN7@Jo*#oVoqve.r[rsR3wR)JB55/'U8tZ?&sI_RO#']X7-[4",
"?wDEDD,Hk/dRE@2TNo_g-5,IQVm'#o9%):tA&0&*=ci-p>eR4/?2EE=t_Hue&3RT_?,OhU%@.w8[%N.K(L<81CtDIV.Cj]&B/eLkr(AB&[B4%2H1V_h6oE+*/GeYLwpmwpT%PH,N8Uo486`KIu4U(Hh_s5+#W!8Gn6VBp>V<A,UQRH2'=NM5_J?B>S6pA%m;]TEh(Xka[EtGru8&O>Xpcj!m3B/s;QBf;<w&VV,ZW[bqD*=aCL&:6.pO`Hc2+]o)OAcjY9wWpCD#$rJjrn^ZvaVb;::K[CY%EK!=r,sI=L>>",
"=H8KO9chP]U3fa_k.1A?p>>2itMae0r9dYiB-!3DF#A=KI:;M`-4aP#Q7=<?>>ViQ<8CE.lZJcFd>aqrlg`Ldv8Gm.>4mGbF%V+VU`?v7iLrWO/AbKK&kVEcfJJ1/;D7A6XM(@tg8*wH^&OW:/2Zn@TQCF*^?Q%.jQrW/[C=/:BWJ/<33oK7MHw^!&MN=X8W%hE5c1;IWuvU.o!5V/.?EgPgIg)&.I&!(h*?-)a%I<$!aE5]Pv[F3O=sPdRd*f8,EQ5_]ms-sfeKUG38m>5GrVokPMrCRK]p17l+M?i(04JB",
"]=C-85*sK(/U3=]n[a0qT@+v0QZeQg@V=$!1^IO8C6!w!#DJIAl/^b4-)[^-T3-QLUfhYQE.i,#0O==NTNrU)N4<1Qn7*'4vnre?rJkdcK0Juq,[ZD02!irX:$n0_pm?&+SKr@])!vm;]WhA^v8/Ta$B:88,uQlo>Cd)cdol)]STmY)p$UD02Zh7U?'0TU.0rmR@0Lq7*GCkivtB=r/aH;R>,!J<`$AQdTRNh=+psFq)ObN3E]e6ZwnRQ,ar.qO(NtQ!h/O1*1[LecpLo?`sQXTHR<r2;#Y>*`SF1<7WNos0",
"pXT]!dWDB37[bUAD[T-ti_BBOi`bq$1>B-82ujNhY?CuN$PKv@AY27?WA,^&L6AI%/!0Midst&^[JnBm4hikfrO*u&YDD_O%WeKK.:5!Ew>I3%*AHO[s=QYd3V..sn09L%0HngCv+:.0sU9Ureb#5hl3FlT3XJS(409lgpGEY1D_:%(RPl;asT-;VFB]:DGFjAUTN#a(4>Y.[E;MfekGrg@q$,@Nfh.A+@>$<+`CW67pPCmm%j(V4RB]>ctP_`Sfaw/?%#=n.*_k]TQ6hrK;O&MO]2*m71JSbS]'r3^!&WCd",
"N:-JKtTWtQ.Ee#,S.J=udQg+C@G5^DO$Q2U4GvprEPEFT:3I*,Eri,-B+YoKDQc,1u)sY!BK1d-1Um1OgfB_INEZ<PsnT=uqHwDF(n&NadY)C!E8nlT8@M7SKr1Aj-d*$D3L!7lsIndcpZ/TGFOr2Kvabq6`fVftP,WgY9gYIHEnkvcq?^PJ5h20M)cOijXB?3h3-l(HI3@pQ^(_W4;=P7l41V`p&D6WfV8G?.A;l+.V&nNcX<d(a1Q@w>V5'ZLuEs^?Aq:U5t_s(a8Vm-BKQ'9JQKM_1cA8'^A>)JV7EI_5",
">#QW0p7q#?^u;tR>,?Zao3g_]a<!5iE'h:R4W('OLhbATZR1UspIv,4mr&>&>*,eG(GS9bXMIqY6W<+.d!oc/s24-$4!N<R&RuIVW)H%c',e*R4:!VC/qX@GHw2D:Kf]Om%fGlgcG'LC%>'RS-5N1RQ@40m?2Ih*0hFg%<E=XHG0/fi]nmWL:iokN,4vl-/9(ZR%i.UT%?a$??59mWM!ei4$!ClnZgP6[E/,&?/)MkDLm%,_EA(<Pr/CBe/*nNnvD3sn*VvZTlHivN;@3)2`ot:-o/GK??/Sq4w^lpCpaHjH",
"r,o,rm2tgHi<2d*_b?dap0p7G(>Ihu#2S.t^6oUde,U;nmg)a]jarYe&Tmqmt-,p;+I<)c0X6A8qm11Q_tCN.K?d9bVaV/9.s4UhABv0pYZ#71m:$_9.T'$<W?8PI(lp(gohc6[gu:oAb=Ut,De;TI%uVFKI7d)(1u9tVj?d9bckVu%k%PeciTRXeotM$Epr%o;@@K9b>-i,gtZio([3du$jt1AjYHh%JkkeOeotpC5c(;:[5SQ2dj@qe=`?-FIh8o:7DBHITql/r*;p%n8-!,<suL/t=J<AAGw'&e#Z!+U3",
"k1FOa<X_n6'Hla]#k9Seh5S.Q3`N5AAwQ1430I0O:/@PK[)3sJ'EZHMsWf;F,-nO;^]*Ng[qA[Qej?&/QTJtClk[12:bLfYcb=uVc`Rg!Am3Ygog+#-jg4#/07)vnp(5A^_1SKH=,t_lXlf79.gusunJRYV$kg#/9/1Un]n:ur2Mm[#:u6NjaM.]1-U8XnY/37!kA/dNpG;oN0XBbHt,aD.Ihcu$059Z#n+02Ku/XMGov*GSV<acYpu]#4AqrTOGoG8'@8qMWdWe21/3^GG:)NPL*2*18AG$Uq$ZC5e^<Hd<",
"3MM?VR>aF4mFk2J87jd/D&%$j5<e[QF#:P,nVEB$D^rG/;wd>@;*O3Zq,5oDb?;[<N4QS`S8a6iQW.(QG`Koa3k5N_M-F##>^AZs2.d`(Ai@[X9OL$F1*UwXnt9?+$Jv17b&C3?(bp>W$<P`JAjKqbcH?XVG;hbSA#%J/NiEK)mQA-'m4MO)%C[Oi6DT'.6,,c7ZoG,g6X+eE/F/fT^(/I6Eet,Z^9tJlYED.O2&LSkQmROP>u8Q%>limJ^b7UD=H#K?dlEHFLmm]`64E/DT?eqjE&6-2_TBB@X0h.%p$@&`",
"B1a'TEd)sJArFw`-Zs8.qei4'-;R1>:E:]N:QC%gL2;V[5BQam*jk#M+s,D6#uAQ5kw7#OC/9-1L&:A(U],,R$c58,7BXJD2S9u%WD9tCsp[gWw*I.Pn6:Rl$U=ZCV@wG/X&PJ2.63'3$(&N_QF>k[S`4e,_0!PdIt+IW#YrP)pZmRZVIUuM`^8/2',DMKI$'PJt1!NdeHLn<;1-]rGrKF:/(CfR#46^aK56i394T4aHSc+6FE_.!U4l>QH!1(/?o8f,aB+S?hYS7@#B^q-,CwR.AS$hQo#`:D#mt,11(7g'",
"[deV8;j&CQ@MEl+(4!wgh0%,_PR->@UU+4P3GnS^1Zw1Y1WBN&SJf146<]!0&l'Valhgd]#]1OhLD0f1b:a9jU0@>%^wBY3$JW*6XJ3F38^.s.#(0q#%/q,44Wt)m1h[Om5'qtHCl4Hrbu>:4NHmmDJ)w?YN=P+Rhr7&5%[CjjP(!_dB''khE?h*=KbK/4<*QgU1jgwAO:iGn#h9&%&f$Cq&E,oBo^ok!cr[ArNtVppN*b@moP$@rf4Pt!u!*B!OQ0L53G/-s+hQc4nk)k8G7+*H1c(U;K8VVb$e5c1C_]gU",
"$*0`p]KCT]7&d7W2LTidhs(V,K,k3JEjK3Q^Hs]ZwW`g_?_EP5`d&S]_M[-EIAhn#/2DHd!e@K6M6MwnOlF]bNUj)ZMg%W-JHw3X08]@lBu77B&/Z26GO%YQVelFRpEd5TnQ*5Xgvei>+j,pG4$e=g&^E3d`mEIu+Z-uNY_T=.7_:q<!k*Z5'&WsndRY,#6gEX.#u>&)2nsM1eo<05cfMALNDrK]5,NCrk;8p2bCaqu^W!DCd=9'nOAmll]hr0o_gA;Eh&VL7s'[,1B:/$G=f&^i2Nc;_m^weF<l2Q.g0C7Q",
"A@:pk1jdP7H'6q-GCotaSFMoEshc%S=VDO],mF4qL/<$C7CU%-?jDN$iq@@W&M)V++6$Y:CJ-nF9?E4QuoBRr@4n)'Xw'@.lD+)HjBSQXO'7Rd,W'BV$9Z=.C*9#7E>$C0>6$t##J+v%]%Z[Cu-_P'P09$j-KcCGBl]tCer+U,hgre4h5FAZ`w#!O7v:MF99$s/[2$8g+(LENCukm.5FB087?fO_<RM)8u^A27wr4fR'n;<77gWlPNK*9,X/fT2!b]UR3wCH8`sogsFRO+K+:BCj4RuYj#T06[r$Ew$auQs<",
"q#J4.o6Zs8fXmScm[BE>B9)ek3(>=C4SU[eqPN[j<`mw.U,:iBl@r96bQYMghf[mchl'GK$X(g8G0!TUgfv`#@VGQ+DF;1Vt59CCMcAO[j@J%bbhcV2khwl6KfnF+ld_XL552K5:XkK+8#PlQt=tvTnn9lFS-D]%CfEbHfqAVN+L4LGIvCGmqdLwO_SRgQD]#ghbIn*Ac440a>`Q/*FsWnp->%<EUCd7Q7QO7Iv]`PdNHT!+$6tUt%iYc49s[Q0KIX./J=5b'=Ib-g58T=@WWsJpII*ZG`8GU!0Vwd.1jU]C",
"%B#J@#>B;)-#USF5trNB`B'MU@!GmKiJ&#/oR&_@#?Z(3qBn9<g^,-F5`R8FMe`E*^:$u#7.POKt_E;s8+D%?;gH:Dn[iJ@[#FvtFPrc]q0(BK/E7k])*%OS:)dV5)lF$j;B#6c2;h9XDYZunHC1TZZjlqt2mWJ@(e+*<Q48`dI`f+[VlRD$V_lPTs%#c*pHK=TN-#l0J3nuq<_`4GKB_e)TK/nS7(UW>SZvqcOAD'[hgO*0b18S]W`VLBB[6S/R3MpF@+%BJVG`uqdJj5S%0=/]7O_;NLFVgjsT)a`bCJ9n",
"8BB24p[@5R_SKUk#/wI-j!f+4WX!S&Dm/lP(JRND88p#keGbNqh@v,5;34J@wtjeFIKH.Q5B,,d,6!s8waujjHM9pno8gLbLCUhOvVBu9YE>17Rj=ZCo/5(kF:5vS^>1Mf).i#/SeT$i$`GW%a<G%WS)TK#eK_CfubWY]Ir6^<-r^-9/C-*j9?4?5u-JS7v$Wc!,DLDXQ.vi[`0<2W[NmNGiU'/2;F+sQ8jX:ScYjU!!8tM]8gu]%F--[cPF-Z:)WHIT>*_0MtP_L>hYwZQ4j`#/jOn@Im5UpE`p,:J&u[tC",
"_+,tH#G>liZ1Gd;BK._mtsj4k`rWbBBZ/7p<;^(HK%eW6N?V7!$%hTCJ@*u-h5@CQk'1DrIPgLR2CNeQ.l83D:DD/6R8CqJlqDtQh_Rm`o>c0C%I-.CCjM)B/n^EOcON$s!dkFDJpg0a9#3:DGMOcb.ZOnaU8eC,TTpeq$i%e5%cC;Qne%;1Z&^J7h:(`#[7v&PGQ?c1HbRX#HK?(dVS5*0:.uU?-UZesV0lZZ?WKQ*R.5H5b'7]Wk_dAW=miHu7ciCQ&&L?&rD%$&H>Isbt*mB5lXj1lASN>c7WBmJTsO<-",
"ub>]B#p;'ZkZOKkv[be;:VIp5E*I8-WXFJlw:<j@tAHpN5_`$<qp-<^K`jnQEr+G2aVivWBSAb/!LZt^cT+2?Qrr&Dlrv?IbI'eHLLhNZ;M])5![hD,`RS[%26UuF@ZNpAEtLB5K_ekQ!O'Jl@3.[16OJm:0QPN6^N%qr>dE1lR*7]h+k*QD4,MNr`Dw+l8b#0b_[)6)uliID:YM<5r<<v]1adF^h^-<^WGOfDm*:vIR[E][1]gSlLd83rrX9(?d=l[L$D3kBCRfQlLw]!BIXkC%aBRO]n=gM6C3q`^Eve`X",
"cOTepJBXJDG8WW2q:EgQ#4Ze:[prsV*povC<DENjq?tFAHK*@@?O1IV=#&?klOZeio@?tD[Xkm@I<u(.5Y!kSKBhk]gADC7mQSr>6a!w^-(:*4n!(ZWwLj4Cv5X#;Xc=(.rNQ>@JD>S/0&OJtk3^*VU%3f#ql]]cY@ktP2C,iXY?:`UD8&8Qh1`&j2,BJ@EY%U&+.[>b9,Z`C)>>.!UIUeQVWSN#`i/1B5RRUtDWE)^UaLE=t20g+*>kI>*u:q>4K#9606Ku1:$arKq;:^Y'p/'Y;NBwiEtr`Rj:i,gl%pm+",
"B-JQ!fQjsp!<Zm]Wf'*dTf?G7#eLu-r!#m+62)sD)P?28)DOO%2Z^S^EX*59r_o1#,u$(I+V#<dg[eA+/KY4G?]CuA[P(LG+PZTCDvC--90ZTC!Kq'c<:f>gi55FqavHLH[%TX^FJ*uPd<[RTT9_V=e^1pB96C<K-]54?aO4?5NH^LBNP<%Z9.cr;GbO$t*[ADUm#76,]m5:fBB:Q0:6%%dak3K]HnS7IDT--eMn*@ee&te.R%L'c_(.A#[G5a]]GM-*m%?Y-CIusWqeF:KISA9Wf!KuAv`*v.g]F'E.(HA.",
"Xv68sI,Ar*le'HpOpo,_Q>%kRJl&F6+#d&&WQpQ^4rVbl9=#V1U?D5[F/rSP+L]'8'iV$>3,*;X*PH9&^&B<Y?.=$6+:ugU3uX?m4)o+gAXaHu+h_/6U?+*dmm*>j'XC.n?NIIU(mh6pla=Yj7k*^Lur:CRMTodTO+%!b*FRY/kowFsnaL.ELSg;-uEh*P8nf,bwfM80XfN?!o$u6,lVmoNXK:F.!KXG6r)u!B9tt,7vmC[.@11_XGE._#Ib_FR(b?-a/UNZ4TN&POGKsdT0Q?gW0nnO!gBeTdRu%'31wJ@?",
"+TQia?MB1m7F<s//[gJ@qC,n6S4J;;tC,G%u:Ed;+ZB]0K0ao0@H`CO$h@`Y9va6tV7g^8O9:)H`eS`>8&C3?6/1Dr8sXEjTbhPIf0+Ktk6,0.T>V7m'X-)jX9q+.PEk7t()wK,A&Q:c'B,:JoLPjJ1OBl_<#,FU.w)R+%0K.ebXD#/YV4Q1*aid]F$>5Y8-]F6h^c2d_fb#WMWsWnW^vBUD],#aBZ5ST'e#6c^'XL^&f.7!AM;cFwNE&gLV%IP*P/MI31Iq2;pdw+HK-!C7oMJ@Dm25&ARoLX`%wQaE#*%Z",
"tE1BP`6.bD7tLHap2]/p-u,JkS7&1HNpra8>_)hRt@1_^+!,;7CB+JO]l8LBXhUW,vEA,b]l)g9gR$&-Xlakse0iLGQ??DGq46S&aCe>Sg5$;ksTA/FZG(,dTolUDHo@7lj'7>@Yb1t+?b61.F>AJ@.+vL9pJ*JVFVUBrjf<]?qE<gXBE(0!F@ZFJPQjUlah/_;C>/Tiea_HaTlKV[`Bi>t+$LpW4>6vpjV)?JYuweFXw'kN?BkHlpWjrfkr0,2[rG*^SZwGq.J$Oln0^+H@w-+lk6BCj:1M*p40>Bqt^TJD",
"Q1EeEZLpT,t-CHLU(5Xl8g/uC^'m7OD1/m?jvjQ=Jfdaa@c&S7u<HOQ17j9ULKLO9ob/&4>@kde,'un60:f3L2Wls]1m90BDiXi1T`wUT>!qEJdF+t?AOmlOsmPi0#Yl5WVvF,jmluU?0`35k6QA-*G(V$V<<&^K4Y4hTX_oU1?w:ClGc'ZA+jl)`aCeNJK9W$lMcl*K0Y.gYTTQsJUuU9NS/pT1:LA#/(I%%Zc4r>@K<(I6Hpd7jeDD]KN[uQWsMTr1,vTl>[n;=co0(J@>'n8idmvS/_uFm#&CAoCP//!K",
"pumdkC8`6:WepK?VP+e#8!]>@ojT@.!-E7m=(f+.^lusJ.cA9dJ0g&b8O.=Ca,P_XfM,X_V(.bN4@5j?Oe`(4cw%-,F-+*]aV1JYg?13sk,OMq^T1DrPJ^XfK`sJe8ZgHMq7ih`^C_A7GgjcT,3di.OT8LBNU#OgBv?rr,,[=?YIvnj5.6R0*f#YC#8`;n7OVT<i`v^j?kIGEn?*4iS8==$vjqOpshZkqUudRo0e,)%%o%g8*C9593Eo0<'Gj7$3E!#pg4>F@5593COsJ(*Url$gcZ]_8,@g5$W<0,gep&>I",
";;@n?(SoE54:k.CLuSBavab@rOBa;6YL!N.ng3X(*j^_pW8d3$;eRO[`Gj4i9=9lD]8r;.2vw<XeKSk)AHbZ_K9H,N+h2Jn.O@HdLuEd*u155K`+[s>,2N#Q6kb=+,q#<:*c>c<h-]&ZwI!AO3`e+:0E9r&7hH>&H,Y(s!jB7:g0^+`l!TRUkQ'7k/<#Uga1U<J7]g9ar0mZto&RIq(YHq-e'3Chs`RIW72Zn&8,rffCe![50/o1bgOX9mVN1::q*'<A!v>wPBKjoL2MiBqh8Qk8?o9M!283F^o)],^@4tGR",
"@4s:Y/`2mP8YIfD-IN%A((-ZsTFhId>2>Do(OL<pvD!dHv%[[]=MnY@SVYv_).Q?tZf'Z-SJ&]ie.G?ZIE>$%im:SZTE-FF.sV^Xd=B7XkKXYG-5%X.mY*S,S[aEFt?$6@t)@a[m>Y8XmObJ^TU,(mt96%fFSbFVb7=8^pE.;3A.bL:vnK0[cFT_pMu)OLd,AC=RSAOlLu(cI,_8v_rT;RX^gt&<.wEcl*p?b>,fH-PLG1-]h&HQCIW.4)(lQ=pg<to3!:oID8G]h5$WiaROVJeF#URm0D^uM8rF@8l.B;#W",
"8c+*CtojnHq?'_WsWauJlBJ,A<([hUUbX5lOvKYdL]=!`'kA>XrEM(T[p&;9]][(Qa:*I&wsBG`=n$YG6c:VXS`]6XJw;n-'``)6^q7![32FYDwX8UNgc9O1]^@Rku2.1/1Wu+)m&-#33bei<.CJbX+l7)P^pi&7`(aq+oRv.PpUB8SZfHCsu8gi+3E)aP*5I8LahSAenV;Y)gUsNolYgi*=kd2:%L!$DE[Cu<d&]MD?`w0$.uRZ8jVNbrHnn$#qO#[#42[$]/^%?K6^Jv&uf[Jn:%[(/tR+p!JWo(b8fcj`",
"6ZDt0@3m[,O.lB3ur8&F*uc:Z@4WNCJ0(DhbX`@@cI)RBq%e:YZ&hnPW<*qI@&KVHq?di&UB9i>]io>L^Bkk%rR_.07IAm`mtckeXJ5YFnM8hu$sa()hbt>t@grK9E9lE(Fge`qkDi$[A0Wwnr1MT[P8Rai'aN9<&-#4-qJCT;WGq!<;CSg>fN?1QL:;&(uX3Mh!9tfE[&6@ngCnJ^t;J5j:`G>LC7'uUdF^uO#H2(HVVj2*efBp9B=,r(L*'X**q6^*QOI@2[J#R[4l*&-o_PZWCoF.QAtH=NUhFBV]#E/f",
"B8PwjU'glTfmei97u@(re1[U[oMvm3$smnP[ZT#cid&Q<mB8v(Dbrm,OijZO+$;liVfbr%LlX)!>5t^?mH/.2#WuR/qTD`-l0XRNX?;6PAL/cP=5_!=i;rrgW7?FFFP34+e'ne=KO'Z(?YUIoQ<HS%>!F8#Gq74T6/wh0#`UwYkjFWpV=2)3[rNFs/`7t9%>Nl[GdDTqV@TUi/S,vZr(aQ+or&P+]*.E09gKrXi01?>-=r.]u2[:DL'NbYcEO'DkK'Y)5][;q&'77$*RG4>::9h^#&mI134Cw;uScqHA2[Od",
"%T,6AFSD3.Un(Ab]I!8Bjv0F:T_*qI@3q5Xn(Pif+YKes5BO&#-?39mg2)4!AIs_%#RX(>d&).WAefB::gTKB8pT$3PkJ[POL%v(a*I88kAo5d,vp2!1f+?e2b;1%c0+mmr>3g>R+Z+SP?RK61egS7p#O%Co-NS_eAAQo8&ITX1@=4XI99J^^78Dsd#0a(<g*k&P1v=CY=X+do9_Y%)rV_hc[DB?vow_>uB]XbG,=qIhfeZdGZOitXm.Wi;Iv?EW/`PCw8q;05P@]V4cC@-//;JHHUc=$,Vc!aVMl4Qmg0tX",
"Av6)^]nNuQh0XY0-VG#6do5A%D$o3EX.;12&X,>7D_-W^i-0eb7pKun7)X=pbYX,3O^DC]Q1)3*gWbt.Dq>_H/^lZ$^7t#/+lf2Ka0?o)1d1.q^9VL!)SqRDwMA``[[rZd@XNRXc2-KkplR#]d37>,2<,8Ev%8=Db=7Hf8(7ea*GdN7/!w%EZp0?eB4/0m^%5uUXG6]QGNv_se;-74%QEQOl!VI'/;*/i1)R21qM##0Z$Etg<?05sCUJ<=Si>%`TIHtCU)P(AmqIs1!nh)egKc+eu[nGj0PMqR?t5c!hvbYT",
"<7`&Yh@eWkBw!0,<qOFKN:qJ&8Y]?so_[U$.5'MHv.O@'e2/`)d9QlhnK_:#`Db*(hIHIp(+fglIRUm<UVU4t9f5-i#Pd83v]Zv$jll.BHl%qoAwI?JP+$n4E6<WX$<&u(@73H15_)jRmJ-c'ATcKiipB>KwdYT__^,SY]NU3>pLUd!ph*S,noEi&*cbqH'85AT7ssQpPAN)0d*-]qsg2N7+K6'1!M#YD4U+L).LZ6(NZ2Af@:n?rX=1=[WUHF=f686RdZL&27@:F9&V6!Wve)ELK$#Q1Tn*67,CSfdU:n/'",
"gjM6%X%a&/lOV@&?itl,b&'t@nSMlG+$VTbd#>W^6.L63@cJIq1J.oX!)&I+`vl;(8`Kk3LSEOO5A$-`AvSFZ)i$444jG:@wu?v(7o;m,[%.]CGWI)0P!7,a-:O==$DILu(#N2/a#FGj4B$P#*eB%eTY*XWYGnONX@uvMJ`4/IbSN](#:MKg&?bk89UVPRiqfQ,UVcPXR.wF0ec-;0bhN;aY='FtrZ$P$cH;jA3POo#HG&U+IFr5j%_6O]?>9GHR%+Wa[+jT3W+V7[]52EsUjU+h$Wh.j2NgYg)vW.bHd)U+",
"n.I!pElejA0]><A_<bW/ETmr>0)spH5kP(?VgI4Dbg$i*NFag]],HpY`SW'Z4c4lP.,^&341`S-GQ]m/EC^ZdR:aeWH9glgTNZ(iCO:3,0Yfti3#4,$_QdS([<?>7!kTN>1=:Fr-P!DjFvad-?oA^AX`+fa03T>C/B0fO6]]=.USQ);G';ltqa7o1Ti!wYDo'gFr0ON*%8AK('CgS>7jR7:Fi(X9qo8%J3h]X/e?afM<F_%`;aTP(*(d#(;A8'b]C>nT@@voS?+tP14:6[op)f6d#/q&]P*F?]eW`KnJC>O$",
"2=v4*'_;RGBk%N4cVP_-][ri9[B4PT#i/7o&g5E,q2>_or5qq@eXi]7I!'3D[s$=.&U7;4FJ%BY-YJ)HY2To[Z%jKghV@<!9htu$CE]S^`q;:dk-5YTd@g%RC5Oi)=fF7<'MGVo-IXVQKFEDX1LUm`WJ^9r+gb.-brK#$:G:c?gdZ'Yb(pK)3'%6dNLV.J3*wqRb.UFP](OE(ih;G/$X9_d0/djWiUReo:`wV@VIjHJ`c[cEn:lKOshg5RFQ,61A9Lw@cAu)#+d<A=K.v;P0<_#HK+fPL^H-!M=S5iKn1Xg!",
"_.Ya3S>ng*oJrcVSD`984?_b)jF@=DD)#_W>%[vp*i$plbjsUKqfb^q5&,:3E!v4>Q!tcVcD;N]+2Na`_!VdnT09p$1,`>/)#@GB]bX)e$kv0>ek9_%b1[=h]!Ck=HIh6!4QrwQ,6+k+h>fI2!Ml-*:gl9U3AMqQa>QRrQp;(0cfk',NL^FYf2`AKZNuiA#Z&IuL3?]10RHY^q8so[Is;m<f(UYGk$v,]DOf'JUQt2EpL,;QuC7?J$ZK5j[:U%jK%?]f#<4<PdTjfMDD;'b**-IQS[/?$_<.;8YSL1hj5K?T",
"[d@$Za62nF;eJ:,&:MAn!O4]WS)Le7Vu#2uXg=h7W9A:[o(rZdO^+41W5h`Q)![YNvA3Btvr3?#Cw-:@emGed!FH>C@n]V;gi7IP)3QR3Ht>j.gJqpKFuGv?-ITc&u)'dqD(ip/%[U0>$S<<*#ZhK)M/'F!LcB9`r56O]Qa*Dpl;;STi31nFQ5@fM.ptPXLHAM3@?veFWFPo[j1QRifQ#/>'Fpt,os19gkY(ss,2W:^UubedqKt>7Cik/>!!avLB:1fn^Zn;M/voHJD<^=n_P[Odt^c=RQHYh3X4k1@EeG/>",
"r0WMJQY+4CkOBb6B-vI3.TQq/q(`aKIPX!^9&3FZ`i1&1L-Mp.v&(+Vj7&otiu)obW=6)-52p/plQ-?U;KIw:%Q=_[t,S'4Miac3qQiaZkq5Kii8r<BXhJM/L,JV.:H!5JJwq`+kLL<as44O^B^DitEi27!''(Bsqsv#C//IF&.@M#1*n09Qew]C1J=aX&TAS#*dNmRb:3^uHb4,D]/c<^1m?J&nX$q/jg_-N*<Mi&Zk@$wXh4Xt%q9!5Tjc#lhZPb%[#+f1CFP&u00%/N+^3@Ri-se>qJ?-]mP(h$fhQ7!5",
"/X#4ebrlLVb;K)noF,'4[2=k/0vE275nOWXP+KfM@0OMC5_E%fo?pgDcv)1!OIloqhV-(Dq)iddb[un)(v!<6`XQu?#VIPZn0XcY@VbAXh;i@kps'@3^-+v@OLi[hDUp[7UEp6pB^oB0RjT6ChKYe$]-@51)RFP@)^A'aBbBL$[Z%3bf6-M/@(<P_4UdMX,gC?,kX?f.4:r*e(FOjh'>7$<;=w2NDv/GMGnrIkk->:2%Du=COC1obVpn=1.%Sej$$Lp+7'.C%_P[`-?-TGn*'tOjV&$X?EgK<0;s^c!YQfl*",
"2<RM[@9-n2lha?X^]9,EjPla<Yju$jZ1DYHPX90Muw$#&'#P+Lq2R2I_*dHsk7)Bl]ZE@bnZ4V8L`<`$#hUwHw<EcRu?>5HqO?e;wOIl'!q]-L%j-%+i+$-KCW-+#kHBeeWS5W@4^Qn%AejQ5.shZf(w.rM.K?BYPc-vT?ng&'[$PXHhnLueEl$c&)^eg7fCtDg;26u'+RK7BX/VEHZ-5:>=9V(.vci<?PFcD=JS4Z&M7wd$VrRN!ZIRJSv.4&(%FPo.Z,4Ys,aYd1b*(.Q=scsAr7G9$:,,(4-pw@Es24-'",
"M<@Kd6Cga)kMGYM:9nqXwr&`kM(E*+?iO^MZu27%#ZlvdLTQE[1Rh=!cMQUIL:2<]B>+c`@`4>V/]tm1OS0Iota9,D4KaJfj)Ya4fvm-20?eiDNYH!EA^UF4obfNDK>lf9#--[bD$^qYQF/ND>B*qDQ,*[^O8?wB-(WIWwL%S<m9wr0p_,RLdeRS*F4&O`TF8?8RHUeq;dGDqFil+HTqZ/[5vmZl`UYp2X038GT4ep&5c`0Ovj(Y%s$2S$I)NqOYN9lCi5&@(g%Qc4+!$l*q!8neMG'ND[hJ'ptKUUq8G#E=",
"!Qv!d;7FcqbT.T3Jdh=o9os31<E?LIbj[GWNjR^npPvJ0.`$q2elu]ZL;8fLQ1-7-EE6B`0%YH?ApZPo%b[BYKl9N>IE1hf:Jwg%cRGr[l/Uk&BDn-gWKNpW]0Z$<BCaNCEl_>5.=&-DSm,Z]oS&+fc4hgrFjq2AJ]QiYDue_t_S#3:pomsiCIJ#,.Q)*@9j9-?4i8(_!)]1%uua!#?D@X;IXw#6H?#;&%JS?Vi1km'o9@rO(D*2]4t*j4VH?<VK<j9a1ZEX7Uclr$-wYht=QCtnkPLYf.R!>N8v/Yil3:9?",
"0l[s0!^5c6PJE<]#'_;h0/+.fHJN0D<N2&?joM-NX!_L'TIEZJTaZoiadej:g^df/]rB1fUcuY9[!a5V2hL9t#8nSj`?G([Z*][#GqB2ZdjD[Nfm1k6bVVAY5#gr0-Q.<WF*2wKQIv51<s1j'Q<#!ShfOS4_K^LDZp'1PHr46H4)PhD';:sYVI+(tJ;0!S=&fE;)^nT,Y1Y7hY1poMG1SY[&3@a5F<A4q$k!]_h;Md5Qk-m`fHg/'&UkI-)S[Vk_u:d2+>Q$a+PpNS.w#6Bwf_(]Rb_fjR?B,5HU`58]_^/m",
"hWdC/k$3nOQ;(h8Y@j(D_UocO/5+H%UvUH'^Z6)_:fmU-LRa#6J@/TOwM[N^aVL<a;[CM[1FQA4W8n'g@Yu=U1.Ma.om>Ma(>(imQc.!QNUbeJ5waIGL)nrCv)'('L<`A>0Zk)_,MUP%e]Vvks3D$8vTe'N&X%LU)+;4$RgPR.HeHo!1P38RCSwm`UH_Q/Q4E!BNB7f7d/`$1U4Ph*a2l_;n+IshR/IW=8TQ+4<SVsbS`!;J1?#--$`w!^Le%./70540IZiC/<$N.]^eio[4b>m_>***-VZ0H'9-+E6i7PwL",
"cu_vV!h!JDN'88`6'!4[95HCZ<eWpNv`(bl.un9R)*Dopn*$MJ%@$4k]+j6tE_A$0r7qcK?_Hl7m;duY9m+afEQ=.=/rDY#uvE4K2:#K&7AZ+U5_>NE.`B[5>KduMNv0+S[,<2%iT*HnHt.A+Ib7ZRX!e#$16-%6/Wr>57;]dG@0MmrDu;O@caDH9t,#X'En/[b.$Z_+j@@@kW19AmQ>knJd2/Z8hD^XgA=K(h8vU`o3?!d&Jr*-F7%1NUD=PL8w7TZq;YA!-o^'G<<$g/s:4qFV.L9ur,^)a;!=D'-@WTu1",
"jLK9R`s'F#G?'c65aHd7YsR&g'A=DIh8F$*7Kn8dBl@(D]607Ks]Pw>l)Rv?)LYGC^rPwGkwRO:t,/KCZMvS2th+]?&Il:3em9VUakC>qOL$Tl=cD&=w!(D9+U1*o7+_6XGbE@E[HkH0S(wXB'QWmg0OXV;XRScjPO==638Hd=u_#6%ZRIIOQMVWU._/?h5P@YDYQXW9%!)7t9g9djbFRUU[5?b[s8dwdi3O]?W4a]`2Qs7WrAMSdcp<l,k*f68gBXBbvH&vWL=mJ:3P2P`R5,-[Wbu5-w9qGUh>8jeT(GNS",
"%aQ;1jVjiX/t.r,w.BF<mkWQL]kjd2aP@a4N/DX!GP,o6_d>P#?3Qlr`DqlBFm6'gw::[,]hNt8(``9:I9G0krT#:%?MBuGn@>jNl=3Bpq!1k.A[P!!Sw$+b'O3E.FbWQ0+b>PnJomP@(bT(G,lO/42,9!!h:qS*qIkLLl&&@7Z'K<N>/V?tFIf/_Zf_:%YDqK)j;<DRI9GuN:^OksvvR@$ibT/_3JSX!:pZIc'3sq:`%8BIJWQvnMX1bE%LXw?S;go@qsWq_g.k068]P9(ZwMin7%RlLH-@la3jgOJT3q/+",
"Xsk5cE6q85&?aF^s%1BBg]@sX/m]^=)rV&.qd+:l.S>Z*mk=3BnFa<D+wlsb74pag3&qm!svL4.&ZqZ!0D_>d65#h]2b9$VnUjqJgtlqWV%!f6MRLtk9LEg[P>'a2DS@;/;pD3W[S0hgTt7QB,'f_G7gZ14W;H6%*I9R@u$VXOpp`T%j4jELhQg`o`tb7<cpV[;:A@63$,BZgnW;@:=4l5PVP7Pjq(SOaFKA46Q#`Lt?6#ch>&C3_^6Y[0N4&f;L176Mwj3-0=vbdO5sSOA<Le/500WX-F7hYSqu0oam`gQa",
"#/bYOVn%=5[eQ/VMh/fIB3M#s8us@_CkAHkB9LXDs]@eK?_Xj42CVBKWs43)?D<S4wF5.6q6Ywk*&q*;arq-`elm>&YlT26W9c0?RMX>JrwK'-*n>BA#E!?+76A,(16,C[U5*9@WC/^^'lw?:S5P3jvDp.TiUE`,chWt22i/d^GCBgW_C`wLs3',8gVL<muKj(-AaM-oc'a:j?IT'NhKqw]oslL,_wE$<u*hH5g*m>>-Z;A@5(VLr2V,5#,Zf?Lei+F2?q'b_`/ofQnL@J`Z0a:=S$%_/&7Eolv]n]+NF24i",
"BNEDEa^-FRErIT#'W%lseUB]tWd0ISfC+VJOj`$1=[b/qtviI7bog:</#'3Y^S+,;,&7QTv'R+C)D2=iUi:sNO*=,DK2k0;Yg1I@/U*'=DG#E=)e]GJ:H4J_k)iY5eG@Ne5G0liVENAV(1Kv,l9X(<G=>p<gR9pg,hMXcjoc3G_vPvm/4wf;_#w]5>B=*R0oXi:9ArJeLXTN+Cafi*P/erU8'g3?j=MKSP%@nP%LnO>,^q9s,9I6^q9HDF>uUrB;o5%_uf,LG`0wqiluU#/>j<RPatDS)&pL>gDnf@-$8:*?",
"[lkhRIr#7ALlh<@EFf-?$:vr[Ivrp?*!lWEMA%9A%?0=8R>>/>bLMib:+^C@qTB&Bd@N9B#GJ)BOt<LBZo3t4j5[DY3Ti!YHa3DY`/*fYNIr`8L%v!3Qi7Z3Kwd!3vWj!3h]f_/=*>aEslDaEqndaE`)(aEhAn/>[OZFZ(c1s?+.L`?(r]s?VLM`gj;h-6rG[T@rR#T@Jdim_;Cnib5;=5/_%3=I.2oapMnV;i%Hcs1j+H<.g=(AEQ$vurncdBbJh>5CNV]Gl07s-?T4@HCO5PG9*d]$M/hAV>c6iFe:Q1!g",
"VoKk&C)L>M8W!+3wI`$qW%VM$UKW0kC;0Co/PM-eAd52iB)uon2!ap>G.@Z6mgl)nci@46t9Hc4^;TP)s8enBJt9teVDZ3S+7uo-bwU5%X4<QX$.u6FjW4;&c4];LHe[_*i'-PA^,bg81:t5qviDn6BP]fn-oI!Vq:YH%Un/[^b[0[l4n,o`os>hC:8%K-AOXY=<Sqa6huA<TD9*7oI/LYEfn:keqG8[&pa$9$WV`Bpt4WVnNT?5EP5DD@DIX6U=U_a7E$8TJQjO>Mi,C64T/]h+ipju,C/5k2f-dmcZ8okn",
"Y@o@+Ch$@,*qdE9#`1mOR08+<dccmPuVPKHsfF5eRC4gU)%,-9PW51C/fO2g:Gb[$q6AjHlk,`f3ps^IPOk_/[TtPEi5mIL32Xwbr9@#l409U3dLR#3XK+Th=1dnmH2UV=BI!OI8S#'Mn=_(PbbunkbH;XNARsGZ(3MhSTqhB'jh3AXS'qYrLN&v<Ua0;Z#_+$tdbNm+.GV$O'X@-GBUqsKM_ekSmjG2UYd1Xm;]3Zs66`gqWbj''Qr)hEi2w;r,ZofmQ]Gmp_sJl*U@j5FL`ZgMjkq]DqDqN8<op^gustpj",
";*OEj]Sch399JM%'>Ee&OUa!3Wc<8jZk2);Cm)[c.F.w2%X'E/TtCh3l@pn6*!d^@Ut.8<!(8&9Ei:l3<CUcO@9bm]dt.k&Pv(4mIHG&uYAo(l_e_k&EpeS`5dG-O@bsQP/BdidQ8m_:CvJ=doh*s0u*/6gs!2nb1ZH''%.G/Wgo_bdHF^(9HjeF^?@C35w3U9^SKP.TRsdm8m.)8XL[pR'b-1ufZEgTIN5;b/Tv/l0r7fV9BkNRN?,[mRKBT)]A(_C9_nq._,.EvYOP+4I'N<Aa:S!rN^hYa;9Bh_WO&wnB",
"8/;=3G,@KU>`&`_t!IgYZXF'Fi0'o>b5:*e+SI^f<G(<0'Ym3HP<Q/sGd;hVlEv)_?a7Af+s?/4YmMBcH,($VJDp,AOlHKpT'lG?-]4h<#6F`MhX-urKWUDCTM0oC(UIIXR@scaQJZ(Ulb.GMB7VkfmgW3clwMh<Crt6JrCg$Qo-S'Csm$!BHRUaiNCVwB`R0Fg1k^dC+(gaRn0k,1/o#q_Wg/Lh&TwFU)*Iki3'_CIK>ZSmD'e:!UFd>(5E8LE6Dr-W0$.g8Mik9TW1<2rSEV:=]8KODvb6fafUM44D8jd1",
"$..<COU[,u=ZlRf$u<1=7-tpA?-XQ0bDfFrFO<DT,,-4Y3nZ`,$T@Y;)k5eGY<ph`$jg4-$f*AgbXa[Sj)JEo?@q$]23`Xscc5iBkLlpWZ[*'U&miAmn%Zv44/*LrN<gaR8FqFX-goiLlaXAb9R*ik8FsN`W93sfw!RvW%99/hJhsF]L#FwtW^o^V^JX5I>Hkw.>1ZT=ivZW;Q-<.Ta)!?VE/ao#&1%?&1TanUcWi:UHkW4#iLuA?QG&:%lDKSEW]UF9ivM3lkqtYU@H*[5OGk`&3)GXc695-Q8tB07C#4^d",
"9U9k1ePs+<TN7XVoC$l/P_r(NE!adY%e&pQBeG6+;v3t)qfm[L6M2i)Or*HgOjuvD`v@NNf1+iJIon]Dj/Lq[c#Z$?QF>AR?[%v+Sv!]g@an18M6!q+2<.04m@[L(nP^9YMH+!M'-E+)UJ!(!^5KDBuX3pYaq^B:!5TD'k&b2oKCa!p@h3@U,cB%LZG#+P<tdQs22Z;]fE]ah%@]H^uL.I$XAa+SAi37i;M!sOqnkPr&qO!`^k:bh%l^ebfWE%u<'>h;D4B_G4#I3r*biIur4BZlRatJlvWuTdKf!nTkdY/V",
"On!K^1=Qa]%)8N4LmrwQa[p8]mWdb?J<C9n5tVW9k<hR?X5MwS.*DpUak(@MXT/_8N7>RLQ6Hb*%%kI1!UrBQ8K^t_GQKJ]9Bv8Pb'ocU,WhCABrbr:JIC3%Lf<E>$b7tLSu2SM?EsK/,I:!BB(^S@Q.!N1UP1P*&]1m;5gnGNGKk!$rZE`FDNJ#(Bq1$77SJNE+IBa+/tgJArZb/]tJltQ6w<X<;T9_iWm7FA9=CWPT1@s+c[!ArO+R-+$4CkGO['iai$+X#<QsYKg##5aZwPN`<[X1f%k::L)Nnwl[N[.1",
"XJo49)7=MJkRM/Q:dp2mK17>h'Sv9r)[/*Gw9c^)&^4d+bK/?cO[EpW?jZ8YPQj2`!#8@l[WN,:i%VqllLdV0wrNCCd-Y[#u/#lJ^@%weH>.p.sW]#Eds$O_#;/*e0E<bls_3kaLuXC6&$3]OS(LQtQE_.m,MY@Q'-<Fu3o'*$-fHZ!V>a/_.22^0fHD'_'c:UCht(_>A(<Q:XUjK67X`D1MLhO.hHLgB$eVaf.IU#KKN%Y1Mn]:nUT;-d6(k&kfurqR5q-jHV&:^l@(gO5]1X`,LiVV+<>BZCoG0Q],)g;+",
">/h;st?#`+]_OTV7NmA3jc;SSCaQ3dj39+q.Li>fiuinChA[&@c55i$7LJZN]HXlcS<S*g5a']L7wtdV`%gK@,fq_`kfN5q4/%9#*)c9.HYwmbZs_)I@.hi!m1G?khvRqB@;=Ad%Cqij2Jb>Gp0N;+ES;C%G_Q0)SRKiK<&H=svuFw1Y)+qq9CAiB*S1DkVHfALntRkQ,2v,]Gb1iJ`ZS>I:XIXAlGho>vqZM],(AO%LSI/EiWbbRVL63KL[],Q7Pd*(G)s+89Z(*;um_E=M9BZc!d,7@_vW_6$Z^(#LkokO",
"BALtJTSe]PH'8BBG:^A(v*^(#KUJkgl4v7Xee6K$P^>I]K'iD&j7GXjYj962^K&LZQU7&/w-i/6%>>>NsV*l,,m9w-k'<>i1Ktbad!3]5XFs!_seM&Xf5$NWT;n_C<UG%=T72!`D/qG21nsk:)JbP#>ehFY#t5^[dFHTkoUpCh1=WRB>Wiw:`=FJ'hUGC..'sMU!cj%umoooo"
] };
}

/**
 * ISBN for Sheets and these libraries, which are compiled into it, are under the MIT licence.
 *
 * ISBN for Sheets
 *   Copyright (c) 2026 The ISBN for Sheets authors
 * Rust standard library
 *   Copyright (c) The Rust Project Contributors
 * bitflags 2.13.2
 *   Copyright (c) 2014 The Rust Project Developers
 * cfg-if 1.0.5
 *   Copyright (c) 2014 Alex Crichton
 * futures-core 0.3.34
 *   Copyright (c) 2016 Alex Crichton
 *   Copyright (c) 2017 The Tokio Authors
 * futures-task 0.3.34
 *   Copyright (c) 2016 Alex Crichton
 *   Copyright (c) 2017 The Tokio Authors
 * futures-util 0.3.34
 *   Copyright (c) 2016 Alex Crichton
 *   Copyright (c) 2017 The Tokio Authors
 * isbn 0.8.20261102
 *   Copyright (c) 2017 Jihyeok Seo, Philippe Solodov
 * js-sys 0.3.107
 *   Copyright (c) 2014 Alex Crichton
 * pin-project-lite 0.2.19
 *   Copyright (c) the pin-project-lite authors
 * serde 1.0.230
 *   Copyright (c) Erick Tryzelaar, David Tolnay
 * serde-wasm-bindgen 0.6.5
 *   Copyright (c) 2019 Cloudflare, Inc.
 * serde_core 1.0.230
 *   Copyright (c) Erick Tryzelaar, David Tolnay
 * slab 0.4.12
 *   Copyright (c) 2019 Carl Lerche
 * tsify 0.5.8
 *   Copyright (c) Madono Haru, Jason Siefken
 * unicode-ident 1.0.27
 *   Copyright (c) David Tolnay
 * wasm-bindgen 0.2.130
 *   Copyright (c) 2014 Alex Crichton
 * wasm-bindgen-shared 0.2.130
 *   Copyright (c) 2014 Alex Crichton
 * fflate 0.8.3
 *   Copyright (c) 2026 Arjun Barrett
 *
 * Permission is hereby granted, free of charge, to any person obtaining a copy
 * of this software and associated documentation files (the "Software"), to deal
 * in the Software without restriction, including without limitation the rights
 * to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
 * copies of the Software, and to permit persons to whom the Software is
 * furnished to do so, subject to the following conditions:
 *
 * The above copyright notice and this permission notice shall be included in all
 * copies or substantial portions of the Software.
 *
 * THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
 * IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
 * FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
 * AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
 * LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
 * OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
 * SOFTWARE.
 *
 * This licence applies to unicode-ident:
 *
 * UNICODE LICENSE V3
 *
 * COPYRIGHT AND PERMISSION NOTICE
 *
 * Copyright (c) 1991-2023 Unicode, Inc.
 *
 * NOTICE TO USER: Carefully read the following legal agreement. BY
 * DOWNLOADING, INSTALLING, COPYING OR OTHERWISE USING DATA FILES, AND/OR
 * SOFTWARE, YOU UNEQUIVOCALLY ACCEPT, AND AGREE TO BE BOUND BY, ALL OF THE
 * TERMS AND CONDITIONS OF THIS AGREEMENT. IF YOU DO NOT AGREE, DO NOT
 * DOWNLOAD, INSTALL, COPY, DISTRIBUTE OR USE THE DATA FILES OR SOFTWARE.
 *
 * Permission is hereby granted, free of charge, to any person obtaining a
 * copy of data files and any associated documentation (the "Data Files") or
 * software and any associated documentation (the "Software") to deal in the
 * Data Files or Software without restriction, including without limitation
 * the rights to use, copy, modify, merge, publish, distribute, and/or sell
 * copies of the Data Files or Software, and to permit persons to whom the
 * Data Files or Software are furnished to do so, provided that either (a)
 * this copyright and permission notice appear with all copies of the Data
 * Files or Software, or (b) this copyright and permission notice appear in
 * associated Documentation.
 *
 * THE DATA FILES AND SOFTWARE ARE PROVIDED "AS IS", WITHOUT WARRANTY OF ANY
 * KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
 * MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT OF
 * THIRD PARTY RIGHTS.
 *
 * IN NO EVENT SHALL THE COPYRIGHT HOLDER OR HOLDERS INCLUDED IN THIS NOTICE
 * BE LIABLE FOR ANY CLAIM, OR ANY SPECIAL INDIRECT OR CONSEQUENTIAL DAMAGES,
 * OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS,
 * WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION,
 * ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF THE DATA
 * FILES OR SOFTWARE.
 *
 * Except as contained in this notice, the name of a copyright holder shall
 * not be used in advertising or otherwise to promote the sale, use or other
 * dealings in these Data Files or Software without prior written
 * authorization of the copyright holder.
 */
