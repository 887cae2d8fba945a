/**
 * ISBN for Sheets 0.6.0
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 3d9d7b451adea94d6ad39aa7f18d7ac29133179e3f08ef453259796ba458640b
 * Content: sha256 2b661dcb33bd21fcf69260b23f6727c9ada868754b55fdc55a7c410e41c28274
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
"use strict";var engine=(function(){var sn=Object.defineProperty;var Ko=Object.getOwnPropertyDescriptor;var Po=Object.getOwnPropertyNames;
var Go=Object.prototype.hasOwnProperty;var tr=function(t,e){for(var n in e)sn(t,n,{get:e[n],enumerable:!0})},Ho=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of Po(e))!Go.call(t,o)&&o!==n&&sn(t,o,{get:function(){return e[o]},
enumerable:!(r=Ko(e,o))||r.enumerable});return t};var Vo=function(t){return Ho(sn({},"__esModule",{value:!0}),t)};var $a={
};tr($a,{about:function(){return za},accept:function(){return Ba},check:function(){return Ma},compare:function(){return Fa},
convert:function(){return Ea},selfTest:function(){return Ua}});var v=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,
"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},y=class{decode(e=[]){
return decodeURIComponent(escape(String.fromCharCode(...e)))}};var gt="0.6.0",wt="2026-11-02";function rr(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var or="#ISBN! ",Ze=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),rr(this.sentences[e],n)}},P=new Ze(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),_t=function(t){return or+P.say(t)},sr=function(t){return typeof t=="string"&&t.startsWith(or)},
Re=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var[qo,jo,Xo]=[0,2,3],Zo=2,[Yo,Jo,ir]=[1073741823,
1073741822,1073741820],ur=new Float64Array(1),ar=new Uint32Array(ur.buffer),{fromCharCode:an}=String,{from:Qo}=Array,Ye=class{
constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(
o===Xo)return s===Zo?e[n]:s<ir?this.shared[s]:this.withNumbers(s,e,n);let i=es(this.text,this.at,s);if(this.at+=s,o===qo)return i;
let a=o===jo?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===Yo?o:e===ir?(
[ar[0],ar[1]]=[o,this.heads[this.index++]],ur[0]):e!==Jo?P.say("formula.and-more",{items:String(this.next(n,r)),count:String(
o)}):(this.index+=o,Qo(this.heads.subarray(this.index-o,this.index)))}};function es(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;
s+=13)o+=an(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=an(
t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=an(t[s]);return o}var ts=2048,ns=65535,rs=65534,{isArray:lr}=Array,{min:os}=Math,
cr=new Float64Array(1),ss=new Uint16Array(cr.buffer);function yt({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={
row:0,column:0};s.row<n.length;){let i=new Uint16Array(t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=is(n,s,i,o);r(a,
s,u),s=u}}function is(t,{row:e,column:n},r,o){let s=r.length-o,i=0;for(let a=0;a<ts&&i<s&&e<t.length;a++){let u=t[e],l=lr(
u)?u.length:1;n<l&&(i=as(lr(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{units:i,row:e,column:n}}function as(t,e,n,r){if(typeof t=="string"){
let o=os(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(s);return n+1+o}if(typeof t=="number"){cr[0]=t,e[n]=ns;
for(let o=0;o<4;o++)e[n+1+o]=ss[o];return n+5}return e[n]=t==null?0:rs,n+1}function vt(t,e){if(e===0)return[];let n=new Ye(
t,_t),r=function(){return n.next([],0)},o=Array.from({length:r()},r),s=Object.fromEntries(o.map(function(i){return[i,""]}));
return Array.from({length:e},function(){let i=Object.assign({},s);for(let a of o)i[a]=r();return i})}var us=1e3,ls=function(
t){return typeof t=="string"?t.slice(0,us):t};function cs(t,e,n){let r=[];return yt(t,e.map(ls),function(o){return r.push(
n(o))}),r[0]}function bt(t,e){return cs(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}var fn={
};tr(fn,{Bridge:function(){return le},Note:function(){return Y},Sample:function(){return me},SheetCheck:function(){return J},
SheetChoices:function(){return ce},SheetList:function(){return Ce},Table:function(){return G},__wbg_Error_208446807d0d1e30:function(
){return fs},__wbg___wbindgen_throw_4c88d8bf264fd984:function(){return ps},__wbg_new_37eb45aaf5eeb820:function(){return hs},
__wbg_new_cd4348290afae586:function(){return ms},__wbg_set_d2d33b52458e984a:function(){return ds},__wbg_set_e4b9a833d288759a:function(
){return gs},__wbg_set_wasm:function(){return Os},__wbindgen_generic_0000000000000001:function(){return ws},__wbindgen_generic_0000000000000002:function(
){return _s},__wbindgen_generic_0000000000000003:function(){return ys},__wbindgen_object_clone_ref:function(){return vs},
__wbindgen_object_drop_ref:function(){return bs}});var le=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,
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
o=Rs(e,n).slice(),h.__wbindgen_export(e,n*4,4)),o}finally{h.__wbindgen_add_to_stack_pointer(16)}}get record(){let e=h.__wbg_get_note_record(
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
(xs.indexOf(n)+1||4)-1,i,a,u)}audit(e,n){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u;try{$(e,G),a=e.__destroy_into_raw(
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
this.__wbg_ptr)}enter(e,n,r){let o=+e,s=+n,i=ks(r,h.__wbindgen_export2,h.__wbindgen_export3),a=he;h.sheetlist_enter(this.__wbg_ptr,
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
function fs(t,e){let n=Error(et(t,e));return de(n)}function ps(t,e){throw new Error(et(t,e))}function hs(){let t=new Array;
return de(t)}function ms(){let t=new Object;return de(t)}function ds(t,e,n){Ct(t)[e>>>0]=I(n)}function gs(t,e,n){Ct(t)[I(
e)]=I(n)}function ws(t){return de(t)}function _s(t,e){let n=et(t,e);return de(n)}function ys(t){let e=BigInt.asUintN(64,t);
return de(e)}function vs(t){let e=Ct(t);return de(e)}function bs(t){I(t)}var ln=["ISBN13","ISBN10","ISBNHYPHENATE","ISBNEXTRACT"],
fr=["conversion","every-isbn","source"],xs=["red","green","dark-red"],pr=typeof FinalizationRegistry=="undefined"?{register:function(
){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_bridge_free(t,1)}),hr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_note_free(t,1)}),mr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_sample_free(t,1)}),dr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_sheetcheck_free(t,1)}),
gr=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(){}}:new FinalizationRegistry(function(
t){return h.__wbg_sheetchoices_free(t,1)}),wr=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return h.__wbg_sheetlist_free(t,1)}),_r=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_table_free(t,1)});function de(
t){Je===ne.length&&ne.push(ne.length+1);let e=Je;return Je=ne[e],ne[e]=t,e}function $(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function Ss(t){t<1028||(ne[t]=Je,Je=t)}function Rs(t,e){return t=t>>>0,yr().subarray(
t/4,t/4+e)}var ke=null;function T(){return(ke===null||ke.buffer.detached===!0||ke.buffer.detached===void 0&&ke.buffer!==h.memory.buffer)&&(
ke=new DataView(h.memory.buffer)),ke}function et(t,e){return t=t>>>0,Ts(Rt().subarray(t,t+e))}var xt=null;function yr(){return(
xt===null||xt.byteLength===0)&&(xt=new Uint32Array(h.memory.buffer)),xt}var St=null;function Rt(){return(St===null||St.byteLength===0)&&(
St=new Uint8Array(h.memory.buffer)),St}function Ct(t){return ne[t]}var ne=new Array(1024).fill(void 0);ne.push(void 0,null,
!0,!1);var Je=ne.length;function pe(t){return t==null}function cn(t,e){let n=e(t.length*4,4)>>>0;return yr().set(t,n/4),he=t.length,
n}function ks(t,e,n){if(n===void 0){let a=Qe.encode(t),u=e(a.length,1)>>>0;return Rt().subarray(u,u+a.length).set(a),he=a.length,
u}let r=t.length,o=e(r,1)>>>0,s=Rt(),i=0;for(;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(
i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=Rt().subarray(o+i,o+r),u=Qe.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return he=i,
o}function I(t){let e=Ct(t);return Ss(t),e}var kt=new y("utf-8",{ignoreBOM:!0});kt.decode();var Cs=2146435072,un=0;function Ts(
t){return un+=t.length,un>=Cs&&(kt=new y("utf-8",{ignoreBOM:!0}),kt.decode(),un=t.length),kt.decode(t)}var Qe=new v;"encodeInto"in Qe||(
Qe.encodeInto=function(t,e){let n=Qe.encode(t);return e.set(n),{read:t.length,written:n.length}});var he=0,h;function Os(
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
".")}var As=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
k=class extends Error{},H=class extends Error{},O=class extends Error{},F=class extends Error{constructor(e){super(d("write.overwritten",
{count:e.length,columns:Ot(e)}))}},hn=function(t){return As.test(Le(t))};function Ie(t){return t instanceof O?d("write.moved"):t instanceof k||t instanceof H||t instanceof F?t.message:hn(
t)?"".concat(ge(t)," ").concat(d("run.try-again")):ge(t)}var nt=25e3,rt=2e5,Ns=180*1e3;var vr=function({upper:t,headerRow:e},
n){return e===null?"":String(t.values[e-t.start][n-1])};function At(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList(
))==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new k(d("selection.none"));let[e]=t;if(t.length>1)throw new k(
d("selection.several-ranges"));if(e.getNumColumns()>1)throw new k(d("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow(
);return{sheet:e.getSheet(),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function re(t,e){let{sheet:n,column:r,top:o,
bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new k(d("selection.empty"));let l=ot(
t,{sheet:n,start:Is(t,e,u),sheetEnd:i,width:a},{column:r-1});return Ls(t,e,{...l,sheetEnd:i,width:a})}function ot(t,{sheet:e,
start:n,sheetEnd:r,width:o},s,i=!1){let a=function(g,x){return{start:g,values:e.getRange(g,1,Math.min(x,r-g+1),o).getValues(
)}},u=t.wasm.bridge.top_rows(),[l,f]=[a(n,u),new Tt(t.wasm)];f.add(n-1,l.values);let c=Math.ceil(rt/o);for(let g=n+u;g<=r&&!i&&!f.isComplete&&t.hasTimeFor(
Ns);g+=c)f.add(g-1,a(g,c).values);let p=f.open(s),m=p.layout.headerRow===void 0?null:p.layout.headerRow+1,w=m!==null&&m>=n+u;
return{opened:p,headerRow:m,upper:w?a(m,u):l}}function Ls(t,e,n){var b;let[{sheet:r,column:o,top:s,bottom:i},{headerRow:a,
upper:u,sheetEnd:l}]=[e,n],[f,c]=[u.start,Math.min(i,l)],p=u.values.map(function(L){return L[o-1]}),m=a===null?-1:a-f,w=Math.max(
s,(a!=null?a:0)+1),g=Es(t,e,p.slice(w-f,c-f+1),w,c),x=w+g.length<=c,R=(b=p[m])!=null?b:"",_=g.findIndex(function(L){return L!==""});
return{...n,index:o-1,sheet:r,column:o,top:s,bottom:i,title:R,firstRow:w,cells:g,isCut:x,lastRow:x?c:w+Ms(g)-1,topRow:a!=null?a:w+Math.max(
0,_)}}var Nt=function({top:t,bottom:e,headerRow:n,sheetEnd:r}){return t<=(n!=null?n:0)+1&&e>=r};function Lt({upper:t,firstRow:e},
n,r){let[o,s]=[t.values.map(function(a){return a[n]}),e-t.start];return Array.from({length:s},function(a,u){var l;return(
l=o[u])!=null?l:""}).concat(r,o.slice(s+r.length))}function Ee(t){let{upper:e,index:n,cells:r}=t;return{firstRow:e.start-1,
columns:new Map([[n,Lt(t,n,r)]])}}function Is({wasm:t},e,n){if(e.top===1)return 1;let r=bt(t,Be(e,e.top,Math.min(e.top+t.bridge.header_rows(
)-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function Es(t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore(
));){let i=r+(Math.floor(s.length/nt)+1)*nt-1;s=s.concat(Be(e,r+s.length,Math.min(i,o)))}return s}function Ms(t){let e=t.length;
for(;e>0&&t[e-1]==="";)e--;return e}function Me({firstRow:t,lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new k(
d(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function br(t){Me(t);let{books:e,several:n,doubtful:r,
damaged:o,rounded:s}=t.opened.summary(Ee(t));if(e+n>0)return;let i=[d("selection.no-book"),r>0&&d("selection.only-doubtful",
{count:r}),s>0&&d("status.rounded"),r+o>0&&d("selection.see-report")];throw new k(i.filter(Boolean).join(" "))}function Be(
{sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*fe(t,e){let n=4*nt;
for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function Sr(t,e){let n;return function(r){return n!=null||(n=Bs(t,e())),
"then"in n?n.then(r):r(n)}}function Bs(t,e){let n={"./isbn_sheets_bg.js":t};try{return xr(t,new WebAssembly.Instance(new WebAssembly.Module(
e),n),!0)}catch{return WebAssembly.instantiate(e,n).then(function({instance:r}){return xr(t,r,!1)})}}function xr(t,{exports:e},
n){return t.__wbg_set_wasm(e),{memory:e.memory,bridge:new t.Bridge,isSynchronous:n}}var j=Uint8Array,Fe=Uint16Array,Fs=Int32Array,
Rr=new j([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),kr=new j([0,0,0,0,1,1,2,2,3,3,4,4,5,5,6,6,7,7,
8,8,9,9,10,10,11,11,12,12,13,13,0,0]),Us=new j([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),Cr=function(t,e){for(var n=new Fe(
31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];for(var o=new Fs(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;return{
b:n,r:o}},Tr=Cr(Rr,2),Or=Tr.b,zs=Tr.r;Or[28]=258,zs[258]=28;var Ar=Cr(kr,0),$s=Ar.b,Lu=Ar.r,gn=new Fe(32768);for(C=0;C<32768;
++C)oe=(C&43690)>>1|(C&21845)<<1,oe=(oe&52428)>>2|(oe&13107)<<2,oe=(oe&61680)>>4|(oe&3855)<<4,gn[C]=((oe&65280)>>8|(oe&255)<<8)>>1;
var oe,C,st=(function(t,e,n){for(var r=t.length,o=0,s=new Fe(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new Fe(e);for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;
var a;if(n){a=new Fe(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var l=o<<4|t[o],f=e-t[o],c=i[t[o]-1]++<<f,p=c|(1<<f)-1;
c<=p;++c)a[gn[c]>>u]=l}else for(a=new Fe(r),o=0;o<r;++o)t[o]&&(a[o]=gn[i[t[o]-1]++]>>15-t[o]);return a}),it=new j(288);for(
C=0;C<144;++C)it[C]=8;var C;for(C=144;C<256;++C)it[C]=9;var C;for(C=256;C<280;++C)it[C]=7;var C;for(C=280;C<288;++C)it[C]=8;
var C,Nr=new j(32);for(C=0;C<32;++C)Nr[C]=5;var C;var Ws=st(it,9,1);var Ds=st(Nr,5,1),mn=function(t){for(var e=t[0],n=1;n<t.length;
++n)t[n]>e&&(e=t[n]);return e},Z=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},dn=function(t,e){var n=e/8|0;
return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},Ks=function(t){return(t+7)/8|0},Ps=function(t,e,n){return(e==null||e<0)&&(e=0),
(n==null||n>t.length)&&(n=t.length),new j(t.subarray(e,n))};var Gs=["unexpected EOF","invalid block type","invalid length/literal",
"invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","extra field too long","date not in range 1980-2099",
"filename too long","stream finishing","invalid zip data"],se=function(t,e,n){var r=new Error(e||Gs[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(
r,se),!n)throw r;return r},Hs=function(t,e,n,r){var o=t.length,s=r?r.length:0;if(!o||e.f&&!e.l)return n||new j(0);var i=!n,
a=i||e.i!=2,u=e.i;i&&(n=new j(o*3));var l=function(Jn){var Qn=n.length;if(Jn>Qn){var er=new j(Math.max(Qn*2,Jn));er.set(n),
n=er}},f=e.f||0,c=e.p||0,p=e.b||0,m=e.l,w=e.d,g=e.m,x=e.n,R=o*8;do{if(!m){f=Z(t,c,1);var _=Z(t,c+1,3);if(c+=3,_)if(_==1)m=Ws,
w=Ds,g=9,x=5;else if(_==2){var en=Z(t,c,31)+257,Gn=Z(t,c+10,15)+4,Hn=en+Z(t,c+5,31)+1;c+=14;for(var je=new j(Hn),tn=new j(
19),q=0;q<Gn;++q)tn[Us[q]]=Z(t,c+q*3,7);c+=Gn*3;for(var Vn=mn(tn),Uo=(1<<Vn)-1,zo=st(tn,Vn,1),q=0;q<Hn;){var qn=zo[Z(t,c,
Uo)];c+=qn&15;var b=qn>>4;if(b<16)je[q++]=b;else{var xe=0,dt=0;for(b==16?(dt=3+Z(t,c,3),c+=2,xe=je[q-1]):b==17?(dt=3+Z(t,
c,7),c+=3):b==18&&(dt=11+Z(t,c,127),c+=7);dt--;)je[q++]=xe}}var jn=je.subarray(0,en),ue=je.subarray(en);g=mn(jn),x=mn(ue),
m=st(jn,g,1),w=st(ue,x,1)}else se(1);else{var b=Ks(c)+4,L=t[b-4]|t[b-3]<<8,qe=b+L;if(qe>o){u&&se(0);break}a&&l(p+L),n.set(
t.subarray(b,qe),p),e.b=p+=L,e.p=c=qe*8,e.f=f;continue}if(c>R){u&&se(0);break}}a&&l(p+131072);for(var $o=(1<<g)-1,Wo=(1<<x)-1,
nn=c;;nn=c){var xe=m[dn(t,c)&$o],Se=xe>>4;if(c+=xe&15,c>R){u&&se(0);break}if(xe||se(2),Se<256)n[p++]=Se;else if(Se==256){
nn=c,m=null;break}else{var Xn=Se-254;if(Se>264){var q=Se-257,Xe=Rr[q];Xn=Z(t,c,(1<<Xe)-1)+Or[q],c+=Xe}var rn=w[dn(t,c)&Wo],
on=rn>>4;rn||se(3),c+=rn&15;var ue=$s[on];if(on>3){var Xe=kr[on];ue+=dn(t,c)&(1<<Xe)-1,c+=Xe}if(c>R){u&&se(0);break}a&&l(
p+131072);var Zn=p+Xn;if(p<ue){var Yn=s-ue,Do=Math.min(ue,Zn);for(Yn+p<0&&se(3);p<Do;++p)n[p]=r[Yn+p]}for(;p<Zn;++p)n[p]=n[p-ue]}}e.l=m,
e.p=nn,e.b=p,e.f=f,m&&(f=1,e.m=g,e.d=w,e.n=x)}while(!f);return p!=n.length&&i?Ps(n,0,p):n.subarray(0,p)};var Vs=new j(0);
function Lr(t,e){return Hs(t,{i:2},e&&e.out,e&&e.dictionary)}var qs=typeof y!="undefined"&&new y,js=0;try{qs.decode(Vs,{stream:!0}),
js=1}catch{}function Ir({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},0));return e.reduce(
function(r,o){return Xs(o,t,n,r)},0),n}function Xs(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var Zs=85;function Er(t){let e=Ir(t),n=new Uint32Array(e.length/5);for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*Zs+e[r];
return Lr(new Uint8Array(n.buffer))}var Mr=Sr(fn,function(){return Er(isbnPackedWasm_())});function E(t){t(),SpreadsheetApp.flush(
)}function V(t){try{return E(t),null}catch(e){return e}}function Q(t){try{return t()}catch{return t()}}function D(){SpreadsheetApp.flush(
)}var Ys=300*1e3,Js=1e4,wn;function Ue(t){let e=Date.now();return Mr(function(n){let r,o;try{o=new _n(n,e),r=o.alone(t)}catch(
s){r=s instanceof H?s.message:N(Ie(s),d("run.nothing-changed"))}o&&(wn==null||wn(o)),yn(r)})}function yn(t){Q(function(){
let e=SpreadsheetApp.getUi();e.alert(tt,t,e.ButtonSet.OK)})}function Br(t,e){let n=t.prompt(tt,e,t.ButtonSet.OK_CANCEL);return n.getSelectedButton(
)===t.Button.OK?n.getResponseText():null}var _n=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+Ys,this.lastCheck=n}alone(
e){this.takeLock();try{return this.toast(d("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{
return Q(function(){return!n.lock||n.lock.tryLock(e)})}catch{return!1}}takeLock(){if(!this.tryLock(Js))throw new k(d("run.busy"))}releaseLock(
){var e;V(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(
tt,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(
),D(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,tt)}};var Qs=["good","repaired","corrected","none","no-isbn10","no-range","attention","blank"];function ei(t){return[...Qs,
"repeats"].filter(function(n){return t[n]>0||n==="good"||n==="attention"})}function ze(t,e){let n=ei(t).map(function(o){return e(
"count.".concat(o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(n.join(", "),".").concat(r)}var ti=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
ni=/^="[^"]*"$/;function $e({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function vn(t){return function(e,...n){return K(e,$e(t,...n))}}var K=function(t,e){return e.length>0?d(
t,{count:e.length,rows:Ne(e)}):""};function It(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var w;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof F)return a.message;let u=Math.max(...s.map(function({at:g}){return g})),l=t.list.upper.values.some(
function(g){return oi(t,g,u)}),{isOutsideFilter:f,followsFormula:c,shiftsVlookup:p}=si(t,i&&l),m=s.find(function({name:g}){
return g===t.job.kind.tinted});return N(f&&d("write.outside-filter"),t.isDone?d(e,{columns:Fr(s)}):ri(t),n,o&&d("write.red",
{red:U((w=m==null?void 0:m.at)!=null?w:0),column:U(t.list.column)}),c&&r,p&&d("write.vlookup"),i&&!l&&!f&&d("write.last-column"))}var Fr=function(
t){return Ot(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function ri(t){var p;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof O)return"".concat(d("write.unfinished")," ").concat(d("write.moved"));let i=(p=r[r.length-1])==null?void 0:p.row.number,
a=i?d("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):d("write.stopped-at-start"),u=o instanceof k?o.message:o?ge(
o):d("write.six-minutes"),l=vn(t),f=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],c=!s||f.some(
Boolean)||r.some(function({outcome:m}){return m==="unasked"});return M(s?d("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...f,c&&d("write.choose-again",{count:n.length,columns:Fr(n)}))}function oi({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function si(t,e){try{return Q(function(){return{
isOutsideFilter:ai(t),followsFormula:ui(t.list),shiftsVlookup:e&&ii(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function ii(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function ai(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function ui({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,l=""]=[i[e-1],i.filter(Boolean).pop()],f=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(c){return c!==""})};return u?!ni.test(u):a<s&&ti.test(l)&&f()})}var li="ISBN for Sheets: ",Ur=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,
ci=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,zr=/^((Your columns|ISBN column): |Corrections: green$)/;function $r(t){var a;
let[e,n,r=n,o="0",s=""]=(a=t.match(Ur))!=null?a:[];if(!e)return null;let i=t.split("\n").filter(function(u){return zr.test(
u)});return{name:r,set:Number(o),round:s.length,settings:i.join("\n"),isStale:!!n}}function Wr({name:t,set:e,round:n,settings:r},
o,s){let i=s?s.split("\n").filter(function(l){return!zr.test(l)}):[],a=i.findIndex(function(l){return Ur.test(l)});return a>=0&&i.splice(
a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[li+t+(e?", look-up ".concat(e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var Dr=function(
t){return t&&"ISBN column: ".concat(JSON.stringify(t))},Et=function(t=""){var e,n;return JSON.parse((n=(e=t.match(ci))==null?void 0:e[1])!=null?n:'""')},
Mt="Corrections: green",Bt=function(t=""){return t.split("\n").includes(Mt)};function We(t){let{sheet:e,headerRow:n,sheetEnd:r,
width:o,upper:s}=t;return e.getRange(s.start,1,n===null?r:s.values.length,o).getNotes()}function De({headerRow:t,column:e,
upper:n,opened:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=bt(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(l,f){let c=l&&!i[f]?$r(l):null;c&&!s(u)&&(i[f]={...c,at:f+1,row:n.start+u,
note:l})})}),i.filter(Boolean)}var Kr=function({upper:t},{row:e},n){var r;return((r=t.values[e-t.start])!=null?r:[]).flatMap(
function(o,s){return n!==""&&String(o)===n?s+1:[]})};var we={ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13"},
ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},ISBNHYPHENATE:{name:"ISBN with hyphens",header:"header.hyphenated",
command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract"}},fi="Source",pi="Looked up for",
hi=["Title","Authors"],Pr=function({name:t}){return Object.values(we).find(function(e){return e.name===t})};function at(t){
let e=De(t,We(t));return ut(t,e),e}function ut(t,e){let n=e.filter(function({name:r}){return!hi.includes(r)});t.opened.setNotes(
n.map(function(r){return mi(t,e,r)}))}function mi(t,e,n,r=Et(n.settings)){let o=e.find(function({name:s,set:i}){return s===pi&&i===n.set});
return{column:n.at-1,kind:di(n),isCopy:gi(t,e,n),record:o&&o.at-1,named:r?Uint32Array.from(Kr(t,n,r),function(s){return s-1}):void 0,
tintsCorrections:Bt(n.settings)}}function di(t){return t.name===fi?"source":t.name===we.ISBNEXTRACT.name?"every-isbn":Pr(
t)&&"conversion"}function gi({upper:t},e,n){let r=Pr(n);if(!r)return!1;let o=Re(r.header),s=function({row:u,at:l}){var f;
return o.includes((f=t.values[u-t.start])==null?void 0:f[l-1])},i=Et(n.settings),a=function({name:u,settings:l}){return u===n.name&&Et(
l)===i};return i!==""&&!s(n)&&e.some(function(u){return a(u)&&s(u)})}var z=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
bn(t))===JSON.stringify(bn(e))},bn=function(t){return ee(t)?{formula:t.formula}:t},ee=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
ie=function(t){return ee(t)?t.formula:String(t).replace(/^'?0*/,"")},Ke=function({cell:t,held:e}){return JSON.stringify([t,
e.map(bn)])},Ft=function(t,e){return e===void 0||z(t,e)||typeof e=="number"&&t===String(e)},ae=function({want:t=[]},e){return t.every(
function(n,r){return Ft(e[r],n)})},Ut=function({tint:t,row:e}){return t!==void 0&&t!==e.tint};function xn(t,e){if(ae(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return ie(e[o])===ie(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return z(e[o],t.row.held[o])})?"absent":"wrong"}var wi={
red:"#fce8e6","dark-red":"#f6cbc6"},_i=256,yi=14217952,_e=function(t){return typeof t=="number"},Gr=function(t){return t==="red"||_e(
t)};function lt(t){if(!_e(t))return t==="none"?null:wi[t];let[e,n,r]=[t>>5,t>>3&3,t&7];return"#".concat((yi+(e<<16)+(n<<8)+r).toString(
16))}var vi=["red","dark-red",...Array(_i).keys()],bi=new Map(vi.map(function(t){return[lt(t),t]}));function Pe(t){return t.getBackgrounds(
).map(function([e]){var n;return(n=bi.get(e))!=null?n:"none"})}function Sn(t,e){let n=new Map;return t.forEach(function(r="none",
o){var s;r!=="none"&&(n.has(r)||n.set(r,[]),(s=n.get(r))==null||s.push(e+o))}),n}function ct(t,e,n,r){t.setTints(e-1,Sn(r,
n-1))}function zt(t,e={}){let[n,r]=[Vr(t,e),Rn(t,e)];return function(){return t.opened.check(n,r)}}function Hr(t,e){let n={
conversion:e,suggests:!0};return t.opened.audit(Vr(t,n),Rn(t,n))}function Rn({firstRow:t,cells:e},n){var c;let{conversion:r="ISBN13",
suggests:o=!1,filling:s,source:i,inserted:a=[]}=n,u=(c=s==null?void 0:s.column)!=null?c:i,l=a.filter(function({at:p}){return u&&p<u.at}).length,
f=u&&!u.isNew?u.at-1-l:void 0;return{firstRow:t-1,rows:e.length,conversion:r,suggests:o,target:f}}function Vr(t,e){let{opened:n,
firstRow:r}=t,{filling:o,suggests:s,inserted:i=[]}=e,a=Ee(t);if(o&&!o.column.isNew){let{column:g,rows:x}=o,R=x.map(function(
{held:[b]}){return ee(b)?b.shown:b});a.columns.set(g.at-1,Lt(t,g.at-1,R));let _=x.map(function({tint:b}){return b});ct(n,
g.at,r,_)}let u=function(g){return!a.columns.has(g)},l=n.needs(),[f,c]=[l.decisions.filter(u),s?l.witnesses.filter(u):[]];
if(f.length+c.length===0)return a;let{attention:p,blank:m}=n.count(Ee(t),Rn(t,{})),w=[...p+m>0?f:[],...p>0?c:[]];for(let g of new Set(
w)){let x=xi(g,i);a.columns.set(g,Lt(t,g,qr(t,g,x))),l.tinted.includes(g)&&ct(n,g+1,r,kn(t,x))}return a}var xi=function(t,
e){return t+1+(e.length>0&&t+1>=e[0].at?e.length:0)};function qr({sheet:t,firstRow:e,cells:n,upper:r},o,s=o+1){let i=r.values.slice(
e-r.start).slice(0,n.length).map(function(u){return u[o]}),a=[...fe(e+i.length,e+n.length-1)];return i.concat(...a.map(function(
[u,l]){return Be({sheet:t,column:s},u,l)}))}function kn({sheet:t,firstRow:e,cells:n},r){return[...fe(e,e+n.length-1)].flatMap(
function([s,i]){return Pe(t.getRange(s,r,i-s+1,1))})}function $t(t){let{title:e}=t.opened.layout;return e===void 0?[]:qr(
t,e)}var jr=function(t,e){return t.flatMap(function({unsettled:n},r){return n?{row:e+r,why:n}:[]})};function Wt(t){let e=function(
n){return t.flatMap(function({row:r,why:o}){return o===n?r:[]})};return M(K("unsettled.disputed",e("disputed")),K("unsettled.unproven",
e("unproven")))}function Dt(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function Kt(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function ye(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var Si=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function Pt(t){return Si.test(String(t))}function Zr(t,e,n,r){let{sheet:o,width:s}=t;if(D(),o.getMaxColumns()!==s)throw new O;
let i=function(){return Xr(function(){return o.getMaxColumns()})-s},a=Ri(t,e,n,i),u=Xr(function(){return ki(t,e,n)}),l=!u||Ci(
t,e,u);if(a&&!l)throw ft(a);try{if(!l)throw new k(d("insert.spill"));return t.width+=n,Q(function(){var f;return r((f=u==null?void 0:u[0])!=null?f:Array(
n).fill(""))}),!u}catch(f){throw f instanceof O||f instanceof F?f:i()!==n?ft(null):(V(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?f:ft(f))}}function Ri({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw ft(s);return s}function Yr(
t,e){let n=function(i,a){return Ge(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new k(d("write.merged",{cells:Ne(s,100)}))}var Ge=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function ki(t,e,n){let r=Ge(t,e+1,n);return r.isBlank()?null:r.getValues()}function Ci({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!Pt(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||Pt(u)})})}function Xr(t){try{return Q(t)}catch(
e){throw ft(e)}}var ft=function(t){return new H("".concat(d("insert.leftover")," ").concat(Ie(t!=null?t:new O)))};var X=function(
{writes:t}){return t==="everything"};function Gt(t,e){return t.flatMap(function(n){return e.filter(function({name:r}){return r===n.name}).map(
function(r){return{...n,field:r,writes:"everything"}})})}function Jr(t,e){return e.filter(function(n){let r=e.filter(function(
{name:u}){return u===n.name}),o=r.filter(function({at:u,field:l,header:f}){return f||Re(l.header).includes(vr(t,u))}),s=o.length>0?o:r;
if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return U(u)});throw new k(d(s.some(X)?"write.same-note":"write.same-header",
{one:i,other:a}))})}function Qr({column:t},e){if(e.some(function({at:n}){return n===t}))throw new k(d("write.own-column"))}function eo(
t,e,n,r){let o=We(e),s=De(e,o);ut(e,s);let i=n.choose(e,s);if(i==="asked")return i;let{found:a,missing:u}=i;if(u.length>0&&!r)throw new O;
let l=i.after||Math.max(a.some(X)?0:e.column,...a.map(function({at:_}){return _}));Ti(e,a.length>0?a.map(function({at:_}){
return _}):[l]);let f=u.length>0?Yr(e,l):void 0,{start:c,values:p}=e.upper,m=function(_){var b;return{values:(b=p[_-c])!=null?b:[],
notes:o[_-c]}},w=a.filter(function({isStale:_}){return _});for(let _ of W(w.map(function({at:b}){return b}))){let b=w.filter(
function({at:L}){return _.includes(L)});ro(t,e,n,b,m(b[0].row))}if(u.length===0)return{columns:a,areBlank:!1};let g=u.map(
function(_,b){let L={..._,at:l+1+b,row:e.topRow,note:"",isNew:!0,writes:"everything"};return{...L,note:to(n,L,"")}}),x=Oi(
t,e,g,m(e.topRow)),R=a.filter(function({at:_}){return _>l}).map(function(_){return{..._,at:_.at+g.length}});return{columns:[...a.filter(
function({at:_}){return _<=l}),...g,...R],areBlank:x&&a.length===0,hasMerges:f,mayHaveTints:s.some(function({at:_}){return _===l})}}function Ti(
t,e){if(!W(e).every(function(n){return Ge(t,n[0],n.length).canEdit()}))throw new k(d("write.protected"))}function to({command:t},
e,n){let{advice:r,header:o}=e.field;return Wr(e,S(r,{header:S(o),command:S(t)}),n)}function no(t,e,n,r){let o=e.sheet.getRange(
r.row,1,1,e.width),s={values:o.getValues()[0],notes:o.getNotes()[0]};if(s.notes[r.at-1]!==r.note)throw new O;ro(t,e,n,[r],
s)}function ro(t,e,n,r,o){for(let a of r)a.note=to(n,a,o.notes[a.at-1]);let[s,i]=[r.map(function({note:a}){return a}),r.map(
function({at:a}){return o.values[a-1]})];t.hasChanged=!0,oo(e,r[0].row,r[0].at,s,i,o)}function Oi(t,e,n,r){let[{at:o,row:s}]=n,
i=n.map(function({note:l}){return l}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;try{let l=Zr(e,o-1,n.length,function(f){
return oo(e,s,o,i,f,r)});return e.column>=o&&(e.column+=n.length),l}catch(l){throw e.width!==u&&(l instanceof O||l instanceof F)||(
t.hasChanged=a),l}}function oo({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);a.setNotes([o]);let u=t.getMaxColumns(
)!==e;if(!z(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat().includes(o[0])?new O:new k(d("write.top-row-hidden"));
if(!u)return;let[l]=a.getValues();throw z(l,s)?new O:(E(function(){return a.setNotes([l.map(function(f){var c;return f!==""&&(
(c=i.notes)==null?void 0:c[i.values.indexOf(f)])||""})])}),new F(o.map(function(f,c){return r+c})))}function so(t,e,n,r,o=!0){
o&&Ai(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(
function({row:u}){return u.number});X(s)&&Ni(t,s,a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof F)throw s;
e.requireInPlace()}}function Ai(t,e,n){for(let r of W(n.map(function({at:o}){return o}))){let o=Ge(t,r[0],r.length).getMergedRanges(
);if(o.length===0)continue;let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow(
)}));t.sheet.getRange(s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function Ni({sheet:t,headerRow:e},{at:n,field:r},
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
String)),s=n.filter(function(a){return a!==""});return 2*s.filter(function(a){return o.has(String(a))}).length>=s.length||r!==""&&s.length<3}var Li=100,
Ht=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;this.places=n.map(function({at:s}){return s}),this.record=n.findIndex(
function({name:s}){return s===r}),this.tinted=n.findIndex(function({name:s}){return s===o})}tint(e){var r,o=this;let n=e.filter(
Ut);for(let s of new Set(n.flatMap(function(i){var a;return(a=i.tint)!=null?a:[]}))){let i=n.filter(function(a){return a.tint===s});
(r=this.rangesOf(i,function(a,u){return u===o.tinted}))==null||r.setBackground(lt(s))}}put(e,n,r=!1){var s=this;let o=function(
i,a){return ee(i)?i.formula:(n&&X(s.columns[a]))!==r?Dt(i):Kt(i)};for(let i of Ii(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(
function(o,s){let i=e.filter(function(a,u){return n(a,s,u)}).map(function({row:a}){return a.number});return W(i).map(function(
a){return Oe(o,a)})});return r.length>0?this.sheet.getRangeList(r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,
i=this.places[this.record],a=W(this.places.filter(function(f,c){return o[c]!==void 0}));a.sort(function(f,c){return Number(
f.includes(i))-Number(c.includes(i))});let u=function(f,c){let p=l.places.indexOf(f[0]),m=e.map(function(w){return f.map(
function(g,x){return n(c(w,p+x),p+x)})});l.sheet.getRange(r.number,f[0],e.length,f.length).setValues(m)};s&&a.length>1&&u(
[i],function(f){return f.pending});for(let f of a)u(f,function(c,p){var m;return(m=c.want)==null?void 0:m[p]})}};function*Ii(
t){let e=t.map(function(s){return!ae(s,s.row.held)}),n=t.map(function({want:s=[],pending:i}){return"".concat(!i).concat(s.map(
function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>Li,o=function(s){return r||e[s]||t[s].row.held.every(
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
r,o){return n(o)?r:void 0})}}var Ei=5,Mi=["unmatched","unasked","absent","changed","stray"],He=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return Mi.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Ei&&this.run.hasTimeFor(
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
constructor(e){this.run=e}ask(e){let n=e.filter(function(o){return!Bi(o)}),r=e.filter(An);return!this.toReplace&&n.length>0?(
this.toReplace=this.approved(n,Fi(n)),!0):!this.corrections&&r.length>0?(this.corrections=this.approved(r,K("convert.ask-corrections",
On(r))),!0):!1}mayReplace(e){return fo(this.toReplace,e)}isCorrection(e){return fo(this.corrections,e)}approved(e,n){return new Set(
this.run.ask(n)?e.map(function({row:r}){return Ke(r)}):[])}},fo=function(t,e){return!!(t!=null&&t.size&&t.has(Ke(e)))},On=function(
t){return t.map(function({row:e}){return e.number})},An=function({reading:t}){return t.held==="unproven"},Bi=function(t){
return An(t)&&t.reading.group==="blank"&&t.row.tint==="none"};function Fi(t){let e=t.filter(function({row:n}){return Gr(n.tint)});
return N(K("write.misfits",On(t)),K("write.misfits-typed",On(e)),t.some(An)&&d("write.misfits-pasted"),d("write.ask",{count:t.length}))}function po(
{row:t,reading:e,isEntered:n,mayReplace:r}){let{held:o,answer:s,group:i,shade:a}=e;if(o==="decision"||n&&o==="own-books")return{
row:t,outcome:"settled",tint:a};if(o==="disputed")return{row:t,outcome:"kept",tint:"red"};let u=Ln(t,e);if(Nn(e)&&(u||!r))return{
row:t,outcome:u?"kept":"unmatched",tint:Ui(t)};let l=i==="attention"?"red":"none";return u?{row:t,outcome:s?"kept":"blank",
tint:l}:{row:t,outcome:"written",want:[s],...zi(n?a:l,e)}}var Ui=function({tint:t}){return _e(t)?t:"dark-red"};function zi(
t,e){return _e(t)||t==="red"&&Nn(e)?{tint:"dark-red",tintOnceWritten:t}:{tint:t}}var Nn=function({held:t}){return t==="outdated"||t==="unproven"};
function Ln({held:[t]},e){let{answer:n,held:r,hasSeveral:o}=e;if(ee(t))return!0;let s=n!==""&&ie(t)===ie(n),i=r==="own-books"&&o&&/^[\d, ]+$/.test(
String(t));return!(t===""||sr(ie(t))||r==="placeholder"||s||i)&&!Nn(e)}function Zt(t,e,n){let r=new pt(t,n,br),o=new He(t,
re(t,e),r).perform(),{firstRow:s,headerRow:i,column:a}=o.list,u=$e(o,"written"),l=function(_){return u.filter(function(b){
return _(r.readings[b-s])})},f=function(_,b){return K(_,l(b))},c=$e(o,"kept"),p=function(_){let{group:b,held:L}=r.readings[_-s];
return b==="attention"&&L==="no-book"},m=M(f("convert.converted",function({group:_}){return["good","repaired","corrected"].includes(
_)}),f("convert.restored",function({status:_}){return _==="zeros-restored"}),f("convert.doubtful",function({status:_}){return _==="doubtful"}),
K("convert.kept",c.filter(function(_){return!p(_)})),K("convert.settles-nothing",c.filter(p))),w=function(_){return r.readings[_-s].held==="unproven"},
g=U(a),x="=".concat(n,"(").concat(g).concat((i!=null?i:0)+1,":").concat(g,")"),R=It(o,{done:"convert.done",needsAttention:o.steps.some(
function({tint:_,tintOnceWritten:b=_}){return b==="red"}),totals:N(m,r.counts?ze(r.counts,d):"",r.adopted>0&&d("convert.adopted",
{count:r.adopted}),Wt(jr(r.readings,s).filter(function({row:_}){return!w(_)})),f("convert.suggested",function({suggestion:_}){
return _!==""}),f("convert.several",function({group:_,book:b}){return _==="attention"&&b!==""})),fromFormula:d("convert.from-formula",
{formula:x})});return{isDone:o.isDone,message:R}}var pt=class{constructor(e,n,r,o){this.run=e;this.conversion=n;this.repairs=o;
this.readings=[];this.repairRows=new Set;this.adopted=0;this.firstRow=0;let{name:s,command:i}=we[n],a=function(u,l){return Wi(
u,l,n,r)};this.kind={command:i,record:s,tinted:s,choose:a},this.approval=new Xt(e),this.fillsAll=!o}planner(e,[n],r){var p=this;
let{conversion:o,approval:s}=this,i=n.isNew?[n]:[],a=zt(e,{conversion:o,suggests:!0,filling:{column:n,rows:r},inserted:i}),
u=a(),l=this.enteredIn(e,r,u.readings);for(let[m,w]of l)e.opened.enter(m-1,e.index,w);let{readings:f,counts:c}=l.size>0?a(
):u;return[this.readings,this.counts,this.firstRow]=[f,c,e.firstRow],this.fillsAll||(this.fillsAll=!!n.isNew),function(m){
if(!p.fillsAll&&!p.repairRows.has(m.number))return{row:m,outcome:"blank"};let w=$i(f[m.number-e.firstRow]);return po({row:m,
reading:w,isEntered:l.has(m.number),mayReplace:s.mayReplace(m)})}}enteredIn({firstRow:e,cells:n},r,o){var l,f=this;let s=function(
{row:c,cell:p,suggestion:m}){return z(n[c-e],p)&&o[c-e].suggestion===m},i=((l=this.repairs)!=null?l:[]).filter(s);this.repairRows=new Set(
i.map(function({row:c}){return c}));let a=i.filter(function({row:c}){return!Ln(r[c-e],o[c-e])}),u=r.filter(function(c){return f.approval.isCorrection(
c)});return new Map([...a.map(function({row:c,suggestion:p}){return[c,p]}),...u.map(function({number:c,held:[p]}){return[c,
String(p)]})])}confirm(e){var r=this;let n=e.filter(function({outcome:o}){return o==="unmatched"});return this.approval.ask(
n.map(function({row:o}){return{row:o,reading:r.readings[o.number-r.firstRow]}}))}onThrough(e,[n],r){var i;if(Bt(n.settings)||!this.fillsAll||!Nt(
e))return;let o=r.filter(function({outcome:a}){return a==="settled"}).map(function({row:a}){return a}),s=o.length>0?kn(e,
n.at):[];o.some(function({number:a}){return!_e(s[a-e.firstRow])})||(n.settings=M((i=n.settings)!=null?i:"",Mt),no(this.run,
e,this.kind,n),this.adopted=o.filter(function({tint:a}){return a==="none"}).length)}},In=function(t,e){return S("row.suggestion",
{isbn:t,slip:S(e)})};function $i(t){let{key:e,suggestion:n,slip:r}=t;return n?{...t,answer:"".concat(_t(e)," ").concat(In(
n,r))}:t}function Wi(t,e,n,r){let o=Cn(n);Qr(t,Gt(e,[o]));let s=Tn(t,e,n);if(s)return{found:[s],missing:[]};r(t);let i=M(
Dr(String(t.title)),Mt);return{found:[],missing:[{name:o.name,set:0,round:0,field:o,settings:i}]}}var Di=10,Ki=40,Pi=180*1e3;
function ho(t){var g,x;let e=(x=(g=SpreadsheetApp.getActiveRangeList())==null?void 0:g.getRanges())!=null?x:[];if(e.length===0)throw new k(
d("selection.none"));let n=e[e.length-1],r=function(R){return R>=n.getColumn()&&R<=n.getLastColumn()},o=re(t,{sheet:n.getSheet(
),column:Gi(t,n,r),top:1,bottom:1/0});Me(o);let s=jt(o,at(o),r),{readings:i}=zt(o,{conversion:s,suggests:!0})(),a=i.flatMap(
function({suggestion:R,slip:_},b){return R?[{row:o.firstRow+b,cell:o.cells[b],suggestion:R,slip:_}]:[]}),{repairs:u,leftOut:l}=Vi(
t,o,Hi(a,e,o));if(u.length===0)return l?N(l,d("run.nothing-changed")):d("accept.none");if(!t.ask(qi(o,u,l)))return d("run.nothing-changed");
let f=new pt(t,s,Me,u),c=new He(t,re(t,o),f).perform(),p=$e(c,"written","settled").filter(function(R){return f.readings[R-c.list.firstRow].group==="corrected"&&f.repairRows.has(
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
"accept.more",{count:e.length-s.length}),a=M(n,e.length>1&&d("accept.filter-view")),u=mo(e).map(function(l){return d("accept.kind",
{count:l.length,slip:d(l[0].slip)})});return N(M(...s,i),e.length>1&&M(...u),a,d("accept.ask",{count:e.length}))}function mo(
t){return[...new Set(t.map(function({slip:n}){return n}))].map(function(n){return t.filter(function(r){return r.slip===n})}).sort(
function(n,r){return r.length-n.length})}function ji(t){let e=new Map;for(let n of[...mo(t).map(function([r]){return r}),
...t])e.size<Di&&!e.has(n.suggestion)&&e.set(n.suggestion,n);return[...e.values()].sort(function(n,r){return n.row-r.row})}var B=function(
...t){return{cells:t}},ve=function(...t){return{cells:t,isHeading:!0}};function Yt(t,e){return En(t,e.title,function(n){let r=Xi(
n);Zi(n,e.rows(r),e.widths,r)})}function En(t,e,n){let r=Mn(t,e);try{return n(r.sheet),d("sheet.see",{name:r.name})}catch(
o){throw Bn(t,r)?go(r.name,o):o}}function Mn({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(n);s++)n="".concat(e,
" ").concat(s);let r,o=V(function(){r=t.insertSheet(n)});if(r&&!o)return{sheet:r,name:n};try{let s=Q(function(){return t.getSheetByName(
n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{sheet:r,name:n};if(s)throw o}catch{throw go(n,o)}throw o}function Bn(
{spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(n)&&t.deleteSheet(e)};return V(r)&&V(r)?d("sheet.leftover",
{name:n}):""}function go(t,e){return new H("".concat(d("sheet.leftover",{name:t})," ").concat(ge(e)))}function Xi(t){let e=t.getRange(
1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Fn(
t,e,n){let[r,o]=[t.getMaxRows()-e,t.getMaxColumns()-n];o>0&&E(function(){return t.deleteColumns(n+1,o)}),r>0&&E(function(
){return t.deleteRows(e+1,r)}),o<0&&E(function(){return t.insertColumnsAfter(n+o,-o)}),r<0&&E(function(){return t.insertRowsAfter(
e+r,-r)})}function Zi(t,e,n,r){Fn(t,e.length,n.length);let o=function(s){return e.map(function(i){return n.map(function(a,
u){return s(i.cells[u],i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(
o(function(s=""){return typeof s=="object"?r(s.formula):Dt(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var Yi=1e3,Un=[120,220,110,680,320,480],
Ji=260,ht=function(...t){return ve(...t.map(function(e){return S(e)}))};function wo(t){let e=re(t,At());Me(e);let{books:n,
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
"report.slip"];return[..._o("problems",t.length,e,ht("report.cell",...s("report.book-title"),...i)),...t.map(function({cell:a,
status:u,key:l,suggestions:f,slips:c}){let[p,m]=[r[a],n.get(a)].map(function(g){return ye(String(g),Yi)}),w=f.length>0?In(
f[0],c[0]):"";return B(o(a),...s(p),m,u,S(l),f.join(", "),w)})]}function na({duplicates:t,duplicateCount:e},n){let r=ht("report.cell",
"header.isbn13","report.copies");return[..._o("duplicates",t.length,e,r),...t.flatMap(function({isbn:o,copies:s,cells:i}){
let a=i.length<s?[S("report.copies-cut",{listed:i.length})]:[];return i.map(function(u){return B(n(u),o,s,...a)})})]}function _o(
t,e,n,r){return n===0?[B(),ht("report.".concat(t,"-none"))]:[B(),ve(S(e<n?"report.".concat(t,"-cut"):"report.".concat(t),
{count:n,listed:e})),r]}var ra=["found","check","not-found","no-isbn"],oa=["copies-differ","only-there","no-isbn-there","unread-quantities"],
sa=["title","author","volume","copies"];function yo(t,e){let n=function(r){return e("tally.".concat(r),{count:t[r]})};return["".concat(
ra.map(n).join(", "),"."),...oa.filter(function(r){return t[r]>0}).map(n)]}function vo(t,e,n){return[["isbns",t.chosen.filter(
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
r.forEach(s);for(let i of bo(t,e,{row:n+r.length,column:1,width:o.length}))i.values.forEach(s);return{firstRow:n-1,columns:new Map(
o.entries())}}function ua({sheet:t,opened:e,upper:n,lastRow:r}){let o=new Map;for(let s of e.needs().tinted){let i=function(
[u,l]){return Pe(t.getRange(u,s+1,l-u+1,1))},a=[...fe(n.start,r)].flatMap(i);ct(e,s+1,n.start,a),o.set(s,a)}return o}function la(
t,e){let{sheet:n,lastRow:r,opened:o,upper:s,cells:i}=e;if(D(),n.getLastRow()!==r)return!1;let{compared:a}=o.needs(),u=function(
[l,f]){return a.includes(l)&&f.some(function(c){return c!==""})};for(let l of W([...i.columns].filter(u).map(function([f]){
return f}))){let f=l.map(function(c){var p;return(p=i.columns.get(c))!=null?p:[]});for(let{row:c,values:p}of bo(t,e,{row:s.start,
column:l[0]+1,width:l.length})){let m=function(w,g){return w.every(function(x,R){return z(x,f[R][c-s.start+g])})};if(!p.every(
m))return!1}}return!0}function*bo(t,{sheet:e,name:n,lastRow:r},o){let s=Math.ceil(rt/o.width);for(let i=o.row;i<=r;i+=s){
if(!t.hasTimeForMore())throw new k(d("compare.too-long",{name:n,row:i,lastRow:r}));let a=e.getRange(i,o.column,Math.min(s,
r-i+1),o.width);yield{row:i,values:a.getValues()}}}var ca=["compare.title","report.title","test.sheet"];function xo(t,e){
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
"compare.picture"):t)}function So(t,e,{above:n,header:r,notes:o,table:s,tints:i},a){let[u,l]=[n.length+3,r.length],f=function(
p,m){return E(function(){return e.getRange(p,1,m.length,m[0].length).setValues(m.map(function(w){return w.map(ga)}))})};Fn(
e,u+Math.max(1,s.length),l),f(1,[...n,a(0)||""].map(function(p){return[p]})),f(u,[r]),o.some(Boolean)&&E(function(){return e.getRange(
u,1,1,l).setNotes([o])});for(let p of[1,u])e.getRange(p,1,1,l).setFontWeights([r.map(function(){return"bold"})]);e.setColumnWidth(
ha,ma),r.forEach(function(p,m){let w=function(g){return Number.isInteger(g[m])&&g[m]>=da};s.some(w)&&e.getRange(u+1,m+1,s.length,
1).setNumberFormat("0")});for(let[p,m]of i)wa(e,{row:u+1,column:p+1},m);let c=0;for(;c<s.length&&(c===0||t.hasTimeForMore(
));){let p=s.slice(c,c+Math.ceil(rt/l));f(u+1+c,p),c+=p.length}return f(n.length+1,[[a(c)||""]]),E(function(){return e.getRange(
u,1,1+Math.max(1,s.length),l).createFilter()}),c}function wa(t,e,n){for(let[r,o]of Sn(n,e.row)){let s=W(o).map(function(i){
return Oe(e.column,i)});t.getRangeList(s).setBackground(lt(r))}}function Co(t){let e=SpreadsheetApp.getCurrentCell();if(!e)throw new k(
d("selection.none"));let n={sheet:e.getSheet(),cursor:e.getColumn()-1},r=xo(t,Wn(t,n.sheet,n.cursor));if(!r)return d("run.nothing-changed");
let[o,s]=[Dn(t,n.sheet,n.cursor),Dn(t,r)],i=o.opened.compare(Kn(o),s.opened,Kn(s));if(typeof i=="string")throw $n(i==="here-has-no-isbns"?o.sheet:s.sheet);
let{matches:a}=i,u=function(x){let R=function(_,b){return x.say(_,b)};return[Ro(o,i.here,"compare.here",R),Ro(s,i.there,"compare.there",
R),...yo(i.tally,R),...ko(o,i.here,R),...ko(s,i.there,R),...va(o,R)]},l=function(x,R){return R<a.length&&x.say("compare.out-of-time",
{row:a[R].row,name:o.name})},f={above:[S("compare.title"),...u(P)],..._a(o,i,a)},c=0,p=En(t,S("compare.title"),function(x){
c=So(t,x,f,function(R){return l(P,R)})}),[m,w,...g]=u(Ae);return N(M(m,w),M(...g),l(Ae,c),p)}function _a(t,{headers:e,annotated:n},
r){let{opened:o,cells:s,upper:i}=t,a=function(f){return!o.layout.compared.includes(f)||n.includes(f)},u=[...s.columns].filter(
function([f]){return a(f)}),l=u.flatMap(function([f],c){let p=t.tints.get(f);return p?[[e.length+c,r.map(function({row:m}){
return p[m-i.start]})]]:[]});return{header:[...e,...u.map(function([f]){return Oo(t,f)})],notes:[...e.map(function(){return""}),
...u.map(function([f]){return ya(t,f)})],table:r.map(function(f){return[...ba(f),...u.map(function([,c]){return c[f.row-i.start]})]}),
tints:new Map(l)}}var To=function({upper:t,headerRow:e},n){return e===null?void 0:t.values[e-t.start][n]};function Oo(t,e){
var r,o;let n=(o=(r=To(t,e))!=null?r:t.opened.checkHeader(e))!=null?o:U(e+1);return t.opened.layout.compared.includes(e)?S(
"compare.earlier",{header:String(n)}):n}var ya=function({noted:t},e){var n,r;return(r=(n=t.find(function({at:o}){return o===e+1}))==null?void 0:n.note)!=null?r:""};
function Ro(t,{roles:e},n,r){let o=function(s){var a;let i=ye(String((a=To(t,s))!=null?a:""),40);return U(s+1)+(i&&" (".concat(
i,")"))};return r(n,{name:t.name,columns:vo({...e,chosen:e.isbns},o,r)})}function ko({name:t},{unsettledRows:e},n){let[r,
o]=[e.length,Ne(e.map(function(s){return s+1}))];return r>0?[n("compare.unsettled",{name:t,count:r,rows:o})]:[]}function va(
t,e){let{brought:n,loneMatches:r}=t.opened.layout,o=[...n,...r].map(function(s){return ye(String(Oo(t,s)),40)});return o.length>0?[e(
"compare.not-updated",{count:o.length,columns:o.join(", ")})]:[]}function ba(t){let{code:e,rowThere:n,copiesHere:r,copiesThere:o,
titleThere:s,aboutOutcome:i,aboutTitle:a,aboutCopies:u}=t,l={title:s,here:String(r),there:String(o)},f=[i,a,u].flatMap(function(
c){return c?S(c,l):[]});return[e,n,r,o,f.join(" ")]}var A=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
te="9780306406157",Jt="0306406155",Ao=[A("example.isbn13","0-306-40615-2","=ISBN13(@)",te),A("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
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
Number(te)-1e4+1,")),10000,1)"),!0)];var Qt=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],No=["0306406152","080442957X",
"0061120081"],mt=7,Io=[{question:"trial.conversion",run:xa},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return Sa(e)}},{question:"trial.inherited",run:function(t,e){return Ra(e)}},{question:"trial.queue",run:function(t,e){
return ka(e)}},{question:"trial.apostrophe",run:function(t,e){return Ca(e)}},{question:"trial.follow",run:function(t,e){return Ta(
e)}},{question:"trial.trip",run:function(t,e){return Oa(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return Lo(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return Lo(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function Eo(t,e){let n=Mn(t,P.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Le(s),
passes:!1}}}),leftover:Bn(t,n)}}function xa(t,e){let n=e.getRange(1,1,Qt.length,1);E(function(){return n.setValues(Qt)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(Qt[2][0])]);E(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=Zt(t,{sheet:e,column:1,top:1,bottom:Qt.length},"ISBN10"),i=e.getRange(2,2,No.length,
1).getValues().flat(),a=i.every(function(u,l){return u===No[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function Sa(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Ra(t){E(function(){return t.getRange(mt,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(Mo())}),E(function(){return t.insertColumnAfter(6)});let e=t.getRange(mt,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(Ve).join(", ")}}function ka(t){let[e,n]=[1,2].map(
function(s){return t.getRange(mt+s,1)});E(function(){return e.setDataValidation(Mo())});let r=!1;return{found:[V(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(Ve).join(", ")}}function Ca(t){let e=t.getRange(mt+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function Ta(t){let[e,n]=[mt+5,"isbnTrial"];E(function(){return t.getRange(e,10).setNote(n)});let r=V(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});E(function(){return t.insertColumnAfter(8)});let o=Ve(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Le(r):Ve(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Oa(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)D(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function Lo(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function Mo(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function Ve(t){return P.say(t?"trial.yes":"trial.no")}var Pn=6,Aa=5,
be=function(t){return'"'.concat(S(t).replace(/"/g,'""'),'"')};function Bo(t,e){let n=[...Io,...e.trials],{outcomes:r,leftover:o}=Eo(
t,n),s=r.map(function(i,a){var u,l,f;return Ia(S(n[a].question,{about:(f=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?f:""}),
i)});try{let i=Yt(t,{title:S("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Na(e,s,a)}});return N(
"".concat(i," ").concat(d("test.done")),o)}catch(i){throw o?new H(N(Ie(i),o)):i}}function Na(t,e,n){let r=["test.about","test.input",
"test.formula","test.result","test.expected","test.or","test.check"],o=[...Ao.map(function(u,l){return La(u,Pn+l,n)}),B(),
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
r)}var Fo={about:"about.plain",trials:[]};function Ea(t){return Ue(function(e){return Zt(e,At(),t).message})}function Ma(
){return Ue(wo)}function Ba(){return Ue(ho)}function Fa(){return Ue(Co)}function Ua(t=Fo){return Ue(function(e){return Bo(
e,t)})}function za(t=Fo){yn(N(d("about.version",{version:gt,rangeDate:wt}),d(t.about)))}return Vo($a);})();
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
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,45,92,81,52,23,40,79,20,74,21,71,12,3,56,25,53,80,18,70,42,19,78,15,68,8,27,49,65,29,77,59,
55,39,13,54,46,47,48,76,75,37,9,67,11,73,6,50,72,1,30,16,60,32,38,51,7,10,26,2,93,22,43,44,66,69,33,0,34,4,5,36,14,35,24,31,28,63,64,58,41,57,17,62,61,82,84,83,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"Ih7)FG3rGh>V)'8JGv&RdL<#$D[Y7&)wr_Mq;hlS<=4h;?GK)KX-Q;TWdu@1E/+lX;*WJnpTR=o^'KmZOP$D8$)We0$5p@HuGYXDj#i`$)j(&AO09A_%Th*d10c(-<Ol!Vii_5.DtqUBma!rR@_QpR*3<Ut&WX*(?,O8`)]XW'[pPH%N!419de1Sjcmf.4D8_O%j*q8MgY]wlP/m7Hevwh,OhIPT?sd@N%emnT@]q0t=k@QlaeZ1NO*M1C%-Oj8;d]=$ea*SFC5<RXI!WNRF0JJL-Uk;U`h$mP=3<et.t2,e",
"Ij?_=bU;ki0F1K21YC:>[5=P=R3bk4Mq75A0UZunUwvE<gjT-'$mv->0uO2'mm[e'f,JaGmjZ:R2X(-pWZ1oThPZJlP#q8G!>Jotml[`H,;%Ag+CN`)0'5JMUl$BG%`iBYVL=3&oUM6'=R!cq&K[)oNSltK;1s<5(A?rF;/O=skqP![<Uwo&ij@I)9[(Nbdm'b.;mLY6%%7K,2EGDE_ta?6U5-D6oUmP#I8i-3;8@A(rZ;#+uU]C=9V.5RSh32Rvu1*Y;DPNhM43M1PaYK-!wHXpNelE((`Pnig%l8;7[srq",
"N,GK)^[QnM;F=32FoSGMw!'Emf1-2#q[t27gY/.H>LE0o^rU>5_05];lcFk$Uh(Eg_rS5X;TJvB#%7L>W!3Ct!`&m'XI2E[wh*]bP2Ub@%@esP1:&hi%)RS:Qk>0k&S0k:F[j__>BvO]F]J8NQ[3&3o0,!8WlBMbb0a(d-4Iid$%QW38qv:C5B1g`0WUjSTu'G;@0(FUWrHBqYA[aZXaeD:L26U@jJ$4PL?]PksB%;rN8Zi%I8jmm>gj,i%NgN0#@1]:<QMobc2Z,0'oP5N-1N<B/;=L:%_<tB[UK.bflf'4",
";M#^O[ZGb@uS0!B/=Cd@k&qE]4s/V)&kj'^=+l>Iu'8*S>[&=SQh?+OR*dA-M,lVZ1:(GoRsw%oIS/f0IZv9F8*)^?.VPWT/>8A.1JDo+D#hFhWs*)!OiES=B*>M:@G%h!qsCY21r/bU4jC`9Lb(SUVXqEjn?n)bk!?igF^;n$[>HWbhI2DR4C$DOc.=/dOGA],Gofn.psjW4i]8qKaE6^8?Q=jB3/ig;jU#kIC04TKlS@v%e-iNp$otU:hO)FX?:fH%1Xt:6nq.!o.Pk/AHF0*_$XXPNb=LuT':<BS3us>L",
"b/j!o86uC@j:9QFB8uB;IMGpOv-sG!%`0f]unn$p).i`LVj2HZ9&hwj[8[`D.]0_gYfDT!C[a^C@#e*8;SwQ[7e^;Zvrwmg(VdDoPh$dI#!@+`s_feB)p5r:kk).E(YH/2H0,!4iwED((tmp>S&gjC9<qAPs%^mRpM`p@NcFVn_+Vpl1@&I0K::hFY;REZIbq0j3/I)Sq_6oIIw&9S]:5&F_A4dCk>?<Rt;?H:80-'c#U(96RBGj774o.3;940^NjGTMWIYQVBhu&)p.FJ#`h=TnMUW0m'&J1m%#QmavmSjH",
"BE+`=ueC^#^;iA#upGhtE'Rp([r';CAKh8+0bMepk;;](;+kY.N0`GGVpv4$XsPvI[2.2.Noh7aZ=S8qw4cU6q_R%.b^qdRFbap#KiL9urlj&#3-4)rCg?c'5q,4/>@[LH='+nGdT12<3qfS+%Yhi'q)T+Hpk/0Rf?+;&%r>+1^Vv['2iFaB);_QfR#YFEZ1Zk(VGea&2rfP3,F[*(_e^`P-49otUFkTAUYFc(NU#@t(%;2'<aSrRrkDpmEwZ?C<%;&)=+8)5A#w:b.FkEE5&,O5f<EoF26U/aR(Rjabp7IK",
"BMOErYSE_,Z$9rRNv26HH4a30`Uj]b/X*P$2-T-iEQ?Dr9TsX`feNCO#/.]#JB%;IWDUC:8JLKr/QDqtQ6MTg1/;jFkB=BDsp?ZgF<F_`G=&k/eOW!tf*,r3lhQA3dTP_)8wsX`,?k4Kmd`LTtB0u`3JYPr*^(HB],1!1TV<6etVia;:w6=^''?4tJJu<31>qU&-)v+AEFa[>wk8e/0Tl&Z<;:`;2C#T&,mA1!lfj2;a?EC8g4eEh2HoW*-KgmR?4!wrTRt+HRuBUOkt!At8n8mASJ*5dQ[E1@?+q#2BS[M1",
"s0OnR.<BF^4,WG6Gil.1O:#a)=WR8GmU:B3X28qAIgd/hv@clX)Mm-`Tr78q3++a6l[6ah:@/'UmFnn$/5tS`4WD_V_*![?l,j=l/`>C9iJrdOl?c4,%BwM#a/M;C$S##/`:/?,=S%]&n`Rs0acJr&J`X+.nm74Es'c?LD'QkKw^3bg,eP]@uS[#hN@]oSn5Pc7f-=qA.V44`>:/27jT46]hWtnrrugw9.S4.$SlTYeIKT//nYniJ=-g%7_d<2CkH*rs)t^F+ZbeE#V-cR_k[_mR8#*iGm$PV83PrnRC1he0",
"_pd85@D+fYLP%pVNDgD+ow02.-;1U8g%[8o.ALplXR8k&RX%+'&1c[11-/1'&''[EB0G8Se0J%gsIQK^%+0bamiPQG_]tW+gF-R.9tS'rEU(9u%Y;EckU']Me*9^HEAfJq[9RRP.=[<5qCS_+p^BNu*QR8oCwI^L;6CDPvT?_Ht/s!)Ii_WI7Tkn8&0aG0/'M0@fo3D/[I7F=@JmYfq!jC/dqf6ekh5,D%(neYt6;M&?55YOF`I-?4RJ<+K[QS'd>_udho:tiShqa#w[#M$pHN?oJhpV#(rJ#D_H)$hD=P'#",
"!40P13kphY5A^9(B0R!+DJ=>&H/m4PA#2>&#mQ))&PC9',PIb#Ylng0d<@cq*dGD6%o*Kg(r`3#R^&na-OQG0w'LVF/#je$psu5lAkmLYuk!=(9jn2&$Q)g1XYa]@Qj(,noDI^V<`q9[i#o>e#@w3Plc-v_/HHff9ej>&8hJ#V&C._6A8c;m#n!4%j3ZqZ5DUumOE6?6S65gj,K;FtVPX7P40Uia8J4@t%]oJ&WU!o&He9YG)YnX8?`fHDiG+rOj88_FFXNLf8@jls]k3_>,j<I<(iP$'4.Qg1g4rt6$iLjq",
"X6t!?]QjnA(U[jji:OrBto3^HaXAmDp[JNbP-m!UVjWTq/AVmR7^[E<KfBSS*MJR,ihbL/Gm52'8qs$KO?;8R%v6GSD2XZ9Yn_fT*aC$=1D.[qhicSulNZ5meIF^??7GCGOwTkdKKZvhlw02bOl'_B7,_CZ>vdDCrX,gKlj!j.VBXqHlQAEE:2S&B?7N'eUm]h#Mf1hM;W$A5]'S,#^I,bXVOGFr*e>/T.MPfS>0;.?OX7^&B-ADRn<u#'?^#8f981$+T#,h:r+eg]PBONaw>^ehv$FEo;M+<<VGT*2:$J/.",
"Lnmb?R]j[)f1WuARY$g(][T2DcvudNo=o3aZHbm9R$N!_/:Y62/fPjk<Vj/sJT=ZmUL+:oXI2G'5-ktF'RMK4G>(is-1TnBq.-uS#B5PSqJ7U4)S2v/?c5&<W+^D/AlD6]nBt(q,F1;%.5XS<3?BIYd^rC3.F:6<d9r^:abCUJNug3%#-K20&'ga#pL4bZqE_U0ru@$i',sLU<-D0C-oP3P`B_h`Yw8;g'`j(TD[tM34J`i]s9:&=!RoT$u##i]!B`':w:1*oQ>0JC4FtZI4!n@Z2UP#UvbQL:&R+dh@)lL3",
"0-;uT0&ZHMk)r9O<qv6FSA]BFRMtGUWX;;iiFBHT#QRDTdA'PC'n335SL><lv829CNhg^(#@6<<2Wq3ik]+O,JiWB@mag=K'T`7QAmDQ7OG1N).r]`:@?%^6w?H85SlC?j^<aQ8SC[%LEATe:?5m4^RTPi:D[dc$Cm)<F8vQh7SF_ad(^gr*0KPvL203_:-OD5a:,m6+OEcZ(IUm-+7DM2<s+?!iqHa[I=S[7d*i>?5VJt.;TjRJBfb$6KZbh?)oBY-%?A]<hP'vQ'):C_TCHQc(7-L`6vt6c>RcU>3En9Hd",
"`C!L38AWEK+c:%;+r+'aK#wCIC:L]LZT(ud`.GL_L0WH;a7qlX!Y7F$Dl-#o#gcfUKw!=W0CH3&$n;+4mea#M&kZ'Si]j&=C<kC+jN3/E9l9vNSSQmmNt3QqFtS!!SJih8'q1Sg.MIg2ch:PtV_dOhFb+OT-CB7Un2##@pwBa1SeBAU<5ONO#3otnN%s_`lO1O*Ln5uH#$1fPr]'M<1[(?8=#P=>ShdM4vr#p?mUbne(HdU1w$k[ds:Pgt=B8<bIO;:.(iw4?;2,CeG5Q0R.0BMeQl+e]7`&rW,_1Es1^,S8",
"@f^7+:J(ssP=9'?uL;-^qP7%E6AjM:ePE*^L&O#r2F--UunFAR*&(Z:huuOe(LQ65@fFOGCc[MS.>tPM/jimG$bM?VKlLU4g75KPULCZe;3/h+Cc-.=bnu#VtV4t]ElwZ;FHtkl->Sf)`P(t;kuUc%3tnUl^fPB<u2/[X9c:^p&L&0)?M7_1^N'#M=JdgrKvk:G91I//'t;O;Fh.tTgRj^%nlRpr09EZP!]Wr'S0ahA6.L3:G$88$vZ`;-OU:eQh>P2[RNs4;P@82Jl8T$CuG`IUKFCEF7HcM$i]e;%;%fK@",
"cLkH0'(uNEDR)]tGs/k1R!e'8F(>)_8'5J)%JQHD))Dc_U#,DK.6s;!;')K7W.Y[)#DmBdv=c<0E2;vA61Nm09`%,]3!EIW`ipBR+w+bf)`o3U;$g0nH^F:hcRk;3iEHd4#D9e&riLr<N7*#*nk$@E]w:(!iR`WR.@mp5Qq=^Y]>QuerTi,r'NVG8<@*%%U)u8i!d'^.V[BQ,<f;FCe3`%j8GsQtFBF#'Fqw9.N@<@+nCW3=4[p+lQXTK2'b_j_;BGbdJ>N4+(V1((>FvU80kiFFQ$no73Q3YCuulv3Y_Tv7",
"wWOCnTM,7l+Iq,47JaC&Vd@@.edcBTUn.$D5Rs)@d3Rp&Jl!8$C:kqR-8R!GfXA2hbQuwdJ5:mS]fIKg/!fYn%hh`.<'Y9N*/Xv$2Bw&/Q!6HTasInJ9!ihDO#R9p>N<1;N@RSA1Vq.rT;tZKb4IE5j_#ZriQo0!'H0GoAkZ@>k_1A:r?eTIciS9@E6vh0qaqm[n%76Td2YD<bZ2^nggw/JBqo2&Z..pZESFbB8OF>/M`EZVbR<vbp>:!g[/#?@Mn<.%`GI7XsXp#+/I6#7mirRDjG3[#iQ]l3p6$9NPT(#o",
"jpV6LmW%FrHhHTLoP5#eB%;gX-n_*JDdp(FG_N8U,dKM9Vv9JosYD=*L:#nN$A3r]$(/pGN+PDBRj1cKRq]l>f--naOI_n;pbu!11QY8IiXwKr*#CE=Pk5YCw,QCFS=d<bDISDDDQU'mC@a%*)sB63M0M-E*,+Ql?5HDXc8-!-w%12i!vn/;>@`3h3@<bA(Hf)WF!v@qo;CSTw.iJ;kGW7OTwM%ov<q@I-Nq3t2s6%iMP1]+f8woA*GY^EY*CG_5]1ls+BJC!'W9)6bkLFB'Z;UZEaTs$17eSS8gh$tBP9r;",
"q&_/M<c6#mcwkbmm=StXDcMi''.!b?Fwng`bbs+6WR^-9NXo!Q>Op%$0?%8*E>G]?M`f*D`*QCT=pTWpgRkW5]NcWRaLITcM:6q%.hS;lL:M_n9la8S<S.sU!pmr=OL[mB&FIl]+v'+@c:.Kjj4*DJ[6=0XZNgO[?:i#FsAaU$MJF!#gG[*o)E_;P>3?(GvE?@BK)->::mK%&FIvUT)-15@0g;H][/njU5q,sC'MLAHdPDw06jOA]fGt)2HtiiU:vOZa%>b#nLk,(;Y'n+I51s_,AhCh01U!k:`B?Ec/(=hI",
"1=KCk8Z&&tNf>I,j!Lr]ola9DmL`cIm,`=L3FR0M$gv@ji8DEmQD!77U?':U1f%2jRupUCFPLY4s.(_X2+qLqnE=cXC@SWCd2]Ako#*G64%UUCrma2ojv`@rTWR59k%6g9XUif&last:Z]9oB.E$m2#+M.LS[S%6mi4Fj;bHrDh?e)_h]Q`?bgbQHsFXuQS1@qm]u=<k26uc,n>IrtV$sO<47?5`%oML.X45N%w-kT!L$MW7cSP#8):XH)v_Cr#YlFI,3Ju^I1.v@WN1<KZFVbI0g2BHd(>[W!Hh=KB7Cp6k",
"o4>:NOcL[ecViv0EK%fl!S@dK.6=>#[2X+3YmhHC3Ja$Q!<=dU$Pi9_-DuXi#^Fa:k+kSGd*7<6CFrPtZra4,jPPa^4ptZ.=_]pVtR%)s@0@fkisBiN%-tl0r'>(Pro4;LVI;M'C/OaLX[5V@^/p1`BGQfWp*93TW'W'<Q.M(7iX87['kfQ=)*q)Q[Uk^hEEj=gq5R-)6p`[-O4$.EM(j/bb7*wE_wuQakkS5mMAQ@3sPB8?<n.Si%fwaik_%v3qh5U^aJ-)!d7j/>ad*5@'bmLEXC,aTeN@]4RaMWejPODY",
"atAD_#W94OpaG9*Xg2L[&4c]/<L;t#vT@)1XrdF]@sHn]0N_f+b5&D>HaJKj3H(f(^*pZi1^V6ZP`/.hsR5O-PAp@I?2NMN>PA*3[t'5&L0EgjFGGu<mww7)jIj-.6v]ZHpGG0-UX>.I#2?IR?0RKhW_2nM^#[I(N,Ls9%FC*iZkq3@o&g;4:vNZ9a)>u<jM8ltm1.r):w#i<whcc,)bwR.1[#*J_J>wUH]2`EB=a@In<iM3Nam.+.,t;1Uo/%-.W#^ZD&@^F4R2uUCNM3qX_F96D<Ce<]@Z_?bWOd:K/%p;",
")%*lN<Q2FR'#NHTcsh83(-o#cvUf3'&bbj1'@K`3'7Z`.9'lLkt/e[lMhI5bcP.'9FgIJPI=T(Fn.VGc'+W1C]@g)XmfP:/0GZk3'Uf(?k4fiT1!1oQ@cu,n0!<1/*l)8O(1ToC/Rd[L#=DnP`3X%9RXVBjIc/b-JfYSo@dqj/5Y7@r%`8*QGPpHJQkWJEbt>7Z;7+hB#e*,q6d7:e$`H0h5!La!lY$C,pWs4nV)mR)03-bmsE0^JaC*'Fee`6]E9Jt*v8tKhd7N[/4_EG#Ha;[QDkj/:c(,w![k?OjgMJDY",
"n4J.jALTQVcjDg:7S(5DU:r/eGEVvQPq=a'rK!Q9rR%>$@S`]=MWa#FVE2F`l%Yp^XT7@r..'0B?'Q6(UwR1=$pIeokLVLjc(=-^<@<X!*akLYY74C=-AE)lq$(8W1XuNT9bCZavH/qS4vuS_8c`lGge&AQ(1v%1Remai-)<UTJW<h__6u,H3n/l#uKeBTNpf32q'4huBYX)(f,1k.Qir^[Fe5!W%EqJ?Nv@;CV*un5d>5H+8v@]^A29ZiWvTZJm9Z':D16Qs+>X=LGf>;58kT>`t3-@LFq2%?_PKkUTP_(6",
"P4mZ&`q%7+($KZ0_c'K//9`iYHr%jTeCT8_2FF:>tT-&%g4vUd=>O$jPi$_!>61ZGY(8X;/d;P@bcEcC7b^;7iNRJpZD=c_FP):I$s$!Pvh6!P,!gS.X)[E*2(D3))G*YKM#K,FoKiK@b[QQaLCOFWvH@AbsCoA>&^bLf4)PM#Wui,Z*?Kg/(;YPDD-PV.@3b;sfVk(/4%>5<!7eNTZA8d]DJdp8jO7MM#S+q%n6]jkE`BbVU7GA'JbOMZiRQ%u`XKP^%mUbOu8H(abRB13O#4oSVW1M?&6]J&u8ZMm7?gnn",
"+]sAZ,bTN_N17eLXhoRsF(^[0;F.-o,-TJo!^,Lr%*'12lHa8%o:UBE0P)EC#:7grD.+,o=/kq2.=tPdbNG60`Pd44]iEkRYa[-MJ.L>_w<$H?L3v((>m0q/Rs0s>.p(dt?IsJsvlOV/Np!g/`3`8U[)G$5')UN72Su^!DlwJ1'$Qeh,k%^+1lF7X>.HP(7Ykra3!#k.SvMho/eh3tvsd-0[Aq'>(vd%A1W&EA+l?5@F+a&!C9JC@!J:d:mc0(]!2A@V(Tf5^?3l@`#8.SYbVMga;>UFaru!_=bXSm<jvsTX",
"apGrY<FSDZmdN1BPn[A9w!@*s0q-+DwpB70kir(SYC%[IpC@fZg6F#:H;1<C)<mB*Mg.iI?haaG@YVO*UY4hL(Z:8qd+47Em'XPoHRO*Cns;`Z%C6=<9,WJ(Ib][c<%%FZk4ZTnPq'3D((bN19YQ7#4LWN0I#>+;a5fhh'j7&@.!1vV*?7GNZMqW%ibgaq]<Ld.fG.LTIJ6gaoG$&Ll+60T;Hg8koikv>*_EAQ&8E_[:#^cZJp9cds`fjVsFGq,Ur)(U*EY:Ed]XiFnC=[F_7FX<cR!D+QZ0n+0e/6lhT7Dl",
"K1jwaCBA_7fN+e*lNs2:*MJNe-bBCdOHf*s%WDh.[^,h!nJM28^eQL,EYANq%mkZ@bT-KrK^X$AmPbgd`Is*oVCS4tSc)ja+uctnMnTd@PCfpZHRtbTM7]giJE3RSj?Wo*3XIGd;.![)A*1)qt2FGqgiLhc&s+;]XKGmMOJkrakLsj0Pf]Z4im?mI*8>+SHj<jdvG0>Z(!T(23Pj(Sj&3DDX-HV:H=S=nKG6Bf,VM0flaXT<mer#i$67+KDP!/`tALS:B)3[;<+c;H^>((H`b/URfQ/kULI%s@0.m&F];q%e",
"Off>MK%/f)wQ%C>nj7BrQ,=jp2!>5Qg$DZIlV=^0$[,tRSf9>,uJPR#:g%=[AKm_SJfae`I!8[(@E44g]N`7LYOOg24CPT*YfZts]'DXV4>]OVIm:BWOTZXK,6$92Nlw87IA$>nVhc2sfIlkrCQ'J2N+6lC)S?Wcqc7RrLvWG[Bi)7k&JO2f2URQBV/gk:h*p3i&*Q[$&vYCSD:(8]3=jO@bkMZR<7!S2=i(_AOnYiPXEIg(ZrHXW#Q8C,_f^=>,3ih/`RW#65@'1<`mOSssRum8F#96KF]RBanbd=8roW&#",
"R)q^bYF+qLQ6h(;B7b.!bT<3:6;'(/O$9!94IlYr):Z,#@H:Nh6c,SX<'jf,eshIAUL%(A&$LjO0PnVl3F)d+nmwK$DMc8$bNt.iCi$W_GG;i0Nt9%:Pldo0*)Mw>$_VQ692*[6dTrK?YC%*;6cY6]_E55)P<>aX4WGui^P+j8W36:>(1#Hh3:bf+CFU]$:EZ?/(+rM(jr(M+/gfwFZUe,D%ZE]F7dSI:^ZY7rEm5832rjddS4AI-]PGWTk$==8gIhfAtOX.h`(r?_iv&ZW#6qu21ZX8t%q02[OEc=CN'G(^",
"edaod-Pc[R6JvP#6Fv:t.WLsVtReSq:vqsbMJ$E`s?sFs8!NHBli3RgZ:94[Yw5v?SU:J]6>%'$Wh-IYuPc#Xj_91QrgXPaM#v;?$&Gkd/l%kqvhMJ/Cb*ArH:RQ3L!M(o4rorJd8ZCr?>87+(C)9*o4(2X!IuV.K^[EX,w9)@CS857aOJ5A?5dS,#@&T@>tMB`,.u+S8Bg+1MQ/O8m/qb/6%dL$EvJ+_kC37=H:c?B[t)'Ri1r91<Z-&dn%sZmDnoe^'/<*smQrL8!@sJX28YmbR7%@b2%6GSdpsZ&7gG,+",
"5Yi*b]Ini7ge%%?d:s&:5[W'ZB=%?;>5;Mj2>Q>/WIk)WC14wL&$YnEQmmg3*hB4tbEqlJ24;B-P^A/2eVb.8&$feI@K-2e#wsuW0K0&OSBY;#7=@0Y['&id&cjnaaX.1f!miLCjXQ4V[SKc'C8Vse*sRQHQM;j'F;#5D4L(SYGCMmbT/A%dooO^j_;SJBe-G)4PPPwN6H(;[/t'A$3SM]/V(&Xlt@:Ef&WULg6iI1qmqskU(`qk6g]ed8Q4M$Z@5*k*kK(>,>@P&M*'fon'[sc26V=Deo*bmM3cDR@H&c,g",
"YY('a@ouZP`e>C'-i(,3g3wI5.tZ,4hp.9+el+eO@@]bEX4<&*_*)*)lrOjKEh$@6MZL5eZHB^>AP<KZZ4tXIfI@J:aR?/(%Y@CM_&H3s(&flXO*s9S2NLiO!A,77rUF8awUBP3Xs>aDE_DvYs?.'.W/(k@vCpt^#>a,Ye7GP=IDD`]_Tomrn6aCpmb%PL1f3&asBYQIdTdPe:l]?8a,s]ZM1AbZ016q3VmQkM+XY;S#*3j:f#noCWR<_J4T-s-;Y`^B1aTba`=bDAoDt@FimDC`I<k?fKIhbB`]R-I8Rf$G",
"08j;.<H?ne*RlZLu?p66lZ9J$4mcR1s^kID8ld)+Kmk]3X@*>c@V!&!l6Xl=/XfQMwIC=/D?33G)JOWVPEhue;Q>S3uUoQK>]JSb/(2q'%W`8!CB2V%$[!&Qdt[aJBm-t`!X+[$w/>@5ZD8Rbsuuvehton3F7V?Tq6bWPtb#bPPNG3A5M9&SE3QEP,Y#]6v#KvG*gB;cuJld5'eZ?p&;e,#_Wn#3sk(kQ*;_4%Jeqv('_U[g`cPpB&UA_45%psh?9EU'N5#p>>a^0m;IWlOtG`Qo5`&-Wb:HT7BOHEb'EXs&",
"r1NJ7^5r%4FDke#Zb!*J/%VT,3-&W/8h8Zg$`]X^]^]pI=raYMUcZo?G:&!Hskr9kw)CHqYt(!L[NDs>(m'0=;@@<'EB0?&'bIYgDtZZt6?p%]1,4>6iCs/5JEYn!)=kef.'P^eSHUXB/p=_o]%5FeJkR]cZom^g]Hg:1[Cs1&tHX?S3vFf3<T7G<.qZT<a-q;jgHYM4^o<8@[RO)bcwVA7ZgWBb(Xhlp+ql%@K*V16hUmkM$6b$ZM6q3q`?A0e+=2FE(h4;=*VtM@RUjJ^?qgHE;n([)_FUg7^2Z394l6RZ",
"w3g@#sId5AO.$ro9_tEaUWSpf>EW:?0O'SG1M2T(W94^4iId]DX9bg&P+8@+&0)pFD1e(I)>=QX&jR8UblB2sj:R#On&w^Ch&&J<lYdLJQ+Mvkc5/wml2_k.IQO29K6$coWi[#'YfZ<$'Cv$4:WbANboI2[9Ua$C,$_ZV`b@V]&T]sGG(ig,lT.0s&-1$-MF[GfC+752]t16nJa`93(tC9dACEU^NnF*sYTlLKH]v+C=T@4JJB&6SU#$U'f8uo[65H(?CK23P'w/MH_$#t(p)Q15PQ*+ld[R#UU$KoL51/m0",
"w.F2/P1X(qY>q@F5B.euf2l!WpK-8$6[N-TT2)r_620&%'ntAQmK%Ycc)We;8fOfA[-fAm]]r1oWQ)+<^;!'6)Hjed&+_S&`'cX<l])Y/Q#Fq$p3Daq_h&4JbV_u*9M],5'SE>$iNm4;HIGnB].ai<msK*J?)Fq)JUD^*ceik)PE<c'e$9#AO)9#cma1l6TA:cp9aR/O2J-Qq[0eAiB?!/$Js@3'BL[FPYwiQ).QL!;5OEchIwrkmQP$^tTeAN[G3R+nsVn&SLbI2e1$B74K;`F7[vBVoBG@MN6PE,<]hP%9",
">ij_+J(WQfW4@mpNLLk=QE)Hp!D3N/a5w_nYv)3q-gH+8km3Tl%fr*c57CCg:m;I$hf)u2Eq[sJth]-CS(K.T4VX)AH,qkIFPAf^,EU*J^w9*>9U*9iJER*k)]@5JGM_$0Rs#rZq5'a]!Y#Pgh)_Ba.LVl'(!i$V[`+p>!Ej%kH?AB0W@&jRj)Gin>?eN<O:f;Y[1.'#;XL7W>9#HY!uA+sFgFc;KjX]7=-(I>r)unp]o;4(Ch@o!<eH]Q_dDf%#+aFk$:iXI9]g$ZA_)2ci_aC$o:>!^k_PVB4I-*Eg%ftG",
"r[%B5(@;t)>2>TKd-*j7k%:TR4uTCFws2#-EXA=Ik7t!R#G-hRP^*abScM>8.6aLd,Q`/3Dbp;?4?cq@uaAnoweZ(Cs<-Eq479Ta=@'BpG;-`+8N^I(dp::R236ep+m.vqfuJk>*B]VRjrUL/jBSq8>hFK#&47?R=V0PFXKBJCk<>fcsh:vdd$o9&j@Ku2YVOPmI!%(=>RiwGk-C5@Zo$UOq@Dur/HIcObVWB08PrK#LlP-3e8LekCY?lI%-$FP0Ib=35L-le&8RqG8?E4$,?+mhhu/NT,waqMtkp@8jt._2",
"g*Lu$$7dCoJ)?HR?_3ak`S0]aH+/tf5e^t?/&plLaLNbP__YR?WGaSogo+E=)AfKR5qYWHP4#aEEA0j?Rf)hoIXlWqn<S?pa_c?#R+Lc)d36^[gPIudLX+)0u@eBKM%]9`]DDsC^Ico;%DV*Kh4F0OEevr=w#YQIPQ,cedh&oAEqe+>]JcH<r?g2L]rQVXaGmXl]].,n-%*F_iw5aDJpvpQq5*i/AW7$))XB@H;8ta*tFQ@4Mk*6k#SgoB/T@gKDpn2X7*9-'9+#aX!b&+`qO)75K`1udU=`t3u,6k8vhkV0",
":Hw$$l2^%lqO)k[LIKTDcE%w]M2(7I-(4^aP@k7;@O;.^XlY)a!?dK9js2]_iR?QYCFL_=n+,dPw/fJs)jUg',hosftJ91W6K1bYPZrQ>Yc!_ZJQB3?8Ll$Sn#WPR<SM11;^cM2V2Z#@Q<U!O(!dp?:cw6%0]%ZZkc!:r9vFDW^V;.?qGA+?a!G]uqg:gWnAf6GbLmLT9Yk):7W`iEjm%n-tCIEe.2#rbXpkphFSd2o7O8kXqR_sR)COc*sh83's0PK@i)WwKG*hS2fS(f03L`4s6v6!a3s`;h/1PX)03F^R",
"X1?//5,1AAFq>qt_Dcdr0_VU?TjSpB0Agb0&4ToaD5+>,`V:bi,oqVM7KR:A+Mq``^*G9tOisVGjFn$S>G#33bc`Gj25@&q^+ksfvP/P<n+Pj.,f(W26e:>Z3'LDlkAF$Ok00E#cnoFi/%,b,S_pEF*?X*u/:,u2#s`W-C'F6W5dDLr&b,eabIQG1sK?f>Vv&#.g`w1qUVi'a0B(<Sj)m8dj$%ndrZ3XQbY.I4v/n^`^*v]VhYv_&K2pZH)vT)12gJ!1*T1##)SEM)[+:'-U2M5+(wkBurA!.N12s<3eD+;k",
";gwR^8:l]]%3U5nhE>Tjn6)/N285B$CR)BNm0a3*n&[^Xk8%H]$h'!Oo,pH#d<;b@LXjW#lcSg3T&<nq>!Hwdej3*hV;Cg'<-`T,(f<GjM2Ir]OsBPM=hm*TpB3UFkw40sk&N1'dmu6iafL$-_$<X#WuceL0^$!h)V1,9VAThhCe'g.c9J>d2A/b*a<.'HhocJ@JW/kGul_8X=S=HW22TVK/Lr4jd%V!jr6gEbq51@;Y4L*<aYY)$3_i0'7)M]'hwt[a![SEmJRKRO,sMM`nApZ=Fc-&bF<905^1-M4DoYoY",
"lN^))`7>6e[`!BDeRk'2#iP&3d-`98Y9/,cXRi4S:[t[rnWf7!]K@C')*QFgK#tm19`5B:2S=19VwOaMFiA1#4QB26ok*'2BL;3l.@t.bP3%+8UfthbSUXiR]3wt`_3TAdC!c!6FL#otcLnj2@W-5N4Oq@-.G]+U`sW.2#s#a^tOI_*)pS'.%&Ffs31#mJmGfbRln1'C690)D?g]eR54)wj/jWD?!Y&7ZdGpII8[&Ca9p<BEhMdMZ,:C^-.5SbL>u133(V&S';@;cs3v_8.Rd/AJv?;vl?Z4I3$<YcCrwOKp",
"<P!HNm-vO&:26)>N7X(bCGTZcq<(8B.pFq:lv3[P)g@2.rD!cH<7;rD'#X_5>MGr[hFrC+?Jcw'c!qC5s'C]p9%:[4.D62=<164)+d-#j.pgACk*E`5twKVn+IG_;i>UNc<H9EbhTrt9/W;@97oDIGcGV0,HR9pJ.gMLu&j=ea9gRS_(GJC?mmHQGEXF.mp&R5O9(L_r6uYSIG^=#b(5h62eW?`[MlnV,26iV0P<.mC@sCiZ$aAHe_m%Vmar[dCTLf)hrBXuci+-t)Nv4f#0h37I2KqqYg-t3K[SO1;vr;!X",
"7DQa6-MbZ+HB^%`TbI9Hce.f_B7f<[6%-wnXYYtWq?+%j7qrFl*J,a5g`00*dYCMYPJP1`(Aa8L-OOa(mC9,UIoQ6A?bo<;QBY)^TGo6]5T,2&5!*#;E-]7X/6vD48v=E@ologF,b']/qr4)GP'6v04[86`[m@%p(%YB0n4h']IT'obv5MZdV''/)Orf8:wXe)r@]ev`?A[HBOr&u)IB+5Sv'S=(^7XI0XBS)!!t2tdf0C?rS])^8Lh7tQn607P'0cr3hBWujq)C)4ddZ:RDF`W]upONa7fidNX&fnAk#`?g",
"m.Aga>$Xb?#=jf@L8Da$TF5R%;;WQP7eWj/Tl[MA;Y7pS&-uV2Wr*JKf1ge$OUU)nGMnc0Sf]vN:cK1n./m=tl$#%Z_Rs/g,8p6l)a6(SEw'A9r(jk]PhpFZq]Arakq=2lV^f0r0BkGD5oS#Dqfq6(c#3([1Rnq#noh'<C[=CQ`$w8iMh^nAFJMHVp+Lw[94qFDC97W:#Yj33Kwm0^:,[F`.:HMWmJ+SjDQkp*q)NQUn*NJ$7R@-<KgG2em2ULLR%Ao#EU,IS4jMs2)1/3mh2$Z!)tuiO<EM<lqqSKOK8>,U",
"9BX!d1tnn'rrd96EagG#G*/b9X7wLKGM8M.Ln92_5%`vk.[f><g+I=^Si$@?tBeUAJ6sN5G4F#UR7$^<!MnGUE]uQ)I9dY&oJLVFZOwT`I`Pb]GhQOrF`:iqauaojI,0YZU0,(/Dq,](o45l.vd<e,u=AMG,u(@.<bM'V8bvwfC1^*H2%eP.4S<AW-`v&fMSgG;N<g0NWlD/pJ%:9%$P<Sk9p#:UiVv^okTnIllevNk!V]'=og^teMZ$-jo:FJ1o+vYg*#K4YO':vTQf@^:p&hY!&1HKIJ,YG+7!Xg((br2_",
"?T&v;+F/)F:r!B&io*4;B&IdOpHgw#n<c?sFRSPa:vtvgB4R*=AR!k<AT6@DYUEZkk7?'5_<TM>c?R(,<H=9%C:1X%faNZtQNCAsQVL?Hv6nTfbUk?R3fa:m$i!>RtaI7WGh$>BTPh<TfZg.:!+,JoP(#,4)eZ2DNeA_[Q2E0;8qmY!t*fPX^q'8b,jus22C>&f>tt]ug&v(07)2T#^XRp&wG?eZ.d%<_3,5Q_:`6tD*MQL0LpX&tC:Z/-&+b6]#<%1EER*2qfDU5EOOWAjH7VFDL8G[)?MBL%N2<vG'S'`.",
".EN,V16dso,X^Jaa?`crfF:WZ,-0^jP]PS1-+dD3CtLdNroR']q)(_PQ*3WFIf+3rYVi_)%Q_+m*6`'.G0cpqr2H^H78UogX[1vP/v*iH4?D?+`p!.@8p&2GJgJNL3Vk^7A?'koVQ&RDj'FTsjH++R:atl#RG<C3FDlEiK@j'k@wFj:FXFQc9aeK5$-^B05Lp#k>+F%S/?lDC5E'GR4mpbd;lZDt[QpI@JZR%?q13_1FU=68:>9,8*I,3n>i0Y?4'ouf+EThsF*`:@G*uB'/c/qq).'k.?Pr6Kog*0EewA:.",
")_38[4h.I8:f=d]bVZ)qv,[lo*mjn#+cE+M(hjX?=tjG(Mb&TEi)3nYRH$vaN:ia/e2/PLp%nN6cF@S#sWdkmqtFr4`=L7o^/uJ7oY2U-YZcviXe1#n;Lo!(lE+HZbWN>mYvdvLmOS-D@RFtt6W#l@R^T1mIu#CicsWXsgH)#9g1odKc#<0T9B=]u<fA-%k4T_(EwKYt&bbHE2W'1![rSk'[7oElS`%Zno*H7DU!A[m(j/$t9EIF:40p]fluQ>KEJA6ew,K$b:Vd#d+;`u#bpC9l*?iuFVfNwd%eMWhO,@oB",
"P))b,Sq4S?u9K`0qj4`sCaHlSLcrQ,$OWGN'#,G8-%*c++C&5gQte;K`#YiH!cbC8@)2R/9[9KnlnkBF^mM1R$^=<b=E0)Bpm0p9FtLlHfd_'T%]qThC::0l`D=eT:q:TP^k#[-Z6n=f1]TISt3dDWDwHv)rfiahYE+t*9XuYs@A'wVH0b'U:WuntQ!a/8.gBvX?92,4l5ba8#jE,G=Iv)2X@#pjYr&DI`679g%)%6P18E;%o!V<VTIE8[I?VFI+vD!0+RL(O]/W%ODjMG+Zsw'AP#_ioB%BM&`E2[V_R-6)",
"DggQ8>Z!k#v&wq3H@`YD;+=9*8mCVhJGw!WjW$tOQ?mfSfXRu/uo*n]ER%6#uGg&n[E+ph0J%$t]il/KStvISmpqtAi85@7ol6OIFsCd4KnO9m^jhmL5Y5HFu>*eOK]wVgiCO3pWN8qq9/0#S7nU_M/c=odO:wwfp[.dBchIOfM(c%L-wpJm?@6>WpX'rEAjh)h<C`'2wts.7Z&[frMrZjKW?IvmY=a:IIu<'iS<WNml.Za2Wos!+]K?tkeo;9JwUGQ7.W!W!Ie@wh7ZZ./sg`,QvmHAJ4:N._D>0GcsYn_.",
"c+)7q^u4]->AV0(R>*h#nZs&KAVm6nt&EpHe:D`<`vLsEc>G'_A$]$!b0h+.FPi=$ZfK1=0(:h@U*&(*O(C.7M4A)dRwUuYO3[N3JluE7$oF.8Hp^DB)5X:3iQ_*m`:]T<(eZULFKn0X^s)K3b4ha-j)5mZ!b1#F)efh/'+u59:eeb__dL5NuM_-.>eWM7naiG0fNu!1;kjBkqPk.4e2&:&^L_3#0Tw4)#?X#NEADaOK0:^1M2.&S`p/I;^VQ@W/@q4+^lr6`^Pvpp7<,e`2#'<>_$g^8j5vPl1>iFB*Jij)",
"[I)'8sd=u*M;@EXfw<-8q;Svq,fo%Ef8jHU<Y80#>>)B7-?spd;k*,ou#+[7W#HcaAckbj=`GEBbv:b(PE_FA?bEFl[s9pgD*CW2?OkCDtd2F-pXv.jlTpHZo4Tc!I#(B/$)@Z@u+2`%'a>fsE]CeVIqtgKXt'-n'Y%`X)vCK;!-3o$P0S*XQ#Rb+,Dw#<hq=?!ZV%O#R8oV(/'vvN*GK&5sbvqsWNapVt_.HD=7wU>IuPEMKcnta@pv(gs5O#VUlelNi8%SO+WKsarJ+PenHkLYr-OjbDgTssJsqU'J^in9",
"WQ=!&q;#2^WU4fU,3.TpbjNNg)Jv_?]0!gfP9XE,<tGSJSJO^PJ?#_E,Z#9lrEjM'+;3G3Ft!(55Muf/@s5OG/QFPp=QQPnF@(;7.*D6AA,>sJb<9-ew!aJ/0Z<cDgPIceqtvdE9r7c54WmEs:6IrDRsUT>-YkM',nO#VO7sAS-s,i19AKEMTEKme,o.jg[Lo$^vV=*VjGdU9egRn*,rm`3@n#Sqs4[0SfF!f#W/e!?ETIZrCAjB2/&3G3]!J(QeXnL25#%YUUUwO2^0ZJ%k73TE,H-a1$$%*,?=cuaaj&(#",
">b!MP]7u4@F@;3,!?<n$(3`5!u-EeI^54o9-pZ^>G&rJl)NqdS[@GaNKU!$SvnQL$4OIs:Y6nVRP[)ni.P;+XML6,[7..Wj>cihu.?b^DwF1rt/;c)IrJC+eDe+c<=moqHQ9a@LV)[;RANFVCw(4qI$G`bCH>VmTp5mX<U3pF#*Gha2R2mXl7A(>;]b<2aHLY0'h#T`(+/_RbQ+rB9<hrB;)7!i`I;hKk-p`:EI8Qc^o45W_W-+vb:Gj'7Nq-!FC<RcG[!,&0CbI]O?)VJ)dk`=qnvdtfl_1^s_Nk/S!.#.f",
"F]G+drW)ts>MshDB1&AI/O+N44/B*H.FO/(0&0)dO5m/*i-c4+eL9'#C[kP-Os<:2Ot+Pg7ecRV0/r`oCb![+bT/LOJk>g>V(h7CDW+kd&f,G4@8/g!NumI9RX<X$ZC0g'vQ4rOGX&[ToVO5gmO1Y>isujR^t@FEbJ![%7CT%L5I5;cfOXs/51D1)Qv#b)<8))+QtMn]!OoWYe0*-)wG<8@=N0vcB(09+5JlEJi.;R(GC7=+j$n4!!pcmK(Rp[$NF'(Vd/fq[/6U7)>3_G8K^98em3A[`jvN8qI/e_+^Xd(T",
"w6apD>7CdKh+9]02/_[+V9qk4G5&cY(<#SULfk^:(]&t`94JQ.hZCEAl]YPks2O9P!^6le]7=U/BJ>Ch&KG&S?K7$:DIs1C3:F[mNwcFl7@bV-WMg'=d1:oZvLM-LFL_ns@@13h$cRY[<o!7LIRPhM5'+M&.QW`=ZBrBQPp';[QsQQa-K=GcN:Hdn,V,3Fj7$W3:Zo4fk1'^I55ks$0CLU@$^:/)gXG!B4-f;]R)In:4AQJZ22DdjWn=n^_FZ9<B9j5,Z@?Z/'JIJl)D]?T_u8&-:p<.m;pJ+=A?aA?CU&He",
"==Gi5$rGS6XX16;@?=?hNq4Ai:S1Z=*_&L)Og36srKEEM]Vpwa[FZZ,4no!2:fR*b2de#VL5EI#R$'NHskfCTMU>T7/%`%J7N2hr[Jg$Fd%2ECQ%`!#_G.!)bv_9!mnI,;-W3*P/i6MV=rWKS/4RDMem/&jwhMV%t,&DjR9SW[,-P(e?J#'U-Y,g]p>P)-,GAMf,27-.U6d;6fjvZDUZ-Tr[%'QC3p3wTkpfjISZqX.&c)T!sb3Skm('I-nZN*T3o%?o8DwK/;e?bknVblKlOTOi[rZI)cjjw]T1Wo$$9ZY,",
"UGsDW%7n&iW'X7aLf_&[/qE0EA(<#VrBNV[q9,;bO;DCeF_/;)CW#Hi(-IQ#q1*.$w%JYeea2)K]dWRO&Jr:%I#pnKZOK^07$ID-@W]2FV#J:=sJq)CV&0WAYPNa%wNRw]HL4$B!(P!rG4`m(2OkdQLEJrsNkT!<&$4XARq`E9[&8.MYA;k%_F3N>$0Q'@h:Y9?!$7T(P<(1<m9;:^-jo%:Q6Bil2_9IB,;4#Sb@HDiZPcm9NAb,os1TI@)3Au6MheTI:!VG8WsCNgWK!qK_X8dMBdOH?<wh=Ck2[he]EgbS",
"ck#E;G%61?MWC_L'`vZo@jE6I+J3M@h$hQq,riDnw#:lF94e`B$rRoL5DjIok#D8]2mUa0^gFc,6GpbOgffl'u2?/R+6>agc^GVM,j2%s_;T9iID')MU)1Wl==iD5mCV192edMX>^.(jvIaabh3,[lQ6b)D>i4(k]j]-LnT$CO01eAnUYg^]Nk2:Nvi%1c-S1KN*4aab0bX+YLPs:B$)%_53wBp^9+cEfmnWu31IQc2a!Ch@XZMuF)-...=v`[MohJG4Ys_M4g%^;1PE4F8*jRmJ[_.r[F)1NJjVlE:Q3PVC",
"0XX%WGuP@;!r#UYudE##!m!$eWJMn`l#W/)ZgTo8&O0eFb0uqkO2hF:Q#<O95CR/dHq(U[J48TUi<V-l(`2ftE>.w:!7R5)=1@'H`+&h'XDc;t.Y$@`PO;$9f.7QZ3UwqGUK4gkGCCP&-Pn`':bIJfGoB:*Nw-YDT:,08?oA,[NI.T;68n.6$ab&i7j>^7P:IT+JPqrSp];_ceDs:ML1i9[VXrv,&$jlXuJ=F=b/30T<T'jDPg6di`I3&-rH!M>0*Hb*U>5O?YATghrh&?41N4[&K)5qklDl#+=6%Gnjk(Gq",
"J3S;,TfC'inFjKsYfvm85uR9nSM,b[-!C&3Xg4=l1?7].:2[eML>qd6fY=1GE%an3hI>FD>3uL>8AoD%.HuW2J#c]35_c;W4:H*rUR&@gBQ`GqZ++?>eDR`t=EcL[4BaI!Fj(Y;X),IJd98%9c5IvToUa(DkD-3q6Nva>sSejD$7uXt%$j9,W8%#(8I3<Mu@:VdCjNw@K9WqG-QhM#uCBG9j6M6]sF!fP[VV8iTe&skb&e_Cf.;Wp/ViaR+gvN#S@Z1H:P+ZRmfVkS=ga_]NeTh1.8ePlRC5i[i(6v+G9-U(",
"Me9`:#QKL59E2h17_cAQN8v'emYG%FgES4BAUp=Hog5([a$(3ImWL4p!o+4/&[%B#/%]E0GvB*V[-2%;*dE30s#A/($]7apv?be(q5J<gX$Et,f.cgXa<a-p@[M*?2$:m.Q#l,?eY%e:_!^i<4uTg51H6uKXTv`Bl;$Br%@(b!_OcAXf2iD)G(1N%aH!6.jr5//TaM!Y(p9DV=8je=05PAcmsCKZTfKj0[-Ocu!f6$7@%4vh_&4pR;bW;DBKE4Tigl_QJ8tg?Q,(/3-B3wkv1SX?LNE15pZ_c%/CT)Y/+<b5",
"b$I*'T^Fw1]J@w@3&i((2GEki!rj>1:'UV6LwXPor<'4[f`39bSs'FS1Tc&.,4431s^MU49*qw_HM:a`2ivthaA:9ln_^;&eFgw</=0aM4bc0'3`*r5KFI!=::JieI8,#+a!#i8W`S*I(b:,L?S7(f'O:pS`AYG>Swku=W1%eX=0?jejca3O@ub]5<ZvX.Vsd3[,!!P:&g#=^Fh;.?sOUtiZW).fYr8kmS/IGW7kLjDTNr]Y`sCT?SLd:TdM^+&owl1OBk5vM_<:Fso9Uib(U)9R1L>A?s..@><t`[.l<<L:",
"?f91:hGfaEC-5_'sf5,VVfB]ecwK1OTduiR)UofmpjF7XFZ'm$2*fu,i0GT0<A%#XKT6]8Z<8XIkLD[7.D)iQF0-+DZ@jJ-dsQfp2E`mJOvZso6-ob4Vh:!6]tlAgsi^@o.uwiR(8`j-om[L50IQs`aI85I#7##PbtmTM*i=YOv&2S,//<>k=.B_@$%L+f(=nb0!8d(AQ8hnP?r)3]TWrG14tSF1loj#lL_<TLV(s<C_pnHM2SdT-?Fd!EG;1G!KElWYHC2k<qYu)F[j:PR$!ovMcnZ!E$MoY2./fBPX9V20",
"flqEKkf__$Ed(q!3Y.P^-):7_*tcl116sK&W-K2t*)1p/sQv9iNb61V&CKSJ:kd,K]]KeC4bLsPS9H_,jJUN/5`h$[n>7STQU`YS$VbgjSd8#)g].XdL4fB?7aKJ8,o#+rBn9qM5#6o%m!!#iV[YjI*0T$^G'S]I;/E^7`5`]$M1!RQhE%XeUv>n<B/#o_33c7Pa%b3]n.uEeJ$U<XMYuaBubM2Rvs2Ac(TdlqM@AP4j(2o:2nJuFb72WU$kaMk5C-/E(*1(7HIU=.Nr+;Y*B3]S=_:F?NT,,Um#uTjM6PT]",
"/ctO.kj_RB<00E[vIu7C073OVYQJH#0slV1S@U,REW;We8:N;q>0i!3epvhPwX*$f3+Ks9kWI[%VO2KfQwT0,JGfXssN>QBXlFlEBHZS`F!nC_WMwKrHH.7koW36BB)3*3+1EeK>`h67v619Dr6)-L-5s?e3VsT2H?gnQT,BhW5e9,nAc!@;a=j4*_t#1[IB*CN0&R0)fGHR@aL7HU[!pYmW$+%0!>+h#?[Y.!#eneP&Q:H.#I-nnW7=wTGP;G#J$O;PM72BJn+2%Fpaw!+a'X]/k3N3TL*h76&3pG?4!CCV",
"7'k&C!!alIS^Xo-w:iGDCL;sQU74A(NW&p<RYC&jb2cClAsiiGvHS*ovUrJ?qEN-qih9*7?d7#U*E)W2*WkUc!W`PRJLB+<'onB[`[8XF`v]J+/[_r_;hMbrK^EGJLN`oC^O_KEA1Fq)l*J'nt,OGC^9-DCe^gP&a@LXs^1nXR,QK7A63ndhot<sUFB'n-65uVFT+[G+scKg6PVIh!R>wv0+_*6WJi4*?refIl7[=_@o@3]a'O.kV[Mi/[v>iUJCs!bg/+&c3`;J-2J@7kH[g`hC<JRwObZj-QG+W]-S-D4b",
"F(J$a&Z&5;*3TZTGiO=g*utIiC7sT?_Nc:*1I2O*$suZTH)Bk8l66p.n^wpSsZdd.7%rZ7Ls&S%V'=GjOwW2o4JSvI4ZH$QW3D&sC4ZKN1A&EiJi'3?Ubt,*343MZ:m:VB[@_GRWGTR@42h.GR&tW[&lv`(Glif[nR?^a_p+w`kim^RZNG:UrX&eHC#<3-%)S^s9&)mL,$4,Tc0Gf<k-kQtiD9MZ7WnHHLF<cs)J!vF-YmUYrr-<]m[:DCe5)1_?!T,^sMc]X$Gh_RkUEZ*ON3@c0O[.+LcXg.tIH<_4dWS&",
"dA/2b'E#sX6(k[iY<pf#CVatG%_lBc+dQ!+@!Ys$bC,$EJ'jdPu>aahgn0Xb%C37X.w$RH<Gw;W0P>c_dUG97TPQHV,Zf&=?<OJHm)S/UDO$81(/u$s8]mM(Wr)`nq]9SiA2Bqaj>qS=?q</5CGZv5>gOIV'i%(*EuIq;F32I@=<JFpAA,1#VMk]&ZLs47ZLAskF6OR<6rSq+&/h@;?Yr&Jq.d=adZ@M(@L3'+?*vk]+ei!qb09t@[,rfa+KU:5ig3]58HD4tn`4KRw$npq8f[S#@^@8'@bE])]Ed<^0TB7m",
"DBJF`gQE^YuIa.2j7<(IFD@lUJ`/#<)e:Q0BYY>s1[ZN>jQ+sk+HF3JFsleoh[Gbei+[M7!Y0Nr:XT9K93O<:RZMqORZ:K2Zo?a[*&s,TvY2(1?wRK`%(;5/:-<VQToPu$c^6*+(4jqA#o?&ZgZE>CQp))6o^-F+V<Us@P<piRY)YHB2''d`)LqRoT?PZF0Z6+MGF>#Msm@?bou^lR-`U&HsLF^chmn/@ekeu=fdDl.Y<=Ye'^fIL(!kaT0pC*hI9k9V&.nj+<NcQmg`'Z<_^El2IR>gIU8O$+ATdleJakj?",
"WH:d[XCOt=;!q_NIpHp-mUR]`)H6YRbiDDEj2be<M#EM=?j#cj+/)>=M4'r?2!;?pgh7Ntn^HS8tS8QPK%=&IB$9Aa=uXJb7_=*_R/`A`9?X$i:]AKsOoF*E^_h-27V84jE1#P,)8CmJ@n>>K&[#]X=![@#3;j//!.s-GBWk.6:K;GU*h0Fs+/Rc>h'g:%f/IcS6R1-6=<Mfd&8BJ91B@pmMQ@fl3o(o41r/@P+ekN1,'8vD.[C0qM].al@Vr[rEGEbK%DLnIrR.Q4v^VS39<bA<:VjsnIa<NC,k[`Y&1YqM",
":,Xuk6s8pLYPt:oX?9eM&*pj.O3'h3pmKea')8=Nu+G6&eQ-eM,,2![C7A_o-&*@KsBoUKh/;PdrQ4]85S%pJ*WclSLZBI!lAH%?dd1wXBk9g89in(`oVd@sbp!WYUtU6'WX:?QmoL3=&A0J*Br>mOl_(TcB&34s[nnL#ohq^ZY30Yj1Cac:5hAcT1*6DW2<#8tC*--nlfs/Q#jLk(&>:)8<ko/3[b!]f0%/,>V5[9>l>QM,-NWfr@]Fn_oYeDZQWgvJ]C6cTUsXPP]:8:JL*G]R)1tbO(l]=K95E`9Rb1W^",
"!Jbcpm_351N8Z5ho/7w<7_7$S:D>LGObQ!t-PDptXgF.POCUY92F1*,)cLm2q[XsKT^b^pbfOL]cQhV,c[5nfk7>+rR+j89[@V>fYZeUF.Q_Nb6bN.A=k3Q;)6^';Ffim(!0R92!L[aZ5.m?(tR0g&RKMfc5w*a#hSf_dfcb?jPq>;/_/br>%H`e?:+.`#8^s(2S0#NWaDh>k&nC+!`nRTfsA^KU4Oe4s.6K:`DbcjHqZS-%Un4U,a.8Z+a.&:*'pZOU7:qt+^,q0icspfENOp5^](dLK4IO#pBMVqH#8XeG",
"&T2GTn?]4nP8OuOu=(aA-#tf2>&&970:jbD$%@UPl+_]?U_.:;5gj&!i@c9]WYW?JOWOoLZ^Z&M+k$E!;d^Np:Or'g89EQbP?s:ePtd,KVY#kZ2gD*2(Jr]T3*Em#XEooe]WK&6+Xc*?96X%jKMPKM5VMKE5Wm$9if%f.X,uQ<9L<qsq]&cH%acfQm8#$pN,%<_0BtCh+,2P]BpQe=CK&5p%ZHM&L`I#qOp>4pWvM3h#m7GGMZ-u:Xic%SeuK2Qu((3b(A<FR6^uip/BLf'B=i>bZK,/2,pBm0n(5]`HRHC?",
"mSf_RESHla:EIFsS1Lm]!l4qi)82nts5>:P0Wr?D>#uMkAcBdnjB;M>?QV<X&We%HbciKRMQ:Q#f:T.O&o3.Jm]F4n/(Pfb9=<nC*+D%VTYu9]V^`99j#.dIc!$)LgJd#C.^)#[)IRhZkQ.!n@cCCWSW1^7f'Ebo3m>A$tl4jKRW&9.E#RPjQ]<*Urh%:?g-0*/gtw<QEI(_%$!&F--bafL7i9d!=f3ZiESOA=2e9Et?#wwa'?6ds$?&j%(=C1c?b2Nt1;_k=;i_MfAe@*Sc2Y7DR8Do(fd)<IpYcGSA,9E!",
"6,i3pod8#+X_k6pJ^LKe>s8P2A#G4($tV(eU]`=Qdi(B=TXQ2405@8ebE,9;ML`cIp'9lK1N8i(U$6tO#UU4(O#-/0@i5lnED1@d`Hf._8(dI!a>jJ4.$9^Koc+Ys$i/f`(Q6`sYuk5[cki]Acj>YNt+1S]]QPb/f5moWieQ*n-+S>lK*XETngB9r?/UIL>Cu]5Z/%G1vD59+c^52.Q?Hf$Yv0nZ31,s!DnZis^#2I26s:TLi?Da:6#mD=Eu?S]G>u'P>B0!Hh_2s.&OT%,CW&]iQd!2(eCSR#Gm4XR[QAdS",
"6J9#IRdm)>9>p,L[RVZ#JBR4jqp3-oN,1nX-kuRT:]W/?fAtV>+Rluejh!JWIC0MAY>>OeUO`bk$=:ZoICi%`3DT//.kg@W+J^TlF1nGk^dgvoiBP/^%g_7A.rU5#U*8,)qe;Bf$l1M)5=Gi+vO6$gCbnMVv340]!^u-gnE)OetfId.S@_d/Ah(&Ue$'OeYD6(#GKjVsaUbhh>6l7L+FJrOn;eC[$E^Tt>Rp:tU#$(__PUG+rbNq!I%!dTY+=**?::XlfFmI'1/9ETaRrse5kA[@lO4!V+o'=h6@0;&EIkXJ",
"1M#J=d?v_pU7GRK-p$o%F3%Lu(%nj^%a@17Ye0ug#@pI#>UOh9t0?uj,W+jH6>Np%]IEcM0c9*iRE?WXnT;<p:b&B>wwBJtR0Wrtv$H+[!dp3gsi;Z:?Q=aRD)vYG[3O[164:43N#Yo#vb1bA`h*f)8*(QF4+ASZAf@!luX(pn1N.]<:UlLM)NB+G.W/aW<<#j:5c+Gd$kP'5$Jrp78+&+&!ILvs!';Q;@!<?=>S4#Ui%4htKPb?Y%<>'d<uU%-_:n]CH+;1F/vi(]<[9rFgVaZ/4pn-ZTPg8@PlLIOnhX<V",
"##S1*4J!wd?R'!U-(uR!8>7@Y>('Ua.X?<L373%^hne(kG*rDUcp4/Si3#,9S7<`qaMI6e>>W=k$9HIDVcct2c.:O$WwCV1%#^)(J1BNAn@SItYetb*!Mj>IqJUT1g.RqfP+X3DN%Fo:ObK!md/&X15`9Ak8p6t=hcab3W&&&i3K,hm^%Mn(3-]v,De$St=DJLf*WKO1VmuM38(65mJnTZga1wB75s6u+U;Wtn=&>Cfsmn7;9&4`%6;``B5$)F!kOHa:VU,lIYrcwS,Z%bcUFawo$L+o]wX/l0-l8OimkVab",
"7D`d-e1+OL&VF=[7KKCaos,^@q4o/@%WUp2[Mg^iv8@P$rP!&,4c>_''#TJeD[@5$K+b5hq8%dc2]pAOI?usY0sR.%R[X#Rt4[dP%uAo*RKuF^C:,A;XBg6nb%B3%i_[8f4aPv$ho=shAc*6&L>#ud%S>Uj#0L&q^-5+2@kETCONFKflU?CYR5'@#s&(Q^p`sp/FrCIIOTXJXplcG<VYH6U&?X.#ktc+BewIE4ho(XmC-(4`7)rq?YY>0DUnnFUU$1&Uim#D.2,O+[7Xw'r,DY-%Rvw&67v@3:F!1g)YiD@j",
"<]SZ'tAnOBZW3!AT,L+RmD>E0UC)5D!9B1h7n;WN$![l>6w_)0P^)*L3rV:TDSBseR[t7l18q-7:Hj7YbXab?@gYbNtCjn,:_oB2*cG4_u1XoVBC9N;W;ug)m,Y'lvJ!1cJL%m*O<V)>?;Ysh9^BLli=<YkLtr04K*-G(M<nMb+!vq=d4!JL,p+G=5P)HTJ'D2O*q?@SN-`DLro+,5B';nX*0;kX;s>'HgWG.rRZdk=;w3IO>X1?2*bF:oEP*ssS9,8CLVA#MO^];P4+20PK-%3s-lS+JXAm%IB!mRS:;&qX",
"Y8*$K-^#`Y]0@5JnP'h7iS7c4B4C.dftOG,f$@5&EoKU_PAsUA&bj3pDvbPf]F:NnmOZ7BTS]m&=(T2IPPv7l%5_7ccKO/j<Y8ehV!<AplFJ0a27U#d9qFpVdZ+3CRHEkRJAA`2R3BMRd[_/6OflJS1^XS;oWLlIVAI<&:k75W6rZ;ZWI#F!h18odV-aBYLT&_e_c5bA8<,db$VO=T-10,i@OYAIs'!Yhu?6e@S]pg9>i5QYOZa+9[Rd<]V'C!$wvI>DRcX2eIN=GpI04p98g#Bc5IkN[RNeR.W]vrURfm<&",
"$@^e9]c7e7Rn]uN$Cgr3AR7#lWZkTb!4SY>g5Fa[2oL9>F+'1/dQ1v[;`EL[RVnSPJX8_.=aIRk@Gva7cWwUVFYO=V*O4PHT^ao=qYF?[I:o=`t&;1oXu1/qtiQAXG>Q(P^jNL`%5HVe4F73mIA7Gs<)N<_@'fi5:gND;Fj;&pW$o6WOQ3ej4Lc^d9OugM'5+(qs&BMQwN[^n*mP2c[Obp9BD#e^ZPeCJ#Bnqft#/!?M?>AkFS[v^i_?(*TsOI!=9NeqPSroGLC&m&wpbP!Tao-N-(v=[EdO1XD$7pZ8TD4q",
"#=<wjPL7lWkK#%blZ,R!Z=In=-B)7SJq>ltYXBii,EiBHb`Qb?9v5TWdl:+A(T^XK'%IjK'WmEItkf6L.'6W;:;bj%34&9+mi]1U1W=(!eIpb57P+s`e#FO@^k`AH@2[MJpHX$gj#_T0&sI&80cV7niIi`9gj<XslH)Z#-K8RUwsU!SZn,A@oK2h^8H)eAaLrB(%1nkbfb102GJ0]'8TwsQr]!lkP$RwJN_JoR[3`0<_P2+0E&w[nUp8G.Scjs]_-%@EHG`X1LJAJR7tU.Ztj7G/QOULmUgbjfY7BJBetHr7",
"U%u1BPLV4F>ELc3VrKtkhS4>X':5acT3>iM0)K<A?Lmp&v3+urv1T_bSiJ-N0iu4;'KkRY:LFCaqwRi_/R59X0DkQ1R-:!KvW%Y^r6'RShYTmJj#R#Fh4U>d`lu9l(6!ut^rhg(<XS@H9W.G7eR`=mEGaesv3qaq3m:r?Sd.d:_^#tH<R8=9l=*KG?@iF$!FL-2/3i^''*Hd7WXjr=gUWB'Q451d]uA'mC)7AT',2qfV>/i-PP<j:b24G%bd]aIVwj3Bao1-]QKHG@9bMR7D$J=R)f#2kFT(H8cg$]K66A`!",
"3wo#E'B[O_h9n@&w_Y%4/.pXeUpjUXId#GW$uFS^+&a2Gk&p!m#l)EUrl<#?]gl(gWGE&ZWV$sfu2Pa^YIg@iNGWPCjla8m<#`E]>^`=3/q2*qk7g:b'h'$=^!?d8fO,m#_mK^)fc$V-dr`P9);VQ4gZ51h-A3E(LN2-m2='*hGcWcJU<tVB4@e!MmTpZKwURWUQjhL<VMAn?7]iRgiAMQ]2vbb7f-!>QE6aaR=3>fZq#gDj^YTNSO*0QCdl)(S<(#.V'kUAS?3P1FW5]<H9:gqKW9#YIbg*rBdJM-*VWWG?",
"N[u'@fFmV2G!/gV_*>oGlQQcaL_Zi)B[@n(W-Kq-bY`r)Z[]<qFWX$DYq.7*nj!aob,$:^N-`AKQU$+'JMZ'>;1bh-q[X+`;hU>5<M@,+Lk^?nA]M?X/sjZl<X&0<3<YMjGPRuEmhS<da4Y7r,'(/Zh#?9ahDFn2MN?c()/mK#`r^BT(5:Q_a+U5d?W]'3_1P0C[_jq(BbTpP3Lq^J#IH.FSAP+iJv96S2o$5.c-:R>n.hl.YGimj-H<)trgHG_v/.,W*^%=SGXlP)+8UBAR*)1bl^JGf%K/sfg1.ZOun'UM",
"OW$bgq3!1WJEXw%=ebZ.,ZI?:Ti@VGoV5_IEUegKasa6AMAPWTp4#+#7f0e)Cw!B,F?/k:NG6bd>@CNu3J'eZqPG+`jaOj(FwMcXeT#h7u4v)08a[LNr$j'obFlDVE5r=Y$i*o@4b`LVKpJNTHgV]62``h:O^O(G,gim]Eq+)jF(,17esqTKl?P=TqEi`Kf]cj%8&$rM`CRAsaWl6<-G.):cD%/8[&Q?o<fa,$Zg;bC]eN4E'X<e+SHa`@nn!/moAf3$Pho<D2hE@^JwA.q>$Ws&SA'ne@Y5ehc][2T2Y444",
"8Qmn,35u*BROud#Od80WsP-k6J)A%bwM4[:#gGCViR.5!/=6R0OY8p)HaYG)^+a!hR<=cSZ<4d);``F-H9aiil#F/CkOEO/Y(,CR-ob<Jgmf4,D;#3W&_E6br=bmd0jbb4+a;i9U32N1EW&JaH)FU-K:cL[LRr9_3dgKWB_oP/eL*g^@8Q,1cL59,boVTf-r-lP$^AX3LwZ>L^.;%dJe:vBo!rfN+'-r6dSiXK4`S]Cc-XJ8#Wg*fL;1hK6$l7qtHT2Hn.uG+ORMSS5!.5JT/fsp+$9#.6DmTNn7HJ5P2d2)",
"i;WEnH*m4B9gQUg:hMru&]ub!2lU79pU%[)CC,5DoPVj0Av<7<YgIB'9>R.er$37p,f/L.o3;6C's;4D2_Q[8^aKYD4XAHF5'ihK7e:HA(OJ%,vQPp`qMUsl@>gK@pB9#6PB_+W:qf!,AQRPsaTYc&]&O@E+7;EeMLVdE]V1:pO:G&SeXS0>q-Z>2N(8_^Pai4Y5tQ-cu,tc;pB0RNY=cZ?@[NIjYd>R02n?O,Z4)9dSaZDIH`gVLcm0f9!IY$WNf3+X%j;i=1(T!#DTZHLH]/`U7=k>Sn-feKY1>8K?hPpQ",
"BB)::RWFj0NL:0nu#1(gNnG,DBc7F?C=e4r_]Bv#F4S,*r7@e5paLJK8G2/O`aGX9NvWX%-rPL[7N'^9TGd`&O%sm,G%ww5whX]m+@P3&--te$d9sWK2rhg5h?fFY%T]$7*3</69ior@1D8]r@9QG!KN(Yb@^5'=jaa^shKE(s4BQGS$ZC@6(o>kqt&L58cq'VL7)tMPJMqKY[+JUPPwu09/h-c/%ZmT@tpw?6*?E/6aU!L&v>G)oGLCpX]d_[SEqtRmmBQi8-W90dE%0eob^B_4Y#w'nUB;H'*]&9msHbKY",
"O%(!gQ89pF$[#E@(HcJ`uKT#,%&a7CvRTsB*3M_cCpC?HS*-gB>8wAh04k>*:`(56pKae1bZ^aF0?@d;8Mb;Z9C?(09!?YEmWIkqqN!]7f''66U&^5OltZ7jNR!<0D?#$<S2r5m-WU%QsUm@11*<IW8XOv#`2)?SW<tS><n5i%CXf5@C94_bp#Ewe#9>Nm<t=,'9T%AE=P:vNIomLAVWnhCbY^D`gkhKQ@/<HKLSS7!aoAX?CnCG/NNh.kvw.lkInr5c&)T,0N$Aa/av#CQ2t`kmOO!L%8o#e;L4;(AbOV63",
"C-WPOB62_Yh:J%hBcpRV.2C62D@2(c1RHF+@2N`TkSSa?W:_0`tuTI#mLOw89&%S@:WgVAo!CkG;'/LF+&`JB'F!BWTJr]CTQ$Jd1w(pVRW')V5t-NZl]8#2u;3WSr@#cJr@IZG+)h!p'.G=2R<Z?;BVS!WwtDYLReZNj#C_9m/553bB5?o/c9phqE_pX+>wG!d%LjuJC/QL[++[O`4(6W<s8j$??^FWTJhqCLo0#R@HcP>A&B-g3OE]Pj,rnVVLDhaeQCS'B#[(fk#$RRWo<mO+)vZD5MLB$a-<+DD,m^&<",
"EStA_jR/orH03@sw9LUpu3+j-?a]+B0c`YCp>+QfvUhoWp2T;>H`/s'OiV%:TXcY!]vI[@%CEY>@b'L?3JX?LCK.%76u:>&:&cv;#-V0f#I9l8`!jgV=qc<Nn'K-UH9@ZP=!hvED%BYZFhG`IMCaFn,SE<'^8I17PFSuQwnfE10V=;<KhEDbtcMU)^*OBk_QkM]IFLMraV!WhvF'g(,W9$^g/#u>[>GXJLPM]bu!YUs,5[ufF2nE(AGCl6k]&S5TG4J_B<hW6X4Jd&&#PwCpw!d3U-ehccOAKXI6!_E_dcRO",
"3`Al))_tB@%d^aXb)*!M21Nf>gWR,SS/A13rG?3:O3FRH,uW+*f57P$!B1>!+`26J*fkjG4ieo+%lm$pppl2G26hG'JH)e.7:r5u2';*59d&rHvBII1l?R198N<j3rDVO;C@;C']-J1pYvE97E2^#!QX?31W+kq#W[]%siccr%EwYDlb.@,T/K3XpPGt$(wN>nBGnJu?!M3CG'Zj[85V0mB&*O;[4Xhh8;#8/51-J=(HA$,LFU%qIUw4B>IQmoD$[2ufutB&'==wVNqben3GKww4f]uG$905ZQ5(7i<@hE_5",
"td<Ogc<$fS0+L2n76u-(ZqpoIq#[/]1=`.B;op6nhn?@-;E5_AhqC8YIl#.n.q)TB`u-f)>XAl@cE(Elf'!btQp2gPBw'O6p:MEBMW189f,'*DnFGpXb?/g+p+g=]w/!+?RZXP$W':he37bQ,d8]00(9I/nS]8;jQDV>.O7(4X9,t8>K-4F`NHNa]3r.d`[Bf?gP%**$@nHB!Kql/ifu4;]9^kgIhI</-%>otH5KYDTI.F4(7kveF=jC<+72+Ft4li65R75n<Vgmj(^>p6tJ[Mb/dpIEPK*/S;`,Qm@G?$'F",
"[8)%*qc$m.u0rF23b_[N2Nk__vfL19I#gubC0h'8oaXe8N.5XHa^55I;oZ6O3h%151=+M`'6Q=ZQ%os/*]a+AljY*nLRFs,QS&cE>(@^NJTJ*f,H#BpsKm?qOCGb,TtAoPu6_1(P>&RbXMi`[&6K%IC;-/8f+eV,&&pC]drSBP+Cb0/QIB[78Ra-M?:6*REoS%fkWaSd;a;_(Jih1&HE>>VBvXLM*>R@nXE&;IUVfNpH.!eppnH$A1d+n'GCHT]H_v?&FSX'GgF=fpfaM9AQ7KI5=*Afj5`f5n]EC7Hw)bl!",
"-Ld6CcCfOm)XNQM2AtI_;JawgS[.UC6/%BA?Z[itM6O.?wt*SSPD8v9:N,?>DJ<QWg0W,1u0QHJAV&vrrpB3RioU1'`i2!=b!bsemLMDipYN<#SRLZ17?uQs[9A/p8qWZ#@*NT3h/-EVlc#gV68^j1&J;%l0bPb76dD?/pYCd8e5?LYHwLn>pQ;_.:3rB05EI0#qoP-I`$::pn$Asa,V<V>V,0a+4LMfc2vMG'?UwXuL95D3l74[]b^qHO8,7r)n:57B@ctdY@E?<?7>la`=F>F@J(pI1PQjrq>H>0NPJaLY",
"R,p9I,.wXE2f-H&>In/#@Y7##lb%HjIa=w_q<D6>.-?0?g)0]T4VOJUOWVg(ZY/##q'43qA_<'mH<$e'pr'pYQ6pA'aTU)#?c6V8#]6:5=-??oL+H.Cpm]vd-Il$!iFsVIpsfIA'h+B^dnFZ;Po^ipENQ]L+MV-$!^PlWFMg0=qLpmTp527uQ9+?gusA*#`qB3'qac&P7k5SOuvZoVYi6>+/Bi_Gk_a&BP_<8=$6%KPU#<E[r'oG)JgM[^3'B^)Z`RuV$>a[Yp+%,P6lPd;p6;*un@B<,<:vo*2;>N<cOJv#",
">V8+Hvle,@vbYZ#glK*@DL8'JB!sBm)fG$^fk%3&iM?D3Xh<t'63o.tqGi4(c.R!#YZ1D.'CuqJ4@YK1w_62sWV`s6PNQ%0ov_C+8>p+MH)!b&5QcBP9V&!(Vp(/'d+LgojP).s.%fh=r4U3`/s2_bj3+wiR.K;$V5#A1auO!>l<E(<:)&-H>/7'`F4gv':C^U$L>.9u4jA6Y$GbGMFnJf_8gpA5p(/0[w_Jo<S(S7[Ybr:k@)aQ7I,$)g?;FmNT:T6+jJso=iiL4:w(J5oU_g+/9:VprcWadD*i&jP^&Vu(",
"1R=^U.a8m7@pd9N[&5)T>GC@[(:CF1Pk&UB)_ud`0)v]-:0T!4,<c=+IQQH[tT1#ZWCAVC^tZqBi:C,<)-EOFRYD8n4hmF76cI&=^V#f])Ne8-,hLIMfj89qql4]4G>#bcE5$TpD@+h/r<F>VR5oKUG3i,V6W54;(B5_.s8HI?[e'Eb1>J6YO9AkPG&n@[pT#@p2T*vq%e+@]m3/UG[Nk?H&tD-JU;JML.Jf2ioH*B$$ttm]^9UMFC0NH7kYR=4g%m*V$CULi<TkvD_Ww.T,R[q8d'oIJQ<OKIl+PU'%WG>/",
"bqZ/nHIggCt0nMjIk-3SSZP5lL_mC[oV>7c&S5ODK!9%KBpY3'@fv`cH'j#-,]1l'!%P@*L3J_$X0b*/Tw_@+u2$XOo-9GI5_St]Nula7HH1kWeD`&$7r5cuI)GjVonNB:$,tSqCl6O!KG`v_HHo;NnAfX]jLov>@1HkfjM5q%RbUVTf8[EbZP$_2uMij+Dr)90^UX?1K=m'jRW`0L4EK$AsRCB_h]A_46U$l$3Es.?=)53ACNAnK0[tCR(_aU*:WUCX)(Y52W_sR^HW+]07mM-@]5k<Pil'e_07n(,@=[.C",
"5w1r[8@>fJs=B^7#*p&Q@<8(I0fjrkuR]/O.q;*>u*)$.4,k[4J*+QoO$^n@dwh**$$<2CtVT<1g24XjSX_K/=-GmP8^Te`5d:K'Y8u//Gc_LZM+5oAWM2eBl#CbBNBw!Pd:86pqTkd'T,+8Nnrn:*O@p5Wp[oOQGr8*TA?X??F@E?9'wQtO@&%2?+'KRbBk%74D]*mbM=);tK2).$g2_O^-@Pp^&WK-c/ve_n!j[pga<#8qka2WMIm*NcQdtZfQFEUV*UQ*g7nQqf;ZK,J?sUVM6mn[o<&)VEMvo%Kc;+;<",
"ILsbrvi<NK^mdKf[3CMnX5>V^j!7@fPe<9<IrtfI4KOPn@LsF!!tQ=81'V$25H@h-HZ$]Y$.RR<(NAIt<;Bc4$g4V<v8VM`j4gmtVbl0QH+3!?SJDS%Wln)MAA'%n%cQ[3VVEffZk9;RS*%%pEqVPmi)F>,,`&*l)u:&V*)K3WG%7a3R0D!:ws8(5op.n]+4`7ur?=U/r9`/CC8wV]*ip1lY*D/(N!nclc'%6MG_HV)mgm47TP2.PLE#%^;v%dhgbH*Dcn,=ZgBQmo3u'hMZNh0MO&h9E9,B<Y-jMX,GuMTB",
"=_%ldnPej$LZ>'*ne7M*78Kk20Klr3#Pgf=6<CQOV!g%usZM?HhMu@,eh%<%Ad<QRQ-V9B4L71;AX+-Yn+M#a`1/[*&W?->Y'bKH)a)mFFmv1Zp)6^0_(r-(]658s40>:UZv9QEJ,>_BYYEJ)k8+j/YJ5-$FI4M[vot9Z]d_=D;AALG3)5ST&/;%EM%#>3wKLI'iFnF?dO'%*!sI6XH%AL!,wq,1f2Z6;nqQ,88YrIPeA7s.X4W9?iJ-k1,$;@fJsB=eK/4C:Q@vg_,X!<:gU)A$$/?(k1ImD,P>bqp5=:GN",
"uwD6g2eF4!SoC_nfGu2_s8D%s:p-Pn6?&;oY?Ei)dHHQHq]+REvjZV-2S'm?@Ab=_B.QLMtE[26G+(V]jr#,S_``^J6>QF,CqOoXR!dkmIVY>rEM!iRM$(0J4!lb.MZA!HF]o,D::)cMtwA,'6)pW?4AM0F-gt;Ssv6]:0LJETg(gO]AS0.,fOcZZKiBR%P](p:FE`6866,5`kR%H_8[d3:](oDOC^iU33c6$,DX=AXvdMVX$ad*em`(s2ZW)l7`of.5-DD!'rY0df?tBqL7OM[<ow'Jo156=!lKi-23_U*>",
".g&[M_C34K7tpA2ZMQ*4:Vp$6H]YDL8]ue@ww,c8q/eYO6vvB&()LL;'=fI`&^bXu_%?TTY)NL<YcJ1CTB9U$%t1;sj`S[OE8fg(^GVd'KLDOb*h#+Fo.s7Q1%rB($8mv9oQZYd?_oNZ9Xgn[l7R<&iWFj<@NgCnEj]l%ta3leZm5VFq7)NW4RUAa@q0?W6L`SOGi7#VV5Q)qvIFMVE3aS5H?alttN=_1q.M9X8[26j@Jmsp*La6^Jd#GPr=mij*sp^g7OPUob(fL6YsZ)$@w6+@vsE-6ORW9@Ni8v)oA6sD",
":<;./q.qh@&+CE4Ep8Fkq8eQ(*=ki%+TEaqju]Y?>4Im#roO9$PiId9MP5K@@uH0GK'D(=mIOD2JB*uMc*dLKoK*q[cb`2VD,.I&H5Z9TIFHrj848>S'lu1`&Da._aTb.fDB<YRaK),E$w:&dM#5VA$2:k+fX#XAb7><ArSFu/JcwdN3U9ndrb-JAXRGFD#l<KZqi*>+F^tqr.qv9,2AT:c[66AY+uFq.]wWT^K&O>EGOkTY4JWQhE58?-+acOZC95t1BSqQ[Z=e&l$*`F7nRS4)(&(opG&8=!6EXdXf1tS?",
"XWLTXZr/w2ZDsZ&N-L^UO%FBt>ASlR8v1B>YCCpL/2BL&&shu'`iO/>&?WN9kcFkSn#P-9<q'79A.RBI3PnJee9$,q:@5M+A&C$JhF@!4n8QA`/!FrX@Kp/@9h]71Vmh&8!,dw1bGEX1nUce6b*-*:nugO@J`MBb=l=r`2;dl)2&^'^;iM+E1;0>VcCZpfa0i+-5;O;]+t.eQ-#)?+r$#'DhM]&=eFOd@3K_r$'#QB.wd[aS5^3h<58N=4;&4qV-$bDd(7i@LX/G%jrB%6VCI=ugPmV&r8)]$k'*D8]7;+MY",
"Y`Wp,,Dd>ok&fw0w1W*[5LX/co*a&4o`ur,!hSfs6'mFE+PWud#pddaLaZ070:0KD.^^X-9h;r<0'6EYcC]D:>4nVdJIm1AY5;/As`LPfSSi>_TVM]OCMW_T%_1?oP:v]Fr4)<GV=+Kgr//4BPW6^bK>HwK'Aad]Dhn6hl3U%o;-CK9TX0J1e61,-N_Rse)s@Mf-2Si;cOR5bV%W0>rR4TQdMAc`tTVq7oREHpU4TTK.Xt*@o=V2J)?%eSi@C4fEqv7jFAC1!b`vp*vVO')cJA=E?$?+%<!cYs,6::m.qCIQ",
",;?m:buf;iwh[4d$q.2;56tLHt05HF!f`2*@,%/p$Z$=Gal._f&0[3^g?2pBW.v.*i%0*]rgQA>%,hS*B:nZ;R2RM^;T6JoJX>`^]tOpX.(tSkB&XshJkB%LBB_ta>NR1n!NYWT/(l%,u1JSsIQP@L,.FD3mlPSNqEY87psmBSN%Q_>d@GNO_52.dRX$!g3gXP[>RO4;'Le2:63nu4M[^qYRI1+U!wvh/^=0oE,v@Lk`wImUsico?XE)q^Iu<;42`E=H]PMfN6POFXKV^hO@hv+FI087M00DL8e(t-H<mQ6L",
"GWlHYvAP4M]$`Z&SGb=tSdleuH90BWJn1b&iK/tFQBD?UG7G5QRpwH-qicU'En8/JQY1ZMcHgjPbgk2H1P7/>h2HJMV[Y>1.Tkmb/G'AtYo]'g:8&@S'2:_<K*QCO0H:d#$lbW5w!B#6ZZ1n6`qFX=we&51I7=F&Ea^E!0f(H<Db7)Q54@j51J(Co0C4t[DXvB&1#m7<Gw70sgmtU;U.(k3!:]MWVc/NO[T6r_rdBBK^/80/=R!hOOq@u*vL:;E?JVvq%i$9,UjTo$8c1drk]8-4lA3CVXuJ$]4RfRIrsgm]",
"^Y7VsmILhmWKb$er,cYHneNN#%AnH,BUf;s#p808o13UoVo;Mf?ZNk5;_-h$@U95NlE@.`^)NYWCbZ+[D6iXSsR/K?(SUKQ4ZW!n39[n/5wV+tKM25PH^Mj(g+;XTwl'PhMka(4lNQsh;(KX8SXJ9'.i<r8u?.hI@-Re$>V?u_1aTkq2SHWFRd$#//J-TsnsP:7A&e!$I8je%h)*X(Cp+17Qc8F_t)]'oa1Q>$j,Ov-fSj]ADi]G_At#`A1FBg+N&cA*?qP@/#tGZjo25A'a[bDlA9.8ZvKX)U$[LLTj#iQ7",
"OsGf;48iLj3,]u?cjJPo/YTeLce_u%Bm8Fi+XT`ZWXeb`7`j_fWJ4/m.u$C%l<2Y//!^)sg%v<f(.iQ</wsfgese<?m6+i=vkHB9UoIHW(=OfuR4-=^+g??7RrR]HO9_rlMU4W#vA@+foI3;9J((%*0%Lqhnn<ZIf!O1;RtDB#Ml&.StHJk/PY.]Z$sc:>U%[*+4+Msn:*Y7):*Q%oIN[tfA^?A#:#VnU7Ea*/59Af*NHv@[b5L3^ImhWZ^@s#:Qd4CS*O3,k-'U*J2L,(akG9N6wpSX`^_q>LHS,8amC$0o",
":5`oci224HqIro7gFvb;TWtcEd,[[EU'Igkkv0$dQ*?1GUrSa2;@b=b6fijnNd']Lg5mt-rSg_rRv^$Of:*$&MXn-L+)W_#]#,I^3B+,?9A]5#tnh(a>OmCnpT/9aOwS#'UUIlG/WH'CeFMv5XRwt7_U8?Q#YrYt(&Q93!nBh,5SC6d71PQ&>Uh=+0I04V;2f5kdra)WU<u7*^Tm=2DT)T2]Bp(P(T=Q^Q[3Q29Fq3*Lap<-BU[.==hT(8G[N8h`[Q3*IGF(iW7;6)TB:,!@5u)MSbE6NkfZ)DwJ:Z?vBWWf",
"K3N$q28Hq8`0vFh]i'HB48wp0<;jNHT`QrT>:evbT9o0-[1_R!-_K)KSr=wL/%EXb9J-#=b*[v,'a9u##[Y_*JUIRF/9[bG7^&7;G+!>[#/r[ZWfIta,(Zh+QYs]'`.k$^4N+j?;8iw&HZ'V9adjZ#w`UJ?P=LT,+5sJfVq+V8?FOv$/WE=nL#nh+o7;'J8.0`kiFtlCwru$$gpD`mIXFYB'T[;K=b5;gAOm;b59E+)mm=]`f&M)V9[mn[n>s1k&*a?`F4ESTmG/ANGGRDYpfE[/HGZ%*qDn4F%/l4Y+OG(`",
")F0YN%gp$^8PMpqOZ8gr(nuD&b8;Ho$[CZO'BpbL09.[JwP-qqurZSY7WBPmv`Fs]69&6A4c[90P--aE&H1`fG-Q@#56HcU/_vnoB.Kp*91Y`-U(<B$kX&d]#u?2.[H'fq^D@)`nH5SGA;jU#;U:i(cIJr&&G?]-GCvWs.%bQ3)Td4*G/qO2A[pkTonRvR[w_%Hgd0,++<:(_N:Rw;W;#K(X)$^g9Srb/T;#c*JU>*Bi)+q,l&6&=H-p%LZ&OSYm&NaY.)7*^Vc9(^Y8j;;L8/l[758<gBm>Qr)UjJ)0T`@+",
"S^W/>H/tlt!m=?Fe+%%FD,G-U<ZgY:Cbh`egs%>.Sd&jY]Z<@,uOo`a%.n#q1G6G!h@Qmq'/0=jTGBJVc2G_O,IuqWUFq-IM]i<]uS3+2$Q&TDj3)7/`;cEL7/4GPf*7#E[otRXJ,`lBpQFd_oJJ7;g2%385SM,3WH@oofVlb7R^pq$LV^G.'kT_?cO6uWWqEVWSF7gP^B6Ec:0:(oZu7tSZk]JeDL1&1;p<=5XL*o63p_b?(?Cih2#Fk)c68p/P)$9SS)6DIfe+d;IMN/hRKUOUZd;5V5:uafD:N2o]I[=>",
"r<A_ETo^^(1e)@sjJE^J9L7e7%OVQF3[KwZeLt1BY1b@iP6q>lJ98>Ffs,AX37S9*a2A]70ZJ]0v)SG=g/0DARJf_W[gbVNY1hqo;(o-ZHSq%Cv4g=KFaJ^/hQi.]O#dbDR9vMnY-*#Wsq[N4nML*`R.=LP7PB&&O)''5:KX2nX+AFPHQ;!bd&;U0&7*$8EYcSBBoq>mnM[%%o2Q;9TN@PDMGu459N(C?/H+`&?k(&A=8lEXkZl^nPDG8&JAK/G<sdKI1*L^n_!AY5'<=s$Q0X2Ni7uhRWBW;/KR8-#aERg@",
"leb.%5XZ$_h`pdf[72W7Bc#YXP1c5[42BA!qHYmQ0H8`W9kc_Hnu^&>0=Y40M]A^c!i%@HQpw$7g2l>f&TK^k087&sY)=^M6o2r^!#,E^e9Tch8wt].Ae,TYMk[:fHV2c:q(u;qYf0a_/7*:KHYIS?3_JKUO6L)EOrFrCQ1Xb!GdK*C^goLQBguagUTs,p9&&2I9+35D-HkTLU>f_PjcJu7&vPp7KN4$/TSaoHZY9RZop</SVu/NZc#7]Ykb+F<C#o'BV_iXXw5-c9=nET.H+q]h5(b$QY.--4Bd@B!8DmN&",
"a>UNuj8MA^4J_7b=+PHYi#Zj?[.&O13Kmt/j<-'mS!*I6jQYJ$j<^V@5(h!j,6G621lq@X^u;GpVrTX9d=b]JfejZJ1TekbPEet9mS(w`=['VXGX[hZ2tpGOe!`l1:fA]['oYtSW!cmaN<3af06BEL7'bv./l-V0#nh@?<*>:'rVukm3utO[KM%#trVnp:ZlN;MNUj6>ITJMrW;Qv2B$3-]QKfgGop+mHC4Zuj7&^@]0%L>rNJA*7l$(,NF]r0!?N,-[&D%Fq?<V'^s%@Xn[(i=Z@Q&v2<>NthVRB>+_0&7+",
"`!19S9sDTq-WD*?;FE.DmeSi=Ki$oT(6XC8m`VE$'p'Ek=qa3lAR*iT;p0u@-[F^rr^1t9>h^#t/MUpgM?M=guQwp3:A?>!g]e3Gt/ZQA['DldMLIiW(YK!<Q_d@4;&O>Qn3S%WJa?&O4`=$1u*C>Ck]ikY6EkT/7?ldLZ*k++@KwK+Ut0c^CvHt3E(!'/?16AmLg67X$f%1r_TWYWd+[Fah8sF#mt1o8OYhrT@0J[)]_Y*MJ7*2K_pMXW9;et:o[OQR[P`S?IJ@99-ar@-L1Teu`*'YR=-=W+CaPn12Q:OT",
"0?j3h^BABO=tWG:iFNA6DpuY/]c%(ZpE%S[YW]@Pr9Z`&ULKVL*Z9$>HZgoO,s3Sa_O*6]D!Vs[2mcI][G<61s0_:@*G-gQib!5C)>b3&(0WM6O,gO6dno%/MhMjGC*ZG&^,YO1!*O5Z+O1NP!NJB2_@sCsW$c&=`5Fr[%`99`m0]1s@?<jLl5N_liJd86HCjm5L!=jMmLDs@0H7Xl+<pC]BPPjoh@;mBj&37/E/XIWM(a4FQig5/?-!C)p1YigSs*d4e9(9dV'u%*2(*]W]!+<O`@V-8e1g^QY+;(WlBww8",
"^d$#S&-r=+!3JD@^#,?GEl+trY&tH4415&$H)cbC<glSEhl'W0B6)gK#@q)[B6.'-]u6U%v#)BDlJqhUNbUK`p`S*0fWtLF:d0v:bMr'cr1a$-o42-hOXZ'3*UH;otAid6vH7PkXp&;s)MuTn6Q]-(J#Y/9N+IX<@e+OHTKmq193FE3!W!`Xa>Ov.6'n$MK`80/AQgXQ&j'NE@QfCth=)2eSDOI))2/).fl?+-)3tiM2vLX..i^O@(>!8n_;hp3s>`v=LvN/X2Z)?Ad8+SG$Os!+nWg(AuV-9n%f9jIGA0T'",
"]!7u.^h+6QwZ.J<uZ6'(RUKW8(''5gPU`f'8SF(M'X/UQwXHnHR`.vow4sLcl0$tr)(ph6PMw>23Q44Md6=Mk=4>7KjtvN_vaXt!JUUl)&LdtRD!,4`Na%Wh'.U7Ia):LFuplwZs'``>'g(nYWj_`!lP,cQA)#7o.J/B:nb[w>[caqr/NCKF?!%o>!3DamuTjGgNRgM*8mAM9Ms1o=m9bB#k1;2oBtB1TVtMY_a`6GCBaeG(NMmM#.WDwm@?06*:'fm,0wtc5@Ji#/>[%;.#_R(0CQmj`p(Owd6rkYYP.(g`",
".lF^7g%aKJ?ftOA78)uRvK@g=d-LV?.Fte>c2oHsrB4MIW)p9%H%N.pGnQ>97g;hRg]UWbq:jaHe<N*Op$XIoilSEl9i?sfisKI?Wdl#ih`GZI>/SsLo%c[4rCjLZ_I.Qg*CGmcXlu+ekRQDsj$HJ>Of$?*`$^;.9_/6)=iUf.,wM'XE]ij:FrA8mOQ;;QV^V^X:n4ZNP#b=<,CubM@?I^Fg`rS>d.b>-#;>+#%lBBUMle19`S3V;'g14s&].<43GQqJho:/l?nd9T)ew_fG^O^f^_-11%g+4U-wiT_dK`k[",
"#f?J/OMhb@W6*m)T_>f^9PBjL')V+>lMUM]1?n1Zr1qU$C!FG?T(pYS7H/f>nZK)F@hufJG8+w':'S/_#bSL#NJ'5UpV]lmo<E?djNit+/wId^p6Y9$fB)Ft&,DOHK1A0@)fPeQ';SGtBE6D/K!!goMXJKp.NnoWJNA?@dO<DK9RB`sG_6,kk'BreE8D>f5h_SG47.FNrZ[=Du,[00F$2*7id'c.fqEW-FgV!bYbuaDJ$e+>00o:1'*n@UiHP-<FG9.[FZ1`+isCpT#,[C:2.L;4`CmENRL>Ys/F3,f0P1'Y",
")RH/7tpb@-VGce!R5k.7m/s;k0X1`#dELJ%Caff[/lP!HL/B9^ow?nSu-qh=>eW<H.lc!/pgqa0-#dg`mJ`!YbR:dX]_G8f7ZF'fjSNK>kri6Hdc3WmEX)FiNk)a(t]/3C1_L:&==@v+_+Z`m@d?^L-,pPH+k?Crg5h[a$9-(B=/@+LS@@o+].vG_'tV/imqRmhdB&mYw-E85p'-mjmg&X]f.`b)(]_V'XF*Y6`K_*L2vXS;<nlEmBKlhAY>=AnaJU9oV&wvPM?u)aj?e^Zw?f!),3`H4Db=:B5c4v4Tk9hm",
"QDcur-g/H!m8=[6h*FSXauFU1m+@c3:p71i`e0+IQd#5^K(`fZ@'.ELG1@;_$594en?i3dl<uXQ3q:K>7]jGBiTl!Ga]LNdS6S6XKD!gOA?62#3BHFc.#3Z#WSIfg*[q;>*j!?7LDq_O3n'q#L3JjYa[SSojIqS^m4N42)&`nsm3I=eFZQp^B<^Q@7EBlRAKY:$$6rL0?a?mH1KS0r2AYf$nCo'E4+oR,Iph-D<oe.I.liNn;6Tot/?Dsq$:;RSdf:!/r(>4@%^f]==Ms4#W/MM#L,ca:7L<qckkLR9)1Zfe",
"hW#lL>.G5BJRqZ89;K#8<GcG:XDqv2!5.@8v_qgKwNIBQ3T_2+a_=QI<8qlL'`nj!ZWeldQP`!d1Z[>rZ#sg(R$I'W<jhIJJ,jhZ:NpUd/8l#-3:o6+$7f.-<B3e_/:<jPN!EolOw:;rKw-#!Qer2U#)XCNXZj/=sr,8iC.YvY*OLna0[t(F^Nl[it'O;7U<GbOqmt<K/m/:9o3>q-g<Mh3/XOvoU6.>gSH?,Q,!HMfQ%'(^vd=;SF`^j5b`OQ_-JZg-NG7'7HMZ,.2kvBFsCBUqm6V]iATR2eVr>Pq6).=K",
"H1/f,`7iv[eT47eVA_b:*C:4b?(9t2d1=#U%-,L>?I5iRAYjG2.jPdUrr;V$Mt%A<Z4W1Ir1%&6Y<g?^8p7sI%Mm4XG=:j8;;d$$6?ajP?N$'Jjfuca?@n5Mv1nEkDUqhm5ga-l:dqiAr.eJ5#T$7eL@:ehh')JCB#Sob%c7=;=b[2Qe]JWBdGQTlA;*F8?HcMi7UJsrCtTc7&5bQGn`gF6jE)vDHP[B%`wImA7MRWpdFK1`BB0NptBVe^']NJZ94_F&vEoPqer!eu&<_Hd=dKc*#$sOP14pcr>PFQorFR;6",
"9$[2J*T:08vgjm8SOu:!rucPV)$mJX%'LQq:BoL_o4wF!0jmC7;l;[OPM0C1+IBMLm8_S[c'Z$*B=sMU=m_%H0v[nr*Z8'K.Wm;&C:Z6Rtr^(ng?C.T*m68XS:)s*Hq_DDj!%O<b$U=hTQUX<iTtht%KJh3d*Ko=&ct#,heo9YahY#3wc5*@_[V=dL@JQb33A$bvUqk2-__4a0VT?3'abg&<@(Wq0DvHmD0$G9>01WFa.hs0YpstdCC(o[:dp?'NBWI_*ul#`*NS[#v-dC+AkJn$F]!X+WZVF(USHZ`2A*dU",
"lSQ&=<`E!(h/G,a$bc+7RoEmX(KO_9!D]igFR0w]%D0k[vs7?j=CMe/d<CCt&f4Qo*=IBSfkK23h1tN94SnCZG+RXrJQQ1/f'8Snha.aioEmNE%Z*rav87n=bUdf].Z9LX-%-$&Tj'5X2auvUN[B))2;2u?I[-tO$S[BRkIdb8CS)*(KDV5Ba5`2bP,C:6Kw`22K)/sRhct1._'m_C^d(8*5%2dWf4I'/gt5`AV.tebKL5;::o(&M0cv`&kaHuaoJe:qU0Y^DpXM64(?]'O6:N'sb^>:r:')*Oa7f(?IFg3i",
"<,E7YL4M6R46dE(4eI/-G=.Qbr@Vt!`AqAEhpoo'4mb-i>_WcpWo)t#w*qBsDM2$jB''sh2(#`V3bu+PTM4Tr^2;g2Vc+6I5d)VK8qRH]<]bj04XNbH-dPEmw8S8X<`;tn0mJJ.SDsq8WCU33k0H3$j:>wFMP0+nXW`/M'%W^4A2Y-.8(P/=Rts'T`*'iKK.odiu35!C.GTBt_l/g6!O4/<)3%OZXBgvBgf1.JVsZcMl(ZomJ'k]K@8%_fK$L?%,/0/4WR.ISoXP*&FiY>%E>vX<7^cCLT2^bp.M%M+FG]@;",
"^NCCW?'89?,Oa1.EY:@-:c6-SYZfW^%j<Mk@+IXIT1Em2PS..(q]=HLYm;$(JP3M$jWK&:92RA=0n&+f6%'uq><.'Ve(%8QK7Yn.T.ewN2&-T),H0aKr#r]m==ks6jFiqM<-dDKr=C9pJ4o^W$;LaNbOr%MJr2QYp[CsCKEgIh:[Q:-W-m!]_AuV^&oet6st*4k3((iHCJ0C(MjUR/Y+-V4`j4>ErGakM,e(5I<kphmM.FUG50l4cH'HT'PL+2Be>mFs1InMX3Jv&h9K-cdvr16W1N(/p5,;l[AYYZ4b1%l@",
"!p%U8932JDV%as#Y!>/'T$#41JG/@:v&9HiWd>ccEEH,[DN[4cb/O+hIT:T?d(P^@_!Me.C3Zl?E?8,pffL.kUYQ&Ck;dR7k_:;-.<8b06R>^]q(Ld-W#FQ?QQWj2)C8K&^,=nVIj_()]A&&mLI>Yqv9uJu-Gii.>f,q!&Cldl)#tn7#+;If[J!=jqKcpfEFg<7Q];E&MA?Ui;5a0F<:-'4,B8M&B#3@E6fO3.g'E#9(,C]qh3m%Z3TJ>>'FljHFk*+*@#e+3:tW(X,:1n=_dOT%-[WMWnff?Pr0o8(awN9L",
"OOX[78kQ-?W@-V`@dL%u;MMPl,Qw%8-*H,Ev'^@Y0*[!BlbX-(:AFpYF<(v=@8UdS[O?@;UR.YXn`PS+X7v%-*IEDN,JKpE,n^ClUk;Q=8doJQ*LKc*eRcK)i&/PFXCq*`Mr*gfB?ikmRFijfV8bjUTFit7;^d_jbq:BE;8aXV0!DO4/X$g(>i>cA<(>=%2)TqWF:B?4j,39Y&qSq%F2j8UTBffD!NA0JUft4bB(wXaqX+>YV3$Mfc74%^S8=9;TV&]Pn-55K*Uod.-3jM'&'G;t7f*T5lv,Z_X1[Y(Nau7-",
"HEB_<@.-s4I$F-g+'5CED(n7dKs$#?Um[tZJ+V@fYF7^&0wkn?<at8mL/og@):uO%HAG9&X/fB<$-f'_[rT'Y#P%AMw5uNM%W?XCq=O)/btLc6'NEklFCG%S2G1abU#H&Zm=naY0^[gc/I;&S%^,_bihdwjb_V4CX7&7k%0MdBp&uh_flSwRRi8Kj+AaD4YrcM3G9M0EKg&&PMi40i4d&Pss@wQ,sFXa]3scIid41lM3?/o;'mDZfBls)2]c!_kkP38k4=/&GY>HilHFGunko'^DnEY#!VREleh'X&F`KF'G",
"cc]<9>YTQ=,78.DO(@[-@&X.^KC(uUGV91#@tq!Q(_g<r>KahQivJh7Vqo_.g4&9/,Ug0-p,[%p]dWu'>S/Z4fZ^Hp%5(&p%_G$h@EgiAQb8l>THsvjK4^H1bPeYO4&0>]sF[*EvZ2a]=/0]'>cFoqm.:5QS/<BI%<=;LEn2RHvlpJTs=(PYMFB6]05fFa_.*R4lWV<5*(=T<7hgK,M-*'f_#X7^,B,<m7f4JS2+>&3p@$o[F:Fp=RXb?R(u#w;Of0>S6og>6^CJJ0^tTCK%e=Z)7SwHn@-qW&4*_LfF!elW",
"Z31eCHNHXg#RT@`AYN`t:_sUH0[KQFi6ehDl@m<Gu5[R)N.:O+$:gh8,fL@,H)'gi^i@:@Z'l2[&u[,^%19q2MqPa%:f.QO`2I!obFP82P<)IP$B51%I[c^L>M+D5,jtR4Rgaa]ikM?@2OFJ-V^S2PVc,&<H>A18,FEjijFtS<<g(_b>[(=Iq;I@6FENPmT?F6Kw*:QVu;SA@6R3PjL`av;8v8_3K9sFJ140/i/u_s]@Ta-kUgkKBN$4w@00)oDU7?^Q`kt_W.f-^FL,L!l0e7D!3aX@9072=>WURL,dT>W;",
"@_rAPTI9aa_N:6mN<Kcf218?$IKoNt;IWTfY3OlO<&YmIvg#cIV==Z*.LH/,DfDhgZ.Rdju(4>SK(^$Ym_?KXEeJmMRs,JYT^WAjen*GX2KMq+9:'CaN)i<,kg=_`(_2Cf4Mob3'28CIO74Lt]4>SWN]Wkna:i:9-45;=#Cj?Ok6@8bCt[Z;mjQTGDg556C<9Y%n*no5=c#;W!a1_H*oKBiN:Rk5b-Xp2DHFYHa]88N@+m5Agr!`UY!1,_X<>p:iY/U*@P#8VQh502,HDH2[r/d;=<9u$ar4%Y=D!f9'jcCp",
"<cvUI^uDFmq!Kv>84w[m;N?9_/,nv,N2-b:^_+U-7VH*+@)JFF@Xd#H+T@H?nOr*fP;+e:afK?iZv#;0`P)iHgYebr4P7,NU4!<rmG*:L$Z9Il=ATF8aV$5',aL9Ri>.:NTU,A=&YDpNBS[B7?kIbZm<:-5fE1s]:NNJdoh4B:QAnwIkJ`tg5vSo!]Mh8<T;,mDG!DQ*wAn/sv7VrPpAd_.C@o!Qb:=Xqr$1I2KGw9;#Fn&Xjv)Is[h8PJMF>33F=HY4H9m3,i5@r%&,$_c`lX2mlr[gPM@.);8:-',NoDAE",
"]6>HFa.^%,6cu2eL0j*?B#J>X*:!'ZD-8R7!lIVL,t?f_U'1o$N`AvC4RAO06k:b:4)w2>`h(3K:MG]5]RX>i<FhT[_c][9VCt6NgKia=reBt'w#j^?2]G:/]ajp]8X<ee5wq$Ig$3h0iw1isQUa<%)KA3>#ZBuf&a5[HA!=v*>t]oiT4L(%lAklKKBCqg`Tv-2:I2NS(3p83C6cVDL27S4?hB1;a?(SKbwc*&Q[M.I1VoM+Vt(Nr>sC1aVW>>Efl'G6C7MI$kOOa'XCFc;SWN[;flqe0uG1>pg%%6*W?btL",
"D1jrhRc7qMS-1Q,qwp+fITPSLUdDnD2DR/f,&TZ$Ek.`D`G2fj^VdY!*=uLo?lEInALtv4$Deb;^+*V_M_3>%D,10pT&*#4)%.,]#PmYQ?GAoVk3Cl@eKmL?sb&.Qmb47+h<^nD*G:Sh>B17c?p<VP7&CPN##OFT@Y9rG!GMnN3QHJdr/@s)r>;E(5#A3<sGn4D#X-$]cs.$A(=ZNhB>r5#IVTY)El/NZ&2Y#,g'cNOkHjl0K6@Q+U#m,5+o=X5Z9be!`fVnMnGeGCilgZXW[gK'sSQv'I#o.L-lV0nkNL;V",
"D5G',IAY]Ye&bG76k.vaFJU&X)?Hl<BgLhBi$s!+ccnh9n:+0#Vk1,R&_mgtdEj(V08u4&_Lt-L+.sP#i:t*Hw-=$A?TcEoJWp61&4]po[ibfo1V7Z(`8G=7cW>P`DN_wsBufv+bJt%45Bag1:bCBp'QotCr'[-YV0'WS<=*hOZ4'+j-,@9>/,G!aHC4?aV0.1hMF)uN2]C[WhWXqk.Qu%2ibRA3fY-DA^r-OE^OXe]Zll##`JC)j2m7I)w<7Z0r:HGDr&p]083'5mM4Hsj=qpg=eTb=[Y2LYI/S&R0tt#Zm",
"b1:ru-^o$FC:bgB&aMgD4A/,R@-Y%IRc.q,h[d&JH2LdrZ8P2o?Qgu'NId_+PdJNp#_08=WH7)n&BW,IUg)V,KF=K!ZAY;G#u,aNZ_#%fb2wZG[kaMf&AO32>r>ur*q?m^TY2_ovBQn6OiQ)!#qvcOFnmK)I7QV0;HNTllj=&F8EgS$m'`$o(qi%W9=.2`'7LfU#OCp7M?F@:mTXw0M5.ccYSqgPk6i]s2YR9'B3:@!wj95,kBP$nr:mMYmN;A/kl-)ta8oaXJkq7k0l=Kd0[U4*A]W.S]X`h+2=u+Fp,KO<",
"DD<tWOD-qr'mbanrXf+/:8!!rD0bK`t+F:/QMpf!6Bp@rf6v^+vvrF,A8wG<!#w'?nF]ZSPh!E;CaYbG?j_%cTeZgg]-UVngT@crpH@2?J_!ieSw0i,Y0YC;pfGdDO6MZ0.*56366u9YEY@3;,$D^>IN'Se,4Jv25UZq%4DpYN#I1R)(`q52t>OAHs2;,jS(SJ7hPlC^/XA^D%vNHXZ_h5^q0$1-0ePBBe_>9O>SwqU9XY]d,2m[b4QDJA<DD@p6^wde;+N5UN'>GSJ@C$D,gu:$c!]qC%-dOUk/'po!)67h",
"HLh-B;rTMW'_-2<IP2w[0mCHd,cUQL,v&t9(HY5&YDQhN;R`1fCM%hI;31*!tw>Y.NXQ[<*U!`SjOrheA@hGE34PEKJCkm63ODta!?,GnIiK`]m*KtOAYv+Q^X-TN5F`$Ae76<?c/3da/eB^t12X0%bQr0N&54e4FvfvqL4m#=#HF$Yq][B]Q<*!<lC0/6$hj`Dn63D*Ud3.I@&R:H;5tF>slG^I2XH:G6i/DFjRmfM_:Q%cm$eZ_$G+V=JC^=9J+&!d'lKqOw]Ruk2I6l/N;`BD`86]teW*HQ;0(:2EgMw#",
"N5!Q%@ok(J7*3vA(!Q+$S3GSH8)0F*4N`N6HYKU;jq,6Z-4XMM'at'5+FR;/t1fL^?g9(8<=&6:@0ZiR+]V'a,YNc#spO1hD)n&<EccsOoDSl[rQuj4`'P#k6/:^)j64EV?AJ[F)KO)]:t;[]X^u2$L=<;8dWi]:wM(]KVNfB*6Q%SA#E#M2p!DRR/U'u<E>'k__MPSLj5GX?L?8c5bhPkm.n%1,Q$u,#++(RN`aIYtnYB;3<P)?IK4u_3e%E=bGA3##ZY8QHOfepom;V%=hi7^qJjqP.QWoC9L9b0Q)c9ma",
"E_M6N(-_6aCDLC5BT+4&/SGp#p/DUi1-2r@9Ru7fOs>.6!r<3-jQ1'jB,Z_aMZ(1XnU^F`Nvv':@VgP%a_pWn&-&&otTl5!!P:o4Pi]/-.LQaBk686$AYXK@Lf3CT4).[6&sZVs=PVn-)pXhsjNZu7.t7`_13QcOFc:Zt29)t-]naU31S-%c,+_]A^]kkSX_<]_2k3-D<uV&KQ)j^`+l4BR+Ho,Ob#EZ/T$g[,#FoAE&+pg4k%MtNwQ#`m^FVgah1p/HEb;'-q9#I&rh>D.l_4s2B(XoA5n&5N&>gW>:e,LD",
"p>j?VjTfG[`oq&O,-r)J'P<2s%X/@>[t#$t9qSGO?)K4pXX#RBFR]HY0bX-.u%^MVIo.V*Z0_@?9.#JC?6T;)!JdB'kh]Hctk[7/M%&5Nv4MBB'Pt;)6[iJ%qkQ^*qmG.P2O'u>>$#]7ae]Yd(_+KWJ8+0g0HG)I`qsu%qtZwM;t(T1R3H,5Bid7a$]q2gp,-(I)SPFePLmU@h*!v>,TX;fAVQ4j<arYI!#+etU,fMtZk)/4EE?1c+V%T:?C5Ib4u7=S)R=uX2!U)eaP3^ha;&)kaa)^bHMCuqKg%m5d$vNV",
"oZWmp$hW;oo^YueS:,?1U!PiK^2gn$EkYdRZBfCj5'wu`-rUu9[8jisFQi[KIO[C4S`U$aIB<%2GLRhi<0fE@-2e0_;g[aTMmp#Q>01A$w72[8p(Urnf_@p3&`Q:CMk_hgE#/!o@gaD[Hq=r!B'kG/eb;Qg>#cH*MJB?W(qf4BAA1w+56@D5(wv<W4f^b:gBBpm(v@^S!2jfoP9cD;kZC9QMQEFOP>!]e2SE<MAS*(BcaP-W'E;^AJ8iL4!h=;6NmsO_Tbp:7EPE9]H-GXtp7a8(I@0G%'KijfkUV_PLC+B2",
"!a>I=g0&i1?^hD'%V3d!nD=r.I1hW^52c)8wH55Y[ohi7:r@Y47N(Hqi0s%VPf$:fSCuBumtc*ReJXS,KS.2E'7<,(HLV=XSc6V6me$!N#6b*9kMt8<]*;MjC:Bv_hX*7KV%YN6(Q9PddaG<qrg`<sU7vf=rN(vaqN+AgR.$4_v/g45.w_/]OapOQRv)*G^^Wt;h9<`H@aGGbIeZv%<>3#bCrC6_;Os`mn&#$46@(v]h553l_5e8Xv(E^=m+_a[O8?RBOn/w0s,YQK[(%&=9ek;4Mtk&i9D>6_UHD3Q*q;+h",
"n1n]bm#6@C#A<R;R8_?)I28TNSa7/.-9vC><nE`gc7G;f8Ka-,`sRVE,e@O!*[eKP'CEwCQ$D;!@;%WT?@;b5An+aHko0-7S8=K]bb3CG05G-+.e%e)?O7<bi9^#m>uQNrQ)1NIHRF!V]@o'$FcNO'XL'@sc#(hR?@)(nXpjo7mF3O;csF&N.QY?Kal*p._YF+lJRjhS361DgpQ.F$oIQ738YW>KPhmut^FcA<H05f:lZc6n+=<cu%T(e.e*4816M=iPrvMoX&<75`1tR$7;77'UN>8Q2(,<`+e5kK;4C^f4",
"X5F<*NllP*pMw/XVI+oCckfX/u=lwf49n*)6<@A-@R`$8i=EW>riJ0.t`=-qA*4l.1wJ2-E!'F53FY.0:p]Ul-*HeRXZ%tQf&$cT`Z5%]Cd!eFhvB`f`lrE@/rh$]A3&KpNmUvr(l7j<ZvL@l6V)rTgBJJoc5`p80.v<SM>PZL9<K6-;R+mZ>j>w>+J7-'#V)ht2efa]&euf]cMd;[i<me0Aavu&h[2D#eE;#,V$rZH3/).@76k&djQjnKBX[IUUd&%BF>kG&vt%4Nc_3T_J:^/:G+9/>6F9hA[;>;/?TAf:",
"d)K6(t7M6`,QFJY4uR[(PJ+$'OUdX/smdZ9N,I1d<_*ljau;DiF^Qm[f&DgnhjbXG@=W9?utaKp;P)Y^`1PMW'!suKj)d@gJsAJN+Sj$!<e[w41A0/!B)qI,vIp&YU42o<!>9vhl>EpC)/ioRW>D[qB/hn^^^P''d.%'O]_bq:lRB*C^Yd6hlFC,g:Q]@2R9pMYrfm3-A$3Nb^n1w5YUkw(UCQ&4@=WO).Cw9sb<uQpfYfT$q^mffEUI]PNLI9FLq^Ii4_/AfiGhb9lQ1s)DpeFQG*4V7s,X^j&Nj_@HQ&*4",
"b_X%i,JM7*/U]uZkp$A-28[-qSe`V-Bos,a(Ktv#986Pdo_3?40v34?[$)!tO+d_s-$JV3'&^$B3u![OWY96[9I08?;Z0`02!gER!p:[o^dg=Doa/-mi:&vDKV/TL'[a?.$w?KWn$_$BSEV`r6o@_578`)fPL@Z@.IJw%,=e545mZP^^&GGP>pVoJ$FZm7p:Q+]nn`6'h[@&5u;W^EE2ud)n<3)K)HJ<1[>fY5)j_Ga&PHHBspA(<sbUY)ejj=RJS-1t%(GWd'J+eQ>)-C(.rvK$i,jn?bqMmiCp$kH-nVnC",
"HvFA8J(GD1AY5o/B58U3X34^SE_fF1>JO_tf2o#eCQ)1n?`;Wb?wMurP;cq09jqV'cBiS%%rV8&1up3F(`m9XmkCM,sYqh'-Gk:&mk7oc:!4g2/2JU>##16PjN=1@mJPf*T?Qf<JEhP2$7t&['pI&O<uDGNsLUI>qjsv+whPdc?+(L7]YO#eUJSm#W:/u[c1hSF'88d-XmrCJCh-4.&v$w?I#Bw>)<?r1/no+PEV-Y`2IZac6jM4F2:<^6kbRYT:<.W&/qtb.BKQ[=ZsfH*oDY.Pm`p.2WOW;X6Y@dU8^[Aa",
"OCV@#vGlP(;Ih<lRLF8pO>`o;rL!mSZm%mT!On1]id(?M[sCok3t0Y-8QEDTMwkU%]ZO$)[YKO)r**N&]ZI5%QEh6!/<+gaOgU&=arCF.-TBde+Je0eK@[1L)4OM[d<t--)S>^jV#^C%ppKPF8J&Hc]sLof6Jfa7All+-Av$)]FE,$Mf@9Y5F8?(>35ZAq_u`gol:s*c.?%N7>CV:rV0Z,AwGR5OHK?CfZ%vf?K*;DCL&bjY]E`o=3lU7B,><iaML<DqhT36WMI_*rU%ZgYV:Swek`ADF*W+Pq=NorNvT4v4",
"bJn4;p?hn(,<f`:LBjPmm=Qm/t[[TC[Q0w!_9O>*<,if;nppY]adD:j&q(=67@94pZ[-(bSmkn,!8RQ!W3KO=G69!D5=VYha4-Ac!0^lVVCM8MMAW&CUH$VSpL-a4wlS$@+R!qD1/ZL9PgbuA=akOScU.])(/&tk=s#Qe8tam3TC=Som'/En;>?@sG8GWaMSKkRDtutoT^fOf,CJ]qH(>kC)c*Rii4.:PKcBTKZijjFfKjPH0VClRPkCJFP#!(?S0mjhY1BZ>Wdif$<PS_oY0uhM)3u]%Nn*0@@FGQm=mm,.",
";H@OKc/d*@>QEBd<f9B^T'OW[*8K18?PDZI#$w.`<M;/:H4@0?9YoOJ(M2nJp8kesq>%AQ.(Pgj;iv5Z*^lt'<p7V$8fN@KCX..LOk5WCNkvZ#6mGt6;Cpqej4KW]<Z#2f)1hhaGIg3M[W%'@i2+&@qBCB'kjA++u/?b$9eSJ@<&wt(f*QN!D>J%LlH;KOB#Q0?tcHer2M/Ss%dLZ><8J=H+1m(RTKuR>^/QHbn8L'edK[?_;LX2Z,e_Ef%JWTjP]KPLA0GdmrW5j4,Rb9IQ8CHJA0bM_*N^GP%n)<F-2*G9",
"mb&45t*Mmd@EapX6?mZ9Xbs4aK:MjW6^fst;!2c,]#%G8c_*n5Y1*b4/.D&G7`/kGclQ=qa=5!f=]79Z3AW=Xhf!mOM)=t9?_/-uPOOmOGg(m4B]IGRtahLJ.,L(-5buJU3PG%7M!?ZLY,8@q4HoDpK)!^?G3(hglO7$[Mfr[jEZg9g5CRso<Tf/Y:.?,RtuwRRFI&]P@]h77RA*m]7qUI;`b3.9j/A]uk!D8ZkMv*D`3>Q=aCTL<ij'aFuVOE^BZTrl'i<jIh?+fm2NI+19:Y.8/ae$ZNpZ/En.f6t-mX+9",
"#XRO;P*O1&Z+6`$k_-n-Y)u2L&%#JBak5$Y2LXu`CZma=Sjg,oCm3%Z_:kRpwN_7B(7hHYf57G,&QVfQkAc,HBdXkp2!p!Bc%jFaW1X7abmomPIeZfSVn0m#mwRaFcvS%Xf<*L=^V<N>>lQ6RK+<w.Y0)7ck=)0qHf9-j82?%l;v9#Mi&ZJtl=JV3PZpiI.%Bo0ikYOdhRvF5=lL=^D%I&>akJ'N5,),eC*IDmvWrCmc^(^rbR]/=$XK_LHl>KL16p*)d=`XDZ*M9<K2;aF6#wZeoAnCDVBHtLm,RNX<^m,/",
"UBV;)J'&4V!&#YrLX9DcuJPBKHUXv+llnNgws@BE#So&T5HjkN9w6C^pt![+dJWUU[8KsFd2=$-r>=@q1Rhd;@L%^RDldk&_9Sm->]ie3S2'Da5_v?rFi`320:ZQ!a;PYNX9GhYD]e$*W2'P=2r3q)fGF-n)cEP3WcR-_INuA322BsY$Vsd>=gisMT.]XCsc?:OSL,49RWWsnXh'.2Q9NZ64k;etHq5_V%$:ljEF'bTtmYQDDeARU;J1EHwu2kgLVC1^Ejr:gf/e?0GbJFIDp)<r5+LGDiDsU02Q>r#<m7Rj",
"`gFXE'&w&n%n4v?mk6q^,8bDTA7JQcP4Mn+as1SGY_;m>(!f1(BCgN+YV%eKB,L8k?wN(LQb!;GnQ>K.cBh/@U3j%n+BNX3i0:sENY?DRHK3*1At@T<Vir;e]e;ds^-6l##80i#[)I(A.Bt*#/1#VTE'FXQCp@$l%9p4<$YD$<gAgo?F'iBnjG>GSPnJd.0CRSR-u>R7f+mP85]hg/jYhV-CZqEG?24>19SQ$9g;oG2JsF%N0I4C.23)&Cs@8T%GOh)-%?H22<.SlKVn)QMLhw*duP_0+!&N5C09vu<J!++&",
"/3_w1MNCvDQ*,B7%l>h7(m//GtsR%1EYO[=R6a<$;,H6kHMl/E;o10tGwE'm_1mVVk!sMFkO+d1o0@S!omQf%U8u503KD*4JkvsQ>=jc^?S)[IP`FOaq_cZ.6jfCW%$pDse2JGA(?Ii,_iZ>aCva:U)'/M&i4JpJBuc)8bh.254jPphnkUwP^a;Jcp7.]XR'`_B2h`m)Cat_Cr[TJ'[@h2VD&o4h0re_Z`^Lul72U=!QXAADGAUu4;%#M-)4Gp.Sk_4_T>MY^ZNsd5@4/w$w)WZ>JR]E%`U.oW@wU,&Jh8<Y",
"O'!ehwW=^.',]%#7WNZ#MT<or%L5.asV$oqV6ogF$4-1:[!AThL&[dH7`G.X:H[lXb$W$FA;+AVj#@N-jPnGQZO+PTsJ@.1C@aS-tZb![h.g6:AX;1rj-PoFhRCjWk)/gZ8!Xle:q0c@_+D_BF*&A4hRj4F=oQJCJIY`:O3S/oZ:OY>[swAbp5IKRCt%NZjoMQnQ_>E/[BcgPb#)<imHvvqCSWNf][=E/<#?`sd2>iPIb.3[E.*@cvM4'<>>V(b[8BnI-1U95HPLu*Bg;@<Gr&a<kkc+U2jDXb+p1-D.Gpio",
"2qwKT=](F7=Y;8dmv=7)b&01.dUcD::BB6M(KVc8Q,VE@Xj'6Cj24vrQA)D9a$X$9K.53)MQ-K7R;JZ.h'E4GAGLUd>k^O&DnGL<2kC!B/$Ep.iRVsts:.'ar:.!WEaVa`&DYm:*!/.-`^FH&Bl)PUPUX+2BV.e<0tCdNJ&H9KTsSZ<0*X+I'o7!760!i)'9Nm#UQumf(P<lQ(o*H3`,=>4u!^?trDihP95F.C8JChWIk_RjwmB4ku&@XY@,Yu]GvJlij'),rfkes7(-jNmf7&)!a69aaC.)=*kmPeWV+@u1",
"-4pXeP*B2n*mU>4^qqZO6+w7>)mNrMU1]Qfv^9)JHXLMEO_X=WLVU-C*A#;+w>GU/&%TEDn2(0#G-lt7mZm00nG!2-HH<77kcY<#5Ks_Ft-'wOH84FV[OQ-;!7+01?4t?s*Wrfa0rWQ9(>*%;lkAoHuZ-3OYgbv`gHf4*pQi+MKC;?HC+p/FBu#;cES,p&Z@!DHJFk*QX3Shgl#]Te2'AjN3-^2e1#1rBV=8.89Q;8I)iF?LSB]GE'<aIB'iAJ$_nU(;Nt5@8rd7*4cs]a>.6&UkDL/UO=<pk[UjTEH$B'0s",
"5ClDibO=@9g#h$Rt$whY0[lV]=(?8*C]dH.Hnp39fO[1tB,Kj!t5UsRQLK-5a`w+.*)n0I`mjuZgJ*8&Nwl:.'8O$VS<i05gKh>9^8=i'Z_=vtJt!c,Aml,O[A!9'@%wq/U/$rNQJjdND=(=TRe7@8=66,3bCt3bX;:$_7_=*_KasA9o`//%tM2R/w^4p8M#gTQJ3QE.LZiTd6SPY2k/$cT)S1J9`r88`9eG[f<Qu?q,!_v/J;Y'`'AGDJoflF[nU^v>CdtR(w^,QD=';al<p,'kEWc:rq6Ij8oa31(O[aP!",
"%^'FbiTodsF`,jGQ)$UgA8a8?*iJmYoA@g+5^l!q$^?,qpwXH28)PB9go!M*V(U5sH^K76l/=mf/1P$Q,j;v(O:0bd='wi6v'=LiSo.&PDl:q^q5GCoJPbkl6VUlE5Sa9TP=#+25dWI--RP3l$aoV97B%PfWY$@03L/eE0;Tt7H2/g6^PgeumGCek/$k$lPSmKl]JV`gWcJg%Kdd!QU8PmVeHUK&!TDFqatFE'Y5CLbQwvedm!tpE0+&j@S4_J=%0dV_lXBB2Jwf%FwhEalh^L=kE-h^RI)AO]<CqH/@DDQ0",
"eW<f`CU49;J?IPEuJhL2gPI7]<gv24Acrm6>?)oQ$ia53#3`Tp=-9%J*aE^saT=C)&Zn,JJWP3#:hCS`&Lkv3a0NL:wn%-SKD%LAHFpYgQdN*GCKA@%!RCi3lG-b%J(SEtF>W`W!`A;Bo?0*f:.0:17UKDQe7N<h8?ZJ3q;;]P_RbPVZFQ5%;`>t_VdtD3b_4L5wKUNfcvH@Wf=_V</LhJo/IL[?ghsb/B#J5[&_wucw:f%K<+N[1evXK8C>b;iKi8s.R^[1a.(w,,]aF%9ABm>a9+jImLl@X(bHu&J<m/af",
"0+8E-*B-[Yk0QB6jk7k_k2%1)4>>jD=,85%C:'[80a%+lWRK+CWbf*P`Q)QcKPA`kJ;BH<]K#iij#.&9YNNNoOU:(',:Y/58e!2;-%U.sU&_WaJ_8cRR#(k1jo8ui>oJq0Iq.p1dT3s`[HFO@Lk`AHaoR'+M$.]bjE(,uBX2vtuZp#S%K6.(]BX>$?nR$Hbn347a&'UD(0<uX+hsTF?GA>:VJ%!e:vIMsSS4NWbR*70Rk8-Z%WQB-sL[II4#T_1[C0pl@J%?UZl6SmK8eg1:oNBQ7^<_Lob5o$W`bE*Z_?b`",
"soJ2YMB8/l8`EGo3u40,f<rD4$<u?V37n.rX^_hlBb2AP;_XZCPHZ:``bX33+d9FNbt3otJLZ#Dsdd@*7XKoOZH(1D4ml&/So!ocjiX>EPX!:N+Le/jq82n:KXH!_@A:mS$i``)6;_2L4J7v115g(Kg=]%K_!uT+J]7;(@J=!8Q8BX:kb^NQep!Utdqg:HA!CCV#@.vE+VZh.VdEBF-#R%+Yc6V=J)j)hHRn&9#5j7<_KWA]nPF-tjQduJ9c%u1/9R80X/u6#Y0Mw%pp^ggBG?ab94tUSOF5K8.`^r$rlk*6",
"7AI4Yu?[M$k6Zj]p6WR%N)5%f1A?;P3=/Nauo6*8qLmwQFsg1nSO^`R-PN30gp^2q5W-L_m,3?^6,MPh7n7MS>c<0nhk_(/-I*-X7kg'6S#bnILtUh1EZAbL'/)kel/3mW;u,bMB-3@p0-B=3TvMm1`iZjmp:;l+_;R0(ZU7mUERY#-3]o3p?W<:O;)'`Tu8fEd(Dj)<$Fe*NkPvp<_4?-=J;A^,5oj@=q3eb,vZuMm3#N70g1rY#EqqOZ7uI5[>CF<S+2)kK^B;S8o]5]pqCVv:4[TOjj1CXold8is]j5g]",
"]GiQfI3Jh4Cl8'a;aaBAnemupj!Mjs25=3(RgJ%<WK0E6N)$!O9n*6+=JmA2-;k'9P.fW<QNAP,454ah$a/vC+,eN1*?H,!YJu2/.Bj=O1ff1-nj>IR$NSbP.Ru`m=&mrj(O.0'GlNA$eqo:e)e@Y]RhcSDXP25UOKg@9-+->+Bspq,;_=>/(+cSj^.tA%dr3GlJ1vO4!dtq52w-uRe',+;`RX91%dM/J=GZc>^Tci8mJ?B'4U/D1sr_*c$:^D.spI6fS4!54nF5*kn2<>5PsqBP`WWMQBKERd,/tu_tU*ot",
"&t[M`h`:Fi?J#NQB/tCeC@?S(Ju?_cXi#&tNg-Lh#2nrU27!5@6?ulrHfVIh-uX'3o,dpSF5e3Fr+t<.cOu_d4@U/2HB-F;,j8WKlYUB>+.JQIRO#7_b2GHBkk-44&P/<ZE^vL<A`(E$cO.^e(2d_(9]([Yks&%EIt]/LDeQXNF(vak7%!7I_YVGQQ*[Y'&BIUFJ+;c2LJ;+^f2tr`3.49fN;2RUvm#`(=-T.-s-.KeYG%nOABO'c@.s4/eXO=;3e:5crVm^MJH%>o2b)U<eg,/22.VFK_dLRQb9Nn/lE=OW",
"3VF+5SGY,F=d9jLk]o+];Nsh`?Ss(t:T/,c*=o;T4J4BX/;pE=116pbs_lFV=PnJQ(,<qa1V7K865l`ZI$(ltZrZMetc=!J8#KeZR*IX!+X0=Gemg8h*?KwCiwCW<YcjP=E*>;_X(L&]^_GlYo@AY)E_NGAJV6)O;0,;ltuDnJqjl/3i&`n<QR`v@v/53X,4f0?*k3b]oR%$XM5j&tS@d]*lDmw%Qvn_]!b3%Dn1Q$^Gh)A@G3u5nu)e19eMv05-:[D,IogY+7bE%U3T^bs13ac!,[m2mClKF+6VHq3Z@L'9",
"_dQ7N$^ew]J.v,A&e[2u9A4EY-4t@DavA3?>ZER9N-L`$d[s?[*gJ2-wB%GRDE(a%dX802[Wc7V9>d<[cgq(dC88GoR>eQ`R?bLB`;#;8ig$+HBobqiL*>c$Y<IQNo00;5H?p0j^FuU,DM3-!4w<%KH)rDDAm/kbLAbEnQ)P&#)$f_TN!2]M^Hu9C/,1!!Wc[danAeX*r'!fo2bl)eBFo`foKur5?bbbS=D8tUg[+_pf5q-j0wH2k=KS)MKoG#$-6-;P-<R(KRC&U/v3,i99+k3lO,![bic^fZ&@FEDou`I:",
"bI?MlA(P@*Go<2ERBElZPu&b6$7-Bg^-dd5%4kY$CHCKBR,gZ9_6cGH.:Rwat%@I$h7KA>X;@<WP046-jNCUVv%<B2Cj/6TY:?#F!^k-PQIahVWG&iTW>2Q,W!>49nDVlSac)B7VO[>)jPQ-k3^8B^&6Av+1A(DPFZG?-h2'i?.3ind%o@E<M.8a(7vq,Po_b*+ef+=C;aE(h-6t;t_;2NZP!luaRII6&Kp!gE^nCvMMa^b2<EB+*[9fQTsS*[8H4E1eKYLd[)A2^a7mg$PdSC1fiAL+>KAk--I@8#_)JaQk",
"ackq[43]<sBBDf1w&wRALOam4<0FL/7_nj_N&(_O%r%#K<^wDG.++C1$hZBmiB%[JLRD7F>-,?&X8m4l8la]L.;/F(<8A0C;Zebs1v`e^W6i$_u+%^oI=-t[eXQ$.l*oIa#U@TsM_QBf3AEY$CmUb,o/lW*UceEREF&JX=B:I<Qw)>iZ@PN0.+Rc>T;<.T4dC5j/u?eugG[/k986<nGdH&gL;*aZ`hZY]X^VJ->?j)=SCuAa0;??NwW](0$69@Idv-,l.85VZ/*wTL8hS%(/Te[F'TSvTK2a@`?'4Xu4'?%C",
"O5:e+Co+*uT;5Bg5Q;j`]k14.!734<N(Q)YO,^ui%E611uNIk[/,@9pVYh(b.f3cY0%W77h?it#5R14.sqF[.3[7+H!&(s&A[9<F3O;e37vf_QOG6LLs<tWNiU0pg[RJulM#9wtHJ%a>4b9i'9(HB?MS_0[:-NvZqtWaQQ'a%LFD3cGSX@@([-=M!CQ%@&w[a=JV:l+,mIs<FA'k@&GlI<AZvBk:C/7Qu;6,m0W9jSk7Gh>M?(9T[(h[_pml.:E(s<![:cBC6@a0`2j(:0!O<v]0+2c]NcB3`Kw>Z*?]_KOW",
"919R6Z#pNCP>&M49u+OoNCi2E>p]lg[m!e+K(Xm/9m^pt)^MHB3=][T?+r)n^SGHgmHY'=2l'7(.T@5u_';S<EGm7)#4ik-W2nE4e2O.m]+Uf#U_MwI`a,9ZRg:v.kH:&sQu5A!8C@X4PCnE3&B+E/HRBdDGq&dK0(Xl?&r.q.ZXq?W]N7pOu-hu:4nc9YOkAHe0g2vc/h^oc^6'Xe+-L],'FOMUP-Uj,W,;.?,CAamZ+w1LT]&YElkI.FbWN[8dQ@!kd`Y@J9,2:!GW?+A&i-G2Y;:QXDwiF+]UMVrqDqL>",
"2ePJXL6deD3$P6<l,c=>a$ZQe!_PblwMH`&7jwJRtI]26.k`[V!5N`CV$GVm#e7H%TYt6X''ev<9gSnFOw[0nn@caZDjq4S]u@(StC<`e)adVbW@&@4mU-wO>l$uaMn_l8>Jrcr#3?U_ev<8lkH!%:A'M]V-!hC5>2L#N#T@N5]2]4e??8=NrehiltWrfqD3sd6tYTU4,WofQ1:(V]CS/dTn<HILHk<aW:+$kFk,VIce6H,*YKQ@!WkCM'$nQ*^:G9-kumKl>,!2N?J_3,t`WI.LlkWZc%698gu+_YsCjIwr",
"Ae1>f&O&BJqG_DA_7cn3[&d=.TkX*_=(l^[.HX1X.3n+Y4Q4W#G<2i.:*7DWjKRmls4:l&bEp(C9nZIf4$vt:a<r!Xf,;87&DTfNe83n,vrkX2,q0$sL`54X;mce#O0R+[FatTCaYuj!F>3f5vl6VRVDM/qRPvrD,CTUiK(=4:]#3o;%I[gcR3JNV/4iZJQqWR85&*[.95-^l#;kOqIWlu%_(GlZ*KR^@1ecMhi]3RPN9^W0LXcQ@dr8[=X1?94P&60:IHTFrE,UIP-O=j=XG1JPf&Z1lL.oRi;/?o>H>(<L",
"1mR%Y**Hp7DKdN!FrX/n=[guGW*).mv2YJ)SR!B)mD3rPEQ_C-l.L[kqe)ieU[G9_IJXG!'YFOdiX>d#:*Aweq,j?(B%uM;0g)>Nu,2&TN7JHt+(+j%0c@Y^]RJ?VPIeDZaS>+8Zs0[t.`erIEdR2$l<TNns_qT^d4E0F%jZlZ$UPqQ%6Ci<5I&<V<jGQ6&_wnm_^Eaa`*ig)VfqP)T-QbJG9*c%IR1'R*`a#'gm#Q-Je#L,J)1g@3<jQ65$:es(7>F7'jWwj&iD@jSv7O>*!FFITM29/iEr^kiuk;eQ.%(V",
"*EK]W[cGrpL<uMIWp:t!P3%Z6l6&N[%LuMh9-!E*I#9K*O530j6me>Vt:h]hH7+3L1If=Fv-s-:oX#jdiJ:=H2vv_<nDQ2E]t%FdW,t&gfZ)'kddN30IM!/1+YYIfQ;DAsIi(DIaIivhB^T>;^freYTo+@#DvSn,XN-/<C-,(]ut234h10-(2V9/TA[[wqSF8&0]h&=1VuwH9qQ_UY%45uUkD%)]>*YRig3-)>>9=>7S+f1K`,)CnOT7l]Av2u@CAL<X#.qe[@5&>AA$<H:;-FeZ4ST8072*sV@JiO/-jsOO",
"bc<]fCGZA,rHT3::%q-_U%bA#L',N-Kg82osY9``;]Ya)86PA,05S/p[QinS_=-6?X%2cJ)(*:;ekA4<1'LY-k2T%--pRR?<<e^2/U]WG=T2`J$<rsjtVG9=9(_+V);g)a?$wD#7/9f'LG*_gYF0u%_Y8Mb9#V']:2fJ>R9'$M$91?$Q%-=0OsN6[ZG@2s23m^j(2X>,(t;NrD&@Tn@E0;C,!46?hlf0%tL^UHV#_g7qe)a;C=Y<h[qCV&I$:i=Whk(pHK>X@5OhvP@8@XtXn+tNiO93<e2(*%T>A>#el7d)",
"*[ZL%Hf8^.5*<!#i0<+H,DBg1:Y!)ZaNU!iapF+)$FZG5`6,6#AN(4egSTTl$K>%WAg@;d/OTXWi(n3nw+)#bq0K`Z]Tvmls'dO3</99lFiL70ubnpEdIuS6c),fIJ+.gkE*6L`eS,<ei,KB]RtD_$GH&1H$g9VNC?.JL[:d`7^J<-Z,U/93_RXf]b)6HGC>9e.6>_HLu,I:)%mBCAqLLj5[n^e>l?o11h5Ylk`+fF=32qb<$7pIGY%7_aBVR1[ig7VM!.v>j3;=nA#[n8U!!=+MZ-A7H>!k[P<=.jGdp_Dq",
">8j_YC[aGic^<6-H&<2Q%uom*g=(OhXO!.T<+E7[ljlsQW62C*N]%U%QWa=ZvHO*So(Q83R-69N&cg2@nGYe-1aPr8<4d00^NlM(6]MXF[hS!^rS%&Bpp<w(udb(0@k5tD3'Wi<g>2j1[AQ)R>(.8#l0nmW0NPv%AbV_1Cm4S,i<1sKY6'7NB/C'-BX-<<K7^_6>8ORKvX2@nrAIHes$Y`,3gnr_aiu'S9_/Kb=i.7c)/PbHV!)@/DZ:iSkO%&/$hE:iRr1+Nw6&rl=A)k9*crT')VC$,BpP(.3.B@Z-Q)4m",
"YoFmVZeZr%.^_SFoNOmmtCnL7c:-*dhcb;4DE!g)Hw>0BW5_&5?SGvGJH:VE#S@H?5<3gNTs/5:-3P#5bj:mTk%Pkb'XhhqceIFA'l+-AQ%#vY&Y03A)QqH>Wr<t$H)H0%#b11o$CO6m-<PVK$,SpQSwG9s_0A?r2riHLVY[cVuWV>Lo%o?a(]B2U>AMOqCSYJ%NFu>IMe>'_l-(jdnl^oI.u&[$p[!sRC-)#^Pd,eoK!W+[OG>F<vR?%p;(Pso_oJPU,ULWb!;deO8A=^k17Qr)GMjmD4EQ&>+8Tr'UI7LI",
"nU_1Icw>&>Y^I(>LJA?L.+,KL'c-Hq0L<Mc`@UH@e1KZOOdAE>+=j?/N(fWjt^g7o?Qbr+B`>LH.4M?N%otWXl>2B@iP'T/GwrHf6k&,YA6kwfQ>2VI>4>HFMNu*+'u7?%WM432pc?A*9cStdQlrlfJ!s^0Cm$$(>4e&M(W[=a6t2aTOem[jS,2&0Z:lr@Zulp?;7[MAouf+g#@Ds?vI.:k5uUq=`Chl`csbJKsB0aUMUviCL.mEpon(a<]qam2Hl<ec<]?.'2Bp;?GV2/-$IY;2dsn6P!LtaRu)JL++<gXR",
"..dkttM<A=6Ou(%9_N=pB+ALV1So8=-Uj]7I6.*3s_QtHg$/bOXml]tfdo8W,Ic;E`e02<hm;I0n*@:.*j<22Hps?/u[:FY=Vnr8'JBG.$/0,L+lDcqD7q!?A)1l0u='u.dC)@[9ZwAt>TSMXGjO7X!ul]rr-PTY/u'H^5*Qo3!bu9<<C'`>[Vd;dh'YVM+M/6GwEV<-O76M0$+*57C(:YaXjg,RTl;c&=EJ>M^kF9HZr=`a+,tMe,-%3HtF^[&$wPAnP>j?T#gT;XrFBd<>=nPSR8Yp=3(9Mm+H@0tqpB>:",
")R_^1boP5ZE,FE#m$YU$q72,?v!gK^lhuBSjoQ:B;4V:^WJh[GtKse(XSOR/B@PW&d&(J2iEf#a&9B=<@Idk*t%1=UwwG's,V%a5+YpE<[[j8)Iqb/C8`McXYYojFSdpC>[nfuqQNkr8J;4wM,)QU_2(8?nOOcZZ.[uV`n>X<e=NgSra0g@U+@+Z,.ghAg2;DPpu>iL*k#E^(wF)p__tC2p_99^Jc1OpZ+Q$BhERPPEA0<SZ@nU;1bua3hOEVjj2qZk'i.<NRjG,j13epmE#i6ptIp/=H2/S@Y)h%%T.$nA'",
"Dw$3i^fo.FgtAFIV5'=4t;Pd#NM[MT$u9C0j9WPNg7lNke;7mLP4)GJX%a6oV9.e'o(VZ/qW(%%r`Y`/`NrS9WTc6KU(0a!Jf-?3/i:E7=VtJ.8=/*9q3]?8CY[/tXf-Lj=rFkb#<mif-iV;24Qqu;Q]U2=Y'iCnX2(jqQM6rLFUn+6]jXJt/3W8CeL0)E'?pl.ufds7=IOadG1dIHm&SDb4#^U*fpX3n6S08^-:_Xm=6)<BB?%(X&G+se$!eibc:E+[UL!]MI$e''jrIOLp8W6&o@2jY+.(/VNa'(;`15'5",
"+7hR1iCZJ59d?=gbj^5dKnSGXcYR.oJ)1i-w1_2Q5Gg65OH[4!5W=]oD/h)8A0<9bT^oq>;k+k'U_.JNl0NZd%;bmt$bDt8gQG0$D&faRWFSj`VAegj&,QjY`#S:TrS->#w@oI5PDW7Qm,Mdf3R*&-ALH!UGi%artj+rRIQG?91,>C1.p_!t-hlX$ZIu^cRec8dn6R*g>^w#o&Av8S?=X%R2&D?PT&_3AHY1W+$?Ou!QG!q]l_YSuPSm^&OhcV4%7$#5:X<kXO!&3rnHXR#%#vwK+Es.A,+M<o3:Gw^^,_f8",
"m;B(OpbLaGM_9Xp?XKZ/F&pKEP:^0DCJ'%$/OQwp^ssebj?k0+hu;,M(VQOmrIQvSrVBsAg*I]Pb*O9EY7&u:h,aPntM-w^4m+82t;GYGteZr@/k[k#+*':_A4MT1Y6,1r;Nq3Dbk#*>419WgMNt#5:r!:3ciV.]W$:wAR2+$pa.lfE>s&1_[][5=W?Q7mtO`s.73cs4o31b3EPTSi[^uaV_9FalKXWAa+P`S/>WZZ1!Lq%-djijl2>[pMN:U,l['nHtH-E^=):mdq=2oPc1]+N]H0b3dwY5T5YK>aS[tGvJ",
"6JTKH;]XMhj],7MndcrN;j2bMm8oM8v]E5pM[KV@O:uUt#jXR[/Y5o6rcLF_Q[j/f`si6VDC#%*@J6;]h6Rk`9@f'-hT,rE`wv9svUFZ'B96%VKJ@k9i1@(a).bdba!6TSUhP=9Z?#b_N5t(4&UA5UMkfh0t:l@g2lnF%nD(8dSt=C4@5[[YE_8$BJEC2B1A?fCV5KYVrBXpTRK*+[Bp80r2KrUH&aPS25g.2UjnC,:7s0iM&'l:SI0@'QrTkZnuo$s'>0agjC>)7[W)YOdroU/s1@/m8epE'V)^T*r@'coN",
"R@[)$bhHmS'8^gGX?Z`9<mssfi/T.`!H)&[d&LnEX1]T&+8Sf&g)Re=p@_KYLjsW=H-L]gKtND17V7^nN:8[AKVBI,/)WuruiIYLrM`6A.8bN%W5q*$D.#c9'!Shk@7jAYn5HK7<&m:Nq;Zn,5@0@t]Uoc/'Q4ScgWQ20iE)i'eEAXliiaNL-[b1nrI$:Uh,2n#nGK5FB8=JJq7m3NZmYk?%2LCZYOF#=>`JH*LJe+oq,wWNAY*<$8aCvZ[Z@urf=>ihRojg5*rF-Yf$Sv5pO:cW3hcrAE[S3BSK1]g`hhjO",
"_])d.G-*2<.IR=RR8w1n(j,l0HV/p5RYF`Wd&WtO$eSYX5`+KqlPpi_E12oH%4&LD:D%F4[^RchQ/&:5di^i`.hJ;X8P7)k:lA^XvdI+b0Iki5Q!(ilu-I%hgOnqNHWDX(&XO?O*e7j7nJ8XtpP6l9mr0v&9N6W6+,<[ZwZIE)ftnI`UaK`rv-.''e]>Mo()@c@44VL<Tf&fG-ft)/$$0QNg0pQ6/M.*e/3[q,!u#mCs=o4nnpo6dr=88l9Z/G%E#Y#;Kb'7Z<>maC=U,vE2Xjt7$cWZ]lWoO$(``SP&YEW[",
"+J:EHME4bW,5h*rVYbj1ufRha1oSR`QJJF0eXNj]sl5Hd:Z($_/hi4n57V<aBU!g3.RuMG!1Ol:dGrvM,6k18@2@LJ/n<YW<.N9:b4epHUO0Gf=NnaJwdQ_g<E)K)>Ll]059Zp`hr]HiLBBunJ^/ZG!uf:%[lw[so:=cGa6>[8H>l[(M(8;&W57q?pOLnj.h1aN;'R>6Da^K!'snae4[J,u3S#P1s::2#n%sE?FCJ>X%*Zq$b]rP'aiF?F=XKi>Zk*6X8k!Kk9MkW5GI<H#09*ZZnR]]NJSTTd$O[UT>*Sq*",
"lPu]WZs1.7dR(-_Hm01]2V;G^_kI^DE0F5jMZ>6d4%3XF?Chc22TlY`Ie4wIQeY84Em?g:k66GP1@9;228D=&23Ng6!*c??*vrTf?T5^FP+t2)lN`:Ou1w3lc:H6te/?n8Vp.S$qpkZsV,R='%D=iWQ&&aE/7[XRFfBvA<SpOU%6=.&Dc/CnZlQ2(S'Q6,^H!S`NrauiKeA_Q<lrwSdvW%QAT_Hj75p2HBW&<DPc;U'vC/s>IcN/+sw<B+[JKv^Vc<L$+irs8/jdtW1GV_1jj>sTa;p7.:bbD3![3&ah+YL$",
"QXFM<ntAn:mSGo#CXi/cCK'D2a:M[Aewb<J(FS>lF6Ln5*oId5;n&9&,9[_t-Vc]k?'%,+cWQ^D-W99;s/&CD-J@fH(>c_P76R]OYF$SH'J[c]$Uk;5*.)ro<7D=gkXlsiYkpsj4B4>'/N/K^>N&_XTI.Nh[.Yi]+HB<7TX$KrR^iLmeLt^gQGD5UI>Ws5sODoAu:6wE0OEbA)!n9_D;&Ps_lsniH3iBl#f,M8t<:s_dQ4if#Vto2%.-g3D/2Te7*!ETDATK(>W[rM8>?GkY=BX8X3ZiGKJ*In/tFg[v!2r4",
"$3'8HS[J%kn+>q<.H8574U(?c)rcA&Ln*NH]wl`5;UI>MQU`7=levQ!]h_$H<DAX_km_sIC$1Mi;J(H,4E:a.Z<Lj0;@M.LmNfw]+(dH%7dH-CK7uU.gw;#%p_Sm9Ra`UhMXflkHWG/%B50Pae2J>PgIT)7;bAO)]CsFZ&[LKLhJ9YZujwtDe3.'c<^&X,T(_H:k-97)[/*mFi>ITN/@7gBhDfYiQlM]%FE*6O9#&H+L6,^!3NKvS5<;](<*TK3qH'G$1T%o@AkeL5_%@A@p(?WJY8FY8_U4+Q*iwh(+YR!-",
"3*LCtaHFFSN%bV*)KLm^,Z7`UR==f>?/$q[$@U[#J1FPV-+a)D$tehKnL17Ws4rYt$D6&'vt^hZ'@blV&iP3AaT(p6;,&5:?tJURPoiMlnYDE;a17$q_'+:C3od&ciR/BE$Uo.%5J1)['UP-8H,2aKb]K(%c2!E@mT2J>O:MJI*$p:A;CpB(76.PpG5a<=]CnHj`;rl2hI[JBo_;s4CRXgNSl/WZ+jq6tr;$m#?u:W+-Jj6o_AB-4/t9;0-!!`r^1HtFoIcm!-mY!HpXIS<2ZcI(w@Zj+,'CCGT?_e!a,Z?W",
"WMn+R,&h57CQl`^YBveu%ggmGqT`wKNh`)@fu-->!J9T71_[O$LGbpHfDja4#dlp&(::04*`4,9&^Dq`A[w<%*C[4e58qQAnTugcj@]Im&Ow,h2%)N7?LW91($9>`AeoDVh5Y/+IN.2+eE(WqZ+2(jW<]lPreis4NMbV?q.)Q(Kg=cjh(3ZBg-Dd(dM0q^*BFM/96,w6v?thMGP4q`93m_<%-DarE-J1,(:N#G=s4pAoQhe(X0bQ?*da!6^+hTSVQX>Zd=b5&7K/t-N*@d^9Re.gT[sjBRBj$hSco%Y.j]lG",
"Qu-h4[OaICgn*m+Eo_ro-`>#_?7EZCk'.=K=n.b4$/)38G?YF2N:(#[5&B;qPO4V]pK5*K4>l_8SfNjC/7%^TIT8TIjkVBQ>=bd9m8u_2s!qJKaJgiHm>vn+u[eX?2vw4D?Wr,E_WH4g;8J-J0gPjm@3JjKl]3TZn^+r*6,RQJ=NY(A6o/b.M9(GIM>Rs61(e(KehNf]U-!Y5gr,_>.(6i4?VFedt6>p*:c/E0@*4$AJw.DVi$d'N(ph[s1/GUn/FitIm]-Q%]p9Z>.@XpSD+l_+4i_HS)6[a3ECKC(1teLY",
"Hf71)&U<nQ5aiNK1ee.JK=S(5=PYvh2nEsg:cccA0f@W_wn:p&'[M:F+2=XOvR'w2F`[+`MAd?C?W%CMp2%!Xr@]5a$JIXsBjB]=NZ,@`Zs;u<u5>0rW!NB*p9oD?H<&N?-fCHc.6&bh4gPkZsF?p/YM$M(4Lpk[+CG#jwpEV`^(Cg4kQ-[@A2Ko4`3tLNnj>=7WI[%E.'i^QpYL229npB/XFkt1d9I]Q8RUg9ud[`M?KI*mO=7=Fl2k4;6rTBQ%Jc[p9U5s,B8a*t%&TB?gE'Nf+INiR#3.Bk+c`HNsPdr9",
"ZPsjVd@P30g(BMM;nF&==[gMIXi:^D*9d?*MWlf2bEA)(X-kF]Rl-j$@[2JNO)DnbLi[!k/!Le54!f_d:.Nv`of!9W<5sfA3:Ev`_:s^-Xi9frQYM`EJmj0Rv6I^1+?b^/Du:RRj4BIR8)E*P)e9mA2cVfQ3/=?FtuJ/s))dU+C]&*r,o0^f1EE6muKO!M))GJ7cg'+;44]6<IAtaoJE<@eCSs1,;%;N$aPZ`7hWEgB[,7*NwqbHI=B+N7q<XN9%LEn!Yl9=.6d;(t%lfl9V)la1TKln^T=RZ<>,JCQ7-7P5",
"5+c6Um`SArUp?Ad4aREQI:vpSFi;PF,_I<Q?uX[Cg(R2nPLA_;-5k/Jl/B'.!pY?.*9e`F.IJN#Y1CnV#lGb[`;K=0GLJr:mL:eQ:bT9@MQ8-nItt_[7cj,e#+l_4eB'%gj(j@52i%Wm.+a^Jh6ZV>iXfM)/Fsi<;6XC-J/Qk6VmPN>qhHDc-8:+&Gl<S%rlH9.M(@=4m<KI4vse7;>l.;&PUeW+RsM;.B$1dc:_Z]n359&*oPRE[Obpi6T.>`_b_398;Gw;b)Xb9S*P<C#)C4+Y7um'&aN@tl]Wl-Ih:^`n",
"AwaM61>LXn-(eDWPYf22d3KaPtdo5c__&&'qwRVR/>m7sIEUPIw+CT,`6uYH/C@1h2(7DYPQhZ6jEMXpJjfIlL2q$>i9Wp'>EDo_92blZGWWX:AhR#puRneA`Rfu>;[Ik%jRSdN<bJO<Ocw6(P(o4YV!a5Vbj>J5NW+_rv6OQ]'l;v-!W@w;@/[,XMOH=aYSfFBR<@0MC`I'>lWInNd9TuMhZT.02L-Gh*LVp(TieVC0g40r'b)#Hib]alwf>6J#FDeoTA,0l_-7)=,-&KK)9qS2Ssa#ZA+No>]&I5[nZXE+",
"e#PKcl_p;I6^5M2ro7$:Fj,:.D&g^bNBNFm2<>@T690EEjXEeREEi)/$U'Eg_JkT=G@2mFs#YssT/!2fdp0eq3g3bJDm]N9#q+g4Sv<^4Uf=2/ra$V!8>^,ipoDI115%-/R*C1dq)3<]V(_o5_^V?bdcb.om4_9Y8?;b6RR$bY?NuuF6/[gE,#db8[`TfQ?k%PcA&UR$=utkW1V#Dl95w,1&aetDF?;_5D/0Q`TnnO5=u#RjVt8cX%#*.T:WXG;Zur'2)4e.;a1+(P9/U[)?5[![8?T=qB80G>R,lEMFL@m9",
"f3^c&KA]J&IaMepQC$epH=$7BWIu^9d5WhPQ4+tA;&+!6U-#JqWLjlEerMT,mI3o2G7gI*_DT1WF7[?AVP;Zs*Y;AUO0B-a*Shvt?W+G]gAdQ'pB=XO8oa_D1KCW*Wcl*@^v/*`X7nEB`[D,+umZ.I1u6r?UB*Gbo^8iJ[K@Fb@G;--R`P`m5H2+3?4Dug%Vs0lgToSW+pHMCF>EOK<f(XnY?No>.t]3q,O<K`Bg_Wh?V<3Nb*_IFRh;wE68FaMT+=ENbWWH0[()kM]0IO>Q0OUYgw;fD;UGR3XNC$S]@PK`",
"7@il&'e#_K;[>7@VNF4/mT_=bjE#Taq%d_td.[A%pms$a;rD4WVk-THYSB-pd@K[ZuCuj#gQtwg<WvqtaKs'Cco:+::*gbds4'ABB-:)d.P7*GgZ4UoIT,=;Z`kN+wvONklt47@bg_IAmugjr&-g=m0gTI_l]IkITPnPsRN!uhQr4YAeWS&Lo_G3i?lU-EXh$>e3K+]CqsTpsdJ0>!&GTa-JBG6UqV7LAp:L-fW0U/G!/u`k_+l<Kt0SVf-5$19SGR41k9T;1j5/h&,G3v.L*=+VMA/h&u5e,o/?EfuP7G!G",
"HoDW3V)Y&HX./q$'d[TP#q%nU6INQ;+K&rtB.=9D+$MR#CaV?<tF7dc3CjTi0:`O8;B#[L4s6kL7*Q10O,S332HI9I&H)A6vZeSd4W3Nb08^A62P87j`p@Ee<R0D=T-ss<853eq'h^eXO3uA8=Xe/b,s=p^k^89'h2m3`9A/PCJ8&3-/$FO?m?^#gJZ;3bZ1vmQ3i)Ekv]*48pk[l!XrIw$JJBOWW]+hfKh.53>&K:+uJW*V_5oM-UI-V+/34sH;_ao&,w-/algluqS&j>`WY4&1u8[tc^&o(C5`;rrvMr+*",
".^turU]gfY7gR>`n/04rT8UoMsqIPcD<koDo8]W2^29(S>nO8bF272>&oww3tkic]6/i*7gw)l=r$N46[uH0bVO.WLp.ek;(lZdW#LVqe<+[)WnFL:,F#P1XBeGpXhn3M>U&o$&52%lr.Lv[C:r&=#%?R9kmTL>9TG+A'G<$,]_pO>.4k#.;g?s[_O71mTkhF1A=qLZ=aeC<BF$3TsK;vQB:R3*UfQ-!d!]MOsS/3#OADsb!II&NjDt@Lg@-1VPKc<*l6_e`b,FAfOWMpEguaW?I=.BD%mX/2GS7pC1K,w.7",
"E>L-[qIiYcwq5t&`D>pib!7<tMH3huwTfakVCNGB9IQ1?-H<2-3);lEg;O<j#[rJ7r%-_tXg)FO_7;+a$d%DtwGjMKbpDB.]t7+@0eFm$)G'6m+4XN<dT3v_<MT8AO?.a=<Utp+Ul63#!LuZWa>0b1[3J8LY.sp;bsrrCXDTOm!Qe)5:w9.Gw_V80#rEMMj_ko#K5Hnf=BTu&vTh5&_n)PUa1SOPLXK03`VtqrNh2b87q<DgerGm7Y<_^#+TgS/g4<9`9dJk>YE#[M<X3W%/Xg?d-f-ad2w;+F3(8@8SsUp%",
"VQkqXa;p.3rO/R#LME,'?Gc):iYY:fR2*YX%a^IjYgK:!Gb>n]ON$E4CulVI[JT9U;hv41rBXD1RT_a3jvVnt]!:J(c`UW5.U4FdG5a&YrE=^XM9ur#^`h1I7vwa08(+r@b0@&<MUN>3w.Np%S7QE.pUsWeOuI+ruV.G/,COH[sRs#^F;rEQ:m4w0QE8Qmv^F(h5(.9f=BJH]_O=V0S(;NFO+s2(G4AgMLI/?29;iL<YZ]0;iUb&o[CI6fgeku>m6MQ&+g!$RoR47^'G%nXIO?N,vXke*C/cA,5BVq[hb=6@",
"<M_<t-hHbe@j%>V6FH/%c*%Sb1#otF5u@(;Z4,ZB]$_o2uXvIICHT,*TBSuK)tX*j3XI^:D?:)SJOo/ktgjBD2AGRfiw>*<5i]hn=#YZ6O'hHF=?!l2m[(B]-TTt]$-VkW0Qc_h)OYCj>[R8h.8hH%gu>-X,[=9>YH2rDIlXN+^keWjaTPr3ePTqeC0[T7i<W(T20bJ<37`Q+@?F9dcfvA2/JWD6kN8Rq6'l.$@4(1!j@Wsj@9A)^*qG>X^O];J]vWT7T,LeV4Lu@d1]M`L#Zc[&@iRo?7rXM1C?D^^/M?qf",
"[:vZd(2IDI!8@J8_BuUYiqw)+dkEW$-bNg5pT]>;(bn$0aI^1KO5g#Lv6HLj@Le@lFL21L*N;k0#Jk6%&;'pSkTwag7bBBFrR&n*B@lei<),p#-&AOt>)e*.@8i%aKmPW1HGJ=8-BPJ3M7bl=BFwJF6/JW_dWfpH.:r!hnn*wh8?5UT:6',,)!&Z,t54(NV7KYZAa^M>Qdd.iX@R7?83)2B<`tUtZHB=oN=>JJ8tA.>/:Q0LPah+BqN'A][:jsOOk7#!K($<OPKGG%P<L_2nRV`oKiYbSl;.NCCT$&'MtP!?",
"lJ]J<dNGeU.TU(C2KTw:<qe,5jfYBF/tj!;UEG64X:qk2HI=-u0!?'(nb&0Z9l*l!:e-<6c%.Z$IE6XAPmU6U]4QZK`.9d7$'*Q=(/^'ZBO2)%M'hgU8Z>RnjOF=9Bc3BX%#63>W;5D/Y+1uAWN82]kQb%1o^PplRbukj66eiFPVJIh.-e2%(itb@g+'F+JY)I-Ef&ETXrAqivu[m&*`l=A-:`3i%;G>r,M]9ONJ!K*)K)s]j8wWoU8Y,'tIj&lEc&fH#mV'09d<M_)BejasoPnM^M'hUUvpCKB*Rh:R9Ak(",
".9UAD;26ZlMZuh.^Lk$h>:qsEugpAj'+jpj?K(clIdXO,1);Gsq'pJ3rwEJNmp4ErpvWLZoPdK@KH0*V0$*Bu-q&[t92NKGO(i_^l4Z?:o@9H>cg/0SYK!vs9wVO`/`Z#eelrjRq#Ei!n9CXcJd^6g1fY?Y%LGDTMPBfgJ7CrUXwE1b0Y_+BgNlV,l7I%9ua)#l-e9lEnk,FRNv+dUM0E3'c@+;2fMSP7ZqM)$Darv'<iDF[V;@hG,gwLcnpo)_:#gGb_5&CNB[L@q#P<%/1kd%T%=4Bi[)[9/D.q@HINY]F",
"49%4EUb55RCwcJF?SOvB1GJh5M_pUsjgbw/2bZh[SO()[,Rhot3&I+Wc0GJ)9bO;JjKM!OSPtg0`$(KbcU(ha]#]q'wRM.%U`>&R89ks8)BVRo<!*L79klm_D^j(9wFc'&Iwe2GBM'KQPJUGg'AiB&]LHd/C39LF$YSQaircLCs^1wRvDOH98&@oADw0ciI5frMZ)1UoQ'!25I?XCdO1(7EN&8v:,:1cIrK*lMce7t5or%p!!l<?V0i.bRFksDT2lAPQl;f4$_emjW,]]I#aV:Z`jK&HEQDv5//WD<NjJp3P",
"cq#AI?5A?dJtd^kX/&.Nu0_8P'0D4Ch)#WfNb*v+LkEUd`)KPn`<_=&/BwqR'$MtqGtvQr@G'wE?HMN]Or0Fgw`vF/?[nGcZ6M9<N6GF)S/ldQH=N!:&,9em6.#K-6gFFXR28rO=:v76.^c70WT/dZMe9nA^icO`h3r1,Gq=+TUq)w/2cjS.O%(Z@FE?Qbb5'Y3j>j?^WwMt2FD3QF`FSei:IU77Mt`_XGE@gkHPc)_)p3(0d-C#RA611Y&XkNE<;,Rm)QKb,>Q#SU+o.5jAD$+V=&%',N&E_Hun&556ZE*^",
"u=fC_tC]cU^`Cqptu<rE3S7FihAMJ]>h-OK6i?Os=36Io]7ZG^gW:rjE<UbMSgn,5W0QgXuwKQ9&3IOsv^d>dS+)Nb(Td8jacDg@Fuua3HF$K#V9U5$So%kq.l+Q&Rp!sj$b(,_vE%Qo:ZT7n:-IqD8er(nXIGY#9GTKnE#:+&FEm#<vS*1(G_]j'%Bs`lhE<6FYVUY@S@0VOG2Df-om3_RE'ML<mF./+'vQT6W<=0i!b=X,eA^LN5bhEmF?SUIqBjQKhY;AY`_%_?Y'q,!V`.F2j5-Dih:<_O=!'A0P&pdQ",
"UJD.QkIkUdTLRq,4uKS<AD!Jqgd2c[0^b?/X[NK?3G3@9+@[B_!k3F5OHPIf+iF<>p=e=PdpFX@@,*/5<]<nA;Y12C+FFWN1tWBE'mM;IPgeC2)jOX7C2`S?%PmL2lc[/V4,jmd]i)@H>=+_2U%oItI;FiN[bO:G`cnsoQ0Q7ei18`WZCQ5cY!O;ROKXG7*?s'sl;mCJ^rVQ*-!#r60v@0,?5djU.m5JD%+7^l]AaZB8Z3^SY-Td;N8.B6*u5TeEH-hVuwKo5_;Vc%K'-DQ`DuXneK]URWHP;psTljqH8Hm?",
".m%J%^26qD,>CELSWp:Q6h4A*=f=QK]j/;-V!CIkGZjd2CZH6$^-C&H9W]4A;N$>R`^/;=2,DVg]vf%+kvRqT,w#M<e=&Bbcw,=VQk^tq!pft?!WP,Kh-o3;Zg90<'CAss,hnOA63]c^(r4['_NWBcQ?2D@pCdf9gr3]R7;O3E>h'b<`>kP+AM$:p%Wg:Dm:hW?)9Ce7.'IT>KT-6=[9J4F,kc7WwNmnA0?4]R/!*&^,h%WV?R1C*$%$u9%!$LL@s`!Qh6AAn.X`6YnM%Ahk'n(ZOV9Eop>(/;87h$FbE?vR",
"iQ8,/k$PQmsP%RgC3Aw=7nn6T&Il#qUJ)/*$63*4I*C#V`sX;`@,,E4cLqK2rMm&69Ow1;6[G]O*IR-Ih-)/eNR#e5r2P8hJW_e&nN:,IkE0PjFgoV_P+Q^8E27_8,$'Al9:L[]2E[hO0Kk-9#S%6qkU@B:J?wkqAg]K5-2wb,Tm[$0`)sr=#A]E%*)GN:nrPNS0'3c:jR3Npb+T3YOgnKGF,D/0(qXV#eG6YAEBAX$&l/'DX-53;NZOH/u,(q01a.0iXiMd*FKwa$wj*,j6vscN03s(d+'mG>o;PaI_EXZ!",
"h?1(Mrr*NB@7D_(/gOR%J87_M8baEZ6deO*,@D%ZTGnjrj7^Jo3O)OdR>ahKvn%QE<[b-qpTln'_km)1uI:6mXdWfuVApBR@l=g`Y!F_=3P+v)Uoq`m,ksXkWgsA.O57f]WJ/.2VVT[;2QpOJHYVs+%g3v[pn8s?&0Y75wLo5+n3HOi)dotn?I(7q@`wo'aN,lUd2iQeTO`N'-'8o*uM.d#!4WGTY`pV2;kE#14w!Z]W=;[1Ib2^q]Pl-q^ECdS;LW.0PuQ&`@TU+/E/(,</M5X.v:^$;F!tBo@`HFq4p*_2",
"jJX70rs,A3PYhgrQ9^V8W#-6tEoV0>h=HUPu1%H:]%.nIB!]5ET]Yp./03Q,#368=D2btLaARA%:PS?U#.-Ch7262mgQ/62m#p>>02AS:`CRpL$T*%Mq+rjgL9p-]MBhfBfZ-O]/ufO(W9+4?fHN8IY>M1Hf(Vl`%DhAe0)G<ZA<w^047-mZ]T>NJjP)kQ9rg;N2;#j/V!>+3s/lPGW/Oj3%6g;P$hMd(=po(M'cKq.W/d3sJtqOKI>;ic#w%1eSL;in7UN2g>vS/<ERc8Aw]Kt6it=G.XPo=78I.?H0F$+a",
"&.flc=tlKkrMm^3:B'D!-@UR0#&=$30v_(g30.h_i(A0FkjiZa,n,6h).Z2ML$'bY:Q%eIp5nIi%WJ622D8>TAX0GK'-$5VZc$3AJ.,(*IX:AT8J)h,VfFQ1?O!d)`ZO5YWW:+:kF]viga9D(,kqfWq%Z8I/iP<;ji=&):k#HeT:>--msgY`g;1/.WH`'q_uFkXc148E7+#AJZLqeHlciVd?D'o(&em4L^;X0Mssr.5p2(^(/d>WnCOEH/^f'hB.%-bm2?%6slqb]<#GDO$HH2h!`a_tm,df$HH!!6Wtq*1q",
"twtGST,UVJr)P>hUi!@@]Dd?%4_=mJgm`wCa^U&1LBAuh-QU;5GBqe*,jg.3Uht_8`:7,u'?#^+Ykg`Y=1rB5NQXn%I5ltcfp*d$WUl/+C_weSd!o]Sg8jPmIms:g.mKEkdv/$]&pn?b3(>9X33LiWAQQei!%C%,C!p-j-s>UIaRNDdX4TgV<mK!rV>WR6MXJZSkZ^2kQ58^8QS4u,Q5*79Hqoef2pk$'Rti[X5eNpt+'f:j+P&]+b^qf)7!C[!6(CvR>bg6/'1N6S>_dg@otj$Gw*a%812-,52fk)m=UOFG",
"DY.n.iOn$UfK/rcTeSA]O3_U*>:!b?DS:@&tDL.[SVfR+q[m$rL#pSdw8LW@EK?&#3HT26mLOCNMY8L0e0u%<RTs[1g;KS[_,D+;iiJqsOfA6n/qG_ORpMNMuTL/i:a-^]W(#<fhhN'?#+)2%:8A7Xg!d9SqWp(bqKT7;#d8QY%&l@)t$qG.@`.Dt8HaK3sREb!q?AXUi'*oUPH/#V]66-HYt%@pYi+qEW8R(D2lk4Oov)2'YKC>O'e/;qER/'+Y%6b/=,Z[#$[%L_DoUU90hs:!3Q>%5,s#I^)NL',mm`pV",
";n?+O9IP`RT'(#*8kg'//nuAL#AK'_]6oDNj:4s17sc05q^@!qLQ'bY<$LPkNIfl>/_((X3#27YRZUgK'=*%;VkewD'^C95%njafRl@L(moD>0^djs[`KhW]lL/CZ31)K3M#nQ_/@JPnw8?F=qeJoa$tXi1dEEXVoZii#5*WwH^gTEog<I`J3h^rpnk.YB3KT@96ZL=QiRuPm$Ou[PnE'vpDI7(ph6m@e7Gcjcc;WQ7M0=Fc>H@TXHLkh<Bn*9VsFdc&Wp7V+;&=c]-7BmV?BYF0M;F*'5:7_Za5tl!D?c>B",
"6gTF!-wAS7kf'Nc*$$j6;R06M5_EOTvQ`IXY<>-0.MZ^4G$..3jJp?:+_Rm@hO:cm)H8L(W0H7Yhhri'Xn>Hsn0MoeDa`<gU<;>FC_`p78g;[BLsP$5&O#X15PEvG71?w;isw<3EnkYPY5&V;3XekR)%Ph=n6',U:%8^Kkq<$Vs`_DLM.:qldQ_,5mn;$4f3H&Lv0SIsMYScB)8Zma+_S&*Fw[X#,Q'#/PaGt6C6J<_+A*61q^=IV+K3^(c=.Qdd=-*!<W4T(>hU-ou=BF3'4j8e^h;mV;qY-4,LLanp^w0/",
"r=8S*RkvEpb5:>?+;HPNFtf!auJJ==;s!i0aIjW;NJ4c][_$_H'n)8sopcl_]?/v+@kS4&d'G)q5G%*;tpcASJhl%$t&X(,Bmp'Xv*pYLAoCJ4Z-^5G26FFYh&MoTw9kn[.!q#C6Vm'-A*Xp^6$N&<WOXTWq#@$,Bs$=RY)<=j'Wq5cY?_1:mI;?7@M5,TABrQ;SKP-mZTiUL9/oJ/&9*vQ;8U`9uR;w2ZIkG*6)$wf>1288fG_7*8(uAnA'h+fmt+[;.I67n%N3.GWTg017WEHKY;[Qg+7FPiSh=DU4N;<-",
")V=E>@*-Bp,eC%h[)(oW:LH-dQ;7H'b*7c`/CA:M%tdrt%;Xt0Sb6>'2WO)_*[>D9I'(fVwrg9+K.d'*0?!sQAKui(QcZ%fE(6?#Qw0h3YlbhXn,P;sY;t3mUq1FsJ:d1$)YNm!nVad=IT5N>(d.70#sv[b*m,23rE?>9n3QjPS$FtHK'KkBd#Y8lFS9:W>[JIGtw_:35[P5YajQn*KgCmb2GCec-'q=.e8kZ/P)rKQDO9!o7GqU)8WQS$#d?SY/Q3r0R9)LQMaU2&d3&4t=-CSiRsGT+Pp9LOmk7p%#c^_n",
"U)cjp#o,iZ6_[sMA0nA,5gL1JHSg#l$.28#MC;k;%F*!(Y.48Hv20F,tZ:RhU1Jt(hM$m!E?53q*fTA=Im4./6HmWFXE<onHNC5W9JUd'gsHKn,FFTfd:gQ5aK,9H,h9(FS0$hQsSo;>Y#$uogv1CZ8TgU.>a2B7pgOg'g#$ds:`BY6fm_eV3.STpJ!.Dl>/K_O]?bPc%'S[d<RI$tnR16:=bOv<<TQ+k?U_&j:qVlBJ5ua/Lo@L/IiBi&p_df:h;VOI4YP=MHBFOTivQ8-q#//BM5VnX2iYw]BcXpf>>tqD",
"-3&&SY.L5,v[siI[qtjN*k:O4TCuI8p_AvU/o?(pe=uCCa#b]5O?qCUPtj8l$K$%4w1E*f^PJ(8Zd_U<5vl?>?G]%GC&X4a8^g+7i8)]4AITLuG!rw<_NmU:,H'hu1oOF.o*4C(`SQmL2j:0i9,1l6-hC&VF+j$Id2Y&d$j2WFvN&N>ltUa0g/]Oo'H?<Kp`b(9SD*cA'4%00Ub<(DL>F4;DG`IOOC;G]d;YV<).hfAI:h0#SM#;b?1k?)ka9[.[Z&:BiQm[Fh-i7mdnWQV;23!.Mq5E5ofvum?+rr;NLfM[",
";$?6;QDG[Bsn<_UN8o%7o&ai06l.P0fKH(Er=khn7abcJ5?jG<n<[FcQFB);]iZ,&9N4+l4/q_S0(FI2Fv,72iFBa4dq]QlSvnBe72<:QdFWfXP+R1HsDm<Sq<J[nTL/b[8AJ%h,AN'>4!-S#D'q3>^)Db+^1'5IeS@jN5R'F^MY()?KN_+Z#w#]u@K<jJ5c1a-@!/E5N2-GZ6q8,QP+64?vLXl,R:oE(%d2G>DPtZ0XR.6JXGVc04[jVX=)I#Y8srkL_ri6UvUs>[C!d5;(n5r:s(!`,rrrjL##J[WGtOg7",
"&u#d`]<14EaO^99*_QJ4aqB5!hR5kN+7XOZp2G4>l-HSN$o3?2RKL^#][3<b@5`[/(''<U,SFsf&Nfpa-rd9puI9O1j$+$P:f?%adpLPPfu=e)'C$/_U*rj?e`KCn8h$TR;L'AEY>3C!1?qi%0#VrN2m.n24,atfHFg^5#:(fQ,FcCD;,is8Dm`?Y)G&;6fAjTh)ur=;H,KM_aE:wQG0#(acWd@h<hco7`'&dqSh%<lHJ'qZ0eu6XVe8MNQG]*NdZFQ^rZ%ln6K.=*^Tw[.%$5SU[R(2lc5v'l$Q4f_mj=K*",
"/.cC9X/ug=0hW6EH_?v4GJEj*HT=@PLdi[9#;sB`XKng;AX;FX:`Ten5_8>CUVv:,isN2qTU``@b2.)=a7av=KbD6D&YVZd]IOElC-*`.*'GRbF,9BTi;XVA!Jt@=9dA=iElTi;L=>S`:]t,jBsOtn!YC29EiR*_CU=N,?h*JujTBaZ'jZ'+&C;8/J@t]m;YPi#h'))TV12n<qILcPH7Uv*N,j[+)],_'U@$-&muhfF:K=1VPa>H:=-a,e<(c(9K?qU8+eh*m?IL7E%DsMdO=p//v+N?#:h29uhj!6O5ca^M",
"5/(X1[Q;?h0FmJ?Raj(WE=Uoj]t3rdEvPs6n8[`j=r:v33TS/+=J>KiWcg)Og6;1I-3a7oK6qDkn)uD>+(((]F:=>FRgi56@/82d,X3T;t&S=,,WpK:&+9fbv+wl,(4VDH@4W>U6QeP`l>iS'S)XG'1Onn>@?Kse-Dn%[3TM=(YNB1_JXmKtj+6TR.E+0iIGB0+Z'LI(FBELG<3M---anwgc>s3#lF,VsQXf/41H[,'M@;(N$U>,4QsKOCC_#g!-P1*K*uBt)i*:bLeH5=dw#DBTwevW3?0]^i')Y6N]Hq!X",
"R*#UHr&;'dNZ_,#,$i09h?j`qb<S5rTpMBOnr6AABKvGn/);`:eVFuZ#d#D`#!98AM^&h7,[h1KU0UbbT_J*OHMFhWfO,(`)pU9/L<ek&VC+nUj1H5<b]PS`E[K]1PdVTD./%B'%2B46i:XkI<l`W%E`d<%C0nnCK=2%h$7KIJ-CC?DXba5Qq1lWNLv;CObY<cI;+MjOWLfENw`EFLDqWiD-ef8%HZTZ(sfsBgm=H;o=ooWrDlXr[iCdwV*Ort1!qtK1aDaf9djOQ`;@i*$3!lS?l)NB8ahSmOW*J-Z+>#dg",
"%7_J%eu+$?X0E)AUV$[1TbD%Xa1E?-ab5CF)#,;!u;gJ'Bhw1>esLB[4`DXd%Zjwon2c?o4<>dDnkm>t@F3uQ,.Z7m7b:7]cgPB;#mWNgYJJGL$'TCZm0c0[(KH0;OAip3be)@k<V$F/kPMJ-Z!_9XGvuR/N*:^8Zp0wHS,g(d1$ofnEc2_/HkL-1eU5te=gScG&g-_0^H6PRo_XcSH0NcchuO#6`4wXF^pZRkZ&3N`)Xs^37_j:?VlGP-q$&NoH+_7S-5HH-J+gd42=j]`h8B!E$((k7@#P_Z;<K4%!:NNp",
"k;$mnPh3T0U1#N%sNga(mlDlna2nI2KwZ]dVr@.E!!=gU3wmK%iFp?DdNEZq=R@cj:1,iMFNra+v0e3GQRquCptudNoUwY1PH*!4wUQm;Ic8MUaI+o^EsK-M.hDV]gS>`;&JoJhvKR;%lt0,*mqEpbI)fDGJZ`C;H;1VSB:(Xp<I(<n_+ln1M,Awq&IkOVk>tI5Goel$Fq?@rJJe9;+^b[Lqb1/E1HHo`E5V2]1XwZHQ5X=0h>As(N:0S'h+&A_Y$)OD&JQEB5?S>>s<NqFdBA+o+E!'/Z/kSZ:X+LJ-B(!&",
"8/?j_'l4<.uho=U*tR;U2.??M7fdE:%Hq`P<6D`<4]pd(g*@RaB<]H0*Ic'pwv-2U.Q4l&Bm0+BZA#ipqvM$@m!mg`=5UJ%1I73eg4+;J^mTu*)s<n5ZX`JZ1+`#A+<>S<4'U_773O=!iBuW=Ui2!.GXMnW207mgiaeI>J]Oj/[;b(PMgb)`ET>bC62_Pd4GJrA5Q5t(F$k_fGZER,5Rh3e.)q;]WrEq1$1:q)`#-nU^vSb$<;s`q+HKq0a<F>P,N]jM2>.IAjQu,_f,]7,u[6e+;M?]R-?+.B9.+VG5,HDZ",
"+X[Q4j.gN*>17J@n?]m:LFgQ1_@K$*H:(SMk9wg;s4H6,A(VB&hYDQ0d++!69ts/=>6^g>Q$'G/w..-B!Ao&ioHYEr[Gf-<CnT!15b?P'M=P`8N^(9Yv6M>Ho4mla=+$tOq7j!?M+=!h-#m=m?Q6Qt;V#GeYUNdcTsQZZ>3p=Ao2WGea]86BLld3e&J><O3f0C)NIWMapbGU-<<hXGD_8(8-<v/,U4P-8!8X;FgRi-V<RDo&i<alb4*l&=bMD7@ep9N&584,O<8s!k'MnI`@=HbM1toDM?>4Yj_Q&9W`P`[s",
"'a)=P<<JY?pP%<`&R)*mRM<:nnus51u:'Yf3i@<r?nU`>X_WVlQM4$XT_f#*P3@*+rv]lbN!>G272[j&l2b]Bu9h`ApnsZ!$_b$$L'NIL#)gVA%Dw,KQ,;u&lNXi>LldSH$oA2hpUTlt?gpXlm_)>#MSZ`bimohBdFM?&36WWbCH!-8YtU5H;q?)b*$%BNIM+&i>pt%Qh.9^]+N2$l_/dp`>soXe5NqI)%`%tSKh5-n;46e6Tn1t8-[L=fEXQ]9wI/Z&SMjHL_;i90Uq^-207guO:b=S>#%Q=I69uF3SK6^0",
"0'@3<ac);3U.=$!T]&lZw(+_I8wU94s8?>.U0h:'>ipcoI@)X=Sw^pAchGOXa9LG!ZT_(6Rc/:ZwSP-cJ1b:6JntrP:=6eKn77JR9s6'N3<kYCc9NVPK!ZKOoAe>J5C?q@v^QFGwh]EO_IPdDUYB=[-7cc,]qDFCn5%Na8m/?m1>eW&)4:KAG3$4+Od*,DRtRG(a;.^HGb17*kH18*C&!ondbE*0B-tLP(,]wNcK_oU'r7m+A!3UG_flKs0pZ'JqTG4>bP+5u0AD6&*&9.'l&TC:,(KgO%D2#8i`i`_7^P&H",
"U4Dt!H%,RM8BnC-9SuNR#ML@<aI09H:[ZM_>brdBU>Oo(1h-VC?<Z+2[ng#IoNgkpb@>&4pZY-9-t6_rdd8#@t+@YFT9jfHs667[rb6D!#(W2eMC5lEZD*fdwTHY%0]+%6>SXGo]]r^F1D1<7b>b7i;[Jr7B463C'U=P6J!]JVhNQM:h$(8%8YF2Ji'IoCR_p$+SNklgrM^ZaH$t&hFq/oXV:b5$ge10P;H>%eF3h(^esk4XC(;`&B3ta$;?@bBnkj5eu&;w3HTcaJf;#8ULO+FO>tv2P[`u*1fe58M+<1s^",
"%%Tj2T5k#+&_;5s,kX%WNT=&l6;YLZ'iA9_`38/3`08+E<`enV#fUnmI6=vl9l?i;MSL_&^294*@k'/eLsAWIrl)0&1glH*p:GMXgBiNo+_R]c`tEc%&oAs`'&thBY:GVsT#);mX]#+^DV$Kb0+8A156LVh6^=;W=!+8fXmh+:$j8D&4F99P>I4d+w:H@5w60>B+K>7-l%k.N`0T)Awib7#Q.Uj[N'-4Ub?N?nY'pZTS/O]uruw)h3&+m.LIJ'P&hDI;K#rt$ULlD8XRY8M:whp]4SGABVU391H6n#AJ`djn",
"<=6]k1VNGBBju-u5<,!>Qf-+H)W]*%F'&u-^(,Dp-+iNGd69K6o!?E#2m5[1gMCr#i?<7H*r*K<@$0A6n.`@;'8'DR7D7fu0<url00LuEs+1CGnc#?UTd4/]ho')i3!(V]dlH?D8EHcPRro.AK,6:Ym&<DCTBR>AO'c%G:A6[_]qg99R$/Bsm;),9wg+0Qv)+F'dtg4>n*7n($S#q:goB]hqG/NH9?uTag[2rFND$VAv2Z6Pw+`ON$*laY]OSRG.bP-b0G$bUw3:I3QMDPb^3HS,_Y;K:$4YLl7^WYh9$;JG",
"*rTb,YS:vc$fTRoGUN@<r/7tcvuVX/t9Ej);[YkoFeX3_ZP0Z59SmO1=:*qrls11,T=e@.(%KMe7!(qD-P(E0GZ4CO&:(@j^eJn8g;>DdVJ8<iQIcbaJTOP,H%aH`8r[H-Kn4FaiHMTn/Q%9XJ;cv&BvVHU^j1Sg2X<c/&6>-O,l?R>]f0T3ku?DDHuOZZ?54B6mhvpX.((BP13XOfd?Zhp[=5XO@+IBFW,2Ug*+@9r<+Qf-4::F_F22;_A0#@o?)Z4&P^_SXNlq$lJ]<t4+VihOvgwm@U[1)XCaZr_=9H(>",
"P^g-gfM$d$ZZ'mTD)(-DCtX7&DE#CY3LNJ3Ah+v^5F.WO6O=h(n6THQ(.+8jo7vICG&)qHG>5O/'7-2&TF?QGL=.K@<tisa/MtJ%QkNI3g5qC>oo!J?&CXNcrudk(=%mSD-+]D%J>]kM)%,`s7M[fg0R2`a,7ha8kRJhNnpjulX%UPcr%dc2^[XdYE`niUo+.@n((.Q%RP't2c_AK0wUQW5.vPdA@HwBlp,F>^[-71%&SfV*5TClS98ap:0RR,C&IlD8<VP>Vl#r-EZPt/:'W,A*wo+u$X/9D*miWBnAo/*;",
"^-UhVn<&h<BE]#N^r!'`^^es+G`Qkr(f.bfYhGsIHZiE;]h1%G))l8WjV0:TKL$0',2)gO$9_:Gk57RD-(MGK,35*k!?l,tH?[Xm*aL_BUr.p)Z]tmhRI,3`%-a((]!&=A[,ErqUXLwRY4[E)MGLsn%aa`%uSY<8FSL.#YrVF0_qU*FE:]Pd8hHkiD8@9$(4!arcUFAEALe,7@!s''mm,6rOa9XtIH:vA.<gIo`2*mSfKiR>%Gb4@;SL7])H2$_VDw&qu[SSSRWO;qlNr7#la6-rQbSERPq6u'<-i:d+N5)N",
"YI)0b`l;IOO9XMR-KKA0p1cY;&-8/9qQv/9UL/mjUgF>ktavU4V_u.0U=Yn9==NB/p]i&e:@lQ$fv+9/OLg#9Ft>ll:Y*8[jQu1s@d$L#nCd&YLZ5?G@-pqg^3mgAbQ)1tvf7Ihf(*R3P@K0'ambVQqF88TUS@:A%?(7+(huo@+/@2traqQ78[_=#p/6Ej%77J>+,$1-#Zl*A<%!EWCYA$BYR!1'78Ne#mZ5!3rk%JMYNa<pq#M7PSTsqlk(vk+0L%=-1OI^%q&=6G17KT4OBBs]?VRNeI&F2`RR4Etf%R<1",
"*fe'qF?7QAC/+:2Tb-[.TA@TJUs0#7hGNL#r<0Oc,McP!Kq=5F&qV*N)qM6OgukkrFU.'iveXc0m/`$`*H@OSafF@24^'8fEn-cFTKJPo=+JY.[M8uAtL2D5t.-uIJRBaOJQhU;;I@8!3hLN,jl:[OwYe81UiLgN*k_K@ERR=j$'QIYCaa=k/bl7*+frHH3a0VLG$$5]_0dFJF$q+<aX3s_P^,^$+Grj,TSa;s,h.Rf8D6=>?Yd[_REepo)HH4r'FZ$-&-&w-SK%QeHL+P%<2_YKo!js'F56+sU8TqaA[<mU",
"7bhTf=D&Kk&sl(%_;B7B2jV`(l+A`P-V/;$>aX_+q8m+PGvm50*E>,sVd8WUIwnqkr+/Uf-#,mE-G7Ln$QX5?i?3rQ#&QGYQNCO,o=Im8U+?w(ZK#Y[p?'q5Xts!JNChA_6McIMi&mDs`]o1n@PN>K2mq3HDm:3g)#NITCr'!U?EHtF5[HWKqN.aYF+V)aQXCYm$tR8So9Mq#j.'VYfC.)l4ZIjEr,%N.=bVY%m<EN!*h&w3nFt%MC;rc^rptDn(/e3iYcwIAo.eJUncMcKsYStK`:cusD:n-r[Ko9*FTE=Q",
"p967`2N97q,EN,/=YS)Ojum+j4;YM%985Xpt/3B#7+HU5k*wD?UE5^o/mjEn!?7d$7K8Ms]<wV^is%7Spf,&iX50'Pg&OB;uJ'16Ocri+6.8tN2-4c(jgX^HC#w-?3^AU<vN,1jWXd$hv-JmdL>)$^G#g):F^bD0#6+&Uq@#^dDE2H+G_Dn$VqG9uT9_RguV0_Kl'6sL=A.NiP%(NDknRdR37jgc]W4WP4WI_e($c%5*^#O=..U>WESZK]:fe>gJ_IK>t]$qODo7iIDsalpR*KY$5n*b='BQHah8k.2D&:1+",
"3N'R#21D<0_+nH#KmTY`lcDnILf@XG(a;bTi#;/%e=wD<%H=]tjD]%nC#DNa`3+?BFQ5J#i+,!`'5,K59MH''5`HSQLE0cU.6Fl`tg.kVAk),',6>J4urb=Lrw`f9vm=4/#Sq]5sU#DECGVa-cMk9>,wPQ=*%kEtr3K&=?nro#if.BQ/0;u1Gq<SG&CD5$pFwS$-d;oj'[nLGaB)X/uo([^Hj4KI$M[&]>s7Z?msAeh'gk'jw8`EHZ@;wW1dCK2u'o4#M/.'G1Sq<.vMR.'>!'Z]1uH`+JG*P9m*-ZH!:gbf",
"Jd$d*n4h]qH2wVW%/!.U)R]:gL36vL?<b&5D(?I40r.p:L2j['Jd6685i/[L0H+I+ROmMo4B5]@FON_p`^.<No;dM#XM--H=%!0]e'M68p`un.AkH0'sLRC12;^L2?VSK+Fu^_X`MRXrW5/gE:pI$^i5;)),QKKnq&P$5!$5WJS/_h)[WNiHu%;f<`]!iI1uPqO'an.r89.?ggHV^Mlgmb&Q@-gj-82Wb3]U)NFnf6/+K@[$bUg9V>9a;Rl(Y%2$D603eTb96jYMc&RmYG1iJ/w'mW^?Ss,>4jODP?iil&ZR",
"X&/gYJa]>od7'RSnOFKovH6q8eHiWA8QL]4wtPn*kcKs#`Ltj8D<)pkWID,gkNP.5:]Km0g3b,5EZj@Q;7!r)V?Ln5]hNm0B6wL)*tl@0T-$XS)IrN`pAs!Z;Gt@tw0v-d*bdf00a5@^K*f<OIu2v6k+lwd.1v!=e:pgB%!rRsjH9:9CN+/pW!e8$<(^7Q#3b?o-@$9M/*#c[Df0,4WXIh3N&^'3UusF[5=^!j_Zb/P**F[-e>.Wq4;g1F$)%(E#r5'Ajvvl$o5qh9d0HaE,@/3B*3vEFk[!<A%*']@UnYP(",
"EYgT3^N*H!sPr@K'ZS,-L_5$UEF=0mROR/r)B,reEEv.7l$XqmiQ=RK)0e^m=.'#/n[1DII#5^ICLU^&^r2$X_S&Es]S5DqOn(KCbSL[gAcs1V8BiUjh.rn$-QSiC`7GIc<sof:](L6X.I=)<_MKO_bAOEo%CPAOtkoT@d0m;0#^9O6pFHJ$2nCSE([Xe-od.C4.h>6:0vq(_0gORhd=QvoU2hk>4p4_MFs:m$)]o:-..[UsacFZ:JvlC/jD[?LLm=!$//Rn=M,.@0RT*8+PLDXEFu;G*#k1Bj+9o,qJY$L9",
".8Dd?<lTa^.>?W':cUe'uY-dMU06'hb>BE4)G-[-^S>`JTo!nigF!s(7Zc-+hX[^_=pjct_^%[lSh+84CMBY=e](cD)j8pgpMp%^u-<Ep=2awEN6![?gAnqr_7!`2P30^jwT,@O9<,AlI1Z/Pp1tYj*FZ$Jb5TOjiI6b7g@H<>?bBW*D-(G9AvQ3Vt&;KMW.QEofEG*]t7aBEonAP5b(E+I&[7.j*j(LR^4Z,0H._Q:n*me]*jr//6(;rp5Gc)[Rv:R%P*Q;!X0wq4/?'9#a7(4b)[hZ[8]E$%bRON-.:E%W",
"2jbjjds`R/J>3S>p_'EcQO`OjD`@lVBn:*b2BFm_nO'&bgN@6@(4-Ql_n!+E`![AFlWFb!:5QJ:mtAwpk!tjZ0(!48ee62_'iGTtIB1(D7'BmLl]6AULkGwj;ha(oV&@Er$q]WBGJb-?--O;e9,@>fkf10ooIw`l'1a/mrT@i+T=WUq8MsEN'[gLbM5b,/r_/TGd(w`P-wi5]qUsbIYPtotVPLq$7]D6:8jOuTokwGhrv73?Cq5>8g2BlhR2-U2j<`0K;q_,-Vu)qP$I!&d4vjSM>iq86C]wUHRl,+)VYpil",
"`EJt&eQ=_'$ST=l+oWO0<gf*R1.BH=)`-K9r2/k!W,+K:C-v`1&']9OJ79'gW6Y9f2nN<b5v7HFclKwKV//Uo3fu7^K=o6QQ`#!jn,::trfBaGr8?*3T8_e3uch'/LZ&j)u'.TgO2lUC/H+H@9_;TND:hAqt:/OOtMOka>SZe&<bn@nDBsUHT^dm7G_?n_l.Z_1T`OCd!UlNLCXEi.ZMjksV2s>G>tA^bFT^NVF/=-T1U(?&>vb13a`b1,)d;^^_hfm1UA00!lr1^mi7jC3IM??o>_s;</w[VQwQQ%MbXrol",
"Y%(6N6CWDIe$0;1HaY45Zq4J>S]P6#kjTJ[L2)'af'A2csFu.rgN^H@M@dee3.e2pGh7%H_%%&U<Ubn[^L*c3?`qi.IcteD?)q*Tq0gvb[o/4TZ`Mk?!I91NC-u4$_JM-F8ANn8HiA_BmEg60:_3$<^dB7:)i&h]_]`7Y>P5pm0)rY3!Xrw.ac8p#&C7_%7#29J(u'qiwsqKovKAG!kwlY(^.FYVkO`UTYR+A,UOC*OQ[jWF2f.flo15FP?%*N[sv-t/$'_%:rW3:4@6c!O@S$n^37Tf5svA]`BkfX-$o&wG",
"WC!6tgET;EAa_])$Yo8>/:BaXCeV4F5dC!=hm+!_npQ<FuNVdH`fI0Y+_WgbQ47m$owUMlv0cC4[pa&nRQ5fW,(e,;6Uc#!R83@)Q!]uKWt.U*jT,Y5K3L$($_gH4jrI_;Zsn;]jDP+HOJO#cW-3Q[:1<qtivk-Ev7r8auNcAU_oJB@.`SFVwlXC3n&Y=X?k7^W+*jepGdq5YbOpE?)+@T9IUHOa8$o$%0^Q1_J)7A(iT,oFHRcOY`!@H6Kbn_`LO%laepA75.6P6anZCmQsVO3rgRMqRc0X]@Gqcr@[6LFX",
"1G/&IFarqP49R'8L;*hs@A0t;r!Lc`uEmfeV%Hc)pw`OD/r'$Y=v.5.D'3qPp#)gj?%0FLS,7okfKpg`uK]Q@qj.>cHT2+Y((.9L&,K0Y0/0g25>(&aqhBTlAkj$T_o^U$FoV+=kfjYI*?#$ZD_t9t-UUp,n=UQV8-KukTqsK(?ae7VhN1daPYGCeK4eF8&s%_8W/tTN[H(]38]1<B<tQR;IFn1<MIW`A5Og,_kgw-qCw_w#uMXeo=7-t.u!,v=IUmS5R[BN)h[G$tqpYD+nIrda+cWBn:;]`3dKSnltAl6s",
")wh:dWJI*u67'.O7!jbPkYXV6)`b`)@Vt4=oPkIoXZD1ark^O.w([rdkHV5atCS=$r?G_Ib&CqAK=f(<=k.7$uZb+?b7e1^6)<HQ=8*nVv39nQcZkdH;0+%)lf&6J2FpZ9=Q:%kCJ],[P6`@EOXnT5MXlcI8rs/:?hG,'Lo]w+Fkt$FXU^1E3A9ZHpSE9RbqhoW2-QhETLC.9;CRV#GE!hRYEi.4iPPaNK(jwP%Ja2!vN,8,XCupi@99ph,j-W(dM*1pDJ#9F!ni57TC[qFjUq.LrY<J$38[JXfUnPYT7.<E",
"w_w4T/EH/1mS=:,THr1@kOq7HD'H&?oBa=gV>6^_qJD'ir/G_G_r;!o'%Y3G`WR[j4ORlHQ@Hp`Vg3i1Ar/Agb/]%803fQS1pAF3=rp='[wH-?R59fTbmD19$3t/mf%JY'(WFm6/#3t1IkD,HK0'OFf:jhU0U[X&Y?R(=v22<%>KHXafw5Vs6&GlHFDVrto16n===9=B38;eWosb)=v>-]'-l/X?ch]2k-/D(pp,!>Ch>TE7=fQ9B>@8Ml@Tvi.?)a>:7w)3YZ=!^H5[b)EQD<l5?A=`CnEcT,Qv:[*XciZb",
"i')Zsq<Y-G$$.?KZ>2nC%,/'h#<S`0&@wB3*T8,tvB/uK/inkEBsQ:Ci-5SPpbIO=#^N]QGP-[s5:,s0BRE(0Sjib4nmN6`0rGETv8SGS'3v3S1]T2`q[YtLD$&pblG-_(85HX'`>R6DG?-AFv[udIS2M4K^1_2ffo<vJ>'^X3hikI*aunL^g1$bk6Bo=EbCEYbY/@TSC+1R**ueqL_jZK?bGaPWdbM=8Q(UE0>[ct-8PR>o<5e08K:`dn'>ESMs*,3n8FqL^AU/+'tNNQT#^&bh^B2)r?>p9/<+eH%#?eS:",
"w6e4l1W0W:#iVFaE_*PmHF`7^QDA@#;'e=X@Mfj9o5ZNu(H0DXB$iI0ivSCp;w:,1)PU4egp=Do]69h%9TkP>Kb<vJ!.*#srJe/dc;+MfQ%RH6.QJ'gI^2h8E$5:H;Xe&6b=u.gpX6btEo+:2kk'(^Jhjg(BMlLQ92/3.S_O-jV9Jq&JP7wV2*[?m0q;YA<8DLL8;2Aa4=F+IE%?cMTDocr/$a-h#t^Nq'e`$0NKFpT2He-9VbL2UZs/L*+Lri-DC@s]crijVY/9ar67wke95AWc`DT.Po[;:W6,8ah7LXsf",
"]j6UHehRkG<A2O3SIh&cD,qlhSf#T_$lw>p8;eNC(3wa0?3-_HQarQ)0.I2.W`u@ZU]1,d;Pgo*h6pT2.:],MepE;Ps%nk#2wd8?XU+%V+CI46N?koV4@lG8pI9>BEGro]qF@d-VdUppg8Ww3vS6/WR`&hhD1o%Q*6TM`a+k<=&4/-X-[08l`HGH)%OUV(ZqU@jEd_iPZd$T$!bA8o-K)waB190(Cp@3M*i=Uo'LQB.$/Ep2,+FJt-+.eL_$8r/AfeG$9TKcmqKYCgZ7aANK1?.*57Ij9su-aGqA(w1Mmo44",
"L5cp4LWF=O*wfFPYkDOt(K^4:`J4RO-h^X?*Og,bR&`?6'oa4Vubb$s6^w#*[)+F5j]'oY`b42Y)>jIs`#(q51W&n*S>8'4.S5NK,npv[,:DGT)!jit=Om$i5Q=#m^2%^m'g=O>Q^J<BuTXD#FuUi_Pi2A>KAP*:4gKH*Vun?SCb<&?OEO(4+7Wt6XGP+p#lh)Z!!%kqDpl7m*9)V]P&I8>)>Y+o^s>oU7N[2W;bmb=b3G@a[KHl3dP.cN!N)gm;bCM_M-<Qn1dIheDN.*3;0%pTnHZ>CEeu:PLu_uCO3Dm:",
"/rhY^W9vKOSHn76ONR049(?RZNNq:X'P^VQZWF2cUZgeFOP8GYG0N#@;6P$UBW$jKLN8RK3[<=pa97'=UwDBk>!=gql_q9Qg2YhRSEj[Sj:KAM[;'`DW9STg8Y-t;S-50tVkEFHMbN^F'7T@`&D1V0%3ki+WL:jQ-t$PC!HIb[cU$2_vQJ7U08MdHg:(:!d-%O*b1Y$nI/MG'BE.]S&9u2.#]-J<bu]sf^>'<Z>h];K5f/t<u.=#nNe$L^9DD!*QEjFC4!?QN<V1UH.^9Et7E,%>97I6j=h7Qh<!m)FT$DqC",
"j29uAf&N_L@FjK[WRM#:DbcH):(UO@Tv,oqa]2j#wIUG,K`9qWTK;rrFjl5'.^turMK@X^7gR>`]lZfFmQM9,`,%anAb(+b1jhs^4!,;C^Bgj@J.+d;lc#0F?n_Irj=juMf?k*AJlf-e.LwgD1/e.BolqaLLKi5r;BN*r'3iIim,9.:mDBS.ob`kEiIg9St3%`_U960)F:KB%`pOWaU-Qk]i6XHUt<k0kL!b`^F*IQiY5mfrNM%j^PuG!-A)a68$lIH%:N&2&hlH/%K(#bV9g_%S#WIqo7%VFSNTY.]dD1,d",
"ulEX4HNYBQ.gg`+5jF_q2QD(`+,/:Q&:28DR2Ui%F68U<LOhsE.eFNSKjiumYI!4BjD)E4On3DOU9Ei#iJSd%/hD4CGC9OUf;SE=SbNTrK'L*r9SnK8U)l`ZI2;br+C,P[d/XdDhwgCFw9DwTa+Vt'9Z)+&8@A/#nq^$h*LFu$g_$5,lpH+$(d!U!aJ4=fs.OL'cV[-LSj3cA0soWck;>m)?`vtKv^0+iE0l1CM_@m)*kpjer!7`!)r#N<TYf[@7oF7J8ujP.jnP+ElrUsq2?&I*9;f/=nZ,O/q0&uHL,Bp?",
"3:b!n`OlZ]%$O+<!d]m@-Qnms47OmsYcB-:=tY6TjP'_g&6S6Mo7MOQ*t)c(.;Dq[r>Tb#KIZRKF&^$Mv[s7=BI[d<DM^i$E6Nd_=55p*<4kfjq[BPNo::hU/8V*,$ugKIuTp]=6GU6Q>o0_1_0YLQI7(UI?DYU@mmrdp_^vaq9ju>HEAuiMMUl1L-WQG9Kf5]Ec80@BcL1PY#KCdYWn74@8[A5rS7H*)#tB#r>U+&(Ym)a)K.c_>41Eu7d.4AD/Z0cX!*%iN,Wp05p0B0c@Et@;F_[o;NE7Ph)I+#jCM]FG",
"&0GW8dh]nTeTEk!vW8s-pL;h]A&#KjfnusY$E7TULF+nG$]5wWX`>L^WZ*7!Q4e9_TksS2UV+.rr#(iAIZ$b7sH2O/Ysv$!S9RXec3E8(r`cI<+Bj>k`+uw^m0)o-07>8lA#qr:S`T>add@f0Bb?t4%]C0N,9wa'U=Y3P.^ejJh'D1J.k_7YvB'u+OtS/7&&T*Q;i7J'[#!v5+ML!r3R.4`!N7u5K(!2pMCj33[1Fdt:V5%Q@jO'<KaYYbX:u>-_Bi'&f^!:'j7<>sjGTqPI;24DR(c*9M.%+oq8&ogX[-t/",
"(?4Xp=YcBO6Adntn:_;,.]'XPi)&)th2Qoi<V*DmD]Vu2QO*gaKHlQ]TvDQp!jV@Xt;@._nJV$X+v%_Bi'W?XcFow1qe%]06Q^&r(WRvZN/Ukcae`GjiV$QtpPFj1&HntjH8(>7g,-hk't!:pSGWqia)Wl`5WpGs6WZ'eY]^hH@.MNf<*@4='OQ!5]>9`c&R5'O]XZTV5E:-/,1'*tIjZlr28I_5(Oqk9/-vI[OcrSENnR=I08)mP[?%hJHn=n6&bCRV>'ADa,e6/NEl8$fZI0.IL)2j1b6*[1PPDRIv=aoA",
"2&7Xe;7D6(:cd.[40!Q-MujethRk*K/+Ym5@!vW#)-1N)`OSij#!cc>#])9^2G^5c,SM'mvXU!)AK#I2Ewrt0%]/n]#B9)V(/ohf!#VIrJ3:qDjf;OKW`@Mt>apIUCjD!4@qI`@H?`THQ4j`J5v:Fq2:j=q$N>)$J^_Un[,KAr=*vkNpQ&Hrq(7P8TNh$,J*!v&b7%n-q>,rYfR7FOGsDd.$A2]2_DOU!bsF0SR9YICtK:%c]q'1&sIQ@?4F:%9+d3&!NadEk3]CKKK?@dZjE%iA.fbU,Da:HZ+Tr-(r)S!9",
"N5Ibg(Iqh+&UBr:m6;k*G7GD-fDWbQI=-i=*=L/2Vk?0:BHcO3<CUC11c2bhG&Q!&)@<+P(<fN-6Gu,$<`PjHeE/N<_!#::lPQZX1oLkJJfSlYjcaO'k<2,]cSBw(X]Jq7!l86#c5O`mYlYFXdi*i`B!!)&!WUCJ1@m0/+r6=:wrCKgVLMY)%5nNWPR<ltkFArb$@tcZ=Y6)YGnF=Uvq<mP_!9IT!aqc;l/^MK9&a&jY1VApebsf)RR3UFUDZWWc&L.dr=<=fD#isX`*s#evDR.rA>RK5`^N9b('68/TL?9:",
"DwQsYTMA&r1X6#F7wb(QB)B^mht),Sos601PeCMW@jA5IMI+WM0,8%K=>j-;6n7IIfcFU>%Z8@s*M`f0Y^UMUBR>R%<[(UQ`$VlXa4t$?*K59,rlMmP)DqPUCIhhmmQLLV#NT@UaJd/_^c*d5Q[ibH?*n#5YaM`+W/]Unjh<U+)uwE$XLH6&E[:v1e)BU]iR)0<U$gekw/$T1?@Av*`>FOVgHf$n9(ZP9&Z+8^m54K-?,]G+eZ:V+`dS.;lc6RV]^L'b]jN%i>Ggj_u,@fXrt<$8/,9A.YkWcX)Jka=eHWZZ",
"Vgp7@dgjgDf%J,!>?&p:MWR<Yq9^0Hqn+u]0g4.*_70S*3%%M.7B4Vb'ReKDgv,&1VM:e*L;YgHN`04qK;l=W#Rtv$0T8Lb>o>tmwY[<c%ud&]Om]S7,/MYIpWLpo=ZjB'.Z_9(i$uToGL3F0fPk$dJ65,@>a'SMkuZhN[m%g(Ml[J&S]dZN,)rTrZ6]v8%Jh/_0^U2]8#OhCnmKCdVB[*ndLM[aJh<[nJ>?q=SZ.?86;j&s>F9Y)(gG%EIF>PjbW78D&rJn.G)Bu6uP9L(A.0=L&1P69VKVNs`vJQoG;>6&",
"OBZ[dD(CvU<iCoY.->n^6L@$TVvqA]wGAGBN>v:.Jc`m.tlvo*+s&8qBF'q.:hVNF0G>HL/vOqF`.@LP5+m<l7hKVprM*kLGYgb]WW?#bi8p?iKSXIjT/1o<B>(X#B8N5Yvq^f^7DlIXL21Y:g?bsb5gWVVm[Vq:8Gl-T3a7:'oF!'#lV!]k;k2_HnNi/-KW6tl_X%(>SqlQsq$kG'3Zel8qEutK(o/mJd/!T2N%,.AWb.c8hXI+V@#$8kGf;8'e&DeZ+=;>GF;bii<rusErNFFZ/Z#I46+Xu$;DvC/^h.^W",
"WHPc&RZ9dBn80$2+#w7I+v:5:'H=cjSFBC+Tw##@#HM_q%wHXY!,Y#_t4!KhIA'2-uL3#.YP3G7*Bb46q8]lVpIt&=H@6?iO^2SD/6PsO[3^S71.Ii=,DQYqs&=_(Rc8p04'[8Ou^1KsmnMH5CPfBf-#;>*-gPN/)*uoBIaq.<,[A;UHg6#7wD/7/gGAgm>DS&':74EJFM<VG/?%]hu.hwPQt;Gc1h4qs2'MfiM2dDNA^W!&kC3sT-9@FNjHD!1%WB7Dob?[@du#k6u``!>$etO[,?'6p@G`,_cF.9I*V=hO",
"`NC-4/89m8;Uih)3Un6PAM`?(uJU&lPHO]WrBsIBS-[<C]?G;<6<n8WdDrCff:d&-?paej0>0S<pK`Z^0`uq]2HO<3&Y2vpT+m>_4H6G[^/C&F'BJB0eTQl$WW&Oc<RdL3)5JXBQm,+c_M_8@(J@#^lp&dY40Ag#qEF$Zd!)oa$]aDld,,p5)W'?]X<t@M:uLC6[0%%;I%<`'P+g@1!Xu@1pCCrJIEYE]&%gEEU5Kb&@;A>jJg6G6fZIs_AwUqE%<gC_-?h3GEPvbGN[jdk/hJfBZdGr3kliVi.(2+qJlXc/",
"$?i2cMe$3dE+;3:?o>D$YCja`+Ss!LBmf[o:8p`o'pS5f:P%NJ=65sXhu:(?K-r++(W8[NgsP6pJhU^ZN(qN$MSUV1d@vl(q.+4b7?_P[/A=u:XT=-2HpaWK*Y-8@Z^28<UUKgHswr$:na:pMops*N>K--@VsfAWBg*hJHnO7Y%@WdnHe#H4h9EET4IP?VE*]si$qkP@b?c,`+1Y%ZqVZjRn[R4ZE]t;9KVrnB$>rmLZa#ABr51fPNrIKm),Lb4e]$gTdf5O@mG=d.&]Ae5Hn7G'oKSPYcZSGBjnV6:'31*K",
"^Q6`g-uw7F7a9,2Hqaw)6khXub/*0g1paOBFOSp5Q?_*q1@A2WYr=P,/IsebB:`0t6eJO2CBM(0:%LS&Sh#`g4qu&Ph%8m8^PB#WIEP$sU:(+:SZE1OQg#DT!H?v.*5;O*b1G@l*VF6*)kh>[O&,pF@)rTW75e6pkT..qLM6ENC2KCq[Psd-%N@I=0-nU1oMGLF&53@)5Npm=b9fLA/vnO0_['*`p9`9b-`.]j@7@l,H[AlZ,r3XDQ:PCV&4FK@Ds!M8,)`lX_&=YL[Zhgl^4<`lCb1UN(#^l(7+(t@o$J0Z",
"p##0N+ce-MwL/(!;]0wNM[S.Eel:7k7PMlWfOZv+U(s<B7BajB?nt>l<TsJ=oCKmH::kB.v:qsHfU;Q7Tu?97q?*:!'^9Vd`,=Ji:r]SQUEbotdfNMM&KN]`!SUAgc).IgZ;>j7%ecv%%Qns13T)$4GLuK'AfXAk^N*UMP#8n&_JK8lw#)!q3eN')(XX;?wa<Xlj)=DSlbeMT(-]E*ZftECRsc&!cdN(=DSAr&4)ESG23b/hitGGeph#q[<sg-5=*<NX;-t8%Dm?BLpT3o0#>7J*qKqvCQsD(L$taE'N=QnD",
"IA;s25[q7SeV[+,-/KP_br.%7Z`h5;`?U$W@bZ=41F)^>=N;Wd-%8iXpige`s0tT.^?5+QOF)/?!X`bDbJH8<LW49,3^dkgqRRw6%(C?-@(5A3IZ`:%UUJ#1wIOd4eK%aN/41V^wcile>(8%QVFo^K0FoQ::_@usl#3Ykv-.?<Phi:>@Lv:cL^5gpa9PeDnh-=U92r2V))GKeFA2r@(%)tK1`iK)Aq@bV)c4s96>.1B.`d`VYcf&6iwjHg9XwI.+HmmB@-d9eEkStf(vug;q0WbWqXr3&U$hT_[dXss0cUBS",
"_FCsh!BL)g]2[2:Me<+1h:tF13.p>)-63OC9^B/1a.@^D_iW&$hkRoj'D7+>qw7,gDDMw8rw+cka+@F2Q'^1)g!S#,H'F(24dG/=P$*r#1.5HN+:vc'Z$r<[&*2_@R8Q&,2%8B`a,,1IWvj%<7E486HY32nN15h=?cS$rY;&cEdEst.k:Vm>Pu0I6_mAkHHICa^QO*Q[07573cesbCYjv2Ef4`Ch(D1YjT;W#!i/N8/G5Cf7p1r,]TAn6>RMB:?/S*%If(gU_3gWv&D'qvd,rmLdk,:C_Q]PH*QqPhUfH'Db",
"d0%TU/^6.FE&Go8b5P[?2XQGr*)rR&nMwj.QoGOnNo7AK5YrTndW4rGIFBogCsL=Td1pi)&VSSlneiX:`9YZM<-cOUB*4=%fmCd4[gr]V3tuKRY''4%/SW+41:J$EM)/v(swPYuY2LLEf;h'/4<Z;'KO+%g`!7G)>#SCPd;N4^MWMRAm@Wo%gFm;Q`8O=>$pPf@u-*!<6F2Gb-`EhC.[]W'sO&;,]'A55bDwS2=B.@Aauw`=he'E/bKeuk<HZR*$XBN8WST-dNsTM5C(/bm@@cOR(O:+o['mGFJq/f@F;;:a",
"s)j;IjZQs,e=ewJn*j!QrdGuCeq)L+W:He+PAe0]6$=QgW*4__L[9,/p;[3LKuCP21%K:9<a1TVLYQ2UP<U_+d6K'a8Y3@f81r>!2kOAN2WX7X/J!NgUGP8)SVn%E3cT#8,;%MV24hV<@T'fR#8F3h)Xbb.f=t>&/VpZOe3V$<S1t?+m%1:9w7);WfHus<U)fHJcdGY$F1RJ4otiHpq!v3q^:-_LqJ1%Kj;[YdQnX_X4/wCfcsXI0b;8<(pY80n)CwTr!_q+,YBm9CZCZ1NdNRSWjDN-`/f/_>9'(nOUaul`",
"MiN5*wZeA[0_93SGM[[`d<w*Tp7b^EG,>,7*I:*Yv.t_r)k8C&(N4:O,qqaDt,-I?4DW.)H77-W8l)$o<%A=TTNp79J!iL_Qm'nPu(6o2w?jJ-Zu^:2%,]qa_<4*hfE5^FNb[(C$[EFmS@3uNA@Gep9#A$B8@6R&8&GH];;kTJhDV^`0$-[b_Wj8(Hvv:c4F[LW#bYe8YD!T.)6`D,]p/X3YG/W!_0H1'u#@A7^sKv#%D&j(8R9Y)?l/aGpP7=<!#ld6X@^5R6s;nT*`!G%K*&Q;l].fu0Y:!>52r`_HZs*'",
"'SRn$(!-><$,LQJTeY+/&O3Ko8bq0^3FUL6@RI)5q*9a6LY-;9&*pBf.b_:*JFF7Et@BMs1XcHXo_95;hdXgU!8`^N-qY_0$A==n>,fF[Pd.YV:WnqJ)6p/6&!Sk:eNFN`VDs80%#QKnJdVkj/fF-#pkD>!d*'*K9i:f2;9vTtSqaE29Pb6Bt<UWe;&M!JgbknEGp02hac4h7R%:bZ%;-rS<W$KGC!,1q8Wg[,U7uh0?=m=pENas4(&k9o'#m^CvJSX_t<0QGDY(@;Cv_r/nB=TcP)*A&r!o4Z^1K?.;%t%_",
"i2=mJ;c%*G:[k4qREX@)U@HNj5VsXU)E8j_2P=hL0h[Z68Y[C4q$@6Qf>9:J'1uF8<ZGTZ7O.L#:m_4W5B$L#J9r,apeGOZbVE-h(X!G/!Z)JjNmEI/?Nq1t&_<n,jbJ+Yd=Kaq'r0=)XWq4)dJ%^0_@(,]0i*k9eMC4<uE$*f+3?;F.N*Po3U%gSjh)BMkbg[Fit.]]ZOhR+t%pY^CnF=,m<WO?Y=cpO;.S0sETLEV3W:XV_qIcWI$oNh2oRCXO.r5HGc>.Q4Ou6l,6;C#=EHMdC`a4jK0Sn4]p0nRH[$4#",
"+-Lr!SW@MKL0a*:dMZG[v=?g(]bYXPR:bRG71]w1WcMc9>D*'2=eD)2`;jKPI3<VD]rcc[U0)+jk]K&s@r'.(O!_(X=#K#h?+A:R:mJ`QWm5q3K?HpcQT%#`B[0pDH7]t<F@J.XJ90lYo/<apn+HG?@f?cmrn479do/nCk!!m(g46:@n%bC/p!Ur*ks?m7A1Y;PUupI*3dCZ.tgNNa8t2K<?K)R_DckCP9V5]r0eZo5;8t9G'Q+4#=3k:T286R7UDWDM-LpK'KM+1piwJrfbhdZi[H_)mUVt=7AGZ[<SLC1o",
"n(Z>Y),R5&XVaD&RcRo>*-=8@#&o.Y5!ao&tu#afU6DF^e!qO$-DAQ=@vFCC6>^ZN5c6Y'DMnTZTHX<c.5ZEWimIFmhQI7P]4$PAw0LPn5+hAW&Y9EQLw]B!<KoN)bno!lh]@PPkSU&Fa.gJJvN:1k22%pbs4Q<;f%*ad-dj^pCBe`^>o:(+tF$l0@O5cNnwGt%-WEEM7f^VThc8IGF_vwJ!5;2_R<!jRTCMD>=L'a-)7Bk%V:*e^]?O-^@W0c<EKu%;_Zp%XnH?[[TUJTk,>*RtlGiXo]VetF0$8N*ol!AX",
"O*EwU]NjaL%#PgY76PbJof0>iGihv-`Z#02mhQu@]WK$j=@/fLTf$Ks`#Bup@^4$j*]cL*0AQ(Cq4wc!Q;wbHLE3%SO?vtH0ORmU7LWC%EL!!`1J:wM2)d86D5W,lB9uwi,u&!6vevAl!!ontA^qf(mOkJ:H-*hY<g[_3L4A?c,ao7t`/#Vlb8k-A&Y<b!(3-Dp=*^IjuD-C(`GqX:<eJg:GKvtHQ41ZKD*wLeN]7<O)oDZmsuks_bc.EmQ2fhcgR6*?i??l*0el>))Urq2n0kP#nXt[Z6L6c@j6RmmEb:?=",
"k4n,M<[kG8*G4Y@Z3-RoPiXp5W<X5+p8:O@*?f4'Sk!-K+SM.M)B%X;iJ;H=aC2T6V_Z@0dT(lc-Nf]sgA3wBM(E4g`2l?saX-e++eM/T:pcK>`W=b-DmD2O3rgXH?)Uc$AKdQFA8OlEvG3fDV1(s'[h5e'T^_vg6IwCWah9_&#5Zqh%:WQQb-EGs[^b!igPPg'4cfXfQ$Y_[_L]n00Epmd#EFU:!rNe1>9lMT.'q!6nGJn$lXmlIC;].D,1HQDim@Ml1s4gG?v#-UZWU2>#_1C!'hh3Z(MHXFh#N6=m!m=t",
"Ke9w9DZQVr01k@dklW@WifKk_6QS3XI1=^J*+'ntHvLP#1i8H91P=i$Q6fc9;<9aA1oE3>)AhLW#62V-(b7s]@qpwTt_&Y%H*G3F=&vo5kPE-)9*;W0Q%V<%$>&d1U,oa&'uGg-aI6E)%-I63%ZdTmb7Bt)wCGo3)wMKBg1LXkOr3(DsERR6-EW.+<IH,OsrocF)a`Yua'FQHwsq8V+sbmVq8+&dg_B6l`d2R&uv6Hs/tOLW;OZseZua#dd^35P+7UatRoOKRs0^[$rhRv#DaTDK$Fr3LVG;X#W<gL9Et<='",
"'[QgWS5,.-Xmw9sSRV:lRO@TIVt:U#uau@8KK^R'.]f6OqOTP7fdXJ9'6u%82+)62eS0-$K@rfIq4+P%IU7nD%[3:c`mj>N:L;]U=1aDHf%'1pQ/7=k;)L!]_,DU8m&?*tW7QKK<A%wH3_@Y_S?3Yusd`kHO8LhQ3^r?@UebpW2JlY`+#H#NBs8+tOC]c:7;dCNLict7p*-Ji(s9U_OGdtlPo.'SH,u,&4m`(V<hFgT#5NEP'dMgj87&=@B:`P,5ldvpB)djaA)i^L?Z,El.AkXJ(uFE$)+U+]i2:3^q4q5c",
"YnO-14Xp@dto:iH'VcEd[(>M!r)Io;ffIvqPJ_v6.JF_WP`js/DevWADN0hHS7?w&*DN_)JF;W,kKqoc2DDSRBdO'Banw1%#R^p!6t%>g7Y=2@bZ3!0!Nh@Nbk=Bl9)d/8AUp4=8mm7@^(lThI/+;*6F0FE2f59!7,f.&HeIY7%-GNg3YrpCe$NeYRT%74Bio][q(X91JP]2GvI`f>0eek;t#,6VNE8/*Z,uQBR9fP;CJKeZBG0RlPw60SYv`?1H:NUa$?]h_mQUm[#wPFQ7CwvqM*8=qd@&H.4Doe?m37Ss",
"CwSZ1W&&bPltnto$I!PYc`D#WVEKhJsIM[P+c@?ceM'>;tYB(,BineQ(B$[t#g3(CXYC;6m(U<4WEdO4hY4=M]'Ci!(,w5Sn6%PIUlZZ@c0aLIXY8?PVGPE^*0,!#miKebqU,%qV4&)-$^#w#1(82dj3/CsfHGCk&q`51KMlPSTLS-BD^+mf:Vg/hBZaQDTb#G.=(S7<iNvZ:j7UUe'/3#C2[3>fC2uJdJm5Bh!e.UNr`ZYeYI_wZ%d$eMsFVZLc%VPPJ>1oMK6@H/1#0PsK&88U020#F(t6]Pp)T*&%'_r;",
"^1:-X,9Hg$dDEpMLJZ_Ov3:0l6n:6;XS#$-vNZhU-v9v('UEeXJNBXS].J$op/s7T_=v(Ma95Q;Negti^B+#LEA^ND<+;#9C>KBj3^#YXtAt_IRSe9?'nI_-t9*dmk@2<g&=ajF!p^V^q)qo5Emmqf'Grs7<>Ih%['U0l*XVIU1<0,YU3>e!Y#(iGa[63#3'Di3Oel1jW.kPh0EKa[Q898![pG(1r'(+=Y[+6kDHC5?ne/MH)R,DRlRR'pMeHC45Yo9%f>:;Ni?DQmkB5pp`G?sFUfOFeT2?DD]GgDp,:YQ!",
"fjrX@wX'Y2R=*0E3,jI9WMOlZ:fY@WQ^k]m;nwv5mKKPT@J<h^!Cpvg@oE6[r7^mhZdnMV/9G>]1RXFbIL(H(]<ul:PvEm:Or6Q)C[jJPt?Tog0WllqquPGBGJn?CAO,g,VbwZ3&4Y[3&e74n<sbL%&vG6NQ>3rg#[/CR8/cZl6iB%UHk8O#wjSjVOKh=qC:8)p/D1H$10l=1eHFV0Uv.G4CZL=KgR`v;;L.?D=8pN9K!viR%2?rC@!dU07ju9<apt^gLdiP[Qm#/ZRT?/Co,sw5!rYhU+C2h.BK13inwR@h",
"0/9*S-ZC>rKk%;Iod]@2VXIXfS'9^s;iv^Ap'Ne`[:!;I4>vjP^JTKd6On<U)gR</PqHIQU!5!hiRU0gUjX=/Ci+fu?vwdY[r9A(;A>Z7YXLK7@&*0RKod;1m:uf^QfR`J@9_B^&8<n/hagoRNJ4#C;5E:Url:M`OS@BFY/9q3UQ=/c8n1_?nr+/>u0^)-[s(lkSKcDf$_)2C%A<#pdVCK*_0ubg-bAjV</'o4iL$1Vn2wEcvs,X?o,<D$+&lc,jDIwN7Hc/@(qL^1JLu$<F5@$RQdQF&T&7qgXe^=O3.[!S",
"+ZBht,^wFD_JL18u./<K)GY76w2`'<h:hJ=^oQr)ros`o9&LKYpOe1[e?:!rw&Hbl_#5Qc%VM?!v1.[hU5a&<uLt>Xg1BvCEF^XH?NFNtW=pZ%m1+XO57Z)sHX0M-*knkEcXQRMj'85$Z<I=J9i,5]+/rUglJ?T-O_'2X!M,'s8%a9hFS]vd3@E=;AFr9uu>5[(J!cw5E(7d?k1&YgYh>2.Bo.^'4$5C+s*?DAwX9$!$X7SMr@:Oi:b?*$PuIT(*Pg2BQ&E)r=l(l_sXm%.#lb9'+]aF,#*=)trC+WHWRPs7",
"qYG^QTsoc^+_e8O[VlWLC,i?J)kM>UrjPqG:-DdDv!'<eaeRE/;%*D3T=cNqGts0(Dr7[7`%O6^Yj,r+EJRucbYTWf:GK%%VDlkf@eLEq2EKal<.oOC-w][2Pd(gpi?EsIkANile6cm%Kr@]m>P,O9V`:,DbM-?.C]Ud2rS]&ZLL_6p'Yh^UQ;WPm$'4_/P(3C]g9g80v_@IdaMkqMA@TT$>[5dBu?KENVf86h7>Sd7uX9$!`!)l,7)LC:5HCH`2h%5NLugEBU-3sl9+^8m!EU/<<K%GfWt^^ARn!iL@wul;",
"+JRVSp$=VfLcpSfUO%ERuF<`aB7&lX_%JJNqdkWimvnXp_$`njsQqt$asTcL,!rt$k!;#Iu=usMm.lt]M?rLfSP^$f1i2NJ9rew[2kHmOpDD+^Pp/Dp[taX'%.=4NdJ,`S.]vNKi.k$VU'c]/vY1LI-iSWFn][_OFuD^2@1'tS+9RrJ%AO1A'a.<h?u^-18T]M&LP.ct'f'M8SY2qEjO>Y@*O8.22)<nBSa0eY13Z1'Z?F:2+IT/OgfgJ<?k87WvNs9=o(a0m:.]ZJkg-t73WH?f,<^wS[0g_$K)c=f5^ZLc",
"=.)7>pqQqo+PJ0m3`@b7_>g/$]^.s,0HY_f8j,O2u(:P#wwwCkvYtmIGr,u'm$s`;94QnfSE7j#`DI:s9..hrU3he5PJd^/??ZqO.=j^A<CsD1)NS8AO?BZ)K;?J>&AT*W^IKD/BNdU7q+dS9O(lM,Bh:r's8]F%tDld6#65Nm%8'i[<SE#i5&.Y)sd,:gt!L+`3Tjk`lqDY#el[S1$=m_06kdD3+Q]YY&K=9D:bVUY`'XcXoGO-#E!l9HIm98`)HP!UofLoO5fMRLZj%?;U&k>Eq84!c%3^g-8%GjTH-@2>",
"lEsQ[,(DV($?Qng2G9@FPk^AW83uwRnjjN9mc7MC7mgN^HKnO$NjF@f;'3B'?kYGk9NBoskW8l>dZ&u-!$i60P-O2_N6/b#qanmA$?c`b<4&<:k3ow#s^><-D<gDG;J.SH,QP'W*YS+k04AZtDl;!RU,>PL:HqucjHm$ElEEF4q@n_pQ/=P#`al<9VVPqB@^,b50m.$r0s;^6Iiu4#5:e^I^amWtNHd+gPrs?2O33B$%s4%;N>)(N'Q=%gh/:+E#f'[TaB&>rs#TDU?H!DUue<K__>F1*1KXL+<T90Dapv0D",
"h2OFHeS%K&I7?a?KX&>r?AMq_qafNArb4r_t-_O]DqX55gU@$Fls@Sn`#$6U$dq;.35]_C7J+dIpm5G%=9?D(MJXcNwt[6oH9$o</o<iedgEe]6^J(.Dn<19mU4+@e(dnTK)+MV+9ICtB[XUBL)6`88JIN>E8N<A6Y0FFBZ/##DQG+.5t44nH&[Bnaf+/Twkp_T6*$PT*uYKN(Qe)#0D)MV2Kto>;[k$'mX)JtQ(?Q27!QBkfJK_5&t/kdObZI)<6V4na#a)gq(`!T4;5Y#4C5*.T'oMN$c8FkS-nSi/WS8b",
"e?/9u8uB[?CK[_(%`D-f.h_<gCCv94E+a,K,_:_Lh`YnA`7=FC>R18JK#[hRBYq1XSb[W,j.,!g&fl7r.$W$iU:tF7+!RamUNgUg<=noT&L--ilAGmF]*hL<!=JE--5n0NiRBZYb;F4^Z=fe,GC93Hk/@f'JIg_TbVgrEE5wV>:D)[/^3J@<H-c,;4T0koU4hi(m1_]8t+[RFqVgZ_;S;0s_4eC3=X/bZhhIcmBWDgR$h>k,)VM1`DI6%Y_sv7r1`#fSZT-CmvDFopS56Wr/;w.YuTT'4Nl:hXh/$8_g<ipj",
"cNo'hfcZT6^Ub!_2YhAUE8;isue2<nJwTtpf;(B:a47TX!;m_pg97w@<'6]C#j(bE0d)6Rf>'%.f29u&YoG%@Oip[qb09Qrrhd+?_!IN)r$VZ]0puM91AJrgk(c'+tGOnDK%IEoiAK`bPWI3dT^+'`*&-pO`$(Fg:^51bDu>;oLq=1jUEUZJwLjAG.HV[:r@?R)asv;FENv5c<rOAlgj]l!IXcq.WAkvW`R,IS@XI!Z@2#;]@a9HbS#9w]#LNfLwU69@@[OQPD=W,[l'Y)7lw+fjv=L:_m3%8gFunhI>E,kO",
"*Rk>[@5[2]6vQQ&7Zr+7?-wKU5#HA'YTiMtY3PpE&#ilH`41JVD6BBeeWOM(8bZU,wrn35kv[d=8s:ejF>N(L4;Kfm@rw``G8:$oeRD?eEA+tA3tESXOTD&MEviTGX_q!Ssr<=CM)iTGPHZ#X%IndYXFjA@0uVsG,[ss*+hhL]6kAFf9n%]>$)#Q2X?6,7;FN$Jl)#<rPK'EJavICU2M0slR?Tk$Af7I<nu'`,-'T_R0u^Grjr/VXW*;KQa&aZ9YCGXn<3o)L?I6b(CID;juLKD)2ctds0J6E.K)U.-^+I?t",
"0[#t,=Y=&o>Lvh%W0/_kW:Zj>;FPu+7+(BmH!#71l`9^5<?-N@e?(id9`oq1SAg9DWtdSEHD;t;:G?K!Z2r80Pk8->]!rb#k`7U@JY?8H-$>=-[k!J?N2w+=2LW3dgmp1X:Qvpj#k,(ofi4n@lTJ0Ni,ecZ6u-P]*n2d.qLE/+3Qjrs*9U:YwVR$%+`OS;1u)pK&a]?D1#$=]DN(_[$.eD-w4k1/$F?[00:)GIPdue49aX+43d`f'8M_1`B&EdW#4Ui__;uq+Ai$]4=SOf^3Z0&'$nkN1QvRf_>Emn,q1w3>",
"</J=IB+@YpNGMdelRbY>%MEB_o0O90$uR=V:ELEH(Tq/+HJ-kUIZ!0k9)T+8B?ks&)>Q`h[Ed<$^I?=J3!j#<W*4U4C9P7eMF]*O0@+[o1>g,_=TE;k6iR&'V19u*g.2'D)r5-pqcuohbH%/Q]MPUh`4%N/cCE'>@TS.'M4Nd&ZD['1an3;H'nUdGE^YY`:$NU(&cL><LHC[*]YgF'Z3<F/5m9HmYPtU2JRg^mm4AIj[,D*gMP[OrS!v7TaH#YDl)l_?v7s%0gQA]m(-d%sF>XW/1X)>Af8K3`n-aBR1k86C",
"!Xeub#?kdNGu)5qBo])msZW($Y3'P!0D%sE(Rnskmnp$Aa'wUf=pkN?,P&sTu12=SKYgJ<<mY;PGTBd+Fd9A7$l35-C=U.pk+h0FZ6owiX60jdM.?N_<vp,b%RR9`._?=Ob1-PM?X[IXR*Q=e/v^kbpehucwLJ7am:ZO1MT$]G47niWFXCGN5Ug,kTqPK@sDIV.+'K#IE(Ic((SDP:EBkbthtGoQsRKD4$(0%g(G:K6eI^9qG@(F+P>5N@4MKd#[_Kk?`*?t2*h']ptJ@:aH##X+0B.GiEFDuh<AG-b9)YCZ",
"+Zmr!m6ZNs0kB/QF9aR%*,<Eo96#iKV'TV*fR7<JNdnS/RJZ*&kpH[R=k;4IaZ:34lR,^6kb'NaukI;='6>pa;$B:,uw:QCY.fKHXUDGTTZl)'J:S:]?2BOW:,p@h#7>&a3N<A?(LT$kA%&K@8ARLTCL:R*.cm%g-*)7%`_`HpJ_-J4?n*5[Bg>gN;<u<=(-iv7hb@kUt8m*KvRA@<S`QCop]<80of1m-aen:pq0T%,.K8??V9e2X_Xc4t5uEhpf6U/=JI.H('U?&PFhn6VGa^qEUF-JX.I'b/53XSA7@1Ea",
"5D/d[lRF%^pwh5#N#^ki2_o8gvtDb4Qs7?>YKc*(U.KiWrHg'X.k`I>+TfF-S>;MgB7mwI)j/G:mor@o.!]t,K!)Mlo[O-@_k6D:DEtfGJbI`_5cIZ]VqEC&<]5*di6!cK@&.fSW1o(_1ivXX?A!J>Nand.?430S;?f_lF9e']0Xls?&;dTC[-r,e:;`hh(euiI=G6r4c1:CLgG5]@f,Mn+LbmF3/L1@cQd/W6AX[u^jZE09k!'H:-G'^o_p0w@fkeqKY)g`eP,bB#Q9?M57!r-oZKC?W0:q%h>>Q?Kgg!Xf",
"agBsECDCsLu4h::>m'AC)/1,^cp.i$7hJn3tvVo@R!VhP.IY!]R&;`:'+i/K_OL%B[P%(Gj2Q8*8T<v&7fj;O5US4,R@v9T8Qw^$lD8&6-8wm;d'`t&`t?b&Wd&JV@deMD]a>O+:vINR6TF`.gK0U4UB-]HX*Z#;R!r$!396nPYvOh]@kD,BcQBp6qmIQ->CbMQFM^Q`P]6&-;IM1(Z2v0pbP_U;h2Qc8K9,wAmUDnf4iaHUX-A$_HHW&f=h;S6.V>F[fs<)Zs`Qm`[_>;lQl2A1flRs4pb=M'3AJlA3Polg",
"P_W1]5,''Zw'e-;]2uiplYRH+,knWIo$__B1S2EZ&B7n6[SUF<T(h6.6FZi37[(ft0@7UIqB8!?Ov4cB)5FM@V)]ugU.l$?[a4g(S]#v_6;n[T)Lt-[YPV$[lM,3Q=>8f5LL`;1Ij=up=Qv?Qj^<+dH#Q=^$_7Ikvdd;Pe)].9#5m1[j5iV1,q'R3%tR=@sZXjRu$uu6T]B0V3XpH7[8X^;?Qmi(6,,D&_W1H'-V3sPDvjGb2&C.+[@8>#D=O((Dh5?^nZGWF>!H@8^_>lU'^1^-^AVKJa)JBeblFq@hN6BM",
":U3&3E*gc1o!WG>g1Xk-#1ZR#0(q90_+Yq>*5F.H0:`cf!q=P&jCIaD>h-6)7LAcfPDfPGT$OvOO`m36$[?[(j9Lf&lQ(7F^#fsT1TZd2dBo?cCmuu0oY@,+9+1'O5'K8Z-P&D)JQ'8q=/_eFc#3c1B1MI(bVRotm**9WM3_9o1/:M>'!$fMm<='%twFnM2t/%170V$/jIV.W$Yp3);EOBD#=ErX,H;!'`#KI.V#<We4qBO5$*uQWF_8)?GGP-L%5+p9W0@^oJlB5ttJ4i(#p0M6J7Vd6+=<[#^N#a1O0iF[",
">CB,#r3VvoV1J?&ers@s@6-<)?qO5o44I,P^Gwb1'T&7'ePP8o?v;YB/DpSA^rTu&U<H[85L,I5]HH1'.P%,u;qNO/Op]RBV^gveFsLED,;H3U'aRcLs@tbIZng35LBSr@SO9[5S_m@NOS'WP>d0C+)lqV:G<$g#Yuhv9u'CQak_.c;X-oF][F0]XOS!k.kId&&ZQ=1bVK.K`lsaAYmGA^Fcm/Z[-YV^/FtBvlj3=jDg]4Rjc-Q)45h[uF!%:.7pobUboDlm+;&Ac3-aTnVh7nGBp)tR5Y<!21s+p&F3G.5s",
"Npr,ljavWC$7)MZ':5BYM0FemAVRT.bt$PALK,!%lid-+0,&C;%^,2%<2'_T4hVv/TMkpSC?Qmc:$?/AIFJFkMPce!WE3rjsU`:f%8/h;tiZoPZ+g0!=M(61BlBgnNG&'*SG7u*Loe704FpJ=o!PF.m>dWKulNi%2j;[K?IW1eWP<:I&-5iJXUua@ir3WbC;$'g0N(-g:k?9U+:[ZDL*2)aJ[g>](3c]+e$`Ghp5'9?dl:)qp#:btUEhPOXa,r*WHchQ!t4+,e:tq8CF0j_dn+]1g$-idSoI3*!F;TMSe6S:",
"gd=O)EQCMWW;I>?_j(X$*K^2?ku-T15<Rv<7uV3n=@S8;63YHc&*GDh]<FlcR<U]cv<];U!rwAt07v[96($BV*Qfe<1hK9K[V`B;F$Gt'gpq-]r9M-,-o&DtVl*MrtCfVglDd-BEXf>j*^1]cKw@c)8;$^a`d`;nb])-9`!mR)P;8c9^&<[pAw;<-Kj!-d*3ir,)_&FX/r[F6,24%=f)H/Nw9L5?TI$PM%>IarK_WMS!S#&h*d]nE<UKG[`YA5XefX`,DC^so[)5R2WD1CktIJ;=.j+VUILGP`bY6,+/B]$t",
"--$'hdrS2N<V`i##2nVe.8;Y7lg<T-,-&ga_*VZ/%-_m%MVpg7s*EiJii7@'waGT$BHY;*N01YbK'tDq>5#uK$tt9#,E[&&-jbZ]9tDX,]](#jE9;9ieu/==q+]K,`wN7fhOK2B`?T!ruVm*2$CYJeZ:`L&XaMH$ms@Ei@F/Zs/M4B=b`CnLTu*pMf$Ui#>@vVtF8s0`h/;wo8%DBHG/`SL'X/..$MMM[N+VE_Q(TM0`w/#qBViNS(DCkWw1>C]whpJ=1S+n5uuXI8SF&Dq(00Z*G^ZX[e2i%&^):DgXiWA0",
"3QXIF0e')@>T!I1TM%UUR9%>Ue-@^qaGfEoS&jbAGUlU!('EhCa+M#^et.a)K[Y!Td]iD#(Sc=&E-RRsa7QI(=a.)GY%U!G!1h:nV*Z<2],$'D-GKRnNuAjNQ)^1gE%>CBs8<9R_N53IKHtcZK=mV_OJA8h=#4REvWrOk$O4K(auP5hwftm+<T@Z*]YY/I?S'9b:O%YJ@/&0:'4C-r-9$;<i!nm<)R:a_a`$ZC.U;Eb&Qj<%eZ_%NZ[U4PbDTY$;X$oo]Ab(PO?'5?7uT[2_N@b.ab4=GNM[AV=B6wY4V]3K",
".FCgM;_O!5tRG-Blv8Gc9'm+#/809aFhb?@VRuabQ5/eOq#Od*-cNO+nwn6j8qEfsKD8%VgqwSeCa/4^2kMC]H8nj=A5/plT]!5dN-ZO!E$Ge]3LhlQd(^a/OS@C9w3IJ6[aLv*6h[@a7!uYftAFh2=n`_d)eM>4,rR+ZwD+*fN?qEhG)OSDbaQCr!:Y>K4=<+*[h@kPdv7:ocds8NV!v]XttX$g9T1>%N<GcL=D>[CtbW>>634gM=Z9,@Tt8b1IC@N>OjVUno&i0F<%Bw]vqj:hMW6vm>_S4?EBn+k$DcM6",
"DsuV@#THh!vE%kdZW[dXm*&]N2*@J:`8Np>5!`t3OJs1dh.bf'R%<V*D@6l2iK@Jg$pv5RSo!#G_Ew3?!$.L!:cj9GQ;&B<J.E.)S]:meJ%RsqV[MqeNTK)g5-kD%VEAW%uWO%buXHAqeqa;]isClO6h>l0t77jVekW!tHWc2gno0wd'2O*IhvcK?V;i,B3R*I`N^nU)W$*Rk.('VV4pIJQ$HQHAP:Tj+ldDd%YI8;(s@A6l-0>A*,whpZlG!)-aYg;Z<<hWtGSdW%W&4NuomFlhBN21^)d6>Mfoel*E3ADF",
"Q.5aDadbJgW1@KP:K8MpWN[*Hf8uw.u_fF8$Y/<Fs`_[H9OF.T+@#/-s#NP1[q;_m35DPsO-!/`ljKcf1O@1cXUfb`^.`Rki4s96lw*JV%+*v&ge6AO^+r!)r]4od'kJ@4@Uj/Jh&avO?(BvY:fcJYbJgc!$(ZlD[D)]NAB6><^0YKMrA@<1E@e<Rn0%!59f%6NNRq#W[+1i.:X_'*?[5Kf19pr-`9waBapZq<g55>L.=w)J@1Ds=Pk>!l+I0pe>I;bJT`a)<JG:B]Ua?bUmv?LA1LDZ#m+TWiQJ9(%)%+h-",
"#+l46b2]E,-VHR[VwOB*,>9g^:dS`;(];E>5m-V*O:r71[pHNquAwbIg+&IXbtEjXoe+U<(j/ecO^Ks/u-:3cW.GRBJb5%peaZHt`R:1TjRmp$73Hjb+5Jl7A>OH&?HWF)K.sfKqGTH/6b4!7,t'r[.4V6>RwJStao]O#G`wP_eq5d4YlCe9DwX9S7hK`k5hXR$T=^d8t59T4<'R$f9K6BSYbWUICVP%[-ZEQCE,eC*J&A)8t[*$b0nnY^e4=j,f(G)RQ9tmpnB'lC9F?wUkoW^rIU`ut6WM1C(U&M.%^R2h",
"QwB)`q^g([5gK(S2X7UPIpKJ^ghr:OEDgu4[e+Or3p_Yj&BcmNC(DH!8G8M6h-t*_RN)o[4(UrcfSSDUk0>ZT1mObK$NYpQn8^OaPE(l;O8W.@!;;qsZVDlq5`6#`+g,Rk2`2D6l+SR<m&NG+T=nLGa.8mmpGL`J1,3Qe$X;V^IvPD*?Km4iSdZh,Ea8(/3$d4Wa58i<,G*$MhmFffensnF5F3=C+w!T5f*IF.5#t/ck=pGeYp6V2P=/NB+3>6_LT4Vf=<^I#/(OR%q2h!_cFQk(`F;v`@)YtG`2-&t**wW:",
"2dadIH/^$<::*?8cVoJ@P]Thd0Z1T`L!>]NnP/8Z_@DwG4k$93Wk4^8=X8+SKrdA:J]6G:#]ob:G6IJBIg(l8hBB+M%^8wZ5V'tKl?.CO]uL%Ks[#o[:*qG593XnS7-AKk`r?JlaTG@W4w%6WSP,_/@pK(A[<TwpI4TsfEw:[X'9iYgH[B^YBR6cI;(Ll(P!w)Fg0gnF5m?LX>$uf-83J1a;WuA82gI%-AjbXQE:5u_`fDOLeOr:#,od-4F>'ia3i<XTZ_t[H]/aRk-*_B?jtSa;#)d5,fhQ#I.f[=kG%FBR",
"niqurOS1_Ut>SNAgkFl+3Q>M>GY^]GtW(Lc4Z.0/q-JcUme,^Jo0o0@/An?b`OB:L%l!d_.4?7Ka<1DI,UDQZ.JUij0m8Z6DAw[IQ(G't9QV%/Pf>2sKI=s35mSuUgSv+-Mu&]Y$kVW<J8L(iVoTJYXJS+8?RU.UO_n)#KN<v3t$N]]e(8F1PMAbFSrr.j7=>o8M5HC$OOOAWT(E:,$j^i#wctUNv@hU_beTf*W(2oZI%Zp/7hs%_/ce8dfG$lDdi3FrK*(BGV6U9lUcew>l*N34bV;(]r,HXfJfDOEOi8_5",
"Obg3.Kq6:NT.,g&bbTc+uX:A*fJv1bboC+e*veaXH43;cL9g)^U=BU,7@j1mHA7FQld;Q]EO6.+1aohQdE3t%iR==YccTjcF;7q-JHur!pH2oUdh,;]<Vq%<q^_rqu&vv&`<,3fCPS>%gXLK6rZ55/nI14]q/`m*fJGgqSQMLTh;K#M(rXoMRG'kBnj6/I]84[Ilh:+Q,HTkTTk7FB:E394k5Hr.nAOArs;_CeO7S2Lj+>GtY+;b/^GN`;^qB%.='JeVl`@l7&UNTe%RdTZCuFYSZ<k&BGmtN8+A$Ehvra/8",
"370Tn']_>QW7*(1uPvarp!+e3J!h]$#U$N4&c7WtR^[*tGINO>4dE7Y-Os5N9Hi7QGjGLhrqTNikKanM:GX;iMc^FDHHbn,he8MY!,=.Vm'HAbXA[BqSSl%qm7<a)?nwU<v4JmZcMMO3/D`lSPFF5p!_LiSHsCs(I-tID;sp.<H%?tYM6$=GXRuhPj3M*KHWtGoVKK/H9!wJZ:6Mc$`e_S]]NM@AX=[7P9*fVNF9'YnU-`XhDA`+I63BEDLHn?9B2S2jFbLn<Be(<:?P:Oq=R4mo`qejKv]I0V)HD=,&51_K",
"_uM$;uuA0qoR=E6bhgQ5+Eb:.pPR3m(dZ4!wSH?gBOrIZoH3h!Mrw7sP.YPrXTwNJweHF4lE_b)2q;LbMi=O::tDU@BG7brB/c[>Tn3ZF*Lf.?f-h+MV&2U'>g%d&.3AC'Vd>r?t^4InXEW<cS-0egY3Zg=iG4B/EOh<*KTvI%AjX&*^!0cYVeV6k;(6+UCYm`Z?h'V?QOiL'I2r>mq)F8qqrw9om$&FD04RI`;$A]C(8j+.crju#]:ow$>ThG*)PPYjd+t[gfkT;rHcv04j?J5*u8-^(.6,03kh[0GQHfa1",
"[c0s0)(5(F18jb8#Rq4<SvY)a@&Q*WwLo(ZSU$]#hkB<k/Y2%KT;e@0<UeZRBd.An#,MUH(W'ok;<b#Co8V%U*&jvlq<s$ZQ6HFbt=orlC`)(no)`Ra$a:*0@34paa$a:#c);t2J0Dh,B.peYHCB+W;hjwZlGMN3#I8pY0VQ^U4H7k;&Vf(Yi;4sA*)K#nEhDk1tMbVNHI)f$3:q*eLlBadC8nFZI54/^%5-5mDFcl,8'/4+<IGObt'!d*/EDa5_qQvf1]AI?7&.2jPMhc,<BL*jN+#)p:1_45D(YT#9,?_!",
"*:d3h%gK=sPO=':#P?%HcF!6bI<7Y;Vo4i0(5!NI,nTab*3@F$UL9<2fsO9oGXu_?q/bjKu$dtATcQWPvXjgpwomPbqoq15L*.h36N9fo;al;lWoTmVJTZU7MsmHm?L0?8=7KNh^[J5/aU&43OsJ!Qi8PXdOW;o7N1@kE9c:3@MOXn)Wf=.lDm[v^lq;dGl68]nYwp4YW=/eEiCVPQRc?WGrA)E$K#,GOiF]8EGC,/Z;duj(8'II@E4M5#t!40%d9c!PDYQ^-Afmgf)d)9rGZhPq8KYn93.s7b&,SScTb2hh",
"!B'e5.,_d2`M:O(5cXmse.^O(tY_;Z!kgl/[p8G5Q8N*F.V6[4A6&$!2I,rnE>C!ThR`A>?gVM@:DMT]F8-vAM%9f*u?&4e?ZKj+=HVUJVFCfh577o/'X9aS5w824.=b-5Xm<8*)D(l^ePu=,0Acl[W/f4OHu$Vf]JosEuXC>Ou`qi+&N@(mZqAd_r)I#.f:dF^NUBvGY@FtC9GoHO(`LL1_'ZZpEplLB_5c]Sv-+c_qc5X*,%''UKNo/'I&j1Q8E,T[.aqA4v.e*C5UJ:CK$Ug@.XO,[ob&s^MBr3qWL..-",
"dU'@EBr-i_t`/w-l]DC:=g(8S8PIA@U6(YUF[mH([uC8UuR,Y4[#F%JNh87'BAuf??nWA>Hc!L1Lu:@0LmoSktm+Zk]%(ksu<ZHnmg#cEt0`n.Qf]OEv@c&1Tp9'*_`UlJ!g(cAQFlfE+Js)[I)c:0kK9ZB1.^)b%f<ABURdv/gY:-qvEFS:cR=K:D]O?p_cj4e*S,%Z,Jw7Oj(9ErjS1)tUB5c_.kZeMS%UE->HH_4&U2S,cfn1j@+$kW2DYe*9&TUZig3EkR5pSp9V8.GV@wBte.kc?B+Y.&4nmndBWbE[",
")(pV>#$j3H[(=1pJ(0.F=wK@=('/3rCvD?-p^CTk#:tR2a!t*JlB,Y#ZU6BINAU-j7dYqs]^M7FiV`*//R^5Nq@+g3!?ABR`/6<jc-IV<47SbYb-T[N$/M9QQd1B?N1i9@dU)ULn`/@5SZ?v`cs.ijh-1Uo$CjFSdTl[Fs-/@#ippw<:2%.]-:Cl^?dA2jO'e2;m$EbmTW/0*vmMXD`CK0ApbLm.1.]wf-O+:pkl/(eo_:[jjVQerW7BO6J/2vt-A5p0aTS.)_T-!E+-p!bk&KAATQ2WtRcTPM6CN!>gIf[V",
":1Y@#D5Xlja7i3@(o1-2i*M36ENM+DmMP[]^)L@E]>q!Cdac?VivnKo<S)Dc04I6,!M2#C++u44;T]Q'9uYZoSLJ#pmj!g-3E_:(wQIkhCFfKESM)1IErY<cM'mh'b6lW_G:__<tB/g=K]Am>iEWL<`aP%1[s.LGiIdlokf>7T-$*L@#stP'&1fVc!NGEdpe8,Jin5I$,o7seXOsB=55e`A(c6i`Yt0Q%[:eeOPi0FI^=8$ouR_)>v9cwCgEQY#P[<iW2C<$3??%,k3NWw[[#pDE53qI(v9H&+.9Si>(:vKO",
"M#X''MA:vH4TlJkD?[j<oA2-snra-;k7`b2=EqOnV`^Z;qDi!M_]05gMYFWH28su+!,o/+JHq;Im2HM0T7Gl5&Pmw'AW=m=]H.#ZIIlLn)2WPrdfTk/E8orn$La-i3Bwo8(jR.Mni4.'WZ7EZ`I[4ZhD<ZCHjtISCD1:,4>k]7tpZR6R$Yd_VkLR=<lCD2Yn@T18*s:m>0=lV]7cYqFtvAQ02t?SD+t.f2n(@_a=&[t6@W&/$Kr'HQ=Q^kq!Z:gce84kK>`4ksnu5F4tMMbw?-[0v1)qtG@T%I-`lo]4@r,'",
"2/65>V*PUe/[V9GLvZsMFcX(Fj!(0.bp]3c4wUv(%U[p$!Rc?]&#DQBa3S`hq'14*%A_;Dp8(nSE85[,WZf77=h^EPPKk)713u<:[G)6[`K3Mk4m*RYB'<.lCt*W3d*l'XI[Q@O<*_3]0hk8-wse7hO:'b+GL6ieOQ:Vg%*UIM#d)DAfD,7g&i:JWMJZde!$-AXh%kg03ia8E;X:#6/m!-Y@phtcN0fGPfCAceBYB5@pDtK$GO],J&Z'@eDuDCZ3Ve[<Hq)9Z6=]K?]w_LN`OKHA**'0k1aAstGA*'3ds7T)",
"AB:ofAbi5`UhO&7`$3wH),c_qw'4EnKn+V#6s#&nHdF$AVeOW/LL1VD0Uhf`&^up!(-E,#tT&U8'strMo-D[_A0W(2tww`9YcfY2AHRm/S^K.S1WvN/f66rH6p6Uq<_T8T`3[k!:v-v-OR(knN:2K!5C*+Gf,w?:1j:M1uh20inrK=59as:&LG%-psr_&WFdlSH5-s$HKDN!.)f6q.#?PNs-2.`b9nNC)*?VrKh3BnEfB)K%+j<a&<*SB*=ObY.9.;hL#lX5<9Yw'O_rgN<-N@8?*K?2C9^tfGY8dc,@'f;F",
"!w4wlGP%4bpLoXF`^.q<E-,*?AfN>[`XAQYt'#Z&GsS1dKoh4b93U@UE?qme=`K]4lBL&h]3C3cXW#vT&,A84!jH=jbBF_SUj4sJgKVWnuq@gBYH[%Ze*6Uj')U+EYWBr9G[i)O'E8p.`n]-+$uWbcgv?n*SE0,KvD-v)21ee1$W+BFVmA>/OgOVgg).+t#Q0mQa>.PJokK[lv>oE(gk;`CaOYY/'c<JEjT)dM@o[0;3H3?<[OQvkdBlQDqDC]f;k9O?SeH;^Y19Th9O-4Fc5+U<J/IKBv7kPq8(97i%-^Y;",
"]TlJc.cB`D/%.G)?OC%gGeuv`g+H!0!r$lfK;=lX!4Tv0v)9B%YHFmW8,]F)qcN5]G*)c%,$`+?Mr1N8d$S9#n^,WN'c3L5?d23k'CU/ZrNR,*V2YNn!wl5=SC'/3t3f5i9#AY]P(=]!=MG3hg)iRMecO4Zs&V7(s^WCW4s%1Qvpuk.3<i';`)w=*w0`J8^qi%Mw0ic3)MlVjS.Oq'dwBP$]Xl`p`dFNjUAq8K,WVU`QX:G'%,K*%A5a^S;fgp<PvNf*k4L'Ami<+.&D1A:uLAf&T?EB-^7<h:THUQ^(BWF0",
"V)7'qX!uI0-Z>0@U,M;O$THGJrpiaopV,r-X^0UOG3*4H859ohPWEZ'_n[D<eHe79VRw4V7@+_.v7d@k+0TeKwG$JlYL!q3BR@:?hj2&B:IC@Q4C`I(4YMM.e5kpHN(a`!NI.:Y>l5u^Oo%Qp.`!6]#71C-Z.lJ<M2P?Hiag-B?l$!+g,!l'7Wt:m^&qZkY?&n)veKjVG#X#Q%2EaU!6e(Y'f80llD(im[pI>0!=sU>Lq92LN1=V4ARn<`$'wMS=wwbH=+R&BZ?UaA<7L*R/.'p5**Pq:!0V:GM)X<A8H4vC",
"pNJH,M!DvPiFL5dU%fO2=J<e1Cl5.<g`JnQ:J>gsS&j$,<,Ce3CNfV9;<j8K)0sw57w,(b,*vT>0C#7r%H9(V'-eCb3#%^(L5Cbd[bH%mTmLNt;WfZoG%%CrHTSD[@i+aO/Jtaa56'o;VtK$%LoPaIqoiANL:aO)>LGb;!#KS+/mHd+-29[!_3Isp4<timKtMTNV7muBk?PeH/piCa70l'@&W0%]^/+kK7B.#LkUO1*Omde@lv+/3V*:HXeIK'*<9?UqpEB:q&IRd.&B-sSl<RfXhBoX3P.uRn5WL9FAAi#r",
"O7]O-g$*VksdlNK;nUs[N8A8:RE]i#dK#vFRHI=*)53Z-++Ou2vH;S[D$WONohVa&_Yqeq`ahvqEe^_8(XnU:&JW7<-PO;YWlJA0?lHa.qo4sqNL'h()KXm<Uo4sqbc#B_Ro:`]Mo4RM_AUg#=w/D+6C+k:PbX>`jOYdL;`5GmqFF[l(U1`+DnJop_2fgc6DZ[$A]NDB,wHhN;[?V:?labK0D.%2OH.=T,;cw+Z(?d4@:<gO$'B`[:'2NDaZ^M+UlY^fe$QgS]O`KP2IYk<43(c*Hp50&l09'*VI4A/><'MQ",
"w[AsV@>NFS)?c-7guKFje'8:M5%c8--Rba=4)JRWUp@/r@F.[*?LfMKLO4Wj3&L1OmGl_$fP$!EjSq[_u4C=1d!eE[pBw5($HmtkmR;6GsrXtG5@A=]Sqq[E#FUsEIjoL%2-r(SmFgbg+cP)V-,3o#YPt!U$w$h^4-Ck*#T<G2I1&4*%O<_Le?4:li174?k4>KtGUS<XtiYM:0Ycc@/rXdJvp;H]jbB=M#rIHK(I,cI+U2aXm&)]nn&7,,V1HHb2U<$cs*unep-ZMARO%V#)EDS$^Q,*C?B8n!>+b<id=$9V",
"eBb`UT%-45*pvlEKq30Yq;;BP.9cL*Rp.@Y7>f5gp$TvXjs!r-OD.[o.%%[*)oX/lWh,:,KF#0=eo*7+TbS2Us1>*k[:B$cP0,GIITjwWlXfwGXb]q-V(ik*DnL1-_fKt-RlsbW=*W9ScrBl6pRBB%8E'As:v3$15CbpPuC@*f]ER^]Z<w&D-7JbUaOqHC_AMZn&T#:PR$1D86J;N'MF9Z2vY$itScua(S/d$hvolbn1`Yen-QU*pj9f]]ZJ481mo&;qVDK=UFiwL[+A6g1#ShBdVFT*/J^V6_MKE/nPCoDo",
"!%:)c1QT1k8Jf(eM[qot6?+6c+(BJ(pO(v('r&u#AqODoruF,d>.57PQePM$A>#7MN$XD!bl*na/MsHU`sOh6kA^&q:gW/GEGQl;*SwFl$B&^-sAuZ%@LQCL-?5Yr-aFYZJ),/=Q$3vX6Q.DMD*dDT+TOK14Ai$GCHk)@@_mL`j(Pab)FHL:Ev)sLk8Pe2]?(8=U8@,@C<FQ1GA==/c,a12R4ru;4X[Kr@#*kX<Y4tfusR4CKoQ?o!/p^d_b%Ub>w4[j-Q8eF`vFfuBRw#0&`V?dmA&m;f;f^DN7_fH^r5LS",
"cpDjs$G[_,U7#5X7.AG6a>I9R*aO&@UO@[*tnro.kg+:&om-A]o*68>a(>pD&/B3;v;+&%MKD[K:pq0)rM4lIdj4b=TJWJ^w%pu3e^sQ;/X+teWOve(ju4cPJeL_*Fs#/b':B<s?ZG<C&p<6IV)gCL,S4N@K,/=8Vg1Vs]5h`0?sv&Ba=LMKQEB.9pb81eh*;%acRF?Nc<(#8Ff[N2;u73`;+-0<6%;IcH5=@lMR.Uq-T0cg@%Ba6*)5u5A]1tMBVKc8,WnUC>28cg-%p]0>!1<.H4>tr=>h3!H:=(dB0f[@",
"WfD1>i7pb=*Ofua0:>L$UIo^>=i065g&>_)UgZL+e/].TAfO[b!1?_]el[v$Av5.]_(?rYf_@uV%G1W<Ov5Ni`;,=O23PV2f^WEUAnRciwOpAk+EN>*I3N/ekHTGPdP3=V1=FtNR2[Ts/noNUos7^e[a7BLp?$^>uR9LQ9Fq,?k9Il->fFOX+trbl,G9@3kis)Qd$!`ttl6@$K5^3.mM-`$r75tL!>0>q0[gS2Xwv'5/ZoHQSI:HL?`oX/sj-b(MBeS25$nWm)&J#G0EWklZlj1GOF_Ed=ZKdt?PurFq)Di$",
"=2B-IJQcc';n?%l7#N[BF27!AsVTShvY*Ca5N&iSE,UARTGL)(GZ<IDF-tBqcC^!t@.0E.8W?L(p?H2o'M`IUIWn(sO?q+VaN?9i(=i>b*2?E>5@c`)'6#7<I@+Vt`p0Qr2ht0s9:5[jtdt7&mlP$g%>aw+FL=BAJhhML+AJYU(C==oG2s=)kL=X:NeN(qZZ:7NUr>!A;=(IiM#c>Z8aXhtnK5F!luRk'=+K2a6Ee`&lORI@:dA=7]Z&(B=BlJgQOo.TYP(R*:)Y6)?Gdp@qwvjI^G+%B5vTuNe<pG]a8dvi",
"v[n3p$d0'LXiNDh@Dl*kXdfj_XAoU4-4<bIuku<j[<6,E4M;MDU5i'l;LEZ-=9RgZLq;SiGjIUkUCKcNSDoj2lVf;;v=9rWe_+^LvwU&ouH'd`6vB7joj.'SXE@dRi?L![NU7S[&J=e5<b!qYKZI>U9b9>%uuhp]^)gOfo_a):d/7j]*k(#;#R1N%o6XKiw4n!RN)5mm08&+TiE<7tt0qIr$8R-l]t8`4@bK>lX:%-k^DVS3bh/Dm>e=i:U&K^2:g_WWHDldn@p;pljvQ,%V=qX19o]ZY)pq/7NEh@K_JgUV",
"4.TiLagp9;i,3^'TOn4$&)EPI8tToXLse,ASU2Um<hP$4!A;Il(]`dG*1ki]6lS81q.?Vb,+vfF>>90qP5W4!Pk0MYO<-fa0g3dR(81vF]CLqS5&+Rs[RB6,ksQM(HCeKe#=P50aHB8sB4tf9t`EMpevBL$>L0$kX(J<n/7YpWUcbbm]v9YDa;^DZl)'s3%par8#%_^Wp+,*,k?DvC#m)g+Zgo+[KKA1nR%GZV(AtJUDXd;+Cj%fhL>[-Uh0<j[w!/K3XWRP%uk7ZS78J[S^WJLACh3pB5ru+2Ed_Mmw8Q.)",
")<-$![^/Pr,6K[AVe=HHbu0-:V,8?G=k:&!mKbSakQ:Z!G87-fEpDF`]LsR+'ijI)>=5J0s]V3U@>_Zo?2a5e%>t'-K`R#DQF[DD=^e+V)Tab^Dq]Rkn8240$[mV?wirt2fX18Z<(A^asKL;0]=ZGV68$JE9oXHOce7GWGTIQAOd7ae$F$5jCYDa*pPE4M(j_$:h(S4(F#wu!j(GA@/N#NUB$b8c&2*qa'Y'Y=/JvST5%(t4jHv'=<F'ZhLfJiE+v:^O.dp=MmJ)bF4R8W#QYnU7jW3>i-IgNmZ/=LA'6e60",
"kU<47Jq(!jXgsF'Zivmd'%^+cu`Y-)J6*[<n?3lR^49j_<?C0@(/s/(#BN'IRU0.3O<ou?N:FdVQ=(Q,.94pZT>3FQ><FsZeGS?>G9l)O';CU1W0qc6Xd;cZKB4e6`S]QE:jFN&8^fJ#-cvnb81#!0Jg;TD8$-dLJW/pS4sIp%:T+OPT2Zilh3A`dDsR4Cv!Op-])5RF>@)&C(Vr%pTBCuqI)'1CBW5<EC%tQ8Qk9aSU#;mRvZm0W49=9HR7!^;:DLd^]$=SkCL_D@3/h-F3QHiMk<cbD/5rOjD,aX2;0/MM",
"][bLS6AX$6?6Gt/5rH7o8cY8sPJ<n69uS)F_bg/+`Gm1Fv:bjZ7UlAOEkt6iv]a.kFK'a*EhZEb@qWAf'n/k(f-wX>Vwg=bhah8#gRjR,Obmj3qdUfBG9K-BC;:4Aaw8QW;7(EX,RG,$[mRNhwrY3'6%*S]gOonY>%ce(cN3?#r&2EXc]:KN!D[N(75v.%X0P%)#-G$f1poi2$)<RO0),l294q1FIFscD<*iR65ne;/[uE(&d;@pMIs)C9n!jpGSfc`<8?LS_Rh&:^vU=wUqd<PYNJ]?6c/Po<k)L!7Q@2E1",
"2hGtYrhnGcT2fX4m:lS/FasR,24_.P_YaZmum8Dr`?<p8PfuGnmR`t&*5QPq$]9,2NmA*h<[]#*@]d1`09B.osBccRu&R(fa'JbG`2;>H:gVhJg/W!qm+]$!4[g$11'5a]M2qeC)w'RR#XDF?N$c-8'&hdLjEk.B!?NXZ%8Wvi1ggM@][[#K<D#]!/4@wJVuandfE%AXC`!prqYO/&nj,bVQAsbTX@Bc)@5!;TWd:&.kw]k,Sj'kU;U#EcjmipVtw>_RnQtC-&+:@6DvQ26eXM7=g0!w]Gk:[ob;V+Be56:J",
"EhC(B90.6cPk%;Ow/L=g`m-fSca.':>r9cWlEpc(ChT'=G+nS*Yq7Y,7>WQ1HPEM/9t,q'kc3YRU[XRVHin7$6*!Xf*ra)X/LKN,I!@XWY.mNHl'&jb/_fdZmh*H/$^p99S!jB9^@b?oPQB$In.:U!a]J)<K1)^T%5WR&eu(E/0O*p)N;`*_W<LNgTM[@]eclT,B,Smih):pFXREc4XY);r4pc/%.HHA]u9*l&_RRC#$[rABFXc4k/Op38U<@'l8(UZN.sNlXj,lR%OIF<,4USp@h6N!>*6,rI>9999#lluc",
"FNC6N[s;RYei(5CA)9Z+%Hgn!*R#d#7h>(l-6am>(6WYOhlWfg24oo00]D#jODL&[T-VJLaS]t)9EQF'c&`JlYj7_&#l:g1Z7ug`q8NkBVfND-4oKHsSMA)D84q%K(tSA-/bX(^Kd0#][l<KEWQ@ga@h@(P&I#:I<$:>Z$nk-Kd:3K0=.j$$(P!$=FMV6n,O@TB:1OurPN(eVvdY%]ffCJ$>VQ;q0],q>E'fkU^dk>*?g^a/I:YRkSm/9i=*/ob*b4u6jMOirj$Y!C2F;c51%M>Rcl'HXA+u,A%$P3s=j?P(",
"0_@smVDU1%6h2<BkFajWW.SBK@!>NX!0AU<[r5,@ZK8TmL3@S_1JqX10+I@e=?)o[d1KkchiC(ND'=[`aSQIGw8*Uqp$K#h:=bLC&R>K4%0`/cefZ:=pr2[`;Vn;U>Ud-3nGa(i;Et'8[bDT','Gjj1r9sG%@jud]U@k=GMg^BopJbc><SCFe:Iw>b,bXbkH7Z23,b@jae;a]H[GXGfX@>).pHw.b!O.J+@!&AiNHFY+>ALJ^#=$So0[-4LZN>EfGj,kT%SN&`R1p(:f=O(Y7.e!<n)!4&@P>2?Ingt.41rD",
":SCh]8s.!d,D2+Xac4gZ@OvQQeQ+s#&AT%XZ.mk8C]^nqUIi%u4+oYtdq[+!-cn8-3JN/3.9Ip*F]Chj%PqNhDtZ,TY;vO2j=jB=j]E5E']m:,s;&MH(7I2(k6j.C&42YRh5K,RR/,h*-Fc:e,9f/R[>N:+'Fe.i;4rrOE;b(`U/C+;R$8L01h7-;N_FYa$I<_kDI`LCkS+AQ-P[L6@+w8%:?Z)ev$Ke>i><oC1%Y)LmvYDkr7IB8hgCmm[H&8NJ)$9chT)8*/[V^7'OuPr&#LWMtEHaNCX37P?i,pX?'?6&",
"e(McDhgP.J`WWXqrf?qrPN1:=`FF^^R$oL-i/W_Ti<phs-6c+;6`)D?eX!9G%B^uk3ZebpXHBd1UBw(BLXc:3@!OV5pb%K*tnc3NI/I<.HP(@M+VmtKJ]1SldMw)>2`EW:B]RqD*Q?#4^q71`,iA2Cqb/(b?RrmB-L-wts&E'&r=!mXNr9$&mZo[.'7I?6?OTq-Ah@@C-l&UmP17>3872KiMt#FJ@<oGIB$S+tl:I#QPP4>>w+randv<dBPuoa+LWGQ'c:Bge?Jvh.J+_aAR$t.d*Y$G9w_tO.a.N465EAZX",
"QKcNrpGiHRW$/Yqw&U,=Xr8ac!.);np5j&og,eg+rN))44G`aU_1-XDA>bO@ZI:WKw:/`Z#m.Lm>$KOI89=mg:n1*-R]T%A0WCB+#6W?S(e1aQv(KK>09a9&90!t93g*2b2C'(,(7%D,Fr17%UNcA)-j!]4GY(5NGa8-nPE+24#[O[SsnC&N8r(_$vm!nP_YAN]IP@flW<JP+]777'>IF5hS-6rSFD)kpa'W8T2S=cBrN<Y$s3h;F,i^T.ov;KRXMhgFMR!a.JZphiXnKhN,vr./-ieo1vC28elVKnr0`@5P",
"2r-Tc?`9epp#JQYf+aYWBX$Y#I3A<'A$s2.2!:S7*MQrA@>Qu968qZ*<;L*fbG5?KE=WDC7+ki#(&@%K,8s7Z'_:UkQ%guik:fFf)arfmm@!k$^3.5C,k?P<bI3@U]&bK)3uSHg*$A^-i'-fn&Y(GUs79n`VUR/mWgJI=mv9HYBAiWEPDd.p&@)*$^T*5]ot6$^YL'SI0FGJbc*t3UbL`U^VWZ_.'gYwqf?(E&YEvJMK9;A)`dQODpRRP2^`8-HT7ZN+c7s`8uWh2UCj-0/>8&$p-@#fBSNb&n1LZ]gY(d8J",
"@>@]cX-*rgBt5gKorUL<e?tUj8>J:>H!n[2*?w4g,'V@9s2pOb?9B0)sZEJ4;>Y7'kEW%+vw/t6_Q@OPPJAl*lN(e+9VPVV/b0,#!e$Rl[HMYK#Nu``N;6sdA4&CBBkX=YY.=Hi)!ZvcSoPsQs!@gMgb8+IMq('?QkiGU%lp-_DLN1+GNHBjIPYS'@]^Wtbqv&?m&PV#:LTJP']JC1n9:E(>%AdT:`AXg]p_=-BTr=AwB!.SA(k-o`+w87#mQ!<2mH@VN`MLu]+dWGU'48OsATrQ4JmY>NKSM3rS=*8a0=Ch",
"=VG1#0)psSipDi.QO]/r+nC7!MLth5l`fqSk(6erkpkJ4HK9(EtK)M;i%IQM':rfPo-#>Og@ZAL<Ju^PE4,ehEtaBt6`nX#ml2N)#Chs,n`cTRg`+w5R?A5qo'@]_32#5'5SAge%`3M7<`RF7([>.(O0[agf5`@^!C*`ZWu,7rt*)<WpL4@/eQeGNsthd6p.M_Hsw!gJ@6[rmSG/lTRLi8Dh2+CNU_]nLN:N6ZtE0u4i6@i1ntq_SKs1fpHnWnM*c`?'9lWGO1#am'tu2>YLb*0QOlDj*^?/93En767.!e`f",
"NuvpbgB7mJN#:?bi;Qcs,w8+hX(0U]:1h]FdPbS2nU!H#O`mu85uPQV$]ep9C&3ACM!c;<$)(pln'o_%fl(j-/=4.!e`dSB)]`2pfbU4%p?V?O=:rU#o[-ZB40!in4]4J^%[6*<ob9mZwfZX.KKv&gE5ejm,&8v@f'0!F59B#mJ<lJr8FT5Y:r&=/aJ/&)X=F1;^ihai.CD7/dBa[+l*1KEb*(Wg[b02ZMDNUO^)EE<oR=%P;PO/3=R&bei'9^>3XRq?AKAJ-tBi-VSwani0rFMak9rHRjj:H-ZdE5Ue:nYT",
"]>>Q8,]J@JlNT0/0+lJ@pM=/@I/BP=EMMor!;#b>ciXWf0R?Q+J'ijKj`;7C3e6S@8*gE7U.2Xs36_/d1[TL.mufV2g+.-S3bkinOsoj==?9_3w/)68oTIqIUk&Qq3Q@JtnRQ:k56^^<m:$kKmJ3>gkD4pF-%sMoY:&D3Ie>.Ad3be6YWj)9o,/9HlpK1G9M8GDjbH8X?pphr>@V)G93&HU^BcsHT8rREY+2LW%*rn+@J5,6gab_R8D2ktloQbNA^X4@&?d<aH`]$M>O'11$V(XeM??]+n7t'gh(UfpamW7r",
"spmI5<:W.+iw')#gniWAl32g!iS6nFMnIar%wG^R,2?jFEf7*Oj%LB(_ed=X-[*V?[Bgk4&=f(a/.)ckQ!h'jw/%eQFKNo>iqNbSclZV-I]7**JNZ_Do#1_pGPI$NF..37,-b1'mD3El<:<.IU!4vDXj>*HEF,?NQtBj,vAIB3,G3SLSP/E6oQ=3>^%NZ87cuP5/8GC`SgPJ?]'G6&RY,C?gCZ.2AX6k99V/BEu:'rbnk7R4Wg,%1?m8,FkWeV98,9YY8WIo(C_'rjt8,N=s`l^pr6v'Fea`A3mN[8:<M0<F",
"qv`86wjP5Q&du!1embpb'&_vE[qVlB]JAB[@sJbaEl1Pfn!4Neb+nk1Rn/$7.,C^a6u&:O@T&G.#%GaX:O;e9t*O`Z:N=6Gt(;%2U`U+:DLaO%fFS,_*:_F?.S1T:=&FpYT?vd2*838tvHvq?%ko%bi$($dMoF<$v,L<<?l`MQ*^/eebTBb,5`Iu`SU-4c%#5Bch`8B`?[,7AYXtg?R=lAhBa]h`H4a,G8qA#H052uiZ4M29U.T7h[vuX*G4h]@mr7>D0sH`ATf[sZYo@bOZY!@NXq;6t>1_%CR/(Yn.la$=",
"Y]HV5Y`Y%rmfRo;FmuVO%$A5FdJ6Kqlb4Z8C;sFo-.$$]f7R6lV,BhO9i50YNBVNn`4.,/']%kk4o:4EcK^/Aw8&DarfrBC6SH3*6_*<Z;jCU7H0RVej`q'WF4(JFG+lXk`,[i!$wtv^9X&V4KG?AtTG)9=ElQH[i*eM[!!;/Ul`P9'#McIkY,@esq]Winf]#HWr,cUnN6>53Yo0a;CMwD)hSTc1M3Q/8.$bo>ZbiB:s*?mEj>d:aW+BS-lW!+7;]TW#-v;gd-j9TC#_r?@kUN]kLELQ`YDpwSC@SApnY1)r",
":aIli3qb'm?l<d`1vItATcK(&OW@D*kdT]-#7@tel(+R;:=<>,lmPr8GS')J`JRuA)CoES_F'DE:lq21MJv18m[pUY;TPDV(l0cZ/=Fnc1F(]nR7RpWG+4D/sw`;=BTr3^*cM!A#8fRQZi%_Tng$ui@=N^2V1W`mCQlaa#nEFMWtMmim&jkIR=@3NIjwc5a(`%-JP%i.jg+O-6)oHo+%3A`uT3k8S2,]'.TIa7-?kP5]<h6h4t3:jnwVRHr3u++[['A]W%?2)O+o8'I=?eB6[_)ZGH6gN_/BS$2j/6dUPC&0",
"TfTa'#RB`F0]c:9Js-)72s_9aCFQ>dfe>shepd=jd@0Art9F0<$SW,%/juK/6VlhT`C^A3b-2&nBPYc`5X#9(R1se:WN!wh6kX5Ls1hlH`G`B`T7IP5GXN/SV7kd;%AhE3Z(v[;eP[l^W#)__a=;>/oh(]Eug23[/odIT).O7M(0mm5O3@c(.E#QYlU=p:>DFnQIJcvMmHPc)w>P9#<m/[cF8d;lZOPA5(mlQid<&dUT3Q>qa^.X3FmA-EQn+7!SCbqDaWV3?1ec>=/h6bjt%<O`C;FZ-L.bg(iq-BB3*kZ-",
"m1!jZ8n[b=@-XJ]&#De</Ipf'@dAeD*/BV=fCi!qD0<!,S2?p6]KA^=[>WJtfjNj04-Ja8&*k)hT;GfC=`Z$Y)S./T3m40KOZ@T)9?'%TnMu-@7*Sw>R32@M)uFT<pm=73pUT8LO=[99nnGKC.TIQGSafd;LVoL*;r@8@tOOF0&^(!@X[RZkV:fCEvX?GDuP?R*,##QGO@kH,]p+`qI4TjFpv@cU'9=P'Euwl`AkLR&*`;Q.%WqY-iGhbI_^D0]d_Xb@c:;8jO/-3^d/oe_9ABS%]U^Yr0ifaFXXZa]u4KPW",
".C7$?1R!p0)7]=-XSO%7XT@PJ.IoL1psq4ZXnmG4X&p0B#_Oq8A&bQsPSv7RU*=mYXt*6&.GRHQ6pQ@hK8<pdVWL4&Cr7H+%BY;1,T]*p=654/M-1m$e;T0beKIh:hTq+gX2W$4&qege;#UfO*'KY<L?@m@Z-%-=6e;js[0EH?X=#A;.@=4aQuHV6Qr&nO7V=p5)1Y7m@Tk[,k;t.7#bToa)I:K::56S,.JRL!21L(i4SYTK4o2,U4vlU./Tl5Rh;]#6hK#Tb^;5WX1h[N%Kt;0CT*%jN%^i8%It=LDRdb2-",
"tEk+=)>l]iFpJTi/0#;WeZFro[OXPD;`q8Z0%==4P*T'l2%hgW+g-)6hsg:nwBbl&uEY-*qnhY$)h#3ev<HF<o=><+UMf]P!I^j%'dl!t=:I]otS'V-ucR*.cMZ*ONUYWN!M(fq#<w:*(6l>4<mcKoED!%j=F&Q#Vu.>EumI^BB.CjFFp#+_c>i&9MNjkH7s__@FjPUZhnkE?9AmN#<ohY6wP-HBl:E$GDG8jd3Ii6GVw7=^WJ68]m-8L+IRTeLK?Y]dmliu4dNI*Sj?vm6ieRTLd4*kP`@L4DRFH/XhJctc",
"jG8ZQ)QBf-79g'2Fu;lqt,o`D?flNiiG82WORsJCU^K$ZU^)t,T!X&bR&o$)W14e]P,La6MWf+HIOCTa+>>Mp!jI>rO`X=X2]0`bGeOa!fIMKph0ka)4!/,l0VK-_3J/<PVP6,r[>t@?qr?'a)F7&n4KUU`NV9AR,f:I(5N8lB(Y<QVWgW(eerM0PJY8]t_4QeZ_O`Fs>_)GJ=fI6Cj77GoRl!RU1;<wW5o>m_wfi&3X;u@`iL14+Oj:vqch1s;bhXfV3$Eqa-o!`Y@cQ#9:43pM2W5IS&XSUZR&Z%g@lmRn",
"3o0L1]k<?7KUa,-trA':?,ZPGWUAiOfPMNX`1N6N70??nwGUb_*Q2pWg+3K)4o]vVNSPrBc.a[<o'[`S]RG?4,](GK2;aU,qDJ0E#P<rPK^ZjBpf2HZwe=39)qVFkJ)ufQ.+u7@:-T4j;Ysgchc=8pj#Q(Qfi'(,VP[GBQ7N<#U&1E'q?/,S5.KB0c49@p<0*:k3to=O.,ALiw&J]`v;Wb>m2oJkJk(@n]T/=.n,U`Pkrg6Z$a1CKZic(d'BRO3v4he)'6Bpp5!N,r.iwF9gspDFOO(CZTkmA`S8DKJ)?(X2",
"CIu/j_&?<OTiW['NAv[&<A^@q3l]ZKf[GwR6RsC(j%5`BF->kWiO<w5]t6FMV[Tl*%b`5+iUv3B+0WR-nQQ!?#&.SpKSr5lrCe@2B5_hK3vX^#+L577)S6r)#;q1W3w$9caS4/])i`PBBPFIY#9P4a!j`bbP[n!3>gnl_HU!C?JG]vlH;5<Xt=3.n]);Xoh`LEl8cq2Q>VFC?iE'Q/oud)'A]+lN*,kNVp6h]HKr2XTQU`D&RG+++rS*7`(J:79e?+I.](%_)2`qc2b]M(TOYFbsDUf3WbCI(Es=NiUgkKid",
"eX,(Qh'9q,?(]fEFE,;X?VTX=M5`&OYk[/fAsXTLIk;h+>G3,XPiHfq3b6n!$B5]G`'CW6T6!d@#G)od6Tj4^?q%hI^?.X-#8IB6U*=HaV)cFF[OB/Gl!fmL%&4:r-'9BW?Oga6=fES$,i7f=BIW-CYuk0CqJ^TDd>O<(vdW*'dhZ_^6d5Fm-%q8@U<<32)22`r`u0)iXbtq;&,A,Q&P>*Y$:H_bJbbaC_.23n-D<gEcnCqgE*kS2WAEn;IE!>NNk:f6DMoL0/qKYX[[(>:&.q*W0!Dt%VY7eQ%7tA$tLGD!",
"i^F[20w7'mTRHMiPwkY!T!lIX?u?[;NXNQq'+b4MC*3;itZp?$^_;.Nl7HQ%e=C4?KIB=kN;9g'e31#/@h1Ju6]X=#PWG=tWG6%,K%$7bU#f5_dXaQUP:b6B9'ba<Lav<DoK@jH%?7eQ6_YHr&tY?ar0oHh,X0*U^De3Z05O2)g6wWOEl6*8rf&6*Zd8fr(Z?*LgSHnbrc#<U<4Dq73>.w$f?5gn7BtfK'$$wj&MB&>DbswUZnEN!dXK9NP;joO4OlGe,adkWqQp;!vsUbg,GF]Z8oKb(g/->m,wg#J]@4PA",
"bsp-B!0>U=CPE70B<8#[ED+NR)n=W%k7(3V#2*ZU9w8hKL[:U#YFZV3Ee)oMh4?2<N?rwn<&)qaD+D'mi@3@hC&9L.?!1JV0q:>1/G3R%nFsU/C>w$J,lhD)[b15<6,fqDZjIvhQJPqkTaf^&Ta3D29R/>PF@R#%8_b5b2EtirRLA9)Wa[i^!Ia`N<m)Ak#+tudbO9S>?OVT?Q;%,pka?#B%wmqn_;l<jP<&sPt0IZMd6(`t+YBn>c`k)Fs4Sv$7B0C*-t6b*sK7>^PeENI3i>pol#9>j*=8MR$-C)_=Y'[q",
"B->H-hQkY`B&wOOQ*^3V*1>loPEN;Jr.*&#RlP9+u]DKcKX*7_N0pWc8suvWV+@G?Qg0;D&&mB`VIHgkG2VQnVn5<#jQSCe)k-<lBYjXE[7eTAQO)MdM2,EbJ!4P(?QZN=io;`/<$CLuaXA$<qKO8!Ipt`,cf_)!WNuK4JF<#]to,G]L%NK^mCPCI6R0Y^%=gfu9Y+^(I-S-6F6wu6QH*Ylfil.S`!iG#OL2)SVD.wN2>>fG1!mi;-$_o]f(&G;'S$PEKskuh(3$dA$MFm!G.hBWg/[:Wb#nE@]D;oLJ##m=",
"m+Y27YI1srEA>s<R2,[GDvCCNF<!4:wL2Ub8S-b;POp3:Nq`1$isQ0oi25)BAdPp>LTh]H_qZ[Rgk%IEQwnZ*+oj<%lP]Qb=p8]kW4oOIGGpr?Ywc,R:*)(bnGR!MIaime_cqQ'#MGvklJAn<f1w%'mXuv@%S6H_Ha6:KINV#iSwD[hwRFW-&H(Lh376EIZ8N.MA1)F8Jg35)q;fH7E<1Vf*]eepGqpaJi-@w,e@4gatIp]rt`Rj&Fqk??8q-uU79OFn[fkAdvHp%A<NB?6>`<A/!K9&OobLknLlB+$;!9e+",
"7'E4%4l*kZ6qF6MV8#Xqpp2hIa:HVXQi9orU*;[Cu=3eF/9*B!Y:;C(4h++dR9k[X7$0v0SH&D9*T];aF+-O%PJ7,+s%IOf6=S[K8[b1$Sv-ObV&9M'J<;r)#t^2*aV^M$HX]SNu8=BCO%l;E=05'`?Kv?W1rFBOZfv_&F2s^VQp@P0ZMmCPd*Y,A:.DceOKdCZ@kknT.BtKTt!HYNPU69<K;v>PP)J$qb'@'#`gK8l#<ER!39f4(14,:4+Zs39jV;3tGVs<n*/n`aaD*<KO8pDg>qnH?!U9>XAU[WBwZ8$C",
"A73RKB0upM64RD:+jFN@(a=V4hCRQO3`l$dH]bl`EX>E>4,(%S8r:EGG]3Kg3<k&i/RX)1CQ/$^Or7'E/'#3]bP3E1ooRkWgt8>sKTvJ'rM(!`:AUl]D'(hY==1q'Nk9>+:RG+o@-Qm2w+Xc`LKvS0B6S(m[;>>bC@dF;VZdT3e+2:M1;L*HXCqa.>Je_k^VcXl368FAv_p*aR.&B&K++nB.w!hOq7Q;Y_:1gVD&w'H='-LTd.b#H6##sG8oFN6&hJOiDU;[7*aToBC>ovjNgk6'k4fBEtqR>;3aE3$sSIYi",
"RE8cjRObQ`mKeG<P</),_d(o(/5$k/`0:M20@k-tVFVQRL/8+/YYS-,%O[vFp9^JEt(Usl8bo9q`P.!oLN]gq?a9+kCNw71RcsAdrI@7nJa64_`A&AY!WVo8C5,rs!wSJGeI<tF!*a:hAl>$ZhQXaBrMM_90&M[cmn+]M#<qZY2TQ.8TF@6$a^wm6XL7h5bA+-;7#Qa7[gu87`l=((IEpEtcJsH^Xd=,dLQ.j0OhlD>S>(oFlgU*I[o.<VdhnR,=DI7)JGGctsS&7+,mABl@%$M<&SPV':7A_`n;DDRc3.qE",
"A-dFrc^vIQT$Qo5EWT!tNNHXH//vu?/Odh6KrJv!+?^R3c_mnE?VP4)F@!3lcE#s4+'4R9_1LOJb:P9i3Mk6406Ak<l1,:$V;ZR#H=d@)Jn`t)N!Cm$((bInL)]q/+V:S#@<el;?Zlft(99s1n^UK=#-Jc0<T8D2W->7m01mmnN<jX/)Av!ilbg8Hw?'r(Fjj=s?<?J/'q<!i4b=$R9a>sRR_]#foXF<b<wb>9NBh9Dj8'9!>kJ%iUF<ZaCOd@1'L5A0hhre;ZNF.hDlrc(kUAcWSu]#8Ea!16Q,Laa6HXf;",
".*<$Df3'L/q=bEH-mAGe;8E>!CYAOVLlqRXmeBL]Id%&n@j.[p8Rk$MMtvwW6d*wT%[l-r,isRhbk@Kc@>tm0KG9-cv3cGo>Wbjc.9v)iYI[P#Y`feV)[dHXvPdQ.A4T&17u&FGYDLfLYPw?AFf<a,mD)gG'0YS*nS9%uR&DS>BZ=Xu4S4Han;g'QeO.AlH9vJK_lYm=&#@VilsZToBZ&$L0n35qB>qEm(ZE0_Hq53/`v!LZwU9!_7%MofmK0Ud1M//d?fF3/oUs-a?Kkg#DS_g;Y2I:pPqOe>b6jve20DOq",
"IT$l`r2Q]W9bUTVcB9,G6Fi_k#ew!F#rOC_E'/2=9(gvI>j`lg)a$GcY!1-Z5b!lX+#fPkIphS,:j)3n.eWL1sV&i;j88uti6o__0D?@mp%@Na,0GZ:QBVeZoMSC)dQNf8%;AcCwc%7[^=W`?(:>lT*66K'VDv*L@8019>h0prMZJYg33#sp(*P1+=P0kn0`)(qj.p]k)L,%Sba(;n]-Qw91;dY]JZN:@:[f+)jhuNh-%IphsaD_YpJG_h!c<^$eJ7^nYhMtN?dFQOR9Ah2dF8F]<!&'5(.Bk]gMs/&r0O:*",
"-/h$@*fIc,LD%=6$3!?,Vj-3k5GhTM1M`vW)r48%DB?6/KCw%c.bBY^X*_@2GNV>3;]$hP[L#gPFXNiq:HZ%L'ZZlZ*@q[SJ2[orC3KRj[Je]Epwch`sRfVA-.+cSvV#QPag%Y79aRU#JK>@e+H.$)PB$BVmZuL1V;2A*;MFP[(u2MU8+2s=J^-,:WJ7N9c*l7GCF#T)u7M`&TcNqrut3[]>d3<]ui%BD#eLWEoT5EEM_N=7)9q_NW>eqfma1_b1nDQe+^#A;*.[[h,F1CE@6M_%YUqw%s6=:f?DF@Aqk%I_",
"378dg`_QS!#F&)=-R1Ys-QruWQ(RUp:`.*,$?%tU9@.sYHF+BCfv3_OnPUi]9`@]<`gUERFsKel$tp_ZZVK[i6A$;f4a0v9@@&VnY`K+T]7Aklb-(=1cM<<F%*mS(g292c$es]hm^#!4KRS$Xqbkj]hUJ!4jJro2gEYb4N-@MXIi'ZdN8/XbQAd<(vsNLQsM<n*6+2Hdib'mGVRf'#+L)XkwI>elgG(6Piuwu)M'_o-nYR.'XuwnPu#*8EJut0%834t@O!K7N_KZ]E+w)&hrP8GtRnI;<uaLPc9,WfbhcBQ+",
"I]WNSFb,4hXSEc6VZ)gBf`Oc?<<(a)bUmYUt-nD&3]S'M#I5K9X`):rI#>'8kobc#?ROi>$k-R,UwEVQi_N8(94Q@&0hVrYeLdZjmgdQ?-6)s=g0`]SDMaI'A8aQmnT<!JrCW8tVjnp=I?nn7P@,mRig5?kUs[YgP,ZVRRpWTFv&`$A(g!hUM:6Zab&Qm_:+D6HEB3X*05%&6alC$Y,wr9D8Y-_T9$Yp0ST+JAnZcaYkcXa+O<jH(o$S?1)W2sW*ESaBI$d_Od_9oD2jP`^e<Gr].vU<FvcwpHID'DDpGVr-",
"W,66lZC+d58:XVS/f:.m%LvV&D^I=sW-]*L1N$,NO;KhuEo8=Nio29&A?363B`'(MTMd?`jU5WSR4A6e/]dGK,w#sj'7v8^bak?/1w;A52C11aqYl8fLqEu%F'qeRMG0*-n$B@P]4.s6v4]INEilZf;]t:pce*Q)rwg<GeV6i;h5J%cKp:9L#Up;#cEWw0%CqHLC]A10Hu&oL@c%:OLdWq3C8rnVKn-J!RcFc^>'+SR8Y<'^-]G*8O:6LmbNTAMV.9,%HOf'qm798[8rHfgWs+wQiui<$IfwVQ4[cCEW<u:(",
"<oh+t/AJC@0YDT1YuMZZQZMi>LrhYB!d%H3EkHj`o.C%cQQ3l(2Vk^,MR^,_7:J9uG*GjS!>;0)CA+dG=.nIGvE=a^@#23](&gv1>.#WYO=.Uhk/p7[474:2]bdQo(*!6pq(;<N+ORr%vpU_Cl0+^cw_n2!]'dB$PjvGKgUwM.>'W!j2n&lR^fg237nb%rJ9g;(@u&,aLVvWYVR=n^U$]cETnhR8=XmG,FqA[Q6Q6#nN`-s/GE<#4C:Tgq(a6wYf>)P_!VUp3B'M,0I,frVEcM4gA&Q=nOKh2hNYmi^0H9/@",
"HbR;NDVL?9K!+[03WfIsuW.&.:GN$4V%7=A$<7t+GX=JJm>-nKH[Ro6'v3AW+6vfMJ?m+.DbWT3^g_eZnZGME7MQ&-P=]I#(KA3*-&a;?3CjOk'GsX[^3ue4#)Lk<]nA90]w>f[/Pe$Hv6F>dR6%'P#KX1%9HWhCRk!N7S<uRB+0^bBb?_5SHBMNc51lZQ,CC1,v?'I:N/Y(CG!wbt];Qh;Y?6Fblls5^26j/KQNDge)/NHE)DQg).@K#+]E(7pw/HfNF2`Qk_,BtNn!U;+t:N_ZD:!!^@K@(l(>QfocVEg:",
"NO@Aju(7c]Bi$dVYd$#VU`gAM!`O!+@YYABwg#W)[06+O_1@'l1tUc9nEi?qS(Jv,v3T0*C5%Cd$9[@,JD-;)%&VwB!oM8!Rk?N`h-E7)e-A9KYvt?[K[sE&'^:a0>='MnLYv0!8Tct5RT&jEJX0#__!f^*Z+!TXW>mS=JgUBXpeGJS]74_!QHN#CET%56q)EZ]Ws1A1uO0)W[54a]f#^LCZ:k<]l1h37k&`G;uS$nEi)-VZCXEIm#Q@+E5NTJRV[::7W)TUq=J^W0-sZn![`ie0np63XP,P];,*R*J9kYDQ",
"4ZhtQv@W_*ES,)D`G5@s-dWtjF/5t[-+H$W^_r^C5hEQgjRS6Rdh79n%Y-La.2'f'DkSoV)0$uLlDRP^efr0LpkA)t3iN`bc*%_]<76=X9-31sugoaU)?O9AIG6ED?H*w*W(`s[H1's,rwr]:TO;8O^c&w*7(%q7XTF:##7t_PubagaIep`WaY(>@6UB+IAWk!XOEuu2f'I,%(pIap$qSdfSlsQK+l'6T5A)U@p%QAZ[5;=]CBG@l$,7AZ#S>Sk0r,$%?u0bCs?+g_H^-*$fiI3p&f7t$Qq-;4S%'f?I)5tA",
"3g^*jNJqR':9Yb^>sJq(^GesYv(Kl]EFGwmTK)7094qi:wd&UYuk1kdfmaCPb%2P1%mp*[bsN>4adm`LFs%tMfvF8G5j#5.Op>7.d`P.#``4v$-bu7l4w^mq4+=FRJ2_nM5ns*NQ;$.)[W)wqYRnp?di]/Q%0u&ncMw:=!%)7Ks.'qs63VpNwD@2ZaGmI,f[[Z-04-YYYb`Q&gT5h#9Dc-Nn;otsvkwB]AQaeL6<BJR2O6P1+arC#:9ndlo,'_Jkj6Scrs^E#!KpB*Qrvugj7.VISOY$[/VYaX;_5D?,p@uG",
"mQ>l+c]ca(ibe.tK3-,f)cYA5nhI+5b3Ic5Bme[BQcWa7rXBA>9g-n!FHKETi3u3*@WB#G#LX6JB&vEoo+EHGSh&$^6$O7%Nj.gP:3J5Bep3laTsbP0*tDZE=4Wr<?!gc.YG]I=/-P*K=7Vt_SpU;+kE/)UW;w+^e3=[4Vw&?6&nJ,]wq-N`i)FM_-%Oqfjmkw*v@'&tT#>pD*GO];Hjebf_EX.$X;FdPbjY_B;(OdTd)fRC$QZAsC*J_<^Jo8oc`VuV59#D+5;drpS-f0biC<V4hS'YZ:ujTCM[L4W8o4PH",
"*LHOT$C8t%5lL)t]ZU?dlC9]4[1n,Xtjqt<T`?!dXV*MK+TE<2lQd_O`NPt%T*X#1ICJtAj_i:9nYNbXXtuT5j4s_<TVAO*hH1NsTacDY#[J5f6!Ogm>f2VY)Ab&YK*sBfiUIF(]t(4l=ltGA[8Y8G-4!39$Lqr&]9MW2SB0mOaBG$M,subC?_iGEdpT:Mk>(IV6%E7]9!)W7Xk9/lG5Y>4*-/73!'8r.;4F>>>Z6;P=k_lp.6o7Tsu#;_OYf;]7Rg%qjE%QG#q7&i&=VX3#d0!B2JG*][OY>Y1%kg8<uM9/",
"[TG4k?jv*c1F,^L_+eCW7YDkqv5H[sM:wfjjreGfVB(H:8W,/=,Joa$3IGYFdZ#.Wml39r(wt!joFW,mh``[,PAfk0n=]1L6T)((>DwTB8SJB^wQ6r<DVQUk?RF^k=2=McN%qIDcqc'MU+6URFMqmH^eG-4]Wr@I_OwL-@]L1=g)Q9#d'9J^AY)arJtjqB+H)9(h^ZC8&g,mFNGw4gO=5NKsH4!Sl9r`!kjM'DOE/%%Ja6X+hUC-4%aLX2+Di'>Fos3^7*3GUE-+n5d6TWbX%/%VdBArVS!wYU=)CR&8,M@f",
">JDb*cmmB0E=q=o2%8DPt_7;Mti$PZ%h&bTm!2GFdD(#$'!Aw=NUVAD`O`*'V9`l5$-:<2h*EV925DZ>YNwJ>Hu&oLg8HJ1`k>rN3fiJ3/aV9!p;A'1u9I%LOmreN+f]!_A5w7WLg,)8OKEUksA`GbgVKKj0Bc[Vr%q$ZpCg(/F_48):<_Oj4$hAB-26YPYVL4n9:&=2>4iNmBXv6Wm_7kDi?K)P>7RHi%'&VO&^iZh=K&?UMh+^L.nG2]/=Iq']l2'p=VIXWmivQ)!XpZ(C.(]$JkHpj$L?J6mm%5%GU_(6",
"WFJ)l05W+c%Wf0qF[ne4&FH0^hMslF1-afKqel[!qG%9K#=^QSf9BN]:;b^j1RTaW^N3pf7pX9EA^;%2)sElU$>u-[Z6,Z*^<Vu.EMwn;]cY/L)KQ5i*pp*=49$-5`]OuO>=%K,_(OSSg@l[JJ4p[K550NH+(.C!sK^>Bo9At*Xor/+)E6>C4qj8kXjfA5h-,Q[]YTN0XvE;Va`m?LhMOphhX*'fdM&k(+e9e)K4lGj$@aIb!V3q^_nW=kVL;&=k;TIBDuBXq#GnJ*Ad:1;l?r?fHN0`lV;clD9I%wK[/JDq",
"-V]p9Q;=0`r_1NsC!54R*`rH[WN_X+Pd&NG!Egafd$%.Z`A1;a0!QO.,3[O%>0n/+Q`q!?@G>VsGAU=#ef>JT@C%,Ck,]VGGv1a;bHKAgWtc6!0%t@030;K%]wPt5Q(<=tPBGh6w(^Q?@P;lGRCS%)oNPt63c5b)Uh,$QJYq9=TI=R*-Zq24;f,YM(_II-(W._mZ.$^s2'aIf!;(pg>BL8Je.]rfNl*HbBU,?t*noJ,5GPTH7bEQ)ZT$W]q-PThj_/,&JG@w+5@A-`OrL*5F@K>;DM2@:fpW(D1tGsRI:Fwm",
",_r/&No29>9v)udRX>]Ss+<K$v@n)JV,(0]A@ohEuDGZ(,w!CC-c])EuHoSFv;:(d51$MKr*[W1]3??EFl3]Me:#E.l:<Peb&D#DYjUu>fvV7>pLIZsPEK(/rs:=kE,B`[-2cq=gXTF]&$g&LDk@DT3Bo'sGV^Nb4/?c(V/Tf)S/sZ.E*q^7ZC=1?UfPwL6ELr6gLb.ggAcR$^r<uX(f5$OdjS'F*-V>B=bgGD*2].i])s+F(>,OkTJbr[656D/?)d$a`vX,#76KCtf(M.sh@H*a*tNRs&SR8Xv<*_?&V>LA",
"i'$.A9A4G5P-(1L6;r0L<!P'A);1I$LS'5in-rS&:RS63+*m[+k)bKt;h2S&Wp?a$D'rP)!uL6n?5%XR[J&;M32pa1aa>(BKt)K/7dIYD.q[Hhc!DVXkB'X+EKhN/pX^B/a7X@2!1l-LJWC!L8^w%m@pC:qOR2YQg^fAi2IAJ?orP8$-+rJ;KPbWTt49qPZg0FJ63Z^6G+J2M:X'X[e:RR[@K/4/Jc'(unY#RiZ1eMg@/+S%DtPYkAvO[6i903C^;s6lUS(jZ@G9inwgNlM(D_hJs-lbm'>e)hGD-oY^I+$Q",
"4Z$i=u3Im_+Epv2,.X)j%A+nJ`d,O6mX*sjDlv6f]u=Ts3!k8s0kp@#+TI-'rl!m?vs2FTJCmDc[_W&Q`Z@f8%m<ag^;pQ*g]CWE3-c2e'K>4Euj8gst3.Tj:k<aU:)JZ6][u_/2QpkM;]Ju.T'<FSt*AHWJjOJ'W%eSjH3Ecm.GhZr`w:s7ZO@[%3!E&j>N*a)JNVKA?+XK,gjmlf.JQ+U!kGWIp6BHp7&hQ]MU1SGAQpRU?%,MIXnfZ^6J_%,f5CH]%iU@WC+TnXIe^'G4!!M_8Rf^5'mS6L3TDe#HU7Vg",
",ijID8$c/,<]:9B%>Aj8D%m7ec[lDBv2T`Ir;i#$RBu[nA-@92l#MUN%Nkq5!48@Sa.!]p%MLHMl785=23S.Pc$5`XGC^oe@P.app5mA%B$G.S)&Z]Y+b$U(B;.YHN3BF^GuU-!D4!TjLPPr2ul]2%JdX,^J'Cdmpr.*pHk!ceOq4LZCa`.;*5M%N:FLUFvrai0>;)j7^.4'_aiV0hL:LTn`(9FYD_?agKK393X%j/Yq&+5X*!2!'p[Qk[]UJ^(J`vtSD`8dL:0mPQdZabLJOZjWnHp`gO+ceSk$NO'bbc<H",
"0,Dp+itZ*%vjX0H:d9@$@4(/.r.,JA$7jw*k@wgcj$uN2;Yl!B(HG`O.knU7f3*#f04]aVYgejkwCdQG63A(!vOdap*w9nEQcl'<Kj@N,)5'^M@Bg/9g9XY_^,>Q9UeD7mH:cemSE9SD*c(Ba01'Xr)g*j5!R?TW^pGc]?hTW9FXEcIOpcoBY;AGq?;utEL;,!l(d/pgZhCeHuseJ41nY'?$K3,NB%0i@I@FHAt4PLn@/b[nondmdSm#g6jS=RGXYC]a5I(NOSL29(^1CfAca#fsZ>@[1Dir1lQcR5Zn^tJ#",
"s&jtXF+82FFKbOtuKkT<pTM-afBL5!Y=^=4k@F^K'XCK*Ze9pf=1wvb&S=!<nuK8L@_JrnEM@2E#]8a(a.,(Zr:5B-g.Kjn@W4.&+#fb!ei*$I&#t'^1TT$=$6Lor[4$.L(b4r)L4[;Ru!bsckMJMRHProMqGHHM?>]ONl(Znc+<f8iR#smbk0m#CK.@VAQAfsdVs=*W06:,kF$3]_B^!BXf]+#`2RI0]LcwQi&>_e]PX*%$Va7PT&<nSGVFSwL/J&+l_hpcedwbv(kKZlEOOF4(@&YT1577NlQZG&#A%gAm",
"l`'#Ot:@ZDK@-nJT)f5QIg8UCAhSW]^%8NpY6`8M1l!0Eo$.w,HGGSUqO_.QWIgw,Jo*IZj[L*fT'$m'';#@E(t]82F%^e)+E4U?i=Nhc!aBrR?J.4@+eE]^!?d4<sasMdBf`'`d#G^NYeklYUh<[Q6iRRi+o6g?+6Y`afDOR^<-'l<e82#[cdSw;gp[<Tp-?pp[Rn_%ZW'GGRdu!g_H@WT7).frT(u-+XmKBMj2^HF4fPP<EIN5Y+528W.27u*IXWS`5A[C1FI,9bH5&jBDm`hPXK_AK<8/7KV2I_5DMV5(",
"K<v)fMjfaCBM0P/O%kDaAJoCNawQu!(4i:fCGcUJVsLP<H>;'F4Z$<&>njCV)0mmA)2J4s6/Z@.w)YV3iO$-0=w1=FqXVsa5fAwW>>M)XZ]<M;tulM,l2&T_MUONHKmpYD,mIR,$.*FfVPS'QW(r)/7]J=16+%kb[+Fl`F#P&+9MQkl]&g,SlbYeVs,oFf,GX/G7LKD`&_ZF#KTo4R?Rlc,.c^naD%#*VQ[(Vjh#[Y=?J]i=>AD$%t>8Q?J^:On.9i<>eht=_T^Qktu(DI)d/GAn]V-$EDdZC!HZ!+L]).m?",
",#J?crN-b^/+`#>f>+pOPhsn`O?H#!V_=0E:=W#AQD4>(OiaX@;Z]9?D40ap/[U&W1Y^GqDrU+M>lD>@W5dtBeD-T<X'UTgJ+WeZ5nk4`/pEomPj@j#uL)pG.9?ti-hU5FtIEb*_OD(C6v.A@#as*FWLT7c?gT2;h%NVE7hufSfGs=YSGS/@0Vev[r#^pqAOYO'Fg-8-*`qmnV@,B87v5uF+0^8hG6CpD[+s[7Ku+%p'D!&Dp]^@>?'7cp8@<k_LhW+p6i*F16?XGT0!s]m-](J$7&sQ-)FMttRv29An$#Y7",
"=a>]7$tj_E-C?VQuF&X]$p@s5]SAG$;w?w31I<gDOP:bYJZXDeeR,v9L5JR]EcspDB0RRX<,Q8Xh6&?!YWe4,=#MoFcD#TQ':o.9Mq'Qs_cI<;s*]-!fRRC*(wD$E03v58,wF<4NF#vjKQRa^]q(`tKl8+R5o6?RTKIKQGK&Co+I&K?#=Hlke1r<pOwWFN_ws%(Q3*dhLhJ^i)jnL(==N&XC!D`M]INlO/&oPEEOVrbR]u+4nq%&4d!RZQ4*3@-Yh'qZ]Z_`nQA>0'OKG>>FMY3r+Jpr!p#:X*q*CDnOc_Wl",
"TV2?TL4e:%d4FD;Q<96Av2*4A2a+h;$&D/5l5t^r*lD2&rO)bhfcWI7g<%m9^N5QcEj[5,[qE1A!LXZKHOTcGG:o[$98,@k)m;v!,M.*?DNM$$vvKsA*#ti80!82_oZRN!c[7U@q3PXAl;vCt4CbU0CehF(VC0U3oYV]6*jHAB^1WjQ`eeHNp]O*jBsIQB1YK%Ar:Nocp?Rt0:tc<'TX0W*0S`+b2th6RV<CakKdloGQ)1n6;$vq5oDv_7&f9kP2@4rc.AwL>]M;qc][kf$?PJbtW2_dEC^.EL+3Ero*:`ke",
"tDkj>WjtoHl_J2GwMv@.S_3[Nci&!QjvP%Jq%Ne5.=3D-9.3v]tUqW:[7lTrR*rekl<eK`L=o.'1IbJohr)wn/#CRDN;<4.io7:Y@K2r?&vYZ.LVeN(qW&5#lwS`7uIX5H+G^)`-bMf2K40Ym+UD$XLu4r%qaK8!^)IV4st,/,:$EA70<1&foY?OLqZnVEw'dZ7GYUNE!79l8aV,kpp[>OC#09Uh2?s8X+26hB9.6-'(euBnvh>Wa*4gPX.*)>.0A,heD#N]UkRKk_M@S.ecBH<^Kjji/JLWK]>?i:!?w/i,",
"GtTU-!QmuP7v(P-7)CKRdDt]f;oj_m.=YS;QH]4Y(G1ZdK+Mq^uBv-=S,*KUAQv9P_;alQwb&gG<iut(J>PCg,`gX(So[Htq%ldkMb!RcJ^8<5f)MqSU('9fA#;F%$.eM.GkeBR::/JN52I,i?42'7/=a=*8baEcZOU*_3,-Ae6Pk[mvXJgL.2ase533>6A77;E`3.Ec(`$N[>9!j7Ml5tVc1&d2#upC;r9#;Vv$K^6tW?l(8ZCYB-6H]NQaw-7cvqB6Vm4X,K`A4PUUQG^WVQ?,oT#p:PZ%rpqBP<Yg$ZG0",
"]9,o(WpWo)qIr-Z;jnsrJtb`o3cBu:U+KcY>X?^N7JV7DGT9cLc':Qr+,]OP19WGg%BI:ooH[@f(]4g$s@Xe=T=:T9n8PHMmD$anP-[i/gQtQWhMT4Src1/,LpF%*_3)`1&#*WEI^efEP)i8juJ^@#vd5$jjc-mBIo.C:a]LEfLX;HlrZ0u+eC5/`b$ZA/is%Q0S0w%l]2q8Y;(`:2PCW,`2Q+G#fw2(0&4mW;l1,(+NeN[uhuSu0^-d=9cUOuKG3sJ&;D`iWS%d8g?L6lOTncB`jF:Lp:AFD`2i%W2@K^eO",
"XXi.)c1SOI-;F`%0C7gQ1J18N@'n2,sW;v?bb;cS!C^u5iJWZpJiRXe8853qd2V';%7DS&?3pfL?A0NfRlI5'$jk*7YY<`,Tcqq&L^fgd:*@?2ni#o*EL=*S+NrqLQ.g<N-LYGNppZDlD[g@Lu`XS4$8I@oXc/-J5SmJ*?/U`l>oP'-Z/V*tpnB'B@)wu[!SeTZR+AQ-]aBOVLWP.Ih<-p*DmM,e+bm;>AL+@!m_fc2(T_4QKd-qBn<:hj!DNHj-T3Y3wN+TER*If*1doke)k&mZoR8$(=kLQg]9b-r[,!;5",
"cLiakHKbMXcCU,4d0TP1L/1d6A1gT/Bg_2PsNZQ1+idODXaCj=-W.!Ojb%$H;2Jn2ILOSgVh3)PPmhmpRfGAI<=B)tU^^r4ZgIc0M%0_OOej=er7*Stlha(q07b+%Y)+$E!9VP7b6#'N8(/)ro88RpO/1XiJb_##P'cfd]*r-j:VScJrSm*&$E%UHZIJ)NqfB^k854Zjd!!5A2nFm^o`ZV1:vr`6#-i!aUY])W_P[i!djuiUKm%JDj0&&=2CO&Sb.Q&D*S9Y+H(%tAMpv3*1Bri7mfUJCfTrK0^Fp@01/'jh",
"w^e!sP.&t<HG?Eh,ui=5_'s`*OsF%Z#W^]ltncBE[JP94[-;gN7`U;cIw@#o_pPq%Gcc!U]DLi:/aCgB:ilCGBHKh4+;+*L*#u<hBqrK8(!uu;Up;rJ.PYILY'#K(5_-Sf5h')hFNoqe%b)`MUiMw[v)Y,67RZ0[3KjT02$)2pj<a#oa0]oV&^^AJ&/d5KP@Tekg7F`0V,JsHMVAF4N!.5=<XmRj%&:<F@]A7gg(9_2gGcKM?ne-U4=Zf=*GrVC>U]N-E`pD+VIdq*g_&DFh'GUcQLfpa?eOV<%-oa<v)8b6",
"2cEw(k)g+oBZ?A-O!q4^Kp@RR,D1L3rdD@Ake3Y$s%4q5JOdi;Dl5VgE/)1hH@Fa8DW]7*)(R3n]f0HKcnf!Mm2ZOjn$(JQXnVS/H3^/tR?JsW<V+mS0YQ&$;@N[Wv)u5g'*'ogNsf+R1)Sf$=b'@C=-1V()#L41PVvv>,itLSJHK_jCW+G)sA*k^&v8c!s^#tTU#KF^SMOkT],&]M8KgXqssZR+vI#ESfB7;P#02RbOSk@,M8IikhuOV]vd*SB&qr$Uaon%EY[R';!W*8fn$Dmdnbc!QvlWAP8rjijs[.=c",
"j#Rr5=Hf./m>IV0n:'QuDOsT&>!33$7EOJJ7NHjF(j+mB)VArOHt3B/taiL!.]tW9`>LFmWDl4aR3bqhaI33P]5R0C5oPL'g#Q2;mrWs'W1[HmPEp5^n;L.ZZ2_6M^wTM,BT%6VU&12X/!5)W/&[^DX8:f3bTIpp7Zd40B7U*JwFi_)k[cwcswt+k3TXM1Z[9S1d-6aR!spg29L(gIwb6m$g1JEhh<iWLqkn?093X=%X1$Qgk=/acOCtB#C9tZp`I-clqofKS^-8tqsBf8s@0Xe$vY_T[[2_67F;3,%wdGdK",
"rFD8@ZjUXqo:Ek,.V@qPrApMFc@(FLIU2C:2E9Y>glM$#L#^O7/#ZZPE;r?G_i`<a`&0:+t$GIPhZ[=^%+,$C$9M8gO9Ff@qTYeS9saU.mkoe%5((E'Z_RHE?>&-ZtLi_'sbS[;EL+,Np&S2'=lH_DDj9G+C.aW6Ec;NYEn@'^I$-PA$/lR'RIS,Gqf%E;goVO<4B-RWX&WO<,Z9-,.AIQSqTff*Y?<=I(uT8S.DF!;%$dA)UTRT^9cB-P<;*[HhN3]McCG(T;$)Aid0GYDrB'^Fvm+,mKPq,mMF:uQ?Nl?j",
"O6afMpo8%!T+5-7MCBg-=`?A7^f%ug&jqIb6*v^,2bV!LrakiUo@wC#HBTJf&CWqW>V--:-V%8Ohsw(5A1U?+ps<uA6DMnOnX0^DLFg_*ikTlP+]ig),V5>+;>3#gV9)YumSS>BQH42*Z#-J]GiHofI51w@!7MK;?w)KBS*hgb9vYJ.rk')53:#FHEB/2D;T5gYk-71PDD6)$4Z)GLa2F+P+DoNtDo?!Y9Lu5=3?nY<%jeJ1PddN0-B3bU3'PATR:&NE37ojF.F1va:<bl/><kV_Gufmjcov/V-GY@c9co]%",
"(-0H1<W*jTwY+HJ7%(aSQAA6M=u.&>O%>3h@<4T9^q#2DZ?fWBhSI>Rf,L%p_N%!UJFAJLU^6n`@]/))%hcs9UQT>P/5;He`!Sv)mRNYCl!35f8));fvtfDjRc$&Xl'A;.s/kGj!#D5Snf.wA32t%Z7dt%K$)v2N$Vgb0v6<w.]3*!j'-n8<C1M!*QB];E#hp]K=C_u%d@^W&pdBL>Y=]V!Y.oG]L::EIf3k[Po/]O$?L=P/$J`RQ0/QUDO<P^&FwA4%LSbb%$<,6qr1O*G>mkjJ3`_B-!qed9Jc0(D'on<U",
",e4ZY9uIVBQY^9^1d6#Q1aVl*/3t7N^V<sW.,Blq^;6Q=&<+nQJN1nSF*q(/%I$'4A.rr_D+0Tl5LoEZ*6JDs#=w..,j3S;B(&IbSi'W$gn8H5(KQRp1;-<_7^*UCn9!sHS29kIw*E9DP*:Tcc`a*,&KUgSsR:]$N:(UbrCTar;4E$dm>d=B;o$[k!5%/,*v49+hjBvf,,@w2Jf,a,LN)EhdA(;Lk_)M^^<o,<k(&&p-q5>hid;1Y=N^'9::h,>Dee%e1`NAjF@1gQ%33:_WjP&#c5(TEA(9(k]_2vL!_NAs",
"fPWZhd:rfs,e).eI/KiY=tqRKkE_QbIA5FbZ>C7O+ba.6aVD_s]v*u7W)A,#lJG'oRb0C.5n#)YJi!N=(Pm/)h2:ZR+,,,**Foj3CkR=!@Swqq_H<7<W.^3kCnWqfF?&+lM,%>m^U^3kAZ+;]0I!-D7_IV/e3tu+9p_42EDcBA_du*VYJ+!I6QKG1OL77#*l,M[-37m[->=1Du:L.r/J!`L1uicQEU[U9K&:0jCVDZ,w>2<jwe#WBNc+U,*FQMC3V%=P=+'tZSkEZ,EDX_;f<kVG6$1<]ipL6j;iDpHF=/Wh",
"VhJ-VD_%9c)#bo0_/qQJV`-rY:J7P^$8.X[VA0GV.7bbR=ks7BB4n*3J,>F-4J]n0E+p`/)K&Us+t_`mHbqi$DZ2rR17wVSTk(IL0NrNct#Pq,6/?oo'0?vR#BMZ5*FNL;f[4V2<Qru>&2B2':dK2.[YQ<[1gfpe_3HXbRXD@hG?h6_*/Dvpq,n0W-c+5XKPi*;'Ia:D*vlZ<n;n4M]lw7UUgBk0ER'ZGMv[l^9bhh?WI'n);(rd$e5M.['w)3[1SqrgsjIB!).6AAkgSe#+13np88[Ze@%VKmW_?=,c,/40",
"b&2'85,CDp;IMuO_!c3e!q&wKokc!ZYZ!VagE<B?*EB#RT!H0'eo)T?*Z3BCQD:t$%eAwYHG.-G`DqB&bHhKqoX:5I;5?G40,/alHoh+mTR#S6P=Q^MQuEXRGn7Voi4JI0g=1kEpoe@(5O-o#1!S>MJ1K(a#pgj6bOppWP8u4PgeN1k6a2kR2Jc`:7(#MObK;WCSef7=9_FmEGOLuRJQcI:b=.;A$j?nbsuAl;0OJ;Vlv!Ip(8b'c*_n)*+7GWsj]vb(79&umU8f;bj%vuqDPg9uL?agSIgkl65ET!f_=38'",
"ECR]]VWjaJ#@h,BYJl3:3ZdZn/NX*CP*Y<;>cS94>m.MK9$n0%*WqWQ!&V;dY':6*e>%b`GcoYLa[1TSFKITtodF2`l`V`_oNRZQhhV/C@#9:Is1$bSMn[#s6p__`mi>ucDPdr%Q0ueJ%QoB$?1]u,0uT7O-E$5`fPL;Dlc6j[b*.ZA'E'fJnAGf_msa4UK--s%H?j2B_&`Zls#IE2d!N<`lgfw%!?RN$lPqiMw109VOVi/lIvKjKet!]3*2P'EKdBSM7KMet>v8@0.eH='u#_4L8uFG-bV*bM6225LVi&QP",
"p1tHRS@4KJ0aXiSJ+(r]X;bB3I$uZplhsCV0ZYn'Js1p=kfm,C/OA:j5#d>3%*6?W^<u>R0i,wQ['gM9%w@Q-Z,B=H:u,<pUPwkP54oc13<RuskRB:C$hfMR#.Vi2)fU^B=k,tYUvPXWkZ!j-BpT[#s3aZ.D)NPgHUIH00qGA7Hmbn]UVkR*1k__WnIvI2jZJ!Hqr./O&d[a]D0T,Ujl_g,6M+)C0mSu3vs7lFqF-Sa(t`&HVM#KB+QA-*IrQNJwEY,*%c*$6RPU-klt)20llmMpk`Z?L/;S2`15wjQmni62",
"-$[Y!GFcS^!,^=^s.'pQh-('lggiT[@._!0^?!NQ3E;H<AbP]KgGA,k68i%6L>hkLnqK3?*B:w+I+[ZRi/tt5Ha9@E8/vHlA^iH-`Z3CJ.U'vttBnu2;!#>,Tmg$$LGu=f&XNdhZ>QAiGuquck$!^,^NdVpm?iQ#DRkrZ=@9m^$_K#?_2/l.,`Vc-4FQ']g6gX^U7kGJ%OHk=5HWhKvkmYND4OG)H=T&2HOgfV.Q)jGXd`0kuiR?$8WHNpg@g@9':M,hXn)J+IgL<8+!I9$8+e>l&bm&p-CX,B&w2p)!q16X",
"0;l>,_FGJqa>-okRg8=pp;FEk)SSQ<tA<FSnB.EVqMS`&URpr,3w>.]b@nDKZ,!$=hnhTMUZf-P5#IV8o;iBHMIG'jL4W1J2LkITjuIAP+>+_MPjCZUBWDBf/:hw>[uTNQQ*/%3HWO&NFoHbPajw<lX)ljfC*IR$$#TM@i.ed1`cDk`gNF'p@tAJ>-#2M>#J3gD=6O%iP?oS2+CTir'uc>(HT&e;<c.sd#P:KH%SSwRT/[&*jZJUqMRXhuJcB&4?Wh-l4&'R1TqwMq5+(MY73=ga7PF1TgmG2Q6M)5;!%?wJ",
"ADp;'M0'qDA@b6HE<^Gk(u!(]SPNK(`M`--BN(V@.Yl/DjX;Ar,kcv44F8hs%(hI_LpYL5X3CM[Q/aN0pY18fPWwYu?ka&4Jj9i6j*r!s,!I!<pGIeu`5+'17-'H`6YAPAbEurUAr`Wpi(5l,>J:-9vb0?aoFKY=]LU8%g]]Le!?3b'^9w?T51c*A=6CZP>rcf'&?E9T2eh&1Kh6<G<#/+R[OM>^-)2HGestZE7FPb'_>be7XO`QK?I^]dTN*a%eTHY,T9h;Y(JG:>JAGr'[-'TN(G[uq>YRA?)a+GLr!HLE",
"=^SQPBm/_Z5Kq].@>=Na9dPo7w/Ab=a^nn`$>tn[0XHlYn/%W7+Gvrd#FHgf5`t&h$qot!ZlC2o3m7)R$6dS1KO$$b^LtQL^tQ8Q`c9=AS#ZL3pFLlQ4->1-A/l57EX:u55pM7NIgA^Oa3q,X%?QKkR#V:B#k[1Ym7H3`6G8iOOiHjbn[+qJEQth%-XET<Vc?LR1i.jZPgpUsu6UqQapw,j&-qbr>V-Mowj49]V?[(P>+9q%o_(lR(k8')@B52#Nn^m(BK.[kHY[ViIEmBi[s(>iT,&h2p2K_kFmfI=gNit?",
"wT^!b+8,PJU0SsgMZhn1(=$^Uk9_(cPjd8,)Jc!)-JkAUs3<NaW;%CO@fVK5)3o5LB6fY%eO%eVJ*(lR^/)qMIju/%[MJEr)p,Ni15E3e]6@GPh+Xdk_REM!!CNAQ&ElP&]+vFZd0?]-$m[GMDv8fus!AX)a/e<)<Uoh]aFw5&MSEu&X%OF3H!(;J0X!WO?5sL27vw&/_=<HHmV<%avQteg&!M:GXGZog!24lLog^k=^030Sd;(Wdl)KY9/=JM&^A>0?SKwp6tAZOEj'E$7T57`KX%^vig9<C$.L[Td;YT;[",
"-'iLoo5p=-SY-!6UwWo*YnEHNm#uJl%)JT^%lb;lP_F:%(g<]jMwp?%c1c$?Z>VOt(C)Vpw=,iR1N($pC[#*6PE,3Ltlsd&LMfn,p)2e/05nHp[25)qgYJMA71B7<'X0W-g#up[R>_n/Gfr&^YE<TX7`#^ArZBd:_[#9;H:=aJu78m(kAm'=XY8>YY>^?f)Z9#73AQt$XM'Go2.*Y;<YVaHli:5(k-qT0.2q[D2b_)^Z3H&8lq-LcE?+,IZnX/qrB!(kgA)0`VnTeZb'10cT0@H3XEa*An&KP>ArLH4]@[G@",
"+v0f;G4P=D/RC,>sU<.(8lN>UP@HAABB3^0_-]h#avNd]6P4RP_7dl<jXeU>0ok^FCf>kUlP.0fa3ZaFq2R:%D+Q(!5H)chS+f^^o8mSL77%m()<F$5XosIDw[0YQXE,-;HF^p4chCYeQodkIC+j8k=1U1,TqJUk$63G4U/[]7/Q0lhhS&#^?RIq#$>7lT?BQID=E3<quD5nPm4FNWTn=KoQ$Jc_@bsB3,Z1EC!u/$lsO/?KrlK&3Df]a97s?*_7:-wjc)P(]U827`G1hm]%6evD0uRU:5A7PbcTp,uis%pe",
"o!OC?g7$h5Y+(*9;*ab1''vNSoh:lHj5*3Cw/EPd6q4.V@:D!!*Aq<BPE:c4oL5&WnCh&QhteBOmGSc%wLkMkZRS161<LSjs4)62H(JJp6YOY9gO?[i-;4/1wSt1p6S]9r@/q'[WBZX/!ecm4<eemBr]&qcY6[]7?XEDQ.alvVeXO7T3M`Wck[T$BB`1dD<RvH,_gOC@=*p<QtdZPSJ056Oj@:kFE/A*i1kAG,@Fqq.^3K+r4wgo5b[u!5G%ZOe/[r-o<*8/AZlD'LQZ*Hhw33;DKnu/&wF1)>S7?R*#-<!B",
"3@f9f<AhiSuKrXe2FDITHc7+7AC!m;7(3J<G%b0+DZ<7[a(?($&L'D#]U$V!`@J6Phkw0:ji0BQu=*n*VI@IDh1t^sbKe?Da1n*MM>b<,-=Hd4nV_q<Y6]to7CM&MHHq5`[knoRN=,:`Yj;Lc+F:(k*,r_ZO88`93w^J7.,UW<&!FBURg?JC29a+2H8O`$!^t5Es?+jP(#93(Y+@[ueU?^o*owsD1XM99[&Oa+]PfNp:kALI>At`hf298fAR#6f:SU<LZcvH%jCCc]^1d:]b2MYW)uQsY!MlTh2enH$?69&@",
"&^gQT4W7rN>Ml49*TUvtGmX>Hih?rs?)XMauJmw-;r,rXjt72p35:9Ss:e9Xa[sV0j3U6(G3hW4rkrNnEtr'!d8mj>P.#+%E`55nw`=<<,)oY's*]k01abLPc)8b+U242&q(F$M<I^SUMT4feR2b^9v4].m$XW(?ev->eTqTDbW9;8d?g!:0-,J*TBUMIcQn2L!IT%lP5$!1X]M_V=:e8%Cnjv5RwOX9Ps9mRNHt+la7+A4!`;a;r&0.=kSZ9?0L+bd,&[&=D,HJ+4A1ZGOOYe'h/XVKQ;Xpu2JHRi]lf4Me",
"$O9pI*`kh3o:]An1`HBUN/NPeQ]TZaD#/f;kkJTQXmgWGB`J*nld.VZv+V@7KZk]$8?ZaR=&sWQASUP7[ifU(fD2k&jL(;6_t$=@_<.@FIfNE:w3K#TVhp?SH72v>X>B+TsY-VsIbtg9<s/4UU>AoCbK-W,mMC-Fh0;PCeh3nA3saXH%)1Fl29heT.iRW%Ch'KtT?o=o)LLY610a2s_#1LX2e+D9+4#*$tVpM^P50fHE)S0(=(:Mkj!:rpNo['f@?g1f+AtM8php+O(!.<L&Jkg1b4rnd:Fj%C;E1#HZdXnX",
"H8>unI5cSeFD$I/T3T?brX^Yo9(;]?@=u3k7JQI'WhKr*Rukr(H8hUi%!%;L,WJwgUj'`DH`fufHbpBF>uiWP7#*jJ5oZW1rA*qklwvcLZ*Q>;`j@)SKSwmX$hY,W`&a!h3&E=_C&gQt!VRWgIfBS9ANEk.VMm2Si,#Qf=O-KQ!(A&SvnMX/6:Z&f1%5Aeg!IdGZ*k0$KSrZeD'*SFG8CeRm/r%No2%N1W*vX!+-hun-'q]&p4=KNjs_)N$`-%6`D(G^8Fp22sj_pSR=eL]qrcH.o(+mG3?jSSK_eBqd2%^)",
"p[KtdjwElnLC[]H?+cT*#ZDO^nr29[J=S)k3FUA8HuA,;%6KO6_NfuE,!bb9i/qKN]8V,@%5vN$85]I9P;>$W_n]C6g-b5#Qgf[?ll=KW(!aLh$!98L6LcfY4C&%f)gW>^(dWM9M*+/?:%[KN@[g%PMkNEQd](s%'5&Ap7m`X/I&VS*D_.'$tru1/f[u)X#/irL.d!Aq@l.)Q[(PvN1+cYm^-b^:(nP?+%ToPAC6o>c5n*l*SS*5a+'PUE2Uir*kEP>/B+/w.?p6IjkGb)8?++'cI5wdNX:a`N+!0,r3Qt78",
"Itjc_<IZ?+u<>O0Enp=c=f2^Xr=kA2#&'?,!7]Kcu##cMhS55s_i`T#)5>I_ecaCN8dFe1nqm)G?A7.1X)eLQvRo[c%/QsH;dC]*F4aZ,)5jE0+CGorL=n&6?W0jEO)JTZ$6f<hJP0;%*I(3X,'Y2*I;F),36<_r$9V!-w1hwnmGfi<WfEj6/m.Sg9<K>0LbIPWA0P#Kn_J7;vmGa_q.v(!sC*$*?GUr;KoPj83ZRi`R,bsBSNmB%Ar?cgU$OO4E*h86/k%Nf`5:0DYaQ;J50MN47o^%*gJ!wXS]5H/;0Q6*",
"&h5gY6DPn6#*5V@_If,,Y&PjJONQFjW/rC:-+VEmdv@srI0c-/G.]_SK_8DgoVMf_8`s(Wtof+^<cC<b8S.`&EX=@D)9NLr3+8_bfqkZA_SM6]t)`e30H`&ZsAdCfi-nZlNO3MmAI:H:dI<<%3),I(wulZ=VZ(1J!14DJU&vo[($Uur=SK^fX1.9D$XrlQV(i!YCT;!`ahc[Z4=gaLC*awB$ZqeM)neYI,?S99*Oi%B9l-8Dm4D1)I0u&([GMm59YJ,m9q;4bqRZsa@q/Ugth8PD?7%)q!YW$IiNvs;eg#f7",
"qwaacqL^HpU;Pf1c'-?JnM9(Bi<m]k2W@G(wYw4;A'*Js?]lo)LD/W2pihbAH+<9BCCqK,6b5jLs3VRjGv<$)c9NNBg#msqYcKEgRI*tl7Q0Rh3!^:RFlK]f8>Rp4Y]j=</f]KGsC5$%CoDLCl6gLZgI&-d@%5MU'?ZmKwkFqcin^&0D<3n[oXm])_,4H1796>W*A2g<lS*.)6Tm$Q_t=7ueqf^Va_E1nTC=&<J@!:JBHI`E%U'emY5P3]G_KOE3*?bkb6q%5m8KgAFP60G)Ti8(bhsYD>G<MD88SCc!/lPB",
"@!_.IdE;:Itg']0(-#KS!.w<oF(Afb^G;>jt<b`>6lwtE>TPV0Vqw_N]tv_0A?#qL;ZN`I!:dM<cq?LXW7@p%eHLN/^dhT_V5eig4)I=GL_OYrEBt4j[b;D!F]igE8cswT7ivJ3nPFa(C:k6P>s%Sme(`*#a@6bh/b!H@.jZ&Iic.3?5>g7Ua4#H[@Ij>H2ovXp47(am4d#u@ilMb$5t,]_#L4AW''8u`fT.*P8#=!XwBWq4,P3D^6b[)0-3o5`3=r%HBN^%IHW;fUWAd2.uI6@ci'u149a<[**ZiISL84%g",
"fab0s+9e1Nb+fR1WAu)VH?Cb-biQH3h+uup(R1QJLm^5%]Yn]lA*W,T&qA2hkA`7ES#@1,+17dQgw0m&ns-^FUpKTA7Go(jTn'piKi'l!ClJ..Xbkipo!8pr3MC,hSQ1qD[-m?2VXM87o<1@&f_/1Ukb'I8c2eOYgfVt$X<lQ]BRZ(Lnpr_94[/dF*/.9VFj'*fMNI:I_gE]=VF'G:_Y$Q,M=//JL^<T8:$N-%4G=ONqKJ%6Uvf2ntgE'ssq>FFVjJG5ej8,9@,=F)R<5IX)#X[[L[n+7N$a8p@M,nV:AP.&",
"lX[a(FHQmW_Y2kr5%S:VUA&Y1/6X@Lk`*&[fNka%$mYE2aRAg!r4W9'u$w#[uuhnKOW8L`33j(o=9=)(tf8h$4L8A[ZK#N]fPjti?.^FWh)&5qjLd2`0ww'ju6?s4Y-^=bfKP^gHd`;K<_O7%HV?&94lh0kQvkWjA<A(a!eR7gVn^oV%o1SG';*8U$0W2_W&W;g.,fI,+>R$E>3XqQGe')[4bFKg?HFt%$Bjw*]0esV>J/<92&#6F]A#5Ai9'cX_<Op#1$--BIo6mh#caNc:=Zw(S-C1J]0N,T2q[7IiO?-q",
"^1<84H!2_O'qS-&i-Y6fkH#:69RZ[Zqa=g]gEVk`q7@cS!%![+3))OTK#eA46=m#-$]/=)Eg;2T-9kA*vode(NYJ<.UQthf/H>H;U(L0[BHDl>882VZL9wujw!Q]IG8Um=3k5i!cgL/A`k1=CK`$c$3UMjbb$ZwR+_K1g1c:T'r:0,O:*=frwE^4r`kW;B)%KEAp3L_8PbstcXPwesij!]^k>%S3NNl]k;<iXB5f0W4I4^rG3</kI%a!<X,a*(UIc#;j?[(<AA=lBdJX=eTwRa(UY'LLQ%IqAG]Z5GG8,'&G",
"d?_.'fermhDe#W.%oo_SJQHR5W?8S@3kwL!*`SvDn3#Q%!e>A4p/O6-2Y'fQE&oNNW95R.*#=Cp(6v+iIvGLeqm;I2KB`]L[0heHEE:Wi!846rs:,nR7]'[,82BO]6BLisNwHd4DTi4V>9=Dg-jdnMPv$a2?(6+ihUD]LE`5`NiFsb<an$v0HXPQ^;!uKU;LGe3A<QM5cwka>=P6=QRZ#Mh'es&P*J8IcwC*cjiuSHDF41.jqmH*kjG.!X)?oUW^(#m+ZFwf(9JXsQ[[v4Y/oV:`!)6-/P;j%S-eusDF'`4O",
"vja57[T^$rK3kWlAe8sh?h/4Q'u4O6M505O+!X+H]AK@gdAAU%tD*m'tJj>!'?oogZwvk7uf^7mA_]0QB7S:lF#Vhog/v*i<qLYXMW@JYS:,9%q8]rr#Of#pitKRiX#L/Z%Hce%DZbi1g0U>!VO9?^TK0cLLJ5%1To)j;;4CT9XhF''?wH0`e#^7g6I[AP?Tw5CS_kMr/7ofiU%v?cieqEmeA6_D,3$`:nIp_%C[:w&aoRg0`eK6TfN1le+bPv]H&qU;IR[ZRW=@k&4<Ta[a8WP_VlCmm&@+bfsu9BsDumbO",
"Xb1FS_7%J]-.*[B$2]N>2Q@Z*`H^gfw$qO1[5h;,5^X3.if2PX_-%?:GIW#qc,OAQk52ejg%cp_MqehRJ2_jmhkD)08:>kMYITkjA?0b42OjD8*%ubS_4l$5B_>,!/c+cf*b.*<!Y$Te21)!A'W,uEnc0'IpW'rrM/T9XBGAZp_K[,FB97vO_Ch3r51;%sB!na*LC(fK92v:`1W?k%2)PWjrYA><g/.w.37.e_A-%]he4JoWiPB,j7e#e_C%l5A],R%M!sM/SPq@cqnM;ik-2[K:Y9fjKqjG=5.,fKjL(pZ.",
"^=>W7<ap:@igSSBZ5c^2I;/?+f2G*sdq9bNS'o&?=[CgeLoA^6!9!`_8=D57KbN4fg?Fprsl)(/-6ZURT`tb<bIM49n!:whbKj^[Bfgs]>d[h[3n.%KJU[)AVn!BqX)b0O2Pkc^1&a*XFPjV1_2e-X:,IGN#Y6@kT5jn7#1*3;9N(HMvG2gKs=gCIDmPB>q_5*H@c-3pAIqlokmA?XwM#Xe&r,:BEtw!S>0GPU2w'mtFs9`'P%!QNk$VQ*nEsU9-LCJVLkM%?,8ucM6l5IPw=3r)`MSfOqX_`<ekXi*C+=b6",
"LwMV[Q3nda0Eu7M1q]&rX'g;q*Gr]O-]g`4^XoCi9S+!N=Re#?_'fpj49io'dRQATV9dY],aSlcVZ@apOl<:MC@SD*B&[s/IEh.e<oVI7LXIlfe7vv/8sV!;oJ(a]oV:oQ#^=44Za<ODkC^;GPcomk)]=G#:d_I&v8B>=!W:Q+:([^Pwd.Xa<v=0!u<T%D+]kZNMeI9F6T6r#p=vP>aER6BDZWgCDMZ56_/mL1=GvGWUvimJ%K&H=dhRhh(0JF8p:^@oM2&Za)rtqN'.#Wql4*]:82L5h)jBCZGlbRpWAV=W",
"VVj(psrVROfTXUqRN35fUH_BF9isPl;H,EcfRL6id,D?PK9v'I92?#nfp/UA_>UIJqPURZqEjY1]wi62X%-O'`Q:Ar;50IqL!&,1G8X,%-;2AHu[HGEDH>`4svq*PdH3[u9wM9o8slQB'.0HY58X8Wh#NRFZ`2L-?c`v+^I'1U&CY?e!BU1rvUdMk/[gF<goP;)R>k>X?@6NhEcVTp_Ea)>P%Cv%7M$lIM*JupVtd2X$lA.bdQZs']iRKBTtv.:*XPkMQ;^J$KW>ncZ517S8mS&Q-n*vVc`C?Ktw(RlD!DJ<",
"G&CcsRSX70E=FlKa2ALoFX<9Bci3)f=%-6[DoT!X^3NeNfr-VjDF<foqdH1al5dI4o&YNX.Wsfb*5k^>va?U/g@:2oTtf`M/(8-26uLg6RHk2f^VGf?RT+d7`XKL/!MI9:)SN/G(`$%J#$H]H8XNKQ=Y82O3II^hC614^j=mScHRLYkrp&TLES&wYgl79GAJ.h%vcw$/=pdliWl2t]EnYv(R:b]cIUVJT97*'FmprdUYH97p:t(8U[6#OFs[F8$R9g:[>Wbt^:g;9DW9jE2n-oAFE>i+LgTAE*@JBhC!DKnM",
"bgOH7T+TXdA@`kjnp>w:O?_K19o@vGei@H^Yni_;X#B%h'c'#P(JiBNu:J213-k:E;b%;!XwDQ.s+LMFIAP05JRYD<v9E*R#I=(tk]EpbeL@-o]>o4LJ[^j1j`W&`u05np`/e-tw4FX=(>R4/TtbnX[tkMBr]38RQ;FTMt4kdGJ);.7G]SpR'.MD0ws1::cN*_kIu]/,Z]q?,?IikI?cA'MX@d49&3m0NR,t0r77V.s$tk7;D#^]n2fn9]W_*!qp1w<^'Gro`c[!$Tgr+O5pK6,[7CY*_agVd<mC2d]ph`uU",
"[[[p!HOt+ilut-LJlh^bDNta^(A+AkQe$=*H<6@?ZSM9RN^Ma;!NBdD#-?)m]LI>`r4+h(M:Ge/V`rTe[`PK_kMAI$6@u@FW$NboFO9/^8F8euTbI>*f14qo86cDL*j)gs+<&9Qo!p]?)Ld%B*+KSN<jYJTT3,RjVq:cJuc7iRJDu,&IXLw@$9$DH&hc1b:%7kcKZC!k&WjvcjjC5ZT?5optBVvt_j8P[4V$Bcu1n1K1`/Ju<FplWZ^GoNEM$ISSUg<n%G7.L!/(4/8Rq$CF,mp_Kj5=TE<.&Nd_cvFuZ'q<",
"Us7H^EGfBPr0FZ63rK=mCGLQVc#'e!)o<kfjwpfopNc*qvHL$^[>S<DO_g;XAvEl5EgK:JArrReClawY,*WD45waO9QPrc%<<:IB)m.w:Van[*S0J-]N))k_4p.DKO7b(ah=Z+g:5-CV#QU3oljS07KX3rd-+U]fZH@C&rjAb5ZEXb(Z;?sSX](!l#kG)Q[4GFMsQA*Xh_$>r`#sm,=([pglS0**i?fuA)YC#Xv`GDjbH`5[PliN/Gw5@`&e[;LiI1VQ`fK`-(,Xd(L2s!S$g)l`<3-wcvNvjK^FBaNdc12V",
"R*7!cZ8GdgesQE^?q+PVHX6OLEp18/NMjYV4gUG,/ZZLBp`Y8)HcF>i:kMnB@B5RZ!k=A]8Ht]=(0eH'4_=st<q#ie7s4;91D35[]5i(i'X^m.@kEkF?mp_9!`d3KK^/v12M;4EjNi=iY1g_hv^_'RJj1^+&mI$XEu@$L$c.'rKll^mf)=opPE+*>F'hD4!b]*q:$-<0)5g%Ua2_<fI<1^h#MeGgsgU8![h#k;.>.7:M?)]s#3gk:mPn<*JCadQ_tL&C+n3@e[?%K`j'Fr9@!aHjq[_!+w_M$<M5'@S*.lcn",
"WZ/afJful=?@?`A<,LOaZLr%J42dcB-r,EQ$JSn.[2sX+W=*?[!cO,Y)$DY48%ldYTPgnskEr>$BXZ%k104Wo9UoOm=5)O_WUqS2UM6)U?_^dNU1c&k7W@ZQOf>SUY-U:_;*3dMoJek8df-JE^IX:6R+chp`i/XcGwdrsmEJs9/Fj'e*SqYiKwoG(1/<0WK3A6E+ZRiApIXj=%sPXqNj6N7dF1;3=M[Hp<IPp7^KG46OO3)`0iE&cE#q=7boQuo&QFQ3k'X2YQ]cJ(`_ZvG<UK&biOXn4J&gY[h_QQKCIfX_",
"q^b`!g)![2PtjcGP)ES8P:e9cR$dKei*+QeON?s<1N`C'2<S5:#%vpqlm.[VbS?pZn>A%rO?cAh@[DjQ%_Spa<oJkl5!=U>v!Br/vi`wO<*>[P1rg`XN.NiC@1!/2E=^_C;$]U0sbsm`p/On*(p1R[kVLk/$n<>Gu3tF*Zw)TLU=h-@)0]UR^i6^V`ajGgILlBTlV:#,3rYN7b(5)*<lVb..Lcnov&/nt7b:9-l,WSRcih1_#w0]6gKI:l8%J+5QI^mNPU$:RQ]faMwZS].dhk/fr/$%8e)147s%ZpfdMwaE",
"*,quNHvM49mm7-W*MYcs,hMROMT7GcWU2Y(^I^7c/`l%;q>EZnD@[-V%_8gA]+*D_7'u:QOmjKVtd/0O?s`W=qhQX617SV<3uKg*f=Vd-s(5#cww1r>t6v/]5lQB%VBc)#T(gBsb%Ainp(5@4jDjBhA&8DDH>Q^m4VfOit`-X!bK45:qEO7a?FI#:gL%kq[3/^.H-XUUm3h]^DF]oI/.?rMp@KeadlU/lV$FJFwPkU5gOLDJl8KPKXaXa(Ko$IYg9X2X1i0X<'2WK[o_ujW?ZH+AU:0T.r.ZRl*b@r/W_+0K",
"gBq!;lP]MamDWZl^h,^-iJ#Ec(r_q-;,'`2Ql:njP122SZH:Mt0_k%-c3((_YA$CfaVfe)BqYb,q/)8,K(+T'4EQb!FM#v5gu]gXW7Y4[MoJ&3k,Ogd:H5$tUC<JRULkHfuwEW2jg^Ihu>U?F?*IGRU/vI7N+Mf=#Tbdc)?pbKuaCI,iO;r&k:^iLp)A'DH_5&N@sNX+MQ)viN,f?c:EEHcaoA=s-''ok,S_N`J0?8&u]Z0muEewP(sbX,NAglDp;!C:^fuKQ_'`3'e29B/<;&Pt%*i@.r-8b1MfL2pH[7Q!",
"D:uIs0bwb<'<i+f/;k?4c@rpA<Ok6Db9du:ifFXKUs/wr)q8V3n3h`Vb@Di);A::(k6XYi;X+djG)4CeD3_Q2iF7`#18k01U<*N$9'!JbjL5)_Ca_N3Ytk1^%2s6QRJP0HE^^2o?*8NAcFH)/bDW`A)2]uSpY_)('J@0%'J6vt))5^j(N#1f:;f2KhAWTcVY3h50AQZfU1n,/a^U>=fq8[!doPBjNUn/BJ7_JXl.O]$FXjM^8[5[=EIN>[uvtD2DbJmeB-Nhho>B:)4pmQE2(*-+?5X)/#ju`tu_jk*R*9>?",
":?8>co+8^4?.D<cJK,NGePDE-wvb7u<sUKf%,)w>'';mQ!=Su200H&n3)K](>gpWmDE[@sO9uKKW[mV-t<`8RMU&AV^PU(?(eg#;G@Ddcht?/4p+4BPRa%g3$d;rQIOQ!9j7#vLaQ1*d9DL9;2dM5]JV^Ve5ik`C#uEtIv2&_k.ChipW.)/t]1IiK=t)q']3i:%jJ]!I(Zjej?+5Z$%mf.f$gYT/k77fJ@;C8mp9'sR='V(tY+ol]k!sh/$Qv+WpBi8ktL8-Ojw]Tj;8WpnLNa_#6G.!(Yw4HC(KP_^&nBZp",
"1^uN2r#]Y-_3$F7G#^Rm(m8d$.UZvcpB,!Q?,vC)mo$OKc2fS^fg0?sBKc+$2GY5![Ok.]=7o;nJ(hWmk<QIo<?c&?=lZO)N%Fp@?)MOF'c;Fbaq*g*`ZLZUwq9Wg,g6Jt0%Vh'0R;L4Y,-BN2=JoOHZ+0EKmq.=7Na%M<,MH*I.gkYWL),WUO)HcF<[J(cR)9hF/J]VF5tT$BJlA%X,ss4S13;U$7@U!]W0Dtnu:(cEYo&;Mg#7c9jVl[?=ShU.5m^_jGUpY*A&Zrf]F)=#-ZCCw'+.V>q'k+)kh,Hnnc(l",
"c6</&BP/#*`5`fe]oAgCQ`fZMN#A0M&gwb`.!-EZO<<@Mg'S)7VqA2ouK(mX@ZeSNn2ZM_.d%=0C@Mb17wfE,w^*E3>4gGXv;b'.M852=hWb_GTrkoHE.NfH4*b/Q<I=:t)-jOIP3)t#iW^sF4KlQ:,%MLH<Pr:mNo%^V,@.Xk5mmkPb29&kOVAWh^dI`:0)EP7BL#<8L3WMA9tt.,jvYonYO3()52DwKb/P8^9N1sjuoa<<t=`40W<koKk&KV`kMNb(Eu7RV-NfI('ntda.O&/aN[:3-&s+:%N-H#:HD'u@",
"qK4<C#O!Ysv-Q%,K04mDmg$c!(Gb'Q^LDTaCu4J4%<sdM<?'krSVWwqkk94kOL=4;!7aNor6&bml%Qd&Z,Q3UW*J<7<8FG`g`Ao2JSuBhX@@@%S%74W@usJN&4PnFY(vCtsQL3.S;N9koWQei[iVAbwob#)D83R*bn_c9P4,%1dS]:n_=5&!.5Zu%vBWLHCfOUi.hf#=`m<*OQKY!!=jqPF(Z+(^%'4GVK]QvTktnGC^/TJ$dkEpY92g<tP49dMH'3q3H.?/MpK&=YPU<5jE9RXU<:4&dcc(:@5]<]_eeRb0",
"(VKsVUOC1J%G@</H8UY7)0Ir>w/L_Nch)O(*s.*EX%EmU/aJ?;V?O*U%tvJ?b%#jEI@c)Mjt:3<UWiN,bqU>HA678-Vc=HWe9>2h+q?<VA3/&Nas/]+?,CWhb3mVBhh9VRWEv5oWJ1sYe,WXVpS.Ekw$nV-I!V`r!H31m8,vVKmn6'qfq,cpZYHTNdbmDM(]@jL4<(KJ37o9Urs.DJJkDv)1[s<C_,dHTHL$`IYmF7n<OhqTZ>AL6YR&`lpXpcNL[O'Kh[u(`^SA+&w/Mtq+2F]KuB5Ojd03;<3P12?)JX@e",
":)'h/>)Qjk_)MSVWARe9i)=a#@C0^!5:rDAb6V&_OQ;l-S-1eXt?ia>UYd-GfmAI#[&w<iG9C@30AX:l.u(S_?u!h$_)O@$11ACpt.*:IL.OY8q?&r=/QuSF^LYLUa5F2I^QP4C/`@t*:%FhpgER1==CSSBl2gP/*/X>kG0KjH%gm(E]eQ3!?t/jU?JE$auHr%N7jEY*w*$(RYcro8@v9J^hIsdOD#mHReo0X;:XJ:X);$>nc-#59=7O1TO$*Gmwu<]h;=(@(HJ)Gk'>B0Fv*E!8TX[M`<C=QI$-.A'_Y1L,",
"h1$In;!_/!goHeE0bThXu*r/M+UUpYeLUJ@6>51q!0ZYFjkrWH/4v4eStf;S.,f*P^8ac@ZNNbTohSIidfqXttAJ?1H-L=2-H0_hpm$5%-E(fVsYn]57A(050TT;j_BTU]=l.t5i5>hUVYkt&,=gp4@tD$>OsWB*cVAa1Imt>I9$#D7Ck:%R#oP@cskX]r[`*SACpZk4v<@(pf#kZ:d2T>`wd$Zf+Z/]nW.3_6oDNRfR=ELCg#&E3g#G0OdC-5U;3UfK!!#^,FU1g6QO'W[Tg-fh/LQS4I<GI[W^T;2aap9a",
"9C]?,qmNk4!2?4D.jV@*72-Kb@U%/Z2+4t%a?p@g*ME-og)fdlJ@ZuA?S/j92sLTheFb0IhQZ7&Y/aP0#u4%/%M/)l5qoWIG&^)Q.+0_4?1D:U2*g1W%6MPWe)i?ata.)cAKPA=du@/[*%3e3L3<K)K,Ka7LSwUD^sT(eueQ497g6YUO(Avq_5Un^`H$>+reW$=TTBM7+Pb5@-c)/6$U;-dA[0N$1LM!j_&L2EG$8SBT$jlVeL=c=#*^MbS0;N`WL!FbEhma`:vQ3(NF#2dL'6?d9T,$#F+#rVtgo8Er$]'1",
"K9`Z.Xd_wr*E>i^>qu3@_]%DdRDFm@IG]P`)wtPe=P2bbvb>IR%Yh-=!]`6s-cY^(H3):,ZL@7O6F%)bSE7Kh/G!6EvBNrW^3mapi&J/s`nm,X?H6($;>$(rlP_%)iH>g==fr9+GO[the8>alJX$pZ@X?J3>l2@gG@:gnFHv8i-GLH48;6pI65tVb)2A'7WnR>FJBNwM.0+$LG,g9_Lu<.&'tkr+OphOFMaE2-JL!F!fo=`EEgDk9fOT)iMPAaOQTei[P02Z!!037TMS*EEwP>hht5I;A6:*:>GBMccsr%6g",
"l>97!*,)@V8R$WZ:ukR'/&JF?Vf!D-.KibsEk,o&/i6p^^b^SLV=6@d3&08]3U.[8J.+a6m$*P5v$h/#6^Iom6k=1!-Q)#R%(FN2tYaRWO_5LXS54=qf:j3`-O)A*nFAg(;J&=1p8EIr26Ghm^?AXoFuuf.Q[C.g2(#QYuGpdc^b.AX]$+`14;tr'?XE'l%#[[k4n:v%F(GoPnU!'_dtED#LN!U(bT(m[#JPoU^+MI,ovtU[fjsOUF1+Bj0/lefOS9$L^;O[ie/BT&]A)1-aqT=kkN!3&^4q8n1j+VEYKjhY",
"4839lJ%AJmMudk1a@$iIrP+@r7`g1W,7Idb5j;5=r)N+lMYc0g49MLek63ska:b(Y?>B2)@6Wq4S%)FL_g%+2rq3+sWEIq7`D-1QoJg$Bm`rq;:QQ,Q'AHha+M%7c3-Sq+-+V#3C<8d]O0-<g4LEEJBsDI/=/N:,7CJX)'A/</Xn>%EvKIq>F!EP`1Rb(-IF/*6Mis&oO>rd(uv6/oV]YYSYGTTtLTM(hmlP(h%%(/hUls&)lIOn.u5N7FbAaG./09IbE1V9kgVlBu`pPU`d3bXk/R[GAXEwk&sU-iQKOol[",
"!8om8Eu>0?#e$[IW(9d.qh6&<UC-'f7W>Z*GI`lgXj.ss0KZZOwb<v^)P#TYLmdfb^'ZHM!jG*Y`=)Kq*vNX[<2RJiOp&r!FVAMRpW?Berq%LIp-gV*%]<dWO5sk'RE>=3/mMlU#TMocd&Hr`5,(Ybsp-r9#=LrS)__os4;5I3l,7>[DDC1ZVfd0T0$QBtg2:%bqtS<cn,JGl_8>7pL$/TYNC$jDNCmZ]?OHjpw6>n#LeNhj9_tS[OFqnt15h_tX>+,h8-rVN%i+o=_Jqv2!EI7EuZ*7rFHY]YG5Mlt'r]d:",
"WER(AfW=A39db*VC@K_[ED!HA8wipG.s:S[u/46F>g;=iG1ngK7jEKl],%?D.1*oG7uDFJp%><N+/fvFtn_Qu,hUvG=A8XkFXT@!jie%8L#+4Q_XZe]PgQ6PL.FQ*X*Bh(f.n)->[5M9&^b30L%!@fWrpJ)c:jk/E5&1dV8m53&]mT^lHZUiT3H'e&U'sM>)%JQTB*cl+Q7hlIBmCVHoOW*VvpY(%a2V9!Ki#9(JUs&Et&6Y4Mvk,0a@33qk7;ojRk&?d!sV$Z:V2I0JYjRDOgt!aZahoG68/W;Jh<HQZKM9",
"Oq,srg;5]6^$#nMX([(kU8cM[=DMp5ij9*<Kmi?Os2'-S/)mna!AR[J;kYu6lgT)<fbUDdqmVtX1PX8e4+2XWWHe3V1J/D^fksZr(W!G([?Y>SC,kLA=.D,ut:#b^=B#HnX=k#d>7E#.*mY7[EJ(m1C,Ci>=09e?lDE8&iN_oR1b;&emRR%&Q;2VMM&5P>?'r??ur0fdY3po5XEom+>=t&1G0V&(;loG@R&'=iOVrvOBb49A%Pr^1RkcA1ZhBn<oW:a1mJ6j1kR!(IDDlag`C9^_2kZ3n'h_Isv7uQe*`NaO",
";%AjI8-[NUWcfh4p+H^G?eL`MnSE7i//]F)mNjXUKe<n;6-@qkwqT5.&^NRh6T829R!1='hs#Q-SsZMR#0^fDEP3HeNKK0=vPheI_G$$r.d.PS#tIQ+sa];Xb@6lF@BiFRw9NToAC=SYA%2ZA<c+HZPlJB]fC*>kdX3+T!l6%J;rkT*#1..#2nsVY/6R$HH$N+cePu=*L:T-^_+W3#`Tb8=]0Vt8ao``?^Amd^HZ_w5'EB.^he7I.P*%o$r-O&8,d(1aB9IU.QLu1Tg;Y?f-,Z6l%W:gR3Z=u(e@GA*INt[X",
"E`dA//JUe[&LBU*-h+Ecj->+a)`LCjb1bffgU*IW^3+h(q25YUwWW#c/Y'=B._.#_';),$u<+#WGgo4d2nGv]20/QFKpbkj7^`)*niqJp0GYH(BhwUi]5jX<H6Rri'd-cM$r#Cb.lCB0Nic-%7I!>3U['b)Df*^OWDod$+T,Pee>(KJ#58X#L8D=kw8%[,18*st/vij##0`;^qXB<g&G8jB)errMJ7i`G'WO2`T'R%MsV$!B8wArT+<Z=./-Ph;Q!EPR&gO9ufHC:1hP=p'*@0Jfusv9u'rTJuLd)6))QCSP",
"TtNV7d6%,BmX,:Ce(JpfL1Hk4's,=N;LmQc$33o``G)WBoKDW$cDSC&%)0dEKVT,)HuukdjEwms7&a2'!07M/]*YJpv6PO)[O89uuT;Io.mOhe)O(Rb/_LRbsEiZWs[4vAU17N#,?qr`uj'-HuJpN5#1df3H=!HRMulFh;G<u9OG9G]KBAL[[WW*!?M1=:^uk.*Yp<J-HcK8)Jl1$iGV!<Eh!2lc;=q?I?Fr;QudLqQgQM^YKOlT2woSP5jHd@F*`K3L]<OOQi#Kcg&^AoJB28Kc-S@&U3b<f/$:iXJ/VIvr",
"nCq%EX3o2I-:b@*:,>4:93S;/]`2jW@/,0*a9/dLBqZKY*niS1]m`ucwLifUjH@L]vNwH<3$rGVG.b$AY><NCX@iDh::a_g)eNYf=1L/p*Ke`sH5-8K%DZU9d3vZ;&q>!G5uA+1P4(>4RlH7JN9DE`-T4@S,NUc+,?0J:Qu(uc:9!'FSs]C--&jS,q_s+O$t![PNA#<PfT;L6G@6:!+)#rBElA;,dWS7hR+rBkd(-Onv`krUV9sl>!aF*#*>a+FgI*S!tJwCf!5=[ZQb6$,HoeiW!gWm%dwKm9IY_l;sc4q3",
"V#GYm%2-MKNJg=SkL_`LDRcoB9qCjLu?f2moS<,&p$LWFtAJ(7VRYa4Q^U[PP905(+_hS@5'aT*PI$39,+XsdO`p0rH/!#4ww%^2Z3N'jE,87<u91CPc!a4.U$Wpm2mt]Gq1]FNQ;gnlg0!^g=O3@E?3=-S9?co[0:0>a+#tL/%nE8$KjcMe'mF47.=T0S35/m:E2v`?a9eIe4Y71n.6Z>>:qso*3kpaU9nY,7tgk3P`rY`'4XQ%#&=[!l7TISGB016XX%Bi=Y#<:0_qRZFj#;D?u1f`N?B]YNY.Us7_EMa'",
"A5;%kZ-;-Z6@PAd(0%K7g5%[S-,:t#)_S9d_uQ_!:3]N*iS7SWYB&TZ#8=LNgdAY]@m5_W.@qXJ_hS/8]uA,O+s+(kP&ur,bf!$BAVqQN+J7KbVG??S$9oBUMAJ4fGarRcw*?a.o;d4+9-D[i_tR6Sk'G0,9BHUU=b)P:_%*HL1N/_U^n*AA-QZXDKmq_rEY0>`fH__t#g(D$]X^jI*&>g,Emt)`MaHXA/+Xv1j/#Ugq&;'+e<o@[_U>0GN$]DDi<2!J@uUk7%1ov-Ec8+hqZ*kR85vs4?#=8VVwoXcQFE^F",
"Dt'sM?rh0c@>sCmw#!5Y!AD[0?7StrLwR*%%`]Y+(GX/2o^$i$q'W+2dv5;2>v[bhf`Y;rw<*n[`/TbN,=s2+&SL=IZuEfE-v_^Sa2&w.UXC+;t)2JHEG7RN/&c=))JS8kRwV-ehq0'?s8?4=f=Bc4[D$MFe+uJjcH*4/LOu-/@j's6FVY>3];cl&uhaOtiU65tCKA7s7Oi!kZZGMkLI.n1ofhb@v'qM*sZubIOK;QOTf>rTEA-_LEeR*ea-D'oB.I=$@D<h%S)WD3Sv6kqg[HY9d-ueA!JfV`g%^+FQ)8vc",
">+j=eCEjm=d(+j^n^M(g]iJSSemwuX3DOW_PpOKf$Y`5`LGbs#=%Np!0Yp'9+o21V%sZ*Z&%?2%%0PUrU).f^,a:K4=ACSUNbM'eU,Sg56pse$j`wD/N/[8i-,$qVd5:<PEc5@<=H<J.rw/&H@,Q7!vt?`k,6whrl@-#^ssn^O7E[^.=@CC&T!7/'d:r8Bf[kC8;vC/(';@j%[Ddsqg%ocM%T^(IYX?)UsDW]*8m(0&oTA=(qS!)Kw3<i^Vqpn7snO/3s_E'Yt%cV7sX-VX_s51IL1w`,c@U(jEV4N:l(lO@",
"VI6$lO0KAd,NF)+[SNgZ&Z#O]5minl4V?kO%%ca$YOc=0cYHPFOBCb!r-,(n!c78#.9cg^mY[3!vO8_t7]g1XoEi5G74Se3XY]J+c$RKUX>7.pi?vpL%%BJ]$'S$D(gHtJ+$^ea9S'qojRvN)TOM@Tr%d8riEH(2-FBU7U-ZMPREuQg-3?Z5?i^NiRXelYKg-mtE:TP/MEl[Pe5k34oD45tR?MW`Yja5UY#l#L$3.U1b;3TW4NB]MSnA+''MWr@4ZZKY[pSu;%?9etuwfuE`VQ-ItWa]+,!8]+/7%]+hDS&i",
"oM:*TPh%]+=3Vh(QQ-0?/^t<^f:r/X8F6l,%.c`ikXE<1<YZJ6ifd%A<W)mTc!/![VH4p+0UQ;SZ$@8U!Q>tt!M0D9sSts*1?Gmpa_P:MY'^Fe30*?EJ%1,cC>Rw*09'qNnZNaFIc34[C%R8%O$tL<.^IE737p!jfP9bmi4.q.rs'eSkGI(_)BBi;nlLlK=^wZLjIKip^op3LO[K$Nq*5W/Xi-f_eX?=55Ju?VOIL.ot@(g.b3WCao5q+;lc,<W=>idkTiZ8ZHZwc]L[>99SUlu^f3L?HS?[A(ENR4fW@>qX",
"-W-R$vpk*ZJHH%L/Hm<$p%S9ho8bW(s13Zl-(=6V-45$.e]DiCC[E*@).k6M-M6m#eIu!hA4fSg<O(3r='s39.^^9e@=F+l7fbvLEUZ-rE=vLJs6-8#<(jq7Wr64UJhgZTs_nNWkhiuTKYXg'IS8$S`Dj[Kf]/QFk(m/rU5vajpm(t%:kQ#0;Sw6Vrb<6sTXh9YKJf,G^T&e[HX4$<FD=PNi%N.?2K;4fgq[!Q!I.u1_O<>S*1Rg6MewLVa5Us4<)I=Du`*:9M,)lLI'/rJaD:R6*<61ZwU#'QF?EB+m`qF.",
"DX<g1NwmM]>40<jdOwG%coX(?C1_6AcOE0^6GOe-vCfP1G;w,n2p%+1LAIW&8Pw%G[6%DWv<D$[O:@^j@0P$(CG?n$'9aq!CE#A0v68GQK(m/b]o>ZpRjD/g2sHLN<eEO-uwbB8^N`*PuP42RjT9X^M7v$%1j2Yq?iZd&j@]`<Sd)3%C_sJ/tl;+Vc-Cv[9#2J[GU90;]pY)NoF^>3C6(MK]qT^J'Yw(+$8nGS3,]w$Hu/$o)d]ZB9Tu6jc.fQ<SP3>ngV:d:-]P4FSWR_o6Y[Bh!^;^ngZ$7*u=s+mS7^/K",
"PcpAdNZCjb`j[_*<#u1<B#iwqMjY(To'3fe!q5%+U*b:IY?[noo85eK3HrUPLg09)^`s^pav,vnB:=%(el8=&)*0'7[<[9FO4jj#)-6Bf/XC',w[vj/'COsdgoj_ku/4*jNZ/)D<7=5)GddqD8LOwjn,DEK%[hqNn^PK%s'BY.:i;$qG2_u!KhE(j5I6^19'KULYe>@2K;l6#$Y0V#[*.`h,<m;?kDc-0ao:=UD+^vIiG$)54O'QQLp`KI6]f5c8mZ&aC*T>$IDg(P`=BKm%PYM?]l5hlRKrYSDRQ]ef5)>.",
"h;_2l-<0<MkO3I$jwTvfN7HLkk=S,^]G9SqBhP$[+f<!nFAA>ba6^<%U_p'^#DP(6aF9%DtKOFa1e]X:DmJ)_Kj;4n@5#Lq/V!<rN7ukOsM;HELW[jE#w[^A%M>m%PXLZi3:<<;(1!&=S8+@tnTn>>Rw1FJZ^CwOFShceh/%JNh]uS87=*Rn-DppE,&`9oN:)Ftg+j8e`UQB7pv/Ur$G5G-i`rY$1_+0QOO)i?wQw/5bS4qRgHS`^%TD].W;?-9=5/_nR6]JPuXFVed1['-EK?hWP2tVO6T>9=VT>wJ[GGei",
"YY_];'V_;6OLKpC#G'[5sZiTYm%:t9r8rfBTsAFlUh6k]1=c(2_pa&<d8ikLfn_?<NA,4UItu*ZAJMY4`.1H'$_l)R]=g)X*rBm2W7hN!t1vC']/cOeBi'm4[Xk*>25O!)9-76TZ#&3[<*$A=CEI9G%Zd,[H=GQTO2Q:)F<8:03Fb>G9pWM*'D7ApJ)O-jGp<<qsTC%&&k0]SNt=/Zv_i7^qG5wg6Le@KmA,FjN?E8--R?P*ffLEMsmWj_$O]v!BKdfh^ULPtMi82*m)(^=B_U.e1m6=kP,AvkPK'K_-TlOG",
"[1_Zr^S!ADbtj$%Jg<mZ,':Y,ND$:6G`'p2Wodv45u5=n((<TXC.m91!kX&?K6.PK+KtQd%L9a!X/Yk/h1J#46D*Ctw:[PZT7qHaOEX@nWor`GfLMG2PYZtqEP9ORwS<b4/%mJUViuhJaV5V$GSF1nQBQa$Xp'47AWEnW-CJ8>@J?199>rk.;i0+'baHm8d+X_AB2]&)Tf@Yi$uWmT&GCK[]tMvYivYoAP7:[LY,#Arw)KBmh?U/s3f%dcv*!Sbj_lE:u5%;8*4Ee<Cl#%!+mdE(6Zk+Dv`9P>=0`q1qNpcG",
"Gga0,:ohLJ,![IYTFeNpYNZa>l$u4^OZVLk>+R)n,AJj9K_8$Sa-./p6JMWHYDgSJJvcL__uo0<T+d7*!p;A1(`[HaAL^T;hw4`:mF$5&=j5$:hp:eF@uiA>mcX3IG*'&,r8sQouUU]0qaii'ub4`O8L:jh1_T^4g+O)[AP0h$F/)RZH__!YAWpr5qU+'37X)@<$CuB`-?g[X5`)?h9wHq1))5dbl(!wZ=BSmHt,8!MU.L!fdf;O[X=&)c56aGa_L;Roee(EdBh+Mt=Y28>qJRr#3N12;14ZJmG]FrJ=o=Fh",
"]wpO])_H>5!>4;3LK-5]ja]%n'.$kD;L+S23X6c=/aVlbeY?9FrLobPwT#FG2hP_7-K8VCu_8*pl@oa:^VjRpp7-:CLMA#fi>)eXE^Aw)tV`YO?qf]&paW*Fv;kv*%Tpc/n+EQ5LhvNJr6CZak527Q)m.lCJB(C)(0=WsFT&$T:D%B=YEtOb[2ZH-`5g1&psC##;coD6?4U^4i<`9U8J8t&w]vIFL;.+/,lJ%O0WnPn!O)l'Q29Fbq%Lm8kua[&5rd#rA5vZ0;RS-][8_!2$O&e,qC0*:@w(cG*kK)1vDT/Q",
"(5Q7dt<5vB7'$LA]qvKGHIOGNYrDEm+EJg@,aU@nBE((rrB_q1*@rvMD2RbcQ(3K#p:*Z2_26^dSTdSO2,XsKThh)PHrth#7gt!o4PEnY%i%U5.1uS<.L1I14aLGN!<=C8['Lcl@WH>FaB)ma,g0`38$D3q3U8t>82J4iPJ(0n(=d>,$#M7)XP:K$&`23I9dE>7CmcokL1gAFj_<_[*gBl`rR`X:pb?dF>9sXl.&De!N<u>4@&a@^T8n&8NN<Xm)/<BPc41JeX;(Ss]j8S?PFbshA-^5#j,Nd>eg^iPgh$NF",
"UiLb$lXPe5a6r=X=oE<K5vpZsVT'W0vG;rA>=oZUfMdsI$X'Es,2[ER9jJ*KqXa.4.Q!>eY?5F^m&;b`,<2)Z!Ug7R%jI,Rf`Y6+jcW:rIg$t_d;+V@`!EJ=UoS`l1M0%5q0N58#NgBBFK&:_:@roos6d,J)EHZs=purNA>+Af]#$:O&/X?_Zr+UHiXwL=^(Z^&;A2v,8Y661L*)]1.OaGa@>$,/'Z@2Aq;*l[:vfq++[^F[v01=P_.>@:UHL8hYQ3k,^,L)Z^7YaET;*0;,wYW4$.Q2_X@:pF$PUWY.s4Y)",
";3BepK#g<0.;i%i$FvjGBST'i:o!p5).HY'8-/cdo!S]k3LPlKTl+gI!f0In'.<UnJOw7.ZhmPME4>X6ElK[f>I!mqO.,7;b%:UnmFYEIwi(s):T&#Yr'Zs:*.$M4*+]8ss-*he$LiEpE-0g.0TtA+Z0[FY]>0<L/dpLR1=#3n$a+BJwTd!F@kTo6MES#`u50$a8b48.k)N!^K=*Z+'KaXPQUCX7GPB>G'r=_-[IOUnlH?:VrHLEVY]4,MG_.m?4Y_g@6nI@f$(9ks&902mR5=mc]*+Zg]gluO*9uM<pSwO>",
"3st!g,$Mq^,TmvJ$+A/d/:2dct);F[)_-V5oow>mdqrA0>Kfmja!^gSEkHq3tB2A0Nv%-SX31CSM(Qs_-qAc<NXj^_smB)'th[Wf4GM7;wi?9;lV/%)#qNgIKREE)`+f9s)-o&F`SoC[8r)U!qreG^'Ue)3Eil+_9;BgPW8fSIm('2F=#?JkHoE^c,P@lV2)ItUkfP2,)E`%9![Gj1^0nfS,QJ^r72f-V`L:e2MNdRHeeUY'(%Qp/i+#v`*O=h'O3tdY@9RI'iC=NDVE'*mbOg`i7(N2(^2TJgwLCV(gN,Xf",
"h1(PsiLKJqfob!Aq.4+c`UAeRJ'fqj=$hmhM9h:>/GA7_@Vu)Yd2@(#74^V)1fqu+fdo1)p@Yesa5+u9mZE`fdmd_,V(bw_o,O_[v)FD$&T.ah<-c8U4l&r(7W)&cw3Ubt+c&2qeLjS5Bq&=;j0$i%Q6PgK;;UTqphKbDbdc;'4(N6(3`u*^88um]c=$Ubj.*t=q^k5CZh8'*nfY4`?l<1-=]^NS*fr(7vIFb[88mq[]U)gcSLmcSMQ1R<as*c:voCK2QtjCX*,<o9cC[4F0_%VZ>K?=L>XUc,elI%eoEm,a",
"^s-jWP[U9T&UC*)5/nV9,#a(aKC-$?W>b,RX8`wT/38Wn4vgP$Dfti>E9p>n,g*U.-^VG`9#>&&L0B/6?3p^P%Ug8Otsr<T28DnYmT'QX72mV97No5`'ff*=SSe*u]hWU.p9%SgtCam$O?k+:M=@rZ<k4br6`kLWP-!3pD)hlY>?/6U4up.!Hw*DE>3j$-/!Y^i=@14RF7p@4/;)%G[thlDc7%:^Uq4!M@>F2W$Hbv@CS-skwRg'2CO3_/5bIKFS#$R,jPC/r(abeX@C`W7NqubVP*<BIrIISD9VCp!+r4/f",
"Hbf.q`ah'Qs!;neU`VO8gBkCo47CuB;PVQ4EmkF^cYu,885fY1_O0j:=VJ_A9<nnh%#3g9-T;)k.w#>7.P*+5#]g4dwk`Cc,7diZ'j[F?-AQc%J)/rj8l:EK!JjE-U/(E*<fi#)fAtJO8<M)Qi'D/F.^oY7aW[D0T=(a%NBF]U-h=,UF;YiP)2m_WjucF02!Ia%F&X)MBsc4iLmn.pdaw^tKhBw>MDrd.4?c&m/;;4R1?3RhX7)t0NAQ!ht(JtP[4EdEBeKMFi2gu'q#MHdU7X<)2,pU)5alAW4D+bZ#v:Z-",
"sL)OR&Wiu?jFqrbJ9%:PFQ[n7qAqe`,MCr_8;&&iYe2^)TQ]*?3KK94gHZC1fX^RPg`'_IrIV8cg:>XimdY]5$U[*Q,#b?pmY-.]i2S/'ZZ!-.lA1MKX9[leH.cvH,XhWV_dLtDo6;XcEkWD`=vh]VZT9n)urc1[<<(cd@1,-ea!U]W#v2g??Cu4Oj$=%+&4&AYA-e6;$=l`WE'V&j9buU!'PD=hX>KAoVf!/3LMiDY#$K,T76.7JTbnAf>'d#pneJ-`7t)G@%5rSs=@*SGAjJA)>YIo>PUdQ0@M1=78^s9`",
"`tR'O=cgROPXKbqFj-p5m..]d.[MuWajm,bYS0TPf7Q6':igl%ZD3UfUSZ2Y=:1(^jBF&fU;b.Ce;i25;r>^C9B60%17S$8K_k!/B5lg_A`vRV`[uo5Lt5%!3[,'M9rP+YvK!7/a7ADF;S%.-pKQWbq2LX<?.b)(C)S1FOmD*Kt!'*;B%P85jc`N9$GJ^:p2fv;%RqB&L<U^fou.6GCrV(/Uf!%HWCoG?gtD6@Zil,9f406BLZtO4<t2)%Q#BROAZ5bo<c`$fqAEG[Ncm^s*'q`c-DW])MM<?[u&2CVO6B0c",
"-uK/I_jC@/6D@ED_&Xs:vreSs#SUjW9bPOXXH7e;S]5!DNvYMXo3d`m%b^?g>^8=9ef?hG/I9j;p.,p5?TZW4)f/qAgnp+llf4AG[XvEYR$%[dF]Zsq]o?s2ZgI8<MELvL12[(Y;r;,h@q+b[t;Zl8(qTP?05MQ^@a@d[#&j80Sag>V#w&1Aq+)QBw[^$-i(.sFpRU9C[A+5sKjrl%!.l.>(.(8h9>,NODj>$#qPSU^)ee-&fc!Nt@$v$CTW-6tC;WiR+?LD/=_US&J[[5t(_sZgco0Z+whU6#bW*6,jwgG<",
"?j;iLmq;YHr4iQr>qY674'TctWc?P#H-::!bbW8P.GtZ#5;rkG'Q2d`a(7?e6$.(`uw1i3Mf1=#NB]648Xj?]a=noJhZnm*0/T6lkHP@N)?/2c$A!<Vt32Q.+H_I+$AC2$<D:-Fb7Ol@rFF^Kt<CQ^P$HFL&%+'p7wslpJ3i'AKdP1?%=sIbm[0.p($.54Ko*&jwQCd-k7A@Ui^,>m,6:'r>i6fh!N7kY:XoQ'!V0YQ[9.k',Y)uT5GaMIR#/R,BCV^G?./O;iO4nHo2a[8v&Ra.!S0b0.W+%8U<p9B*tVCp",
"1J<QB3^5%*[QMBmKi'G]H238:ct</4L@7bm.Mg#k=O_T_09EF*%$]>i+3l-dD*R?9Ll#Rgm<A@QEjTO#5_`1@,o>#_Cd;gfv!J,FYTuLQ=fCf*TvSHpbu'g-5>!AGb=4vn-0G@='Xm!W2g(ePCeL7SAj`/EW`6C%$[h$Y/j&dbaQF$/]-jTL5C5m.KqpDifMGji%3vC(!'f:D^l^>&$83!KLANl#oiO/Ae[Mr>2GwXDMVTj/%2!dH+ScW(4ge)`??#u^rl?8t,PLr(I-kZ/G-5RfvHK%)?CvTQ<'WLJrPvtr",
"D+STrWp*gQ<2]*/4QVe&b<*QVtn-QCq<,=ZuN#77Y!uf>1/$Gbi)k;a+RAM03MYMRPm<Ynj+)uQ<*,!iVd7S/Z`,*<9O)N4ajp9,N/6t1Pd5Yf**eu=)EL%MrXZw*#!rftbpg=7Ipg=7$bH8>!sXC9hTJDBaHFA-Q6_+/'s)^3r'LgsG+#!`3D]o92jhD@B@ag`_TM;`O22B4m-RRMdnZ1S#V(Tb^Yk`L]61h(;[0`O*!?Z2K^e'%*cQa:^qKa+QM(JpYKMTlCoaYioHsDN1Zi18wP]RBm/,>[1=uUfk!CGd",
"N$qZ8>6cMjRnQnLUU[VYnL5,_UP5Nj+d=hX04q=!)l_`OqKnv,_l^p9BOo7O%,^_ifN:LB`'fvZ2odY<`lp`X^(WuX.E#l*Rm>Lmf)$f2T;j]59^RTbhXgHqK'7+q##oVh;V[a!wJ4!fVW&gs<vNs4D70dpC8uS;(]rZ`l@';JCC%Q;#s)l$wMOXLfnvIj$1's)p@]M*IL%L8l2C6DRE).tPo9><Vs$O42bBt6m7pA;)2JZMA-!uO`LJhQLR2Z6sC@4W-RF$9M]R8Xh>h2?<nToFL42YEk0mgPloa=k>-O+R",
"a&:`WRp,#Jg$V-LXcLRn5`ugGRAJ%u)]n&#!?Pq1H*i=HLQ5?17*9k*o18K^,WDt79'sBtXvAXFtrO>6cDD1GNn8&Dn'6fs%%uW#W)EMGIF9&+I$.2mT0&7_8eQWJps@hS2m),%1IXUBG8>Locq-RXA&kHBt-/^LKhVcX6!V%o2!*E^rqTw[tDNj-v$OPmLN_e@%gW1PbN`;Q*9rfj)(a<8Ntq]@*DI^.A>X%lAVI)'b]`s[/=>I3:P[!PmkNo/'k/4H*OI-Ih&19g7LZ]`dnkZ`fr],5p/6(WH0N^sm+<C)",
"^l6!*m)th5(fhg9;eW@fQO$bpF7/;FIT^6[Hq*tYmd7-*HK7^]&kpHegc*>&rJp$p@Z18q5Eu`3R$p-gX4.E-pD@v*TlHGk(#Ce-^(jN:6_Ws)]7kU<%'D6d>;?Y?-$3(H2wGjs2&Pw/Vavh`w<59ePe4G+.hvBs*8).tO!FT:L3pqocs)c>Zk^`2K_D@jA'u=^!4VV*.mV@!e,C(eLs,+#m6wi=osHNY,ZFCdu4duA2HV'ik%J(.^T:oH!rQt<8VCWBp9+IONC6d`Mf&j//%+Vp`241_-EV1fL[8>Y?F8WG",
"7bl57I[DwKY3=>BV)EjYa<OUStWA/-r%g-#[*r^qWDvC,hfic.``]^6Vsv;:>XHDjZ9G)/1plP`$6%qk=mOhdg!jPl.O83OV*`#n8Lj+Dl(>.V]SJ5HStZ,t(Ke&9)>C!O11[neA=#Lg)n%T8_>=c`PKO$_2v0_m#U=:`,'$'=O#vU)U>[*/i:^3S2C@wS6IIVs!!Sb)r%h2%nG1W,oeLeD[&h]'`%f/OI]AeQl>J$.VF9:^1jRV?S;BAcGP4YP8m'B#03A9:'tp^NBb'=6G-aC<rmfaAsM!%9$WM/8_]tg%",
"ETmTJaDaj$hX;8nC9G2/rM[:#Gq9fJFp6=JAs'7Om-M9n'JU*,unS=;1Qbe?7%DW,pm3H6pU*G(6oav#4M;b(R?:!pW$:<S)]TJA[9BY'jI!]`;_sV%$#8Fg=V9UKG,Uo%*-s$6&CEK+.1*o$r1%3XU/cS]:Rda@tJN)V,qH-b'w]ZEN#^[WpVd#=&R!pg5ZTvB0b$>,ur`J(vjD05DL@D2o$!s&&.=n'1^$[T@'t$dD-?&=5Mwnq.iX2?7-:fTAfW?8fQqG])u$UF1Rc/RbVNJr*=4,h%V=V[Wg%EX2urm%",
"e(:rpAvqbVE&4-R!dn23e*v]WT5[b707(*QfGrA1J5r=`HY(Mg93Jmg/iwklu#cG=d-qkGaZ<06v,bPF0rA+0K$igo;X(=1Yl(l727m*Y<<GY<oK@1&a4mVf@3Ec!WVCT:%dSvk6Ur]F'-Gpi241G+T0NZ^SFm'/i[-[3g3=O=,R%rT;2f7+r.6%Ia)Cr4>MO#UF`2HC4k7s3#(WQUto,5:`Z8/foPj-><[wwFB!H^REnlr][Vd0_f+Bj2!R,tW/c2jKEFBj$JM#>M',UP%p*c*)WjVA,Quif6Xpa5m+-X4h",
"tplS)P,SXj&p5#21K;pkq8We,ik1]d;aju=JoaJ^`jZt$!<ucIDTcJHgn&aN-I^Om^HH@a>$r0Ld(t&NKk'R*0'VUCXMu;l6r`i92,jsro`%S$=*vqD]hCQ5/Bin'b,t0SCKr6_!Z_]I3YVBhc$Si6d41Cav#Q,5.jglsbe,FDZu]mBfKOFMDb.HX;LEB;%Ea-H$$DPCE;PGmA*i)ZP'UvFVU?0;q*L0;&gX*?U7O#h_6'h7#B)n>te-71;Ba(uLT9Ci-H@Y$v*7)#A>]WlUFMuaFn0*Aa-+X+2.8w:ck5o>",
"G_.^C;A.GC/k+8-]k%j!nKc0Z].>QIiRsFZ1mD7Mq[!CXTJ8Y:tIjk;4(##jJn!^2lAS?iJh7O8`-n#cdQ*`.2ud=j;jd7GtkiC!Qevu<4w_m23,(%O3#u.PtBS[Ijlt*Yd0RRnGR0OV>?@,;J2/TsO*;j-)q-Z43DQr691W_8lNB*!@.K(_^f'L=r#)KN:Yvrb-oKH9@c/lU>IwT=v[wEbVZMebiBei:9PA6Z61Fd`O=grS@l+v7!>PG9c@=b:0K:KaCNODg2<(4H_JpGUr9=A9PC:E^PM@]:wIRLC&6d]1",
"m^Y2dV_*V;/qLfmmFo%5W`O#h?(T617V7nI5BKW%MBTPGqcIk+K^$uFGPu1W-p5ua:e@+21D8C*1O?)DF7b-5w,ac`HSWj^*'QWZ-3F;E-%0FIi1u+C?v%08:]*P3G/uglcvIJe5Fv%/JMfr0v&p`StF1Dth(J<2Sl@3YAqmNI4Zh`p2/]wW7*@]T!(ANpu?BR3*i=Sr#W2E8>q,_@IHNdjWD6U1wuo3POkLqU@]O#hCivSSl2qGDwQ@;Cg+[XVedC`r67<6>w:=/bKqRV)M-eVO@o&(Ea.90S;OXCLT0s)h",
"_)CC?d9F^2)LY;q0KJYH#cw2NXqQRTV+L3V!-F?P]2o1?Js8v<0uY%&/2]qn.HN)m.aq>RwU-b5d$mP9ubv0'Kt5:^]$:J?cnJu$/gRr2&ZI.'kl(*:+O[6gjU+O0=7B3+<7os2b8O>i4SR-[ST=V9_h388Z3`kH7]-06S2VkkFgp$nBtb%&+rZQZK$`iAt*#SqitntC01>WjPBtCVM6u6M&V@_HP[I/EuGSje%!QCRb1WWqr+!(8ZO`'?LU-Fb.%WsT_:03PZs::HAGXg,gu'+0mdYQX6;GC_>NQ)eFBtTL",
"ShHTj%e^erjmws<=1n3<MDvg[jZV]'7/5:ro2!dSM!cUCWBk6Zh4,'#eGh^iTcbvZr=m6mAJ4Bi&[JmCkOTP<!H^Tq7mb?If^^I5:eJD;KE#E#lg)oH#;D<$1E5T;(t2]W+X4q+[viRABjdmgIqgoM@vd1-w?_d=p[*w3j<7?rPU+p[90.?5bW&gs&;r)ARWXPC*]#9Wmn6<:C#lCdn'sv3Y2h'0o1qXP5vG0<sD<>EA;T(Ah@5`T$p,n2D(MLl5@&f;ZJ/N5<Q?QIET&(>!B?d;T2'Vfv/H+V.3D*!?ChiB",
"+s)69468g:R*!MlaqRm`[/./rUO4UQFF5Yn;efacw6D:!RW@g8!SHvhoX:@9:#bDg^9o?M/=X/d((Yi]:8(ktKr-ETI0P.n1<Sn<L0C4RG`cL!B2Q7EJ<vmM]$)Z@4'g6?k,;^c0?iWd%6RmhH'7Rl:Gqi0TRU2%nc.:CaULp:0wQo?b,a1+vc#u[J,G%s7R;#A4k8nIv-BFLHv=;2*0eO#d6.$CFbf&4IPaHX^jjK:hAfsRc*a)XDJQ&j21M^BJ2Fi$*tm+PH:Iw7Bsgb;!lS,sfd9i`j<L2b3LUV[f8wf?",
"tdarhFT_<>/'swLc-E<PeLrS3j%pGd#uY,u-LMK;(Ng7r:j5s]!$^:Jl.!l2hD*G*/C&ONTC#!3pP6t!Ih%C2#I7hCjK-$YnUQ_k#+<Z*,m]&4lw+YlZ=!QO1rnaJn*-gB?>1#)?661ab@:q[s`3@P!C^r9*`vk^X',E-A)g:fFRh_kL*Rb+C@`_@Zup#]s8lbYtLq2*KH2.P>/pb0YhJ1]$;&6&J^;CYPffkIIe,o0;v@3]lFe,BX08m4/*'8^N9A'qa-ni:CG].Z^$Hd*%XaA4vkKpJ4-.W'^E+)+a'@(Y",
"W=hXLoMc5]:,Z=:%IBGgX'YI%&@NON?NLw.>5ld0LbGW$e>EJ%mT3M$=3kmE<J5)%-2]*B-oLf;>TiEAT!]dRW_9?$G%3vlBNN(0B^kWN0vH.<Q9t-W^BlGTIR6h0U1iWN]T?V_j`GaPW9W<)]G.EtQ>/D8w)N&&1[0>i^cv.OU>:YlOIpHEM0DK^h;m!&ik!b_[#mE-`v-.Pw;jf?'[TYB/jTf-^EX5*6pNRf:omn7!O=+kjtDLr-#tv-(hg;Z(>4?Y`+fh2Z,IJ/T'eT-W0CY)v7/F-L=ZlWQPN@Y<GMRn",
"Yf9ZCDbXdN!Odh]DaAK^ULc2h$8VM>*)-v(pu:<0GBBT=6p4ChiK9w62a?K&7mNT+Lh>&G>V65I)R5uj^Pv4FWo+`+jOXM5(YM0iEXp'i?e`AKJfP4'/H)AiKjWG9NvI(i[(X#04Gt^50p.Xi^!A<A,O/AI!*_tb:H2(iZRF)@h5C/Ih1_tb085(i-BVi8KnviipvQSVo*'%2e/38%t(]T[ghRT!5hKQ'G<V#t,-oTf/25]f?/OOg:uC-`eUAJWf&:fN,a'[22`oTfW]SD.=C*a#5u75?oiVf7mPAooqnA3o",
"6:O?Bo#^!cJvj.0F!2#C/bta&)M48^r02d5wOUZf_!(k5ECwAML3>/fc9GUht4`/?`=GCf0*ffC6?dq*HnVZfAsWYbdCVOJ.T*ia,Va`2_#2`,&T[<jaqD6q1G&%2E2v!I]`q+<aa%G?gZDo^HRKslPNDVB2Sk(t*a)`GLnEsU1=fBVt$MnHS[bBD3AwDgVd/?t<Kp4<KP#oMj5WGbP^?qT5N?733trM+4Sr!<^5Ww'MQHd+f=q^A:dC9@7Yl#!uZ(h+LddRekBM;tR2G%533DYo'Mu7<pRj)I3jctaw#^FJ",
"!N@0sLER7N<e+4Fv6n!)D/[C;gAlgO&ewC0(b(sI&akdH3s9Vd(W2WCK<L-[6NU#Dvp8RRNW9k,B40Hm^l&aV/Wn.l1ek>?M8Rn?Fw)R^2QCi+Xd'4@seE2.3/ej,Ncp[oPp1JR,r.i@9:R0mYi@RRhD/u6j]A)5d[iYq5s++V8^f^iSNLvAnr3D;,5%DXL<m175bm)8>-3XMm].eTkR84E0V/B`ONVc&?#SMdt-KR6&f)=aLB;V#_1<HAHue>r&f!5)S$rP=jHD/jaBa^I,%&0iQ//jq*ti<+_7`chP68$#",
"KX.ea--ZL;M<WY;b#ZM@6/I@9^)NFgnea+0k*,poU(4qOWqp?7#>Z<V+qLQOBrw%bdGvFSL;n`rn[&HIa,/D0,-V>U%6Ai)^_ZdG<kVeWag`=+5V6BA]sS-Yf(<cX$Q/R?IDhkR13kI&0kM63PcsL.sH<K&>6.koJWt4T1B[S@GW3o$+AZ$ml6wSuHF;:GE.aC#F_YTt`u6p:bpQTtn&bVAovl!g3Nb&)#M3FCo0m3<<1a>km0;R,Hu)'Kk*]a<aY?6je57CLW^pJ^3B%S;@aFwbT4Da#Yfl8.QHr2:_1@ra",
"&n]NljVVwSG=veEEiZerF7_de@`(qH;j7JISCl+6=)jnI,[;/<7<[/^FrBt?>v.cR%2lNTM(!asu$p/@4JId=O<AE6wX8(<#e'vl3:(ndBl*t7QNW*TWd>upVIgo^YEdCetuCW.q`:K1w.dW=a7v4.se(FjPD-^^AWI@^gETHB$e#%gBdl$PiE&jUH?T*QX^j!G]w!+54U$:m*D-T2PPaVat2f>#Cjc-Bw*L>s5BZi()'B*6qnp;Y]=A#++Ls61:-3.p:;5L5?I:Z'-a*<8Gm:a3(+PR<[Pp&eu[tN[pr,2O",
"1a68iW2qjACH1DaneZ-pr$Uq#W=U5u?-CB5=srqrEugXP*H9-iv.&!#PL7Xtqg[WJN6SP(NpIBOH=gi&m1k5uSbLWUYKG6N'ZK4o/j'n-;GA6JFF;KRI/i9Y!8Q)X(BrAa3^*VVGfJ^>AHQHEbw*6t%[0*A!^Bo5@?#npQdqu*-ql$t=jm6P`5,<.KeZ+#WB.1cWWZtdY:-pRTtkO_!nD$UcjM4o92kw+_MT?hds+k]A%2!/O0^4b:b$Z!<0Z4)ureTp@*t,Op$r5N^d6Va,adn+kn5i-[/kC.=JoiON0F]u",
":U?f^e6P3c]fbVaK)GA`VbcUTsRJBelZiVaeU:K1n)Iw+<.v?XkUS1S$NqG151XF[SJRtdREB&<J1_lQ*>fb3_@fe%l0j6edO9sd8g[#&P:KpoJWR$p4MO'R[$IlG9cXVV[L`%[5A0Vau3HVtqaHbjWk5M[fi12TZRC!)pslnfMjUO/!sWm6l/BIg82#&agL.=`<?=Q>p>[Ae52GT+vuPvQVCOegUo;)#bPu(10!iF[7vl=Z?^ML6p9Wu05cP0[l;6f'-,&o34HAY>5$1qUF(,MR]7i0C'IQB-cb=>D$G#s`",
"7F55D],+u#+1!gSW9p8TZ+Dc8<^CabBI%^OTp*C60ns]F_6uT>D,O7RM#`qWK`]3RwnF+-sB=dC1cWGKQAg#Aa[_LG/hh/X=rQ!UGOIlH92?^2AEZDIh:ihG65]NI9&Z'Cf2I%&]UMFd7Qw;X;?ibhF9Oa<#]5;3Lo*'KvKig)R4omr-V70,'802r)L''4/c9doL6>aZZ;pTh5`9C$C3Z9WX0!h1pEv)n)hN'G,?d4?+w0cp[XJGipdE%Y6Y2(?R,;I)W2WG#66s.g87.5LWX1i<kL$6<!P'5[dTQ'@sK@gk",
"7p$3hn_m!qYDlpr'j2h)D)^4O+5HL7:G(O$[bolr1'oIF^$@KJvau8?r7/l!hsO9K.p*aLJ&PS2Pee;V<j,1?J(o=K#EPUmgo<Z*KUlv!'6St:=cbBc_$;]g9Z!),#o9v_wHcI#GG(qr%4`71fSMoO/c/B(/?;V&.D;2a/)GC1^6LlKuF;jOLG>n>YVfD(M,nYlMtvvBo@UZhhlBi7L?qR6tmM[p9<ur*mt7D<HRFt#FF[_kXq*fU1wJ1084T<*5GN`/8O&sWS8OVAQJ@)WEWIdYWLbj1UGuY.<PuPeb_tXT",
"?i725oiUtRteJKoY`'))Ma7<+lB>U)%te#gUeKEBkQSd#?7b]8eD*EIqZb65A.:n*f!`3S6W=wk`Pd6I2>s3R?qi3cZ^v3OKcER`Uh`b'_(@Z2_p3<,Ps':SHO8lr;=h)o7<E[f`TfR6)G%?tSaPu--uXgKIc7Tb.0(e:8o.ijf;e#jcR?Vi_&-AMJw102uKaC1+t]QT+-7F<&K&LOO@627#P4C1O@BK?C+Fw6Epv=VuXR$dVWVpeD_;mHCaB]a]v(ZfI5ZoX90)7a;`ujOX1.Phi$9SamLIC)%2@^H]jB+I",
"w5i8l@JO]5?%QITKgb=05F(-R'8S*H9/lOrA];!CX`O8TSYSwX&<E&-9#n&qN^,hebiP6FEl<s$iP$Se03&6ZOeLgL=6C[Mo1I[RCtn@?55SMV7hW].#W6[*sXeM1h&s10e*Ot_X/jUL%=(iVJ);??BD9Zg_Lua&uBpb4C]2p&hB[Z:8RVe,l44^dgwT_8kL?$.N^%)L^d6i]>RS;0gj:amR44PD&OC*neLv](=Are#c+=dHIlRlqjc^K1L`=BMvYNrl>OiMNM@$qALm5$Gc@!6T7VHupNGq@+&<!u+w1scC",
"S'1t2+ND2NM&&[8R$bv:Xi(:o/DN'H9<7Q4k`V:nF/^SmX>q.l(>pD08LbS2v&ZP)>E+kFe&@3I/(PTj$:]YqIWOBYeVChbB`LJ:7/[[mv-_?IX>3NY733#ERW1MZM#G.:5_T1?dYG:IV=tI8T'nBZ!&T'70Tgt9;!JjmXKjOi(IHi![+ZIX6HaNT)HdPLmvR2$^CmMCXsa;S_Td9rLF,d&4pfThEf^N#*r5LotV&N,tIBg>J)=_,B3:QWtMkSa-lIuQS(4#.u<>w?)6?THat'!U$Mcr1HYVj)rO`;!qTsi1",
"k2V!G&Ynv^(*t0P(>aQo!#]gNA'jr<Z@WQ1)YBe6NA+5Y<pHTPDs80#SO1<&uU,A/s'Af&Xacs&u#m98?MV1R=XG[C>6u*MBW3s0oO49%lJ*Z1wS6Y!)3*)$+.U2pfOthdmh.V?6Tqe:-k]HVpPkB`r>.i!X/A-:,Ci6UWHW$&WAJ<P2-PbhV+X)9LDV5=``YmV8)l0:ne]<IL,Wt>0Ra5Lb$`B#M=CEV-$7(av[cLpO>6`HfV^pK*c1<o2t%^(-V<D(nReA%2_o;3a#P9C<u;/t:-DK&!1AgFF$u,oH:U5T",
"NvlVo:N,(&:+18Rg)91mEFuLIvgJl9&',c'AHvgmMU59pdU1Mgqqc*dX>_k;%Ib3Tj9C9bMEo$P3%sZcF5u_;_kK$ISBPl.o`,A#J(t'JYI<.>Kj)heb[3h@EOh?;$pso/d).Vdr'65IT'amIE`%Q1H*:H<o1gh#LIm@;df@DZScvW#]OOwU,OU=1#wCS>$j(dgX06D>r<j-4EA1<Nk3IUH^0^=6-%#SE=rc=`C[>Yu:DhE6jOn_#^JbU$iH5-ng*Yf#cMCY`gj)>@!NhQL5!Q.TN9=#3:g'i)2Us?'I/<Xk",
"%nQq_JZ4rS_<9g_I)>27FsI2aHV7N-j45HUweb13J/;dfLuuoaM<`(I4[!c'3r<II,A3:qmBdXX,nZHV6HO?UJo5hXvk>aCTt=NQq%rmDO$pK.uH7qt2ug[@.V]S`VqP'laqAdK$:HHlFopD2HdRhosGI?i0b6'0&Xug6ph>cM6@T-pqk*d:H+Dw&:[R%:1ie:baIY!CUDt`$+-6'M17qKtFh)okwJ41Elol&8a0Nf%=6+Vcs^!scY,aPj<:jV$CAZAeK#_`0VO$0*KoXg=LD^7>!D#[:'E>@pH=,.@U<N)s",
"7H7@/JXU61VL]Dp_QUB>Bu!t98U?XQ2hGGlWGDJbPN)F!g]J`CC!tOPB(+'m,ECbHd!5Oqn-:B5Kt8'_`ZoQ+)Q_Z5!Gh8Yw]dJd8:]w/PC$5Z4:X9PA^6eIWk@()#lvVoVvR[jv.3i)cXYK`gU?,EV*7RToa<%ELWX7R^atV]fEP6qEGHTJ,Hp>!qT(t=u8wuV0Vhlb6S7;:';oIoEu%_3IGh)JJrl=$o/4;T<ic*oZ6T,k7u+^:9e9H4XYO6_Zp&O#'[*LP=[7b')@SNW#VF4lj=,HIAXXIMFFTm+^aC2=",
"VcL>mN9tD[GXq<o#1+^?n0*PMV*3f@7,:gH)rdhW[WH-/WTVC4R17R?@tH4q#-<F8U,w86CS],3ClT_HIXrSG&B'kA,_d*P,?U$0-q';Z5J43*c,71@8Kc2,1P]W3SLV*HmA+3D-_q>6'5P]!DwZ2a/^?o]^EGh@^STEHjqYIYaMOR:vvaE8`&oYD_KI&`i-h_CS&1w>if/2I#iL.ifMJINAE&v?[q/X^X[)XL6BRNTaTtl^XtP.*!;<nFh9.CBtX,rMK^XnIkH5!2wv`oj]>S)TjR='e=plh:471#[pkd);",
"&.Lc<'7XH`7rDBCWo=6.U>SPrQv,k;r4]66DuYQ/@sO:^n3[nPNBQQOZKdLcKq&VPVf+sZc:,nZvgI<>r2d;dKm1+9+KYBHgQ8NJ0s1_h(:l-11B7OF!9GL)Yi?3?!D+Tn6R:$66>:.TK=DoJ_(GoSR8%tE)3bVrs[.i@MbbnhS'Qs(jnZm)]8N><>]#uigr;L5B_(ag[w0c7=rq'BbYaJu1,g/a1FfUj#_AYbT&&.t4gi15)4#K96oLMC2$>U1EtBBVMT@fj?*+NV0>UPQ>pF''84>OM=`O!/4m(C1W1&1=",
"!g%$:]s':$jc!U=)K.>IWXRL@)#6l3-u;bVR[)NLl5M3kS-Pu#+m]6BqQIhBS@hT5lbKO[2-44in]rhSXtHdUdfQL!])unB=f0hG[5JFWaOT!S[FQAor.H!_vW+)Wr80JbrhEDRqr;oCGmQ7DiH%-%;?F4l'/q/iwlT;O1Hc.Ha]h5CBK0'2Nd9*3wbOQ36-&WVf7v&-s,8@H@pRkZ7`!w$*bMr9P.Df`06B=1Gd;IrE$.VUA(k!HK0abb7<%mH+.pb-cvlR6JCUmUbecNXfYTTA9OsVrrgPEj^t`Lf#<I&)",
"Wl`TqmSweI.7&9f3lKV8B[DMF;Wt4TW[RP+@XQ0Id:bI)Xgoh#`$Li&aofie9*wk.BG-#Zq<l%hkVJgpI[N<ed!$raG+WHGkd+4``_g.H+RN<VoXOg5),mV9!-c;fd*eKmq%62X,;0[rUR!CB.H_Z,[Wo@02k%ZlTW0Rm7M5cgWAklqAF+,cLa3A'8*UPH@`dT/Zr.'bee@C2RL$.tAT3@2ZZqjt9ag.N,1n*7.$c]=+s(RVY)43oGN8W/dS@IPs=vC>X<FHR8#kn%S7/a$2(N^sDcq8Zu99mI6/Aw/jjwGQ",
"3ORQh<lH7t5Vv2.e3'[dK.)XM1(P_>!/%Or4ad:4K@Xf[;Y3<'r)KJ.wuuGl1pOsn?L5#5+p5658m9uCRL=h=o&OqO;n<b(n(g5MblH>_jkEj/0B/U2ne/i'3EC<(d]gMM`OQOHDH#*tN0?T&acFUSF*B)sH3jFTQj8Rn`/.r7nk./HE[$^<a2B6>G((,eK<in;NwiB`a,/15AJUE/4Eq'UCqXSZjSA=>I-u:oFe)Ei2V(8C2fn3gQI)&o)^@:3:]?QT`'[J`D(Z*R&JW[Ts4[s;vAN[rPE3RdNp']r_4UrF",
"v!<)g5ud2#c_qge5+7.!@s'AM[eIk#v#(H'FT:q]9>)N<%%CwQuWpI1@RekJ*4%6n9'/,*=^1YBpv,c<UW)v$fD'N;t5AcA1)_'8IwhNP<1=cQh+eZPB2j*^)tQ10eu-wC/Lw&-9]KCf<B(b9_[@/onc%*Z5?<tBH9sPF[ZGGW(Yd5;01bq%E](%ON?DFOBK-$ihiB7+El?9uwJ$K:J^4l+HeE)BlfH:Gd'ZQuQ+8@S7`o$j(G%b,atPMS'4JgKQMq8r)%)@t0G@ihb)Z_TbS'dmKK0:@jo;(9*Y!?4+s^?l",
"CZsKB1LlYnKTHV:cTa,C>c!TI`9QnHV22P@7LuDA(7@W1B#anP$0bGH#R+e/+3hYCWv$/,'c8$9XW2nISeLH!'%,0*svA9K^(4g#Lw7(NTgaE]YSk0`WoJUCjCP!C:Z/nP[Ik1iIHV2afRwRL>JFe`N3A^G:,qWI1>s*5`V,_UNdXcs&>;2t(@rprKILL?S7sc'nD2s>FE^:b<JiCl:)vm=V3Fd`j,.8UE_;&>OX=f8(7,$6>i$JAi-D0*?DL1h4PZQr&_Mp2!w#;THk#i4WwpKFi#BVpBJ/%WE(?<P^$^&=",
"'.&eqcbq/qhU)2t;)RnBSCe#sp6P4ts%(eTCRtk4r<OEH9@lk^bqt(;0.8c4tUdeC;1u+=01)P3fOFcYIQ]Z`.?b$n_3hu+0?UGCXZNVRCgaE;/M:o^k:]'Di0NT#O]U^&PT8&p4'a9h@Q_@&!J+[970V)E6TlDXM9=n]DE]:h0Ui<RipF>-L*7h1*d7(t#KRYYB&tOmhQ*o^/HOTMD6#K.0@ZW+eGu>O?31u3[6>J6RkFKpp2t3ImHRWswnjDG4UwnOUU&V'peiFL]t.FG5ftuS:d85kdnX?YZhK*&&X4'=",
"DlE>IR^tEcE$lh.Ob/pE'>b.h&$km8lpPY8Dw=a[3d!m6FGQE)$;(rXO02Ih(sK%,S4%lN^sZ(3=+L5cZQV2C(Eie(0$N7H(8ucRoaQ+mDqveB^]BHq_'^P#Ij)+SilhI</8reITeEUKGO3O$&DDYlb*,MVKBnO9t9@i/rfkg[_=VU_0le?`/NK>iO,%5M%9+U6a'mg'M63]TK@E)^t/Hf1%p<[g(;$jAOg#sf6Z[Q)[])U54?I0$sA^wF1q,b^M+2h:rO[(@6]i2!)O5hhG&EDJ]bnUrB?tR]Dd+?3<5FjQ",
"X5=Q5k<d18_)]AEI:ankfj:mif`kK;<?Ts>s6.dg4/<5lr=K8:LUuIRsns7VoS@Rs#aJ>9/(w'E/9:)B%5meU8J#WoB2Yo^=^<PaoX,#W3U:5)<i^FZ027)I[37)IGEJ`r&Do3IvT!YCn+;AJB3:8)]d,2XrYH:6M?O;LfeFmCn1iB4&MS%X?CK`C;v9mW8p(Y>2MA^G8)AZog;?CH_$0N5@8dapMC'Jg3N`.S`e&+II/@RVtW5K;uN1wX>Y-Xt'w8['dIN*Mf=hJREF%h[^?p6Rwtk`3HD[Doe4;J.wUiDM",
"&kPm0-ZDr?+<v19%s8CPS[kj&eMvG9wb,hAQ)(j1Od.6?PtU/1_]ZWde4I^rkWhtJ?4N36!FHhI]]-Y`?-qra+k-0TI#-YP[+.Ea0u,d<H[g)oQknwBTpg*=7'8m]X2GZakVThb'aA9O.Wgd+DI_QRh/W]WZ]R?,D9VN(4>OtV&*qoIo0,FR[TBNkkUguj/^@m'0VG#a<*AnHXMKIVKS[hQP>'>5@g$'2.*`4i'dOQW5P#nHr8JZPhB@7a-DI'8GwLJ?+'w2M3ri[G&]7i?TIE(o7,V!bEoe,?A;]Q!6@b$k",
"@<3I=%6&tT)^_!#$s*j9ptqG+N5KC.Iw!cKa(%b>T?FGbg+!bdEWjss,fsmQ,-De'bN#nKb&bR=Po6H8]PskWs.!#6kGN3l.w!epJq]domSe8d04lF+7T`<;$g-#!'h<+*+q:,1VL;>METT2>n'o%?JowKm(FR^9-BV:l+5vosX<w'I-vQHilikmH#N1SO:EG,57PPU#)L%pL!gvbG3a=EXO*2h^>0(2+BVmX,bh6BpRELmf$tK8+`:fSP!<ZTtc7dseIiMZakQpW!]$o>?O9UkrMqPi<lBEY):Vb/.Gjak*",
"h,.Sd8,X(T?3iqtleQ[JsGu^33dF.h42/Dc3_>Z6W8=[?55#:ij641KUhl_Il2P%6<0f(__R;R>pcsOdm*jbP!^D,5C*/q/Sd19o;*pVZ9#/+6/8bF38)$grp;a/lAgWQ!H9U?p.)@H4DvB5<YOoEiu<1*IAU7H;$Y1^?pW.`B-galT(;H]QjQ?7Ja=0EN7G7,<w^V13!6I7^vNghlBXB0U2iN^=Xt6g>gY8,E&Bq4:J*IMKP2HR_)^A(]FqN`-=%HXXYS-q57!Z#>lpG!9c?P[>iI0>k1..:`utJjba-+Ti",
"@rR$hToK)=0O5toFiQ>B_Q:cFg+rj^U4P`I5E8Q6h_Tq]1rPYnKvXo/8/G<)(KFXlrK^@Bb>_trXHc:r&/,-fTW6[?B9HS99):(@(Y?_;t3+A24F4^/@?fZ`2eR/Jt?v?=hdp.9SU](DAH-$env(`&+)97+XVT`'T?V2:LFNWG:]=VOgPPlrfC]$UgLaK&*Z&atvi+v*t&3j4LhGt8Kl+al]7Pgq%+nbTf7Xp)0)pJtQ@<.31djm0wpJ-@I5%A&C$P[RqR>CHw_#_d4).Z'N`>1@cpK)21e'BCpU&1=eU3&p",
"ei1[`v6;I`Z)'QR.%W^@*;CIejJ_)@YqZBVH4dI=o^D4aNv$i;*[O_7>nT<iDD=1baUh.cUvX#e>W^]=v7/aZg=55ga1^]QlD1@]f![/`&>9^_$mL[+pe=A(@tP(C@`OC+2k)k'tD$e2o)]4/l;Dv?C%!($K@i[qpp_,;_iTu)67@Woh4NC'?M[KIgq9p/8p%4!NFS3X<-#a.oHoGB1hOrOjerf+LO%H:)`j5l!5NdjCpq.dM#8X5QBM4irO1TXUZtnk`S(K16Q^Krip#u8&Z-_O%#_^K=_l4`<+?s)K-SO'",
"96HJ3@%O1KvTZO38$E]!3RugXX3$oQX>$gX_!Cj.-Wu@`/_H25vIH8+`(45-XKY^0#s?G(*0iKsRQ_DN<Pf(E^a7MrkZv#WSP(A^0E=i)pBYCs,5,f?vocY5#U31csjUvpRa)J$3N@W1[H.q9U$6%a=nLH8L8Bj^B*IR2U>fRN9gKft&e_QR+?)En%:Xr)B.YPd<5GH6i^Y&<`O:hQFgFf!vHL71D7f?tb_UnQdgj3qD/'d?WDsTA@ja8O^4q;.#L-:jj,_R*pwTeCIG;f&EAbJdB4cv:Cet;!;I(?iC9Gh&",
"K-m=)!:RbXdl<CU@u6pDIqr<Z$J_3O8S;(!k&=qPJ.NMQL_85NJG]>0,e9h9R9(E8XZr/qf+l.poQCKfB$vLTl[?hLKKIsSXIUbhnlcVNkbYfgU9D]07J(sBNB_`Cc+(ZDnA+PIHsOSCokD)I@;^i5B-O5Ln3u<H0ugAX4J(-IUWdHjp/P#&@pcd'4^;6n3whk2D3[3;L9B#%l,Bv3mPE-*2;v8chn+:52,8PCI5Bt/aQvC-4Kw''gX/?qJsYCD(.L;`g&E.%6l-Af^$2C*v:FZsFWTaRIrcUts3S3OuX='c",
"A<vQuTO+J4$:8XA3p(pkM)R`P3+Xj/i9)K*@NV`m^#HQ^F>n)Ccb#@=[Z^;Y]T#K2n4AkQcF:Pi(5%F3R@R*?WR-_8U.Yi@W^iLJ8_5cm[uMk+w`nFi7OmXaw^PTqS?ZR981Kd?BZ<cc!:bVIEmDLadu;nTS4e&S:tm0/9CV2)U?d4))`UJhslTF.Vk]5'H+)%d2-2MVp>Yc2vmJhDBBX$2^=IZtXe8WQ.]LnhD&Lw+Y6OSf)8nsg#Ps2C?eLEg'/;=hrAN2R>N+v'PT6vtNO;1W*Q-u@PM:D+DKQN+]821'",
"5e>2NjjX!U=9dQ8*Iuf`I+g2`8Sl(6[;:qj+.Am,-v6[*8OD[tTod-ScA'I8ofw7L>.7`#Lr'Sak#s=)$O-t(9[4T(2h&A:T54!%u08NO7)/-D96qw6f.#KFD;8MZij^7Irg3lRPQF,4B#b?$YmNv?,iZN:te+6VMtioS`is.tFGt_5s..c,Hjlw:7ocR1v;S3WW%]!Cd0R_f#:Ra^pgg7!Y_hOD:$=3!:25mrIQ,B@8f;7[Hn/0QX7U!4Y+22tN3M##H3!%;e6mA>i(QX`ctVk-XX-)60=FFN]PM;n[f[Y2",
"#^HrXt<r^$D;&ZI3YqMEsl*@C.M'LB6]e?`i]4^6dV1/F/:=r#9>$Oi`Nq1^R#%(7/JaUQ!#P^,SXd(kh[7WjGpB#%kOVQ^B2Q[KEbIEqG]r[h`X][@m=HA/ZY@*)cu4A!D*S-2TNh8$78Z`!Z]!C]&8>0>Z_6+]VXFO>J1m5OX*54^SgB>1k;IWV8YBNfn.[JIS/hSok3t8e>-S#T+U1:*Cf6?+8Cn)*w-;kCU??-`Si2oh;B:(XiumYrKhAWlvumYr)dEWfH`p-S`67J4q,+X2:oaF^Aj0-A0HiO0d?K[/",
"29.b/Mrh1cL(?B+Z(q30d2^l]s`5B9(+B.Yh?JPSBM%JpMS40g6CpXt$3#o4+[`VKXhJO(SdZnZCPDeQ8,85TZ#oK1.0fi@'QJR+6+v^P*+kkn%P*o*:r-`tsgub6Sab2MMXS<rKtK?SD53dVN.,NE]*Z$OPI[Jg5gh.GjrtV/9nj7`2LOh(J,cO8@oChFE]Yj7(-Gk6B,'XT6OT2IRq3jltAw$4DBS/*,Ovf,gTA!%b5V)+=YL%7X/(Osifn'6K$#N/s_(_.i(Q$DL#n!9=)eZBp]S/*KMV_*U@u#1OCCf9",
"s0[RFh72AT][:$>tpw>&^V;3OT!Tb2<&]M@1D#IDhYC/AT]Xd^ir0XAr:#%XX,_0(qr/U-<PawGAn.W+m-Ib?@G]TPkPc<K-wT+t>'$mqP8.t&1]h3Y!*3.77?L,BO_R.lns+X%(ho$puD&V,!o^2LFP(.]%YPT+M]82jm-3E<@R;L.=IXoDYKDZC4j^C)gC[uDJPu-eG;F.>_K:@LL0D?HF'0OEOYk%.[:8+BhhG[Qj0,Q>QI0)J&Y;me61D>I2KhuJR:*&j&f!e#*#&l:3Im-4l/.CS!5NaHmET:48<Scj",
"KS30B-2$>29<?,bc?A(@/E4N`1cN#[/J]Nc4/lalBRYcWaR!+[I'&<6.cUIj>r<.>aQlL)5A^Mjdbe8Dfegg^q@GUW6Z&UbX_Ts5..rJ7?Jn+25FdwQO<c?+/'2&qg=Hel7KCa`'3&0PJ6=F7^h.9mL?wJ&snc/A+V7IQ/mY6@E6m#Ctlq=&-(C/RdN%;iU9F-6RdNjAY'rhQ(P%bTe<16KC:HVQi87U$ZSL(Mf^d21c5DU9nf'KIG9ii/Tv8N:,vg#@+W-8t!eOl:#i$2#o$c:I1DB2/!Jp(&Ve4-K=rBB,",
"rXSeT;LufMW(#i<0n^+g&t-7XemAb[HG0QC=S#DU7EKegf:'+^m:p1JM#AISn873Pl4^hINA(,FMdkOmHfKH+/k;i#gfK_07UZ!F5Y5.5wgi%)<%$N4qs$Rnb[a:Rt$JR6<$M<?dd__&Vj#$g?-?[Al<kd(g(G$Cd/OS^jRTkh^iN&XwSAkOBTLBTPJV#cHw][gtqA8-h)jWm`,A#2]LNnY1%%VI`MN3Hm%EqS%U.ij!]/wM9oBQH)W.<pN@IkOSZ*-DJ&9](;d9*W^O^C1slMZ_]Z%CdT0v=%[,GnL1rUg.",
"(kPue2::vl9LmX@A.3VQjOXl;4Ti55W#0wcq)eT]NHJiC?Ulw4q2cFBn4CUh<7>[1T)3kL><3s[RiY8D7+0@;R,>lLJ1g49nKS#+6B__F=$+MRE4A1[uoM6XJmw[$GJBvYhvKC=MW&00lQYh1$-D*A04kY!QPATX!LD+k'=Hs?RWuDio2GMIA>,TW.PA;m^f<nV9:_2anFq8K>wCoEm_$bmsM&0J5A&mH$H9@<20(,bUk[GiF#MJ.Tw=d*#UadIOLlH4'XB[>^=vfrw%f+dQ_J_nDZZ>I?p*>3#c(@O)(Hek",
"kl<*&%r>BP!dSJs#.O#XM?H+<4,`^.v_iZID2&IU]Q&!OCT4!eHCiwsFh`DLgEdD-><2`#l)au#@q(hm-XadgGDp>.X3UHP2f]?'sJ##ATUmd$*=3r^(+;B'.[OfpvUw!m]R3HP)HKKJ.V>*OWppiXT,>9eOAe?C;B+=LO,ur>=WhHsMeCr7%YGe;piV+60iFv&hE,3S6Fw;fu5S,uAl]VXua#'g3S3rPBT7v:IwMZdBdW<OA&(!,J#Dcn4NS,A3[dM;WeX_-`oisgKI*v#h4#9>5FUd.Ar8DnkAwN1iuSuV",
"!!1v;l1NoFd^I9hhC9AnTL:tnA->AMP8P3>1vdf&t9iQuFusADB,w=KGf)LJue;v-fHeF$W$?=oL__IOPpP';/jsfIIK;qT_cW.TQn:r(d=u6#)jF,S9Lp))XQ9FlD%Y/PP<*`,.CIwe-QC#'&4T)EkAiZ#hH],N>E0hKu0==N53mP2J2mcToa[nqqkI4+iCeFGS9Xv>5)8!))O1G11h,=fPd%X0=)s%_4!s>U3h!K%=8v([05wN/^/5M60wsO;A[R7bG6R%+]-jb@*DpC,FJ@k'Afp[Tr.mll]Z7.9j6@)+",
"or4veT8<WA*'w*.MeL.-c!.Gl2;vS8X7'ts1vfSo7iSDHF2!V*PV*gdtjZJi=51$E[@FZ7K4;lTWY,31/e?,($7ln.5,bbJH<:tm2-fD!+XF$<[F0V4'R8WSGXS7sj',fXedGD+tJpL(;#IA[YDC*.ZKE.X#?C/Xe4a7RvrMw5<O4mk4Nv!.eqt:^oe51C:Xr6#IdF7PG^P2J(>*Q.#1-UIHAGl+9Vkb#[(,^FgtMVA:AWn)D9'0cI1(b&-eAH+MA.,A.XK52HA:=GjnCJVrL[,*n8aa@m@Q$&f(3k7bfb*g",
"NvR`iwA@VAe^pa8o'7:S=YEnCOj>7MhV55AigS-:*3k`q2`d#lh0BP8$Y.*Ck***DlD<k+%*R./jaw$`.-O@>&HNfeWOPD[U/KAJZ]r=Vm;gAoheQX3at7V(H4AJ:<pN^#:c.[Cj.5;WQZp*Ed5fK2K[R.KTU92FJ#dokloIh9&O^so;b.='=[G)`v].%Y*5K+l1_0bFHYp-0ud8O5S[,OgtPvETaFA<(^=maaKSa]nl/)s>/,K[0o4>!')pC?TX?Id)iTo:@>vflIRLDKowtN(bZc402'v']HN5'E:1>*e0",
"vX5rRa4s)bgR@%544reN/tqVO'^'&(9XKb'3/oXrk%c=VT&!1&-Z](N?[SBF/R`N#bpb.Y0a3peu^JS)3LYfm=,XmTJYkOM/[^&#4je*[ettX1:FXdH%'&)HFtj4e(F=CQTR9d5nK[_FPi)gR[Ej=@k0:TFM`sU.0QdU;2cZ*S30_(=(hH'T=-1h=GOnb!Wo$?s8[ZLn5g3G6;c[3*cG<OovHK5WT67r`[_<Kma3S`&noJNU]fh4h,c7-0uiAr,P-i[&Z3Jw6uCA/&[D!uU&W/5GsU2h(kkj=LoJp`/Mes*R",
"&iLgAPMM2G*5,'`qS4s&g)b3m4DKEchPO@`(IPQ/se]/&Xu/5GM)&'S<#TOmlPk3r#jQTSZ.*aCM78jhSaYnMYk0F+FImk#,@wenwd*iI/odFE>kPi7s%'i/JH#.h8tP*&=7Jg+q=?OqG#(k!.$8eq(ul(F>fDr0V?4SY>]+D6PKsraK=U5l1F.UndcjG:1WKN&9MJw64OZc&]TrT+VV53:YwZLqEc*iL4DF4hdMm.9&cIF1KnJJn%Qes5aA1BYMga_R!>Zvla_9s5b66WEKQ%`*EL;8B4L&7Z[/>d+WFd<&",
";_$oQlrjENwQlUo>?`8r1Tf]CI4Ye08iY3D>Y2,^wU89N*lUI(DS;4r[!NMd?6V4/4d`q3S:um@&!sE#Gl2(e#GB6d/ld6,:nFGN9QtPZKCaGg*&!-0P)g#[FC:]1N5Ym4CfWV#F-);8$p:3b',6Wf`baSFUCIeGSH'TWhF3m+msBpS*u#$EtgfS.k!dmmjnK0R$RG4.Nosn3V6'0:bj`-<Y4=*4+G$dfk>mO;58Bt(.$3$iX6>U(TS=)sB!EV>9whG!KQe.Ki3OuB'A;PrX>LtLq[*,2J6iYn1]bEN$H]ld",
"Usg6/I5n/#487O=>CKCWo0p>A>[,=`(q.@Kb.MYOtMc=6n48G,e'J^R<6rGJB5gJVlO8,*.Zoob>#1H,Y6Oi(B3Ga)gWPqoF3`C),dR6J-V.YXL1nM]:Pt1&0T7Q/$Db`8GwV?^<MuuSa!7MsnIuoOiH>NnOu9p$bTIG,6tSSsfC-M'Z&lo.Ysd#60@e!1;pj*T!=?kbitm.J-]H/]8qDH!tX.%P_g8>SHal6Q6H;9`$Z9Dm[m#v:dr:&1RujrTGla$Inm^10$49u9j7QWUCl6>6P$k?eqj^*nUhP!s$&cAg",
"wH6aVXF^Fho7G)a1Ah;?0Q'Mlro_NO944-CQ9ArV?=qqga4?fnS/2cWJPB,5PV&H!+(vj1i/U1?SpobaRqil6#q:Iq;BJ66XXj!,^8U0g3E77TdLmn`^O<[:+FKPrW7AE@wM1uO5IL,8)f<m6(Fw0PgE88*^vEs2!q$rMPD-,JO(2'2Y1QB`E1w98=;BWfe@X3F+fZ3Av]=EiaVh96+_s&)%$(E#M*3N*51Lhb6F_V#6dHg:7kh&'?.V[CbG]7ajbA%?.U4<'Fg'JDQbTv9]E.g593%XO[g$WIv(lW1]QV@+",
"Cu1U'N))8Qp1$D@er6eU*@#>oo>-TjAC1Ve04'b)G]oF-'>P[tKg+93R$<gH<*X-tLp>g?YEC8`.PD/T1GX`rZ(OXn`h.R($@+;g'nKfu7;Co(%!s9'%c[j4=abk7weV!5&6o9:Sa!w+DIKM@M!p3$daN9N-O+d6e<oMVfs/v&)cahYZ*QB`YV!s]BiW([V>USt,u$V>Ed^>PChpWO.DCT#NDMiSeS=HVT7_6i^:26%tCHD#>ev7O0bQgqP6!(tqBdCQ5=GPtX>/lWE!.AG9Vf(S23QDf41.KR<7l2'GQ^.'",
"ttfWeGT9Q4!hCGp=.7]1T'&^A=Tg=43Lj>AZL's)eVb=@I>cn0#NoVKfI2:23R$)&gYngX28-;Dp+]T#iLq.&@9EeAp-*94Ac3&?ob#<4f7`T5qlGE+/VY0ADKkwLvFtu-S`]#PTQ]:Hof]R.;UUOEL%.JNrS^%2WU(;=#3'`%Xk>_9UqT+8JeGJJe3FeIG#<R*Fi$U3D^a?_H7A36k+D?664hiTR<5No1pDmtZ%Bn#4Td+`=AO52wO?Mc`j:*nL@-@_'lmq[JAUHj7rDv?(;!ST/Y/,?1`m@-G(:>-LQ+?f",
"jD1A#:r_'CT&,.K)@Ea*TS#PkstC1@2da?%wASY:noXh3<(HN*whCD(C9m!98Ro@3d=@CEHZ8GMr)M&G5.uU(74>v@mBr!G$?-9bu*dM9/ED3FZ.?_H&m_/&V9QasV^F$JAv`*VsnF7GG$fv,2VHD(5$2=S2PNo=1.YQTPus[?q;j#,XCI%F9Le:(#5)vg.5uq5+HPf.Iih>M^qGM^5Bt3s9&=L?$:7A-LoThl8NX-0VPf%7L0lhG$A%6+fRHDHGaJvQAwss0*!DnR7=noXaOn91%P,)+:Im@hN>d9,>n=-0",
"7g,JpKRLGJ_?wF/%E%[X%^TXG2XDa,?RtHGCN-g#$&aM@NNASq*=l;mM/jc[$`&cF6sc3f%CXC/b@<+6n1,JGHsi.KtaWJj>q/1j[j4->2$sM@T4gj6hl^G6@jHMThKwHR>X9I(MWlL8b)!``q#/cupq&Pg2hRYCqO$fH>1!ABCs;P-X.V+CcHTe52Zd+Z1q:#/f])@KKRFf[ktDp#%(O'!#E>eevt'q.b>BAGXtabVS@f6t1ch1f,,&+'I!Kj3M'2725VoD(#Zm]%c53a%ItA0*etOPOVU:-GV*6um-&)l/",
"'(4W>nu`Zp#fUKk,&W+R9`4_CG#iYntS+R*bP6w'Kjq7/l&rIGrjH`.?h*GeXnrP>^%q/--BwU(O`n@)1Y#c$$=,EFc@ju^%MRnG(P,0Ee@Fb!U'J=60%#K%W)cp<V%Y,d?]D$ijI=]?AawhR0&3g<(rmr(].Od!H?1eU_u;*3DOH9KuJu7R?:L/O%AK;jcXkfo/hS-=u._<1R;V&RiC4@'wB`;'EP[%CNw,`pM0oabq5k*'j_>ptuc9X?Dl/sT4N*?K,i[4^cgoeqhHmH//;70A!RGhlE7LV)F9<EVU-gWA",
"TGogCvrqr0D#w,18wq%&5)Qpnbh6hT(@1:e8HRX&O5WiT:/SkLj8'366JvFhsU,ioB<eGh6%Cc:3dmG%EZJ5G>Q4)+q1#m1*[c*'`BSf:d<;-/ZB_JPo.2SC.Ei_8W^<$9@IP@dG(pq/HC^F+?F4s7*Z%SA8]-O55C@!Ce2o%:Ht(A8w=M-W?9h=+_mk_(g=$*uP5[L12fRO_?v2oAkl7Y0?K^WQ#427h:^%t/oj19K*KwiR7emk7N]^tWr5d%IT)1(Ov4b)7Vc[g.aMOlCFn`;'7w9p8/QiiA^Lf1_K?]_D",
"iSQ0=I0g!8C3-U.,(&D=tQW3R-*]$>!&l:IH>!ak6mDfCZNLu/L@@q'qo^Xu.uW*uiZT0Cm@Djdgw_$BhT$[H9kbv@C=i8FU[hv-!T]Di/mh4d9+]ldcX[H/?5ag'k-+&j/qtNchu2k&TorRA>JA@@/[gg^:/h%#Km'6]J2cNhDrUq+*CB+.Z!eX8.jmC/i!ND<;C_*5Wt;rMc`!e@Jp7m`u3)`8:2(S_qDAnM1Xj8)s<+R<cPw?Q$9(E)bVV/V9Qc751,P-W&ko!HAhL)b87@sK&NP3_OLp%F=,LZ.L611m",
"TC$_Q^+P:a$(Q?<?*-n&'$6h@)J.eoE=bZ_Cr?u=%LA5'['g1,7hv'#!GP]aO`TE33RMh].Pj!(9KnVh,AuGmC4$s>QfLt>o?A.KsZuwia?v-#;#YHTF9q;+0t?a2/l5s+hU!ST#Flo]=diw,Bw.;l>LA:#P>:0$Y5ru'3/[pdcBlo]:?=tCrXSaY;Oj8%7H;&(k9,BpFSc=M*+D?6*QGs>Mrtp$rE'vC1QCZ=b-/ld47@JVhf%DH:hCJVB-dHPE8@g5tHL.E7fk._8lP%sp?T&pR6VROJQIjJT#>l=e9?r&",
">-,MM7w!_8e5j[=9W)r0iB)db*s/3VL5D4hoU%#!])LVCO,W$t8F@E$oMUW#hhoO;I(>c$k9#fW^5u[Mp]kamZ7>E.,@lk11@U8%h7:/d1-36=;/_8AXlrQR.2j0o!X0%AD-=H<Sf#]o&9Cl<Jfl.Kg^Y%hQv;9AAdO!.+4:3b2<q8[I=GSPM[2aT?a)^=hR7.K@,GtsfDW?.t-6coK5J&bop$=^YE3=R?-0VCLSd':.jHDl?Z'rRWOmXp38uIU6)=Wl!w^W*1pL.0t0hN@f5j0o9P3DH^V8se^77Zlq3+H0",
"OPGkrdEVjA3/MWU!G51KTb?MT('rdKQD%i&1w%dTB=H@KR0-/mY+/_SqFEen^)<(&a[ZaMa*(w]i[4C`$9gK%ZL3:=N6/a-6;G0mQAi7a@B)65K$15QOE`<Aq3=-0%h5QeZFWP>8S,X&9oS$:h,wd1(`Y05Zr1am$_k'SBcTpBFJb;QUi=<?S*JD.8&pvGh`tb5i#J-D>UaF>L]AfKs50ae0Yh#&HkVv>>>5n8Xs?j@Y6@c9o8;Wm7TJ&H5MF>k4(8fl]KR66uAbZs<[4ueTWK1Pmb)IGwQ3/G)vBW6E3e_h",
"1v[M]$bjXK#Y.3b(R-Y>Cm[_#:]MCA4<1-09pm*nb.3.TljGiS3pwo=?l:1&g;%&Awf?w_PAg9u=o)3W`$=4Xw+BBGuv981%H,<Un9;hQD2HTJhtw:3sQn@KCs4%B8IQ9&w,u6tBlEjF:(^3NhSSOl0uFeV<s4C`4GOk59I#Uf89oYe@&4>Aet,pQZqhT$K(IUmU2V3b/4;%h1[71iMq6HeH/GM0A0XDl,a23:0/9/lu80q%;u@@^GhG%5lV8;Xd?V1!Ac+?CLKLDHW/*mKH-iL9p]0daXta@KS7tuSl_6k7",
"Nve9q&&WW;%)aH&7h9#OfC'Kq_m-i)Te1&W8sOAP3Tm7T:S!K%SwU;mX^(l`rGZvla+eDGo0-.p$vmKr'+K-Af;'uWJie?W%>:C()TZuE1w1E1g8CVX=F!*>X+%l9J3U%qI&MoBG$(3:#+;W;wjU)cg#=_Q=DC(6LVKuGp4k>P?+Kk</8Y#2Ia%-.S)!MVpfD6&.S(3:Q_6%*^[7w3)iY@)%>,)bp/jW*ikdcqA^):o(,0vojM<v!un[Ke&+I._Mfik?L(@VX9(wgV:Q+KBEuO)arV=7Mg`:3bP(BmK^]^'J",
"SiB9nVTHepW5EF+L=m%GUQCFmDJr8947rC&#]wn&F8.6GX$3e5feZ+!:8+:TVV9h37L[)b9cqk!$`b'S%aXn_Di:&57+1GrZgv9O%Y+5#>qk.=&2IJV*5pi'J(G@@aVG0J#kZH#FkRm`rt0s>#`Fj-1urdOVSD`Ir&(0A>tu=VpR9PKRwK`i3B^lX^,^vM871]0tF87@ALXe0&/SPGl;5w6E9p/)Bsbt>DBNt<%Rh3-$0@nOGqj'/Udw2&Jt#;101&9<oPN.KF#>r00WJ_l$HSruIk!:1S;OfnA<T_:W1JWs",
"AWoHm*b/:R!*,B=H46dW^Ll6JISfukm2a-q'f(<I8m`_C^-hFNXA<I];*+b?!cE40u%5q^9KMw/;BnVSU'#*Y5:NJ@hqieqN*HTAbwO$t%DqNC<^U`p:=JN'OJco`>FtdTinQWUw5cj=)F*0ipF=oa.#N%BPO[#!Zs7/#j7D[T_3&&m6>5;NGNR+`g+PIC.OV;L^d!dl8H;o,<O0^SPIROEDYN7%5wcN+?CK]$YjC>TDM?V!9-CuLNpm^f`.ffM%Qm,B<jw]H6ep3XNSm7A#5NI+>j9L>&dZo=fq.dHlkeIh",
"B,klMNkj6'YDp`VVX]ZkA>MKTR<STf>g4wP%bm/:gL;SID^:&R&:vCs_7*kQsIHw)(CAY)Yc,v/4%.VeTOF$4gZTqBigG]G)*!BR_E!!qSB>roi1;9Abmpj8*%2cK(ZdH?5f3l2gde1a8WYb/M.UIOnUBw]f4.XWgVBK8b`PE1]vw*#Zd9,8L(e9cf&;1%1A`/M$Y9LS3,S+`RX7oT<>t;Jg,h=PRI6_!F._F5Uw`8-k1__RGpNp_j8;8/O?oGT(&dsS0SwZ3bd>?e;qN:_gF,K.o%<.o0Jd0KHh,;Lf,)K/",
"!T`]hXPgYdLUfB0wOi&W^c`@Q+4[SZ$TnVBFBIN3SEPE^kEQOO=/nE1>+_4;;N;06&.R.Wcp2V.ae0b#=M_L1nR4Bs]?$<&S8q8A:gtRQ>;2QG4>;<[ClmKN7O,9d/aA7Y1`GA*E]JU(X18wW+`24#5T#/.H*vf5CFG'4/S027jW4ZVJDa!9!Lb%X9wA5&=,5/q'D!b7QDY4arfmV/msg]*4JY9uuQ2/mndG$</eFMBDVU:Dv!hQ:AF]So$^<u)MH#5Uhf1P6mk1u;6E0gVv$(70<C`(!Q7mUQD1h0n'`B:Q",
"vJHZD14CFY=Yj+Apd$jLJ-M:kER$l>uPwT-m)RRL(j-0Q:hU$*JL.E)/@SkQ,Fgdpht%gZKwF_CqC/bJ@.35%1&I0F:^<-q&;B!PQRVTJeW9Llv6KdaA$%L&7/E.#Y$R6c/Aq<-U7w29/rbBU>#k>3=cg(YW4DZpScCr[E*k1De>a7[l*/Oo?jq='>s<BeH;X?S).=43NN885!%S`eM0V2;c&#`-,$O2-gdJ'>t%:F^q!&g)A2UKR!39+`h%r-CM?HFsv27Ngi?0_4[6;`kel[scG*wCL<gug_i!)+M=kg4e",
"cT6@6[%';&]*[BD;7]5d&&<*)C)8:D+.Itg`?U6&tc6Sn03?3eN>#'df!hwJ7VW>(Q#5A@45@F^A9uwh#Bf0>/[S=Njjh0L`Ir?cw&G(%9hb+$0JLH$Qj.&$K;HwloS0:9X5c,RpZ0ZthCd!iJoG@F1.;KZVbCE]APV659NIF^<=W3'-:^=EcM6kLF6@EJ=]Q&!H/_]*9kdoLH*Cm2dl3c$9q<PML0bC/Sd=LOAiI?FoWV2pEQj70aR.(Ci3bWT<4L!NqikcXPD^2MTfp,N3@97,,>VSrXc3d)Q1j?(^DQfL",
"HkP0;^')At0Wi`>eZU,6Tsso>=fH]`(8v(_5=(=7F]0CRDBiL:8hM&@X0(qL.Ka0rZH7?3--e47Z.hN11U8rc$1P@DrA=sG+H;SlU>$1@uS`s:3@qQ]-5IvB%+cbJ%`$oZ2CeQsDK5$I$WoB*692@ln;Z;,Dl_'CNRb?0k!GfMa'7<35R@W^6pY0ns%0gc8[Ii%?1=<8O-Cet]#>ap`K4A5:/4FWHnl0F[-uu6WLw7DDqCh+m`>-!ww5*Nk1jR%Ji::eBNdoL_Y_m2jwP_4deEiWMp4r^5e@#DGMV/-f`0SW",
"I&>9nd=2*bX]A4jAo&:7Y,;qG4NmmQ#%j#YqSw$nV2jOcw[`7%LqMqK$<B7!m3(>d#PDn?;=r8mO9;G=gD7H4?M.FL$s.jp42+M$3[s^LdH6>@,pelnH7<7Gd!S4RG0WaOR*o(Q3j6m$RE60n3<D@@#V<K1hS<1'p:7EfYw,WTCD7<+ZK`6KmtvP9>dq5(c:k7%trBsQ'@*+C)UOE#qSG;($5QUZe,;JVvh?ktcm!<?S65?YKu]-lE+(qC`^iX0w&vc6'o3Bb<.=2t4EO#0i;Dd)&&;TcIwBGeaQ'J`:(FsR",
"gcLv8T;$`(WoA$:20?S,%_-4)19jYJ]m0WJ-aqXL20V-(dF@l@q6C,ufU9TN>WDZpdsu6R_F9Kb_%XI/FUK.oQutV>ei0H1+.BYq+vvYekYAVM]mI!sQ7YTi^2H3@^3w03DNl.-w4WtL;*ZWn@@;7QaN9cEo!!2;p#'G3Q8*ZaS8[S:H[l[8NB)P+JAqVQbE(IiWh0,(S4+3pZd$;TV4>[4<L_.'uio8J$VI-*@0B=Q_4>+$LL]0E/Qb+JFidr508Vn?t:J^#7Ur&PU8rKO@uRmQKEsjDXI/cH9:k*'Tm2),",
"tdTUEuop?^3*F<iC^5`G(dZYJUBA4pVhTM>CkTFWvk7ZUL4'CmYh9*$s!XRMe9K:=t:Ek^*C*=6j@Q7@c!qvTuAI$4WMs.DfX+And;l_XNe]/P<rW:#feLQe%S'lS![4.+q'^q>A):[uBCtf!R]Io(F5dSBYEdm2dhc'4MUm,WY1QiV+[d0k?`!RiSiRVs-`U$e_dEbYW<R,%o_48>L(6*:=pYwps>-:LSmrHN%@e2m&9d9h(Ei&KmSuS$S+S5%@-J4IbU]$t$T,u>e-cSV<gX-NNRLQQ@7JQ]S`EZU=bo4?",
"%?p-&GE3bGi'O^?-g(q;D.i*KcdU5%?&GVM%`!3JaoK5at053Ak%vN1<F8lH=MOM1*ct-&`BI:Yh7Mr-j0`+:)Y<3Uq$N0boUX#DU4V4?DWGN&f/JtaXMaKB]eT!%>+<T8.nH*Ce4VmO'C<&A%W/%0R'w(KDs7oL%>1T@^XAsWHB7hBSC#B=oHcp&Q0QoTZo$0:eQ=,^A_9e0h6)KoRFfK*NWVd7eK5lNd.[D@7+Kl!$RYC(iBwVM?+<Dnq>U_!gauXM^^2w!9c%l,r6`g!`:Y'DRmUkLqPXqo3%j/P2nVm@",
"B@jf=G,w'>..f.I'!kD[sYv>/mQ)HdrVT/RF:g%T'OEo>jQw8B2FL<YEm=7%6[69FCN$9E2YA*Y9B]r9_#P,]8r5cE+s=WT-sC45vHnJ]JR<IMDH4+G+,3=4fs7(IdA_([@+ZqLCnsVMe.(5GpPst+j&+,J4*l^LPJM=om(#kK1MB@l8*%sJ6tnfGCth.-ZKElV@=$8e]Ic=OKv-ahr$hdK1]L[CoRQ)89QuVG&B=%lat0V%9/oVMqSe229(IWJ?r!d[NA$oLIk;M>Y+RJ1Rk3/4P5B0^w_Wj[deXI'n7Z/#",
"8%[CtM:?j=YbHtl8LYd9l>EBS9$_THKi/7-MaXTL'6<tg=(o91K&/&o!LT;^)&V;E9%a//`C>Z+OiiO'[9+U4pT3QKIU1M8N4nTFZfds#%`Jl'*>`b/HEFhIj'k'nV,G/hDwU6#VZ4YUQir$L'2b'VqD?-Aw,FQN`5Ln*RB-GTMJGX7[JU&!gGYB0L.NCH)4*&$@I@I0ETHKo/:1C/9O!1YDiU0L.)$MTG$`iKZHq;&uj>K?`4#8S$cW2;HTBoS+2v8oU_Mo0M$Wo(;aWm<FID^`<r4I&gqY-1L@lN7B%B3r",
"Rn9'/X6JtK6N?ZMlpf[%rKWTnfkj;6Hw1p<@p,S?ZG+Cl&bi2Q=<[@1K27F[<q/:D4eOTcO2WZUSBUvnE#?Z3[U%=_25]Z-tb^!PZLG0n-1lWT='P-W6vpw9vgmCLOn=$n@2u0MGrXCrU8a0cw@.:+a.#f#iKGD=PQ-0/ub&e>nic,tZ9U7GaD6P_,b?8+,Y(l#R(qR*+EdlpoWTVM:*M.n=2=#3,;Z<NhrmbggsrrKngXwDO'_I+`]*)O;kdJ5S@l,%JnXd8VAR2YfKqo;:]AmNuf4nBmU,?K,E=&M_!!o^",
"pOv`c0]q#jemo[7,`CP1HDtmC6``s5n3'=9e2*:Un6DQ(lkdUL*6g-Q[1a6D`1]tggi$KMUX=e5oc`r#Vkk0=rR`#coK<'DZtiVM>?DZ<e@-aG349qduFdE<F3UHq)6cIdsGAgE-+PB&M+V/]DC$Mbj2oZ<0a`po>KgW32H?XZ,d1b]n:%e$(Gb;J#.(H(D%/vEkP*H?j[,NaXJ<J7@`+-N:!r6di/$P0j]bvU(i-+4O/H]Zj<8ABe5AcH1wtp%EU-CFgKIKM+)vub&eQ4$2eQ)85-#voWToN9SJ9(T@i&MX",
"7,>gQ:(@v@vvXU=/S:f+4ObN,XKGo^v!gT)dEG`&+i&#jbcRb,cdrl)ik')kYR!I)%>_9A]k::8i]hUM-A*0$9M6_<6?38N4:FE;$97E61u.?iXT4-j.'uBt!d65Q)/HYr5#eCn,*7@lO5^<9Je!_!t6,e%gf3SY&,:`$+=(YCKj'Y0b7GeE^@@@sBi_hQ6JMi%HH.Zo<*i#B4_:`@jrSd5Kk+>e?duvotd@/7Iq8r[P,)bC,RAQC82(G:pcZ%HSC%!(Sn.Aq*)qT?hvpw+u`unZVD<f@-mQXCd,C3%rI:fr",
"%-+<BF=QY+9U)3@VWh!>^NmW/RNEi&jj.^8H/80L+lp%Gd*LLd2B)D::pb_![Z4RHkwnb6)756qiqdu;cYN]7:05S!(i$YZe1efr]l_p,H4v9[!#<.S9-u.;nZ;]EtKs6bI!bMXVfVDGN&=ud2MSai$A*f?&dW8q_mH)#tul;A!Q/',%p0@A&&>_Fkp)l>3-i'J@-PXHi`_n/L%$!/7L=aR'-&Aso-[-rpA+$(b0QdQHdcuI>v//TM_&B/LA+?1di+gI]]'Ju:RN23%EVAUGuLLZB;nrFHVVPBEh[_e6+4[-",
"BQW%,At]Y#w,>Q+A:,X)26j?]Kae<UtJ<YH.jB-pfO7bo;G9SoSDlS*k''49+N[e4)tv#>^3oL6T2-a68cJr:#/W5cl,s3*[i_:#C)1/GdY`*nF0Ug.*7qvS(Cef/bs8HO+mCHfJuR/m0`1YA'X&=W*$Y8V!KtI%IW;MR<QnqY-c&)^HO=%1f7G8c)`!?mv]+rZ[qk=O2vK@*0`<-<]K,V4OFpC%f(qQuh)B>[u#u2fbrp0;sV'4:Ap/+VgDD&5HIC/a]7`$l[Q0t.VIZSW76I40G9LcW/W^r:<-LsIY5mm:",
"*bgc/2m*qN_?:GVZKIXoJ5c,X`VR5>aeM4Hc7e?OR;^;;ns4e*3cU+:Ov>Zjmg9sO&QcN8!D*&`G6ZFJEY]c66p1_K)Mal11R7M;QeJI!kw7-sQ]%F+AJmDDHa%&.Mfcq@;`AM+uQRP2]i?CT.79e=5pH<!J1h5qC[=j32Vt8[2]=SpccD`rBOOp0(Yka'_@V568Ofw08=?mSJd#>??U[LC!<N;0>#=0?)%#tZ,a.v_21;$J$XBM9w0VDp)1a-&I_6nB]:mJK(LeFJ1ea@s2]ut=Gin:6ND?.RQe1`L=>n#;",
">YN4SW,48,vjr#Eq,p/bD99*7%5?rWLfUEb.M/Kjw`Q'Sem,5iUQc76OT/CsVCN_F1T75#tS^bH$M_teI0ULST't`I8>3mi=laTP:+KjioufVJjoRWovIR3+s.OGC5?ZnXdPf)RuWgL1W9Df9HfD6EXePI%gY@0@,b>$:HYb%COoW(@0b-`7>L/=9pJur_N>@6m*8LSr!'[m.O?YaNjRb/!IW[bE1Y'L5sLlN&N7!Q#TP=<i8o/FDJ.pC/oGR?]r)i:d$bdQLRur+:b=L!Co!Z#=t$7:KrUHNuuP@;#DlCck",
"f]aM!;N4VbS)ksrgO.Z`1#iP/%%V[)nFl!kPAlvFdM1XQfGh/![D9M=JB]Y3#K4*c,5MZf)7^7PC&>7RfpH+:[bBh:Ahk^(9!o=H^+).)i)6#K,NiFGeiPV;[W.H#:^h,+.[C[n1=8bO^#dAcP2d8eV(>vN0.9XT85VHKVG9#=TMhQgZpZrq&]Hel$Gw#BA4dZ)[4F62!DRDF+0Rq)&@+Z1;H6O:k,[G&N&UNb;I=HF-3P_(_U%7QfM-D:=*FadXJ*8>Hk=[+pQ*T+?O'-?Q+AWM:&:QBTrhVq^ZKpqJ12q&",
".'Km)fscdIKevj8-c&.OQ7?jWes9hmXCGlODHHEG$VD9Bg?#75c&suUZFER)HM`U!Z%E!KcpDO=fWGD$+_:3%Grelf[b9Sg3^]=;90*J3QVu!HK=(:Kf0E6Z'VM/<6Pa:6IuXI`)KRN`Zd'n.K>s4iQt0+H?;]'r3w!k4Vk!gM[.kCo4ZEf?8^w=;s*wQjWrO8Ds_I`ZHVTfM6&CKZLnT:as):8;]dcm1IA<e#=+k_2WkGAL$c8?aR$Ypq,e,m:]kE_r!?PDlJ)1Eh@Yjr$^G=A2d=A=sokJwef`AsmP%l1B",
"g?UFU9oQj1nFfB&dJdw%8$gH@rk&!RjH$EjI*07t1UuP8(BmR2ltn1.B'DL0OUJ`29_M_*!Jjv=JDTd1_]eIs<%'<K/cUcTwGL(CQ.:`AsTcjGfkfE^^RuSXD'Z[!YcYAHkUQ]=$wM)csI82YQLh0N9p4IfdeKL;4Ho-S8So-n;p@+C-W&gJk=hhA?2>Jm<dV3K2;BK-D1^b8lMT*2HYT*?('-Zb'7(=?:b1_Tf3%g@W<QLs(k5p0Ii!*>A)w!OfpaVEqf.6>Ci-eG]b['T.H6M<LP.Pt;?21GZUTKII5pMn",
"opG&55oig)TYN,2wDWHg(vih^u8]12[E]qMk5r*SloEh`AtA$o1u-RNV0XX3ouG^]de-7q]6AdGYM?#<>-e[)8bt>fgDHWjvq$#M1fctG0Zw'Pu@gfO>E^KM?hKkV`Wcg3q,uqq7w5!)6bJC;,gNBn391f%CBHO3H.W6>MG$91Y>$91o(0S2`>iKbkl*7Gk4m8e:D0,KY$URID7l(/e5?gU!#>G3U!UI/k!&`HH6nk+:O!fV?^MOH'Vc@,H(JNEHTU'7V>D'aP@CoqvBT>8RmeOO)b:AE(rM#VM?OtiRL$#s",
"J`<7+o%Z$;HL]i]gZ@bI<nM$,)JF4Z'&nR]t'.+d-5a%X3R@bI__)$,5XO6>5vhV+RN)CXp_;9+*kGGZm^>#EUGbILoRwwM+VTK^CtPTslb)blHY=KqH#I41JgPcIf;vug2jV)GUrW5!1ug9+Qapq,(%Kje/1<w9N5#!7Sk1e=M4%mZgK&(;*,*HJ4V3!7Gkq_5sMvC<VZ/csK6B-Ws?aMntsgb2>[/@nJ5^G3k]Lr=5.Of@iRkO84D[]/%%8gU;p-<Vs:$7?STXdV^]ae7;hh62.pV//c)[)ngX<abQb/Mr",
"Tl(T6=,hGH_4Aa540WZ4_rmcpv83<Xlh;$rBN4qZN9MNcPr8GpJW^mtnIPHPV>+O<=JZTXB@H4%Rdwvpv+TppC=_I7`fbpID.WAkv%r.$@RSIIim5j;kvhg83EC<!L&h#?(YeQ@B3Z/<YB(t[wW)tMW(Bp.Vq*dcBCr<3M'-vADnZ:MdRdF/5eL:8T0T/'mRPTjMOO)1FU^0IAJPlg;h-)ZlC;W^DrFS`$996g+(JfCm^SQ@g3j*)L2Evo+@<4CtvMvqZWV=,O>&!)O*/]uC/gCqkrbW,5s`u!5':F1o3@+h",
"52c.X2Z`TBfAK48X-'L[iE<K;;NouR:a:aSnLEtLA5Z*lYa`Qe;bPXErR;iJ)ctnP:/9N#,9[Ze`AdibF0-uN4F5!7/8*^C5e&qpqt<fkN<:hpn4>p?#t:1;kWW-';P$Bt`05(8L*$E+dAb]7;A'81rDGd&faCo<Xsm59eL(3g%/vP=rBbRZwf2ZU/_BoN9f21$Z:(GTSO+sN30$Jp+5=>gh-C$E9RX?A$>ZAoLB8,M41bj[Q<'pq.brw=H>U/.fgLKR[Js8f?<(?jATcR=FP`.^]38$[RF*O$kSI*10(MI<",
"Tw[VDYC@g[%94#i`oiOf@v*Q*#X=@$c)U5-!SLh8sVSR[Z`-Br[^Kb?MOu9=v.f`0L!SU[>2Rr'67f%6-i6VSP9$#rBCi)2HTI7r4rf-uI5W&j0otXgM3g,=(#S#d=-JTE=9?QdsM5;4Ks^&ouG+W./-utsdMsbXa/e.Tv,9L#Z0#34/d@cA3HXM[Z29OF/BjNHJ-A5T@8]B.aC1BF*pg!nAm0!n^H+!npas!nWVmdMODqVSGbDOq@,S[IdVwB66e321<7N2!&@j4@.XrROP>bCTi.dW&ng&:L4D[GBDdnW,",
"OJZ77,E_/W<WZ!n^H1h<_P0Pn![%4<VaX!)&n+?gd34MgB:q`g>Rl1gL[(rAY_uOTP`UCT-.q$Tt=%_5:cB03@hH(bI'mQ3;HSN.Z$c5Vp95Q6>1[h66Q?:6ipM(6+0aWEJ0[@O?od4`f_3m0EdP=danqd9MaGg?98RU@^1=#A8f'0OuBla6!:bR+'nln1ql/)lF0%Y]%qRMZefF*'sNADn*UEDrtXR/s!sNcJ59Dl/3gspU#k*5,oBS]'g!w#(i@Zk9d#du,kpC%kMNeBkY]<<EU2HajIdI:Zp_n+44A?2:",
"A<SV,>@c-6_G4'$6>eS>lwXbRFOLvn*M[hTF76G6;BinJjuS>b`>UZ/1/D't8*e],9AUUB$;?Lj<cI2;K)!R@:'(!!R0nD0Q?pGl8U3VXaoSe#,CS?omoo6aWZLw=M_&]Rr8.we:J0O*7jPokem^D!kh:p$4UKena3,/*0$nK'7S?<^0jW>('R>kc/M.&bo2MRX2-k3SKNdsgORVjT/G.i$7XhF-;I*YZO#E$qQPO)KFl+l;gCkSeL*(v?a[b.6I&[=L]0!8$5'!59AFsrk)4wr5E?Y'Si[u&U:GK=Qb1qPp",
"H8<(iK'TMaNLY6pVhEX-6dP5(VMqC.$buXmgOFL^Z$I*N^]rA9T($*sX!M:=kEqeGnW;>4o;i9'1t:LmEG%Fl*]kGZ`bet[i-E>7n^KtC5Fc$s@t8_UmZ@PEo`.%XN2RGnB$4mh/4qDe=FSvG'=-Rq#mY7-#JiLj+X/D;HWKP%=]gS!6@`-N919ir_Dm<f;*!RN!)BF*NRg%Fk$M(F'p4DD'kR8pY.EQdZtA?EIB4,_4LM@)eJEbZ4a5@^a&!p#@4cSs_I^bZc$`t*@H!*FOKoaXY=LGYKWH$DP6;n+B[k@'",
"=dV8YqtFHYb!<u/;Rq16m8r0,fqg#GiN*F#eUmC$vtVEc&O88ASb^Jfcd9JgwP9%_.GT10^+oVU0)=CU(-$&&d,.d[7@_ti8RwktZ#C91O(j1[mj<M)uJR!#?-fHU6l7BT!G`pRXCcB;v-FAA:Q=,db`B)QD?1`?OS3L@[:SVAm.P0_MrrrPSO#JW.>8lq$H%f(n/cT_^0K!F31rS<#jv[Ia-D%LrsE[T(Zh,MI^(Gtp=&RoJ9qn2/9TuM*.$nFZq?;.eStYGQ_=:GYI&cGO0$S(tbhmRV/(D=)%$kkSpbsK",
"Gc,Fn&C.$+o.`aoC.%*1,SEw+(OHZdr7i+>H:;TiVvh#3a!cH+tsqct>ka]T?5o-`^k:j,B18S!Z?49MW>U#V<MOAmCvr(WEGH)sik!c(*^vlAwiLCemshIifbO2.&t#k6be)T@+`qj$s[CZ2a[h++Nn7JG1(PV>W-i[8r3DJ(cl25@TOL#&^:Z-anP]-2Z1C36(`&fr-7L@O9G:$l/69?t8EGVEf9Al+J=)m[/=Lg[AHj<-vD=S:p+<h@hMwNA]YEvo+tP8sb2A#H#c`3@;H.ct4pL-(!evw6#!Vd?WNXhO",
"mU.BhH^r6.*OuGTIWHn9aC>*[LXet^oh;&FLu>`qV,M[3Q((h_[_R7W>^'IA15Z3iP?jGo,>^YN+5Rr=$P:J$6.D8(BoJfZ<.WGVNd3H8NWaZS(D7El[sAY+e`=ij.:W-3S0mvAU;?'X..#pO2QVA_kEe8H</JOeDR+gkM7[Yr3[c/9So[hT0;ktfC-qSuL0$[Nm]C)PQ:[)eXk$]b#GVi!.$^TmakA3dYtfJs4X<>:`DXgkWi!dPtvnrM(b5f,O-TNeJvs0/2N#6Z+4mb;,^g$C$,B^e62eW,'Nj>G>c<JD",
";^]/i.<K)I@I$+Ibp(h9qi&I%DWhiiJHwp?I&`q2UOSNM2%<.8GiDS*Ec`R'gQ3Im(H@X!+V<jo)l]l$+g-A.L;Jd)ernKLf1NARw/_qJ45PpdD1BP&KpE#A%!:^Z!d%`Ft(feni47WKcN#gTklJ`a__H3VR+niX^YwG`lDKrs[5_kQE3(R3.iXm'1`qRPj;d+3+/doc2Q=JC@>hnOBBNJe6fpflO>F#?OR.U-ZF,!lW^o*tLNpMSUTw,_l^UP%43VYjb1;fk$RYhX&e_(?>wuN%:/L?R>Bp8g+o'#Fl%.j3",
"KNBA`fWs0bqI6o:h!,'ohID>SX#G3LIRr9O^*8+5U[sS0[b-:jl=4)?LQqEAT/BnR+5)>l@R>D-c,PcK>7pmMaf^Y%=n!E,'3!A1oejZ.Des4q:/e)@-6,>#dd3P>)&PP&n>i-LYve-X:P?8hMOZ<;Ha4FA!TQu]VG,>@`DBj)11Jr9d,m&VvD9@GGOlN?GTgnNMucU0F4GO@jIUGI@2M5uG=,cWv00U`VES*NZEe0UJAFAP[uHGI[H8^`$IW:R'ACYhm?O&kwIiwi@a,>@?NYCjrBGO@r!@S(V[`Z[eq]5<",
"t=$7NZF6Y86'+kef=l*MKtHJ@gQD;q;b7H)l@AZR#?(1OShQ#!?k*sN7V.G+!(uf>m?:I`:$/!C'fiR(cEK&`Vp$HAEG/U/=Z5i=JA481GZa6>7Zlbop`9ij9f4rR/:kLmfX*C06Tb;6]U`$/%Dg*YiAaQ@Wvvqk`=,KiKQLJ#[.)NDuH6E,PIO`NZuFK.nGi^l_dd'.?TsTl#a4Fa;41g2wlO04mG?U9kac>d2.)Dib-jY:q[Jf8c@G=F*4_WDMBk)kGDM'PR=1O%ke]slE@6kkNg)1q@^.dK?b)^q9i2SK",
"55l__(Nq2^*X-nUs+<>sc0w&Zn.qb3G#ZN%Z9_ifkv>d?$tDR?66mg0%g8cFL]KH0IQ;`]Egj@@`ZHGJGE%eR9v?b.oA^s'ZQ3H1Oc]$>ZuRh(D<F>'T.&IgbTJ=$e/87(,9gssvY1-;$!c(W&`$ShN'9wLSLWKkv3pW@O^S^M!.[oU98kjX^X23i'WcUnZW5a#!/Mn8hSlUSpupcH@s/-9%#@rPZ[TGkqbdw%jk1w7&KNsL1lb@R,e<v652D13rJ-c-IU?F#)e;7$o1oACDE;s>)EOvA`%H/./0,5%Ydus-",
"h7SjtDw32/]t-%V_SGDr':]A7fa=o>qV(r!+g3+9B27c]]QjMs2#]jQ"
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
