/**
 * ISBN for Sheets 0.6.0
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 976b0e23338b50690761812427cf4477d525473eb50a394d452ab4c8ba72cf5e
 * Content: sha256 b832d227b55d5af88fe3358855357a68426471a0229ef10de3775c1b0385e74d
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
"use strict";var engine=(function(){var sn=Object.defineProperty;var qo=Object.getOwnPropertyDescriptor;var jo=Object.getOwnPropertyNames;
var Xo=Object.prototype.hasOwnProperty;var rr=function(t,e){for(var n in e)sn(t,n,{get:e[n],enumerable:!0})},Zo=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of jo(e))!Xo.call(t,o)&&o!==n&&sn(t,o,{get:function(){return e[o]},
enumerable:!(r=qo(e,o))||r.enumerable});return t};var Yo=function(t){return Zo(sn({},"__esModule",{value:!0}),t)};var Da={
};rr(Da,{about:function(){return Wa},accept:function(){return Ua},check:function(){return Fa},compare:function(){return za},
convert:function(){return Ba},selfTest:function(){return $a}});var y=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,
"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},_=class{decode(e=[]){
return decodeURIComponent(escape(String.fromCharCode(...e)))}};var wt="0.6.0",_t="2026-11-02";function sr(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var ir="#ISBN! ",Je=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),sr(this.sentences[e],n)}},G=new Je(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),yt=function(t){return ir+G.say(t)},ar=function(t){return typeof t=="string"&&t.startsWith(ir)},
Ce=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var[Jo,Qo,es]=[0,2,3],ts=2,[ns,rs,ur]=[1073741823,
1073741822,1073741820],cr=new Float64Array(1),lr=new Uint32Array(cr.buffer),{fromCharCode:an}=String,{from:os}=Array,Qe=class{
constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(
o===es)return s===ts?e[n]:s<ur?this.shared[s]:this.withNumbers(s,e,n);let i=ss(this.text,this.at,s);if(this.at+=s,o===Jo)return i;
let a=o===Qo?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===ns?o:e===ur?(
[lr[0],lr[1]]=[o,this.heads[this.index++]],cr[0]):e!==rs?G.say("formula.and-more",{items:String(this.next(n,r)),count:String(
o)}):(this.index+=o,os(this.heads.subarray(this.index-o,this.index)))}};function ss(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;
s+=13)o+=an(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=an(
t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=an(t[s]);return o}var is=2048,as=65535,us=65534,{isArray:fr}=Array,{min:ls}=Math,
pr=new Float64Array(1),cs=new Uint16Array(pr.buffer);function bt({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={
row:0,column:0};s.row<n.length;){let i=new Uint16Array(t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=fs(n,s,i,o);r(a,
s,u),s=u}}function fs(t,{row:e,column:n},r,o){let s=r.length-o,i=0;for(let a=0;a<is&&i<s&&e<t.length;a++){let u=t[e],l=fr(
u)?u.length:1;n<l&&(i=ps(fr(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{units:i,row:e,column:n}}function ps(t,e,n,r){if(typeof t=="string"){
let o=ls(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(s);return n+1+o}if(typeof t=="number"){pr[0]=t,e[n]=as;
for(let o=0;o<4;o++)e[n+1+o]=cs[o];return n+5}return e[n]=t==null?0:us,n+1}function vt(t,e){if(e===0)return[];let n=new Qe(
t,yt),r=function(){return n.next([],0)},o=Array.from({length:r()},r),s=Object.fromEntries(o.map(function(i){return[i,""]}));
return Array.from({length:e},function(){let i=Object.assign({},s);for(let a of o)i[a]=r();return i})}var hs=1e3,ms=function(
t){return typeof t=="string"?t.slice(0,hs):t};function ds(t,e,n){let r=[];return bt(t,e.map(ms),function(o){return r.push(
n(o))}),r[0]}function xt(t,e){return ds(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}var fn={
};rr(fn,{Bridge:function(){return fe},Note:function(){return J},Sample:function(){return we},SheetCheck:function(){return Q},
SheetChoices:function(){return pe},SheetList:function(){return Te},Table:function(){return H},__wbg_Error_208446807d0d1e30:function(
){return gs},__wbg___wbindgen_throw_4c88d8bf264fd984:function(){return ws},__wbg_new_37eb45aaf5eeb820:function(){return _s},
__wbg_new_cd4348290afae586:function(){return ys},__wbg_set_d2d33b52458e984a:function(){return bs},__wbg_set_e4b9a833d288759a:function(
){return vs},__wbg_set_wasm:function(){return Es},__wbindgen_generic_0000000000000001:function(){return xs},__wbindgen_generic_0000000000000002:function(
){return Ss},__wbindgen_generic_0000000000000003:function(){return Rs},__wbindgen_object_clone_ref:function(){return ks},
__wbindgen_object_drop_ref:function(){return Cs}});var fe=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,
mr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_bridge_free(e,0)}detail(e){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.bridge_detail(o,this.__wbg_ptr,e);var n=O().getInt32(o+0,!0),r=O().getInt32(o+4,!0);let s;return n!==0&&(s=nt(
n,r),h.__wbindgen_export(n,r*1,1)),s}finally{h.__wbindgen_add_to_stack_pointer(16)}}header(e){try{let s=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.bridge_header(s,this.__wbg_ptr,e);var n=O().getInt32(s+0,!0),r=O().getInt32(s+4,!0),o=O().getInt32(s+8,!0);if(
o)throw E(r);return E(n)}finally{h.__wbindgen_add_to_stack_pointer(16)}}header_rows(){return h.bridge_header_rows(this.__wbg_ptr)>>>0}heads(
){return h.bridge_heads(this.__wbg_ptr)>>>0}inbox(){return h.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return h.bridge_inbox_units(
this.__wbg_ptr)>>>0}longest_text(){return h.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return h.bridge_may_be_same_title(
this.__wbg_ptr,e)!==0}constructor(){let e=h.bridge_new();return this.__wbg_ptr=e,mr.register(this,this.__wbg_ptr,this),this}read_cells(
e,n){return h.bridge_read_cells(this.__wbg_ptr,e,(ln.indexOf(n)+1||5)-1)>>>0}text(){return h.bridge_text(this.__wbg_ptr)>>>0}top_rows(
){return h.bridge_top_rows(this.__wbg_ptr)>>>0}};Symbol.dispose&&(fe.prototype[Symbol.dispose]=fe.prototype.free);var J=class{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,dr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_note_free(e,0)}get column(){return h.__wbg_get_note_column(this.__wbg_ptr)>>>0}get isCopy(){return h.__wbg_get_note_isCopy(
this.__wbg_ptr)!==0}get kind(){let e=h.__wbg_get_note_kind(this.__wbg_ptr);return hr[e]}get named(){try{let r=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.__wbg_get_note_named(r,this.__wbg_ptr);var e=O().getInt32(r+0,!0),n=O().getInt32(r+4,!0);let o;return e!==0&&(
o=As(e,n).slice(),h.__wbindgen_export(e,n*4,4)),o}finally{h.__wbindgen_add_to_stack_pointer(16)}}get record(){let e=h.__wbg_get_note_record(
this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get tintsCorrections(){return h.__wbg_get_note_tintsCorrections(
this.__wbg_ptr)!==0}constructor(){let e=h.note_new();return this.__wbg_ptr=e,dr.register(this,this.__wbg_ptr,this),this}set column(
e){h.__wbg_set_note_column(this.__wbg_ptr,e)}set isCopy(e){h.__wbg_set_note_isCopy(this.__wbg_ptr,e)}set kind(e){h.__wbg_set_note_kind(
this.__wbg_ptr,de(e)?4:(hr.indexOf(e)+1||4)-1)}set named(e){var n=de(e)?0:cn(e,h.__wbindgen_export2),r=ge;h.__wbg_set_note_named(
this.__wbg_ptr,n,r)}set record(e){h.__wbg_set_note_record(this.__wbg_ptr,de(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set tintsCorrections(
e){h.__wbg_set_note_tintsCorrections(this.__wbg_ptr,e)}};Symbol.dispose&&(J.prototype[Symbol.dispose]=J.prototype.free);var we=class{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,gr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_sample_free(e,0)}add(e){W(e,H);var n=e.__destroy_into_raw();return h.sample_add(this.__wbg_ptr,n)!==0}constructor(
){let e=h.sample_new();return this.__wbg_ptr=e,gr.register(this,this.__wbg_ptr,this),this}open(e){let n,r;try{n=this.__destroy_into_raw(
),W(e,pe),r=e.__destroy_into_raw()}catch(s){throw r&&h.__wbg_sheetchoices_free(r,1),n&&h.__wbg_sample_free(n,1),s}let o=h.sample_open(
n,r);return Te.__wrap(o)}};Symbol.dispose&&(we.prototype[Symbol.dispose]=we.prototype.free);var Q=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,wr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_sheetcheck_free(
e,0)}get conversion(){let e=h.__wbg_get_sheetcheck_conversion(this.__wbg_ptr);return ln[e]}get firstRow(){return h.__wbg_get_sheetcheck_firstRow(
this.__wbg_ptr)>>>0}get rows(){return h.__wbg_get_sheetcheck_rows(this.__wbg_ptr)>>>0}get suggests(){return h.__wbg_get_sheetcheck_suggests(
this.__wbg_ptr)!==0}get target(){let e=h.__wbg_get_sheetcheck_target(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}set conversion(
e){h.__wbg_set_sheetcheck_conversion(this.__wbg_ptr,(ln.indexOf(e)+1||5)-1)}set firstRow(e){h.__wbg_set_sheetcheck_firstRow(
this.__wbg_ptr,e)}set rows(e){h.__wbg_set_sheetcheck_rows(this.__wbg_ptr,e)}set suggests(e){h.__wbg_set_sheetcheck_suggests(
this.__wbg_ptr,e)}set target(e){h.__wbg_set_sheetcheck_target(this.__wbg_ptr,de(e)?Number.MAX_SAFE_INTEGER:e>>>0)}constructor(
){let e=h.sheetcheck_new();return this.__wbg_ptr=e,wr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Q.prototype[Symbol.dispose]=Q.prototype.free);
var pe=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,_r.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_sheetchoices_free(e,0)}get column(){let e=h.__wbg_get_sheetchoices_column(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get cursor(
){let e=h.__wbg_get_sheetchoices_cursor(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get headerRow(){let e=h.__wbg_get_sheetchoices_headerRow(
this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get isHeaderKnown(){return h.__wbg_get_sheetchoices_isHeaderKnown(
this.__wbg_ptr)!==0}set column(e){h.__wbg_set_sheetchoices_column(this.__wbg_ptr,de(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set cursor(
e){h.__wbg_set_sheetchoices_cursor(this.__wbg_ptr,de(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set headerRow(e){h.__wbg_set_sheetchoices_headerRow(
this.__wbg_ptr,de(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set isHeaderKnown(e){h.__wbg_set_sheetchoices_isHeaderKnown(this.__wbg_ptr,
e)}constructor(){let e=h.sheetchoices_new();return this.__wbg_ptr=e,_r.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(
pe.prototype[Symbol.dispose]=pe.prototype.free);var Te=class t{static __wrap(e){let n=Object.create(t.prototype);return n.__wbg_ptr=e,
yr.register(n,n.__wbg_ptr,n),n}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,yr.unregister(this),e}free(
){let e=this.__destroy_into_raw();h.__wbg_sheetlist_free(e,0)}add_note(e){W(e,J);var n=e.__destroy_into_raw();h.sheetlist_add_note(
this.__wbg_ptr,n)}add_tint(e,n,r,o){let s=+e,i=+r,a=cn(o,h.__wbindgen_export2),u=ge;h.sheetlist_add_tint(this.__wbg_ptr,s,
(Os.indexOf(n)+1||4)-1,i,a,u)}audit(e,n){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u;try{W(e,H),a=e.__destroy_into_raw(
),W(n,Q),u=n.__destroy_into_raw()}catch(l){throw u&&h.__wbg_sheetcheck_free(u,1),a&&h.__wbg_table_free(a,1),l}h.sheetlist_audit(
i,this.__wbg_ptr,a,u);var r=O().getInt32(i+0,!0),o=O().getInt32(i+4,!0),s=O().getInt32(i+8,!0);if(s)throw E(o);return E(r)}finally{
h.__wbindgen_add_to_stack_pointer(16)}}check(e,n,r){try{let a=h.__wbindgen_add_to_stack_pointer(-16)>>>0;W(r,fe);let u,l;
try{W(e,H),u=e.__destroy_into_raw(),W(n,Q),l=n.__destroy_into_raw()}catch(f){throw l&&h.__wbg_sheetcheck_free(l,1),u&&h.__wbg_table_free(
u,1),f}h.sheetlist_check(a,this.__wbg_ptr,u,l,r.__wbg_ptr);var o=O().getInt32(a+0,!0),s=O().getInt32(a+4,!0),i=O().getInt32(
a+8,!0);if(i)throw E(s);return E(o)}finally{h.__wbindgen_add_to_stack_pointer(16)}}check_header(e){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_check_header(o,this.__wbg_ptr,e);var n=O().getInt32(o+0,!0),r=O().getInt32(o+4,!0);let s;return n!==0&&(
s=nt(n,r),h.__wbindgen_export(n,r*1,1)),s}finally{h.__wbindgen_add_to_stack_pointer(16)}}clear_tints(e){h.sheetlist_clear_tints(
this.__wbg_ptr,e)}compare(e,n,r,o){try{let u=h.__wbindgen_add_to_stack_pointer(-16)>>>0;W(n,t),W(o,fe);let l,f;try{W(e,H),
l=e.__destroy_into_raw(),W(r,H),f=r.__destroy_into_raw()}catch(c){throw f&&h.__wbg_table_free(f,1),l&&h.__wbg_table_free(
l,1),c}h.sheetlist_compare(u,this.__wbg_ptr,l,n.__wbg_ptr,f,o.__wbg_ptr);var s=O().getInt32(u+0,!0),i=O().getInt32(u+4,!0),
a=O().getInt32(u+8,!0);if(a)throw E(i);return E(s)}finally{h.__wbindgen_add_to_stack_pointer(16)}}end_notes(){h.sheetlist_end_notes(
this.__wbg_ptr)}enter(e,n,r){let o=+e,s=+n,i=Ns(r,h.__wbindgen_export2,h.__wbindgen_export3),a=ge;h.sheetlist_enter(this.__wbg_ptr,
o,s,i,a)}has_status_header(){return h.sheetlist_has_status_header(this.__wbg_ptr)!==0}layout(){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_layout(o,this.__wbg_ptr);var e=O().getInt32(o+0,!0),n=O().getInt32(o+4,!0),r=O().getInt32(o+8,!0);if(
r)throw E(n);return E(e)}finally{h.__wbindgen_add_to_stack_pointer(16)}}needs(){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_needs(o,this.__wbg_ptr);var e=O().getInt32(o+0,!0),n=O().getInt32(o+4,!0),r=O().getInt32(o+8,!0);if(
r)throw E(n);return E(e)}finally{h.__wbindgen_add_to_stack_pointer(16)}}origin_of(e){return h.sheetlist_origin_of(this.__wbg_ptr,
e)>>>0}sources(e,n){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u,l;try{W(e,J),a=e.__destroy_into_raw(),u=cn(n,
h.__wbindgen_export2),l=ge}catch(f){throw u&&h.__wbindgen_export(u,l*4,4),a&&h.__wbg_note_free(a,1),f}h.sheetlist_sources(
i,this.__wbg_ptr,a,u,l);var r=O().getInt32(i+0,!0),o=O().getInt32(i+4,!0),s=O().getInt32(i+8,!0);if(s)throw E(o);return E(
r)}finally{h.__wbindgen_add_to_stack_pointer(16)}}summary(e){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0;W(e,H);
var n=e.__destroy_into_raw();h.sheetlist_summary(i,this.__wbg_ptr,n);var r=O().getInt32(i+0,!0),o=O().getInt32(i+4,!0),s=O(
).getInt32(i+8,!0);if(s)throw E(o);return E(r)}finally{h.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(Te.prototype[Symbol.dispose]=Te.prototype.free);
var H=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,br.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_table_free(e,0)}add(e,n,r){W(n,fe),h.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}constructor(e,n){let r=h.table_new(
e,n);return this.__wbg_ptr=r,br.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(H.prototype[Symbol.dispose]=H.prototype.free);
function gs(t,e){let n=Error(nt(t,e));return _e(n)}function ws(t,e){throw new Error(nt(t,e))}function _s(){let t=new Array;
return _e(t)}function ys(){let t=new Object;return _e(t)}function bs(t,e,n){Ot(t)[e>>>0]=E(n)}function vs(t,e,n){Ot(t)[E(
e)]=E(n)}function xs(t){return _e(t)}function Ss(t,e){let n=nt(t,e);return _e(n)}function Rs(t){let e=BigInt.asUintN(64,t);
return _e(e)}function ks(t){let e=Ot(t);return _e(e)}function Cs(t){E(t)}var ln=["ISBN13","ISBN10","ISBNHYPHENATE","ISBNEXTRACT"],
hr=["conversion","every-isbn","source"],Os=["red","green","dark-red"],mr=typeof FinalizationRegistry=="undefined"?{register:function(
){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_bridge_free(t,1)}),dr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_note_free(t,1)}),gr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_sample_free(t,1)}),wr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_sheetcheck_free(t,1)}),
_r=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(){}}:new FinalizationRegistry(function(
t){return h.__wbg_sheetchoices_free(t,1)}),yr=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return h.__wbg_sheetlist_free(t,1)}),br=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_table_free(t,1)});function _e(
t){et===oe.length&&oe.push(oe.length+1);let e=et;return et=oe[e],oe[e]=t,e}function W(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function Ts(t){t<1028||(oe[t]=et,et=t)}function As(t,e){return t=t>>>0,vr().subarray(
t/4,t/4+e)}var Oe=null;function O(){return(Oe===null||Oe.buffer.detached===!0||Oe.buffer.detached===void 0&&Oe.buffer!==h.memory.buffer)&&(
Oe=new DataView(h.memory.buffer)),Oe}function nt(t,e){return t=t>>>0,Is(kt().subarray(t,t+e))}var St=null;function vr(){return(
St===null||St.byteLength===0)&&(St=new Uint32Array(h.memory.buffer)),St}var Rt=null;function kt(){return(Rt===null||Rt.byteLength===0)&&(
Rt=new Uint8Array(h.memory.buffer)),Rt}function Ot(t){return oe[t]}var oe=new Array(1024).fill(void 0);oe.push(void 0,null,
!0,!1);var et=oe.length;function de(t){return t==null}function cn(t,e){let n=e(t.length*4,4)>>>0;return vr().set(t,n/4),ge=t.length,
n}function Ns(t,e,n){if(n===void 0){let a=tt.encode(t),u=e(a.length,1)>>>0;return kt().subarray(u,u+a.length).set(a),ge=a.length,
u}let r=t.length,o=e(r,1)>>>0,s=kt(),i=0;for(;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(
i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=kt().subarray(o+i,o+r),u=tt.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return ge=i,
o}function E(t){let e=Ot(t);return Ts(t),e}var Ct=new _("utf-8",{ignoreBOM:!0});Ct.decode();var Ls=2146435072,un=0;function Is(
t){return un+=t.length,un>=Ls&&(Ct=new _("utf-8",{ignoreBOM:!0}),Ct.decode(),un=t.length),Ct.decode(t)}var tt=new y;"encodeInto"in tt||(
tt.encodeInto=function(t,e){let n=tt.encode(t);return e.set(n),{read:t.length,written:n.length}});var ge=0,h;function Es(
t){h=t}function Ae(t,{firstRow:e,columns:n}){let r=new H(e,Math.max(0,...[...n.values()].map(function(o){return o.length})));
for(let[o,s]of n)bt(t,s,function(i){return r.add(o,t.bridge,i)});return r}var Tt=class{constructor(e){this.wasm=e;this.isComplete=!1;
this.sample=new we}add(e,n){let r=new Map(n[0].map(function(o,s){return[s,n.map(function(i){return i[s]})]}));this.isComplete=this.sample.add(
Ae(this.wasm,{firstRow:e,columns:r}))}open(e){return new pn(this.wasm,this.sample.open(Object.assign(new pe,e)))}},pn=class{
constructor(e,n){this.wasm=e;this.list=n;this.layout=n.layout()}needs(){return this.list.needs()}setNotes(e){for(let n of e)this.list.add_note(
Object.assign(new J,n));this.list.end_notes(),this.layout=this.list.layout()}setTints(e,n){this.list.clear_tints(e);for(let[r,
o]of n){let[s,i]=typeof r=="number"?["green",r]:[r,0];this.list.add_tint(e,s,i,Uint32Array.from(o))}}enter(e,n,r){this.list.enter(
e,n,r)}hasStatusHeader(){return this.list.has_status_header()}originOf(e){return this.list.origin_of(e)}sourcesOf(e,n){return this.list.sources(
Object.assign(new J,e),Uint32Array.from(n))}checkHeader(e){return this.list.check_header(e)}summary(e){return this.list.summary(
Ae(this.wasm,e))}count(e,n){return this.list.check(Ae(this.wasm,e),Object.assign(new Q,n),this.wasm.bridge)}check(e,n){var o;
return{counts:this.count(e,n),readings:vt(this.wasm,(o=n.rows)!=null?o:0)}}audit(e,n){return this.list.audit(Ae(this.wasm,
e),Object.assign(new Q,n))}compare(e,n,r){let{wasm:o}=this,s=this.list.compare(Ae(o,e),n.list,Ae(o,r),o.bridge);return typeof s=="string"?s:{
...s,matches:vt(o,s.rows)}}};function U(t){return t<1?"":U(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function At(
t){return D(t).map(function(n){return n.map(U)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop(
)):n.join(", ")}).join(", ")}var Ne=function(t,e){return"".concat(U(t)).concat(e[0],":").concat(U(t)).concat(e[e.length-1])};
function D(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}var rt="ISBN for Sheets",
Le=new Je(function(){return Session.getActiveUserLocale()}),d=function(t,e){return Le.say(t,e)},x=function(t,e){return G.say(
t,e)};function L(...t){return t.filter(Boolean).join("\n\n")}function I(...t){return t.filter(Boolean).join("\n")}function Ie(
t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?d("run.and-more",{items:n,count:t.length-e}):n}function ye(t){return d(
"run.reported",{error:Ee(t)})}function Ee(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(/\.?\s*$/,
".")}var Ms=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
R=class extends Error{},V=class extends Error{},T=class extends Error{},F=class extends Error{constructor(e){super(d("write.overwritten",
{count:e.length,columns:At(e)}))}},hn=function(t){return Ms.test(Ee(t))};function Me(t){return t instanceof T?d("write.moved"):t instanceof R||t instanceof V||t instanceof F?t.message:hn(
t)?"".concat(ye(t)," ").concat(d("run.try-again")):ye(t)}var Bs="ISBN for Sheets: ",xr=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,
Fs=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,Sr=/^((Your columns|ISBN column): |Corrections: green$)/;function Rr(t){var a;
let[e,n,r=n,o="0",s=""]=(a=t.match(xr))!=null?a:[];if(!e)return null;let i=t.split("\n").filter(function(u){return Sr.test(
u)});return{name:r,set:Number(o),round:s.length,settings:i.join("\n"),isStale:!!n}}function kr({name:t,set:e,round:n,settings:r},
o,s){let i=s?s.split("\n").filter(function(l){return!Sr.test(l)}):[],a=i.findIndex(function(l){return xr.test(l)});return a>=0&&i.splice(
a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Bs+t+(e?", look-up ".concat(e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var Cr=function(
t){return t&&"ISBN column: ".concat(JSON.stringify(t))},Nt=function(t=""){var e,n;return JSON.parse((n=(e=t.match(Fs))==null?void 0:e[1])!=null?n:'""')},
Lt="Corrections: green",It=function(t=""){return t.split("\n").includes(Lt)};function Be(t){let{sheet:e,headerRow:n,sheetEnd:r,
width:o,upper:s}=t;return e.getRange(s.start,1,n===null?r:s.values.length,o).getNotes()}function Fe({headerRow:t,column:e,
upper:n,opened:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=xt(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(l,f){let c=l&&!i[f]?Rr(l):null;c&&!s(u)&&(i[f]={...c,at:f+1,row:n.start+u,
note:l})})}),i.filter(Boolean)}var Or=function({upper:t},{row:e},n){var r;return((r=t.values[e-t.start])!=null?r:[]).flatMap(
function(o,s){return n!==""&&String(o)===n?s+1:[]})};var ot=25e3,st=2e5,Us=180*1e3;var Tr=function({upper:t,headerRow:e},
n){return e===null?"":String(t.values[e-t.start][n-1])};function Et(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList(
))==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new R(d("selection.none"));let[e]=t;if(t.length>1)throw new R(
d("selection.several-ranges"));if(e.getNumColumns()>1)throw new R(d("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow(
);return{sheet:e.getSheet(),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function ee(t,e){let{sheet:n,column:r,top:o,
bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new R(d("selection.empty"));let l=it(
t,{sheet:n,start:$s(t,e,u),sheetEnd:i,width:a},{column:r-1}),f=zs(t,e,{...l,sheetEnd:i,width:a});return{...f,notes:Be(f)}}function it(
t,{sheet:e,start:n,sheetEnd:r,width:o},s,i=!1){let a=function(w,v){return{start:w,values:e.getRange(w,1,Math.min(v,r-w+1),
o).getValues()}},u=t.wasm.bridge.top_rows(),[l,f]=[a(n,u),new Tt(t.wasm)];f.add(n-1,l.values);let c=Math.ceil(st/o);for(let w=n+u;
w<=r&&!i&&!f.isComplete&&t.hasTimeFor(Us);w+=c)f.add(w-1,a(w,c).values);let p=f.open(s),m=p.layout.headerRow===void 0?null:p.layout.headerRow+1,
g=m!==null&&m>=n+u;return{opened:p,headerRow:m,upper:g?a(m,u):l}}function zs(t,e,n){var k;let[{sheet:r,column:o,top:s,bottom:i},
{headerRow:a,upper:u,sheetEnd:l}]=[e,n],[f,c]=[u.start,Math.min(i,l)],p=u.values.map(function(S){return S[o-1]}),m=a===null?-1:a-f,
g=Math.max(s,(a!=null?a:0)+1),w=Ws(t,e,p.slice(g-f,c-f+1),g,c),v=g+w.length<=c,b=(k=p[m])!=null?k:"",N=w.findIndex(function(
S){return S!==""});return{...n,index:o-1,sheet:r,column:o,top:s,bottom:i,title:b,firstRow:g,cells:w,isCut:v,lastRow:v?c:g+Ds(
w)-1,topRow:a!=null?a:g+Math.max(0,N)}}var Mt=function({top:t,bottom:e,headerRow:n,sheetEnd:r}){return t<=(n!=null?n:0)+1&&e>=r};
function Bt({upper:t,firstRow:e},n,r){let[o,s]=[t.values.map(function(a){return a[n]}),e-t.start];return Array.from({length:s},
function(a,u){var l;return(l=o[u])!=null?l:""}).concat(r,o.slice(s+r.length))}function Ue(t){let{upper:e,index:n,cells:r}=t;
return{firstRow:e.start-1,columns:new Map([[n,Bt(t,n,r)]])}}function $s({wasm:t},e,n){if(e.top===1)return 1;let r=xt(t,$e(
e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function Ws(t,e,n,r,o){let s=n;
for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/ot)+1)*ot-1;s=s.concat($e(e,r+s.length,
Math.min(i,o)))}return s}function Ds(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function ze({firstRow:t,lastRow:e,
headerRow:n,title:r,top:o}){if(!(e>=t))throw new R(d(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function Ar(
t){ze(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.opened.summary(Ue(t));if(e+n>0)return;let i=[d("selection.no-book"),
r>0&&d("selection.only-doubtful",{count:r}),s>0&&d("status.rounded"),r+o>0&&d("selection.see-report")];throw new R(i.filter(
Boolean).join(" "))}function $e({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*he(
t,e){let n=4*ot;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function Lr(t,e){let n;return function(r){return n!=null||(
n=Ks(t,e())),"then"in n?n.then(r):r(n)}}function Ks(t,e){let n={"./isbn_sheets_bg.js":t};try{return Nr(t,new WebAssembly.Instance(
new WebAssembly.Module(e),n),!0)}catch{return WebAssembly.instantiate(e,n).then(function({instance:r}){return Nr(t,r,!1)})}}function Nr(
t,{exports:e},n){return t.__wbg_set_wasm(e),{memory:e.memory,bridge:new t.Bridge,isSynchronous:n}}var X=Uint8Array,We=Uint16Array,
Ps=Int32Array,Ir=new X([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),Er=new X([0,0,0,0,1,1,2,2,3,3,4,
4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,0,0]),Gs=new X([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),Mr=function(
t,e){for(var n=new We(31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];for(var o=new Ps(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;
return{b:n,r:o}},Br=Mr(Ir,2),Fr=Br.b,Hs=Br.r;Fr[28]=258,Hs[258]=28;var Ur=Mr(Er,0),Vs=Ur.b,Wu=Ur.r,gn=new We(32768);for(C=0;
C<32768;++C)se=(C&43690)>>1|(C&21845)<<1,se=(se&52428)>>2|(se&13107)<<2,se=(se&61680)>>4|(se&3855)<<4,gn[C]=((se&65280)>>8|(
se&255)<<8)>>1;var se,C,at=(function(t,e,n){for(var r=t.length,o=0,s=new We(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new We(e);
for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;var a;if(n){a=new We(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var l=o<<4|t[o],f=e-t[o],
c=i[t[o]-1]++<<f,p=c|(1<<f)-1;c<=p;++c)a[gn[c]>>u]=l}else for(a=new We(r),o=0;o<r;++o)t[o]&&(a[o]=gn[i[t[o]-1]++]>>15-t[o]);
return a}),ut=new X(288);for(C=0;C<144;++C)ut[C]=8;var C;for(C=144;C<256;++C)ut[C]=9;var C;for(C=256;C<280;++C)ut[C]=7;var C;
for(C=280;C<288;++C)ut[C]=8;var C,zr=new X(32);for(C=0;C<32;++C)zr[C]=5;var C;var qs=at(ut,9,1);var js=at(zr,5,1),mn=function(
t){for(var e=t[0],n=1;n<t.length;++n)t[n]>e&&(e=t[n]);return e},Y=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},
dn=function(t,e){var n=e/8|0;return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},Xs=function(t){return(t+7)/8|0},Zs=function(t,e,n){
return(e==null||e<0)&&(e=0),(n==null||n>t.length)&&(n=t.length),new X(t.subarray(e,n))};var Ys=["unexpected EOF","invalid block type",
"invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","extra field too long",
"date not in range 1980-2099","filename too long","stream finishing","invalid zip data"],ie=function(t,e,n){var r=new Error(
e||Ys[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(r,ie),!n)throw r;return r},Js=function(t,e,n,r){var o=t.length,
s=r?r.length:0;if(!o||e.f&&!e.l)return n||new X(0);var i=!n,a=i||e.i!=2,u=e.i;i&&(n=new X(o*3));var l=function(er){var tr=n.length;
if(er>tr){var nr=new X(Math.max(tr*2,er));nr.set(n),n=nr}},f=e.f||0,c=e.p||0,p=e.b||0,m=e.l,g=e.d,w=e.m,v=e.n,b=o*8;do{if(
!m){f=Y(t,c,1);var N=Y(t,c+1,3);if(c+=3,N)if(N==1)m=qs,g=js,w=9,v=5;else if(N==2){var Xe=Y(t,c,31)+257,Vn=Y(t,c+10,15)+4,
qn=Xe+Y(t,c+5,31)+1;c+=14;for(var Ze=new X(qn),tn=new X(19),j=0;j<Vn;++j)tn[Gs[j]]=Y(t,c+j*3,7);c+=Vn*3;for(var jn=mn(tn),
Ko=(1<<jn)-1,Po=at(tn,jn,1),j=0;j<qn;){var Xn=Po[Y(t,c,Ko)];c+=Xn&15;var k=Xn>>4;if(k<16)Ze[j++]=k;else{var Re=0,gt=0;for(
k==16?(gt=3+Y(t,c,3),c+=2,Re=Ze[j-1]):k==17?(gt=3+Y(t,c,7),c+=3):k==18&&(gt=11+Y(t,c,127),c+=7);gt--;)Ze[j++]=Re}}var Zn=Ze.subarray(
0,Xe),ce=Ze.subarray(Xe);w=mn(Zn),v=mn(ce),m=at(Zn,w,1),g=at(ce,v,1)}else ie(1);else{var k=Xs(c)+4,S=t[k-4]|t[k-3]<<8,$=k+S;
if($>o){u&&ie(0);break}a&&l(p+S),n.set(t.subarray(k,$),p),e.b=p+=S,e.p=c=$*8,e.f=f;continue}if(c>b){u&&ie(0);break}}a&&l(
p+131072);for(var Go=(1<<w)-1,Ho=(1<<v)-1,nn=c;;nn=c){var Re=m[dn(t,c)&Go],ke=Re>>4;if(c+=Re&15,c>b){u&&ie(0);break}if(Re||ie(
2),ke<256)n[p++]=ke;else if(ke==256){nn=c,m=null;break}else{var Yn=ke-254;if(ke>264){var j=ke-257,Ye=Ir[j];Yn=Y(t,c,(1<<Ye)-1)+Fr[j],
c+=Ye}var rn=g[dn(t,c)&Ho],on=rn>>4;rn||ie(3),c+=rn&15;var ce=Vs[on];if(on>3){var Ye=Er[on];ce+=dn(t,c)&(1<<Ye)-1,c+=Ye}if(
c>b){u&&ie(0);break}a&&l(p+131072);var Jn=p+Yn;if(p<ce){var Qn=s-ce,Vo=Math.min(ce,Jn);for(Qn+p<0&&ie(3);p<Vo;++p)n[p]=r[Qn+p]}for(
;p<Jn;++p)n[p]=n[p-ce]}}e.l=m,e.p=nn,e.b=p,e.f=f,m&&(f=1,e.m=w,e.d=g,e.n=v)}while(!f);return p!=n.length&&i?Zs(n,0,p):n.subarray(
0,p)};var Qs=new X(0);function $r(t,e){return Js(t,{i:2},e&&e.out,e&&e.dictionary)}var ei=typeof _!="undefined"&&new _,ti=0;
try{ei.decode(Qs,{stream:!0}),ti=1}catch{}function Wr({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return ni(o,t,n,r)},0),n}function ni(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var ri=85;function Dr(t){let e=Wr(t),n=new Uint32Array(e.length/5);for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*ri+e[r];
return $r(new Uint8Array(n.buffer))}var Kr=Lr(fn,function(){return Dr(isbnPackedWasm_())});function M(t){t(),SpreadsheetApp.flush(
)}function q(t){try{return M(t),null}catch(e){return e}}function te(t){try{return t()}catch{return t()}}function K(){SpreadsheetApp.flush(
)}var oi=300*1e3,si=1e4,wn;function De(t){let e=Date.now();return Kr(function(n){let r,o;try{o=new _n(n,e),r=o.alone(t)}catch(
s){r=s instanceof V?s.message:L(Me(s),d("run.nothing-changed"))}o&&(wn==null||wn(o)),yn(r)})}function yn(t){te(function(){
let e=SpreadsheetApp.getUi();e.alert(rt,t,e.ButtonSet.OK)})}function Pr(t,e){let n=t.prompt(rt,e,t.ButtonSet.OK_CANCEL);return n.getSelectedButton(
)===t.Button.OK?n.getResponseText():null}var _n=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+oi,this.lastCheck=n}alone(
e){this.takeLock();try{return this.toast(d("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{
return te(function(){return!n.lock||n.lock.tryLock(e)})}catch{return!1}}takeLock(){if(!this.tryLock(si))throw new R(d("run.busy"))}releaseLock(
){var e;q(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(
rt,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(
),K(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,rt)}};var ii=["good","repaired","corrected","none","no-isbn10","no-range","attention","blank"];function ai(t){return[...ii,
"repeats"].filter(function(n){return t[n]>0||n==="good"||n==="attention"})}function Ke(t,e){let n=ai(t).map(function(o){return e(
"count.".concat(o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(n.join(", "),".").concat(r)}var ui=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
li=/^="[^"]*"$/;function Pe({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function bn(t){return function(e,...n){return P(e,Pe(t,...n))}}var P=function(t,e){return e.length>0?d(
t,{count:e.length,rows:Ie(e)}):""};function Ft(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var g;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof F)return a.message;let u=Math.max(...s.map(function({at:w}){return w})),l=t.list.upper.values.some(
function(w){return fi(t,w,u)}),{isOutsideFilter:f,followsFormula:c,shiftsVlookup:p}=pi(t,i&&l),m=s.find(function({name:w}){
return w===t.job.kind.tinted});return L(f&&d("write.outside-filter"),t.isDone?d(e,{columns:Gr(s)}):ci(t),n,o&&d("write.red",
{red:U((g=m==null?void 0:m.at)!=null?g:0),column:U(t.list.column)}),c&&r,p&&d("write.vlookup"),i&&!l&&!f&&d("write.last-column"))}var Gr=function(
t){return At(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function ci(t){var p;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof T)return"".concat(d("write.unfinished")," ").concat(d("write.moved"));let i=(p=r[r.length-1])==null?void 0:p.row.number,
a=i?d("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):d("write.stopped-at-start"),u=o instanceof R?o.message:o?ye(
o):d("write.six-minutes"),l=bn(t),f=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],c=!s||f.some(
Boolean)||r.some(function({outcome:m}){return m==="unasked"});return I(s?d("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...f,c&&d("write.choose-again",{count:n.length,columns:Gr(n)}))}function fi({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function pi(t,e){try{return te(function(){return{
isOutsideFilter:mi(t),followsFormula:di(t.list),shiftsVlookup:e&&hi(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function hi(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function mi(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function di({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,l=""]=[i[e-1],i.filter(Boolean).pop()],f=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(c){return c!==""})};return u?!li.test(u):a<s&&ui.test(l)&&f()})}var me={ISBN13:{name:"ISBN-13",header:"header.isbn13",
command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},ISBNHYPHENATE:{name:"ISBN with hyphens",
header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract"}},
gi="Source",wi="Looked up for",_i=["Title","Authors"],Hr=function({name:t}){return Object.values(me).find(function(e){return e.name===t})};
function be(t){let e=Fe(t,t.notes);return vn(t,e),e}function vn(t,e){let n=e.filter(function({name:r}){return!_i.includes(
r)});t.opened.setNotes(n.map(function(r){return xn(t,e,r)}))}function xn(t,e,n,r=Nt(n.settings)){let o=e.find(function({name:s,
set:i}){return s===wi&&i===n.set});return{column:n.at-1,kind:yi(n),isCopy:bi(t,e,n),record:o&&o.at-1,named:r?Uint32Array.from(
Or(t,n,r),function(s){return s-1}):void 0,tintsCorrections:It(n.settings)}}function yi(t){return t.name===gi?"source":t.name===me.ISBNEXTRACT.name?"every-isbn":Hr(
t)&&"conversion"}function bi({upper:t},e,n){let r=Hr(n);if(!r)return!1;let o=Ce(r.header),s=function({row:u,at:l}){var f;
return o.includes((f=t.values[u-t.start])==null?void 0:f[l-1])},i=Nt(n.settings),a=function({name:u,settings:l}){return u===n.name&&Nt(
l)===i};return i!==""&&!s(n)&&e.some(function(u){return a(u)&&s(u)})}var z=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
Sn(t))===JSON.stringify(Sn(e))},Sn=function(t){return ne(t)?{formula:t.formula}:t},ne=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
ae=function(t){return ne(t)?t.formula:String(t).replace(/^'?0*/,"")},Ge=function({cell:t,held:e}){return JSON.stringify([t,
e.map(Sn)])},Ut=function(t,e){return e===void 0||z(t,e)||typeof e=="number"&&t===String(e)},ue=function({want:t=[]},e){return t.every(
function(n,r){return Ut(e[r],n)})},zt=function({tint:t,row:e}){return t!==void 0&&t!==e.tint};function Rn(t,e){if(ue(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return ae(e[o])===ae(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return z(e[o],t.row.held[o])})?"absent":"wrong"}var vi={
red:"#fce8e6","dark-red":"#f6cbc6"},xi=256,Si=14217952,ve=function(t){return typeof t=="number"},Vr=function(t){return t==="red"||ve(
t)};function lt(t){if(!ve(t))return t==="none"?null:vi[t];let[e,n,r]=[t>>5,t>>3&3,t&7];return"#".concat((Si+(e<<16)+(n<<8)+r).toString(
16))}var Ri=["red","dark-red",...Array(xi).keys()],ki=new Map(Ri.map(function(t){return[lt(t),t]}));function He(t){return t.getBackgrounds(
).map(function([e]){var n;return(n=ki.get(e))!=null?n:"none"})}function kn(t,e){let n=new Map;return t.forEach(function(r="none",
o){var s;r!=="none"&&(n.has(r)||n.set(r,[]),(s=n.get(r))==null||s.push(e+o))}),n}function ct(t,e,n,r){t.setTints(e-1,kn(r,
n-1))}function $t(t,e={}){let[n,r]=[jr(t,e),Cn(t,e)];return function(){return t.opened.check(n,r)}}function qr(t,e){let n={
conversion:e,suggests:!0};return t.opened.audit(jr(t,n),Cn(t,n))}function Cn({firstRow:t,cells:e},n){var c;let{conversion:r="ISBN13",
suggests:o=!1,filling:s,source:i,inserted:a=[]}=n,u=(c=s==null?void 0:s.column)!=null?c:i,l=a.filter(function({at:p}){return u&&p<u.at}).length,
f=u&&!u.isNew?u.at-1-l:void 0;return{firstRow:t-1,rows:e.length,conversion:r,suggests:o,target:f}}function jr(t,e){let{opened:n,
firstRow:r}=t,{filling:o,suggests:s,inserted:i=[]}=e,a=Ue(t);if(o&&!o.column.isNew){let{column:p,rows:m}=o,g=m.map(function(
{held:[v]}){return ne(v)?v.shown:v});a.columns.set(p.at-1,Bt(t,p.at-1,g));let w=m.map(function({tint:v}){return v});ct(n,
p.at,r,w)}let u=function(p){return!a.columns.has(p)},l=n.needs(),f=function(){return n.count(Ue(t),Cn(t,{})).attention>0},
c=s&&l.witnesses.length>0&&f()?l.witnesses:[];for(let p of new Set([...l.decisions,...c].filter(u))){let m=Ci(p,i);a.columns.set(
p,Bt(t,p,Xr(t,p,m))),l.tinted.includes(p)&&ct(n,p+1,r,ft(t,m))}return a}var Ci=function(t,e){return t+1+(e.length>0&&t+1>=e[0].at?e.length:0)};
function Xr({sheet:t,firstRow:e,cells:n,upper:r},o,s=o+1){let i=r.values.slice(e-r.start).slice(0,n.length).map(function(
u){return u[o]}),a=[...he(e+i.length,e+n.length-1)];return i.concat(...a.map(function([u,l]){return $e({sheet:t,column:s},
u,l)}))}function ft({sheet:t,firstRow:e,cells:n},r){return[...he(e,e+n.length-1)].flatMap(function([s,i]){return He(t.getRange(
s,r,i-s+1,1))})}function Wt(t){let{title:e}=t.opened.layout;return e===void 0?[]:Xr(t,e)}var Zr=function(t,e){return t.flatMap(
function({unsettled:n},r){return n?{row:e+r,why:n}:[]})};function Dt(t){let e=function(n){return t.flatMap(function({row:r,
why:o}){return o===n?r:[]})};return I(P("unsettled.disputed",e("disputed")),P("unsettled.unproven",e("unproven")),P("unsettled.overruled",
e("overruled")))}function Kt(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function Pt(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function le(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var Oi=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function Gt(t){return Oi.test(String(t))}function Jr(t,e,n,r){let{sheet:o,width:s}=t;if(K(),o.getMaxColumns()!==s)throw new T;
let i=function(){return Yr(function(){return o.getMaxColumns()})-s},a=Ti(t,e,n,i),u=Yr(function(){return Ai(t,e,n)}),l=!u||Ni(
t,e,u);if(a&&!l)throw pt(a);try{if(!l)throw new R(d("insert.spill"));return t.width+=n,te(function(){var f;return r((f=u==null?void 0:u[0])!=null?f:Array(
n).fill(""))}),!u}catch(f){throw f instanceof T||f instanceof F?f:i()!==n?pt(null):(q(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?f:pt(f))}}function Ti({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw pt(s);return s}function Qr(
t,e){let n=function(i,a){return Ve(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new R(d("write.merged",{cells:Ie(s,100)}))}var Ve=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function Ai(t,e,n){let r=Ve(t,e+1,n);return r.isBlank()?null:r.getValues()}function Ni({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!Gt(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||Gt(u)})})}function Yr(t){try{return te(t)}catch(
e){throw pt(e)}}var pt=function(t){return new V("".concat(d("insert.leftover")," ").concat(Me(t!=null?t:new T)))};var Z=function(
{writes:t}){return t==="everything"};function Ht(t,e){return t.flatMap(function(n){return e.filter(function({name:r}){return r===n.name}).map(
function(r){return{...n,field:r,writes:"everything"}})})}function eo(t,e){return e.filter(function(n){let r=e.filter(function(
{name:u}){return u===n.name}),o=r.filter(function({at:u,field:l,header:f}){return f||Ce(l.header).includes(Tr(t,u))}),s=o.length>0?o:r;
if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return U(u)});throw new R(d(s.some(Z)?"write.same-note":"write.same-header",
{one:i,other:a}))})}function to({column:t},e){if(e.some(function({at:n}){return n===t}))throw new R(d("write.own-column"))}function no(
t,e,n,r){let o=be(e),s=n.choose(e,o);if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new T;let u=s.after||Math.max(
i.some(Z)?0:e.column,...i.map(function({at:b}){return b}));Li(e,i.length>0?i.map(function({at:b}){return b}):[u]);let l=a.length>0?Qr(
e,u):void 0,{start:f,values:c}=e.upper,p=function(b){var N;return{values:(N=c[b-f])!=null?N:[],notes:e.notes[b-f]}},m=i.filter(
function({isStale:b}){return b});for(let b of D(m.map(function({at:N}){return N}))){let N=m.filter(function({at:k}){return b.includes(
k)});so(t,e,n,N,p(N[0].row))}if(a.length===0)return{columns:i,areBlank:!1};let g=a.map(function(b,N){let k={...b,at:u+1+N,
row:e.topRow,note:"",isNew:!0,writes:"everything"};return{...k,note:ro(n,k,"")}}),w=Ii(t,e,g,p(e.topRow)),v=i.filter(function(
{at:b}){return b>u}).map(function(b){return{...b,at:b.at+g.length}});return{columns:[...i.filter(function({at:b}){return b<=u}),
...g,...v],areBlank:w&&i.length===0,hasMerges:l,mayHaveTints:o.length>0}}function Li(t,e){if(!D(e).every(function(n){return Ve(
t,n[0],n.length).canEdit()}))throw new R(d("write.protected"))}function ro({command:t},e,n){let{advice:r,header:o}=e.field;
return kr(e,x(r,{header:x(o),command:x(t)}),n)}function oo(t,e,n,r){let o=e.sheet.getRange(r.row,1,1,e.width),s={values:o.getValues(
)[0],notes:o.getNotes()[0]};if(s.notes[r.at-1]!==r.note)throw new T;so(t,e,n,[r],s)}function so(t,e,n,r,o){for(let a of r)a.note=ro(
n,a,o.notes[a.at-1]);let[s,i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,
io(e,r[0].row,r[0].at,s,i,o)}function Ii(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,
{width:u}=e;t.hasChanged=!0;try{let l=Jr(e,o-1,n.length,function(f){return io(e,s,o,i,f,r)});return e.column>=o&&(e.column+=n.length),
l}catch(l){throw e.width!==u&&(l instanceof T||l instanceof F)||(t.hasChanged=a),l}}function io({sheet:t,width:e},n,r,o,s,
i){let a=t.getRange(n,r,1,o.length);a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!z(a.getNotes()[0],o))throw u||t.getRange(
1,r,t.getMaxRows(),1).getNotes().flat().includes(o[0])?new T:new R(d("write.top-row-hidden"));if(!u)return;let[l]=a.getValues(
);throw z(l,s)?new T:(M(function(){return a.setNotes([l.map(function(f){var c;return f!==""&&((c=i.notes)==null?void 0:c[i.values.indexOf(
f)])||""})])}),new F(o.map(function(f,c){return r+c})))}function ao(t,e,n,r,o=!0){o&&Ei(t,e,r);try{e.columns.forEach(function(
s,i){let a=n.filter(function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(function({row:u}){return u.number});
Z(s)&&Mi(t,s,a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof F)throw s;e.requireInPlace(
)}}function Ei(t,e,n){for(let r of D(n.map(function({at:o}){return o}))){let o=Ve(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;
let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(
s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function Mi({sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(
o[0],n).clearDataValidations();let i=o.filter(function(f){return f!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:D(
i),l=t.getRangeList(u.map(function(f){return Ne(n,f)})).clearDataValidations();(s||a!=="0")&&l.setNumberFormat(a)}function uo(
t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([l,f]){return e.read(l,f,{formulas:!0,colours:!0})},i=n===r-1,a=[...he(
i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:l},f){return!z(l,o[f])})||!e.areInPlace(
))throw new T;return{header:u,body:a}}function lo(t,{columns:e,mayHaveTints:n},r){let{headerRow:o,title:s,firstRow:i,cells:a}=t,
u=e.flatMap(function({name:c,at:p}){return n&&c===r?ft(t,p):[]}),l=e.map(function(){return""}),f=function(c,p){var m;return{
number:i+p,cell:c,held:l,tint:(m=u[p])!=null?m:"none"}};return{header:o?f(s,o-i):void 0,body:a.map(f)}}function co(t,e){let n=function(
o,s){return Z(o)&&(o.isNew||t.held[s]===""||Gt(t.held[s]))},r=e.map(function(o,s){return n(o,s)?x(o.field.header):void 0});
return{row:t,outcome:"blank",want:r}}function fo(t){let{firstRow:e,cells:n}=t;for(let[r,o]of he(e,e+n.length-1))if(!z($e(
t,r,o),n.slice(r-e,o-e+1)))throw new T}function po(t,e){let{cells:n,title:r}=t;if(e.title!==r)return!1;if(!Mt(t)||t.bottom<e.sheetEnd)return z(
e.cells,n);let o=new Set(e.cells.map(String)),s=n.filter(function(a){return a!==""});return 2*s.filter(function(a){return o.has(
String(a))}).length>=s.length||r!==""&&s.length<3}var Bi=100,Vt=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;
this.places=n.map(function({at:s}){return s}),this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(
function({name:s}){return s===o})}tint(e){var r,o=this;let n=e.filter(zt);for(let s of new Set(n.flatMap(function(i){var a;
return(a=i.tint)!=null?a:[]}))){let i=n.filter(function(a){return a.tint===s});(r=this.rangesOf(i,function(a,u){return u===o.tinted}))==null||r.setBackground(
lt(s))}}put(e,n,r=!1){var s=this;let o=function(i,a){return ne(i)?i.formula:(n&&Z(s.columns[a]))!==r?Kt(i):Pt(i)};for(let i of Fi(
e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(a,u){return n(a,s,u)}).map(
function({row:a}){return a.number});return D(i).map(function(a){return Ne(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=D(this.places.filter(function(
f,c){return o[c]!==void 0}));a.sort(function(f,c){return Number(f.includes(i))-Number(c.includes(i))});let u=function(f,c){
let p=l.places.indexOf(f[0]),m=e.map(function(g){return f.map(function(w,v){return n(c(g,p+v),p+v)})});l.sheet.getRange(r.number,
f[0],e.length,f.length).setValues(m)};s&&a.length>1&&u([i],function(f){return f.pending});for(let f of a)u(f,function(c,p){
var m;return(m=c.want)==null?void 0:m[p]})}};function*Fi(t){let e=t.map(function(s){return!ue(s,s.row.held)}),n=t.map(function(
{want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>Bi,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var jt=class{constructor(e,n,r){this.list=e;
this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new Vt(e.sheet,n,r),this.owned=n.map(
Z),this.ownsAll=this.owned.every(Boolean);let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],
a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,
colours:o=!1}){var p=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],l=s.getRange(e,a,u,Math.max(
i,...this.places)-a+1),f=o?He(s.getRange(e,this.places[this.cells.tinted],u,1)):[],c=r?l.getFormulas():[];return l.getValues(
).map(function(m,g){return{number:e+g,cell:m[i-a],held:p.places.map(function(w){var v;return(v=c[g])!=null&&v[w-a]?{formula:c[g][w-a],
shown:m[w-a]}:m[w-a]}),tint:f[g]}})}areInPlace(){let{range:e,top:n,left:r}=this.notes;if(!this.haveNotes())return!1;let o=this.ownsAll?[]:e.getValues(
);return this.columns.every(function({row:s,at:i,header:a}){return!a||String(o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes(
))throw new F(this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,o=e.getNotes();return this.columns.every(function(
{row:s,at:i,note:a,header:u}){return u||o[s-n][i-r]===a})}requireUnchanged(e,n){let r=this.reread(e,n);if(e.some(function(
{row:o},s){return Ge(o)!==Ge(r[s])}))throw new T}isDue(e){return zt(e)||!ue(e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(
e)}catch(i){if(i instanceof F)throw i;[n,r]=[i,this.readBack(e)]}let o=this.clearAstray(e,r),s=e.filter(function(i){return i.tintOnceWritten!==void 0&&!o.unwritten.has(
i)});return this.cells.tint(s.map(function({row:i,tint:a,tintOnceWritten:u}){return{row:{...i,tint:a},outcome:"blank",tint:u}})),
s.length>0&&K(),{...o,failure:n}}writeAndRetry(e){let n=this.writeAll(e),r=function(s,i){return!Ut(s,i)&&ae(s)===ae(i)},o=e.map(
function({want:s},i){return qt(n[i],s,function(a){return r(n[i].held[a],s==null?void 0:s[a])})});return o.every(function(
s){return ue(s,s.row.held)})?n:(this.cells.put(o,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof F||this.ownsAll||hn(r))throw r;for(let o of e.filter(
function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){var s=this;let[n]=this.readBack(
[e]),r=function(i){return z(n.held[i],e.row.held[i])||i===s.cells.record},o=function(i){return[qt(n,e.want,function(a){return i(
a)&&r(a)})]};for(let i of this.columns.keys()){let a=o(function(u){return u===i&&!s.owned[u]});ue(a[0],n.held)||q(function(
){return s.cells.put(a,!1)})}this.cells.tint([e]),this.cells.put(o(function(i){return s.owned[i]}),this.hasTextFormat)}clearAstray(
e,n){var l,f=this;let r=function(c,p){var m;return!Ut(n[c].held[p],(m=e[c].want)==null?void 0:m[p])},o=e.map(function(c,p){
return ue(qt(c.row,c.want,function(m){return f.owned[m]}),n[p].held)?"right":Rn(c,n[p].held)}),s=function(c,p,m){var g;return o[m]==="right"?r(
m,p):o[m]!=="absent"&&((g=c.want)==null?void 0:g[p])!==void 0},i=[...e.keys()].filter(function(c){return o[c]==="right"&&!ue(
e[c],n[c].held)});for(let c of i){let p=this.columns.map(function(){var m,g;return(g=(m=e[c]).recordWithout)==null?void 0:g.call(
m,function(w){return r(c,w)})});this.cells.put([qt(n[c],p,function(m){return m===f.cells.record})],!0)}let a=(l=this.cells.rangesOf(
e,s))!=null&&l.clearContent()?this.readBack(e):n,u=new Map;return e.forEach(function(c,p){if(o[p]==="right")return;let m=Rn(
c,a[p].held)==="absent";u.set(c,m?o[p]==="changed"?"changed":"absent":"stray")}),{unwritten:u,refused:i.map(function(c){return e[c].row.number})}}reread(
e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(function({want:o}){
return o==null?void 0:o.some(ne)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!z(o.cell,r[s].cell)}))throw new F(
this.places);return this.requireInPlace(),r}};function qt(t,e,n){return{row:t,outcome:"blank",want:e==null?void 0:e.map(function(
r,o){return n(o)?r:void 0})}}var Ui=5,zi=["unmatched","unasked","absent","changed","stray"],qe=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return zi.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Ui&&this.run.hasTimeFor(
0)?this.guarded(function(){return n.startOver()}):this.fail(new T);if(e==="failed"&&!this.run.hasChanged)throw this.failure;
return this.isThrough=e==="through",this}pass(){var f,c,p,m=this;let{list:e,job:n}=this,r=this.open();if(r==="asked")return r;
[this.columns,this.steps,this.rounds,this.hasSeenAll]=[r.columns,[],0,!1],(f=n.onOpen)==null||f.call(n,e,this.columns);let o=new jt(
e,this.columns,n.kind),{header:s,body:i}=this.readRows(o,r),a=n.planner(e,this.columns,i),u=function(g){return g===s?co(g,
m.columns):a(g)},l=(s?[s,...i]:i).map(u);return(c=n.confirm)!=null&&c.call(n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(
o,l,u,r)||e.isCut?"out-of-time":(this.verify(),(p=n.onThrough)==null||p.call(n,e,this.columns,this.steps),"through"))}open(
){return no(this.run,this.list,this.job.kind,this.columns.length===0)}readRows(e,n){return n.areBlank?lo(this.list,n,this.job.kind.tinted):uo(
this.list,e)}getReady(e,n,r,{hasMerges:o}){let s=this.columns.filter(function(a,u){return Z(a)&&r.every(function({held:l}){
return l[u]===""})});this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){
return a}));let i=n.filter(function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return K();this.run.hasChanged=!0,
ao(this.list,e,i,s,o)}fill(e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){
this.count([a]),i++;continue}if(!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:l}=this.nextRound(
n,i,r),f=l.length===0||((s=this.job.finder)==null?void 0:s.find(l)),c=u.map(function(p){return p.ask?r(p.row):p});if(this.write(
e,c,l.length>0,o),!f)return!1;i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,s=ot+ +(o===this.list.headerRow),
i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let f=e[a].ask&&r(e[a].row).ask;a++;for(let c of f!=null?f:[])i.add(
c);if(f&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,r,o){var c=this;
let s=n.map(function(p){return e.isDue(p)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!r;if(this.hasSeenAll=i.filter(
function({row:p}){return p.number>=c.list.firstRow}).length>this.list.lastRow-this.list.firstRow,i.length===0)return K(),
this.count(n);this.requireUnchanged(e,i,a,o),this.run.hasChanged=!0;let{unwritten:u,refused:l,failure:f}=e.write(i);if(this.refused.push(
...l),f)throw f;this.count(n.map(function(p){return u.has(p)?{...p,outcome:u.get(p)}:p}))}requireUnchanged(e,n,r,{areBlank:o}){
if(!(r&&e.hasTextFormat&&e.ownsAll)&&(K(),!e.areInPlace()))throw new T;e.requireUnchanged(n,!o)}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(
n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new T;this.rounds>0&&!this.hasSeenAll&&fo(this.list)}showProgress(
{number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,n);o<=r&&this.run.toast(d("run.progress",{row:o,lastRow:r}))}startOver(
){let e=ee(this.run,this.list);return po(this.list,e)?(this.list=e,this.pass()):this.fail(new T)}guarded(e){try{return e(
)}catch(n){if(n instanceof V)throw n;return n instanceof T?"edited":this.fail(n)}}fail(e){return this.failure=e,"failed"}};
var On=10,Tn=40,Xt=class{constructor(e){this.run=e}ask(e){let n=e.filter(function(o){return!$i(o)}),r=e.filter(An);return!this.toReplace&&n.length>0?(
this.toReplace=this.approved(n,Wi(n)),!0):!this.corrections&&r.length>0?(this.corrections=this.approved(r,Di(r)),!0):!1}mayReplace(
e){return ho(this.toReplace,e)}isCorrection(e){return ho(this.corrections,e)}approved(e,n){return new Set(this.run.ask(n)?e.map(
function({row:r}){return Ge(r)}):[])}},ho=function(t,e){return!!(t!=null&&t.size&&t.has(Ge(e)))},mo=function(t){return t.map(
function({row:e}){return e.number})},An=function({reading:t}){return t.held==="unproven"},$i=function(t){return An(t)&&t.reading.group==="blank"&&t.row.tint==="none"};
function Wi(t){let e=t.filter(function({row:n}){return Vr(n.tint)});return L(P("write.misfits",mo(t)),P("write.misfits-typed",
mo(e)),t.some(An)&&d("write.misfits-pasted"),d("write.ask",{count:t.length}))}function Di(t){let e=t.slice(0,On).map(function(
{row:r}){let[o,s]=[r.cell,r.held[0]].map(function(i){return le(String(i),Tn)});return d("convert.example",{row:r.number,cell:o||d(
"report.blank"),held:s})}),n=t.length>e.length&&d("accept.more",{count:t.length-e.length});return d("convert.ask-corrections",
{count:t.length,examples:I(...e,n)})}function Nn(t){let{name:e,header:n}=me[t];return{name:e,header:n,advice:"write.note"}}function Ln(
t,e,n){let r=function(s){return t.opened.originOf(s-1)},o=function({at:s}){return s!==t.column&&r(s)===r(t.column)};return eo(
t,Ht(e,[Nn(n)]).filter(o))[0]}function go(t,e){let n=Fe(t,t.notes),r=n.find(function({at:i}){return i===t.column});if(!r||r.name===me[e].name)return;
let{isCopy:o,named:s=[]}=xn(t,n,r);return!o&&s.length===1&&s[0]!==t.index?s[0]+1:void 0}function Zt(t,e,n=function(r){return!1}){
var o,s,i;let r=Object.keys(me).flatMap(function(a){let u=Ln(t,e,a);return u?[{name:a,at:u.at}]:[]});return(i=(s=(o=r.find(
function({at:a}){return n(a)}))!=null?o:r[0])==null?void 0:s.name)!=null?i:"ISBN13"}function _o({row:t,reading:e,isEntered:n,
mayReplace:r}){let{held:o,answer:s,group:i,shade:a}=e;if(o==="decision"||n&&o==="own-books")return{row:t,outcome:"settled",
tint:a};if(o==="disputed")return{row:t,outcome:"kept",tint:wo(t,"red")};let u=En(t,e);if(In(e)&&(u||!r))return{row:t,outcome:u?"kept":"unmatched",
tint:wo(t,"dark-red")};let l=i==="attention"?"red":"none";return u?{row:t,outcome:s?"kept":"blank",tint:l}:{row:t,outcome:"written",
want:[s],...Ki(n?a:l,e)}}var wo=function({tint:t},e){return ve(t)?t:e};function Ki(t,e){return ve(t)||t==="red"&&In(e)?{tint:"dark-red",
tintOnceWritten:t}:{tint:t}}var In=function({held:t}){return t==="outdated"||t==="unproven"};function En({held:[t]},e){let{
answer:n,held:r,hasSeveral:o}=e;if(ne(t))return!0;let s=n!==""&&ae(t)===ae(n),i=r==="own-books"&&o&&/^[\d, ]+$/.test(String(
t));return!(t===""||ar(ae(t))||r==="placeholder"||s||i)&&!In(e)}function Yt(t,e,n){let r=ee(t,e),o=go(r,n),s=new ht(t,n,{
requireIsbns:Ar,after:o&&e.column}),i=new qe(t,o?ee(t,{...e,column:o}):r,s).perform(),{firstRow:a,headerRow:u,column:l}=i.list,
f=Pe(i,"written"),c=function(S){return f.filter(function($){return S(s.readings[$-a])})},p=function(S,$){return P(S,c($))},
m=Pe(i,"kept"),g=function(S){let{group:$,held:Xe}=s.readings[S-a];return $==="attention"&&Xe==="no-book"},w=I(p("convert.converted",
function({group:S}){return["good","repaired","corrected"].includes(S)}),p("convert.restored",function({status:S}){return S==="zeros-restored"}),
p("convert.doubtful",function({status:S}){return S==="doubtful"}),P("convert.kept",m.filter(function(S){return!g(S)})),P(
"convert.settles-nothing",m.filter(g))),v=function(S){return s.readings[S-a].held==="unproven"},b=U(l),N="=".concat(n,"(").concat(
b).concat((u!=null?u:0)+1,":").concat(b,")"),k=Ft(i,{done:"convert.done",needsAttention:i.steps.some(function({tint:S,tintOnceWritten:$=S}){
return $==="red"}),totals:L(w,s.counts?Ke(s.counts,d):"",s.adopted>0&&d("convert.adopted",{count:s.adopted}),Dt(Zr(s.readings,
a).filter(function({row:S}){return!v(S)})),p("convert.suggested",function({suggestion:S}){return S!==""}),p("convert.several",
function({group:S,book:$}){return S==="attention"&&$!==""})),fromFormula:d("convert.from-formula",{formula:N})});return{isDone:i.isDone,
message:k}}var ht=class{constructor(e,n,r){this.run=e;this.conversion=n;this.wishes=r;this.readings=[];this.repairRows=new Set;
this.adopted=0;this.firstRow=0;let{name:o,command:s}=me[n],i=function(a,u){return Gi(a,u,n,r)};this.kind={command:s,record:o,
tinted:o,choose:i},this.approval=new Xt(e),this.fillsAll=!r.repairs}planner(e,[n],r){var p=this;let{conversion:o,approval:s}=this,
i=n.isNew?[n]:[],a=$t(e,{conversion:o,suggests:!0,filling:{column:n,rows:r},inserted:i}),u=a(),l=this.enteredIn(e,r,u.readings);
for(let[m,g]of l)e.opened.enter(m-1,e.index,g);let{readings:f,counts:c}=l.size>0?a():u;return[this.readings,this.counts,this.firstRow]=[f,
c,e.firstRow],this.fillsAll||(this.fillsAll=!!n.isNew),function(m){if(!p.fillsAll&&!p.repairRows.has(m.number))return{row:m,
outcome:"blank"};let g=Pi(f[m.number-e.firstRow]);return _o({row:m,reading:g,isEntered:l.has(m.number),mayReplace:s.mayReplace(
m)})}}enteredIn({firstRow:e,cells:n},r,o){var l,f=this;let s=function({row:c,cell:p,suggestion:m}){return z(n[c-e],p)&&o[c-e].suggestion===m},
i=((l=this.wishes.repairs)!=null?l:[]).filter(s);this.repairRows=new Set(i.map(function({row:c}){return c}));let a=i.filter(
function({row:c}){return!En(r[c-e],o[c-e])}),u=r.filter(function(c){return f.approval.isCorrection(c)});return new Map([...a.map(
function({row:c,suggestion:p}){return[c,p]}),...u.map(function({number:c,held:[p]}){return[c,String(p)]})])}confirm(e){var r=this;
let n=e.filter(function({outcome:o}){return o==="unmatched"});return this.approval.ask(n.map(function({row:o}){return{row:o,
reading:r.readings[o.number-r.firstRow]}}))}onThrough(e,[n],r){var i;if(It(n.settings)||!this.fillsAll||!Mt(e))return;let o=r.filter(
function({outcome:a}){return a==="settled"}).map(function({row:a}){return a}),s=o.length>0?ft(e,n.at):[];o.some(function(
{number:a}){return!ve(s[a-e.firstRow])})||(n.settings=I((i=n.settings)!=null?i:"",Lt),oo(this.run,e,this.kind,n),this.adopted=o.filter(
function({tint:a}){return a==="none"}).length)}},Mn=function(t,e){return x("row.suggestion",{isbn:t,slip:x(e)})};function Pi(
t){let{key:e,suggestion:n,slip:r}=t;return n?{...t,answer:"".concat(yt(e)," ").concat(Mn(n,r))}:t}function Gi(t,e,n,{requireIsbns:r,
after:o}){let s=Nn(n);to(t,Ht(e,[s]));let i=Ln(t,e,n);if(i)return{found:[i],missing:[]};r(t);let a=I(Cr(String(t.title)),
Lt);return{found:[],missing:[{name:s.name,set:0,round:0,field:s,settings:a}],after:o}}var Hi=180*1e3;function yo(t){var w,
v;let e=(v=(w=SpreadsheetApp.getActiveRangeList())==null?void 0:w.getRanges())!=null?v:[];if(e.length===0)throw new R(d("selection.none"));
let n=e[e.length-1],r=function(b){return b>=n.getColumn()&&b<=n.getLastColumn()},o=ee(t,{sheet:n.getSheet(),column:Vi(t,n,
r),top:1,bottom:1/0});ze(o);let s=Zt(o,be(o),r),{readings:i}=$t(o,{conversion:s,suggests:!0})(),a=i.flatMap(function({suggestion:b,
slip:N},k){return b?[{row:o.firstRow+k,cell:o.cells[k],suggestion:b,slip:N}]:[]}),{repairs:u,leftOut:l}=ji(t,o,qi(a,e,o));
if(u.length===0)return l?L(l,d("run.nothing-changed")):d("accept.none");if(!t.ask(Xi(o,u,l)))return d("run.nothing-changed");
let f=new ht(t,s,{requireIsbns:ze,repairs:u}),c=new qe(t,ee(t,o),f).perform(),p=Pe(c,"written","settled").filter(function(
b){return f.readings[b-c.list.firstRow].group==="corrected"&&f.repairRows.has(b)}),m=f.counts&&c.isDone?Ke(f.counts,d):"",
g=f.repairRows.size<u.length;return Ft(c,{done:g?"write.unfinished":"convert.done",needsAttention:!1,totals:L(I(P("accept.accepted",
p),bn(c)("convert.kept","kept")),g&&d("write.moved"),m),fromFormula:""})}function Vi(t,e,n){let r=e.getSheet(),[o,s,i]=[r.getLastRow(
),r.getMaxColumns(),e.getColumn()];if(o===0)return i;let a=it(t,{sheet:r,start:1,sheetEnd:o,width:s},{cursor:i-1}),u=be({
...a,column:i,notes:Be({...a,sheet:r,sheetEnd:o,width:s})}),{isbnColumns:l,roles:f}=a.opened.layout,c=function(w){return a.opened.originOf(
w-1)+1},p=u.map(function({at:w}){return w}).filter(function(w){return c(w)!==w}),m=f.isbns.map(function(w){return w+1}),[g=i]=[...p.map(
c).filter(n),...l.map(function(w){return w+1}).filter(n),...p.filter(n).map(c),...p.map(c).filter(function(w){return m.includes(
w)}),...m];return g}function qi(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(),o.getLastRow()]});return r.every(
function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){return o>=s&&o<=i})})}function ji(
t,{sheet:e},n){if(n.length===0||!e.getFilter())return{repairs:n,leftOut:""};let r=[],o=0;for(;o<n.length&&(o===0||t.hasTimeFor(
Hi));o++)e.isRowHiddenByFilter(n[o].row)||r.push(n[o]);let s=I(o>r.length&&d("accept.hidden",{count:o-r.length}),o<n.length&&d(
"accept.out-of-time",{row:n[o].row}));return{repairs:r,leftOut:s}}function Xi(t,e,n){let r=Wt(t),s=Zi(e).map(function({row:l,
cell:f,suggestion:c,slip:p}){var g;let m=[(g=r[l-t.firstRow])!=null?g:"",f].map(function(w){return le(String(w),Tn)});return d(
"accept.row",{row:l,about:m.filter(Boolean).join(", "),isbn:c,slip:d(p)})}),i=e.length>s.length&&d("accept.more",{count:e.length-s.length}),
a=I(n,e.length>1&&d("accept.filter-view")),u=bo(e).map(function(l){return d("accept.kind",{count:l.length,slip:d(l[0].slip)})});
return L(I(...s,i),e.length>1&&I(...u),a,d("accept.ask",{count:e.length}))}function bo(t){return[...new Set(t.map(function(
{slip:n}){return n}))].map(function(n){return t.filter(function(r){return r.slip===n})}).sort(function(n,r){return r.length-n.length})}function Zi(
t){let e=new Map;for(let n of[...bo(t).map(function([r]){return r}),...t])e.size<On&&!e.has(n.suggestion)&&e.set(n.suggestion,
n);return[...e.values()].sort(function(n,r){return n.row-r.row})}var B=function(...t){return{cells:t}},xe=function(...t){
return{cells:t,isHeading:!0}};function Jt(t,e){return Bn(t,e.title,function(n){let r=Yi(n);Ji(n,e.rows(r),e.widths,r)})}function Bn(
t,e,n){let r=Fn(t,e);try{return n(r.sheet),d("sheet.see",{name:r.name})}catch(o){throw Un(t,r)?vo(r.name,o):o}}function Fn(
{spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(n);s++)n="".concat(e," ").concat(s);let r,o=q(function(){r=t.insertSheet(
n)});if(r&&!o)return{sheet:r,name:n};try{let s=te(function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId(
))return{sheet:r,name:n};if(s)throw o}catch{throw vo(n,o)}throw o}function Un({spreadsheet:t},{sheet:e,name:n}){let r=function(
){return t.getSheetByName(n)&&t.deleteSheet(e)};return q(r)&&q(r)?d("sheet.leftover",{name:n}):""}function vo(t,e){return new V(
"".concat(d("sheet.leftover",{name:t})," ").concat(ye(e)))}function Yi(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue(
)===3?",":";";return function(n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function zn(t,e,n){let[r,
o]=[t.getMaxRows()-e,t.getMaxColumns()-n];o>0&&M(function(){return t.deleteColumns(n+1,o)}),r>0&&M(function(){return t.deleteRows(
e+1,r)}),o<0&&M(function(){return t.insertColumnsAfter(n+o,-o)}),r<0&&M(function(){return t.insertRowsAfter(e+r,-r)})}function Ji(
t,e,n,r){zn(t,e.length,n.length);let o=function(s){return e.map(function(i){return n.map(function(a,u){return s(i.cells[u],
i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(
o(function(s=""){return typeof s=="object"?r(s.formula):Kt(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var Qi=1e3,$n=[120,220,110,680,320,480],
ea=260,mt=function(...t){return xe(...t.map(function(e){return x(e)}))};function xo(t){let e=ee(t,Et());ze(e);let{books:n,
several:r,doubtful:o,damaged:s}=e.opened.summary(Ue(e));if(n+r+o+s===0)throw new R(d("selection.no-book"));let{sheet:i,firstRow:a,
lastRow:u}=e,{report:l,originals:f}=ta(e),c=a+e.cells.length-1,p=U(e.column),m=i.getSheetId(),g=function(k){let S=p+(a+k);
return{formula:'=HYPERLINK("#gid='.concat(m,"&range=").concat(S,'","').concat(S,'")')}},w=function(k){return[Ke(l.totals,
function(S,$){return k.say(S,$)}),...c<u?[k.say("report.out-of-time",{row:c,lastRow:u})]:[]]},v=[mt("report.title"),B(x("report.sheet"),
i.getName()),B(x("report.range"),"".concat(p).concat(a,":").concat(p).concat(c)),...w(G).map(function(k){return B(k)}),...na(
l),...ra(l,f,l.problemCount>0?Wt(e):[],g),...oa(l,g)],b=Jt(t,{title:x("report.title"),widths:e.opened.layout.title===void 0?$n:[$n[0],
ea,...$n.slice(1)],rows:function(){return v}}),N=l.unsettled.map(function([k,S]){return{row:a+k,why:S}});return L(...w(Le),
Dt(N),b)}function ta(t){let{sheet:e,column:n,firstRow:r,cells:o}=t,s=qr(t,Zt(t,be(t))),i=s.problems.map(function({cell:p}){
return p}),a=i.filter(function(p){return typeof o[p]!="string"&&typeof o[p]!="number"}),[u,l]=[a[0],a[a.length-1]-a[0]+1],
f=a.length>0?e.getRange(r+u,n,l,1).getDisplayValues():[],c=new Map(i.map(function(p){return[p,a.includes(p)?f[p-u][0]:String(
o[p])]}));return{report:s,originals:c}}function na({counts:t,blank:e}){return[B(),mt("report.status","report.cells","report.meaning"),
...t.map(function({status:n,cells:r,key:o}){return B(n,r,x(o))}),...e>0?[B(x("report.blank"),e)]:[]]}function ra({problems:t,
problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status","report.reason","report.suggestions",
"report.slip"];return[...So("problems",t.length,e,mt("report.cell",...s("report.book-title"),...i)),...t.map(function({cell:a,
status:u,key:l,suggestions:f,slips:c}){let[p,m]=[r[a],n.get(a)].map(function(w){return le(String(w),Qi)}),g=f.length>0?Mn(
f[0],c[0]):"";return B(o(a),...s(p),m,u,x(l),f.join(", "),g)})]}function oa({duplicates:t,duplicateCount:e},n){let r=mt("report.cell",
"header.isbn13","report.copies");return[...So("duplicates",t.length,e,r),...t.flatMap(function({isbn:o,copies:s,cells:i}){
let a=i.length<s?[x("report.copies-cut",{listed:i.length})]:[];return i.map(function(u){return B(n(u),o,s,...a)})})]}function So(
t,e,n,r){return n===0?[B(),mt("report.".concat(t,"-none"))]:[B(),xe(x(e<n?"report.".concat(t,"-cut"):"report.".concat(t),
{count:n,listed:e})),r]}var sa=["found","check","not-found","no-isbn"],ia=["copies-differ","only-there","no-isbn-there","unread-quantities"],
aa=["title","author","volume","copies"];function Ro(t,e){let n=function(r){return e("tally.".concat(r),{count:t[r]})};return["".concat(
sa.map(n).join(", "),"."),...ia.filter(function(r){return t[r]>0}).map(n)]}function ko(t,e,n){return[["isbns",t.chosen.filter(
function(s){return!t.sets.includes(s)})],["sets",t.chosen.filter(function(s){return t.sets.includes(s)})],...aa.map(function(
s){return[s,[t[s]]]})].flatMap(function([s,i]){let a=i.flatMap(function(u){return u===void 0?[]:[e(u)]});return a.length>0?[n(
"role.".concat(s),{columns:a.join(", ")})]:[]}).join("; ")}var ua=3;function Wn(t,e,{cursor:n,isTopEnough:r}={}){if(e.getType(
)!==SpreadsheetApp.SheetType.GRID)return null;let o=e.getLastRow();if(o===0)return null;let s={sheet:e,start:1,sheetEnd:o,
width:e.getLastColumn()},i=it(t,s,{cursor:n},r),a=r?i.upper.values.length:o,u=Be({...s,...i,sheetEnd:a}),l=Fe({...i,headerRow:null,
column:1},u);return vn(i,l),i.opened.layout.roles.isbns.length===0?null:{...i,sheet:e,name:e.getName(),lastRow:o,noted:l}}var Dn=function(
t){return new R(d("compare.no-isbn-column",{name:t.getName()}))};function Kn(t,e,n){let r=Wn(t,e,{cursor:n});if(!r)throw Dn(
e);return r}function Pn(t,e,n){for(let r=1;r<=ua;r++){let o=Kn(t,e,n),s={...o,cells:la(t,o),tints:ca(o)};if(fa(t,s))return s}throw new R(
d("compare.changing",{name:e.getName()}))}function Gn({opened:t,cells:e}){let{compared:n}=t.needs(),r=function(s){return typeof s=="string"?s.trim(
).slice(0,1):s},o=[...e.columns].map(function([s,i]){return[s,n.includes(s)?i:i.map(r)]});return{...e,columns:new Map(o)}}function la(
t,e){let{start:n,values:r}=e.upper,o=r[0].map(function(){return[]}),s=function(i){for(let[a,u]of o.entries())u.push(i[a])};
r.forEach(s);for(let i of Co(t,e,{row:n+r.length,column:1,width:o.length}))i.values.forEach(s);return{firstRow:n-1,columns:new Map(
o.entries())}}function ca({sheet:t,opened:e,upper:n,lastRow:r}){let o=new Map;for(let s of e.needs().tinted){let i=function(
[u,l]){return He(t.getRange(u,s+1,l-u+1,1))},a=[...he(n.start,r)].flatMap(i);ct(e,s+1,n.start,a),o.set(s,a)}return o}function fa(
t,e){let{sheet:n,lastRow:r,opened:o,upper:s,cells:i}=e;if(K(),n.getLastRow()!==r)return!1;let{compared:a}=o.needs(),u=function(
[l,f]){return a.includes(l)&&f.some(function(c){return c!==""})};for(let l of D([...i.columns].filter(u).map(function([f]){
return f}))){let f=l.map(function(c){var p;return(p=i.columns.get(c))!=null?p:[]});for(let{row:c,values:p}of Co(t,e,{row:s.start,
column:l[0]+1,width:l.length})){let m=function(g,w){return g.every(function(v,b){return z(v,f[b][c-s.start+w])})};if(!p.every(
m))return!1}}return!0}function*Co(t,{sheet:e,name:n,lastRow:r},o){let s=Math.ceil(st/o.width);for(let i=o.row;i<=r;i+=s){
if(!t.hasTimeForMore())throw new R(d("compare.too-long",{name:n,row:i,lastRow:r}));let a=e.getRange(i,o.column,Math.min(s,
r-i+1),o.width);yield{row:i,values:a.getValues()}}}var pa=["compare.title","report.title","test.sheet"];function Oo(t,e){
var l;let n=pa.flatMap(Ce),r=t.spreadsheet.getSheets().filter(function(f){return f.getSheetId()!==e.sheet.getSheetId()}).filter(
function(f){return!n.includes(f.getName().replace(/ \d+$/,""))}),o=function(f){return r.flatMap(function(c){var p;return(
p=Wn(t,c,{isTopEnough:f}))!=null?p:[]})},s=o(!0),i=s.length>0?s:o(!1),a=i.filter(function({opened:{layout:f}}){return f.roles.isbns.some(
function(c){return f.books[c]>0})}),u=a.length>0?a:i;if(u.length===0)throw new R(d("compare.no-other",{name:e.name}));return(
l=u.length===1?u[0]:ha(t,e,u))==null?void 0:l.sheet}function ha(t,{name:e},n){let r=n.map(function(a,u){return"".concat(u+1,
". ").concat(a.name)}),o=t.waitFor(function(a){return ma(a,L(d("compare.which",{name:e}),I(...r)))});if(o===void 0)return n.find(
function(a){return t.ask(d("compare.this-one",{name:e,other:a.name}))});if(o===null||o==="")return;let s=n.find(function(
a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(o)-1];if(!i)throw new R(d("compare.no-such-sheet",
{typed:o}));return i}function ma(t,e){var n,r;try{return(r=(n=Pr(t,e))==null?void 0:n.trim())!=null?r:null}catch{return}}var da=5,
ga=420,wa=1e11;function _a(t){let e=typeof t=="object"&&Object.prototype.toString.call(t)!=="[object Date]";return Pt(e?x(
"compare.picture"):t)}function To(t,e,{above:n,header:r,notes:o,table:s,tints:i},a){let[u,l]=[n.length+3,r.length],f=function(
p,m){return M(function(){return e.getRange(p,1,m.length,m[0].length).setValues(m.map(function(g){return g.map(_a)}))})};zn(
e,u+Math.max(1,s.length),l),f(1,[...n,a(0)||""].map(function(p){return[p]})),f(u,[r]),o.some(Boolean)&&M(function(){return e.getRange(
u,1,1,l).setNotes([o])});for(let p of[1,u])e.getRange(p,1,1,l).setFontWeights([r.map(function(){return"bold"})]);e.setColumnWidth(
da,ga),r.forEach(function(p,m){let g=function(w){return Number.isInteger(w[m])&&w[m]>=wa};s.some(g)&&e.getRange(u+1,m+1,s.length,
1).setNumberFormat("0")});for(let[p,m]of i)ya(e,{row:u+1,column:p+1},m);let c=0;for(;c<s.length&&(c===0||t.hasTimeForMore(
));){let p=s.slice(c,c+Math.ceil(st/l));f(u+1+c,p),c+=p.length}return f(n.length+1,[[a(c)||""]]),M(function(){return e.getRange(
u,1,1+Math.max(1,s.length),l).createFilter()}),c}function ya(t,e,n){for(let[r,o]of kn(n,e.row)){let s=D(o).map(function(i){
return Ne(e.column,i)});t.getRangeList(s).setBackground(lt(r))}}function Lo(t){let e=SpreadsheetApp.getCurrentCell();if(!e)throw new R(
d("selection.none"));let n={sheet:e.getSheet(),cursor:e.getColumn()-1},r=Oo(t,Kn(t,n.sheet,n.cursor));if(!r)return d("run.nothing-changed");
let[o,s]=[Pn(t,n.sheet,n.cursor),Pn(t,r)],i=o.opened.compare(Gn(o),s.opened,Gn(s));if(typeof i=="string")throw Dn(i==="here-has-no-isbns"?o.sheet:s.sheet);
let{matches:a}=i,u=function(v){let b=function(N,k){return v.say(N,k)};return[Ao(o,i.here,"compare.here",b),Ao(s,i.there,"compare.there",
b),...Ro(i.tally,b),...No(o,i.here,b),...No(s,i.there,b),...xa(o,b)]},l=function(v,b){return b<a.length&&v.say("compare.out-of-time",
{row:a[b].row,name:o.name})},f={above:[x("compare.title"),...u(G)],...ba(o,i,a)},c=0,p=Bn(t,x("compare.title"),function(v){
c=To(t,v,f,function(b){return l(G,b)})}),[m,g,...w]=u(Le);return L(I(m,g),I(...w),l(Le,c),p)}function ba(t,{headers:e,annotated:n},
r){let{opened:o,cells:s,upper:i}=t,a=function(f){return!o.layout.compared.includes(f)||n.includes(f)},u=[...s.columns].filter(
function([f]){return a(f)}),l=u.flatMap(function([f],c){let p=t.tints.get(f);return p?[[e.length+c,r.map(function({row:m}){
return p[m-i.start]})]]:[]});return{header:[...e,...u.map(function([f]){return Eo(t,f)})],notes:[...e.map(function(){return""}),
...u.map(function([f]){return va(t,f)})],table:r.map(function(f){return[...Sa(f),...u.map(function([,c]){return c[f.row-i.start]})]}),
tints:new Map(l)}}var Io=function({upper:t,headerRow:e},n){return e===null?void 0:t.values[e-t.start][n]};function Eo(t,e){
var r,o;let n=(o=(r=Io(t,e))!=null?r:t.opened.checkHeader(e))!=null?o:U(e+1);return t.opened.layout.compared.includes(e)?x(
"compare.earlier",{header:String(n)}):n}var va=function({noted:t},e){var n,r;return(r=(n=t.find(function({at:o}){return o===e+1}))==null?void 0:n.note)!=null?r:""};
function Ao(t,{roles:e},n,r){let o=function(s){var a;let i=le(String((a=Io(t,s))!=null?a:""),40);return U(s+1)+(i&&" (".concat(
i,")"))};return r(n,{name:t.name,columns:ko({...e,chosen:e.isbns},o,r)})}function No({name:t},{unsettledRows:e},n){let[r,
o]=[e.length,Ie(e.map(function(s){return s+1}))];return r>0?[n("compare.unsettled",{name:t,count:r,rows:o})]:[]}function xa(
t,e){let{brought:n,loneMatches:r}=t.opened.layout,o=[...n,...r].map(function(s){return le(String(Eo(t,s)),40)});return o.length>0?[e(
"compare.not-updated",{count:o.length,columns:o.join(", ")})]:[]}function Sa(t){let{code:e,rowThere:n,copiesHere:r,copiesThere:o,
titleThere:s,aboutOutcome:i,aboutTitle:a,aboutCopies:u}=t,l={title:s,here:String(r),there:String(o)},f=[i,a,u].flatMap(function(
c){return c?x(c,l):[]});return[e,n,r,o,f.join(" ")]}var A=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
re="9780306406157",Qt="0306406155",Mo=[A("example.isbn13","0-306-40615-2","=ISBN13(@)",re),A("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),A("example.zeros",61120081,"=ISBN13(@)","9780061120084"),A("example.if-invalid",Qt,'=ISBN13(@,"look again")',
"look again"),A("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),A("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),A("example.isbn10",re,"=ISBN10(@)","0306406152"),A("example.hyphens",re,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),A("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),A("example.agency",re,'=ISBNINFO(@,"agency")',"English language"),A("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(re,", 9783895860928")),A("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
re),A("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),A("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
A("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),A("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),A("example.count","3-89586-092-1","=ISBNCOUNT(@,^:@)",2),A("example.barcode",re,"=SUM(ISBNBARCODE(@))",
113),A("example.iferror",Qt,'=IFERROR(ISBN13(@),"error")',"error"),A("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),A("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",re),A("example.one-cell",Qt,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),A("example.skipped-option",re,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),A("example.skipped-last",Qt,
'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),A("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(
Number(re)-1e4+1,")),10000,1)"),!0)];var en=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],Bo=["0306406152","080442957X",
"0061120081"],dt=7,Uo=[{question:"trial.conversion",run:Ra},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return ka(e)}},{question:"trial.inherited",run:function(t,e){return Ca(e)}},{question:"trial.queue",run:function(t,e){
return Oa(e)}},{question:"trial.apostrophe",run:function(t,e){return Ta(e)}},{question:"trial.follow",run:function(t,e){return Aa(
e)}},{question:"trial.trip",run:function(t,e){return Na(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return Fo(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return Fo(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function zo(t,e){let n=Fn(t,G.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Ee(s),
passes:!1}}}),leftover:Un(t,n)}}function Ra(t,e){let n=e.getRange(1,1,en.length,1);M(function(){return n.setValues(en)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(en[2][0])]);M(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=Yt(t,{sheet:e,column:1,top:1,bottom:en.length},"ISBN10"),i=e.getRange(2,2,Bo.length,
1).getValues().flat(),a=i.every(function(u,l){return u===Bo[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function ka(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Ca(t){M(function(){return t.getRange(dt,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation($o())}),M(function(){return t.insertColumnAfter(6)});let e=t.getRange(dt,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(je).join(", ")}}function Oa(t){let[e,n]=[1,2].map(
function(s){return t.getRange(dt+s,1)});M(function(){return e.setDataValidation($o())});let r=!1;return{found:[q(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(je).join(", ")}}function Ta(t){let e=t.getRange(dt+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function Aa(t){let[e,n]=[dt+5,"isbnTrial"];M(function(){return t.getRange(e,10).setNote(n)});let r=q(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});M(function(){return t.insertColumnAfter(8)});let o=je(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Ee(r):je(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Na(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)K(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function Fo(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function $o(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function je(t){return G.say(t?"trial.yes":"trial.no")}var Hn=6,La=5,
Se=function(t){return'"'.concat(x(t).replace(/"/g,'""'),'"')};function Wo(t,e){let n=[...Uo,...e.trials],{outcomes:r,leftover:o}=zo(
t,n),s=r.map(function(i,a){var u,l,f;return Ma(x(n[a].question,{about:(f=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?f:""}),
i)});try{let i=Jt(t,{title:x("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Ia(e,s,a)}});return L(
"".concat(i," ").concat(d("test.done")),o)}catch(i){throw o?new V(L(Me(i),o)):i}}function Ia(t,e,n){let r=["test.about","test.input",
"test.formula","test.result","test.expected","test.or","test.check"],o=[...Mo.map(function(u,l){return Ea(u,Hn+l,n)}),B(),
xe(x("trial.heading"),x("trial.found")),...e,B(x("trial.untried"))],s=function(u){return"COUNTIF(G".concat(Hn,":G").concat(
Hn+o.length-1,",").concat(Se(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(
Se("test.verdict-wait"),",").concat(Se("test.verdict-fail"),")");return[xe({formula:"=IF(".concat(s("test.pass"),"=").concat(
i,",").concat(Se("test.verdict-pass"),",").concat(a,")")}),B(x("test.advice")),B("".concat(x("about.version",{version:wt,
rangeDate:_t}).replace("\n",". "),". ").concat(x(t.about))),B(),xe(...r.map(function(u){return x(u)})),...o]}function Ea(
{about:t,input:e,formula:n,expected:r},o,s){var p;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(m,g){return"EXACT(D".concat(o,",").concat("EF"[g]).concat(o,")")}).join(","),[u,l,f]=[Se("test.pass"),Se("test.fail"),
Se("test.wait")],c="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(La,
",").concat(l,",").concat(f,"))");return B(t?x(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(p=r[1])!=null?p:"",{formula:c})}function Ma(
t,{found:e,passes:n}){let r=n===void 0?"":x(n?"test.pass":"test.fail");return B(t,typeof e=="boolean"?je(e):e,"","","","",
r)}var Do={about:"about.plain",trials:[]};function Ba(t){return De(function(e){return Yt(e,Et(),t).message})}function Fa(
){return De(xo)}function Ua(){return De(yo)}function za(){return De(Lo)}function $a(t=Do){return De(function(e){return Wo(
e,t)})}function Wa(t=Do){yn(L(d("about.version",{version:wt,rangeDate:_t}),d(t.about)))}return Yo(Da);})();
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
"convert.ask-corrections":"In {count} {row|rows}, your own cell gives no book, and the added column holds something that may be from before that cell was changed.\n\n{examples}\n\n{Is that the right correction|Are they all right corrections}? If you answer Yes, every command uses {it|them}. If you are not sure, answer No. You can then clear what is wrong, and convert again.",
"convert.example":"Row {row}: {cell} \u2192 {held}",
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
"slip.first-of-several":"the first ISBN in the cell is the right one",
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
"unsettled.unproven":"In {row|rows} {rows}, an added column holds something that may be from before your own cell was changed, so it is not used. Clear it, and choose that column's command again. Then type the right ISBN over the red cell.",
"unsettled.overruled":"In {row|rows} {rows}, an added column no longer matches your own cell. Your own cell is used. Clear the added cell, or bring its column up to date.",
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
" \uc804\uc758 \uac83\uc77c \uc218 \uc788\uc2b5\ub2c8\ub2e4.\n\n{examples}\n\n\ubaa8\ub450 \ub9de\ub294 \uc218\uc815\uac12\uc778\uac00\uc694? \uc608\ub97c \ub204\ub974\uba74 \ubaa8"+
"\ub4e0 \uba54\ub274\uc5d0\uc11c \uc774 \uac12\uc744 \uc501\ub2c8\ub2e4. \ud655\uc2e4\ud558\uc9c0 \uc54a\uc73c\uba74 \uc544\ub2c8\uc694\ub97c \ub204\ub978 \ub4a4, \ud2c0\ub9b0 \uac12\uc744 \uc9c0\uc6b0\uace0 \ub2e4\uc2dc "+
"\ubcc0\ud658\ud558\uc138\uc694.",
"convert.example":"{row}\ud589: {cell} \u2192 {held}",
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
"\ub2e4. \uadf8 \uac12\uc744 \uc9c0\uc6b0\uace0 \uadf8 \uc5f4\uc744 \ub9cc\ub4e0 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud55c \ub4a4, \ube68\uac04 \uc140\uc5d0 \ub9de\ub294 ISBN\uc744 \uc785"+
"\ub825\ud574 \uc8fc\uc138\uc694.",
"unsettled.overruled":"{rows}\ud589\uc740 \ucd94\uac00\ub41c \uc5f4\uc758 \uac12\uc774 \uc6d0\ub798 \uc140\uacfc \ub354 \uc774\uc0c1 \ub9de\uc9c0 \uc54a\uc544 \uc6d0\ub798 \uc140\uc744 \uc37c\uc2b5\ub2c8\ub2e4. \ucd94\uac00"+
"\ub41c \uc5f4\uc758 \uc140\uc744 \uc9c0\uc6b0\uac70\ub098 \uadf8 \uc5f4\uc744 \ub2e4\uc2dc \ubcc0\ud658\ud574 \uc8fc\uc138\uc694.",
}});
}

var isbnWasm_ = { table: [
84,95,176,103,129,200,248,240,25,191,140,109,126,130,92,23,90,50,86,131,72,102,228,152,31,51,172,61,184,133,216,119,232,0,80,32,2,65,1,3,4,11,106,13,5,64,33,34,16,6,40,8,107,7,12,45,54,113,9,255,59,128,10,71,
58,116,55,48,70,114,69,127,41,27,192,14,115,108,101,73,105,15,36,75,97,66,56,57,206,110,24,111,208,17,79,20,100,112,49,144,19,22,47,35,118,160,224,18,26,77,132,142,117,104,99,136,28,21,193,96,120,98,44,52,141,37,46,94,
173,121,236,254,68,124,60,138,93,149,225,164,76,88,168,53,227,252,38,143,151,167,180,67,148,134,153,229,251,122,230,29,78,221,74,82,91,166,220,63,223,196,137,150,158,188,145,155,125,147,222,231,43,139,235,238,39,156,204,146,212,178,209,62,
154,183,250,30,161,170,201,239,244,181,197,233,237,83,219,169,177,226,171,85,162,215,174,182,217,245,189,207,163,175,243,81,135,42,165,205,89,179,242,87,190,194,157,159,185,195,234,247,123,186,214,241,246,253,199,187,202,210,213,218,198,249,203,211
], lines: [
"!TL\x0b&!!!&\x1c&\x08w$GG!w(GGGG!w'GGG!w$GG&Gw,GGGGG!w&G!w'GGG&Gw&G&Gw(GGGG&Gw1GGGGGG!w!!w!&Gw'GGG&\x0cw'G\x85G&\x85w1GGG\x85GG!w1GGG\x0cGG!w1GGG\xb0GG!w1GGGGGG&Gw,GGGGG&Gw,GG\x0cGG&Gw,GG\xb0GG&Gw,GG\x0cGG!w,GG\x85GG&Gw,GG\xb0GG!w,GG\x85GG!$\xe8$1d~fPLyY\x01LqNNAL\x01y\x03~*Ll\x01\x01\x1fyPY`\x03NY\x01",
"[y*NrA\x01`E[a\x01EN\x15!,d~fPLyY\x01LqNNAL\x01y\x03~*LI\x01\x01\x1fyPY`\x03NY\x01[y*NrA\x01rM[YN\x01EN\x15!5d~fPLyY\x01LqNNAL\x01y\x03~*Ll\x01\x01\x1fy\x03\x01LNA\x01N{yWTV\x19\x19`\x11VVB\x8fWT!$d~fPLyY\x01LqNNAL\x01y\x03~*Ll\x01\x01\x1fy\x03\x01YN\x1f\x01r`{\x19{V\x11WCT\x15TN\x8fV8!)d~fPLyY\x01L",
"qNNAL\x01y\x03~*L\xb8\x01\x01\x1fy\x03\x01\x01\x01\x1fyPY`\x03NY\x01AqE[\x1f\x01{rVV`Vy\x15\x118{\x15`WV{!!d~fPLyY\x01LqNNAL\x01y\x03~*Lg\x01\x01\x1fyPY`\x03NY\x01\x03NYNEPr\x01CCCCCCCCCCCCCCCb!''\xbb$c$!$5$(1($$!&$$'$+,$:$&!&!,1'$(&$,$$!1'$($&&$&155'&(3&3!&:5$!5'!,'1&&!'5&'$$!$:'(&$>(&!5!5(!!!$&5:$",
"&!$'&!!:$&5$&&'!5''$!$$$(&(&!!'3!&',!&!(,(:($!('&!'')&'('(,3(!(,1((,('(,,&'KQ0,,,,(&'!!$!!&''1$5!$&(]1'(&'&&5!(!,,,55k(55&3$$'3,,3'd_(ue\x0fZ&!1&6&,'>(!!!!!!$$!!!&'!'$5>!!!''!!>$(,&a&\x81\x81,'&!_1\x08'G&%==J!)G!%\x17\x07v!)G!%n\xb5X!)5\xdd'\x0f1\x0bN\x0b[E\x81$!]\x01\x01\x1fy\x03\x01yEP`\x03N\x01\x15",
"ENN!\xad&Q\x01\x01\x1fy\x03\x01MPLA\x01\x15ENN!\xda&+yEP`\x03N\x01TYL\x1fNE!\x17&+yEP`\x03N\x01rq[[LN!Y6yEP`\x03N\x01r[pYA!\xa76yEP`\x03N\x01qNT`L!\xfb&6yEP`\x03N\x01PYy[x!\xff&kyEP`\x03N\x01PYy[x\x01pYPAL!\xb2&dyEP`\x03N\x01M[Y\x03NLA\x01ANxA!\xa8&>yEP`\x03N\x01YN\x1f!\xaf&+yEP`\x03N\x01LNTErq!-)yE",
"P`\x03N\x01ANxA!\xce&3MPLA\x01T``!\xa0dMPLA\x01T``\x019pTYAPAPNL!^_MPLA\x01PL\x01\x1fE[Y\x03\x01r[Mp\x0bY!\xfc&3MPLA\x01YN\x1f!\xd0&Q\x01\x01Ty[EA\x01qTY`MNE'&u\x01\x01PYLATYrN\x01ANE\x0bPYTAN`'$\x18\x01\x01\x1fyPY`\x03NY\x01T``\x01A[\x01LATr4\x01a[PYANE!\xb5$]\x01\x01\x1fyPY`\x03NY\x01Nxa[EA!\x16&k",
"\x01\x01\x1fyPY`\x03NY\x01Nxa[EA\x11!\x20&k\x01\x01\x1fyPY`\x03NY\x01Nxa[EA\x19!\x0d$:\xcb&&!%&)x\xcb&\x1a&\xbc&LA\x8c\xb9&=&\x0d&\xf9&s&\xc6&\x0a&g\xdb&W\xf4&v&\xbe&\xc8&b\x99$\xf8&\xc2&i&\xd2&\xfa&\x7f\\&\xeb&\x9a&\xea&\xab&\xe3&\xe9&\xaa&\xed&\x8b&J&\x1d&\x81\xf5&\x83&=$\x91&\xd9&\xd9&\x80&\x8a&\xa6",
"&\xa6&\xb6&\xee&\xa6&\xa6&\xb7&\xbb&\xae&\xbd&\xc7&\xcc&\xae&\xf3&\x82&\xae&\x82&\xe5&X&\x96&\xae&\xcf&\xec&\x82&\x07&j&\xf1&\xa1&\x8e&\xde&\x8a&\xa6&\xae&\xfe&\xa6&\xde&\x02&\x8a&\xe2&\xdc&\xe8&\xe6&\xc4&\xc4&\xc4&,\x98$\xc4&\xa9&x\x95&n$\x13$\xbb$\xe0$\xf2&s$o$\xc4&\xf7&h|&\xb1$\x1d$\xc4&\xa9&xp\xaa",
"$c$\xae$>\x07c5c$\x87-$_G&\x0cg!%c$4/$R!#&2$(.,$-$G$-$-#&2$3/1F(-#,.>6&)#,#1*#,.>#1.''-#>7!!/:%:4/5%\x0fm%!%&#5A%\xaf==(9IF(-#,#1*%&4.1%!.('-#(#1*7!!%:4/,%\x0fS+(%&#,A%\xaf==(9F+(#'#(%&4/(*+!)6$)#>%&*.>#'%&4/'+!).>)#&%!8$#%&.3%!6&)#&%!8$##'#(*/+%&4.,$-$-#+%$O+!#:%7?+&%!#>7!&%b4%;&9%3S+$l%&.3'-#3#>*7",
"!!%C4%;&9%:m(-%&.:#+#3%&*/3?+&6,))%&.:#3#+D+'#$%{*#>#+%&00#$7!\xe7%(D+!#'#$2$V4#(*%&D+')#>7!!.:)%!.3#>%&*%!#:%;&9%\xb8DI).'$-#,#+#'I%1O+!#'#>#'I/'2!!%\xdc\xf9\xe3\xb11L#'%(*f!!%\xb7\xe9!LE+!%&.:6&)#&%6*.]#$%!@!\x96&#$U!B$\x1a&#$%!8!\xd4&#$%!<!\xa5&#$#&%Z*8$q#$#+8$`#$#>8$w#$%!8${#$#$H$\x8e&B$V#$#$H!\x80",
"&B!\x1b#$%!@!D#$#$2!\xc4&8!?#$#$2!\x8b&8!\xa2#$%!@!\x0a&#$%!@!\x0c#$%!@!a#$%!8$M#$%!@!\x0e#$%!8$\x8d#$U====J!B$\"%!.,#$$G%!#3+!l%!.($-'-#(#>*/'7!!/1%C4%;&9%:S+&#+#(%&*/(?+!)%!6&)$-#(#+m(-#(#+?+&%!6$)#(#+#+%\x98\xd0J!04!)$-#1%HD(-#(%'m+&%!6$)%!#+#(4%$O+&l%!#1%~?+&l%!#(%'S+&l#'%&*7!!%#D+!%!6&)%!#>7!!/",
"'%b4%;&9%3S+!l$-#+%'O+!#'%W?+!#>7!&%B?+!%!#>7!$%\x83&9%VD+&l)$-#(%&*/'#+^+!'-#'#>*7!!%#?+&#+#'%&*/'?+!)#+.')#$%\x20&*#>#+#'#]0o&#$2$M.,#'%!#$2$\x20&I)/'%!?#,*8$M#'#+O(-'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#>#'/(*z!!/'%C4%;&9%>O(-$-$-$-$-$-#(#$2$`/5m(-#$2$w/K#(*.Q%!.k#5#(4/0%'^(-#Qf!!%\x02\x16",
"!L#Q%$*7!!%CLEF.k)#$7!\x14.d$-$-$-$-$-#(K$&!')#K7!!%\x1bD#5%(^9+&#k+56')#5%'O+1)#Qf!!%\x02\x16!L#Q%$*7!!%CLE+!#(%'*/:.'$-$-$-#5#:m+!'-$-#'#K*7!!%#4K\x88!$$!$$$$$$!$$!!!$$$$$$$$$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$!!$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#5#'%&*/'?+!)#5.'6&)#'#5^(-#'.,6$)#'.,'-$-#,#K*7!!/1%",
"C4%;&9%>O+!#1%\x06!D+!#1%7?+')#5#,%&*/,?+!))#5.,)#'#,S+k#,#5S+k%!.3$-#'#,D+!#,#'4/)%'9._%!.1#'#,4%\x85m(-#'#K*.6#)%\x859.)'-#3#1#6*/u7!!%7?*#u%&*7!!%7?*#u%$*7!!%7?*#u%'*7!!%7?*.3#)#1%(*/1?+!)#_F+&)#K#'#1**.1'-#3#17!!%7?*.3#1%&*.1#_%&4/_+!))$-#'#(%(*S+!#'#:m+&#,#5^+&#5%&4.)'-$-#,#5S+!#,#)^+!#,#K*/1%&",
"*7!!%\x8a!4%;&9%\x08S+!#17!!/1%RD+$#1%\x91!D+$)#5#,%&*/,?+!)6&)#3%>4K('!!'!)#(F#kE+()#Q%&47!!%#4K\xc3$($(((($((((((((((((((((((((('()#(#5#5%c\xddJ!04!)#$7!m%'?+'#$%1@!\x84#$%&@!\x8c#$#$7!O#$2$\x86FE@!O6l)#$7!\x84%&D(-#$7!FF+$)#$2$\x86#$2$-S+&#$7!m%$D+&)#$%Z*#K#5#(0r#$2$Z%&?+!#$2$t.'#$%&%'#kI@!m6Z)$-",
"#0%(O+!#Q7!!%b?+!#Q7!&%\xde!?+!#Q7!$%\xd1!?+!#Q7!'%\xb7!?+!#$%&@!S#$7!\x84.'#$%&@!\x84#$#$7!O#$2$q2$3%!?9@!O#$%'%!#$7!F%$DI%!#'%&DI@!F#K#5#(%(*#]0@.'6Z)#$%0*#K#5#(0\xd3#$2$0%&D(-#$2$_.'#$%&@!\x14#$%&8${#$%'@!\x84#$#'8$V#$#$2$M%&*8$M6Z)#$%3*#K#5#(0\x03#$2$3%&D(-#$2$6/,#(O+)#,#5S+)#$%\x20&*/'#Q#,#(407",
"#$%{*#'#(0).'6Z)$-$-#d%&9/)F(-#$%\xa9&*#K#5#(0?$-$-$-$-$-#$2$\xa9&(-#$2$\xbc&/1#$2$\x05&/34%_m+'#$7!\x84K'''&$)$-#(F+!#Q%&47!!/,%/4/'%+m%!%&#'A%\xc4J!9I+!#,%\xa6!?+,)#(%\x16!*/'#5#'#5OI.,#(.'$-$-#(#5O(-$-'-$-#'#K*7!!%#4K\x1b$!$!!!!$!!!!$!!$!!!!!!!!!!!$!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!$!)#,#'%&*/'?+!)",
"#,.')#'#(O+&)#'#,m+&)#(#'#,%\x91\xcfJ!04!)#'#(4.1#'#K*.,%!.''-#'#1*F+,#'%&4/'#,*/37!!%~?+!)#1#'#1*/,%&*^(-#'%GL.1#3%&*.,%c\x0c.3'-#'#3%\x07\xcfJ!*2$!%GLD(-#3%\x82\xcfJ!*2$!#,#10\xba&F+1)#3%3*/3+!)6,)#,%&*#1#1%\x82\xcfJ!04!)#$7!FF+&)#$%'@!\x84)#$2$`.'#$2$\xba&/(#3O+K#'#(O+K#$2$\\&.5#$%\x20&*/,#$2$w#3",
"*#(#3407#$%{*/'#,#30)l#$2$`.(#1#5O++#(#1O++#,#$2$w#5*#1#5407#'#,#50).'6t)#$%\xa9&*/'#K#5#(%&#]0Z#$#'%!0]#$2$!%&D+')#$%\xa9&*#K#5#(00#$7!\xb3&%(?+&)#$%\xa9&*#K#5#(#)#]0Z#$2$\\&/)(-%!.'#$2$\xba&.5'-#$%\xa9&*#'0d.,#'#)^+3#,%&4/1#)^+5#$2$`.(#5#1%(A*2$(/1#5#'%(A*2$!/3O+1#(#1O+1#$%\x20&*/'#$2$w#3*#1#3407#",
"$%{*#'#30).(#,/'#)O+!))#(.'6\x08)#$#$2$\x16&8$s$#$#$H$\xa6&B'=$#$#$H$\xbc&B'\x06&#$#$H$\xba&B'\x07&#$#$H$\xa9&B'\x20&#$%{*#$%\x20&*#(0).'6Z)#$2$\\&/'F+5#$2$(%&4/(#'^+1#$2$\xba&/'#(%(A*2$(.(#'2$!.,$-$-$-#$7!\x84K'$$!&)#$7!FF+&)#$%'@!\x84)#$2$`.'#(#,O+,#'#(O+,#$%\x20&*/'#$2$w#,*#(#,407#$%{*#'#,0).'6\x0f",
")#$%&@!S#$%&<&\x84#$%&@!m6e)#'%!\x14+>#'%\x8a!4%;&9%lO+>$-#(#$2$`/6O(-%&.'#$2$w/:#(*/57!!%#4K\x7f&eeeKu]e+keQeeeeeeeeeeeeeeeeeee]eeeeeeeeeeeeeeeeeeeeeeeeeee+ekeeeeeeeeeeeeeeeeeeeeeeeeeeeee+dke)#(#6%\xad\xd6J!0\x05&!)#$2$\x8d/:(-#$2$\x00#:%$A*%(4.'#$2$q.6#$7!\x0e%&9.5'-$-#5F+!#'2$!/)#62$3/,O(-#62$(#)",
"%2M*/37!!#3#3%2*#,#)%GL*%2M0k#6#,%&4/,8$3%$?+&)#)#,0\xf6&!)#'%(4.'#:%&4/:+!)#$%!8$\x8d)#$%!@!\xa2#$%!@!\x14#$%!@!\x0e#$%!8${#$7!\x84%'D+K#(%&*.'6u)#3#1#(%\xb9\xd6J!04!)#1#)%\xa6\x1aJ!0\x05&!)#'#)%\xba\x1aJ!0\x05&!)#,#(#'%\xb9\xd6J!04!)#(#'%\xa6\x1aJ!0\x05&!)%!%!%\xba\x1aJ!0\x05&!)#5#1#(%\xb9\xd6J!04",
"!)#3#(#'%\xb9\xd6J!04!)#(#,#5%\xb9\xd6J!04!)#'#,#5%\x0a\xd6J!04!)#$%#*#$2$w/:#$2$`/5#(0l$-$-$-$-$-$-$-$-$-$-$-#$2$R/'#5m(-#(#5S+&#'#:*.)#5#'4.1#$7!#.3#$$G$-$-$-#(%$O+!#(#:*/,%&47!!%~?+!#,%$47!!/,%\x8a!4%;&9%lO+&#,%C4%;&9%>O+&)#1%'O+&#)f!!%\xf1\xb2!L#)%$*7!!%fLE+&%&6$)$-#1%'^(-#)f!!%\xf1\xb2!L#)%$*7!",
"!%fLE+&%&6')#'#5D+&)#)7!!%f?+!#'#(m+!#'#(4%&m+!%&6&)%!#5#(4%(O+!l#(#:*2!!%\xef\xb7\xa1\xde$D)#$7!\x14E/0@!\x14#$#$2$M#3%,4%;&9%&*%!#3%;&9/d%(S/6I/,%5?*8$M$-$-$-$-$-#,K>!&(((''I($()#$2$q2$3.,$G$-#$7!\x84%&?+!#$7!F.($-#$$G$-$-$-#dK,&,!,(,)#(F+&#$%\x04(<&\x84%!6,)%!#(%$?+&l)%')@!F#$%&@!\x84%&6$)#(.3)#$",
"%&@!\x84#$#3@!F%!#3%;&9%'S+!l%)#3%Q9h).(#$#(#$7!SE%&9@!S#$#$7!O#,%!?9@!O#:#5#'#]0@.'6l)#$2$q/12$3/,#12$!D(-#10\x1c&)#12$(#,%2M*/(U!B!]#(%$@!0#(%!<!K#(%\x04K<!!#(U!B!\x08#(U!B!##1#,%&*8$36$)#(F#0E%&9+&$-#(#:*/,%&4z!!/1%!\x14+!#1%\x8a!4%;&9%lO+!#1%C4%;&9%>O+!#(%&D+$#1%;&9/(%\xa8!?(-#(%7?+'#,%$4z!!/(%!",
"\x14+&#(%\x8a!4%;&9%lO+&#(%C4%;&9%>O+&6')#,%$4z!!/(%!\x14+!#(%\x8a!4%;&9%lO+!#(%C4%;&9%:S+$)#$7!F.3#$7!\x84.,65)#0%&9+!#(#5^+'%!.1$-#(F+!#(#:*/(z!!%!\xa0+!#(%&47!!%C4%;&9%>O.1)$-#5$G#'#d%>D+!l#'#1+!l$-#5#'/(m+!'-$-#(#:*7!!%#4KQ!$$$$$$$$$$$$$!$)#5#(%&*/(?+!)6')#(#5^+$#(.1$-'-#1#:*7!!%C4%;&9%:S+&#5#1%",
"&*/1?+!)#5.1)#(.,$-'-#,#:*7!!%\xcb!4/)%QS+&%&#)A%\x04J$9F+&#5#,%&*/,?+!)#5.,)#(#1?#1#(4%'O9F(-#(#,^+'#,#1#,#1SI6&)#,#1#,#1SI)/,/(m+!'-$-#(#:*7!!%#4K\xbf!$$$$$$$$!$$!!!$$$$$$$$$$$!$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#5#(%&*/(?+!)#5.()#(#,O+(#(#5S+(#(#,4%&D(-#,#:*7!!%7D+&)#$%\x20&*#:#5#(#]0o&#$2$\x20",
"&%&?+!#$2$q2$3.($G#$7!\x84%&?(-#$%\x043<&\x84%!6&)%!#$7!F/'%'S+!l%)#'%Q9h).'#$#'#$7!SE%&9@!S#$#$7!O#(%!?9@!O#,.'6\x0f)#6+(#$7!F.3#$7!\x84.,61)#'#5#5%\x05\xa5J!04!)%!#(#5%\x1c\xa5J!04!)#(#5%\\\x02J!0\x05&!)#,#(#5%\x16\x02J!04!)#$#$7!\x8c#3%\x9c!9%3DE@!\x8c%1.:#$7!F.3#$7!\x84.,#d%,4K3,'!&&&&1&)#,%;&9%",
"&4K$0&')#,%;&9%$?+$)#3%;&9%&S#0E%&9+&#3%&*.(%$.:6')#,%&4%;&9%$O++)%'%1#0%&9I.:6&)%'%1#0%&9I.:)#$#(@!F#$#:@!\x84#$#$7!O#$2$\x86F#$7!m%$?9E@!O6>)#$2$\x86/,F(-#$#$f&\x84<&D)#$#,%&*8$\x8663)#$%{*#(0\xa2+,)#$7!\x84F+!#(%&*.'65)#$%1@!\x84#(%&*.'61)#$%!8${#$#$7!\x14@!\xa2#(%&*.'6,)$-$-$-$-#$2$\x86/'%&D(-#$",
"7!\x84.'#$7!D/)F(-$-#'%1?+!#$7!\x8c%&9+!#(.3$-'-#3/1F(-%!.16$)$-#1%&4/3#:*7!!/'%2D+!#'%\x9c!D+!#'%\xce!?+&))#(#1O+()#1.''-#'#(D+&#'#:*z!!/,%!\xa0(-#'%&*.'#,%\x8a!4%;&9%\x08S+&))#1.''-#'#(?(-#'#:*#'%&*.'7!!/,%7D+&#,%C4%;&9%>O+&#,%\xa8&9%v!4%;&9%lO+&65))#(%&*/'#6^+,#'#:*7!!%C4%;&9%:S+,#:%&4.3'-#1#6D+,",
"#1#3*/5%&*z!!/,%\x8a!4.'$-#,%!\x14/,F#'%;&9/'%l^9+!$-#1F+!#,#'%lO#5z!!/,%!\x14/'I%&?+!#'#,%\x8a!4%;&9%lOE+&)#$%2*#:#6#10l#$7!2/'%,4%;&9%&*%!#'%(SI%$4K(5!!5!)#(#1%&*/1?+!))#$%!8$\x86#(%&*.'6>)#$%!8$\x86$-#'%&4K$:!,)#$7!F+(#(%&*.'6:)#$#'#'%!?48$\x86#(%&*.'63)#1#(#6%\xc8\x02J!04!)#6#6%n\xd0J!0\x05&!)#$",
"%!8$\x86)#$#$7!?@!F#$#)@!\x84#(%&*.'6()#$%{*#(0\xa2F+$)%!.1$-#6#(4%$O+!#57!&/,%\x8a!4%;&9%\x08S+!#57!!/'%\x91!?#'%R?9+!#,%\xc2!?#,%\x8a!?9+!$-#(%$*/'#6^+!'-#'#:*7!!%#?+&#6#'%&*/'?+!)6&)#'#6^+!#'#:*7!!%C4%;&9%>O.1)#$7!m%'D(-#$%1@!\x84#$%&@!\x8c#$#$7!O#$2$\x86FE@!O#(%$*.'6')#1F(-#$%$@!m#$7!\x14.'$G$-$",
"-#$7!\x84%$?+!#$7!F/:%&S+!#'%&9F+&)%'%1#'%&9I6&)#:%&*.:%$).'#$#:@!F#$#'@!\x84#(%$*.'6')#$%&@!S#$%&<&\x84#$%&@!m#(%$*.'6$)#$7!\x14%&?+!#6#(4%$m+!#57!&/,%C4%;&9%>^(-#,%\x019%v!4%;&9%,S+&)%'%'%&#57!$/'%\xa8&9%v!4%;&9%1OI#'%C4%;&9%>OI#(*.'6&)#'#(*.')#'#+O+!))#$2$q.:#$2$\x8d/((-#$2$\x00#(%$A*%(4.'#$7!\x0e",
"%&9.1'-$-#1F+!#'2$!/3#:2$3/>O(-#:2$(#3%2M*/57!!#5#5%2*#>#3%GL*%2M0k#:#>%&4/>8$3%$?+&)#3#>0\xf6&!)#'%(4.'#(%&4/(+!)#$%!8$\x8d#$2$q.:)#$%!@!\x0e$-#$7!OF+!#:2$3/3F+!%!.(%!#34.,#:2$(/5.''-#'%0*7!!%&D(-$-#3#(%&*/1m(-#(.>6&)#(#34/,%&9(G#(,#(%$*.1#'%V*7!!%&?(G#'#'%2*/>H!#B!##'#>H!ZB!Z#'#>H!0B!0#'#>H!3B!3#'",
"#>H!!B!!#(%&*,#()).>#,%\x0cD+!#3#14.,#5#1%2M*.''-#'%0*7!!%&?(-#5#>%2M*/(#'H!#B!##(#'H!ZB!Z#(#'H!0B!0#(#'H!3B!3#(#'H!!B!!#>%&*.>)#'%V*/(7!!%&?(-#5#>%2M*/1#'%\x05!*H!!B!##1#'%-4H!!B!Z#1#(H!!B!0#1#'%C*H!!B!3#1#'%2*H!!B!!#>%&*.>)#'%\\!*.'#,%$4/,+!))#:#>8$3#$2$q.:6$)#'%2*.'#,#(%&*/(*+!))#$%\xf3!*.5$-#$7!",
"S+!#$7!\x0a&%&9F+!$-#:2$3/,F(-%!.(6&)#:2$(/>%2*.'%!.('-$-#'%Z47!!F+!#'%'47!!%:4%;&9%\x83&O+!#,#(%&*S(-#(%GL#,*.1'-$-#'%0*7!!(-#'%}*7!!%:4%;&9%\x83&^+&)#>#(%2M*/,#'H!#B!##,#'H!ZB!Z#,#'H!0B!0#,#'H!3B!3#,#'H!!B!!#(%&*.()#'%2*.'#1%&4/1+!))#:#(8$36$)#'%2*.'#,#(%&*/(?+!)#,.()#:2$!#(D(-#:0\x1c&)#:#(%&*8$3#",
":2$(#(%2M*/'U!B!]#'%$@!0#'%!<!K#'%\x041<!!#'U!B!\x08#'U!B!##$2$q.:)#$#5H!,B!\x89&#$#5H!!B'c&#:2$3%2M.(#:2$(.'#$%\xcb&*.3#$%\xfc&*.1#$7!a.5'-#((-$-#'%Q*7!!%&?+!#5F+!#'%&*7!!.>$-#'7!!%&9F(-#1#'%$*H!!/eB!!#1#'%>*2!!/,8!3#$#>@!\xca&#$#eB'\x1c&#$#,8$J&#3#$H!\x89&B!,#3#$H'c&B!!#5%&?+&#$H!\xca&#$H!\xcb&\x1d",
"#$%\xf8&*H!!#$%\xb7&*H!!\x1dnU!\xa3+&6$)#3#$H!\x89&B!,#3#$H'c&B!!#5%'?+!#>#$7!\xcb&D+&)#'%0*%!@!!#'%\x04k<!!)#'%2*.'#(%24.(6&))$G%$#$7!S+!l%'#$7!\x8c+!l#$2$M%&?).:#$2$\"/'F+!#$2$\x00#'%$A0\x09&)#&#:@!C#!#&2$t#&2$#0R$-#!7!!%(?+!$-$-$-#!7!&%&4K:!'''''''&')#$%{*#&0Q#$2${/&%====xD+$#&F+&#$2$V#&0\x09&6&)",
"#$%{*#&0Q#$2${/&%====xD+&#&F+!#$2$V#&0\x09&)#!%n#<!!)#$%c$*R!)\xc7\x9f&\x08Gg!%=&4/,R!#,%Z*#&#$0_$-$-#,7!#%,D+!#,#,H$2B'0#,#,H$#B'3#,#,H$ZB'!#,2$(/$F(-#!7!Z.&#!#,%3*09%;&9#&#&%tDI@!Z6&)#!2$3._#!#,2$!/(#(#$%+M*0\x15#&2$3.6#&2$(.K#,%!8$\x85#,U====J!B$A#6F+!#K%&4.Q#6%&4.k%(.d'-#6#>4.(#>#K*.'%!.$$-'-#$#",
"'*z!!/5%!\xa0(-#5%\x8a!4%;&9%\x08S+$)#(#$%&*/$?+!)#(.$)$-#$#>*/3#>m+!$G$-$-$-#3#6m(-#3#K*.+%!.5$-#6#34/1F+!'-$-#5#+*7!!%#4KQ!$$$$$$$$$$$$$!$)#1#5%&*/5?+!)#1.5)$-$-$-$-$-$-$-$-$-$-#$%&4K5,3!1&(5&)#'7!!%\xde!4K(&33$3)#$%'m+56>)#'7!&%\x9b!?+1#'7!$%\xc8!?+1%!6))#'7!&%\xc7!?+,#'7!$%\x82!?+,65)$-$-$-#'7!!",
"%\xd1!4Ku!>>>>>>>>>>>>>>>>&>>$>)#'7!&%\xc7!?+:#'7!$%\x06!?+:#'7!'%\xde!?+:#'7!(%\x9b!?+:#'7!,%\xc8!?+:%!6))#'7!&%\x9b!?+3#'7!$%\xe6!?+3#'7!'%\xcb!?+3#'7!(%\x9b!?+3#'7!,%\xde!?+3%!6>)#'7!&%\xc7!?+5#'7!$%\x82!?+5#'7!'%\xd9!?+5#'7!(%\xcc!?+5#'7!,%\x9b!D+165)#'7!!%\xf4!D+,6')#'7!!%\xf4!?+,#'7!&%\xc7!?+,",
"#'7!$%\x82!?+,#'7!'%\xde!D+(6,)#'7!!%\xf4!?+(#'7!&%\xc7!?+(#'7!$%\x82!?+(#'7!'%\xd9!?+(#'7!(%\xcc!?+(#'7!,%\x9b!?+(#'7!1%\xde!D+'6()#'7!!%\xd1!?+!#'7!&%\x16!D+$)#>#Q*.:#$.('-#(F+1#(#:*#(%&4.(z!!%!\xa0+!)6')#>#3#6%j\xddJ!04!)#1#5^(-#1#5D+(#1#54.(#5#+*.:#6#$#>*#5*4.)%!.'$-'-#'#:*7!!%C4%;&9%:S+&#)#'%&*",
"/'?+!)#(.')#'%&4%$S+(#'#5*/(#1^+(#(#+*7!!/:%\x83!?#:%7?9+(#1#(%&*/:D+(#1#:4.(#:#+*.1#k#'4#>4#54#$4.'%!.$$-'-#$#1*7!!%C4%;&9%:S+&#'#$%&*/$?+!)#(.$)#$%&4%'^+(#$#:*6')61)#'2!!%=\x04\x0dnx9+!%(#'%'*%\x859/(#'4#'#(DI/(#$%(4/:O(-'-#'#(*2$!%=\x04\x0dnx9+$#(%(*/(#:O+!))#'#:*2!!%=\x04\x0dnx9F+$)$-#$%1O+!#$%&",
"*/).:#'.('-$-#(7!!%\x82&?+!#(2!!%\x82\xaa\xd1\xcc\x0cL#(%(*f!!%\x87\xf3$LE+!%!6')#(%&*.(#:%&4/:%1S+!)#).:#'.('-$-#(7!!%\x82&?+!#(2!!%\x82\xb5\xd6\x82\x0cL#(%(*f!!%\x87\xf3$LE+!%!6')#(%&*.(#:%&4/:%1S+!)#$%:O+!#'.('-$-#(7!!%\x90&?+!#(H!!U\x90\x1d\xb7\xea\xe8\x07j\xf3\x13G\x1d#(%3*b!!Us&\x1dnU!\xa3+!%!",
"6')#(%&*.(#)%&4/)%:S+!))#$%'O+&#$%&*.:#'.('-$-#(7!!%\x9b&?+!#(f!!%\x9b\xfe$L#(%$*7!!%\x94&LE+!%!6$)#(%&*.(#:%&4/:%'S+!)#$%'?+&#'f!!/(%\x82v$L#'%$*/'7!!%n&LE(-#(%\x9b\xb5$L#'7!!%\x8e&LE+$)#1#5O+(#1#5D+&#1#54.(#5#+*.'#6#$#>*#5*4.1%!.$$-'-#$#'*7!!%C4%;&9%:S+&#1#$%&*/$?+!)#(.$)#$%&4%$S+&#$#5*)#3*.3#0#,2",
"$AD(-#,%\xc8!*#0%&%(%30\xac&#,2$x.d#,2$\x85.0)#d#0%'A*/$#38$(#$#>8$!#0%&*.0)#,#08$\x85#>%&*/$#3#$#3SI/>#6O+!)#,2$x.Q#,2$A.u#0F(-#uF+&#Q#u%'A0\x09&6&)#&2$3.>#&%!8$3#&2$!.e#&2$(.+#&U====0B$!#,%!8$\x86#,U====0B${#Q#0%'A*.\x0f#>#+%&4/Z*.\x08#Q.k%!.d'-$-$-$-$-$-$-#dF(-#k2$!.'%!.)6&)#d%&4/$#0^+&#k2$!/'#Q#",
"$%'A*2$(/)O+$)#'#>S+&#>.$#0#d%&*/dS(-#Q#d%'A*2$!.$)#$#k2$(/5O+$#$#>S+$#$#54.(#,%\xbc!*#&#)#+*#'#)4/10~#5#+*.5%$.3%$.6#,2$\x0e/$(-#,#$%&4/$8$\x0e#,#,2$\x8d#$%KM*/$H!&B'-#,#$H!1B!F#$7!!.6)#,%\xc8!*#&#5#(0~#,2$\x85(-#,#,2$x/$H!&B'w#,#$H!1B!N#$7!!.3)#,2$A/$(-#,2$x#$%KM0\x09&)#,2$\x00/$(-#,2$\x8d#$%KM0\x09",
"&)#k%3*.k%!#)4.:#'#+*.l%G.K$-'-#K.$#'#:*F(-%&.:6$)#'%&4/'#+*7!!/I%\xce!?(-#$%&4.K#I%2?+&))#'#)4.''-#$%!?.:#$F(-#'.16$)#$#l*7!!/K%\xa1!D+&#$%&*.$#K%H?+!))#)#Z*.$$G'-%!.K%!#1F+&l%!#$#1*7!!/'%@4%;&9%\xd9&S+&l#1%&4.1#'%z4/'%QS+!%&#'A%\xaa=$9F+!)%&).1#(F+('-#57!!/$%:4/'%\x0fS+(%&#'A%\xaf==(9F+(#5%&*.5#(%",
"&4/(+!)6()#$#0%\\\xddJ!0\x05&!)#)#'#>%J\xddJ!04!)#5#$#>%\x02\xddJ!04!)#:F+!%&.K#$%@D+!%!.K#(%(O+!#52!!%\xcb\x9e\xaa\xde1D.K)%!.:$-#>F+!#+.$#>.5'-$-#$7!!/(%:4/'%\x0fm%!%&#'A%\xaf==(9IF(-%!.$'-#$#\x08*7!!/'%:4/)%\x0fS+$%&#)A%\xaf==(9F+$#5#$%&4/$*+!)6')#$%&*.$#5%&4/5+&6$))#$#5*%&m+!#(%\xce!?#(%2?9+!#'%",
"\x06!D#'%C4%;&9%>OE.:)$G$-$-$-#1#KE+!#:+!#6%;&9%$?+$#,#,H!NB!F#,#,H'wB'-#3.66&)#3%$D+!#,#,H!NB!F#,#,H'wB'-#3.66&)%!#6%;&9%$D+&l)#,#,H!FB!\x9f#,#,H'-B'Z#6)/$%;&9/(#,2${#]4S(-#,%{*#]#(%&%+0\xac&#,2$\x86.])#$%&9(-#,2$V#]%+M*/$#,H'ZB!!#$#,H!\x9fB!,#]%&*.])#,#]8$\x86#k#\x0f?+!)#,2$V.&#,2${.)#e(-#+#e0\x09",
"&)#u(-#Q#u%'A0\x09&)$-#]F+!#&#]%+M*.+#!%6*.K#&.1'-#!2$(#_%$A*/(#!2$3/:#_4/$%\x07;;;&9/'%$A*.5#$%Q9%$A.>#'%aL.6'-$-#:#_^(-#17!$%V4%;&9%>M#17!'%C4%;&9*%>M#17!(%C4%;&9*%>M#17!,%C4%;&9*%>M#17!1%C4%;&9*%>M#17!5%C4%;&9*%>M#17!3%C4%;&9*%>M#17!:%C4%;&9*%>M#17!>%C4%;&9*%>M#17!)%C4%;&9*.3#1%+*.1#6.'#(.$'-$-#'",
"%0*/'F(-#>.$#5.''-#$F+,#$%(4.$#'2$!.Q#'%(*.'#3#Q?+!)6&)#$2$!#3D+!#$%(*2$!#3D+!#$%3*2$!#3D+!#$%6*2$!#3D+!#$%0*2$!#3D+!#$%_*2$!#3D+!#$%Z*2$!#3D+!#$%t*2$!#3D+!#$%#*2$!#3D+!#$%R*2$!#3D+!#$%2*2$!#3D+!#$%z*2$!#3D+!#$%C*2$!#3D+!#$%{*2$!#3D+!#$%V*2$!#3D+!#$%\x86*#$%-4.$2$!#3?+&))#!2$_/$#!2$6D(-#K#$%&%(%(0\xac",
"&)#!#$%&*8$_#!2$0#$%$A*#38$!#1#+?+'6()#_#:#:%j\xd7J!04!)#1#+?+!)))#)F+!#&#)%+M0\x09&)#,%=&*R!Q)#5#1#1%i\xddJ!04!)\xd6/&>Gg!%04/:R!$-$-$-#!%\xd9&^(-#!%\xba;\xf0S+'#!%)*/$%x9.1%\x8boX!2$!/3F+$%\x18.5#!%\xd9;;5^+&#1%\x92#$%3h\x03/!4h%&9#!%&A4%\xbf*.56&)$-$-$-$-$-%ioX!2$!/$%0#!%)*%\x06'9#!%)OI/1%'h/!h/&",
"%'9(-#&%GL%&9#!*/,%'A/&%s\xb5X!*/!%c&*/(#!%\x17&*2$!/!2$3/'D+&#'#(8$6#(#'8$36$)#1%\x8eoX!2$!m+1#&+$%\x8boX!2$!/!F+1#!q%$A%s\xb5X!*2$!/&2$(%x9#14.'#&.$'-$-#&2$0/!+!#&2$_/!+!#$2$Z.5$-$-#$#$2$6/!D(-#$%_%0#$2$_/!I*2$!/&+&%!.!6$)#$2$3/&#!8$6#!#&8$36&)#$%_*#$%0*#!I.('-#(.,#&/!%_*#!%0*#!2$_/&I.(#!%_%0#&I*2",
"$!/&+!)#,%!8$!)#5F+1$-#$2$t/&%$A%s\xb5X!*/(2$!#$?(-#$#52$0?(-#5#!8$_#!+$6:)#5#!8$0#!+&63)#(#!8$!#!F+1)#!#58$Z#$2$0/&(-#!#&8$0#&#!8$Z)#$2$_/&F+1#!#&8$_#&#!8$Z61)#!2$(%x9#14/&#'#&#'O/&I.'#!#$#&I.$#!.&6!)!)%ioX!#$%\x0c#,\x1f98$!)#!%3*.'#!#&%'E8$(#!#&*/!#!2$(%&E8$(6,)$-%$#!A/(%!#(4E#&#!A9q/,%'A/(%\x17\x0a",
"X!*/&#&2$3/!2$3/'?(-#'#&8$6#&#'8$36&)%ioX!#$%\x0c#,\x1f98$!)#!#1%'E8$(#!#1*/5#(#14/,%&E8$(#!#(*#,8$!%\x8eoX!2$!/&(-%\x02oX!2$!.$$-%ioX!2$!/(%&#&%'hA/'9F(-%ioX!#'#(E8$!#&%x9%\x17\x0aX!*/'.&6&)#&%x9%\x17\x0aX!*/&2$3.')#&#$8$3#'#$8$6#$#&8$6#$#'8$3)#!%3*.'%\x02oX!#58$!%\x8eoX!#,8$!6()%\x8boX!%\x8boX!2$!",
"%\x0c#&\x1f98$!)$-$-#'%0^(-#$#1%'E8$(#$#1*/,#'%&E8$(#'#,*#'8$!%\x8eoX!2$!/&F+&%\x02oX!2$!.!$-%ioX!2$!/(%&#&%'hA/59F(-%ioX!#(#5E8$!#&%x9%\x17\x0aX!*/(.&6&)#&%x9%s\xb5X!*/(%c&*.&#(%\x17&*2$!.()#&#!8$3#(#!8$6#!#&8$6#!#(8$36&)#$#'#1*/!%'E8$(#!#$*/!#!2$(%&E8$(6&)%\x02oX!#,8$!%\x8eoX!#'8$!)#$%3*/'F+&6$)%!",
"#14.'$-$-$-#5%$A%s\xb5X!*2$!/$F(-%!.!6&)#1%\x08#5%&h4%!#5%\x18?IA.(%!.!'-$-#$2$(%x9/,#1O+!#,#14/,#'^+!#$.&#,/'+!%!.'#&.!6')#$2$_/,#!#,#$#(%\x9fh%(9*2$0/$?I#!#,I.!#(%&A.(#$+!))#!#&EF(-%!.&%$#5A/!%!#!4E#39/!F+'#!q%$A%s\xb5X!*2$!.!)#!F+&)'-#'#!2$(%x9/$#14/(#'#'#(S/(I#$#1O/$I.'#&#!#&#(I#$I.&#!2$0/$(G#$,",
"#!2$_)/!+!))#&F+!#1%\x8eoX!2$!/!m#'#!#14^9+!#&2$Z.5$-$-#&#&2$6/!D(-#&%_%0#&2$_/!I*2$!/$+&%!.!6$)#&2$3/$#!8$6#!#$8$36&)#&%_*#&%0*#!I.('-#(.,#$/!%_*#!%0*#!2$_/$I.(#!%_%0#$I*2$!/$+!)#,%!8$!)$-#5F+!$-$-#&2$t/$%$A%s\xb5X!*/(2$!#&?(-#&#52$0?(-#5#!8$_#!+$6()#5#!8$0#!+&6')#(#!8$!#!F+&)#!#58$Z#&2$0/$(-#!#$8$",
"0#$#!8$Z)#&2$_/$F+&#!#$8$_#$#!8$Z6&)%\x8boX!%\x8boX!2$!%\x0c#$\x1f98$!)$-#'%0^(-#&#1%'E8$(#&#1*/!#'%&E8$(#!#'*#'8$!#!#'0\"6&)#&#'#1*/!%'E8$(#!#&*/!#!2$(%&E8$()#&%3*/'+&)$-$-$-$-$-#1%\x8eoX!2$!/&S(-#1%\x1aoX!2$!/!^(-#:%(*.!$G#1%\xdd=(*%==\x859/&%0h#&%;;'9%!?*/&-!/(%GD(-%!.&%!6&)#&%0A/$%04#$#(%0A/&%!#",
"$4DI).$#!%!8$3#!#$8$(#!#&8$!%!.'#:2$(/&F+5#:2$6.5%\x1coX!#:2$3/(%\x1coX!2$!*/!8$!%\xadoX!#!%\xadoX!2$!/$#!#$SI8$!%\x96oX!2$!/$F(-%\xa9oX!2$!/!%!#!#&mIF(-%\xa9oX!#&8$!)%\x05oX!%;\x188$!%\x98\x0aX!#58$!%\x0a\x0aX!#(8$!%s\x0aX!#&8$!%\x8b\x0aX!%\x17\x0aX!8$!%\x1a\x0aX!%i\x0aX!8$!%i\x0aX!%\x17\x0aX!8$!%\x96",
"\x0aX!%\x8e\x0aX!8$!%\x8e\x0aX!%i\x0aX!8$!%\xad\x0aX!%\x02\x0aX!8$!%\x02\x0aX!%\x8e\x0aX!8$!%\xa9\x0aX!%\x1c\x0aX!8$!%\x1c\x0aX!%\x02\x0aX!8$!%\xba\x0aX!%J\x0aX!8$!%J\x0aX!%\x1c\x0aX!8$!%\xbc\x0aX!%\x05\x0aX!8$!%\x05\x0aX!%J\x0aX!8$!%\xa6\x0aX!%\\\x0aX!8$!%\\\x0aX!%\x05\x0aX!8$!%\x16\x0aX!%\x1e\x0aX",
"!8$!%\x1e\x0aX!%\\\x0aX!8$!%j\x0aX!%\x1e\x0aX!8$!%\x82\x0aX!%j\x0aX!8$!%\x20\x0aX!%j\x0aX!8$!%\xc8\x0aX!%\x20\x0aX!8$!%\x07\x0aX!%\x20\x0aX!8$!%\x91\x0aX!%\x07\x0aX!8$!%\x06\x0aX!%\x07\x0aX!8$!%n|X!%\x06\x0aX!8$!%=|X!%\x06\x0aX!8$!%\x0a|X!%=|X!8$!%s|X!%=|X!8$!%\x98|X!%s|X!8$!%c|X!%s|X!8$!%\xb9|X!%c|",
"X!8$!%\x17|X!%c|X!8$!%\x8b|X!%\x17|X!8$!%\x1a|X!%i|X!8$!%i|X!%\x17|X!8$!%\x96|X!%\x8e|X!8$!%\x8e|X!%i|X!8$!%\xad|X!%\x02|X!8$!%\x02|X!%\x8e|X!8$!%\xa9|X!%\x1c|X!8$!%\x1c|X!%\x02|X!8$!%\xba|X!%J|X!8$!%J|X!%\x1c|X!8$!%\xbc|X!%\x05|X!8$!%\x05|X!%J|X!8$!%\xa6|X!%\\|X!8$!%\\|X!%\x05|X!8$!%\x16|X!%\x1e|X!",
"8$!%\x1e|X!%\\|X!8$!%\x82|X!%j|X!8$!%j|X!%\x1e|X!8$!%\xc8|X!%\x20|X!8$!%\x20|X!%j|X!8$!%\x91|X!%\x07|X!8$!%\x07|X!%\x20|X!8$!%noX!%\x06|X!8$!%\x06|X!%\x07|X!8$!%\x0aoX!%=oX!8$!%=oX!%\x06|X!8$!%\x98oX!%soX!8$!%soX!%=oX!8$!%\xb9oX!%coX!8$!%coX!%soX!8$!%\x17oX!%coX!8$!%\x96oX!#&%Q*%x9/!%34/$8$!#$#(%24/",
"$#&#!4*%3*/!%&E8$(%\x1aoX!#!8$!#&#$*%28$(%JoX!%===&8$!65)%s\x0aX!.!$-'-#!2$!/,#!2$(/3*#&?(-#!2$3/!+&6$))#&#$m+!#$#,O+!#!2$6/,%&9+!#,%&h#5D+')%\xa9oX!%\xa9oX!2$!/!#&#!#&OI8$!#&#(*.,%s\x0aX!.!$-$-'-#,#!2$!/3?(-#!2$3/!+&6$))#!2$6/,%&9+!#,%&h#5D+&)%s\x0aX!.!'-$-#$#!2$!/,^(-#$#,#!2$(*/3O+&)#!2$3.!6&))#&%",
"Q*%x9/!%34/>#(%24/,#&#!4*%3*/!%&E8$(#&#,*%28$(#$#3%#4%x9%34/,#,#$%0*OI/,%I8$(%JoX!%===&8$!%\x96oX!#>8$!%\x1aoX!#!8$!#,%0*%c\x0aX!H$!B$!#,%3*/!%s\x0aX!H$!B$!%\x0a\x0aX!#(8$!%c\x0aX!#!8$!%\x98\x0aX!#58$!%s\x0aX!#&8$!#,%t*.!'-#!%58$!#!%(*/!#3O+!)#$#,D+5#,#,2$(%\x0c98$(#$#,#$4/!%&E8$(#,#!8$!#$#!0\"65)#!",
"#&8$!#!#!2$(#(*8$(#&%Q*%x9%34/(#1%'E8$(#3%Q*%x9%34/!#(#1*/&4.'#!%\x96oX!2$!D+'#!%\x02oX!2$!D+(#!2$(/$%'9%&D(-#!#$%x9/$0\x0e#$#'*.'#!#$*/!2$(.$)#!#$%\x0c98$(#&#'%&E8$(#&#'*#'8$!#&#'0\"6,)%\x1aoX!#!#14/&8$!%\x96oX!%\x96oX!2$!/!#1*/$8$!#$#&%&E8$(#!#1%'E8$(#!%3*.'61)%\x02oX!2$!.!$-#&#14/$%Qm(-%\x02oX!%!",
"8$!%\x8eoX!%!8$!#!#&%'E8$(#!#&*/&#&2$(%&E8$(6&)%\x8eoX!#$8$!%\x02oX!#!#1*/(8$!#(#$%&E8$(#!#&*#$8$!#!#1%'E8$()#!%3*.'6,)#!#(#3*8$(%\x96oX!2$!/!%Q*%x9/&%34/$%\x1aoX!2$!#(*/(#!#&4*%3*/&%&E8$(%JoX!%===&8$!%\x96oX!#$8$!%\x1aoX!#&8$!#!#(*%28$(6')%\x96oX!#&8$!%\x1aoX!%\x1aoX!2$!#'*/!8$!#&#!%&E8$(6&)#&%\x8e",
"oX!2$!#'*/!%&E8$(%\x02oX!#&8$!%\x8eoX!#!8$!#!#&*#!8$!)#(%3*.'6&)%\x1aoX!2$!/!#1m+!%\x1aoX!#!#14/&8$!%\x96oX!%\x96oX!2$!/!#1*/$8$!#$#&%&E8$(#!#1%'E8$(#!%3*.')#:%0*R!#')\x99t$]G,\x0cg!%c&4/'R!#'%2*/(#&#$0K$-$-#'7!2%,?(-#'#'H!~B&1#'#'H!2B'!$-#&7!b(-#(#&#$#'0f6&)#'#'H&1B&~#'#'H'!B'2)#'7!2%(D+&)#!%!8$3#!",
"U====0B$!6&)#'7!H.:#&2$#/5%2M.1#&2$t.3#5%&D.(#'$G$-$-$G'-#1#,/$D+$#3#(+&l#$%2*.,#$#3*%0*7!!+!)#,#3*%24).>#$#3*%2*.,#1#$4%24.$#5%&D.1'-$-#1+!#$F+!#$%24.$#,7!0#,%2*.,+&6$))#$F+&)#'U!B!]#'%$@!0#'%!<&K#'#:@!&#'%&@!!#'U!B!\x08#'U!B!#%!6&)#>H!Z.u#>H!0.e#>H!3.\x0f#>H!!.Z#'#>H!#/_B'##'#ZB'2#'#\x0fB'C#'#eB'V",
"#'#uB'-#'#_B'\x14#'#ZB'!#'#\x0fB'3#'#eB'0#'#uB'Z#'7!\xb8)8${#'%!@!V#'%!8$C#'U====0B$2$-$-$-$-$-$-$-$-$-$-$-$-#'7!}/,%!#,%uOI/1%54%;&9%'^(-#'#'8$\"#:%)4K5((((&$($)#'7!\x92.$#'#'8$\"#:%)4K5''''!&$&)#'%Q@!V#5F(-%!.(6>)%!.,#3.$'-#$%0*7!!%$D(-#5#,%&*/1m(-#,.(6))#,.(#,#5*%&9F(-#,%$*.1#$%V*7!!%$?(G#$#$%2*/",
"(H!#B!##$#(H!ZB!Z#$#(H!0B!0#$#(H!3B!3#$#(H!!B!!#,%&*,#().()#5%$4#,D+>#5#14.:#3#1%2M*.$'-#$%0*7!!%$?(-#3#(%2M*/,#$H!#B!##,#$H!ZB!Z#,#$H!0B!0#,#$H!3B!3#,#$H!!B!!#(%&*.()#$%V*/,7!!%$?(-#3#(%2M*/5#$%\x05!*H!!B!##5#$%-4H!!B!Z#5#,H!!B!0#5#$%C*H!!B!3#5#$%2*H!!B!!#(%&*.()#$%\\!*.$#:%$4/:+!)6>)#$%2*.$#5#,%&*",
"/,?+!)#5.(6:)#&7!C%'D(-#5%2M.$'-#$F+)#$%24.$#37!0#3%2*.3+!))%&#'%]*#,%u^I.$#1+$%!.16')#$F+,)#5F(-%!.(6()%!.,#3.$'-#$%0*7!!%$D(-#5#,%&*/1m(-#,.(6,)#,.(#,#5*%&9F(-#,%$*.1#$%V*7!!%$?(G#$#$%2*/(H!#B!##$#(H!ZB!Z#$#(H!0B!0#$#(H!3B!3#$#(H!!B!!#,%&*,#().()#5%$4#,D+(#5#14.:#3#1%2M*.$'-#$%0*7!!%$?(-#3#(%2M*/,",
"#$H!#B!##,#$H!ZB!Z#,#$H!0B!0#,#$H!3B!3#,#$H!!B!!#(%&*.()#$%V*/,7!!%$?(-#3#(%2M*/5#$%\x05!*H!!B!##5#$%-4H!!B!Z#5#,H!!B!0#5#$%C*H!!B!3#5#$%2*H!!B!!#(%&*.()#$%\\!*.$#:%$4/:+!)6()#$%2*.$#5#,%&*/,?+!)#5.(6')#1%K?+!#$7!!%C?+!%+#1#:%&?/(I.1#$#(*.$)$-$-$-$-$-$-$-#:K>!$'1!!!11&1)#'%2*%\xaa\xd8v!%1#$#1066,)#1",
"%>D+$6()#1%'4%:^+$#$7!!%W?+$#$7!&%B?+$#$7!$%\x83&9%VD+'6$)#1%6?+$#'%2*%s\xd7J!%&#$%6066$)#'%2*%\x93\xd8v!%&#$%>066&)#'7!\x92%&S(-#'%2*%n\xd8v!%&#$#106)#'%2*/(%\x1d\xd8v!%(#$#106#'7!K%&9+!#(%\xba\xd6J!%&#$#106)#'%\x07!*#&0Q$-#'2$a/,%====xD+!#'2$A.($-$-#:%0D(-#'2$x/$+&)#,+&6$)#'%2*%\xba\xd6J!%&#(#$%&4",
"06#,F+&)#(#,0\x09&)#&2$3.1#&2$(.$'-%!.,$G#1F(-%&.)%!.>%!.1%&6&)%!.($-'-$-#$#(*/57!!/3%7D+!#3%@4%;&9%\xd9&S+!#3%\xa8&9%\xce!4%;&9%\x9e&O+$)%&.)#1#(%&*/(?+!)%!.>%&6&)#(%GL#1*.>%!.)#(.1#5%&*)$-'-#,#1D+&#$#,*#,%&*.,7!!%C4%;&9%:S+!)'-$-$-#1F(-%&.+%!.1#$.(%&.56&)%!.,$G$-'-#$#,*/57!!%\x8a!4%;&9/(%\x08S+&%&",
".5#1#,%&*/,?+!)#1.,%!6&)#5%&*.5#,%GL#1*).1#(%lO.+#$#,*.(#,F+!#$.:'-#:7!!%\xcb!4/Q%QS+$%&#QA%\xc6=$9F+$#:%&*.:#,%&4/,+!))'-#$#(D+&#$7!!.,#$%&*.$#,%\x06!D+!#$%&4%C%b#,%\xc7!DI@!!%&.66!)!)#5.$#+F+!)).$#>.1#)F+!)#6%&9F+,#'%\x07!*#&01#'7!a%(D+,#'#'H!hB!\x1d&#'#'H!9B'=&#'%=&*0SF+,%K%&0\x06&/$(-#$#'H!\x1d&",
"B!1#$#'H'=&B!&#$%K@!!#'2$2/&(-#'2$z#&%KM0\x09&)#'%&8$C#'#$8$z#'%&8$261)%&%K0\x93$!)#&#(8$#)#'%\x07!*#3#(0\x0f#'2$A.&#'2$x/$(-#&#$%+M*.:%!.1#&.5'-#1%KM.,#5/(%+*.5#'2$z.$#(%,*.>$G$-'-#,F+&#$%1*.3#$H!&#,%K4.,#$%K*.$#(H!!\x1d#3H!!#>H!!\x1dnU!\xa3+!)%]6&)#'7!V)/3%;&9/,%]?/$#'2$2#14S(-#'%2*#1#$%&%K0\xac&#",
"'2$C.1)#,%]?(-#'2$z#1%KM*/$#3@!!#$#(H!!B!&#$#(H!,B!1#1%&*.1)#'#18$C#5#:?+!))#'2$a/$F+'#&#$%+M0\x09&6')#'%c\xd8v!8$a#'%&#'%]*#,%u^I8$x#'#18$\x85#'%:#148$A#'%=&*#'%\x07!*%$0\xb0#'%2*%\xba\xd6J!%&#'2$n&/$#'2$s&06#'2$=&/&F+$#$#&0\x09&6$)#&#(8$#)#'%\xbc!*#3#(0\x0f#'2$\x8d.&#'2$\x0e/$(-#&#$%+M*.]#'%\xf3!*",
".K#'%\x13&*.0%!.,%\xe9\x02J!7!!.k%J\x02J!f!!.d#&.$'-#0#$7!)@!3#0#$H!'B!!#'#k@!\x0d&#'#d<&=&$-$-$-#'7!\x13&/)%C4%;&9%:S+!#'7!n&/+%C4%;&9%:S+!#'7!\x1d&%C4/Q%;&9%:S+!#'7!\x99&%C4/:%;&9%:S+!#'7!\xe0&%C4/>%;&9%:S+!#'7!s&%C4/3%;&9%:S+!#'7!\xaa&%C4/1%;&9%:S+!#'7!\x87&%C4/5%;&9%:S+!#'7!\xb5&%C4/(%;&9%>O+&)%",
"].(6&)#'#:#+*#3*#5*#)#Q*#>*#1*#(*%'M*%\xb3!*%;&9%>a7!o\x04-@!\x0a&#'%\x07!*#'%=&*%+0\x92%].(#'7!a%&?+!#'#KH!,B!\x1d&#'#KH!!B'=&#,%KM.6#'2$z.3'-#6(-#3H!&#3%1*.5#6%K4.6#3%K*.3#'H'=&\x1d#5H!!#'H!\x1d&\x1dnU!\xa3+&6$))#'#KH!!B'w#'#KH!,B!N#'7!V.()#(%;&9/1%]?/5#'2$2#,4S(-#'%2*#,#5%&%K0\xac&#'2$C.,)#1%]?(-",
"#'2$z#,%KM*/5#(@!!#5#'H'wB!&#5#'H!NB!1#,%&*.,)#'#,8$C#$%+*/$#]?+!))#'2$\x00/$F+!#&#$%+M0\x09&)#!#'2$C8$3#!#'H$2B$!)#'%c&*R!)\xf3\x0f$3GZ\x0cg!%=$4/)R!$-$-$-#&%.^(-'-#'F(-#!#&0\xf06,)#!#&%'h/3%VM*.,#!#3%,A*.1#'%&4.'$G#&%J!^(-#!#1#,#30\xd4&6&)#!#,#1#!H'!/+#1H'!/K\x00/1#K#,H'!/Q\x00LI#1#+#Q\x00LI)#!4.,",
"$G$-#$F(-#!#,*H'!.+#!H'!.K6&)#!H'!.K#!#,*/1H'!/+#$H'!\x12+!#!#+B'!#1#KB'!#!%3*.$#!H'!.+#!H'3.K%!.5#!%0*/1#!#&%'A*/3%34/,^(G#$,'-#1%34#$#5%'A*/:H'!B'!#:#1H'!/QB'!#1#$#5#+#Q\x10*/5%'A*/:H'!B'!#:#1%3*H'!/QB'!#5#+#Q\x10*.5#1%0*/1#,O+!)#1%34).,#1#3?(G'-#,#$#5%'A*/,H'!B'!#,#1/,H'!/QB'!#5#+#Q\x10*.5#,%3*/1",
"#3?+!)#1%34,#,)#$#5%'A*/$H'!B'!#$#KB'!#5#+#K\x10*/$#&^+(#!H'!.+#!#!#$%'A*/,H'!B'!#,#+B'!#&#$%&*/,4.&%!.$#!#,%'A*6&)#!#+B'!#!#,*#KB'!#!%3*.3#!H'!.+#!H'3.K%!.5#!%0*/1#!#&%'A*/:%34/,^(G#3,'-#1%34#3#5%'A*/>H'!B'!#>#1H'!/QB'!#1#3#5#+#Q\x12*/5%'A*/>H'!B'!#>#1%3*H'!/QB'!#5#+#Q\x12*.5#1%0*/1#,O+!)#1%34).,#1",
"#:?(G'-#,#3#5%'A*/,H'!B'!#,#1/,H'!/QB'!#5#+#Q\x12*.5#,%3*/1#:?+!)#1%34,#,)#3#5%'A*/,H'!B'!#,#KB'!#5#+#K\x12*/1#&^+'#!H'!.+#!#!#1%'A*/,H'!B'!#,#+B'!#!#1#$#'#(0>#&#1%GL*.&#,/$%3*).!#&%.^+!))#&%$O+$#&#&%&h/$#&%kO/:I.1#&#$4.5#!#$%'A*.'#!.,'-$G#1%6m(-%&#1%3m+&l#,#,H'-/+#,H'#/K#+#K\x12I/Q#,H'Z/0#,H'!/]#0#",
"]\x12I/k#Q#k\x12I/d#,H'V/_#,H'3/u#_#u\x12I/e#0#]#0#]\x00I/0#0#e\x00I/]#]#d\x00I/l#,H'C/\x08#,H'2/\x0f#,H'0/Z#\x0f#Z\x12I/I#\x08#I\x12I/t#Q#k#Q#k\x00I/Q#_#u#_#u\x00I/k#Q#k\x12I/_#_#t\x00I/u#u#l\x00IB'-#,#\x08#I#\x08#I\x00I/\x08#+#K#+#K\x00I/+#\x0f#Z#\x0f#Z\x00I/K#+#K\x12I/\x0f#\x0f#\x08\x12I/Z#Q#k#Q#",
"k\x00I/Q#Q#Z\x12I/k#+#K#+#K\x00I/+#e#0#0#e\x12I/K#+#K\x00I/0#0#k\x12IB'!#,#d#]#]#d\x12I/]#\x08#\x0f#\x0f#\x08\x00I/d#]#d\x12I/e#l#u#u#l\x12I/u#u#e\x00IB'V#,#e#u#u#e\x12I/u#]#d#]#d\x00I/]#t#_#_#t\x12I/d#]#d\x12I/_#Z#Q#Q#Z\x00I/Q#+#K#+#K\x12I/+#+#Q\x00I/K#K#_\x00I/e#u#e\x12IB'C#,#u#e#u#e\x00IB'2#,#_#K",
"#K#_\x12I/K#]#d#]#d\x00I/]#Q#+#+#Q\x12I/+#+#]\x00I/Q#K#Q\x12IB'##,#K#Q#K#Q\x00IB'Z#,#]#+#+#]\x12I/+#k#0#0#k\x00I/K#+#K\x12IB'0#,#+#K#+#K\x00IB'3%:6&)#,#,H'w/+#,H'!/K#+#K\x12I/Q#,H'\x8d/0#,H'2/]#0#]\x12I/k#,H'#/d#k#d\x12I/_#Q#_\x12I/u#,H'\"/e#,H'3/l#e#l\x12I/\x08#,H'-/\x0f#,H'C/Z#\x0f#Z\x12I/I#\x08#I",
"\x12I/t#,H'\x14/\x9f#,H'0/\xc3#\x9f#\xc3\x12I/\x18#,H'V/##,H'Z/.###.\x12I//#\x18#/\x12I/g#t#g\x12I/R#u#R\x12IB'w#,#Q#_#Q#_\x00I/Q#\x08#I#\x08#I\x00I/_#\x18#/#\x18#/\x00I/\x08#_#\x08\x12I/I#Q#I\x12I/\x18#\x0f#Z#\x0f#Z\x00I/\x0f#e#l#e#l\x00I/e#e#\x0f\x00I/l###.###.\x00I/Z#\x9f#\xc3#\x9f#\xc3\x00I/\x9f",
"#Z#\x9f\x12I/\xc3#l#\xc3\x12I/##k#d#k#d\x00I/k#+#K#+#K\x00I/+#+#k\x00I/K#K##\x00I/d#d#\x18\x00I/.#u#R#u#R\x00I/u#t#g#t#g\x00I/t#0#]#0#]\x00I/0#0#t\x00I/]#]#u\x00I//#.#/\x12IB'\x8d#,#Z#\x9f#Z#\x9f\x00I/Z#\x0f#e#e#\x0f\x12I/e#e#Z\x12I/\x0f#t#0#0#t\x12I/0#k#+#+#k\x12I/+#+#0\x12I/k#k#\x0f\x12IB'!#,#.#/#",
".#/\x00I/t#u#]#]#u\x12I/]#\x18#d#d#\x18\x12I/d#]#d\x12I/u#u#t\x00IB'\"#,#_#\x08#_#\x08\x00I/_###K#K##\x12I/K#K#_\x12I/\x08#0#+#+#0\x00I/+#Z#e#e#Z\x00I/0#+#0\x00I/e#e#\x08\x12I/Z#Q#I#Q#I\x00I/Q#l#\xc3#l#\xc3\x00I/l#Q#l\x00I/I#\x0f#k#k#\x0f\x00I/k#k#I\x12I/\x0f#\x0f#Z\x12IB'3#,#t#u#u#t\x12I/u#Q#l#Q#l\x12",
"I/Q#_#K#K#_\x00I/K#K#Q\x00I/_#]#d#]#d\x00I/]#+#0#+#0\x12I/+#+#]\x00I/0#0#_\x00I/d#d#u\x00IB'\x14#,#u#d#d#u\x12IB'-#,#Q#K#K#Q\x12I/K#]#+#+#]\x12I/+#+#K\x00I/Q#_#0#0#_\x12I/0#Q#0\x12IB'V#,#\x08#e#e#\x08\x00I/]#I#k#k#I\x00I/k#]#k\x00I/d#Z#\x0f#\x0f#Z\x00I/_#d#_\x00IB'0#,#Q#0#Q#0\x00I/Q#K#+#+#K\x12I/+#]",
"#k#]#k\x12I/K#+#K\x12I/0#Q#0\x12IB'C#,#Q#0#Q#0\x00IB'2#,#+#K#+#K\x00I/+#d#_#d#_\x12I/K#+#K\x12IB'##,#+#K#+#K\x00IB'Z%+)/(#1S+&#(#1?(-#,#1%'A*.>#,#(%'A/3*.('-#(H'!/K#(%34H'!/+\x00(-#3.1$G'-#,#1*/6#+B'!#,#1%3D+&l#1%34.1#K#6%04H'!/+\x00+!)#,#1*)#KB'!)#3%3*.3#(%3*/(#>?+!))#:+'#!#,D#5.1#'.,+!)#,%34.5#!#&",
"%'A%34/(*.,#(#)*.3#).(#!.1'-#(#'H'!/Q#1H'!/0#Q#0\x00/:IB'!#3#,H'!/+#5H'!/K#+#K\x12IB'!#3%34.3#(%3*.(#5%x%!#+#K\x00I*.5#,%x%!#+#K\x10I*.,#1#Q#0\x10%'A*.1#'#:%'A*.'#$%&4/$+!)#5%3*.$#&%&9(G#(#1#'#$#1S/(IH'!B'!#'#$#1m%'A*.'#1#(%'A*,#1)#$?+&#'#,%3*?+&#!#)#&%'A0\x18l6$)!)%\xad\xccv!%\x9a&%s\xb7v!0\x90&!)#",
")%=$*R!)\xdaZ&+Gg!%\\!4/1R!#&2$(/6#$*.)#!2$C.,#!2$z.3$-$-#&7!//+%>?+!$-$-$-$-#,#)^(-#&7!K%W?+(#&7!Q%B?+(#,#)D+(#&7!0%\x0c9%V?+(#,#)4.:#3#)*/>7!!/'%#?+&#&7!3F+$#&7!:F+$#&7!>F+$#&7!)F+$#&7!6+$#6(-#&2$!.'#6.('-$-#'7!!/5%C4%;&9%:m+!#5%7D+!#5%\x06!?+,)#'%&*.'#(%&4/(+!))#&0\xa4F+(#:%&?+'6()#)#,#,%\x07\xd2",
"J!04!)#'%\x8a!4%;&9%l^+!%5.56()#:%&D+&)#>7!&%C4%;&9%:S+!%5.5#:%$D+$#>7!$%@4%;&9%\xf4&O+$#:%'D+$#>7!'%@4%;&9%\xf4&O+$#:%(D+$#>7!(%@4%;&9%\xf4&O+$)$-$-#$#,m(-#$F+'$-$-#$#3*/'%&47!!/5%@4%;&9%\xd9&S+!#5%\x019%\xce!4%;&9%\x9b&S+!%&.:#$%&D+,$-#'%$47!!/(%@4%;&9%\xd9&S+!#(%\x019%\xce!4%;&9%\x9b&S+!%!.(#$%$D",
"+$%$%'%$#'%'47!!/(%\xa8&9%\xce!4%;&9%\x9e&OI#(%@4%;&9%\xf4&^I.:)#$#:4.(#$#:^+&%!#(%$%\\\xd2J!04!)#$.(#$%&D+()$-#5%#?+!#'%$47!!%z4K0(!!!!!!!!!!!!!!(!)#(%$m(-#(%$?+(6$)#(#3*/5%$47!!%B?+&#3#(%'4/'*7!!%W?+&#5%&47!!%\x83&9%V?+&6$)%!#$#,%j\xd2J!04!)#3#(%$4/'*7!!%B?+&#(#3*%&47!!%\x83&9%V?+&)%5.5#'F+&#'#3*/",
"(%&47!!/>%C4%;&9%>O+!#'%&D+&#>%z4%;&9%$S+&#(%$47!!%C4%;&9%:S+&)$-$-$-$-$-$-$-#!7!e%&?+!#$#,S+$#$F+!#3#$%&4/(*7!!%\x1b?+!%-.''-$-#(#'%\x16\xc5J!*2$!/5O+!#3#(#54*/>#'%j\xc5J!*2$!#50\xba&.:#(#5D+!#:+!#>%&47!!%\x924/5%\x08S+!%&#5A%\x04==]9+')#'%3*/'+!))$-$-#!7!0/>K(!11&1)#&0%F(-#&7!>.(#&7!:.5$G%!#&7!3/:",
"F+!l%!#5F+!l%!#(F+!l#&7!)F)F+1#+%!#+%uO/'I/K%$O+1#(%(?+1#&%K*%&#'I/'7!!%C?+1#:%\x83&9%$?+1#'#K*%&47!!%C4%;&9%:S+1#5%'4%;&9%$^+1)#,.'#3.('-#'F+1%1.5#(z!!/K%!\x14+3#'%&4.'#(%&*.(#K%\x8a!4%;&9%l^+!)65)$-#!2$!%&?+!#!2$(#$^+!%(.565)#$#,S+$%!.($-#$#$%'4/'%!#$#'^I/'4%'O+!#'#3*/'7!!%}?+!#'7!&/5%C4%;&9%>^(-#",
"5%\x019%v!4%;&9%,S+&)#'7!$/'%C4%;&9%>O(G%&,#'%\xa8&9%v!4%;&9%1O).()#$F+'#(+'#$#3*%&47!!%\x8a!4%;&9%l^+'6,)%,.56,)%!#$#,%j\xc5J!04!)%!#$#,%\x8b\xa5J!04!)#,#)m+!#3#)*7!!%\x9c!4%;&9%\x9e&^+&)#$#,m(-$-#$F+!#3%&4.(#$.''-#'#(*7!!%:4/,%IS+&%&#,A%\xaf==(9F(-#,%ID+(6$)#'%&4/'+!))#!7!].:#>.56$)%!#$#,%=\xddJ!0",
"4!)%1.5)#1%>*#&#5#:0\x86$-#17!>/3%$D+!#!7!_%&9F+!#!#!7!2#3%&L#17!f/'%+4%;&9%3O9E@!2#!7!e%&?+!#'%>?+!$-#5%&?+!#:%;&9/'%'S+!#'%$?+&)#!2${2$3.,#!2$R/'#!2$tD(-#!%t*0\xc9&)#!#'%&*8$R#!2$##'%$A*#,8$!)#3%$?/,#!2${/'2$!#'2$3/(4S(-#'#(#,%&%20\xac&#'2$3.()#1%)*.>#'#3%$?(G#'2$(#(%2M*/,#3@!!#,#>H!!B!&#,#>H!3B!:",
"#,#>H!0B!]#,#>H!ZB!\x08#,#>H!\x18B!##(%&*,#()8$3$-#&0\x1f+!%!.'#!#3%$?(G#17!)%'D#3%!?9,%!)#!7!\x8dE/,@!\x8d#+%3?+!#1%\x02j!<&-#1#&H&KB&U#1%\x11*#1%-4%>0\x92%&.(#17!\x11%&?+!#1#1H!VB!F#1#1H!\x19B'-#!#&0`(G%&,#!%\xf8!*/'7!!F(-#'#1H!VB!1#'#1H!\x11B!!)#,#!H!S#1H'-\x1d#!%\\!*H!!#1H!F\x1dnU!\xa3E)%&9@!\x8d",
")#!#!2$V%&*8$V$-$-$-$-$-$-$-$-$-#!2$C/:#$^(-#!2$z.K#$(-#K%&4.,#$.''-#'#,*7!!/(%#4/Q%lS+'%&#QA%\xaa=\x04#9F+'#'%&4/'+!))%&.'#!7!0/,%&?+$6()%!#$#:%\\\xd6J!04!)#!7!0.,#(%ZA%Zp/(%RD+&#,%&D+&#(%!\x14+&#,.'#(%\x8a!4%;&9%lO+$)#,.'$-$-#&7!gK(!&&'&)#6%&#+%&*#+%u^I%;&9?+!#&2$!.&$-#6%5m(-#&.'#6.('-#'7!!%~D+$#'",
"%&*.'#(%&4/(+!)6$)#1%~#&#60a#12$!%&?+&)#&#6*%&47!!%\x06!?+&)#+%u4%;&9%\x07&S+'#!2$3#!2$6S+!#!7!\x08%$D+!#:#)O+$#:#)D+'#)#K*.'#)#:4.('-$-#'7!!/&%:4/+%\x0fS+!%&#+A%\xaf==(9F+!#'%&*.'#(%&*/(+&6,))#&%ZA%Zp/&%!\x14+!#&%\x9c!4%;&9%\x9e&O+')#,.')#3%$D+'6$)#)#:#:%j\xd6J!04!)$-$-#3%$?(-#3%&9F+&%$.'6$)#!%$@!\x86",
"#,.'6')#1#>H!,B!V#1#>H!!B!\x19%$.'$-$-#!7!\x86K$&!$)#!H!\x1b#1H!\x19\x1d#!%\xe9!*H!!#1%V*H!!\x1dnU!\xa3+&)#1#>H!,B!F#1#>H!!B'-%&.')#!#'@!\x86#!#1H'-B!\x1b#!#1H!FB!U#,.')$-$-#17!lK$&!$)#3%&9+&)#!%!@!]#!#!2$38$6#!#!7!_%$E@!06&)$-#'%;&9%&?+!#6%&?+!#$#)^+!#:#)m+!#)#K*7!!%@D+&)$-$-#$F+!#K%&4.,'-#$#,*7!!%",
":4/&%IS+&%&#&A%\xaf==(9F(-#&%I?+$6')#$%&4/$+!))#5%$O+!#!#!7!u#!2$3F#!7!\x08%$?9E@!u)#'%;&9%$D+!#!%'%1#!7!_I@!0)#1%\\!*R!#))\xe3d$_G&\x0cg!%-*/,R!#(%&*.k#'%&*.]#'%'*.>#(%'4.)#(%&4.d#&#$*._#,%3*#(*.u#(%6O.e#(%64.\x0f'-#!#&7!!/$@!0$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#$%&4K+&$'(!,+15K3Q:Z)",
"#(%+D+)6\x0f)#,#(8${#,#'8$C#,%'8$z#,%\xb5\x04J!8$2#!#,%2*/$%$0\xca&#(F+e#'7!!%b?+e#,#(8${#,#'8$C#,%'8$z#,%J\x02J!8$2#!#$%$0\xca&6e)#(%'O+5#'f!!%\xec\xb7!L#'%$*7!!%VLE+5#,%2*#>#)0\x9263)#e+_$-$-#\x0fK$&!e)#'7!6%C?+u)#,#'H!!/\x08B'2#,#'2!38$C$-$-#\x08\x95%;&9%W?+!#,7!H%B?+!#,7!\xe1/$%\x83&9%V?+!#,7!\xb4",
"/1%C4%;&9%:S+!#,7!z%C4/5%;&9%:S+!#,7!7%C4/3%;&9%:S+!#,7!~%C4/:%;&9%:S+!#,7!f%C4/6%;&9%:S+!#,7!C%C4/+%;&9%:S+!#,7!b%C4/K%;&9%:S+!#,7!\x11%C4/Q%;&9%:S+!#,7!\x19%C4/0%;&9%>^+!#,#$#5*#:*#+*#Q*#1#3*#6*#K*#0*%'M*%\xb2!*%;&9%>a7!o\x04-@!{#,%3*#,%2*%+0\x92#,7!3%&?+!#,7!u%8O+&)#,%!@!3)#!#,%3*0\x0b%6%&0\x06&/",
"$F+6#$#'2!38!3#$#'H!!B!!#$%W#$7!)/1%&4#1%CDI/1@!)$-#1%;&9%W?+!#$%W#$7!>/1%&4#1%CDI/1@!>#1%;&9%W?+!#$%W#$7!:/1%&4#1%CDI/1@!:#1%;&9%W?+!#$%W#$7!3/1%&4#1%CDI/1@!3#1%;&9%W?+!#$%W#$7!5/1%&4#1%CDI/1@!5#1%;&9%W?+!#$%W#$7!1/1%&4#1%CDI/1@!1#1%;&9%W?+!#$%W#$7!,/1%&4#1%CDI/1@!,#1%;&9%W?+!#$%W#$7!(/1%&4#1%CDI/1",
"@!(#1%;&9%W?+!#$%W#$7!'/1%&4#1%CDI/1@!'#1%;&9%W?+!#$%W#$7!$/1%&4#1%CDI/1@!$#1%;&9%W?+!#$%W#$7!&/1%&4#1%CDI/1@!&#1%;&9%W?+!#$%W#$7!!/1%&4#1%CDI@!!)#,#$H!!/\x08B'Z#,#$2!38$#$-$-#\x08\x95%;&9%W?+!#,7!\x08%B?+!#,7!l/1%\x83&9%V?+!#,7!I/5%C4%;&9%:S+!#,7!t%C4/3%;&9%:S+!#,7!\x9f%C4/:%;&9%:S+!#,7!\xc3%C4/6%;",
"&9%:S+!#,7!\x18%C4/+%;&9%:S+!#,7!#%C4/K%;&9%:S+!#,7!.%C4/Q%;&9%:S+!#,7!/%C4/0%;&9%:S+!#,7!g%C4/Z%;&9%>^+!#,#1#3*#6*#K*#0*#5#:*#+*#Q*#Z*%'M*%\xb2!*%;&9%>a7!o\x04-@!R#,%2*#,%Z*%+0\x92#,7!2%&?+!#,7!\x8f%{S+&)#,%!@!2)#!#,%2*0\x0b#$%60\x09&6_)#(%+?+d#'7!!%W?+d#]7!!%B?+d#'7!$/$%\x83&9%V?+d#,%>8${#,#>8$C#,",
"%'8$z#,%J\x02J!%\xb5\x04J!#$%VDI8$2#!#,%2*%$0\xca&6d)%&.$#!2$6%&*.3'-#(#$#$#(OI.5'-#5#$/1D+_#3#$%&*/$D+!)#$%$4/5#(S+6#(#1m++#(#5m+K#,%$8${#,#58$z#,#(#$48$\x86#,#'8$2#,#$#'*/18$V#,#1%$47!!@!:#,#1%&47!!@!3#,#,%3*8$C#!#,%2*%'0\xca&6!)!)%&.1%&.$'-#(#1#(#1SI.3'-#3#$/5D+d#$%&4#(^+Q#$%&*.$#'#5*/:7!!#:%&47!",
"!?+!)#(#5O+Q#(#5S(-#,#58$z#,#(#$48${#,#'8$2#,#$#'*8$C#!#,%2*%$0\xca&#$.16&))#$#(#(%\xb9\x1ev!04!)#(%'O+0#'f!!%\xec\xb7!L#'%$*7!!%VLE+0#,#)8${#,#>8$C#,%(8$z#,%\xba\x1ev!8$2#!#,%2*/$%$0\xca&#,#)8${#,#>8$C#,%(8$z#,%\\\x1ev!8$2#!#$%$0\xca&60)#,U!B!+#,U!B'3$-$-$-#(%+S+!#,%3*/$#'#(0\x18l#,#$#(0\xb8#(%+D+!",
"#,7!!%&9+&)#,%!@!26&)#u#,7!&@!!#,%2*#,%3*#k0\x92)#!#,%2*0\x0b6Q)#,%2*/$#'#(0\x92#!#$0\x0b6K)#,%!@!2)#!#,%2*0\x0b66)#,%68${#,#]8$C#,%&8$z#,%\xd8\xc9J!8$2#!#,%2*%$0\xca&6))#(%6?+>#,%68${#,#'8$C#,%&8$z#,%\xd8\xc9J!8$2#!#,%2*%$0\xca&6>)#(F+5#,%2*#'#d0\x9263)#(%:?+3#,%:8${#,#'8$C#,%&8$z#,%\x9a\x1ev!8$2#!",
"#,%2*%$0\xca&63)%&%60\x9c&!)%!#$%$4#(%\xc8\x1ev!04!)#1#(%\xbc\x1ev!0\x05&!)#$%$4#(%\x16\x1ev!0\x05&!)#(#1%&4/!#!#(OI#(%\xad\x1ev!0\x05&!)%!#5#(%\x1a\x1ev!04!)#,%!@!2)#!#,%2*0\x0b)#&%&*/&#_?+!)#,%-4R!)\xf9_&)Gg!%04/5R!#$%!8$3$-#$$G#&F(-#$%(*.)#!.:%!6&)#&%&A/3%$4%&h%&*.:#!.'$-'-#'f&!%;!S+&#(%&*.(#'%$*",
".'#3%$4/3+!)#:.()#&#(O+&#&#(4.+#!#(%&A*.:$-#$2$!#(O(-#$%!#(%&%&0\xac&#$%(*.)#$2$3.&6&)#$%(*.)%!/&#(F+&l)#)2$!.6%!.3#(%&?(-#(%&9.>#&#6*.1#(%\x0c9.(#!.''-#1#3*/,#'f&!%;!9%==-47!!@!!#,%&*#'%$*f&!%;!9%==-47!!@!!#'%(*.'#(#3%$*/3?+!)#&#3*/&#>F+&l)#&#6*#!#3%&A*f&!%;!9%==-47!!@!!#&%&*)/&8$3#:#+%&A*.>%!.3'-$",
"-$-$-$-$-$-$-$-$-$-$-$-$-$-#3%&9(-#!.(6&)#:#>D+&#:f&!.(#:%$*.:)#(%=\x07'9%=\x02'?+&%&.1%\xf5;'.'%!.3#(%;;'9%;\xc1'S+'#:#>D(-#>.:6()#:%$*.,%&.3#:f&!/1%=-4%;;'9%=\x06'O(-#,.:#1.!%&.16()#1%;59#(%;59%>AE%==(*.'#,.:6$)#5%0*R!Q)#(%;;'9/'%=&O+$)$-#'%\xaf6\x8c(-%!.3#'%\x80&D+6#'%\xdb1D+66&)%!.3#'%\xb96D+)#'",
"%;\xf5'D+))#'%\x07;;!9/,%=\x91'D+>#,%jJ!D+>#'%\xb5C4%,O+>#'%\xb5J!4%,O+>#'%\xc5J!4%,O+>#'%\xfd;'4%'O+>#'%==V4%\x07'O+>%&.1#'%\x91\x8a!?+!%\x91\x8a!.'#&F+!#)2$!#&*%&4z!!%!\xa0.1)#'%=\x1e$4%\x8b\xd5!O+3#'%=\xb9&4%=\x8b&O+3#'%cJ!4%1O(-%7.(6,)#'%\x04\x83'4%\xb2!^(-#'%\x1d&O+'$-$-$-$-#'%3h/,%e4KI!5555555",
"55$555555555555555&')%#.(#'%;\xdb!\x8c(-#'%\xa8/4%$O+:#'%=7?+36:)#'%=\\!D+3#'%\x16\xd1!D+3#'%i;'?+563)%#.(#'%;\xa8!\x8c(-#'%\xa8/4%$O+3#'%=\\!?+563)#'%=j!D+5#'%\x16\xd1!D+5#'%i;'?+165)#'%;&97!\x17\xb7%%$9F+(%#.(61)#,F+$6')#1F+3#'%#*%;&97!==-.(65)#'7!==-.,#$2$!#&D(-#$0\xd6&)#$2$(#&*#,@!!#$#&%&*/&8$3%",
"!.363)#'%;&97!\x17\xb7%%&9F+!%#.(6$)%#.(#'%\x90\xd1!\x8c(-#'%\xa8/4%$O+$#'%=\\!?+&6$)#'%\x16\xd1!D+&#'%i;'D+&)#'%\x07\x83'D(-%7.(6&)#'%\x8a\xd1!D(-%7.(6&)#'%\x91\x8a!D(-%7.(6&)#'%\x83;;!9%=\xf8!D(-%7.(6&)#'%J6D(-%7.(6&)#'%\x80\xea(D(-%7.(6&)#'%\xb7\xc0(D(-%7.(6&)#'%\x90\x91'D(-%7.(6&)#'%\x1e\x91'D(-",
"%7.(6&)#'%\xd0\x91'4%$O(-%7.(6&)#'%i\x8a!D(-%7.(6&)#'%\x02j!D(-%7.(6&)#'%\xb9j!D(-%7.(6&)#'%\xa1\xa6!D(-%7.(6&)#'%J\xa6!D(-%7.(6&)#'%\xf7\xa6!D(-%7.(6&)#'%\xa8;;!9%\xc0\xa6!D(-%7.(6&)#'%\x94\xa6!D(-%7.(6&)#'%\xab\xdb!D(-%7.(6&)#'%\xbb\xa9!D(-%7.(6&)#'%\xb5v!D(-%7.(6&)#'%\x9cJ!D(-%7.(6&)#'%\xc7;;!9%\xed",
"J!D(-%7.(6&)#'%\x99CD(-%7.(6&)#'%=2D(-%7.(6&)#'%\xe8)D(-%7.(6&)#'%\xd5,D(-%7.(6&)%7.(#'%\x87)D+!%\x06!.($-$-$-$-$-$-$-$-$-$-$-$-#'%\x98X!\x8c(-#'%\x94J!\x8c(-#'%\x8b3\x8c(-#'%\xf7,\x8c(-#'%\xc1&D++#'%\xd5&D+0#'%\xe9'?+66k)#'%\xad,D+(#'%\x955D+Q#'%\xf65?+)6Q)#'%\xee6\x8c(-#'%\xe23D+Q#'%\xca3D+Q#'%\x0a",
"6?+)60)#'%\xb664K$)Q>)#'%\x20\xe9!\x8c(-#'%\x17J!4K0''>>(((>>0>>)>>)>)$-#'%\xcb\xe9!4K]K>>>>>>>>>>>>>>>K!)#'%\xad\xfe!4K'Q:Q&)#'%\xc2\x8a!\x8c(-#'%\x04j!4KuK>:::::(,(,(,(,(,::(,5)#'%\x16\x83'\x8c(-#'%\x9c\x8a!D+>#'%|\x90!D+>#'%\xf9\x91'?+:6>)#'%j;'4/,%1m+,65)#'%\x9a\xa9!?+563)#1F+K%\xb8.(6+)#1F++%/.",
"(66)#1F+6%2.(6))#1F+)%H.(6>)%&#,A%\x90!9F+&6()#'%\x89X!?+&6,)#'%\x9b\x83'D+&)#'%\xd4&4%(O+&#'%j;;!9/(%iv!D+&%&.,$-#(%j;'D+!#'%J;;!9%=j!D+!#'%=;;!9%=\xa6!D+!#'%J&O+!#'%=-*%=ZO+!#'%c\x91'4%j!O+!#'%=j54%=eO.,)#,F+$%\xe1.(6')#1F+1%~.(6,)#1F+,%R.(6()#5%3*#'0\xe0&#1#57!39F+(#57!:.(6')#1F+'6$)#1F+$%z.(6&)#",
"1F+&%\x91!.()#$2$!#&D(-#$0\xd6&)#$2$(#&*#(@!!#$#&%&*/&8$36&)#5%!8$6#'%\xa79%=GE.1#'%1h.,$G#'%;Qm(-#5#1@!+#5#,%J&E@!6%$6&)#'%6h.(#,%\xa79%=GE.,#'%;;'m(-#5#1@!K#5#,@!+#5#(%j&E@!6%'6&)#5#1@!Q#5#,@!K#5#(%\xa79%=GE@!+#5#'%kh%aE@!6%()/,#$2$!#&4S(-#$#&#,%&%&0\xac&#$2$3.&)#$2$(#&*#5%6*#,0\x18l#$#&#,*/&8$36!",
")!)%\xc6\xb2v!%d%=\x87J!0\x90&!)\xb3]':G$\x0c&\x85g!%i&4/'R!#&%!@!C#&%!8$3#&%!8$#$-$-$-$-#$2$!%&4K$!$&)$-$-#$\xb4'3/K\x84!!!!!!!!\x15/$F+!$\x0c#$#K\x84!!!!!!\x07\x97r9(-#K\xd06&)U!).6#K#K\xea\xc4\x84!!!!!!!!y+!%&.(#'%!8$s&#'U!B'=&#'U!B'xUG#6U!#$I#K\x84;;;;;;\xc7\x97`I/6U!\xa3(-%>%!#6U;\xf6\xddi}\x12",
"/$I.(#6U=\x05\xddi}=#6#$I/+Ui|1\x10(G#+Ui|1=.+#(%,E,#()#+\x95/$%\xf4;\x0f*#$%\xb9;\x18*9#$%\x17\x06B*#$%\x07\xd0\x18*9L%]h*%&*.()#'#(@!\x0a&#(%;&9.1'-#6/+U=\x98\xb6\xa6'=.6$-#1/,#,%:4/$%!#$#,mI/1D+!#+#6U=\x98\xb6\xa6'\x0c\xb0\x95.(#'%\x06!*#,*.5%:#,#,%:^I%&9(-#5%&4/5#(#(%>Y/(%>M4%CE@!!)#,%&D+!#'%\x06",
"!*#1*.3#5%$4.$'-#$#(%>Y/5%>a%CE@!!#$%&*#(#5%>M4%CE@!!#(%\x16!Y.(#$#3D#$%$4.$F+!))#,%>^+!)#'#'2$s&/$8$C#'#'H'=&/6B'2#'#'H'x/+B'##'#+B'\"#'#6B'\x8d#'#$8$w#'#'7!\x0a&/$@!`#'%\x06!*/,#'%\\!*%&#$%uO/(I#$%!#(I/(0\x92#'7!xF+!#'#'H!\x0cB!u#'#'H!\x81B'0#'%!<&n&#'%!8$=&#'U&B$x#'#'H'#B&\x99&#'#'H'2B&o&#'#'2$C8",
"&\xab&#'%&@!\xaf&#'#$@!\xc0&#,0\x19+!#'#'H'0B!'#'#'H!uB!3#'#(%>?@!$6&)$-#K\x84!!!!!!!!\x15/$F+!$\x0c#$#K\x84!!!!!!\x07\x97r9(-#K\xd06&)U!).6#K#K\xea\xc4\x84!!!!!!!!y+!%&.(#'%!8$s&#'U!B'=&#'U!B'xUG#6U!#$I#K\x84;;;;;;\xc7\x97`I/6U!\xa3(-%>%!#6U;\xf6\xddi}\x12/$I.(#6U=\x05\xddi}=#6#$I/+Ui|1\x10(G#+Ui|1",
"=.+#(%,E,#()#+\x95/$%\xf4;\x0f*#$%\xb9;\x18*9#$%\x17\x06B*#$%\x07\xd0\x18*9L%]h*%&*.()#'#(@!\x0a&#(%;&9.1'-#6/+U=\x98\xb6\xa6'=.6$-#1/,#,%:4/$%!#$#,mI/1D+!#+#6U=\x98\xb6\xa6'\x0c\xb0\x95.(#'%\x06!*#,*.5%:#,#,%:^I%&9(-#5%&4/5#(#(%>Y/(%>M4%CE@!!)#,%&D+!#'%\x06!*#1*.3#5%$4.$'-#$#(%>Y/5%>a%CE@!!#$%&*#(#",
"5%>M4%CE@!!#(%\x16!Y.(#$#3D#$%$4.$F+!))#,%>^+!)#'#'2!s&8!?#'#'H!\x04&B'-#'#'H!\x81/6B'V#'#'7!x/1@!##'#6B!.#'#'7!\x0a&/(@!{#'#'H'-B!H#'#'2!?8!C%!.$#'%!<&\x0e#'%!8$\x8d#'#1@!\x7f#'#(%!#(%uO/1I8$\x00#'%&@!L#'#'%#*%&#1I8$\"#'#(@!E#'#'H'VB!\x01#'#'H'-B!\x03#'#'2!?8!Y#'%\x06!*#'%\\!*%!%!0\x86#'7!x.1$-$-$-",
"#&2$Z+!#1%$D+!#&%Z*%!%&%&%20\xac&#&2$t.,#&2$#.$6&)#&2$t.,#1%$D+&)#,#$%2M*/(#1@!!#(#'%\xfd!*/1H!!B!&#(#1H!3B!:#(#1H!0B!]#(#1H!ZB!\x08#(#1H!\x18B!##$%&*.$)#&#$8$##'%$*#,#$0R6&)#'%nk<!$)#!#'H!3B!1#!#'H!$B!!6$)$-$-$-#$2$3/>%\\\x99'm(-#$2$(.,#'U!B!\xd3#'U!B'\"#,#>%&A/1*.)%!.$$-#>F+!#,.('-#(f&!/5%C4%;;'9%",
">^(-$-$-#5%#4KK!&&&&&&&&&&&&!&)#(%$*/(#)?+$6')#5%\xa8;'9%\x1e!.5%\x1e!?+1)#3%+D+,#'%\\!*#3*#5@!!#3%&*.3#(%$*/(#)?+!))$-'-%!.5#$#1D+&#$#,*#$%$*.$f&!/(%#D+!)#(%7?+!#'7!\"%CD+!#3F+(#$#,*.(#1#$4.$#3%&4.1%&.5'-#$F+&%&%$#(f&!%@4%;;'9%\xf4;'O/:I#:#1I.:#$%$4.$#1%&4.1#(%$*.(#:%$D+!)#:%&L.5)#3%+S+'$-$-$-$-#>%",
")O+!#3%>?+!#)%$4f&!%C4%;;'9%\x05!S+&#5%&9+5#)%(4f&!%#4KK1''''''''''''1')#3%+?+(#'7!\x12%C?+(#'7!\xe7%CD+&6()#5%&9F+&6,)#'7!\x8d%C?+$#'7!\xe4%C?+$#'7!\x10%C?+$#'7!\xa4%C?+$#5%&9+(#'7!\x0e%C?+')#,#>0U+'6$)#!%n_<!!6()#5%&9+&)#'%\x06!*#'%\\!*#30\x92#'7!xF+!#!#'H!\x0cB!1#!#'H!\x81B!&#!#3%>?@!!6$)#!#&#,#>",
"0\x146&)#!%nk<!!)#'%i&*R!)\xc7Q&kGg!%-*/,R!#&2$(.'$-$-$-#&2$3/:F(-#'.>6&)%!#:4.&#'#:*#'.>'-#>7!!%:4/6%\x0fm%!%&#6A%\xaf==(9IF(-#&%&*.1#'#:*%&4.''-#$#'*7!!%:4/:%\x0fS+(%&#:A%\xaf==(9F+(#$#1D#$%&4.$F+!)6$)#>%&*.>#&%&*/&+!).>)%!.1%!.'%!.&6&)#$#&4.1%!.'$-'-#'#>*z!!/&%!\x14+&#&%\x9c!4%;&9%\x9b&S+&#&%@4%;",
"&9%\xd9&S+&%!.&#1#'%&*/'?+!)#1.'6&)#&%!#'#1OI.&)$-#&%!\xa0(-#&%\x8a!4%;&9%\x08S+&)#,#>#1#'0l#,7!!%(S+!#,2$(.&#,%!8$0#,U====J!B$3$-#>#1#&#,%3*0@/'#1^+!'-#'#>*z!!/&%!\x14+&#&%\x9c!4%;&9%\x9b&S+&#&%@4%;&9%\xd9&S+&#1#'%&*/'?+!)#1.')#,2$3/&F+!#,2$6#&%(A0\x09&)$-#'/&#1^+!'-$-#&#>*7!!/:%7D+!#:%C4%;&9%>O+!#",
":%\xa8&9%v!4%;&9%\x08S+$)#1#&%&*/&?+!)#1.&)#'#1m(-#'#>*.:%!.$#'#1?(-$-#'%&*#1?(-#1#'4/6%&9#6%\x0c9.6'-#(#$#:*/5z!!/)%!\x14#)%\x8a!4%;&9%lOE*#5%&*z!!/(%!\x14#(%\x8a!4%;&9%lOE*.(#6#$%$*/$?+!)F+&)#(#$#:*z!!/6%!\x14#6%\x8a!4%;&9%lOE*.()#(%&D.$)#,%$8$z#,%$8$R#,#18$##,#$8$t#,#&8$Z#,U\x0d===0B$0#,U&B$3%!#'",
"4.]#,%_*.k%!.&$-$-$-$-'-$-#k#&/6%'A*/&2$!%&?+!#&2$(/&#1S+,#&#'O+,$G#&#'?(-#&#>*.(#&#]*.$#:.&'-$-$-#&7!!/5%#4KK&!!!!!!!!!!!!&!)%3%&0\x06&/3(-#3#5@!!%&.)#,%&8$\x86#,#38$V%3.Q#,%38${#$%&?(-#&%&*.&'-$-$-#&7!!/$%#4KK&!!!!!!!!!!!!&!)#,2${#)D(-#,%{*#)%&%&%&0\xac&#,2$V.3)#3#)*#$@!!#,#)%&*/)8$\x86)#&%&*/&#(?",
"+!)#,2${.Q#,2$V.3)#3%!#3#)%&4/$*7!!%\x06!DI6()%&%30\x9c&!)#&%&*.&#$%&4/$+!))%!.Q%&.3%!.)%!)/&#3#&I.+$-#$#)#&I/5F(-%!.&6&)#5%'9.(%!.K%!.&#5%(^(-#5%\x859.0'-#&#+#K*/$7!!%\x8a!4%;&9%lO*#$%&*7!!%\x8a!4%;&9%lO*#$%$*7!!%\x8a!4%;&9%lO*#$%'*7!!%\x8a!4%;&9%lO*.&#0#K%(*/K?+!)#(F+&)#+#K*.$'-#&#$7!!%\x8a!4%;&9%",
"lO*.&#$%&*.$#(%&4/(+!))$-$-$-$-$-#)%>4K(&''!')#37!!/$%W?(-#$%\x9c!4%;&9%\x9e&O+')#37!&/$%B?(-#$%\x9c!4%;&9%\x9e&O+')#5%'O+3#+7!!%C4%;&9%>O+&#+7!&%C4%;&9%>O+&#+7!$%C4%;&9%>O+&6$)#37!!/$%C4%;&9%>O+!#$%\xcb!4/$%1S+&%&#$A%\xc6!9F+&)%!.$'-#$#5?(-#$#+*#$%&*.$7!!/(%C4%;&9%>O+&#(%\x019%v!4%;&9%lO+&6$))#&%&4",
"#5%&h^+!#5F+&%!.K%!.&%!.($-#5%&?(-#5%&9#5%\x0c9.5'-$G%!#&#+*/d7!!/$%C4%;&9%>O+!l%&#$%\xcb!4%;&9/$%1S+!l#$%$A2$\x82\xb2%)#(*.$$G%!#d%&*7!!/(%C4%;&9%>O+!l%&#(%\xcb!4%;&9/(%1S+!l#(%$A2$\x82\xb2%)#$*.(#5#&%$*/&?+!)F+&)$-#&#+*7!!/&%C4%;&9%>O+!%&.K#&%\xcb!4%;&9/&%1S+!#&%$A2$\x82\xb2%.K)#(#K*.()#(%'O+&)#QF",
"+&#3#Q0\x09&6&)#Q%====x?+$)%&.&#6%&9F+!)#!%====x8$!6&)#!#)8$3#!#38$(#!#Q8$!)#,%-4R!Q)%!%'#5%i\xd2J!04!)#'#&#1%J\xd2J!04!)#'#1#1%\x02\xd2J!04!)\xd6Q&kGg!%-*/5R!$-$-$-$-#'/(#$^/,+!'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(?+!)6&)#$#(m+!#&#(*7!!/6%#4/1%Km%!%&#1A%\x04\xc4&9I+&#6%\x9b!D+&)#!%(@!g6&)#(.1$-$-$-$-$-$-",
"$-$-$-#(#'4%'S+!#,+&#&#'*7!!%CD+!#6%#4/,%KS+!%&#,A%\x04\xc4&9F+!#6%z?.k#(.,'-%!.3#$#,S(G#&#,*7!!,%!)%;&9#6?+&$-#,%&*/3#$^+!'-#&#3*7!!%C4%;&9%:S+&#$#3%&*/3?+!)#$.3)%&.0#6.:#3.K$-$-#3#,%GL*%$4K$!&')#+#kE%&9+$%!.0#).:#1.K)#3.,#0.+#K.1#:.)#Q%&*/Q%3?+!))#5%(*#&#$#108#+#52$(/,%&L9._%!.Q#(#1#,I/:.,$-#$#:m+",
"!$-#:#&*7!!/Q%z4K'!&!&)#)%;&9#Q%;&9D#_9(-#).Q#1.,6&)#$#:%&*/,m(-#:.,6&)#&#,*7!!%C4%;&9%:S(-#:.,6&)'-%&.>#&#,*7!!%C4%;&9%:S+&#$#,%&*/,?+!)#$.,)#'#:S+&#$#:O+&#5%(*#&#$#,08%&#&#:%&*/(*#$#,O/u#,#:mE/1I.3%!.K%!#,#(4#1I.]#&#'*.0$-#52$(%&?+!#52$6.1#52$3.d#:#'4/6%&D+3#$#1O+'#&%&4.k#1.('-#(F+&#(#k*#(%&4.(7!!",
"/+%C4%;&9%>O+!)#+%\xb4D+3)#_(-#)%;&9/1%zD#1%\xb8DE.K)#>#KE%&?+,#u+'#&#,*.(#$#,4%&m+(#(7!!%74%;&9%&S+(#(7!&/1%\x06!D+,#1%C4%;&9%>^+(6,)#'#$%\x98\xe5J!0\x05&!)#'#:#$%n\xe5J!04!)%!#1#$%\xa9\xbdJ!04!)#,#$#$%\x8b\xe5J!04!)#$#,?(-#(7!!%\x06!D+&)%!.>#5%!8$V#5U!B'C#5U!B'2#&#:*.6#0.&'-#>%dS.)$-'-#&/(#6D+(#)+",
"(#(7!!/1%C4%;&9%>O+&#(%&*.&#1%#E%\x06!?+!)%\x1e!.1)#5%2*#>*#1@!!#(%&*.&#>%&E.($-'-#6#&/)D(-#(.>6,)#)7!!/1%C4%;&9%>O+&#)%&*.&#1%#E%\x06!?+!)%\x1e!.1)#5%2*#(*#1@!!#)%&*.&#>%$*.>6!)!)#!%(@!g6$)#>%;&9.1%!.($-$-$-'-#(#]D+&#(#3*#(%&*.(7!!%CD+!)$-$-$-$-#Q%;&9%z?+!#$#,?+!#]%,O+&)#K+&6,)#'#:D+&#K#07!!%C?EF+(",
")%'.(6$)%!%!%\xbc\xbdJ!0\x05&!)#'#:?(-$-$-#>%;&9%_m(-#1%>%5#07!!%CDI^+&)#KF+&%&.(6')#]%5O#KEF+!%&.(6$)#!%(@!g6()%!%!%\x16\xbdJ!0\x05&!)#'#,S(-#'#,#$%\xc8\xbdJ!04!)#!%!<&6#!%!8$3#!#5H'2B!K#!#5H'CB!e#!#52$V8!\xc3#!#(@!g#!#>@!/#!#08$!#!#,#'48$(6$)#!%(@!g6&)#'#1m#$#1^9F(-#'#1#$%\x96\xbdJ!04!)#5U!B!\x9f#",
"5U!B'Z#5U!B'0%!.,#3#]*.)#1#'4.Q#0.($G$-#6#d*/$%!#$#dO/$4#d%!\xa0#$LI/1(-#6.$#1.''-#$F(-%!.('-#(#]D(-#).36,)#,%;&9/&%dm(-#5%0*#&*#(#3*7!!@!!#5#57!R%&*/,@!R)#'#(%&*/(?+!)#(#3*.36')#,%;&9/K%dm(-#5%0*#K*#(7!!@!!#5#57!R%&*/,@!R)#(%&*.(#$%&4.$#'%&4/'+!))#&#:*.$'-#$#(D+&#(7!!#(%&*.(%CD+!)%'6&)#6#]*.$$-'-#3",
"#)D+&#37!!#3%&*.3%CD+!)%'6&)%$%&#$#1OI).(#!%!<&6#!%!8$3#!#Q8$(#!#08$!#!#5H'0B&K#!#5H'ZB&e#!#5H!\x9fB!I#!#(@!g)#5%-4R!)\xb6K&\x08Gg!%C4/:R!#&#$0F/'%3h.(#'%0h.,$G$-#'%;&9/5%W?+!#(%;&9%B?+!#,%\x83&9%V?+!%\x96\x1aJ!.6%66&)#5%C?(-%\x05\x1aJ!.6%(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#,%;&9%BD9#'%===a9%===J'D9/'I",
".6%3%(#'I)#&2$3/)%t*/k#$%(A/,*.d#$%_*/Q#$%&*/'#'#QOI%&4._#&2$6/5#'#'#5OI/u%&4.e#6*.\x0f#5%&4.Z#,#)*.0#&7!0.]$-$-$-$-'-#:%2*#&#$#62$!0\xe4$-#:2$2%&?+!#5#:2$z/,m(-%&.3#$#,^+'#,#$4%$?+'#&#$0\xc0&+&6')#,%_*/3#,%&*/1#1#3OI%&4.>#k#,%(A/+*.(#,.''-$-#'#>D(-#3.'6&)#'#ZD(-#5.'6&)#'%&*.'#(7!!#(%0*.(+&))#'%&4/'",
"#5^+'#)#'%(A*/'2$3.3#'2$(.>#'2$!.K#)#+*/'2$3.+$G$-$G$-$G$-$-$-$-$-$-#,#$4%&D#$#,O9/\x08+!#,%&4/(#5^+Q#)#(%(A*/(2$!/l%GL#(2$(/I*K>!&&&&&&&&!&)#3#>*#+#K*4.>#'7!6%&4K$$'&)#$#5^+K#I#(2$3*#l#02$3*4%>D(-#&#$0F%;;\x9c59%\xec\xb7j&D+>)#'7!6+:#'2$(#'2$!4%,D(-%&.3#1#5^+6#)#1%(A*7!6F+6)#&#,0F/'%3h.(#'%0h.3$G$-",
"#'%;&9/1%W?+!#(%;&9%B?+!#3%\x83&9%V?+!%\x96\x1aJ!.'%66&)#1%C?(-%\x05\x1aJ!.'%(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#3%;&9%BD9#'%===a9%===J'D9/(I.'%3%(#(I).('-#:%#*#&#,#'2$!0\xe4#:2$#%&D(-%&.3#:2$R/1#5^++#)#1%(A*7!6F++)#'%(*.'#(%(4/(+!)6:)#$.'#d.('-$-#'#_D(-#Q.'6&)#'#eD(-#u.'6&)#'%&*.'#(7!!#(%0*.(+&))%&.3#",
">%'S+>#'#,D+>#&#,0*+>#&#,0F/'%3h.(#'%0h.1#'%;&9/>%W?+$#(%;&9%B?+$#1%\x83&9%V?+$%\x96\x1aJ!.'%66')%&.3#]%&9+:#'2$(#'2$!4%,D(-#1#5^+>#)#1%(A*7!6F+>)$-#\x08F+!#'%642$!#'%342$!*#'%042$!#02$3*4%+?+!#&#$0F%;;\x9c59%\xec\xb7j&D+>)#&#,0F/'%3h.(#'%0h.1#'%;&9/>%W?+'#(%;&9%B?+'#1%\x83&9%V?+'%\x96\x1aJ!.'%66()%",
"&.3#]%&9+3#>%>O+1#&#,0F/'%3h.(#'%0h.1#'%;&9/>%W?+(#(%;&9%B?+(#1%\x83&9%V?+(%\x96\x1aJ!.'%66,)#>%C?(-%\x05\x1aJ!.'%(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#1%;&9%BD9#'%===a9%===J'D9/(I.'%3%(#(I).('-#:%3*#&#,#'2$!0\xe4#:2$3%&D(-#:2$6/1#5^+3#)#1%(A*7!6F+3)#'%(*.'#(%(4/(+!)6()#>%C?(-%\x05\x1aJ!.'%(6&)%J\x1aJ!%\x05",
"\x1aJ!#(%;&9%WD#1%;&9%BD9#'%===a9%===J'D9/(I.'%3%(#(I).('-#:%0*#&#,#'2$!0\xe4#:2$0%&D(-#:2$_/1#5^+1#)#1%(A*7!6F+1)#'%(*.'#(%(4/(+!)6$)#>%C?(-%\x05\x1aJ!.'%(6&)%J\x1aJ!%\x05\x1aJ!#(%;&9%WD#1%;&9%BD9#'%===a9%===J'D9/(I.'%3%(#(I).('-#:%Z*#&#,#'2$!0\xe4#:2$Z%&D(-#:2$t/1#5^+(#)#1%(A*7!6F+()#'%(*.'#(%(4/(",
"+!))#6%(*/6#\x0f?+!)%!.3)#!#,8$(#!#38$!#:%C*R!Q)#'#5%=\x1aJ!0\x05&!)#(#5%\x82\x1aJ!0\x05&!)#$#5%c\x1aJ!0\x05&!)\xb1+&+Gg!%#4.5$-$-#$#!#&4S(-#&#$*.1#!#$*.'#$%0O(-#'.!6$)%!#'%'9/)4.:$-#'%\x859/(#'^+!#'.!#1.,#)(-#).3'-#!%&4/!#,%&4/,7!!@!!#3%&4/3+!))#)%&4%'O+!#,%(4.,'-#!%&4#,%'*7!!@!!#!%$4#,%$*7!!@!!#!%",
"'4#,%&*7!!@!!#!%(4/!#,7!!@!!#,%(4.,#!#(S+!))#(#$#)4/3%\x859/,4.!%!#,4$-#1#:*/K%'9/QF(-#!#(^+&#&#3*%(4.&'-#(%(4/(#&2$!8$!#&%(4.&#!#(O+!)6&)#5%!@!Z#5%!@!e#K#Q4.+$G$G#Q%&D(-%!.)#5%Z*6&)#5#+7!!/>@!Z#+7!&.)%!#K%&9F+&l%$.>#5%e*)#>#+*7!!@!!#57!Z.>#57!e%0A).1#Q%'A.6#>%;&9#)%3A#1EE.>#(#!%(*/1S(-#&#$#Q4*.&%!#",
"64%Z9.$'-#'#:*%(4#>#$A#&%(4/&#:*/+2$!/>#6hE8$!#1#'%(4/'#:*/(O+!))%!.&#5%!8$t#+#Q*%(4.1#5%t*#QE.'%(#Q4/$%&9(-#'#17!!@!!%&.&)#$%$9(-#&#'*#&#1*f&!<&!)#(%(4#>%!#64%Z9A#52$t#6hE8$!)#3%'9.$#K*.16&)#$%0^(-$-#!#!%!#!4%'9/'*/,^+!#&.(#'(-#'.1'-#!#(7!!@!!#(%&*.(#!%&*.!#1%&4/1+!))#'%&4%5O+!'-#!#(7!!@!!#!%&*#(%&",
"*7!!@!!#!%$*#(%$*7!!@!!#!%'*#(%'*7!!@!!#!%(*#(%(*7!!@!!#!%,*#(%,*7!!@!!#!%1*#(%1*7!!@!!#!%5*#(%5*7!!@!!#(%3*.(#!%3*/!#,?+!))#,#$#'4/(%\x859/)*.!$-#&#'*/'%'9/:F(-#!#,m+&#'.&'-#,#&2$!8$!#&%(*.&#,%(*/,#!O+!)6&)%!.$#5%!8$0#5%0*#:E.1%(#:4/&%&9(-#1#'7!!@!!%&.$)#&%$9(-#$#1*#$#'*f&!<&!)#'#:4.3#:%'A.6#52$0.K",
"#!#,%(*S(-%!#64%Z9.$'-#,/&#K#6h#3%(*/32$!/K#$AE8$!#&%(*.,#&%3*#!O+!))%!.$#5%!@!6#5%!@!>$G#:%&D(-#5%6*.+%!.&%!6&)#3%,*7!!#5#3%(*7!!/&@!6%3A.>#5%>*.+%$).1#,#'%&9(G#+#3%(*#1*7!!@!!#57!>%0A.$#57!6,#&)%;&9#$#>EE%!#64%Z9A#K#6hE8$!)#(%'9.$#'#)*.&)#!#!#$*/'^+&#$%59/((-'-#!#&7!!@!!#&%&*.&#!%&*.!#(%&4/(+!))#$",
"%&4%5O+&'-#!#&7!!@!!#!%&*#&%&*7!!@!!#!%$*#&%$*7!!@!!#!%'*#&%'*7!!@!!#!%(*#&%(*7!!@!!#!%,*#&%,*7!!@!!#!%1*#&%1*7!!@!!#!%5*#&%5*7!!@!!#&%3*.&#!%3*/!#'?+!)6&)#!#$4/'#!^+!#$%'9/&(-'-#!%&4/!#1%&4/17!!@!!#&%&4/&+!))#$%&4%'O+!#1%(4.&'-#!%&4#&%'*7!!@!!#!%$4#&%$*7!!@!!#!%'4#&%&*7!!@!!#!%(4/!#&7!!@!!#&%(4.&#!",
"#'S+!)))\xa1+&eGg!%j!4/(R!$-$-$-$-$-$-$-$-$-#&#!2$6/5m(-#!2$3/6#&%(A*.>$-#5#&4%,?+!#>2${/,#>2$C/'4%&?+!#&%'*/$#5^+>#,#6#$%(A*2$3*#'#>2$3*4%>?+!#>2$\x84.+#>2$-.K#>7!\x8c.)#>7!\x86.,#!#&0F/3%3h.1#3%0h.$$G$-#3%;&9/'%W?+!#1%;&9%B?+!#$%\x83&9%V?+!%\x96\x1aJ!.:%'6&)#'%C?(-%\x05\x1aJ!.:%&6&)%J\x1aJ!%\x05\x1a",
"J!#1%;&9%WD#$%;&9%BD9#3%===a9%===J'D9/'I.:%$%&#'I).3%!.$'-#(%#*#!#&#:2$!0\xe4#:%(*.:#(2$##$*.$#3%&4/3+!)#$%&?+!#+#K4%$4%$S+!#)%!#,#)?I+!#+%&4/$#!2$(/'^+$#!2$!#$*7!!%C4%;&9%>^+!#>2$(#>2$!4%'?+,)#&%&*/K#5D+5#5F+$#!2$(/$#6#5%(A*/,%642$!/1#62$!4/'%!#'#1mID(-#1#,%342$!*#,%042$!#62$3*4%KO+3)#&#5^+'#,%342$",
"!#1*#,%042$!#>2$3*4%K?+1#(%Z*#!#&%+0\xe4#(2$Z%&D(-#!#&#(2$t0D+5)#>2$!.,$-#$#1O+!#,#1S+!#!2$!.$%!.'#(%!8$\"#(U!B'\x14#(U!B'-#$#1*.)#$#,*.$'-#'%dS.1$-'-#$/,#)D+:#1+:#$7!!/3%C4%;&9%>O+&#$%&*.$#3%#E%\x06!?+!)%\x1e!.3)#(%-4#'*#3@!!#,%&*.$#'%&E.,$-'-#)#$/1D(-#,.'6>)#17!!/3%C4%;&9%>O+&#1%&*.$#3%#E%\x06!?+!",
")%\x1e!.3)#(%-4#,*#3@!!#1%&*.$#'%$*.'6!)!)#,#1#$%\xad\x80J!04!)#&#5#5%\x0a\x80J!04!)#$#'%\x91\x1aJ!0\x05&!)%!%!%\xba\x1aJ!0\x05&!)#&#5%c\x1aJ!0\x05&!)#5%&4.'6')#(#(2$\"8$V#(#(H'\x14B'C#(#(H'-B'2#(#'@!\x86#'%;&9/'%!#'%uO/$I/'%$O+!#(%2*%&#$I.)#'%$4.$%&.:'-#:#)*/'7!!#'%&47!!D(-#(#$8$\x8c#(#)8$-#(#:8$\x84",
"#(#'%&*8$\x14#(%\xbc!*#(%-4/'%$0\xb0#'#(2$\x8d/1#(2$\x0e0\x92#(7!-#(2$\x00/'(-#1#'0\x09&)%&9+')#:%&*.:#$%&4/$%G?+!))#(%0*#!#&0]#(2$0%&9(-#(2$_.'6$)#5#Km+!%$.]#&%$*.Q#&%u*.0%$#54.k#&%(A#6*%z*.)#!7!0%&9._%&.1#K.,'-#,/'%&*.,$-#6#'%(A*/d7!6/$F(-#&#]#0#Q#Q#0OI4*.u#&#k*.e#'%_*.+%!.:#1.3#).$$-'-#:#u*F+&#:#",
"e*F(-#5.+6$)#:%&*.:#3%&*.3#$7!!#$%0*.$+!)#&#3*.+)#'%&4/$#5^+,#6#$%(A*/$2$(#$2$3*#$2$!#>2$3*4%5^(-#+%&4/$#5^+1#6#$%(A*/$2$(#$2$3*#$2$!#d2$3*4%1S+,)$-#'#K?+!#!#&0\xc0&F+!#K.'6,)#(#!#'0]#(2$!%&?+&#(2$(/$#+m+(#!#'#$0DF+&6()#_F(-#$%&?+&#d2$(#d2$!4%+?+&#!#'0F%;;\x9c59%\xec\xb7j&?+&6()#(%3*#!#'0]#(2$3%&9F+",
"!#(2$6/$#,D+'#!#'#$0D+')#Q%&*.Q#0%&*.0#]%&*.]#k%&*.k#1%&*.1#)%0*.)#,#5?+!))#5.')#(%j!*R!#'Q)#$#5%=\x1aJ!0\x05&!)\xcf+&ZGg!%#4/,R!#,%0*/(#&#$0K$-$-$-$-$-$-$-#,7!0%,D+!#,#,H!eB&1#,#,H!0B'!$-#&7!b(-#(#&#$#,0f6&)#,#,H&1B&e#,#,H'!B'0)#,7!0/e%,D+!#,7!\x9f.\x0f#,7!t.k#,7!I.d#,7!l._#,7!\x08.6#,7!Z.+#,7!\x0f",
".K#,7!e.Q#,7!u.0#,7!_.:#,f&k.Z#,7!].u%!.(#&%!8$z#&%R*.1#e%(?+&#u%3?+,#&2$t.>#&2$#/5+$6')#!%,@!36,)$-#:%C?+!#0%C?+!#Q%C?+!#K%C?+!#+%C?+!#6%C?+!6()$-#:#0?+!#:#Q?+!#:#K?+!#:#+?+!#:#6?+!#:#_?+!#:#d?+!#:#k?+!6()#12$!/(F(-g!%04/$R!#$%(*#1%(#(%&A/(#(%(mI/(%&%+0\x89&#$2$(%&D(-#$2$3#$2$60\x9c&!)#$2$3.'#1#(8$",
"!#1#'8$(#$%0*R!)#&2$2/$#\x0f@!6#$#k@!)#$#d@!>#$#_@!:#$#6@!3#$#+@!5#$#K@!1#$#Q@!,#$#0@!(#$#:@!'#$#Z<!&#$#u@!!%&.(6$)#>.$$-'-#$%0*7!!%$D(-#5#'%&*/3m(-#'.(6')#5#'/(*%&9F(-#'%$*.3#$%V*7!!%$?(G#$#$%2*/)H!#B!##$#)H!ZB!Z#$#)H!0B!0#$#)H!3B!3#$#)H!!B!!#'%&*,#().()#5%$4#'D+$#5#34.5#>#3%2M*.$'-#$%0*7!!%$?(-#>#",
"(%2M*/'#$H!#B!##'#$H!ZB!Z#'#$H!0B!0#'#$H!3B!3#'#$H!!B!!#(%&*.()#$%V*/37!!%$?(-#>#(%2M*/'#$%\x05!*H!!B!##'#$%-4H!!B!Z#'#3H!!B!0#'#$%C*H!!B!3#'#$%2*H!!B!!#(%&*.()#$%\\!*.$#5%$4/5+!)6$)#$%2*.$#5#'%&*/'?+!)#5.(6&)#&#(8$#)#,%0*#>#(0\x0f#12$!/$(-#&2$2#$%+M0\x09&)#1#,2$Z8$3#1#,H$0B$!#&2$z/'F(-%!.(6$)%!.(#&",
"2$2/\x08.$$-'-#$%1*7!!.>#$%,*7!!.)$-#$%'*7!!/1%CD#$%(*7!!/]%CD9F(-#$%3*7!!.5#$%5*7!!.36&)#$%3*7!!.5#$%5*7!!.3#)%C?+!#>%C?+!#3%;&9%C?+!#5%CD+$)$-#1#]?+!#1#)?+!#1#>?+!#3%;&9#1?+!#1#5?+!#$%:*7!!#1?+!#$%>*7!!#1?+!#$%)*7!!#1D+$)#$%+*.$#'#(%&*/(?+!)#'.(6$)#(%&*#'^+!#(%GL#'*.>'-#$/'%+*.$#'%d*7!!.)#'%k*7!!.",
"]$-$-#'%0*7!!/1%CD#'%]*7!!/l%CD9F(-#'%u*7!!.3#'%_*7!!.56&)#'%u*7!!.3#'%_*7!!.5#]%C?+!#)%C?+!#5%C?+!#3%CD+&)$-#1#l?+!#1#]?+!#1#)?+!#1#5?+!#1#3?+!#'%e*7!!#1?+!#'%\x0f*7!!#1?+!#'%Z*7!!#1D+&)#\x08#(%+M*/'#$H!,B!,#'#$H!!B!!#(%&*.()#>%&4/>+!))#&#(8$z)#!#\x0f@!u#!#k@!_#!#d@!d#!#_@!k#!#6@!]#!#+@!0#!#K@!Q#!#",
"Q@!K#!#0@!+#!#:@!6#!#Z<&>#!#u@!:#!#e@!3#!#(8$(#!#&2$28$!)#,%#*R!)\xf9+'KG,\x0c&\x85g!%04/+R!$-$-$-$-$-$-#!2$(/(2$3/'#$^(-#$F+1#$%'9.1#(2$(/>#$%(A*/(%642$!.:#(%042$!.($-#$%(^(-#$%\x859.5#>.''-#'%C*2$!#'%#*2$!#'%0*2$!#'2$!#3%\xb1\x13=3ML%\xb1\x13=3ML%\xb1\x13=3ML%\xb1\x13=3ML.3#'%-4.'#5#,%(*/,?+!)#1F+",
"&)#>#,%(A*.''-#'2$!#3%\xb1\x13=3ML.3#'%0*.'#1%&4/1+!))#!2$!.,$-#(#:O#:#(4%3S9/QF+!#,2$-F+!#,2$V/!#3\x80U\x89\x06\xcf\xc2\x94\xc1\xb2\xaf\xacG\x0cU\xb6\xe0\xf2\x1d\x20\x05\xc4\x16\x8a!\xb0/]U#s#]\x1d/]\x959.'#]U\x08sU;!\x13U\x04\x0dnsciJ=&\x0c.d#,2${.1%!.5'-#'#1*H!!/k#d\x1d/]UG\x1d#]U\x04\x0dnsciJ=&\xb0",
"\x13U=\x04\x0dnsciJ=G\x13.]$-$-'-#]\"+&#]\x9d._#]U&\xb0#]\x13.]#3#1#_\x95%'h#'*#!9%'A4/)%342$!?+!)#)%(42$!/!#,2$C/'^+,#,2$z#!%ZM*/)2$3#$?+'#)2$(.6%!.'#$.!6&)#k#kU&\x99\x13U=\x04\x0dnsciJ=G\x13U!\xa3+$#'#5%3*/5*#!9.'6&))'-#'#6*/1%3*2$!#'#>*/5%3*2$!?+&#1%6*2$!#5%6*2$!?+&#12$!#52$!?+&#1%(*2$!#5%(*2$!?+",
"&#'%0*.'#!%&4/!+!)6')#$%(A.)\x84!!!!!!!=.e#(#:O(-#(#,2$3/6#(#6SI.K#)%04.!'-#(#KD+,#(%&*#,2$(#(%'A*2$!%;;;;'9.5#!.(#>.'$-'-#((-#+%3*#,#'2$3#'2$6#5E/0#0%&*0\x00#(%04.(#'%0*.'#+2$3#+2$6^+&6$))#5#,2$R/(^+5#e#,2$##5%'A*\xb4'!i.e)/(#:?+!))#QF+1#3\x80U\x89\x06\xcf\xc2\x94\xc1\xb2\xaf\xacG\x0cU\xb6\xe0\xf2\x1d",
"\x20\x05\xc4\x16\x8a!\xb0/]U#s#]\x1d/]U\x08s/dU;!\x13U\x04\x0dnsciJ=&\x0c._#,2${.'#,2$C.6%!.5#,2$V/1#]\x95/K9/:.($-'-#'#(*H!!/k#_\x1d/]UG\x1d#]U\x04\x0dnsciJ=&\xb0\x13U=\x04\x0dnsciJ=G\x13.]'-#]U!\xa3(-#]\x9d.u#]U&\xb0#]\x13.]#'#u\x95%'h#(*#19%'A4/!%342$!#3?+&6'))#k#kU&\x99\x13U=\x04\x0dnsciJ=G\x13\"",
"(-#(#5%3*/5*#19.(6&))#,2$\x86F(-#+#,%{*#,%\xa9!*0.#,2$V/1#K9.:#,2${.')#'#:*H!!U=\x04\x0dnsciJ=G\x13/]\"(-%3.('-#(#:*.!#(%3*.(#'#!#19/:*H!!U=\x04\x0dnsciJ=G\x13/]\"+!))#'#]\x9d\x95%'h#:*#19/(*z!!/!%!\xa0(-#'#'H'!U=\x04\x0dnsciJ=G\x13\x9d\x95%'h/(*7!!.!)#'#(*#d\x95%;!9/5@!!#'#(%34#19*%3*#5@!!#,#,2$\x86",
"#!%&948$\x86#,#,2$-%&*8$-#'#(%'A4/!%(4%!8$!#!%34#38$!)#!%(4#68$!#)%(0\x06&/1F+,%!.'#$.('-#'#)?(-#'#1*/!#'#>*/3H$3B$3#!#3H$!B$!#'%0*.'#(%&4/(+&))#,2$C/'#,2$2D(-g!%04/!R!#!%(*#,%2*/(%(#(2$!%&A/>#>%(mI/>%3%Z0\x89&#!2$(%&D(-#!2$3#!2$60\x9c&!)#!2$3.3#(#>8$!#(#38$(#!%0*R!)#,2$z#'%ZM*/!#eW'0#!#$8$3#!#18$(#",
"!#$8$!#,#'%&*8$C61)%!#$#'%\\\xd7J!04!)#!#'%\x02\xd7J!0\x05&!)#)\xb4'0.e6')#K#6%\x06\xc9J!0\x05&!)#5#(%J\xd7J!0\x05&!)%(#)0\x9c&!)#+%0*R!#&#ei)\xda6$QG$\x0cg!%#4/:R!$-%\x07\x87X!2$!/6%&*/$#6^(-%\x20\x87X!2$!/3#3%&*/>%'h/&%5M#3%3OI/)%&h#$O(-$-$-$-$G#)%&*/1#$#$#1OI/1%Q^(-#1%;;;;&S+$%G#1%'A%5Y%&4\x03h%&",
"*6&)%(#1%39%3*#1%(OI)/$\x80U6\x0c/0U#s\x95+&#0\x95/1%xS+&#1%5*%x9/'#$%3*/&*/1#'O+&#1%\x06;;;5S+&#1%30\x06&/(+$#10\xef&#:2$_.$#:2$0.'6,)0\xfd&#:2$t.$#:2$Z.'6()0\xfd&#:2$6.$#:2$3.'6')#'#(*#&0m.,#$%&4/)#$%'h%5M#$%:OI.+%\x16\x87X!2$!.&#6(-#&H'!UG\x1dU=\x04\x0dnsciJ=G\x13.0#&.'%!.$#6.1'-#0\"(-'-#$%3*.$#'",
"%3*/'H'!U=\x04\x0dnsciJ=G\x13/0U=\x04\x0dnsciJ=G\xdf+!)#0U=\x04\x0dnsciJ=G\x1d.0)#,#&#0\x9d\x95%'h#$*/K%AM*/(%642$!/5#(%342$!#5I/Q#)9/(*H!!U=\x04\x0dnsciJ=G\x13/]\"(-%3.5'-#(#5*.(#5%3*.5#,#(#)9/(*H!!U=\x04\x0dnsciJ=G\x13/]\"+!))#0U&\xb0#0\x13.0#,#]\x9d\x95%'h#(*#)9/(*z!!%!\xa0(-#,H'!U=\x04\x0dnsciJ=",
"G\x13\x9d\x95%'h.()#(#,*#Q%\x08h/5@!!#,#(%34#)9*%3*#5@!!#,#(%AM*%64/(#&#K%AM*%64/52!38!3#(#5H!!B!!#1%&4/1+!))%\x20\x87X!#)8$!%\x16\x87X!#,8$!%\x82\x87X!#+#648$!%\x04===x.'#3F+$#3#>%6M%5*%x9/$*%:*/1F+$#&#$4#10\x09&6$)#>(-%\x16\x87X!2$!.'%!.$$-#&#>%59%!?*/&%&?(-#&%&9#&%\x83;;;'9.('-#$#'*/&#&H'!/0UG\x1d",
"U5sU\x04\x0dnsciJ=&\x13#0U;\x83\xf5\x9c\xef\xc7\xa8\x09;!n\x85B'!#&%3*/&#&H'!/0UG\x1dU5sU\x04\x0dnsciJ=&\x13#0U;\x83\xf5\x9c\xef\xc7\xa8\x09;!n\x85B'!#$%0*.$#(%$4/(+!)F+&)#$#'*/$#$H'!/0UG\x1dU5sU\x04\x0dnsciJ=&\x13#0U;\x83\xf5\x9c\xef\xc7\xa8\x09;!n\x85B'!)$-#>%3^(-#'#>*#'H!!B!!6&)#'%3*#'#>0k)'-#1/$",
"%&*.1$-#$#'*/>7!!%=&?+!#'#1%AM*.(#'#$%AM*/&%34.K#&%64.Q$-'-#Q2$!/&#K2$!#&I/+#39/,.&#'#,*H!!U=\x04\x0dnsciJ=G\x13/0\"(-%3.5'-#&#5*.&#5%3*.5#'#&#39/&*H!!U=\x04\x0dnsciJ=G\x13/0\"+!))#'#0\x9d\x95%'h#&*#39/&*z!!%!\xa0(-#'H'!U=\x04\x0dnsciJ=G\x13\x9d\x95%'h.&)#&#,4#$#,4L#39%3^(-#&#'*/,7!!#,#+%\x08h/,@!!#",
"'#&%34#39*%3*#,@!!#'#&%AM*/,%64.&%;&D+$#(2!!.5#(#&2!!8!!#&#58!!#(2!(.&#(#,%34/52!!8!(#5#&8!!#(2!3.&#(#,%(4/,2!!8!3#,#&8!!6&))#>#+%\x08h/&@!!#'#$%34#39*%3*#&@!!6&)#>%;&@!!#'#$%34#39*%3*%;&@!!#&#(2!38!3#&#(H!!B!!)#$#3?+!))%\x82\x87X!#)#648$!%\x04===x.'6&)0\xfd&#:2$(.$#:2$!.')#!#$8$(#!#'8$!#:%#*R!)s6$0",
"G&\x0cg!%\x02&4/'R!#'%!8$t#'U=====&B$_#$%2M.1$-#$(-%3.5'-#&#,*/$7!!%&9F(-#$%6*7!!.3#$%)*7!!.:#$%>*7!!.>#$%:*7!!.)#$%3*7!!.6#$%5*7!!.+#$%1*7!!.K#$%,*7!!.Q#$%(*7!!.0#$%'*7!!.$#'2$_#(D(-#'%_*0\xc1&#'2$Z.5)#5#(%'A*#d#$%V4\x80U;&\x13U>\x0c#0%C4\x80U;&\x13\x85U>\x0c#Q%C4\x80U;&\x13\x85U\x16!\x0c#K%C4\x80U",
";&\x13U>\x0c\x85#+%C4\x80U;&\x13\x85U\x16!\x0c#6%C4\x80U;&\x13U>\x0c\x85#)%C4\x80U;&\x13\x85U\x16!\x0c#>%C4\x80U;&\x13U>\x0c\x85#:%C4\x80U;&\x13\x85U====i\xea\x02\x89~\x0c#3%C4\x80U;&\x13U====\x07\xc6\xc4\x16\x8a!\x0c\xb0\x85B'!#'#(%&*/(8$t)#dU&\x85.d#1#,%2*/,?+!)#'%#*#'%_*0\x97#'%!8$\x84#'U=====&B$",
"\x86U!.d#'2$2.5%!.,%3.3%!.('-$-#&#,*/$7!!%&9+!#$%6*7!!.:#$%)*7!!.>#$%>*7!!.)#$%:*7!!.6#$%3*7!!.+#$%5*7!!.K#$%1*7!!.Q#$%,*7!!.0#$%(*7!!.]#$%'*7!!.k#'%\x05!*#$0\x01$-#'7!\x14%&?+!#'%3*#'%#*#'7!S%V4%;&9%>M#'7!\x8c%C4%;&9*%>M#'7!m%C4%;&9*%>M#'7!\xa0%C4%;&9*%>M#'7!^%C4%;&9*%>M#'7!\"%C4%;&9*%>M#'7!\xdf%C4",
"%;&9*%>M#'7!\xa3%C4%;&9*%>M#'7!\xcd%C4%;&9*%>M#'7!\x00%C4%;&9*%!%G0\x00#'2$3/$#'2$6^+!#$#5O+&#$#5%\x06\xc9J!0\x05&!)#'2$\x86#(D(-#'%\x86*0\xc1&#'2$-.3)#3#(%'A*#d#k%V4\x80U;&\x13U>\x0c#]%C4\x80U;&\x13\x85U>\x0c#0%C4\x80U;&\x13\x85U\x16!\x0c#Q%C4\x80U;&\x13U>\x0c\x85#K%C4\x80U;&\x13\x85U\x16!\x0c#+%C4",
"\x80U;&\x13U>\x0c\x85#6%C4\x80U;&\x13\x85U\x16!\x0c#)%C4\x80U;&\x13U>\x0c\x85#>%C4\x80U;&\x13\x85U====i\xea\x02\x89~\x0c#:%C4\x80U;&\x13U====\x07\xc6\xc4\x16\x8a!\x0c\xb0\x85B'!#'#(%&*/(8$\x84)#dU&\x85.d#1#,%2*/,?+!)6&)#'%#*#'%_*0\x97#'%!8$\x84#'U=====&B$\x86)#'%\x05!*/$#'%\x86*0\x97#'%!8$A#'U!B$M#'",
"#&#1*8$q#'#&8$`#'#$8$x#'%s&*/&#'%\x16!*0<$-$-#'7!s&%&D(-%{%&0\x06&/(F+&#(#'H!o&B!,#(#'H!\xaa&B!!#'#(8$=&#'%(8$\x85#'%&8$n&#'#'H$AB'\x17&#'#'H$MB'c&#'#'H$`B's&#'%\xd4&*#&0<#'7!\xd4&%&D(-#'%\xdc&*.&%+.,%&.$'-#'2$\x85#$D(-#'%\x91!*#$%&%&%+0\xac&#'2$=&.()#(#,*/1#&H!,B!,#1#&H!!B!!#'#$%&*/$8$n&#,%+*.,#'%\xd4",
"&*#'%s&*0<#'7!\xd4&+!))#!#'2$n&8$3#!#'H$\x85B$!6$)#!%!8$3#!U====0B$!6&)%&%{0\x9c&!)#'2$\x14/!(-#'2$\x8c#!%'A0\x09&)#'2$\x00/!(-#'2$\x8d#!%$A0\x09&)#'2$#/!(-#'2$R#!%'A0\x09&)#'2$z/!(-#'2$C#!%$A0\x09&)#'%\x02&*R!)\xa5>&kGg!%-*/6R!#,%!8$3$-#'/1#$^+!'-#&#1*7!!%C4%;&9%:S+&#$#1%&*/1?+!)#$.1)'-%$.+#1.:$-$-",
"$G$-$-$-$G#$#1S(-#&#1*.e#$#14.K%!.>'-$-$-$-$-#>#e*/u7!!/d%#4KQ&!!!!!!!!!!!!$'!)#0#k#1#'4*/]#+%;&9/5I.0#1#>*.:#5F.\x0f#d%\x06!?(-%!.)%&._6:)%!.5#$#1#>*%&*S(-%&#u%&*7!!/5%C4%;&9%>O+1l)%&._%&.)#]#04%:D+5%!.)#5%ZA%Zp%!\x14(-6:)#5%\x8a!4%;&9%lO(-6:)%&.)#0#]?+5$-$-#K#>4%'4K$!&:)%&.K#u%&*7!!%#?(-6:)%:.)%\xdb",
"&.565)#u%&*7!!%#?+5%$.K#u%$*7!!%b4%;&9%:^+5%>.)%\\&.561)%!.+6&)%&#+#+%;&9%$DI.+)#K#>%&*/>?+!)#$.:)#0#k#1#'4*/]#+%;&9/5I.0#5F.\x0f%!)._%!.)6$)#K#e*#>*%&*7!!#5*%;&9#)^.))#>+!#)F+!#,2$!#QD(-#,0\xd7&)#,2$(/K#Q%(A*/>#'8$!#1.:#k.]#3.+%&6&)#,2$!#QD(-#,0\xd7&)#,#Q%&*/58$3#,2$(/K#Q%(A*/d#3@!6#d#k8$3#d#18$(#d",
"#'8$!#)F(-#_F+$#&#:*/37!!%C4%;&9%:S+$#:.1#\x0fF+'#(+$$-#$#14/1%(O+!#37!&/'%@D(-#37!$%C4%;&9%1^+&#37!'%C4%;&9%>^+&6()#1%(D+!#'%C4%;&9%>^+!#37!$%@?+!#37!'%C4%;&9%,S+!#37!(%C4%;&9%>O+')#6%0*#&#$#:0\xd3#62$0%&D+$#6%t*#&#$#:00#67!\xa7%(?+$$-#1%'O+!#3f!!%\x02\x16!L#3%$*7!!%CLE+!#6%3*#&#$#:0r#62$3%&?+!#$#6",
"2$6/3O+!#$#34%$O+!#&#3*/'7!&/1%\x8a!4%;&9%\x08S+!#'7!!/'%\x91!?#'%R?9+!#1%\xc2!?#1%\x8a!?9+!$-#3%$*/1#$^+!'-#&#1*7!!%#?+&#$#1%&*/1?+!)6&)#$#1m+!#&#1*7!!%C4%;&9%>O+')#6%t*#&#$#:0?#:.1#62$tF+'6$)#,2$!#5D(-#,0\xd7&#,2$(.K)#K#5%(A*/>#:8$!%$).5#>#+@!6#>#]8$3#>#:%&*8$(#,#5#Q*/58$3)#!#(@!0#!#58$6#!#K8$3#!#",
"$8$(#!#&8$!#6%-4R!Q)$-'-#&#1*7!!%C4%;&9%:S(-#5.Q6$)#$#1%&*/1?+!)#5.Q#$.1)#:.'#].k#+.36!)!)\x02>&ZGg!%-*/(R!#!$G%!#&2$!/_#&2$(/ZD+!l#$2$3/e2$(/'2$6/:#'2$!2$!/)#:#)SI.6#'2$(2$!/+#)#)#+OI.0#+%&*.\x08#$2$!.l#'2$3.K#e2$!2$!.Q'-#&#_/,%&*/_8$!#6.1#0.'#).$$-$-$-$-$-$-$-$-$-#l#,%$A*2$!/3%&4/>(-#$.,'-#,#0D+>#",
",#6D+$#,#K*.'#,%&*/$.,#>#'7!!%7?4/>+!)#:#$#$#:OI.1#+#$#$#+OI.')'-#$#'D+:#$#1D+$#$#K*#$%&*/>.$7!!%7D+!)#6.1#0.'#).$#3(-#$.,'-#,#0D+>#,#6D+(#,#K*.'#,%&*/$.,#3#'7!!%7?4/3+!)#:#$#$#:OI.1#+#$#$#+OI.')'-#$#'D+:#$#1D+(#$#K*#$%&*/].$7!!%7D+!)#]%&4.k#\x08.$'-#)#$%&4/,^+:#$%$4#:^+,#$#K*#,.$%$47!!%7D+!)#e2$3/$",
"2$(.u#>#QO(-#>.,65)#>#uS(-#>.,65)#$2$!.d%!.5#(%!8$V#(U!B'C#(U!B'2#>#d*.\x0f#Q#d*.''-#'/$#\x0fD+1#5%dS+1#(%2*#5*#$7!!/1%C4%;&9%>^(G#$%&*.'#1%#E%\x06!?+&%\x1e!,#1)@!!#$%&*.'#5%&E.$$-'-#\x0f#'/3D(-#$.56:)#37!!/1%C4%;&9%>O+&#3%&*.'#1%#E%\x06!?+!)%\x1e!.1)#(%2*#$*#1@!!#3%&*.'#5%$*.56!)!)#6#:%c\xd2J!0\x05",
"&!)#1#:%c\xd2J!0\x05&!)#6#:%c\xd2J!0\x05&!)#1#:%c\xd2J!0\x05&!)#$%$4#:%c\xd2J!0\x05&!)#(#(2$V8$##(#(H'CB'Z#(#(H'2B'0#(#5@!R#(%$*#(%0*%&#5%;&9/'%uO/$I#'%!#$I0\x92#(7!$%&?+$$-#,#kO+!#,#uS+!%!.5#(%!8$V#(U!B'C#(U!B'2#,#d*.k#]#d*%&4.''-#5%dS.3$-'-#'/$#kD+,#3+,#$7!!/1%C4%;&9%>O+&#$%&*.'#1%#E%\x06!?+!)%\x1e",
"!.1)#(%2*#5*#1@!!#$%&*.'#5%&E.$$-'-#k#'/3D(-#$.561)#37!!/1%C4%;&9%>O+&#3%&*.'#1%#E%\x06!?+!)%\x1e!.1)#(%2*#$*#1@!!#3%&*.'#5%$*.56!)!)#]%&4.Q)#Q#,#u%=\xd2J!04!)#(#(2$V8$##(#(H'CB'Z#(#(H'2B'0#(#5@!R#(%$*#(%0*%&#5%;&9/'%uO/$I#'%!#$I0\x92#(7!$F+!#!#,8$0#!#>8$3#!#Q8$(#!#]%&48$6%&6$)#_#Z?+!)%!)8$!#(%-4R!)",
"\xbb>&3G$-$-$-$-$-$-$-$-$-#$#'^(-$-#$#'4/3%$O+!#&#'*f!!%\xd1j!?+!#$#'%$*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%'*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%(*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%,*/,S(-#",
"&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%1*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%5*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%3*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%:*/,S(-#&#,*",
"7!!.()#(%@4%;&9%\xd9&m(-#(%\x019%\xce!4%;&9%\x9e&O+&)%!.(#$#'%>*/,S(-#&#,*7!!.()#(%@4%;&9%\xd9&S+!#(%\x019%\xce!4%;&9%\x9e&^+!%,.(6>)#'.,$-#$#'m+!#&#'*z!!%!\x14.5'-#&#,*z!!/1%!\x14#1%\x8a!4%;&9%lO#5I%&?+&#$#,%&*/,?+!)#$.,)#$#'D+&$-$-#&#'*/57!!/)%\xa79%$A2$\x16o-#,#'4/1h%&9(-%\xbc9.('-#(%n\xa5J!*2$!/",
":F+1$-#(%=\xa5J!*2$!/>7!!#)?+!#1#:S+!#3#:O+!#>#5#:0\xba&F+')#(%6*/(+!))#'#,m#$#,^9+&#'#,#$%\x96\xd0J!04!)#(%s\xa5J!*7!!.(#'F+1$-#5%&4z!!/1%!\x14+!#1%\x8a!4%;&9%lO+!#1%;&9/1%\x91!D+!#1%.?+5)$-#(%(4%!#(%(SIK3!>>>>>>3>)#(%&?+:6,)#1%(?+'#57!&%\xde!?+'#57!$%\xd1!?+'#57!'%\xb7!D+(6')#'#$#$%\x8b\xd0J!04!)%",
"!%!%\x16cJ!0\x05&!)%!%!%=\xa5J!0\x05&!)%!.'$-'-$-$-#'2$\x05|-/3#1S+!#3F+'#'2$\xa9|-/>7!!/&#)L%ZA%Zp%!\x14+!#1.$#5.('-#&#(7!!D(-#(#>#30\xba&F+')#(%&*.(#3#$%&4/$m+!))#'%6*/'%c&?+&61))#'%\xba|J!*7!!.(61)%!%!%\xbcoJ!0\x05&!)%!.(6()#(%)?+$)#$#'#:*/$m+!#&#$*7!!%/4/&%1S+!%&#&A%\x8a!9+&)%+.(6&)#'#:*.,)#!#,8",
"$(#!#(@!!)\xae>'+G$\x85&\x0cg!%04/)R!$-$-#&2$!/'%&D(-#!U&B'!#!#&\xb4'3/QW'3#Q\xdaU;;;;;;;;;!\x13U;;;;;;;\xef;!\x8d+&#!U!B'!6&)#)%!8$6#)U====0B$($-$-$-$-#'(-%&.36&)#&2$(#&2$3#)%(*0+#)2$3.3#)2$(.6#)2$6/$F+&#$#3*.,%G.1#$.(#3.&'-#&7!!%C4%;&9%>^(-#1%&*.1#(%&4.(#5%&*.5#,#&%&*/&?+&6$))#37!!%gD+!#3.,#5.'$-$",
"\x85$-$-'-#$#>D+&#1%&*.1#(%&4.(#>%&*.>#'%&*.'#,%&4/,#$*/:7!!%C4%;&9%>^+!)#$#>4%&*/,#5O+'#$#1?+&\x84!!!!!!\x07\xa76$)#!U!B'!61)#$#'4/$.>#5#3*.1#:%&*.+#$%&*.:%!.''-#'/,%&*.'$-$-$-$-$-$-$-#17!!/$%C4%;&9/K%>^(-#$%#4KQ$((((((((((('(&()#Q\x84!!!!!!R-\xd4#K\x1ci.Q#0\x84!!!!!!R-\xd4.061)#'#:S+K%!.$#'#:?(G#(",
"#,4.,$-'-#$#1*%&*7!!%C4%;&9%:S+&#>#$%&*/$?+!)#,.$)#$%'D,%!)+$#]U&\xdf+$6()#]U&\xdf+&#'#:S++#'#:D+&#(#,4.,%!.$$-'-#$#1*%&*7!!%C4%;&9%:S+&#>#$%&*/$?+!)#,.$)#$%'?+&U!.]6()#]U&\xa3+&)#!U!B'!6:)#'#:m(-#'#:D+&#(#,4.,%!.$$-'-#$#1*%&*7!!%C4%;&9%:S+&#>#$%&*/$?+!)#,.$)\x84!!!!!!\x07\xa7#0#$%'?/$I.0#$\x80.]6$)",
"6>)\x84!!!!!!\x07\xa7.0U&.])#>%&4.>#+#1%&*/1?+!)#0\x84!!!!!!\x07\xa7#]\x95%&9I).0$-#5F+!#3.('-$-#(7!!/$%:4/'%\x0fm%!%&#'A%\xaf==(9IF(-%G.('-#&#(*7!!%:4/'%\x0fS+$%&#'A%\xaf==(9F+$#5#(%&4/(*%G?+!)6')#(%&*.(#5%&4/5+&6$))#(#5*+!#Q\xc0#Q#$%7DI.Q)#!#Q#0\xdc/QW'3#!#Q\xdaU;;;;;;;;;!\x13U=======\x06;!\x00\x80",
"B'!#6F+,#3#60\x09&6,)#5#,#$%\x07\xd7J!04!)#'%$D+&#'+!%!.&'-#&#3*7!!%:4/(%\x0fm%!%&#(A%\xaf==(9IF(-#$#3*%&4.'%!.('-#'#(*7!!%:4/5%\x0fS+(%&#5A%\xaf==(9F+(#(%&4/(#$*#&?+!)6$)#$#&%&*/&?+!))#!U=======\x06\xa7B'3#!U&B'!6&)#!U!B'!)#6F+!#3#60\x09&)#)%0*R!Q)#'#:#:%=\xc1J!04!)\x8b3$3G&\x0cg!%-*/1R!$-$-#&2$#/(",
"F(-#'7!!/,%(?+&)#&2$t.,6&)#1#'H!1B!,#1#'H!&B'!#1%\x9f*#'%&*/>0\x13&$G$-#,+!#17!\x9f%&9F+!#1#12!R8!\x0f#1#1H!\x9f/6B'0%>%+#6\x95%&9/'I.(#1%0*%&E#1#'I6&)#1%!@!0%+.(#1).'#1%!8$V#1U!B'C#1U!B'2#'#(*.3'-#5%dS.:$-$-'-#'/(#3D+$#:+$#(7!!/,%C4%;&9%>O+&#(%&*.'#,%#E%\x06!?+!)%\x1e!.,)#1%2*#5*#,@!!#(%&*.'#5%&E.:",
"$-'-#3#'/(D(-#:.56')#(7!!/,%C4%;&9%>O+&#(%&*.'#,%#E%\x06!?+!)%\x1e!.,)#1%2*#:*#,@!!#(%&*.'#5%$*.56&))%!.'#$2$!F(-%!.(#$2$3/)(-#)%&A/(%$4%&h%&*.:%!.,#(.3#$2$(/$.'$-'-#'f&!%#?+&#,%&*.,#'%$*.'#3%$4/3+!)#:.,)#$%$4.$%!.'$-'-#$#(*f&!%#?+&#'%&*.'#(%$4/(+!)#:.')#'#,*.()#)#(4#5%;&9/$%!#$%uOIS.')#&2$ZF(-#&%Z*",
"0\x1c&)%&.(#&%&8$##&2$t/,%!@!!#,#>H!!B!&#,#>H!,B!1#,%!@!0#,%!<!K#,#1H'2B!]#,#1H'CB!\x08#,#12$V8!.#,%!@!\xb8#,#'@!\x92#,#5@!})%&.:#&7!C.$$-$-$-$-$-#(%&?+!#$+!#,7!\x92(-%!.5%&.$6')#,%]*.'%&.$#,7!}/&%u4%;&9%\x82&^+&%&#'#&%_SI.5%!.&6$)#$%$D(-%!.5%&.36()%!.3#((-#(.$%!.56$)%!.56$)#'%!#&#'*%&47!!%\x1e!?I.5",
")#(%2M.'#,.('-$-#(%}*7!!%+4%;&9%5S+!%!.3#(7!!F(-#$.(6()#(%]*7!!%W?+!#(%k*7!!%B?+!#(%d*7!!%\x83&9%V?+!#$.(6')#(%2*.(#'%24/'+!)%!.3#$.()%!.:)#!#(8$6#!#,8$3#!#3@!]#!#:@!0#!#&8$(#!#58$!#1%-4R!)\x9a3&6Gg!%04/'R!#'%\x04$<&6#'%&@!K#'%\x04\x0dn38$(#'%&@!3#'%\x04$<&!#'%&@!$$-#&7!&%C4%;&9/$%:S+!#&7!$%C4%;&9/(",
"%:S(-#(.$6&)#&7!'%C4%;&9/,%:S(-#,.$6&)#&7!(%C4%;&9/1%>^(-#1.$6&)#&7!,%C4%;&9/5%:S(-#5.$6&)#&7!1%C4%;&9/3%:S(-#3.$6&)#&7!5%C4%;&9/:%:S(-#:.$6&)#&7!3%C4%;&9/>%:S(-#>.$6&)#&7!:%C4%;&9/)%:S(-#).$6&)#&7!>%C4%;&9/6%:S(-#6.$6&)#&7!)%C4%;&9/+%:S(-#+.$6&)#&7!6%C4%;&9/&%:S(-#&.$6&)#$%$A2!\x0d\xbe%.$#(%$A2!\x0d",
"\xbe%.(#,%$A2!\x0d\xbe%.,#1%$A2!\x0d\xbe%.1#5%$A2!\x0d\xbe%.5#3%$A2!\x0d\xbe%.3#:%$A2!\x0d\xbe%.:#>%$A2!\x0d\xbe%.>#)%$A2!\x0d\xbe%.)#6%$A2!\x0d\xbe%.6#+%$A2!\x0d\xbe%.+#!%)@!!#!#'f&6<!&#!#'7!K@!'#!#3%Zh@!I#!#3%0h@!l#!#3%3h@!\x08#!#3@!Z#!#5@!\x0f#!#1%Zh@!d#!#1%0h@!k#!#1%3h@!]#!#1@!0#!#,@!Q#!#(@!)#!#",
"$@!(#!#5%3h@!e#!#5%0h@!u#!#5%Zh@!_#!#,%3h@!K#!#,%0h@!+#!#,%Zh@!6#!#(%3h@!>#!#(%0h@!:#!#(%Zh@!3#!#$%Zh@!5#!#$%0h@!1#!#$%3h@!,#!#&%$A2!\x0d\xbe%/&@!\x8f#!#+%Zh@!{#!#+%0h@!\x19#!#+%3h@!\x11#!#+@!b#!#6%Zh@!C#!#6%0h@!f#!#6%3h@!~#!#6@!7#!#)%Zh@!z#!#)%0h@!\xb4#!#)%3h@!\xe1#!#)@!H#!#>%Zh@!2#!#>%0h@!\xb8#!#>",
"%3h@!\x92#!#>@!}#!#:%Zh@!R#!#:%0h@!g#!#:%3h@!/#!#:@!.#!#'7!3@!##!#'2$(8!t#!#&%Zh@!V#!#&%0h@!B#!#&%3h@!8#!%5@!\x86#!#'7!$@!<#!#'f&!<!W#'%0*R!Q)#$%>%\x1a\xbev!0\x05&!)J3&,G#!%34/&#!%(42$!/'%x9/!*.$$-$-#'%&9+!#'%$9F+&#&2$!/'#!*.!#&#'4/&%\x02oX!2$!D(-#$2$(/'%'9%'?+&#$#'%\x0c98$(#&#!%&E8$(%\x8eoX!#!8$!#$",
"#!8$!Q)#&#'0\x0e)$-$-$-$-$-$-$-#$2$(/'%$9F(-#$%\x96oX!2$!D+$#$%\x02oX!2$!D+'#$#'%x9/$0\x0e#&#!#$*/!%&E8$(#!#&*#!8$!#&%\x02oX!2$!?+&%\x8eoX!#!8$!Q)#$#'%\x0c98$(#&#!%&E8$(#!#&*#!8$!)#!%=$O+$%\x18.$#!%===3O+'6,)%\x96oX!#&8$!%\x1aoX!%\x1aoX!2$!#!*/!8$!#&#!%&E8$(%\x02oX!2$!#&D(-%\x8eoX!%!8$!%\x02oX!%!8$!",
")#!%JoX!2$!m+,#!%HO+'%s\x0aX!.!'-#&#!2$!/$^(-#&#$#!2$(*O+,)#!2$3.!6!)!)#&%\x8eoX!2$!#!*/!%&E8$(%\x02oX!#&8$!%\x8eoX!#!8$!#!#&*#!8$!Q)$-%ioX!2$!/$%&#!%'hA/'9F(-%ioX!#$#'E8$!#!%\x06&9%\x17\x0aX!*/!.$6&)#!%\x06&9%s\xb5X!*/!%c&*.$#!%\x17&*2$!.!)#$#&8$3#!#&8$6#&#$8$6#&#!8$3Q)#!%\x92#!%3h\x03/$4h%&9#$%&AE",
"%\xbfL.$6&)%c\x0aX!2$!/!(G%!.&'-#&%&*.&#!2$3/!+!)%;\x18#&#&%;\x18mI,%;\x18).!%JoX!%G8$!%\x05oX!#!8$!6&)#&U!B$0#&#$8$t#$%$A%s\xb5X!*.'$-$-%&#$A/(%\x8boX!2$!9F(-#'#&8$!#&#'8$Z%\x8boX!%\x8boX!2$!#(E8$!6&)$-$-#!#'2$!/'2$(%x9D(-#'.$6&)#!%\x08#$%&h4%!#$%\x18?IA.('-#'#(%\x9fh%(9*/,2$0/$F+$#(%&A.(#$.'#$2$(%",
"x9#!?+!))#$2$3/!#&8$6#$#&8$3#&%!8$Z#&#$8$6#&#!8$36$)#,%0*#&8$!#&#'8$Z)#&#&8$6#&#&8$3)%\x05oX!%\x05oX!2$!%&4/!8$!#!+!%c\x0aX!2$!/!F(-%\x05oX!%;\x188$!Q)%!.&'-#&%&*.&#!2$3/!+!)%\x05oX!%;\x18#&#&%;\x18mI8$!))\xde1&6Gg!%04.5$-#$%0O(-#!.'6&)$-#!#!%!#!4%'9/,*/1^+!#!.'#&.(#,(-#,.3'-#'#(7!!@!!#(%&*.(#'%&*.'",
"#3%&4/3+!))#,%&4%5O+!'-#'#(7!!@!!#'%&*#(%&*7!!@!!#'%$*#(%$*7!!@!!#'%'*#(%'*7!!@!!#'%(*#(%(*7!!@!!#'%,*#(%,*7!!@!!#'%1*#(%1*7!!@!!#'%5*#(%5*7!!@!!#(%3*.(#'%3*/'#1?+!))#1#$#,4/+%\x859/K*.'$-#&#,*/(%'9/,F(-#'#1m+&#(.&'-#1#&2$!8$!#&%(*.&#1%(*/1#'O+!)6&)%!.$#5%!8$6#5%6*#,E.&%(#,4/3%&9(-#&#(7!!@!!%&.$)#3%",
"$9(-#&#$*#$#(*f&!<&!)#(#,4.3#,%'A.:#52$6.>#'#1%(*S(-%!#:4%Z9.$'-#1/&#>#:h#3%(*/32$!/>#$AE8$!#&%(*.1#&%3*#'O+!))%!.$#5%!@!3#5%!@!1$G#,%&D(-%!.&#5%3*6&)#3%,*7!!#5#3%(*7!!/&@!3%3A.)%$.6#5%1*).,#1#(%&9(G#,#3%(*#6*7!!@!!#57!1%0A.$#57!3,#&)%;&9#$#)EE%!#:4%Z9A#>#:hE8$!)#+%'9.$#(#K*.&)$-#'#$#'*/1^+!#$%59/((",
"-'-#'#&7!!@!!#&%&*.&#'%&*.'#(%&4/(+!))#$%&4%5O+!'-#'#&7!!@!!#'%&*#&%&*7!!@!!#'%$*#&%$*7!!@!!#'%'*#&%'*7!!@!!#'%(*#&%(*7!!@!!#'%,*#&%,*7!!@!!#'%1*#&%1*7!!@!!#'%5*#&%5*7!!@!!#&%3*.&#'%3*/'#1?+!))#!)v1&5G$-$-#&#!%'*%\x859/(#!4/1O+!#&#14/3%$h/5F+!%!.&#!#(?(-#!#(4/(%\x85m(-'-#&#!#'*/$z!!%\x09G\xa2*#$%&*z",
"!!%\x09G\xa2*#$%$*z!!%\x09G\xa2*#$%'*z!!%\x09G\xa2*.&#'%(*/'+!))#!#'*.$'-#&#$z!!%\x09G\xa2*.&#$%&*.$#(%&*/(+!))#!#1*.($-#3%'9/!F+!#(#3%\x91;;;59*/'z!!%\x09G\xa2.,#!%&D+!#,#'z!&%\x09G\xa2*.,#!%$D+!#,#'z!$%\x09G\xa2*.,)#&#,*.''-#(.!#5F+$%J&#5#5%J&^I/,%'9.1$-#,%$A/(%\x0759/&F(-%!.$6&)#!#&*.3%!.$#!.&'-#",
"$#&2$!/$%GL%5h#$%1hE%\x04\x0dn39*#&%(*2$!/$%GL%5h#$%1hE%\x04\x0dn39*#&%3*2$!/$%GL%5h#$%1hE%\x04\x0dn39*#&%6*2$!/$%GL%5h#$%1hE%\x04\x0dn39*.$#&%0*/&#3?+!))#5#,4.5#!#(*.(#$%3h%;\x04\x9159#$%;\x04\x9159*%\x04=(M%0h#'*.'#1F+!)$G#!#,%\x91&9%$A*/!2$!/&%GL%5h#&%1hE%\x04\x0dn39/&#1%&D+!l#&#!2$(/&%GL%5h#&%1h",
"E%\x04\x0dn39*/&#1%$D+!l#!2$3/!%GL%5h#!%1hE%\x04\x0dn39#&*)/&%3h%;\x04t9#&%;\x04\x9159*%\x04=(M%0h#'*.'6&)#&F(-%!Q)#&%'9.$%!.(#&%(^(-#&%\x859.,'-#'#!#(*/&z!!%\x09G\xa2*#&%&*z!!%\x09G\xa2*#&%$*z!!%\x09G\xa2*#&%'*z!!%\x09G\xa2*.'#,#(%(*/(?+!)#$F+&)#!#(*.&'-#'#&z!!%\x09G\xa2*.'#&%&*.&#$%&4/$+!))#')\xa6",
"1$)G$\x0cg!%C4/(R!#(#$8$2#&2$6.3#(#(%2*8$z$-$-$-$G$-#3#3%&*/$m(-#&2$(/'#'%&*%'h%5M#'%3OI/'%&h#$O(-#'%&*/'#$#$#'OI/$%QO+$#$%;;;;&m(-%G#$%'A%5Y%&4\x03h/$%\x83;;;&S+,#$%&*6()0\xfd&#(2$R.$#(2$#.'61)#&#(%z*02%\x04===x.'6,)0\xfd&#(2$6.$#(2$3.'6()%(#$%39%3*#$%(OI)/$%3*/,#$%'A/1*/'#,O+!#'%\x06;;;5S+!#'%30\x06",
"&/5+&#'0\xef&#(2$t.$#(2$Z.'6$)0\xfd&#(2$_.$#(2$0.'6&)#1#5*#,0m.,#$%&4/1#$%'h%5M#$%:OI.)#&2$!/>.5#3(G#5H'!UG\x1dU=\x04\x0dnsciJ=G\x13.K%!.$'-#K\"(-'-#$%3*.$#5%3*/5H'!U=\x04\x0dnsciJ=G\x13/KU=\x04\x0dnsciJ=G\xdf+!)#KU=\x04\x0dnsciJ=G\x1d.K)#,#1#>#K\x9d\x95%'h#$*/6%'A4%34\x8f$!U\x89\x06\xcf\xc2\x94\xc1",
"\xb2\xaf\xacG\x0cU\xb6\xe0\xf2\x1d\x20\x05\xc4\x16\x8a!\xb0/QU#s#Q\x1d\x95/+9/'*H!!U=\x04\x0dnsciJ=G\x13/Q\"(-%3.:'-#'#:*.'#:%3*.:#,#'#19/'*H!!U=\x04\x0dnsciJ=G\x13/Q\"+!))#KU&\xb0#K\x13.K#,#Q\x9d\x95%'h#'*#19/'*z!!%!\xa0(-#,H'!U=\x04\x0dnsciJ=G\x13\x9d\x95%'h.')#'#,*#+%\x08h/:@!!#,#'%34#19*%3*#:@!!",
"#,#'%GL%'A*#>#6%GL%'A*H!!B'!#3%&4/3+!)#&2$!.5#&2$6,%!).'#&#,8$!#&2$(.$#&#18$(#&#)#'48$3%\x04===x.'#$F+!#$#$%'A%Q*%x9/&*%:*/$F+!#5#&4#$0\x09&)#!#$8$(#!#'8$!#(%C*R!)\x173&$Gg!%#4/,R!#,#'#(0\xb4#,2$!.(#,#,2$(/18$6#,#(8$3%&.'$-$-$-#!$G$-$-$-$-$-$-$-$-$-$-$-#$KQ:33333!3,$(&3'53)%!.(%&#&2!!%\xc6\xa5\xaa\xe6",
"(L/1#&%(*/'f!!%\xd0\x9e!LEF+>l#'f!!%\xd0j!L#1E+5%$6>)#&H!!U\xc6\xa5\xaa\xe6\x8b\x8ec\xcf\xed!\x1d#&%'*/'H!!UXn\x1d\xbb\xc9\x20\xb1\xd4\xca!\x1dnU!\xa3+(%&.(%'6:)#&H!!U\xc6\xa5\xaa\xe6\x16\xc5c\xa5\xc6!\x1d#&%3*b!!U\xa9!\x1dnU!\xa3+,#,%0*#,%3*%=\xa6v!%1%30B#,2$_.(#,2$Z/&#,2$0/$%====xD+3l#!#,2$t8$6#!#",
"&8$3#!#(8$(#!#$8$!6>)#&H!!U\xc6\xa5\xaa\xe6n\xcf\xab\x8e\x05!\x1d#&%,*H!!U\xd8i\xc4\xc5\x16\xcfc\xc5\xca!\x1dnU!\xa3+(#,%0*#,%3*%\x05\xcev!%'%,0B#,2$_.(#,2$Z/&#,2$0/$%====xD+5l#!#,2$t8$6#!#&8$3#!#(8$(#!#$8$!6:)#&H!!U\xc6\xa5\xaa\xe6\x96\x87\xfai\xbc!\x1d#&%3*\x19!!U\xfa\xa5&\x1dnU!\xa3+'#,%0*#,%3*%\x06",
"\xfbv!%,%50B#,2$_.(#,2$Z/&#,2$0/$%====xD+1l#!#,2$t8$6#!#&8$3#!#(8$(#!#$8$!63)#&H!!U\xc6\xa5\xaa\xe6\x98\xc6\xb1\xdc\xdb!\xa3+$#,%0*#,%3*%\xa6\xd8v!%:%10B#,2$_.(#,2$Z/&#,2$0/$%====xD+,l#!#,2$t8$6#!#&8$3#!#(8$(#!#$8$!65)#&H!!U\xc6\xa5\xaa\xe6\xbcs\xab\xc5\xf9!\x1d#'H!!UX\x87\x8a\xd4\xe2\xc5\\\xc4\xbc!",
"\x1dn\"(-#1+(%$.(%(6,)#&H!!U\xc6\xa5\xaa\xe6\x96\xc5\xfa\xdc\xf6!\x1d#&%'*H!!UX\xa5\xfa\xf1\xc8\x8e\xbe\xcf\xbc!\x1dnU!\xa3+&%$.(%,6()#&H!!U\xc6\xa5\xaa\xe6\x96s\xf9\xd4\xed!\x1d#&%1*H!!U\xca\x99\x80\xd4\x98\xcb\xbe\x8b\xbc!\x1dnU!\xa3+!%$.(%16')#$%&0\x06&/'F+,#'#&#$0\x18l)#!%(@!6#!#$8$3#!#'8$(#!#$8",
"$!6')%!.$'-#(7!!%C4%;&9/&%:S+$%\\\x99'#$%>M#&*/&#&%\\\x99'^I.$#(%&*.(#1%&4/1+!)#&F+&%'.(#$%&4)8$3#!#(8$(#!%====x8$!6&)#!U====CB$3#!U====0B$!)#,%#*R!Q)%&#$0\x9c&!)\xca1&3Gg!%#4/(R!$-#&7!//5%>?(-#!%'@!!6&)#&%K*.,$G$-$-$-#&7!K/:%W?+!#&7!Q%B?+!#&7!0%\x83&9%V?+!#&2$(/1+&#(%k*#,#50\x926$)#(%k*#,#50\x92%!6",
"$)#&2$!#1*%&47!!.1#(%k*#,#50\x92%!#1%\x06!D+&l)%&).>%&.)#(7!k/3%&D(-#(#(H!_B'!#(#(2!t8$3%!.)#(7!d.>)%!.1$-$-$-$-$-$-$-$-$-$-$-#$%;&9%&4K5>1&$(5,!)%&.1#&0%+:#&7!3/$F+5#&7!:/'F+5#&7!>/3F+5#:%C?+5#&7!)+5#3%(?+5#$%\x83&9%$?+5#,#5*%&47!!%C4%;&9%:S+5#'%'4%;&9%$^+56:)#&7!3/'F+,#&7!:/,F+,#:%C4%;&9%3S+,#'%(?",
"+,#,%(D+&6,)#&7!3/'F+(#&7!:/,F+(#:%C4%;&9%3S+(#'%(?+(#,%(?+()#!%$@!!65)#!%$@!!61)#!%$@!K#!%\x04$<!!6,)#'%;&9F+&)#&7!3F+&#&7!:F+&#&7!>F+&#&7!)F+&#&7!6+&#&2$(/,(-#&2$!.''-$-#'7!!/:%C4%;&9%:m+!#:%7D+!#:%\x06!?+()#'%&*.'#,%&4/,+!))#&0\xa4+&)%!.16&)$-$-$-$-$-#$%;&9%$4K$$!&)$-#&7!g%&D(-#3+16&)#5#&2$(/&D%!",
"#3I+,#&#5?+()%$.16()#&7!g%&D+&#&2$(#5?+$#3F+$%$.16')#3+$6&)#3F+!%$.16&)#!%$@!!6&)#!#(2$38!>#!#(H'!B!$#!#1@!K#!#>@!&#!#)@!!)#(%#*R!)\x931&KGg!%-*/'R!$-$-$-$-#$(-#$%2M.6#'$G$-#&7!!%&9F(-#&/(7!'%WD+&)%!#$%&D+&l#6%24.$#&%2*.('-#(7!!%&9F(-#(%'*7!!%WD+$)#(%2*.(#$%24/$+!)%!6&)#'%W@!1#'#(f!&<!(#'#(H!(B!5#'#",
"(f!6<!Q%&)/0@!'#'%{*.+#'%d*.K%!.$%k.5%(.3'-#K#&#$*/,%$*/:H!!B!!#K#,%>*2!!8!3#'#,7!!/)@!]#'#,%&*7!!/(@!k#,%0*7!!.>$-$-#0F+!#'%\x11*#,0\x01#'7!\x11%&?+!#'H!\x19#'H!(\x1d#'%V*H!!#'%:*H!!\x1dn\"+&)$G$-$-$-$-#)%&9(-#>+&#1+$#,.161)#>%$D+,#3%(D/,F(-#+#'2!28!3#+#'H!#B!!#'#Q@!\x19#'H!\x19#'H!k\x1d#'%V*H!!#'%",
"\x0f*H!!\x1dnU!\xa3+')#&#$*%}*7!!%>4%;&9%)O+'#,F+,#'#:2!38$2#'#:H!!B'#%'6()#(%:D+(#(#5#5%;&9%kDI.56()#17!}/(%!#(%uO/>I/)#&#$*/,%}*7!!/(%!#(%uO/(I?+!#1%]*%&#>I#,%]*%&#(I#)0\xba&F+')#!%n0<!!63)#'#:2!38$2#'#:H!!B'#%$).3#(.Q)#6#$%2*/$?+!)#3%(?(-#1F+(#!%n0<!!6,)#1(-#17!!%&9+$)#5%;&9%k?+$)%:.56&)#17!&.5)#",
"!%(@!!#!#5@!&6&)#!#'2$28!>#!#'H'#B!$#!#Q@!&#!#3@!!)#'%-4R!)c1&+G#!0\x84#!%6*0\x84#!2$3/5#!2$_/&D(-#!%!8$_%!.&)#5(-#&%Q9/+%$A.3#&%\x07;;;&9/1%aL.:#!2$0/)#1%$A*.6#!2$(.>'-#>#(%$A*2$!.$#:.'#).&$-'-$-#'%0*/'F(-#3.&#6.''-#&F+(#&%(4.&#'2$!.,#'%(*.'#$#,?+!)6&)#&2$!#$D+!#&%(*2$!#$D+!#&%3*2$!#$D+!#&%6*2$!#$D",
"+!#&%0*2$!#$D+!#&%_*2$!#$D+!#&%Z*2$!#$D+!#&%t*2$!#$D+!#&%#*2$!#$D+!#&%R*2$!#$D+!#&%2*2$!#$D+!#&%z*2$!#$D+!#&%C*2$!#$D+!#&%{*2$!#$D+!#&%V*2$!#$D+!#&%\x86*#&%-4.&2$!#$?+&))#5#(%&*/,S(-#+%$A.3%a#14.:'-#>#,%$A*2$!.$#:.'#).&$-'-$-#'%0*/'F(-#3.&#6.''-#&F+$#&%(4.&#'2$!.1#'%(*.'#$#1?+!)6')#&2$!#$D+$#&%(*2$!",
"#$D+$#&%3*2$!#$D+$#&%6*2$!#$D+$#&%0*2$!#$D+$#&%_*2$!#$D+$#&%Z*2$!#$D+$#&%t*2$!#$D+$#&%#*2$!#$D+$#&%R*2$!#$D+$#&%2*2$!#$D+$#&%z*2$!#$D+$#&%C*2$!#$D+$#&%{*2$!#$D+$#&%V*2$!#$D+$#&%\x86*#&%-4.&2$!#$?+&6$))#>#(%$A*#$8$!#(%&*.()#,%&*/,#5?+!))#!#(8$3Q)#(%&*/(#5?+!)))\xeb1$]G&\x0cg!%04.'$-$-$-$-#$%>4K(&''!'",
")#&7!6.$#'#&H!!/_B'!#'#&2!38$3#_\x95%;&9%W?+&#'7!&%B?+&#'7!$/(%\x83&9%V?+&#'7!'/,%C4%;&9%:S+&#'7!(%C4/1%;&9%:S+&#'7!,%C4/5%;&9%:S+&#'7!1%C4/3%;&9%:S+&#'7!5%C4/:%;&9%:S+&#'7!3%C4/>%;&9%:S+&#'7!:%C4/)%;&9%:S+&#'7!>%C4/6%;&9%:S+&#'7!)%C4/+%;&9%:S+&#(#1*#3*#>*#6*#,#5*#:*#)*#+*%'M*%\xb2!*%;&9%>a7!o\x04-#",
"$?+&#'2$!%\xec\xb7\x16\x04'D+&#!#$@!+#!#&2!38!:#!#&H!!B!&#!%&@!!Q)$-#&7!!/)%C4/$%;&9%:S+$#&7!&/'%C4/6%;&9%:S+$#&7!$/(%C4/+%;&9%:S+$#&7!'/,%C4/K%;&9%:S+$#&7!(/1%C4/Q%;&9%:S+$#&7!,/5%C4/0%;&9%:S+$#&7!1/3%C4/]%;&9%:S+$#&7!5/:%C4/k%;&9%:S+$#&7!3/>%C4/d%;&9%>^+$#6%&A#$*#+%'M*#K%$A*#Q%,M*%;&9#0%1M%\x83&9*",
"#]%5M%;&9*#k%'A%\x06&9*#d%:M%;&9*%)a7!=\x04-#&7!:D+!6$)#!#>@!6#!#:@!)#!#3@!>#!#5@!:#!#1@!3#!#,@!5#!#(@!1#!#'@!,#!#)@!(#!%\x04\xe6\xa6v'8!!#!#'#,*#$#(*#1*%'M*#5#:*#3#>*%'M**%\x92*%;&9%>a7!o\x04-@!+Q)#!%!@!!Q)#!%!@!!)\xe6(&6G$-$G$-$-#$%:4K(!''&')#&7!!%C4/$%;&9%:S+$#&7!&%C4/(%;&9%:S+$#&7!$%C4/,%;&9%:S+",
"$#&7!'%C4/1%;&9%:S+$#&7!(%C4/5%;&9%:S+$#&7!,%C4/3%;&9%:S+$#&7!1%C4/:%;&9%:S+$#&7!5%C4/>%;&9%:S+$#&7!3%C4/&%;&9%:S+$#(%&A#$*#,%'M*#1%$A*#5%,M*%;&9#3%1M%\x83&9*#:%5M%;&9*#>%'A%\x06&9*#&%:M%;&9*%)a.'%=\x04J!6&)#&7!!/6%W?+&#&7!&/+%B?+&#&7!$/K%\x83&9%V?+&#&7!'%C4/$%;&9%:S+&#&7!(%C4/(%;&9%:S+&#&7!,%C4/,%;",
"&9%:S+&#&7!1%C4/1%;&9%:S+&#&7!5%C4/5%;&9%:S+&#&7!3%C4/3%;&9%:S+&#&7!:%C4/:%;&9%:S+&#&7!>%C4/>%;&9%:S+&#&7!)%C4/&%;&9%:S+&#3#>#&%'M*#:%'M**%;&9#5%'M%;&9*#1%;&9*#,%'M%;&9*#(%;&9*#$%'M%;&9*#K%C4%;&9*#+%C4%;&9%'M*#6%C4%;&9*%>a.'%o\x04J!)#'*7!!.'%&.))#!#'@!&#!#)@!!)\xea1$>G&\x0c#!2$!.,$G#!2$(/)%&*/(F(-#,",
"%3*#,#(0k%G.'%!6&)$-#(%'h#(%59%!?*/$%&?(-#$%&9#$%\x83;;;'9.5'-#'#,*/$#$H'!/6UG\x1dU5sU\x04\x0dnsciJ=&\x13#6U;\x83\xf5\x9c\xef\xc7\xa8\x09;!n\x85B'!#$%3*/$#$H'!/6UG\x1dU5sU\x04\x0dnsciJ=&\x13#6U;\x83\xf5\x9c\xef\xc7\xa8\x09;!n\x85B'!#'%0*.'#5%$4/5+!)F+&)#'#,*/$#$H'!/6UG\x1dU5sU\x04\x0dnsciJ=&\x13#6U;",
"\x83\xf5\x9c\xef\xc7\xa8\x09;!n\x85B'!)$-#(%3^(-#(#,*#,H!!B!!6&)#,%3*#,#(0k)%\x20\xb2v!2$!.,%!.$'-$-#!2$!/1#$/(*7!!%=&?+!#1#$%GL%'A*.1'-#&#!#(#,]6!.6#!2$(/:#6\x95/>9/'.$#!2$!/3#'*H!!U=\x04\x0dnsciJ=G\x13/6\"(-%3.5'-#$#5*.$#5%3*.5#3#$#:9/$*H!!U=\x04\x0dnsciJ=G\x13/6\"+!))#3#6\x9d\x95%'h#$*#:9/$*z!!%!",
"\xa0(-#3H'!U=\x04\x0dnsciJ=G\x13\x9d\x95%'h.$)#$#'4#(#'4L#:9%3^(-#$#3*/'7!!#'#>%\x08h/'@!!#!2$!#$%34#:9*%3*#'@!!#3#$%GL%'A*.$%;&D(-#!2$(.'#!2$!#(*%;&@!!#!2$!#'#(%349*%3*%;&@!!#$#1%30\x18l6')#12!!.'#1#$2!!8!!#$#'8!!#12!(.'#1#$2!(8!(#$#'8!(6&))#(#3*#>%\x08h/$@!!#!2$!#:#(%349*%3*#$@!!)#(%&*.$#(#)?+!)#!",
"2$(/'%&*%'h%5M).&#!#'#&#'%3OI#!2$648$3)\x82'$3G&\x0c%&.3%\xb4%==\xa9!#!2$3/(%===&9/'I.>#'%uh#$*.'#(%===(9%!?.3$-#!f&6/5#'S(-$-$-#(%===39F(-#5#'4.5%!.'$-$-$-#(%\x9fh%'9%&4K'!&!$)#5.'6&)#5%\x83;'9%&h.')#(%;;;!9.:#!2$(.1#!2$!.!'-#,%;;'9#'%;;'9^+$%&.(#,%&*.,#!#:#12$0]'!F+!)6()#!#!H$3/)\x95%===;\x819%\x02",
"===$E8$3%&.(#!2$!/1#!2$(/:#>#30\x9b&+'#5#'4%;;'9.''-#,%;;'9#'^+$#,%&*.,#1%C#:2$0]'!F+!)6')%&.(#!#1#>#30\x9b&+$#!#&#$#12$6]1!+$%!.,#5#'4%;;'9.&'-#,%;;'9/$#&O.(#&#$m+'#,%&*.,#!#:#12$0]'!F+!)6$)#1#&#$#:2$6]1!+&#!#)B$3%!Q)%&.(#!2$!/'#!2$(/!#>#30\x9b&+!#'#&#$#!2$6]1!.()#()\xc0,&5G$-#&%\xba;\xf0S+!%0#&%)*",
"%x9#&%)OI.$#!%34.,#!%(4/12$!/5%x9.'$-#5%'9F(-#$%=$O+&#,F+&#$#'^+&#'#$4%==3S+&#!Q)#'#,*.($-$-#$#'S(-#(%\x96oX!2$!D+&%\x02oX!2$!#(?(-#(2$(/5%$9+(#5%x9/5#'*/'#$O+(#(#50\x0e#'#$4/(%0^(-#1#$#12$!%&9E%$E8$!#$#,*/$#(%'E8$(#'#,*/'#'2$(%&E8$(#$#(0w6()#1#'#12$!%&9E%$E8$!#'#,*/$#$2$(%&E8$(6')%\x8eoX!2$!#'*/'#$",
"O+'$-#'#$4/(%Qm(-#1#5%&9#'E%$E8$!#'#,*/$#$2$(%&E8$(%!.(%!.$6&)#1#$#5%&9E%$E8$!#$#,*/$#(%&E8$(#'#,*/'#(8$!#'#'2$(%\x0c98$()%\x02oX!#$8$!%\x8eoX!#(8$!6$)#'#$4/'%Qm+&#1#$#5%&9E%$E8$!#$#,*/$#'%'E8$(#(#(2$(%&E8$(#$#'0w6&)%\x1aoX!2$!#'*/'#$m+&#1#$#5%&9E%$E8$!%\x96oX!#$#,*/(8$!%\x1aoX!#'#$4/$8$!#(#$%&E8$()",
"#,F+!#!Q)#&03/$F+!#&%\x85%x#12$!/3%'9I#3%x9*/3#&#3OI/&(-#$#!#&0\x89$)#!0\xc3#$.3)#3)\xcf,&1G#&#$*.1$-$-#$F(-#&.$6&)#&.$'-#(/3$G#$/(z!!/,%!\xa0(-#,%;&9.'#(%&*6&)#(7!&%\xa79.'#,%\x189.$#,%\x01m(-#$%1A#'E.'#(%$*6&)#(7!$%\xa79#'%1AE.'#,%aO(-#'#$%6AE.'#(%'*6&)#$%kA%==\x07!9#(7!'%\xa79#'%1AEE.'#(%(*)/$#(4",
"*.($-#'%:4%,O+!#'%#D+!#'%\x1d&O+$$-$-$-$-#'%3h/,%e4KI&111111111'111111111111111$!)#,+,#'%;&97!\x17\xb7%%&9F+,6')#'%=7?+(6$)#'%=j!?+'6&)#'%;&97!\x17\xb7%%$9F+$)#$#1?+!)%!.3%!.(6&)#$#1D+!'-$-#1/,%&4/1z!!/'%!\x14(-#'%\xa79$G#,%$4/17!!/5%ZA%Zp/'%-\xa0(-#5%\x1896&)#'%\xa79$G#,%'4/17!!/5%ZA%Zp/'%-\xa0(-#5",
"%Q96&)#'%\xa79#,%(4/17!!%59%1AE)%1AE)%1AE.')$-#'%:4%,O+!#'%#D+!#'%\x1d&O+&$-$-$-$-#'%3h/5%e4KI!,,,,,,,,,$,,,,,,,,,,,,,,,&')#'%=7D+'6()#'%=j!D+$6')#'%;&97!\x17\xb7%%$9+&6$)#5+&#'%;&97!\x17\xb7%%&9F+&)#$#1?+&6$))#(#$4#,*.()#!#(#348$(#!#&#3*8$!)\xcb,$>G&\x0cg!%\x07!4/,R!#!%!8$##!%!8$_#!%!8$3$-#$F+!#!%6",
"*.>#!%R*.)#,%#*%&E.+#(2$0.K'-#$/5%&4.$%!.6%$.1#&/(%$*/:.&$-$-$-#(f&!/3%\x83;'4K$$!&)#$%(O+'#5%,4.$#(%>*.&#(H&$.Q%&.16&)#$#3O+$#3\x80.Q#$#34.$%&.6#:#3%&A*.&%!.1)#!2$_.(#,#>8$\x84#,#QB'V#,#:8${#,#18$C#,#)8$-#,%#*#'#)#,%C*#>#K](!$-$-$-$-$-$-$-$-$-$-$-#,7!#%&4K3$(11,!3&')#!%;;;;'#,2$R%&%!0\x8d6:)#,%C*/(",
"#+0\x9f#!%\x83;;;'%\x1b#(%\x1b0\x8d63)#!%\xf5;;;'#,2$R%&%!0\x8d)#!2$_/3#(O+'%!.5#6#3#(4/1#Q\x95D9F+,#:#!2$0#(%&A*#1%&A0\xba&+,#(#3^+,#!#(8$_%'.5%$.16,)#,%3*#!%&#,2$R#,2$20G#,2$6.1#,7!3.56()%'.5#,7!..16')#,%Z*/(#,7!.%$A/52$s\xa8%8$(#(#52$\xbcj%8$!#,%0*#!%$#,2$Z#,2$t0G#,2$_.1#,7!0.56$)#(#3#3%\x05\xc9J",
"!04!)#!%\x91;;;'#,H'2/Q\x95%&%!0\x8d#!2$3/(#!2$!D(-#!0\xc9&)#!2$(#(%$A*#QU#s\xbf$!#!#(%&*8$36&)#!2$3/(#!2$!D(-#!0\xc9&)#!2$(#(%$A*#1%$A#5E8$!#!#(%&*8$3)#$+!))#,%\x07!*R!)\x99,&5Gg!%-*/,U!B'2#,U!B'C#,%!8$V#&#$*.:#&.''-#1%dS.3$-$-'-#'/5#:D+$#3+$#'7!!/(%C4%;&9%>O+&#'%&*.'#(%#E%\x06!?+!)%\x1e!.()#,%2*#1",
"*#(@!!#5%&*.'#1%&E.3$-'-#:#'/5D(-#3.16')#57!!/(%C4%;&9%>O+&#5%&*.'#(%#E%\x06!?+!)%\x1e!.()#,%2*#3*#(@!!#5%&*.'#1%$*.16&))%!.(#,%!<&0#,%!8$6#,#&8$(#,#,H'2B&k#,#,H'CB&l#,#,2$V8&/#,%!@!\xb8#,#1@!\x92#,#$8$3#1%;&9/'%!#'%uOI#$?(-$-#$F+!'-#&#(*7!!/'%\x06!D+&#'%@4%;&9%\xd9&S+&#$#(%&*/(?+!)#$.()%3.1'-#,%(*#",
"1*.5$G$-$-#(/'#$^+!'-#&#'*7!!/3%\x06!?(-#3%C4%;&9%:S+$)#$#'%&*/'?+!)#5%;&#$#(4/(#(%;&^I@!!6&)#5%;&#'#(4/(#(%;&^I@!!#'#$#'m+&l'-#'#&#'*7!!/(%\x06!D+$l#'#(%@4%;&9%\xd9&S+$l#$#'%&*/'?+!))#$).(#1%&*/1%K?+!))#!#,2$R8$##!#,H$tB$Z#!#,H$_B$0#!#,H$6B$3#!#,H$(B$!)\xca,&(Gg!%\x07!4/(R!#(%C*/1#$#'0C#(%!<&t#(2$V",
".$#(%&#(2${#(2$C/'I/,8$_#(#,%!#$#'I*8$Z#(%3*#(%_*0O#(#(H$6B${#(%!8$C#(%/*#&#10K$-$-$-#(7!/%19%(D(-$G$-$-#&2$#/$(-#&2$t/&#$%2M/'*.1'-$-$-#&%0*7!!K$(!&)#&7!!%&?+()#&%2*.&#'%24/'+!))#!%!8$3#!U====0B$!6()%!#&7!!%&9+&l)#(#&%1*H!!B!\xd3#(#&%&*H!!B'\"%&).,%V%&0\x06&/$F+$#$#,@!!#$#(H'\"B!&#$#(H!\xd3B!1#(%&8",
"$\x8c#(#$8$\x14#(%(8$\x84$-#'%2D+!#&%2*.&%&.''-$G$-$-$-$-#&%0*7!!K$$!&)#&7!!F+$)#&%2*/&#1?+'6()%!#&7!!%&9+&l)#(#&%1*H!!B!\x8f#(#&%&*H!!B'C%&).5#(#(H!\x8fB!N#(#(H'CB'w#(2$\x84#'D(-#(%\xa9!*#'%&%&%K0\xac&#(2$\x14.$)#$#'%KM*/,#5@!!#,#(H'wB!&#,#(H!NB!1#(#'%&*/'8$\x8c#&%2*/&#1?+!))#!#(2$\x8c8$3#!#(H$\x84",
"B$!6&)%K%&0\x06&/&F+$#&#(H!2B!1#&#(H!gB!&#&%&@!!#!%&8$3#!#&8$(#!%&8$!)#(2$3/!(-#(2$6#!%&A0\x09&)#(%\x07!*R!Q)%&%V0\x9c&!)%&%K0\x93$!)\xd7,&(Gg!%i&4/(R!$-$-$-$-#'7!!/,%(D(-#'7!&%3?+&)#(#&7!b/1@!Q#(%0*/5#&#$#'0t#50{#19%ZA%Zp/$%!\x14(-%\xed\x02J!.'6')#$%59(-%\xca\x02J!.'6')#$%39(-%\xf6\x02J!.'6')#$%09(",
"-%\xc6\x02J!.'6')#$%#9(-%\xfe\x02J!.'6')#$F+&%\xe3\x02J!.'6$)#!#'H!1B!1#!#'H!!B!!6$)$-#,%(?+!#(#(2$Z/$8$R#(#$#(2$t%2M*8$2#(#(%0*8$C#(#(%Q*8$z#(%-4#(%R*0q$-$G#(7!-%$D(-%&.$%!.,%!6&)%&.,%i&%&0\x06&/$F+&#$#(H!wB!##$#(H!\x8dB!Z#$#(H!\"B!0#$#(H!\x14B!3#$#(H!-B!!#(%&8$\x86#(#$8$V#(%(8${#(#(H$zB'a#(#(H$RB'",
"q#(%\x06!*#(%\x20!*0q#(7!x%$?(-%2.5'-#(2${#,D(-#(%{*#,%&%&%20\xac&#(2$V.$)#$#5*/1#(H!\x17&B!##1#(H!c&B!Z#1#(H!s&B!0#1#(H!=&B!3#1#(H!xB!!#(#,%&*/,8$\x86#5%2*.5#(%\x06!*#(%\x20!*0q#(7!x%$?+!))#(2${).1#&2$Z/5(-#&2$t#5%2M0\x09&)#&#,8$##&#$8$t#&#18$Z6&)%&%i&0\x9c&!)#!#'H!1B!1#!#'H!!B!!6&)#!%(@!!#!#'7!&@!",
"&)#(%i&*R!)\xd0,$1G&\x0c$-#$F+!#$%54/'%!#$#'^I.5#&%'*%\x859#&4.3%!.''-$-$-$-#&#'*7!!/,%ZA%Zp/1%!\xa0(-#3#'4%'9+&#'#5^+$'-#&#'*/(%(*2$!#(2$!E%=\x04\x0dnx9+'#'%3*/'#5O+!)6$)U====c#.:$-$-$-$-$-$-$-$-$-#,7!n\xb6%%$4K'!&$5)#'%&*/(#$O+$U!.:61)#'%&*/(#$O+$U!.:6,)#'%&*/(#$O+$U!.:6()#&#(*z!!%\x09G\xa2+'6()#&",
"#(*z!!.($-$-$-#,%j&4KK!$$$$$$$$$$$$&$)#(%w9%iGD+'6()#(%\xebG\xa2+'6$)#1%\x18*%;&9%6^(-#1%\x0c9%Y?+'#(%-\x14+$6')#(%-\x14+&6$)#&#(*z!!.($-$-$-$-#,%\x07&4K,&!!!$!)#1%Q*%;&9%$S+(#(%-\x14+$6()#(%\x07!*%;&9%CO+&6')#(%\x93G\xa2+$)#$#'%$*/(m(-U!.:6$)#&#(*z!!%\x09G\xa2(-U====cJ!.:6$)U!.:#'%'*/(#$^+&#&#(*z!!",
"%-\x14+$U====cj!.:6&)U!.:#'%$*/(#$^+!#&#(*z!!%\x09G\x8c+&U====cJ!.:)#!#:#'\x80nB$(#!%&8$!Q)#(%&*.'6$)#'%&*.'6&)#$#'m+!'-#&#'*z!!%!\x14+&#$#'%&*/'?+!)6$)#$#'S+!))#!#$8$3#!#&8$(#!%!8$!)c,&1Gg!%\\!4/(R!$-#&7!//,%54%;&9%'^(-#!%'@!!6&)#(%\x02j!<&\x14#(U\x02jJ\x04\x13\x99\x0a\x17CB'-#(#,4%\xf8!*#&%K*/1#,0",
"\x18l#(%\x11*#(%-4%>0\x92#(#(H!{B'!#(#(2!\x868$3#(7!\x11.5#(7!\x19.3$-$-$-$-$-#$%;&9%&?+!#'%;&9%&?+!#,%:D+&)#17!!%b4%;&9%3S+&#,#1*%&47!!%C4%;&9%:S+&$-#&7!g%&D+!#,#&2$(/1D+!#&7!3/$F+$#&7!:/'F+$#&7!>/,F+$#,%'?+$#'%'?+$#$%'S+$#&7!)+$#1F+!#1.$#&2$!/,.''-$-#'7!!/:%C4%;&9%:m+!#:%#D+!#:%\x06!D+!'-$-#,7!!/$",
"%C4%;&9%:m+!#$%~D+!#$%\x06!?+1)#,%&*.,#1%&4/1+!)6$)#'%&*.'#$%&4/$+!))#5%&9F+'#(#(2$38$2#(#(H'!B'#6$)%&.&%!.'#5%&9(-#(#(2$38$Z#(#(H'!B'0#3.'%!.&)#!#'@!&#!#&@!!#!#(H'0B!$#!#(2$Z8!>#!%!@!K6')#5%&9F+&#&0\x88#(#(2$38$2#(#(H'!B'#+!#!%'@!!6$)#!#3@!&#!%!@!!#!#(H'#B!$#!#(2$28!>#!%&@!K6&)#!%'@!!)#(%\\!*R!)\xbe",
"(&1G$-$-#!2$3/5%===J&9F+!$-$-$-$-#5%====&9(-#!f&K/(+&%!.$6$)#$%0^(-#&#$0#.(6()#$F(-6()#$%'9.,#$%(^(-#$%69.3'-#(#&#'*/1z!!%\x09G\xa2*#1%&*z!!%\x09G\xa2*#1%$*z!!%\x09G\xa2*#1%'*z!!%\x09G\xa2*.(#3#'%(*/'?+!)#,F+()#&#'*.''-#(#'z!!%\x09G\xa2*.(#'%&*.'#,%&4/,+!)6')#&#$*.3%!.$#&.'#(.,'-#'/1#3D+$$G#1%&*#1z!",
"!/'%!\xa0+!l#1%$*#'%wO+!l#1%(%'#'%[SI*)/'#14#$*.$#,%&4/,+!))%!.,)#(#,4.()#(#!f&6/'^+!#'#(4.1%!.(%!.,$-$-$-#5%\x9fh%'9%&4K$!&$)#1.,6&)#1%\x83;'9%&h.,)#5%;;;!9.3#!2$(.5#!2$!.!'-#(%;;'9#,%;;'9O(-%&.'#(%&*.(#!#3#52$0]'!F+&6'))%&.'#!#&#$#52$6]1!+&%!.(#1#,4%;;'9.&'-#(%;;'9/$#&O.'#&#$m+$#(%&*.(#!#3#52$0]'!",
"F+!)6&)#!2$!#&#$#!2$(2$6]1!.')#')\xc4(&1Gg!%04/1R!%&.($-$-$-$-#!7!g%&D(-#!7!/.,6&)#!2$(/'#!7!//,%!#,%uOID+!$-$-#!7!3F+!#!7!:F+!#!7!>F+!#!7!)F+!#!%6*/&7!!F+!#!7!++!#!\x8f$3#&b!!U#\x99nU;;;;;\x18\x13U\x04\x99\x0a\x17C\xa3+!#!2$!.&#'%5S+&#'F+$#&7!!/$%7?.(#$%7D+$#'%&D+$#&7!&/$%7?.(#$%7D+$#'%$D+$#&7!$/$%",
"7?.(#$%7D+$#'%'D+$#&7!'/$%7?.(#$%7D+$#'%(D+$#&7!(/$%7?.(#$%7D+$#'%,D+$#&7!,/$%7?.(#$%7D+$#'%1D+$#&7!1%7?.(6$)%!.(#,%+D(-%!.&6,)#!%K*.$6$)#1%3*%7#&#'0a#12$3%&?.()#!%K*.$%+.'#,%+?+!%!.&#(#$7!!%C?9+&6$)%!.&#,%K4%;&9%5^+&#!7!K%W?+&#!7!Q%B?+&#!7!0%\x83&9%VD#(9F+&#,.')#$#'*%54/!2!!%\x02jJ\x04'L#!%'*2!!%\x02",
"jJ\x04'LEF.&)#1%0*R!#&)\x1a(&)G#!2$6/'F(-%!Q)#'%2M.1#!2$3.'$-'-#'#(*/&%0*7!!%$?(-#&7!!%&9F+$)#1#(%2*/(?+!)%!Q)#&%}*7!!/'%!#'%uO/:I.3$-#!2$!/>F#!2$(/5FE/$+!#5%54%'O(-%\x04&.,6&)%$.,$-$-#5%>4K($&&!&)%(%!#5#>*%&47!!%CDI.,6&)%!.,)#1%24%!%C#!7!0I/)#,%!%3#!7!]/,%&9I%!#3%3mIEE.!$-#3%>?+!#&%\x92*7!!+!#!%J!E",
"#!#&%]*%&#:If!!%\xd0\xd1!DI.!)#(?(-#&%X!*.&%!%\x04G#$I.'#1#(4%24%2Y.(#5#>*%&4.3'-$-#&%e47!!%$D+!#&%\x9247!!%&9+!#&%&47!!/$%!#$%uO/:I.1#'.$$-#>F+!$-$-$-#5KK'&&&&&&'''$&&!&)%(%!#37!!%CDI.$6$)%!.$6&)%$.$)%!%3#,%&9I%!#1%3mI#$E#)E.$$-#1%>?+!#&7!!+!#$%J!E#$#&%u4%&#:If!!%\xd0\xd1!DI.$)#!#$9.!)#&%2*.&#(%&4/",
"(+!))#!)\xae,$5G(\x0cg!%04/5R!%\xc8\x87X!7!!%&?(-0\xe7)%j\x87X!2$!F(-%j\x87X!%G8$!%\x20\x87X!2$!/(#!9.$#!%\x08h/3\x80U\x04\x0dnsciJ=&\x0c.)%\x16\x87X!2$!.,$-'-#$#,*H!!/>#)\x1d/:UG\x1d#:U\x04\x0dnsciJ=&\xb0\x13U=\x04\x0dnsciJ=G\x13.:'-#:U!\xa3(-#:\x9d.6#:U&\xb0#:\x13.:#,#6\x95%'h#$*#(9%AM*/'%642$!#!?",
"+&#'%342$!#&?+&6'))#>#>U&\x99\x13U=\x04\x0dnsciJ=G\x13\"(-#$#1%3*/1*#(9.$6&))%\x82\x87X!2$!F(-#5%3*0e)#!#&0,.1%\x16\x87X!2$!/'%\x20\x87X!2$!/,#!9/$*H!!U=\x04\x0dnsciJ=G\x13/:\"(-%3.('-#$#(*.$#(%3*.(#'#$#,9/$*H!!U=\x04\x0dnsciJ=G\x13/:\"+!))#'#:\x9d\x95%'h#$*#,9/$*z!!/(%!\xa0(-#'#'H'!U=\x04\x0dnsciJ=",
"G\x13\x9d\x95%'h/$*7!!.()#$#'*#3@!!#'#$%34#,9*%3*#3@!!%\x82\x87X!%\x82\x87X!2$!#(%&948$!%\x07\x87X!%\x07\x87X!2$!%&*8$!#'#$%AM*/'%(4#18$!#'%34#&8$!#'%64#!8$!)#'%(42$!/!%\x859%=3?(-#!0&.!)%j\x87X!%j\x87X!2$!%&*8$!#5%0*R!#!Q)g!%04/!R!#!#!%Q*\x80U====\x07KnB'!%\x9b\x0dJ!#!%\xa9\x90v!0\x90&!)\x83'&5G$-#",
"$#'O+!#&#'*.($-$-#$#'4/,%&m+!#(7!!%\x9b!?+!%$.1%&.>$-#(7!&%\xb44K'$&!&)%G.>6&)#$#'D+&%&.>#(7!!/1%\x9b!D(-%&.16&)#,%'O+&#1%#?+&#(7!&%\x9b!?+&#(7!$%\xb4?+&%'.1)#'#1*/,#$^+!#,.($-'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(?+!)#$.()#(#,D+!#(#,4/:%(^+!#$#(S(-#&#(*7!!%\x8a!4%;&9%lO+&)#(#,^#$#(^9F(-#,#(#$%\x96\xe5J!04",
"!)#:%'9.5%!.$$-#1#(4#'*%\x85m(-#&#,*.,#:%\x859.:'-#$%>M#,#3*/$7!!%C4%;&9*%>M#$%&*7!!%C4%;&9*%>M#$%$*7!!%C4%;&9*%>M#$%'*7!!%C4%;&9*.$#:#3%(*/3?+!)#5F+&)#&#1#3*#'**.''-#$%>M#'7!!%C4%;&9*.$#'%&*.'#5%&4/5+!))#!#(8$3#!#$#>M8$(%&.5)#!#58$!)\xcf(&:Gg!%04/1R!#$#'%(A*.+#&2$(.5#&2$!.>#$.:$-$-'-#5#:2$(D(-#:2$!",
".,#5.&#>.3'-#&F+'#37!!.)#,7!!.6#3%&*.3#&%&4.&#,%&*.,#6%#%!#6%v!4%;&9%lOIE%;&9#)%#%!#)%v!4%;&9%lOIE%;&9D+!))#:%0*/:#+?+!)%!.,%&.5%!.3'-#$%(*2$!.&#$2$!.>$G$-$-#,F(-$-#&F(-%&.:6&)#&%&0\x06&/:F+$#:#>#&0\x18l)#3F+$#5#30\x09&6$)#1#58$3#1#38$(#1#,8$6#3#,4%&m(-#1%(*#,%$%&%&0\xac&#12$(.3#12$3.5#12$6.,)#,#5*%",
"\x1aJ!<!!#1#,%$*/,8$6$-$-#3#,4#&O(-#1%(*#,#&%&%&0\xac&#12$3.5#12$6.,6&)#&F+&)#,#5*#>#&0\x18l)#&#,*.,#12$3.5#12$(6$)%&#&0\x9c&!)#:.5#&/,).3#$%0*.$#'%&4/'+!)#!#(@!6#!#,8$3#!#58$(#!#38$!6&)#!%====x8$!#!#:H$3B$()#1%0*R!)=(&3Gg!%04/1R!$G$-#'%&9F(-#$7!!/,+&%!6$)#!#$#'%&h#&2$6]1!6&)#&2$6.>'-#$%&*.($-$-$-$-",
"#,%ZA%Zp%!\x14(-#,%;&9/3%=&D+&#3%J&?+'#1#&8$(#1#!8$!#1Ui===1B$3#'#5%'A*/$2$!#1#$2$(]'!F+$%&61)#!#(#,%;&9/$#>]1!F(-#$#(*.$6()%&6,)#!#$%'*/(#$f!&/$#>]1!F(-#$#(*.$6')%&6()#5%&*.5#(.$6&)%i===1.)#,%&9(-#$2!&.)#$%,*.()%!.3$G#,%$9F(-%!.:#(6&)#(f!!.:#(%$*).$#,%(9(G#$f!!.3#$%$*,#$).(#,%39(G#(f!!.5#(%$*,#().$",
"#,%09(-#'#:%'A*f&(.:)#1#,%#9(G#'#3%'A*f&(,#3)<&K#1#:<&6#1#)8$3#1#&8$(#1#!8$!%&#'#5%'A*/(2$!#1#(2$(]'!+$l#5%&*.5)#$7!!/,+!)%!)#1%0*R!)\xef'&1Gg!%04/1R!#&7!//(%!#(%uOI.'$-$-$-$-$-$G$-#&7!3(-%&#&7!:F+$l%$#&7!>F+$l%'#&7!)F+$l#&7!6+&%(6$)#'.$#(%64K5,,$'$('$)%1%,#&7!+I).,#'.$$-#(%64K5((!$&'$&)#&#,*%5*7!!%",
"$D+$)#!%'@!!6')%+.$6&)%6.$)$-$-#&7!K%W?+!#&7!Q%B?+!#&7!0%\x83&9%VD+&)#$#'m(-#$F+&#&#$%+*/,*7!!%!.'#$%&?(G$-#$%$D(G%!,#$%&4/(%&9#&#$*.:%!#(%\x0c94.(%!.$'-#'#$#:*/'%6*7!!%C4%;&9%'M*#'%)*7!!%C4%;&9*.'#(#$%$4/$?+!)F+&#$#,*.,%!#$4).(#1U\x13===0B$3#1%3*#(%&9%$A*2$!#&#,*%&47!!%C4%;&9M#'*.')#'%>a,%!)7!o\x04",
"-?+&#!%$@!K#!%\x04><!!6$)%!#$#'%\x07\xddJ!04!)#!%'@!!)#1%0*R!);'&1Gg!%-*/,R!$-$-#$/1#&^+!'-#!#1*7!!/5%#4/(%+m%!%&#(A%\x04\xe9!9IF#5%\xa8!?9+&#&#1%&*/1?+!)#&.16&)#&#1^+!#1#&#&%\xbc\xd0J!04!)$-#&#14%&m(-#$.56&)#!#1*/(7!!%b?(-#$.56&)#$.5$-#(7!&%C4K(!&&!&)#1.($-'-#!#(*7!!%C4%;&9%:S+&#&#(%&*/(?+!)#&.()#(",
"#14.3#1%$*/5.($-#&#5m+!'-#!#(*7!!%#4/:%KS+&%&#:A%\x04J&9F+&#&#(%&*/(?+!)#&.()#,%6*#!#&#1#'0o&$-$-$-#3%>?(-#,%2*#!#&#(#'0o&#,2$2+(#,2$6F+&6$)#,2$6+&6$)#3%$?+&6$)#&#5m+!#!#5*7!!%#?+!#,2$_/'#,2$0/(^#&#'^9F(-#(#'#&%\xa9\xd0J!04!)#,%2*/&#!#(*#'#(40\x85#,%l*#&%&#,7!\x86/!%uO/&I#!%!#&I0\x92#,7!lF+&)#$.5)#,",
"%-4R!#5)\xe0(&dGg!%04/'R!#&#&2$3/(%&*8$3$-#!$G%!#&2$!/,#&2$(/3D+!l#&2$_.1$-'-#&#,/$%2*/,8$!$-#$7!!%&9+!#$%+*7!!.:#$%&*f!!.>#'%3*#1#$%'*7!!/)%V4%;&9%>M#$%(*7!!/6%C4%;&9*%>M#$%,*7!!/+%C4%;&9*%>M#$%1*7!!/K%C4%;&9*%>M#$%5*7!!/Q%C4%;&9*%>M#$%3*7!!/0%C4%;&9*%>M#$%:*7!!/]%C4%;&9*%>M#$%>*7!!/k%C4%;&9*%>M#$%",
")*7!!/d%C4%;&9*%>M#$%6*7!!/_%C4%;&9*%!%G0\x00#'2$3/5#'2$6^+!#5#12$3/$^+(#(#12$(#5%'A*2$!D+$)#&#(%$*8$3#(%&*.(#,#3?+!)%!6&)#!#:@!+#!#_@!6#!#d@!)#!#k@!>#!#]@!:#!#0@!3#!#Q@!5#!#K@!1#!#+@!,#!#6@!(#!#)@!'#!#><!&%&)@!!#'%0*R!Q)#5#$%\x06\xc9J!0\x05&!)\xe0(&:Gg!%#4/(R!%-.,$-$-$-'-#,F+&#(%&*/1#&#$#'#,%J\x02J",
"!*2$!]&!#(7!&/5%'D(-#1#&#$#'#,%\xa9\x02J!*2$!]&!#,%3*.,#(7!&/5%'D+&))#(#(H!5B!u#(#(H!$B'0#5%$?+&#!%$@!!6$)#!%$@!!6&)#(7!Q.:#&7!/.,$G%!#5+!l%!#:%&?+!l%!#,%u4%;&9%\xc8&S+!l#&0\x88%&L).$$-#&7!g%&?#&2$(/1#,%!#,%_mI%;&9?9/3#&7!3/'%!?EF+!#1%&m+!#&2$!#1*%$47!!/1%\x06!?#1%@4%;&9%\xf4&O9.>)#'#3#'I.6%!.1#'%!?",
"#&7!:/3%!?9#&7!>%!?9.)$-$-$-#,%>4K(!$$&$)#)F+&#'%!#'%1OI.16&)#'%'D#)9F+!#3%'*%!#3%1OI.1)#!#(H'0B!&#!#(H!uB!1#!#1@!\xb8#!#6@!\x92#!#:@!0#!#$@!Q#!#>@!K#!#5@!!#!#&H!IB!\xc3#!#&H!eB!\x08#!#&H!KB!])#(%#*R!)\xe8(&&Gg!%\\!4/1R!$-$-$-$-$-$-$-$-$-#&%&4K'&,$!)#1%-4/&#'#(0K#17!-%,D+1#1#1H!DB&8#1#1H!-B'C$-#'7!b",
"(-#&#'#(#1%C*0f6&)#1#1H&8B&D#1#1H'CB'-)#1#1H&UB'3#1#12&\xa28$0#17!%.&#17!-%(4K$$1')#1%-4/&#'#(0K#17!-%,D+(#1#1H!DB&8#1#1H!-B'C$-#'7!b(-#&#'#(#1%C*0f6&)#1#1H&8B&D#1#1H'CB'-)#1#1H!%B'3#1#1H!DB!+#17!-.&#!%!@!!#&%,D+1#1#&@!u#1#1H'3B!e#1#1H!+B!I#!#1%u*#$]!!61)#1%C*#'#(0\x9d#12${.&#$#12$VO(-#1U&B$-#1%+8$\x8c",
"#1#&#$%+M*8$\x14#,#1%-4%$0P)#!%!@!!#12$C/!F+,#&#!%+M0\x09&6,)#!#&7!\x02\x90%@!&#!%(@!!6()#1#&@!g#1#1H'3B!R#1#12$08!z#1%g*#,#$]'!/&%;&9%\x19D+$#!#&@!&#!%(@!!6')#!#'#(#,#$]&!6$)#!%!@!!6&)#!%!@!!)#1%\\!*R!)\xc6'&1G#!7!:.$$-$-$G%!#!7!3/,F+!l%!#$F+!l#!7!>F)F+!#!7!//&%!#&%uO/&I/'%$O+!#,%,?+!#$%,?+!#!%K*%&",
"#&I/$7!!/1%b4%;&9%3S+!#$#'*%&47!!%C4%;&9%:S+!#'%,O+&$-#'%,4/,F(-%!.!6&)#,%'9.(%!.&%!.!#'%14%;&9%'^(-#,%\x859.''-#!%>M#&#$*/!%,*7!!%C4%;&9*%>M#!%1*7!!%C4%;&9*%>M#!%5*7!!%C4%;&9*%>M#!%3*7!!%C4%;&9*.!#'#&%(*/&?+!)#(F+&)#&#$*%,*.&'-#!%>M#&7!!%C4%;&9*.!#&%&*.&#(%&4/(+!))#1%>M%#*%\x83&9#$7!&%C4%;&9*%>M#$7",
"!$%C4%;&9*%>M#$7!'%C4%;&9*%>M#$7!(%C4%;&9*#!4%\x17xS.()#(Q)%,#'#'%\x16\xd0J!04!)\xac(&5Gg!%=$4/'R!%\xa8\xa1v!.,%I.5$-$-#!F(-%I.(%\xa8\xa1v!.!6&)#!2$!(-%\xc2\xa1v!.!%\xdb!.(6&)#!%G8$!#!%34/(#(2$!%&*/18$!#1F+&#!%(*.1)$-$-#&F+!$-#&%34/32$!/,%&D(-#&2$6.5#&2$3.,#&2$(.:#'%c&*#&%0*%\x07!0\x18l#3%!8$!$-#3%G",
"D+!#&%(4/&#&2$!%&4/&8$!#&+!#3%s&0\x09&)#1F+&#:%====xD+&#'#58$t#'#,8$Z#'#:8$_#'%#*#'%c&*%\x07!0\x18l#'#(8$0#'#!8$6#'#18$3#1#'%_*#$0[#!#!2$!%&*8$!#(#(2$!%&4/!8$!#!F(-#'%0*0\x9e&)#'%=$*R!Q)#3#,%&48$!%\xa7.5%i\xa1v!.,6&)#'#58$t#'#,8$Z#'#:8$_#'%#*#'%c&*%\x07!0\x18l#:%====xD+!#'%_*0\xc5&#'#(8$t#'#!8$Z#'#1",
"8$_%!.,6&)#'#(8$t#'#!8$Z#'#18$_)#1(-#'%_*0\x1e&%!.!)#!#,#!I/&%&#&I#(#5#!I%!#&I0|$)!)\xb9(&5Gg!%=$4/$R!%\xa8\xa1v!.(%I.1$-$-#!F(-%I.'%\xa8\xa1v!.!6&)#!2$!(-%\xc2\xa1v!.!%\xdb!.'6&)#!%G8$!#!%34/'#'2$!%&*/,8$!#,F+&#!%(*.,)$-$-#&F+!$-#&%34/52$!/(%&D(-#&2$6.1#&2$3.(#&2$(.3#$%c&*#&%0*%\x07!0\x18l#5%!8$!$-",
"#5%GD+!#&%(4/&#&2$!%&4/&8$!#&+!#5%s&0\x09&)#,F+&#3%====xD+&#$#18$t#$#(8$Z#$#38$_#$%#*#$%c&*%\x07!0\x18l#$#'8$0#$#!8$6#$#,8$3#,#$%_*0M#!#!2$!%&*8$!#'#'2$!%&4/!8$!#!F(-#$%0*0\x9e&)#$%=$*R!Q)#5#(%&48$!%\xa7.1%i\xa1v!.(6&)#$#18$t#$#(8$Z#$#38$_#$%#*#$%c&*%\x07!0\x18l#3%====xD+!#$%_*0\xc5&#$#'8$t#$#!8$Z#$",
"#,8$_%!.(6&)#$#'8$t#$#!8$Z#$#,8$_)#,(-#$%_*0\x1e&%!.!)#!#(#!I/&%&#&I#'#1#!I%!#&I0|$)!)\x8e'&3G$-#!7!3/'F+!#!7!:/$F+!#!7!>/,F+!#!7!)/&(-#!7!6/1F+&#!7!++&#!7!//5%!#5%uO/5I/3%'O+&#'%$?+&#$%$?+&#,%$?+&#&%$?+&#1%$?+&#!%K*%&#5I/!7!!%C?+&#!7!&%b4%;&9%3S+&#!#3*%&47!!%C4%;&9%>OQ)#!%K*%&#!7!//&%uO/1I.!$-$-$-#",
"&%!#1I/&F+!#'%'?+!#$%'?+!#,%(D(-#!#&*%&47!!%C4%;&9%>O+$)%!Q)#'%$?+$#$#,?+$#&%(O+$#$%(?+$#!7!!%C?+$#!7!$.$#!7!&/'%\x11?+&#$%b4%;&9%:^+&#!#&*%&47!!%C4%;&9%>^+&)%&.(6&)#$%\x194%;&9%5^+!#!#&*%&47!!%C4%;&9%:S+!#'%\x19D#'%8DEQ)#()\xd8'&(Gg!%C4/$R!#$%!8$3#$U====0B$!#!#&#$0+#$2$3/(%&*.&#$2$(.'$-'-#&%&D(-%!.",
"!#$%!8$36$)#&%&4.!#&#'*%$47!!/,%C4%;&9%>^(-#!.&#,%\x019%v!4%;&9%\x08S+&))$-#!#(S(-#(.!6&)#$#!8$3#!+!%!.!6&)#!#'*'-#'7!!%:4/(%\x0fS+&%&#(A%\xaf==(9F+&#'%&*.'#!%&4/!+!)%!.!.')#$%6*/(#'#!07%&.&$-#(0\x19+!$-#$7!~%>?+!#$7!l%W?+!#$7!I%B?+!#$7!t%\x83&9%V?+!#$7!_/!%'?+!#!F+!#$7!u/!F+!#$7!eF+!#!%$S+!#$2$6.'$",
"-#$2$0/!%&m(-#!+&6')#!#'*%$47!!/(%\x06!D+!#(%C4%;&9%:S+&)#!#'*%&47!!%\x06!?+&)#$%6*/!0%+!#!0\xbf.&)#$2$!/!(-#$2$(#!0\x09&)#$%C*R!#&)\xc5($+G&\x0cg!%04/+R!#&2$(.:#&2$!.K$-#&2$3/'%$O+!#'%u^(-#:#'#+%Q*0\xdf6&)#:#'0\x98&)$-%&%$#'%&h/&#&%$mI\x03%\x18L/(A/1%&*/)%$A/>/&03/$F+!#$%(47!!%'9F+!#&F+!#&#$*\xa7!%",
"0AS(-!)'-#&(-#&%&4/&#$*%!@!!6&)))$-#$/5(-%J!#(4.>#'(-#'%'A.$#>\x80.Q#:.&'-#&H'!#Qs\x95/6%&*.,#1#6m+'#5#,%$A*/,#,2$!%&*8$!#&%3*.&#$%34/$+!))#52$!.$$-#5#(%$^(G#1%$9#5%0*.&#1%\x91;;;59.6%!.('-#&%64/3#32$!#$*/$8$!#&%34/3#32$!#$*/$8$!#&%(4/3#32$!#$*/$8$!#&#&2$!#$*/$8$!#&%0*.&#6#(%(*/(?+!)F+&#(%&*,%&)%$A*",
".&'-#&#&2$!#$*/$8$!#&%(*.&#1%&4/1+!))#!#>8$Z#!#)8$_#!#58$0#!#)8$6#!#'8$3#!#:8$(#!#K8$!#+%0*R!Q)%(#>0\x9c&!)#,#)%c\xa1v!0\x05&!)j'&+G$-$-#!2$3/(%$^(-#(%Q*.1#(%&4.5#!2$(.3#(.''-#(%&4/,#'S+$#'#,m+'#1%Q9%$A.:#5%GL%====\x0cE%a9.)#3#,%\x07;;;&9%$A*.>#3#,%$A*/62$!.$#3.&$-'-$-#)%0*/)F(-'-#:F+(#:%(4.:#>2$!#>",
"%(*.>#$?+!6$)!)#&2$!#$D+!#&%(*2$!#$D+!#&%3*2$!#$D+!#&%6*2$!#$D+!#&%0*2$!#$D+!#&%_*2$!#$D+!#&%Z*2$!#$D+!#&%t*2$!#$D+!#&%#*2$!#$D+!#&%R*2$!#$D+!#&%2*2$!#$D+!#&%z*2$!#$D+!#&%C*2$!#$D+!#&%{*2$!#$D+!#&%V*2$!#$D+!#&%\x86*#&%-4.&2$!#$?+&))#6#6%(*#'#(4%$A0k#!#'%&4/'8$3)#1%Q*.1#5%&4.5#,/(%&S+!))Q)%!#,#'%i\xd7",
"J!04!)#,#'%c\xd7J!0\x05&!)\xb2'&1G$-$-$-$-$-$-$G$-#!2$6/'#&^(-#'%(A/'#&%(A/&4.(#!2$3/$#'*.'#&#$*.&#!2$(.1#!2$!.,'-#(F(-#'.&6')#&2$(/!#&2$!/$O+:#!#1S+:#(%04.(#&%0*.&#!#$D+!)#$#,*/(7!!.5#$%&*#!D+&#(%&*6$)#&#'#'%\xba\x80J!04!)'-#&#'D(-#'.&6')#&%(*2$!/!#&2$!/$O+5#!#1S+5#&%0*.&#!#$D+!)#$#,*).$#$7!!%3A#5E",
".5#$%&*/$#!#,*/!?+&)'-#&#'D(-%!.(#'.&6')#&%(*2$!/!#&2$!/$O+,#!#1S+,#&%0*.&#!#$D+!)#$#,*.$#!#,*.!)#$7!!%0A.(#!#$%&*/!?+&)'-#&#'D+$#&%(*2$!/!#&2$!/$O+'#!#1S+'#&%0*.&#!#$D+!)#$#,*.!)#!7!!%ZA#(E.()#(#5EQ)#$#!#1%\xa6\x80J!04!)\x82'&(Gg!%C4/(R!$G$-$-#$%&4/'#!2$6/$O(-#&#$^+&%!#!2$3/1#'%(A*/'2$3#'2$(/$*#'2$",
"!#1#&%(A*/&2$3*4%+?+'l#&2$!.&$-#$#!2$(/'S+!#&#$S+!#!2$!.'%!.!#(%!8$2#(U!B'##(U!B'Z#$#'*.1#&#'*.&'-#!%dS.,$-'-#&/'#1D+1#,+1#'7!!/$%C4%;&9%>O+&#'%&*.&#$%#E%\x06!?+!)%\x1e!.$)#(%Z*#!*#$@!!#'%&*.&#!%&E.,$-'-#1#&/'D(-#,.!65)#'7!!/$%C4%;&9%>O+&#'%&*.&#$%#E%\x06!?+!)%\x1e!.$)#(%Z*#,*#$@!!#'%&*.&#!%$*.!6!)!",
")#&#$#'%\x8b\x1aJ!04!)#'#$%=\x1aJ!0\x05&!)#&#$%c\x1aJ!0\x05&!)#(#(2$28$0#(#(H'#B'3#(#(H'ZB'!#(#!@!_#(%Z*#(%&#!%;&9/!%uO/&I#!%!#&I0\x92#(7!Z)#(%C*R!%&9)\xee'&(Gg!%\x07!4/(R!#(#'8$($-$-#$#'%d*m+!#'%2*/,#$#$#,SI.1#'.,$-'-$-#&#,*7!!/5%C4%;&9%>O+!#5%\x06!D+!#5%7?+$)#1#,%&*/,?+!)#1.,)#(#,8$3#,#'4/'%_O+!#'",
"%2D+!#$#,^(-$-#$#,4%&m+!#&#,*/'7!!%~?+!#'7!&%C4%;&9%>O+$)#(#$8$Z#(#&8$_#(#(%3*8$0#(#(%(*/'8$6#(#$8$##(#&8$t#(U\x87===\\&B$V#(U====#B$C#(#(%t*8$z#(#(%6*8$2#(#'8$R#(%$8$q#(#(%V*/&8$`#(#(%R*/'8$M#(%\\!*/,#(%C*/$#(%\x16!*/10\x08#!$G#(2$\"%&D(-#(#(H$\x0eB'\x14#(#(H$\x00B'-#(%$8$q#(#&8$`#(#'8$M#,#$#10\x08",
"%!#(2$\"+&l#!#(H'\x14B$6#!#(H'-B$(%&6&)%!)8$!6$)#,#$#$%\x07\xc5J!04!)#!%!8$!)#(%\x07!*R!)\xda'&5G#$#'#&0+$-#&2$3/(F+!#&2$(.5%!.'$-'-$-#'#5*/>7!!/1%:4/$%\x0fm%!%&#$A%\xaf==(9IF(-#5%&4.$#'.,'-$-#$#(*7!!/3%:4/:%\x0fS+!%&#:A%\xaf==(9F+!#$%&4.$#(#,%&*/,?+&61))%\x0c.:#(#,4%$m(-#1%\xce!?+(#(%$4#,?+(#3%\xa1",
"!?+(%&.16$)#1%\xce!?(-#1%\x1b?+(#3%/?+(#>%&*7!!%/?+(%\xb0.:%$.16$)#3%\xa1!?+'%&.16&)#(#'%&*/'?+&6'))#(#:*/3#,D+&#,%GL#3*.,#1#5*#'*.''-#'7!!%:4/5%\x0fm%!%&#5A%\xaf==(9IF(-#$#(#1#:***.$%!.''-#$#'*7!!%:4/(%\x0fS+'%&#(A%\xaf==(9F+'#'#,*#'%&4.'+!)6')#'%&*.'#,%&4/,%G?+!)6&)#!#&01Q)#!%,@!!)\xbc'&5Gg!%04/,R",
"!$-$-$-$G$-$-$G$-#&f&3/(F(-#&2$!/'#&2$(/3D+1#&#'%&*/$8$!#'7!!/(%ZA%Zp%!\xa0+'#&#'%$*/$8$!#'7!&%\xa79.1#(%\x189.5#(%\xa8&m(-#5%1A#1E.(%!61)#&#'%'*/$8$!#'7!$%\xa79#1%1AE.1#(%\x07&^+&#1#5%6AE6$)#&%!<&3#&2$!.$#&2$(.3%!6()#&#'%(*/$8$!#5%kA%==\x07!9#'7!'%\xa79#1%1AEE)/(%;;'S+&)%!6&)#&#(%;59%=\x1c'E<&3#(%=",
"=\x915*%>h%=\x02GE.(%&)%!.'#3#$4/$%'Y/3*#$#3%'M?*/$%\x83;;;'m(-%$.'%'#$#$%'mI%&*/5%&A/1%$0\x06&/$+$)#'#10\x9c&!)#!%!8$3#!U====#B$!6&)#$#(<&!#,%&8$6#,#$8$3#,#58$(#,%(*#&0\x10#!#,2$68$3#!#,H$(B$!)#,%0*R!)\xc5'&1G#!2$C.$#!2$z.($-$-$-$-$-#!7!0%$?+!#!7!]+!#&#$^+&#&#(*/'7!!/,%RD(-#$#&4%$O(-%!Q)#'7!&%\x8a!",
"4%;&9%lOQ)#&%$*/5#$^+!#,%\x91!?+'#'7!&/,%\x8a!4%;&9%l^+'%&.1#(#5*7!!%#D+'%\x91!.'#!7!\x08+'6$)#&#$S+$#$#&4%$O+$#&#(*/'7!&/,%\x8a!4%;&9%\x08S+$#'7!!/'%R?#'%\x91!?9+$#!7!\x08F+&6')#&#$%\x1a\xd6J!0\x05&!)%!.1#&#$S+!#$#&4%$O+!#'%\x91!?#'%R?9+!#,%\xc2!?#,%\x8a!?9+!$-#&%$*/!#$^+!'-#!#(*7!!%#?+&#$#!%&*/!?+",
"!)6&)#!#$^+!#!#(*7!!%C4%;&9%:S+!#&F+&#&#(*%&4z!!/!%!\xa0#!%\x9c!4%;&9%\x9e&O9.1)#1Q)%&)\xad'&,G#!7!$%V4%;&9%>M#!7!'%C4%;&9*%>M#!7!(%C4%;&9*%>M#!7!,%C4%;&9*%>M#!7!1%C4%;&9*%>M#!7!5%C4%;&9*%>M#!7!3%C4%;&9*%>M#!7!:%C4%;&9*%>M#!7!>%C4%;&9*%>M#!7!)%C4%;&9*/$%eh.!$-$-#$%;;;\x04xm(-#$%!\x14+&#!%&A/&%c\xc1J",
"!*f&$/!#&f&c\xc1-/'O+$#!%\xe8K^+$#'%'A%nJJ!*.(%!.&$-$-$-#!#'4/!K$$&!)'-#&#!%&h/,#&*/&#(#&%'A*2$!#$SI.&#!#,4/!%&S+!))#&#(#&%'A*2$!#$m*.!)$-#!#'*/!%\xe8KO(-#!+&%!Q)%!#!%\xdaK%\xbc\x09J!04!)#!%'A/!%\x91\x09J!*%!#!%\x0dJJ!*7!!IQ)#!%\x04(%\x96\x09J!0\x05&!)%\x04(%\x04(%\xa9\x09J!0\x05&!)#'#!%\xdaK%\x16\x09",
"J!04!)\xe9'&,Gg!%C4/(R!#(%#*/,#&#$0K$-$-$-$-$-$-$-$-$-#(7!#%,D+!#(#(H!\x92B&e#(#(H!#B'0$-#&7!b(-#,#&#$#(%0*0f6&)#(#(H&eB&\x92#(#(H'0B'#)#(7!#%(4K$&!$)#!%!@!!65)%~.$#(7!.%$4K:$!!!!!!!&!)#&2$#/1%2M.3#&2$t.&%!.$#1%&D.5$G'-#3#$/,D+,#&#5+&l#,%2*.$#&#,*%0*7!!+!)#&#$*%24).5#&#,*%2*.$#3#,4%24.&#1%&D.,'-#,+'",
"#&F+'#&%24.&#$7!0#$%2*.$+!)6')%C.$)#!%(@!!#!#$@!&6')#&+!#(%3*#5%]*%&#57!}/&%uO/$I#&%!#$I0\xb8#(7!3+&)#!%n(<&!6&)#(7!:.&#(%&8$R#(#&@!0#(#(%0*8$##'#(%#*%&0P#!%!@!!)#(%C*R!)\x17'&(G$-#&%0O(-#!.$6&)$-#!#!%!#!4%'9/(*/'^+!#!.$#((-#(.,'-#$%;&@!!#$%&*.$#,%&4/,+!))#(%&4%5O+!'-#$%;&@!!#$%5*%;&@!!#$%1*%;&@!!#$",
"%,*%;&@!!#$%(*%;&@!!#$%'*%;&@!!#$%$*%;&@!!#$%&*%;&@!!#$%3*/$#'?+!))#'#&#(4/&%\x859*/$#'S(-'-#'%G8$!#'%(*/'#$O+!))#&%'9.&)$-#$#&#$*/(^+!#&%59/'(-'-#$%;&@!!#$%&*.$#'%&4/'+!))#&%&4%5O+!'-#$%;&@!!#$%5*%;&@!!#$%1*%;&@!!#$%,*%;&@!!#$%(*%;&@!!#$%'*%;&@!!#$%$*%;&@!!#$%&*%;&@!!#$%3*/$#(?+!))#!)\xad'&,Gg!%#4/",
"'R!%\xa8\xa1v!.,%I.($-$-#!F(-%I.5%\xa8\xa1v!.!6&)#!2$!(-%\xc2\xa1v!.!%\xdb!.56&)#!%G8$!#!%34/5#52$!%&*/18$!#1F+&#!%(*.1)$-$-$-#&(-#&2$!/(%\x83;;;5m+&%\xc2\xa1v!.,%\xdb!.()#'#58$t#'#!8$Z#'#18$_#1F+&#'%_*0\xd8&%!.!6&)#&#(%&*8$!#&%34/(#(2$!%&*/,8$!#,F+$#&%(*.,#1+&#'#(8$t#'#&8$Z#'#,8$_#'%_*0\xd5&%!.,)#!",
"#,#!I/&%&#&I#5#(#!I%!#&I0|$!)#'#58$0#'#!8$6#'#18$3#'#(8$t#'#&8$Z#'#,8$_#1#,#$0y#&#&2$!%&48$!#(#(2$!%&4/&8$!#&F(-#'%t*0\x9e&)#!#!2$!%&*8$!#5#52$!%&4/!8$!#!F(-#'%0*0\xb3&)#'%#*R!Q)!)\xad'&,Gg!%#4/'R!%\xa8\xa1v!.,%I.($-$-#!F(-%I.5%\xa8\xa1v!.!6&)#!2$!(-%\xc2\xa1v!.!%\xdb!.56&)#!%G8$!#!%34/5#52$!%&*/18$",
"!#1F+&#!%(*.1)$-$-$-#&(-#&2$!/(%\x83;;;5m+&%\xc2\xa1v!.,%\xdb!.()#'#58$t#'#!8$Z#'#18$_#1F+&#'%_*0\xd8&%!.!6&)#&#(%&*8$!#&%34/(#(2$!%&*/,8$!#,F+$#&%(*.,#1+&#'#(8$t#'#&8$Z#'#,8$_#'%_*0\xd5&%!.,)#!#,#!I/&%&#&I#5#(#!I%!#&I0|$!)#'#58$0#'#!8$6#'#18$3#'#(8$t#'#&8$Z#'#,8$_#1#,#$0E#&#&2$!%&48$!#(#(2$!%&4/&8$",
"!#&F(-#'%t*0\x9e&)#!#!2$!%&*8$!#5#52$!%&4/!8$!#!F(-#'%0*0\xb3&)#'%#*R!Q)!)\xc1'&(G$-$-#&%=$^(-%\x18.'#&%===3O+&6$)$-%ioX!2$!/$%&#&%'hA/(9F(-%ioX!#$#(E8$!#&%\x06&9%\x17\x0aX!*/$.'6&)#&%\x06&9%s\xb5X!*/&%c&*.'#&%\x17&*2$!.$)#'#!8$3#$#!8$6#!#'8$6#!#$8$3Q)#&%\x92#&%3h\x03/$4h%&9#$%&AE%\xbfL.')#!U!B$0#!#",
"'8$t#'%$A%s\xb5X!*.$$-%&#'A/(%\x8boX!2$!9F(-#$#!8$!#!#$8$Z%\x8boX!%\x8boX!2$!#(E8$!6&)$-$-#&#$2$!/(2$(%x9D(-#(.$6&)#&%\x08#'%&h4%!#'%\x18?IA.''-#(#'%\x9fh%(9*/,2$0/$F+$#'%&A.'#$.(#$2$(%x9#&?+!))#$2$3/&#!8$6#$#!8$3#!%!8$Z#!#$8$6#!#&8$3Q)#,%0*#!8$!#!#(8$Z)#!#!8$6#!#!8$3);$$,G&\x0c$-$-#&%$O+!$-$-#!H'3/",
"3#!H'!\x00/,F(-%$.'#&%$D+&#!%0*.('-#3#(H'!/3\x12+$#(%3*.(#&#'%&*/'?+!)6$)%$.'#&%$D+!#!%0*.('-#3#(H'!/3\x8d+&#(%3*.(#&#'%&*/'?+!)6&)#&#'?+$)#,F+!#!#&%'A*.$%!.(#&%&h/&%&?(-#&%&9#&%\x83;;\xa79.5#$%34.&#!.''-#&H'!.3#&#'H'!B'!#'#3B'!#$#(%\x83;;;&L%'A*/1H'!.3#1#'%3*/1H'!B'!#1#3B'!#&%04.&#'%0*.'#5#(%$*/(?+",
"!)F+&)#!#(%'A*/!H'!.3#!#$#(%GL%'A*/!H'!B'!#!#3B'!)Q)#!#&%!#&%&E\x03%&A%\xbfL#$0>)\x87'&+Gg!%04/5R!#$(-#&#$%$A*.0#'#(*.]'-#&/$%(*.&#$2$!.K#'.3'-#5%3*#!#K#37!!%\xc3A/Q#Q%====(*0\x00#52$6/:#52$3/>S(-#,2$(.)#,2$3/1.($-$-$-$-#1K$'!&)#:#>4.6%!.$6&)#:#>4.6%!.$'-#$#(%&h/+#$*/$#)#$%(A*/$2$(/k#$2$!4/$%!#$#kmI",
"#6OI.$#(#+4/(%&S+!))#$#6#)#$%(A*/(2$(/+#(2$!4/(%!#(#+mIm*.()#,2$!#1D(G#,0\xd7&#,2$(,#))#(%(A*.$#(#1O(-#$%0*#$#1#(4%(A0k)#$#Q8$6#$#K8$3#$#:8$(#$#>8$!#,#1%&*8$3)#3%&*/3#]?+!)#&#0?+!))#5%0*R!)\xb3$&,G$-#&%\xe3;\xf0%0#!#!%0mI/!4^+!#!%0#&%)*%x9#&%)OI/(*%6*03/$F+!#$%34.&$-#!%&4/'#$9F(-#&.!6&)#$%(4/,2$!/1%",
"x9#$#'*%!#!49%34/$#!%!#$#&4%0mI*/!#&4/$4.'#1%'9(-#!#'#!2$(%&9E%$E8$(#!#'*/'#'2$(%&E8$(#,#$#,2$!%&9E%$E8$!#&#$*/'#'2$(%&E8$(#&#$0w6&)#&2$!.&#!#'8$(#!#&#$*8$!)$-#!2$(/&%'9F+!#&%x9/$#(%0*m+!#!#(#&%&9E%$E8$(#!#(*/&#$#(4/(%'E8$(#!#$*/$#$2$(%&E8$(#&#(0w)#!%3*.')#')\xb7$$,G$\x0c$-$-#&2$_/,#$%\xd0\xde\xa1\xf3",
"\x81M\x80U#\x99/>#'\x80n/)#&\x8f$Zs\x95/$S(-#$%&*/'#,^+&#&2$3.,#&2$0/1#'%$A*2$!/'#1#$%$A*2$!/1O+$#'#,S+$#&2$(#1%'A*.5%!.$%!.,#'#14/&.'$-$-$-#&K$$&!)'-#'%&h/3#,*/:#,#5#:%'A*H'!#)\x00I.,#'#34/'%&S+!))#>#(\x80n.>#5#,%'A*H'!#)\x00#&%&?(-'-#&%&h/(#$*/3#$#5#3%'A*H'!#>\x00I.$#&#(4/&%&S+!))#,*.&#$#5#$%'A*H'",
"!#>\x00*.')#!#'#1*8$(#!#&#1*8$!Q)#$#,%j\xa6v!0\x05&!)#'#,%\x07\xa6v!0\x05&!)#1#'#,%=\xa1v!04!)\xc7$&,Gg!%04/3R!$-$-#$#'^(-#$#'4%'^+&6$)#'#$#$%\x06\xa5J!04!)#&#'*/(f!!%\xd0j!L#(%$*7!!%~LE+!#'%'*/5.($-$-#$#5m+!'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(?+!)6&)$-#$#(^(-#&#(*.,#$#(?(-#,7!!%fD(-%j\xa5J!.16')#$#(4.1)",
"#1%'O+$#,f!!%\xe2\x16!L#,%$*7!!%\x9e!LEF(-%\x20\xa5J!.16$)#1%,O+$#,2!!%\xe2\x16\xbc\xae'L#,%(*7!!%\x9e!LE+$%\x07\xa5J!.16&)#(#$#$%s\x95J!04!)%&.,#(#'4%54%&S+!#12$(#(*.56&)#3%3*#&#$#50\x03#32$3%&9.,)#!#58$(#!#,8$!#3%0*R!)\x17'&5Gg!%04/1R!#&0}#&%!8$R#1%=$<!+#&2$3.'#&2$_.(#1%$@!Q#$#&2$(#'#1%+*%'%$#'#(*",
"%&DI#&%t*/'0\xa3#$#&2$0#&2$_%i\x1aJ!%&#'0\xa3#&2$3.'$-$-$-$-$-#&7!Z/(%t?(-#'+&#(%k^+&#!#(@!&#!%$@!!6,)#'F+&)$-#&2$R/'F+!#&2$#/52$!/,#$2$3/(^+$#$2$(/:#,%'A*2$!%;;;;'9.$#'%&D+!#5%0*.,#'%&4%;;;;!9.5'-#,2$!/3#(^+(#$#:#3%'A*2$!%;;;;'9/3#$#3OI.$#,%0*.,#5%&4/5+!))#!#$8$(#!#'F@!!6')#!%'@!!6$)#,#(%\x06\xc9J!",
"0\x05&!)#3#(%\x06\xc9J!0\x05&!)#&%t@!Z#&%!8$_#&%!8$3#1%0*R!)\x1d'$,G&\x0cg!%04/&R!#&%\x20\x90v!H$!B'3#&%j\x90v!H$!B'!$-$-$-%\xc8\x87X!7!!%&4K$!$&)%\xc8\x87X!%$@!!%\x20\x87X!2$!/!F+!%\x07\x87X!2$!/((-%\x16\x87X!2$!/!%3*.'#!H'!UG\x1dU=\x04\x0dnsciJ=G\x13.,'-#,\"(-'-#'/$%3*.'#!%j!4.!#$H'!U=\x04\x0dnsci",
"J=G\x13/,U=\x04\x0dnsciJ=G\xdf+!)#,U=\x04\x0dnsciJ=G\x1d.,)#!#,\x9d\x95%'h%AM*%(42$!/$%n3^(-#$0!)#,U&\xb0#,\x13.,#(%&4/(+!)%\x20\x87X!2$!.!)#!#!%6M%d*%x9/'*%:*/$F+!%\x16\x87X!2$!#'4#$0\x09&)%j\x87X!%!8$!%\x16\x87X!#&H'!B$!%\x82\x87X!#&H'3B$!%\xc8\x87X!%&@!!#&%0*R!Q)%\x07\x90v!%\xf5!%\x02\x16v!0\x90&",
"!)\x16$$,G&\x0c#&%$A%'E\x80#$\x80U#\x99n.>#!2$!/&#!2$3/$4%&m(-#!#$%$%(%(0\xac&#!2$3.$#!2$!.&)#!#$%$*/,8$3#!2$(/5#$%$A*#>B$!$-$-#&#,4#(O(-#!#,#(%(%(0\xac&#!2$(.5#!2$3.,6&)#(F+&)#(%'9.&#(%&4%'^(-#(%\x869.3#5#,%$A*.('-#'#1*/:7!!.$#(%(*#:%&*7!!8$!#(%3*#:%$*7!!8$!#(#$8$!#(%6*#:%'*7!!8$!#(%0*.(#3#1%(*/1?+",
"!)#,#1*.,#&F+&)#&#,*#'#1*.(#5#,%$A*.$'-#$#(7!!8$!#(%&*.(#$%(*.$#&%&4/&+!).,)#!#,8$3)\xcb$&:G$-$-$-#&2$6/(#$%&*O(-6&)#$#(4%&*.1#&2$3/6#$%(A*/>.&$-$-$-$-$-'-#,#1*F+&#$#,*#(^+$#&%3*.3#&%(*#&2$!.5#&%0*.&#,%&*.,2$!/:#32$!/3*#5#>2$3/)*4#'O+!)#$#,*/&%&4.16()#(%&4.1#(F+&#$#(^+$%!.,#(.&#6#1%(A*/52$(/:#52$3/3",
"*#52$!/5#>2$3/)*4#'^+'6()#(#$#$#(OI#(%=\x1aJ!0\x05&!)#1%!%=\x1aJ!0\x05&!)#$#(%c\x1aJ!0\x05&!)#(#1m+&#$#(^+$#3#:*#5#)*4#'D.,)#!#&8$(#!#,8$!Q)#1#(%=\x1aJ!0\x05&!)#$#(%c\x1aJ!0\x05&!)\x8a$&1G#&2$(.,#&2$!.$#&f&3.&'-$-$-#&%;;'9(-%!.'6&)#$#,D+&#$z!!/&%!\xa0(-#$%&*.$#&%;&9.&%!.'6&)#$7!&%\xa79.(#&%\x189.'#&",
"%\x01m(-#'%1A#(E.&#$%$*.$%!.'6&)#$7!$%\xa79#(%1AE.($G#&%aO(-#(#'%6AE.&#$%'*6&)#'%kA%==\x07!9#$7!'%\xa79#(%1AEE.&#$%(*).$#&%;;'m(-%!.'6&)#&%;59%=\x1cGE.'#&%==\x915*%>h%=\x02GE.&)#!2$3/(#!2$!D(-#!#(#,#$4/1%'Y/5%$%&#'I*#1#5%'M?*%$%$0\xac&)#!#(%&*8$3#!2$(#(%&A*#&<&!#'.&6&)))\xaa'&,G$-#!7!3/(%(S+!#(F+!#!",
"7!:/&F+!#!7!>/,F+!#&%$S+!#,%(S+!$-$-$-#(#!7!//$%!#$%uO/$I/'m(-#'#(4/'%;&9#&O+&#'#&4/'%;&9#,O+$#!%K*%&#$I/!#(*.'#&%&D+'%!.$#'7!!%\x91&9%CD+'6()%\xc6\xb2v!%d%\xc8\xd0J!0\x90&!)%\xc6\xb2v!%d%n\xbdJ!0\x90&!)%!#,#'%;&9%\x98\xbdJ!04!)#&#'*.&$-$-$-$-#(%&4K($&'!')$-$-$-#!7!!%b4K$!&,)#!7!&%WD+&6()#!7!&%C?+')",
"%&.$$-#,%&4K$(!')#&7!!%\x91&9%CD+'6$)#!7!!%\x91&9%C?+&)%!.$#,%(?+&$-$-#&7!!%b4K$!&')#&7!&%WDQ)#&7!&%CDQ)%!Q)#$)n'&(G$-$-$-#&%=$^(-#!2$Z.'$-$-#!#!2$6/&D(-#!%_%0#!2$_/&I*2$!/$+&%!.&6$)#!2$3/$#&8$6#&#$8$36&)#!%_*#!%0*#&I.('-#(.,#$/&%_*#&%0*#&2$_/$I.(#&%_%0#$I*2$!/$+!)#,%!8$!)#'F+$$-#!2$t/$%$A%s\xb5X!*/",
"(2$!#!?(-#'2$0#!D+&#'#&8$_#&+'6()#(#&8$!#&F+(6$)#'#&8$0#&+&6$)#!2$6/$#!2$3/!?(-#!#$8$6#$#!8$3Q)%ioX!%ioX!2$!%\x0c#&%'h\x1f98$!Q)#&#'8$Z#!2$0/$(-#&#$8$0#$#&8$Z)#!2$_/!F+!#&#!8$_#!#&8$ZQ)Q)%\x8boX!%\x8boX!2$!%\x0c#$\x1f98$!)\xe8$&5G$-$-$-#!7!3/'F+!#!7!:(-#!7!>F+&#!7!)F+$)#!7!/.$6$)#!7!/.$%&.&6&)#!7!/.",
"$#'%'4%;&9%,O/&+!#$%u4%;&9%\x82&O+!%!.&#'%$?+!#!7!K%\x83&9%CD.&)#!2$!.($G%!#!2$(/,%$O+!l%!#(#,*%$47!!/5%\x06!D+!l%!#5%C4%;&9%>O+!l%&#(7!!%C?+!l%!#'F+!l%!#!7!:F+!l%!#!7!>F+!l%!#!7!)+!l#!f&3#!%>*7!!%0AE%\x0d\x0a(D).!#&F#$%:?E(G%!,#,F(-#!Q)#(#,*%&47!!%\x06!D#!E)%&9);$$&\x85$Gg!%04/(R!#&2$!/1#$#'05%!.$#",
"&2$(/'#'2$!%&*/5%!#5#'2$(OI/'8$!$-#'+!%t.'#&2$3.&#17!Z/5%t?(-%t#5#12$3I.')#(%3*#1#&0\x12#(7!3%'D+!#'%tD(-#12$R.$#(#1%t*8$6#(#&8$3$-$-$-#$K$$&!)%&.&'-#(%3*#,#&0u.,#&%&*/&#$?+!))#(%3*#,#$0u.,)#!#,W'3%5.$6&)%\xb4.&$-$-$-$-$-$-$-$-$-$-%,#'%k4#'%]mI%;&9%&4K:!&$'3(,15:)%\xc3.&63)%\x11.&65)%b.&61)%z.&6,)%\x18",
".&6()%!.&6')%&.&6$)%H.&6&)#'7!\x02\x90%.&)#!#&@!&%(.$)#!#$@!!#(%0*R!)\x82$$:G&\x0cg!%#4/$R!$-#&7!}%>D(-#$%\xe9\x02J!7!!@!_#$%J\x02J!f!!<&k#$#&H!]/)B!u#$#&7!\x08@!\x9f$-$-$-#)\x95/&%C4%;&9%:S+!#$7!e/'%C4%;&9%:S+!#$7!\x0f%C4/(%;&9%:S+!#$7!Z%C4/,%;&9%:S+!#$7!\x08%C4/1%;&9%:S+!#$7!l%C4/5%;&9%:S+!#$7!I%C",
"4/3%;&9%:S+!#$7!t%C4/:%;&9%:S+!#$7!\x9f%C4/>%;&9%>O+&)#$%!@!(6&)#$#'#,*#5*#:*#&#(*#1*#3*#>*%'M*%\xb3!*%;&9%>a7!o\x04-@!\xc3#$%(*#$%k*%+0\x92)#!#$H!>B!1#!#$H!(B!!6&)#!%!@!!)#$%#*R!)c'&$G#!#&*.$$-$-#!2$(/'%&9+!#'%$9F+&#!2$!/'#&*.&#!#'4/!%\x02oX!2$!D(-#$2$(/'%'9%'?+&#$#'%\x0c98$(#!#&%&E8$(%\x8eoX!#&8$!",
"#$#&8$!6$)#!#'0\x0e)$-$-$-#$2$(/'%$9F(-#$%\x96oX!2$!D+$#$%\x02oX!2$!D+'#$#'%x9/$0\x0e#!#&#$*/&%&E8$(#!#&*#&8$!#!%\x02oX!2$!?+&%\x8eoX!#&8$!Q)#$#'%\x0c98$(#!#&%&E8$(#!#&*#&8$!)#!#&0\"Q)%\x96oX!#!8$!%\x1aoX!%\x1aoX!2$!#&*/&8$!#!#&%&E8$(#!%\x02oX!2$!?+&%\x8eoX!%!8$!%\x02oX!%!8$!Q)#!%\x8eoX!2$!#&*/&%&E8",
"$(%\x02oX!#!8$!%\x8eoX!#&8$!#!#&*#&8$!))\x90$$5G&\x0c#&2$_.5#!2$_.3#&2$3/1(-#1%$A.,#&2$(.$#!2$3/'%'A.(%====(%!#1#5*%&DI#3E\x80.:'-#$2$!.1#!2$!#'D(-#!0\xc1&)#$%(*.$#!#'%&*/'8$3#!2$(#(*#1%\xd0\xde\xa1\xf3\x81M\x80U#\x99#:nB'!#(%3*.(#,%(4/,+!))#5(-#5%$A.,#&2$0.$#!2$3/'%'A.(#3%====xE\x80.:'-#$2$!.&#!2$!",
"#'D(-#!0\xc1&)#$%(*.$#!#'%&*/'8$3#!2$(#(*#&%\xd0\xde\xa1\xf3\x81M\x80U#\x99#:nB'!#(%3*.(#,%(4/,+!))#!2$_/&#!2$6D(-#!%6*0\xc1&)#!#&%&*8$_#!2$0#&%'A*\x84!!!!!!\x07\xa7W'!)j$$3G&\x0cg!%04/(R!#$%\xc4|1O(-$-#$F+!#!%{*.>#!%\xba!*.1#&2$\xba&%$*.''-#$%&4.&%$.5#'%$*/:.3$-$-$-#'f&!/,%\x83;'4K$$!&)#&%(O+'#$%,4",
".&#'%>*.3#'H&$.)%&.56&)#&#,O+$#,\x80.)#&#,4.&#:#,%&A*.3%!.5)#!#!2$A%&*/$%!#$#!2$xOI/$8$A#(#)B'3#(#:8$(#(#58$!#1#!#(05#!7!`.'#!%t@!`#!#!2$q#'%t?*8$q#$F(-#10}#!#!7!a#!2$\x00%!?E@!a#>#10T#!%t@!`#!%!8$w#!%!8$\x00)#3.'#&/$+!))#(%0*R!Q)%!#$%i|1%\xb9\x96J!04!)c'&1G$-#'/(#$^+!'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(",
"?+!)#$.()$-#(#'4%'4%$S(-6&)#'%0*.:#'%'*.(#$#'4%'4.1'-$-#$#(m(-%!.36&)#5#&#(*7!!/3%C4%;&9%>O*.5)$-#$#(O+!#1%$O+!#&#(*/'%&*7!!%\x8a!4%;&9%\x08S+!%&.,#'7!!/'%RD+$#'%\x91!D+$)#(%&*.'$-$-$-#3%#4K\x88!&&!!&&&&&!&&!!!&&&&&&&&&&!&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&!!&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&)#'#:O+&%!.,",
"6')%!.,#3%C4%;&9%:S+$#5%$S+$#'#:^+$)#1%&4.1#'.(6!)!)#!#(8$(#!#,8$!)v$&(Gg!%#4/$R!$-$-$-#!7!3F+!#!7!:F+!#!7!>+!#!f&3%n3?+!#!2$!.&#!2$(/'%5m(-#'F+$%&.(#&7!!%7D+'#'%&D+$#&7!&%7D+'#'%$D+$#&7!$%7D+'#'%'D+$#&7!'%7D+'#'%(D+$#&7!(%7D+'#'%,D+$#&7!,%7D+'#'%1D+$#&7!1%7D+'6$)#$%7#&#'0a%&.(#$2$!%&?+&6$)#!2$(/&F+",
"&#!2$!#&*%&47!!%\x06!?+&)%!.(#!7!/%3?+!#$%\x02j!<&e#$#!H&KB&Z#$%3*#$%e*%>0\x92#$7!3.()#$%#*R!#(%&9)\x04'&'Gg!%-*/1R!#1%t*#$#'#(#,0/#12$t.(#12$#.,#12$R.'#&%\x1e!*0\x93&#&#'8$w#&#,8$\x0e#&%====x%\x0d===x#(%====xD/&I8$\x8d$-#&(-%!.'%=3.&6&)#17!2.$#1%!8$z#1%V*/&0'8$(#&#1%z*8$!#12$\x86.&$G$-#12$V/5(-#1%0",
"*/3#$%$A/$2$s\xa8%8$(#3#$2$\xbcj%8$!#1#&8${#1#58$C#1%3*#12$0#12$_0\x04$#12$6.$#12$3%&9F(-#1%{*/5%\xda\xc9J!%'0\x8f#$0\x87$#1#,#'0\x04$#12$(.$#12$!%&?+$)#&%n3^(-#&0!)#$.&)%&6&)#5%J\xc9J!%,0\x8f#$0\x87$%!).'#(F+!#,#(0\x09&)#!#&8$(#!#'8$!#1%-4R!)\xd6$&$G#$#&4%+Y/(#!2$!#!2$3/'4S(-#!#'#(%(%(0\xac&#!2$3.'",
")#!#&#$?(G#'#(*#!2$(#'%$A*.''-#'#&%$*7!!%V4%;&9%>M#&%'*7!!%C4%;&9*%>M#&%(*7!!%C4%;&9*%>M#&%,*7!!%C4%;&9*%>M#&%1*7!!%C4%;&9*%>M#&%5*7!!%C4%;&9*%>M#&%3*7!!%C4%;&9*%>M#&%:*7!!%C4%;&9*%>M#&%>*7!!%C4%;&9*%>M#&%)*7!!%C4%;&9*8$!#&%+*.&#'%(*.'#(%&4/(+!),#')8$3)\x9a$&'G$-$-#$#'^(-#$#'4%'S+&6$)#'#$#$%\x98\xa5",
"J!04!)#&#'*/(7!!%W?+!#(7!&%B?+!#(7!'%~?+!#(7!$%\x83&9%V?+!#'%'O+!#(%'4/(f!!%\xd0j!L#(%$*7!!%~LE+!$-#'%(*/(#$^+!'-#&#(*7!!%C4%;&9%:S+&#$#(%&*/(?+!)#$.()#(%&*/,.'$-#$#,m+!'-#&#'*7!!%C4%;&9%:S+&#$#'%&*/'?+!)#$.')#$#(m+!#&#(*7!!%fD#'#,S9.1)#!#'8$(#!#18$!)X$&>G#&2$6.(#&2$3.3#&2$!.1#&2$(.:$-'-#1/,#:D+&#&#",
",%2*/18$!%!.$#,%}*7!!/'%!#'%uO/>I.5$-#(2$!/)F+!#(2$(/'F+!#'%54%'O(-%\x04&.$6&)%$.$$-$-#'%>4K($&&!&)%(%!#'#)*%&47!!%CDI.$6&)%!.$)%!%3#(7!]%&9I%!#5%3mI#$E%!%C#(7!0IE.$$-#5%>?+!#,%\x92*7!!+!#$%J!E#$#,%]*%&#>If!!%\xd0\xd1!DI.$)#$#37!!9+!)#!#1%24/&H!#B!##!#&H!ZB!Z#!#&H!0B!0#!#&H!3B!3#!#&H!!B!!Q)#!%$@!!)\xd0",
"$&3G#&#$%'A*.>#!2$3.''-#&2$!.3$-$-#&2$(/$#!2$!#'4S(-#!#'#$%$%$0\xac&#!2$3.'6&)#$F+&)#$%'9.,#!2$(.:%!.(#$%&4%'^(-#$%\x859.1#:#'%&A*.$'-#$#(#3*/57!!<&!#$%$*#5%&*7!!<&!#$%(*#5%$*7!!<&!#$%1*#5%'*7!!<&!#$%3*.$#1#(%(*/(?+!)#'#(*.'#,F+&)#'#,*#(#3*.$#:#'%&A*.''-#'#$7!!<&!#$%&*.$#'%$*.'#,%&4/,+!).')#!#'8$3#&",
"%3*/&#>?+!))\xb9$&,G$-#!2$6/$#&S(-#!2$3#&%(A*/,7!6.1#!2$!.'#,2$(/$.&$-#$#!2$(/!^+!'-#&#'*7!!%#?+&#!#&%&*/&?+!)#!.&)$-#1+!#$#,2$!/$4%(^+!#!#$m+$#$#'*7!!%C4%;&9%>^+!%!.$#!#&S(-#&#'*7!!.$)#$%ZA%Zp%!\xa0(-#$%\x8a!4%;&9%\x08S+&)%!.$#!#&%&*/&S(-#&#'*7!!.$)#$%ZA%Zp%!\x14#$%\x8a!4%;&9%lOE.()#(Q)#&#$%\x82\x80",
"J!0\x05&!)#$#!%\x91\x80J!0\x05&!)\xaf$&&Gg!%#4/(R!$-$-$-#!#$m(-#&#$S+&#!#&m+$#(#!8$3#(#&8$6#(#(%6*\x80U====\\KnB'Z#(#(%3*\x80U====\\KnB'0%\x17\x04J!#(%0*#'0\x90&!)#(#!8$3#(#$8$6#(#(%6*\x80U====\\KnB'Z#(#(%3*\x80U====\\KnB'0%\xef\x04J!#(%0*#'0\x90&!)#(#&8$3#(#$8$6#(#(%6*\x80U====\\KnB'Z6&)#(#&8$3#(#$",
"8$6#(#(%6*\x80U====\\KnB'Z)#(#(%3*\x80U====\\KnB'0%\x02\x0dJ!#(%0*#'0\x90&!)\xc6$&$Gg!%\\!4/'R!#'%6*#&%{*0\x97#'U=====&B${#'#&2$\x148$C#'#&H$-B$2#'%!8$\x86#'%\x20\xc9J!H$!B$-#'%\x07\xc9J!H$!B$\x14#&2$!/$(-#&2$(#$0\x09&)#&2$6/$(-#&2$0#$%(A0\x09&)#&2$Z/$(-#&2$t#$%2M0\x09&)#&2$R/$(-#&2$2#$%+M0\x09&)#&2",
"$\x8c/$(-#&2$\"#$%$A0\x09&)#&2$\x8d/$(-#&2$\x0e#$%$A0\x09&)#!%\x1e!*0\x93&#!%\x04===x8$\x8d#!%\xa6!*#'%6*%\xa9!0\x18l#!%!8$\xa9&#!U====J!B$\xad&#!%t@!\x1c&#!U(B$\x02&#!U!B$\x8e&#!U====J!B$i&#'%\\!*R!)\xc5$$,G&\x0cg!%#4/$R!$G$-#&7!!%&D(-#&%&*0S+&)#!2$3.'%]6&)#$#&H!1B!u#$#&H!&B'0#&%&*.,#!2$3/'%KM.(#!2",
"$(.&$-'-#(F+&#&H!&#&%1*.1#(%K4.(#&%K*.&#$H'0\x1d#1H!!#$H!u\x1dnU!\xa3+!)%]6&)#$#,H!!B'!#$#,H!,B!,#!7!0)/&%;&9/(%]?/,#!2$!#'4S(-#!#'#,%&%K0\xac&#!2$3.')#!#(%]?(G#!2$(#'%KM*/(#&@!!#(#$H'!B!&#(#$H!,B!1#'%&*,#')8$3#$%#*R!)\xc4$&(Gg!%#4/1R!$-#&F(-%\xa8\xa1v!.&%I.!6&)#&2$!(-%\xc2\xa1v!.&%\xdb!.!6&)#&%G8$!",
"#&%34/3#32$!%&*/58$!#5(-#1#38$t#1#&8$Z#1#&%(*/58$_#1%3*#5#$#'#(#,0N#12$6.5#12$3.:#,(-#(#,0\x09&)#'(-#$#'0\x09&)#&#&2$!%&*8$!#3#32$!%&4/&8$!#&F(-#1%t*0\x9e&)#!#:%&9/&8$3#!#5%!#&I8$(#!%!#5#&I8$!#1%#*R!Q)!)#,(-#(#,0\x09&)#'(-#$#'0\x09&)#&#!0|$!)\xa9$&$Gg!%\\!4/(R!#(%6*#&%{*0\x97#(U=====&B${#(#&2$\x148$",
"C#(#&H$-B$2#(%!8$\x86#(%\x20\xc9J!H$!B$-#(%\x07\xc9J!H$!B$\x14#&2$!/'(-#&2$(#'0\x09&)#&2$6/'(-#&2$0#'%(A0\x09&)#&2$Z/'(-#&2$t#'%2M0\x09&)#&2$R/'(-#&2$2#'%+M0\x09&)#&2$\x8c/'(-#&2$\"#'%$A0\x09&)#&2$\x8d/'(-#&2$\x0e#'%$A0\x09&)#!%\x1e!*/&0\x93&#&#(%6*%\xa9!0\x18l#!#$8$\x05&#!U!B$J&#!U====J!B$\x1c&#!%t",
"@!\x96&#!U(B$\x1a&#!U!B$\x8b&#!U====J!B$\xb9&#(%\\!*R!)\x9a$&,G$-$-$-#$#$%'*%\x859/(D(-#'%34.3%!.(6&)#'#(#$4/(#'#(OI.(#'(-#&%;&9.1%&.5'-#$#,*7!!#1D+(#(#,%&*/,?+!))#(#'%34/3S+&)#&%;&9%\x04\x0dn3M.,'-%=\x0dn3#$#(*/52$!#,L/14#1E%=\x0dn3#5%(*2$!#,L/14#1E9%=\x04\x0dnx9%=\x04\x0dnx?+&#(%3*/(#3m+!))#'#(?(-",
"#&%;&9.,%&.5'-#,#$#(*7!!D(-#(.,6')#'#(%&*/(?+!))%!.5)#!#,8$(#!#58$!)\xd1&&3G#!%&*.(#!7!!/,%(D(-#(7!!Q)#!7!5.1#!7!1.5$-#!7!(/&%CD#!7!,/3%CD9F(-#!7!:.$#!7!3.'6&)#!7!:.$#!7!3.'#5%C?+!#1%C?+!#'%C?+!#$%C?+!%eQ)$-#&#3?+!#&#5?+!#&#1?+!#&#'?+!#&#$?+!#!7!>#&?+!#!7!)#&?+!#!7!6#&?+!%eQ)#(0SF(-%uQ)#,#,%!?4%k*)\x80",
"$$:G&\x0cg!%#4/'R!#$%\xc4|1O(-$-#$F+!#&2$\xba&%$*.(#!2$\x84#!2$M/1%'A*.5#!2$\x14.)'-#$%&4.&%$.3#(%$*/>.:$-$-$-#(f&!/,%\x83;'4K$$!&)#&%(O+'#$%,4.&#(%>*.:#(H&$.6%&.36&)#&#,O+$#,\x80.6#&#,4.&#>#,%&A*.:%!.3)#'#6B'3#'#>8$(#'#38$!#1#)O(-#'%0*#'0I#5#'\xb4'Z\x84!!!!!!\x07\xa7#'2$0IW'!)#!#1%&*/18$M#5%3*.5#:.",
"(#&/$+!))#'%#*R!Q)%!#$%i|1%\xb9\x96J!04!)\xeb$&,Gg!%-*/(R!#(#&8$Z#(#'8$t#(#$H'!B'3#(#$H'3B'0#(%R*#&#(%3*0\x9d#(2$2.,$-#(2$z/1%+M%\x96\xf9$#1%\x99lO/3I/&F+!#(#,8$V#(U&B$C#(%+8$\x86#'#(%C*%$0P#&%+D+!#&%+4.5#,%+*.$%G.&'-#(%$%!#&I8${#(%\xa9\xe5J!%&#&I8$C#(%+8$\x86#(#$8$V#'#(%C*%$0P#&%&4.&#$%+*.$#5%+4/5+",
"!))#!#3(G%!,#!#1%nl48$(%&)@!!#(2$R/!(-#,#!%+M0\x09&)#(%-4R!)\xeb$&,Gg!%-*/(R!#(#&8$Z#(#'8$t#(#$H'!B'3#(#$H'3B'0#(%R*#&#(%3*0\x0c#(2$2.,$-#(2$z/1%+M%\x96\xf9$#1%\x99lO/3I/&F+!#(#,8$V#(U&B$C#(%+8$\x86#'#(%C*%$0P#&%+D+!#&%+4.5#,%+*.$%G.&'-#(%$%!#&I8${#(%\xa9\xe5J!%&#&I8$C#(%+8$\x86#(#$8$V#'#(%C*%$0P#&%",
"&4.&#$%+*.$#5%+4/5+!))#!#3(G%!,#!#1%nl48$(%&)@!!#(2$R/!(-#,#!%+M0\x09&)#(%-4R!)\x13$&5Gg!%04/'R!%>.$#!2$!/(.!#(%\x205^(-'-#'%1*#$*/,%(4#!/1#!%cX!Y/!%cX!M4/5%;;'9%\x16!Y/3%&Af!\xad\xcb%<!!#,%$4#5#3%\x16!M4%;;'9%&Af!\xad\xcb%<!!#$%(4.$#1%;\x1a\xd1(S+!))#!%:S(-#$%$4/$#'%1**#!#!%;;'9%\x16!Y/!%\x16!M4%;;",
"'9%&Af!\xad\xcb%<!!)%!#(#!IF(-#$%&4/$#'%1**#!%&A7!\xda\xcb%@!!)#&#'%1*#$*%>#$40H#'%0*R!)\xc9$$(G&\x0cg!%C4/$R!#&2$!%====xD(-#&2$6#$%!8$z#$U====0B$R2$!/'2$!.($-#'2$(/'%&9(-$-#'%&h/'F+!#$%R*%!#'0\xb1&#$2$z.,#'F+!#$2$2#,*#(#'0\x89$)#$#'#,*8$z6&)#$%R*%\x06\x9ev!#(#'0Vl)#$#$2$z/'8$##$#$H$R/1B'Z#&#'8$3#&#",
"1B$!)#&2$3.'#&%!8$3#&H$!.1#&U====0B$!#$#'8$0#$#1B'3%6%(0\x06&/&F(-%(%60\x93$!)#&#$2$08$3#&#$H'3B$!#!%\x82\xb3v!8$(#!#&8$!#$%C*R!)\x9c&&'G$-$-#!7!3/&F+!#!7!:/$F+!#&%(?+!#$%(?+!#!7!//&%!#&%uO/&I/$%3O+&#!%K*%&#&I/!7!5/&%\x1e!D+!#!7!!%C4%;&9%>M#!7!&%C4%;&9*%>M#!7!$%C4%;&9*%>M#!7!'%C4%;&9*/$%\x205O+!#!7!",
"(%C4%;&9%>M#!7!,%C4%;&9*%>M#!7!1%C4%;&9*%>M#&%C4%;&9*/!%\x960^+!#!#$4%\x94&O.')#'Q)%5#$%\x8b\xbdJ!0\x05&!)\xaa$&1G#!2$3/(.$$G%&#&%=&O+!l%$#&%=0O+!l%'%(#&%==(OI)/1#!2$!#(4S(G#!#(#10\xb1&#!2$3,#$)#!2$(*.$$-#&%=&^(-#&%\xa79%=GE.,#&%1h.'#&%=0O(-#$#,@!&#$#'%J&E@!!6$)#&%6h.5#'%\xa79%=GE.'#&%;;'m(-#$#,@!$#",
"$#'@!&#$#5%j&E@!!6$)#$#,@!'#$#'@!$#$#5%\xa79%=GE@!&#$#&%kh%aE@!!6&)#$#&@!!)#!#(#1*8$3%!)\xbd$&(Gg!%\\!4/$R!#$%Z*#!0\x13&%&.'$-$-$-#$7!Z%&D(-#$#$H!lB!Q#$#$7!/@!\x0f#$#$7!\x08@!K#!0S/(F+$#(7!1/'%>^+'%:#'4/,#(7!5/(^+&%\xc6\xb2v!%d%\x8b\x09J!0\x90&!)%!.'6&)#$%&8$\x8c#$%&8$\x84#$%j\x02J!8$-#$%&8${#$%j\x02",
"J!8$C#$%&8$R#$%j\x02J!8$##$#$%\x0f*8$\x14#$#(8$z#$#,#(48$\x86#$#!%'*/!8$Z#$#'8$t#$#!#'*/!8$2#$#!#(*8$V#&#$%Z*%50P%\x19.')#$%\\!*R!#'Q)%\xc6\xb2v!%d%\x98\x09J!0\x90&!)\x1a$&$Gg!%C4/'R!#'%#*/(#&#$0K$-$-#'7!#%,D+!#'#'H!\x92B&e#'#'H!#B'0$-#&7!b(-#(#&#$#'%0*0f6&)#'#'H&eB&\x92#'#'H'0B'#)#'#'H&/B'!#'#'2&\xe1",
"8$3#'7!..$$-$-$-$-#'7!#%(4K$!(&)#$%)4%,O+&#$%]D+&6')#&2$#%&S+$%+%&0\x06&/&F+&#&#$@!!#&#'H'!B!&#&#'2$38!:#!%&8$3#!#&8$(#!%&8$!6')#!%!8$3#!U====0B$!6$)%&%+0\x93$!)#!#&2$t#&2$#0\x0f)#'%C*R!)\xde&$,G$\x0c#&%&h#&*/'(-'-$-$G#&#'%&4/'S(-#!H'!.5#!#!#'%'A*/$H'!B'!#$#5B'!%!6&)#'#&4)/,%&A/(%&E/$#&#'#&#'OI/1^+!",
"'-#(%$*/(#1O(-#$#!#$%'A*H'!#!#(%'A*H'!\x00*.$)#!#,%'A*/,H'!/5#!#$%'A*/(H'!/3\x10+&#(#5\xbf$!#,#3\xbf$!#,#3U#s\xbf$(#(#5U#s\xbf$(#$/,%&A/(%&E/$#1O+!))#'+!)))\x0a$&,Gg!%#4/(%!8$Z#(U!B'0#(U!B'3#&#$*.5'-#'%dS.1$-$-'-#&/$#5D+$#1+$#$7!!/,%C4%;&9%>O+&#$%&*.&#,%#E%\x06!?+!)%\x1e!.,)#(%3*#'*#,@!!#$%&*.&#'%&E",
".1$-'-#5#&/$D(-#1.'6')#$7!!/,%C4%;&9%>O+&#$%&*.&#,%#E%\x06!?+!)%\x1e!.,)#(%3*#1*#,@!!#$%&*.&#'%$*.'6&))#!#(2$Z8!0#!#(H'0B!3#!#(H'3B!!#!#'@!_)\x1d$&,Gg!%04/(R!#&2$6#&2$(*.'#$%$?(-#&2$_#'*.')$-#'%!\x14+!%&.,#'(-%&.1#'%&0\x06&/,F+&)#&#$%'A*.1%!.$#(%!8$6#(#,8$3#(#'8$('-#&2$!.5$-$-#&%(*2$!/'#(2$(#$4S(-#(",
"%(*#$#'%&%&0\xac&#(2$3.,#(2$6.$6&)#'F+&)#$#,*#5#'0\x18l)#(#$#'*/$8$6#&%3*/&#1?+!)#!#(2$68$3#!#(H$(B$!#(%0*R!Q)#1#'0\x9c&!)\xb1$&(Gg!%04/,R!#,%(*#&#$0:%,#,2$6/(#(%,^I.&#,2$3.'$-$-#(F(-%&.$6&)#&%+M/1%&0\x06&/$F+&#$#'H!1B!,#$#'H!&B!!$-#(%&D+!#$#'H!_B!k#$#'H!QB!+#(%$D+!#$#'H!/B!\x18#$#'H!\x9fB!l#(%'D+!#",
"$#'H!CB!z#$#'H!\xb4B!\xb8#(%(D+!#$#'H!\xbfB!W#$#'H!WB!{)#&.1)#!#18$3#!#$8$(#!#&8$!#,2$(/!(-#'#!%KM0\x09&)#,%0*R!Q)%&#10\x9c&!)\xb3$&5Gg!%04/3R!#&2$t.1$-#&2$#/:(-#:%6M.>%'.5#$%;&9.)#1.,'-$-#,7!!#)?+!#,%3*2$!#(?+!#,%(*2$!#'?+!%'.$6')#,%6*.,#5%&*.5#>%64/>+!))#&2$Z#:D(-g!%04/,R!#,%(*#&%Z*/1%(#12$!%&A/5#",
"5%(mI/5%(%60\x89&#,2$(%&D(-#,2$3#,2$60\x9c&!)#,2$3.>#1#58$!#1#>8$(#,%0*R!#&2$t.1)#&#:%&*8$##1#:%6M*/,#(8$3#,#'8$(#,#$@!!#3%!<&6#3#'8$(#3#'#(*8$3#&2$_.'#&%6*#3%(*0\x10#&2$_#'4.5)#!#58$(#!#$@!!#3%0*R!)\xae$&'Gg!%04/(R!$-$-$-#&7!//'%+?+!#&7!K%W?+!#&7!Q%B?+!#&7!0%\x83&9%V?+!%'.,$-#&7!gK(!''$')#&2$(%K?+$",
"#(%~#&2$!%K0a6$)%'.,$-#&7!gK(!$$&$)#&2$(/$%&#'%&*#'%u^I%;&9?+&#&2$!.'$-#$%5m(-#'.&#$.1'-#&7!!%~D+$#&%&*.&#1%&4/1+!)6')#(%3*%~#'#$0a#(2$3%&?+$)#$#'*%&47!!%\x06!D+&)%$.,)#!#,@!!#(%0*R!)\x06&&(G$-$-$-$-$-$-$-#$7!//,%:4%;&9%1S+!#$0%+!$-#$7!3/1F+!#$7!:/5F+!#$7!>/3F+!#$7!)+!#3%(?+!#$7!K%C?+!#1%\x83&9%$?+!",
"#$#,*%+*7!!%C4%;&9%:S+!#5%'4%;&9%$O+&)#'%;&9K'$$&')#'%;&9K$'($)#(%;&9+&)#!%!@!K6')#!%$@!!Q)#!%&@!K6&)#!%$@!K#!#&@!&#!%&@!!Q)#!#&@!&#!%&@!!)\xb9$&$Gg!%#4/$R!%&#&%K*/(#&7!//,%u^I.'$-$-$-$-$-$-#,%+4K1$&'''!')#$%k*#(%+0\x92#$7!k+&6$)#(7!!%C?+&#&%Q*.')#'7!!%W?+!#'7!&%B?+!#'7!$%\x83&9%V?+!#'2!!%\xec\xb7\x16",
"\x04'D+&#$%k*#'%+0\x92%&.&%!.'#$7!k(-#$#$H!_B'!#$#$2!t8$3#$7!d.'%!.&)#!#'@!&#!#&@!!#!#$H'!B!$#!#$2$38!>#!%!@!K6$)#!%'@!!6&)#!%$@!K#!%\x043<!!)#$%#*R!)\xe6&$$G&\x0c#!#&f!!%\xec\xb7!L#&%$*7!!%VLE(G%!,#!#&H!'/(B!&g!%04/$#&7!)/'@!3#$#&7!'%C4%;&9#&7!(%C4%;&9%&A*#&7!,%C4%;&9%'M*#&7!1%C4%;&9%$A*#&7!5%C4%;&",
"9%,M*#&7!3%C4%;&9%1M*#&7!:%C4%;&9%5M*#&7!>%C4%;&9%'A*#'%C4%;&9%:M*%;;'9%)a7!=\x04-@!:#!#$f&3<!:#$#(B'!%&)@!!)\x9a$&,G#&%'A.$$-$-#&%;;;;&S+!#$%\x06;;;5S+!$G#$F(-%3.(%!6&)%3.'#$%30\x06&/(F+&#&).,#&%;;;;!S+&$-#&F(-%3.'6&)%3.1#$%30\x06&/'F+$)#!%t@!`#!%!8$w#!U====J!B$\x8d#!U(B$\"#!U!B$\x14#!#'8$\x84#!#&8",
"$-#!%!8$\x86#!#(8$V#!#,8${#!%!<&C#!U&B$2#!U!B$##!U====0B$Z#!U(B$0#!U!B$3#!U====0B$!#!%!@!a#!U!B$qQ)#'#$0\x9c&!)#1#$0\x9c&!)c$&(Gg!%\\!4/$R!$-$-#!0S/'(G#'7!1/(%>^+&%:#(4/,#'7!5/'O+$#$%&8$\x8c#$%&8$\x84#$%j\x02J!8$-#$%&8${#$%j\x02J!8$C#$%&8$R#$%j\x02J!8$##$%&8$_#$%j\x02J!8$0#$%'8$6#$#!8$3#$#!%6*8$\x14",
"#$#'8$z#$#,#'48$\x86#$#!%'*/!8$Z#$#(8$t#$#!#(*/!8$2#$#!#'*8$V#&#$%3*%:0P%\x19,%&)#$%\\!*R!Q)%\xc6\xb2v!%d%\x98\x09J!0\x90&!)%\xc6\xb2v!%d%\x8b\x09J!0\x90&!)\xd1&&'G$-$-$-#!%(4/,2$!/(%x9/1%(%3#(%'9/(I#&*^(-#(%!#&%\xb8*/(#1OI+&$-#$%:^(-#$#'0\xcd/$+&%!Q)#!#'0\xe1Q)#'#&#&#'SI/'(-#$#!#'0\x89$)#,2$!/'%x9/",
",#&%(%3#'%'9/&I*O+$#&%!#(#,OI+'#!0\xc3#$Q)%\x06\x9bv!%\x8e\x9ev!0;&!)%\x1c\x9ev!%\x20\x9ev!0;&!)%\x06\x9bv!%\x8e\x9ev!0;&!)%\x1c\x9ev!%\x20\x9ev!0;&!)\x90&&'G$-%\x92%!#&%J\xc0(^I/$#$%d*/$#$%$A2$c\x87-#&SI/$#$%:*/$#$%$A2$c\x87-#&SI/$#$%,*/$#$%$A2$c\x87-#&SI/$#$%$*/$#$%$A2$c\x87-#&SI/$#$%&*/$#$%$A2$c\x87",
"-#&SI/$#$%&*/$#$%$A2$c\x87-#&SI/$#$%$A2$c\x87-#&m*/(F+!#&#(%$A%\x0a\x87J!*2$!4/&%:S+!#&%CE.$%&.')#!#$@!&#!#'@!!)\xff&&(G$-$-$-$-#&7!/%>?+'#&0%/(F(-#&7!3/,F+(#&7!:/1F+(#&7!>/5F+(#&7!)+(#5%(?+(#&7!K%C?+(#,%\x83&9%$?+(#&7!\x0f%C4%;&9%:S+(#1%'4%;&9%&S+()#$%;&9K3$!&&&&&'&)#'%;&9/&%'S+!#&%$D+!6$)#!%$@!!Q)",
"$-#(+!6&)#!%&@!K#!%\x04k<!!Q)#!%'@!!)\xc2&&(Gg!%-*/$R!$-$-#!0S/'(G#'7!1/(%>^+&%:#(4/,#'7!5/'O+$#$%&8$\x86#$%&8$z#$%\x96\xa5J!8$2#$%&8$_#$%\xfc\xe5J!8$0#$%'8$6#$%'8$(#$%c\xa5J!8$!#$#!8$3#$#!%6*8$V#$#'8$R#$#,#'48${#$#!%'*/!8$Z#$#(8$t#$#!#(*/!8$##$#!#'*8$C#&#$%30P%\x19,%&)#$%-4R!Q)%\xc6\xb2v!%d%\x98\x09",
"J!0\x90&!)%\xc6\xb2v!%d%\x8b\x09J!0\x90&!)X&&(G#!2$!/&(-#!2$(#&%'A0\x09&)#!2$6/&(-#!2$0#&%$A0\x09&)#!2$t/&(-#!2$##&%'A0\x09&)#!2$z.&#!2$C/'(-#&.$'-#$2$!/((-#$%(*2$!#(%(A0\x09&)#$%Z*.$#'%&4/'+!))#!2$2/$(-#&#$%ZM0\x09&)$-#!2$V/&F+!#&%'A/$#&*%]*/&F+!#!2${#$4%34#&0\x09&))\x91&&'Gg!%04/$R!#&%\xc4|1O(-$-$",
"-$-$-#!2$\x8d/(%\x0d===x?(-#!2$\xba&%$*.'%$#(%====xL#(%!\xa0I%&4K$$'&)%\x1a\x96J!%\xe1%\x1e\x96J!0\xd1&!)#$#!%\xa6!*8$(#!#'#&#$%(*%\x20\x96J!0z6$)#$#!%\xa6!*8$3#$#!%i&*8$(#!#'#&#$%(*%\x91\x96J!0z6&)#$#!%\x1e!*8$6#$#!%\xa9&*8$3#$#!%\xb9&*8$(#!#'#&#$%(*%c\xc9J!0z)#$%0*R!Q)%!#&%i|1%\x8b\xc9J!04!)\xa9&&",
"'G$-$-#&7!/%>?+!#&7!K%W?+!#&7!Q%B?+!#&7!0%\x83&9%V?+!#&7!3/(%'?+!#(F+!#&7!:/(F+!#&7!>F+!#(%$S+!#&2$!.,$-#&2$(/(%&m(-#(+&6')#(#,*%$47!!/1%\x06!D+!#1%C4%;&9%:S+&)#(#,*%&47!!%\x06!?+&)#!%'@!!Q)#!%&#&#$#'0\x04&)\xb2&$(G&\x0cg!%#4/'R!#&2$!%====xD(-#&2$6#'%!8$t#'U====0B$_2$!/$2$!.,$-#$2$(/$%&9(-$-#$%&h/$F",
"+!#'%_*%!#$0\xb1&#'2$t.(#$F+!#'2$Z#(*#,#$0\x89$)#'#$#(*8$t6&)#'%_*%\x06\x9ev!#,#$0Vl)#'#'2$t/$8$0#'#'H$_/1B'3#&#$8$3#&#1B$!)#!%\x82\xb3v!8$(#!#&8$!#'%#*R!)\xbe&&'Gg!%#4/,R!$-$-$-$-#$#'S(-#&#'*7!!%C4%;&9%>O+&)#!%!8$!6&)#,%6*/5#&#$#'%!#(0Z#,#5%!0]#,2$!%&D(-#,2$Z/&F+$#,2$(%&4/$#&^+'#,2$_/&#$%(A*2$(.$%&",
".1#&2$!.')#!#$8$3#!#'8$(#!#18$!)#,%#*R!Q)%!%!%\xba\x1aJ!0\x05&!)#$#&%\xa6\x1aJ!0\x05&!)\xc6&&&G$-#!2$!/&%\x0d===xD+!$G$-$-%$#&%====xL#&%!\xa0IK$'&!)#!0\x87&#!2$\x84/&(-#!2$\x14#&%$A0\x09&)#!2$\"/&(-#!2$\x00#&%$A0\x09&)#!2$w/&F+$%\x16!6&)#!%(*0\x87&#!2$\x14/&(-#!2$\x8c#&%$A0\x09&)#!2$\x00/&(-#!2$\x8d",
"#&%$A0\x09&)#!2$`/&F+&%\x20!)#!*2$!#&%(A0\x09&))\x8a$&'Gg!%C4/,R!%\x20oX!%\x20oX!2$!/1%&*8$!$-$-$-$-$-$G%!#1%!\x14+!l%&%\x16oX!7!!+!l%\x16oX!%&@!!%joX!%joX!2$!%&*8$!%$)%;&9K'&(!()%\xbcoX!2$!/1%!\x14+!#1#1%&*/5\xa2+&%\xbcoX!#58$!#,%\xbcoX!8$t#,%\x1eoX!8$Z%\x1eoX!2$!(-#,%0*#!#&2$_]!!#,#(@!7#,#'@!z#,#$",
"8$2#,#,H'0B$#%\x1eoX!2$!#,%#*%\xa6oX!2$!2$_]!!)#,%Z*2$(/!#!2$!/!%&48$!#!%!\x8c(-%\x09\x9bv!%\xe3!%\x20\x9bv!0\x90&!)%\x16oX!%!@!!#'+$)!)%c\xb3v!%t%\x1a\xb3v!0\xd1&!)!)#,%3*#!#&2$Z]!!!)'!!)\xbd&&&Gg!%04/,R!$-#&(-#,%(*#&#'#(#$2$0]&!$-#,2$(/$#,2$6/&m(-#,2$3.'6&)#$%$A.$#,2$3.(#&F(-%(.'#(#$0\x09&6&)#(#$%",
"(#&%$A/$0\x99&/'F+$)#!#&8$(#!#'8$!#,%0*R!Q)#'%n3^(-#'0!)%J\x16v!%\x110|$!)%(#$0\x9c&!)\x99&&&Gg!%04/'R!#$#&#$*/&S(-%!%!0\x9c&!)#'%(*#!2$!/$#!2$(%3#&#$%&A/$#&#$SI/&#&%3mI/&0\x94&#'2$(%&D(-#'2$3#'2$60\x9c&!)#'2$3.$#!#&8$!#!#$8$(#'%0*R!)\xb1&$(G$\x0c#&(-#&%&?(-#!#&%'A*.(#!%3/'*.$'-#$H'!/1#$%34H'!/5\x00",
"(-#'.&$G'-#!#&*/,#5B'!#!#&%3D+&l#&%34.&#1#,%04H'!/5\x00+!)#!#&*)#1B'!)#'%3*.'#$%3*/$#(?+!))Q)!)\x95&$$G&\x0c%&.1%(.,$-#(\x80#$\x80\x0c/5U#sU!\xa3(-%!.$6&)#5\x95/$%====x#'4S(-%!.$6&)$-$-$G#&2$!/,(-#&2$(#(#,M#'#$0\x99&6&)#$F(-#'.,6$)#$#'0\x06&)/,+!#!#'8$(6&)#!#,8$(%!.1)%3.,)#!#,*#$8$!#!#18$!)\xa5&&'Gg",
"!%#4/$R!#$#&8$0#$#!H!,B!,#$#!H!!B'!$-$-#$0S/!(G#!7!1/'%>^+&%:#'4/(#!7!5/!O+$#$#(#!48$t#$#$%'E#'*#!*8$Z#&#$%Z*%&0P%\x19,%&)#$%#*R!Q)%\xc6\xb2v!%d%\x98\x09J!0\x90&!)%\xc6\xb2v!%d%\x8b\x09J!0\x90&!)\x85&$G%&.,%(.($-#'%;;;;5S(-%!.'6&)$-$-$G#&(-#$#&%&#'0\x99&6&)#'F(-%&.(6$)#'%&0\x06&)/(+!#!%&8$(6&)#!#(8$",
"(%!.,)%3.()#!#(*#'8$!#!#,8$!)\xa5&&'Gg!%04/$R!#!F(-%\xa8\xa1v!%I0|$!)#!2$!(-%\xc2\xa1v!%\xdb!0|$!)#!%G8$!#!%34/'#'2$!%&*/(8$!#((-#$#'8$6#$#!8$3#$#!%(*/(8$(#(#&0\xb5&#!#!2$!%&*8$!#'#'2$!%&4/!8$!#!F(-#$%6*0\x9e&)#$%0*R!Q)!)\xaf&&'Gg!%04/$R!#!0S/!(G$-#!f&(/!%\x9a$m(-#!%'A/!2$\x96\xe8%.'#!2$\x1c\xe8%/!%",
"&0\x06&/(+&%&#!0\x9c&!)#!%\xc0$%\xc8\x09J!0\x05&!)#(#'#!0\x18.'#$%!<&6#$#!#'*8$3#$#'8$(#&#$%(*0\x10#'#!0\x09&%\x19,%&)#$%0*R!)\x80&&'G$-$-#!2$6/$#&S(-#!2$(.(#!2$3#&%(A*/'2$(/$#'2$!/'O+&#$#(S+&$-#$#'4%1m+!$-#!2$!#'*/$7!!%C4K>&((((((((!()#$7!&%B?+'#$7!$%\x83&9%V?+')%!Q)#&#$%\xb9\x80J!0\x05&!)#'#$#(%\x1a",
"\x80J!04!)#!#&%&*0*)\xbe&&&G%\xb9\x07v!7!!.!%\xb9\x07v!%&@!!$-#!%&?(-%\xa6&%(0\x06&/!F+&#!%\xb9\x07v!8$\x1e&#!%\x0d===x8$`#!%!<&w#!U&B$\x8d#!U!B$\"#!U====0B$\x14#!U(B$-#!U!B$V#!U====0B$C#!U(B$2#!U!B$##!U====#B$Z#!U(B$0#!U!B$3#!U\x04===0B$!#!%3*Q)%\xf6\xe5J!%\xaa&%\x0a\x96J!0\x90&!)%(%\xa6&0\x93$!)\xae",
"&&&G$-$-$-#$%;&9%&4K(!&$$&)#'%;&9/$%'S+!#$%$D.(6&)%&.()$-#&7!g%$D+!#&0\x19#(9+!#!%'@!!Q)#!%\x04(<!!#!#&7!K%W?#&7!Q%B?E#&7!/%u4%;&9%\xb7&OE#&7!0%\x83&9%V?E@!K)\xac&&$Gg!%#4/$R!#$#&8$0#$#!H!,B!,#$#!H!!B'!$-$-#$0S/!(G#!7!1/'%>^+&#!7!5/!%:#'4S+$#$#!8$t#$#$%'E#'*8$Z#&#$%Z*%&0P%\x19,%&)#$%#*R!Q)%\xc6\xb2v",
"!%d%\x98\x09J!0\x90&!)%\xc6\xb2v!%d%\x8b\x09J!0\x90&!)|&&&Gg!%04/,R!#$#&#$*/&S(-%!%!0\x9c&!)#,%(*#!#&#!2$!%&A/$#&#$SI/&%3%(#(%&DI/$#&#$SI/&#'#(0\x89&#,2$(%&D(-#,2$3#,2$60\x9c&!)#,2$3.$#!#&8$!#!#$8$(#,%0*R!)\x9a&&$Gg!%#4/$R!#$#&8$0#$#!H!,B!,#$#!H!!B'!$-$-#$0S/!(G#!7!1/'%>^+&#!7!5%:#'4S+$#$#'8$t#$#$%'",
"E8$Z#&#$%Z*%&0P%\x19,%&)#$%#*R!Q)%\xc6\xb2v!%d%\x98\x09J!0\x90&!)%\xc6\xb2v!%d%\x8b\x09J!0\x90&!)\x1a&&$Gg!%#4/,R!#&2$(.1#&2$!.&#,#$8$0#,#(8$_#,#'H'!B'!#,#'H'3B'3#&#$#,05#,%Z*#&#10\x12%!.&$-$-$-$-#,7!Z%&4K'&$'!)#!#,2$t8$(%1.&6$)#!%!@!&%,.&6&)#!#,7!\x087!\x02\x90%@!&%(.&)#!#&@!!#,%#*R!)'!!)\x0d&$$G'\x0c",
"#'%3^(-#!#!#'%'h/'%,A/(*#!#'%VM/,*#'0\xd4&.!#&#&#(*#&#,*#'0\xd4&.&#$#$#(*#$#,*#'0\xd4&.$)#!#$#&#!H'!/1#&H'!/5\x00/!#5#$H'!/3\x00LI#!#1#3\x00LI)\xaa&&&Gg!%04/,R!#&F(-#(%n3^(-#(0!)#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#!#,2$3/$%$D/&8$3#!#,2$6/'%!#&I8$(#!%!#'%=3#$%&9I#&I8$!#,%0*R!)\xe2&&$G%",
"n\\v!.$%$.'$-$-$-$-$-$-%,#&09%;&9/&%k4#&%]mI%;&9%&4K,!&$'(,)%\x99\\v!.$%5.'6()%|\\v!.$%K.'6')%\xaf\\v!.$%).'6$)%\xa5\\v!.$%).'6&)#&%$A/&2$\x20\xd1%.$#&2$i\xd1%.')#!#'8$3#!#$8$(#!%$@!!)\x0d&&&Gg!%04/,R!#&F(-#(%n3^(-#(0!)#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#,2$6.&#!#,2$3/$8$3#!#&%!#$%&9/",
"$I8$(#!%!#&#$I8$!#,%0*R!)\xe0&&'Gg!%04/&R!#!2$!/$2$(/'%&9(-#$2$!.$#&#'%&h8$(#&#$8$!#&%\x91\xb3v!#!2$(#!2$3/!7!3#!7!:0c&!)#&%====x8$!#&#!8$6#&%\x17\x20v!#!2$(#!2$3/!7!3#!7!:0c&!)[&&G#$%&9(-$-$-#$%&h/$#!2$!#!2$3/'4S(-#!#'#$0\xb1&#!2$3.'6&)#$F+&)#$F+!#!2$(#'*#&#$0\x89$)#!#$#'*8$3%!Q)#!%\xbc\x20v!#&#$0V",
")p&&Gg!%04/,R!#&F(-#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#,2$6.&#!#,2$3/$8$3#!#&%!#$%&9/$I8$(#!%!#&#$I8$!#,%0*R!)A&&Gg!%04/,R!#&F(-#(%n3^(-#(0!)#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#,2$6.&#!#,2$3/$8$(#!#&%!#$%&9I8$!#,%0*R!)N&&G#!0\xdd&#!2${/&(-#!2$V#&%'A0\x09&)#!2$-/&(-#!2$\x84",
"#&%'A0\x09&)#!2$\x8c/&(-#!2$\"#&%$A0\x09&)#!2$\x8d/&(-#!2$\x0e#&%$A0\x09&))n&&&Gg!%04/(R!#&2$!/,#$#'05#(%3*#,#&2$(0\x12%!.&$-$-$-$-#(7!3%&4K'&$'!)#!#(2$68$(%1.&6$)#!%!@!&%,.&6&)#!#(7!:7!\x02\x90%@!&%(.&)#!#&@!!#(%0*R!)P&&Gg!%#4/$R!#$%u*#!0\x13&$G#$7!u%&D(-#$#$H!\x0fB!6#$#$7!\x18@!_#$#$7!e@!)#$%>8$(#",
"$#$%)*8$!#&#$%&0P%\x196&)%!)#$%#*R!)[&&Gg!%04/,R!#&F(-#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#!#,7!3/&8$3#!#,2$6%!#&I8$(#!%!#,7!:#&I8$!#,%0*R!)\x03&'Gg!%04/&R!#&%(*#!2$!/$#!2$(%3#$%&A/$#$%3mI/$0\x94&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)\x88&&G#!2$!/&(-#!2$(#&0\x09&)#!2",
"$6/&(-#!2$0#&%(A0\x09&)#!2$Z/&(-#!2$t#&%2M0\x09&)#!2$R/&(-#!2$2#&%+M0\x09&))\x0b&&Gg!%04/(R!#&F(-#'%n3^(-#'0!)%J\x16v!%\x110|$!)#(%3*#&#'#$2$0]$!#!#(7!3/&8$3#!#(2$6%!#&I8$(#!%!#(7!:#&I8$!#(%0*R!)M&&Gg!%=&4/$R!#$%(*#!0n&#$#&8$\x85#$%!8$x%s&%(0\x06&/!F(-%(%s&0\x93$!)#!%!8$3#!U\x04===0B$!#!%6*#$%(*%\x91",
"!0\x18l#$%=&*R!#!%3*)'!!)'!!)'!!)`&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(mI/$%(%(0\x89&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)`&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(mI/$%(%00\x89&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)`&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(mI/$%3%30\x89&#&2",
"$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)`&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(mI/$%&%20\x89&#&2$(%&D(-#&2$3#&2$60\x9c&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)\x03&&Gg!%04/,R!#&F(-#'%n3^(-#'0!)%J\x16v!%\x110|$!)#,%3*#&#'#(#$2$0]&!#,2$6.&#!#,2$3/$8$(#!#&%!#$%&9I8$!#,%0*R!)N&&Gg!%04/(R!#&F(-#'%n3^(-",
"#'0!)%J\x16v!%\x110|$!)#(%3*#&#'#$2$0]$!#(2$6.&#!#(2$3/$8$(#!#&%!#$%&9I8$!#(%0*R!)A&$G#!2$!%====x?(-#&2$!#!2$(#!2$3#&2$(2$6]1!Q)#&2$(.'#&2$!.&#!2$62$!/$2$!.!#$2$(/$%&9(-#&#!#$%&h#'2$6]1!Q)#&#'#!#$0V)\x01&$Gg!%04/$R!$-#!(-#!%34/!#!2$!%&4/'8$!#$#!8$6$-#'F(-#$%6*0\x9e&6&)#&F+$)#$%0*R!Q)0\x0a$!)%i\xa1v!",
"%\xa70|$!)\x01&$Gg!%04/$R!$-#!(-#!%34/!#!2$!%&4/'8$!#$#!8$6$-#'F(-#$%6*0\xb3&6&)#&F+$)#$%0*R!Q)0\x0a$!)%i\xa1v!%\xa70|$!)`&&Gg!%04/'R!#&F(-%J\x16v!%\x110|$!)#'%3*#&#$2$0]!!#'2$6.&#!#'2$3/$8$3#!#&%!#$%&9/$I8$(#!%!#&#$I8$!#'%0*R!)\xe4&$G$-#!%(42$!/$%x9/'%(%3#$%'9/$I#&*^(-#$%!#'#&%\xb8*SI+&#!0\xc3Q)%\x06",
"\x9bv!%\x8e\x9ev!0;&!)%\x1c\x9ev!%\x20\x9ev!0;&!)\x0b&&G%\xb4.$$-$-$-$-$-$-%,#&09%;&9/&%k4#&%]mI%;&9%&4K,!&$'(,)%\xc3.$6()%\x11.$6')%b.$6$)%z.$6&)#&7!\x02\x90%.$)#!%'@!!#!#$@!&)^!$-#&7!/%)4%;&9%(S+!#&7!K%W?+!#&7!Q%B?+!#&7!0%\x83&9%V?+!#!%!@!K#!%\x04$<!!Q)#!%'@!!)\x7f&&Gg!%C4/$R!#$#&8$Z#$#!H!,B!+#$#!",
"H!!B'3#$%+8$z#$%:8$R#$%\x8b\xd8v!8$##$#$%3*8$2#&#$%#*%$0P#$%C*R!%\x19)\x7f&&Gg!%C4/$R!#$#&8$Z#$#!H!,B!+#$#!H!!B'3#$%+8$z#$%&8$R#$%\x9a\x1ev!8$##$#$%3*8$2#&#$%#*%$0P#$%C*R!%\x19)\x00&&G$-$-#!2$!#!2$3/'4#$O(-#!#'#$0\xb1&#!2$3.'6&)#$F+&)#$F+!#!2$(#'*#&#$0\x89$)#!#$#'*8$3%!)S&&Gg!%#4/'R!#'%_*#&#$0\xb0#'",
"%1*/&#'2$Z/$#'2$t0\x92#!#&0\x0b#'2$_/!(-#$#!0\x09&)#'%#*R!)\xcd&&G#!F(-%\xa8\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc2\xa1v!%\xdb!0|$!)#!%342$!%G?(-#!7!A(G%!,#!2$M%:S)Q)!)\x00&&Gg!%#4/$R!#$#&8$6#$#!8$3#$#$%6*\x80U====\\KnB'Z#$#$%3*\x80U====\\KnB'0%\\\xaaJ!#$%0*%\x07\xd6J!0\x90&!)\xdf&&Gg!%#4/'R!#'#&8$6#'#!",
"8$3#'#'%3*\x80U====\\KnB'Z#'#'%6*\x80U====\\KnB'0%J\x04J!#'%0*#$0\x90&!)O&&G%'.($-#&7!/%>?+!$-#$%;&9%&?+!#'%;&9/$%'S+!#$%$?+&)%$%'#&0\xbfI.()#!#(@!!)\x00&&Gg!%#4/,R!#&2$!.&#,#$8$Z#,#(8$t#,#'H'!B'3#,#'H'3B'0#!#&2$!#&2$(#$#,%3*#(0\x1b#,%#*R!)'!!)\x97&'G$-#$F+!'-#!7!!/(#&7!!/,D(-#!%&*.!#&%&*.&#$%&4/$+&",
"6$))#(#,4.')#')m&&Gg!%#4/$R!#$#&8$0#$#!H!,B!,#$#!H!!B'!#$%&8$t#$#$%6*8$Z#&#$%Z*%&0P#$%#*R!%\x19)\xa2!#!F(-#(%n3^(-#(0!)#'%n3^(-#'0!)#$%n3^(-#$0!)%J\x16v!%\x110|$!)#!#$#'#(#&2$0]&!)\xa0!#&0\x1fF(-#!%'@!!Q)$-$-$-$-#$%;&9K$&!$)#!%'@!!Q)#&0`+&)#!%$@!!Q)#!%&@!K#!%\x041<!!)\xa2&&Gg!%#4/$R!#$#&8$0#$#!H!,B!",
",#$#!H!!B'!#$%'8$t#$#$8$Z#&#$%Z*%&0P#$%#*R!%\x19)\xa2!$-$-$-$-#$%;&9K'&&!$)#'%;&9+&)%'.$#&7!/%u4%;&9%\xde&S+&#&0\xa4F+&)%$.$)#!#$@!!)F!$-#$%;&9%&?+!$-$-#'%;&9%$4K$&!$)#&7!/%3?+&)#!%$@!K#!%\x041<!!Q)#!%'@!!)D!#!F(-%\xa8\xa1v!%I0|$!)#!2$!(-%\xc2\xa1v!%\xdb!0|$!)#!%342$!%GD(-!)#!%!8$!#!2$\\&%$*)\x8c&&G",
"#&7!&.$#&7!!%(D(-#!#$7!\x02\x90%@!&#!%(@!!Q)#!#$@!&#!#&H!$B!$#!#&2!>8!>#!%3@!!)F&&Gg!%#4/,R!#,#$8$Z#,#(8$t#,#'H'!B'3#,#'H'3B'0#!#&#$#,%3*#,0\x7f#,%#*R!)D&$G#&2$(.$#&2$!.'%3%(0\x06&/&F(-%(%30\x93$!)#&#$8$(#&#'8$!#!%\xa6\xb3v!8$(#!#&8$!)%&&G$-#!2$!F+!#!2$(/&#&2$!%&48$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\x9e",
"&))%&&G$-#!2$!F+!#!2$(/&#&2$!%&*8$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\x9e&))%&&G$-#!2$!F+!#!2$(/&#&2$!%&*8$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\xb3&))U!#!F(-%\xa8\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc2\xa1v!%\xdb!0|$!)#!%342$!%GD(-!)#!2$3)U!#!F(-%\xa8\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc2\xa1v!%\xdb!0|$!)#!%342$!%G",
"D(-!)#!2$_)'!!)\x1b!#!F(-#(%n3^(-#(0!)#$%n3^(-#$0!)%J\x16v!%\x110|$!)#!#$#'#(#&2$0]&!)%!#!F(-%\xa8\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc2\xa1v!%\xdb!0|$!)#!%342$!%GD(-!)%i|1)%!#!F(-%\xa8\xa1v!%I0|$!)#!2$!%\x83;;;5S(-%\xc2\xa1v!%\xdb!0|$!)#!%342$!%GD(-!)%\xbe\x99')<!#!F(-#'%n3^(-#'0!)#$%n3^(-#$0!)%J\x16v",
"!%\x110|$!)#!#$#'#&2$0]$!)'!!)<&&Gg!%04/'R!#'#&8$(#'#!8$!#'#'\x80U====jKnB'3%\x9b\x0dJ!#'%3*#$0\x90&!)T$&G&\x0cg!%#4/'R!#'#&8$0#'#!8$6#'%&<&t#'#$8$Z#'#'%6*8$_g!%04/!R!#'%_*/&H$!.(#!#&8$6#!#(B$(#!%(*0\xa5&!)C!$-#&P%&?+!#!%====x#&4S+!#!(-#!#&0\x06&/&F+&)#&Q)!)V!$-#$%==\xa9!D+!#!#$#&2$0]'!F+!%&Q)#'F(-%",
"!Q)#!#'%!#&2$6]1!)\x98&&$G#!2$!/$%6*/!2$\xba&%!@!!#!2$!/&(-#!2$(#&%$A0\x09&)#!2$6/&(-#!2$0#&%&A0\x09&)#!2$Z/&(-#!2$t#&%6M0\x09&)#!%R*0\xdd&#!%\x1e!*0\x93&$-#$%GD+!#$#$2$(%&4/!8$(#!+!#$%\xa6&0\x09&))8&&G#!2$!/!%6*0\xc5&$-#!%GD+!#!#!2$(%&4/&8$(#&+!#!%s&0\x09&))f!$-#'P%&?+!#&%====x#'4S+!#!#&#'#$0\x99&/",
"!F+!#!Q)!)f&&Gg!%04/$R!#$%+8$6#$#!8$3#&#$%3*%&0P#$%0*R!%\x19)'!!)'!!)C!#!F(-#(%n3^(-#(0!)%J\x16v!%\x110|$!)#!#$#'#(#&2$0]&!)'!!)'!!)'!!)'!!)~!#!F(-#$%n3^(-#$0!)%J\x16v!%\x110|$!)#!#$#'#&2$0]$!)C&&G#&%34/$#$2$!%&*/$8$!#$F(-!)#!#&8$(#!%\xc8\x16v!8$!)z!#!F(-#$%n3^(-#$0!)%J\x16v!%\x110|$!)#!#$#&2$0]'!)}",
"!%'.$#!#&0`(G#!%$@!K#!%'@!&%&,%')@!!)\x8f&&\x0c#&2$!#$%'A4%34\x8f$!U\x89\x06\xcf\xc2\x94\xc1\xb2\xaf\xacG\x0cU\xb6\xe0\xf2\x1d\x20\x05\xc4\x16\x8a!\xb0/'U#s#'\x1d)/!#&7!/%+D(-#!%1#&#$#'0\x04&Q)#!%'@!!)>!%3#!0\x93$!)u!#&%:^(-#&#!0\xcdQ)#!03)k!%\x82\x20v!%W%s\xcbv!0\x90&!)I!#!#&2$!/!2$!#!2$(#$#'#(0\x1b",
")\x18!#!(-#!#&0\x93$!)%\x17\xcbv!%g%\x1a\xcbv!0\x90&!)e!#!%,@!!#!#&7!!%&D@!&)e!#!%,@!!#!#&7!!%(?@!&)e!#!%,@!!#!#&7!!%$O@!&)+!#!%\xa1!#&0\x90&!)_!#!%,@!!#!#&7!!F@!&)_!#!#&#$0,8$(#!%!8$!)K!#&(-#!#&0\x09&))t!#!%\xbc\xb3v!H$!B$3#!%\xba\xb3v!H$!B$!)t!#!%\xa9\xb3v!H$!B$3#!%\xad\xb3v!H$!B$!)t!#!%\xad\x20v!",
"H$!B$3#!%\x96\x20v!H$!B$!)Q!#!%&#&#$#'0\x04&)t!#&2$!#!2$!#!2$(#&2$(2$6]1!)d!#!%\xa9\x20v!8$(#!#&8$!)0!#&#!2$!#!2$(0\x11)+!#!2$!#&#$0$))!#!g!*R!g!)+!%\x8b\x9bv!%I0|$!):!#!#&0(!)6!#!#&H$!B'!)\xbf&&Gg!%04/$R!#$#&8$6#$#!8$3#$%3*/!2$!#!2$(%\xbaoX!2$!/!%\xb3!#!I]!!!)+!#&%\x8b\xccv!%Z0\x11)+!#&%n\xccv!%#0\x11",
")6!%\\oX!%&@!!):!#!%!8$!)'!!)T&$G\xa7!%0A/'#!#$*O#&#$*#'SE(-!)#!#&S(G#$%&4.'%G.$%G,%!.'%&).('-#$#'DF(-#!#'*#&#'*7!!@!!#'#(*.'6&))))\xc0\xcc&0!%\x04=J!)jK&$'(,153#####KQ0]kd_ue\x0fZ\x08lIt\x9f\xc3\x85#./gR}\x92\xb82H\xe1\xb4z7~fCb\x11\x19{\x8f8BVW@<\x86\x1b\xbf\xa7-Tyr`N\x15\x03qP*4M\x0bY[a9ELAph\x1f",
"x\x81\x9d\xa4\x0e\x88\x7f\x01wTyr`N\x15\x03qP*4M\x0bY[a9ELAph\x1fx\x81\x9d\xf0\x85\xb0\x0cGCb\x11\x19{\x8f8BVW\x8dWBVCWVB8\x8f{\x19\x11beLMPrN#PY`Nx#LATEAL#TA#J+#ypA#NY`L#TA#J!#PY`Nx#[pA#[\x15#y[pY`L@#AqN#MNY#PL#Jk#ypA#AqN#PY`Nx#PL#J!kETY\x03N#LATEA#PY`Nx#J/#[pA#[\x15#ETY\x03N#\x15[E#LMPrN#[\x15#MNY",
"\x03Aq#J!0ETY\x03N#NY`#PY`Nx#J/#[pA#[\x15#ETY\x03N#\x15[E#LMPrN#[\x15#MNY\x03Aq#J!LErfr[Mp\x0bYf9pTYAPA\x81~EL!LErfENT`fh[rTypMTE\x81~EL!LErf4N\x81\x01PY`Nx~EL!LErfLp\x03\x03NLA~EL!fpLEfMPyfEpLAMPyfLErfEpLAfMPyETE\x81fr[ENfLErfLMPrNfL[EAfLqTEN`fL\x0bTMML[EA~EL!LErfENT`fLNAL~EL!LErfENT`fLAET\x81\x01M",
"NAANEL~EL!LErfENT`frqTETrANEL~EL!LErfENT`f\x1fETaaNEL~EL!LErfENT`f\x1fq[MN\x01Yp\x0byNEL~EL!LErfENT`f[AqNE\x01\x15[E\x0bL~EL!LErfENT`fMTyNML~EL!LErfr[Mp\x0bYfq[M`PY\x03L~EL!LErfENT`fLqTaNL~EL!LErfETY\x03NL~EL!fpLEfMPyfEpLAMPyfLErfEpLAfMPyETE\x81fLA`fLErfL\x81LfAqENT`\x01M[rTMfY[\x01AqENT`L~EL!fpLEfM",
"PyfEpLAMPyfLErfEpLAfMPyETE\x81fLA`fLErfL\x81LfL\x81YrfE\x1fM[r4fY[\x01AqENT`L~EL!LErf\x1fTL\x0bf\x15[E\x0bpMTL~EL!LErfENT`fEpY\x01A[\x03NAqNE~EL!LErfENT`fLrTY~EL!rETANLf*L7L\x81L7C~\x19~bCBfLErf\x15pApENLf*LaP~EL!LErfyTArq~EL!LErfENT`f*p`\x03N~EL!LErfyTEr[`N~EL!rETANLfqTLqyE[\x1fY7C~b8~bfLErfET\x1ff",
"\x0b[`~EL!LErf\x1fTL\x0bf\x0b[`~EL!fpLEfMPyfEpLAMPyfLErfEpLAfMPyETE\x81fTMM[rfLErfET\x1f\x01hNrf\x0b[`~EL!LErfENT`f\x0bTEr~EL!rETANLf`M\x0bTMM[r7C~\x11~bbfLErf`M\x0bTMM[r~EL!rETANLfLNE`N7\x1fTL\x0b7yPY`\x03NY7C~8~\x8ffLErfMPy~EL!kEN\x0b[hTM#PY`Nx#2PL#JeH#Lq[pM`#yN#\x86#MNY#2PL#J&H!!\xe1$0!e!!!u!!!\xc3",
"!!!w1!!\x071!!J5!!\x15:!!\x9e:!!\x15>!!\x9e>!!\x15)!!\x9e)!!\x156!!\x9e6!!\x15+!!\x9e+!!\"K!!\\K!!#Q!!-0!!c0!!j\x0f!!0Z!!D\x08!!\\\x08!!=l!!cl!!\"I!!\x02I!!-t!!\"t!!#\xa5!!\\\x8e!!!\xcf!!\\\xcf!!\x07\xcf!!\"\xc5!!\x07\xd2!!0;!!i(&!C+&!-+&!\x150&!\x070&!8]&!\\]&!\x07k&!\"_&!\\_&!\"e&!Je&!\\e&!\xfbe&!",
"C\x0f&!jZ&!\"\x08&!\x07I&!\"t&!\"\x9f&!i\x9f&!j\x9f&!\"\x18&!CT&!w*&!J*&!\"4&!a\x0b&!\x07\xba&!X\xd5&!\x1e\xd5&!\xd1\xd5&!\x82\xd5&!\xf4\xd5&!-\x8a&!\x07\xd1&!\x07\x16&!\xf3\x9b&!\"\xcb&!\x07\x9c&!PLyYPLLY\x82\x94\x99\x9e\x94i\xb3n\xc4\x90\x04\xc5\x90\x04\x94\x16\x1c|\x9e\x17o\xcc\xae\xb9\x82\x8b=\xb6",
"\x93n\x82n\xb9\xb6\xbds\xcc\x17\x1c\x9ei\xe0\x9b\xe0\x99\x16\xec\xa5\x9b\x93\xc1\x9e\x8e\x9a\x9e\xf1\xab\x9e\xaf\x1c\x20\x9a\xeb\x9e\x8e\x9a\x9e\xf1\xab\x9b\xaf\xe5\x9e\xaf\x1c\xb3\x89\xc5\x9b\x93\xc1j\xec=j\x1c\xe2j\x1c\x0dj\x1c\xc4j\x1c\xbdj\x1c\x89j\x1c\xdcj\x1ccj\x1c\xbdj\x1c\x9aj\x1c\xc5j\x1c\xbd",
"j\x1c\x04j\x1c\xe2!-10!(!!!!!!!\x8410!(!!!$!!!\x1410!'!!!3!!!S10!'!!!3!!!\xa010!'!!!3!!!\xdf10!1!!!3!!!\xe710!1!!!3!!!\x8810!k!!!!!!![10!6!!!!!!!\xf010!6!!!!!!!\xe010!k!!!!!!!\x9a10!\xe1!!!!!!!\x0c&0!e!!!\xf4!!!W!%\x8b\x93J!),\x84,!!\x84!%J\x93J!)1-,!!-]!%\xb3\x93J!)\x12&Z!!!e!!!Ek!!\x14!!!x!!!\x14!",
"!!\"!!!\x8c'!!\xd7&!!\x140!!\x8d!!!\x8dk(!J!!!\x0c!!!A!!!\xad$!!3!!!1!!!3$!!l$!!\x99!!!\xa2!%\x16cJ!)\xe0}\x0c&0!e!!!\xb6!!!l!!!PLyYLP~L~y~YNTY\x03APYTLPYPyLYPLYy\xee\xc9\x80\x82i\xb9#\xcc\xae\xb9\x82\x8b=#\xb6\x93n\x82n\xb9#\xb6\xbds\xcc\x17\x1c\xee\xc9\x80\x82i\xb9\xcc\xae\xb9\x82\x8b=#\xb6\x93n\x82",
"n\xb9#\xb6\xbds\xcc\x17\x1c\x82\x89n\x82\xea\x96\x82\x94c\x82\x87\x8b\xb6\xecn\x82\x94\x98\x1e\xd0\x1e\xdd\xd8\x1d\xd8\x13\x1e\xd0\x1e\xdd\xd8\x1d\xfb\xcf\x1e\x95\xd8n\x1e\xd0\x1e\xdd\xd8\x1d\xd8\x13\x1e\x96\x1e\x95\x1e\x8e\xfb\xcf\x1e\x96\x1e\x95\x1e\x8e\xd8\x13\xd5\xac\xd5\xc4\xd5\xc5/\xd5\xae\xd5",
"\xac\xd5\xc4\xd5\xc5\xd5\x96\xd5\xae\xd5\xac\xd5\xc4\xd5\xc5\xd5\xae\\\x17\\\xc4\\\xae\\\xea\\\x1c\xbe\x04\\\xd0\\\xdaj\x8b\x99j\x8bsj\x8b\x93j\x8b\x1cj\x8b\x1aj\xe2=j\x8b\x93j\x8b\x8e\x16\xec\xa5\x9b\x93\xc1\x9e\xaf\x1c\x20\x9a\xebLyYPLyYPLLYay4qy4ayqyqraTaNEyTr4qTE`yTr4qTE`r[hNEL[\x15Ar[hNErM[AqaT",
"aNENapyaEPYA[YMPYNNy[[4LNA\x82n\x1c\xcc\x87\x1c\x82\xab\xae\x82\xac\xe2\x82in\x82\xacc\x82\xd0\x1dY[YEYYp\x0byNEr[`NPLTY`[E\xb6\xbds\xcc\x17\x1c\x82\xea=\xb6\x87\x98\xb6\x02\x93\x9b\x93\xc1\xb3\x89\xc5\x9b\x93\xc1Yp\x0b\x0bNEYp\x0bNE[Y\xed\xf1\x0bNE[Yp\x0b\xed\xcfE[Yp\x0bNEYp\x0bYE[4[`4[`Nr[`PrNr\xed",
"\xe5`P\x03[\\\xda\\\xe8\\\xad\\\xc9\xbe=\x82\xda\x98\xb6\xb1\xb9\x90\x0d\xe5\x90\x13\xad\x90\x13\xaa\x90\x13\x87\x90\x13\xe5\x90\x13c\x90\x13\xad\xb3\xad\xab\x9b\x93\xc1\xb3\xc1\x8e\x20\x9a\xeb\x9b\x93\xc1\xb3i\x04\x20\x9a\xeb\xb3\xd4\xadpY4Y[\x1fYY[YN\x0bPLLPY\x03aNY`PY\x03MNLL\xb6\xdd\x1c\x82i\x89",
"hh[Mh[Mp\x0bNAA[\x0bA[\x0bNA[\x0b[y`yTY`ANPMaAaTEAy4y[[4\xbe\x0d\\\xd4\xbe\x0d\\\xe8\\\xad\\\xd4\\\xe8\\\xad\xee\xd7\x0a\x9b|\xc1\x9b\xc1\xf7\x9b\x99\x0a\x9b\x99\x87\x1e\x1a\xd8n\x1e\xdd\x82\x13\x04\xee\xd7\x0a\x82\x8b\xae\xee\xd7\x0a\xcc\x89\x17\xee\xd7\x0a\x16\x1c\x87\x9b\xc1\xf7\x16\x1c\x80\x9b\xc1",
"\xf7\x16\x1c\xb5\x9b\xc1\xf7\x16\x1c\x87\x9b|\xc1\x16\x1c\x80\x9b|\xc1\x16\x1c\xb5\x9b|\xc1\x16\x1c\x87\x9b\x99\x0a\x16\x1c\x80\x9b\x99\x0a\x16\x1c\xb5\x9b\x99\x0a\x16\x1c\x87\x9b\x99\x87\x16\x1c\x80\x9b\x99\x87\x16\x1c\xb5\x9b\x99\x87ypEyEEypErYa~LAE\x01Ya~PYA8{Ya~\x15M[TA8{ANMANMNaq[YNaq[YN\x15Txr",
"TMM[E`NEPYh[PrN[rMr[r[MrMrrY`Mra\x0bP`AP\x0bNLAT\x0ba9P`\x82in\xcc\x9a\x98\x82in\xcc\x9a\x98\xb6\xbds\xcc\x17\x1c\xcc\x0a\xcf\x82\x87\x8b\x82\x94\x02\xb6\xea\xda\x82\xbd\x17\x82\xdc\xad\xb6\x1a\x1c\x82\xdc\xad\xb6\x1a\x1c\xb6\xbds\xcc\x17\x1c!!!-10!(!!!!!!!A30!,!!!!!!!\x8130!5!!!!!!!=30!'!!!!!!!\x13",
"30!(!!!!!!!\xe030!(!!!!!!!\xb530!(!!!!!!!\x9330!(!!!!!!!\xb130!I!!!!!!!\xd630!l!!!!!!!\x0530!k!!!!!!!\xfb30!3!!!!!!!\xd130!3!!!!!!!\xee30!6!!!!!!!\xf430!3!!!!!!!\x8330!3!!!!!!!1:0!:!!!!!!!Q:0!>!!!!!!!\x08:0!3!!!!!!!.:0!3!!!!!!!H:0!3!!!!!!!b:0!Z!!!!!!!O:0!1!!!!!!!^:0!1!!!!!!!\xd3:0!'!!!&!!!\x8d:0!3!!",
"!'!!!w:0!'!!!1!!!r:0!'!!!1!!!\x15:0!$!!!1!!!q:0!$!!!1!!!*:0!$!!!1!!!M:0!:!!!1!!!p:0!3!!!1!!!\xb0:0!:!!!1!!!\x99:0!:!!!1!!!\x93:0!,!!!1!!!\x98:0!,!!!1!!!\x9a:0!(!!!1!!!\xea:0!,!!!1!!!\xd4:0!1!!!1!!!\x8e:0!,!!!1!!!\x80:0!'!!!1!!!\x02:0!1!!!1!!!\xd7:0!1!!!1!!!\xad:0!:!!!1!!!\xca:0!$!!!1!!!\xf6:0!$!!!1!",
"!!\xc6:0!&!!!1!!!\xf8:0!1!!!1!!!\\:0!(!!!1!!!\xbc:0!$!!!1!!!\xf2:0!'!!!1!!!\xd8:0!$!!!1!!!\xce:0!1!!!1!!!\x8a:0!'!!!1!!!\x16:0!'!!!1!!!\xb3:0!'!!!1!!!\xee:0!'!!!1!!!\xcc:0!1!!!1!!!\xde:0!1!!!5!!!\xfd:0!1!!!5!!!;:0!5!!!5!!!1>0!5!!!5!!!+>0!,!!!5!!!k>0!'!!!5!!!u>0!'!!!5!!!Z>0!'!!!5!!!I>0!(!!!5!!!\x18>0",
"!1!!!5!!!}>0!5!!!5!!!z>0!>!!!5!!!8>0!1!!!5!!!\x86>0!:!!!5!!!F>0!6!!!5!!!\xdf>0!1!!!5!!!\xe7>0!1!!!5!!!\x88>0!1!!!5!!!r>0!1!!!5!!!P>0!5!!!3!!!a>0!(!!!3!!!A>0!5!!!3!!!\xf0>0!5!!!3!!!\x0d>0!(!!!3!!!\x99>0!1!!!3!!!\x0a>0!&!!!:!!!|>0!'!!!:!!!c>0!1!!!:!!!\xab>0!&!!!:!!!\x94>0!'!!!:!!!\xc0>0!(!!!:!!!\xac>0",
"!(!!!:!!!\xd4>0!$!!!:!!!\x8b>0!(!!!:!!!\x8e>0!(!!!:!!!\x1a>0!$!!!:!!!\xd6>0!(!!!:!!!\xbd>0!$!!!:!!!\x96>0!(!!!:!!!\x1c>0!$!!!:!!!\xf1>0!$!!!:!!!\xad>0!1!!!:!!!\xe9>0!1!!!:!!!\x05>0!'!!!:!!!\xfe>0!'!!!:!!!X>0!'!!!:!!!\xbe>0!'!!!:!!!\xbc>0!'!!!:!!!\xd5>0!1!!!:!!!\xa1>0!1!!!>!!!\x90>0!1!!!>!!!\xcb>0!1!",
"!!>!!!\xc7>0!1!!!>!!!\xd9>0!1!!!>!!!\x9c>0!1!!!>!!!&)0!1!!!>!!!5)0!1!!!>!!!+)0!1!!!>!!!d)0!1!!!>!!!\x08)0!1!!!>!!!\x18)0!1!!!>!!!})0!1!!!>!!!\xb4)0!1!!!>!!!b)0!1!!!>!!!B)0!&!!!)!!!V)0!&!!!)!!!W)0!&!!!)!!!@)0!$!!!)!!!\x86)0!$!!!)!!!\xbf)0!$!!!)!!!-)0!&!!!)!!!%)0!5!!!)!!!\x14)0!3!!!)!!!\")0!>!!!)!!!\x10",
")0!'!!!6!!!\x88)0!:!!!6!!!\x15)0!,!!!6!!!4)0!'!!!6!!!Y)0!(!!!6!!!E)0!,!!!6!!!\x1f)0!5!!!6!!!\x0c)0!(!!!6!!!\x0d)0!,!!!6!!!\xe0)0!(!!!6!!!\xb5)0!'!!!6!!!o)0!(!!!6!!!\xbb)0!:!!!6!!!\xaf)0!'!!!6!!!\xac)0!1!!!6!!!\x8b)0!6!!!6!!!\x02)0!1!!!6!!!\xd7)0!:!!!6!!!\x09)0!1!!!6!!!\xca)0!6!!!6!!!\x0c&0!e!!!\xb7!",
"!!#!!!bC~!a$0!\x0f!!!\xe1!!!e!!!a$0!\x0f!!!W!!!\x0f!!!f!!!a$0!\x0f!!!\x0f!!!R!!!a$0!\x0f!!!e!!!e!!!}\x11\x15}\x11\x8f\x11\x15{d0!&!!!\x8dd0!'!!!\xa4d0!,!!!a$0!\x0f!!!\x9f!!!+!!!a$0!\x0f!!!.!!!\xa7!!!*a\x03*aN\x03aY\x03\x03P\x15\x1fNyaAP\x15AP\x15\x15y\x0ba*a\x11Lh\x03a`\x15\x0b[yPT\x9d\x1fT\x9d\x1f\x19",
"`*hpx\x0bMAxAqA\x0bqA\x0bM\x9dPa\x0ba\x19\x0b{y\x0bEr*L[Y`[r`[rxPY``NaLaL`!!!\x17d0!'!!!\xafd0!(!!!\xebd0!'!!!\xd4d0!'!!!\xe2d0!(!!!\xcfd0!'!!!\x1ad0!(!!!\x02d0!'!!!\xe5d0!'!!!\xd7d0!'!!!\xecd0!'!!!\x9a:0!(!!!\xadd0!(!!!Jd0!'!!!\xedd0!(!!!\xf6d0!(!!!\xfed0!'!!!Xd0!'!!!\xbed0!'!!!\xbcd0!(!!!\x1ed0!'!",
"!!\xced0!'!!!\xb2d0!'!!!\x8ad0!'!!!\x16d0!(!!!\x20d0!'!!!\xb6d0!(!!!\xc7d0!(!!!\xded0!'!!!\xf4d0!'!!!a$0!\x0f!!!\xcd!!!\xa2!!!a$0!\x0f!!!\xa3!!!K!!!ALAP\x0bNhNEhNELP[Y\x01!!!\xab>0!&!!!6u0!$!!!Ku0!(!!!\xbb)0!:!!!\x0a>0!&!!!ku0!'!!!uu0!5!!!tu0!&!!!a$0!\x0f!!!U!!!t!!!\x81'0!Z!!!+!!!\x97!!!\x81'0!Z!!!]",
"!!!\x84!!!\x81'0!Z!!!0!!!\x11!!!0$0!\x08!!!2!!!Z!!!0$0!\x08!!!K!!!\xc3!!!0$0!\x08!!!]!!!\xb8!!!\x12$0!\x08!!!\x9b!!!k!!!\x12$0!\x08!!!\xd5!!!\x8d!!!\x12$0!\x08!!!\xd5!!!\x11!!!\x12$0!\x08!!!\xfc!!!_!!!\x12$0!\x08!!!\xf6!!!R!!!&!!!\x12$0!\x08!!!\xd4!!!\xa2!!!+!!!k!!!>!!!>!!!K!!!>!!!\x12$0!\x08!!!\xbe",
"!!!:!!!\x12$0!\x08!!!\xbe!!!\xe1!!!\x12$0!\x08!!!\x98!!!\xb8!!!\x12$0!\x08!!!%!!!0!!!\x12$0!\x08!!!<!!!\x11!!!\x12$0!\x08!!!\xd7!!!u!!!\x12$0!\x08!!!\xc1!!!#!!!\x12$0!\x08!!!\xa3!!!\xb4!!!\x12$0!\x08!!!\xba!!!}!!!\x12$0!\x08!!!\xba!!!\xdf!!!\x12$0!\x08!!!\xd2!!!u!!!\x12$0!\x08!!!\xdd!!!0!!!\x0b(0!0!",
"!!C!!!e!!!\xbb'0!0!!!\\!!!~!!!\xbb'0!0!!!p!!!<!!!\xbb'0!0!!!\x00!!!Q!!!)!!!\xbb'0!0!!!\xf5!!!\x18!!!\xbb'0!0!!!\x83!!!\xb8!!!\xbb'0!0!!!4!!!\x18!!!\xbb'0!0!!!1&!!k!!!\xbb'0!0!!!\xda!!!\x92!!!;&0!0!!!U!!!k!!!;&0!0!!!d!!!\xc3!!!;&0!0!!!k!!!\x18!!!;&0!0!!!k!!!\x14!!!;&0!0!!!B!!!\x8f!!!\xfb'0!]!!!\xb1!!",
"!{!!!5!!!3!!!:!!!>!!!)!!!6!!!+!!!K!!!Q!!!0!!!]!!!k!!!d!!!_!!!u!!!e!!!WBW=]5)360+#K-Q!s$0!k!!!~!!!\x18!!!7!!!s$0!k!!!B!!!)!!!s$0!k!!!\xa0!!!\x0f!!!s$0!k!!!\xe4!!!Q!!!s$0!k!!!\x1b!!!/!!!s$0!k!!!\x7f!!!:!!!s$0!k!!!I!!!0!!!s$0!k!!!\x0b!!!\x00!!!s$0!k!!!\x15!!!e!!!\xbd$0!k!!!z!!!\x97!!!\xbd$0!k!!!\x10!!!",
"\xb4!!!\xbd$0!k!!!\xa4!!!g!!!\xbd$0!k!!!\x0e!!!l!!!\xbd$0!k!!!\x14!!!{!!!%$0!_!!!\xc3!!!}!!!%$0!_!!!t!!!}!!!%$0!_!!!z!!!\xe4!!!%$0!_!!!2!!!/!!!%$0!_!!!f!!!\x18!!!%$0!_!!!Z!!!e!!!%$0!_!!!D!!!.!!!%$0!_!!!\x9d!!!k!!!%$0!_!!!\x15!!!e!!!z#~PYANEYTM#NEE[E@#NYANEN`#pYENTrqTyMN#r[`N@#TY#PYLATYrN#qTL#[YN#yEP",
"`\x03N!/(0!Q!!!2!!!b!!!/(0!Q!!!\x14!!!.!!!T#ATL4#PL#rq[LNY#yN\x15[EN#TY\x81#rNMML#TEN#LNYA!!`'0!_!!!z!!!/!!!!!!!(!!!(!!!\x0f!!!Z!!!!!!!3!!!(!!!\x08!!!l!!!!!!!6!!!(!!!I!!!t!!!`'0!_!!!\xb4!!!\xa7!!!\x97[\x0baMTPYA4N\x81\x1f[E`L!!!\xe3'0!6!!!J!!!\x1b!!!bWbCb\x19!!;;;;;;;;jl0!%\x06\xc9J!)\xaa>\x89&0!0!!",
"!%!!!u!!!'rqNr41!\xaf$0!e!!!F!!!}!!!\xaf$0!e!!!F!!!0!!!\xaf$0!e!!!\xd2!!!`!!!\xaf$0!e!!!\xbd!!!g!!!\xaf$0!e!!!\x8b!!!U!!!\xaf$0!e!!!b!!!\xa0!!!\x03&0!e!!!0!!!\x0f!!!\x03&0!e!!!d!!!}!!!!!&!&!&!&!$!(!(!(!1!1!1!1!1!1!1!Q!0!0!0!0!]!_!u!e!\x9f!.!/!/!/!/!/!/!/!g!g!g!R!R!R!}!H!\xb4!8!V!<!\x97!\x97!O!O!O!O!",
"O!\xa2!\xa2!\xa2!\xa2!S!\x8c!\x8c!\xdf!\xcd!\xcd!\xcd!\xcd!\x00!\x00!\x00!\xd3!\xd3!\x10!\xa4!\x0e!w!w!w!w!T!T!y!r!`!N!N!N!N!N!N!q!P!P!P!*!4!4!Y!9!9!9!9!9!E!E!E!E!E!E!E!E!E!E!E!E!L!L!L!A!p!p!h!\x81!\x81!\x81!\x81!\x9d!\x9d!\x9d!\x9d!\xb0!\xb0!\x13!\x13!\x13!\x13!\x1d!\x1d!\x99!\x99!\x99!\x99!\xe0!\xaa",
"!|!c!\x80!\xfb!\x9b!\xf4!,&.&F&\x7f&9&9&9&E&p&\x9d&\x0c&=&\x0d&\x0d&\x0d&\x0d&\x0d&\x0d&\x0d&\xe0&\xe0&\xe0&s&s&s&s&s&s&s&s&s&\xaa&\xaa&\xaa&\xaa&\xaa&\xaa&\xaa&\x87&\x87&\x87&\xb5&\xb5&\x0a&o&\xb1&\x9a&i&\x8b&\x8b&\xcf&\xc5&\x80&\xd7&\xc1&\x09&X&\xf2&\x1e&\xfb&\xa6&\xa8&\x9b&\xb7&\xc8&\xfd&\xc2&;&&",
"$:$>$Q$k$d$l$t$\x9f$\x18$\x89$i$\xdb$\xcb$,'7'm'q'\x0a'\xc5'\xbc'\xc4(\xb0,d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5d5u5e5\x085\x9f5\x185/5}5H5\xb45b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b",
"5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5b5\x195\x195\x195{5\x8f585858585858585858585858585858585V5@5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b",
"5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5\x1b5!!\xca$0!+!!!@!!!H!!!\xca$0!+!!!<!!!~!!!\xca$0!+!!!\x8c!!!H!!!\xca$0!+!!!\x8c",
"!!!\xa3!!!\xca$0!+!!!\xa0!!!Q!!!\xca$0!+!!!m!!!}!!!\xca$0!+!!!%!!!/!%\x87JJ!)\x09\xaf&&$!7b&!!&'=\x9e\xa4&!!&(#\x0b\x88&!!&'i6\x19$!!&(-\xb1{$!!&'w:\xdb'!!&(j%\\'!!&5!c\\'!!&'#b\x1e'!!&5J\xc1\xd8'!!&'!\xca\xa6'!!&5iS\xb2'!!&'wL\xb3'!!&(!\xc2\x20'!!&'=\x9fz(!!&(-;0,!!&,=\xa2\x88,!!&1M\xce\x88,!!&5\\\xce",
"\x88,!!&1J\x89\xcf,!!&5!\x8a\xd9,!!&'-g,1!!&$J\x95g1!!&'j\x14\xb41!!&(!\xee\x111!!&'J]\x861!!&(w\x17\x1b1!!&'!\x18\xa71!!&(-zU1!!&$=Y\xdf1!!!!\xc85\x8d1!!&5J\x02w1!!&(=\x1fo1!!&'J7\xd33!!&(Jt\x1b:!!&,-\xe5\xfa:!!&(!\x9d'>!!&,J\xc46>!!&(-\xa4B>!!&'#\xc7<>!!&(=\xf9\xa3>!!&5=5\x01>!!&,-\x9a=>!!&(C\x90\x0d",
">!!&5#7\x1d>!!&,w[\x98>!!&5i)\x89>!!&,-\xbb\xab>!!&5\"\xec\xab>!!&,i\x85\x94>!!&5ax\x9a>!!&,J\xa3\xd2>!!&(!\x89\xf1>!!&,Jc\xc8>!!&50\x00\xd9>!!&,!\x18.)!!&(-\xf7.)!!&,ie})!!&1=\x894)!!&52\xa4M)!!&1\x8d\xcbM)!!&5C\x06M)!!&1aPa)!!&5_19)!!&1Jd9)!!&5\x86H9)!!&1#\x93\xe9)!!&(wR\xd8)!!&1\x06-\xb2)!!&5=\x00",
"\xb2)!!&1xB\xee)!!&5!\xe9\xb6)&!&$!\xc7t+&!&'J\\&K&!&,!t\xa0K&!&'w\xa6\xf9K&!&1w]\xa8K&!&'!\x17jK&!&(a\xcf\x8aK&!&,i\xc3\xd1K&!&'!M]Q&!&(-\x81_Q&!&'=\xa8\x0f0&!&(!G\xcc0&!&,=6O]&!&1jU\x03]&!&,\x05D\x03]&!&1\xad\x9d\x03]&!&5\x16n\x03]&!&1J\xe7\x89]&!&5!\xdc\x8a]$!&$JPQk$!&'-nuk$!&(#Zlk$!&,!\x1a\xc3k$",
"!&$!\\kd$!&'i\x86\x09d$!&(-\xedJd$!&'J\xf1{_$!&$!\xf5\x97_$!&'=.\xcbu$!&,!9\x9cu$!&'i\xef\x91u$!&,w\x181e$!&(-\xd4\xe6e$!&,=\xcc\xbf\x0f$!&1JV\xb5\x0f$!&5-\xcd\xae\x0f$!&,-\xda\xcf\x0f$!&5iiJ\x0f$!&,J\xb3\xf2\x0f$!&(!n\xd5\x0f'!&$!\xd03\x08'!&'=\xc4't'!&(-\x13\x20t'!&,=X{\x9f'!&1J\x08\x04\x9f'!&5!N\xe3",
"\x9f(!&,#1\xfa\x9f(!&(-\x95\xa6\x9f(!&$!\xbb\x83\xc3(!&'-\xed\xd9\x18(!&(=\x01\xf4\x18(!&,jO\xef\x18(!&'#\xf8^#(!&(J\x1d\x88#(!&'w6\x01#(!&(!\x05M#(!&'i\xa0Y#(!&(->\x85#(!&'jGN.(!&5#|q.(!&'=\x0d\xfd.(!&(-`\xb2/(!&,=\xdd\xe1g(!&1J\xf3Wg(!&,!{Og(!&(-h\x8dg(!&,J\xc2hg(!&5\\.\x1fg(!&(=v\x8bg(!&,J'\x96g(",
"!&5w\x87\xc9g(!&(!D\xedg,!'$i\xba\xa9g,!''#\xb3\xf8g,!'(i&\xbeg,!',\x02\x00\xf9g,!'(\x20M\xf9g,!''ix\xf9g,!',-s\xf9g1!'$=\x89\xfag1!''i8\xa1g1!'(-\xda\xb2g1!',c=\xa8g1!'$=\xf8\x8ag5!'$\x07\xce\xd1g5!'(w\xcc\x90g5!',a_\x16g5!'(cy\x16g5!',J\xd5\x16g5!''i4\xcbg5!',j5\xeeg5!'(-\xe6\xeeg5!',w-\xb6g5!'(jx",
"\x82g5!',C\x86\xccg5!'(aO\x07g5!',J6\xf3g3!'$j\x80\x06g3!''J%\xf5g3!'(w\x05\x83g3!',!^!R:!'&j\xd1(R:!''=P1R:!'$\x07\x9d5R:!''\"\x205R:!'(#\x075R:!'$i>KR:!''#\x97QR:!'(-\xaeQR>!'$a10R>!''=70R>!'$i\xf00R>!',\x02\xd40R>!'$j\x0f]R>!''=\xackR>!'(J@dR>!''J\xd2uR>!'(!\xecZR>!',\x07$IR>!'(-\xfcIR>!',j\x8c\x9f",
"R>!'(=\xff\xc3R)!''#\x10#R)!'$iA\x92R)!''=3\xb4R)!'(C\xd7zR)!''-\xa1zR)!',=\x817R)!'(Z\x967R)!''Ju~R6!'$w+\x11R6!'(\x20#\x11R6!',a{\x11R6!'$-C{R6!''skBR6!'(2/BR6!',=\x1bBR6!''!hVR6!'$0\xeaVR6!''j\x8bVR6!',#\xa9VR6!''a\xe0WR6!'(\x02\x98\x86R6!',!\x8d\x1bR+!'&i\xb2\xbfR+!'$-N-R+!''\\\x8f\x84R+!'(0\x97",
"?R+!',w1\x14R+!'&-\xc0\x8cRK!'$J\x96\xa3RK!''-\xdb\x8dRK!'(C\x08\xa4RK!',=\xa6\xa4R!!!!!T\x9dRQ!'$j\xc8\x0cRQ!''=\xf0=RQ!'(\\\xbf\x04RQ!',#$\x0dRQ!'(\"\x1f\x0dR!!!!C\x85\xaaRQ!',-\xdc\xaaR0!'&=\x9b\x17R]!'$!!\xebR]!''=l\xe2R]!'(a`\x95R]!',J\xb8\x8eRk!'$w\xd6\xcfRk!''j\x05\xddRk!'(J\x0e\x96Rk!',w\x90",
"\xc9R!!!!!*\xc1Rd!'$-\x1f\xf1Rd!''wZ\xe9Rd!'(i}\xcaRd!',-\x1a\xfcR_!'$wmXR_!''i\x10\xbeR_!'(q\xf0\xbcR_!',=\xb7\xfaRu!'$J\x9c\x1eRu!''i\x93\xa1Ru!'(=g\xd1Ru!',JC\x9bRe!'$\x02\x9d\xb3Re!''#\xa8\xc7Re!'(w\x82\xe6Re!',!L\xc8R\x0f!'&-\xc9'}Z!'$#O3}!!!!J\xdb:}Z!''!\xa16}!!!!-\xeeQ}Z!'(ja]}!!!!C{k}Z!',=\xef",
"k}\x08!'$C\xe2_}\x08!''\"\xde_}\x08!'(i\xd7u}\x08!''\x8d\xe9u}\x08!'(\x02\xa1u}\x08!''V\xf3u}\x08!',J(e}\x08!''w\x91\x08}\x08!'(x\xdf#}\x08!',JW/}l!'$a\xb3g}l!''s\x86\xe1}l!'(-\x95f}l!',!\x85b}I!'$\"\xa7\x11}!!!!-\xaa{}I!''c\x8c\x8f}!!!!s\xd1V}I!'(=x\x86}!!!!\x02\x7f\xa7}I!',-\xe8-}t!'$w6%}!!!!#\xa3",
"F}t!',-iF}t!''\x1c=?}t!',ss?}t!''0\xb9?}!!!!w\x01\x14}t!'(\x05\xd4\x8c}t!',z\xdc\x8c}t!'(j\x81\xa0}t!',=!\"}\x9f!'$\\\xed\"}!!!!w\x98\x00}\x9f!''i\xc4\xe7}!!!!c\xb6\xe4}\x9f!'(=\x8f\x0e}!!!!\x05\x9f\x7f}\x9f!',JU\x01}!!!!=sr}\xc3!'$JR`}!!!!j\x90\x15}\xc3!''C\x95\x03}!!!!-\xa7*}\xc3!'(J\x1f4}!!!!2\xd6",
"\x0b}\xc3!',z\xd5\x0b}!!!!!\x1dY}\x18!'$i)a}!!!!#\x92h}\x18!''a\xcbh}!!!!\x02\xf4\x81}\x18!'(\"\xb0\xf0}!!!!\x07'\xb0}\x18!',-\xf6\xb0}#!'$a\x86\x0c}!!!!\x17\x1cn}#!''wq\x1d}!!!!\x02\xb9s}#!'(-\x91\xaa}!!!!!\xbe\xb5}#!',=:|}!!!!w\xea\xae}.!''\"\xb3\xb1}!!!!c\xc8\xab}.!'(j\xc1\x94}!!!!as\xaf}.!',JS\xb9",
"}/!'$w\xf9\xea}!!!!i\xa8i}/!''-\x15\xd4}!!!!\\8\xa5}/!'(a\xda\x95}!!!!w5\xc5}/!',!o\xd2}g!'$Jy\x80}!!!!J\xc9\x96}g!''-\xb7\xc9}!!!!-\\\xf1}R!'$w\xc3\xf7}!!!!#`\x09}R!''a\xb8J}!!!!\x20\x15\xf6}R!'(j\xb5\x05}!!!!\x06\x83\xc6}R!',=k\xf8}}!'$j\x91\xf8}!!!!J\x18\xe3}}!''!7\\}!!!!jJ\xbc}}!'(\\>\xd5}!!!!=\x1c",
"\x1e}}!',J\x00\xd8}\x92!'$0Z\xfb}!!!!\"}\xa1}\x92!''\x14\xa2\xb2}!!!!w~\xd1}\x92!'(#'\x16}!!!!J\xc2\xb3}\x92!',!\x94\x20}!!!!=8\xe8\x92\xb8!$$w\xf8\xe9\x92!!!!#\x0e\x16\x92\xb8!$'aE\x82\x92!!!!J\x04>\xb8\xb8!$(CI\x18\xb8!!!!=\x14V\xb8\xb8!$,`]<\xb8!!!!J\xd3<\xb8\xb8!$,J\x87?\xb8\xb8!$1A\xee?\xb8!!!!",
"#W\xa3\xb8\xb8!$1!\xe3\x12\xb8!!!!J\xb1n\xb82!$$wl\x99\xb8!!!!#=\x1e\xb82!$'C\x95\x1e\xb8!!!!\x20\xe5\xc1HH!,$x\xc9\xc1H!!!!\x8e\xfc\xc1HH!,'a\xf6\xc1H!!!!!\xb8\xecH\xe1!&$=\xda\xdf\xe1\xe1!&'=\x0f\x96z\xe1!&(!\xce\xb0~\xe1!&,=9ef\xe1!&1!3\xddf\xb4!$$=\x0a\xe3f\xb4!$'#\xb3;f\xb4!$,w\xc8$C\xb4!$'#\xdf",
"ZC\xb4!$,J\xd5\x08C\xb4!$(#\xf7CC\xb4!$,-\x0eVC\xb4!$1a\x1f?C\xb4!$,=\xac?Cz!$$=3wCz!$,JurCz!$1w\xb9`Cz!$,!g\x15Cz!$'c\x91\xa5Cz!$(\x07\xe7\xc5Cz!$'!G\xc5Cz!$(!T\xddCz!$,\"R\x02Cz!$1i\xb3\x02Cz!$,-Y\xbdCz!$(i\xdf\xc6Cz!$,J\xe6\\Cz!$1!\x8fjC7!$$=\xec\x83C7!$'#\x0cOb7!$1J(Sb7!$(-\xaaPb7!$,j\x84\x1fb7!",
"$1=\xfexb~!$$!\"\x94b~!$'!\xe4\xbcb~!$,-\xaf\x90b~!$(i\x0c\xc2b~!$,J\x18$\x11~!$1!y]\x11f!$$-\x8b#\x11f!$,c\x03.\x11f!$(=\xd0g\x11f!$1#V}\x11f!$(J\xe8\x92\x11f!$'wF2\x11f!$,=\x9ef\x11f!$'Jb\x85\x11f!$(#u\xb1\x11f!$,-\xd7\xc0\x11f!$(=\xed\xea\x11f!$1J\x01\xac\x11f!$,#\xa2\xeb\x11f!$1w\xe7\xd4\x11f!$,",
"i`\xe2\x11f!$(=\x06\xcf\x11C!$$!\xb0\x05\x11C!$'\x07N\xc7\x11C!$1\x8e9\xc7\x11C!$,!|\xc7\x11C!$'c\x02\xc2\x11C!$,J}\x9c\x11C!$(jL\x9c\x11C!$'-\x7f\x91\x11C!$,j\x0b\x91\x11C!$1\x059\x91\x11C!$,q\x04\x91\x11C!$1\"\x1d\x91\x11C!$,=\xc2\x91\x11C!$(J\xab\xf5\x11C!$,j\x16\xf5\x11C!$(!\x99,\x19C!$,-\x05_\x19",
"C!$(i\xd2\xb4\x19C!$,J\x8c\x19\x19C!$1\"\x9fB\x19C!$,c\xe1@\x19C!$(=A\x86\x19C!$$J\x04\xa7\x19C!$,!\x93U\x19b!$$J\xd3a\x19b!$'=t\xac\x19b!$(!\xc4\xad\x19b!$,-\x90\xfe\x19b!$1=}\xce\x19\x11!$$-\x823{!!!!=~Z{\x11!$'#\x00\xbf{!!!!-\xd9F{\x11!$(=B\xd3{!!!!i\x1e\x0e{\x11!$,jlM{!!!!#2[{\x11!$1!\xadL{\x19!",
"$$=-\xbb{\x19!$'=\xe7\xdc{\x19!$,\x02\xba\xdc{\x19!$'\x07q\x8b{\x19!$,C,\xe2{\x19!$'a\xc4\xe2{\x19!$(Ch\x95{\x19!$'c\xbe\xc5{\x19!$(\x02\x18\xd2{\x19!$'\"\x04\xf6{\x19!$(\x024\x05{\x19!$'=O\xdb{\x19!$(#[\xd9{\x19!$,-0\xf5{\x19!$1j\xab\x83{\x19!$'\x07~&\x8f\x19!$(J\xe1'\x8f\x19!$1-r(\x8f\x19!$,=\xa36",
"\x8f{!$$#x\x11\x8f{!$'j\xbfw\x8f{!$(i,o\x8f{!$,j?\xea\x8f{!$1#\xd3i\x8f{!$,wy\xdc\x8f{!$'!\xcb\x8b\x8f\x8f!$$=\x0b\xed\x8f\x8f!$'-{\xf3\x8f\x8f!$(J\x1cQ8\x8f!$,!\x9c\xc38\x8f!$1#\xb9\x928\x8f!$(-\x1b~8\x8f!$$j\xedf8!!!!J\xe7{8\x8f!$$w\xb2\x8f8!!!!=G\x1b88!$&!(\x0e88!$$J\xf8\xaa88!$'#\xd6i8!!!!\",\xa5",
"88!$(J\xac\xf18!!!!i\x11\x0988!$,jAX8!!!!#\x0d\xbe88!$1!e\xf28B!$&=\xdcbBB!$$!2\"BB!$'-*\x01BB!$(w)\x03BB!$,j}\x0bBB!$1=\x1aYBV!$$#q\x85BV!$(J\xb7\xb0BV!$'jr\xd7BV!$,J\xef\xf1BV!$(=\xe8\x20BV!$,=2&VV!$1!\x975VW!$'=\\yVW!$(#\xadqVW!$1n\xadqVW!$,\x20\xadqVW!$1\x02\xdaqVW!$,x\xe8qVW!$1\xa6\xe8qVW!$,3Jq",
"VW!$(w\xceqVW!$1\xa9\xceqVW!$,\x0a\xa6qVW!$1\x07\xa6qVW!$,\x00\xa1qVW!$1\x1c\xa1qVW!$,\x14\xa8qVW!$(!\xb6qVW!$1`\xb6qVW!$,\xc8\x82qVW!$1\x8d\xccqVW!$,\xad\xccqVW!$1n\xb7qVW!$,\x20\xb7qVW!$(\x8d1PVW!$1\x205PVW!$,\x8c3PVW!$1\x023PVW!$,x:PVW!$1->PVW!$(#WPVW!$,\x20WPVW!$1\x8c@PVW!$,\x02@PVW!$1_<PVW!$,\xa6",
"<PVW!$1-\x86PVW!$,\x8b\x86PVW!$13\x1bPVW!$(\x204PVW!$,\x02MPVW!$1_\x0bPVW!$,x\x0bPVW!$1-YPVW!$,\x8bYPVW!$13[PVW!$,\\[PVW!$(i\x1fPVW!$1(xPVW!$,C\x81PVW!$1\x06\x81PVW!$,\x0e\x9dPVW!$1J\x9dPVW!$,s\xf0PVW!$(j\xabPVW!$1\x84\x94PVW!$,\x8e\x94PVW!$16\x17PVW!$,a\x17PVW!$1\xbc\x17PVW!$,\xb9\x9aPVW!$1`\xc0PVW",
"!$,\x05\xc0PVW!$(V\xbdPVW!$,`\xe5PVW!$1\x05\xe5PVW!$,c\x96PVW!$1#\xd7PVW!$(x\xbePVW!$1\xa6\xbePVW!$,\x8b\xf9PVW!$1M\xffPVW!$,{\xbcPVW!$1\x91\xbcPVW!$,w\xfaPVW!$(\\\x82PVW!$1{\xccPVW!$,\x91\xccPVW!$12\xc7PVW!$,\x0a\xc7PVW!$1\x00\x07PVW!$,\x1c\x07PVW!$(\x06Q*VW!$,J0*VW!$1s]*VW!$,\x82]*VW!$1\"k*VW!$,Zd",
"*VW!$1\x85d*VW!$,jd*VW!$(\x05\x0f*VW!$1/Z*V!!!!zZ*VW!$,cZ*V!!!!\xd6Z*VW!$1\xc8Z*VW!$,\x8d\x08*VW!$1nl*VW!$,\x02I*VW!$1_t*VW!$,xt*VW!$1\xa6t*VW!$,M\xc3*VW!$1\\\xc3*VW!$,\x17\x18*VW!$(C\x10*VW!$1\x98\x10*VW!$,\x0e\xa4*VW!$1R\x0e*VW!$,\x82\x0e*VW!$1\"\x88*VW!$,\x96\x88*VW!$1Z\x7f*VW!$(\\P*VW!$,{**VW!$1",
"\x91**VW!$,\xa94*VW!$1\x0aM*VW!$,\x07M*VW!$1\x1c\x0b*VW!$(-\x94cVW!$,=\xd8\xebV@!'$i\x9d\x95V@!''#\x89\x80V@!'(\x02\xc8\xd6V@!',JI\xddV<!'&!H\xbdV<!'$C=\xc1V<!''\"\x02\xadV<!'(\x02\xc0\xdaV<!',!\x7f\xe8V<!'$#\x9fvV<!''C\x84vV!!!!\x1c\xe7vV<!',-4vV<!''#;\xcaV<!'(J\x1d\xf6V<!'$0O\x05V<!',#a\x05V<!'(C\x94",
"\x05V<!',w6\xc6V<!'(!\xb1\xf8V<!'$\x07\xa6\xbaV<!'(C\x81\xe3V<!',-i\xe3V\x86!'&j\x92\xdbV\x86!'$C\xee\xdbV\x86!''#\xe2\xbcV\x86!',w%\xfaV\x86!''\x14F\xfaV\x86!',aq\xfaV\x86!'$\x02(\xf2V\x86!',!\x05\xf2V\x86!'(C\x18\xa6V\x86!',=\xd1\xa6V\x1b!'$\"^\x8aV\x1b!'(wh\x8aV\x1b!''=\x0f\xcbV\x1b!'(#\xac\xeeV\x1b",
"!',\"d\xb6V\x1b!'(JR\x82V\xbf!'(!\x11\xc7V\xbf!'$j\x00\xf3V\xbf!'(x\x93\xf3V\xbf!',!\xdc\xf3V\xbf!'(#\xf3\xf3V\xbf!',CZ\xe6V\xbf!'(\"\x15\xe6V\xbf!',c$\xdeV\xbf!'(j\xca\xdeV\xbf!',C\xaa\xc8V\xbf!''Z\x83\xf4V\xbf!',\x1c+\xefV\xbf!'(\x02\xdc\xc2V\xbf!',!\x03\x9cV\xa7!'$=\xeb\x91V\xa7!',i\xcc\x91V\xa7!",
"'$-A\x83V\xa7!''Jo(W\xa7!'(-\xcf>W-!'$a\xc3)W-!'(cM)W-!'$=\xd7+W-!'(c\xa1+W-!'$!\xc7KW-!',C`QW-!'$!w]W-!''wz\x0fW-!'(\"h\x08W-!',=\xb6\x08W%!'$i\x0a.W%!''\x02\xe5.W%!'(J\xfb.W%!',j2/W%!'(!\x1f/W%!',-dgW%!''=#\x92W%!'(a*2W%!',J7HWU!'$!<zWU!''#\xa6\x19WU!'(0\x928WU!',!aVW\x97!'$-\xb0<W\x97!''#\x0dUW\x97",
"!'(\"\xefUW\x97!''w\xc3\x97W\x97!'(\"qFW\x97!',\\iDW\x97!'$j\xf6DW\x97!'(#`?W\x97!',-\xbd?W\x84!'$=\x09\xa2W\x84!''!\xfb\"W\x84!'(j\x0b\xd3W\x84!',w\xa5\x12W!!!!=\xc8\x12WF!'$J&\x10WF!''j\xd4TWF!'(\\\x82rWF!',\x07@`WF!'(#\x02`WF!''J8\x15WD!'$!\x84PWD!''#\x9baWD!'(0fLWD!',w\xe6LWD!'(!\x81pW?!'$\x07\xe9",
"\x1fW?!''cO\x81W?!'(j6\x9dW?!''a\xa1\xb0W?!'(i{\x13W?!',0DnW?!''C\x98nW?!'(-\xf7nW\x14!'$=\x05\xe0W\x14!''!\x90|W!!!!iP\x93W\x14!'(-\x07cW!!!!jh\xbbW\x14!',=\xf5\xb1WO!'$\"\xfd\x89WO!''w#\xabWO!'$a?\xabWO!'(c\x89\xabWO!''J>\x94WO!'(\x8d\xa7\x17WO!''\"*\x17WO!'(w\xae\x17WO!''j\xd2\xacWO!'(#\xec\xc4WO",
"!',Cj\xc4WO!''a\x85\xd4WO!',i\xf3\xd4WO!''J\xa7\xdcW\xa2!'(w\xfc\x8bW\xa2!',!m\xa5W\xa2!'(\"0\x95W\xa2!''\x1eg\x95W\xa2!',a\x7f\x95W\xa2!'(i\xff\x95W\xa2!''jj\xc5W\xa2!'(=\x03\x1aW\xa2!'$w\x9c\x02W\xa2!''\x07\x10\xbdW\xa2!'(Z\x0c\xbdW\xa2!',!\x0d\xbdW!!!!0\xcf\xbdWS!'$=\xb9\x1cWS!''#g\xf1WS!'(!\xc1\xe8",
"WS!''i\x1bJWS!'(-\xa9vW\x8c!'&=\xbe\xa9W\x8c!'$c\x06\xa9W\x8c!''i\x18\xcaW\x8c!'(\x02D\xcaW\x8c!',J\x0b\xcaW\x8c!'$J\xb2\xf6W\x8c!''\x07\x8f\xe3W\x8c!'(=1\xbeW!!!!c7\xbeWm!'$-~\xfbWm!''#\xe9\xb2Wm!'(C\xcb\xb2Wm!',c\xff\xa8Wm!'(J\x14jW\xa0!''-\xe0jW\xa0!'(j\xabjW\xa0!'$\x07\xdajW\xa0!'(#\x19\x8aW\xa0",
"!'$j\xcb\xb3W\xa0!''0%\xccW\xa0!'(a\xb4\xb7W\xa0!',J\xb7\xb7W\xa0!'(\\u\xc7W\xa0!'$\x07r\xc7W\xa0!'(!\xb5\xc7W^!'&-\x17\xe6W^!'$a\xc7\xefW^!''!J\x9cW^!'(\x07:\x83W^!',-\xe3\x83W\"!'&j\xcd!@\"!''\"N&@\"!'(=\xfb&@\"!'$\x02b5@\"!''!\x15>@\"!'(c\xca)@\"!',\\T6@\"!'(C\x8c+@\"!',=QK@\xdf!'$Jt]@\xdf!''j\xda",
"Z@\xdf!'(\\5I@\xdf!',aot@\xdf!'(J\xdf\x9f@\xa3!',j\xeb\x9f@\xa3!'$-\x9c#@\xa3!'(\"/.@\xa3!''=\x81\x92@\xa3!'(=\xa4\xb4@\xa3!',\x07Mz@\xa3!''!\x98z@\xcd!'&=\xd6\x11@\xcd!'$J\xf7\x8f@\xcd!''!\xc6V@\xcd!'(\x07k<@\xcd!',-\xf2<@\x00!'$=\x90\xbf@\x00!''w\x1f\x97@\x00!'(inD@\x00!''cX\x14@\x00!',\"zO@\x00!'",
"(\\*O@\x00!''\x8d\x0cO@\x00!'(j\xaeO@\x00!'$-\x85\xa2@\x00!'(\"\xdc\xa2@\x00!''=ZS@\xd3!''J}\xa0@\xd3!'(w\x1a^@\xd3!',\x02\xdf\xd3@\xd3!'$\\\xeb\xd3@\xd3!''j\xfc\xd3@!!!!\x05\xa9\x12@\xd3!''=m\xe7@\xd3!'(#\xbc\x8d@\xd3!''J\x10\x10@\x12!''w\x8a\xa4@\x12!'(\x02\x8b\x0e@\x12!',!q\x88@\x12!'$i\xb7\x7f@\x12",
"!'(-pw@\x12!''J\x93\x15@\x12!'(\x02\xd8q@\x12!',!\xeaP@\xe7!'$-\xc5M@\xe7!''J\xa9E@\xe7!'(-\xa8x@\x8d!'$\"\x1f\xf0@\x8d!',w\xac\xf0@\x8d!'$=\x82\xf0@\x8d!''#L\xb0@\x8d!'(C\xc0\xb0@\x8d!''J\xfd\x0c@\x8d!'(!5\x0d@!!!!j\xc0\x99@\x8d!'$\x07v\x99@\x8d!',!\xcb\x99@\x8d!'$=.s@\xe4!'$#\x8e\xaa@\xe4!''j\xdb\xbb",
"@\xe4!'$#\xa1\x89@\xe4!'(iu\x94@\xe4!',Jr\x94@\x10!'$j\xd0\x94@\x10!''!9\xc0@\x10!'(-\x0c\xea@\x10!',c%\xac@\x10!'$J\x17\xdc@\x10!''w\x18\xe2@\x10!'(\x07\x0c\xa5@\x10!',!\xa5\xa5@\xa4!'$w&\xc5@\xa4!''\x20_\xc5@\xa4!'(i\xea\xc5@\xa4!'$\\k\xd2@\xa4!',jW\xd2@\xa4!'$a\x9a\x1a@\xa4!'(=J\x1a@\xa4!''!\xce\xbd",
"@\xa4!'(iT\x96@\xa4!',-\x20\xc9@\x0e!'$J$\xad@\x0e!''!0\x09@\x0e!'(J\xd3\xed@\x0e!''j\xdc\xed@\x0e!',=\xe1\xca@\x88!'$j_\xfc@\x88!',\x07<\xfc@\x88!'(!r\xfc@\x88!'$-;\xfc@\x88!''j\x03\xe3@\x88!'(=\x01\xbe@\x88!',JM\xbc@\x7f!'$w\xde\xfa@\x7f!'(!\x9d\xd5@\x7f!',i!\xd8@\x7f!'$!\xb6\xd8@\x7f!'(w\xfa\xfb@",
"\x7f!'$=g\xce@\x7f!'(c\xa2\xce@\x7f!',\\\x9e\xce@\x7f!'(j+\xa6@\x7f!''q'\x8a@\x7f!'(#Q\x8a@\x7f!',\x07e\x8a@\x7f!'(0N\x8a@\x7f!'$\"&\xd1@\x7f!'(\x02\xb6\xd1@\x7f!',!\xdd\x90@\x01!'$J\x13\x9b@\x01!',-\xad\x9e@\x01!''w\x88\xb7@\x01!',!\x16\xc7@\x01!'(0\x85\xe6@\x01!',-\xf3\xe6@w!'&j\x1f\xc8@!!!!=\x83\xd9",
"@w!'$a\x14\x06@w!',c\xab\x06@w!'$C\x9f\xc2@w!''\"4\xc2@w!',w\xbb\xc2@w!'$c5\x9c@w!',\x02\xd3\x9c@w!''-\x92;@w!'(Ca&<w!',=\x19$<!!!!i\xbc:<T!(&\x02\x9c:<!!!!J/><T!($w\x11><!!!!!\x09><T!('\xa9\x05><!!!!a\xcd)<T!((-\xa4)<!!!!w\xcf)<y!($Z\xc9)<!!!!\x02M6<y!('Ah6<!!!!\x06\xa16<y!((j\x8a6<r!(&\x073+<!!!!C",
"\xe2+<r!($\x05\xa8+<!!!!wlK<r!('\x1aBK<!!!!\x06\x00K<r!((=qK<`!(&J(Q<`!($\x07\x81Q<`!(&!\xc4Q<`!($\\\x8eQ<!!!!\xa9\xc5Q<`!('0\x05Q<`!($\x05\xffQ<!!!!=\xa8Q<`!((#\xc7Q<N!($-\x1b0<!!!!Z_]<N!('2<]<!!!!\x07\x0b]<N!((Jp]<!!!!\x8e\x81]<\x15!($\x06\x09]<!!!!\x8b\xe3]<\x15!('\x863k<!!!!s}k<\x15!((\x17\x8ck<",
"\x15!('-\xd6k<\x15!((w\x91k<!!!!=\xa2d<\x03!($3\x7fd<!!!!V\xffd<\x03!('\x8d._<!!!!x[_<\x03!((!\x13_<!!!!-\x18u<q!($\x05\x11u<!!!!\x06\x95u<q!('=\xf7u<!!!!\x20\xf5u<q!((i:e<P!($\x02Ce<!!!!!\xc8e<P!('\x06\xc3\x0f<!!!!\x1c\x85\x0f<P!((-c\x0f<!!!!!\xb7\x0f<*!($!4Z<!!!!\x02\xc4Z<*!('J\x05Z<!!!!\\\xc7Z<*!",
"((je\x08<!!!!#\xe5\x08<4!($-&l<!!!!\x05_l<4!('w^l<!!!!2\x0dl<4!((=\xeal<M!(&c\xa9l<M!($JWI<M!(&j\xe0I<M!('Z\xf9I<M!($j(t<M!((\x026t<M!($\x170t<M!((#Rt<\x0b!(&CSt<!!!!\"\x9at<\x0b!($\x1e\x1at<!!!!=K\x9f<\x0b!('c\x8f\x9f<!!!!l\xb9\x9f<\x0b!((J\xc5\x9f<Y!(&\\\xbe\x9f<!!!!j\x06\x9f<Y!($\x07\x18\xc3<!!!!",
"#\x89\xc3<Y!('-\x90\xc3<!!!!\x1e\x9f\x18<Y!((wb\x18<[!(&a\x8d\x18<!!!!=G\x18<[!($c\xa5\x18<!!!!\x02\xc8\x18<[!('JI#<!!!!\x07c#<[!((!\x1c#<a!($\x1c\xed#<!!!!\x05\xee#<a!('\x1e].<a!($\x06\x01.<a!('=\x07.<!!!!V\x91.<a!((i\xbf/<9!(&\x02N/<!!!!\\\xe5/<9!($j\xfb/<!!!!0\"g<9!('C\xacg<!!!!s\xecg<9!((-\xcag<",
"!!!!\x1e;g<E!($a@R<!!!!csR<E!('Z\xb9R<E!((i\xddR<E!('J\xf5R<E!((jS}<L!(&\x07E}<L!($\"\x88\x92<L!('a\xd2\x92<!!!!0\xf7\x92<L!((=\xf9\x92<!!!!j\xa7\xb8<A!($JY\xb8<!!!!\\\x89\xb8<A!('\"\xbc\xb8<!!!!tC2<A!((#\xe42<p!(&\"X2<p!($\x06fH<p!('\x86xH<p!((J\xa8H<h!(&j7\xe1<h!($!\x85\xe1<h!('-Z\xb4<h!((w\x15\xb4",
"<\x1f!($a|\xb4<\x1f!('i$z<\x1f!((\x02Hz<!!!!!\xccz<x!($0_7<x!('-\xaa7<x!((\"\x027<!!!!=}~<x!('c\x8c~<x!($iL~<\x81!(&jQf<\x81!($x\xa2f<\x81!('#\x1af<\x81!((x\xf6f<\x81!($C\xfff<!!!!\x20\xb2f<\x81!('-\xc2f<\x9d!($c\xdaC<\x9d!('aPb<\x9d!((j=b<\xf0!($i\xb2b<\xf0!('aj\x11<\xf0!((=5\x19<\x85!($J\xdc\x19<\x85",
"!('s\xcd{<\x85!((#o{<\xb0!(&C\xc9{<\xb0!($w\xe1\x8f<\xb0!('\x06\x8a\x8f<\xb0!($\x02\xcc\x8f<\xb0!((J_8<\x0c!(&\\<8<\x0c!($0\x1e8<\x0c!('-mB<\x0c!((w\xafB<G!(&a\xe9B<G!($iBV<G!('\x07\xc2V<G!((!/W<=!(&#aW<=!($-\xe8W<=!('=\x10@<=!((i\x8e@<\x04!(&\\\x9f<<\x04!($\x074<<\x04!('#\x8a<<\x04!((-f\x86<\x0d!($",
"J\x03\x1b<\x0d!('\x8d\xd4\x1b<\x0d!((t\x1a\x1b<\x0d!('\x0e\xbd\x1b<\x0d!((j\xc9\x1b<\x13!(&#\xa3\xbf<\x13!($w9\xbf<\x13!('C\x81\xbf<\x13!($w\xb7\xbf<\x13!('au\xa7<\x13!((jz\xa7<\x13!('\x02{\xa7<\x13!($=\x86\xa7<n!(&i\x87\xa7<n!($\\;\xa7<n!('in-<n!($\x8dc-<n!((#\xed-<\x1d!(&C\xee-<\x1d!($w\x01%<\x1d!",
"('Z\x20%<\x1d!($\x1c\xef%<\x1d!((i\x9c%<\x1d!(&\x02/U<\x1d!((JOU<\x99!($=R\x97<\x99!('C\xa4\x97<\x99!((\x1cY\x97<\x99!('\x05\x89\x97<\x99!((\"\xcf\x97<\x99!('n\xf8\x97<\x99!((w\\\x97<\xe0!($cF\x84<\xe0!('iM\x84<\xe0!((\x86mF<\xe0!('!\xe7F<s!((0\x0cF<s!('\"lD<s!((w%D<s!($aqD<s!('=\x93D<s!($c\xd7D<s!(",
"'i\xa1D<\xaa!($s\x8aD<\xaa!('j\x91D<\xaa!($j\x81?<\xaa!('\x14\xad?<\xaa!($CJ?<\xaa!('#e\x14<\xaa!($3l\x14<\xaa!('\x8eH\x14<\xaa!((-`\x14<\x87!(&w\xbd\x14<\x87!($=!O<\x87!('\\\xedO<\x87!((j\xeeO<\xb5!(&!W\xa2<\xb5!($wgS<\xb5!('=9S<\x0a!($J+\x8c<\x0a!('i\x86\x8c<\x0a!($a\x84\x8c<\x0a!('s\xda\x8c<\x0a!",
"((#\x06\x8c<|!($\x14Im<|!('C\x18m<|!($w\x98m<|!('c:\xa0<|!($w]\xa0<|!((Z\x9f\xa0<|!($\x02\xe7\xa0<|!((J\x0c\xa0<o!($\x07\xde\xa0<o!('\x05\xf8^<o!((w,\"<\x93!($\x1c\xea\"<\x93!('q\xdf\xdf<\x93!((Cn\xdf<\x93!('!\x0a\xdf<c!(&0\xe5\xdf<!!!!\x17\xfc\xdf<c!($-2\xa3<c!('=\xa9\xa3<c!((ik\xcd<\xae!(&\x02W\xcd",
"<\xae!($j\xd6\xcd<\xae!('!\xf5\xcd<\xae!($CE\x00<\xae!((\x20\xb0\x00<\xae!($s|\x00<\xae!('-\x9a\x00<\xbb!(&w\xb3\x00<\xbb!($=\x8f\xd3<\xbb!('J\xbe\xd3<\xbb!((\x06I\x12<\xbb!($j\x18\x12<\xb1!($#\xad\x12<\xb1!('2\xb5\xe7<\xb1!((=\xa5\xe7<\x98!(&c\xe3\xe7<\x98!($JU\x8d<\x98!('01\xe4<\x98!((#7\xe4<\x89!",
"($w\xc6\xe4<\x89!('3\xb4\x10<\x89!($J8\x10<\x89!('c\xbf\x10<\x89!($2\x81\x10<\x89!((jn\x10<\x89!($J\xe5\x10<\xab!($c\xf7\x10<\xab!('x\x09\x10<\xab!((w\xed\x10<\xab!('\x20\xf2\x10<\xab!((\\\xfb\x10<\xab!($\x06\xf5\x10<\xab!((j&\xa4<\xab!($0\x1f\xa4<\xab!('\"d\x0e<\xab!((w@\x0e<\x94!(&=s\x0e<\x94!($jE",
"\x88<\x94!('x\x80\x88<\x94!((\x14\xc9\x88<\x94!('C\xec\x88<\x94!($!v\x88<\x17!($w\xd2\x7f<\x17!('c#\x01<\x17!((i?\x01<\x9a!(&\\\xad\x01<\x9a!($0\xe4w<\x9a!('\x1c\xf1w<\x9a!((-Xw<\xc0!($Z\xe2T<\xc0!((!\xcfT<\xc0!($i\x1cT<\xc0!('\x14ly<\xc0!((j\x00y<\xaf!(&!\xdcy<\xaf!((s\xd7y<\xaf!('-\xe9y<\xaf!((0\xf8",
"y<\xaf!($\x1c\xb4r<\xaf!('\x91Lr<\xaf!((=\xcer<\xb9!(&\x07\x82`<\xb9!($\x17\xa0N<\xb9!('#yN<\xea!($w\x83N<\xea!('\x02v\x15<\xea!((J\x20\x15<\xac!('a\x18\x03<\xac!($\x8dg\x03<\xac!((j8\x03<\xac!($C\xc2\x03<\xac!((\x1c+q<\xac!('AHq<\xac!(((\xb4q<\xac!('q\xb4q<\xac!((\x98zq<\xac!('J\x01q<\xac!((w[q<\xeb",
"!($i)P<\xeb!('\x07XP<\xeb!((!\xf4P<i!($\"\xec*<i!('CN4<i!((i\x854<\xc4!($J\xf84<!!!!\x07\xa7M<\xc4!('\x17\xc4M<!!!!\x20\xb3M<\xc4!((-'\x0b<\xd4!($=\xeb\x0b<\xd4!('\\yY<\xd4!((j\xaaY<\xdc!(&-A[<\xdc!($a\xcb[<\xdc!('\x176a<\xdc!((=0a<\x8b!($cBa<\x8b!(&i\x7fa<\x8b!('2Ea<\x8b!((\x02\x1da<\x8b!($j\xc2a<\x8b",
"!('0a9<\x8b!((#\x949<\xe2!($c\xd69<\xe2!('\x14\xf19<\xe2!((C\xe89<\xe2!($c\x8eE<\xe2!('3kL<\xe2!((J\x9fL<\xa5!(&\x07\xbbL<\xa5!($\x17\xc8L<\xa5!('\x1cUA<\xa5!((=pA<\xa5!('V\x04A<\xa5!($w\x8bA<\x95!(&a\xfeA<\x95!('c\x08p<\x95!((2\x00p<\x95!($\x07'h<\x95!('x\x0fh<\x95!((!\xb4h<\x8e!(&\"\xb7h<\x8e!((c+",
"\x1f<\x8e!('x]\x1f<\x8e!($c\x87\x1f<\x8e!('\x1c\x80\x1f<\x8e!((i\xd0\x1f<\xcf!($C]\x81<\xcf!('\x8d{\x81<\xcf!((-V\x81<\xc5!($a\x80\x81<\xc5!('=\xbc\x81<\xc5!($\x8d\xd2\x9d<\xc5!('\x06\xf1\x9d<\xc5!((j\xe8\x9d<\xd2!(&C\x0d\xf0<\xd2!($\x05\xad\xf0<\xd2!('\x02J\xf0<\xd2!($J\xb3\xf0<\xd2!('a\xc3\x85<\xd2",
"!((=F\x85<\x1a!(&J\x8a\x85<\x1a!($0\xe2\xb0<\x1a!('V\x05\xb0<\x1a!((#\xba\xb0<\x80!($C\xde\xb0<\x80!('i>\x0c<\x80!((-l\x0c<\x80!($i(G<\x80!('V\xa7G<\x80!((J\xa3G<\xd6!($-\xb5=<\xd6!('x\xfa=<\xd6!((w\xd8=<!!!!j]\x0d<\xdd!($x\x8c\x0d<\xdd!('Z\x0e\x0d<\xdd!((!w\x0d<\x02!($\"g\x13<\x02!('c\x09\x13<\x02!",
"((i\x9e\x13<\xd0!(&\x07\xcfn<\xd0!($#\x18\x1d<\xd0!('CD\x1d<\xd0!((-\x0b\x1d<\xbd!($=:\x99<\xbd!('\\\xba\x99<\xbd!((a\xa6\x99<\xbd!('2\x20\x99<\xbd!($j\xde\x99<\xe5!($#c\xe0<\xe5!('iSs<\xe5!((=\x9ds<\x96!(&Je\xaa<\x96!($\x8d\xdf\xaa<\x96!('x\xeb\xaa<\x96!((#&\x87<\xc9!(&C2\x87<\xc9!('-^\x87<\xc9!((\"",
"h\x87<\xc9!($=\xb6\x87<\xc9!('VA\xb5<\xc9!((J\xe0\xb5<!!!!\\\xd6\xb5<\xd7!,$\x8d\xe9\xb5<\xd7!,'0X\xb5<\xd7!,$j\xfa\xb5<!!!!\x07\x91\xb5<\xc1!,&J(\x0a<\xc1!,$Z#\x0a<\xc1!,'!R\x0a<\x1c!,&a<\x0a<\x1c!,$2?\x0a<\x1c!,'0S\x0a<\xec!,&\x02\x10\x0a<\xec!,$\"*\x0a<\xec!,'#E\x0a<\xf1!,&\x1e\xb0\x0a<\xf1!,$c\xaa",
"\x0a<\xf1!,'x|\x0a<\xf1!,$\x86\x94\x0a<\xf1!,'C\x9a\x0a<!!!!-J\x0a<\xf7!,&2\xa9\x0a<\xf7!,$q\x90\x0a<\xf7!,'\"\xb3\x0a<\xad!,&\x07\xf4\x0a<\xad!,$M6|<\xad!,'wK|<\xda!,&Zl|<\xda!,$sb|<\xda!,'a\x8f|<\xe8!,$\xba?|<\xe8!,'C\x14|<\xe8!,$j\x8c|<\xe8!,'=\x0e|<\x09!,&#M|<\x09!,'\x07L|<\x09!,$\x8eG|<\x09!,'c",
"\x13|<J!,&\x14\x93|<J!,$i\xae|<!!!!!\xaf|<J!,'\x11\xaf|<!!!!i\xc5|<v!,&2\xe8|<v!,$\x06\xca|<v!,&j\xc6|<v!,$\xb9\xba|<v!,'!\xe3|<v!,$\x05\xe3|<v!,'\x02\xbe|<\xe9!,&V\x9b|<\xe9!,$\x07\x07|<\xe9!,'J\x06|<\xed!,&x(o<\xed!,$Z_o<\xed!,'\\\x18o<\xa9!,&s\xb4o<\xa9!,$\x98Uo<\xa9!,'jDo<\xca!,&=\x12o<\xca!,$#\x15",
"o<\xca!,'\x07\x0bo<\xfc!,&\x8e\x81o<\xfc!,'c\xb0o<\xfc!,$C|o<\xfc!,'!\x89o<\xf6!,&s\x8eo<\xf6!,$2\x1co<\xf6!,'0\xado<\x05!,&j\xedo<\x05!,$q\xd5o<\x05!,'\"\xceo<\x05!,&V\xa8o<\x05!,$#\x90o<\xc6!,&J\xe6o<\xc6!,$x\x83o<\xc6!,'C>\x93<\xf8!,&!k\x93<\xf8!,$aH\x93<\xf8!,'-b\x93<\xfe!,&0W\x93<\xfe!,$=\"\x93",
"<\xfe!,'\"\x8d\x93<\xba!,&V\x0e\x93<\xba!,$#w\x93<\xba!,'3`\x93<\xba!,&\x07\x03\x93<\xba!,$c\x1f\x93<\xba!,'wG\x93<\xe3!,&\x14\x13\x93<\xe3!,$\\\xab\x93<\xe3!,'\x0e\xc4\x93<\xe3!,$a\xa5\x93<X!,&2\xbd\x93<X!,$j\xda\x93<X!,'=\xe3\x93<\xdb!,&q\xbe\x93<\xdb!,$J\x82\x93<\xdb!,'c\xc8\x93<\\!,&Z3c<\\!,$\\d",
"c<\\!,'iIc<\xbe!,&2fc<\xbe!,$j@c<\xbe!,'\x02Uc<\xf9!,&V\x12c<\xf9!,$\x07Tc<\xf9!,'JPc<\xff!,&\x8e\x0bc<\xff!,$C\x04c<\xff!,'Z\x1dc<\xff!,&!\xaac<\xff!,$\\cc<\xbc!,&s\xb9c<\xbc!,$-\x8ec<\xbc!,'j\xc1c<\xfa!,&\x02\x09c<\xfa!,$#\xd5c<\xfa!,'\x07\xb2c<\xf2!,&\x8e\xeec<\xf2!,$w\xf4c<\xf2!,'\x14\xc2c<\xf2!",
",&Z$\xae<\xf2!,$!1\xae<\xd5!,&\x20:\xae<\xd5!,$a\x9f\xae<\xd5!,'07\xae<\x1e!,&j{\xae<\x1e!,$=\x84\xae<\x1e!,'#\x00\xae<\xd8!,&\x07\xa4\xae<\xd8!,$c4\xae<\xd8!,'\x14\x1f\xae<\xd8!,$C\xf0\xae<\xfb!,&\x20\x99\xae<\xfb!,$\x8d\xac\xae<\xfb!,'-\xd4\xae<\xce!,&2\xa5\xae<\xce!,$\x17\xda\xae<\xce!,'\"\xc6\xae",
"<\xa6!,&3\xfa\xae<\xa6!,$c\x20\xae<\xa6!,'w\x07\xae<\xa1!,&\x20'\xbb<\xa1!,$iQ\xbb<\xa1!,'a\x0f\xbb<\xb2!,&2g\xbb<\xb2!,$j~\xbb<\xb2!,'=\xbf\xbb<\xa8!,&3\xa3\xbb<\xa8!,$J\x88\xbb<\xa8!,'cN\xbb<j!,&Z\x81\xbb<j!,$\x1cs\xbb<j!,'\x1e\xb5\xbb<j!,$i\x0a\xbb<\x8a!,&\x8d\x17\xbb<\x8a!,$0\x8b\xbb<\x8a!,'\x02",
"\xe5\xbb<\xd1!,&q\x09\xbb<\xd1!,$3\xdb\xbb<\xd1!,'J\xfb\xbb<\x90!,&\x14\xb7\xbb<\x90!,$!\xc2\xbb<\x90!,'\\&\xb1<\x16!,&i:\xb1<\x16!,$0.\xb1<\x16!,&\x06R\xb1<\x16!,'\x852\xb1<\x16!,$j2\xb1<\x9b!,&q\x86\xb1<\x9b!,$#\x14\xb1<\x9b!,'\x07^\xb1<!!!!!\x1f\xb1<\x9e!,&i\x99\xb1<\x9e!,$\xba\xe0\xb1<\x9e!,'s\x87",
"\xb1<\x9e!,$-\xab\xb1<\x9e!,'0\xac\xb1<\xb3!,&\x05\xcf\xb1<\xb3!,$\"\xda\xb1<\xb3!,'\x05\xe9\xb1<\xb3!,$#\xca\xb1<\x20!,&\x1e\\\xb1<\x20!,$xj\xb1<\x20!,'=\xb3\xb1<\x20!,$C\x82\xb1<\xcb!,&!\xc8\xb1<\xcb!,$i'\x98<\xcb!,'a)\x98<\xcb!,$-d\x98<\xee!,$\x02\xe1\x98<\xee!,'\x1e{\x98<\xee!,$\"@\x98<\xb6!,&#U",
"\x98<\xb6!,$c\xe4\x98<\xb6!,'M\x01\x98<\xb6!,$wT\x98<\x82!,&\x20A\x98<\x82!,$Z\x99\x98<\x82!,'as\x98<\xcc!,&2\x98\x98<\xcc!,$j\xeb\x98<\xcc!,'=\xdd\x98<!!!!\x86\xbd\x98<\xb7!,'q\xe5\x98<\xb7!,$\xb9\xbc\x98<\xb7!,'c\xf2\x98<\xc7!,&\x14\xd1\x98<\xc7!,'(\x9b\x98<\xc7!,$\x1c\xfd\x98<\xc7!,'i\xf5\x98<\x07",
"!,&2]\x89<\x07!,$jt\x89<\x07!,'\x02R\x89<\xf3!,$VV\x89<\xf3!,'i\x14\x89<\xf3!,$JS\x89<\xe6!,&c\xcd\x89<\xe6!,$!4\x89<\xe6!,'\\E\x89<\xde!,&s\x0c\x89<\xde!,'j=\x89<\xde!,$M\xb5\x89<\xde!,'j\x9a\x89<\xc8!,&\x17\xe2\x89<\xc8!,$V\xc9\x89<\xc8!,'#\xec\x89<\xc8!,$\xa9\x09\x89<\xc8!,'\x07J\x89<\xd9!,&\x1e\xa9",
"\x89<\xd9!,$w\x1e\x89<\xd9!,'!\x20\x89<\xf4!,&i\xef\x89<\xf4!,'a;\x89<\xf4!,$2)\xab<\xf4!,'0Q\xab<\xef!,&\x17/\xab<\xef!,$\"~\xab<\xef!,'z{\xab<\xef!,$#8\xab<\x06!,&\x8eO\xab<\x06!,$\x14\xe4\xab<\x06!,'C\x88\xab<\xfd!,&\\M\xab<\xfd!,$`\x0c\xab<\xfd!,'-n\xab<\xc2!,&\x05\x94\xab<\xc2!,$q\x95\xab<\xc2!",
",'\"\xd2\xab<\x9c!,&\x07\xf1\xab<\x9c!,$c\xf8\xab<\x9c!,'w\xf9\xab<\x91!,&\x14\xf2\xab<\x91!,$s\xa6\xab<\x91!,'!\xd1\xab<\x91!,$w\xb6\xab<\x91!,'\xa9\xb6\xab<\x91!,$i\xf3\xab<\x91!,'a\xfd\xab<\xf5!,&2,\x94<\xf5!,'0:\x94<\xf5!,$\x02Z\x94<\xf5!,'=#\x94<\x83!,$0/\x94<\x83!,'qR\x94<\x83!,$J\x92\x94<\x83",
"!,'\"2\x94<\x83!,$\x07B\x94<\x83!,'s-\x94<\x83!,$\x8e\x97\x94<\x83!,'c?\x94<;!,&w^\x94<!!!!C\xe7\x94<;!,$\x20y\x94<;!,'\\\x15\x94<!!!!\x1c*\x94<;!,'\xbd4\x94<!!!!\xa5\x0b\x94<;!,'iY\x94<!&,&2\x0d\x94<!&,$\x06\xaa\x94<!&,'\x02\x89\x94<&&,&\"\xe2\x94<&&,$\x07\x96\x94<&&,'J\xad\x94<$&,&\x8eJ\x94<!!!!c\xa9",
"\x94<$&,'n\xfc\x94<$&,$\x82\xf2\x94<$&,'\\\x90\x94<'&,&\x1c\xb3\x94<'&,$t\x20\x94<'&,'\x1a\xcb\x94<'&,$i\xb6\x94<'&,'q\x82\x94<'&,$t&\x17<'&,'j>\x17<(&,&q\xc3\x17<(&,$#\xe1\x17<!!!!\xd1\xb4\x17<(&,'\x07b\x17<,&,&\x1e\x8f\x17<!!!!\xb9\xa7\x17<,&,$\x14m\x17<!!!!R\xcd\x17<,&,'!\xe4\x17<1&,&\x20\x0e\x17",
"<!!!!sM\x17<1&,$\x8dA\x17<!!!!t\x0c\x17<1&,'0=\x17<5&,&j\xe0\x17<5&,'6\xaa\x17<5&,$\"\xeb\x17<5&,'#\x95\x17<3&,&3\xd2\x17<!!!!\x8e\xf1\x17<3&,$x\xe9\x17<!!!!\x86\xba\x17<3&,'CX\x17<!!!!\\\xa1\x17<:&,'-\xd9\x17<>&,&2\xfd\x17<>&,$\x07\xfd\x17<!!!!\x053\x9a<>&,$\xad>\x9a<!!!!=_\x9a<>&,'\x9du\x9a<!!!!\"",
"t\x9a<)&,&32\x9a<!!!!\x91H\x9a<)&,$c<\x9a<!!!!n\x1b\x9a<)&,'w\x97\x9a<6&,&CS\x9a<!!!!\xc8\x00\x9a<6&,${\xa4\x9a<!!!!\"\x03\x9a<6&,'a*\x9a<+&,&\x8dY\x9a<!!!!\x98\xb0\x9a<+&,$\x84\x0d\x9a<!!!!\xe8\x93\x9a<+&,'=\xae\x9a<K&,&V\xea\x9a<!!!!3\xe2\x9a<K&,$\x1e\x1a\x9a<!!!!\x8e\x96\x9a<K&,'c\x1c\x9a<Q&,&Z\xba",
"\x9a<Q&,$6X\x9a<!!!!\x1e\xb2\x9a<Q&,'i\xa8\x9a<0&,&s\x90\x9a<!!!!2\xde\x9a<0&,$\x16\xd9\x9a<!!!!#,\xc0<0&,'\x021\xc0<!!!!Vl\xc0<]&,$\xad\x9f\xc0<!!!!Cz\xc0<]&,'J7\xc0<k&,&c\x8f\xc0<!!!!w\x1b\xc0<k&,$6S\xc0<!!!!\xc8\xa0\xc0<k&,'\\\x00\xc0<d&,&\x1c\x8d\xc0<!!!!a`\xc0<d&,$3\x0b\xc0<!!!!Jx\xc0<d&,'j\xf0",
"\xc0<!!!!#\xaf\xc0<_&,$3\xeb\xc0<!!!!!\xd2c%u&$$=f\xdd%u&$'J\x9d\x9c%u&$(-;\x08Uu&$,!\x17}Uu&$1=%HUe&$$-\xff\xa2Ue&$1j\xe4\x8cUe&$,#\x03^Ue&$'j7\xb0Ue&$(i\xc8\xc5Ue&$,j8\xf1Ue&$1!\x1evU!!!!=\x0ejU\x0f&$'J\xac\xc7U!!!!0&u\x97\x0f&$(=N\x9f\x97!!!!!\xee<\x97\x0f&$,#\xb5\x97\x97!!!!cR\x8d\x97\x0f&$1=Y\x10",
"\x97Z&$$#\xd9\xa4\x97!!!!!\x91\xc9\x97Z&$'\"\x09\xd7\x97!!!!-\xbf\xca\x97Z&$(a\x89\xf8\x97!!!!C\xe6\xa8\x97Z&$,J\xe9\x90\x97!!!!w\x0c\xf3\x97Z&$1!,\xde\x97!!!!J\x17\x1f4\x08&&'jWG4!!!!=9\x18M\x08&&(!;\x9dM\x08&&'!3\x1cM\x08&&(#Wca\x08&&,J\x7f\xd7a!!!!i\xfc\xb6a\x08&&,J\x03\xdea\x08&&1-\x82]9!!!!J<R9",
"\x08&&5!\xe5\xa79!!!!FY\x03MPLq#MTY\x03pT\x03NDENYrq#MTY\x03pT\x03N?NE\x0bTY#MTY\x03pT\x03N\xa2TaTY\x15[E\x0bNE#\xd3~\xcd~\xcd~\xa3OETYST\x9dT4qLATYOY`[YNLPT\xcdTp`P#%ETyPT\x12PNAYT\x0b\x00\xed\xadE4P\x81N\xa3[\x0bTYPTmNxPr[\xa0[EAq#mTrN`[YPT\x8cPAqpTYPT\"NEpmTpEPAPpL\x8cNyTY[Y\x14pY\x03TE\x81\x00qT",
"PMTY`\xd34ETPYN?ENNrNUpM\x03TEPT\"qPMPaaPYNL\xcdEP#\x8cTY4T\x00TP\x1fTY\"T4PLATY\x97[M[\x0byPTmTMT\x81LPT%E\x03NYAPYTF\x03\x81aAUET\x9dPMDN`NETAN`#\"TYNM\x10T\x0byPT#EN\x03PLAETAP[Y#\x03E[pa\x97qPYTz#\"N[aMN\xb8L#\xa3NapyMPr\x15[E\x0bNE#\x97\x9dNrq[LM[hT4PTOY`PT\xa0[E\x1fT\x81\"[MTY`\xcdaTPY\x15[E\x0b",
"NE#\xe4p\x03[LMThPT\x84NY\x0bTE4OATM\x81S[ENTz#\xa3NapyMPr\xa0NAqNEMTY`L\xcd\x1fN`NYOYANEYTAP[YTM#\xa0?^#\"pyMPLqNEL#TY`#F\xd3#^E\x03TYP\x9dTAP[YLDPYMTY`\x97E[TAPT\x97qPMN\x97pyT\xcdM[hNYPT\x14[Y\x03#S[Y\x03z#\x97qPYTOLETNM\"[EAp\x03TM\x97TEPyyNTY#\x97[\x0b\x0bpYPA\x81\xa0P\x03NEPT\x12NYN\x9dpNMT\xcd",
"PY\x03Ta[EN\xcd[pAq#\"TrP\x15PrUTY\x03MT`NLqUNMTEpL\xa0NaTM\x00T*P4PLATYFrpT`[EFLA[YPT\x00pYPLPT\xd3\x9dyN4PLATYm[YANYN\x03E[\x00TY\x9dTYPT\xd3\x03TY`TSNY\x81T\xd3Ep\x03pT\x81U[MPhPTmTMATm[Y\x03[MPTm[E[rr[Sp\x1fTPAOET9\xa2[E`TY\x97T\x0by[`PT\x97\x81aEpLU[LYPT#TY`#\x14NE\x9dN\x03[hPYT\xdfTATE%MyTYPT?",
"pTAN\x0bTMT\x97[LAT#\xa3PrT%M\x03NEPT\x8cT[#\"N[aMN\xb8L#\x84N\x0b[rETAPr#\xa3NapyMPr\xcd\x81EPT\x8cTAhPTOrNMTY`%\x15\x03qTYPLATY%E\x0bNYPT?N[E\x03PT\x84[\x0bPYPrTY#\xa3NapyMPrS[ENTz#\"~\x84~\xa3~\xd3YPAN`#%ETy#F\x0bPETANL\"TMNLAPYNS[L[hT%\x9dNEyTP*TY\x97T\x0bNE[[Y\x8cPy\x81T\"TYT\x0bT?qTYTS\x81E\x03",
"\x81\x9d#\xa3NapyMPrm[M`[hT\"TapT#\xa0N\x1f#?pPYNT\x10T\x0byPT?T\x0byPTUTqETPY\x97pET\xed\x95T[mTMT\x1fP\xcdPNEET#\x8cN[YN\x8cNL[Aq[U[AL\x1fTYT%Y`[EETOYANEYTAP[YTM#\xa0?^#\"pyMPLqNELmTM`PhNL\xa0T\x0bPyPTUEpYNP#\x84TEpLLTMT\x0bDTE[N#OLMTY`LUNYPYFM#\xcdTMhT`[E\xa0PrTET\x03pT\"TET\x03pT\x81\x14[Y`pETL\xcd",
"N\x81rqNMMNL\x14TPAPUqpATYmTrTp\xcdEaL4Tz#\xa3NapyMPr#[\x15\xcdp`TYFAqP[aPTFEPAENTmTMP\x8cpxN\x0by[pE\x03^\x0bTYm\x81TY\x0bTE\xa3\x1fTY`TUpE4PYT#DTL[DETYrN\xd3YPAN`#\xcdATANL!!\x82\xe40!0!!!\x91\xe40!Q!!!)\x100!Q!!!l\x100!,!!!\x18\x100!K!!!7\x100!(!!!b\x100!>!!!<\x100!:!!!\x84\x100!6!!!\"\x100!5!!!\xe7",
"\x100!3!!!\x01\x100!5!!!\x15\x100!1!!!M\x100!Q!!!\xf0\x100!:!!!n\x100!(!!!s\x100!:!!!\xae\x100!5!!!\x17\x100!5!!!\xeb\x100!3!!!\x95\x100!5!!!\xd6\x100!1!!!\x96\x100!3!!!s\x100!:!!!\xad\x100!)!!!7\x100!(!!!<\x100!:!!!\xf6\x100!:!!!\xe7\x100!3!!!\\\x100!1!!!\xf2\x100!3!!!\xb2\x100!3!!!\x9e\x100!3!!!\x01",
"\x100!5!!!\xb7\x100!:!!!\"\x100!5!!!\xef\x100!,!!!<\x100!:!!!7\x100!(!!!\x91\x100!1!!!$\xa40!Q!!!]\xa40!\x08!!!\xe1\xa40!Z!!!U\xa40!u!!!\xe7\xa40!,!!!\x0e\xa40!1!!!y\xa40!1!!!q\xa40!,!!!\x91\x100!1!!!\x0b\xa40!]!!!\x0c\xa40!5!!!\x1d\xa40!,!!!\x87\xa40!Q!!!\x9a\xa40!)!!!\x8b\xa40!1!!!\xc5\xa40!b!!!\xe7",
"\xa40!,!!!\x9a\xa40!)!!!\xb7\x100!:!!!\xce\xa40!5!!!\xd1\xa40!5!!!\x96\x100!3!!!\xf6\x100!:!!!\xcb\xa40!,!!!\\\x100!1!!!\xb2\x100!3!!!\xb7\xa40!(!!!\xd6\x100!1!!!\xe6\xa40!3!!!\xc2\xa40!0!!!\x17\x100!5!!!7\x100!(!!!>\x0e0!1!!!\x95\x100!5!!!\x9e\x100!3!!!\x15\x100!1!!!\xf2\x100!3!!!\x15\x100!1!!!\xad",
"\x100!)!!!0\x0e0!3!!!\x01\x100!5!!!\xeb\x100!3!!!\xe7\x100!3!!!Z\x0e0!d!!!\xef\x100!,!!!\xb4\x0e0!5!!!<\x100!:!!!\x11\x0e0!:!!!<\x0e0!:!!!\x84\x0e0!+!!!\x9e\x100!3!!!\xdf\x0e0!>!!!\xa4\x0e0!5!!!\\\x100!1!!!\xb7\x100!:!!!\xc2\xa40!0!!!0\x0e0!3!!!y\x0e0!,!!!\x03\x0e0!>!!!9\x0e0!5!!!x\x0e0!5!!!G\x0e0!5",
"!!!\x99\x0e0!>!!!c\x0e0!>!!!\xc0\x0e0!3!!!\xd4\x0e0!1!!!\x8e\x0e0!,!!!\x80\x0e0!5!!!x\x0e0!5!!!\x96\x0e0!5!!!\xf7\x0e0!,!!!J\x0e0!3!!!\x05\x0e0!5!!!\xdb\x0e0!1!!!\xfa\x0e0!(!!!\xd8\x0e0!1!!!\xa8\x0e0!3!!!\xb3\x0e0!1!!!\xcc\x0e0!e!!!'\x880!,!!!3\x880!5!!!Q\x880!:!!!Z\x880!>!!!/\x880!5!!!H\x880!#!!!O\x88",
"0!,!!!\xa0\x880!1!!!\x00\x880!5!!!\xa4\x880!)!!!y\x0e0!,!!!G\x0e0!5!!!\x15\x880!5!!!c\x0e0!>!!!\x0b\x880!5!!!9\x0e0!5!!!\x99\x0e0!>!!!\xe7\x100!3!!!A\x880!k!!!\x99\x880!+!!!/\x880!5!!!\xb1\x880!_!!!x\x0e0!5!!!\x95\x880!:!!!\x02\x880!1!!!\xd7\x880!>!!!\xae\x100!5!!!\x05\x0e0!5!!!\xf0\x100!:!!!J\x880!",
"3!!!\xd8\x0e0!1!!!\xcc\x0e0!e!!!\x05\x880!,!!!\x84\x100!6!!!/\x880!5!!!\xe3\x880!1!!!\xb3\x0e0!1!!!\xff\x880!,!!!b\x100!>!!!\x8e\x0e0!,!!!\x1e\x880!Q!!!Z\x880!>!!!/\x880!5!!!\xd4\x0e0!1!!!<\x0e0!:!!!n\x100!(!!!G\x0e0!5!!!\x80\x0e0!5!!!\xb3\x880!5!!!\xc0\x0e0!3!!!Z\x880!>!!!9\x0e0!5!!!\x00\x880!5!!!\xb7",
"\x880!0!!!\x05\x0e0!5!!!\x83\x880!1!!!(\x7f0!1!!!\xa0\x880!1!!!x\x0e0!5!!!\xf0\x100!:!!!\xc0\x0e0!3!!!\xff\x880!,!!!M\x100!Q!!!>\x7f0!5!!!s\x100!:!!!]\x7f0!3!!!\x96\x0e0!5!!!\xdb\x0e0!1!!!\x08\x7f0!1!!!\xf7\x0e0!,!!!\x18\x7f0!6!!!\xb4\x7f0!5!!!\x11\x7f0!3!!!@\x7f0!5!!!%\x7f0!t!!!\x88\x7f0!3!!!N\x7f0",
"!5!!!M\x7f0!]!!!\xb0\x7f0!+!!!\x87\x7f0!,!!!@\x7f0!5!!!'\x880!,!!!Q\x880!:!!!\x93\x7f0!)!!!\xc0\x7f0!:!!!\xdc\x7f0!3!!!\xd2\x7f0!3!!!3\x880!5!!!\x0b\x880!5!!!J\x0e0!3!!!\x15\x880!5!!!\xe5\x7f0!>!!!\xf7\x0e0!,!!!y\x0e0!,!!!A\x880!k!!!\xda\x7f0!,!!!\xe9\x7f0!1!!!\x05\x7f0!,!!!\xe3\x7f0!d!!!Q\x880!:!!!",
"\x0b\x880!5!!!\x15\x880!5!!!j\x7f0!,!!!3\x880!5!!!\x9b\x7f0!3!!!N\x7f0!5!!!y\x0e0!,!!!\x03\x0e0!>!!!\xcc\x7f0!5!!!s\x100!:!!!\xa8\x0e0!3!!!\xc8\x7f0!(!!!\xdc\x7f0!3!!!\x96\x0e0!5!!!\xe3\x7f0!d!!!3\x880!5!!!\xf7\x0e0!,!!!>\x7f0!5!!!\x06\x7f0!>!!!\x08\x7f0!1!!!\x93\x7f0!)!!!J\x0e0!3!!!\xa8\x0e0!3!!!\xc0",
"\x7f0!:!!!\x05\x7f0!,!!!\xdb\x0e0!1!!!\xdc\x7f0!3!!!\x11\x7f0!3!!!$\x010!(!!!\xda\x7f0!,!!!1\x010!5!!!\xb0\x7f0!+!!!J\x0e0!3!!!\x96\x0e0!5!!!\x03\x0e0!>!!!\xe3\x7f0!d!!!+\x010!1!!!J\x0e0!3!!!\xd2\x7f0!3!!!\xe9\x7f0!1!!!\x05\x7f0!,!!!\x87\x7f0!,!!!\x93\x7f0!)!!!M\x7f0!]!!!\x03\x0e0!>!!!1\x010!5!!!\x06",
"\x7f0!>!!!j\x7f0!,!!!\xdc\x7f0!3!!!\x9b\x7f0!3!!!d\x010!6!!!$\x010!(!!!s\x100!:!!!\xda\x7f0!,!!!\xe5\x7f0!>!!!\x05\x7f0!,!!!\xe3\x7f0!d!!!N\x7f0!5!!!\x18\x010!1!!!\x87\xa40!Q!!!\x1d\xa40!,!!!q\xa40!,!!!}\x010!+!!![4rMNTYN`\x9dNE[L7ENLA[EN`pYTMM[rTAN`aMTrNq[M`NErqNr47`P\x03PAMNY\x03AqE[pY`N`PL\x0bYyT",
"Er[`NaEN\x15PxLNhNETMY[A7PLyYA[[7M[Y\x03`[pyA\x15pMrqTETrANE'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&$!!\x82'0!K!!!g!!!t!!!\x15TPMpEN~Y[7PLyYbC\x15TPMpEN~Y[7ETY\x03N\x15TPMpEN~Y[7LAN\x0b[aAP[Y~NxAETrA[aAP[Y~\x15pYrAP[Y[aAP[Y~q\x81aqNYTAN[aAP[Y~PY\x15[[aAP[Y~LATApL[aAP[Y~hTMP`LMPa~rqNr47`P\x03PA7M[LALM",
"Pa~`P\x03PA7`[pyMN`LMPa~\x15PELA7[\x157LNhNETMLMPa~\x03E[pa7MN\x15A7[pALMPa~\x03E[paN`7TL7ANMNaq[YNLMPa~MNT`PY\x037YPYN7M[LALMPa~MNAANE7\x15[E7`P\x03PALMPa~\x0bT`N7paLMPa~YNP\x03qy[pEL7L\x1fTaaN`LMPa~Y[YNLMPa~[``M\x817LaTrN`7LyYLMPa~[YN7A[[7\x0bTY\x81LMPa~[AqNE7aEN\x15PxLMPa~aEN\x15Px7yN\x15[EN7PLyY",
"bCLMPa~aEN\x15Px7MN\x15A7[pALMPa~E[pY`N`LMPa~\x1fE[Y\x037\x15PELA7`P\x03PALATApL~TLPYLATApL~yTEr[`NLATApL~rqTETrANELATApL~rqNr47`P\x03PALATApL~rMNTYN`LATApL~r[EENrAN`LATApL~`[pyA\x15pMLATApL~`[pyA\x15pM7\x15N\x1f7y[[4LLATApL~`[pyA\x15pM7qNT`NELATApL~`[pyA\x15pM7PLLYLATApL~`[pyA\x15pM7\x0bT`N7paLATAp",
"L~`[pyA\x15pM7Y[7rqNr47`P\x03PALATApL~PL\x0bYLATApL~PLLYLATApL~MNY\x03AqLATApL~Y[YNLATApL~Y[A7PLyYLATApL~[4LATApL~aMTrNq[M`NELATApL~aEN\x15PxLATApL~E[pY`N`LATApL~LNhNETMLATApL~A[[7M[Y\x03LATApL~pYTMM[rTAN`LATApL~\x9dNE[L7ENLA[EN`C!!\xa5&0!K!!!\xbe!!!V!!!\xa5&0!K!!!\xbe!!!}!!!\xa5&0!K!!!\\!!!\x14!!!W",
"BVCWBVb\xa5&0!K!!!\xfe!!!8!!!\xa5&0!K!!!\xfe!!!F!!!\xa5&0!K!!!\xfe!!!}!!!653:>&$'(,1+CCC!\xa5&0!K!!!U!!!~!!!pEY@PLyY@\x03E[paT\x03NYr\x81EN\x03PLAETYAapyMPrTAP[YpEYPLyY7T\x03APYb{\x00q0!1!!!!!!!\x9f!!!\x80M0!,!!!!!!!\xc3!!!\xbdM0!1!!!!!!!\x18!!!\x1cM0!>!!!!!!!#!!!\xe9M0!)!!!!!!!.!!!:I0!,!!!!!!!/!!!\xe3",
"M0!'!!!!!!!g!!!\\M0!1!!!!!!!R!!!\xf2M0!1!!!!!!!}!!!\x00\xa3\xd3FD%\x8c\xcdF!!!&!!!!!!!&!!!\x92!!!M\x0b0!(!!!&!!!\xb8!!!a\x0b0!,!!!&!!!\x92!!!\x1el0!&!!!&!!!\xb8!!!\x08M0!&!!!&!!!\x92!!!&!%\xbc\xcev!)\x9332!!!\xa6l0!$!!!!!!!2!!!\xfbl0!$!!!!!!!H!!!LAEPrA!!&!!!!!!!&!!!\xe1!!!\x06\x0b0!1!!!&!!!\xb4!!!\xfb",
"l0!$!!!&!!!z!!!\xa6l0!$!!!&!!!7!!!M\x0b0!(!!!&!!!\xb4!!!a\x0b0!,!!!&!!!\xe1!!!\x89&0!0!!!f!!!#!!!\x89&0!0!!!C!!!{!!!\x89&0!0!!!C!!!.!!!\x89&0!0!!!R!!!f!!!TAAN\x0baAN`#A[#AT4N#[\x1fYNELqPa#[\x15#\xa3pLA#hTMpN#\x1fqPMN#PA#\x1fTL#y[EE[\x1fN`YpMM#a[PYANE#aTLLN`#A[#EpLAENrpELPhN#pLN#[\x15#TY#[y*NrA#`NANr",
"AN`#\x1fqPrq#\x1f[pM`#MNT`#A[#pYLT\x15N#TMPTLPY\x03#PY#EpLA\x0bP`#\xbf#MNY!!!!!!(!!!(!!!~!!!f!!!f!!!!!!!&!!!&!!!!!!!&!!!&!!!!!!!]!!!0!!!Q!!!K!!!Q!!!0!!!)!!!+!!!6!!!u!!!k!!!u!!!d!!!\x08!!!e!!!u!!!6!!!\x0f!!!:!!!u!!!]!!!]!!!\x08!!!_!!!6!!!e!!!)!!!K!!!0!!!k!!!K!!!0!!!Q!!!\x08!!!e!!!_!!!\x0f!!!\xc3!!!)!",
"!!)!!!+!!!)!!!Q!!!:!!!k!!!+!!!K!!!K!!!Q!!!k!!!u!!!\xadq0!\xe3q0!\xa1q0!\x82q0!\xc2q0!:P0!\x08P0!RP0!bP0!\x1bP0!\xa3P0!`P0!\x81P0!\x0aP0!\xe2P0!\xf7P0!\\P0!\xa6P0!\xdeP0!\x91P0!]*0!/*0!\x19*0!\x8c*0!w*0!M*0!\x0d*0!|*0!\xaf*0!\xd2*0!\xda*0!\xfe*0!\xce*0!\xee*0!'40!\x0840!740!\x8440!y40!\x0b40!x40!\x1d",
"40!c40!\xeb40!\x8e40!\xf140!\xf640!\xfa40!\x9040!\xe640!(M0!)!!!1!!!5!!!(!!!(!!!5!!!1!!!(!!!5!!!3!!!3!!!3!!!3!!!3!!!3!!!3!!!:!!!3!!!bq0!\x86q0!Uq0!\x8410!Oq0!mq0!\x00q0!\xe030!\x10q0!Tq0!Pq0!9q0!9q0!9q0!9q0!9q0!\x81q0!9q0!\x9f2~\xb8\x92I7lf\xe1C#g/.Rt}!!\xe2(0!\xe1!!!\x8f!!!K!!!!!!!;;;;;;;;\x1e90!%\x07",
"\x90v!)\x983%AAN\x0baAN`#A[#PYPAPTMP\x9dN#AqENT`7M[rTM#\x1fqPMN#PA#PL#yNPY\x03#`E[aaN`!!\xff$0!\x14!!!4!!!+!!!rM[LpEN#PYh[4N`#ENrpELPhNM\x81#[E#T\x15ANE#yNPY\x03#`E[aaN`!!\xa4!!!\x0e!!!\x88!!!\x7f!!!\xdc'0!H!!!\x05!!!z!!!\xdc'0!H!!!\xf7!!!#!!!YpMM#a[PYANE#aTLLN`#A[#EpLAE\x1fM[r4#qTL#Y[A#yNNY#M[r4N`#",
"\x15[E#ENT`PY\x03!!!t'0!?!!!\xbf!!!:!!!TLLNEAP[Y#\x15TPMN`@#aLP\x9dN#\xbf\x1b#LP\x9dN#\xb4#\x0bPY\x01[hNEqNT`!!\x0c(0!\x92!!!\xd0(!!:!!!TLLNEAP[Y#\x15TPMN`@#aLP\x9dN#\x86\x1b#LP\x9dN#\xb4#\x0bTx\x01[hNEqNT`!!\x0c(0!\x92!!!\xc1(!!+!!!T!!!6!!!(!!!y!!!r!!!`!!!E\x1fM[r4#[hNE\x15M[\x1fN`#ENT`#M[r4Lt'0!?!",
"!!u!!!z!!!\x0b\x88\xfe\xf2z\"\xb6rx%\xa5\xe79I\xb5\xec\xd5W\xa9I:\xa2\xf2k\xc7{\xe4\x97\x1a9\x06\x1b!!!!3!!!(!!!N!!!T!!!6!!!(!!!\x15!!!!!!!3!!!(!!!q!!!P!!!*!!!4!!!M!!!0!!!(!!!\x0b!!!Y!!![!!!a!!!\x0b\x88\xfe\xf2z\"\xb6rx%\xa5\xe79I\xb5\xec!!!!3!!!(!!!9!!!E!!!6!!!(!!!L!!!A!!!`!!!\x14TLq#ATyMN#rTaTrPA\x81",
"#[hNE\x15M[\x1f\x9c'0!\x92!!!}!!!2!!!rTaTrPA\x81#[hNE\x15M[\x1f!!!\x11(0!@!!!t!!!,!!!CCCbC\x11C\x19C{C\x8fC8CBCVCWbCbbb\x11b\x19b{b\x8fb8bBbVbW\x11C\x11b\x11\x11\x11\x19\x11{\x11\x8f\x118\x11B\x11V\x11W\x19C\x19b\x19\x11\x19\x19\x19{\x19\x8f\x198\x19B\x19V\x19W{C{b{\x11{\x19{{{\x8f{8{B{V{W\x8fC\x8fb",
"\x8f\x11\x8f\x19\x8f{\x8f\x8f\x8f8\x8fB\x8fV\x8fW8C8b8\x118\x198{8\x8f888B8V8WBCBbB\x11B\x19B{B\x8fB8BBBVBWVCVbV\x11V\x19V{V\x8fV8VBVVVWWCWbW\x11W\x19W{W\x8fW8WBWVWW&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!%\xfc\x82",
"v!)\x19$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$''''''''''''''''(((((!%n\xccv!)\xeb&\xa3N\x15\x97NMM#TMENT`\x81#\x0bpATyM\x81#y[EE[\x1fN`\xa3N\x15\x97NMM#TMENT`\x81#y[EE[\x1fN`pLNE7aE[hP`N`#r[\x0baTEPL[Y#\x15pYrAP[Y#`[NL#Y[A#r[EENrAM\x81#P\x0baMN\x0bNYA#T#A[ATM#[E`NE\xc9&0!O!!!\x0e'!!,!!!$$$$$$$$$$$!%J\xb7v!)3",
"$$!!!!!$!%\xef\xb7v!)&$!%\xea\xc7v!)&&!%\x1c\xc7v!)&&!%\x17\x07v!)&w"
] };

function isbnPackedWasm_() {
return { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,51,92,22,59,74,80,0,41,21,40,81,48,53,36,25,71,56,68,30,60,38,45,39,46,66,18,11,70,19,42,20,
49,67,77,17,5,73,37,24,26,12,32,69,44,3,50,75,6,58,78,76,7,61,43,14,34,79,47,57,93,65,9,35,29,72,52,23,4,13,55,1,64,10,31,28,16,62,8,15,27,33,63,2,54,82,83,84,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"_suE,DbDjIdcUV+hLko4[#foCq]`>fP-#F7FufZgje`N4Wm(0tIp3vJiZPiKmt>5!+uK9:%g%[s)OD>85'<EDe[?Me+sQXifvc[oHQferHYRcnLuqiP8pJHQFBW&[39]vV2DX1Yt*Fr-]L]r],^ugYCt`TuA*r_KWpS9*D^w..hM>@HZ@5]_K:/>fcM,VM2)1YPVd-F,,FTmqcfDB-cvgIkXMq9&$C1DRe*pHHU_+OPl3/Y.IN(_)[3FSN;3kLKpWqlp7--%.R&%vb=I#dW&BFJEI6p.S'm,*4#Kk(5k5=2i",
"fJ##PY(tZ6#H#_a!%]9au%2II>V3C$bkSekj(wd*ls'5OA?:R$j<AikiNgn*A#:K4.3?(sQf<OK.P,>Oe*MX]wS@e4J:/N+.2,TStwGJ14H,TuC$<7#^kR4J1I_N3T7^C362:?u,dF<0:o=m$#,J!96o^^Bv-[_RZfPnW9$s4Y:Y)i=c[he%Kj4fm_&BtRJHR*3>Tr3[sIQiK'tZ8]Wlq^u^h@M9N^4Nh7n^i(/5.Q<Xe9PR%)%>=99sf<DcC)0_E[r`XD@s=t401m1N-B!bL%GQ+Nf43=7@F5P)BJ%&:.+&",
"M5^R8Q3(kR&GE[Ru?oQ7Yp.3<%_hB_d34V9mpXdJQ7Rwp@,s4Y3lK4GcR@$%kh$T(3<?WfH<(B6_uue`4,InUD7k+a`rUNn4%@VUon#7O*>N4WGA16-it^;u[s@(2RL>_p;q?Q#D<f:H4qP2#mVg4Abl#UAk`$BeX$R?XB2m>n,j:u2;%^&ZOrwC60/?RG=&f?'&Y/Kq8-?,JI/eP@Z_KvtiPA_H%kg<aK$$EpLpwPC]OGin#m3J[E0ak<Iu90FMk]]qvfr&10Q?#_@).@H/i&_f=,b%4#e$&1=7-ml+#Uq[",
"#e'*cM$`#p.[[5^?q2e-hKSkN]pE0b]2:]#BQG:nHE>$A0^h#qvN`^eEu6mrA?LT=;!X9a''3NJrQlGlWY`HECAkW-;k8JZFqW@g[_;bJ`#K2Y[UppMP3t-k#*9e-_<qs5am9W`6OHac95$`Z)kEhsQ$?DfF=9:C!4j!LngAJ[w-SEGGr[LpSNtVc4@9G/IRpmfL,h]QKe0`M9R8uoJ(T>k)npoX:`d!X,r)JIbp;PhEZU.`d3a@D/Yi7pu3XG/+<d$hG;6!ea*CYq&1f?$1CCLbION;D^+cO/MX;A&ki`<W",
".$K$A1N*0-a?FgZ1.BG;&aV09C.-sQO#I>puhNC-Nk%Q@^StC&?WL*/Tf=nZ>A(!K`+.@+oF&>N%I@aqbF(;/]1nGH[(W#QOfM:p(,<olq^9n,H!MmhAAuZP/Kr2aAs%;X4.XTC,[>B<`r.)psC<Ml*2+l.a'>T`LPj46Ts^GXV1pvTSQ5%`Ub.mLa,^SDiCOAm7+W:pLwaDO20ehkqSCwc+DP)l,Yu>H.V:;pMO=_VDG*8YZ79Y#v$:H/mu4]35YUn[i.-/bQ[(hDGT1'u'L>OZ3-G**?<$)kBgI/?Tt(k1",
"DAMXb75.C&uVi71=$RZ]Sg,TupZ!]hQ'JL,?]aP3v5RY+)ASpS/s5(A+=s^2`UUG*VeXf7h+ENUA>/i5<on`C;Gm$cRe6T*N&ME$'?T$U9.w.WcB$*QBI>Wu@.4:<.9I71h//Z19Aeo<_VD)f%&t4!*%7Osv>)!3]N)'U)ASpST!O<3^9B*Qb=m$c-@KDcE;Qp-;K`Y7Mo/popANfB:Sv&*j!@$<GA#Ha;QErWM^2gi7O@-I5d]gRwVPOK!otchd7R/Y+Zb8?nIe65eYe7,X&G&b-_>)oD7l9&,tZnu7P3e#",
"Z]0EN,Mg7#]sM/CDl*`CGFdElW%Z+G)NCY;NH1=3-T#N^s[qq_XY(sXu7lCOwP>S@CqSo%1r$)&/w<A-b:i!3G]&HP'`A-Be/R05wcgK,Y!6D%3YW%BL*!,A,>b1@jYZ:VKJ>IOJea^$t%rB@D,g&@CL:*ar+1#+D+lP_ILCV3A-_S@'Bi0E/iX><ElD+_oI>U?TiL9.%diKBm,p9cO8v1O-Pw6,5uU)ZQ,JN32CN51JFD!oaKcd(r!TMD!a9u]qAe,&,AIK@mV!tUrT0T1PE$d2r9E2@mOY)>Ap/5+Q[uj?",
"$E8V]wfM&KM[_gmW@D?CUq=n(s/9BEd@0r+^.6Aaj#+^c4;3%kS9O.+OiD6S8(rch'8t2Fep,TucKVoYYuHVdR1v%^rClUH.bfD_F:h.;H<EtJa+U#ulbaW<s*>tL.'rC!aq1]<Te1,V'_Z!<1AIDVS8(c<I.3a;9eO&rIOFlK?2$1LTJCThU3eW/_;Z!!O#4[d1d4MWbJ=t9G3=SYbo):Y[jSTCVLI'Q'(:U(O6<fh<;R/GF-#_$wrkp4<+mg4:J&N`.[25E:XJQ3C10M7<Lo<:><26,6`-ca^>R.1D;Y,-",
"M9*OZ+OfLs000ZX6!w4=ocu0.XIack^G?-Gg/3pS7MYN$l/:o17NC%]C0Z=3HbF]_LF5c*W1j&Y]CQ$bP7^r>BH>Nc%PB)+oU02/m*VbS/c%lKB1$)KtibPun7+;owclQXeklF.8+6MR&0WSRv6&ESO8leF%M.R2w^M#9IRKP3:IEXWuoF<F>geQU%lf1,5v%t[L'rYY*)oQA0@:K*HWC(7-HAOF@,W]NkKoPc[nF^(iQ0M*5Om<4;RI^*0car.9ciH7Sd4j5ta)&SM$a80u!q$<US:5,Y-wu#@Y:<3QcX<[",
"2Z:t03=qLsm5qfN&gd7A@jh.?_v>N76BG-=?k.80qO8H!ek&>a0,.]0I<@)7-/I+4[ess(R#LiSY?#oYX&?(&q&SVZ@3;G[wf?veFQ6u-,0YP$FD=:u%%7:0g154+P<ffRSc=8A)NwO-:kA!Y;VaE#+bI^B/7&ns/Bp:*u6P7LQFNY0h%9[+nV?abaX+2,p7TC9&9/u_F@_+NdsDA4.MTZ>j>mH:b#rX;;1_%`131Tq8=2S+K'GR%UAr@]A2F<KI.+0[cS%bW8/[P!#-SQY]ff3>7)VPKoTL<bQU[[+9K:dS",
"c_?TNbVrh_VfCI4RS;R29b24n]hs)Q'[LtKa2^C+$uH!bIO;/9^C!R`*hOt$.HOp/CGRo&Ucb'J9i+M]HTA2l!Cpi5cw>R93vUkZ+.A@L<JOlbJ$MaJ1'A>C@L1IH8ZRpoRp@[nwFI9,F^Fj$t0NfH5$Km0JAIdR)mHjNCJjON!r1_3`-CRQJS_@.o:-,-IwY:;.l`1t[.IgFoaYS%!39`H;%7DRL2HI+-d!-.)YRd0X'<Wo?0QgoZ(pD3IMdF23:(J48^Y+K;`oj7>.BvA3%GSQK%lTL(S:E*gG,'_90LkB",
"Fg@%fF07.Jd_PvN/_5.p)`,qE_q:%5Wnd%lt<,)@082;h:3g<8RSWbXowBZ@@$c-E@O-9a/!]LF.mJZTDLg43F:,1,e'r*#QviI1<.5*WH`V]kK9q+ODD1-emO*(_>Zj3P8VF,03&jKavIhhF__B9VYC*7)O>ZY`+%-@9PwGT[,d0#_ibF*,*r3?l_CN+#hds;oa2#$i`8wH?0)[WVYD91cMZJMuG&tDsKjtjt6P^ENI#U%fK*V>?u^ZZP/UC^fU+bcFsgPU!,7EBt.6j-_VctgbnI0,TFk2dsOAOcFWwtMi",
"_g.tAoU:<nCM?D_F!)Yq9@w'h)Q(175]d7F600rt51(e!?3`efM`Yfd4I?Nm:l5>3)dcjQ_[wur9V>;QV1mX,OWRZSj_N(EaDkY*pffDb<GfRT4j@FLo#`*FZKJ57XD^f_1qTvdiLWQ2+Y!?_E=@D2;:I+V(-/_TZl8mf3OF9c8,g9.$Q4HB,P%Wf5iSNeJNN`++PL;t<l!<Ah='Q[b%J4E2/n8,KjJdV$c_p5V]XQc,VLfSRGv^3R(Zb=Ntc7;oQTqel1#*`riHtb)iuh1wjn3]vsIm*'3e3#so9ktS,Hpm",
"avjrh?rhO>/JLMPv3=).0@>+qg;(R-V8GH]vGt.=YX;As+_?<]&$/BpRih!:U-^iX(cBIE@;a><9D;t^/p91+BYUCitv$._C4:c&Pd-)5hZj7e12j59'90j,TjIUhtD-KfF?g,<sT[1I]Q%oU[/dV0$O^^%0DPub#kTsWFYcT3+XM.&Sq',,(LFM*jX!5`a$AUI%U5Tc.=^,0G*U/HGZ8Snbc.<<h-l'#q5TaYLULMkc.>&EWT=!>,fP51M3vP=3D?fTd4GKDcT=XG1=j47]UPK]n=5(@C''`?trQH+F)LFc",
"BB7c-1<_VHHs!;Age?57rJQp[]!w/3eu&-f?RS%,fFUGH%Xe3IF/YfE1FDvoTTAXc*tX`e4ND#p3rL$QLU,cpS2_#hEuLnWbA-'`XUeg,07>,CieuEFShN`<Zeuf'S<iw#5>a$ZC(if$Ar#BR)K#]6RR;^MXTLElruX-J!%!DS!%8gqte5h/&cnj&:-r]0HsP6=RcJ7Iv86q*7Rb/Lj]ZdFgVCNTZA9YsA247,!e.+6%J,;SMcv>.'H7Z,NJA8#ab<=/UaMQoR-iw9-+oJeHe!.jpg+=nLCBdho8VW&3hoY]",
"[v$F&p.7@L*'2TMYh?(-9!)J<taS[X:='?!^aHvE&pKFpI)uhmdeE<GkSZLlQE>F-q_Z*g>kI%Z5hSMJ<?Yo%Bal'Z!kG^JIK$FJ:cYpZ2US//M)?hTCOwKZ:TUa0BpR[?)?1[O7JA)58Z2&t->B3j=:p+Dg`C/ZH^E((GsH&]lFkGVePgDb'X?v,(mC%9Mv[-OF_8#?AAjN$(](=shc-Dl,_Hq$US<#0gVVo60%nw%qOk_Y@O@T%k`A5S^Lgn2X--l/-a)3k@khk9]C=^BjjtNGsQR!.!q#X@B'_Dp&>m@S",
"ZhawT>0`pJ9walkqr4gsj:-G+j=qT:mc?8ZXg8mqC/M^%a.R^jj,(YZgowa8csi?^&m,9m(mw%V/fQ(*P4=![S1t#SYAw-*@kd#)6Yl$=/!/*t[/WmBBb;7Fb^&):h]a0Tk[i3]LDb51:R93+>qITG4O*,@b;8OW1^^U`8J%RK,I8at6dva&>CYktM@fq(F:_(rfPNIQhLS!Sh&M`9C;q4BDm34npog?6q/i7_&R*UVeS@X.uY#wW?DsrQDI/(Hta3(?$-85[DgcW+_hLHQPZ3%'Qrrbs@/$IX$<X]K+V,UW",
"fU]ma;L'?4QJ[UaFQLI:C0VVhc:b3>mO:C-@#=>12ldJX@-4I@>8jTdwB%hP1!<C#/YsqTcrj+c`q2O[Dm,^PG-<Z?1qMPI(0YWL=P,YpQ;.h:3]H2bt72>'tGUT^wmJAB4vKt[tlJ4A[KdK4Q'#Qm-7dC4;rK#APKrZ2*.]Tc_3h`p-r9EtJ/2b+M2n$s>D[e3pGGi;O&BZ@>rvw`gS(!JZ]Cj$e_+A=J:X9&'on8[#hPjU@_M8<TO!r)4hQLZS;AZ+&7!?S4m[doplsd/1:8uok?N']P!]@R2X<k]6Bh/5",
"-Z['%>CEs&a;Ba8uH<0oHUBwLr>.47*XT0<XuPl.ao1_+TJG@#sJSTmUI%De1+UgHS<$LS4l]Z;+Xp/1GcFV..tnC&X/dCf/UcmQJi5CLAGns/b]:UL5D$AGl=R-<,;l,mM)4;m=%^X>bDrZm;7,jIa)c?[&YMG0wY]KsZ)NCem$F25XdC@Kv><'=3ObFOBZ&al4EqYb#%3#l=t1nRO./HYk_dmWYPQTosTTUGl/(ldi&PfA<frwlmLR7T57Ni&6<G>`#AKM0(Jgl8L&qgHsk=mF#*m'31#cv@MFnEZutAH9",
"nSlSS&_AHEkNcO!2eZ=^b]0f-C?ZP)FK!d>u(RTYY#Q>9D>3vHX?[U(XJf:.1,LAJ8_d.JsFd<^1pL2ncmU'SqI36SOr<p#bHIHFPaG`p_uN)5t]#M((a;8QZLa]f@`Ztr2aF4T^W_/Y9lg<)7Eq-V+o_v-/)['N4_`u.+97/2RN_t2r=)jVv6X2jWI00<i@f!>]?%Q%uc0I&fI`YK9_&i^2wNh*iZdl=[jo4O@b6X,RFuN*?Nt=@Gk8ZJRTa+2A5%pAO-:;&>@KZGqnNIA<@<XN*iR?I:(`5G='o$$6:J7%",
"&UdDFc$#i@PiB4N5lIBsQ#(Q/PWG0t?^U+j'=S,&`_.V.r<X?nUsSsfn8+j5.AXtcG#t'J:2Jp`QaC1i(u9`I]f#UcE&5>V2sw@RL)Gn#pX6p)OPqKK$:$lFBpeU-^YH5g<k*L[;Deo9ghjWUAPDK^R--kg!+K;-FII1[`f*Y]#8F5S+s7rBG:V%*oJ>=)ls7c/O-t(p'>$I],c7H$4'O/Z7RUW)a!/>_+j,>Rm#5[C@chri*C?+RUC5#i2hd8L+l?`-M5.lr1edeDYPVjj(7I;ni'c)&&NS&HeVQ7to7]v1",
"QJ-b<tMbO*rm>)'3$,U)$TgAQmX7B;ADE6-aWLlK<mvT<2W@]F;):@tWC*6cHa*ClcW^uk-V8v`i^eS5<XFLj3!=Lb*1!GN%'e#e*7b7p4-.oCs&h(te0G!0jS0;`oD_]JILT>VS_S+gm^tfWmDP/7i?L9Y:i6iEq35eH`Uuv[wX-ZVD@XTo9/@Om+qfB>e;D^`rX?LK-SI:H&Ws')II)5`U[U)aI592sKZ[B-/??pJ$$GAU[tu#T%QHjq%n)JFSh;Y/DEu$]Qs5R<5S(n;Z>_`Y`a;lt9S<u.XV'bSjV7E`",
"(tGTi:Q_&t+%cp`3Q=uAbg;ihGOL$6,(eT2Q(.?%)M'6gf(mWMcaJv&dQRv-W3&026OK>2]u?slp[802Xo>Bp*Ic@<`C)'OUtALD2-aU<=HniB-YmkrDl:aIF+swAYtM#SK&l+l/oVRA9sBeJ7Gu5feo<0:_(L5]W$!RPH2M8hdIi@862%tZ-#Ks4:Sw1p5e_ie0)k5;Kk9%4RcGW+-fPj$W0.9=-Nb4.5&rKG0!9TV#hOCh&/(*Y#<86/IhseMpA]a1K0Ya09997OHU_/hS!85=s5,0Q9QdH2?q.vAtIH'b",
"I^QTUd%c^*j6_%]=hCG/def)FKr^E>A+d=ROY[Jf`?3*eVR,V.p0o*J&t18f&OPBeqqkQr>-@RQ(t%X!U(T8=e>A+WqQ)F9,c.vLh=AT,!w<K/shGn9cE?0$?GlY6[wEp<I^72+Rk<$tqPX6Z8JAZi-o:9Aw>JMAUVe3Zt-L&9IWR;GL>Y@b1X67C)Uova=4`On[U.l`6YD2t6]!fAK#aQn$_a'8ad8D![2N#gJa?5SP,wvc1t9dRRkMKB4w8#S-6o_*9Y%+M?h=3pH+0aJA-+m9EHVhFK$ih2PhN[P!$6->",
"_uc&(@<!1fA/_pG[N)4^SpWGOefqA2*84QlD#]`<wQX,B_4lN^0e$L)SGc+`<CRg^Cwihefet.2fA[Qh)/064e/F'3HcgN9SgH2)E.e$Hdgk>5Ebw9,J)A$Qhm#wt_4enf-DDQQNmm,J:l:hE]O=+X,7BQlG=_j.:FwE`E'g4a[EvW4PR/DBKOOL?`6)+_dO!-S88-u>FY4-e1F2i&(ZvY/cB;[VHG?&5>Y2H:MCU)3Z(CdW+$7r5'^;&_,jZ/-6PNV7q!HjI@']Q49Q+T$^Ls,+W>nPQUe%e#=P[Uge9qc#",
"*>1w#L9L&f<6V=FA;+l%Tn`]0^wI/gN`/OlQU$L6`dC9!%_,S#3kda[3))k'+.PZg7OhJE)%i*OE`'uC'cJ2:!DUp$l<TA;n%X5XOp!^OHjhc-'ntIQd_;e6^sCebw>inR7S;3nqGjG02v+uRM-G[K/,V^mt!p*.e&i3r')&LiOAI-hh?Ow[gu^'QO$BB+/!:opMH&A=@&p2F0$*r+.kS8$7MbEfkJSKNfM*RX!-;kbESLGrT+4U8VY/4cmQ1AaSK<H77U)0@7(XhCHGwK@F9BWpa&WX^qY<3r,dX'Pupv=k",
"&QMpmS-ln@s+AL;sMcWug`M69TS-2l$#^R:(o'_<B2I4P`*qX3`*E+Xj<fA`!bY,_t.4mg6E-d9$0`#V*.E(ahu9%^h47;-OunJjJ&DpFo=!&c<!<<D1l:2bP4_B@!l`+J4%&Nb.[2!-X]KI5`+atXHTVCQX#SfF9:,)6`d?iUo-d:UrX79+CqK.9kQK.<vCgD!U0o@XTYX]8'TZ,6G[u]RXe!RsVR_EnpBs-aRGorC[n%bX=Q8__nUgi(1oEG9=j_eAZZUkSN((qnY1-l+<FJkX'k$%f=X_dXo:sN0l;n!c",
"sbSJg6QI!)F^Pu$A7icNKiAAeKdDe2XkA=BGi7<Zq)0)>/S#'ffC;9@qk1]]INh&IZ<HMM,(qrkYbi(2ew%6Ecf/@kRfaO1#8q5,tf;19:fb=>HJW/Zado8Y@E^JFCkX:_*FVUdI#*)Xc,&&n-.*4R29+!I5$ROm1'tqc6!i`G>abse=lcsQHp+C[XbnM:$G(w+8Rr,dqItw'n(nd?j0WkI'W>>W6/2$:[M1NtU+(?.mLTLKFG%k=iBb,H!D6Hdm;5wc/#((o:8,*Nn%5(SG)mwIQEBwAJL.Ne?9$P/t>r12",
"d(jcIN`+*Nt@=AhBmBo`EQq.@7b:3*66GU3m6'cumai3>Caa0&L@>S6F)SI@eBH>?4d;_BhG,vbUb<tc<cZ@Y+3ci4E$rs:>87P7!,u8!WaM%N+DC'n7tWXe%aUIJD`jE?`Z+T!d$g#*oYYndRv7_4p@noGXXHY=`H'E)37Mt[dTV6L'.8q=&E^L2/v_Ws=dS9JS[<)5.h)%mHn<3'[3MfiQ<s^kUUo&!#5BlpqeqRQgMp)MNPF89:V$L2jV06/rO+)0qA<v9wQ3i+$q_#Y?aM`m-(on6>NfA>d`'430K]4.",
"vEaH4a[)iWf#35@3fO/+U34-QBe2WuU>;k2B%cw0TG(!i2rN0Zv7p^HM5kj4>SY/!Mw!v_j_PsGdm@DXc[9?[qg57O>2r*EIL/8f!S6,s7tr$j6LUY)BDg:o?YUpi=3!ZR6:tEhMkr%S=AYvl<']Ssn;A+m:8QVJ02bGIP/<v/K@lP@8-FFQDQVCmFIiVPaMX8g_?&QHf)KP$K+Y1.bkM[)]>NbBs@4'L!<UpOPMD-CFDBlbIEWa$1F0U$&3@ZQ(<V`55-!fCYT$lAH5otINeXwBm9ejiZhb@:X,?P=^-#_b",
"[X-J;?ot6gR!)UGl3AJNY1PS9BX91+CJHf>Z'FWjZ=7SHHojof4+w<O=tH?hh^UDltwk6e+M!@Da/!Y@7sgMp&)L1ln#g4=m(];hj%Hp?c#E!CclHPhBZ@;@t*=o834in89'5;JR#bh^LmfoZd<F<?!+M>bM.)lt(9ul^GDYE?rO&5_$1l=,%C%c92]a!3`TZTKObYfEA5g;p=7i3(6f[PKXlT4JLO4$EL>:`CCRU^to<>5RacGW%vs;FFY$e=t<@='e@E8U./cLNa2H&MSa9de0+!?e0MQm^9C8/8/'%98&",
"tTO%`Jk&P*9Lk8?Bda=j@Z<>@6vgi?T^t+b[?cI@qkDQMW1qo=wDT<42*O`XRSL,2F.1iC3,9d](r$L$,L.<!r^85bcQ<@emj5RbWjoAKw-d@&6bV_%ZH-;;J+6%a>31Kpi%^Mcr=bPitl&U)osw1:;F-%&g[A6A9>miTXF#&n6asB;?g(cpQ0PEa+fdtFC0/l1o]mgCG4Va2=#O9&(FUcY%+5.im^`Pj.;Hn#UB2XhLu6`.f;T.9Xfv6ql;[9W)9h9!MqBfijEq?oMd+qt/fbH*%*lB%su<=`a,^ZWl2fjr",
"R_vAm%K6P0qXl).L@P!f5LP8kCkQBgJ4/]g&hY?bnhs-Gc8i8LEJ5df68)EG6>$TJK<>].dh+c-/m'W2Y+FPoAn@_JDJuo+N.VS%()1f$*CTdF<a[Ho$tpcD)NkCLZ>vlnY'aQK!Jh^EVE)3ZR^408KXVYC=3b6S>O;_1_S^/mS.l5'3Z=;NODp0&!1/2f'Cwcfcd3IfNIn'uh.7[SBN;G>#ubwB(ZhMds<uPU48!%FZH<]A*,Xk6>'(o'C;SNfI-#N6bkO2;hw'O6/X.G.7&wHY.#osG1b?P'/(V)Vtd6qe",
"U(md0$Kw#C$oKo*<)ZNF=sdFCe)0acc!7EpW/UM(fb-ijn'RP;w-SlSHQpKpa$$CCMaDd/'#4#^KLBV]%dTaKO+%bXt`)'AC.=_q]J?+n2@s,D/]pKI3fq)i(l7!S</MZ*wv=@ZPH!YiY83A;NrGOU(?E1b=:SC070awK!rkfZC59NafNH)gV(p8W-^H,-Fj4$s0?L4:::w%OH7;-=bp_!Ij3=-]Q`89)88sG]diCsRT9v_e]]<;99T`h6Q$FjICIk]<k5E=%QaZ#5W1).mZ[`#'ZRJ'B(RP`qh^7M)5^cKZ",
"we%MAMYNG_>aMOQ>)oOH':-nT1qMi%D3FZ=gv5Bde>Q&fZ0&o%F!3NL5&esad?P4'V7g,gN`OQI^O%riq.u][a%;gFTI91X6Te)HMD9%7%S8s)q,n,*9X$bSDfJ+-4-(!t5U+aGA?fHjlMo?@:cWwYXD=9^qpu77kNfrX!,LW5Jek/W0_kaN[6X$O<8t1-`bu#=A*C0mbt5u-UfK=2]C4Y*SG#CFV>(X$>]#HaA$_Za[GJ2IbrssKu<Oc(rA;UT5'a,<!R;(_T5s-o^It#'p%?Gs=SB7^j<d-)/r25=?S,^l",
"9JjfK>4S@$0ejl@afUELhb:k(6oA,ppb!<1:,m,1!JY#s3-u!fhMCV[.f[-p^5Bv*Mk6.PXu-(T]CBH6rqH27@#r5%*u7$!_L@hs7Lr8?/=5&4RKQ9n?4&dMW8ICA<3H5j!LaHj0m!P$ZZEQ?A#b2bQ9iJC^A@c8-0+L7w,Qdj%G2i>%e(&S^!ALW.RVvBZgtTVl94$JJ+Wda<Os9K]_u&Zt':6,?Igf,I/X%X5m6fFN0)5OSj_%;?0#4pi1$2hYZc;N8GPOLl+p*94R2VT(fdjbJ#X<HKo^p1_1^=^kU3WU",
"'?7vBpE5gB3]dH&;F0t*grXstN1S,@rC?l@)&*&[EY'6P*KF<122+_]=9Ys+;X5,^2D6v+v*LOJcTbGNG^i'LZQtMUcQ2(oCUEpF-MY0=$-A7^VX*w1GQ/0-)s6gWUM(1;qSB&hc&=06Fl8PnpH=@)i$Xa'hU=8g:#L7.`89o?s[jdpG$.<EaV?vC/PPD-X2CqT->iZ+k9*3T*;g37mwRR5.Te2f)YZIA1>6C;wDbc<ZgDfdw$s1$*69>f*ap1OsVh%Cbm!)=KI(P+[MIpR1i]a[J-:7LGFOTb$1W0Mw>(=/",
"i_91sDc/hF#%wDq@m;@FA]*Q01$AIUA4TD1i#FRe3L1gR%v%5L#X)7$&l7Ps]WB+%m5h*l;qF:dl0r!)6sm3k%NS3<`;twM[f`i%#Vwq=IXk6.+*Tks^4WADOD8dlU7NqVI%V</TOX!grK[]n:!uUpl#?=k<bPvgl0%N!^0*`K*`Zh8fH5HPG=9Ioa%%adZm(#8=<WZ7ug^HJN:6Wc<4AX@iNb[^R7H$`fb2gXwv[tC';I1PLMS%Wc$v-Bt=^4a##pZ$2d7mdvSF)>()b7XAZ-'Wk%!KrF-<XAD1-E%fn'-5",
"AWPq_#@u+5F,e^Eg2Rm7QJn!Yp9O,VOH)'Dskk'um[#j.0p+'Dn(8v^MNJdlZ?r;%Q'%=-RMhF'W;(;0Isok5!Bw0#qG02RnkD<LS`%V.4$Cu_FwLeB.f;?:dgsKS``8!$83jEYbPRBM'E98/d`G!$iF3lRZeTXj'uHrRDk3dqFC75.E,(NJm!F?Y6@sN#0*WM@&!&vr9:7ne$C-,;1!bF@cu7ok;G2%KV4.oC=],(`Qr@NJ)GRVD%Bv'f.sHE*QKI<(0iW*'=ZL%kIA=KC*w@C8!VY<rdoW+s*W)*1VFkM&",
"oqc]>m:&w=ZkE2kvTrX+51eO.,S#C1.r8[94EQn?3a%?Tb+9bBLtni%)QpnKY-^9Orbe<?YHc4KUH9O>k-)K9TX4NSK,WF@n>/H&a=(X#ieT:Y9V,h=kV2Ze!TXrh`2AYd5AAaBJCfN4G;QwKRKK^JIlSfN9wP3<,lE?u.u_4!<B@3U/w0`-2]qqn#IH#tw8NNUjX#hSC*b6&&U]F1qqUsEQRB8]*nMp'j)T)7/^]Za!&-O-s!D[+cnB`?<4%o(VNTQ-3AfP9JKSpBid+[Cs/rRB2f8q@]g,.(/*l`NEr>-3",
"eo1=fp$'?b6+SqV>?*RP,*Kb!(&$hf&dQ'DX,%N0oFRD!52M<20H?oF1C9%=/he4V[QA'T!)LDU3o)DS6]`vlSL6PJIJT/o)=6-VT45Do1(SDu]PT'S60oc3bw&v_ooTCF()^U:K@:q8'pkQb(AMJ<w^AJ&O)j7%DbJXA0X+kLdT5TV0Am4%OD2]dURg09MuZToOnY$Q`kTd?RMukdD:FicA9L:q)^?;u(,q^*D2XNXK1@6<Q+9uKi1>=t+]BX!e$K+AUd=E@O@OaLI!`HZDHe,iF,#/;8G0&HamZg3T,oab",
"19WC<)Cdg/&KlISZL.X2S6PF]@d];37Y,R9j[:*dn!)4WXg5u6(E[(6Kvu#GBOf'hA?/,nj!_[DdjHJi$s32a/<EYiWs_9(DULv&aKhg1=)1m[O$86&Le;wVLn4to!lS=*`7mGLO_8*^f)!1MZOSTcQUic;*PvLk<si&h@8N+^e>&[%_4J^[R688Jirg^(@g4g<.=8</e,a/6X>KfTRiNtm=MbGFc)Q7Ni]Bk+90TRVibe0`JQt&F=?w7.AcIr22w2^j,Z(:qN4gsl,ZXOkv4,JQrqNwO$L=OBR2t)9BvrpT",
"BSCV[CnBCFBtO74IpP4*Occp4w;U12mY0tVcW:pJ-+sOcvoA7j`$dB[@EfDP.V@%4#](5REvG:!:Bgg3!1JU&<qn#Ne)uW(FLFF=]K?.J0t>gV*B@Kf=6$39!1Ob7DnB!6mZTf]w3CqP(1[sKP.Vu!A3Ga'a]kwcu/.g<5?-0lR-fU&V%YX>/5YG0<rk>0!;?&2PW:cC^.vES<=bp`AWi9T(g1`aGZR5t+,q<mK4L7t8_E1TBJ:k>-:nO[H(bKOXLgK_`2b:1)(,5;0g@RasA=5abKwLT-)OGY*J1I153#IK",
"AQciS@@?;`_u[U(]&K0HDX1:WkJ!Y]Xk)3AV$*13&slMjst.Cj_bj+-Zq(0?v!lE:2[13/hpwe9w?s3qCu.SVR&+%;jtY1P9I*R&kfaNDA#9b1_4*q<2*jQ8/E(P[5/u_G#Yb`@>rs<WZiuaB9eCF>v!Amq@-1K;n]c<Rd=jiBskRDt@gc^.@5p)iPNv%(3qp097Y#u!<pE<l.YAqOQsE@l5NV=aF:)@Gk5nA,]c4wCOJ6w8)%Q;[=urh6wNKeF&'=:(r(#CHMvPFMuQLeX3$K=V(:6w)aSSZUNa5f3g=L8#",
"g%#mTqQJ1<2dgT,Q7(dS9th9s$0voq7p5v]h1HBrL,_+56Nu*TWS/;-gAK-mNg8$[i.$WRE_ed>lVj>$MGL+`S/oke>+G@4lM1=4XUK<cK2d^c9Si<!6uunS(,v.EmDa.^Lts^D#lXmFo57/t*o2PCV=BTR'B;u27oR)Ij>C7Qha7QB+ST/MgwBM^RtL@g:3RA^TC=--XMN-hN;d4_?q`HNd(pJe5WL4X3/kk;p=jZirT!#al0H+*Ia6lZ]?k7^1.E;uW[92Bk15h4/*3:`DJ!wgV!<ObCEmW41nt15,?X<h",
".q+Gb(Du:e:ck$d=X8Y>;C/4Xque*l.@8<Ml't[rU:o@X?^CIp=aD6gS>6POh4Wg%Rgno9ZammA3bN?Ch%Plb3`Uj<[7SP0#fR3(cR;D<Zo!&->NU9_1KUkXRvNqtGKfKfIQs<Dd_4er;`NcG3o]J/HUth9A#4f/#^c)U4fN2rprkt'DR?(l`m9'0)w&X(*'o#pNUfS^uNib_ibj0p32FH;QO2vJ*;&kQX,W!FH[VD7`T/%?BPmn2,Nj=smIc4pv-S]Fw1o.6KB+Jf:p_sa6t]$/HeUCR/@#])7?raJtL1vI",
"PKRA/-=?jOMguqh<Ft:Kwp].(Ver9aA[qG-5p4sf!#H1FpVd&$CVrw=uVc]bMq&,4Juh=HWrU#h?gwn]&(7b#veM2F#$W7_CO+T->hGImP25O2nc7&J5nFg6AMKvSLoE$8*C$6ch^U(9fwD.+=f9O%9_ju[L1o^0Y^E@(q<#GWN]b:r'C-,;T@;L%fY<AN>J8i6*AT;`(!0s@$;9:f^BH2H&[En]0=C222GMncS5V#c$id.g]Nr8`msiOY!VbbKr/Ts.WwRHYm21l4O`$b2MsFj1&m?09fOMUmrKP'Up):wm",
"54:e:s]_=-VLK$ZGVioQ,[[WCMcHZ?jUnfU'v<!#v;;3c8Ow%HOmbJc<e,qN0e5w9W;PQaCpA+aZ/EbVkGNFsAa38gg?ge$6d(pL2ZD92^>=L+G7N9lX&G'b21T7j#j,IP78ZwrHR*6@a6)_dJQNsF5pnhR:0*e5H2ER]$:Nr,dLOe]nq/]]Ol2?&3T-bWbMke!OZ4ALMw4W_^ggZJs^;u]uOUFLgrBkF2Lo2YfEJRr*QSrMJBIW!=A+3;:JH@ZmTf.G-1Hm;q>&B3ETFc;E.Lrd?%GP)1Ww3!P)&k(9,BH0",
"9%)-KN$2:@a3>-WX(ikF-f%?D:CpS$nq-jZE'TT,3V>&B%1w)aH9Ov?Wmg47wdfVp(*Wi6*&OAF^IiS0!W>N#?qC:L5>OZ<v@8?Jd2%&%PD,,%h6JDFRi<T+t1i&M#gEZJ/<c4]b0AUXK'=fWaZ.P#KQ-n8S3q%7`XA5EgqU*G69$l8'L`GDF`g)WDu&`Mq`cCFBpa^mr!0!d(@VQY12dobBIvpffIW9O1S6Jj;jQ$%obuJ,XDTl[;Mme2_KE+9r-<TgS)S*@ZHS<rag[BKJ0w9*nKpG0R]>id-'>@ZuO$CD",
".B8TlWKM!/=#Z6cw1Ff>[L,*KjAnQq*OCdkPfRI)l;)AZ0H5MZ@HHV?(s@dR#&QT3w!ro@a]ks:sHe@_MsNjsQolf<CPktSIt8AL;OdLmpOwMq`%0Mc&w]%F=7pDR(f7b1@6%u15jj(*(:+CA*f/kZ`XK1A]Q-kjwY1WT8OSQ:HF?am;,l*$j,LuZblEBt^KfC<-TH6cZ@s`c2!%/'f5soe4[7.GEe!K2&rMI+>J9n6p0*0WvwuD9aUBu!ZdCc`<Ds1%Ws?OPS`cwV^p-k2uu)4j4HXgXqJ&!XT/u2sbNDsS",
"7akOIt:s'(;OF(OT>I/ldu=-qQ'<9fT,%mUtRZ4W`MA7?R,U4's>6Oq]i(ZOkO]uCV)%VI6ce@9Q#j%1cR<H:]gnt!<6n@coP``5.okZ$]N/m=Ys^+:hfr1qQ%7X]*lYO_$F@A(4fHIec13nPa8wU[cuh-!-VYi).=!Na'w1^&jne*r(NEo>pJ;oQP.MQ0AQDqM%T_Z1^d&+h3i=T(LS[9-]DL66`<L'G?&)n!Qjn7GXRD5`ZVrh2Os`F*vC#@(vg;;$iVMS4V/uv5[M`#u*_,=/j>4L?>vAiU1T>s-<^L1m",
"VnnQ7b'571!Vb5En.S`huu3fjlE:#iUwv72-VnsrQ/'nOq#d!V(PS2lW/LbQ1'(_?UM(L`,w_J-E8[H`>%8Ug1Fpwcu6G?L/CV+W'OWeOWI&<1;3G;ps#b$h93[I-Z:>rkI1ToFjFctms5H*cuB.<HS<o.hbB@1.ksq=]*.QZODE*.I#kp&Vj,c8,0hfPCDo;0o2gw!]dL_3U^XiDL%tU@X.3$_^MSvk$>0k-HY(0<Z:l>toa_6@f$NI;d#e`-%Hi7K-ZP:4-d&eJ=;U?ITqKoX)FL@q_=BaH8[w%mdaBdn5",
"6D1,1T!5VM_AARl^KeJP>DuL$@IR-k6eBYIV^5DohN(.:pTcSb(44HP,V9RnsE`.YOBQf>Iu'c3.jM<BbMr(JC]4A8[M@f:*&uhA7bg#Uoq52Y`ajU!Sjp=TDLHB9C223/)MP!f6^>it(_&Vb^)Lb$,h?EB'.jlGeKUu_`KS+[/:B[GQjWY^b29b]_kvq^IQe!i4Ai(BJ.]th[;!YgA8Jf-C_qkN^]iWacTQ'S],X?d7(WL$p)T[neXDt>r'AQT(VpYVYQK]8LL/Zj3ScnAr^Grh>eTFTqq4!N(EE<T12<1@",
".!ftq2`Uwj,QX1:=ZC^$n+b[aWX*8N/`j]_e^w>l6B!Q6Y?93%o^]f&1Pe`%amlmHF.#.('/5Phj@gW;q#,A?nS0gL)4:/Wt`!Lm_6RKAN@M'uPc0'Q+3Q=lYE;%:LS$@[D$+nZe.`bcD;cZ.je&8Mn^SV$4kMe,ld^%t41Ihl(P1ua/_JpTN(O6jvQW1N#<F-Dsc^I5uUIaqisw*I8T5uE2%$*_i2)3:cDQ2?2kKDo`Z'QZ(,i8&]:qJ22_>>nG((^jv?:Kls,EMA7AE+>j=.VtOB2KR9]8jq.w#QHAY/<X",
"FNm@X-L]ictb+OAv/#q@7?LURc$pj!9]QA8sY;Q>^P>MCdle&r]nkT1QKLUl^&1]rn)5.?UmPa+$+.o]nP;;&Mqw'2GFq1[Q!R*Nm$fu3ON-BSF+@a5GvUcI;!@]].^uv&KUF'3e?o'K/L)sXTt8P3pTkrfo=p:kQZ2ipOR_3laZL,7$qZ,ksmn(.8)t!:$Njt8UX:,M$2n2[LBGN@k7XZ%B)p^NT/%tA+NfCE^q2@*m+5`Nj:!i=FHU2Ta0*$V@Ga;:4Hk1$mG!R+<KG+I8rE64E?fu@Z8TI^Qt/'S=-JB*",
">Z#+Ir'lq:SPR*m1?9(5cX(,kYZID+&'K*=FgIL^A,8i$u.;9$@N^_Bq)9(926.qUJc4'mp<C;Iw8?;i&,LEQbtkdD=LLT/2<^/5C]J6Y+pO-.@2g6$]Keo)1w0n/MG2q:rG[3mBpc9I&,JgH_P&aYZ.<*=Rr04n<$XZI1G`I8X<.q6UI?_ZI_]m6fY0C.,4o@9PU9lVc5f0hgVfaXqtbo:!p2*=$18]e,)i7aaN8?heL>F%]@RQUJ'XN^(fq3UeoFC8*3@,<Hq(1V^##8IX_ZI=L-alio3k_Z!MN,7;D^JV",
";:`;ie^v.svsN[m1'40hgo]sbQ/rwrwg2ZE><4s!('XFahH8?hq9WPcT(4*VvI50Y_LRg2.Y^tJ%mQ7s0*5;SGW(qduN.VTE,0RK@FLr]VgB^1s#D*%%JQ>O+Q;1IoA&[iPIg4-JlqaA3nRM:Vs%r%E)j1ApA]0hwQ*e+I@[NM.%sY,O[K.@cCAXh._U1imnY)pY@Rs_F/v@T^tn_tKCKe;Q#1QLBW(2S4IkWLVN/L#=H/H<+/#0Mk+T$V`7Qq$;JWoJJs@mrZE&*G^(Sl:dVO1c.W4j+gN>vRvp(j)W%I@k",
"-%2Du^&9wVYW(P=-8>*G`e0MMh0&+HNT;dXBk09?0+fj,sZf-Y,Le%2A^r7+gKoAi@cCT$^eoU>Io9W.':wWiQg261`e0C;vWHC`FIl23n8Rb/SganL'uM4_)h.SsjG0)H)9!rIQoSO?!%K)Zpc;mk+`ee07@XjWGqd^XvYL8-']wcP>]-Xg?slZ0apf5_lO1N8;C$5!cIdE$@5d*4qS.:o?o_mNF)i<i*[+o1c)qnlFS]6AcVNI2'*IMdw45D;/qR-=E0f(URR_=X^Qlg5J5I:L#%.bE2i&[l(GfL@A=-wM",
"uhdn%IfC<IA@>ch$@RB]KvG(a'8Qkqe)YZOBvSm/E)Y!P)YnML<E$;uGm*b`4QB4[I!qw@M`,30FnPvfi%-f-0qnls!e_pQLQb>@;DSmQIQ?.AA'GqRCj_8p*i]L_]W&9/#1'w=Fnj9KZd,^^AWIR6KC5,(H`btrJm<+:8Y%,Q/'[=/Ou/m>GX5E`p)2Q29=!R.bpHrrSG<%(m%<eMv,+F!4veW-8E_8K-JFZeW:,#K6Yl-70CJB?,#YY:3`J9Y*[05H=mbgru&LjM7/*,ntbKKBC5wZ]b@GM7KL`ao=dXe2",
"?.`ZP98d2L[7h=cR<?7.&^7lRqsqVh9bv_@8P',WMFA?kQDr<k;979aN./:SJ=n]&^Zt*6I7`SNYk7.K:nJ9,#?3<YQe#Zdwvbo@IUrIb`S*fC-i.HdPVRDN+o;lGb/]#;;h>(.a5:wI8i6#&.IO=-O&a540m@kc-cVw'9<]7$Po9>1YPa;ujf1iYDZHp#[,b:OHZcFq'qpbM-%wUg=/ggW*YaH=8r2w6;vXl>'fYe^e/qjmn32e#ui!/rQpX&6,paKEDGoRIo@-fqe@<O>OQTB%OT&lu/NF4,EQQvOc.opY",
"AN;jj]mTkM-5^f+VGelA;E%FSTo%16&-;K$E`OwbJTcRMh)YmYtg71jEM7ds!1,>M<,-S0n<3B+gPmh85eo!Q7+#J;*6kC]R/Rk7I00OquH@HJkd[2Md:OV:A;a;R/]h9aQb/7NZK!SRX3NK$A*k[D.AVK#MkQR^RF_n`KZWUqmBU5rX>;_5Dru5h:d@Qo+5P*cKsu-SYXu.'LFmB!=(J_??sI[FbgwD&]==IsFP+nbIi]I,bh;Z7wLl!!?p*HsXi-^Mf:HsDIt=6&Ve+Hsb=I6Us7#uEHt/;-S5ZQQXRNdR",
"EmC^sBZ5QJ;s)0gLH1WL8]_5@pOlFo`H.+%miv7JjFC2KTfqakvsj&$k7ZaALk4/%$[nmE;>t;e1LtSDlq$#5tJ4I37(1X'oK9tGHu&K;BQ)v@P#P*@8]Y-Bb[p`$MJ_VltHM.O/uSEFeM'99d!3?ADvuV`*iQo5AlGbp1=vfK74$eQdbY&86_0ab-'`*i3%a4K>F!/X1iwnPwcQnjMq9JSn;r:j6kZ5YOj#FaiRL`QN!!9e<QebND3E2>&n99s4AR':v$N]E%V<?<:S3P#N?!>siR:I&:&#XXX2n<OuA-uR",
"wF1G@D8/R)S&Ip6s1tp2T1dd.AE,(]gDEu,!W*116'[fBKN,XQ@+X73P>Ek[BS>0kpKn*H?([/7&9Y,QJQ0;h_(f7dRY:.t!RkapQ,%en@@lTrA(c!(^G)[PH.)>p:k]O):a'T13A+VAGZuVWh>C$t*c:<1_D?^F96J3k_Y#mLjVI'J$TEf&VHWR`pnY42%QU/-[?D81V:LX5w(uAEM9hZQ>5Z3Jeblm%+WY6.!q<W[79-fDDOuK9^f18&;'PQb[&8!$3aDL4:T>EfoPV=q7B*U*EU_PpFWdDRLOl,*2;6C*",
"clkbSvIg_'uTX+E`D;2Y#<&FPuY*m-oM)6r1T%T`TC?>@]C$S84`,0n$0>=]^k<pGZZ`Mu/?BneW[5d+.9sWZC30))m=K]b!8Pj&fMgLX*lTE4tlh`O]o=3O)v`TLgsuMs'!6VaT&wUqi2Q4*-'QbOUdOO>A>7QE`sS/((ApYI`7&S`>0ac#EQFOdXG&;Yb6pa?W(Y>>v$XMAQ2CHsDsr7(;N!,25SR76_2942]>TCN[Td_i/E&U'2W1i?1oc';>17N?rJ7FaFZ3'`G*R6>j4$F:4mLr@evow@Ed*WigA&s(",
"`]#Yrf*:mDF.A@5:&U93Ud*mjHmK#bX[Z!(FQgG/0.wP+lfH&Opa0H3*5#>AfV'%C64H$2gd7J1bSU5h;jv2;i_:mh&P5kXRBm1#O<H2FUJ[2/Gw/8+jei]rRRSlE3Da$%9O2&:K5EqjuYvT(OD8$Gq'WOeIdF#l_uq%=qGRkIT@LvW($H+.H:Y&(+m81r,42+?VRG=t0KSwNfR;mj9k9rOm!0G2d0&2VXBm>`B-$9qO,A0/(ipE_PXc/=NhM$$EUNI?RmEV7>Q?m^L$>wJ*52i&<qXhQM$9EZawe//,NWrY",
"iH%/<DV^Kt>n%*K6<NLkH!LLgBoR,1)Uh^VX6nK&#;mcn/_4f0Dvb-ZrNY*`bH4NM._pZGB!k%ZKT8hfB1$p3c2RWLs2T6gne'6@VE',0k_(J<2pN`)b',8@+gOtQNhS7+FB7SWhND)?VH@<EnK(s$lu86$8_`]SRk%*TGWQO?Y4$#H$:a1U39b=sK[O$AEe1f@S_^J_iX2frUrB1/BeN*,fSgJ&WKihfSB]loIQ4ef;@n(pU!JnJ-B<kT3]Ba4,9J;_f6^Lgndk(f;Bn<IpG&?<A<4/G%mPv=aj]ut@,>M_",
"<%GsU</Fv!#!<?SV']#`_WDZ'G/M)i_u@a.'eVRjdm&#(9=Ww*ul#66KCXSt8[#LgS>/vH`n:!6O`h'M=<4_9'qRa6eG[e:2a9(m8593OG&mM1Luk7<RVsndgSg/+06:s:+hG_3QR>AK^i/WhHUGoY.9$Ml1W-B^YMjRsZ)'qYpoPS',IT%iCbZo1SI^%*ibQ&tv[+g2cDZG%2J(Eg6#hd<o0%0:U!,@P_YFE9t1m!0.8pVni%/t_9-qOE0i@`MQ8UOo4)EF#mk+Wke)KrI+^5_9r2JuQB=s>37q!V!QI:G0",
"aq7;N^1oW?RBw9Kb->.6kJre!W%qgW%Kwr->hw.$JSoiRw[ojN@o&af=qn'/Y6>3lM+!^c+B[v6>eY0jt9MF6p`M_<)#8@i?)cA`%LW1!%I)QYt]Y&SCq8u&%dA>A34/F:;eY.Pr;c>N:M`0Omp,4oiaS;;a11.F%r+/HI@K'un=0f>TC6nOWo%;h=fdV9tUr$DE&4XXfRTEYS[3f8PJ#0LplgT>uJ)/;JOPTPbJuh>M#qoR+tb=??o/is*8RR>JeR)t`0*@`%@oMi'%gkoPD^1^]w'=q%FpP1b;hm'2!.BL",
"@KlFBiNa@`Tfl[)eU,-5Od0c-,b,,]P+m7X-(dk.Y+(7+s3Og)S^F&HS=TJBw0WM,hv*R3EKDj9(*n`XnMl]hpk8M]S0rrOlctQG!^B_G>g@j@K*9dFQ$N#lH$:'.p)r]s&q56,SW@?D^g(SLs!wW5<!/`=ZrBeAN?N:j07v3V%M9T_DR]L=-61&jh%'f+A^5Z=,%'w<M:.@d8WHc-H$ZR*Q=fEq,6lIB5ws^-X'5]Y*K<?]rUCK4oHCeC0U'1q[9]wd!nWScI%PJ3#I'.Ffr#iRZH-f++eP?VB;1FVr.[MS",
".gu'XjKJseC%o4mIqY3ka--ITZ.ui4bAuVO3i$ZZ*of41>tY;8IL)s?#>2=]pR.nRpwfch<L?1/899=k&e7f_qf@FUifmbMUw5SGX7P'YPv%6l:f4A1q:Z0gRajg-w[iEJA.'2^=tw[2:8^9#A)?8[6%.SL<'!iGtW5o=c8477wT3=62CwC>Ml3oK#j;Y[rn7v-Z[JVl3*uW_P%/I:W+dUpPl:5$.daZ9/?,[l_Y.AfBOWY@O]FN<@<:h/Dsh9'MBS$8.2;qO'<i-SV85r4G:>o#ZBj`$=]%Igw*Kc#,!0Uo",
"G!DY=4'#A)Q:L3>O4uWTWIiJ2o+1,6=W`nt)RIMDl^iqNf3mIl)[tD$C2jfr:2Vh#bL<:IOa2J5]4$f;@pS=[9I1'FeGPdIiqEV2B=Wql+ksP]%kp>:0F*_1dph$W!>wB`dLEh,>Qct#G2Z6+Dw48NKAZ6QU1f(08UTO8gCnw9r23$1`8tNoA.bZV3@E`TcUQvkDCe#.>JY1@Mo]Z9TeR+;?&fHb;n<-@,^:c@mosRHd[[uesm[o:J(^[^8&piUlA3C3Cq!DmHh3.hlX^.BRt%5GF?2MkWDb1+w'*j)d.M+Z",
"#F?8i`ebSSJTP(mcF/I(<3pH-a[X!1Wi)[EG8:fMW_1/1H1aUX!'g>*`*5mqUK0o1H/sP*D<oU(*mq4g`$c:LR?FukK/,!?a5D5]c>/i3JftD$0B5t;qTYm2itS=`E.m=5Hj0KJ:@[[Y,EG4A%.965iK2j27A47^-)o#GjEsoama+i93)40#,aV^fHQDPh*p'>Kgt.UEqr[F9L;$1P.1ipi;$[fG^Ttb&_`o+V2s=q7!7'<>7(w#s_HuMJERcoc-#ss)BIj?@F#]DdS_9_ppRG<nQd,fW7b3U,;_6v16;Uap",
"C.r+i7'T!a896*UWr4+%imL,%O]1A(E@gI7X1NjrmM:hkd]M?NMJ5%_Ii+YPjbf-;Y>i805Q]3@KJOn0J.G%(Db[;-hd2saN%$:E;S*n(k[&SEMR[[RZJf[[dSO<Uba4kS0'Rj(<tKAf?CKRO=OQnM=[0L$1/r8Pt+&Ne3$M1sh'/*M[CXjVM*RWN*)=<Y,=F9N[TK%nM`qmB<uqjK6_W43]1X0fP.tm(q9HIXg,3jFSND2EdaK3.kSNOVN&Fo*.+o&(?VjABkheU;8nJ+oS/pO>(Z<1JINh*L2rqT>e#QtI",
"6P;/h33J,WMnjtfS]wjioA'_hG'0U!Q^l&;Y;[T)'e#V)bCwLn?7dDm,ZY%)*D!BN._Laijf%u[)inBs]#4E0aLY?`lF5%mHnJ1`mG_XaRJ,G$n$Sh0uqh;`es3h!wRtW##=F?<UlNNKu@2k]H*s9<q*t47;Y8%i$O2l1c?;^!@^MLN$VnW)<qkoi/>Q``5OE3$LN1O0$3Uu(:9gTJ>$GgO8^-_5$ND:9YCM<#OoHc'638Hdgk]MGa8!E-DO8cb]0HqT<48:oq,OJp)PS.PAlJ&o`2(NpG=f/'$6MTtgU,`G",
"^+BkG#vd'?U('%?I!Y<bRoJR#n_K3nbdoWC#fT'!76-JC2F.)1O[0HK>r/QGLj-%F%56Kp.#S.>G2b/DE!GaH8ZX,_TV$l$8Mcp1d?Fhq:keJE,XAwI!nc.`a;ub5DA.,%c]J2j>i6N]v(mbmwqL,/ibj^l=tsN6!CtdO!6V=sC#p;N'JR63i#O8E(i^sQ#M@,t-^DP^/_tgV42Tm?r/;,BIotqM=3cf$S`2ALv!LV;(-RJgVUE<OoMteE;VG_PIH2+pgGiL!5ekm2P&6gg>2FX'_@?H^^Mk9/]a,>&O%O=@",
"PYp[e0a,s)X&TM'n)(SK1gNH8f*2$^AaF?T`M9P-tZ#Z*>;:rF2!u_rnmBPX=G*644hKV:`iaXb,NR$Q[>M&dWV9'uJBglRu?,kC37U[@jMj=qq],l4?35PB:GFPB'ci5fXg<mr2+/CLkY>q9nH)Yl[3.&3=A>wYobg-qZ]SYOBu4`T[EQqEOO1=(8#Qrar'+Y!/ivMl;MM]^ZCGBWkk>qlg;;4>GJNvZpmDSsgOo(*4)tsmc/jZ%BAaKF))2J'RtG<oL<Z$$[U<`TYMhZ?o]DIgYRNV58kQWjWM6;lES*F1",
"&/hWV:D_*GaI&wX2j$vN:P'/J8?p]aYb9mN>*YZn72[+Q5tlt4@Qo#0uW;a;?/h:das2o4%81r4chSEf^3mqE.)>2O.Rgk#`hNgR.q'Q03B78rWv,,*+7$.&T(=ZVTH<%HB*2@LaPe=oA.7(PpbW&g=UNoMw,aL$hg,+j1.(a3eqZT#=,N:^Ga,Tgl'[R[PNm/2@=uZd2u7Do$^iF?eg:`>+UhSZ@o&=9^&]DPYe:5:DfiLJZSoesg<8UOO=w+B4V5J(*w0O$panpi#j#0iWkh,9d9n`lpTAw)Cd^,23Dv':",
"=K'ud=aEd`9Mb:Btpp$R#oAdR32NTag]WwH-bdich]6$CW44&auJfR3$20!U]n.K6O2aWS0H?9Cm4Ufe%E;EZ7vJo':$LCUfa^&fEEMF&<)P@5S-&j'#E2[sV'[(L,CBinFV2BPOc]v8t&4<cp1),J%wMO^M[nGVuL(p;#ms149!e.1`EAH.[G#RSGO,'02/iBd,^/:>N#1m2e#EhCaiL`QV0k0j^ZM.698v)kQUR^1[qDZp^?%rr)TeaQ_?1')>$T]/+?@YP[;DVe18:YZM.A/?5DZ`GSk)mbG<6t;%Y$dg",
"q!wi6[:#DIC;Xs7&i!BD.>=eFDd9]K35be&$Vnw<U;A-;eKs'P&]!&,g[lIu_;Yg)k]hK<_'-sEn.<Kl1dww@BVIsn)E@rm5WDCRah>oJ5S9;,c16(.3<OY9Kmnb?o0G&ak1KO7Jmdsr)+T.0iFNG_el<YXaMqDX#A>FWUvaC)c:N#O'<AG,KRqf361anr^m90XtF$)CZ7c)/uhGV*#b(,+_?^K2D5<O,.)dTWv4!MAgaR<cCkgY(fp0rR46ZG3d_/bHh5_f>j2`^FMN=r2H/cS&bT_+`(YXPoP$ODbfr%Se",
"G);m6I/A;>VkUe5cT63c@RR4fKS04mF)k;;l_$1Ou6HI1An?#,1G7<NCnX`9AP$3@,*>t<)h@@9t@[WE5j4>Mm^dbfa<;2*sZYe^=M<mG+(M7P,NA]%m+d%?C%^&*85YAFaSvlhEV,cMYK86/e:$]1VB'YX]bjqd<ugN$tqnFQ*dAd)5181)f)$?Sv*u@4CL<nOiN(G4ab8/`D45:s2QTn7[k#l^iKQi&LFS>4^O;1aG;[)!ck][7IZ:DRkFbdlGT1qIf>+$=sC!N]&<mMYA@k,ivjdpFw-m1#(gF689^<ZO",
"Il]sA,Oh'DlMo%G(JdAPH?3G[62DA`QfZ8Z(w`m2aXv.d2npdile0dRU<%Hjvn#=+$aF34!nZSQj&=sdcuA'05n<,s,7a/-wX1.I[XEp@Fu-AEc]uA:f`QnG-su3:,2G`<er0NO6dLKsNn5nrT5/qR..fgP3k2ORt0eYLMIhA3?.#p;O8]l1t-T_]v(eFr:lp5p=11ZN3HR?FoBPG:pd/Vfik-Ao+R;/r.aIS=8;R^%r2@n;DB,5]Qo7UbF)'*s(vH$D'W&o,-bD_&jD:tjY`obVN,E`5./@GE#5&C;V>!HD",
"1A3*hAq4-DcJNj0li]hE@Z7^?[m3KeR;t*/2>H=YV0?lld<)v)eCC#DXAdOe7$im.MIY45nflhJI6+h@8[NKMe])emY)ZejKQquZupX8T[V]^pIcM^E6EtdmtH+IXQ74ER=V+L<[YPGcN7sJ4W/[G8#H!P76XnR1T8R9fnmM_EXiuI_H]F7!Z;R%[+U_>!-0ar>5I#eP'XK%$4kJ8!o&R&ejDFCp;)*0D0DB_4,40`$Wfq:F'$SjRv5obCLgWEba`eLVGN<k)2JDti/.8]o:#B5e)Q3=_2-3)Rew9v@Mmd-o",
"PG#E-w8-L?Bt)mh;)u,N39U`X18W=]B-1`!*_4N9U>!g7hY(2ESHD/I.j?eSlGOFhn8n5A22WW1>>4m+f$!%1[`[HV:(pcM[,i;_7[gS%NFF4'+9gC@n^r<Qe^F^_[N-a'$Kv^V-CkU-EYa['Fqj3/np%/sEjU[A?m>&Irf2G7pa(2i4w4YA_$`8t3M%0it@N`(^&;5MfW[RUlQ5paLOT*4EqXl89Zk'@ij=ns&&*X6j6QYEXM6D`Ff_gn;jLI>9]+HP+<(ft]t?ep&+25[):,+!qAAulq2#T]K!w:@jRFR;",
"Sf27m1U2-VgYW[+.wr_oY<&&3[I(o'YDe$`)Uv@Jl_juGXlvp.N(54:K`pdF>>.#f+jt9_%jCjX_0V&9u^%vC5!:e!&raw8S(?5XMwwpY'3-V4vPY^]0X4E3j)'@qEJA*MnL&j_54w]#2S5:93twn3o!P*86q8rZQOj&TM/#T8Eved^RR:7/-J#Rqlfr:l?&)l:MUJ1!t#jkl5Z,G:MJDkg^h3ESft&<ECqF%.IO=&gqWW15MXR/gd9=d%-P+_*E8#l;0&vHGGfsdp7oe&GDYW.5S2[mOm%]<UUI:@3!2Us]",
"=AAi&@^M&:],/$/X91sLR_s_'W+iQc+Liu:t1%/N]&sN?msE7'.J5w:Mbs1m:c:3i`ck_'e$b4@BYSaFPQ*S8u]U2Ek2#gIFq4g6b@u(>`oW'9Sb0gGJc.M's*g$Qq:EZ1]_JG9fEsg-Bu:=(gG(fb:9II4Y+CIR'H$E[=sOsd*lpl55EZQ[65-'Lw8;YL[>Ao&P>=&I7eZqFG>F7ZOr<;sIY-Qj^0:2gnL@0%&X;NOw/bdf%>uZO1GRg8,(!e01S^.H:B-7A+E7a<)Y;YQ&6@DAwbA1pS8?f,-1ltO8Adr1",
"tl]Mf^[2WeRSWB)f,cTF4@u-8K<9!5<-O-Vv*j))*Nm#]%sI%@TcmN3^=JL_:=%O/-CoS%fHF+fdE:?4GraW_&AsI2M2k0YB)S*aPbM2;9p1#'Ca(s38o!dZG!DP@%?L`28lE=O3>.]1Kl4Q9Xawnq6nMN^+:-Zeg6-/ZNJ(<Y.*8whu3D$9F$ff,v-1kiKqw8h)3k&rPG4D!7IP@j^#miVvb8[4FflC[KC32staSvEJtX=+4ejmm(ipvOLS:Yt)J=%SA+(cA.J+^-ghZ5$;$rL0lksO-I)JGjpACboEoA&P",
";39tWvCJl2`FCB6Z@n8kcV36c)[-Q&[:YbRG^*a^S*%eh1>(br92^Q[1ElGJ/3p)-$hjJ@t]a_jkSIr-fBFfr`%9mt>H2dmjkFbm2C4%[]_6a!r>/N!<w-Y3/5)%oHLw?^6ktAkn%r0mm4ai6qc]UGPCdS0u8TfH)wf6mt'X3Y$^ctaoU+)1%^C47N)US/`w*@)NF`d&$;6Q!5(Vwov1tP/=lr7'M[iX^FCpH%^+;FJ7[@D;.F3E9V55-8NW.TaKV-?1VMO(e%%:Q%$M)aAG_(Y>g:SAW8nBq:KKF(WDA5g@",
"gP_iW9N:Z*=;!*sa)>V[rLeM5OL^(.J<PRjGv7)@s7[!#0ZDg*Cj#6K#51wUumPnG#<7;ZbhhX+/GI$n7Ka$hZ`AtCG<s6:6D9,-WLYdS1&6]NW&Gu[F]2f*'JUCp&igSpE1hDY!:=*?LtmY,d+&`*6cH:MY>nd>O7:m`M<;5I$3,Nbq34vbSv=jJwc^?@.[Kl$+p/[nAYj=8+.viKteS[+4anvI4?@6+/2#g)9;`P64W#Bad^Zi0ue9!2*4@MN+I0O)7:Wn5K]-6>_@H?VL5&0VlsSaq`Sh7BbE-%=G.DkG",
"pJJ8SKG*7>&L9O7aa>&!Hg*nP'X3-,KR,?;^L,<q9gM=Th'NNK[gn<kib_'f4SBf%wM4N[Zl$'AYo;N<8&L3B,w+oMR+asF[ks[%$3o$O.W>eaeic!;mck9Im>F@$`&(v;!K$7S'Su%sMgg4%arMIrcZa4l-H':VL%#Q2U!ME3/r2B7=@(O/`96G4$OFQ_@TFk=5pN7AW,$V_)4vV,_3uL)ls?w5F#0a%L^Ih6Ns8aWYb3E'*G-1XQmT2/w&-G-6+l6F)l>se#^Zk+HG[[>#vAUBk/EMj%MQ.$po<9#j8^Ue",
"Tp%.'L7&1e':PJ'EQnuL)UH`S/<+;VgZHlFo3-cQMh27Og[H7M<K^(':D9.W=qpb,3WmWpe]!ns<`mPS'KD<3ide=/4e*XA'7uDnDhX#E9B_g'.4da^$=3WG0i8G!2=:?KV*>X:P(v7opAtXQLmR8X.h:`dcJnn3`&KX)V'1=phkvLm$A$sW^XFSXG]!TNO$1A.0.2I-!LU`GprJ?@pRmY[8K+c8'VFIntW?V(Ct1tF98R#DQ*BjDN864mOi2SJ,uw[JSX%1MFP56I-Yvr0::$RdUauIhp@>JV5pW1*Mf1CN",
"ra?qc<r$cF$;3.sXhhjNUK;KN#9.0[Wh4/a'=5Vo8V^&V7G@s[n^n4DhA2V[-PMU]ZDca1Q7+$N*o(%I``#113k>`_OUF%(=2`5tPPT:`nY7^[:Ncrb4(`2jOov'9Yab8k[6'7qD_'%?3EYW:N^s_+F1+QL+^Bf`1U$69(k1QD$VS6&0Lw#dk*S6%CiK,h1^DPjD>s]ovb+Q?;f%QEH_.-2uY=ht;'p-dYU9=C>OtcTs]Qrg8J<nA/!o+.dJ'C1R?]@:S:$HS(wtS##/p1mZi82FE%<9R6*6*Stv:bARLmb[",
"/g?^?a]=iOl%k@#7SI*RR&f!.TXDT`gGM+R%+)P8wCPH:$Q@wA=;6[=..!;5s?#G94A@t?n=kJs`.cA9QD;HIh[fW>nHvJB=WojMea$UIDFX^2h9S:<c+V8oisH?orMun.TtoJ-%#<kHb.ak-cYK>d28gC2v?@lB'5KP6piXgTPeE?qn&E%<etHU[kb]o-;^w:9B.l,jl:$ts7sWVl+,:hJBO(mcvU/vqLv-tQ.MdBT:Yod',7dEMbHtR5T,8;tEIX=?OiPKQ[Q^WfZ(8w)JHa-SQ!W(8phVBOtwFmcgd1@;",
"?cQ'*Xq%hKDb6_l1Hh[!wLigm#XlYgtH_ne!T$3Wl+YRi1YP`$RY#W;2_-Ij$FmW`nKE-l0:[b4f[_lu;)9*_fWj>0T6()Ub--u@#njBBmD@bEcYmhF86qvk';ke[TKH-&3e;Jp4jM]S_Q%)E^,eHWRoq$r2*1k=,0HnW1/VuE[,QLet]-hih#^p!bBh0^Ew(_QQ?RA@a<cXpRXA,#/'?[4b<n%.UDadK+J4tM8lcUU)3a7JC$JDRpV(pU<<OM8_*8QSq(0:PdjItk;mh:Pie(&/q08UQ`#`@QWLo0s!/[Tb",
"t2C=APLuK;E$K,[.`.Ba_-!R[^0s*7Ew,F7Ge_NoM3h$Yoei.Q7/OJH.1-#sw4BqTZIv[],t#7'/IIf@^F4]JMY(BnH=bk2DK^-5RF`!Wg2EfH&e!*%]p/FhURK2Da)!,U?IifTXn[/?/Ws'#Q<E*'8I6rV^th1sZ^3QZC7q9i(EX.@36_G7GP5)=kN1Qm*[nLi3A%n;Zq>Mhoi9FG_OF&hg/,kpNiEbBTHf,%&2n<Tl!q[BSS`;,+V#U;(fpb66D)Lp@YY^]=XO>st[3CWRP[kBdEf9U#Gl_+1@:]BTI8.0",
"-034BFwXjUE2e[ND0jRYi9mPsd5T<$@_Hm2e!L.G],wO'+X3`@?lh3^!+(HiTZ)p-%YIvO(`>phN[g`b%>Rg8=i+DqH+^HZ>.kPD$k*hnUK&--0`V9!wYZ:&#d*X*B=S'Nu0q=;'oVSGbc`r+?H+%D1ip]GPC,fBPkr[hjukd`-DefY$S%>Ef]3kXrIZFg0,_S3KVZK>U7T:Fkg=<Ruo^TEV`3THRqqgK#(CEon/7*ZPk%&q=[R*Tirok0$Z*om6c[;cW30DBpe7mprBGtf=4pw>7H%H7Rk`M!PSkn]O'53n",
"T2en,[n%%s1^Uu[$3MDlbaP@RT[;aDMk^JLf/rEPSj3dY>%f*:V4Z0jv($?9=*?i'E)6g?%biPkA:,*:*W@0st02#ZI_80@mgV]M,jbUbj,9)OP$$2a[+1I&g5t&9_$Z7(W%tq(qRWQ[kJ7D1@FW!Sqa8Zf2AJ;$==V^2]=hKQXf0h9v+o'kk<*JD2(T@NJ4,9+o[9tq7h[djp(8`EosdMFm]^4-sB44!C;QHrvUkFG63oV`F%gr+qB/O#@&PhS0=tM)K%v0+;.-k^agV:-wGCr2,jPS**UX%)uW26?+&B%;",
"Aq87&Cw#LHLIs1ZIB0R]Kk/-9U(r2>sv1V1@:Jf*m7QeqK:]1cO4j[-O?gvc1.8w(,l/i&FF#;*94`YBpE)DWkK9R4jeo*%%eR^]v*.(Pv_$49!FDF?^'13&fT/h@DG.UKN!FB/#K81%tO5B$K%e!<.J-+D`ftuqcjwoOpK4XOZ5oML*@E,UEjBmOcHQ#sitj*lb-8#f@?-O#[s+NS.eW7kqmhrI't7f7H(Q:noA2GlF6g%&Ra#7D?U1?@m0mY8eA1Z_MfiOFbl,KlCOZ>'MvK-UVaVs]9q?@r7(XmDQHWW+",
"mjB8U)<,GjGCT+^uu:8S:fSu?u_GYVl><G5nCtOd5+wgQ]iM;;s'HDP18Uglb63+Di-k*_*q&k7-!'V9Dc4ZZUEa'*b+MR00#3Z_$8KM^NPmDB(4&u&jwM'g;9W-9rXvYRT6pJbA.%<2o`G04dor'TaWnci!waW^*NrWuKfZ[0XupMD71c?=p'Pu6`PC&nF';0mn>?La7OuDHuiwp<bM_?bjXs?06QAmWlCcsDE#aO]9R!!o]PL4^f<t?t(7cPiGfsQdC?hT)j)9:8/s@Or?MUD(&Eh;D@7_a,Cmh>#>4,F+",
"qAeI&!52oP>SMF*cr$CIbl*X+AGH=IQr&_k$%*H8&@Ig(GmJS)eBOCtsw/j[Qe*'0W%=c/<PHoQrXEcTOS,JR].O;ar`;v8W6[(Y;'Pu^!J@d&_]Umarf,)kIC-2'ndl0&EZ]A11WZ!R`/-6ALDts7T!0DhXl]aN3Pjep&a$7A/Hqt9n2Aq5<?NRVAa0c#f$3^&A;aUat@'Tik^NXcj/<nn;D`,LUwXm$,O,J[-oc,Os;@)krFTB7D:8k2Ju&<>nVv3bSqvZ;s!,3M.*IRYf/T/AjHI[*eSFoOCE2rm+PX'M",
"Q)Z7tpS@9BpnBRZI5fHbt`hWF2NQv5Sg)Gq%XES4,;e`%f66l4+U#S%^BQ>8XO)&$VFjccQ8),8*3h,h;ADL.jv^-6p:&i&VPp/tw,q_R_iQ$E3@nr+4p4DW_p]u[N-'6pqR;I>X,V?RlYsiqYF2*`H^e2V4(D]#U_N)[)koC:j5Fqk[qU/HN)pk7KK-_CoL&,90ZJH5Wj+gpHS!=7%/6,966?c>0FsIgE!4G*a>;tgEbfv+GBAc+#IKk6pin7K3?O#U!stqMM4c&IE]ihatG;vb,ZaeU)gwlIJfh;&]jEUP",
"BZfD(WscF8%A::K#mb;6rVM_/G[/4OY1_eaZ5*9k1e*X/>rpY*--&oF?Uk!m'`Fgu>04t$Kvj(:UPge+9@Zu[R6]U>Q4f4+>E]Nd?=v`;*i_[+$23=5,6YM?(_[<oOrYJDQPdC+`fwbY#UTA&=e&0`hL'.$NQi]pXQo4%NVe:.oib_I%@$&s?<q-8rQ'%GqD+'0KCrnGQJf,/&[ZO`9cJRd]+57*[d^;9V,S6Zf]==C_/([*=L(rCdL5Wu6@uA>pZ&ZLF`T9$$+]6`[ZP)!SnJPtbt+ttp)4:.kX98&F6ikS",
"[*mcgUSKgOgL).&!^L^hQM]Z1X&,FkDS[NQYlj-&uj41d)iauC!do[_fao#5)f*B+CA]Z4L?(A+n-%r-DQ&1ZDj1L1:P'sio3NK$Iv&1D,*-#82[ZSc<[cPVwaoL+;cU_KvJecO>>1qK'+9LOG;)jh4n?C0fMbg^7RrTd1o)o?dCDf5fl,CO'c8-p5uWP[(+2A3D&nZ66cY1,^?<QT8r=43A9dF**k97V20rF*PYGZ]'a0g;wR(ka8NpP%G7biWbqLD(7UJGBe`pY+:qi,(RrV)ml.)>c5F-Ie'[X5DcFa8M",
"9bCe4@HA'(YujeXF,vMk5l1Mi13$f!9'(/DV;R_4W0dMMi59JUR0,&a(V<1Y)Y>a*E?D-bQvLCUb*I;DJPL^o.tM(>QN74T/>0m4j?LV%XBeXU!qv,rTt;eS<ho'5LU-B&6QsrC%UG.o=M,^nJ'Vn<:dM+gW:7$Uw6WN&UXi!2vCQV+:!SqXv%rdD/C'Y18$atb2@b]*UGOX`nW]UY.aQ1UX`gv=JAj6+swCZ1;OvL?5-Z/YSLR:mb$&k&$/T<H3rnQ4,u70EJE6q*=E8U%p7*6?N9Xe5A56!W._>&Y.=P'K",
"('Y0[@3rT<ps6;N0&a4qu>SB+E'm8&e4!MOm[rE.fUX!%AKKw71K)lH^_LU%$HhaM.C/h2$W6Rs^-Sa*u+,(8T9.So:=p6Q.O`R>!VGT44FK=]8i$ZZ$e9'u.DQoE+MEXf@Tg!t?41H;vXub[[VO^6bpJ.^v>98jw:vq.LwH#LL+Svg@Iu@$78<sQ;n=$b5X%`DWc$WLwR&G)RpoL#bN2fC^KfT')022?d?#6Lb214AQ1o>fI_4!DB0&SXg>&v'w)%*Zmvu@I.[T!Tcl-Nhi.uRj`63)sC'YA'SfNIgG,IjG",
"Er&:cT(JZKG*L5S<qthL>tH24@3$nL9_-1dXhf/JmH+?)+)l=cQQ0(/pl!MWAvlY(nWH'_PuNmq)!)^_B2!F:oHB.!BZXu+%^pp_eCSX]RoWv^:PP2lnpM01L`eTC7:I<Z,hea:>2M&SQRd'86rCFF!^,S2@^[F^NC2<!5PLL8]r:@Hf:!9@DV&kiNI%=k&jP0sO6Bo'ii.L;iLa!)Fjo=gs%<TM967^CR@i0I<gS`dVglL6aj&U:<f_97[.Vw_iUEfAfd3F4[6]CE/.JtN;ci=ZB!7MXG9*PHoucNh1,JNK",
"aJma[W`w-dc4MvE,r,-fRZJr`e1L0Z%QHvmAJa]Xp%TM3C2pwQMF8:<GCX!tjJc2Cc-GQ7F+mUnLD74_M61MX!3^i%A-]wo@.HNbSwWI,'dB=W*`PAfcN0:$O;(8ZmNwecVul4>Q=)ZKdH[0/t,BW=5XVA!FZ6/oiIJri_LL78P8q@me@5ms;rt);bc#J#sM,^e,;e_2`<t$rqCdkDPttl&NaC`-fg5Qr<%wXOj0tnR5djmNj_-Mt/adJ2GwkmX!kfwW??4REAv:[W,W0o<5nP8RvMF0:N]gJg7>`&^P.Q&S",
"T#g]mEaR@T)C+lUb@:->!nXT0'*&*0WwwHPX-8a8:w7T.=IIYFb1I.!SnC[:YodjR!D!-aSo@=&%MIWS>-v_!EWT`E97oY(jr]:<Io8tBeW->FBMm'<;^K(Kb+Ahl*fjuY'6BVI-kCFm+UHjJ)5g^+4QY-epSSR/aiB]4h*:*:lch6L72BojZP];K.WQ($52GIY-BP9R%67[bD8^>4WEnl+w.OM=YDsflISVf,49`!6J2!DnE%TBHwkeIb'-vjlOS-B#tjf=WiDR,-$wLmddwPhTCB6g4Rue/^ESuIUJ][Om",
"=][7;E)v9n;TXef@Duk3]:&tTVO]QQ+eo=cCSOWp&$G8fXsJDaZf8GA/un-Q*%hmY[U/D9KT98a'h4IPd_=_eJ9%oGg]5B(>O*ZOHYdF.3o`R/@f:!OL*9P<k5g9[Dco<:+5kaD#jp!h5Qtv/qC8(;r.9oXf8.OIDV;Q8tN0(JUWBWIYkXo96;o(R/J<plHY4-MOt57]MkeQEF_cK5_PZl11sCQ+5!`uCR^'Pdo&sDocD*QKH:(TDLY/^VOmRYEj0jkm,'MFG=!rdO,pt!07/T_E%_wnMb>Nd-;pWm/XG^].",
"]F>,^mLWar?ghG8idH_KhDw3j=$QJ*c,Pr3amau;;$nW5'E/7-[L+b,G#+DB<HAv*4$Y!1YZ5VQ%+B+&*#,//LfRHCKB#J7?:GHS=;/c$%0f(:Xv@'/)v_*FaH46*#,Q&=bQBdVW,B6Da*pZNVw]Ag-pPY@/<+1?M?CScwk1OjdE=nlR&^6>HQAuN[u_OA<$7j)pN/=ckj<Wk&hoHNoP+.X(^[9L^oS[fg_V>?mf;J[u)aR'Q5:P]Blpl[U9/uY7]Z5^,/+=jd[.R$oKc3msCcMGhL6HoVXEukie<X:-R-6,",
"g:A8Mg&.UD&cY%*G#e*b4&q`9=0l2H(#e1BH7U*n#BO2=GhT%!@0H48$6*ut:#Y,f041WN56HFejwdVBE5l8NH#2OA<'RbI8T`7Tn[Q5TbKX)dr9?m:ad-#f@5;p7_2v?O_?)Ki=qX`cON0bN@4?+qtN=.n[@0P.Fm5_avRW'SOWlt<(t>7:X4,KLp5(bRTTfpL'@vLpw(P'Xc[kC9:nf/UbYD,GkL6:qg+)P(aw?=3,'E$EDP%!2*oO2%dFqe[SoDVI8&5[/jYeL+sZX7RT3aRgkqR'mtYLr90mNK#[G(n`",
"sD?*p[b38jTUmK05u]*O9JNelN[<<DNvawO=Q&BEJIvLIloXAJ&$D>qfk.:q=qCH3F3$63C:HG3]`7f_8-oV3Ft0X+5*IZM,)nAc9BEE?OSuQ>w0Q5.jKjC,f',q$;Y`k<,)8D77PlFHkDGDKW.Bg7b;<uR>2E<RTm:`c:3f29@J[WfBi!838(2,j08Kd?c`j_c*AZK[3(GFqKE?:+rG$RMWhMBl4,</`TO/OFsRX*Q@WlnF262T'M3Ww!v=WmD'9ZFS5V:v&lT=D/=,OCG2>2BlYku&9-w(2@SM#Ii`>]i3",
"0A%IZbvp*XBJVm*Beq?4=WBoRSl`]S4@fsEt'Bt/vTFH$586I%p;pr)(l(T/Wj.!+%^oa&5,1;`1D!.iH5K/PLP.ZMmU0=D]SaLb4+.Q;CMD:FpBbp5Y^M6]3>e3[cfWXHqiB>gY6)$>c9Ag1r3bFTeGSQqL$4R77B8A%6mreoRYWjT^uAH*PjJq[=h=-3P]iPkY]JV4Ggq@hp0l!3)`IG+@7h(;lB#CJ#1Q#((sZNC?KAZMRvJ6VZglkr6i%q#2In5A7,M@?MZSX[pv=kPTTcK1R&$MlP+)[CE[gj$VbtJq",
"hLVLiF>qEY[U)jRS^[OmAp@t9PY.8?aaqLOQIr7ccVQ+Y)*$[8a/@QUm0GIsp/tg1f!]M`:N>->4[:ZrDMR=j*8,'phXeXi]E-Rf>t/3gAc)VS8u>6X`<rTTWwT)]uA.&sUY/<3J]9L*TN:EH^]*A:BUt_QHWrB;v7`aPB9_,jn+f:)2O`';E#+i9Rm83EW4Dl9^AcA<nS=a2@Wk,=c5WW,orj5#ANnb=d&Qkas>LM7#^02d$h/$gZbe?f%'r5Ko<Y+tT`Et`#Jmo.IPmEg<[/Dg>?.ZZOk;p5uI,C-aA^0>",
"je9kN+'Qj)u)#0@jj'4RJVfsMr!dEEdUl4Q&g1J;+5J/?K`#+?G->%i]3N=f;tS).U):bl=t/K5aXUa''_MI%Z59-]qf47h't+1nC+a!3N!8;)eZEK:dV[5k7Sjp[2Z<4]o,:j-bJ-HPXNIvDJfgcsJ6n/Y,8ZJ>358;ZAS(2/7`YjR%BNSs.2gh%=EiJfubi7Sp02DQWZOd2UAc%6D6^UT_eisi[TUv*Lal_D040k?+(O7D91i@on]WB'3YC)V35>dGrC#YV41+(;):6,*'bW:hE!4iTFt,tA)uGrrk!GBO",
"f_pTcb:Ir1%pDb@!do[InUpL>h:L.!r+S+XMK5Ch9g*Oj0,w[c)T4D(dc:Ma@,_ni.3m%fG@822AB;Hcu]&`mM.))e4A1G?2k++g6#<aq`+'Y.v)l?u)R($kSJ4%n:G!&7YgGi.$I3-RO5Q<&aZ*;Y>k`A+DCBR<#`-(gj(PY)J#JK<%k)%_)VAlk7u6IB,HZqRK&.lhD_1ORI#6e4OiMqmSi?=.n^;&^H!P%mrY6vYJ7(XSg5`<R`c:?u_DsN&N%D-YoL=-ajmqZT'gHeIg,EF]'-3L]ss&v:)tg6&%H@Rk",
"&Y[-Ob*))O)7k)QM<ar&^R$'SkR1iiPQY-tS[<(Tve4,`5P>4[[;gA)(vn-YX,UKfHnj[WcO9f@+$!#1V]<'Td7u[4?6w*G@jF,Vj8J@?;eEi.j,v!D)l<S92w0!A=wqX,I2_ChZ$5KXUJu2g2hTcD@I]$f@[Zp^2.3QDridbolSQ3.a!*5'bjwL;Ws5_b(Q>MT:Ra^!)>$9nK)r?0fw6pcUEn3GBmU!3^0R9W(ZdaA?EwH)(p/8WYtHPP'DLmIPd25q&r`0fN@BHo6+W:;fqQ(S*?Sri3;!):T<;Za[/V=t",
"(Nmp$!M1gli&viF;lAnH49X#qku.Z<3);_PpJj$;8`5Kiv)]arT2%(PoKs,_-NgE7u;c)kjj-.n;%$+t`1iG+s<e+;peU+j`:!di7+WR4Q3970>h5mBf+?9IZI,$*-8&u`A)]sVZv<2r?p@Z_nKuM0:RbvF@B0s3WkWEoYuRk8-T9fFeO@__)c&;LaleNeo6bg4q=lEG;t=h]vl3LDAHFVgQcKK;[5.$-]L6G.#&+rD(`i1Ev_.(NVog&WKj_tCr%%!#H9(qfgfCcuL%'0iHw-Dpj&?L&C]PB%'G&6U=@7ds",
"$P/h#6QNjkK9O<gc47ihIl;?R8d`,U@B/qI*?sK)bjHwh,jA&i,@wo8ik*&5fN6a`8+m;5OfsIbv2;w0G##JWWJXeMQh528tG]qm2NLd6P$B(eW+`8b'C)pn:7grTVp_5VHtVgY9=jH6*tpLl@D.vs`HG5C&*UAfTsUN!X2/%:.oiD6Ewud%9%kpJ^I(7EaK[w,q2D=`FUE2MQIk`%,?4mG!:hHn?ARXgP0f_)(l:1[],O%k&Zc)k/<]<D@1XL?&MOZKi]N0n@URt/S]ls9iOKK=@h]L<SGc43af<g/:InI]",
")pfK);!-^^E`e(96/j_qfrUPKi;WdpmV3#?h%:CA&KF$k!(KlC6/pE7wGUHJJS20?;d&V0qFjZei_quQ_H23ZFmgrE`8:^<?(L^)FQehtG3<]qBLE@^ISMTNLE=77#mgjSlL+RUb`D?Te$XQ!SOGYD3@XjE,8IW>b@bujL#7nQ,?@*FI[k@aRNwjeVg6LNmp[!(sQ_o@lEk*)J=-Oj*;]F6!/afT_L?XJd$KOA2e/mdHaXh%ou8YO*ngDXPWi;doZQdi.#&>R!0YABoR>c0.$I<)W];^XaIm#Y(T#@gL_bdb",
"/kjBYu-m*2u^RQlFp4.Z>JO!BL%DPhh(+KX9cUg%]5fQigHA,hW%,s;>eR^5M!9U%C$U;Jrld<sA]mV?ueva+hk8qE5TQ=-B2dZ=J(%YY/w95>qbH4KQ7pf=DgDH`n:X#d_Pp/jt'G<[3^+Pjf,^B!pDn+/vo2pl&^G?(YeB5Va_M1`ZbZA&$b<8E`;I^osa%XhBRAh,k5-nt$f;gmO'eVeUNTga@$$FlPL]7l,34fXd_NCJ3iinZlVI+01)!kq,m5H?3vubgB:EkG[q_[,kf92=B[wl!jQm@@*C&f#@Q=@j",
"#Q;1CU)T_+.qfWqitScAi$RVc`?nSTV<TbgM;NYFW`<ua]9;3AT+Y@!lq,pN8sn?>#Os>fMSb*hsveU5OA7lmSX=S<7sfM?^.e1>=7DATYdSMgMSNSSc;.^J#/'fd$)$i>;_ZP/A$dA@j+=5.h>[LfP;v*(5(,r5h1S1ao'(j(f:'Rk&>XnrU/q'n&sr(IVKmmA='LMJ.Ij)Pk?2ZWdw3-'Z*#u?>6,m+P(%JiEIt<od)iMqCvof0/3kM#PEqs`v)6FqDhP2qK05>jk7lTu;I0LZQ=4ebjfTgA%U-QbIZ-HB",
"F-Ra$=INdGX2U[rWEvEFo*<hMHu'Sb`p;ElAChJ?J%M//&!b8SY*dU%R>^>&-igm[&ZBqPO+>a`pI7PGiwi]X=g:WhuRVdWg9Zdm#Cu:ZlDKCac$atp?Z9Bo*mCg-^G.G4w@A@N-,N3EkMA8KMljH%OE5eHFMJ4Nva'rA9jPR':Z]8IMtF,RjMnJe=r3E8:,Fj69L@vA`@dt8fJF;GIv`gm];&;qH80mOgv@+;P#`=i/*;2$06ee8.GVn-AGqB$D1lU8kD&W=E%!'LP@cn/K#U!)JTgX/`Kh/D(^-Y'K7E6j",
"k;LL5PKeZD77=fqQV@W+$!;MdOBqEE0Fh1WlPQc1c^;iu,#@[.wmDEH1k#iP-'B>Br`5W([raSs3qB#6tRY'Kf;.UP-^NRQRb[bFacvD6_gci/i'sEjvcsv=EhP%smS]JS*u7q12Slt8C?qlEABusW'(]o3lIDvfXZ&#,DVk]!ldUu94vgb3D0?r&eIubaD(ltO3k:jN(vKYBQ-]!V$l.8][[=]NS7vj]Bf0ZGWUrCCU$_i*:gh_A`&LX('-j$*MRF]gB#;uCR41O0&I9afGTh%Q#gGG5QU&,%4UGdXh=3%P",
"dll%F'+QUO9qc&o!XhYV(%eM(5e>oK?]O[t&5k20Sb&qe5f)LYh6v$%[8&]f3au9XVZsr,.K0X'w_T7=GO:820EEcn8m&]EIBZ)XIaGG/tfnqULnmfbO0Vj>C!WoHpP^vm6u>*M*)Jta(maN/tgCj8SLAX7qP:/7)*Qc/OGg;/^wR90.)HF?v8ZHOTZY.!`CmWIJ5j3GW8ICMbtBi@8[hi!%##OnsS=ED@=%5[5Tk8S<qNgL^9&Ch._:Uio;)T3w>I#Dpvw!2-JrZObtq7:2!4S3Yi_7`ogwBgaHDr!A@Ino",
":TD=?u3Ds[[a'X;gA;QYI)mO0'X@w::,1MIh3Q2d(O+be'1s3/;nKS0`UKh9djL?Ov&V2.KlBgkWV3qn.+*]ck'PbW.^;4[1>GHF@a;[=3(;$Do=w9odAIU%C>Pnsu:m-R])LZXK:K6.L%<%rn#5t$>RE9K3Xf@,;&!_WF7IdZh.(=+OKn_7wIBSf$Z8'kMb,LZO:.)FmvI`b<J)Pqv.D0?KkNu14KS$&a[,@C?5PW,'uf-$A2$8o]>$Cj1uJsEv-U#h?'Q_$sfatbK!U$94tu08E[G9$!PKa1Sn0WCm+w'X",
"64oEt=K&C9u;M9a*jl/#On^I-^i1p-tLawhqF17o97K11_gRXPB(X03iUOjZ,G$Y1Z`-?Pj;Pr1lZJ1bcYgv8ha0XJ,Eh<#$(HBS<O:;F)cZa#D<1Ug.N@5>VZc4in6NqRv^r<kwfbkm-hF]1qQ:R_X>J4tA.9]-%P)>3u)'^(V]^jssj*DRm9-HIUr.;.!m]w@jp*Bon+2W`f$'Utiuri&qd5MhYK%oMveQKOYfq67B=7CcM*7!_rE-nnZ[GfE]PIwTdB_fIL&b*cE<s/q(O[2H=PV?Qsj(0XC+deU=?#9a",
"9DP7_=`0:7uKa'Zc*FaO(74>g4R$j`qQW^b0H)jhX^=%>nf@s2LnI[A+Q`sl>D(N07h1`^D[?Zek2X/<GW2v$:AefE?-k#n'e]Q!BMdfX>Ncdh=9](&UKncomNv/50l5Sk:;3#G&o7>E3*FblH=srruKPE,8obhRp4NKPU6l:)Fw0omD*ig!Z=MZ+sI:XT`WdKp-jZN@3RA'?h1/n,aR'VQ?&aw2[Ge'e-jHJm*VM<,#!o'+U0:u[bwpl.J@h5Q5Z=[.r-DFjvLD005:#WBD*XdY!?8(7@0?M.G#Rl/8%C8,",
"%CA=OqH.wVD4rNLJP^dkpY6>IH.qDn%S'k*u44+E@t$O<cdu6tP`G^qrJoBNreq[SOV#so@Zhon=P&V4k[RcSiO:N/.,d$*!0>O;OU#c@pO*cu/wmHNeU*OZCHcCi#^QnAfO2R;t)p$Y6-$OGJ6Jf;=L`e3$UTqWhJjW!-[KKgqdrnGLMq)os+r@_Xk^E(^H08nOD#6!8nC$3wk9n,3m&9_19wh[)3W^m[0wTo6mW-Mo]99#2:wX>20oQ,>Tv6@$uvga8(2p5<p>S#q?W%'DD3f^h5mloqSg4#u_k24q()p-",
"p2RuWeb1[K'J__;4pL5iU=E$sKh[<OXb64^;]sODe0mH=7C/9Y@$7%AkhRUks%s*ZtI9ePp(5`H@RY6W`0?+Wp0bET)q>2E^!giVT3s*H/$r+ir/Vwn,^htsTMmAN^#6jgj:5+@0IMTD&ww42/=g;6^?!)Ye^48R?CN@?MJ93'k`MBjdINF@gREHk`!Pr`)LHmdX7tmiQj[lfWTS3F)M[W>XJ:T/3/29]c+%/(*LXu,1C;d:>F(`!TetqJ(s<i'[,/70tn%HOE<ud(XErw@8'Z=ILDmFimB;YW!+`YS_!+8a",
"U?)iR!L;;aZV1*;JUKp#XApeIW[e&D)427iWdMf;n&BPHEGEo#7We=+lQI&Wjfdd;/.A!#*Sov)d7ZvB!HC(n#HYPjYI;Sor)f$D^o>X[2Ya-mBMf9_:J54i%It-N-#/r*:Pah,g!VZUr3WbTQ2YAX4%@,(+Go4jl?]a,H0f?(wEq9PQeR*NW%E>,<kwJqQ#QIB_aHEr7E33WSjT,nI!F6-:sGlrMAQrJj5,oX,m4^d4csm'I]2?VN=r$n:]qQdv^.Q`'3]&b!^JJ#gRUigq>]:KSNq)_&&kA)MBvm'X[JUG",
":#r!I8J^pOH6l%6e4An(pM%h-?feUJuR?^Zqkomkqt/vtb@0U&30Un+2r/d)*V1!]3a/2827g^A;Lh_HKq66mH=08N<V@1)k-IOGjUTblAn3N-PMg&!G_aU(r,_e4t,/l%4/<[#3!!Gn3?d26W%hfC0(dK_NB*E*#V/aj%Zk%:ku(;b&S?d2iEU^C[iaE*ur@Pd-ei7;5mi^a7O6n+wg]5i3I9/*^3hV^dKHIc4teRhbAU#lf(*rd'f#i_#/^8[w!a>,Ke4A0wtllfJPEZNdc`o5ai!4?f!N,./joPNX-cr!",
"GdY&2Ku@E!2aRRJT:[+gRMF2b.*6NN*;j>c)@/g0)rM3gw>Lf]?YRktD4R>](]h*$7?m/K6+bN;V;PecpIi8$Ep<a-JfGK^(i5C4PtT,f*tKS)Fg0%1c3WPA$p;l`HNmU::`26C7kdZKj31^le6[C6HYX32vQPunjSK^(Bg,tpc%)%MtvHbnUH2I>Bvj4EYw%;A7?NFbjrG5%06,7&RURs'd'WA'TMIpL<5OMHs`E!h/eAT:TM%)1:&/'.3;(pUAQkdUP_>tmD!p7h_Cfw&aWCr5dH/&MneBQtjQZqN*E>&.",
"XiF8ZIf>H-8!Ul$b@'S(NwJ=KfE:Q;jwC3Offs)u^!@$AWf2n358#@`'q%Y#nh4%kUgVeT$)-psN70qc!.dK7]uog+'eI$JY2bN=ok30NP&K)h+Kl8=*5KL%d>nOkh-EW&nwN`S_R[EBV6PCthZw1JPHe!ol(Hm`prR%s^^gw5hS`%[B%O3g9RWK'b&M],kJUUSh0TKqQj'NQ])!2LB<26kYo.>+TMC0*4nlZ$ij>pFI]bw'O2(QIehFm)th!oUbUD#M%c)Q@gsIvZhg]@J_muNQSl?V*sQk]KL<lKAkD&qs",
",6R9_7/:S;fu3dTk#RI/9i(D7+Ii6$J-Xd)I])*6u!>$^m^l']G?!2sGRmB53g:=8$7=m^1v+v6)o[C3)2&$R[@gji@`h,R0i%b0nc2To06$d3%`DRneB9[*C*F!IgBL$ilD/Zele`o5TPj6C@RX>)R?:/=1[.e]Q5j<kRhf,'`7-.2nfUdF@q@HO)3LhVQMNuK7D&YpK>'4#qU[(JObu!]K3)8C26YW>UA6BX^5vOTiSiXLlbl<jODBtfp4IVXLb:DPADk=r<.fCj?KR3IBF<9NOkE)!kOaKmwOs[]X><aV",
"UpKC%jQW[XrW<w1@sp&/j$B#1>GaD1'VQbO$-F,Tkc,VGEa,u6^:A'=Z8E&FMha_PUNha:t.%rM?.j#/vKnHH0BCI.v%b^i%0v>X#ZLQJo!b9o^h1Ua^4jL:Rf;f$f@=8^kKRhE,ZrvPa&^bT1::,6HOXH@lO?^^5c7D-h7oBZeBR5pCF`P&GLnL#+a1eIZ'>tN=n?K+BLJ/[ERKsL=-sQ36!*lB;2+J`uvXK3oE[S!(O@1Zs$&c!Zj4n4Lj5fU>XXI4.'l/k$(D>N2+>#V.[76kVFF'8'5l8h2JG!UNggU#",
"sRl$]jaL<M3R=YbM=k%$@>3`K9FY$rCT*K5n$>I(#VS)k.O^`6-:sLk3;qFTh>YO!LV;_9G@.)Ph'6h&e(Y[9!7O%.#bCoWKswL!1lfYEC$S))`YGW^^V0SJZ$Z'O`%v&F#T(J/1MFLTf5Tonte5]5OoaIao8[#j;RXN_6f],Clq1nVZ#bL-t]A7;`3%s/]##I9gsD;!^CAolhG<m_K.DT6@vIHeMgWL;#qIY^Ivlc&Tl25a=fL@jSS04lqUVoZdEu:Kr%!AfsKs&0<AsQtJ^GF5RtUv5u7/r;r(nrDD4.wd",
"NoP3hb8rLbT7LwjDXf'c)Pa_2K0#O1K8+$MIS-3/0I;8l/K%Ai9(7!S]eq%[lEDI-B%N;+H1d%(ET)OZi:i(53509suwNnBvYSmW=eK7'ugGV3aK,KX4#?O`K<UG'1<B(:/AWPFN6tCb8^Xa>EnQdS]hS4PvpT5gagIM*JNf'.#P1=OGKw>QY9hC+4p8D[;G2ZJ8EjIXJ+O*Hw770iJ=*w?9m!3ed(vT'!IRHfSg;73c8bATjv>CV!Ylkt+dejEj2&*m!D^,H,sIc,1ZJ<0i@`%3T3+^XS^'a]qlCob+f8XU",
"&YRYspF,K2fg!Yewih%WU[cCcf:Nm)tA[mIwt!H(O[n0P`FSOc:_IW;5u@oQe'@l,^<O8hHb#nfWf`j8G/WE`_O7iFGN=2-vok=AG+#iZr-L$;.IvWY&YBC<o;Z&g55gJR?U@RMuKdK#*UY+LkCLET2pF:t0:$Z=q8XM>U^tK26TD50tTp)M.QG0<>saMqdIH:[?hv`2ba_#W?<F9GG%__3T0JYM?K-#%pwQ:p[6Cq/U<9l4Go*?TYhLUnWUV+%WT9r+'Jbf>lcK8>mJc7>,6-Z@119Pt;Ew).mBq1Br[fSI",
"::p,a8pgMeREfX'&I2HPQMwVD^.!LJ#2U-,_o[XPjoJeW8,&a$TnV(_P69nCJ'9$#emlPCq(P$%++^)Ph;rfD)R1()(+Lp;Q9^s)i7bi3a+BdWP5r$&:*^t.:=H3f;pA#,BW`+s]CmnIioQs@lMvO7PoRuj$7()=B^v^W(<78R[1BGcg4q<oHjiM*BnJ)4rW$%0^v-fE>90RZg.eGt_$):nkT*qt6k8'M'1W/=K%X+L.kLtY&`tVmOj0/3,gS!C%FUl<t4RWgj)@cNn95sqW@efLNss.PX].3@?qwi.]:$2)",
"F3BXa#ZL5d>KYK(YmZ!PA0Mh'r`fejV(:s8eeJa()e*Iaoo@0-4(Lb7>RO$^4(iQFvfG>=TT9MN(_LcXEe][KO*E-8^828D:M_RDN!bJU!]JVct3@&i&Z7bn1m4ZkHglOg7'XBlX]q'=cwasSqw29(Q=!0j:23>KbeF[*Y%u4>XSsU>=`_5ta+>6'BHh3f6AeW*FF'K)o7jM>1bwEg]uM`>9cUegss`ALeD/e7YkJp;vT:D^shF8;>Fnpf-l<Q84)+%G-]1)/4_34C$w$ZNnv=9TfYJw@aEIpf&/[A3p`K5H",
">Oc>@`J(WQsqQSgqi'Y>?TLgS4Xk]lr(--hhFXB-bk;_jNN=.Z#%!^KtP6D/[gF)(*Ht,/F)/g8lVdEjN3oC(uA7kZg)!1$wPV@jiU;9t6SL[CTjRA.Fb=X2s*1lR1/9giojPGB8eY(ZlfhA23770Y%PZ]E64bFII)X,e6gf&`F<ZS:!SJu>`g2@!c!tg5[RLo_K,Ard&GLu9YV*0bo%6Y:6@K5)M.>9$X;eT6GI-A`sQ@tQk'aHsS1&,bI_I^^6[6.!CtipG>iNvChAZ.#%?>Dhf5Cc5+K(gqDTsJH9R7bS",
"_!u7dksb%>h0[KtuOA!EcG8Ss`PpWp-/gwsh!P;&m_JHWR8g7oICm81T+3-;&/aMafYV=SGugJfHU+S@6aj!BZ2[`Yl`%v,Xa7$VkHb-8FP[?CC]FYI@(5q'dD0fVsE=EIXI>g4OgHl;.u4Z2^?gMpP3QE=K9T2.h?']Vg2SwML.M*(6DoL5+0!^B6NYbE(trPrBq5Nn5IqRhmQfL*V`J<T!Q0;bRDatZ.3,>*lI4wV)93`DXaSv$lR7.h5Uc?E.WVrg6Ne.8]WL9q%b))`7-$gs@=cHA>=7ia4tL$&nAa1^",
"ju:Hpj;7*(eXf$(,+pp'8P2>GNd,:bHXm,MOf9te7oM]>?V=*bQUP/Bpl,N+2!A7T)g58'l7VMfqGfLH7hJNUM09IN3i:fs^lccb,56KV&e?S#Vi'^/[F(S`]?]Q's':4QuLFNtAohG,kmhg*dFn(iSD=`eRLM0jpU>oa7P[B;ChY>g'OIDqv]Z&P3B)%.B.w2cNp;]0-E(:8@q)uh+uSPHU91-8/ER8KJ!!LebR%^XqL&C'8/A'X/gi-FOYF$aPG-#1<&dJrLArJMkW$Od$h!1slP.b3Onl^&ZYht/LY&%f",
"#L/<%o-ZoZ#)pVr9;gB6(+lUqt<]QigG=DP8=/ML[3_Hjhw)/gZwT>W6QA.QC)KViaRm5q8G8q8RHhd<fiEg-D4]4f3r_)YIJbL6VPN(Q]EoLg+J-=q3.=abAUFPo/_;E:@7oTIoZjYH!`0&Mu/<(Lu#TNKbcb*D`3&>:fCu*tBMfS63^Y)$$!>HP<QJ,t,?i_,md>JN.UQkoLSgUhTQ?lqSeNl5gf/rKmkQm@*^&T;[hpn<fBMbTkRQfsw[%W;cUvVLU:<Pg(<4%)X-8@7-cVi?;TLjNQcZ[]Fr#:WvM+u=",
"+IQ^F_IJ`-?B+*T9=1aUl2uK<*?boK_uUY0])['jUUKfi`d<EgIKe[:ai+SbGhh3pPJNhHp!n8AXuhgd/5f^s/gp5X3cNG'f_3m'IEeQ5mg?^#hLN4aWKLKN:5phq#K@Ko]bd&WAHo7i]`+9Cj@t@64Nl+'Ep6YBnqC=iSZa2?VO'n@#w!DMGNP,dG`6C#[]N!BE%eJ3'O,@I9I*4mN]VlUP;DX?hJHj(@i*P/,*Go'[Zo]Cl1=L=/']*$B%#hlDwTB]@W(sUmpX8M)gfkjB@p&7,(1%(J5#k[m.,!6Me[eT",
"/5XK#[3OoFCcUd-<;+637r-TQ`)qX>Sk+K54CcfeUa&()4ED/q?TU[D%)v:f^,ge;gC]wg]qFPcOQ8!VGuSqk*dHZJDJ4Fb<SN]g6meO6?USu'^=w*G'-'*Aa'E@nAG5's3ORuZLQD[[@lD+Wl4ki[EDVrtInBOW(8+',s'&RfT8[uQ_7`l*F>sEsA^<Gbbnk'`:*+R$1@*GoDD)8^YZ):p-FpY[mPmW1^UQ<V5rs@UEK'%IP(@k'_,P&*G8h3aM]$vdY95__l1BEi+@>opI@2t8E;hnpokSEgbntD+O$1/U",
"UGJbgJ7qYD]$#:,BFK?rv@X1B!2PXScdB?.Kvdi/9.fUa9^`.cuu)m'JEPRhfbFUpFpnUX[Qo$euO/;5$@RuaT87YW/uFDqc&vK/sY?(>a]?%XeldiTF<X[5qGbYlX$T*g3j;5De&45!Y<BveMXSj^G.6G,POjSlwNp?jwgSWa=q<iIGF4mN'r:8KJ-Hgb;:NkgU[OB(9Kvsa?[mN0T-*98NJQ#PuIY_-&R(7Tsijv6lf7g7(839lTnM.DS>UWCPtW?-'9oJ_S>8CJl#U.UgI-JDZ'Z9Al@Vj9W,p?=k!MZn",
"[^-ZbKPSMKw0mw1r^7nX)>7HhQPX24O&irjZwN)Aj.(QM>4)niaK3Y'7GAb6WkuG3m.4O1.rXWhU26f20YY_IpU8Bsu8:NL$Lcm-SGfQ&JP]'1Z9OU3[sb*e[Mp)'p-O]2`nt+I%'lfB!DAJm-mmu-`d4]>a'9%rwOU6U!2n14Vc=D3u6G(GsMpFr8KfuNp9[CcK,PBS-Q]HhbUo#RM]Js48v=?Oi[4F[o-4Fia2//jhqCuh)QapBgd$+,`9M',c.3w3_q?)$!L)I9)SV8pW3LX1/RR8rZ*Mm%#Df=LfKVW;",
";kWakCPeJDODX7!LiPN7ft'sQEpcuP`Q$)bmt=)(#vWucI12mCC6XMuJ[2$%18IR8@BqI*uBm^g9I?%WCK&9,E#D/PYP5O!0oEoTL+5EYD2L=+DdvotP5_q1egFa7:3?VM>59i4!^ZVE5(,%>k$Xq<@7ckDW-hgaQ:#NtZaMdB28mJ5ULe#K/6PvN$Qv?4O%Hn4OrS6JdY++7.S]bEIce.asi>8=_:>Mm^$U?KYk:]TT:``Un_SHbJh)u1!):#!D`G<['sQ3oo1LBf['c7De_r`:L>Nvi@&T2sqOwUXaRBa5",
"+(70KJ3krdDI&_?iVQb,WVl(e&BE.8''3I3X$2#F3'1[IWsX*^L&`hX1vfcQ[g.uYjPc?b[Q^P(SV^+QBO&q96`tIFJ.%5IeCA:VCO@ENAPZ0P%ivcDi+uHSsjKEDbrL'NV9U^$EUiYI'*?8Qs-v(+r_g%6uTJgN^bC&XudU2!8k9*.Y''J]Sc:nH%7qH`q^t4e_?Imd$stRUZQEDl+uK^_0`E2BQV#3H=8&^TI)Si;*X?2mO@KJ+M[ima+b!o/5oKjCZqaV9/_IXF/RX2P,sBi)8*G]/ZC`r>HUc!YNGr<`",
"]].S+LlPDsM5dh5[%u7*Mp4vRP'lOoYT9Dca@ka%JN^4J7MrX'HBYM58EWq)9!C9BK[=,VtVJe2u=6hSK*ven,YiPKk($__P.#[OHI*Q1mpkhFa4hLisDU00!KGg.D331>hKvH6,n<(JQ1A1*Qc%bLrtD^ks%_03FgEw>21I`f2+bBN69ZGX=EkS''O/I9IRPm0cl+!fF'uo^&0+t5S'6!.aAKPFC^1f07m0N;!$k4YGY:_c+F^WUs1D'lJklL6Xojt$[]@fi$]JXD_hq/IVX:-)Ogo-k4<7:'2=`*g#n'OD",
"A5Pg3)#EKXidM6PO:2Vl?pVAiZ2hqAB%H;<G+ROX]3_VAQCO_l%Lnp.%j<5^Y4S&]Y:u$Od+G^31H/6Elc*nC^FH(=t7.A0uFK@j?.5UR?l0E@-1:il[!W^,Q`3)qO(A(m1(:(in.PL]d1:leG0H<m8Pc$Qq731h!%TMAiiZ7dVS#3`.<.$*u9m1iP5kw,o&#T*Xo[V?CR#Sj5@Te@md,UGvZ5S6%#Owp2AwvW41]U0%ROOmu*eMYp(?*d!B#_j/@i;Ohou6*Ak3Y<D=>&nBJ[)0N?+(d``h*`?Bo4oDK2`<",
"oVW>G8>(jSGNj*iqep9hkmj66XM8MMpA=6b1&'f/>LQhYl<K!Fui>lI`3;I3(<@J7(Kw-U^i-Y'UjJ`G;Pm=1cCC4ow,eq;w?3Tpf3(S(fMaCY*gnJ8jaPJJTs^RQ3Va5tuPA:Z)NQlJ-or&?1&jGW+c;.ME:CII?j9<1(vBjJ-EspYS6PRkXGKHYe99w*C5Pc4`d5!;9JVB6`)L.`;JUGZ0W]?*k458jJ8FA^OtvepUZ.js:XQ`<YD<Dh:M,JV3f?blRan3:<tl5&,h^Ee=miM8]qC/MFP^.s55#p)J?qWW",
"A^s,:hj#b)!NfD_:X>QktaZnb[N;g]#wgrh)!C!8u.L!b2[2w.o!Td5;Gb2U>]DqUo'UN!PP;;ej/c8Jne5C2vad#H<`BVhgr!E-oTH7g^NjcWvd_:IVXKoL_odt4Pi^98%WKN_Ahe/$?F9/,[v7,h]O1HP[Hi?6Xg'A('4Z%d?WQ4^/2Y(?_fU+R*]U<YYG<.2?&!)%F];aM&MGAC9R68^]Cer+fEodjX^('80Pg/6b[`Wh*MY<2&pIppNbp5X(2c@jdlG?,!TnK9k$EIi,0,ROHnAF&BC#v*[?`V4=5t<1",
"+%;T40C0!5k(Ov)mjkFD+b=25s?F1UCgAOU=9%[eSY7h0Mi)w_'ZD^L:mTrH-eJe7clYYJJ8])[GHa,gE3'@X-DPa>9v%%?:6Z6eI%M42W;V'1kn(FIL3v]+PS$ecU.PRGMp`E`@kk[:F%i[EvsY)%C(i32c%(O(OUTV.d!l0@VJa>cpn3M]:>O;YUf9/5@RNT1?6`Fa&MRZ9C5v!74JLJr@E+mevJ@bj)M8rjawGjSr27'K@9]F>`q)=g5n7G)$6v^_hfQj!APQG6`2JiQ,9A_J[kGr/_e9&_)]&9)DZ6cu",
"')Vl57J3Rhhl,8e_.L`_p*p4:tmf[=<i/^_T0.q]QcM-6P:MOiX)nuA%hSi/*ad3V?;+XYI^+!GB>AuOsvGe=)IdWH#?PPk+h2C0Y870ppPsWHAj:^f@L_jje0G?YB%Ni_U?#qI9GI:b$$]]3kjsOA^0cREMvVpRTW):]cllJ0?GWm_nUZQ!MYJF#/XrY5HYb'4mnY1,):/AA7^3DZ^AAq6A:YiZv0`PBRj,?)Go4v;.s]bR8r:vm+4Y%fa87'8>XtB?k2'0R*+PS?H>nlfm!7f._fp.M)V'e`)bWWQNj`)T",
"96[P8ea%$*sB?<_H25o2*hh[6p&O8l%KKE(:;mRR1R8b/u$QdfYXj@9'<2T7D3.DL5!?Yi6c5g,k!>ZY']eRJ.FCBFMj0.pZ5W`:)_*m'/hSSt>6PcM#^2YBQLH.E(dAj#!rNr+vOO]#f<5Nj9i?#IE5qNC_dQ4A8OfbFor&[-;fF++P2-q6>A7woQ7;/,3S<d@u[H(-<4NfaY.Z-TK*4a(q)m$Sw(/:F,:7M;E=qjJ6XFu-FLEOiN(Tbh;'Si-M^DcD@4@=:+S5WA^Nfib[kK!suK+e(,dY5;tH4t7G;8n3",
"$uvP=mD=PKo3+oM2F9br+ZucM&mFh5EZ*MDN)h[PEvO)Zn0IELaG3YHl-i_jUV+c6k/uKS&EQRDs3C$T=7L<==Iw`*@$[)0*T#2(4+4ee+C.b>G.1i>7rZ$I*`cJ&ElWL?9'+P+)?.h=*:#D)oqm6hBeU8+!RbjC2/AKTp0QT3dbvbPd'R&3]#+6UNt56jp.XlQ$V?$1s<d5q$A>(()G'!J*f^gXrDquSZJs2<]O!kG=UlT+,#AH;@6DYZRnL)j7I0b(2$.=Fn.2Jm_]Evgs0h_TwD-i7ME:ma_q)YneKrw:",
"N(!T1ZNs?/p+TsIBH8WR*anL!,gilf^;*7a@F=s/$)8)498/`nZXUo3'.%s:W>ds$57k.+*aMpCm$EU]M<=a+8?%0#`a8@tjOn*Ja'FElJVq]>f1(:Nk3(SV`<Pvol0(Z;15Ee.jLM58d&92C@RMkFTGS9`'pkcger_@+9++LJSC;5kvh!&sp$Y=GOQ$pFNd/vQTP=To<XR+B7.B>P26Z--w%-id$;,PF]atpeJ/Y:Haq9Em7K&e:Guolq7JdDRG976U!iEC1[/NIIpwj(>XY3hl`,X:YX@)cTe^iFU.B0u`",
";Gt(,U)[-/P++=U%GeQ3Q^>ae+blT%JD3.'=4'?ew3SU&n2XM;<1`X^'!R)VfJQ?;J_k(+<g6f4kO)+Fa*VArX5C@!=UX'nDQl,@wESukksu?Rpa*<oC^m:3Th2+l?C@-iOXR&'ZLXc[s?EItcPAgeHh&M1i)5M,0Y%Wlpnk=MBPYLPTr%M:*_ELM6[T-O&A-@<Ol;LCZd$GOFWuiDo9OZXi,D(!nw:6Z/?85p+p4Xi^[n:k0i]#Ukuml0Vv'_snvT'MfW#q0r?B)P`6FaN!O?mhrB3''td[v5KI!&M+``0e",
"V'@!9=<S.#=SQ0TOK&DFaI'LV]$VuRe'g:,$Qk-DiMUVN/>k!LwT5(R@'0.ldS_LCB0!t8!*:W&BV)u#rhe7)@NR0Mm=hFo9*.;b80?p;!s[llu^]B'fgP.PZgh$+G+eTtO*,3niv3ni]?[I.hL4([v,t$[<C%r1(/Ts.#b,`][&A'[S4cBDI;P_'j#q(]?;%1Z!_+MHNLAN1e(w'e3FdJ+gCj,M'/^tit)]U8^A]`<a@=K;kIbr1idX(3sGnc9&*S'RK(cS<f&E('/=+(P5sk,:%KI=PAXdHn&Z+]m]s8:P",
")lMA'51$*&<i!(UV^,J%EXim&g5bUEJ_bI&b2ei*C$K3G@bNHh0&ekdqVdc(J`PUVMj7XQo@J21vCQ-fTD#_+9T)Z2R1O8&3RGDu'I;Rh<we@2t2R/s'C%6U<+9)kgjmMb;FKPpa#5sN.K9-6jj]v!sXK(+dj,AW)AtUbgu-@Dq(`VUmf*4O;fPq].9?T0c-*`jTRso/,*0.)S)jTQl7C_]3.Roa,LImPVZfDhkoJ2Q#:9:2L9Eeqn1C)321t;2Qc3d'd;;3l2POmbFVd4UbvK7K,C(Fpal35>YSJ7)lE!E>",
"7FrqsB<lC'/%,+nRcCJ-+A;fQcT/mYd1R:+ScM)iEM#i?]p@#g&B<=][0Y+P$710f8+@6A%g,m)W7:h8&tOm'kqvfW[Ep,Z]n`8M=`hgMIsDAB(GKB(cTa:'`FA4jOOsg]6:dr+>7EQp)D...8;(i$$/vDmqr8/(-j:GDN;U24Z>.#ju1W<WJj(lNJGeq<s'wC/-P5#E(G0/6TomvNK6;Et?%lhV:[0R-a@ns6de9]F;e+n)BdIG@0=CB[W)%OU&XX7>-M(`'UE7BYp7rmO@M=iaCJ8:,FSwo2C`5L@mKQY:",
"RoG7l:OK[4n=J]Uk:JQ*-lX_n4eWEg`*O/kGTjrSnMV?9:iuXh#a0.R&=IUW?vU22oosD=VnUWdZVK7>?3>8il_+=)Y2UJDI:O';[OT<cgwg==01,3(l0>8cJOQWrj<?s45F*CS!rPW+r;*-!VeoC[QlI7Bf7=u<+[QdW?(jV'D;?BP[#*?rNIVm97C+an:%SA5h:I$5jbNcJMN5%q?$MWPM0#EFproY92fpL4O$wQ!#nhIPFT%c:JPL,>@L#[t?R#=UR`K.$,#?hoX)^TTJkIIpbPjY.ev5kj^$A?H;5IqX",
"+FB>g,YQ>DU3Q5TcaTtQHeqn'$%-mJ&67q@1X9E.`v;%.j?.jc>gSqSsQ%8;)J0`.Xv4TFoH8/:$=U)ql[>YT*49OZbc*kcjd>B/(?/aI;R*%TQ3+Z)K=4.l8)=_(Zj'0#j2MsIc&3>_M1qeQR+[>#..N&m92_eW-s5^0R4Hi?;d+*!j&dUrb-$rH8%nDeeK_+(sYhLm[a^7@8K`b[LBJP5:CmiC7SQ`!U7w/9Q;,[1*G:37U#dqKWqEJKL.N5,i[.;/m5R@^uTiTLdG22gf=`#m1(qiLqT62U;$Cac-*GHC",
"ph2?8KXraQR<Q.P#&OAO4E-;Ne`ZmQ&^w9Hf53:0O<_t.9@E/-YhAv,E7`T:VED/M>jc3]v;6uki6!AYuWIrO&+X%ei.g[=lBgFkSRY!0AM2<cKdSToPwRDtnj(O3NsIR.(,WY04YpqbK2WY]U^5Y.utBtA_KSuXtd0:JLRmtd?=h>3LbaYmAL1j3YPbe5#n4etba8+R5n,5kv#A)61_D!(T*M^l7bUV#)N9c^qc`![QO:>IUC+PP5OK6g01]mV-*BWa-vD4CE;a.Mt1F2)$(D7Y?`+_eo5P,R_NZ`D2A*r<",
"_Ya1p;P,0*3-8,!$dg(#^gKTG3==F8E4,2c%4ugb=A<h#A*AOllLE[VFP/NmBihk(_/=5Au4-7,er7]ZW%#VQ!R4@a.gG[^L)Qrk4pqgs5h%%DTnFbl]p_n9`NOwnq6j5i8:p_!Wedj6E<:tcuAN`F0'hdgX<%<(p4rpj5brI8H6w6'T7]G7L)fjqNRUp8HXKoM0#EQL$6W4m::M%S>SJ%X[<f*7b_s$IDU#YO?UI<g_e.'aWY/W4n&Q>gri[5@S7-M05#f3b@Jgw*H)XeZvat%s?Kdv%B19fQoZkAH3_>8k",
",/At`qZG<L!vK>p,LW@h/3bDrEX.6'R2Qc_Z2gI5?q5h=>t5f[=8Rdf!sHgIKa!%,p4)gn`+2=c2@SXF2@S[Mn$&E8GWT>/H:H)3a)TgM.l/3_)Fm&[Bkt?bR.>1S[KUK$q@+TutIv29/Gq>E?iw)1Na(d+#=L^oQqq6O[JLB(t7jbTUfn-;_iZUC3SrlU8mQLl+Lbog`CM_HA.YlB!Su^.*8eI!9?WGs7;@g#]*e>@I6G_M^Ne^<.;]nNJjEK_=[!1N8&ZhdU92[f6X7=M=_>26t[WmQV7,1%OkIGBiN`,4",
"ORqqG?3`?6d1m:X^N##VF<p0D#)!RM][7F`RM+;Tv156#)6-/(m)V1gmQK=ODwJoWr-R+h%Hp:LHK]'?LW7=G)6bBUkjVeYa'mSVZYXEhBPQ.dUf[1:c7=6$Fej7.jJ>q/]:Fw,ch;A_8_q$6+Z!7lh&2s?3@Xt7d/p5!a/W6JO4PN$-4SFK+PH8C]*a4W@CAm;h@ndn+5r*<X,Emp42*H(NEopV0?W8o*gYlPFaRU:n'v<^[TB*bth2wQt*PMgA=^YV[?ae=?hEanD)T=+sq;YPa;'Fb]@K$>3(>w)7*ei9",
"1oPSXL;bcJ@t9L?;5ae@fo`'MPjVt(cWs.]O_g,FRYYJdf&p3(16#*Y9E*:#]7]j$q3/%9@P_%k*DsiI<2T3FI?P&HM!79IInALf<4%I5K&nM1>&_v-/0jKCX#d1c^`M@ApPUlMNv-$)JVC;<B@7$/!ig]3h!?CU:aPIT[4Jl[UaGg^Cl>G6cwXV9:;OUAj@K8F.db!If[EaP8%?$t&_cl.UOhU!D0_vt7rn%^&4o`Ku]rwd]L#L:>Zabgd$]9mTs.F0)`h6nQC->340#cnCTCOcihdR[%Eei:wlFM.vU^du",
"2=G7K88re44a6fIkD?F@OJVid9c5&KK>_I;@-X!h/O9Jj]P*DDg=EPMSj@'2[S/)Ioeoc,*(5[%[Z;-W`S-h=+!aYdmfQ!D*4XI,kMGhoq]I71(rZ_DUB;^@XrD@Q`dO4=UpaN%Bb;co;ZI>ot]FdK;k9Be<?3:'P3W^D/e.`0T6X5D@pNf$cqTE9.v`=fr?C@4sl>pZ]U<p$]m&E5tGP_jwiQN>BT-`>1*2dRm:J.U-qG8KN3ktIoY.',Z')D4Ig`'_*v/fBA9bPI3L]c.sr>T=+wP*HN@+:?<wZV=4aj-+",
"i5Y=HqX;)C4Z/nklt<H^DfOv&6/'`p5!FvSwu2E&6i2D$v-OfJJOk-I=[WB<$q.cm!WVN681HbL6EoDD>Hwc('QYKjBFF<Wm/RQC(tA)Mf8bu<%hpc6GF?LZHSEG0=g&U=9(/BoQf$.V9:A/;JC=h@^<o(NBE(2CW,cfRNv^$(^+^g[>JrK@#T]=X$L<-NAm!81E#lm@S=V:51ZcMk4^)Gjv=R8i?EZi#[oNrZLAdOrl81r2<Z``>K%]I_]]%;!4%*a40n3l0jONJK,KhYFaFr909Fu+93$Pq4Uuc)s/to&9",
"T:+?9kD=9dA-dQ,AA2$D.DQ>?vTuM5:6]f7#-KEQJ).`M&(O`BhO0^]nk@e^*PN.)GLhV]hT$:`Unoq!/458q;(oKtt?$vBs32-4Sbqi(YHQigwbj$`fG4m0Y<[_'-J$Rmm#HG9,$5]6HVhp[#kh$>U`P0=B!91YY;.Ug=9r)EehnSaUegFPHF7+3I_Lih&^<u=d3X(7_iD&H?LB&+MOER?&$-sYE#j^$]rF$Vv$kDBW;NY^5c:`G.6kCjOtld)d@kuYF3mTK<%q1#C:/j;,s('6X8:/Dp7EDc_RXjhmNP7f",
"[e1'=ut909^tHC:i$Jd7GtN09@HelNRJHharS67nT(VX^%=V175'oe+9=nHSj,6CSXRdEq[jr@*$=e-Y6dw(]JnOkhVSo*Op3nq+,DS,@NMS!Fm#>72/vKf?.%mXldsi/94%hOe_%<04$4<p8V2VWS>ahZ*Sq*g2e,&-e@_EvCrGj*f*oRVL-Sb8/+d<k+$0[K%Jj0D2m=.KqX?I*Yr0YntvD&6cv4d$XX)^e-4CdUdXrC-1$N;2h=Lvf.md^Je&XfvTKIv!;<>Yj&W=Xt[Ze#O,a`50+[)#JhS5XU%Pk5m*",
"j_s*^8>ahko9>&@ucEW7;GH!DT&Ggoqi#IYCnmA&v.51Fd38@p8k_-?^?+JLmCN-INqQ(oTAZOas)%(#A!!)6.WchtX09jY^rg`b(vMPCX0Un+Qu6q!p7TWc3XMK5$<9M7`7i02NZN@X*!G.sA/&8JouN'OYDCg(uafgYgA>BSa!uB1!Z?SBa)=<K9$3dU(/.-fEbZ;Cwr44fe=Q[FfKvN/a1bP;$).I90]-I<mYp%&n)FL/Qv%@]+?DN<qV,n@5c/%:vqCa^/dORXkco5R*uj(_),vFH,qj9ja:!t8hB&15",
"#i:.N*%MA0oX;'0v#tlXBP$cUo?LD3*0=MA0ME@D(p%se#eSaH]G!Y>L2C*2pA(v7U3mM-78$vg1@PjMJww%O$cK(?,@8f=JI=2tNOObtY!)W:4#$RYEHE/Y:kY853Kov,gdN@s=.]M+-ShiStGV75LlH!7D_Fa?,,3mYg+HoDw4L:LI;)L.IOX'9HR+DWY89,!LRp%YJoQT;F=M#<`C;,GNQ6ASDw)4CMBd<j+#*E*TsJIBAhX>Gn#4i4?-RFn7;gkPVEhhI-asQSZ>,alN-hE[)d]&:VFt/'kKqUIk-!X#",
"*F.Kt*O@qPX=8f;#C#4(eNCEKDrf(bmaBV!ed9C_F@+c[X*'<]?=o=7t%85(jWl8#O,rVM/j(]V/-t-s4A`%Om'43_7pojsw.-bRcZ9s$eNBT$>8FM;pU#2rDY$p*g9JlI$PP%SZf5F`35r!AEDf:+<i2GGU26_fnJ3ld;>SF/gI0:L,i>5G)(a?$aeQQSqRvljE]]u9Ra6ZdOK1kGP40H0<^CED6EP,Wr-<LV9tLGUDNf+`gw#OfdKJA#vEh'cgb[Ro>VMRVD6rv9kYZ*(/w:#avi3m'(VEem-:Y6>L%EI0",
"9+58G]AHP;=wc?J4oZ;<G-OBC]'b/_2N+RAlqUX)a<2o.Tj(S$Hg':5:?p9,wQSir8d`&Q0Bc'M.f;hR7(W,lMF?828bohO2Rto'-Q%V-_Gr8(3ev2%v/LkS_%<npI%P'>`bfb8/Cr%DI)+25o44A%3>tT.(@S'u=hne,#b'[@i-,<G3;oI0QIoD.iN'7*v:-$?^/Sg%KnBG/%q&t3SOsrkw!0*MiwF&;dhTVaXtp@RhbK^55q#ZC[*MA>f$!O)MwfD5h_R$;n*5U+Fw-g5-k]DCZ[Yp4orA0q3M[68XdJf3",
"ws[hhE%sr-&M]`fD5$U:O%$s&s_UbKslpk^+bEcD/(5F0+)[^uEe2u6cB?[,VliRQMX0XSj$XD1TfRZQqV4fa?U#kSqi-]FheW=;M**?KY6U1-L]@Za0S2fUrC1c:YOlvlOeE[d?1IF5lB6C5_BZ%mVF9df@,C6I)`f<B^1SYj7GIb&w6NqB)/H]r*($IC,=q>4f=v1^mKRiWc$XmiNi+,Wc$3A!v1;GQ:cbO&h/i7S136VlYIOaRqC5-mcDH7Ls'XHZf<#Z[?YpE5J4luKi75ZN%r,DB.vf'B!]_#<caM]8",
"kuJaQjqmQ=!9]9',QiomK1O_A,2J?)PkswF4#`E9CGR2^)F;qKXK@rQopGmc4F`7WEERF![$SEXVl@Bspa:CND4f('!pdA5043^II<[s`t6Qj?]Ro9@sV$*:Z_0EDACThG8P9F>=TSUB)BZO:DSs3?UgW!5-:q,%'t@L7Cc0Ka1pA6d'KIZkd.=J]0$>A!Nk`%'7^8iPw<-fa-A)A;QIKge*8?CA=6e#e]OW`i$ct[magdtVVR!bg+vF<rV-cR!;(?:AnU1r>Ep_rM32Jp==gFJ/_l`B8IrK5.2uOO8Bc_Z%",
"&KaHmwX%FJ8+H,=,_3h,*-e(Wg`Pr(_'arMM7'm=rX@GG3E_RWT+3EOgK3G_QaR/Bv'KUo%iPwR8;9a_?LS_P#=gZKYVTF4>W1kU_FKgNtiqA>50@RtUM7++(>b3KiZZ`j3o'q<gTktmm,^s0@a<lY^e^C.:_eQ8T^O:A71mAQh-QpO.)lrc&oO*>8IjEi0=c9ck>8Ze1A)B!.0K1[n,;EsTFT`G)vroT?]R#*aGDD?mDP+PfBYEF*.Cd2Z(6lIYJ@Npb!OwLD$t5,nG&_or[)2<WM='+q^h0b6a9`VXPw<j",
"Trng_nC:LO@e*f;4Q?Sl9V(lXL'.[=ppbdXc$?v24RvF+R_g&0w2ND/O?$$Rlt!-#d(q!U8e*IPS0?w4=s(PT:^b0Yl;2(.*6J'Js,!Ys-:F]8Ygpt_1>PKm0Mwr2=CFb,1'WUB2j#YqvC+vbSeh<4Y`X&oL+Rf335B?=ehfdIZUO4Xq?Il.q!G%W<.CC(;=&%sD:i%$OXnqDp,LWFhqtasBt[92`SrgE4`!Eh[*2]Rf2&)mFqg[<+okX3N;+'VrL27/6@_2EF1p@rV_&]#0tPH?2]jZqW/ckd8CN<>bTk4b",
"m9=;[iYH!dvdo?V).3malF*InQT)rkpsLCp:N&[!=uoT%-ZZ7TShc[UwB6=P9$RhPE>_d06XsGaEqb=(Mt]g$%3L4LeY208No,w`R@d#0(+N$n!d?pL,ec:SF9ENBbVw3$`+16Sia==YUCmvOu+_cZ#vM@^$2N6AB7PHkEc)`))C/o%T8UdA&<&D9!TWIGN_IX!V<%Cs?k]bXph8reF''(dALoLj!Pm2)>`DL^.?U^pb`.8)W0&kN)%.jMa/TT`l4MqTA5a4oG^b')K@1b-YoS3d+>h:jsR1jTr((n/*0&:p",
"r?[Ra[<Q!*>m8PGj;_p_8.=FE=D_WTf.7lQ?Vdl(*1LM^PPkw^XD.YrXZ9ks)QbZg#^HBEer[Cn:jUgouk$e'w/Tchb,UF4'=&rqROT3a7f%oHYgX$g(KwYNS!E6SG!-t!5c1mT!k!s`KlmSA,rr_#J.LPGX1>imRo39DQIGR*e#?I(/7c`8TUJ4jFT:02L@,gLX.7wpAS`f_6t[E.?<l&mWo@CI!fNYd+3WW>5]AYK,9Ke7!dru(7[B!?klN:7UC&HJCqs&&?c5o!(OeR0`uOoC*:$9Ot%)3iKgEA:np[>q",
"[d21aQtjd&)$OI6aOu:/E1D?m%VOu`fD=Y'?Fj6p)W2ANiV-'AS[J)aZ-EG9Vojg3&q6GCg$jB/ei,5&Vf?vsvQU@^3[P0^+0rG$8*v`/LDLGr0!`Ng%1Q&T_X'AF!^[K143.JieR.CX+3klYU/cu:_.g3*n?'4=Yv39_#/@rI2?F5,S2W`*8vfrI-0dYI][^nYllfA/<hnFE(RF''O`3&3Y%c(3FHt,1!fH`io?p?ujuB751N!'jG03m*4`5#U>?AM=c!nR7)9BnrvUF<I=7*gB]JHBAeuA[[#llu,D%hNV",
"c9Au<C>^thCb?j&2;t(f,0'rbCUD-W66NQeCW^QT?#c-0llwQI!#l)$t'0pP:6G9[pGIkK&J`-nv'n[oroQbkYPV'<2vb+C7hkH33&w%JV2kQ[0oR6RZuE`i9/P-)5g(G8q;;?3NQ=%^aHd`PX'KCSZVC:06ZL<Z=DU(TF$HaRk2X-@/J!#T!(FToGE@[hh$s'jUMq3q3%>VRLCdVU@LZ<M=6Vsl=ojk=<R63f^9C1%,080k#3HCBe?SE5Tq0R]3M3R'_lt<TLP2*!!%,N_gcN-g:w<'..8;+saFv!#Utq3P",
"f!6sG][#_V%YOgr%J3QK<>!?&j$H4?j`uTXd$'P;jieK<>h+*GiMO(0^[Rj+%o4eu'DU^0Cj%2+WXQWO9MNus]ED+dr@<%f[aE9c*t]$p'1]U%)jI5$or9%btJOL?`#K(W[[cE7ng$kGI`VWt/[?5BEhWQFv=]G/^B<:c3N6:CR'D3oGhNTVnrMpD(wkri+%&ON!N^K)Y,l@N-[c1![H#ntJ2]d(6kv5t-N%Pb4Mw+],qKnpBs#Z,8<:e>%lJ3'SX^'qfq,`;G[?RZ.I/qbO2Ll@('[%7H&Z&?=;-v&0JqNf",
"q?mM'<)Rw%,fPMK5!4L!1=or4!bB:kg#s`(sR!@FdPvhswh@U$*SsTqZYc`J&L2_qDOwQr2%&Z8DvM:+^OVZ;T,gpl$$9A4Jm]0[PEAre0DRT/=/q]b9-.J.6TmS):n%1!J).K;1i27bp-nLmd@^d=fVLk$$t6ra!+Lm+Z$HHdas`afrX3%`uP%a+GpN&8*u0N%?.%-oiUrOXF>D_R,eSWkv1*mjtZL0Q'.Cp4mU%sC-Sj!Xh`h[4L;i=LM^MXQ;2s??EX0,.+pIN<%4E(D4YT<Ht5VAfbLp0)fE16TAhq3=",
"Tf@524&*d'nK'WG_Q,peU/i!b&Mnt[PZIu$KmN)EH9E-)0Q(hEb]hD]@X('!/$a9`UHfdlTe[-;AYSE+C(4/rJGru$L*RL(C$C!%XVl'+8q71_[BEhNO?&7U'jCvj4jt4SB_iLU6?#oRI]kC)NfIBLE0o?<U1(;l7vU=8S4K$H8phc/%1_8<D0Rq8_Zf_O__vM6^+P'k!^5='qGU44=K7nifJU[O=v&lkup`2Bw'8:J6EAQdj9tXH_wq493umD)Ufh;C#RwoP4Bb]2O<5I*r'w_=Qf.<&#:lHa>6N-4[s_3F",
"^YkHT14F/G$Cm3->_I=,(3eAEHKeV.r+_3'.%23BIVF:X^VoKQ5Rr8ej_PTFa9r^4+>NsjinZQIiFGR)cw[/*$Yf)?30^]C!q>q+ulX2&G`/ig!6P5t%vu@=W4d>=0F)vXA=&3^n>6sT'eMA&Arb)u)'-%tMbdvFA9w90IP@1b&A2.LX#Y:X)r4w-rs'F?0NVMt;JO*$Gf!jQZBL:6('vIidYnTr!A.qOmX:/c0hD5dA/Q9@M/eY]T`Y,dgoWXFC[NNt8>O^OY1;$VWqbB1[JH#H#w13;p84*f,nr33=mP&.",
"W+taF*'aGEY8;Y;clYG7G7'M0^*69>1[6iVcF:8]nuoH3FB)OP;<^?:=7H@$7X?EC7oX;]uNk-%9e==`-tY5[WEt.JgmB1;6t2Y,O=321=<E$(Mat&<FY_QJtBc#MPCvA909w+4SIrLd(a1VJ3@^fYs&XBck=AULw)Fe@v'oRQ)[YI6LL]u@Im2e9CToSCw=HUC.P7aPR;Ln[!+6LbQuJ9GQLVSr^)kZDN3V5FL)Gr'K$8,4=*`ml3CTa5-.r.Q_*0G)?u>bYUXj7X=s%P%*3D]N<N8OstHBUrpvU+`3^r`T",
"+t/!VPRP]'9n6c/@J4KII5@mY$Gw'S_a(Ir&P/u]_^^u8.7#gNuHE'n!8(!UX_T6N%k)09M/J+f'AXW7ikWk*(C6sR8!TkDARcp6Rq0i6@fkICHorP4WBg69$O9,FuUKYnl9QI,Rvi?OYr4/#Y%F*4tYGisf31D+C!(eB++;YEQvoAPnKwGekH*)&w[8v-&F9/)LV2sDme/QZWQW'ga!2cA&BVPZn>*-E)aLadf]aVS*mV+%NWOvZXIi[)!VPAR5$OD@<'0'TEdlfQTrtR9jQ92!!*3[pv3RHIrc$=m:^PX1",
"_4(:YB:QnkD6qA$f=t5[iFMqsRK*s?A,S/*!O*:%vP8;ZXrBc4%;_P9_Yd?q:QXL^a5sU6i<qJM-9g<IoKI/7:!KWgWJ]<=GGm6Abl$=S6tH[SU@+@R3H=]+cv&h2uaZ]Sr:K>L.,pi1vF2teCt7)IhNVi*s6:`#Dj0]q4p<E_:bNvPWjkVMoiwn#NA(d0HNcjT5.633OKVaJhg@A,#Wwdc2v'p[H,]K0C&o@Vm$#o[Xi()OY]rj9gjA=8*<#mRGrZvA1C>f!hOj`J^mIT2;6-fCpu'H11StP!qN.XbfWkP1",
"vY_#@]&Nnps]fZI4:gKDq_1D@Edq'HsTL;Yg-6iB_2f[VL%.EU1ci*,>SHi6?g_)o!rH[Pwvj@F(bu8s>568S4L=B-n^TH.[QvjegMR*lc8q)0'%K)+7VFN)&L_.0[D*1]?4!a-_<5#..[U*IbSCX/K$J<OO%n($E.s@G)tDq#_k5@:+-6'o*QC!GNo9S-+sa%cJgS0Z[5)6N3itV-7R4^HVS6D?%mlHT=[*%,W`C$qH0`VX5R+h29#3V?n8[V>i&9=f3;Z$.t*m$bEgJK,f&dp?8;T7:%[3<3_WhF_T0v/!",
"L2i^%B?C+t7=Iu_E6vSk^-Qf*bG$$fqrg1-3r%`OOs^C!Ta4aC&bnQAKoPcg;-.Br*d7QNo/bnfU3M)&3M8>/Ou?X_BX1@Q,iXF:g>Ja77avk&]'0)?-EGYN%1Wa<bg#/P'aE'5LKY4.3!+c6XQvD9L?=^Zu47(D-oo@T!.sl!KYv>0c5=?CCZCY2(CN1djTlSt.d0=YDn-r!*4XIFE,^1PSq5=<f$L/8*[Wtso-BG][()7W5MLVl'ebL&[bX*_tA!P%lT`uT@hZb.Goa%5[$v-$LkMg7Zv@[f%M6DdZ5o[!",
"PLi?&Z^aOC@>oMr&uRcOSS*,VS(7JRtoqRg8'3(]Y4#g7.E_mlYQds`n%f;)V)'c*RZ;%%+wBh*CCHhVar+rgKwOD@1Me[j<v`7&;D#8]AD]YjL7IPj=3`QDD&CD9f6-L4'q(9cRdo!G+iurU)BId1[0M8RT(W8Frt&kCmn&)3-'(R6hKE.4hgJ]Mt]`EODWw;&RdR9a`vFP%`_;'#+mu3p+4OP0T%!r@=3$>5of5r'4eUI8;MnB;IIZWM/X$&1A-B%@*Jc<&P[Af-=-vc:P^KE)*FE2Jva;I?:Nt(BpLEeU",
"`mYZo8BeBn5HrT,&WK=V!@D7#<h;AMWC)Zj?u&XrMle+^Q@'O:[)'V66.h^=';nPB3-&)W*?Ob_lT1YDW9`(#s)#uVJ&g$VFO])rDtM9'8vdOR;m2j@2pW1T3=(GH2a[H1Za8./$Z#FJIYf*/;+2L?Ci#WQ$VUGFm3@[6Igmn2JJAQ2*US.3WmoiV=1qrDf';S;Cv0/9<_E2PoV-lOLR2f@2]ZG4*20F+fDDnCMF3#Gqq&*Z%o^H)o3f%&Za0l'wYL240@0_>>#d(6>V@),W847lW9j?3L1-f>([,eBB@$].",
":$-sV2vPBqhqR$`:')l/!>7$0O4;EJI,ekK7Wi:r7(%KK*AM)Nj;fL,8cF(BL%%=W(39>i,LSo%)R<;.C-[`B,#o5L#2sX-#t3jiv9HT'9$UH;ug[hkTEQ,924)@mYSQ&nv]*v'L2AQEkMS@j>2CNgVb4aA>1rors75='8=MncE.Dd'g7%!G'HEPd1fYrJm8(b35DWY(c_QkW<M6E9-^dvLA9e_E`2O>+q4;AdCW3WUo2gCWj`nU![6:Qn.4ITo`S>h'mje9VZ9TT9iB7Ei*%?&G@8.W%+Y@5CU18v];1Rg=",
"K[aS`P+&al?iZ]6*+,45XiwrK]^rPG'5?[=?6VmBj+C<Ql]j%U&p0ve7uOZQiKsV9XaX/Dw%/k<^=$=Ph$5ulkXr,NJQ2m8'8KmqWr:3D#5EZQB$Hg^&+5-HO9;#FZlT[.8r:-i'O2GC?Q:i0JpZ=8(OiGN]t_IOWLrV+@PR,!(*qfN`]JA7Z%Z#QN?YeM5R6_P`v77o.j9#X5MZ`j]w9-HV-`(`,.`.o_(7u+^SUH,'[]uL@7iTXe9Jq>kN_tCKHPI;'7,/DbFRt3h=32>2ER(JFmDg,'BIkg@pV![bM.))",
"POS2eg5F0A]&E)_/a9mh:V0D_OiqjJDhFfeD7RPs_r<7T'oC:25vh@fB;N).[^.PWcSgb2hsN0A<nuFt[gXmoWQlRga&-!OJ@)(sQ88N9KTAq=)kmrI3G,i70<[]NVM]VZYrW%Xq3ih5E.;!Rp>0!:+>;S%j5fc7iE'@teF/vf'eOb0rdRLkjTn41aM7W#C13-S7)OiY`>K2Ldr[oUriV,,oHUQ-iS,.!ZJ5m4X]sH3q!7keU57+TK'KVsd,A27m_+NaMlU&m![@9<?m]gUaR&(lB!1<3(v0br*f!KE6#3YV",
"9k^7D;I[=Wwn`GI<Zi=LAPD=GdLT<A+T&T.:ZG.sdZcW$vV11dIVL`<#^C@GD7,qC#2#m9S`%r49n'_=uJvFBlwseC;SYsV4#*MF[N%4f2D(ZD-csIImwm0.C[*<thC>,-5ZqD:/6g&`E.IJ>lXYu=1?K^>1`UflYmtT<-Wk.-8=v:Ae/B%(%7JvKu`rSfXWdfH9Ze_5e3T%&:@MXkU1_4XM9eNK#w9XCnbJ^IF^Zi2O*B(;ZbagiM4fQ2[EP<9i)MF-5Zo!@Zd=Lg%edu,J]r-g6dp=Qt:PDM:aqY&2LF,I",
"2*Y=Pc936^1thVc9L7X>U!cM52U]jJ!%L.K/Zf8OT<HbD9-^K'hsL7&a,s9#a('YO_:)rY+,(^c8hwV$!5r+DUkt_Ztne?4i=d$@uO6JS7SZ6S$mA`bI2m>n2I-6MUd:jJ^ZEe$qTk,?2H/bA75aE#cP1dP--k?U'(p5-*;ag<f^k5JaFktQ!E('_,YQn8M4d'qFW8?sL!9O@D<-R*s2^*`:Qd9YV;SQ>CA&whcB_jpGww=&F55vqA^ru7Y&%5`.G0BZ<+^dk2M$Eor+)bj_DKJWmJA/SnA_F1%#or:#gG#u",
",PZ4FE_l-p#wfE#Papr=->j$D=ZOUi6wl&Q>eFQtjH.MOt&rbFQaDb&`8u(t0cu5/W,g&(R*)+(rHdNk<.vs=bcTP3i8)0oHpdbZV]qKcLU<e-A7e?ZW#MAa:h$G[3Z'&3fUO4%Cs+!Xn$SpDI#*3L%AH48[/?pP*Il:I,dl'b)N?Zq6Gf'?TLcT#-M2!gYHjV[7<t'&d7AYRrC?,onv(Laa51P5cJ5pe'LvIfH^-_s5#Jmm%QO$DP<WmHM:QC!q+uK]TeHAC:O@ZCJRc*g't7(rwtO6jt&J6<1PKdu`;>nS",
"C(nPMq]2!E/dAdOD$cLVOkQUc-F0u@ukbv%0fApCREOS6f0akXHZ.Q$%WRB;.#7ekqI,bo):;L9^dB8--ngVb<tAd_.wl8MuLW];j$A8JLgq83*-I_pUdNCfvS*'39!_?F?0lfL_vVmoZ,d4R^^%lL:O?258mDR6/05f-i#5]4K58)RLS'22ak>ZDqH;bsJ?[C)Y`[w_OM*t)re_8<iU_;8Q4k,B0X-uAO)&,&'j40q-v<)O,3GH>/XD1c_^fhKoN?HHW4h=nR<#E2Bn^Y;gWQ$3nkoX?=f4953q-^>p9rvQ",
":$vfU3-@152[B=`$r3(r5jn1X0B/#Q=X$/To-.F]9-L?._OTk*1uiVX3fb*.WmG)*:JwQOM6YJ1-,OsW<E5$nBs:smlVRMqjn/n2r#J-^c.quoFYgPT[Hr@CkOX+iuVoL*0@sfBho`c9XP'R8W-0`IM@sTf>^`R6X/FGAkXl!McVwhqY2kn'oG1EdgmlRKi'`1EC?1051jI;(?WNF@0s&qGom)P$!U6.l=^:![+NSF@GBf<,*W$]+l!fK2&rFd&^FC6r(8wJDM1U2CIA-p_tlC5[Z7m^FD+Ae36w,/N5Ijl,",
"SSs;mXV(!VOVKug?AF?A8wQI-K^m*iLriG1T!DR4CClK6R#ij=3^>^*@F<'m6wwZRt/(8m*_E/+5'o%8Qfb,:/s^]lK=[Trc%,T@CqX=o^a9W1hjf^1Pos,k%B!O+g93P3&`cLQ!L_6Q`jI%Al4UCqao9*0>0GU*ZTXH6u7';p):P]9UIVS;]r9f2K,so=p+8Rjg*5da&=)?M:)6$3VLcqpX6u4(A#sI`U=,7>5&lhB4FNb3pE49B#(ph73>NOL=[uWLRCdK`Z0/(QQ]d2m0OA*%Kc&M+tcQQVPQ_2D^VuHo",
"qLi&-,SYsc/JYc2+9GS[.0ZONM#w_-q+4bHBU6A''9)6KOPm)$%An]/r:b7B(jR4*%-@G'E6=oi-T]<sdaOETRrpMc0$G&;XtiK6v0A'fid@c*Mu8sJ=w7e6KwnEeq1qWNhau>t]kTc<EO%Ch]?IG_w_O&@P]$/sD1?%a72d!8w7V/t$W.7%v>e7[l`C's:/6fc(WkO])iJIEvr&Vb3.D/CC5LGa-SsFFLq#G]vt08'P8l&..8e0aGZG&2`Ia%f+A$mckbMBYu@`NB7DKFq_C6WG<PsgQ5*HCZ*:&ioGbqu?",
"t3'YBWt^A(3X,F?*>(%0q$U1<H>XnLSrbYe3a=>%qhYK14)W1Nu7&R1qDhJ2wW@+7.ZKA()O$(t[]OP?K_M%[_)=v-Hfq^!<!AAFsuJC(AA;w%nw8+ILThI`KBr-#M'D[GeseRBVM3^4E>UPPO^Df5^Yp32[RtB*M6DF<C00-$=)IS]wo=mT5G3.)b>qv$Qsf@EN)AcLVH!BR.QNV@$MseQh8gEN%ap%K?nRvi5$EdN.:6M/S:?LPtcj<Lr0E=2h9lO>!v$fl@R@lWc/qWKqIqSisd3R7&qOeShTNJ!h2D2I",
"sUGV3Qs&`?B6DTj@fR@R$tm-3+s2GrE!4S``PHFW7NW-$FP0e*<t/g-)k/ukcJWS#D5J6mR9R)FWJvOk?3wH)hU=uY8m+%?N-/UHdr4j6Z!^p:2]i(#de'GM7M_4+bv'3t_s9B#s&5'5E/5,3tbbcuHfB1b#PSHJTw%sn>[YTiC6AjOu&!t._r6/=gcT/]m7%)^?k=%bl;EkIZjhmIbk9:09DB#Q-c=^VFpqX4g+,0&%OOhIS'CU<u`[WGq/lV%kvmbF_6n4Zvv5X)`q<S8Y^Ke2At,(l?VBt'[QdOKG0T=h",
"*dq4,!^(<MweVmRUp<w]<*IdJQ6oO)b1]K?pEN3.ah!s4JI'$r%<C[3au9!q#3DbP[u?v3K#C&*a?$itZS<`7mA:$_?v`UrwJQ?eKTTV>X1A-+adPsSb%@A*UF&5o)*=R]bC;/mOqbo]HOJQ#ZJ6Q1SA]/Pj/,%9N11T<O//T>%wqpVMPa1BEWGp?YT4bN6Xs=>LU!/5lbMC54,qKQGZp0<hq]0E%6i_j__:2NUrc8^#*'cIpA]_^rq/Ii$;omFBrX+++>/0Ma+d@Rwv#1%?nr,#Y@H)Ma]Du<G6DdRi**/7",
"8v/BL%%aj->I2/>BJG.i]/GM@[nv+IEM]I>U!FjerCVwh.7vLX!1dTFWuj`6ol^.mIB9A#1jrs*;g7h8O,]kb7qOU-,fo)]&D,YGHsqnn3Zf`gd,vgjQ6jnYT-aOA<D5WdcONV]5wA5(U6X;k,BAg6(C?>:%wD54*Q?].]jX!.NT2B6k]rtLH+wK6CtCZP'WR96-k>>#Nu?<.YN2,80Rt2B-8i.oZi:p(&`nNqm`uB^W0vAquN3P#Li=ep`2ZM8?`OC2bY0ob<U#L$=BuD;GvVC)aEi=P^f-Wp+gniB2G,id",
"a#Z7djM:JaUm-!_SHkEn7ooE#bw9nfj/KiR7TDjKwvB;IHL^I)#)8J2*Jp,G/#.0N?BVY'#46BgN8etaC,^ns+PMI&3w!?eMNA^<B2oU<&o?-]GQe=SX2,i2kfdURpb]L83c&niWcZH!'&jtc^L3CPbU^*WF'Db)Di4l7-j^'j>+0&R&HpG3.ks@G$cXiOj='C!'u$?&.m5-VOk7J;E^sgq!FMQ%p0bpdRp8V4UovHYiM9JL0gb$4NqM3SXXg$nk!FgVmMMqFR[VqK8rvL,wiw:G=>@Bc)chpP$!W,;XARpe",
"TTv$P0Bgn!ADlvBb6*[tN0vk62Z+1$&ogVA$D;p%KZmqP:,J28nKq8QgBHu>+j$N(H%<-9b16)[bEE(G0CwvhOW]3#27Ev=uDprmL#rA$kwT@>#r8Wn^:f%R%ZP-JbPd9*,$wn7qT=[cIU$([]5j=?<7'==:0n9A.5N<`_Qc...B#EX?#M3/HPk::!UC<=fk2l7,B^n8O4-ji6JS*PhdTd);'.G:?G#H4iIZ*f`P-P:[?H?6mAE3`68CLVp^Y@'44GI!;Urkmg/M^;L#mZt5.@UFY(OB;Q>5SCu.3`,t7JNW",
"8TI'L+WqT?l8rTp@I]=/j*=AANf4B3Iu,W3X+o#Cp$jP7)/J`(f`Y<2oI[4!N];p;m/4P;<,A%*k#ATXUq2)Mc...5%cA=7%TRA>mGp2&&r_s[pPo%VL&h.i7k5L7&&G,CXEYa7gdEX:O857/P+NQD!]HbtS%$@O4[%a=+)VnF[V_)##8SPqVkDUPO:I$No$`'F39X4]'cLVa9G3@'jWH]'uhE[YHF&Nah_:a7JswC!4r%22ND(Eh+>jd+B).q5#0umDnHmwY,Ui%LkAWBpkIFG7ugZkQ*QMw5'$@Ao8A#dd",
"WV?A_B)0:H!Ji]qBC[+FB-FN%iw7iiber^R$^<w9EEv7pC2h->=f7,Hh?aWVnZ'm]<?r?s-C,!,@-0O@?gSknYKJ@F<qTdq$'K*h[GI#^I>fPqH3IpY)-,Zl[/^e%j9Ckq?5LK*sR(XCs$+.FL(b&#dc-;`;pOY#!VVPL0:QaNvGF_Q4#?R<sP5g8YiFs&IM&h=Qq-)SG0!uG,fH?8[;qW+TF;Hr)N`?Z_Un%QiSd8hU.XF@7G8/sce9oSj.p+[Nsq]@O8]*ta,<L^`(k.oe'%sM<fGiH1IXH5v!#j2>+7Do",
"(>/&??C>7V'pe.U>[c-BSc*)rdDbsu):+nN7_'w)(OLnq4&A,M7ZEm:E5cvtZE?I-/5.JVS0Y3d&C4CNEKrvhrWE@e%.4KNa$$+H?eK[*3fAQAGPk/l!NIOb1X5d`6#Ec2J/[io2X$u8o$.(;S/T;I>F&Xf-b]a(%2;bXtO&At;VH`dQ_Tv]0DWN0S)._3O!1_oso/R_tp1[MJ.+KCW2&#.[U8]oh/iM*JMFf`1+%e_cDPd2>u&[WWok/!rRGpg+k+6I@kb8.#:wHl.dvXm0;lFQ6D?!TC*_^.DT?%ERa]sO",
"$!aRai#V]i!m$I)=mscS&<R*?WN4E1#,hEA9o!nD1VB=a^:j7s66Y4M`/1HQV^$6Rn#aF3%BSR.J9R5E+&q/ZtMLGnYiP+Ekw=2:3Y-_^6K&nD[au8ss`1Y@BdeI6b-]:BVov'Nwp#qpb;::hEwX,Kj%-[^VS5ihV,;v5GE[BB/.s,^ieSMI0Cr=qM<CE%H2wuGAbP@Vu9B^GM/IL9Zei[OZu=^;4VTZg5K1W=>HI+hU.IaQDn`_k4%U:7Y.gSh6r+w%tUo1/Qud,f)JB!ko`3MRs+!-(E5@$o$KaA^ibSr>",
"'%M4Aha'*l4]b%%BHCFF7;0bG49)m]9nHF5gIj>S0Qh.E<*9)7MLI8V[?i0,+d'R[lo2XAM/oJS3)?`J(c=Gn'ER=ePc_Ms59iaDui7bN?8U3,e@*r!hnW2r?9q]h!N/:He+FhN*Ah9`@.oF!H;1P0#[bF)4U1I+P/PpVMvRm+sp-E;?t'Oqj-e.*(#AB$cb+Kj*>djnD1Rp][HW96h2#CbM'9eE1s2R-!#8<hVOi//qO`P_(_W5-_(T5rVt3L3bjgGYT-^e#g9VGo]kZL)17hM.-)O0hhZ[8$b7?p%wZ(]B",
"sQ/ccHLK1$>glDUv!B`YCuUK0;ors:QSSrbSS^rUPa:.M=58</%dGjl2I_BDS&*;`NK,#J/'-o'&.s`(h82I*`-U[OS2rJQdw<UTKW[wf`^QcCNt.2Q]f1oO5X,s,]_&inWg#<G$*DgfYGIc1;j%Y1-w$NK<h7kNQ1Es'J4+`7nf0'pervE-sjkX2vKD@]qDX1o1Sme#b_Y%H6wmlfwPfSGf%4$T,)TM?B4h0^t1d*67Z+8eb$%Fh5O380jc3JAmQ;PKXM:.)GYCe*>2TfWMEgD%ZV3D*!3TwWbm&.?F_B><",
"Jh_MLh96K`7HggQKNKFd*M>WLKWDnAKANp1?-/v&;(M(]4B4NmM(EG`pwUSdBrt:K.ZpLrZ2l&q3(&1$90GBacJf0SW,+ThS+7h=@wlI0N')Y_H?g.%AcW%7B/Mur^/m(el_080:XI,Q&ck<7YaR--qR=OaUX,:T6@(.aX5Kj5=k)CRspv5SPO/?[,qLMka*BYK^dL,&L+O^svfQ_%G,!l#HjCo0]ca$5X40F[tTb;)(gcAJp!%=Uo$[u6@pjNi);#5OsX>K;9%_TS!>;HCdjm%pwMT:RZc(&au`s6cWFphg",
"GO885nH>5h?W51j;9m8I-S&7`?>b<:(FX>e.At2T@v;kTK5@_bj!Ijc%lA<808Ut.Q75Tc'.5e!^2Xw%v/@F&Q(akBQsc:<B?^-+1E0#3)9(LA!l%MXku&S+L'/%Hg[jC)at?mQ1JPSq.3BQ2.5`d2o^`I$A.JSSj(SqK=Ec6SSMcvF%[%ql)bRwR!]0fU*fAsH3`_Tu&,-bgcMQG_9euKr.5Gdf][s`Qd,9;Qq+^[BFeT^0FJ!JQK3e4$4[p<3nS_l$:14jc]ql&o?0bChU#%kp4gPAY:Hcd5MXbhO@,PCa",
"B_LB_Op+E8E9J799=m:-6U0_s]N9bA$jMr1)c/AAZT1#kVISRJh08om]rdK)uVZJ7FIK!S6M9TC%`IkBktZA_Snt8_#:q90r0X8G88DwtEJEQ_4K.uO(DW0pSG&)i'2-;3_W[BQ>CTU=V+^'S6Yu*B$cX&ti[S;/2CoRWfBO!.!+7`:ZYQ6FZ[crY[)R(,v,l^s+5#IT1EEXbtY)##Mg^*@07b%b_lvLL6`aF'1T!.c)26S3@2hWt#hj!P[pM,iFmD[en348`/8#48O[9h)K&MtowGV1d*:!fEeC?DWHEU%!",
".$EQqwH1NDgcd)h]E]o*13s@GYX`cZg!5VgtZBp<X/t0b4fDn=@6'p+d9JI1E30D0,Kh/KZ3$FOJ#gWllu.0&>buwoeXtM]c&EvYEZ%u-Y>VI$[]Yj!wp15ls0//JN(q)g.GDeD6A-t`2/-*WHYj38;4G@Ib(i()WZ]RF&)[qg5RZi**L]%Zq>4`cnLAYA+Y126qq.Git]A9N^+1tmFn'nP[#e?mmp%^upYe8poXPg?J!&hT:.N9hWh)m%9Yt'*WQTC:i+KwJX^I.6e+.RB:5]Qbcs[BQMPR*(ML;!Twb%oV",
"BrisDk85M6E^@V?9/Xd.wZ9q`rKcHSJ[rd_R9.grHXR8iYpg0Zd*HS+-k!sRQ>c.(^&>4YT+sDd)2;FQ1aLZE3,gY.+P-jaJ!1WQ*+#i?!w]F0XX7$4]l8pB@01Ecu<Q&gp)5Rh8$!uA;i['m_s2N_BMS/o`2,e[m4fW<3iDS,Xt4b^(,0/qTvlQ5mkZ*i=*G9SJ2E`[@9R%4YJ=:gD6V5Y&Zn<s8!B-kYuTUfcfgQVgnvC<Y1o:IDZ/**Qu[hpml`H1/)s)T@ttD?v4R^6e:W9s7m9b%9<MErjDdgmrkh?Y",
"NoTv#A4M%=(k12-nitQ[-al#NO(Wf?1fk'k`QRo=]6=9t_iCm)S!lC?0185UgAM,^r>'nS_8Vl*d<Sn_SfbOdCb^Cuqr_a8hr$GGSRA,.ano(O3Y73J4FF[JNqHK-LDo?$^:dLYb87.NR?A3;&F%0CG;pF?O%c4n(G)kIC7aI6Wt.>Ibk[/LX7f4M6ct3^sn(=i%<]U3gPrb^:iF*?LQXDNa'#jV7*(I1*-a/FR7njl#Wr/?.fZu:JhB!3Gi]s5+L@D!XL>GaGqWN`v^`@MvSFeq'.]8)ZHFAXP+??l1s&5a",
"&#WK,cJDXc>h`vgHPmK6[XE-->>G:WY]'VnV+`=t4+'6e<RobTgMEp)$vR'!q%Q_6Mfs];6p!UlJH0QbV8b[d!)G(ADs/oOK*J`6^svBlB`jH)']2mI(2eE=p^&,WMI)CiZJQL)t#`u<It5#.)DjfCp2E(G!%&bLdH1dkL%e5'ON^t<K4hj6H+__FWm8e`h*,g67o([**c')[(b3sN.-o?6U[Rlfne`lVHfVG.d5:=#P.[$nG8Me8),M!Zw0m(f&FE*WZIUc#=tuA7)XsaM.7[5bamb=jH/[Naa1<a;&Aaks",
"KrCC@.f4l1HDH`pvvZB_[@F(d,cVQ@r3F$6unh<BG].Z3X)M),>lm$Q1q+rle3K,gEff@i+HM1?tf`@*iKU]OV:Yn,)8OeUNH^5)StAS+m5&oE7S`KhBPm-B-CDJkewr7?Vp^kB$MXZ+Ro<Ycm$wt&>@hq:NKPl^JU[E#sPL0*,.g,Rm5dJ:NZ3!a-P!w[S6j_^Np!j:jrD:/GFV`IO1<O(WFEJkBG6c*bku_M!=6;qUR;mr9r;gI]M%dD5c8*c7,ice_@*N^G[B&4h&cu2W2!0KlD2tAq.Yas=Pw+^3Vb^`",
"V/!Rd?L.V]IsY1lUEER9/Kn$b%7qBDwT_Tn;Xu=Xb[H%o*5UkIrC9BXa>-5UnF:1U6/)>2Kbn3O[cv55u`tLT?fR(o)#8]@]f5%@k+LrV8sF34:u:q1LXCmWCPL#X->%:nqv2vN%^M%(31)&l?H=?]%]N_l!Hu*ZT:b8Gwcs<[8![K7!lFO-#ip@IurBa#(nphp%R`7WI3T6lJEd(BYEMZ=>0LrZ[T2w!9SCb@8(JvlF6ZoeYr>/E3C50qGT6&AmUaA3sfWAd[hs$-HPYS[._-<E8LQA0fc]V[+BVRi)4;rG",
"otBLW!cXW4YD;r5&W8ekTOa$FuhnqqFZ8$cam2:r3J&'Eo#AtBT;SK5;J/2ghXn[Y$ncTk-NnnU_+uIqrHfFVE[>5X4#ch)XD^?b+nQ)tjZSMD.R%@Pwl`#Bclrhk]tXW$hw`o0j_m%^K-'-e[d=2cS5r-NTvY,-PiIa(v+V>(_XOh,eb+DDi1>D;)Mt;;RL([trVhV@)b#,5fFKYBN%jI6S(Mmkj]Jh?p7ETambBY4mkq?iRZQu6n8-B^d$X,4ih@u`MH,9!N'n;f>@jtFo?+&^ZC[6hUR>v/Vlsn1<UE-b",
"tYX,EKn`eE>'AT,7^>oj2n$+ZsZ:n_U`,w#$r]Js+lIuiMu`_E)ZGeuvN/U'qNeBUk:>1@,ZM)o&56U^U4+7a4MaXBp1rB]T=m`55EFHnl^EN1Ln%mpSV#.M!^e_Oo=GKb0EXd=w7i*:K@>bh3#A^KPPlZG$Yb=Z]X]BP4%?C%jf6CtK,17+aF6rjrUA@Bn5OBZ1WS[U?2>']eC63`I)50X%ns?K=19O@=&`9HX$Y$!)W4BKvUin?j*Y2/5ijJ+p:%`%_%@=_XmlO1BCE$fK9(Y:4E2[DM>Ecd/aR#@+o##=",
"?Um#>.KpCJ)ZpUS`#.37fe(7=MNHV=pXU.$ODb/)3(G+2i?A=C_vDl2^f0t9pVv'8'W,E>D8<+`(m:'ZEDpg7/63%@dA'o(7SW+r>0w5_YD[wYnt@68CTF/!c/^Y-iWvJ+J#-3Fr(]ULF-18mNO(FRH]Y=-Qs'leHdA;p`hW?>'A+Z:'Mg:RupSeeG9e^Yq67%0/K^V69#jhEd#-/KBX0Zo=N*,aP<A-lrk:)CDJr.'fmq(n-n&TJj&M]5C><Fa-:Y1+$hXuX5UVQ(_(rm%n[k!$G-<<]M`=O*rF(QMk>FD&",
"V)[1_=^]C@Z&`J8Bw$q.L<5s54[c+:N'(XS4,d3lu`h=avm]b3CQoXIh:lU)XI_'Za5^IVT(b!T8$R006*[;0acH`7[r<F,J84PS^)1Gp@Ll-9oGK9*ZJvKf1e%[H,GnJ(ssQ5UZ8P.]%DhOc5I'8<>gj^Cbi'Bb4AN:*K]X4iD??nR6rI.6?Fra&$bV@!T_9(>PJN^Z9m1`[B9BABqb0rFUL[A3KSuStJ<t0J`ADatbE,7_c'm!ZAL>Z[j0nB:YU8>IOtZS(vO3vX;o&3DT+,'q)[gd'=8KVO<;I.1mHA4J",
"09IiIKRJI`?':XX5.1JSBZ871759>+]@Be7YwnGE$AW`lopngqeuH^c[7rjG9rT?U*p(C4VR*[$RWPdg]ki_><i5v:a`QiO^kYs.o+j+PNn+b=;lG5tlG0I%c3t,,^u)N+e`AN:hKS:8PCgJ%-!BIq+e/X<=>t:U`2ukYe;-0R4-<'Z*L,sXINjOC8w%eoa1'6+Vfusup@!U#NC4Lk7H`#+Qv;5&LQ$*=[(#LT8;a;7`'J<TkHKv[J2N/qw%3#9.#7Z('NMR#>21Z9K?-8[74nM-Q=Nv#J*.nb+9til4&Y>T",
"S'(!3hq,;kpGrGAnBKX-'<h>p?7<q5Z&vr?9jS:joT;>g[3MQ@&k?AZ8c5Qd<N>_Zd.r<[X+Tmkwk#$4TW(c2)s-$TS;@wV(EIbnO3Tpm5hS*$:wJMZgX3M6K32YSL51FnAV.WT`/,hM;)'?c<I5$tE`9m[tr$HT];V/C:KGQs#Q8L-abk#UXD(GBXllQr3/XSLr<B;e_4;pLn[-+;jc6cgBs&4hX`=,2HVcv8^u`@IcK)YVtKwHRu%YZtA&+G<+*_)J[8^CI+o)o:`k'R>n$st($H1f'6!m&7k)0;lXRm=]",
"Xu#%<Gf5+8ZqZG/d6Jl<IpTOQZUS5*huI7!#*1N3u8j*g09e7to-n2Fq_2YTUlsdWF(.v8)B`3lm@MHlti0Q;vvcj:q-0aW>kI3'Lk!b.Vk;Pe$8DgBVdpfZJCHi@:(aJ'!<9@LV,J$pOvtU/H0YQ`.^(:hcaK-J-j%#h$LM(+1pqDsPNP_*!#-ZhuIW.J`_Q0O,MXr.uaX(kKqBEkDMR$0oW**<oOd37rn?$TU$:V4IN4R_JL<2?)Vu&Lpl(,oc0/wl'$;RQ?EMD6U9,dhr;:_I-B7sla<LBo[mD?WP5L$*",
"O-`&4BQ3NndW'2t4,5_B4wgms#RQ3K2U,-;>#J2V:Z5R@Jp3m`4C:KjM!?q-$!e84w2_VX@^SpBfMTP=2FUZaR.fRY]g_%p_Jcm.=VOlGGrR?,'qDTNMuE:'&]i>q(=4aeVjwPZHKo8^%)3AsiKNw1)XBBlT$Wcb$Nf7_+EhtZ`je2rY[A0KiGih-42VDrsAYF).U<PQSJdDsQo/!rT.RgsDPH15-s>&L82AmaqiF=$t?qL-c&dYSug2!>!w%j9vBQq49VOH-d[fhrQ$=/,,JeK$uvLj.pqLki6f1=eG+'$>",
"W8B@aY[I5r5^kiVhmloH`.#sBPfB&WKPs_I?[/]5SCRVh8DQEt+GNH<a-<UL[A[M9%=B.8AJ5!NFAD!,Xt5''59AO`UwbpeG&ED5%jGT%&BKDAo`.@`F?Q!)[0teiBt8^9_pg^cQ^$dT/Tm8e9X/P^5Iccs4/DnI+)`)C:(lID^1'GOePtO@TbEn;aES;QWp;M7@fsK*6(S&R^DS,:qT8[/lemfDg3I8@QuJq`+t_2-F^]sO&?;eGul^w(-,X#&fKhd9g<XCbkeqh^5XH9^E'v-AJC2p69EGM<4JiHPcVq[M",
"fs97_Z/.Qp]TfSIn1-5p%MIv)1ROlW[X25kNX3D3o1<#WttYrMYkXS/F':F_][<3hKMX<ps0bS9ap(OcsuZ$``e:DRrT&IOv*]qXg-JVi_75mr!f&ul[Tt^T5mk#pm+kF;R>F1s_dM^@C7!c-X?Bb464Cb^_.4wgA267QC>>clQOuR>&Kvw7-Z6=%wvrcb?3<.E[POA=1*4Oqr]nRsW4YYnwuH^K*l,]0aIBhl?VqQOWA9Zg%pI>%jDwH'#MLG,lbS)0]LnwT16+Jo1TM#09Z4H=2Q,%_U/!-3!BVFN^?/>O",
"dEun08<qA(ZTRiBf(pl=iX:AsC]@HF.*C@FO=H-_<03[9(OWm%KH[J5]c0K>n^QKY`PvJYv#)T5u=^Zf!uoF$&XdD?GJg/CCf49FGrL5@0p>s9ds]j$BR:EGUF9uK$JpYCFc7`ki7Q)G6rQbE/eghI08+vY'qm>pS5QUT9,QO8IW2Qk?5GD8>gs09T+Nl@NGN0DDH25)on!)snMVt0mGT/P*-iw6S++a&i9C'2#E')BS=ZJMJe7Si<9qTY)_E0bj@'/ji%X.r<E:dh+Lmads7A<@trjwb&Mld<eFQ-?aog?*",
"R_cut^'Z315.u_oIp@VSGeWgF=N59S?i8@!H@gSPCEjZdKQPtAI2LEk9]AC/3>$qOjI?4VTLPXqe+I$),3HB`sW<7PMfd,Z<-vF1IDT6'joUG,]OjOauJO;0FB2r/#jn[Kd*R$Y$.Bh#(2*eQYaab>.?4!f>``r@EMr&2!R5QO`UfcC9kwdq3AD=LSvYq:(=T*+:8D+N3bRE@=&'Wr#k)%Cthc6_Oi55Jt[8JD<2GpLlC,p*dG#0a)>WL&hsJH@/S)LHmF,FpIW^gO=No.D>cQ2qV_s0c_LkVoW%,:<p2eK]",
"Dt4cZR8Pe.7^vP/8bk)Hk)W1C&-X8()Vm;dU+Er3^8o]IRf`=3h3u%ad2_$XA6*nnw*EHbJ-**dL&pE&b@iB$+uuHb!D$0aMEm;h#54&4IT=D?B6lweqebKo_2rkUa5*VY/NS3O%nAKY7>i;dZXJ-MmX/g&ajMCu(3i=`PjhoGGEpHBA.s[<22]?;^eo1XOQ!3O5u]S>-lLwHkgj@E[@Biij:sVE6U!Q#=erBk]F?)/XU!&B17;cAdm]4VVfsArj9H'Kr]h#&R/V9HDT]H*381JFdTq:Vi$eT5cP3>'uk'9X",
"5cf9;>'3?2(f.RC_29qove[9Z:a4*?(iSm-M2mtCIXS:bcJuoJ]eNJ$0tY=Zs>_#pNTY(ZQ!Bb>VKn@.Ug6um[Z._Tu/5dti*`ME%#`Z&5UqY1<o@Y]Q/GLS#u7J_Z(U<LRjV*b)!NOGZ_2d32.CM$Cd1WW[@oC#!7v'%=5)5)h5g=k-;Mq8)X[SE#w=YIH=VA87_l>oGnRloUADrU$Bo&p0]vP&:AE-0H)YkgE2rf/RRnT-DNM?aT_$m28ren.=tq#<`72!PCc&%1EY3$,`u(==A@Kjhu]f^cc-ptT&/4gQ",
"]Zo*#r'*.g6Bq>$P=F)<qLEG(:3:vQrq*7ITN8@@-7O2Junv8-W]j0PL(Y.,9]bq<;Y?&G!I9B)2GF``r7(ZG8_TF4M>s!FiLA8Gh$EpPTtF3liOP37kSJGFo'4wS>aph4W#nfh-T;[GEgq8I$V]LDiN`?3YAn!1'D10E.VF[naeKc/iM`i9W:B)e_U$9F+21E13<pm8&mq^!JZd^%U;=-==()H7VHw7ZRDBGNF:,VtM(&[^Rujs)[j'!n.hd=EDah<BaE%?#Jo8nL]L[bn3M;;e_H_j`?A%sU>7_bI[ss?0",
"j?aI4+Q=,/V7<N3T/cv#`]%i2,#(q,oekUQg0v&XbVv6GB8;TbDumAK&,L!%RcgF@[&4_!=g;#>#aB%Ac64XC6:^.qFR?CD,W+s^3UNefM66b2oQNH8v`3od`.aIbk@8]'QW&kKCmbL:FXC%Ew_ljlM7.hJWY4*8mQp#A;S!g&7BZ)2E%@ipv0`Oq0`vZBN=K@S8.@?QU>][l*ceKEDNVTG[=oX?2oP/'+=qmY>>q$QoJ3X2d>qFWK#?TW82'TonG]QQaVld>G7$[#wqFeH':'L(gg=!j%B*A[1TP(>IlQ;H",
"!Z`%=Y-F)V]/,.+!a`,V#%575hqGPugeVn`4#0=7MDABX::,,r_!8f-:jd3=dAtZRSRB=fKG*qhl3k*SaQ!JGn]94c5p2DJmRGqJnB.PL^#]&CR?(Z/&;aiH?q^/B/*&$c$M@uEtjh#>Zg@B8L5(#f`.&wB]r_!p1Z9-3joQq_vuFo_Q8VX@C>n<<7wW6S]VL``(.B1$@gpt4JvgvKbB7G.<i_2SO?;?0Iw9oRwkYrd2.+25(K%3<7b4Ro(^u;7fj_67C'W'cC1)O1D4VetmWwGL*jZ!#Fag6kf3_-9^6+dc",
"g2(U*K]suS4/>!o`oo..'Q>H:9w<%Gme)rn06An0b4['Gd1!%e(Kvn*mpD7fdV+&$s5_96=erHNl/Q,8b>6bJ7?.?>Ahcbm)CFQIKbgd.Ra%XoWQ7$2fl.E>PD*#.SE!EV@1p@7vj21:f6!MP@P8<Q!rh:Puf#_D$X8@%656LN-;,5.fcoq2B:f;bol?;o?p;*m'a:i0B/a@5a5@4q827!+MNKqT1oRLr]J`ZP=e%r@9mZk';w12TKDBg9n:^M:b'f%oBrKg9T5PL$S%4<,W?bVP:DO)dWZdml9l/XPw70Ro",
"&I&q:_b>&A2c7t@oW5mL44V$56$tje8-HBBAgEX0(t=DEH)>hMh>RXmGT)UoBGBF/3OAW?PrM(*w&*geos2vkPiP7%G[EHAj4:ct-Qa@HeTAFY[mdX1/@NA:pcsdni(PLRsaX6R_]jb4Y78MNM5nsMp1(Uma]sHrD#-+,v64l^,t$5q!o+36bp@<Jaj)GVW/5&Zv3r0JN0pBQ>l0UD(bw7r%4M9<A;f!XR5+`ew.&7]i'`%*Y)w3D))!+2F0E1(fhP<$!@iu[s[ro!t0u2K<#j(nv1N;!XQVTMgLRaSFI0lX",
"E=uJm)eX_[NV9]$2O!Iu_LY/9%GfN*Wc*'kS6QQR[VI,pZ4bCn0)B.(9E/w*6=`TSkN@(]O)]cCFDwrcJ6n5Z`4(:F5'0r,cb.R)oWG'fpMOkI/;rmF]ZK]qD.J`IH&;[@90[4)W=7b$`3=w;VF3>H6^&?>1&B7`H&.WYh/+Bj`h#a#12mV@Q]7H7REU_5M*Q@1F>#!!Y*G^C^v/vK,`peuXX4o&4Sf_q*5Sv<R_GdEk0wr;1hsTZ;CdTWLorK`e=8<HTKfN([mv?tSb6YPhc8m26%#GL%7Q`<5c/^bejL<7",
"_$,LDLWSb+077F3h7NS3:<[@9`Dp>c7cvob*>=J3D`d)%5ajo=%iQ!>1wq?H_8,6c1</iZ)n&c1;EHe5[94rOJ62GKX[3`KOY-*KQ5$5kPel1RY_Z5r*:EM6Js/b@u0?]aX&@Y$$#gfn::6VTpCAs=hpmEF7IK29@(dFb-G$#4VOl!FZlseEWj]9?c+SRW,0!vcF$_&-m3]Dd3Nr6n9DE/%D.*SR#U7j5J39Fa1&afHkRGBfRPfdS#Hs8FB;?cpd/C+V`LOH'c=rWe!XKMO.:[u,@ZYaROPVb$nb!E_-aVU*",
"tpUU3M46BEPI',FL#PjEAk,19bVVn%4Xb(T_V%Nrm,**tI,@'qk]G@N6QC(CPblF@bYX*t6Q,[l@Shjob:k<QHHG0,F[phQ%+lF7vrN6&0A.5UB=YifjibSNfLW=<_6i8S@Vi$/BC@*A05tT_1[asqW:4v![RS:&+w$87!)'u-wpYAmV$>OA*6f8a?Wl![/pP6*0MY[T`VVO(6tB=,d:m]jqu0i6hKG)_'pusWBW,mNCM.dYgBv^&=2B!C,K@O`tgqfNvU;/^3]G_2b#Xg<TKcqkU-U;+SX-0^%e?:n*gWc.",
"$Y1o@WtJ:TU[`0dWE$,7TQhoTUAU-SVQ;f_farC&U<Yh==qB6*C?w^FWJF?9q?=T+4bgt@lBR?KFuUP_/S]+*VSdTMf0AomIdKsgdQfb>.0.);:D^-i3G8Ck4>=2j`Cs5SV0W=rs/,?pPd&CkBkig`n5fw!20#(a%b@VWqO^'Ks>w`NAIVZ*]i1SR0u*3q9-h#54f;6b9dw/_]G563FD>>*i#sWBFshj(+Phj(5Nl<Ufuc<U_/!(T%.M2MpO7,T6jK7'GfcJ-74iAt=r#_ZbJQv@E#GpQ^+G-_;XBNjq$t3f",
"i.Y?_>U<%:F#dcp8N9VW;_bII/Q^gUWAA<5Vi1j8d=M;P&?@Z,ioJ;IneSUip,L(cc-ieqFs*.Wl'rAE%G'CMq/gVtpRba;e8CH`n:b]8Hw6`HVY1_.)Wk8_HgFcE=JoiI>*IGIQwR+%f7B).#ucu7hV[E/:^j/20Pk,q(r_(F<cd9$Jn>GrC*'B$865@#;KuQ&:`cLT[!W/:ijR>DaNsJklf3I(3vnv?ndCc4TwZ5TlL;4*?US*&RjeH#Z9jc+`i$#k4_MdMT3Ad#`9'[6vA)4Dodbg.FH6ZGLT$r>.-C#-",
"+(b$h%uAwNU#D0B#WHX^FfCsAd^.am&4[$'FO3K'alBW'4hN?[C9t#HJp.,5k>@S]H$s^RW2m8cFltD*.Ug$/4c.A2,:.]sDwqs+Se77[t:RwYa1=7Rh(b(-V6>Y)RA6@O83VXW?cJfT%'juEj7gM;NpR^MC61hi7[1#QgWGA>-j56WFwXn#H)JM5N@YUNa%3=O5,TK+)q%K[s]&-l1iac6>J6(-@XuDZr!S@5.DsBr]fwCXKw-4T7Xg&gpNuFb5u=Ngp]gsI,GSwN[FIXO?:b2He0vK6+JH<?.0&cZdiuX_",
"ksnY;?V'cnnh?9kF&^BZNdFP-uQP+#*(BUMF[r.^0#Q_BCF?SdY<o!l&d_([nGgIP*iQs=1pAjCAUQ7AH1gZG##!/[CT/]Tit+9S$:M-deR*Nimt/-iWnclOE$!5rZL2#lr(]?GHX@>I=/v+%<s7K5iv&*G8M90PSq?n@>)/6KmMPMq.]1&@_N3O4s%b39In15d%tDh07qGRX8@KH7WkW:/c:ZXDD;FNrO4MN^mw%..v/h'0W?4O`G^bXKT(+3aT98U[_GTT!w&w0-t+*Wd1P1I:nhWC%cN'[L@vJ^5*HWi$",
"RL(na7<7CP`@>`/#Z]<Z+ftEaVTE!*OTZkq*pXt_TNI'1/wM1EGXuq%EeQX]:sd;ro+aBlg!,kT<DM'W,f,<=w.>=,ue80+e9:+mf/qQlIuBjaVuAKAY9*guab6iJ,W2d*QtG87@vBWf5qjAVuSckWosOZ]#a,-n9!Y%%w:ikPL?=ZVp&715#=Y0&m?Q1/295K)rX]Hd>I3Hn3g$Iejq=d]I0Xa;v`SYV`fahe;YLt+n*3lhh)qjI?2DLQZb_=o`VXg![m3'j,Jk&GNf!Pd1V7SUi/G^!;_86ZA>.^VGFc2)",
"A(7GF<4nk^/'X(tq+ZNf@5Bso-mVg4_D'f#P%'o!1MPw`O&>]Z9h2(k;Yb[.^]Ig)h38o;`lP[]ORDErX)^.9(tb?%%]`blI'(ZT@vUV81*))j%K>!J;rvn'D_>B:*qdN&=h<%N;]#7ODQAl=XvAk,t#q)p4T8$2ME?8rK+l_U'Q.O%5[km_qJTT8lNXVMolNRmEK2Yi4q0%b$J=Xts5&fn/_`5V:h;/O$>kH3.%6dIW;mP8uhXQt5ilp>F3qd%1rA32XqVCg@e0SKst+eX:v3CB4KWbEH>E68UkB*Q5j%X9",
"2I$.>khG(gg@[%0!]#E%i?CZ,[O/]O[=.ST!rticw2M1THDDfiwJM7)neIoD47c=e/.T)!JX`Q.5KDsXXr*ITmY+%MF*nC9Ha(NH#=7_&'0s46PH/;81-,8K;K&Uq7.%@N,HkoH2G]b9lh;$i1Jh2^^P3O45H,sZ9cVtS%<8=jg12Zq,'mn3[ZbF!A@-O)%Ta4mJwLB,)sU`q+h<tJ0;5e4TAj%`$=S2e@H`ZrC*6[b>am1,apB03qKZ:/K>^XFHLrGoHN?$.,h;6+^$&K:'gh)S)w2Ip3dcwnc-Vf!+P0,Y",
"9^F3R_)wXEe[SR]16jdFlu=F70BwnYIvA3:tm'r#mR8IcZ2MD88[ql'CC?./aec?J5&uc)r@R$@Eb:Xbt^kHLQ^*ShKKk8<03$k,CwWaUbZRt',5D7Df)k&-X0+UF$[DFrw#2Ptn4b)%R0Krl&8WGYSChd?A%?F#DeG<2pT:ZB*,$qh#/;j@N?tGq'ga)_1?e(k;od@3`$F21#hbXr#h^O*F-ru@iEGl@3=!k3>TNPnD/tQ6,)^c*b;^?Cg+#;/O&+JHWTSO,H[e''Z]h7BOSZYrInuFrn,p3<8%cVj/ocp>",
"WZ[ZQim_'B5_7jiCMV91#]%o_FeN^F!nw8<k1W4.[_]$cdb,=N^.q!H&1V83L^4]`HRar4^t#!U'e6Vfd]CO0Pr@vLqS(G)2SKP@;$$'iUeVZT0-8,79tjmAP.mF%N;vF(u3H7sC&Uf!.Cdg`6g.R5Cq!,_$]/je6B?:=j(l]U&;Oe1ceS03+M6Sf&NL?cN;a0ZM!bib4;#pM=MNtBg*vn2w5t]^vjwa6RR8th6@'a:^FeLAVhr7tRs%AiKhlD'`@9(I1tq1ce)t%&%Y]lI!0,Pcq<-QL9FRqkJOCMiLo3pg",
">VCOGL<).UFU!9U0DN!,mEBggrACdMsCegG0Yk^]';B`A+$pZ[&rc)Eb`iUKp9<aOdZnA>5P/3'<.XvAoV;8^e:P!3HGBg78t+1tE3FmO7*V^j7O1slnwo0aK:B?bN-s,)nXqb<WB8hYEZCv#*>o1:K]5nF9k)mB][q9DG^0Vj##QIFQ/8(Sqq.R^oKYUpFbSh_LPpj`McE?icV4l)V`%a#6'Q-lTecJ'Gqu6G/DI0STOM%b65uk(b4wjII0gml=?<6Dh!/o.8;b%<%epAlVgi0)m!wm8`)e/#`?I?+rHVsL",
"k$VT-MW%jdGF;?JNcW'JvDo.bd!C%@ufK*WcaHLd-632<4<.Ll4[`S,T!h*/I^vKWUG%SO;L:?pkpXwtDR92@^*ISs?I3b6q(##fC6-[dN(.!2HAo>c3'^Fr:k']6#FL,D8.A#5.[(c5l3>dVG4uOcZbsRFHO9&+;Zti8,bXc?o>3q+__jv]Bg%IkYEgn.>U`h`N0NmI.)&tQ=N.RKe#g-[<)BT2/Od@mH]GnQ:cYn!w87O<!&18=<d1>O6Ub<G%fN$5<A6h$'HOGlTUC&Y%2Y%%W`A+qvtYXsFF0t:*9+`a",
"_07V+/U=.NZGFL.k<Nq&v3jB)gRZL`+tWK#p1=f6[_^h$M!_NQ7wZvrf[aA,I@AH-;1R/)jQ7OgWte3-JjwJL.#rM6Skgjf+,JPBhmO4?mL^/OTVC9-'j_`%G,2SkS::ohq`T0b^?..F!hJlGK;]rjgqIrE!C1446QQ<^P3BfHdii:b*'@Rjfo-$Bv<M:I=.j0:8BQu<?pmKb.gTf<:9a,/E+9b>M`Y9:SCilhvK1WjLqpuJ5hGXDn,owl;N#C&#B5-auEvv,1;Ve-@KHD=$'7F[j%ZN&WAXK3vqVuKuYpJ^",
"^sC##wRT<1m*35$htpY.Rf--sd-ik%E8gpQ+KB2j`a^XYUE%bf>0%>9$j7eQ6H_@0CRtUJ<rG^6F)AHmb5$_'BhX`7UI%7#@/.p`L)P16SwbQeqK$lTn(pG)HH-afnBM_1h%fRC2V$W77Ylt*@D0K/3k(Ktb$!gnahj;O%KglNKw?_O3nKlrC(w:;^nsnPwD_$:u`Sm_P*3;C`nq-3)omX7TjUs/a1S=!J7%SGFk.8*J0(#eakv*Yh`F[5ewFH.Eq;`.hU&cNMj>jT$9n6)U-F<f@$AvHElNdWA'S.KvdAQa",
"vZ.oXp_0qh7oBH1qss$/YT4T,2*?^9oRPIH[J3knd?(rP:vE;WL.n78?6wF?C#lf__wvvQYe;`Vrh`)L3m26g%EM;!If:]=`_?F245c8FLa+*PHb#i=4f-dl_s3=_rGW_D`C_b!!Ho9@Xo:(.f-sa2Pm,#9k#WhhAb3WB)r5)(p]c1E1g8Z6@=w`dW8_;Lf$)l)/TvG5`1<Gj%_Sms]=dc2lKYW0Y6C$h*MJF*@9OFlq*?!M2LZ5Gqf%MM8+&T/;XC7Suo`sB9'CT.o_;d%PBW?F&A(>fn80^%s,2_4lp/?J",
"Qs=6j-r*&mJnd<H*heW.3X-FD<Q&js(.$1nj:'mR5P$]M?')N?/!RQ5)s`^97D.:d%&ULCm>e#Ee89T$Um(2t-E%r,RO47,N)uvq/k36U&@Ai5[m/][hWXV:F-Z*-t=9Xog(,.#M(g/qQXL`Lp$5j3P4hTFrUs^cu^aPRY1a@[DYA8G9Ngio8)HR1>q/;a0P>Esq^V(pYu[7gm>!VO(1j76'`P?,@1o[-!H'Rl&59MUs>i!FJe;H`w(;c2Gk.R30pZ>8Cv.@P/p-#ei&0VY8nsnU8ik9P]?0k+bK+@[DdYa#",
"0W[)>rK8fq8?9wN15pLOLk#w&1C4:?MDLw+)&#JO>W:tfr)8PA*Dd9Okrr,4X=MlX#<'WnnY<Q47jDiL3n8I%;dbKVOZ%19$@mM-CiuF,c&2wh`'^/PQAL:0;cTL%K*i(JD6ls-G'phqiRdf0cbYm[nP+D#&)WI4@/iVX0pHIcAJdpDVo,>m$>9i;R=3[BFroA+1#vhFnQw%8wu<fhc?ZI5rk&T:nI!?&Z@A=Of2(XV)Fv9/[e-ocR#2*-Z>$7ZM3eWR4(SWgFebsQsg;q^T*][>si^_im>OpCPlX<#OM0Sm",
"]Wf%Q-[6a/on_7$c>=e`S&];d1lr#68<hUEwDS&2wIp?F):du4-<;AtZ5Y=&Fvc*=[j>uZ,VD.%+LQ-*aHWhjw5K<-.G,u%=d)1<>kMLf+L*BmU=:D)Z2K=VudD^uap)R)rEmR+@4W8$90bn0ukO*DJA?K$AB?IK':q3lsBC+_FdW#p>,kpGr(hY,Hm'XJgl<uYE0ipeUJ6lh;OR0i;.guC]CXw,aKG-$fU+5C5Ko:(@,G-7C<?9A)T=fJ;B<7WpQQvb/(+$OTvm]e2!uriC;+VmrcuO%65`!?W4J.-#gd;I",
"_q:L@gUD9+9:$XJ7hwj]:M#sNw&u;g2ESjZd8C7HBa0[U>;*f722'hm1QSZoXC'7;u[k8&m6,;Fbv3Z>;@$ed8C_h[HG_%]^al0%-:K+DIjba_Nu*lY?>PSA,kC#-1>A1:7rYQ2/r^Ui:;OF9r0*bU!XTFpDpc3U>:wkRaq.m<ZV@KV>:,pH6dSN[ZP_D%k@)<sME9>?`^HN>ZE;_lfR>%D)$j5RO[6Jg97BUZU26N:nhH7AAcn6hUr<8V$6h<lbseE(X'3e^6mml-!$r'd6G)A7Dts3UE/dGP[i46;[q&+D",
"]dhPQRn@G%31OFc#&8Id@iPeQ_m$a`>.MM[/npP6q'CX:(L_[jZdHKMgfjTE29a2V.sETCh3Wc&M8rR;<KH5*()r?DW?J6^:7?1Dgi.+2C8GO;fEpIl$e'5a?whv.9/S@9Qw5.PR0=3)I@Y&8$>%a]>2?bHE+lhh]GSgV8se*1EjlV_W_@@/XGtZ?oAfe&fVnnZg&#Qf<aUM9b(ht6O=Wr2`7gCt-0hPhQ$<i-C;/C9qvCgk-uY4O0#E(@vs@4$[h]H5=OGl&?E+t1d#cD&i#vV9ne8J9:.#snaV#nJZa:^n",
"k@F0aHl#sa$ofr)dD#/CH?udhN0MRP5dOZEpJp;Vvs-'c(GsE=5ZWsQDpdHpnr6cX(v[uPKr@8(Snq4*'C*::XaT?:[+s*.W:G'GRJoPO22Y[W$kPU^E'ghqX0K`N2>*e,q]RRG8Kq*=4=5QR?PTSK$F8P9dlT.rDwLM7>,dHoK^MX$.$BJ;v^lib^`EaCsX_7Y)^uoZ0;D'Qu9YvhO..E0(.Al<@U@OO$rg&@(<U#Jbk(T7D<#L=!ncZmbqkk9]FeqW%W#Q5/0rj,rM)E5LhPWB48mP2$M*uD%GprWEO>uD",
"mH(Rmgs^j.&mfSkDqW0.Idep`mZM.]NO=MSr`6Q79Q)+n+rEOp,->DR_gFeYU6aBC_OGqLg-2&e^k8W&[>:@78V')Rdk?jjW$t#$fjpH(GsS(r<shw`8<$g470EIbrg].8RPq:l/(i0'(*/A$Fin9coh#BU-n#FOt!r_&Hc?r:B2tOd<jLT+.G,+b;H7kqGld!S!pXBnlN;;_7[lcgoR`c%14'`.&=DYc,[v`^iSKOL_nPh)[?-'XU:0I0/.sp)AHT&f/N%(f#`/bRarTO^'Y7@</4X%1Z-nS&*r]!<`*Eds",
"f,&d$heGtk't*[,b;,)a@a4YI7K9!]S!e?UPa@g<+H6D'KhDiT7#q92Av+bg9hT)1PUhlbY'<rJ])]49pc!e?=rj:SMZ)R%X_#,.[S@whIso1:uw_hS7q*IQg3([mrQ+$Zcj5o.QOcl>3STD<Le<b-Rn(.9m!6:rk4U$gwVX=oHrmVX:A.w?(]=`TR`qS!2*P)&_mo3Z!P^jI*DYo8As]0NXO@S%;Pq&PT%o*CQSMG-uuI6oH)](SgX+/Mb7QX%haI3JUSV2JuevMUJL]rO:&YqUl-h?n^a+CB[0wNQswSk=",
"h7#dcp'UXB-E7vL7jL&pGb(4[d#m331F&R,W'o25B%T(@j.9aX>$j?`&XP5?KErij'O1pH[+9_(OKf`:'sq<d=u)_YA^1/'ou:atBk'i-BFj(TFPG*l?=fHBN^Vu?L$G_scl<c,CKF5&okbb`<(_*B)-6v?BX4]7`c<64sZJVd?b2`#hJ&[]Kb]Z1sj&LgWYC18Qs@&>ph;*cE0G16e+N3c^Dnd&IJ:Y#bXMf?<Y%n7C6J:`v/4ZS'#X^PhKFRS[)awRZ0.e8$@Sc%!7Wgt2Iu_B*0]/]l)vK5K0/,D2[%]F",
")$`4A`2q5cR2/)lHu**cY9MphMgX)`9.L.$V9Cg'i+;7n5s)N,5+*ABVC606&,pGtI#e$!>&('>C[K0U>(>/5#W<_'QWddhhlM'1c]]G,0-ee)@]:Iqm+rtt%/hAdh^K>q/r#wtl./tCtk>I6Wrgc*E6Ih^LrDoRbDvsG_P@]b.gKMWhj,X0WEIjCASPbr-l;.k:/EOajCSwCR7:15$aYQ%h(?]?EQ^_G.9SuD;-BE]o/n;r3V(Dn$E+#p0H)6P5Yg,1'3([>D7iHl#6PMlg.DS+&dk,h5h@pJD)HnW51n%3",
":dm'$X?f,Bm.Ov_e$tOg2SR4c21()=9qKB0Ot6@+^Z2X0PseD[(_m>TnAVY]G)-^Sm?UssaVm8OUwgG[K),cowDt9h/M#w1BNOBCbTk8>'Np>8LJ,ka!CljCD?S=LamJ'_fj2Fm6!3Eo$rwuqj#9oK@RS&,Kt_^5XevjQcPG-=X;o6YJh(6#GRoGQspe3hlP9t^A3$L5c-e2gDBfDFT_@BU3Z*u@tb-@k>X)C)3C%I@biw;=kUN!V^B[DpPl3rI.tgTkD*Ab823If/GS[+g4u4DhSibRTUKf9;@PV3L27nd%",
".w-SN_RBL.^ho7(J^Tf9<gcZ%[Ii3ZJ9v'*`g=F3fAFAcV!8TDF^&L>f0f94bL7UtDF4DiIgGh(><<!64S,9Pcw0(Lf$f?*QoLf]djm[9V,)^Y[qg6l@_!O8OQ9>g'.26[k].@c;%-8Cj]uaEuwQqN#)pnX2!10`hNv?$ubY,fnMOH`Ukg%opL[p%8fhjfo8^nd$gBP-vPLeB&F?:$u&8B.,RfA>iE0o87`4XJlwL#+/fmt&`Avi$$5<[aYjUO'ubBHZ+TNgl2'$RlIA4:JnIh/(R)l(c0SQfW.+T1A-8]n_",
"Vp%[*1ni6Z'N87ZFvS6mg^53t;_v%8,:VirQS(=ThMiFFeUQRlkBK^_UD&,Ek0+JM9ioQrUL9s^*L%(eGl/YpH[bU]0-XvgAnIobY&US?:*VA^;@q)UHEcTPPgi>Ij_1q:l;50fNVnJ0Aw_dp3OD!Y!5m?Fp<dnaU6Ur,0#5ed<XnF+;1S/G/B4&tQYWm)G2%14*RTq*Y)7nj-cTUOUNYVFa,?.=9Xh-HaC$=O'C_VW^9,o4[9:N_aDZ*!vTTH$^b!?I'tt>7uIhs@U'#k3OPp!%?Eo*5+E-u@,F%@VYS%fY",
"=.aI;(0=vJD_'aSn(,&;gH6Q1&,C1mS@tgA=;vadf@'>@0vKtb(sg(/30?Hb*fPAK>Lr]ek*<uGSCm_)>;&=tI=Xa(;>JKp*sJ/j%L]SAF8gPTjD<VJwXjC(go!qn6o7)&nIWbM._b:/qgfw(7d`bee2oWrk:Yn6KOs<`=slaW>lYp<Cva2nJ9.`aS8rqARDLWc#-;djjQMhXSggbmMju`JOgWFQX'&][o6L(m(Swe+va.'P$MQi-oami4;YTOQem.0SgKDqZ_EMRJL(^'!5@EgG:Jws5w-fWS^^MGA<pVKq",
"dCs]#iSTZrwA-N&[2$+*<EBsB/$>rl52@+a(FgL%*MbH<+_Npr4u'#FXhY_Q[S@dUB8oT?:eP6+rT]b/NVS:kD*Z)@NQlffpTiUk3Ycf/RlI%Es^gO`ApFv0)GR3$bd[l?/>]o,`.>&t.4N73W-#4kQvtF]mIBgJ/+VX=e0b!i?Y)V9g*9n<G`)tcgdujJd!MaS$ciY?/LZ[(HM/?fL^MatNH!JZA8L)%>hHQO3#w86ZPMwaKE@!!:!*&6cv<X]w8m&rDRRpCej+lV&!3ZU:=//.VV;_aYC2Bn4<VR4h8DnU",
"pqmErSv_0::`jek/).THe81w749o=UHZ)m3<-*B&1OdE6XLIVO*o6'0wJ;Iqw[#0;O6dkcgs`vm>Gp:_oi)Wm@8@-W'wbV'r6'ubDp^O`]u@,Fd3?$^oiZF1!NfC;Io>oI.fFCli/`KCMglA%$?`FoanO+nNr>k!I)7^X:6@2ICQfm1VclEW0e15[o<>Yq9'Ut-*X-LS*k5_ZsU@C,^r$eWs38pO$6$`E`/U0mQ,`N1j5bK[['Mgs.-VF]vi5+Ju7DkEJJe0MWRb0O$%`D/;6g'Go@4cG1T'?W6pE3c0]rZT",
"LOw.#;S'amni-_.>GS0jt%dSd=<H;tO!6=X3&k8r`?%]RWNGLPhd<*=^o1t;/9nbAi;D5^uOWn<;VRw15]p%+d80%sWn?uBAuO_:M/M9$^jr4O+YpJPB)JG$KA*U3P'Ht1&vA%=se,+L_R6e+nfF4dY1iI_]M`NB4r+unm6+IO'K$Z9>(wA@.#)<2F_GTW,UZ>m:4`-pu$iiA(HrA68@ccdmmblJj`1B<R/.QH$d2@YOr_nl]euqfPRI,9N8WRR-Z.0Q:sq^,R+^Lr^iO;.FE+IiMwn:mV=u8n[7ZMbQDW:8",
"'jQ6+Q$UkDiifl%*)lG10H$7p0Hk*A.Kmd2.W>)a.hc^NdHL%:6!C/?vP*u3(d1DES=HH!&`t#d@qsY0@Z))U&(Dbp_oE1Q+]1%l^g^)+SVUsR6%&ig$:JO[%(Z0fHS2^%l=*94$!Qt`,WK#A.M%!^g*R?)WM>rbXC/`[,;4'`wLaRc6t2i;_D^;r@.kUkTu^4]&>r#*D@h']`mkS8dW_j'uhcO[1dV4N?#,eLeu[6AFoPL-[k(hZGGo,G!G)r>e)`Uh:(cC6`6q2nHA8oeTbq.O6L^RN2!s,MZ/7d2&9R#k",
"dA+%.oY0j_<lVL($#d_p4Soi-0lbh6R0jfN:)WUZFG/kiTE#K8Se'?k-d?:f'w0k0?X5Ge:u(l,G`T_`lIYkoj>?BE7og)`wBM5/O2!&%r^Vm-KHcb:PDQSmN66pXfw]eCWG3i]K8p$gF`>=?c5i1'!H-_q<+`A$CHIPP:2#9ICh/Z-/2eW%Ul.(bUv%@??,>KOjTtM6nl.,4fgWK-k@Lr?:6Mn^Y7:(P]YJM;e</)Velb860'VX-;GUwBWaRnMCpBcS(j^Pct7)Wb]hc?,'/g+fr%P*^]G=HAmKC6^o9%f[",
"G_IdZMmK7tka<BP-HwvX;_RIeC&o>EIh4=3o'4eQ.#<'5u[Eu:B.ZXK5:MwBQ3Vg(m$]dWEvJd.p]0@B6J9Y*;fX+Q#7wN(SA,!6d579iI!6n!=#;M=U!].XH`G[)mYiZQaj:C18/-]1>=mM2^.`=OI$oT2I*T$>_*!7F`-`SDWCXM=&i]N?:7?5-Sq1+9D[7W3kXGGG%=>fE<VoY$E)7v!;1hD?2!9=`.ROr/LCi]&]C#MTdqh/%i@G=L_qU*j+V8'V;4LSKkGs<nhKmMoF5ahI.K]T2.-u#qr`Bm-is$T1",
"`1*9l%8I_44h,5]:s:K/vP;5V`s$NfmX6e=;o/SG^'P_F@Gs6F?NbQaTp@rNk]m87fnbn3aM'2ZF%SktISY89uG@U]kR%YZ!6f!Gk=Gr+L)1s1/8(,E:oL@oj[&^h$/?*8Fh4;2+vOp@-1e,X_lH8Im0D!3d`1-3;jWFb)OpJ2J!WwtVw':1Y5L#EWLl@r!s/*p=C(0JB;+3[k+MgOWKeHR<!M@=9dZ[3rvP'JA9<.<$j7N:l*4onb#D5,rhUgD?+13;jW2S2j?CblZ=&6E#Pi--AbjuODGZ&*G.L`e<d>8/",
"tuk$`+8.mS68jBZ?K*F<>.8p)'TKh^*N,RMGfv:tqYUSf,-*-9Pbhc/3#H^I5nWeSr^>%ZoS4mKq/wWH^CX#Fm4gbH%^Z8h]q<_62WAEB<lDucu&pM7WnU1@#hHb1_<VrRURE+4RhFjb*t$hkFm&?>5vh%=bQf*%Top^S_`tlY+2TP>GDn+,HCU.@pf1psu*w`_18TSB?^8D6@Avp.&55.Q@[eh#C7Cf-BCm2AH%Z_?t^)g<[i3:lvaTZ(PXvG;8)AXBK/^K%soVOWQ5,t6)bX6`w(LBXw/`S>^Vg%Wb#S&X",
"F*elWZ<u(q]2Y.nYf/KPQ=RhI8+f?=BuX%]#ZLP=ehILA$@s!aA]gZNQL`BTiR6r@k^BFa+I(;YOWgG&2@H/;GiW[4J(^=pG.]HRvP_jW'sQW@GV1J:`8$o>lT7rbfvsac3WJJp67-,B:ZbUb9hAYWdZ_v%Z7]:=bk#*S1&Q=4(UQ^n8ew@f+<(>c#pUN$adm=:RdDw9.QPC;7jP8grC?wX$alI`FUS#*!]HD'9,Moc4.!vq1viI<WgjcOJcDXn`MbFTu*<mVMLj.tl5IQ,VO_!OhY@tRb6[p,GbV:+Q8p5)",
"!NKlUu&HaOa@]_mWE!:X>cZg(BT-T70W2:Uf7EM5)2$b2%UX<KGn[Ya3>e9n_AbvSYfLFb^2MD4GJeS+$H]'S+Eb8ZUm?q;TdE.bI$#@P7a0G0m=t=VRK+09S%::/DtUwUswEHe_j6&=fOY%U'Yqdmm!TfXr7Nn<`1bJX1G-0eN-=uaZFKLB@gavm,(i-3v7`g8Yv4CEY-&c_Rl^^%;hMehh6c;UAPW,C%.]3Pq7mpK$$8&C!>A>`0k<]Y?UOQU-qE1K><-l^395_ZMmd0(>PH`lHY$]jwCUW3BAYf^Wk1b+",
"4/-%3$#b!-(2vu`JTu[3fTIp)8+HjeFpc1B]W!e25C)CGi(v?Ot4dc3-;!@],Js4Hp]_,W1hjLTcF4,;$TDr'M?h<*IS$X+9m`Ne/12!7?+<p;G&tg5:NDu:FYE^a8i)?Ml<;eA,u+!1&:^nUYZcK6$<:mS*uY+K7!H&n[RpvboaX*shrC[2Q!$fGfqi+:ZnEU]$o[lTg4f#?NbluA!7PQ;s[/g4w[)8gT(t0ZehdI:jlCvQV[#]9`Ij!K@>aR!(TsSVL<9]$>Fr+&@]#@CZOhD/E)`8Ts5J_WQbA:E)(WK#",
"3,JN+$)U#N1=7DW6^'d8WpWoJ@I9Q;OSV]!!^Y29+gqU3#V^]DA>EC`Sl=o-jvq8UwsG*RdBKoRbh86%7j$$k66'5IWW#cnd@Y-n(j@B'YVZ_?Qh[nJhr8@`#O^2$SK*=%AN8o$0(IDh&/PXCN;H07B<UH68iG^7RaYqR8VHHtnriE-iUWTt&m4s/Xndq1T4HwCvaM_dUtq&`79m0Kt[rq2+K)tmrb::&H#-#DlQ)YFpEtN_UYovMP1/*ivu#8G2uB@]`(18g`*VBVKDwuGX`T@<3'VE).tI7L$L^X30A(]Z",
"G*g)JqrV_<_=76m3nj=4=$NWT$3Ens?>v?W0RZ4SKlr!eG8Tgdg[Fg:+C(WRoCi)<%U-nksM5l,pe;/(;Aw`+_Z0t]kZZTZO($fU>N6jfC9ljEk9*e3lq@n)$v:&0/0.J41WaP5CM^d'(p49cgrUB<BldZ5sC)gDV[qQqRP2022R[M2R)[Uc+Uo0n8$PC6u@W<$NWPh-JOFnZ9t!Ik4^wQ_AUN!=,A;k_hZ!V%)*hT#KrvW67>feSn]$9Tb^tPbZRQ3$<cn#D7MJscGU5o3Cn>giWmRr-LfDLaI@:(Sd5naQ",
";<Nw@NP7Z<6]k(7,OpCWlOVns'W+sBX2XWO`DM>a]YpL4p?!,anWreh()J5lYJ,&r_0/@$PD.#%q/t$sAaG=Cm53KjY3OX`0DLHgwRRXLVs`P==QudI)!7UlaYstO)Y?*(E$NM9@/$Y=iH*fB?:FZCHRb$%<LIiisJ#Tbqg6G4oph]DRpbU$[]d*=H?jbCd/7l:;A+M^m2v:A[<Qf_OmN$clsM;%`)WR>>@uO`H2Eqa$&ngDc,fSKU#j5[dA^LfA7oim!Fo>Tv4M=F2?kF158YVg.F#LlYSYfFuN(fB4[)>T",
"$(of?5:D;UR1<b)nXak.,2dQ[gr/d7i6FM<AArk5[*<c5USLgfVH:uC2_,ikFpAc%w*tO-IACorg:LiTVZ^vC-s#8bRIc?-_!e#,MF=&Fn@<rl4RI(`6'PBY`A['LQJKnpSuSbEYumJh3s8CGL=lE4(O0d9U#t8>F?F/hCH18mr(tcfTl^OY6o/iSh2k'*eF=V_V5>rb=m3'Hc<HAIkrQn1M`qt#6=GHb(]Z^qKl*43ZO<SBgB)!Nt`@S*:7&L8j*X7<!Ol[$!J@9VFk%2@M@^%-nH%]4Bg7<LK5]J#sBG1<",
"]TEIk9ue-aYr_n)w+gi3b/>$+O0BgbFSD_7A3)AV>p!!:l4+w]P=B#Yaa8ntvZcn+/;.^75352N)#UDU)t[6Hv&jnl2@l>(tH/fdC/f:Aq-*:cTqtmqp-s!E?*M$2:hgsJ$D]SFR*a4h8kgr`ut+B%GKRCHM8t(?]Z:l.!BSt,Kds5RS+k6H1^9&6]FCoN/bEbmE_7]ecXvMtS/aW-;1=KCnk_VD*I$CBq:FidwwomMKRN_keI2k];$ODGj9e4P8km9]KjTiee$/U#t&AVGM<t*te?I,cKgXVm-Ll-)1+del",
"7YOVp?Q?9,DBH`(Dq_7')G@mT/:!=$M<umGUt[0sgODVJ``f-E/6*8T^AK,qQXa?>mowOPK>tdRludfKZ(f@>4Z<ol8Zui*&@FnjLU:`0Zb[/oVvi*U(I]9pQZ'TN[)NiQ#.mZ,O5gBs<o#qBu:v0@FI##oWaJ&*VuWW2p@=FXgXlPGYlCirpSPw,n-9'FdnGF',w5G;TbP^m>*:l7V'.VFKt**5j-Z@*V>R,rC7m(mGR*1rtMXlD%Fwc%+)UZ@jKYZ`I2##WB@Xp=[b%`$=.d##*VL*AYVc>3E(KW=-'G>i",
"S`SYed/@CU2hb34l90IhC+eu,B],7FjE@3Y%wP._lT:FX5NW;TP_parB6Y[9B@E[X:w&_+#]0#3`QWtK(6##9:4`G(4IrRWrgC.Tgf'``HW^^`*8BH?[[lX61m.9p)G.p+Vb=M^jCI6SMUTC[BXWsVr3XJe>i1BL`d.d3DuE@MMoMCEStM>1M$AXo/JWa)'fZp_uT'#D](XC%*(n/4!Nh1/gFkZT-nAbieaer*Uq4g-k=ZcSAf*!f6;vC%5,GDFp<lc$:r.qU1D9s,rV]s@?#dG$0&.]t`Do''Cf%)ujP9,q",
"pfME9wd#Pggg*IN-cI?)wkpBsI&2R,c%IL$Oo2hh$q+jgt&]nW(1##Du%;_.<k8JDaZV'8![??'Hgt<+#s4_V(cd;&OkrElT](TA]95<2!_3T=dG`C+KoXbrrC`C+Sl5uAg^Vi(f]P#hlZv1;8^n2GY9mqP=;<w<?%/a;+O5l%&X=7e?9kXm*)J*WILo_+jj8WP>7s8LF[cCu8'<W4We=*_D74kcoRVt79EvtEiHn]rS//(Q3.aMMVJ_vR7g;MiV[pR^<N(tFn?JS-N$7_ePn5;VL81P;tEl^`KiA#/IoA$A",
"S<<cl%1)j>p$B/pcs=w%rqnW7)>CT2_gPNA8<Yu;sZ(o3[`;NHK:`(EE.ev+Io@:hi)etQ/D;@9Q;k'f>Kq]Rb%>Tr*>e%UYd*]!86tR7U_cOETlWVLYDNJ,M&%cC#/^7TBfj@_w15qQL(E3lrVWA)OvJ>!Xk9_-&)95JElono`@iMicBtm9]TOJ'o,=(`/LX1=FTEqXQss5HA@;:FOYOEE]6u?p2?oj8SF7mE*Q/)tL@,#&VkO8Cd)Q%X%KQ:FF^a(H-[4MDkN<fAkpaNOfuBF;.6fJHbCK/*$ig_m5eH4i",
"._J%7Q-1/?Iv.*SRF`Dc0XA*HBp^oZoB3Z3V:G-hbj_<RY_=[YE#p;3ibwnhXB>WK0/Z(D]o0RL7i57=gXANE@^Sa;>iHtP<7JQ1f]!%.P,hf(#Df[=]'&rPA6.Ck7@([rH5o2i5gGqi.^h6:$><h-LqcZiKCn/:%WSg!v1MLj`6h)T*_q^PMDS[]vH)YBuHS5tQ>V-P4upE$J?&)m93+QVTNQ+_k692Z8^gXFUZckPX6TnZ&sIsd-*pb%vuT,cdwSI$/`<hdRgfjaPeYQ.lT<Jl?'oDS0o2nWpZ_9lQdHf[",
"7:0N#N8B299'`';T9+vE2<+_+jH]5_YDsMug5u#ub[RvaWA9+)=6V7`8b%Q96h.F`c,%%U5HGoM@W48b>2c[Ei$OOH+Jn<c*dHUW.ecn9C'%Qq>]tZY/<A[3>TdF5f]F1;sl@,aS;PF]m=uvf.h?2;2rb=eqSs-W#e7.Nak7A^$3h&:`bMW<CC[obc(@A:O=ecRv:h@lDjV#5;w@k$d;9aekF[C0CHMe/-qKjk=:6AN-`S6X7?3b_<&g<ULMIgKS^j4n6^XJD=Sw.,N#SZ>'U-EL%jX(Yo<J^cTWE3B3EHPb",
"[^/!;XUrrO/=jhmNg1r=D3+,XF@ZwY=SiP%i_!HN:hQd]hY/?cE`!q@0EcQcu:MB,on6v$J2IX.-MGn*R^W55>S=JV`mrm$!7NGWce)'=2_1Ih_1PpbJ5Vl/'l9CtahU#%_@QD2=O2aJ&t;L=dCq_D#V>@7dVZ*kWGfTA%kJ&-`Thsl!.QVe9%Z8:]7AtJ#5^XNGne/G]((a#0WqfgZtH;YlW@ACG7$8p@$F,hj30FANkq;KOgR!IY($$laO,^OWUDaEQ!kd2F+W9!S7bm*p,rWaNV,=$YBDnu<2W?&mdg!U",
"bYQpo1_LUGZa;(s![o^XRfk546FF,M&_@f;:1T<PWMIU_Hk).Mb/EG64)1sr>QR/;S8GRXJtIIlOr]*!*JYRB_j6F[R@PI)c/ii.oN#@5c2u?C7IF_)1Jm)3RGgL3>NR`,kL]v=+)oR3&:0QQ-4H'6H'o7p$`ZQ.W4F`,h;CNW/()Jiehb4A.fv7GN4Na6+=$j]T#s[WlV$&/r?Y*2orQgBrNiJST_vT8ke>M0LYNniR<]U3K$.i*s)jgBtg'R):m;#@o3iQUB,iRm-ew-<0fX`VKTj;Zfm(,^L5NZC!w>ZN",
"G9(<dd4>DPWgZJp5mLW-q&#Nof:2j&meuF18HLb3nuZl,rf'tF#g&:8SkpE>)m1hqn@Q?2#*YK/JTh1^$>Cti&n</4sYA0^_r,5PeHo/c(1M0ojNP$o3$AjZj^G/H^q@4Zq6+2U=Ro0IOjLtEU(:S?+!g!6uI6Jb(T:)2Gv&?k-=,t;]YRS;ZJL4p4+d*2:$N*'9_M**M2:jKaSf/<P5k04<k(O,:e#]nUuJ<Ek,XZ4[ZH,$X(G6`VBI>GLs,)n#.E:2*ec0_^Iw&(dr]>7!?VHmPo%$9EK*%4g-BEEYh^[9",
"qZV'$$g[2K1WC=p^'.WJ!Q&/ob=2<D)&c!qrN=4`2AhXY0No`^rIjn2DPNdG*ZHBJ8hra-0>e>?s;$<pi-e1[r75a,g48'IW77^1IlNK2:(Y8ptClEKskd17ig3!Q!Et#(tYqTQYF#))/N#Y:B7CA-:+cJ,%T+k0T9?IO[Tb.%h@sKMaR(Hndl:<EYHl2T`J2kmDH2]<b<,@QJ`#BCBR<F[a+A8Z.up-dTThNr<vhVqBqB<A2!,4l=Ww-?_OSaaUU=@SM*(/kXq567(nJ[t;07h'O]m,m,iJ?kh-X[T2REg-",
"##6lLgLA4tl')D3f71VEt^Ff/kmBB1pmHCMUEOh@wV2j&A=@8k)_0d3IM,j2CUg#swAk9X(Ir.2`0;HA_j/7Hg`?tt1`<9J$'#FMJk+$F0Yf7)ahT4#'#,@tH29rER&>OO%s%k7uh+?md.7nK5t^as5urS7,#T:eQ3n/E^bFS%qaj!D!MRqR#@J=(qtp>+_oQoD)qkrIrJ5^6_=(mhPLF]SCu-A)?v:Fg(S:eBtZp@3s`^F/-!>;IKU1S>eAk*HsRq#7HjvDe3d)I]o+>N*_Ma*59>Dh#u7(=2V)k@p0.4D^",
"Y,VUf=nR'?j^/sRb[)Eg/QiNF7pv(U*6l^*'h;1@7AqcIIqvQn2'+h?H#1^4OJ^SLhfal,G@t:N+_*#nR/sb^7O>7L-*=bM,bFu?jEViqev>)WisL]I#>#cdt_,pUHh8]:M/uT09%-wOXdfV&#KFet<+26<nk@B#UIB9t((%j!*o<r4692rVhu09W^&g0k`&&9Pnsf`^1o?2hp_@X&$fC5?fL?JdE*!Ii$8WG$]3!YkEN'-@1U#;LgM^pd*CjFdZLEcc`K[r`e//<,GT`oAShWqm-BPp'oX*CVK1o]!k=C@(",
"Rl[;l4-e^,'q33PO`3uA1#IHAFZeO.I6%/jw(UbAtAV^?>gsbUrCwvhR;7Poh7MoZg+g0R^@gIA%6O;Ak:Pb:r1P<1D2,#TT2i-$w6A)WZ`4i7HD!5UmgsjFt::O2uGmWCQjg[4p4$`/?1,=*QNX&FMHdGHII8$,0,B^hV9U!3tS06kg7Hl;-g9da,*G!F3A=LiS>Y(;jkcj*&A-.5n9KCCFEY[d&GF*_Ld_lARX-9qla#hDdZIB%EpJp#P30GqMVa4CdKcPQwZk)&@EE*;?Y=oJd@f':rWK@b>dg.lPl*$R",
"L>t*`['w#Nj.s#N=pL10lV*NtU<8#?pfW7OCHn=t<3]#jT69dkBbHP'Vb+pCHn7@`)RO;^Lf/X76'1[Pi7Y(3at=;.S>a**smBm^@8cLUVV<AB,9.tIcq3>65.7EiC+Vv+04RB&d<'QtNVC@ZRTc-J&0@sL2Q.D6QVUj._ZKjR.b99'iHOPVcnqsuZq/1'k>H^8PJF)9/%N3qu?'5Z#CHt7D'6&ZE@H?J'(k)NN0M?g,E#;U/5j`=;I)2MP8@>t5ZDCs7tg2ro?*>dN77Q?7n*WbD)o?s5^Ep&>jJtco&6.F",
")Nn9q$i[?2f%c;;5f5b@-UQ:X_%e'i0Q<5HD+Gv>jKKMHAmk1WRUn)_nT%MpPmB2Wnij6E9<kYKsZ!uHHP^aK'$SnP]D=6:;8L.e[XomQVdnmS[DvI]nO%fi>)PQT<5Fhhu^;lN.pt]W<;&`7drC392rhmL7)96SkIkA;BfsIKvA:pYSEuTT=bQ<`&AGg':qBV:6Cr5L#!<4IH7o1N&kMJh>MR*PG:6q.>nR9G^LsXp(dKnm!ep$nWAn!X+#g3CHow9I6X-G!!D2Sh:/KY-j*nl1Fe8Wr_5c6Z](sDe]UK38",
"p]bQ$=u0E$fLWsL2Q8Aa,&1)RIBFYl>CPQ*.Z).intc#Y4FG@ZpO8/h3j[:0Jp>$]`a*K2mkPWFkZoF](C:FJIJML_?Vio&wa0oW/[E-*0Q,g9RREMO-RX-IeK>AITB3[]83U45*=U=Xp:Jd%l:59^fI4sD<Y&>Zkm2cAJn>H4kS%9#,*IhmY[+J[^SCCpoU+gn4>U+oZk.Q/Q29E>4TvAY)S(#&$KU#IsGN9B4hMJ?*lg`N.hQ<ohj(/VT&E6MmkgG1ijSn&+.Q5lS`=X-YB?W;=&DO$GQSdS3oZ<NgGJId",
"3*ob!MQq9U@iiBaSrUK=O>C/#+dYnqbLjFLcZ]/.:_=,afaT,G,^bk^gN_O'Qh0](s@(PmnHgBQ&1UJcJ3s[St.].bv#ugSVPZQ8%<h=RYrZ#-!UH.Qh=0B6]9v84_@N7^%0,]_2%E(PLgm;BL8I:/PQ1f/e2-IgJ&HB8.LTT-C:mOV6Z9dX>[[iZS@SP$;`?V9m`hh0IWrk&_U;JKp)68iqWMD?[0^U7[6#HWiYS,D/OkuFN?TE?%dTq*YJe8^P.p(Nwb<!BM'dN@Mlh1M(Z1lKNINotPbFuf/=X-chgtT_",
"U[_4hRmfh7!PVPn3R=ek:gDNmp'c)p;_V5GctoG5@.5^.2,pn6M#`FDMwf^_)jEtY#Sh>sJ'Ugl@d#'Y'=fs3$a&`L2fU9UlN'O,0rHH062W6>Va9Y2A5O45:.Zj(L2gdI60:h?*jNE2r%Eh0X%d.&Rhafcp6P`AaWEcRJ[M'G;*aDIW]#j9tucI+G7grF;[G*@$HN_dBD[i!9+2@#j4Tv/!5GoW+c$cRoIeVWc-:fnu+Eg)koIw$MiV&6U-nS;2c'G'0hmSQ*dPTN5anMaXt6L[fY))UIrvmiPu24$f(=R)",
"ULj$6og8JWg!)@)#RsVlA+r'eI=64%s;Ns8:nA'Uo(kq:#,,);HBwr=q'^1D8_@;C7G]bZsvcsb(+9w(;%WVgE)VgfGYT^'Q+v,naaWD.Mfjre7v/gqQ9+HpMG<pkQBCfGe9eQc.:f-f$.@bG[E=XUt$R'UUt6Q8'3I$PL0A'='6sk_,D*u64+@ZguddA5.S@t)Ha,Vk*Xf>r#al#WoN*4,:3B*ewAlYjGSv<Ld7-hl!tl$t0)WLRJ5lH-m$ReqOk_D07WinoU7lk)ISlRq03[;!bQZQde):`K@?*fao-e$W",
"NHo'k$Jq!=uZuCW#]Q5,0mA.M!9F_C`DlW>.T!M)IbhDtA[+2R4q*>?E[=0sNvpgD4#VAm/LU*R)Gt&NTS4(Xn'9s`A[7eq@WnB:Lh>M,)i*ENeF#19U7g,S'lms1q,ceQ?165j.Z1tfMi;^55sF.7ewo`nHoZN-wOcNNv+6uTRYT9:h#;,3Ol/^=f2a8_snn.T#I]NF/Fwg2_VZ8:QO@Y@MNC5<F9Xoh`f'9l8tnGpg7g#fJNeQPb`0++paWj#3w^_=Uo+3*C]5El0Gml/d/!6jC!h`nQ2VVTqIIm.EpYC9",
"]A#ULPX3[Z>-_jI4HuC%#mjKiF[THsfRgdm90B5aW6JrFe8rpas>OGVM,Mug,9^c7b#;-r*`Qq]bV[d=V12s(ueSW8MNV&%pK`cQeu`7a/HNQFuN(Ebw0e?Aq;2Gb7XEgsKGX`'dOAoN3Q/OVuhG/!Ngb#R'Ct<NbJf?(ka`6L#Bh,.#!';LfM8bs2w-D$T?=l^jJkW!!1-3rBw3?eXsA@p35GF`^<Kb8o^XT%9b>GIEQfJNM[SMId/LU`[CBbI[]9HEJ4[-W_L;ltol+DPaBRGIa`po?1@,kLvjR>r[G=nO",
"lh>lHEb8+a2ii@?r!WHhant./`=,jS'oBL[C!CAO,c-^W_WN3P*3!JWQ*:.TDhKbDiNSkdJu@6gI/<R%1#4K7b68?X%+s^/fhpLKnJJ[5QYYZUJR<4BbEb)C#o1EFq9H7]<+GTp,bD6+4f#)__eGWuh2c0X]FIussE/egNmRPXdV)BrK]pttMb:`YL5.agN-agE5S%N%1AL-Xr+bW!/T+=#Td0o`cQE%T^LvDo.RRd$$rbuttgQi7s9%X6]_HG(62$i>%TM&It'qsmdpfJR&]Ri3>&`]QWov)MLBW(sH7C01",
"Q7G<Y@!+pHRnO;7Sv,?jK'uE7`UP$_ElElT=iZ8N_G$TBr!umkv67LM<.Um55m/vCbG%*O+>$];SJ7e3Hi%,,gHiQY1F1JT/#bis:X*b_;!tj'&Fuo>`57h>eVEb`=W13Ppf+vicn,Llvh`7l^mgw1L@RRrg(nC$2o$CjMJw&!jYgK#u$$^eiT0u6tBoRQ0k#MWSD;jUVb7;1I86e@/^becQBIL,Ce'$Yw)#;f+waPS-Cq^]m#$j:EfPhP&T8l/gK$V`Vkw*Yn<LNmv&&&`^fX,i(bOf!oeNX6,;&YN8$8*l",
"5)e*4snb%;5([%/Qm=>_gLT$c,Tu([bV2Q>]w)]!'kYKV_$r4CrC*>H3;CQ9@XBgW5GU,!0#[KB;g6#F?HYIi+gEwA68wB4@loX1X.3RCF+E=$,S2I6r0c6Bf@@-C_D_8UmwYQAT%8KRX<Q4*R_^:sJGG&4LKlK&dH&;Qo,9j<3=q*F+$?,Vs23UC?eB+T3q.iu>pXv:A!J03q^4cKU2*;Nm=Npq)'sDc(EWqC;(V]N/UOOBPu>6<.@1Z/waT4*tf$:16Mn;N+GRw_sNBvRk2,kW(um]&:%lU>)!b/5Ke%35",
"]PrV7_3+Ka'-u>&(4L@A*F2A:&j3pKPf^gc#lN,(mfsf-J]+/:*ukFfm#Pw/-?[gKVf;TH(YK?ie43EIbB7KGgW/nVgdqp=Q=t62Y&Ys9Y79bV&v!],WdG=/V]+3m*5Pfha`#V;L&OFoTDNr<NPouE7@bG)6Mb6GC2udO2*)k=>*3+<!SCroki:^!qX9qd[+WK#jB#oEZZ^Ar:(r10CX=WA,g+<;&eI?a9t'M`_#48t[p^,9'qeY*;ItCK4Ld5E(7F.*k,jmP3[1l#ua)dU247;0<ShZ^e'fZSM`f257;gCV",
"ADdM#FQKKT)]38=S[gq[eR#YrMZ1dnIN:D3R=)(R9YY-qVQwcT+69ESs[1J.l!>%:.H)Ucw:WY/cne]'iPJ#)k/-75cd[n7%a[@RqaTIW3LvvhL``nVein6;mDRaC@P%/kMs)cm9c'8%,*8X%95)+3/AFaor^s6aCu.Rkk9e*I-5w;8^sTnI=G+[[Uo=qpih]<(uZ&Jr9HTkTc8%f7pH)Y44vJv*g!E&Wk6eOQ&XrI%gdfYJPXOPO7-nB$^W*93:3hs9]q'Go..rR`7l9hXpbo'&!RQ9)I4aL?b#'+k(&pa!",
"h+>9&$vfB+NT+CR*>'in?%r$'S6pD/EH4-%1YPr[T'b59g6/03&=4K$P-C#FH55pK#-67lZ5Ru:m`e.XtX@%:P40?b8jv+A/C47L!25=jK,$s0_@FZq5^^qnW!r9DO.(?0[YM`Zcobh#Cbfph_ko0l&4[RtpZ2wDVoNb?M`L<lDvPj!4TkCb^1vn/r`uL8VZDJXY_VK8Bq!USDv]?,#,FU0YAUw)5[d:8A7:pGSkM>rWFW_g]8M%G(6OoR@Iqu-6<>ZEeIW,A))us0^'_Hpq7kZ2`q.n#7pkB=5ZhJ,ho&*F",
"3AG'Gjs>*l0gt54!`@'E6G7dEFo(.-f*l#dU-HnL2^(e84]Ij:q(kX;WM]Fg8)n<ctZSb?Q*c!e'EoQhimUETOtShh.F;&_%jofMw1bNZR&@f1-OvZ)TbYjbcJ+FA:rpYZcfI;),AlY09U,>%Oj(;ILrFN;rN-Q)c)QnLlLdD8`7n-[gPmC*B!p6q#Y8vqLkJL]c>Ftit^3,!D#Th<`]+7--&%U+,[]t2?XP],lf&!>>f^ppgv7i+2ul*N+Znq_G31-&W*-sQ=[-J,w-)7Q#0C,I$UWv`!@n`cr4+`cB?6.%",
"kCLpQSOqDpoGLeM^sZ=WqYf9sPXsp)6FMPR:Ou;eQ2J%76G?ISi_G7Dd$6pLaXE_g4-=CtZof.Y=KsZYFWnKap=rtJ?KCW$+_<pqoqmDO,%3AlWfA:P6_nw5C^wQZ=!2mK[.RVhOk)#PfO>SQj/Qq'(+j-04;A>+@Ve,#Ar,a2H+ghl9OAsF[mqb#;o=6oIe0udOh8^!:pK^87fXumc39egV*L6ZeS++f!hP0DT:];J9<9-qPg@%pt2qYBMmO7qs/%*WGP?H4D#VK^RvdCD;>/fd<aKu5prH6;3M6/D[q^P.",
"$;;sXefIK)U&i<qwsqJfLK@>)/KX$'Mo5W6''>4RweLL:3Z$(.2uNN@*MG)fh8C^,alk!S@^8m#2tehpi`w%q6IqcPotOM2s:%`8MgKNQ8Wl4l%o0qK;.b,ZOTV`/f75(st5eq[wR%9ffI4HjNW&9p^D]HA#!NM?eY>d*NM`+263t+(Q%Pha0lw`nuKF.X'X$0;*Xs_ZKW*-SFJ$,*NffKm)&&(66!(bmre$%YC'9aU(#e6ppK+nbt3K'].kRU?v-!dqh7jFt-.t*#sM<_%eja@D4&(Ck'9olq:j1o@t,#oS",
";4<#Q3wVYaA]mB%C,EpH1m%.G%6mY2'ss80^IAl'QPecc1?(?mpu`[^HAA7Vb[!F.Z,G`gSu]MFYD5tme45Q.HoDe?(_f:tkQl3gcssd0Wkwkc>?<:k=1+FN&;g*-.N^sNb8vlmMO=a'#rF40pl9A1f%b=5V>Q]EegM[hh'XJlS_KCNV7,v,-vk_3c7t5S.kf^QLi+<C4^X,*CLgK;D4[2>u8v%+2<G.?.TBYfs4fsTRe6qI&1T&VK1-oLA-EcDl,b56-7Yg/Q/C3@]K)b+dpcs?E,w&7+*,2FI^a.5+dEP!",
"#-iKp(<`*O9s,r2?S-q]D0T&:e@IwV1**^Z3f=pc7fDBcKtcTK@0!k$g)73<9DiSRnhi9aS_6*R0,I1_A(ow.:?H`4SX7Y_DQ9&^5OhGrEZlwYG=17T0rrKL%Js9C<W/EDAdNsRWJ859',$2%I<t%o6K'<mpuq^cGGNB>vI]Sos@lIbdnO#=+QDG?;kkkG42]wY9/qC^7<)T?F6BHU5k/;X^.'ZlB8,%?9t4wPT_a%4Nl-vfXA5qqE?6`BhU@ePaoi6;1IHc>@$Mb^W)a*`JTmlG$msqFCY]AZIh4Cl`um!@",
"Z1Aw'M!l_j=f;ui1Hd!rjmU#-Fi$*Gn8``NJlDXVOKu7E!)d]TaJ6dD(=f`U`*:JaR!wn<;2?OeXFO]0eb&XWLYbJsi/^%W<U@NsQP]XJg$I>V&^F,L&(jW4ZTqJsLf_oXbO5$;@_tmk+#?'B6j>w4'E.E:0vqgFv`<YI#^^F>>L</c_=5Nkfv];_*V<_CQS+R?&Hc7/V#KYq_kQc),Y]R[R?adP1G<)-+;gY!]?)n_INvgO6LE+<:&._LPTZ/bC=-gZTR3`ewrpj<>0'Yt<9UaJ1q`*CR^D#ijF`RXREqn`",
"RbK&Q)Sr8iunf<o[,Lc0X3Km[oV9Mu34-V2#16.lBs&boKCR-<1-LAn-*><CQSC#HwH,pq,;)4$SwrN;iZt!.jAeU@sToe&=qX7<5qo9BY^>([AB)bOZ9-NBoHjtt!6E0TOt5B$`WmR'j9#H%lv5s4_YqM4Q%hOG`eC[O`3BRm[i>e!n-_o%Vt2(HodqI8e11[7f1qbtfG`=?,s<dVX(v9Q0F.;S'4bGBoc&h%U,IiOCTH:YaQ>shko4PKek4dNBliB72Gb>J`^c2=a-u,#TdfJi12+agnYarD;lR&/`e5C[",
"J^6.0hc7<6.`sci0&)N,#do[Dc1956a7$OUjqwY)/0FI,DHk#O&(X&*@jhu_IkqSt0.laiUsZ'q(ip[8HH.)<:dj*V.dBHkkk8o,ql6NLoqs3?DiL(`B=*.#AD,ZHm/Mf-KS)J'[)fPIC#rjiNYh?J6%$':Ip1G+sd0*@NlP`[h)A@P3g9(<ld!&?&^e'f=FvA.o+'XLJSn(C3aBl0Wp?t.#tr?hNpwaBb]7c2cb>r(N=h?HG`=gaONFBYn'f@[eWW6S`U>OLWqmgoA-6fYv#)iTk@EPps!QW'aV,a]k'i?_",
"!r)s9v40LQ9er>q+XM2j>sZU[')D3IbmSR@PIWMgPYiF@,6wG4(CYg:vY[KG:]9HR/tDg#K-f><m/DE+^9gn-@vO]?sYg]KTOfUQ.pJF+0XJF+Pc-]Dd;k`qa$ig#QHOA8a.7d5J+_?#,4O&)Bu6)[c;f/oL#@@sesSuV<Re';el%@rH@Pe9&nI-PQu!4Pq+G_W7p(`Cs*Cc2?%[+0sh3c02,oM#;>_+0wU=O+815=f<9d^BN9#rGSN4?]1q<WlsA;DZc3jF7jH6GdbI#F?iD]r&U%@oX(b.>*Sj/VoqliH+",
"tXmo35GZq`)bsNU/d@m3t-H1IB*A=QmI=m*dvs:+_1P4ceX=X.6P)4*/'vtmm18RF*XuI*MQDAF>W!T3P3Xs(`)ORRc@mmOSntjE-=%tb`wX_Id6r2*J0&n&BT;/Wi*7u&$a8Fl3l=A(1A0i_*W]S<82V/,%;>F2)4]=Lp/]RCA94AI5$[)abVX+gpXPO6I#P(3veSW`Mo)^O19rWC<!e84apRYXN%BD@)NS+P+viI`8,h0+f/c)^UL*Y[0oCMA-3_F/F$lP4S6Ch7**33QXC/=K&,M>&7iLEbrM9]h:/9Yd",
"^?>;(QTomc3'5E41X(bJ<PdM?!da#?qoh>'#v[PcKfa5?^wW0nd1eb(bLutO6/rj9v4=ch748F,T+TH5VrYq@F`1,d0q3Hie^qF$1Rp2)Iu/kR'$E[*P.66Wo0t)7t8<-&llhmjq^4h=)l98he2BR+B&*Wi8Ti>ds]Ik*m*Tj>4;:alwhJ%:(Z[TLmkV)^>j>X9`O&uJKKVg6JTGuX/--&Oa?gTMBMX?^BJ71ZESweqG+<m?YpsnHgr%sDG.jEgPoHOK<F2L5fLT=BU#5_'(k)pj*Pi^D,?-I@i-96<1b'm)",
"LXC-kZFlTi)4hOXj_;UQu+`u$T!)Ud0A=c*Wl:XF2JQ'EI][a:=qN;=l/&Z^%/5MJlT=iIm''ZXm`TY@4VChcS?;7!g$mVjeQIb$,uZ1aIm,L6A]Xe,:0%ma<S<WQKcD,[GvSCh.PM7#2T1hNvV,tR7]j,^_3*Xsma9&&c_k$iM]gtF!wP=2O)Fre5N''OmU,7B.)QX!7*vF<]h@$d#<u'$o-R<eW79vN[`Y@tB8L:0mXRpl[v&`i977!El=Li)H:kffKYR<kZ.n9d],=EiBk27BDP^$JJ'rGanB4M.+G<-P",
"n<D87kotf?$2U7dN<wB>Is)6^(?ugPSS9R4MW*Fa*6R*-#an*>v'j89MC?&j8gUa&QHOhk=T4Ao%O;#u%JbvfYntC$%7+I[9M3,O]oh57BMFsnYuM:/4wOO+^ai=I)F[/a.N6>dJM#sJeY7/[*?GmI&_LZGUP%mOc(0HnWFQIRXt-$^cPJXC8v3.4UO3q6hi(,q[:nK4T:7XK#?jbq?j`d<;-K5U<_Q3U36@tH<hi([SifA77(oj(q%/NS*n4)RbON+0A18^4KlF5T8#3KqpR&NG$b$i-bnQ0MD?)bH748[i",
"HmBB]Bi0qQR0Mi!cwZEcq])c=v5u:a9n0r;NYa;Y]_o2?Y7A$/?Nfb>Y77g[mUn,E0Vt6e3t5EUvA6p_G:,]-<>-%%k_IvA<l!`R?NsLSj&1E>_BWPTsNU5F`a3)4e_#m-InY8_7+i+X=h,N<k`NfGrI6*0XFmTh>GA8b*#4aabB&)FCfE;7UVEmfHCBd9/<@_BOShi/*QsJ+#cTTm_Vri9Up]]W;p&YqT?_n0:55wSHn3v`M8HaobLj_+b'4jinVAY2&3B#1BH,rP8=>%6W[S<a;j1:Z9@[w5v^nmNOXH0`",
"2EI+Vk54m1/cnS%5W?hC10?J,5*@!>(:%iFei5&aHL8G0&SPV8YITJok2Cc%+eWs;6^B=uPZ@#lmP:<ha-)u4m%EUNKXN$[1QQr093a+pnP)P@N<,m#GP)-KO3QO?=kt6)L/oo52535D)sAB/IN@nFtlTo9n6E+OIN6eIbS.:12-XDMSU?M]:H*3Li5bXg1A%)HKJ*Va;jUg24*6$ASpon,T=Mo_mh=*59#W)Zeva=07DiV):tF9%UP>'3/F=4s+FE;WpXNRQWs!D-BjwBVc,7u-]^uXF2N%'$WUYdh5nHOd",
"jL<6-3@I1VwR3OIfeC,'9Fp@OQ-Q'c>ESlj[e9qKE!PU_J4L$=`gBf#*>heJ(j_M<sYpX@wlK.+>@tpcb$tSr.@V:aUpl)6.!I3;O!/w.(6,_&fs6ZkU:/c$_w*0Na7UUm*K*.T$.OihF[o0$JcDo,QNaMpmf=LhbFaY=T`LHd4Rpc>ms!0oLN=!;uYq:Us@OtY1c,M'Zn3rOlq0Pp2ed8rOjR87AdV'1?1<Ja`3ItY7vAJ&*J1'VDXS1q$]k`;:Y=3EPm,*o%mQCN&-bf(mKj!e2>LfKaUB;eY;c'8E!f,h",
"`[i.'5kD7S`k_!O!naw;`A<bG:-$*M.o9mgVGQVLJm_hUfJZD@)`3PNR0$qL.s9olF:a0?2]U&0(:/qgTk!YetJwLpK>2f$F?b3p)DJ5`[[aKKMoq030g$mE_KX;m^'`81'=P*%$PmK7sU5g(oj>gib<#R+u)VMJFawi*4OP_qRui^YQPvc[oVd&KqOiW^DDAwX0&4w7^pc8:b71i/gS@V'h#<U6=UXAsv#CR*I2>:lkFFpG&e_,aB8W/Q-%H[UZnu-t>i?at(B`CTBRcQq.[?r[JtrY@s<_i`JaYb6([%Y'",
"t6pg.vtP:Xh5VE%,5'C3H`]e'N1fEb5g=F<,#@=9qa^-U3jNQiau^Z*R'.GPaPI#SKdkd=VH>D=`'dJ%RXI.96a/e>Rh=1NJ;pug-0!/s#`1(qkL:*pG:nmoIMqOWL6?4<TWUWXg1]V(iOMI6YlNLpZIpemqEdI=B-cM<+C;dg5)#HBKwlLX;EM9<)cB#[GWkMi;j_p?bS15XM=B=RSm@'OU,'dJ7:Y/haJpnj5P%l?4`GqkQl!um1:)RFQ^oXSN&cLZ?81Vl@RX6;K7m)A4M's@l[bII/JF:a$@Ahn!ejap",
"v6!+a:uwWYOaR=SmPOh`8Y:^R@]RD8mfmG@V!en,@B!*DJD!80)YT*qdWWX+#1r]R'h;#2,G6?tYDQ]JXTrL0V.d-Y.m]X&$U^O*;j*kR8<BSkh]AN+md?c$s%=@Y^EW1=D=mI+-8j/c/C6jf]QSnf_YQZdMGbW8%F#C6>%)(G(b0o`^$tk<XNUBIUh_NWLIE$biPGU][@oT?r&U7XFlP;c!>25<=/!JR[+p*@k<$=+<T9A,J=2f@]YBZZ@*[CuOO.n!?.w:(3?DI+t2J,/+@_vl9M%+>'ac3X(V@+'IAPZA",
"*QrEG`@0o`Io1E.$.J3m45^cq;kEcO8QgCu:4ld<(C6OB9.nIUa]DeoEqpU%^QFV1;MpS*bW.#E]HrWYf=.U<>**7%K*NH$hlM^s>te2+tPlk_oM/V)04V(b;V>87(F!?4`v,:E):Wdi&%V3V2^kI<P&`q!m`.%%M[l*dEg<&V_.^j2C`[`V!gl$a:*b,BA$'C3r#t*b.(uGoPQs?u^)!>INhf8<R+)N/K2aC+?D4/+p6qnqktgLjqBiw@&f9IJ-aoup;luMXwuGj9NldS:CC7`NdNeh88wH9UR'.S]uSW&o",
"*WQmGwhELturssOp%mQ8NMl#43LU8*=`3LX^.WZan[K9rZXla4Z_F?ps*iUY7q1KAU^e;oPCERn:;!G1LF>F.kPnLM9(/<f870'm5$c4BFLKbYT&?lNwi$1>jKU9k-6EFB%6:@m8$#9X>2&+]K_pgA<jYl6ae!f$Hq[(rq#EbDG.Pm#wb'6&7_s$c/8Ab+.YX7.hYn@8]0hcX%G5i65QDp@J^LVDH^/U_LUa;l7&V_TWfYL^w^_mX4S`X1M1W?Aok!Q)RUV3UA5&2BR`oBZD'OY<Zckjt7FP5pT$+,1m?A<q",
"F%_/mhEov6Qo65i7FP4;fr&D-ofrH_pqoL@0;qKsnwpQNjW57i%tK%t>,*6(3;SH]OmfX.PPrpL0qI1Ol9<`V$uq8Tkvqk>85j7P>MbBFU4C29ZN2e>pmn=_FGDkT3G!_?bn+1V6FHI%,l$B2@L''pen,8M>!3:$AK^HF@<f=Gs#8U/TB_lE`Zq7Ib23v/lAD[+2(BaIX4w9-36VsXEF/4qqcXk3>HIukj0eg9w%Dj?Im]1=<HKhHbRtTJem3r8>*asZg'm;,5j[:b$nZjPN.o5:`k*!-Xc?s3%LHh(oABOO",
"qlXHO/J2t;PseIp7V!]N7Mo0AtQsjPe_vF8v]1i58!E'L_``9jLc^Hj7(jVb,>Jm?P==;S?2ifTM!_CUD=l_8_$!&5HCtN*'%FsoYU!mi5DB>E,HE67ZC`6tUG[,Uu1RWnOLc3/g*Nr<b,i6Vn)Zu75A@3XHrlHZwV4ahQ>E?m!eo:-@8wnDU8`Y3v1-'=>+1V6a#Rw3iJ@;:;?C;YEw&4V,e1%TnP@u,D'tB7v]=4<AJ'Mu6F8/Oe3M>#Y>g$/6pRgfV#_qddEX;VTiouJYwh)@m:T#l@`']LkBUL4h6c<B",
"shP6!qOWRp<D5,K[RSS8YAYh#4If$YC-pQU`M^v$QkZmdb31w@unbjbejSbgVQg%%-(imk@]OFL@6_L=jLkuYc_COYH0!>$?RaVem8k<JEG_;m]7?eTGU99kgBFrkss;lO5A0U/6+/1-'Wp>i@kJ<=7Kkn_n#KeUL#+gO*rf.L3@^>YEp4m_F;C99@OMpsq9(KP6AI*@*dW)+P?!*;'<&I&ZG`[]rqB`4.k.&l9csLNSgQrtm&she>(8uhLBvb[v<Mq>qNq4.tRS$lWuc:#+Za#@5.0Bcc3[!#/W(#&EFCZ/",
"(e6u*Ec+96$ww3)WHf@:w8/m*MlYmH(H?ce(`p>JY)0vK+?RU3K6v6t&cep*'^C(<J-Pe+E.<R=rn[BM`^u9/b<!e>O6w7,w,d4`W<RhB`8UHP'00sSoT=ROv7ZN3QPMB*V#++pi4]7b($3kVaR)[:^piZ0Y0P^sMDiMSaSP/7wGCrb>>Uk.LiVj!:&#gtn>DKF89GTd5no1d!qCh/t7VT6BAHc,;>;[<3N?ZL?+$/(Pk$$REuX2Z4U=/EwV4F5b'=:oQ<2u-[1#v;ijLsH1%G7l^gN^%V?cn/P![Z%/=h%1",
"vp>%5sXZtF4X8JTpFO[B)A(uB)fZo)9AmAAe9YIoD8>/qE8OW+?Vt`6-^jX/^0%o*L&,U1!sZe#5N=Xi1aa3Zj.7K!.2]EHj@<tH1toOnPo@MG4].oH5:$l4+EHG'A--(mYnq[`pGLMSL!?9^r`,[6EK)'@/UbS[@ImY^*wgC#_e;!<gp@m=,PI,!nrTGn8T`&6Af:I[4hqB#aM]Z]?4B$ll&?sB+jotc'8LcPF4S_@VZ<qcb0h'U=#+0LjplrL<0$rDvo7[P_@:jTKlR@-/PejJ5ga-+U(dikm?'FnCCt%4",
"9f9S(>EQ3tJI33#ob4]?icjT4C%r)q9G[8cY8T9WiEic+ArVv#cG7l&$1aINI%C')9Bselcuj^9Xe2$@^qcG6<tbJtYX_4'YB*lR@jXm^nr*%o<[+Ets$v'Z,r?CPH1sUt&sklW4H,8:5;QH0]4M,'eW)/Qfvtwl@C1Q!1$'icS=7gMvpLa!.;nc)OOK`TmkS4A5oa4*;Z06RW6q]>goAn)f9(p_R,gnN'iW4PT7H@,%%`*FA(2F%N_IYA'Scr7D7VLIo::t5`J1<H,Ov<.=7N+);dmLbqQtqZJ([A3D['#V",
".'OX`O(![/76fWnV#^Ia#n%WInTL'?iiqBVU0bAAmZX0*.r/93Y0Ae9:hit^&L=V$=VQd'M(>s]fkd%R7SMk0L5#-7HlQu%e<Nq!Bq^t#5k38h4d&X,:ZNVkPS8Y;fuhHIYn345$XOEOUg4@<T>v<V*75<$A$nS_=u5V#%5+X[G)-(h#@7Z>*i3OoCO]^Z]h@-Y'`EhiN6oP'1n^=41V''MXEEj!DwW29tL3gT_&D:?Nlgss:)9<h#*&N9iH0IHVaU]6A9VClWOXr)MgUGT=;'w;kQ&:d?X49/8Mh5G,>FpY",
"uoN5g2r5IBi..,SgU+mds@1AR<kp8P08$fSC(hH5B-<9q:Cq.$]2X=h:)Vpn#(e*5aWoge5<k3Zk@ngZfOa$#+g%CelYI;D$hRC?S.4`YZ[R;`C0^U2ZsbtOHE,L.Q%SZtp-N`s^R!%Io>YqV+tv^2w[7+EqHKgesca#uO]o+YbO.(H7+VOE/V#QG@R(N?!?V8@=?:e&%=;t'Rna%pXWe5V8F5%Z!,DjmiTk9mA]j9V2hJj@;^X,lV]<n)IpaWU*TaN/-.;QQa>QPIE!3H?0L+s4%`f3,;rk`M%9cemL#fuB",
"DmFg+b@#.SF@m/on7Ow6V#I[MJ&5=C!pH#[D>*[W382g6Qi3R:)C*VB>/j:n<qW2!!Gc$ETlot+)jq)ee;UuCQ*<P0FTYAC3kU7Jp:J8Uu*=TVQ+>o/#>'9%5fD]-rbT>4'+LZq.ob4)W<7N/E'A:q<fOpk&^S,KsK0$E#Ma&ne/Ea!j_[BMfDu?AEGgkms5Y'&Pp&ml=Tu)aJ%T<kBRDVi=mR`(>:p)kQ!g_^QG)vU1UVm9l,MpZh6B%Drj9uB7JMvJ]PC`g@`9:%q=*i7OM(KG8fGZ1V<NVf_`P=nNuw7l",
"hnuU.U1k3TZ<Xu^KMTFZ@*BOmc`X;a6C'_1PPla=^(F+ij,e&M(IF3p(ShBDKP]nS#wu@De([G#+nC3iKEr,M9sr'g8qE*0u*'iJs60m:'r@9rab*@HpO&+7q4(:FU959GqcaVFa(:6:2L=H^.?^)^<U3I91Ppk2:hSuU[,e;.5^YAj>RMPM/9H5!s'_Wdpli1C#=aq#4c'TO4w4=%PI<,,X4%JEB)hINT$W*9N*U8)I0eqRe!T?5U9!/a_/:aqmYa&P#J>S?.fDf2hKkS,(Zb/(G/DC!QVW!=w%8U@Nl`fh",
"'36?.ZjH^%ai2nh`!7N,Ms0H>Oot<p3UMdg>:<Tl[TGd<,h7=0lF@cYfcJu%2F2lS8:V#?&n=?#>#qqAJKW/^*VU:`R2X&I*'HUe#Y]I!eRdQNiVmn,6mlUP?>kLXS6-<?M]qk)YkJ_C:K.FnN8<jHH+]O_8E(O^3EY/j6d[e+$&=[eSdQnsa9E@D8&VDLX8'<7Uqhgo>L_lRR,(r2nbpJ[Ekg-IR9q?_ghC4'T*h<<QX0st;)ZrEW7D$ij.pL1G/Wbsq'ko<Mah`[w)B+%Tut01[%s>t_kM^]!cAbUU;<5H",
"qV?S'WF4+S04H#!e&u!4Mc,s5e$15nP@c/2:K>f#7$wuh,WjS%/@[34*W?co9N.<BpLU*?nF;Vti=Rh>$vc]efhPYcV7ubQpvnF,=l&`Wq1Ss;,ulP@+>BXSU=CB]WO:m.F;a(/;e?bXUR16tP2m;D^]w^IZFB1lTd8cN=lbP]M&KktdM8H.SfRKS^`3g<IJOUPR6>L,7v3nVllOpmsD-)1O*g.Fto/GaV.9ft>0pmrOSc-b)V6grN:Xv36Q8^;)0>JhC/f<`Hn$cDaXp;HY^tWd(4cY.:A4p,8&7LRAtwj_",
"G8CKL!w!_Y+8<$,rC40=V2jIXr4#@-wD)mghUwB#DA!wUkR.I6Tf/fA^($vt`6/k(ZGH!L.svDfP,no2cj1*_ab2vt7uV>,]_5#ln;0*P6A,R-KhI!TqS6E(RS$0($ri:<]ivi1q;6P/1E_/8;XjNmodA[`_+;(GQoe7)Gw7'h3Vre[+sHeV]#ZZ(]ISN&au>K?,wQIXLQ*R($/t^=&jlUPDN'rX<BeaDe8i#aK+anf@Co1_QAGF1>'P1])/jY5`p1>742XpMRY!S[P6LUR39?<Vo%nbLV2tLr:kiN02R$QC",
"qk)S2sB:32w`Bth&Y&QlugXHbc`EsOQ+vjYZ3fte=mF,Ms08=rd.nv=7^Okd_=U.*rHdW?e3>epgMSAWQtrhop*i7B159YP'uQ7>^V^3U79RJ(f?%QW(%2$F$0$TGe4RA!3<N4i9e7CUlFPHNk;2:LA+p,)ilS=bPlB(J3NfMd%,m0X@YW'Xl[<iA.[Dt%?K`o5is]>akwiw;vK[!#q]P:bk#R9kseHWQKf1s](0uafg3Aa.-n?mF$TZ<Dt*Cl6Zq*mohYV:C8gO`n<&pVC[ii,GY6USXU:,NO7fMjSK+#Bq",
"NL,JFw:w@fD=.33-GMHhKO#29_I8d%Z'3GS6in'e5F<QG,il%tCUV4_X+@VlCt9W,wQMn@,2)eKX^2,PZ<9JX;.Y(3!wnR4Hp9+fh(u0B)]q1Zwa]/7h3Am(p;#;Le=[AAK)mN*Q@IkYOED9Pq/'pD86:]cdi#4*+RRa42<%I.u*dwOa[ko3sO)Np%H%TWW!K+g&m:39,0Vm<P5T8GiEiFsbIvba3tB[(]mIkW=XdPO&04f&(a&qqIsthVQ0>isp4lDq-r2#4`<q*`F-:C&h,PJJ]Qd5,,6R7I/3U<20Tvi6",
"Z#0dNO']16&ZYbq7_-,f-^ihA0]TdLjWGs-Vt>O0a*_;*u,6(_?qOBo)e<a&YQY.BXZ?io,4e$6^SijC$t]Z2=?C-I(99HZ<BY!qd4fcb[Z(a;(niGf<qFCN4IL>&.H3phG-PIXYp%Z9^V`Q0;P#>R:bm2Be)u/t;&<9D^lQJfrce6D62S+?rHn!DT(kcGZf<8d?S.u['Swo#/-OpW6)DC#q_;,!uA[Yn+aF[#$;wv:Uw?Yq)Mg^%Fnv!9e&9e8dAq>-nKV<K=3'.5O1$BHMd>+$4$KV^1U6uK^$TCY)_^v<",
"+KP(=vjgGtOFR73aJ=T3R#P!D0s+DQo-.dE(7UnFnt@Y?*P+,gUS=M1LPv,gI)seMp[;UN8jk95IFsBW#eY+H_T-A@cQ3V@Mm[F#nGsfbXOVVsf:d!!0?vQ]e$o](RNK'4<:NQdG:87L-pr*B@9C5@S>]4nl.2f19;M6Z:qmcqpr4Vrt,+`!1D$3[3.DoT9qO0psD2P8!E,`+G1CYmqRT^3D@T6`*=es'uBk$Ck-i`YCI.GoWZrkgcqu5YD[*,%309HjYKjvqh02CVS;(V0a>ZcGRdp.lfD`:$2]7>.t#GIG",
"nshO-9;wtEAR>CFT,=JqsEQ2d-LV//<R!B*m[-86v?i1n[Y[sJ</vfr,b#WEq8@C@1,/0Q@c-i%m54P6v%4AN2gTFQeqhhS;:<6Seo<]C8<V)=,?u8b^uH2N!cJ5J-?Up7X2oN6$g3pNiA%lGbb:fjl@3h=`qSFo%R#kVhWUD10X!_c$<pjG2!:2Mg1Mi`1=P0qmdpYog)-$6H6#+p8q(!:2bKQKt);&o0<hVJW*)+?;0qX^#c4FFmG@U>L5=e?5Q7Y-9gI-$vHUob33ii6eQE;N@0<JF:(<*[VbH),cOY;J",
"n4X6%15o$b$<IR'VD5A+:YN.OO)pAY(cUQ?2#t1*h&34Ps!s:8pJui0IovVsP1,v--X$,WR,+lQfIM6t3J']NA5-$+Gc0PtEZWEcFHKAfI;jHfTRHLhZ?[7LV$0bHuN)VttK>tc?3i>O/4]!HOR+H,+$'kO*$jFnQV1!OY3CALLFa21+OR1PRZO@_<#rO<rV8%ScM-c%DL6@/=nsL1?dH(nANV'')Kpsgb:Ufe2JC)N#s_b@YRG@5mgljHU*EJ,.eK5fs/wCEKs.c5HF)XM2WI,8eXG'59%[aV]+K8F*X>4<",
"'&KOKaoMb!J]^?24QVS]<+J$^J3K4a6g*a:rFkq_H3C8sp2OFt0vE:TYPcXaR+9n;UEv`Tq45OdO7DXA#KH,O4s^kD2`<E#FMV@@0e`&#$'Uwe7;i/1'0PV=s<UAbbw!te^4_sUGXWhXT[)8>!ZHnc>oc?9)[m7Ia_0`QUdHb`4W(U[r^$6VDc2^c+jwj.MIE>p-Yc9r</c>-,uoN>,3m$s(3$3:a*wl%8#Pl];3ml00Bc8(3;d%=.]-/;`9UQS#Z3b8A6<nabs%btu#nshawG=W`6@o<=tC40/SAf25@Pj(",
"W3@7Y]Or]6JtZh!'liu.tD%^@D^aYm,t<US:vNTo.@LK<<YWj$Q!2RHrs-tB@-=YYZYd4/^+8LZ%`wCFw3Gi]$G=VnLe*)gD=-%2l>%`N)-WD#]3m$oo04^b)(fL:Y#?1TlC,lG=$S>(#[2H.9=e7=D0mIbp!gtAu@g1W`H$wR^u0b'$v>Hh6OIdGoHEi0LheekbbWXq+JTc5UjTlE>964np[eZW@qNsFl.+m%]@.>(vAod()f^hc9pdM!;hdPS=-dSW36sPS!i^A`_7?u#g=UI@QbrJorHpq`ZFf:h<^l+s",
"p#lX46qXR&XKWJ<W1?R@AXv49D`2glq8,UEv0NhEb4<LHLt<3aHFE]R4vc_O>^24ZwXA$LGui.)O1<8c*AL>6$-<rK^jR<*U>[Q,C_T`,D9kKrs9'PQ#oJc@8'>,e*LWTHOL2SY9k=JMJ7<PjZu@TMn>qngp+N>/wZ4vUBn^pJ,[tV8K-TALijN`adD!,%Zo708%(;0IwW-`NJk:fe1_0`1<35l[POghlX6O,K!,':oQV(oRoCP4rA[jaUkZwJObPedL1>uCp_dK1Wh2V@<pcKR.2'NB7ZS9DG@?)]g3,eh1",
"/MJm6wCWRlak`U'[P?X*8N`Anwg;b5ci6(<X%7lFh,<v#)E?B(uCDkB>X^rJ(!c(H3IWfYY,Od@IdQm$n@CI]-Y^I+%u.n])E1G.c*0l1k4RX&B1VEUq'wnM+isDbCpWL!bm<cjVP:XV!Nftr.+&aJHhb89F;vfX&R:qnIHLTOs*pmBt^5k,2*bN3UGN;+`T`Y7gU.Qog$-1VWMIE)RQjLSw#cIciLEX0,$2$l,lg;^Q[#he#GIGcZ]bp8B#NT^[+Xw'Z8;cji)I=$C*E>=ZYO=;]F3hB0vLpk-/7(W7.Ruk",
"AoALJU3M[#Ln%AN,ui)AY!P`6A&7P[O@Ub)oua5p?7'X$?kLq)M1O0NC>l%A;UwvG%(<Gnup'#7U0YZ1'PCH^DM],ii*gZ;p[rF/lhULHZct!>cATE:-iaFH5aVH>ok(/'cMr[-U=w=&7dbmQV*t&,1:WvRZMVi0Cng*k=<RH4b-D(=t,:tLH@lI8;j7&;IJs5=*eN:RcbCE79DXo7Y3Q(kW_V*:+#]()7l!=B_Kg,:=m'V2HcSV6Jbl,gA'UL*,9%0#$?=bg3UBYi_@kLVh1`F!L-)+4@3-*3jG^+dK[n7;",
"12Nn@ZNP>:b4haZLJ6m8c_R%28RS1S?(11QZYJ_U;7Eaa4_'VE)a'BPftm_Q8#u*HG1n9DCVg^%%v>VjV'hQ[.L?cbKq!mL&?4(ZNs<]<8,cZ@am/(3GcB8W1b_b6Q>pjqD/,EQWS?vXqt]ZG9P7F@HO]5@wVg^i_rEm)NZu9E)r=Ea/ZVdsDD=Q1j4WW1G-(?EEQplu5EA1$):P1:O^YA(C:w`V3DE,e0.O'_*I<ZlI<*NDWialT[AUV$C6-]_-VI4:[f0JEABh*nv%w=:/ck*[*>/vs;+*3qVL]b!&H=Z_",
"d)t5q`'fU?)m9elN!n:1Qe9!-pg-g@>7v[Z/2,pRws]9IJDRo[Ir[dqBW$+mLj53fwM9>TON$W[YGC:^#nl;SL@a$.L;fm:-dBp6M%Q+@O+l94K%SUlS]&8+nTqHiMpP8]eDeH$0&B%t%MX--wom-j[gHibL/Y6RG_3^]uaB9ZZL.)dt/+d5E4E__/v`@GoLU&C[vj5.#5o!'`4:%.uupEcS'@p1C-OD;dln+9J[$krc*+#TVBcRnsJ1Y0ae_m$RkFRX0Tq_l+s=O07raX7$0PnRIpJjE(#>,)hoj)E[T;^h",
"^NB]9(rKg&7I,9?o8q_qIq):93!>u*h/rkC(L8Bgc5J5B<Hdb?dT&m9>/Oj*pDmFeQi<Z3b>7H&S0[7T`jiwGuoKaU`ncOgT7V`Qq=lr4VWwYgSI<ZX-eGYPc]Ts3-cL:&K763hg.8ed5CN6k<wO^Sp4TT[h<G?5a*!<o`_2s0)&TD1@3!liYln>Z&R&SK>QK9/eRf.BdZm+]>QGHU%8X.'=Efs94rj4.BtK&D[-KjnIC/KHijq5)kf>U:BL1_XFu?/D_uv0>GBNoH5H5nGIS/i=N9@1WlpOB+HvMmZs2'>^",
":DuA6lMd0*P]f5cPpb)&(>upje*GK08UZC1P#PGOT4U<RXhDM+]1i.-_=j/LC:+e_bE.*/!-16A=/`d+q+FwaAhZ@Kg0D5.jXg^Fn9$.=^I'!OdQ'?kQ$pC2]Z;HA6mpUHW]6l;P^mqFuvN<6[YJ5_1,2??]vUwRQcDU4UGe!L#4?S'XJw=l&`bV3a)Q;96L0nK(L!EX1PYIpNfqhbG:i+)Kt5f]S4(.1@5EW!#eIsY?V<=$%iR#YVs.W*%nLmBt'el,RBEkaD_E#@2dT<i1=U8o]I*Ho7;0&R)0i-Z6P8m5",
"d^G87pT'vO>NF_?>oD[l85B*qZIaE+*)co&Ukrgb!!#M%Wot/KBbdkeG8Tt@mW/&Url>r0Y53]2p't'5]=/fN1U<'$Oj3=S1#?vWc>;B078Np[D!1CK<2pJqX`_!,s>P1r()En4>>,n:>Ys=_@B'5W8C?V$K8I:#T+Jlp>:q]PT.R/BVErB]U#<_M=5-]OModQ+5kmepReiJS[-t1,3XsNkhH2'9,WN2+J61prlIb'$]F[fhRUA=&d-WK=`Pg['9Hvi!h)JqPb1`q90uR7%:1Ou7?q@f+CAmoghfR85[Kw)B",
"I,Als/#WBjZ9?kMFpD>!2l?cn<qUI#Y_;NS3B=d.$OZ_#`)W6eC?GRUe)KRh^A=3e*[IA?KT<%@jXj>]XD(-R34#II))O)9uZY;pF!5=ad*_$tUY/lVDR4j1@v=-`.LQTj=X_LIf?2DI(hc:)+^9f^9GH#@owcQL>G9!rfv0GLR8l1Cv%g=t+5-a=33RooQP+OCKU[4nn-SK+j1l.9*nPPG^PO&SN).ZWIg)k,^_*2PUndJAN/j@JN>weqbrW+$HjQp6)@1H*lF;Q#uP@lBIG+G2K8KK]3(,*7.]A2ee26+N",
"AVaL!bO),lb2_4tJcF7TOIrBFGPaeYEn:]#@-Ql$S%R1JGr.NU]XvL!Sw1G!pm3+P*kN@hOBc!^&3S]/ZM)?=,B<G4PbT86PB?+f-<cpo.u=nR7Fc:BPf>n&WtQgmb%Gq;a:6KX#FY-C#9@X&<$ShkOA5itLp=uD>jHCUEY=wo/(c$WLaQ7B56=6KS#c)6`9cc5#))&<]ojBH>9AZbkVe@F&*$B*KBr&$Jg@;KJ-PK[?nj:=w9&?SUp&+Sk,X;[>/NO<-ChFNYwYOiA]ig?UYtt]!EU6,maV:Lan!f,k'`(<",
"o(v>ht<6HMFjm+1Jk4eNgv6Gl_,0tBR:0k3'(/w[I`!k]:;i4:01&.@A7ZIL=8)7M+4^8N,Z^UJ&*u1Q+BgiPgX4k?otd_80v#5I1s*ps7,E5j,#dB%Zo&,q,/,_MAgwos8jN,f1UULV>FI!o7+GgsV^m([k$`w'8X0-OIf?5!fL--Z7Fv4[0]Ow!J7,Z,TP`06N[nD:uwN&`m778^*K2HpTH+MfMUH'qi/)>cIWs.b@*Y7W@=A@5dfnT[V@BcprK.JH+h9U`a$r^;?b$Cn/*MP;Bvh%JdV1GQ:KQ[<C(SoT",
"'TLe4gOQ@R1A,[b;X;aLOkZibHXO=9d`+$o8jU>-U)8UmWY/waQ(#KR;'i^%OwN%#eCj!lMrS^2dAn[G#9:m&>sr`UovV%(oI#sq6U2EnCa9Fre=FabM%i(r`I;/EgW*cUfJZcm>dD&CTI*E5vF$,4l_paS+kHc9)W'H_#o3AtuX*VD`b#QAe3h22mE^IGiu'TLPwQtDZQW36>bdDGQfqgI9skbktwMHU9nKhI)>e[KOhav$h/AFAp!&GZB?q%VX*?u+M.*`=>T:HFIGT/1[b$3*M*_S&Q_;BC+8Ah6ALgtP",
"WX&`p;'M5:+8kISVkdN&)R9;VDQ*90u2S.MH_@d,-:i2>-tVa181e0d7'W:DT[JT=TX9mSNuNQ0Wtfq+%/2cpM_Geb7W8fqob1:;g%3/_w#[ZC'=n9tt?b<Pij)f#BDgEKwLMi0=8NkaF0F6eLJCw'[E*c)hDI)AX*0RC4`&XApY<#CT5f*rJIu50?eFT$a&,h/4Cf;bYVig%uBAZo!B2H^,;>B:O0F%W6XBvOWl;$XXX^WOQ]T`%f49k,*Vk5Pd03h92JeSpU@L;`%da2,J_v3qP6slr:u'P6,wctJC%Wv_",
",X5n*wRL]a#7_14Pl<Xhv^*t'V%$Wumh7qa#--7S(=6]#uB(007/#GavaVYSw.+>i.ZlJ0rBd$?OK>%l]D^&HYB=?:m>Sj8rjq<3PD=Y[[H!1.fldc.#Jqk0:?r?9G0C0b7wZ!;!LXL@7WP9i/vDjcXNW_`crKC:T&X#$_qrw>`fQc>%cLGG8,o-6W^F(Z'$Jp$u8tMt?%8Xhf&Dj2@F3/UvjJ'JCG)UjfPl(`%3k?+Q?X):`jH'`U>Z4GscSS43wQ5;TvU4h^TVZa9ep/mXTI$R(E1R.]h6GDY$u][Vv@hq",
"tKp]s`t2j[2C@M'8#74Z0GI=AiQfwDW),s:AMVM,mo[IteX=FF0AcPOV7V-ENY6Q2G8FNnr5'kQ]1OqX?6eEXS/9=5^N^L5U,Yv?9jA6fE^![^2S4)+G9e*OSn.Dgt@o'u`13J<'jpBQ]M`8Nk*Vo^Dl:e.,fGcM+N=t@BD^]e+@`vM7hh`=m&n08%vIvgIA&O+&.WV;f#dD&.R!3/^3hG&nf+bd2-$cob7-3g#QB;#K+w(Je!9$FIAiTS`^jq,w*!+$26PB1r]:;[r9)pT]OL>f%-)qL0?.k4!YGj(:.orC",
"9lv'Q[Z]+?WgPnAR!`n9t#n-^f%i@8N+_qU<URd]sT);NourAE[n_S8P6KV>^Jn3*'u,Gr,[Y@i@<$4.VI6R.QX#,Rh-ZW5K&r?[ZB%a!Cw.rE>P]PUk0F1pm+,'([>wU0^0qkPTEW^B`!v'LN(JfB3,9XDe'I4Kbk&=7J:O@OfG#)jF?8Q'p1B:tYhVeMEWns#]T9tOT4t^P=Cn6W,Amv/e40.&_ko3[ZBh,-uh9!:uWj>G3%VCHO?@oL;1gil`E$!mvRfIG*Cr%OVGvIQ<C]$Z/l,LrVI&dC`&o4O91h]a",
"7#s&=PZAd?X3wq9A-Ew;6J'B;'.Ns4pgGdA1!GZJLp9!Jub1>a^9!A;?)O2QQbAi/Bw<ON_JcO_FmlIH;m*)4Qhl>=].oaGVjiI+=8H3R-Xk/B+06NRbh^cYeL(Hn.n;<T<g3FCKa4LbGKVM],C-s=1PYHN]^#,h3aUb4f>+4D]1h[IfEQ_^gI8XD`/Co7v;_3ci/a;dCn$,-pZ]@ZQs?MN4e;G^m$G*PsMCsMkFGAd2CpJc?+wYfJkG:6k,Whr,mW2dmXGjV)LmclGqVFbl57`3&7-[B+rkmpXM9*m5IT?_",
"j]U3<c5kQK#?tWBa$/h.rceL7kF*LjZ?F[F:EcULdCtfl44`8k^::8ACu=Qc`2viGApl0X,ZuG6fZNBZm([s55nt><v[;mXH&<r@sWDQko=._RT53'JNJa'1/`tuRSX+CZr,Wkt#D!w`8%M!eKB_J*GpIdCP3R]*u!#+'Bk%cOVr&(iMMG4gc'r+&BdX+Lei2iTLTP>;qhb?;diMSKM.&[!hhi%(qSqwb*HWLTnHIL2KU_h_n,KA:;1*YlS4ZH/gWW<`=jDJ>u#wMF[5@g/hWe?^@BK0!Q&G&o!=l9[-v7bp",
"2h/JaID*Gb4Io4cQh=Z?Q[v<93lZd)^w9*'iZK>./o)2*k_=FCN(WLt#@_ZUePliBG9^7'C&'3b6e%KTQH5=M#s0aILjFF]@PZuThE]N&TA*OO@9@QiGM9!<_tc0[E7lK'&TQr,_rc_^w:uKohmAw;Y*a1SqspW'V*TN(l^wu437=E7dl%fOF%qF]S`S)G.rF2Rs9`W;`X7OVpU%DLvl-,_!%/w]hkrR<`9lR/DYciWI(90m&g3nJh2H([<suUj%N(K:XklYG-=mKL)VFu)hRK&J-?hgFC:+Nem1tbT88.s7",
",d@c8WjYpfGiv@U:Bs<0&NCO)k6=]'T5(&T[TwKM[!&2&VH*K31gjv+SD=:=c%Rab`vmkG.;)gF('Yq_CmU<2#cHJ=2M#V6E[FRQ@YbWtN@5<pOkLe6ikulTXBei#Z&hNFQkToS<J!:QR_q[V/&-NEi^v6Cht>P$+h8Af<+f'dBdHL4^Xqa^r!Z_hi-k^?qp]^0w`N(Cq8B,3H6WbY<@w47v+S&9I41sAU78!oDbV'!2H&MPVX/21s%HA;je=fi>],Mj``H+P<?B2N'*&4O[;U+V`&JOUL5*BhLUsC:A$+X6",
"JPBi(3%b[k;B^R-2mevB;t=.5C@C.tD#9<&Z.A`V_oN&)U+Yo)oq:AZ=U-l,ap=c=,mq4:GD7BV3JPC_W@e^2Cid1?sfq:f(v.:?EQXEZg%cDa1-1YmgiCs3s:JDrtKp7_w7stXHdK#`[4'5X':m'6<UNWM^_oYeBQs,m5+((LA[IR:>!:/tFvBoE!g'P-hRhp+$wM#+bSThi6MHDakP'M1LW'C/R]TA?:L$g_gLoPB?0ss2Zgf!,(NSL'.BKjHEd?'1+31YmLVe9gBhId`6wG].>m^a=:J7W`TLY[*U,BW.",
"ItNP&euc9r;pke3k:TK,6s*4TPp-$is:bUc<]V>WubN?#k+$l/Jsp>%5%1esM(sY)5f][V/(8J4]pTdt6M>OHct060,pYBU[=niEr5=^fgD[INpQp6KlkUY24c7EB:5Unt_5YZ&)HLlU2(jAfSb2!Z>c9G8uh-1q&w+^TC-)rLYQXa;J3!=@^veN874U5n(wY#*(O/KXp8OHV[$W3VVEODr8X.U#uP2ZfHpqvmjjZ[jlv`ItuwK4j%3&(?(G62B$TJ>#8<+QalLIH;YJ1+_:&ddUsCOw/[tOb>&uXKI=.NLt",
"X$@Kl3dKc9h@*7)bu>;%T&oJdZUHqT6bicHYhMv1<f?3J^B(2,Ekl>-_k&MN('uW#/#3<;v^9^)blT4Wuw?-j6$t[WGjmbkagMv?Ds]bd[+LRap#hGFp]Uv`H9aOY`mGcI,rf:ZRLv!-FTo9bDgu@.$e2[bQ+tgGn,/B*&&dnlvOSq3G8.(/DMv3.!mDrk8E'OLfATV#Jb/;KdXr]Y>1<r@Uk(4t$s%dCI@PVJ=uWgO4J`e]IHDY`d[1jR=Y@!T_eSTFu7t`,+vlgW*'MC7b+wAYUa],hJN,P)Av6#4rMZ)D",
"pm:0`._W*mgUHDL^^@E%;vAC*I+/07jF&]-rlZ!7Pw3fmmo;gch?F>F+`5nZJgTQC<`Dn``'R(ntPT@>^_*PB70V,L0NZaa_AHm=hpO4A^,eS[ETUbI-QmB^!Y(d)q`r/<J;Fnj5^]*Z.nPkA=hrHlefra`L(=b/ZFbv$C-6(E'EQ+:r!NQX$-a7?j;o&nHR8K&Z-gW<db8iAM(dvU&F6g2e>S6XBS!k$T8REFZwNVOljbcrifOp8VpYAY.hH-1jL(JR4F4liv:EF9c];/$?%.>NS;':0rpr2*R%&4L]l^G*",
"&Q'LcjR>br6@/kVY>$Ykcso=cYmk+61gw!rPR!a4)uq-6^qjDpdpE>mGQ0<A#?!*OQ,Q#gbh?0/F8tQh@cRT!0bS.n#G!+fw2pW<p+[qeN)mC2D?s6W1kVEf=aanBKNH/H1aeuHZ1@'?(<g$cflEd8%a2H(15D0['7;d7XCH`grXYK3;eG6,`_d[/s+?pkg?f4([U-26lt0CSfZ,tX!8uD6ror+KTso2#9f;1!j9r1VYUf.3PvmmbQ1tqYbpB)KHocZ0QJf]R][jmBFC0]5Mh+igp;T;jd*>90!7*:!#c*BN",
"DV`Q)9-:wH*W]^9j-d<)mt`ap!2SN98rN3BScK?XcJT$&Tjv2Evn@_s[O/X>bn!;dM-rB=(e9U!;(8,lg'0B5Z&[cs/':PqE)#/qB:F7?!5F[a8s:TkpZY][_8J0FbH#V/e*MV&Ke>`r98A2CK9QB#asQL#tV>%Gl@[c#.A'(<DvQNapr$&p@M+d>%DP(eOK^^M9%_^_=5SAh;2iHLUZAn&g&6p<q<a`/B4pQ54BZY#P,kACOk36,B<=Cq#9s7lC=P!)q[#m3aT;mq(LEa;RMn5drqoOJp<P;7I.C^PgfrOi",
"LN.&O%9B*X`GhYaO-YcHJ_.jC&`[u'I0Mi'A?*]f0;P#N!m)h7o98OOmp1kO$/?uliGYcc&cwl&K([0;i,lro9$hu)>qG?0J%Q9,f(=n4gVSE_HZa76_hwU>YP9GjY94D2'4NfJC>PGL&eYjGS4&!<5nVDHD_[5@?iu40tXmSo$I#_@+-.?Uq1V9W#q,<OI+01Hh&hX9iCTl7$(b_NmU$pW!/UkERoOtneo_0$k%+(Z[E-Za/P0#50gQO;KwEn03h]k&YCSVF`sJFH49>_'Di@%pk1[@gD.hgEK(DJHctli5",
"+!vAk$Dc`ag@Ccr[#GN#@^%Hr)?A1W5c?`<Vae@g!bRRkmkt=F^DbQ8=N7dMn%1r&pBl.gcXwM?TtdS@a_pW#.JqH$%.Sta4'I)[AKU%1lUM93?Da3]G!J=/P8AppDi(rBi&%JBd[l9F>CQJ5Xu/X5Z=],]:$he2^kJ_!$:%iHdZ-P%)!lqRD!hHYR2mWLgZN,c=3V*?v2RNq#!(um%6_*HpG!a3Ym8ThZJ(&Tpi]lOc;hM,ZMTp9E;e*)$e,VC6u-JFKvco6,jvlpWVC02*l8n/Fltsow;%3,:M5/,+he=0",
"`Zk#FIm=wAX$nHC8;JHbk@T)G[Ib9DbKFY_g:Pu@I0d6DN(uc/:Yn/@NZVEjFB$I>@aMoJt**,QCQ/v5^2hOnEFl0>9Y/ln!YPTc.4Kq[bdhY8Ym6*^ebaGGk0guD#1%;;o[r`e/3OER:_0K^*!(:W1kp+YM<cRV8Uj/El0[_r&!]EW-jQJr(DksYao&8g)#'Skj*Rs`7*C0cbf3Tp3:>+!4hTsgEVhX`FJCdqS<*c(FEiZUkVF9SBQlnNER[C1;jHo8p(^_Yr0/&cmJF9/fMO*UJ-+!<w*J,Yo=-I'ZCn@G",
"#>ds9'ml:,_q8H%CPK_#=Ld[^&`aC)[9$7`$?E^<QwG<'9JkU=lm]GPp<3j-h#6,C+1i42a4s'J.u%9?r*s-rnef'<DK:*]p2Sw<2hHWfZ#c?XT361_T2USo:.)P*fJ5'u?DA,pV4.A`+N!rk>Z@?4RB;To;/vRXMbr<j4JOB^,o+C!&XM#/dDi#(vqd!3oXd57HZRahg5kw7:W6C/gj4>mE2059$#UUIST&LM+2[kC/:c-oBlw.9f_:dh@PWEpnaJu-;Q8$aLq-Z1H='I@j_YebVDE%GA3j%s`Y*8lrQ=(5",
"!d[4@84lp5!v!Tm'#!D?qwK;LV2gc@jXvb5$=#m@/F2X-N]fNW<_vg_aO<9_2I1&p_!UMer'oE[1M)C))UXkW=6[ID8N5qTiSMe>C9*L'DP8N/Tl[bMKr2`71c@/H5@dWU5;>`]6wEbr/3;e%m3HJU.w*+%8+JBo?rb$VtTv,d6#!!aT^1i`kA9YPi0#uj#%AOX]w6>g8<9Ds20lB8(Fbj<6lkb4E>XXkH>fHH;(^8Oo[OWPGW7r(Ev%kIJk2LkCPP'h>T%2rVEnlQD37`)WB^p2*D-a(3D2U#dvZK_V.mGD",
"YKg_I=::(KwpGc[GC!EVB)8e[7Ev2@*^wDDqkYV9=3!k(6c5pOTLI6%&^`(LXBR)&BY#uc&/N'@)7WSsBr2N!M/T9/2FO*iXjMQpOL8lT8uR)J90RC9g*Ev_!;JV^etEHhJ'A_]qZ%P((uw<,ZqL28P'_]EUvVWPN(H/P]L<SRXgCUc>Wk]WPSU2sXm(K;K.UtYOoG.*7u+.$f,_1H`miDBoZMQ#72_k7No1JL'KYJ8HU,XUO1Rp08Ti9]Pe@II!NOa',[;!O$(SGVBLg'=4BS-m$406AbKQcca.a)+U#V.N",
"W%aPh`]$hrq^lmH/d[mKbe4jNhaACFPGJP:>iKwit5tZh%qJGNVU_aUD'=[;i))$#$Eo8K.@aIt9Uo-iO&;3`!7aJomS/u&YhC]0?rctOst2ollIacV3*n>O)ALTLPBB,*v9Bn`b&*oLMlJFg+dFc[uDr<#JmeVK2B;_5+oQk&4#H1F@Wlk&`j3i^'QKRGDQiRhG)gDNvLI_6IB2U>r&<c`#X3MHk/d2Bg?a_>jB4C@sm6r1p+''9ens0/q+XVtV]pLVW:K;2D8nC(]lD'?v`>9gwG3(;g6)A-HO6o0ddpQf",
"pB`IJ&Q^[naomimotS[a1S=rSC8E0Nl(-TReT-Ei>H]m'#8GQ<WsaUH@Y4pH0L&u*@P_-p`vq2Vd/*<0II'SOcYb#!C+eVNi>LT.!-(^U1ksUW+7^52fIZGqL0A79eV9gEZ7r0%ILow;$uN`XVB@'&eDp$Y@FFi?5d1#/_2D56`d>$C8ZeJfjvV,@[*wfhBCtot$s_G'ODv-CZONsqjKK[5sT1e%VBlq6Cg%27DwwG`,]<>[98IK<&!lKk,a4EjpSI.&c[EK+PR)[o.f43E+6[sTgC;@ju4vB3^MkZVafj<Q",
"JruF]@lw%#pu3wlWUL&jb<EfHJ@;s6P+'m5lrnS>a2(05Qt6T+?;K)XUsErA?`*Z<u%]Ua23o/MdsI!+7Jmln%@is!J+(jD-n.paV(X(U9$@+Gjj6,P53>RW]sqQGb<#4^g'-M`VL0]Zh7QAWGEH[<jRR6C(tSY_.i/M[@MW8k=93oM;_d:;8*f]@F_E&h6t=Wg@W&4(lVb3=n,a)7%Ls=UlFw+$W6W#+$0q>%KijG-`^KWC(H[i(@a;3.Vv$jRU4*V%[?.^-DBj[JJfIg7uO5Z)cB-RQ$UlGi'+j*<(+#>c",
"khQ>p:nI6j5+q0H6Z$ta2h$8Ng1d0<vjl)5wl1S[!2+'ZQg97XLsu;T!Dane3?Yn-PjHDI@611&4K.n3m$>VM(9(l4/?onkPP(LV8ZjVgYt,-A6c^KiRpS<G-U,g>P7,!J.TQH^mr9.<DC$(l<U_<b#?ceYgg-4:AMuOVuabj+P`7lhUeW!J'i++c4tkWm5N9%2!kTF/hPsMg?dJ,(Eq]UVOZYl.R>1[-/2DKPNN?]mC3G*c@;R(j*gSe9]BU_CrEnVfv?G-O%pUrV]:l>Zi@iV2B.fAZBt`s._];L[vig'p",
"t,wqCAIl4LT9fIsgGG7F4=L/<m*Y1[ND.;bpdh^pE?cS#UUHHnsM3ff@1EK/46+_9.o67WO6TV6*GsJ;Qr$me2l2[T;u>G#($0b]NLpE:*!6#IhJ*UPkmjF2vMDIT)bU#[S;9n9(f/(3NJE2`ZZu3TuH,fhO[-I1Gr/tA'tuWjtKK9__ag,$]PPLKYU5J9k@'iXOesB+@Bgj3Ui64F<1O-4:l&Y<VWuo6.K</A^90&[l8^Q(PZ(c4riI<b6/=n7ZD+uZ'[/2&!=!fI/HfX5tOPt_R!BENQI<U%VL7oBN]A3/",
"6Xv2mlKc6g0J5?$dRh]rtuX9AFQY9rBL.q_+wqHtUnYV#8/6XV?*o4iK&ahX$>*vI+w-mLD_;Wq1[>&-`Jw5Lfi;?7(SKd/p-c4c8UtordZXc#J]32T(re48>G4']wa=oYQpS&GU&LHd$-f<V/rNBD#&w>sG:>v<GfGS[pL.E6TRs[W$i_IFw,E'=UF<ItFmM/d-%+1rHLIgP6,CXhok3g-!gX`j,@$7havABnuYAd-rv(K*CQWn7;)Y#iNdqK9[MUZ/J-6ibq7RDcCG`ao*/StN-`2`H#cPXhCi/TVRQ!^b",
"0Fv&]'&1LOf98L2N=<JnClX>mpwYKTMK;.5o3;,4t@/P@(.2as%*KvJ_h<#hJK4nH=(;-=nmc02XGt,7f8`@Ja=143F;b1Y%D0jdXIC_J:ogIqbS:WPjmY2C$`esjrh*ol=c-'_!mF.N%JUqD:>mlW+IN&q;SMltfiXFI;lQ7HB9reGBb5VbE46q@,M#W?2n8<0ZO*Gg!Y@dY^*/qS;J#`&4)fN=C^8<9q>8/N9%6ZbGR$t8[1<S2+Ke*rdepc+G6<r[iirN085HHnZ[aqU5Ckg#5uv>('EC6PZOKl)uI@)b",
",>7-T)U(vs;/Dfspu#DdjI>7*w<_&ApC4RT0L+Lm9T<`*3v3Wo'Mo)a8*?Hl$Hjj;D$:pap<C_@^+*:f&K+WK*Sw,8Mcl9L1tt14nvL5>EetL7U%%6jaukaTqHILaG94?.0(pg?8kK0b&Xgn#JUaqVG.WD3V1O,m4vu.s-cbNqWYkipIK-isvee7#M5J?eowJL6G?E9/<;s5q;D;#;5,ds[*!3OS:mfR<gid%5&ce^HF@>.Qn(rnQA6KHV9k(GIZNIqqW>Mhj4kaM42G^mJaCcH@r4A'+a8KHV9)9_2.h_XE",
"_hEGfK>#G_I#qYilN$.:@(&N(1=^^/Zf,`K0->)a@A8,3TGNeJ(NTrjlWsoEp,=ZO&S,go/1+v,KA/87Pi?UUm%!,gHtj0jOT[.g?(^j*td1BI#1*Y[5wg#j>USXXdGcJMOXgs;9$D.%Nu=()]6QX%W=,JkJ6CR%)Ibj)NhK5k[Up@lIGIMA+cv4DO8+9&XDC40vKD0b4j8Ea9DT^jbsPv5eI2cpj[u-RV'q-]VW#,jW=7a(DwA*c+le;``dX9ZnCZAcR?<h/Tg7d:c0Nf50niQ@+r<HepMP'qw[$-(jpj*8",
"!K-TteXC0ABR^<bS>/`;9-64frAX#A`1J'ZprNNc<mcvAAdZ2W@1XYl[bCR#9tQ_Q:pN)H(p^+02(1lL@PUNH<_%a@QqwJr?RP_hhr+%9mGFTF.bpGFFW/wg)DRhR$kUGtPtP80g+>a<KJpuX`hXNW&1=CeZ3J[,IsRq:<'?;>#.Ed0pw8I6bV0;f`-AR,t/G,),;u<Sdv4kjal4(ai.$1j,t)lO/ebg@.2l%MkXb<`H6.^bu'@40tb*wIE&`g^?%U(>m06v=#,a&%j.iH74*Eo&+dr4!u)*B&W,3%_`)'w1",
"/SElCV[kg@L'5E*nr-hK>f^Tk$^YJVSV^PsragQoFeZD^5]M%7l9qQ[*LpO%F?#4qkFL2-=vI/Kbcpd;wVkSUkCM/L'Yc%DgEEjB<erM.$m(tr6JoDpidJ;JuK^^Tfdw^ESIZXe1l7+*&rI-$iMA<eaE.>(pmf']2^?.Jg_=&L]XHd^3&4f.h%8Z$[D30c%;p6;auI%DXHg,Hg'oA6a=M&e4C'tfW>Ykcq)h@QB>s<'%?J<>7<,0N>&D]3XntdjYEDu-](Q1GiOB6E^I:'(=v]o$b7Y.,bmqWdC^EQcp8e98",
";eZWC.`U@!al^gCG^j$=<W[fJTr]fZ`O=_F1A[eI]4&Y-N9[q%ve:-Df<Y/1-GcqoCw6Kj$u0(a!o1U)#PX[j*co1tG#i^LYbUMHklN>F7IjNl-AmXfVBI1+HWce'b'19^ug11kOUUXTA7@.2D*#tlOmm-.&QWAn5($!c1*=0Q0+DN#Vrhp(j,bTF$REDndAJ,qv*Ql@[-cEjYCUSE94D1)1>Ug-5a(wDrUdfeD0jO=w6!%jOt*Wo_X0Dt*4Cu>+>bQ>eFY'Z6+)/B,Sbgp_F-/m=$be:cX*OQc`k$+B6DVH",
"3=0=$aA6&=?e@.4s:c(EmY:NKvS<b*('3S=jsKE#uj^2PVIGF5Hwr8&_Ic%?hIP_;Q+^jT7fS@?n3.Gf>gbFf0>G:J$jw[m28,bk5m@!OVv3VoF!;1C%HF(U4G,WMUpH?L%uRB$3]M9lYP0cnj+j0Lm4Z;/WE:v)90BITYqt`h6K@5j]k:)tQG0&J4=Pd-=^*kl/wkgjW]m*W+^v]LL!k;>-&Qm]0F7d?tk1K`kkLvrl6[6*=1GIBO[RmCa3vHa8,83;uVQMI9AmaFa*7M%;W+g94&6]_)&pMJ[IVK%[SA,O",
"FttWeQv,[]Fq^,/BNa0L('2s)eX(QG7A'GLBsD6rWGPtG]EG*:1T8_AO?iSh?i4Us_n5U^k1:nS!<0dtnMFWT^.>u:9H=A]OD(ULjG;r4HW>N?l3WDHAQd!Nl;a+PDt805Qvg/HnVinW>Rd2E702a7)(VTlj=.34I`*s4&+02ZN4v;gg_CRYS8VRq3?bi.&d!lDgXige:jED=%lwBK/k%d_&ZP_!]TntiC[)*XOc<K,e,'$s4SvP#JombIG?-eu'q4^Af6j)e*/2WLS0ZQ%]ZrX2'FfW-;Ugi[`#I'&W^kUT",
"@[rl;,3V$5?mev2+=3M`i^UW(.)V1MSbFD`NU(k.6<w+Kw'Jb!:L<#<hViS/S@$mgmD7A]*We3In[wWpqZ9]0[REM1>i'kE=p<'e8Q<YKeZv]>%On1J3!g]pk5jm?GB$d^IU%wXude_a;$iSIdTPtSQ?S>D8DSJA&e4@G>.wp$H+tad5O8v1l&#'iKgQ):?a>]Z#rY8'Q8bj?C?;(0'm%u(B^Qt-=T%1RU<!?d@B>!dL!3YfAs4f`FZg!cJ;ccJk8leU;&7,K;&SlT46QKT++<[Q0:(Ili!-C/qqWK7hl$S>",
"*5Gh,ebK%^%C9<#w;pj<BqE!j95mj=/2<(8?h1r>W>bA/-mvSLX4+5IJe&tnKV@B5L1q+T&Y:XT8gXm`Va#&VYv%U1folkT5?u4kZs;9#<(wShN&`E30=2ljK]l$r+nP*(Z/rA^C343$I$B*()KEJ`lll[pc`s5q)&tWZo#S:<7/1MLOo6@;TX4^fJjb2ghbPmJa8ZtD>A2!`l*27*gY#3W4_1tB5SlWkA(alohTN74:>p_[S5Ll2(iD0A'1M?Ih;w)6@efkAA7Tqj(9S#M3wvjTj>JFP8YSV>vB/bk9r/8r",
"dbZ^t^<p=SGLNhqL`W0Ka>'E-8p/?_1.@;Fps++)nSJ.rI:>N^86jO^(b0/b,XCCL)fm7L.CwtB4.%D6g0a=(7ts$<2+#vQ8Hdl^Ug&]?2VX4o*OcRLu!4Z+q]SdAAD%<8:8s,jKwYF7p#p2kp^+J4)o;W<=V_V/m^pO4R&Wk^gkmQnmd@]ds=.=tXORphBU12ceo/(:wd4naHK/rk<$g?Sn;UM#OIE1V.dCjh91D89@rO[mOCAdQFs5?T9AwbM!nd&As7vJ:^Y?Qb$b_gF?tsiXP0XZa7M7G2R?7C3o9ms@",
"I+[-l3_D9AEQ*5VX@F?pCk`36D^,(1JaNINo!ZH/Z)vGkn6PLP0i%$H38-!8FF'BhPWo@;?%@YBlw)./$VY*1@<RqRkMTdL2^(+(_EaCb?*BTZY]$4qLjI/'lfi5>&/SKn;?OOX$qQ?.<3fnK]MA(@YPJCVHvAW,&OgMe2Z5h?jvYJiGlXk!4Eree91rKsO]u`>ga]MiWp1jj@?kcPi(#`M4'N7>C$J)3o)IHGGXeWm7D`*I(8U%'lX2Qq1KfY8W=^s:#V@Zb.J<bAp:UIi0@elX$3U2k@>?HnFS@NI2pvwQ",
"-`Zi:HZW)'nJ!0@Kq,aB5seog^c=?jk];FD#;n`r2,EMlKa^-YArF>$=!JRqC+O(NTwJl0_Wnl%eZ=1FXT6]=UH&w,ODGj2<KOGXcI=VpotUij.d_GJ]f+[S(k+QMT$DecYYE'O&ev4/Dr0!2$+qnRbH<#`]Dk#7TB'*jl;rRm%($0rG&OJ-^n_td`J+hV12%-8RKFK2gMO@<Ssi0&.-5c*v*W7@wKQXM31UFC&mt!X.%MUI9sTJCP8m`D6Kh/tltr9Cn#64q1K0p<1w;e#QgQ^6-#l25!e7@CmggcMm/!dE",
".IO[He:(/=iV%#mX5wV_g5`rAp4(=5tXu@>'qmKr@[(QZfZFl(6%'-LX1=30McDWdm.m9o3wfL%1i?NWH8NL^ZWtt`75Xn-D*WDn?t[r@-w)1ilS]5ms[eHJ%EE[_CN4UWtmPd:bDB4LIa`I=ng10Z_)5XF);9:/No>l^eId'9k:s8T=bdUe`bNDCkF4G&[1ik`Fq'3++_LSn1,4q7kjpKDF&7F+Frm()V>BDj<W(`K<#;Aei.V^LGL&T)HaW#0(#rp0(73SB<JFLP0@YD0cg`1U@Ul&-<=%v&2]+4mXKq=`",
"t)4OHBeU1E&]voVs#1Zjoo;[Pk]+I3ek0KVYahtE*tnmm5h#9PmZWIK'`b5F(lTE@*=o7I[qNq%aXgP$SjjSRI7SHA=(SHACY6GR^/6m9*g&RXPtUB>W<SXmBH^peM.hDn*cL)G-bK+Z67$O6?0Bje@@<;2d!,IXEDdr6P1C!RT^!*KmbIeFY.>0(9=G8F;NuT'f#gE&l*/s@h;A(IJS>A''XMlE77kg`i0c&9NQd7.c5OiJvS=d?Y-;]8JjOJ^F>-),.)N%9JE;osC3C/Q70jw1H'E!cKA4Nt6[+k0nJa+:",
"Zd]:H#'ic-^RZeup_UuX:$m4#:)G/WM:I_HW$Q@eZ+8Ci#0/l`Z1(Z64Vg1^,/T;XHHGDrt_QETc)W4WLB09KS6W1Cdl`L?6*mdr[VrtaQe-P9)j%@?c0[`059v:]-kto1)JV6gY>pp4g:1lAX;Yr!p8hd<T`l=K?TQ_CZTqgnOY=VFO3QM:7*AoV?J#7L+d_-DeWJU?vC,HHjmom5D[hQHwhu55_I`jFPRZV'>pJ:SF-!Ib835VV:svb0k.]>@v009jI(Pi;QDaHfD'KSs1J;I+/b;Fb=RA<]Xcg``T^U=(",
"Q]b4/DPvn6DmXB$=>jHD3K`oZ]fUoMk]WN?-u(%9+o;clN/sE8Ga,Pg.(uGV/9HTVuf]3;5t$40T(3Aav!)/)iS>+G.5<&O6m#>I?]3Qa9uq.5m5+fgAI^:5e+i*MQkno3RBZRGr?0oZ-C!U0b?Y9cWX_o,&b#K(TSb2(d2PJAQ`K89-G]UI!K^<o&pf.'<cG$3lD4E.)Br30$<'6F.B,qbOmj.7?tGn#]*rod]4p!jtv['&4JnnWCepl[(]Rt<8)accL'=p.[#KXbWXI&2gB3CmJrpeLM+!(i@;Jf.b8fZ&",
"CTlJ?*W-u'chF&mQV.f.TR,.;Y_8m%Y+,sMmi2v-U5;uZOLKot>QDfR`.>n&THnsV5lLDW8I>MHJH.]2WLnLq-5-)9(VF<scumbkHn$XrT'@f$;qQDZ>%3):^)W<N)M%9*uAp'04`&'@f7a0-I'8<&rHtUCLfCHC`Dm!M;$Vp3.[`Y3$q[idM69!)r3JedF=*Tuwg755IY_*<QK!TdVd2JF4/Do*nv>&UgMc2WFftqgQpGb@qKQnUb=Wat'Qr-Z>8m4bZ+e)Q_>wB11mJSmquM!?8?:!o<U8;qM]kT3c@YX7",
"09W^N=>v@GeR*jdnYWLP`f>A?fsg$[eFMDn<GHCHTPDldoe=`]<>h(D^kBZj1:9mC(!tlPU`Bh'k0dW)V:4SKNlLY6WLKBD&tFKGVStE7%[T$Lp%D@CI%&-^SS<M9^HE(Bjk8S-=>Sm_$:YDL2gD>G?%-KMRa[b;w4m#!jHgHG,2Jd``/`_!X]W+'/U`LNE;03H,=o@M6K.;(tQBT&7$bli0WO,[^<ne$8!q`PefBU)#Rc*=gSB$N>?Ur;5poHQ*V'vt5'TGZgX(:BM1w:YE*]OZ/%$q-7Ycjid]QC*DKNtg",
"n*kt*=0bfq[>53M2&e_BQpI>e`01us2jA2I0QR)W5LOt4a)GF]r)q=+KsP<-4s#j>.s$mNUD%)LjjWK<m*_FgA=R7E!m)M6Hca#:<Z$^M-ga<NcbBJ''u5Z#e%L'CB](dQc&&wGcI>I'Zs!u[oGRR>AETG)RX`.=M1AhaW3gU&e&gYnG<dP'RjR'cmFcLbP]_STKpH!q0_eEj332V0=G3SH#!HQ7?S:%I)+#_AZ75?uKlBZJ8cW!,E.j8'n*mHI]Gui1B?En:(k*JN%j8tFr)@fG8SHB)FP[sZJ42QH*i:q6",
"cH6iGOmp6F'Z6&#Um/nA%@W)Q=tlqH@DQJTJIF+bwbgEJfobgZwd7i*[%wl6pw@9YcR)'NjHmrOjYP$CePJt2/)O#`+m><l@M:d`KJ[>PTQ%c4QKV4MAYg3(McXtPt%[8;,=[&nuNQ2(l!a_mW;cbF^:5.*]1cSCRLQrK1W7'Qo/5g[#ZW:dgv8fV%!;0Illo5?3?$RHAc'8.O*h9!iS[PuT5MLoQ=dpcC[M+W]1qM.KwYTGhged^1OYQH-+F;9OF0QW8'O*Vh68mbphK,>u:G>dKi5TGYf6eGSZ^dT=1&+$",
"*>[).E0Y!nXEQ<Q1#YbqV4FqT:c`ant69L$hCF7'ZCb::`2e[D14Ii`*b_KFLY2+&@6Z;E>-&-/@KZ1&vcg$)KF_j=[Kta1(.NCZ$$4,6up9q)sm;orI]<jQl''Y@ha1%'$Y3lZDcv8Nor4f?BP+/l@.egrJFv;,b[mw4`9n=Lhd_vL^LDapjDKl/J[gB@o,jX@B:r>f/-Jw6L6HTYVJ1W)4_q,o%8JTP&@t8:a9&7d!ARG?QqK93wHt#u@'&@VKY.0+Nc%*!^(XJPThXu_cnC9s$Pn,I/'6U(&i>mU3EEBI",
"'$;SIcs!s;ceQPB3;,0Zh-Oim!EdR*4Sm40u%36&QN&NU`ls23=G*Y]tjLbAJFe&jpkZaI1I0MZ:J$ME_Iq2cd0,Y4I<!@oVC/r1MqpINe.PubE2>h?)oX'6SvcG8?LdI-UWKQMJA7X2-c(3AS-I#9r@W#9m3IWt4$3(N*gh$>wwgEor$^^d4NmX.r65SdRJ$`e^/oAAPkpi(f4u7a:9S.k0&P*MN2B!o>#Sr;DQi!?sY*J7u29U#6GbW6Q,Wkm9,E_I&L'%6:C)Ns>Q]ab:>7J64h,)9=$Q9sn5TJD`WBB/",
"NS=0oY45LF;^J.l.a@saQCPbEpN-+WBMJVMCe=/tH.riUsDV3-5?3&tcNW,2s't:HuuJvcH+c$fh^mi`XJQ-GF(XC&el6@ib9Gph_ee;l-1%w;j_J!DQH$9':;^XeLaXL@,ILFK1eN]_H:X'::]tK'23`SVO&XUX-D28:Wd;OIr`(FpS,SL(^hhLAagwbg^vaHh!Zv>dOWP^PT4#M7*AWsoLB:8O'0VL)hGV`kDM(<N_I;@:-9Yj1gm:=@SU<?QriXsf+ljpiN$h(kpBK4qr;$0B([IKVktjkZP;OkBV9v]!",
"jgEuru_gvW#Je/1(Bp[W3GIbPUDT??nnl7gUa.+5?q+De#58n,S&39T!G)=Lr2EG&C9/HS3T=G=ksJJ[,3:-I8Jq_'^g1R&Ck^G)X3U[H9%eOXf)Z@s;(C>t^@MI0Z:>kKP<w9SRBH8!vpnv0oA^XK8&^B;v]W.*/E:'c+#bTe+'!Ko)&,7Bkd$.69)FB&C&5NLS+3,+$!2C,G=C[_9Vu.aSt-?%VTC1sD2ul1?saS85&.$V8NgDBw.F#Vf^pB83I$;V,Ih_hL0]H#?05OnrsB<5mu)OfogBu]XWJW*mg5f4",
"MP0mcef^&`r(?1D*[wn;,Gq.'_(0*90@SCep<g'G-G[XHM+/(;T/R7$(ihqMt3/KM6f_*43ad&r#9<JjaEXI5.wASV`H6j[vOS#'nO1K#*%TA'<Zlp6eE.02cEoWh!#`<1:6k1IJFb)nEJ?KX2Q39.7GH#/Rn[enwA@?r&SwR<dtf-INw/)eWsRq&cThB`k7gT-ZR+)N'j=,oSAu&b'l@.YnhQ::]U.aeAw)`Id!k;N_0B2Z@O,^`b`d3evPdT-Wb6jpv,mv;uKVS7,'Qv1fP+oGTgYm1iURw+7#N#QAsG7)",
"]EWc=J$-Cl#NC4_JNIY;h1-5WJ)S:j#efd]]nqYG^R$BZ6DP9_mV`:(/Vk&_C7M*pe<CB=M7ftlXg0aPGmh_IHERBo*.3M2el8VDj`_>8w%EJsj]d8Hq7[<ZU_F%J$'ln8,F.`I9JGa@gb45MBXql+Y8/f:n(,,!gcaS)YpZ4O+;a^<,PfiLjQZU+O:(TiX-!b3uNaNi#1Xs<#Cc9jWC$]Gd&7JR->P*mgru5nHVDY;L:#8:!)/eaYK)S9lQK8lop?&hk510&ALNOlrY9D^Y.63Z#P?V><deC>l,f&KKk9eB",
"a=mP#.=VR<Q91wB_7v'6Qq4(]?jhe/K$Ih^`!<1>fl!`.V#Nm(nLj+b%NUFLa=))W5qNcF2PhsK2(f's&C3+>m_GG1VW5=Tu!Lbo2!;$(P+5n?r=`OV(Jwk-VS[H0l_e=PYC5X<Gwnv;4$_1sFj%I+oFR3K$DU(l0[*[2*XYuiOh<p_LrCQWYeHlcAOuJjY7XMRK>:L^=$#G4`b$S0lO.h!Z/ZvdTC!*6WCi0N1d0c>G5bn.bHE0U$D,H;+`WO;l@`jrhEol/RLFt?+:=*#Lf_-lvp.a?@fG+&Q]D37Ol]$t",
"*HZm`=3/:.)H42N`?;uEso/1ok^#Xh:^hF:PUX?jX`+M:gbJ7$lpmdW2:L-#3+w%VPn%Aos8U_d&ug/_4-ApcH;;r;;NN#eZg<ITQJR79twHvcJJ]^?H!'Ja)aV'Dc8liAonmlcLK%J#1@gQ=Dde+Pl=k84^b##Xn<d+V<d*LViY)`pGG+SWuFNMPH=:RH0dlr5SO2n3#o^,I+ZQ]b#IK?1/khaOfY1Tbs(He>X)A/#r61Dcku4A7a-@ErqD)/JVmbAqhCS%A?HnL8YdOfjh?T%#cNFM6#d#+4QICv,LYRS/",
"6^Y:0DX#dsk,'dTV-i%I5^H_$[w@S)[QFf(G'Jl8uY[rKK.8,pD`gYmw`jR!e?PS)/kk]VIL)BKobs@)AaiCm^*dbebJ+.!cel=?vIcH@I`#0b@=[Q#Fj6)..Qq1Mi+$nI5:a4.BnS)h*pvfSS114q)(PW?jrd4%9)]]dqY_higc+jhnB&Ul$fA)mNKYiGDM?4fO^KkK6`sJ0RSk^B4qi`_r8!'&m1PSK.Dw0=!!V@Ih0Abo]DmPHig%bo9dr$^;BkLJg;AnKEwf'#$<if6l@/h!w[wIrD&sJOa6[IW<tu-'",
"0f[8qSd:`9DZ1jF$LU-aY9k<JBE:V(V4`$)#>&?8[l.lE5#M85EelQE`oGlV&O9pg'07N38G0P(FPP$r`:.eE9],2:8A'3plXW3o8>)5V/MUud(b.#6RXaU-%=w6jro'#D[P`/jOD@p]MQa4GA@;KF_MfDSIRZS4C%JaeB_es&nU+;W^rdK)aoeh06rG$:V=j$nWt?O`<T`HmP4^u_pf3HmjQwDTC:/&!)FdNAaJlB8BS(?<dgJ;eQ@KvmHB<TZF&f/;j_V#K08$B^_6=J%*]t_<E($e@36dWtDbY3V0ZchX",
"QD.@'nVTqP%T/,D%G]A<l97fA'^[5MchLa)T<HBXMD7-_lkm4h)RA2TKd,Q0+O2a>r'B8993Ssdg?V]o@-n`@Am$6SJraH+%17*iY^!?#Ft$r8Tc-8RB1!2CVoY5lHPk7kbNE;2S.u^/(C!F<CLc)NtMb.%fQpj>gBdQhYXl6JpKXKli1M6P5%o0(RSO-8;hQ<AJ*JT/[2q<;<eA%f%8vt-Iklu#Hc/TGJq5ENok@WTs6U=I_YoVT]7_D/^9-]7]H8TWY`S3KT<4H;Y;BbfXrZ2#NMQSh%k%;Wat+e^gbf3W",
"F<5*1Lh6*.tbCB'nI&DZ2(a7[6+UUS%bSvh5U*iX%B+ZrSZ%[4p7b+p3Eu^TF$SAL_&qA'Dp$XCbThoI4)[R2ff2hs^Bs@]gS7Lg[p6G0wYLPTANbNn]:bU[9;uj%](AuH+g/]cYlsQ!2ebX.3TU_h,/440#_uSjHmQP[%!tFaBtjV[8XrwUCr%0om7:T_&Q,2)p`QW#J`r2%#/cADc(.b]ViO%oV%g%Z1J!q9JTHc7GDZsSHQB^8kE<S$m]PoVsw)=LUC!j/$GmB%nlY$$v*$GChmQv%c=l-f?j^$gJmI>)",
">D+*9ww_0)[3MsEioo$eBu*O%-&go@OgO*8=jgE!Z:m;93j$LCo6T_sL3/I2.DAU>W_C;^:4V2e^NpBPwFJlGUCu1G*1M:s%.t?L2deo41unWm16t:^'h#:rX]v5G9Slp.Z.WaC4)I4D-8Is<s?73P9$YVS@bn*(bCIRZk%Z`)Owic@d$#sd[S(32qO'5Z_u:JHwm$qph<1_L:Id:Tw.<<j#=Jj/?faH)`c^QtbD>sdes/?nXkYs#.e5utL6oEg[.8la(b-+r(e2;Q^s[vI*G;d>Fw84(0;T)^vWM=ZLD/#3",
"aq)!'Fkh'Q9oSwrE>45WTM%!cqZ%aqB3(G)es'F-DID4IaNt?-?#;OIvHc4aA_J+3e7Q+2d*La`C=@Q@5Y+&PvCpR#07SuKw(mU`iB(n`W)kC%n`:k$Z9[hGbwa`I$)<!eOi#aJ@Z/'(K=%vKCP7B/AcSP)*gONg)bS6#ObM&rR=H'P'U;iU(Sh;1(lq-8Oc-ih^w-@CGE:Hgdk(d?se-Tp3k;QTm2v'5;=&v:f-N+/9#WSZkZ0+ka![2N]ED_keV(CclRGFskZET]+qFwJaDGCJ2;jKp?<I&ZM9KIgn<VJ$",
"F/g>g4e(IH<rce/J!d4#-ILsLdIO8[jq%VWe,d+ql?PR5c2F87[.fg-R$*U7@k2oNvGlhW)Wq)2J^P>_vfZ&XIY;D!'m(>'rr@pJ^<GhDlc-Q]W&6&oTWf'Z#N*tlJK*u(kL0+4;fbgDH$ggPC9UQg-YiN59NY+Zdf[ap9&V[gkupN;w!rp-mXZ2#Q+%rj#oL][On.;UpEuSN:=lu@oZa4o]3l,]b`I5i^R>f`%LW3C/4'RML(GtM&B'[jL*t4+i'+GhSM_-UFsYuR;fZS7LN!*jOY-&7$Ls8Ds3m::VWYHA",
"S*8(Nkj.9YWOW')20q]K@=r.!/W?$a8kJ?d_<JEAB%K4[>J#786>;d8NWiZArZri.X;YLFn<QQ';5u0MQ9g];.a]T'Jv(eD4C?3+b%!(82u^IGDqgFSW8=S.(&.?UZoXH$wHMh7!g0c8iAe6=vu[gOR8KZ;=-M7h/7.g)*@=krJfq$S2HJ'_O^OC:Q6Y[IBEZ/pjqX$rwj9+qi,3L@5&Z:_Mrj#c_[c;J8mG_[cB@8nt)D^MoHI#Oc%wnMbXBMp82kJ`M=jJs]K=):elY`L'mg!Nm[PkhHiTS]l<K7XUk-wW",
")j%eJ/_<kijn`hPi;q1s'j3BP?82:BAVSP`u+7hopp4lG]9;[6a<B''Y+<lkX2pb4=7q?E#d[iV2q(<8@/,!?@#S6gl1Gae0WfB1'Xl?</.jghSr7Pf]VGL:rc&=#r0M2+vVAS:v?l:3/gsuEY;taZ!f7&,r8l&+A3.Rh$<1VkZ>FW:sSuR:mVZvYb>*@nVP@Vi)`dXe1@$lAMe!t4;<atMZ]4;)@E>j8lS,ZD(:hb8k>/`fcUN(BaV!d-DQ?Ee=FA8hVN*#Admt;@PUnD,2<tY[?'[EMaH7M.Q/CBjGK?]^",
"W`R!`o5G+brQ)30`E9Q;oW)M1I^hVsY;@rZOH(gA/:PR-(I,TC94*=12$/^!%`[5e6d`pLT-g6o)0Io[.j$.rW*(l^LD4QZ1Ju6ZugW$*:nq]&k!`f1Fq@m_QQ+[>KH6Lp2Y'1K<s3vVBlcF9vQ7h7!-S=46?V<iN.n_ascLgh9nG<kk=415%%T9,TRFwEl-Bi843u1l`MtS0AP=t0E.4I5;^3GC[g`RcH)iAc)H03Bd1sHQI%DGn=lf&&g`b>=ZH:+M15n8W%R=]Lo04DmTU4c+evli;*8X<#3jem'S+#(>",
":VU+62<O[jmNX-F4>BMEUS=>:Z@_A&,l,)e/a]T#gW_4?CUr?4.YE:7v@$AJf]OCc%#E$d+?`0*I:s+qn;kKN#;.ir>>Y?BiM8<Z=sA,L8l7):t@A,,)ARFo)(023'>0+B2pQC7b;V:g=7U)L&=-ZA+cHJs,ETbdpdopNMiB^Y4q]e.nwb1Q&S79eH.s-DM2IqD.qV8WpU4*lNQE6$w/.Lm+Pa3]==-=OeunJ2]EY*jPvju9=iP`DU8HZPQZYnaD&[wcBeZo]fYY8(UFb(t;IN:eE@Wf5[q(Q@'bS5=0m1<'",
"sXRENjd6pMbE[L!6-d`'wL;vhPDwTn._k9i2fAhT<w]?=5gR)'EH:k]@2T8#6jiB39%aZ]fO_0W%Cvug[ts:igde=o+CSqpR!Lv@1FvSLKf2^$A<#'3FYW<13;K*5FXWusV=[CLVYjmTFBQ7_B(@3blw8>s%LCcbcO!9Q.CQ6J&'52KlU=oLqRqljVm&B?FaOO(LF>.p4.7/._hVdIFUHF&i>2=ErBS@(_[J12Hw3aPN%3]bl=AaO%6DDr9,r=cXudfigH].gKu-j/HOH=36swHTv/*GE.lU:J84oM&D[%`3",
"c0tc)E6QQHro)3LWi!M;gffoHd'-<ZbHKSl+-PnB>C(Qj3N,<]vV&MrNM[2W:?Nr*3NgX/wPWB8HdIvn0A*1^IV&3=A0d?u^=9WTh5F;Nik(+%vfPJ;`>.To_gb9*3AjL61$*v2E$%a/P#k:[m->N6@aYat@/c:m//ol3sYb=,]Y?q/5#78#N>oog=TL2!*.k?7$+Es>8<Uq8^oY=fA1nX-`Imepo]B0mp``>W)&E?:^LBpI_OKCj]M#V>VqnJ;j40=]O]A0-Fs,<)lN1))9]);q;+a+MW61vV(goJ[scbYm",
"Zee&g/A@>(wZ!@*92Et7gORlj8]1d]>Pe!^=RZ1'Bl)4Y_6biBBgD'&/<=ZkQbrhTO:Dr3JEq$::nvvdj-!bZl4UugTqT97'q])W?JjvlUhq4PQTYAH(6`.g&3Zaoe.&drN8RrQWvT8ots?_qqYrw=CQnK8ECSdf)RV@RPlBfe+.nv+3W@^Lt.Yr.*<RAtF%#v9m;ag:s;jUP#iJp3urW$[Rg1_rbQ$X8FHiq5TYuZHAX%IoJw_EM!Y.'/5VP5-LU#&8bhGQ?'kIO>?2VPTcTZmR%<NYOl'i@s)0*cM:sH1T",
"Di`3*e84>GY?m/B'67U>[3LmSw0+6?%D8f363i$b_W_mKN>.mSe)7KTD)<(c-9PJZ?Gr[gGj?0&s)aW^N<8Jf1/)fpIC3-tY%7960PGLjE_3XQ!l`_b8kl#eRNjCG2hNG48aLU/bU8tsdmJU:s#a9m_8;OTve<+H@s`&m6[;`d2+GLEf@MmVT:71&Kf2<1t0.IW<!4dF*JcE&w9'I!./2BRBljf[@N2e7]/l+D>bTW-)g/r]_L2#s_i0ef++'l+8HM4CusMLXkwKL+72mlj7aB7hCI^^GE`]P1Z:)j3hbdC*",
"4gT>iE@9Jbg&Z3<v&0]hNTX8j@(Ob=4(cA%s,tpQ/0hO^8j+l#P(aO8,S!$']o-MQH/2_Jn&%EdF2-u!DYZD?RM-SsZ&:!6cWQeN=c%^N(mf,TE:h&1?,>%,=W059`cYeCg@)rRWk4@71bMgm*:2S#b5K%4UE[.NN75i/H7XRDJ5/djm5Xtpw2Xt4AW>'q<9w6BSeX+S>Z*[j^;c,+H9!1:`re`a`FnfMU5lT'^dj,AKEr0H+TU3B[0AT%6S=VZ2-+:Q,2)B^.nO(LsV`fAvS88ZY-T<q+kr%$5`W8Zf6T<q",
"WqC<purb5`h(&tAS6Yj*+&P';Fun=Y+p(jU@H!LZR<B'-w<m^*AgVWu3>ww=rV=49AKh#gl%AK8:hEn2D%:aI(<2T707R^:C](&E(8+:sY:Hflp!#/M!Iqw'o?w=eFAb!;YC6rC(:KD&Vp#+YAl@7<51Bbjc-6fB/f4RheM^QJJsWsGb]Mob/#R2f6PEJ<EM^(DWoU%&&[S-FP)oIdjK8D-dsGY<D$]JNZ(%uBe98#`gH4Ah]%EL!LE&RiCw(EJHq)+[!I80?cQFU'bRdEgP',%d,D@Sb173HgbfC:D#4K0L",
"u]$=H14_5'=ckWQ#K$<s<B]9lABjAXV!RON0@PInG4UW<45n)F6NXsNEc2_0f#CmB]gZEnmK/pTL'L2<^2717uQdf1hYJDQ;dWaG1qLUARr9ZnH5.:'vP?uc+Kh61vIiCm5R#^lfO[IPg9W0??u),VSidf!%H?#tgNi#2RC4$iS)Fv+m.j<60!@3B5=(4ku@,b1d>KU3W'50_-8Y4'0vF&m9MUGOHqh9)Pprc2fw#fg<='2=:PS+.L2taZVkS:*uAuv]2QonL*9)R;w%'?V3Xc&I@R:eJkOfA-i1s12_V7DL",
"I'Oh9v!8k?Mi0WZrtv:FrG&=R>P3kW(#V!f<^7w@uDk5`PiG!Jvai+!9*'r)SJWW=cnRnl'Km6)P'n9CT)eQrnA/GZ>[eVKeWD(Y(u(Ab<1>pF^4[Xoi)v+W0GM!CuK2w#Sg[P=iCuw^pjds*[lM(c%:L%)ipk.)>#*VHO=?(h4rY(DGDp<(Q]=3Aj'm(CK=)[-h4N])5rN:%1A;8qeJ7G'Hv,S8UpMs<6:+msKGuNd$-L7ZN_]RL9bDMcN,p:%J-O?>3_5DtL]B^CcX.caK=t@>.l=<BX+9rKKN7oA=/:(N",
"<C's(aO6@ROf-/08:O?JB$u->p359A.WFQ.hTqwT99$%,^].'P9b'cLp:olhD8_Fn?n9VK*us`58Y2L(;7YB-btvdZEfD0IkJvpe.K=@@;pcUK%YL?rii:b-(uR4amQnKOq^wFmJ01:^;komgH<T<NHU/ohdq'*c,g2=G37,W,R[W/3r]&s.cY!6I4tHvj.Zh1d@;0f?e]3^5QA@]</@cW^]sq&QFrBn1tUw%o1!o<TAV6(_Z1(s7Gn>*Q*9?e`J_E$W%fIk%V'w9^2ZLXnS08b9Qk6]'i]QRrj>=NN5R`#2",
"TtI`Zc6rmfrKL+G3C>1d4+`+Wsq.oJ;'Qv)btV2*8BBh'->iZsi+JMdl>pD0,cQvjD+WP<_n(:eu)?mkM+9#D0M/YFgE#1%.5_K%FtjP)V>=WX1Pf&gf'!GL(;2&TmPk<H7JEDr3KV0T>d)$O[:,_J@.4bHMCt6hl]2,M4v@TX?S$-]t9V9DT1!Ke=Pk5$=#$/.p%kMp:vOWNfenb+Sw$R4`)$pK71h*4AtAqDw&LYJ2d,`N`<@aFf6tU>RLJ<CLYblEerg7Qnv#S;T@$;,gBdN+fPXi<HQ6iQNIY@&S=kjk",
"(%$K9()v`_nbRZ?@]$-i0G?abop#:((bYG_i*t0.,71B7Csr5?kX38;Y0!scYm2igK#:H@+?l1n$l5VG46rd=Ir,2HNclZ;Iv#^q*@=r!cOWTjQYS?7n.'<)R[4E0t<o6;']'m].Rt*9cK5X(A$s/'h]cb^-wcBd;tSC:uK=T^[d1h9PR'K,XIM%Eb[Ri$DC652sW_?J0V`Dj0JN;b=Ij/X;T-]+RR0=[t4H&>jL6&^<4J1m-r=OZ6U/(1,#61]pr!.0/iW?5l/So#T?,[@[[',be04,=2[s`(4+RMX,:M/i",
"-TNqkWA+wN]K=M9HD8Hg7jJ%8rw3hFb9,U6d<&&ESR3hnbFsHP1oDI71T#d>CohkXbjOS*+LgW+eou0j`'MYgDI3pNpa0>f.,h!&5!#<nlPd6G3j7HZuX3n!i+e1K&c8'g9@D$7)cmnG!63521&;cc+(4,ta+Nj>kv_/_SYrfo#0Zv:fLF4]o%Y>>)h?+DJ)JM@2>G2.)#QF>[Sb@3jD>HsMO&Ma$9@3N*dNv.5d7Id$]pu[m!weY7#fmMa*TD9Y'f&sEYX/&)I*w(,P07PfhXCtavvNRGK<E'RI*bsm3Zl@",
"o]Qk>72QX:;0aXP%?-_5n!nvI`e[Off7mZ1E5@TgW%;wDB8V$G*mWnbTN=;L)UjPe-/g':P?=khB;?008Cch;<4XD;aW,D$V,-C5q10+dg#83VGoDW>T8_ic4O;cWF25`An%((edng9>wMTU'V&f(gj,_YW7;_O/XHQ1kE5E!flWK((&>^q_^q=49kUn>6;Ou8<^7$:]Z[cobgOp=#5&)C:P9.Q.hNGaeR&kGrXf3D(4-Uk'fY_C(&Ra.F,fSUCB+!f,)_iI6tGw7B6$@%X^4M3htF->EF>$^70Omhi1r0NS",
"1cN]kP8FD[9eQN:cFAhZFhtRh;aG?Aeuf!f@wf/?)*g,eX2eCb&ih2gR4r;IaY2.HZEeNpr[O-h]J'BF9%H4i*^]nBD%WT,%D#C^XX)B&+TnUjYpE*i=.Oc:F-JeAF):6Jvdmr)9@aHQi<te`K&uArpH0?@[akO6;_*s^?kJ'9IU4:/d/4YZ1t%:8#SQ!<*qu&[RQ<e9O*39;ij6N6H]NjI@vuVnAOn5cHtAb!^ZCA5edXYLXlUqsWr[:OZ%e%@$Hs7#]>E/m@mf:O.WliN?WIi4+NGuOVjgoL,/>-^U`]%(",
"8HBT$kK+Ng]^?w[16S5/GN(&)[rT7iuMt]_:pCuc(fE^ltDqoj=Cc^b'(Rid'?6.KWR'=-=L!>%%84&J.aee;3FESG@JIpnL0mH)'u(J4f#$20Q*,q[v[m;2ArA:_tWm6]PK__e@>@FA[o1A(Wf*m22q&qV@a,W]UlITrk3kOXAk'+J''``>W>k8Mlja7b'+J>o,-F!GJ<-u8[U0R$)`^3Gc-smEfI@e#i,Uf72!GPH_u94CAj]F85[*G2a+$/]$m6/6v<Asb&j[,LT?Z7A+Z3hseEnk6`3'+h`2>'e(!3Pp",
"Gv9^&L$9%aD,2g-siX?XM56n_3j(GZ.o;G^Hg!aRDkdYg>tAeZ.m?3d>L@Xn?h`Gh[>As7LSHGjCG&/JN'*r]Q-Xf;'Z80mYt3p9X,:m<bhhHto4skl1cAl%Aw>?2@R.&.ufSm/9EM6P1wT;EhQ,;PE.*C/vXX*`Qk_r)U4_&fh'BTEh*Pl8.#)t:$q+c&7q9J<LJC@Kh]`-b#dN9+k20t_5>50DUW3gQE8vGH_fl0#2A#9!*ph]L.o`Lpe'e)tlPZIqWVajDo#7?+&Vh?>K*#P8vU')3eKaGNn1tS')Cljk",
"?cGK)X1!p]Ii-ndh7KH]DTpdM3H6r&BZo4#d$i_'%$@`0h5qGN1hrjNN'I?1Y&*WPjdwBHT>?ho_CW>PI;u0X/OaN8S0$+2BA<q/*#.=!v@[K348ZR]G&bJS:STLH.8/v_G&SBR&uU+ifd:,Vtb+mV+XACeGY.>Q.Uc;9k$4`l?oh,-#w?dD?dr8n,-hh]g<(=mB>>CO%I7Uk#PjA)pG.[dd(H>A$ik7,UqmjS0TVCMCSRX7=hRNG%$67[pkN/YX')LTO<8KZT#q;/:#qEIog+sqkJ$D;uSpN(>wgBkpL^7e",
"Gd]rG!5Q#DMc>b;Z2cF0P7V)09P%><0V;NEm8OCeR[a<bJ1o)g.OF'^M<M2?hBv#*Jc*)cU&EU*e(gQ1au_e$uP5R:Zg_f?=R:YOI+DGRBTcY)2p5aMKnmp&aASj0>s>>mu2SeLZVZ)P[)4IMP0Q:''L$6@X?`a/v9bvIjrVYh__C5T`ND!WwqS0Lg[QuSCO)J!dq#So&tc34ld+&YA3H[6)<oHhc8`OV1%=Yoj`@cNn:=,[Y#4;ig2DA2>V6p/+*L!5<&ddELaaa>]m;2eu)*1.8+gbH/mb@dkt0)cIh9jf",
"EgrQMnGRL4aCcTr(DQ,iR8^Qjjs;BguhUK.*3v)n:ZST-j4g)Dom'U!Zu/fr!6]=d)5h?nY85spC1I1cq0CwM;EEeM1?>pEOF6g,jw)rFCfc(RawOZiIw_Zn4His]+HgTt>AOS^s(6-YrlZ$cDXI$RSYgR+<4l/QFiOR.I7iO,iPI??Pr5D1QI2V!0h/?4`.$>^K[[uhd1)Ni)$/5(m*HFXT'cN]F)bT9-;kYJ6ti55vC?7</T./iPv(6W,/'Kiu+PC^V3&q$Q%b`g`A9^aW^`eT)XipDOVr<#;WEh'JZqs;",
"qcniVPXB=Qk5ALa_/95'c7JL:&qp/SnYSCsYP-&YTS*I%pm_La<r!3@(9?3-5un4dG7-bh2EYW'^!K'Phc#lWK+5TbitbBmNocKT>@fr#+6j>`Tc)E,WO)Qq@%@+Jd(3st*Qf:H.P7EG>GMtPfTlCpen.6JlUki^<'5Z)P3-TVOlrd:g45A<k<F;0ps]%Y+Jwq(^_qQ_wr.^AGlp=B1-4@^j/BB[O,og-af8tlN#FQg]mvo@1[=8CSMME5F#$f8^OV(^,IV_qq;6,>h)CWiL^,iMcp^:AkVRhCYMtcl-nAjg",
">Ehub&u4B<8*,#daw_WT@*A.pj#WS<v1+IE-W8-<whYaD79+9Jo1/0_I4*2Nn$IpRLGXUr+E.L]+h8A-%HSk=R[^3=XFh5e!rW2SNfVHHhb]4!wA5QK'4-P+Jj)q.0=4Bqn6`jFI=@c$B%PH8=wio?ZsIT>1wtnd<!riLvkqOOQ3o5_,>rTX*%qj;7<Okd$EbTn)L0!UF!jO*dG7#VHwKNL!@pcI[XJIEL**YJIQ&s@E+AndF=4Am*Yq`kNqWU5qG+UM>M`!g'$9c?Fm:'na5AB#0vGtYFFjro.5t(Dnl+)0",
"sPu)2^25LEfeI@iV46*@dG[`k-b)U+^P]p;L.*X^_I6l,V1(T.R5'6`RiPk8*!3Xa8,ri=9aO2KY0M)#&:e4S=t65OgigZgAjRq)MXaEd5V4Ko^J*5DjWgE&>Zh0<7rW-%3QZ?i.C^>Us6.kBogO/imE%=q$&B8@,&M%poX^2BpRSS,@3i8TOTnJrPsK3_vWr!q7d!LL214<U.Tino^T&OWVc3%^3e+1moV,H#/Jo>t*UCU]>h%Bdr[51&p_MEP6dN;2#GH;B-oVK0fM#10?(n.%u06!1[V$3e0jILeK).]f",
"d$(w>Va6<qNtmkrgj>O=4Ar)u%#fFakpEDGARHS4R7dEp!LJ!F>I0p,N]=F4,T>2W<!6!1M;`,=YldT;VQ'l;?>145TL_`-RaR]h.)qgZ!ZIL*2+;JE6&NZcE8U;HjBp3]D8G_/J^&8*(13SsEkMl]ocp.JO=o^paqtIlf[YUcj5IsLYZJk+LXG(]($pVj%LRthOB+1i`CJ1C/K1C-3hS6Z_n2o9X9ACIf:V(ALAE`3i-rOg$gJN_0XJR.d:YJ;EmCa)a0v&=8So*;Sd61gjh#uIh6RArMFdTL@GS](mEM*<",
"Rt0GZ-F89?!Qp^th3`ktrmiRhAhnL8)(tDf@3cwJU64GWn`mEDV**QVU:N/;v9N;H$QnhoN73.;c,fWao$-0W^pN.tcSD3jC@52^5*/I<c=#EZOD#-Y,-]kG;opi;CeEVpLGMForUfXmA#1U%5##qpH!hJ*`$rH'L_TA^lJ(LEh1YEHEeh?JQ,f=KK#5->sp;q'sLckp(dZ)2uLq=K@N>.Wu,:=G.eB6FI^02444p+FS?5.]&+u!;_*l[sWkrwj:HaT!&N#?V(.<ljS%_XoH%Q5!H2w/Jql+dX:1:,sP>+@@",
"-pCnOBd5id!l!H+inNkY!T9AmchZFKi]Q6TOg`RaR0DM):]UWkF:tJ5[%k_@wV`+3kB;e))E-Jg1K6/7oDrMb4vpCNv3wj'/rW`T1vtt<(v*kslRdD=uH0/SQ3WQQnP*nJdS0Nb&%EtbdKk1(d3h/2O,I26nir?i])(6k>HcRaKLAQ+!oCF)4*fE0j5$HYa_7R&sb%aSE3$w0I;-U!O@i@BZug29?Ojp8?HTIUQEnm6u;cX=w8%00Fnh,dq:*q:T?h2>8</Fk*`L.@nK-e-%ek'r&OU(X?j/q)c?Kw(_[#Pu",
"!og.o.KKqA6.9UU-tSMI1d2B,p@92t<a='p`:c%BEC9lokh9nUDCI@*12/(-SJ65BmYH-TrKEM;BAa+p9M6(-Jo7]DXc'm77K*$5)B5(a)$Urm!oZ@j?j+N;JjS?!bE/D$XCrK[_h:>D=IjEG)#Vur#3v9>0?#EtG:=/O^h]NP'e+qe/dkRt$2MM&Awtht22l^FA@&JdMwAB]VNP+5r.-B9i+T3T@!GC/,!a$pD[>HBM.D>4Eu+uDZBh]ot!LU1l=/e/c42,gm2*5bwLGu>-]:[Z6nqFG-^9r)FWut(-1bl@",
"/'<Njk(X03QH)[k_2efDbCnT+QcKsD<(u,?ndCUbG_@oLIi5V,Gct2F/(u!)Q1j&AAOl#9V-_(hfCT(cs2b3aim+i=abMAi@JvZ^Jv5'e?VEoq:<`6dI>KT2*6hiR3]c>c=6gT'6.JeF$j2elOS5dRO-p/QJ8di#q<t)#]O^2EVE$qiwcUQnmwSZ(2-1nE5mP8L/kr.B:)^Fqn*?2>R4[`Y!KghcX;t^@t-w)>]U(<Zf4s%68?.c8c'=mE4lYK^j%'+_S:o*KN$F=bP5E^;Y<=9r-!Eg$50.C.j#r#5B%(bc",
"?5Gu#)iF*r4C([%De*N1=*A81J+`+C,BEqt1tJmf[w,i/qmsh&G/->e/6olg=RtwV]`sCf*6jB>(TOIM3!LN#4PwdN>3m8mDjOpm6e<T@]o'VV^FSstD/Nu`mV5JDF;v%&OAE.bA/lu+Og0Nn4BPqTCM^M;3j.$,^NQ>a7N-H'H'5Yes@/2=pt4RUY(O&2f]!jKwKkPVp#CUE.V<lm4Zlwm3LZNJ1RkH([#)u&n^pt@Yj%3Ydk@WE25#S--eHjS-^aZ`ki+C@@FP:Q;.bm7jqkTe+!5pe^V1P02XEot4a=7k",
"ENqm@:/g&rUuLTE:En7IT'?$nQerK2X+M`s[iRL/:/=c.>^Fe94EgaCwee6pC$QQ%:bd;St)%;^%cr#H4FXg6_906*6DSbg@I;Qh+wl(c6k$/cKJJPek.%C`+sj$'<Jo2;JHu!PXL>d,nF'J5$-VNi%V+[)b<c@kA@tXV[6gv[J6&hdE/rJAqDPrjCbH%D1O-F_J_JO'L2U4(dwVBIVw+8$B4BZ3N;o/.NItV`#$h]V8b;Z:ulWP_5khLok&U:(&ZwP'h(V<aK?)W-TWl@:'f>@?-+NU3ag@C)&*Y:Dn4Ue/",
"=+o-=Ba:R!NjU9Kd92:F+]E<5^TGvd9v+S(6d9?U'>eLgp?:TW:Xw4+D`n#?R(EoB_'poM75R1XXLCO#$W(gN5][+TQsh?Ilw=,q+Wa(8*U/%B(gpSNQ8dYW#o_XdiZc9=_&[C;i'QW8)G$*0N;PTgT5I'rK_A:^6Lu+]Hu/u8q5b4W-v,$lus;-CqqZO?'1>AGw;Q;>KL`5G1ff$$d^B&O^:-sg5p!9+PL8:&X6o8eXrk0VRUXpH),CI1-l+chB`g-&PX;H2^(&-:HFXLNp?Uf2kn-S+daidob_4;RO&cPV",
"a#IkJ1om^foQrh;cJTe3,4$u[4*ElIPj.NZN$Z#isql'+p]*#;o=Sf!4BXQJST/<sX<'!)guNQ]MuaM)hDG;lF'_*WTdtWqh.CEI^5J?tZ_>-rTEYO[>ujtVPoJYVtBO0CWs^h,S/(@sMkj##1=dgAplK_MFJ$&L/6]]fW'F&h!Jjp9-'IB<]5@^'I*lMTrcuv5Kh+lcB`kZG!!(mr(gPg`m`(V/oA+dVK:ikRu)^e!&vj_Le4VM#SD>1C=j4pt%Dg!l!1A1GCO#eQQQUQ<'#$rW(6#)sDNU%ERK)F7Y&cLZ",
"S9R?^Vo!.4L@qTqT'']<r'Fg;jU_657B#FE2[8(;B&,$L_D#&OVh6'EBfM7gZ]u;$HuNMcUP&!%$>vr*M#(CAV#XdHTLLCMl_'NKFl)cmCofS/Dl?KUbCCI77fa(#ZPZ_,,^=&ZrDf)oP%f%^T.!3lO@6MB'pWF<aJ/XfdAPW]G(U.^t]h,G[qMlc)@9ROLS@9@Y/1RHFI4+T]rW,-7ve6q[Hr.bZ>n=h35Ag>2IG=5`FrAg]aIABHeA!Dw@`A![+>H'B8d4$4R396Vi(N?-7d461oq,ioaHAaVsXp87nm5;",
"2n10HvMMKgrqP$fh(tQTAklsHqhK21Dr[gR`TRR-De+9>%aji=qtbE9:DEC:Wg(uoRm.h^uUJ@@_+Zb3Uqio3RDD'.s`IU(ISn,!,@vqRv7w@t9Hwq+aPC1?DT.-DUCc)J[U2WKf#[<oZ.nNgEg#osnQLf,<pdIipK^jnR24E(LrM^-23U-`amGrIvr>/D)Q$uhe+afP%>EM0IwiCV,d^2n`)2k(HkapL'#inJ!SS<j5&.n#]hpWud3uV4*EUJ;4P?*s$8<1?D+tbRL0.73:Y4^,=:s!Pd18iB)XYA+2qn<!",
"5j:(JVI[(`&+?G0B3hWaqiD,nqSDG8Oh]kS^ud[K5=pCLN+L&hGR$*sVQqEXJ<dY@aKiI!=^Zph/:_qCsPF-1-p,I69296@0WYOI@7CXej$quh<G`Ik7rMAmXLNQ?%H_&/=[1),;[<:M**4W,B+u,iZAdJMt7P`tX&=M=2M<1c%1qA:f2asto8EI(Y(NN>F4%7XL[3kT1n:-h?ee]&Rl`n>06&8#%[o5J$P;uVvGa$r(q;,!0lNtJ2v?DMs*+'3sPTP^sFl.9E/ntFg!bDfcn?#HApF:Sj`+WFE_`;`SqS[p",
"[o@50ew79(/M6?l)#%%4lmW*I)f:Jn,-FNTv,ZkcFUL-W,dGaQ.HCqZYo8E.CXG:[mIIv5&(F7LCtN0Xfj5LqJS:B#V:J.Gh++CjYB)V#/7DCN!LS0#HU;NXFUK:ooU6^TW*GPp?1S`GJ<3:jG&Da0MOCBq+8j8RuG'F-T%Yn#0EN4Eqkv1/hvrc-TmAUYXbw4/J::.n(RC>_<WVd?wHq%-U*LoeX@W)l2bk/$;>M2tn6mQqipC>onnRMOF?f4DCYv?bI<unnp!O9jH4tLhmJFvPc*?TMeR%`I+9:7Y[fnLb",
"`,eR*;,1N@^Sp*O?<DZSpC.b33fBg%:c@csg]EJEb(TSBt/(h]#G,A$cCBg76sjf0'$/Ssn8t,_`acEUq+(N-rv0Ch0]+Jg%9c4sltXJkLkwh:`Xq(V??7971<NnAO(Cmpcj:9le^><(1V+D:c_RHihU0--@X4DR[COd6l7:teE)nK.Edsp:k?)%R?4Rh8u$Vf-/[9<9UW+j/Rc2PXo<H.>@Uq5EHGnrT<t(KD/FZqJ6$Hb,#P_%$-$v!F7NW$VIBGeREa&DB`hOjML3&5V,C:B.P!>eqknrG1(AR'sZ_G[[",
"Ypd#C8+Frn8J2X<kNKvXBci%<LoXC_[EU-QoNc@C#aKcDc1h*.Tq&NXlSf1]wFt6UqMUV##jS`Jj?O1tP5g`V$/B?@)Dc^2k82?JJ'&u@iS@?@,p7e;fMTH^+)`H1-*g?uhjoD)hPq0NOYH2tmobsIsk;Ta$a(=M2GU645e`H-8<>uBi)]<h]r7WQ8,f_*YA(47(+db)mfMDq:Cg!^cO91?Yd?KoFXG,XCXiNPIe!G4sb=bGMJ)):1S1+L6vEe;0cRn.RV[q02^HL>6dUj?8<]rGDNJ7CP0CH:FgRp):26fi",
"s+g*[CB>`fD`CSsDV0d!U`itt]C:E^@$_;dW6m0j,?os!sTud)nSXU]R.rViKRI39?)Dj!Y=Ej8)RF5o>[YVahIN4EB<<3EE2Wq2I<LYOVL06@X,39^5l<8LuW?iqDi26oq)fMQbs2mX5est,VQgWle[PAr/-H:t4r<JiMm25mr!LssOEPe>R.as?l/q47,r`PiAsuFqWdJ8R6Lnkdhq5g7]6?J6);olR7W4%o-ku*(T]eeq1:2l>(01*aBQs$/MEBT^rNme<J!M.MnK&!hf5i-e7=rs`A[KV:>94>/f(&6Q",
"PAb?M)01lB3jvcf3`Ogf*mE')]`=obC)=Vs[j9:#GR1Ion,ha/0jDhKt&2<#5Y@[R-$,U]?TTK[7J8_A3ZuelLgrmIF6lRCe_s5a^vrC@t4VAN04-7a%s`C3[@vldrKC?e+&../Dlv_$J,_5HYk<fiP6$PT]-H`FFd`Gn^<%+HE&Z$m6N%nJdk[KIbuW#(RpX72:iR6EGRXjCpBBC:j&_$%r$TUVmgLg'>,>?3clSZ:>gK!DYnwkECX%o6+Dn6YA<wGaEK$++N2,lng2DvV.jj);g>kO;=Q@XJHrr-bCK+1E",
"Yfr@D,Of[Z!ST*BS/!,MjNd-OUnG7hWVgV'3OCDGM;>E5hQn.43`U9(gILl(gm9'*.!^(bVom54@8m^$+ow7,#[ggHDQ0PXr2_V>Mr(T9w:7w'R#Q&i3(TmAOUc+RiZ#r%3SIe/Ykq-$53/qH)g(iMDk,gCTHU0A%em#MF#P7jc!@C-w&Url3Pr%Y1#eTjH@ALN@d2R8;QP+SdvM/Oj)vp4w<jCJSTF`dKoOA3bd6<k<0wr7or_e0:HS+QbQldmQ`ZKfbPgN!heXT)Z+c0^3=6<8w^:.FH]gFg.P'!%P]F4#",
"a+jeI$^*N3UQD'g*dimU#G&fnG0:=4RpELeHMMLa`2hnmC+@TagXGVU@%=4G4hwPnFThbshLNDD<$i/9*&8`s-r0_]Gfl<<mV@DW[w'tqNDT5bNjGd(!*AW(3Z;+&+M:,'Y0W>(;J>3^'SP<d@*t:O`e'.h4@71!A(5MmP(X5p#-Gi.FO'ljX6W)b/b)5*lw#i.[RA8J*r[::X672o_,1RFm,ZG_;]?/3RY)[AB]r5_m@<5IGth!JnbP@hddXiuwHD[ma.R_Z<]AhIA,2t]JM*eg7'b.U>B_9;gE&#PTku]q",
"G>@8pJcB<TY,-5FH$88IK;Oh7[XP]I^WaoOwdG6K8w+jro_M3-Jv-#p,S?fa`a&jYH9*)<Jh=U'5p/rW5`%9ZiD;Q`dB>iRHQ$:8RjS;SSSikLqPShUvjai^ri8iEr,r^(KmKbW'?,G!k)g^fc*C%9c61E*ej3@dT3%MH.JvPL42#HU<cY)Z3m(b^bTK95(s;IC6;`d%KTDVAnpB5nFF4<$DotAAAdf-g<C3j6i]_;TV,C44LFId+h3FG)S]2Bi;qlkIb_Jd(Y5e/ej$WehO=%B;n?X,V[f<A.C;9Tr#e+p@",
"YeQGb&SpX?q;SP3!$X>l'qIr(6qT3;+1eu<m#B'(j<8WRHSOb8$s1fPopQKs%=/+7v>Tn5$6S^M$3VmX:H7FLs/*-F@2?>g!,2knSb+td7n'I*0A8ZE$P:p]Po60$^3PqEQZPr.D0<uH)HcAVaFR&jiw+3cs#s88vZSX`<nv>PY;wlq`kHN-'9$U9fDu7)i,g/>u1UE>I7P-!NT;ci0*J9i_P_tF4%1EkUAm3CG47$i)AlnC4;1U;o(MTrROMDT=dide$$7W:`B2_)k<b<aw]S?i<o=WZCZ+S>S6/7fBa1`l",
"LjE_JTkO[55VCo6i_gT]qsa5$da02#=+]<dnbH>Y9@QpiKbq`i-Jsvc_WEgDfq*:d^N..h&CW*FN,FCYPl.WS[92v;JB]P7iIdq')Yk]jl4S'*srh`W$<<P3g:'PFdXi'aw?=^470REGm2JI#5P;@dfk0vt?=E-D2CX/7_WhGRu?]InkC_tEt?gLM7$:]h3k-#=aV_3nHj6&srL'Of@M>pIVs$VOkL$S#?(LB]P'ABNwuNO%Z=3)t6O!l&FcWvQtU'I&!B=4ANVY2%+u^;^eeF;4_uvAH7896S'Gl]ljuhB0",
"6nv;.5[HlPcK[[rwtISVEI_15Dn2frTR[K-@0gu`,$E0j3=``FwX:.S=)P#'WooLo(w9%M];cfGH?$+X%Y`iPtO(wGS];H,_EDeGZKk[RHC$afrbKQ]>Cm9U;NL[0tG0P(k.TGburIA$L'/l3NRgJB[rKa+Kd/)NZ5hdr+ap4n>L?&W06L%Eb_l<keU=u$S?B@JN158+?o9H*ib_bUbCm3s2Y.deZMNi;$;:FYeZm)a#ub9I2JIc-6crFRPbllJ3tmnP^Dd?*PFU+?iGc791EF?T'f6&[P1'I*SItH&X60#l",
">7wmYdo9wD%^wGoN!28>%(klb@%/pp,ee1;f@Y14Eu`))GVjnQ)-d`jTnhW;RRAED>`J%dI.@(-WN^iE;%[F&N5rNoA@uv1nqn-fh9K98k<]sAD7:%_GDO(M$o2=OJ;DKX>YCQPnmrD_A'';/*>C`.KJk9s(5@7Tw,tNmKPvUTsuQHNZ!^F9P_pg<B32i(0>]8'nHL5$YA;`p^vDLg@bFdht_cePG*RJPgq_o]G8VW!cuTi/b^rSlqfUdd%1%X&t`I$d:deKJ5;N8@/vK>(D@/j;&c%!jHwhtcG9YYRBX-Nl",
"J(wWj^+_!GRV+v5Ei+9X08m9qjT+cWUL6TmI<$4'rOjogRh*0'hP='u*3P^E!i+l#]Q=8CW$h$iMW(U1SS5]U?D'&M,6B+b6Z[OBPK)%H(/j0n&W-::K7/QKqL;A(SX:.Pvapu4goLhYLN#5kUiu]-R;Tl.P&Ys'V'uX?e`#3m?$tblnfUCD*WURWY-CSG5K@u:1L7Z'bpAP.2.GZ4mse0],abmjputg/G/eOc/H8=bYo2N/:m#'d5ddUmD`NcM3Yseaa>`'C/of^d'Pk^SvSQ-nJL3;bLQ3RPBv`o_`jEo-",
"TXOl;-6si.hVpphhGpaU%da<m8[,STP#I8Ua550qI3;k.@p.#t;Rbte%$n)`7n#%25`>ZoRS1L#bQVUJ2C6d@,3:YDF_dGE+t;ZI=MUa,YP^rmDf^OoMT$Hl1n&H+X9!T3Bl'ij>bUS[!L/=]k*0I/4#6Xa$fat$I!)GqgH!a#a#(7IV&#9nn%AIkcIks>8''i&=qacO`5FK2C$@M8eEG0@7&O;M22a';=COwgmj;G^#7$1a=jI2;!HAeHRmtG.jbTVXNFNM$K<;S9#^1a20D5PG+pSUn#MrBBTq-<G-I6r0",
"#aQ4>pUMN2gu8V?%41B:tg^O@l:G9na*L2-t:Sa1JUL[pm649(,!7QD'BukHr1bGksN?15iv$R/c(1>`>2Vg7rOPLi+6s[E(/^m7_)Mp.m+EofWXUqG1g'%ZX<RlUJ%=[DZ9;&M*n#J9aYWPCZP]n`qo>iCA&X)`CR;bZS*Ce2oYTkZ!_h6'TV1c_$1LTrUkug)SPcw@mM^)C[N/]ej&GUga3gVp['j7O:n/h$/;=jjEj@tYL^>^m//M9[oU>MI*peajeMLGP$G<1D3+e_rM-`tqDjk5fZ^TdbEs8:bB7$s-",
"O8t?/agHSAOr-rg*^2->Erh2/GBvUhusu4:e4i7OKv[#tQANA$r7]MeEk%roUkK3+4`=5I5KnehJX05AH6#5MPu/?rwjsN/G)8+,nss[-!cvEZ$KlI&<S&P2w!e4>iI$u8P6LGnd**LZ^we]p!l,O*BlJn6oJ>tDh3a7[?.!^VfN2EjKgFfbfRmS[tl4nqalbiaY&oh;A!h/+MQllf>%)RdZ$g#toek1rKedkbcnJnC:=Va5Qn]L'Vm9<!?%=ZVt3vH&Yj`!;Apd+36lK=uj$C#)m/_16@00ohA2wW340[:H",
"2Ij/8RHf40k2J1K3LDfaY9kssVP&KC]JGb_1##7`E%V_fvwR&;M)X1QLv<hH#@o[A.@pb+oJ'hBUVu??3PtfD22R!1!GgbOu3'nD%N$bH!kcrT(L4(Zb#Av/sSN;UZm^c)8Y,tkU]>?e5OIG/-0aIrrrBuGw744fE/r4`.LLJ&;&CaJur?OO]V.wZH1IP6ud>naY+!^]KbWhD>t*q6XpgF]w&cMR+)VVpNTA14]o>AhvQEPs>aeo.gCO=Zq@@5*t085,svNf>deDv?8Ac-!J;rkS,=dVT)6rAlPI?sm!S5k=",
"q0Up3Htq!E(/Z.e6W?KK[P.h#)PPB6Y>,L,lV'pBCJK&37T%%gN%BC,3g36s:ZUH%[KkvhKAK[>fS!Sc'D6ZT3wB+8bjr9*STZsm_K%]CLe5E$p$'i?KLZj5D9JC4c=lH%=Ist#FQ?B'.'Icpahp5L=NXj.('QC^,.Iiqw<L7%*C:Gs:w-_:=m1GYTl4YHDK*u5f'0Q#'+CRonWhFqPi.9M7=5T6B/Dp&a49-[=C-aW;j:;siilPl%-/ct*kfY!p_&n*G'5u9kJL>?$.OC+;(`hCJjfqMj2(Be+<A'?X'u,V",
"'j9^YAZmg'asjn?oDAU,WJOvF49%O&2s_:6d>K;Gqckt/g.8u0mWp50CL#Un6lCX0!7W,[;D(]@oZV3m!BtvX5q:<[k8.l!WA-.oFj@WjN;UE'w+A_3gQdI@!.E:30EfHQX09mWH%*haJ+lsAP-JBX[Zw7.hc<Dl[N5n[^O#2ig=V7=4!B.YuKYXEGH`'(jpj`D<(2G2ZrqGgE-VhoC=G6E%7])C&P`H)OP6_@2wDBTr_DdY#[FWs8?hDniwYjsv,8+B8@&&h_`@J092NH(:FoJtBBKKsKEM+dhT5tF%3n)5",
"_?CG!*#*Scli&d,?Q!kpX'Rv)KcBR6(NHBC=p&b/hPAfYUS9_gw<f]DA/sT:Wc&V<jE1+^^fq`55Nj-Evvv0+1X72+tFS`_e[R!Y1j:'WdVWDP$^8HlNso!s=@K=^?,Qr;Lki/^6dAA0pdr21!a$ZbN[OQ-p!-mP'btcms8DB0'K%AH>J1k,k0Zv'N4V6<X+a68fe=3lQ%keaBL<8!.<7apIFd6IWI[T08g=/?l-vU,QwNUU#,IQH7-)kPqo0/+jGQ<*%.Atm:kVD]*<3wA,N%Uhu#vmJ<N&:2?:E=P*RXl.",
"B@)<%)m6qHWCHNqEp!t%O3_WMGI'L,?*o])8SWT._8i-5W_HZaI58sPgnDZ;`IJiJ_jfuos;(Q8:sQ,PZXsp17Cbh&?qKC(L9uR)twk.gTP'9=.jR1JG%$hpj!m@g$G9ljRN'm'hmq!RP!V8oo`!$jZn:VGeEaP'gSIgXJ_2'c%Pi$0BK)T]1Ffo)?tgH/g=0X[.Q$%3*#EW<30lFmlBhQ'^Ss6TQE#gs]A^TJBY)3)eEwn:NMmS7lNuG>q[htE_K27>&$9P2%[Uf><n_e`ldrCm1#TA5vNjN^eN&BL)wG@!",
"/nZKcb()UqVca>ANMW,R'?k_@Jv,V#5t_Gi8'^3Q76K-)39Lp''nYw_eZ=@BDdHhW)Kq)O-[EX73SR/C<k/`nH8Jbki]uo-grdTd@g0+toft!E;'(wJF;BkD6/2>'iMqO('+_#S59fCeg#lh)h`#W2mY4v$j@FJCcc4-1vO(#[r;))gB@*_nNq@m>8kT1,C`dV$;w/Ds]Svt0(X*%Eor;w=aSq0'Ld=_'4,s%7[Yl]&rE,T>V%Qmj4uSkY?O0Nr)(r;b#:nJrfUgE9G5COfAut&;Hi+s]RY%NW'q)v[L2+*.",
"+(_qNmM66fdt*g3(S1*de/>u5ZFg4T&w@EDA4/!%tsE!P36+U[q4&T/FgIgIuq^Nbrt!!4tp)%CR0+T;HiTT'oqd5Th[pgh41<:'L%S>'M]d'eJ=IF])7bA6P>P5*Zp$di'EBh;I;1Y#6RYs*]FOw9(?;=F=qO1okUFvU4KLW]`ib)lG*9Cjk5]?IQFOo(6gYShbA!RB^I+jOCo`ge[J^<[o,Y?_6Od8i.PX%O',OQ%h,hbH`Wn4B]m7pZdUvoUg'F_23GJ?LSv*+P4AL-e8MNBN#f4VWgM:MXw(SBD'M]8U",
"M:eK<C]3O(:S1*TE%+g=q(2?jU@15Aijj;gnX[wF^[n@f(n:S9_49^rf#5-/ZCO)/hiM;0BM+U`fS/G,5EPk]7%+QqCw]8D>j.MgpK4!(?#Go/`*s!>1R]LhjU-Kl*_m:cC$fb7v<&dbB<LA66MtPThot2L#1hVt&ZMZI8HV;/?CpT6!u`Dn)6;SgBNr/(Y59hWGW50okDT+/F.i0+:h5%GD,OhGG%fwZ66'Yc*Nn=:b[(=td2W*G/Kg0,1mFmg=8C[J(.KsdVj4R3q_o?/7J#*om+!5NgB>Q+I,(neV:@ZY",
",dBwjfvwrZVqwlKh$0HB2L(L]+g6?JC%lXi%:[D8egfe@Zq7t:Og`R#kmF^<V_^;tZn18CZI/hGfOug`B.8pS0G3Y+CNVRCtv2hD?P0lB#1!7_ka6G_5$W*JDF=mYcNEMcI,W#H?;,nnD[m+QXDJs3n853X2AvLn2C9MrRoT1D;$[$Hm0*fFRu]gQ'P,nbeSN'S6j_=4WBl9p^4SC;JYG4qAMrGAbh0$iF+bL6&R)cF/BTgs%k!XE<*.r5*tHR80CJZh1(%W.UKm:Y;3tT3t1^As?/UHm5!Ie6AoD'#*F_=(",
"`)#Es7.F,f1kH#-d(&jI&e=lO^B:3e#F/?#%HKRNNVA5pA;D3p0Z_7(r+)E#dMmG:.,$L!r-hXcqds?[ErP]=wB%cP(:oCZO$F1(S6hNTlf7m/]u0airN<?d&'5(G%V]+>8@]iB/Hmj:QDI]Tv;nk?!sBkijkbl]Tj=-$1+w4Dw;eSiZUh)VOlOnHvP5@h%Pwiibwr:3X^=GPlld:fGsw58T#Wdcp#D7CP2bUV0sFfiq>/tQrXF=bjqsmPv6O,,3YY(6&r7)tsKbLGOd!=rJM&8!wE#:Q*$`O;G9Tp>=MZ_'",
"[g)I'+jG1)7I>;Jg.<F>a6.,F*[FPG87aY#gVGl:,<e.H`CLKi-PZ7&YKW&<So4Jm4#$Up[X,:4E2u+>Wvj16Jc#?8@&CZa)[hhb$q1R@>YNUAKRguLPJaOAkTX]ZO(.i=Kcb6)Eo#>6hlFLc6DN+Z).rW4&[P?UklKu9Xm9l+D3q^cEGfX?iHK.0[8[2pWAEQQu&9pBrU!U!)!'*Jbfg(n]M2^bM7>ba>t4_CWKals0aqd4?SKF&6=Nw)6a,[Dg%^Ck2M_[1LSXXPr2:&sKe0X?e0v9P+5-1?N72'6&DCc4",
"oEZcH'7>nOpgs>2Z$+Tf%WWC6@[+XA@aS[(^?8#E)wN$_qKTWJ>?Ci<VH*#k9P]HER@r^Pa=QCPl!R8g>Pf*iR!SIl(,$b6t!u4MkaL@^VlT-^SXJ9d2A[k>=7>t0JjEGs0=hdN)*H.r378^X0.,Tp<qC>)U^;*<dH(&(#2;P^?!NH,IiRSln>UcI@:OH;W2S5,%XXc:/(E;L3:-MIdF$jolJI0o3%f2-=[<4QwdF=PI.'koZE4#VRvV_UMp5(.;RXf?pSMBICCjF=2gZ8jcTcBJ;=Kw)0`cha5eO),kkiPJ",
"^@Fq>c>Bh?/9qRTuST;E[qtEoON<9:&@mgl45g-1FFSaA#AWT]U7beqvO(@s(o;g5blO!e%[<fL=1;m-6%-/eI*.o@dK;%qj^gdn:rI/e=U5H)JT*P[ut9WX]'emFv!'DOq4[Z;#!^u([#9hDpF0c_C*>'kPH?f_P)F5cgQnBda.90E&t`U#q&p4=YLRY<+mWL_0PAl+28?=n/1!UVdWAde-/_AG*9[m*R%jjab45OEMRgRWKQ9)IwIZvb#Fgc%_p'Isd1k+n%jGg*bsNs]<$%XYkYv+X'PafU-HEQ%@Z>bZ",
"BBtC,OoV3_42a-;Fm?2),9dw*c<4w?>/qn8C3OFMu2iu@-)AT=UcdM1i_VP;0AoN!<0j+:WE'1iK[1?6&$uE?Cs,6h-a:B'9IWUY*tV?7QS#<B')1:IC:jS]0T&mi2^%$3@NK;jELwf(69K3.bPMKXQo<;65CJdU5tt5S03@a(t@@/]H@h^6VUQJq@lU`.W_?P99l6mB*28lkCh(;DnN-RY`bf4CDpI#A>h6:j>G`w^#U-SYHSb/YK5Yk1PXk`1w6!oH]dRLLh1+?kMb-`Q!]euL7l0,MpT[6(UgBLF1?h/n",
"BwV3hfn1S%RH'4&_YKV<u)#R%^q;J4N+LNS52$1g0=)*01E'F0<6cLVXoA6dTBsk:')?RlE#)aU6g*_CZj(-QuOp^pJ!P;sZV.-RKGlR_9Zi`_PK/.*f13bHNY#/5';mdiJER)KO,V*VPSs&^+(8(q@kb!-6V0OAD_mA&M[K1PQ`s`$+_h+TAnTG?GKEWH7):C>5%@)0as>%9?jv0ElP@T,e0'dX&qq+PsLb/$qTwI5,Nk@lFqvn4uV4$F3q(.tp6<nH>M6^fq>wNP9K=1?<dkglYi^km0Z$fd_cCAV-M/YQ",
"2MvID<<S[ak5;%D#KcCV/KK]qtUU.p+(>w0**=ge9.-hnC7`L$]Z_?>FwR'j&r86S*2lP=wIsbYmF2ajZ-$GA!f.sM^&tK?K9dR3173GiRYXKW*',Ur@wbsmZ:j^g2?8ug*G)XcY-;1g-wuRGUQ4a/uK)(2Dgvo(0%H8qhJe?OPGfkV>L5Jmj$/ouV_'=o$N19kt,0p#'F>j8tJ[e]s0<]mEaCST]UEa5+AI`&Q[vCTI)d;;5Tm(a:?T,p.B]BIZG!_BP?9<!Id)M$7e7*:_#pPWF]N@>3OGT]$,IU8?0l?-",
"%/f58n>bhDQ7Qdne2)>Ej0$0ls<jLoHWs*p@qMrevhF[_8&ku],^?kTa=hgehoqMPT+W5k(PI44g:gi.`I!k*t'P7o9]6a(1bsU60e(e>(k!0n0pp5e/Tuhk;6O<V@l3<YC:ced]aHv-r9KQ,+bQ`rc[YHT/)X;,ls!&(qMIkkLDIeGH+33ZiAG<Tb3/4ni3WWbiQww9OhEN*Y(1Ht3U:#8l4b:ji-'YkGeK[L'Bq:%duP]oj:EtNcm?[s9a]NMZ%=IG,f(-L#Nf!5EI!oIoDG*35;,abNo]>S3>Bnj.cUYB",
"Veq^_(!_^j.&`D'(e</!Wn<c>nrKcfaGEL8b_O-IOmQAH.iA$5R;4>MhYn,laDZppEcI!C.3()F.58BKN'P6n7?q-]$=$QH[aK)YG?#'V]XPT+1Wql4Pjlb'dWO!&qZ3jEC?9pVw3_';L52fWIUFbr7+p&X3D[',RZVXEa;BR/5gLh)>M%#O7BZ]:-VBhNOja=m9LB9Z$d;dm=fJ8Z-oG(j^(voA8F0]oK[]w(Y:&E%s'fo@O:GJ8u%3K[o0Z]V':Mc!q/T-lo_;_l[%pN@X[[d'UT5@/BTRwjZvvWUIJMd6",
"7CpE;.3SK-FqkYG-mkktPXNXYRQJ%+)#$udZ@]qXVOLjj7Ca8'%?4;'8bbg$kNhNCv%*5D9Ra2.Si.KS:IVI.mnj-QE#C8EDu-ECa*N^f0CFcb8*poPm3J<$@3:eN9<3pFa86aXL>U0p##5Mr[f_qm<VV)Zg<JAg`wb1&*+hT'bfc$>*e$C!I2e@cMJfY$Ld`n?)q7??5)DC9319`^=9BSN!e7Rg/#XE$PUl&!diD`1or#=d?L`5IbSl+1s0oa<E`4AX'*5W0G<N7Bk$W%nvbMVj,q5)PO-@(fImKQZ@(p&L",
"H,!s5K!eZP'[=#M@wu/]`+jH<,t*[D.Y,@rlD:&.5!T.!09JU8NRr#]o9^voqtV_W/jT<NK<12N_Cud;tW@I6V4>W91b..savFT9`H^R)-_%or&F/EI/UVW`fstlA-*BeP1/M[`RNDtGDj=[qm.a*/kT;>bt`WD<JRB]iYmd8gZ)WwMQ!Uw3M,d6JB#P#Kf;uPa<WNniS-Ko-alYVV+DQ&Z#4213Y6K%0[Xt'h[GSfR:DjZ.P.CI.g9:H&8JUG>bjw*=`iM$BP)kOqX;;1U<lYC3Z@_!*3%h??&kwK8BRKpB",
"gYc1AIcKo8NFQajtJS(/Gtj=U5JtQ;ITL&M*dS3AnQAhbreu@jrDfRP'SY3B@s_Ps,b$8XlA#t?,51]?w*N1KRPGNPOfTCYeR@XteGR]]7)nK_GlPq`M]c5!Q)s?8-bV,d9h_ONM7pe*j9t?`AZOn-O8$)H%v=%4p9IQ@<u:U-1In&[(iE(rjS7+6@gcqDoT+7<'/mne2n&Yt?WagpVdA2,XNb;b9'=[i[+]i)GUQJ$8=HA5&[c_WB1E>RjHX#i#NedOb.qNH[tYfo`u3^R>OW/=_I^/B@.XV8DT=/;wu'gT",
"o=MQQbO8dpG6M!8YA&W-R8j1KBWG.F&K9`0RBg8DbgHB?2wOr&lM)d?!g*pnmZg!m8rU,Vtopr#p<G)h=9QIo,KXPjt@+ZLHnv=Xpl^r&<II4[C<H-(E/&E^E,^rS8I6UE)$:cTH)/^iT[n;$-m/I$cZHSjV4)h><4IhqVlv2L=OQLDeY$[iweKNM$tiek-lX3nO.%WN&gO+psjE#>'0(3qG>GQ[OmA=#Ji$qI;h2a@UmGAm#IfA8V<dC:Gw7''Cg2BS3h(*1*WrvAHBI%^c;3Sq7DKc&2lnZeAdKaV^<qPL",
"O`6DfdALb3Tu@`i)9/Q]H,I3l<;Jj/Qr:>;a-(v'?,;s]j>kk^1e:`hq2JC)R<-YIcY10ZLpHMu,1a%?Fk6oer9McR(g>rZdCo!8rbeW1jO;fVA*'X:HW0C7KomU1]G?:2q5umbwO]3jA6!1dnV.&)iC:VqdBS:7Jr,wp<PkoZjVKb*)tM:het))lvc+/B%)5)hX;I92+FjtZe:4wdt&c^KctvaT4un.Bq?HRiEmBgL9q#@V=:,/>6oJ59v^s7YWL@BgWsdrY>sa>UnCOsup$`/+,;Av40d8d.mh8PuiBdm*",
"u35^u$9Pd&J(Fv%M.Xa,*pXS#Yv8NS<M5_jw'iv[3$:)BEG=78g*`k-gGH3g`(C'@!T=,SMKUD?Q+W6'N(#-iK];2C!?_p@w0**lkL@$@Cp#/90Ec(ir3[8=Z?sWILVA<hf@)$%Q's-&lKfr-LC(5E62D!:[]w@R`)k-TOM<VWUGH4haSM4n4kB/IW.slJDJX<.[qj[-.Y1M:Lq`0TUfZmgs%<[.e&m&Vkt)kSpDr/^Fi/JsH?N4bSeFq7:h1GOB?Aqb0C$pV$f_kVI6',lVF'v;sP6d1Z4;Q8=dhq?u2;n<",
"Lh@CoOp=JW.]-lRU>fmZjc@g[,&30e7G;oQPjfdIA$QGbRu&<7`1SOYoX>M!u.*vZ!A`reVf*IO$>-<d3G]?:IVLt.G*hL0]K)Y7]csu#kTnweST+a9ad&dnp-su)?w/w.U.&E0V1C>ZDYwCU(-5*ho<.C7h_s'M!6V4PXK4X=+31kf'WFmhT/L&d<p?Qe^#@VBQG`BC3jk/ZXQc_G>8bUpDYHM:9$rvoIJn0oV0]rD4L&2,kv*YFqg7^,i_B;Ld4<k3q(]O?mP9;>3l>k(b#U`U.@'NoRS5*m9WmwV!%Fk?",
"Q8K$oWepKm5PT;?tDN$Ch+<m!B&:epKppL/3!Ow=s++:-1G5@Ui`RvA`g@*M)Tc@EYkKJi;ra%[qEdf$gIKEgf59nI$8D?65V@C^fgm%*Z>E,jZERH:d(=beSnE3aa]O@*A&1e]XZEWeYRS:k!X*d%vKVP);)$TGDR!BZfBwHP*4KBVYES9;.4-_iSKNse#^prd);j5BW[@In*]gNYQpl;[E^b>l0-f(/`>4S'v`7Grdf;mk-oA0U2dQ)P?r!F;6.,Jl71u5Q+L>-hZ6lj(]4q6i+'fKs#@[0sp^ds%Z/ZXR",
"WcI6SVWJYbgm6A:w#rf]q_?A7U!u)85bIqlS,#%X@pnP5DtY(qmR2Qgl(W;s1md?T52,uVp3R6GYfF-3<mta=:vGiWVEPo[.IU&)!(2>c$t3(9hMkIF5%HY;#S!5^=jg$,2)V`(Z]ZD5m3-b4la&u<Hk+e!&aQ-Q;cO6K;YLQ6&N[r#UYs=YT8U2'lilQ($/WqO.DY7S'iosjFhR>8>*f!(>g8+STQJ58=/^=Ru1;aqSF>.QCe7(,S(k6I?NEBb&4k)_@HULVcEMqhZ`S[Okv5C@/bT]NLlD?SYnW$k`$eo-",
"k#opUF:Q;oRb#Q@82_P5h4pXfO!@+O#A8?ZEqaGCuU2s9W2^LEi&QjJ@PTl^TF)lgnFGbE[)#Glh_dfTeM_K3tgR/c96%8r`n112oQc]7.WbF7Kei^a4cSsbK*wW*C;d+:^n=)n3.uM<*I+d7Bm!vWXj,4i5hw2]GB5W<X]Tp.,ekZG6qev.DN5%*V8/boV`ZA'D[?QELsnk(PFGg]/a#FK%%(5Z+?Wcc?M,?cf,gZ$kRieP/qGC)_R(l?ee$qM4];BT(O?8FPEfG>I%`$oq8?`$uN!Wr+5:Vb<v`vcDVNU]",
"!l2*L&l/_<d(>A9/SU<gFd-KpSA,*qn_&q9T-rm;=O<?e5sv<FLZq2DFM4DJksL9D;fO2d3&@>KVgG9Mlo:/hjEJom>c4mY4t'U)MeV@SQ.RQICb]&ET[>brrW/s?BE/Cc[gv[ap7bc=:T_OVaEQl.*HEm5QO*QB;.qg9<eb1JVp9CYU,wKID:-TBBYAaQct8[b3T-[ZBFD+_([?ciQ:Uw,XXaEfFc@SfA`tYpuiA&pb1HZg&?H0YRD7/$B)Od:rBV^601;n7@(_R4hV8h#@bkt(DhT,+od#:N]q9@M''^KA",
"$EODr$-,@,_&D#_H/AOo8'bur)m$4QE/V2P._+49hc89E(8Fs@ul,j?Y5Wsoe;p05nPt>7#D?_K?j*RRbE#jkEQnn>f$!;mQI^N=,p'K@fU8Za@gY(T.>w<Y<Q>R2?G7mC;H4FYkYG_](.FM1HH4FY,4W!/0Q/OWYcVIt4*R%_gOD4<%*tOPp'eS^PeR+/QpV>&,u@&B=k=?Xb$3<RJlE2.*Cw_qg]6C2VASrI2/ZRcp`W%#Hp<-0I=snAK_<+2>>g[CJ@X2]e>2r%c1Eu02`dBblYP:uiQ+T[9M>6^r:1a]",
"EV^NADf9ZRaW1h)ZNHFDrZ1QgJ^)K]]j_TR-d:@FG(2TTh!D_Z_AZNA(WpV`p=/6oIVF]'fU2/2Gk'L>cUuh<NY>FMF6ACm9G<^mV$u,M]1HHJo!,-g8GQfQ`j)_!Q2-2:PAI2UiMJHd+BuT#s=3#YFej+YQu[wshX-'?U0nGtBuEkM=a!%&$IsO_t3C^>AmHtD%2WAbXWpYUFUc2dU$2+nWeTTG`S[9DgXdOZSXQ'S6vWn+68W.kg=mqs/Mm$a_D/M'1$o5/KS2YG;Ki5WTYwj5!;1;Eh7YoPlI'l=P`Z?7",
"u%B[Q#gXiS:Baq]2!u'_(>iS;3ni!*BuA^leDO[&'8&&>_RP*o$4Ilp0'QVD-7;5D]*EfTN]>`Phmtht2ua]C3Jmcj5r,0SQq^R/kVX8ra`8j/7@L/)b@WkF;q`t,<QYRoR(n=Lak43Ji9BunU+(k@4#+%O;eL0#-Jg)Sq/5N(vqUN+AaLdY65')9`5=/XA5R&mSP!r-t)n+_R.Ak0os3usNLu1_OU7<WBX!&]nWrt^5s@Kr_Q+C7c_vONSc+wm*j=Hb7Hh>'&[$21BhbF$NY:FGu.0kTo[Ok$gkfVWKnGi^",
"uHef20d_+RRM:+3=)=OGP0Qh.P8<%N=lC$,wHf,6TFg?3;#]M!`F8;7S6X.D!Nn7hYp*D*_T=8emBu9baILZorE=<l:eDG!lFEmBIETNq5#9HRUqb.dX/O3M]f?'7i9=KM?p)K0LJ]oPO#w[rko!-4[=A5%mcgZ6<;,jd#CCR-b0L<T'I#CECq.+<_Mv[L$a^]s]HlB.%5`2>RICB.8s2#V]W*u.RRpT$9gc=uc.(=[6IGbKW=Pqg8O?[2_]>Co;Zv5]dPf<:]AoqC5=/?#aa3v[NdC<T#>P_%?C<[agrl.U",
"Yv:b8U&Hlm_QQ#r9Q)V6K'/Z3InCmqXR^,iN,EHVn>D'5rA(3=KHDBMk>Wnu[Bc$A*JhA0Q]E#jh!ES)miUmTYDouQwTM+3!vZ2LP^</-t6b3Uf.2c'3Mm(q''#w@@,n3TieIUn>Mj8a;iq#5`[68;kF:[AZ8J!Qaa]?>&@mZT>NXeVW!u_JOfReVnw_Tm!&*ZDPsZ_s@`3u!@)N+_nGKi%l2097o^K4kEo?7t`lL5C1pp(LIK+K8sKpB-8>S(M43g&c]GXL>o*Lfmu:?q1L3AO$^*.3hI@XLP2/X5FQjW@@",
"DWXSrtZ<N#90Xfsk%-k@V9wVQF^jtbu.G3]DNJ*+_'<R^O34QiR<dJ[B2kPD,/4KCh@*7GoKR%bZ_2-Q?+V,jIEsMR[0Cf'Bog*P_<C#MoEY-V;Bjn<[*1#c/9$)bgahbMnbrJ^iw^M[CQ/1^Zj]w>tvHQ><Bp;%o5iM:MUA4%Sq3qX6it/ZwW/ilnUe-?5I&D$d`GGB7I&(2,ET.I'eA`[gdbK<TgIJaMk@C>HD8'^f8%n>Irne(=(G>WG(79l$Ik%L`s^84=r7WMwTfkiAuY3(mSZBMFr1IP,q`Ra(SII0",
"-@;H9+Q*@)]C[Cam+Hn>7`H(6Ung0&+1.2g<:K`rI6Hraep@>:=k&('##+k!EE_.TLN/.=T/6`;[mOfbdb>ADmGOmi28l%Ek.NKGb&1.E3_R>$.TvB+*O5PJ$o6*];00*Q1dA<Vk1BJa:EJI)#%wi<dW(sd.,!/MC%F_)SBYjH*wmkB`v+u;K0a2B70s%SAu1U:ic.G1AI7YNT[hA>0dXp-2W*[olF3`.gXWo=8v(=l:$J[/;Q`ufkhhfrD87Fq)U_P&t#176Qc_!/:)$naC^F$C.`'4!5?$U0/W'l*KLO)R",
"Dr[?*($I5$4&MYq'rFrfm7Ac1nQow&->ImDuDO?nUN_$;%H0D?=_:Z6C`%#dRvqn9cre96cnID#N7kaJlIc!iYbCc*1m''SX=K-)2sGAb@SgXKD!KYeDo+aG6^lZIZRnVT%-k)MKSLu`Q]4Y$^d@3=oepE/YvmK>Z87_CO9qMtk(#d5-?`U2:APpkdj4L:_DtCn[SWXS'0.l>s-`VES.dh7gcTqb'hb6j@H:c+_tT7i$a4AV$/VpkFrPg^0_HT:7TtRV4lrvVCnZBG>HAKj18mep*m7DAJ#bkFToqr]&Wi>+",
"nJw4gY>HN;^(3ebG>n+DPr;'Ba<vGA0/va#J(U`I>%!.gCTt>=&>:$]*Jbd=J8<B!WVDT:X=rXBJvbb68VThdw:tVnoq]T6/B<k9$0,e7`ND4gFA_LN@.#eooCQT]RBO2/.<#$;m$Gr5Q=3a&<*764$*d<;M*f>A!Ep!n$^:?8,/8=Y-QC[n8H6:nq6MX-%)qKZ_J<)X.+9L0LGism*[!*o&O<X2o>?0*!+a-/SO=T0p!0('PaXZ+KIKq<3nL?oERt,?BLl'5QU7.%U3gX$?iPT73s0w.uj>!;2mT+V1!(#N",
"ZV2XGG:NT/9%7G/*Ce=.Gd.g?w>O%O<r$O;V/%h<&D%.27urm:;3OPCw:Mo6H]3_/r7A`k#Ae'rRLLg%r#NL1G4NLY5Rwv4X!w2X:[7@c5JE3S%J(^rUiIXJlP5)Hp0@rR?,cs/ciVeb!UtoS5oPi$q?Y<8tC:WlT'v=?RT_-8YD;0giKis*[L-u)MJQvNul8BXR'`!:_@coq>*f3l6m5WtpsS;2/m/DP@G6r&iZJ;YNSnhS#/impSiR?_*[bhqZ:K%CQHX=dfRw3tBS&9'naBIc0WeP9J-@Gj?qA,PP&.@N",
",;IB(Eq-F@Xg#P*6XJeiPEwL^(UJPu+WS*_5]V@A$'Vp_Z/<o(:-A<j:d-2TG@IQqm,FdN[%,U6ql7D1hmX`B+4o3.lu]iW*#7>[BUJ4<BfMnbC(fCjHroM-ZEHYj(0>;6M(D8*X0-I:gl`p>hEd@Vp;]R)ift1a!4mAB^7j*5f8:45,bSMuvtF2AU4KLZtlsidj4]6Dt[a.ew8L2n0jN-4uf%Pp&jepS6$_S8ftg'8pq3_RN]D7lZv/gEM5[$`wKT3n/laJ8fTS>^#RR4n+%4LPO?)KlFtwU9iYO;eCg(A<",
"2P<s/@`4<+0O*]0=lAqB%_=tXG0#PM3);W^%`-FYHK&!=4.mC1tX'hdkgsas@Bh_=%*NT)os^*RHE8dT2jKVs<e4Q>lBm6-6+M`G6E(KK.%r4)W^f_2N<BQ*=o_<$k=NR#u^AfY1]hZkGE885l.hZ!&Ys07D@*<k,.?`'>oYuDkS,$7qkD0sFesL$r=F=4vZB1I7MEMIQ(TFiXYm8p1`e',f:J&9VoH*-5tgX*%RHl/2b)!:m5nfY7qrZi:2!F/w%d:O_ML4UNUpphN,!XXP6B,CiXRKl-e@?1on*_k0Y9R@",
"tPUTB>f-Q3/qFmL9H?/MBm*qr50YQ7!W%#rvdMF-ZoO1i1f`w4%4wH8?=ZO`0Ui#TP,VqQks;grsut.L/1tlf[o*OTnPsZ7T,:Mj@#QnK3mM1%pAu!5A_7=mv1Q3jsX)WV;1vND)m?>ohn<iW>[hBB0M<Wrl:(]or41[IN!g(M^#`PdIHEZ-v@#Mj7(Z>>b`U>P5Hr?ki`_M4rug/P$7Evc_2,H40c;>YlESQ6G-ph1Pr0M4&#/ktaC:!l?67<mveq]U5?>v,+,P5'CnCODHa*a:cq7FK@vCMKB'c=mY3MQU",
"p_mF6YiH.g2-dd(r]OmoQRn'bXsFPU7'Tp%qg7Q/f=)tmKuU#07>(C=m=vJoZ_JpDLCd0?C4'A9P0g+1S4B2^o$Ot:=Z)b.%1nVP/5tZl`Pf';2C-4>mCv6ls-&b=JNddawjhtb+dt&i73%F<3AX0D4kH#,b9#wart)LFvO_F6pwgV^Ps;]N)/v]B(+5=co-0ub[srEk22rE?49B#UK?EXH<q3[D]$o#e4m^Upf4:8Us99pO>&wW-rNuuC[;d;^HA$_W])ht0Ebur80][bhgc3ThOMue)<%XL##m3.TS@3I%",
"QRb[MjKMt:['?ZJ'uK$NSq-<L%34C7KB-Nor=pPeGZ%B,018nuUPEAnU@SckNB'5,3XucCCm?:Qbv0JsK'nbgG/E?P]CQe:06-ocvR?PlJQhwUXIgUX:4u]Ia8r#sO+NLit@N=1.L7S(Or1[FM0b#c%O#o8a);Vri)o]I[,PEp/U`/r;>L8FNqjQWLo[l/JW2h`@6-e.AKhnW547:jT%E+^E60)#gUvud55Zdl:QGX;;):P5b3OQo(Mns0gLgOp^2rh[.K093]A>L;<D>^knkUA?'))Z2*KF;!5VoU*.[.DK",
"uX25bM?DCl_]CRM&J`Y_t>l7<6_#eD-TcCL%(iCd#MN.&!cH-tW32i#,S,=9Da&0j!&gJJti4cF]uCk@w(U4P8DPTQF(:FoqkX7d5[;-;M*2,=*9w!%Bq6b1ZXBLH9Xg?d!FpZpaQT&#1que%-+%eANjFXfAVkcRJ%%!Lk/i%TjP?DH;vEtc_o,i_G@tAPwFAc6Z_v0evM:.:I>)92HLh]<V'wYi!?0ZcELSMLKCt!s]m6]Es2<cmimcIED4.[5*+r]s0f6B8Fdb4E7Z%AZGGUS(sJ/tXwSdLq4')lMldvLH",
"#6n]`VvkFDXCX#F@:8)Jij(1FNm)tIuBT8Gr@hOVwtY&tTZq#85K/7BOL+kH!;TcX8ad8[vkc&K-P)7Jg+%4%#wM&E&atNM3B^kF^?Be?Ao!kVluOL`VRYda5?UvS1]*jmbI[$'U*bO5Q:I;2J>`Mi5f2f(XkSCmrhnrVL^L(p12B%tJ^=4h6bMZgB]86SHCR5s:_e1&jb:i&e5Mf&):l)B;9_jFdNOR6nagR((1i40>5.1%E(Z6r$`FJ63+/!aADhQk$2ZN;_nm[O_+2>![.qwAp*n8Z&b;qc<4II2/D6m2",
"hA_NbH+rgD0>$47<%',:Hg.KaN<QZ8Zw8uhiSWjBQ18Pe-51CNF/H1Sd%:89?eoC3kvD.rGfn6dHk1O[ZVU<VPQkZ$CR.%sGiBF^ds+j3]eWejEQdLFO=*gK=ImdJo1UXV_t_m-t)<1Rv#KCp03!n4d6N&%k.T!lavHG0l*!)#eOChsp+sZ%[%pTZ'45wj='EUcuCZ&@@+<4io).RLs&EG;hHQv8?*w<*OX?0C9M'v&-@Hcfe$E#H>nQoO%-$0&[:YU2[dL=mHi2H5wqe(T$OF'#pw23[bLGAI5gm%0(udqD",
"ebPb(:mCL.e-VR9t$#qpb:rP&G7X;,Bk.NUW]8LptW=<Bj(7Q.X]LK9Y6&Q-M_AvO_Rt,lu);kL78#V;vDQ'+b!-pY;4NcNd??dc]4p#i&m!b'1sCST5p-Ba<mbUG]]s`,bQt_@?VNHe1+]9iA*H-ZE#2@PJ!l$jG5Ep2R^n,=R<?/MXo+4C_tf@sN$fv1Dn&0>G`:.&j]KVH)]n_MNs6_73_hZ,_m5>UQ'rks5!EL4>2bJ=:>%6/H#K#cJ5?n8N(*s3nJZq?s=[L(f59%fc:a<3jG8?-<5lQfad(RB'u[wN",
"/*$#KoQIR##UX#pgD`A(2$5O>64W2q,$d8YT$QTVlYeEk]LvCTU$sPLQDcU'idRn!S'6EBDqJ(E'P3F;r5O$dfwSRKXw!Xf@WaQFQPq[Jo^:F.tt,%:6'blG]D*ci=.'aAW)0qN5.b1]g,Cao2S6)K1;D0L46*MUE*UQ6+Iq5_3Kp_!_f,g:PWcmb<gkBci,>>&i._+0E?(#qMw8cOH21e7GmgX$r4MoupwCQA*E.lZk7aRDib:9O;s!b3_Lw,[%VZEblHkhb=CA'r=0T3P!305$hg/FHTk'q%rjB1n2IRe^",
"EqnW$Z#NI6B2>Z^%L<,MdB;(KT/Z-(FNZ?i9gs1k.WGT58Z;:VNd_%/JAGrp)cH3%^g'Ygis8=S2]PKY13dO/fF.aXP+UM)%05gd;u[r1[5.%/.sPdCUt@>ok>Nq6i6m2Xf#fMRTkb=.NETk9=XVL5K_iX5L-Wf15P](jHf?&,`P4&BoZ%F'tsOa7Yk:3-7f56Dt6SlACAa<g;,l0T!?2A+Ff!5V;J&%5jdL'':Ar.2#9Bh=h^NR,!pe?:`LNppiW+6/Z.S_=.sTkE,wOPH]SY3PaM1qV#C8X+m.l&9p&X[a",
"$+DX+K2oXs;k2ZhinNp'=[b/fsBZ]L^$YZn]F:jC/'#9lJ[]nof>J]#*GbA:bL7XPO1:ii,]`r)$]!5JVImIh'kPIUTXT.1_aE1.^9wp^+^?!ei.R7M9)WSHU'OXiCCDFmM]PQ0S3gdf)n]2nUD$$%Rm;YNl,ZbLaZ;0Qf5p3n)5=M$BkN&qv5KZ)o#v,S)ioWe;3&'c%VJ-&$q`pkT?8Gkj'!Up=/:vTaYT,H)l6vE&/ube2JpEBm!>B)*eTTr/&5&l%*'R5f`,d-MI:d0NEevXRdFLa&a4QC*4+w#):OKX",
"$^0Nowec:OQa%V^miFd`#+^J6ggXw5K=(LR(k8[9kj,A!EC#7I?S$Y*%@9hSG#wSnR^><aM^F]P7@dh7aR)<r)w]0Hd8>.;%I45&P'h718AR0;Kf1X1KRTqttnq2><3`Rq<-D!(;FvKsV%QUL<.w7r&?VV37L:Z=8IocBU=/q)7aK+iNsi]9ASR[30jsd?K4&hB].^-:H/Ebd,hq=gqvt:H0YL.mGV*BhHHU07B)`;QE^0ue/Hf,lXdGpYLSXcPZ?9dA+dGWGAb(6VJDECgfY9CBp>OC2Q;,ItpL'BfbX)wr",
"ZZH&N#hVQD%tfm)=j[L@3%^kqnIn!.ERdKr$hdXig3(!?6fR&&dhXLWTd_roI1YDN:I<X!wd&NY/GMAcEN*-i<n5]l8W24@02AH3dasCRU'6e*A<>H`qkePC&7gM*-dI)Nc-G4)@2DOoLm8Z@Drb@R@s7>$N]h!g>e=9R`=?9RpL.4t0jN_Iu+!mlF-km/g7/b<iTWD$5n'HDc-9'J8QSC%6TlF8X9J)i]9t,K)/4C'=KO**YkM?1vA8,14=.N8(Ds<-Z8ppEA%N$.bOqV@SRq-:4o:U.2q?jZr;D?Q](b;Y",
",_R)`l-HU#nUY=F9G--<)ZW_a=9C5K8p_-TC`nd_rwLXJRfs#Jlc75ppA)Lo#368_Ns[K*[DZqlm*#nIQj?-cZVhKU<jM0.'i']'6.C1R^Q._A+?]Nn`'7dGA%[gLM<!X#es?VV<9q1EE1a!8gjX?l!q79>*Ca7H6k7dXI>UXBnv$(0RB'>_2F[:]C-J#+(FC%-a5vi$7%MCCBsedKJQu^g?G4L?-].h;5;g#eT/?h1Hhd]T?)6JWdTDO=,,'Z_&[s7s@`Zkb.,&M`1gArHmOUW(=#)e+R2(jK'QEu=$&sA9",
"e]jR=U/&a'q(*uBR__v2+9$o=)dYn#-UfSav,/(fZ1_P^KVkP,qXAjsUAPeQUA9Ehj'$T)uGT=$/M5*`;k&R,e#.c_tj/&As=@5Y)UT1=B-HV^E7&)o5@i.pw`sn$RJI^_VoEU>c%$88Y)2u6L^Q29!R0Fl^G'1(`Su[8g0,R_/3-I;*rA5PL`JllN(If0G@n[O#H1Q1HmNW15rsPJgc`[W(87Qr7Y!?FEFY.%/BC?%N2PXn2d8Powv/P0v/P#+L_=DJ_3OilFL*EN+Qm]Slmwl[#Z[5hAfr&-_9Q4W-1B74",
"`k!r*$@MS_-VtO#OjPnKULBg43MpnhPd5:!)Q,^KA9nFl-P.?m]V$3C>XM8U;R-ea6K)*A&8D%!(5a7X'B_:%<UrW.G>sM1E)fL?wsNi.B!o'!ggpc!jM+wD<SlhME5oLR-H(:?Gg_`E^F+u7d6Usm7&oC/<=DEK1-DbOs(6$!ZTp?Tp[wj4F>t1mARbnt(6HqatD?Qnhv2hnppqwnY^p-eI3brg[&drE?oJ*Dk[L],i*1FM@MeSU>mHiqX;:;%Hp@TEaY'*R1ewiivd?)#OsG364q*/qJ?w<9]U*G0/Obib",
"2TVSol<bjIgO?Q^Aw&.kpkm/?U=M,aMXpP4&j.guWXXv=(mU76^GF$pmdWw^)(,4_&k)`'ilCJ0>OaU`'<<k1b#!;OI%,?/d&@j.:;<wrs6v2,P!/0^P&)_NslTG34&H&4=mErE+X%lA;T#+LJ<#BR5hcQGHoAqXu4XB;R@?4Tb1mlE6V3iK!_:Pc&(8Zk82b:TXsl]Ab?Coj_PH!>P(OJ]E7ak1=Mue3PSeAiK(@nGB^khAV)CtHG?h*?H5Y`ndM6DR^8^]1kJ2(`icV-%L$pi)`?[jao$7Z<_`B!hcTq[J",
"#)/gNN),Q3v<5uE@bw_luk*n@JMjQY,]BU_&wX3`=LM2H3tl8t_dP;n?Id(EA=6<Iti//<=)GNLi?@X`6CP`/M/DXBHw&i=-7JHG`/Yl3Q(L[eHX!`0=_e)r/<7A4bK47A$`p;@K@n3X`)ettw%%bocL<6ZwVB#gj5/w`nWL2r0*I8Mml#UW7QH/_B6PD1!<NGG]1o-tejK(@wGoTUvi(U38D0T&Wr4j0[R]'##Yq`E[>:iJ(:W&:_,$%Y=Jb-QH#(3tY$AcZaq^D1!J`7ODr6*e`<t4.frH_c&j][4*gc_9",
"MX&lc(o1;!#7awA:5nj3KA'voU<$3T2pK/[:V^mFa2^FgeNRGj4#O0-ir;&kKT<]X!v1+N/oG'_4lsd4@mYA;GG33TTWTwi;1#EV->e?7JaG>m!ZYXBAcJXaAZa0sZ8#FVSAm]08h`IOcE?HJ/1cMY1p81h6g5V_;(`_#BkBlqkjv9RMZq<6O,)U!1C,t&^TP-#J-^Q$,41'1Kj1[kR>atg(X;#Vwa$>,l]%WETpg8`Jpq#-SEa[`iB,aQ&WU`?fM5;?16OsU,heVrNnpd1DRNo^^:6tqm.7Lgn!na1CKS&r",
">8B!GI73HVGiA=.)Wrd1b*A6&`mT0*;BweS[jX2G>Q5@QqE.m;SY5GJIr2!@iQ46F;4fma$ml8:#k^r9TV%884D.!WAD3OK';ZaWm=,pZ*89P3^v;B'85?rGg?,0`t*A7EQJl6-,^W_?#$ulG1e/t9SqHmRAlbRG^50LAZ$pQlR$raK$f&9QEjP8.rr')CMGi>CDnsB_A6&7f5wMN,Xhkbc;_d/GKM:&l*:]q2KiTE48XPDKXSI>%JO%GKarE6K.NNdORd:ffY_/MT!K[lqv]4p,:)r#ko7n#Z3f<+-h`t^7",
"mgA9KGtFR(>Fk7,=,g%22,siZ_^&8MEP/'VbCr5`7/'VTLKIB>2ZY+X+Ngrf8;gQY<*,j+=n8#ZQrub@?b0FQePqoL?;9Bjt2k&pE-LdZ*Rhm(:,3WKNmhOqv3wurQ:)u37XD]@;,PQV*4:AA=wSH@GGb3V.]1YNAU[<Z@%#S5WT(pRYLUNbif9p7+,!0ij!i7S/!;hNh$C5l'qAn<o86[kmoCVX!+mit84s?oJ6I#:h5j)5g<rr1=R,C!jlSc-:rA/-g[]e[/Eo^-sO-#sk%dMdqtXCleFd:!;&jJ/$k-Em",
"&rD9LcgACZScm/K$N;O**-kN/Pu1+XA8pF,$i(+^F+.cdR[T.$LI!RefktM3m<ZhRFTd8-:]qL%X4#aWwCdCW)$EWJ;nbW=V/X>5s8'nI4&L-m.&J;7B[R+2.u=S-rbpjM0kHJJ6M0nEnj#d_jIw[UY@g`+F.CSEv@,RrBE]%W&k3[:N,uq#18H_564$gAEh&mkivICXahO'S9_j,](osOKhA[1kSFTVlVA_8.;)@$K)+tLaG0UlRn'@&oCI*vRerPm,8Whj`/WpNQcS_+$<^]gDJ)>!U)N;X2p48f<&_k[0",
"C:?)MYB?NW9ikQl[:0'/C;pX2?FNZG5<]^1e?q'4m&0jTMKM@+mDs6=a(ALAL:0=@*f30$uiOqJd^sPI0wI&t]H1wk$@r7FbBNI9%DcCX2LoOf#?<wk48E'q7n5_c<2,jH-L(bO#tnu#hAvbUDC.&DLjq,bhOD*EJe&-&R@1chLP.g$2Q.rm='OJ@86a7>O5d)NUNhB8h-l1!%YMdHX7cd6wsX$:!H3%2G.L1h$&>h@8IwCW;:f+!W`C1Tj09^D+N02gQX99,rs6jWZqCah#1'ubM_3+8GcCl<KZ*SXL_iIu",
"kH=pV&17cdNu=apRVIn_:]1f`ABsLj%H?/M.,rXS]Lii/bu$`&e43`.0e@7)tWPMr6_M&s:J%HD,r&V*P'vO`Ws;mRJvBoNsl>fY55Q']VVgF)VZ=HD)^^f]@>v7?iB?npiUV/)'8JMrnPMV4^U&l&(9'F6w,7Lk<sGR>b,WMr--^f]l&_W13@ChD=!%F)(XiNK>p$r<cwuL^(pMoEdIOR;=`]H)H>ULjl^n-F_QQ,t7kQ*pl@GUs@?(LjYcjYO>-U(:>f9PuMHiK0p',7,*BkFLN&UuE`?W85#>k_HPGqP-",
"gi=bP4CL-Kfu9JNVH'b:P@FPh#XkPJW<ZQ,hjMub:)P-PPgWD@Lf9JNsFpY:[-n?h=V&,gF%mp-?gH)bdA9JNV:/`To5]DX+LANfSCHSer7*T,);[GeIM0tP64=QjG'(-K<:40*8#Y(:o`0Pun./Ap$K+F;lD$tiQ>g-8%'urAHQL&>3P[LjZN$ct)=#aN3Wo%ru7o_fJ`(7MThw4iMH'*BN%SPpth1``jB*4fn8.wH(!9wH4)?>eX*:<>i<ZKaBc5?2g+lZIt1oODIsCUiACVTb'^?<W3u+)!1[sjD&g-(V",
"q.kN?hLBk<5^-V1Zvrj<-V%M`1ssX,rRs6YCmW;+9qoqCm[NISZq)pU<*/uS]d>+j87Z:K*Ia42]t0]2C/,WAuVO#+WvXw7WfBS=4=:X,vQVR+Z9TA*:n'(3OLOo43.dH0svqAS.#EK0@85JUBc!+F(c9j5Bm.oU#>uXKl/V2S9*5K`;TFH%DN@rJh>.[%T>?+&InW%QgQTW31m_M7;j2LM5`F8B_E0P4HE3#F!Suq`9d;D3A3`U,n1e==.Sg`n+s#l,JEq39[/dp`UYwvD%?4etcnC-XZf$%YVT*kD`ApIe",
"Oj4FR2*%F;+^4dP:gBMror^_TU,_$:;i,G)EtHHD9rT>;VJ'4_tt<0ch>7jDHH2(`eB[OV;47;%q&L*]](S!CNu/tN7t^[kO)wRgYDs>X=[ULX^c3>0/`/AS'DSTOWew%5Q.MP_Mte]0-,<u@wjT;QTw^0f?+YDS]<4cF*Nm[9ak=m3<9p%SlWBjRZ>X^=R>>g06fg(Z<UVq=L;cL`,H9rarlEFa3GTKAA[mZS)h;5dXfIVO/;,l3Vq^FF0pG75PU.]7lXl<_V?qvRC_,*5Fv`r<U'??j_de%K]bm7a(%ni7",
"fKk]X.%<?GDDj&C-9Jr9B8@<idI5Ah4_7G.PwPVNDVtCIE_Bsb7-ZW_0?JHIZ6+I9Tf'S_nip]Of-AZ4JFG.Ssu1U&;,9q4aH]B$4/EkZITYg/`gTBr7^)Q]V&42OUNenu0#(g(Z-U6X.+LQhXd&HbW>p-&JnS9%[0-]N]^t&23Dtn0,qM,G4eJa@E)dv6BG8iQ<*27A:NBgYuM'V*19.%%XOo__;BcO&j56@hBT5q*()Z)oIPB`-oL<M`;ann8IXlp7]C^hC?o[2$Qu?#&&Yn`Y/GinFK0+*X)uUL$,wH=_",
"ZRD*,8CFnIU:;10r)hFQ'0C,FDi0w@_g2p7l)&Te^at0cZPFekE5=/G@.H<En86L$e4T2eJ,#l1f9BOPeL)cB^nCZXo!LDb0FYTKDU,q*P$ZP!fhoC,[ouP$9cs6sY('O4hTCZXS[]X$EfJko2#K=]se^b$7'a$Un&'VY4=)dm8YqWsXGK=]DD8/d-$kiu+J^>O%S=EF(e6i7jC]p@oA7!GWl/$KsL,!ckfP-->4s-BCJcj%CfK)Fw<G:Z]@1=G474S$:PA>1HE*4b[g8ll<-A=:Q9Q!GH5R]b*'M?d%UZbf",
"-TWd_^VVw.K#0RK^m.$Q_DAHUdUR1_988CO[Rsf7G0Nq`.On-0<]wpU+N;(*:$JJ47Eq)SA'P8q+E9UZoA-oU=Kv+)0.BIel&bL%3(![&7dH%*=6>8/DTl4b?Fu(aPUf8$j9RJqv_`?.PAXOW6-NQblFD@V&&@83Qe2fUt+`n!c<onri-%n5=bq#!t%PO59un9!-#wn5Hd,mCs%B_eP^+p]]_-A[T@=pe/wgJ/ct+Bf:,g/*U9M,:cuB*WZeNp3<Ii#]I(%h1w$=E+duUK77g:&')H2p]#OFBS@OV:dYpHtY",
"WlS0>3ljkF2Reh&5Q@:+hYr*1_)q(QA1C#8+r1EUwjmI[Vt%XRBve4U*i-$YFEr@>t.:?mgNp5:vt)^T?R6=dvPbU,rcb.T.GX]ZpNoDUtQ3AH>13:,k$<4>`$Ep]^t63q0dBWmYuhp%@6EH%V&;kYiB'%!>q8T-]g]ahUD#<1U.iJqtYb1Lj_esAuvfbW_5o'&V=Kp*-=)2!'Poh&q2UCD(SlT-1s3NFpJAoW-:dgjJedl?,V4k&HOR=,#+X709LC4P]ZTbfP+@:+<=SeiUIOsC:JF%!X7L&2[)N:+mP:S*",
"WB9JPQ^^;AJpAp]q24FU:>3;B5NC4VZu>M`N01.#QX)]!smKp]1`RC]ZOOw!2a.MRD/An215@)MI>]*Wv(Ve!k5=s&.2[2?S(rS[%).MRFPl55`;N_VA;h&kwto1UXk??GqC`gn6oH@$M%vj%1+<gl0Pr&GUddlQ,PMN&=[3Q1:d?h9nA5gBmh]Qs(LjZ3!)Qf>UacB[uQw!&'9FG&'Q2v&8POSfVJWC%9Rat/9B7/D7H(&287fwO*!gZ1l>mc[]Kq<GC80:5a/61idjS.COv8k&gWlC[7#OnDAbYCE38FNO",
"wt.?d9B.09.E`w-nL&:Yiweae69q.$<`X8T/HWLq;RJ;c<*o9)+nhmtH,9hQmB.h`G&8Tjf=9CI)t[N$g69@-MhnhW(Vbu4igbM)Llw(#+mq0R8K+NUGMT66.Dk,,)0II3rtcF`K*i=tOj<$Q!Z6wWH[$WH'S7YGD8`OnUX-8,Mud.CXB0)_#pI^$YS4S^?i+?kgvt8,OgdZ1>/:iK&M<;ctrSaE]'iWR^pqluZl&`_t6O:%v8T;Qv7RPI4YXv4vC[Ya$>@IhgKO6UKMn]]AKk7:p'o`!Qi2CmA))>@R,7a1",
"[-pecOR;PKZ&,Q%-MFs(@W(j9scw?n]&7A'8`L6(k'!!I@A6_b<5pS@?::3si?@gbYpcG6tH4hop&n,.3J[cn:'7H.OC;c*BOr@S%Rm#)3!LkO)Hjrmo!=<RotaHd%=MvaDYS$,Act<M>VDim%P2d(@.AD9Q8c7DPsY(V2RO&/0NC%qEsOm.Q<_v-d`IIk*:HDuj6J-aD^k<R3`>29O*wX4XBS/CZtRc4RjiE&$?N(2=11[rtPZs+'NP6)ZuXX=;GL@+uXk2!t,]DBB1;mM-iIA4eDu@P%6D<3ViBq4+4?Wf",
":lLbL%=8>kA9BuCP#kC1KDXlH2ktbr-N.Zb!)t[PS!hERALc,p@mkv-$]HKaw3q(AQ$b-<p%c/mFE@kD`Z7JOs5j/^Sf^^++%NX=)U0]Ep$'Z#_NB2GZ:;c%;^'Z<)e9nolO.AaR`9.bsp&7`Q++@6Q-/^TA<b#Wf$/!/cSM8&><3%@6O.m4ul6p'b^-q++,:/$,+dWj;2TZ^i:m[+6<5$t2+D6SddNJqX<d<HvE(*5BC'kDO5/_+A<gM@Yd(+^BFJiYEf$+ov2oiDct+P>'76V_+q7qqKqL;+ap1Vn1>R$*",
":'f<H?^w^63&9SX2(QUnh6S4]GCp.QUUu+[-*t>6R_`_=%0V7'v:QoIwP/#GAoJ]h.bw)ZGo'r9DD_u9]JRM8g<1(Cr<%A;OL@q3esNhE;2:0QBB7Sh]N,VSIrd1mWA6LqW<m<7Jo60(jUk:Eo,86Ooa(V7&#(Z?,3o1BhvkBQaibE:DRk6.c:W@;OV72l=1=^L71FQI/'A_Pc&DE8s4PNWn[O/jl<Q?CA0;S1[a,Z%bW?gB$@e+p]H4u.B)YZotB]ibN[c$l$=NXo[@P`$Zu9dWuG@8Tj*>8Xk*SkfKEN6X",
"X:kul>TO@*Sd@(+QC'5e[5=t&T+A^`k,sk[AL*O_@dH/?E_Z9lXC!i2kS-1O2>4w:u'm&%,@B8FIR@&k>K&Hl,2!Or+9<:Z75TefK[I&@DBjWJ=YI[MX3hmU.k2]Au!i#V=f&tNl8GUWqAm;l!%+uJU'c-m!06%0agl8O.df&%%(-`G8u[&5v[%ven^@cGZ,h@^)Jo>$B!.uk4#LJalMM7B(Yo8<mJ3s1HtFV8';7s$K)dKRKJ?5-.#OCk&$_RlT;3Zto%fb-w/8``[4XF.T?<Zr5]i`ZdACq+@dluFO!3/r",
"#jRt5us/P0[fX5J=2e3adY28+]?#4.&s0=i>msIF21b4+sM^QFZ637/JY-V4.sY3?MJ,6T/?Wl2%ck1tkwS1V%$.V<6Eig#`82@P/Oh[ce#E+2trY,1n.Vb9$4Gk2]bJ$Fs6)KK]09-MN$N6X!V%72?%NF`%[G)N_*H2;Kk=)G3t*+2S>fuoB/Xr^!`UbWf/c7^XF;j[e#]:p`:PLo-B6OS23!T$hBk;B6Te&rUU^/$.hguSuo!vCl[+$V!Jv?O&)?8;nb;PpTgXJUH.tMU2(Ke16b+UOnYpIS^<PA0CeY_#",
"p]au+[=Bc?)b2bD;2+5+^LKaa3KJ71U=/H1/QDF5AEmA6*-+,h`7H&!o<<<*>**(.r5(c*!q.NWV)37,C'MwPnkp@0'rw%rA@;;DEEB$*hq+uR6puu-)8Q:uXTpoRJ@6[1YU^CXP#>]rWC>Rk/CaC+54n$Q,bpTdskr_!b6,aYC8>;o-,HCu(/W9A2=TK96tG:->)@nCPD*C)'=Q)?;pto)>8s2*1VXi!Wc8D0_jg=>3SnUJ9>.e89B_l+d'?v*#t;H!3n^XMulRq,Bai!,+tZ][e'(FAN*t!H3VnF)2>rlo",
"IljoMc<wEKo>pK7wT*V]rc8TK.`S[ad)?nEYZtiC_hJ7e4<Q*kn-S8]tKZ2R5A$7lsrZ3$'V`<RJ`d4XkrhidvKVc5mJr9C%Onss^.=0`@/4`J[m.9^V!@hQ8G+t2rC4$]PkR+q4_u?pd@bfqSqY:ut79Bn_c[=Ge5km3[0M,GdQthp%m4-%V8m!hiJ??>$<e`8L3^RM5eM8^rwIp9nJ?%qDuLoo>L)Ub$^.,?(KOlp6*[k5@OnP5_qah+a=/-[&NTr9S(Pr?,b5f?-X4?GHk6j/)bg;_i89R9VJgSU(V=pA",
"g#F`>f;Jt-'/8[$,A/:9W%N$%K@Q*I7'K>B!D*V%BMd!$ZD,tn_QUq(k^NvlGmK[ZZqS&KR[,LK9R7.lYB2k6+Af2;NbQ0X*=<#BXmYY60m@#dakF*0R3Hc/<mqls%G-Qf#*D=anTIwfrB(G&2ow.92c9j]DA$MKwmBt&;d'V*i[`T$(V#Kh3bZQ,-+nvqtmd(9g%`C1U6$9SW((b`jZ21SB6`J*O]a7*T?U^>-.%i0jLf/k@3L2%3b81<7'*d197Z6YD=R3<fkOaeeaK1_k('T*EGq]9+fC?1DKfJ]gT?b+",
"<pEJ`C&vw$9?RLp2PoeO=u*><TaD.0#<Kv@(/+Gd);ROR8OJ*1A(w5Q)m:Ib6cPP$uY2q19T'Gg<s^Zf5WZlI/kY,2G(,5QN$5nK%j]F1vWwf0@DsW[]-?V?+aFN.23&A>488'1c+%,K5EiANo*g^Ccpu3XS3]r;V2wIBva_rl$Ev0$mN[/El34iuk$RN<+KSTE1JUd$8.]O/0i8^Cgrjp*`7-L:2Ts$K/ugcU`vD%HfhUEtYMPd0`I)dBTZ-*=o^Ogb=fs@$1VIRQ6=v@F<qB=.k,?+@it^s2IgE'<5=R_i",
"SsS^T!_%JAoH=8Ti17d4tI^oi86&Nlg*vARD=#01D@obRDP?:;HMWp6D:X2GhlPuB^4d&W6?grhjqi%8.<1J8<Q_Y,!+=dZDcN6XO>v7D9Ysvj`sF3/XKCj04mZ>,GUX0dK*!1-KBX(Bg9^%I@c#SlNHfFdSB8])=<sXk>?A^qE>!S!m@;m2lrE;+_t<#>:nn2$BAkMd$+Jb^IP-Vfoqfi[P[<kXEs5,0I14<HR_mi49*591f/$r4!YctLUNn`_R0#@FK1OvG>um[<F&K&&3ugvA`cR:>rgaom:CB[<A)wmk",
"gtSK09l8&e=R^t4nZM;BQ>`m*pBIV32K'-Y>BT-<r2,u8(;=ZIr1'03`&b1B1(*.'a+l,)autT']M0u@fM:F@u+t.V!BqClb5@F@W(p(Cq$Ar>h<kP'hc<ZGOU&/[3I]pr%1iJPj&XL7#&[UWZIT3[&j!3F=p&fXj#qafo0Lc2+S:UKB`33Fc3JR45dB60JELM$vh?Ia>I*gXVpJ7_'3I1hu;_H8RCkbo;Y6<@Bj<#8j?K'<uKcQl(m:&f<;fs(f';2HJPJVH%scM8Fj(HN3YQ;c;62'1vn6n0a%<)CLYR#i",
"w28/o)[i!T]i(`Tfgiiir<<MX>P92Ug>vkm!:p?+8NU6t;c/q=4Y=eA^5Lh2sE75YR(%0&c-8E=9+jT9.p1+ssfrBOn7^(YMphY&O*`JU&2u*Sbhr!Pg'$YGOE7Oh!749P[)ag%YE-ZJX*2V?nGb,dArRO%6:/AKq(CV'p@D9b>+9Fsn%)OGjU=MD,`F6q-o9o(9+,?umvSH@rF=mUHv=t+u]1U!RFXY@M0RK-2d-$XFvA5mmRXAFs.E9L.jbGl`S?XboEiPka8XNnusJY@Tdd#pR]^tXGB^8X:BnWHQpvIK",
"8'iOEp+@:NB>&gjt]n)1U-`=S[$cB_1?J@:Z`[J&e@ogJ*,bH.nM13C$Ki8lVF#C<#.TA0`6>^G9G'+CO?>=`:7[MMZ$h.SXAFr7lY+i(.3%TM$L92h1Yav*$.'JQ44XfMP5T?8STa/XrM>)kB&?;Qb1N=1^if>mLXJHAe1GV:%BJ!R?_1Rf$*Mqib7/NedJ7]1Bb]c6:hNiu(oCE$sRuSeQ141O'')2;(6Of+(=#UN.P99C5qZO_Yj)3d9a=Mf0==SStEdF!BEkASU)0!YXPNd$^P?YqrnO>R>[Qb%OIQ87",
"p2Epa%>tCYY?,Telp=./4s^8gNk9[s9X3!h(?sla7^ndi7T#k&kdJ'[XZjiP7F#N/`)g57v8SWklH+q2Erh!/l9WJ@5Lhl@I]+g;mpG54g<r=J+:eiJ'Jt=+sl98&E+QwG+^6!Aw:7YQ$]w^e^[IHSn;`U$t-<rC)ds:%Y:AR$iQ.?^!-X_AY=7EQ1jh=tuG-S#&*f5<o5R2KYr(U2n>7:`VFfP4=MB;0sUu`EJN^Z*X7U'(V^R`OwN+VWPj82V-=#VN#I)'-TATUUn/^cL458L7k67&eeo?fF[kvt/q#2(N",
"VlD;Fg5KO$vp+a4Yq$h&#p:YS3U1V0*B[bY2':vduOk(`v-FrkN1PK4H0eiBHeD6/0a/I8OK(X9Ah>8X!:WMdtN%q66Q6%4%hrw.V'K-D4eO?=bM4=`D(QO4!?]sK1frCF>`m-m^CVO_j_;Tt,nXJ.B68pJlXn(jbZ.A1#mPBR0_Gh&Da:O0q(K@k!<T2ES0VV1n:^^?ja&,r6KrGVp#PJJHaRU)8RYm%7JAK?ee7o5h5@pRD009gh+I&%m$JEITb?A1(]>.J-%U^)$7?eBW5TD6)Nj2i`9V/?9*0X2/*7qX",
"'9SB0LiR;uLu5wf33]SR89Y5K2]84M?4+JeOI>4ZIGU0r.]4Vb$?2eU6j5!i$b+$*C%'u4>u4^GJ#NEOjN;03q7a;U$p@d27sUeVE6rul$(_9C&Vw`?%GBo[8<4A9FbMt&;W@)0mbT`Of]LH@7@eQ7B*o-VGNjOFk&fwP%wcuK,,gO'n88?7#+&(A7KVmQ%YM-.Xp3(h?hMjMnORb%gj:uJ.<-N6g?u!$7l9j6(BI<CpA%aiDleY4jon;j&XU7.nL9oH[0@eiI';fh/ia#;VYeE0rmtH7VkB0M!RWh$4Ut`C",
"W!K(UmOt*tvRkLW/wL@UKqB]tjpcTcHDE1F[8>^K293LMVbu2(edb>4,[FpWa`7WF0-i]R'T;!-N09WSa$les=n$N6G/vUqkp<#-E4H+U-Uovi7!['>hNn)V7D'JYs[X+*lIj@hSuVXbZsONf54cbL^+3:P;d1%!vU5QTGaEWRAF;6DDVLjIfSlt3Q^%R)0=`A1DPsh-G.cj%0)MkS'Mw>YNf*!h=EcX$f%3kk#aK^rP6i*o='&G@iPU%Ji]%-6dKtgB4q$7:A,P))jC3J#r?*HX=)`F,?S5DMs7BAh-wd+^",
"<^3k]o6@Ls<XFD-ouC&/'h=R0,Q2Q<dbmJYp1E5a$X2.+M2$>bY-GL$8Z&BG4O+Cqj8`7i>92e4;b.0pYd6UQ,mSt<ZkudW8(A>YO&5f2/rrE6$?7]Q3RTrfFU+&jA^E3*.#9H+w4]j5![>=8rR:%LwIbI7s03>W$,NMU?W@Ss6(UW0tWbaY[AJs>fb((YVUKBIZEMTY$?n8,<^!O$c>ajY?Sd+S.JRwTML<jbJECrNj$4SfISvBra0J*1T6[dNi?K6UI3?NYdV1bY3qB1CfuoD!kZo7r&t2FiciU>U8gMba",
"Ps.+eCfSAWV.C+At)HK/KujGlC7eqCN*skY1ILKSaCPMO1RU%-q$SK0?SlH??_+H?/dTI9_XAQb_aKQ7VJU]Q[)+J%Ec`@&WwC+_IOaoHo!nY?gITs7<#H%@J+](j&tJnhd_@cc'v#r=$LlfI%AiXZTVp(]0NGMBClYQl^>FnhJ8gDDo-q:$<@WF*Yq:tTmKuIj'g3sL:lWAYIwE+KO[mMBL2Zd$`YKeg3YYB=m<H-6^/'N&hA>vG&Wq7N5eDY&Q!r[%]D.JU&*RM&,H2<[X7a/c94Jq_chA!@#2o=55OH<M",
")iWQ^5sOnUrRdIY-[4&&COCu%c0(iU=n%XC!X^67$c`YEV<mFd'=+71d=qoO<Kn[CnsWH$,Jd?gJo/H]@-$n[,=t-0Gdv`0dwlnmKO3Eb@Yjb'#IRc=pjIH?(L]>V3'BC3Z,vg<HE?**4HUv@l>b(A-UYaf]OH[Th`ihkTTbCM#2KoIB^FEo;,<]9-Hd7mCh?w9cJWjU9h]jjL6lNaL&TW)((*K<Ql>(s/_i<Y-#3KWk9C]2,UkUFP9%/Dq8b;1][s!+*o28lFwvG';w%S_:,eD4S.rW&jN_1@7uLG(8=fJ]",
"&Chf%*aSe]HNU7qfAZW-5t4jVKgTsVWfD'C/4d>Ssp#:.MXZcJ5eA[kv3qrH.=fr<Q!p:22(DsFXW(u0%QcERB-Z0k/Ohd22L_?nUp3<h[nlFBF<Lejd!ics<uui-&md,hP1jwP!'H=;_2g];+C)/&WSm4E`?I`rL&_vh$9biOTl1A@884/1wgVq]XfsA4v98MEwh78%_*u-HlBCA3V(Su7U2JZ5n<;veGoTu>&e%!0c.vSEnO*JEAqDO8RO3=;:/;:;ftjt#-AI-(6&?c;5_w%qP[wBn?mum;jkeF*QmC8,",
">+SZ4LEv=@7=/h)tbvNY$-^nBp:31Jg)/tLU$0B+<s+>qF_XgQg+E;kU/)0C-vaB_0#Hqf(r-TuCghJ`DK`)>AOP4`>jmfY]Y_B&e7%0+cr@(`6&7`B#9[#$R(jT$d;Le@5pH2F<hZq?11^rCJ0027FpIN$HX)$A28=r7kRQ<f7[Aqs%.mQ3'P,#IRI1Tj6!Y/R`+bd4PRFDG>?4Z!8cK5oi/mi+Z_sf)vAL>YG+s1<EKhvLZ7JvXWM.>c:n!'ej!!^#3#)ER]G.Hjk,`SMV55I0rIFUS!*=A,;:iUFW/;+:",
"N^.RMjg'Cki-,L<4ht])0BYO+B#ddBQNu.4W>sA&h@RY&gcHmsEekR1WE,I1.+.CUS>V[Xidp3rclT-lW,pc*[ebGX9s.MEM$mh0LYfjUR!a0`2vn+/=<_(>U#<ZShiN3bK`5B&w<j)Tp-V[8fTo$G`M]9=5Z&^gM-0SW>Yk?1OH5#eqEe2nS_=5UH1$)F1SPLTh0%qdB-C0`5hKd+fg/Vf=1-8G'#sKZ(p_t465Br$WkADaR[P%sj_bt#ARo[E-6IwCLE)VTCnZH_d72DV^&w1k+J-kUwjw2,6ZY8C-$g'!",
".e?6Aoqp@0#<$m%lfVBS#Xau[ZV@/_Z$`;i1,#@W8PGloUTL1dheR=/P:PH3QmVpUK'6]3T!0Q<w,v</GU*[9(VF[';a9#V3nIneL,>lI!<:Djv/$Rj&FoM8M'Y:9O)>?+r2wD$P%=]73Xk6s8!T4g_jTw?K4a!-^$#p^b5s.%:DI7C0/Gp>$@66B@-AW/.pA4YX_1WY:ud9=_<3uQ'l[[[G>[m2p&4`f#wIQdlqw<C3+@Hn;`fS+EBtHn@:?^9VZ<QJjp8EdK(f>=e7V#m*DYqe#pUWM2cqJ(O4w$dOwWK%",
"_k35Hf`CT$(_I/[Y&WEM_)>t3CQ).41bPH,Sk'5)DKoP_s:cHJ;g;(WJBePrA3jjGBsF!-w7.)4uD.5^=^E%RU!VUa[VOU(.%%Y8_TWD4&qa!HnW@h<9Hr#`Muu>oHiiGa>v3L]o`O5Fj5]22aF+v3fe?gNBMN)AVaHV@Jhu/pq!5rcVQX_%RI*bDb*O^%hLc09G[_%?C6_YfWc8':p&$7E8Jf7KLX!XFJK:.T!tn3P%2N;TTTn<a+p>v`A7Tnu'*=]#<>$Eh_*`^NEnB)PXR=ArpNF6@W=6eiDdpS$04V[5",
"6/FLBC'csUoC/tLjT!CFvQ$8_k+ood&a`>b4W7a&qt%4WgrMu$%4@5]hCu5^;r'TaXYi>gFL[l3Vu<&<l6X!B9]!TP'hv63*+A_6>lVr2b.X-7?'v%GH]U]HKEM&Wk`m;<<L:kJMRq@mI^5.%j]JH'mgZOj!sb()L/uG`dtoR_.1QvoS_Wu+[.%J)*rD8C@Gn$,SJpFY%aVe!SNb0!2iQ3KTE<Q[qSACd/lg_c(qwR0K]ZpV>dCR'$mbHAEB3fTc:M^pOk3BNW,>:.cnQJJVfGqGH9W!'I:c(98+T/%.IF,b",
"S*VHDM'FKGb57kNOB2OWvfF_XIsJD$w>GFAA!Cw%4=lig.A^Q[d'R3q4B-G2r>6K4]3/$B?F-A%.$I7Y9sq[9J6W0B-`],h_jO-2CF3XFW8t6B<:'EL3*c5CnD#Q2FsH0$n/(MAa@,<RNL,G@`!LHDZM?QJT&b$7m``'uFZ?d13O<'=`*I#cJl!H+Y/9eK+cjZq5pZl1(<a6V'fu5'*$:U!Z&Yfr)ec$,H1[aet.OnZe27k&3Q0L-#$7k5J66T=T/jSAqW3IDv^(!k,?!.+GVLwssnBtb]<6vT$MQ+CI?1]5",
"WOX$]>9=Hr5^-^2F>H'54wh6RQ+!k>e@%1FdRoHR`-R.<1H37eM)q;:$qs+(v,(Jh76,KV5^_:;!9$:8MSQ#*`5%D'<;8b)rAbt9qc4I'NDd7^tltg%eMv+]L9IkF?J8]Lk2PD%i(UL9`3kLdg!8/jT+k.Taw1u:'-OmTNACt9$Lv%b-+=Id4_>d.ddJPA)N.-&&@Cm?CCUfa5D<0ii'h196q*9Amk*%^D_[=iYs(6>[P.a8GvG&6J^use'JbW%BwkD,6RpH&-W-G-r`aA.=2uT-`kZc*b7JisOO>C[R5p7e",
"Pu2.e3Mtjq[1Laa^U(;nS,Jn;uCW+<T?j`JTkcQ&-,tWR>Sp2U>>-Xqq=:7K,E<HA;;9mBqj?2D6*8A2a0DwaqA/gDUV[!?Z(_%#o^[95kSm$6l4M.HXN/Sg[CgO#2PF/^t$8=ZaRL%gqLs^467:`?nW?2^H?qI%vON-sr&02ILXB,B#4[B`#-U,MpuUHqh_NnKB(wiV'#$@YInU]bo0GQZB<$n5HBc)KU*!QF91ul:-*S9B_1n#!geNbSaFY`!0c7QI_/tkGo55&qh$KW+6*4]A<'p_hG8cs-Fv<t!B&B'/",
"s49DuVXB]X:KY[9',B#(!I<TI2IQnp$Sn?IbcG[$^M0dOYp75,U^n0@%7PGI7X)woA5[T0.>_T%a*H'D]0GfBFhg)n*jG(X+Q-L*,tK1M`XFg?r.s41rZ'PfD$vO&.VwunE0F551dwg8P-w4-@Up:,.*$_m[+pKVpuEdubIN,Pm^gX$]jHC'lMt20+4u@R+Z_d:N1m05(.bX>XHSZ<d:Xgc2Sf(oEB05M75E%^SWYv-jL54Y#+Mg/5].6n1U2Hdja_36s3?*C;EqTk7#l8dc9[f=&(`q&k8d&7>ZtE=n1lbM",
"*Z=#ofK).=n_o#K_.moe#]i`VK=0d6w8ZR;2<H$#oU(-'G2GgarOb1]*B_ZU3PQGfB[$V&]iK6`DA=WVV(1HfHZ&9od`!I%H?hAFK?q[O&8/0'n1Fo<?rW0lqZ>p7.=[j^cKh#ro]/DXNVY0S44JV4M>a<H6/tGpOQq7Y^-@]gV%inm`CdWng7BsPLT]_hgnRWdh<VPX'_<!hpc*Vf&.$C(os0S^R<@3sD7,P.U(J%!K#=K9v#WHc13Q+ogN:L5we[<m<&k<#geAK@X?1r9_-J[0kMsTj@ph9-a(c8soZ61>",
"PD!dN>..`8q:T#=deS$0=20G[LNsdE7Y-T]1XWD<Wnc>9A'T;-'5SeoFf'%K!>D_$sw4@Bi00qhSlS:_',`Ph!gX(tr&GS^Ff*ube+Q/]qd1n=/Y:@.4XO0Kv33YW7h?_[!ffu5t6f4!6vTH.6;DBZq1EsY?=X@>GV,.4&ssm$$>E,3q.j$bX15OK>s44`$.hc?7RXoF=dZteg#@jbS?,]3G&_Os_>.u?8_>eKn5^4Idi2dlHL-_KMC,<IMFuR-k,NN,.DW07eqM;2HC[4J&Tq`0t$V_]6L`#F!WuU$3?$O*",
"a?(PZ^20r#ZPGClTcV2G];7t_3gwLsd8(1d<H_`X9d9>(5j(M%_>42d$`Lnj,)Y+oHEapI-&TfHuL6ICj->QZls5g*JV_QDj]r7>s3!K%C&#r!f##vZ!;]NiR_/nBqAGX]7owe.,jv,VilWI6.@T/82%G9PsE33C?'@B-?MvhO1D]%Y-4S98ITf_oFf<D6/*&]Mu0H7<:uq&@sOtY?K:aBcPp6bhW6?Zt'<BL#(g@986c5!go!HsBrMCKH@GMLj8WYWeZGEX+-LIj@t;4weYGM/6)W_-^fH=<R#+=Mhi7=k[",
"bt3Y&4fOkHRQW/hh4@nJV&:ge/dldppP^?+'([>n/*WiJN3>O_fSMkO+l_1M.5L35u8*>*T):U`&-PKR04msa!FM7m_Z,F0XOoDR^]D!e0p)!Lc9N`ciNkBVbbU07IN!X0j42-cS`S`,]6kqBOR$tUhsSEaK+wj$Eb,drbgq;8^+&Z/f-_K`o]f]R.1#cD/>XJ&C]vpB4L5j#jpElSl5aX80Y7?%HSB.DBU<m+.L_X1DY?RPD;<jfB!oiB[3m..L;n8S2mgc1A&[<#=9GwB6<1a*NgC/3npYtNQw?B0Ek^hF",
"w)'?R7fwB04].r`+?nFUtX4P3FT&]eX@PjZ,va!Eo_,aBHOU2B_6Vi&oGGWUSjK,33uZE_/+E-H$LV[DU2Sw[?/el2]A?oQ`sYHq=6,'J[Mw>fB%-tO?*s8fCw.lN.U<ISVN#o[J-0ehK51JIgKgB#5''t=_,]R=i32ZBar(eQGtmw&;*1m6mc->REa)1D0Ii7Z>+P`O9H4Y2'5]*K1j=GnbWj$^Z+e!=_Rg?5t&rLDp;ZAZ!e@i;wQS`%O^BfA8Gtq6,vf+Hrch3UIfs(Xb38;T8]2)46In9F9,B%Z#m)JR",
"b/<>T%Fn6OmQ`#>ImAjKs5T=%;$kA^#A$`R(LkG)u9ovmV,3ZAA&QFb$rKNR.AMZO%NMB>-Jg)AS$<:<W*^&I,i$44XJop0jaW!Y`Xw8O(%7e'eu+vdDi%$]n_[r[NBjLr,q%oH:>0K&7i9m$E5uw73s^0/*`&%?_Ja;0ZeBXmkwDHd5pHEfSd?e*(4ERMU&CGqo!#v-M=Bi<*WcqYbr%kP1J3LF5wB/CSCCs0m;375SMXh*)f<8OV`^rA`*T6I4gBp7RB$8;R1JgLf'pZ&)79?4/*['[T>!C6?Y0QMe5sUK",
"-Ow5FQ*G?lG#eGT7Q/07%`9S_lE.6t,j&28f83H^i(;%]aDQj!2E]rNo-ra24^'>dV*#JDBArHPYn=uOg!vj8G<pIHKw1(SM%oh<4sVE/5nc<Y^i6t$s+#s4S/ZKcMtlY0d_lYS[D%O_Va*92eB=2>LtobB5L7@rl#Tr:NsaZ#sM06/aFnHRM$%/;678-JHN9opms(?sQMn:+?6,T5:nS;erO'mEcv!d4R?T<6*7lw/p4UGtM+U)K_H<fAA_`(sFYrc^p.r=urh5ffA?]?igB4ou8*2=uneLN&ZCn'hi2)8+",
"(-LWFc8_H-a))ff,],35d/Mr:GHFHLkQCE^Meb/YuOTs[a,Whk9]hujZrd!N3gf8MBsp&dDGG)8GFXWm0v=bdn'JE*M)o]b1sA7VwhOkYn->&7*E!AQQcfw+o&jGUN!W;):iKfB,m37&0p@`fvt1dX'^t8r43nX=uXQ=1^4S.3A1^.f4CS7fUp-(3p+.df;AlCkVq`R0iO:$N<jiW#K.jQ/n/#'L1;aTr#aYXmkd+EL`01YtP>&)=@BRbOs.<U*wvPgatDWhB$2)Ftqhak(v1F6++ASkGikrlq@T!qr@aFWW",
"d#Lv1;.NDua)Um1e6nc!HWTSG[OF^5Gw@$(v9J/&+32`m'9eqMos?926RY7%=%!AcDip]J>>1@V2`d5W1v2CR<weC=I@nkKjIElq7p/02[^31V+8/5YvXa]rp2J&Ycq?[>YALN+V(0D8eMTW<-7oaIm,-fWbW&dIX<KpViN-(Lh7b033CV5Nh*C(7]Qp!X'D[31sw4QO/:FDHZ&-rtCKb<qgH=Ft>8*C-U<P4t[k+XculcIe(Od2h&j%*%kmv'3p3J0&,t6,k;&;),#hun8wIC^(T^sZdg2kcVfOct0qWu[K",
":9qbXi?iBR:nB'O:`s)m0F7t1LMo:n^2hlWFFT!+,&AEl[w105XU6GS.)X[20UL_Svn]VNu*mEqv#(o.Vmpc,qs->kmLcftG!29:+In*+e&FQ`!6YwDoT]O0L<'_pKtg1AD!Vg<3'%Sk5pAD%>93Z+f-6>_+]GFtTR5>(-;8P%=/<3<XPoM-1cDR-O$]=1,M1_g?i0V1rU_G+j&))Y3iuFVoF5AeamYr.bl7f77!//Ua%JBps%UtN1]Q,nr+7Mr*!]E:8pCd-F'%Xd?F.,ESa[+(;B+;=I.hq?QL.^5kIX>!",
"o*o1Rl1G/O7.:La-i3#Pv@v%K=tA:1Ms%M-KbhfY=RW,=[<&M--9)3!V]_d+7vI(Fj9CXR=C6W7B?G!Zh.?^(iH?W7U^W(FAXPFtvV=oXu%F^))YEv+BZYOQ%Wir:/^db29A40=_8IpIvBZirh#*o7,h2>,qkL0203Pp(S>A#_8)uTh]erK-*D0K:6A#FtReF0!aL@RgiU$pmopWkAg7O7SPvMs->A44RV#X/*Eos,ariQ3KGDf/rsqsWir/%!Z>,fm0p<`YQs6T<6!'9.ZNA';%6.T!FBvG,V4N-'0mCPN&",
"HC:Z_q'ojI%%uP%OD33O$.O>H]i,rjeX])8-[jBH8w@12JgD,OF?T%q<^(H!_lqoF/9PQFqa,X*bt:PQa@HSdlj:k9:AWiGa!rfd2h=6)/=pYQ`8s<O,UF!FKntSLX,@UBDild26-E/fXS1;:I1Jb+-!(GU]uIsHT>RQW>FqsH$@$[9ugIok3C7e2Xc9MoT^G7p0e!b?sI?XAjl$%o/[!S0=#M)unM2N<0J,5WLFZPkA<`r7K<pSlNj`H14Fb;4:HU]@^Z6`^Vu/C2ogne1a]%5JR56X9T%;b:ZLl>H?niXK",
"5bLG&$T+BQm77)PmVJ90@%4Hq!:>uDi!+Y$5PDS4w!g^f!d2_kB&Z?fsWgR^2At!6DT#Y6uX=1/O<.L]iP,K=N#g:Ok:u[^fcMhOZ%-;mZ@F9WJAFDB/N:n=*Y/<7Y//bF;jAE-;4p>?]6rK-MUioNXLTv&^V8p%I(o2/B2,MoSM4p?:pj-Xw%u**At3&$`98JRnlutrB'GhadtE3+)*^N:^3uM00`bW)sc1V]r0)!3FrOq_%+77@3FC5Nsh6E&*&^kmGvr]J;o7H@o?75Wu!uShe9.<ErfF:3'_m!!AcH7=",
"OR(Mi?C6S=b!J?lkstq^L+$V?1(rQbrX<Q3*v^oC/?NU2%&o-:h#lb<+3In!`F?t=&2+9A$NG?thE`-VM@thcm--Ii;OdX8'*0suc7-7$h(*4rs1XrBQa4iYwEE%[TuQMUop8YO=&!XPcG/6+l:)Q*qjJVNHEgI`TgidsD4ceS9]g-&/Cc31,?WNZ]5HEADQM$JWdLs:(9I-ZTl7?d]_ft_XdA=:pjDu2$'85M0K[cEtXwVk2a(#O]I.?%Gg[CED_KmAf]wdDXJieu0<=X!]HU7.?tf-nPU:CuL6?=kan+$#",
"=er9=nTOUSka`VNt7!TmQvm>4*Aw.)=^A>I5W.kL%c>.2X,:NZvYJE_I*'@gc.4:.5FS40;bXjpQ*(u%IEFws9r:uS)[HVR`:t,0HQE%?ZR6i`=ko:UkN6S=/8s,<O#1^rRN<V*?oeg*Ys(?F]E-31RHmXfbTk`_HB3Z4E>b^EIZBbme6;mPYmSNE>YeO<(F<5;R7ll`D[WJfAXOiDB7DOko?Yh9&uP85cPN0B7!T1TGI>5N#MTe*sJf*%CcuV+o:VkT7BO_)vnG,Hj#*71Bt6S=V4*feb6-W#`#_uSom,5@",
"/><82sCY:$.mBP]QG@q+CTGs`dWr6!GTf;=^q@Qt/ucZCQa?lD7L-7DDrOQRU$I1)K=Jd-T>>cc-w#7fuCNv(PN(I<2L32'LZC4j@#kJ[>vAFBckkJ[8!P,D$sYltkk;#!./(1YSR%JU!PY4OdHmYJfPKH%,4dI,PHX)&bs/e*Wd*hj^X1].)n!BgSl7q!Fs^iZAE&c[k&%K,9GhJc&]^M:<>Q'MRSVoK<6R$W>e'%chXK69=ss4rBCC=QTv9p*2v1K-'L&T$L[.@YBaT_!A!R><7[(:Yn+4N/&aGYnS>/%p",
"7nXIEMmgYkA1vL,Ns'#p8ob:],;<%NR`2;3[B6*>:D.&sN27v41WJH,n+cQ!o<P6CfgLhN:i^L;m6K0GsK_<+A>kVHA1eWaP-D=pf;RJSWTwpL,BkWO<eg%!F1JnNF0QbPOmt!t<`kB4C+n+0IQ4GiNJ&AsUBZZ'*p;32^9nRr:me%bcwZTt:+eo_WF7[M09mLWY1]0Xc!V(VDv#jd#Wv5ZrLoqCO&=L__AEYTS_Ce3c_)Bd/J4YaL(tbErr_O(gIoJ$Jo'FF3&?2`FQYApO.8gUd*ULqw%8j,@GCI7,B_U8",
"E@dtR*4;tWJ2O1/Q&B%b/%0NRWRVXE*%3_G5UdmEKFllnrl$OW6d_/R$!W_?PK'1q'L(JEUU7Z*2DhWVSO!dG-DYsOvqdV=:)Uc!5vUS]8L^2qO&qH!nwcV7=gD2qJH49EC6s(_inpKCoS%ZF%->DFUOY?4.gIPZc,grrBFK;=U4)W;vnEb/qTW4kA:=Do=iCR&w_s-^Z8*jXUB8k]ji?u19=D67T2FA>ub7/+.HH#EgwFt:9bbf.RfDLAL^Ag8lCjjG;&TvB&M-u;?@sm.^$lTlS$Ue6kFBeL41MlLL4vE4",
"=GhKa=kELRIH/jW1;?d)NMk;#._Cw%BgM1iuXLv>89dtNB*L-G!t1aEr2MnG8WlsE$)bHosw:mQ.I88CFX#VWSe62q,B85Hr.<FY=aZ'E/A9PM<b%t@[3n&(l][#-d`BeL6Y`*1advEZ67Jw-#7<b@:=Y6AQ;EU&akV@=WVC4C`?0C]me/&&>V9UQGb1ltQi^stf2k)S*8iRba[^'FHtKO5<udV!l_F6M[NkZ3fU6><;D%h[n]W-_Q+EgWmUEvfwPNZ<SMw^g'S1u^s-HgDLNnW-WBZ;#Y6tv>,ftT7;E^&R",
"&`,lBvv]S7VSh??Xf]])A[71V<`s=&e7O#'%Dm#)$^0RD;n9/M>^6-%S%k$`m>B39@(-qaL'.,6d4>NXnFA>e8AdDcqTk=a[]D_GHHg%!JYdWkMnXlJ-_v^c@70j!qL(b8iq4H6TU90[t593l'EE-+M)@sLeQ6pS^eGg7e0t@&Sh]YG6viSUUm7!tos;3>pLAdD?>XeOa)oK7*w:(!9E#:@M@R@RE9kr`NuW#9A7[t0Si'?59BkhJlPWZ,7IbVF5h!NknZ7tX&uoWa'mwjL(oB%JD4UBASqR!)j-=K0Ofl.s",
"wchS&FvvASVg^1c[`woFjrpu=[2HM^X^RHh8<Lb(.!5t;c?N<IqlZ4/,MA'r3fP.iWtkfs83o#>--Ja5-wG/E-Fp9/:=uK'JRWjAdGI*3>L/M'_N1G:PPH)@g.<6T$dK#*h*/%p4<TnQ_nVPtsJ]Xi[#f-'P(ia'1)fj)88WCVKcVcK'G&E<3/Bm/FS&<)kI.rnjYcsi#-UqTg+g5M/FsWocT1q+;,&cEd=h(kZ.n&.EiSNYX>^l3Yp;a*R8iSMvAJ]2@lPdK/0#biXr#w8IhPHACnd>bPh@/M,YCMbV+sFQ",
"$jMhPI]H.*awCK^1Wc$kiD]8STl,dJOS^*$9l6p`_3N+-A.niU@DYUY]<,<!SR_KZX@0sU*(>f&C(A$^/,M`W3-03=ZD*:?B#eLV,8_7$[?:.!Am/NL;RgO)Pp/M9r'(nD4riIJ$<#m^.W&%I(7IYZZaq@MTp_AWmn48TT!P/Pj+YI+RO>7oeVGDg0YocFptK<Le[eoNha/%>uKCK7/WiZD1$aERe#6lZe.D?UZ)_&HLN:J$k-*V!#XuNP$0T1hE,R+(AMvR^8S>2tm#5m0BV>/N&fGo#q2uZ!/Z2v_s-!>Y",
"F7FOX:G(:M=#]$;l%(UjpR>>oRm4+gJM5KmVMJk;F^](h++f2=<*YO5X>*6!/%XesCFbe_6JAtQ;W&:9p?Dg%'Foo#f0v@?nt$G6kT/jV_Zl*FZOF,221c.R2<;kip<BXM8wt(T8,!?AA-''-N61j&Q4oa?J6'nD$(T&g%CtL][#f/0h7oN_kI]a]tih,(_]O3__<=D>v7;@8c);c3+@sFPI1u$(.A<@bdBE?PtAW>6`ViW#S%sOnC!9vR`Ev_ETA.4JVMIbNE;ElQ9b4rP[c0`8<R0Tr=N[ZThfSeo&%@VH",
"*Nuv/?wc:O,,cGhc>U4(c.EUe>M<t<wCihP17;Fl^`o%pCkslNn489Y2bttj*V`(d`go;K$3kkt#(#On506i6g&wY63k;)7rDi09r+JV!4FavD%XC&o0SCQlbMKSk&RML:lvE_?(n4%dG%10EX^lc.8]MZn>VICXtt*;7?$Zs&?kD9sHNk'4M!F&c.?plUpBwN$l;jRB;[&U*o%Dg!0A'`n-Xa'So.:]Rgfn<#KG9n<:`7n1KaIjVIjs'gs(F.HQ53IRWZoeAgj3__EnmQOP[$t]r5<b+!vG(iV:igp@#]g6",
"6HF6mgWG_F<TIcA/ApYZr_0BdV#`9BIpCB`A/tAR.>BKg]gl(UIGt+^SoANU@A&+rA,8Z!Z3Ov_j4f5*Om!hFee%VsTg=P(%Fk9MF2!>]i@kR0*?AN3Hde0a#,_k9D3tO5nFN0aj/Bb*C_Nj<`nmoOR0glN^nJA<`#s.0taWhOw)rp<Xt$ejFv7WRYMpEhRlCFEhp:wV<6spn`gYp0->bHI;jQooiw0M^A1k+n5Th[lLe67Tm/tB?6tVmTkr%W'E8]MGU1P7gd+bV;+0.:Ar:D`t)lUo>-Hu5OtTNAK%'7+#",
"+rV/J1jBD8p5!iDDVqrL>cBiHdOE@]n`pK5FpFD:8o;JAG:A%L:lQ)=`oLMVuN4FVv=U8T>i:#CZCu6X:WI4=]*K!7;^7OZ5&aTN7]esji(R#ACl@/RH@:-%X2$daVenQSHclCodU^TC1f4Z^!)&eGCq%2$=6,UO).VI`E^/L?R<WC,cVvtY/ct,`:^bEhVq*Hpr'3#TsJ]TF4=l1^qU!MMbv0'$*34=_aNtT5Ps%:8CM+?%XRO:ES'K<jPSc1>i6cE(!Pa6X@V9ocGM!-;;7=t?ibdpJBNbrf5+0A:/Y79b",
"uH%Y4.9k#<OSMOXL^v-t6p)U=A1L#4DCqD#5#dnl>-tj9:p>*Z]VT9d#VL2Z:AR17IOr2X27!B?iVLhJb.ZNlNJbj<jqJ>Kmm<Hm2?w:[%6^g#>OV7]g6YIAKBGAd=#G+s;lCKd]S+W#r`wN^oWB$4ccCF<!U.:TUBH'9<(7e='Jo'hJ1ftmcN!-t0oEOEHa*b#^Ui[mec&;Y0md/=&4t0,T?*.`BNO5UZOAU&9TK,Ssq(!SVn3pj#;-ItNFEMIuG1p_dr&JAJ8*1AW.*wUhg1;/n`<O]P:&W1H,gGE<ac^;",
"[fT[*k>]'*wC6Edebc8Q2(`QMlrGJa)ZcY5NG23LX,-%EvWR/4&6R[HY7g%<9PI#[E%+j?)Lh*.>@J@M)[aK[/4I4=[W[:5=_8Ni=]Bnl?N=NVLkK!,*Mq@RAQP2+N2rGE@2jV!&P3L&Fln8%:IPB;-m+EGG#i=YSROKMkR*r>`pTl!IcYl7@i)SG;^3/%$)ZZsG$.+bDFM#N_P;wNShJ@^b7S5*(vQ/D,rRQ;]!0j(H*'mbVJBd493ci*=&$SPf1TonC#/%8r_5&Bnu`Upq%W.QNo`WOq+=5s3QvAMj(Nd#",
"tg5EbfO$f=3'Y=*ce?:1/!0sUXCRU[:M<P0[1om/@BqY5_`Z:n6*j<M0k*v#0$hfn*8bN5bZS5cJ4i*A?,QK&*'s(Z4SS;Y:v1)uQKu+p;]DdJ#)Fca8kMK1c)a5(nL/:eG/d`?-R>:YX@Dj0p!>rO4:RH+MX438Zvd)b8p1a9^wO`&_$N2:-.C*`D$BTq3fGAsl(79AZJ(Bde1a-3kHv[5KpmS*]AWbnv@fGD4a/u%2sAkF-Uu4047Vk=0I$$bGpH=?V;vnj=vF*^M>u5dZO[_*GS#38dY`['L7+!)K!gV1",
":ERF=>D'^*Y`-B7WrYMW_,qD#g%aV5'Q-<=sCb,cYP9-c[etNK:;uThrh+GnJYs(.,5(Ii3)69/Bo5H*I>+lssN3kR1*QRW%2r>E>aAJgps/`P!0b^Jh:Dc5i8@a#U6nXJhqg3&GWP%!vg3m+Xa[gicu>qqlBXc-`,;ACv;@oSD*Z:ni:EF=u.Eufu!B-B/l;b&p&U=Sugf4W5&5L#_&MBPW6]5#oW]c^n]X%j/*r;iM:'n5/7:G_BW>5sqkf&0bZZ_Wi@^(o;$lI/V`YZE3KoE:Y:#JKM7E)e=&tA`9WlbA",
"dT]a$J%69[gl?,<D:A3KCJ(R>a'XFU8Y4wNIZP7%6<Ck)!.0/0'YEA7wOC.YS%ZT;re:)UL)kcs4[D,OuCk,s$<qT!hJf89rVq!(CDi/[!vS,90UPwa:6%RR(jL._VG?co`Zaa1C$J-;B$[%dZ'Fqi>mQBNXr-2,HmA!k32(GivN5N%Y,0d(Oq7QX=au/=+2',>^EO(e'-0[MRRhub-jD)Uc^(^KZ$`NP'J&=;I;aH4[:?Y%@wZ:*b*3qkd,BfUMfSJK93AJYIk_a'UB!*n;q[O,pAL1*'agd*THNr'EvT!,",
"kMCYCcXIR-t(N?:C?$OF6XtT;4ZI90$JY/pq:8'BUIeUdJ86B!_'%toS:ISl2O0CEO$A#YI[G>R(:ScUnjhKfh&mCssu-EBZPFXa.2?wSg_O<fAPB`>u8`1n<:upcILK-hSF0>gP_?Y8^2V:@0b?cUkV>]_6`(0E&Ilant!8/+BHDGQ;`w.Sj/YG=j;(/MPmqJinW*el/a?fYDKp((E.<)=q,)Hq*EZHM,r&t[kH^k/kK!QBC;==0N>JF:1kYekwNuKm?T_N+(XI!i#Z`M-0)5[S^)b4/iG6O91b($V5uKZ_",
"4d<C1t'(&4Gc9jMYUnw8c$nG()L)bhn5[P6k7L:#01&rRk+,p`Ce0!2H/UN+F9)@pe!qv-*S>vImjK1?NKn%-[QQW4,'Fa&g22Pa@OT_qHrHYW!<e6+[P3/^F!WTO'l>Wj56Hug;H$.8&i./7,sX@M'`Oa+nCdi(=X]6)o7=(.dHCt:w'v+L1o83/!b.$>'[;epgB61l8^9rmW&]L3M#5],CQU9jISQtk,5G_YZ$.Xi<DKD63GlfA:!(aEF*C02Kj=ldPlEITKRq+%*@g[/oNaE8UVH&8/!gh%0$F&2k'GPS",
"t[^^,JWAeDS57V6<L.=c1/&H7OY8UN$<bDB!urq&_2?L.G%q9%manS+wM.F8!,Rcke?c83]vZZhl;JB)4A5>86k=u85.]qOD^*B4BIL4Nn/!b))=%=,U.bJ)<hfG1)+#8^qMX09KdVMLD[?F;7M:!HhJUH:;lqU`Dp;-Hq;WsB&lfrEiKUPN0OnXsXt'mAvSjj<G13vm2,F71pmB%^$UWp,![V]>,A?$?2q$FEQAVPO(Y.*Tcwi8p>BMAl`M4UZBeb`6`giu86I^*->JZM0dF;,+qC<4$&qAa42;ARh!fhF.",
"7IkU=uf:@dTS?ths<1EB(/u<<a)O_QJ!pu_=HFCMoF>K#f8-@$ccWn3)0HlUd;4hcGa'wG;Ze08.UUEB)#=t&(n4@guX^Jc/FdfBK))ZStDMt0FH3^B#m(PchwQCc`X;VFaeY5+!N:3*!&bhgC5B[,j&6]>++fG[s&!.Y2FWpKCmq)&P]4qeK?f9&u-_W/Rhq*JCPv13]e$dt*q_'f=]7ejC.)p'_uAw8:.HY5P:?;/O)+!NcDoms8ATY8bGdY59BX%+j/07V<'*sn9w@7Y4i3B<EW%R&_GmF+_g.YXl_B-J",
"TPWnH,uSw8P94>$Pi:k?j,Ou(RGDm;aERDA>dZ-^T1-DXHelrHG<SDT7RLESVf%wK!XqmIX*^_)i?OtknXT%N940p+E%6JS,pfX!7U,5+WK/RIAj#:[1f-a&p99V?wUVs)9*2R8p1vHOI@`/4cS3<CK2$fp_$9_06S&M(MuUi`(:$3J,]+se)P&-h(:m/3@5[X+ZAK0)E!diiS$bWkKd!?:fTFXE@Y1!brAf@D#ZIFcLrN[*-$[.?:V@sbFOR81l-Bkc+hIY5<9M6EX)e^JRU'`NR(HhNtmM*ajiU7X-c0w^",
"?lA)M8qC-h<tIEB7<9NXiv6A95a1Udw`P=c]H#P0-c'J+)N/f,VJ)CkOIRBM'<vdk;?p]>Zr@EBM/VA[vWgu0AD]poqLoo;+J=Y%I`O5&K'=gGKHd%Tw5uup(M]7U3'3PAJR#aNb=]c054)j+=L(pAeh9/r>(LaI.B=b!,X#U.u3o3SW4(Ia:;Vh=Nn*Nn^`@_8TtqkXGn--oH&X:gaK.$)UN?8DUGOji3PP5Eul*+R/InK@fr,'gpt20@IT8U*<n;F7Pglg!Xm;lI!c2*c28Kw2Ibmq?/DC+H)SK>1Dr(uO",
"04N>$eW_>rqurMk_#h[Ur)Ft8N*=!h8<HlKr?N)knqSs6n80U8=8$1nmh1dA:m@G]+6]D!YUWZ?.OXq#tepFcljW*69unY0TGP^(UL,luT9I:M<'P-h=G3U.NGf+SB:HpcVCH[A?pXqA5#dcku_8/X6DXZk*]SEpk%MfVi$1)2*hBr[dDJ+%j@0fTBpZE%spv>qf$aseQ=.hfmqj's:[[l6:Oo?l!_'tR_OIHK>UgSIkFH1tOm&Gc>c_&8$u-PfC]L^SIQLDuH#N<da`E`p2MW`Wm587NuD:HJiZmk1hIC.9",
"W/Oi(.^j`9V]3%_MU.],<Lv2`o+mA)+<*</r$Qh)VpqWC54'6_h0;u10u'.)WF4+Yl@-EksW?==H=,.JNceO!`V*u?)_Mb!Z(#v%=[0eFM7P%fb-OgcDU[bDYRFDZB&+w2H[)$Q(j)Z^T)V,2==Ur0K&0tY&NaApO/wZmU-v-O86n&0i$i,5NL>#_qZ>MhLYGIoP;.JK8^Pu@%d%%OGH__!7c4U3WV(NTZ2jZ`n9pa>8=(+Yf?a.W%2#p9=J%^N[EH!!]+uYZXE9qA&EvtAHlOJ98)S4Rp(WCK2J/#_E8HcY",
"tRm/^LmS<3pjTa>G-&/JLw,aE)m#k%hcI@F#,I7a-nw_Ywb.LORg/X[9c4l`n#H1m9JK7As/#W-[R+/Rh!qS4<,d7?9.Lv4!_!5D''KB!LA(4O<IO#9Oi[2,EpS&A(_@DAJa0MOO1/MY_/N$c7Xq<9w1+_lv=i/E/FHE'mTF3]nRKUHL4u9?0w</-<(P^@30Zm(fm*gbv4V#lHJT8B`%qM.KY>9)3fXr=7)'/Uv$e?)=Wc^&9omef[gFHTf<_-!)H[(&HJ'p#F/Wd09/R4<k:e4OYAv0AEgNeKZPmI.iqXSg",
"s'LQbg3k@&8<O[/%;_oaOVN'UMW0KQu#S8Rf)3'XnevOi'#$<1Q*/ko7&#>i4h]t.7k0n1ek:5,iQ/cLUN/l7O__2AlO9E[Jnqh0<)shNO<UXtiJ-Ls^u#j@A6e2hCKNtHI-LY?/6*epAUjkgol42iI7L'%sja*PSF(Yo+%.i6W2.fE]DXv^O0mj-?i!%();MXrf]7OoI2+KDq_9J'KFY::!;])jtPI)6$OP$O@FJtg/PXk;9uE`];eR1iuHSaE((n^:F>q&=g2i@Lhra%,Gu$qkf+SGPDBs]hugpi]JWDTP",
"oE2ho5KrXG#(oFDWEl6BA@/Tq2^3faoqblI:22tBNZSU_lZ:#E@P&L1H0p4Mll1?RA#3Cr86#+CNt?]Kn)6P,C'j#D@nD99eMStHEQNA.[mOfLL3Jf$>@-,NN=)j]Ah-%J!ma&.>,:#Ef@7YMi]G9).]d%l[rN3`rrwQ?Tv3]`nolp3Yu+^EWsCGI$.%>*%wA,BZRfF6mB#Hi@6c(A%I=?0sM(#a$V,0iPl8?>O,*Fq-%CI8r+_21(SZGI!aib(qYt^F_b9E<6t2j%?cS1J1C]IZ8':Pu6jYY5)%Ak*^g;ON",
">1-YGkkwvh*+s-84++&!^7jD6:,ciqg<2J9eOa<9,40#iND>-MFGr*mn^AIUvZY=`!GkiaEmTcN%gGr^AKvhmH<IB(;*qc$.CVtk+ePSea2Oi,F'!4#WuZ3.QXb4XPj'eR27<eL[r7wh+^gO#<2qmqmqFUklM7Yn1_#n,iUqOXkYDM`#N0uBCpdM)s%HO]6d'[L'4`Gh[&&]L4Pb%k*&^]6=L9%^f`0>fo&P5`Y5V7ERTf-559X?u1mGG0_!cKhmojsq^hl]6E^d[UM66_r8U9k^JuH'1>(kNlXEhv:PCS]b",
"M]9NPQ(m4E2^bg>$Kic:j5o8@A^<5,QUbQte@[Fhu#m7_Q2e`Fwvf</7_=3Cw<]%TmlChKD;kcK12,`]snTOt$(9P(wd-9f]G'O!N,eW9RFY.%Ft93=/cE&<.fmC`+hghOJ'j:*eOIMZo75s@C'5XttMhvl*PalJ3*F)V4rP?G6cH;L7KCmGi2b@9&b4PWYduh`/Hfp?_`=-6-eaVZ3;^,Q%&IiA81I:n#Yu'J]KOrS$dnT1<1EAWT+Ef8hnb)Lp+qEC%FBT=BD:JYH$]#0/-_?0&/9GWME$rgm^4NDkt=Vm",
"qoCQKqIKF9.XZQK.Um$@5_j`5'.dR0:5Pg$+i)k_c0i?$j_uaUjMN(rhW2Zkb=YeV?LLi!$o=aZ.'p'4]Z_Qh$,K%(lvwh58[['@DFFC$OM<kfq]aXE9=mE-<F!k,tEqk/OjI^,?@4bS*6h#eTTSIH/,P2+7*f>%OC@%J'pTXhQ2Rb!OgJ>]6jnHE'uW#Up8(g!G!k)WPQL##w.9.09HS2aw9o#nc2]wU:Yo)Q>;0-rIe33imfOf5]o6?q$LJ3Tn$@iI1r4^]l$6$LBj^__Vfw0V:kK9dM7_WOKa2unBor-i",
"SCp+aShU@Se`lY$ZZ:k79Yq`NI4e1!L$K`EY)4jr^KGI!'54'D5l$mLj_EcP[wN]h46IO@/<AJ*Ca-gHTWqk;7/Yw,v)0CJ$6S[`8'crH9.n(16%j%1^vo4^4&WJ.60p-8Q/GNGJ[rjNF02YKr[q6eo>hRZK6m]9'Hk4$!?2Ih3ww:j!_E0CVi,A#!JMaK=*].pnL/Gj'-:9Xg(2K-A_uC1/;O!]rl4@@oc&10t(l]L#`fo`-lT.m#6*`;-)v6&h:GMV=JZe<9>3u9KX1;=HYnCq2-E,f36+Vpo=Zg,U?7o/",
"Q_0%QUO8NfQ2vCN%^LFt*-WJp]YMatOrh;ZT$aY%_4(0*Sb0M<dFiT;9b`9HA2^HOISk`BfI.uA64r*/GC*$WWDcwh)fhwhWG4D]n72ed@5^JHk*B%AjVbN,nOOt0MsZi<+I(K`cR]eodZ)$cus$_6vYgH];bUO05JagFJc@#_wV9Q)Ysb:5wH8eUamha0@;srQ'=)P$?@n%f+?<Bt_:9wZ^?&w;)BVRbSIbT6209a4cA`,Qa?@<faFF^fQGf5pfwB4ea+3;ZYJ:TLB]F60bQBB77$A1Q*9bl_bk=vGSK.8t",
"GKj+ZUBTw;Rg'4h%3=OB]lGo+)cK),?,P*1UMH565?L#tg#wiZ0GOfk-ih>phNV0`vi*^CRA^m#VRi;p$l`v;/fU(E(?)h`V=6jE&EwV<k_f?c-ivNI=rtl/67ol/U8(b*EX9SNW4eNQ_FN-GtS.<]fulT7Hdr$qC!$uouflwe>A,Q*DFM>Uf&`IMtn:Y5Y7)P3^IbW?n$Qi7j=Um-EZhl-e/H*jOi5PqHR6/,TF8%HRj@V<TwK(^@_]gbmn;Pp%Jd+c/t<iZMH+NACOc%$(.#6h=nAP[9TabN#Z$SHMsa9t",
"Vahuc69u`JHE&pW?sk>+NiDd<UQIk0^[D+Qc9vYp(`mt;eTWN!mHe+8tDbk_)4a9DDua(gB''<DlO!ID0]RKD:8gmqR:uSs?)LR:k+%OsTb<Xe7^V]h3QZ8CpP[U@XM'>.(0NM#7<HlR(bJ-YeQqi/4s1]68%e>5N0,Sa0>HDP!_'F->j)O5an^L$G0dNG^<)sOTB2e>+^?@*KSC8T_)P?*MVKp0tL7OAO6<GR)nHNOKCjb>RwBW,fs-q(B#mA7c,gHE7c%hc(fN5[9D@vq=[<4BVg@XM!fZ8LmVfw@DwR]Y",
"lN;#&8[)eWf%bH,?wSIT824'&D4S]&_VF,$$/cJK_jbt%mD=*!uRa^gKQ=-g:X=gDOI.]7Ps89CAs_sOLXS-g*>;2B3f5_%0Dd[UinW&rPt7Du+iHcMS&V6Cp%sc&eoq#bPS[5Kd/O9NT+-;BvqP[6+W,l%mgN<&[A>^B4YL5X0[V*7G4u;4,B!S0OsIG-$#LJYBwqWkb>1.].mBDRGe(A>^YrTm54jGpAeV9G$e+JNBFT_N3Ep!+b+c%4t!u2mVZHR1Lf>A]@V+VLe/6@8(p!IHZ,53/p<JMR_3Ji7::id$",
"SJn%!*EuEfHdH^(PIvf5Sk$`2,1R/rhdG`nf`$`I4!hel8f>w,H2d>l)ow]W+Z]1F)=,^eL#0UO,B;r2--h8PMr&4,s*p(^s_(aoHA>JLK7RS+&GBl_Oaf<h7:ev(1oHi,g_F0e3m_c++kkMk[)W.BY@H)EH%,N-Zp=3/XY59iT%VfiWVY$,6(oH3lVq:abAV[dmDiJW[buv,l(Skl7IG4GQRakKM'$q/Vw^!l0--4GvfVrH%!g8FguK3/4Pl#IA;V@I9Da_I2CWrIEs%mcNTG+b*`$wbn:wub`B@%;w3ZKK",
"#0skN)i7kNCv?kN?rodSOYUC:Ow_sZ-rD7HJdENA>PG[`(/BCqb[>(H4q+Bc22dD`lRSsW+B04G6a-%c8KHZcZw&lG^FRW-)HITO+;lv%kO]Y%4X!gOSOf>Fe88PG$OHeZb[j:p&YiT0K@##0RYIW=B8ij/u5Cd2UBJ4sG[:U-sXHH43r)GR&];*Na@F:@[L;ci9DSgL17&5L8sf]p,s'vc@m*S'!UCO!4RP'DcORgX[5PP]O`P4Og-r:pPBN'NTvQQ25%pidIJ1#tPEiYe^FAXM?5v_NU]_#V%+[PM(56F`",
"OXL)tY8,/5_a#9-wOUD=j.f8-LRln/swo`j'Fu15lK*`VbUXR4nP3^pa-K9n2^L5X=;NLJ364Ijanq[a)gQIs]>71N98iK/V6B=_)tGG#_'E7)0Z4;#nI^rkM>d#2T6Kb]C@An-BPL/7ILfp/2AnrrVA'uI&/)Zd/%deW6L)q^1_LbV4E*mLf3P>P]]rGXZ3t+PE!Egl6$Q75CcZARRJO1]H-Lk6(/EgCZNvF-!b66p&U7g<=uR1AID=0!?avI#5JWajIv($qQGkioGXLneH$_ZRc:Hrbf1D)c/WF1!s09_e",
"J0`.T>dNuiH31AdL(8P#b.,]Lokjw.QCnn@ejGrNe8[M/K@<-NGN/XF(jA5)<uB6$L=RI1r65Bei_cOJ2i[]`eiu9K/8OWJBS.Wn3*N8/KDbvhl,.Och;oW-*[u'pt<9r*.1nMt^:fMt8Q]PjP#A_/8RS'nS=g&CdB.u%Zp^&P8L2S'/@6&4@7ct:b%m=#a?'/hfc?FmdKKL_X'gp$W2I_mS6Is)W.;uK2EO*k:X0jcu-Ge<?=:nrECr:pX/ZGf7:4%)F_#=VatA^LmE?h5%M_Mu0aLr]bQX#Z#MN03DYX`?",
"D&Pg%vD9*ACDRn**cHJL@+)wl;)!PAsR#(0H@;]76f#:V>ADZg$+E+kmcsI`3rSTN_pBqi/b2%i3V*+Al6iI.<tAiSubS%iitY7^NAg7C;.JU7&Rt52=:@(]uHMc.'mo+5HD4im8(.Xh'J,t;Y6sf0;:%ZUbb$iM#[@+S2,AcLODv$cJYtA-SbN4Q!d8ZEc%7TG`Uf(_Q1:=E9^79m:2!;UUepno$fud,CWoF5G@AvXJe5;I1N//lwKw)^sK:!P#J>%G;'+-j%mHd>Rb;Lb`&tS-IJQao*NHS-QRX@i/Y.dj",
"bk>/JMk=EJU%SX:(U=(UGa)5#jIAGj=U9aq5EcuSLjNE_(+YR+7e^^7P3B8V9tMGS@>$^8L_,U>'clCGDS^pmSul$*?d38E88B!CH@JK%mj.$H;M:g^;:t6a:CY+W]LJDVUS^U.L00GPvo)<F&3jUDZbTY]K9/j%F:LoO+oe3fYq4pjS/f3AoP:B`u/YBBV8=guj&mLhSUs*R(%3c2PEurW5iaE5$l0(;EM:Tqu]LWd.l'2&!;NGflF*,4V7nm[?!1VFw912!Ri;J%lIf!#CIkb[t5S(Nv<.n#<AUqa/&q+K",
"*ho0F_]&)mip1-,J]wM<T,6&OhK9_#DOr;Q'tTH13&]?X=-g1<K=OK+NW]n[TYEjF.,1AZ3-?u;W^Wv4rb+vtDL^N=D+@0`@<>Ye?i(=rMclW.Lf%D87*c<QOSwM-JgI_`b:#rIZm9:P6malq^7E?6gkj9LQQePmT;L^fR3Cd`1]8?/b'c(WaU0/,s85H6m&%k4Ok'.jQq<<P,SYYj9MP@E1/a5VHX/oEnl=DIM^W(r*18&AOrWc3$V-';o@;gnQaJ3,L7Znj<s!QW32U%m#D=*,rA`X9>NEQL]D%>Ft`AJK",
"9,Ig$A5viZ+,AG3;bt):?S?Q44SMcQ&C'cEiC+!O<&uaY6GcXQ[S!'Oq4;'L)J:EfHU;>6311dD%8Ev[bn-G<S1o5#YI(#+cloIe9=TCeR.lkW6A.hs0M+5];Bhu7odP#TBsVC>B,6q6`)*JCf1!8Y]]J[>6ro&l5gm9VO.W4thXQ3YQZ!kHPg'XsIt%Of%?-MXZ'@dAH$Y.6'h_MC!jkaJg*WD4<lddmK/cciCV:9<d82ne#H8<@fFUqE&u/ET?m<J;cF*i,XP^RR4kQ5AL=l4-6NG1#OK(P9?Y7<Fr]!h*",
",5nG`;(5aFDwa`fgw2:M5[4?W;p?fKvb0&#HU<>aAF_8hM>jvBmmv)<ufc+i-Y,Ofj5O2n#0+Erc>1%1f=RdL^/`FJJufL<wM_wBN57&*.%&SaSgQshulihaqL()J^rvekT/F7A<n8LZ4O2>F-4]I=:[2PRW6*CU+PQt3(]_q/a8fh4ZA[TBIW-mEl^Ue=BL`M$PZAcf6(G_P::saJFBns>ftW45XBNZ;gpmQ%Tv=:nLWvN*QCIw:?r2PRsvGh*6=Pg#@bdc&q7Kk*A83>R.TpZ?v.'NB6=;Yd7H+N+ZOd5p",
"vl&o[N56p=Dp]P[c^Lvko:]@T)V@j<;_R46s6B^+iv-<&p9uj+Z_>h#(:&FXiTU^Sv6g0+t.oIoe4q`b^Rt#>dbG_Z!LP$9T=$Qb:P<4+jA%t4F<]4>Gj?$*_foaSD=nh=G%eI57Vd[0B`HChGn'`bNW5U`sc*p,opb]09!9]]5f7e0R`8d*/4_;b;!GOSu)i&0LbTobr1/OlT0hAF$Y1]ALOEb8p[_i`^*<&#j)'ZO64=D_QsonEFD71+!9vUog?L(-6V6UQ9rC+;GF86Ru=h8LVk#[5gp^QOQ;jT@EK74`",
"G^U>`d&B-r2q_@<CvRkE^nE?,J6l'K#=ZS#b^[BIJYrPoZq_J$eUpa1Rk+0Wk4-ee,)/OK@^F=1e_)(7[//&6!`&l6IQ5-&L/YpTRA2'eTo,Ur&.eP=j2j,ImVaaP5epw-$`JC?Bg_D[8rG=T.Pq:W&YYp`Ut)`f>aHQr?XPC[K-7.SW@`/tF`*XBnoe[[6Vvh[jJss%?6cpQQFG!H2!f>`48u:)+:c#9.XVN3,B6ueFIoC3?3(HaRSZiI]q[`,%%;i-*Wdi*4)eTRdV+.mN+J_R&weqaar:07FA?heYfBs5",
"bu6IRRfv365:RB0,i!j.O/.n>MCkTM3X*E,7eb#tQ1EdZ3o;GK[[C9hi81-hHW'KOJv&v8>V*@!_tnZa462rY2cHp'"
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
