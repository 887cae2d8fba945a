/**
 * ISBN for Sheets 0.6.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 772f39e941d6e0e19ef3b96f4751b40c1fe1e7f5d480fbde0316c701e975a9f1
 * Content: sha256 bb82fa8cbf965b742e1f204330c83c234cc6d6b3b8be790394a75cea13570f58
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

/**
 * @param {GoogleAppsScript.Base.Menu} menu
 * @param {Record<string, string>} sentences
 */
function isbnAddEditionItems_(menu, sentences) {
  menu
    .addItem(sentences["lookup.menu"], "isbnMenuLookUp")
    .addItem(sentences["lookup.menu-more"], "isbnMenuLookUpMore")
    .addItem(sentences["lookup.menu-auto"], "isbnMenuStartAutoLookUp")
    .addItem(sentences["lookup.menu-stop"], "isbnMenuStopAutoLookUp")
    .addItem(sentences["lookup.menu-key"], "isbnMenuSetLibraryKey")
    .addSeparator();
}

function isbnMenuLookUp() {
  return isbnCommands_().lookUp(false);
}

function isbnMenuLookUpMore() {
  return isbnCommands_().lookUp(true);
}

function isbnMenuStartAutoLookUp() {
  return isbnCommands_().autoLookUp(false);
}

/** This is not on the menu, but people's buttons may call it. It turns filling on, or else off. */
function isbnMenuAutoLookUp() {
  return isbnCommands_().autoLookUp(true);
}

function isbnMenuStopAutoLookUp() {
  return isbnCommands_().stopAutoLookUp();
}

/**
 * The edit trigger that those make calls this.
 *
 * @param {GoogleAppsScript.Events.SheetsOnEdit} [event]
 */
function isbnMenuAutoLookUpEdit(event) {
  return isbnCommands_().onEdit(event);
}

function isbnMenuSetLibraryKey() {
  return isbnCommands_().setLibraryKey();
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
"use strict";var engine=(function(){var Xn=Object.defineProperty;var vi=Object.getOwnPropertyDescriptor;var Si=Object.getOwnPropertyNames;
var ki=Object.prototype.hasOwnProperty;var uo=function(t,e){for(var n in e)Xn(t,n,{get:e[n],enumerable:!0})},Ri=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of Si(e))!ki.call(t,o)&&o!==n&&Xn(t,o,{get:function(){return e[o]},
enumerable:!(r=vi(e,o))||r.enumerable});return t};var xi=function(t){return Ri(Xn({},"__esModule",{value:!0}),t)};var ac={
};uo(ac,{TRIALS:function(){return Dn},about:function(){return ic},accept:function(){return nc},autoLookUp:function(){return el},
catchUpAfterCommands:function(){return Ur},check:function(){return tc},compare:function(){return rc},convert:function(){return ec},
lookUp:function(){return Qu},onEdit:function(){return Bs},selfTest:function(){return sc},setLibraryKey:function(){return nl},
stopAutoLookUp:function(){return tl}});var y=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(
unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},w=class{decode(e=[]){return decodeURIComponent(escape(
String.fromCharCode(...e)))}};function U(t){return t<1?"":U(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function lt(
t){return ee(t).map(function(n){return n.map(U)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop(
)):n.join(", ")}).join(", ")}var Zt=function(t,e){return"".concat(U(t)).concat(e[0],":").concat(U(t)).concat(e[e.length-1])};
function ee(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}function lo(t,e={
}){return t.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var co="#ISBN! ",Tt=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),lo(this.sentences[e],n)}},H=new Tt(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),$e=function(t){return co+H.say(t)},Qt=function(t){return typeof t=="string"&&t.startsWith(co)},
Ve=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var le="ISBN for Sheets",xe=new Tt(function(
){return Session.getActiveUserLocale()}),h=function(t,e){return xe.say(t,e)},k=function(t,e){return H.say(t,e)};function A(
...t){return t.filter(Boolean).join("\n\n")}function P(...t){return t.filter(Boolean).join("\n")}function Pe(t,e=20){let n=t.slice(
0,e).join(", ");return t.length>e?h("run.and-more",{items:n,count:t.length-e}):n}function Ge(t){return h("run.reported",{
error:Ke(t)})}function Ke(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(/\.?\s*$/,".")}var _i=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
R=class extends Error{},ne=class extends Error{},E=class extends Error{},G=class extends Error{constructor(e){super(h("write.overwritten",
{count:e.length,columns:lt(e)}))}},Zn=function(t){return _i.test(Ke(t))};function ce(t){return t instanceof E?h("write.moved"):t instanceof R||t instanceof ne||t instanceof G?t.message:Zn(
t)?"".concat(Ge(t)," ").concat(h("run.try-again")):Ge(t)}var tr={};uo(tr,{Bridge:function(){return fe},Side:function(){return je},
Survey:function(){return Oe},Table:function(){return Ce},__wbg_Error_208446807d0d1e30:function(){return Oi},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return Ci},__wbg_new_37eb45aaf5eeb820:function(){return Ti},__wbg_new_cd4348290afae586:function(){return Li},__wbg_set_d2d33b52458e984a:function(
){return Ai},__wbg_set_e4b9a833d288759a:function(){return Ei},__wbg_set_wasm:function(){return zi},__wbindgen_generic_0000000000000001:function(
){return Ni},__wbindgen_generic_0000000000000002:function(){return Ii},__wbindgen_generic_0000000000000003:function(){return Bi},
__wbindgen_object_clone_ref:function(){return Mi},__wbindgen_object_drop_ref:function(){return Fi}});var fe=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,po.unregister(this),e}free(){let e=this.__destroy_into_raw();v.__wbg_bridge_free(
e,0)}detail(e){try{let o=v.__wbindgen_add_to_stack_pointer(-16)>>>0;v.bridge_detail(o,this.__wbg_ptr,e);var n=N().getInt32(
o+0,!0),r=N().getInt32(o+4,!0);let s;return n!==0&&(s=on(n,r),v.__wbindgen_export(n,r*1,1)),s}finally{v.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=v.__wbindgen_add_to_stack_pointer(-16)>>>0;v.bridge_header(s,this.__wbg_ptr,e);var n=N().getInt32(
s+0,!0),r=N().getInt32(s+4,!0),o=N().getInt32(s+8,!0);if(o)throw V(r);return V(n)}finally{v.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return v.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return v.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return v.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return v.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return v.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return v.bridge_may_be_same_title(this.__wbg_ptr,e)!==0}constructor(
){let e=v.bridge_new();return this.__wbg_ptr=e,po.register(this,this.__wbg_ptr,this),this}text(){return v.bridge_text(this.__wbg_ptr)>>>0}};
Symbol.dispose&&(fe.prototype[Symbol.dispose]=fe.prototype.free);var je=class t{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,fo.unregister(this),e}free(){let e=this.__destroy_into_raw();v.__wbg_side_free(e,0)}annotated_columns(
){try{let o=v.__wbindgen_add_to_stack_pointer(-16)>>>0;v.side_annotated_columns(o,this.__wbg_ptr);var e=N().getInt32(o+0,
!0),n=N().getInt32(o+4,!0),r=Di(e,n).slice();return v.__wbindgen_export(e,n*4,4),r}finally{v.__wbindgen_add_to_stack_pointer(
16)}}compare(e,n){try{pe(n,fe);let i,a,u;try{i=this.__destroy_into_raw(),a=v.__wbindgen_add_to_stack_pointer(-16)>>>0,pe(
e,t),u=e.__destroy_into_raw()}catch(l){throw u&&v.__wbg_side_free(u,1),i&&v.__wbg_side_free(i,1),l}v.side_compare(a,i,u,n.__wbg_ptr);
var r=N().getInt32(a+0,!0),o=N().getInt32(a+4,!0),s=N().getInt32(a+8,!0);if(s)throw V(o);return V(r)}finally{v.__wbindgen_add_to_stack_pointer(
16)}}fill(e){pe(e,Ce);var n=e.__destroy_into_raw();v.side_fill(this.__wbg_ptr,n)}layout(){try{let o=v.__wbindgen_add_to_stack_pointer(
-16)>>>0;v.side_layout(o,this.__wbg_ptr);var e=N().getInt32(o+0,!0),n=N().getInt32(o+4,!0),r=N().getInt32(o+8,!0);if(r)throw V(
n);return V(e)}finally{v.__wbindgen_add_to_stack_pointer(16)}}constructor(e,n){let r=+(go(n)?Number.MAX_SAFE_INTEGER:n>>>0);
pe(e,Ce);var o=e.__destroy_into_raw();let s=v.side_new(o,r);return this.__wbg_ptr=s,fo.register(this,this.__wbg_ptr,this),
this}};Symbol.dispose&&(je.prototype[Symbol.dispose]=je.prototype.free);var Oe=class{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,mo.unregister(this),e}free(){let e=this.__destroy_into_raw();v.__wbg_survey_free(e,0)}add(e,n){pe(
e,fe),v.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){pe(e,fe);let r=v.survey_new(e.__wbg_ptr,n);return this.__wbg_ptr=r,
mo.register(this,this.__wbg_ptr,this),this}summary(){try{let o=v.__wbindgen_add_to_stack_pointer(-16)>>>0;v.survey_summary(
o,this.__wbg_ptr);var e=N().getInt32(o+0,!0),n=N().getInt32(o+4,!0),r=N().getInt32(o+8,!0);if(r)throw V(n);return V(e)}finally{
v.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(Oe.prototype[Symbol.dispose]=Oe.prototype.free);var Ce=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ho.unregister(this),e}free(){let e=this.__destroy_into_raw();v.__wbg_table_free(
e,0)}add(e,n,r){pe(n,fe),v.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}audit(e){try{pe(e,Oe);let s,i;try{s=this.__destroy_into_raw(
),i=v.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(a){throw s&&v.__wbg_table_free(s,1),a}v.table_audit(i,s,e.__wbg_ptr);
var n=N().getInt32(i+0,!0),r=N().getInt32(i+4,!0),o=N().getInt32(i+8,!0);if(o)throw V(r);return V(n)}finally{v.__wbindgen_add_to_stack_pointer(
16)}}check(e,n,r,o){try{pe(e,fe),pe(n,Oe);let u=+o,l,c,p,f;try{l=this.__destroy_into_raw(),c=v.__wbindgen_add_to_stack_pointer(
-16)>>>0,p=Pi(r,v.__wbindgen_export2,v.__wbindgen_export3),f=er}catch(m){throw p&&v.__wbindgen_export(p,f*1,1),l&&v.__wbg_table_free(
l,1),m}v.table_check(c,l,e.__wbg_ptr,n.__wbg_ptr,p,f,u);var s=N().getInt32(c+0,!0),i=N().getInt32(c+4,!0),a=N().getInt32(
c+8,!0);if(a)throw V(i);return V(s)}finally{v.__wbindgen_add_to_stack_pointer(16)}}lay_out(e){try{let s=+(go(e)?Number.MAX_SAFE_INTEGER:e>>>0),
i,a;try{i=this.__destroy_into_raw(),a=v.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(u){throw i&&v.__wbg_table_free(i,1),
u}v.table_lay_out(a,i,s);var n=N().getInt32(a+0,!0),r=N().getInt32(a+4,!0),o=N().getInt32(a+8,!0);if(o)throw V(r);return V(
n)}finally{v.__wbindgen_add_to_stack_pointer(16)}}constructor(e){let n=v.table_new(e);return this.__wbg_ptr=n,ho.register(
this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Ce.prototype[Symbol.dispose]=Ce.prototype.free);function Oi(t,e){let n=Error(
on(t,e));return Ye(n)}function Ci(t,e){throw new Error(on(t,e))}function Ti(){let t=new Array;return Ye(t)}function Li(){
let t=new Object;return Ye(t)}function Ai(t,e,n){sn(t)[e>>>0]=V(n)}function Ei(t,e,n){sn(t)[V(e)]=V(n)}function Ni(t){return Ye(
t)}function Ii(t,e){let n=on(t,e);return Ye(n)}function Bi(t){let e=BigInt.asUintN(64,t);return Ye(e)}function Mi(t){let e=sn(
t);return Ye(e)}function Fi(t){V(t)}var po=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return v.__wbg_bridge_free(t,1)}),fo=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return v.__wbg_side_free(t,1)}),mo=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return v.__wbg_survey_free(t,1)}),ho=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return v.__wbg_table_free(t,1)});function Ye(
t){Lt===_e.length&&_e.push(_e.length+1);let e=Lt;return Lt=_e[e],_e[e]=t,e}function pe(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function Ui(t){t<1028||(_e[t]=Lt,Lt=t)}function Di(t,e){return t=t>>>0,$i().subarray(
t/4,t/4+e)}var ct=null;function N(){return(ct===null||ct.buffer.detached===!0||ct.buffer.detached===void 0&&ct.buffer!==v.memory.buffer)&&(
ct=new DataView(v.memory.buffer)),ct}function on(t,e){return t=t>>>0,Wi(nn().subarray(t,t+e))}var en=null;function $i(){return(
en===null||en.byteLength===0)&&(en=new Uint32Array(v.memory.buffer)),en}var tn=null;function nn(){return(tn===null||tn.byteLength===0)&&(
tn=new Uint8Array(v.memory.buffer)),tn}function sn(t){return _e[t]}var _e=new Array(1024).fill(void 0);_e.push(void 0,null,
!0,!1);var Lt=_e.length;function go(t){return t==null}function Pi(t,e,n){if(n===void 0){let a=At.encode(t),u=e(a.length,1)>>>0;
return nn().subarray(u,u+a.length).set(a),er=a.length,u}let r=t.length,o=e(r,1)>>>0,s=nn(),i=0;for(;i<r;i++){let a=t.charCodeAt(
i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=nn().subarray(o+i,o+r),u=At.encodeInto(
t,a);i+=u.written,o=n(o,r,i,1)>>>0}return er=i,o}function V(t){let e=sn(t);return Ui(t),e}var rn=new w("utf-8",{ignoreBOM:!0});
rn.decode();var Ki=2146435072,Qn=0;function Wi(t){return Qn+=t.length,Qn>=Ki&&(rn=new w("utf-8",{ignoreBOM:!0}),rn.decode(
),Qn=t.length),rn.decode(t)}var At=new y;"encodeInto"in At||(At.encodeInto=function(t,e){let n=At.encode(t);return e.set(
n),{read:t.length,written:n.length}});var er=0,v;function zi(t){v=t}var[qi,Hi,Vi]=[0,2,3],Gi=2,[ji,Yi,wo]=[1073741823,1073741822,
1073741820],bo=new Float64Array(1),yo=new Uint32Array(bo.buffer),{fromCharCode:nr}=String,{from:Ji}=Array,Je=class{constructor(
{memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(e.buffer,
n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(o===Vi)return s===Gi?e[n]:s<wo?this.shared[s]:this.withNumbers(
s,e,n);let i=Xi(this.text,this.at,s);if(this.at+=s,o===qi)return i;let a=o===Hi?this.onMessage(i):i;return this.shared.push(
a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===ji?o:e===wo?([yo[0],yo[1]]=[o,this.heads[this.index++]],
bo[0]):e!==Yi?H.say("formula.and-more",{items:String(this.next(n,r)),count:String(o)}):(this.index+=o,Ji(this.heads.subarray(
this.index-o,this.index)))}};function Xi(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;s+=13)o+=nr(t[s],t[s+1],t[s+2],t[s+3],t[s+4],
t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=nr(t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=nr(
t[s]);return o}var Zi=2048,Qi=65535,ea=65534,{isArray:vo}=Array,{min:ta}=Math,So=new Float64Array(1),na=new Uint16Array(So.buffer);
function an({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(
t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=ra(n,s,i,o);r(a,s,u),s=u}}function ra(t,{row:e,column:n},r,o){let s=r.length-o,
i=0;for(let a=0;a<Zi&&i<s&&e<t.length;a++){let u=t[e],l=vo(u)?u.length:1;n<l&&(i=oa(vo(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{
units:i,row:e,column:n}}function oa(t,e,n,r){if(typeof t=="string"){let o=ta(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(
s);return n+1+o}if(typeof t=="number"){So[0]=t,e[n]=Qi;for(let o=0;o<4;o++)e[n+1+o]=na[o];return n+5}return e[n]=t==null?0:ea,
n+1}var sa=1e3,ko=function(t){return typeof t=="string"?t.slice(0,sa):t};function un(t,e,n){let r=[];return an(t,e.map(ko),
function(o){return r.push(n(o))}),r[0]}function pt(t,e){return un(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(
n)})}function ln(t,e){let n=new Ce(e.length);return e.forEach(function(r,o){an(t,r,function(s){return n.add(o,t.bridge,s)})}),
n}function cn(t,e,n){return rr(t,e,n).lay_out(n)}function rr(t,e,n=0){let r=e[0].map(function(o,s){return e.map(function(
i){return ko(i[s])})});for(;r.length>n+1&&r[r.length-1].every(function(o){return o===""});)r.pop();return ln(t,r)}function Ro(
t,e,n){return un(t,[e,...n],function(r){return t.bridge.detail(r)})}function xo(t,e,n){return un(t,[e,n],function(r){return t.bridge.may_be_same_title(
r)})}var D=class{constructor(e,n=""){this.wasm=e;this.evidence=un(e,[n],function(r){return new Oe(e.bridge,r)})}survey(e){
var n=this;return an(this.wasm,e,function(r){return n.evidence.add(n.wasm.bridge,r)}),this.evidence.summary()}read(e,n){return this.check(
e,n).readings}check(e,n="ISBN13",r={}){let o=this.tableWith(e,r).check(this.wasm.bridge,this.evidence,n,!!r.others),s=new Je(
this.wasm,$e),i=function(){return s.next(e,0)};return{readings:e.map(function(){return{answer:i(),status:i(),key:i(),group:i(
),books:ia(i()),isKorean:i(),suggestion:i(),slip:i()}}),counts:o}}audit(e,n={}){return this.tableWith(e,n).audit(this.evidence)}tableWith(
e,{results:n=[],statuses:r=[],others:o=[]}){return ln(this.wasm,[e,n,r,...o])}},ia=function(t){var e;return t.length===13?[t]:(
e=t.match(/.{13}/g))!=null?e:[]};var Et=25e3,or=2e3,me=function({upper:t,headerRow:e},n){return t.values.slice(e===null?0:e-t.start+1).map(
function(r){return r[n-1]})},he=function({upper:t,headerRow:e},n){return e===null?"":String(t.values[e-t.start][n-1])};function We(
){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new R(
h("selection.none"));let[e]=t;if(t.length>1)throw new R(h("selection.several-ranges"));if(e.getNumColumns()>1)throw new R(
h("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(),column:e.getColumn(),
top:r,bottom:n===1?1/0:r+n-1}}function te(t,e){let{sheet:n,column:r,top:o,bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns(
)],u=Math.min(s,i);if(u<o||r>a)throw new R(h("selection.empty"));let l=aa(t,e,u),c=n.getRange(l,1,Math.min(or,i-l+1),a).getValues(
),p=cn(t.wasm,c,r-1),f=p.headerRow===void 0?null:l+p.headerRow;return sr(t,e,{headerRow:f,upper:{start:l,values:c},layout:p,
sheetEnd:i,width:a})}function sr(t,e,n){var O;let[{sheet:r,column:o,top:s,bottom:i},{headerRow:a,upper:u,sheetEnd:l}]=[e,
n],[c,p]=[u.start,Math.min(i,l)],f=u.values.map(function(B){return B[o-1]}),m=a===null?-1:a-c,d=Math.max(s,(a!=null?a:0)+1),
g=ua(t,e,f.slice(d-c,p-c+1),d,p),b=d+g.length<=p,S=(O=f[m])!=null?O:"",x=new D(t.wasm,S),_=f.filter(function(B,J){return J>m&&(
c+J<d||c+J>p)});x.survey(_);let C=g.findIndex(function(B){return B!==""});return{...n,sheet:r,column:o,top:s,bottom:i,title:S,
firstRow:d,cells:g,isCut:b,around:_,reader:x,lastRow:b?p:d+la(g)-1,topRow:a!=null?a:d+Math.max(0,C),summary:x.survey(g)}}function aa(
{wasm:t},e,n){if(e.top===1)return 1;let r=pt(t,Te(e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function ua(
t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/Et)+1)*Et-1;s=s.concat(
Te(e,r+s.length,Math.min(i,o)))}return s}function la(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function ft({firstRow:t,
lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new R(h(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function mt(
t){ft(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[h("selection.no-book"),r>0&&h(
"selection.only-doubtful",{count:r}),s>0&&h("status.rounded"),r+o>0&&h("selection.see-report")];throw new R(i.filter(Boolean).join(
" "))}function Te({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*Nt(
t,e){let n=4*Et;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function Oo(t,e){let n;return function(r){return n!=null||(
n=ca(t,e())),"then"in n?n.then(r):r(n)}}function ca(t,e){let n={"./isbn_sheets_bg.js":t};try{return _o(t,new WebAssembly.Instance(
new WebAssembly.Module(e),n),!0)}catch{return WebAssembly.instantiate(e,n).then(function({instance:r}){return _o(t,r,!1)})}}function _o(
t,{exports:e},n){return t.__wbg_set_wasm(e),{memory:e.memory,bridge:new t.Bridge,isSynchronous:n}}var re=Uint8Array,ht=Uint16Array,
pa=Int32Array,Co=new re([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),To=new re([0,0,0,0,1,1,2,2,3,3,
4,4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,0,0]),fa=new re([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),Lo=function(
t,e){for(var n=new ht(31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];for(var o=new pa(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;
return{b:n,r:o}},Ao=Lo(Co,2),Eo=Ao.b,ma=Ao.r;Eo[28]=258,ma[258]=28;var No=Lo(To,0),ha=No.b,qc=No.r,ur=new ht(32768);for(T=0;
T<32768;++T)Le=(T&43690)>>1|(T&21845)<<1,Le=(Le&52428)>>2|(Le&13107)<<2,Le=(Le&61680)>>4|(Le&3855)<<4,ur[T]=((Le&65280)>>8|(
Le&255)<<8)>>1;var Le,T,It=(function(t,e,n){for(var r=t.length,o=0,s=new ht(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new ht(e);
for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;var a;if(n){a=new ht(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var l=o<<4|t[o],c=e-t[o],
p=i[t[o]-1]++<<c,f=p|(1<<c)-1;p<=f;++p)a[ur[p]>>u]=l}else for(a=new ht(r),o=0;o<r;++o)t[o]&&(a[o]=ur[i[t[o]-1]++]>>15-t[o]);
return a}),Bt=new re(288);for(T=0;T<144;++T)Bt[T]=8;var T;for(T=144;T<256;++T)Bt[T]=9;var T;for(T=256;T<280;++T)Bt[T]=7;var T;
for(T=280;T<288;++T)Bt[T]=8;var T,Io=new re(32);for(T=0;T<32;++T)Io[T]=5;var T;var da=It(Bt,9,1);var ga=It(Io,5,1),ir=function(
t){for(var e=t[0],n=1;n<t.length;++n)t[n]>e&&(e=t[n]);return e},ae=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},
ar=function(t,e){var n=e/8|0;return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},wa=function(t){return(t+7)/8|0},ya=function(t,e,n){
return(e==null||e<0)&&(e=0),(n==null||n>t.length)&&(n=t.length),new re(t.subarray(e,n))};var ba=["unexpected EOF","invalid block type",
"invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","extra field too long",
"date not in range 1980-2099","filename too long","stream finishing","invalid zip data"],Ae=function(t,e,n){var r=new Error(
e||ba[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(r,Ae),!n)throw r;return r},va=function(t,e,n,r){var o=t.length,
s=r?r.length:0;if(!o||e.f&&!e.l)return n||new re(0);var i=!n,a=i||e.i!=2,u=e.i;i&&(n=new re(o*3));var l=function(so){var io=n.length;
if(so>io){var ao=new re(Math.max(io*2,so));ao.set(n),n=ao}},c=e.f||0,p=e.p||0,f=e.b||0,m=e.l,d=e.d,g=e.m,b=e.n,S=o*8;do{if(
!m){c=ae(t,p,1);var x=ae(t,p+1,3);if(p+=3,x)if(x==1)m=da,d=ga,g=9,b=5;else if(x==2){var B=ae(t,p,31)+257,J=ae(t,p+10,15)+4,
Re=B+ae(t,p+5,31)+1;p+=14;for(var L=new re(Re),$=new re(19),F=0;F<J;++F)$[fa[F]]=ae(t,p+F*3,7);p+=J*3;for(var He=ir($),di=(
1<<He)-1,gi=It($,He,1),F=0;F<Re;){var eo=gi[ae(t,p,di)];p+=eo&15;var _=eo>>4;if(_<16)L[F++]=_;else{var at=0,Xt=0;for(_==16?(
Xt=3+ae(t,p,3),p+=2,at=L[F-1]):_==17?(Xt=3+ae(t,p,7),p+=3):_==18&&(Xt=11+ae(t,p,127),p+=7);Xt--;)L[F++]=at}}var to=L.subarray(
0,B),De=L.subarray(B);g=ir(to),b=ir(De),m=It(to,g,1),d=It(De,b,1)}else Ae(1);else{var _=wa(p)+4,C=t[_-4]|t[_-3]<<8,O=_+C;
if(O>o){u&&Ae(0);break}a&&l(f+C),n.set(t.subarray(_,O),f),e.b=f+=C,e.p=p=O*8,e.f=c;continue}if(p>S){u&&Ae(0);break}}a&&l(
f+131072);for(var wi=(1<<g)-1,yi=(1<<b)-1,jn=p;;jn=p){var at=m[ar(t,p)&wi],ut=at>>4;if(p+=at&15,p>S){u&&Ae(0);break}if(at||Ae(
2),ut<256)n[f++]=ut;else if(ut==256){jn=p,m=null;break}else{var no=ut-254;if(ut>264){var F=ut-257,Ct=Co[F];no=ae(t,p,(1<<Ct)-1)+Eo[F],
p+=Ct}var Yn=d[ar(t,p)&yi],Jn=Yn>>4;Yn||Ae(3),p+=Yn&15;var De=ha[Jn];if(Jn>3){var Ct=To[Jn];De+=ar(t,p)&(1<<Ct)-1,p+=Ct}if(
p>S){u&&Ae(0);break}a&&l(f+131072);var ro=f+no;if(f<De){var oo=s-De,bi=Math.min(De,ro);for(oo+f<0&&Ae(3);f<bi;++f)n[f]=r[oo+f]}for(
;f<ro;++f)n[f]=n[f-De]}}e.l=m,e.p=jn,e.b=f,e.f=c,m&&(c=1,e.m=g,e.d=d,e.n=b)}while(!c);return f!=n.length&&i?ya(n,0,f):n.subarray(
0,f)};var Sa=new re(0);function Bo(t,e){return va(t,{i:2},e&&e.out,e&&e.dictionary)}var ka=typeof w!="undefined"&&new w,Ra=0;
try{ka.decode(Sa,{stream:!0}),Ra=1}catch{}function Mo({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return xa(o,t,n,r)},0),n}function xa(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var _a=85;function Fo(t){let e=Mo(t),n=new Uint32Array(e.length/5);for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*_a+e[r];
return Bo(new Uint8Array(n.buffer))}var pn=Oo(tr,function(){return Fo(isbnPackedWasm_())});function W(t){t(),SpreadsheetApp.flush(
)}function X(t){try{return W(t),null}catch(e){return e}}function de(t){try{return t()}catch{return t()}}function Z(){SpreadsheetApp.flush(
)}var Oa=300*1e3,Ca=1e4,fn;function Uo(t){fn=t}function Ee(t){let e=Date.now();return pn(function(n){let r,o;try{o=new Mt(
n,e),r=o.alone(t)}catch(s){r=s instanceof ne?s.message:A(ce(s),h("run.nothing-changed"))}o&&(fn==null||fn(o)),dt(r)})}function dt(
t){de(function(){let e=SpreadsheetApp.getUi();e.alert(le,t,e.ButtonSet.OK)})}var Mt=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+Oa,this.lastCheck=n}alone(
e){this.takeLock();try{return this.toast(h("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{
return de(function(){return!n.lock||n.lock.tryLock(e)})}catch{return!1}}takeLock(){if(!this.tryLock(Ca))throw new R(h("run.busy"))}releaseLock(
){var e;X(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(
le,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(
),Z(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,le)}};var z=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(lr(t))===JSON.stringify(lr(e))},lr=function(
t){return Q(t)?{formula:t.formula}:t},Q=function(t){return typeof t=="object"&&t!==null&&"formula"in t},oe=function(t){return Q(
t)?t.formula:String(t).replace(/^'?0*/,"")},Ne=function({cell:t,held:e}){return JSON.stringify([t,e.map(lr)])},ze=function(
t,e){return e===void 0||z(t,e)||typeof e=="number"&&t===String(e)},Ie=function({want:t=[]},e){return t.every(function(n,r){
return ze(e[r],n)})},mn=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed};function cr(t,e){if(Ie(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return oe(e[o])===oe(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return z(e[o],t.row.held[o])})?"absent":"wrong"}var Ta="ISBN for Sheets: ",
Do=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,La=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,
$o=/^(Your columns|ISBN column): /;function hn(t){var a;let[e,n,r=n,o="0",s=""]=(a=t.match(Do))!=null?a:[];if(!e)return null;
let i=t.split("\n").filter(function(u){return $o.test(u)});return{name:r,set:Number(o),round:s.length,settings:i.join("\n"),
isStale:!!n}}function Po({name:t,set:e,round:n,settings:r},o,s){let i=s?s.split("\n").filter(function(l){return!$o.test(l)}):[],
a=i.findIndex(function(l){return Do.test(l)});return a>=0&&i.splice(a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Ta+t+(e?", look-up ".concat(
e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var dn=function(t){return t&&"ISBN column: ".concat(JSON.stringify(
t))},gn=function(t=""){var e,n;return JSON.parse((n=(e=t.match(La))==null?void 0:e[1])!=null?n:'""')};function gt({sheet:t,
headerRow:e,sheetEnd:n,width:r,upper:o}){return t.getRange(o.start,1,e===null?n:o.values.length,r).getNotes()}function ge(
{headerRow:t,column:e,upper:n,reader:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=pt(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(l,c){let p=l&&!i[c]?hn(l):null;p&&!s(u)&&(i[c]={...p,at:c+1,row:n.start+u,
note:l})})}),i.filter(Boolean)}var wn=function({upper:t},{row:e},n){var r;return((r=t.values[e-t.start])!=null?r:[]).flatMap(
function(o,s){return n!==""&&String(o)===n?s+1:[]})};var Aa=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function yn(t){return Aa.test(String(t))}function Wo(t,e,n,r){let{sheet:o,width:s}=t;if(Z(),o.getMaxColumns()!==s)throw new E;
let i=function(){return Ko(function(){return o.getMaxColumns()})-s},a=Ea(t,e,n,i),u=Ko(function(){return Na(t,e,n)}),l=!u||Ia(
t,e,u);if(a&&!l)throw Ft(a);try{if(!l)throw new R(h("insert.spill"));return t.width+=n,de(function(){var c;return r((c=u==null?void 0:u[0])!=null?c:Array(
n).fill(""))}),!u}catch(c){throw c instanceof E||c instanceof G?c:i()!==n?Ft(null):(X(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?c:Ft(c))}}function Ea({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw Ft(s);return s}function zo(
t,e){let n=function(i,a){return wt(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new R(h("write.merged",{cells:Pe(s,100)}))}var wt=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function Na(t,e,n){let r=wt(t,e+1,n);return r.isBlank()?null:r.getValues()}function Ia({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!yn(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||yn(u)})})}function Ko(t){try{return de(t)}catch(
e){throw Ft(e)}}var Ft=function(t){return new ne("".concat(h("insert.leftover")," ").concat(ce(t!=null?t:new E)))};var M=function(
{writes:t}){return t==="everything"};function we(t,e){return t.flatMap(function(n){return e.filter(function({name:r}){return r===n.name}).map(
function(r){return{...n,field:r,writes:"everything"}})})}function Ut(t,e){return e.filter(function(n){let r=e.filter(function(
{name:u}){return u===n.name}),o=r.filter(function({at:u,field:l,header:c}){return c||Ve(l.header).includes(he(t,u))}),s=o.length>0?o:r;
if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return U(u)});throw new R(h(s.some(M)?"write.same-note":"write.same-header",
{one:i,other:a}))})}function bn({column:t},e){if(e.some(function({at:n}){return n===t}))throw new R(h("write.own-column"))}function qo(
t,e,n,r){let o=gt(e),s=n.choose(e,ge(e,o));if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new E;
let u=s.after||Math.max(i.some(M)?0:e.column,...i.map(function({at:S}){return S}));Ba(e,i.length>0?i.map(function({at:S}){
return S}):[u]);let l=a.length>0?zo(e,u):void 0,{start:c,values:p}=e.upper,f=function(S){var x;return{values:(x=p[S-c])!=null?x:[],
notes:o[S-c]}},m=i.filter(function({isStale:S}){return S});for(let S of ee(m.map(function({at:x}){return x}))){let x=m.filter(
function({at:_}){return S.includes(_)});Ma(t,e,n,x,f(x[0].row))}if(a.length===0)return{columns:i,areBlank:!1};let d=a.map(
function(S,x){let _={...S,at:u+1+x,row:e.topRow,note:"",isNew:!0,writes:"everything"};return{..._,note:Ho(n,_,"")}}),g=Fa(
t,e,d,f(e.topRow)),b=i.filter(function({at:S}){return S>u}).map(function(S){return{...S,at:S.at+d.length}});return{columns:[...i.filter(
function({at:S}){return S<=u}),...d,...b],areBlank:g&&i.length===0,hasMerges:l}}function Ba(t,e){if(!ee(e).every(function(
n){return wt(t,n[0],n.length).canEdit()}))throw new R(h("write.protected"))}function Ho({command:t},e,n){let{advice:r,header:o}=e.field;
return Po(e,k(r,{header:k(o),command:k(t)}),n)}function Ma(t,e,n,r,o){for(let a of r)a.note=Ho(n,a,o.notes[a.at-1]);let[s,
i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,Vo(e,r[0].row,r[0].at,
s,i,o)}function Fa(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;
try{let l=Wo(e,o-1,n.length,function(c){return Vo(e,s,o,i,c,r)});return e.column>=o&&(e.column+=n.length),l}catch(l){throw e.width!==u&&(
l instanceof E||l instanceof G)||(t.hasChanged=a),l}}function Vo({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);
a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!z(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat(
).includes(o[0])?new E:new R(h("write.top-row-hidden"));if(!u)return;let[l]=a.getValues();throw z(l,s)?new E:(W(function(
){return a.setNotes([l.map(function(c){var p;return c!==""&&((p=i.notes)==null?void 0:p[i.values.indexOf(c)])||""})])}),new G(
o.map(function(c,p){return r+p})))}function Go(t,e,n,r,o=!0){o&&Ua(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(
function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(function({row:u}){return u.number});M(s)&&Da(t,s,
a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof G)throw s;e.requireInPlace()}}function Ua(
t,e,n){for(let r of ee(n.map(function({at:o}){return o}))){let o=wt(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;
let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(
s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function Da({sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(
o[0],n).clearDataValidations();let i=o.filter(function(c){return c!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:ee(
i),l=t.getRangeList(u.map(function(c){return Zt(n,c)})).clearDataValidations();(s||a!=="0")&&l.setNumberFormat(a)}function jo(
t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([l,c]){return e.read(l,c,{formulas:!0,colours:!0})},i=n===r-1,a=[...Nt(
i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:l},c){return!z(l,o[c])})||!e.areInPlace(
))throw new E;return{header:u,body:a}}function Yo({headerRow:t,title:e,firstRow:n,cells:r},o){let s=o.map(function(){return""}),
i=function(a,u){return{number:n+u,cell:a,held:s,isRed:!1}};return{header:t?i(e,t-n):void 0,body:r.map(i)}}function Jo(t,e){
let n=function(o,s){return M(o)&&(o.isNew||t.held[s]===""||yn(t.held[s]))},r=e.map(function(o,s){return n(o,s)?k(o.field.header):void 0});
return{row:t,outcome:"blank",want:r}}function Xo(t){let{firstRow:e,cells:n}=t;for(let[r,o]of Nt(e,e+n.length-1))if(!z(Te(
t,r,o),n.slice(r-e,o-e+1)))throw new E}function Zo(t,e){let{cells:n,title:r,top:o,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==r)return!1;
if(!(o<=(i!=null?i:0)+1&&s>=Math.max(a,e.sheetEnd)))return z(e.cells,n);let l=new Set(e.cells.map(String)),c=n.filter(function(
f){return f!==""});return 2*c.filter(function(f){return l.has(String(f))}).length>=c.length||r!==""&&c.length<3}function vn(
t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function Sn(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function ye(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var pr="#fce8e6",
$a=100,kn=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;this.places=n.map(function({at:s}){return s}),
this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(function({name:s}){return s===o})}tint(
e){var n,r=this;for(let o of[!0,!1]){let s=function(i,a){return a===r.tinted&&mn(i)&&i.isRed===o};(n=this.rangesOf(e,s))==null||n.setBackground(
o?pr:null)}}put(e,n,r=!1){var s=this;let o=function(i,a){return Q(i)?i.formula:(n&&M(s.columns[a]))!==r?vn(i):Sn(i)};for(
let i of Pa(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(a,u){return n(
a,s,u)}).map(function({row:a}){return a.number});return ee(i).map(function(a){return Zt(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=ee(this.places.filter(function(
c,p){return o[p]!==void 0}));a.sort(function(c,p){return Number(c.includes(i))-Number(p.includes(i))});let u=function(c,p){
let f=l.places.indexOf(c[0]),m=e.map(function(d){return c.map(function(g,b){return n(p(d,f+b),f+b)})});l.sheet.getRange(r.number,
c[0],e.length,c.length).setValues(m)};s&&a.length>1&&u([i],function(c){return c.pending});for(let c of a)u(c,function(p,f){
var m;return(m=p.want)==null?void 0:m[f]})}};function*Pa(t){let e=t.map(function(s){return!Ie(s,s.row.held)}),n=t.map(function(
{want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>$a,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var xn=class{constructor(e,n,r){this.list=e;
this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new kn(e.sheet,n,r),this.owned=n.map(
M),this.ownsAll=this.owned.every(Boolean);let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],
a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,
colours:o=!1}){var f=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],l=s.getRange(e,a,u,Math.max(
i,...this.places)-a+1),c=o?s.getRange(e,this.places[this.cells.tinted],u,1).getBackgrounds():[],p=r?l.getFormulas():[];return l.getValues(
).map(function(m,d){return{number:e+d,cell:m[i-a],held:f.places.map(function(g){var b;return(b=p[d])!=null&&b[g-a]?{formula:p[d][g-a],
shown:m[g-a]}:m[g-a]}),isRed:o?c[d][0]===pr:void 0}})}areInPlace(){let{range:e,top:n,left:r}=this.notes;if(!this.haveNotes(
))return!1;let o=this.ownsAll?[]:e.getValues();return this.columns.every(function({row:s,at:i,header:a}){return!a||String(
o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes())throw new G(this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,
o=e.getNotes();return this.columns.every(function({row:s,at:i,note:a,header:u}){return u||o[s-n][i-r]===a})}requireUnchanged(
e,n){let r=this.reread(e,n);if(e.some(function({row:o},s){return Ne(o)!==Ne(r[s])}))throw new E}isDue(e){return mn(e)||!Ie(
e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(e)}catch(o){if(o instanceof G)throw o;[n,r]=[o,this.readBack(e)]}return{
...this.clearAstray(e,r),failure:n}}writeAndRetry(e){let n=this.writeAll(e),r=function(s,i){return!ze(s,i)&&oe(s)===oe(i)},
o=e.map(function({want:s},i){return Rn(n[i],s,function(a){return r(n[i].held[a],s==null?void 0:s[a])})});return o.every(function(
s){return Ie(s,s.row.held)})?n:(this.cells.put(o,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof G||this.ownsAll||Zn(r))throw r;for(let o of e.filter(
function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){var s=this;let[n]=this.readBack(
[e]),r=function(i){return z(n.held[i],e.row.held[i])||i===s.cells.record},o=function(i){return[Rn(n,e.want,function(a){return i(
a)&&r(a)})]};for(let i of this.columns.keys()){let a=o(function(u){return u===i&&!s.owned[u]});Ie(a[0],n.held)||X(function(
){return s.cells.put(a,!1)})}this.cells.tint([e]),this.cells.put(o(function(i){return s.owned[i]}),this.hasTextFormat)}clearAstray(
e,n){var l,c=this;let r=function(p,f){var m;return!ze(n[p].held[f],(m=e[p].want)==null?void 0:m[f])},o=e.map(function(p,f){
return Ie(Rn(p.row,p.want,function(m){return c.owned[m]}),n[f].held)?"right":cr(p,n[f].held)}),s=function(p,f,m){var d;return o[m]==="right"?r(
m,f):o[m]!=="absent"&&((d=p.want)==null?void 0:d[f])!==void 0},i=[...e.keys()].filter(function(p){return o[p]==="right"&&!Ie(
e[p],n[p].held)});for(let p of i){let f=this.columns.map(function(){var m,d;return(d=(m=e[p]).recordWithout)==null?void 0:d.call(
m,function(g){return r(p,g)})});this.cells.put([Rn(n[p],f,function(m){return m===c.cells.record})],!0)}let a=(l=this.cells.rangesOf(
e,s))!=null&&l.clearContent()?this.readBack(e):n,u=new Map;return e.forEach(function(p,f){if(o[f]==="right")return;let m=cr(
p,a[f].held)==="absent";u.set(p,m?o[f]==="changed"?"changed":"absent":"stray")}),{unwritten:u,refused:i.map(function(p){return e[p].row.number})}}reread(
e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(function({want:o}){
return o==null?void 0:o.some(Q)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!z(o.cell,r[s].cell)}))throw new G(
this.places);return this.requireInPlace(),r}};function Rn(t,e,n){return{row:t,outcome:"blank",want:e==null?void 0:e.map(function(
r,o){return n(o)?r:void 0})}}var Ka=5,Wa=["unmatched","unasked","absent","changed","stray"],be=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return Wa.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Ka&&this.run.hasTimeFor(
0)?this.guarded(function(){return n.startOver()}):this.fail(new E);if(e==="failed"&&!this.run.hasChanged)throw this.failure;
return this.isThrough=e==="through",this}pass(){var c,p,f=this;let{list:e,job:n}=this,r=this.open();if(r==="asked")return r;
[this.columns,this.steps,this.rounds,this.hasSeenAll]=[r.columns,[],0,!1],(c=n.onOpen)==null||c.call(n,e,this.columns);let o=new xn(
e,this.columns,n.kind),{header:s,body:i}=this.readRows(o,r),a=n.planner(e,this.columns,i),u=function(m){return m===s?Jo(m,
f.columns):a(m)},l=(s?[s,...i]:i).map(u);return(p=n.confirm)!=null&&p.call(n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(
o,l,u,r)||e.isCut?"out-of-time":(this.verify(),"through"))}open(){return qo(this.run,this.list,this.job.kind,this.columns.length===0)}readRows(
e,{areBlank:n}){return n?Yo(this.list,this.columns):jo(this.list,e)}getReady(e,n,r,{hasMerges:o}){let s=this.columns.filter(
function(a,u){return M(a)&&r.every(function({held:l}){return l[u]===""})});this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(
function({isNew:a}){return a}));let i=n.filter(function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return Z();
this.run.hasChanged=!0,Go(this.list,e,i,s,o)}fill(e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];
if(!a.ask&&!e.isDue(a)){this.count([a]),i++;continue}if(!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(
a.row);let{round:u,asks:l}=this.nextRound(n,i,r),c=l.length===0||((s=this.job.finder)==null?void 0:s.find(l)),p=u.map(function(
f){return f.ask?r(f.row):f});if(this.write(e,p,l.length>0,o),!c)return!1;i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,
s=Et+ +(o===this.list.headerRow),i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let c=e[a].ask&&r(
e[a].row).ask;a++;for(let p of c!=null?c:[])i.add(p);if(c&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(
n,a),asks:[...i]}}write(e,n,r,o){var p=this;let s=n.map(function(f){return e.isDue(f)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(
!0)+1),a=this.rounds++===0&&!r;if(this.hasSeenAll=i.filter(function({row:f}){return f.number>=p.list.firstRow}).length>this.list.lastRow-this.list.firstRow,
i.length===0)return Z(),this.count(n);this.requireUnchanged(e,i,a,o),this.run.hasChanged=!0;let{unwritten:u,refused:l,failure:c}=e.write(
i);if(this.refused.push(...l),c)throw c;this.count(n.map(function(f){return u.has(f)?{...f,outcome:u.get(f)}:f}))}requireUnchanged(
e,n,r,{areBlank:o}){if(!(r&&e.hasTextFormat&&e.ownsAll)&&(Z(),!e.areInPlace()))throw new E;e.requireUnchanged(n,!o)}count(
e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new E;
this.rounds>0&&!this.hasSeenAll&&Xo(this.list)}showProgress({number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,
n);o<=r&&this.run.toast(h("run.progress",{row:o,lastRow:r}))}startOver(){let e=te(this.run,this.list);return Zo(this.list,
e)?(this.list=e,this.pass()):this.fail(new E)}guarded(e){try{return e()}catch(n){if(n instanceof ne)throw n;return n instanceof E?"edited":this.fail(
n)}}fail(e){return this.failure=e,"failed"}};var j="Source",K="Looked up for",ue=function(t,e,n,r){return{name:t,letter:e,
header:n,format:r,advice:"lookup.note"}},Dt=[ue("Title","t","lookup.title"),ue("Authors","a","lookup.authors"),ue("Publisher",
"p","lookup.publisher"),ue("Year","y","lookup.year","0"),ue("Pages","n","lookup.pages","0")],$t=[{name:K,letter:"",header:"lookup.record",
advice:"lookup.note-needed",isHidden:!0},{name:j,letter:"s",header:"lookup.source",advice:"lookup.note-needed"}],_n=[ue("Cover",
"c","lookup.cover","General"),ue("Subjects","j","lookup.subjects"),ue("Class","k","lookup.class"),ue("Price","w","lookup.price",
"0")],za=[ue("Dewey","d","lookup.class"),ue("KDC","q","lookup.class")],ve=[...Dt,...$t,..._n,...za],Be=function({name:t}){
return t!==j&&t!==K};var qa=/^'?(\d{13}|none) (found|missed|missed-no-key|other-title|unreadable|pending) (\d+)((?: [a-z]{7})*)$/,
fr=new Map(ve.map(function({name:t,letter:e}){return[t,e]}));function Me(t){var i;let[e,n,r,o,s]=(i=String(t).match(qa))!=null?i:[];
if(e)return{isbn:n==="none"?"":n,status:e.startsWith("'")?"pending":r,round:Number(o),prints:s.split(" ").slice(1)}}var mr=function(
{isbn:t,status:e,round:n,prints:r}){return[t||"none",e,n,...r].join(" ")};function Fe(t,e){let n=dr(Q(e)?e.formula:String(
e).replace(/^'+/,"")),r=[0,1,2,3,4,5].map(function(o){return 97+Math.floor(n/26**o)%26});return fr.get(t)+String.fromCharCode(
...r)}var hr=function(t){return"".concat(fr.get(t),"refuse")},Pt=function(t,e){return t.isbn===e&&t.status!=="pending"},Qo=function(
{prints:t}){return t.some(function(e){return e[0]!==fr.get(j)})};function dr(t){let e=2166136261;for(let n=0;n<t.length;n++)e=Math.imul(
e^t.charCodeAt(n),16777619);return e>>>0}var es=function(t,e){return e?"".concat(t," ").concat(e):t};var Kt=["Title","Authors",
"Publisher","Year","Pages",j].flatMap(function(t){return ve.filter(function(e){return e.name===t})}),Ha=/^rows (\d+)-\d+((?: \w+)+)$/m,
Va=/^'?(\d{13})(\+*)$/,Ga=/^'?\.\.\.$/;function ts({upper:t},e){var s;let n=e.filter(function({name:i,isStale:a}){return a&&i==="Title"||i==="looked up"}),
r=e.filter(function(i){return!n.includes(i)}),o=Math.max(0,...e.map(function(i){return i.set}));for(;n.length>=2;){let[i,
a]=n,l=((s=t.values[i.row-t.start])!=null?s:t.values[0]).slice(i.at-1,a.at).map(function(m){return Kt.find(function({header:d}){
return Ve(d).includes(String(m))})}),c=l.length===Kt.length&&l.every(function(m,d){return!m||m===Kt[d]}),p=c?Kt:l,f=i.row===a.row&&(
c||l[0]&&l[0]!==l[l.length-1]);n.splice(0,f?2:1),f&&(o++,p.forEach(function(m,d){let g=i.at+d;m&&!r.some(function(b){return b.at===g})&&r.push(
{...i,name:m.name,set:o,at:g,isStale:!0})}))}return r.sort(function(i,a){return i.at-a.at})}function Xe(t){var r;let[,e,n]=(
r=String(t).match(Va))!=null?r:[];return e?{isbn:e,status:String(t).startsWith("'")?"pending":"found",round:n.length,prints:[]}:Me(
t)}function ns(t,e){let[n,r]=[j,K].map(function(u){return t.findIndex(function(l){return l.name===u})}),[o,s]=[Ya(t),ja()];
return function(u,l,c){let[p,f]=[u.held[r],u.held[n]],m=Me(p);if(m)return c(m);let d=Xe(p);if(!d&&p!==""&&!Ga.test(String(
p)))return{row:u,outcome:"typed-over"};let g=d!=null?d:{isbn:l,status:"pending",round:0,prints:[]};return!d&&o(u)?c({...g,
prints:t.map(function({name:b},S){return Fe(b,u.held[S])})}):i(g,!!d,f,c)};function i(u,l,c,p){var g;let f=s.get(String(c).replace(
/^'/,"")),m=f||Qt(oe(c))?[Fe(j,c)]:[],d={...u,prints:m,status:u.status==="pending"?u.status:(g=f==null?void 0:f.status)!=null?g:u.status};
return!d.isbn||!(f?f.status==="found":l)?p(d):a(es(d.isbn,f==null?void 0:f.service),d,p)}function a(u,l,c){var d;let p=e.resultOf(
u),f=t.filter(M).map(function({name:g}){var b;return Fe(g,((b=p==null?void 0:p.book)==null?void 0:b[g])||"\0")}),m=c({...l,
prints:[...l.prints,...f]});return p||!(m.want||m.ask)?m:{row:m.row,outcome:"unasked",ask:p===null?void 0:[...(d=m.ask)!=null?d:[],
u]}}}function ja(){let t=[["lookup.open-library",{status:"found",service:"open-library"}],["lookup.korean-library",{status:"found",
service:"korean-library"}],["lookup.not-found",{status:"missed"}],["lookup.not-found-no-key",{status:"missed-no-key"}]];return new Map(
t.flatMap(function([e,n]){return Ve(e).map(function(r){return[r,n]})}))}function Ya(t){var s;let[,e,n=""]=(s=t.map(function(
{note:i}){return i.match(Ha)}).find(Boolean))!=null?s:[],r=n.split(" ").slice(1),o=Kt.map(function({name:i}){return t.findIndex(
function(a){return a.name===i})});return function({number:i,held:a}){let u=r[i-Number(e)];if(!u)return!1;let l=o.map(function(
p){var f;return(f=a[p])!=null?f:""}),c=dr(l.map(oe).join("\u0009")).toString(36);return r.includes(c)&&(c!==u||l.some(function(
p){return String(p).startsWith("'")}))}}function On(t,e,n,r){var d;let o=t.upper.values[0].map(function(g,b){return b+1}),
s=wn(t,n[0],r);if(s.length===1)return{candidates:s,isPlain:!0};let i=function(g){return t.layout.books[g-1]>0&&!e.some(function(
b){return b.at===g})&&!me(t,g).some(Me)},a=s.length>0?s:o.filter(function(g){return g===t.column||i(g)}),u=n.find(function(
{name:g}){return g===K}),l=u?me(t,u.at).map(function(g){var b;return(b=Xe(g))==null?void 0:b.isbn}):[],c=a.map(function(g){
let b=new D(t.reader.wasm).read(me(t,g));return l.flatMap(function(S,x){return S?b[x].books.includes(S):[]})}),[p,f]=[a.filter(
function(g,b){return c[b].every(Boolean)}),a.filter(function(g,b){return c[b].some(Boolean)})],m=(d=[p,f].find(function(g){
return g.length>0}))!=null?d:a;return{candidates:m,isPlain:m.length===1&&(p.length===1||r==="")}}var Ja=/(\w+)(\+*) ("(?:[^"\\]|\\.)*")/g,
rs="not",Xa=/^=\s*\{|\b(ARRAYFORMULA|MAP|BYROW|FILTER|QUERY|SORTN?|UNIQUE|IMPORTRANGE)\(/i;function os(t=""){var n;let e=[];
return(n=t.match(/^Your columns: .*/m))==null||n[0].replace(Ja,function(r,o,s,i){return e.push({header:JSON.parse(i),name:o===rs?void 0:o,
round:s.length}),r}),e}function ss(t,e){let r=[...new Set(t.upper.values[0].map(function(o,s){return he(t,s+1)}))].flatMap(
function(o){var s;return(s=e.find(function(i){return i.header===o}))!=null?s:[]}).map(function({name:o=rs,round:s,header:i}){
return"".concat(o).concat("+".repeat(s)," ").concat(JSON.stringify(i))});return P(r.length>0&&"Your columns: ".concat(r.join(
", ")),dn(he(t,t.column)))}function is(t,e){return t.upper.values[0].map(function(r,o){return{at:o+1,header:he(t,o+1)}}).filter(
function({at:r,header:o}){return o!==""&&r!==t.column&&!e.some(function(s){return s.at===r})})}function as(t,e,n){return is(
t,e).flatMap(function({at:r,header:o}){var u,l;let{name:s="",round:i=0}=(u=n.find(function(c){return c.header===o}))!=null?u:{
};return we([{name:s,round:i,set:0,at:r,row:(l=t.headerRow)!=null?l:0,note:"",header:o}],ve).map(function(c){return{...c,
writes:"values"}})})}function us(t,e,n,r){let i=is(t,e).sort(function(l,c){return Math.abs(l.at-t.column)-Math.abs(c.at-t.column)}).filter(
function({header:l}){return!n.some(function(c){return c.header===l})}).flatMap(function(l){let c=Ro(t.reader.wasm,l.header,
me(t,l.at));return c&&!r.some(function(p){return p.name===c})?[{...l,name:c}]:[]});if(i.length===0)return[];let a=t.sheet.getRange(
t.topRow,1,2,t.width).getFormulas(),u=i.filter(function({at:l}){return!a.some(function(c){return Xa.test(c[l-1])})});return u.filter(
function(l){return l===u.find(function({name:c}){return c===l.name})}).sort(function(l,c){return l.at-c.at})}function gr(
t,e,n){var s;let r=Ut(t,we(e,ve).filter(function(i){return i.set===n})),o=(s=r.find(function(i){return i.settings}))==null?void 0:s.settings;
return{set:n,ours:r,header:gn(o),decisions:os(o)}}var wr=function(t,e,n,r){return Ut(t,[...n,...as(t,e,r)]).sort(function(
o,s){return o.at-s.at})};function ls(t,{wantsMore:e,mayStart:n}){let r=new Map,o;return function(s,i){var S,x,_;let a=ts(
s,i);bn(s,we(a,ve));let u=[...new Set(we(a,ve).map(function({set:C}){return C}))].map(function(C){let O=gr(s,a,C);return{
...O,...On(s,a,O.ours,O.header)}}),l=u.filter(function({set:C,candidates:O}){return O.includes(s.column)&&r.get(C)!==!1}),
c=l.find(function({set:C,isPlain:O}){return O||r.has(C)});if(!c&&l.length>0){let C=lt(l[0].ours.flatMap(function({at:O,name:B}){
return B===K?[]:[O]}));return r.set(l[0].set,t.ask(h("lookup.which-isbns",{columns:C,column:U(s.column)}))),"asked"}c||n(
s);let p=[...o!=null?o:[],...(S=c==null?void 0:c.decisions)!=null?S:[]],f=wr(s,a,(x=c==null?void 0:c.ours)!=null?x:[],p),
m=c?Qa(s,f):0,d=u.flatMap(function(C){return C===c?[]:C.decisions.filter(function({name:O}){return O})}),g=o?[]:us(s,a,[...p,
...d],f);if(g.length>0){let C=t.ask(tu(g,f));return o=g.map(function({name:O,header:B}){return C?{name:O,header:B,round:m}:{
header:B,round:0}}),"asked"}let b=(_=c==null?void 0:c.set)!=null?_:1+Math.max(0,...a.map(function(C){return C.set}));return Za(
f,e,{set:b,round:m,settings:ss(s,p)})}}function Za(t,e,{set:n,round:r,settings:o}){let s=eu(t,e).map(function(u){return{field:u,
name:u.name,set:n,round:u.name===K?0:r,settings:Be(u)?"":o}}),i=s.some(function({name:u}){return u===K})?t.find(function(
{name:u}){return u===j}):void 0,a=function(u){return Be(u)||u.settings===o?u:{...u,settings:o,isStale:!0}};return{found:t.map(
a),missing:s,after:i!=null&&i.isStale?void 0:i&&i.at-1}}function Qa(t,e){let n=e.flatMap(function({name:r,at:o}){return r===K?me(
t,o):[]});return 1+Math.max(0,...n.map(function(r){var o,s;return(s=(o=Xe(r))==null?void 0:o.round)!=null?s:0}),...e.map(
function({round:r}){return r}))}function eu(t,e){let n=function({name:o}){return!t.some(function(s){return s.name===o})},
r=t.some(function(o){return M(o)&&_n.includes(o.field)});return[...t.some(Be)?[]:Dt,...$t,...e&&!r?_n:[]].filter(n)}function tu(
t,e){let[n,r]=[t.map(function({at:s,header:i}){return"".concat(i," (").concat(U(s),")")}).join(", "),t.length],o=h(e.some(
Be)?"lookup.offer-or-leave":"lookup.offer-or-add",{count:r});return A(h("lookup.offer",{columns:n,count:r}),o)}var nu=[[/by your admin|\uad00\ub9ac\uc790/i,
"admin"],[/bandwidth|\ub300\uc5ed\ud3ed|short time|per second|rate ?(limit|max)|\uc9e7\uc740 \uc2dc\uac04|\ub2e8\uc2dc\uac04|\ub2e8\uae30\uac04/i,
"too-fast"],[/too many times|quota|\ub108\ubb34 \ub9ce|\ud560\ub2f9\ub7c9/i,"quota"],[/permission|authoriz|external_request|\uad8c\ud55c|\uc2b9\uc778/i,
"permission"],[/time-?out|timed out|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04/i,"timeout"]],se=class extends Error{
constructor(n){super(n);this.reason=n}};function yr(...t){ScriptApp.requireScopes(ScriptApp.AuthMode.FULL,t.map(function(
e){return"https://www.googleapis.com/auth/script.".concat(e)}))}function cs(t){var n,r;let e={muteHttpExceptions:!0,timeoutSeconds:20};
try{return t.length===1?[UrlFetchApp.fetch(t[0],e)]:UrlFetchApp.fetchAll(t.map(function(o){return{url:o,...e}}))}catch(o){
let s=String(o).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g,"");throw new se((r=(n=nu.find(function([i]){return i.test(
s)}))==null?void 0:n[1])!=null?r:"unreachable")}}function ps(t){let e=t.getResponseCode();if(e===429)throw new se("busy");
if(e===401||e===403)throw new se("refused");if(e!==200)throw new se("broken");return JSON.parse(t.getContentText("UTF-8").replace(
/^\ufeff/,""))}var ou=1e3,su=[2e3,6e3],br=["broken","timeout","unreachable"],iu=[...br,"busy","too-fast"],Wt=class extends Error{
},yt=class{constructor(e,n){this.run=e;this.service=n;this.answers=new Map;this.left=new Set;this.failure=null;this.isAnswering=!1;
this.freeAt=-1/0}whyFailed(e){let{name:n,address:r}=this.service;return this.failure?e.say("lookup.why-".concat(this.failure),
{service:n(e),host:r.split("/")[2]}):""}isOpen(e){return!this.failure&&!this.answers.has(e)&&!this.left.has(e)}answerFor(
e){var r;let n=this.nextOf(e);return n===void 0?null:(r=this.answers.get(n))!=null?r:this.isOpen(n)?"open":"failed"}nextOf(
e){var n=this;return e.find(function(r){return n.answers.get(r)!==null})}ask(e){var s=this;let{perRequest:n,inFlight:r}=this.service,
o=[...new Set(e)].filter(function(i){return s.isOpen(i)});for(;o.length>0;)this.settle(o.splice(0,n*(this.isAnswering?r:1)),
!1)}settle(e,n){var a=this;if(this.failure)return;let r=this.isAnswering,o=this.request(e,0);if(!o)return;(r||this.isAnswering)&&br.includes(
o)||(this.failure=this.outage(o));let s=e.filter(function(u){return a.isOpen(u)});n&&e.length===1&&s.length===1&&this.left.add(
s.splice(0)[0]);let i=this.service.perRequest===1?1:Math.ceil(s.length/2);for(let u of fs(s,i))this.settle(u,!0)}outage(e){
let n=e;for(let r of su)n&&iu.includes(n)&&(n=this.request([this.service.known],r));return n}request(e,n){var c,p,f=this;
let{perRequest:r,urlOf:o,read:s}=this.service,i=Math.max(n,this.freeAt-Date.now());if(!this.run.hasTimeFor(i+20*1e3))throw new Wt;
i>0&&Utilities.sleep(i);let a=fs(e,r);this.freeAt=Date.now()+a.length*ou,this.isAnswering=!1;let u=[],l=function(m){try{m(
)}catch(d){u.push(d instanceof se?d.reason:"broken")}};return l(function(){for(let[m,d]of cs(a.map(o)).entries())l(function(
){for(let[g,b]of s(ps(d),a[m]).entries())f.answers.set(a[m][g],b);f.isAnswering=!0})}),(p=(c=u.find(function(m){return!br.includes(
m)}))!=null?c:u[0])!=null?p:null}},fs=function(t,e){return t.flatMap(function(n,r){return r%e===0?[t.slice(r,r+e)]:[]})};
var au=1e3,uu=99999;function Y(t){return typeof t!="string"&&typeof t!="number"?"":ye(String(t).trim(),au).replace(/[\s\p{Cc}]+/gu,
" ").replace(/\p{Cs}/gu,"").trim().normalize("NFC")}function Ue(t,e){return Y(t.map(Y).filter(Boolean).join(e))}function Cn(
t,e){let[n,r]=[t,e].map(function(o){return Y(o).replace(/^:+ |( ?:| [/;=])+$/g,"")});return n&&Ue([n,r],": ").replace(/ ?: ?:+ | ::+/g,
": ")}function Tn(t,e){var r;let n=Number((r=Y(t).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/))==null?void 0:r[1]);return n>=e&&n<=new Date(
).getFullYear()+5?n:""}function zt(t){var o;let n=(o=Y(t).replace(/(\d),(\d{3})(?!\d)/g,"$1$2").match(/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|\ucabd|\uba74|\ud398\uc774\uc9c0))/gi))!=null?o:[],
r=n.length===1?Number(n[0].replace(/\D/,"")):0;return r>=1&&r<=uu?r:""}var Ze=function(t,e){return Qe(t)?t[e]:void 0};function Qe(
t){return typeof t=="object"&&t!==null&&!Array.isArray(t)}var vr=["\uC9C0\uC74C|\uC9C0\uC740\uC774|\uACF5\uC800|\uD3B8?\uC800\uC790?|\uC6D0[\uC791\uC800]\uC790?|\uAE00\uC4F4\uC774|\uAE00|\uC500|\u8457",
"\uC62E\uAE40|\uC62E\uAE34\uC774|[\uACF5\uD3B8\uBC88]?\uC5ED\uC790?|\uC5ED\uC8FC|\u8B6F","\uADF8\uB9BC|\uADF8\uB9B0\uC774|\uC0BD\uD654\uAC00?|\uC77C\uB7EC\uC2A4\uD2B8|\uB9CC\uD654",
"\uC5EE\uC74C|\uC5EE\uC740\uC774|\uACF5?\uD3B8|\uD3B8\uC9D1|\u7DE8","\uC0AC\uC9C4|\uAC10\uC218|\uD574\uC124|\uAE30\uD68D|\uAD6C\uC131|\uAC01\uC0C9"].join(
"|"),Sr="(?:".concat(vr,")(?:[\xB7\u318D./, ]{0,2}(?:").concat(vr,")){0,3}"),lu=new RegExp("^(.+?)(?:,? \\[?| ?\\()(".concat(
Sr,"|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$"),"i"),cu=[/^([^:\uff1a]{1,30}?) ?[:\uff1a] ?(.*)$/,/^\[?(.*?)\bby\]? (.+)$/i,
new RegExp("^(".concat(Sr,") (.+)$"))],pu=[new RegExp("([ (]".concat(Sr,"\\)?) ?[,/|](?! ?(?:").concat(vr,")(?:$|[ ,;\xB7]))"),
"g"),/([:\uff1a][^:\uff1a;]+?) ?[,/|] ?(?=[^:\uff1a;,]{1,15}[:\uff1a])/g,/([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi],
fu=[[/^$|\uc9c0[\uc74c\uc740]|\uc800|\uc6d0\uc791|^\uc791\uac00|\uae00|\uc500|\u8457|writ|text|story|author/i,null],[/\uc62e|\uc5ed|\u8b6f|transl/i,
"lookup.translator"],[/\uadf8[\ub9bc\ub9b0]|\uc0bd\ud654|\uc77c\ub7ec\uc2a4\ud2b8|\ub9cc\ud654|illustr|pictures|drawings/i,
"lookup.illustrator"],[/\uc5ee|\ud3b8|\u7de8|^eds?$|edit|compil/i,"lookup.editor"]];function Ln(t){let n=pu.reduce(function(
s,i){return s.replace(i,"$1;")},Y(t)).split(";").flatMap(function(s){let[i,a]=mu(s.trim()),u=fu.find(function([c]){return c.test(
i)}),l=u?u[1]&&k(u[1]):i.replace(/^with (an? )?/i,"");return hu(a).map(function(c){return{name:c,label:l}})}),r=n.filter(
function({label:s}){return!s}).map(function({name:s}){return s}),o=n.filter(function({name:s}){return!r.includes(s)}).map(
function({name:s,label:i}){return"".concat(s," (").concat(i,")")});return Ue([...new Set([...r,...o])],"; ")}function mu(
t){let[e,n]=[cu.map(function(r){return t.match(r)}).find(Boolean),t.match(lu)];return e?[e[1].trim(),e[2]]:n?[n[2],n[1]]:["",
t]}function hu(t){let e=t.replace(/[[\]]/g,"").replace(/(\S{3})\.$/,function(n,r){return/[JS]r$|\.\w$/.test(r)?n:r});return e.split(
/[\uac00-\ud7a3]/.test(e)?",":";").map(function(n){return n.trim()}).filter(Boolean)}var kr="isbnLibraryKey";function ms(
){var t;return(t=PropertiesService.getUserProperties().getProperty(kr))!=null?t:""}function hs(){try{let t=SpreadsheetApp.getUi(
),e=t.prompt(le,h("lookup.key-prompt"),t.ButtonSet.OK_CANCEL);if(e.getSelectedButton()!==t.Button.OK)return;let n=e.getResponseText(
).replace(/[\s\u200b-\u200f\ufeff]/g,"");return n===""?(PropertiesService.getUserProperties().deleteProperty(kr),"lookup.key-removed"):/^[!-~]{1,200}$/.test(
n)?(PropertiesService.getUserProperties().setProperty(kr,n),"lookup.key-saved"):"lookup.key-malformed"}catch{return"lookup.key-failed"}}var ds="https://www.nl.go.kr/seoji/",
du=["010","011"],gu=1990;function wu(t,e){let[{answer:n,isKorean:r}]=t.read([e],"ISBN10"),o=n.length===10?[e,n]:[e];return r?["isbn",
"set_isbn"].flatMap(function(s){return o.map(function(i){return"".concat(s,"=").concat(i)})}):[]}function gs(t){let e=ms(
),n="".concat(ds,"SearchApi.do?cert_key=").concat(encodeURIComponent(e),"&result_style=json");return{id:"korean-library",
name:function(r){return r.say("lookup.korean-library")},address:ds,lacksKey:e==="",booksPerRound:10,questionsFor:function(
r){return wu(t,r)},perRequest:1,inFlight:5,known:"isbn=9791161759692",urlOf:function([r]){return"".concat(n,"&page_no=1&page_size=").concat(
r.startsWith("set")?100:10,"&").concat(r)},read(r,[o]){let s=Ze(r,"docs");if(Ze(r,"RESULT")==="ERROR"||!Array.isArray(s))throw new se(
du.includes(String(Ze(r,"ERR_CODE")))?"bad-key":"broken");let i=s.filter(Qe),[a,...u]=t.read([o.split("=")[1],...i.map(yu)]).map(
function({answer:c}){return c}),l=i[u.indexOf(a)];return[l?bu(l,e):null]}}}function yu({EA_ISBN:t,SET_ISBN:e,VOL:n}){return Y(
t)||(/^(\uc81c ?|v(ol)?\.? ?)?\d+ ?\uad8c?$/i.test(Y(n))?"":Y(e))}function bu(t,e){var u,l,c;let n=function(p){return Y(typeof t[p]=="string"?t[p].split(
e).join(""):t[p])},[r,o,s]=[Cn(n("TITLE")),n("VOL"),n("PRE_PRICE")],[,i]=(u=s.replace(/,/g,"").match(/^[\u20a9\uffe6\\]? ?(\d{1,9}) ?\uc6d0?$/))!=null?u:[],
a=(c=(l=n("KDC").match(/^\d{3}(\.\d+)?/))==null?void 0:l[0])!=null?c:/^\d$/.test(n("SUBJECT"))?"".concat(n("SUBJECT"),"00"):"";
return{Title:r.endsWith(" ".concat(o))?r:r&&Ue([r,o]," "),Authors:Ln(n("AUTHOR")),Publisher:n("PUBLISHER"),Year:Tn(n("PUBLISH_PREDATE"),
gu),Pages:zt(n("PAGE")),Class:a,KDC:a,Price:i?Number(i):/[\uac00-\ud7a3]/.test(s)?s:""}}var ws="https://openlibrary.org/api/",
Rr="9780120644810",vu=10,Su=/^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i,ys=function(){return{
id:"open-library",name:function(t){return t.say("lookup.open-library")},address:ws,perRequest:25,inFlight:1,booksPerRound:25,
known:Rr,questionsFor:function(t){return[t]},urlOf:function(t){return"".concat(ws,"books.json?jscmd=data&bibkeys=").concat(
[...new Set([...t,Rr])])},read(t,e){if(!Qe(t)||![...e,Rr].some(function(n){return Qe(t[n])}))throw new se("broken");return e.map(
function(n){return t[n]}).map(function(n){return Qe(n)?ku(n):null})}}};function ku(t){var o;let[,e]=(o=Y(Ze(t.cover,"medium")).match(
/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/))!=null?o:[],n=[Ze(t.classifications,"dewey_decimal_class")].flat().map(Y),[r=""]=n.flatMap(
function(s){var i,a;return(a=(i=s.replace(/[/'\u2032]/g,"").match(/\b\d{3}(\.\d+)?\b/))==null?void 0:i[0])!=null?a:[]});return{
Title:Cn(t.title,t.subtitle),Authors:Ue(xr(t.authors),"; ")||Ln(t.by_statement),Publisher:Ue(xr(t.publishers),"; "),Year:Su.test(
Y(t.publish_date))?"":Tn(t.publish_date,1450),Pages:zt(t.number_of_pages)||zt(t.pagination),Cover:e?{formula:'=IMAGE("https://covers.openlibrary.org/b/id/'.concat(
e,'-M.jpg")')}:"",Subjects:Ue(xr(t.subjects).slice(0,vu),"; "),Class:r,Dewey:r}}function xr(t){return[...new Set(Array.isArray(
t)?t.map(function(e){return Y(e==null?void 0:e.name)}):[])].filter(Boolean)}var An=[gs,ys];var bt=class{constructor(e){this.run=e;
this.routes=new Map;let n=new D(e.wasm);this.clients=An.map(function(r){return new yt(e,r(n))})}resultOf(e){let n=!1;for(
let{client:r,questions:o}of this.askable(e)){let s=r.answerFor(o);if(s==="open")return;if(s==="failed")n=!0;else if(s)return{
status:"found",source:r.service.name(H),book:s}}return n?null:this.canAskAll(e)?{status:"missed",source:k("lookup.not-found")}:{
status:"missed-no-key",source:k("lookup.not-found-no-key")}}canAskAll(e){return this.routesOf(e).every(function({client:n}){
return!n.service.lacksKey})}otherTitle(e,n){return xo(this.run.wasm,e,n)?void 0:k("lookup.source-other-title",{title:n})}isFull(
e){var n=this;return this.clients.some(function(r){let o=[...e].filter(function(s){return n.askable(s).some(function(i){return i.client===r})});
return!r.failure&&o.length>=r.service.booksPerRound})}find(e){var n=this;try{for(let r of this.clients){let o=function(){
return e.flatMap(function(s){var i;return(i=n.nextQuestion(s,r))!=null?i:[]})};for(let s=o();s.length>0;s=o())r.ask(s)}return!0}catch(
r){if(r instanceof Wt)return!1;throw r}}troubles(){var e=this;return this.clients.flatMap(function(n){let r=function(a){return a.client===n&&a.questions.some(
function(u){return n.left.has(u)})},o=[...e.routes].filter(function([a,u]){return u.some(r)&&!e.resultOf(a)}),s=[...new Set(
o.map(function([a]){return a.split(" ")[0]}))],i=n.service.name(xe);return[s.length>0&&h("lookup.why-book",{service:i,count:s.length,
isbns:Pe(s)}),n.whyFailed(xe)]})}nextQuestion(e,n){let r=this.askable(e).find(function(s){return s.client===n});return r&&this.resultOf(
e)===void 0&&n.answerFor(r.questions)==="open"?n.nextOf(r.questions):void 0}askable(e){return this.routesOf(e).filter(function(
{client:n}){return!n.service.lacksKey})}routesOf(e){let n=this.routes.get(e);if(!n){let[r,o]=e.split(" ");n=this.clients.filter(
function({service:i}){return!o||i.id===o}).map(function(i){return{client:i,questions:i.service.questionsFor(r)}}),n=n.filter(
function({questions:i}){return i.length>0}),this.routes.set(e,n)}return n}};function bs(t,e){let{row:n,isbn:r,record:o,failure:s}=t,
i=xu(t,e);if(i==="no-book")return qt(t,{status:"unreadable",source:s});if(i==="up-to-date"){let l=o.status==="found"?"kept":o.status;
return{row:n,outcome:l,isRed:vs(t,o.status)}}let a=e.resultOf(r);if(!a)return{row:n,outcome:"unasked",ask:a===null?void 0:[r]};
if(i==="accepted")return qt(t,a);if(i==="cells-waiting")return Ru(t,a,e);let u=i==="isbn-changed"&&Tu(t,a);return{...qt(t,
Ss(t,a,e)),isNamed:u}}var et=function({columns:t},e){return t.findIndex(function(n){return n.name===e})},Ht=function({columns:t,
record:e},n){return n>=0&&(t[n].round>e.round||e.prints.includes(hr(t[n].name)))};function Ru(t,e,n){let r=Ht(t,et(t,"Title"))?Ss(
t,e,n):e;return r.status==="other-title"?qt(t,r):qt(t,{...e,status:"found"},function(o){return Ht(t,o)})}function xu(t,e){
let{row:n,columns:r,isbn:o,record:s,isSourceWiped:i}=t;if(!o)return"no-book";if(!Pt(s,o))return s.isbn&&s.isbn!==o?"isbn-changed":"not-looked-up";
let a=et(t,j),u=n.held[a]==="",l=u&&n.isRed&&!i&&!Ht(t,a);return s.status==="other-title"&&l?"accepted":_u(t)||Ou(t,u,e)?"not-looked-up":s.status==="found"&&r.some(
function(c,p){return Ht(t,p)})?"cells-waiting":"up-to-date"}function _u(t){let e=et(t,"Title"),n=e>=0&&Vt(t,e)&&Fe("Title",
t.row.held[e]);return n&&t.listPrints.has(n)&&t.record.prints.some(function([r]){return r===n[0]})}function vs(t,e){let n=et(
t,"Title");return e.startsWith("missed")?n<0||!Vt(t,n):e!=="found"}function Ou({row:t,columns:e,isbn:n,record:r},o,s){switch(
r.status){case"found":return e.every(function(i,a){return!Be(i)||t.held[a]===""})&&(o||Qo(r));case"missed":return o;case"missed-no-key":return o||s.canAskAll(
n);default:return!0}}var _r=function({row:t,columns:e,record:n},r){return n.prints.includes(Fe(e[r].name,t.held[r]))},Vt=function(
t,e){return t.row.held[e]!==""&&!_r(t,e)};function Cu(t,e){let{row:n,columns:r,isbn:o,record:s}=t,i=function(p){var f;return n.held[p]!==""&&ze(
n.held[p],(f=e[r[p].name])!=null?f:"")};if(r.some(function(p,f){return Be(p)&&_r(t,f)&&!i(f)})||Pt(s,o))return t;let u=et(
t,j),l=function(p){return i(u)||Ht(t,u)&&M(r[p])},c=r.flatMap(function({name:p},f){return i(f)&&l(f)?[Fe(p,n.held[f])]:[]});
return{...t,record:{...s,prints:[...s.prints,...c]}}}function Ss(t,e,n){var u;let r=et(t,"Title");if(r<0||!Vt(t,r)||!((u=e.book)!=null&&u.Title))return e;
let o=t.row.held[r],s=Q(o)?o.shown:o,a=(typeof s=="string"?!s.startsWith("#"):typeof s=="number")&&n.otherTitle(String(s),
String(e.book.Title));return a?{status:"other-title",source:a}:e}function Tu(t,{book:e={}}){let n=function(r){return Vt(t,
r)&&!Q(t.row.held[r])};return t.columns.some(function(r,o){var s;return Be(r)&&n(o)&&!ze(t.row.held[o],(s=e[r.name])!=null?s:"")})}function qt(
t,{book:e,source:n,status:r},o=function(s){return!0}){let s={...e,[j]:n},i=Cu(t,s),{row:a,columns:u,isbn:l,failure:c,record:p}=i,
f=u.map(function(O,B){var L;let J=(L=s[O.name])!=null?L:"",Re=!M(O)&&ze(a.held[B],J);return O.name===K||!o(B)||Vt(i,B)||Re?void 0:J}),
m=function(O){return u.flatMap(function({name:B},J){var L;let Re=(L=f[J])!=null?L:_r(i,J)?a.held[J]:"";return B===K||Re===""?[]:O(
J)?hr(B):Fe(B,Re)})},d=Math.max(p.round,...u.map(function(O){return O.round})),g=!l&&!c,b=function(O){return g?"":mr({isbn:l,
status:r,round:d,prints:m(O)})};f[et(i,K)]=b(function(){return!1});let S=[...new Set([...p.prints,...m(function(){return!1})])],
x=mr({isbn:p.isbn,status:"pending",round:d,prints:S}),[_,C]=g?["blank",!1]:[r,vs(i,r)];return{row:a,want:f,outcome:_,isRed:C,
pending:x,recordWithout:b}}function En(t,e,n,r){let o=new bt(t),s=function(a,u){Au(a,u),r==null||r(a,u)},i={...Or(o,ls(t,
n)),onOpen:s};return{update:new be(t,te(t,e),i).perform(),troubles:o.troubles()}}function Or(t,e){let n=Lu();return{finder:t,
kind:{command:"lookup.menu",record:K,tinted:j,choose:e},planner({reader:r,cells:o,firstRow:s,around:i},a,u){let[l,c]=[r.read(
o),ns(a,t)],[p,f]=[j,K].map(function(b){return a.findIndex(function(S){return S.name===b})}),m=u.filter(function({held:b}){
return b[f]!==""}),d=i.length===0&&m.length>1&&m.every(function({held:b}){return b[p]===""}),g=new Set(m.flatMap(function(
{held:b}){var S,x;return(x=(S=Me(b[f]))==null?void 0:S.prints)!=null?x:[]}));return function(b){let S=l[b.number-s],[x,_]=[Nn(
S),S.group==="attention"?$e(S.key):""];return n(c(b,x,function(C){return bs({row:b,columns:a,isbn:x,record:C,failure:_,isSourceWiped:d,
listPrints:g},t)}))}}}}var Nn=function({books:t,group:e}){var n;return e==="attention"?"":(n=t[0])!=null?n:""};function Lu(
){let t=new Map;return function(e){let{row:n,want:r}=e;r&&e.outcome!=="blank"&&t.set(Ne({...n,held:n.held.map(function(s,
i){var a;return(a=r[i])!=null?a:s})}),e);let o=e.outcome==="kept"&&t.size>0&&t.get(Ne(n));return o?{...e,outcome:o.outcome,
isNamed:o.isNamed}:e}}function Au({sheet:t,firstRow:e},n){let r=n.filter(function({isNew:o}){return o});r.length!==0&&(X(
function(){t.showColumns(r[0].at,r.length);for(let{field:o,at:s}of r)o.isHidden&&t.hideColumns(s)}),X(function(){var s;let o=t.getMaxRows(
)-e+1;for(let{at:i,field:a}of r)t.getRange(e,i,o,1).clearDataValidations().setNumberFormat((s=a.format)!=null?s:"@")}))}var Eu=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
Nu=/^="[^"]*"$/;function tt({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function qe(t){return function(e,...n){return Se(e,tt(t,...n))}}var Se=function(t,e){return e.length>0?h(
t,{count:e.length,rows:Pe(e)}):""};function vt(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var d;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof G)return a.message;let u=Math.max(...s.map(function({at:g}){return g})),l=t.list.upper.values.some(
function(g){return Bu(t,g,u)}),{isOutsideFilter:c,followsFormula:p,shiftsVlookup:f}=xs(t,i&&l),m=s.find(function({name:g}){
return g===t.job.kind.tinted});return A(c&&h("write.outside-filter"),t.isDone?h(e,{columns:ks(s)}):Iu(t),n,o&&h("write.red",
{red:U((d=m==null?void 0:m.at)!=null?d:0),column:U(t.list.column)}),p&&r,f&&h("write.vlookup"),i&&!l&&!c&&h("write.last-column"))}var ks=function(
t){return lt(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function Iu(t){var f;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof E)return"".concat(h("write.unfinished")," ").concat(h("write.moved"));let i=(f=r[r.length-1])==null?void 0:f.row.number,
a=i?h("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):h("write.stopped-at-start"),u=o instanceof R?o.message:o?Ge(
o):h("write.six-minutes"),l=qe(t),c=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],p=!s||c.some(
Boolean)||r.some(function({outcome:m}){return m==="unasked"});return P(s?h("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...c,p&&h("write.choose-again",{count:n.length,columns:ks(n)}))}function Bu({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}var Rs=function(t){return xs(t,!1).isOutsideFilter&&h(
"write.outside-filter")};function xs(t,e){try{return de(function(){return{isOutsideFilter:Fu(t),followsFormula:Uu(t.list),
shiftsVlookup:e&&Mu(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,followsFormula:!1,shiftsVlookup:!1}}}function Mu(
t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function Fu({list:t,columns:e}){var i;let n=(
i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn()]:[0,0],s=function(a){return a>=r&&a<=o};
return s(t.column)&&!e.every(function({at:a}){return s(a)})}function Uu({sheet:t,column:e,headerRow:n,upper:r}){let o=t.getRange(
r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;return o.some(function(i,a){let[u,l=""]=[i[e-1],
i.filter(Boolean).pop()],c=function(){return r.values[a].slice(i.lastIndexOf(l),e).every(function(p){return p!==""})};return u?!Nu.test(
u):a<s&&Eu.test(l)&&c()})}function In({update:t,troubles:e}){let n=qe(t),r=P(n("lookup.found","found"),n("lookup.missed",
"missed","missed-no-key"),n("lookup.unasked","unasked"),n("count.attention","unreadable"),n("lookup.kept","kept")),o=Dt.filter(
function({name:i}){return!t.columns.some(function(a){return a.name===i})}),s=t.hasBegun&&!t.columns.every(M)&&o.map(function(
{header:i}){return h(i)}).join(", ");return vt(t,{done:"lookup.done",needsAttention:tt(t,"unreadable").length>0,fromFormula:h(
"lookup.from-formula"),totals:A(...e,r,...Cr(t),s&&h("lookup.no-column",{details:s}),t.steps.some(function({outcome:i,want:a}){
return a&&i==="missed-no-key"})&&n("lookup.get-key","missed-no-key"),t.steps.some(function({want:i}){return i==null?void 0:i.some(
Q)})&&h("lookup.allow-access"))})}function Cr(t){let e=qe(t),n=t.steps.flatMap(function({row:r,isNamed:o,outcome:s}){return o&&s!=="other-title"?r.number:[]});
return[e("lookup.other-title","other-title"),Se("lookup.may-be-old",n),e("lookup.typed-over","typed-over"),Se("lookup.left-out",
t.refused)]}var Tr="isbnScannedLists",Lr="isbnScanLeftBehind",_s=function(t,e){return t.sheet===e.sheet&&t.set===e.set};function ie(
){var n;let{lists:t=[],told:e=[]}=JSON.parse((n=PropertiesService.getDocumentProperties().getProperty(Tr))!=null?n:"{}");
return{lists:t,told:e}}function Ar({lists:t,told:e}){let n=PropertiesService.getDocumentProperties();t.length===0?n.deleteProperty(
Tr):n.setProperty(Tr,JSON.stringify({format:1,lists:t,told:e}))}function Bn(t,e){let{lists:n,told:r}=ie(),o=n.filter(function(
i){return![...t,...e].some(function(a){return _s(a,i)})}),s=[...new Set([...r,...t.map(function({sheet:i}){return i})])];
return Ar({lists:[...o,...e],told:s.filter(function(i){return!e.some(function({sheet:a}){return a===i})})}),[...o,...e]}function Er(
t){let e=ie().lists.find(function(n){return _s(n,t)});e&&(e.row!==t.row||e.header!==t.header)&&Bn([],[t])}function Os(){PropertiesService.getDocumentProperties(
).setProperty(Lr,"1")}function Cs(){let t=PropertiesService.getDocumentProperties(),e=t.getProperty(Lr)!==null;return e&&t.deleteProperty(
Lr),e}var Du=100;function nt(t,e){let n=Mn(t,e,e.row,e.row);return n!=null&&n.column?n:Mn(t,e,1,Math.max(1,Math.min(t.getLastRow(
),e.row+Du)))}function Mn(t,e,n,r){let o=t.getRange("".concat(n,":").concat(r)),[s,i]=[o.getNotes(),o.getValues()],a=s.findIndex(
function(c){return c.some(function(p){var f;return p&&((f=hn(p))==null?void 0:f.set)===e.set})});if(a<0||e.header!==""&&i.slice(
0,a).flat().some(Me))return;let u=i[a].flatMap(function(c,p){return c!==""&&String(c)===e.header?p+1:[]}),l=u.length===1?u[0]:void 0;
return{sheet:t,scanned:{...e,row:n+a},upper:{start:n,values:i},notes:s,column:l}}function rt(t,e){var m;if(!e)return;let{
sheet:n,scanned:r,upper:o,notes:s}=e,i=r.header===""?null:r.row,a={sheet:n,column:(m=e.column)!=null?m:0,headerRow:i,upper:o,
layout:cn(t,o.values),reader:new D(t)},u=ge(a,s),{ours:l,decisions:c}=gr(a,u,r.set);if(!$t.every(function({name:d}){return l.some(
function(g){return g.name===d})}))return;let{candidates:p,isPlain:f}=On(a,u,l,r.header);if(f)return a.column=p[0],{top:a,
columns:wr(a,u,l,c),scanned:{...r,header:he(a,a.column)}}}var Ts=4,$u=-1;function Gt(t,e){try{t&&SpreadsheetApp.getActiveSpreadsheet(
).toast(t,le,e?$u:5)}catch{}}var Pu={missed:"lookup.scan-missed","missed-no-key":"lookup.scan-missed-no-key",absent:"lookup.scan-unwritten",
changed:"lookup.scan-unwritten",stray:"lookup.scan-unwritten"};function Ls(t){return[...t.steps.flatMap(function({row:{number:n},
outcome:r}){let o=r==="unreadable"?t.readings[n-t.list.firstRow].key:Pu[r];return o?[h("lookup.scan-row",{row:n,reason:h(
o)})]:[]}).reverse().slice(0,Ts),...Cr(t)]}function As({steps:t,readings:e,list:{firstRow:n}}){return[...new Set(t.flatMap(
function({row:o}){return e[o.number-n].books}))].slice(-Ts).flatMap(function(o){let s=e.flatMap(function({books:i},a){return i.includes(
o)?[n+a]:[]});return s.length>1?[h("lookup.scan-repeat",{isbn:o,rows:Pe(s)})]:[]})}var Ku=500,Fn=class extends be{constructor(
n,r,o,s){super(n,Es(n,o),Or(r,function(){return{found:o.columns,missing:[]}}));this.finder=r;this.found=o;this.isEdited=s;
this.readings=[]}hasNewRows(){let{sheet:n,firstRow:r,cells:o}=this.list,[s,i]=[Math.max(0,o.length-Ku),n.getLastRow()];return i>=r+s&&!z(
Te(this.list,r+s,i),o.slice(s))}open(){return{columns:this.found.columns,areBlank:!1}}readRows(n){var d=this;let{sheet:r,
firstRow:o,cells:s,reader:i}=this.list;if(s.length===0)return{body:[]};let a=this.columns.findIndex(function({name:g}){return g===K}),
u=Te({sheet:r,column:this.columns[a].at},o,o+s.length-1);this.readings=i.read(s);let l=[...s.keys()].filter(function(g){return Wu(
u[g],d.readings[g])}),c=[...s.keys()].filter(function(g){return u[g]!==""&&d.isEdited(o+g)}),p=l.map(function(g){return Nn(
d.readings[g])}).filter(Boolean);if(this.finder.isFull(new Set(p))||this.finder.find(p),Z(),!n.areInPlace())throw new E;let f=[...new Set(
[...l,...c])].map(function(g){return o+g}).sort(function(g,b){return g-b}),m=ee(f).flatMap(function(g){return n.read(g[0],
g[g.length-1],{formulas:!0})});if(m.some(function({number:g,cell:b}){return!z(b,s[g-o])}))throw new E;return{body:m.map(function(
g){return g.held[a]===""?{...g,isRed:!1}:g})}}requireUnchanged(n,r,o,s){o||super.requireUnchanged(n,r,o,s)}startOver(){let n=rt(
this.run.wasm,nt(this.list.sheet,this.found.scanned));if(!n)throw new R(h("lookup.scan-stopped"));return[this.found,this.list]=[n,
Es(this.run,n)],this.pass()}getReady(){}showProgress(){}verify(){}};function Es(t,{top:{sheet:e,column:n,headerRow:r,upper:o,
layout:s}}){let i={...o,values:o.values.slice(0,r===null?0:r-o.start+1)},a={headerRow:r,upper:i,layout:s,sheetEnd:e.getLastRow(
),width:o.values[0].length};return sr(t,{sheet:e,column:n,top:1,bottom:1/0},a)}function Wu(t,e){let n=Xe(t);return e.status===""?n!==void 0:n?!Pt(
n,Nn(e)):t===""}var Ns="isbnMenuAutoLookUpEdit";function Is(){return ScriptApp.getUserTriggers(SpreadsheetApp.getActiveSpreadsheet(
)).filter(function(e){return e.getHandlerFunction()===Ns})}var ot=function(){return Is().length>0};function Un(){ScriptApp.newTrigger(
Ns).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet()).onEdit().create()}function St(){for(let t of Is())ScriptApp.deleteTrigger(
t)}var zu=1e3;function Bs(t){let e=Date.now(),n=t==null?void 0:t.range;if(n)return Nr(function(){let{lists:r,told:o}=ie();
if(r.length===0)return Gu();let s=n.getSheet(),i=r.filter(function(l){return l.sheet===s.getSheetId()});if(i.length===0)return o.includes(
s.getSheetId())?void 0:Vu(n,r);let a=i.map(function(l){return nt(s,l)}).filter(function(l){return!(l!=null&&l.column)||Br(
n,l.column)});if(a.length===0)return;let u=pn(function(l){for(let c of a)Nr(function(){return qu(new Mt(l,e),n,c)})});return u==null?void 0:u.catch(
Ms)})}function Ir(t){let e=function(n){let r=t.spreadsheet.getSheets().find(function(s){return s.getSheetId()===n.sheet}),
o=r&&rt(t.wasm,nt(r,n));return!o||Mr(t,o,function(){return!1})};Nr(function(){let n=!0;for(;n&&t.hasTimeForMore()&&Cs();)n=ie(
).lists.every(e)})}var Br=function(t,e){return e>=t.getColumn()&&e<=t.getLastColumn()};function qu(t,e,n){let r=rt(t.wasm,
n);if(!r){let o=new D(t.wasm).read([e.getValue()]);return Gt(o[0].books.length>0?h("lookup.scan-stopped"):"",!0)}if(!Br(e,
r.top.column))return Er(r.scanned);Mr(t,r,function(o){return o>=e.getRow()&&o<=e.getLastRow()})&&Ir(t)}function Mr(t,e,n,
r=new bt(t)){var i;if(!Hu(t))return!1;let o;try{Z(),o=new Fn(t,r,e,n).perform(),Er(o.found.scanned)}finally{t.releaseLock(
)}if(!o.isThrough)throw(i=o.failure)!=null?i:new R(h("write.six-minutes"));let s=[...Ls(o),...r.troubles()].filter(Boolean);
return Gt(P(...s,...As(o)),s.length>0),!o.hasNewRows()||!t.hasTimeForMore()||Mr(t,o.found,function(){return!1},r)}function Hu(
t){return t.tryLock(zu)?!0:(Os(),t.tryLock(0))}function Vu(t,e){let n=t.getSheet();if(!e.some(function(s){var a;let i=s.row<t.getRow(
)&&((a=Mn(n,s,s.row,s.row))==null?void 0:a.column);return i&&Br(t,i)}))return;let o=ie();Ar({...o,told:[...o.told,n.getSheetId(
)]}),Gt(h("lookup.scan-not-here"),!0)}function Gu(){let t=LockService.getDocumentLock();t.tryLock(0)&&(ie().lists.length===0&&St(
),t.releaseLock())}function Nr(t){try{return t()}catch(e){return Ms(e)}}function Ms(t){Gt(h("lookup.scan-failed",{cause:ce(
t)}),!0)}function Us(t,e){let n={...We(),bottom:1/0},r=ie().lists.filter(function(u){return u.sheet===n.sheet.getSheetId(
)}),o=r.map(function(u){var l;return(l=rt(t.wasm,nt(n.sheet,u)))==null?void 0:l.top.column}),[s,i]=[n.column,void 0].map(
function(u){return r.filter(function(l,c){return o[c]===u})}),a=Fs(ot);if(e&&a&&s.length>0)return $s(s);if(n.sheet.getLastRow(
)===0)throw new R(h("lookup.auto-needs-header"));a||Fs(Un);try{return ju(t,n,i)}finally{a||Fr()}}function Ds(){let{lists:t}=ie(
);if(t.length===0)return Fr(),h("lookup.auto-not-on");let e=SpreadsheetApp.getActiveSheet().getSheetId(),n=t.filter(function(
{sheet:r}){return r===e});return $s(n.length>0?n:t)}function ju(t,e,n){let r="",o=En(t,e,{wantsMore:!1,mayStart:Yu},function(
u,l){let[{set:c,row:p}]=l.filter(M);Bn(n,[{sheet:u.sheet.getSheetId(),set:c,header:String(u.title),row:p}]),r=U(u.column)}),
{update:s}=o,a=s.isDone&&s.steps.every(function({outcome:u,isNamed:l}){return!l&&["found","kept","blank"].includes(u)})&&s.refused.length===0?Rs(
s):In(o);return A(r&&h("lookup.auto-on",{column:r}),a)}function $s(t){let e=Bn(t,[]);return Fr(),h(e.length>0?"lookup.auto-off-here":"lookup.auto-off")}function Yu(
t){if(t.lastRow>=t.firstRow)mt(t);else if(t.headerRow===null)throw new R(h("lookup.auto-needs-header"))}function Fs(t){try{
return t()}catch(e){throw new R(h("lookup.auto-refused",{error:Ke(e)}))}}function Fr(){try{ie().lists.length===0&&St()}catch{
}}function Ps(){try{return ie().lists.length>0&&!ot()}catch{return!0}}var Dn=[{question:"lookup.trial-scopes",run:function(
){return{found:Xu()}}},{question:"lookup.trial-image",run:function(t,e){return{found:Zu(e)}}},{question:"lookup.trial-trigger",
run(){if(ot())return{found:k("lookup.trial-has-trigger"),passes:!0};Un();let t=ot();St();let e=t&&!ot();return{found:e,passes:e}}},
...An.map(function(t){return{question:"lookup.trial-service",about:function(e){return t(new D(e.wasm)).name(H)},run:function(
e){return Ju(e,t(new D(e.wasm)))}}})];function Ju(t,e){if(e.lacksKey)return{found:k("lookup.trial-no-key")};let n=new yt(
t,e);n.ask([e.known]);let r=n.answers.get(e.known);return r?{found:String(r.Title),passes:!0}:{found:n.whyFailed(H)||k("lookup.not-found"),
passes:!1}}function Xu(){var e;return((e=ScriptApp.getAuthorizationInfo(ScriptApp.AuthMode.FULL).getAuthorizedScopes())!=null?e:[]).map(
function(n){return n.replace(/.*\//,"")}).join(", ")}function Zu(t){let e=t.getRange(20,1).setValues([['=IMAGE("https://covers.openlibrary.org/b/id/1-S.jpg")']]),
n=e.getValue();return"".concat(typeof n,' "').concat(n,'", ').concat(e.getFormulas()[0][0])}function Qu(t){return yr("external_request"),
Ee(function(e){return In(En(e,We(),{wantsMore:t,mayStart:mt}))})}function el(t){return yr("external_request","scriptapp"),
Ee(function(e){return Us(e,t)})}function tl(){let t;try{t=Ds()}catch(e){t=ce(e)}dt(t)}function nl(){let t=hs();t&&dt(A(h(
t),t==="lookup.key-saved"&&Ps()&&h("lookup.key-not-for-scans")))}var Ur=function(){return Uo(Ir)};var $n="0.6.0",Pn="2026-11-02";
var rl=["good","repaired","corrected","no-isbn10","no-range","attention","blank"];function ol(t){return[...rl,"repeats"].filter(
function(n){return t[n]>0||n==="good"||n==="attention"})}function kt(t,e){let n=ol(t).map(function(o){return e("count.".concat(
o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(n.join(", "),".").concat(r)}var Rt=class{constructor(
e,n){this.top=e;this.read=new Map;let{wasm:r}=e.reader;this.isbnColumns=e.upper.values[0].flatMap(function(o,s){var a;return(
e.layout.books[s]>0||((a=pt(r,[he(e,s+1)]))==null?void 0:a.namesIsbn))&&!n.some(function({at:u}){return u===s+1})?[s+1]:[]}),
this.reader=new D(r)}booksIn(e){var r;let n=(r=this.read.get(e))!=null?r:this.reader.read(me(this.top,e)).map(function(o){
return o.books});return this.read.set(e,n),n}agreement(e,n){let r=this.booksIn(n),o=new Set(r.flat());return e.reduce(function(
s,[i],a){return s+Number(o.has(i))+Number(r[a].includes(i))},0)}ownerOf(e,n=[this.top.column,...this.isbnColumns]){var c,
p=this;let{at:r}=e,o=wn(this.top,e,gn(e.settings)).filter(function(f){return f!==r});if(o.length===1)return o[0];let s=this.booksIn(
r),i=n.map(function(f){return p.agreement(s,f)}),a=Math.max(0,...i),u=a&&Math.max(1,Math.min(.75*a,a-2)),l=n.filter(function(
f,m){return i[m]>=u}).sort(function(f,m){return f-m});return(c=l.filter(function(f){return f<r}).pop())!=null?c:l[0]}};var xt={
ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},
ISBNHYPHENATE:{name:"ISBN with hyphens",header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",
header:"header.every",command:"menu.extract"}};function Dr(t){let{name:e,header:n}=xt[t];return{name:e,header:n,advice:"write.note"}}function $r(
t,e,n){let r=we(e,[Dr(n)]).filter(function({at:u}){return u!==t.column});if(r.length===0)return;let o=new Rt(t,e),s=e.find(
function({at:u}){return u===t.column}),i=[t.column,s&&o.ownerOf(s,o.isbnColumns)],a=r.filter(function(u){return i.includes(
o.ownerOf(u))});return Ut(t,a)[0]}function Ws(t,e){return Object.keys(xt).map(function(r){var o,s;return{name:r,at:(s=(o=$r(
t,e,r))==null?void 0:o.at)!=null?s:0}}).find(function({at:r}){return r>0})}function Pr(t,e,n,r){let o=t.reader.read(t.cells,
n),s=r.map(function(c,p){return c===o[p].answer?"":c}),i=new D(t.reader.wasm).read(s,"ISBNEXTRACT"),a=sl(t,o,r,i),u=il(t),
l={results:o.map(function(c,p){var f;return a(p)?r[p]:(f=u.results[p])!=null?f:""}),statuses:o.map(function(c,p){var f;return a(
p)?"":(f=u.statuses[p])!=null?f:""}),others:o.some(function({group:c}){return c==="attention"})?al(t,e):[]};return{held:i,
beside:l}}function _t(t){var o;let e=ge(t,gt(t)),n=Ws(t,e),r=(o=n==null?void 0:n.name)!=null?o:"ISBN13";return{conversion:r,
...Pr(t,e,r,n?Kn(t,n.at-1):[])}}function sl({reader:t,around:e},n,r,o){let s=n.filter(function({answer:u,books:l},c){var p;
return r[c]!==u&&((p=o[c])==null?void 0:p.books[0])!==l[0]}),i=new Set([...s,...t.read(e)].flatMap(function({books:u}){return u})),
a=function(u){return o[u].books.some(function(l){return i.has(l)&&!n[u].books.includes(l)})};return function(u){var l;return(
(l=o[u])==null?void 0:l.books.length)>0&&!a(u)}}function il(t){let e=t.layout.results.filter(function({source:o}){return o===t.column-1}).pop(
),[n=[],r=[]]=e?[e.result,e.status].map(function(o){return Kn(t,o)}):[];return{results:n,statuses:r}}function al(t,e){let n=function(
r){return r!==t.column-1&&!e.some(function({at:o}){return o===r+1})};return t.layout.isbnColumns.filter(n).map(function(r){
return Kn(t,r)})}function Kn(t,e){let{sheet:n,firstRow:r,cells:o,upper:s}=t,i=e+1+(e<t.column?0:t.width-s.values[0].length),
a=s.values.slice(r-s.start).slice(0,o.length).map(function(l){return l[e]}),u=[...Nt(r+a.length,r+o.length-1)];return a.concat(
...u.map(function([l,c]){return Te({sheet:n,column:i},l,c)}))}var Wn=function(t){return t.layout.title===void 0?[]:Kn(t,t.layout.title)};
var zn=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:o}){return o==="unmatched"}).map(function(
{row:o}){return o});if(this.approved||n.length===0)return!1;let r=this.run.ask(Se("write.ask",n.map(function({number:o}){
return o})));return this.approved=new Set(r?n.map(Ne):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
Ne(e)))}};function zs(t,e){let{row:n,reading:r,held:o}=t,s=o.books.filter(function(i){return!r.books.includes(i)});return s.length>0&&!e?{
row:n,outcome:"unmatched",isRed:!0}:r.group==="corrected"&&o.books.length>0&&s.length===0?{row:n,outcome:"byHand",isRed:!1}:Q(
n.held[0])||s.length===0&&!ul(t)?{row:n,outcome:r.answer?"kept":"blank",isRed:!1}:{row:n,outcome:"written",want:[r.answer],
isRed:r.group==="attention"}}function ul({row:t,reading:{answer:e,books:n},held:r}){let[o]=t.held,s=e!==""&&oe(o)===oe(e),
i=r.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(o));return o===""||Qt(oe(o))||r.status==="placeholder"||s||i}function qn(
t,e,n){var m;let r=new jt(t,n),o=new be(t,te(t,e),r).perform(),s=qe(o),i=tt(o,"written"),a=function(d){return i.filter(function(
g){return d(r.readings[g-o.list.firstRow])})},u=function(d,g){return Se(d,a(g))},l=P(u("convert.converted",function({group:d}){
return["good","repaired","corrected"].includes(d)}),u("convert.restored",function({status:d}){return d==="zeros-restored"}),
u("convert.doubtful",function({status:d}){return d==="doubtful"}),s("convert.by-hand","byHand"),s("convert.kept","kept")),
c=U(o.list.column),p="=".concat(n,"(").concat(c).concat(((m=o.list.headerRow)!=null?m:0)+1,":").concat(c,")"),f=vt(o,{done:"convert.done",
needsAttention:a(function({group:d}){return d==="attention"}).length>0,totals:A(l,r.counts?kt(r.counts,h):"",u("convert.suggested",
function({suggestion:d}){return d!==""}),u("convert.several",function({group:d,books:g}){return d==="attention"&&g.length>0})),
fromFormula:h("convert.from-formula",{formula:p})});return{isDone:o.isDone,message:f}}var jt=class{constructor(e,n,r=mt){
this.conversion=n;this.readings=[];this.noted=[];var a=this;let{name:o,command:s}=xt[n],i=function(u,l){return a.noted=l,
cl(u,l,n,r)};this.kind={command:s,record:o,tinted:o,choose:i},this.approval=new zn(e)}planner(e,n,r){var l=this;let o=r.map(
function(c){return c.held[0]}),{held:s,beside:i}=Pr(e,this.noted,this.conversion,o),{readings:a,counts:u}=this.check(e,i);
return[this.readings,this.counts]=[a,u],function(c){let p=c.number-e.firstRow;return zs({row:c,reading:ll(a[p]),held:s[p]},
l.approval.covers(c))}}check({reader:e,cells:n},r){return e.check(n,this.conversion,r)}confirm(e){return this.approval.ask(
e)}},Kr=function(t,e){return k("row.suggestion",{isbn:t,slip:k(e)})};function ll(t){let{key:e,suggestion:n,slip:r}=t;return n?{
...t,answer:"".concat($e(e)," ").concat(Kr(n,r))}:t}function cl(t,e,n,r){let o=Dr(n);bn(t,we(e,[o]));let s=$r(t,e,n);return s?{
found:[s],missing:[]}:(r(t),{found:[],missing:[{name:o.name,set:0,round:0,field:o,settings:dn(String(t.title))}]})}var Wr=10,
pl=40,fl=180*1e3;function qs(t){var f,m;let e=(m=(f=SpreadsheetApp.getActiveRangeList())==null?void 0:f.getRanges())!=null?m:[];
if(e.length===0)throw new R(h("selection.none"));let n=ml(t,e[e.length-1]);ft(n);let{conversion:r,beside:o}=_t(n),s=n.reader.check(
n.cells,r,o).readings.flatMap(function({suggestion:d,slip:g},b){return d?[{row:n.firstRow+b,cell:n.cells[b],suggestion:d,
slip:g}]:[]}),{repairs:i,leftOut:a}=dl(t,n,hl(s,e,n));if(i.length===0)return a?A(a,h("run.nothing-changed")):h("accept.none");
if(!t.ask(gl(n,i,a)))return h("run.nothing-changed");let u=new zr(t,r,i),l=new be(t,te(t,n),u).perform(),c=tt(l,"written").filter(
function(d){return u.accepted.has(d)}),p=u.counts?kt(u.counts,h):"";return vt(l,{done:"convert.done",needsAttention:!1,totals:A(
P(Se("accept.accepted",c),qe(l)("convert.kept","kept")),u.accepted.size<i.length&&h("write.moved"),p),fromFormula:""})}function ml(
t,e){var c,p,f;let n={sheet:e.getSheet(),column:e.getColumn(),top:1,bottom:1/0},r=te(t,n),o=ge(r,gt(r)),s=new Rt(r,o),i=function(
m){return m>=n.column&&m<=e.getLastColumn()},a=(c=o.find(function({at:m}){return i(m)}))!=null?c:o[0],u=a&&s.ownerOf(a,s.isbnColumns),
l=(f=(p=[u,...s.isbnColumns].find(function(m){return m&&i(m)}))!=null?p:u)!=null?f:s.isbnColumns[0];return!l||l===n.column?r:te(
t,{...n,column:l})}function hl(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(),o.getLastRow()]});return r.every(
function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){return o>=s&&o<=i})})}function dl(
t,{sheet:e},n){if(n.length===0||!e.getFilter())return{repairs:n,leftOut:""};let r=[],o=0;for(;o<n.length&&(o===0||t.hasTimeFor(
fl));o++)e.isRowHiddenByFilter(n[o].row)||r.push(n[o]);let s=P(o>r.length&&h("accept.hidden",{count:o-r.length}),o<n.length&&h(
"accept.out-of-time",{row:n[o].row}));return{repairs:r,leftOut:s}}function gl(t,e,n){let r=Wn(t),o=e.slice(0,Wr).map(function(
{row:a,cell:u,suggestion:l,slip:c}){var f;let p=[(f=r[a-t.firstRow])!=null?f:"",u].map(function(m){return ye(String(m),pl)});
return h("accept.row",{row:a,about:p.filter(Boolean).join(", "),isbn:l,slip:h(c)})}),s=e.length>Wr&&h("accept.more",{count:e.length-Wr}),
i=P(n,e.length>1&&h("accept.filter-view"));return A(P(...o,s),i,h("accept.ask",{count:e.length}))}var zr=class extends jt{
constructor(n,r,o){super(n,r,ft);this.repairs=o;this.accepted=new Set;this.hasAddedColumn=!1}check(n,r){let{readings:o}=super.check(
n,r),s=function({row:a,cell:u,suggestion:l}){return z(n.cells[a-n.firstRow],u)&&o[a-n.firstRow].suggestion===l},i=this.repairs.filter(
s);for(let{row:a,suggestion:u}of i)[r.results[a-n.firstRow],r.statuses[a-n.firstRow]]=[u,""];return this.accepted=new Set(
i.map(function({row:a}){return a})),super.check(n,r)}planner(n,r,o){var i=this;let s=super.planner(n,r,o);return this.hasAddedColumn||(
this.hasAddedColumn=!!r[0].isNew),function(a){return i.hasAddedColumn||i.accepted.has(a.number)?s(a):{row:a,outcome:"blank"}}}confirm(
){return!1}};var q=function(...t){return{cells:t}},st=function(...t){return{cells:t,isHeading:!0}};function Hn(t,e){return qr(
t,e.title,function(n){let r=wl(n);yl(n,e.rows(r),e.widths,r)})}function qr(t,e,n){let r=Hr(t,e);try{return n(r.sheet),h("sheet.see",
{name:r.name})}catch(o){throw Vr(t,r)?Hs(r.name,o):o}}function Hr({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(
n);s++)n="".concat(e," ").concat(s);let r,o=X(function(){r=t.insertSheet(n)});if(r&&!o)return{sheet:r,name:n};try{let s=de(
function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{sheet:r,name:n};if(s)throw o}catch{
throw Hs(n,o)}throw o}function Vr({spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(n)&&t.deleteSheet(
e)};return X(r)&&X(r)?h("sheet.leftover",{name:n}):""}function Hs(t,e){return new ne("".concat(h("sheet.leftover",{name:t}),
" ").concat(Ge(e)))}function wl(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(
n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Gr(t,e,n){let[r,o]=[t.getMaxRows()-e,t.getMaxColumns(
)-n];o>0&&W(function(){return t.deleteColumns(n+1,o)}),r>0&&W(function(){return t.deleteRows(e+1,r)}),o<0&&W(function(){return t.insertColumnsAfter(
n+o,-o)}),r<0&&W(function(){return t.insertRowsAfter(e+r,-r)})}function yl(t,e,n,r){Gr(t,e.length,n.length);let o=function(
s){return e.map(function(i){return n.map(function(a,u){return s(i.cells[u],i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(
o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(o(function(s=""){return typeof s=="object"?r(
s.formula):vn(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment("left");for(
let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var bl=1e3,jr=[120,220,110,680,320,480],vl=260,Yt=function(
...t){return st(...t.map(function(e){return k(e)}))};function Vs(t){let e=te(t,We());ft(e);let{books:n,several:r,doubtful:o,
damaged:s}=e.summary;if(n+r+o+s===0)throw new R(h("selection.no-book"));let{sheet:i,firstRow:a,lastRow:u}=e,{report:l,originals:c}=Sl(
e),p=a+e.cells.length-1,f=U(e.column),m=i.getSheetId(),d=function(x){let _=f+(a+x);return{formula:'=HYPERLINK("#gid='.concat(
m,"&range=").concat(_,'","').concat(_,'")')}},g=function(x){return[kt(l.totals,function(_,C){return x.say(_,C)}),...p<u?[x.say(
"report.out-of-time",{row:p,lastRow:u})]:[]]},b=[Yt("report.title"),q(k("report.sheet"),i.getName()),q(k("report.range"),
"".concat(f).concat(a,":").concat(f).concat(p)),...g(H).map(function(x){return q(x)}),...kl(l),...Rl(l,c,l.problemCount>0?Wn(
e):[],d),...xl(l,d)],S=Hn(t,{title:k("report.title"),widths:e.layout.title===void 0?jr:[jr[0],vl,...jr.slice(1)],rows:function(
){return b}});return A(...g(xe),S)}function Sl(t){let{sheet:e,column:n,firstRow:r,cells:o,reader:s}=t,i=s.audit(o,_t(t).beside),
a=i.problems.map(function({cell:m}){return m}),u=a.filter(function(m){return typeof o[m]!="string"&&typeof o[m]!="number"}),
[l,c]=[u[0],u[u.length-1]-u[0]+1],p=u.length>0?e.getRange(r+l,n,c,1).getDisplayValues():[],f=new Map(a.map(function(m){return[m,
u.includes(m)?p[m-l][0]:String(o[m])]}));return{report:i,originals:f}}function kl({counts:t,blank:e}){return[q(),Yt("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,key:o}){return q(n,r,k(o))}),...e>0?[q(k("report.blank"),
e)]:[]]}function Rl({problems:t,problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status",
"report.reason","report.suggestions","report.slip"];return[...Gs("problems",t.length,e,Yt("report.cell",...s("report.book-title"),
...i)),...t.map(function({cell:a,status:u,key:l,suggestions:c,slips:p}){let[f,m]=[r[a],n.get(a)].map(function(g){return ye(
String(g),bl)}),d=c.length>0?Kr(c[0],p[0]):"";return q(o(a),...s(f),m,u,k(l),c.join(", "),d)})]}function xl({duplicates:t,
duplicateCount:e},n){let r=Yt("report.cell","header.isbn13","report.copies");return[...Gs("duplicates",t.length,e,r),...t.flatMap(
function({isbn:o,copies:s,cells:i}){let a=i.length<s?[k("report.copies-cut",{listed:i.length})]:[];return i.map(function(
u){return q(n(u),o,s,...a)})})]}function Gs(t,e,n,r){return n===0?[q(),Yt("report.".concat(t,"-none"))]:[q(),st(k(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var _l=["found","check","not-found","no-isbn"],Ol=["copies-differ",
"only-there","no-isbn-there","unread-quantities"],Cl=["title","author","volume","copies"];function js(t,e){let n=function(
r){return e("tally.".concat(r),{count:t[r]})};return["".concat(_l.map(n).join(", "),"."),...Ol.filter(function(r){return t[r]>0}).map(
n)]}function Ys(t,e,n){return[["isbns",t.chosen.filter(function(s){return!t.sets.includes(s)})],["sets",t.chosen.filter(function(
s){return t.sets.includes(s)})],...Cl.map(function(s){return[s,[t[s]]]})].flatMap(function([s,i]){let a=i.flatMap(function(
u){return u===void 0?[]:[e(u)]});return a.length>0?[n("role.".concat(s),{columns:a.join(", ")})]:[]}).join("; ")}var Yr=2e5,
Tl=["Title","Authors"],Ll=3;function Jr(t,e,n){if(e.getType()!==SpreadsheetApp.SheetType.GRID)return null;let r=e.getLastRow(
);if(r===0)return null;let o=e.getRange(1,1,Math.min(or,r),e.getLastColumn()),s=o.getValues(),i={headerRow:null,column:1,
upper:{start:1,values:s},reader:new D(t.wasm)},a=ge(i,o.getNotes()).filter(function({name:c}){return!Tl.includes(c)}),u=Object.values(
xt).some(function({name:c}){return a.some(function(p){return p.name===c})}),l=s.map(function(c){return c.map(function(p,f){
return a.some(function({at:m}){return m===f+1})?"":p})});for(let{row:c,at:p}of a)l[c-1][p-1]="\u2026";for(let c of a.length>0?[l,
s]:[s]){let p=new je(rr(t.wasm,c),n),f=p.layout();if(f.roles.isbns.length>0)return{sheet:e,name:e.getName(),top:s,lastRow:r,
layout:f,engine:p,hasConversion:u}}return null}function Xr(t,{sheet:e,cursor:n},r){for(let o=1;o<=Ll;o++){let s=Zr(t,e,n),
{columns:i,rows:a}=Al(t,s,r),u=[...a.keys()],l=s.layout.roles.isbns.map(function(c){return s.hasConversion?Nl(t,s,c,u):[]});
if(El(t,s,i)){let c=i.map(function(p){return p.length>0?u.map(function(f){return p[f-1]}):[]});return s.engine.fill(ln(t.wasm,
[...c,...l,u])),{...s,rows:a}}}throw new R(h("compare.changing",{name:e.getName()}))}function Zr(t,e,n){let r=Jr(t,e,n);if(
!r)throw new R(h("compare.no-isbn-column",{name:e.getName()}));return r}function Js({top:t,layout:{roles:e,results:n,compared:r}}){
let o=n.flatMap(function({result:i,status:a}){return[i,a]}),s=[...e.isbns,e.title,e.author,e.volume,e.copies,...o,...r];return[...t[0].keys(
)].filter(function(i){return s.includes(i)})}function Al(t,e,n){var f;let{top:r,layout:o}=e,[s,i]=[Js(e),((f=o.headerRow)!=null?f:-1)+2],
a=function(m,d){return String(m).trim()!==""&&!o.compared.includes(d)},u=r[0].map(function(){return[]}),l=new Map,c=0,p=function(
m){c++;for(let d of s)u[d].push(m[d]);c>=i&&m.some(a)&&l.set(c,n(m,e))};r.forEach(p);for(let{values:m}of Xs(t,e,{row:r.length+1,
column:1,width:r[0].length}))m.forEach(p);return{columns:u,rows:l}}function El(t,e,n){if(Z(),e.sheet.getLastRow()!==e.lastRow)return!1;
for(let r of ee(Js(e)))for(let{row:o,values:s}of Xs(t,e,{row:1,column:r[0]+1,width:r.length})){let i=function(a,u){return a.every(
function(l,c){return z(l,n[r[c]][o-1+u])})};if(!s.every(i))return!1}return!0}function*Xs(t,{sheet:e,name:n,lastRow:r},o){
let s=Math.ceil(Yr/o.width);for(let i=o.row;i<=r;i+=s){if(!t.hasTimeForMore())throw new R(h("compare.too-long",{name:n,row:i,
lastRow:r}));let a=e.getRange(i,o.column,Math.min(s,r-i+1),o.width);yield{row:i,values:a.getValues()}}}function Nl(t,{sheet:e},
n,r){let o=te(t,{sheet:e,column:n+1,top:1,bottom:1/0}),{results:s,statuses:i}=_t(o).beside;return r.map(function(a){return i[a-o.firstRow]===""?s[a-o.firstRow]:""})}var Il=["compare.title",
"report.title","test.sheet"];function Zs(t,e){var i;let n=Il.flatMap(Ve),r=t.spreadsheet.getSheets().filter(function(a){return a.getSheetId(
)!==e.sheet.getSheetId()}).filter(function(a){return!n.includes(a.getName().replace(/ \d+$/,""))}).flatMap(function(a){var u;
return(u=Jr(t,a))!=null?u:[]}),o=r.filter(function({layout:a}){return a.roles.isbns.some(function(u){return a.books[u]>0})}),
s=o.length>0?o:r;if(s.length===0)throw new R(h("compare.no-other",{name:e.name}));return(i=s.length===1?s[0]:Bl(t,e,s))==null?void 0:i.sheet}function Bl(
t,{name:e},n){let r=n.map(function(a,u){return"".concat(u+1,". ").concat(a.name)}),o=t.waitFor(function(a){return Ml(a,A(
h("compare.which",{name:e}),P(...r)))});if(o===void 0)return n.find(function(a){return t.ask(h("compare.this-one",{name:e,
other:a.name}))});if(o===null)return;let s=n.find(function(a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(
o)-1];if(!i)throw new R(h("compare.no-such-sheet",{typed:o}));return i}function Ml(t,e){try{let n=t.prompt(le,e,t.ButtonSet.OK_CANCEL);
return n.getSelectedButton()===t.Button.OK?n.getResponseText().trim():null}catch{return}}var Fl=5,Ul=420,Dl=1e11;function $l(
t){let e=typeof t=="object"&&Object.prototype.toString.call(t)!=="[object Date]";return Sn(e?k("compare.picture"):t)}function Qs(
t,e,{above:n,header:r,table:o},s){let[i,a]=[n.length+3,r.length],u=function(c,p){return W(function(){return e.getRange(c,
1,p.length,p[0].length).setValues(p.map(function(f){return f.map($l)}))})};Gr(e,i+Math.max(1,o.length),a),u(1,[...n,s(0)||""].map(
function(c){return[c]})),u(i,[r]);for(let c of[1,i])e.getRange(c,1,1,a).setFontWeights([r.map(function(){return"bold"})]);
e.setColumnWidth(Fl,Ul),r.forEach(function(c,p){let f=function(m){return Number.isInteger(m[p])&&m[p]>=Dl};o.some(f)&&e.getRange(
i+1,p+1,o.length,1).setNumberFormat("0")});let l=0;for(;l<o.length&&(l===0||t.hasTimeForMore());){let c=o.slice(l,l+Math.ceil(
Yr/a));u(i+1+l,c),l+=c.length}return u(n.length+1,[[s(l)||""]]),W(function(){return e.getRange(i,1,1+Math.max(1,o.length),
a).createFilter()}),l}var ei=5,Pl=500;function ni(t){let e=SpreadsheetApp.getCurrentCell();if(!e)throw new R(h("selection.none"));
let n={sheet:e.getSheet(),cursor:e.getColumn()-1},r=Zs(t,Zr(t,n.sheet,n.cursor));if(!r)return h("run.nothing-changed");let o=Xr(
t,n,function(L){return L}),s=Xr(t,{sheet:r},function(L,{layout:$}){var F,He;return(He=L[(F=$.roles.title)!=null?F:-1])!=null?He:""}),
[i,a]=[o.rows,s.rows],u=Kl(o),l=function(L){return u.map(function($){return L[$]})},c=o.engine.compare(s.engine,t.wasm.bridge),
p=new Je(t.wasm,$e),f=function(L){return Array.from({length:L},function(){return p.next([],0)})},m=[...f(ei),...l(o.top[0].map(
function(L,$){var F;return(F=ri(o,$))!=null?F:U($+1)}))],d=[...i.values()].map(function(L){return[...Wl(f(7),a),...l(L)]}),
{brought:g,loneMatches:b}=o.layout,S=[...g,...b].map(function(L){return ye(String(m[ei+u.indexOf(L)]),40)}),x=function(L){
let $=function(F,He){return L.say(F,He)};return[ti(o,"compare.here",$),ti(s,"compare.there",$),...js(c,$),...S.length>0?[$(
"compare.not-updated",{count:S.length,columns:S.join(", ")})]:[]]},_=function(L,$){return $<d.length&&L.say("compare.out-of-time",
{row:[...i.keys()][$],name:o.name})},C=0,O=qr(t,k("compare.title"),function(L){let $=[k("compare.title"),...x(H)];C=Qs(t,
L,{above:$,header:m,table:d},function(F){return _(H,F)})}),[B,J,...Re]=x(xe);return A(P(B,J),P(...Re),_(xe,C),O)}function Kl(
{top:t,layout:e,engine:n}){let r=n.annotated_columns();return[...t[0].keys()].filter(function(o){return!e.compared.includes(
o)||r.includes(o)})}var ri=function({top:t,layout:{headerRow:e}},n){return e===void 0?void 0:t[e][n]};function ti(t,e,n){
let r=function(s){var a;let i=ye(String((a=ri(t,s))!=null?a:""),40);return U(s+1)+(i&&" (".concat(i,")"))},{roles:o}=t.layout;
return n(e,{name:t.name,columns:Ys({...o,chosen:o.isbns},r,n)})}function Wl([t,e,n,r,...o],s){var l;let a={title:ye(String(
(l=s.get(e))!=null?l:""),Pl).trim().replace(/[\t\r\n]/g," "),here:String(n),there:String(r)},u=o.filter(Boolean).map(function(
c){return k(c,a)});return[t,e,n,r,u.join(" ")]}var I=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},ke="9780306406157",
Vn="0306406155",oi=[I("example.isbn13","0-306-40615-2","=ISBN13(@)",ke),I("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),I("example.zeros",61120081,"=ISBN13(@)","9780061120084"),I("example.if-invalid",Vn,'=ISBN13(@,"look again")',
"look again"),I("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),I("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),I("example.isbn10",ke,"=ISBN10(@)","0306406152"),I("example.hyphens",ke,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),I("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),I("example.agency",ke,'=ISBNINFO(@,"agency")',"English language"),I("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(ke,", 9783895860928")),I("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
ke),I("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),I("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
I("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),I("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),I("example.count","3-89586-092-1","=ISBNCOUNT(@,^:@)",2),I("example.barcode",ke,"=SUM(ISBNBARCODE(@))",
113),I("example.iferror",Vn,'=IFERROR(ISBN13(@),"error")',"error"),I("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),I("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",ke),I("example.one-cell",Vn,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),I("example.skipped-option",ke,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),I("example.skipped-last",Vn,
'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),I("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(
Number(ke)-1e4+1,")),10000,1)"),!0)];var Gn=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],si=["0306406152","080442957X",
"0061120081"],Jt=7,ai=[{question:"trial.conversion",run:zl},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return ql(e)}},{question:"trial.inherited",run:function(t,e){return Hl(e)}},{question:"trial.queue",run:function(t,e){
return Vl(e)}},{question:"trial.apostrophe",run:function(t,e){return Gl(e)}},{question:"trial.follow",run:function(t,e){return jl(
e)}},{question:"trial.trip",run:function(t,e){return Yl(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return ii(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return ii(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function ui(t,e){let n=Hr(t,H.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Ke(s),
passes:!1}}}),leftover:Vr(t,n)}}function zl(t,e){let n=e.getRange(1,1,Gn.length,1);W(function(){return n.setValues(Gn)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(Gn[2][0])]);W(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=qn(t,{sheet:e,column:1,top:1,bottom:Gn.length},"ISBN10"),i=e.getRange(2,2,si.length,
1).getValues().flat(),a=i.every(function(u,l){return u===si[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function ql(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Hl(t){W(function(){return t.getRange(Jt,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(li())}),W(function(){return t.insertColumnAfter(6)});let e=t.getRange(Jt,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(Ot).join(", ")}}function Vl(t){let[e,n]=[1,2].map(
function(s){return t.getRange(Jt+s,1)});W(function(){return e.setDataValidation(li())});let r=!1;return{found:[X(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(Ot).join(", ")}}function Gl(t){let e=t.getRange(Jt+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function jl(t){let[e,n]=[Jt+5,"isbnTrial"];W(function(){return t.getRange(e,10).setNote(n)});let r=X(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});W(function(){return t.insertColumnAfter(8)});let o=Ot(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Ke(r):Ot(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Yl(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)Z(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function ii(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function li(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function Ot(t){return H.say(t?"trial.yes":"trial.no")}var Qr=6,Jl=5,
it=function(t){return'"'.concat(k(t).replace(/"/g,'""'),'"')};function ci(t,e){let n=[...ai,...e.trials],{outcomes:r,leftover:o}=ui(
t,n),s=r.map(function(i,a){var u,l,c;return Ql(k(n[a].question,{about:(c=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?c:""}),
i)});try{let i=Hn(t,{title:k("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Xl(e,s,a)}});return A(
"".concat(i," ").concat(h("test.done")),o)}catch(i){throw o?new ne(A(ce(i),o)):i}}function Xl(t,e,n){let r=["test.about",
"test.input","test.formula","test.result","test.expected","test.or","test.check"],o=[...oi.map(function(u,l){return Zl(u,
Qr+l,n)}),q(),st(k("trial.heading"),k("trial.found")),...e,q(k("trial.untried"))],s=function(u){return"COUNTIF(G".concat(
Qr,":G").concat(Qr+o.length-1,",").concat(it(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(
s("test.fail"),"=0,").concat(it("test.verdict-wait"),",").concat(it("test.verdict-fail"),")");return[st({formula:"=IF(".concat(
s("test.pass"),"=").concat(i,",").concat(it("test.verdict-pass"),",").concat(a,")")}),q(k("test.advice")),q("".concat(k("about.version",
{version:$n,rangeDate:Pn}).replace("\n",". "),". ").concat(k(t.about))),q(),st(...r.map(function(u){return k(u)})),...o]}function Zl(
{about:t,input:e,formula:n,expected:r},o,s){var f;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(m,d){return"EXACT(D".concat(o,",").concat("EF"[d]).concat(o,")")}).join(","),[u,l,c]=[it("test.pass"),it("test.fail"),
it("test.wait")],p="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(Jl,
",").concat(l,",").concat(c,"))");return q(t?k(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(f=r[1])!=null?f:"",{formula:p})}function Ql(
t,{found:e,passes:n}){let r=n===void 0?"":k(n?"test.pass":"test.fail");return q(t,typeof e=="boolean"?Ot(e):e,"","","","",
r)}var pi={about:"about.plain",trials:[]};function ec(t){return Ee(function(e){return qn(e,We(),t).message})}function tc(
){return Ee(Vs)}function nc(){return Ee(qs)}function rc(){return Ee(ni)}function fi(t=pi){return Ee(function(e){return ci(
e,t)})}function mi(t=pi){dt(A(h("about.version",{version:$n,rangeDate:Pn}),h(t.about)))}var hi={about:"lookup.about",trials:Dn},
sc=function(){return fi(hi)},ic=function(){return mi(hi)};Ur();return xi(ac);})();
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
"write.red":"The rows that need attention are red in column {red}. Correct the ISBN in column {column}, and choose the command again. With the ISBNs selected, \"Check selection\" explains each.",
"write.ask":"In {count} {row|rows}, the result no longer matches the ISBN: {row|rows} {rows}.\n\nThe ISBN may have been corrected, or the list sorted without the added column.\n\nReplace {that result|those results}? If you answer No, {it turns red and keeps its value|they turn red and keep their values}.",
"write.other-book":"In {count} {row|rows}, the result no longer matches the ISBN, and is marked red: {row|rows} {rows}. To replace it, choose the command again and answer Yes.",
"write.moved":"Someone changed the list while this was running, so it stopped before writing in the wrong place. When they have finished, select the ISBNs and choose the command again.",
"write.overwritten":"Not finished. Rows or columns were moved just as this was writing, so cells in {column|columns} {columns} may have been overwritten, or may stand beside the wrong book. Compare them with File > Version history > See version history, and restore what was lost. Then choose the command again.",
"write.same-note":"Columns {one} and {other} have the same note on their top cell, so one is a copy of the other. Delete the note on the copy, and try again.",
"write.same-header":"Columns {one} and {other} have the same header, so it is not clear which to fill. Change the header of the one that should be left alone, and try again.",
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
"convert.by-hand":"{count} entered by hand, and kept: {row|rows} {rows}",
"convert.suggested":"{count} {has|have} a suggested repair. To use {it|some}, select {its row|their rows} and choose \"Accept suggested repairs\".",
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
"lookup.menu":"Look up books",
"lookup.menu-key":"Set the key for the National Library of Korea",
"lookup.about":"This is the lookup edition. Look-ups and the self-test send ISBNs to Open Library and, with your key, to the National Library of Korea. Nothing else leaves this spreadsheet.",
"lookup.title":"Title",
"lookup.authors":"Authors",
"lookup.publisher":"Publisher",
"lookup.year":"Year",
"lookup.pages":"Pages",
"lookup.source":"Source",
"lookup.note":"This column holds \"{header}\" for each row's book. Select the ISBNs and choose \"{command}\" to bring it up to date. You may move it or delete it. Delete this note to make the column your own.",
"lookup.open-library":"Open Library",
"lookup.korean-library":"National Library of Korea",
"lookup.not-found":"Not found",
"lookup.not-found-no-key":"Not found (no Korean library key)",
"lookup.done":"Done. The details are in columns {columns}.",
"lookup.found":"{count} found",
"lookup.missed":"{count} not found: {row|rows} {rows}",
"lookup.unasked":"{count} left for the next run, since {it|they} could not be asked for",
"lookup.kept":"{count} already filled",
"lookup.get-key":"Korean books that were missed: {count}. The National Library of Korea knows most of them. Its key is free: join nl.go.kr, apply for the Open API, and once that is approved choose \"Set the key for the National Library of Korea\". Then look them up again.",
"lookup.why-busy":"{service} could not be asked: it says there are too many requests (429). Try again in a few minutes.",
"lookup.why-refused":"{service} could not be asked: it refused the request (403). Try again later.",
"lookup.why-broken":"{service} could not be asked: it sent an error or an unreadable reply. It may be down, so try again later.",
"lookup.why-timeout":"{service} could not be asked: the request timed out. Try again later.",
"lookup.why-unreachable":"{service} could not be reached. Try again later.",
"lookup.why-bad-key":"{service} did not accept your key. Check that it has been approved, and set it again from the menu.",
"lookup.why-quota":"{service} could not be asked: Google's daily quota of requests is used up. Try again tomorrow.",
"lookup.why-permission":"{service} could not be asked: this script lacks permission to connect to an external service. Choose the command again, and allow that when Google asks.",
"lookup.key-prompt":"Paste your key for the National Library of Korea's Open API. Leave this empty to remove the key.",
"lookup.key-saved":"The key is saved. Korean books will be looked up at the National Library of Korea first.",
"lookup.key-removed":"The key is removed.",
"lookup.key-malformed":"That does not look like a key, so nothing was changed. Copy just the key from nl.go.kr.",
"lookup.key-failed":"The key could not be set. Please try again.",
"lookup.trial-no-key":"Not asked, since no key is set.",
"lookup.record":"Looked up for",
"lookup.note-needed":"\"{command}\" needs this column, \"{header}\", to know how each row was looked up. It comes back if you delete it. You may move it or hide it.",
"lookup.from-formula":"These ISBNs come from a formula. The details are fixed values, and will not follow it when its results change. There is no formula for a look-up, so either look the books up again then, or paste the ISBNs as values first.",
"lookup.menu-more":"Look up books, with covers and more",
"lookup.menu-auto":"Fill rows as they are scanned",
"lookup.cover":"Cover",
"lookup.subjects":"Subjects",
"lookup.class":"Class",
"lookup.price":"Price",
"lookup.translator":"translator",
"lookup.illustrator":"illustrator",
"lookup.editor":"editor",
"lookup.why-too-fast":"{service} could not be asked: Google says that there were too many requests in a short time. Try again in a minute.",
"lookup.why-book":"{service} answers for other books, but fails for {count}: {isbns}. The next run asks again. If that never helps, type {its|their} details yourself.",
"lookup.allow-access":"Covers are pictures from Open Library. If Sheets shows a bar about external data, or #REF! in their place, choose \"Allow access\". Make the rows taller to see them larger.",
"lookup.auto-on":"Filling is on for column {column}: scan or type an ISBN there, and its row fills. To end it, choose \"Stop filling rows\".",
"lookup.auto-off":"Filling is off. What it filled stays.",
"lookup.auto-needs-header":"Type the header ISBN at the top of the column that you will scan into, click it, and choose this command again.",
"lookup.auto-refused":"Google refused the trigger that would notice each scan. It said: {error} If it asks for a permission, choose this command again and allow the script to run when you are not present. \"Look up books\" works without it.",
"lookup.scan-repeat":"{isbn} is already in the list: rows {rows}.",
"lookup.scan-failed":"The row was not filled. {cause} The next scan tries again.",
"lookup.trial-trigger":"An edit trigger can be made and removed",
"lookup.trial-has-trigger":"Not tried, since you have one that fills rows.",
"lookup.offer":"Your list already has {this column|these columns}: {columns}.\n\nFill in {its|their} blank cells? Nothing that you typed will be changed.",
"lookup.offer-or-add":"If you answer No, the details go into new columns.",
"lookup.offer-or-leave":"If you answer No, {it is|they are} left alone.",
"lookup.source-other-title":"This ISBN belongs to \"{title}\"",
"lookup.other-title":"In {count} {row|rows}, the ISBN belongs to a book with another title, so nothing was filled: {row|rows} {rows}. The red cell shows that title. Correct the ISBN or the title, or clear the red cell if it is the right book. Then look the books up again.",
"lookup.may-be-old":"The ISBN has changed in {row|rows} {rows}. What you typed there was kept, so check that it fits the new book.",
"lookup.typed-over":"{Row|Rows} {rows} {was|were} skipped, since something is typed in the column \"Looked up for\". That column may be hidden. Clear {that cell|those cells}, and look the books up again.",
"lookup.left-out":"In {row|rows} {rows}, a detail was left out, since your column's validation or format does not allow it.",
"lookup.trial-service":"{about}, asked for one known book",
"lookup.trial-scopes":"The permissions that have been granted",
"lookup.trial-image":"How a cell with IMAGE reads back",
"lookup.menu-stop":"Stop filling rows",
"lookup.auto-off-here":"Filling is off for this list, and what it filled stays. It is still on for another list.",
"lookup.auto-not-on":"Filling is off already.",
"lookup.key-not-for-scans":"Scans will not use it yet: they run with the key of whoever turned filling on. To use yours, choose \"Stop filling rows\", type in any cell, and choose \"Fill rows as they are scanned\".",
"lookup.scan-row":"Row {row}: {reason}",
"lookup.scan-missed":"This book was not found. Type its details yourself.",
"lookup.scan-missed-no-key":"This book was not found. The National Library of Korea may know it, but whoever turned filling on has set no key.",
"lookup.scan-unwritten":"It could not be filled. Turn off any filter that hides it.",
"lookup.scan-stopped":"Filling has stopped, because the list's header row, its notes or one of its added columns is no longer there. Undo that change, or put the header at the top, click the ISBN column and choose \"Fill rows as they are scanned\".",
"lookup.scan-not-here":"Rows are not filled on this sheet, only on the one where filling was turned on. To start it here, click the ISBN column and choose \"Fill rows as they are scanned\".",
"lookup.why-admin":"{service} could not be asked: your Google Workspace administrator does not permit it. Ask the administrator to allow {host} for Apps Script.",
"lookup.which-isbns":"Were the details in {columns} looked up for the ISBNs in column {column}?\n\nIf you answer Yes, they will follow those ISBNs. If you answer No, they are left alone and new columns are added.",
"lookup.no-column":"Your list has no column for these details: {details}. To get one, type that word as a header and choose the command again.",
"count.good":"{count} good",
"count.repaired":"{count} repaired",
"count.corrected":"{count} corrected",
"count.no-isbn10":"{count} valid but with no ISBN-10",
"count.no-range":"{count} valid but with no known hyphens",
"count.attention":"{count} {needs|need} attention",
"count.blank":"{count} blank",
"count.repeats":"{count} {repeats|repeat} an earlier book",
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
"row.suggestion":"It may be {isbn}, if {slip}.",
"row.repeats":"Same book as row {row}.",
"accept.none":"None of these rows has a suggested repair, so nothing was changed. \"Check selection\" shows what is wrong with each row.",
"accept.row":"Row {row}: {about} \u2192 {isbn}, if {slip}",
"accept.more":"\u2026 and {count} more",
"accept.hidden":"{count} {row|rows} that the filter hides {is|are} left out.",
"accept.out-of-time":"There was no time to see which rows the filter hides from row {row} on, so those are left out. Choose the command again for them.",
"accept.filter-view":"If you are using a filter view or a slicer, the rows that it hides are included.",
"accept.ask":"Accept {count} suggested {repair|repairs}? {It is|Each is} only a guess, so compare it with the book. Your own cells will not be changed.",
"accept.accepted":"{count} accepted: {row|rows} {rows}. To undo {it|one}, clear its cell.",
"compare.title":"ISBN comparison",
"compare.here":"This list (\"here\") is \"{name}\": {columns}.",
"compare.there":"The other list (\"there\") is \"{name}\": {columns}.",
"compare.no-isbn-column":"The sheet \"{name}\" has no column of ISBNs. Click a cell in the list that you want to compare, and choose the command again.",
"compare.no-other":"No sheet besides \"{name}\" has a column of ISBNs. Put the other list on a sheet of its own, for example with File > Import, and choose the command again.",
"compare.which":"Which sheet should \"{name}\" be compared with? Type its number or its name.",
"compare.this-one":"Compare \"{name}\" with \"{other}\"? Answer No to be offered the next sheet.",
"compare.no-such-sheet":"\"{typed}\" is not one of those sheets.",
"compare.too-long":"Time ran out at row {row} of {lastRow} in \"{name}\". Download the spreadsheet, and compare it with the browser page or the command.",
"compare.changing":"\"{name}\" kept changing while it was being read, so the answers could be wrong. Wait until nobody is sorting or editing it, and choose the command again.",
"compare.picture":"(picture)",
"compare.not-updated":"The {column|columns} {columns} {seems|seem} to come from an earlier comparison. {It is|They are} copied as {it is|they are}, and not brought up to date.",
"compare.out-of-time":"Time ran out, so the rows of \"{name}\" from row {row} on are not in the table. The counts cover every row.",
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
"write.red":"\ud655\uc778\uc774 \ud544\uc694\ud55c \ud589\uc740 {red}\uc5f4\uc774 \ube68\uac04\uc0c9\uc785\ub2c8\ub2e4. {column}\uc5f4\uc758 ISBN\uc744 \uace0\uce5c \ub4a4 \uac19"+
"\uc740 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694. ISBN \uc5f4\uc744 \uc120\ud0dd\ud558\uace0 \"\uc120\ud0dd \uc601\uc5ed \uac80\uc0ac\"\ub97c \uc2e4\ud589\ud558\uba74 \uc774\uc720"+
"\ub97c \ubcfc \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"write.ask":"{count}\uac1c \ud589\uc758 \uacb0\uacfc\uac00 \uadf8 \ud589\uc758 ISBN\uacfc \ub9de\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4: {rows}\ud589.\n\nISBN"+
"\uc744 \uace0\ucce4\uac70\ub098, \ucd94\uac00\ub41c \uc5f4\uc744 \ube7c\uace0 \uc815\ub82c\ud55c \uacbd\uc6b0\uc785\ub2c8\ub2e4.\n\n\uc9c0\uae08\uc758 ISBN\uc5d0 \ub9de\ub294 \uac12\uc73c\ub85c \ubc14\uafc0\uae4c"+
"\uc694? \uc544\ub2c8\uc694\ub97c \ub204\ub974\uba74 \uadf8\ub300\ub85c \ub450\uace0 \ube68\uac04\uc0c9\uc73c\ub85c \ud45c\uc2dc\ud569\ub2c8\ub2e4.",
"write.other-book":"{count}\uac1c \ud589\uc758 \uacb0\uacfc\uac00 ISBN\uacfc \ub9de\uc9c0 \uc54a\uc544 \ube68\uac04\uc0c9\uc73c\ub85c \ud45c\uc2dc\ud588\uc2b5\ub2c8\ub2e4: {rows}\ud589."+
" \ubc14\uafb8\ub824\uba74 \uac19\uc740 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud558\uace0 \uc608\ub97c \ub20c\ub7ec \uc8fc\uc138\uc694.",
"write.moved":"\uc791\uc5c5 \ub3c4\uc911 \ubaa9\ub85d\uc774 \ubc14\ub00c\uc5b4, \uc5c9\ub6b1\ud55c \uacf3\uc5d0 \uc4f0\uae30 \uc804\uc5d0 \uba48\ucdc4\uc2b5\ub2c8\ub2e4. \ud3b8\uc9d1\uc774 \ub05d\ub098\uba74 ISBN \uc5f4\uc744"+
" \uc120\ud0dd\ud558\uace0 \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694.",
"write.overwritten":"\ub05d\ub098\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4. \uac12\uc744 \uc4f0\ub294 \uc21c\uac04 \ud589\uc774\ub098 \uc5f4\uc774 \uc6c0\uc9c1\uc5ec {columns}\uc5f4\uc758 \uc140\uc744 \ub36e\uc5b4\uc37c\uac70"+
"\ub098 \ub2e4\ub978 \ucc45\uacfc \uc9dd\uc774 \uc5b4\uae0b\ub0ac\uc744 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \ud30c\uc77c > \ubc84\uc804 \uae30\ub85d > \ubc84\uc804 \uae30\ub85d \ubcf4\uae30\uc5d0\uc11c \ube44\uad50"+
"\ud574 \uc0ac\ub77c\uc9c4 \ub0b4\uc6a9\uc744 \ub418\uc0b4\ub9b0 \ub4a4 \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694.",
"write.same-note":"{one}\uc5f4\uacfc {other}\uc5f4\uc758 \ub9e8 \uc704 \uc140\uc5d0 \uac19\uc740 \uba54\ubaa8\uac00 \uc788\uc5b4 \uc5b4\ub290 \ucabd\uc774 \uc0ac\ubcf8\uc778\uc9c0 \uc54c \uc218 "+
"\uc5c6\uc2b5\ub2c8\ub2e4. \uc0ac\ubcf8\uc758 \uba54\ubaa8\ub97c \uc0ad\uc81c\ud558\uace0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"write.same-header":"{one}\uc5f4\uacfc {other}\uc5f4\uc758 \uba38\ub9ac\uae00\uc774 \uac19\uc544 \uc5b4\ub290 \ucabd\uc744 \ucc44\uc6b8\uc9c0 \uc54c \uc218 \uc5c6\uc2b5\ub2c8\ub2e4. \ucc44\uc6b0\uc9c0 "+
"\uc54a\uc744 \uc5f4\uc758 \uba38\ub9ac\uae00\uc744 \ubc14\uafb8\uace0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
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
"convert.by-hand":"\uc9c1\uc811 \uc785\ub825\ud55c \uac12\uc774\uc5b4\uc11c \uadf8\ub300\ub85c \ub454 \uac83 {count}\uac74: {rows}\ud589",
"convert.suggested":"{count}\uac74\uc5d0\ub294 \ucd94\ucc9c \ubc88\ud638\uac00 \uc788\uc2b5\ub2c8\ub2e4. \uc4f0\ub824\uba74 \uadf8 \ud589\uc744 \uc120\ud0dd\ud558\uace0 \"\ucd94\ucc9c \ubc88\ud638 \ubc1b\uc544\ub4e4\uc774\uae30"+
"\"\ub97c \uc2e4\ud589\ud558\uc138\uc694.",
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
"lookup.menu":"\ub3c4\uc11c \uc815\ubcf4 \uc870\ud68c",
"lookup.menu-key":"\uad6d\ub9bd\uc911\uc559\ub3c4\uc11c\uad00 \uc778\uc99d\ud0a4 \uc124\uc815",
"lookup.about":"\uc870\ud68c\ud310\uc785\ub2c8\ub2e4. \ub3c4\uc11c \uc815\ubcf4 \uc870\ud68c\uc640 \uc790\uccb4 \uc810\uac80\uc740 ISBN\uc744 Open Library\ub85c \ubcf4\ub0b4\uace0, "+
"\uc778\uc99d\ud0a4\uac00 \uc788\uc73c\uba74 \uad6d\ub9bd\uc911\uc559\ub3c4\uc11c\uad00\uc73c\ub85c\ub3c4 \ubcf4\ub0c5\ub2c8\ub2e4. \uadf8 \ubc16\uc758 \ub0b4\uc6a9\uc740 \uc2a4\ud504\ub808\ub4dc\uc2dc\ud2b8 \ubc16\uc73c\ub85c \ub098\uac00\uc9c0 "+
"\uc54a\uc2b5\ub2c8\ub2e4.",
"lookup.title":"\uc81c\ubaa9",
"lookup.authors":"\uc800\uc790",
"lookup.publisher":"\ucd9c\ud310\uc0ac",
"lookup.year":"\ubc1c\ud589 \uc5f0\ub3c4",
"lookup.pages":"\ucabd\uc218",
"lookup.source":"\ucd9c\ucc98",
"lookup.note":"\uac01 \ud589 \ub3c4\uc11c\uc758 \"{header}\" \uac12\uc744 \ub2f4\uc740 \uc5f4\uc785\ub2c8\ub2e4. ISBN \uc5f4\uc744 \uc120\ud0dd\ud558\uace0 \"{comm"+
"and}\" \uba54\ub274\ub97c \uc2e4\ud589\ud558\uba74 \ucd5c\uc2e0 \uc0c1\ud0dc\ub85c \ub9de\ucda5\ub2c8\ub2e4. \uc5f4\uc744 \uc62e\uae30\uac70\ub098 \uc0ad\uc81c\ud574\ub3c4 \ub429\ub2c8\ub2e4. \uc774 \uba54\ubaa8"+
"\ub97c \uc9c0\uc6b0\uba74 \ub354\ub294 \uac74\ub4dc\ub9ac\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4.",
"lookup.open-library":"Open Library",
"lookup.korean-library":"\uad6d\ub9bd\uc911\uc559\ub3c4\uc11c\uad00",
"lookup.not-found":"\ucc3e\uc9c0 \ubabb\ud568",
"lookup.not-found-no-key":"\ucc3e\uc9c0 \ubabb\ud568(\uc778\uc99d\ud0a4 \uc5c6\uc74c)",
"lookup.done":"\uc644\ub8cc\ud588\uc2b5\ub2c8\ub2e4. \ub3c4\uc11c \uc815\ubcf4\ub294 {columns}\uc5f4\uc5d0 \uc788\uc2b5\ub2c8\ub2e4.",
"lookup.found":"\ucc3e\uc74c {count}\uac74",
"lookup.missed":"\ucc3e\uc9c0 \ubabb\ud568 {count}\uac74: {rows}\ud589",
"lookup.unasked":"\uc870\ud68c\ud558\uc9c0 \ubabb\ud574 \ub2e4\uc74c \uc2e4\ud589\uc73c\ub85c \ub118\uae34 \uac83 {count}\uac74",
"lookup.kept":"\uc774\ubbf8 \ucc44\uc6b4 \uac83 {count}\uac74",
"lookup.get-key":"\uad6d\ub0b4 \ub3c4\uc11c {count}\uac74\uc744 \ucc3e\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \uad6d\ub9bd\uc911\uc559\ub3c4\uc11c\uad00 \uc778\uc99d\ud0a4\uac00 \uc788\uc73c\uba74 \ub300\ubd80\ubd84 \ucc3e\uc744 "+
"\uc218 \uc788\uc2b5\ub2c8\ub2e4. nl.go.kr\uc5d0 \uac00\uc785\ud574 Open API\ub97c \ubb34\ub8cc\ub85c \uc2e0\uccad\ud558\uace0, \uc2b9\uc778\ub418\uba74 \"\uad6d\ub9bd"+
"\uc911\uc559\ub3c4\uc11c\uad00 \uc778\uc99d\ud0a4 \uc124\uc815\"\uc5d0 \uc785\ub825\ud55c \ub4a4 \ub2e4\uc2dc \uc870\ud68c\ud574 \uc8fc\uc138\uc694.",
"lookup.why-busy":"{service}\uc5d0 \uc694\uccad\uc774 \ub108\ubb34 \ub9ce\uc544(429) \uc870\ud68c\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \uba87 \ubd84 \ub4a4\uc5d0 \ub2e4\uc2dc \uc2dc\ub3c4"+
"\ud574 \uc8fc\uc138\uc694.",
"lookup.why-refused":"{service}\uc5d0\uc11c \uc694\uccad\uc744 \uac70\ubd80\ud574(403) \uc870\ud68c\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \ub098\uc911\uc5d0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138"+
"\uc694.",
"lookup.why-broken":"{service}\uc5d0\uc11c \uc624\ub958\ub098 \uc77d\uc744 \uc218 \uc5c6\ub294 \uc751\ub2f5\uc744 \ubcf4\ub0b4 \uc870\ud68c\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \uc7a5\uc560\uc77c \uc218 \uc788"+
"\uc73c\ub2c8 \ub098\uc911\uc5d0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"lookup.why-timeout":"{service}\uc758 \uc751\ub2f5 \uc2dc\uac04\uc774 \ucd08\uacfc\ub418\uc5b4 \uc870\ud68c\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \ub098\uc911\uc5d0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"lookup.why-unreachable":"{service}\uc5d0 \uc5f0\uacb0\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \ub098\uc911\uc5d0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"lookup.why-bad-key":"{service}\uc5d0\uc11c \uc778\uc99d\ud0a4\ub97c \ubc1b\uc544\ub4e4\uc774\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4. \uc2b9\uc778\ub41c \ud0a4\uc778\uc9c0 \ud655\uc778\ud558\uace0 \uba54\ub274\uc5d0\uc11c \ub2e4\uc2dc"+
" \uc124\uc815\ud574 \uc8fc\uc138\uc694.",
"lookup.why-quota":"Google\uc758 \ud558\ub8e8 \uc694\uccad \ud55c\ub3c4\ub97c \ub2e4 \uc368\uc11c {service}\uc5d0 \uc870\ud68c\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \ub0b4\uc77c \ub2e4"+
"\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"lookup.why-permission":"\uc678\ubd80 \uc11c\ube44\uc2a4 \uc5f0\uacb0 \uad8c\ud55c\uc774 \uc5c6\uc5b4 {service}\uc5d0 \uc870\ud68c\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud558"+
"\uace0 Google\uc774 \uad8c\ud55c\uc744 \ubb3c\uc73c\uba74 \ud5c8\uc6a9\ud574 \uc8fc\uc138\uc694.",
"lookup.key-prompt":"\uad6d\ub9bd\uc911\uc559\ub3c4\uc11c\uad00 Open API \uc778\uc99d\ud0a4\ub97c \ubd99\uc5ec \ub123\uc5b4 \uc8fc\uc138\uc694. \ube44\uc6cc \ub450\uba74 \uc800\uc7a5\ub41c \ud0a4\ub97c \uc0ad\uc81c\ud569\ub2c8"+
"\ub2e4.",
"lookup.key-saved":"\uc778\uc99d\ud0a4\ub97c \uc800\uc7a5\ud588\uc2b5\ub2c8\ub2e4. \uc774\uc81c \uad6d\ub0b4 \ub3c4\uc11c\ub294 \uad6d\ub9bd\uc911\uc559\ub3c4\uc11c\uad00\uc5d0\uc11c \uba3c\uc800 \ucc3e\uc2b5\ub2c8\ub2e4.",
"lookup.key-removed":"\uc778\uc99d\ud0a4\ub97c \uc0ad\uc81c\ud588\uc2b5\ub2c8\ub2e4.",
"lookup.key-malformed":"\uc778\uc99d\ud0a4 \ud615\uc2dd\uc774 \uc544\ub2c8\uc5b4\uc11c \uc800\uc7a5\ud558\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4. nl.go.kr\uc5d0\uc11c \uc778\uc99d\ud0a4\ub9cc \ubcf5\uc0ac\ud574 \uc8fc\uc138\uc694.",
"lookup.key-failed":"\uc778\uc99d\ud0a4\ub97c \uc124\uc815\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"lookup.trial-no-key":"\uc778\uc99d\ud0a4\uac00 \uc5c6\uc5b4 \uc870\ud68c\ud558\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4.",
"lookup.record":"\uc870\ud68c\ud55c \ubc88\ud638",
"lookup.note-needed":"\"{command}\" \uba54\ub274\uac00 \uac01 \ud589\uc758 \uc870\ud68c \ub0b4\uc5ed\uc744 \ud655\uc778\ud558\ub294 \"{header}\" \uc5f4\uc785\ub2c8\ub2e4. "+
"\uc0ad\uc81c\ud558\uba74 \ub2e4\uc2dc \ub9cc\ub4ed\ub2c8\ub2e4. \uc62e\uae30\uac70\ub098 \uc228\uaca8\ub3c4 \ub429\ub2c8\ub2e4.",
"lookup.from-formula":"ISBN\uc774 \uc218\uc2dd\uc758 \uacb0\uacfc\uc785\ub2c8\ub2e4. \ub3c4\uc11c \uc815\ubcf4\ub294 \uace0\uc815\ub41c \uac12\uc774\uc5b4\uc11c \uc218\uc2dd \uacb0\uacfc\uac00 \ubc14\ub00c\uc5b4\ub3c4 \ub530\ub77c\uac00\uc9c0 "+
"\uc54a\uc2b5\ub2c8\ub2e4. \uc870\ud68c\uc6a9 \uc218\uc2dd\uc740 \uc5c6\uc73c\ub2c8 \ubc14\ub014 \ub54c\ub9c8\ub2e4 \ub2e4\uc2dc \uc870\ud68c\ud558\uac70\ub098, ISBN\uc744 \uba3c\uc800 \uac12\uc73c\ub85c \ubd99\uc5ec"+
" \ub123\uc5b4 \uc8fc\uc138\uc694.",
"lookup.menu-more":"\ub3c4\uc11c \uc815\ubcf4 \uc870\ud68c(\ud45c\uc9c0 \ub4f1 \ud3ec\ud568)",
"lookup.menu-auto":"\uc2a4\uce94\ud558\uba74 \uc790\ub3d9\uc73c\ub85c \ucc44\uc6b0\uae30",
"lookup.cover":"\ud45c\uc9c0",
"lookup.subjects":"\uc8fc\uc81c",
"lookup.class":"\ubd84\ub958\uae30\ud638",
"lookup.price":"\uac00\uaca9",
"lookup.translator":"\uc62e\uae40",
"lookup.illustrator":"\uadf8\ub9bc",
"lookup.editor":"\uc5ee\uc74c",
"lookup.why-too-fast":"\uc9e7\uc740 \uc2dc\uac04\uc5d0 \uc694\uccad\uc774 \ub108\ubb34 \ub9ce\ub2e4\uace0 Google\uc774 \uc54c\ub824 \uc640 {service}\uc5d0 \uc870\ud68c\ud558\uc9c0 \ubabb\ud588\uc2b5"+
"\ub2c8\ub2e4. 1\ubd84\ucbe4 \ub4a4\uc5d0 \ub2e4\uc2dc \uc2dc\ub3c4\ud574 \uc8fc\uc138\uc694.",
"lookup.why-book":"{service}\uc5d0\uc11c \ub2e4\ub978 \ucc45\uc740 \uc870\ud68c\ub418\uc9c0\ub9cc {count}\uac74\uc740 \uc624\ub958\uac00 \ub0a9\ub2c8\ub2e4: {isbns}"+
". \ub2e4\uc74c \uc2e4\ud589 \ub54c \ub2e4\uc2dc \uc870\ud68c\ud569\ub2c8\ub2e4. \uacc4\uc18d \uc548 \ub418\uba74 \ub3c4\uc11c \uc815\ubcf4\ub97c \uc9c1\uc811 \uc785\ub825\ud574 \uc8fc\uc138\uc694.",
"lookup.allow-access":"\ud45c\uc9c0\ub294 Open Library\uc758 \uadf8\ub9bc\uc785\ub2c8\ub2e4. \uc678\ubd80 \ub370\uc774\ud130\uc5d0 \uad00\ud55c \uc54c\ub9bc\uc774\ub098 #REF! \uc624\ub958\uac00"+
" \ubcf4\uc774\uba74 \"\uc561\uc138\uc2a4 \ud5c8\uc6a9\"\uc744 \ub20c\ub7ec \uc8fc\uc138\uc694. \ud589 \ub192\uc774\ub97c \ub298\ub9ac\uba74 \ud45c\uc9c0\uac00 \ud06c\uac8c \ubcf4\uc785\ub2c8\ub2e4.",
"lookup.auto-on":"{column}\uc5f4\uc5d0 ISBN\uc744 \uc2a4\uce94\ud558\uac70\ub098 \uc785\ub825\ud558\uba74 \uadf8 \ud589\uc774 \uc790\ub3d9\uc73c\ub85c \ucc44\uc6cc\uc9d1\ub2c8\ub2e4. \ub05d\ub0b4\ub824\uba74 "+
"\"\uc790\ub3d9 \ucc44\uc6b0\uae30 \ub044\uae30\"\ub97c \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"lookup.auto-off":"\uc790\ub3d9 \ucc44\uc6b0\uae30\ub97c \uaed0\uc2b5\ub2c8\ub2e4. \uc774\ubbf8 \ucc44\uc6b4 \ub0b4\uc6a9\uc740 \uadf8\ub300\ub85c \ub0a8\uc2b5\ub2c8\ub2e4.",
"lookup.auto-needs-header":"\uc2a4\uce94\ud560 \uc5f4\uc758 \ub9e8 \uc704\uc5d0 \uba38\ub9ac\uae00 ISBN\uc744 \uc785\ub825\ud558\uace0, \uadf8 \uc140\uc744 \ud074\ub9ad\ud55c \ub4a4 \uc774 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589"+
"\ud574 \uc8fc\uc138\uc694.",
"lookup.auto-refused":"\uc2a4\uce94\uc744 \uac10\uc9c0\ud558\ub294 \ud2b8\ub9ac\uac70\ub97c Google\uc774 \uac70\ubd80\ud588\uc2b5\ub2c8\ub2e4. Google\uc758 \uba54\uc2dc\uc9c0: {error}"+
" \uad8c\ud55c \ubb38\uc81c\ub77c\uba74 \uc774 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud558\uace0, \uc0ac\uc6a9\uc790\uac00 \uc5c6\uc744 \ub54c\ub3c4 \uc2a4\ud06c\ub9bd\ud2b8\uac00 \uc2e4\ud589\ub418\ub3c4\ub85d \ud5c8\uc6a9\ud574"+
" \uc8fc\uc138\uc694. \"\ub3c4\uc11c \uc815\ubcf4 \uc870\ud68c\"\ub294 \uc774 \uad8c\ud55c \uc5c6\uc774\ub3c4 \uc4f8 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"lookup.scan-repeat":"\uc774\ubbf8 \ubaa9\ub85d\uc5d0 \uc788\ub294 \ucc45\uc785\ub2c8\ub2e4: {isbn} ({rows}\ud589)",
"lookup.scan-failed":"\ud589\uc744 \ucc44\uc6b0\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. {cause} \ub2e4\uc74c \uc2a4\uce94 \ub54c \ub2e4\uc2dc \uc2dc\ub3c4\ud569\ub2c8\ub2e4.",
"lookup.trial-trigger":"\uc218\uc815 \ud2b8\ub9ac\uac70\ub97c \ub9cc\ub4e4\uace0 \uc0ad\uc81c\ud560 \uc218 \uc788\uc74c",
"lookup.trial-has-trigger":"\uc790\ub3d9 \ucc44\uc6b0\uae30 \ud2b8\ub9ac\uac70\uac00 \uc774\ubbf8 \uc788\uc5b4 \uc2dc\ud5d8\ud558\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4.",
"lookup.offer":"\ubaa9\ub85d\uc5d0 \uc774\ubbf8 \ub2e4\uc74c \uc5f4\uc774 \uc788\uc2b5\ub2c8\ub2e4: {columns}.\n\n\uc774 \uc5f4\uc758 \ube48 \uce78\uc744 \ucc44\uc6b8\uae4c\uc694? \uc9c1\uc811 "+
"\uc785\ub825\ud55c \ub0b4\uc6a9\uc740 \ubc14\uafb8\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4.",
"lookup.offer-or-add":"\uc544\ub2c8\uc694\ub97c \ub204\ub974\uba74 \uc0c8 \uc5f4\uc744 \ub9cc\ub4e4\uc5b4 \ub3c4\uc11c \uc815\ubcf4\ub97c \ub123\uc2b5\ub2c8\ub2e4.",
"lookup.offer-or-leave":"\uc544\ub2c8\uc694\ub97c \ub204\ub974\uba74 \uadf8\ub300\ub85c \ub461\ub2c8\ub2e4.",
"lookup.source-other-title":"\uc774 ISBN\uc740 \"{title}\"\uc758 \ubc88\ud638\uc785\ub2c8\ub2e4",
"lookup.other-title":"{count}\uac1c \ud589\uc740 ISBN\uc774 \uc81c\ubaa9\uacfc \ub2e4\ub978 \ucc45\uc758 \ubc88\ud638\uc5ec\uc11c \ucc44\uc6b0\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4: {rows}"+
"\ud589. \ube68\uac04 \uc140\uc5d0 \uadf8 \ucc45\uc758 \uc81c\ubaa9\uc774 \uc788\uc2b5\ub2c8\ub2e4. ISBN\uc774\ub098 \uc81c\ubaa9\uc744 \uace0\uce58\uac70\ub098, \ub9de\ub294 \ucc45\uc774\uba74 \ube68\uac04"+
" \uc140\uc744 \uc9c0\uc6b4 \ub4a4 \ub2e4\uc2dc \uc870\ud68c\ud574 \uc8fc\uc138\uc694.",
"lookup.may-be-old":"{rows}\ud589\uc758 ISBN\uc774 \ubc14\ub00c\uc5c8\uc2b5\ub2c8\ub2e4. \uc9c1\uc811 \uc785\ub825\ud55c \ub0b4\uc6a9\uc740 \uadf8\ub300\ub85c \ub450\uc5c8\uc73c\ub2c8 \uc0c8 \ucc45\uc5d0\ub3c4 \ub9de"+
"\ub294\uc9c0 \ud655\uc778\ud574 \uc8fc\uc138\uc694.",
"lookup.typed-over":"\"\uc870\ud68c\ud55c \ubc88\ud638\" \uc5f4\uc5d0 \ub2e4\ub978 \ub0b4\uc6a9\uc774 \uc788\uc5b4 {rows}\ud589\uc744 \uac74\ub108\ub6f0\uc5c8\uc2b5\ub2c8\ub2e4. \uc774 \uc5f4\uc740 \uc228\uaca8\uc838 \uc788"+
"\uc744 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uadf8 \uc140\uc744 \uc9c0\uc6b4 \ub4a4 \ub2e4\uc2dc \uc870\ud68c\ud574 \uc8fc\uc138\uc694.",
"lookup.left-out":"{rows}\ud589\uc758 \uc77c\ubd80 \uc815\ubcf4\ub294 \uc5f4\uc758 \ub370\uc774\ud130 \ud655\uc778 \uaddc\uce59\uc774\ub098 \uc11c\uc2dd\uc5d0 \ub9de\uc9c0 \uc54a\uc544 \ub123\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4.",
"lookup.trial-service":"{about}\uc5d0 \uc54c\ub824\uc9c4 \ucc45 \ud55c \uad8c \uc870\ud68c",
"lookup.trial-scopes":"\ud5c8\uc6a9\ub41c \uad8c\ud55c",
"lookup.trial-image":"IMAGE \uc140\uc744 \uc77d\uc73c\uba74 \ub098\uc624\ub294 \uac12",
"lookup.menu-stop":"\uc790\ub3d9 \ucc44\uc6b0\uae30 \ub044\uae30",
"lookup.auto-off-here":"\uc774 \ubaa9\ub85d\uc758 \uc790\ub3d9 \ucc44\uc6b0\uae30\ub97c \uaed0\uc2b5\ub2c8\ub2e4. \ucc44\uc6b4 \ub0b4\uc6a9\uc740 \uadf8\ub300\ub85c \ub0a8\uc2b5\ub2c8\ub2e4. \ub2e4\ub978 \ubaa9\ub85d\uc5d0\ub294 \uc544\uc9c1 \ucf1c\uc838"+
" \uc788\uc2b5\ub2c8\ub2e4.",
"lookup.auto-not-on":"\uc790\ub3d9 \ucc44\uc6b0\uae30\ub294 \uc774\ubbf8 \uaebc\uc838 \uc788\uc2b5\ub2c8\ub2e4.",
"lookup.key-not-for-scans":"\uc2a4\uce94\uc5d0\ub294 \uc544\uc9c1 \uc774 \ud0a4\uac00 \uc4f0\uc774\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4. \uc2a4\uce94\uc740 \uc790\ub3d9 \ucc44\uc6b0\uae30\ub97c \ucf20 \uc0ac\ub78c\uc758 \uc778\uc99d\ud0a4\ub85c \uc870\ud68c\ud569\ub2c8"+
"\ub2e4. \ub0b4 \ud0a4\ub97c \uc4f0\ub824\uba74 \"\uc790\ub3d9 \ucc44\uc6b0\uae30 \ub044\uae30\"\ub97c \uc120\ud0dd\ud558\uace0 \uc544\ubb34 \uc140\uc774\ub098 \ud55c \ubc88 \ud3b8\uc9d1\ud55c \ub4a4 \"\uc2a4\uce94"+
"\ud558\uba74 \uc790\ub3d9\uc73c\ub85c \ucc44\uc6b0\uae30\"\ub97c \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"lookup.scan-row":"{row}\ud589: {reason}",
"lookup.scan-missed":"\uc774 \ucc45\uc744 \ucc3e\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \ub3c4\uc11c \uc815\ubcf4\ub97c \uc9c1\uc811 \uc785\ub825\ud574 \uc8fc\uc138\uc694.",
"lookup.scan-missed-no-key":"\uc774 \ucc45\uc744 \ucc3e\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \uc790\ub3d9 \ucc44\uc6b0\uae30\ub97c \ucf20 \uc0ac\ub78c\uc774 \uad6d\ub9bd\uc911\uc559\ub3c4\uc11c\uad00 \uc778\uc99d\ud0a4\ub97c \uc124\uc815\ud558\uba74 \ucc3e\uc744 "+
"\uc218\ub3c4 \uc788\uc2b5\ub2c8\ub2e4.",
"lookup.scan-unwritten":"\ucc44\uc6b0\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \uc774 \ud589\uc744 \uac00\ub9ac\ub294 \ud544\ud130\uac00 \uc788\uc73c\uba74 \uaebc \uc8fc\uc138\uc694.",
"lookup.scan-stopped":"\uba38\ub9ac\uae00 \ud589, \uadf8 \uba54\ubaa8 \ub610\ub294 \ucd94\uac00\ub41c \uc5f4\uc744 \ucc3e\uc9c0 \ubabb\ud574 \uc790\ub3d9 \ucc44\uc6b0\uae30\uac00 \uba48\ucdc4\uc2b5\ub2c8\ub2e4. \ubc29\uae08 \ubc14\uafbc \uac83"+
"\uc744 \ub418\ub3cc\ub9ac\uac70\ub098, \uba38\ub9ac\uae00\uc744 \ub9e8 \uc704\uc5d0 \ub450\uace0 ISBN \uc5f4\uc744 \ud074\ub9ad\ud55c \ub4a4 \"\uc2a4\uce94\ud558\uba74 \uc790\ub3d9\uc73c\ub85c \ucc44\uc6b0\uae30"+
"\"\ub97c \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"lookup.scan-not-here":"\uc774 \uc2dc\ud2b8\uc5d0\uc11c\ub294 \ud589\uc774 \uc790\ub3d9\uc73c\ub85c \ucc44\uc6cc\uc9c0\uc9c0 \uc54a\uc2b5\ub2c8\ub2e4. \uc5ec\uae30\uc11c\ub3c4 \uc4f0\ub824\uba74 ISBN \uc5f4\uc744 \ud074\ub9ad\ud558\uace0 \""+
"\uc2a4\uce94\ud558\uba74 \uc790\ub3d9\uc73c\ub85c \ucc44\uc6b0\uae30\"\ub97c \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"lookup.why-admin":"Google Workspace \uad00\ub9ac\uc790\uac00 \ud5c8\uc6a9\ud558\uc9c0 \uc54a\uc544 {service}\uc5d0 \uc870\ud68c\ud558\uc9c0 \ubabb\ud588\uc2b5\ub2c8"+
"\ub2e4. Apps Script\uc5d0\uc11c {host}\uc5d0 \uc5f0\uacb0\ud560 \uc218 \uc788\uac8c \uad00\ub9ac\uc790\uc5d0\uac8c \uc694\uccad\ud574 \uc8fc\uc138\uc694.",
"lookup.which-isbns":"{columns}\uc5f4\uc758 \ub3c4\uc11c \uc815\ubcf4\ub294 {column}\uc5f4\uc758 ISBN\uc73c\ub85c \uc870\ud68c\ud55c \uac83\uc778\uac00\uc694?\n\n\uc608\ub97c"+
" \ub204\ub974\uba74 \uc774 ISBN\uc5d0 \ub9de\ucdb0 \uace0\uce69\ub2c8\ub2e4. \uc544\ub2c8\uc694\ub97c \ub204\ub974\uba74 \uadf8\ub300\ub85c \ub450\uace0 \uc0c8 \uc5f4\uc744 \ub9cc\ub4ed\ub2c8\ub2e4.",
"lookup.no-column":"\ub2e4\uc74c \uc815\ubcf4\ub294 \ub123\uc744 \uc5f4\uc774 \uc5c6\uc5c8\uc2b5\ub2c8\ub2e4: {details}. \ud544\uc694\ud558\uba74 \uba38\ub9ac\uae00\ub85c \uc785\ub825\ud558\uace0 \ub2e4\uc2dc \uc2e4"+
"\ud589\ud574 \uc8fc\uc138\uc694.",
"count.good":"\uc815\uc0c1 {count}\uac74",
"count.repaired":"\uc790\ub3d9 \uc815\ub9ac {count}\uac74",
"count.corrected":"\uc9c1\uc811 \uc218\uc815 {count}\uac74",
"count.no-isbn10":"\uc62c\ubc14\ub974\uc9c0\ub9cc ISBN-10 \uc5c6\uc74c {count}\uac74",
"count.no-range":"\uc62c\ubc14\ub974\uc9c0\ub9cc \ud558\uc774\ud508 \uc704\uce58 \ubaa8\ub984 {count}\uac74",
"count.attention":"\ud655\uc778 \ud544\uc694 {count}\uac74",
"count.blank":"\ube48 \uc140 {count}\uac74",
"count.repeats":"\uc55e \ud589\uacfc \uac19\uc740 \ucc45 {count}\uac74",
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
"accept.accepted":"{count}\uac74\uc744 \ubc1b\uc544\ub4e4\uc600\uc2b5\ub2c8\ub2e4: {rows}\ud589. \ub418\ub3cc\ub9ac\ub824\uba74 \uadf8 \uc140\uc744 \uc9c0\uc6b0\uc138\uc694.",
"compare.title":"ISBN \ube44\uad50",
"compare.here":"\uc774 \ubaa9\ub85d(here)\uc740 \"{name}\"\uc785\ub2c8\ub2e4. {columns}.",
"compare.there":"\uc0c1\ub300 \ubaa9\ub85d(there)\uc740 \"{name}\"\uc785\ub2c8\ub2e4. {columns}.",
"compare.no-isbn-column":"\"{name}\" \uc2dc\ud2b8\uc5d0\ub294 ISBN \uc5f4\uc774 \uc5c6\uc2b5\ub2c8\ub2e4. \ube44\uad50\ud560 \ubaa9\ub85d\uc758 \uc140\uc744 \ud074\ub9ad\ud558\uace0 \ub2e4\uc2dc \uc2e4\ud589\ud574"+
" \uc8fc\uc138\uc694.",
"compare.no-other":"\"{name}\" \ub9d0\uace0\ub294 ISBN \uc5f4\uc774 \uc788\ub294 \uc2dc\ud2b8\uac00 \uc5c6\uc2b5\ub2c8\ub2e4. \ud30c\uc77c > \uac00\uc838\uc624\uae30 \ub4f1\uc73c\ub85c \uc0c1\ub300"+
" \ubaa9\ub85d\uc744 \uc0c8 \uc2dc\ud2b8\uc5d0 \ub123\uace0 \ub2e4\uc2dc \uc2e4\ud589\ud574 \uc8fc\uc138\uc694.",
"compare.which":"\"{name}\" \uc2dc\ud2b8\ub97c \uc5b4\ub290 \uc2dc\ud2b8\uc640 \ube44\uad50\ud560\uae4c\uc694? \ubc88\ud638\ub098 \uc774\ub984\uc744 \uc785\ub825\ud574 \uc8fc\uc138\uc694.",
"compare.this-one":"\"{name}\" \uc2dc\ud2b8\ub97c \"{other}\" \uc2dc\ud2b8\uc640 \ube44\uad50\ud560\uae4c\uc694? \uc544\ub2c8\uc694\ub97c \ub204\ub974\uba74 \ub2e4\uc74c \uc2dc\ud2b8\ub97c "+
"\ubcf4\uc5ec \uc90d\ub2c8\ub2e4.",
"compare.no-such-sheet":"\ubaa9\ub85d\uc5d0 \uc5c6\ub294 \uc2dc\ud2b8\uc785\ub2c8\ub2e4: \"{typed}\"",
"compare.too-long":"\"{name}\" \uc2dc\ud2b8\uc758 {lastRow}\ud589 \uc911 {row}\ud589\uc5d0\uc11c \uc2dc\uac04\uc774 \ub2e4 \ub418\uc5c8\uc2b5\ub2c8\ub2e4. \uc2a4\ud504"+
"\ub808\ub4dc\uc2dc\ud2b8\ub97c \ub0b4\ub824\ubc1b\uc544 \ube0c\ub77c\uc6b0\uc800 \ud398\uc774\uc9c0\ub098 \uba85\ub839\uc73c\ub85c \ube44\uad50\ud574 \uc8fc\uc138\uc694.",
"compare.changing":"\uc77d\ub294 \ub3d9\uc548 \"{name}\" \uc2dc\ud2b8\uac00 \uacc4\uc18d \ubc14\ub00c\uc5b4 \uacb0\uacfc\uac00 \ud2c0\ub9b4 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uc815\ub82c\uc774\ub098 \ud3b8\uc9d1\uc774 "+
"\ub05d\ub09c \ub4a4\uc5d0 \uba85\ub839\uc744 \ub2e4\uc2dc \uc120\ud0dd\ud574 \uc8fc\uc138\uc694.",
"compare.picture":"(\uadf8\ub9bc)",
"compare.not-updated":"{columns} \uc5f4\uc740 \uc774\uc804 \ube44\uad50\uc758 \uacb0\uacfc\ub85c \ubcf4\uc785\ub2c8\ub2e4. \uac31\uc2e0\ud558\uc9c0 \uc54a\uace0 \uadf8\ub300\ub85c \ubcf5\uc0ac\ud588\uc2b5\ub2c8\ub2e4.",
"compare.out-of-time":"\uc2dc\uac04\uc774 \ub2e4 \ub418\uc5b4 \"{name}\" \uc2dc\ud2b8\uc758 {row}\ud589\ubd80\ud130\ub294 \ud45c\uc5d0 \ub123\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. \uac1c\uc218\ub294 \ubaa8"+
"\ub4e0 \ud589\uc744 \uc13c \uac83\uc785\ub2c8\ub2e4.",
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
}});
}

var isbnWasm_ = { table: [
37,208,46,173,136,88,80,240,176,248,84,95,25,191,109,184,130,72,23,102,50,49,141,90,152,31,172,119,68,254,60,121,228,0,103,32,2,65,1,3,4,11,106,13,5,64,33,34,16,6,40,8,107,12,45,7,54,113,9,255,128,59,10,71,
58,116,48,55,70,114,69,127,27,41,66,192,14,115,101,73,108,75,36,105,15,97,57,56,206,110,24,111,124,100,17,79,132,20,112,144,131,133,22,35,47,160,118,224,18,19,26,77,99,126,117,86,193,21,96,129,104,120,28,44,52,98,200,236,
51,232,251,229,216,149,225,252,38,76,167,53,151,150,188,140,143,183,148,180,212,89,67,153,168,227,29,78,196,122,158,63,134,166,74,82,164,220,155,213,219,87,145,230,85,137,147,204,142,156,30,146,161,181,235,39,138,92,222,244,125,43,62,170,
231,178,223,154,197,239,190,169,207,215,221,61,93,139,162,177,182,94,226,238,171,233,237,83,245,163,174,209,91,81,165,175,243,42,201,218,179,247,194,199,214,217,242,250,135,185,186,189,195,246,253,205,234,241,159,210,157,123,198,202,203,249,187,211
], lines: [
"!UM\x0e&!!!&\x0f&\x0cv$GG!v(GGGG!v'GGG!v$GG&Gv,GGGGG!v&G!v'GGG&Gv&G&Gv(GGGG&Gv1GGGGGG!v!!v!&Gv'GGG&qv'G\\G&\\v1GGG\\GG!v1GGGqGG!v1GGG\xbcGG!v1GGGGGG&Gv,GGGGG&Gv,GGqGG&Gv,GG\xbcGG&Gv,GGqGG!v,GG\\GG&Gv,GG\xbcGG!v,GG\\GG!$\xc6$1m\x02hSM}Y\x0bMxNNAM\x0b}\"\x02*Mn\x0b\x0b\x1b}SY]\"NY\x0b[}*NpA\x0b]E[b\x0b",
"EN\x13!,m\x02hSM}Y\x0bMxNNAM\x0b}\"\x02*MH\x0b\x0b\x1b}SY]\"NY\x0b[}*NpA\x0bpP[YN\x0bEN\x13!7m\x02hSM}Y\x0bMxNNAM\x0b}\"\x02*Mn\x0b\x0b\x1b}\"\x0bMNA\x0bN|}VUW\x80\x80]\x14WWC\x8bVU!$m\x02hSM}Y\x0bMxNNAM\x0b}\"\x02*Mn\x0b\x0b\x1b}\"\x0bYN\x1b\x0bp]|\x80|W\x14VBU\x13UN\x8bW8!)m\x02hSM}Y\x0bMxNNAM\x0b",
"}\"\x02*M\xb7\x0b\x0b\x1b}\"\x0b\x0b\x0b\x1b}SY]\"NY\x0bAxE[\x1b\x0b|pWW]W}\x13\x148|\x13]VW|!!m\x02hSM}Y\x0bMxNNAM\x0b}\"\x02*Mg\x0b\x0b\x1b}SY]\"NY\x0b\"NYNESp\x0bBBBBBBBBBBBBBBB\x15!''\xb3$c$!$7$(1($$!&$$'$+,$:$&!&!,1'$(&$,$$!1'$($&&$&!177'7&(3&3&:7$!7'!,'1&&!'&$'$$!$:'(&$>(&!7!7!!(!$&7:&!$'&!!:$",
"&7$&&'!7''$!$$$(&(&!!'3!&',!&!(,(:($!('&!'')&'((',3(!(,1(((,'(,,&'LT0,,,,(&'!!$!!&''1$7!$&(^1'(&'&&7!(!,,,77l(77&3$$'3,,3'ma(uf\x12Z&!1&5&,'>(!!!!!!$$!!!&'!'$7>!!!''!!>$(,&b&\x1f\x1f,'&!a1\x0c'G&%<<K!)G!%i\xc0t!)G!%\x8f\x10X!)7\xdf'\x121\x0eN\x0e[E\x1f$!^\x0b\x0b\x1b}\"\x0b}ES]\"N\x0b\x13ENN!\x8e&T\x0b",
"\x0b\x1b}\"\x0bPSMA\x0b\x13ENN!\xef&+}ES]\"N\x0bUYM\x1bNE!\x18&+}ES]\"N\x0bpx[[MN!Y5}ES]\"N\x0bp[rYA!-5}ES]\"N\x0bxNU]M!\xe3&5}ES]\"N\x0bSY}[y!\xff&l}ES]\"N\x0bSY}[y\x0brYSAM!\xba&m}ES]\"N\x0bP[Y\"NMA\x0bANyA!\xc2&>}ES]\"N\x0bYN\x1b!\xa6&+}ES]\"N\x0bMNUEpx!%)}ES]\"N\x0bANyA!\xa8&3PSMA\x0bU]]!_mPSMA\x0b",
"U]]\x0b9rUYASASNM!\x06aPSMA\x0bSM\x0b\x1bE[Y\"\x0bp[Pr\x0eY!\xfa&3PSMA\x0bYN\x1b!\xcf&T\x0b\x0bU}[EA\x0bxUY]PNE'&u\x0b\x0bSYMAUYpN\x0bANE\x0eSYUAN]'$\x19\x0b\x0b\x1b}SY]\"NY\x0bU]]\x0bA[\x0bMAUp4\x0bb[SYANE!\xcd$^\x0b\x0b\x1b}SY]\"NY\x0bNyb[EA!\x20&l\x0b\x0b\x1b}SY]\"NY\x0bNyb[EA\x14!\x81&l\x0b\x0b\x1b",
"}SY]\"NY\x0bNyb[EA\x80!\x10$:\xd5&&!%&)y\xd5&\x1a&\x94&MA\x89\xb1&<&\x10&\xf7&\x04&\xe2&\x8f&g\xc8&=\xf1&t&\xdb&\xbb&\x15\xa0$\xfb&\xeb&\xf6&\x98&\xa7&U\x01&i&\x97&\xf8&\x8d&\xf3&\xe6&\xad&\xf0&\xa4&K&e&\x1f\xf2&\x1d&<$\x87&\xd8&\xd8&\x03&\x86&\xa5&\xa5&\xb6&\xf4&\xa5&\xa5&\xd3&\xb3&\xaa&\xc1&\xc5&\xd6",
"&\xaa&\xf5&\x7f&\xaa&\x7f&\xe4&X&\x93&\xaa&\xbf&\xed&\x7f&\x07&k&\xee&\xca&\xc7&\xe0&\x86&\xa5&\xaa&\xfc&\xa5&\xe0&\x08&\x86&\xde&\xd9&\xc6&\xea&\xb4&\xb4&\xb4&,\x92$\xb4&\x9c&y\x8a&`$d$\xb3$\xec$\xe8&\x04$\xb0$\xb4&\xfe&j\x16&\xae$e$\xb4&\x9c&yr\xad$c$\xaa$>\xee\xae7c$\xb8-$aG&qg!%c$4/$R!#&2$(.,$-$",
"G$-$-#&2$3/1F(-#,.>5&)#,#1*#,.>#1.''-#>6!!/:%:4/7%\x12o%!%&#7A%\xa6<<(9HF(-#,#1*%&4.1%!.('-#(#1*6!!%:4/,%\x12Q+(%&#,A%\xa6<<(9F+(#'#(%&4/(*+!)5$)#>%&*.>#'%&4/'+!).>)#&%!8$#%&.3%!5&)#&%!8$##'#(*/+%&4.,$-$-#+%$O+!#:%6?+&%!#>6!&%\x154%;&9%3Q+$n%&.3'-#3#>*6!!%B4%;&9%:o(-%&.:#+#3%&*/3?+&5,))%&.:#3#+D+'#$",
"%|*#>#+%&00#$6!\xa9%(D+!#'#$2$W4#(*%&D+')#>6!!.:)%!.3#>%&*%!#:%;&9%\xb7DH).'$-#,#+#'H%1O+!#'#>#'H/'2!!%\xd9\xf7\xf3\xae1M#'%(*h!!%\xd3\xe6!ME+!%&.:5&)#&%5*.^#$%!@!\x93&#$J!C$\x1a&#$%!8!\xce&#$%!=!\xa1&#$#&%Z*8$x#$#+8$]#$#>8$v#$%!8$|#$#$I$\x98&C$W#$#$I!\x03&C!\xcb#$%!@!D#$#$2!\xb4&8!?#$#$2!\xa4&8!\xa2",
"#$%!@!\x8f&#$%!@!q#$%!@!b#$%!8$P#$%!@!\xb9#$%!8$\x05#$J<<<<K!C$\x06%!.,#$$G%!#3+!n%!.($-'-#(#>*/'6!!/1%B4%;&9%:Q+&#+#(%&*/(?+!)%!5&)$-#(#+o(-#(#+?+&%!5$)#(#+#+%\x92\xcfK!04!)$-#1%ID(-#(%'o+&%!5$)%!#+#(4%$O+&n%!#1%\x02?+&n%!#(%'Q+&n#'%&*6!!%#D+!%!5&)%!#>6!!/'%\x154%;&9%3Q+!n$-#+%'O+!#'%V?+!#>6!&%C?+!",
"%!#>6!$%\x1d&9%WD+&n)$-#(%&*/'#+_+!'-#'#>*6!!%#?+&#+#'%&*/'?+!)#+.')#$%\x81&*#>#+#'#^0\xb0&#$2$P.,#'%!#$2$\x81&H)/'%!?#,*8$P#'#+O(-'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#>#'/(*{!!/'%B4%;&9%>O(-$-$-$-$-$-#(#$2$]/7o(-#$2$v/L#(*.T%!.l#7#(4/0%'_(-#Th!!%\x08\x20!M#T%$*6!!%BMEF.l)#$6!\x11.m$-$-$-$",
"-$-#(L$&!')#L6!!%\xcbD#7%(_9+&#l+75')#7%'O+1)#Th!!%\x08\x20!M#T%$*6!!%BME+!#(%'*/:.'$-$-$-#7#:o+!'-$-#'#L*6!!%#4L\xcc!$$!$$$$$$!$$!!!$$$$$$$$$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$!!$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#'%&*/'?+!)#7.'5&)#'#7_(-#'.,5$)#'.,'-$-#,#L*6!!/1%B4%;&9%>O+!#1%\x09!D+!#1%6?+')#7#,%",
"&*/,?+!))#7.,)#'#,Q+l#,#7Q+l%!.3$-#'#,D+!#,#'4/)%'9.a%!.1#'#,4%\\o(-#'#L*.5#)%\\9.)'-#3#1#5*/u6!!%6?*#u%&*6!!%6?*#u%$*6!!%6?*#u%'*6!!%6?*.3#)#1%(*/1?+!)#aF+&)#L#'#1**.1'-#3#16!!%6?*.3#1%&*.1#a%&4/a+!))$-#'#(%(*Q+!#'#:o+&#,#7_+&#7%&4.)'-$-#,#7Q+!#,#)_+!#,#L*/1%&*6!!%\x86!4%;&9%\x0cQ+!#16!!/1%RD+$#1%\x87",
"!D+$)#7#,%&*/,?+!)5&)#3%>4L('!!'!)#(F#lE+()#T%&46!!%#4L\xb2$($(((($((((((((((((((((((((('()#(#7#7%c\xdfK!04!)#$6!o%'?+'#$%1@!\x1c#$%&@!\x89#$#$6!O#$2$\x1eFE@!O5n)#$6!\x1c%&D(-#$6!FF+$)#$2$\x1e#$2$-Q+&#$6!o%$D+&)#$%Z*#L#7#(0]#$2$Z%&?+!#$2$z.'#$%&%'#lH@!o5Z)$-#0%(O+!#T6!!%\x15?+!#T6!&%\xe0!?+!#T6!$%\xd2",
"!?+!#T6!'%\xd3!?+!#$%&@!Q#$6!\x1c.'#$%&@!\x1c#$#$6!O#$2$x2$3%!?9@!O#$%'%!#$6!F%$DH%!#'%&DH@!F#L#7#(%(*#^0\x1e.'5Z)#$%0*#L#7#(0s#$2$0%&D(-#$2$a.'#$%&@!\x11#$%&8$|#$%'@!\x1c#$#'8$W#$#$2$P%&*8$P5Z)#$%3*#L#7#(0\"#$2$3%&D(-#$2$5/,#(O+)#,#7Q+)#$%\x81&*/'#T#,#(406#$%|*#'#(0).'5Z)$-$-#m%&9/)F(-#$%\x9c&*#L#7",
"#(0\x11$-$-$-$-$-#$2$\x9c&(-#$2$\x94&/1#$2$~&/34%ao+'#$6!\x1cL'''&$)$-#(F+!#T%&46!!/,%/4/'%+o%!%&#'A%\xb4K!9H+!#,%\xa5!?+,)#(%\x20!*/'#7#'#7OH.,#(.'$-$-#(#7O(-$-'-$-#'#L*6!!%#4L\xcb$!$!!!!$!!!!$!!$!!!!!!!!!!!$!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!$!)#,#'%&*/'?+!)#,.')#'#(O+&)#'#,o+&)#(#'#,%\x87\xc7K!04!)#",
"'#(4.1#'#L*.,%!.''-#'#1*F+,#'%&4/'#,*/36!!%\x02?+!)#1#'#1*/,%&*_(-#'%GM.1#3%&*.,%cq.3'-#'#3%\x07\xc7K!*2$!%GMD(-#3%\x7f\xc7K!*2$!#,#10\xaf&F+1)#3%3*/3+!)5,)#,%&*#1#1%\x7f\xc7K!04!)#$6!FF+&)#$%'@!\x1c)#$2$].'#$2$\xaf&/(#3O+L#'#(O+L#$2$\x01&.7#$%\x81&*/,#$2$v#3*#(#3406#$%|*/'#,#30)n#$2$].(#1#7O++#(#1O",
"++#,#$2$v#7*#1#7406#'#,#70).'5z)#$%\x9c&*/'#L#7#(%&#^0Z#$#'%!0^#$2$!%&D+')#$%\x9c&*#L#7#(00#$6!\xc0&%(?+&)#$%\x9c&*#L#7#(#)#^0Z#$2$\x01&/)(-%!.'#$2$\xaf&.7'-#$%\x9c&*#'0m.,#'#)_+3#,%&4/1#)_+7#$2$].(#7#1%(A*2$(/1#7#'%(A*2$!/3O+1#(#1O+1#$%\x81&*/'#$2$v#3*#1#3406#$%|*#'#30).(#,/'#)O+!))#(.'5\x0c)#$#$2$",
"\x20&8$\x04$#$#$I$\xa5&C'<$#$#$I$\x94&C'\x09&#$#$I$\xaf&C'\x07&#$#$I$\x9c&C'\x81&#$%|*#$%\x81&*#(0).'5Z)#$2$\x01&/'F+7#$2$(%&4/(#'_+1#$2$\xaf&/'#(%(A*2$(.(#'2$!.,$-$-$-#$6!\x1cL'$$!&)#$6!FF+&)#$%'@!\x1c)#$2$].'#(#,O+,#'#(O+,#$%\x81&*/'#$2$v#,*#(#,406#$%|*#'#,0).'5\x12)#$%&@!Q#$%&=&\x1c#$%&@!o5f)#'%!",
"\x11+>#'%\x86!4%;&9%nO+>$-#(#$2$]/5O(-%&.'#$2$v/:#(*/76!!%#4L\xd1&fffLu^f+lfTfffffffffffffffffff^fffffffffffffffffffffffffff+flfffffffffffffffffffffffffffff+mlf)#(#5%\x8e\xdaK!0~&!)#$2$\x05/:(-#$2$\x0a#:%$A*%(4.'#$2$x.5#$6!\xb9%&9.7'-$-#7F+!#'2$!/)#52$3/,O(-#52$(#)%2P*/36!!#3#3%2*#,#)%GM*%2P0l#5#,%&",
"4/,8$3%$?+&)#)#,0\xe7&!)#'%(4.'#:%&4/:+!)#$%!8$\x05)#$%!@!\xa2#$%!@!\x11#$%!@!\xb9#$%!8$|#$6!\x1c%'D+L#(%&*.'5u)#3#1#(%\xb1\xdaK!04!)#1#)%\xa5\x1aK!0~&!)#'#)%\xaf\x1aK!0~&!)#,#(#'%\xb1\xdaK!04!)#(#'%\xa5\x1aK!0~&!)%!%!%\xaf\x1aK!0~&!)#7#1#(%\xb1\xdaK!04!)#3#(#'%\xb1\xdaK!04!)#(#,#7%\xb1\xdaK!04!)#'#",
",#7%\x8f\xdaK!04!)#$%#*#$2$v/:#$2$]/7#(0n$-$-$-$-$-$-$-$-$-$-$-#$2$R/'#7o(-#(#7Q+&#'#:*.)#7#'4.1#$6!#.3#$$G$-$-$-#(%$O+!#(#:*/,%&46!!%\x02?+!#,%$46!!/,%\x86!4%;&9%nO+&#,%B4%;&9%>O+&)#1%'O+&#)h!!%\xee\xba!M#)%$*6!!%hME+&%&5$)$-#1%'_(-#)h!!%\xee\xba!M#)%$*6!!%hME+&%&5')#'#7D+&)#)6!!%h?+!#'#(o+!#'#(4%&",
"o+!%&5&)%!#7#(4%(O+!n#(#:*2!!%\xe5\xd3\xca\xe0$D)#$6!\x11E/0@!\x11#$#$2$P#3%,4%;&9%&*%!#3%;&9/m%(Q/5H/,%7?*8$P$-$-$-$-$-#,L>!&(((''H($()#$2$x2$3.,$G$-#$6!\x1c%&?+!#$6!F.($-#$$G$-$-$-#mL,&,!,(,)#(F+&#$%w(=&\x1c%!5,)%!#(%$?+&n)%')@!F#$%&@!\x1c%&5$)#(.3)#$%&@!\x1c#$#3@!F%!#3%;&9%'Q+!n%)#3%T9j).(#$#(#$6",
"!QE%&9@!Q#$#$6!O#,%!?9@!O#:#7#'#^0\x1e.'5n)#$2$x/12$3/,#12$!D(-#10\x0f&)#12$(#,%2P*/(J!C!^#(%$@!0#(%!=!L#(%wL=!!#(J!C!\x0c#(J!C!##1#,%&*8$35$)#(F#0E%&9+&$-#(#:*/,%&4{!!/1%!\x11+!#1%\x86!4%;&9%nO+!#1%B4%;&9%>O+!#(%&D+$#1%;&9/(%\xc2!?(-#(%6?+'#,%$4{!!/(%!\x11+&#(%\x86!4%;&9%nO+&#(%B4%;&9%>O+&5')#,%$4{",
"!!/(%!\x11+!#(%\x86!4%;&9%nO+!#(%B4%;&9%:Q+$)#$6!F.3#$6!\x1c.,57)#0%&9+!#(#7_+'%!.1$-#(F+!#(#:*/({!!%!\x9b+!#(%&46!!%B4%;&9%>O.1)$-#7$G#'#m%>D+!n#'#1+!n$-#7#'/(o+!'-$-#(#:*6!!%#4LT!$$$$$$$$$$$$$!$)#7#(%&*/(?+!)5')#(#7_+$#(.1$-'-#1#:*6!!%B4%;&9%:Q+&#7#1%&*/1?+!)#7.1)#(.,$-'-#,#:*6!!%\xd5!4/)%TQ+&%&#)",
"A%wK$9F+&#7#,%&*/,?+!)#7.,)#(#1?#1#(4%'O9F(-#(#,_+'#,#1#,#1QH5&)#,#1#,#1QH)/,/(o+!'-$-#(#:*6!!%#4L\xbe!$$$$$$$$!$$!!!$$$$$$$$$$$!$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#(%&*/(?+!)#7.()#(#,O+(#(#7Q+(#(#,4%&D(-#,#:*6!!%6D+&)#$%\x81&*#:#7#(#^0\xb0&#$2$\x81&%&?+!#$2$x2$3.($G#$6!\x1c%&?(-#$%w3=&\x1c%!5&)",
"%!#$6!F/'%'Q+!n%)#'%T9j).'#$#'#$6!QE%&9@!Q#$#$6!O#(%!?9@!O#,.'5\x12)#5+(#$6!F.3#$6!\x1c.,51)#'#7#7%~\xa1K!04!)%!#(#7%\x0f\xa1K!04!)#(#7%\x01\x08K!0~&!)#,#(#7%\x20\x08K!04!)#$#$6!\x89#3%\x82!9%3DE@!\x89%1.:#$6!F.3#$6!\x1c.,#m%,4L3,'!&&&&1&)#,%;&9%&4L$0&')#,%;&9%$?+$)#3%;&9%&Q#0E%&9+&#3%&*.(%$.:5')#,%",
"&4%;&9%$O++)%'%1#0%&9H.:5&)%'%1#0%&9H.:)#$#(@!F#$#:@!\x1c#$#$6!O#$2$\x1eF#$6!o%$?9E@!O5>)#$2$\x1e/,F(-#$#$h&\x1c=&D)#$#,%&*8$\x1e53)#$%|*#(0Q+,)#$6!\x1cF+!#(%&*.'57)#$%1@!\x1c#(%&*.'51)#$%!8$|#$#$6!\x11@!\xa2#(%&*.'5,)$-$-$-$-#$2$\x1e/'%&D(-#$6!\x1c.'#$6!D/)F(-$-#'%1?+!#$6!\x89%&9+!#(.3$-'-#3/1F(-%!",
".15$)$-#1%&4/3#:*6!!/'%2D+!#'%\x82!D+!#'%\xa8!?+&))#(#1O+()#1.''-#'#(D+&#'#:*{!!/,%!\x9b(-#'%&*.'#,%\x86!4%;&9%\x0cQ+&))#1.''-#'#(?(-#'#:*#'%&*.'6!!/,%6D+&#,%B4%;&9%>O+&#,%\xc2&9%t!4%;&9%nO+&57))#(%&*/'#5_+,#'#:*6!!%B4%;&9%:Q+,#:%&4.3'-#1#5D+,#1#3*/7%&*{!!/,%\x86!4.'$-#,%!\x11/,F#'%;&9/'%n_9+!$-#1F+",
"!#,#'%nO#7{!!/,%!\x11/'H%&?+!#'#,%\x86!4%;&9%nOE+&)#$%2*#:#5#10n#$6!2/'%,4%;&9%&*%!#'%(QH%$4L(7!!7!)#(#1%&*/1?+!))#$%!8$\x1e#(%&*.'5>)#$%!8$\x1e$-#'%&4L$:!,)#$6!F+(#(%&*.'5:)#$#'#'%!?48$\x1e#(%&*.'53)#1#(#5%\xbb\x08K!04!)#5#5%`\xcfK!0~&!)#$%!8$\x1e)#$#$6!?@!F#$#)@!\x1c#(%&*.'5()#$%|*#(0QF+$)%!.1$-#5",
"#(4%$O+!#76!&/,%\x86!4%;&9%\x0cQ+!#76!!/'%\x87!?#'%R?9+!#,%\xeb!?#,%\x86!?9+!$-#(%$*/'#5_+!'-#'#:*6!!%#?+&#5#'%&*/'?+!)5&)#'#5_+!#'#:*6!!%B4%;&9%>O.1)#$6!o%'D(-#$%1@!\x1c#$%&@!\x89#$#$6!O#$2$\x1eFE@!O#(%$*.'5')#1F(-#$%$@!o#$6!\x11.'$G$-$-#$6!\x1c%$?+!#$6!F/:%&Q+!#'%&9F+&)%'%1#'%&9H5&)#:%&*.:%$).'#$#",
":@!F#$#'@!\x1c#(%$*.'5')#$%&@!Q#$%&=&\x1c#$%&@!o#(%$*.'5$)#$6!\x11%&?+!#5#(4%$o+!#76!&/,%B4%;&9%>_(-#,%\x0b9%t!4%;&9%,Q+&)%'%'%&#76!$/'%\xc2&9%t!4%;&9%1OH#'%B4%;&9%>OH#(*.'5&)#'#(*.')#'#+O+!))#$2$x.:#$2$\x05/((-#$2$\x0a#(%$A*%(4.'#$6!\xb9%&9.1'-$-#1F+!#'2$!/3#:2$3/>O(-#:2$(#3%2P*/76!!#7#7%2*#>#3%GM*",
"%2P0l#:#>%&4/>8$3%$?+&)#3#>0\xe7&!)#'%(4.'#(%&4/(+!)#$%!8$\x05#$2$x.:)#$%!@!\xb9$-#$6!OF+!#:2$3/3F+!%!.(%!#34.,#:2$(/7.''-#'%0*6!!%&D(-$-#3#(%&*/1o(-#(.>5&)#(#34/,%&9(G#(,#(%$*.1#'%W*6!!%&?(G#'#'%2*/>I!#C!##'#>I!ZC!Z#'#>I!0C!0#'#>I!3C!3#'#>I!!C!!#(%&*,#()).>#,%qD+!#3#14.,#7#1%2P*.''-#'%0*6!!%&?(-#7#",
">%2P*/(#'I!#C!##(#'I!ZC!Z#(#'I!0C!0#(#'I!3C!3#(#'I!!C!!#>%&*.>)#'%W*/(6!!%&?(-#7#>%2P*/1#'%~!*I!!C!##1#'%-4I!!C!Z#1#(I!!C!0#1#'%B*I!!C!3#1#'%2*I!!C!!#>%&*.>)#'%\x01!*.'#,%$4/,+!))#:#>8$3#$2$x.:5$)#'%2*.'#,#(%&*/(*+!))#$%\xf5!*.7$-#$6!Q+!#$6!\x8f&%&9F+!$-#:2$3/,F(-%!.(5&)#:2$(/>%2*.'%!.('-$-#'%Z46!!F",
"+!#'%'46!!%:4%;&9%\x1d&O+!#,#(%&*Q(-#(%GM#,*.1'-$-#'%0*6!!(-#'%\x00*6!!%:4%;&9%\x1d&_+&)#>#(%2P*/,#'I!#C!##,#'I!ZC!Z#,#'I!0C!0#,#'I!3C!3#,#'I!!C!!#(%&*.()#'%2*.'#1%&4/1+!))#:#(8$35$)#'%2*.'#,#(%&*/(?+!)#,.()#:2$!#(D(-#:0\x0f&)#:#(%&*8$3#:2$(#(%2P*/'J!C!^#'%$@!0#'%!=!L#'%w1=!!#'J!C!\x0c#'J!C!##$2$x.:",
")#$#7I!,C!\x85&#$#7I!!C'c&#:2$3%2P.(#:2$(.'#$%\xd5&*.3#$%\xfa&*.1#$6!b.7'-#((-$-#'%T*6!!%&?+!#7F+!#'%&*6!!.>$-#'6!!%&9F(-#1#'%$*I!!/fC!!#1#'%>*2!!/,8!3#$#>@!\xc4&#$#fC'\x0f&#$#,8$K&#3#$I!\x85&C!,#3#$I'c&C!!#7%&?+&#$I!\xc4&#$I!\xd5&e#$%\xfb&*I!!#$%\xd3&*I!!e`J!\xa3+&5$)#3#$I!\x85&C!,#3#$I'c&C!!#7%'?+",
"!#>#$6!\xd5&D+&)#'%0*%!@!!#'%wl=!!)#'%2*.'#(%24.(5&))$G%$#$6!Q+!n%'#$6!\x89+!n#$2$P%&?).:#$2$\x06/'F+!#$2$\x0a#'%$A0\x0d&)#&#:@!B#!#&2$z#&2$#0R$-#!6!!%(?+!$-$-$-#!6!&%&4L:!'''''''&')#$%|*#&0T#$2$|/&%<<<<yD+$#&F+&#$2$W#&0\x0d&5&)#$%|*#&0T#$2$|/&%<<<<yD+&#&F+!#$2$W#&0\x0d&)#!%`#=!!)#$%c$*R!)X\xb2$\x0c",
"G&qg!%<&4/,R!#,%Z*#&#$0\x12$-$-$-#,6!#%,?(-#,#,I$2C'0#,#,I$#C'3#,#,I$ZC'!#,2$(/$F(-#!#,%3*09%;&9#!6!Z/!#!%HDH@!Z5')#!2$3.a#,6!3n#!#,2$!/(#(#$%+P*0o#&2$3.3#&2$(.L#,%!8$\\#,J<<<<K!C$A#3F+$#L%&4.T#3%&4.l%(.m$-'-#3#>4.(#>#L*.'%!.$$-'-#$#'*{!!/7%!\x9b(-#7%\x86!4%;&9%\x0cQ+$)#(#$%&*/$?+!)#(.$)$-#$#>*/5#>o",
"+!$G$-$-$-#3#5_(-#5#L*.+%!.7$-#3#54/1F+!'-$-#7#+*6!!%#4LT!$$$$$$$$$$$$$!$)#1#7%&*/7?+!)#1.7)$-$-$-$-$-$-$-$-$-$-#$%&4L7,3!1&(7&)#'6!!%\xe0!4L(&33$3)#$%'o+75>)#'6!&%\x83!?+1#'6!$%\xbb!?+1%!5))#'6!&%\xc5!?+,#'6!$%\x7f!?+,57)$-$-$-#'6!!%\xd2!4Lu!>>>>>>>>>>>>>>>>&>>$>)#'6!&%\xc5!?+:#'6!$%\x09!?+:#'6!'%\xe0",
"!?+:#'6!(%\x83!?+:#'6!,%\xbb!?+:%!5))#'6!&%\x83!?+3#'6!$%\xea!?+3#'6!'%\xd5!?+3#'6!(%\x83!?+3#'6!,%\xe0!?+3%!5>)#'6!&%\xc5!?+7#'6!$%\x7f!?+7#'6!'%\xd8!?+7#'6!(%\xd6!?+7#'6!,%\x83!D+157)#'6!!%\xf1!D+,5')#'6!!%\xf1!?+,#'6!&%\xc5!?+,#'6!$%\x7f!?+,#'6!'%\xe0!D+(5,)#'6!!%\xf1!?+(#'6!&%\xc5!?+(#'6!$%\x7f!",
"?+(#'6!'%\xd8!?+(#'6!(%\xd6!?+(#'6!,%\x83!?+(#'6!1%\xe0!D+'5()#'6!!%\xd2!?+!#'6!&%\x20!D+$)#>#T*.:#$.('-#(F+1#(#:*#(%&4.({!!%!\x9b+!)5')#>#5#3%k\xdfK!04!)#1#7_(-#1#7D+(#1#74.(#7#+*.:#3#$#>*#7*4.)%!.'$-'-#'#:*6!!%B4%;&9%:Q+&#)#'%&*/'?+!)#(.')#'%&4%$Q+(#'#7*/(#1_+(#(#+*6!!/:%\x1d!?#:%6?9+(#1#(%&*/:D+(",
"#1#:4.(#:#+*.1#l#'4#>4#74#$4.'%!.$$-'-#$#1*6!!%B4%;&9%:Q+&#'#$%&*/$?+!)#(.$)#$%&4%'_+(#$#:*5')5:)#'2!!%<w\x10`y9+!%(#'%'*%\\9/(#'4#'#(DH/(#$%(4/:O(-'-#'#(*2$!%<w\x10`y9+$#(%(*/(#:O+!))#'#:*2!!%<w\x10`y9F+$)$-#$%1O+!#$%&*/).:#'.('-$-#(6!!%\x7f&?+!#(2!!%\x7f\xad\xd2\xd6qM#(%(*h!!%\xb8\xf5$ME+!%!5')#(%",
"&*.(#:%&4/:%1Q+!)#).:#'.('-$-#(6!!%\x7f&?+!#(2!!%\x7f\xcd\xda\x7fqM#(%(*h!!%\xb8\xf5$ME+!%!5')#(%&*.(#:%&4/:%1Q+!)#$%:O+!#'.('-$-#(6!!%\x99&?+!#(I!!J\x99e\xd3\xf8\xc6\x07k\xf5dGe#(%3*\x15!!J\x04&e`J!\xa3+!%!5')#(%&*.(#)%&4/)%:Q+!))#$%'O+&#$%&*.:#'.('-$-#(6!!%\x83&?+!#(h!!%\x83\xfc$M#(%$*6!!%\x8c&ME+",
"!%!5$)#(%&*.(#:%&4/:%'Q+!)#$%'?+&#'h!!/(%\x7ft$M#'%$*/'6!!%`&ME(-#(%\x83\xcd$M#'6!!%\x98&ME+$)#1#7O+'#1#7D+&#1#74.(#7#+*.'#3#$#>*#7*4.1%!.$$-'-#$#'*6!!%B4%;&9%:Q+&#1#$%&*/$?+!)#(.$)#$%&4%$Q+&#$#7*)#5*.5#0#,2$AD(-#,%\xbb!*#0%&%(%30\x9e&#,2$y.m#,2$\\.0)#m#0%'A*/$#58$(#$#>8$!#0%&*.0)#,#08$\\#>%&*/$#5#$",
"#5QH/>#3O+!)#,2$y.T#,2$A.u#0F(-#uF+(#T#u%'A0\x0d&5()#&2$3.>#&%!8$3#&2$!.f#&2$(.+#&J<<<<0C$!#,%!8$\x1e#,J<<<<0C$|#T#0%'A*.\x12#>#+%&4/Z*.\x0c#T.l%!.m'-$-$-$-$-$-$-#mF(-#l2$!.'%!.)5&)#m%&4/$#0_+&#l2$!/'#T#$%'A*2$(/)O+$)#'#>Q+&#>.$#0#m%&*/mQ(-#T#m%'A*2$!.$)#$#l2$(/7O+$#$#>Q+$#$#74.(#,%\x94!*#&#)#+*#'#)",
"4/10\x02#7#+*.7%$.5%$.3#,2$\xb9/$(-#,#$%&4/$8$\xb9#,#,2$\x05#$%LP*/$I!&C'-#,#$I!1C!F#$6!!.3)#,%\xbb!*#&#7#(0\x02#,2$\\(-#,#,2$y/$I!&C'v#,#$I!1C!N#$6!!.5)#,2$A/$(-#,2$y#$%LP0\x0d&)#,2$\x0a/$(-#,2$\x05#$%LP0\x0d&)#l%3*.l%!#)4.:#'#+*.n%G.L$-'-#L.$#'#:*F(-%&.:5$)#'%&4/'#+*6!!/H%\xa8!?(-#$%&4.L#H%2?+&))#",
"'#)4.''-#$%!?.:#$F(-#'.15$)#$#n*6!!/L%\xca!D+&#$%&*.$#L%I?+!))#)#Z*.$$G'-%!.L%!#1F+&n%!#$#1*6!!/'%@4%;&9%\xd8&Q+&n#1%&4.1#'%{4/'%TQ+!%&#'A%\xad<$9F+!)%&).1#(F+('-#76!!/$%:4/'%\x12Q+(%&#'A%\xa6<<(9F+(#7%&*.7#(%&4/(+!)5()#$#0%\x01\xdfK!0~&!)#)#'#>%K\xdfK!04!)#7#$#>%\x08\xdfK!04!)#:F+!%&.L#$%@D+!%!.L#(",
"%(O+!#72!!%\xd5\xab\xad\xe01D.L)%!.:$-#>F+!#+.$#>.7'-$-#$6!!/(%:4/'%\x12o%!%&#'A%\xa6<<(9HF(-%!.$'-#$#\x0c*6!!/'%:4/)%\x12Q+$%&#)A%\xa6<<(9F+$#7#$%&4/$*+!)5')#$%&*.$#7%&4/7+&5$))#$#7*%&o+!#(%\xa8!?#(%2?9+!#'%\x09!D#'%B4%;&9%>OE.:)$G$-$-$-#1#LE+!#:+!#3%;&9%$?+$#,#,I!NC!F#,#,I'vC'-#5.35&)#5%$D+!#,#,I!",
"NC!F#,#,I'vC'-#5.35&)%!#3%;&9%$D+&n)#,#,I!FC!\x9a#,#,I'-C'Z#3)/$%;&9/(#,2$|#^4Q(-#,%|*#^#(%&%+0\x9e&#,2$\x1e.^)#$%&9(-#,2$W#^%+P*/$#,I'ZC!!#$#,I!\x9aC!,#^%&*.^)#,#^8$\x1e#l#\x12?+!)5$)5')5&)#,2$W.&#,2$|.)#f(-#+#f0\x0d&)#u(-#T#u%'A0\x0d&)$-#^F+!#&#^%+P*.+#!%5*.L#&.1'-#!2$(#a%$A*/(#!2$3/:#a4/$%\x07;;;",
"&9/'%$A*.7#$%T9%$A.5#'%bM.>'-#16!!%B4\x03J;&dJ>q#16!&%B4\x03J;&d\\J>q#16!$%B4\x03J;&d\\J>q#16!'%B4\x03J;&d\\J>q#16!(%B4\x03J;&d\\J>q#16!,%B4\x03J;&d\\J>q#16!1%B4\x03J;&d\\J>q#16!7%B4\x03J;&d\\J>q#16!3%B4\x03J;&d\\J>q#16!:%B4\x03J;&d\\J>q#16!>%B4\x03J;&d\\J>q#16!)%B4\x03J;&d\\J>q#16!5%B4\x03J;&d\\J><",
".z$-#:#a_(-#z\x8a%<\x18\xb4\xa7(*.3#1%+*.1#>.'#(.$'-$-#'%0*/'F(-#5.$#7.''-#$F+,#$%(4.$#'2$!.T#'%(*.'#3#T?+!)5&)#$2$!#3D+!#$%(*2$!#3D+!#$%3*2$!#3D+!#$%5*2$!#3D+!#$%0*2$!#3D+!#$%a*2$!#3D+!#$%Z*2$!#3D+!#$%z*2$!#3D+!#$%#*2$!#3D+!#$%R*2$!#3D+!#$%2*2$!#3D+!#$%{*2$!#3D+!#$%B*2$!#3D+!#$%|*2$!#3D+!#$%W*2$!#3",
"D+!#$%\x1e*#$%-4.$2$!#3?+&))#!2$a/$#!2$5D(-#L#$%&%(%(0\x9e&)#!#$%&*8$a#!2$0#$%$A*#38$!#1#+?+'5()#a#:#:%k\xd0K!04!)#1#+?+!)))#)F+!#&#)%+P0\x0d&)#,%<&*R!T)#7#1#1%i\xdfK!04!)\xda/&>Gg!%04/:R!$-$-$-#!%\xd8&_(-#!%\xaf;\xf9Q+'#!%)*/$%y9.1%\x1aeX!2$!/3F+$%\x19.7#!%\xd8;;7_+&#1%\x88#$%3j\"/!4j%&9#!%&A4%\xbe",
"*.75&)$-$-$-$-$-%\x98eX!2$!/$%0#!%)*%\x09'9#!%)OH/1%'j/!j/&%'9(-#&%GM%&9#!*/,%'A/&%c\x10X!*/!%c&*/(#!%\x18&*2$!/!2$3/'D+&#'#(8$5#(#'8$35$)#1%\x08eX!2$!o+1#&+$%\x1aeX!2$!/!F+1#!x%$A%c\x10X!*2$!/&2$(%y9#14.'#&.$'-$-#&2$0/!+!#&2$a/!+!#$2$Z.7$-$-#$#$2$5/!D(-#$%a%0#$2$a/!H*2$!/&+&%!.!5$)#$2$3/&#!8$5#!#&8",
"$35&)#$%a*#$%0*#!H.('-#(.,#&/!%a*#!%0*#!2$a/&H.(#!%a%0#&H*2$!/&+!)#,%!8$!)#7F+1$-#$2$z/&%$A%c\x10X!*/(2$!#$?(-#$#72$0?(-#7#!8$a#!+$5:)#7#!8$0#!+&53)#(#!8$!#!F+1)#!#78$Z#$2$0/&(-#!#&8$0#&#!8$Z)#$2$a/&F+1#!#&8$a#&#!8$Z51)#!2$(%y9#14/&#'#&#'O/&H.'#!#$#&H.$#!.&5!)!)%\x98eX!#$%q#,\x1b98$!)#!%3*.'#!#&%'E8",
"$(#!#&*/!#!2$(%&E8$(5,)$-%$#!A/(%!#(4E#&#!A9x/,%'A/(%idX!*/&#&2$3/!2$3/'?(-#'#&8$5#&#'8$35&)%\x98eX!#$%q#,\x1b98$!)#!#1%'E8$(#!#1*/7#(#14/,%&E8$(#!#(*#,8$!%\x08eX!2$!/&(-%\x0feX!2$!.$$-%\x98eX!2$!/(%&#&%'jA/'9F(-%\x98eX!#'#(E8$!#&%y9%idX!*/'.&5&)#&%y9%idX!*/&2$3.')#&#$8$3#'#$8$5#$#&8$5#$#'8$3)#!%3*.",
"'%\x0feX!#78$!%\x08eX!#,8$!5()%\x1aeX!%\x1aeX!2$!%q#&\x1b98$!)$-$-#'%0_(-#$#1%'E8$(#$#1*/,#'%&E8$(#'#,*#'8$!%\x08eX!2$!/&F+&%\x0feX!2$!.!$-%\x98eX!2$!/(%&#&%'jA/79F(-%\x98eX!#(#7E8$!#&%y9%idX!*/(.&5&)#&%y9%c\x10X!*/(%c&*.&#(%\x18&*2$!.()#&#!8$3#(#!8$5#!#&8$5#!#(8$35&)#$#'#1*/!%'E8$(#!#$*/!#!2$(%&E8$",
"(5&)%\x0feX!#,8$!%\x08eX!#'8$!)#$%3*/'F+&5$)%!#14.'$-$-$-#7%$A%c\x10X!*2$!/$F(-%!.!5&)#1%\x0c#7%&j4%!#7%\x19?HA.(%!.!'-$-#$2$(%y9/,#1O+!#,#14/,#'_+!#$.&#,/'+!%!.'#&.!5')#$2$a/,#!#,#$#(%\x9aj%(9*2$0/$?H#!#,H.!#(%&A.(#$+!))#!#&EF(-%!.&%$#7A/!%!#!4E#39/!F+'#!x%$A%c\x10X!*2$!.!)#!F+&)'-#'#!2$(%y9/$#14/(",
"#'#'#(Q/(H#$#1O/$H.'#&#!#&#(H#$H.&#!2$0/$(G#$,#!2$a)/!+!))#&F+!#1%\x08eX!2$!/!o#'#!#14_9+!#&2$Z.7$-$-#&#&2$5/!D(-#&%a%0#&2$a/!H*2$!/$+&%!.!5$)#&2$3/$#!8$5#!#$8$35&)#&%a*#&%0*#!H.('-#(.,#$/!%a*#!%0*#!2$a/$H.(#!%a%0#$H*2$!/$+!)#,%!8$!)$-#7F+!$-$-#&2$z/$%$A%c\x10X!*/(2$!#&?(-#&#72$0?(-#7#!8$a#!+$5()#7#",
"!8$0#!+&5')#(#!8$!#!F+&)#!#78$Z#&2$0/$(-#!#$8$0#$#!8$Z)#&2$a/$F+&#!#$8$a#$#!8$Z5&)%\x1aeX!%\x1aeX!2$!%q#$\x1b98$!)$-#'%0_(-#&#1%'E8$(#&#1*/!#'%&E8$(#!#'*#'8$!#!#'0\xdd5&)#&#'#1*/!%'E8$(#!#&*/!#!2$(%&E8$()#&%3*/'+&)$-$-$-$-$-#1%\x08eX!2$!/&Q(-#1%\x93eX!2$!/!_(-#:%(*.!$G#1%\xdf<(*%<<\\9/&%0j#&%;;'9%!?",
"*/&-!/(%GD(-%!.&%!5&)#&%0A/$%04#$#(%0A/&%!#$4DH).$#!%!8$3#!#$8$(#!#&8$!%!.'#:2$(/&F+7#:2$5.7%KeX!#:2$3/(%KeX!2$!*/!8$!%\x9ceX!#!%\x9ceX!2$!/$#!#$QH8$!%\x8eeX!2$!/$F(-%\xafeX!2$!/!%!#!#&oHF(-%\xafeX!#&8$!)%\x01eX!%;\x198$!%\xb1dX!#78$!%\x92dX!#(8$!%cdX!#&8$!%\x1adX!%idX!8$!%\x93dX!%\x98dX!8$!%\x98dX!",
"%idX!8$!%\x8edX!%\x08dX!8$!%\x08dX!%\x98dX!8$!%\x9cdX!%\x0fdX!8$!%\x0fdX!%\x08dX!8$!%\xafdX!%KdX!8$!%KdX!%\x0fdX!8$!%\x94dX!%~dX!8$!%~dX!%KdX!8$!%\xa5dX!%\x01dX!8$!%\x01dX!%~dX!8$!%\x20dX!%\x84dX!8$!%\x84dX!%\x01dX!8$!%\x7fdX!%kdX!8$!%kdX!%\x84dX!8$!%\x81dX!%kdX!8$!%\xbbdX!%\x81dX!8$!%\x07dX!%\x81dX",
"!8$!%\x87dX!%\x07dX!8$!%\x09dX!%\x07dX!8$!%``X!%\x09dX!8$!%<`X!%\x09dX!8$!%\x8f`X!%<`X!8$!%\x04`X!%<`X!8$!%\x92`X!%\x04`X!8$!%c`X!%\x04`X!8$!%\xb1`X!%c`X!8$!%\x18`X!%c`X!8$!%\xa4`X!%\x18`X!8$!%i`X!%\x18`X!8$!%\x1a`X!%i`X!8$!%\x93`X!%\x98`X!8$!%\x98`X!%i`X!8$!%\x8e`X!%\x08`X!8$!%\x08`X!%\x98`X!8$!%\x9c",
"`X!%\x0f`X!8$!%\x0f`X!%\x08`X!8$!%\xaf`X!%K`X!8$!%K`X!%\x0f`X!8$!%\x94`X!%~`X!8$!%~`X!%K`X!8$!%\xa5`X!%\x01`X!8$!%\x01`X!%~`X!8$!%\x20`X!%\x84`X!8$!%\x84`X!%\x01`X!8$!%\x7f`X!%k`X!8$!%k`X!%\x84`X!8$!%\xbb`X!%\x81`X!8$!%\x81`X!%k`X!8$!%\x87`X!%\x07`X!8$!%\x07`X!%\x81`X!8$!%`eX!%\x09`X!8$!%\x09`X!%\x07",
"`X!8$!%\x8feX!%<eX!8$!%<eX!%\x09`X!8$!%\x92eX!%\x04eX!8$!%\x04eX!%<eX!8$!%\xb1eX!%ceX!8$!%ceX!%\x04eX!8$!%\xa4eX!%\x18eX!8$!%\x18eX!%ceX!8$!%ieX!%\x18eX!8$!%\x8eeX!#&%T*%y9/!%34/$8$!#$#(%24/$#&#!4*%3*/!%&E8$(%\x93eX!#!8$!#&#$*%28$(%~eX!%<<<&8$!57)%cdX!.!$-'-#!2$!/,#!2$(/3*#&?(-#!2$3/!+&5$))#&#$o+!#$",
"#,O+!#!2$5/,%&9+!#,%&j#7D+')%\xafeX!%\xafeX!2$!/!#&#!#&OH8$!#&#(*.,%cdX!.!$-$-'-#,#!2$!/3?(-#!2$3/!+&5$))#!2$5/,%&9+!#,%&j#7D+&)%cdX!.!'-$-#$#!2$!/,_(-#$#,#!2$(*/3O+&)#!2$3.!5&))#&%T*%y9/!%34/>#(%24/,#&#!4*%3*/!%&E8$(#&#,*%28$(#$#3%#4%y9%34/,#,#$%0*OH/,%H8$(%~eX!%<<<&8$!%\x8eeX!#>8$!%\x93eX!#!8$!#,%",
"0*%\x18dX!I$!C$!#,%3*/!%cdX!I$!C$!%\x92dX!#(8$!%\x18dX!#!8$!%\xb1dX!#78$!%cdX!#&8$!#,%z*.!'-#!%78$!#!%(*/!#3O+!)#$#,D+7#,#,2$(%q98$(#$#,#$4/!%&E8$(#,#!8$!#$#!0\xdd57)#!#&8$!#!#!2$(#(*8$(#&%T*%y9%34/(#1%'E8$(#3%T*%y9%34/!#(#1*/&4.'#!%\x8eeX!2$!D+'#!%\x0feX!2$!D+(#!2$(/$%'9%&D(-#!#$%y9/$0\xcc#$#'*.'#!",
"#$*/!2$(.$)#!#$%q98$(#&#'%&E8$(#&#'*#'8$!#&#'0\xdd5,)%\x93eX!#!#14/&8$!%\x8eeX!%\x8eeX!2$!/!#1*/$8$!#$#&%&E8$(#!#1%'E8$(#!%3*.'51)%\x0feX!2$!.!$-#&#14/$%To(-%\x0feX!%!8$!%\x08eX!%!8$!#!#&%'E8$(#!#&*/&#&2$(%&E8$(5&)%\x08eX!#$8$!%\x0feX!#!#1*/(8$!#(#$%&E8$(#!#&*#$8$!#!#1%'E8$()#!%3*.'5,)#!#(#3*8$(%\x8e",
"eX!2$!/!%T*%y9/&%34/$%\x93eX!2$!#(*/(#!#&4*%3*/&%&E8$(%~eX!%<<<&8$!%\x8eeX!#$8$!%\x93eX!#&8$!#!#(*%28$(5')%\x8eeX!#&8$!%\x93eX!%\x93eX!2$!#'*/!8$!#&#!%&E8$(5&)#&%\x08eX!2$!#'*/!%&E8$(%\x0feX!#&8$!%\x08eX!#!8$!#!#&*#!8$!)#(%3*.'5&)%\x93eX!2$!/!#1o+!%\x93eX!#!#14/&8$!%\x8eeX!%\x8eeX!2$!/!#1*/$8$!#$#&%",
"&E8$(#!#1%'E8$(#!%3*.')#:%0*R!#')\xa0z$^G,qg!%c&4/'R!#'%2*/(#&#$0L$-$-#'6!2%,?(-#'#'I!\x02C&1#'#'I!2C'!$-#&6!\x15(-#(#&#$#'0h5&)#'#'I&1C&\x02#'#'I'!C'2)#'6!2%(D+&)#!%!8$3#!J<<<<0C$!5&)#'6!I.:#&2$#/7%2P.1#&2$z.3#7%&D.(#'$G$-$-$G'-#1#,/$D+$#3#(+&n#$%2*.,#$#3*%0*6!!+!)#,#3*%24).>#$#3*%2*.,#1#$4%24.$#7%",
"&D.1'-$-#1+!#$F+!#$%24.$#,6!0#,%2*.,+&5$))#$F+&)#'J!C!^#'%$@!0#'%!=&L#'#:@!&#'%&@!!#'J!C!\x0c#'J!C!#%!5&)#>I!Z.u#>I!0.f#>I!3.\x12#>I!!.Z#'#>I!#/aC'##'#ZC'2#'#\x12C'B#'#fC'W#'#uC'-#'#aC'\x11#'#ZC'!#'#\x12C'3#'#fC'0#'#uC'Z#'6!\xb7)8$|#'%!@!W#'%!8$B#'J<<<<0C$2$-$-$-$-$-$-$-$-$-$-$-$-#'6!\x00/,%!#,%uOH/",
"1%74%;&9%'_(-#'#'8$\x06#:%)4L7((((&$($)#'6!\x88.$#'#'8$\x06#:%)4L7''''!&$&)#'%T@!W#7F(-%!.(5>)%!.,#3.$'-#$%0*6!!%$D(-#7#,%&*/1o(-#,.(5))#,.(#,#7*%&9F(-#,%$*.1#$%W*6!!%$?(G#$#$%2*/(I!#C!##$#(I!ZC!Z#$#(I!0C!0#$#(I!3C!3#$#(I!!C!!#,%&*,#().()#7%$4#,D+>#7#14.:#3#1%2P*.$'-#$%0*6!!%$?(-#3#(%2P*/,#$I!#C!##,",
"#$I!ZC!Z#,#$I!0C!0#,#$I!3C!3#,#$I!!C!!#(%&*.()#$%W*/,6!!%$?(-#3#(%2P*/7#$%~!*I!!C!##7#$%-4I!!C!Z#7#,I!!C!0#7#$%B*I!!C!3#7#$%2*I!!C!!#(%&*.()#$%\x01!*.$#:%$4/:+!)5>)#$%2*.$#7#,%&*/,?+!)#7.(5:)#&6!B%'D(-#7%2P.$'-#$F+)#$%24.$#36!0#3%2*.3+!))%&#'%^*#,%u_H.$#1+$%!.15')#$F+,)#7F(-%!.(5()%!.,#3.$'-#$%0*6!!",
"%$D(-#7#,%&*/1o(-#,.(5,)#,.(#,#7*%&9F(-#,%$*.1#$%W*6!!%$?(G#$#$%2*/(I!#C!##$#(I!ZC!Z#$#(I!0C!0#$#(I!3C!3#$#(I!!C!!#,%&*,#().()#7%$4#,D+(#7#14.:#3#1%2P*.$'-#$%0*6!!%$?(-#3#(%2P*/,#$I!#C!##,#$I!ZC!Z#,#$I!0C!0#,#$I!3C!3#,#$I!!C!!#(%&*.()#$%W*/,6!!%$?(-#3#(%2P*/7#$%~!*I!!C!##7#$%-4I!!C!Z#7#,I!!C!0#7#$%B",
"*I!!C!3#7#$%2*I!!C!!#(%&*.()#$%\x01!*.$#:%$4/:+!)5()#$%2*.$#7#,%&*/,?+!)#7.(5')#1%L?+!#$6!!%B?+!%+#1#:%&?/(H.1#$#(*.$)$-$-$-$-$-$-$-#:L>!$'1!!!11&1)#'%2*%\xde\x01t!%1#$#1055,)#1%>D+$5()#1%'4%:_+$#$6!!%V?+$#$6!&%C?+$#$6!$%\x1d&9%WD+'5$)#1%5?+$#'%2*%\xb8\xd0K!%&#$%5055$)#'%2*%\xd4\x01t!%&#$%>055&)#'6!",
"\x88%&Q(-#'%2*%i\x01t!%&#$#105)#'%2*/(%\xb4\x01t!%(#$#105#'6!L%&9+!#(%\xaf\xdaK!%&#$#105)#'%\x07!*#&0T$-#'2$b/,%<<<<yD+!#'2$A.($-$-#:%0D(-#'2$y/$+&)#,+&5$)#'%2*%\xaf\xdaK!%&#(#$%&405#,F+&)#(#,0\x0d&)#&2$3.1#&2$(.$'-%!.,$G#1F(-%&.)%!.>%!.1%&5&)%!.($-'-$-#$#(*/76!!/3%6D+!#3%@4%;&9%\xd8&Q+!#3%\xc2&9%\xa8",
"!4%;&9%\xab&O+$)%&.)#1#(%&*/(?+!)%!.>%&5&)#(%GM#1*.>%!.)#(.1#7%&*)$-'-#,#1D+&#$#,*#,%&*.,6!!%B4%;&9%:Q+!)'-$-$-#1F(-%&.+%!.1#$.(%&.75&)%!.,$G$-'-#$#,*/76!!%\x86!4%;&9/(%\x0cQ+&%&.7#1#,%&*/,?+!)#1.,%!5&)#7%&*.7#,%GM#1*).1#(%nO.+#$#,*.(#,F+!#$.:'-#:6!!%\xd5!4/T%TQ+$%&#TA%\xe2<$9F+$#:%&*.:#,%&4/,+!))'-",
"#$#(D+&#$6!!.,#$%&*.$#,%\x09!D+!#$%&4%B%\x15#,%\xc5!DH@!!%&.55!)!)#7.$#+F+!)).$#>.1#)F+!)#5%&9F+,#'%\x07!*#&01#'6!b%(D+,#'#'I!jC!e&#'#'I!9C'<&#'%<&*0CF+,%L%&0\x09&/$(-#$#'I!e&C!1#$#'I'<&C!&#$%L@!!#'2$2/&(-#'2${#&%LP0\x0d&)#'%&8$B#'#$8${#'%&8$251)%&%L0\x90$!)#&#(8$#)#'%\x07!*#3#(0a#'2$A.&#'2$y/$(-#&#",
"$%+P*.:%!.1#&.7'-#1%LP.,#7/(%+*.7#'2${.$#(%,*.>$G$-'-#,F+&#$%1*.3#$I!&#,%L4.,#$%L*.$#(I!!e#3I!!#>I!!e`J!\xa3+!)%05&)#'6!W)/3%;&9/,%0?/$#'2$2#14Q(-#'%2*#1#$%&%L0\x9e&#'2$B.1)#,%0?(-#'2${#1%LP*/$#3@!!#$#(I!!C!&#$#(I!,C!1#1%&*.1)#'#18$B#7#:?+!))#'2$b/$F+'#&#$%+P0\x0d&5')#'%\x03\x01t!8$b#'%&#'%^*#,%u_H8",
"$y#'#18$\\#'%:#148$A#'%<&*#'%\x07!*%$0\xbc#'%2*%\xaf\xdaK!%&#'2$`&/$#'2$\x04&05#'2$<&/&F+$#$#&0\x0d&5$)#&#(8$#)#'%\x94!*#3#(0a#'2$\x05.&#'2$\xb9/$(-#&#$%+P*.^#'%\xf5!*.L#'%d&*.0%!.,%\xe6\x08K!6!!.l%K\x08K!h!!.m#&.$'-#0#$6!)@!3#0#$I!'C!!#'#l@!\x10&#'#m=&<&$-$-$-#'6!d&/)%B4%;&9%:Q+!#'6!`&/+%B4%;&9%:Q+",
"!#'6!e&%B4/T%;&9%:Q+!#'6!\xa0&%B4/:%;&9%:Q+!#'6!\xec&%B4/>%;&9%:Q+!#'6!\x04&%B4/3%;&9%:Q+!#'6!\xad&%B4/1%;&9%:Q+!#'6!\xb8&%B4/7%;&9%:Q+!#'6!\xcd&%B4/(%;&9%>O+&)%0.(5&)#'#:#+*#3*#7*#)#T*#>*#1*#(*%'P*%\xc0!*%;&9%>b6!\xb0w-@!\x8f&#'%\x07!*#'%<&*%+0\x88%0.(#'6!b%&?+!#'#LI!,C!e&#'#LI!!C'<&#,%LP.5#'2${.3'",
"-#5(-#3I!&#3%1*.7#5%L4.5#3%L*.3#'I'<&e#7I!!#'I!e&e`J!\xa3+&5$))#'#LI!!C'v#'#LI!,C!N#'6!W.()#(%;&9/1%0?/7#'2$2#,4Q(-#'%2*#,#7%&%L0\x9e&#'2$B.,)#1%0?(-#'2${#,%LP*/7#(@!!#7#'I'vC!&#7#'I!NC!1#,%&*.,)#'#,8$B#$%+*/$#^?+!))#'2$\x0a/$F+!#&#$%+P0\x0d&)#!#'2$B8$3#!#'I$2C$!)#'%c&*R!)\xf5\x12$3GZqg!%<$4/)R!$-$-",
"$-#&%._(-'-#'F(-#!#&0\xf95,)#!#&%'j/3%WP*.,#!#3%,A*.1#'%&4.'$G#&%K!_(-#!#1#,#30\xce&5&)#!#,#1#!I'!/+#1I'!/L\x0a/1#L#,I'!/T\x0aMH#1#+#T\x0aMH)#!4.,$G$-#$F(-#!#,*I'!.+#!I'!.L5&)#!I'!.L#!#,*/1I'!/+#$I'!s+!#!#+C'!#1#LC'!#!%3*.$#!I'!.+#!I'3.L%!.7#!%0*/1#!#&%'A*/3%34/,_(G#$,'-#1%34#$#7%'A*/:I'!C'!#:#1I'!/",
"TC'!#1#$#7#+#T\x17*/7%'A*/:I'!C'!#:#1%3*I'!/TC'!#7#+#T\x17*.7#1%0*/1#,O+!)#1%34).,#1#3?(G'-#,#$#7%'A*/,I'!C'!#,#1/,I'!/TC'!#7#+#T\x17*.7#,%3*/1#3?+!)#1%34,#,)#$#7%'A*/$I'!C'!#$#LC'!#7#+#L\x17*/$#&_+(#!I'!.+#!#!#$%'A*/,I'!C'!#,#+C'!#&#$%&*/,4.&%!.$#!#,%'A*5&)#!#+C'!#!#,*#LC'!#!%3*.3#!I'!.+#!I'3.L%!.7",
"#!%0*/1#!#&%'A*/:%34/,_(G#3,'-#1%34#3#7%'A*/>I'!C'!#>#1I'!/TC'!#1#3#7#+#Ts*/7%'A*/>I'!C'!#>#1%3*I'!/TC'!#7#+#Ts*.7#1%0*/1#,O+!)#1%34).,#1#:?(G'-#,#3#7%'A*/,I'!C'!#,#1/,I'!/TC'!#7#+#Ts*.7#,%3*/1#:?+!)#1%34,#,)#3#7%'A*/,I'!C'!#,#LC'!#7#+#Ls*/1#&_+'#!I'!.+#!#!#1%'A*/,I'!C'!#,#+C'!#!#1#$#'#(0>#&#1%GM*.&",
"#,/$%3*).!#&%._+!))#&%$O+$#&#&%&j/$#&%lO/:H.1#&#$4.7#!#$%'A*.'#!.,'-$G#1%5o(-%&#1%3o+&n#,#,I'-/+#,I'#/L#+#LsH/T#,I'Z/0#,I'!/^#0#^sH/l#T#lsH/m#,I'W/a#,I'3/u#a#usH/f#0#^#0#^\x0aH/0#0#f\x0aH/^#^#m\x0aH/n#,I'B/\x0c#,I'2/\x12#,I'0/Z#\x12#ZsH/H#\x0c#HsH/z#T#l#T#l\x0aH/T#a#u#a#u\x0aH/l#T#lsH/a#a#z\x0aH/u#u",
"#n\x0aHC'-#,#\x0c#H#\x0c#H\x0aH/\x0c#+#L#+#L\x0aH/+#\x12#Z#\x12#Z\x0aH/L#+#LsH/\x12#\x12#\x0csH/Z#T#l#T#l\x0aH/T#T#ZsH/l#+#L#+#L\x0aH/+#f#0#0#fsH/L#+#L\x0aH/0#0#lsHC'!#,#m#^#^#msH/^#\x0c#\x12#\x12#\x0c\x0aH/m#^#msH/f#n#u#u#nsH/u#u#f\x0aHC'W#,#f#u#u#fsH/u#^#m#^#m\x0aH/^#z#a#a#zsH/m#^#msH/a#Z#T#T#Z\x0a",
"H/T#+#L#+#LsH/+#+#T\x0aH/L#L#a\x0aH/f#u#fsHC'B#,#u#f#u#f\x0aHC'2#,#a#L#L#asH/L#^#m#^#m\x0aH/^#T#+#+#TsH/+#+#^\x0aH/T#L#TsHC'##,#L#T#L#T\x0aHC'Z#,#^#+#+#^sH/+#l#0#0#l\x0aH/L#+#LsHC'0#,#+#L#+#L\x0aHC'3%:5&)#,#,I'v/+#,I'!/L#+#LsH/T#,I'\x05/0#,I'2/^#0#^sH/l#,I'#/m#l#msH/a#T#asH/u#,I'\x06/f#,I'3/n#f#nsH/",
"\x0c#,I'-/\x12#,I'B/Z#\x12#ZsH/H#\x0c#HsH/z#,I'\x11/\x9a#,I'0/\xb2#\x9a#\xb2sH/\x19#,I'W/##,I'Z/.###.sH//#\x19#/sH/g#z#gsH/R#u#RsHC'v#,#T#a#T#a\x0aH/T#\x0c#H#\x0c#H\x0aH/a#\x19#/#\x19#/\x0aH/\x0c#a#\x0csH/H#T#HsH/\x19#\x12#Z#\x12#Z\x0aH/\x12#f#n#f#n\x0aH/f#f#\x12\x0aH/n###.###.\x0aH/Z#\x9a#\xb2#\x9a",
"#\xb2\x0aH/\x9a#Z#\x9asH/\xb2#n#\xb2sH/##l#m#l#m\x0aH/l#+#L#+#L\x0aH/+#+#l\x0aH/L#L##\x0aH/m#m#\x19\x0aH/.#u#R#u#R\x0aH/u#z#g#z#g\x0aH/z#0#^#0#^\x0aH/0#0#z\x0aH/^#^#u\x0aH//#.#/sHC'\x05#,#Z#\x9a#Z#\x9a\x0aH/Z#\x12#f#f#\x12sH/f#f#ZsH/\x12#z#0#0#zsH/0#l#+#+#lsH/+#+#0sH/l#l#\x12sHC'!#,#.#/#.#/\x0aH/z#u",
"#^#^#usH/^#\x19#m#m#\x19sH/m#^#msH/u#u#z\x0aHC'\x06#,#a#\x0c#a#\x0c\x0aH/a###L#L##sH/L#L#asH/\x0c#0#+#+#0\x0aH/+#Z#f#f#Z\x0aH/0#+#0\x0aH/f#f#\x0csH/Z#T#H#T#H\x0aH/T#n#\xb2#n#\xb2\x0aH/n#T#n\x0aH/H#\x12#l#l#\x12\x0aH/l#l#HsH/\x12#\x12#ZsHC'3#,#z#u#u#zsH/u#T#n#T#nsH/T#a#L#L#a\x0aH/L#L#T\x0aH/a#^#m#^#m",
"\x0aH/^#+#0#+#0sH/+#+#^\x0aH/0#0#a\x0aH/m#m#u\x0aHC'\x11#,#u#m#m#usHC'-#,#T#L#L#TsH/L#^#+#+#^sH/+#+#L\x0aH/T#a#0#0#asH/0#T#0sHC'W#,#\x0c#f#f#\x0c\x0aH/^#H#l#l#H\x0aH/l#^#l\x0aH/m#Z#\x12#\x12#Z\x0aH/a#m#a\x0aHC'0#,#T#0#T#0\x0aH/T#L#+#+#LsH/+#^#l#^#lsH/L#+#LsH/0#T#0sHC'B#,#T#0#T#0\x0aHC'2#,#+#L#+#L\x0a",
"H/+#m#a#m#asH/L#+#LsHC'##,#+#L#+#L\x0aHC'Z%+)/(#1Q+&#(#1?(-#,#1%'A*.>#,#(%'A/3*.('-#(I'!/L#(%34I'!/+\x0a(-#3.1$G'-#,#1*/5#+C'!#,#1%3D+&n#1%34.1#L#5%04I'!/+\x0a+!)#,#1*)#LC'!)#3%3*.3#(%3*/(#>?+!))#:+'#!#,D#7.1#'.,+!)#,%34.7#!#&%'A%34/(*.,#(#)*.3#).(#!.1'-#(#'I'!/T#1I'!/0#T#0\x0a/:HC'!#3#,I'!/+#7I'!/L",
"#+#LsHC'!#3%34.3#(%3*.(#7%y%!#+#L\x0aH*.7#,%y%!#+#L\x17H*.,#1#T#0\x17%'A*.1#'#:%'A*.'#$%&4/$+!)#7%3*.$#&%&9(G#(#1#'#$#1Q/(HI'!C'!#'#$#1o%'A*.'#1#(%'A*,#1)#$?+&#'#,%3*?+&#!#)#&%'A0\x19n5$)!)%\x9c\x20t!%\x97&%c\x83t!0\x99&!)#)%<$*R!)\xefZ&+Gg!%\x01!4/1R!#&2$(/5#$*.)#!2$B.,#!2${.3$-$-#&6!//+%>?+!$-$-$-",
"$-#,#)_(-#&6!L%V?+(#&6!T%C?+(#,#)D+(#&6!0%q9%W?+(#,#)4.:#3#)*/>6!!/'%#?+&#&6!3F+$#&6!:F+$#&6!>F+$#&6!)F+$#&6!5+$#5(-#&2$!.'#5.('-$-#'6!!/7%B4%;&9%:o+!#7%6D+!#7%\x09!?+,)#'%&*.'#(%&4/(+!))#&0\xb9F+(#:%&?+'5()#)#,#,%\x07\xd4K!04!)#'%\x86!4%;&9%n_+!%7.75()#:%&D+&)#>6!&%B4%;&9%:Q+!%7.7#:%$D+$#>6!$%@4%;&",
"9%\xf1&O+$#:%'D+$#>6!'%@4%;&9%\xf1&O+$#:%(D+$#>6!(%@4%;&9%\xf1&O+$)$-$-#$#,o(-#$F+'$-$-#$#3*/'%&46!!/7%@4%;&9%\xd8&Q+!#7%\x0b9%\xa8!4%;&9%\x83&Q+!%&.:#$%&D+,$-#'%$46!!/(%@4%;&9%\xd8&Q+!#(%\x0b9%\xa8!4%;&9%\x83&Q+!%!.(#$%$D+$%$%'%$#'%'46!!/(%\xc2&9%\xa8!4%;&9%\xab&OH#(%@4%;&9%\xf1&_H.:)#$#:4.(#$#:_+&",
"%!#(%$%\x01\xd4K!04!)#$.(#$%&D+()$-#7%#?+!#'%$46!!%{4L0(!!!!!!!!!!!!!!(!)#(%$o(-#(%$?+(5$)#(#3*/7%$46!!%C?+&#3#(%'4/'*6!!%V?+&#7%&46!!%\x1d&9%W?+&5$)%!#$#,%k\xd4K!04!)#3#(%$4/'*6!!%C?+&#(#3*%&46!!%\x1d&9%W?+&)%7.7#'F+&#'#3*/(%&46!!/>%B4%;&9%>O+!#'%&D+&#>%{4%;&9%$Q+&#(%$46!!%B4%;&9%:Q+&)$-$-$-$-$-$-$",
"-#!6!f%&?+!#$#,Q+$#$F+!#3#$%&4/(*6!!%\xcb?+!%-.''-$-#(#'%\x20\xbfK!*2$!/7O+!#3#(#74*/>#'%k\xbfK!*2$!#70\xaf&.:#(#7D+!#:+!#>%&46!!%\x884/7%\x0cQ+!%&#7A%w<<^9+')#'%3*/'+!))$-$-#!6!0/>L(!11&1)#&0JF(-#&6!>.(#&6!:.7$G%!#&6!3/:F+!n%!#7F+!n%!#(F+!n#&6!)F)F+1#+%!#+%uO/'H/L%$O+1#(%(?+1#&%L*%&#'H/'6!!%B?+1#:%",
"\x1d&9%$?+1#'#L*%&46!!%B4%;&9%:Q+1#7%'4%;&9%$_+1)#,.'#3.('-#'F+1%1.7#({!!/L%!\x11+3#'%&4.'#(%&*.(#L%\x86!4%;&9%n_+!)57)$-#!2$!%&?+!#!2$(#$_+!%(.757)#$#,Q+$%!.($-#$#$%'4/'%!#$#'_H/'4%'O+!#'#3*/'6!!%\x00?+!#'6!&/7%B4%;&9%>_(-#7%\x0b9%t!4%;&9%,Q+&)#'6!$/'%B4%;&9%>O(G%&,#'%\xc2&9%t!4%;&9%1O).()#$F+'#(+'",
"#$#3*%&46!!%\x86!4%;&9%n_+'5,)%,.75,)%!#$#,%k\xbfK!04!)%!#$#,%\xa4\xa1K!04!)#,#)o+!#3#)*6!!%\x82!4%;&9%\xab&_+&)#$#,o(-$-#$F+!#3%&4.(#$.''-#'#(*6!!%:4/,%HQ+&%&#,A%\xa6<<(9F(-#,%HD+(5$)#'%&4/'+!))#!6!^.:#>.75$)%!#$#,%<\xdfK!04!)%1.7)#1%>*#&#7#:0\xcb$-#16!>/3%$D+!#!6!a%&9F+!#!#!6!2#3%&M#16!h/'%+4%;&9%",
"3O9E@!2#!6!f%&?+!#'%>?+!$-#7%&?+!#:%;&9/'%'Q+!#'%$?+&)#!2$|2$3.,#!2$R/'#!2$zD(-#!%z*0\xb5&)#!#'%&*8$R#!2$##'%$A*#,8$!)#3%$?/,#!2$|/'2$!#'2$3/(4Q(-#'#(#,%&%20\x9e&#'2$3.()#1%)*.>#'#3%$?(G#'2$(#(%2P*/,#3@!!#,#>I!!C!&#,#>I!3C!:#,#>I!0C!^#,#>I!ZC!\x0c#,#>I!\x19C!##(%&*,#()8$3$-#&0\x1b+!%!.'#!#3%$?(G#16!",
")%'D#3%!?9,%!)#!6!\x05E/,@!\x05#+%3?+!#1%\x08k!=&-#1#&I&LC&J#1%\x14*#1%-4%>0\x88%&.(#16!\x14%&?+!#1#1I!WC!F#1#1I!\x80C'-#!#&0N(G%&,#!%\xfb!*/'6!!F(-#'#1I!WC!1#'#1I!\x14C!!)#,#!I!Q#1I'-e#!%\x01!*I!!#1I!Fe`J!\xa3E)%&9@!\x05)#!#!2$W%&*8$W$-$-$-$-$-$-$-$-$-#!2$B/:#$_(-#!2${.L#$(-#L%&4.,#$.''-#'#,*6!!/(%",
"#4/T%nQ+'%&#TA%\xad<w#9F+'#'%&4/'+!))%&.'#!6!0/,%&?+$5()%!#$#:%\x01\xdaK!04!)#!6!0.,#(%ZA%Zr/(%RD+&#,%&D+&#(%!\x11+&#,.'#(%\x86!4%;&9%nO+$)#,.'$-$-#&6!gL(!&&'&)#5%&#+%&*#+%u_H%;&9?+!#&2$!.&$-#5%7o(-#&.'#5.('-#'6!!%\x02D+$#'%&*.'#(%&4/(+!)5$)#1%\x02#&#50b#12$!%&?+&)#&#5*%&46!!%\x09!?+&)#+%u4%;&9%\x07",
"&Q+'#!2$3#!2$5Q+!#!6!\x0c%$D+!#:#)O+$#:#)D+'#)#L*.'#)#:4.('-$-#'6!!/&%:4/+%\x12Q+!%&#+A%\xa6<<(9F+!#'%&*.'#(%&*/(+&5,))#&%ZA%Zr/&%!\x11+!#&%\x82!4%;&9%\xab&O+')#,.')#3%$D+'5$)#)#:#:%k\xdaK!04!)$-$-#3%$?(-#3%&9F+&%$.'5$)#!%$@!\x1e#,.'5')#1#>I!,C!W#1#>I!!C!\x80%$.'$-$-#!6!\x1eL$&!$)#!I!\xcb#1I!\x80e#!",
"%\xe6!*I!!#1%W*I!!e`J!\xa3+&)#1#>I!,C!F#1#>I!!C'-%&.')#!#'@!\x1e#!#1I'-C!\xcb#!#1I!FC!J#,.')$-$-#16!nL$&!$)#3%&9+&)#!%!@!^#!#!2$38$5#!#!6!a%$E@!05&)$-#'%;&9%&?+!#5%&?+!#$#)_+!#:#)o+!#)#L*6!!%@D+&)$-$-#$F+!#L%&4.,'-#$#,*6!!%:4/&%HQ+&%&#&A%\xa6<<(9F(-#&%H?+$5')#$%&4/$+!))#7%$O+!#!#!6!u#!2$3F#!6!\x0c%$",
"?9E@!u)#'%;&9%$D+!#!%'%1#!6!aH@!0)#1%\x01!*R!#))\xf3m$aG&qg!%-*/,R!#(%&*.l#'%&*.^#'%'*.>#(%'4.)#(%&4.m#&#$*.a#,%3*#(*.u#(%5O.f#(%54.\x12'-#!#&6!!/$@!0$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#$%&4L+&$'(!,+17L3T:Z)#(%+D+)5\x12)#,#(8$|#,#'8$B#,%'8${#,%\xcdwK!8$2#!#,%2*/$%$0\xc4&#(F+f#'6!!%\x15",
"?+f#,#(8$|#,#'8$B#,%'8${#,%K\x08K!8$2#!#$%$0\xc4&5f)#(%'O+7#'h!!%\xed\xd3!M#'%$*6!!%WME+7#,%2*#>#)0\x8853)#f+a$-$-#\x12L$&!f)#'6!5%B?+u)#,#'I!!/\x0cC'2#,#'2!38$B$-$-#\x0c\x8a%;&9%V?+!#,6!I%C?+!#,6!\xe1/$%\x1d&9%W?+!#,6!\xbd/1%B4%;&9%:Q+!#,6!{%B4/7%;&9%:Q+!#,6!6%B4/3%;&9%:Q+!#,6!\x02%B4/:%;&9%:Q+!#,6",
"!h%B4/5%;&9%:Q+!#,6!B%B4/+%;&9%:Q+!#,6!\x15%B4/L%;&9%:Q+!#,6!\x14%B4/T%;&9%:Q+!#,6!\x80%B4/0%;&9%>_+!#,#$#7*#:*#+*#T*#1#3*#5*#L*#0*%'P*%\xba!*%;&9%>b6!\xb0w-@!|#,%3*#,%2*%+0\x88#,6!3%&?+!#,6!u%8O+&)#,%!@!3)#!#,%3*0\x0e%5%&0\x09&/$F+5#$#'2!38!3#$#'I!!C!!#$%V#$6!)/1%&4#1%BDH/1@!)$-#1%;&9%V?+!#$%V#$6!>",
"/1%&4#1%BDH/1@!>#1%;&9%V?+!#$%V#$6!:/1%&4#1%BDH/1@!:#1%;&9%V?+!#$%V#$6!3/1%&4#1%BDH/1@!3#1%;&9%V?+!#$%V#$6!7/1%&4#1%BDH/1@!7#1%;&9%V?+!#$%V#$6!1/1%&4#1%BDH/1@!1#1%;&9%V?+!#$%V#$6!,/1%&4#1%BDH/1@!,#1%;&9%V?+!#$%V#$6!(/1%&4#1%BDH/1@!(#1%;&9%V?+!#$%V#$6!'/1%&4#1%BDH/1@!'#1%;&9%V?+!#$%V#$6!$/1%&4#1%BDH/",
"1@!$#1%;&9%V?+!#$%V#$6!&/1%&4#1%BDH/1@!&#1%;&9%V?+!#$%V#$6!!/1%&4#1%BDH@!!)#,#$I!!/\x0cC'Z#,#$2!38$#$-$-#\x0c\x8a%;&9%V?+!#,6!\x0c%C?+!#,6!n/1%\x1d&9%W?+!#,6!H/7%B4%;&9%:Q+!#,6!z%B4/3%;&9%:Q+!#,6!\x9a%B4/:%;&9%:Q+!#,6!\xb2%B4/5%;&9%:Q+!#,6!\x19%B4/+%;&9%:Q+!#,6!#%B4/L%;&9%:Q+!#,6!.%B4/T%;&9%:Q+!#,6!",
"/%B4/0%;&9%:Q+!#,6!g%B4/Z%;&9%>_+!#,#1#3*#5*#L*#0*#7#:*#+*#T*#Z*%'P*%\xba!*%;&9%>b6!\xb0w-@!R#,%2*#,%Z*%+0\x88#,6!2%&?+!#,6!\x8b%|Q+&)#,%!@!2)#!#,%2*0\x0e#$%50\x0d&5a)#(%+?+m#'6!!%V?+m#^6!!%C?+m#'6!$/$%\x1d&9%W?+m#,%>8$|#,#>8$B#,%'8${#,%K\x08K!%\xcdwK!#$%WDH8$2#!#,%2*%$0\xc4&5m)%&.$#!2$5%&*.3'-#(#$#",
"$#(OH.7'-#7#$/1D+a#3#$%&*/$D+!)#$%$4/7#(Q+5#(#1o++#(#7o+L#,%$8$|#,#78${#,#(#$48$\x1e#,#'8$2#,#$#'*/18$W#,#1%$46!!@!:#,#1%&46!!@!3#,#,%3*8$B#!#,%2*%'0\xc4&5!)!)%&.1%&.$'-#(#1#(#1QH.3'-#3#$/7D+m#$%&4#(_+T#$%&*.$#'#7*/:6!!#:%&46!!?+!)#(#7O+T#(#7Q(-#,#78${#,#(#$48$|#,#'8$2#,#$#'*8$B#!#,%2*%$0\xc4&#$.15&",
"))#$#(#(%\x0f\xc8t!04!)#(%'O+0#'h!!%\xed\xd3!M#'%$*6!!%WME+0#,#)8$|#,#>8$B#,%(8${#,%\x81\xc8t!8$2#!#,%2*/$%$0\xc4&#,#)8$|#,#>8$B#,%(8${#,%\x7f\xc8t!8$2#!#$%$0\xc4&50)#,J!C!+#,J!C'3$-$-$-#(%+Q+!#,%3*/$#'#(0\x19n#,#$#(0\xb7#(%+D+!#,6!!%&9+&)#,%!@!25&)#u#,6!&@!!#,%2*#,%3*#l0\x88)#!#,%2*0\x0e5T)#,%2*/$#",
"'#(0\x88#!#$0\x0e5L)#,%!@!2)#!#,%2*0\x0e55)#,%58$|#,#^8$B#,%&8${#,%\xe9\xb5K!8$2#!#,%2*%$0\xc4&5))#(%5?+>#,%58$|#,#'8$B#,%&8${#,%\xe9\xb5K!8$2#!#,%2*%$0\xc4&5>)#(F+7#,%2*#'#m0\x8853)#(%:?+3#,%:8$|#,#'8$B#,%&8${#,%\xb5\xc8t!8$2#!#,%2*%$0\xc4&53)%&%50\x82&!)%!#$%$4#(%c\x01t!04!)#1#(%\x07\xc8t!0~&!)#$%",
"$4#(%<\x01t!0~&!)#(#1%&4/!#!#(OH#(%\x84\xc8t!0~&!)%!#7#(%~\xc8t!04!)#,%!@!2)#!#,%2*0\x0e)#&%&*/&#a?+!)#,%-4R!)\xf7a&)Gg!%04/7R!#$%!8$3$-#$$G#&F(-#$%(*.)#!.:%!5&)#&%&A/3%$4%&j%&*.:#!.'$-'-#'h&!%;!Q+&#(%&*.(#'%$*.'#3%$4/3+!)#:.()#&#(O+&#&#(4.+#!#(%&A*.:$-#$2$!#(O(-#$%!#(%&%&0\x9e&#$%(*.)#$2$3.&5&)#$%(",
"*.)%!/&#(F+&n)#)2$!.5%!.3#(%&?(-#(%&9.>#&#5*.1#(%q9.(#!.''-#1#3*/,#'h&!%;!9%<<-46!!@!!#,%&*#'%$*h&!%;!9%<<-46!!@!!#'%(*.'#(#3%$*/3?+!)#&#3*/&#>F+&n)#&#5*#!#3%&A*h&!%;!9%<<-46!!@!!#&%&*)/&8$3#:#+%&A*.>%!.3'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#3%&9(-#!.(5&)#:#>D+&#:h&!.(#:%$*.:)#(%<\x07'9%<\x08'?+&%&.1%\xf2;",
"'.'%!.3#(%;;'9%;\x91'Q+'#:#>D(-#>.:5()#:%$*.,%&.3#:h&!/1%<-4%;;'9%<\x09'O(-#,.:#1.!%&.15()#1%;79#(%;79%>AE%<<(*.'#,.:5$)#7%0*R!T)#(%;;'9/'%<&O+$)$-#'%\xa65\x89(-%!.3#'%\x03&D+5#'%\xc81D+55&)%!.3#'%\xb15D+)#'%;\xf2'D+))#'%\x07;;!9/,%<\x87'D+>#,%kK!D+>#'%\xcdB4%,O+>#'%\xcdK!4%,O+>#'%\xbfK!4%,O+>#'%\xfd",
";'4%'O+>#'%<<W4%\x07'O+>%&.1#'%\x87\x86!?+!%\x87\x86!.'#&F+!#)2$!#&*%&4{!!%!\x9b.1)#'%<\x84$4%\xa4\xc9!O+3#'%<\xb1&4%<\xa4&O+3#'%cK!4%1O(-%6.(5,)#'%w\x1d'4%\xba!_(-#'%e&O+'$-$-$-$-#'%3j/,%f4LH!777777777$777777777777777&')%#.(#'%;\xc8!\x89(-#'%\xc2/4%$O+:#'%<6?+35:)#'%<\x01!D+3#'%\x20\xd2!D+3#'%i;'?+",
"753)%#.(#'%;\xc2!\x89(-#'%\xc2/4%$O+3#'%<\x01!?+753)#'%<k!D+7#'%\x20\xd2!D+7#'%i;'?+157)#'%;&96!i\x83%%$9F+(%#.(51)#,F+$5')#1F+3#'%#*%;&96!<<-.(57)#'6!<<-.,#$2$!#&D(-#$0\xda&)#$2$(#&*#,@!!#$#&%&*/&8$3%!.353)#'%;&96!i\x83%%&9F+!%#.(5$)%#.(#'%\x99\xd2!\x89(-#'%\xc2/4%$O+$#'%<\x01!?+&5$)#'%\x20\xd2!D+&",
"#'%i;'D+&)#'%\x07\x1d'D(-%6.(5&)#'%\x86\xd2!D(-%6.(5&)#'%\x87\x86!D(-%6.(5&)#'%\x1d;;!9%<\xfb!D(-%6.(5&)#'%K5D(-%6.(5&)#'%\x03\xf8(D(-%6.(5&)#'%\xd3\xc3(D(-%6.(5&)#'%\x99\x87'D(-%6.(5&)#'%\x84\x87'D(-%6.(5&)#'%\xcf\x87'4%$O(-%6.(5&)#'%i\x86!D(-%6.(5&)#'%\x08k!D(-%6.(5&)#'%\xb1k!D(-%6.(5&)#'%\xca\xa5",
"!D(-%6.(5&)#'%K\xa5!D(-%6.(5&)#'%\xfe\xa5!D(-%6.(5&)#'%\xc2;;!9%\xc3\xa5!D(-%6.(5&)#'%\x8c\xa5!D(-%6.(5&)#'%\x8d\xc8!D(-%6.(5&)#'%\xb3\x9c!D(-%6.(5&)#'%\xcdt!D(-%6.(5&)#'%\x82K!D(-%6.(5&)#'%\xc5;;!9%\xf0K!D(-%6.(5&)#'%\xa0BD(-%6.(5&)#'%<2D(-%6.(5&)#'%\xc6)D(-%6.(5&)#'%\xc9,D(-%6.(5&)%6.(#'%\xb8)D+!%",
"\x09!.($-$-$-$-$-$-$-$-$-$-$-$-#'%\x92X!\x89(-#'%\x8cK!\x89(-#'%\xa43\x89(-#'%\xfe,\x89(-#'%\x91&D++#'%\xc9&D+0#'%\xe6'?+55l)#'%\x8e,D+(#'%\x8a7D+T#'%\xe77?+)5T)#'%\xf45\x89(-#'%\xde3D+T#'%\xc43D+T#'%\x8f5?+)50)#'%\xb654L$)T>)#'%\x81\xe6!\x89(-#'%\x18K!4L0''>>(((>>0>>)>>)>)$-#'%\xd5\xe6!4L^L>>>>>>>>",
">>>>>>>L!)#'%\x8e\xfc!4L'T:T&)#'%\xeb\x86!\x89(-#'%wk!4LuL>:::::(,(,(,(,(,::(,7)#'%\x20\x1d'\x89(-#'%\x82\x86!D+>#'%\x16\x99!D+>#'%\xf7\x87'?+:5>)#'%k;'4/,%1o+,57)#'%\x97\x9c!?+753)#1F+L%\xb7.(5+)#1F++%/.(55)#1F+5%2.(5))#1F+)%I.(5>)%&#,A%\x99!9F+&5()#'%\x85X!?+&5,)#'%\x83\x1d'D+&)#'%\xce&4%(O+&#'%k;",
";!9/(%it!D+&%&.,$-#(%k;'D+!#'%K;;!9%<k!D+!#'%<;;!9%<\xa5!D+!#'%K&O+!#'%<-*%<ZO+!#'%c\x87'4%k!O+!#'%<k74%<fO.,)#,F+$%\xe1.(5')#1F+1%\x02.(5,)#1F+,%R.(5()#7%3*#'0\xec&#1#76!39F+(#76!:.(5')#1F+'5$)#1F+$%{.(5&)#1F+&%\x87!.()#$2$!#&D(-#$0\xda&)#$2$(#&*#(@!!#$#&%&*/&8$35&)#7%!8$5#'%\x9f9%<GE.1#'%1j.,$G#'%",
";To(-#7#1@!+#7#,%K&E@!5%$5&)#'%5j.(#,%\x9f9%<GE.,#'%;;'o(-#7#1@!L#7#,@!+#7#(%k&E@!5%'5&)#7#1@!T#7#,@!L#7#(%\x9f9%<GE@!+#7#'%lj%bE@!5%()/,#$2$!#&4Q(-#$#&#,%&%&0\x9e&#$2$3.&)#$2$(#&*#7%5*#,0\x19n#$#&#,*/&8$35!)!)%\x83\xa7t!%m%<\xb8K!0\x99&!)\xc0^':G$q&\\g!%i&4/'R!#&%!@!B#&%!8$3#&%!8$#$-$-$-$-#$2$!%&4L",
"$!$&)$-$-#$\xbd'3/L\x1c!!!!!!!!\x13/$F+!$q#$#L\x1c!!!!!!\x07\x96p9(-#L\xcf5&)J!).5#L#L\xf8\xb4\x1c!!!!!!!!}+!%&.(#'%!8$\x04&#'J!C'<&#'J!C'yJG#5J!#$H#L\x1c;;;;;;\xc5\x96]H/5J!\xa3(-%>%!#5J;\xe7\xdfi\x00s/$H.(#5J<~\xdfi\x00<#5#$H/+Ji\x161\x17(G#+Ji\x161<.+#(%,E,#()#+\x8a/$%\xf1;\x12*#$%\xb1;\x19*9#$%\x18",
"\x09C*#$%\x07\xcf\x19*9M%^j*%&*.()#'#(@!\x8f&#(%;&9.1'-#5/+J<\x92\xb6\xa5'<.5$-#1/,#,%:4/$%!#$#,oH/1D+!#+#5J<\x92\xb6\xa5'q\xbc\x8a.(#'%\x09!*#,*.7%:#,#,%:_H%&9(-#7%&4/7#(#(%>Y/(%>P4%BE@!!)#,%&D+!#'%\x09!*#1*.3#7%$4.$'-#$#(%>Y/7%>b%BE@!!#$%&*#(#7%>P4%BE@!!#(%\x20!Y.(#$#3D#$%$4.$F+!))#,%>_+!)#'#'2$\x04",
"&/$8$B#'#'I'<&/5C'2#'#'I'y/+C'##'#+C'\x06#'#5C'\x05#'#$8$v#'#'6!\x8f&/$@!]#'%\x09!*/,#'%\x01!*%&#$%uO/(H#$%!#(H/(0\x88#'6!yF+!#'#'I!qC!u#'#'I!\x1fC'0#'%!=&`&#'%!8$<&#'J&C$y#'#'I'#C&\xa0&#'#'I'2C&\xb0&#'#'2$B8&\x8d&#'%&@!\xa6&#'#$@!\xc3&#,0|+!#'#'I'0C!'#'#'I!uC!3#'#(%>?@!$5&)$-#L\x1c!!!!!!!!\x13/$F+!",
"$q#$#L\x1c!!!!!!\x07\x96p9(-#L\xcf5&)J!).5#L#L\xf8\xb4\x1c!!!!!!!!}+!%&.(#'%!8$\x04&#'J!C'<&#'J!C'yJG#5J!#$H#L\x1c;;;;;;\xc5\x96]H/5J!\xa3(-%>%!#5J;\xe7\xdfi\x00s/$H.(#5J<~\xdfi\x00<#5#$H/+Ji\x161\x17(G#+Ji\x161<.+#(%,E,#()#+\x8a/$%\xf1;\x12*#$%\xb1;\x19*9#$%\x18\x09C*#$%\x07\xcf\x19*9M%^j*%&*.()#'#",
"(@!\x8f&#(%;&9.1'-#5/+J<\x92\xb6\xa5'<.5$-#1/,#,%:4/$%!#$#,oH/1D+!#+#5J<\x92\xb6\xa5'q\xbc\x8a.(#'%\x09!*#,*.7%:#,#,%:_H%&9(-#7%&4/7#(#(%>Y/(%>P4%BE@!!)#,%&D+!#'%\x09!*#1*.3#7%$4.$'-#$#(%>Y/7%>b%BE@!!#$%&*#(#7%>P4%BE@!!#(%\x20!Y.(#$#3D#$%$4.$F+!))#,%>_+!)#'#'2!\x04&8!?#'#'I!w&C'-#'#'I!\x1f/5C'W#'#'6",
"!y/1@!##'#5C!.#'#'6!\x8f&/(@!|#'#'I'-C!I#'#'2!?8!B%!.$#'%!=&\xb9#'%!8$\x05#'#1@!\xd1#'#(%!#(%uO/1H8$\x0a#'%&@!M#'#'%#*%&#1H8$\x06#'#(@!E#'#'I'WC!\x0b#'#'I'-C!\"#'#'2!?8!Y#'%\x09!*#'%\x01!*%!%!0\xcb#'6!y.1$-$-$-#&2$Z+!#1%$D+!#&%Z*%!%&%&%20\x9e&#&2$z.,#&2$#.$5&)#&2$z.,#1%$D+&)#,#$%2P*/(#1@!!#(#'%\xfd!",
"*/1I!!C!&#(#1I!3C!:#(#1I!0C!^#(#1I!ZC!\x0c#(#1I!\x19C!##$%&*.$)#&#$8$##'%$*#,#$0R5&)#'%`l=!$)#!#'I!3C!1#!#'I!$C!!5$)$-$-$-#$2$3/>%\x01\xa0'o(-#$2$(.,#'J!C!\xac#'J!C'\x06#,#>%&A/1*.)%!.$$-#>F+!#,.('-#(h&!/7%B4%;;'9%>_(-$-$-#7%#4LL!&&&&&&&&&&&&!&)#(%$*/(#)?+$5')#7%\xc2;'9%\x84!.7%\x84!?+1)#3%+D+,#'%\x01",
"!*#3*#7@!!#3%&*.3#(%$*/(#)?+!))$-'-%!.7#$#1D+&#$#,*#$%$*.$h&!/(%#D+!)#(%6?+!#'6!\x06%BD+!#3F+(#$#,*.(#1#$4.$#3%&4.1%&.7'-#$F+&%&%$#(h&!%@4%;;'9%\xf1;'O/:H#:#1H.:#$%$4.$#1%&4.1#(%$*.(#:%$D+!)#:%&M.7)#3%+Q+'$-$-$-$-#>%)O+!#3%>?+!#)%$4h&!%B4%;;'9%~!Q+&#7%&9+7#)%(4h&!%#4LL1''''''''''''1')#3%+?+(#'6!s%B?",
"+(#'6!\xa9%BD+&5()#7%&9F+&5,)#'6!\x05%B?+$#'6!\x95%B?+$#'6!\x17%B?+$#'6!\xdc%B?+$#7%&9+(#'6!\xb9%B?+')#,#>0\x96+'5$)#!%`a=!!5()#7%&9+&)#'%\x09!*#'%\x01!*#30\x88#'6!yF+!#!#'I!qC!1#!#'I!\x1fC!&#!#3%>?@!!5$)#!#&#,#>0O5&)#!%`l=!!)#'%i&*R!)\xc5T&lGg!%-*/,R!#&2$(.'$-$-$-#&2$3/:F(-#'.>5&)%!#:4.&#'#:*#'.>'-",
"#>6!!%:4/5%\x12o%!%&#5A%\xa6<<(9HF(-#&%&*.1#'#:*%&4.''-#$#'*6!!%:4/:%\x12Q+(%&#:A%\xa6<<(9F+(#$#1D#$%&4.$F+!)5$)#>%&*.>#&%&*/&+!).>)%!.1%!.'%!.&5&)#$#&4.1%!.'$-'-#'#>*{!!/&%!\x11+&#&%\x82!4%;&9%\x83&Q+&#&%@4%;&9%\xd8&Q+&%!.&#1#'%&*/'?+!)#1.'5&)#&%!#'#1OH.&)$-#&%!\x9b(-#&%\x86!4%;&9%\x0cQ+&)#,#>#1#'0",
"n#,6!!%(Q+!#,2$(.&#,%!8$0#,J<<<<K!C$3$-#>#1#&#,%3*0\x1e/'#1_+!'-#'#>*{!!/&%!\x11+&#&%\x82!4%;&9%\x83&Q+&#&%@4%;&9%\xd8&Q+&#1#'%&*/'?+!)#1.')#,2$3/&F+!#,2$5#&%(A0\x0d&)$-#'/&#1_+!'-$-#&#>*6!!/:%6D+!#:%B4%;&9%>O+!#:%\xc2&9%t!4%;&9%\x0cQ+$)#1#&%&*/&?+!)#1.&)#'#1o(-#'#>*.:%!.$#'#1?(-$-#'%&*#1?(-#1#'4/5%",
"&9#5%q9.5'-#(#$#:*/7{!!/)%!\x11#)%\x86!4%;&9%nOE*#7%&*{!!/(%!\x11#(%\x86!4%;&9%nOE*.(#5#$%$*/$?+!)F+&)#(#$#:*{!!/5%!\x11#5%\x86!4%;&9%nOE*.()#(%&D.$)#,%$8${#,%$8$R#,#18$##,#$8$z#,#&8$Z#,J\x10<<<0C$0#,J&C$3%!#'4.^#,%a*.l%!.&$-$-$-$-'-$-#l#&/5%'A*/&2$!%&?+!#&2$(/&#1Q+,#&#'O+,$G#&#'?(-#&#>*.(#&#^*.$#:.",
"&'-$-$-#&6!!/7%#4LL&!!!!!!!!!!!!&!)%3%&0\x09&/3(-#3#7@!!%&.)#,%&8$\x1e#,#38$W%3.T#,%38$|#$%&?(-#&%&*.&'-$-$-#&6!!/$%#4LL&!!!!!!!!!!!!&!)#,2$|#)D(-#,%|*#)%&%&%&0\x9e&#,2$W.3)#3#)*#$@!!#,#)%&*/)8$\x1e)#&%&*/&#(?+!)#,2$|.T#,2$W.3)#3%!#3#)%&4/$*6!!%\x09!DH5()%&%30\x82&!)#&%&*.&#$%&4/$+!))%!.T%&.3%!.)%!)",
"/&#3#&H.+$-#$#)#&H/7F(-%!.&5&)#7%'9.(%!.L%!.&#7%(_(-#7%\\9.0'-#&#+#L*/$6!!%\x86!4%;&9%nO*#$%&*6!!%\x86!4%;&9%nO*#$%$*6!!%\x86!4%;&9%nO*#$%'*6!!%\x86!4%;&9%nO*.&#0#L%(*/L?+!)#(F+&)#+#L*.$'-#&#$6!!%\x86!4%;&9%nO*.&#$%&*.$#(%&4/(+!))$-$-$-$-$-#)%>4L(&''!')#36!!/$%V?(-#$%\x82!4%;&9%\xab&O+')#36!&/$%C?(-",
"#$%\x82!4%;&9%\xab&O+')#7%'O+3#+6!!%B4%;&9%>O+&#+6!&%B4%;&9%>O+&#+6!$%B4%;&9%>O+&5$)#36!!/$%B4%;&9%>O+!#$%\xd5!4/$%1Q+&%&#$A%\xe2!9F+&)%!.$'-#$#7?(-#$#+*#$%&*.$6!!/(%B4%;&9%>O+&#(%\x0b9%t!4%;&9%nO+&5$))#&%&4#7%&j_+!#7F+&%!.L%!.&%!.($-#7%&?(-#7%&9#7%q9.7'-$G%!#&#+*/m6!!/$%B4%;&9%>O+!n%&#$%\xd5!4%;&9/",
"$%1Q+!n#$%$A2$\x04\xe8%)#(*.$$G%!#m%&*6!!/(%B4%;&9%>O+!n%&#(%\xd5!4%;&9/(%1Q+!n#(%$A2$\x04\xe8%)#$*.(#7#&%$*/&?+!)F+&)$-#&#+*6!!/&%B4%;&9%>O+!%&.L#&%\xd5!4%;&9/&%1Q+!#&%$A2$\x04\xe8%.L)#(#L*.()#(%'O+&)#TF+&#3#T0\x0d&5&)#T%<<<<y?+$)%&.&#5%&9F+!)#!%<<<<y8$!5&)#!#)8$3#!#38$(#!#T8$!)#,%-4R!T)%!%'#7%i\xd4",
"K!04!)#'#&#1%K\xd4K!04!)#'#1#1%\x08\xd4K!04!)\xdaT&lGg!%-*/7R!$-$-$-$-#'/(#$_/,+!'-#&#(*6!!%B4%;&9%:Q+&#$#(%&*/(?+!)5&)#$#(o+!#&#(*6!!/5%#4/1%Lo%!%&#1A%w\xb4&9H+&#5%\x83!D+&)#!%(@!g5&)#(.1$-$-$-$-$-$-$-$-$-#(#'4%'Q+!#,+&#&#'*6!!%BD+!#5%#4/,%LQ+!%&#,A%w\xb4&9F+!#5%{?.l#(.,'-%!.3#$#,Q(G#&#,*6!!,%!)%;&",
"9#5?+&$-#,%&*/3#$_+!'-#&#3*6!!%B4%;&9%:Q+&#$#3%&*/3?+!)#$.3)%&.0#5.:#3.L$-$-#3#,%GM*%$4L$!&')#+#lE%&9+$%!.0#).:#1.L)#3.,#0.+#L.1#:.)#T%&*/T%3?+!))#7%(*#&#$#10W#+#72$(/,%&M9.a%!.T#(#1#,H/:.,$-#$#:o+!$-#:#&*6!!/T%{4L'!&!&)#)%;&9#T%;&9D#a9(-#).T#1.,5&)#$#:%&*/,o(-#:.,5&)#&#,*6!!%B4%;&9%:Q(-#:.,5&)'-%&.",
">#&#,*6!!%B4%;&9%:Q+&#$#,%&*/,?+!)#$.,)#'#:Q+&#$#:O+&#7%(*#&#$#,0W%&#&#:%&*/(*#$#,O/u#,#:oE/1H.3%!.L%!#,#(4#1H.^#&#'*.0$-#72$(%&?+!#72$5.1#72$3.m#:#'4/5%&D+3#$#1O+'#&%&4.l#1.('-#(F+&#(#l*#(%&4.(6!!/+%B4%;&9%>O+!)#+%\xbdD+3)#a(-#)%;&9/1%{D#1%\xb7DE.L)#>#LE%&?+,#u+'#&#,*.(#$#,4%&o+(#(6!!%64%;&9%&Q+(#(",
"6!&/1%\x09!D+,#1%B4%;&9%>_+(5,)#'#$%\x92\xe4K!0~&!)#'#:#$%`\xe4K!04!)%!#1#$%\x9c\xc1K!04!)#,#$#$%\xa4\xe4K!04!)#$#,?(-#(6!!%\x09!D+&)%!.>#7%!8$W#7J!C'B#7J!C'2#&#:*.5#0.&'-#>%mQ.)$-'-#&/(#5D+(#)+(#(6!!/1%B4%;&9%>O+&#(%&*.&#1%#E%\x09!?+!)%\x84!.1)#7%2*#>*#1@!!#(%&*.&#>%&E.($-'-#5#&/)D(-#(.>5,)#)6!!/1%",
"B4%;&9%>O+&#)%&*.&#1%#E%\x09!?+!)%\x84!.1)#7%2*#(*#1@!!#)%&*.&#>%$*.>5!)!)#!%(@!g5$)#>%;&9.1%!.($-$-$-'-#(#^D+&#(#3*#(%&*.(6!!%BD+!)$-$-$-$-#T%;&9%{?+!#$#,?+!#^%,O+&)#L+&5,)#'#:D+&#L#06!!%B?EF+()%'.(5$)%!%!%\x94\xc1K!0~&!)#'#:?(-$-$-#>%;&9%ao(-#1%>%7#06!!%BDH_+&)#LF+&%&.(5')#^%7O#LEF+!%&.(5$)#!%(@!g",
"5()%!%!%\x20\xc1K!0~&!)#'#,Q(-#'#,#$%\xbb\xc1K!04!)#!%!=&5#!%!8$3#!#7I'2C!L#!#7I'BC!f#!#72$W8!\xb2#!#(@!g#!#>@!/#!#08$!#!#,#'48$(5$)#!%(@!g5&)#'#1o#$#1_9F(-#'#1#$%\x93\xc1K!04!)#7J!C!\x9a#7J!C'Z#7J!C'0%!.,#3#^*.)#1#'4.T#0.($G$-#5#m*/$%!#$#mO/$4#m%!\x9b#$MH/1(-#5.$#1.''-#$F(-%!.('-#(#^D(-#).35,)#,%;&",
"9/&%mo(-#7%0*#&*#(#3*6!!@!!#7#76!R%&*/,@!R)#'#(%&*/(?+!)#(#3*.35')#,%;&9/L%mo(-#7%0*#L*#(6!!@!!#7#76!R%&*/,@!R)#(%&*.(#$%&4.$#'%&4/'+!))#&#:*.$'-#$#(D+&#(6!!#(%&*.(%BD+!)%'5&)#5#^*.$$-'-#3#)D+&#36!!#3%&*.3%BD+!)%'5&)%$%&#$#1OH).(#!%!=&5#!%!8$3#!#T8$(#!#08$!#!#7I'0C&L#!#7I'ZC&f#!#7I!\x9aC!H#!#(@!g)#7",
"%-4R!)\xb6L&\x0cGg!%B4/:R!#&#$0D/'%3j.(#'%0j.,$G$-#'%;&9/7%V?+!#(%;&9%C?+!#,%\x1d&9%W?+!%\x93\x1aK!.5%55&)#7%B?(-%~\x1aK!.5%(5&)%K\x1aK!%~\x1aK!#(%;&9%VD#,%;&9%CD9#'%<<<b9%<<<K'D9/'H.5%3%(#'H)#&2$3/)%z*/l#$%(A/,*.m#$%a*/T#$%&*/'#'#TOH%&4.a#&2$5/7#'#'#7OH/u%&4.f#5*.\x12#7%&4.Z#,#)*.0#&6!0.^$-$-$-$-'-",
"#:%2*#&#$#52$!0\x17$-#:2$2%&?+!#7#:2${/,o(-%&.3#$#,_+'#,#$4%$?+'#&#$0\xc3&+&5')#,%a*/3#,%&*/1#1#3OH%&4.>#l#,%(A/+*.(#,.''-$-#'#>D(-#3.'5&)#'#ZD(-#7.'5&)#'%&*.'#(6!!#(%0*.(+&))#'%&4/'#7_+'#)#'%(A*/'2$3.3#'2$(.>#'2$!.L#)#+*/'2$3.+$G$-$G$-$G$-$-$-$-$-$-#,#$4%&D#$#,O9/\x0c+!#,%&4/(#7_+T#)#(%(A*/(2$!/n%G",
"M#(2$(/H*L>!&&&&&&&&!&)#3#>*#+#L*4.>#'6!5%&4L$$'&)#$#7_+L#H#(2$3*#n#02$3*4%>D(-#&#$0D%;;\x8279%\xed\xd3k&D+>)#'6!5+:#'2$(#'2$!4%,D(-%&.3#1#7_+5#)#1%(A*6!5F+5)#&#,0D/'%3j.(#'%0j.3$G$-#'%;&9/1%V?+!#(%;&9%C?+!#3%\x1d&9%W?+!%\x93\x1aK!.'%55&)#1%B?(-%~\x1aK!.'%(5&)%K\x1aK!%~\x1aK!#(%;&9%VD#3%;&9%CD9#'%<<",
"<b9%<<<K'D9/(H.'%3%(#(H).('-#:%#*#&#,#'2$!0\x17#:2$#%&D(-%&.3#:2$R/1#7_++#)#1%(A*6!5F++)#'%(*.'#(%(4/(+!)5:)#$.'#m.('-$-#'#aD(-#T.'5&)#'#fD(-#u.'5&)#'%&*.'#(6!!#(%0*.(+&))%&.3#>%'Q+>#'#,D+>#&#,0*+>#&#,0D/'%3j.(#'%0j.1#'%;&9/>%V?+$#(%;&9%C?+$#1%\x1d&9%W?+$%\x93\x1aK!.'%55')%&.3#^%&9+:#'2$(#'2$!4%,D(-",
"#1#7_+>#)#1%(A*6!5F+>)$-#\x0cF+!#'%542$!#'%342$!*#'%042$!#02$3*4%+?+!#&#$0D%;;\x8279%\xed\xd3k&D+>)#&#,0D/'%3j.(#'%0j.1#'%;&9/>%V?+'#(%;&9%C?+'#1%\x1d&9%W?+'%\x93\x1aK!.'%55()%&.3#^%&9+3#>%>O+1#&#,0D/'%3j.(#'%0j.1#'%;&9/>%V?+(#(%;&9%C?+(#1%\x1d&9%W?+(%\x93\x1aK!.'%55,)#>%B?(-%~\x1aK!.'%(5&)%K\x1aK!%",
"~\x1aK!#(%;&9%VD#1%;&9%CD9#'%<<<b9%<<<K'D9/(H.'%3%(#(H).('-#:%3*#&#,#'2$!0\x17#:2$3%&D(-#:2$5/1#7_+3#)#1%(A*6!5F+3)#'%(*.'#(%(4/(+!)5()#>%B?(-%~\x1aK!.'%(5&)%K\x1aK!%~\x1aK!#(%;&9%VD#1%;&9%CD9#'%<<<b9%<<<K'D9/(H.'%3%(#(H).('-#:%0*#&#,#'2$!0\x17#:2$0%&D(-#:2$a/1#7_+1#)#1%(A*6!5F+1)#'%(*.'#(%(4/(+!)5$",
")#>%B?(-%~\x1aK!.'%(5&)%K\x1aK!%~\x1aK!#(%;&9%VD#1%;&9%CD9#'%<<<b9%<<<K'D9/(H.'%3%(#(H).('-#:%Z*#&#,#'2$!0\x17#:2$Z%&D(-#:2$z/1#7_+(#)#1%(A*6!5F+()#'%(*.'#(%(4/(+!))#5%(*/5#\x12?+!)%!.3)#!#,8$(#!#38$!#:%B*R!T)#'#7%<\x1aK!0~&!)#(#7%\x7f\x1aK!0~&!)#$#7%c\x1aK!0~&!)\xae+&+Gg!%#4.7$-$-#$#!#&4Q(-#&#$*.1#",
"!#$*.'#$%0O(-#'.!5$)%!#'%'9/)4.:$-#'%\\9/(#'_+!#'.!#1.,#)(-#).3'-#!%&4/!#,%&4/,6!!@!!#3%&4/3+!))#)%&4%'O+!#,%(4.,'-#!%&4#,%'*6!!@!!#!%$4#,%$*6!!@!!#!%'4#,%&*6!!@!!#!%(4/!#,6!!@!!#,%(4.,#!#(Q+!))#(#$#)4/3%\\9/,4.!%!#,4$-#1#:*/L%'9/TF(-#!#(_+&#&#3*%(4.&'-#(%(4/(#&2$!8$!#&%(4.&#!#(O+!)5&)#7%!@!Z#7%!@!f",
"#L#T4.+$G$G#T%&D(-%!.)#7%Z*5&)#7#+6!!/>@!Z#+6!&.)%!#L%&9F+&n%$.>#7%f*)#>#+*6!!@!!#76!Z.>#76!f%0A).1#T%'A.5#>%;&9#)%3A#1EE.>#(#!%(*/1Q(-#&#$#T4*.&%!#54%Z9.$'-#'#:*%(4#>#$A#&%(4/&#:*/+2$!/>#5jE8$!#1#'%(4/'#:*/(O+!))%!.&#7%!8$z#+#T*%(4.1#7%z*#TE.'%(#T4/$%&9(-#'#16!!@!!%&.&)#$%$9(-#&#'*#&#1*h&!=&!)#(%(4",
"#>%!#54%Z9A#72$z#5jE8$!)#3%'9.$#L*.15&)#$%0_(-$-#!#!%!#!4%'9/'*/,_+!#&.(#'(-#'.1'-#!#(6!!@!!#(%&*.(#!%&*.!#1%&4/1+!))#'%&4%7O+!'-#!#(6!!@!!#!%&*#(%&*6!!@!!#!%$*#(%$*6!!@!!#!%'*#(%'*6!!@!!#!%(*#(%(*6!!@!!#!%,*#(%,*6!!@!!#!%1*#(%1*6!!@!!#!%7*#(%7*6!!@!!#(%3*.(#!%3*/!#,?+!))#,#$#'4/(%\\9/)*.!$-#&#'*/'%",
"'9/:F(-#!#,o+&#'.&'-#,#&2$!8$!#&%(*.&#,%(*/,#!O+!)5&)%!.$#7%!8$0#7%0*#:E.1%(#:4/&%&9(-#1#'6!!@!!%&.$)#&%$9(-#$#1*#$#'*h&!=&!)#'#:4.3#:%'A.5#72$0.L#!#,%(*Q(-%!#54%Z9.$'-#,/&#L#5j#3%(*/32$!/L#$AE8$!#&%(*.,#&%3*#!O+!))%!.$#7%!@!5#7%!@!>$G#:%&D(-#7%5*.+%!.&%!5&)#3%,*6!!#7#3%(*6!!/&@!5%3A.>#7%>*.+%$).1#,",
"#'%&9(G#+#3%(*#1*6!!@!!#76!>%0A.$#76!5,#&)%;&9#$#>EE%!#54%Z9A#L#5jE8$!)#(%'9.$#'#)*.&)#!#!#$*/'_+&#$%79/((-'-#!#&6!!@!!#&%&*.&#!%&*.!#(%&4/(+!))#$%&4%7O+&'-#!#&6!!@!!#!%&*#&%&*6!!@!!#!%$*#&%$*6!!@!!#!%'*#&%'*6!!@!!#!%(*#&%(*6!!@!!#!%,*#&%,*6!!@!!#!%1*#&%1*6!!@!!#!%7*#&%7*6!!@!!#&%3*.&#!%3*/!#'?+!)5&",
")#!#$4/'#!_+!#$%'9/&(-'-#!%&4/!#1%&4/16!!@!!#&%&4/&+!))#$%&4%'O+!#1%(4.&'-#!%&4#&%'*6!!@!!#!%$4#&%$*6!!@!!#!%'4#&%&*6!!@!!#!%(4/!#&6!!@!!#&%(4.&#!#'Q+!)))\xca+&fGg!%k!4/(R!$-$-$-$-$-$-$-$-$-#&#!2$5/7o(-#!2$3/5#&%(A*.>$-#7#&4%,?+!#>2$|/,#>2$B/'4%&?+!#&%'*/$#7_+>#,#5#$%(A*2$3*#'#>2$3*4%>?+!#>2$\x1c.+#",
">2$-.L#>6!\x89.)#>6!\x1e.,#!#&0D/3%3j.1#3%0j.$$G$-#3%;&9/'%V?+!#1%;&9%C?+!#$%\x1d&9%W?+!%\x93\x1aK!.:%'5&)#'%B?(-%~\x1aK!.:%&5&)%K\x1aK!%~\x1aK!#1%;&9%VD#$%;&9%CD9#3%<<<b9%<<<K'D9/'H.:%$%&#'H).3%!.$'-#(%#*#!#&#:2$!0\x17#:%(*.:#(2$##$*.$#3%&4/3+!)#$%&?+!#+#L4%$4%$Q+!#)%!#,#)?H+!#+%&4/$#!2$(/'_+$#!2$!",
"#$*6!!%B4%;&9%>_+!#>2$(#>2$!4%'?+,)#&%&*/L#7D+7#7F+$#!2$(/$#5#7%(A*/,%542$!/1#52$!4/'%!#'#1oHD(-#1#,%342$!*#,%042$!#52$3*4%LO+3)#&#7_+'#,%342$!#1*#,%042$!#>2$3*4%L?+1#(%Z*#!#&%+0\x17#(2$Z%&D(-#!#&#(2$z0?+7)#>2$!.,$-#$#1O+!#,#1Q+!#!2$!.$%!.'#(%!8$\x06#(J!C'\x11#(J!C'-#$#1*.)#$#,*.$'-#'%mQ.1$-'-#$/,#)",
"D+:#1+:#$6!!/3%B4%;&9%>O+&#$%&*.$#3%#E%\x09!?+!)%\x84!.3)#(%-4#'*#3@!!#,%&*.$#'%&E.,$-'-#)#$/1D(-#,.'5>)#16!!/3%B4%;&9%>O+&#1%&*.$#3%#E%\x09!?+!)%\x84!.3)#(%-4#,*#3@!!#1%&*.$#'%$*.'5!)!)#,#1#$%\x8e\x03K!04!)#&#7#7%\x8f\x03K!04!)#$#'%\x87\x1aK!0~&!)%!%!%\xaf\x1aK!0~&!)#&#7%c\x1aK!0~&!)#7%&4.'5')#(#(2",
"$\x068$W#(#(I'\x11C'B#(#(I'-C'2#(#'@!\x1e#'%;&9/'%!#'%uO/$H/'%$O+!#(%2*%&#$H.)#'%$4.$%&.:'-#:#)*/'6!!#'%&46!!D(-#(#$8$\x89#(#)8$-#(#:8$\x1c#(#'%&*8$\x11#(%\x94!*#(%-4/'%$0\xbc#'#(2$\x05/1#(2$\xb90\x88#(6!-#(2$\x0a/'(-#1#'0\x0d&)%&9+')#:%&*.:#$%&4/$%G?+!))#(%0*#!#&0^#(2$0%&9(-#(2$a.'5$)#7#Lo+!%$.^#&%",
"$*.T#&%u*.0%$#74.l#&%(A#5*%{*.)#!6!0%&9.a%&.1#L.,'-#,/'%&*.,$-#5#'%(A*/m6!5/$F(-#&#^#0#T#T#0OH4*.u#&#l*.f#'%a*.+%!.:#1.3#).$$-'-#:#u*F+&#:#f*F(-#7.+5$)#:%&*.:#3%&*.3#$6!!#$%0*.$+!)#&#3*.+)#'%&4/$#7_+,#5#$%(A*/$2$(#$2$3*#$2$!#>2$3*4%7_(-#+%&4/$#7_+1#5#$%(A*/$2$(#$2$3*#$2$!#m2$3*4%1Q+,)$-#'#L?+!#!#&0\xc3",
"&F+!#L.'5,)#(#!#'0^#(2$!%&?+&#(2$(/$#+o+(#!#'#$0?F+&5()#aF(-#$%&?+&#m2$(#m2$!4%+?+&#!#'0D%;;\x8279%\xed\xd3k&?+&5()#(%3*#!#'0^#(2$3%&9F+!#(2$5/$#,D+'#!#'#$0?+')#T%&*.T#0%&*.0#^%&*.^#l%&*.l#1%&*.1#)%0*.)#,#7?+!))#7.')#(%k!*R!#'T)#$#7%<\x1aK!0~&!)\x07+$mG&qg!%\x08&4/'R!#'%!8$z#'J<<<<<&C$a#$%2P.1$-#$(-",
"J<<<<<<\xd9\xa4\x1d!.f%3.7'-#&#,*/$6!!%&9F(-#$%+*6!!.3#$%5*6!!.:#$%)*6!!.>#$%>*6!!.)#$%:*6!!.5#$%3*6!!.+#$%7*6!!.L#$%1*6!!.T#$%,*6!!.0#$%(*6!!.^#$%'*6!!.l#$%$*6!!.m#$%&*6!!.$#'2$a#(D(-#'%a*0\x91&#'2$Z.7)#7#(%'A*#f#$%B4\x03J;&dJ>q#m%B4\x03J;&d\\J>q#l%B4\x03J;&d\\J\x20!q#^%B4\x03J;&dJ>q\\#0%B4\x03J;&d",
"\\J\x20!q#T%B4\x03J;&dJ>q\\#L%B4\x03J;&d\\J\x20!q#+%B4\x03J;&dJ>q\\#5%B4\x03J;&d\\J\x20!q#)%B4\x03J;&dJ>q\\#>%B4\x03J;&d\\J\x20!q#:%B4\x03J;&dJ>q\\#3%B4\x03J;&d\\J><J<<<<c\xd0\xba\xa6\x9eGq\\C'!#'#(%&*/(8$z)#fJ&\\.f#1#,%2*/,?+!)#'%#*#'%a*0\x1c#'%!8$\x1c#'J<<<<<&C$\x1eJ<<<<<<\xd9\xa4\x1d!.f#'2$2.7%!.",
",%3.3%!.('-$-#&#,*/$6!!%&9+!#$%+*6!!.:#$%5*6!!.>#$%)*6!!.)#$%>*6!!.5#$%:*6!!.+#$%3*6!!.L#$%7*6!!.T#$%1*6!!.0#$%,*6!!.^#$%(*6!!.l#$%'*6!!.m#$%$*6!!.a#$%&*6!!.u#'%~!*#$0\x0b$-#'6!\x11%&?+!#'%3*#'%#*#'6!O%B4\x03J;&dJ>q#'6!\xa2%B4\x03J;&d\\J>q#'6!Q%B4\x03J;&d\\J>q#'6!\x89%B4\x03J;&d\\J>q#'6!o%B4\x03J;&d",
"\\J>q#'6!\x9b%B4\x03J;&d\\J>q#'6!_%B4\x03J;&d\\J>q#'6!\x06%B4\x03J;&d\\J>q#'6!\xdd%B4\x03J;&d\\J>q#'6!\xa3%B4\x03J;&d\\J>q#'6!\xd7%B4\x03J;&d\\J>q#'6!\x0a%B4\x03J;&d\\J>q#'6!\xac%B4\x03J;&d\\J><\x8a%<\x18\xb4\xa7(*%!%G0\xac#'2$3/$#'2$5_+!#$#7O+&#$#7%\x09\xb5K!0~&!)#'2$\x1e#(D(-#'%\x1e*0\x91&#'2$-.3)",
"#3#(%'A*#f#u%B4\x03J;&dJ>q#a%B4\x03J;&d\\J>q#m%B4\x03J;&d\\J\x20!q#l%B4\x03J;&dJ>q\\#^%B4\x03J;&d\\J\x20!q#0%B4\x03J;&dJ>q\\#T%B4\x03J;&d\\J\x20!q#L%B4\x03J;&dJ>q\\#+%B4\x03J;&d\\J\x20!q#5%B4\x03J;&dJ>q\\#)%B4\x03J;&d\\J\x20!q#>%B4\x03J;&dJ>q\\#:%B4\x03J;&d\\J><J<<<<c\xd0\xba\xa6\x9eGq\\C'!#'#(%&*/(",
"8$\x1c)#fJ&\\.f#1#,%2*/,?+!)5&)#'%#*#'%a*0\x1c#'%!8$\x1c#'J<<<<<&C$\x1e)#'%~!*/$#'%\x1e*0\x1c#'%!8$A#'J!C$P#'#&#1*8$x#'#&8$]#'#$8$y#'%\x04&*/&#'%\x20!*0\x14$-$-#'6!\x04&%&D(-%|%&0\x09&/(F+&#(#'I!\xb0&C!,#(#'I!\xad&C!!#'#(8$<&#'%(8$\\#'%&8$`&#'#'I$AC'\x18&#'#'I$PC'c&#'#'I$]C'\x04&#'%\xce&*#&0\x14#'6!",
"\xce&%&D(-#'%\xd9&*.&%+.,%&.$'-#'2$\\#$D(-#'%\x87!*#$%&%&%+0\x9e&#'2$<&.()#(#,*/1#&I!,C!,#1#&I!!C!!#'#$%&*/$8$`&#,%+*.,#'%\xce&*#'%\x04&*0\x14#'6!\xce&+!))#!#'2$`&8$3#!#'I$\\C$!5$)#!%!8$3#!J<<<<0C$!5&)%&%|0\x82&!)#'2$\x11/!(-#'2$\x89#!%'A0\x0d&)#'2$\x0a/!(-#'2$\x05#!%$A0\x0d&)#'2$#/!(-#'2$R#!%'A0\x0d",
"&)#'2${/!(-#'2$B#!%$A0\x0d&)#'%\x08&*R!)\xf7+'LG,q&\\g!%04/+R!$-$-$-$-$-$-#!2$(/(2$3/'#$_(-#$F+1#$%'9.1#(2$(/>#$%(A*/(%542$!.:#(%042$!.($-#$%(_(-#$%\\9.7#>.''-#'%B*2$!#'%#*2$!#'%0*2$!#'2$!#3%\xaed<3PM%\xaed<3PM%\xaed<3PM%\xaed<3PM.3#'%-4.'#7#,%(*/,?+!)#1F+&)#>#,%(A*.''-#'2$!#3%\xaed<3PM.3#'%0*.'#1%&",
"4/1+!))#!2$!.,$-#(#:O#:#(4%3Q9/TF+!#,2$-F+!#,2$W/!#3\x03J\x85\x09\xc7\xeb\x8c\x91\xba\xa6\x9eGqJ\xb6\xec\xe8e\x81~\xb4\x20\x86!\xbc/^J#\x04#^e/^\x8a9.'#^J\x0c\x04J;!dJw\x10`\x04ciK<&q.m#,2$|.1%!.7'-#'#1*I!!/l#me/^JGe#^Jw\x10`\x04ciK<&\xbcdJ<w\x10`\x04ciK<Gd.^$-$-'-#^\x06+&#^\x9d.a#^J&\xbc#^d.^#3#1#a",
"\x8a%'j#'*#!9%'A4/)%342$!?+!)#)%(42$!/!#,2$B/'_+,#,2${#!%ZP*/)2$3#$?+'#)2$(.5%!.'#$.!5&)#l#lJ&\xa0dJ<w\x10`\x04ciK<GdJ!\xa3+$#'#7%3*/7*#!9.'5&))'-#'#5*/1%3*2$!#'#>*/7%3*2$!?+&#1%5*2$!#7%5*2$!?+&#12$!#72$!?+&#1%(*2$!#7%(*2$!?+&#'%0*.'#!%&4/!+!)5')#$%(A.)\x1c!!!!!!!<.f#(#:O(-#(#,2$3/5#(#5QH.L#)%04.!'-",
"#(#LD+,#(%&*#,2$(#(%'A*2$!%;;;;'9.7#!.(#>.'$-'-#((-#+%3*#,#'2$3#'2$5#7E/0#0%&*0\xac#(%04.(#'%0*.'#+2$3#+2$5_+&5$))#7#,2$R/(_+7#f#,2$##7%'A*\xbd'!i.f)/(#:?+!))#TF+1#3\x03J\x85\x09\xc7\xeb\x8c\x91\xba\xa6\x9eGqJ\xb6\xec\xe8e\x81~\xb4\x20\x86!\xbc/^J#\x04#^e/^J\x0c\x04/mJ;!dJw\x10`\x04ciK<&q.a#,2$|.'#,",
"2$B.5%!.7#,2$W/1#^\x8a/L9/:.($-'-#'#(*I!!/l#ae/^JGe#^Jw\x10`\x04ciK<&\xbcdJ<w\x10`\x04ciK<Gd.^'-#^J!\xa3(-#^\x9d.u#^J&\xbc#^d.^#'#u\x8a%'j#(*#19%'A4/!%342$!#3?+&5'))#l#lJ&\xa0dJ<w\x10`\x04ciK<Gd\x06(-#(#7%3*/7*#19.(5&))#,2$\x1eF(-#+#,%|*#,%\x9c!*0.#,2$W/1#L9.:#,2$|.')#'#:*I!!J<w\x10`\x04ciK<Gd/^\x06",
"(-%3.('-#(#:*.!#(%3*.(#'#!#19/:*I!!J<w\x10`\x04ciK<Gd/^\x06+!))#'#^\x9d\x8a%'j#:*#19/(*{!!/!%!\x9b(-#'#'I'!J<w\x10`\x04ciK<Gd\x9d\x8a%'j/(*6!!.!)#'#(*#m\x8a%;!9/7@!!#'#(%34#19*%3*#7@!!#,#,2$\x1e#!%&948$\x1e#,#,2$-%&*8$-#'#(%'A4/!%(4%!8$!#!%34#38$!)#!%(4#58$!#)%(0\x09&/1F+,%!.'#$.('-#'#)?(-#'#1*/!#'#",
">*/3I$3C$3#!#3I$!C$!#'%0*.'#(%&4/(+&))#,2$B/'#,2$2D(-g!%04/!R!#!%(*#,%2*/(%(#(2$!%&A/>#>%(oH/>%3%Z0\x85&#!2$(%&D(-#!2$3#!2$50\x82&!)#!2$3.3#(#>8$!#(#38$(#!%0*R!)#,2${#'%ZP*/!#fV'0#!#$8$3#!#18$(#!#$8$!#,#'%&*8$B51)%!#$#'%\x01\xd0K!04!)#!#'%\x08\xd0K!0~&!)#)\xbd'0.f5')#L#5%\x09\xb5K!0~&!)#7#(%K\xd0K!0",
"~&!)%(#)0\x82&!)#+%0*R!#&#fi)\xef5$TG$qg!%#4/:R!$-%\x09wX!2$!/5%&*/$#5_(-%\x07wX!2$!/3#3%&*/>%'j/&%7P#3%3OH/)%&j#$O(-$-$-$-$G#)%&*/1#$#$#1OH/1%T_(-#1%;;;;&Q+$%G#1%'A%7Y%&4\"j%&*5&)%(#1%39%3*#1%(OH)/$\x03J5q/0J#\x04\x8a+&#0\x8a/1%yQ+&#1%7*%y9/'#$%3*/&*/1#'O+&#1%\x09;;;7Q+&#1%30\x09&/(+$#10\xe5&#:2$a.",
"$#:2$0.'5,)0\xfd&#:2$z.$#:2$Z.'5()0\xfd&#:2$5.$#:2$3.'5')#'#(*#&0\x9b.,#$%&4/)#$%'j%7P#$%:OH.+%\x7fwX!2$!.&#5(-#&I'!JGeJ<w\x10`\x04ciK<Gd.0#&.'%!.$#5.1'-#0\x06(-'-#$%3*.$#'%3*/'I'!J<w\x10`\x04ciK<Gd/0J<w\x10`\x04ciK<G\xdd+!)#0J<w\x10`\x04ciK<Ge.0)#,#&#0\x9d\x8a%'j#$*/L%AP*/(%542$!/7#(%342$!#7H/T#)9/",
"(*I!!J<w\x10`\x04ciK<Gd/^\x06(-%3.7'-#(#7*.(#7%3*.7#,#(#)9/(*I!!J<w\x10`\x04ciK<Gd/^\x06+!))#0J&\xbc#0d.0#,#^\x9d\x8a%'j#(*#)9/(*{!!%!\x9b(-#,I'!J<w\x10`\x04ciK<Gd\x9d\x8a%'j.()#(#,*#T%\x0cj/7@!!#,#(%34#)9*%3*#7@!!#,#(%AP*%54/(#&#L%AP*%54/72!38!3#(#7I!!C!!#1%&4/1+!))%\x07wX!#)8$!%\x7fwX!#,8$!%\xbbwX",
"!#+#548$!%w<<<y.'#3F+$#3#>%5P%7*%y9/$*%:*/1F+$#&#$4#10\x0d&5$)#>(-%\x7fwX!2$!.'%!.$$-#&#>%79%!?*/&%&?(-#&%&9#&%\x1d;;;'9.('-#$#'*/&#&I'!/0JGeJ7\x04Jw\x10`\x04ciK<&d#0J;\x1d\xf2\x82\xe5\xc5\xc2\x0d;!`\\C'!#&%3*/&#&I'!/0JGeJ7\x04Jw\x10`\x04ciK<&d#0J;\x1d\xf2\x82\xe5\xc5\xc2\x0d;!`\\C'!#$%0*.$#(%$4/(+!",
")F+&)#$#'*/$#$I'!/0JGeJ7\x04Jw\x10`\x04ciK<&d#0J;\x1d\xf2\x82\xe5\xc5\xc2\x0d;!`\\C'!)$-#>%3_(-#'#>*#'I!!C!!5&)#'%3*#'#>0l)'-#1/$%&*.1$-#$#'*/>6!!%<&?+!#'#1%AP*.(#'#$%AP*/&%34.L#&%54.T$-'-#T2$!/&#L2$!#&H/+#39/,.&#'#,*I!!J<w\x10`\x04ciK<Gd/0\x06(-%3.7'-#&#7*.&#7%3*.7#'#&#39/&*I!!J<w\x10`\x04ciK<Gd/0\x06",
"+!))#'#0\x9d\x8a%'j#&*#39/&*{!!%!\x9b(-#'I'!J<w\x10`\x04ciK<Gd\x9d\x8a%'j.&)#&#,4#$#,4M#39%3_(-#&#'*/,6!!#,#+%\x0cj/,@!!#'#&%34#39*%3*#,@!!#'#&%AP*/,%54.&%;&D+$#(2!!.7#(#&2!!8!!#&#78!!#(2!(.&#(#,%34/72!!8!(#7#&8!!#(2!3.&#(#,%(4/,2!!8!3#,#&8!!5&))#>#+%\x0cj/&@!!#'#$%34#39*%3*#&@!!5&)#>%;&@!!#'#$%34#3",
"9*%3*%;&@!!#&#(2!38!3#&#(I!!C!!)#$#3?+!))%\xbbwX!#)#548$!%w<<<y.'5&)0\xfd&#:2$(.$#:2$!.')#!#$8$(#!#'8$!#:%#*R!)\xe7)&+Gg!%-*/,R!#,%B*/'#&#$0L$-$-$-$-$-$-$-#,6!B%,D+!#,#,I!8C&\x88#,#,I!BC'#$-#&6!\x15(-#'#&#$#,%#*0h5&)#,#,I&\x88C&8#,#,I'#C'B)#,#,I&\x14C'!#,#,2&@8$3#,6!B/+%,D+!#,6!\x15.5#,#,2$38$Z#,#,I",
"'!C'0#&%!8${#&%R*.1#+%(?+&#5%3?+,#&2$z.:#&2$#/7+$%!.'5')#!%,@!35,)#12$!/'F(-g!%04/$R!#$%(*#1%(#'%&A/(#(%(oH/(%&%+0\x85&#$2$(%&D(-#$2$3#$2$50\x82&!)#$2$3.'#1#(8$!#1#'8$(#$%0*R!)#&2$2/$#,I'0C!&#$#5@!!#$#,2$Z8!:%&.7#&%&8${5$)#:.$$-'-#$%0*6!!%$D(-#7#(%&*/3o(-#(.'5')#7#(/'*%&9F(-#'%$*.3#$%W*6!!%$?(G#$#$%",
"2*/'I!#C!##$#'I!ZC!Z#$#'I!0C!0#$#'I!3C!3#$#'I!!C!!#(%&*,#').')#7%$4#(D+$#7#34.7#:#3%2P*.$'-#$%0*6!!%$?(-#:#'%2P*/(#$I!#C!##(#$I!ZC!Z#(#$I!0C!0#(#$I!3C!3#(#$I!!C!!#'%&*.')#$%W*/36!!%$?(-#:#'%2P*/(#$%~!*I!!C!##(#$%-4I!!C!Z#(#3I!!C!0#(#$%B*I!!C!3#(#$%2*I!!C!!#'%&*.')#$%\x01!*.$#7%$4/7+!)5$)#$%2*.$#7#(%",
"&*/(?+!)#7.'5&)#&#'8$#)#,%B*#:#'0a#12$!/$(-#&2$2#$%+P0\x0d&)#1#,2$W8$3#1#,I$BC$!#&2${/7+!%!.(5&)%!.(#&2$2/L.$$-'-#$%1*6!!.:#$%,*6!!.>$-#$%'*6!!/1%BD#$%(*6!!/)%BD9F(-#$%3*6!!.3#$%7*6!!.'5&)#$%3*6!!.3#$%7*6!!.'#>%B?+!#:%B?+!#'%;&9%B?+!#3%;&9%BD+$)$-#1#)?+!#1#>?+!#1#:?+!#'%;&9#1?+!#3%;&9#1?+!#$%:*6!!#1",
"?+!#$%>*6!!#1?+!#$%)*6!!#1D+$)#$%+*.$#7#(%&*/(?+!)#7.(5&)#7#(%&*Q(-#(%GM#7*.:'-#$/'%+*.$#'%m*6!!.>#'%l*6!!.)$-$-#'%0*6!!/1%BD#'%^*6!!/T%BD9F(-#'%u*6!!.7#'%a*6!!.35&)#'%u*6!!.7#'%a*6!!.3#)%B?+!#>%B?+!#3%;&9%B?+!#7%;&9%BD+&)$-#1#T?+!#1#)?+!#1#>?+!#3%;&9#1?+!#7%;&9#1?+!#'%f*6!!#1?+!#'%\x12*6!!#1?+!#'%Z",
"*6!!#1D+&)#L#(%+P*/'#$I!,C!,#'#$I!!C!!#(%&*.()#:%&4/:+!))#&#(8${)#!#5@!:#!#+@!3#!#(8$(#!#,I'0C&>#!#,2$Z8&l#!#&2$28$!)#,%-4R!)\xa1>&lGg!%-*/5R!#,%!8$3$-#'/1#$_+!'-#&#1*6!!%B4%;&9%:Q+&#$#1%&*/1?+!)#$.1)'-%$.+#1.:$-$-$G$-$-$-$G#$#1Q(-#&#1*.f#$#14.L%!.>'-$-$-$-$-#>#f*/u6!!/m%#4LT&!!!!!!!!!!!!$'!)#0#l#1#",
"'4*/^#+%;&9/7H.0#1#>*.:#7F.\x12#m%\x09!?(-%!.)%&.a5:)%!.7#$#1#>*%&*Q(-%&#u%&*6!!/7%B4%;&9%>O+1n)%&.a%&.)#^#04%:D+7%!.)#7%ZA%Zr%!\x11(-5:)#7%\x86!4%;&9%nO(-5:)%&.)#0#^?+7$-$-#L#>4%'4L$!&:)%&.L#u%&*6!!%#?(-5:)%:.)%\xc8&.757)#u%&*6!!%#?+7%$.L#u%$*6!!%\x154%;&9%:_+7%>.)%\x01&.751)%!.+5&)%&#+#+%;&9%$DH.+",
")#L#>%&*/>?+!)#$.:)#0#l#1#'4*/^#+%;&9/7H.0#7F.\x12%!).a%!.)5$)#L#f*#>*%&*6!!#7*%;&9#)_.))#>+!#)F+!#,2$!#TD(-#,0\xd0&)#,2$(/L#T%(A*/>#'8$!#1.:#l.^#3.+%&5&)#,2$!#TD(-#,0\xd0&)#,#T%&*/78$3#,2$(/L#T%(A*/m#3@!5#m#l8$3#m#18$(#m#'8$!#)F(-#aF+$#&#:*/36!!%B4%;&9%:Q+$#:.1#\x12F+'#(+$$-#$#14/1%(O+!#36!&/'%@D(-",
"#36!$%B4%;&9%1_+&#36!'%B4%;&9%>_+&5()#1%(D+!#'%B4%;&9%>_+!#36!$%@?+!#36!'%B4%;&9%,Q+!#36!(%B4%;&9%>O+')#5%0*#&#$#:0s#52$0%&D+$#5%z*#&#$#:00#56!\x9f%(?+$$-#1%'O+!#3h!!%\x08\x20!M#3%$*6!!%BME+!#5%3*#&#$#:0]#52$3%&?+!#$#52$5/3O+!#$#34%$O+!#&#3*/'6!&/1%\x86!4%;&9%\x0cQ+!#'6!!/'%\x87!?#'%R?9+!#1%\xeb!?#1",
"%\x86!?9+!$-#3%$*/1#$_+!'-#&#1*6!!%#?+&#$#1%&*/1?+!)5&)#$#1o+!#&#1*6!!%B4%;&9%>O+')#5%z*#&#$#:0\x11#:.1#52$zF+'5$)#,2$!#7D(-#,0\xd0&#,2$(.L)#L#7%(A*/>#:8$!%$).7#>#+@!5#>#^8$3#>#:%&*8$(#,#7#T*/78$3)#!#(@!0#!#78$5#!#L8$3#!#$8$(#!#&8$!#5%-4R!T)$-'-#&#1*6!!%B4%;&9%:Q(-#7.T5$)#$#1%&*/1?+!)#7.T#$.1)#:.'#^",
".l#+.35!)!)\x08>&ZGg!%-*/(R!#!$G%!#&2$!/a#&2$(/ZD+!n#$2$3/f2$(/'2$5/:#'2$!2$!/)#:#)QH.5#'2$(2$!/+#)#)#+OH.0#+%&*.\x0c#$2$!.n#'2$3.L#f2$!2$!.T'-#&#a/,%&*/a8$!#5.1#0.'#).$$-$-$-$-$-$-$-$-$-#n#,%$A*2$!/3%&4/>(-#$.,'-#,#0D+>#,#5D+$#,#L*.'#,%&*/$.,#>#'6!!%6?4/>+!)#:#$#$#:OH.1#+#$#$#+OH.')'-#$#'D+:#$#1D+$",
"#$#L*#$%&*/>.$6!!%6D+!)#5.1#0.'#).$#3(-#$.,'-#,#0D+>#,#5D+(#,#L*.'#,%&*/$.,#3#'6!!%6?4/3+!)#:#$#$#:OH.1#+#$#$#+OH.')'-#$#'D+:#$#1D+(#$#L*#$%&*/^.$6!!%6D+!)#^%&4.l#\x0c.$'-#)#$%&4/,_+:#$%$4#:_+,#$#L*#,.$%$46!!%6D+!)#f2$3/$2$(.u#>#TO(-#>.,57)#>#uQ(-#>.,57)#$2$!.m%!.7#(%!8$W#(J!C'B#(J!C'2#>#m*.\x12#T#m",
"*.''-#'/$#\x12D+1#7%mQ+1#(%2*#7*#$6!!/1%B4%;&9%>_(G#$%&*.'#1%#E%\x09!?+&%\x84!,#1)@!!#$%&*.'#7%&E.$$-'-#\x12#'/3D(-#$.75:)#36!!/1%B4%;&9%>O+&#3%&*.'#1%#E%\x09!?+!)%\x84!.1)#(%2*#$*#1@!!#3%&*.'#7%$*.75!)!)#5#:%c\xd4K!0~&!)#1#:%c\xd4K!0~&!)#5#:%c\xd4K!0~&!)#1#:%c\xd4K!0~&!)#$%$4#:%c\xd4K!0~&!)#(#(2$W8",
"$##(#(I'BC'Z#(#(I'2C'0#(#7@!R#(%$*#(%0*%&#7%;&9/'%uO/$H#'%!#$H0\x88#(6!$%&?+$$-#,#lO+!#,#uQ+!%!.7#(%!8$W#(J!C'B#(J!C'2#,#m*.l#^#m*%&4.''-#7%mQ.3$-'-#'/$#lD+,#3+,#$6!!/1%B4%;&9%>O+&#$%&*.'#1%#E%\x09!?+!)%\x84!.1)#(%2*#7*#1@!!#$%&*.'#7%&E.$$-'-#l#'/3D(-#$.751)#36!!/1%B4%;&9%>O+&#3%&*.'#1%#E%\x09!?+!)%",
"\x84!.1)#(%2*#$*#1@!!#3%&*.'#7%$*.75!)!)#^%&4.T)#T#,#u%<\xd4K!04!)#(#(2$W8$##(#(I'BC'Z#(#(I'2C'0#(#7@!R#(%$*#(%0*%&#7%;&9/'%uO/$H#'%!#$H0\x88#(6!$F+!#!#,8$0#!#>8$3#!#T8$(#!#^%&48$5%&5$)#a#Z?+!)%!)8$!#(%-4R!)\xb3>&3G$-$-$-$-$-$-$-$-$-#$#'_(-$-#$#'4/3%$O+!#&#'*h!!%\xd2k!?+!#$#'%$*/,Q(-#&#,*6!!.()#(%@4",
"%;&9%\xd8&o(-#(%\x0b9%\xa8!4%;&9%\xab&O+&)%!.(#$#'%'*/,Q(-#&#,*6!!.()#(%@4%;&9%\xd8&o(-#(%\x0b9%\xa8!4%;&9%\xab&O+&)%!.(#$#'%(*/,Q(-#&#,*6!!.()#(%@4%;&9%\xd8&o(-#(%\x0b9%\xa8!4%;&9%\xab&O+&)%!.(#$#'%,*/,Q(-#&#,*6!!.()#(%@4%;&9%\xd8&o(-#(%\x0b9%\xa8!4%;&9%\xab&O+&)%!.(#$#'%1*/,Q(-#&#,*6!!.()#(%@4%;&9",
"%\xd8&o(-#(%\x0b9%\xa8!4%;&9%\xab&O+&)%!.(#$#'%7*/,Q(-#&#,*6!!.()#(%@4%;&9%\xd8&o(-#(%\x0b9%\xa8!4%;&9%\xab&O+&)%!.(#$#'%3*/,Q(-#&#,*6!!.()#(%@4%;&9%\xd8&o(-#(%\x0b9%\xa8!4%;&9%\xab&O+&)%!.(#$#'%:*/,Q(-#&#,*6!!.()#(%@4%;&9%\xd8&o(-#(%\x0b9%\xa8!4%;&9%\xab&O+&)%!.(#$#'%>*/,Q(-#&#,*6!!.()#(%@4%;&9%\xd8",
"&Q+!#(%\x0b9%\xa8!4%;&9%\xab&_+!%,.(5>)#'.,$-#$#'o+!#&#'*{!!%!\x11.7'-#&#,*{!!/1%!\x11#1%\x86!4%;&9%nO#7H%&?+&#$#,%&*/,?+!)#$.,)#$#'D+&$-$-#&#'*/76!!/)%\x9f9%$A2$\x20\xb0-#,#'4/1j%&9(-%\x949.('-#(%`\xa1K!*2$!/:F+1$-#(%<\xa1K!*2$!/>6!!#)?+!#1#:Q+!#3#:O+!#>#7#:0\xaf&F+')#(%5*/(+!))#'#,o#$#,_9+&#'#,#$%",
"\x93\xcfK!04!)#(%\x04\xa1K!*6!!.(#'F+1$-#7%&4{!!/1%!\x11+!#1%\x86!4%;&9%nO+!#1%;&9/1%\x87!D+!#1%.?+7)$-#(%(4%!#(%(QHL3!>>>>>>3>)#(%&?+:5,)#1%(?+'#76!&%\xe0!?+'#76!$%\xd2!?+'#76!'%\xd3!D+(5')#'#$#$%\xa4\xcfK!04!)%!%!%\x20cK!0~&!)%!%!%<\xa1K!0~&!)%!.'$-'-$-$-#'2$~\x16-/3#1Q+!#3F+'#'2$\x9c\x16-/>6!!/&#",
")M%ZA%Zr%!\x11+!#1.$#7.('-#&#(6!!D(-#(#>#30\xaf&F+')#(%&*.(#3#$%&4/$o+!))#'%5*/'%c&?+&51))#'%\xaf\x16K!*6!!.(51)%!%!%\x94\xb0K!0~&!)%!.(5()#(%)?+$)#$#'#:*/$o+!#&#$*6!!%/4/&%1Q+!%&#&A%\x86!9+&)%+.(5&)#'#:*.,)#!#,8$(#!#(@!!)\xaa>'+G$\\&qg!%04/)R!$-$-#&2$!/'%&D(-#!J&C'!#!#&\xbd'3/TV'3#T\xefJ;;;;;;;;;!d",
"J;;;;;;;\xe5;!\x05+&#!J!C'!5&)#)%!8$5#)J<<<<0C$($-$-$-$-#'(-%&.35&)#&2$(#&2$3#)%(*0+#)2$3.3#)2$(.5#)2$5/$F+&#$#3*.,%G.1#$.(#3.&'-#&6!!%B4%;&9%>_(-#1%&*.1#(%&4.(#7%&*.7#,#&%&*/&?+&5$))#36!!%gD+!#3.,#7.'$-$\\$-$-'-#$#>D+&#1%&*.1#(%&4.(#>%&*.>#'%&*.'#,%&4/,#$*/:6!!%B4%;&9%>_+!)#$#>4%&*/,#7O+'#$#1?+&\x1c",
"!!!!!!\x07\x9f5$)#!J!C'!51)#$#'4/$.>#7#3*.1#:%&*.+#$%&*.:%!.''-#'/,%&*.'$-$-$-$-$-$-$-#16!!/$%B4%;&9/L%>_(-#$%#4LT$((((((((((('(&()#T\x1c!!!!!!R-\xce#L\x0fi.T#0\x1c!!!!!!R-\xce.051)#'#:Q+L%!.$#'#:?(G#(#,4.,$-'-#$#1*%&*6!!%B4%;&9%:Q+&#>#$%&*/$?+!)#,.$)#$%'D,%!)+$#^J&\xdd+$5()#^J&\xdd+&#'#:Q++#'#:D+&#",
"(#,4.,%!.$$-'-#$#1*%&*6!!%B4%;&9%:Q+&#>#$%&*/$?+!)#,.$)#$%'?+&J!.^5()#^J&\xa3+&)#!J!C'!5:)#'#:o(-#'#:D+&#(#,4.,%!.$$-'-#$#1*%&*6!!%B4%;&9%:Q+&#>#$%&*/$?+!)#,.$)\x1c!!!!!!\x07\x9f#0#$%'?/$H.0#$\x03.^5$)5>)\x1c!!!!!!\x07\x9f.0J&.^)#>%&4.>#+#1%&*/1?+!)#0\x1c!!!!!!\x07\x9f#^\x8a%&9H).0$-#7F+!#3.('-$-#(6",
"!!/$%:4/'%\x12o%!%&#'A%\xa6<<(9HF(-%G.('-#&#(*6!!%:4/'%\x12Q+$%&#'A%\xa6<<(9F+$#7#(%&4/(*%G?+!)5')#(%&*.(#7%&4/7+&5$))#(#7*+!#T\xc3#T#$%6DH.T)#!#T#0\xd9/TV'3#!#T\xefJ;;;;;;;;;!dJ<<<<<<<\x09;!\x0a\x03C'!#5F+,#3#50\x0d&5,)#7#,#$%\x07\xd0K!04!)#'%$D+&#'+!%!.&'-#&#3*6!!%:4/(%\x12o%!%&#(A%\xa6<<(9HF(-#$#",
"3*%&4.'%!.('-#'#(*6!!%:4/7%\x12Q+(%&#7A%\xa6<<(9F+(#(%&4/(#$*#&?+!)5$)#$#&%&*/&?+!))#!J<<<<<<<\x09\x9fC'3#!J&C'!5&)#!J!C'!)#5F+!#3#50\x0d&)#)%0*R!T)#'#:#:%<\x91K!04!)\xa43$3G&qg!%-*/1R!$-$-#&2$#/(F(-#'6!!/,%(?+&)#&2$z.,5&)#1#'I!1C!,#1#'I!&C'!#1%\x9a*#'%&*/>0d&$G$-#,+!#16!\x9a%&9F+!#1#12!R8!\x12#1#1I",
"!\x9a/5C'0%>%+#5\x8a%&9/'H.(#1%0*%&E#1#'H5&)#1%!@!0%+.(#1).'#1%!8$W#1J!C'B#1J!C'2#'#(*.3'-#7%mQ.:$-$-'-#'/(#3D+$#:+$#(6!!/,%B4%;&9%>O+&#(%&*.'#,%#E%\x09!?+!)%\x84!.,)#1%2*#7*#,@!!#(%&*.'#7%&E.:$-'-#3#'/(D(-#:.75')#(6!!/,%B4%;&9%>O+&#(%&*.'#,%#E%\x09!?+!)%\x84!.,)#1%2*#:*#,@!!#(%&*.'#7%$*.75&))%!.'#$",
"2$!F(-%!.(#$2$3/)(-#)%&A/(%$4%&j%&*.:%!.,#(.3#$2$(/$.'$-'-#'h&!%#?+&#,%&*.,#'%$*.'#3%$4/3+!)#:.,)#$%$4.$%!.'$-'-#$#(*h&!%#?+&#'%&*.'#(%$4/(+!)#:.')#'#,*.()#)#(4#7%;&9/$%!#$%uOHQ.')#&2$ZF(-#&%Z*0\x0f&)%&.(#&%&8$##&2$z/,%!@!!#,#>I!!C!&#,#>I!,C!1#,%!@!0#,%!=!L#,#1I'2C!^#,#1I'BC!\x0c#,#12$W8!.#,%!@!\xb7",
"#,#'@!\x88#,#7@!\x00)%&.:#&6!B.$$-$-$-$-$-#(%&?+!#$+!#,6!\x88(-%!.7%&.$5')#,%^*.'%&.$#,6!\x00/&%u4%;&9%\x7f&_+&%&#'#&%aQH.7%!.&5$)#$%$D(-%!.7%&.35()%!.3#((-#(.$%!.75$)%!.75$)#'%!#&#'*%&46!!%\x84!?H.7)#(%2P.'#,.('-$-#(%\x00*6!!%+4%;&9%7Q+!%!.3#(6!!F(-#$.(5()#(%^*6!!%V?+!#(%l*6!!%C?+!#(%m*6!!%\x1d&9%W",
"?+!#$.(5')#(%2*.(#'%24/'+!)%!.3#$.()%!.:)#!#(8$5#!#,8$3#!#3@!^#!#:@!0#!#&8$(#!#78$!#1%-4R!)\x973&5Gg!%04/'R!#'%w$=&5#'%&@!L#'%w\x10`38$(#'%&@!3#'%w$=&!#'%&@!$$-#&6!&%B4%;&9/$%:Q+!#&6!$%B4%;&9/(%:Q(-#(.$5&)#&6!'%B4%;&9/,%:Q(-#,.$5&)#&6!(%B4%;&9/1%>_(-#1.$5&)#&6!,%B4%;&9/7%:Q(-#7.$5&)#&6!1%B4%;&9/3%:Q",
"(-#3.$5&)#&6!7%B4%;&9/:%:Q(-#:.$5&)#&6!3%B4%;&9/>%:Q(-#>.$5&)#&6!:%B4%;&9/)%:Q(-#).$5&)#&6!>%B4%;&9/5%:Q(-#5.$5&)#&6!)%B4%;&9/+%:Q(-#+.$5&)#&6!5%B4%;&9/&%:Q(-#&.$5&)#$%$A2!\xc6~%.$#(%$A2!\xc6~%.(#,%$A2!\xc6~%.,#1%$A2!\xc6~%.1#7%$A2!\xc6~%.7#3%$A2!\xc6~%.3#:%$A2!\xc6~%.:#>%$A2!\xc6~%.>#)%$A2!\xc6~%.)",
"#5%$A2!\xc6~%.5#+%$A2!\xc6~%.+#!%)@!!#!#'h&5=!&#!#'6!L@!'#!#3%Zj@!H#!#3%0j@!n#!#3%3j@!\x0c#!#3@!Z#!#7@!\x12#!#1%Zj@!m#!#1%0j@!l#!#1%3j@!^#!#1@!0#!#,@!T#!#(@!)#!#$@!(#!#7%3j@!f#!#7%0j@!u#!#7%Zj@!a#!#,%3j@!L#!#,%0j@!+#!#,%Zj@!5#!#(%3j@!>#!#(%0j@!:#!#(%Zj@!3#!#$%Zj@!7#!#$%0j@!1#!#$%3j@!,#!#&%$A2!\xc6~%",
"/&@!\x8b#!#+%Zj@!|#!#+%0j@!\x80#!#+%3j@!\x14#!#+@!\x15#!#5%Zj@!B#!#5%0j@!h#!#5%3j@!\x02#!#5@!6#!#)%Zj@!{#!#)%0j@!\xbd#!#)%3j@!\xe1#!#)@!I#!#>%Zj@!2#!#>%0j@!\xb7#!#>%3j@!\x88#!#>@!\x00#!#:%Zj@!R#!#:%0j@!g#!#:%3j@!/#!#:@!.#!#'6!3@!##!#'2$(8!z#!#&%Zj@!W#!#&%0j@!C#!#&%3j@!8#!%7@!\x1e#!#'6!$@!=#!#'h&!=!V",
"#'%0*R!T)#$%>%\x81~t!0~&!)K3&,G#!%34/&#!%(42$!/'%y9/!*.$$-$-#'%&9+!#'%$9F+&#&2$!/'#!*.!#&#'4/&%\x0feX!2$!D(-#$2$(/'%'9%'?+&#$#'%q98$(#&#!%&E8$(%\x08eX!#!8$!#$#!8$!T)#&#'0\xcc)$-$-$-$-$-$-$-#$2$(/'%$9F(-#$%\x8eeX!2$!D+$#$%\x0feX!2$!D+'#$#'%y9/$0\xcc#&#!#$*/!%&E8$(#!#&*#!8$!#&%\x0feX!2$!?+&%\x08eX!#!8",
"$!T)#$#'%q98$(#&#!%&E8$(#!#&*#!8$!)#!%<$O+$%\x19.$#!%<<<3O+'5,)%\x8eeX!#&8$!%\x93eX!%\x93eX!2$!#!*/!8$!#&#!%&E8$(%\x0feX!2$!#&D(-%\x08eX!%!8$!%\x0feX!%!8$!)#!%~eX!2$!o+,#!%IO+'%cdX!.!'-#&#!2$!/$_(-#&#$#!2$(*O+,)#!2$3.!5!)!)#&%\x08eX!2$!#!*/!%&E8$(%\x0feX!#&8$!%\x08eX!#!8$!#!#&*#!8$!T)$-%\x98eX!2$!/$",
"%&#!%'jA/'9F(-%\x98eX!#$#'E8$!#!%\x09&9%idX!*/!.$5&)#!%\x09&9%c\x10X!*/!%c&*.$#!%\x18&*2$!.!)#$#&8$3#!#&8$5#&#$8$5#&#!8$3T)#!%\x88#!%3j\"/$4j%&9#$%&AE%\xbeM.$5&)%\x18dX!2$!/!(G%!.&'-#&%&*.&#!2$3/!+!)%;\x19#&#&%;\x19oH,%;\x19).!%~eX!%G8$!%\x01eX!#!8$!5&)#&J!C$0#&#$8$z#$%$A%c\x10X!*.'$-$-%&#$A/(%\x1ae",
"X!2$!9F(-#'#&8$!#&#'8$Z%\x1aeX!%\x1aeX!2$!#(E8$!5&)$-$-#!#'2$!/'2$(%y9D(-#'.$5&)#!%\x0c#$%&j4%!#$%\x19?HA.('-#'#(%\x9aj%(9*/,2$0/$F+$#(%&A.(#$.'#$2$(%y9#!?+!))#$2$3/!#&8$5#$#&8$3#&%!8$Z#&#$8$5#&#!8$35$)#,%0*#&8$!#&#'8$Z)#&#&8$5#&#&8$3)%\x01eX!%\x01eX!2$!%&4/!8$!#!+!%\x18dX!2$!/!F(-%\x01eX!%;\x198$!T",
")%!.&'-#&%&*.&#!2$3/!+!)%\x01eX!%;\x19#&#&%;\x19oH8$!))\xe01&5Gg!%04.7$-#$%0O(-#!.'5&)$-#!#!%!#!4%'9/,*/1_+!#!.'#&.(#,(-#,.3'-#'#(6!!@!!#(%&*.(#'%&*.'#3%&4/3+!))#,%&4%7O+!'-#'#(6!!@!!#'%&*#(%&*6!!@!!#'%$*#(%$*6!!@!!#'%'*#(%'*6!!@!!#'%(*#(%(*6!!@!!#'%,*#(%,*6!!@!!#'%1*#(%1*6!!@!!#'%7*#(%7*6!!@!!#(%3*",
".(#'%3*/'#1?+!))#1#$#,4/+%\\9/L*.'$-#&#,*/(%'9/,F(-#'#1o+&#(.&'-#1#&2$!8$!#&%(*.&#1%(*/1#'O+!)5&)%!.$#7%!8$5#7%5*#,E.&%(#,4/3%&9(-#&#(6!!@!!%&.$)#3%$9(-#&#$*#$#(*h&!=&!)#(#,4.3#,%'A.:#72$5.>#'#1%(*Q(-%!#:4%Z9.$'-#1/&#>#:j#3%(*/32$!/>#$AE8$!#&%(*.1#&%3*#'O+!))%!.$#7%!@!3#7%!@!1$G#,%&D(-%!.&#7%3*5&)#3",
"%,*6!!#7#3%(*6!!/&@!3%3A.)%$.5#7%1*).,#1#(%&9(G#,#3%(*#5*6!!@!!#76!1%0A.$#76!3,#&)%;&9#$#)EE%!#:4%Z9A#>#:jE8$!)#+%'9.$#(#L*.&)$-#'#$#'*/1_+!#$%79/((-'-#'#&6!!@!!#&%&*.&#'%&*.'#(%&4/(+!))#$%&4%7O+!'-#'#&6!!@!!#'%&*#&%&*6!!@!!#'%$*#&%$*6!!@!!#'%'*#&%'*6!!@!!#'%(*#&%(*6!!@!!#'%,*#&%,*6!!@!!#'%1*#&%1*6!",
"!@!!#'%7*#&%7*6!!@!!#&%3*.&#'%3*/'#1?+!))#!)t1&7G$-$-#&#!%'*%\\9/(#!4/1O+!#&#14/3%$j/7F+!%!.&#!#(?(-#!#(4/(%\\o(-'-#&#!#'*/${!!%\x0dG\xa2*#$%&*{!!%\x0dG\xa2*#$%$*{!!%\x0dG\xa2*#$%'*{!!%\x0dG\xa2*.&#'%(*/'+!))#!#'*.$'-#&#${!!%\x0dG\xa2*.&#$%&*.$#(%&*/(+!))#!#1*.($-#3%'9/!F+!#(#3%\x87;;;79*/'{!!%\x0dG",
"\xa2.,#!%&D+!#,#'{!&%\x0dG\xa2*.,#!%$D+!#,#'{!$%\x0dG\xa2*.,)#&#,*.''-#(.!#7F+$%K&#7#7%K&_H/,%'9.1$-#,%$A/(%\x0779/&F(-%!.$5&)#!#&*.3%!.$#!.&'-#$#&2$!/$%GM%7j#$%1jE%w\x10`39*#&%(*2$!/$%GM%7j#$%1jE%w\x10`39*#&%3*2$!/$%GM%7j#$%1jE%w\x10`39*#&%5*2$!/$%GM%7j#$%1jE%w\x10`39*.$#&%0*/&#3?+!))#7#,4.7#!#(*.(",
"#$%3j%;w\x8779#$%;w\x8779*%w<(P%0j#'*.'#1F+!)$G#!#,%\x87&9%$A*/!2$!/&%GM%7j#&%1jE%w\x10`39/&#1%&D+!n#&#!2$(/&%GM%7j#&%1jE%w\x10`39*/&#1%$D+!n#!2$3/!%GM%7j#!%1jE%w\x10`39#&*)/&%3j%;wz9#&%;w\x8779*%w<(P%0j#'*.'5&)#&F(-%!T)#&%'9.$%!.(#&%(_(-#&%\\9.,'-#'#!#(*/&{!!%\x0dG\xa2*#&%&*{!!%\x0dG\xa2*#&%$*{!!%\x0d",
"G\xa2*#&%'*{!!%\x0dG\xa2*.'#,#(%(*/(?+!)#$F+&)#!#(*.&'-#'#&{!!%\x0dG\xa2*.'#&%&*.&#$%&4/$+!))#')\xa51$)G$qg!%B4/(R!#(#$8$2#&2$5.3#(#(%2*8${$-$-$-$G$-#3#3%&*/$o(-#&2$(/'#'%&*%'j%7P#'%3OH/'%&j#$O(-#'%&*/'#$#$#'OH/$%TO+$#$%;;;;&o(-%G#$%'A%7Y%&4\"j/$%\x1d;;;&Q+,#$%&*5()0\xfd&#(2$R.$#(2$#.'51)#&#(%{*02%w",
"<<<y.'5,)0\xfd&#(2$5.$#(2$3.'5()%(#$%39%3*#$%(OH)/$%3*/,#$%'A/1*/'#,O+!#'%\x09;;;7Q+!#'%30\x09&/7+&#'0\xe5&#(2$z.$#(2$Z.'5$)0\xfd&#(2$a.$#(2$0.'5&)#1#7*#,0\x9b.,#$%&4/1#$%'j%7P#$%:OH.)#&2$!/>.7#3(G#7I'!JGeJ<w\x10`\x04ciK<Gd.L%!.$'-#L\x06(-'-#$%3*.$#7%3*/7I'!J<w\x10`\x04ciK<Gd/LJ<w\x10`\x04ciK<G\xdd+",
"!)#LJ<w\x10`\x04ciK<Ge.L)#,#1#>#L\x9d\x8a%'j#$*/5%'A4%34\x8b$!J\x85\x09\xc7\xeb\x8c\x91\xba\xa6\x9eGqJ\xb6\xec\xe8e\x81~\xb4\x20\x86!\xbc/TJ#\x04#Te\x8a/+9/'*I!!J<w\x10`\x04ciK<Gd/T\x06(-%3.:'-#'#:*.'#:%3*.:#,#'#19/'*I!!J<w\x10`\x04ciK<Gd/T\x06+!))#LJ&\xbc#Ld.L#,#T\x9d\x8a%'j#'*#19/'*{!!%!\x9b(-#,I'",
"!J<w\x10`\x04ciK<Gd\x9d\x8a%'j.')#'#,*#+%\x0cj/:@!!#,#'%34#19*%3*#:@!!#,#'%GM%'A*#>#5%GM%'A*I!!C'!#3%&4/3+!)#&2$!.7#&2$5,%!).'#&#,8$!#&2$(.$#&#18$(#&#)#'48$3%w<<<y.'#$F+!#$#$%'A%T*%y9/&*%:*/$F+!#7#&4#$0\x0d&)#!#$8$(#!#'8$!#(%B*R!)\x183&$Gg!%#4/,R!#,#'#(0\xbd#,2$!.(#,#,2$(/18$5#,#(8$3%&.'$-$-$-#!$G$-",
"$-$-$-$-$-$-$-$-$-$-#$LT:33333!3,$(&3'73)%!.(%&#&2!!%\xe2\xa1\xad\xea(M/1#&%(*/'h!!%\xcf\xab!MEF+>n#'h!!%\xcfk!M#1E+7%$5>)#&I!!J\xe2\xa1\xad\xea\xa4\x98c\xc7\xf0!e#&%'*/'I!!JX`e\xb3\xb5\x81\xae\xce\xc4!e`J!\xa3+(%&.(%'5:)#&I!!J\xe2\xa1\xad\xea\x20\xbfc\xa1\xe2!e#&%3*\x15!!J\x9c!e`J!\xa3+,#,%0*#,%3*%",
"\xb1\xfft!%1%30V#,2$a.(#,2$Z/&#,2$0/$%<<<<yD+3n#!#,2$z8$5#!#&8$3#!#(8$(#!#$8$!5>)#&I!!J\xe2\xa1\xad\xea`\xc7\x8d\x98~!e#&%,*I!!J\xe9i\xb4\xbf\x20\xc7c\xbf\xc4!e`J!\xa3+(#,%0*#,%3*%\x20\xf7t!%'%,0V#,2$a.(#,2$Z/&#,2$0/$%<<<<yD+7n#!#,2$z8$5#!#&8$3#!#(8$(#!#$8$!5:)#&I!!J\xe2\xa1\xad\xea\x93\xb8\xa7i\x94",
"!e#&%3*\x80!!J\xa7\xa1&e`J!\xa3+'#,%0*#,%3*%\x92\xf7t!%,%70V#,2$a.(#,2$Z/&#,2$0/$%<<<<yD+1n#!#,2$z8$5#!#&8$3#!#(8$(#!#$8$!53)#&I!!J\xe2\xa1\xad\xea\x92\xe2\xae\xd9\xc8!\xa3+$#,%0*#,%3*%\x09\x01t!%:%10V#,2$a.(#,2$Z/&#,2$0/$%<<<<yD+,n#!#,2$z8$5#!#&8$3#!#(8$(#!#$8$!57)#&I!!J\xe2\xa1\xad\xea\x94\x04\x8d",
"\xbf\xf7!e#'I!!JX\xb8\x86\xce\xde\xbf\x01\xb4\x94!e`\x06(-#1+(%$.(%(5,)#&I!!J\xe2\xa1\xad\xea\x93\xbf\xa7\xd9\xe7!e#&%'*I!!JX\xa1\xa7\xee\xbb\x98\xdb\xc7\x94!e`J!\xa3+&%$.(%,5()#&I!!J\xe2\xa1\xad\xea\x93\x04\xf7\xce\xf0!e#&%1*I!!J\xc4\xa0\x03\xce\x92\xd5\xdb\xa4\x94!e`J!\xa3+!%$.(%15')#$%&0\x09&/'F+",
",#'#&#$0\x19n)#!%(@!5#!#$8$3#!#'8$(#!#$8$!5')%!.$'-#(6!!%B4%;&9/&%:Q+$%\x01\xa0'#$%>P#&*/&#&%\x01\xa0'_H.$#(%&*.(#1%&4/1+!)#&F+&%'.(#$%&4)8$3#!#(8$(#!%<<<<y8$!5&)#!J<<<<BC$3#!J<<<<0C$!)#,%#*R!T)%&#$0\x82&!)\xc41&3Gg!%#4/(R!$-#&6!//7%>?(-#!%'@!!5&)#&%L*.,$G$-$-$-#&6!L/:%V?+!#&6!T%C?+!#&6!0%\x1d&9%W?+",
"!#&2$(/1+&#(%l*#,#70\x885$)#(%l*#,#70\x88%!5$)#&2$!#1*%&46!!.1#(%l*#,#70\x88%!#1%\x09!D+&n)%&).>%&.)#(6!l/3%&D(-#(#(I!aC'!#(#(2!z8$3%!.)#(6!m.>)%!.1$-$-$-$-$-$-$-$-$-$-$-#$%;&9%&4L7>1&$(7,!)%&.1#&0J+:#&6!3/$F+7#&6!:/'F+7#&6!>/3F+7#:%B?+7#&6!)+7#3%(?+7#$%\x1d&9%$?+7#,#7*%&46!!%B4%;&9%:Q+7#'%'4%;&9%$_",
"+75:)#&6!3/'F+,#&6!:/,F+,#:%B4%;&9%3Q+,#'%(?+,#,%(D+&5,)#&6!3/'F+(#&6!:/,F+(#:%B4%;&9%3Q+(#'%(?+(#,%(?+()#!%$@!!57)#!%$@!!51)#!%$@!L#!%w$=!!5,)#'%;&9F+&)#&6!3F+&#&6!:F+&#&6!>F+&#&6!)F+&#&6!5+&#&2$(/,(-#&2$!.''-$-#'6!!/:%B4%;&9%:o+!#:%6D+!#:%\x09!?+()#'%&*.'#,%&4/,+!))#&0\xb9+&)%!.15&)$-$-$-$-$-#$%;&",
"9%$4L$$!&)$-#&6!g%&D(-#3+15&)#7#&2$(/&D%!#3H+,#&#7?+()%$.15()#&6!g%&D+&#&2$(#7?+$#3F+$%$.15')#3+$5&)#3F+!%$.15&)#!%$@!!5&)#!#(2$38!>#!#(I'!C!$#!#1@!L#!#>@!&#!#)@!!)#(%#*R!)\x901&LGg!%-*/'R!$-$-$-$-#$(-#$%2P.5#'$G$-#&6!!%&9F(-#&/(6!'%VD+&)%!#$%&D+&n#5%24.$#&%2*.('-#(6!!%&9F(-#(%'*6!!%VD+$)#(%2*.(#$%2",
"4/$+!)%!5&)#'%V@!1#'#(h!&=!(#'#(I!(C!7#'#(h!5=!T%&)/0@!'#'%|*.+#'%m*.L%!.$%l.7%(.3'-#L#&#$*/,%$*/:I!!C!!#L#,%>*2!!8!3#'#,6!!/)@!^#'#,%&*6!!/(@!l#,%0*6!!.>$-$-#0F+!#'%\x14*#,0\x0b#'6!\x14%&?+!#'I!\x80#'I!(e#'%W*I!!#'%:*I!!e`\x06+&)$G$-$-$-$-#)%&9(-#>+&#1+$#,.151)#>%$D+,#3%(D/,F(-#+#'2!28!3#+#'I!#C!!#",
"'#T@!\x80#'I!\x80#'I!le#'%W*I!!#'%\x12*I!!e`J!\xa3+')#&#$*%\x00*6!!%>4%;&9%)O+'#,F+,#'#:2!38$2#'#:I!!C'#%'5()#(%:D+(#(#7#7%;&9%lDH.75()#16!\x00/(%!#(%uO/>H/)#&#$*/,%\x00*6!!/(%!#(%uO/(H?+!#1%^*%&#>H#,%^*%&#(H#)0\xaf&F+')#!%`0=!!53)#'#:2!38$2#'#:I!!C'#%$).3#(.T)#5#$%2*/$?+!)#3%(?(-#1F+(#!%`0=!!5,)#1(",
"-#16!!%&9+$)#7%;&9%l?+$)%:.75&)#16!&.7)#!%(@!!#!#7@!&5&)#!#'2$28!>#!#'I'#C!$#!#T@!&#!#3@!!)#'%-4R!)c1&+G#!0F#!%5*0F#!2$3/7#!2$a/&D(-#!%!8$a%!.&)#7(-#&%T9/+%$A.3#&%\x07;;;&9/1%bM.:#!2$0/)#1%$A*.5#!2$(.>'-#>#(%$A*2$!.$#:.'#).&$-'-$-#'%0*/'F(-#3.&#5.''-#&F+(#&%(4.&#'2$!.,#'%(*.'#$#,?+!)5&)#&2$!#$D+!#&%",
"(*2$!#$D+!#&%3*2$!#$D+!#&%5*2$!#$D+!#&%0*2$!#$D+!#&%a*2$!#$D+!#&%Z*2$!#$D+!#&%z*2$!#$D+!#&%#*2$!#$D+!#&%R*2$!#$D+!#&%2*2$!#$D+!#&%{*2$!#$D+!#&%B*2$!#$D+!#&%|*2$!#$D+!#&%W*2$!#$D+!#&%\x1e*#&%-4.&2$!#$?+&))#7#(%&*/,Q(-#+%$A.3%b#14.:'-#>#,%$A*2$!.$#:.'#).&$-'-$-#'%0*/'F(-#3.&#5.''-#&F+$#&%(4.&#'2$!.1#'",
"%(*.'#$#1?+!)5')#&2$!#$D+$#&%(*2$!#$D+$#&%3*2$!#$D+$#&%5*2$!#$D+$#&%0*2$!#$D+$#&%a*2$!#$D+$#&%Z*2$!#$D+$#&%z*2$!#$D+$#&%#*2$!#$D+$#&%R*2$!#$D+$#&%2*2$!#$D+$#&%{*2$!#$D+$#&%B*2$!#$D+$#&%|*2$!#$D+$#&%W*2$!#$D+$#&%\x1e*#&%-4.&2$!#$?+&5$))#>#(%$A*#$8$!#(%&*.()#,%&*/,#7?+!))#!#(8$3T)#(%&*/(#7?+!)))\xf61$",
"^G&qg!%04.'$-$-$-$-#$%>4L(&''!')#&6!5.$#'#&I!!/aC'!#'#&2!38$3#a\x8a%;&9%V?+&#'6!&%C?+&#'6!$/(%\x1d&9%W?+&#'6!'/,%B4%;&9%:Q+&#'6!(%B4/1%;&9%:Q+&#'6!,%B4/7%;&9%:Q+&#'6!1%B4/3%;&9%:Q+&#'6!7%B4/:%;&9%:Q+&#'6!3%B4/>%;&9%:Q+&#'6!:%B4/)%;&9%:Q+&#'6!>%B4/5%;&9%:Q+&#'6!)%B4/+%;&9%:Q+&#(#1*#3*#>*#5*#,#7*#:*#)",
"*#+*%'P*%\xba!*%;&9%>b6!\xb0w-#$?+&#'2$!%\xed\xd3\x20w'D+&#!#$@!+#!#&2!38!:#!#&I!!C!&#!%&@!!T)$-#&6!!/)%B4/$%;&9%:Q+$#&6!&/'%B4/5%;&9%:Q+$#&6!$/(%B4/+%;&9%:Q+$#&6!'/,%B4/L%;&9%:Q+$#&6!(/1%B4/T%;&9%:Q+$#&6!,/7%B4/0%;&9%:Q+$#&6!1/3%B4/^%;&9%:Q+$#&6!7/:%B4/l%;&9%:Q+$#&6!3/>%B4/m%;&9%>_+$#5%&A#$*#+%'P*#",
"L%$A*#T%,P*%;&9#0%1P%\x1d&9*#^%7P%;&9*#l%'A%\x09&9*#m%:P%;&9*%)b6!<w-#&6!:D+!5$)#!#>@!5#!#:@!)#!#3@!>#!#7@!:#!#1@!3#!#,@!7#!#(@!1#!#'@!,#!#)@!(#!%w\xea\xa5t'8!!#!#'#,*#$#(*#1*%'P*#7#:*#3#>*%'P**%\x88*%;&9%>b6!\xb0w-@!+T)#!%!@!!T)#!%!@!!)\xea(&5G$-$G$-$-#$%:4L(!''&')#&6!!%B4/$%;&9%:Q+$#&6!&%B4/(%;&9%",
":Q+$#&6!$%B4/,%;&9%:Q+$#&6!'%B4/1%;&9%:Q+$#&6!(%B4/7%;&9%:Q+$#&6!,%B4/3%;&9%:Q+$#&6!1%B4/:%;&9%:Q+$#&6!7%B4/>%;&9%:Q+$#&6!3%B4/&%;&9%:Q+$#(%&A#$*#,%'P*#1%$A*#7%,P*%;&9#3%1P%\x1d&9*#:%7P%;&9*#>%'A%\x09&9*#&%:P%;&9*%)b.'%<wK!5&)#&6!!/5%V?+&#&6!&/+%C?+&#&6!$/L%\x1d&9%W?+&#&6!'%B4/$%;&9%:Q+&#&6!(%B4/(%;",
"&9%:Q+&#&6!,%B4/,%;&9%:Q+&#&6!1%B4/1%;&9%:Q+&#&6!7%B4/7%;&9%:Q+&#&6!3%B4/3%;&9%:Q+&#&6!:%B4/:%;&9%:Q+&#&6!>%B4/>%;&9%:Q+&#&6!)%B4/&%;&9%:Q+&#3#>#&%'P*#:%'P**%;&9#7%'P%;&9*#1%;&9*#,%'P%;&9*#(%;&9*#$%'P%;&9*#L%B4%;&9*#+%B4%;&9%'P*#5%B4%;&9*%>b.'%\xb0wK!)#'*6!!.'%&.))#!#'@!&#!#)@!!)\xf81$>G&q#!2$!.,$G#",
"!2$(/)%&*/(F(-#,%3*#,#(0l%G.'%!5&)$-#(%'j#(%79%!?*/$%&?(-#$%&9#$%\x1d;;;'9.7'-#'#,*/$#$I'!/5JGeJ7\x04Jw\x10`\x04ciK<&d#5J;\x1d\xf2\x82\xe5\xc5\xc2\x0d;!`\\C'!#$%3*/$#$I'!/5JGeJ7\x04Jw\x10`\x04ciK<&d#5J;\x1d\xf2\x82\xe5\xc5\xc2\x0d;!`\\C'!#'%0*.'#7%$4/7+!)F+&)#'#,*/$#$I'!/5JGeJ7\x04Jw\x10`\x04ciK<&d#",
"5J;\x1d\xf2\x82\xe5\xc5\xc2\x0d;!`\\C'!)$-#(%3_(-#(#,*#,I!!C!!5&)#,%3*#,#(0l)%`\xe8t!2$!.,%!.$'-$-#!2$!/1#$/(*6!!%<&?+!#1#$%GM%'A*.1'-#&#!#(#,^5!.5#!2$(/:#5\x8a/>9/'.$#!2$!/3#'*I!!J<w\x10`\x04ciK<Gd/5\x06(-%3.7'-#$#7*.$#7%3*.7#3#$#:9/$*I!!J<w\x10`\x04ciK<Gd/5\x06+!))#3#5\x9d\x8a%'j#$*#:9/$*{!!%!\x9b",
"(-#3I'!J<w\x10`\x04ciK<Gd\x9d\x8a%'j.$)#$#'4#(#'4M#:9%3_(-#$#3*/'6!!#'#>%\x0cj/'@!!#!2$!#$%34#:9*%3*#'@!!#3#$%GM%'A*.$%;&D(-#!2$(.'#!2$!#(*%;&@!!#!2$!#'#(%349*%3*%;&@!!#$#1%30\x19n5')#12!!.'#1#$2!!8!!#$#'8!!#12!(.'#1#$2!(8!(#$#'8!(5&))#(#3*#>%\x0cj/$@!!#!2$!#:#(%349*%3*#$@!!)#(%&*.$#(#)?+!)#!2$(/'%&",
"*%'j%7P).&#!#'#&#'%3OH#!2$548$3)\x7f'$3G&q%&.3%\xbd%<<\x9c!#!2$3/(%<<<&9/'H.>#'%uj#$*.'#(%<<<(9%!?.3$-#!h&5/7#'Q(-$-$-#(%<<<39F(-#7#'4.7%!.'$-$-$-#(%\x9aj%'9%&4L'!&!$)#7.'5&)#7%\x1d;'9%&j.')#(%;;;!9.:#!2$(.1#!2$!.!'-#,%;;'9#'%;;'9_+$%&.(#,%&*.,#!#:#12$0^'!F+!)5()#!#!I$3/)\x8a%<<<;\x1f9%\x08<<<$E8$3%",
"&.(#!2$!/1#!2$(/:#>#30\x83&+'#7#'4%;;'9.''-#,%;;'9#'_+$#,%&*.,#1%B#:2$0^'!F+!)5')%&.(#!#1#>#30\x83&+$#!#&#$#12$5^1!+$%!.,#7#'4%;;'9.&'-#,%;;'9/$#&O.(#&#$o+'#,%&*.,#!#:#12$0^'!F+!)5$)#1#&#$#:2$5^1!+&#!#)C$3%!T)%&.(#!2$!/'#!2$(/!#>#30\x83&+!#'#&#$#!2$5^1!.()#()\xc3,&7G$-#&%\xaf;\xf9Q+!%0#&%)*%y9#&%)OH",
".$#!%34.,#!%(4/12$!/7%y9.'$-#7%'9F(-#$%<$O+&#,F+&#$#'_+&#'#$4%<<3Q+&#!T)#'#,*.($-$-#$#'Q(-#(%\x8eeX!2$!D+&%\x0feX!2$!#(?(-#(2$(/7%$9+(#7%y9/7#'*/'#$O+(#(#70\xcc#'#$4/(%0_(-#1#$#12$!%&9E%$E8$!#$#,*/$#(%'E8$(#'#,*/'#'2$(%&E8$(#$#(0v5()#1#'#12$!%&9E%$E8$!#'#,*/$#$2$(%&E8$(5')%\x08eX!2$!#'*/'#$O+'$-#'#$",
"4/(%To(-#1#7%&9#'E%$E8$!#'#,*/$#$2$(%&E8$(%!.(%!.$5&)#1#$#7%&9E%$E8$!#$#,*/$#(%&E8$(#'#,*/'#(8$!#'#'2$(%q98$()%\x0feX!#$8$!%\x08eX!#(8$!5$)#'#$4/'%To+&#1#$#7%&9E%$E8$!#$#,*/$#'%'E8$(#(#(2$(%&E8$(#$#'0v5&)%\x93eX!2$!#'*/'#$o+&#1#$#7%&9E%$E8$!%\x8eeX!#$#,*/(8$!%\x93eX!#'#$4/$8$!#(#$%&E8$()#,F+!#!T)#&0",
"3/$F+!#&%\\%y#12$!/3%'9H#3%y9*/3#&#3OH/&(-#$#!#&0\x85$)#!0\xb2#$.3)#3)\xc7,&1G#&#$*.1$-$-#$F(-#&.$5&)#&.$'-#(/3$G#$/({!!/,%!\x9b(-#,%;&9.'#(%&*5&)#(6!&%\x9f9.'#,%\x199.$#,%\x0bo(-#$%1A#'E.'#(%$*5&)#(6!$%\x9f9#'%1AE.'#,%bO(-#'#$%5AE.'#(%'*5&)#$%lA%<<\x07!9#(6!'%\x9f9#'%1AEE.'#(%(*)/$#(4*.($-#'%:4%,O+",
"!#'%#D+!#'%e&O+$$-$-$-$-#'%3j/,%f4LH&111111111'111111111111111$!)#,+,#'%;&96!i\x83%%&9F+,5')#'%<6?+(5$)#'%<k!?+'5&)#'%;&96!i\x83%%$9F+$)#$#1?+!)%!.3%!.(5&)#$#1D+!'-$-#1/,%&4/1{!!/'%!\x11(-#'%\x9f9$G#,%$4/16!!/7%ZA%Zr/'%-\x9b(-#7%\x1995&)#'%\x9f9$G#,%'4/16!!/7%ZA%Zr/'%-\x9b(-#7%T95&)#'%\x9f9#,%(4/16!",
"!%79%1AE)%1AE)%1AE.')$-#'%:4%,O+!#'%#D+!#'%e&O+&$-$-$-$-#'%3j/7%f4LH!,,,,,,,,,$,,,,,,,,,,,,,,,&')#'%<6D+'5()#'%<k!D+$5')#'%;&96!i\x83%%$9+&5$)#7+&#'%;&96!i\x83%%&9F+&)#$#1?+&5$))#(#$4#,*.()#!#(#348$(#!#&#3*8$!)\xd5,$>G&qg!%\x07!4/,R!#!%!8$##!%!8$a#!%!8$3$-#$F+!#!%5*.>#!%R*.)#,%#*%&E.+#(2$0.L'-#$/7%&",
"4.$%!.5%$.1#&/(%$*/:.&$-$-$-#(h&!/3%\x1d;'4L$$!&)#$%(O+'#7%,4.$#(%>*.&#(I&$.T%&.15&)#$#3O+$#3\x03.T#$#34.$%&.5#:#3%&A*.&%!.1)#!2$a.(#,#>8$\x1c#,#TC'W#,#:8$|#,#18$B#,#)8$-#,%#*#'#)#,%B*#>#L^(!$-$-$-$-$-$-$-$-$-$-$-#,6!#%&4L3$(11,!3&')#!%;;;;'#,2$R%&%!0\x955:)#,%B*/(#+0\x9a#!%\x1d;;;'%\xcb#(%\xcb0\x95",
"53)#!%\xf2;;;'#,2$R%&%!0\x95)#!2$a/3#(O+'%!.7#5#3#(4/1#T\x8aD9F+,#:#!2$0#(%&A*#1%&A0\xaf&+,#(#3_+,#!#(8$a%'.7%$.15,)#,%3*#!%&#,2$R#,2$20G#,2$5.1#,6!3.75()%'.7#,6!..15')#,%Z*/(#,6!.%$A/72$\xa4\xe8%8$(#(#72$\x81\xc9%8$!#,%0*#!%$#,2$Z#,2$z0G#,2$a.1#,6!0.75$)#(#3#3%~\xb5K!04!)#!%\x87;;;'#,I'2/T\x8a%&%!0",
"\x95#!2$3/(#!2$!D(-#!0\xb5&)#!2$(#(%$A*#TJ#\x04\xbe$!#!#(%&*8$35&)#!2$3/(#!2$!D(-#!0\xb5&)#!2$(#(%$A*#1%$A#7E8$!#!#(%&*8$3)#$+!))#,%\x07!*R!)\xa0,&7Gg!%-*/,J!C'2#,J!C'B#,%!8$W#&#$*.:#&.''-#1%mQ.3$-$-'-#'/7#:D+$#3+$#'6!!/(%B4%;&9%>O+&#'%&*.'#(%#E%\x09!?+!)%\x84!.()#,%2*#1*#(@!!#7%&*.'#1%&E.3$-'-#:#'/",
"7D(-#3.15')#76!!/(%B4%;&9%>O+&#7%&*.'#(%#E%\x09!?+!)%\x84!.()#,%2*#3*#(@!!#7%&*.'#1%$*.15&))%!.(#,%!=&0#,%!8$5#,#&8$(#,#,I'2C&l#,#,I'BC&n#,#,2$W8&/#,%!@!\xb7#,#1@!\x88#,#$8$3#1%;&9/'%!#'%uOH#$?(-$-#$F+!'-#&#(*6!!/'%\x09!D+&#'%@4%;&9%\xd8&Q+&#$#(%&*/(?+!)#$.()%3.1'-#,%(*#1*.7$G$-$-#(/'#$_+!'-#&#'*6!!",
"/3%\x09!?(-#3%B4%;&9%:Q+$)#$#'%&*/'?+!)#7%;&#$#(4/(#(%;&_H@!!5&)#7%;&#'#(4/(#(%;&_H@!!#'#$#'o+&n'-#'#&#'*6!!/(%\x09!D+$n#'#(%@4%;&9%\xd8&Q+$n#$#'%&*/'?+!))#$).(#1%&*/1%L?+!))#!#,2$R8$##!#,I$zC$Z#!#,I$aC$0#!#,I$5C$3#!#,I$(C$!)\xc4,&(Gg!%\x07!4/(R!#(%B*/1#$#'0B#(%!=&z#(2$W.$#(%&#(2$|#(2$B/'H/,8$a#(#,%",
"!#$#'H*8$Z#(%3*#(%a*0\xa2#(#(I$5C$|#(%!8$B#(%/*#&#10L$-$-$-#(6!/%19%(D(-$G$-$-#&2$#/$(-#&2$z/&#$%2P/'*.1'-$-$-#&%0*6!!L$(!&)#&6!!%&?+()#&%2*.&#'%24/'+!))#!%!8$3#!J<<<<0C$!5()%!#&6!!%&9+&n)#(#&%1*I!!C!\xac#(#&%&*I!!C'\x06%&).,%W%&0\x09&/$F+$#$#,@!!#$#(I'\x06C!&#$#(I!\xacC!1#(%&8$\x89#(#$8$\x11#(%(8$\x1c",
"$-#'%2D+!#&%2*.&%&.''-$G$-$-$-$-#&%0*6!!L$$!&)#&6!!F+$)#&%2*/&#1?+'5()%!#&6!!%&9+&n)#(#&%1*I!!C!\x8b#(#&%&*I!!C'B%&).7#(#(I!\x8bC!N#(#(I'BC'v#(2$\x1c#'D(-#(%\x9c!*#'%&%&%L0\x9e&#(2$\x11.$)#$#'%LP*/,#7@!!#,#(I'vC!&#,#(I!NC!1#(#'%&*/'8$\x89#&%2*/&#1?+!))#!#(2$\x898$3#!#(I$\x1cC$!5&)%L%&0\x09&/&F+$#&#(",
"I!2C!1#&#(I!gC!&#&%&@!!#!%&8$3#!#&8$(#!%&8$!)#(2$3/!(-#(2$5#!%&A0\x0d&)#(%\x07!*R!T)%&%W0\x82&!)%&%L0\x90$!)\xd0,&(Gg!%i&4/(R!$-$-$-$-#'6!!/,%(D(-#'6!&%3?+&)#(#&6!\x15/1@!T#(%0*/7#&#$#'0z#70\x8b#19%ZA%Zr/$%!\x11(-%\xf0\x08K!.'5')#$%79(-%\xc4\x08K!.'5')#$%39(-%\xe7\x08K!.'5')#$%09(-%\xe2\x08K!.'5')#$",
"%#9(-%\xfc\x08K!.'5')#$F+&%\xf3\x08K!.'5$)#!#'I!1C!1#!#'I!!C!!5$)$-#,%(?+!#(#(2$Z/$8$R#(#$#(2$z%2P*8$2#(#(%0*8$B#(#(%T*8${#(%-4#(%R*0x$-$G#(6!-%$D(-%&.$%!.,%!5&)%&.,%i&%&0\x09&/$F+&#$#(I!vC!##$#(I!\x05C!Z#$#(I!\x06C!0#$#(I!\x11C!3#$#(I!-C!!#(%&8$\x1e#(#$8$W#(%(8$|#(#(I${C'b#(#(I$RC'x#(%\x09!*#(%\x81",
"!*0x#(6!y%$?(-%2.7'-#(2$|#,D(-#(%|*#,%&%&%20\x9e&#(2$W.$)#$#7*/1#(I!\x18&C!##1#(I!c&C!Z#1#(I!\x04&C!0#1#(I!<&C!3#1#(I!yC!!#(#,%&*/,8$\x1e#7%2*.7#(%\x09!*#(%\x81!*0x#(6!y%$?+!))#(2$|).1#&2$Z/7(-#&2$z#7%2P0\x0d&)#&#,8$##&#$8$z#&#18$Z5&)%&%i&0\x82&!)#!#'I!1C!1#!#'I!!C!!5&)#!%(@!!#!#'6!&@!&)#(%i&*R!)\xcf",
",$1G&q$-#$F+!#$%74/'%!#$#'_H.7#&%'*%\\9#&4.3%!.''-$-$-$-#&#'*6!!/,%ZA%Zr/1%!\x9b(-#3#'4%'9+&#'#7_+$'-#&#'*/(%(*2$!#(2$!E%<w\x10`y9+'#'%3*/'#7O+!)5$)J<<<<c#.:$-$-$-$-$-$-$-$-$-#,6!\x8f\xd2%%$4L'!&$7)#'%&*/(#$O+$J!.:51)#'%&*/(#$O+$J!.:5,)#'%&*/(#$O+$J!.:5()#&#(*{!!%\x0dG\xa2+'5()#&#(*{!!.($-$-$-#,%k&4",
"LL!$$$$$$$$$$$$&$)#(%v9%iGD+'5()#(%\xf6G\xa2+'5$)#1%\x19*%;&9%5_(-#1%q9%Y?+'#(%-\x11+$5')#(%-\x11+&5$)#&#(*{!!.($-$-$-$-#,%\x07&4L,&!!!$!)#1%T*%;&9%$Q+(#(%-\x11+$5()#(%\x07!*%;&9%BO+&5')#(%\x90G\xa2+$)#$#'%$*/(o(-J!.:5$)#&#(*{!!%\x0dG\xa2(-J<<<<cK!.:5$)J!.:#'%'*/(#$_+&#&#(*{!!%-\x11+$J<<<<ck!.:5&)J!",
".:#'%$*/(#$_+!#&#(*{!!%\x0dG\x89+&J<<<<cK!.:)#!#:#'\x03`C$(#!%&8$!T)#(%&*.'5$)#'%&*.'5&)#$#'o+!'-#&#'*{!!%!\x11+&#$#'%&*/'?+!)5$)#$#'Q+!))#!#$8$3#!#&8$(#!%!8$!)c,&1Gg!%\x01!4/(R!$-#&6!//,%74%;&9%'_(-#!%'@!!5&)#(%\x08k!=&\x11#(J\x08kKwd\xa0\x8f\x18BC'-#(#,4%\xfb!*#&%L*/1#,0\x19n#(%\x14*#(%-4%>0\x88#(",
"#(I!|C'!#(#(2!\x1e8$3#(6!\x14.7#(6!\x80.3$-$-$-$-$-#$%;&9%&?+!#'%;&9%&?+!#,%:D+&)#16!!%\x154%;&9%3Q+&#,#1*%&46!!%B4%;&9%:Q+&$-#&6!g%&D+!#,#&2$(/1D+!#&6!3/$F+$#&6!:/'F+$#&6!>/,F+$#,%'?+$#'%'?+$#$%'Q+$#&6!)+$#1F+!#1.$#&2$!/,.''-$-#'6!!/:%B4%;&9%:o+!#:%#D+!#:%\x09!D+!'-$-#,6!!/$%B4%;&9%:o+!#$%\x02D+!#$",
"%\x09!?+1)#,%&*.,#1%&4/1+!)5$)#'%&*.'#$%&4/$+!))#7%&9F+'#(#(2$38$2#(#(I'!C'#5$)%&.&%!.'#7%&9(-#(#(2$38$Z#(#(I'!C'0#3.'%!.&)#!#'@!&#!#&@!!#!#(I'0C!$#!#(2$Z8!>#!%!@!L5')#7%&9F+&#&0\xd1#(#(2$38$2#(#(I'!C'#+!#!%'@!!5$)#!#3@!&#!%!@!!#!#(I'#C!$#!#(2$28!>#!%&@!L5&)#!%'@!!)#(%\x01!*R!)\xdb(&aGg!%04/'R!#&#&2",
"$3/(%&*8$3$-#!$G%!#&2$!/,#&2$(/3D+!n#&2$a.1$-'-#&#,/$%2*/,8$!$-#$6!!%&9+!#'%3*#1#$%&*6!!/:%B4\x03J;&dJ>q#$%$*6!!/>%B4\x03J;&d\\J>q#$%'*6!!/)%B4\x03J;&d\\J>q#$%(*6!!/5%B4\x03J;&d\\J>q#$%,*6!!/+%B4\x03J;&d\\J>q#$%1*6!!/L%B4\x03J;&d\\J>q#$%7*6!!/T%B4\x03J;&d\\J>q#$%3*6!!/0%B4\x03J;&d\\J>q#$%:*6!!/^%B4\x03",
"J;&d\\J>q#$%>*6!!/l%B4\x03J;&d\\J>q#$%)*6!!/m%B4\x03J;&d\\J>q#$%5*6!!/a%B4\x03J;&d\\J>q#$%+*6!!/u%B4\x03J;&d\\J><\x8a%<\x18\xb4\xa7(*%!%G0\xac#'2$3/7#'2$5_+!#7#12$3/$_+(#(#12$(#7%'A*2$!D+$)#&#(%$*8$3#(%&*.(#,#3?+!)%!5&)#!#u@!+#!#a@!5#!#m@!)#!#l@!>#!#^@!:#!#0@!3#!#T@!7#!#L@!1#!#+@!,#!#5@!(#!#)@!'#!#>",
"@!$#!#:@!&%&)@!!#'%0*R!T)#7#$%\x09\xb5K!0~&!)\xdb(&1G$-$-#!2$3/7%<<<K&9F+!$-$-$-$-#7%<<<<&9(-#!h&L/(+&%!.$5$)#$%0_(-#&#$0#.(5()#$F(-5()#$%'9.,#$%(_(-#$%59.3'-#(#&#'*/1{!!%\x0dG\xa2*#1%&*{!!%\x0dG\xa2*#1%$*{!!%\x0dG\xa2*#1%'*{!!%\x0dG\xa2*.(#3#'%(*/'?+!)#,F+()#&#'*.''-#(#'{!!%\x0dG\xa2*.(#'%&*.'#,%&4",
"/,+!)5')#&#$*.3%!.$#&.'#(.,'-#'/1#3D+$$G#1%&*#1{!!/'%!\x9b+!n#1%$*#'%vO+!n#1%(%'#'%[QH*)/'#14#$*.$#,%&4/,+!))%!.,)#(#,4.()#(#!h&5/'_+!#'#(4.1%!.(%!.,$-$-$-#7%\x9aj%'9%&4L$!&$)#1.,5&)#1%\x1d;'9%&j.,)#7%;;;!9.3#!2$(.7#!2$!.!'-#(%;;'9#,%;;'9O(-%&.'#(%&*.(#!#3#72$0^'!F+&5'))%&.'#!#&#$#72$5^1!+&%!.(#1#,4",
"%;;'9.&'-#(%;;'9/$#&O.'#&#$o+$#(%&*.(#!#3#72$0^'!F+!)5&)#!2$!#&#$#!2$(2$5^1!.')#')\xb4(&1Gg!%04/1R!%&.($-$-$-$-#!6!g%&D(-#!6!/.,5&)#!2$(/'#!6!//,%!#,%uOHD+!$-$-#!6!3F+!#!6!:F+!#!6!>F+!#!6!)F+!#!%5*/&6!!F+!#!6!++!#!\x8b$3#&\x15!!J#\xa0`J;;;;;\x19dJw\xa0\x8f\x18B\xa3+!#!2$!.&#'%7Q+&#'F+$#&6!!/$%6?.(#$",
"%6D+$#'%&D+$#&6!&/$%6?.(#$%6D+$#'%$D+$#&6!$/$%6?.(#$%6D+$#'%'D+$#&6!'/$%6?.(#$%6D+$#'%(D+$#&6!(/$%6?.(#$%6D+$#'%,D+$#&6!,/$%6?.(#$%6D+$#'%1D+$#&6!1%6?.(5$)%!.(#,%+D(-%!.&5,)#!%L*.$5$)#1%3*%6#&#'0b#12$3%&?.()#!%L*.$%+.'#,%+?+!%!.&#(#$6!!%B?9+&5$)%!.&#,%L4%;&9%7_+&#!6!L%V?+&#!6!T%C?+&#!6!0%\x1d&9%WD#(",
"9F+&#,.')#$#'*%74/!2!!%\x08kKw'M#!%'*2!!%\x08kKw'MEF.&)#1%0*R!#&)\x1a(&)G#!2$5/'F(-%!T)#'%2P.1#!2$3.'$-'-#'#(*/&%0*6!!%$?(-#&6!!%&9F+$)#1#(%2*/(?+!)%!T)#&%\x00*6!!/'%!#'%uO/:H.3$-#!2$!/>F#!2$(/7FE/$+!#7%74%'O(-%w&.,5&)%$.,$-$-#7%>4L($&&!&)%(%!#7#>*%&46!!%BDH.,5&)%!.,)#1%24%!%B#!6!0H/)#,%!%3#!6!^/,%&",
"9H%!#3%3oHEE.!$-#3%>?+!#&%\x88*6!!+!#!%K!E#!#&%^*%&#:Hh!!%\xcf\xd2!DH.!)#(?(-#&%X!*.&%!%wG#$H.'#1#(4%24%2Y.(#7#>*%&4.3'-$-#&%f46!!%$D+!#&%\x8846!!%&9+!#&%&46!!/$%!#$%uO/:H.1#'.$$-#>F+!$-$-$-#7LL'&&&&&&'''$&&!&)%(%!#36!!%BDH.$5$)%!.$5&)%$.$)%!%3#,%&9H%!#1%3oH#$E#)E.$$-#1%>?+!#&6!!+!#$%K!E#$#&%u4%&#:H",
"h!!%\xcf\xd2!DH.$)#!#$9.!)#&%2*.&#(%&4/(+!))#!)\xaa,$7G(qg!%04/7R!%\x87wX!6!!%&?(-0\x05)%\x81wX!2$!F(-%\x81wX!%G8$!%\x07wX!2$!/(#!9.$#!%\x0cj/3\x03Jw\x10`\x04ciK<&q.)%\x7fwX!2$!.,$-'-#$#,*I!!/>#)e/:JGe#:Jw\x10`\x04ciK<&\xbcdJ<w\x10`\x04ciK<Gd.:'-#:J!\xa3(-#:\x9d.5#:J&\xbc#:d.:#,#5\x8a%'j#$*#(9%AP*/'",
"%542$!#!?+&#'%342$!#&?+&5'))#>#>J&\xa0dJ<w\x10`\x04ciK<Gd\x06(-#$#1%3*/1*#(9.$5&))%\xbbwX!2$!F(-#7%3*0f)#!#&0,.1%\x7fwX!2$!/'%\x07wX!2$!/,#!9/$*I!!J<w\x10`\x04ciK<Gd/:\x06(-%3.('-#$#(*.$#(%3*.(#'#$#,9/$*I!!J<w\x10`\x04ciK<Gd/:\x06+!))#'#:\x9d\x8a%'j#$*#,9/$*{!!/(%!\x9b(-#'#'I'!J<w\x10`\x04ciK<Gd\x9d",
"\x8a%'j/$*6!!.()#$#'*#3@!!#'#$%34#,9*%3*#3@!!%\xbbwX!%\xbbwX!2$!#(%&948$!%\x09wX!%\x09wX!2$!%&*8$!#'#$%AP*/'%(4#18$!#'%34#&8$!#'%54#!8$!)#'%(42$!/!%\\9%<3?(-#!0&.!)%\x81wX!%\x81wX!2$!%&*8$!#7%0*R!#!T)g!%04/!R!#!#!%T*\x03J<<<<\x07L`C'!%\x83\x10K!#!%\x01\xe3t!0\x99&!)\xae(&$G%\x9e7%!#!6!!%B4\x03J;&dJ>",
"q#!6!&%B4\x03J;&d\\J>q#!6!$%B4\x03J;&d\\J>q#!6!'%B4\x03J;&d\\J>q#!6!(%B4\x03J;&d\\J>q#!6!,%B4\x03J;&d\\J>q#!6!1%B4\x03J;&d\\J>q#!6!7%B4\x03J;&d\\J>q#!6!3%B4\x03J;&d\\J>q#!6!:%B4\x03J;&d\\J>q#!6!>%B4\x03J;&d\\J>q#!6!)%B4\x03J;&d\\J>q#!6!5%B4\x03J;&d\\J><\x8a%<\x18\xb4\xa7(*/!%k\x10\x98\xa7'_H/&#&%\xc8",
"'*/&#&%'A2$K\x91-#!QH/&#&%\x81&*/&#&%'A2$K\x91-#!QH/&#&%\xbb!*/&#&%'A2$K\x91-#!QH/&#&%@*/&#&%'A2$K\x91-#!QH/&#&%\x9a*/&#&%'A2$K\x91-#!QH/&#&%L*/&#&%'A2$K\x91-#!QH/&#&%7*/&#&%'A2$K\x91-#!QH/&#&%(*/&#&%'A2$K\x91-#!QH/&#&%$*/&#&%'A2$K\x91-#!QH/&#&%&*/&#&%'A2$K\x91-#!QH/&#&%'A2$K\x91-#!o*/!(G#!%'A/!%\x0f",
"\x91K!*%!#!%\xc6\x91K!*6!!H,%!))\x1d'&7G$-#$#'O+!#&#'*.($-$-#$#'4/,%&o+!#(6!!%\x83!?+!%$.1%&.>$-#(6!&%\xbd4L'$&!&)%G.>5&)#$#'D+&%&.>#(6!!/1%\x83!D(-%&.15&)#,%'O+&#1%#?+&#(6!&%\x83!?+&#(6!$%\xbd?+&%'.1)#'#1*/,#$_+!#,.($-'-#&#(*6!!%B4%;&9%:Q+&#$#(%&*/(?+!)#$.()#(#,D+!#(#,4/:%(_+!#$#(Q(-#&#(*6!!%\x86!4",
"%;&9%nO+&)#(#,_#$#(_9F(-#,#(#$%\x93\xe4K!04!)#:%'9.7%!.$$-#1#(4#'*%\\o(-#&#,*.,#:%\\9.:'-#$%>P#,#3*/$6!!%B4%;&9*%>P#$%&*6!!%B4%;&9*%>P#$%$*6!!%B4%;&9*%>P#$%'*6!!%B4%;&9*.$#:#3%(*/3?+!)#7F+&)#&#1#3*#'**.''-#$%>P#'6!!%B4%;&9*.$#'%&*.'#7%&4/7+!))#!#(8$3#!#$#>P8$(%&.7)#!#78$!)\xc7(&:Gg!%04/1R!#$#'%(A*.+",
"#&2$(.7#&2$!.>#$.:$-$-'-#7#:2$(D(-#:2$!.,#7.&#>.3'-#&F+'#36!!.)#,6!!.5#3%&*.3#&%&4.&#,%&*.,#5%#%!#5%t!4%;&9%nOHE%;&9#)%#%!#)%t!4%;&9%nOHE%;&9D+!))#:%0*/:#+?+!)%!.,%&.7%!.3'-#$%(*2$!.&#$2$!.>$G$-$-#,F(-$-#&F(-%&.:5&)#&%&0\x09&/:F+$#:#>#&0\x19n)#3F+$#7#30\x0d&5$)#1#78$3#1#38$(#1#,8$5#3#,4%&o(-#1%(*#,%",
"$%&%&0\x9e&#12$(.3#12$3.7#12$5.,)#,#7*%\x1aK!=!!#1#,%$*/,8$5$-$-#3#,4#&O(-#1%(*#,#&%&%&0\x9e&#12$3.7#12$5.,5&)#&F+&)#,#7*#>#&0\x19n)#&#,*.,#12$3.7#12$(5$)%&#&0\x82&!)#:.7#&/,).3#$%0*.$#'%&4/'+!)#!#(@!5#!#,8$3#!#78$(#!#38$!5&)#!%<<<<y8$!#!#:I$3C$()#1%0*R!)<(&3Gg!%04/1R!$G$-#'%&9F(-#$6!!/,+&%!5$)#!#$#",
"'%&j#&2$5^1!5&)#&2$5.>'-#$%&*.($-$-$-$-#,%ZA%Zr%!\x11(-#,%;&9/3%<&D+&#3%K&?+'#1#&8$(#1#!8$!#1Ji<<<1C$3#'#7%'A*/$2$!#1#$2$(^'!F+$%&51)#!#(#,%;&9/$#>^1!F(-#$#(*.$5()%&5,)#!#$%'*/(#$h!&/$#>^1!F(-#$#(*.$5')%&5()#7%&*.7#(.$5&)%i<<<1.)#,%&9(-#$2!&.)#$%,*.()%!.3$G#,%$9F(-%!.:#(5&)#(h!!.:#(%$*).$#,%(9(G#$h!",
"!.3#$%$*,#$).(#,%39(G#(h!!.7#(%$*,#().$#,%09(-#'#:%'A*h&(.:)#1#,%#9(G#'#3%'A*h&(,#3)=&L#1#:=&5#1#)8$3#1#&8$(#1#!8$!%&#'#7%'A*/(2$!#1#(2$(^'!+$n#7%&*.7)#$6!!/,+!)%!)#1%0*R!)\xe5'&1Gg!%04/1R!#&6!//(%!#(%uOH.'$-$-$-$-$-$G$-#&6!3(-%&#&6!:F+$n%$#&6!>F+$n%'#&6!)F+$n#&6!5+&%(5$)#'.$#(%54L7,,$'$('$)%1%,#&6!",
"+H).,#'.$$-#(%54L7((!$&'$&)#&#,*%7*6!!%$D+$)#!%'@!!5')%+.$5&)%5.$)$-$-#&6!L%V?+!#&6!T%C?+!#&6!0%\x1d&9%WD+&)#$#'o(-#$F+&#&#$%+*/,*6!!%!.'#$%&?(G$-#$%$D(G%!,#$%&4/(%&9#&#$*.:%!#(%q94.(%!.$'-#'#$#:*/'%5*6!!%B4%;&9%'P*#'%)*6!!%B4%;&9*.'#(#$%$4/$?+!)F+&#$#,*.,%!#$4).(#1Jd<<<0C$3#1%3*#(%&9%$A*2$!#&#,*%&4",
"6!!%B4%;&9P#'*.')#'%>b,%!)6!\xb0w-?+&#!%$@!L#!%w>=!!5$)%!#$#'%\x07\xdfK!04!)#!%'@!!)#1%0*R!);'&1Gg!%-*/,R!$-$-#$/1#&_+!'-#!#1*6!!/7%#4/(%+o%!%&#(A%w\xe6!9HF#7%\xc2!?9+&#&#1%&*/1?+!)#&.15&)#&#1_+!#1#&#&%\x94\xcfK!04!)$-#&#14%&o(-#$.75&)#!#1*/(6!!%\x15?(-#$.75&)#$.7$-#(6!&%B4L(!&&!&)#1.($-'-#!#(*6!!%B",
"4%;&9%:Q+&#&#(%&*/(?+!)#&.()#(#14.3#1%$*/7.($-#&#7o+!'-#!#(*6!!%#4/:%LQ+&%&#:A%wK&9F+&#&#(%&*/(?+!)#&.()#,%5*#!#&#1#'0\xb0&$-$-$-#3%>?(-#,%2*#!#&#(#'0\xb0&#,2$2+(#,2$5F+&5$)#,2$5+&5$)#3%$?+&5$)#&#7o+!#!#7*6!!%#?+!#,2$a/'#,2$0/(_#&#'_9F(-#(#'#&%\x9c\xcfK!04!)#,%2*/&#!#(*#'#(40\\#,%n*#&%&#,6!\x1e/!%uO",
"/&H#!%!#&H0\x88#,6!nF+&)#$.7)#,%-4R!#7)\xec(&:Gg!%#4/(R!%-.,$-$-$-'-#,F+&#(%&*/1#&#$#'#,%K\x08K!*2$!^&!#(6!&/7%'D(-#1#&#$#'#,%\x9c\x08K!*2$!^&!#,%3*.,#(6!&/7%'D+&))#(#(I!7C!u#(#(I!$C'0#7%$?+&#!%$@!!5$)#!%$@!!5&)#(6!T.:#&6!/.,$G%!#7+!n%!#:%&?+!n%!#,%u4%;&9%\xbb&Q+!n#&0\xd1%&M).$$-#&6!g%&?#&2$(/1#,%!#",
",%aoH%;&9?9/3#&6!3/'%!?EF+!#1%&o+!#&2$!#1*%$46!!/1%\x09!?#1%@4%;&9%\xf1&O9.>)#'#3#'H.5%!.1#'%!?#&6!:/3%!?9#&6!>%!?9.)$-$-$-#,%>4L(!$$&$)#)F+&#'%!#'%1OH.15&)#'%'D#)9F+!#3%'*%!#3%1OH.1)#!#(I'0C!&#!#(I!uC!1#!#1@!\xb7#!#5@!\x88#!#:@!0#!#$@!T#!#>@!L#!#7@!!#!#&I!HC!\xb2#!#&I!fC!\x0c#!#&I!LC!^)#(%#*R!)\xc6",
"(&&Gg!%\x01!4/1R!$-$-$-$-$-$-$-$-$-#&%&4L'&,$!)#1%-4/&#'#(0L#16!-%,D+1#1#1I!DC&8#1#1I!-C'B$-#'6!\x15(-#&#'#(#1%B*0h5&)#1#1I&8C&D#1#1I'BC'-)#1#1I&JC'3#1#12&\xa28$0#16!%.&#16!-%(4L$$1')#1%-4/&#'#(0L#16!-%,D+(#1#1I!DC&8#1#1I!-C'B$-#'6!\x15(-#&#'#(#1%B*0h5&)#1#1I&8C&D#1#1I'BC'-)#1#1I!%C'3#1#1I!DC!+#16!-",
".&#!%!@!!#&%,D+1#1#&@!u#1#1I'3C!f#1#1I!+C!H#!#1%u*#$^!!51)#1%B*#'#(0\x9d#12$|.&#$#12$WO(-#1J&C$-#1%+8$\x89#1#&#$%+P*8$\x11#,#1%-4%$0S)#!%!@!!#12$B/!F+,#&#!%+P0\x0d&5,)#!#&6!\x8e\xe3%@!&#!%(@!!5()#1#&@!g#1#1I'3C!R#1#12$08!{#1%g*#,#$^'!/&%;&9%\x15D+$#!#&@!&#!%(@!!5')#!#'#(#,#$^&!5$)#!%!@!!5&)#!%!@!!)#",
"1%\x01!*R!)\xe2'&1G#!6!:.$$-$-$G%!#!6!3/,F+!n%!#$F+!n#!6!>F)F+!#!6!//&%!#&%uO/&H/'%$O+!#,%,?+!#$%,?+!#!%L*%&#&H/$6!!/1%\x154%;&9%3Q+!#$#'*%&46!!%B4%;&9%:Q+!#'%,O+&$-#'%,4/,F(-%!.!5&)#,%'9.(%!.&%!.!#'%14%;&9%'_(-#,%\\9.''-#!%>P#&#$*/!%,*6!!%B4%;&9*%>P#!%1*6!!%B4%;&9*%>P#!%7*6!!%B4%;&9*%>P#!%3*6!!%B4%",
";&9*.!#'#&%(*/&?+!)#(F+&)#&#$*%,*.&'-#!%>P#&6!!%B4%;&9*.!#&%&*.&#(%&4/(+!))#1%>P%#*%\x1d&9#$6!&%B4%;&9*%>P#$6!$%B4%;&9*%>P#$6!'%B4%;&9*%>P#$6!(%B4%;&9*#!4%\x18yQ.()#(T)%,#'#'%\x20\xcfK!04!)\x9e(&7Gg!%<$4/'R!%\x82\x94t!.,%H.7$-$-#!F(-%H.(%\x82\x94t!.!5&)#!2$!(-%\x8d\xa7t!.!%\xc8!.(5&)#!%G8$!#!%34/(#(",
"2$!%&*/18$!#1F+&#!%(*.1)$-$-#&F+!$-#&%34/32$!/,%&D(-#&2$5.7#&2$3.,#&2$(.:#'%c&*#&%0*%\x07!0\x19n#3%!8$!$-#3%GD+!#&%(4/&#&2$!%&4/&8$!#&+!#3%\x04&0\x0d&)#1F+&#:%<<<<yD+&#'#78$z#'#,8$Z#'#:8$a#'%#*#'%c&*%\x07!0\x19n#'#(8$0#'#!8$5#'#18$3#1#'%a*#$0[#!#!2$!%&*8$!#(#(2$!%&4/!8$!#!F(-#'%0*0\xab&)#'%<$*R!T)#3",
"#,%&48$!%\x9f.7%\x8e\x94t!.,5&)#'#78$z#'#,8$Z#'#:8$a#'%#*#'%c&*%\x07!0\x19n#:%<<<<yD+!#'%a*0\xd4&#'#(8$z#'#!8$Z#'#18$a%!.,5&)#'#(8$z#'#!8$Z#'#18$a)#1(-#'%a*0\x84&%!.!)#!#,#!H/&%&#&H#(#7#!H%!#&H0\x16$)!)\xb1(&7Gg!%<$4/$R!%\x82\x94t!.(%H.1$-$-#!F(-%H.'%\x82\x94t!.!5&)#!2$!(-%\x8d\xa7t!.!%\xc8!.'5&)#!%",
"G8$!#!%34/'#'2$!%&*/,8$!#,F+&#!%(*.,)$-$-#&F+!$-#&%34/72$!/(%&D(-#&2$5.1#&2$3.(#&2$(.3#$%c&*#&%0*%\x07!0\x19n#7%!8$!$-#7%GD+!#&%(4/&#&2$!%&4/&8$!#&+!#7%\x04&0\x0d&)#,F+&#3%<<<<yD+&#$#18$z#$#(8$Z#$#38$a#$%#*#$%c&*%\x07!0\x19n#$#'8$0#$#!8$5#$#,8$3#,#$%a*0P#!#!2$!%&*8$!#'#'2$!%&4/!8$!#!F(-#$%0*0\xab&)#",
"$%<$*R!T)#7#(%&48$!%\x9f.1%\x8e\x94t!.(5&)#$#18$z#$#(8$Z#$#38$a#$%#*#$%c&*%\x07!0\x19n#3%<<<<yD+!#$%a*0\xd4&#$#'8$z#$#!8$Z#$#,8$a%!.(5&)#$#'8$z#$#!8$Z#$#,8$a)#,(-#$%a*0\x84&%!.!)#!#(#!H/&%&#&H#'#1#!H%!#&H0\x16$)!)\x98'&3G$-#!6!3/'F+!#!6!:/$F+!#!6!>/,F+!#!6!)/&(-#!6!5/1F+&#!6!++&#!6!//7%!#7%uO/7H/3%'",
"O+&#'%$?+&#$%$?+&#,%$?+&#&%$?+&#1%$?+&#!%L*%&#7H/!6!!%B?+&#!6!&%\x154%;&9%3Q+&#!#3*%&46!!%B4%;&9%>OT)#!%L*%&#!6!//&%uO/1H.!$-$-$-#&%!#1H/&F+!#'%'?+!#$%'?+!#,%(D(-#!#&*%&46!!%B4%;&9%>O+$)%!T)#'%$?+$#$#,?+$#&%(O+$#$%(?+$#!6!!%B?+$#!6!$.$#!6!&/'%\x14?+&#$%\x154%;&9%:_+&#!#&*%&46!!%B4%;&9%>_+&)%&.(5&)#$",
"%\x804%;&9%7_+!#!#&*%&46!!%B4%;&9%:Q+!#'%\x80D#'%8DET)#()\xe9'&(Gg!%B4/$R!#$%!8$3#$J<<<<0C$!#!#&#$0+#$2$3/(%&*.&#$2$(.'$-'-#&%&D(-%!.!#$%!8$35$)#&%&4.!#&#'*%$46!!/,%B4%;&9%>_(-#!.&#,%\x0b9%t!4%;&9%\x0cQ+&))$-#!#(Q(-#(.!5&)#$#!8$3#!+!%!.!5&)#!#'*'-#'6!!%:4/(%\x12Q+&%&#(A%\xa6<<(9F+&#'%&*.'#!%&4/!+!)%",
"!.!.')#$%5*/(#'#!06%&.&$-#(0|+!$-#$6!\x02%>?+!#$6!n%V?+!#$6!H%C?+!#$6!z%\x1d&9%W?+!#$6!a/!%'?+!#!F+!#$6!u/!F+!#$6!fF+!#!%$Q+!#$2$5.'$-#$2$0/!%&o(-#!+&5')#!#'*%$46!!/(%\x09!D+!#(%B4%;&9%:Q+&)#!#'*%&46!!%\x09!?+&)#$%5*/!0J+!#!0\x9f.&)#$2$!/!(-#$2$(#!0\x0d&)#$%B*R!#&)\xbf($+G&qg!%04/+R!#&2$(.:#&2$!.L$-",
"#&2$3/'%$O+!#'%u_(-#:#'#+%T*0\xa35&)#:#'0\x92&)$-%&%$#'%&j/&#&%$oH\"%\x19M/(A/1%&*/)%$A/>/&03/$F+!#$%(46!!%'9F+!#&F+!#&#$*\x9f!%0AQ(-!)'-#&(-#&%&4/&#$*%!@!!5&)))$-#$/7(-%K!#(4.>#'(-#'%'A.$#>\x03.T#:.&'-#&I'!#T\x04\x8a/5%&*.,#1#5o+'#7#,%$A*/,#,2$!%&*8$!#&%3*.&#$%34/$+!))#72$!.$$-#7#(%$_(G#1%$9#7%0*.&",
"#1%\x87;;;79.5%!.('-#&%54/3#32$!#$*/$8$!#&%34/3#32$!#$*/$8$!#&%(4/3#32$!#$*/$8$!#&#&2$!#$*/$8$!#&%0*.&#5#(%(*/(?+!)F+&#(%&*,%&)%$A*.&'-#&#&2$!#$*/$8$!#&%(*.&#1%&4/1+!))#!#>8$Z#!#)8$a#!#78$0#!#)8$5#!#'8$3#!#:8$(#!#L8$!#+%0*R!T)%(#>0\x82&!)#,#)%\x1a\x94t!0~&!)k'&+G$-$-#!2$3/(%$_(-#(%T*.1#(%&4.7#!2$(.3",
"#(.''-#(%&4/,#'Q+$#'#,o+'#1%T9%$A.:#7%GM%<<<<qE%b9.)#3#,%\x07;;;&9%$A*.>#3#,%$A*/52$!.$#3.&$-'-$-#)%0*/)F(-'-#:F+(#:%(4.:#>2$!#>%(*.>#$?+!5$)!)#&2$!#$D+!#&%(*2$!#$D+!#&%3*2$!#$D+!#&%5*2$!#$D+!#&%0*2$!#$D+!#&%a*2$!#$D+!#&%Z*2$!#$D+!#&%z*2$!#$D+!#&%#*2$!#$D+!#&%R*2$!#$D+!#&%2*2$!#$D+!#&%{*2$!#$D+!#&%B",
"*2$!#$D+!#&%|*2$!#$D+!#&%W*2$!#$D+!#&%\x1e*#&%-4.&2$!#$?+&))#5#5%(*#'#(4%$A0l#!#'%&4/'8$3)#1%T*.1#7%&4.7#,/(%&Q+!))T)%!#,#'%i\xd0K!04!)#,#'%c\xd0K!0~&!)\xba'&1G$-$-$-$-$-$-$G$-#!2$5/'#&_(-#'%(A/'#&%(A/&4.(#!2$3/$#'*.'#&#$*.&#!2$(.1#!2$!.,'-#(F(-#'.&5')#&2$(/!#&2$!/$O+:#!#1Q+:#(%04.(#&%0*.&#!#$D+!)#$",
"#,*/(6!!.7#$%&*#!D+&#(%&*5$)#&#'#'%\xaf\x03K!04!)'-#&#'D(-#'.&5')#&%(*2$!/!#&2$!/$O+7#!#1Q+7#&%0*.&#!#$D+!)#$#,*).$#$6!!%3A#7E.7#$%&*/$#!#,*/!?+&)'-#&#'D(-%!.(#'.&5')#&%(*2$!/!#&2$!/$O+,#!#1Q+,#&%0*.&#!#$D+!)#$#,*.$#!#,*.!)#$6!!%0A.(#!#$%&*/!?+&)'-#&#'D+$#&%(*2$!/!#&2$!/$O+'#!#1Q+'#&%0*.&#!#$D+!)#$#",
",*.!)#!6!!%ZA#(E.()#(#7ET)#$#!#1%\xa5\x03K!04!)\x7f'&(Gg!%B4/(R!$G$-$-#$%&4/'#!2$5/$O(-#&#$_+&%!#!2$3/1#'%(A*/'2$3#'2$(/$*#'2$!#1#&%(A*/&2$3*4%+?+'n#&2$!.&$-#$#!2$(/'Q+!#&#$Q+!#!2$!.'%!.!#(%!8$2#(J!C'##(J!C'Z#$#'*.1#&#'*.&'-#!%mQ.,$-'-#&/'#1D+1#,+1#'6!!/$%B4%;&9%>O+&#'%&*.&#$%#E%\x09!?+!)%\x84!.$)#(",
"%Z*#!*#$@!!#'%&*.&#!%&E.,$-'-#1#&/'D(-#,.!57)#'6!!/$%B4%;&9%>O+&#'%&*.&#$%#E%\x09!?+!)%\x84!.$)#(%Z*#,*#$@!!#'%&*.&#!%$*.!5!)!)#&#$#'%\xa4\x1aK!04!)#'#$%<\x1aK!0~&!)#&#$%c\x1aK!0~&!)#(#(2$28$0#(#(I'#C'3#(#(I'ZC'!#(#!@!a#(%Z*#(%&#!%;&9/!%uO/&H#!%!#&H0\x88#(6!Z)#(%B*R!%&9)\xf4'&(Gg!%\x07!4/(R!#(#'8$($",
"-$-#$#'%m*o+!#'%2*/,#$#$#,QH.1#'.,$-'-$-#&#,*6!!/7%B4%;&9%>O+!#7%\x09!D+!#7%6?+$)#1#,%&*/,?+!)#1.,)#(#,8$3#,#'4/'%aO+!#'%2D+!#$#,_(-$-#$#,4%&o+!#&#,*/'6!!%\x02?+!#'6!&%B4%;&9%>O+$)#(#$8$Z#(#&8$a#(#(%3*8$0#(#(%(*/'8$5#(#$8$##(#&8$z#(J\xb8<<<\x01&C$W#(J<<<<#C$B#(#(%z*8${#(#(%5*8$2#(#'8$R#(%$8$x#(#(%W*",
"/&8$]#(#(%R*/'8$P#(%\x01!*/,#(%B*/$#(%\x20!*/10\x0c#!$G#(2$\x06%&D(-#(#(I$\xb9C'\x11#(#(I$\x0aC'-#(%$8$x#(#&8$]#(#'8$P#,#$#10\x0c%!#(2$\x06+&n#!#(I'\x11C$5#!#(I'-C$(%&5&)%!)8$!5$)#,#$#$%\x07\xbfK!04!)#!%!8$!)#(%\x07!*R!)\xef'&7G#$#'#&0+$-#&2$3/(F+!#&2$(.7%!.'$-'-$-#'#7*/>6!!/1%:4/$%\x12o%!%&#$A%\xa6",
"<<(9HF(-#7%&4.$#'.,'-$-#$#(*6!!/3%:4/:%\x12Q+!%&#:A%\xa6<<(9F+!#$%&4.$#(#,%&*/,?+&51))%q.:#(#,4%$o(-#1%\xa8!?+(#(%$4#,?+(#3%\xca!?+(%&.15$)#1%\xa8!?(-#1%\xcb?+(#3%/?+(#>%&*6!!%/?+(%\xbc.:%$.15$)#3%\xca!?+'%&.15&)#(#'%&*/'?+&5'))#(#:*/3#,D+&#,%GM#3*.,#1#7*#'*.''-#'6!!%:4/7%\x12o%!%&#7A%\xa6<<(9HF(-#$",
"#(#1#:***.$%!.''-#$#'*6!!%:4/(%\x12Q+'%&#(A%\xa6<<(9F+'#'#,*#'%&4.'+!)5')#'%&*.'#,%&4/,%G?+!)5&)#!#&01T)#!%,@!!)\x94'&7Gg!%04/,R!$-$-$-$G$-$-$G$-#&h&3/(F(-#&2$!/'#&2$(/3D+1#&#'%&*/$8$!#'6!!/(%ZA%Zr%!\x9b+'#&#'%$*/$8$!#'6!&%\x9f9.1#(%\x199.7#(%\xc2&o(-#7%1A#1E.(%!51)#&#'%'*/$8$!#'6!$%\x9f9#1%1AE.1#(%",
"\x07&_+&#1#7%5AE5$)#&%!=&3#&2$!.$#&2$(.3%!5()#&#'%(*/$8$!#7%lA%<<\x07!9#'6!'%\x9f9#1%1AEE)/(%;;'Q+&)%!5&)#&#(%;79%<\x0f'E=&3#(%<<\x877*%>j%<\x08GE.(%&)%!.'#3#$4/$%'Y/3*#$#3%'P?*/$%\x1d;;;'o(-%$.'%'#$#$%'oH%&*/7%&A/1%$0\x09&/$+$)#'#10\x82&!)#!%!8$3#!J<<<<#C$!5&)#$#(=&!#,%&8$5#,#$8$3#,#78$(#,%(*#&0\xdc",
"#!#,2$58$3#!#,I$(C$!)#,%0*R!)\xbf'&1G#!2$B.$#!2${.($-$-$-$-$-#!6!0%$?+!#!6!^+!#&#$_+&#&#(*/'6!!/,%RD(-#$#&4%$O(-%!T)#'6!&%\x86!4%;&9%nOT)#&%$*/7#$_+!#,%\x87!?+'#'6!&/,%\x86!4%;&9%n_+'%&.1#(#7*6!!%#D+'%\x87!.'#!6!\x0c+'5$)#&#$Q+$#$#&4%$O+$#&#(*/'6!&/,%\x86!4%;&9%\x0cQ+$#'6!!/'%R?#'%\x87!?9+$#!6!\x0cF",
"+&5')#&#$%\x1a\xdaK!0~&!)%!.1#&#$Q+!#$#&4%$O+!#'%\x87!?#'%R?9+!#,%\xeb!?#,%\x86!?9+!$-#&%$*/!#$_+!'-#!#(*6!!%#?+&#$#!%&*/!?+!)5&)#!#$_+!#!#(*6!!%B4%;&9%:Q+!#&F+&#&#(*%&4{!!/!%!\x9b#!%\x82!4%;&9%\xab&O9.1)#1T)%&)\xe6'&,Gg!%B4/(R!#(%#*/,#&#$0L$-$-$-$-$-$-$-$-$-#(6!#%,D+!#(#(I!\x88C&f#(#(I!#C'0$-#&6!\x15",
"(-#,#&#$#(%0*0h5&)#(#(I&fC&\x88#(#(I'0C'#)#(6!#%(4L$&!$)#!%!@!!57)%{.$#(6!.%$4L:$!!!!!!!&!)#&2$#/1%2P.3#&2$z.&%!.$#1%&D.7$G'-#3#$/,D+,#&#7+&n#,%2*.$#&#,*%0*6!!+!)#&#$*%24).7#&#,*%2*.$#3#,4%24.&#1%&D.,'-#,+'#&F+'#&%24.&#$6!0#$%2*.$+!)5')%\x02.$)#!%(@!!#!#$@!&5')#&+!#(%3*#7%^*%&#76!\x00/&%uO/$H#&%!#$H",
"0\xb7#(6!3+&)#!%`(=&!5&)#(6!:.&#(%&8$R#(#&@!0#(#(%0*8$##'#(%#*%&0S#!%!@!!)#(%B*R!)\x87$&$G#$#&4%+Y/(#!2$!#!2$3/'4Q(-#!#'#(%(%(0\x9e&#!2$3.')#!#&#$?(G#'#(*#!2$(#'%$A*.''-#'#&6!!%B4\x03J;&dJ>q#&%&*6!!%B4\x03J;&d\\J>q#&%$*6!!%B4\x03J;&d\\J>q#&%'*6!!%B4\x03J;&d\\J>q#&%(*6!!%B4\x03J;&d\\J>q#&%,*6!!%B4\x03",
"J;&d\\J>q#&%1*6!!%B4\x03J;&d\\J>q#&%7*6!!%B4\x03J;&d\\J>q#&%3*6!!%B4\x03J;&d\\J>q#&%:*6!!%B4\x03J;&d\\J>q#&%>*6!!%B4\x03J;&d\\J>q#&%)*6!!%B4\x03J;&d\\J>q#&%5*6!!%B4\x03J;&d\\J><\x8a%<\x18\xb4\xa7(*8$!#&%+*.&#'%(*.'#(%&4/(+!),#')8$3)\x18'&(G$-#&%0O(-#!.$5&)$-#!#!%!#!4%'9/(*/'_+!#!.$#((-#(.,'-#$%;&@!!",
"#$%&*.$#,%&4/,+!))#(%&4%7O+!'-#$%;&@!!#$%7*%;&@!!#$%1*%;&@!!#$%,*%;&@!!#$%(*%;&@!!#$%'*%;&@!!#$%$*%;&@!!#$%&*%;&@!!#$%3*/$#'?+!))#'#&#(4/&%\\9*/$#'Q(-'-#'%G8$!#'%(*/'#$O+!))#&%'9.&)$-#$#&#$*/(_+!#&%79/'(-'-#$%;&@!!#$%&*.$#'%&4/'+!))#&%&4%7O+!'-#$%;&@!!#$%7*%;&@!!#$%1*%;&@!!#$%,*%;&@!!#$%(*%;&@!!#$%'",
"*%;&@!!#$%$*%;&@!!#$%&*%;&@!!#$%3*/$#(?+!))#!)\x8e'&,Gg!%#4/'R!%\x82\x94t!.,%H.($-$-#!F(-%H.7%\x82\x94t!.!5&)#!2$!(-%\x8d\xa7t!.!%\xc8!.75&)#!%G8$!#!%34/7#72$!%&*/18$!#1F+&#!%(*.1)$-$-$-#&(-#&2$!/(%\x1d;;;7o+&%\x8d\xa7t!.,%\xc8!.()#'#78$z#'#!8$Z#'#18$a#1F+&#'%a*0\xe9&%!.!5&)#&#(%&*8$!#&%34/(#(2$!%&*",
"/,8$!#,F+$#&%(*.,#1+&#'#(8$z#'#&8$Z#'#,8$a#'%a*0\xc9&%!.,)#!#,#!H/&%&#&H#7#(#!H%!#&H0\x16$!)#'#78$0#'#!8$5#'#18$3#'#(8$z#'#&8$Z#'#,8$a#1#,#$0p#&#&2$!%&48$!#(#(2$!%&4/&8$!#&F(-#'%z*0\xab&)#!#!2$!%&*8$!#7#72$!%&4/!8$!#!F(-#'%0*0\xc0&)#'%#*R!T)!)\x8e'&,Gg!%#4/'R!%\x82\x94t!.,%H.($-$-#!F(-%H.7%\x82\x94t",
"!.!5&)#!2$!(-%\x8d\xa7t!.!%\xc8!.75&)#!%G8$!#!%34/7#72$!%&*/18$!#1F+&#!%(*.1)$-$-$-#&(-#&2$!/(%\x1d;;;7o+&%\x8d\xa7t!.,%\xc8!.()#'#78$z#'#!8$Z#'#18$a#1F+&#'%a*0\xe9&%!.!5&)#&#(%&*8$!#&%34/(#(2$!%&*/,8$!#,F+$#&%(*.,#1+&#'#(8$z#'#&8$Z#'#,8$a#'%a*0\xc9&%!.,)#!#,#!H/&%&#&H#7#(#!H%!#&H0\x16$!)#'#78$0#'#!",
"8$5#'#18$3#'#(8$z#'#&8$Z#'#,8$a#1#,#$0E#&#&2$!%&48$!#(#(2$!%&4/&8$!#&F(-#'%z*0\xab&)#!#!2$!%&*8$!#7#72$!%&4/!8$!#!F(-#'%0*0\xc0&)#'%#*R!T)!)\x91'&(G$-$-#&%<$_(-%\x19.'#&%<<<3O+&5$)$-%\x98eX!2$!/$%&#&%'jA/(9F(-%\x98eX!#$#(E8$!#&%\x09&9%idX!*/$.'5&)#&%\x09&9%c\x10X!*/&%c&*.'#&%\x18&*2$!.$)#'#!8$3#$#!8",
"$5#!#'8$5#!#$8$3T)#&%\x88#&%3j\"/$4j%&9#$%&AE%\xbeM.')#!J!C$0#!#'8$z#'%$A%c\x10X!*.$$-%&#'A/(%\x1aeX!2$!9F(-#$#!8$!#!#$8$Z%\x1aeX!%\x1aeX!2$!#(E8$!5&)$-$-#&#$2$!/(2$(%y9D(-#(.$5&)#&%\x0c#'%&j4%!#'%\x19?HA.''-#(#'%\x9aj%(9*/,2$0/$F+$#'%&A.'#$.(#$2$(%y9#&?+!))#$2$3/&#!8$5#$#!8$3#!%!8$Z#!#$8$5#!#&8$3T)",
"#,%0*#!8$!#!#(8$Z)#!#!8$5#!#!8$3);$$,G&q$-$-#&%$O+!$-$-#!I'3/3#!I'!\x0a/,F(-%$.'#&%$D+&#!%0*.('-#3#(I'!/3s+$#(%3*.(#&#'%&*/'?+!)5$)%$.'#&%$D+!#!%0*.('-#3#(I'!/3\x05+&#(%3*.(#&#'%&*/'?+!)5&)#&#'?+$)#,F+!#!#&%'A*.$%!.(#&%&j/&%&?(-#&%&9#&%\x1d;;\x9f9.7#$%34.&#!.''-#&I'!.3#&#'I'!C'!#'#3C'!#$#(%\x1d;;;&M",
"%'A*/1I'!.3#1#'%3*/1I'!C'!#1#3C'!#&%04.&#'%0*.'#7#(%$*/(?+!)F+&)#!#(%'A*/!I'!.3#!#$#(%GM%'A*/!I'!C'!#!#3C'!)T)#!#&%!#&%&E\"%&A%\xbeM#$0>)\xb8'&+Gg!%04/7R!#$(-#&#$%$A*.0#'#(*.^'-#&/$%(*.&#$2$!.L#'.3'-#7%3*#!#L#36!!%\xb2A/T#T%<<<<(*0\xac#72$5/:#72$3/>Q(-#,2$(.)#,2$3/1.($-$-$-$-#1L$'!&)#:#>4.5%!.$5&)#:",
"#>4.5%!.$'-#$#(%&j/+#$*/$#)#$%(A*/$2$(/l#$2$!4/$%!#$#loH#5OH.$#(#+4/(%&Q+!))#$#5#)#$%(A*/(2$(/+#(2$!4/(%!#(#+oHo*.()#,2$!#1D(G#,0\xd0&#,2$(,#))#(%(A*.$#(#1O(-#$%0*#$#1#(4%(A0l)#$#T8$5#$#L8$3#$#:8$(#$#>8$!#,#1%&*8$3)#3%&*/3#^?+!)#&#0?+!))#7%0*R!)\xc0$&,G$-#&%\xf3;\xf9%0#!#!%0oH/!4_+!#!%0#&%)*%y9#&%)O",
"H/(*%5*03/$F+!#$%34.&$-#!%&4/'#$9F(-#&.!5&)#$%(4/,2$!/1%y9#$#'*%!#!49%34/$#!%!#$#&4%0oH*/!#&4/$4.'#1%'9(-#!#'#!2$(%&9E%$E8$(#!#'*/'#'2$(%&E8$(#,#$#,2$!%&9E%$E8$!#&#$*/'#'2$(%&E8$(#&#$0v5&)#&2$!.&#!#'8$(#!#&#$*8$!)$-#!2$(/&%'9F+!#&%y9/$#(%0*o+!#!#(#&%&9E%$E8$(#!#(*/&#$#(4/(%'E8$(#!#$*/$#$2$(%&E8$(#&#",
"(0v)#!%3*.')#')\xd3$$,G$q$-$-#&2$a/,#$%\xcf\xe0\xca\xf5\x1fP\x03J#\xa0/>#'\x03`/)#&\x8b$Z\x04\x8a/$Q(-#$%&*/'#,_+&#&2$3.,#&2$0/1#'%$A*2$!/'#1#$%$A*2$!/1O+$#'#,Q+$#&2$(#1%'A*.7%!.$%!.,#'#14/&.'$-$-$-#&L$$&!)'-#'%&j/3#,*/:#,#7#:%'A*I'!#)\x0aH.,#'#34/'%&Q+!))#>#(\x03`.>#7#,%'A*I'!#)\x0a#&%&?(-'-#&%&j/(",
"#$*/3#$#7#3%'A*I'!#>\x0aH.$#&#(4/&%&Q+!))#,*.&#$#7#$%'A*I'!#>\x0a*.')#!#'#1*8$(#!#&#1*8$!T)#$#,%\x87\xfft!0~&!)#'#,%\x8f\x94t!0~&!)#1#'#,%\xb1\x94t!04!)\xc5$&,Gg!%04/3R!$-$-#$#'_(-#$#'4%'_+&5$)#'#$#$%\x09\xa1K!04!)#&#'*/(h!!%\xcfk!M#(%$*6!!%\x02ME+!#'%'*/7.($-$-#$#7o+!'-#&#(*6!!%B4%;&9%:Q+&#$#(%&*/(",
"?+!)5&)$-#$#(_(-#&#(*.,#$#(?(-#,6!!%hD(-%k\xa1K!.15')#$#(4.1)#1%'O+$#,h!!%\xde\x20!M#,%$*6!!%\xab!MEF(-%\x81\xa1K!.15$)#1%,O+$#,2!!%\xde\x20\x94\xaa'M#,%(*6!!%\xab!ME+$%\x07\xa1K!.15&)#(#$#$%\x04\x8aK!04!)%&.,#(#'4%74%&Q+!#12$(#(*.75&)#3%3*#&#$#70\"#32$3%&9.,)#!#78$(#!#,8$!#3%0*R!)\x18'&7Gg!%04/1R!#",
"&0\x00#&%!8$R#1%<$=!+#&2$3.'#&2$a.(#1%$@!T#$#&2$(#'#1%+*%'%$#'#(*%&DH#&%z*/'0\xd7#$#&2$0#&2$a%i\x1aK!%&#'0\xd7#&2$3.'$-$-$-$-$-#&6!Z/(%H?(-#'+&#(%l_+&#!#(@!&#!%$@!!5,)#'F+&)$-#&2$R/'F+!#&2$#/72$!/,#$2$3/(_+$#$2$(/:#,%'A*2$!%;;;;'9.$#'%&D+!#7%0*.,#'%&4%;;;;!9.7'-#,2$!/3#(_+(#$#:#3%'A*2$!%;;;;'9/3#$#3",
"OH.$#,%0*.,#7%&4/7+!))#!#$8$(#!#'F@!!5')#!%'@!!5$)#,#(%\x09\xb5K!0~&!)#3#(%\x09\xb5K!0~&!)#&%H@!Z#&%!8$a#&%!8$3#1%0*R!)e'$,G&qg!%04/&R!#&%\x07\xe3t!I$!C'3#&%\x81\xe3t!I$!C'!$-$-$-%\x87wX!6!!%&4L$!$&)%\x87wX!%$@!!%\x07wX!2$!/!F+!%\x09wX!2$!/((-%\x7fwX!2$!/!%3*.'#!I'!JGeJ<w\x10`\x04ciK<Gd.,'-#,\x06(-'",
"-#'/$%3*.'#!%k!4.!#$I'!J<w\x10`\x04ciK<Gd/,J<w\x10`\x04ciK<G\xdd+!)#,J<w\x10`\x04ciK<Ge.,)#!#,\x9d\x8a%'j%AP*%(42$!/$%`3_(-#$0!)#,J&\xbc#,d.,#(%&4/(+!)%\x07wX!2$!.!)#!#!%5P%m*%y9/'*%:*/$F+!%\x7fwX!2$!#'4#$0\x0d&)%\x81wX!%!8$!%\x7fwX!#&I'!C$!%\xbbwX!#&I'3C$!%\x87wX!%&@!!#&%0*R!T)%\x09\xe3t!%\xf2!%\x0f",
"\xa8t!0\x99&!)\x20$$,G&q#&%$A%'E\x03#$\x03J#\xa0`.>#!2$!/&#!2$3/$4%&o(-#!#$%$%(%(0\x9e&#!2$3.$#!2$!.&)#!#$%$*/,8$3#!2$(/7#$%$A*#>C$!$-$-#&#,4#(O(-#!#,#(%(%(0\x9e&#!2$(.7#!2$3.,5&)#(F+&)#(%'9.&#(%&4%'_(-#(%\x1e9.3#7#,%$A*.('-#'#1*/:6!!.$#(%(*#:%&*6!!8$!#(%3*#:%$*6!!8$!#(#$8$!#(%5*#:%'*6!!8$!#(%0*.(#3",
"#1%(*/1?+!)#,#1*.,#&F+&)#&#,*#'#1*.(#7#,%$A*.$'-#$#(6!!8$!#(%&*.(#$%(*.$#&%&4/&+!).,)#!#,8$3)\xd5$&:G$-$-$-#&2$5/(#$%&*O(-5&)#$#(4%&*.1#&2$3/5#$%(A*/>.&$-$-$-$-$-'-#,#1*F+&#$#,*#(_+$#&%3*.3#&%(*#&2$!.7#&%0*.&#,%&*.,2$!/:#32$!/3*#7#>2$3/)*4#'O+!)#$#,*/&%&4.15()#(%&4.1#(F+&#$#(_+$%!.,#(.&#5#1%(A*/72$(",
"/:#72$3/3*#72$!/7#>2$3/)*4#'_+'5()#(#$#$#(OH#(%<\x1aK!0~&!)#1%!%<\x1aK!0~&!)#$#(%c\x1aK!0~&!)#(#1o+&#$#(_+$#3#:*#7#)*4#'D.,)#!#&8$(#!#,8$!T)#1#(%<\x1aK!0~&!)#$#(%c\x1aK!0~&!)\x86$&1G#&2$(.,#&2$!.$#&h&3.&'-$-$-#&%;;'9(-%!.'5&)#$#,D+&#${!!/&%!\x9b(-#$%&*.$#&%;&9.&%!.'5&)#$6!&%\x9f9.(#&%\x199.'#&%\x0bo",
"(-#'%1A#(E.&#$%$*.$%!.'5&)#$6!$%\x9f9#(%1AE.($G#&%bO(-#(#'%5AE.&#$%'*5&)#'%lA%<<\x07!9#$6!'%\x9f9#(%1AEE.&#$%(*).$#&%;;'o(-%!.'5&)#&%;79%<\x0fGE.'#&%<<\x877*%>j%<\x08GE.&)#!2$3/(#!2$!D(-#!#(#,#$4/1%'Y/7%$%&#'H*#1#7%'P?*%$%$0\x9e&)#!#(%&*8$3#!2$(#(%&A*#&=&!#'.&5&)))\xad'&,G$-#!6!3/(%(Q+!#(F+!#!6!:/&F",
"+!#!6!>/,F+!#&%$Q+!#,%(Q+!$-$-$-#(#!6!//$%!#$%uO/$H/'o(-#'#(4/'%;&9#&O+&#'#&4/'%;&9#,O+$#!%L*%&#$H/!#(*.'#&%&D+'%!.$#'6!!%\x87&9%BD+'5()%\x83\xa7t!%m%\xbb\xcfK!0\x99&!)%\x83\xa7t!%m%`\xc1K!0\x99&!)%!#,#'%;&9%\x92\xc1K!04!)#&#'*.&$-$-$-$-#(%&4L($&'!')$-$-$-#!6!!%\x154L$!&,)#!6!&%VD+&5()#!6!&%B?+')%&.",
"$$-#,%&4L$(!')#&6!!%\x87&9%BD+'5$)#!6!!%\x87&9%B?+&)%!.$#,%(?+&$-$-#&6!!%\x154L$!&')#&6!&%VDT)#&6!&%BDT)%!T)#$)`'&(G$-$-$-#&%<$_(-#!2$Z.'$-$-#!#!2$5/&D(-#!%a%0#!2$a/&H*2$!/$+&%!.&5$)#!2$3/$#&8$5#&#$8$35&)#!%a*#!%0*#&H.('-#(.,#$/&%a*#&%0*#&2$a/$H.(#&%a%0#$H*2$!/$+!)#,%!8$!)#'F+$$-#!2$z/$%$A%c\x10X!*/",
"(2$!#!?(-#'2$0#!D+&#'#&8$a#&+'5()#(#&8$!#&F+(5$)#'#&8$0#&+&5$)#!2$5/$#!2$3/!?(-#!#$8$5#$#!8$3T)%\x98eX!%\x98eX!2$!%q#&%'j\x1b98$!T)#&#'8$Z#!2$0/$(-#&#$8$0#$#&8$Z)#!2$a/!F+!#&#!8$a#!#&8$ZT)T)%\x1aeX!%\x1aeX!2$!%q#$\x1b98$!)\xc6$&7G$-$-$-#!6!3/'F+!#!6!:(-#!6!>F+&#!6!)F+$)#!6!/.$5$)#!6!/.$%&.&5&)#!6!/.",
"$#'%'4%;&9%,O/&+!#$%u4%;&9%\x7f&O+!%!.&#'%$?+!#!6!L%\x1d&9%BD.&)#!2$!.($G%!#!2$(/,%$O+!n%!#(#,*%$46!!/7%\x09!D+!n%!#7%B4%;&9%>O+!n%&#(6!!%B?+!n%!#'F+!n%!#!6!:F+!n%!#!6!>F+!n%!#!6!)+!n#!h&3#!%>*6!!%0AE%\x10\x8f(D).!#&F#$%:?E(G%!,#,F(-#!T)#(#,*%&46!!%\x09!D#!E)%&9)\x7f$$:G&qg!%#4/$R!$-#&6!\x00%>D(-#$%",
"\xe6\x08K!6!!@!a#$%K\x08K!h!!=&l#$#&I!^/)C!u#$#&6!\x0c@!\x9a$-$-$-#)\x8a/&%B4%;&9%:Q+!#$6!f/'%B4%;&9%:Q+!#$6!\x12%B4/(%;&9%:Q+!#$6!Z%B4/,%;&9%:Q+!#$6!\x0c%B4/1%;&9%:Q+!#$6!n%B4/7%;&9%:Q+!#$6!H%B4/3%;&9%:Q+!#$6!z%B4/:%;&9%:Q+!#$6!\x9a%B4/>%;&9%>O+&)#$%!@!(5&)#$#'#,*#7*#:*#&#(*#1*#3*#>*%'P*%\xc0!*%;&9",
"%>b6!\xb0w-@!\xb2#$%(*#$%l*%+0\x88)#!#$I!>C!1#!#$I!(C!!5&)#!%!@!!)#$%#*R!)c'&$G#!#&*.$$-$-#!2$(/'%&9+!#'%$9F+&#!2$!/'#&*.&#!#'4/!%\x0feX!2$!D(-#$2$(/'%'9%'?+&#$#'%q98$(#!#&%&E8$(%\x08eX!#&8$!#$#&8$!5$)#!#'0\xcc)$-$-$-#$2$(/'%$9F(-#$%\x8eeX!2$!D+$#$%\x0feX!2$!D+'#$#'%y9/$0\xcc#!#&#$*/&%&E8$(#!#&*#&8$",
"!#!%\x0feX!2$!?+&%\x08eX!#&8$!T)#$#'%q98$(#!#&%&E8$(#!#&*#&8$!)#!#&0\xddT)%\x8eeX!#!8$!%\x93eX!%\x93eX!2$!#&*/&8$!#!#&%&E8$(#!%\x0feX!2$!?+&%\x08eX!%!8$!%\x0feX!%!8$!T)#!%\x08eX!2$!#&*/&%&E8$(%\x0feX!#!8$!%\x08eX!#&8$!#!#&*#&8$!))\xd8$$&\\$Gg!%04/(R!#&2$!/1#$#'07%!.$#&2$(/'#'2$!%&*/7%!#7#'2$(OH/'8$!",
"$-#'+!%H.'#&2$3.&#16!Z/7%H?(-%H#7#12$3H.')#(%3*#1#&0\xa9#(6!3%'D+!#'%HD(-#12$R.$#(#1%z*8$5#(#&8$3$-$-$-#$L$$&!)%&.&'-#(%3*#,#&0u.,#&%&*/&#$?+!))#(%3*#,#$0u.,)#!#,V'3%7.$5&)%I.&$-$-$-$-$-$-$-$-$-%,#'%l4#'%^oH%;&9%&4L3!&$'7(,13)%\x9a.&57)%B.&51)%h.&5,)%\xe1.&5()%\xb2.&5')%!.&5$)%&.&5&)#'6!\x8e\xe3%.&)",
"#!#&@!&%(.$)#!#$@!!#(%0*R!)\x99$$7G&q#&2$a.7#!2$a.3#&2$3/1(-#1%$A.,#&2$(.$#!2$3/'%'A.(%<<<<(%!#1#7*%&DH#3E\x03.:'-#$2$!.1#!2$!#'D(-#!0\x91&)#$%(*.$#!#'%&*/'8$3#!2$(#(*#1%\xcf\xe0\xca\xf5\x1fP\x03J#\xa0#:`C'!#(%3*.(#,%(4/,+!))#7(-#7%$A.,#&2$0.$#!2$3/'%'A.(#3%<<<<yE\x03.:'-#$2$!.&#!2$!#'D(-#!0\x91&)#$",
"%(*.$#!#'%&*/'8$3#!2$(#(*#&%\xcf\xe0\xca\xf5\x1fP\x03J#\xa0#:`C'!#(%3*.(#,%(4/,+!))#!2$a/&#!2$5D(-#!%5*0\x91&)#!#&%&*8$a#!2$0#&%'A*\x1c!!!!!!\x07\x9fV'!)k$$3G&qg!%04/(R!#$%\xb4\x161O(-$-#$F+!#!%|*.>#!%\xaf!*.1#&2$\xaf&%$*.''-#$%&4.&%$.7#'%$*/:.3$-$-$-#'h&!/,%\x1d;'4L$$!&)#&%(O+'#$%,4.&#'%>*.3#'I&$.)",
"%&.75&)#&#,O+$#,\x03.)#&#,4.&#:#,%&A*.3%!.7)#!#!2$A%&*/$%!#$#!2$yOH/$8$A#(#)C'3#(#:8$(#(#78$!#1#!#(07#!6!].'#!%H@!]#!#!2$x#'%H?*8$x#$F(-#10\x00#!#!6!b#!2$\x0a%!?E@!b#>#10}#!%H@!]#!%!8$v#!%!8$\x0a)#3.'#&/$+!))#(%0*R!T)%!#$%i\x161%\xb1\x93K!04!)c'&1G$-#'/(#$_+!'-#&#(*6!!%B4%;&9%:Q+&#$#(%&*/(?+!)#$.()$",
"-#(#'4%'4%$Q(-5&)#'%0*.:#'%'*.(#$#'4%'4.1'-$-#$#(o(-%!.35&)#7#&#(*6!!/3%B4%;&9%>O*.7)$-#$#(O+!#1%$O+!#&#(*/'%&*6!!%\x86!4%;&9%\x0cQ+!%&.,#'6!!/'%RD+$#'%\x87!D+$)#(%&*.'$-$-$-#3%#4L\xcc!&&!!&&&&&!&&!!!&&&&&&&&&&!&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&!!&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&)#'#:O+&%!.,5')%!.,#3%",
"B4%;&9%:Q+$#7%$Q+$#'#:_+$)#1%&4.1#'.(5!)!)#!#(8$(#!#,8$!)t$&(Gg!%#4/$R!$-$-$-#!6!3F+!#!6!:F+!#!6!>+!#!h&3%`3?+!#!2$!.&#!2$(/'%7o(-#'F+$%&.(#&6!!%6D+'#'%&D+$#&6!&%6D+'#'%$D+$#&6!$%6D+'#'%'D+$#&6!'%6D+'#'%(D+$#&6!(%6D+'#'%,D+$#&6!,%6D+'#'%1D+$#&6!1%6D+'5$)#$%6#&#'0b%&.(#$2$!%&?+&5$)#!2$(/&F+&#!2$!#&*%",
"&46!!%\x09!?+&)%!.(#!6!/%3?+!#$%\x08k!=&f#$#!I&LC&Z#$%3*#$%f*%>0\x88#$6!3.()#$%#*R!#(%&9)w'&'Gg!%-*/1R!#1%z*#$#'#(#,0/#12$z.(#12$#.,#12$R.'#&%\x84!*0\x90&#&#'8$v#&#,8$\xb9#&%<<<<y%\x10<<<y#(%<<<<yD/&H8$\x05$-#&(-%!.'%<3.&5&)#16!2.$#1%!8${#1%W*/&0'8$(#&#1%{*8$!#12$\x1e.&$G$-#12$W/7(-#1%0*/3#$%$A/$2$\xa4",
"\xe8%8$(#3#$2$\x81\xc9%8$!#1#&8$|#1#78$B#1%3*#12$0#12$a0w$#12$5.$#12$3%&9F(-#1%|*/7%\xef\xb5K!%'08#$0\xb8$#1#,#'0w$#12$(.$#12$!%&?+$)#&%`3_(-#&0!)#$.&)%&5&)#7%K\xb5K!%,08#$0\xb8$%!).'#(F+!#,#(0\x0d&)#!#&8$(#!#'8$!#1%-4R!)\x97$&'G$-$-#$#'_(-#$#'4%'Q+&5$)#'#$#$%\x92\xa1K!04!)#&#'*/(6!!%V?+!#(6!&%C?+!#",
"(6!'%\x02?+!#(6!$%\x1d&9%W?+!#'%'O+!#(%'4/(h!!%\xcfk!M#(%$*6!!%\x02ME+!$-#'%(*/(#$_+!'-#&#(*6!!%B4%;&9%:Q+&#$#(%&*/(?+!)#$.()#(%&*/,.'$-#$#,o+!'-#&#'*6!!%B4%;&9%:Q+&#$#'%&*/'?+!)#$.')#$#(o+!#&#(*6!!%hD#'#,Q9.1)#!#'8$(#!#18$!)X$&>G#&2$5.(#&2$3.3#&2$!.1#&2$(.:$-'-#1/,#:D+&#&#,%2*/18$!%!.$#,%\x00*6!!/'",
"%!#'%uO/>H.7$-#(2$!/)F+!#(2$(/'F+!#'%74%'O(-%w&.$5&)%$.$$-$-#'%>4L($&&!&)%(%!#'#)*%&46!!%BDH.$5&)%!.$)%!%3#(6!^%&9H%!#7%3oH#$E%!%B#(6!0HE.$$-#7%>?+!#,%\x88*6!!+!#$%K!E#$#,%^*%&#>Hh!!%\xcf\xd2!DH.$)#$#36!!9+!)#!#1%24/&I!#C!##!#&I!ZC!Z#!#&I!0C!0#!#&I!3C!3#!#&I!!C!!T)#!%$@!!)\xcf$&3G#&#$%'A*.>#!2$3.''-",
"#&2$!.3$-$-#&2$(/$#!2$!#'4Q(-#!#'#$%$%$0\x9e&#!2$3.'5&)#$F+&)#$%'9.,#!2$(.:%!.(#$%&4%'_(-#$%\\9.1#:#'%&A*.$'-#$#(#3*/76!!=&!#$%$*#7%&*6!!=&!#$%(*#7%$*6!!=&!#$%1*#7%'*6!!=&!#$%3*.$#1#(%(*/(?+!)#'#(*.'#,F+&)#'#,*#(#3*.$#:#'%&A*.''-#'#$6!!=&!#$%&*.$#'%$*.'#,%&4/,+!).')#!#'8$3#&%3*/&#>?+!))\xb1$&,G$-#!2",
"$5/$#&Q(-#!2$3#&%(A*/,6!5.1#!2$!.'#,2$(/$.&$-#$#!2$(/!_+!'-#&#'*6!!%#?+&#!#&%&*/&?+!)#!.&)$-#1+!#$#,2$!/$4%(_+!#!#$o+$#$#'*6!!%B4%;&9%>_+!%!.$#!#&Q(-#&#'*6!!.$)#$%ZA%Zr%!\x9b(-#$%\x86!4%;&9%\x0cQ+&)%!.$#!#&%&*/&Q(-#&#'*6!!.$)#$%ZA%Zr%!\x11#$%\x86!4%;&9%nOE.()#(T)#&#$%\x7f\x03K!0~&!)#$#!%\x87\x03K!0~",
"&!)\xa6$&&Gg!%#4/(R!$-$-$-#!#$o(-#&#$Q+&#!#&o+$#(#!8$3#(#&8$5#(#(%5*\x03J<<<<\x01L`C'Z#(#(%3*\x03J<<<<\x01L`C'0%\x18wK!#(%0*#'0\x99&!)#(#!8$3#(#$8$5#(#(%5*\x03J<<<<\x01L`C'Z#(#(%3*\x03J<<<<\x01L`C'0%\xe5wK!#(%0*#'0\x99&!)#(#&8$3#(#$8$5#(#(%5*\x03J<<<<\x01L`C'Z5&)#(#&8$3#(#$8$5#(#(%5*\x03J<<<<\x01L`C",
"'Z)#(#(%3*\x03J<<<<\x01L`C'0%\x08\x10K!#(%0*#'0\x99&!)\xe2$&$Gg!%\x01!4/'R!#'%5*#&%|*0\x1c#'J<<<<<&C$|#'#&2$\x118$B#'#&I$-C$2#'%!8$\x1e#'%\x81\xb5K!I$!C$-#'%\x07\xb5K!I$!C$\x11#&2$!/$(-#&2$(#$0\x0d&)#&2$5/$(-#&2$0#$%(A0\x0d&)#&2$Z/$(-#&2$z#$%2P0\x0d&)#&2$R/$(-#&2$2#$%+P0\x0d&)#&2$\x89/$(-#&2$\x06#$%",
"$A0\x0d&)#&2$\x05/$(-#&2$\xb9#$%$A0\x0d&)#!%\x84!*0\x90&#!%w<<<y8$\x05#!%\xa5!*#'%5*%\x9c!0\x19n#!%!8$\x9c&#!J<<<<K!C$\x8e&#!%H@!\x0f&#!J(C$\x08&#!J!C$\x98&#!J<<<<K!C$i&#'%\x01!*R!)\xbf$$,G&qg!%#4/$R!$G$-#&6!!%&D(-#&%&*0C+&)#!2$3.'%05&)#$#&I!1C!u#$#&I!&C'0#&%&*.,#!2$3/'%LP.(#!2$(.&$-'-#(F+&#&I!&#&%1",
"*.1#(%L4.(#&%L*.&#$I'0e#1I!!#$I!ue`J!\xa3+!)%05&)#$#,I!!C'!#$#,I!,C!,#!6!0)/&%;&9/(%0?/,#!2$!#'4Q(-#!#'#,%&%L0\x9e&#!2$3.')#!#(%0?(G#!2$(#'%LP*/(#&@!!#(#$I'!C!&#(#$I!,C!1#'%&*,#')8$3#$%#*R!)\xb4$&(Gg!%#4/1R!$-#&F(-%\x82\x94t!.&%H.!5&)#&2$!(-%\x8d\xa7t!.&%\xc8!.!5&)#&%G8$!#&%34/3#32$!%&*/78$!#7(-#1#3",
"8$z#1#&8$Z#1#&%(*/78$a#1%3*#7#$#'#(#,0\x13#12$5.7#12$3.:#,(-#(#,0\x0d&)#'(-#$#'0\x0d&)#&#&2$!%&*8$!#3#32$!%&4/&8$!#&F(-#1%z*0\xab&)#!#:%&9/&8$3#!#7%!#&H8$(#!%!#7#&H8$!#1%#*R!T)!)#,(-#(#,0\x0d&)#'(-#$#'0\x0d&)#&#!0\x16$!)\x9c$&$Gg!%\x01!4/(R!#(%5*#&%|*0\x1c#(J<<<<<&C$|#(#&2$\x118$B#(#&I$-C$2#(%!8$\x1e",
"#(%\x81\xb5K!I$!C$-#(%\x07\xb5K!I$!C$\x11#&2$!/'(-#&2$(#'0\x0d&)#&2$5/'(-#&2$0#'%(A0\x0d&)#&2$Z/'(-#&2$z#'%2P0\x0d&)#&2$R/'(-#&2$2#'%+P0\x0d&)#&2$\x89/'(-#&2$\x06#'%$A0\x0d&)#&2$\x05/'(-#&2$\xb9#'%$A0\x0d&)#!%\x84!*/&0\x90&#&#(%5*%\x9c!0\x19n#!#$8$~&#!J!C$K&#!J<<<<K!C$\x0f&#!%H@!\x93&#!J(C$\x1a&#!J!",
"C$\xa4&#!J<<<<K!C$\xb1&#(%\x01!*R!)\x97$&,G$-$-$-#$#$%'*%\\9/(D(-#'%34.3%!.(5&)#'#(#$4/(#'#(OH.(#'(-#&%;&9.1%&.7'-#$#,*6!!#1D+(#(#,%&*/,?+!))#(#'%34/3Q+&)#&%;&9%w\x10`3P.,'-%<\x10`3#$#(*/72$!#,M/14#1E%<\x10`3#7%(*2$!#,M/14#1E9%<w\x10`y9%<w\x10`y?+&#(%3*/(#3o+!))#'#(?(-#&%;&9.,%&.7'-#,#$#(*6!!D(-#(.,",
"5')#'#(%&*/(?+!))%!.7)#!#,8$(#!#78$!)\xd2&&3G#!%&*.(#!6!!/,%(D(-#(6!!T)#!6!7.1#!6!1.7$-#!6!(/&%BD#!6!,/3%BD9F(-#!6!:.$#!6!3.'5&)#!6!:.$#!6!3.'#7%B?+!#1%B?+!#'%B?+!#$%B?+!%fT)$-#&#3?+!#&#7?+!#&#1?+!#&#'?+!#&#$?+!#!6!>#&?+!#!6!)#&?+!#!6!5#&?+!%fT)#(0CF(-%uT)#,#,%!?4%l*)\x03$$:G&qg!%#4/'R!#$%\xb4\x161O",
"(-$-#$F+!#&2$\xaf&%$*.(#!2$\x1c#!2$P/1%'A*.7#!2$\x11.)'-#$%&4.&%$.3#(%$*/>.:$-$-$-#(h&!/,%\x1d;'4L$$!&)#&%(O+'#$%,4.&#(%>*.:#(I&$.5%&.35&)#&#,O+$#,\x03.5#&#,4.&#>#,%&A*.:%!.3)#'#5C'3#'#>8$(#'#38$!#1#)O(-#'%0*#'0H#7#'\xbd'Z\x1c!!!!!!\x07\x9f#'2$0HV'!)#!#1%&*/18$P#7%3*.7#:.(#&/$+!))#'%#*R!T)%!#$%i\x16",
"1%\xb1\x93K!04!)\xf6$&,Gg!%-*/(R!#(#&8$Z#(#'8$z#(#$I'!C'3#(#$I'3C'0#(%R*#&#(%3*0\x9d#(2$2.,$-#(2${/1%+P%\x93\xf7$#1%\xa0nO/3H/&F+!#(#,8$W#(J&C$B#(%+8$\x1e#'#(%B*%$0S#&%+D+!#&%+4.7#,%+*.$%G.&'-#(%$%!#&H8$|#(%\x9c\xe4K!%&#&H8$B#(%+8$\x1e#(#$8$W#'#(%B*%$0S#&%&4.&#$%+*.$#7%+4/7+!))#!#3(G%!,#!#1%`n48$(%&",
")@!!#(2$R/!(-#,#!%+P0\x0d&)#(%-4R!)\xf6$&,Gg!%-*/(R!#(#&8$Z#(#'8$z#(#$I'!C'3#(#$I'3C'0#(%R*#&#(%3*0q#(2$2.,$-#(2${/1%+P%\x93\xf7$#1%\xa0nO/3H/&F+!#(#,8$W#(J&C$B#(%+8$\x1e#'#(%B*%$0S#&%+D+!#&%+4.7#,%+*.$%G.&'-#(%$%!#&H8$|#(%\x9c\xe4K!%&#&H8$B#(%+8$\x1e#(#$8$W#'#(%B*%$0S#&%&4.&#$%+*.$#7%+4/7+!))#!#3(G",
"%!,#!#1%`n48$(%&)@!!#(2$R/!(-#,#!%+P0\x0d&)#(%-4R!)d$&7Gg!%04/'R!%>.$#!2$!/(.!#(%\x817_(-'-#'%1*#$*/,%(4#!/1#!%cX!Y/!%cX!P4/7%;;'9%\x20!Y/3%&Ah!\x9ck%=!!#,%$4#7#3%\x20!P4%;;'9%&Ah!\x9ck%=!!#$%(4.$#1%;\x1a\xd2(Q+!))#!%:Q(-#$%$4/$#'%1**#!#!%;;'9%\x20!Y/!%\x20!P4%;;'9%&Ah!\x9ck%=!!)%!#(#!HF(-#$%&4/$#'%",
"1**#!%&A6!\xc4k%@!!)#&#'%1*#$*%>#$40I#'%0*R!)\xb5$$(G&qg!%B4/$R!#&2$!%<<<<yD(-#&2$5#$%!8${#$J<<<<0C$R2$!/'2$!.($-#'2$(/'%&9(-$-#'%&j/'F+!#$%R*%!#'0\xae&#$2${.,#'F+!#$2$2#,*#(#'0\x85$)#$#'#,*8${5&)#$%R*%<\xbat!#(#'0@n)#$#$2${/'8$##$#$I$R/1C'Z#&#'8$3#&#1C$!)#&2$3.'#&%!8$3#&I$!.1#&J<<<<0C$!#$#'8$0#$#1C",
"'3%5%(0\x09&/&F(-%(%50\x90$!)#&#$2$08$3#&#$I'3C$!#!%\xbb\xbat!8$(#!#&8$!#$%B*R!)\x82&&'G$-$-#!6!3/&F+!#!6!:/$F+!#&%(?+!#$%(?+!#!6!//&%!#&%uO/&H/$%3O+&#!%L*%&#&H/!6!7/&%\x84!D+!#!6!!%B4%;&9%>P#!6!&%B4%;&9*%>P#!6!$%B4%;&9*%>P#!6!'%B4%;&9*/$%\x817O+!#!6!(%B4%;&9%>P#!6!,%B4%;&9*%>P#!6!1%B4%;&9*%>P#&%B4%",
";&9*/!%\x930_+!#!#$4%\x8c&O.')#'T)%7#$%\xa4\xc1K!0~&!)\xad$&1G#!2$3/(.$$G%&#&%<&O+!n%$#&%<0O+!n%'%(#&%<<(OH)/1#!2$!#(4Q(G#!#(#10\xae&#!2$3,#$)#!2$(*.$$-#&%<&_(-#&%\x9f9%<GE.,#&%1j.'#&%<0O(-#$#,@!&#$#'%K&E@!!5$)#&%5j.7#'%\x9f9%<GE.'#&%;;'o(-#$#,@!$#$#'@!&#$#7%k&E@!!5$)#$#,@!'#$#'@!$#$#7%\x9f9%<GE@!&#",
"$#&%lj%bE@!!5&)#$#&@!!)#!#(#1*8$3%!)\xc1$&(Gg!%\x01!4/$R!#$%Z*#!0d&%&.'$-$-$-#$6!Z%&D(-#$#$I!nC!T#$#$6!/@!\x12#$#$6!\x0c@!L#!0C/(F+$#(6!1/'%>_+'%:#'4/,#(6!7/(_+&%\x83\xa7t!%m%i\x91K!0\x99&!)%!.'5&)#$%&8$\x89#$%&8$\x1c#$%k\x08K!8$-#$%&8$|#$%k\x08K!8$B#$%&8$R#$%k\x08K!8$##$#$%\x12*8$\x11#$#(8${#$#,#(4",
"8$\x1e#$#!%'*/!8$Z#$#'8$z#$#!#'*/!8$2#$#!#(*8$W#&#$%Z*%70S%\x15.')#$%\x01!*R!#'T)%\x83\xa7t!%m%c\x91K!0\x99&!)\x1a$&$Gg!%B4/'R!#'%#*/(#&#$0L$-$-#'6!#%,D+!#'#'I!\x88C&f#'#'I!#C'0$-#&6!\x15(-#(#&#$#'%0*0h5&)#'#'I&fC&\x88#'#'I'0C'#)#'#'I&/C'!#'#'2&\xe18$3#'6!..$$-$-$-$-#'6!#%(4L$!(&)#$%)4%,O+&#$%^D+&5'",
")#&2$#%&Q+$%+%&0\x09&/&F+&#&#$@!!#&#'I'!C!&#&#'2$38!:#!%&8$3#!#&8$(#!%&8$!5')#!%!8$3#!J<<<<0C$!5$)%&%+0\x90$!)#!#&2$z#&2$#0a)#'%B*R!)\xe0&$,G$q#&%&j#&*/'(-'-$-$G#&#'%&4/'Q(-#!I'!.7#!#!#'%'A*/$I'!C'!#$#7C'!%!5&)#'#&4)/,%&A/(%&E/$#&#'#&#'OH/1_+!'-#(%$*/(#1O(-#$#!#$%'A*I'!#!#(%'A*I'!\x0a*.$)#!#,%'A*/,I",
"'!/7#!#$%'A*/(I'!/3\x17+&#(#7\xbe$!#,#3\xbe$!#,#3J#\x04\xbe$(#(#7J#\x04\xbe$(#$/,%&A/(%&E/$#1O+!))#'+!)))\x8f$&,Gg!%#4/(%!8$Z#(J!C'0#(J!C'3#&#$*.7'-#'%mQ.1$-$-'-#&/$#7D+$#1+$#$6!!/,%B4%;&9%>O+&#$%&*.&#,%#E%\x09!?+!)%\x84!.,)#(%3*#'*#,@!!#$%&*.&#'%&E.1$-'-#7#&/$D(-#1.'5')#$6!!/,%B4%;&9%>O+&#$%&*.&#,%",
"#E%\x09!?+!)%\x84!.,)#(%3*#1*#,@!!#$%&*.&#'%$*.'5&))#!#(2$Z8!0#!#(I'0C!3#!#(I'3C!!#!#'@!a)e$&,Gg!%04/(R!#&2$5#&2$(*.'#$%$?(-#&2$a#'*.')$-#'%!\x11+!%&.,#'(-%&.1#'%&0\x09&/,F+&)#&#$%'A*.1%!.$#(%!8$5#(#,8$3#(#'8$('-#&2$!.7$-$-#&%(*2$!/'#(2$(#$4Q(-#(%(*#$#'%&%&0\x9e&#(2$3.,#(2$5.$5&)#'F+&)#$#,*#7#'0\x19",
"n)#(#$#'*/$8$5#&%3*/&#1?+!)#!#(2$58$3#!#(I$(C$!#(%0*R!T)#1#'0\x82&!)\xae$&(Gg!%04/,R!#,%(*#&#$0:%,#,2$5/(#(%,_H.&#,2$3.'$-$-#(F(-%&.$5&)#&%+P/1%&0\x09&/$F+&#$#'I!1C!,#$#'I!&C!!$-#(%&D+!#$#'I!aC!l#$#'I!TC!+#(%$D+!#$#'I!/C!\x19#$#'I!\x9aC!n#(%'D+!#$#'I!BC!{#$#'I!\xbdC!\xb7#(%(D+!#$#'I!\xbeC!V#$#'I!VC!",
"|)#&.1)#!#18$3#!#$8$(#!#&8$!#,2$(/!(-#'#!%LP0\x0d&)#,%0*R!T)%&#10\x82&!)\xc0$&7Gg!%04/3R!#&2$z.1$-#&2$#/:(-#:%5P.>%'.7#$%;&9.)#1.,'-$-#,6!!#)?+!#,%3*2$!#(?+!#,%(*2$!#'?+!%'.$5')#,%5*.,#7%&*.7#>%54/>+!))#&2$Z#:D(-g!%04/,R!#,%(*#&%Z*/1%(#12$!%&A/7#7%(oH/7%(%50\x85&#,2$(%&D(-#,2$3#,2$50\x82&!)#,2$3.>#1",
"#78$!#1#>8$(#,%0*R!#&2$z.1)#&#:%&*8$##1#:%5P*/,#(8$3#,#'8$(#,#$@!!#3%!=&5#3#'8$(#3#'#(*8$3#&2$a.'#&%5*#3%(*0\xdc#&2$a#'4.7)#!#78$(#!#$@!!#3%0*R!)\xaa$&'Gg!%04/(R!$-$-$-#&6!//'%+?+!#&6!L%V?+!#&6!T%C?+!#&6!0%\x1d&9%W?+!%'.,$-#&6!gL(!''$')#&2$(%L?+$#(%\x02#&2$!%L0b5$)%'.,$-#&6!gL(!$$&$)#&2$(/$%&#'%&*#'",
"%u_H%;&9?+&#&2$!.'$-#$%7o(-#'.&#$.1'-#&6!!%\x02D+$#&%&*.&#1%&4/1+!)5')#(%3*%\x02#'#$0b#(2$3%&?+$)#$#'*%&46!!%\x09!D+&)%$.,)#!#,@!!#(%0*R!)\x09&&(G$-$-$-$-$-$-$-#$6!//,%:4%;&9%1Q+!#$0J+!$-#$6!3/1F+!#$6!:/7F+!#$6!>/3F+!#$6!)+!#3%(?+!#$6!L%B?+!#1%\x1d&9%$?+!#$#,*%+*6!!%B4%;&9%:Q+!#7%'4%;&9%$O+&)#'%;&9L",
"'$$&')#'%;&9L$'($)#(%;&9+&)#!%!@!L5')#!%$@!!T)#!%&@!L5&)#!%$@!L#!#&@!&#!%&@!!T)#!#&@!&#!%&@!!)\xb1$&$Gg!%#4/$R!%&#&%L*/(#&6!//,%u_H.'$-$-$-$-$-$-#,%+4L1$&'''!')#$%l*#(%+0\x88#$6!l+&5$)#(6!!%B?+&#&%T*.')#'6!!%V?+!#'6!&%C?+!#'6!$%\x1d&9%W?+!#'2!!%\xed\xd3\x20w'D+&#$%l*#'%+0\x88%&.&%!.'#$6!l(-#$#$I!aC'",
"!#$#$2!z8$3#$6!m.'%!.&)#!#'@!&#!#&@!!#!#$I'!C!$#!#$2$38!>#!%!@!L5$)#!%'@!!5&)#!%$@!L#!%w3=!!)#$%#*R!)\xea&$$G&q#!#&h!!%\xed\xd3!M#&%$*6!!%WME(G%!,#!#&I!'/(C!&g!%04/$#&6!)/'@!3#$#&6!'%B4%;&9#&6!(%B4%;&9%&A*#&6!,%B4%;&9%'P*#&6!1%B4%;&9%$A*#&6!7%B4%;&9%,P*#&6!3%B4%;&9%1P*#&6!:%B4%;&9%7P*#&6!>%B4%;&9%'A",
"*#'%B4%;&9%:P*%;;'9%)b6!<w-@!:#!#$h&3=!:#$#(C'!%&)@!!)\x97$&,G#&%'A.$$-$-#&%;;;;&Q+!#$%\x09;;;7Q+!$G#$F(-%3.(%!5&)%3.'#$%30\x09&/(F+&#&).,#&%;;;;!Q+&$-#&F(-%3.'5&)%3.1#$%30\x09&/'F+$)#!%H@!]#!%!8$v#!J<<<<K!C$\x05#!J(C$\x06#!J!C$\x11#!#'8$\x1c#!#&8$-#!%!8$\x1e#!#(8$W#!#,8$|#!%!=&B#!J&C$2#!J!C$##!J<<<",
"<0C$Z#!J(C$0#!J!C$3#!J<<<<0C$!#!%!@!b#!J!C$xT)#'#$0\x82&!)#1#$0\x82&!)c$&(Gg!%\x01!4/$R!$-$-#!0C/'(G#'6!1/(%>_+&%:#(4/,#'6!7/'O+$#$%&8$\x89#$%&8$\x1c#$%k\x08K!8$-#$%&8$|#$%k\x08K!8$B#$%&8$R#$%k\x08K!8$##$%&8$a#$%k\x08K!8$0#$%'8$5#$#!8$3#$#!%5*8$\x11#$#'8${#$#,#'48$\x1e#$#!%'*/!8$Z#$#(8$z#$#!#(*/!8$2",
"#$#!#'*8$W#&#$%3*%:0S%\x15,%&)#$%\x01!*R!T)%\x83\xa7t!%m%c\x91K!0\x99&!)%\x83\xa7t!%m%i\x91K!0\x99&!)\xd2&&'G$-$-$-#!%(4/,2$!/(%y9/1%(%3#(%'9/(H#&*_(-#(%!#&%\xb7*/(#1OH+&$-#$%:_(-#$#'0\x0a/$+&%!T)#!#'0\xe1T)#'#&#&#'QH/'(-#$#!#'0\x85$)#,2$!/'%y9/,#&%(%3#'%'9/&H*O+$#&%!#(#,OH+'#!0\xb2#$T)%<\xcat!%\x08",
"\xcat!0;&!)%K\xcat!%\x07\xcat!0;&!)%<\xcat!%\x08\xcat!0;&!)%K\xcat!%\x07\xcat!0;&!)\x99&&'G$-%\x88%!#&%K\xc3(_H/$#$%m*/$#$%$A2$c\xb8-#&QH/$#$%:*/$#$%$A2$c\xb8-#&QH/$#$%,*/$#$%$A2$c\xb8-#&QH/$#$%$*/$#$%$A2$c\xb8-#&QH/$#$%&*/$#$%$A2$c\xb8-#&QH/$#$%&*/$#$%$A2$c\xb8-#&QH/$#$%$A2$c\xb8-#&o*/(F+!#&#(%$A%\x8f",
"\xb8K!*2$!4/&%:Q+!#&%BE.$%&.')#!#$@!&#!#'@!!)\xff&&(G$-$-$-$-#&6!/%>?+'#&0J/(F(-#&6!3/,F+(#&6!:/1F+(#&6!>/7F+(#&6!)+(#7%(?+(#&6!L%B?+(#,%\x1d&9%$?+(#&6!\x12%B4%;&9%:Q+(#1%'4%;&9%&Q+()#$%;&9L3$!&&&&&'&)#'%;&9/&%'Q+!#&%$D+!5$)#!%$@!!T)$-#(+!5&)#!%&@!L#!%wl=!!T)#!%'@!!)\xeb&&(Gg!%-*/$R!$-$-#!0C/'(G#'6!",
"1/(%>_+&%:#(4/,#'6!7/'O+$#$%&8$\x1e#$%&8${#$%\x93\xa1K!8$2#$%&8$a#$%\xfa\xe4K!8$0#$%'8$5#$%'8$(#$%c\xa1K!8$!#$#!8$3#$#!%5*8$W#$#'8$R#$#,#'48$|#$#!%'*/!8$Z#$#(8$z#$#!#(*/!8$##$#!#'*8$B#&#$%30S%\x15,%&)#$%-4R!T)%\x83\xa7t!%m%c\x91K!0\x99&!)%\x83\xa7t!%m%i\x91K!0\x99&!)X&&(G#!2$!/&(-#!2$(#&%'A0\x0d&)#!",
"2$5/&(-#!2$0#&%$A0\x0d&)#!2$z/&(-#!2$##&%'A0\x0d&)#!2${.&#!2$B/'(-#&.$'-#$2$!/((-#$%(*2$!#(%(A0\x0d&)#$%Z*.$#'%&4/'+!))#!2$2/$(-#&#$%ZP0\x0d&)$-#!2$W/&F+!#&%'A/$#&*%^*/&F+!#!2$|#$4%34#&0\x0d&))\x87&&'Gg!%04/$R!#&%\xb4\x161O(-$-$-$-$-#!2$\x05/(%\x10<<<y?(-#!2$\xaf&%$*.'%$#(%<<<<yM#(%!\x9bH%&4L$$'&)%\x1a",
"\x93K!%\xe1%\x84\x93K!0\xd2&!)#$#!%\xa5!*8$(#!#'#&#$%(*%\x81\x93K!0{5$)#$#!%\xa5!*8$3#$#!%i&*8$(#!#'#&#$%(*%\x87\x93K!0{5&)#$#!%\x84!*8$5#$#!%\x9c&*8$3#$#!%\xb1&*8$(#!#'#&#$%(*%c\xb5K!0{)#$%0*R!T)%!#&%i\x161%\xa4\xb5K!04!)\x9c&&'G$-$-#&6!/%>?+!#&6!L%V?+!#&6!T%C?+!#&6!0%\x1d&9%W?+!#&6!3/(%'?+!#(F+!#&",
"6!:/(F+!#&6!>F+!#(%$Q+!#&2$!.,$-#&2$(/(%&o(-#(+&5')#(#,*%$46!!/1%\x09!D+!#1%B4%;&9%:Q+&)#(#,*%&46!!%\x09!?+&)#!%'@!!T)#!%&#&#$#'0w&)\xba&$(G&qg!%#4/'R!#&2$!%<<<<yD(-#&2$5#'%!8$z#'J<<<<0C$a2$!/$2$!.,$-#$2$(/$%&9(-$-#$%&j/$F+!#'%a*%!#$0\xae&#'2$z.(#$F+!#'2$Z#(*#,#$0\x85$)#'#$#(*8$z5&)#'%a*%<\xbat!#,#$",
"0@n)#'#'2$z/$8$0#'#'I$a/1C'3#&#$8$3#&#1C$!)#!%\xbb\xbat!8$(#!#&8$!#'%#*R!)\xdb&&'Gg!%#4/,R!$-$-$-$-#$#'Q(-#&#'*6!!%B4%;&9%>O+&)#!%!8$!5&)#,%5*/7#&#$#'%!#(0Z#,#7%!0^#,2$!%&D(-#,2$Z/&F+$#,2$(%&4/$#&_+'#,2$a/&#$%(A*2$(.$%&.1#&2$!.')#!#$8$3#!#'8$(#!#18$!)#,%#*R!T)%!%!%\xaf\x1aK!0~&!)#$#&%\xa5\x1aK!0~&!)",
"\xe2&&&G$-#!2$!/&%\x10<<<yD+!$G$-$-%$#&%<<<<yM#&%!\x9bHL$'&!)#!0\xb8&#!2$\x1c/&(-#!2$\x11#&%$A0\x0d&)#!2$\x06/&(-#!2$\x0a#&%$A0\x0d&)#!2$v/&F+$%\x20!5&)#!%(*0\xb8&#!2$\x11/&(-#!2$\x89#&%$A0\x0d&)#!2$\x0a/&(-#!2$\x05#&%$A0\x0d&)#!2$]/&F+&%\x81!)#!*2$!#&%(A0\x0d&))\x86$&'Gg!%B4/,R!%\x07eX!%\x07eX!2$!/",
"1%&*8$!$-$-$-$-$-$G%!#1%!\x11+!n%&%\x7feX!6!!+!n%\x7feX!%&@!!%\x81eX!%\x81eX!2$!%&*8$!%$)%;&9L'&(!()%\xa5eX!2$!/1%!\x11+!#1#1%&*/7\xa2+&%\xa5eX!#78$!#,%\xa5eX!8$z#,%keX!8$Z%keX!2$!(-#,%0*#!#&2$a^!!#,#(@!6#,#'@!{#,#$8$2#,#,I'0C$#%keX!2$!#,%#*%\x20eX!2$!2$a^!!)#,%Z*2$(/!#!2$!/!%&48$!#!%!\x89(-%\xe7\xa5",
"t!%\xf3!%\x07\xa5t!0\x99&!)%\x7feX!%!@!!#'+$)!)%\x18\xbat!%z%\x93\xbat!0\xd2&!)!)#,%3*#!#&2$Z^!!!)'!!)\xc1&&&Gg!%04/,R!$-#&(-#,%(*#&#'#(#$2$0^&!$-#,2$(/$#,2$5/&o(-#,2$3.'5&)#$%$A.$#,2$3.(#&F(-%(.'#(#$0\x0d&5&)#(#$%(#&%$A/$0\xa0&/'F+$)#!#&8$(#!#'8$!#,%0*R!T)#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)%(#$0\x82",
"&!)\xa0&&&Gg!%04/'R!#$#&#$*/&Q(-%!%!0\x82&!)#'%(*#!2$!/$#!2$(%3#&#$%&A/$#&#$QH/&#&%3oH/&0\x8c&#'2$(%&D(-#'2$3#'2$50\x82&!)#'2$3.$#!#&8$!#!#$8$(#'%0*R!)\xae&$(G$q#&(-#&%&?(-#!#&%'A*.(#!%3/'*.$'-#$I'!/1#$%34I'!/7\x0a(-#'.&$G'-#!#&*/,#7C'!#!#&%3D+&n#&%34.&#1#,%04I'!/7\x0a+!)#!#&*)#1C'!)#'%3*.'#$%3*/$#(",
"?+!))T)!)\x8a&$$G&q%&.1%(.,$-#(\x03#$\x03q/7J#\x04J!\xa3(-%!.$5&)#7\x8a/$%<<<<y#'4Q(-%!.$5&)$-$-$G#&2$!/,(-#&2$(#(#,P#'#$0\xa0&5&)#$F(-#'.,5$)#$#'0\x09&)/,+!#!#'8$(5&)#!#,8$(%!.1)%3.,)#!#,*#$8$!#!#18$!)\xa1&&'Gg!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!$-$-#$0C/!(G#!6!1/'%>_+&%:#'4/(#!6!7/!O+$#$#(#!48$z#$#",
"$%'E#'*#!*8$Z#&#$%Z*%&0S%\x15,%&)#$%#*R!T)%\x83\xa7t!%m%c\x91K!0\x99&!)%\x83\xa7t!%m%i\x91K!0\x99&!)\\&$G%&.,%(.($-#'%;;;;7Q(-%!.'5&)$-$-$G#&(-#$#&%&#'0\xa0&5&)#'F(-%&.(5$)#'%&0\x09&)/(+!#!%&8$(5&)#!#(8$(%!.,)%3.()#!#(*#'8$!#!#,8$!)\xa1&&'Gg!%04/$R!#!F(-%\x82\x94t!%H0\x16$!)#!2$!(-%\x8d\xa7t!%\xc8!0",
"\x16$!)#!%G8$!#!%34/'#'2$!%&*/(8$!#((-#$#'8$5#$#!8$3#$#!%(*/(8$(#(#&0\xcd&#!#!2$!%&*8$!#'#'2$!%&4/!8$!#!F(-#$%5*0\xab&)#$%0*R!T)!)\xa6&&'Gg!%04/$R!#!0C/!(G$-#!h&(/!%\x97$o(-#!%'A/!2$\x07\xb5%.'#!2$\xbb\xb5%/!%&0\x09&/(+&%&#!0\x82&!)#!%\xc3$%\x08\x91K!0~&!)#(#'#!0\x19.'#$%!=&5#$#!#'*8$3#$#'8$(#&#$%(*",
"0\xdc#'#!0\x0d&%\x15,%&)#$%0*R!)\x03&&'G$-$-#!2$5/$#&Q(-#!2$(.(#!2$3#&%(A*/'2$(/$#'2$!/'O+&#$#(Q+&$-#$#'4%1o+!$-#!2$!#'*/$6!!%B4L>&((((((((!()#$6!&%C?+'#$6!$%\x1d&9%W?+')%!T)#&#$%\xb1\x03K!0~&!)#'#$#(%\x1a\x03K!04!)#!#&%&*0*)\xdb&&&G%\xa4\xc0t!6!!.!%\xa4\xc0t!%&@!!$-#!%&?(-%\xa5&%(0\x09&/!F+&#!%\xa4",
"\xc0t!8$\x84&#!%\x10<<<y8$]#!%!=&v#!J&C$\x05#!J!C$\x06#!J<<<<0C$\x11#!J(C$-#!J!C$W#!J<<<<0C$B#!J(C$2#!J!C$##!J<<<<#C$Z#!J(C$0#!J!C$3#!Jw<<<0C$!#!%3*T)%\xe7\xe4K!%\xad&%\x8f\x93K!0\x99&!)%(%\xa5&0\x90$!)\xaa&&&G$-$-$-#$%;&9%&4L(!&$$&)#'%;&9/$%'Q+!#$%$D.(5&)%&.()$-#&6!g%$D+!#&0|#(9+!#!%'@!!T)#!%w(=!!#",
"!#&6!L%V?#&6!T%C?E#&6!/%u4%;&9%\xd3&OE#&6!0%\x1d&9%W?E@!L)\x9e&&$Gg!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!$-$-#$0C/!(G#!6!1/'%>_+&#!6!7/!%:#'4Q+$#$#!8$z#$#$%'E#'*8$Z#&#$%Z*%&0S%\x15,%&)#$%#*R!T)%\x83\xa7t!%m%c\x91K!0\x99&!)%\x83\xa7t!%m%i\x91K!0\x99&!)\x16&&&Gg!%04/,R!#$#&#$*/&Q(-%!%!0\x82&!)#,%(*#!#&#!",
"2$!%&A/$#&#$QH/&%3%(#(%&DH/$#&#$QH/&#'#(0\x85&#,2$(%&D(-#,2$3#,2$50\x82&!)#,2$3.$#!#&8$!#!#$8$(#,%0*R!)\x1a&&$Gg!%#4/,R!#&2$(.1#&2$!.&#,#$8$0#,#(8$a#,#'I'!C'!#,#'I'3C'3#&#$#,07#,%Z*#&#10\xa9%!.&$-$-$-$-#,6!Z%&4L'&$'!)#!#,2$z8$(%1.&5$)#!%!@!&%,.&5&)#!#,6!\x0c6!\x8e\xe3%@!&%(.&)#!#&@!!#,%#*R!)\x97&&$G",
"g!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!$-$-#$0C/!(G#!6!1/'%>_+&#!6!7%:#'4Q+$#$#'8$z#$#$%'E8$Z#&#$%Z*%&0S%\x15,%&)#$%#*R!T)%\x83\xa7t!%m%c\x91K!0\x99&!)%\x83\xa7t!%m%i\x91K!0\x99&!)'!!)\x10&$$G'q#'%3_(-#!#!#'%'j/'%,A/(*#!#'%WP/,*#'0\xce&.!#&#&#(*#&#,*#'0\xce&.&#$#$#(*#$#,*#'0\xce&.$)#!#$#&#!I'!/1#&I'!/7",
"\x0a/!#7#$I'!/3\x0aMH#!#1#3\x0aMH)\xad&&&Gg!%04/,R!#&F(-#(%`3_(-#(0!)#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)#,%3*#&#'#(#$2$0^&!#!#,2$3/$%$D/&8$3#!#,2$5/'%!#&H8$(#!%!#'%<3#$%&9H#&H8$!#,%0*R!)\xde&&$G%K\xe7t!.$%$.'$-$-$-$-$-$-%,#&09%;&9/&%l4#&%^oH%;&9%&4L,!&$'(,)%\xe6\xe7t!.$%7.'5()%\xe2\xe7t!.$%L.'5')%\xc9",
"\xe7t!.$%).'5$)%\xd2\xe7t!.$%).'5&)#&%$A/&2$\xbb\xe9%.$#&2$\x1a\xe9%.')#!#'8$3#!#$8$(#!%$@!!)\x10&&&Gg!%04/,R!#&F(-#(%`3_(-#(0!)#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)#,%3*#&#'#(#$2$0^&!#,2$5.&#!#,2$3/$8$3#!#&%!#$%&9/$H8$(#!%!#&#$H8$!#,%0*R!)\xec&&'Gg!%04/&R!#!2$!/$2$(/'%&9(-#$2$!.$#&#'%&j8$(#&#$8$!#&%`\xc2",
"t!#!2$(#!2$3/!6!3#!6!:0c&!)#&%<<<<y8$!#&#!8$5#&%i\xc2t!#!2$(#!2$3/!6!3#!6!:0c&!)[&&G#$%&9(-$-$-#$%&j/$#!2$!#!2$3/'4Q(-#!#'#$0\xae&#!2$3.'5&)#$F+&)#$F+!#!2$(#'*#&#$0\x85$)#!#$#'*8$3%!T)#!%\xa5\xc2t!#&#$0@)`&&&Gg!%04/(R!#&2$!/,#$#'07#(%3*#,#&2$(0\xa9%!.&$-$-$-$-#(6!3%&4L'&$'!)#!#(2$58$(%1.&5$)#!%!@!&%",
",.&5&)#!#(6!:6!\x8e\xe3%@!&%(.&)#!#&@!!#(%0*R!)r&&Gg!%04/,R!#&F(-#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)#,%3*#&#'#(#$2$0^&!#,2$5.&#!#,2$3/$8$3#!#&%!#$%&9/$H8$(#!%!#&#$H8$!#,%0*R!)A&&Gg!%04/,R!#&F(-#(%`3_(-#(0!)#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)#,%3*#&#'#(#$2$0^&!#,2$5.&#!#,2$3/$8$(#!#&%!#$%&9H8$!#,%0*R!)",
"N&&G#!0\xdf&#!2$|/&(-#!2$W#&%'A0\x0d&)#!2$-/&(-#!2$\x1c#&%'A0\x0d&)#!2$\x89/&(-#!2$\x06#&%$A0\x0d&)#!2$\x05/&(-#!2$\xb9#&%$A0\x0d&))S&&Gg!%#4/$R!#$%u*#!0d&$G#$6!u%&D(-#$#$I!\x12C!5#$#$6!\x19@!a#$#$6!f@!)#$%>8$(#$#$%)*8$!#&#$%&0S%\x155&)%!)#$%#*R!)[&&Gg!%04/,R!#&F(-#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)#",
",%3*#&#'#(#$2$0^&!#!#,6!3/&8$3#!#,2$5%!#&H8$(#!%!#,6!:#&H8$!#,%0*R!)\"&'Gg!%04/&R!#&%(*#!2$!/$#!2$(%3#$%&A/$#$%3oH/$0\x8c&#&2$(%&D(-#&2$3#&2$50\x82&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)\xcc&&G#!2$!/&(-#!2$(#&0\x0d&)#!2$5/&(-#!2$0#&%(A0\x0d&)#!2$Z/&(-#!2$z#&%2P0\x0d&)#!2$R/&(-#!2$2#&%+P0\x0d&))\x0e&&Gg!%04",
"/(R!#&F(-#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)#(%3*#&#'#$2$0^$!#!#(6!3/&8$3#!#(2$5%!#&H8$(#!%!#(6!:#&H8$!#(%0*R!)P&&Gg!%<&4/$R!#$%(*#!0`&#$#&8$\\#$%!8$y%\x04&%(0\x09&/!F(-%(%\x04&0\x90$!)#!%!8$3#!Jw<<<0C$!#!%5*#$%(*%\x87!0\x19n#$%<&*R!#!%3*)'!!)'!!)'!!)]&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(oH/$%(%(0\x85&",
"#&2$(%&D(-#&2$3#&2$50\x82&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)]&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(oH/$%(%00\x85&#&2$(%&D(-#&2$3#&2$50\x82&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)]&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(oH/$%3%30\x85&#&2$(%&D(-#&2$3#&2$50\x82&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)]&'Gg!%04/&R!#&%(*#!%(#!2$!%&",
"A/$#$%(oH/$%&%20\x85&#&2$(%&D(-#&2$3#&2$50\x82&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)\"&&Gg!%04/,R!#&F(-#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)#,%3*#&#'#(#$2$0^&!#,2$5.&#!#,2$3/$8$(#!#&%!#$%&9H8$!#,%0*R!)N&&Gg!%04/(R!#&F(-#'%`3_(-#'0!)%~\xa8t!%\x140\x16$!)#(%3*#&#'#$2$0^$!#(2$5.&#!#(2$3/$8$(#!#&%!#$%&9H8$!#(%0*",
"R!)A&$G#!2$!%<<<<y?(-#&2$!#!2$(#!2$3#&2$(2$5^1!T)#&2$(.'#&2$!.&#!2$52$!/$2$!.!#$2$(/$%&9(-#&#!#$%&j#'2$5^1!T)#&#'#!#$0@)\x0b&$Gg!%04/$R!$-#!(-#!%34/!#!2$!%&4/'8$!#$#!8$5$-#'F(-#$%5*0\xab&5&)#&F+$)#$%0*R!T)0\x8f$!)%\x8e\x94t!%\x9f0\x16$!)\x0b&$Gg!%04/$R!$-#!(-#!%34/!#!2$!%&4/'8$!#$#!8$5$-#'F(-#$%5*0\xc0",
"&5&)#&F+$)#$%0*R!T)0\x8f$!)%\x8e\x94t!%\x9f0\x16$!)]&&Gg!%04/'R!#&F(-%~\xa8t!%\x140\x16$!)#'%3*#&#$2$0^!!#'2$5.&#!#'2$3/$8$3#!#&%!#$%&9/$H8$(#!%!#&#$H8$!#'%0*R!)\x95&$G$-#!%(42$!/$%y9/'%(%3#$%'9/$H#&*_(-#$%!#'#&%\xb7*QH+&#!0\xb2T)%<\xcat!%\x08\xcat!0;&!)%K\xcat!%\x07\xcat!0;&!)\x0e&&G%I.$$-$-$-$-$-$",
"-%,#&09%;&9/&%l4#&%^oH%;&9%&4L,!&$'(,)%\x9a.$5()%B.$5')%h.$5$)%\xe1.$5&)#&6!\x8e\xe3%.$)#!%'@!!#!#$@!&)_!$-#&6!/%)4%;&9%(Q+!#&6!L%V?+!#&6!T%C?+!#&6!0%\x1d&9%W?+!#!%!@!L#!%w$=!!T)#!%'@!!)\xd1&&Gg!%B4/$R!#$#&8$Z#$#!I!,C!+#$#!I!!C'3#$%+8${#$%:8$R#$%K\x01t!8$##$#$%3*8$2#&#$%#*%$0S#$%B*R!%\x15)\xd1&&Gg!%",
"B4/$R!#$#&8$Z#$#!I!,C!+#$#!I!!C'3#$%+8${#$%&8$R#$%\xb5\xc8t!8$##$#$%3*8$2#&#$%#*%$0S#$%B*R!%\x15)\x0a&&G$-$-#!2$!#!2$3/'4#$O(-#!#'#$0\xae&#!2$3.'5&)#$F+&)#$F+!#!2$(#'*#&#$0\x85$)#!#$#'*8$3%!)Q&&Gg!%#4/'R!#'%a*#&#$0\xbc#'%1*/&#'2$Z/$#'2$z0\x88#!#&0\x0e#'2$a/!(-#$#!0\x0d&)#'%#*R!)\xd7&&G#!F(-%\x82\x94",
"t!%H0\x16$!)#!2$!%\x1d;;;7Q(-%\x8d\xa7t!%\xc8!0\x16$!)#!%342$!%G?(-#!6!A(G%!,#!2$P%:Q)T)!)\x0a&&Gg!%#4/$R!#$#&8$5#$#!8$3#$#$%5*\x03J<<<<\x01L`C'Z#$#$%3*\x03J<<<<\x01L`C'0%\x01\xadK!#$%0*%\x07\xdaK!0\x99&!)\xdd&&Gg!%#4/'R!#'#&8$5#'#!8$3#'#'%3*\x03J<<<<\x01L`C'Z#'#'%5*\x03J<<<<\x01L`C'0%KwK!#'%0*#$0\x99",
"&!)O&&G%'.($-#&6!/%>?+!$-#$%;&9%&?+!#'%;&9/$%'Q+!#$%$?+&)%$%'#&0\x9fH.()#!#(@!!)\x0a&&Gg!%#4/,R!#&2$!.&#,#$8$Z#,#(8$z#,#'I'!C'3#,#'I'3C'0#!#&2$!#&2$(#$#,%3*#(0\xbe#,%#*R!)'!!)\x96&'G$-#$F+!'-#!6!!/(#&6!!/,D(-#!%&*.!#&%&*.&#$%&4/$+&5$))#(#,4.')#')o&&Gg!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!#$%&8$z#$#$%5*",
"8$Z#&#$%Z*%&0S#$%#*R!%\x15)\xa2!#!F(-#(%`3_(-#(0!)#'%`3_(-#'0!)#$%`3_(-#$0!)%~\xa8t!%\x140\x16$!)#!#$#'#(#&2$0^&!)\x9b!#&0\x1bF(-#!%'@!!T)$-$-$-$-#$%;&9L$&!$)#!%'@!!T)#&0N+&)#!%$@!!T)#!%&@!L#!%w1=!!)\xa2&&Gg!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!#$%'8$z#$#$8$Z#&#$%Z*%&0S#$%#*R!%\x15)\xa2!$-$-$-$-#$%;&9L",
"'&&!$)#'%;&9+&)%'.$#&6!/%u4%;&9%\xe0&Q+&#&0\xb9F+&)%$.$)#!#$@!!)F!$-#$%;&9%&?+!$-$-#'%;&9%$4L$&!$)#&6!/%3?+&)#!%$@!L#!%w1=!!T)#!%'@!!)D!#!F(-%\x82\x94t!%H0\x16$!)#!2$!(-%\x8d\xa7t!%\xc8!0\x16$!)#!%342$!%GD(-!)#!%!8$!#!2$\x01&%$*)\x89&&G#&6!&.$#&6!!%(D(-#!#$6!\x8e\xe3%@!&#!%(@!!T)#!#$@!&#!#&I!$C!$#!#",
"&2!>8!>#!%3@!!)F&&Gg!%#4/,R!#,#$8$Z#,#(8$z#,#'I'!C'3#,#'I'3C'0#!#&#$#,%3*#,0U#,%#*R!)D&$G#&2$(.$#&2$!.'%3%(0\x09&/&F(-%(%30\x90$!)#&#$8$(#&#'8$!#!%\x20\xbat!8$(#!#&8$!)%&&G$-#!2$!F+!#!2$(/&#&2$!%&48$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\xab&))%&&G$-#!2$!F+!#!2$(/&#&2$!%&*8$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\xab",
"&))%&&G$-#!2$!F+!#!2$(/&#&2$!%&*8$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\xc0&))J!#!F(-%\x82\x94t!%H0\x16$!)#!2$!%\x1d;;;7Q(-%\x8d\xa7t!%\xc8!0\x16$!)#!%342$!%GD(-!)#!2$3)J!#!F(-%\x82\x94t!%H0\x16$!)#!2$!%\x1d;;;7Q(-%\x8d\xa7t!%\xc8!0\x16$!)#!%342$!%GD(-!)#!2$a)'!!)\xcb!#!F(-#(%`3_(-#(0!)#$%`3_(-#$0!)%~\xa8",
"t!%\x140\x16$!)#!#$#'#(#&2$0^&!)%!#!F(-%\x82\x94t!%H0\x16$!)#!2$!%\x1d;;;7Q(-%\x8d\xa7t!%\xc8!0\x16$!)#!%342$!%GD(-!)%i\x161)%!#!F(-%\x82\x94t!%H0\x16$!)#!2$!%\x1d;;;7Q(-%\x8d\xa7t!%\xc8!0\x16$!)#!%342$!%GD(-!)%\xdb\xa0')=!#!F(-#'%`3_(-#'0!)#$%`3_(-#$0!)%~\xa8t!%\x140\x16$!)#!#$#'#&2$0^$!)'!!)=&&Gg!",
"%04/'R!#'#&8$(#'#!8$!#'#'\x03J<<<<kL`C'3%\x83\x10K!#'%3*#$0\x99&!)U$&G&qg!%#4/'R!#'#&8$0#'#!8$5#'%&=&z#'#$8$Z#'#'%5*8$ag!%04/!R!#'%a*/&I$!.(#!#&8$5#!#(C$(#!%(*0\xa1&!)B!$-#&S%&?+!#!%<<<<y#&4Q+!#!(-#!#&0\x09&/&F+&)#&T)!)W!$-#$%<<\x9c!D+!#!#$#&2$0^'!F+!%&T)#'F(-%!T)#!#'%!#&2$5^1!)\x92&&$G#!2$!/$%5*/!2",
"$\xaf&%!@!!#!2$!/&(-#!2$(#&%$A0\x0d&)#!2$5/&(-#!2$0#&%&A0\x0d&)#!2$Z/&(-#!2$z#&%5P0\x0d&)#!%R*0\xdf&#!%\x84!*0\x90&$-#$%GD+!#$#$2$(%&4/!8$(#!+!#$%\xa5&0\x0d&))8&&G#!2$!/!%5*0\xd4&$-#!%GD+!#!#!2$(%&4/&8$(#&+!#!%\x04&0\x0d&))h!$-#'S%&?+!#&%<<<<y#'4Q+!#!#&#'#$0\xa0&/!F+!#!T)!)h&&Gg!%04/$R!#$%+8$5#$#!8$",
"3#&#$%3*%&0S#$%0*R!%\x15)'!!)'!!)B!#!F(-#(%`3_(-#(0!)%~\xa8t!%\x140\x16$!)#!#$#'#(#&2$0^&!)'!!)'!!)'!!)'!!)\x02!#!F(-#$%`3_(-#$0!)%~\xa8t!%\x140\x16$!)#!#$#'#&2$0^$!)B&&G#&%34/$#$2$!%&*/$8$!#$F(-!)#!#&8$(#!%\x87\xa8t!8$!){!#!F(-#$%`3_(-#$0!)%~\xa8t!%\x140\x16$!)#!#$#&2$0^'!)\x00!%'.$#!#&0N(G#!%$@!L#",
"!%'@!&%&,%')@!!)\x8b&&q#&2$!#$%'A4%34\x8b$!J\x85\x09\xc7\xeb\x8c\x91\xba\xa6\x9eGqJ\xb6\xec\xe8e\x81~\xb4\x20\x86!\xbc/'J#\x04#'e)/!#&6!/%+D(-#!%1#&#$#'0w&T)#!%'@!!)>!%3#!0\x90$!)u!#&%:_(-#&#!0\x0aT)#!03)l!%\xbb\xc2t!%V%ckt!0\x99&!)H!#!#&2$!/!2$!#!2$(#$#'#(0\xbe)\x19!#!(-#!#&0\x90$!)%ikt!%g%\x93kt!0",
"\x99&!)f!#!%,@!!#!#&6!!%&D@!&)f!#!%,@!!#!#&6!!%(?@!&)f!#!%,@!!#!#&6!!%$O@!&)+!#!%\xca!#&0\x99&!)a!#!%,@!!#!#&6!!F@!&)a!#!#&#$0,8$(#!%!8$!)L!#&(-#!#&0\x0d&))z!#!%\xa5\xbat!I$!C$3#!%\x94\xbat!I$!C$!)z!#!%\xaf\xbat!I$!C$3#!%\x9c\xbat!I$!C$!)z!#!%\x9c\xc2t!I$!C$3#!%\x8e\xc2t!I$!C$!)T!#!%&#&#$#'0w&)z!#&2",
"$!#!2$!#!2$(#&2$(2$5^1!)m!#!%\xaf\xc2t!8$(#!#&8$!)0!#&#!2$!#!2$(0\x80)+!#!2$!#&#$0$))!#!g!*R!g!)+!%\x1a\xa5t!%H0\x16$!):!#!#&0(!)5!#!#&I$!C'!)\xbe&&Gg!%04/$R!#$#&8$5#$#!8$3#$%3*/!2$!#!2$(%\x94eX!2$!/!%\xc0!#!H^!!!)+!#&%\x1a\x20t!%Z0\x80)+!#&%\x8f\x20t!%#0\x80)5!%\x84eX!%&@!!):!#!%!8$!)'!!)U&$G\x9f!%",
"0A/'#!#$*O#&#$*#'QE(-!)#!#&Q(G#$%&4.'%G.$%G,%!.'%&).('-#$#'DF(-#!#'*#&#'*6!!@!!#'#(*.'5&))))\xce\x20&0!%w<K!)kL&$'(,173#####LT0^lmauf\x12Z\x0cnHz\x9a\xb2\\#./gR\x00\x88\xb72I\xe1\xbd{6\x02hB\x15\x14\x80|\x8b8CWV@=\x1e\xcb\xbe\x9f-U}p]N\x13\"xS*4P\x0eY[b9EMArj\x1by\x1f\x9d\xdc\xb9\xcc\xd1\x0bvU}p]N\x13",
"\"xS*4P\x0eY[b9EMArj\x1by\x1f\x9d\xf9\\\xbcqGB\x15\x14\x80|\x8b8CWV\x05VCWBVWC8\x8b|\x80\x14\x15fMPSpN#SY]Ny#MAUEAM#UA#K+#}rA#NY]M#UA#K!#SY]Ny#[rA#[\x13#}[rY]M@#AxN#PNY#SM#Kl#}rA#AxN#SY]Ny#SM#K!lEUY\"N#MAUEA#SY]Ny#K/#[rA#[\x13#EUY\"N#\x13[E#MPSpN#[\x13#PNY\"Ax#K!0EUY\"N#NY]#SY]Ny#K/#[rA#[\x13#EUY\"N",
"#\x13[E#MPSpN#[\x13#PNY\"Ax#K!MEphp[Pr\x0eYh9rUYASA\x1f\x02EM!MEphENU]hj[pU}rPUE\x1f\x02EM!MEph4N\x1f\x0bSY]Ny\x02EM!MEphMr\"\"NMA\x02EM!hrMEhPS}hErMAPS}hMEphErMAhPS}EUE\x1fhp[ENhMEphMPSpNhM[EAhMxUEN]hM\x0eUPPM[EA\x02EM!MEphENU]hMNAM\x02EM!MEphENU]hMAEU\x1f\x0bPNAANEM\x02EM!MEphENU]hpxUEUpANEM\x02EM",
"!MEphENU]h\x1bEUbbNEM\x02EM!MEphENU]h\x1bx[PN\x0bYr\x0e}NEM\x02EM!MEphENU]h[AxNE\x0b\x13[E\x0eM\x02EM!MEphENU]hPU}NPM\x02EM!MEphp[Pr\x0eYhx[P]SY\"M\x02EM!MEphENU]hMxUbNM\x02EM!MEphEUY\"NM\x02EM!hrMEhPS}hErMAPS}hMEphErMAhPS}EUE\x1fhMA]hMEphM\x1fMhAxENU]\x0bP[pUPhY[\x0bAxENU]M\x02EM!hrMEhPS}hErMAPS}hM",
"EphErMAhPS}EUE\x1fhMA]hMEphM\x1fMhM\x1fYphE\x1bP[p4hY[\x0bAxENU]M\x02EM!MEph\x1bUM\x0eh\x13[E\x0erPUM\x02EM!MEphENU]hErY\x0bA[\"NAxNE\x02EM!MEphENU]hMpUY\x02EM!pEUANMh*M6M\x1fM6B\x02\x80\x02\x15BChMEph\x13rArENMh*MbS\x02EM!MEph}UApx\x02EM!MEphENU]h*r]\"N\x02EM!MEph}UEp[]N\x02EM!pEUANMhxUMx}E[\x1bY6B",
"\x02\x158\x02\x15hMEphEU\x1bh\x0e[]\x02EM!MEph\x1bUM\x0eh\x0e[]\x02EM!hrMEhPS}hErMAPS}hMEphErMAhPS}EUE\x1fhUPP[phMEphEU\x1b\x0bjNph\x0e[]\x02EM!MEphENU]h\x0eUEp\x02EM!pEUANMh]P\x0eUPP[p6B\x02\x14\x02\x15\x15hMEph]P\x0eUPP[p\x02EM!pEUANMhMNE]N6\x1bUM\x0e6}SY]\"NY6B\x028\x02\x8bhMEphPS}\x02EM!lEN\x0e[",
"jUP#SY]Ny#2SM#KfI#Mx[rP]#}N#\x1e#PNY#2SM#K&I!!\xe1$0!f!!!u!!!\xb2!!!v1!!\x071!!K7!!\x13:!!\xab:!!\x13>!!\xab>!!\x13)!!\xab)!!\x135!!\xab5!!\x13+!!\xab+!!\x06L!!\x01L!!#T!!-0!!c0!!k\x12!!0Z!!D\x0c!!\x01\x0c!!<n!!cn!!\x06H!!\x08H!!-z!!\x06z!!#\xa1!!\x01\x98!!!\xc7!!\x01\xc7!!\x07\xc7!!\x06\xbf!!\x07\xd4",
"!!0;!!i(&!B+&!-+&!\x130&!\x070&!8^&!\x01^&!\x07l&!\x06a&!\x01a&!\x06f&!Kf&!\x01f&!\xe3f&!B\x12&!kZ&!\x06\x0c&!\x07H&!\x06z&!\x06\x9a&!i\x9a&!k\x9a&!\x06\x19&!BU&!v*&!K*&!\x064&!b\x0e&!\x07\xaf&!X\xc9&!\x84\xc9&!\xd2\xc9&!\x7f\xc9&!\xf1\xc9&!-\x86&!\x07\xd2&!\x07\x20&!\xf5\x83&!\x06\xd5&!\x07\x82&!SM",
"}YSMMY\x7f\x8c\xa0\xab\x8ci\xc0`\xb4\x99w\xbf\x99w\x8c\x20\x0f\x16\xab\x18\xb0\xd6\xaa\xb1\x7f\xa4<\xb6\x90`\x7f`\xb1\xb6\xc1\x04\xd6\x18\x0f\xabi\xec\x83\xec\xa0\x20\xed\xa1\x83\x90\x91\xab\x98\x97\xab\xee\x8d\xab\xa6\x0f\x81\x97\xf6\xab\x98\x97\xab\xee\x8d\x83\xa6\xe4\xab\xa6\x0f\xc0\x85\xbf\x83\x90",
"\x91k\xed<k\x0f\xdek\x0f\x10k\x0f\xb4k\x0f\xc1k\x0f\x85k\x0f\xd9k\x0fck\x0f\xc1k\x0f\x97k\x0f\xbfk\x0f\xc1k\x0fwk\x0f\xde!-10!(!!!!!!!\x1c10!(!!!$!!!\x1110!'!!!3!!!Q10!'!!!3!!!\x9b10!'!!!3!!!\xdd10!1!!!3!!!\xa910!1!!!3!!!\xcc10!l!!!!!!![10!5!!!!!!!\xf910!5!!!!!!!\xec10!l!!!!!!!\x9710!\xe1!!!!!!!q&0!",
"f!!!\xf1!!!V!%\xa4\x90K!),\x1c,!!\x1c!%K\x90K!)1-,!!-^!%\xc0\x90K!)s&Z!!!f!!!El!!\x11!!!y!!!\x11!!!\x06!!!\x89'!!\xd0&!!\x110!!\x05!!!\x05l(!K!!!q!!!A!!!\x8e$!!3!!!1!!!3$!!n$!!\xa0!!!\xa2!%\x20cK!)\xec\x00q&0!f!!!\xb6!!!n!!!SM}YMS\x02M\x02}\x02YNUY\"ASYUMSYS}MYSMY}\xf4\xb5\x03\x7fi\xb1#\xd6\xaa\xb1\x7f",
"\xa4<#\xb6\x90`\x7f`\xb1#\xb6\xc1\x04\xd6\x18\x0f\xf4\xb5\x03\x7fi\xb1\xd6\xaa\xb1\x7f\xa4<#\xb6\x90`\x7f`\xb1#\xb6\xc1\x04\xd6\x18\x0f\x7f\x85`\x7f\xf8\x93\x7f\x8cc\x7f\xb8\xa4\xb6\xed`\x7f\x8c\x92\x84\xcf\x84\xdf\xe9e\xe9d\x84\xcf\x84\xdf\xe9e\xe3\xc7\x84\x8a\xe9`\x84\xcf\x84\xdf\xe9e\xe9d\x84\x93",
"\x84\x8a\x84\x98\xe3\xc7\x84\x93\x84\x8a\x84\x98\xe9d\xc9\x9e\xc9\xb4\xc9\xbf/\xc9\xaa\xc9\x9e\xc9\xb4\xc9\xbf\xc9\x93\xc9\xaa\xc9\x9e\xc9\xb4\xc9\xbf\xc9\xaa\x01\x18\x01\xb4\x01\xaa\x01\xf8\x01\x0f\xdbw\x01\xcf\x01\xefk\xa4\xa0k\xa4\x04k\xa4\x90k\xa4\x0fk\xa4\x1ak\xde<k\xa4\x90k\xa4\x98\x20\xed\xa1",
"\x83\x90\x91\xab\xa6\x0f\x81\x97\xf6M}YSM}YSMMYb}4x}4b}x}xpbUbNE}Up4xUE]}Up4xUE]p[jNEM[\x13Ap[jNEpP[AxbUbNENbr}bESYA[YPSYNN}[[4MNA\x7f`\x0f\xd6\xb8\x0f\x7f\x8d\xaa\x7f\x9e\xde\x7fi`\x7f\x9ec\x7f\xcfeY[YEYYr\x0e}NEp[]NSMUY][E\xb6\xc1\x04\xd6\x18\x0f\x7f\xf8<\xb6\xb8\x92\xb6\x08\x90\x83\x90\x91\xc0\x85",
"\xbf\x83\x90\x91Yr\x0e\x0eNEYr\x0eNE[Y\xf0\xee\x0eNE[Yr\x0e\xf0\xc7E[Yr\x0eNEYr\x0eYE[4[]4[]Np[]SpNp\xf0\xe4]S\"[\x01\xef\x01\xc6\x01\x8e\x01\xb5\xdb<\x7f\xef\x92\xb6\xae\xb1\x99\x10\xe4\x99d\x8e\x99d\xad\x99d\xb8\x99d\xe4\x99dc\x99d\x8e\xc0\x8e\x8d\x83\x90\x91\xc0\x91\x98\x81\x97\xf6\x83\x90\x91\xc0",
"iw\x81\x97\xf6\xc0\xce\x8erY4Y[\x1bYY[YN\x0eSMMSY\"bNY]SY\"PNMM\xb6\xdf\x0f\x7fi\x85jj[Pj[Pr\x0eNAA[\x0eA[\x0eNA[\x0e[}]}UY]ANSPbAbUEA}4}[[4\xdb\x10\x01\xce\xdb\x10\x01\xc6\x01\x8e\x01\xce\x01\xc6\x01\x8e\xf4\xd0\x8f\x83\x16\x91\x83\x91\xfe\x83\xa0\x8f\x83\xa0\xb8\x84\x1a\xe9`\x84\xdf\x7fdw\xf4\xd0\x8f",
"\x7f\xa4\xaa\xf4\xd0\x8f\xd6\x85\x18\xf4\xd0\x8f\x20\x0f\xb8\x83\x91\xfe\x20\x0f\x03\x83\x91\xfe\x20\x0f\xcd\x83\x91\xfe\x20\x0f\xb8\x83\x16\x91\x20\x0f\x03\x83\x16\x91\x20\x0f\xcd\x83\x16\x91\x20\x0f\xb8\x83\xa0\x8f\x20\x0f\x03\x83\xa0\x8f\x20\x0f\xcd\x83\xa0\x8f\x20\x0f\xb8\x83\xa0\xb8\x20\x0f\x03",
"\x83\xa0\xb8\x20\x0f\xcd\x83\xa0\xb8}rE}EE}rEpYb\x02MAE\x0bYb\x02SYA8|Yb\x02\x13P[UA8|ANPANPNbx[YNbx[YN\x13UypUPP[E]NESYj[SpN[pPp[p[PpPppY]Ppb\x0eS]AS\x0eNMAU\x0eb9S]\x7fi`\xd6\x97\x92\x7fi`\xd6\x97\x92\xb6\xc1\x04\xd6\x18\x0f\xd6\x8f\xc7\x7f\xb8\xa4\x7f\x8c\x08\xb6\xf8\xef\x7f\xc1\x18\x7f\xd9\x8e\xb6",
"\x1a\x0f\x7f\xd9\x8e\xb6\x1a\x0f\xb6\xc1\x04\xd6\x18\x0f!!!-10!(!!!!!!!A30!,!!!!!!!\x1f30!7!!!!!!!<30!'!!!!!!!d30!(!!!!!!!\xec30!(!!!!!!!\xcd30!(!!!!!!!\x9030!(!!!!!!!\xae30!H!!!!!!!\xda30!n!!!!!!!~30!l!!!!!!!\xe330!3!!!!!!!\xd230!3!!!!!!!\xf430!5!!!!!!!\xf130!3!!!!!!!\x1d30!3!!!!!!!1:0!:!!!!!!!T:0!",
">!!!!!!!\x0c:0!3!!!!!!!.:0!3!!!!!!!I:0!3!!!!!!!\x15:0!Z!!!!!!!O:0!1!!!!!!!_:0!1!!!!!!!\xac:0!'!!!&!!!\x05:0!3!!!'!!!v:0!'!!!1!!!p:0!'!!!1!!!\x13:0!$!!!1!!!x:0!$!!!1!!!*:0!$!!!1!!!P:0!:!!!1!!!r:0!3!!!1!!!\xbc:0!:!!!1!!!\xa0:0!:!!!1!!!\x90:0!,!!!1!!!\x92:0!,!!!1!!!\x97:0!(!!!1!!!\xf8:0!,!!!1!!!\xce:0!",
"1!!!1!!!\x98:0!,!!!1!!!\x03:0!'!!!1!!!\x08:0!1!!!1!!!\xd0:0!1!!!1!!!\x8e:0!:!!!1!!!\xc4:0!$!!!1!!!\xe7:0!$!!!1!!!\xe2:0!&!!!1!!!\xfb:0!1!!!1!!!\x01:0!(!!!1!!!\x94:0!$!!!1!!!\xe8:0!'!!!1!!!\xe9:0!$!!!1!!!\xa8:0!1!!!1!!!\x86:0!'!!!1!!!\x20:0!'!!!1!!!\xc0:0!'!!!1!!!\xf4:0!'!!!1!!!\xd6:0!1!!!1!!!\xe0:0!",
"1!!!7!!!\xfd:0!1!!!7!!!;:0!7!!!7!!!1>0!7!!!7!!!+>0!,!!!7!!!l>0!'!!!7!!!u>0!'!!!7!!!Z>0!'!!!7!!!H>0!(!!!7!!!\x19>0!1!!!7!!!\x00>0!7!!!7!!!{>0!>!!!7!!!8>0!1!!!7!!!\x1e>0!:!!!7!!!F>0!5!!!7!!!\xdd>0!1!!!7!!!\xa9>0!1!!!7!!!\xcc>0!1!!!7!!!p>0!1!!!7!!!S>0!7!!!3!!!b>0!(!!!3!!!A>0!7!!!3!!!\xf9>0!7!!!3!!!\x10",
">0!(!!!3!!!\xa0>0!1!!!3!!!\x8f>0!&!!!:!!!\x16>0!'!!!:!!!c>0!1!!!:!!!\x8d>0!&!!!:!!!\x8c>0!'!!!:!!!\xc3>0!(!!!:!!!\x9e>0!(!!!:!!!\xce>0!$!!!:!!!\xa4>0!(!!!:!!!\x98>0!(!!!:!!!\x1a>0!$!!!:!!!\xda>0!(!!!:!!!\xc1>0!$!!!:!!!\x93>0!(!!!:!!!\x0f>0!$!!!:!!!\xee>0!$!!!:!!!\x8e>0!1!!!:!!!\xe6>0!1!!!:!!!~>0!'!!",
"!:!!!\xfc>0!'!!!:!!!X>0!'!!!:!!!\xdb>0!'!!!:!!!\x94>0!'!!!:!!!\xc9>0!1!!!:!!!\xca>0!1!!!>!!!\x99>0!1!!!>!!!\xd5>0!1!!!>!!!\xc5>0!1!!!>!!!\xd8>0!1!!!>!!!\x82>0!1!!!>!!!&)0!1!!!>!!!7)0!1!!!>!!!+)0!1!!!>!!!m)0!1!!!>!!!\x0c)0!1!!!>!!!\x19)0!1!!!>!!!\x00)0!1!!!>!!!\xbd)0!1!!!>!!!\x15)0!1!!!>!!!C)0!&!!!)!",
"!!W)0!&!!!)!!!V)0!&!!!)!!!@)0!$!!!)!!!\x1e)0!$!!!)!!!\xbe)0!$!!!)!!!-)0!&!!!)!!!%)0!7!!!)!!!\x11)0!3!!!)!!!\x06)0!>!!!)!!!\x17)0!'!!!5!!!\xcc)0!:!!!5!!!\x13)0!,!!!5!!!4)0!'!!!5!!!Y)0!(!!!5!!!E)0!,!!!5!!!\x1b)0!7!!!5!!!q)0!(!!!5!!!\x10)0!,!!!5!!!\xec)0!(!!!5!!!\xcd)0!'!!!5!!!\xb0)0!(!!!5!!!\xb3)0!:!!",
"!5!!!\xa6)0!'!!!5!!!\x9e)0!1!!!5!!!\xa4)0!5!!!5!!!\x08)0!1!!!5!!!\xd0)0!:!!!5!!!\x0d)0!1!!!5!!!\xc4)0!5!!!5!!!q&0!f!!!\xd3!!!#!!!\x15B\x02!b$0!\x12!!!\xe1!!!f!!!b$0!\x12!!!V!!!\x12!!!h!!!b$0!\x12!!!\x12!!!R!!!b$0!\x12!!!f!!!f!!!\x00\x14\x13\x00\x14\x8b\x14\x13|m0!&!!!\x05m0!'!!!\xdcm0!,!!!b$0!\x12!!",
"!\x9a!!!+!!!b$0!\x12!!!.!!!\x9f!!!*b\"*bN\"bY\"\"S\x13\x1bN}bAS\x13AS\x13\x13}\x0eb*b\x14Mj\"b]\x13\x0e[}SU\x9d\x1bU\x9d\x1b\x80]*jry\x0ePAyAxA\x0exA\x0eP\x9dSb\x0eb\x80\x0e|}\x0eEp*M[Y][p][pySY]]NbMbM]!!!\x18m0!'!!!\xa6m0!(!!!\xf6m0!'!!!\xcem0!'!!!\xdem0!(!!!\xc7m0!'!!!\x1am0!(!!!\x08m0!'!!!\xe4m0!",
"'!!!\xd0m0!'!!!\xedm0!'!!!\x97:0!(!!!\x8em0!(!!!Km0!'!!!\xf0m0!(!!!\xe7m0!(!!!\xfcm0!'!!!Xm0!'!!!\xdbm0!'!!!\x94m0!(!!!\x84m0!'!!!\xa8m0!'!!!\xbam0!'!!!\x86m0!'!!!\x20m0!(!!!\x81m0!'!!!\xb6m0!(!!!\xc5m0!(!!!\xe0m0!'!!!\xf1m0!'!!!b$0!\x12!!!\xd7!!!\xa2!!!b$0!\x12!!!\xa3!!!L!!!AMAS\x0eNjNEjNEMS[Y\x0b!",
"!!\x8d>0!&!!!5u0!$!!!Lu0!(!!!\xb3)0!:!!!\x8f>0!&!!!lu0!'!!!uu0!7!!!zu0!&!!!b$0!\x12!!!J!!!z!!!\x1f'0!Z!!!+!!!\x96!!!\x1f'0!Z!!!^!!!\x1c!!!\x1f'0!Z!!!0!!!\x14!!!0$0!\x0c!!!2!!!Z!!!0$0!\x0c!!!L!!!\xb2!!!0$0!\x0c!!!^!!!\xb7!!!s$0!\x0c!!!\x83!!!l!!!s$0!\x0c!!!\xc9!!!\x05!!!s$0!\x0c!!!\xc9!!!\x14!!!s$0!\x0c",
"!!!\xfa!!!a!!!s$0!\x0c!!!\xe7!!!R!!!&!!!s$0!\x0c!!!\xce!!!\xa2!!!+!!!l!!!>!!!>!!!L!!!>!!!s$0!\x0c!!!\xdb!!!:!!!s$0!\x0c!!!\xdb!!!\xe1!!!s$0!\x0c!!!\x92!!!\xb7!!!s$0!\x0c!!!%!!!0!!!s$0!\x0c!!!=!!!\x14!!!s$0!\x0c!!!\xd0!!!u!!!s$0!\x0c!!!\x91!!!#!!!s$0!\x0c!!!\xa3!!!\xbd!!!s$0!\x0c!!!\xaf!!!\x00!!!s$0!",
"\x0c!!!\xaf!!!\xdd!!!s$0!\x0c!!!\xd4!!!u!!!s$0!\x0c!!!\xdf!!!0!!!\x0e(0!0!!!B!!!f!!!\xb3'0!0!!!\x01!!!\x02!!!\xb3'0!0!!!r!!!=!!!\xb3'0!0!!!\x0a!!!T!!!)!!!\xb3'0!0!!!\xf2!!!\x19!!!\xb3'0!0!!!\x1d!!!\xb7!!!\xb3'0!0!!!4!!!\x19!!!\xb3'0!0!!!1&!!l!!!\xb3'0!0!!!\xef!!!\x88!!!;&0!0!!!J!!!l!!!;&0!0!!!m!!!\xb2",
"!!!;&0!0!!!l!!!\x19!!!;&0!0!!!l!!!\x11!!!;&0!0!!!C!!!\x8b!!!\xe3'0!^!!!\xae!!!|!!!7!!!3!!!:!!!>!!!)!!!5!!!+!!!L!!!T!!!0!!!^!!!l!!!m!!!a!!!u!!!f!!!VCV<^7)350+#L-T!\x04$0!l!!!\x02!!!\x19!!!6!!!\x04$0!l!!!C!!!)!!!\x04$0!l!!!\x9b!!!\x12!!!\x04$0!l!!!\x95!!!T!!!\x04$0!l!!!\xcb!!!/!!!\x04$0!l!!!\xd1!!!:!!",
"!\x04$0!l!!!H!!!0!!!\x04$0!l!!!\x0e!!!\x0a!!!\x04$0!l!!!\x13!!!f!!!\xc1$0!l!!!{!!!\x96!!!\xc1$0!l!!!\x17!!!\xbd!!!\xc1$0!l!!!\xdc!!!g!!!\xc1$0!l!!!\xb9!!!n!!!\xc1$0!l!!!\x11!!!|!!!%$0!a!!!\xb2!!!\x00!!!%$0!a!!!z!!!\x00!!!%$0!a!!!{!!!\x95!!!%$0!a!!!2!!!/!!!%$0!a!!!h!!!\x19!!!%$0!a!!!Z!!!f!!!%$0!a!!!D",
"!!!.!!!%$0!a!!!\x9d!!!l!!!%$0!a!!!\x13!!!f!!!{#\x02SYANEYUP#NEE[E@#NYANEN]#rYENUpxU}PN#p[]N@#UY#SYMAUYpN#xUM#[YN#}ES]\"N!/(0!T!!!R!!!\x15!!!/(0!T!!!\x1c!!!.!!!U#AUM4#SM#px[MNY#}N\x13[EN#UY\x1f#pNPPM#UEN#MNYA!!]'0!a!!!{!!!/!!!!!!!(!!!(!!!\x12!!!Z!!!!!!!3!!!(!!!\x0c!!!n!!!!!!!5!!!(!!!H!!!z!!!]'0!a!!!\xbd",
"!!!\x9f!!!\x96[\x0ebPUSYA4N\x1f\x1b[E]M!!!\xf3'0!5!!!\x9c!!!\xcb!!!\x15V\x15B!!!!;;;;;;;;kn0!%\x09\xb5K!)\xc4&\x85&0!0!!!%!!!u!!!\x15\x80'pxNp4\xa6$0!f!!!\x11!!!\x00!!!\xa6$0!f!!!\x11!!!0!!!\xa6$0!f!!!\xda!!!]!!!\xa6$0!f!!!\xb5!!!g!!!\xa6$0!f!!!\x8a!!!J!!!\xa6$0!f!!!\x80!!!\x9b!!!\"&0!f!!!0!!!\x12!!",
"!\"&0!f!!!m!!!\x00!!!\xc4$0!+!!!I!!!I!!!\xc4$0!+!!!\xe1!!!\x02!!!\xc4$0!+!!!B!!!/!%\xfa\x91K!)\xf6\xa6&&$!6\x15&!!&'<\xab\xdc&!!&(#\x0e\xcc&!!&'i5\x80$!!&(-\xae|$!!&'v:\xc8'!!&(k%\x01'!!&7!c\x01'!!&'#\x15\x84'!!&7K\x91\xe9'!!&'!\xc4\xa5'!!&7iQ\xba'!!&'vM\xc0'!!&(!\xeb\x81'!!&'<\x9a{(!!&(-;0,!!&,<\xa2",
"\xcc,!!&1P\xa8\xcc,!!&7\x01\xa8\xcc,!!&1K\x85\xc7,!!&7!\x86\xd8,!!&'-g,1!!&$K\x8ag1!!&'k\x11\xbd1!!&(!\xf4\x141!!&'K^\x1e1!!&(v\x18\xcb1!!&'!\x19\x9f1!!&(-{J1!!&$<Y\xdd1!!!!\xbb7\x051!!&7K\x08v1!!&(<\x1b\xb01!!&'K6\xac3!!&(Kz\xcb:!!&,-\xe4\xa7:!!&(!\x9d'>!!&,K\xb45>!!&(-\xdcC>!!&'#\xc5=>!!&(<\xf7\xa3",
">!!&7<7\x0b>!!&,-\x97<>!!&(B\x99\x10>!!&7#6e>!!&,v[\x92>!!&7i)\x85>!!&,-\xb3\x8d>!!&7\x06\xed\x8d>!!&,i\\\x8c>!!&7by\x97>!!&,K\xa3\xd4>!!&(!\x85\xee>!!&,Kc\xbb>!!&70\x0a\xd8>!!&,!\x19.)!!&(-\xfe.)!!&,if\x00)!!&1<\x854)!!&72\xdcP)!!&1\x05\xd5P)!!&7B\x09P)!!&1bSb)!!&7a19)!!&1Km9)!!&7\x1eI9)!!&1#\x90\xe6",
")!!&(vR\xe9)!!&1\x09-\xba)!!&7<\x0a\xba)!!&1yC\xf4)!!&7!\xe6\xb6)&!&$!\xc5z+&!&'K\x01&L&!&,!z\x9bL&!&'v\xa5\xf7L&!&1v^\xc2L&!&'!\x18kL&!&(b\xc7\x86L&!&,i\xb2\xd2L&!&'!P^T&!&(-\x1faT&!&'<\xc2\x120&!&(!G\xd60&!&,<5O^&!&1kJ\"^&!&,~D\"^&!&1\x8e\x9d\"^&!&7\x20`\"^&!&1K\xa9\x85^&!&7!\xd9\x86^$!&$KSTl$!&'-",
"`ul$!&(#Znl$!&,!\x1a\xb2l$!&$!\x01lm$!&'i\x1e\x0dm$!&(-\xf0Km$!&'K\xee|a$!&$!\xf2\x96a$!&'<.\xd5u$!&,!9\x82u$!&'i\xe5\x87u$!&,v\x191f$!&(-\xce\xeaf$!&,<\xd6\xbe\x12$!&1KW\xcd\x12$!&7-\xd7\xaa\x12$!&,-\xef\xc7\x12$!&7iiK\x12$!&,K\xc0\xe8\x12$!&(!`\xc9\x12'!&$!\xcf3\x0c'!&'<\xb4'z'!&(-d\x81z'!&,<X|\x9a",
"'!&1K\x0cw\x9a'!&7!N\xf3\x9a(!&,#1\xa7\x9a(!&(-\x8a\xa5\x9a(!&$!\xb3\x1d\xb2(!&'-\xf0\xd8\x19(!&(<\x0b\xf1\x19(!&,kO\xe5\x19(!&'#\xfb_#(!&(Ke\xcc#(!&'v5\x0b#(!&(!~P#(!&'i\x9bY#(!&(->\\#(!&'kGN.(!&7#\x16x.(!&'<\x10\xfd.(!&(-]\xba/(!&,<\xdf\xe1g(!&1K\xf5Vg(!&,!|Og(!&(-j\x05g(!&,K\xebjg(!&7\x01.\x1bg(!",
"&(<t\xa4g(!&,K'\x93g(!&7v\xb8\xb5g(!&(!D\xf0g,!'$i\xaf\x9cg,!''#\xc0\xfbg,!'(i&\xdbg,!',\x08\x0a\xf7g,!'(\x81P\xf7g,!''iy\xf7g,!',-\x04\xf7g1!'$<\x85\xa7g1!''i8\xcag1!'(-\xef\xbag1!',c<\xc2g1!'$<\xfb\x86g7!'$\x07\xa8\xd2g7!'(v\xd6\x99g7!',ba\x20g7!'(c}\x20g7!',K\xc9\x20g7!''i4\xd5g7!',k7\xf4g7!'(-\xea",
"\xf4g7!',v-\xb6g7!'(ky\x7fg7!',B\x1e\xd6g7!'(bO\x07g7!',K5\xf5g3!'$k\x03\x09g3!''K%\xf2g3!'(v~\x1dg3!',!_!R:!'&k\xd2(R:!''<S1R:!'$\x07\x9d7R:!''\x06\x817R:!'(#\x077R:!'$i>LR:!''#\x96TR:!'(-\xaaTR>!'$b10R>!''<60R>!'$i\xf90R>!',\x08\xce0R>!'$k\x12^R>!''<\x9elR>!'(K@mR>!''K\xd4uR>!'(!\xedZR>!',\x07$HR>",
"!'(-\xfaHR>!',k\x89\x9aR>!'(<\xff\xb2R)!''#\x17#R)!'$iA\x88R)!''<3\xbdR)!'(B\xd0{R)!''-\xca{R)!',<\x1f6R)!'(Z\x936R)!''Ku\x02R5!'$v+\x14R5!'(\x81#\x14R5!',b|\x14R5!'$-B|R5!''\x04lCR5!'(2/CR5!',<\xcbCR5!''!jWR5!'$0\xf8WR5!''k\xa4WR5!',#\x9cWR5!''b\xecVR5!'(\x08\x92\x1eR5!',!\x05\xcbR+!'&i\xba\xbeR+!'",
"$-N-R+!''\x01\x8b\x1cR+!'(0\x96?R+!',v1\x11R+!'&-\xc3\x89RL!'$K\x93\xa3RL!''-\xc8\x05RL!'(B\x0c\xdcRL!',<\xa5\xdcR!!!!!U\x9dRT!'$k\xbbqRT!''<\xf9<RT!'(\x01\xbewRT!',#$\x10RT!'(\x06\x1b\x10R!!!!B\\\xadRT!',-\xd9\xadR0!'&<\x83\x18R^!'$!!\xf6R^!''<n\xdeR^!'(b]\x8aR^!',K\xb7\x98Rl!'$v\xda\xc7Rl!''k~\xdf",
"Rl!'(K\xb9\x93Rl!',v\x99\xb5R!!!!!*\x91Rm!'$-\x1b\xeeRm!''vZ\xe6Rm!'(i\x00\xc4Rm!',-\x1a\xfaRa!'$voXRa!''i\x17\xdbRa!'(x\xf9\x94Ra!',<\xd3\xa7Ru!'$K\x82\x84Ru!''i\x90\xcaRu!'(<g\xd2Ru!',KB\x83Rf!'$\x08\x9d\xc0Rf!''#\xc2\xc5Rf!'(v\x7f\xeaRf!',!M\xbbR\x12!'&-\xb5'\x00Z!'$#O3\x00!!!!K\xc8:\x00Z!''!\xca",
"5\x00!!!!-\xf4T\x00Z!'(kb^\x00!!!!B|l\x00Z!',<\xe5l\x00\x0c!'$B\xdea\x00\x0c!''\x06\xe0a\x00\x0c!'(i\xd0u\x00\x0c!''\x05\xe6u\x00\x0c!'(\x08\xcau\x00\x0c!''W\xf5u\x00\x0c!',K(f\x00\x0c!''v\x87\x0c\x00\x0c!'(y\xdd#\x00\x0c!',KV/\x00n!'$b\xc0g\x00n!''\x04\x1e\xe1\x00n!'(-\x8ah\x00n!',!\\\x15\x00H!'$\x06",
"\x9f\x14\x00!!!!-\xad|\x00H!''c\x89\x8b\x00!!!!\x04\xd2W\x00H!'(<y\x1e\x00!!!!\x08\xd1\x9f\x00H!',-\xc6-\x00z!'$v5%\x00!!!!#\xa3F\x00z!',-iF\x00z!''\x0f<?\x00z!',\x04\x04?\x00z!''0\xb1?\x00!!!!v\x0b\x11\x00z!'(~\xce\x89\x00z!',{\xd9\x89\x00z!'(k\x1f\x9b\x00z!',<!\x06\x00\x9a!'$\x01\xf0\x06\x00!!!!v\x92",
"\x0a\x00\x9a!''i\xb4\xa9\x00!!!!c\xb6\x95\x00\x9a!'(<\x8b\xb9\x00!!!!~\x9a\xd1\x00\x9a!',KJ\x0b\x00!!!!<\x04p\x00\xb2!'$KR]\x00!!!!k\x99\x13\x00\xb2!''B\x8a\"\x00!!!!-\x9f*\x00\xb2!'(K\x1b4\x00!!!!2\xda\x0e\x00\xb2!',{\xc9\x0e\x00!!!!!eY\x00\x19!'$i)b\x00!!!!#\x88j\x00\x19!''b\xd5j\x00!!!!\x08\xf1\x1f",
"\x00\x19!'(\x06\xbc\xf9\x00!!!!\x07'\xbc\x00\x19!',-\xe7\xbc\x00#!'$b\x1eq\x00!!!!\x18\x0f`\x00#!''vxe\x00!!!!\x08\xb1\x04\x00#!'(-\x87\xad\x00!!!!!\xdb\xcd\x00#!',<:\x16\x00!!!!v\xf8\xaa\x00.!''\x06\xc0\xae\x00!!!!c\xbb\x8d\x00.!'(k\x91\x8c\x00!!!!b\x04\xa6\x00.!',KQ\xb1\x00/!'$v\xf7\xf8\x00!!!!i\xc2",
"i\x00/!''-\x13\xce\x00!!!!\x018\xa1\x00/!'(b\xef\x8a\x00!!!!v7\xbf\x00/!',!\xb0\xd4\x00g!'$K}\x03\x00!!!!K\xb5\x93\x00g!''-\xd3\xb5\x00!!!!-\x01\xee\x00R!'$v\xb2\xfe\x00!!!!#]\x0d\x00R!''b\xb7K\x00!!!!\x81\x13\xe7\x00R!'(k\xcd~\x00!!!!\x09\x1d\xe2\x00R!',<l\xfb\x00\x00!'$k\x87\xfb\x00!!!!K\x19\xf3\x00",
"\x00!''!6\x01\x00!!!!kK\x94\x00\x00!'(\x01>\xc9\x00!!!!<\x0f\x84\x00\x00!',K\x0a\xe9\x00\x88!'$0Z\xe3\x00!!!!\x06\x00\xca\x00\x88!''\x11\xa2\xba\x00!!!!v\x02\xd2\x00\x88!'(#'\x20\x00!!!!K\xeb\xc0\x00\x88!',!\x8c\x81\x00!!!!<8\xc6\x88\xb7!$$v\xfb\xe6\x88!!!!#\xb9\x20\x88\xb7!$'bE\x7f\x88!!!!Kw>\xb7\xb7",
"!$(BH\x19\xb7!!!!<\x11W\xb7\xb7!$,]^=\xb7!!!!K\xac=\xb7\xb7!$,K\xb8?\xb7\xb7!$1A\xf4?\xb7!!!!#V\xa3\xb7\xb7!$1!\xf3s\xb7!!!!K\xae`\xb72!$$vn\xa0\xb7!!!!#<\x84\xb72!$'B\x8a\x84\xb7!!!!\x81\xe4\x91II!,$y\xb5\x91I!!!!\x98\xfa\x91II!,'b\xe7\x91I!!!!!\xb7\xedI\xe1!&$<\xef\xdd\xe1\xe1!&'<\x12\x93{\xe1!&(!",
"\xa8\xbc\x02\xe1!&,<9fh\xe1!&1!3\xdfh\xbd!$$<\x8f\xf3h\xbd!$'#\xc0;h\xbd!$,v\xbb$B\xbd!$'#\xddZB\xbd!$,K\xc9\x0cB\xbd!$(#\xfeBB\xbd!$,-\xb9WB\xbd!$1b\x1b?B\xbd!$,<\x9e?B{!$$<3vB{!$,KupB{!$1v\xb1]B{!$,!g\x13B{!$'c\x87\xa1B{!$(\x07\xa9\xbfB{!$'!G\xbfB{!$(!U\xdfB{!$,\x06R\x08B{!$1i\xc0\x08B{!$,-Y\xc1B{",
"!$(i\xdd\xe2B{!$,K\xea\x01B{!$1!\x8bkB6!$$<\xed\x1dB6!$'#qO\x156!$1K(Q\x156!$(-\xadS\x156!$,k\x1c\x1b\x156!$1<\xfcy\x15\x02!$$!\x06\x8c\x15\x02!$'!\x95\x94\x15\x02!$,-\xa6\x99\x15\x02!$(iq\xeb\x15\x02!$,K\x19$\x14\x02!$1!}^\x14h!$$-\xa4#\x14h!$,c\".\x14h!$(<\xcfg\x14h!$1#W\x00\x14h!$(K\xc6\x88\x14h!",
"$'vF2\x14h!$,<\xabh\x14h!$'K\x15\\\x14h!$(#u\xae\x14h!$,-\xd0\xc3\x14h!$(<\xf0\xf8\x14h!$1K\x0b\x9e\x14h!$,#\xa2\xf6\x14h!$1v\xa9\xce\x14h!$,i]\xde\x14h!$(<\x09\xc7\x14B!$$!\xbc~\x14B!$'\x07N\xc5\x14B!$1\x989\xc5\x14B!$,!\x16\xc5\x14B!$'c\x08\xeb\x14B!$,K\x00\x82\x14B!$(kM\x82\x14B!$'-\xd1\x87\x14B!",
"$,k\x0e\x87\x14B!$1~9\x87\x14B!$,xw\x87\x14B!$1\x06e\x87\x14B!$,<\xeb\x87\x14B!$(K\x8d\xf2\x14B!$,k\x20\xf2\x14B!$(!\xa0,\x80B!$,-~a\x80B!$(i\xd4\xbd\x80B!$,K\x89\x80\x80B!$1\x06\x9aC\x80B!$,c\xe1@\x80B!$(<A\x1e\x80B!$$Kw\x9f\x80B!$,!\x90J\x80\x15!$$K\xacb\x80\x15!$'<z\x9e\x80\x15!$(!\xb4\x8e\x80\x15",
"!$,-\x99\xfc\x80\x15!$1<\x00\xa8\x80\x14!$$-\x7f3|!!!!<\x02Z|\x14!$'#\x0a\xbe|!!!!-\xd8F|\x14!$(<C\xac|!!!!i\x84\xb9|\x14!$,knP|!!!!#2[|\x14!$1!\x8eM|\x80!$$<-\xb3|\x80!$'<\xa9\xd9|\x80!$,\x08\xaf\xd9|\x80!$'\x07x\xa4|\x80!$,B,\xde|\x80!$'b\xb4\xde|\x80!$(Bj\x8a|\x80!$'c\xdb\xbf|\x80!$(\x08\x19\xd4|",
"\x80!$'\x06w\xe7|\x80!$(\x084~|\x80!$'<O\xc8|\x80!$(#[\xd8|\x80!$,-0\xf2|\x80!$1k\x8d\x1d|\x80!$'\x07\x02&\x8b\x80!$(K\xe1'\x8b\x80!$1-p(\x8b\x80!$,<\xa35\x8b|!$$#y\x14\x8b|!$'k\xbev\x8b|!$(i,\xb0\x8b|!$,k?\xf8\x8b|!$1#\xaci\x8b|!$,v}\xd9\x8b|!$'!\xd5\xa4\x8b\x8b!$$<\x0e\xf0\x8b\x8b!$'-|\xf5\x8b\x8b",
"!$(K\x0fT8\x8b!$,!\x82\xb28\x8b!$1#\xb1\x888\x8b!$(-\xcb\x028\x8b!$$k\xf0h8!!!!K\xa9|8\x8b!$$v\xba\x8b8!!!!<G\xcb88!$&!(\xb988!$$K\xfb\xad88!$'#\xdai8!!!!\x06,\xa188!$(K\x9e\xee8!!!!i\x14\x0d88!$,kAX8!!!!#\x10\xdb88!$1!f\xe88C!$&<\xd9\x15CC!$$!2\x06CC!$'-*\x0bCC!$(v)\"CC!$,k\x00\x0eCC!$1<\x1aYCW!$$#",
"x\\CW!$(K\xd3\xbcCW!$'kp\xd0CW!$,K\xe5\xeeCW!$(<\xc6\x81CW!$,<2&WW!$1!\x967WV!$'<\x01}WV!$(#\x8exWV!$1`\x8exWV!$,\x81\x8exWV!$1\x08\xefxWV!$,y\xc6xWV!$1\xa5\xc6xWV!$,3KxWV!$(v\xa8xWV!$1\x9c\xa8xWV!$,\x8f\xa5xWV!$1\x07\xa5xWV!$,\x0a\xcaxWV!$1\x0f\xcaxWV!$,\x11\xc2xWV!$(!\xb6xWV!$1]\xb6xWV!$,\xbb\x7fx",
"WV!$1\x05\xd6xWV!$,\x8e\xd6xWV!$1`\xd3xWV!$,\x81\xd3xWV!$(\x051SWV!$1\x817SWV!$,\x893SWV!$1\x083SWV!$,y:SWV!$1->SWV!$(#VSWV!$,\x81VSWV!$1\x89@SWV!$,\x08@SWV!$1a=SWV!$,\xa5=SWV!$1-\x1eSWV!$,\xa4\x1eSWV!$13\xcbSWV!$(\x814SWV!$,\x08PSWV!$1a\x0eSWV!$,y\x0eSWV!$1-YSWV!$,\xa4YSWV!$13[SWV!$,\x01[SWV!$(i\x1b",
"SWV!$1(ySWV!$,B\x1fSWV!$1\x09\x1fSWV!$,\xb9\x9dSWV!$1K\x9dSWV!$,\x04\xf9SWV!$(k\x8dSWV!$1\x1c\x8cSWV!$,\x98\x8cSWV!$15\x18SWV!$,b\x18SWV!$1\x94\x18SWV!$,\xb1\x97SWV!$1]\xc3SWV!$,~\xc3SWV!$(W\xc1SWV!$,]\xe4SWV!$1~\xe4SWV!$,c\x93SWV!$1#\xd0SWV!$(y\xdbSWV!$1\xa5\xdbSWV!$,\xa4\xf7SWV!$1P\xffSWV!$,|\x94S",
"WV!$1\x87\x94SWV!$,v\xa7SWV!$(\x01\x7fSWV!$1|\xd6SWV!$,\x87\xd6SWV!$12\xc5SWV!$,\x8f\xc5SWV!$1\x0a\x07SWV!$,\x0f\x07SWV!$(\x09T*WV!$,K0*WV!$1\x04^*WV!$,\x7f^*WV!$1\x06l*WV!$,Zm*WV!$1\\m*WV!$,km*WV!$(~\x12*WV!$1/Z*W!!!!{Z*WV!$,cZ*W!!!!\xdaZ*WV!$1\xbbZ*WV!$,\x05\x0c*WV!$1`n*WV!$,\x08H*WV!$1az*WV!$,yz*",
"WV!$1\xa5z*WV!$,P\xb2*WV!$1\x01\xb2*WV!$,\x18\x19*WV!$(B\x17*WV!$1\x92\x17*WV!$,\xb9\xdc*WV!$1R\xb9*WV!$,\x7f\xb9*WV!$1\x06\xcc*WV!$,\x93\xcc*WV!$1Z\xd1*WV!$(\x01S*WV!$,|**WV!$1\x87**WV!$,\x9c4*WV!$1\x8fP*WV!$,\x07P*WV!$1\x0f\x0e*WV!$(-\x8ccWV!$,<\xe9\xf6W@!'$i\x9d\x8aW@!''#\x85\x03W@!'(\x08\xbb\xda",
"W@!',KH\xdfW=!'&!I\xc1W=!'$B<\x91W=!''\x06\x08\x8eW=!'(\x08\xc3\xefW=!',!\xd1\xc6W=!'$#\x9atW=!''B\x1ctW!!!!\x0f\xa9tW=!',-4tW=!''#;\xc4W=!'(Ke\xe7W=!'$0O~W=!',#b~W=!'(B\x8c~W=!',v5\xe2W=!'(!\xae\xfbW=!'$\x07\xa5\xafW=!'(B\x1f\xf3W=!',-i\xf3W\x1e!'&k\x88\xc8W\x1e!'$B\xf4\xc8W\x1e!''#\xde\x94W\x1e!',",
"v%\xa7W\x1e!''\x11F\xa7W\x1e!',bx\xa7W\x1e!'$\x08(\xe8W\x1e!',!~\xe8W\x1e!'(B\x19\xa5W\x1e!',<\xd2\xa5W\xcb!'$\x06_\x86W\xcb!'(vj\x86W\xcb!''<\x12\xd5W\xcb!'(#\x9e\xf4W\xcb!',\x06m\xb6W\xcb!'(KR\x7fW\xbe!'(!\x14\xc5W\xbe!'$k\x0a\xf5W\xbe!'(y\x90\xf5W\xbe!',!\xd9\xf5W\xbe!'(#\xf5\xf5W\xbe!',BZ\xeaW\xbe",
"!'(\x06\x13\xeaW\xbe!',c$\xe0W\xbe!'(k\xc4\xe0W\xbe!',B\xad\xbbW\xbe!''Z\x1d\xf1W\xbe!',\x0f+\xe5W\xbe!'(\x08\xd9\xebW\xbe!',!\"\x82W\x9f!'$<\xf6\x87W\x9f!',i\xd6\x87W\x9f!'$-A\x1dW\x9f!''K\xb0(V\x9f!'(-\xc7>V-!'$b\xb2)V-!'(cP)V-!'$<\xd0+V-!'(c\xca+V-!'$!\xc5LV-!',B]TV-!'$!v^V-!''v{\x12V-!'(\x06j\x0c",
"V-!',<\xb6\x0cV%!'$i\x8f.V%!''\x08\xe4.V%!'(K\xe3.V%!',k2/V%!'(!\x1b/V%!',-mgV%!''<#\x88V%!'(b*2V%!',K6IVJ!'$!={VJ!''#\xa5\x80VJ!'(0\x888VJ!',!bWV\x96!'$-\xbc=V\x96!''#\x10JV\x96!'(\x06\xe5JV\x96!''v\xb2\x96V\x96!'(\x06xFV\x96!',\x01iDV\x96!'$k\xe7DV\x96!'(#]?V\x96!',-\xc1?V\x1c!'$<\x0d\xa2V\x1c!''!",
"\xe3\x06V\x1c!'(k\x0e\xacV\x1c!',v\xa1sV!!!!<\xbbsVF!'$K&\x17VF!''k\xceUVF!'(\x01\x7fpVF!',\x07@]VF!'(#\x08]VF!''K8\x13VD!'$!\x1cSVD!''#\x83bVD!'(0hMVD!',v\xeaMVD!'(!\x1frV?!'$\x07\xe6\x1bV?!''cO\x1fV?!'(k5\x9dV?!''b\xca\xbcV?!'(i|dV?!',0D`V?!''B\x92`V?!'(-\xfe`V\x11!'$<~\xecV\x11!''!\x99\x16V!!!!iS",
"\x90V\x11!'(-\x07cV!!!!kj\xb3V\x11!',<\xf2\xaeVO!'$\x06\xfd\x85VO!''v#\x8dVO!'$b?\x8dVO!'(c\x85\x8dVO!''K>\x8cVO!'(\x05\x9f\x18VO!''\x06*\x18VO!'(v\xaa\x18VO!''k\xd4\x9eVO!'(#\xed\xb4VO!',Bk\xb4VO!''b\\\xceVO!',i\xf5\xceVO!''K\x9f\xd9V\xa2!'(v\xfa\xa4V\xa2!',!o\xa1V\xa2!'(\x060\x8aV\xa2!''\x84g\x8aV",
"\xa2!',b\xd1\x8aV\xa2!'(i\xff\x8aV\xa2!''kk\xbfV\xa2!'(<\"\x1aV\xa2!'$v\x82\x08V\xa2!''\x07\x17\xc1V\xa2!'(Zq\xc1V\xa2!',!\x10\xc1V!!!!0\xc7\xc1VQ!'$<\xb1\x0fVQ!''#g\xeeVQ!'(!\x91\xc6VQ!''i\xcbKVQ!'(-\x9ctV\x89!'&<\xdb\x9cV\x89!'$c\x09\x9cV\x89!''i\x19\xc4V\x89!'(\x08D\xc4V\x89!',K\x0e\xc4V\x89!'$K\xba",
"\xe7V\x89!''\x07\x8b\xf3V\x89!'(<1\xdbV!!!!c6\xdbVo!'$-\x02\xe3Vo!''#\xe6\xbaVo!'(B\xd5\xbaVo!',c\xff\xc2Vo!'(K\x11kV\x9b!''-\xeckV\x9b!'(k\x8dkV\x9b!'$\x07\xefkV\x9b!'(#\x80\x86V\x9b!'$k\xd5\xc0V\x9b!''0%\xd6V\x9b!'(b\xbd\xd3V\x9b!',K\xd3\xd3V\x9b!'(\x01u\xc5V\x9b!'$\x07p\xc5V\x9b!'(!\xcd\xc5V_!'&-",
"\x18\xeaV_!'$b\xc5\xe5V_!''!K\x82V_!'(\x07:\x1dV_!',-\xf3\x1dV\x06!'&k\xd7!@\x06!''\x06N&@\x06!'(<\xe3&@\x06!'$\x08\x157@\x06!''!\x13>@\x06!'(c\xc4)@\x06!',\x01U5@\x06!'(B\x89+@\x06!',<TL@\xdd!'$Kz^@\xdd!''k\xefZ@\xdd!'(\x017H@\xdd!',b\xb0z@\xdd!'(K\xdd\x9a@\xa3!',k\xf6\x9a@\xa3!'$-\x82#@\xa3!'(\x06",
"/.@\xa3!''<\x1f\x88@\xa3!'(<\xdc\xbd@\xa3!',\x07P{@\xa3!''!\x92{@\xd7!'&<\xda\x14@\xd7!'$K\xfe\x8b@\xd7!''!\xe2W@\xd7!'(\x07l=@\xd7!',-\xe8=@\x0a!'$<\x99\xbe@\x0a!''v\x1b\x96@\x0a!'(i`D@\x0a!''cX\x11@\x0a!',\x06{O@\x0a!'(\x01*O@\x0a!''\x05qO@\x0a!'(k\xaaO@\x0a!'$-\\\xa2@\x0a!'(\x06\xd9\xa2@\x0a!''<Z",
"Q@\xac!''K\x00\x9b@\xac!'(v\x1a_@\xac!',\x08\xdd\xac@\xac!'$\x01\xf6\xac@\xac!''k\xfa\xac@!!!!~\x9cs@\xac!''<o\xa9@\xac!'(#\x94\x05@\xac!''K\x17\x17@s!''v\x86\xdc@s!'(\x08\xa4\xb9@s!',!x\xcc@s!'$i\xd3\xd1@s!'(-rv@s!''K\x90\x13@s!'(\x08\xe9x@s!',!\xf8S@\xa9!'$-\xbfP@\xa9!''K\x9cE@\xa9!'(-\xc2y@\x05!'",
"$\x06\x1b\xf9@\x05!',v\x9e\xf9@\x05!'$<\x7f\xf9@\x05!''#M\xbc@\x05!'(B\xc3\xbc@\x05!''K\xfdq@\x05!'(!7\x10@!!!!k\xc3\xa0@\x05!'$\x07t\xa0@\x05!',!\xd5\xa0@\x05!'$<.\x04@\x95!'$#\x98\xad@\x95!''k\xc8\xb3@\x95!'$#\xca\x85@\x95!'(iu\x8c@\x95!',Kp\x8c@\x17!'$k\xcf\x8c@\x17!''!9\xc3@\x17!'(-q\xf8@\x17!',",
"c%\x9e@\x17!'$K\x18\xd9@\x17!''v\x19\xde@\x17!'(\x07q\xa1@\x17!',!\xa1\xa1@\xdc!'$v&\xbf@\xdc!''\x81a\xbf@\xdc!'(i\xf8\xbf@\xdc!'$\x01l\xd4@\xdc!',kV\xd4@\xdc!'$b\x97\x1a@\xdc!'(<K\x1a@\xdc!''!\xa8\xc1@\xdc!'(iU\x93@\xdc!',-\x81\xb5@\xb9!'$K$\x8e@\xb9!''!0\x0d@\xb9!'(K\xac\xf0@\xb9!''k\xd9\xf0@\xb9!",
"',<\xe1\xc4@\xcc!'$ka\xfa@\xcc!',\x07=\xfa@\xcc!'(!p\xfa@\xcc!'$-;\xfa@\xcc!''k\"\xf3@\xcc!'(<\x0b\xdb@\xcc!',KP\x94@\xd1!'$v\xe0\xa7@\xd1!'(!\x9d\xc9@\xd1!',i!\xe9@\xd1!'$!\xb6\xe9@\xd1!'(v\xa7\xe3@\xd1!'$<g\xa8@\xd1!'(c\xa2\xa8@\xd1!',\x01\xab\xa8@\xd1!'(k+\xa5@\xd1!''x'\x86@\xd1!'(#T\x86@\xd1!',\x07",
"f\x86@\xd1!'(0N\x86@\xd1!'$\x06&\xd2@\xd1!'(\x08\xb6\xd2@\xd1!',!\xdf\x99@\x0b!'$Kd\x83@\x0b!',-\x8e\xab@\x0b!''v\xcc\xd3@\x0b!',!\x20\xc5@\x0b!'(0\\\xea@\x0b!',-\xf5\xea@v!'&k\x1b\xbb@!!!!<\x1d\xd8@v!'$b\x11\x09@v!',c\x8d\x09@v!'$B\x9a\xeb@v!''\x064\xeb@v!',v\xb3\xeb@v!'$c7\x82@v!',\x08\xac\x82@v!'",
"'-\x88;@v!'(Bb&=v!',<\x80$=!!!!i\x94:=U!(&\x08\x82:=!!!!K/>=U!($v\x14>=!!!!!\x0d>=U!('\x9c~>=!!!!b\xd7)=U!((-\xdc)=!!!!v\xc7)=}!($Z\xb5)=!!!!\x08P5=}!('Aj5=!!!!\x09\xca5=}!((k\x865=p!(&\x073+=!!!!B\xde+=p!($~\xc2+=!!!!vnL=p!('\x1aCL=!!!!\x09\x0aL=p!((<xL=]!(&K(T=]!($\x07\x1fT=]!(&!\xb4T=]!($\x01\x98",
"T=!!!!\x9c\xbfT=]!('0~T=]!($~\xffT=!!!!<\xc2T=]!((#\xc5T=N!($-\xcb0=!!!!Za^=N!('2=^=!!!!\x07\x0e^=N!((Kr^=!!!!\x98\x1f^=\x13!($\x09\x0d^=!!!!\xa4\xf3^=\x13!('\x1e3l=!!!!\x04\x00l=\x13!((\x18\x89l=\x13!('-\xdal=\x13!((v\x87l=!!!!<\xa2m=\"!($3\xd1m=!!!!W\xffm=\"!('\x05.a=!!!!y[a=\"!((!da=!!!!-\x19u=x!",
"($~\x14u=!!!!\x09\x8au=x!('<\xfeu=!!!!\x81\xf2u=x!((i:f=S!($\x08Bf=!!!!!\xbbf=S!('\x09\xb2\x12=!!!!\x0f\\\x12=S!((-c\x12=!!!!!\xd3\x12=*!($!4Z=!!!!\x08\xb4Z=*!('K~Z=!!!!\x01\xc5Z=*!((kf\x0c=!!!!#\xe4\x0c=4!($-&n=!!!!~an=4!('v_n=!!!!2\x10n=4!((<\xf8n=P!(&c\x9cn=P!($KVH=P!(&k\xecH=P!('Z\xf7H=P!($k(z=P",
"!((\x085z=P!($\x180z=P!((#Rz=\x0e!(&BQz=!!!!\x06\x97z=\x0e!($\x84\x1az=!!!!<L\x9a=\x0e!('c\x8b\x9a=!!!!n\xb1\x9a=\x0e!((K\xbf\x9a=Y!(&\x01\xdb\x9a=!!!!k\x09\x9a=Y!($\x07\x19\xb2=!!!!#\x85\xb2=Y!('-\x99\xb2=!!!!\x84\x9a\x19=Y!((v\x15\x19=[!(&b\x05\x19=!!!!<G\x19=[!($c\xa1\x19=!!!!\x08\xbb\x19=[!('KH#",
"=!!!!\x07c#=[!((!\x0f#=b!($\x0f\xf0#=!!!!~\xf4#=b!('\x84^.=b!($\x09\x0b.=b!('<\x07.=!!!!W\x87.=b!((i\xbe/=9!(&\x08N/=!!!!\x01\xe4/=9!($k\xe3/=!!!!0\x06g=9!('B\x9eg=!!!!\x04\xedg=9!((-\xc4g=!!!!\x84;g=E!($b@R=!!!!c\x04R=E!('Z\xb1R=E!((i\xdfR=E!('K\xf2R=E!((kQ\x00=M!(&\x07E\x00=M!($\x06\xcc\x88=M!('b\xd4",
"\x88=!!!!0\xfe\x88=M!((<\xf7\x88=!!!!k\x9f\xb7=A!($KY\xb7=!!!!\x01\x85\xb7=A!('\x06\x94\xb7=!!!!zB2=A!((#\x952=r!(&\x06X2=r!($\x09hI=r!('\x1eyI=r!((K\xc2I=j!(&k6\xe1=j!($!\\\xe1=j!('-Z\xbd=j!((v\x13\xbd=\x1b!($b\x16\xbd=\x1b!('i${=\x1b!((\x08I{=!!!!!\xd6{=y!($0a6=y!('-\xad6=y!((\x06\x086=!!!!<\x00\x02",
"=y!('c\x89\x02=y!($iM\x02=\x1f!(&kTh=\x1f!($y\xa2h=\x1f!('#\x1ah=\x1f!((y\xe7h=\x1f!($B\xffh=!!!!\x81\xbah=\x1f!('-\xebh=\x9d!($c\xefB=\x9d!('bS\x15=\x9d!((k<\x15=\xf9!($i\xba\x15=\xf9!('bk\x14=\xf9!((<7\x80=\\!($K\xd9\x80=\\!('\x04\xd7|=\\!((#\xb0|=\xbc!(&B\xb5|=\xbc!($v\xe1\x8b=\xbc!('\x09\x86\x8b",
"=\xbc!($\x08\xd6\x8b=\xbc!((Ka8=q!(&\x01=8=q!($0\x848=q!('-oC=q!((v\xa6C=G!(&b\xe6C=G!($iCW=G!('\x07\xebW=G!((!/V=<!(&#bV=<!($-\xc6V=<!('<\x17@=<!((i\x98@=w!(&\x01\x9a==w!($\x074==w!('#\x86==w!((-h\x1e=\x10!($K\"\xcb=\x10!('\x05\xce\xcb=\x10!((z\x1a\xcb=\x10!('\xb9\xc1\xcb=\x10!((k\xb5\xcb=d!(&#\xa3",
"\xbe=d!($v9\xbe=d!('B\x1f\xbe=d!($v\xd3\xbe=d!('bu\x9f=d!((k{\x9f=d!('\x08|\x9f=d!($<\x1e\x9f=`!(&i\xb8\x9f=`!($\x01;\x9f=`!('i`-=`!($\x05c-=`!((#\xf0-=e!(&B\xf4-=e!($v\x0b%=e!('Z\x81%=e!($\x0f\xe5%=e!((i\x82%=e!(&\x08/J=e!((KOJ=\xa0!($<R\x96=\xa0!('B\xdc\x96=\xa0!((\x0fY\x96=\xa0!('~\x85\x96=\xa0!(",
"(\x06\xc7\x96=\xa0!('`\xfb\x96=\xa0!((v\x01\x96=\xec!($cF\x1c=\xec!('iP\x1c=\xec!((\x1eoF=\xec!('!\xa9F=\x04!((0qF=\x04!('\x06nD=\x04!((v%D=\x04!($bxD=\x04!('<\x90D=\x04!($c\xd0D=\x04!('i\xcaD=\xad!($\x04\x86D=\xad!('k\x87D=\xad!($k\x1f?=\xad!('\x11\x8e?=\xad!($BK?=\xad!('#f\x11=\xad!($3n\x11=\xad!(",
"'\x98I\x11=\xad!((-]\x11=\xb8!(&v\xc1\x11=\xb8!($<!O=\xb8!('\x01\xf0O=\xb8!((k\xf4O=\xcd!(&!V\xa2=\xcd!($vgQ=\xcd!('<9Q=\x8f!($K+\x89=\x8f!('i\x1e\x89=\x8f!($b\x1c\x89=\x8f!('\x04\xef\x89=\x8f!((#\x09\x89=\x16!($\x11Ho=\x16!('B\x19o=\x16!($v\x92o=\x16!('c:\x9b=\x16!($v^\x9b=\x16!((Z\x9a\x9b=\x16!($\x08",
"\xa9\x9b=\x16!((Kq\x9b=\xb0!($\x07\xe0\x9b=\xb0!('~\xfb_=\xb0!((v,\x06=\x90!($\x0f\xf8\x06=\x90!('x\xdd\xdd=\x90!((B`\xdd=\x90!('!\x8f\xdd=c!(&0\xe4\xdd=!!!!\x18\xfa\xdd=c!($-2\xa3=c!('<\x9c\xa3=c!((il\xd7=\xaa!(&\x08V\xd7=\xaa!($k\xda\xd7=\xaa!('!\xf2\xd7=\xaa!($BE\x0a=\xaa!((\x81\xbc\x0a=\xaa!($\x04",
"\x16\x0a=\xaa!('-\x97\x0a=\xb3!(&v\xc0\x0a=\xb3!($<\x8b\xac=\xb3!('K\xdb\xac=\xb3!((\x09Hs=\xb3!($k\x19s=\xae!($#\x8es=\xae!('2\xcd\xa9=\xae!((<\xa1\xa9=\x92!(&c\xf3\xa9=\x92!($KJ\x05=\x92!('01\x95=\x92!((#6\x95=\x85!($v\xe2\x95=\x85!('3\xbd\x17=\x85!($K8\x17=\x85!('c\xbe\x17=\x85!($2\x1f\x17=\x85!(",
"(k`\x17=\x85!($K\xe4\x17=\x8d!($c\xfe\x17=\x8d!('y\x0d\x17=\x8d!((v\xf0\x17=\x8d!('\x81\xe8\x17=\x8d!((\x01\xe3\x17=\x8d!($\x09\xf2\x17=\x8d!((k&\xdc=\x8d!($0\x1b\xdc=\x8d!('\x06m\xb9=\x8d!((v@\xb9=\x8c!(&<\x04\xb9=\x8c!($kE\xcc=\x8c!('y\x03\xcc=\x8c!((\x11\xb5\xcc=\x8c!('B\xed\xcc=\x8c!($!t\xcc=\x18",
"!($v\xd4\xd1=\x18!('c#\x0b=\x18!((i?\x0b=\x97!(&\x01\x8e\x0b=\x97!($0\x95v=\x97!('\x0f\xeev=\x97!((-Xv=\xc3!($Z\xdeU=\xc3!((!\xc7U=\xc3!($i\x0fU=\xc3!('\x11n}=\xc3!((k\x0a}=\xa6!(&!\xd9}=\xa6!((\x04\xd0}=\xa6!('-\xe6}=\xa6!((0\xfb}=\xa6!($\x0f\xbdp=\xa6!('\x87Mp=\xa6!((<\xa8p=\xb1!(&\x07\x7f]=\xb1!(",
"$\x18\x9bN=\xb1!('#}N=\xf8!($v\x1dN=\xf8!('\x08t\x13=\xf8!((K\x81\x13=\x9e!('b\x19\"=\x9e!($\x05g\"=\x9e!((k8\"=\x9e!($B\xeb\"=\x9e!((\x0f+x=\x9e!('AIx=\x9e!(((\xbdx=\x9e!('x\xbdx=\x9e!((\x92{x=\x9e!('K\x0bx=\x9e!((v[x=\xf6!($i)S=\xf6!('\x07XS=\xf6!((!\xf1S=i!($\x06\xed*=i!('BN4=i!((i\\4=\xb4!($K\xfb",
"4=!!!!\x07\x9fP=\xb4!('\x18\xb4P=!!!!\x81\xc0P=\xb4!((-'\x0e=\xce!($<\xf6\x0e=\xce!('\x01}Y=\xce!((k\xadY=\xd9!(&-A[=\xd9!($b\xd5[=\xd9!('\x185b=\xd9!((<0b=\xa4!($cCb=\xa4!(&i\xd1b=\xa4!('2Eb=\xa4!((\x08eb=\xa4!($k\xebb=\xa4!('0b9=\xa4!((#\x8c9=\xde!($c\xda9=\xde!('\x11\xee9=\xde!((B\xc69=\xde!($c\x98",
"E=\xde!('3lM=\xde!((K\x9aM=\xa1!(&\x07\xb3M=\xa1!($\x18\xbbM=\xa1!('\x0fJA=\xa1!((<rA=\xa1!('WwA=\xa1!($v\xa4A=\x8a!(&b\xfcA=\x8a!('c\x0cr=\x8a!((2\x0ar=\x8a!($\x07'j=\x8a!('y\x12j=\x8a!((!\xbdj=\x98!(&\x06\xd3j=\x98!((c+\x1b=\x98!('y^\x1b=\x98!($c\xb8\x1b=\x98!('\x0f\x03\x1b=\x98!((i\xcf\x1b=\xc7!(",
"$B^\x1f=\xc7!('\x05|\x1f=\xc7!((-W\x1f=\xbf!($b\x03\x1f=\xbf!('<\x94\x1f=\xbf!($\x05\xd4\x9d=\xbf!('\x09\xee\x9d=\xbf!((k\xc6\x9d=\xd4!(&B\x10\xf9=\xd4!($~\x8e\xf9=\xd4!('\x08K\xf9=\xd4!($K\xc0\xf9=\xd4!('b\xb2\\=\xd4!((<F\\=\x1a!(&K\x86\\=\x1a!($0\xde\xbc=\x1a!('W~\xbc=\x1a!((#\xaf\xbc=\x03!($B\xe0",
"\xbc=\x03!('i>q=\x03!((-nq=\x03!($i(G=\x03!('W\x9fG=\x03!((K\xa3G=\xda!($-\xcd<=\xda!('y\xa7<=\xda!((v\xe9<=!!!!k^\x10=\xdf!($y\x89\x10=\xdf!('Z\xb9\x10=\xdf!((!v\x10=\x08!($\x06gd=\x08!('c\x0dd=\x08!((i\xabd=\xcf!(&\x07\xc7`=\xcf!($#\x19e=\xcf!('BDe=\xcf!((-\x0ee=\xc1!($<:\xa0=\xc1!('\x01\xaf\xa0=\xc1",
"!((b\xa5\xa0=\xc1!('2\x81\xa0=\xc1!($k\xe0\xa0=\xe4!($#c\xec=\xe4!('iQ\x04=\xe4!((<\x9d\x04=\x93!(&Kf\xad=\x93!($\x05\xdd\xad=\x93!('y\xf6\xad=\x93!((#&\xb8=\xb5!(&B2\xb8=\xb5!('-_\xb8=\xb5!((\x06j\xb8=\xb5!($<\xb6\xb8=\xb5!('WA\xcd=\xb5!((K\xec\xcd=!!!!\x01\xda\xcd=\xd0!,$\x05\xe6\xcd=\xd0!,'0X\xcd",
"=\xd0!,$k\xa7\xcd=!!!!\x07\x87\xcd=\x91!,&K(\x8f=\x91!,$Z#\x8f=\x91!,'!R\x8f=\x0f!,&b=\x8f=\x0f!,$2?\x8f=\x0f!,'0Q\x8f=\xed!,&\x08\x17\x8f=\xed!,$\x06*\x8f=\xed!,'#E\x8f=\xee!,&\x84\xbc\x8f=\xee!,$c\xad\x8f=\xee!,'y\x16\x8f=\xee!,$\x1e\x8c\x8f=\xee!,'B\x97\x8f=!!!!-K\x8f=\xfe!,&2\x9c\x8f=\xfe!,$x\x99",
"\x8f=\xfe!,'\x06\xc0\x8f=\x8e!,&\x07\xf1\x8f=\x8e!,$P5\x16=\x8e!,'vL\x16=\xef!,&Zn\x16=\xef!,$\x04\x15\x16=\xef!,'b\x8b\x16=\xc6!,$\xaf?\x16=\xc6!,'B\x11\x16=\xc6!,$k\x89\x16=\xc6!,'<\xb9\x16=\x0d!,&#P\x16=\x0d!,'\x07M\x16=\x0d!,$\x98G\x16=\x0d!,'cd\x16=K!,&\x11\x90\x16=K!,$i\xaa\x16=!!!!!\xa6\x16=K",
"!,'\x14\xa6\x16=!!!!i\xbf\x16=t!,&2\xc6\x16=t!,$\x09\xc4\x16=t!,&k\xe2\x16=t!,$\xb1\xaf\x16=t!,'!\xf3\x16=t!,$~\xf3\x16=t!,'\x08\xdb\x16=\xe6!,&W\x83\x16=\xe6!,$\x07\x07\x16=\xe6!,'K\x09\x16=\xf0!,&y(\xb0=\xf0!,$Za\xb0=\xf0!,'\x01\x19\xb0=\x9c!,&\x04\xbd\xb0=\x9c!,$\x92J\xb0=\x9c!,'kD\xb0=\xc4!,&<s\xb0",
"=\xc4!,$#\x13\xb0=\xc4!,'\x07\x0e\xb0=\xfa!,&\x98\x1f\xb0=\xfa!,'c\xbc\xb0=\xfa!,$B\x16\xb0=\xfa!,'!\x85\xb0=\xe7!,&\x04\x98\xb0=\xe7!,$2\x0f\xb0=\xe7!,'0\x8e\xb0=~!,&k\xf0\xb0=~!,$x\xc9\xb0=~!,'\x06\xa8\xb0=~!,&W\xc2\xb0=~!,$#\x99\xb0=\xe2!,&K\xea\xb0=\xe2!,$y\x1d\xb0=\xe2!,'B>\x90=\xfb!,&!l\x90=\xfb",
"!,$bI\x90=\xfb!,'-\x15\x90=\xfc!,&0V\x90=\xfc!,$<\x06\x90=\xfc!,'\x06\x05\x90=\xaf!,&W\xb9\x90=\xaf!,$#v\x90=\xaf!,'3]\x90=\xaf!,&\x07\"\x90=\xaf!,$c\x1b\x90=\xaf!,'vG\x90=\xf3!,&\x11d\x90=\xf3!,$\x01\x8d\x90=\xf3!,'\xb9\xb4\x90=\xf3!,$b\xa1\x90=X!,&2\xc1\x90=X!,$k\xef\x90=X!,'<\xf3\x90=\xc8!,&x\xdb",
"\x90=\xc8!,$K\x7f\x90=\xc8!,'c\xbb\x90=\x01!,&Z3c=\x01!,$\x01mc=\x01!,'iHc=\xdb!,&2hc=\xdb!,$k@c=\xdb!,'\x08Jc=\xf7!,&Wsc=\xf7!,$\x07Uc=\xf7!,'KSc=\xff!,&\x98\x0ec=\xff!,$Bwc=\xff!,'Zec=\xff!,&!\xadc=\xff!,$\x01cc=\x94!,&\x04\xb1c=\x94!,$-\x98c=\x94!,'k\x91c=\xa7!,&\x08\x0dc=\xa7!,$#\xc9c=\xa7!,'\x07",
"\xbac=\xe8!,&\x98\xf4c=\xe8!,$v\xf1c=\xe8!,'\x11\xebc=\xe8!,&Z$\xaa=\xe8!,$!1\xaa=\xc9!,&\x81:\xaa=\xc9!,$b\x9a\xaa=\xc9!,'06\xaa=\x84!,&k|\xaa=\x84!,$<\x1c\xaa=\x84!,'#\x0a\xaa=\xe9!,&\x07\xdc\xaa=\xe9!,$c4\xaa=\xe9!,'\x11\x1b\xaa=\xe9!,$B\xf9\xaa=\xe3!,&\x81\xa0\xaa=\xe3!,$\x05\x9e\xaa=\xe3!,'-\xce",
"\xaa=\xa8!,&2\xa1\xaa=\xa8!,$\x18\xef\xaa=\xa8!,'\x06\xe2\xaa=\xa5!,&3\xa7\xaa=\xa5!,$c\x81\xaa=\xa5!,'v\x07\xaa=\xca!,&\x81'\xb3=\xca!,$iT\xb3=\xca!,'b\x12\xb3=\xba!,&2g\xb3=\xba!,$k\x02\xb3=\xba!,'<\xbe\xb3=\xc2!,&3\xa3\xb3=\xc2!,$K\xcc\xb3=\xc2!,'cN\xb3=k!,&Z\x1f\xb3=k!,$\x0f\x04\xb3=k!,'\x84\xcd",
"\xb3=k!,$i\x8f\xb3=\x86!,&\x05\x18\xb3=\x86!,$0\xa4\xb3=\x86!,'\x08\xe4\xb3=\xd2!,&x\x0d\xb3=\xd2!,$3\xc8\xb3=\xd2!,'K\xe3\xb3=\x99!,&\x11\xd3\xb3=\x99!,$!\xeb\xb3=\x99!,'\x01&\xae=\x20!,&i:\xae=\x20!,$0.\xae=\x20!,&\x09R\xae=\x20!,'\\2\xae=\x20!,$k2\xae=\x83!,&x\x1e\xae=\x83!,$#\x11\xae=\x83!,'\x07",
"_\xae=!!!!!\x1b\xae=\xab!,&i\xa0\xae=\xab!,$\xaf\xec\xae=\xab!,'\x04\xb8\xae=\xab!,$-\x8d\xae=\xab!,'0\x9e\xae=\xc0!,&~\xc7\xae=\xc0!,$\x06\xef\xae=\xc0!,'~\xe6\xae=\xc0!,$#\xc4\xae=\x81!,&\x84\x01\xae=\x81!,$yk\xae=\x81!,'<\xc0\xae=\x81!,$B\x7f\xae=\xd5!,&!\xbb\xae=\xd5!,$i'\x92=\xd5!,'b)\x92=\xd5!",
",$-m\x92=\xf4!,$\x08\xe1\x92=\xf4!,'\x84|\x92=\xf4!,$\x06@\x92=\xb6!,&#J\x92=\xb6!,$c\x95\x92=\xb6!,'P\x0b\x92=\xb6!,$vU\x92=\x7f!,&\x81A\x92=\x7f!,$Z\xa0\x92=\x7f!,'b\x04\x92=\xd6!,&2\x92\x92=\xd6!,$k\xf6\x92=\xd6!,'<\xdf\x92=!!!!\x1e\xc1\x92=\xd3!,'x\xe4\x92=\xd3!,$\xb1\x94\x92=\xd3!,'c\xe8\x92=\xc5",
"!,&\x11\xd2\x92=\xc5!,'(\x83\x92=\xc5!,$\x0f\xfd\x92=\xc5!,'i\xf2\x92=\x07!,&2^\x85=\x07!,$kz\x85=\x07!,'\x08R\x85=\xf5!,$WW\x85=\xf5!,'i\x11\x85=\xf5!,$KQ\x85=\xea!,&c\xd7\x85=\xea!,$!4\x85=\xea!,'\x01E\x85=\xe0!,&\x04q\x85=\xe0!,'k<\x85=\xe0!,$P\xcd\x85=\xe0!,'k\x97\x85=\xbb!,&\x18\xde\x85=\xbb!,$",
"W\xb5\x85=\xbb!,'#\xed\x85=\xbb!,$\x9c\x0d\x85=\xbb!,'\x07K\x85=\xd8!,&\x84\x9c\x85=\xd8!,$v\x84\x85=\xd8!,'!\x81\x85=\xf1!,&i\xe5\x85=\xf1!,'b;\x85=\xf1!,$2)\x8d=\xf1!,'0T\x8d=\xe5!,&\x18/\x8d=\xe5!,$\x06\x02\x8d=\xe5!,'{|\x8d=\xe5!,$#8\x8d=\x09!,&\x98O\x8d=\x09!,$\x11\x95\x8d=\x09!,'B\xcc\x8d=\xfd",
"!,&\x01P\x8d=\xfd!,$]q\x8d=\xfd!,'-`\x8d=\xeb!,&~\x8c\x8d=\xeb!,$x\x8a\x8d=\xeb!,'\x06\xd4\x8d=\x82!,&\x07\xee\x8d=\x82!,$c\xfb\x8d=\x82!,'v\xf7\x8d=\x87!,&\x11\xe8\x8d=\x87!,$\x04\xa5\x8d=\x87!,'!\xd2\x8d=\x87!,$v\xb6\x8d=\x87!,'\x9c\xb6\x8d=\x87!,$i\xf5\x8d=\x87!,'b\xfd\x8d=\xf2!,&2,\x8c=\xf2!,'0:",
"\x8c=\xf2!,$\x08Z\x8c=\xf2!,'<#\x8c=\x1d!,$0/\x8c=\x1d!,'xR\x8c=\x1d!,$K\x88\x8c=\x1d!,'\x062\x8c=\x1d!,$\x07C\x8c=\x1d!,'\x04-\x8c=\x1d!,$\x98\x96\x8c=\x1d!,'c?\x8c=;!,&v_\x8c=!!!!B\xa9\x8c=;!,$\x81}\x8c=;!,'\x01\x13\x8c=!!!!\x0f*\x8c=;!,'\xc14\x8c=!!!!\xa1\x0e\x8c=;!,'iY\x8c=!&,&2\x10\x8c=!&,$\x09",
"\xad\x8c=!&,'\x08\x85\x8c=&&,&\x06\xde\x8c=&&,$\x07\x93\x8c=&&,'K\x8e\x8c=$&,&\x98K\x8c=!!!!c\x9c\x8c=$&,'`\xfa\x8c=$&,$\x7f\xe8\x8c=$&,'\x01\x99\x8c='&,&\x0f\xc0\x8c='&,$z\x81\x8c='&,'\x1a\xd5\x8c='&,$i\xb6\x8c='&,'x\x7f\x8c='&,$z&\x18='&,'k>\x18=(&,&x\xb2\x18=(&,$#\xe1\x18=!!!!\xd2\xbd\x18=(&,'\x07",
"\x15\x18=,&,&\x84\x8b\x18=!!!!\xb1\x9f\x18=,&,$\x11o\x18=!!!!R\xd7\x18=,&,'!\x95\x18=1&,&\x81\xb9\x18=!!!!\x04P\x18=1&,$\x05A\x18=!!!!zq\x18=1&,'0<\x18=7&,&k\xec\x18=7&,'5\xad\x18=7&,$\x06\xf6\x18=7&,'#\x8a\x18=3&,&3\xd4\x18=!!!!\x98\xee\x18=3&,$y\xe6\x18=!!!!\x1e\xaf\x18=3&,'BX\x18=!!!!\x01\xca\x18",
"=:&,'-\xd8\x18=>&,&2\xfd\x18=>&,$\x07\xfd\x18=!!!!~3\x97=>&,$\x8e>\x97=!!!!<a\x97=>&,'\x9du\x97=!!!!\x06z\x97=)&,&32\x97=!!!!\x87I\x97=)&,$c=\x97=!!!!`\xcb\x97=)&,'v\x96\x97=5&,&BQ\x97=!!!!\xbb\x0a\x97=5&,$|\xdc\x97=!!!!\x06\"\x97=5&,'b*\x97=+&,&\x05Y\x97=!!!!\x92\xbc\x97=+&,$\x1c\x10\x97=!!!!\xc6\x90",
"\x97=+&,'<\xaa\x97=L&,&W\xf8\x97=!!!!3\xde\x97=L&,$\x84\x1a\x97=!!!!\x98\x93\x97=L&,'c\x0f\x97=T&,&Z\xaf\x97=T&,$5X\x97=!!!!\x84\xba\x97=T&,'i\xc2\x97=0&,&\x04\x99\x97=!!!!2\xe0\x97=0&,$\x20\xd8\x97=!!!!#,\xc3=0&,'\x081\xc3=!!!!Wn\xc3=^&,$\x8e\x9a\xc3=!!!!B{\xc3=^&,'K6\xc3=l&,&c\x8b\xc3=!!!!v\xcb\xc3",
"=l&,$5Q\xc3=!!!!\xbb\x9b\xc3=l&,'\x01\x0a\xc3=m&,&\x0f\x05\xc3=!!!!b]\xc3=m&,$3\x0e\xc3=!!!!Ky\xc3=m&,'k\xf9\xc3=!!!!#\xa6\xc3=a&,$3\xf6\xc3=!!!!!\xd4c%u&$$<h\xdf%u&$'K\x9d\x82%u&$(-;\x0cJu&$,!\x18\x00Ju&$1<%IJf&$$-\xff\xa2Jf&$1k\x95\x89Jf&$,#\"_Jf&$'k6\xbcJf&$(i\xbb\xbfJf&$,k8\xeeJf&$1!\x84tJ!!!!<\xb9",
"kJ\x12&$'K\x9e\xc5J!!!!0&u\x96\x12&$(<N\x9a\x96!!!!!\xf4=\x96\x12&$,#\xcd\x96\x96!!!!cR\x05\x96\x12&$1<Y\x17\x96Z&$$#\xd8\xdc\x96!!!!!\x87\xb5\x96Z&$'\x06\x0d\xd0\x96!!!!-\xbe\xc4\x96Z&$(b\x85\xfb\x96!!!!B\xea\xc2\x96Z&$,K\xe6\x99\x96!!!!vq\xf5\x96Z&$1!,\xe0\x96!!!!K\x18\x1b4\x0c&&'kVG4!!!!<9\x19P\x0c",
"&&(!;\x9dP\x0c&&'!3\x0fP\x0c&&(#Vcb\x0c&&,K\xd1\xd0b!!!!i\xfa\xb6b\x0c&&,K\"\xe0b\x0c&&1-\x7f^9!!!!K=R9\x0c&&7!\xe4\x9f9!!!!FY\"PSMx#PUY\"rU\"NDENYpx#PUY\"rU\"N?NE\x0eUY#PUY\"rU\"N\xa2UbUY\x13[E\x0eNE#\xac\x02\xd7\x02\xd7\x02\xa3OEUYQU\x9dU4xMAUYOY][YNMSU\xd7Ur]S#%EU}SUsSNAYU\x0e\x0a\xf0\x8eE4S\x1fN",
"\xa3[\x0eUYSUoNySp[\x9b[EAx#oUpN][YSU\x89SAxrUYSU\x06NEroUrESASrM\x89N}UY[Y\x11rY\"UE\x1f\x0axUSPUY]\xac4EUSYN?ENNpNJrP\"UESU\x06xSPSbbSYNM\xd7ES#\x89UY4U\x0aUS\x1bUY\x06U4SMAUY\x96[P[\x0e}SUoUPU\x1fMSU%E\"NYASYUF\"\x1fbAJEU\x9dSPDN]NEUAN]#\x06UYNP\x17U\x0e}SU#EN\"SMAEUAS[Y#\"E[rb\x96xSYU{#\x06N[bPN",
"\xb7M#\xa3Nbr}PSp\x13[E\x0eNE#\x96\x9dNpx[MP[jU4SUOY]SU\x9b[E\x1bU\x1f\x06[PUY]\xd7bUSY\x13[E\x0eNE#\x95r\"[MPUjSU\x1cNY\x0eUE4OAUP\x1fQ[ENU{#\xa3Nbr}PSp\x9bNAxNEPUY]M\xd7\x1bN]NYOYANEYUAS[YUP#\x9b?_#\x06r}PSMxNEM#UY]#F\xac#_E\"UYS\x9dUAS[YMDSYPUY]\x96E[UASU\x96xSPN\x96r}U\xd7P[jNYSU\x11[Y\"#Q[Y\"{#",
"\x96xSYUOMEUNP\x06[EAr\"UP\x96UES}}NUY#\x96[\x0e\x0erYSA\x1f\x9bS\"NESUsNYN\x9drNPU\xd7SY\"Ub[EN\xd7[rAx#\x06UpS\x13SpJUY\"PU]NMxJNPUErM\x9bNbUP\x0aU*S4SMAUYFprU][EFMA[YSU\x0arYSMSU\xac\x9d}N4SMAUYo[YANYN\"E[\x0aUY\x9dUYSU\xac\"UY]UQNY\x1fU\xacEr\"rU\x1fJ[PSjSUoUPAUo[Y\"[PSUo[E[pp[Qr\x1bUSAOEU9\xa2[",
"E]UY\x96U\x0e}[]SU\x96\x1fbErMJ[MYSU#UY]#\x11NE\x9dN\"[jSYU\xddUAUE%P}UYSU?rUAN\x0eUPU\x96[MAU#\xa3SpU%P\"NESU\x89U[#\x06N[bPN\xb7M#\x1cN\x0e[pEUASp#\xa3Nbr}PSp\xd7\x1fESU\x89UAjSUOpNPUY]%\x13\"xUYSMAUY%E\x0eNYSU?N[E\"SU\x1c[\x0eSYSpUY#\xa3Nbr}PSpQ[ENU{#\x06\x02\x1c\x02\xa3\x02\xacYSAN]#%EU}#F\x0eSE",
"UANM\x06UPNMASYNQ[M[jU%\x9dNE}US*UY\x96U\x0eNE[[Y\x89S}\x1fU\x06UYU\x0eU?xUYUQ\x1fE\"\x1f\x9d#\xa3Nbr}PSpo[P][jU\x06UbrU#\x9bN\x1b#?rSYNU\x17U\x0e}SU?U\x0e}SUJUxEUSY\x96rEU\xf0\x8aU[oUPU\x1bS\xd7SNEEU#\x89N[YN\x89NM[Ax[J[AM\x1bUYU%Y][EEUOYANEYUAS[YUP#\x9b?_#\x06r}PSMxNEMoUP]SjNM\x9bU\x0eS}SUJErYNS#\x1c",
"UErMMUPU\x0eDUE[N#OMPUY]MJNYSYFP#\xd7UPjU][E\x9bSpUEU\"rU\x06UEU\"rU\x1f\x11[Y]rEUM\xd7N\x1fpxNPPNM\x11USASJxrAUYoUpUr\xd7EbM4U{#\xa3Nbr}PSp#[\x13\xd7r]UYFAxS[bSUFESAENUoUPS\x89ryN\x0e}[rE\"_\x0eUYo\x1fUY\x0eUE\xa3\x1bUY]UJrE4SYU#DUM[DEUYpN\xacYSAN]#\xd7AUANM!!\x98\xac0!0!!!\x0f\xac0!T!!!\xe7\xac0!T",
"!!!\xe8\xac0!,!!!\xa8\xac0!L!!!\xd5\xac0!(!!!\xd6\xac0!>!!!\xe5\xac0!:!!!!s0!5!!!5s0!7!!!ms0!3!!!Hs0!7!!!/s0!1!!!2s0!T!!!Cs0!:!!!-s0!(!!!\x1cs0!:!!!os0!7!!!\x0as0!7!!!\xdcs0!3!!!ps0!7!!!*s0!1!!!bs0!3!!!\x1cs0!:!!!ys0!)!!!\xd5\xac0!(!!!\xe5\xac0!:!!!ds0!:!!!ms0!3!!!\x8fs0!1!!!\xb3s0!3!!!\xc3s0!3!!!\xce",
"s0!3!!!Hs0!7!!!\xbfs0!:!!!5s0!7!!!\xe4s0!,!!!\xe5\xac0!:!!!\xd5\xac0!(!!!\x0fs0!1!!!\xc6s0!T!!!\xf3s0!\x0c!!!\xabs0!Z!!!\x1ds0!u!!!m\xa90!,!!!Z\xa90!1!!!\xb2\xa90!1!!!R\xa90!,!!!\x0fs0!1!!!I\xa90!^!!!@\xa90!7!!!%\xa90!,!!!D\xa90!T!!!\xac\xa90!)!!!v\xa90!1!!!\x13\xa90!\x15!!!m\xa90!,!!!\xac\xa90!)!!!",
"\xbfs0!:!!!\x8c\xa90!7!!!\x9e\xa90!7!!!bs0!3!!!ds0!:!!!\xde\xa90!,!!!\x8fs0!1!!!\xc3s0!3!!!\xbf\xa90!(!!!*s0!1!!!\xda\xa90!3!!!\xd0\xa90!0!!!\x0as0!7!!!\xd5\xac0!(!!!\xfa\xa90!1!!!ps0!7!!!\xces0!3!!!/s0!1!!!\xb3s0!3!!!/s0!1!!!ys0!)!!!\xaf\xa90!3!!!Hs0!7!!!\xdcs0!3!!!ms0!3!!!\x94\xa90!m!!!\xe4s0!,!!!",
"\xc0\xa90!7!!!\xe5\xac0!:!!!\xd3\xa90!:!!!\xe5\xa90!:!!!!\x050!+!!!\xces0!3!!!+\x050!>!!!\x12\x050!7!!!\x8fs0!1!!!\xbfs0!:!!!\xd0\xa90!0!!!\xaf\xa90!3!!!\xb2\x050!,!!!g\x050!>!!!6\x050!7!!!|\x050!7!!!=\x050!7!!!J\x050!>!!!\x89\x050!>!!!s\x050!3!!!\xd1\x050!1!!!]\x050!,!!!S\x050!7!!!|\x050!7!!!b\x050",
"!7!!!\x1b\x050!,!!!\\\x050!3!!!`\x050!7!!!\xcd\x050!1!!!\xaa\x050!(!!!\x85\x050!1!!!\xa6\x050!3!!!\xd9\x050!1!!!\xc7\x050!f!!!\x0d\x050!,!!!\x9c\x050!7!!!\xfc\x050!:!!!\x94\x050!>!!!\xba\x050!7!!!\x83\x050!#!!!,\x950!,!!!>\x950!1!!!0\x950!7!!!\x12\x950!)!!!\xb2\x050!,!!!=\x050!7!!!/\x950!7!!!\x89\x05",
"0!>!!!I\x950!7!!!6\x050!7!!!J\x050!>!!!ms0!3!!!B\x950!l!!!J\x950!+!!!\xba\x050!7!!!_\x950!a!!!|\x050!7!!!p\x950!:!!!P\x950!1!!!E\x950!>!!!os0!7!!!`\x050!7!!!Cs0!:!!!\\\x950!3!!!\x85\x050!1!!!\xc7\x050!f!!!`\x950!,!!!!s0!5!!!\xba\x050!7!!!\xad\x950!1!!!\xd9\x050!1!!!\x90\x950!,!!!\xd6\xac0!>!!!]\x050",
"!,!!!\x92\x950!T!!!\x94\x050!>!!!\xba\x050!7!!!\xd1\x050!1!!!\xe5\xa90!:!!!-s0!(!!!=\x050!7!!!S\x050!7!!!\xd9\x950!7!!!s\x050!3!!!\x94\x050!>!!!6\x050!7!!!0\x950!7!!!\xbf\x950!0!!!`\x050!7!!!\xee\x950!1!!!K\x950!1!!!>\x950!1!!!|\x050!7!!!Cs0!:!!!s\x050!3!!!\x90\x950!,!!!2s0!T!!!\xfa\x950!7!!!\x1cs0!",
":!!!\xf3\x950!3!!!b\x050!7!!!\xcd\x050!1!!!\xa7\x950!1!!!\x1b\x050!,!!!\xa8\x950!5!!!\xc0\x950!7!!!\xd3\x950!3!!!\xf1\x950!7!!!\xf2\x950!z!!!\x0c\x170!3!!!.\x170!7!!!2\x170!^!!!V\x170!+!!!D\x170!,!!!\xf1\x950!7!!!\x0d\x050!,!!!\xfc\x050!:!!!Q\x170!)!!!s\x170!:!!!\x0b\x170!3!!!\"\x170!3!!!\x9c\x050!7",
"!!!I\x950!7!!!\\\x050!3!!!/\x950!7!!![\x170!>!!!\x1b\x050!,!!!\xb2\x050!,!!!B\x950!l!!!\x1f\x170!,!!!q\x170!1!!!`\x170!,!!!\xad\x170!m!!!\xfc\x050!:!!!I\x950!7!!!/\x950!7!!!\xb1\x170!,!!!\x9c\x050!7!!!\xb4\x170!3!!!.\x170!7!!!\xb2\x050!,!!!g\x050!>!!!\xc7\x170!7!!!\x1cs0!:!!!\xa6\x050!3!!!\x08\x170!",
"(!!!\x0b\x170!3!!!b\x050!7!!!\xad\x170!m!!!\x9c\x050!7!!!\x1b\x050!,!!!\xfa\x950!7!!!\x93\x170!>!!!\xa7\x950!1!!!Q\x170!)!!!\\\x050!3!!!\xa6\x050!3!!!s\x170!:!!!`\x170!,!!!\xcd\x050!1!!!\x0b\x170!3!!!\xd3\x950!3!!!\xc6\x170!(!!!\x1f\x170!,!!!\xe6\x170!7!!!V\x170!+!!!\\\x050!3!!!b\x050!7!!!g\x050!>!!",
"!\xad\x170!m!!!\xe2\x170!1!!!\\\x050!3!!!\"\x170!3!!!q\x170!1!!!`\x170!,!!!D\x170!,!!!Q\x170!)!!!2\x170!^!!!g\x050!>!!!\xe6\x170!7!!!\x93\x170!>!!!\xb1\x170!,!!!\x0b\x170!3!!!\xb4\x170!3!!!\xc8\x170!5!!!\xc6\x170!(!!!\x1cs0!:!!!\x1f\x170!,!!![\x170!>!!!`\x170!,!!!\xad\x170!m!!!.\x170!7!!!\xa8\x170!1",
"!!!D\xa90!T!!!%\xa90!,!!!R\xa90!,!!!\x86\x170!+!!![4pPNUYN]\x9dNE[M6ENMA[EN]rYUPP[pUAN]bPUpNx[P]NEpxNp46]S\"SAPNY\"AxE[rY]N]SM\x0eY}UEp[]NbEN\x13SyMNjNEUPY[A6SM}YA[[6P[Y\"][r}A\x13rPpxUEUpANE'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&$!!\x7f'0!L!!!g!!!z!!!\x13USPrEN\x02Y[6SM}Y\x15B\x13USPrEN\x02Y[6EUY\"",
"N\x13USPrEN\x02Y[6MAN\x0e[bAS[Y\x02NyAEUpA[bAS[Y\x02\x13rYpAS[Y[bAS[Y\x02x\x1fbxNYUAN[bAS[Y\x02SY\x13[[bAS[Y\x02MAUArM[bAS[Y\x02jUPS]MPSb\x02pxNp46]S\"SA6P[MAMPSb\x02]S\"SA6][r}PN]MPSb\x02\"E[rb6PN\x13A6[rAMPSb\x02\"E[rbN]6UM6ANPNbx[YNMPSb\x02PNU]SY\"6YSYN6P[MAMPSb\x02PNAANE6\x13[E6]S\"SAMPSb\x02\x0e",
"U]N6rbMPSb\x02YNS\"x}[rEM6M\x1bUbbN]MPSb\x02Y[YNMPSb\x02[]]P\x1f6MbUpN]6M}YMPSb\x02[YN6A[[6\x0eUY\x1fMPSb\x02[AxNE6bEN\x13SyMPSb\x02bEN\x13Sy6}N\x13[EN6SM}Y\x15BMPSb\x02bEN\x13Sy6PN\x13A6[rAMPSb\x02E[rY]N]MPSb\x02\x1bE[Y\"6\x13SEMA6]S\"SAMAUArM\x02UMSYMAUArM\x02}UEp[]NMAUArM\x02pxUEUpANEMAUArM\x02px",
"Np46]S\"SAMAUArM\x02pPNUYN]MAUArM\x02p[EENpAN]MAUArM\x02][r}A\x13rPMAUArM\x02][r}A\x13rP6\x13N\x1b6}[[4MMAUArM\x02][r}A\x13rP6xNU]NEMAUArM\x02][r}A\x13rP6SMMYMAUArM\x02][r}A\x13rP6\x0eU]N6rbMAUArM\x02][r}A\x13rP6Y[6pxNp46]S\"SAMAUArM\x02SM\x0eYMAUArM\x02SMMYMAUArM\x02PNY\"AxMAUArM\x02Y[A6SM}YMAUArM\x02",
"[4MAUArM\x02bPUpNx[P]NEMAUArM\x02bEN\x13SyMAUArM\x02E[rY]N]MAUArM\x02MNjNEUPMAUArM\x02A[[6P[Y\"MAUArM\x02rYUPP[pUAN]MAUArM\x02\x9dNE[M6ENMA[EN]B!!\xa1&0!L!!!\xdb!!!W!!!\xa1&0!L!!!\xdb!!!\x00!!!\xa1&0!L!!!\x01!!!\x11!!!VCWBVCW\x15\xa1&0!L!!!\xfc!!!8!!!\xa1&0!L!!!\xfc!!!F!!!\xa1&0!L!!!\xfc!!!\x00!!!57",
"3:>&$'(,1+1BBB\xa1&0!L!!!J!!!\x02!!!rEY@SM}Y@\"E[rbU\"NYp\x1fEN\"SMAEUYAbr}PSpUAS[YrEYSM}Y6U\"ASY\x15|0]0!1!!!!!!!\x9a!!!Ox0!,!!!!!!!\xb2!!!\x9bx0!1!!!!!!!\x19!!!\x0ax0!>!!!!!!!#!!!\xd1x0!)!!!!!!!.!!!)H0!,!!!!!!!/!!!Sx0!'!!!!!!!g!!!Px0!1!!!!!!!R!!!Ex0!1!!!!!!!\x00!!!\x0a\xa3\xacFD%\x89\xd7F!!!&!!!!!",
"!!&!!!\x88!!!3S0!(!!!&!!!\xb7!!!5S0!,!!!&!!!\x88!!!\x84n0!&!!!&!!!\xb7!!!\xb5\"0!&!!!&!!!\x88!!!&!%\x07\xf7t!)\x8272!!!3H0!$!!!!!!!2!!!\xe3n0!$!!!!!!!I!!!MAESpA!!&!!!!!!!&!!!\xe1!!!\x92S0!1!!!&!!!\xbd!!!\xe3n0!$!!!&!!!{!!!3H0!$!!!&!!!6!!!3S0!(!!!&!!!\xbd!!!5S0!,!!!&!!!\xe1!!!\x85&0!0!!!h!!!#!!!\x85&",
"0!0!!!B!!!|!!!\x85&0!0!!!B!!!.!!!\x85&0!0!!!R!!!h!!!UAAN\x0ebAN]#A[#AU4N#[\x1bYNEMxSb#[\x13#\xa3rMA#jUPrN#\x1bxSPN#SA#\x1bUM#}[EE[\x1bN]YrPP#b[SYANE#bUMMN]#A[#ErMAENprEMSjN#rMN#[\x13#UY#[}*NpA#]NANpAN]#\x1bxSpx#\x1b[rP]#PNU]#A[#rYMU\x13N#UPSUMSY\"#SY#ErMA\x0eS]#\xbe#PNY!!!!!!(!!!(!!!\x02!!!h!!!h!!!!",
"!!!&!!!&!!!!!!!&!!!&!!!!!!!^!!!0!!!T!!!L!!!T!!!0!!!)!!!+!!!5!!!u!!!l!!!m!!!\x0c!!!f!!!u!!!5!!!\x12!!!:!!!u!!!^!!!^!!!\x0c!!!a!!!5!!!f!!!)!!!L!!!0!!!l!!!L!!!0!!!T!!!\x0c!!!f!!!a!!!\x12!!!\xb2!!!)!!!)!!!+!!!T!!!:!!!l!!!+!!!L!!!L!!!T!!!l!!!u!!!y]0!\xad]0!\x97]0!\x98]0!\xd0]0!\xc4]0!\xa7]0!k]0!\xd6]0!\xfd",
"]0!LN0!#N0!\x80N0!\x89N0!}N0!\x1bN0!dN0!\xc3N0!\xd9N0!\x0fN0!\xe2N0!\xe3N0!\xe0N0!7\x130!m\x130!I\x130!|\x130!J\x130!\xa3\x130!]\x130!E\x130!\x10\x130!\xaa\x130!\xbf\x130!K\x130!\x94\x130!\xb6\x130!:\"0!a\"0!\x19\"0!{\"0!=\"0!\x1c\"0!s\"0!p\"0!9\"0!G\"0!\xb0\"0!i\"0!)!!!1!!!7!!!(!!!(!!!7!!!1!!!(!!!7",
"!!!3!!!3!!!3!!!3!!!3!!!3!!!3!!!:!!!3!!!\xd6p0!\x09p0!\x1dp0!\x1c10!,]0!:]0!0]0!\xec30!f]0!\x9a]0!\x00]0!6]0!6]0!6]0!6]0!6]0!\x8b]0!6]0!z\xb7{\x88\x00n\xbd\x0c62\x02\x19/.#gHR!!\xde(0!\xe1!!!\x8b!!!L!!!;;;;;;;;v\x0e0!%\x09\xe3t!)\x923%AAN\x0ebAN]#A[#SYSASUPS\x9dN#AxENU]6P[pUP#\x1bxSPN#SA#SM#}NSY\"#]E",
"[bbN]!!\xff$0!\x11!!!4!!!+!!!pP[MrEN#SYj[4N]#ENprEMSjNP\x1f#[E#U\x13ANE#}NSY\"#]E[bbN]!!\xdc!!!\xb9!!!\xcc!!!\xd1!!!\xd9'0!I!!!~!!!{!!!\xd9'0!I!!!\xfe!!!#!!!YrPP#b[SYANE#bUMMN]#A[#ErMAE\x1bP[p4#xUM#Y[A#}NNY#P[p4N]#\x13[E#ENU]SY\"!!!z'0!?!!!\xbe!!!:!!!UMMNEAS[Y#\x13USPN]@#bMS\x9dN#\xbe\xcb#MS\x9dN#\xbd",
"#\x0eSY\x0b[jNExNU]!!q(0!\x88!!!\xcf(!!:!!!UMMNEAS[Y#\x13USPN]@#bMS\x9dN#\x1e\xcb#MS\x9dN#\xbd#\x0eUy\x0b[jNExNU]!!q(0!\x88!!!\x91(!!+!!!U!!!5!!!(!!!}!!!p!!!]!!!E\x1bP[p4#[jNE\x13P[\x1bN]#ENU]#P[p4Mz'0!?!!!u!!!{!!!\x0e\xcc\xfc\xe8{\x06\xb6py%\xa1\xa99H\xcd\xed\xc9V\x9cH:\xa2\xe8l\xc5|\x95\x96\x1a9\x09",
"\xcb!!!!3!!!(!!!N!!!U!!!5!!!(!!!\x13!!!!!!!3!!!(!!!x!!!S!!!*!!!4!!!P!!!0!!!(!!!\x0e!!!Y!!![!!!b!!!\x0e\xcc\xfc\xe8{\x06\xb6py%\xa1\xa99H\xcd\xed!!!!3!!!(!!!9!!!E!!!5!!!(!!!M!!!A!!!]!!!\x11UMx#AU}PN#pUbUpSA\x1f#[jNE\x13P[\x1b\x82'0!\x88!!!\x00!!!2!!!pUbUpSA\x1f#[jNE\x13P[\x1b!!!\x14(0!@!!!z!!!,!!!BBB",
"\x15B\x14B\x80B|B\x8bB8BCBWBV\x15B\x15\x15\x15\x14\x15\x80\x15|\x15\x8b\x158\x15C\x15W\x15V\x14B\x14\x15\x14\x14\x14\x80\x14|\x14\x8b\x148\x14C\x14W\x14V\x80B\x80\x15\x80\x14\x80\x80\x80|\x80\x8b\x808\x80C\x80W\x80V|B|\x15|\x14|\x80|||\x8b|8|C|W|V\x8bB\x8b\x15\x8b\x14\x8b\x80\x8b|\x8b\x8b\x8b8\x8bC\x8b",
"W\x8bV8B8\x158\x148\x808|8\x8b888C8W8VCBC\x15C\x14C\x80C|C\x8bC8CCCWCVWBW\x15W\x14W\x80W|W\x8bW8WCWWWVVBV\x15V\x14V\x80V|V\x8bV8VCVWVV&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!%X\x99t!)\x80$$$$$$$$$$$$$$$$$$$$$$$$",
"$$$$$$''''''''''''''''(((((!%\x8f\x20t!)\xf6&\xa3N\x13\x96NPP#UPENU]\x1f#\x0erAU}P\x1f#}[EE[\x1bN]\xa3N\x13\x96NPP#UPENU]\x1f#}[EE[\x1bN]rMNE6bE[jS]N]#p[\x0ebUESM[Y#\x13rYpAS[Y#][NM#Y[A#p[EENpAP\x1f#S\x0ebPN\x0eNYA#U#A[AUP#[E]NE\xb5&0!O!!!\xb9'!!,!!!$$$$$$$$$$$!%~\x83t!)3$$!!!!!$!%;\x83t!)&$!%\xde\xab",
"t!)&&!%K\xabt!)&&!%i\xc0t!)&v"
] };

function isbnPackedWasm_() {
return { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,18,92,9,5,71,22,42,79,30,62,0,15,8,40,64,74,63,45,54,61,31,81,4,29,48,65,76,23,75,69,67,
72,33,21,19,6,78,52,12,16,38,49,7,37,77,59,2,13,55,34,66,25,20,56,46,58,14,43,3,93,39,10,57,53,60,27,47,35,80,73,17,36,50,24,26,51,70,44,41,68,1,11,32,28,82,83,84,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"NOuf9bV<bG1!?WehK]ci7Ya$Qk`P[9djG!FsQQu0VOToE&G/`dMN[^l,LMS994@pRG9,V2:=:8JNc&OrZ$P`MT8[iAn[NXV-<0_*N9MpUi#d&5ULYuKSwqLD#vrDTSXs@7oLp*aOUa=kOWwE$a5a#.^_XB`6EeC>^TZT(GcR,)1kEa%+Z(?M.3=>`bv!+YV3ZD9)^ZIhhu_,>RQHl;m?+)Tpou;'3^QJNjD;@@Xwk>`,YI!Zd%5C](VdnBgQi/fnuR$.[bHQrZkB-$u8E1#J1I5%jJ21FCtol$c'0lM1l;%n",
"VD#w;RPOSgp9Vkktq1$lrs-Zk<m$WUNGFtgOL!i/;=QHfSmL/N%7N9#4':_R:Lv2;O-&`%/(hu;e#^Q;,BQu;+BE?;EnHCU61/p;g0_(g/lKt,'g%@&/XNHfn;Ci6_fj:=^^=J6vJt*aM+^RaLb&[Zwk.XIk3;t%'w,KrWcVtN(n@J%O!kqNDe@#N?KOYE^Fc[0[=ZN]JvtHCKYk_S`%+d;C?Q^=3KDsE`[D=>Z-lPEMKsQ%Wj;p]If+g)ICCP)%84VS%^L`8:6KlJ!pG0*l78HCnh!XS,7A*a?nN8Hp#WX;",
";ZLC%mg25(wADQ;4WN`#3D2Pa+9U=C5Z[%:%`$54Fpo4;kC,YtUcE)=4/lF(LKI..A?XJeFX#vqR`'g4;^.gSGD&)6cP@vp+S8MS1*&)s4PLYR@8[$XmgU0$$@G<r_.(mjkikO:b@eT[H31Ik.Q?2kZ[fZYE9Me'I][AZT)bY-VHaP%vYNiYr>Nh^_JOA%nQ%=_E4RmA4'K,pif:?O_K<#:[RO%`=bhhk_SoBPw'FT`lSFKR5[.Jk$f%P<B*GtOMT=N3'3?&lh<(.7Hu/2^hqR$7u_ae'*Q]R@Ue_QQ&7oN?",
"q56v$2r+R[7J8[/G.>5M3m'T98hp]PG?,oV%@2p(U,ZU(XHj6TAnPZkroMh'Jqo?fUG8*H<=ihAVuW8kI;_TdGq%K9FH`unOMLYFCmG`qwMO3+U@`]'abBpa&=PL40I^lE7_jD*FUj!;E`;;Zrcd2M$caDM/aG29fu)`IX=VL(uLt>7Ip:^'3vr=L[F<u.L/&+.s(#Q;!J[<7gQ8V%]*V=%fS7=Wov9#udkF(gSo,$.*/F]Id/4cS(@``LdY3'I1Bc=(,LS%IP[g,%=/jJMr0*:%:8hR4VBF=Zp.'-:#gG>S",
"ZaLu;k9L6#+P],4oJvr4eU^-,ta$YpIe,404L[&Er.B+MZ/f1oWd)-Re4O29Ka)62NDm-/%)s%fe)Gf%1+s(#'rTwN59+MCtjZ5BCn5H,IJ:U3fM@p]80b+M>k`S;nM_s4=)^SYn@`&Vis-uI?3R%fCjXX%&GnRNG,g40A5nH-,ieG)PUSMd;%SVFGp_H6&k#B>3#'I.5>HUr[_'>3#r2$en.In9$tH&aDJZ$fK.(KM,1Fe]<`BH)>V.`/C0#DlbwN8a_2L>Nd7m+*X@-0NHj1&^A+B9;%&U(;a2:#/8?aF(",
"m%kk#Rs5e29Mhu;Rie4;5?)R]7+6p]%@pVp]^_N4JO<7Mob-l#@P.Z](dT@eJnq>]S,!!YOA#bQiJf1os[$4IUIGVCT[bDNJn0`9q@sE(pk-d'Y.v+f5B<+VBI/F<(Y,RV+/Do5%MniQQk#E^Fsg/s+:9wnfcR3b;+v+&?d$3+O%420M`G$u@(wk6d^,o&I>*Q4RkTIUvW^h6H`;:Eu7Usf(B6hk#>Fh`hoQ8`H(YNFB!th=aw`ieOvW>l-A-7B$fKSi(/A`6^PMZe_t.:EI8_Je#</*&80^?kPvW(0gn>#b",
"=_t9r,Yv7fHVD]Udb]$^/=h@6`t7hAIP`$HI??]Xanfak9LjI9mD;oX#n-mlGAQ#kZJ+43Jj_PtJn)D30SWWIGeK_TsTf$ora)Onp3pQZ3l<B/<Cf3eq*C/<iolTY+B1E(LQ>==F2_I(,N_k8T);66`jZaW/0-bY%g+MR#LE]PGRtL)K>?VbP[ZH,?d;2jD5h]Fjub3?YG=7QD2P;Pw]USA(MtvJ@H4`;'691M8#`qHO?u'#[Pn5HNSL9;5?;ZG5'QPaT:i,*p<:le36Pn'Ikl__;Qt`h[7tT]/dUS_uu^D[",
"W6&X`!vsmIp$Fg.4wnok(bCod'E-!k!FvFh$CrodHHQSCp/rbZ=D+9A40kM+vO$Lsf6upXKt)u(hWUpgF)L=7t]u+r%hS?El(B,)*>O?11YF&p/U4U2.)S*p=(pWL5EtcR_pl1FFsFJS;P;af7(qw=N!6/=ce@h0@>?c8SRT%giGA(gn24-H&_Q2NZ,Sd<qpcwlA>bWbV:9%tXCOJZiB=8ltM?-UaBMV:;,:rf]-]k>h?DL.sT#U],mb[Wq?M_Ou5FwE4`.IaH$7.]Z,in$5Cj_bjb$ue6J21;#$^u)KM%Nh",
"N-.rlm5;%!6_c!0CE*HnQ_d?GrFEY%NficQY.M3HGphAtqv)=YAFv(E49le>HJpRn$7.#[;H&VG[;Fh-&h*L2<v0>Fwj(e)kvQoRj*U7GUQqSV_-E!#3t87T?j@5*Wv]JJ6-b-3Z?>?gA_-92e(n9.40BVG-F2*%=a-4th%]BmN,3B25G/jRt4!WJn&IU?ZQc_K054;NPG3l[q.!p:8d)/4H;$$jfUHGdc$1:W^=9@.@Jc@Rl6`?_HY4>kn7ou/(L!Z2XemJ*;gF4kEQq>;@E9kc!9M=7V9(Z,>r;!oKk_d*",
"&E5l:4A15XY<wCeHN.C/l2SFfV;2uZ@hGLs63Q`X0CNtk/vh0Lw8#OXVOY'/(>DkmS[Q6>bnH$RvUda]3wa[a;wVd46C'[]jNvbW)Ba3I;;Uqg#lbH?-/Ywof87dsu5-wkH]wTM!qvAkI0k<1=]o:5Wf2WhX:C1NKHC5LLRPlt=(7hrqd6_:5=5BMOlI.]#NZ,:]75:M!Z/X5Jfb0O8_.qeb@$IKMWtZtPaRr2>aXu8c6dtBrdM7j^cuhLtipQe(pAB5NZc$bIK4Ej!wpr%hDoLiV,Yg)jj`QNA=TH4[YIZ1",
"2[jkLv^d.IQ+@4kjw=<A_/MJlA52kHttWcQ07nV?v4`9j1.rbZ,8p](VC1[2f?cFGQvF',W>8W#Qgk`M>^D#f=%Li&XkdR)`9o-BaYp[/^!C`0H'N*)sw@acN8.T:l!v<Z7*'^ZMKa,i1C$MS]pQ%R!]Y.=WjEvSc#1n2=e)VBT<B`GbXdU(SGq<pu)'9N6'noH5@DOd0v-m#WXh!-%Xt&N8>P[J*]iDn[3Nw6i[Su,H%DcEkMGqYLrJm8X<l1Db(/B!SSY@=OPh.4@5(o1aQ+#iZ*gU2mbhUSofCbR3_pZH",
"1nPkFZEO2:]4vaQ>hCf5f<hf2+,/Wg:jgwL/u5]26LbH4bScAH7HNvG&,VhYO.vL9Y+BPhbrJgnfApL(>0)YdPdsLEv!LZcin-OJNREE:9pnb2sGV5(EafqcoIM5tX1P?2]@1+iLLeq@[l>C?)JaL'>3Crjcls_XL`+-'=r%MP],Y('(QH2=Ub.e0k&9cWO@S$ZPLFo<$;@H=dTX2D).Lve*9fBQT`D5J24J(4N9lS+7+DvkEnRofc%NittZ$`=IUd=7uBmSNT`C?:v&)PFfN(al?kfmCK/6FLQriedP]6ue",
"tDm3'eVatFSD&udm^Hv%>>]?bRp$Bse3ehg#lG3<US.o`]OFpW=#ts3Y*wRfA*d[c+4vw?_^G^jT$p47uNB#D'c+>Q^w+)3K.Z[<bMM'rQL%w?wo;/h7a%-dnnW&2,@qYTH)-E,*C;h7H[OE0&6!]/wqSQBkr*&KMEI1e8.o?Q/,#_`s$P/I.k+]$3O[L0_dhtd+EtKjaZ0/JK;jw&KR0jjoit:a0hN1kPR)3`g+'K-8_-N)//GPUp[$08e2LZ[%(F.8U%219`nLgS(h[ePNg-+.WV<3Se96tr$?)?i!Ic4e",
"A?8Bp#UElR?d*>4PXZpI(dNtFTLkZ^sGPN0p[ZLgwBqRS:<CIO8f7$<?_aF=]-$Z&&QQ5Xv;V6DWW-$3BGs0Z@r[&ca+IY5;)@/jn>RL[0ZW)&guGSZ&miS@KOvws<N3tO!;[qD=(HGDMCjqHA+Re!5Qb3lR-MIl%lP@bqceOI%h1mUpB'jUgCRY%XZMbkj67>AKb73?R3/T5]K'A.$]7?EIjeXGwvGea$)0Bkre9^2>3D$MswVVH5=nQ!]iK4;Fe#mK(d8,S5BiWf>YkTn]!V'2!2`7BKwVX8WL):$UZ<@G",
"E8ZBEn&&<rt&g83PiC<jdPdYd+T&P0Ph0P?GWs!)aDkU_UC#o*R0k6)qq[H:?-jds,f'RD6^EXT/OF<6]8T-S>Tl#PU'hGpGM-?1dkLZmY6NcsH?a.G>9+_H,T6p^C))^>%I$v1TI!N$U3NB#&UKUA:2G;C9C)g#V-wP!.6qPb(Oi%t_,n4!Z!pHDm<'IcA)5T<%n9N6^^q.(S.jC8!#wCLB+Y^p^4f-f9k`=/Ti-p[u&`vXS-&j8;o1p@Nci60[,lV3'i(bZ/eTp-$Nv22s?.1J<cGiYuNQ<V0uWwCVgVlg",
"P0/S2#+Se8rw_g,u(5qp]fo'f0_Y87.bV&j+.JdJTr=Q#`qba$LKN.=m>:N2a$S$N9nltH![5El<o]sdkuu0'H/HjgT:71]4(Kih!UP9dwoavX5=1Wl^OcvLrJkHD!9CkPJ0e6cFnI9cv&u/O88@*bn>sZl``(sAH&5?1QQuG]pl]c^ipOFA%0Qb&iNS(7-A`b=E+1T1VV![$j'MTJo+F_hDiN?B6[14Q1nIOCW6M6dGk!kJJ.C^rddcL@UF,]t_I@^/VKk4l*,B#/.@cnEUk[H[nMTmR4;'6k,s/miiS_rW",
"9e3t+o`MJ_(8@__S!FRf0F%ci@u;OU^Ww^-T@HSR:>4Y'YYhCV1a15X9;#h_v,/k!DlN7^d_ar3&RmKZVB4+fq#K$#Kg6V3+VJlspv@=`vZ1.U2=?QQw_-;A<!ItE9m7>Ir*8isb:Y'24IieRpdcr4APXQY?3Xn9OTeS,L:/@:G'-^j#HVBXv]ALHv'Bw*9lwmb:X5i`T>cORw(tLo^$=eX/6Sa14`OhT`Q1Ch.q@O#Xe1DiX^qvKo.'TEL<4]5(ea5j1fhVV/(?#Tu=4M$N[YgWl$i>D9l!bt304`!b4/vD",
"dfl`;N^@[-hCW&?q%p35C&86*7ES6=aM#BnoEeLY.PJn!DSoAqwt#7oX)%D+X627UW$NGc*nM7K3gc5G*9HP]ku@?d&4/d06WG;BTPd8Q/u5%)U8Floo%C.mDEBcLc1s7e'c:oO6EXKC`pWV6%)ot`(H7NbjFBVKw^u4qu's7PE<k+?2'hvPgB1N/wDw]N(tqWQR9n<S#(seRBcbUlfDS3mWSuMLjMCa_Gw]G*MnOsN#Bd-fWmwq,_ZW87lW5iNoK,'0@1J^E;PVlfR7P-4SXJI!?loWGM.<(=U?*PBMUnoB",
"*Bp2U8otm&<S^0bDm^J4&ph>iuLgC.u^DOeP7Mi9@C)i#jMfP(E5nB)W0RUM6dYtLG!*30=*bP7>F*k:h,,4V.BcgH8tuHjcsI//EMQD:87pr(H@5q>cSvvI+]FQHf8aYfYQO.r=w%CN#Bvrbufs;ULqLkp.9k-Y`g'L`*h#6:57>:n[$nBU!)I*Fs5_P.&tkm#G:o.)To)s2t>G<3%uum8)!a7WB4R%b%52($M;1k``8=kS*>mFDQFK@![m$i5WHRU.9Z3K)$rg7^_,0U:%7q3#VrpppJ+LLL?GCGi8=f$W",
"6ZcPOQFCthF%'mTfZP(LF>F^KEQF=Dg'L)),YAM:6H=]=PJ$I-IcN9eqoigCZw$R'pVn9d8[MP@HXlTNL#&Q9o5^$/DTKV'@-I9qSmP0&[+'>tGbwm0>`@=Z-wqe(Sh-+.]lDF[5LU_blqSjZfm]^DrNtq`i3iDq=eAS#VFunQN5$Cfpt<q6]la+-6EP[JoB<?$KG^l'UY;wheYAIYe<wvfP8/fq9@vus+IP[;[JIS.hg,I_g2+NB>PSp6-/t2e>sMh_KB_KK=_ACd?N.$[42B!U!HRVT<nM%'L@'frX&;(m",
"`wdjd_XWPD&i'^AHNA6*_1V_7eFTt@fZF_h&pt<p3c07E.)BLWrTLBT?:.HmOrYpd;D-)?E,Sb/%[^,aQs_feXv&9K#u^f1Cm!W*Eu.Ls/.&(0fJ0);Pjn&pfK/`29L=V4Z9?#qJ#/Noo%'S+SP79F+9q/JcjZQiZWh2SV3'rl#s_(2)lZK[%o8u'8QRa`]INqmMw/c=!l2]Wrj,WAmi#YJ=m:.P4iBI9;Q_G!DEN$L&uHZF?*J(!kw@u7+]$N:r^jMRKo301Pcu*4grZ0?n0r)53r91]q7ju&)K#@8[rcUO",
"OelEe):.0PGBVIQN`L:Q)Br,Kw.D()k732g>V:P>Qb@+cnZOd#Aft:H1-i)0)+O;%.o10US.T_:nUik'eVQ.Bq(%dhUc(R(t6h@-ql3+EsHuEoBJVEREqmGQl*?lW!i6*[(*&'D[/)GVED7B%)%iwfE0P@PtKl45^fPFm=]t_[DQ!Hkf6,QnhMAJH?=ZM@7MJLbG-wr(jMk9l@vUd&F?XqKKq4+gE8$^a1CidC`GE@a1R2a!c(<?2P^k.X5c,?ZX#$!M?,U7SF1JDS?PT<D5'l20[u^>jH%adgvl07MM&'*+",
"u((ORNBO%rV%vS`$eD$T3q`YoC=Zr6NaEICIaHe7^5e@rK=.b*9!-l`c$Wm'wRtL((8C5t&Huu(6U/+S0QK,MP7c;,gcSU,SHR#b!fIm<2jQ>'.QP4(,NvG$AN5;Z=<kJH+^S<e^rREc<<?(9:>'nJMWVwTW'X]:_s2*?XR0bNGlA^17Ku'sTJ_2AS7q;r`.,RH:#<w_jXW]f&+=pFr,*)h3lg-.BCmnC,NkF?ZP2v#C-.Ui!.]3Ed;A)JQTB#U7p*uPk$w*LJ]>/YR,q(HroAR/]4hR%gQ1(6@csL/j$53%",
"Na.X)9CE-;tab4Y%02$I?=CMg%]QL8%ejW%hY/kVdl<cf`$;>d'o%3RW[7iR:oZiYBKS_0][_ateAKS*h_7F]hqw5O'a*XaJ_b70FVE3Z[g72op+QKtbCt%s<wH8K27[tr0/U#7XM2ImY(B'=YOT.r.H1)Du&:D'j=`LI?S5-lh$KRd<$3?P]2B%bqbOG*/(Z6V8]8jDBBMCq3rUw)%j#&g`Wt?_aIIkpsF7sSf/obKloK0H6G85?675,.vU&DAAQ-v:N!W_L>$#Un-a2h)(r*ClFqu:`8pGN7P8F!9-)UT;",
"Xg;ac8XwTQ+;HlEwURP%pd7oJH@$gYW^I=S@672,95&rQ[Q9j?d$UnBR%I=D_QYLhpY.)#InRL]=`XMDtulQ[>fs'pX<D)Vi2u)=sln'B%ceWE;E9SAVok+:f=w.2Z$q?jaCjT5TlA(*-OmH-%GE*,)vk5FH*mC/GqGn>?+bhZOH_P3eoO_2q7VT?oY)5J?32a(_Fw5qf%fBbbva5KdkY9;9utnRMEatJa21jHY`E/o7E++*:t3-Tr@.=?*%$Z4O#ha:39bwEq7>F$Yf]O.Cob=rKq]hHMWDQb_L4).!oL/i",
"C&bPC!.GhUI^E^,4=[qGM^dd5;-S1:^R>ur1qG@tT5reEq=]raQo'u]./wgfT1OKs:H1@Cco1A)2cqR=d7k?Tef;+$jch;9T[6$V%@7Nl;f:&dXMJPW-`mS_*0Bl=SIF=>niV-^?@M@4A0,0.o%wtk@DEeIq_BK'<!E+I.B==`.O$f@`#%)n+v8<?s'Ki4Pm@fHS9gC+ASL^9t.<:ri'E8RWe,%N6$upGJs0tsq%-7mmG[k3Xm52U@Dw&:@ET2eKsvDLEu'l%YW*./prW+f#g:e9K-c0>H>@Img1gBdqUH6V",
"IY%?145R;W6IpPX#FD!4FJlQN(n!1iP_;B%km/wjtXVg0-Old#=hl`&&,2+TZ<12A(sWpL!wkH'$>o9eLJM9MwDsK;Zdme]nN,Ig/l;PfgO'BrIr2U!k.?^n_/Dw(eU5Ahtr@YQTl>;NtKagRvJg[Gc1=:&(NS0Dnmaq.(iN+!]<2$cJR2iHh:D2<c&N7d%>:@Rb%DbDsj('`wUlnG-IEuY644W6*r8:NXVE+Y?onVdf&3R./9/:p8TL2iiZ-Q3@.2QE,g8ok8[E^@u0E82/QZ#?%r>H]/CS_fqsENH5fH*.",
")%_=+cPd/5]hh#8!)7S`[X3m^^b7?mNZb3^]<X0XQW:Q3ZhA:PL*1=)WFb?XUhu,`ZSA!7u@&]]+O!Ft133LIXwGI.A)!k$mAP$_e&pVaiY3/:5%t7)3T^q-q4ps0MIdChRNSSf;G@FK@gUEA?H(]/cT,,QNFWU5k[#uH4%0tO'N5<1veOmTrX',I_!eJ>@GjWS:Ue5I;L&E15*g^A7P%-gwDs%C't34m7##Q:gXG7-BJnLg%slY&8lQHPrWv[7XT'H_J!Q5F?JvIfp%B%#']=4l/U0uGp[8DqM0[lm2/X<m",
"W.S0!Ab_wA:f8qjW]sO(u-M<9%1;gIUaWLC([<!qCZ/QR<J9-2ao$vGI2hO2DUtJ5=r*r%-#J9:/c]$^m<.Rt*8mtI_C,l<gJT]O.?MYq`OBB#]h:9>VC<)(Y=9rrnb1h;l8P,;tD!%`Oubg'n.A498qluk?R]4G$D?>REsEhsT[43B0K@jJGd;^EksnUE*(RE]ea9SJ,-tQ,Ft^&kj].13BH_)Nk!,p?/h>@EV?XY!;3sZQXZ0gBjA[t:qGXN4)1U5lm)Jb%RlJYsmUsM9+!LqWSs-Fb`W&k39?BQ9e/e4>",
"bQspGwKYbfBa1I%Hji!V?_?WE'!,YXfPL4<]/m(Wn93)<TAm)apJjI4=bmCkgqkD*upL]36*dv0uGm5Fg5;WEiiXlGH:Jg.H0[ml*2D>VJ5.=K0_0R4IZ54DIn'&ptQL8*Si!24s5H3YNY4a2u&)LVejda7L:pv+YsuwD)P&.n#nIG#0HDwJo/(tY(F'6B`K:Tbkh).>S4;X;(G=>,!kF_DAJX!,-gF'V*r6ZGH)r(EN,(gR&?vYtVKw)bT!ar(gr/.#I>iG';Nu(U,wA?=bn:'*1Wb]-XJe2Wo)l@8.-&&>",
":64:#eFnaf&I.(FDK&RcRA)&!Qrtl@IKU2$^;t)?gcRTb0%.JSY57Y23kL,[V$CY`KK<<^Jr!+f*R5XXp(fjWFrXkWtgm)/iP_<B+fK0'nv%Dj9djMR%k/3U$/R+lY9-]HtsnOmT>rfiO,$nQ-]-;(dE>LFDgt#0Hp^5>M(J*HE%l^KW<;nL!q$gP:8(pY:YQqkL?+h[MV0CY$TtO7Z$WY!rQ(5`gQYaMW>qJC(nm@ZP%K['S5&D_GE1kYC]IQNn8ATH_@G<nEI3eAkUK^[]_Omo0L6YKB#*_kQB1)`,V0#[",
"7f9k'6)]o#[XI4bIG]7^6O7dEk0Jvg*G7G!V3)2:5/Sf*l@27u!o#nX[5%R(]s]&[hM')WRZw+Q!5Brdj:5GXm#1Wl`>p^4UY'pI9q0rLt%w?N($oWpB#Ji,wO`EmTQTiVpla%Go4RQ)@,R>F<Bela<2S^[SGwPcw6DE'ffWoUW&wn`OQBXQLwXE,5p:_%:Q,I1Vucqi7#ljtTgs_&!Uq^[iQHfJ^69tOs&b*::b0m_hF>1QTPF:+89c8>3#vMi)c6VM5fY@/opE:A?^><+7AG(hX]#jp_cvRQWS2Z:r[krm",
",AhO^WXVjRHjl:mXXbw]'AQ8#)j-t7#wk1gM#Hps_?AM2&$e>e(C.5T77n4=G&4_taA/NZw1]btr'SG/^S=R#*^NI0Awmu,/gm`FbDC*'+](IC-i&GJH<1m,FTVNK00LBFBvReiX5J/./bCOB+7[w?d'@NaSg7q3)$wY^84BXbf8-&2v(V)F5g'Trtsj2;$$qd64Q1T)!c;<[dg?L`LJZK&cKuH,0fs8ia@Ff>]7)m+Z7/UDWX!MJ.l^?W+-7]IYbHY<nnCZi_O&B@!`@$ej;#(WTCc.GeP[^FToof>KkaDq",
"40OV$`A?P8,V&bQ'%o*l/MR=XX)KU3G?>prJViE?uZg[@QnJ@?)8Z-#*gG,j!7_,HcC_Jp77gR]U?Lqru/&vTcO^&56i^EpGVsI3@1X1_2X`bnGa/fOR5IQJjm9*qIm`@Y$JO+7PTQfY$V?)o<b>q>?/j)s+0njCFt#:n8QX5510q0]p2XuS`SF9D,0[;r1_B5G%H0nW8i%k>NCCQ?wcZgRiF(9='EA4j+[FZT7b;'TP%s<=3<%+!N9V80SQw/-Q?Ua:<NsNG1D^HLG9B,DEo)c9q2VHoGtb;iZB^nFc:n6i",
"#.G9QwR7M.V?orQ=rWlko?!AV'WT-YQ&gW<4*^Pj]7Bvb*XM<dL[2_DmHf+HLAq^WlIMMfgj8;IcDwgcq4P>Q(of2EE1qnC<,Fg-)66gknoj2bCc1dt73SnCi,g3C.1#5!Q[6GnR[&fd#/`G5Jw2A4VG!N)D;91X65*mqODP.]=5C`]bf5PIC.?O'q,psnV6+'OET/Yc!:K03GAm7OfhiT!&I8K&Z$g^?];AT4B-=Y%hcIVQpV%#:%fK2A=Ui%0Hv%]7cM.Aq-N#%IM]aJW3OZG$76E/PC/_ih6mFD]iio[V",
"`(V?bX@g&!H0A6S;O2@+eQq>>PtI:<r):^>!<+>>!PtlTs:c]l?LA!_((i`Y!)O8HI+s^mJFl+#!Pc>jJtrZl/w4ncFf<D]W%>Q`gi//VoJrI;pekC3C2&6:i[+TLBPFDtkaR*[l!Tt)<V8GcYENkV?7DB6so,TTuqO7bFE3votNOObg]N6P,sf%mU&+N`Bln0!+HC`4C+2R)7LYd3&IOwq%nGwBNsgIkK)sfh[RtZ&>HjoHQ'6TU[^vXKn.WEXDs)5obGtI7K96Uu?=CfE)O`)0Jcp8Ih%gZ%`P)fL$lcU?",
"Wevi:%I)f!<@)+^UbJr[vgrho9Z?9-AA-X_p<Lld;Nmra2MW(ah=F/^bF/5kZ]r1g-Mk70m<gh-_AWim2eSCJ]TKsbHiV'-i%':Mdf<M>1`wISN1IG''+sMOZX3GJ!<7fdR)mDYWww7=*)m&%QtK3CT#nI9!J>T(@wt+Tb`^[ltwwe:Pn.[3EkpL[5F+FH-LvLK#&s1%>-RbGoh.[6muSG^MX<S!F2MOIY;.EZE<_d7V+ZnXGSTlg0kjWB@]b)Xm]B:PA)6(,_1hUTDG<)sPq92U@RkjE+NFlR$*,/&@U3:4",
"08^gkf,TuP@iLH7)5+d0D<25]WY.;@3_H6M<<(`fd.qaXB(YY?eUPY1aTZSi=9_2/ud,'<lSONWbm0'.2UR`G5&4(fw%+@rT8Y%Wp[90)XW0kKRV,^I)06B@/5JYF*;JF'QmC5>FmIr846+8;XReTdvu^r!j<qpaw2?5Vb$V!0VPF)1nf-`^^MAM0=n1d2@Ol3VQ]1_.d!LgMlw(>LE:sEU3k'wH!le(GIPnDd.^O>8gY-TGMTai#ElXL>6MohX>o&2[V3>')g&wB8fN%,<kmljkPtmCidLm8ncfID-VgV`0",
"1vAHA`<^4#+o'&1/w8^BJBv$!S7i9%(rMeH$Yeh_Fk_k[>FVSt(:+T$tCK/Jh?NT3+FhV[[10+J>1(w&Ee-*$R/.0'Fosg8qaL'Kg>FG4M;%OAb-$#KB:']5iT`VQ?>pH:PG+6qf*I/]tX8iH'7gU%[&n@ZQb;Sq!P#a_1q'K*<<K+*^LtETB(6^L$2%j$jL5wL_X9^3wVo]T^>AU9<@C#7%k.Shw;F5$Ju9&siS3.kn!6wF'LZp##Gr:,m8r-PSmvR>jT=]gu[DnjRC8;R5Q`-b)nhu00?UITt<-^Y.f(M*",
"[f:NE+G,d]>gqQT;CV'BK5e?fu&YK'QppB?iZqR+3&'7qN=QYH3[!%Kj;g:BmiEZ634sf/dY8:#$%H3e+B9044'Va,1p=1B.0Dhs>-F15r>wCV`nh@_*25m`SK@E9<?h'B4])doDo6QL.m[=9rHMb=&J3'id&*;q>$wr>b^B;F1XEY4VF7fL%/],:q!uA%(_31_`)P.G*Cdt1?&&JqR7AY7tP1Mcl[bvW.<Ci.<;h>2Gw1R/;`wAY/G%SOjvG,@?qp8'23uI=]sA7OqT^`9>-I+%4fa5+@C2_<UKVv?'E6jT",
".#k.G[cSt9>$0F4GYa+*!V<3pG;6P3f+5Lsv9U(fL=<][-lB3^ERm9-&^@2s'6H$A+EjY(9%,lB_!DbZZ0iWi+3BE!#vD-:=:r<j-Kh@8m='EiIJF-<88kP-3?u`S0MeL+o*E$>w`>R<?D)Xp5^VBf2A13kB8(FpQY*dQnnM[XRms/33kq5'm@?T-gc0DT:L&%!94:/f;'/Y'oY@53C.fg+>t!+^)b%ws&:T:q5^8wjr32Ep!GVoiL`XICVd/BY68#4]m3;#Fi_V.-=sF2grvM<E,fS)B88[2jK^pB36X[wc",
"k2Z1b;>kv,7U@hHjIVIplQA,$IgUg%EWU569RdR,-+Hv<$oq0Wkij=+tSmm8bXj$8!>o0p@57?V]UYgq0H=@Ub.nfY0wJ$Oveb#i84(R-FIL;kb-vhM=>w5;@Y2M71m>n^;bUfB*/P=F*M*5a<8#Y9r2MO/T6'JJ4vAw+wvltf;&@0H<!'B<juE6PDuoiboW&;7WTG>g6/9eX%a.W1[a35I<'.a]amJ6?n@d`Ct`,`@psPvo8Tv1/M$/QY5&4.GAM?Gc:ck;kh(!KRLFo.g*L:1O#N*6dbW+^(L`Y<8;7g*j",
"%Di#p:D$1ij6ap4kNPY*'k3Ng6bdh_+7:l`nMBW3?G(&c:r];#C2ca4g]TlODp@ZbT1$.,IbI&1`wPpG@sK?N,U*iS?HDP=>_L'1]BD_:?.Rnd.4aW4:)RDCd&G=HFILLK-Iw605j]Sf@WIQX-3o*ElIIU*`'R(!E:+PcWqFs)--ZoCo5KNjDa:J^YfYhm<T;q$.Ou]^-QG8IBEWIoCjXs*/G*VJb6g%p,tuk5vl(9q7wIDn0R6G$CQYptMw^ES114)cl<3*Fpgr(!Ggk'lb0HVAk9438'A=;`V]aCiKPS<F",
"Fm?/G+P8[I;L$)N$kF&>!BOJ+8TiijQ#4q`g,/r3>d!V=r$dMT7%e8QM]kcoC!s]bBb4doT_>*bGw4$=T??DQ-Y=`<(69*f@K/RMFppJ?P%@f8[isYPhP7C-KAK,%p(Pq[jS;p/QSlpa;.3_5fOlvJ[E9S:_(@$X,i->C#-b1Z[>'l]vS%+1JY+Tmj!`I>h#;8c#X%d^sDlHFaw`TE:7MSB%/]mE6b']sLZM!Au/N@%;ul/[%0rLg/NJPL.+!Y3BV$!DR7RdkprR!DP.'Xk#jGhGp<NIS7&CGg3LAF>.TZ<+",
"(nG>gFAF7!XeLdHFjb$TwhTm*rK5=VXQX9PHvOS9Gj8$'jT'?8(WGdQcA?J?]j(b6Vr$47V@#ZaIS(XhlZ8p[qR^3IE9@$YG.;Yn8kBW%,_w%j.?r^K.+v1>eB4pq>#S$*/10g&!D$O/HJP0slZ#Im:g%iJ3Do!2b;=jN%iJleIfN+0tM(v5G+i#rrlq<I$N&.SswI]`ghjR4PlHjWg7o@'u3p9Iu_p4>$HHSr@?hdE3bp`nP3qDNU:[c83uf28*@DI8(PZl`f636+m,$9JR&-to;.3%5/HBu&Wq!mUuKO4#",
"nL+]sE#.dD!'UM//&cC-;S>525,0&g9=.N<#hZAdK=>eA^+M09-*=sAHXpGC0oV)gev8rNsq:N1b($sS0js0WoRuq9O)<4DTI;=:!//a*D(Q66(XiOCAm:Fgp:SnF,C`<6lOF<*BaMK'NfbNG?*Ib1&GRB(3O+Gpr,(ErnB!enl]*LXhaQ*)6;_5>5Mbra$r:75_7H!_eKVqjEuhIJ7[aR06.*?ptigSim2kdFcX?b+q]AkL%72RG;U<=`o#lB&,C,V;5S$ge6gt'-DW_:m9L3k+[Ih[cWF3-qjSd+3Io?Jp",
"2BdqjPh];l*vr*E<QS<bD6L?e7%A0h%96Z_jv?2bTGv^kg5=5OYn_>,,;>d!-&>)$_3T<4Fq6l%O>&=&_^]kS*tY7#a%F>lOBfQ?OK3K[A9bD;?k>4e=fI0>gRSjqm,N+9I`_7f)[IU&FCf_l*rks8G0KjWZecrp:P[vkn[N]ou(A7fu/fhes5.9<0[DTkUP;ldUW3Mbl)!#i.P$Llb2*2;:/p&J_v];=Xc<W]dLN#ah]=l+nPF^<^E!q^iCI,WNEFLBj],5JNW5J!Zo8<E<g]$Om%T09`lobM4Awm89aSL+",
"qj1:trXIX3?&;cX*sCmU=WE01X,K2,tc%:eQ.*5]7qXYtZqi[9-tGjJ+2E!-bl'Qo]0TO3So*5]7qXYtZqi[9-tGjJ+2E!-bl'QoY],mUYW09cbT-e_@@I+d)<8`RFAN>=6BR1&h/3iXV8?/&M.'Rs#60l[&c/SgZl=w?)[X-2oBSaF@?5Yn$NgGl[vs`aAD=Io<vEmCDlJWVb3jIL0Z3R8=uKE)]1dl#BgO)1!E../%]h5cA/[vLm:a[TtU,o;Q]/,OYctibcD_)7KX@B9VBl6H+?!'B1r=FoOU.PYfb:@6",
";IAEHmvFOJj-AOOTZdW7ammXaF$-#CfRSN3mX7>CiEFhY]NSK08hv,oCfOD>3IW90rVqP+^fH+C#Nvks6[#FM+>aFPJ3W>$G^[EK%!^g2p(g6&wTX5sR-s.Sj^;J5bX-XboglW57+m/]f?dw<_rDmo:5%_/*XrsLSDPHAcMHP[b1$'b4)K-rs)2l.w/(d<%dhF/4I>n87]:Zi)433ZS,4E#:e^p3<;,(QucN:K;h8)*EJO`WYge6?Aq#-@cT=XQ*h1X$-VPhnbH7bp'J3ZS'd[gFTEIVp)nk>,<TII37!r6V",
"v7MKtWa6UnaQ;*;6X5rg'Z.YR8Z&BeuL.u1$2f<GGZ49KLXFwqoeFeN(C>XHPI,vF@41.I[V^`>OMNs(k]:8FJO)82/8?wQSCtqj9EA51F1qw!6^;hN^?XSPU<X3DowD6=?Ck,f'P:rQeK19k;WdvVXm;uL=`u4MOjR3]rEsh&?m*Is]#IbRncesYT5g[aLk.i_k.fuGP!AB<E![-]>#wdaP2jr,9rK]f@L,3<OZQ[i._?ZAwDW76VGa&pG[+w#Q4f<+pT0Z'Yp<bTg1MPFOe9R$>Q7%?iY6S<nUsN^B+d%N",
"E<i[eOt;2H&1Sw_$@D12-p-P754lebBCmN@8]w'XiKbW-j8Wn#!w0K/12`k5)E_b#eNF=.ifD!;J[tpV#%)[O9/0bFZ7H1$af4EJSJw)1paoC6%W^e)P1p>@pMC`97M-V'JfF!0N6EG=KvcwawHG-ppj'pU3m0nVK:%kItSPfdXFU`r6B<D;e^rEa%f:b9kgMF(dHOmoX#d_YN*-D.2VscHf_N1&rBV40SIJ<OobH,XVlEdKNfq_BV,PaX#]ohg1+^!V-mr]T?-?M_)@`KC#GKv,J72:V)u<X**]KhDLE6VD",
"_u/^!2kow^Qv-3'K%8R@nEVe-aI'.W_NNq4Z4=R=j(>/`]8RYh8N=6*V1])gF;FQB65:RFK^u=Swa*fsYwVh$tPwp'<Caef9w]prlq)[A(7:rM@iLnHd2qftc0Wk&>pKIskb^wiPSO:aXh0[l%ChsX@kH-Kb:71A/sZ6Mf9NQ/uWvD1v0Y4t_YU?lQMW.;BkZrgQcp$TY2h8=^_@upnF<3O&lbq%Ff'Gr6u^>L;`tS5U&m83oH$&TH2slV'[OJ[l;557A`I971D>Ms5'62D(c$RO7D9?4vJ8-pkv1B*Kr4m+",
"b`!Ah;e0^GD;7p6o/k6U0M;T7D$q;gR6G-/0RYpA?P?:#LO;i>l$$kBg'Lg=`m&&@D9l@1l>[BuK^!(Ob7(,I_nk#-!j*lZMg91XSv'9*,f(ICFW[O(L@s%+b>n,4C[Iu&sh#=[mH9T25[%C*UCgG6u`@sf6cjcLG>1-d-99Zl2[,L7X&[SPCUu^A_1N(bnJiVVdRBMQZa9!&MSM%8m@*CSH]TYSf3V(ZV*3rKl#d*9.asU)`h@Uihr^37[X-'bwinJp<CRBTmWl45bH7AF@aI:7q0^@o^$wC%1kJ7QDh`=H",
"50XXNZ6=)d(/D2`N^Ro6CFhP/r*Z@m&D^ZaJlF1gin+'2k_LsV#hI-co@6ck48snc+EC5!`WYW_%a?v<?m_m&`b&K>im%h>&0:[8Ga][`4rdWVl:QIU`G(qn4R:*aK*/1Sb_jnl2Q'TNOKI!P=vFqLoVJX/$U9>:5e?C3_Bg[qoq)J)UZ_dOB]>D(?h3OooD-Zf7.o,'rE`&3^sw_G]5K+j<=d'(j2r6A3;G@2O/[akg%`l<=]Pb:N'W,*R<Jw>G;ZcFZ=Gu2<mV7M#m1V4.q,C1]OSQO'N`]n2>7/N%$9[(",
"wub9RJ<?cWWSaBjBQQ7;WLZHqKi1m>:dB_JqP<bJ5PAUM$-9@GT)qBnvAC^Iu>iZW@!GD_[P6**$`!0:NuP5_5ZRXS)R-wWp<8WPnP$D1Z&PL_uSH[Fr;(V7_;,TOMD3;mw3HTG+f$o6*nL;[%=:.Hvs[&E,.gGA5b&)b&)(/<C1Us;FHIL:NX^Ep;,#``%'dO=P(D2.<?s'7';))jYvj)R;.KveE2/'U!LKvS$T@r=`*/0D0^$@[7gw2@=B4!Ju_V;=a+5-&v<H0iCVl8[iLXfpTO4TW7F6q#@j<8%hG9)(",
"8kFu':jK[1%o=vOs1M4>P&cPd?rV]2,K=+aXgEeVvOLMVPF8^PZDH!m,b+elf)S1of49u>,$P@J?=>EjNCc(h]1,-Z2fDUo@>PAZ;;l!@UTo,lEnZUlV`5Hr:H!pElsI+d_@0C4iaj.3RYn805I>L(!j$8`mh/v8RY4Tmu7DGcgZ9-ik?NX;$fMC??U[/kb94K[KY$`YC.OX]:WpQ>L%&HeRe50%YB+8jLU2o70%L27:_b>N6%Z>%(n^c@#bgwlCau](f.$v-1X=$#n!q)LMWA)4[79$#*Sc+D[HOZ#FL#l5",
"C3JGo=C`M<GnspU'.Sob](.#c-QXg9dLY1Xc&6OdYb!GbLg$LWr+?[-AnUK>wNCIfIMaRC(e`6Ii[.+ZO;pDJGs<4B*Re[Ks*[qZ)%b996h(v1YCC%YIp[Am6vuW@qulvK120POBX*Q<0u,MMU''@+bd$?2uf/0q.R#6Gv$rvhaJSP<=RdcJuqfeI_7DBF@::XZwXL^&iN<7Q4[``52I&`k-j``5u#>,VDjj!DdYYg%Es1&RZqYEW0gp!oER[g:Pl-sEe=5/%/0Om?C%+.Ubk[iJ;lPWlbafPZN[Ji^5`[k3",
"%cq+_XJ+ZFfXQ-k7<G[U::'no>IO^RThMLKuD7w&vSPo+Da`C+3rVstRYXmrUDv66797M0e+jH+guKg&h<AwH<8$v1FG+2Ek)tS)Pl.IFkWnOiN#NXHkomt^9U#eWAXfI0qrU-.8%-l7%FGFkNfT(+$O2eR??_&lp&G*dB+C.$tH?YnlS!jkbS_=Ia8.FHnnCB1ci/F9ss6TWowHQbA;WAjnUjsUfL/TGl9gYlL/ak)0jS`%4vHF)hgg:oT?uA[MkWZ4Ik80Sn*F-M<bHCp0&QENfY@?:kMlGi0VKpJV$!j@",
"p^o:nQgN'Z)oKl2jp@ZM3KWWb1!9A8^i+Ecg>C.g/iICp_?:.G7&Oamv92tmF:m&iR[WMH?J%53+)Vklk^Q2cl^(-RQ5@a/($vqQP);15K3OacSMDl!grV+%:8*1b`'!)ZRdgi6n/F24U<>AUg*EpQF-M)8_[I28^K9UIMj7r)]j_M%I4,gR>JEuYHsh2o0?`R`*roq?=cB`+5VT:Kq-AaG26CVrKHK][=o%9ng,?lLlj0v-D(<ZPI!r$E3UH7pjG4)F^<[J`sb[)!^LoJ]IK!_(c]H8q'K_!MFqieN>'(FT",
".VoS=q(mK,OLF<%(YiSZw&Tf^S19K=F:ATc(hZQ>w@oI'=]YI_`eI2cWcw>iGJ^PXfcpA.Z-eaDbGE9ViIAPOGdqSHYT9!aDVl1a!qPEA?3.9G;!@KD#>Zo*7^]b.nZ:ja^9qa'5ct:$&M.OI3Z@E^BUZ$LE_StUwqu%QsMEX<n]G.@aL+!@+PM,:P2uZl2-d)X>o8=T*$eKLIP!`.M5NP>/*r*:8_[.Nb!Y.<W:Cs>^2MNa^-&f[/sw8++UDO-h[O_QHX!900PG)+UO^?hHL![@M*Dd*:k>k'0>HtAIQF6'",
"r]g1]seC:.mmJ_kLM8l,l.?Or%PL6k-J%YH/M49;[ma;oDffq+T!(Rqr-u:&UJ3P9b$-.:oq&&Ib,[[iS+MlV^O(8+`o0RqAjXI5:?MVQ@oY)`vhY)+H,:b2`5*;3cu!@A5oP.=3R]J`lK%p;K<*,MiIlAdH=,<4FWA>t-!DE9['lGL;X,Jr!f,tp)Relk9G54i@$c^XVZSHfX(m[6A+#4Cvh`hgcFwf*s^/UsCls]-'rrAaLX>I&fr/eq0DQQeBaY4!c`>/*p*V7@Z.YSC*Dk-;9iFG(!7?b`R,%(l7aoY)",
"P;B24%h)em6WS#o'?I<gSW!$Fc''c'19%:FG(L0I8KHh2TcW8JEptTm+ZF:#VMr.]mX0vZ-eJkt7NZ`oJ4K-7nlJ2]NcIMD,NL(RS<WL=NQWj#!aY$#OOb!PVX)#Z!U5vgneTI!]PBOh)cYfW(EJD/jn`mOI1,QN_JkH&=j%--,&Q7H%YFbX,(JfN7.]<Oe=#vkhRL18[9gELEm(g;8Q#?<nh-Dkve'k3Fot0<l;w)hZZ-#%7`cITp>@HCb!5f?=hTZMg5%b`3t1>C2@XnS37JN0@6%U2FMR(SQW5ap*e/`U",
"WTcAR%/7@H$?efQ[,,#u.9'w`miD]WOCaD/:HTlm:lT-[:B4<$W-[.1Qbn.AI:>b<@R8hF3Vk3TXN&,mS0Hc'Cl,k%8t[b2(fe;-*m,NLwQ]>C^*TfY5[1&hRqO7pf+g+piH6q^XAG>=N6suWA6msl^6':BNp]4`c'1EH^m1*rFI4+>;*.Kl.l4Fi=gcRc]vs>.QkJJ[gD+757/3M,7+D7[5+=M!pD8bnGB5M0$f`M1jAw!Ja`YJ8EwI&s3u[!^*LHcf6jIqErNpUOFuTR4D`1k_uN/aQeGVZj6-S]';;a8T",
"<rr&TZ:Cj+B%pF<e,!()<:p5sFUDb2aV;mi(jZK8URl0n6TU8O%wP7U*.U)6-1^0!t*aE+>ZsV[]m;'?Cr0]R;3+bA*L3&^Gk1;L3;bp8GT>:aMN1;],'?RBd3p+a@nBO@-TJa7j*pcCmeHb+V((g,Xfiam,TXjWTw_Nb9Z6&hPt)rcIjio8$_f70$i*l8uht><<3_snWt*2]4hE#Hj:+TVD>/B$TG?bIH4isc)ip&6n&5$P+52OkimR_T`l(0.KiKl2ks'b;av*(A@1h%7`*L&GnSKo@(1YX_w95-DK0r2C",
"RGZ#]ZABmq6@e(>DJtv*YZ6a[.'1&C^>ZT%j)NQsZte:H<95bCZmU,sG]-(C=8g!g>QR_F$LZ6'd!:#CVL#9NW<aS16E(.p!*`kFi'4bLCo1F,2w8DUiGCsIq6G*RA>>./sZZ1'd9[(c/#vvLJgVu`;Pr;0OHskC80C<ScL*s#-6gCIdh,W@X;P.-(VSmlIL7`m4LVL>0^h]HTvUUUQnilK_K/uM@.5G6vmG0HB:dsGlQHH*KK6.m?$Pg$?9&Vn*BO_43,AjL@rvW5K>PkIS=;>R<vG-i1Dl@jOaODrBtgaH",
"lOVWs3tl$b@VC6VCr4o9l`qtKj99aXPvl/4MEPtmFYNN1$YC6E,S+fSFH2*(;G!OD$u<nU'Mk=&Am+Q;'1!lo2#8+>GJqPt33k.&$)OUJw=iw:LJd$J,eO7Kbf*QOVLRC^Z$Ir2>,rYk&o5r0VnCA8I3`>N?Nc;n)O=^lMYA%WfcS>Mnsed&rYVg,E[$atK$P%p/?j)ElTup8o((QM1qa5%`*/??f1$g?JtgLfK(8$;fQ$ReeI7N!;X`Q6C14`siRK7<JN*I[e-RRp02H087hd_n/@&Xm^nMeJJ'c*9]2.&1",
"G5$0t7i,;*kc?*:#a:7[+dJ[@+N5<G4V<qlq*_FWqe'@BfqV%Ew[%!Y8#'$^6IiV&FR^#SCj.i7Q$qhU]WSPd8$D5f4E0cJNVb0*IR;VFRHTSlulZ[<<'IG_c*,6>Qn]lt'fg!.e^n;)=Yb@_S<eKt#@NWhsVV<+fNmQ&2*N+<#AshiQY_VoB8rTl0$LXNE9a=9OAgQ;>MC)]jf3CnK*Q4g)'O&A%U$jAhnWPcXnk]W?:sb2Et))C9b+T$,P?[h7M!EOkiFY[iRvm;;]?HDZ;&(kR)NO[.amB4,nP`n[6Z:G",
".F)9ibFPF65kRE+V=WQ5v2B)b^NSt1N/',+te+JLu7dX5MfX&3%$<Pkd<XrXEvDrH;Z>L3/5KPu`fu&:H#$ll7#H$`2OlT27d=v!@r*:g*C>q,sZX/W39sHG!5mr%,Mo3&9okVe9WRk,tfI9f#P[nNZn1IndJBi3Kq2f:]MQJ,EJ=9??SEQ/IWFDY<@CM+lT#':)P,u(B/w$JX,(mn/<C^6v?l?3nk+eFBN7C,Xu7(Sl:EVXk'[a$$<^kE;5A/Mm%o4@Tj9+&fF:OFo2EdaC!qhRe.6$GPC(>5A/NO#!p6ts",
"(tHF2'gHSBE/b%Vh9[R3jGrlmOv&jXaF]aXOSIm3B/$WEb=iDrO<#n'`JAHDd[B8a%1)#q1nadm7>#/@^/rg;MZB)QfUSlIv)[u!@%Emb[cqNr)N_?9Su/!^:5&Bgpn-5dBhs3%Lq3`;k0jBEs;i2ccfOdJK*537e-KmS[k7)@e@tu8.fIF>5tPM`D<A()&,vcsFZeg3^']P9pj2K,M6SeHU-H6hC8i5Hol&B6D=6fC*)JZb[O-]N=_+pZMEG.DM2dI^+rde9kmY``heeP?5t>8.]I$?*QXRjd_c>NO,%R'b",
"UP<[#c0;:K*B]<q?m6wCgh7mCnUHn39Z^`7I3!4S-U]u+-^YBl'7MdII+ETK34L=MPOn%CQtmqb@6wOu4f0#uf,/]H$N,0cXfIwLMke4=`cJvZSO>&rk[I)dcC/$(0Q')ehv7[5'so)'qZ;$j,BS0sK]2)J]PR'D6;=<NVNBm(`)$Rt8Fvp.R'%Ac-nVh`wh?F;is)+7jf&P^&OwhWbd7wT?/'+K6F19T_Z5QkYC@&/qpmU^X^Y1.=j!:E@32),u0dg;wrmcJf04Vj:&u4Zr#peq6,*X2_wb4NZ(h.@i)m84",
"1ve&bm<q`4quT]i'Gv/6Ju*%M-SSKLp,d$7)!]=/6ibH1Ii;D=c7'.Ci8-T-Ra<BS_')OmB*?W[eFG;:[s`OFua..Eh0Hf!E5liNwoERARJv]XLRW>5V'l'BpTm;knt2ThD^mj^Q&b4P0JY5tCo3J*pBJk`WLh#Ep92F71p32oWC...`MDp!/A0&^I?gT]'GB35uGWq!vC4AmhXKOG<m5]b(47=6t#Zle,+_g/PXAe4>Ts5ULK%N9:lQRpJAsv>3SP7RbNB=+w^ov';-j-B#0<l<IIXSh@/0L:i6'q(aP^+-",
"+hZ2bNuGDdJ];7[ru_qenti6F.s45a;Cch.HvZl8aHRvZ+G)a$1=!4ICC;f)H?w,n9&#P1J#n&[LBt]:SCh[_A]=S-&`/'twCJdfXCt?gr.rkAB2Qru+/^'9*UV+;/!nAUs0-/kj,^/eEO;'pDi%4,]E%6VbDmv*vmR!Y$>'UUR3`=%l&bkKmVFkWd=?6N,b?ck6Q&ZWUSV>#0LCBYvn&XnR)>ir^[Mn1!AcaXoZ%,R2JSaJq&PGF-'RKoC8^tSt;TU95]&)0hl('%C=G#9q^4T0M,%(A$fSL/]v.=A(@mdN",
"_rX@Ha(Yf*Q9U$a5F&J$d=DwJAF_7<!t;cqr-m!awK8Tk#LKDpZF%:)/p*M%sP*[=.MgX$UKE!8L@5]J7t2oG<P=<CCL;:GQqaTNXv_S@#+N^]`'?+`tiAwk6Jg0o1'Jw7.sknS4#LPR/(Z9(Rl:7(Ft5.;p=0d[D(&4-,+@f$kkO!<OB5Q5]_`fNvoS9ORe+hnmvY#V%a2M8e/*hh=*PT-7G?w)P-:t@;bVwh6:a8&!ULP%EIB<VuO^IGm'AK'?c:hgP%,HBe7mY%tu)V=Q%]9ppdt8$wnaVPNwM`M8>VO>",
"XGI4mJUTaJ:^NOe0A`;?w=Z))q*Xi2t^N&AmQ<4tAK.,W9FOj*@eK=aGTif2WZ2!Q5pDRTP7q&h^-X_gb+2`6A[0aGi1-P**E9T5q1ql4[FS:,?F6NCs:;$_iP?Zc1[eJGvIY=^('oH`KcP6ob.?vlK<o:9/[hg_stq7K^GB33Z@6L/;s&M-YCJ1ctk:G#munKISu%M5;M:l-Ff=E2>K=A?NO(a:nA#WC2q*=73[bQA;SD>>K^$a#KENUnduG.$*aT$'s>Q]`w&oOBkK48lfvJ0$FcW&OWk(=)W-o6@2rOc;",
"Kaphf9LIK&/E/4BY=-BhHN%![LYV54/DNEI6p'_$GJe_/dr6Cs6QWLKY9,sT3;<`;rkw*#]5q2lU+>`U:X/G/kqIf7rdZ^Xl;+=$cb;E'sTwgS=<Wq)T4E/IW$Z(qu6eAJC><k74E?b.:8q/]%,D519,j<0r.>?F4_BuZ_ks92]N@F29Qq)`h3/'cn6WfL<@*mB*Pm-Hp9i5J?Z#U/M4w9&V%3%NT-$qK:Nv@RHIg](1)DoYMvlT*A>jaX4AJK2<ikJb/=p]h]UcH;-Xp0*k2AGkJdH_Ar>7Zr<[<2msS3Es",
";B4O.]@Mh$/P$RO5mG,!KpRk:8,,l2<>ch-ORh,1.CQbLVk,>AL!^r3v!kf6.$X#Rk4==5$Jk1.7tMo]Ot]qYUE[W+BN%R_5]_;>nWZP=&Wr?.tg1;>6l+:a$$5%OgVqA0GQsi@jjPDgblb1:km+HBF]OB&95`E!/3siABQE7U*sme69SGM:2?r(`oG9OJpf/NHCBQj,#u%S>o:PqPI+wKW3,o*Gt&Te.)#ODRl#C1;J7I/KTW(si9s/c6B5[?YhmL3pp5p-E)@kF9N`_<eX]_s>,lCm(jOYD_bn*d4g-3Dq",
"]D=FDq'5d*pslk3^0c+q87:T]4QU5)4^n'618B9H#`HuYg*$`TF)B>7<//:j&90e0='`R5:am_7WO]@Bjg(*2nqDY)e0au!g7OLi<*#Q%A09XnV5R.`f8icPj7(OD2[?J>lYrJX<J_Mb(T1VbI[:;[PGunq`!w6JroU<W+o4(c$.N:;F#.edl#HP]A-vq-_%>99I*^1RY6]a-sP3-R91;mW@*)HgoS?E(k[`BVI]/H<;:i9VCPAf<nB'#&(%$Q,u1X.b:7U3beU;A+HGX>ap+)M*GtBYl#4gv0!Y-q^h4hPK",
"tRTh=UMuSZ<,PHhdpiY1wUK,fZF-:aGjAjSi-V<Ul@^.Q4O=9epS2P*INjMR&pVA+'4JO/_JEZ:$.Y1e3Zb:fib0j!nbP42!+qJGPC0?n2IsIPKr:KZ>wAP<,I]p0+=m8f$%0)qt9kF&)-*#)*3=g9ZDh'2U[+I9IMt3P&n?$IreNpbf3BOlElKk`7q&Tf#cDq<v1cM?:9e'QF+NLU:ZLg6Fu`o>s1Mj]mikWYsXhFFY.9IEaLrZ1#2u49&[]c!3LY>@J8g=75O;WhceKp:$=p?T?lm-Q7(2=9sZ?Ze?<t),",
"B5qf>aKLA,S'ZbWDh$p>]>2BSZhb@ss_T,CN57PmhjdD)uugYXou:+Hl4`OLpIhOeTgcBrKv#kA<)Y]Lnjn'hfml0+n[KW:cd:B'Vdp`]X1i6c4Pq/5PoTB?^Yhr(H'KHX9vTCA+tSf`3Hor<>>6]TX;_*Gh-WI><9DLRF.HT_(:_-TGj.udt<<a4hL!uHh/F/rGBOu<KusV9X@6u76_S<+?Bh;VK3Jq5?^T5;=FALK4u[Ligc1HJF^W0Z?stj3vp4$.Yk&=c(%;g.X:j3@uZZVU*&ijoUc%^5_?*cHLHD'Z",
"^$!Y65*;!c_]5D.91vO@CA2R0%6^Fg)`#[%Nj+JA/]Fh)5-/Bj:^_S#Es[,dcWX1a4N?;,P^J=`YAudbtR6(79FhW4Z!A*f8/!N!4ef#mso$&FWCk(_Kl%6h9q8k-_&tDNC4o;cSf>>AP[0`lC5u,SMqQKiv=gg8LQOEl1hG>=XDVv;1JahLt(8;j+5bI%plR[M:[UimF1aT4fX=)WUXf7T^78oElcH8VHYcPjZj(;X=CNomK5s:F(72B@c4#7U46$aZ+@GA@V+3wNpO%$o?Q_FSR4V-o&@4DN(c*<2gAlSb",
";G(SkvanJ:p,*4+qLoQDH4>cQ8=*e^2NMV/.s/Rt$GL2,No'hCCYU75q-)b`sVd+93@f-n]RiZm9am*$njTLIF?dGl%P/O@OmRsQ=>vM]50'Z36J*t4vm[RTQ1*-mI;!u#bWWOZ6MAXmO*@m;SSlsUN%l'E`w&i/cZ0E_ZJI2//u<_/grV=_c+&jstQ]PHG0Tb@oP!w:L(Kj]%I0%>2F.HA,Uw;:;?Id+4$j+9*79h5O-TB/TuYa.A8I7c*I85,4ig`9$-pd%b;k!QtO:j8N@Ys$m0B<X]RAJ(PhXqL342IC",
"V[&J<tGKiY4U@&)O9CVg_o3qHbHEj#ubngBXOOfaN,[0Mv&1s$leOk9_0Pr$,on?`/1!ok+Q[ud#cBq'ugXAR%r4q%9'HOO(Nq:ZA-6(RZEkQ&h#t5A('s=T;mJT2n]q<DsMLZ:ioq=5PeAU;uhJZQ!La>>+RV$2/oqCS,UpBnhq/Jk+>F[H#I#s!8]ehH:iqVOu'/f#[j?fXo)'<mV`cUlq?LAiL$;^]c#Hf^OfgARd+I`nEZ5Ca5(MfjC(M./<(@snkGf$#YMkurD)p)p9NKvJ8a1io6%#OH.H-iioUBSa",
"I#&P*p<-Nq9,_l*c6e1Xr)*F3v1T*hO?m]9*5d86aIMWc]KZZ3w(RkF(8d^u]nsu;NaW$`h58`+Z:Lh_EDZdcvtETXCJLvts`fFoZ8X2(9!2N<lr)NQBh.G-:>Ju^s5Z0mkj0?^I3,pUFnmW1E)0R&6<:#)1XeTD^O!H%P6r:QqGRP%^!9L(SrhqW+&4kQRg>BL+_$Cr&5HU.7JOKqLWMf*LO4]D^cACFh^6e!w&:ba?%-*4];-+qjQK1U_6(LL]^5/MMuG0.;^^va7DK+#[vCTZjkr;d11l%6Iu?T$Uuo:W",
"=k#g)N_S,]&6pnJ:Sfc8]ZBJ-Tllm+2Kl&1_ku0^8A_;8Xfq@FC7At?*%QL;5;:'&ek+;K!oMV_ohf`n;&8%(IQb/BD#IaGm!AEsGN=E0!tv*R0cj0/i9Zf(r1F^rfEa^&]R2CXtMq.;e;;)'?Ek1fH,Uo!rK.P'aQo`!3L^'!kR8GlE0sp,gq;W^/@^e>+,A(Kw!?_1vm*2W*SZ=,g`[88n?T27esEa%rnGHosQ=%!8,!437k&FXZ3Zgn.J@R#Fr.,R;kIonsWZWt^ZAK2.vJR9*W`5:$40bQqp1(.C@?KO",
"CW65!(eCBfT():*m`,rQ95^Jn/ulcJN_<Z&lO-5k+Cg!E%RpXW4Q(>89YHW]J[t@aMUDKPmtQS)pN@To.eJqJu7w_*5MN3GCPpN8v,lfJ25(tDY>dnBL,T2/>3$Q;16pgEQmBRR!u:_Hw[Zs?u?wa@h%rLmYpl^bJ(QwV.AXj(dSTL=Pq;/R(0&)Pi8-*/fG-dP=I.R-F>afB;SLTO1mp=E)/LH-T1(j@k$@qJFW..*rgOG(1uhCOQ+UFi&SjC^_CrW4AYc+u3VE>EeQ4%n0XX1=GgSMS,$#Bj-X2K88j&8d",
"A`'wYjp=,Qf'h[ji$2PiNAZIoco,2om%FUd0Em<iVpaR3uM$q^QXPY4J5a8CJY[HXt8jpjTO:G<TRRvcTd03Zk+t5L_]'f>MCt)R%lI_P)VA4o]@:e9sJv3';Y`(*srS!gbur&SFP(#5b.%Ol2Eaj$mcBm$iiqX&_(2)ovS+[N0U$18/;mXdl?!BY%bY(P$!1[Y25Y]?[8*i[ERRT?RH0ApSLlSkY=NAb7qoYDgN=SsT,+C4Lo*V(G7AcoSZ![QJv36Jsv;UrG(X`;e`0(_/q(a2>08r>=P'4k4UBUIBZi<T",
"OH;w@oGivbmFaAqM>3WqIrL>'WKLE!Ld[AAk%'OCmnAo/5)@qD<L_/HTanOQJBSBHGB^U=]+lDCYW)s]4cZB_ppk=9Y+e<@to2H^1UR9Sp?$vl.gOkQ!tNCT9i:cAPUocqZe)&_vpbGHpms+YkkO]p9PbW-&P@AdNS.Cs=Kc^F]w=(;gC<?jJhla(U$:HhGvG<B%pgY:V1I+N/`+OsG#H+==R12K1ipI@%TiUN5FZV&d!&.HKvEXZ/ePuE%8%-tA44FH(>'%g;>6Ec2@t5X(lIcqOf-$:Xt?n<LmbTgZ1iV#",
"YK@F`f>V/m^,e%7OD)A(#^s'2_WTlBm``75IG$]B6R[c[hDb8=8Z!Ml3<FA/Qh^ZWXu!Rs6gpcV3+!>*)NJp)0_Fb1#]7FRXC#eWM$JNS:J(2:ZNa:ZHe&*G3VH8]b+Q[d#-?koAc^-HTO3`ib97!g/&%p/?!%Hll[cw01J$>l,dooTHnX^sF[D0-i]B:=HSqP?2avQi2#R]emvBE&c`YZoSm=M6g1O#F,k?f4t)g@=RUh[ef2cq#tv%U@FKXDb`%:XT(<gT,.Nk5l`V$*bU@qZXoe;t$UCN+$ff0'M7qm%C",
"3S1@e(7_IU-Hd$F3T/j.cEi84MW8qa@D>oO:>m_!1U(+HA2Ki;b3c<eX]$P2U)r$/c4`9JisQN(]HZp6[)CVEw3&'E@c[mqQLf7aIYqt7hpTW]a%wKt*Y7hjCT_&ZuZUn2d70eLUH%2C9iCGQHW6`j-CtcSN!?`/.vaEo;:#C@)^l0o-K^`ML92H$Z+t8:X*n'0<IXuWXN`fdLb7g>eY;L>E##(VR2GhYDIB09(7lgi0ft)mf+#*pGninF).4MTYU+724fTV1GWK'M>L9$2U$E$m)4Vo-(lK*+q4*hFk.%P@",
"BbN$-sA4ZavWWeYk/j'Je/B[rM;fHJ;DPl&nQk;bh_Tj0qCT:<<'jGDNnd&UuJhb7sR#c$GPAqaBNhdgC2;u1*s'rAH=(ojPPKTZY,U:W@ML^SX6T)At=6n`Q''<A2TwYiYQ`EU4Evg`_,O.E#vm81o+tDZSlp&Mi=qYkJC_.I9P)b1,B@BgW0X`-3u29NSScf2:]b_c>bt7J_,Wn_@H&hlUb1*?se>SOPU_B^Xr#e)>L!6HRim([Yi>weqrg!3cn1O<KvX&CO.'ebrh>RQfNd!M!/#R5@'UmD',OSHfbFQ.",
"CA&+4pl'>T<+DXfAt&Gr)CK%bP<TBKBo@80+GE>*(rM>sIwu6aGt9%KD]Pf-ugaao(^$!:jI0-n2HYJ'$8v^Ye&0cBe,_.*IoXsgW3$.iH#+g?CN<8HuF^:03Mo^7is/%N<:rnh<,t<$<b5oj<W5Gj@:w@k7A[fL@r[Yes!X+O.R-Q>RS'n+OT.3>jA._*lMDYsC=2W)a']0HG.K?*F(/W-_8pIih(ndkXI.&DU.meV;sX8+P([H3o97H&vfM29=,e:B2ASfoaK%O6E($<2SWS=Kv0_43Rub`'-,!_ec5H;t",
"aobCkHT(m#6gCKke'90:JgOU@^9)f(M#&NIP!V$hC8>./)&lW2)sh<=v5Lh$hf0C(ldcc$Y0Rp;464HNIYFAUG&9L1]f7k.2/F'8sDCGG+#p'&_01HePDJnOIJu*Mpm`bdwu:d[7'(!_S(rdQ=WLE8PD>N*Fv>6Z,)'#X1@cjM#w=0-0b(gTcsf)BGg%Hb=Du,$X0j7X@btU-gmPfFo4U-Y*fs+/F4-A`EH^:7J,PH%6Vl$hqKJuHd@eDqgs<P-9!4NW9Yd*hGk;>D/Vr.[%4=bbn#K8L[3K'h4-Yt;NT<jf",
"5qM/Cg8+r+^X=-7bc9Ko]DgP?Y.'J#aPVuS]Nrbfs7;+cJ6:ZAOW9L5mkWkiR==pFp=FZkL-N1+)c-<_ojwLpp2n<7nIc7GH5KJkYa]Sle?UK^NWN!>`rnjT#`VTNal9sW^?kghj>jjNQO6^tEa!po8qHu=Ue(0-2w,[6/33AA`$ukt/<+pVM!*5Q)DZB<$;'`qK^b;q'G&mrAqQV0U*3?O->^A`7(Xa<2;=`9pPo,-uZc<:&77sY<K*mhMPk_90FC5PbW6Z>9RjZK,8,c%1.UT;_3=Wbam*akiEBi/ZfT`O",
"qla3%lRR2..74IG!vvRn5G'G5&Kt9]$77N'MfHufE-66o=s7k*9(ic-wmd(90b@lR6NAsJ+UgtH])Aae!w(/GFQLkMP9b_Qb>_g!/iYdg+tqC<K/ei+!/^2A,LlZk]VG=K`%w'cnksqq`=hN7$H&)6Tq@Qr2#&2O2/WRgY//Sdd2hoDnGK8>#E-HhKqk-l04`1esTuu!;Pr$Z'(&d>jkn:K3!QcDv%!$*'_5oi^LG_oMP*7V<u)`0]jnh<@bgYY>pfo?5$&$<;S^D<<REVWbX)#Gu%EO5)J?e&(lc]FRX_IH",
"JT#OJfPG.!&5/cPa^Or#4wm^n8<2g5SkJ##U69i7spGpT+<3gH16#3,JEus!o9<X^l_Cr5H#Z4dpFXd4K>Z[0;hcUjRaAmWFDUl94/(j^Cb(oZ4._1i`P@)IOB6d1CE%l?.uA/9@4?wouRUk$:[v^'cF2[QG$1ZRYw0DH(0>f%:!jfg$Z[nP%pp,3.LH^Ye8Qb6'YE?[%E7-@ZqK6?uXko/k6T,<5ueCR[%mjnH5^<`j.PS?J5S(#)h!b^$w8HN$GX.fwhS5L=Ae&4[$vk>ejU_UUUv1QeK;k%.*^!.?wDZe",
"`U(Fh@fwt%LOQCXZ^dO=sB<kb#tS_3.dm;D6NiV4/c91e@<fDNj@fT#TXrNEE),X^XComhq.WV)P.gTAH+@!%Tqkn][/BT7XgsLa5585H!E7#5-?t/[A>[W:UgY5Ob_IG(DAtY$*1G^fD1>9[[d[bD>wBm)>=:4W.em>7T>n[;Pw;;o_o!68wJ-9a6Ab;aNo_Q8Vu<+U,v&B`7wt_^7//&'.f),Em2!s,5Rl6@88=-c-:?wP[v)DR;:o'7YC_,)012c3a8/#hqp:QeWQ&d%>9BYiJu%6HR0;#XL$3q#j^%Z$",
"&=#a;2r*[5l.WJ[En'SLk^<V-&2u$]a:ua;v4mRfqTR#_.WC.kv]0YInw0.@>RhH*n^#JZ*XW;']PI'a*n(>iD0U(U:!dV0mGqQ!Ma8<ESHf%VY4FcIt0MnsuN:[+K`pUl5mc?'iLkVZ6qr3.3U*F4C(mE*Ug1PboEPeJpfOh!>&?]o5H6wA@Sjdt:jCJh[#bn05MTjBa)OHu/dl&b.X*rIV3RN*-jB)BFtRA=#+;!_dBP'CrO@fs:)]1mm&X6Gof7!rJp:#'RjQmL,nQ,.hRIYX`gk%b+gWj5J'Wmj@Z7IH",
":CCS0=ISI]Zd$&:3LAc.e;OGp;1;F_*>q#]V&3[#=1TX,O:YRk=h1>$eb]G%-HvZi1`<iT0)e)1KmIWBj@/<!weqF1P6-eZ/2ZCSG`p,nW,qb9X-2CO4gviHtq,O@b'M<21>'(gV8GTo/52c6wwW%KEFSwK4o!4ka/]#ku@X,#mDk`$'VEvW+=1d_9$PbAFA!;lXP:u`K7SkTfl)]jvl3Th^i^:Dw3Aked,XolL0ER.BLW1FE>fel.]R0DSA&Jf;E'tb18PoF0`N?&D%G<T1eMLf1H0FDE=Ja%wB<rcr1chI",
"e5s7-+PS0EG%>'SBPjf(RO9`s,&8wCpf]rJU'Q2R?%GV%7SqW9r;,T7pu]IcTkU0ps9W%rTo/lH9*V?R[vooevbS(4BZSk%k]mQY+:=&HlS5,6fr]d2W8McK/N[BKY:gF4rcaO[7uaVGo#BvJv:Pb5hE5c1jL(-#_kD,dTVM0(&..5!+utPR4wM,iQc'<'>#S2bw-ht;+[FdivnH3WCMR31N?n%i]cb=/#K/A98nIuJtsTV>63n/-U++Y_UIbW]*]`vKT_Yr0oU&f$LKEXSJCD@S!>.]6$J=CgDs![FTZmV/",
"OpOts_Z:KKathc(M+Lh!wi]YD<42d^5Ua5`!gl=8OP*ksj34hNWMk%_XovMVKE1t!o4:&r8?K>Mh-wv'j+b##5Kg1/nMJ-[7X%g&OM,oS1NGd(lN>$j$f_5#c!p9.`]M`NK@Wb9Pk1tS04?2XFk!k-Q4@8hm8%4c]Y37)!W1i2T7.K9L&6I;R3oVPhXcm8rhC[*r2!$UAwO<<W82InwK%@1.5FR.J:Cc+fKMXdVpSO,Mc!5:0]ArBn+H[JOwX6hKIB#S0^-!+c/VK2Xq.E?MAJ!=:,*g5d8T9^P'hiOJ[uLV",
"#*(nWTQoE)9g=9'Ks-)%>uZ7M1(i84uqIt:]#>Taoh!r?B5?_=THJud_Y[9'3XUF=eT[e%o20N$1s6B3,ee1XId@hq^,5pG72d&Wl*E-5udmYgNMueR)oJ.NI7>[@N@@kJi^IBV3X6nW7#%c#(=%qc^IX^Mm0ofYXj%#FqQ&@ji$us<!clfjl1).jLrJNJYN0v!C[M9pZ8V`5EH[#qr_2Can`K0lE^6Ifr((0bMt85pP(pHkQVlJ'1+.2h[T@)oS$fh.#Q9v:-HBYlUp[)[lRdc:%Q,c5F[%9%DE]nbIY;.<",
"CBOL+l02nNcCd4^I]WNXu6,JVJ=>738/hFMu#(e_QZNiDm(X8YNM!>6nCRu(.`Q5_O@$<)>3vM4cin3N3>vk?mSE<h@v>U>i#T]C:=<.;7/c.sjrvt4LP^j)XS$V?$jp.UC0Lv*cvGLrhJQ@pcI2C;/<VSYfpr8.Ys3W'vsRUFo%%T`Wir6rlNK,2no_0M+_w=<BI7Eo@iZZaE3.jbu6!vX7rBK*5U!E0+CvVp/aet2[1vl9A+&=kNBAMOK#hEV5//`f0S8bkkO+W&+8@_&F@L$&>`-V5UJ_5<C3MmYU4s(+",
"3BM:&vEk(lM86,Kr1TGOg=cp*D^&>X^/ab9UB.VsXcwm*3>cO:XXBK0h]XrDTV*vTM(_KH@dq;U-es)kfT11AK4q+TnhS$qf0bNrCnt*ItENlUab8,US+vn?M(v`UjX^S>7a#kcSF$sJNT,L/oqgK&G2]k5,gw9e*X,-:na=Qj/^K,BFqF&:`u-<)hPM>aTWX>ip]h2MYH[VsK!gXVfetFS)b0Vh?XUTB+hO14i4jHD[?EFV/ZIc)s%uDYLmCYOSBooR*w[.=U;.b7dn[lWolgt_-OaPYb^C4j,`+wI9/fk7",
"l:4'.?B-X`!AsD39Y&ZE6;``kHK%W>jcKMnWAT#HOjo9Q1!:@jggG2'^,3oW/[T15$QCoBebw:j:uA>,]-iQH.Z$&]$9[c!7+=Q<q_qvV>h-_!RwV)Xv>1'tAm2(r5ZV`=Jgw`Nsq*+FXgGpKUIfWaJjppB_VF2EX3-kG&&0NjVKqX0v=/7ZCZ#P!N:=5PQ)*40vg:3:Au6MOQ]T%4+,oc)qh<9Yb17m$kh[b;VcEONYBS4Ss]4A8n!2/Yqr9e=K(G*,-9%9sXZjb^i)DJ>Rr'_tl,bGQ+)>nPS02HNn%=-r",
"2$$tSCCB?K9Qm`Nd0*t?[]JXpIgn@l=_=_W)v)R7h,L9'RWL;+4@FvJq'WOL(^/JE7.J@F@?jS38wMZrm>k8bm;i92I4EdcW5N^8WuV$WRC?H@a4s!K:^C'f0;6lebfk*/3J5>Sfu0(N;>7i<<=)b?f0C#gDfJGR$0CK=m#+ToZ@R1q.,iDKC)va=$$u+,2Ya^m,%_n&l1#C:CZeR>qBMCrLn<r%&_qVG<^jUu.$iZ<XW<l[k*c06#O]P_1q8pYOR9i(FoX_r0XNa_-(YPE<B8)CjW2u1SskW!0PA72rjiSb",
",i7a+0Dl9K[Q63hIY0dE>pYh,BB1f'wwG[<45oo#B89RMjWf9$AOLe%>[RJ1mWo9Hp,X!!TkF/P:uCM5^fED@V^$oI>j7;cY(F6Se<LqUnjSekJf`eUL:0%`r/bYG>`fA!UULuY!W2ImQ7Dga9q&vRQi+?1o5`wswv3gLK_>Gg:R05Co2%!tRjj4@GMg;ln9Uf$E5M8j)Rpqt5:(a@b8o,`wa^7n<%D1pmN6R'VXNhW,w(=cq%+uI4'i>bmGm'oP=k4pd/IX#ju'=3;_05CsIsX3<i]Ciie?oW?llX#^gDA2",
"d[mZMXrX`-QpoC1.r]UA0HvrG1.:KC%uq(Y^&2Im+PQ=;S]I3_)M*=q;vtNJ&d(^,0@+cpQ*31IGL2[Vd>^7nn7_Y9?-g_:cQO/@$P[7stNftj8nTOj'/IJf5^u8tmTn@Wf-,uI67%frs(TC1Rt7_Gta3M?TQ3b#DB71&mX40BCc9@%uu_5oRnKXk-WIZjhV6d#@;M.05uuuNVA?M,;?Sgd(%v@e/X,3LFg*%&HklfBNF6MT5ARB_ZftcqlAC9(+4@OsJK`9JZFgS5pgTmla59N!%s11%`:n22%3*XLKt_=D",
"GA?N=O,#`W`%#vUM`Q.#>jWqE!q@TrF0<(B?ib1[*'=)$Qcv7Cu[9.R6H'4#!b319!0IYS4!OO*rYVv5h%L=:V<;/i=2nLghe*HA3,YvCjonc'j_ob+X[-'XEZ@u(cq[*c&7K-G.g<`qUu%Gl8DU=40.!ldiZN&`Tb5&73^F;5<j5!25]I3Fw'wK#m9:55gQklTn9NaG^WAWWnh<j.=IA#oeK$DUe?Fl'X3>raU-U(mI,k%^Y=r'6:bQZiBF^K,h!hhg,cPj:m@&DbnIt@OGE*&7'G$/rUWj0eYtu5QdWfPu",
":1]qt#:^Rd6DY#L73wE#Bq0csqugs_EKS-#K;>6Bg1?V%2JTTlF](Y*LFg&baN/)9(2[9,nLn-e,AULC7imwL&RE6T44T#uegafJ6vrU1NFA:NU#XSi/h%-gZI<=#JrF@CM*4-YqQa9>s3d2*0@/$oAN8OYBd2$h?gkSh_Hta?r6Xg3-u/bo$tUSJ*l-X!cXp;?HhiN=mcVFN_$jg:=:+wFQ)<bgEijQ:JYdfqN5j$kk.=vpNG!v$<,72FA^SS<=j!FX!7S)!%:W2G0loo.@CHL+[k^wClbW2d2(wBpT^KV1",
"&hj9X2fL([aWJaIJ(*!G4OpL#)3d,i3SEj[&Cw.B$-ODRgN_VqL7Zp4<=HO!(8r6`_lOD];/^dsAha5c]uEEjuvO>RWS`hKDKw)?tALrll1+ADB.@!qT&_w@_BeU[SUi>XFZ9[!ge4]k@b3_7.Sj$qN79+_w`+hIENvKXs=JV%:H3O0'q6=2vFCP?uh1U>[vF;^14^659tKs4vECuA:sdBb!L.Qg7;qU'a.d=lo?jkOZ%4w#hp8H'pjXK1NXDfSJhc6'[6GLj/tT>&LuY^lsIkTCV`WiZb]EqN2/_`A61j!)",
"wcF5Hjuw!k?qd_P=6=3+5K8&NsY>QDm?>s'5XkHs&&3UB(E7R^mp:9Vqf6]!XI41+2E#iVEQ4t&I@j9FN2w8Ir-[$K8+D=D!:4@,EkHS^w*_UB.F,,pM4FUB?>#9dNsV/NRgK<sL'XDhT>_)N_0@*K$_<JHkRJ%R5Mtg1v_'sF3/B]%a;Fu<LT5a(5w'wZQi6b'b*4<]'FjQ,oER!&W5v]CWU]>;R>o36iF+;4ZHL@r!DFuOr8`;?;aV#ajA4$@g4a9N^4c9W0KqLSl:5rS+Vb!$AN[Iqu<QsI@NW?@=Q`=1",
"P)tn/QE^4>v^sT?A<HJpZnb84;M5k^(RQ[`=O.n!Z[/Jo,GWi#/f%=/quZ:&@p4h$ETr'Pvr>i=`vm%UNgZ3M@RCae=Mwnn]5?4Xi,Y%#uMp/jmQCR.No9FegZ%L'WBUXVl*_Fo2^lb4*pu,U,%W]Z2(=E^iPu,kH(G[rOZ/6?<g@&<0g.EA&:K!s#SQL-jQ6$J:aPknJ2;t#.'&oQwm^ZKG^j+3wF.93F5>]qNS:F!$+3j9-dq/HQ$*>PM%!YMFN.$[%sn?,.^fsC^!E-jpZMrQ!?K86:dkmY??,li2jV@3",
"V%[@^1D,%V[mGdT.85f9HRpW<1[@,Bu+iSKB@f98MIcC@+pU::RR0?TOnpOQneLNC#GR$.pqgEm'5_83f='J+jT5j[6N3w?6nDG<e$wQ9iX6$(b'>HLQ$Zl'0Buo`mh2!sf!<V'Lp'gigI1pA[p!'(H-;<iacFN@Y:#Tj`3$,HmqncVg_sujNNVS0$!bInO=J1Or*^G:8F-8%l22pQarrU+K$eE':@ob;KE0n,J43S-IVVeJn>o@&#nm.nf.:<U:c5<5Gf]05p(T)Nfv26F:E^UE.>D_h4[e&$UV&00ZE3*6",
")mnvfGFdwLoT3u4Dda9>KbF,qpCa&+>_r;4s>!:0TI>H!Yw[wI&QF*8hbRZ>hk:*-Trr=n0p:F^_RG?0Mg2>bfVtjb8oU@[nDV6VD^sVV@Tw;Yhb*/VNiA)Yw8omU,Q.A6MC!Q+kvq&anUb<k^b?cScTsRG#C:1+Euv_!1w3@Bd<?AV0eOIdMAOCB8qj1Dhld:ma@P+1SiJoTnQ/*Dmu-[7>/)f(V:.Z_^+G9p+v4%!w'JT33^arbNL2b#fRMUU4[J&B%K-dAYBMR9jS^DlEero[!wL-m0wX52fUf;E`!knJ",
"]jg#?@_Lhj:;H;f&<]T2''^Zk`+i.Iw`-+(mogo3Fu%t%/)^UQs=1sTei`t%_HHsRBeNMn1:PW(?1fbegnh`Z)c%=]&O0EGkKO**XD4fV=#-#a<D?abRBUnU1h^R0BSW&C_%o8o$6/:Qh:Ui?j^e^,B,H_HX:X4A;cspY:Y@EZ&<@#4/:ms-sS:!bU.;O+)1e&-NB//V8i1[u#Q&*jP&%u]v)D/i)@p[F%8->7kf$MV&n_lF$/+]/O38f29Y=6a1JN;!Cnl[6?Nu8T?CsG*TI_df#hv&_@.ASVcoo91sw3_`",
"#jEV:$sG[_:LG8PQ1wK^w.aa6@&!vtt#@XIc[]3kB;<$I[$U%>H-DYuj4N@#*NUj_+ZJJE4Q7>)NZhs/*Q7SW,@JW+cnS`F^j08(`nwTr/[`b$P[_NapX+=/;#=R8g3/mRu[.N-a_D5(<f@',02!,'Rs;%&WDP074nJs3kaw?pM%Jd_'q#%Bo,.<er&Pjd;,a*B!%p'@sgNL>n0$fAr2&.sJwF'fCof**!YJ#g3N4I9*iI_%W*/=LhH1LP5G;5fPYv2Ec=[w7jnTM&L?wAm.`9je-)K9qfhHR!)dDS]MvArJ",
"1Kg4]HbX:M8o@EOM#F41j/I]tV2<&p4t+X9CO'wsmECt$1=W,P6G#*?,Id+Mk/MLX803mW5:oI.Zj/LXA,5pX@]`ZNh;HVmqFlnRjQ@F)>?d-Q()dl4o8wBag=^%^:'8@5ROw.2>e2G7cXQFW%1Lh<4N'eT.%hFl+%DU.ORk%lekw^sq'W/5>Ua<WJFOLtDW>)2@OVC[p&_]oJdDiU/dDQh7RUjc`D6pQ!=]g%]tw7%?@tB@r^KL/RwDim@=Tdd%FHCM[]qwsKsw7>Wh6a[S(N*fld>wL1UM1H,f1K>j93LQ",
"sA$u(llYtMk[@$Ak/c%QZ15[A]Q7#9mQm+eqlp.,%Iwn8U;SS,[b0@Q3Bb&296S)80SGv>ZiV4X(hmYCW*:H:5(6c4ko@lg-sF/:<c-Geb%w7O)5q&.(&kUp4#lvm/lelBAHphW^Gli=V_eV_YV=k&iK;v,T2N<Z*947/a-*UXos+7Hbs^%'JcA7d4,almX.LOJR.=]#<hu4JZ8`QoFv?@j,VRvCM`sGCVqVdV4j*r1nUNVB?U-0749_:-p*pVWS=r!/9J:`D)315k*1Ph;V;Cn]XNH^:VVlfWdiY9O%]$0c",
"E3Jk=+WA<;Ic(K]k9]]dfEkP]$Qq1/UE;MjWGX'S?r@Sg9O=ZL24Z2el%mLTWC]KQng.(PM[jlpI^XB2I1=*Q%leqTk22L4PWqOt=Zi'I=fKHqL49?HNTRlLgsat]ZPNq68m0<BCS/7OTcY-YoX]nPBB[3U'r`:j0TK#p2*.8dfa?.8FbW'H9@+$>Lj<K[LWW/gBQ'1=oNQE!OtN;:)e>26jbUelsB37QAaJ^0w>lS0RVE>m;fp7:0LS*SQE*rWVR!sb88JhH[!D)R8&qE>?YH3N>rN2JE2#$01IHXBg$,Gr",
"Q:CU.JWqA/wLq);NhWjJ?!NB80!^=l+o$V<&O%tS^FAr7%M*v0Pb5'*bq?<iC4)iWm3SU780)N'_U;%2w>wJA2]rUR_]<7a)%WU!gMjpa]1R=X(dfp4idpXof^8T4Zjp:bS@:mD;%WG[u=<E1a=d3a6.u(r4Uh.R[9%OhgK#C15I;Fb4^:R.lv-_qf^Lu%Z.JYkfe[7lg^Ua*kQQ($iYg^b?DFhod,V`kWfhHH[nVQmEi5!6`KYXRe%B1_R^nZOO.Dm+fnUQ1X+#tI!OUTqK?w1/O(lP[CD4T0f>.P2i&+<A",
"ZFJRA?[*tZqber2/cZ`mR5N-0*n`h*-F9o-nb.JWCmZQ!fsVC#D&+/%5IH=mHn17S'NrI$wDKRPEjkZa6]#F^uH5IW@_uI^5Rt#Heqiop!CJ7$`rI*&cbv/!d@=hBY6g)nL]$GLHbJMV.F?pnrX.,6<A^i&!l#hkN)3*O)[j=JJUdE'Q%-J^M-q?7^5kt>MZO[`Q]ow+A@3@d=.r461g#5Yaj@njv*0*7CI_Rmw_5m_]cjDX3^/#!;,H[96R_<fR:r##whSgrqR]RFUkR7h@@=#E'hN(^K1b*G@b4Q]:QG^J",
"_<c9_.Kq[+CWLYo<AbF>Z@g@Fh,QGa_YbQkY;l.cl`h_D2%!wOcTJ-N/8O?;LDJd7^H2:F/'JD!g(mXhk&5;)DA8M'AK7WR`bW.-).'N-Eo'i']NG7RPC7^I+fh@GRjS0aBkcJ>lKS.N[[/Fpb(;Q)/*XT#F?c<4_<^tD(^,0B(XTn(e(7P@wcG?%>hME5+c,dC)i=BZ#Ab4()9/pKG((-PT?;Lc0.(`gCv,Z*[PEs*KDO7Su0T-*>S;H[CPdWbmLjh'0tpn5'D=vp&(3)^(b%Uo=e8E0DluY(i,gX69*?hF",
"qZ0KPUc5DIa';C^Xd:qp<17)P7@>Vh$9`Hgf#';+tYE!K9N29G,bX$49lLo]Lj-X'BJFJT-djHB?:/YkYdR,%=tLPY+Z/saIo)b)ZgO.`M6,JdF)wX<sn`fDk8e_=uIPM<&H$&b$Uo't)u$-kDw>Q)gH4Od&Sfv_Aw]a2j/>WHk9F_*XOYkX-W!m,qAgO@Lc?lD;Sp^%o4e/Zv;DHq7>ap%jCegN,RZf[?FZLN8?OT>2m]C^wp88i%'$QS9B*._M4[NVMgnVU0b&jf+ao5GK&G2WFngG'fs%P>;XQrqfu5LO",
"Q*_eJ_IH28&nPOZ<o!m]S]'``JbSW_ZLtoq&gCcdJ@KXhF'o=_-Gve/'N:SY?g(.Mr%>[2B,-=JFgsjGbsF!3T;69[I<-p;*QSsi:;Dal^[2>+#b5hmpiTho;F[v`4]75)7c+](a.ofE,`p+V8F`)43b#NbPNu.UbVNu@0AH3j-=lPA$MB]'@El*^t@=ptZ64eT%%2h9M>5&D;U[&D',dda?A%U<f53_q5wfnWYa>ija.S04ml=3/Lj;-->5NG0iPKFlA4[W?R>_R0VLYD4RQ(q5]Y1GV=[EJYU$7wjZO`GC",
"D#76rXMg1,I0vN?>6?TKR`DW'l):0K<U&<cVFFv1.$47ZQ*DO/]W6CCkTrmkEn54^rsNKQHv`$sgMT5AW+=Uh3jdJ/w**<8&f6Tm?738;2=eGWShrKndmDjQC+].NJJW#L?JMD4.O35PKiQHpeKY><GQe_G5A&Wj!P:G`&XkH)'Uo#.Lh>)f+cl=?CKY*s<eek:T/_;'$j$*a)d9cqc?Cg1Cdm6.THPl0g5IC'.cgAh?5?J<Q<<j2ShT_e63`us>,*W%k9h8c'M]BNaZ&Ij^&`k?ZfjLSJ)u36?&srYj'0!)",
"q9NG=:+5;EpTd/kLjLo6k0%K^66T(Gk)CUPw2Dh]P'GW]@.7O_,w?-5H1tg14<:G0NrEh;vec(Qbcc4.D,Z>7X',OikYAo6HHltO+;@p.)h/JpXmq<(L$QQ0>L)s@X?PF3!K@a#SYQ,f>_6c8Y&C_%1!@EiU5r+3$)b<b4))v^oK$FLon&sk4/oZP)%^4UmQ.iO)&?d4,c(?lOR!7,7EaMaXu)_*uj,s5gCrr2D3jNT!e+/lX4'U<H_J`MRDB=*vHTnK!S5L+hWQ2Z(nR<d]r43B+d-+`1sOc1Si4F5Nkc48",
"TWFg<oAM87<B<&jrN+`iK#jFt8UH.fur#LBM&:#[%+a$81,8:22^jJLgO%FCJ)>T#g;-g>3>'sFkDN=GMR8!GY2SNH$?mGnbCYBsFQ7M-4rXqJ1ZI.HZo[Mts:_Dl/=?R)DcU^k7wGUndcs6o@*^=(fa6WI2qE%bT#G=c)A@`nnmFK(GN<2^G7fo#Glfc3h#q0<r^$o1((p;P0J4i^:]pBIv;A[MZ?p<720?60d'JAW!o=EAA5'/?A22u>VG$1#+aeK69:N#P`3J+T]$V<!tbq=,e$CudN)<sVnH,q-R.oru",
"NPmU)2M@lU1rf0tG.NlUcGvsl*+q>(SB<'M+46d:j`UeQC1%%rDMdo:U%*P7T=gV](YdNA1E/cr+o>+3%s!sn!cH;@Q4/wE_uUgRNTR>)a?@^!uAjn35&uv*Q/)+D!C.o@u<$Z>WceC?He!cPGJ?aj)WD]0hXAt3]lwl,LWYalt:aP#SdTRj.p>4MHat.*tX%%*2:kIM8DA(mgR!Bu$Ws#I%8>VA_RrMnHl^nsU*6:>ukLLDjd`/5UmWnii2.J(3Yt$73Z1WVEwb](qb^fh?gu#/nwE7^D5NWU?+*TRobm!)",
"@$NS&I'XBieQ'_2H6YPbpYYZFs0k/9Z?'(>9upwSlilr^hhN,lioiOSfUk$%`@k0ET4b^qk,sD3]Z<3hwuoD)^4ARYu6=lgDs_&a48i]jV,YV3<*R4W7&CJXr_FW98LuVsdFn4#NURT(eH'1'0?XWFDk(N84-5.AJYJ0LQ&mFlkW_C>^a2Jq8WTY[5>8o'1lT*IW4j:3'O+NP9vDem2&P_;P[=st1N8'3-g1@egwom1r>f_+T9'[YwJ/rZ(u:f'aVMn[:$/Ql;AG!n4t`BBKF`^HiC[R$WVq',5VGZHd#%T/",
"6WumpKJu%Z1R4>`O%(&Ai4RFJLqiU$=i;9gb!8,F=fb]_3di3`Li]do8bOr4n2m<*$oM^nk1(*p?'Ic'<1^V3+%pv$U/J:,T8O/j1c>!$!C.qFAiO$PZIUv$jr.q>*q%LLiafo1%BP>F53R_rcV4Z;0=*)hP;GSNkU]&,(!!:P;.s^JA^eY_]g86=DrCn7^K=SWJdL(?O^!OJ3Fm@mQ8@)J9IJv,c'ijG-d>+5MVO).a?go5CnPbPs6pvRF/J'#f)(Ul7gGG!0M[N>n1mi/wa[vpKGF:>F_Rgp[rw)L5Yqw$",
"2!d$M]DMp.qlH%XdN.M^(?]aZLvMt?^JSpraMW&0m]W*(jYYE-rvk9oIC,T,qg>TSv15Jj,81a3QG$rTKVg6^oGF%54IF[>,dS2j5n.gF*9bfnsG!V=diI_j<kqb8ee=k+gUCSjQ0'LC025<$eAiqPg:R5mC7L&PK`N%.f/Vd8h@lU*[tIwZ>+A1J0g1hQfAW7foVu;s&6=0!TO4T>*+#_'guCrgtTfB-ASc_P[Ttoh%q;]ih0KbL!-)'W#&eOT?A7Z([;(<?#C9UO&XC3ZA@wfo.qlBP-2[r!9EG6HoR,g-",
"_ojTGWK6!;[70[GAL`k/./PeC/>I:b$Yda!<S'keY8^P[QS3'?,liBNCDGd?2TjLqYn#ic&CN2;tF0.R]%/aAR/ltJ&p(P#45-D;&/GT&J6e6bBGPsPnA/VJdWWhj);b<cJl423gMmNX+*t#_luIq1qBLcQ?>W&_Tm0dq=KAn@WYs*ro+nv3,MYZODcB9a2I5V,8jU`<cq+v?>@P<'(A[@P6a>3$A*-ZL1Iw=RL$t3eor20?D]PiIBCZL`+0+AVPn99&4$;*Ge5K#kv[Bqdm-2'542ojt][u48%6:EZG<&AS",
"ihN8!sY%_)o[:EN#eQOW5HFb3TD>Gj;,Ao$,g=hPnupY!3(3ng9lOBXG2fmmvEfC&,7XIh7-GI%_PVLos'O8P9GSv=YNvNoc>95stE'eK?:kKV.NSibYARNPHqav5F0Bn1(r0qcP]I!G1UI#F]Q(+H?0@qTQvZ3YT3B-+%:V6hp!QwX^rEF/WWdWA!]4sgka,gcMjsfR++^SBKa7[jjurJF7KWW9wkYBcf;6$[XW4$XML@;=d;`/(rd1`Rida2pRIoj02n)0/A?>GmZlPQrc:Me^UV)GDOjo-%V@w_9W44MA",
"aLQ?$iTnS`5<@WP)gAJ&S#g`_eCaBs-4.UdIq.ErO*3Z],JOl31>w'o&Zp9!HTVvoHri?L,gkjW^%>eRX1<;GKNg#XpC=>mGRV^A:du*%[KFem,'%-j1q8>@#+APH4i$COj)kE[0Q72#=+*rS#]FSo,L3v5/GHFH_Oei%E9qmpP*'3Cn?:e@E`M5iRUf_a-RjO(W;jFcXj8U:Zo`&c3+RH2__El8IW'EWc]sO$Z:wd,)2*E>n(B)3$aX'W+2o.Qvm9cfuw+)fN>WA=`#)OtFQ`Lep*VE2--4p=G<(6A[_Mi)",
"jO-VLp=_[:l0/b[rDQF_lw0]-SdA4J#QOS>KWAA6F#6b#qv!c_c?jYj.S:Da?a+6AeEHjM1]NLH@whQ$*1WBL+Zd[[Pm.)9w918DVHlITo%5cNR&Yqjnt(6,`c)c4@UX](PM&u>c'BTB!f=#7PVCk>`g'i%*;fuQRmvR+g15b6(^:4.+m_>kX?FVfIV76j+kEIN3_iff_Ket,t4Nvk=#`l!W&:$/$L?fN4,6^J6uX#A5'itL;4[UJZc;T+XH%Cc/ZSeh[kGu?FCuwkEJqTcgo`#7@r?6::B>=1`,bZ5dF0QX",
"sW;h&j!Z=7Q)3&c,4igURBAgU1)TXcB&%a-o!]hlEeM7,cJu(.AhOMCe5ge)mKcl0-^)vQ)F022vfqc]@)[/FcI13V%I[`q0]K'31&11^CIAj((5;mew`8BaE)^r`P,3*N_8)DdA'Yl8;:fciaK1Rh!dct1w-q+96oZH48PddMHrJYiW('=2;sRVLe72F1__61p/,GP@=hh#n(kdjps3?_$t%9$HP+KgrHv`mZBCX[HkZ>FD@:u-YZj]JjI_MnR&G,8[Q8-^0n2h4&)0gEFH/uYT#liB3VZ<n#[t>#Y2nK!A",
"CSF:(V!0Y=#vE:_#BRT2tVQB/-wH.=INX;q2f4@eU1_s4Uu/gQ`CGML.$g3,$eAKEUkJg8aWZ>c`'vQEI+&?LvV:w<@&w-ALku,t*W`$'JQZ)'LPh%N`+Vs>Z)!BQc;:67_5AvbTU*OHC`h1QG5qI)KPAeM/+%`addV1;(L-br*+V_pt/uXCTbHKUVYkp[*w^tm00jECTp?0N+-&X(iDQijc%ANbd.#+`gG_VpV>k@ekY$rM,uwoS`gJqlWMa)1Fd6Z]E]T(<D`<Ec]FlvJ8'9ANJWCG>o1,6S6GSp35A%)?",
"!1M=fMMk1&B3d.'m:7N;4B'bOCSI97**G4:E@kA)>#I#%qUrsEUH8pactH`+0I.2RWci[H8l@=TVNNYEa.YkpDk]r=/:m'0!^Ja@_f)'2hcu1YXRWf9[[m*jRj/@Z#I;]XU5_]d4_QO;H$mg#hA8IBV2?f!lVbLHMY<g&4Jt%]Anvb!=r!4CJ?+0W1kppp,R%;+;q0<#5FuD>!0W'(.,Y&?F'V&)/FHT7AKH0`VCqn=%jHpB?QCZnbq7<Vf:wI0dA?p:v,[%g8.,K-T'v-!ARL(cuf$tkeD3Qreie?Z`*?uG",
"Sp7]qa@J^`u8=%iP$'UTelEAoYTC$IVlw;q^o((nv*H+S4jsI!3t/C%-!rN__L@vZGocl7/kbr@723[@n)(&h7cd]-t9wDm!Nl)gnV</o*cB$e?2i6CI?+Nm/$CQtC;/b;+CoN2@EHPVp?Y$a$8%=g4-mlH1_1oUYJq(;`YoEY14Lo4FN/6>sDoXM*n)p?FU6uRU^edtmr)hk&g>E)Mk;i?Su'gNZI-NCe2$97BFlVL]iiXi!]4/]`#2Pku^vAEj##0(5%SD<V2,r]'Re&-T%3hm4`!e/fEjRP$v)6QBM>WJ",
"+@8ng<u-en-0'7R&7On8J(6:F_aD<hCV:O()!wDO8Y7>W`^KkSD`V#hF?H%%iA0c'/RCuZLq[#1v/&Qd7hpED^VKV0g1fFR]ikgF2s6(t4R6RbWO'2+g&&N%S2XYLXJcC6CaY%Y)O_.DcKo1#`q4E75OiFh=%!2LsIV'iuU@4dl*^[)m+OoOR!3d;&,A%Z+7aN%882;,pSP!/)X<p@^-pUtC*Wl.H4v*;k?=M/jFE)fF8N#$i(eqD5;d(<>-I)r`;%sH1i@63l`LOBTOQ]Oi'*##Jq@iVQ?^R>[KGu1;[*fq",
"10IATQb$A@r$Y_*!JU'#Fe<JIX`BrFC*qXp>5Q<FEVC?WXad'emWdDErg(3Z_-*lV-)-H^VCYeIiYJ&jn;`*s.'0/BgwkMGs3&+hi.K6PdDuSi,9hP8P^6E+qqsC,+ADk(:/]Kr^26&i!Bm^C,&Sdk@o2F?KAkWkYa<-Y!oS(qSVIAIgbQY!T_c<=w`rWl<,I!rg`cV/5+R50JcQXIe?%/ADL6*#)k*2=wKeuoq0HiqT7uI]TiD8?P]$Z7^B%2W]658l-_.V5e3mJ;dBU5?Wcffis<:+Y(7d7khG-^0:<DL)",
"+4w9kfXTjTgqhr3<]De:Oi`v8lw'eFlK$Ve$/Uih<TL4L&7i)TA(X]b<@;=([RwMA$)A^p_PYsRU&C7;)_3XVIwu*!CUr$2D4eo]5S'QHZ*It(Z`K9c)Hf=60b^3YM[O'DqWTkf3@9FJG*h?-O69_[]#V#nBDmaZ2#41(vbqiU8<ohtf>oNS=X#<mg@=Z':/?@DK?7v`FI?k%kBEbq5TRmUw)_KrpO3ma$`?8A_&cmUO-/LD&a8X@OEZ(L<l2U5V2rmZTl%mSBp$gW/`tln-t2>!qFO4A.6D^>?(Ih)T?hsj",
"h[uw(u5FdbjDZZ[O-VWSJn8l=AFI5aZ=t_SbYf4]gcj2OV/]Zg0pW4'o(Hb!S4?*EP6gw(qV:B:b@@OWw`h!U7sipZA7B$hvIX7QH(+<MDKrs.$Fb0an^ceVr_#$AL/qFOr$Zp#)+XbkUM(v;PZ[FK07(*Sj@io!ZmGLhe$K&rYsBW#danbCD!%2PqIEoSqGs(MV!W,e8;=*>)iZ]Tl,;/d1lS!,UaTgW5L4:?,m#3.sF1+;5X$!(5]cfB+%P6$CHmc-_?s7B%SpLt[Y$WJ]r!0paqsqCQiJl[6kgG'+?0Q6",
"PkBul>SLU^k[,'Gc4M^=gnBj[E=o9;iA8De%ODL5t4n;_R6G.nP'8p?JLEC9mCs58I/?fKVYP/INum=2N$F^I%%MDjmKMJb&>uSavQ_%+hvKrQcC?'aB6KT&`Lsm'QDJq[vN1`^.Mwf!7!3+`5Kd7SE9OhnCqQoMObT=X?HBOp-#Y,>:rjgou=L`Iu&nw:]RFE<h#jMX>#U@!?tiL]JnDm&8$qmQ8kggT4P`CJ3^aD;C(m<<JF_,rU7Yr34RkPqpG8iYQ&GNRPhF?`9P=:Ihpq;jFrVosZ/@UdRksA6nj2%B",
"/1(3?6-k9cqPdwsm.X.K:,]$W?7s1e'Mh*KL+Q%E3H@c#VQ>1!(kTe<p8bqagYF`:=(p46SP]J-B;5sL2`s)6Afh<@8DvPRC;[.0lp[^Na&kZ><HBi$LID#SE>MiavkjX0RI@Y+q^>msL.Z!-ZtsnVC)(AgFRNH@8(e0f[BqAXJufEB:KwdeM,ZUn]nW'JEKHvjp#7u%Ph!?/gtOu(T=7OLMV-3*-1(gdj`ND((6Q`Kh]u;]<H;]g&TK5edm'CN0?liX^6uqSHv`,r)232M39[fIr0Jr/04+oZ53Ri>F6a)[",
"!,gmDrlIEX<hEl4<'&Op!^@,rO*_:B635!4UXXOYoRK5&U*o2Rc,FP:C:R+MVkkQg<09d'=akjlR$8<eOs#U/P[g_45mVV8GWMSbunT.YWoDgQZ3le-b6)4=*)pweORRK,'34t[:S%mr*-WEkk4DfW%Y:44F!k%E(o#-sOHY7ZqIX)HU2CA2=TSWheTt?!RQ][d.j[Vi@']1QWsc*Z3q[P6l]SA:RGTrm,aU4Z#e-C-d:A+F:ZO)#d:5<e(2bjlm_A4Iq/Y5L!QJk!gdN1]7`-Z>E>Y02<$3:g2<Z;AJFj%V",
"D-?>2'wM1FI>V0O;j[t]m<=/9%mnR?ShS@ZZqS(.q?%gBX=YloRl&0<9S`&''1C1#mTX-HRUcq:2n4=L#)!t2fn,M3HOU_!Bdu53i^NvNk4-bBhY3X]`bvUZC-AX6%+JnX7fT[Yc!eO,0UD(0%Btd&kk#lkd5#0DLJL+`F3<kTcMrD+B-.A+3s7*$MhR4gOV(ht%Yp9G:5pYt`Dv605q)`Ll3;u$XZv/#ied<a:*NiRSuUZM`/2,t?6:'sUW9gVi52H(O9AOjvAoi+ojU`E4Kri#m%hS9d/tS,haU>&Y%tAJ",
"ka+BeI2o`,)t3,X50!NI4:%^*-+k.7n./n*F>Jt^c&>^p$?9Y.cVt[;>0Rj,AdsL]qdY7=I8kP=Li%7I7X#<CQfL^f=)^F:`vZO>?OLGFZo.w2;;XS*3qKVgRDH$7P1F2c9H>lEsv,dWcAhF(LCS6B0!a9=Kr0X,+B;O7SU]&*J&@[4[jI]I]V2wi8f:Soe8:LYoZ/K43XUHW$OT';6Ym/XB[>tV/Uh!fJIC3MN1K8W6+BSo4N-+ksoCO?b@/,H0`P;^0QQw7?#nV?:_M3D7<fu80-`wCM$24f.JrVsJ,qY4",
"L)I(_Oiu:W9nc4A>Rw>QuCHBOR)NhjburjQ/Jn&pobh69rH!8LI$Ar>CR%F<j=GKR;aK_*iUqgW_TCJVB@muNCvrhkl[0.ng#>AF=t7^?FHo^Bpn-3:2/bhP0qfgnRmm_^7EnljoHi8U$nT$U><&B-hs8`kc.OZ+)E]bnNCGB`FAfFgivF'D.(WC8eJcoHw_o%Ub%Sp3:FEVWP1V'ph?G6VmI#npr*OgFpV$JQ$!,!DWUGSCkuat#^E#%maQGg0C=w-2bC]S>St_B)<0PQ:#fuB=4vPc+ZS-%.QA#sA4+ZMk",
"](s9#>GYf9g0aDrNvonJq*)d/6s=f,AE.J70K_=<qs`E8-euMV'q^-q>0fH)o;G)5$q%@QhA^&D38H%VdZd=f0X1F4U?XUU*@''a(=>a%odEMkS5s0Xa[2R:[3'g$X-`Qi?+=igEBl+nKP5^id*4`6m1e%/qvu>997P5cNjTfP/g]K-;3!H$2gd`s3I*:FM)NH$:5qLIRos1rO7(ePYr9b01b3UF$EO5?ad@XS7Yt55v8[n&rRXje*Dn`&+ai$9LHOO!TRhgVIY)EYomfpU4o#OK)Cm*sp.(i,Z&X_q8,S9N",
"v)ZesS?-)Q:4gD(vCA3-`Q`C&6g_IT'kww9i.mCpi8u)*[%w`RoH#%Ok)$KJ3<1bJr)5#r3J97jnh@^=).mi;QI2vfAQMe=/i$ba`=#LXehN.ljL8KV0l0/,:j#EeAihT775`nNtpa8$[T&fO&F=g/A+j*3R:ehDS2rkrZkeo_!:CA55kGeRoO29'O@+iUje>7doF(gYGG6Z9&_kV2>!E=4&Rt!H$fP.Y6]B6UYHIV,9PZea[?7MZ)s.E:sA90T7hi4Dl=*oZeB4@tHCTXV-4r)6XhX6qOe'#.E1a$>5Ng<[",
"tkKP[&jFMJkJr!>aMZj!s=hM38q6K;U6TrHX2w3ZHgsV3//@>nMq=qJ$!*f%6;N,^s$$l(Aa?wa=JDqFfuwJpDM](BY7'9Q1.Hp&Qv8l+X1r)hK+#Z>^%'dheCESe7[?8+<6ks&n$;7+K/^N@d['q?0PwP.'/_WIpI[&p2OPls+]2R(tMscXT7t+t3>O,^72D,]bqN^2Ak$)kO4TE?OQiY^Lg%W&uwKoFgTV*hB%5pr'U_i?V5n2D>-V0*Bt,V2Vu6Z_qWR7[2JBgOFIlQNQLj&L2`Ii`1ZNO^MW-Qs2oUNo",
"r`alq_UPK2CT_t!/AhPS(Qmw%3r#V,]]CC$VG_)#0U5G%h<iQ>ubfMV_>.-c?KD8P4UWut1?qoc;0q44b*OAF%,%A.p(!FEe1Yu4ofsN]4q!I7kuB)gI97bLe^%SJN(oE&4w.&N0#p.h!V.c,jsPD;4GW+Sd2=?]#95d)>m`r6B*Y$1Kn@fnb(n8)o(vE@4RgPn.=a,N^FcLHZ_8Grbk,Rf=aM.SA=Y/Id_@[#6F;aA'!:;@8O_G!a#?;B4Fk!fiAG],=2Y+&<^eQ5qG;ITD0(kB&.</?W?_=UdtAVQKD1.0",
"#JSpfaD@s+p_/,ILa?vq$/3!0=.L?iqBeo@q<*6ZT1-EH?8=k]8%9eJw=u#.TWS):TKN+f2'_cB#kkesb1m.;Bl=mb9Fmhos+K5atPgMK=$Ru0Fim%RP>V.b$X>ga!t3P)/!;J*@j.Qnk+/E(#)*E5WQXD,C;c7NT>d9=QW*m96uGQ1(XSmD;Dtwfj'oKX9[*dn`[FC2uAm57!r##p3!`8h:d>dW5#I&=`cB7$W?SR9Le9_'6D5%&.:jeEF<)O4b#U*9SmUsXD7tCLFI1L]/8)GWN%_=7hN9]Z%[Svb1ft]8",
"#7GrZ+2C9E0)5IJ+PMSL3v'M#Pjc.jV^TSj.>l;+4anT?M!Ue3gY1@khtda#I4p,']5LWY@Z.*qdPYLP@-7Qg'eq'kni;p$bqe7i8X^/iOhkes/J/KCJ-4Rd!8u9`YPC0GF1&EoN84mlUCwaGG5nu?^WEkGlkZt!+Shfcf5cR%$4wTBCb4KM>Y8P+69uX/B#(d:?>e$B]&)HPK**qC_s:iKten#a&gDE@&@4Xi;:NiAiZm+4`C_dn!wuprApo8OpZp>j6q-RA)?FUF+flUQ(@VHi>FnILpill7@&PLWpe1fB",
"Yo$!7002MFV[1?&k@C3D+kEd/'bljg3Y8uKm57ftMB+/IlLYlN7Q3Q3_F7aPZ(o]o+bVG$DiJrfK8.v.dRD6%@>vKb,H8QXcle.C/@`'rw)BnMag_''etn]n)p>6&^LZw7>?3^>2TVt^.!mWYPgMQ9=Y#)-vH:]Eb5/Io$Pi]GdMKqG@E@%VQS3mV)VtsqE$F6o=nWI8>nb*8]mpeIAoIfM2=4ZQ:eW]OoHPU&w((57LU8(ffEOKhqFAZ*l'7eGLq85k<UUEKwF(acX##Hsb6<YhBY0!)1>!PZQ>`YN!I66C",
"^C0W'BZE[L>f5+N3BV'NY0s9^_<2A!Z33O/3JCDRF&rfqI]U0+`cl&?LT,q0bBKkmKBVc3`Ap9B`p)KX(Z%s7QjFj`3VB!-_Zld)jX<:*a1s0=&.M1eWY1BP7aB#DYa80,HPE2rP$uhccURA9Lt@u9`%3sl$;)m1jmXR^Qsu-Xd?6MKBimUiKSJk-5llkYq82Emip+d?#P)B4+p6BV/?nvCo9H2o!vDPDG,uZ;oZcY!PZmD%ht#-aVjV;`j6CsmK.ajJA-NY9wKDGFMcq,:HS*@*GW7`Au.^Dh:CC0MW)QgD",
"V[am?QjFBh%Q5L2#D'&A9p5)<qK##M#IsFBKu1g<U(8W7AW>TE#'YlOVbJ3^u!9.-k1v<ghm7@NULa;52@TK+(shK8>6*N+e,)t<:C.>GOge-OC#HUIhIec2@[<(7>0Ea2kLsCDq0ea%++.&V&;G*4&2cf)o-U_`G5!@5-fP5KdX++4XZ6+6iI9vK,/jYDP,@:e#X`X2/'8eoW;*$2$'e@T_'_m-ZH0$G`:c0J[M=c&lWBPo@O*hUe5,7eEdWlpRH/7Q^J]BEBn/R.eRS]U5_vY.c)T$:ksKT<0gR,BS<hm.",
"+bBZK(q?v$p7@IB5j&SJX(MO63@ERdQ:dk;$-?qM9:lXp^bUsKm,RAa)o#$j@iu]*TqdT[/uoa:3:DI:.=';U)lP!-@AQ#sW:^[RC7J?4v`XoMZbhg1.DWZ$$vJ^W)K<lgNoQTYNb5i'Og=>mfM-+Q.4/>'5Z%]jbm2kg:otMa8M1LEv71E3D0&S%X5bO)Ewk;IF;F!Fbm^N=R?3kfh*A,[4N#2V$HfdW2OFG/1UBA)FQ?dW,Sa3F()sG>RBQkf#9Xl]0i5cN<D9<L&M<6RGN(i9`ZIf7Wh$7QGR`DA0L`H>",
"gaQH>m93H>J%VH>R@N]#WcRb'PrJ5nB`,$>;I$cEHsGDlNEWc.5<*b'2E)-/t2[7,]Wa^;eIZS?wM@s=[/U4$t!S9-DANIKTc(N.[-%XlfuQ>s:1L]/ld7$>d:%5,5Ks5t)S<g40NE3j0!=1=+nb/!RgiH%5cnl1=<k8B`6#7Ubjs'pYX+M$/k7>:YeN#OkvOirhg,jqgJcBN2TU^^8`&I=@I;V_H,vf7Xnh.*-F^Z)d7v4Kj!2sSf^dKI-iw&pMPvoQq&K4$)%?G7RDvv3Ae?E*?RaB(&Ph]j3B-kP>SQwJ",
"wBekB@PF38;YNm_i=Ws.mcup)ZccZA6OQuCp*%+f7msQ;Qc:SF7sUp:JO6JM*Q&IC/!2l.;G#eLOL8H4#H.2mDrSw#S%:5e*,B0_D+2s2:^@_MV.k42,nc'aBJI]DI&6d0%jrRFs?OwCLV`>!(r)%QsfklU)&QWk::EvYoi,r5b'.LFA+tM_8PF[rYZ!ke[>8[lg.-!eCZwM;,5aK;&%GHD*J7igpm7*]e?V?RLH:8i@rK5ScHvNGR6`lNSpu<AN;vm,AY>d4I:TW.>D5heHl@^/&Dm#l;_+5,gRIcgGiw!4",
"(M(lEuqaWf/+u+eUoe%.Dwf$YZ$`6WR4VN534@_UKv#GqEgmal<&m1fPj1!a2SG/?,a#[Io>RenCv3DGgco&9@`TLR5v!ShDLt7fGKG3nbIQDgMJ8s55u<Md@J7HhL)gXc/sTsZInj/ZJcCFa8@6b#TsOJn1<&1bQ`?qcjDED&mLH*d1g)YkIjjqagc:no5g'<XLJ0E2Xg8d<T*w$nusL*8i+e9&/$mO]A%Z!uuQ[%&^9$_p<_Rl.I7uN@!A6>OW^c%*V+]FRo!W#5Hq#Nd[;huS3f&oPBeFU+jt>,,L)k6-",
"%+-Ad@I77qW40mB$2ncTgwdOOqq]6=Za@]!Imd8]R%ijRY]n$V3=-nn=B=bB#V%SQD#u,Q4+UvCB^L)5?r>0M9$;!@tNY_X)M0t'8%Y_XEc)w7':]1^/8PDkB!(;5,4/g:(5SADR0S5o5v?F&UVg[R.D%!D6mc%]7Qdl4T^GgF(nnafN3/Bswr06IgOo)m8!,sPm[sqFfQq8*v!c-BC5='o8pJ75c:Au^J@Ho&biQrukJ25/GI^Hs@I)fY/KGvCbY^X_7IUV-#HB66bA826':@C`I*q`<P<iom]w(KN@+;Cj",
"odK?Dj.Dm!V1J.Su2C%;RvL1,b/Cqn24t!Rj.6e.7$j_:Z;[/6wf<EM3L:TB&sn>44[VY$mOELON-5(^pof5*_#@LCBE0Wjg)U0;((H=0KGBpPvF<W?O!79H#uE+apES9EA8GR&e88Yde(WEFK`p8(%JS@?JLT;Z`qN2OTVB$^Z;QOU_lJ$TYG5_rhGR3[2i$q?Y&S5M5A-Y?1euNHtUVp?Be@IU_?TOX'D:Put*dk,(F[^fw_2e(9Av>SkK6o?U/HOo,DUS,NWeii/MW@`g;#lT;3U66$8K<NEa0N=l1k&;",
"h$'AI/SX]et<A]U<Fb+(Val2c[I'o85Md3!4Deg>DP?,V5h[UagYp9hPlgieS7#P2WEH9S7Z0+O=fI^34Rq'6%-[jU4l9N#Sa?NKw;H1'LU'0]K:*^L@+.[Z6XZs*$5E/og?dRDNV_1'r2URKwlm3Z%X1&@q*na@<RpS.f(5GjPB>(pDbCAC`dSc]m`n7(d'Yimlngb>NC;k>uQNa1XXWBUA&7QgS1ge6s]*s)u)qiD=%%O3]uKG6ZqI+]g1'mNTXU0aT',*)0EY$8=R@F<=GZMe80Y@%UPilMOJ)E)R),R0",
"@n-O.`/`NSct!<lXU<Z,XgU/p'9^d*IIbY0t]#aP^>%nXgbKTJQ(e$(n$+@#ha?dAwfHK_jTJ`@8G38<8aV_)m7WUWAg@pQ-B*[-vv*3Te*_;5h[b1N@`BKRFum/i%kMafjc(ZNi:0?*ds:YVtUCNFY(:a'K&!M=uRvA&X=!l9S&0::MF3FV'3X`78_N:;l7=<lC3<3EIh6!E51%Pn;rUir7qW$_fG2tT9E^tOkb0V?&2t'?LH9DdG$$;)!dEA>)ctP9bqjiq.RX+r30j1>SGD)nS]CJRU8Sj?:1H=BjX?k;",
"ShU8ERS#v8bPFE-n+DVSe?IZ245.*5/Yr60e/rr]j@u;%@V[vaci)+gkaH.Z`HZoK6i8011+8,EncY]gnU92YlkG<A:R-.0Y1Wwl$dT)57L6/lR44).O@+b$tj0FSF'W4OC;![q/p^*Sb!]D6M*m#'sloBBifnCLUe'SPiP09Ke-H3ag]tP+hb'Rm;sY`Quv=))wH26/affqb9PBcMHDn)_@k@Yu/>[Y.I#4.LN,d^4pn2?9T,u+<,+?R8h>3dC2?_wXe[a'F<ueTYo21[n3&ebZHuC5(NGID'dV>&EF8a$+",
">BGbt^hE/e:NDt]6n[,o-ktG6&-K+Bi./HE1`SP9-c`WSIkMen-*$G%OOhOfv8b_ScJ-dbFrI%i]Bf*b[KFo/S@3,]BN5/pk0lA.Eq`IUoJ?_02Z#$[>`d[aQiJ.#%e1Kpg?>4-&7!=#O<:P+)mW-A[_o76/Zd()+>F*LPOcuikh]Fhu)k0@I?UHZ-w3tg8^b),TQS]!rgWKLUY;<lsFZ6N&G_V9p+.v@9_,<'q1JE!MfS2h4H8B7FcM+X+XoST:ZTa,R_Y$RhR#lhOa629`UAQbWAw*##(_^f`KS2bc37r>",
"(&RXVn;U7WA*Ne!PXM.iA`=LEeOuo69AKQbF7iP:_pCA?A2oC3:!5aj#Vq'VJEvY9pjDo,v7kFE3ZL=gNm&VDu5OU9@qVb?(Bg4CGbrJ;bKT[>i0X;_6KX#Lijp!O/b0&A?[?,=Zo1>=vqU19p<@]JISqtANsNX^oB:KRY<D)VFW;tR]bsiC5fP5n'[B-6iqQ?@eN#J]kR[&lMi=.7w<mFZi'&/0t(n:,:39JY9h&+!WbA1?rSR&(##Gs)>e:j?lDf5Ad2=Ns)HBJm4q#0euJB5*Q8R@?=4.Gh5-E/6Vfa2b",
"7<lK>.>a@eh1,IHNKc^VOY3]/-Wp(foEC;@<4PlLD;L>C/iH/@`3D;=PA[gJ3aY^24a()JR>$B'Le/k0mshW5:'CO0=OaP')PIlhkOfWf]C,5XK`lhR)vDwm;DZj1hB;RY5o!56DwL:V-8A,YUmK=(jFVMBvab.Xr-Qt]'%JPdsGUY5Xk$n+iuc0bN72AZNHqsUX#c2Q$V.D+=rJK>&/_u,9`>g`sUM#YffIh2BI-_t`C+wiJhQ0Ide@2Tk'<A6gG]nc6cLJL&s?.eVVbGerXVX_o53C)vtF@8jMhC>CVJsT",
"7M5,$*8L]]*tZd=6;AUR>Rf&.^MgnB17S(PY-(0sD&<NF;Irr_X5t1Dh2Nq^ublg=(bE&AGWiM4)2@q,)L3%Y(h+F;HjwBGF%Ws+m)RH,B<LR-&-'J:3/De]c!NaCF;q);1F;FDcbm0pJM8j4XA&][S3-C@28Ib&^'dtJDX*Wo1LPRS1)LpA)%>ikl_i+L1m2p0l7Q9H+hKhY8Hd*Rg[)-Kg#aJQe>r8m'jk-2XsJ-CM=g,S,0s(Y[>/.$0r7fB@^EEh`^)E`WfG-JRj$ta*Z:WZ4i@D:QAuotpr0o.B[OS(",
"qNJ/?FGJ!bE.0b;gTSoX0A_6P-&cELb,eOq[QKg=0;l3V#s8a?QhRZNT%qlS2i%v7J;?fhU3N1pBc4*aj)p9V?Xr0!HD5cQFuR$3IZ]^;v_*cp*H0X(^FWruf52t;XMCs;ow^fEQq@,d?KnibsUpk>)6rUaCBNfD9#a=$fF+lsflK+RB+sGoOmHEMb+Pt(+$:3M`rl^j^u+X?(J;RbrjMHS;Cd9-]oTtUY9`RB77Tt(bSRnb-m#;ZuU_S,-:w3/O_([3^gQ=4(`%v#2P=F$hG</t_oYDmO+U4$Do)fb<37eL",
"XD(`]0`O39w0UJK:5pXOACARani309[wEvZ0t85+QC?Yj,/E)9JmsZn*$'0SI_K>h($igJ)<E-VjO[]6MkUeBjoWHi<vRm+G.LJ<hV=O9>]]JHKS<;IRdu@,!M-^I&dA^gaa'p/qP%(8k]Vro,%kS_h!?1A_s(wRcP2@IXMqoL:5+ZjNZtsR=i0'%SX7ZE%5vCOi'$Z&a,1d5mN`BF%iCd7j2kAD.KX,jMP=@LItA$W=%u':-du[HZ;0P-&`uYD9V1YD03p+^,t@+K#aY5hUv7>]3<kmD5rgQMnmR86AL'%H",
"1H>^J:m40&H(i8s*]@gH_gKFGr=_T-^(C<lh207Kf`=o$:Lw]/=[ac7En8I0=gW2J!Z.&-So/$fGoG@&IpNOJt'*gg)^UvP3&*UP'ni3g'Vs6=F0S>,#D.3330JOSW_?F!Ni>^nHd_c^FIRT30VR(4J_N+:RB*mB.FSQ[?Z9.kCn,8'>VTKqLY',#*C?*!^?&9>%sMb8$jcA;m2kMhXmt?N;V;Rn*[O;+<awopLLAmk%&<b57.4_/3;4vb%6;66=I?&so9w[K4v`iFX/nsd6b<^(LflAV)YE28<w*VTXa@`V",
"w/,@Oc;V'M>oKPmA6&2'EZAi:qQYY4Rf-_7oPd.e:9d/RclYI:7hR>099PuETa-:hPB-?QGonWM:%&[a+6,>KFTuAOb%c'2L`Hun)=IHaXnuet(UcSBs?I/rt]C`d[FPD;g?%K8j`&_7fk`=ifm>(<F.F+'$%``4>vjZiPo4uV]=&Z0P`eq`A$^ApoGrujfQsVEt0n=ETC1]_PV/J9(.<8b4[:;X!D/jgPlhK13t*9DJ[_b'Lt^VY8Y=BIq_XT!4U;PEAW9?WM_d[4A+XGAV9ZKolc_]N8geX-;j0Tr+<=a`",
".4t?'L2al]W%)O[ug.8D9fItrJr%ToKL4@%$diHJ3uG*g5Ns^X8@#4c48!,)RaETcG#<6_NE(Z:;jW+r._miUfmQFE<AMitu3tK$:T&vW.k$,DnpGG'qam-+QbmrK_r(?_=miYl@5K/_GWFv5rw_?FcgQ@r:ewr.)RTj&M-ZK;kPMb&=(_,I+I3Jj47EnQV*M6r<RXRJA9h!?UnsNd;f%Y]aXUZr3fFHhnM/l>67v0:>E5?%H'$/Y.9Vb6(;^qIh1[u8r>We9@aGdn<U^Fsslh'fwuq9`j<j!Qk,6+(>7-k[",
"bgm!/hHUoXS4)U^Db(=];001#kagp%_[t^l%Rc?9pAIorOK+O/h;7aatMdH_#VU5FNir`(e^T,_@I:>Q,vAdnL+!5?qd3U7s%=1gPAAdCld&d!4$B#6@$[BGh'e4QZaKSa?XDA'MX5Y1iWHS.%]Tk18b0@6/><vH3G;4,@i++b5/cstBKF&CuC:]:hsGL<7A=u]LruaetcEn[^/q!1uB8V@S[M3JB-TG+=Vl#`.>D/ou@juD;87^*h1#63u;RdNljkC#@Q%s$9fCW2Eq_MoGZk<MB8n0RMq*0'ZUw67&^UMd",
"?7!s;='i)4.J$q/8O)pKpkQHE8_knfJ!P9hsGM3'+5>)KCK5KB5L?Q>'%.>7Rl`4lwS^))/^In[l-f37.&Utt5b#`ir@LcLUj7Ws@J>KTA:8mF=hXP/G-iEba8+TBnek^.>3Uo=>959t=coiHAdHFo2[%Zak?W7uEhTw(7MQQ2A^h@4b5kl)cAcf9cpdBs1FoLJ!RG<[$wd$meC#!3%J>^tHkT1!<#AJRNbsrnQ+PIY0q%vjXLGq;i]sfg/hdmSB+Y@tp+eUHZ;?XgL/E@?]b?gs'^t@t_D*HEVTpD.oJ;UQ",
"+(K3XidUL=W?dKNCE]rb'L,ENTHnk6<ruh![q^(X=^(H)&h[XLG:pMhN*_p1KfFkUl=/9bpW_-9>:li.ROen%Vrm`pZd!Du2C9(J(ADf>NWJ^[u4%c1wowhF8i97A!Ov#pweVM&*(t3#B-_FBP&o?sii%`c&&V>>Zqf5lD$N@lk(dJ7I'C?gTlTg66$Hlc]P@rA*PS@iW!L]sL3#0l]G35AF?]Sq;neRjNm[$41lYXZBNEL5*1950?O5O!2#=2TM'Ul]C?o`h.OQ1'O74!+1vt`K)Y%,ELEIqsr6GoE1WNfe",
"M(8U%9MS7Q-O&iee=kTf^5<KXGiWBFn#`/%qts]I@-G/ID%gS@j<bF;7w_,kEX&6mWSX;8>(3+`9ibqhgpJBPje@RFIt#Th.[2OEiv,,.E%2]UpuhIHMaij,vc=ueMucB>st'fo.kIvCn.e?]L?i)ffBQ!U9t-Sl_3ViHAWOp>C`Iflv:1Cuv(9<umwsw51/&HM=bMbST(lYl:8eLM9dH31TA:=Ql*v2=.OvZ`9RZOJwo)s`/aCjDPBRsT,Z<%E*AQv%(0i%bhcT+?p-4e:ArbBcab3ihmR;AE#T]KlAhO^e",
"T=[kUR6n4D.14inFl5(<4t#4#QPp,+k2!/VCg;&`QbDO3V@AJ;]i9V&O-[p`3$&OJ1NRiq?(R<^#sq,MSh*=gr)6B2'4V1!V$ssR&n;70XiRd*40Q@RTfWIm2@e+`Zv$s/lN!.PcwZ<CG:R2)d7d2)K7#F$d6F!(&VS&B5dO<Keq7caK#pH3<_M=7EvkX5+d-#n#Iw)Y,k)G7;AN&cru:-=Bj24b(B@H*UZuZKB8*[odGgW'TFs6o73GIjaUVeo6o+_72,$+4PAI&JtD@W7[B8ie==0Ah$B++7F=+&]!nD(C",
"nd_<;)n^=EZ/eL'=<iX6^0aV+1uqvsQE7o6U6VKJqD16UN#=kD.q=Cr9b=4RlWh=P_&R?5uv'F?LG3CrKV4j2B!+e(S]gBA'JK!sr:7o]>vwfK*!]:UTq^MO^o>-qPE`$u#)5og,l@ZRi)h/fqXwj)gbR+]1pd1p9)4S0+XF!C-n]iU)M%N/^QT=#C`.mZ0tTU]'eW-&hh@!NW')#XL6U[0',=n!oL&9c/POuH-PYMrMO.]f3&8DqCfkI0ClToYHvRl$rEv9QGU]i`:f8I>YD8QEl)sw(^wo!SXT)h27FXsU",
"9(A/Yr_P4,%2p)`@X</2+=#NlV+ufinHGcSqhn6;WD2JOj1#sgpi-%?sWvM&aSpcQkd+D0[o,'d9$f2`=)8na7g4$Aa$)V4Zvw#e-#mv0j4DaRL)$n9('fQsX@!Q&_V.6$L(l!-MBP[f6(U[la7p)g`DAYV-s&48(V7Q^AuXKe7+bTf8kKp>%;T$G_7PeW8'ohb;9S=-<UJYT.'m3VD4ukB_Ge(00_w(9_47KJ.[96E(RfH(9&)'6*h#4V!Cep;PClm#>fV+QEf_W`5aT,_fn,OruFVPF]$Mgcqf(L?pa-&X",
"(b>K9pKk=JE^UjnCV6:h62`>iiL5u4T6X55G>FmoP'L_/,&6vRc5tR^2q3Q&L`7=6n.JH:wK?o+k)&)8HPSN)bqW&qv':H*1uec&FLl(C8PA.6O4`ABUXJ&sscdB<EsOk'6&wa?HN=s't!UZ>K#T-[-;(/qvnsZZRaw+R*(+HAw:l^k#6#vdajH,2mXY=Rd!lbEGVDg?:O3ZFv9k6O,>!g%EiHwE]XfgY?>-eX(ZJ_M`bRLE?EY0ld#'eB2Ah],D)Amnc5lOR@)Zb`BE&fGqej&)d%#E78F@F,IjJ28+ed:-",
"<`DY>U'k1nt+XcpWuQP#S+bA)!2+IBa(@=b)Xee*]84b`Cv-P()w`oLhV^piiS4>]WbU=Nv856kP3W?=R@1uF-ouS`UZ9%s&68h$@YXk,'7c+lWaQMFhwbB[_?3'X3SLqN'u^*5#]joaUUt::v5/RMXcXK<c1Qh[%b2d/R;#@E^E,=e;H`#Ye;At0jI`qP*(PtlWawN>G7RPD!!IJ?.dj&F4?C=ca.Xbk9=@FG/G%I11aqg^8q=X%L9=Zc;fuRj56,>'B&HhMYK>Fl1BGbef5EL+mo.(mjj'.hwNu)n(A=7]",
"cPNi<uoh>=_E9p=7#V_cj:?e9C#MV3QI:SNJL8?ti3(!!E/1Y)f&AIHAO@nfdD_*H@7a2JSDl_W3#+a`k2bU*JueJ3X2^7pM2X4Ihhj(Vh!*pHQ4Gp[VU$Jor_:hrcRA:a'(gG^GHZSs*ooo,(('_0BrZnoweBVG*B.'a_i4JE:K&?h8qH1Pg3r9d86%>>OH57_d6w>kUXQTaBHJp]SAK*Um(n:NB.UREYB7u#ji,UC%/0eX06^O1%?Z(WKQ*4kpG-n5E.hF'mN@0T3gko*-XWbRnGG*IkWP777m1N?w>NdZ",
"-VoCOa7I1!e1+U@hUOS40%'T&'&Kc0Np,!`cB.hGPW+0?0nBnP2B,NPSQdt-j/EW0+f0L60GanrGL;85U$4G[5BNSXZTY=FPm47hB^Ml[vmgRFBB71O1]<BMh&('F9!O0N/.ke@>>&O`Va^JdNUMR*oHBNp/*v#NchM4q9U(P7/2EVS;08H]A=PcR@))@+_1h:RXn5IZ^5_@<TVnd&b*;3J!hcS1,RmU2/0LBHjCfCT:0@#u8>DRA>b5JLitdv3Ok6$jWOA!.9@;3,rMUTT$Us$U2dmvt2^.LH6@@.79d7P`",
"EoX?)4;UFhvFj3Fd(Wh.<?E:J79FruUNcweQ_W`Ba]H,4AJ$3R5a[/M]oI4a.U[.'UX+I>16W`B1<WvaT?Slk5YU@e<UrJf5=o/DiDH)BhsE?M&!,hce3N9fiqJsf]qaJH:(23/=dlYWQHI+c$Wb(9(Bsa,HvjI50wgcY(dvv!,O_+UEJVJr>mg-#85PZ'!GuF=7/H[2AHfvLVfNs*[pu&_ep)]94kE#mKf<JfPuBde&/KAN0`/q:Ze1VpW!NeKk.Qq+G#Yij%[as_Z$3/$6q0)65//2($Acs+GQmkqX9[R+",
"Vm5b@kA$d#ckSE;MpI+!Z27@m*%6qSYqmaODLCjS/4dSI];-:0*YHP$i_-]/X'.L732@PJ*NJXF3w#(O3JEE7BY#IOJef#i4@_0f'XWvk5m7T-#33JC1hKurn><[/I._YmR8RY_AZb`j??tO9,j4B11KFDf_:caK/_A.S>9YZ$SG>e+WQVPl,CCff@PiO*B[Cq2C$GHngBLH9j7>miR[&,.%S#l*@K1%Z@%YHs0m8gkKd?2Q0&!I+BHO5!g38H)JW,kN'5Tg7%HjY*Ird'Ksq<ORIG5m4j;Tf[FWJ>!X[F_<",
"UZ1VlW`-1Y_=_'s7P,.!Si<;G[^fTs?&0nA9pdwg.U?$rm4U5n?!`?E4Q!bWT]U>drGwkto1dYn]QRvBjeADOCl=]qV;7C&edDX15[RfmONm'&jF6NUE3C<TrF)rWI4LAin/6n:2J/[/GS?e2_Fri'6RSAnHUj]-b*U1V>?`8(%3^Ja*[2Rd!*MR.<H%^WK+_?1wN$5?3/bj[#AsP?.!GHDrA^mQ.3&cqCR]A$-'gJ?Lcn'Dd8,5Ce&_/9&/>GLa5$.D4%SKL0CTJCB>bN2_OCw5[l/F)@<.?9G6'?9;+HSp",
"Z?/Blw/7v81iW2W^Xo).^I#Un46>nT%B#iQ-X?QIZXrg<W*lL[hPlpQ^ko&cErql+7M:;SqgX=73qNE-%g*#u+ocEPW)'`!p^YiV^+Sq7NaHL<;oGHs4MZ]+,%v_HoraU3oEFI(sha&>&=eJFGiUU_.a,4M3f_G-_4QLB4pd8#@V7$JeiduW[kIwRT?<0bvYSGcpcE5:?Th37sD:]EIwhcql12@FNln`t(349HJ@@?GYqVq@Kos2B#B1+R<Wc/Rj)-aVQoVA#T?.Wh7cKsWE;ow18e3#9Yr_fG:(9v!'LC5r",
"-nrUXH`G,NAu7nO.Mj>k]lB6NXo*D;Ob+&?Gm?T(.B3m_D.H@@KeEEfj%D?3'/(f[9MNLe^eh8=C9*O:gYeT*]G38fLM?vmB'n#L.6M%M=7;G[)esB'NvcOb@TnNUw*_upkS=]WM]!b$V!+&B,/m+r`*+mbJi[_(]2<T(q9p%'`/UV%ejiGA021Y>.gmjg_a)we2v*i;R?<uD)DII]=O41tQ'fuFgjHk]l,WeNMg:__9u69DTkrC3-?<q7N?P_AK<f<S;Tstl[vs`:'*h?gM0D-aKjnk6odf1-8N_HM+AUPD",
"uTDbes3R2,B<Q5+F./n$0m>LjqD8[@ROOqtJ0]X&kl+mpbI1kdkpk(@TEB$l-M%OM!K.5,OBlmD^rNAH$l<as+46kS@I+,%Y)vZiA%FYav8+jj7Q:VT0-<ve1sm*'7[OfSv59PabUL1]et'g]OK8w3Hw6*K%52<2[s&6sm1Q`2e]6R!W*o>m=GmcEo/_MS+ZI8fW6Yb9)OR59T(0qLe=oBh`IJk1Udtp`dguDTC>wtU@mO&c=!Z-H^Jpv`k<o0TO2<^C5&YH?ma<1=@jYkB<M.ENJH%D-5#;pfN7XPl@3*K!",
"=[grd;+@eOW*Vq5tsJlGL^aU-4/;,N=M,C']=S(#3dACJU>;_@-t4d!VvNhAlP6FHLJMA-[vE*pDoL7(@=`7up4IWF^!G)c!<*wAF-NXmZg0G!Va@'n&Wvk)!BSCUmSJ#A;lUWT@*[c3nq(Y&o#%,[f4hOf=X=mq<PXeCK4R9#O;@BR#$F!9DTQ[a4U[aCAjB'5g;AYoF^,K73R<2<3D31HU2`iAf:k0k?oZlXD]TOt4be`9Zcf_c5,I1tjdow_re8-0T'p%!=f'VECI)WmD>[:@b)&:i&AEtf3MDu9;@7O/",
"3%wRC9`pNqHR>?Kb=I%4wg<Y'K#`828H$4s+p@f*o7n1W#_n%eP.Y#T0lbvsc&4?%DE?k6VG1.J_gAfl7d!V['E;l.FfYp(t$Tvre*Eub=Nw`Zf+QsXRucZ6OAbq[-*j`SkPR@WG*hh<WlNJLW6dYl![(Yee^9%`]Fbn:eho/m54Z#F=ujc_qKKv/;)AU5[#EDD]oKm5-Ndj5*$<=QK.-cqZ%fbte&`XqmJ-/[E?H[Zg8uw9_!I#C!u^Io^>h.qO/d=-&&+[$tM/r1%XATW=i%)?QFwNR<^%hlW>v%%UiGqn",
"Pt-#QJQGqn.--lSJ1EPmMd?Kg66XZO:;hHi/[@mJUmwJ-#EYg<F:>r]c([FK@(&tFmS.8%'b&5F!=R!Q#_6XQ=&-&jR-&CpgW>0R3hsA3nU1CA>eE3l]k7.j'(9P0jA<'so9[I>_MZ.G-D:K8r4]oFWi!KY%5$>>>A8a90pQOj]UCUQ>k]b.r^j'Yf?W,Xj%aCS>[[lT63>`.)_X*40<EII8qY;Y)HaQf9G6<^]HRw$S.AvQ#d18ih*B(KeJwP^I9U]Gnrp+DasM9%C`)o)J&.W0Hp]R-bi]:Hr*rQp+;DaQ",
"+/49l><>>5t%]YA?%&>,wZ]i$#?XVgeoT.RnWO+iW4SZVZ@J7*/F_,2A-w1gDWEX'5$8'i?J'o0m7_0G32K1:)]])B];*phV719AqfYjbST5XcEgO^>OPGt!bl@@%l&@;Tju:B6(IY20ZGB8E#[R&CjMF=4*S*Ag[b<T;%MWpTS+c!C2!1d,OqH(e%7YRSs5,]f1#e21&Cd$+rijfATn,STcpQJ7sGw[Hr.A8F!:qLklTZi3lOLFlB[Iq1kfPDL2:6s22E)(;6mY=4Eco5)R'u?InDtS%6:e__!mnrC?1+>m",
"q9=vDP(5'Eu>')OX802A)2ooXXDF]_/WgTPHPG=,i^#u_OSZ%FjOkZ9W(?KNU3Ro9-fQs:/j]`Rb*WIX;(%H<s2@+3I`jqYS1dD5`E-:f`%N-`f?2b*Bae^:Fp60WMX]>k$p/@AT$/J,>(+I?&AtZ0.TtwSt;h:dTC9ah-.tVX;`;Mbl,['FoHZD>Hi+fajKcXW4Dp/:e4M$uMO9a/w_-qR^Pw./PL%/PN.T'$M'+4NtR3ItZ%Qq$e<soMGJEYAhI,#-sMg5]wsFp)t*pwe18Qpl<neY1MS$WBRwP^56Au0Y",
"8.Y0*#7;ZLVjw(:dtaiH.vLrE?i[RZBp0DF#%u(sHB-gNb@o8jlB6*1Y.(Nb.w)n@p9hhmErn%B6v56Ca>]0^*Pk3r1(imY)uI@!$[#&HAE<dO$<*ZHbvg-k9N#lBhsh=AE,/oA!u87qRkO02dL%cci:#B+-48On[:.kEDviMk*,7Y@K<I_6%b2f!<6PF/GLED)%wX81(ZV+3BWsl=kmeJi))M0/i@&K>_7H-(l:Ltg.]r7Lw96)E$!<pC(>%w-%[k<3s9MoP('`fmr2cY<lk@CCX1P:Yj>hJqwf;pe+s*0d",
"Fnv_^I:fQj6:rH=+qFjoLZm7o?L-;%vn'%fEiQZcvF2&V:FarbZ1#,W)dRS%F4^ZN26FmMl$4Q[Jp4qmp6jOg$H4fI5JV[:+B0QJvg4A*'<FM^sL1f9(!??ZwK3N`U+9ZP49`FeNlYf@drmqCT.dBaD2Dt98f^]Sv;=UWH#v6KjL<e^8q/)Akkh_`-E5O]nC)IfqvM)`5P;%5IYNKBV)+_Q>*uQZ>_C'G=^gfCN8s2odYlM(Y#g>_*JOL7aX1$TnD2dOnswN>T`J,6gm!`Ad+&2)3RkHP-P9s3pWLJ6bdF`S",
"V%Zt3]^u@9Mj_)$iPB@C@PslGT-r^2(7_F4<0qdE$au$D8fW_=UnP_-uOS-6d&!PYN=OB#(R(PU!C&=1/ZSd>Q?t/5!Q`'*JLDPe.o)LH]uR%-uXXv!LAn*dR_%J7UnWRCg.,gW^k)A>[WGGukR&(D;_(W=hL3,NQ5lY@Rw1D5/s(wrNk'B)MAM%m8siGnac*N>5vKG(#K=#fZOakrKlOTVcEIIi0/4HNJkEOg1m$f,XjiS/EKp]9827iH@I?u;%@B-RN6F!Kw_M7]!:Fr2!dn;VsvjPc(<G8+7jD4:[eb+6",
"?6X6-cOE4&j^0:$,N</_<hj@CfX`Xl]B7s(dq&.Pf'Ri:*2_;2:d<R;lER%I(i*wK%)q!Z:b$pof.G/EEt;ksu>)uZW6qO*RX_v(@%w-dUuG9&:bLa-]iMTBLwSmQMhp]-rLd>iwa9-ck@erTu9RWC5!#!.[OfY2RuWFf=qw;jYfN8I,@<rX+*OA,FV7SqKn?1c96/pCB%%YbLb2M=_]?,KX1rjcuc.0I<rw8^9d3W[MSAXi*eO[qU1AR*&gFakpd<2tsdS(9MR*.@DSjjGgm>78t=Y;^Me<b16DEM;i(8^V",
"Bb:(#;Vp.U`lk)!O+L356X<cQ4aZ8KN)Fb6bZ@/h8D'LMZ+li$3L*2[^Xm(,c?dQ#(V()%!MI^4jaSNh0f?tKkq*E%#93=*l_#riR/&rf.`(@la8vl1K^]Nd<8N;%ss00R-`=%;T?%mX>Lb+M')?7*7l)qArfeNa4D&w*c:D[iL)0PP/(Nb<h`S&%jrN'PND;Nq87O;PPp6Kbm''rP=#!:@[HH+lNtu(D)Z-5J)VPU)p,wA*U.pR$C1&9YiQ9t$(,7_h(KQG=TpM4bsa'kT=PA%3@cKZ[%Mjjf.n[4G_C2B/",
"2]AZD1:Q>`+^arSw<O!kL:oc(N7gA%hn;o=!tK680+Eh6tqG8mlimC6!)lrQQ?)kTEo4C/G?^o7;)?n;(fiA,s>do>DW>RM;M+!MrTnQTVWFJeuEg$tHSBlJZ=JI&F`*[TB^9gNVi1-C(GBNm:62gurgClK-/==?thwV%=%##u+SDwnmgFRDG$<948,C[oFt4#1>=FWc)59](Q6Q&kK7ohV>tc`ew>7R,.I:2m9K3DeOPRQp)WgcQpPPc6TNvvb98.7iigtMfOngL]]EGjMh41:IK&v]6I3Vvk6$2iS3k`gP",
"V+YZe$whb'Xv0sC!$!u?u$6^]$F/;EWh@+Tc>-D4r/Z,di_Ri)?BTr6<RReV#RVme$B%.X#`5^U>sN/-r*;MC>!'/2q*0AP_uI/>sVQ7KXdGw6-L/i*iY?r>FJASeK$GdX0T'A6s$_4L=?Wh`7oM9X^[o!.sWL54mL4V*V)s:Gp<4.euJC$0.0w^MTp-RH);gw6jV]MeB]X0]0Bv$nmh46dO$*.a?0>7f9Sf&!1e0GU@MU`(]MHu1rWtLQBRa&/wvkO](/G^=]_X''apM<Lq51QB?uqtA/O#tCHAsvbUi>^d",
"[Wo&Www^7oTmMFip[i2@0ruv(q3_dWA:qH;;t#i/2LSl*I,2(MNV+K6:]$c6M.s<,>`*tho#@Kr/>ph.]m^SMHJK*;3w-_ni)Ru3Ar;9[)ltE/,![34Jg#Y4HU,>?gYpVeN.nNTIvT&=GRRZpqEsr(ke$7os@gP=KqLi/2Tn$]>CpM^#8<GfprvMfm4jwaf?20/:=+c6MXk9EVH0_p%^!YUL+>&%S/XH_6G2um+;+GYs?YE;Q3Yc#DtrG8=CCUlBG6V8VDFFY_C!UUeva,-croM%%Y27o_0HsEvA&K;<C15U",
"Zm['67&8wPSY(M'E`4h4PnXl4f71;E9V8(?8uQu%GMT+A8rCn]w_uH=k'J<Q]nAslT?Gu'#j3D.h%g+L`R_WYho3Mi^<tN9AH':-D]^K)nSh<d.IQ8a^QkQJX)Uvk=74u?Ja*c1>fmAI7/ovs!V&>n;^9WQ6?Wq/S]!X;ori4;aOo245mraZ+WES.l#`N(O`525JPj;d>;-.bkPCMW8cIC4dBd9>2u7o/s5DSmmfmr1oJD]dEo;=(TU]3W;C3OWujp_6.HMJZ<7lkGGlsvhT9`9$C_X6eDar?OTL=OjH1@TV",
"o8GD.7DOr/l&-C1+pV!4%!8;*Mc756q),c2SX:)[#r^:/Yw$t@9n&+.-vs[''d5+-B*7OetgJtX!Z#rupUvc&Ud3,h-w_qoJA@&.B_t+&u6?RF#cjmsnI@]^jO<]%i2v-g%.X%,H+J5J!%K?LTDZpo3h)4^a0-5erRPPV/CP3_6kC(Olvm'nc1ek,JfIP%CnUl@U<S2BX+#8ip'R=W`(4@<e^d)2-R6$FCF;SLYbgr@V(.FNn<0G/W5r1Z8'qT53%-j4^w+gJs)J?2HGZko<M(.:tn&ml4oia#d+3TD1/f0[",
"@gb$cD]bqMK8+qBW5ZDhnHP_2>V7h@>$u>*Q.e.88vIV6U;,^Mm(sd]idoc9#Edgq,q*gJA$?ZFPB>57.MG6/p:]e2`QNJP2YJR&KZknK%Zqpk-6cFdIoaRXn_AW1=:VgH-BTFmD$/hgNa5J)*[:ABDPPwCAO*T<c.3ce/$L,Fa2_t,Ynslcj@uFI^:HPcr2w;_n]wwsG6lfI:dc$YvSeD=6WLb1&TLVF.C/:30o6k)HYw.`n!m']b-3VQPu^Rg%$4h&:oi^8)3t83kEtt<HDdUo]6c-'=t-b&1(?-rKQ!Y4",
"[r:GX&O-mRK!J3?ii/4`+,M5.nhdf?G<F?_ba7J*^ekjXwW9??[ji-8oSH%FQ5/hQA0/cn,9IGk1=X`AGoE[Q-JmH<&t$&FMsWM:HJ;#m)+dt8#h'.8O=gXD-l0QA1&XWjXUVf^`gJY14G,oEEG$G6l6qL5f*B'V5^$aRIG0I.I0[b1=ei-^-.U%(q5%7W:(dI<>'@qR3LF0>ZL&<N)brClK;2!o?OgYX+T4VBvXUNKwV!]=bY%9pl.$/+E.dhU#Wm5%8H)<:e@<odk@4,H$rr/e?XG'7da7?^SRijRXEj>A",
"5^/A@.d=UW17R@F*]WD,w)CZm/C=hF=%^%HMaA`/OE(4B[b=#(i*Ekt1$Ck<^)XL&Bgr:3KH`@!]QUfcGwinEV&?capr&;NPW!1[0oXgd6X!pG]'m&'mV*vE&-8)=ld5p0P#P:]%;iADQ3HpJ<lOP:c&Bh?VRFU6e(vX*=+R_f%P;8$suAn.(Ml(om/#Gt'Gj,V%HaP;2ZoW$AC:9Dm.O:sZt:%PE!Esb%ZeZ$d:`=Ik%$f4v%?VEmQg,hBZ+V:*9hS8GLqw$,_o^E+ZA0&27RtVeF&>kdrpI!wa#w$NI,6s",
"XT:1sNl3-tBYIk(l)#SC5'`SAn0Ed=%gB,j#7HK(:riD+46A;0dCjNRJw3o?U]HSM++Y1j;aIRRd=mVrT=9d9F6t&W^cb.Gqw^vqF1V#)ejQ7*btrapO0q&SBnCiEsK;sY-`s9lh.u/^vf*>,-YfP^uphK-w/#oJjJU64U#W:*%Z4nL,Q1cL&%M`/FnCg1Q!e-&g/['`K#Kf9RbpociTqZan'3/DVKpZd3h'IXqU^%V02.8>7uQs/#gYQd+gYQdf;VLQdEAvR8OcQ9[32GG9<55P!/m7V=`i@0W42![0Kf#S",
"Zpr.K-*A90A,(,j>F_)+J!7Z+qY*vEv#mmpdnX/Lwh)O;*&P9_r#OVn>S4XB36Q'a#'w3b]r(m3?+>7u,AcSkR)4OrAI`./N>2,4uIdUc+5YT<3:oteD2+S1FI[cU:1X$=c5L^IQE//HCE#_`RR-!KvJPcUebD(og.?A$cJl4<monI9dkLMN;UkmXTr($fM=fJ&/-H>,I))&6P:hZA-w,BJ,0:,N$VfSZ,<O[i,(W)CfV9OpcF$+#_8n8)9q/meB_?[h)Bl31S#Ztod2a.s;$CUhvB!u87GC8JCa:DPiO[No",
"ThPS1rEf%Npev1Sf!$vbP2Qo@&ugP*Q%VY[H*p]%<$?HL*R)24tp,&t[4a:)41Oqm(svW!@bGA]-+;66`bh]S3)5;46sge'6./'G<GR+):L#r>><XC=rAk@LlQ'!Cfm*N8]0[?;M*+&#2OevDF,*AN;[,QoD#E7N`pJabjLMLIY$Wk-!22<#w-vPiFgWT$-kT7(Z<dw5i&5AM6F_sQ^#[]t#YR`mO=2++D>HB*&MI`)em(<=..+w3FT+lh3k]&FC^-_Zis5e7r:d2+[p![0@EX#=65qtel&[s`[bm_muc4!-",
"BSYHm%`m*+-#M^JY-c2If&:aEPW7Om9(k@%Xdh&)crG:!1'6V%@.FP[[,I9&(L[wbHI$L<ckZkB-E^IHDV]^*L1KBubT0,12q'boT,BHLR1UH>aD&/#JG]R/Snf<o+VPeRL1+hVw_7AO#`GPmT!sv?0.FS/Z-b%QTUk%U<'*h?_Lmnh^3o4_ef1I`F[1^-R;`_b/5nTg^^I8/>*g&)fiw%rv'[Q9Om_IU*&@g!/@-=nRVPS70=)8G_bOqeXZ[QL.`1=IgdtVkYqFL5HdVhJu0i1Hb-E>bo39KD1fP:1=*hR3",
";/N;7,.o3FXWCXkM0[11.(^ZA5Y=5IqTKc3''VcYpdAIh2PPw?tS.W%Gs2PXmJa0tm<V1-vdcj-uqI4DB'%b7]lbnZ`%S_EU?haC*mI17*32=r,^#c3b4^%!jo1oZhc9K?7]Z9>tut7(.7dm#p!Pbd`:okj+=s(I8-*iY+;$bkJ9>EC3:AD,6)G-67DX*<d9nXcol_CP!P4w><oJgK0#YbKrcS+&$S!)?]QtVR8[]=8aDH_&`r.D3=CKgMRC[#b.5](tRZSvH!vA_q3_b(BEhfR(2kBtD(h'pmA?$B,qc-UI",
"3d:;*mKTB]X5N6npGD^TJs2Fh[E7:Y1%1b,t&5CPN-KgQ(C<oC?SBabSBPZjj%+NA[khL[:GO-&LP@v^wNw+V)>l.RwK=J8S:SU6;%2W*-:Yf/rgM'^?3B<RqUblGf9tRj:&:C75_$oC3.9CUON7t@[?mDsU;1gq%mF!oiIV=;@6q?AfIedpL39*p5i/,,g]JB<-]iO_ZL&7@b/V*8dl6AVq7iI)/s2iFL:]dGhM8HNF+S<H:cJ()W)W=%^jGp5h]-kL5RH/+`6[:2bNq5Y](2)$6JZ++IN(NRY0;>422-9T",
"CPGl3D!7LY<_c+CJP38sfd:i67cVhD9][GaJfYR_MKS`rS1S3mSQ^2dp0;j8u;%80R+k!OjBqW+s1NM&-7567kb(!o'KwU=KgbOh[<PrOhcgj[6!$u+g`8@YjKOTldM*8j,IKq,?E*'.c]$[5>fF]%6q<jQ$.$ieD%8gh-[!9620AF1:HV*:E@CP#W<tYO>gD,!P8S7pBKW!,$ksfOLaSE`E7hX9Ug2PF;k_*$#jH&(bu=^:X7h:tQaSwE]U^DdgkDcQ2mRn-m+u;8.)e0keC[Ja#5v&Qol6EQi<^*g=KC4L",
"g079BJ.b>-=]1l[Iud.!i$-`8W_Ms#J6Vgnb?TT#bDgMF)N(%-EZicAp;S!WA!AN#126X'^R!P)H9^aHD<,`=#ujIFJQQdA$`<&a#a1#rUJa1TogJ'=fOCK7.jWHks`5r*JTw,c335[$h$f+7&bY)OLY/]ouDPR;$br!(%H>1+Bqcr#SE(o@O%r*&SafX+&b-<>0l=]Ajg1uoI=0!$_F6I?#e.dUeNbfthq@:=(HmU=^F/w&P>bG;$.;0J[M/FeE&XTZ5dv^B5'lA<U5v%IwR3LD7N?wZ`i*2mB-Bh2u[$N_",
"=lDd-[u2XP?Fw>7^?mQ')C-]3]+,J9G'rq!)iAiOnZwHNu-7G<RHj+tw%1U3gIV<9f`/B?8!Q5,*V`@%0Rq/^C1Aadv@o]O-nw.o*;K)U<PiPT%RKj]eFZ+XoOqE#/!.N)rlq=#/Js&egr(nN;9hwmSa(K;7Iq;1$oJ=hPI5DI15'e53@FgO*H1J4l)t#iR@Pd/Qw:1;uXaa3K0+Jf'wsW?[RIlcfV<T$U%7vEp(KK])@;-G#6Y>2.9JKNnfk)De.wk(vce]g)kJcCZJ@Lsd:=Y05$7/J@Xq]T/r/.Q0rc'C",
"UV9b-A>uZUhAfZ=WCj.X_`XrHhZJdKT@@/L`q`8;ZgsgA^2]nV`]#Lhgp:cG7iCnS^`-rd1OvH0h2w#]r$08)i<#Nap/FkV5.IZGZwr@I'sc1,.4Q']bvL3HFt>[,!;sV?Kq=.%dVC]U&2JSOrKmS@YT)-#1nU((In/C>MDFc$P,n/SOSvBLV>ZPg^bd$IYG'e5)u+pdUs/Yau29#_F='knKd1XGl#2k2&26?j:'qA[5L5C`m?'2YXWikD<>9t).(%EgT5%;bCa@ak98LFqL>XG%K(k+L$G!0+8NiFbhLjZb",
":LqZjM3g!FP@)fi'<oSkr:HwV7U6A.bda>af$aXn*g?D?cMG/n9n6R'90i,:4Qlvd7P7Q(N9i@Uj9N<roWS](w6Kue7AK[:^]PLc)8CsVO4_@YFfKtMn$(tp0eC'+@e,-//^wT+pL]Z^<BpDL3r3esIdRu^'JEb@hna+LL[C-I'brKkDKB%DSc.[-[gs7XhreinF3_6;gOt:oXB8n!&2;-i7HVaS];5E*)ifLfC'gsmeX!pk3>,ionmY-^E8,&((v$;)po92ai:;MgR*6O3>F9o8ia75BXSH2Qg@q`2@ah20",
"=MVF.r_61ZqPw#Z_Ji`1VJ8Vg6p1if+qCLp5Fr9Rreu=MsVToIb5l@qn!JChn@at@k3RF'O2>ZiUBhN-GlX$e2g=mOr@E%WE?fnf!M:@0:Oommh.=M,0Q9g;#Hw>`/;4'rV1pqoN%vV[C&&s^:[MQt_>sD^uK,<<.7.rC+rKADo+s_ei/F7TF8:;G$^CGBYEs:n_(vKm.ET+V2Y^A'j[Ye/S;cZ8Y'YIs>3Li,Yjh@76ZKM,-RT$;t^C`YD*s!39@7-GrlGtgcL&29h7o]DCfg,sAq7i?I@sdLuF6nT>L!)W",
"Q[Io,Z8XrST?C?A#.@9=@XYWkOeMXI1Fuk.8+4A2r?.6OcS_g'5OPA(+b>LNTb90pKf!kfVow;55fXjh%M`t-jHl`CG7?((0X0mc@2[EJn=]pN;[<iGO$25]4!N1(cX&6F%7tR58e22=tO;-a9*!m6&q)CUimrUQE7mEm>T6(8%,i,<TkJ2O.AIJ'8i:8DXY3#%]&5@*'R)4fskWSI'EUi7Qe%j$A%MZba)eNj4=aE9[>3.7^(@90EI3GR>cI4qnQ=d^qn6*V[<$7D/NZO1m)K[TT#(p%?_>s3&2Z1p]pM(@",
"_%k[a(L5aM`/sJ$sTUq<89C3Ei*rU.Wo2s#/bRhCUfB=755GjEJb+%=6?g&nBJP<9F7mud!4D4_:r8d/O8Mv@GJgp0XG-9Gm>0Sc@Q!(QmYKP9U(0LFqF?8R[wtCoOsT/1<`#ANQQW6f5RmkG*6OJ(^JNYi_s9Eow<$X!%#qCP5Zrjib0WPD#^ke5rW(8F]N8YbtLZV!1c8FMEiHens-*$!4o2!>+#eRUnI8W0J$W$I/KgaJ$$sti60`.#96^>pEKOlZOBSPg,rTC<dS=d4-QOHIjY1eTJ__N4@'PqqOrYnH",
"qmFO`w<A;;*Mgd/#(QHSViwbQ2!*WISUk^Nc/!+nb=/1d$Be@@U&AEBSnd.KwTWJ@]4;?S=0Nk3mn;5eD19Z#Ga]B3iN]DT^Gio6^u;p?!ompN%!#-3^s$'sQ0eHc+O-W3=_qrp7drZ4bEOF0#URoalpq!lhh.Hp)C-4<9=.Nr015q0_t[)@m*$5sn9dnrAWZQHLvbkVMYWUN*Fbg0RboacU*(JXUDDr5JEh)rO6j(JG%O0*ts[#h?[3]8.-':D>*FWY;:<BK^5?^S?FGB4Jp;1d/D/BF)Sj&eCvvfq_u;R[",
"Dv$0H(=15Ei1lDp95Z-M[urN).]=*N*t8XGNa_EE6=K;7w@8U/vgb)*!>LZ/BrW1m)bmZ?6YLPlbdu9_3MRKg=$w-/H!ChI1GrMX_aj'_t@c=fFm(P%cQcF=fk@J*M:b_#S%ib.qc,knIKmITDoZ=$mZC$>#F1GX@eG)c?=n,^8,AOC_iDU;r<@u&Qn^:oB9:9IP2,wG5%7v8;DSlWcdmA=E-r1lcXvTswQrS6AHfwY%;LT[)o6Y5E`=a5297[/rU;5Qbvous-LTsU#5&5cp9&c<DZQJLI3';/!^5GOF7,)K",
"E/b>-f-F!0;PC;:Oqc=7R]m8Jv85mLC*gD&v9C4'L;6+j7dET?mU'HD2#v+DH;f?&q2/pbvEA$D>Paf&4)`d$m(Ik7H06:_2LEAj@]VG1%i_2id>B8KuN!YG8YV;7t_ThljqWY,vXLOBL#-vbk8TsF_O-ZPM7gX0FFCSAT>^XTsbC5iv0n-=.'/[!DWD9_SR9qWgi[9]e0;t%PopJ@IXX0fwa(9gBd6'pJj_h54MW?N)P6c&tsf`b;Bpja.h)ZL.C:.:jCFqHJJ.h/>^tUpjZKr:8?D.d7;.8IIKSc<&)$vG",
"vk!9H=&FF_k2Xiji:)X))*05>2Jql=%0APj<fE8YBVf,r(1Yb`Ur8p4_tQfsoeaGCb%^2_AW[(C&PP$`;LUNM2&<Q(i4+I#6W0(L<cf=bghl5qn,33>1]Sd@e,A1`B!)W!`b2h0L+kq6!AEXX:4T&33;5kOw`!CKqDlv[ofk&nDp$jldVHX0BWBN8iJegF#[aug`@gB<P_(os4HY;cap2k5)=iVCUG-;#B6sb;<;w)cda(!:!=$9#=p8c$+/,KHAYnC>2Ywn_?6D;F7wh:n4K`aS8?o@fJcbWk7QF72X4p7K",
"v(ilWL;dU`%a)mPF0A4_-+G1qcSr=LTAcMY#sENmg0_s^LsSomtV`04Bn4D&$e?QiNCw%Mr#'0cBG=Rn^,Oo/&,5:>cZEqB5N)?lX[/9O6fRSWNuBmir5([i%sYU?6F-Zc:?maR:Ob%tg++E/k=j:OnZ0K[DV4pQJ96JhodL3g.D@'o11Xe@jDtp*'^$MafV,`BhU#*%2`n-OCF*U(wH.6PM$#EQ2%R<:KWH(/cC;#o#HU!4ks*6n=8[$(=/NUno6)6Id3<<en<a8llVZ<3[<UrD#/N$uF0(94@5%B1O3&.<",
"w5S?W&0X&`Hjor^1S8.<_1)MX><GA,&Svd<*KJ=94;'=*+q@c^?CcrLC*If5KPb]&>Xg]##!a[?g2jZ?=HU===*KO54DpQAeHp<9+b@(p[oUSZr!2pb<8IQ4pF=Of>#&WVj>YFqG1Uk7vW0bFi#)2nEmMM6i4?]XF&0rFa/w6BS9wb;@<l7]jiU73na^O?X5Y3%9G:=:.#7!UDrI,%.j]/ieem6G>^i;hX'*k`dMWF@tqH;Nti92e`IFj-kG9=%vZ:Yu0SQTZRb6s_]^5[[af`!u,JD+ku2N]V?[A7=0Fw#U",
"PG?s[(cww,'4rNrrC^Er[j(%Yu=*s+22wZcWU4rU7M'MHN$O`:=*,(6-%jA)M9[/BUh7?A6^)H>C]W!MXN$!3kAu+H#77wZpF0OttaBhqMIVIH8iCX#X0Io$2.;^DqNU![DIX<mHj*a::)ZY;44!/;DJjOUbv6#Q7:49p)M,p1w*cfl+jRN`9fGNd*SVY^YO,lH$3sYU-.ta=c,fjYSXtNCrLb-JO-?q,>U`prUoc!WM#>)`IDLL?mp!]71ts:#O(a::JWf92@29`im?uTG_I5_c1iuJDPl^o`nd=8$]*hef",
"uHoKu8tdPbD[:,;PvC&^lwGQ878A&(ghE&Wa83jOJi/3AGe3;6)=D^UL(`.c?VWHnAF!+7<NU#kn-HLFhF.8LXAPv8Dm/dnV+`IZ]6%5B+)pr],<*qB8o=ZNE%m!O4<`-CibtqjltD30R**i+rV4NkseD2okBF/JY>,'!V=6T0_oonf_<v?moK6FHV6I2;s+#lh]w;HgRufppS<B&_-_ud:/:2bgVg75#lWgaU6>_1d'ISwZS2c<I>3[K>!^^pd3rY;cQ9aC4wk*Du>F.&Oj22A02o(:GW9-!RR*L(9@@?XJ",
".(D(5dXjW$:u)hdEd]#^_9Qn!])KfD>([e%=WFAPeBG[)1SS4N[JgbLkoVU1.B)I*ne<,N,OZ9Ei-KQGwK,N*PZ*S1.Y+30Us31ZfU9W7BhBaCo*&Se+22N/jsHeQZ29A=>e8(rwjfeSA'0(o^2UF;Q,CNRXZ?Gn`6Yb(F#0lDUL<kY[s-ueuokQoa!i4RmYg(6A#4NV:D0SAOCN30w8^apNl2%4;<Hh`&*=_!S-u8::RJ%5U6=@ZTs'gk#A&hgcIOj.R:C*:=LjfQZB=(_^v-PUpM?:&6euXhQ;BKpLa!EP",
"_3alVsL<2$Av!.HO1G(r77BvOR_5(gjp+N?uMV&X1S3/;OKNtl#YGe<DRRZp6aVga#7Z?.Ln(oP&,agbmJA<;L7A;e/K1u`4Kd1D-2e/Q$/53]Y=MV/33tVee0#D4&iW4AJiwDZHn1c&/DlmmRH&)Ed=a/)D[<9`=<J[^^[B/hCGcI%r!nF$jVo;E2&>YYbl2l9-t*5s832!:/oSS/P6]dVW4U.`$j+I5#5p7V@am0=%lh,fQca&ra0:IJ>:^UnIFA(K]a8In2oU<jMW;%+TCHO3lv>uf@U*bM#EuNg[;vZa",
"1nnbRM7d_s8[Ph+cJ9p,)K?vU0sT!gpT2_`gBP)*(P8,Y;7^tK^Yk<nh&V8m/oA/I2F3Z]?@MLNiL<l?O(-Qi1a?UTtZ`kIB=&EWI<MNaRp%))?2O`@)rlu(S7Q)Qd^:p&pw)48Pl%(N>LWsqO!MZ5hB0*$GSAH)_4*=4A_W.js*2mLfdj>#99S9^pU@?T!VB4lV:skn>+lDr(`E'*fM=P0w&Tf4.26I#nFOC]hLO+C-?oMO`@PHsgk@lh-1st)N/u=Qa7hgnSu+3*]MQ6OSV]lEaK)U:[iVf$B8^ieVf=l^",
"j[K2BPI&<G9;b5sQf_fTN=iV063<[oYJ!kRB0Ms3eXtdQQ5<u)^j:2$[L9RFb4cbkAZ9;6UsRLj&-q_*L8XpJM@##:-NfE>o],^1e/?5O(jp]14)`0.=qKMX)'vGOlH^S:$gtS:$sHQ`>X/K[8;G_Tvua@LG,Kb-6BKZ6#t4^%Ou;KLSXc$kA0jnq(TbP6ORbO2pt&WS3Ti_o5tt=GIU#4ScrihYqf;oc4<ooZs,q*TnY_25pluAGKkrd?m5YU(@B%bjUYaUH@*oYupj?[TBu9#GGw1@.VSfG*8*;Pu_.agq",
"k-*!7r1Dw';Y>+<KU-3C#wvHfDO9V8G')YIG#_nE`M@]`o[6:S<^lJpD@WXEG+oq!uD:G^DsiI]?dh/pHkm;+([rCBciUs`MN<>VMDAn&eE[+T[^H9lT#rH5S+'FHGf$etb$'&*UA3)Lp'QDdZmUS6#QPe%!D<&4uE4)W9-v+$hKkNJ12>6)h7QVcBfbd1a2T*cD'NSD+hWW#eeSr0a;c]k_=%M%J5$]1-iMv(ZV6Ve#7qCs]X-N6Jbb6.1B5PUcu6R'gkN8I=74vaLp<)+TsQ*9tDWK't=g/Y/9Q(2LmH]4",
"%`+DdPq0LkSjTCF^vJ^SF;`qlFtP&a.kGF6Q7/$%YP&edN%/0B!H<XRRXN'W_cVOo#N=`n@%=6m)kY$l#(ANQ?'-(oq23,)FS]A@;IushGXq1Dmb+N5b25h<?VWf_QBccm[ko@m#wUkk'o7&Fkwk:?gFKJh]mL6SqsM58k96-*b&Kffws!P@tl3@f>1NWIZ[mAmb!4)Ck<q$i@Rm$I:;f@E:Z,OUMkUvk]k5uQq5wl/=BWfPALI6F:I^l)k1D%^#PapL?PS1=Plv5%5j3c1=F.fG$+:Ye?3/l:j%fSHefg/U",
"kK7i3,YJ7P1?+.6Y*G)Uev]sTMnB>[i&;v_`E37*OTfYi5O*`Ldbw<=Yt$(?oi/uLaX8*>b`LsJ`Hl0#qh<H@K6N;$7<tEgMZae5cP)MP.3lis/D6?-Dr5Pm:bJnZ4!QR&[wd9TFLd;RiYtq;GaJ9&cOV*bE@[[bBj(dUq>)'*2drU'F3gO8$6*17R_iX![<IG'SfiuR'jFfOJ&U&e1>qp0[MU($tqLP7l#wOL*v-mq6nsVj5q3KM4stH81`L+-L_T?QmfmkO:)$Z7c*e;Z:Ak!$cq*i^/FKPD&[<_392-kL",
"!TWnLPkPrTA,bL6Bm%E-OF*D[cF2_D8Vs><uw^ZM9!>MA^:=BqO,R1?N+p4!Y=tH$Q8?JjKnYr;622He[93^Kq7`#Q4:9]<mWfg=$G1jP`]6MKB_9rKfL[DML%bI,Cf32I.;tAb:RawsP*XI>hZ]BBVlX.4b(@NF<oPf6b`]U^Kdqm[D%uTn5,@o]f)O7@$0hwa.l$<P)v`bhJ@XHQs]d70CqLTk=4EoM4$cLq#R1-Z=5p;^FVd5tvEG[bqtr?e7lgM]w,g@q5gpGfnZT?),;16Z'7HCef5''_%_uAe!Y'^!",
"8Fm2UbM4>)h#N<8OE3X5US2GEAfm4t%'QU(<cTlF`;7Me'BTB>_khBTIYt6AXw&eB2HrRF%Re!=O;&q?-!Rkbs:[a?6QFO+Y`L7b4tgBaM*sj0(APZTHjND2db_NKJ>_L.mgAZc2ru>CN.4^4C,Q<=fsNcnd:%ohEIC(EVwoHWDIMX19K$MU4;6(qiWj_$0De),/]24.+'Ogt00rHWd/b!XWKY<g$&IpC6VV7@tPgvl#A^4NKE6HGVrr^DYD^DnBlKm>B-J(Lg`(24)q^m1:Wd<:-akf)Vn4ipdp!2Qk6<Qi",
"'A8u4M'qK=6(penSG7L;vN&P4!UCs[3iJ6f7g0I[>O+5#,IUhQe_sL3LdLq6(d5'6R]&c[S=c8@kw7kG(eA?Zr20`#DA?hr?IbR5(rtc`A6B_p/:s&*ttFs`ZuhEsNvZ/$>5FIbP?GtfcmS!Ym/Of0-I.wd?(Cd,I,6Y,(Mp)*Q2w$orDr%eD[0**j^8*M7t37.s!AK-m3(NqGB%-d%P/?VFnV[2mdH7&3KI#hUW(Qq/l08HXtaQ5U)2&(9Eaw1jT[dIvN0*O.:@uK6E-RaSN9d!/C@^RFOJX<U&J[/P0Fg&",
"A]]/Y6_&XVKc!,_C#G$1Tr<5r@2E[?w^?AZNb_6)tSaW@cV4HD+hPZ`>W4AG.<B<%bDGjB7sbF>'-s-5jp%,`jqJfCB.qi<_btQ^]g2'tJ3):Ca?TZ>,6Hfc?N*0:e&Scs.je+HbpZKn62`IAulG&gvGse4f3E`r.2V]Xf,(S[+G9n^T)VV*6IeurEvT]s5[:,&f%5*;0<K?%%.YH5kSS?>3j1#owB!hOUO)'ZBmE6dmOv5[3>k*H=KI?k@OmF2)M%f198n$Wcese2.2k+$ZPqT_a4$7%ifV*1'kEw`0O*o:",
"Dd&10.K=.(bE04OKt66YW[>!2]Q`S[ascjDAP.*@SjC.OY:V)JF%4?rA_)n^(P[+iZgvN=rTcn<g.Fe]U6bqb0G47Jv%P>:%`muP<TlcdNt=rX)W7Nq8p%)Gfe<oBwf6saTb2Mem+=ppa='Ik;^E'[N(NPRwN`2SFSak$lBGR^Ipop*&![CD6KC3iQP#6i@,wILvc]GbqRI<<9XQR3M6R7,$v?r%`IN_N66rbY$,@$&BR/;B_f8v@p5oYCSaDUS:U6^+SGpm%JAB9+&aWMK*^QM!jO*%2T7oY=a?L@_14k[X",
"Ge[XLtn@VAinWY1t'YH_v*sln[jN.E1uQff#H(XQdMaLQ7dQmC:TZjnO%qkHl`8*>5;13),qG&DHR51LYm/?Y$KVd`3F0=5(`0LlA?H!anitK?)0:V!SI@/MFhYAAcP[n1JV007J+g0l/u;lGXv.Vt-M*tLJOKVM3Frr#O)<%Jt^VE8;k?Ef9g+(r$qHatJH.a-r%SvT7Tt%Re^Mp-Rs@vT:&Ts]IQP*#XH)[=g:>eCQwn=$*0H;N>d$K5f(+m]u[8B44,v^f5t=.r47B,BpANt^%>^O-_knc)`afDESl@#h",
"o?1,0dAOoVIV5Ok`+n/fe$dH(sflS0S6,9[q[plUL-;vW1c7_G)a7bWVO1u#qv7X7#uU(R4o5o<VDGBdn(C6)R'gSsOoAg@T_%lOV:'S^b0kLe@pQ_eJ[?H^]qofau?52<916a'A=MP:CYv5RdCJiX.*H5MiOYPg%7J$B'`L^86Iu?&9g#Hl4JcKeS.`EtO^XpH_&/*R`^mbnoDoYqfSM.YKEo#oJq-=OMlB&BeiON]$<]:YXIjW2cE9r$S[>t8?)8%+8Gdtf;Hu(WXwpOXUd#6joBF`?0ndqRKl8bDCfvSA",
"/Z;6N9_u9?i*a!.TU[%?X*=?XqDkIe![21n;5s*_=-imL>R3?D7Unb[`H?b:#:dtL^qapq.i<[?35QB/PBX:#MqGqdS;DOK=#Q<MIw1i'NF8cOC%n-a69MF*H8#drFc#>'8k><U9KX2'IC@q?=A9Aq7/)'1Z*gY6jehu?W-^n9QSI`2KQB&^*:;We^'<1:h@qN!*==W<UW+bE8hj)Rs&)'4F6bSQTSo^f@[A@jN$Y8esUI2PH&)1mZO^2cAcM%oJ%3KIR*?)Jmi$.LWabec38vA??/?@j1TAF=)fQb*<dp[o",
"U(#coj&.ObAZ+(fSI9LU@j&erZ/(_GGv+]OL]cZ5^c))Oo?K=3!dhR_<KPL1GrGQmn[9tPDFFfLSf1.m+GFGq2l7YR-GAP2=Q&/7YHl44k[Dn+R2^WLpWrZ]f=2129;gc+o$C_rQp3<V9K!]d]VL/)I#.?bM[>ZU:Ei-Y^*'lXnr!cc,-3t_U/Qv.oC?J_hjbZ_=i_b_VtrUt>=vrYYHb@:GbI:nG?O#DNi+/Q)5l(qVYosgkw*fbJlo@(2PiYP4%J3)1Vi25Y^,D^Du5GIa4q)kXA,_L;M2@m0X;kPwh1@!",
"$BE-eB+I-7Sci1EKeuK+iv&/aJtNM+;HWGEUX&3Hw(rjRM']V5'o4jr]=kS[jGN_0%[#vhn>44OHH,8tKR*h&C'So#UtpOrua<_;V`eEQ6eYrV;Ksjp_pIc%'Ku+iG54E@h&]V%kF03`sSPpR`V?tWt7TO&p5er5K8am_?AGH2lE@(eA'V3`@EK<uOskoWmb9uQ%VbGE`k`vPPnpvA:g^7+!f9j[p#]eKUKg1aeSH/G0`I'7q>lF(Ql1Gbb0Afk48@=E@R$-Ew-d9@idB5INHh]&!KETR$hE@LbpWNAi(4Q+",
"BH;1Gc;9QcE;bJ5+1#[rIHFV.[SJ2+N<apoG=cqpfo1u4j&wqHN`L=p#_O/eO-u`3BWRwVVE%B(77TwkGP<#O#9%FoY`3vkIEG^U-KbdH0#CbiT2-)Hmh2e0dA@3nwDK%FT$H(@BE&[>O(Gcj`s&/[`99HWZs%`OQ+*OKH5o>4K]a)C.<'FDSD[h>b&mA<R!FZT<[7(Bk_BCFpMm>?ntbhnRV_p'1pk2]k*gFT<U%M,w(X[OBR?[_D9Gan!=>$M17?wI!*>T!qLh/B#a;<0.[@SJIApn/hbjd3vnj;Y'9kmQ",
"[#u?R9i!57%w5wCM0D)[j258::9GK;(pj])!g;Z[lhD,_:f&C&`cG&ABmJWBi:[,;:'vJ$cYHf;M1l91/-v9q_cFCml'GB-ZrQa@?,n5HTTd[UjE$EqOkS(/],ECD8)K*Xdq6i!A#(LVrN9dsop3c^1ubp]O%GHUGK4K8$m!S^DsM=nM)(fRN[?W###T^fdK&C+42182!oHIpB29bW30*O[_2&pI!DCw$YsYN%]HJbk%CuLZfK>;52ds20>WfcNcvRp>)S1Jq2vvmA$[LS[a07rq9-vDoh.j4QoL&*],:<b6",
"Pp=M?;T$7M#:W1,HWd,'4*)#)]@$$iK?BEn`[S=q0M73Lam6#3sQ<h?j'/=T9hpO/75c1#tTng0@d%RfnwiEP=co0YFEUh+l9VnY<1c%b%fo&dTlwnenSKe(&#[j0)9?AiZ>6[aZ)%Fm'PgYGhSXbSJa8%8[0X_Gw!D>QZ)>#P9bO!9=f%GYc4G@3-3q^(JCYdDuWwP^i;#p`RO_:XLA0!3vA27#ZWhN%1q!lb0Dh-`EX5J?<N*q6P/:&B[J)n-vCU4NgK*5'aXC]VKAtI]?L'-=4B8H*L.M4]BHrS47DrrX",
"jgud>H(Ob!3&Z!4!R$N0=<V=n19$<GO1O-=0uNLSc8OH-h5P'U?1RfSe`AlRoo+aRb7:,^Tc`D5_?E5MvZwDiPt47;=:%w:PK]rO9+%7<UIuZ9SvHgY/4LMIgqS_1S_hh>CVRPB7%)/reIn.G^l+Dd(hBN[4-)(h1Y3Y3bAh-jO1,Xn9t+(5,,Dk!=gs1rh(&wK(.sS@PMh,Sku(k$5II3h?')3eN[vq6Enar^f(Wf]U1Ur68./43I4AW%CN`f2AoAGPTR7,#>;@9XP!srd(Q2$C>h=JRi]sp,j%)ds>S.^q",
"Se9kYFIRZr7)t))gKQI)(BERdCX<:kMhl(RF't6&sN)pNOU]p8EwV4U6)dLL0R<;k*K*$d$LoN_5GbPL/.*7!1qua_lT^hYNqE!cg%G1Wk'Xoim5nNr_GT)5I1F]QL%@EhJIGC6UK*w4w6WUS:J'#MoVuJQ5)sfn<sO3/CeJRm#VX+an>1l##Vbk*!<]dhOea(9)S4@0H#i*2L+5=C85IOZR%#21oG8LYQRIrMA2Gm*cf@q];ijQa(r&iluedTfC[^lO!dKPsC6AI!/h,YR:8_/naW0(G8w-$!D3N_bpo_d&",
"rYQPbq(`WW'1$LCL':$-r&9WgpusUJW])F(L'JI<jfhlY.pH7@)[-0+WBcd+Z9a'8RSg;hDQA`A+E6Hkl<R&E`3R[Bdw,MJh#n#=%EmWX@n6.YgMC#`!=W]Te--WdjP-.X9*g&YC<ID^nVZ%TBUs?/iZL`J'nP!*]i`UAT!8tG'ZEaOeu=61P+W[_>(3=sQWWAL=*(s`0@@Tm2:EI]wDV@>en.nZ'l0:P`Jq>ZG5HLP^CR#Vc8)4-_R`F9vwjGmUg6XAT9ewl&EB#`RTLWlVQ[2&QGu4b7v<c5'P)431F4aJ",
"=ETgeZJ'P)L<M6NE`RET>dQM8#*U,;Qj:V4t59K.+6sj+)SF>?^,$Uf>;FKd7hffO7YT=Y.$D8I6q1W6*egqjj`iT:8h*YZI3Rp@&*`0F;0BUIP%PImO(905%m>BsJ!1a0P7B!<T?>_D&u$D=32,AmEnqTheO^gnbK-X5HbA#CGULFMQW/9thToE$0(dT/!e&0L?m8Fg:t=p?/<L,A#eC^1F.5*4$kZK.Rsdu>Y9LvOb#+S:-F(n6@I(Nbt8*LmB)Z,::%(rAeJ>M9s7%*.v`v!s('a`G]c-cQlUP>]$f<Ef",
"STfw/Fr;1NlZb>9ED,t/*`JHm.BCg8CX+UVH)4NoOBNWqi#]NW&#W<D+8B4ajE@_letCfW^5Tpod?b6lkvK_W;O>gF6(!l^.>WHdQ4P_GpE*;+G$jO.GD_-q>4_,'o4-f:$>n/#hG.6`-6@kb-Z)e`vLb[tQhrsa07HJFtbN!sOgvG<epOGV1ivwF21T#$*7,B/s-D<[5k)#(gV!=d#ZdT.`I4e[_9vg9./f@)I4Ae]g'$J_JkmY`)`RoFFee-$:cv;jZn0_4wMRXIY5&(G+m(2,vThN(4a>%]R9L$4HBY2)",
"#*IRVtB+8>K;+8>v'!dCj=b9-$JFR=&i66$6*Fc^vXgYZJF$0S+Sdp;^uA)=1(m+'MItAnnR2p`01,9t=6YbLPjhLS1sUVk7sC/:j*uQ.?)&G;2bj6CXV<!1j'<D-Sgdqsv0Q4b#/pELRYc4!15.*7sH>I,0UeB<4YE<'Yc%O=_:i$VI&bjIwPns>(l`nU3?b>`(baqVw+<WaW0u@`&ap_;Nci^q_+W!e+C/,,S'jnM2QE<1L7WQWii6Q'9/r<C#,Lv9+85^V[]YAt2iJshe^qs3aWplVjND:%1J9%DOb::?",
"BJI&.BZU#,A4&Hc>]CG^a^IeLDmXMV^l.WUc0gMb8@7r?kPP6]vsFafUrJBBF;YWG^HR!;M+OFO11*Sn@WMJh/)(iH_3iCWrjpW'^*>s4vw7T,&2b(hk`b95p+hc7R?v-3tkbXWJ^JiQu0[QBo#tp4a7PH1iT2ht$p8Y`B]-&e5YN''K9jXiY`LpT9bPt$)HH'l/>qJ6N14^RKRU0:hJo%$Z-%H&:<_M4MHUaQ&4o'A!AHECmX)AhD6]R7puPfUO0*jERPVo&$e@`),<QP;TP7fLF=7PfOm2=nI/fpBw`0$j",
"BCM%BQvWRFh:h`pQ_sf!U/KliV>J>VDUb=!S2V)O/_p1>d(/<<Qw@:9g3F'E=A'fSo?Gf7cJM2BE:4B%nv./'U-KM(9To=&?>!VY2,v0p'6;!9(X$DMO9K>(Kr+X.XM0OL4_=!Q)d.-mb/5V3Pt*9=Ms::r+^SpnW__3&Yia+L.QcUK&hTsJ&!Om._;DZ/W^R];YEB><mD4?7'-1[o,UO43[iNC(Jc(&Wp$;6QO1Z:elS<</@YbGqT5N6_DW3Ku*]cU;L?X=mBB<q5;b-U3b17;Arl.)Sv';&[b8iWd>J&+V",
"D*,n[As.L;`[`s$K6G?X=nQXZ@ff@k*QgG[Ww82rG1vnr3$I0.n!]*C,!(k=1;4N@B^<;LQ0_OrdFiwZr_9'q(na@-2Hd1I0oSv[/U30UA-/ITDWuLUO>?s&7JBSVs]V<2/>Kj(kr+g'M/9-^Y<<T$NA1htVhD$XQ^v]@DU136)^_kl2gb'7*(+76(#CaVqhY:n:.MJB`R]Ps<D$Po3RLg7<G$7TA&/ep]`L0Y]Y'c]i8(B.3UD[H)?XOI&?3@'&Cd.[%KUI#[L$5jfXV7E*XMrTrA6%Hbu[)=tQ@.#3^+:R",
"9d_pPc-qPCJ84v<G;<Yg7J-R$7QZBc2C2Vto@_!2HsRiU3ig,8`uoM#I+Osg!LpC52`F23Ek:Sg10@=GTTG5t#pXSI^]sEG5wIN[h%)M6C;fu/;QpMe7Vnd7Xs1c-g-R>8t4``#$sC24-7ZD6kdmd:)$rd)M55SMN'!&PD]W'-_v)f5vwi>:=&ro>rhLB`iA):W<=r]k(F)%KpaGL-H)sgDNAueIOeTNOP!fUg$RtLfMptZ/B_[C@/<Q$!5OSW30EQ!VKtO#0CX7gI[!YU7K:J$a'7e!Z/d&VU@nln2PbE!`",
"to8(4U=ijPv$H/Q:B1s+qj=W^7>vqWJ#vid_jv=cPUM1CXbP'jkO].eaX/=SQeuKlwoqCO-qH#>#/)CkPm-#2[TQj89jje!I6^,@:wEu-@a3O_<iYd`'tfCI-*'$;uI;k4k&3kN!-OH.r8<1*^S/Y08dY`p?Voa&`3m(%;Ha!b$BI`hu[b`4iO(G/5mYXV`K4jJ@GdMCWBU7pLYFj3Q^.]i2cXp.TrC@jYF#%gaS+4$[AAe?K*G?';</5O4Y+v;C`!RIE]:J.u5sY*``6U%2ubVGUB3)NqN?iFK#e=c0IOhj",
"8Zntl'7F2>vHXsiP(dmfPpp$Q:qX?I!tkB.AWifC2m.#/=5h1C1_FW^)JX`%mc<bAYrEN!Sn<qKh9fsEn[c:Gvm[Zo@$jT/@iGCG'h6RGKwW%PIYvE?<K5(/%ok@R_vo1+peN=ECbD=N(PG5(-p:K-?KuULW,gVMn;*lJS?w8]*(4H3JbMZ387A$ainKN[nNrb,9EHE;gib.s+8mTN,ni]A$igYW$>%GiLV@kIY8GKft)/,6+aurm==$L),lPr*.fM%km8ajI5:jNcq,sv6.`r>]U_0Rs`8S3!*8;K'jk4oU",
"V:icqPG!Z.rbG8LEK[LtA`sk(P%E]ABmIp(dJBu#'<foSMItVXXU*C0w3`.(W@^P8S(5I4REX!EQqqAJJW_4)FSTD.aMO)J6o2uRp>l/l6)GRbI?@0>!%Os(h;BLn!n5!,M`nZL[(*n6VfN?+['2,t,'XS9]6$W8=l=:EG-H.V,!Tgc<N(p?8EQ!87,sYs06UINXJe[*.$]`MgIar',Qo7Mh-,wjH*T`R>3?j8g+'$0!65GcV)]47R>J&ZXRi'o)*fZDAIEGQ5N[_7./c_iJ`h&(D#DDgl=UtIDT@=n_4Khk",
"jE&t*:le?TPv@P(S`;G@p!0%>M15So3+81`>bijdT9wV0U05#)a:%DmfwA.m2h.20bvg%:ZStoIL0FviraaSX7K<k6HcIvA^P1p<%sa?A[;8w*DKo4cG<0434Eer$./nXcm/<;]IuTis&Hp_)+bhMFBd%OSG@qh)%2[E#IT!&A7g[(2o_)-aH6Tuf4As;p:_cH(BB)7L(NqwdH!b>Hw6.LMpPmN#eY686!E0RFM/ZPj41^nR*&D40'M&@E9Cahb8p^.[O9Z,%Av;BQ.^aC#H)-Qq??4!r2d9QLe_tU/5=X,S",
"P^SZ%F!ed/t&%#Zk2aj0(e*p3.BIam5X28(m7ev6dB^@8cX<*3Wqi%iJ%+]dY+kSPO4R6;Ko53[>mWjsSZ?_,71Co3Tn4jQ8#nQ,_]=PsaLTJOssOAK.8``$qu/K]<mlQ]`<-V;QPmG9&1fdNA'PJ6.2^]oJKPu('vI[olSSj6]H-@EcAdB:8Bn+nqAWd?6F*&QLBv-h'XREQ$:-/OpZ-Yq-rO.,CB6,9]5?_';I1$n0t_w9WcCe+%dh7lf9K]tfc84ncwujf&e-186^S&phm0E)6p3]<k&2!FSgt;[2YOKP",
"X4l*?%/.L7mMT]&Ng?PZ<8);_fLmd&c$[P,uf;E']uT%TcmIBM8%D%HDjCS-Q<gKJ&O9jjV.oQ8[TPf12.0hR8JsB_kjO09;gS[!E;_Xjv=6-&jFFITMTP9Lqr^l;,(X,RvDZOj=sNMk]M7I8q@A;Be[8.Zo2_0bRM3AM-$)WrTn)_&j,d5h<;Q-3iMQZ,u5e'$&O$!]6*W*^^n`?sE&<)@12%o?p[c<mk=)nUu4L+IaFrT(cCg&^wgIaeitEf_Owt;66EI<f-fhh8QHVV'k;LwNWlMf!NrY7k>C?bmg/LLg",
"BdaOoLC+'K*i#`BO5PuQ#q9%MFfGJ+L<[bRpRWo@&gJbLW'_o80@Z)7=0)-](#ZFRuB96'BPaVe$Ic3V#FR;PQEbXG,Mu2$u?#6>:0?Z(k#e9Y@A^bt/Hp%O1JMN%Cb8'Z*<$_&kY%Y?74c;J[T?U]eA]<'ELN#4Z;Dog<9HFP[!5%b?%gkis^:G(<EZ'.)FbN5*8VKH0<EcRLE[YTqFU=XUhY.J-UOwY*20;,lI'.=Us&CB3I[$4S1G2meu$*n7sb3)ZH0iUXIea:efHp0`as2YPEr97EK4-'('qco#SrQ3",
"TI<0W@o6Fo;eSSSV0lBUaDlC>l/VC-@&jff=?e'9ht1!=m!!H$)9Id@e'<eR5%TtAav%nIBiq*7wNFK3pS>60#d!.6i/`A`>bU,$1`MtJW)uBXo2.ZCi6'1@AwIh=Z2#8==ZGS3n$$fSRN>kQqoY'XMhFV>L$3TM9'JD(j!p'>wZ:j$=,RcqDK6.]>!=`d`2wp&$QOv=c)]%M#vfG5S$md5VW8iMe+7A2SJi@)&i17AT`UI_Zrf'p@fFT2`+Wt8p:/JT=QZM;je/hLZmoeL80]cT67oEA@>kT'N/Kag&$Pht",
"mGO+d#mG@!a^!LUZ%rm$T$bmI;!>AFj^NHhs&!rKm86uW[j^IINJ=J&4Cgs(!8KX$RhJ<#9+</hajp=AK[atC`;B?.koTkCai&GZ>0>.Q`;u5&nadN0b_Xn=?$Bj'#uYo&0,O<NJ01!C.M8knSN%vJ2Fof%`nJ4=F$ilKb?83)q:!5QZVGY/HNIGsV8j+dP+TfU'cQFUoIvFE0%S4;@@H%1oXp;j5Igh1E=%H<#dR&6IS;6MYWMb;k$b'^'f!Ri#&=HY=s(b+_Hsg8_]Hq#JaikEm#$FXn%Ud9/BRL#vN`CN",
"n07!/R?JiUd'a$><AXm]Tb374.NRch'N1TWC%Gf8^_k-2^08Q-&Y&-BEeHF?4UWoWg$gn7,9(/!BtXIQE3OL%?hEA;%H85b-3s3OZ#,[U+AD!Mr?^ntS^-m;Eei>Re%`8QL>6kB*,@2gpKNI:8S<H+5Y:Q2cE8,SV?akM-L*]JPF)31,.9%R@,d5f3]-@1F_t16uY%m@3+cTbFd0:2GS>E@kZN>P)*<LXn[8V82FLRtU<AFV<%t?rN@'A7;>RQB-YC_p[P64aLIoEnO%+CViYj$uq3!jNbbR.aqX)(kjtjdI",
"2YsoAE_Y&'H?I?WG0lk3JMQH2avN3D0R2)0;;#OOD`8KkLHt>5a;5`p9egF'v<f(_&I0^DufV=rlk(/kE#D;?:7>t?v0c$:13#]tT?0P<h`Lb1:9:f!wK/,SU>!a^@)3'W1YoTp-H`vtb$lg!CUOP1!5a^7nP'*B%9#7*7ts4o82/YH2K1aICV0o_cleh)q.uQPZGh(,iQ>^BI<7@kK=k#OY7,L[M*T:*tvTR''Bb[ko+81]f,O6-.9A*r3,#C@((oE)%:U)p(ms#4#$?g8O=Yp)mRQYOKv[ROLOXUt`1.vl",
"dX=('sj&`!?.>cE5*7!u!Om%IJ4cgX$rZGP;H??)F5**tBfwh?RpS^bN>@J3C7M.6Z/3sd7Pq0EbWqC)*T8q7Q.H+afe4cO'LYX'aio+BEPjvZKb7G6NR)@Gpf<^<j/jqt90Ei.t)%IqJ;DU&Q]AM?IIewQ,Yd6&SmiE+Dv83a@JX:A>-+1XP`iiE:YmH.^$-PC(OBJq<9)5Jl0@8YnK<bW.JNXQo,u_9u;Oh&nk%B)k#/j@d5+SH$c6cSX9h?hL]GFE?,+dDFSqGa*'VU:Q%HDM)+O39g7R_5hta@gn$suK",
"gbjAjrIQfoaOndb,sP^2SO</eqDR[_Jl&)SdjILK*e33,UH12-E(Zpl`JUMAT&T;,$/<J]w]mNo6ah[.u0C3D82^0Srsnb=Z&HM=c=4^nMmPeW9jd0*w3<,J#*7$h*A?]^ccTek11E)sTYeTkGk[[i8Y7X6C_*/s&!Hs`mf@alD$+R$]QMVhJj^-ITk#[kIgJ-$%&wDfoSOgBPr8o<T,Cb3j`B#pp!<q<e7e$c0@o%L3UJ1lv':)]sCpom(.?T?ph$d<meKPp#Y-hj*=T8K;m>e'@RBg;s#]`C_J;<kZJ0v`",
"PZj,6IvQGT1VY)l/(QDZUu$L3S_l2nNXb`EXhBpeKUjpewP@>6-Z*.O9@p!$&DUYRwV!hL@(+TPNYChK:8+m4Z0bt'sIC5;vQOt>uo9(/M&+hnmhs@+Iceb(l2QYZ*q<N8>Tg^&4+6enANB<E%r:4Lao^UTv4,X[HF?j@ILqs>*rM>e]0dJtth**R%`J-U:b*R;omva7Vc5oCwuI'OPv'#2PobVDOYu8;:3dZhF!Z^V)jUkOtpaH=Mq7=*j>KaE@Q(J*D%([?FnqBU]5)Uo<I^FDhEoj0,3J-DbaP_ch2nEA",
"Pum%qD*cK]+Gmhq`^GPM&3nRePHMTM#3R^ouO6em!-*k/>?jM^mpITtM?Z`5jK5d-G:cEKhK,`7kjIMgtNcJ8+ZM#Iee19mlaeIc5QqWcPt'__m1t$r*9RQ6EkS4C/4a40dtU>Us[7fCfbM#nWt.a'P+tS%S.s=E1nXv,G,26!0p=>HZi8''t4d/Mh!FB01Uo6/M7u,6VRhl#%?XJ'RbZJ]-R/`HA8KdODFK/TEVqc`ndDlV9@BOFWI<mGDM^n+%E*g)JQBd,ak=j/.B#_Z-:2^D8VS:C,HYD_R3#G.p+'-d",
"(%ibQhcP4.o[9WM@v.tnUsSg6t1a$8+g4i@[Q%($Q*O$QtS6c]q>pFlYnkg0i8t%r_XN73CH`t:i-`BBtVNuo8=g:*X2gBF#_!81uF*Rn.OiK[<!CbWg/[/SY(7i'QS$t7XMN86&qFdaBoEA0)BF[4UF,k0VA;%2'g*NSf,M:.h!iuq3_fh^+q1U*dqjgQvud(dH]L#4SH?NeRsdW(,/Nj6Y4,tF*m>$,b:&>?lOt'FMG+&2+G7VX@Aim5CZCo*u89#9h:[Es%#ph+ZFLf3P.EGBn9&Yq(s+)f.Vu^2E@&!A",
"1Te;o@r?(JbL+TK[hAa$,Pd=*a6ZhlBe$-&1-TimJgLt4vPXIJjRSe0sE!-p)ehB!@%`dQKVr(Es+ZBUDm5BomGg'WOgHM0&hm_itksM9,9sFU/kWHO76WmlQ8E](-qr`R[Vqmp4I?k/glaS=u'18--e4<#<E)W3csU)nNNE==CNAo34^=;/Ju_7$IlSh&F]Vo(jU]b3fU6[n^;2ceTn9%1AL7USjf3IG).Pq=:7_B@oB*mG3@sGCgrL1a-Q`rphXNLkvUlBN2bi!%@!f5PT#kRB0T141DE8B+ZD@.'-)(kG",
"C-2qPTg/KVL7I/CoCpP:L_8Pn(3LA7lvs2jDsK]:(m1JV8GO<(OK_j*s]#[]9Eu#9/Ub:=7n3omCf!ljNt@nM&^BlpZTE</R1B$9jN/99NRuGD<,*ViiMJ]L!(]Q=Gkdo35hSq7O:@>]:tlKg6I(6/IdN[b1vd#bAp#Z8VsDM_7Yu(jYcBvN_^VL5n1BTqr`WL+U^9!C-FIDqW8D&)1Mn#Y3R`n5o5XKU&;`>V^Q>,bB+v%W/kiNCNuqR*qEj=H,`dd4f'd,.3-`^Gr/e.qOJ&pfo?]6*u/tLp/>3!cR!;Rl",
"kOG)3cTf&h3#Jw'#5-wTucP=N<fDsO4ke1pt<UTMj`GrRcvJPYc`'@J_U@CR,_P%-].,ED_O7v*k+lTeu8KJl]GwL>9aFC$hW]op#YteT<c4Jj9eu.2H[5n4'AEsDa9iQJBX_WG>Um7?ULJ(_lQ^?$RDQ@C.^QoDcn'UZA#Z[Zq<2#PA9T'Zi]KK6,l('r948vP:vXp81)QNDB;h=6Q<rsTUW.3#$rGg2w<(G^#es^o;6'E^2L/IkB,D%H:Ui!7-l,EVq7w0MA]G/*;^v0V%XRM&L0%11B]3&Ao#RMgAKmhf",
"Ai6AZ<r'*^,atkT:`akc_^B(oT4k<9rYorV>M5G1bPhjD1uc)8qiY(IBfZ?2]hTj4'WIw_m&o<troC[!<BD!X<QbMl;[.%E?RE#l=)vD8*)YMEsO<ch+37@dlure.mp_[gX-6Y:@%mbsH3f[G(X^@-G!8YA71/tBh3P3*B:5l1:iBqK@/CFPei#MDBM*6gYg][.#F(dQ:`.D7>I$`j27/DrWsp:Pv'K;KB-ea<Q77I7(^OE!UEeqp4SMia<[g%R%50-]$[Nu>98F;#0IZdf!KJ3@QcEuK6,Bd#g%(5/Z.sEr",
"M;R%ACwHFVN'@`m(]b4K,srW;9AI6(960DsC%CnZ]O:BuKJ[L7KlKJ;:LK48pv(Y%VXO?;DsM`1[%w4;X@R@L86P,`ue2=_4)Il%fCft&K#__^&FThVXqiOK5:Y+h,rQ_j#u1GXvgJ/lBZ`>'/7QEdq&L6L5i-sQ,[WW7A_gm;tT7::E<[S[N0iLeCBk>1p3B0*4R'2H%nFeA9pdC=TV%RSk`wQcA6/&=<tnPL2WRVhSQE5MVD)_L0+>ji7v'DTeD*5's&Wsh7!_pB-YKk!r8S+.OO.m53W)QbjNE2E!@&X2",
"L`0cQrjSoN=*RQDDwe1C#M2gs+eXEUXqaF]''p/UeLsVp54=QW@Lo-9t9l-/ecUb=IowjflBGs4*%`_[!iJm,%nHQ.lS*j9KMi.k+Qn<3esvgrXQ-sHJHa_C,8LU>[HtfMGt;n3h9cMk8lanZlfQOIR9?w$B[9CVGoOsLea4`9-?JAna#lg#Ef6>Jqp-pMPe?<NdHeHF6F[R4A8oCgTRh*3h*cVpuRd4PmS8f5940=Vb@;%W1@_5qlmKDUCTqW(G[j9JM1PF54-6L;,'YC5H0U8;1pER)+CLnXAA'7lOBQ1k",
"me?M1mhIpTE>n2^v;fwfep$nO2[s&^.aR*5X0$U>C<Hk#EuO'M7n[_DlT1a-@*g??aGl:IZOm&?6YV<@rO9nc_s$UY`qd-U[]Fk#QlPam>cHP)2*AF]h^/N+W7sZ`ht`FY^TZCf6d3V0F&4<,)C/w5)*Tm$N6rt23OGH7:d*:n6>X+hj-PLBfOSE0>h50jrj22+J(pLJRP[IJ$f&@`BR0f*YR_6+hPQ!dQW2EJK5c]09Yg]nb,L%O(BmpLmCI<D^)B8o3_iC/57kNMdV!!.AD1WrRBC;o,#gLb)L@E@@&%f6",
"HUFk2,-wDlw$tNd(na%h[qe'_0?.Os:C!'5UUR4;>1`U4.oWRGQ:5XY0wTZes`V.C_GF$uQb!.KN`%@iLo;78rR#,>ws3oe`nG+:^ti,7tOgE;,R`KNEL%>%iP(j.ch%&Nti=P9'L`n+je?l?<2Kb2F9mCN00M5r^<l%2O:I]9eZl`qMTZ7h83;5hWrnbk9>LYnE$q/^S$fCj5;r,C?UOvR6$i#V4*0k8sV^<P2t=Cj7N+;/E'/B`/?.n_J&Eq=7jVlX$3CPq,ud7MYda?*4LWpoa2E6rY>TJHcIuL!rm]b9",
"Ve^89ean=7GgW]gGdC4neP5edG);;G,$Cg?D.:AKc,9$!ec,NN$Zl_b7G/80)AtX8<.l_bA[p/[XW#=VutgCadh'l9$H2@YDW,GSP=!C`)d!:rD'ir!te&$f2,fQ'U-0O[+K/q<G6UPNlfDeYr)XStwnM7;B88jN%E-%U'h>GGRj>Q'1K!(n9(I^up,0-0Bw@O[Ya'l9.$e8&.Gv?TNRQ8O_:SR)L;+4EC-,lI]2Q0mIIB/Vth*Q'p^/C9VS]e4w>V-G6q&=dae')]3#ONk.MeNiq;>u!I1U/V-q_I%P`v@@",
"pb8[#3P@CRagm&OA:.n7YE.n7;B&3[?r>&<u7[TP=0@h3I%q9t>hgw;1f=?7eo;@g&%ps3X8G1q1J'wgrnT_%%.(tt0P.k/,$6?GPkG3(TbDg-IFYRWsELoK,9deB'J>WV<lc+f3Br<tfjw;qlGg*<PH0J^7)$f_3XHVn`'JNTnP+RjhX6Y%D:HYDT:`7Y'Vdac]HNDkGEvp-TYuIF7*KM[P/&d`&e)!Iov1,>%@B0$L=F:JRlfNX<bdB]6_[FFraV/L4Qorc@_5*<HK$9dL#4N:amjLGEEtbiM7r[>SRnS$",
"[Ubi?ms+G[7[o5drR7FW$&<w^M5^d3g=8F+j*a^Pi.^2.klEU&B:[nE<>CuZ0[N][3q;s#c_6=d(;]&*:,uY::HY='?1XDk;c[)9uc6r_47S<75<HieT2paIO0FLNv3NDG#L.,HLVFaDMZWLs2G<1(:S:X5pG!>@kHJWo.nBG^P)k<D!>6U/)Du?C.sv6^:cUH=tk!4*v;5RL_;[HV1A$l=ClQT/+Z?RmFKC>(gkOe]Sq[a>*!^.TtH0#douObH.YQCl;1tWP4r@`Hdo!a&(5^`_<LO8R@ac@J2X0w+EksC(",
"`EJ5&0m(E!c(g,qbO';2i_4KVQFs^?RMRN//n<cG.*N#>8D81j-legF8C@U6h[rY4Q#RFp_9YY8P@1,?]@,1ipIeZItpG9A*FtLq>dq!aPUVL50hPJ$_ut84bn#Q(l#/b*`nl9eUb<@Lm`p&!?c*@1^vjsqB>#(M-pM;2P>j*`HaJrFB1vS!-$R?+#HYnil+;prw7443u(V8qq&9f)&<qHo(T<4S31,*Af'(tj*88:cBXg_(o;[/?Kn#Ng7UuP#T@FUb-*!j^9iP4P'E(677.!&b7K6Y;,4/(YYWP;N#tCmY",
"bHWp9=r8_$4B`6)tJQ:L']#pW<r.FIe(S2i/Am7'nPC4;JBMD`^i0Rd@1S,aL9Z;an=9b&MI7_`^YU.L!bKb=1@q)O$CE`bLK.vkP%4D(7P<tnH0LR[2?[0GRWt17]HA5qUKqU(Dk8G#KJ=Spn0VTn!XMO:GoNdSetOuc+5MSbMMM0$S[A)]s$nLio2d@;kf-V9IH`=0>/?!1LVJjC@23['4en,3ePD1_fo+3q=Vw`$p!H![Eaj-B!Rg7LX-W&j.[jLD`^Mb<[$ol<aO%!$1fY0ZnU(J.=:onj0(@=CfWT.g",
"uGZjfsUwD5-VKSCY<#6!S,e5.h:$+g*-/R)<h!,Thgfm1o]-%;dYR.+L/hA=Jde<5!`.,;>=4L^C$o?D&rN+lsBbf,)&,g+^UsMDNC<tLEvs]S9i^;kIYKa8c'op$2FD$c[.`IAH(UReEATh3Gw>nFd8q1cO1<IFb.UV$`i4&h-dVbl#+jv6&85GFgf[e[5&`pA%&@ffgp]s!*2t^^_2R)$1qkn</.9j>V4sOJ'5-b@K1p<:kGPTBsJwD*52q+[r8*%!?g>1(E&^S]Mvjg!vsd;7_WS9poR$-<71@PhHf/L)",
"A<R$a[k#!)lJ$6Q!+V@7niC4eu*_;C=V;oXkJ.Y!uFMbQd)E3$+DV/MB8K$j66c@/,!N@_!+rCi7SL2RBHm^Nb`)?OdV2q%^KGd_ZO8OL1T`!lTc'SY$fmDT<eQQtXN.BN(_i@p`$U6cwB*o$X!L'Bdd6mAf#vOg&CX'YFG7U3j5w2853%QM@t!p$qAAgQh&;Qtp!W<@KH_dGe68.@?It-F(WcA!P06R0(g-hB4%<Z6^UI,T9D]W1HdGj15`Z:KTCT4=-8@j=qDK2'KR^DiWO-wJX%gTSZbbW5&p[nJFmMR<",
"kN`GLdYq+%^5N'0]Jd/&2s6,eC/s2209!6GcQMPKw&W#N5gWof30!Xgq9%<TY#wAJ'K,!nD@Q.BZA>/D1vC0pN]964IFg#3+2sIbvdGAVO#RQ1J2f6]uGus.lYI&Q3r*BMX!-.1+TLGNKZi!inQYIX#BPqm>>;5tUhC**W.io8)V>[;ZF6;S3l/QO21&PgKrWH]eH6df3KUM:Q!'EdYE'H2OdQ`.Q,*&T.@9:i[G?w(qq_m@6SV8f9S<ubZY1BTGYMrh0Kv*B1Q#mOWf;(:+i$3$o2DWdi!V;o.AMMF-b4-@",
"N!7i7q.d6-9edmOfW]n5.s>1[oKu79Kv3I@vE#Of/'iikq2`f/Or58(9?<!F2or.!^&%G>V)OjgqhfRo:`/GBY?HZK/YN$0<=u:cf:!Jt`)`qJ#W:1UAg$MN=Q>-!#]s4e1lVpo4vsDgmqP/$4jOjj4:-*m,jZLPhvBnt9Z=]jEUFGd_qOS`<O^4KSQg,DaVQ?qJ9]#X76d%sk#GqnA=`Jr8GPu((BGDkR3i6Q]5NB'JE#%;;.*Kibh!>af)'[TB@_gRYBr3]N5/Kii#iNEa5CN?-$;_]l/@phG@i,7mCRw@",
"@:!@.;l0l0CQmG3J#IHAruXE4VC3C@I*dH</kO*npP=EaMhC>Dr]@8bQ]O-4GeM6'Z8ja6^QL<2HicqXdH0XYkHaubOPnuMp5keri0n;p>33Wr(MC,;u_OL,G[XufYU2kZ(<BD[8?iU+8)X%21*%6,<Fv(t*c0Ia0,*(QKuuGiBo49STP%WSia_0K;he[,L5?>&a&3Hcr<F9,QE,1h<S+BH.,&KJ+2gA.N?n=a-JO&_$kf5:p-EM=6Q@1:0c5Y0k?,^%h,DCDCK'9V7=pNps[erBGYOT]7R,Xp<1@6H^g+!M",
"DncwHa!4[R!5#6ciRMk,sB4DjG8lrS?JbMR`Bf,n/Skpd%)EF20`5]i9&)!^70?Q@MNFg`.m7ucMv+;UV`7f^gvp2o;+7rbHc?`fjLcLr2;Q+nMN,qLl7:I=>'amViP9_&a>W%jICQCmf4.gp6To,JllOiH%ajeG7p4*/aRZO6_H5*-`aXbQG`l6#X3d8>29?k0FK!2IiK38*HI`c*%:VpFaV[7)Y.JE6?3eWj9q<?*(.<O%f_5.h:U10G'`Pa@mk#wPuR/6TBNfl*m))Y<uCw,X(gRq&eRHFT^$,2if'K>B",
"*_s/pIZRT7W7WBi,Wv?[,&M,lqLc!e'Z&A]0,R'E_r=$O.nTn#Z-E4_?m9$ddwh6#>2t02+s^_O1O@]@/fo+0T9#nL$Cg,H*c*_r=2UtO1qoj;%X*cdrkZ+/9+60TL`B(F49UPK15GQ-h5r`Ko,,0I`X,&[3U#'*_9)l*q'O/g86((oG!DB8fFwD@BLK3Qk465h%wX4qBW7B!:1:@`_&[^pZkAH;'<XSJ4Hj-7Dk-5OX,QIWF5_gon->n'`f&<EM(YT9$B2tjI'5T*^!Ag1%K=0V(O)1G^@)o1($TFjD8a,?",
"qIX#hQ*Xi#av$V%&BH_8@h#&!_SR-GHNPvT>+RE)oq](dio2gc%^hkqQf2:aJwo/[V[J-rbeBfN6K&YseWmQBd#m)*=vS>r*4'N9ivH##Av<M]$AndH@;9H3t`HmSVm>_QpSnqQ,<:vaF>CJ31e#Sp,f:2%lA.I=paoc?:eF2KMpWQA^ulc8gNO[i,:'hTi*GlV]()HhD#lu()o+V8dn:<Bw]Ql9M,fVS?Jrm9CP<BA4&uq/JU!a9!e-IPDVK+$IlhG&>(n+A(t3vS_[(T.$YCZT^@BC@h1&-ODg_plkUTJg",
"`!Sb%DlnB0a_2>gPUE/K?c%_,:I4e7&<QN%(/sZau<PVhE)]E3hQ1uDk$e`%F0^==`<0Or-@w_RT<>LQ#IH8r3BAJ9!ZA_*S&O;OrG96@eY]OOR?Fi;`pV.:I#9*.DV,pi4,IsHRBJK18q)%5>^4pddHu]O-7Vi1RjjI1_Zg)*a3$CO^)qS1!7tWME7`,ntiMv(ZV6Ve*VMBJ[U9#6YQ3M6oZ*k.-pjWOV85N;Yv/>eZ':/Q7]V>m3uDH#-Hbm@&vWVowi8m+*DgCM_Y!a3AuW5d7Q+GSHlTJtLDA8#'v]X;",
"BhbZ>S!]QKb@@e<,qMI];t24.Rj6PK>:ZNF:ZOpXk5=<)Uw+R0?+sR[Lp8hisv[?sq,v4cPm&GBUZ!b]i[Yv:>PQV<of.vMilm!Iv.Y,n-/]NT%h1CQoFIJ):R/%$X`2O_f#HZ'k=2Z`2EnpsF8XiJmpf7rfO%VV^Q,VR?&LmYlct?+R(*`GZwgn5$q#Q@a+p&?A9AnUMVaoh2YJ`CV&H?[];(>C;gN,5Ydo&r)Q;sO+YQ-23eb0[gnu5nq</iOkGX[1wPO(H!-2@k-)_D-',)#6BloXSU?MNOYH&*8(v4bD",
"f[LIG.B,.Mo>Q[s)E;!+Cor&@VJEk#ea$4i70Efj#<UmV#u4n2g_IwBWq[N)6ntvNYRhr6O_c;t&E`sdhc,,+f;(o6IkewALb[wUF@Fvq@.W%6G6t*-p]Xa0%-p>ad#X)-I'.?mIB6'-hZ-wavNsK(1fYTiO$!L9-1k?*2J:gcZQBOar/5#%6qVcfD6qZO9*e5Xv=_=-5JlMXPb8>gCFEc'j)RY+o73-4;gtvp<Zm58=0ledtZh5:w%.;G+H-AAm-]d@>8pUqX:Q_2JUQ<=e3fo3I#h_*)IB[d`s-pPS71FH",
"dC1`(Z?mh2@bKH,>WO+%%9ipODojE,)WQIS?]+-<Wc@^2P%_hEQU$NIaXQ,Tvc>Gs/j:'H:`fT)O=N@$iq*Rrc3vC^JA64O4[%D44%+:&4&&EP9W@!h5La?ReVF+0I_C4j<(o;m-Ii)Uf:`.ofRC1b[Ep5),ohPFWUEr#hNh!BK&nXdDep1TpPX3.I[Ai7<jKT_:4KILs&_3/.Ss[^K?9m[1jT'*Q'hqF>!BA1UDnwWt3aK1,ud11%fZs#o=Bpju3EAL?>Y4I^$I+lcs0:cb;uOj-#1[]gWIMFl.3R?@XJi*",
"iqSkZ2F,U`?eul^/3orQhd:w,M6h_'j3hoTc`ohZeD0-i+>;wKOVNbAvv$^Xkp$^daPk6#H=Y3Hd^RFfH6(m!R7,1OTp3!q&/wwa=<<9G@d;/l]u%mVg=#M7'troZ5vkth])4D,++9%/o'FFq_](W<&CdM:F1b_(Yui$'3%]lQHE/UBu3'KT(GsHk0`cmUEL.+rMddj2Ku'ObV8dSQ_WkLZeUVDHaT!K<vbvu/w$WiZSQE;6EMNu`N.ie2!.0G?2VirQ<7>TY)8he7[nNYT9dUJqP3hD8$3lXECTIG=*T%R:",
"7GEP+S4'.,>n/BS[)XWC[@,o9+&%l,@(K`>j?ms>v7XL(b'WZNtZ_wr:g?rcV(!3GD3&6j<#P[>7vuhs3Y#=LSAI+`QJ/U<O]_7lAh$>_LnFMR2ns>g-g<jK;R7$S==t&P4=>'ITkKZM4uaN<kU`S5:Po>Y2g9O'fh-u=?cobe[pF@Ur[nV@QoPP99!bD7&%1?R(B_ZfZg>*iIHOi]g7mj?:ZdZakYwHT$8Ze.Kv[62396@tN`L6AO,9sR2U1POgJ2u:L6BBgJPf(lbo0T(h>J.R3iCRCV1<Dp!D7QQ(cLDA",
"MZB=kSLYNP52?cn]fS*^Z7/nYo)7rX]8QVA3l+tTD=PdlVbia#?sN>pV>FOue:qv!O%qv!=i_pC0h?AB3*a%jU!$d1,gimo$g]VNpCXsqX&elIlsNVZ4tAICD';GCiVuZmIfeXYA]?I:`fWJRRn1b%ON2j^L8m@-kaJ*9d#)p'`S[+s&W=64wmaL&,GCT,E]0Vcb>W,?#;+K9eKbiapdKvJ.o;o/8+54'9VEp$!UF;c#kj<<MK(KPp,%;`.gW*9+Rt=KcoW3GbRa2]/.[?3U-#$IC'#e==<%sX!.V/KgYc&G",
"FfpS/DSdBl57!h-g$tnpI#fj,4^0.kbE,p!D!0#'d1/@Uk[D?m*O*_:A?]to.Qqk.'_777Vc<*EJ$$D8`:?eGo$+e4Mwfm/[3G$<Yt@#=;(GB$Km316AZF#DJpt_9Draid;KU.3>v(es>O@a<]in?=<2a*hidQQYX1L=#i%*[+;60vc7q+n53&D0&m;H,[//9sNsJD%pw&tMNlY(wU>s3037;/,-ui.0V#t*9cJ?BeO$q:YC1U;(e2JHdn<__@juAMV`f99Md,HS^@38e6K'%!'*[FX3nPs%^N'/('U3c#Sg",
"!`d??DrwZVSRa$4@B.kK1!6D+D8cH,/(J5;!HE,+^Y[e7Y5]@_7g`Wg7IC;H^7hG%5Rsk'Oha>hUwEp-dHC*R5UqN4#A8,UOw/:s%)$XnLkN;In<t9+L&&4)<38^0&W!E'vDUGc8>$#^P32+a:S@cY638gtc#6-0<-Z9W0KDsqArnr1m#?fg'Y==o4]Cvf-v>0UMi8J5P*nQcabG4'mC$^N(@8(Mb$YR3wXfHOsh3SgNOg-5ga/_bfVe$BAqf<Y_]int1PPYiF7jU'1603C?/CMJdA,+;VOE]^p&6Pt$NYA$",
"<rear%YqE0%m`(G93#1Z?[#6X^g0f<G$eOVK^C3/^L0_Db+:%VM;7is,:)g$Nc?nPRnKT16d4D=gjSpi;jDNHiZ9Yi^#fFZhE.!VM28<e(%,#+6v[V=Zc`_36m06=e)E5qu9^:,&jQdoL]t<'0lNoIq97q)`iLIV_#tWG9@0'Q^gF5a;XQ[)LPC8G^]029h_Kj:k@2>-W;e#3h3LhK=Tet$KR9!tHAMO[wu9vk3`AQ:e&fs+tu6TfLNt@8HQNVK>'bh6,J)g,e]!#a,W8a6t:?NtQNYV0dncC.o4=<>8((O*",
"Z?eqL]@?ac)K8;,L'4Bs:LjST!9?eGkspuLb@C#L(e3$6v/G`1.nMfs:bTP#<,m4?3G#Peapg!>'d^3/uS/!9X-Q:,&NV3W=+HhhHKb(l_h%:ZsEh-Av<+5I<$Bw3=e@%3&C'vG>&>Lo)=miDGkU>L;3i0'.=h=D`A2MmS>Cg1BXB=gEl#U&ufE9BpWXY&vBT7b;1;ae/[Uq_7BX`#mSu?e;34#:9oKO:!<!,$=`Hi<vInt>AG`vf*Gd/(WXOn.ET<X;*e:d6j^[TO*6MH<UST^(Ap8cY9)J<Eqp6![PI;7G",
">H+dWw+#*FQC0&6P''<-Bsnnr,vGAKWM=9cs@!*Smgd.1>]LjrGwV:G/IYKP@fDWfbwjsV;`t,%]gSTdVX07>[!sO)NYQLX)ZHQ]Sgub>hL3,%]gSTdVX07>[!sO)NYQLX)ZHQ]YUE+PIY)Bj'7X[.>,!G`^HEK,X_Q'?&U(8lh4U5JWYnsX.i)c`42h-)b!b?n31pn`S2h-)b!b?n31pn`S2h-)b!b?n31pn`S2h-)b!b?ngmu>FM1PIhlL9:T^c'W90MMD7drbSN(1$tQKl5LHqc9j57]VD4&DW0l['V5&",
"RpH[4bD0s%QPaSO1p-7iM!kfT3UV4SNG5t=UNke($MZ@'rQ!EO<lB/PFj>.Js8G`KUV@6R&3Df+SOYZSn6pi4jd)9o!]EKAc;)>tGRWE4T3GDBiHUJ7W7frb[b@+;F%T,uojh=H>[>:pE5w9'nNMM*IdKKs;7O=&EhH0*^2aqCpsgoi6/Of-WJZIM#T^07)BEn?rSp1k+WK^dQC7G9E)mP5JuUtr/ekEs*<cG:ld8?tv]<TlZ8%r1Y8u?t*H^)N#e+XS*qJPN]:K4'fgA[i)RWMpn)(DI/2>+;u^?Z-6_h>-",
"J4KE5l1)J/P<v'42@sp&vC3P`o)kclSYk;2134F^$<GY0r!RhJl.En$'[C6qKVrb3r8jqWHK%C[QWD?q1qQ%i9nhhC*w')-6,Y+;;BL0r&SZ=8(Oiw:<Z+^Sf8waJ,uhHpKBssPP]c4Cc39C?5q&u7OU6v@t1DU/1kNTWC)mGZR?pOGL_u-&RkF<fLe.J+qf$[+a>C>G(bAm!4J+5VrMh&sn>;jr6w?fK(:-7tvkCO>Ov;/n>(l[16A'j6(?Zw/B+:H>#,ADW)dCE/:O;B%Y_O#$Q_tfjP/85D:uP&QB]EU^",
"6@<DLY_+-#<LQW':AL;,=q:T$3%O/]<tkW7p_M-M`D>?9f>2Ipi@^Kiupqi><mQrZ62><fBSKH9Tk*e/SB8p.M6nTi8)*O)<ef(C:F^7RAC>:nuX0@jb=2l,tPu:0B4Bl<?.RXET+@[C8m;9ThPULZ2d5tg_=!i11W>LO2/1]#Sd0Y%jhYXhq+MIpcr^-)8Z(K0F<,J1VJ1n-gQ07^AriR+&j3X#Tv!ont^T,'o,k]RALIimW'.=1EdbhT?Kt0Ll^.rg-#^iduRaSt*,)gfes0(8M8L2>a^eV:AksvL&cvv*",
"SYpEm?g<w$ug^B1-&`[d1f1v[;CoHKHBtfc318?2,rTK<L)Rs_e;wXJsO0mG'NO6/2Y*ojTK7qD!F9,*kuawT5B98k_JTooKCDFqaJgbnL3OF==6X&/hUv'eF!3ZVP4L;%ig:dHvm/%sk).])EKX!)j8,-X%)IllfP8SnpM5n*BpJ?I)*7MN.,6Sb,Z'OKL0#6Uq-V%Z]q5q0,0&EjHu-*`I_SPYeUBVIL^G9K<n'Q*?u8d5WSfS?M/Y<FnlK!`TOt/U,D<[3WG38rNe`(fl!OVMSXv;#c/h*59i<eB-M7hT",
"l2`W-L*b&:jEh-D*IJ<+OKSH:(nGNL)gHmpJgZ0KH%K4P*t:r2cOmarNZMS5bN_vkfQdhO:Y[%.(N,*ah5T[$P`N9NV.T812U'?YDI]b!Kj8A<AlDwQ--U9a[PFQK4:?h3H[dtk?gE.N'T32lLc<jJBgu2H*e6fT@@&4aYg^7$bn(7Ru_cobImtX&uJ[E_M+oi]&md]#/gVPU.GQ##v0Na[#=!KTAPp`2Nd/c1_G-3!%j-IEsJuu.Wa*Zg8UfR-h5b2.]<)<KG[V<U6b,m^0X`f9%^6aB^ACTDiS)/^D1V!X",
"Z?U0*w*iC`8Dh>hW'^b#Qs#WLk,*7#iFo9e>1(NSOdP^'kwgs]A[Vk4ckAM1gorVRoo?/)j.WXI75e$O]CA!dIfdFICDeuoTYA*qFj[^lnv&[&Ov8-MP6HWI/Bk+49A=uaF2!=G>>Xj%;lAZct_Z9,FI*$/*R>c7_US#Ke?rEo-):.NpD#._uRfA*mGWc,A$.cEO$3Ft=g<@!`bKc(T:sm'QJidWMPtC_=ONPKV`w(PUSs.rW2e$^E?jY]0P@LM<'7:e&E_>G:dUb[r<cAUZu+_Yg-_^132_ifD1Yhqe%23-",
"/gZ6seF@dC6Jvt9+$v&,T/m5>#0k[@N[XTeq9?Ab<HGgb-n!Bs^X$jqgugG11Oo&#cumVCu0tG=5,vQF@@:qG]:#MdIE$KbD(p>5uB3-L9-snGcA*lL?l^'Z3/Icd79dZA#>>TLgK<;rSQ%*;ieHtNsb[X-4d2b?/:2bgg0.LJ06MoFQlMCqXI*X*bPFUCb$ZV*Qc)pha2'd&U0.Ia<]?%+SM?nQXTVOVjJXp+q?PMLDN?O4te*QEs*j$7^0DE9ArjG-.ka_A*AYbWg&NvOu]Yv]-PfPU&IQ>#_JqD*'cqpL",
"96qJ@5$FBla;=i[=v&!_Z.?S2C`C(,BUTZnL.?TU[,-+)FjlX*^HZcfdTbENrMuJdVn&LM[A`T:G7Nt0+%F09!C>QP@IwH&2A<2+JM>Q7p=sGURfk'a)]Q+Wg[0k#R$JU5v^5r2?T.5<'#*K7IA'&s-G@/6vc2Z)U2boVmmtWcOKCLSc:CFh[GbO.%th,NnUsg:_`,1QJl8k.[Jld'mmBE4<.:f8gnsQep&STbc(PYUdjV`6,CDQE&KvtQMPEnWA(Ow4E@juj:Bi%F%;;k)=G8pecV&Vf;$v1BiZ>5nm(E-I",
"*]ve0Wh6,$I[@Isa6!m$)>'@]^Zi#3nR;KlF+$Y--4S6Xm(&MWMSMl-#uC!?af/u-AFh<X$43r87qi;8uf/&U)v)aPrs!=+Ro^*MO2X#OYv.YR`W2*1a*)w*=a<dS1[FUMf:Ri*k%%%^`@*<ts@s,'p^^;m4JeOP4$'<TohhM6GOdsZZ@t%)LMcZ3^SV]YE4TpGt;(7&+?T(#7O=q0l$vg%K4>M,7*!.PwFIGGU-ljF=-Uo6?mVu+SbN:'P'uABZU#Rs-82O'GDDdf:LHs8p<7/%9u(R:h/VYSdQT^8W2-e4",
"IK&j@U95kSfW>[#U80wH?/N1/(55F%?u1wA:'5[9J'0g'fJ+,qK-CZb8.rQacv!YGV-4IeM,6d$EUW4/]W#RbT8k8$3/!5l^JNcHYU>h!F;ND3sc[/a!?afeD:16I;)T#q0#!GMU+w<SJPW)[?a5<prH^Vi=DV48$7Z5E[I70ML>c+Mn3gQZ[?Za#bSJ9JR?XN8qa_<U96&`gN.-+BL0ur&m]97;U:tF5+7j:M@-:)fVZ.T4kp`N'w8/8G1_Jv.Dj5plst8Pk@orn0&dLG%iHO#RCaGBY7[mb,.=1N8lqomm",
".Nr$YZY8M?YS`L][;c,R3q'<I_&&841C8CQ9UQ6>rGMed=19RA4.o)hejAPd,oH7MCSAhhEuH1;EBRXB%][^;swXB,(k9F28PH+AKi_0CqT5%VPk(Q)X$N*pDU55.:aF`ggT^b2^LJA+v_a2hEv<cDF#?0(IbN]+IuUn^0)cEq#-Q[)p1B.sh3tqlL5Lu[k>>*;9'tr:@OeNF+kK)6=@nOpl!T7;p]a2!I:(NFgjbM22s5=/YkRuIMG%<]E0]5AR04mS]dd@)2/&D^uUo06[fY&/E::_!XFgdHG=`q(?ScJo",
"8Z3^+]wW5]G6H7c:9_;E=!.+XGFbNhT2D9ojeN,u(do@oWwwD8lUZ,6AMW0Z:s&c.8K%1Thpt;[P'#,Ud3CCH:bk]1ib#udedCZ,W1Sd+FkJ!8>*MOPNf>(>D!nr<QPnMe-._8>a4-DkCbr@8d:I(buE@B/?n-)k^R]vC-cj2'vnuTgwdGdUi5tZ6&iLC9NlQtk1Ta3*&f$u@'8]sB%^'jUDEeEW0D4m?/oF1q:+>5[bZu0(4+(jq]P**$]G.Y*%c!XM1^:)t=!ZLmUo@O^HDtRfVuo=@4+`'69Wf/*9Mq!:",
"1.v<a)bY&hJWuYfEK1[Dl<n*fN*'2%tcHP;3%L?A<@>X<f<n(*>`*DODj#eD7waksa=EUEsVvQn-SD_5F0s,0:=_DY*&J&]+T%<IZY%I4^e4'hjFj!c]c5hl(V]igZ,6FF3YlmTF#AO?Y*#5<J-Nt'ON;]#;H1HAKCu$>`.hW_$47Hh`k-!KRug`SeI<LS(71HmXdTD0`HYn+0d6:P3Z*V$9rOYO(gDA`,[ZCfIArH]Gsk70Nul#,bi3(7YVMMt2?FA[kw:rJSs*N8*_,VCf+r)Z8W+g-4-X]a/7g%;ZS@>i",
"9RT)WmMTL]C,w2/hY9H*^h<Pa$rMaNu]#7fpY.1qrOQ?>3TbTBs[N2F>I>,RG(M2Cp`d]YE0-S]31rt7o`D8%]6*P/4=JBc^l5*lPR/Z@G3-lJ!'<rW%E&6>DZgF(LN'`S$SBFOVe^o^GgT)+Fp2P)LJ5t':Fd(&X*231/qv$mHmPaU#hvp:UhkWA2G5L]bg2+*Nje+72bWDY<PZB%1Er0Li^5-3W7`JBw$cADDB*JW:1GRXAXE6f+/Nr&bE'IEiO,@TJ5!n,k*MTD+A!m*/wS4^gR_7e++tbVn4b'F8!`Y(",
"4o?uo@wwSG/;l%M>2<K;vs92S9OB)@_=jL+_cRIt[C9#=,SY&(N8NWs_en%93a@pDW;Jp6Ewq0L4;MAk/!W&0tX^bjJ?jDt*8IP)<W@Ip8Pa+=X^8DJ93lc&vr'fg;ZRQX^W*O!8?]JR*V:K6/Bqk#&!XscmF,+/<BAPDqg3.!YbHAK?d8+)WH>i*r?=D3`[Q'iBV42(u-K!`Y+aAW'5XV>'J*rgT]<1@(A;8YFs;Y,Y]PHL[-)htJ^kp9,R)+K?Ie(Xku$p-r*>J**?.b_CN+wV/$5&K&0!F/$J#v_(f^[H",
"9n[o3^hNQ<LSM*UWP6$_2q,iao(9p1.>QBB(r)ughvDVC;H!+^JZv.k/$;wt-((?q,+L2;1jX;lQXA<g(AoEko^HJ6h4hLQ@uXt%Zs$*2WQ`Y0E9U>b!^(_.dw;Uc@?&cE)]W).un_k)$wG_4Am?H.ldf@F0#,^PfKJX>aVF+8Du$`//3[G22lVQPhgXkLC)s1,r^dCYE=+H!WBj<cRRV2Ai,f.+Fd_>o8lZS.1;LtRkZU#lf[[2/6uws4W8D/g-J(lc[VkT'mr``Wn0tKpp07An5_5_PAD,4Xak)$me)/,n",
"<;7FcUhwhj.v0v]h)SJLRV<c5^^e8-S3!U>)-c.dgr4N8]muBhTL9)2U(5NT@vK8bN(q=)]Kpt:!bvZtk61N^0MkMQf;[G-jE3bHu`@6g-Wa&D1/`T>96C.9ZfGF:_RBM(pU8sGMf'QMh$%-m5Pg0:6R1R+pZifKo#2=t0N5:1U2?)*&Ne(^'Q]h3.80!IVI<MnLR67Wp(M@(1!7GCphOfK:cA-h?W4-GB=v_.TVPw*Kl%m;v&E-$BwQr,H1TT^KloXlH+^oKeJT3hT3`N2qQ?&MgiJ2cDP.3C!;An[WE01'",
"BH<v-pd(/*!9fY]QTO^Iq[QUB3jv1LT%=n=765^>*/6btOm]&]vGu;'WsYsUqAdZ_V>;LBCUHYRu[#c+:@@Upsto.$^HBBm(E:56W1H>5A?$'%)7oh`JEMj5RY(!XH?Rm[B0b&Q/XH8Ub2kVl6l'CMMXk9EM*2G5:WBlpI<96dq1++isCCJ*n/h>.72#G6OX]%_n]-&'DBjOuD&.D=0cvs@VmMW6UISv-5DFd,9Z=h:up[lFH05inH>9#6YMYEi:Di.4Fq2S7.dj_f/0c&Is=vJcv#=XBn]CZOCp%g1FCi.$",
"rH=np(>mAn5I[p*5BA.T1M-Aqv*g'VD,l9Qw_f46JFgr5FUU)q;YXQ'&H5m7w:Y20,.<m]$'>7Z[6L5Q)o(I@+o**),r!6#`ZP.jq3gP,/@*om1'4_W>1Hr0Wt2@;P@fL4?:4F31A.v1DaP51^c&6-!2'&.9D6aMc?/v-gg'k7#dua_jRXKsJ?/OI`t2]s7[`WJ>R7-Rt'rsHTRuRl5JQ-jj1,elji[(N:klt/1TW2dF6n#aVmo0>Kd(J>3j@qB+@t&Lgh:V@(1o9IsN(57!vf+QAR(/AtK^W4vZvrQaZ`-1",
"]-8CYv:,OaCwaIt2A#iY9tflJG71o=p$q3Q]gC`p[?FI?'Q-fXjOQqG1k*kil%[,/^GR2c,a#cAG36CkJvuE.LOwfIi>RP!BalSY`6(59!N0GoY;mpZ47i([/2pwZDi'n_2f8j(w)Hro:;Q[XRH))TJ8ERmb-PRl;ZTm(EcjT,2rP@K_)H>?9V`/aDBFGcQR(WJ<M6KeNa6<B_q-`4s6`CZhuRj_[c(uF/Woj`CU=CK(+DI&3$%48oht3K73El0tELrrDs+WPFS8k.3cOhfbEP/2Xcn]j=/je/u8F!+-o0Lr",
"jE[p6^#pR!629O&ikW98K%3aO8H&3S7#/521d[``Q9MV.[=Q3TZ4FaSU'1uXjvfYCJ;h1JhJ2ul$G[@c^]^;ZtSAXD=B<9?rT5vI0&FJ)ebH@6^4lA_C*[YPq(lR(A.U*>J@NmjCc_@.o0#V#X)Gu[UqOr?A*i&8gb,c0a7=pMQtj,<-lC$SgD56$.HvJ<=27t:?)_gj.uJ4H(sS'oQNC3anW`?Ot_Z_C[Xu/kd=>6FCa,Pf:qr,@9u;I9qi`$@kVnC5EtsZt]6?w_+kKOYSBXb&h8q:j&P$Z9h7,@7RJLhd",
"eDpr9`Nm.kDr:2-MK`t+Ni]%U34Qos9e`w)bG+**D+X`o?N=tS:S[Q-_vJgoA>ZalM^/7X?pt3Av_,A=#C$L?k=CU4c4&GX34@Z#?oMAQ@%B9r,DE#Limdv6;L9o%5[GLEL(8.Z1XULA/-5hjv`A;aP1m'CvnV]hH9vqs(A:*1AKjn.%INOBVH*fKbt2J.ReIAK#rR=l5<Rhh(:2h^G?8d+>p&G_q,C_*B&KQ]'Qv_c[NowRAkK.(ajRPQRIX,F=_C+#cZ5-ip1Z$OwNhw0PQ;DOtEpW,?QvXgMvqA10;4Y$",
"gIRwj/rmvVv#V,&mW]+9v-;E<CN35#DWaf:5YeF;OH_3dp9C*Yf&Yle4t0))L&o)b,bfdT`lkXVYYKu7m(>0INj'$Bep.38#(X1kpXqv>aSNY4W&*adojo9pYFMq$/Wk@onS-%`5quW_g13+RC>dPpi,RT7tJ:KeK=8%$PVYeDb>+mqUTjUdk8fPn-S`Bp+Z[@I!?^J&5A-Ytc;aUZ>'O%c>Fo-V;atZM34q,RV:#SO%%GXNaQ0(@%M(PAetf_R0wLp#s7&n&r6L'$*Ut5#'fK^(*s^gBXs$PJh&U1LP5nV6",
"2hIgS*2f`3q_Ccd&[jF0U&gLo,We>0BCM7a#5t0mKjW!K'.s@cT6wq#mS'77Fm2m9Cbdtg@7P3F9CpH(jCJH*_e9iNpV(7WCKUL'k[13(43#mrK;gY)6`'+dCVnU_n#hJ6[H(#0PV,1XYw!DQl_rVOg!!NFhDpA>?dfj8n%j/[;QI<cLCRYej<X2G_T#)?Q%/,Ll9:F>bf,VNdtM%8#`G)%D=qf$v993W8_%M=Xmhc<J(4_7-Jwj!X1I*08*n@6s(tY+!Sqdda>kH=o5R;cqFaVsQT(Z<Og7$^g/1^kc[b2`",
"#(-s;H(?;fYqB1G9+CN-mY&KGjgB/T)DD8_j4:l25hCapG2#^rC!g($[<dAP/*:>S,<Kq8*RY<iXC-A:$Pgg-MM`aDWs6mI3uRS_mF@-GNc_D*Q>8tHg?YDg3KKBbt0`B63hrf;<JN3DC9fPj`v*C98#E?eO@W_Zn(148i:M3Jwf51V23W(R)g35Z!:)w/rGk;>C=[9TA>!>P=J7?*raorWD'a#gKtIwE2;.Id7>p+E[2/OW<wV#]rS+VZeRovCe:b4_@m/fsZnl):Qhi(Rm[L3(=mtOkbF7dYZ;@Gea'wF%",
"LnZ5Hu-E%VW/J(R]-4jl1p)w1iX!;s;(Oa,J'CJHGCQZJ3Y87u.eVl(+fTS?iHQk7d$w(`,qkPWs#;Jhicj+54O#;;Coe%.C&/9dY=eTpsS@b$v2VP+UUDedrv!F:[n!LnlJaOr(?n26&'!k^iPn:(YBI66rZ7`C*$<Hsd@K]o,H#@60J4`Y(=L#NHpVN>iFq.-9c/eL8IX9>!!bZtn+mnVN>hbd)7b0Jsu1tYa];*Xf+hEF3@Q>R;X5L1(L49@QSdS:;fw%o*.LV$uM3l+DQPR9?-gr8+*E-!]8%M%_=Fve",
"^a5PF;j#eX0m-A'SH4l-KT6_2,.l>ZD5lnBPH,$lc`r5ro_V!dsi%s/F_N)3wo=kgV6KAm`AU.+D1[q`n-'Qn$>=<].WlNJDjG:nukjU@]umMT7(m4/>eA0%,>l)C9s#S1N]W=#3LQB=k,]flPGwS!BES:,U]^>6GFn:DlF]A!Bm`#A%h;>D3^5N*Lr=8.o*onYZ2+E-H40#b1v53=G!16Gbj+Z`,>b/JOo`p&hhVmNb!ZsJG):r=+S:K!fe+.&<ovgb7><$tp*jpTbB!Y3]1kOa`/i1n/-Mntp-8+1*.#+?",
"_M=h'4hkn%5!7t4cqMK,gLZ&55>+c8$8#[Z!9Y8qLo$,Hj,e8.1wYin/oK+g^Y[%Di8I'.D>[),*L-cTa/'>ElZZ6ni0VDuOEw97u=^L`R,LNn-BGYhq1wTo!Y#*5lJshDp4l$DJdjiWo8V?Y2p?&;kZr]a)PU>k2lBSBBws(nLl:_KgFN2B8`/a[s;lrJoMn-^o<g2$=McbD3t:+qTV^Gj!e/+,d6A#I9f3VRR9+5+KH%q1a%,R4fq$h?$'6?S&%3K=;Tmd4#8ieLsF42o=nc!@*0B<$BZ+.h*M23GMq_hK",
"WP-nZ:**Bk,haAqQ]?,m$!CF4=/frLuvLt%un?k@&]<f`W.,YC4KKX>7<fV0Y*XlQKhPZR+@.3r_TEYr(_w6nU.QI45+`Ma>A$hqctg[%eor*i-fq46^_/eY8N=ZSq(w87u,1YP#NF6.I#n]!!ZJ2g'S-K9^hrcfRfsnMN@i%=lag$9`^,b#5M7N4,.==)WeXdggIddU?`^tr!X+w>Q@EVt8)2mhR-<wI$:&4ecY2.q>(!M76kal<t)8O79FrD1-rej#1U2]lrpO^pcK9*?.]V0djUpv_jBXbY;[/m^<9.j&",
"sgd@YuEk@T:?S!UqdrTbl+b,+)Ln.%5XhI4=XBjA*.B?k:)M>6r;]bV!8=<Lu,I5R]6`!O.^oAkP^=A>g-:^:4].kEeVh]OtFD#eq^hgp/`gW)a#>[-v^w__Vkq0tO96Hc=D@$Ed1`l]HFvAt*/U/tq5t(l6b6'$C-;=nNm.e8t?wISf:ftP%cZqGsI#v8Zn?oCZ;gK<[>s*/;b@$NR3(eLr/+w&-,Vr!a,ebXrd:YC>[/&$dheg>C-m2KQQ!m]p^fkY$OsU'>_CW$/-8W%+EPd,Dn2?]8aDf6l!&k#.]2P9",
"-MJ,;wc_;ER-tJkHvKDW;&,1-gW0.Wada!Ii=#dWoSl-=J04wQ[$ZJSHCu1DJVv2D:Y2TUXL9GWd#RImcJ1%MWhXFpBSsOb1SH#7&W]%;n1]/@d$[tN:-Ehd.$KoVfg.0W:vU[D`pTf=d!2M<L=YAL-N%.1&F)g-<'A4EC,DtSZ-)4ENN+I$G-E_6],rQ<1W>5<I8BA_$RN40q)%(J1iI:gSmkp^g1]]!J4ER=Tc2]:wdRt#OXMUYuJu%o__TPk8g?3B0a8l<Jd=C#M<gIji)gb!,X2#rdlQJ&6dUWY]G1RF",
")CJURwGu(DB_#=orSbs^C&^_ItA,1a,Rlh4BLG^l=O.j-coW$lo&'V2*o,f23[!:mpqD&AolPj9+$i/_,bW1<<H`)ZfMC6Uv8)JGi%LglM=g*<6bs+&#&gsBHQ5bD.,[SKB]g)?ubGb!*v0&$`Hofa7[Bo/K!2#O7>Ng9&NhDc9t.B'F<T7lMkv'kj*/u/%.U$^c8,>9e@p!=FP/R]#.mS9HO(L4gmcMkw4B1_G1d6&.Q7I8-0npTwT?i.Vj%@SU*3js<5C81$OQRJbWkAi,D1:U20NilM7*XK%KCm1DeB_f",
"nAIuM)g9$>o([aFle]<X`:4[o(I=+;R-3k;^]RnUu<&G(,2g]A7%[n6Ma<</;UvGWnX`_GB;8m2>/`%F':K9-.p.rRKN8tV(DCe)Ke]V_qnp?J`&Fcd<mW-t,]`>FW)Fcd<mW-t,]`>FW)Fcd<mW-t,]`>FW)Fcd<mW-t@e!rr-!c4%9Erh)?wQXjbU3RTrKaub$1(,,8c1&a.FYuU`.lcQ>^97&LAAZ`8`>l<u)pnhC]I3gICh^`Sw_wAH$Ic%cBMcXK3?N[))hE=[162&T2+tlaZ^/^f_C37cgLAP)UIh4",
"uR#@MCVj`WcHs#IhR(78)f/^TUQBji2YV%%]MFCH&PYnAHfk`#L(E8Ocr6DFAAL9IH[p-`tgZ,H9_8*1a$Zrn59>>Kc8#$1<T9f_WNiVVJJATrABU70*Uf[7_'B!X;:1>(ScZb0s:Parl'k)^g*/i7$]Vi1]/rSGIG_#2psm8.Gm:pUK[*WK-^.W;Ec3'0mqAE=d>4mnG^IwsZGNc0!KIXiF/GoU`Y@6@<187E@Bf5RkHfj*<09-+#o$93*kTQ,(hU7Zi:eP!+aBtgY:'S4H]?h<8N.'s^iK:L?hEsIsH]P'",
"a2QhEZ+JXS8do2MZDb&LH4n!-g['[H-17W@7Ck+XcCOvm6h$2$9`1oj_u^7XQ-@]`i)-S&`o+iMfG$I<Kw2_T=th`f[3N,jowq*Ifklss>5i7&kM;04qW&&E1-k1s=.h#&K='2Lv7gQ2>K,KMpqd0hsIKht+=ww-(e(O+1'<0a:D^6h(I8gi/cP-i.1cTKS;n/RA(9Cd<v5+RQXO68BOJ<&+u#?5cIcK?C#CTBY@4(FV(isUBj[4<XJI+1'=fQjdUpw-V1lZ&?e2@rJ01/HD]Xt?nVTcG5p;ed+(PrQG1@8K",
"^6sJU*HRac2hf5#LQLPUS/MiHQ]'e$LN*NqFV='(+-+%,ou@;-plf]i7*:qBB;lKZe&W2&3CG5G[^N[p!3iMr?9<:+2(R3ibT(qLet['8tFA[6s6p7+2`UWL-?Tj/:se0r0PR>/n6N3-2'!!Ve3kXK]02&;8h^5q9_h2Yc*4TLa,Ra/JO%O8J[H3>r>e5-jU^vX@n<-j+wZUhl-2Q8+3I$E%*md,CCp'A1;Jh*4L=YBV#p!9cP60mF[m[_/rIu4(=W^Nvw;mZd0d]l&*Q<p;$A,boD(P]eQ6ne&V#]jUav3k",
"X^-1RP>]<$eR$b7a1(]d,jhJ,XQsWqLO5+[25G&6(hhwtkPbLa7#er!Fp]D'so&@!6O0BmLF1$0d`3AMGWTKD-'7k,C:tlCuwgR#ju#4`J;p.,k]>[G-Ac2PA-rXAWL6ejwhP<O/_F$Kv#pmJ?W?-])R8D2!/,Y^GgPB&HEI5LGXON?$R!uh?&('ijCs#e`iXmp8?SEqK.wYBe=O+n+ofnWhLWji]smqf8fAq2w+L2<jH14q@+=BCGQ2V#--/5-W.QYdm_ag-EJ1FmoCT2mmQ3:X6Hb&dFuv:]8q>_a%wZCe",
"2BK!E>jA[fPF^QT2=vOjJTKF+ts5Dnvssu5f?3/BF'7[-_/MN1Y^H'[c1f63GL/02ufpYN1u%b.6W.+1;2F;SvR/UXe89D6,IA<<;YelRN)/KZ1AueBFQG&R&mqw8OLG8i3TK6NGr$SLc_RP0'[ON>N)neCdnGVcuo%Z;rW%w3k`=Hf&pV),0Lp>a(Xw&8+EoG+AcZ']AV?AB$k=Wnhhp[gA<Tr.<`g!cgr[peTLrufV51b=4nWW:q(4r[S>0A,R[nOt8WvJ[Ts[OBa!BG#rkerTXTQv<&I;rXZ<Sv.`VpCB",
"qw4`h[QBk]uJ/;B+8R#8F.0`2RqBmfM:gqIJ`)8Ql7;vkh,)tosWg#'dkWJhiD)l]wWV>1J5XLs_SCc&)JrEpkkpS+w#/fJsuS1DGe0(2!<ViawRG.K+uPadTlppY0Cq:I*<748C^8U,R:ACOk_d4P6W%m2%E*uA^d*'2WD1DPbJbYP2=aT9:DX'%nd0!5GtHBC!lfo&%wWDER'&#KP)1t`5n/m1*%LJ,]^wLt1:C-@_c`Jmp$(nI3ILKK#70=1f;Y>dcR&8?!`4[&mM<PVhQ)BSR/tm2@rewt(2@Dc)Q3E%",
"Fr2na=X4J*mXD+6I`_<N8Pi0)'q(4K3?tai?G7$PLf<&+Y&I2_Qn3R#p80j8-.5P%?wkM,)XGc$@^f(OSGfCb3LN>G`J`r'pw11*e0snc-oj#5RH]I)K#eH*!d6/srYR-*WEcAR@AI<Ya14G_>%[;_o3A'2ip70J$v=`^T6X2'T.:>q=<BO/TBH]Mj[+ZjKEO5mtke<(b]WsgilT_e/H7`P5C0We=D8*bGY]bbCDVTZvuX#VTuKlVQuQ%Ys9BruJ36i/CY_ge+;WCbtBE,R5.7sU4a>C,5gr/_?;^#oW)[W)",
"tlcqd@s/3,O7/5GJ;j1BML%%`Rwrt9;snIbeY^ORaRIjX-.O77B6#8G%Cb%jM2uBBJZ!W(TE&Q1sRiTT1.&/hXG]?H/s6trd@?an.5ddDnK<rZAUv83dsPNh8[.ZY!MeG^:p[vOcR$'PT&AIC#uYw)<ZYPEIgAbK/[2M<':&P]Y<`kEs,6O_wR[t7j]WtG[HjKQQ)D8&:P<ck5KGnYZSOZLgv<KD:-ItOXL,v7B'jU@=]fDU%$JvOb-vu^8#GaM9D9sCX1[@nJr4@P>DalekIecV;=KmovrCd#T9.s$PnQpB",
"*AU:Zo_2M<e<=mGfsOkXIV0n38&at1APTuIbYAY&hPOuQt,uMG??'H%EX)6fB(MK,-8vq'mAmndE7!mp;VrkgTR3q2@:6'[0uKB$IuA;#J];jja3sn:W&_.(>#3HRha1;jJodnkXg.0.fFVKbSJ7FWBF'S!9Tb!H1S=bm6XO?La(K`.;X%A;(/r#b*%vo1Iw0B+ieDHgDHZY*.Na-.j6@0#cKP4C(?'?/aC&OdOj]ukh54EJH&qB-+1F.sFlEpHwiio,1g*DTUH@n.)W..'hFD^`;),BX_^l3WSl2*E^IM9i",
"M_vfETJ%S-M8iT*i@gNZ$kh0])Ipj972Q;L)%XYc['-/P[-.3R`$UQ-i]!;:Ia`)9B;tI<NY0R&Z]jr13N$ClE[pTLBC-anA2X]hRTNXNBGw5s[MEl9pH263uM%piHVXVY>Iij/]Z.(;1_jD!h5,iMYrp5mMNOMVLFwLI1U8AdJ=/Vlp$U7Va'd5_n'=UR_Nt,<svrug$$Iv?IJn#hfU`5Pe;NR-LT.Uc=SvC6tv&akF#t5LeRj7.nfqZ%f*?hbpUlK/&fWZ%i9@C@N5&=%u26AQ`srE;i1C36$RFV>(t8b8",
"OXK;Ep!wZRH/pm(=748et:OrqZa5U8[ZEUI%poMDv@[TF>UFkdC:j9MU2Aw5X:%WTSNU3do/=AstnsYZftM@^Vtbi$AQ@)qO2pOf42v;iN$.;]%]ZrZPV:=c.-2Nb2DQ_e5wvoMWfUZVj0Fp=w]9??5%1H76WK,:w4J]9O1de84n(QtXPUfD0I=?H/T`gVa*p0F!j5jVLJ2A6!2SG<.Vw%Hq7+pDwYKO</[DH!&L,6Wio_7+Y&9E8us+iW/WK%hD=gKiYVH91T@nI/+!wv/o0ht2SZKp&ld`9QrRed%>#@t1",
"V7a!ctp_boLaK%SXDt'B_M*#g4WT*8M=&jKNQR_96ORfnpkpiNBtAGG?pt2Kh<N>]'5]1=muAmFlYg@5:@ECe,EGg*+LOQtDMtmRI+0>1*EE3XPk1I;gtWre#;r=R9sk*B%f&hO96edXp/9LT@H2!ecFPV!SQfvF5ng&t3wom&`w[q9ajs4_X/BJaJ0%KO9$'*PdjYbBW5P:-TR;-2<l_qE7#&eq4'V$R+S*'t=?clZYQQ-o0_,Q8!(@e_BiR.fBI5&6j:?2WC.-%Oe=tjgvILJ!%`el;pbw*F<)_V7XW5uK",
"S0QUWRqll'L!R27jL[,4r(+c3k4u,FCg4kMYfR+TbKZd)7(A;=awGN3KOidNE!KJ]2e2+aiFBW]LbXtVPJU/<5Rv<S=_:MhNQrWG#(Q&s-@uOGt&As7p!>W/sK:<8t(FOlAha_OX-[htPd8[P*ZtVsAd:'<qh6VK8vBfc@.O.S7GBBo-U,X)i$u;,`35?m=E[;4*NCS1vS%m0>'sq(OFVc-uwQ7im[S&0E-VO8m#6P8b;QZ<ncl&.BC8M&n7*GsR#.uohfprH-6m38[T)g$)EIUb@h4QOFIP!G>G*[L=%qF8",
"Y)b.H?T@_WkCUFQ7w@a]ZvouaLCW;j0+GW,dc&K6_NnI3:NukVHK'*``@l`Z(#jAt!jqJ]*`qn&=I?kLj6S(T(Gl43'%Y48VTW4?3kKXF(^U@k:?/9tRhnfK2C59eav[>$i+.r?)9L!SY!<32`H[KS)Kri$8u.gJM!on(ZcAf!3'E+L&C7##K1kYj4tT..?Y9hii8;NrS2=Fp*D'&mUG8ODQjhK/UAl&nZg)<R=(/Q_V.=BCY`Yv,6tDi:>=OGMP?A5Qw?<rFgSq@14U:0<UKi=#ud0EYY&tN[/1S7T`uOA0",
"^&%8dQQjSeD6SVFR!wYXbj7E9Rj8XH_C/bG7ib9T<*B-V#3SVW+/3tA[)6>t^TYc*bPnqPttQM0CN!j>hCjHkSw$G;Zb)O1(9s03$?[BK&-DNY(C37n%$;.`d3X-*&'!tEffh:L]mvi'D1UXmpll]JB-M88mTn6*,*/CJ*u,&YF;*H3ZroZ^_^g9owihDX&T6ZrXDbiJ,[!V>E!q:OFZ&%jA3+G;A=tk@/K#:lkpJBBf)OP4K[^<_Z^Yl9;d%o/P),fr_;_#nWu#HoC8$Q1eG!(>vFPc0(Q4rAXX>EZnU,Zo",
"62!/%cH8IISEg=;3=iS%&il)1lQ!:>2/H#V03-+o!<(:0`AUr]qP!bY,84n1NB:O1*V$c/]93]ndjAe/Z*!EobGQE/Le@e/4warR>RfJ;8SPkbH^.A:[&T9Q`UM^N?arA1*@brlGQK<=&&5`E;94DnH]0.NP2b`tUSY@&ar-f]QIEbBQHD2^!`l6?/bKE8Z'A/p!u%2S%'nArU*-8AbNf^(=V^m+nP;/5cqfG1T4teWXEpIZ?(0+fOv4iT<WXY4*IN7fZa*N,77fielDQ*Q@<Zdg;DdnA!RvSlEGSnm-ib1@",
"Mt(?=3>-i6Qo%&/$W#&.AM'O!Y6)tLcGBwCL9g`(ZuU<4dNp;;%B8SYC!8]X`b%)YBAqrug9'37INj$X5VCp-rCko8:YoD<e]mbK-GB*j8!-@50NDT.mZ>+A#/$iMNi/J7hS6:5LCfVM5>=96uH?XC0a7Mi]aX+tk26'W<2<BA7?@2/l4?uPjcF1h($D>Tt[k%bX-%V`+L4b`''ZmHfh%Z?*FZ5;!^*</<ZJK+>$s.%h&4=9>F&gOmtR[2kRet&mq!l7Ip0<t[P2]++S&kK9MTqt:S.(X`[4qu2lc;KfpbQ<",
"<Cd<%OW&i91`J2r>F9V_Vgeg_^qP%YPlL35w-F>m(r.4-m;MC'1sm>Z,mvepR*vW^X2RK#QPu?AJ396*E?WI^Rf>q=mgaB+b[*+F0d@BUp/^9]6$U8&a/;S5L?/dKa!A8N@sFZ8Mdd7:ug=WFQEC2&eo3H>Sk'FH2*.l123Y3<5Ool1<?Au68Q_QT1FT1iFPUQf`Sb4h95rW`6qtPX'ewmht0E12/diYV/B#u=P`91enKNEkj:=kG^G9&H&DDK/[4n'1Lo/mY9m-)044glhK:`[f+*q`RP&s@nXs+VAQXg6B",
"<7)g`9%Bp@<PI`/b_@K`BddM00v8GY/*_`^$G73$)4,t;wp:^3$]1-;2i]Ppob`P9s#D(*$4)_H2=r9371i1d':,-?$H:^TR_cfYW/bk;uw$:XteS_(FZ*)k91h$>9g;sQE8REc4fOh#KjReB0kG-5Xl>--Iu+aceulQbj+$sFuZrZ$Y@B$`Vq*D'+C?,l*!YQAE64[,RgFmLi5BhTwo[2;$'*XJoXeXjY>tU.oBDpJ-CJ#4@YGi7<=l^'jvF0A3,b>5QfDh'Anc2:o=coD`p,hgEujCCP+l<mBB>(]s!NeI",
"7#p)Y>YhH4:?']=W:<s$V7J8DGk!$Bm_,dL?av$]t070'ti?T0e(O9tesfBbBq$2+Qd^1fDXmjXTS_&grXPbA*TnY@`*W6?/<V`EqouM8?e2sXv6+o>iou3`c/nsXcXm4p.(Q6Q*et4X*QV`gr!API/,%mCp_o^XRd!HC^O892gU7u[M![frAnW=T#WF7AY'8-e]nRhog+R*9*=&#lT]FPM@s%i8#gaR;6)Gvjn1]l1V/uRF%EVv/vZ_k)7O?Z]BMFKcNId%C>wX!mALDlF,+f]MP$S4=Z*[mB-kkv1ION=[",
"6K_!:KUC15P/1N]%o5vZXM%mKv:L/)M1uQ@ssP5WTj8j=lOivG!A#-B<Yg(=/i&-n9WY)Ku$6e9X)J&P<FK0^/(LKJ,.pAJ&aevR+w^TF@fglG3dTb&QH<Oi^4NL-c@9@@X.T/)>r%h3.K$VP'd&+LP,(=jM=*sYmXN?^3lZ$t7@*u9v!/h!<g9N=<JsfeO-/*7i.0U*f?KeWVDoja5q'U<mp[F[&B/]WMKKCL?c@Ps;:'62S<J6nL,pi&+enI=2H6M;R[b5i98jqXV,-8_:IYvW%%[TP`V@m$7h)%23@h_[",
"m?NTG9Zlm::QJgbH2i0*V3Lii'>>$Knnm'VH^D_!kK@'#%jiA6hG2s*G.;)['iw<ns>'W6:gJ'#/g`cHW_9Zd2jE.S#/>qSc%Q]X,cM=j>)khafseR,)M'5+iK&cN?.?*@TJCX6V/rlT^drw.XMkqS*0*]`oS#%k^ku?iPBKM=ows/EEjC3lk?]<X0Me%I_(=AeCh:aCJlMMs$W#*Pk%,J's=We3@Q[pA'QdITPqh%Eg^08TdDXJ>Q,#0+/43@+pf3@+O+G9o1?B7hVL.';T=n-@I_8(C8]w-l&F`q%RBRIe",
"]OI.,M!ui0D@!aA.m4(`1O]a&Yjl:9skDuW&/vT(vuJANkIU(XuGSeqG9]u:d;crNl%G/Eu!Qf&a0T0%gv=_tvv]Tk-=avW='kBJ5&P?t'EgH!!9Hq!9VBT<*3dfHV:5g(AIM>%p60<2^)R09bTXV=`$]C.j&SMK/D3g4k=N9cw%B_n:`X'MW10<^EaqDD`p1!S<5$attu:.4]Wu1O(9v(55T+NL`EPbGQhLK:J0jjJ]D`4gM_;ll&_vVq3O3rX^)cM'aST9&6(N_Ml3LgsB$blD&,]b[/U%ToU2.Q/f5V%T",
"el;/DSp4:APU)NV9n:ulUQ.31f*YvMQi,>#Eij29<)HP*g`ap,MbHLt<P63emTkbf1pTnW`D4lq;vMT2V58F^G/h604FZ+Dodu.Y^#<J+S&e<*kCYsOm/w?@bw*q$CghRNZlk;r^n:YGae8IKVu=,chNckLEeocLjokfeW9K`6:Xs*g%aeImApBUa9?=k[DSd!028`@snH*('_Cu2*eW^NFbOsA$8A+MLn>uGT.-]&F2.JbdB&WZ85t!^TlYmJbS^a=;F5LN<)O]Ydc?qIkYaH]n#`mIhr]+,`IL@iQKrt1K",
"`q%ee=I,R=-r,%QYX0ZrQS=F+pZ-g;&*&,uH,)XG<7#%hj$?;S,X9<6#;6/=;b+tpw_;^VJ+n7rkJEV9*b9`A#GE`8vFJ$IYVqU.``dw:Ypgni2^QWEaE3KFv(aU+J@F5B9cDl_&@l0^^&wK8alj0-,_'9rA@?5@>5VGrsovtq)k.Kc)u_SHv&,[U@N8%IJiY?^]vBRNjaSfhinGt@lwGM]FDb,-H>!bPU8KI^>G),-qFo_f:^p%SL8L2s#nmch$G)Tkj10]Yv>_qH/__,dq=h@iU8FST&7U/D41[$g59f,J",
")UJjCGlSSD+ZoX^D##CDIJl>TfEPf%4MpeL+AC4mSUStr^J]VqF$HdqU!L&dUR;(Ml6aq36J`Ys6C7iB8[852<TDl):O2#iSldTB@W$hgTAT`W2gB&dAB?%)5c,%W9<t'>gnN<DD6269l;_!'5p#?W4&L2A2A)usV8V0'TV-SAQ6(-rXK<B/+agJUi;X%E%1$6SmcWrdX!]uWle?6[IMB@4`GU0)J-DS#I.=.6_U`P8M$Y+F,pQboT&MWNpqMPK!12FSbb)^,6&HI2ff[dqh@i$:RnDd_.goc2+4*.l*#V<(",
"3TJNS$w5K_j2B<K0neg!?Wi0LoN^Y)LGUO,Ke,:!N:kPQ;1q#eL]Ker@SCbI)3Y`V=,:N4Ll8wT:@C/)`vnTUpc8oR4g;RQG.17T,Ls>qgR*cbV@W?EDw<X0T`Yd>8?/!lNJ]FTfa$?FPsH./#Ni<dFBK_%1]G4iWC2e;;.Rrp[mav@=qtI9=c7Sj._ie6?b4=:fCK,%IvuF%JO/#h[X'o+NXWM$gFthq0IsdAiSI]O+^G5j'4d(8]VU.M_I)vjkgNI[ULA;H.ZY[+!snks:UJL/!=%$LM$#aVWAct7;*,;:",
"u_w'+[hSGE&J]dhT%$Hef$ne^E+&UqsvMi5v4fR:Me:_^@*YBCm:?g<`@>)+>.Sq<-7<p7MTH8<#Jg,o$%#.S$F,VhX=e.q9jw<+1wN$mZ;8Y72TPi51fe-Y?;u`Q$Xd!*W30Jd/!C,&`P$t4B?V#KTlk7C_sw,@F/5i<XO6w!_j2YH6DZnsukJksi0gl`;(fdMN)$D9jch[LV*]b[JP`'EWwB!B,%u5kH&>Ad][j1UK?QWBs>:a60)'R7H*4EIt/ihe-gdqCNwC!8&bw,#SA5%d,9ka-p-tem*.>TmD1h#+",
"_TFu$kmNZc470^lNah?996]Pg>cG!`p%q9?]Vi0Ap2qGZGtoTJY<'dKERqpOG=1>s*%wG?RFc^ub^&%,,O=bh;sgq10Y'P!)_.2ia_Ji-L7-^U7KK$o4KoE?:.NUBCg;P#q3tlhW8`$G*E9H0IPsu16,=v'Sis1;uZ[0.BRYnPYBLm.HM)irX&MI3S-.$rpLC+u]!te2qQ#gJV.)ecS$]FpIJ/W@1-G1T'!GXgif/G6`1eXK,NSsV,ecFc-B3=;urpZ^1)5i6,UefVrBgE52)+kJNB$m*mYr?KQR<?4<FgU5",
"_V'pn>CC.&Tc3#Gi:tI-`qj$dTQ1%b7E#.M#!fm6gZ.f$D[b<:qr,eMK-0[]vK!mrOc,1XLnF`!1nE9kR6VM,R3imJqm(8UCpiTS]Xai-Sgbjm>g7%Dl);wc.u8)Nps8WL&4j#so-FMiR`Pv'rfgb_/$wq/uknakkH5+MT,<q0D&o-b%O(BT!Ag)$)Rm0Mc8t8:0Q1`(KOt6(cZ#--LD6O!-nc$k-;*<XZ>)0C;'KKW$[BR!H3MhrUnFbZJJRh;2emR&;&5(X_qJD7lBHW[%eG_^UCXtHP+7r;wc:LO8eb@K",
"wN/tSmw3,M-9R=f[?T_SB_OKgB84^0u+)W;Dji6_Y$??>X.-QNAs!^,w`bqs+=A'&F!++`qa1Ku4',X7>D%_kr1R%ZWdPj1D!^ZUGBr'UQl]S]JBVJWqiS0huAB1nY5)S/9=Dr'6#7nj`H?M$R)BGu2h'n]0c1&@5S<e1+=Rf#r?UKo,k$0ReOO?Hs/S^A+Qe$9idB(5s#:,L!mkomPRa&WRJ39E<+Kuq9w#]%6=+^h03^U*#48rCtpLTe90f4=C[NYL%K=vQiEv&D)8.+'?`/DAoj3^pT#0*=3dw>e`gATg",
"=ITdQi(+m>cpV!]@]-lrG<I8Y94K6JM+k&m0O=.rI1PjUjfllrm<[E=mq:Y@6EEOpg%c-B]ml?#@.kuPoQa]a]lF[+mKX2Ot[j3A0/_NdL?D)bJFolME='urDfA_'6_cbcm^#@@)%a=)#8cNZ-?Cb2Vmr_Q_CrM>VS!1ch%Yct:8]Lee0;=<-UG40Q*=E12:.?It/sKQOJfsU!<5<.kt(<.f*+v%C'(W!/G3Q#^>g3T;0A4Z4(Krj]tGhg,%_'_tvCJ^);]u+^tYih.QY>8R<<_1;GKmmG0#,R9r:R81aL2b",
"YO3do]1T=S:JU$Qqt%&)46ct=j4^paO]sl^SBYQ+6T:rgO78&BmUXUSd)W`'8TUZ>MsK0^[Tca6?[eCW)17O3P.&oI%[oX=h/''E*iC@=6G;w;_uN>!CJc)$^a:FMT&BDo4rcw#&4O7l?F7ue!'7WS0K!t]L#[.)eHfRe#_MU(?kAi^hoANcuMH4ql48+#&l@$JU=`/SCmFHCTsvsHZF6u2a#dgNg=Tt>gVYuhV^=bEtk#*860^%YboF%iY2nhmQFo,Umbr>[JBHr8=+cB[hP[m#&-biG_DX2YoOS4FjckV(",
"nn<!/:1=r>:qTr8ugH[h)B;$)9uhE*bs$&^<>e,H.u&2)aGo5TRL'1JB*K9I`q2+@is@*)p8AG9esB=&XN'AOO6ZT1D$DeEh:QNsLJD75vc<E:3i+6AO#j4b)Zs(Z[jdQ3AWIO+8(soVFajfQ%BPEq4'*h4cZ!ak1T:?e8<nr=EJ?%0H1>XQ@,K8U<MmX##j@$oo!j!Dt'l=-n1d6OIktw^XpC;4R[bcRX.u['wZaA8e_:gSW*&Jheij-O*/QL'GKRtpuB0gQ$wd>)jb'OD1=0Q5voIA]9'&#`>9W.=6HlGn",
"5h*)_$AOwd)SENA=a6_eb3SPCef7T;H)LD6HPqu&>raXWPXIYY%1DGlTY7R3(k?e:R%]bJB!(;IFb[>3pBf=D+a!Dj)hm_i!lj/)4(]=`OwK:^)W8.-X>)L#[-R&of;IC(E.RR+!#tNBVR^]7XTdfU4q$/r@_n%>m+!L-0JFEHWcr14X35A+vGA:-kBNbdGNI8niI,HORqZCqRR#a)9-o^IBjEg$*;<c!K#,eqgA)UPLw%d$OEr_c((UG7`8T'rw`D91'+O4ZPN$sA<*PU2`Pd9$AD7FZ&uR.,<0Etj2/q+0",
"-1d:YUlM%tvY*sm2jr?_/CWo+01/ZHNG/1k1Wv=_pb;rVe?IkGt$qP]TNQa'3HK.)#XBU@6d^KjomIoSqVW04h!%fa,ZF:0X#ojK%?Xn20kjID*gvF8s,UVbdm,J?4[8ltgi+FST:Sw*&_Pp=s3>]R:@H[+jga_[Ms1E!J$`,)sO?B*`1[PCk>aCLS1aam:M;X]qDpQlk1gAaInoVT,H4^?4d>mJCS`3n2aE8qUl@#nrlH6<Q=_B7e#9')>1E%-taL.j2./YR.Cc_h+v6bg=^V$E,#=kq.DVX!H8*bnX,%-!",
"$+YC5@9]2]AVmqa4mCX(A1MD#!%Z*@G<Pn)#9ffbvl(or9&6]MFQSo.p#On+XMH5$XYesq)<Cv42:uj[4VfKrY'S+OaR5@$AF;?@>-Yb1G*3uU)917!SVr``)>v$jL%:q`1;</R0vZtn)vA/$lu+`E3:Ma47!3;fw3M7:lToj/M'8(J8YlE):e4]GOeFkL;>!J&nK5!kqt7#-]eL]FYH,]o!ErB+g9]GCah0SD3Me$Cu[2^#lGUf[DYH)f&Uh,r8ID[;?>i[jJ:!pb=UvQX8;4*9@[Km_5o#B>s=HIS5*^DD",
"Kp+Ih8FdX2S9Q)$XC(wXREe-A;PX32mXmLqk[m`4qlq&i@DmBuC.Kf_sU,1OP>;iDMohkc-D3%,<A3cs'HXi!6`Uo&>%WRT_!drea`7eZHX=TSef$8)K+6`[APQQM-f!bBw](O+TeoXQ(7Ln5/o^fCtMsJ=);F]qHZmec>#&IEr]n;IRrr]!GAH&:3:baO.vAYtrF5`*3fv7[ZX;NrM!4Lh6(Zbnh0d-^3jcfqfg_lm/&Omo@p-j04uPbSFtl*eA5bko?h&7CiT,CL1EH&O,i6t*>vIP3d!fY181%Adm!a=]",
"9TB4P;.i6pMN!?YdskL-W?//'wtG,<5,<6_D4TJ<6d:ZlDZ$a3.MI:cZYlf3/2gNoW7Qv=LQ!<0>Lcmiaa/,VLB8j/O>CA:m@tM`XUb%i%RH#0Uq84_EsKuTSADOn&gZ/kX>&Ve+>f-unAa;k>3gclwc'Z13Rwvr'VH=P-vh`/R3!!0/,t[KgcP81!FrKSWS)Pt]2P2E0hc6p>1bn=v?*pC)=T,;51wdXpv-/:SD^sT#Fp&WD7#nUXJl(.]dv?9[+C4Vf+<X=RdICQ'Xbb,AuR_(h2h'WLl?qdC:7f;J-eXO",
"U;!NVf%#?skY,Un80$`GA4jG?%[$-*CPc0lh&?IH]:=KTOO,.IR0Tj2&DrAFH4#2%V'R^7,-Io<,'5a.Y!#N;#M=q0;qqrfYP>C]U=HkL`]L>M7-9i9fsME(PaK:F='dQU#Q`%YP8@@@6Gu)8lvpc1(TCi84l).'Ef(UZ`8IotoA+[i1i>PN'7BS0QA'@+v*6ncpucdTmZl4J&-S,?h'24j'#rL!HlX^'g[XG3!?gpD)b]aP7Vk7c>ejh9qr'6eN&:>L)rfcn/:5SoR5M9h8@pd(Ni@.RZ_sqqW-1b3aO>5m",
"Y$nCb]'P$^=-!r*MBS:A7#6+9ijH)+YZ)7RvY6KdL<ooV+(Q-q?'dW,b,:nW733=-mt,:Ht'BV,r#1Bou,L.`pW@I`(#JmiO1cHYpdDfG0C(f)i0pj/B%+on15#]n3Z4;n(ijcJL*#hTqT'.qIMH(07>)1]S[XYCd&6sbRp*UEZ@bq+a$c>kpQKmRD;ECp;K$eUdQLf1QV&t%Ss/,WD,2tfNi[#lI8e3NZc'sVBr*'&TVod*iAr0s-7`[s(46?JK$98M3hhio<$+8B8):2TCs6gkH@%o:jeJ?%KZ_8aaOUhZ",
"ar_U7#%T?BF+S`]<*RAOK<phWARR-`#G?6(7Flubs]^hBBc7rA)*q(lGddO-7>@:rhilqujugM>I$i^8:[hhY`pX;G`,j(8EOIY[^.1[mE/2fM,>)6l-AYSW8FOD8'4,H!fp)rL<iGZDh/>IT;b62&QGlA2iowrlqq$aC5#?&@9])Arwr)s#@c6di_n-0mOP_$bmI_o3j+L,[;>1QY&H`k0Ad$+=fEWt?dj=Mdgv)?:[BgZUjJ<r<a9UgG1br[aEQ?bo1KRoQ5F+lJ3^5&Jm^-OtHbIfbBs%kt[?p[+?u[fC",
"(%(mPkp3$5!<:XlJFE9K4QdE:181^+9ql&T(llpdsQkV67*E74S4-D462mICg7e:FWHEPN.te%-^MB#+19SJ[HAMu#OMN8f$c4!`HQd1nZ8>,'_41js6;;kPWk0$<YGp+r>!tw6XM')eNVIX`=uSm:w;wS(hM<RlRAJ8WGq%L[fa%-[+0V(UtQ5$1Tf&D]/s,0F2WFoGjWFsE;?N3^O(@%YU?b:rh,,%]U'F:>C.OnrUpD0kW1CaPw&?ERH./<:scJn?(/Aq,.^a<3v(KPY/W#^!J%2::tOq`%;Oow@q_+mJ",
"H=i=jK?Lp2QtbC[TwP87*p8^HTE'[IU^K'2$3TH#u6YH3%6HZ5*[`rH)F./Uq?PXAEv;_WKIHXH9fUiPp1j?H;6!fSeH=c^l/2w#?7<QI<mB7.N*],cUbRLFTqq@2+6oIEsCh'#];LCMP2S#rL2(]Qpb-&Rsg@2nM;/;8NvQ0CA57bjfMhBL85NN]_`is^lr+qK#S<[YS2dqKa1:s`CiItkI03.nT$sKavLW43W%s=*L-P.X)`:H;51`&:T@#*5GSD>$3pDGH1+$p]0Se:eGC7a'U091]rjK?t%*bYTKARCm",
"u_f_D:IhrPR)^sV@_$QafXU0g9K13g=%KlT]hnKbeLC!l!1$;^0IgB%r!]iL^:YK8)wi[*wO2B'iUo^6--a/pkM[P#2mW9[eiJ'IGhE%epgD:lT],+gk0tBD/'tmSA_DB03o2FM'<7,fhZFZ?#T_2/n&Jq`cepeU.D]OSi!7$]!A)(tLMwbQH`J-alu!X#v;dG]J7EQlHt0%5G6@;`fdw@4w(6dMqblk<5Ib`&X5[_4*%Y'M*aAI06fTA<(5))V%pnLJC(qA):+S$,/gS-/]+d#/(&<ghLl&g)=,TC6e,VhJ",
"RG8$)D%6U&AY$)=;EUq.TiISJ%1[b*s6Y0,nF,Yt2n9QUfP'Wg^).K/4C*G4PHD]s.EEhF9?MG5F=^.c^;DCLR5uO<Ws]V&O#2:WUPS2J`6C(l0A1Zn$=d^=a:T?F_b*,'?&%i7NR*;M3qNF9c_oP$)ISkJ1#bEm+G$)K0#/GS,CJ64)pq5:5Zd!RwIG;O4l.MZT/(&PBm1,/P3(c<3ai9EU'$sDl%<A$3pn=DvpYYoSG++<SR==<5Qw]:9s7rRJ>d]F*m8!I*eL@H#XY[,B!.-2GFI98,pRn5!OW^%@%m]<",
"e:<WlPJ_;$JMUjIR0A=PL(kpKC^.j09CsQ?G8S')$k>+0A;e@#gOmiK3_&n_EGJ^'%m$%@aC.+.T7<PfJOmaf3NvL:4Ze,H&Of]Y]&oKpWG>PDA3W0kouBA$fVcT::73u),F<:[!JCp0%I'Fk'M&?d(T!sm#7=5@Pk*2^v#P0jdeciET?1#$?W9s!(YW[cj:H=j):?B:63`DPjgJ]4_;(#WG^#pDga'vCVPf]nRLO0Ta^:eHwcg<fq^gD&Ou#2$r3m9<cIi^`ef'@&UKa)rdfueB,uaI_BC+(Ti:L#0AikrS",
"9Fw$N_e^Hb3oLv0PX6_'_L%qNIwEkG0`epZIqTUb8%TQE#aZ2%gA?o(A9)G(/+KNMO7Z.%$kK'9fI:5='Ucqom-j5:8fR8@.hXXbtR.,1:pe-OEJOc>Jgh9O9:OIBH'Dd6t,/R6r3$N!=EA&/@ULm$V]%_o9bI5#?]UQiu&6A'9j^c.047#`*XtI*DUPUK`uN]BZ$skjg3_g:rI)h1)2vk5_ep7aHY?*r*ZZYs`IBmFO:w4LK$:P3)q[`mYt^.<f8aJobAqLr?n>CZ8Eer4EZ.8<p@d-.t'!^harvn/cDOY1",
"+61;[a6'B<9RWm`KOMO)@e5jJ'K>L%fR1EMuoZh-D!!aKQZA'L8?^KF6lf`qS.f.fHIg<[k$tXnls[OJ14OiGv!@?/lDg1K<mw(%*?&?-#N+bcYXg>F%!71^Q%p8GQ8^<>C<n[F<IhvJ^M2dIri#95Bt+lak+Gq>6!d,15c]-rr6eeeGhcC!`R$OH;;=72O/(0:0(H9d!2hCH=`<8+7hiD!#AN++C5L@:,*e'Eec4::Y5BI`6_T!VCfZprGUBr1d=&lTChROHX$.kFw6<wHX2rM[Ngr2D?%3cNg_X@!uK0%,",
"7:M]>Z^$DW3CG$^Dd5qcChbuJ,7p.<v8g]bPB&gp%&lp,UmvAQ5T6s@T3h3,hc2v-9H5XM8?5rR%LUjFI-ekZo'E%,N<Fp._rR&%>wYE?g!+:O)%1BW:'BcD#E.tp6w8:-vQfo;<(OM&J)TOY8&velm$NJ62jY(-QBUKXgt$a'@gmCi$48W(?j8k4<B]O$_YK4LA??BQWa4O*Y[rslDrA@9-LsCGSNC&DVo1]=THl>TD@i1*Vd9UEnwAWj=I_I%IgY-/_*pusJ(Y=TGHNCpNPUl^PLko:@'SVLo/-D*g$oG3",
"nWL&.Q2fXW*?<qt+_Lh/(*UDb%7XG4^p)0c.=9E9@='ll=UdvheTLfO:t!Q=;m>>'X_F&=E-7<s`Hn_pI3?9ql:sSh,+1g>maCXN<^rbAV#QIs*'t_,:c61(',waL;-EqXM3Z?qVHEB8X2<;a1JTAV_ZcO:G?UQ,g9_-H4>u5Lv:;'Y$vTK/B_j:+I7,i.8uwF;B)a<96R_c)v2LnZ6,bvStRrD/KF:T'f^K+K*6I&o6jK3@r<O)H2`EAVk`-+,[AhI_XS>!5t?8Ds:r<4cM;Wf(UcFZ0EWvg?BPEJjaZZ:,",
".Xr`!71u_`#N[^IEP&GC3%Z%DHIXc%0eKIg<WRI<7Y&/Z^q'L@2R%.P(i5KoZZFBu=[j_b[r5:1#PTv*X)ID2>D>Wp'4HgA[XgwR8@[C3Qr'!AUHkjsJ<LD8ebAD#E<SjXH;]h/_%[U/S,JQh$9B@N=5(sLgBYdF(%j/6EBDdi5>rU'5Hq@l6SXrj6`#c`@aW=0^+m,.@N$VGF):n:=+EE.4TR%dGe9,rgm`&MFLR@_l[*+R4?tRWw6?pMRF&VA=IKpJCbD%ZV_8d+b]n=B*M,PII@7NfKXo$5E]7bsTYK+F",
"R%];Ln+<5^:Td8.*!cY*6C%Pq(b*b+L%EC3TiX<8CX4?R%CTv$JlS(UFgwgb.dUKn,Df6$<[vdjd#4-;W5o-;lG]$ss]3Cb`kX6hn^Gum;I</%]cv'R,ZO+!8sN9<l%%d3PRr8oe9&0.4N*E056V0kP2a@a0.)g,^nPo[%7:(Bg8S<j(&X*1])J3?EKpP$14^^EFm.Dk7VX#`2#F-ta0H0m`t?ITDKJ#'EE'.].nNGTH4p+R0)d<O1)`IDq1J61-!IX[pLF:*CNRL1QV333*PCk+'%h$c)t=K)o;@P:4&$_J",
"[d4S3u7NNAk-TT9TsL$1WbKi6V&>$mM(0Z!SBZoO`bP2[wlKU_eb-8)N*lB_i>,j^S5=3#ZhH'7v>68S>7(=4qH_b+A2hg'OH7d$/Ke(/n7v&FccHgZ=91LJ.X-E@^'3CF3lgDDN<S+B'7P$gq`6AkGS(#_ahf'R>NkpT_Kos89RU*Q:+QhJ`AA<u5ho-lJvuU_D;SClr+#sAY/N39?SBX?<XEct]Z8MluW/B-;-ZcnVw9optbQZSev,(+eHgj<P]2_+G/bcqndg%;>l:LD'6'b2]Hlo22l'r/GY<7>9?'73",
"<SZ@BclJ'16.D-bn@v0gdD-VG,5fNNKnEwq]H/(+*1*FPDVRRW9cw9FRh'PmD444-X%w'l,#Ii(D!H?U1Yk3?LBK!?^7h1>q@UZ$X.gRb]7(p++I`dGHH1%6%/MeU98J8Q'tT8Gm3OM![SigpWB4?s4XUP3=wd5tkJ?h;e:4S4H/6@Qc3dn-q,@=C=wM)XF+NTKX3(D^$bbjPiW+8#cuXl_!XL,ZvH.w2V&4KQ7gS!$nW#?niInRdnhA1ipuYVn8e#W:b]A`5=>B,%0-<nX4?Nh3>Qtgt%bQI<-(;8q14RMW",
"Qe*B:4'$:0ujb,Sjn14I^@#vXOhf)[q]Z/4d=U/O!Mv89Xw!vai-7j1,1_[#R[bP'@Xs)V:Ra0UL9Ra;fT1bZ(;j,Soqw$&FYO/j[f9A@d/#A7TsAd,:-CoXo+9Q<7rVM$#'Hd;1dK2pCw1n'jt6pCPDdUpL.,!5IPkc1='fIHn-WY(*@B[^A8AP%(kTuTDHh[qae:u6*qjjV.`O!KdcX^WpS=u3bg6g'%*Ha6feCjIPa@JRrvh(-^&C(UoR-E)':E:l@ETPG#[q;o1CVZllZDjY_fEZ-sOKw/X!].qTaZho",
"=daHmH!qXeK+mHJMg;$'jE1Rqe??Ct(eUf@dPYRFMOIWS=N]v5hI]VcNcXjVs1j'Wn`h`'=JwliFlr4K!j=rAgpUGH^A#!&IaNq/jFRT*<fCBr)$lo^SdA&!vZEb2bVH?qr$n#@OLE0ns];a7ZN3)IcaFD&>0O0s5>OHmlIO;m*(F/JT*8ZKk0=KIs0?V!UR6&#MJ%gRR>h'*Q7kHdDdwA3#5WPohcpJr'-w0#i:W,d8[*5dHm]+?o,Tfi$wD'Gu)TM88'#P#n=W1YL>>!O9tW$bNF!Asd%PT2BP:*qrUcq6",
"N?7D5`^P!;r!H0bi.1h#>`nM4G#=9c5Z$;,01RYoEoZ4Y?PZ#h%Ce@csPgKK7LSL3nhmBIe5I/>!UAA_,QRr949^kdbsY]riuDTC-<f=2sk8o$Xf0D5IZ'PBdb9'rH#uwM7kF&93kdQR?tpPZ:pi6QXtucRn*IQ^F1B]c>(cLPrkhh/eLp$#6+1Ub3I7S@^IIR8mWVt(63$Fr--#ZVD.]%,bCZSiZak>Ql1K)6uVie'H=mRX0T!X??a7f:9hBEoS%t4(*KPdN-H2WA9Q76sut[r-Xkpb$?!Ha&W'58+68>0%",
"iM>h7&!qB@4cNGDhUpkjw]!0^9BAked3_T(W@c',q0IWYJPD-K0-_U[HQa?kVMtSV1gw_q44s2K]oEfAp#4#iP6=I3JIkXn9=(]/c^kkZ[.g3-3vNuq3UJ'Ew);[`OaWtlhiWt&AmjUNp2Zj9gaA.7vm_h%(HX_kQ]p8@K'e'<S3O=^q6L%Cr`h.+%!@'7:j4?Vc%;_IC;4L8D?EhgGK&8+27;CHAH;p*_2$oY.n$N-OU!Y5aIhE5NYbg6WsM33#baj-a:ZYNgiK-UcBR5U0>CCc%Xo_I2Qbr@O'2BkV)p5Z",
"nfV`Yu`5webQHkD3Vd)@DeteF)K5@@[_]4-]'$Hn4a?E^NW1eA.)AAs)QPg)'vF=RKE<E-&si!VfHP;_ISR<#6>F*1k,>QlR-ca(Y%F3t^e,unW(HD+/7%ari,b4M7CZe(@Q6?0@tZ=M#C!j^RL='&6dB),QA+*GOg.8rOfPHhoMv_9)OVQ(+X;A2w8AJ.`&Xp)6k:49o[+iS21@8ZZ+JIK]VtNfPjL:S46F,.VN`oUm76;*>LCXfmf[C[OU,U:Y/bCj?']/5^mBMJZtNeKdE,!Lo(9C-9_&4mjY;IFo,k:g",
"S+k`&FD)Sg5uHXjRgV8o=YaelK4@tGC04Tbo_hn@._7DJC'N[QFOcVDUr<rDp83V[/A!nGXoB`MQO4Dj`$+dLT7Jl!2lB-keNCfit@0gf`ZUdq*80,&!v)(UR6lV'%K`YWFJZ4)CBoU@i.pQVlp/OU17)?<VuTr_(@#UjZ+HHYF*/9j=T?#e+^all1!$pMCb*27bY*Fd'^j)*t,Rr_v7jw2<Z@CG?fC7!dHi9PbD@G-C?57X.:ITq$?]L4cH-qUGLca8&TS',<IPvU?LAAp]&P'iH.XwJ,6,B6%1,e@te[WD",
"cS[f1^+5Wf]KlVhJ,HmBw=2iERY8bqvU0afT5Mil@qQ4lP<@Uh)T[013&,8:m8,mCkF3N0c!Y^WcK!ptu:dP1:`9)+l6;rNN)Vj^i1Im%70KXbNAnSM$bs]oD]:'&D(:i8%tdSj2?pG.9E50:[+o%^!=0kDIZmYCbleX5w)tsGC'Mp#dInsqc'-@S>3ZS'D^A$a#1u'c-(BWd'+5I.r]=`**9AI%tsX1(3k%Oh)7Vc+GIX#fls9&nQFwFD?QP.*>&%+DR*OwXi,=;&&478tP`O0VAk?Z-^`4Zl+_*51!?lhO",
",P^!iKY=L`GCLtT9dFP=Q$SKZU(4mUt(o<8s=*NbsmJ[[UK?*cS<RA3oF*^qeeM!=tV<K*QUCTFBiW1<F'6*rkAlbsi8q5++npe&@dE9Lc=G.HJPXF/J[,WRRnKLN.0J9oZ'=1>SvZV)ioSKTkR$+U=j]asCB4Y/!FvcPs%(J9'Vt+FQXt[g)KskP*FSq<%9^Q`)[:4T)XwI'g-NHs3*!-9>4?6RJna,$(uKJ?e;Fb@:1Kqm)7jCf4`ho:hcVo]H*+nk`>O6MGMq36Kkl.R4pZVFod(r?I`u<':qkAOp06&9",
":qLI9g^#BZM)WJ6ulh95N^^,h)i=?W:F>p#^C,W7mkD&:u%?i1=EUf);V>fqViVTN.7%]O/%ljh^*POuG&BZ6mG@]D_/Y&5MsU?1<%1CT`RUokHJ/vO]%fj-80m1aV-UJnT<7h+w'L^+Q=q''2j*;:q#4mU[%iE4A%-+dkM^29w:PC5r-X%:afw$?5.Sto1PXSd!LYf4_=rF,Khp=J*W+,$68ud8,kw+t%*,1FrB+R^6vu$Sk`$*j;`=+Tv&X^H&9j?;3jb*e_%]dDm6=9JfJ<dc2K3??wKq`4+r*#M'>K@]",
"0N:6#4EXoOX&tHBh=GLW)/H,s%(?[-4K,41(^<3MQ;#^@HgLwO84AVd$]_Ods+^.>-aOfY*J9p?hd[/Hv8uQ!P:td8KDC@r.f^prDlGFGmFo9_RZNA?3bdV'mt?6-ejdU^^U2n+@C*TBTvN=GdhNu%.c,dhA]ZHCmhc9[F2%I$0i1e_Bh&/X`wY(Cm['gcu1f7.-PEW_*;(Y/`,_$Gn^`T+jgcOYor0W5Tv_VVS9#bSoDfbs.7l+A8@Nv9elTV,6Zh](C#HW>l9T4'mg)TOB%_a9C2U>K!o65T8Mjn8]*7(7",
"*M7>_ckY/Rfq-a,w;>qTu5CYMhPbj#9VO_=:`JO77lY#Dr9m44bG4-f1mAeW[kCN=JK.3J9CCBd3V3l&pBhWK6dVD)kIe***4mo[CSkPaBNcGoZ48aB41)G?*+SSBSg*wL1SKKEgH&!ZS5CaO.:?umJWivq!<ww/@ssre4#1v./*>4Kpi1Z[&7e,;R.Rc$,S!%MXwQAH>rusUu#`YM6Ys;e0Ji_?2f'e/M&RB!Y)$:$d'kobD9hh;_*DS&U&rM2v0rD:1lrN+%hZ'GS6&)Z$_g$F]j)j=6Eq5WQUNX`,.n$?",
"4U_6Q$ML(VM;bv:n<7TN>)98V3b]o<],GNWVq-:1W&/rIw8M5&N*/d*L-h6Vmhr+b=a[LB?(l)@K0p5%Ral:L*VPLN,!<Cp&Kd7<w?tU*XP2k$TZ9!%V(C<A@,-T)A!]p5aT]cJ2KXck/H-:'MsbEh$c-Fr.a.l0<OZBM53Ung,jl(ns7m$Be9.7q2:lP2`KQ+/<j<Q?0OH7=q=no^ar?U4OH@lTw:iNa&>moRqt*a-/E,=1<Ndh#N(9-bYn^Bp#k'0=T*6hCKYg@FIS)A>euO2V&RH`+qT1*UM>o!38N3u+",
"`gMkGi8(#.?#M@cb+gOER3st9tL`wr3)_U#JHsFf!j*Qt#OQr9U8`2#B[W:>!nRe,-;'k,#YMCu#jT*'OLSV!.<,apugKTXIfw'Xn(o[3nN#;Ypmh78rAnX^>/NCOFCAj@[=TlKqR'8!56Y&sf1?[7$9_RnOPJc>Un^>.NH.C:iP:/NYne<C=j$8P`a!d6M/CKMVe;9PVU1<Cb[%%i0Q:9U[`/J#n)bbFP>e%r8W4Zt-F3X&$WR:eurF!Dfql;riY)11OZ*<d&EmB=EPXnMv#&=L2B5A2cM<5>320P4)g<8T",
"qHWt9iLHpbSHZf9XYP(DhcjL!H`2'l>l/n-G$m6E-IfFF3W4Fo#@-np8?o#ab=IVlMGgEr>eN><=;wMkWpb'.W:sV38hwp@NnEQ/#sTr]-&m?m>%h(G5Kv!B#aij6[tgfo8:DEPTB.RU?K%2!U4ZnJ@C^m+V:/c[O*rCgX_ZK*w8N'7LOgUk7wNS;?HO5e$DjmG$^4T=wpBCK0rg+8-v%G<GMi0[?I/g?sG;P@bJq#[Mho(`:/48ogm:v6jN]KB(,ourKrjt$=OL5d#-l'O`+m2IQ(w#T]%1k#V$lnh/!0h-",
"@psjN.sbqm<7ZA4V'Lr-GU'P6p/b30pf`=>EvS?tEEOFbZ_@gk1&dXFAhX1Y?:W[ZLW7F@(9I<IO->Q0d(a?Oh-U8<FMear_Stb+<vks_e>Fe'[dYc^p?h/,g#ZkWws,'^UTiK1Br-#5bthG!;p(>k[LX%lQg9/c!F02-%okB21T$@.`]fKcBME=+N7ubje;_mZ9f)+NsG>,R6U)bB8bD9??jc>msDeq+b^^oa5VoZ7h3H$+^FDR#!+Q.o'qm@>)]i]0Rq+e0!U>9g5c^-J?w5U7mnA9F++VVD*wsJFDXf@S",
"6m%oP[vF(`S6w$L7.cO]E,Y36Fn+.O^95^**RJvnjDjsG0=;T:t*t=a,3iJ'4[66_G@Dd]7;mOicPini!*NSDW</P>eBinqRKF9ArN)a41r2k=t/Dt]m!lDJ)8<&mc[puC&&S()(>Aup?_Css!MRk=Lf1HCtc@d(qq7SAg.r4fE+?;?F.fGGaL<1/F#vHF['Hj4vK'9F'pjIgZ;0EKoi&Be`A$mK&Tm1)K3wIWSV&(QA%h`f+ZKSEc:<O>si83;.R.Ul[<:IIi3*)nuqK_)7sw4_=PpMfi+]TN!hRNT?4tLB",
"dg3MZQF)w?*A,MXHRKOJYpU#hw9u(Gsw)U0MidLl&3f6)L6')&BX&NqQK'etl*kH+`CZ`ef@J_ig(:0cdHf95,cn.?Whma^KeV5;``LGoW5APAj-wV^Y_q(ctDd%lE]`H&*M='CW+[):MaYDAfH;1!Va*;/f$p]=tU1n@=hd*)]kv3#YaK%$B*,N5Jb4bDMT)2;^(_;T)d<4YT,(!Z4dbEnMkT>4+p(C*<k=hVsn7`io6)r+f8(:)'JZ*j2NN*MUuwLoeH44jee=dfHEK'fS9!>Kle(70Ja,B03@9,U?6bFI",
"1;OcH..4wWF'Z&c'G<cAW/Pa!c:eqO=UHlB[8vT<U/F18)DE`-o.7/r<RnZX+w-R!@'w?W5(7SO6VcO5^D6EKLb:1qGLG1*c?m119#[kcUvX2,Nk!sgSVW,#F)/b:s'`>o;_Rpm>D1u:-<.*2[BEYGUp:#kULtY3Wv;vpcW4,k73SPK`p8IFLfE1V(OucI;F/;''b]lfhQl&EkRIEShLCq>dq?@o*&:ve='8.Ah$#QRR!8!Lu6C%<%%MC+N1HbWUKQ,?T6vpFeYw%/QJW)g)<C6_@GsQN3c@cF#JUX7Ooa-p",
"?k2'X?.Z!Bck,B*1u'>s*a9`,a*:uP`pohS(AtO.ugHk@pcd&DE8`0e4oLvqji)mP1NiCRYNwX8o+tt]F4'c0Ifc5<vj's(/^C0GUVPh4OPKS6&(:.ePv!git:$Ca2v08fgQ8HZk;.1R/7nlF/ZIXjag8;6kneG9$qI^O1(kM>qAOROZf[objCR)tmo$NA/-Tw=A[WZdq4-B@lW@+78;FA#9QV:riP7gM4*!hC/;N&r#SRc(,V(wW2ub?6bn6^Y_6jEB#]shcPR*K&`^?jYbHdC,I$NKdLBfE#JT'B'gW5X:",
"K7/>0]LYwmWJ$K!;ukUC:7@-ZIN$=E!r^tq;m1j[=W3:45%Xl##'t8d(guR^sJ#&lUjLL[^@GL^Ji$-G/vBPg=D,(h$<gr@]OVUq7,45nMB'5d^c1Z`@;#D@D-Fgee3t+Yr;YNG>H>D[['?!Hg+H*GXUhSKoI`YP^i>A/%CX?+8os8'.b@fI:V(J8iDw#9)IUFSQX7`'^0;`Y<nDZ$Q2W/Up!o[XO#Uk,7DE`KWgQW<#=+R9tj06=Y;0O<a/!QQDO&GJZ%;8^>6([ai7nQ+oP:dXLiq!;+wgw$?3:S+TUW53",
"FCBX#^Tp1Tm/3s)D3vF2r4@G:jZ4u^+/9F`8O'<u_Jw^*N1'$$Kd3F'9>SvheW7vb:%0Bc9'8T'f=r/,()kC1wgSkRX^)5E<qDdr%*?7S?&`1qhh4E9K$n@FwdNZ--jL8J*bEBpVdI=%-M5J#a5]`=O^NUETv#4ic1!us;gOWCw=q4,D$g6FimnA9@Ih(mt[hr$Jnw5,EA<f&I!Yk3DW,<Jwnk6cNb5u6B$#[Fw6wZnwQPrmm=u<W5]2l<HHe&!rP!I#fR[#R9Wl:<FLHj$Aaw1-@1i)GRNSYmUG5)J`PDK<",
"U?ZB=U(BS2R_3WA!)G;r/v3Q)k%<9$;L'^1c/3j.NI@pV.?_VoE`$CbZ/g:OcId'Is.4@O2T3jC9)f!Ha3RPu:<4HR^&*dE>hHVq_>[.5:DKP&SvjbE45:[-gv<(n#[[CWKaA4I?@8]@f>uk3rCY[[JRNUYW>TmjTBCd[?1!Wpf3!*au='[kOq?7Slw2<DH4up$'Q/NBDQWcrHnm(neP!?Pmc<.1b:;h,V.#nY/*NVl4,fD'E(9tr<h:!Sm@cMk8^^B&jjC$?0LD?8Rwg5UL=)JBlYUbqMaQ7FA:aet5P;&R",
"=:CIB,Qmwfu!ZPse-B-ToB,tq0[bQX4qBUH6HLJY0m!.,hOC?H[uZ8EJ=dk(2Y/]oM.f0.(+XvQA.b`NO0whZ,FH&*>9ub)R6H<hU6`!_sSgKQj7#J3.wA]@MN]XC7ZikMCtf9#%%!X[qOEXOpX)-F</nu5Bi5*i+YBQ`QZ<X+evf9-'^4e5WdDX&c+iM_I;;E[4_;NsEbW_W-N2K]$Oc(%HemNlNQ;G!Z$c[F/SFPu!S6%sD)Tj]5#w3hpg?'(oOdrK.M>jjq!`&&vef&dm5Y-GR3'ieSHG7_HAslD94Xh8",
"Xq(74;YlF5Zb5&o3pdBZql1s]1Aq2d7^$MOl`oFMNdS0'$blcCEfRZO^D-gt0RIDp5n[8066YV(H@)VeLq;B(M9CoU9H^7]8]j[#(,vm?84FqXn2H!0dt/u77F3G'6An5SW1J!!h8Vt*$1p$^&(2#lGAIwq09b_e-AN1ed0r?oOo0`0YiE%SojA7S,a4(</p8/!ceVCo2&!.F7a=jP&'.!&R39?4kmw/Fh0fW&291[.GB^;E>1S4U^SE(rO8@]<*JPhs`rp0i9Pu$p[J'Kdc5T6'@o2#U^a!!,oK8+2M=EMi",
"LR*n1QN&s2*!!$&3iS$is);]U!dq8+UhoWpi/6E$M63=qbC4>jM1JU9J16r@.aN,437G;!!7u'D]l&=S$ZeLJw%WmisN0Lg+ag[Xip_@m=b.V_GlqOkp<lniUB%9npPB+CF;DYsHZ`_CJe@'i@q]4$^d_TO@*+B8ABOOSHPgZ-]6N7^P[5Ero,wu%q@TD'c)mQUY'w,UXOhQ*l:Z-#kUYZl>+NsHLWsV[uR<[uKeHYYs/;J.2Q'R'Q3NGV1tcPidLr@=0=?`)l`f$Ui*Q_;k:*7UGP'<DESo^kL+nIDR3OW=",
"V@T?BMEkt0-+2F7PlIS'Ku1j'>p'%cOiZ9k#$Fv^wLR9:Q7]S4Qem><)v*hCSq$CYCL[FTLSZT703@Z<Xt,a<`C2pX>U'Tj.,2+k'UN#F2Rh>H$e39M9no@ZcEJVUJjCQmc-?e)rKm`IL[?COBQew)XCIR*'Gi$8.o:7R5)b6c@PaOEJ@E0<Lju0<N>B2o&D2wJNj0O+lBYB63hCtoD%^.'PP?YN,Yg.1G36Wamft=!YES^ZPTXrTD.H=6&pSK)o/seMt;=4,PQA1=QJ$l;Ep(RA!EQ$-UYM7*e(nG(.DBRC",
"15%6gY5)?!ff+%#rDMU&=BseSG@XJEmw8*[]@/uCG'PZh>dHY+`-o*K8/g(,0U4;nh;B0UFSB>OX)a,$e.!'V7Q;2>#X!!BT/Bt/,C0f+/=M<kt5'sKp1Q))9q]NDstOU*!o;![J&42S7nOX_nu(:J5,GTFh[Kb`e0R$X-Y<8?Jb7lPOP!wm=$9c?/,A#:DT%MTN:)k48k[^32nfj>2M_>@%ajc(*T3_K,c/aH33h_?'YZoK<E12r#]eWTn*S%*w3W9D&I4!$0@N2Z!Ua%<A8MPdoI]<KA`Ce/R*/Q>!5Ca$",
"Dwhqn(p;=JXbiNXM(R<o/j'BnLSB&Vv161.`Q)$b!d,@K)#swJ)'HkF<lFUT*+b4B4=ae.3PSS(QWce@2;RBqD*R$YiC)@C!pMDC&T1PWD((G^-,'Go3Iap>.>dMo7fv2i3@hF$Q0&#CLQ*'5FFnKlehcKAumTFMTdA](QrDC$==W@:DLQ/Z_brIA9/Hfr:n)''NTvGY9G-gcmrWP4]3Gu]1b!Um+&C.VmwO:mZ'>_[crw/#[kpXiaS#b(R764Kukn5RGRBD.=c:f7w)`TQYQ-Z_s[sL-m*)-D/^k7S9+0=A",
"+7Dv/w<Cv'Qm@_*)D]VF/V32l/]dYGD,)-X2Bc%)R50Rqw_GXpdOCZ>ikm/Uo!+i;i(&Xl47SYs8Be8<6JVB`GVR,4g>L)Q%!4)*WS(E7:uKYp3qJ:*70$Md8@--&]GB]W5VFC*uv(@hc$WZ,**OAl,aD+Y.pNW`tE4SP_3X%4)e:Dk4:]r+qknt_1chPm>]$GchJX/F?@VuZO'u=JXrq&7d2$<pf8kNHhF<n,4o%Z5G,lM:`/Cjj*<;%#MME]*d3g$G6c-Za7NEXCu/`9b-)2A&=529Y2h-6cvE8QkmsWMl",
"l;<rl-B;3.b_O,7N#_cshuwJ0ZkI9iqq`$<UH-))]2I5Udp'TA=61@?*J.G]#S59IMW)vj?_ea)'LDjs[MRtYW].NU&E0*naB.iHvCis^,!u7$kvm0[1c3p)#u(b5u7fpeoJd9O'nV1HA#F-).rZM,#*Q=-o95H6sn86b?g&>+3F6Z5(.g[*#`3h,`G]vA6Y:6)@ot;[q7X#'C:XLNi'rNTWC+FS12b[(l13B3+`$m`lr98REoMk$;W%Lt:moZ&d94fHGZ)IEX(jiN9N1t#P1GJ5-3'+i#*ov$0B($AmwC-m",
"uqc#8<s&dFbK'$.b9;jJ40ahA`3Ze;7ZahVc.8Lri=YS<dog6's]DhF5IRirHa=CZsk9N4I?$H(sD,qO%Nd0V<]Gr?_RsjrG,Rl,RrE^2S-gf_]2>s#c3p*k%vphDYrXO'4'/ADfk6T<Ufqn0@HT4(F^NI:roQ!!)U=a6DFU+A.i8^=V3<gHFDp%sN&d$-X'-hc+Y6Qct=?`j1_:=7PA3:K49obtITh7+Tg_ur*:q&?Q443a!HCCS2W@$,/42>NKwV?K%Z^3/eOuAdRMnPBem>)(q,WFc0a?YX^d,r'&L]6o",
"R;$AU&*@[bm+rtL`&jvr;CLL5IvaM*5Jp#9u:tAZ8`TGcFs'1l<-eJQ=+G@_maGvYpPoT[Nca6l(['%pb`*sp7nXH%#)sA*K/vH9i<Ft$@Rd302A2+4lg^d./#G]+9/Thp#/19C[g/L,.'i_!9Lk.@1t[q:tf3+`qse?@Jl.&GSnIJd3VDX:+^8/]!GsdJr14H7_a'`Y)Pf5+7[YV^.,h3LA,N8C4@;XtKBAIrFA_o_Tl;Pl_k:_$`mv2q,@83_$'`ZYQJ8O=-63$*,k3w[vt.5dFOTn'<I8e`nFq`!MCv.1",
"PX1&oKTCmlvqRBr<%wF[;X]Crfh=GgHYh-&#,:_eS]5(QkGlmrV9%nT*2thW($1;QqY?!r#8a#>$bRaA,-BjQe9b:AY.J?Tq,]oiYAICMpLYo$MH;Y=.Vgl$i@.HP1Dvt'K/i$]k)F2rT`P0mT[5/;%1nBE[2wTLR-vkGGeUZeObNUO@UtGWs$<QIa1;V2t^Lhq]U'@P'6SNM%dc9af_rolrK@q:21%7fAumBVqeJr-U%Zv2[gvIa=tSKni=/pX7daw`/UHG7CbfC-0_0VV<l(B=w6>)2InG<!d+D01Qo,oe",
"*ps0#qRgJJ#I?4rkwjmn6<.LfN;t)E5pth#<av/Tw0@oDs5!*e,>Vuk+;l'.`LJCua+`+#9g.s>2_W)4oS_kgn+/#]/m2)A>1)sc*>a2F$mT+Js!'Fa?`'nD.tiH,U0OBmL>-/CNMRw*twFFqa/jYK&sReFeH_#`AM:T'r^:]FPd`7-)u(X+Bu9?`R4.'O>n[pFu#$8+Xouq1#*(80rg#e@_5(T;VU#;9w;SZ[FSRqHaBkvddG%Q?$p$B4.7E;@F)T3P.pR2A%AP9EFT-FBV'2Y=&3Hc$/[vDDtXh/!oj,*#",
"pOB']!RB!WDDw)-;hMRT.cR0^2jWW$k[-Isfqc6U7>(]$13s+OiD:faK(s,SQ0Wg:diw;N+qC3(CjBlJn.`%-Hd1PGqHOXYFZ2.@GK##kL?r&kA-W5760ghto.!a+Vk(19;XQ!M+^Hwf@Akn$qlFe5vZXf<u`cm6a@.D@&oTIK6*7I;>7nN*jre-UYNBKrqmkA-KhK?4$CwLQr+d=K>ErX`;f7ni?U%b;EEtp[^#.5QN)G($43E-K+Kl40$;17O$#dW^Cq4F?wwAN5wM$.eiEkS8ql3otTa@1+Dr<sSp1tVB",
"*=*'L_,-1Yk]A#.I_B:+;oE#7#9,86V8*9^dhIq_mBi(Lg+is$'jHt7p#Kt-3L&R^KI%R_`t?X0;ewuIHN-(+RABUq(fXdM,%Pu!mQKC*@<s4T(g+.'*lr(gq!;X:=n[Ih/82b+uQDiHgYLK.)Lg_JP9l`2:1D7^2I&Y$Q>Ct#Hc_+!$a4c+<6n6*N!/-ctNslOoQSV:<q&$_oFrhcfq-hc7#c4,'l?I'F6j_5YY=l+rMAf]r%ed4GuOTs-JJ+_8$k]A[7uH%d)eMF]+hl:B?B7-Rd%,?/'7P;K0(l-a(L6,",
"oKTc.)]n<!vMgUV0H==o%ln<O%qeEZGWIl+S80o]0T=-jM(Y7M5q[Yi`/vBoD'6wQTpFda&E1orr<`AI:Z9iG99eLB>DX,>`?I_8TtZY8r-.I&*Eb9Bv&YS7mw5oJZ8Vbad[Pc@Y[E?0(!`.NZ*,`(T0rK$HO$4)Y2;c8D=9i&:)`s>Ov^<?w0p3!-JMP$H*[J/h$ws^t8ec+-oc'];*_<3_RJrAsM3LeQa1v+s^eYPl$DK[3-u_Y_h%><saae(]))j]V?.+Lkiwf/YAYLEKLXb)&T?HUH?m=p;T;2',U6>q",
"u8/J*;RT8fYWfX7jwf:UJa^NCX&td_2<qq=1!V@ovi:5[<Y-.l.u;dH0$Ihe$.k7*BE/iBI$T2,SmX/m4dH>P)5D7uET0=Q.wBvhDN,b$iF*67V+v]aaudrq/Uk^V?5ta4/k9TON[ow1DooCu8uV56gHMSMa,wP2.:hGG5sZ$qU]2]ZPam.lFVa,&KPlH$e^4B*,cMnFhQeS9XEK<'jqI/-t[Y#bqUk8]h4NA/n9)k)!raW>EjZ;p>g;W41nc0,6=tM)!7vpNVSb:$9p$!Bw^cgqjbwf7C9bpN$aZD0?J1@:",
"mKI#7TIrFq_db)q5=b'MNt+X#nJM&e=qAfiIBu_NHeRo+`ppYA&3g!G-f,1,mI#d/b],gqvXh'L:%S++Un+88<KC-kIk;FqYVc0TA:a8Z7vaL:!A3DS?P?h3a>bW-ef6XO+d/*gq#CVOj;W]Xnda4b:6Xh):3L>XU*>+[/a9^2#F]Z%^%htgdGjD4Qu.Nnf*i@e258WnYhY:]P:>^4-mK#;KqAha88>]4ch9bfC&HZGH$PO'lSBcBV5t7>rY?*eL7pt8g?!79dA#pfIg8IZB(?1O$0LhBLUf_@i#u7eoN@a8",
"]WJ:hEtD(><`ufFG2!+)Ch@Y[?GlKZeWM=-V'lK16L7+pDbAV]0FoKCVT=JatM&6pR%O>,d>u0R/B2-1t^f]f4qX5S'7^e;^G:Kc9j!sIN-^`8fr`mt2p5idRZZ%FW/e%3YQ>=4B>a#CFG6s)P[uapUQ,g$5wk059+6cBBqtR+1$I-ftmJjbGgodP6c-2Sv?+L,s#eAlB)4wHwvf0)KvaEF3co=/#-(]<84FdBbQ_qGZET8i@TpTW0cr-Ug4gZ3q2t#TNfuVZ?UPm?2m8Ut&V22?N?N$H,`%1J#cEUblo.P>",
"LWs#>iK)qZWO.819<n)8EKo^-5B[#ZK+<(SM(*PTE,]V-s>5QrXbw5-lNnw[O[<2'@t2_+N:+.FngWP*d(T/K4+:95uPeC`,(b7NO/_w+b;JwCIGOCYV<A?!@O#6^':ZX9L=bBY6wW.?vN)[[`Up3=3(U6##mv-Wp^61R#BN^PV$t<R<eT'c)Z,!'1)kv^pTTuTt#Jg*m:T[)(AMVr73Oj#q1SgIr:A%CbemdW1^,<&7lub@EPl8!*->p<qR8(B-`:7G1`;qP,5utLB+g`PIAu!BU4`NfaFq>0ornGYE]l/-",
"S?n^GsZQm?/15K>c,pTj7.BA8a6AX(To.XW5$E.hl[@#_Fh?%h*2PY)V_X<bv>55bQ.$6Q!,pb9KhwE!;9T,NX*b6O#WnGE/EiBI!3OqafJEX:YUm8'#?o`>:G,c<](!,f2Tc.UY,@He$rN+)8DLWG?r)@i!>%#uc9f'q6P,u45CWP?6*%OJsd_YSok5OA#e699JdMNRYlG&;vt.iio4XlY1D-*200_B8mcQ-k$jA<):#AuWfn(Vj<%sI&t7.*XLe;`o$h7Jhj,6D=uo>ZMm46@ci18P]U5(P+Nrf$,eh,g7",
"0STj#XO;Z9/J[=F)u#W7l-+b1O>;5iBikZdtQ#fb:)wLHXgvP*7m4;m-?3fK2!iw2&!OUj&gSs<qkZQ090_?3X_3i^n;/dM/VH)LL!c^su>+AU#iKp_Fo?;os]L;?l?Qb*djG0_?WJ''E*34`[;4]M4vL%O&sM-,:.uE/N/Rd:ZHhW0Is-*UU%sS%qTb/ZWg3+Oej.kQ_5v=SEvSMS*q1]a.E^jL5iM)*+#v6UjD,UThF6_kNX%0o<u^J,D=p!I3U5LQev`d^/6/*_7)-W]>A5>tS^r-qjCD'm8?`ai<06gW",
"'vc#P2q89K80VqGUoF];d^F(952GPZQ/.u^]`X??MRF&hvlGEc[UL*<[/`>6D6/;7`FkYson8u)c3C=hm+,J9>>3C5M#9Z5=V4oJLW/1!DZN^^.Tn@am)^36`(%6*-MGen2me.k+Ch3G%$Rg$HomK/cO8hn=O/qCQ8sk9iajhqn5*vRK2/9C1uDI5A#FlRqw[&Bi%;^MO(*'C((9O/`.cS(`W_v$cbKJGNvW<H/*i!=6qc/`Ef`n2``.&8kPE_.?$_]=WK,%nY:4M]2-Y#VvG:4?(MWuB[8*L]JtreG]M[pl",
"A9W%Iq7RS6$d'TawZMQ<%ilVi.:,BlUF(h+X=18ibnC<`92T+.B$6%Z5nU)WOr3?`W#wnL>4VuSYQ1Kr[fF?fSuXrLl*Q_1fg=S,#!PiGJ6:VM3X#s``MP_guVuleNLJD-aV*;c-q2[,Zkl3,A-83'ph1pG)Fl+[AeNWAA$s+1V<)0(J5Y%T>6_0=wTf6k/P_5N$Oj%,s/!g&W?@f5)vCq9/-A6C4Ur#JFGa!o)n4GNHKjRWwYB2fd#^/UoYP6D@+I=]r(;E:aC^SHC5h90(;X]NHM'hkj!gZY%&1Jl:S%>1",
"prw4UeV]R0o#?h_V>8#B0A3mD4o<5[]-`Z$j_9Ae$.Qv[A.A,jUM][&4LrB8)NmtPi_wL'RQuQD`FG`btXELT(3Uk&@>4DlA54!TsVIR0MeN@/*TV&;vpL15Ag8?WDGrteH(El2)OM;<d9Q'#96u=&n'9%qV?pe*s-!DG<i?DA^aIaVagck>*N4`d.9!/0RS.u+Qf1'?q<mikpEfJVDdY:-#075$&[c6XSp1+pDw8?bK$LQnk9uFV8SRe&#0;-=Y(,+jd3)n-1Fmvmgk,O3?_j0$pY6vC$G(o0=WL#[GGr1#",
"9G!.^<dZ%VD)gq4q?(fD`KaH@<:(bs3CTf<1d-3OSv!)^qwBjg)A.WPDU?mrdIBV<qHFG<R;,/S3I@Qa`+/9JV!k4@er3?aF5tM8W$C%8M=i>8II!r;'X-8+-*QD+Kv:j%L8MVFAIi,to!WeRn/Z043(VbMXFmpVNv!Cd1(LN[DbL-8b`l0=M!3D`YSaSrI(1IlgXE`9v@Wt4L,wV?ErDfFXjvm)e<>a[BfiN=-_eX*=>Fk's53/Qh7CM.-/99G`jDmNqu()n.X-#.`SYj@+6QeE,laob-cEt];Wbb'Kp!#f",
"+0^(GX20COc8Sgq_5XaEM^%_3o4-2JVmkW&U:^/8_LY_r;P'(VJ0Foo.#QY+fGoU-j#(KIFOW&NU:T;/DmDoQEe$*U&7.wr[sHh-]vlgKWTQd4#Fv*WvoWZ;VXY4,Ag80=4a>:Wls-!.?f@6l[FaGpfOvFOJ[NqJ`r[-l'Wj')[4,l,Cc0GPGum?4Z6#=7qsQ?=#5G?l4lb>KPJ+la!++?rqYGB?UW$gr&Si@mjLu1?eYer*QGD@,F,@O^/c]p+5fhc1J[mHNX>#;3Bwe]P?!E_Dduk*_YheY3MMwrgl^G0.",
"a'i8rnj^4=!)>43`1siF2U!Q7h5OS9m-TkM:hQh`^f401IkZY?##)/<+08cX4E#^rauRXUp)k2O3j%>!vMI)J'`XWLP6OphI9^-O;C-^ajUrrS/<Y3=sUW3C*7-=G_Lm3O7q%i?*Bbr(!5;)XTMFlqlj2v(:N@1o@Y^[31VA^5XK`w$sed,I&l+`B;G;--'%evB.fMPhY]@%eqbI%gM8_DAY/$AgW#)<%D2L;e7=5[/cHMn;mB!+4L(WRPCAO>Z/dJ'&7UD>t@j,HOT';?.8=X7%oO;lKdvcLXNAlk[XBk@$",
"D[`s1ei*t4!bn:!b8<?L8CS(IiEaO95EqT9^bdR?Ib`[jI$UJ)9fj9G5,V60r:%Z4&4[w8@@pi:'])-==Luj+2-$Cb<!OV&+;g683I]ZYmi]>I>p7ut`W[I3,k=V&b^`FkH%:13#ZBiAYnf[*&h0SCBJ&OP0>)#r>-Jpi?A*!&r`t.a8vDlKi2$9fOgld*5wP6/U!UoL4HF]B!^X!SX8`)SFp<6DZGAAPMXB0rpTUOIBMXw%Z).a(.Z<@m*896H.*A>bc^G?Wavt@^*nJej3$AAiu2b&p+w@#R72.wJ0UwpA",
"1a?/fK^BWU],urlVk$ugC@9:^-Bk]J<`;dsjJAeO,`_UE(&.g-(k,2@#1e`fXX]^KOU]NAf(eKT2OS(I'>V]hsi`h@ji-!+krZ$IZ.DTC&Mdr_@CKXLSDQD#/6Yq/Z)=gJghp;5@8pB1+rtS3I_SEtO<+hBlO^Sip&G4&EK@QQ,ZBX.'W`$S:B:*c.HuQBuG&h!1g!Q1Sj$mnoT(/]sbAH(TZrNAf;&uMf.>XreF)?T42W3IYAYu7KiV=1At:C=uiLmp6H,+1)hYBoo$<E',.c<;oH3_daASmjpNN2;Q`#m$",
"qVVOAVDc/4^P7BmdBW)9H'v[])tUEJApG)d*rl#V%_sk)r0`D`XH'GiO*Jc0hqo6EWT@^N4W(n/bYp$oXRFl_+JO$WC(#Jt:.!]`H9MRW$Yn%LAmd]E&+X[>Ph,!7M84Ir64N6tkkZ[VICJ_Xu;P[9]XX5/FDGiOd'H0TglZdp(t/'RATshE-q9wf'w;Nj>shIr8=;<f4;mWR*%lkc:U+:9:2nh;X!#oK(8Sw0[mkH``9NWY<mt%Z`jTKhFZm]=?K8v?_)&bc2tS+k3D1e>9[d0/``PBC,-ao0ahq?Orr2WD",
"RuT!O:XV!7?==?[6A,9-9B#-_oGlA!5)RK(r<+FPsV8*UF22@H<7knbOq4ljp/TqgTo)XI_-Mjl<n`kH#K:7_ks,b5@J_.qO;IS7uYf3jT;7oYDKem<iM&lIb>bL`X);onsTYqg3<6C5:T7JU=FI=V5a>CJ,>mCJA<^XW`QaOZ+H8btrahp$9>`Wb0^ec$H0):'-T5*)0NL+IJ:@:%9::^+wLt7T.rbFOf2H[?dW@TQFLSR0Hcjb!G2e`?rRX6$^N.po/TrZm^uwjd'+RXXI0J.j(R-pBqhP_;l;DW986^IL",
"'$c''-sk/rZ#lsl#?EZ8v.WguwQT/V*YM8+D]B'>v=KJk`PX=cl%PAWS]8[#SCKgUbPN>c>/Bq+KV8EGfvO'C6'C5S,mJ+tj]g;4DEwC^#<rG$rtt;`+blt/44mn+5Ps();[&G/ea)</)HaHmtuG_HmeA'2?rL`r`-;9c`6s5>QX,AWl/V+*[B[9]@:k9PPt3w!Q^_iN4mv4G3&NZUU-o(rOK.,^]/v7&K%/2+sTE[p]Xrn'J(tt44C@K?h0eY$[3:)EA3JAB)Mp.giZ78OKUn^l]mF!B+Ed(+`+7kjrnsMV",
"p8Cp`q6m`iC'hmBE]+uMjs/YMV@K-2KJ:Ki`JgF5>f)=hs8--tQ-S7.=$e33e?gZH<)@2LCp=gfn@u8YqoA3Oh9w_E!,k<'^#9l:Q6t*S+YCN-]TmcfXgv'Z0H[e/F^6u+OP]T-NpHp2=d9i-RMK6NsRM)NZi!KADp>Cj8[X;<B70-($g3HA8CRrZ9pm0Z51uv6WXfeC%?HYWA*6)nZLp2HsdO[&4m8V_o`XT@k`&74REh926$T[@7#<]iQo%9DT0A*e-8:QZe)ZO.$60wg/(*gj?#HW=Yu%^+T;+RatloaM",
"0Gd,-9jL@NT3Sbe7eDaUcSaTWCPXo[GS(Z0-tVbW)Zk#,U(0Q2Z*Q]p:;PX9UuZL$?Oea7oGIcD<tRr+&`sO3s/i9RaE2Br>+aMtPE@%?T>G(iTE<D!m3!HtX8..m_KVEdXwi9QT<QUiNv*E6)2;I,ZSZXm7ER)7vWm$dd,uq/qa])=tQeJ,Gu1,0U)[k79T<.5X3=fK6kcErM[`Z-7O!#6j:_$LkE3IIET@f#)RJr2wL`3tdQmwJkBZ3k]:`V/V?P(OSV[UBdZCU^rl04<5/pPFo96XO$A:t_8M+J8BQGtd",
"w<;q5Z>0DUX!ev:UR+s`DT';KX%0i-Z'ewJA8ue*E<N0li.Vi;#<Wd[)helf3@o[CHZA)oT?h?BJe-ZAs&Y'^DhT-;mE&;,IqA-r]C@#Ss?:VA&v^6Z3iJThjs$q+!R`Yc9/%2jw`^w(HcRbl*QA@=EHWlkWiQH=SS4f!9-MX7CI+6D`ljUcHqeuJ2b;OCp[I:#@SSpLMra*Yq^]:X4VFs&l/YE(C,*#.l'^f>l1;p_mUbv8&Xn$pvV!j9guc0m-C'rY$!jfH4cv3/o`NuhrjhcDc63n$L-vGMkE60S-fhGN",
"U&`A6p1i$gX;D^t^FAFM)V!N#iY^ee&gfm&`co`:qI7fml.)f),-i0lAWM&n)0=;Ha8-&dJ[Ws:j`ijSjLde7&:p:QdaTq3HE>,+`QTOPde<7=s9@g):;km!mm_>^I'EjSFNFb@>90</IZ0(H=.Ol-8C^>DrXCJ1w7`kqV_[<>o*MZ.sn3AW6H@I,Lm;uh(D/h+nu.0)dO,VA<a18,8+Nu4YId$>qv_PHF4W5@jE;m*<A,I%G)W>Qi.;@6/s.eloQ'guMV$07:NESBpD]4N]*3tre)ltrI;e82472EU0+6k&",
"J!uhCR<RiD.H>mt-=Hpewq3:r8tZ>btWF/8N._LYK=OQ2>;bg[]CF'+;lR3C$/nF944.D8[Vn[e,#WS5./6Rj<@<5G-md.n-)eX_X;!%2?<Eo:Te!XiS#wDne74;AtZ=_:m-EBcbAF-P4uGdD<L*hmW>33.k9Cp&*>-pr)MW;$Jr5G[_su9K1Vo<gl:4rPa9[+B'E<It?PTVpYbd#`l3a^>qq'6kCl,$+ZPL=b?>YI-u?i*qS%#_5C2w_UN_V;.-/-_noolFM,RmkG:@LwG]_)*=6jFQ&hVc<uC$)q`ru%tH",
"a(PS(P%cw1J:KSt!]vqUXITP@kZ>ttJ4v)S&ZhI@OUEweeKipri%:Ke4T3t_pccbC]4ED?w@)RQE(6EQ/Q)MYU=nP=J9sFl:dW3[-mf:Pa<8U_#>UWo3Yc;nHPg>0[]E,FQo_vH!Jd%_&88c)TsThMkrIq%9prQ^c*d!&Rd)-MDA25s`WR4.9Nmf[B'm=&=vSi*>hC%AOHX0S4:Zfq8ZR_d'$^PFNjB/6_!??lb*[Q$EMJ2(Y(eG7EH;:Ksk4M'wIrYM#67Y@Celu7rl5<Y3`^1qgu(PP37!=2o8#=Ik=kq5",
"vMmR@gidZjdE-F00vo+MuVpLb52;li]RJWV77cg<?u<0eX(?_Q(RR14@Ih?sn4ZF,];lJfgv`Ao^+cZTOO:]Hshcbq7n4Doh1/PLjo)n0^73iC'DEE7nuHweU>8wn^R^U7!br--K:kJ0)k/_2.Z>3=FlT$1iavH3j-]WAhcNM*Tr9MP0.I<cMZ[D#Oq7ADBB8CPW8gW3rrG[jgKOOHiP,uolMRaGM`$gQcXbt2E#;lSJbO-O52Lv^2i*NCT.&MH37DsFXq84:aU=)GHZb=;*Ovi!kHVI?.'NU_h!'M$p,cHt",
"P'24-ElTYn5s2QO`AJ=,VGoaZE6PMSPV'ubm-Kaofhh:'0&W%K2)W)f`EFFi)DrEDjtskiN2a19ukh31V>83j3lkn&HfH_!M*n3K=3MF+=85bCo6)+?C=62H&Z*1D$%HlU6T5;l)j0Qinv+/[_E>kd3>^?XkE]'8E]JBB[,6gOdV'G,(%D,IO4)N+a#D.96EoI*X@cW,^sPhI%>M!n'oSWA56mj;BI72Q*4;]3v?B$8:pOjLYQ'mrMgaiFdKHiY>>a;h,>uHP/%#Fn/7%w7T;.+O,acsU(/a''<Ate`#klOU",
">*tVbo8r93UKhhi1DD(4Z8Q[c#Vc2hpeNGcRr_9qb:Ra!se'0M]g?/S4g*J_>FJ$cOm&NWu[Bh_Kl@+,-HtB?QF'Ir;+]Y;1>[pGajW[6!mZe;o!n%CbEg.Se+LS0B_UGh&StHeP6J`lc3Jp4D.,#q4KO#<85<S+1F**^9kbl85g+Kd=avRZ8dTc:<El&?`cKiDgOf`$LH?UEYbC[.1RdNUZ`djKdS=aB3-%7q`S#u3@MmX^(RG%7,igf5TP,qQId2pl2jY))`=]V)uS_m*jl#3kro[j],I_NHU#95`TpP].",
"lJ(Jrp2B&-d2bZ@Acj28S?I!(2s]9<-5(Q585@?Y>6n:OIvc5b>B)ZA6Y.6Rb^)E<$_*`Q[oh1(tCm.5qU?,<*mX/:hUNtr!?R@2dj%#9U#2kLhY]//g50FCZE69<8q3t<*r2IgiCo1Zll(6W&F9kQ+*aicDZw,$8*u.pq:e;+d.t6dc_Bao'rY&nLaJO!-DeW9l8<7.WLk.Z0c@;0u[pw9-416@Zjq30G:VBkA8b:assGrRQ$!8GZBLE!E+Lw'HniA`w#;;,a^)Co@+Wt4$Kn=PmkKw@^G(N*S&^jbDQlr[",
"2S`%O*E(So?&[0$R)#j1'M9,9<!:^YZt0je1-KcZ1/,c(I.<vYsv?#/DO?c=@$CudA'Af4Bhu)WJj=VKrAW+D6V(d(qX(n4rXS+]YX$8OC=`g=-355rSv^I^8pjTi*Xk9.`0_i.BDgD(-]Y:s&6w(+W[&r/)boc#0[%tY)=D8TMjmS?[ZXKeDD54k[s.JcfpG%^qlRn1s)'?*#<qC!o$onO:mcK8>a;c*$^$CYXWmhP_VB$C&NE4)BKpf4*9ie8vX`7.;^:12,L@%e!SjK.W.0jj'O)sf+49QNaD^Hi[R43T",
"T:v?!Z@TW?3rAGl5S;!5$'VH'aspIp.Er=rgjX-mB+TE9fUQc>tOF3?.`Tt_(bfE[:*[Lo%VZbZ'Mi;@:G!O$-Lt5$`XTX]^qk&GK4NIPGF`#l8mUibT%8af(f0O7kU05c49%aRk<:b]qgj<ZvbZ-*WNN7j,)k=Z/MT;&Flb2/*AJk1I#gShRp`SZ6eu^:,tQr.mi]mP:$9LQkKf2+ENU^.gr0UHcJ0wn^6t$pOpn`Kgd;)sUf%6Wg.f?$do_a;9=+P5FdCb!I;]5+cltWS.JF6g<;C,.M+CC_*oe:'[8FQN",
":W!vdCjG8;pnY2$DPItESo@a@XL@90,SSh@f)kAOfpV`OgAuEm^R-M>,o0Q*M#6>Zqns]6'`js#ar)[m8r)XK+M2qnNJrUH''%t**9H=eOu`t*2!6<+5>2LE!^.3%EiW^48e7@lU/pL*nPHJDs/q1F2bm+jHvG.!PcI1@a(qvk[mVp;GmE2nra>(0vY5]a-C8Xk,a;v-3_p5MR8Gm(r&p(8EWD*U$'=Znmo,#qQp>Xi%p+30N'XT^Mm*6hPlLkiR;5$C'b8s2,?AOD$c62k2-EEoi*0E023j!<%a6?U2OVYD",
"--@%HaOQ9%NsPKnWvuQ3d!J@9[1B-2eY`mU?ssIAw.Ws0;H,)(Gda3d2eC%-F]X6Qa0V!2g^8D>AIso9W@oD*N2TF#%hXAkqL)RA5IOlAYgX6Sap6+210VK_QD$Vo9aq[kq5ak>RFZbS)s#SqF+!9Ei_vSBEc:(I#+pAW$U'%Kt$Y2)h3HK0in^kY'1ejCOd`TC/':-PWtM(i.MggUHw:S'A/6=s^s&2YP(g-!)?e$o]GLWBmuOT0sRj,5e5u_j.k+i)D7G7@[MjW7BZNdR,(u>s,8ER1uK(_b4pHVar*Mu=",
"1v:?5f!^OcYClC(3_Tu6p__*EwVG4(BrTD#OD(,$-9pvolQXT<hdVj#IK[(]pDgCH&((w?t2).#5-U0jRJj_BmlXA*sfBwm+q#Ia6Y]5KSjm79=I69GdgA;;#*;]j4N(SJ*nvJXNbbJd^>)_,Esj)H$k/t?MAggM9v^`!u$2)JM*ii/Q:-80/t0$i6fvjN>#2T=GS%T]L9(W)!8^t##SKUkH(7N0AD1S`FtK%UX5B5H&wPNY-X25k`H>rlpqI+5dE-<up5^pQtYc]bpZN73:jq9BV-6=NB(#vIALW.-*=[O)",
"^!/-&qV;m`j1;lrQm7A[,+`->5W,<=EXib7*:?A:.8?WVZPch!Z*Xn,vF>M,>0u;f]Jr;dVc05XcL?S:(Wq:rQFg@Q92$siHt[B;T:SRI]RrFR1fWI!MN,k8[W7&o(A61O#7'(4`u&0+9(@3ETql*&bLU+RqB`N]WeG4t)BC*V)VjD/-*-]aRH0aga'619s3eAt(6QhUg*J=sG+*5BL]Z/7QT;-IH's7%/#ht;0O!W>vi(OeD?cpgmp4XE2^8eB^SuRNT5hJ)d-9J%4k^C=%%TMfs(d@A^6nDdD=]Wd5HIeP",
"*0.:m-un9N8AH6.m4p/)/>2@8#V#9lpw:#)iB;+oWd:34l:=!=fqc0rNVB*(XUO53];iw/VMt7DmpBA3@&L/dRoA5e!ge[k>rYWJlfSZ2'-?lqB'vpCVlfY&#FLns;[Xk[0rWV'2nJ]p[(E7ZMDS*_t$u.`^eWaHSBi)!]gNwB4Zu@ron:I6sFnqr?YgZ$GM9(=&lf.R8C&^mnScjp>NkmA<$iCZg:UG%NB)IG0RI_hp8@,A9J:^]Ml22/M5UZh*I`<[he^:s!!#`D`)pBfbNg%d:.(N%p!Sn;[+BR<@bVHo",
"QbdA9pWb$TktG9q,FL[ptuLg-m9.f7v(Jk@CS!Bsb.4[W/iC:f4o7ef^qL_#as?^784E`pocY5,LXq,/sBNMf4!DH+Lb2A!(jh#a$8er1f7Ni.cJhh,0e^Fj2^%3hFQZ3/2.cf<Nr,un)=iO<)=P,BR7$'Zh%r@DR,+D4Am-:IN@v4t0ARqD6%:Lcd*mu!HtcG;$RgUqXgcG;pKel(iL3H/][**bstWDhl)Z8$Z>h&0p69)*0uJDG<$Kf`@1AtURW`u2^PjrD$lNm#62_vQkV..*O^0#+@lUqtD_w$qg=jg#",
"#kf;762#+`h^=g92G2KU_/w#>g2C4U1?GiZh^'tON^m;$&Sm#!eed-ACU<5T[#A=?f,8qM_bXmV5J9A9J93?!T*cf;]/'>Rc3<PJr2d.m%gvO,#TcH58u<k99?%cX0tJQ9l0QUJ;56ifAjL-/evRE8kCHWco9H:*0BI;1$5=>lc=gHm:M.FTv)Ss$aE*0)K12LPGQCU$%6HnhNe/#B@F8&h;4A-F#&iwH996sA^WMf4Se#IBg%6Cl^hjh`#V[MVE5e5`3pB%`Qc/HQLT'ESUSZG+Mnh`*wONn:gP(IM85c&'",
"X]'bDkVH!-v/6-+2XRZl9,.i7o#/0oX3MuH1mvK%tqvpcF=<tLQ]1ogX?AcIOCf.N;dfgUAD=wG5$aVfI:(1+$#ZG7cST>OYhl<@0h%Q-msLhZb2pZ_k/,tU4lo1YNP7LLQ1N$0B`9_G+F0lj-BZ]Y/$&42]P++-9P@>C1M`VM_>1iO&Ynn,A<hqLDK,693YOQ'Wr`3I7okLY7l[G>WM=)GnD:c[ihD#W!)!_C&%#E+;JLq2:(_eACGg^ig@.f3&v_d,b!'F[iP0(qg8;VZJ-J<1W0GGqNV@?V`#t,/)3%3D",
"C;d^Ab`J3tIZ00&s?49M%D*5?2Lm.5mGPoXjj;@)uroIjYD:cERm'j1Peo>Gq>8E9VJ5V`)fMmPp[&UO.$PBL/+fr;:&*m(>7J8dq9W+8HJM%]7w)9PsGpC`3KLD9?nZ`P1k>^ra?P-+S44_'#>9ISr+,cB]7ZDZ_PS?4&`v=/t@a+du0LY;kCv'6#M*p)L8I90SG(dP=)EJ]J.+i1_EJD3OUM'l/)G[aH99!<wt(2ehVOH69u[8<^>9`otI_w(*5?h)08NA;Sjd`8_4rD*v,,v+258_0'MU8/<3OpZd_-#O",
"-pqE@hU*N14m>E[GZA9Bkc!b@WpXr5=n(aF+;^:Cai7G76G,#.RbfXIaa!lHv^V#,8t+2h#3<j+nJ75>_dKBVPULs_bpr`[>DVICgai3bPf[PXZb0#fU+V#fpuCt><SThhwfmZCcA'`jOMSJ8Zj<:>*=/$BrP8[7R]NLBKLGCJnRs9f++cQFTE2E6`32O6w]A?NgJeChu'u$=Ci0]!H0TGX1`&3?ms$U%([),'OT#9RsW;GIAe7wK4v?Y$C$U!+'5?M51(jA-(MM0QRLOVG&&e9L.%R`lMqh7Cq;2X$=1p/?",
"[k64TB5h-j]DTv*V@afqFt#(/7`m1;!KXA]O?F.HTs7l:qn+om+K6+7(`4Lcl^s)=^<aH@BGXEJO!F97bIRs&1=_5pm9&:%^-[qi'E=Z*1CIWFEE)it/k61-'0'u4i@,pW%c<m:St)f;bshG>c3.JSncj=WZ$Gl;=vDT/%(S$Hh-:m9<`a!NNGNllB(Q/6,w('&rQKvE+RAin)48lZD&(-.#tFlECj>XWa,BTfue/KYXoaY;b2v[IimkND2AN:J^j.2&mPE5nwwvustGXL0Q,)O8l7NK#aaV4!t[0>HBf#v+",
"WvRX3k;M,,MiiJ7@FIH5qv<iiwoY&4t'oh8cp@&Yvhw#Ah9[mUO-&I#4jX;50WK^?WSK7m-TmEH5QvGM![0hs#k:/[Mi(u29j5R<HUKdZ$iI*^&R73B(@dAq]<3!7/Fm3Dhe(32n5335fkh&P'H?kD0+>csmNfWGul4(d`sj(5a/YX5@VnM6Yd$.enkIGZXLUhH4A,$TpDD@d:bljB*&^AmQ>9A'Q4E-=2osOM_0J)]::BaYB)rThwLYK205P,Rdla<g,pmf@YhKn&%a9%+vEAA/g;dcf2H;%/#aGF&qfY<J",
"Jc3F&6'9v^l[2P1k%,B=dK]CSB1F<eGOXSdp]aWFu7RM?d6:!8+:rrG$W8SGSgvj:V`edZF%b^l+Nq5_t;rb4paij#reMLM#68SG>aDQ$h6q_#%>m?'BTpPc5'8q57-GcQEVY/26r5?,#MpOcu0.P+ss;rQSRX>7NW6(>54O7GTHr:C<6lidD^#sM]s9-$r:aG(Z;sYV`QEs+b`0Kt54[dq&*K1r<I,(0j'_.2p4)1r;:Np#ltq.kH;1DZf?AU*<w[QVMT>+#T#NpA-Def,Y[[!s:1^T$IOr#recs'+Jb,*C",
"a+0)Y>[<8T,,QoU_^0Un^^RjCWd3+(9JUUC[Ro#aY^&HS-Qr72P24j)k9*rJQ6tD]d1TL4aD!#@$A*;+UH)frv+?9_GNJs3qc43J+c$6o8&@)<`+Y(SYb8jO!t[n@)8r:,q=[,noQ,deKwbK,b7uC#/_@7jn=IX4-']O&H<kkd_!T%[s6;_bn/QpN>qrQVq_]o+[8p>ToY&d/+'dDK>sveq$:!ZMr3VhO4b<3[JkH55<]'`:hC!(<PP1lnc;W:5st.&)wtvfC>ahB)3,7<B4eQ#E^.RqM>5Oq]-r:;&ACjvA",
"l0/3o_n%G<ec/%D3r3@EC<[%B*LrnYiGHg94<'NKHbqu,o`-CuS5-lNc.qS_Js^@l+IP,5=JqF.IDKlsU[EBrLo`gPt^hPUb%2=egDZo?;%4I]g.Ai/Xnv3%<I&,FbHI]X;bSQf*2sa2%UL]tUX`A=Q=AuQboRnK[]7uqnTYfK.sNESIAd#F!d-aN9G6HV6']M49)76'soFS<llrPf6NKQ!.6i[qcc_L91l6,#[Bd`mHgFI&Qc2be[nA-(rdj5poDP*N7gdC597+@rc;l7[<`!]M_av:_rfT-&$<m+C%J[Z'",
"NB,Yawgg%r_9US'^eYRtGrC8Vbi9cS_c9HLjqo$H0`aHu#q-;J3?9*E`fF4@0D9=?<EE'#g+`Q]aJJmagC=G*PV1?%.n(S@KRb79*:3G*7S13XWhhn='e99<]j$A[JsUus[kl5T/I+!u01gP_Ta&7Ru,2L*ihanAC+tuVX6PZqcYQ2i18bQ]O.YsORZlV5[/dN4dK(RHR9j1P9Y$3THj,9ZRU2Xs/4i+.IOEwchtp=AoknT$lQFaG>MKC$/rhY_*sXR*0P(,:UN@DAmJ#=Eo'4JT9YXukGSA%_eZnt)c=.$#",
"5QS.0IH!#uB6NYuwOe[m%3hwg0jK&u_$NEeX'8De-7i.f)&B2M$d&E`7ssw%Qk3V@4?p6OR^o`oA5w5oaqeLW6NtdERPbop2<*V)P+?cV]g(2budB(oOl[&f6*fmPCJAjP+BVj`UKA5>eAPrT:^/5VD'nk'aNp4RE0g,D!./Gs_vI_cnm8f]q#ruCZu:I7#oIOeM$5)79VV+u.N?@fkbQFNFgiS<oPL!j2Fb+h:`OlF[J/M$Q?2N^:$!MMi*j_UQUXg&Z>3leaQYl_+-dNOUjGvHr3[#d#U*5nk$Yk0D_Bc:",
"e:4MK0@;H,HdjnHA9rYns_eUglnfqck[+cel9j`i,>n2nFcG]7pgfc^GX^D1[G4gUbEY:n[<G0mD_p/#FFm4O`:v$%<'X?Cq_U$eZ`1a%8rT'IX9@:T*J2r6w?THqpnB$Jh/F'']AgEgWD3K4m0H[B@1&G`>)pggBN*_ArIRbAo1%V3ue*@<LQ9eGN#1_4nr5f-8I9B&+%:Q(Gn;n6(gRIW[K'[%qN*M!^OLK(fL>*p*EHhK/EoCgd'6V_&JOV:6obHMnX*ri0Vsu3HM9cLZ2?)^Y2VUNJ0Ejl!i.=P'Uakh",
"*%>b)FmE?.ANtoXJvu4=IXcX>+AkNS<s`D0q3(gnTXY,n_r-BT]X9oKn>W)hnb[%A!vsZnFT_(;&EG['cCNJAj2;Tb5,pp+gRd[,3pIPbI+[?q?O,k/lBa*t=#UD-5K%^I(K;[H8psB*mSg@ZkAOlc%Y6n])If-7EI56TO%*D6['/UkNKEZ@(4EvgfR+j=%[[d]m$.(f]<%Q[gPM)$'YddOQYH)-dkC=#:+#lYXRm)ol$7_79Rm?<:>.lA=ZF+80u>PI+p(tq7;obgNACkHNcr9#-%LkStKDN5p<ik'nHq,R",
"hZBLSjYrRj#VSuE*%(D$U>uRVw!5ZKRc):=*JiaF$822SCLrO/7hhNG@Z;mH3!V0GHbQuiuvMr@at5PLH]d]#ba/S_!F:`:-V],XNn$<bvn5Ht#w;_9;dhBYVHaman+6V!@*gF`P6uPhuV9p?P>>#HYUe(a>'Yi1Et:G/FcaQX3>7L)$&,7$3e*]iUt)Z4`d7<u4Zps4g6EA4bGWSH^sSl3L@[O_B3(un_O'+=P;,h7P3SDlk631%7(?1M99O'd;Q3-5Mrvm=m0LT6muZ]6,E`5`[DtCgL)fQ$S[MT!6algR",
":gkXYNk<mW7LC)[t[)HjVIiAM%.2)cCc#L!T_3E#!,#>NK6<hO[@@,CT9d;/oI)K!lM?#+bEVvg_CTM(c*$M5HbGJ4L?$3Lp<A[4(O?L,v]0^mUt?F6!m@h*sDst^X#(<%47wTr/#KXQI?])!wY8_eh+Kj22Z3jaDZh_fo&=]aT&,Zii5O;59H0PoQ1WhRg.6,h[$mCu[;4f)(spFA8ITV-.Nn-dC&8t65L10;Q+=4fvVMAVGfA5.>p-k@h^UNUMkuq9@m<jch'1<WgZctCm7r%rYj(4I)Qc#n01TP23-C=0",
"w[S,%3$UY$GH;0/I]?,@=Gd-i;MA.9k7d?.Bp8>?](a1<EG6`(,DC`C8fL>:IbZ@-??`#WbDMEEVTW]O%EYNT:Trem59)9gav+<e=hLw'vuP3'Ce=hg>(!ot,kXj.k7gHL6Ml$%s1LPJm]&H5n$r;&GUftiI13]:9DRHOX>4P5(o^^!l3)0C%v%-YwR9;E=pNN!&)@V8gC@:i,CiGefFs:<F=1TpeQ]-uJVWDb8fK%EjiZ:d%/7_j.t_6GP/KT72lOON%G<bir/i-p?%;ZT7:Fg;jZDPcbmEZ3BWu<qf!q->",
"3-f.Q]PRAAS#2(C29`qub?$']WY<c_ZnOvM?G%gW<[.`7k]`3:%m)w.i?R66j(PF8l>eq2GRJ._*Mr/#DlDY!uT8P0lk-,tY,0HCE+>e6KWMPa+3$/>]cRiVgjv$LJsC;%m#v1,e!9@]%98NbG<$go*Q(7m:]=.fBo4HBFDB-Zlu4C:!tT(H5_4Y0)!,jK+t,&TA/2#/oQwYXhOYt/GL.%]A!a5VEwH$<Se_v9FB7r*JXO.RDQc#ZaLbL?XGrED&4^a:[*77hWW'_TQUojpWse6YRvhZL%]^^D*d50J*_e`I",
",.6ViRk_AtWdLu_iECj4_-H%$U)jNnm_auY$l6o_*msV%LLg9e]AZ4)2N0EPg!4+om%;f!>D3q198XZ4((&_^=Q#310_b@g#lWobXLD.anRI:l&n`hB&?)!tMe8nP.ChB9Q?Ob&.-0flwR$^NWP`,&utpmNYpwVXXW`6k9p_8Qp^+8bc'FU*8<qET9I5C'AYwW(_FRTn#hH!#=D&akgo7+,M+WN-(F:<n+W.Kq>K>GuC+a7)jVPL#PZTYLN9_mWj.*UT67ariZ=N/3A+*hQgg(w_-DA^HlG?eGlZE5Qk+dw5",
"HJ!_3Y@bwtd*7:?JGWIc.=>Bjq8K2i&?QpH*o*gskgh$YT<PNEHM/$#wjMO,r^<(Eo_2^*I`Io:M$X(H]nkt8XmlZ9J4;chua+C1d8fc=4Hm8X5w<uVeOZ?+>?-`>_ZIL?s'kwVETH3F8uA%I$L@eQ[0[)[bP(h*I_)-3sDih2/8!We8]Srmq=GE'1*VJQ:m4cHPmIAZDL6O_t1IMV<K_:-0Hw!N1#c)mE/%<.m'PZt]41P96Q;od;b>'Kl8>jIL+@M]8`P6Ag>HU?r8QwL;)qdQvQ>v,>,sN>MmpwG'm:V2",
";mSA7j;GcU_ModQejQW;qYNul($K,ai&`mjh3:%r3N%JJ6n[h<f:bZ!M%Z9.,5L5Y]P=2IUU5Q4h,oP&2M3(Di2A-8J__n2m[O$fC2!VkpKIFqGe'43$<w!gGMeV6hP[EL&5HK!=H*c'8rT>fj>RjjG`[h50[c@16b!'WagP37iW(ks%UYL$c7b]BVg4fR85Z#4Pjj1!lFtZh,.D:N/70l5qu'LSPUPvG`N(v%=dCwLG*Ci[N[sL05LlC`:r9h##qO!dg)H0$:c@o@XG<JkDfon-R#-@t5Sv`kO0BK]1n99(",
"fO,sC6U4a7s)U9g_bQmKcY71c)Q&agoC<a3ceDN>U[](gFv7,'Vnm*`s,%.J!wc(5RPmuYZ.':[E5/8[EgE9p%eho*8us7/jS*N2G`iVN?ctr_*-FGpZj7q)1Y/@K8k8PJvV=^_:dU0jDg#qFga*,XA=<L@/jJa#+3F<gG5>a^@WF0Ao%rJtXM*B?eA.RJ0=HR)Wp)s[Abq?A#2I=bYpi/+;An4@;W=+9P]g&Nqt+l.6<W1[;waENn%JfgfZ4%7A-Gb?'3I(KnM,7WiwnNAM?cTCmBM%@3YuCM$hOjYCDC.-",
"DG?2UZ`w?b/r7Zt%:9OWPIb@5^,<KHsTvLSw0If5@um?8`Qd-`+VG%>C-'cGUuruJh)^EKE7ZN1]5K'br3j30W.V1sc5-%5:pBcXq[c,WAZhAfG2EjU(i2q-Ht4$_fv;8.M@'aflMPoO,FQDHBlZ%pQD2CLpN2h+(i&UH$h&D_G@Vkm!<JatwEW*^+g?<-cN]#Jq0%a;lpwlZrVMfZsE<:,_4?05wJdX:+'d47J)O^.L_q`!u7*$ICt?MMDgYoOlgk9,du$K!IB-@thhTC`kpo=emB/X]C@jO<#mY>4#`bkS",
"S6iSbwlJG:$QHG2EmtdqQIQ=h+PvcQ6,6!b%9K57L:Esh35fkSeoTrAZE]r;pswi=L@$F4;,Rh1%1N=]NM(^^*A^D$g=71'jINk@BOnu]uBWN#O-7EN0b2d#weBsEgBi%%2?aA')_2GRS`(NYZ^NXTV9K8mp=JF(A[8Dm@<_hNZ$ksVg$onOX'LoJdOVM60XqjU,Jlp%Z4d4MQqD#e:I0D^(.Nv*f6Z,]ci*+(u>i.=?>-5]n*^,=04MfLAmES-Dv$-pmKDbQ>0rJl3.<HZ/:`9a4IA$_5L<<c/L;@59*dfI",
"VvL+.m1ghe4>!+eF)+)7hD9O0fLt$^Z9:wQ:0f5Y?6'(0D68rUn,g2tV^+(;GKw^]V3ELJ2IU314-pNb.@TnUN$^T)%!G&$SYYdY[YJ3&pYEvLtAa[R^2#*n0fs$_n]<C9!Lph1$7TN1DoI3,TAsdg+L/b7VTb%sdbwX5n0H]LPRRuK$_Q7&ru@B)OcPfseLlK!-+&H3CKo=LT9^`M1dgj_vD9$Wc(w:bKS':a1(3qW6E34j67ot41q@tdg'706=m-s8Bmi=%mFBU/eIPugqaJo;sUJf69T>XX4Qgq4ge(I$",
"G&ih6Uno4;-Ftw4eV>j*DoDK<DNn.I]T8&jN><Y))rC?.iDXei(b(1NH8>96:6Xe%/!as(Db@1I']GYPF_UnrgMSY,=L02>^QoGIP8g#L7_Oj8cFsr37Ibr#p5C.-W&p0nY8$r%%#M/5TQ7A:9O5AFDm=5<1>od-NAn<DX]C5OH&M_mX8Vo9:'wwt-HduEFt0m$v0j/H/33DtZQYPRQ.MN,8JeAV1C7Y]%sqbUEt&9?0+ZV2uQtW*(bwk`Gs@(H'aWp$tF`8&+0fU7upb1Lp)rf!&dAZcc&fcFn(a-u3@pZ(",
"IJ<4e!e7>]!0H<tYsrSpZEHieAT5j4@e7bl);#?XZtYkeU,@Yh#_[R;raNr!aj9[MD&AG4h)8pF6We,K./Z)@:O%9a.5=W!;J;mAwIL@;9/^]V0&#T`Tpw`,J`:7nY.,#mS+4;JckLgK!')-n('<KLNRDrjBo3Z`YMT2(_i=@1PD:m._fK*;d`sCeK.p2UlJ_VZ&d5oICnd'(2vM=Eu^88V*i^29V]n,CLl4#uatN30X*/8AZj^*=R6,^q'55w*e0giDA2536:P[3R5/I+68$H2)pWkY>!FNPJ5l3I9rJM>R",
"*v0@!oi]miUjTSA]k:o<<L#SAqh`6,(1n0iv!w<GTbdg0tv^p6C-FTV5oZab!d?L&)Gb(3%uH(1.D(w_W@<+aYYFWtgw?$tKl_8[dX^c`GUR,g(qa]O%huM.Z`kbt)F6q(@T)8=tI9[Z!Lbeeru05a>lk_k3pn4].<q?4mgXa6oXd$]4-S&+'_NUtb+g+ojm<&*h)1]#o*UAQWAAwHPZ!'-kpFGsj:`!OIb*/4:<C+e!*DZ@!m]3EH3P!^(Z112'!I<ose[:M7G[f(VThS2sSQmUjUPBf=.$r!/([!>P%3JE",
":BQ*8D>b7K4?;/i:IZe,aSqj#*p$02wu%rlk(@G7(Wa)H$uaDVR@vYf.MO&,>2&]#vK<&;NE_=NgU%3e.kMGVYW$fE0jXOmppu^;KPMEQajS]#KrKF*V(b_ZgNwENM6Ar9U!@L.(Z1IUatto&2XrgVs*vf2[b7h4>UD<t(.`%=C>:$o=(q0K@p0E!UiacqwY8I:Y8I,a`$a]#pTK.K#4*?PnQFnsP5hQ(2gK0PEw_R&JnNg/K`pZ@X6%LT.?8kbaSB6Q<51n)'@fZYe.+9SUl]u=;P!!:)$_AYn[4&]/XudG",
"50PV2!C#[!89*S_]eQ)HwRT9):j>GdAil^f[bdU8D;O[tZ4,+=8&75>8>#Y)vkuf2Oq3,]$<tuJ4U+bNoZIE!Vq29aj%Jk2w[tIE6O;S9WE#XL+Y^@LlmC+en@U2I+KOGaXFEf2ok]w6=,VoXs)<lcL+802F/mrW)%&W:W?k7hU=*]#JbO^dmNWr)nG+02!X!t?t.>Kh41_p1qb,s#S+s_2_NZcgZfv)=YZ]jh2;lH.obMO/Dr.KBENGw(C+C0nQf$w(%lvl[v_Ora$g[JsCen[HkMfTI;!tMX;d+*7Aq/Q6",
"I&Oeg[SD`m/`.vPu+ns6BhTQ1I5,e&p/)v0vu0SRBqnSLE&2EWvQ756AlGvnqa!mA-7HwGkE)wl?rLulc%d*6^i#rMd-L%5Z.U2t(#e`e;;cg0a5h@LU,icK#<+5KvF?oY,d7%8TXCG4]=XOS00X3*!$l5:Muj0JjW>KX/V.E5^occg'w*FA2jErV59O5B&WmMjH4[=I%iC`QCe!!,XdjRp]TVYSj;;GLr9!57RVXp8k&cMN)]AA?'<4'V_SK/JhY@!ONkY<Q]g1cQS8T&6K%4ip^3Goe4ZWWejau'Um*.3J",
"CufM<&h6UeTiwdAWAR/`MZGS`jDAaif5s[WSOW$mA99!V;E'kQa,`pW@Xe[0u,2MCY?XWs((hT-k4L2&$u`a,;%NF7)Q&(#`au*'^CMPdec>Y7=kKg*kO@o8TBGVX+ZP'Dc7cw+JaI]YAunjNV8[_>5]dL/6EpU#[%T7CQe2h%B:'uKr]a-ojAl;**U.dY*IrPQ^/pAp>#n0#*R&S<1cTW4w@GEt_O=ZVsG;q_cVS]Fs/ocZ2c5;ngUcvaYMZq,0)2/fC.VWUc&m+8vZ1Y[&;q<-0YRu];sQ0*I6^)7@AXIc",
"N*[_>*Xd@)bQ1-4^D?u7;'i@(,w+VGuMUO1'hF`;?9*2IcgA:Lu4b59Y.BUp2<O?=_524s7H^/t-.%!1O/!$n57Ii[+oKGc:W1_(fAqF*DM9O2;-%tYdCRseF$biL7!?<S0LMspS50wq*M=P,IIN?M@rA?b$pY@,ILh7_m_'n[Au6djdQa3jql5W0vjVJ@eV),IbEk=)F24^M+P+^.mRV%*ZY]A0SBb%]WceXF)a'hMZ-G=:7/W^2<PgA,WToRZ,oqI;2vw7MH'Js,v`eAU2t35G-:f?S[eu4LFOBorJ!o8-",
".Vr@(>]oDh=Cwp&oVAApAXAG%.M=+XL,J7WC+=Mk'nH<Sc3YeY$J1Y/Pg-LAb:]_P5[CJ34s4r_%O$YnU-=R=sMZ-YW<BdbB3s=18g$NLSwIp@EX'u3Q:O*JqN[O.kE=(/Du,&DG.pkl>Zru'?6B0-;B[/`)>Q9_o?-s1$*si]D8qKUa^!LQLHj2.@BEcjZw_qiP;v;A>8YrHjXlj0P(kKVK=Sbriu:V20v4BGMINC)?Jg^F$!dUr#82_DAXN':^[DGHkX[Xpd$..#)=>Mk_mwSRFN1d6Lr.lW7lqBrKbmSC",
"W8h6$WqgUa20hSJ#oJ;?Y/d0#@/--oGmMBKkEqSF/9*&bRM3!hS+>'Fk6J]-OcuR9S/4c$qpn:R3N!6/[2j$Qj-hEg3.ic@T]VKhM)L$KgB%YQo1$DtJH#O=>muF=7[q,QV>sDtMjacdoW=Jkj_MaH^^no-=P[;mR955+sTHnJ&:=>9Q4`m3Km;;'#vrP0-P%ZVT1?`UYE3r0/fWd>B8;1$L3Q4iU>PiZ,3'ntXhPHUglH8q#a%Ku8k+.tod]%hA,259wW)EX_o'=Lk!A'aWJRd@1/&^[h-NP2T#jHRNPaWh",
".</jDmqnDnm>j^G@B1#>f-BLBH7hR4,a99di%Q>#f,>E=6daP(;]=u63iR&meZ$@S(F'U>IqX@6mKKS)V=D'JG+?BIt`O6)WL/uX>4&aT.r<0WODQ$tfIU[MtXNNYI35N2GB9v%?k^FG($i[m@@6ARV?6.&51PgEj+q4=m;pniVpO3!je<rG^Q&3sXBA;^Ab&3JmsTT=a+E=E'<&wdvN'n#u7;q%]BiM*S#YsSW6c_61MI`?VDKrNVjOl1Kf=+)bgEDqU%6WVSnWt6f!MDL6<c9jniBm)k__l?@,C`9A%[m6",
"86@K.JdIc9h><6Vp)-c<)a9pri0-Uh3=v4Y#M!I91I%b6ft0$C.#kd6O->VnCBQdi@ak3=UH)NY*Q:Vpw;]Q)AM)ca;3AqIp2$w><G1vadJAQYjB.-kJm2L<+n=?p'h=o8`<l@([tmi^k5BmaUQvPJ^5aE]t7nEWuXtR]ZA%p3LO9F`TE]_<nLT%rBLt.s0+]wQ&<$RHGhgmWDP[s9AMRI#h-Gh9?>N&#D,NrQWdi$3)Af%a<g'T*M@g3tstH#<e:cJ1P_^vKXC&/C[Xl@OPq+X/dA5>3afJl'7vw%-F_]V5",
"E5Wv,Wa#bk,XHD#8ce>DP1R2!h:>eFfKAlRp6Z8g(_`uOk:%unc-[?o4/Eub`jMN3P0TK17c&=Y8I4^G7]/YJrSmZH+&l:,&TBHjCp#;T>*<wNYhbTKe42@jl9Jc)(sv&TMqjfiEFi^VRdcL2J()`'N:90++S]od)7?NYfmV<gW&-L`,fG/JhNON3O<&^k6%B[F#dcKb6:`G3-O]*0/$Lr%]_;>ESf,r$Xf7_rjV40AA)A#]npQZfW&j2pwKgfa,lt'r2ME<4ZL>28sZ44mLL`=0_3;].;kn,N+v+l(1#hu;",
"rWtU.mbHHu(wZda_npa>V>,2ZP7esS=:VY>B%'2TukdGp.]:Sep3Jcea$AXm&amUjY-L-/NG!]m_uw_-*aXQ56JZ[ML$bcIIKt%IQnd:i7<$,lQcX!fUShNTc6;D,SaSZIm;b*L>uYOsU/>$l2'+$<S/a1M*vURX5fUNH_k6d(a&<ZXH0ko6.?!O-66a+6jg]l*$@9<QDGw,(`RmV:^#U5AaPlaG9Ht/Ifb783WgkaOOAQ/#!gh<#BnO.O/_<T?b6,'GXn)^gv3LSLQ`vnWX8pP&ae6^2W=NnbOip(+-5#v4",
"hO@=2d]M4AKmNVp.q+0IIv7ji#.Y9E1<Y>@+B4q$qYdf1'K>L(PsPBX1-:B?rAH7#kNnA?Vj:5j7W[MJ;mEvjJu)utU*i1).D2^ddFuO`j`O>&6b/*bt@Bgf1k1Z.ff^ubQ-p==0(k:YSY_Q8q!Ee;EW=_qDBuA;Th84,u5R[o!Sa]NcL;].'gneQh@3mfX=RZc_T>kI0&Qs:H-YOI[jw*?WdMpb?116C7-Vs:Jw+L7IsFsCRSoXZfQLD<E^12N`m(F@:X[qXQ2*H=OwsuF$OCvT4kR`BmdsgNW.%AhJ=&&#",
"Ljj_p9*%FQZc1a0u1Y2.vPn*7l:alhO9KsKfBG#E2[sDtLd2!OGmL`;fbjm%h]CS%XN'XqLD1209jsn=A1a?-]^k*mMVe0h3wq,CMj54]XZ^hcvKp52]L@$2e61?6k.PEB;viM8F(!Y>W9idlZ4:(3SAp4(e&-mau.dEd4O)R=EcV>#c)lD0pw6o?f9H%!M6COB+TRG;.iTXDm[:ApXindU<rpf*&SgXUg`ZYpVU3Yq7C^RUdZf&n)T@XrUXHrQmdJ8q@%`!h,c]@!8AZM)+PI#[E;PBNvDBGskiF9q/R*p5",
"G1ojRDv:s*UP5.Jk=%WQGA#X(rAa,V$8LT!p]:npCh+`(fgm;6w07E2&K+/7t8O_VA3Yr./'aNnFPqHVLF:>_r'mq$9wBIYc'qNiW>rBNHb0fCk&9dNZM)6rM$FqT67oJQ2lvASb7.`;%V!Qq%qh&V,wdO#YUHV=CHa_#Q7k@/%@^&4H[fCUGeTH=)^Wa00ZDft:(QAP,(C$VYm0I=E-FuDa;1J)D,w`ocCu/fCts>j*,J;!ATM/;CK$4Y_:8.`<mEDXa<*$Q@hXwc'q@B#GO#-lTD6+)Ui3];'.SjMcZ75g",
"u4MXFcVZP=2WaHQ:iC#e&[-wl]#ZEbvs@Vq^8U18O4twm>]Da:K:aCVhA&NNdvlmk`-J,)Q?GgF?tUYkRtOv<7K!.]*Y+TgMoGBH&.VdEnY?P!!d1KO3shR@T3Htt#?MDF[Iuh8TP'N98I=u4k_*;E[RjX/XXl%lSX)SkLOrQH$5#_p:;KC*>G[w&rLej(@fAeed1_RQ)ucct#P:**Jm74>jaFV/6IZeaseuJYQAYHkq`5rinw9(h?eM_?Tl/nk;8E9evEgS&/s,qDO88r8.C-I@[YqG#4f8hY;W7^tdRTa_",
"UMpTRu4CL8_qIifh`7>;H5'p@:&t=q,J`-4ct>&8%o[AkL;@Fp]7?rr8h'_P?C&w$T]Al5BH#_&W5#VT*_8-[7?H<YQ%=$dI4mRdVCO1M2r<,h1wEiRs+*P_oju4XOE!A;2]&Qk/5ppk-gOFpuFV*ps*;Jh%3;Ea)+StsDLR@`t.=%bfMc&WTSn5<2Z-%&#,JtQ5aiq/QmfG3bRY<S<4A73OiXhpjVOX0=?'<;eD(c%@&p(e?#!8An8v_Y?/=39X&<=.I9=+%=_4]iwhFVAXe>W>bch&rfT[,]B8m/7<UkIG",
"8DU`AJ%K$MjG0AZV2bSf[sgei3H'F=.]vwCPn2k5$U&FBSYjLS8%K%IAvt=AS?9.[qBB+>7'Lt8W$LR-s2DteHLp^fTGBYVF6-MI'YaMoRT$g--OP0jl@3F5MmG0j&jfVJ5flc*N6BRE0,=;5hCVjLHFw[EBE5!sf(4P//tf4r!?D/NH;XDQ#a3cTL^C9@qiAI8t6%):LwC2G=j<MR)XA/%M_vMA<@]gWGA*/g]g/D$HHF3lsXs%jIm[e)c1sTF)$B'Yfe_lfsI0B]J*:V2Trj&gvHJj'A!&N!Er9KD^c%]M",
"s=SjcHw.P9T3:n>sN!$lhn``[becWdf'nkk+$T=A3YeBtH70X]:2Yge#Fu%L&Y>'9%&*v&(i3h`BvuJtQ@g1!Wt5g,/e4m(+c'WF_/Grl((v,L5lBj_di(92o>A``G8$!c3pH<C[bui@'6fmJFRdtsD,34,!tpb]lPjHb#dXDX14LoOnh+$>:UfAlRGHPdc^u&WQ<^(XT#JJi$'d`%S[?;d%IQS`T:?=Eko8q76Sh:5ED;.d4icg,wm2md%i.s+$E-%E3VSD,FE-69SrsE;ZRvG**b%w)C7/:5MLrnmLi*96",
"OK?CVS!'aGp;*+o`YWU6at8OQGWV[4ht#^^$3(L2Rf@vXE8LF`V=j&`kkMkaLHQJ_/6&,^b_q?pM)u?Cb9tRXGNq[u;ZeVgjVO&5?%>L2S2]Ah^Q'WXKZiIAO8$HQ.E9=`[,rY&c5'UC<.+C,V/._]9#^NF?Y/CA1;kY%m$PJA5)@Sem_Bdg!_o$b(.5Ah]E,f3@qn)9spp5W3:T,f5RE.:!#v/CQgl6OhZ@ZN*Hi:;DuT:=,3%RotV6N=tLe`G^q*ipG?od7t,%O%*P2vmQj7^m(nKHTV$*%B<gbsa<vkC(",
"VS/4:,&^s=_`Hrt'D0l%N:,S$0*cPY`YdY[;PkM`[A`o#>t=6)W=,E'jW1m%hSrNE3-m#o#&<07Fu;R(mXp8.7luG)t]sO)jQ?nZcu<oVpN?:5dTa4.ptN+'vS`WLDv1&T4p*g?<(^ueUJc>B0#DQhk'uK%?C?]X62G[CONH3Uun>hG^*nLI.hbj(2Duif,+Z0^;vE-uM>!-%AV<bceGG(S^/f$b.TclK7MXG%(nDIabDj=8759/%0k?'e%PfAh8^Am,-Bd'WXTGM;1(i[MI$pF!Sn]hO9G<h6Vt+:5[neP%",
"5F45-p'J#-^X0P(JK663i^U?+4,%]Y`813=Qo3CI3#Nk+K`K]m+Uo[>K3Y+=gidVJ45uE)'&U&`D0,KbLO1uMK#)6K^WBM3=Tavl;h3@6ZMj1D*6]FLilBPpsE?J%NT;EESJ.>EmT6q4vZg68kB6aD)(%v*ILDU>Knj4>rffk3AZ&`Hj-n.GSN7cZ.@R]O>gFG#W0's^]5Ujs<L#J#`;Y`8E-BF'rV]]eibN+]pf<bY@g/&EcFZWRLj1['e9'=6wYO7QP!o@ECZ$E6/>#Q;Fn2UfOmm)]7^Q)lo/SmRNO>nP",
"qO<l)2tmFB7EK-O:qqhew0.uFG#q'YA&9<4#C3W<dI:(sU]ZRZ!-fiW3Qg[4I[_8OpRgnrWTO%p8GL`S]aL7SS=aPHTZ'.2+eh+'0R>t%/FT)XKs4=E2c'Hpa)I@EKe1r.=w9.=g$=>aDEK$S8.]tEf@3/KX_^>]kOapN-N?dt6!Kk%-6mLcPJ<$CW>-]8:3[Z4O1<i@iNCG=`R@[@vnht(@W5!)[%b!>lD55,E@M5./^]2hn+AfaFo>q1(H6<KwK=v(./W-%B1k>%Hk.bt@+MP_ls;#S^,b$UDdo!+vdkwE",
"^K%hENtniCSH^E!^iBg'U_4lF[7D66f(ZWe6G'AR`9LhVfj!n@rpN,)iSEmL_?`u7]bqY95/6hOM,&0)5=?97q<Vm!a_7JIATlK/Vg^/XGZSQEqh$D4'eei8qw$2TE2^3lw3X1l`w3]iDB%U40m=4o=+'taGWA:^$ET28wA=$fL=3M'L/&mS;L79DHdU9oL`EBd<6%&_^!ujN3+Jql.fCUVMK2/UGp'NeT*i0>:ap]dPBB#?*//mdC!^.oZ7Q55BLA5:`O3D<*9!V,C,'4F<$g#WVvA=*4iM2#>PShPV=1IP",
"ob[60E%]`_qSD5auK6#!G/H:j-a9pXVnuAaN^NCtM6Tg,]'mtpd^R@Q7;kADb'`e<9EcEtpIme;ERK2S+ajL_)E3(T/TdTE_^((eh*RhDssLS2fJ6j_@,EvcrUjd5ugubgF<*^Ksp5QcNCifm+&uZYvj&3MYM?0^M1V4/-@1BN@s.bsrlu]<BP6>Er#bF#Rb#T0Mkndd30`hd8T!%qJ3]1dnlt-0uH_.#&W4DEw;a'hIqE=r'*$VQ_-/,fSJho%)ocmLe!i,Xg]vm-^ar6FELoJEekLL]H1wElw!Mt(66N:'",
"=(M4o5i:QH>CYpl4HK15DGM&V+L,HMIHghO$>4,0%i>(EO%e`A=caHX;+%?c]#iSDN&Sg/vIB0-tBCIl8>,UMVLvfmEJb`8%hB)5R2+MH;a@95O5'eX>^*(;PYv%jj2[!oY>$WM,A?Y?LE$i!*A^E+Aa`e'e-ZF*DaI)<#/S],%aswZZQWTf$e(i@4V3eB1)`0APM0[f'!['K(`>@3E/+Q9NRck'=->po#fl!4@Z0F,,Gp=5+KY&T?!s^tINNFZQ5:sV:l_=3k6c$M%G<AC,8lRBUIFp:NoHgE=RgHMSR7L[",
"B2=MlKb`Dg-X8c*>vtNjgw9+Dc8SH(Z.dMrVaB!Wi%Xtbfsqm7wn)P5M22q4m'D])^M5*[X-Xd6ipt3[i5#H&iB48U.(2cg]#:ETi;orW9v9Kn),l$,g73e,iKK15)1A?E1mIE]02)4[i5EkZWqIM4oP+qgtSBaEiD!)(@;<QL>bBG;U,*BXi)*Z5k`bN;<#*n<,3CZ=:/w0T7F$PF:aXl@Mb+HucAW29@'WwdHoA^&>&?+9VECwo;<O<X)cklgIZD,L-om5<X_DQ2vL-6D?vZ@rXrjA]0TLn?NtD]O6Ai(T",
"jl[49(Qi?Y/=A+a.h68I*6NM:^7CBbg7g+Ke;>]FVMPj)uE*1KA>(F3)IBUUvV.Wd&A86%hi'qAEqoub[9Ll&*)k)]=RaV[Jq>3#i37SEteOc'nX]1G1_?1tmps>_f?MR/8/Lq%@t:`WE7N'(Ei]=L-($Te6lg,$#+v;Lc=%?D4MnR3LaMlh,6k$8;Cw$NH)G5&JJvBg/N`4H;Oj4Xp04'(bBXSc'g0,icj=N1J(H=t^%=F9V6]LSqco;hvn/nSdv!O21`bi2+U:Z.Hs;v4Sb>&Z,D`KN@!Gk;v&W46d@2o:",
"R9t:j%A#&R#M+'84L#uAV/L)-!c3d7UA:Kli`;qgfYJT3IiK%HO^l'9ORsZiAEmX&:B]0JOwwP,2^51!e]LFCtX5JFN0.kLM,i!TMkRPYk<7g96`n8AjKVl0E4D$fW=jPS[[j'$8=LIt&LB-S*wUctkOogZU'EQ17L'/&W4K2aCUptQ#TB<Bvl3,p:-&g3I_NSJ(.G)>H,55*IU7q)!^4>0%3p;Oo<1[lNZcQitbcb<367@An['8K!=cs1:Tg/XSBUB.hA.S7$cZXLH*b8qn^VUambj4&u&GG2V.]&4#-i/H",
".!8#SEO28B%,>$T)uosA#ZBc=..8[3[D;8bewYB@)X*8[=<>uHCa$%#JEJ^#nQ3112C-dS(u!*QOmJm`$Y/Pm#[J@U74Or6$-e^E9w2HDh;*DiYl@<9&?%3aO2@v,VG394SWnf+aEfMgM7kghlo;TMH78=0]&'+$D5OTN/[rGL3vGJW7QEDcCBTYSdSq=88e..[rVTv,gAV(f8c4dRhZ8nSQVjV7o9Pa?&rAlOGjOG?l]7)0BGO^N7=*D?',wJQ$b78WkkC$[^I43G!'J4!OBj(JR3O6j9*GqR$l%h.5+T=3",
"Aj#h?6gmL[Rj`u=d7m,b:Z$tY;@C6s'$9`0Aj@fs#Nm7KNTIQFb`!n;@:C<*MiP.Bo)&?G4O^*Ya]V7]s2wiLSh<lii]jggbe$/0?A.R-Pn1btI]C.@?)Hm:b%P92llEE8F0QRB*7*>FHa*&VX.Mn0KP+n4j/LTK`..iB`*uDPk#m2X$#4+pVNl.2viJ0lNh-me#4GF([auM;UX9sI5rBNiw>'a@sL+49/<e90ZFaI:oj#`ED'Gb!43+,It2#HfhiU799'q5A6g<6#C,_.jYoYKq:JXE$hV<(2,-SPP_wPmO",
"4oXf'siMCU5/KRSt[ZM)OPlG%Q3;qmqpwZY8+TTW<UCWKC@XPJO>WAQ9@8sLFHAK#!<0k:di^$(7hcWifr5Ia9Vg<?WpoK.$)<UKjD8@g$Fj=[fC,,A>5FuBGL@Q=8egLGR*Ee'5tdTQ53JHr(1/.Y^,=D@L7a&.nScAHA/ZU.&XZ7D+5NSgw1Ag?`vJoD3?IKrmQ/Q&v7UCfY^u#P'#Z:Iq'A0iJ<.^_5(/m&YM:4X5u&_'TsiDNfhSo0q?@c@))$gG3>m*]E5Io70rDR,2+UU^T?E^5RRQSBrGlrnJTvE7",
"b^=:g>pre%=j;.g`-HKPm'^=dkld?rSS*v'5MO5ggfjp7vv#5661H6+pjl2ck7#-,@Le-TC^K,)_8'r=Z+<I2o$InhQf_Ug<we$<t`[c3n.,>j'=4t!a#pc`(DRFZ4aWNRt^UlAF:%Sjp4//0I[Xh[(Rq8]wiVfbJhm(:,Aj#m%hG:jSnXe6fJ<,'q4sji683nL-D$-%#)nG7_P,3)C.pRYV_>QH_'`G?AqYkEVWK^X=Zsl!.p5s6<[WiSBfAWLH@FM6)J0Tjtw[?2D/;HacS(<#MOp-]vOc:#^*B!ET2uTE",
"H-mbE8a;L)02Mf`?=HaLPi6:J&*RD0f0V8e@KH8edsdIji6!8<WDj97WcPhCk.MIt6'#waL#6*<pWinA<o4KhDr1[>O-eeSQ8*sMI5nn?L/W]`M!=/_C#FE';[eLZk5:mA6Q>8#!_Z+,>N@U7FH<&K.UJZ3ZEEdK,t4,2BJ4:cc?S^F/%*QtF#*PT84qrf2*4Q!CK]7WL_YFOdQ)2c2G]6J6)f24]^@&)n:=HID'lK)_*prWj9,&4=94a?/)m=)<Be(($+vk#9HmX3A4#t8!7e+&V0%S-6k[/38*0NJI$1Yj",
"*Dw'8nP4P[3eH'PQ-XdMOEp$Y2l(Ddk<0i6Zct=ACAndUQiWM^-<uL`L7_M*7pf.)I/U&)=3cY)[T^qGJ:EX8V(neKE/K&4'udL%%X7.1RCHK:p;P&<P1kQdKNltZ:$)_]!;O,EUi@CW@L07s'o#!tP,-S=];uM^8i/^mwf]*XH&ZRJ_>`4UdFp:B1E:B=QgR4OwdgRlH+grfgP<q*HUrho17+QGK3Ci6]r3<7_>Se3?G)jAt>/O.NA9NI94@EY6^K.@e-diev5Iket;i/0BrSf]_<D<l*.)e3+$MB#M?CUJ",
"gNRDl`*ef;Twhu]^:*L/*U2?#Y%_?]5/q)Nq%2b`92H2LQ#+m?A/s;Wm8uclao'wB$j;>FFv1%Ji6BF.b_W4asn-2XcBvVm0NBK>cX:9S!Cd^sd0LPRp3`hC+vc_B^U*iM=GA),#2AONU#J-iQOhG^NnIq.AITc%$BQ&VY9k:f?g-'7HdY2a@)<jEX6g49<@]5;b%ZS1NB;NIv-B%=;9JgplFi3UnT5V4-+h9-X%a=toonoFp8A;,@fn0;e8TalR22+_wYt<Jv7RtKpPpl+v(:*daN24`>`9WlaONY</nRiB",
"5#NK9Wj$:-[,_74[:ebU+<7)t6V**CgRLd[:p@p>XQ=5[BJ[=Owk9$:1FnSD^d`9T??`aO0[*b-::q?0YO7KakM>@$B66^YB#)EEO).T%'WFvs,?Ee&H4'>c:4SuPa6,+365YSB7%4@F$s*G6.ImAR9Q$O[9a$6gW6kQ;,UCFc;[1'lw(pAD]PN4d!p$d)JYSc'rfU'CIj79PnJBqbnXcELO-'jei0*E'wUgOocS80:hrId3B3K'^+*%>]crMI%^U3mCB$2ji`8GYrPcc>]5faO77-H@pQDLapGO!8E54Whl",
";U-VG2!GmaXFrPpvB=K^`/0uY<4(X(nK_&%o$VVCk`j=cZeHt]]J]<5>p1??d()BF2wD@U7Q&$Kj]<m.W8Ri!efF$MBQbqCk9s=PqK?T!oCX'N2efR_8Y1/ob+v.aX-2Uj,he34Khr))V<?M%SDg&3,sC?TuH`'O%;cMBiipoBCZ96CW3e8a?g*-6GT_hbwVTXSGk<Aj9CCq.W6$ILrU++W)lT&]n7lq3'PJlq6G*be)uKDS4'/w9Z1't-]q*hS9=uIaH+b/fELfp!35^hfYd:1L[CetV8Q4c/I!]F_iQ)Tc",
"L2@[/sEi]SW>*F!-t0f%c#,>WGjQSMT?fO&PHcBoZbSsB^`5F&NCgpCN'U2VTNE_Z./Qh+h*X<Do:JsT??l#UJYiVnAlWkcY$hpav<W<JS_i2/uUoRbFi&%1$Y^vRLXp-bgn@'P2I-**^.oaFuM)>F`'Cvo@FeZW;1KEWW!:nMsboGfE9tXTd/;!@O%f*j%1`!TkO5R*-l9Z()aDn-(Hino43<pt,&.E2Uar0)^aRji7S9-6OwZoFY6n>UeOpVK7:bg&9M'GqOgKsN-TPk)n6TdL#wa+3C3-dfQJV@1q?X_8",
"oe-d(5gX/5Hk,?R's>`<Y-K@U#Q7Uq(iaSJN&ZAp,!Oi7,8<8*Y5>QSq=On-&O`G+1C&-otD$$uptB[@1ApbOO920=uE8G#B_3vsme@+<*q9$0D(H$;U0JfUU1fE%L^HTU!iF=WJ`Y1>-QS@m^rIN&hiBIoII&K$LAt6F=0m#s._S`@k33Rb>[%QJ,GMn/<#[$l;S%I,FL'-^bJOb=Kch8jU8!)f`gvTq(@f:#$_dj14-4?/`&p9.v2P`E@d7WsEB1R2^&q[&C'j:FuFjtno+v?F)HBj[93.jZ+Wg20-Wm07",
"IC;D4eZ<GqC=T%hC/_N5r'CdGSl5*M]=Y-:Owg@a,q0ha`a=($cO<-iO_=18Tr;/i^[AlIlpHED'F[-I,N6e8B1slI[;<b30hN#&&Y+mFu+c,D3:I/!Gg`QS[r_kes*nDgmvIT'2sN1#i(o&?D%+Qf3PllIrwrL&0HRp.J:6)!Wv-_(^3B!M6_ET`)*sMb!jjLa(#'8/]7q>OO*H%LV3^Y=IV@83u7X3KR$TJIg&5fj?ouVW*%]v;'B!`S&L&-@At,Pj:/D2_gLFvM!PQhUHOT)%$m$G9?AS50,:JVEiOX-@",
"jWFQ-RQ_C8vtidVrop*aWMrKA9D.T]i.wI!@H]V(ko7CL,!PiI8Hv(jjAu6af.A-gE:r`+fq[.%G?X@.@?I/bMF(7e5hbV+UO2pV1D+UUqWlldaNe&fuLP6C_(aF3F?1ln-Fv^IeF2+eO=77HphEU>O>+;>ViZ[eF$Gp+bUW>*Bk%C6`St%g$h5L!^$dp;`YVK:0!H$@3l>3`$knc+.G=feRA2^VTaZZ3%/Pa6l@4L[F!L,9#M9lIf#R]I5hI.%L,p0MBTi^Mpml8__bS8i]),A@c1HWp='`p4MJ,`+#$R@p",
"TE]Ib]eP^H'wuV#h8&AlgQ=__&sG7e+v3)fwXIWq&YEAlbqlg6gS5VR79G`mKr]^Z0=XTZ>Kq6+A%I4;Qm4ncaaQ81(qf`3UPV2J%=P':g1SWS&CBjpKQR_.=oQBT3ujd?LP<oq3Y-CVEJ>TQ@Me$g5Si@CA6ON>K=fF/gKN=c+rM_o2YWmZF'24Y>Occ%fmrvT*@v9)>ZUIl)4rnH*>ckJdb!6/.*[[gfEPDqgYP$V^$n@XTg3pe*3U%1K'J2&eHrPR.Z^v9[<PVG70h7Hbd0>MsLhT!V^(i;lq(JC)e3O8",
"<2_!(+_evNnQ.qDpnuf5Xb'%@6g`vsH;OX,I:Cmf6(4V^$SY.l$Y@]7B!raiP[Pa!2a9@MA/G6(?5+_*5h<bHaWP&t`OtW1MdSIfM^b1E!&d'r91vY[bnJXET3c,6Jl*F3d:nY]rEHw9P=s`#`;78IRF7bjP*s0!/,MUQ(F(7e[!9fGUA`t2Y5an)eZ$'CAV6+3(hk*F%1St3Ndp<CZ#FUu@L2bn[ddN%7)1?]%mn!(2^EPI-h^JRf@s3#,0Rv(bkF3+:4W(5k%n*5ttRN&`*tTrj8qZ*WSgq&=dY_GIo#M/",
")b@B&jPhGJ!m^cg9d6XK:6wS/2$wZ-UnC:UL@M^o+<M]CeJ!V1buSteC255!Prh@ID!HNT^_g>S5u.wW]*2a%%?Iq@DLsL2'kerPE5NFH6qDhEpqM9oSYC.(I^Fl)+Bf?p1S,.3H=HHSS/&@<^ewG4u`1:WF)N:$H2vd6:1@:C'39m)%^fqoH<stQ<j64E&5DEcS^e0o+UU/r>0#&X&3J0i$+D$r;paq^;MOIiTSlm0Gb$DR34Q:[)YjuS:[QF*%25ae&S:tcvY]R).c4&G0=Y>WG196I=6VWUAHpbk+$%$R",
"J<Y+O5(o;AOU^jUdC^O.`S`]W$mS_Lrg6[!QPn'PH]^5O4n5bLT@oHEcA1kpw4_w;t&<[@qLw:Sf&J1)Va,=2-Gs)HeZ]54P?GvSRQSZomWQdj>0D168Wj[lLZ`5];6OZsp;SNRUMl%FG?9q3cXpZ-o[X%=ujjH6?(C2cAmv_DZVWs%h$H/;cT$n-(b):T1It$LAdXl)uVRr$MjYH333IDg$!(u0AXh4=h*bl^#A5rMDr2#R'6D;8ojN?aT;3o&'p*Z7pnmLo3=!wNBEVSq$-B:%344MiYTYocIr2]Z>`OE!",
"NK%E<k*bCLUBuUC_U`IqS'E$3U>T0(]VF+.c9P1e!0W]279w!.&Dq7)QPGg?:'fv;J`IjY^,?L!GD%'^o2V^0jdJ^lE-=6ag>8[m-!YodfJdwBU%%j1u(-*aA1tDNSUWAOH:@n-IqD#4'u^]4&F&:XI#SqgL536!LEMPV_Va,1,$E0(#^Dv6$8/h=8*<bauA>X#d]G(Z!Debr!4V`S!PEoIAjCU#c&aD:<@RDCP5sGF>l,U1tkkD6>K.;#q'EJFKkD>Tv-*wR2EG0dCLD*Z1,nqpKHW#48c?/i8_Q7-r,(gF",
"&;%*%wMHt%<YM^sWDp0%'g(P&ju7<G?h)mNLTW3eLN:`#gY__%Now/=>m64C10qCpM-jD6@D(-$KZs,gMK4%JSL(-e=Zr3jd-'/si+_&Xk3hN&*T*D+X=qv#(gU7cw.]-+:v))AXTt]SX-:sS7J%$R-Cd]$g<0^,V#SQHJ!F_=>%w__ROA4p5,-S=U'e(ouWIp]#Fa`&X33$rZ^Su`Gmdo)LcM_%4d@'V!!cS=cZ_hP]5JA@J@Xu0--<aCe0F`_qUo7e7D__Jg@/&&1TCdfV#%N&WfDAr(Lr.;]!WYUS=IpU",
"I838<N57XTXFH,(@D!qW;.W#gqsK+R;_'Rl%>+,Edt^-E^D/[;&5aC^FPM/(]@bfnIG::@uGRQ.*RXJ4Ml%R_q<b7Bpr[9V1Dl54j&<mn3&I9LZYUi6ucn,f`+ENW(4t<J:QLTUi5o%71@9>4hh1<U-me_$dla2id!@;W9$&<+*?FqS'1BGOX9#'FClm[9$,JkeS<Q;h?QQOaUOcbE5JPT=<mj[lSi&qdO2gf@6nZi)$tO7=R/i-JQj?8bMk]RD.h,13UOEOg*Nqqq<[Y0cZZZY]us*=c`t_ol8!.4Wu=btS",
"XCY?!dDl7snI+te5C#Wpgf^VnTK/jld5@NFs0AP(PAhN&C`OJU72p#,,NL!(^.EE`f'6v.g&B/NE*lm0r/ZDR?SL!'&J1JP*3OEc/-Ldl^C,13m5^n-V^JST32oU<GRvC`kdFR>5_PK:ab'HoC*KX9(tOwe>P[PJ]E%M?3=#$=4)f2-l,IL94Qe^Mijm8sEn*ME&fw&-^6?r5:%n,j0eENj%YN+EkjB-uP,SoQTw0@dH;%XAO#6I``WIh4JHRhfj8f2-u&;X%P@rkfn%hk+Q`DLWAIJW;R6;UWZ_51`A)'CK",
">NlF6g1cI(w]@QQ-O&3%i/fDSD8tdLZ>X?]8lBqUC(@STLDUBTP!ut%=>FC@Q!;`a(hhsE;L8#kn6HI5cRLd3&,^q3I*PE^#.:c`<bpJ6qJ]c^EwEmg**rgG`aRw=)D;oi-EsZ3VHmSEGn+T6%%I2@6JO;L:r@a/a8a=l^dv:YWs(=avP[56od_t(+sGGlS?^l.31*dVg.nqdN`-K4l+7tMv1k,lcBVIYclB=g&tw/T(<`RkV+]SS-ZX%FOnY>_EqphKd03*T-scp)-//2em$0r5wY@QJTCl<QvNRwaSck7j",
"Rh0F7i0GAK:a1<0TBCKP>b3:.'je7IX/Ij,aX*$e(NQ_k,X6q-JHH$;T23w`mO,8q^!RwH(h44NkpPIO+^Qd<#9,ZDApM:TZ=m+tQvI(Mi8R*%@(@#Jo.*6iPnU:9iMHZP)GP1+ev::`68vZ7bs5=P8CP%!?V$ve*l+Zb$9=$RV1]mU@*m>_wje9F!:+RI'1gC@;5TZdpMvuQ-hwC:gOZAs5ehlK61ca6Wg]WpoJBu:th$$+bE;?&jP_,4Fk&jn9G-O.1L((9(?S)oBZIWI7;q/EsVJWlT-B@9]T-j;as$>2",
"li3$=94c69He>CrYj8^8Rmpr%'`kN.l=1=c7j8ol<KCB9QeG_%?50aoJ*VAWrI'AkNAq/+$befUY/!&a8dB,)ZDA/N0%<Doq#QdGl@RIs38U=%(+N2m/5>QS<Iw_6[p6Z-'ZRS+@11=gT-m.ER,Pu<07FLlWF-)IwsQ^;,Ci2p:%_LVTP8jCRj.]O>TXjMmkaN*UDkuqb9!MU:S(qZqWmZ.c-Nek;kN*%.m2?G!?q4ek@=hUqt[`bCNvt=JH!uV;av;pok483BG_G4J37wsDd9hT<rf?]M.ju:kcLrOmE;WP",
"+n*J]me_7=a'`D/h%*EgcovU=]l7:UY,Cn8C8OK(QqT0aPf*=gL5](Mp;4a%49%`_.T)>][>^ZPZcmZ/?d#v:='UNd:/s6<[f;/i0-NP(OSeg,h(:JeHS:L1wcrK:M6LZn;G<_HP()]1(80<^f*nL[R@YV)'5h*6-X;Mn;#>/+UHNw^iBp_6pSh]gk389dK@CNa@'?tEa)rf@L-rn-Ps[QOFA=(^PS&(-*s7dH!1Y4hO&E3h]M]$fq^GsUTaCQ%[wsteRcG2nw8H!t^O5pY3kiFIT5C;1X.^`5c&r%)X(;2F",
"Vt:K5MU!gBJ6=*9>-FLaG-E3@1XLq+<-_*-2QlD<Ggt:74fvP'==C*UXv<Y<s.90(NTw1,-A1:Wn9=><fnj%<)M?=I]8^',[MMP3bGlVEuq>TorWRrB:/J8BSDI5$*SK_l%f&%Z>O_D6vWJG,1=pZ&Q8iR'YtTpSk;SW.1XnCt[],(pHRP>:lE]&^8oH4)Id@IDm[$7])MnCOcQ2VnZFJ?pa$g!^?DYwDW6_(iHaeY&5LF9!q.-#7,(hJD8B+8WlNMwhJs:DtQ8;&ke).1eIZ?4Cs6YwGDj92TcCPUX1JZmS",
"IQb?2J^OI]QBGW+G7OcB/>s)5DD>-]]3+4&N;FkgcD&#7$k@83<n)6^.vwRkXgRpFNB#27dSC?BB06X@So3k*e@F??3/^(m(.;9KNNp^lt9'9I.?'dqH.+bre^%_#6U6P'k+av0?/QG,#[u+70Zow,,YJc(i7]a@te8>3V:NAFJ`.?[og3&t0&@M#QKn%[>#NETQVFpko-jbjD>M?^DXr`EPY*a9EO,g5;Vq^r.4$8&/r'IB2vd2YE[5_%gQhB;Gl'5FBOq'8V^,#,g+a@&I/TAf0#hGDi]9BfMs<%Z>f[QW",
"jbDf$m&?B-9q]q-2M)e$f]/w(/wKoVr[KretYKK:8Osnl9UUlae#M'M%aXMKUB2mnG^qNmgwu$.7!*k`QWJU=WuXkK<V))lInh/2B08=i^8j>W@9Lg@`K)HG'W'0=7J4jFnkLN&X72j'wQBhdTI>$1Q^gt0_-pZU2m!pYLd9jZ1Si(D[R$9POWU;C3O6>?b*eJP[p#MoVY'^q+#v&:!EhZp'o5OEw,)[=&ZLZI(,9LV76J&@5O_:)@JMfJ**K[g)O1$'c>v[M&BAfC),#'<BSQOK.HMM^bk%)l,+YSg&[M+[",
"j[S/FIQ0V<[Gh+MJiwLOsA9>^$a$+BW-t?DQmTd_XPC1TH/%]_E!ABWHe$>2Oj0_fc=aDgd[eE9X#Vw:Pvm$$YE)2ITwGa!B^M(Q&[65q%W,87'EdWKdLa^(l&v^3PiK9o1<gUru*t_G:si/Zo8`hpt)1Ulk]1'P;AwEc$&=qu99FD<B#Fm0tIQOI(f$vWh^a1RU3,LN$tmE6Tad4A[-g7BTXImakLSDqji<)3*UFHOMjSM^Qiit&F&;<qtsFLjiw;i])fWYN;j8goH_PSW&]EQ@?&7#4umG2813'035OXIX",
";hlkl-%gfH1Fr<J@-cDIO$ag8+q6JbpLl@VCB9@>W)QlYSeMRJ3>JUn)c1k2lTEA$HB@JPbTT#4#W;5fT_1JPYe.gQbkS@;,)-]d)nB&3UfBIa^qNL=pn?3/iKs!%+f9<]#;55%0ZbGe^1kWp9c^K:8NX-*Y(F!EN]TqCwlFWJr8[t;qIW/E%CTE-3`i0Df^RPjwI4X3rs3o9;L'R'.+aBrCg2eZr7m805o-V.N]:cNQQs4U@]$THj_=.V%nrbm-edDR[_!(cbAs&*EI(V=Z/pue.#kEI4mm?#w('i2uKg=]",
"v?aiI?WS&&,iu6<5:$Aj@'Pn-T]4JP4dAYbD0?bUFo$Fm8W14h.L[WsA:X%1:1/n5CkkFK^G8HZ4:M-:WIcN+Bd<]aNO`6f=I]2nhWqJU*Cr>7e$.[.gaN$mI25^`aFLCrbj?Yb<XDe]aRmN&_o+[ue53%-P$D[W*.QS$D&%,G)+!>Jk([3kQ]ZS<Yl[6Ke&fsk!K:rG8?`5jd4m!*bNn2n>a&IoPfH#r)BcB&P9P5<?Lwm]W<1i(F@CZP:w-SUM0249T]ooh4.N<52Ia+35&Lt3Q/Ue32fua.5M[Gpe-C?D",
"vV1Xf0h%/,agq_*TiGC^0rHdQ?^;oQI1!vEEKQfLd-UOo/m>NrI.j1mKoG3)[vZ/.YQ4gb;sk8a;St2BA9'X8,*8&;Eo^E+pWT;nW)7u1;2P5GXVVcIu#ONRKh0WD4-@UJ!_]%1_+&E`agX*PM^XM-I_I5Ov(D3!h[_8`6oX-ELo`0Ul@wW+J*Gb&s)9lI,6eMS:`Ip&'m<EC?sUD.gMUa^[-]nB&'@83,YE8+.lBZKg!P#7Lvg>+M;Bo^sas[S@,oVp@)#Ae/CcI%t(kd_]8Vm0[:;>]VAb(bw&f7t+M5u#",
"&m)Toqh9Q7__D@BHGF^ZJAachKgI=Z;ZWC(a1g3A?DT$;m9f$R9m>-:>0L2nI4_7*r0a564og>-cts^Pfwe-#_A^U.AMM&78HeB@']==]*RE5:4[3=YOad6_qsmB>-l)>2Wqou#b/U'Ak-AK5Lm_N5(hG6*IZr#r5IbSZo5Qas##ck#HL:_Z4$I'o,Y!MfSp+Vi0'[on$RmU1h:01q+#Ss6Hg99>JRNYbR+N+[+qu5'lgXh)1FpC=7fu%>88p*Tb=1sk(R;g1*++]r8i@=Q]wU31;K+/U;fg_Wd&NN<)Y4vS",
"``SXVn@?8344Ab350.)OpOjn#nc/%>$T%N&jLW)O4qMREj&;%l?hG+bHK4GR1[)#[C'arY+G@R_a$fN&q-83K2kd&]8/!/(nW]gIls>qH-va8r,0S&@o'raF%h'^K+:X=YI+A6l[D6M`es-SW<#(j<m.Q8<P&PX?ehv%4G,e;gpr+cO:g'vsH/b/[ZJACTKFF.LT6MSgZn2tG'KMhogRvPb-9iD'i-?YSq+`:I$DFqSW'D59DN3Ra9$&*C0%]Q=<RHkcUE=t3JW]t3>'3'M0A&#4&#ww_4[+/[YXYk)'1Fg3",
"@T;oQ?*X#h&=r8*2i!82@;1=c.Y9w['YYk)*a-'t^M.ER!JG&Mj!O<Vl)hPjAJ.UL4a])jOm.OnM`2w^)6,h<n?.,1=Qeu5Z(6qUpdg<FwshSAv?smM]m)H1*Rmu5hNYOM$=:<,jh<XSr)!<6(K]])O^o7kKo1`2IEZ2f+._JP>bVJPwFswKt%E[._@J*TcMtb3)C!V`v?-MMB#I?D0D#(c*Qe8[jln.C_7#@loIGLO.:ND4>a$<du/>HI?9Jk]>@pp*p0I:Ubi]2nlnoN?j$`-h#.-!G&(V:Y<$@WI8+B#$",
"Qr_V4#&eV0r`oJP=1Yt3m_hc!k[`s!9dl>H]=!0PCcLO6DMfWbi-ifPnwCfqdDcf'P*8JPeB$w0b00R'`Ae&dT8naQ#8SV-a%W>W(7#b<CZ.I$32sYSA$EMeP3qS0b$<3jpS@<MoWr]XaVG83W23A;lgnH%X@[Hd_4p:$q;W&51O8+PP2d<?F4T$;J0?q6FvonB>V=XOnu.LXRvP,;=t!_cI'qi[8?@YaE;0FmP<kaUm)MJPSJ#(ctl=mqa-CW0X;^s]1ncS(8+!R>P1%fF$<Dg<ehEMk,rj%q:XW'9?@Z2f",
"F=d2nN!k^`WC:Kh>m@jnR`K*jc_>34;4G]Ai%22noE@%hQ*7AjPX#/(VK>Q-F.QkKT@v`%Aq!8'w8Qt34'7b3&gb/Yi3'?/hJ5?DkZ=-:1OfZq4e!9/=A$>2d.TCEkJm_%bg9aB34s2^;4_Fd2o`E/X^+)<Me.ER%/^==@IPJog_ZA&:Ug@U$0e.8_lkkc#YqiP$iw-:83+b7#+HF6$kLv;$Zht=+Jm_%hKYoP;f]62>i>XmH-qkcaJg?DY*q%)O6kTVP;oKlr<@^^T:-'^4+Wsk3U'kdBa)PaAX#ickmlcM",
"h>SXf+lndV*$>RX>dLU/=vS?#=2?J)(v`P;Rn^Oe?=)?K<nc2nIwMWsc.DAjf$RZ.;1Xm[_eN+Vs<UZ6,H.a$$Q`oJ03'kB1KMVr<^13em[]w.e,mVXlQ0'2)l%fD1XuA'EbjJPh!RJPJ2L[$MTIpXBqm1N((eqUbeq0ep<KnOMcloQ!ZE`>P@.tdX&aO6sebECZNQI$vSsw-&@c=8fu;lf4`0wk8(uJPEGbaOQs3X53g<d_B/FF3q`sv.l]_-C3P]T7aI,fR=(I@(ckZJPmi1&&=`8J4!2G%[O*JcO*,`LT",
"e&d;tVN`Onl+UA7+mp,arZ4X3bC);R6XB>)-E0$Kc9L_-VlVvd=!WYNw,GuGCAp-b:>G0&5-lfjDF3-D)H!d<2dSJ^;@NVmYBBhHgR(Akn&Lsk<:cv,deXB^awTUm:wm4f<&k^u;w``!0177Kc=Hm91BE+Bw?:83idqhk`Zd#4T8+8%b>G!^orwNmloPml72aVUC.mPbXSd^l8*B^uUAL,olI41ru%#]M1G=g^Na!Hd;fPoSlm7$0n?K%:,6,VgwKdUrpW:v'8VUUrG3_1Gt<:3@<s&#48dCt/HgVrt=h^t)",
"&+a'd7H'wmw/fT^#$Mh^dWBqi8*r7.kb-+R4:ceRoIOS0qA!t%#na?<07<,W(h#6e*?DRlP3k5j8NS^U2sSw;ra(5-1+0,/kX<+`o)A?]lP>07EH/ZJ,eQXGKZ(-p?0IG0&'AP.w)_sT-8IwjrFFp<Zbciai*Q2.PGT)jjX-]E$I/08h^U,),.?I%BgftmjC[AcuAr*=VVsiamfw0(+HsT)Z8%;(VF@.OZwP0PtJ8l:B6Qw-h/7vd8(nw;,;rD0K?G9anu.':_>30h!a^tU)<s;(m>2G,c;b$N4LuZQs`6P5",
"Y!U[=)7'>5A.`/@V2WZ1Aw83e3lSq%6ZmlcSha5f1$+Bnda12//XB0X!/msc!V0V?J?RG,r7AW.F)W1sV@Eb*@]q;qrW%MIqPC%]=oX[IA55*l)</T(==[N6f?kt*!dXO0MhFbT.[HLK;D8Kh1Tf>O?d:tr5,(jI!uGAc%Dr`E6Q%9Ks10^uf@W1s-E@@oRs:b82s0jgmGgCD0dj9/BZdjnU*P1$=1f-M',W9?'h0w'rPCq7f5R,(gZ)R1`j-2#f$ObmscB/<SFO2#SM$E(O,bXCtpS1-VZhcS@O1(<a6TdL",
">WPd`I^eQ74QC8,0Fv;MQ9Me&n%J[U;s@-<DG(IKSvoa@'-k=68u^wN7pY_mvY>8%1(7W(:t+o'f&b>cT.a8oaXXj]86#w?T;aR??Q[kf%[scOi*HHVf&7+aG4::]U2)@MC&Ok76Yi?Ci^OlVe&egdPa5&*id(+33YNtf)'B!E<j9ApRLe:1d![+4,`7b#PY/0d*/XP,k1+uT?4);/Z+W2gVq4wR'lZ+NGE<Q>nYG*6FK>8Qpt`3Rwd/eLFc9;6P*QEY@k.N[n-YJ!W)-MO`P[.W#/*@8YS'Q,KKI'-@w&-3",
"mU[^K;sU[]hr/L0Kj0*U7ZX^hU)PiA=Ed;:s)IYbs^[*/mt5/Or01&_qR:F/dFO3OB7S#J$lC]aK+=Q,aRX?Xcl;iXZlKUj?bfXI@Rh#m$/t?'1@E2MmU1^,Fi#27D/]PKMZk!1?VOi>>;`R-V#<7rf>B[XV]hhqG:972W0wYG`s9^0wHD+nbYHJ`63XW<!$Uh#0[bTMM['EO5%<)+1^bVUZm<Fs9/C$GuM9UFXYT=A/uBbAluc@I%wg6rn$5iRMgMwqt.97FsJ,L:nCVE]ZuY`DtF!&0(*_Xa94sUWE2GU)",
"I1s),-weQ3sfS-h%#d^0RSrnf-9*r?q5kQTf=cUFfpP<S>$ANA$A%k.gn5/alH(upXX/$@3PZiQHf5-jY&O<tX7w4q7cs3-U7]TI-WQ].M@93@iBP@;hCo=lm]0Cd9!>qDI=femc;JdTCDT'++D)+@X7nVao_wZ#:p7H,DW><`:e7RRc(K61&0+l@on<<Zubvkk)^?8J4YV&&G,6q`0<@BN_R8sY7mvN)rN$GY9I'c_G8U]R.Y3T6EM#P+Ln$b?2Uk&=wlR<SSg6hJ>-oDLgBiu8.V65@ETNY.!fTB0>5Da8",
"`M[HU:HWf%*=#HS4w1YXb:Urqd8RD+:Ung1?]F%43fI]Nv(jY@$8aG11p!l,_AKjfESQC]R9u1Ow_@ps;iK:EDb'+)_e144?[_GMX%SQ-g9)B9l53*!?`bhMt_4TLbf'F+;LvvP68tcK5Xa]K.2Vdij&sd$CIO<ijg20Kg&=UZ4%](6gK11t3&$2Ct>01FRFQuZD,OlIT&ZEtVi30;5CZm:im+oW]kA:(<w)r;qt5'&BR?Nr,@F:@STY?/KKPFd2!m$O[=C&j*d&af?EQW`=T%1+q!%!Yj,77)$N:UE/@FVd",
"$BQk)MZCQa:&'lGuG71j%-_oJ90V!0'8<bV$qnUB<*]7.ADGI30sWTD6ZNcH][%=V<%Wa7odu6n5jQ&.Mj='d%?Y-&)5g&7Yl;77ZU4mL=1Vo0dce(H@(:@9PuoEFZ>;t?&A;5Ypj,liHKd@7?sR=VZpYsCZe3EX6ANZ;.G]>p)aw?VngvFWsp3!U8LJW,V'1XYT!vPk_.:c=0L6it9^H9LM6E;G=EXSj(E*ba/'.U6k_Es0j/4?LbUc-?GNJRpj4(8[sE?M8>s*e_6B(CGww4mf+XZaTX;:wP.6`Q[fKEu(",
"ra,w%ga!m5.=S[!_%fAf'=O-]$9tZ-b!8D@!nnMa#r@*7'sApb627k:.Tw7^oZ*TGGo(Yu*-;n_0L0fDJr+Tt.?a+_;;Pw!=(vbDDGGUlc46GfO.bg9DV`j/')&j*VO5Fj(p:9/SWBktZ&89rje?]7u^b])*S2o=nC_15<gPq_I8*1(Z;7.<Y^4U`QrJ>=]k&OYAF=d#s,Q&.<Nb(X=sv5'cIkAerT*ZQ$F-k*j38KVB$J'_M_4:ib%QffVRvk+4IA75^%6mt@[vmtc/[c1t$oQ>Y3bNb#p`Q_f>c:6P['ep",
"c9W0aW@$[N`W&sK2aqS5K0oNe%PqEEf@dp)rB?%4<qhSaw@u0g]1fL7a&?C'6kvNVD4+,Y=9$XnPoE*5OH_6=lKJc],_nk(17:K<Zud%9V!w*gjDjZ2aV8R?6a2wtYSGBKS.&n1.crQ>Q%7%psnGKWuRO!>SYwL_gM3Yd9K#@-,/wp&dQjYKM6ailHH`j$LOt%9_(/_7mkna`;2BM.v&,fV'SF3.i3?]c.6gtr1kt_?aG`>=$[M)OB>UVT8574ZQh?G4Fi/+dSZvIS:l,EXJ^+DhWK.U8>a?`?R2n3h1lC=&",
"a4NL;(BTMfWF%XdP%1U;uZ%C%j&5.8SDOmnd/IQ>-.nvL`#vv3!r_ZR[-KUqP8J#N^qnm)?7NGJB:)]@7`O4L.7U]a^dZ9%YY+dIF!@8TqLZI+uu6F>G%o0)JlQVDK6s33<F#n+3X_pq1wtO@GXgcK!b+DT-W4I+KV@p=)0nLl%vR7#,J[!]=o'q<De2(g6%vtS6@p16aP,Qn7V/.]2;7ni%-?sEY3p8d%mPQg'`7^SM/fjtl<X/nYYdZ19Wg/5rJjt6=Q&$^-IMAD<^SEMRspOH2.tkpl@/D-KVG*^.Sl)6",
"QOoa(Vs=DJRL2WK(.qgmjI=vY@R'1[''OHK8w;eT?j0-9Y5XV+u=<85IHN8&ZP4>5a)rL)hL9e3tPp5Kv(8T9'3(_E!!CE,rh*Fpv5PBZ+`LRMK$dFYD%<VFdn6v.Skp(d%ru!gC?9/+K9sDrLiTVpBM:4$tkR;],s)qJ$%H$$!sHdctFo@*6GS$LV4'rXhHTZc/NVAfX5-iZk*OK/I>Do;djbmeD.C7V@_?3:-WBYp:sFB-vW=*POp&WOcQ)$gD+vNSJsY<I6ZB^%R^0ee..A7tFpR0XV/Ii<.<Xb4+$8V,",
"[Lw(7b]#2I=jDnf?[PdMJr6p;t9VC)Vb-hJA)G7Y'-4TO'n<J:[?<!!Y5V0fA(AQ;BL:t]+<.eJR^!M3Up(Sb7o^+k.=`wLm[cK<aJ_0#)*IB+f/HF[*kG^>:m>eQBg5_L!>KKH/akPa==F_8(m0cbJ?9&Bp0Jt*u<EO%]RSq^n&M,Yi0!EXi/+t[T0.8cM?B'1PcXWh8KM6SkIl6QW9A#VODG[<&#n(Ec2X:J)`Vb;+j>*?!6/Y`/rAFc<JcHb+2rZQR]3Pe3n2-f+7Mag5Q[9hbVf*#t^,$:?rLt`[8qG^",
"ho%e(R:!52K[1eRUlp;fgC%[2PgtZ*8>]cGNX:eI5sB8Pm>D&9C0Mshl`-^Dmk&MHJbSI_pWEB9=#)MHW*m:<dtvCi+/PWf*JV2`8'b:8sOUcfE7].jdm;3?YDZh:&sN/8>Gf]gt`.;>I4;`st0jJ9;K)<POik1!)m*3M^6M&J$rQmc_@nl`:H?k)eOG+VRq4*'=V52cA-j49,/#RNhV(#T.id-`KcY+a+@woL77hOl+CN+pH@T70s33JFoCb[Eg$DiM&sB4UK%^jU(o0Du:'OB)m5/>Y%Y0D7?@B>4R8E?4",
"ELM2%^bKcT.d)v#d.K*5T>[8i9+%CBN3MIW8YY%/Om@0ZT!5_hZe,INndAw5b+4EiXS.;,w:XrL>r[aI$Qa%DXpht79!4:8-:=%o[kt?<Y+j=8d5J!4BNIw(216X^4U[mU23!8U*Qg3K=Nc)kK4XnW.;c+Z+gFTiv..W9giu^F%Zb,W8.2^,TM6(Z:aVC79;/@M!LF#d;/@tMsA9#,,995ZvrWTZok5LT`]:'`i`Wo!S[M,atJK>[U'g=f$HFFP('WT)Fo/<TbL-?P)t^s8JpQm':e985LHWg[[og5S)oTl7",
"^2LI<w`,VOK/tHW)&2iUTj_^*dLHg/c&1^fVAb;+Y`N6#a<.V/E--rjI`M=9&ZCV:?AT&WicW2cHqC'Bus0gZS&N?32hb>%:SXnj@.dsAp2]3DS(RZ.N''or#>][TN'oHE!b6gMq[#3r^2Z@qdX53FZM-e8*0P+ZY&gWD9$OL&#p.>K_hB_t3,MD0l3o`m4]S(QFWQS(7=842(;d1sb)/2U^`k&0alM]aG8L:#5itF]#&&fP1K(C?<.!RoiAdSfZn0_l/hJJ2!snW,^e9cF*)T+U!G0@5CY.S:p%<BqX0u+^",
"!PdT$))dRM)h'6`RSN%9GCD9K4s@oG?.2*#2'79:$O)*a#N$@GBPGE/1>n'.:m-,SR6+7SYw7*p_W[KJ$lfu&Whk$<O`/Tb^'+n2iD;q`vT*9F.d+BKZd#+HQ:.W>+Zn4drj>;Md_Vr-+vf'2FU`uMX_iD:1sN:j3=vBF6hB%;M%Q[?/se?pH%9JK#?l&aXF@Hs_+kWD6=j0n1^;UKF]S!4(:dVn((kk@JOQF(k]S`>XJi)/P8I+d52TJA(OVo72Fmo6k_k:k%,78;wvDBjo`9r04mO8=a)Y]_l:DpIA&h>+",
"tk6J!-C_Jn+D>!qB(45`*]%!4U!goe<S00@%Z>!E6qt?(YJ>0,ecfW!93`q^f67#OIO5S/dD&cM9d!pI.Z4Ai!VKC18>age$;#w.GJm^lQ_tS9EL*2UMO&g*#:)LIcG>TI,mF<d&<Z?@N^qh(K3pGlL+w&lK%3w[1RZ[Itp'q^v@`C,R!k=]-`_-dQ8_f[@eo%mw@h5A*s@hi]4up=R#ABEA!NKX'!1Z6'0Jkl'p2[(cRLY##G()=Frke6C!+A;BM=vm&A's=@'DfT,EB!.YJ^WKW;MVK7!A?6?E8T#]WK=@",
"@o1hN$E!rN?UK:N/=Ja6)8mZjk*4:NmaZ;Ec.%G?&q._T!biv#P%h7((_Rgpo?cMT4ggApg`IK)1puAKNWTHG@*_a76)W<,YUFO(QdvitB2K9OGlRIU/9/=XaSuiN2=u.Neic[sETh5/<2q@-qbmE,FDNuH#GR[.;CKvK0'MnGk3FjDb;6Sf)]@#Y8-gi97$NX?:K-QtM7,`,e]M/2fIAc!q%G!Frd=Vtc&q$]5<;*fM5L[e$>,v]erpTfgUsqIu5'+.#lrv]gpEM=VSn424VM6K8U(/6ZY]bA4=/sifrl[p",
"Cl;=:7FA0#NEBXE^B9W&HB1t9:kOk@R=HJ6dP^9rI0V1CXi22g:g0l]3aUg]+7$BAvvX?fDnFQX6$&/%s`D*8086*$dPC5H.Rr4=26W']X)@m/8d$UO8Ek4(7Rd<t-)mn1M.#.6O2mMQie4cNcSS7V*)5S_=i9[]=@M0rh&uG[/`Z>n!/'aLnb@K.6;=cE2i)UCJH8%]h;r2]w3U$M/H##['tu2SNKdTR8qTH'E1U9aTFBa/9Lu$C7ccq#7]pHTg.X>)60aP08=D.gH9nL%+)7tc0hJ5PP),lI!:EY_WQCHS",
"B%lFna1iY#7Dm@D9QU&RMp7>G'!P5_)'H>/R+<<uIPwu,8,.m(OjdULsJ8[4X.]%A^f5!d^C*?s?jT0Z67CJ*`pWg*IZu'Kov=rPE,B9CR&3r-3.nbK<r(HK@>2U?mmSQ@n(uQW#68wlEtH[u7<*DDJjqAOg*U`(_E,H]I7JL0,>u&qMbh`O*iQa1MY$^a;^49>QY@qZK6v4V(>2]Sqs2ACZ,rtr]/#?PhC[;V7LKBV>Ymu/4/<CqEqFI2>_-TW2IH_O;`P#['`nm5'iJeB:hEbjS$b:YN&kT*#)#3;S?%?#",
"F?[Lf`?[8jNv3&kuiLSI&D`LKlQMM'TeQD6XR,3R$CCMe6+884/<jJ(Cpt;>r6hC^0H9<fbJKR;JO=109e,+U=`Y@irE,Va:j.Z@1a`nn2NNK@u$_p6l6rI0H%=k,MsMA9i@WFM%@[67Q]?RVLR.l96siM3DC!K0q8'-!UKWE]rr`A!-XFb):0j:oE%?A%XPOvNR0Z=a1ED-p9,Pwr(tbX%]1P^pHEf3kZPGr01,`(nT6<Y^-2,Odbw@%Ver,W65sO**WktWj8P(p!&'OkAdt(=XMN&v]#mRAtUc';59ZdJF",
"VE`,6*!PrYm`VSm!0KQ%Utrd..6(Xj+k[D1%m7hs@mVm8Jo_pd;(h_=e2_l4-<O!3IP]06L`%p9Ydin=fmTnQCCTG3qsI0(?mW+1I&BX>/![^JYk$]CXK@ST!qC&7@3j*Bu#r?Yr(k#FIOt`ba%']afEqhk4>A@+oo3K5-*Z5C^N%$Q4/Kh/tju)g39+a6kn'=()'SCmP=k:#]u5TGT$7HjQIcF+N3'OV_2AZD4_JHJbaKU^a;DL?0+fUY;1u857*i&Pk;KLpMukw7/N&g,/5<J>ecW[,Ke:<3B23r1&W>YP",
"[o633k>ViN1QYD)%RoPH8@9=BKuuAB0q-XrI&%1/w[rf=hs=$8SJ8vkJ'roBXkYB^HD=(Uk7VIG('=)KnJmS8W9Ge?tidBs.9M1[n?Mfi@6;ZFd#WuF0P/i#OXc55w!3>0D5!@pXYv!VqKJqR-Y@:=Bs/NL/_B>*me[EUjdci#^`<uH+8gXATAC7#<K@Ul4USI,.)r:g7IvnHUvAY.a]gEZwa[5hI&5TR0@oNp_Hkl[UeoF>K-O$m''W9O"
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
