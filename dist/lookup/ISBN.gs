/**
 * ISBN for Sheets 0.5.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 7b92da42b5c3043c649221f9bb9057cd1a7f0126dbe14023eabad66399cf8f9a
 * Content: sha256 39c8634669a9d4ce8bb9a1650f5237877dbd1428586c32bd2966bdb5a3a8077a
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
"use strict";var engine=(function(){var Xn=Object.defineProperty;var wi=Object.getOwnPropertyDescriptor;var yi=Object.getOwnPropertyNames;
var vi=Object.prototype.hasOwnProperty;var uo=function(t,e){for(var n in e)Xn(t,n,{get:e[n],enumerable:!0})},bi=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of yi(e))!vi.call(t,o)&&o!==n&&Xn(t,o,{get:function(){return e[o]},
enumerable:!(r=wi(e,o))||r.enumerable});return t};var Si=function(t){return bi(Xn({},"__esModule",{value:!0}),t)};var Xl={
};uo(Xl,{TRIALS:function(){return Fn},about:function(){return Jl},accept:function(){return Vl},autoLookUp:function(){return Yu},
catchUpAfterCommands:function(){return Ur},check:function(){return Hl},compare:function(){return Gl},convert:function(){return ql},
lookUp:function(){return ju},onEdit:function(){return Bs},selfTest:function(){return Yl},setLibraryKey:function(){return Xu},
stopAutoLookUp:function(){return Ju}});var y=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(
unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},w=class{decode(e=[]){return decodeURIComponent(escape(
String.fromCharCode(...e)))}};function F(t){return t<1?"":F(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function at(
t){return ne(t).map(function(n){return n.map(F)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop(
)):n.join(", ")}).join(", ")}var Jt=function(t,e){return"".concat(F(t)).concat(e[0],":").concat(F(t)).concat(e[e.length-1])};
function ne(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}function lo(t,e={
}){return t.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var co="#ISBN! ",Ot=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),lo(this.sentences[e],n)}},K=new Ot(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),$e=function(t){return co+K.say(t)},Xt=function(t){return typeof t=="string"&&t.startsWith(co)},
qe=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var le="ISBN for Sheets",ke=new Ot(function(
){return Session.getActiveUserLocale()}),h=function(t,e){return ke.say(t,e)},k=function(t,e){return K.say(t,e)};function A(
...t){return t.filter(Boolean).join("\n\n")}function W(...t){return t.filter(Boolean).join("\n")}function De(t,e=20){let n=t.slice(
0,e).join(", ");return t.length>e?h("run.and-more",{items:n,count:t.length-e}):n}function He(t){return h("run.reported",{
error:Pe(t)})}function Pe(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(/\.?\s*$/,".")}var ki=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
R=class extends Error{},ee=class extends Error{},E=class extends Error{},q=class extends Error{constructor(e){super(h("write.overwritten",
{count:e.length,columns:at(e)}))}},Zn=function(t){return ki.test(Pe(t))};function ce(t){return t instanceof E?h("write.moved"):t instanceof R||t instanceof ee||t instanceof q?t.message:Zn(
t)?"".concat(He(t)," ").concat(h("run.try-again")):He(t)}var tr={};uo(tr,{Bridge:function(){return fe},Side:function(){return Ve},
Survey:function(){return xe},Table:function(){return _e},__wbg_Error_208446807d0d1e30:function(){return Ri},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return xi},__wbg_new_37eb45aaf5eeb820:function(){return _i},__wbg_new_cd4348290afae586:function(){return Oi},__wbg_set_d2d33b52458e984a:function(
){return Ci},__wbg_set_e4b9a833d288759a:function(){return Ti},__wbg_set_wasm:function(){return $i},__wbindgen_generic_0000000000000001:function(
){return Li},__wbindgen_generic_0000000000000002:function(){return Ai},__wbindgen_generic_0000000000000003:function(){return Ei},
__wbindgen_object_clone_ref:function(){return Ni},__wbindgen_object_drop_ref:function(){return Ii}});var fe=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,po.unregister(this),e}free(){let e=this.__destroy_into_raw();b.__wbg_bridge_free(
e,0)}detail(e){try{let o=b.__wbindgen_add_to_stack_pointer(-16)>>>0;b.bridge_detail(o,this.__wbg_ptr,e);var n=B().getInt32(
o+0,!0),r=B().getInt32(o+4,!0);let s;return n!==0&&(s=tn(n,r),b.__wbindgen_export(n,r*1,1)),s}finally{b.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=b.__wbindgen_add_to_stack_pointer(-16)>>>0;b.bridge_header(s,this.__wbg_ptr,e);var n=B().getInt32(
s+0,!0),r=B().getInt32(s+4,!0),o=B().getInt32(s+8,!0);if(o)throw z(r);return z(n)}finally{b.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return b.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return b.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return b.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return b.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return b.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return b.bridge_may_be_same_title(this.__wbg_ptr,e)!==0}constructor(
){let e=b.bridge_new();return this.__wbg_ptr=e,po.register(this,this.__wbg_ptr,this),this}text(){return b.bridge_text(this.__wbg_ptr)>>>0}};
Symbol.dispose&&(fe.prototype[Symbol.dispose]=fe.prototype.free);var Ve=class t{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,fo.unregister(this),e}free(){let e=this.__destroy_into_raw();b.__wbg_side_free(e,0)}compare(e,n){
try{pe(n,fe);let i,a,u;try{i=this.__destroy_into_raw(),a=b.__wbindgen_add_to_stack_pointer(-16)>>>0,pe(e,t),u=e.__destroy_into_raw(
)}catch(l){throw u&&b.__wbg_side_free(u,1),i&&b.__wbg_side_free(i,1),l}b.side_compare(a,i,u,n.__wbg_ptr);var r=B().getInt32(
a+0,!0),o=B().getInt32(a+4,!0),s=B().getInt32(a+8,!0);if(s)throw z(o);return z(r)}finally{b.__wbindgen_add_to_stack_pointer(
16)}}fill(e){pe(e,_e);var n=e.__destroy_into_raw();b.side_fill(this.__wbg_ptr,n)}layout(){try{let o=b.__wbindgen_add_to_stack_pointer(
-16)>>>0;b.side_layout(o,this.__wbg_ptr);var e=B().getInt32(o+0,!0),n=B().getInt32(o+4,!0),r=B().getInt32(o+8,!0);if(r)throw z(
n);return z(e)}finally{b.__wbindgen_add_to_stack_pointer(16)}}constructor(e,n){let r=+(go(n)?Number.MAX_SAFE_INTEGER:n>>>0);
pe(e,_e);var o=e.__destroy_into_raw();let s=b.side_new(o,r);return this.__wbg_ptr=s,fo.register(this,this.__wbg_ptr,this),
this}};Symbol.dispose&&(Ve.prototype[Symbol.dispose]=Ve.prototype.free);var xe=class{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,mo.unregister(this),e}free(){let e=this.__destroy_into_raw();b.__wbg_survey_free(e,0)}add(e,n){pe(
e,fe),b.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){pe(e,fe);let r=b.survey_new(e.__wbg_ptr,n);return this.__wbg_ptr=r,
mo.register(this,this.__wbg_ptr,this),this}summary(){try{let o=b.__wbindgen_add_to_stack_pointer(-16)>>>0;b.survey_summary(
o,this.__wbg_ptr);var e=B().getInt32(o+0,!0),n=B().getInt32(o+4,!0),r=B().getInt32(o+8,!0);if(r)throw z(n);return z(e)}finally{
b.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(xe.prototype[Symbol.dispose]=xe.prototype.free);var _e=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ho.unregister(this),e}free(){let e=this.__destroy_into_raw();b.__wbg_table_free(
e,0)}add(e,n,r){pe(n,fe),b.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}audit(e){try{pe(e,xe);let s,i;try{s=this.__destroy_into_raw(
),i=b.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(a){throw s&&b.__wbg_table_free(s,1),a}b.table_audit(i,s,e.__wbg_ptr);
var n=B().getInt32(i+0,!0),r=B().getInt32(i+4,!0),o=B().getInt32(i+8,!0);if(o)throw z(r);return z(n)}finally{b.__wbindgen_add_to_stack_pointer(
16)}}check(e,n,r,o){try{pe(e,fe),pe(n,xe);let u=+o,l,c,p,f;try{l=this.__destroy_into_raw(),c=b.__wbindgen_add_to_stack_pointer(
-16)>>>0,p=Mi(r,b.__wbindgen_export2,b.__wbindgen_export3),f=er}catch(m){throw p&&b.__wbindgen_export(p,f*1,1),l&&b.__wbg_table_free(
l,1),m}b.table_check(c,l,e.__wbg_ptr,n.__wbg_ptr,p,f,u);var s=B().getInt32(c+0,!0),i=B().getInt32(c+4,!0),a=B().getInt32(
c+8,!0);if(a)throw z(i);return z(s)}finally{b.__wbindgen_add_to_stack_pointer(16)}}lay_out(e){try{let s=+(go(e)?Number.MAX_SAFE_INTEGER:e>>>0),
i,a;try{i=this.__destroy_into_raw(),a=b.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(u){throw i&&b.__wbg_table_free(i,1),
u}b.table_lay_out(a,i,s);var n=B().getInt32(a+0,!0),r=B().getInt32(a+4,!0),o=B().getInt32(a+8,!0);if(o)throw z(r);return z(
n)}finally{b.__wbindgen_add_to_stack_pointer(16)}}constructor(e){let n=b.table_new(e);return this.__wbg_ptr=n,ho.register(
this,this.__wbg_ptr,this),this}};Symbol.dispose&&(_e.prototype[Symbol.dispose]=_e.prototype.free);function Ri(t,e){let n=Error(
tn(t,e));return Ge(n)}function xi(t,e){throw new Error(tn(t,e))}function _i(){let t=new Array;return Ge(t)}function Oi(){
let t=new Object;return Ge(t)}function Ci(t,e,n){nn(t)[e>>>0]=z(n)}function Ti(t,e,n){nn(t)[z(e)]=z(n)}function Li(t){return Ge(
t)}function Ai(t,e){let n=tn(t,e);return Ge(n)}function Ei(t){let e=BigInt.asUintN(64,t);return Ge(e)}function Ni(t){let e=nn(
t);return Ge(e)}function Ii(t){z(t)}var po=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return b.__wbg_bridge_free(t,1)}),fo=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return b.__wbg_side_free(t,1)}),mo=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return b.__wbg_survey_free(t,1)}),ho=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return b.__wbg_table_free(t,1)});function Ge(
t){Ct===Re.length&&Re.push(Re.length+1);let e=Ct;return Ct=Re[e],Re[e]=t,e}function pe(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function Bi(t){t<1028||(Re[t]=Ct,Ct=t)}var ut=null;function B(){return(ut===null||ut.buffer.detached===!0||ut.buffer.detached===void 0&&ut.buffer!==b.memory.buffer)&&(
ut=new DataView(b.memory.buffer)),ut}function tn(t,e){return t=t>>>0,Ui(Qt().subarray(t,t+e))}var Zt=null;function Qt(){return(
Zt===null||Zt.byteLength===0)&&(Zt=new Uint8Array(b.memory.buffer)),Zt}function nn(t){return Re[t]}var Re=new Array(1024).fill(
void 0);Re.push(void 0,null,!0,!1);var Ct=Re.length;function go(t){return t==null}function Mi(t,e,n){if(n===void 0){let a=Tt.encode(
t),u=e(a.length,1)>>>0;return Qt().subarray(u,u+a.length).set(a),er=a.length,u}let r=t.length,o=e(r,1)>>>0,s=Qt(),i=0;for(
;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=Qt(
).subarray(o+i,o+r),u=Tt.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return er=i,o}function z(t){let e=nn(t);return Bi(
t),e}var en=new w("utf-8",{ignoreBOM:!0});en.decode();var Fi=2146435072,Qn=0;function Ui(t){return Qn+=t.length,Qn>=Fi&&(
en=new w("utf-8",{ignoreBOM:!0}),en.decode(),Qn=t.length),en.decode(t)}var Tt=new y;"encodeInto"in Tt||(Tt.encodeInto=function(
t,e){let n=Tt.encode(t);return e.set(n),{read:t.length,written:n.length}});var er=0,b;function $i(t){b=t}var[Di,Pi,Ki]=[0,
2,3],Wi=2,[zi,qi,wo]=[1073741823,1073741822,1073741820],vo=new Float64Array(1),yo=new Uint32Array(vo.buffer),{fromCharCode:nr}=String,
{from:Hi}=Array,je=class{constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];
this.heads=new Uint32Array(e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],
o=r&3,s=r>>>2;if(o===Ki)return s===Wi?e[n]:s<wo?this.shared[s]:this.withNumbers(s,e,n);let i=Vi(this.text,this.at,s);if(this.at+=s,
o===Di)return i;let a=o===Pi?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];
return e===zi?o:e===wo?([yo[0],yo[1]]=[o,this.heads[this.index++]],vo[0]):e!==qi?K.say("formula.and-more",{items:String(this.next(
n,r)),count:String(o)}):(this.index+=o,Hi(this.heads.subarray(this.index-o,this.index)))}};function Vi(t,e,n){let r=e+n,o="",
s=e;for(;s+13<=r;s+=13)o+=nr(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);
for(;s+4<=r;s+=4)o+=nr(t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=nr(t[s]);return o}var Gi=2048,ji=65535,Yi=65534,{isArray:bo}=Array,
{min:Ji}=Math,So=new Float64Array(1),Xi=new Uint16Array(So.buffer);function rn({memory:t,bridge:e},n,r){let o=e.longest_text(
);for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=Zi(
n,s,i,o);r(a,s,u),s=u}}function Zi(t,{row:e,column:n},r,o){let s=r.length-o,i=0;for(let a=0;a<Gi&&i<s&&e<t.length;a++){let u=t[e],
l=bo(u)?u.length:1;n<l&&(i=Qi(bo(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{units:i,row:e,column:n}}function Qi(t,e,n,r){
if(typeof t=="string"){let o=Ji(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(s);return n+1+o}if(typeof t=="number"){
So[0]=t,e[n]=ji;for(let o=0;o<4;o++)e[n+1+o]=Xi[o];return n+5}return e[n]=t==null?0:Yi,n+1}var ea=1e3,ko=function(t){return typeof t=="string"?t.slice(
0,ea):t};function on(t,e,n){let r=[];return rn(t,e.map(ko),function(o){return r.push(n(o))}),r[0]}function lt(t,e){return on(
t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}function sn(t,e){let n=new _e(e.length);return e.forEach(
function(r,o){rn(t,r,function(s){return n.add(o,t.bridge,s)})}),n}function an(t,e,n){return rr(t,e,n).lay_out(n)}function rr(
t,e,n=0){let r=e[0].map(function(o,s){return e.map(function(i){return ko(i[s])})});for(;r.length>n+1&&r[r.length-1].every(
function(o){return o===""});)r.pop();return sn(t,r)}function Ro(t,e,n){return on(t,[e,...n],function(r){return t.bridge.detail(
r)})}function xo(t,e,n){return on(t,[e,n],function(r){return t.bridge.may_be_same_title(r)})}var U=class{constructor(e,n=""){
this.wasm=e;this.evidence=on(e,[n],function(r){return new xe(e.bridge,r)})}survey(e){var n=this;return rn(this.wasm,e,function(
r){return n.evidence.add(n.wasm.bridge,r)}),this.evidence.summary()}read(e,n){return this.check(e,n).readings}check(e,n="ISBN13",
r={}){let o=this.tableWith(e,r).check(this.wasm.bridge,this.evidence,n,!!r.others),s=new je(this.wasm,$e),i=function(){return s.next(
e,0)};return{readings:e.map(function(){return{answer:i(),status:i(),key:i(),group:i(),books:ta(i()),isKorean:i(),suggestion:i(
),slip:i()}}),counts:o}}audit(e,n={}){return this.tableWith(e,n).audit(this.evidence)}tableWith(e,{results:n=[],statuses:r=[],
others:o=[]}){return sn(this.wasm,[e,n,r,...o])}},ta=function(t){var e;return t.length===13?[t]:(e=t.match(/.{13}/g))!=null?e:[]};
var Lt=25e3,or=2e3,me=function({upper:t,headerRow:e},n){return t.values.slice(e===null?0:e-t.start+1).map(function(r){return r[n-1]})},
he=function({upper:t,headerRow:e},n){return e===null?"":String(t.values[e-t.start][n-1])};function Ke(){var o,s;let t=(s=(
o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new R(h("selection.none"));
let[e]=t;if(t.length>1)throw new R(h("selection.several-ranges"));if(e.getNumColumns()>1)throw new R(h("selection.several-columns"));
let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function X(
t,e){let{sheet:n,column:r,top:o,bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new R(
h("selection.empty"));let l=na(t,e,u),c=n.getRange(l,1,Math.min(or,i-l+1),a).getValues(),p=an(t.wasm,c,r-1),f=p.headerRow===void 0?null:l+p.headerRow;
return sr(t,e,{headerRow:f,upper:{start:l,values:c},layout:p,sheetEnd:i,width:a})}function sr(t,e,n){var O;let[{sheet:r,column:o,
top:s,bottom:i},{headerRow:a,upper:u,sheetEnd:l}]=[e,n],[c,p]=[u.start,Math.min(i,l)],f=u.values.map(function(_){return _[o-1]}),
m=a===null?-1:a-c,g=Math.max(s,(a!=null?a:0)+1),d=ra(t,e,f.slice(g-c,p-c+1),g,p),v=g+d.length<=p,S=(O=f[m])!=null?O:"",x=new U(
t.wasm,S),C=f.filter(function(_,N){return N>m&&(c+N<g||c+N>p)});x.survey(C);let T=d.findIndex(function(_){return _!==""});
return{...n,sheet:r,column:o,top:s,bottom:i,title:S,firstRow:g,cells:d,isCut:v,around:C,reader:x,lastRow:v?p:g+oa(d)-1,topRow:a!=null?a:g+Math.max(
0,T),summary:x.survey(d)}}function na({wasm:t},e,n){if(e.top===1)return 1;let r=lt(t,Oe(e,e.top,Math.min(e.top+t.bridge.header_rows(
)-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function ra(t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore(
));){let i=r+(Math.floor(s.length/Lt)+1)*Lt-1;s=s.concat(Oe(e,r+s.length,Math.min(i,o)))}return s}function oa(t){let e=t.length;
for(;e>0&&t[e-1]==="";)e--;return e}function ct({firstRow:t,lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new R(
h(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function pt(t){ct(t);let{books:e,several:n,doubtful:r,
damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[h("selection.no-book"),r>0&&h("selection.only-doubtful",{count:r}),
s>0&&h("status.rounded"),r+o>0&&h("selection.see-report")];throw new R(i.filter(Boolean).join(" "))}function Oe({sheet:t,
column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*At(t,e){let n=4*Lt;for(let r=t;
r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function un({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return sa(o,t,n,r)},0),n}function sa(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}function Oo(t,e){let n;return function(r){return n!=null||(n=ia(t,e())),"then"in n?n.then(r):r(n)}}function ia(
t,e){let n={"./isbn_sheets_bg.js":t};try{return _o(t,new WebAssembly.Instance(new WebAssembly.Module(e),n),!0)}catch{return WebAssembly.instantiate(
e,n).then(function({instance:r}){return _o(t,r,!1)})}}function _o(t,{exports:e},n){return t.__wbg_set_wasm(e),{memory:e.memory,
bridge:new t.Bridge,isSynchronous:n}}var re=Uint8Array,ft=Uint16Array,aa=Int32Array,Co=new re([0,0,0,0,0,0,0,0,1,1,1,1,2,
2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),To=new re([0,0,0,0,1,1,2,2,3,3,4,4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,0,
0]),ua=new re([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),Lo=function(t,e){for(var n=new ft(31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];
for(var o=new aa(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;return{b:n,r:o}},Ao=Lo(Co,2),Eo=Ao.b,la=Ao.r;
Eo[28]=258,la[258]=28;var No=Lo(To,0),ca=No.b,Fc=No.r,ur=new ft(32768);for(L=0;L<32768;++L)Ce=(L&43690)>>1|(L&21845)<<1,Ce=(
Ce&52428)>>2|(Ce&13107)<<2,Ce=(Ce&61680)>>4|(Ce&3855)<<4,ur[L]=((Ce&65280)>>8|(Ce&255)<<8)>>1;var Ce,L,Et=(function(t,e,n){
for(var r=t.length,o=0,s=new ft(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new ft(e);for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;var a;
if(n){a=new ft(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var l=o<<4|t[o],c=e-t[o],p=i[t[o]-1]++<<c,f=p|(1<<c)-1;p<=f;++p)a[ur[p]>>u]=l}else for(
a=new ft(r),o=0;o<r;++o)t[o]&&(a[o]=ur[i[t[o]-1]++]>>15-t[o]);return a}),Nt=new re(288);for(L=0;L<144;++L)Nt[L]=8;var L;for(
L=144;L<256;++L)Nt[L]=9;var L;for(L=256;L<280;++L)Nt[L]=7;var L;for(L=280;L<288;++L)Nt[L]=8;var L,Io=new re(32);for(L=0;L<32;
++L)Io[L]=5;var L;var pa=Et(Nt,9,1);var fa=Et(Io,5,1),ir=function(t){for(var e=t[0],n=1;n<t.length;++n)t[n]>e&&(e=t[n]);return e},
ae=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},ar=function(t,e){var n=e/8|0;return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(
e&7)},ma=function(t){return(t+7)/8|0},ha=function(t,e,n){return(e==null||e<0)&&(e=0),(n==null||n>t.length)&&(n=t.length),
new re(t.subarray(e,n))};var da=["unexpected EOF","invalid block type","invalid length/literal","invalid distance","stream finished",
"no stream handler",,"no callback","invalid UTF-8 data","extra field too long","date not in range 1980-2099","filename too long",
"stream finishing","invalid zip data"],Te=function(t,e,n){var r=new Error(e||da[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(
r,Te),!n)throw r;return r},ga=function(t,e,n,r){var o=t.length,s=r?r.length:0;if(!o||e.f&&!e.l)return n||new re(0);var i=!n,
a=i||e.i!=2,u=e.i;i&&(n=new re(o*3));var l=function(so){var io=n.length;if(so>io){var ao=new re(Math.max(io*2,so));ao.set(
n),n=ao}},c=e.f||0,p=e.p||0,f=e.b||0,m=e.l,g=e.d,d=e.m,v=e.n,S=o*8;do{if(!m){c=ae(t,p,1);var x=ae(t,p+1,3);if(p+=3,x)if(x==1)m=pa,
g=fa,d=9,v=5;else if(x==2){var _=ae(t,p,31)+257,N=ae(t,p+10,15)+4,j=_+ae(t,p+5,31)+1;p+=14;for(var Q=new re(j),Gn=new re(
19),te=0;te<N;++te)Gn[ua[te]]=ae(t,p+te*3,7);p+=N*3;for(var Qr=ir(Gn),fi=(1<<Qr)-1,mi=Et(Gn,Qr,1),te=0;te<j;){var eo=mi[ae(
t,p,fi)];p+=eo&15;var C=eo>>4;if(C<16)Q[te++]=C;else{var st=0,Yt=0;for(C==16?(Yt=3+ae(t,p,3),p+=2,st=Q[te-1]):C==17?(Yt=3+ae(
t,p,7),p+=3):C==18&&(Yt=11+ae(t,p,127),p+=7);Yt--;)Q[te++]=st}}var to=Q.subarray(0,_),Ue=Q.subarray(_);d=ir(to),v=ir(Ue),
m=Et(to,d,1),g=Et(Ue,v,1)}else Te(1);else{var C=ma(p)+4,T=t[C-4]|t[C-3]<<8,O=C+T;if(O>o){u&&Te(0);break}a&&l(f+T),n.set(t.subarray(
C,O),f),e.b=f+=T,e.p=p=O*8,e.f=c;continue}if(p>S){u&&Te(0);break}}a&&l(f+131072);for(var hi=(1<<d)-1,di=(1<<v)-1,jn=p;;jn=p){
var st=m[ar(t,p)&hi],it=st>>4;if(p+=st&15,p>S){u&&Te(0);break}if(st||Te(2),it<256)n[f++]=it;else if(it==256){jn=p,m=null;
break}else{var no=it-254;if(it>264){var te=it-257,_t=Co[te];no=ae(t,p,(1<<_t)-1)+Eo[te],p+=_t}var Yn=g[ar(t,p)&di],Jn=Yn>>4;
Yn||Te(3),p+=Yn&15;var Ue=ca[Jn];if(Jn>3){var _t=To[Jn];Ue+=ar(t,p)&(1<<_t)-1,p+=_t}if(p>S){u&&Te(0);break}a&&l(f+131072);
var ro=f+no;if(f<Ue){var oo=s-Ue,gi=Math.min(Ue,ro);for(oo+f<0&&Te(3);f<gi;++f)n[f]=r[oo+f]}for(;f<ro;++f)n[f]=n[f-Ue]}}e.l=m,
e.p=jn,e.b=f,e.f=c,m&&(c=1,e.m=d,e.d=g,e.n=v)}while(!c);return f!=n.length&&i?ha(n,0,f):n.subarray(0,f)};var wa=new re(0);
function Bo(t,e){return ga(t,{i:2},e&&e.out,e&&e.dictionary)}var ya=typeof w!="undefined"&&new w,va=0;try{ya.decode(wa,{stream:!0}),
va=1}catch{}var ba=85;function Fo(t,e){let[n,r]=[Mo(t.own),new Int32Array(Mo(t.steps).slice().buffer)],o=new Uint8Array(t.length),
[s,i,a]=[0,0,0];for(let u=0;u<r.length;u+=3){let[l,c,p]=r.subarray(u,u+3);a+=l+c,o.set(n.subarray(i,i+l),s),o.set(e.subarray(
a,a+p),s+l),[s,i,a]=[s+l+p,i+l,a+p]}return o}function Mo(t){let e=un(t),n=new Uint32Array(e.length/5);for(let r=e.length-1;
r>=0;r--)n[r/5|0]=n[r/5|0]*ba+e[r];return Bo(new Uint8Array(n.buffer))}var ln=Oo(tr,function(){return Fo(isbnPackedWasm_(
),un(isbnWasm_))});function D(t){t(),SpreadsheetApp.flush()}function Y(t){try{return D(t),null}catch(e){return e}}function de(
t){try{return t()}catch{return t()}}function Z(){SpreadsheetApp.flush()}var Sa=300*1e3,ka=1e4,cn;function Uo(t){cn=t}function Le(
t){let e=Date.now();return ln(function(n){let r,o;try{o=new It(n,e),r=o.alone(t)}catch(s){r=s instanceof ee?s.message:A(ce(
s),h("run.nothing-changed"))}o&&(cn==null||cn(o)),mt(r)})}function mt(t){de(function(){let e=SpreadsheetApp.getUi();e.alert(
le,t,e.ButtonSet.OK)})}var It=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet();this.hasChanged=!1;
this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+Sa,this.lastCheck=n}alone(e){this.takeLock();try{
return this.toast(h("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{return de(function(){return!n.lock||n.lock.tryLock(
e)})}catch{return!1}}takeLock(){if(!this.tryLock(ka))throw new R(h("run.busy"))}releaseLock(){var e;Y(function(){});try{(
e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(le,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(
e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(),Z(),this.lastCheck=Date.now(),r}hasTimeForMore(
){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(
e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(e,le)}};var H=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
lr(t))===JSON.stringify(lr(e))},lr=function(t){return J(t)?{formula:t.formula}:t},J=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
oe=function(t){return J(t)?t.formula:String(t).replace(/^'?0*/,"")},Ae=function({cell:t,held:e}){return JSON.stringify([t,
e.map(lr)])},We=function(t,e){return e===void 0||H(t,e)||typeof e=="number"&&t===String(e)},Ee=function({want:t=[]},e){return t.every(
function(n,r){return We(e[r],n)})},pn=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed};function cr(t,e){if(Ee(t,
e))return"right";let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(
function(r,o){return oe(e[o])===oe(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return H(e[o],t.row.held[o])})?"absent":"wrong"}var Ra="ISBN for Sheets: ",
$o=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,xa=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,
Do=/^(Your columns|ISBN column): /;function fn(t){var a;let[e,n,r=n,o="0",s=""]=(a=t.match($o))!=null?a:[];if(!e)return null;
let i=t.split("\n").filter(function(u){return Do.test(u)});return{name:r,set:Number(o),round:s.length,settings:i.join("\n"),
isStale:!!n}}function Po({name:t,set:e,round:n,settings:r},o,s){let i=s?s.split("\n").filter(function(l){return!Do.test(l)}):[],
a=i.findIndex(function(l){return $o.test(l)});return a>=0&&i.splice(a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Ra+t+(e?", look-up ".concat(
e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var mn=function(t){return t&&"ISBN column: ".concat(JSON.stringify(
t))},hn=function(t=""){var e,n;return JSON.parse((n=(e=t.match(xa))==null?void 0:e[1])!=null?n:'""')};function ht({sheet:t,
headerRow:e,sheetEnd:n,width:r,upper:o}){return t.getRange(o.start,1,e===null?n:o.values.length,r).getNotes()}function ge(
{headerRow:t,column:e,upper:n,reader:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=lt(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(l,c){let p=l&&!i[c]?fn(l):null;p&&!s(u)&&(i[c]={...p,at:c+1,row:n.start+u,
note:l})})}),i.filter(Boolean)}var dn=function({upper:t},{row:e},n){var r;return((r=t.values[e-t.start])!=null?r:[]).flatMap(
function(o,s){return n!==""&&String(o)===n?s+1:[]})};var _a=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function gn(t){return _a.test(String(t))}function Wo(t,e,n,r){let{sheet:o,width:s}=t;if(Z(),o.getMaxColumns()!==s)throw new E;
let i=function(){return Ko(function(){return o.getMaxColumns()})-s},a=Oa(t,e,n,i),u=Ko(function(){return Ca(t,e,n)}),l=!u||Ta(
t,e,u);if(a&&!l)throw Bt(a);try{if(!l)throw new R(h("insert.spill"));return t.width+=n,de(function(){var c;return r((c=u==null?void 0:u[0])!=null?c:Array(
n).fill(""))}),!u}catch(c){throw c instanceof E||c instanceof q?c:i()!==n?Bt(null):(Y(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?c:Bt(c))}}function Oa({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw Bt(s);return s}function zo(
t,e){let n=function(i,a){return dt(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new R(h("write.merged",{cells:De(s,100)}))}var dt=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function Ca(t,e,n){let r=dt(t,e+1,n);return r.isBlank()?null:r.getValues()}function Ta({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!gn(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||gn(u)})})}function Ko(t){try{return de(t)}catch(
e){throw Bt(e)}}var Bt=function(t){return new ee("".concat(h("insert.leftover")," ").concat(ce(t!=null?t:new E)))};var M=function(
{writes:t}){return t==="everything"};function we(t,e){return t.flatMap(function(n){return e.filter(function({name:r}){return r===n.name}).map(
function(r){return{...n,field:r,writes:"everything"}})})}function Mt(t,e){return e.filter(function(n){let r=e.filter(function(
{name:u}){return u===n.name}),o=r.filter(function({at:u,field:l,header:c}){return c||qe(l.header).includes(he(t,u))}),s=o.length>0?o:r;
if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return F(u)});throw new R(h(s.some(M)?"write.same-note":"write.same-header",
{one:i,other:a}))})}function wn({column:t},e){if(e.some(function({at:n}){return n===t}))throw new R(h("write.own-column"))}function qo(
t,e,n,r){let o=ht(e),s=n.choose(e,ge(e,o));if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new E;
let u=s.after||Math.max(i.some(M)?0:e.column,...i.map(function({at:S}){return S}));La(e,i.length>0?i.map(function({at:S}){
return S}):[u]);let l=a.length>0?zo(e,u):void 0,{start:c,values:p}=e.upper,f=function(S){var x;return{values:(x=p[S-c])!=null?x:[],
notes:o[S-c]}},m=i.filter(function({isStale:S}){return S});for(let S of ne(m.map(function({at:x}){return x}))){let x=m.filter(
function({at:C}){return S.includes(C)});Aa(t,e,n,x,f(x[0].row))}if(a.length===0)return{columns:i,areBlank:!1};let g=a.map(
function(S,x){let C={...S,at:u+1+x,row:e.topRow,note:"",isNew:!0,writes:"everything"};return{...C,note:Ho(n,C,"")}}),d=Ea(
t,e,g,f(e.topRow)),v=i.filter(function({at:S}){return S>u}).map(function(S){return{...S,at:S.at+g.length}});return{columns:[...i.filter(
function({at:S}){return S<=u}),...g,...v],areBlank:d&&i.length===0,hasMerges:l}}function La(t,e){if(!ne(e).every(function(
n){return dt(t,n[0],n.length).canEdit()}))throw new R(h("write.protected"))}function Ho({command:t},e,n){let{advice:r,header:o}=e.field;
return Po(e,k(r,{header:k(o),command:k(t)}),n)}function Aa(t,e,n,r,o){for(let a of r)a.note=Ho(n,a,o.notes[a.at-1]);let[s,
i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,Vo(e,r[0].row,r[0].at,
s,i,o)}function Ea(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;
try{let l=Wo(e,o-1,n.length,function(c){return Vo(e,s,o,i,c,r)});return e.column>=o&&(e.column+=n.length),l}catch(l){throw e.width!==u&&(
l instanceof E||l instanceof q)||(t.hasChanged=a),l}}function Vo({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);
a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!H(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat(
).includes(o[0])?new E:new R(h("write.top-row-hidden"));if(!u)return;let[l]=a.getValues();throw H(l,s)?new E:(D(function(
){return a.setNotes([l.map(function(c){var p;return c!==""&&((p=i.notes)==null?void 0:p[i.values.indexOf(c)])||""})])}),new q(
o.map(function(c,p){return r+p})))}function Go(t,e,n,r,o=!0){o&&Na(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(
function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(function({row:u}){return u.number});M(s)&&Ia(t,s,
a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof q)throw s;e.requireInPlace()}}function Na(
t,e,n){for(let r of ne(n.map(function({at:o}){return o}))){let o=dt(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;
let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(
s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function Ia({sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(
o[0],n).clearDataValidations();let i=o.filter(function(c){return c!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:ne(
i),l=t.getRangeList(u.map(function(c){return Jt(n,c)})).clearDataValidations();(s||a!=="0")&&l.setNumberFormat(a)}function jo(
t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([l,c]){return e.read(l,c,{formulas:!0,colours:!0})},i=n===r-1,a=[...At(
i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:l},c){return!H(l,o[c])})||!e.areInPlace(
))throw new E;return{header:u,body:a}}function Yo({headerRow:t,title:e,firstRow:n,cells:r},o){let s=o.map(function(){return""}),
i=function(a,u){return{number:n+u,cell:a,held:s,isRed:!1}};return{header:t?i(e,t-n):void 0,body:r.map(i)}}function Jo(t,e){
let n=function(o,s){return M(o)&&(o.isNew||t.held[s]===""||gn(t.held[s]))},r=e.map(function(o,s){return n(o,s)?k(o.field.header):void 0});
return{row:t,outcome:"blank",want:r}}function Xo(t){let{firstRow:e,cells:n}=t;for(let[r,o]of At(e,e+n.length-1))if(!H(Oe(
t,r,o),n.slice(r-e,o-e+1)))throw new E}function Zo(t,e){let{cells:n,title:r,top:o,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==r)return!1;
if(!(o<=(i!=null?i:0)+1&&s>=Math.max(a,e.sheetEnd)))return H(e.cells,n);let l=new Set(e.cells.map(String)),c=n.filter(function(
f){return f!==""});return 2*c.filter(function(f){return l.has(String(f))}).length>=c.length||r!==""&&c.length<3}function yn(
t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function vn(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function Ne(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var pr="#fce8e6",
Ba=100,bn=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;this.places=n.map(function({at:s}){return s}),
this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(function({name:s}){return s===o})}tint(
e){var n,r=this;for(let o of[!0,!1]){let s=function(i,a){return a===r.tinted&&pn(i)&&i.isRed===o};(n=this.rangesOf(e,s))==null||n.setBackground(
o?pr:null)}}put(e,n,r=!1){var s=this;let o=function(i,a){return J(i)?i.formula:(n&&M(s.columns[a]))!==r?yn(i):vn(i)};for(
let i of Ma(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(a,u){return n(
a,s,u)}).map(function({row:a}){return a.number});return ne(i).map(function(a){return Jt(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=ne(this.places.filter(function(
c,p){return o[p]!==void 0}));a.sort(function(c,p){return Number(c.includes(i))-Number(p.includes(i))});let u=function(c,p){
let f=l.places.indexOf(c[0]),m=e.map(function(g){return c.map(function(d,v){return n(p(g,f+v),f+v)})});l.sheet.getRange(r.number,
c[0],e.length,c.length).setValues(m)};s&&a.length>1&&u([i],function(c){return c.pending});for(let c of a)u(c,function(p,f){
var m;return(m=p.want)==null?void 0:m[f]})}};function*Ma(t){let e=t.map(function(s){return!Ee(s,s.row.held)}),n=t.map(function(
{want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>Ba,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var kn=class{constructor(e,n,r){this.list=e;
this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new bn(e.sheet,n,r),this.owned=n.map(
M),this.ownsAll=this.owned.every(Boolean);let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],
a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,
colours:o=!1}){var f=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],l=s.getRange(e,a,u,Math.max(
i,...this.places)-a+1),c=o?s.getRange(e,this.places[this.cells.tinted],u,1).getBackgrounds():[],p=r?l.getFormulas():[];return l.getValues(
).map(function(m,g){return{number:e+g,cell:m[i-a],held:f.places.map(function(d){var v;return(v=p[g])!=null&&v[d-a]?{formula:p[g][d-a],
shown:m[d-a]}:m[d-a]}),isRed:o?c[g][0]===pr:void 0}})}areInPlace(){let{range:e,top:n,left:r}=this.notes;if(!this.haveNotes(
))return!1;let o=this.ownsAll?[]:e.getValues();return this.columns.every(function({row:s,at:i,header:a}){return!a||String(
o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes())throw new q(this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,
o=e.getNotes();return this.columns.every(function({row:s,at:i,note:a,header:u}){return u||o[s-n][i-r]===a})}requireUnchanged(
e,n){let r=this.reread(e,n);if(e.some(function({row:o},s){return Ae(o)!==Ae(r[s])}))throw new E}isDue(e){return pn(e)||!Ee(
e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(e)}catch(o){if(o instanceof q)throw o;[n,r]=[o,this.readBack(e)]}return{
...this.clearAstray(e,r),failure:n}}writeAndRetry(e){let n=this.writeAll(e),r=function(s,i){return!We(s,i)&&oe(s)===oe(i)},
o=e.map(function({want:s},i){return Sn(n[i],s,function(a){return r(n[i].held[a],s==null?void 0:s[a])})});return o.every(function(
s){return Ee(s,s.row.held)})?n:(this.cells.put(o,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof q||this.ownsAll||Zn(r))throw r;for(let o of e.filter(
function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){var s=this;let[n]=this.readBack(
[e]),r=function(i){return H(n.held[i],e.row.held[i])||i===s.cells.record},o=function(i){return[Sn(n,e.want,function(a){return i(
a)&&r(a)})]};for(let i of this.columns.keys()){let a=o(function(u){return u===i&&!s.owned[u]});Ee(a[0],n.held)||Y(function(
){return s.cells.put(a,!1)})}this.cells.tint([e]),this.cells.put(o(function(i){return s.owned[i]}),this.hasTextFormat)}clearAstray(
e,n){var l,c=this;let r=function(p,f){var m;return!We(n[p].held[f],(m=e[p].want)==null?void 0:m[f])},o=e.map(function(p,f){
return Ee(Sn(p.row,p.want,function(m){return c.owned[m]}),n[f].held)?"right":cr(p,n[f].held)}),s=function(p,f,m){var g;return o[m]==="right"?r(
m,f):o[m]!=="absent"&&((g=p.want)==null?void 0:g[f])!==void 0},i=[...e.keys()].filter(function(p){return o[p]==="right"&&!Ee(
e[p],n[p].held)});for(let p of i){let f=this.columns.map(function(){var m,g;return(g=(m=e[p]).recordWithout)==null?void 0:g.call(
m,function(d){return r(p,d)})});this.cells.put([Sn(n[p],f,function(m){return m===c.cells.record})],!0)}let a=(l=this.cells.rangesOf(
e,s))!=null&&l.clearContent()?this.readBack(e):n,u=new Map;return e.forEach(function(p,f){if(o[f]==="right")return;let m=cr(
p,a[f].held)==="absent";u.set(p,m?o[f]==="changed"?"changed":"absent":"stray")}),{unwritten:u,refused:i.map(function(p){return e[p].row.number})}}reread(
e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(function({want:o}){
return o==null?void 0:o.some(J)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!H(o.cell,r[s].cell)}))throw new q(
this.places);return this.requireInPlace(),r}};function Sn(t,e,n){return{row:t,outcome:"blank",want:e==null?void 0:e.map(function(
r,o){return n(o)?r:void 0})}}var Fa=5,Ua=["unmatched","unasked","absent","changed","stray"],ye=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return Ua.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Fa&&this.run.hasTimeFor(
0)?this.guarded(function(){return n.startOver()}):this.fail(new E);if(e==="failed"&&!this.run.hasChanged)throw this.failure;
return this.isThrough=e==="through",this}pass(){var c,p,f=this;let{list:e,job:n}=this,r=this.open();if(r==="asked")return r;
[this.columns,this.steps,this.rounds,this.hasSeenAll]=[r.columns,[],0,!1],(c=n.onOpen)==null||c.call(n,e,this.columns);let o=new kn(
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
s=Lt+ +(o===this.list.headerRow),i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let c=e[a].ask&&r(
e[a].row).ask;a++;for(let p of c!=null?c:[])i.add(p);if(c&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(
n,a),asks:[...i]}}write(e,n,r,o){var p=this;let s=n.map(function(f){return e.isDue(f)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(
!0)+1),a=this.rounds++===0&&!r;if(this.hasSeenAll=i.filter(function({row:f}){return f.number>=p.list.firstRow}).length>this.list.lastRow-this.list.firstRow,
i.length===0)return Z(),this.count(n);this.requireUnchanged(e,i,a,o),this.run.hasChanged=!0;let{unwritten:u,refused:l,failure:c}=e.write(
i);if(this.refused.push(...l),c)throw c;this.count(n.map(function(f){return u.has(f)?{...f,outcome:u.get(f)}:f}))}requireUnchanged(
e,n,r,{areBlank:o}){if(!(r&&e.hasTextFormat&&e.ownsAll)&&(Z(),!e.areInPlace()))throw new E;e.requireUnchanged(n,!o)}count(
e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new E;
this.rounds>0&&!this.hasSeenAll&&Xo(this.list)}showProgress({number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,
n);o<=r&&this.run.toast(h("run.progress",{row:o,lastRow:r}))}startOver(){let e=X(this.run,this.list);return Zo(this.list,
e)?(this.list=e,this.pass()):this.fail(new E)}guarded(e){try{return e()}catch(n){if(n instanceof ee)throw n;return n instanceof E?"edited":this.fail(
n)}}fail(e){return this.failure=e,"failed"}};var V="Source",$="Looked up for",ue=function(t,e,n,r){return{name:t,letter:e,
header:n,format:r,advice:"lookup.note"}},Ft=[ue("Title","t","lookup.title"),ue("Authors","a","lookup.authors"),ue("Publisher",
"p","lookup.publisher"),ue("Year","y","lookup.year","0"),ue("Pages","n","lookup.pages","0")],Ut=[{name:$,letter:"",header:"lookup.record",
advice:"lookup.note-needed",isHidden:!0},{name:V,letter:"s",header:"lookup.source",advice:"lookup.note-needed"}],Rn=[ue("Cover",
"c","lookup.cover","General"),ue("Subjects","j","lookup.subjects"),ue("Class","k","lookup.class"),ue("Price","w","lookup.price",
"0")],$a=[ue("Dewey","d","lookup.class"),ue("KDC","q","lookup.class")],ve=[...Ft,...Ut,...Rn,...$a],Ie=function({name:t}){
return t!==V&&t!==$};var Da=/^'?(\d{13}|none) (found|missed|missed-no-key|other-title|unreadable|pending) (\d+)((?: [a-z]{7})*)$/,
fr=new Map(ve.map(function({name:t,letter:e}){return[t,e]}));function Be(t){var i;let[e,n,r,o,s]=(i=String(t).match(Da))!=null?i:[];
if(e)return{isbn:n==="none"?"":n,status:e.startsWith("'")?"pending":r,round:Number(o),prints:s.split(" ").slice(1)}}var mr=function(
{isbn:t,status:e,round:n,prints:r}){return[t||"none",e,n,...r].join(" ")};function Me(t,e){let n=dr(J(e)?e.formula:String(
e).replace(/^'+/,"")),r=[0,1,2,3,4,5].map(function(o){return 97+Math.floor(n/26**o)%26});return fr.get(t)+String.fromCharCode(
...r)}var hr=function(t){return"".concat(fr.get(t),"refuse")},$t=function(t,e){return t.isbn===e&&t.status!=="pending"},Qo=function(
{prints:t}){return t.some(function(e){return e[0]!==fr.get(V)})};function dr(t){let e=2166136261;for(let n=0;n<t.length;n++)e=Math.imul(
e^t.charCodeAt(n),16777619);return e>>>0}var es=function(t,e){return e?"".concat(t," ").concat(e):t};var Dt=["Title","Authors",
"Publisher","Year","Pages",V].flatMap(function(t){return ve.filter(function(e){return e.name===t})}),Pa=/^rows (\d+)-\d+((?: \w+)+)$/m,
Ka=/^'?(\d{13})(\+*)$/,Wa=/^'?\.\.\.$/;function ts({upper:t},e){var s;let n=e.filter(function({name:i,isStale:a}){return a&&i==="Title"||i==="looked up"}),
r=e.filter(function(i){return!n.includes(i)}),o=Math.max(0,...e.map(function(i){return i.set}));for(;n.length>=2;){let[i,
a]=n,l=((s=t.values[i.row-t.start])!=null?s:t.values[0]).slice(i.at-1,a.at).map(function(m){return Dt.find(function({header:g}){
return qe(g).includes(String(m))})}),c=l.length===Dt.length&&l.every(function(m,g){return!m||m===Dt[g]}),p=c?Dt:l,f=i.row===a.row&&(
c||l[0]&&l[0]!==l[l.length-1]);n.splice(0,f?2:1),f&&(o++,p.forEach(function(m,g){let d=i.at+g;m&&!r.some(function(v){return v.at===d})&&r.push(
{...i,name:m.name,set:o,at:d,isStale:!0})}))}return r.sort(function(i,a){return i.at-a.at})}function Ye(t){var r;let[,e,n]=(
r=String(t).match(Ka))!=null?r:[];return e?{isbn:e,status:String(t).startsWith("'")?"pending":"found",round:n.length,prints:[]}:Be(
t)}function ns(t,e){let[n,r]=[V,$].map(function(u){return t.findIndex(function(l){return l.name===u})}),[o,s]=[qa(t),za()];
return function(u,l,c){let[p,f]=[u.held[r],u.held[n]],m=Be(p);if(m)return c(m);let g=Ye(p);if(!g&&p!==""&&!Wa.test(String(
p)))return{row:u,outcome:"typed-over"};let d=g!=null?g:{isbn:l,status:"pending",round:0,prints:[]};return!g&&o(u)?c({...d,
prints:t.map(function({name:v},S){return Me(v,u.held[S])})}):i(d,!!g,f,c)};function i(u,l,c,p){var d;let f=s.get(String(c).replace(
/^'/,"")),m=f||Xt(oe(c))?[Me(V,c)]:[],g={...u,prints:m,status:u.status==="pending"?u.status:(d=f==null?void 0:f.status)!=null?d:u.status};
return!g.isbn||!(f?f.status==="found":l)?p(g):a(es(g.isbn,f==null?void 0:f.service),g,p)}function a(u,l,c){var g;let p=e.resultOf(
u),f=t.filter(M).map(function({name:d}){var v;return Me(d,((v=p==null?void 0:p.book)==null?void 0:v[d])||"\0")}),m=c({...l,
prints:[...l.prints,...f]});return p||!(m.want||m.ask)?m:{row:m.row,outcome:"unasked",ask:p===null?void 0:[...(g=m.ask)!=null?g:[],
u]}}}function za(){let t=[["lookup.open-library",{status:"found",service:"open-library"}],["lookup.korean-library",{status:"found",
service:"korean-library"}],["lookup.not-found",{status:"missed"}],["lookup.not-found-no-key",{status:"missed-no-key"}]];return new Map(
t.flatMap(function([e,n]){return qe(e).map(function(r){return[r,n]})}))}function qa(t){var s;let[,e,n=""]=(s=t.map(function(
{note:i}){return i.match(Pa)}).find(Boolean))!=null?s:[],r=n.split(" ").slice(1),o=Dt.map(function({name:i}){return t.findIndex(
function(a){return a.name===i})});return function({number:i,held:a}){let u=r[i-Number(e)];if(!u)return!1;let l=o.map(function(
p){var f;return(f=a[p])!=null?f:""}),c=dr(l.map(oe).join("\u0009")).toString(36);return r.includes(c)&&(c!==u||l.some(function(
p){return String(p).startsWith("'")}))}}function xn(t,e,n,r){var g;let o=t.upper.values[0].map(function(d,v){return v+1}),
s=dn(t,n[0],r);if(s.length===1)return{candidates:s,isPlain:!0};let i=function(d){return t.layout.books[d-1]>0&&!e.some(function(
v){return v.at===d})&&!me(t,d).some(Be)},a=s.length>0?s:o.filter(function(d){return d===t.column||i(d)}),u=n.find(function(
{name:d}){return d===$}),l=u?me(t,u.at).map(function(d){var v;return(v=Ye(d))==null?void 0:v.isbn}):[],c=a.map(function(d){
let v=new U(t.reader.wasm).read(me(t,d));return l.flatMap(function(S,x){return S?v[x].books.includes(S):[]})}),[p,f]=[a.filter(
function(d,v){return c[v].every(Boolean)}),a.filter(function(d,v){return c[v].some(Boolean)})],m=(g=[p,f].find(function(d){
return d.length>0}))!=null?g:a;return{candidates:m,isPlain:m.length===1&&(p.length===1||r==="")}}var Ha=/(\w+)(\+*) ("(?:[^"\\]|\\.)*")/g,
rs="not",Va=/^=\s*\{|\b(ARRAYFORMULA|MAP|BYROW|FILTER|QUERY|SORTN?|UNIQUE|IMPORTRANGE)\(/i;function os(t=""){var n;let e=[];
return(n=t.match(/^Your columns: .*/m))==null||n[0].replace(Ha,function(r,o,s,i){return e.push({header:JSON.parse(i),name:o===rs?void 0:o,
round:s.length}),r}),e}function ss(t,e){let r=[...new Set(t.upper.values[0].map(function(o,s){return he(t,s+1)}))].flatMap(
function(o){var s;return(s=e.find(function(i){return i.header===o}))!=null?s:[]}).map(function({name:o=rs,round:s,header:i}){
return"".concat(o).concat("+".repeat(s)," ").concat(JSON.stringify(i))});return W(r.length>0&&"Your columns: ".concat(r.join(
", ")),mn(he(t,t.column)))}function is(t,e){return t.upper.values[0].map(function(r,o){return{at:o+1,header:he(t,o+1)}}).filter(
function({at:r,header:o}){return o!==""&&r!==t.column&&!e.some(function(s){return s.at===r})})}function as(t,e,n){return is(
t,e).flatMap(function({at:r,header:o}){var u,l;let{name:s="",round:i=0}=(u=n.find(function(c){return c.header===o}))!=null?u:{
};return we([{name:s,round:i,set:0,at:r,row:(l=t.headerRow)!=null?l:0,note:"",header:o}],ve).map(function(c){return{...c,
writes:"values"}})})}function us(t,e,n,r){let i=is(t,e).sort(function(l,c){return Math.abs(l.at-t.column)-Math.abs(c.at-t.column)}).filter(
function({header:l}){return!n.some(function(c){return c.header===l})}).flatMap(function(l){let c=Ro(t.reader.wasm,l.header,
me(t,l.at));return c&&!r.some(function(p){return p.name===c})?[{...l,name:c}]:[]});if(i.length===0)return[];let a=t.sheet.getRange(
t.topRow,1,2,t.width).getFormulas(),u=i.filter(function({at:l}){return!a.some(function(c){return Va.test(c[l-1])})});return u.filter(
function(l){return l===u.find(function({name:c}){return c===l.name})}).sort(function(l,c){return l.at-c.at})}function gr(
t,e,n){var s;let r=Mt(t,we(e,ve).filter(function(i){return i.set===n})),o=(s=r.find(function(i){return i.settings}))==null?void 0:s.settings;
return{set:n,ours:r,header:hn(o),decisions:os(o)}}var wr=function(t,e,n,r){return Mt(t,[...n,...as(t,e,r)]).sort(function(
o,s){return o.at-s.at})};function ls(t,{wantsMore:e,mayStart:n}){let r=new Map,o;return function(s,i){var S,x,C;let a=ts(
s,i);wn(s,we(a,ve));let u=[...new Set(we(a,ve).map(function({set:T}){return T}))].map(function(T){let O=gr(s,a,T);return{
...O,...xn(s,a,O.ours,O.header)}}),l=u.filter(function({set:T,candidates:O}){return O.includes(s.column)&&r.get(T)!==!1}),
c=l.find(function({set:T,isPlain:O}){return O||r.has(T)});if(!c&&l.length>0){let T=at(l[0].ours.flatMap(function({at:O,name:_}){
return _===$?[]:[O]}));return r.set(l[0].set,t.ask(h("lookup.which-isbns",{columns:T,column:F(s.column)}))),"asked"}c||n(
s);let p=[...o!=null?o:[],...(S=c==null?void 0:c.decisions)!=null?S:[]],f=wr(s,a,(x=c==null?void 0:c.ours)!=null?x:[],p),
m=c?ja(s,f):0,g=u.flatMap(function(T){return T===c?[]:T.decisions.filter(function({name:O}){return O})}),d=o?[]:us(s,a,[...p,
...g],f);if(d.length>0){let T=t.ask(Ja(d,f));return o=d.map(function({name:O,header:_}){return T?{name:O,header:_,round:m}:{
header:_,round:0}}),"asked"}let v=(C=c==null?void 0:c.set)!=null?C:1+Math.max(0,...a.map(function(T){return T.set}));return Ga(
f,e,{set:v,round:m,settings:ss(s,p)})}}function Ga(t,e,{set:n,round:r,settings:o}){let s=Ya(t,e).map(function(u){return{field:u,
name:u.name,set:n,round:u.name===$?0:r,settings:Ie(u)?"":o}}),i=s.some(function({name:u}){return u===$})?t.find(function(
{name:u}){return u===V}):void 0,a=function(u){return Ie(u)||u.settings===o?u:{...u,settings:o,isStale:!0}};return{found:t.map(
a),missing:s,after:i!=null&&i.isStale?void 0:i&&i.at-1}}function ja(t,e){let n=e.flatMap(function({name:r,at:o}){return r===$?me(
t,o):[]});return 1+Math.max(0,...n.map(function(r){var o,s;return(s=(o=Ye(r))==null?void 0:o.round)!=null?s:0}),...e.map(
function({round:r}){return r}))}function Ya(t,e){let n=function({name:o}){return!t.some(function(s){return s.name===o})},
r=t.some(function(o){return M(o)&&Rn.includes(o.field)});return[...t.some(Ie)?[]:Ft,...Ut,...e&&!r?Rn:[]].filter(n)}function Ja(
t,e){let[n,r]=[t.map(function({at:s,header:i}){return"".concat(i," (").concat(F(s),")")}).join(", "),t.length],o=h(e.some(
Ie)?"lookup.offer-or-leave":"lookup.offer-or-add",{count:r});return A(h("lookup.offer",{columns:n,count:r}),o)}var Xa=[[/by your admin|\uad00\ub9ac\uc790/i,
"admin"],[/bandwidth|\ub300\uc5ed\ud3ed|short time|per second|rate ?(limit|max)|\uc9e7\uc740 \uc2dc\uac04|\ub2e8\uc2dc\uac04|\ub2e8\uae30\uac04/i,
"too-fast"],[/too many times|quota|\ub108\ubb34 \ub9ce|\ud560\ub2f9\ub7c9/i,"quota"],[/permission|authoriz|external_request|\uad8c\ud55c|\uc2b9\uc778/i,
"permission"],[/time-?out|timed out|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04/i,"timeout"]],se=class extends Error{
constructor(n){super(n);this.reason=n}};function yr(...t){ScriptApp.requireScopes(ScriptApp.AuthMode.FULL,t.map(function(
e){return"https://www.googleapis.com/auth/script.".concat(e)}))}function cs(t){var n,r;let e={muteHttpExceptions:!0,timeoutSeconds:20};
try{return t.length===1?[UrlFetchApp.fetch(t[0],e)]:UrlFetchApp.fetchAll(t.map(function(o){return{url:o,...e}}))}catch(o){
let s=String(o).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g,"");throw new se((r=(n=Xa.find(function([i]){return i.test(
s)}))==null?void 0:n[1])!=null?r:"unreachable")}}function ps(t){let e=t.getResponseCode();if(e===429)throw new se("busy");
if(e===401||e===403)throw new se("refused");if(e!==200)throw new se("broken");return JSON.parse(t.getContentText("UTF-8").replace(
/^\ufeff/,""))}var Qa=1e3,eu=[2e3,6e3],vr=["broken","timeout","unreachable"],tu=[...vr,"busy","too-fast"],Pt=class extends Error{
},gt=class{constructor(e,n){this.run=e;this.service=n;this.answers=new Map;this.left=new Set;this.failure=null;this.isAnswering=!1;
this.freeAt=-1/0}whyFailed(e){let{name:n,address:r}=this.service;return this.failure?e.say("lookup.why-".concat(this.failure),
{service:n(e),host:r.split("/")[2]}):""}isOpen(e){return!this.failure&&!this.answers.has(e)&&!this.left.has(e)}answerFor(
e){var r;let n=this.nextOf(e);return n===void 0?null:(r=this.answers.get(n))!=null?r:this.isOpen(n)?"open":"failed"}nextOf(
e){var n=this;return e.find(function(r){return n.answers.get(r)!==null})}ask(e){var s=this;let{perRequest:n,inFlight:r}=this.service,
o=[...new Set(e)].filter(function(i){return s.isOpen(i)});for(;o.length>0;)this.settle(o.splice(0,n*(this.isAnswering?r:1)),
!1)}settle(e,n){var a=this;if(this.failure)return;let r=this.isAnswering,o=this.request(e,0);if(!o)return;(r||this.isAnswering)&&vr.includes(
o)||(this.failure=this.outage(o));let s=e.filter(function(u){return a.isOpen(u)});n&&e.length===1&&s.length===1&&this.left.add(
s.splice(0)[0]);let i=this.service.perRequest===1?1:Math.ceil(s.length/2);for(let u of fs(s,i))this.settle(u,!0)}outage(e){
let n=e;for(let r of eu)n&&tu.includes(n)&&(n=this.request([this.service.known],r));return n}request(e,n){var c,p,f=this;
let{perRequest:r,urlOf:o,read:s}=this.service,i=Math.max(n,this.freeAt-Date.now());if(!this.run.hasTimeFor(i+20*1e3))throw new Pt;
i>0&&Utilities.sleep(i);let a=fs(e,r);this.freeAt=Date.now()+a.length*Qa,this.isAnswering=!1;let u=[],l=function(m){try{m(
)}catch(g){u.push(g instanceof se?g.reason:"broken")}};return l(function(){for(let[m,g]of cs(a.map(o)).entries())l(function(
){for(let[d,v]of s(ps(g),a[m]).entries())f.answers.set(a[m][d],v);f.isAnswering=!0})}),(p=(c=u.find(function(m){return!vr.includes(
m)}))!=null?c:u[0])!=null?p:null}},fs=function(t,e){return t.flatMap(function(n,r){return r%e===0?[t.slice(r,r+e)]:[]})};
var nu=1e3,ru=99999;function G(t){return typeof t!="string"&&typeof t!="number"?"":Ne(String(t).trim(),nu).replace(/[\s\p{Cc}]+/gu,
" ").replace(/\p{Cs}/gu,"").trim().normalize("NFC")}function Fe(t,e){return G(t.map(G).filter(Boolean).join(e))}function _n(
t,e){let[n,r]=[t,e].map(function(o){return G(o).replace(/^:+ |( ?:| [/;=])+$/g,"")});return n&&Fe([n,r],": ").replace(/ ?: ?:+ | ::+/g,
": ")}function On(t,e){var r;let n=Number((r=G(t).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/))==null?void 0:r[1]);return n>=e&&n<=new Date(
).getFullYear()+5?n:""}function Kt(t){var o;let n=(o=G(t).replace(/(\d),(\d{3})(?!\d)/g,"$1$2").match(/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|\ucabd|\uba74|\ud398\uc774\uc9c0))/gi))!=null?o:[],
r=n.length===1?Number(n[0].replace(/\D/,"")):0;return r>=1&&r<=ru?r:""}var Je=function(t,e){return Xe(t)?t[e]:void 0};function Xe(
t){return typeof t=="object"&&t!==null&&!Array.isArray(t)}var br=["\uC9C0\uC74C|\uC9C0\uC740\uC774|\uACF5\uC800|\uD3B8?\uC800\uC790?|\uC6D0[\uC791\uC800]\uC790?|\uAE00\uC4F4\uC774|\uAE00|\uC500|\u8457",
"\uC62E\uAE40|\uC62E\uAE34\uC774|[\uACF5\uD3B8\uBC88]?\uC5ED\uC790?|\uC5ED\uC8FC|\u8B6F","\uADF8\uB9BC|\uADF8\uB9B0\uC774|\uC0BD\uD654\uAC00?|\uC77C\uB7EC\uC2A4\uD2B8|\uB9CC\uD654",
"\uC5EE\uC74C|\uC5EE\uC740\uC774|\uACF5?\uD3B8|\uD3B8\uC9D1|\u7DE8","\uC0AC\uC9C4|\uAC10\uC218|\uD574\uC124|\uAE30\uD68D|\uAD6C\uC131|\uAC01\uC0C9"].join(
"|"),Sr="(?:".concat(br,")(?:[\xB7\u318D./, ]{0,2}(?:").concat(br,")){0,3}"),ou=new RegExp("^(.+?)(?:,? \\[?| ?\\()(".concat(
Sr,"|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$"),"i"),su=[/^([^:\uff1a]{1,30}?) ?[:\uff1a] ?(.*)$/,/^\[?(.*?)\bby\]? (.+)$/i,
new RegExp("^(".concat(Sr,") (.+)$"))],iu=[new RegExp("([ (]".concat(Sr,"\\)?) ?[,/|](?! ?(?:").concat(br,")(?:$|[ ,;\xB7]))"),
"g"),/([:\uff1a][^:\uff1a;]+?) ?[,/|] ?(?=[^:\uff1a;,]{1,15}[:\uff1a])/g,/([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi],
au=[[/^$|\uc9c0[\uc74c\uc740]|\uc800|\uc6d0\uc791|^\uc791\uac00|\uae00|\uc500|\u8457|writ|text|story|author/i,null],[/\uc62e|\uc5ed|\u8b6f|transl/i,
"lookup.translator"],[/\uadf8[\ub9bc\ub9b0]|\uc0bd\ud654|\uc77c\ub7ec\uc2a4\ud2b8|\ub9cc\ud654|illustr|pictures|drawings/i,
"lookup.illustrator"],[/\uc5ee|\ud3b8|\u7de8|^eds?$|edit|compil/i,"lookup.editor"]];function Cn(t){let n=iu.reduce(function(
s,i){return s.replace(i,"$1;")},G(t)).split(";").flatMap(function(s){let[i,a]=uu(s.trim()),u=au.find(function([c]){return c.test(
i)}),l=u?u[1]&&k(u[1]):i.replace(/^with (an? )?/i,"");return lu(a).map(function(c){return{name:c,label:l}})}),r=n.filter(
function({label:s}){return!s}).map(function({name:s}){return s}),o=n.filter(function({name:s}){return!r.includes(s)}).map(
function({name:s,label:i}){return"".concat(s," (").concat(i,")")});return Fe([...new Set([...r,...o])],"; ")}function uu(
t){let[e,n]=[su.map(function(r){return t.match(r)}).find(Boolean),t.match(ou)];return e?[e[1].trim(),e[2]]:n?[n[2],n[1]]:["",
t]}function lu(t){let e=t.replace(/[[\]]/g,"").replace(/(\S{3})\.$/,function(n,r){return/[JS]r$|\.\w$/.test(r)?n:r});return e.split(
/[\uac00-\ud7a3]/.test(e)?",":";").map(function(n){return n.trim()}).filter(Boolean)}var kr="isbnLibraryKey";function ms(
){var t;return(t=PropertiesService.getUserProperties().getProperty(kr))!=null?t:""}function hs(){try{let t=SpreadsheetApp.getUi(
),e=t.prompt(le,h("lookup.key-prompt"),t.ButtonSet.OK_CANCEL);if(e.getSelectedButton()!==t.Button.OK)return;let n=e.getResponseText(
).replace(/[\s\u200b-\u200f\ufeff]/g,"");return n===""?(PropertiesService.getUserProperties().deleteProperty(kr),"lookup.key-removed"):/^[!-~]{1,200}$/.test(
n)?(PropertiesService.getUserProperties().setProperty(kr,n),"lookup.key-saved"):"lookup.key-malformed"}catch{return"lookup.key-failed"}}var ds="https://www.nl.go.kr/seoji/",
cu=["010","011"],pu=1990;function fu(t,e){let[{answer:n,isKorean:r}]=t.read([e],"ISBN10"),o=n.length===10?[e,n]:[e];return r?["isbn",
"set_isbn"].flatMap(function(s){return o.map(function(i){return"".concat(s,"=").concat(i)})}):[]}function gs(t){let e=ms(
),n="".concat(ds,"SearchApi.do?cert_key=").concat(encodeURIComponent(e),"&result_style=json");return{id:"korean-library",
name:function(r){return r.say("lookup.korean-library")},address:ds,lacksKey:e==="",booksPerRound:10,questionsFor:function(
r){return fu(t,r)},perRequest:1,inFlight:5,known:"isbn=9791161759692",urlOf:function([r]){return"".concat(n,"&page_no=1&page_size=").concat(
r.startsWith("set")?100:10,"&").concat(r)},read(r,[o]){let s=Je(r,"docs");if(Je(r,"RESULT")==="ERROR"||!Array.isArray(s))throw new se(
cu.includes(String(Je(r,"ERR_CODE")))?"bad-key":"broken");let i=s.filter(Xe),[a,...u]=t.read([o.split("=")[1],...i.map(mu)]).map(
function({answer:c}){return c}),l=i[u.indexOf(a)];return[l?hu(l,e):null]}}}function mu({EA_ISBN:t,SET_ISBN:e,VOL:n}){return G(
t)||(/^(\uc81c ?|v(ol)?\.? ?)?\d+ ?\uad8c?$/i.test(G(n))?"":G(e))}function hu(t,e){var u,l,c;let n=function(p){return G(typeof t[p]=="string"?t[p].split(
e).join(""):t[p])},[r,o,s]=[_n(n("TITLE")),n("VOL"),n("PRE_PRICE")],[,i]=(u=s.replace(/,/g,"").match(/^[\u20a9\uffe6\\]? ?(\d{1,9}) ?\uc6d0?$/))!=null?u:[],
a=(c=(l=n("KDC").match(/^\d{3}(\.\d+)?/))==null?void 0:l[0])!=null?c:/^\d$/.test(n("SUBJECT"))?"".concat(n("SUBJECT"),"00"):"";
return{Title:r.endsWith(" ".concat(o))?r:r&&Fe([r,o]," "),Authors:Cn(n("AUTHOR")),Publisher:n("PUBLISHER"),Year:On(n("PUBLISH_PREDATE"),
pu),Pages:Kt(n("PAGE")),Class:a,KDC:a,Price:i?Number(i):/[\uac00-\ud7a3]/.test(s)?s:""}}var ws="https://openlibrary.org/api/",
Rr="9780120644810",du=10,gu=/^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i,ys=function(){return{
id:"open-library",name:function(t){return t.say("lookup.open-library")},address:ws,perRequest:25,inFlight:1,booksPerRound:25,
known:Rr,questionsFor:function(t){return[t]},urlOf:function(t){return"".concat(ws,"books.json?jscmd=data&bibkeys=").concat(
[...new Set([...t,Rr])])},read(t,e){if(!Xe(t)||![...e,Rr].some(function(n){return Xe(t[n])}))throw new se("broken");return e.map(
function(n){return t[n]}).map(function(n){return Xe(n)?wu(n):null})}}};function wu(t){var o;let[,e]=(o=G(Je(t.cover,"medium")).match(
/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/))!=null?o:[],n=[Je(t.classifications,"dewey_decimal_class")].flat().map(G),[r=""]=n.flatMap(
function(s){var i,a;return(a=(i=s.replace(/[/'\u2032]/g,"").match(/\b\d{3}(\.\d+)?\b/))==null?void 0:i[0])!=null?a:[]});return{
Title:_n(t.title,t.subtitle),Authors:Fe(xr(t.authors),"; ")||Cn(t.by_statement),Publisher:Fe(xr(t.publishers),"; "),Year:gu.test(
G(t.publish_date))?"":On(t.publish_date,1450),Pages:Kt(t.number_of_pages)||Kt(t.pagination),Cover:e?{formula:'=IMAGE("https://covers.openlibrary.org/b/id/'.concat(
e,'-M.jpg")')}:"",Subjects:Fe(xr(t.subjects).slice(0,du),"; "),Class:r,Dewey:r}}function xr(t){return[...new Set(Array.isArray(
t)?t.map(function(e){return G(e==null?void 0:e.name)}):[])].filter(Boolean)}var Tn=[gs,ys];var wt=class{constructor(e){this.run=e;
this.routes=new Map;let n=new U(e.wasm);this.clients=Tn.map(function(r){return new gt(e,r(n))})}resultOf(e){let n=!1;for(
let{client:r,questions:o}of this.askable(e)){let s=r.answerFor(o);if(s==="open")return;if(s==="failed")n=!0;else if(s)return{
status:"found",source:r.service.name(K),book:s}}return n?null:this.canAskAll(e)?{status:"missed",source:k("lookup.not-found")}:{
status:"missed-no-key",source:k("lookup.not-found-no-key")}}canAskAll(e){return this.routesOf(e).every(function({client:n}){
return!n.service.lacksKey})}otherTitle(e,n){return xo(this.run.wasm,e,n)?void 0:k("lookup.source-other-title",{title:n})}isFull(
e){var n=this;return this.clients.some(function(r){let o=[...e].filter(function(s){return n.askable(s).some(function(i){return i.client===r})});
return!r.failure&&o.length>=r.service.booksPerRound})}find(e){var n=this;try{for(let r of this.clients){let o=function(){
return e.flatMap(function(s){var i;return(i=n.nextQuestion(s,r))!=null?i:[]})};for(let s=o();s.length>0;s=o())r.ask(s)}return!0}catch(
r){if(r instanceof Pt)return!1;throw r}}troubles(){var e=this;return this.clients.flatMap(function(n){let r=function(a){return a.client===n&&a.questions.some(
function(u){return n.left.has(u)})},o=[...e.routes].filter(function([a,u]){return u.some(r)&&!e.resultOf(a)}),s=[...new Set(
o.map(function([a]){return a.split(" ")[0]}))],i=n.service.name(ke);return[s.length>0&&h("lookup.why-book",{service:i,count:s.length,
isbns:De(s)}),n.whyFailed(ke)]})}nextQuestion(e,n){let r=this.askable(e).find(function(s){return s.client===n});return r&&this.resultOf(
e)===void 0&&n.answerFor(r.questions)==="open"?n.nextOf(r.questions):void 0}askable(e){return this.routesOf(e).filter(function(
{client:n}){return!n.service.lacksKey})}routesOf(e){let n=this.routes.get(e);if(!n){let[r,o]=e.split(" ");n=this.clients.filter(
function({service:i}){return!o||i.id===o}).map(function(i){return{client:i,questions:i.service.questionsFor(r)}}),n=n.filter(
function({questions:i}){return i.length>0}),this.routes.set(e,n)}return n}};function vs(t,e){let{row:n,isbn:r,record:o,failure:s}=t,
i=vu(t,e);if(i==="no-book")return Wt(t,{status:"unreadable",source:s});if(i==="up-to-date"){let l=o.status==="found"?"kept":o.status;
return{row:n,outcome:l,isRed:bs(t,o.status)}}let a=e.resultOf(r);if(!a)return{row:n,outcome:"unasked",ask:a===null?void 0:[r]};
if(i==="accepted")return Wt(t,a);if(i==="cells-waiting")return yu(t,a,e);let u=i==="isbn-changed"&&Ru(t,a);return{...Wt(t,
Ss(t,a,e)),isNamed:u}}var Ze=function({columns:t},e){return t.findIndex(function(n){return n.name===e})},zt=function({columns:t,
record:e},n){return n>=0&&(t[n].round>e.round||e.prints.includes(hr(t[n].name)))};function yu(t,e,n){let r=zt(t,Ze(t,"Title"))?Ss(
t,e,n):e;return r.status==="other-title"?Wt(t,r):Wt(t,{...e,status:"found"},function(o){return zt(t,o)})}function vu(t,e){
let{row:n,columns:r,isbn:o,record:s,isSourceWiped:i}=t;if(!o)return"no-book";if(!$t(s,o))return s.isbn&&s.isbn!==o?"isbn-changed":"not-looked-up";
let a=Ze(t,V),u=n.held[a]==="",l=u&&n.isRed&&!i&&!zt(t,a);return s.status==="other-title"&&l?"accepted":bu(t)||Su(t,u,e)?"not-looked-up":s.status==="found"&&r.some(
function(c,p){return zt(t,p)})?"cells-waiting":"up-to-date"}function bu(t){let e=Ze(t,"Title"),n=e>=0&&qt(t,e)&&Me("Title",
t.row.held[e]);return n&&t.listPrints.has(n)&&t.record.prints.some(function([r]){return r===n[0]})}function bs(t,e){let n=Ze(
t,"Title");return e.startsWith("missed")?n<0||!qt(t,n):e!=="found"}function Su({row:t,columns:e,isbn:n,record:r},o,s){switch(
r.status){case"found":return e.every(function(i,a){return!Ie(i)||t.held[a]===""})&&(o||Qo(r));case"missed":return o;case"missed-no-key":return o||s.canAskAll(
n);default:return!0}}var _r=function({row:t,columns:e,record:n},r){return n.prints.includes(Me(e[r].name,t.held[r]))},qt=function(
t,e){return t.row.held[e]!==""&&!_r(t,e)};function ku(t,e){let{row:n,columns:r,isbn:o,record:s}=t,i=function(p){var f;return n.held[p]!==""&&We(
n.held[p],(f=e[r[p].name])!=null?f:"")};if(r.some(function(p,f){return Ie(p)&&_r(t,f)&&!i(f)})||$t(s,o))return t;let u=Ze(
t,V),l=function(p){return i(u)||zt(t,u)&&M(r[p])},c=r.flatMap(function({name:p},f){return i(f)&&l(f)?[Me(p,n.held[f])]:[]});
return{...t,record:{...s,prints:[...s.prints,...c]}}}function Ss(t,e,n){var u;let r=Ze(t,"Title");if(r<0||!qt(t,r)||!((u=e.book)!=null&&u.Title))return e;
let o=t.row.held[r],s=J(o)?o.shown:o,a=(typeof s=="string"?!s.startsWith("#"):typeof s=="number")&&n.otherTitle(String(s),
String(e.book.Title));return a?{status:"other-title",source:a}:e}function Ru(t,{book:e={}}){let n=function(r){return qt(t,
r)&&!J(t.row.held[r])};return t.columns.some(function(r,o){var s;return Ie(r)&&n(o)&&!We(t.row.held[o],(s=e[r.name])!=null?s:"")})}function Wt(
t,{book:e,source:n,status:r},o=function(s){return!0}){let s={...e,[V]:n},i=ku(t,s),{row:a,columns:u,isbn:l,failure:c,record:p}=i,
f=u.map(function(O,_){var Q;let N=(Q=s[O.name])!=null?Q:"",j=!M(O)&&We(a.held[_],N);return O.name===$||!o(_)||qt(i,_)||j?void 0:N}),
m=function(O){return u.flatMap(function({name:_},N){var Q;let j=(Q=f[N])!=null?Q:_r(i,N)?a.held[N]:"";return _===$||j===""?[]:O(
N)?hr(_):Me(_,j)})},g=Math.max(p.round,...u.map(function(O){return O.round})),d=!l&&!c,v=function(O){return d?"":mr({isbn:l,
status:r,round:g,prints:m(O)})};f[Ze(i,$)]=v(function(){return!1});let S=[...new Set([...p.prints,...m(function(){return!1})])],
x=mr({isbn:p.isbn,status:"pending",round:g,prints:S}),[C,T]=d?["blank",!1]:[r,bs(i,r)];return{row:a,want:f,outcome:C,isRed:T,
pending:x,recordWithout:v}}function Ln(t,e,n,r){let o=new wt(t),s=function(a,u){_u(a,u),r==null||r(a,u)},i={...Or(o,ls(t,
n)),onOpen:s};return{update:new ye(t,X(t,e),i).perform(),troubles:o.troubles()}}function Or(t,e){let n=xu();return{finder:t,
kind:{command:"lookup.menu",record:$,tinted:V,choose:e},planner({reader:r,cells:o,firstRow:s,around:i},a,u){let[l,c]=[r.read(
o),ns(a,t)],[p,f]=[V,$].map(function(v){return a.findIndex(function(S){return S.name===v})}),m=u.filter(function({held:v}){
return v[f]!==""}),g=i.length===0&&m.length>1&&m.every(function({held:v}){return v[p]===""}),d=new Set(m.flatMap(function(
{held:v}){var S,x;return(x=(S=Be(v[f]))==null?void 0:S.prints)!=null?x:[]}));return function(v){let S=l[v.number-s],[x,C]=[An(
S),S.group==="attention"?$e(S.key):""];return n(c(v,x,function(T){return vs({row:v,columns:a,isbn:x,record:T,failure:C,isSourceWiped:g,
listPrints:d},t)}))}}}}var An=function({books:t,group:e}){var n;return e==="attention"?"":(n=t[0])!=null?n:""};function xu(
){let t=new Map;return function(e){let{row:n,want:r}=e;r&&e.outcome!=="blank"&&t.set(Ae({...n,held:n.held.map(function(s,
i){var a;return(a=r[i])!=null?a:s})}),e);let o=e.outcome==="kept"&&t.size>0&&t.get(Ae(n));return o?{...e,outcome:o.outcome,
isNamed:o.isNamed}:e}}function _u({sheet:t,firstRow:e},n){let r=n.filter(function({isNew:o}){return o});r.length!==0&&(Y(
function(){t.showColumns(r[0].at,r.length);for(let{field:o,at:s}of r)o.isHidden&&t.hideColumns(s)}),Y(function(){var s;let o=t.getMaxRows(
)-e+1;for(let{at:i,field:a}of r)t.getRange(e,i,o,1).clearDataValidations().setNumberFormat((s=a.format)!=null?s:"@")}))}var Ou=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
Cu=/^="[^"]*"$/;function Qe({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function ze(t){return function(e,...n){return be(e,Qe(t,...n))}}var be=function(t,e){return e.length>0?h(
t,{count:e.length,rows:De(e)}):""};function yt(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var g;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof q)return a.message;let u=Math.max(...s.map(function({at:d}){return d})),l=t.list.upper.values.some(
function(d){return Lu(t,d,u)}),{isOutsideFilter:c,followsFormula:p,shiftsVlookup:f}=xs(t,i&&l),m=s.find(function({name:d}){
return d===t.job.kind.tinted});return A(c&&h("write.outside-filter"),t.isDone?h(e,{columns:ks(s)}):Tu(t),n,o&&h("write.red",
{red:F((g=m==null?void 0:m.at)!=null?g:0),column:F(t.list.column)}),p&&r,f&&h("write.vlookup"),i&&!l&&!c&&h("write.last-column"))}var ks=function(
t){return at(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function Tu(t){var f;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof E)return"".concat(h("write.unfinished")," ").concat(h("write.moved"));let i=(f=r[r.length-1])==null?void 0:f.row.number,
a=i?h("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):h("write.stopped-at-start"),u=o instanceof R?o.message:o?He(
o):h("write.six-minutes"),l=ze(t),c=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],p=!s||c.some(
Boolean)||r.some(function({outcome:m}){return m==="unasked"});return W(s?h("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...c,p&&h("write.choose-again",{count:n.length,columns:ks(n)}))}function Lu({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}var Rs=function(t){return xs(t,!1).isOutsideFilter&&h(
"write.outside-filter")};function xs(t,e){try{return de(function(){return{isOutsideFilter:Eu(t),followsFormula:Nu(t.list),
shiftsVlookup:e&&Au(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,followsFormula:!1,shiftsVlookup:!1}}}function Au(
t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function Eu({list:t,columns:e}){var i;let n=(
i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn()]:[0,0],s=function(a){return a>=r&&a<=o};
return s(t.column)&&!e.every(function({at:a}){return s(a)})}function Nu({sheet:t,column:e,headerRow:n,upper:r}){let o=t.getRange(
r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;return o.some(function(i,a){let[u,l=""]=[i[e-1],
i.filter(Boolean).pop()],c=function(){return r.values[a].slice(i.lastIndexOf(l),e).every(function(p){return p!==""})};return u?!Cu.test(
u):a<s&&Ou.test(l)&&c()})}function En({update:t,troubles:e}){let n=ze(t),r=W(n("lookup.found","found"),n("lookup.missed",
"missed","missed-no-key"),n("lookup.unasked","unasked"),n("count.attention","unreadable"),n("lookup.kept","kept")),o=Ft.filter(
function({name:i}){return!t.columns.some(function(a){return a.name===i})}),s=t.hasBegun&&!t.columns.every(M)&&o.map(function(
{header:i}){return h(i)}).join(", ");return yt(t,{done:"lookup.done",needsAttention:Qe(t,"unreadable").length>0,fromFormula:h(
"lookup.from-formula"),totals:A(...e,r,...Cr(t),s&&h("lookup.no-column",{details:s}),t.steps.some(function({outcome:i,want:a}){
return a&&i==="missed-no-key"})&&n("lookup.get-key","missed-no-key"),t.steps.some(function({want:i}){return i==null?void 0:i.some(
J)})&&h("lookup.allow-access"))})}function Cr(t){let e=ze(t),n=t.steps.flatMap(function({row:r,isNamed:o,outcome:s}){return o&&s!=="other-title"?r.number:[]});
return[e("lookup.other-title","other-title"),be("lookup.may-be-old",n),e("lookup.typed-over","typed-over"),be("lookup.left-out",
t.refused)]}var Tr="isbnScannedLists",Lr="isbnScanLeftBehind",_s=function(t,e){return t.sheet===e.sheet&&t.set===e.set};function ie(
){var n;let{lists:t=[],told:e=[]}=JSON.parse((n=PropertiesService.getDocumentProperties().getProperty(Tr))!=null?n:"{}");
return{lists:t,told:e}}function Ar({lists:t,told:e}){let n=PropertiesService.getDocumentProperties();t.length===0?n.deleteProperty(
Tr):n.setProperty(Tr,JSON.stringify({format:1,lists:t,told:e}))}function Nn(t,e){let{lists:n,told:r}=ie(),o=n.filter(function(
i){return![...t,...e].some(function(a){return _s(a,i)})}),s=[...new Set([...r,...t.map(function({sheet:i}){return i})])];
return Ar({lists:[...o,...e],told:s.filter(function(i){return!e.some(function({sheet:a}){return a===i})})}),[...o,...e]}function Er(
t){let e=ie().lists.find(function(n){return _s(n,t)});e&&(e.row!==t.row||e.header!==t.header)&&Nn([],[t])}function Os(){PropertiesService.getDocumentProperties(
).setProperty(Lr,"1")}function Cs(){let t=PropertiesService.getDocumentProperties(),e=t.getProperty(Lr)!==null;return e&&t.deleteProperty(
Lr),e}var Iu=100;function et(t,e){let n=In(t,e,e.row,e.row);return n!=null&&n.column?n:In(t,e,1,Math.max(1,Math.min(t.getLastRow(
),e.row+Iu)))}function In(t,e,n,r){let o=t.getRange("".concat(n,":").concat(r)),[s,i]=[o.getNotes(),o.getValues()],a=s.findIndex(
function(c){return c.some(function(p){var f;return p&&((f=fn(p))==null?void 0:f.set)===e.set})});if(a<0||e.header!==""&&i.slice(
0,a).flat().some(Be))return;let u=i[a].flatMap(function(c,p){return c!==""&&String(c)===e.header?p+1:[]}),l=u.length===1?u[0]:void 0;
return{sheet:t,scanned:{...e,row:n+a},upper:{start:n,values:i},notes:s,column:l}}function tt(t,e){var m;if(!e)return;let{
sheet:n,scanned:r,upper:o,notes:s}=e,i=r.header===""?null:r.row,a={sheet:n,column:(m=e.column)!=null?m:0,headerRow:i,upper:o,
layout:an(t,o.values),reader:new U(t)},u=ge(a,s),{ours:l,decisions:c}=gr(a,u,r.set);if(!Ut.every(function({name:g}){return l.some(
function(d){return d.name===g})}))return;let{candidates:p,isPlain:f}=xn(a,u,l,r.header);if(f)return a.column=p[0],{top:a,
columns:wr(a,u,l,c),scanned:{...r,header:he(a,a.column)}}}var Ts=4,Bu=-1;function Ht(t,e){try{t&&SpreadsheetApp.getActiveSpreadsheet(
).toast(t,le,e?Bu:5)}catch{}}var Mu={missed:"lookup.scan-missed","missed-no-key":"lookup.scan-missed-no-key",absent:"lookup.scan-unwritten",
changed:"lookup.scan-unwritten",stray:"lookup.scan-unwritten"};function Ls(t){return[...t.steps.flatMap(function({row:{number:n},
outcome:r}){let o=r==="unreadable"?t.readings[n-t.list.firstRow].key:Mu[r];return o?[h("lookup.scan-row",{row:n,reason:h(
o)})]:[]}).reverse().slice(0,Ts),...Cr(t)]}function As({steps:t,readings:e,list:{firstRow:n}}){return[...new Set(t.flatMap(
function({row:o}){return e[o.number-n].books}))].slice(-Ts).flatMap(function(o){let s=e.flatMap(function({books:i},a){return i.includes(
o)?[n+a]:[]});return s.length>1?[h("lookup.scan-repeat",{isbn:o,rows:De(s)})]:[]})}var Fu=500,Bn=class extends ye{constructor(
n,r,o,s){super(n,Es(n,o),Or(r,function(){return{found:o.columns,missing:[]}}));this.finder=r;this.found=o;this.isEdited=s;
this.readings=[]}hasNewRows(){let{sheet:n,firstRow:r,cells:o}=this.list,[s,i]=[Math.max(0,o.length-Fu),n.getLastRow()];return i>=r+s&&!H(
Oe(this.list,r+s,i),o.slice(s))}open(){return{columns:this.found.columns,areBlank:!1}}readRows(n){var g=this;let{sheet:r,
firstRow:o,cells:s,reader:i}=this.list;if(s.length===0)return{body:[]};let a=this.columns.findIndex(function({name:d}){return d===$}),
u=Oe({sheet:r,column:this.columns[a].at},o,o+s.length-1);this.readings=i.read(s);let l=[...s.keys()].filter(function(d){return Uu(
u[d],g.readings[d])}),c=[...s.keys()].filter(function(d){return u[d]!==""&&g.isEdited(o+d)}),p=l.map(function(d){return An(
g.readings[d])}).filter(Boolean);if(this.finder.isFull(new Set(p))||this.finder.find(p),Z(),!n.areInPlace())throw new E;let f=[...new Set(
[...l,...c])].map(function(d){return o+d}).sort(function(d,v){return d-v}),m=ne(f).flatMap(function(d){return n.read(d[0],
d[d.length-1],{formulas:!0})});if(m.some(function({number:d,cell:v}){return!H(v,s[d-o])}))throw new E;return{body:m.map(function(
d){return d.held[a]===""?{...d,isRed:!1}:d})}}requireUnchanged(n,r,o,s){o||super.requireUnchanged(n,r,o,s)}startOver(){let n=tt(
this.run.wasm,et(this.list.sheet,this.found.scanned));if(!n)throw new R(h("lookup.scan-stopped"));return[this.found,this.list]=[n,
Es(this.run,n)],this.pass()}getReady(){}showProgress(){}verify(){}};function Es(t,{top:{sheet:e,column:n,headerRow:r,upper:o,
layout:s}}){let i={...o,values:o.values.slice(0,r===null?0:r-o.start+1)},a={headerRow:r,upper:i,layout:s,sheetEnd:e.getLastRow(
),width:o.values[0].length};return sr(t,{sheet:e,column:n,top:1,bottom:1/0},a)}function Uu(t,e){let n=Ye(t);return e.status===""?n!==void 0:n?!$t(
n,An(e)):t===""}var Ns="isbnMenuAutoLookUpEdit";function Is(){return ScriptApp.getUserTriggers(SpreadsheetApp.getActiveSpreadsheet(
)).filter(function(e){return e.getHandlerFunction()===Ns})}var nt=function(){return Is().length>0};function Mn(){ScriptApp.newTrigger(
Ns).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet()).onEdit().create()}function vt(){for(let t of Is())ScriptApp.deleteTrigger(
t)}var $u=1e3;function Bs(t){let e=Date.now(),n=t==null?void 0:t.range;if(n)return Nr(function(){let{lists:r,told:o}=ie();
if(r.length===0)return Wu();let s=n.getSheet(),i=r.filter(function(l){return l.sheet===s.getSheetId()});if(i.length===0)return o.includes(
s.getSheetId())?void 0:Ku(n,r);let a=i.map(function(l){return et(s,l)}).filter(function(l){return!(l!=null&&l.column)||Br(
n,l.column)});if(a.length===0)return;let u=ln(function(l){for(let c of a)Nr(function(){return Du(new It(l,e),n,c)})});return u==null?void 0:u.catch(
Ms)})}function Ir(t){let e=function(n){let r=t.spreadsheet.getSheets().find(function(s){return s.getSheetId()===n.sheet}),
o=r&&tt(t.wasm,et(r,n));return!o||Mr(t,o,function(){return!1})};Nr(function(){let n=!0;for(;n&&t.hasTimeForMore()&&Cs();)n=ie(
).lists.every(e)})}var Br=function(t,e){return e>=t.getColumn()&&e<=t.getLastColumn()};function Du(t,e,n){let r=tt(t.wasm,
n);if(!r){let o=new U(t.wasm).read([e.getValue()]);return Ht(o[0].books.length>0?h("lookup.scan-stopped"):"",!0)}if(!Br(e,
r.top.column))return Er(r.scanned);Mr(t,r,function(o){return o>=e.getRow()&&o<=e.getLastRow()})&&Ir(t)}function Mr(t,e,n,
r=new wt(t)){var i;if(!Pu(t))return!1;let o;try{Z(),o=new Bn(t,r,e,n).perform(),Er(o.found.scanned)}finally{t.releaseLock(
)}if(!o.isThrough)throw(i=o.failure)!=null?i:new R(h("write.six-minutes"));let s=[...Ls(o),...r.troubles()].filter(Boolean);
return Ht(W(...s,...As(o)),s.length>0),!o.hasNewRows()||!t.hasTimeForMore()||Mr(t,o.found,function(){return!1},r)}function Pu(
t){return t.tryLock($u)?!0:(Os(),t.tryLock(0))}function Ku(t,e){let n=t.getSheet();if(!e.some(function(s){var a;let i=s.row<t.getRow(
)&&((a=In(n,s,s.row,s.row))==null?void 0:a.column);return i&&Br(t,i)}))return;let o=ie();Ar({...o,told:[...o.told,n.getSheetId(
)]}),Ht(h("lookup.scan-not-here"),!0)}function Wu(){let t=LockService.getDocumentLock();t.tryLock(0)&&(ie().lists.length===0&&vt(
),t.releaseLock())}function Nr(t){try{return t()}catch(e){return Ms(e)}}function Ms(t){Ht(h("lookup.scan-failed",{cause:ce(
t)}),!0)}function Us(t,e){let n={...Ke(),bottom:1/0},r=ie().lists.filter(function(u){return u.sheet===n.sheet.getSheetId(
)}),o=r.map(function(u){var l;return(l=tt(t.wasm,et(n.sheet,u)))==null?void 0:l.top.column}),[s,i]=[n.column,void 0].map(
function(u){return r.filter(function(l,c){return o[c]===u})}),a=Fs(nt);if(e&&a&&s.length>0)return Ds(s);if(n.sheet.getLastRow(
)===0)throw new R(h("lookup.auto-needs-header"));a||Fs(Mn);try{return zu(t,n,i)}finally{a||Fr()}}function $s(){let{lists:t}=ie(
);if(t.length===0)return Fr(),h("lookup.auto-not-on");let e=SpreadsheetApp.getActiveSheet().getSheetId(),n=t.filter(function(
{sheet:r}){return r===e});return Ds(n.length>0?n:t)}function zu(t,e,n){let r="",o=Ln(t,e,{wantsMore:!1,mayStart:qu},function(
u,l){let[{set:c,row:p}]=l.filter(M);Nn(n,[{sheet:u.sheet.getSheetId(),set:c,header:String(u.title),row:p}]),r=F(u.column)}),
{update:s}=o,a=s.isDone&&s.steps.every(function({outcome:u,isNamed:l}){return!l&&["found","kept","blank"].includes(u)})&&s.refused.length===0?Rs(
s):En(o);return A(r&&h("lookup.auto-on",{column:r}),a)}function Ds(t){let e=Nn(t,[]);return Fr(),h(e.length>0?"lookup.auto-off-here":"lookup.auto-off")}function qu(
t){if(t.lastRow>=t.firstRow)pt(t);else if(t.headerRow===null)throw new R(h("lookup.auto-needs-header"))}function Fs(t){try{
return t()}catch(e){throw new R(h("lookup.auto-refused",{error:Pe(e)}))}}function Fr(){try{ie().lists.length===0&&vt()}catch{
}}function Ps(){try{return ie().lists.length>0&&!nt()}catch{return!0}}var Fn=[{question:"lookup.trial-scopes",run:function(
){return{found:Vu()}}},{question:"lookup.trial-image",run:function(t,e){return{found:Gu(e)}}},{question:"lookup.trial-trigger",
run(){if(nt())return{found:k("lookup.trial-has-trigger"),passes:!0};Mn();let t=nt();vt();let e=t&&!nt();return{found:e,passes:e}}},
...Tn.map(function(t){return{question:"lookup.trial-service",about:function(e){return t(new U(e.wasm)).name(K)},run:function(
e){return Hu(e,t(new U(e.wasm)))}}})];function Hu(t,e){if(e.lacksKey)return{found:k("lookup.trial-no-key")};let n=new gt(
t,e);n.ask([e.known]);let r=n.answers.get(e.known);return r?{found:String(r.Title),passes:!0}:{found:n.whyFailed(K)||k("lookup.not-found"),
passes:!1}}function Vu(){var e;return((e=ScriptApp.getAuthorizationInfo(ScriptApp.AuthMode.FULL).getAuthorizedScopes())!=null?e:[]).map(
function(n){return n.replace(/.*\//,"")}).join(", ")}function Gu(t){let e=t.getRange(20,1).setValues([['=IMAGE("https://covers.openlibrary.org/b/id/1-S.jpg")']]),
n=e.getValue();return"".concat(typeof n,' "').concat(n,'", ').concat(e.getFormulas()[0][0])}function ju(t){return yr("external_request"),
Le(function(e){return En(Ln(e,Ke(),{wantsMore:t,mayStart:pt}))})}function Yu(t){return yr("external_request","scriptapp"),
Le(function(e){return Us(e,t)})}function Ju(){let t;try{t=$s()}catch(e){t=ce(e)}mt(t)}function Xu(){let t=hs();t&&mt(A(h(
t),t==="lookup.key-saved"&&Ps()&&h("lookup.key-not-for-scans")))}var Ur=function(){return Uo(Ir)};var Un="0.5.0",$n="2026-11-02";
var Zu=["good","repaired","corrected","no-isbn10","no-range","attention","blank"];function Qu(t){return[...Zu,"repeats"].filter(
function(n){return t[n]>0||n==="good"||n==="attention"})}function bt(t,e){let n=Qu(t).map(function(o){return e("count.".concat(
o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(n.join(", "),".").concat(r)}var St=class{constructor(
e,n){this.top=e;this.read=new Map;let{wasm:r}=e.reader;this.isbnColumns=e.upper.values[0].flatMap(function(o,s){var a;return(
e.layout.books[s]>0||((a=lt(r,[he(e,s+1)]))==null?void 0:a.namesIsbn))&&!n.some(function({at:u}){return u===s+1})?[s+1]:[]}),
this.reader=new U(r)}booksIn(e){var r;let n=(r=this.read.get(e))!=null?r:this.reader.read(me(this.top,e)).map(function(o){
return o.books});return this.read.set(e,n),n}agreement(e,n){let r=this.booksIn(n),o=new Set(r.flat());return e.reduce(function(
s,[i],a){return s+Number(o.has(i))+Number(r[a].includes(i))},0)}ownerOf(e,n=[this.top.column,...this.isbnColumns]){var c,
p=this;let{at:r}=e,o=dn(this.top,e,hn(e.settings)).filter(function(f){return f!==r});if(o.length===1)return o[0];let s=this.booksIn(
r),i=n.map(function(f){return p.agreement(s,f)}),a=Math.max(0,...i),u=a&&Math.max(1,Math.min(.75*a,a-2)),l=n.filter(function(
f,m){return i[m]>=u}).sort(function(f,m){return f-m});return(c=l.filter(function(f){return f<r}).pop())!=null?c:l[0]}};var kt={
ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},
ISBNHYPHENATE:{name:"ISBN with hyphens",header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",
header:"header.every",command:"menu.extract"}};function $r(t){let{name:e,header:n}=kt[t];return{name:e,header:n,advice:"write.note"}}function Dr(
t,e,n){let r=we(e,[$r(n)]).filter(function({at:u}){return u!==t.column});if(r.length===0)return;let o=new St(t,e),s=e.find(
function({at:u}){return u===t.column}),i=[t.column,s&&o.ownerOf(s,o.isbnColumns)],a=r.filter(function(u){return i.includes(
o.ownerOf(u))});return Mt(t,a)[0]}function Ws(t,e){return Object.keys(kt).map(function(r){var o,s;return{name:r,at:(s=(o=Dr(
t,e,r))==null?void 0:o.at)!=null?s:0}}).find(function({at:r}){return r>0})}function Pr(t,e,n,r){let o=t.reader.read(t.cells,
n),s=r.map(function(c,p){return c===o[p].answer?"":c}),i=new U(t.reader.wasm).read(s,"ISBNEXTRACT"),a=el(t,o,r,i),u=tl(t),
l={results:o.map(function(c,p){var f;return a(p)?r[p]:(f=u.results[p])!=null?f:""}),statuses:o.map(function(c,p){var f;return a(
p)?"":(f=u.statuses[p])!=null?f:""}),others:o.some(function({group:c}){return c==="attention"})?nl(t,e):[]};return{held:i,
beside:l}}function Rt(t){var o;let e=ge(t,ht(t)),n=Ws(t,e),r=(o=n==null?void 0:n.name)!=null?o:"ISBN13";return{conversion:r,
...Pr(t,e,r,n?Dn(t,n.at-1):[])}}function el({reader:t,around:e},n,r,o){let s=n.filter(function({answer:u,books:l},c){var p;
return r[c]!==u&&((p=o[c])==null?void 0:p.books[0])!==l[0]}),i=new Set([...s,...t.read(e)].flatMap(function({books:u}){return u})),
a=function(u){return o[u].books.some(function(l){return i.has(l)&&!n[u].books.includes(l)})};return function(u){var l;return(
(l=o[u])==null?void 0:l.books.length)>0&&!a(u)}}function tl(t){let e=t.layout.results.filter(function({source:o}){return o===t.column-1}).pop(
),[n=[],r=[]]=e?[e.result,e.status].map(function(o){return Dn(t,o)}):[];return{results:n,statuses:r}}function nl(t,e){let n=function(
r){return r!==t.column-1&&!e.some(function({at:o}){return o===r+1})};return t.layout.isbnColumns.filter(n).map(function(r){
return Dn(t,r)})}function Dn(t,e){let{sheet:n,firstRow:r,cells:o,upper:s}=t,i=e+1+(e<t.column?0:t.width-s.values[0].length),
a=s.values.slice(r-s.start).slice(0,o.length).map(function(l){return l[e]}),u=[...At(r+a.length,r+o.length-1)];return a.concat(
...u.map(function([l,c]){return Oe({sheet:n,column:i},l,c)}))}var Pn=function(t){return t.layout.title===void 0?[]:Dn(t,t.layout.title)};
var Kn=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:o}){return o==="unmatched"}).map(function(
{row:o}){return o});if(this.approved||n.length===0)return!1;let r=this.run.ask(be("write.ask",n.map(function({number:o}){
return o})));return this.approved=new Set(r?n.map(Ae):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
Ae(e)))}};function zs(t,e){let{row:n,reading:r,held:o}=t,s=o.books.filter(function(i){return!r.books.includes(i)});return s.length>0&&!e?{
row:n,outcome:"unmatched",isRed:!0}:r.group==="corrected"&&o.books.length>0&&s.length===0?{row:n,outcome:"byHand",isRed:!1}:J(
n.held[0])||s.length===0&&!rl(t)?{row:n,outcome:r.answer?"kept":"blank",isRed:!1}:{row:n,outcome:"written",want:[r.answer],
isRed:r.group==="attention"}}function rl({row:t,reading:{answer:e,books:n},held:r}){let[o]=t.held,s=e!==""&&oe(o)===oe(e),
i=r.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(o));return o===""||Xt(oe(o))||r.status==="placeholder"||s||i}function Wn(
t,e,n){var m;let r=new Vt(t,n),o=new ye(t,X(t,e),r).perform(),s=ze(o),i=Qe(o,"written"),a=function(g){return i.filter(function(
d){return g(r.readings[d-o.list.firstRow])})},u=function(g,d){return be(g,a(d))},l=W(u("convert.converted",function({group:g}){
return["good","repaired","corrected"].includes(g)}),u("convert.restored",function({status:g}){return g==="zeros-restored"}),
u("convert.doubtful",function({status:g}){return g==="doubtful"}),s("convert.by-hand","byHand"),s("convert.kept","kept")),
c=F(o.list.column),p="=".concat(n,"(").concat(c).concat(((m=o.list.headerRow)!=null?m:0)+1,":").concat(c,")"),f=yt(o,{done:"convert.done",
needsAttention:a(function({group:g}){return g==="attention"}).length>0,totals:A(l,r.counts?bt(r.counts,h):"",u("convert.suggested",
function({suggestion:g}){return g!==""}),u("convert.several",function({group:g,books:d}){return g==="attention"&&d.length>0})),
fromFormula:h("convert.from-formula",{formula:p})});return{isDone:o.isDone,message:f}}var Vt=class{constructor(e,n,r=pt){
this.conversion=n;this.readings=[];this.noted=[];var a=this;let{name:o,command:s}=kt[n],i=function(u,l){return a.noted=l,
sl(u,l,n,r)};this.kind={command:s,record:o,tinted:o,choose:i},this.approval=new Kn(e)}planner(e,n,r){var l=this;let o=r.map(
function(c){return c.held[0]}),{held:s,beside:i}=Pr(e,this.noted,this.conversion,o),{readings:a,counts:u}=this.check(e,i);
return[this.readings,this.counts]=[a,u],function(c){let p=c.number-e.firstRow;return zs({row:c,reading:ol(a[p]),held:s[p]},
l.approval.covers(c))}}check({reader:e,cells:n},r){return e.check(n,this.conversion,r)}confirm(e){return this.approval.ask(
e)}},Kr=function(t,e){return k("row.suggestion",{isbn:t,slip:k(e)})};function ol(t){let{key:e,suggestion:n,slip:r}=t;return n?{
...t,answer:"".concat($e(e)," ").concat(Kr(n,r))}:t}function sl(t,e,n,r){let o=$r(n);wn(t,we(e,[o]));let s=Dr(t,e,n);return s?{
found:[s],missing:[]}:(r(t),{found:[],missing:[{name:o.name,set:0,round:0,field:o,settings:mn(String(t.title))}]})}var Wr=10,
il=40;function qs(t){var p,f;let e=(f=(p=SpreadsheetApp.getActiveRangeList())==null?void 0:p.getRanges())!=null?f:[];if(e.length===0)throw new R(
h("selection.none"));let n=al(t,e[0]);ct(n);let{conversion:r,beside:o}=Rt(n),s=n.reader.check(n.cells,r,o).readings.flatMap(
function({suggestion:m,slip:g},d){return m?[{row:n.firstRow+d,cell:n.cells[d],suggestion:m,slip:g}]:[]}),i=ul(s,e,n);if(i.length===0)return h(
"accept.none");if(!t.ask(ll(n,i)))return h("run.nothing-changed");let a=new zr(t,r,i),u=new ye(t,X(t,n),a).perform(),l=Qe(
u,"written").filter(function(m){return a.accepted.has(m)}),c=a.counts?bt(a.counts,h):"";return yt(u,{done:"convert.done",
needsAttention:!1,totals:A(W(be("accept.accepted",l),ze(u)("convert.kept","kept")),a.accepted.size<i.length&&h("write.moved"),
c),fromFormula:""})}function al(t,e){var c,p,f;let n={sheet:e.getSheet(),column:e.getColumn(),top:1,bottom:1/0},r=X(t,n),
o=ge(r,ht(r)),s=new St(r,o),i=function(m){return m>=n.column&&m<=e.getLastColumn()},a=(c=o.find(function({at:m}){return i(
m)}))!=null?c:o[0],u=a&&s.ownerOf(a,s.isbnColumns),l=(f=(p=[u,...s.isbnColumns].find(function(m){return m&&i(m)}))!=null?p:u)!=null?f:s.isbnColumns[0];
return!l||l===n.column?r:X(t,{...n,column:l})}function ul(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(),o.getLastRow(
)]});return r.every(function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){return o>=s&&o<=i})})}function ll(
t,e){let n=Pn(t),r=e.slice(0,Wr).map(function({row:s,cell:i,suggestion:a,slip:u}){var c;let l=[(c=n[s-t.firstRow])!=null?c:"",
i].map(function(p){return Ne(String(p),il)});return h("accept.row",{row:s,about:l.filter(Boolean).join(", "),isbn:a,slip:h(
u)})}),o=e.length>Wr&&h("accept.more",{count:e.length-Wr});return A(W(...r,o),h("accept.ask",{count:e.length}))}var zr=class extends Vt{
constructor(n,r,o){super(n,r,ct);this.repairs=o;this.accepted=new Set;this.hasAddedColumn=!1}check(n,r){let{readings:o}=super.check(
n,r),s=function({row:a,cell:u,suggestion:l}){return H(n.cells[a-n.firstRow],u)&&o[a-n.firstRow].suggestion===l},i=this.repairs.filter(
s);for(let{row:a,suggestion:u}of i)[r.results[a-n.firstRow],r.statuses[a-n.firstRow]]=[u,""];return this.accepted=new Set(
i.map(function({row:a}){return a})),super.check(n,r)}planner(n,r,o){var i=this;let s=super.planner(n,r,o);return this.hasAddedColumn||(
this.hasAddedColumn=!!r[0].isNew),function(a){return i.hasAddedColumn||i.accepted.has(a.number)?s(a):{row:a,outcome:"blank"}}}confirm(
){return!1}};var P=function(...t){return{cells:t}},rt=function(...t){return{cells:t,isHeading:!0}};function zn(t,e){return qr(
t,e.title,function(n){let r=cl(n);pl(n,e.rows(r),e.widths,r)})}function qr(t,e,n){let r=Hr(t,e);try{return n(r.sheet),h("sheet.see",
{name:r.name})}catch(o){throw Vr(t,r)?Hs(r.name,o):o}}function Hr({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(
n);s++)n="".concat(e," ").concat(s);let r,o=Y(function(){r=t.insertSheet(n)});if(r&&!o)return{sheet:r,name:n};try{let s=de(
function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{sheet:r,name:n};if(s)throw o}catch{
throw Hs(n,o)}throw o}function Vr({spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(n)&&t.deleteSheet(
e)};return Y(r)&&Y(r)?h("sheet.leftover",{name:n}):""}function Hs(t,e){return new ee("".concat(h("sheet.leftover",{name:t}),
" ").concat(He(e)))}function cl(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(
n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Gr(t,e,n){let[r,o]=[t.getMaxRows()-e,t.getMaxColumns(
)-n];o>0&&D(function(){return t.deleteColumns(n+1,o)}),r>0&&D(function(){return t.deleteRows(e+1,r)}),o<0&&D(function(){return t.insertColumnsAfter(
n+o,-o)}),r<0&&D(function(){return t.insertRowsAfter(e+r,-r)})}function pl(t,e,n,r){Gr(t,e.length,n.length);let o=function(
s){return e.map(function(i){return n.map(function(a,u){return s(i.cells[u],i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(
o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(o(function(s=""){return typeof s=="object"?r(
s.formula):yn(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment("left");for(
let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var fl=1e3,jr=[120,220,110,680,320,480],ml=260,Gt=function(
...t){return rt(...t.map(function(e){return k(e)}))};function Vs(t){let e=X(t,Ke());ct(e);let{books:n,several:r,doubtful:o,
damaged:s}=e.summary;if(n+r+o+s===0)throw new R(h("selection.no-book"));let{sheet:i,firstRow:a,lastRow:u}=e,{report:l,originals:c}=hl(
e),p=a+e.cells.length-1,f=F(e.column),m=i.getSheetId(),g=function(x){let C=f+(a+x);return{formula:'=HYPERLINK("#gid='.concat(
m,"&range=").concat(C,'","').concat(C,'")')}},d=function(x){return[bt(l.totals,function(C,T){return x.say(C,T)}),...p<u?[x.say(
"report.out-of-time",{row:p,lastRow:u})]:[]]},v=[Gt("report.title"),P(k("report.sheet"),i.getName()),P(k("report.range"),
"".concat(f).concat(a,":").concat(f).concat(p)),...d(K).map(function(x){return P(x)}),...dl(l),...gl(l,c,l.problemCount>0?Pn(
e):[],g),...wl(l,g)],S=zn(t,{title:k("report.title"),widths:e.layout.title===void 0?jr:[jr[0],ml,...jr.slice(1)],rows:function(
){return v}});return A(...d(ke),S)}function hl(t){let{sheet:e,column:n,firstRow:r,cells:o,reader:s}=t,i=s.audit(o,Rt(t).beside),
a=i.problems.map(function({cell:m}){return m}),u=a.filter(function(m){return typeof o[m]!="string"&&typeof o[m]!="number"}),
[l,c]=[u[0],u[u.length-1]-u[0]+1],p=u.length>0?e.getRange(r+l,n,c,1).getDisplayValues():[],f=new Map(a.map(function(m){return[m,
u.includes(m)?p[m-l][0]:String(o[m])]}));return{report:i,originals:f}}function dl({counts:t,blank:e}){return[P(),Gt("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,key:o}){return P(n,r,k(o))}),...e>0?[P(k("report.blank"),
e)]:[]]}function gl({problems:t,problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status",
"report.reason","report.suggestions","report.slip"];return[...Gs("problems",t.length,e,Gt("report.cell",...s("report.book-title"),
...i)),...t.map(function({cell:a,status:u,key:l,suggestions:c,slips:p}){let[f,m]=[r[a],n.get(a)].map(function(d){return Ne(
String(d),fl)}),g=c.length>0?Kr(c[0],p[0]):"";return P(o(a),...s(f),m,u,k(l),c.join(", "),g)})]}function wl({duplicates:t,
duplicateCount:e},n){let r=Gt("report.cell","header.isbn13","report.copies");return[...Gs("duplicates",t.length,e,r),...t.flatMap(
function({isbn:o,copies:s,cells:i}){let a=i.length<s?[k("report.copies-cut",{listed:i.length})]:[];return i.map(function(
u){return P(n(u),o,s,...a)})})]}function Gs(t,e,n,r){return n===0?[P(),Gt("report.".concat(t,"-none"))]:[P(),rt(k(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var yl=["found","check","not-found","no-isbn"],vl=["copies-differ",
"only-there","no-isbn-there","unread-quantities"],bl=["title","author","volume","copies"];function js(t,e){let n=function(
r){return e("tally.".concat(r),{count:t[r]})};return["".concat(yl.map(n).join(", "),"."),...vl.filter(function(r){return t[r]>0}).map(
n)]}function Ys(t,e,n){return[["isbns",t.chosen.filter(function(s){return!t.sets.includes(s)})],["sets",t.chosen.filter(function(
s){return t.sets.includes(s)})],...bl.map(function(s){return[s,[t[s]]]})].flatMap(function([s,i]){let a=i.flatMap(function(
u){return u===void 0?[]:[e(u)]});return a.length>0?[n("role.".concat(s),{columns:a.join(", ")})]:[]}).join("; ")}var Yr=2e5,
Sl=["Title","Authors"];function qn(t,e,n){let r=e.getLastRow();if(r===0)return null;let o=e.getRange(1,1,Math.min(or,r),e.getLastColumn(
)),s=o.getValues(),i={headerRow:null,column:1,upper:{start:1,values:s},reader:new U(t.wasm)},a=ge(i,o.getNotes()).filter(
function({name:c}){return!Sl.includes(c)}),u=Object.values(kt).some(function({name:c}){return a.some(function(p){return p.name===c})}),
l=s.map(function(c){return c.map(function(p,f){return a.some(function({at:m}){return m===f+1})?"":p})});for(let{row:c,at:p}of a)l[c-1][p-1]="\u2026";
for(let c of a.length>0?[l,s]:[s]){let p=new Ve(rr(t.wasm,c),n),f=p.layout();if(f.roles.isbns.length>0)return{sheet:e,name:e.getName(
),top:s,lastRow:r,layout:f,engine:p,hasConversion:u}}return null}var Jr=function({layout:t},e){return!t.compared.includes(
e)};function Xr(t,e,n){let{roles:r,results:o}=e.layout,s=[...r.isbns,r.title,r.author,r.volume,r.copies];s.push(...o.flatMap(
function({result:c,status:p}){return[c,p]}));let i=e.top[0].map(function(){return[]}),a=new Map;kl(t,e,function(c,p){if(c.some(
function(f,m){return String(f).trim()!==""&&Jr(e,m)})){for(let f of new Set(s))f!==void 0&&i[f].push(c[f]);a.set(p,n(c))}});
let u=[...a.keys()],l=r.isbns.map(function(c){return e.hasConversion?Rl(t,e,c,u):[]});return e.engine.fill(sn(t.wasm,[...i,
...l,u])),a}function kl(t,{sheet:e,name:n,top:r,lastRow:o,layout:s},i){var l;let a=r[0].length,u=((l=s.headerRow)!=null?l:-1)+2;
for(let c of r.slice(u-1))i(c,u++);for(;u<=o;){if(!t.hasTimeForMore())throw new R(h("compare.too-long",{name:n,row:u-1,lastRow:o}));
let c=Math.min(Math.ceil(Yr/a),o-u+1);for(let p of e.getRange(u,1,c,a).getValues())i(p,u++)}}function Rl(t,{sheet:e},n,r){
let o=X(t,{sheet:e,column:n+1,top:1,bottom:1/0}),{results:s,statuses:i}=Rt(o).beside;return r.map(function(a){return i[a-o.firstRow]===""?s[a-o.firstRow]:""})}var xl=["compare.title",
"report.title","test.sheet"];function Js(t,e){let n=xl.flatMap(qe),r=t.spreadsheet.getSheets().filter(function(i){return i.getSheetId(
)!==e.sheet.getSheetId()}).filter(function(i){return!n.includes(i.getName().replace(/ \d+$/,""))}).flatMap(function(i){var a;
return(a=qn(t,i))!=null?a:[]}),o=r.filter(function({layout:i}){return i.roles.isbns.some(function(a){return i.books[a]>0})}),
s=o.length>0?o:r;if(s.length===0)throw new R(h("compare.no-other",{name:e.name}));return s.length===1?s[0]:_l(t,e,s)}function _l(
t,{name:e},n){let r=n.map(function(a,u){return"".concat(u+1,". ").concat(a.name)}),o=t.waitFor(function(a){return Ol(a,A(
h("compare.which",{name:e}),W(...r)))});if(o===void 0)return n.find(function(a){return t.ask(h("compare.this-one",{name:e,
other:a.name}))});if(o===null)return;let s=n.find(function(a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(
o)-1];if(!i)throw new R(h("compare.no-such-sheet",{typed:o}));return i}function Ol(t,e){try{let n=t.prompt(le,e,t.ButtonSet.OK_CANCEL);
return n.getSelectedButton()===t.Button.OK?n.getResponseText().trim():null}catch{return}}var Cl=5,Tl=420,Ll=1e11;function Xs(
t,e,{above:n,header:r,table:o},s){let[i,a]=[n.length+3,r.length],u=function(c,p){return D(function(){return e.getRange(c,
1,p.length,p[0].length).setValues(p.map(function(f){return f.map(vn)}))})};Gr(e,i+Math.max(1,o.length),a),u(1,[...n,s(0)||""].map(
function(c){return[c]})),u(i,[r]);for(let c of[1,i])e.getRange(c,1,1,a).setFontWeights([r.map(function(){return"bold"})]);
e.setColumnWidth(Cl,Tl),r.forEach(function(c,p){let f=function(m){return Number.isInteger(m[p])&&m[p]>=Ll};o.some(f)&&e.getRange(
i+1,p+1,o.length,1).setNumberFormat("0")});let l=0;for(;l<o.length&&(l===0||t.hasTimeForMore());){let c=o.slice(l,l+Math.ceil(
Yr/a));u(i+1+l,c),l+=c.length}return u(n.length+1,[[s(l)||""]]),D(function(){return e.getRange(i,1,1+Math.max(1,o.length),
a).createFilter()}),l}var Al=5,El=500;function Qs(t){var T,O;let[e]=(O=(T=SpreadsheetApp.getActiveRangeList())==null?void 0:T.getRanges(
))!=null?O:[];if(!e)throw new R(h("selection.none"));let n=qn(t,e.getSheet(),e.getColumn()-1);if(!n)throw new R(h("compare.no-isbn-column",
{name:e.getSheet().getName()}));let r=Js(t,n);if(!r)return h("run.nothing-changed");let o=function(_){return _.filter(function(
N,j){return Jr(n,j)})},s=Xr(t,n,o),i=r.layout.roles.title,a=Xr(t,r,function(_){return i===void 0?"":_[i]}),u=n.engine.compare(
r.engine,t.wasm.bridge),l=new je(t.wasm,$e),c=function(_){return Array.from({length:_},function(){return l.next([],0)})},
p=[...c(Al),...o(n.top[0].map(function(_,N){var j;return(j=ei(n,N))!=null?j:F(N+1)}))],f=[...s.values()].map(function(_){
return[...Nl(c(7),a),..._]}),m=function(_){let N=function(j,Q){return _.say(j,Q)};return[Zs(n,"compare.here",N),Zs(r,"compare.there",
N),...js(u,N)]},g=function(_,N){return N<f.length&&_.say("compare.out-of-time",{row:[...s.keys()][N],name:n.name})},d=0,v=qr(
t,k("compare.title"),function(_){let N=[k("compare.title"),...m(K)];d=Xs(t,_,{above:N,header:p,table:f},function(j){return g(
K,j)})}),[S,x,...C]=m(ke);return A(W(S,x),W(...C),g(ke,d),v)}var ei=function({top:t,layout:{headerRow:e}},n){return e===void 0?void 0:t[e][n]};
function Zs(t,e,n){let r=function(s){var a;let i=Ne(String((a=ei(t,s))!=null?a:""),40);return F(s+1)+(i&&" (".concat(i,")"))},
{roles:o}=t.layout;return n(e,{name:t.name,columns:Ys({...o,chosen:o.isbns},r,n)})}function Nl([t,e,n,r,...o],s){var l;let a={
title:Ne(String((l=s.get(e))!=null?l:""),El).trim().replace(/[\t\r\n]/g," "),here:String(n),there:String(r)},u=o.filter(Boolean).map(
function(c){return k(c,a)});return[t,e,n,r,u.join(" ")]}var I=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
Se="9780306406157",Hn="0306406155",ti=[I("example.isbn13","0-306-40615-2","=ISBN13(@)",Se),I("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),I("example.zeros",61120081,"=ISBN13(@)","9780061120084"),I("example.if-invalid",Hn,'=ISBN13(@,"look again")',
"look again"),I("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),I("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),I("example.isbn10",Se,"=ISBN10(@)","0306406152"),I("example.hyphens",Se,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),I("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),I("example.agency",Se,'=ISBNINFO(@,"agency")',"English language"),I("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(Se,", 9783895860928")),I("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
Se),I("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),I("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
I("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),I("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),I("example.count","3-89586-092-1","=ISBNCOUNT(@,^:@)",2),I("example.barcode",Se,"=SUM(ISBNBARCODE(@))",
113),I("example.iferror",Hn,'=IFERROR(ISBN13(@),"error")',"error"),I("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),I("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",Se),I("example.one-cell",Hn,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),I("example.skipped-option",Se,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),I("example.skipped-last",Hn,
'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),I("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(
Number(Se)-1e4+1,")),10000,1)"),!0)];var Vn=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],ni=["0306406152","080442957X",
"0061120081"],jt=7,oi=[{question:"trial.conversion",run:Il},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return Bl(e)}},{question:"trial.inherited",run:function(t,e){return Ml(e)}},{question:"trial.queue",run:function(t,e){
return Fl(e)}},{question:"trial.apostrophe",run:function(t,e){return Ul(e)}},{question:"trial.follow",run:function(t,e){return $l(
e)}},{question:"trial.trip",run:function(t,e){return Dl(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return ri(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return ri(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function si(t,e){let n=Hr(t,K.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Pe(s),
passes:!1}}}),leftover:Vr(t,n)}}function Il(t,e){let n=e.getRange(1,1,Vn.length,1);D(function(){return n.setValues(Vn)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(Vn[2][0])]);D(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=Wn(t,{sheet:e,column:1,top:1,bottom:Vn.length},"ISBN10"),i=e.getRange(2,2,ni.length,
1).getValues().flat(),a=i.every(function(u,l){return u===ni[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function Bl(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Ml(t){D(function(){return t.getRange(jt,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(ii())}),D(function(){return t.insertColumnAfter(6)});let e=t.getRange(jt,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(xt).join(", ")}}function Fl(t){let[e,n]=[1,2].map(
function(s){return t.getRange(jt+s,1)});D(function(){return e.setDataValidation(ii())});let r=!1;return{found:[Y(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(xt).join(", ")}}function Ul(t){let e=t.getRange(jt+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function $l(t){let[e,n]=[jt+5,"isbnTrial"];D(function(){return t.getRange(e,10).setNote(n)});let r=Y(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});D(function(){return t.insertColumnAfter(8)});let o=xt(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Pe(r):xt(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Dl(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)Z(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function ri(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function ii(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function xt(t){return K.say(t?"trial.yes":"trial.no")}var Zr=6,Pl=5,
ot=function(t){return'"'.concat(k(t).replace(/"/g,'""'),'"')};function ai(t,e){let n=[...oi,...e.trials],{outcomes:r,leftover:o}=si(
t,n),s=r.map(function(i,a){var u,l,c;return zl(k(n[a].question,{about:(c=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?c:""}),
i)});try{let i=zn(t,{title:k("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Kl(e,s,a)}});return A(
"".concat(i," ").concat(h("test.done")),o)}catch(i){throw o?new ee(A(ce(i),o)):i}}function Kl(t,e,n){let r=["test.about",
"test.input","test.formula","test.result","test.expected","test.or","test.check"],o=[...ti.map(function(u,l){return Wl(u,
Zr+l,n)}),P(),rt(k("trial.heading"),k("trial.found")),...e,P(k("trial.untried"))],s=function(u){return"COUNTIF(G".concat(
Zr,":G").concat(Zr+o.length-1,",").concat(ot(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(
s("test.fail"),"=0,").concat(ot("test.verdict-wait"),",").concat(ot("test.verdict-fail"),")");return[rt({formula:"=IF(".concat(
s("test.pass"),"=").concat(i,",").concat(ot("test.verdict-pass"),",").concat(a,")")}),P(k("test.advice")),P("".concat(k("about.version",
{version:Un,rangeDate:$n}).replace("\n",". "),". ").concat(k(t.about))),P(),rt(...r.map(function(u){return k(u)})),...o]}function Wl(
{about:t,input:e,formula:n,expected:r},o,s){var f;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(m,g){return"EXACT(D".concat(o,",").concat("EF"[g]).concat(o,")")}).join(","),[u,l,c]=[ot("test.pass"),ot("test.fail"),
ot("test.wait")],p="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(Pl,
",").concat(l,",").concat(c,"))");return P(t?k(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(f=r[1])!=null?f:"",{formula:p})}function zl(
t,{found:e,passes:n}){let r=n===void 0?"":k(n?"test.pass":"test.fail");return P(t,typeof e=="boolean"?xt(e):e,"","","","",
r)}var ui={about:"about.plain",trials:[]};function ql(t){return Le(function(e){return Wn(e,Ke(),t).message})}function Hl(
){return Le(Vs)}function Vl(){return Le(qs)}function Gl(){return Le(Qs)}function li(t=ui){return Le(function(e){return ai(
e,t)})}function ci(t=ui){mt(A(h("about.version",{version:Un,rangeDate:$n}),h(t.about)))}var pi={about:"lookup.about",trials:Fn},
Yl=function(){return li(pi)},Jl=function(){return ci(pi)};Ur();return Si(Xl);})();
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
37,46,136,173,248,200,88,80,84,95,240,25,176,109,191,130,184,72,152,23,102,50,49,141,90,31,119,68,254,228,60,121,51,0,103,32,2,65,1,3,4,11,106,13,5,64,33,34,16,6,40,8,107,12,45,7,54,113,255,9,128,59,10,71,
58,116,48,55,70,114,69,127,27,41,192,66,14,115,101,73,108,75,36,105,15,97,57,56,206,110,24,111,124,100,17,79,132,20,112,133,131,22,144,35,47,118,224,160,18,19,77,26,99,126,117,193,86,21,96,104,120,28,44,52,98,129,208,172,
216,236,252,149,225,232,38,76,167,53,196,151,212,143,168,183,140,251,148,229,89,67,153,180,227,29,78,122,158,166,188,63,82,134,74,150,155,213,219,154,204,220,230,87,145,164,85,137,147,233,142,181,30,146,161,235,244,39,156,92,138,222,62,125,
170,43,231,178,223,239,190,197,207,169,215,221,61,93,139,177,162,226,238,94,182,237,83,163,171,174,245,91,81,175,209,243,42,165,199,201,179,214,247,194,205,218,135,217,242,250,185,186,189,195,246,253,234,241,210,157,159,123,198,202,249,187,203,211
], lines: [
"!UM\x0d&!!!&\x10&\x0bv$GG!v(GGGG!v'GGG!v$GG&Gv,GGGGG!v&G!v'GGG&Gv&G&Gv(GGGG&Gv1GGGGGG!v!!v!&Gv'GGG&qv'G\\G&\\v1GGG\\GG!v1GGGqGG!v1GGG\xbfGG!v1GGGGGG&Gv,GGGGG&Gv,GGqGG&Gv,GG\xbfGG&Gv,GGqGG!v,GG\\GG&Gv,GG\xbfGG!v,GG\\GG!$\xc6$1m\x01hSM|Y\x09MwNNAM\x09|\"\x01*Mo\x09\x09\x1a|SY]\"NY\x09[|*NpA\x09]E[b\x09",
"EN\x14!,m\x01hSM|Y\x09MwNNAM\x09|\"\x01*MH\x09\x09\x1a|SY]\"NY\x09[|*NpA\x09pP[YN\x09EN\x14!7m\x01hSM|Y\x09MwNNAM\x09|\"\x01*Mo\x09\x09\x1a|\"\x09MNA\x09N{|VUW\x20\x20]\x15WWC\x89VU!$m\x01hSM|Y\x09MwNNAM\x09|\"\x01*Mo\x09\x09\x1a|\"\x09YN\x1a\x09p]{\x20{W\x15VBU\x14UN\x89W8!)m\x01hSM|Y\x09MwNNAM\x09",
"|\"\x01*M\xb9\x09\x09\x1a|\"\x09\x09\x09\x1a|SY]\"NY\x09AwE[\x1a\x09{pWW]W|\x14\x158{\x14]VW{!!m\x01hSM|Y\x09MwNNAM\x09|\"\x01*Mg\x09\x09\x1a|SY]\"NY\x09\"NYNESp\x09BBBBBBBBBBBBBBB\x16!''\xb5$f$!$7$(1($$!&$$'$+,$;$&!&!,1'$(&$,$$!1'$($&&$&!177'7&(3&3&;7$!7'!,'1&&!'&$'$$!$;'(&$>(&!7!7!!(!$&7;&!$'&!!;$",
"&7$&&'!7''$!$$$(&(&!!'3!&',!&!(,(;($!('&!'')&'((',3(!(,1(((,'(,,&'LT0,,,,(&'!!$!!&''1$7!$&(^1'(&'&&7!(!,,,77l(77&3$$'3,,3'ma(ue\x13Z&!1&5&,'>(!!!!!!$$!!!&'!'$7>!!!''!!>$(,&b&\x1f\x1f,'&!a1\x0b'G&%<<J!)G!%\x8e\xc2s!)G!%\x92\x0fX!)7\xdd'\x131\x0dN\x0d[E\x1f$!^\x09\x09\x1a|\"\x09|ES]\"N\x09\x14ENN!\x9e",
"&T\x09\x09\x1a|\"\x09PSMA\x09\x14ENN!\xf0&+|ES]\"N\x09UYM\x1aNE!\x12&+|ES]\"N\x09pw[[MN!Y5|ES]\"N\x09p[rYA!-5|ES]\"N\x09wNU]M!\xe9&5|ES]\"N\x09SY|[x!\xff&l|ES]\"N\x09SY|[x\x09rYSAM!\xbd&m|ES]\"N\x09P[Y\"NMA\x09ANxA!\xc4&>|ES]\"N\x09YN\x1a!\xa4&+|ES]\"N\x09MNUEpw!%)|ES]\"N\x09ANxA!\xa6&3PSMA\x09U]]!_",
"mPSMA\x09U]]\x099rUYASASNM!\x07aPSMA\x09SM\x09\x1aE[Y\"\x09p[Pr\x0dY!\xfa&3PSMA\x09YN\x1a!\xcf&T\x09\x09U|[EA\x09wUY]PNE'&u\x09\x09SYMAUYpN\x09ANE\x0dSYUAN]'$\x19\x09\x09\x1a|SY]\"NY\x09U]]\x09A[\x09MAUp4\x09b[SYANE!\xce$^\x09\x09\x1a|SY]\"NY\x09Nxb[EA!\x1d&l\x09\x09\x1a|SY]\"NY\x09Nxb[EA\x15!\x85&l",
"\x09\x09\x1a|SY]\"NY\x09Nxb[EA\x20!\x0f$;\xb1&&!%&)x\xb1&\x7f&\x8c&MA\x87\xba&<&\x0f&\xf6&\x02&\xe3&\x90&g\xc8&=\xf2&s&\xde&\xb8&\x16\xa1$\xfb&\xed&\xf8&\x8e&\xa5&U~&k&\x96&\xf7&\xa3&\xe8&\xe7&\xaf&\xf1&\xad&J&c&\x1f\xf3&\x1c&<$\x82&\xda&\xda&\x03&\x84&\xa9&\xa9&\xb7&\xf4&\xa9&\xa9&\xd2&\xb5&\xac&\xc3",
"&\xc5&\xd5&\xac&\xf5&\x81&\xac&\x81&\xe4&X&\x97&\xac&\xc0&\xee&\x81&\x0a&j&\xef&\xcb&\xc9&\xdf&\x84&\xa9&\xac&\xfe&\xa9&\xdf&\x0c&\x84&\xe1&\xd7&\xc6&\xec&\xb6&\xb6&\xb6&,\x92$\xb6&\x8a&x\x88&`$d$\xb5$\xea$\xe5&\x02$\xb2$\xb6&\xfd&i\x17&\xb0$c$\xb6&\x8a&xr\xaf$f$\xac$>\xef\xb07f$\xbc-$aG&qg!%f$4/$R!",
"#&2$(.,$-$G$-$-#&2$3/1F(-#,.>5&)#,#1*#,.>#1.''-#>6!!/;%;4/7%\x13n%!%&#7A%\xa4<<(9HF(-#,#1*%&4.1%!.('-#(#1*6!!%;4/,%\x13Q+(%&#,A%\xa4<<(9F+(#'#(%&4/(*+!)5$)#>%&*.>#'%&4/'+!).>)#&%!8$#%&.3%!5&)#&%!8$##'#(*/+%&4.,$-$-#+%$O+!#;%6?+&%!#>6!&%\x164%:&9%3Q+$o%&.3'-#3#>*6!!%B4%:&9%;n(-%&.;#+#3%&*/3?+&5,))%&.",
";#3#+D+'#$%{*#>#+%&00#$6!\xab%(D+!#'#$2$W4#(*%&D+')#>6!!.;)%!.3#>%&*%!#;%:&9%\xb9DH).'$-#,#+#'H%1O+!#'#>#'H/'2!!%\xd7\xf6\xe8\xb01M#'%(*h!!%\xd2\xe7!ME+!%&.;5&)#&%5*.^#$%!@!\x97&#$K!C$\x7f&#$%!8!\xd0&#$%!=!\x9d&#$#&%Z*8$w#$#+8$]#$#>8$v#$%!8${#$#$I$\x8e&C$W#$#$I!\x03&C!\xcc#$%!@!D#$#$2!\xb6&8!?#$#$2!",
"\xad&8!\xa2#$%!@!\x90&#$%!@!q#$%!@!b#$%!8$P#$%!@!\xbb#$%!8$\x06#$K<<<<J!C$\x07%!.,#$$G%!#3+!o%!.($-'-#(#>*/'6!!/1%B4%:&9%;Q+&#+#(%&*/(?+!)%!5&)$-#(#+n(-#(#+?+&%!5$)#(#+#+%\x92\xcfJ!04!)$-#1%ID(-#(%'n+&%!5$)%!#+#(4%$O+&o%!#1%\x01?+&o%!#(%'Q+&o#'%&*6!!%#D+!%!5&)%!#>6!!/'%\x164%:&9%3Q+!o$-#+%'O+!#'%V?+",
"!#>6!&%C?+!%!#>6!$%\x1c&9%WD+&o)$-#(%&*/'#+_+!'-#'#>*6!!%#?+&#+#'%&*/'?+!)#+.')#$%\x85&*#>#+#'#^0\xb2&#$2$P.,#'%!#$2$\x85&H)/'%!?#,*8$P#'#+O(-'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#>#'/(*z!!/'%B4%:&9%>O(-$-$-$-$-$-#(#$2$]/7n(-#$2$v/L#(*.T%!.l#7#(4/0%'_(-#Th!!%\x0c\x1d!M#T%$*6!!%BMEF.l)#$6!\x11",
".m$-$-$-$-$-#(L$&!')#L6!!%\xccD#7%(_9+&#l+75')#7%'O+1)#Th!!%\x0c\x1d!M#T%$*6!!%BME+!#(%'*/;.'$-$-$-#7#;n+!'-$-#'#L*6!!%#4L\xcd!$$!$$$$$$!$$!!!$$$$$$$$$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$!!$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#'%&*/'?+!)#7.'5&)#'#7_(-#'.,5$)#'.,'-$-#,#L*6!!/1%B4%:&9%>O+!#1%\x04!D+!#1%6",
"?+')#7#,%&*/,?+!))#7.,)#'#,Q+l#,#7Q+l%!.3$-#'#,D+!#,#'4/)%'9.a%!.1#'#,4%\\n(-#'#L*.5#)%\\9.)'-#3#1#5*/u6!!%6?*#u%&*6!!%6?*#u%$*6!!%6?*#u%'*6!!%6?*.3#)#1%(*/1?+!)#aF+&)#L#'#1**.1'-#3#16!!%6?*.3#1%&*.1#a%&4/a+!))$-#'#(%(*Q+!#'#;n+&#,#7_+&#7%&4.)'-$-#,#7Q+!#,#)_+!#,#L*/1%&*6!!%\x84!4%:&9%\x0bQ+!#16!!/1",
"%RD+$#1%\x82!D+$)#7#,%&*/,?+!)5&)#3%>4L('!!'!)#(F#lE+()#T%&46!!%#4L\xb4$($(((($((((((((((((((((((((('()#(#7#7%f\xddJ!04!)#$6!n%'?+'#$%1@!\x1b#$%&@!\x87#$#$6!O#$2$\x1eFE@!O5o)#$6!\x1b%&D(-#$6!FF+$)#$2$\x1e#$2$-Q+&#$6!n%$D+&)#$%Z*#L#7#(0]#$2$Z%&?+!#$2$y.'#$%&%'#lH@!n5Z)$-#0%(O+!#T6!!%\x16?+!#T6!&%\xdf",
"!?+!#T6!$%\xd1!?+!#T6!'%\xd2!?+!#$%&@!Q#$6!\x1b.'#$%&@!\x1b#$#$6!O#$2$w2$3%!?9@!O#$%'%!#$6!F%$DH%!#'%&DH@!F#L#7#(%(*#^0\x1e.'5Z)#$%0*#L#7#(0t#$2$0%&D(-#$2$a.'#$%&@!\x11#$%&8${#$%'@!\x1b#$#'8$W#$#$2$P%&*8$P5Z)#$%3*#L#7#(0\"#$2$3%&D(-#$2$5/,#(O+)#,#7Q+)#$%\x85&*/'#T#,#(406#$%{*#'#(0).'5Z)$-$-#m%&9/)F(",
"-#$%\x8a&*#L#7#(0\x11$-$-$-$-$-#$2$\x8a&(-#$2$\x8c&/1#$2$\x05&/34%an+'#$6!\x1bL'''&$)$-#(F+!#T%&46!!/,%/4/'%+n%!%&#'A%\xb6J!9H+!#,%\xa9!?+,)#(%\x1d!*/'#7#'#7OH.,#(.'$-$-#(#7O(-$-'-$-#'#L*6!!%#4L\xcc$!$!!!!$!!!!$!!$!!!!!!!!!!!$!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!$!)#,#'%&*/'?+!)#,.')#'#(O+&)#'#,n+&)#(#'#",
",%\x82\xc9J!04!)#'#(4.1#'#L*.,%!.''-#'#1*F+,#'%&4/'#,*/36!!%\x01?+!)#1#'#1*/,%&*_(-#'%GM.1#3%&*.,%fq.3'-#'#3%\x0a\xc9J!*2$!%GMD(-#3%\x81\xc9J!*2$!#,#10\xa8&F+1)#3%3*/3+!)5,)#,%&*#1#1%\x81\xc9J!04!)#$6!FF+&)#$%'@!\x1b)#$2$].'#$2$\xa8&/(#3O+L#'#(O+L#$2$~&.7#$%\x85&*/,#$2$v#3*#(#3406#$%{*/'#,#30)o#$2$]",
".(#1#7O++#(#1O++#,#$2$v#7*#1#7406#'#,#70).'5y)#$%\x8a&*/'#L#7#(%&#^0Z#$#'%!0^#$2$!%&D+')#$%\x8a&*#L#7#(00#$6!\xc2&%(?+&)#$%\x8a&*#L#7#(#)#^0Z#$2$~&/)(-%!.'#$2$\xa8&.7'-#$%\x8a&*#'0m.,#'#)_+3#,%&4/1#)_+7#$2$].(#7#1%(A*2$(/1#7#'%(A*2$!/3O+1#(#1O+1#$%\x85&*/'#$2$v#3*#1#3406#$%{*#'#30).(#,/'#)O+!))#(.'5",
"\x0b)#$#$2$\x1d&8$\x02$#$#$I$\xa9&C'<$#$#$I$\x8c&C'\x04&#$#$I$\xa8&C'\x0a&#$#$I$\x8a&C'\x85&#$%{*#$%\x85&*#(0).'5Z)#$2$~&/'F+7#$2$(%&4/(#'_+1#$2$\xa8&/'#(%(A*2$(.(#'2$!.,$-$-$-#$6!\x1bL'$$!&)#$6!FF+&)#$%'@!\x1b)#$2$].'#(#,O+,#'#(O+,#$%\x85&*/'#$2$v#,*#(#,406#$%{*#'#,0).'5\x13)#$%&@!Q#$%&=&\x1b#$%&@!",
"n5e)#'%!\x11+>#'%\x84!4%:&9%oO+>$-#(#$2$]/5O(-%&.'#$2$v/;#(*/76!!%#4L\xd3&eeeLu^e+leTeeeeeeeeeeeeeeeeeee^eeeeeeeeeeeeeeeeeeeeeeeeeee+eleeeeeeeeeeeeeeeeeeeeeeeeeeeee+mle)#(#5%\x9e\xd9J!0\x05&!)#$2$\x06/;(-#$2$\x08#;%$A*%(4.'#$2$w.5#$6!\xbb%&9.7'-$-#7F+!#'2$!/)#52$3/,O(-#52$(#)%2P*/36!!#3#3%2*#,#)%GM*",
"%2P0l#5#,%&4/,8$3%$?+&)#)#,0\xe2&!)#'%(4.'#;%&4/;+!)#$%!8$\x06)#$%!@!\xa2#$%!@!\x11#$%!@!\xbb#$%!8${#$6!\x1b%'D+L#(%&*.'5u)#3#1#(%\xba\xd9J!04!)#1#)%\xa9\x7fJ!0\x05&!)#'#)%\xa8\x7fJ!0\x05&!)#,#(#'%\xba\xd9J!04!)#(#'%\xa9\x7fJ!0\x05&!)%!%!%\xa8\x7fJ!0\x05&!)#7#1#(%\xba\xd9J!04!)#3#(#'%\xba\xd9J!04!)#",
"(#,#7%\xba\xd9J!04!)#'#,#7%\x90\xd9J!04!)#$%#*#$2$v/;#$2$]/7#(0o$-$-$-$-$-$-$-$-$-$-$-#$2$R/'#7n(-#(#7Q+&#'#;*.)#7#'4.1#$6!#.3#$$G$-$-$-#(%$O+!#(#;*/,%&46!!%\x01?+!#,%$46!!/,%\x84!4%:&9%oO+&#,%B4%:&9%>O+&)#1%'O+&#)h!!%\xef\xbd!M#)%$*6!!%hME+&%&5$)$-#1%'_(-#)h!!%\xef\xbd!M#)%$*6!!%hME+&%&5')#'#7D+&)#",
")6!!%h?+!#'#(n+!#'#(4%&n+!%&5&)%!#7#(4%(O+!o#(#;*2!!%\xe6\xd2\xcb\xdf$D)#$6!\x11E/0@!\x11#$#$2$P#3%,4%:&9%&*%!#3%:&9/m%(Q/5H/,%7?*8$P$-$-$-$-$-#,L>!&(((''H($()#$2$w2$3.,$G$-#$6!\x1b%&?+!#$6!F.($-#$$G$-$-$-#mL,&,!,(,)#(F+&#$%}(=&\x1b%!5,)%!#(%$?+&o)%')@!F#$%&@!\x1b%&5$)#(.3)#$%&@!\x1b#$#3@!F%!#3%:&9%",
"'Q+!o%)#3%T9i).(#$#(#$6!QE%&9@!Q#$#$6!O#,%!?9@!O#;#7#'#^0\x1e.'5o)#$2$w/12$3/,#12$!D(-#10\x10&)#12$(#,%2P*/(K!C!^#(%$@!0#(%!=!L#(%}L=!!#(K!C!\x0b#(K!C!##1#,%&*8$35$)#(F#0E%&9+&$-#(#;*/,%&4z!!/1%!\x11+!#1%\x84!4%:&9%oO+!#1%B4%:&9%>O+!#(%&D+$#1%:&9/(%\xc4!?(-#(%6?+'#,%$4z!!/(%!\x11+&#(%\x84!4%:&9%oO+&",
"#(%B4%:&9%>O+&5')#,%$4z!!/(%!\x11+!#(%\x84!4%:&9%oO+!#(%B4%:&9%;Q+$)#$6!F.3#$6!\x1b.,57)#0%&9+!#(#7_+'%!.1$-#(F+!#(#;*/(z!!%!\x9a+!#(%&46!!%B4%:&9%>O.1)$-#7$G#'#m%>D+!o#'#1+!o$-#7#'/(n+!'-$-#(#;*6!!%#4LT!$$$$$$$$$$$$$!$)#7#(%&*/(?+!)5')#(#7_+$#(.1$-'-#1#;*6!!%B4%:&9%;Q+&#7#1%&*/1?+!)#7.1)#(.,$-'-#,#",
";*6!!%\xb1!4/)%TQ+&%&#)A%}J$9F+&#7#,%&*/,?+!)#7.,)#(#1?#1#(4%'O9F(-#(#,_+'#,#1#,#1QH5&)#,#1#,#1QH)/,/(n+!'-$-#(#;*6!!%#4L\xbe!$$$$$$$$!$$!!!$$$$$$$$$$$!$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#(%&*/(?+!)#7.()#(#,O+(#(#7Q+(#(#,4%&D(-#,#;*6!!%6D+&)#$%\x85&*#;#7#(#^0\xb2&#$2$\x85&%&?+!#$2$w2$3.($G#$6!\x1b",
"%&?(-#$%}3=&\x1b%!5&)%!#$6!F/'%'Q+!o%)#'%T9i).'#$#'#$6!QE%&9@!Q#$#$6!O#(%!?9@!O#,.'5\x13)#5+(#$6!F.3#$6!\x1b.,51)#'#7#7%\x05\x9dJ!04!)%!#(#7%\x10\x9dJ!04!)#(#7%~\x0cJ!0\x05&!)#,#(#7%\x1d\x0cJ!04!)#$#$6!\x87#3%\x91!9%3DE@!\x87%1.;#$6!F.3#$6!\x1b.,#m%,4L3,'!&&&&1&)#,%:&9%&4L$0&')#,%:&9%$?+$)#3%:&9%&Q#",
"0E%&9+&#3%&*.(%$.;5')#,%&4%:&9%$O++)%'%1#0%&9H.;5&)%'%1#0%&9H.;)#$#(@!F#$#;@!\x1b#$#$6!O#$2$\x1eF#$6!n%$?9E@!O5>)#$2$\x1e/,F(-#$#$h&\x1b=&D)#$#,%&*8$\x1e53)#$%{*#(0Q+,)#$6!\x1bF+!#(%&*.'57)#$%1@!\x1b#(%&*.'51)#$%!8${#$#$6!\x11@!\xa2#(%&*.'5,)$-$-$-$-#$2$\x1e/'%&D(-#$6!\x1b.'#$6!D/)F(-$-#'%1?+!#$6!\x87",
"%&9+!#(.3$-'-#3/1F(-%!.15$)$-#1%&4/3#;*6!!/'%2D+!#'%\x91!D+!#'%\xa6!?+&))#(#1O+()#1.''-#'#(D+&#'#;*z!!/,%!\x9a(-#'%&*.'#,%\x84!4%:&9%\x0bQ+&))#1.''-#'#(?(-#'#;*#'%&*.'6!!/,%6D+&#,%B4%:&9%>O+&#,%\xc4&9%s!4%:&9%oO+&57))#(%&*/'#5_+,#'#;*6!!%B4%:&9%;Q+,#;%&4.3'-#1#5D+,#1#3*/7%&*z!!/,%\x84!4.'$-#,%!\x11/",
",F#'%:&9/'%o_9+!$-#1F+!#,#'%oO#7z!!/,%!\x11/'H%&?+!#'#,%\x84!4%:&9%oOE+&)#$%2*#;#5#10o#$6!2/'%,4%:&9%&*%!#'%(QH%$4L(7!!7!)#(#1%&*/1?+!))#$%!8$\x1e#(%&*.'5>)#$%!8$\x1e$-#'%&4L$;!,)#$6!F+(#(%&*.'5;)#$#'#'%!?48$\x1e#(%&*.'53)#1#(#5%\xb8\x0cJ!04!)#5#5%`\xcfJ!0\x05&!)#$%!8$\x1e)#$#$6!?@!F#$#)@!\x1b#(%&*.",
"'5()#$%{*#(0QF+$)%!.1$-#5#(4%$O+!#76!&/,%\x84!4%:&9%\x0bQ+!#76!!/'%\x82!?#'%R?9+!#,%\xed!?#,%\x84!?9+!$-#(%$*/'#5_+!'-#'#;*6!!%#?+&#5#'%&*/'?+!)5&)#'#5_+!#'#;*6!!%B4%:&9%>O.1)#$6!n%'D(-#$%1@!\x1b#$%&@!\x87#$#$6!O#$2$\x1eFE@!O#(%$*.'5')#1F(-#$%$@!n#$6!\x11.'$G$-$-#$6!\x1b%$?+!#$6!F/;%&Q+!#'%&9F+&)%'%",
"1#'%&9H5&)#;%&*.;%$).'#$#;@!F#$#'@!\x1b#(%$*.'5')#$%&@!Q#$%&=&\x1b#$%&@!n#(%$*.'5$)#$6!\x11%&?+!#5#(4%$n+!#76!&/,%B4%:&9%>_(-#,%\x099%s!4%:&9%,Q+&)%'%'%&#76!$/'%\xc4&9%s!4%:&9%1OH#'%B4%:&9%>OH#(*.'5&)#'#(*.')#'#+O+!))#$2$w.;#$2$\x06/((-#$2$\x08#(%$A*%(4.'#$6!\xbb%&9.1'-$-#1F+!#'2$!/3#;2$3/>O(-#;2$(#",
"3%2P*/76!!#7#7%2*#>#3%GM*%2P0l#;#>%&4/>8$3%$?+&)#3#>0\xe2&!)#'%(4.'#(%&4/(+!)#$%!8$\x06#$2$w.;)#$%!@!\xbb$-#$6!OF+!#;2$3/3F+!%!.(%!#34.,#;2$(/7.''-#'%0*6!!%&D(-$-#3#(%&*/1n(-#(.>5&)#(#34/,%&9(G#(,#(%$*.1#'%W*6!!%&?(G#'#'%2*/>I!#C!##'#>I!ZC!Z#'#>I!0C!0#'#>I!3C!3#'#>I!!C!!#(%&*,#()).>#,%qD+!#3#14.,#7#",
"1%2P*.''-#'%0*6!!%&?(-#7#>%2P*/(#'I!#C!##(#'I!ZC!Z#(#'I!0C!0#(#'I!3C!3#(#'I!!C!!#>%&*.>)#'%W*/(6!!%&?(-#7#>%2P*/1#'%\x05!*I!!C!##1#'%-4I!!C!Z#1#(I!!C!0#1#'%B*I!!C!3#1#'%2*I!!C!!#>%&*.>)#'%~!*.'#,%$4/,+!))#;#>8$3#$2$w.;5$)#'%2*.'#,#(%&*/(*+!))#$%\xf5!*.7$-#$6!Q+!#$6!\x90&%&9F+!$-#;2$3/,F(-%!.(5&)#;2$",
"(/>%2*.'%!.('-$-#'%Z46!!F+!#'%'46!!%;4%:&9%\x1c&O+!#,#(%&*Q(-#(%GM#,*.1'-$-#'%0*6!!(-#'%\x00*6!!%;4%:&9%\x1c&_+&)#>#(%2P*/,#'I!#C!##,#'I!ZC!Z#,#'I!0C!0#,#'I!3C!3#,#'I!!C!!#(%&*.()#'%2*.'#1%&4/1+!))#;#(8$35$)#'%2*.'#,#(%&*/(?+!)#,.()#;2$!#(D(-#;0\x10&)#;#(%&*8$3#;2$(#(%2P*/'K!C!^#'%$@!0#'%!=!L#'%}1=!",
"!#'K!C!\x0b#'K!C!##$2$w.;)#$#7I!,C!\x83&#$#7I!!C'f&#;2$3%2P.(#;2$(.'#$%\xb1&*.3#$%\xfa&*.1#$6!b.7'-#((-$-#'%T*6!!%&?+!#7F+!#'%&*6!!.>$-#'6!!%&9F(-#1#'%$*I!!/eC!!#1#'%>*2!!/,8!3#$#>@!\xc7&#$#eC'\x10&#$#,8$J&#3#$I!\x83&C!,#3#$I'f&C!!#7%&?+&#$I!\xc7&#$I!\xb1&c#$%\xfb&*I!!#$%\xd2&*I!!c`K!\xa0+&5$)#3#$I!",
"\x83&C!,#3#$I'f&C!!#7%'?+!#>#$6!\xb1&D+&)#'%0*%!@!!#'%}l=!!)#'%2*.'#(%24.(5&))$G%$#$6!Q+!o%'#$6!\x87+!o#$2$P%&?).;#$2$\x07/'F+!#$2$\x08#'%$A0\x0e&)#&#;@!B#!#&2$y#&2$#0R$-#!6!!%(?+!$-$-$-#!6!&%&4L;!'''''''&')#$%{*#&0T#$2${/&%<<<<xD+$#&F+&#$2$W#&0\x0e&5&)#$%{*#&0T#$2${/&%<<<<xD+&#&F+!#$2$W#&0\x0e&)#!%",
"`#=!!)#$%f$*R!)X\xb4$\x0bG&qg!%<&4/,R!#,%Z*#&#$0\x13$-$-$-#,6!#%,?(-#,#,I$2C'0#,#,I$#C'3#,#,I$ZC'!#,2$(/$F(-#!#,%3*09%:&9#!6!Z/!#!%HDH@!Z5')#!2$3.a#,6!3o#!#,2$!/(#(#$%+P*0n#&2$3.3#&2$(.L#,%!8$\\#,K<<<<J!C$A#3F+$#L%&4.T#3%&4.l%(.m$-'-#3#>4.(#>#L*.'%!.$$-'-#$#'*z!!/7%!\x9a(-#7%\x84!4%:&9%\x0bQ+$)#(#$%",
"&*/$?+!)#(.$)$-#$#>*/5#>n+!$G$-$-$-#3#5_(-#5#L*.+%!.7$-#3#54/1F+!'-$-#7#+*6!!%#4LT!$$$$$$$$$$$$$!$)#1#7%&*/7?+!)#1.7)$-$-$-$-$-$-$-$-$-$-#$%&4L7,3!1&(7&)#'6!!%\xdf!4L(&33$3)#$%'n+75>)#'6!&%\x93!?+1#'6!$%\xb8!?+1%!5))#'6!&%\xc5!?+,#'6!$%\x81!?+,57)$-$-$-#'6!!%\xd1!4Lu!>>>>>>>>>>>>>>>>&>>$>)#'6!&%\xc5",
"!?+;#'6!$%\x04!?+;#'6!'%\xdf!?+;#'6!(%\x93!?+;#'6!,%\xb8!?+;%!5))#'6!&%\x93!?+3#'6!$%\xec!?+3#'6!'%\xb1!?+3#'6!(%\x93!?+3#'6!,%\xdf!?+3%!5>)#'6!&%\xc5!?+7#'6!$%\x81!?+7#'6!'%\xda!?+7#'6!(%\xd5!?+7#'6!,%\x93!D+157)#'6!!%\xf2!D+,5')#'6!!%\xf2!?+,#'6!&%\xc5!?+,#'6!$%\x81!?+,#'6!'%\xdf!D+(5,)#'6!!%\xf2!",
"?+(#'6!&%\xc5!?+(#'6!$%\x81!?+(#'6!'%\xda!?+(#'6!(%\xd5!?+(#'6!,%\x93!?+(#'6!1%\xdf!D+'5()#'6!!%\xd1!?+!#'6!&%\x1d!D+$)#>#T*.;#$.('-#(F+1#(#;*#(%&4.(z!!%!\x9a+!)5')#>#5#3%j\xddJ!04!)#1#7_(-#1#7D+(#1#74.(#7#+*.;#3#$#>*#7*4.)%!.'$-'-#'#;*6!!%B4%:&9%;Q+&#)#'%&*/'?+!)#(.')#'%&4%$Q+(#'#7*/(#1_+(#(#+*6!!/",
";%\x1c!?#;%6?9+(#1#(%&*/;D+(#1#;4.(#;#+*.1#l#'4#>4#74#$4.'%!.$$-'-#$#1*6!!%B4%:&9%;Q+&#'#$%&*/$?+!)#(.$)#$%&4%'_+(#$#;*5')5;)#'2!!%<}\x0f`x9+!%(#'%'*%\\9/(#'4#'#(DH/(#$%(4/;O(-'-#'#(*2$!%<}\x0f`x9+$#(%(*/(#;O+!))#'#;*2!!%<}\x0f`x9F+$)$-#$%1O+!#$%&*/).;#'.('-$-#(6!!%\x81&?+!#(2!!%\x81\xaf\xd1\xd5qM#(",
"%(*h!!%\xbc\xf5$ME+!%!5')#(%&*.(#;%&4/;%1Q+!)#).;#'.('-$-#(6!!%\x81&?+!#(2!!%\x81\xce\xd9\x81qM#(%(*h!!%\xbc\xf5$ME+!%!5')#(%&*.(#;%&4/;%1Q+!)#$%;O+!#'.('-$-#(6!!%\x98&?+!#(I!!K\x98c\xd2\xf7\xc6\x0aj\xf5dGc#(%3*\x16!!K\x02&c`K!\xa0+!%!5')#(%&*.(#)%&4/)%;Q+!))#$%'O+&#$%&*.;#'.('-$-#(6!!%\x93&?+!#(h!!",
"%\x93\xfe$M#(%$*6!!%\x8b&ME+!%!5$)#(%&*.(#;%&4/;%'Q+!)#$%'?+&#'h!!/(%\x81s$M#'%$*/'6!!%`&ME(-#(%\x93\xce$M#'6!!%\x8e&ME+$)#1#7O+'#1#7D+&#1#74.(#7#+*.'#3#$#>*#7*4.1%!.$$-'-#$#'*6!!%B4%:&9%;Q+&#1#$%&*/$?+!)#(.$)#$%&4%$Q+&#$#7*)#5*.5#0#,2$AD(-#,%\xb8!*#0%&%(%30\x9c&#,2$x.m#,2$\\.0)#m#0%'A*/$#58$(#$#>8$",
"!#0%&*.0)#,#08$\\#>%&*/$#5#$#5QH/>#3O+!)#,2$x.T#,2$A.u#0F(-#uF+(#T#u%'A0\x0e&5()#&2$3.>#&%!8$3#&2$!.e#&2$(.+#&K<<<<0C$!#,%!8$\x1e#,K<<<<0C${#T#0%'A*.\x13#>#+%&4/Z*.\x0b#T.l%!.m'-$-$-$-$-$-$-#mF(-#l2$!.'%!.)5&)#m%&4/$#0_+&#l2$!/'#T#$%'A*2$(/)O+$)#'#>Q+&#>.$#0#m%&*/mQ(-#T#m%'A*2$!.$)#$#l2$(/7O+$#$#>Q+",
"$#$#74.(#,%\x8c!*#&#)#+*#'#)4/10\x01#7#+*.7%$.5%$.3#,2$\xbb/$(-#,#$%&4/$8$\xbb#,#,2$\x06#$%LP*/$I!&C'-#,#$I!1C!F#$6!!.3)#,%\xb8!*#&#7#(0\x01#,2$\\(-#,#,2$x/$I!&C'v#,#$I!1C!N#$6!!.5)#,2$A/$(-#,2$x#$%LP0\x0e&)#,2$\x08/$(-#,2$\x06#$%LP0\x0e&)#l%3*.l%!#)4.;#'#+*.o%G.L$-'-#L.$#'#;*F(-%&.;5$)#'%&4/'#+*6!!",
"/H%\xa6!?(-#$%&4.L#H%2?+&))#'#)4.''-#$%!?.;#$F(-#'.15$)#$#o*6!!/L%\xcb!D+&#$%&*.$#L%I?+!))#)#Z*.$$G'-%!.L%!#1F+&o%!#$#1*6!!/'%@4%:&9%\xda&Q+&o#1%&4.1#'%z4/'%TQ+!%&#'A%\xaf<$9F+!)%&).1#(F+('-#76!!/$%;4/'%\x13Q+(%&#'A%\xa4<<(9F+(#7%&*.7#(%&4/(+!)5()#$#0%~\xddJ!0\x05&!)#)#'#>%J\xddJ!04!)#7#$#>%\x0c\xdd",
"J!04!)#;F+!%&.L#$%@D+!%!.L#(%(O+!#72!!%\xb1\xaa\xaf\xdf1D.L)%!.;$-#>F+!#+.$#>.7'-$-#$6!!/(%;4/'%\x13n%!%&#'A%\xa4<<(9HF(-%!.$'-#$#\x0b*6!!/'%;4/)%\x13Q+$%&#)A%\xa4<<(9F+$#7#$%&4/$*+!)5')#$%&*.$#7%&4/7+&5$))#$#7*%&n+!#(%\xa6!?#(%2?9+!#'%\x04!D#'%B4%:&9%>OE.;)$G$-$-$-#1#LE+!#;+!#3%:&9%$?+$#,#,I!NC!F#,",
"#,I'vC'-#5.35&)#5%$D+!#,#,I!NC!F#,#,I'vC'-#5.35&)%!#3%:&9%$D+&o)#,#,I!FC!\x99#,#,I'-C'Z#3)/$%:&9/(#,2${#^4Q(-#,%{*#^#(%&%+0\x9c&#,2$\x1e.^)#$%&9(-#,2$W#^%+P*/$#,I'ZC!!#$#,I!\x99C!,#^%&*.^)#,#^8$\x1e#l#\x13?+!)5$)5')5&)#,2$W.&#,2${.)#e(-#+#e0\x0e&)#u(-#T#u%'A0\x0e&)$-#^F+!#&#^%+P*.+#!%5*.L#&.1'-#!2$(",
"#a%$A*/(#!2$3/;#a4/$%\x0a:::&9/'%$A*.7#$%T9%$A.5#'%bM.>'-#16!!%B4\x03K:&dK>q#16!&%B4\x03K:&d\\K>q#16!$%B4\x03K:&d\\K>q#16!'%B4\x03K:&d\\K>q#16!(%B4\x03K:&d\\K>q#16!,%B4\x03K:&d\\K>q#16!1%B4\x03K:&d\\K>q#16!7%B4\x03K:&d\\K>q#16!3%B4\x03K:&d\\K>q#16!;%B4\x03K:&d\\K>q#16!>%B4\x03K:&d\\K>q#16!)%B4\x03K:",
"&d\\K>q#16!5%B4\x03K:&d\\K><.y$-#;#a_(-#y\x88%<\x12\xb6\xa5(*.3#1%+*.1#>.'#(.$'-$-#'%0*/'F(-#5.$#7.''-#$F+,#$%(4.$#'2$!.T#'%(*.'#3#T?+!)5&)#$2$!#3D+!#$%(*2$!#3D+!#$%3*2$!#3D+!#$%5*2$!#3D+!#$%0*2$!#3D+!#$%a*2$!#3D+!#$%Z*2$!#3D+!#$%y*2$!#3D+!#$%#*2$!#3D+!#$%R*2$!#3D+!#$%2*2$!#3D+!#$%z*2$!#3D+!#$%B*2$!",
"#3D+!#$%{*2$!#3D+!#$%W*2$!#3D+!#$%\x1e*#$%-4.$2$!#3?+&))#!2$a/$#!2$5D(-#L#$%&%(%(0\x9c&)#!#$%&*8$a#!2$0#$%$A*#38$!#1#+?+'5()#a#;#;%j\xd4J!04!)#1#+?+!)))#)F+!#&#)%+P0\x0e&)#,%<&*R!T)#7#1#1%k\xddJ!04!)\xd9/&>Gg!%04/;R!$-$-$-#!%\xda&_(-#!%\xa8:\xf9Q+'#!%)*/$%x9.1%\x97cX!2$!/3F+$%\x19.7#!%\xda::7_+&#1%\x86",
"#$%3i\"/!4i%&9#!%&A4%\xbe*.75&)$-$-$-$-$-%\x0ccX!2$!/$%0#!%)*%\x04'9#!%)OH/1%'i/!i/&%'9(-#&%GM%&9#!*/,%'A/&%\x12\x0fX!*/!%f&*/(#!%\x12&*2$!/!2$3/'D+&#'#(8$5#(#'8$35$)#1%\x10cX!2$!n+1#&+$%\x97cX!2$!/!F+1#!w%$A%\x12\x0fX!*2$!/&2$(%x9#14.'#&.$'-$-#&2$0/!+!#&2$a/!+!#$2$Z.7$-$-#$#$2$5/!D(-#$%a%0#$2$a/!H*",
"2$!/&+&%!.!5$)#$2$3/&#!8$5#!#&8$35&)#$%a*#$%0*#!H.('-#(.,#&/!%a*#!%0*#!2$a/&H.(#!%a%0#&H*2$!/&+!)#,%!8$!)#7F+1$-#$2$y/&%$A%\x12\x0fX!*/(2$!#$?(-#$#72$0?(-#7#!8$a#!+$5;)#7#!8$0#!+&53)#(#!8$!#!F+1)#!#78$Z#$2$0/&(-#!#&8$0#&#!8$Z)#$2$a/&F+1#!#&8$a#&#!8$Z51)#!2$(%x9#14/&#'#&#'O/&H.'#!#$#&H.$#!.&5!)!)%\x0c",
"cX!#$%q#,\x1a98$!)#!%3*.'#!#&%'E8$(#!#&*/!#!2$(%&E8$(5,)$-%$#!A/(%!#(4E#&#!A9w/,%'A/(%\x8edX!*/&#&2$3/!2$3/'?(-#'#&8$5#&#'8$35&)%\x0ccX!#$%q#,\x1a98$!)#!#1%'E8$(#!#1*/7#(#14/,%&E8$(#!#(*#,8$!%\x10cX!2$!/&(-%JcX!2$!.$$-%\x0ccX!2$!/(%&#&%'iA/'9F(-%\x0ccX!#'#(E8$!#&%x9%\x8edX!*/'.&5&)#&%x9%\x8edX!*/&2$",
"3.')#&#$8$3#'#$8$5#$#&8$5#$#'8$3)#!%3*.'%JcX!#78$!%\x10cX!#,8$!5()%\x97cX!%\x97cX!2$!%q#&\x1a98$!)$-$-#'%0_(-#$#1%'E8$(#$#1*/,#'%&E8$(#'#,*#'8$!%\x10cX!2$!/&F+&%JcX!2$!.!$-%\x0ccX!2$!/(%&#&%'iA/79F(-%\x0ccX!#(#7E8$!#&%x9%\x8edX!*/(.&5&)#&%x9%\x12\x0fX!*/(%f&*.&#(%\x12&*2$!.()#&#!8$3#(#!8$5#!#&8$5#!#",
"(8$35&)#$#'#1*/!%'E8$(#!#$*/!#!2$(%&E8$(5&)%JcX!#,8$!%\x10cX!#'8$!)#$%3*/'F+&5$)%!#14.'$-$-$-#7%$A%\x12\x0fX!*2$!/$F(-%!.!5&)#1%\x0b#7%&i4%!#7%\x19?HA.(%!.!'-$-#$2$(%x9/,#1O+!#,#14/,#'_+!#$.&#,/'+!%!.'#&.!5')#$2$a/,#!#,#$#(%\x99i%(9*2$0/$?H#!#,H.!#(%&A.(#$+!))#!#&EF(-%!.&%$#7A/!%!#!4E#39/!F+'#!w%$A%",
"\x12\x0fX!*2$!.!)#!F+&)'-#'#!2$(%x9/$#14/(#'#'#(Q/(H#$#1O/$H.'#&#!#&#(H#$H.&#!2$0/$(G#$,#!2$a)/!+!))#&F+!#1%\x10cX!2$!/!n#'#!#14_9+!#&2$Z.7$-$-#&#&2$5/!D(-#&%a%0#&2$a/!H*2$!/$+&%!.!5$)#&2$3/$#!8$5#!#$8$35&)#&%a*#&%0*#!H.('-#(.,#$/!%a*#!%0*#!2$a/$H.(#!%a%0#$H*2$!/$+!)#,%!8$!)$-#7F+!$-$-#&2$y/$%$A%\x12",
"\x0fX!*/(2$!#&?(-#&#72$0?(-#7#!8$a#!+$5()#7#!8$0#!+&5')#(#!8$!#!F+&)#!#78$Z#&2$0/$(-#!#$8$0#$#!8$Z)#&2$a/$F+&#!#$8$a#$#!8$Z5&)%\x97cX!%\x97cX!2$!%q#$\x1a98$!)$-#'%0_(-#&#1%'E8$(#&#1*/!#'%&E8$(#!#'*#'8$!#!#'0\xdc5&)#&#'#1*/!%'E8$(#!#&*/!#!2$(%&E8$()#&%3*/'+&)$-$-$-$-$-#1%\x10cX!2$!/&Q(-#1%\x9ecX!2$!/",
"!_(-#;%(*.!$G#1%\xdd<(*%<<\\9/&%0i#&%::'9%!?*/&-!/(%GD(-%!.&%!5&)#&%0A/$%04#$#(%0A/&%!#$4DH).$#!%!8$3#!#$8$(#!#&8$!%!.'#;2$(/&F+7#;2$5.7%\x05cX!#;2$3/(%\x05cX!2$!*/!8$!%\xa8cX!#!%\xa8cX!2$!/$#!#$QH8$!%\x8acX!2$!/$F(-%\x8ccX!2$!/!%!#!#&nHF(-%\x8ccX!#&8$!)%\x80cX!%:\x198$!%\xaddX!#78$!%\xbadX!#(8$!%\x12",
"dX!#&8$!%\x97dX!%\x8edX!8$!%\x9edX!%\x0cdX!8$!%\x0cdX!%\x8edX!8$!%\x8adX!%\x10dX!8$!%\x10dX!%\x0cdX!8$!%\xa8dX!%JdX!8$!%JdX!%\x10dX!8$!%\x8cdX!%\x05dX!8$!%\x05dX!%JdX!8$!%\xa9dX!%~dX!8$!%~dX!%\x05dX!8$!%\x1ddX!%\x80dX!8$!%\x80dX!%~dX!8$!%\x81dX!%jdX!8$!%jdX!%\x80dX!8$!%\xb8dX!%\x85dX!8$!%\x85dX!%jdX",
"!8$!%\x0adX!%\x85dX!8$!%\x82dX!%\x0adX!8$!%\x04dX!%\x0adX!8$!%``X!%\x04dX!8$!%<`X!%\x04dX!8$!%\x90`X!%<`X!8$!%\x02`X!%<`X!8$!%\x92`X!%\x02`X!8$!%f`X!%\x02`X!8$!%\xba`X!%f`X!8$!%\x12`X!%f`X!8$!%\xad`X!%\x12`X!8$!%k`X!%\x12`X!8$!%\x7f`X!%k`X!8$!%\x8e`X!%k`X!8$!%\x97`X!%\x8e`X!8$!%\x9e`X!%\x0c`X!8$!%\x0c",
"`X!%\x8e`X!8$!%\x8a`X!%\x10`X!8$!%\x10`X!%\x0c`X!8$!%\xa8`X!%J`X!8$!%J`X!%\x10`X!8$!%\x8c`X!%\x05`X!8$!%\x05`X!%J`X!8$!%\xa9`X!%~`X!8$!%~`X!%\x05`X!8$!%\x1d`X!%\x80`X!8$!%\x80`X!%~`X!8$!%\x81`X!%j`X!8$!%j`X!%\x80`X!8$!%\xb8`X!%\x85`X!8$!%\x85`X!%j`X!8$!%\x82`X!%\x0a`X!8$!%\x0a`X!%\x85`X!8$!%`cX!%\x04",
"`X!8$!%\x04`X!%\x0a`X!8$!%\x90cX!%<cX!8$!%<cX!%\x04`X!8$!%\x92cX!%\x02cX!8$!%\x02cX!%<cX!8$!%\xbacX!%fcX!8$!%fcX!%\x02cX!8$!%\xadcX!%\x12cX!8$!%\x12cX!%fcX!8$!%\x7fcX!%kcX!8$!%kcX!%\x12cX!8$!%\x8ecX!%kcX!8$!%\x8acX!#&%T*%x9/!%34/$8$!#$#(%24/$#&#!4*%3*/!%&E8$(%\x9ecX!#!8$!#&#$*%28$(%~cX!%<<<&8$!57)%\x12",
"dX!.!$-'-#!2$!/,#!2$(/3*#&?(-#!2$3/!+&5$))#&#$n+!#$#,O+!#!2$5/,%&9+!#,%&i#7D+')%\x8ccX!%\x8ccX!2$!/!#&#!#&OH8$!#&#(*.,%\x12dX!.!$-$-'-#,#!2$!/3?(-#!2$3/!+&5$))#!2$5/,%&9+!#,%&i#7D+&)%\x12dX!.!'-$-#$#!2$!/,_(-#$#,#!2$(*/3O+&)#!2$3.!5&))#&%T*%x9/!%34/>#(%24/,#&#!4*%3*/!%&E8$(#&#,*%28$(#$#3%#4%x9%34/,#",
",#$%0*OH/,%H8$(%~cX!%<<<&8$!%\x8acX!#>8$!%\x9ecX!#!8$!#,%0*%kdX!I$!C$!#,%3*/!%\x12dX!I$!C$!%\xbadX!#(8$!%kdX!#!8$!%\xaddX!#78$!%\x12dX!#&8$!#,%y*.!'-#!%78$!#!%(*/!#3O+!)#$#,D+7#,#,2$(%q98$(#$#,#$4/!%&E8$(#,#!8$!#$#!0\xdc57)#!#&8$!#!#!2$(#(*8$(#&%T*%x9%34/(#1%'E8$(#3%T*%x9%34/!#(#1*/&4.'#!%\x8acX!2$!",
"D+'#!%JcX!2$!D+(#!2$(/$%'9%&D(-#!#$%x9/$0\xcd#$#'*.'#!#$*/!2$(.$)#!#$%q98$(#&#'%&E8$(#&#'*#'8$!#&#'0\xdc5,)%\x9ecX!#!#14/&8$!%\x8acX!%\x8acX!2$!/!#1*/$8$!#$#&%&E8$(#!#1%'E8$(#!%3*.'51)%JcX!2$!.!$-#&#14/$%Tn(-%JcX!%!8$!%\x10cX!%!8$!#!#&%'E8$(#!#&*/&#&2$(%&E8$(5&)%\x10cX!#$8$!%JcX!#!#1*/(8$!#(#$%&E8$(",
"#!#&*#$8$!#!#1%'E8$()#!%3*.'5,)#!#(#3*8$(%\x8acX!2$!/!%T*%x9/&%34/$%\x9ecX!2$!#(*/(#!#&4*%3*/&%&E8$(%~cX!%<<<&8$!%\x8acX!#$8$!%\x9ecX!#&8$!#!#(*%28$(5')%\x8acX!#&8$!%\x9ecX!%\x9ecX!2$!#'*/!8$!#&#!%&E8$(5&)#&%\x10cX!2$!#'*/!%&E8$(%JcX!#&8$!%\x10cX!#!8$!#!#&*#!8$!)#(%3*.'5&)%\x9ecX!2$!/!#1n+!%\x9ecX!#",
"!#14/&8$!%\x8acX!%\x8acX!2$!/!#1*/$8$!#$#&%&E8$(#!#1%'E8$(#!%3*.')#;%0*R!#')\xa1y$^G,qg!%f&4/'R!#'%2*/(#&#$0L$-$-#'6!2%,?(-#'#'I!\x01C&1#'#'I!2C'!$-#&6!\x16(-#(#&#$#'0h5&)#'#'I&1C&\x01#'#'I'!C'2)#'6!2%(D+&)#!%!8$3#!K<<<<0C$!5&)#'6!I.;#&2$#/7%2P.1#&2$y.3#7%&D.(#'$G$-$-$G'-#1#,/$D+$#3#(+&o#$%2*.,#$#3*",
"%0*6!!+!)#,#3*%24).>#$#3*%2*.,#1#$4%24.$#7%&D.1'-$-#1+!#$F+!#$%24.$#,6!0#,%2*.,+&5$))#$F+&)#'K!C!^#'%$@!0#'%!=&L#'#;@!&#'%&@!!#'K!C!\x0b#'K!C!#%!5&)#>I!Z.u#>I!0.e#>I!3.\x13#>I!!.Z#'#>I!#/aC'##'#ZC'2#'#\x13C'B#'#eC'W#'#uC'-#'#aC'\x11#'#ZC'!#'#\x13C'3#'#eC'0#'#uC'Z#'6!\xb9)8${#'%!@!W#'%!8$B#'K<<<<0C$2",
"$-$-$-$-$-$-$-$-$-$-$-$-#'6!\x00/,%!#,%uOH/1%74%:&9%'_(-#'#'8$\x07#;%)4L7((((&$($)#'6!\x86.$#'#'8$\x07#;%)4L7''''!&$&)#'%T@!W#7F(-%!.(5>)%!.,#3.$'-#$%0*6!!%$D(-#7#,%&*/1n(-#,.(5))#,.(#,#7*%&9F(-#,%$*.1#$%W*6!!%$?(G#$#$%2*/(I!#C!##$#(I!ZC!Z#$#(I!0C!0#$#(I!3C!3#$#(I!!C!!#,%&*,#().()#7%$4#,D+>#7#14.;#3",
"#1%2P*.$'-#$%0*6!!%$?(-#3#(%2P*/,#$I!#C!##,#$I!ZC!Z#,#$I!0C!0#,#$I!3C!3#,#$I!!C!!#(%&*.()#$%W*/,6!!%$?(-#3#(%2P*/7#$%\x05!*I!!C!##7#$%-4I!!C!Z#7#,I!!C!0#7#$%B*I!!C!3#7#$%2*I!!C!!#(%&*.()#$%~!*.$#;%$4/;+!)5>)#$%2*.$#7#,%&*/,?+!)#7.(5;)#&6!B%'D(-#7%2P.$'-#$F+)#$%24.$#36!0#3%2*.3+!))%&#'%^*#,%u_H.$#1+$",
"%!.15')#$F+,)#7F(-%!.(5()%!.,#3.$'-#$%0*6!!%$D(-#7#,%&*/1n(-#,.(5,)#,.(#,#7*%&9F(-#,%$*.1#$%W*6!!%$?(G#$#$%2*/(I!#C!##$#(I!ZC!Z#$#(I!0C!0#$#(I!3C!3#$#(I!!C!!#,%&*,#().()#7%$4#,D+(#7#14.;#3#1%2P*.$'-#$%0*6!!%$?(-#3#(%2P*/,#$I!#C!##,#$I!ZC!Z#,#$I!0C!0#,#$I!3C!3#,#$I!!C!!#(%&*.()#$%W*/,6!!%$?(-#3#(%2P*",
"/7#$%\x05!*I!!C!##7#$%-4I!!C!Z#7#,I!!C!0#7#$%B*I!!C!3#7#$%2*I!!C!!#(%&*.()#$%~!*.$#;%$4/;+!)5()#$%2*.$#7#,%&*/,?+!)#7.(5')#1%L?+!#$6!!%B?+!%+#1#;%&?/(H.1#$#(*.$)$-$-$-$-$-$-$-#;L>!$'1!!!11&1)#'%2*%\x9d~s!%1#$#1055,)#1%>D+$5()#1%'4%;_+$#$6!!%V?+$#$6!&%C?+$#$6!$%\x1c&9%WD+'5$)#1%5?+$#'%2*%\xe1~s!%&#$%",
"5055$)#'%2*%\x7f~s!%&#$%>055&)#'6!\x86%&Q(-#'%2*%k~s!%&#$#105)#'%2*/(%\xb6~s!%(#$#105#'6!L%&9+!#(%\xa8\xd9J!%&#$#105)#'%\x0a!*#&0T$-#'2$b/,%<<<<xD+!#'2$A.($-$-#;%0D(-#'2$x/$+&)#,+&5$)#'%2*%\xa8\xd9J!%&#(#$%&405#,F+&)#(#,0\x0e&)#&2$3.1#&2$(.$'-%!.,$G#1F(-%&.)%!.>%!.1%&5&)%!.($-'-$-#$#(*/76!!/3%6D+!#3",
"%@4%:&9%\xda&Q+!#3%\xc4&9%\xa6!4%:&9%\xaa&O+$)%&.)#1#(%&*/(?+!)%!.>%&5&)#(%GM#1*.>%!.)#(.1#7%&*)$-'-#,#1D+&#$#,*#,%&*.,6!!%B4%:&9%;Q+!)'-$-$-#1F(-%&.+%!.1#$.(%&.75&)%!.,$G$-'-#$#,*/76!!%\x84!4%:&9/(%\x0bQ+&%&.7#1#,%&*/,?+!)#1.,%!5&)#7%&*.7#,%GM#1*).1#(%oO.+#$#,*.(#,F+!#$.;'-#;6!!%\xb1!4/T%TQ+$%&#TA%",
"\xe3<$9F+$#;%&*.;#,%&4/,+!))'-#$#(D+&#$6!!.,#$%&*.$#,%\x04!D+!#$%&4%B%\x16#,%\xc5!DH@!!%&.55!)!)#7.$#+F+!)).$#>.1#)F+!)#5%&9F+,#'%\x0a!*#&01#'6!b%(D+,#'#'I!iC!c&#'#'I!9C'<&#'%<&*0CF+,%L%&0\x04&/$(-#$#'I!c&C!1#$#'I'<&C!&#$%L@!!#'2$2/&(-#'2$z#&%LP0\x0e&)#'%&8$B#'#$8$z#'%&8$251)%&%L0\x8d$!)#&#(8$#)#'%\x0a",
"!*#3#(0a#'2$A.&#'2$x/$(-#&#$%+P*.;%!.1#&.7'-#1%LP.,#7/(%+*.7#'2$z.$#(%,*.>$G$-'-#,F+&#$%1*.3#$I!&#,%L4.,#$%L*.$#(I!!c#3I!!#>I!!c`K!\xa0+!)%05&)#'6!W)/3%:&9/,%0?/$#'2$2#14Q(-#'%2*#1#$%&%L0\x9c&#'2$B.1)#,%0?(-#'2$z#1%LP*/$#3@!!#$#(I!!C!&#$#(I!,C!1#1%&*.1)#'#18$B#7#;?+!))#'2$b/$F+'#&#$%+P0\x0e&5')#'%\xd9",
"~s!8$b#'%&#'%^*#,%u_H8$x#'#18$\\#'%;#148$A#'%<&*#'%\x0a!*%$0\xbf#'%2*%\xa8\xd9J!%&#'2$`&/$#'2$\x02&05#'2$<&/&F+$#$#&0\x0e&5$)#&#(8$#)#'%\x8c!*#3#(0a#'2$\x06.&#'2$\xbb/$(-#&#$%+P*.^#'%\xf5!*.L#'%d&*.0%!.,%\xe7\x0cJ!6!!.l%J\x0cJ!h!!.m#&.$'-#0#$6!)@!3#0#$I!'C!!#'#l@!\x0f&#'#m=&<&$-$-$-#'6!d&/)%B4%:&9%;",
"Q+!#'6!`&/+%B4%:&9%;Q+!#'6!c&%B4/T%:&9%;Q+!#'6!\xa1&%B4/;%:&9%;Q+!#'6!\xea&%B4/>%:&9%;Q+!#'6!\x02&%B4/3%:&9%;Q+!#'6!\xaf&%B4/1%:&9%;Q+!#'6!\xbc&%B4/7%:&9%;Q+!#'6!\xce&%B4/(%:&9%>O+&)%0.(5&)#'#;#+*#3*#7*#)#T*#>*#1*#(*%'P*%\xc2!*%:&9%>b6!\xb2}-@!\x90&#'%\x0a!*#'%<&*%+0\x86%0.(#'6!b%&?+!#'#LI!,C!c&#'#L",
"I!!C'<&#,%LP.5#'2$z.3'-#5(-#3I!&#3%1*.7#5%L4.5#3%L*.3#'I'<&c#7I!!#'I!c&c`K!\xa0+&5$))#'#LI!!C'v#'#LI!,C!N#'6!W.()#(%:&9/1%0?/7#'2$2#,4Q(-#'%2*#,#7%&%L0\x9c&#'2$B.,)#1%0?(-#'2$z#,%LP*/7#(@!!#7#'I'vC!&#7#'I!NC!1#,%&*.,)#'#,8$B#$%+*/$#^?+!))#'2$\x08/$F+!#&#$%+P0\x0e&)#!#'2$B8$3#!#'I$2C$!)#'%f&*R!)\xf5\x13",
"$3GZqg!%<$4/)R!$-$-$-#&%._(-'-#'F(-#!#&0\xf95,)#!#&%'i/3%WP*.,#!#3%,A*.1#'%&4.'$G#&%J!_(-#!#1#,#30\xd0&5&)#!#,#1#!I'!/+#1I'!/L\x08/1#L#,I'!/T\x08MH#1#+#T\x08MH)#!4.,$G$-#$F(-#!#,*I'!.+#!I'!.L5&)#!I'!.L#!#,*/1I'!/+#$I'!t+!#!#+C'!#1#LC'!#!%3*.$#!I'!.+#!I'3.L%!.7#!%0*/1#!#&%'A*/3%34/,_(G#$,'-#1%34#$#7%",
"'A*/;I'!C'!#;#1I'!/TC'!#1#$#7#+#T\x18*/7%'A*/;I'!C'!#;#1%3*I'!/TC'!#7#+#T\x18*.7#1%0*/1#,O+!)#1%34).,#1#3?(G'-#,#$#7%'A*/,I'!C'!#,#1/,I'!/TC'!#7#+#T\x18*.7#,%3*/1#3?+!)#1%34,#,)#$#7%'A*/$I'!C'!#$#LC'!#7#+#L\x18*/$#&_+(#!I'!.+#!#!#$%'A*/,I'!C'!#,#+C'!#&#$%&*/,4.&%!.$#!#,%'A*5&)#!#+C'!#!#,*#LC'!#!%3*.",
"3#!I'!.+#!I'3.L%!.7#!%0*/1#!#&%'A*/;%34/,_(G#3,'-#1%34#3#7%'A*/>I'!C'!#>#1I'!/TC'!#1#3#7#+#Tt*/7%'A*/>I'!C'!#>#1%3*I'!/TC'!#7#+#Tt*.7#1%0*/1#,O+!)#1%34).,#1#;?(G'-#,#3#7%'A*/,I'!C'!#,#1/,I'!/TC'!#7#+#Tt*.7#,%3*/1#;?+!)#1%34,#,)#3#7%'A*/,I'!C'!#,#LC'!#7#+#Lt*/1#&_+'#!I'!.+#!#!#1%'A*/,I'!C'!#,#+C'!#!#",
"1#$#'#(0>#&#1%GM*.&#,/$%3*).!#&%._+!))#&%$O+$#&#&%&i/$#&%lO/;H.1#&#$4.7#!#$%'A*.'#!.,'-$G#1%5n(-%&#1%3n+&o#,#,I'-/+#,I'#/L#+#LtH/T#,I'Z/0#,I'!/^#0#^tH/l#T#ltH/m#,I'W/a#,I'3/u#a#utH/e#0#^#0#^\x08H/0#0#e\x08H/^#^#m\x08H/o#,I'B/\x0b#,I'2/\x13#,I'0/Z#\x13#ZtH/H#\x0b#HtH/y#T#l#T#l\x08H/T#a#u#a#u\x08H/l#T",
"#ltH/a#a#y\x08H/u#u#o\x08HC'-#,#\x0b#H#\x0b#H\x08H/\x0b#+#L#+#L\x08H/+#\x13#Z#\x13#Z\x08H/L#+#LtH/\x13#\x13#\x0btH/Z#T#l#T#l\x08H/T#T#ZtH/l#+#L#+#L\x08H/+#e#0#0#etH/L#+#L\x08H/0#0#ltHC'!#,#m#^#^#mtH/^#\x0b#\x13#\x13#\x0b\x08H/m#^#mtH/e#o#u#u#otH/u#u#e\x08HC'W#,#e#u#u#etH/u#^#m#^#m\x08H/^#y#a#a#ytH/m",
"#^#mtH/a#Z#T#T#Z\x08H/T#+#L#+#LtH/+#+#T\x08H/L#L#a\x08H/e#u#etHC'B#,#u#e#u#e\x08HC'2#,#a#L#L#atH/L#^#m#^#m\x08H/^#T#+#+#TtH/+#+#^\x08H/T#L#TtHC'##,#L#T#L#T\x08HC'Z#,#^#+#+#^tH/+#l#0#0#l\x08H/L#+#LtHC'0#,#+#L#+#L\x08HC'3%;5&)#,#,I'v/+#,I'!/L#+#LtH/T#,I'\x06/0#,I'2/^#0#^tH/l#,I'#/m#l#mtH/a#T#atH/u#,I'",
"\x07/e#,I'3/o#e#otH/\x0b#,I'-/\x13#,I'B/Z#\x13#ZtH/H#\x0b#HtH/y#,I'\x11/\x99#,I'0/\xb4#\x99#\xb4tH/\x19#,I'W/##,I'Z/.###.tH//#\x19#/tH/g#y#gtH/R#u#RtHC'v#,#T#a#T#a\x08H/T#\x0b#H#\x0b#H\x08H/a#\x19#/#\x19#/\x08H/\x0b#a#\x0btH/H#T#HtH/\x19#\x13#Z#\x13#Z\x08H/\x13#e#o#e#o\x08H/e#e#\x13\x08H/o###.###.\x08",
"H/Z#\x99#\xb4#\x99#\xb4\x08H/\x99#Z#\x99tH/\xb4#o#\xb4tH/##l#m#l#m\x08H/l#+#L#+#L\x08H/+#+#l\x08H/L#L##\x08H/m#m#\x19\x08H/.#u#R#u#R\x08H/u#y#g#y#g\x08H/y#0#^#0#^\x08H/0#0#y\x08H/^#^#u\x08H//#.#/tHC'\x06#,#Z#\x99#Z#\x99\x08H/Z#\x13#e#e#\x13tH/e#e#ZtH/\x13#y#0#0#ytH/0#l#+#+#ltH/+#+#0tH/l#l#\x13tHC'!#",
",#.#/#.#/\x08H/y#u#^#^#utH/^#\x19#m#m#\x19tH/m#^#mtH/u#u#y\x08HC'\x07#,#a#\x0b#a#\x0b\x08H/a###L#L##tH/L#L#atH/\x0b#0#+#+#0\x08H/+#Z#e#e#Z\x08H/0#+#0\x08H/e#e#\x0btH/Z#T#H#T#H\x08H/T#o#\xb4#o#\xb4\x08H/o#T#o\x08H/H#\x13#l#l#\x13\x08H/l#l#HtH/\x13#\x13#ZtHC'3#,#y#u#u#ytH/u#T#o#T#otH/T#a#L#L#a\x08H/L#",
"L#T\x08H/a#^#m#^#m\x08H/^#+#0#+#0tH/+#+#^\x08H/0#0#a\x08H/m#m#u\x08HC'\x11#,#u#m#m#utHC'-#,#T#L#L#TtH/L#^#+#+#^tH/+#+#L\x08H/T#a#0#0#atH/0#T#0tHC'W#,#\x0b#e#e#\x0b\x08H/^#H#l#l#H\x08H/l#^#l\x08H/m#Z#\x13#\x13#Z\x08H/a#m#a\x08HC'0#,#T#0#T#0\x08H/T#L#+#+#LtH/+#^#l#^#ltH/L#+#LtH/0#T#0tHC'B#,#T#0#T#0\x08",
"HC'2#,#+#L#+#L\x08H/+#m#a#m#atH/L#+#LtHC'##,#+#L#+#L\x08HC'Z%+)/(#1Q+&#(#1?(-#,#1%'A*.>#,#(%'A/3*.('-#(I'!/L#(%34I'!/+\x08(-#3.1$G'-#,#1*/5#+C'!#,#1%3D+&o#1%34.1#L#5%04I'!/+\x08+!)#,#1*)#LC'!)#3%3*.3#(%3*/(#>?+!))#;+'#!#,D#7.1#'.,+!)#,%34.7#!#&%'A%34/(*.,#(#)*.3#).(#!.1'-#(#'I'!/T#1I'!/0#T#0\x08/;HC",
"'!#3#,I'!/+#7I'!/L#+#LtHC'!#3%34.3#(%3*.(#7%x%!#+#L\x08H*.7#,%x%!#+#L\x18H*.,#1#T#0\x18%'A*.1#'#;%'A*.'#$%&4/$+!)#7%3*.$#&%&9(G#(#1#'#$#1Q/(HI'!C'!#'#$#1n%'A*.'#1#(%'A*,#1)#$?+&#'#,%3*?+&#!#)#&%'A0\x19o5$)!)%\xa8\x1ds!%\x96&%\x12\x93s!0\x98&!)#)%<$*R!)\xf0Z&+Gg!%~!4/1R!#&2$(/5#$*.)#!2$B.,#!2$z.3$-$-",
"#&6!//+%>?+!$-$-$-$-#,#)_(-#&6!L%V?+(#&6!T%C?+(#,#)D+(#&6!0%q9%W?+(#,#)4.;#3#)*/>6!!/'%#?+&#&6!3F+$#&6!;F+$#&6!>F+$#&6!)F+$#&6!5+$#5(-#&2$!.'#5.('-$-#'6!!/7%B4%:&9%;n+!#7%6D+!#7%\x04!?+,)#'%&*.'#(%&4/(+!))#&0\xbbF+(#;%&?+'5()#)#,#,%\x0a\xd8J!04!)#'%\x84!4%:&9%o_+!%7.75()#;%&D+&)#>6!&%B4%:&9%;Q+!%7.7",
"#;%$D+$#>6!$%@4%:&9%\xf2&O+$#;%'D+$#>6!'%@4%:&9%\xf2&O+$#;%(D+$#>6!(%@4%:&9%\xf2&O+$)$-$-#$#,n(-#$F+'$-$-#$#3*/'%&46!!/7%@4%:&9%\xda&Q+!#7%\x099%\xa6!4%:&9%\x93&Q+!%&.;#$%&D+,$-#'%$46!!/(%@4%:&9%\xda&Q+!#(%\x099%\xa6!4%:&9%\x93&Q+!%!.(#$%$D+$%$%'%$#'%'46!!/(%\xc4&9%\xa6!4%:&9%\xaa&OH#(%@4%:&9%\xf2&_",
"H.;)#$#;4.(#$#;_+&%!#(%$%~\xd8J!04!)#$.(#$%&D+()$-#7%#?+!#'%$46!!%z4L0(!!!!!!!!!!!!!!(!)#(%$n(-#(%$?+(5$)#(#3*/7%$46!!%C?+&#3#(%'4/'*6!!%V?+&#7%&46!!%\x1c&9%W?+&5$)%!#$#,%j\xd8J!04!)#3#(%$4/'*6!!%C?+&#(#3*%&46!!%\x1c&9%W?+&)%7.7#'F+&#'#3*/(%&46!!/>%B4%:&9%>O+!#'%&D+&#>%z4%:&9%$Q+&#(%$46!!%B4%:&9%;Q+",
"&)$-$-$-$-$-$-$-#!6!e%&?+!#$#,Q+$#$F+!#3#$%&4/(*6!!%\xcc?+!%-.''-$-#(#'%\x1d\xc0J!*2$!/7O+!#3#(#74*/>#'%j\xc0J!*2$!#70\xa8&.;#(#7D+!#;+!#>%&46!!%\x864/7%\x0bQ+!%&#7A%}<<^9+')#'%3*/'+!))$-$-#!6!0/>L(!11&1)#&0KF(-#&6!>.(#&6!;.7$G%!#&6!3/;F+!o%!#7F+!o%!#(F+!o#&6!)F)F+1#+%!#+%uO/'H/L%$O+1#(%(?+1#&%L*%&#",
"'H/'6!!%B?+1#;%\x1c&9%$?+1#'#L*%&46!!%B4%:&9%;Q+1#7%'4%:&9%$_+1)#,.'#3.('-#'F+1%1.7#(z!!/L%!\x11+3#'%&4.'#(%&*.(#L%\x84!4%:&9%o_+!)57)$-#!2$!%&?+!#!2$(#$_+!%(.757)#$#,Q+$%!.($-#$#$%'4/'%!#$#'_H/'4%'O+!#'#3*/'6!!%\x00?+!#'6!&/7%B4%:&9%>_(-#7%\x099%s!4%:&9%,Q+&)#'6!$/'%B4%:&9%>O(G%&,#'%\xc4&9%s!4%:&9%",
"1O).()#$F+'#(+'#$#3*%&46!!%\x84!4%:&9%o_+'5,)%,.75,)%!#$#,%j\xc0J!04!)%!#$#,%\xad\x9dJ!04!)#,#)n+!#3#)*6!!%\x91!4%:&9%\xaa&_+&)#$#,n(-$-#$F+!#3%&4.(#$.''-#'#(*6!!%;4/,%HQ+&%&#,A%\xa4<<(9F(-#,%HD+(5$)#'%&4/'+!))#!6!^.;#>.75$)%!#$#,%<\xddJ!04!)%1.7)#1%>*#&#7#;0\xcc$-#16!>/3%$D+!#!6!a%&9F+!#!#!6!2#3%&M",
"#16!h/'%+4%:&9%3O9E@!2#!6!e%&?+!#'%>?+!$-#7%&?+!#;%:&9/'%'Q+!#'%$?+&)#!2${2$3.,#!2$R/'#!2$yD(-#!%y*0\xd4&)#!#'%&*8$R#!2$##'%$A*#,8$!)#3%$?/,#!2${/'2$!#'2$3/(4Q(-#'#(#,%&%20\x9c&#'2$3.()#1%)*.>#'#3%$?(G#'2$(#(%2P*/,#3@!!#,#>I!!C!&#,#>I!3C!;#,#>I!0C!^#,#>I!ZC!\x0b#,#>I!\x19C!##(%&*,#()8$3$-#&0\x1a+!%!",
".'#!#3%$?(G#16!)%'D#3%!?9,%!)#!6!\x06E/,@!\x06#+%3?+!#1%\x0cj!=&-#1#&I&LC&K#1%\x15*#1%-4%>0\x86%&.(#16!\x15%&?+!#1#1I!WC!F#1#1I!\x20C'-#!#&0N(G%&,#!%\xfb!*/'6!!F(-#'#1I!WC!1#'#1I!\x15C!!)#,#!I!Q#1I'-c#!%~!*I!!#1I!Fc`K!\xa0E)%&9@!\x06)#!#!2$W%&*8$W$-$-$-$-$-$-$-$-$-#!2$B/;#$_(-#!2$z.L#$(-#L%&4.,#$.''",
"-#'#,*6!!/(%#4/T%oQ+'%&#TA%\xaf<}#9F+'#'%&4/'+!))%&.'#!6!0/,%&?+$5()%!#$#;%~\xd9J!04!)#!6!0.,#(%ZA%Zr/(%RD+&#,%&D+&#(%!\x11+&#,.'#(%\x84!4%:&9%oO+$)#,.'$-$-#&6!gL(!&&'&)#5%&#+%&*#+%u_H%:&9?+!#&2$!.&$-#5%7n(-#&.'#5.('-#'6!!%\x01D+$#'%&*.'#(%&4/(+!)5$)#1%\x01#&#50b#12$!%&?+&)#&#5*%&46!!%\x04!?+&)#+%u4",
"%:&9%\x0a&Q+'#!2$3#!2$5Q+!#!6!\x0b%$D+!#;#)O+$#;#)D+'#)#L*.'#)#;4.('-$-#'6!!/&%;4/+%\x13Q+!%&#+A%\xa4<<(9F+!#'%&*.'#(%&*/(+&5,))#&%ZA%Zr/&%!\x11+!#&%\x91!4%:&9%\xaa&O+')#,.')#3%$D+'5$)#)#;#;%j\xd9J!04!)$-$-#3%$?(-#3%&9F+&%$.'5$)#!%$@!\x1e#,.'5')#1#>I!,C!W#1#>I!!C!\x20%$.'$-$-#!6!\x1eL$&!$)#!I!\xcc#1",
"I!\x20c#!%\xe7!*I!!#1%W*I!!c`K!\xa0+&)#1#>I!,C!F#1#>I!!C'-%&.')#!#'@!\x1e#!#1I'-C!\xcc#!#1I!FC!K#,.')$-$-#16!oL$&!$)#3%&9+&)#!%!@!^#!#!2$38$5#!#!6!a%$E@!05&)$-#'%:&9%&?+!#5%&?+!#$#)_+!#;#)n+!#)#L*6!!%@D+&)$-$-#$F+!#L%&4.,'-#$#,*6!!%;4/&%HQ+&%&#&A%\xa4<<(9F(-#&%H?+$5')#$%&4/$+!))#7%$O+!#!#!6!u#!2$3F#",
"!6!\x0b%$?9E@!u)#'%:&9%$D+!#!%'%1#!6!aH@!0)#1%~!*R!#))\xe8m$aG&qg!%-*/,R!#(%&*.l#'%&*.^#'%'*.>#(%'4.)#(%&4.m#&#$*.a#,%3*#(*.u#(%5O.e#(%54.\x13'-#!#&6!!/$@!0$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#$%&4L+&$'(!,+17L3T;Z)#(%+D+)5\x13)#,#(8${#,#'8$B#,%'8$z#,%\xce}J!8$2#!#,%2*/$%$0\xc7&#(F+e#'6",
"!!%\x16?+e#,#(8${#,#'8$B#,%'8$z#,%J\x0cJ!8$2#!#$%$0\xc7&5e)#(%'O+7#'h!!%\xee\xd2!M#'%$*6!!%WME+7#,%2*#>#)0\x8653)#e+a$-$-#\x13L$&!e)#'6!5%B?+u)#,#'I!!/\x0bC'2#,#'2!38$B$-$-#\x0b\x88%:&9%V?+!#,6!I%C?+!#,6!\xe0/$%\x1c&9%W?+!#,6!\xc1/1%B4%:&9%;Q+!#,6!z%B4/7%:&9%;Q+!#,6!6%B4/3%:&9%;Q+!#,6!\x01%B4/;%:&9%",
";Q+!#,6!h%B4/5%:&9%;Q+!#,6!B%B4/+%:&9%;Q+!#,6!\x16%B4/L%:&9%;Q+!#,6!\x15%B4/T%:&9%;Q+!#,6!\x20%B4/0%:&9%>_+!#,#$#7*#;*#+*#T*#1#3*#5*#L*#0*%'P*%\xbd!*%:&9%>b6!\xb2}-@!{#,%3*#,%2*%+0\x86#,6!3%&?+!#,6!u%8O+&)#,%!@!3)#!#,%3*0\x0d%5%&0\x04&/$F+5#$#'2!38!3#$#'I!!C!!#$%V#$6!)/1%&4#1%BDH/1@!)$-#1%:&9%V?+!#$",
"%V#$6!>/1%&4#1%BDH/1@!>#1%:&9%V?+!#$%V#$6!;/1%&4#1%BDH/1@!;#1%:&9%V?+!#$%V#$6!3/1%&4#1%BDH/1@!3#1%:&9%V?+!#$%V#$6!7/1%&4#1%BDH/1@!7#1%:&9%V?+!#$%V#$6!1/1%&4#1%BDH/1@!1#1%:&9%V?+!#$%V#$6!,/1%&4#1%BDH/1@!,#1%:&9%V?+!#$%V#$6!(/1%&4#1%BDH/1@!(#1%:&9%V?+!#$%V#$6!'/1%&4#1%BDH/1@!'#1%:&9%V?+!#$%V#$6!$/1%&4",
"#1%BDH/1@!$#1%:&9%V?+!#$%V#$6!&/1%&4#1%BDH/1@!&#1%:&9%V?+!#$%V#$6!!/1%&4#1%BDH@!!)#,#$I!!/\x0bC'Z#,#$2!38$#$-$-#\x0b\x88%:&9%V?+!#,6!\x0b%C?+!#,6!o/1%\x1c&9%W?+!#,6!H/7%B4%:&9%;Q+!#,6!y%B4/3%:&9%;Q+!#,6!\x99%B4/;%:&9%;Q+!#,6!\xb4%B4/5%:&9%;Q+!#,6!\x19%B4/+%:&9%;Q+!#,6!#%B4/L%:&9%;Q+!#,6!.%B4/T%:&9%;",
"Q+!#,6!/%B4/0%:&9%;Q+!#,6!g%B4/Z%:&9%>_+!#,#1#3*#5*#L*#0*#7#;*#+*#T*#Z*%'P*%\xbd!*%:&9%>b6!\xb2}-@!R#,%2*#,%Z*%+0\x86#,6!2%&?+!#,6!\x89%{Q+&)#,%!@!2)#!#,%2*0\x0d#$%50\x0e&5a)#(%+?+m#'6!!%V?+m#^6!!%C?+m#'6!$/$%\x1c&9%W?+m#,%>8${#,#>8$B#,%'8$z#,%J\x0cJ!%\xce}J!#$%WDH8$2#!#,%2*%$0\xc7&5m)%&.$#!2$5%&*.3",
"'-#(#$#$#(OH.7'-#7#$/1D+a#3#$%&*/$D+!)#$%$4/7#(Q+5#(#1n++#(#7n+L#,%$8${#,#78$z#,#(#$48$\x1e#,#'8$2#,#$#'*/18$W#,#1%$46!!@!;#,#1%&46!!@!3#,#,%3*8$B#!#,%2*%'0\xc7&5!)!)%&.1%&.$'-#(#1#(#1QH.3'-#3#$/7D+m#$%&4#(_+T#$%&*.$#'#7*/;6!!#;%&46!!?+!)#(#7O+T#(#7Q(-#,#78$z#,#(#$48${#,#'8$2#,#$#'*8$B#!#,%2*%$0\xc7",
"&#$.15&))#$#(#(%\x10\xc8s!04!)#(%'O+0#'h!!%\xee\xd2!M#'%$*6!!%WME+0#,#)8${#,#>8$B#,%(8$z#,%\x85\xc8s!8$2#!#,%2*/$%$0\xc7&#,#)8${#,#>8$B#,%(8$z#,%\x81\xc8s!8$2#!#$%$0\xc7&50)#,K!C!+#,K!C'3$-$-$-#(%+Q+!#,%3*/$#'#(0\x19o#,#$#(0\xb9#(%+D+!#,6!!%&9+&)#,%!@!25&)#u#,6!&@!!#,%2*#,%3*#l0\x86)#!#,%2*0\x0d5T)#",
",%2*/$#'#(0\x86#!#$0\x0d5L)#,%!@!2)#!#,%2*0\x0d55)#,%58${#,#^8$B#,%&8$z#,%\xeb\xb3J!8$2#!#,%2*%$0\xc7&5))#(%5?+>#,%58${#,#'8$B#,%&8$z#,%\xeb\xb3J!8$2#!#,%2*%$0\xc7&5>)#(F+7#,%2*#'#m0\x8653)#(%;?+3#,%;8${#,#'8$B#,%&8$z#,%\xb3\xc8s!8$2#!#,%2*%$0\xc7&53)%&%50\x91&!)%!#$%$4#(%f~s!04!)#1#(%\x0a\xc8s!0\x05",
"&!)#$%$4#(%<~s!0\x05&!)#(#1%&4/!#!#(OH#(%\x80\xc8s!0\x05&!)%!#7#(%\x05\xc8s!04!)#,%!@!2)#!#,%2*0\x0d)#&%&*/&#a?+!)#,%-4R!)\xf6a&)Gg!%04/7R!#$%!8$3$-#$$G#&F(-#$%(*.)#!.;%!5&)#&%&A/3%$4%&i%&*.;#!.'$-'-#'h&!%:!Q+&#(%&*.(#'%$*.'#3%$4/3+!)#;.()#&#(O+&#&#(4.+#!#(%&A*.;$-#$2$!#(O(-#$%!#(%&%&0\x9c&#$%(*.)#$",
"2$3.&5&)#$%(*.)%!/&#(F+&o)#)2$!.5%!.3#(%&?(-#(%&9.>#&#5*.1#(%q9.(#!.''-#1#3*/,#'h&!%:!9%<<-46!!@!!#,%&*#'%$*h&!%:!9%<<-46!!@!!#'%(*.'#(#3%$*/3?+!)#&#3*/&#>F+&o)#&#5*#!#3%&A*h&!%:!9%<<-46!!@!!#&%&*)/&8$3#;#+%&A*.>%!.3'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#3%&9(-#!.(5&)#;#>D+&#;h&!.(#;%$*.;)#(%<\x0a'9%<\x0c'?",
"+&%&.1%\xf3:'.'%!.3#(%::'9%:\x8f'Q+'#;#>D(-#>.;5()#;%$*.,%&.3#;h&!/1%<-4%::'9%<\x04'O(-#,.;#1.!%&.15()#1%:79#(%:79%>AE%<<(*.'#,.;5$)#7%0*R!T)#(%::'9/'%<&O+$)$-#'%\xa45\x87(-%!.3#'%\x03&D+5#'%\xc81D+55&)%!.3#'%\xba5D+)#'%:\xf3'D+))#'%\x0a::!9/,%<\x82'D+>#,%jJ!D+>#'%\xceB4%,O+>#'%\xceJ!4%,O+>#'%\xc0J!",
"4%,O+>#'%\xfc:'4%'O+>#'%<<W4%\x0a'O+>%&.1#'%\x82\x84!?+!%\x82\x84!.'#&F+!#)2$!#&*%&4z!!%!\x9a.1)#'%<\x80$4%\xad\xca!O+3#'%<\xba&4%<\xad&O+3#'%fJ!4%1O(-%6.(5,)#'%}\x1c'4%\xbd!_(-#'%c&O+'$-$-$-$-#'%3i/,%e4LH!777777777$777777777777777&')%#.(#'%:\xc8!\x87(-#'%\xc4/4%$O+;#'%<6?+35;)#'%<~!D+3#'%\x1d\xd1!D",
"+3#'%k:'?+753)%#.(#'%:\xc4!\x87(-#'%\xc4/4%$O+3#'%<~!?+753)#'%<j!D+7#'%\x1d\xd1!D+7#'%k:'?+157)#'%:&96!\x8e\x93%%$9F+(%#.(51)#,F+$5')#1F+3#'%#*%:&96!<<-.(57)#'6!<<-.,#$2$!#&D(-#$0\xd9&)#$2$(#&*#,@!!#$#&%&*/&8$3%!.353)#'%:&96!\x8e\x93%%&9F+!%#.(5$)%#.(#'%\x98\xd1!\x87(-#'%\xc4/4%$O+$#'%<~!?+&5$)#'%\x1d",
"\xd1!D+&#'%k:'D+&)#'%\x0a\x1c'D(-%6.(5&)#'%\x84\xd1!D(-%6.(5&)#'%\x82\x84!D(-%6.(5&)#'%\x1c::!9%<\xfb!D(-%6.(5&)#'%J5D(-%6.(5&)#'%\x03\xf7(D(-%6.(5&)#'%\xd2\xa7(D(-%6.(5&)#'%\x98\x82'D(-%6.(5&)#'%\x80\x82'D(-%6.(5&)#'%\xcf\x82'4%$O(-%6.(5&)#'%k\x84!D(-%6.(5&)#'%\x0cj!D(-%6.(5&)#'%\xbaj!D(-%6.(5&)#'%",
"\xcb\xa9!D(-%6.(5&)#'%J\xa9!D(-%6.(5&)#'%\xfd\xa9!D(-%6.(5&)#'%\xc4::!9%\xa7\xa9!D(-%6.(5&)#'%\x8b\xa9!D(-%6.(5&)#'%\xa3\xc8!D(-%6.(5&)#'%\xb5\x8a!D(-%6.(5&)#'%\xces!D(-%6.(5&)#'%\x91J!D(-%6.(5&)#'%\xc5::!9%\xf1J!D(-%6.(5&)#'%\xa1BD(-%6.(5&)#'%<2D(-%6.(5&)#'%\xc6)D(-%6.(5&)#'%\xca,D(-%6.(5&)%6.(#'%\xbc",
")D+!%\x04!.($-$-$-$-$-$-$-$-$-$-$-$-#'%\x92X!\x87(-#'%\x8bJ!\x87(-#'%\xad3\x87(-#'%\xfd,\x87(-#'%\x8f&D++#'%\xca&D+0#'%\xe7'?+55l)#'%\x9e,D+(#'%\x887D+T#'%\xe27?+)5T)#'%\xf45\x87(-#'%\xe13D+T#'%\xc73D+T#'%\x905?+)50)#'%\xb754L$)T>)#'%\x85\xe7!\x87(-#'%\x12J!4L0''>>(((>>0>>)>>)>)$-#'%\xb1\xe7!4L^L>>>",
">>>>>>>>>>>>L!)#'%\x9e\xfe!4L'T;T&)#'%\xed\x84!\x87(-#'%}j!4LuL>;;;;;(,(,(,(,(,;;(,7)#'%\x1d\x1c'\x87(-#'%\x91\x84!D+>#'%\x17\x98!D+>#'%\xf6\x82'?+;5>)#'%j:'4/,%1n+,57)#'%\x96\x8a!?+753)#1F+L%\xb9.(5+)#1F++%/.(55)#1F+5%2.(5))#1F+)%I.(5>)%&#,A%\x98!9F+&5()#'%\x83X!?+&5,)#'%\x93\x1c'D+&)#'%\xd0&4%(O+&",
"#'%j::!9/(%ks!D+&%&.,$-#(%j:'D+!#'%J::!9%<j!D+!#'%<::!9%<\xa9!D+!#'%J&O+!#'%<-*%<ZO+!#'%f\x82'4%j!O+!#'%<j74%<eO.,)#,F+$%\xe0.(5')#1F+1%\x01.(5,)#1F+,%R.(5()#7%3*#'0\xea&#1#76!39F+(#76!;.(5')#1F+'5$)#1F+$%z.(5&)#1F+&%\x82!.()#$2$!#&D(-#$0\xd9&)#$2$(#&*#(@!!#$#&%&*/&8$35&)#7%!8$5#'%\x9f9%<GE.1#'%1i.,",
"$G#'%:Tn(-#7#1@!+#7#,%J&E@!5%$5&)#'%5i.(#,%\x9f9%<GE.,#'%::'n(-#7#1@!L#7#,@!+#7#(%j&E@!5%'5&)#7#1@!T#7#,@!L#7#(%\x9f9%<GE@!+#7#'%li%bE@!5%()/,#$2$!#&4Q(-#$#&#,%&%&0\x9c&#$2$3.&)#$2$(#&*#7%5*#,0\x19o#$#&#,*/&8$35!)!)%\xb1\xa5s!%m%<\xbcJ!0\x98&!)\xc2^';G$q&\\g!%k&4/'R!#&%!@!B#&%!8$3#&%!8$#$-$-$-$-#$2$",
"!%&4L$!$&)$-$-#$\xc1'3/L\x1b!!!!!!!!\x14/$F+!$q#$#L\x1b!!!!!!\x0a\x95p9(-#L\xcf5&)K!).5#L#L\xf7\xb6\x1b!!!!!!!!|+!%&.(#'%!8$\x02&#'K!C'<&#'K!C'xKG#5K!#$H#L\x1b::::::\xc5\x95]H/5K!\xa0(-%>%!#5K:\xe2\xddk\x00t/$H.(#5K<\x05\xddk\x00<#5#$H/+Kk\x171\x18(G#+Kk\x171<.+#(%,E,#()#+\x88/$%\xf2:\x13*#$%\xba:\x19",
"*9#$%\x12\x04C*#$%\x0a\xcf\x19*9M%^i*%&*.()#'#(@!\x90&#(%:&9.1'-#5/+K<\x92\xb7\xa9'<.5$-#1/,#,%;4/$%!#$#,nH/1D+!#+#5K<\x92\xb7\xa9'q\xbf\x88.(#'%\x04!*#,*.7%;#,#,%;_H%&9(-#7%&4/7#(#(%>Y/(%>P4%BE@!!)#,%&D+!#'%\x04!*#1*.3#7%$4.$'-#$#(%>Y/7%>b%BE@!!#$%&*#(#7%>P4%BE@!!#(%\x1d!Y.(#$#3D#$%$4.$F+!))#,%>_+!",
")#'#'2$\x02&/$8$B#'#'I'<&/5C'2#'#'I'x/+C'##'#+C'\x07#'#5C'\x06#'#$8$v#'#'6!\x90&/$@!]#'%\x04!*/,#'%~!*%&#$%uO/(H#$%!#(H/(0\x86#'6!xF+!#'#'I!qC!u#'#'I!\x1fC'0#'%!=&`&#'%!8$<&#'K&C$x#'#'I'#C&\xa1&#'#'I'2C&\xb2&#'#'2$B8&\xa3&#'%&@!\xa4&#'#$@!\xa7&#,0{+!#'#'I'0C!'#'#'I!uC!3#'#(%>?@!$5&)$-#L\x1b!!!!!!!!\x14",
"/$F+!$q#$#L\x1b!!!!!!\x0a\x95p9(-#L\xcf5&)K!).5#L#L\xf7\xb6\x1b!!!!!!!!|+!%&.(#'%!8$\x02&#'K!C'<&#'K!C'xKG#5K!#$H#L\x1b::::::\xc5\x95]H/5K!\xa0(-%>%!#5K:\xe2\xddk\x00t/$H.(#5K<\x05\xddk\x00<#5#$H/+Kk\x171\x18(G#+Kk\x171<.+#(%,E,#()#+\x88/$%\xf2:\x13*#$%\xba:\x19*9#$%\x12\x04C*#$%\x0a\xcf\x19*9M%^i*%",
"&*.()#'#(@!\x90&#(%:&9.1'-#5/+K<\x92\xb7\xa9'<.5$-#1/,#,%;4/$%!#$#,nH/1D+!#+#5K<\x92\xb7\xa9'q\xbf\x88.(#'%\x04!*#,*.7%;#,#,%;_H%&9(-#7%&4/7#(#(%>Y/(%>P4%BE@!!)#,%&D+!#'%\x04!*#1*.3#7%$4.$'-#$#(%>Y/7%>b%BE@!!#$%&*#(#7%>P4%BE@!!#(%\x1d!Y.(#$#3D#$%$4.$F+!))#,%>_+!)#'#'2!\x02&8!?#'#'I!}&C'-#'#'I!\x1f/5",
"C'W#'#'6!x/1@!##'#5C!.#'#'6!\x90&/(@!{#'#'I'-C!I#'#'2!?8!B%!.$#'%!=&\xbb#'%!8$\x06#'#1@!\xd3#'#(%!#(%uO/1H8$\x08#'%&@!M#'#'%#*%&#1H8$\x07#'#(@!E#'#'I'WC!\x09#'#'I'-C!\"#'#'2!?8!Y#'%\x04!*#'%~!*%!%!0\xcc#'6!x.1$-$-$-#&2$Z+!#1%$D+!#&%Z*%!%&%&%20\x9c&#&2$y.,#&2$#.$5&)#&2$y.,#1%$D+&)#,#$%2P*/(#1@!!#(#'%",
"\xfc!*/1I!!C!&#(#1I!3C!;#(#1I!0C!^#(#1I!ZC!\x0b#(#1I!\x19C!##$%&*.$)#&#$8$##'%$*#,#$0R5&)#'%`l=!$)#!#'I!3C!1#!#'I!$C!!5$)$-$-$-#$2$3/>%~\xa1'n(-#$2$(.,#'K!C!\xae#'K!C'\x07#,#>%&A/1*.)%!.$$-#>F+!#,.('-#(h&!/7%B4%::'9%>_(-$-$-#7%#4LL!&&&&&&&&&&&&!&)#(%$*/(#)?+$5')#7%\xc4:'9%\x80!.7%\x80!?+1)#3%+D+,#'%",
"~!*#3*#7@!!#3%&*.3#(%$*/(#)?+!))$-'-%!.7#$#1D+&#$#,*#$%$*.$h&!/(%#D+!)#(%6?+!#'6!\x07%BD+!#3F+(#$#,*.(#1#$4.$#3%&4.1%&.7'-#$F+&%&%$#(h&!%@4%::'9%\xf2:'O/;H#;#1H.;#$%$4.$#1%&4.1#(%$*.(#;%$D+!)#;%&M.7)#3%+Q+'$-$-$-$-#>%)O+!#3%>?+!#)%$4h&!%B4%::'9%\x05!Q+&#7%&9+7#)%(4h&!%#4LL1''''''''''''1')#3%+?+(#'6!",
"t%B?+(#'6!\xab%BD+&5()#7%&9F+&5,)#'6!\x06%B?+$#'6!\x94%B?+$#'6!\x18%B?+$#'6!\xdb%B?+$#7%&9+(#'6!\xbb%B?+')#,#>0\x95+'5$)#!%`a=!!5()#7%&9+&)#'%\x04!*#'%~!*#30\x86#'6!xF+!#!#'I!qC!1#!#'I!\x1fC!&#!#3%>?@!!5$)#!#&#,#>0O5&)#!%`l=!!)#'%k&*R!)\xc5T&lGg!%-*/,R!#&2$(.'$-$-$-#&2$3/;F(-#'.>5&)%!#;4.&#'#;*#'.>'",
"-#>6!!%;4/5%\x13n%!%&#5A%\xa4<<(9HF(-#&%&*.1#'#;*%&4.''-#$#'*6!!%;4/;%\x13Q+(%&#;A%\xa4<<(9F+(#$#1D#$%&4.$F+!)5$)#>%&*.>#&%&*/&+!).>)%!.1%!.'%!.&5&)#$#&4.1%!.'$-'-#'#>*z!!/&%!\x11+&#&%\x91!4%:&9%\x93&Q+&#&%@4%:&9%\xda&Q+&%!.&#1#'%&*/'?+!)#1.'5&)#&%!#'#1OH.&)$-#&%!\x9a(-#&%\x84!4%:&9%\x0bQ+&)#,#>#1#'",
"0o#,6!!%(Q+!#,2$(.&#,%!8$0#,K<<<<J!C$3$-#>#1#&#,%3*0\x1e/'#1_+!'-#'#>*z!!/&%!\x11+&#&%\x91!4%:&9%\x93&Q+&#&%@4%:&9%\xda&Q+&#1#'%&*/'?+!)#1.')#,2$3/&F+!#,2$5#&%(A0\x0e&)$-#'/&#1_+!'-$-#&#>*6!!/;%6D+!#;%B4%:&9%>O+!#;%\xc4&9%s!4%:&9%\x0bQ+$)#1#&%&*/&?+!)#1.&)#'#1n(-#'#>*.;%!.$#'#1?(-$-#'%&*#1?(-#1#'4/5",
"%&9#5%q9.5'-#(#$#;*/7z!!/)%!\x11#)%\x84!4%:&9%oOE*#7%&*z!!/(%!\x11#(%\x84!4%:&9%oOE*.(#5#$%$*/$?+!)F+&)#(#$#;*z!!/5%!\x11#5%\x84!4%:&9%oOE*.()#(%&D.$)#,%$8$z#,%$8$R#,#18$##,#$8$y#,#&8$Z#,K\x0f<<<0C$0#,K&C$3%!#'4.^#,%a*.l%!.&$-$-$-$-'-$-#l#&/5%'A*/&2$!%&?+!#&2$(/&#1Q+,#&#'O+,$G#&#'?(-#&#>*.(#&#^*.$#;",
".&'-$-$-#&6!!/7%#4LL&!!!!!!!!!!!!&!)%3%&0\x04&/3(-#3#7@!!%&.)#,%&8$\x1e#,#38$W%3.T#,%38${#$%&?(-#&%&*.&'-$-$-#&6!!/$%#4LL&!!!!!!!!!!!!&!)#,2${#)D(-#,%{*#)%&%&%&0\x9c&#,2$W.3)#3#)*#$@!!#,#)%&*/)8$\x1e)#&%&*/&#(?+!)#,2${.T#,2$W.3)#3%!#3#)%&4/$*6!!%\x04!DH5()%&%30\x91&!)#&%&*.&#$%&4/$+!))%!.T%&.3%!.)%!",
")/&#3#&H.+$-#$#)#&H/7F(-%!.&5&)#7%'9.(%!.L%!.&#7%(_(-#7%\\9.0'-#&#+#L*/$6!!%\x84!4%:&9%oO*#$%&*6!!%\x84!4%:&9%oO*#$%$*6!!%\x84!4%:&9%oO*#$%'*6!!%\x84!4%:&9%oO*.&#0#L%(*/L?+!)#(F+&)#+#L*.$'-#&#$6!!%\x84!4%:&9%oO*.&#$%&*.$#(%&4/(+!))$-$-$-$-$-#)%>4L(&''!')#36!!/$%V?(-#$%\x91!4%:&9%\xaa&O+')#36!&/$%C?(",
"-#$%\x91!4%:&9%\xaa&O+')#7%'O+3#+6!!%B4%:&9%>O+&#+6!&%B4%:&9%>O+&#+6!$%B4%:&9%>O+&5$)#36!!/$%B4%:&9%>O+!#$%\xb1!4/$%1Q+&%&#$A%\xe3!9F+&)%!.$'-#$#7?(-#$#+*#$%&*.$6!!/(%B4%:&9%>O+&#(%\x099%s!4%:&9%oO+&5$))#&%&4#7%&i_+!#7F+&%!.L%!.&%!.($-#7%&?(-#7%&9#7%q9.7'-$G%!#&#+*/m6!!/$%B4%:&9%>O+!o%&#$%\xb1!4%:&9",
"/$%1Q+!o#$%$A2$\x90\xe5%)#(*.$$G%!#m%&*6!!/(%B4%:&9%>O+!o%&#(%\xb1!4%:&9/(%1Q+!o#(%$A2$\x90\xe5%)#$*.(#7#&%$*/&?+!)F+&)$-#&#+*6!!/&%B4%:&9%>O+!%&.L#&%\xb1!4%:&9/&%1Q+!#&%$A2$\x90\xe5%.L)#(#L*.()#(%'O+&)#TF+&#3#T0\x0e&5&)#T%<<<<x?+$)%&.&#5%&9F+!)#!%<<<<x8$!5&)#!#)8$3#!#38$(#!#T8$!)#,%-4R!T)%!%'#7%k\xd8",
"J!04!)#'#&#1%J\xd8J!04!)#'#1#1%\x0c\xd8J!04!)\xd9T&lGg!%-*/7R!$-$-$-$-#'/(#$_/,+!'-#&#(*6!!%B4%:&9%;Q+&#$#(%&*/(?+!)5&)#$#(n+!#&#(*6!!/5%#4/1%Ln%!%&#1A%}\xb6&9H+&#5%\x93!D+&)#!%(@!g5&)#(.1$-$-$-$-$-$-$-$-$-#(#'4%'Q+!#,+&#&#'*6!!%BD+!#5%#4/,%LQ+!%&#,A%}\xb6&9F+!#5%z?.l#(.,'-%!.3#$#,Q(G#&#,*6!!,%!)%:&",
"9#5?+&$-#,%&*/3#$_+!'-#&#3*6!!%B4%:&9%;Q+&#$#3%&*/3?+!)#$.3)%&.0#5.;#3.L$-$-#3#,%GM*%$4L$!&')#+#lE%&9+$%!.0#).;#1.L)#3.,#0.+#L.1#;.)#T%&*/T%3?+!))#7%(*#&#$#10W#+#72$(/,%&M9.a%!.T#(#1#,H/;.,$-#$#;n+!$-#;#&*6!!/T%z4L'!&!&)#)%:&9#T%:&9D#a9(-#).T#1.,5&)#$#;%&*/,n(-#;.,5&)#&#,*6!!%B4%:&9%;Q(-#;.,5&)'-%&.",
">#&#,*6!!%B4%:&9%;Q+&#$#,%&*/,?+!)#$.,)#'#;Q+&#$#;O+&#7%(*#&#$#,0W%&#&#;%&*/(*#$#,O/u#,#;nE/1H.3%!.L%!#,#(4#1H.^#&#'*.0$-#72$(%&?+!#72$5.1#72$3.m#;#'4/5%&D+3#$#1O+'#&%&4.l#1.('-#(F+&#(#l*#(%&4.(6!!/+%B4%:&9%>O+!)#+%\xc1D+3)#a(-#)%:&9/1%zD#1%\xb9DE.L)#>#LE%&?+,#u+'#&#,*.(#$#,4%&n+(#(6!!%64%:&9%&Q+(#(",
"6!&/1%\x04!D+,#1%B4%:&9%>_+(5,)#'#$%\x92\xe4J!0\x05&!)#'#;#$%`\xe4J!04!)%!#1#$%\x8a\xc3J!04!)#,#$#$%\xad\xe4J!04!)#$#,?(-#(6!!%\x04!D+&)%!.>#7%!8$W#7K!C'B#7K!C'2#&#;*.5#0.&'-#>%mQ.)$-'-#&/(#5D+(#)+(#(6!!/1%B4%:&9%>O+&#(%&*.&#1%#E%\x04!?+!)%\x80!.1)#7%2*#>*#1@!!#(%&*.&#>%&E.($-'-#5#&/)D(-#(.>5,)#)6!!",
"/1%B4%:&9%>O+&#)%&*.&#1%#E%\x04!?+!)%\x80!.1)#7%2*#(*#1@!!#)%&*.&#>%$*.>5!)!)#!%(@!g5$)#>%:&9.1%!.($-$-$-'-#(#^D+&#(#3*#(%&*.(6!!%BD+!)$-$-$-$-#T%:&9%z?+!#$#,?+!#^%,O+&)#L+&5,)#'#;D+&#L#06!!%B?EF+()%'.(5$)%!%!%\x8c\xc3J!0\x05&!)#'#;?(-$-$-#>%:&9%an(-#1%>%7#06!!%BDH_+&)#LF+&%&.(5')#^%7O#LEF+!%&.(5$)#",
"!%(@!g5()%!%!%\x1d\xc3J!0\x05&!)#'#,Q(-#'#,#$%\xb8\xc3J!04!)#!%!=&5#!%!8$3#!#7I'2C!L#!#7I'BC!e#!#72$W8!\xb4#!#(@!g#!#>@!/#!#08$!#!#,#'48$(5$)#!%(@!g5&)#'#1n#$#1_9F(-#'#1#$%\x97\xc3J!04!)#7K!C!\x99#7K!C'Z#7K!C'0%!.,#3#^*.)#1#'4.T#0.($G$-#5#m*/$%!#$#mO/$4#m%!\x9a#$MH/1(-#5.$#1.''-#$F(-%!.('-#(#^D(-#).",
"35,)#,%:&9/&%mn(-#7%0*#&*#(#3*6!!@!!#7#76!R%&*/,@!R)#'#(%&*/(?+!)#(#3*.35')#,%:&9/L%mn(-#7%0*#L*#(6!!@!!#7#76!R%&*/,@!R)#(%&*.(#$%&4.$#'%&4/'+!))#&#;*.$'-#$#(D+&#(6!!#(%&*.(%BD+!)%'5&)#5#^*.$$-'-#3#)D+&#36!!#3%&*.3%BD+!)%'5&)%$%&#$#1OH).(#!%!=&5#!%!8$3#!#T8$(#!#08$!#!#7I'0C&L#!#7I'ZC&e#!#7I!\x99C!H#",
"!#(@!g)#7%-4R!)\xb7L&\x0bGg!%B4/;R!#&#$0D/'%3i.(#'%0i.,$G$-#'%:&9/7%V?+!#(%:&9%C?+!#,%\x1c&9%W?+!%\x97\x7fJ!.5%55&)#7%B?(-%\x05\x7fJ!.5%(5&)%J\x7fJ!%\x05\x7fJ!#(%:&9%VD#,%:&9%CD9#'%<<<b9%<<<J'D9/'H.5%3%(#'H)#&2$3/)%y*/l#$%(A/,*.m#$%a*/T#$%&*/'#'#TOH%&4.a#&2$5/7#'#'#7OH/u%&4.e#5*.\x13#7%&4.Z#,#)*.0#&",
"6!0.^$-$-$-$-'-#;%2*#&#$#52$!0\x18$-#;2$2%&?+!#7#;2$z/,n(-%&.3#$#,_+'#,#$4%$?+'#&#$0\xa7&+&5')#,%a*/3#,%&*/1#1#3OH%&4.>#l#,%(A/+*.(#,.''-$-#'#>D(-#3.'5&)#'#ZD(-#7.'5&)#'%&*.'#(6!!#(%0*.(+&))#'%&4/'#7_+'#)#'%(A*/'2$3.3#'2$(.>#'2$!.L#)#+*/'2$3.+$G$-$G$-$G$-$-$-$-$-$-#,#$4%&D#$#,O9/\x0b+!#,%&4/(#7_+T#)",
"#(%(A*/(2$!/o%GM#(2$(/H*L>!&&&&&&&&!&)#3#>*#+#L*4.>#'6!5%&4L$$'&)#$#7_+L#H#(2$3*#o#02$3*4%>D(-#&#$0D%::\x9179%\xee\xd2j&D+>)#'6!5+;#'2$(#'2$!4%,D(-%&.3#1#7_+5#)#1%(A*6!5F+5)#&#,0D/'%3i.(#'%0i.3$G$-#'%:&9/1%V?+!#(%:&9%C?+!#3%\x1c&9%W?+!%\x97\x7fJ!.'%55&)#1%B?(-%\x05\x7fJ!.'%(5&)%J\x7fJ!%\x05\x7fJ!#(%",
":&9%VD#3%:&9%CD9#'%<<<b9%<<<J'D9/(H.'%3%(#(H).('-#;%#*#&#,#'2$!0\x18#;2$#%&D(-%&.3#;2$R/1#7_++#)#1%(A*6!5F++)#'%(*.'#(%(4/(+!)5;)#$.'#m.('-$-#'#aD(-#T.'5&)#'#eD(-#u.'5&)#'%&*.'#(6!!#(%0*.(+&))%&.3#>%'Q+>#'#,D+>#&#,0*+>#&#,0D/'%3i.(#'%0i.1#'%:&9/>%V?+$#(%:&9%C?+$#1%\x1c&9%W?+$%\x97\x7fJ!.'%55')%&.3#^",
"%&9+;#'2$(#'2$!4%,D(-#1#7_+>#)#1%(A*6!5F+>)$-#\x0bF+!#'%542$!#'%342$!*#'%042$!#02$3*4%+?+!#&#$0D%::\x9179%\xee\xd2j&D+>)#&#,0D/'%3i.(#'%0i.1#'%:&9/>%V?+'#(%:&9%C?+'#1%\x1c&9%W?+'%\x97\x7fJ!.'%55()%&.3#^%&9+3#>%>O+1#&#,0D/'%3i.(#'%0i.1#'%:&9/>%V?+(#(%:&9%C?+(#1%\x1c&9%W?+(%\x97\x7fJ!.'%55,)#>%B?(-%\x05",
"\x7fJ!.'%(5&)%J\x7fJ!%\x05\x7fJ!#(%:&9%VD#1%:&9%CD9#'%<<<b9%<<<J'D9/(H.'%3%(#(H).('-#;%3*#&#,#'2$!0\x18#;2$3%&D(-#;2$5/1#7_+3#)#1%(A*6!5F+3)#'%(*.'#(%(4/(+!)5()#>%B?(-%\x05\x7fJ!.'%(5&)%J\x7fJ!%\x05\x7fJ!#(%:&9%VD#1%:&9%CD9#'%<<<b9%<<<J'D9/(H.'%3%(#(H).('-#;%0*#&#,#'2$!0\x18#;2$0%&D(-#;2$a/1#7_+1#)#",
"1%(A*6!5F+1)#'%(*.'#(%(4/(+!)5$)#>%B?(-%\x05\x7fJ!.'%(5&)%J\x7fJ!%\x05\x7fJ!#(%:&9%VD#1%:&9%CD9#'%<<<b9%<<<J'D9/(H.'%3%(#(H).('-#;%Z*#&#,#'2$!0\x18#;2$Z%&D(-#;2$y/1#7_+(#)#1%(A*6!5F+()#'%(*.'#(%(4/(+!))#5%(*/5#\x13?+!)%!.3)#!#,8$(#!#38$!#;%B*R!T)#'#7%<\x7fJ!0\x05&!)#(#7%\x81\x7fJ!0\x05&!)#$#7%f\x7fJ",
"!0\x05&!)\xb0+&+Gg!%#4.7$-$-#$#!#&4Q(-#&#$*.1#!#$*.'#$%0O(-#'.!5$)%!#'%'9/)4.;$-#'%\\9/(#'_+!#'.!#1.,#)(-#).3'-#!%&4/!#,%&4/,6!!@!!#3%&4/3+!))#)%&4%'O+!#,%(4.,'-#!%&4#,%'*6!!@!!#!%$4#,%$*6!!@!!#!%'4#,%&*6!!@!!#!%(4/!#,6!!@!!#,%(4.,#!#(Q+!))#(#$#)4/3%\\9/,4.!%!#,4$-#1#;*/L%'9/TF(-#!#(_+&#&#3*%(4.&'-#",
"(%(4/(#&2$!8$!#&%(4.&#!#(O+!)5&)#7%!@!Z#7%!@!e#L#T4.+$G$G#T%&D(-%!.)#7%Z*5&)#7#+6!!/>@!Z#+6!&.)%!#L%&9F+&o%$.>#7%e*)#>#+*6!!@!!#76!Z.>#76!e%0A).1#T%'A.5#>%:&9#)%3A#1EE.>#(#!%(*/1Q(-#&#$#T4*.&%!#54%Z9.$'-#'#;*%(4#>#$A#&%(4/&#;*/+2$!/>#5iE8$!#1#'%(4/'#;*/(O+!))%!.&#7%!8$y#+#T*%(4.1#7%y*#TE.'%(#T4/$%&9",
"(-#'#16!!@!!%&.&)#$%$9(-#&#'*#&#1*h&!=&!)#(%(4#>%!#54%Z9A#72$y#5iE8$!)#3%'9.$#L*.15&)#$%0_(-$-#!#!%!#!4%'9/'*/,_+!#&.(#'(-#'.1'-#!#(6!!@!!#(%&*.(#!%&*.!#1%&4/1+!))#'%&4%7O+!'-#!#(6!!@!!#!%&*#(%&*6!!@!!#!%$*#(%$*6!!@!!#!%'*#(%'*6!!@!!#!%(*#(%(*6!!@!!#!%,*#(%,*6!!@!!#!%1*#(%1*6!!@!!#!%7*#(%7*6!!@!!#(%",
"3*.(#!%3*/!#,?+!))#,#$#'4/(%\\9/)*.!$-#&#'*/'%'9/;F(-#!#,n+&#'.&'-#,#&2$!8$!#&%(*.&#,%(*/,#!O+!)5&)%!.$#7%!8$0#7%0*#;E.1%(#;4/&%&9(-#1#'6!!@!!%&.$)#&%$9(-#$#1*#$#'*h&!=&!)#'#;4.3#;%'A.5#72$0.L#!#,%(*Q(-%!#54%Z9.$'-#,/&#L#5i#3%(*/32$!/L#$AE8$!#&%(*.,#&%3*#!O+!))%!.$#7%!@!5#7%!@!>$G#;%&D(-#7%5*.+%!.&%",
"!5&)#3%,*6!!#7#3%(*6!!/&@!5%3A.>#7%>*.+%$).1#,#'%&9(G#+#3%(*#1*6!!@!!#76!>%0A.$#76!5,#&)%:&9#$#>EE%!#54%Z9A#L#5iE8$!)#(%'9.$#'#)*.&)#!#!#$*/'_+&#$%79/((-'-#!#&6!!@!!#&%&*.&#!%&*.!#(%&4/(+!))#$%&4%7O+&'-#!#&6!!@!!#!%&*#&%&*6!!@!!#!%$*#&%$*6!!@!!#!%'*#&%'*6!!@!!#!%(*#&%(*6!!@!!#!%,*#&%,*6!!@!!#!%1*#&%",
"1*6!!@!!#!%7*#&%7*6!!@!!#&%3*.&#!%3*/!#'?+!)5&)#!#$4/'#!_+!#$%'9/&(-'-#!%&4/!#1%&4/16!!@!!#&%&4/&+!))#$%&4%'O+!#1%(4.&'-#!%&4#&%'*6!!@!!#!%$4#&%$*6!!@!!#!%'4#&%&*6!!@!!#!%(4/!#&6!!@!!#&%(4.&#!#'Q+!)))\xcb+&eGg!%j!4/(R!$-$-$-$-$-$-$-$-$-#&#!2$5/7n(-#!2$3/5#&%(A*.>$-#7#&4%,?+!#>2${/,#>2$B/'4%&?+!#&%'*",
"/$#7_+>#,#5#$%(A*2$3*#'#>2$3*4%>?+!#>2$\x1b.+#>2$-.L#>6!\x87.)#>6!\x1e.,#!#&0D/3%3i.1#3%0i.$$G$-#3%:&9/'%V?+!#1%:&9%C?+!#$%\x1c&9%W?+!%\x97\x7fJ!.;%'5&)#'%B?(-%\x05\x7fJ!.;%&5&)%J\x7fJ!%\x05\x7fJ!#1%:&9%VD#$%:&9%CD9#3%<<<b9%<<<J'D9/'H.;%$%&#'H).3%!.$'-#(%#*#!#&#;2$!0\x18#;%(*.;#(2$##$*.$#3%&4/3+!)#$",
"%&?+!#+#L4%$4%$Q+!#)%!#,#)?H+!#+%&4/$#!2$(/'_+$#!2$!#$*6!!%B4%:&9%>_+!#>2$(#>2$!4%'?+,)#&%&*/L#7D+7#7F+$#!2$(/$#5#7%(A*/,%542$!/1#52$!4/'%!#'#1nHD(-#1#,%342$!*#,%042$!#52$3*4%LO+3)#&#7_+'#,%342$!#1*#,%042$!#>2$3*4%L?+1#(%Z*#!#&%+0\x18#(2$Z%&D(-#!#&#(2$y0?+7)#>2$!.,$-#$#1O+!#,#1Q+!#!2$!.$%!.'#(%!8$\x07",
"#(K!C'\x11#(K!C'-#$#1*.)#$#,*.$'-#'%mQ.1$-'-#$/,#)D+;#1+;#$6!!/3%B4%:&9%>O+&#$%&*.$#3%#E%\x04!?+!)%\x80!.3)#(%-4#'*#3@!!#,%&*.$#'%&E.,$-'-#)#$/1D(-#,.'5>)#16!!/3%B4%:&9%>O+&#1%&*.$#3%#E%\x04!?+!)%\x80!.3)#(%-4#,*#3@!!#1%&*.$#'%$*.'5!)!)#,#1#$%\x9e\x03J!04!)#&#7#7%\x90\x03J!04!)#$#'%\x82\x7fJ!0\x05&!",
")%!%!%\xa8\x7fJ!0\x05&!)#&#7%f\x7fJ!0\x05&!)#7%&4.'5')#(#(2$\x078$W#(#(I'\x11C'B#(#(I'-C'2#(#'@!\x1e#'%:&9/'%!#'%uO/$H/'%$O+!#(%2*%&#$H.)#'%$4.$%&.;'-#;#)*/'6!!#'%&46!!D(-#(#$8$\x87#(#)8$-#(#;8$\x1b#(#'%&*8$\x11#(%\x8c!*#(%-4/'%$0\xbf#'#(2$\x06/1#(2$\xbb0\x86#(6!-#(2$\x08/'(-#1#'0\x0e&)%&9+')#;%&*.;",
"#$%&4/$%G?+!))#(%0*#!#&0^#(2$0%&9(-#(2$a.'5$)#7#Ln+!%$.^#&%$*.T#&%u*.0%$#74.l#&%(A#5*%z*.)#!6!0%&9.a%&.1#L.,'-#,/'%&*.,$-#5#'%(A*/m6!5/$F(-#&#^#0#T#T#0OH4*.u#&#l*.e#'%a*.+%!.;#1.3#).$$-'-#;#u*F+&#;#e*F(-#7.+5$)#;%&*.;#3%&*.3#$6!!#$%0*.$+!)#&#3*.+)#'%&4/$#7_+,#5#$%(A*/$2$(#$2$3*#$2$!#>2$3*4%7_(-#+%&4",
"/$#7_+1#5#$%(A*/$2$(#$2$3*#$2$!#m2$3*4%1Q+,)$-#'#L?+!#!#&0\xa7&F+!#L.'5,)#(#!#'0^#(2$!%&?+&#(2$(/$#+n+(#!#'#$0?F+&5()#aF(-#$%&?+&#m2$(#m2$!4%+?+&#!#'0D%::\x9179%\xee\xd2j&?+&5()#(%3*#!#'0^#(2$3%&9F+!#(2$5/$#,D+'#!#'#$0?+')#T%&*.T#0%&*.0#^%&*.^#l%&*.l#1%&*.1#)%0*.)#,#7?+!))#7.')#(%j!*R!#'T)#$#7%<\x7f",
"J!0\x05&!)\x0a+$mG&qg!%\x0c&4/'R!#'%!8$y#'K<<<<<&C$a#$%2P.1$-#$(-K<<<<<<\xd7\xad\x1c!.e%3.7'-#&#,*/$6!!%&9F(-#$%+*6!!.3#$%5*6!!.;#$%)*6!!.>#$%>*6!!.)#$%;*6!!.5#$%3*6!!.+#$%7*6!!.L#$%1*6!!.T#$%,*6!!.0#$%(*6!!.^#$%'*6!!.l#$%$*6!!.m#$%&*6!!.$#'2$a#(D(-#'%a*0\x8f&#'2$Z.7)#7#(%'A*#e#$%B4\x03K:&dK>q#m%B4\x03",
"K:&d\\K>q#l%B4\x03K:&d\\K\x1d!q#^%B4\x03K:&dK>q\\#0%B4\x03K:&d\\K\x1d!q#T%B4\x03K:&dK>q\\#L%B4\x03K:&d\\K\x1d!q#+%B4\x03K:&dK>q\\#5%B4\x03K:&d\\K\x1d!q#)%B4\x03K:&dK>q\\#>%B4\x03K:&d\\K\x1d!q#;%B4\x03K:&dK>q\\#3%B4\x03K:&d\\K><K<<<<f\xd4\xbd\xa4\x9cGq\\C'!#'#(%&*/(8$y)#eK&\\.e#1#,%2*/,?+!)#'%#*#'%a*",
"0\x1b#'%!8$\x1b#'K<<<<<&C$\x1eK<<<<<<\xd7\xad\x1c!.e#'2$2.7%!.,%3.3%!.('-$-#&#,*/$6!!%&9+!#$%+*6!!.;#$%5*6!!.>#$%)*6!!.)#$%>*6!!.5#$%;*6!!.+#$%3*6!!.L#$%7*6!!.T#$%1*6!!.0#$%,*6!!.^#$%(*6!!.l#$%'*6!!.m#$%$*6!!.a#$%&*6!!.u#'%\x05!*#$0\x09$-#'6!\x11%&?+!#'%3*#'%#*#'6!O%B4\x03K:&dK>q#'6!\xa2%B4\x03K:&d\\",
"K>q#'6!Q%B4\x03K:&d\\K>q#'6!\x87%B4\x03K:&d\\K>q#'6!n%B4\x03K:&d\\K>q#'6!\x9a%B4\x03K:&d\\K>q#'6!_%B4\x03K:&d\\K>q#'6!\x07%B4\x03K:&d\\K>q#'6!\xdc%B4\x03K:&d\\K>q#'6!\xa0%B4\x03K:&d\\K>q#'6!\xd6%B4\x03K:&d\\K>q#'6!\x08%B4\x03K:&d\\K>q#'6!\xae%B4\x03K:&d\\K><\x88%<\x12\xb6\xa5(*%!%G0\xae#'2$3/$#'2$5_",
"+!#$#7O+&#$#7%\x04\xb3J!0\x05&!)#'2$\x1e#(D(-#'%\x1e*0\x8f&#'2$-.3)#3#(%'A*#e#u%B4\x03K:&dK>q#a%B4\x03K:&d\\K>q#m%B4\x03K:&d\\K\x1d!q#l%B4\x03K:&dK>q\\#^%B4\x03K:&d\\K\x1d!q#0%B4\x03K:&dK>q\\#T%B4\x03K:&d\\K\x1d!q#L%B4\x03K:&dK>q\\#+%B4\x03K:&d\\K\x1d!q#5%B4\x03K:&dK>q\\#)%B4\x03K:&d\\K\x1d!q#>%B4\x03",
"K:&dK>q\\#;%B4\x03K:&d\\K><K<<<<f\xd4\xbd\xa4\x9cGq\\C'!#'#(%&*/(8$\x1b)#eK&\\.e#1#,%2*/,?+!)5&)#'%#*#'%a*0\x1b#'%!8$\x1b#'K<<<<<&C$\x1e)#'%\x05!*/$#'%\x1e*0\x1b#'%!8$A#'K!C$P#'#&#1*8$w#'#&8$]#'#$8$x#'%\x02&*/&#'%\x1d!*0\x15$-$-#'6!\x02&%&D(-%{%&0\x04&/(F+&#(#'I!\xb2&C!,#(#'I!\xaf&C!!#'#(8$<&#'%(8$\\",
"#'%&8$`&#'#'I$AC'\x12&#'#'I$PC'f&#'#'I$]C'\x02&#'%\xd0&*#&0\x15#'6!\xd0&%&D(-#'%\xd7&*.&%+.,%&.$'-#'2$\\#$D(-#'%\x82!*#$%&%&%+0\x9c&#'2$<&.()#(#,*/1#&I!,C!,#1#&I!!C!!#'#$%&*/$8$`&#,%+*.,#'%\xd0&*#'%\x02&*0\x15#'6!\xd0&+!))#!#'2$`&8$3#!#'I$\\C$!5$)#!%!8$3#!K<<<<0C$!5&)%&%{0\x91&!)#'2$\x11/!(-#'2$\x87",
"#!%'A0\x0e&)#'2$\x08/!(-#'2$\x06#!%$A0\x0e&)#'2$#/!(-#'2$R#!%'A0\x0e&)#'2$z/!(-#'2$B#!%$A0\x0e&)#'%\x0c&*R!)\xf6+'LG,q&\\g!%04/+R!$-$-$-$-$-$-#!2$(/(2$3/'#$_(-#$F+1#$%'9.1#(2$(/>#$%(A*/(%542$!.;#(%042$!.($-#$%(_(-#$%\\9.7#>.''-#'%B*2$!#'%#*2$!#'%0*2$!#'2$!#3%\xb0d<3PM%\xb0d<3PM%\xb0d<3PM%\xb0d<3PM.3",
"#'%-4.'#7#,%(*/,?+!)#1F+&)#>#,%(A*.''-#'2$!#3%\xb0d<3PM.3#'%0*.'#1%&4/1+!))#!2$!.,$-#(#;O#;#(4%3Q9/TF+!#,2$-F+!#,2$W/!#3\x03K\x83\x04\xc9\xed\x8b\x8f\xbd\xa4\x9cGqK\xb7\xea\xe5c\x85\x05\xb6\x1d\x84!\xbf/^K#\x02#^c/^\x889.'#^K\x0b\x02K:!dK}\x0f`\x02fkJ<&q.m#,2${.1%!.7'-#'#1*I!!/l#mc/^KGc#^K}\x0f`\x02",
"fkJ<&\xbfdK<}\x0f`\x02fkJ<Gd.^$-$-'-#^\x07+&#^\x9b.a#^K&\xbf#^d.^#3#1#a\x88%'i#'*#!9%'A4/)%342$!?+!)#)%(42$!/!#,2$B/'_+,#,2$z#!%ZP*/)2$3#$?+'#)2$(.5%!.'#$.!5&)#l#lK&\xa1dK<}\x0f`\x02fkJ<GdK!\xa0+$#'#7%3*/7*#!9.'5&))'-#'#5*/1%3*2$!#'#>*/7%3*2$!?+&#1%5*2$!#7%5*2$!?+&#12$!#72$!?+&#1%(*2$!#7%(*2$!?+&#'%",
"0*.'#!%&4/!+!)5')#$%(A.)\x1b!!!!!!!<.e#(#;O(-#(#,2$3/5#(#5QH.L#)%04.!'-#(#LD+,#(%&*#,2$(#(%'A*2$!%::::'9.7#!.(#>.'$-'-#((-#+%3*#,#'2$3#'2$5#7E/0#0%&*0\xae#(%04.(#'%0*.'#+2$3#+2$5_+&5$))#7#,2$R/(_+7#e#,2$##7%'A*\xc1'!k.e)/(#;?+!))#TF+1#3\x03K\x83\x04\xc9\xed\x8b\x8f\xbd\xa4\x9cGqK\xb7\xea\xe5c\x85\x05",
"\xb6\x1d\x84!\xbf/^K#\x02#^c/^K\x0b\x02/mK:!dK}\x0f`\x02fkJ<&q.a#,2${.'#,2$B.5%!.7#,2$W/1#^\x88/L9/;.($-'-#'#(*I!!/l#ac/^KGc#^K}\x0f`\x02fkJ<&\xbfdK<}\x0f`\x02fkJ<Gd.^'-#^K!\xa0(-#^\x9b.u#^K&\xbf#^d.^#'#u\x88%'i#(*#19%'A4/!%342$!#3?+&5'))#l#lK&\xa1dK<}\x0f`\x02fkJ<Gd\x07(-#(#7%3*/7*#19.(5&))#,2$\x1e",
"F(-#+#,%{*#,%\x8a!*0.#,2$W/1#L9.;#,2${.')#'#;*I!!K<}\x0f`\x02fkJ<Gd/^\x07(-%3.('-#(#;*.!#(%3*.(#'#!#19/;*I!!K<}\x0f`\x02fkJ<Gd/^\x07+!))#'#^\x9b\x88%'i#;*#19/(*z!!/!%!\x9a(-#'#'I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i/(*6!!.!)#'#(*#m\x88%:!9/7@!!#'#(%34#19*%3*#7@!!#,#,2$\x1e#!%&948$\x1e#,#,2$-%&*8$-#'#(%'A4",
"/!%(4%!8$!#!%34#38$!)#!%(4#58$!#)%(0\x04&/1F+,%!.'#$.('-#'#)?(-#'#1*/!#'#>*/3I$3C$3#!#3I$!C$!#'%0*.'#(%&4/(+&))#,2$B/'#,2$2D(-g!%04/!R!#!%(*#,%2*/(%(#(2$!%&A/>#>%(nH/>%3%Z0\x83&#!2$(%&D(-#!2$3#!2$50\x91&!)#!2$3.3#(#>8$!#(#38$(#!%0*R!)#,2$z#'%ZP*/!#eV'0#!#$8$3#!#18$(#!#$8$!#,#'%&*8$B51)%!#$#'%~\xd4J!",
"04!)#!#'%\x0c\xd4J!0\x05&!)#)\xc1'0.e5')#L#5%\x04\xb3J!0\x05&!)#7#(%J\xd4J!0\x05&!)%(#)0\x91&!)#+%0*R!#&#ek)\xf05$TG$qg!%#4/;R!$-%<\x0fX!2$!/5%&*/$#5_(-%\x04}X!2$!/3#3%&*/>%'i/&%7P#3%3OH/)%&i#$O(-$-$-$-$G#)%&*/1#$#$#1OH/1%T_(-#1%::::&Q+$%G#1%'A%7Y%&4\"i%&*5&)%(#1%39%3*#1%(OH)/$\x03K5q/0K#\x02\x88+&#",
"0\x88/1%xQ+&#1%7*%x9/'#$%3*/&*/1#'O+&#1%\x04:::7Q+&#1%30\x04&/(+$#10\xe6&#;2$a.$#;2$0.'5,)0\xfc&#;2$y.$#;2$Z.'5()0\xfc&#;2$5.$#;2$3.'5')#'#(*#&0\x9a.,#$%&4/)#$%'i%7P#$%;OH.+%\xb8}X!2$!.&#5(-#&I'!KGcK<}\x0f`\x02fkJ<Gd.0#&.'%!.$#5.1'-#0\x07(-'-#$%3*.$#'%3*/'I'!K<}\x0f`\x02fkJ<Gd/0K<}\x0f`\x02fkJ<G\xdc",
"+!)#0K<}\x0f`\x02fkJ<Gc.0)#,#&#0\x9b\x88%'i#$*/L%AP*/(%542$!/7#(%342$!#7H/T#)9/(*I!!K<}\x0f`\x02fkJ<Gd/^\x07(-%3.7'-#(#7*.(#7%3*.7#,#(#)9/(*I!!K<}\x0f`\x02fkJ<Gd/^\x07+!))#0K&\xbf#0d.0#,#^\x9b\x88%'i#(*#)9/(*z!!%!\x9a(-#,I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i.()#(#,*#T%\x0bi/7@!!#,#(%34#)9*%3*#7@!!#,#(%AP",
"*%54/(#&#L%AP*%54/72!38!3#(#7I!!C!!#1%&4/1+!))%\x04}X!#)8$!%\xb8}X!#,8$!%\x82}X!#+#548$!%}<<<x.'#3F+$#3#>%5P%7*%x9/$*%;*/1F+$#&#$4#10\x0e&5$)#>(-%\xb8}X!2$!.'%!.$$-#&#>%79%!?*/&%&?(-#&%&9#&%\x1c:::'9.('-#$#'*/&#&I'!/0KGcK7\x02K}\x0f`\x02fkJ<&d#0K:\x1c\xf3\x91\xe6\xc5\xc4\x0e:!`\\C'!#&%3*/&#&I'!/0KGc",
"K7\x02K}\x0f`\x02fkJ<&d#0K:\x1c\xf3\x91\xe6\xc5\xc4\x0e:!`\\C'!#$%0*.$#(%$4/(+!)F+&)#$#'*/$#$I'!/0KGcK7\x02K}\x0f`\x02fkJ<&d#0K:\x1c\xf3\x91\xe6\xc5\xc4\x0e:!`\\C'!)$-#>%3_(-#'#>*#'I!!C!!5&)#'%3*#'#>0l)'-#1/$%&*.1$-#$#'*/>6!!%<&?+!#'#1%AP*.(#'#$%AP*/&%34.L#&%54.T$-'-#T2$!/&#L2$!#&H/+#39/,.&#'#,*I!!K",
"<}\x0f`\x02fkJ<Gd/0\x07(-%3.7'-#&#7*.&#7%3*.7#'#&#39/&*I!!K<}\x0f`\x02fkJ<Gd/0\x07+!))#'#0\x9b\x88%'i#&*#39/&*z!!%!\x9a(-#'I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i.&)#&#,4#$#,4M#39%3_(-#&#'*/,6!!#,#+%\x0bi/,@!!#'#&%34#39*%3*#,@!!#'#&%AP*/,%54.&%:&D+$#(2!!.7#(#&2!!8!!#&#78!!#(2!(.&#(#,%34/72!!8!(#7#&8!!#(2!3",
".&#(#,%(4/,2!!8!3#,#&8!!5&))#>#+%\x0bi/&@!!#'#$%34#39*%3*#&@!!5&)#>%:&@!!#'#$%34#39*%3*%:&@!!#&#(2!38!3#&#(I!!C!!)#$#3?+!))%\x82}X!#)#548$!%}<<<x.'5&)0\xfc&#;2$(.$#;2$!.')#!#$8$(#!#'8$!#;%#*R!)\xe2)&+Gg!%-*/,R!#,%B*/'#&#$0L$-$-$-$-$-$-$-#,6!B%,D+!#,#,I!8C&\x86#,#,I!BC'#$-#&6!\x16(-#'#&#$#,%#*0h5&)#,",
"#,I&\x86C&8#,#,I'#C'B)#,#,I&\x15C'!#,#,2&@8$3#,6!B/+%,D+!#,6!\x16.5#,#,2$38$Z#,#,I'!C'0#&%!8$z#&%R*.1#+%(?+&#5%3?+,#&2$y.;#&2$#/7+$%!.'5')#!%,@!35,)#12$!/'F(-g!%04/$R!#$%(*#1%(#'%&A/(#(%(nH/(%&%+0\x83&#$2$(%&D(-#$2$3#$2$50\x91&!)#$2$3.'#1#(8$!#1#'8$(#$%0*R!)#&2$2/$#,I'0C!&#$#5@!!#$#,2$Z8!;%&.7#&%&8$",
"z5$)#;.$$-'-#$%0*6!!%$D(-#7#(%&*/3n(-#(.'5')#7#(/'*%&9F(-#'%$*.3#$%W*6!!%$?(G#$#$%2*/'I!#C!##$#'I!ZC!Z#$#'I!0C!0#$#'I!3C!3#$#'I!!C!!#(%&*,#').')#7%$4#(D+$#7#34.7#;#3%2P*.$'-#$%0*6!!%$?(-#;#'%2P*/(#$I!#C!##(#$I!ZC!Z#(#$I!0C!0#(#$I!3C!3#(#$I!!C!!#'%&*.')#$%W*/36!!%$?(-#;#'%2P*/(#$%\x05!*I!!C!##(#$%-4I",
"!!C!Z#(#3I!!C!0#(#$%B*I!!C!3#(#$%2*I!!C!!#'%&*.')#$%~!*.$#7%$4/7+!)5$)#$%2*.$#7#(%&*/(?+!)#7.'5&)#&#'8$#)#,%B*#;#'0a#12$!/$(-#&2$2#$%+P0\x0e&)#1#,2$W8$3#1#,I$BC$!#&2$z/7+!%!.(5&)%!.(#&2$2/L.$$-'-#$%1*6!!.;#$%,*6!!.>$-#$%'*6!!/1%BD#$%(*6!!/)%BD9F(-#$%3*6!!.3#$%7*6!!.'5&)#$%3*6!!.3#$%7*6!!.'#>%B?+!#;%",
"B?+!#'%:&9%B?+!#3%:&9%BD+$)$-#1#)?+!#1#>?+!#1#;?+!#'%:&9#1?+!#3%:&9#1?+!#$%;*6!!#1?+!#$%>*6!!#1?+!#$%)*6!!#1D+$)#$%+*.$#7#(%&*/(?+!)#7.(5&)#7#(%&*Q(-#(%GM#7*.;'-#$/'%+*.$#'%m*6!!.>#'%l*6!!.)$-$-#'%0*6!!/1%BD#'%^*6!!/T%BD9F(-#'%u*6!!.7#'%a*6!!.35&)#'%u*6!!.7#'%a*6!!.3#)%B?+!#>%B?+!#3%:&9%B?+!#7%:&9%B",
"D+&)$-#1#T?+!#1#)?+!#1#>?+!#3%:&9#1?+!#7%:&9#1?+!#'%e*6!!#1?+!#'%\x13*6!!#1?+!#'%Z*6!!#1D+&)#L#(%+P*/'#$I!,C!,#'#$I!!C!!#(%&*.()#;%&4/;+!))#&#(8$z)#!#5@!;#!#+@!3#!#(8$(#!#,I'0C&>#!#,2$Z8&l#!#&2$28$!)#,%-4R!)\x9d>&lGg!%-*/5R!#,%!8$3$-#'/1#$_+!'-#&#1*6!!%B4%:&9%;Q+&#$#1%&*/1?+!)#$.1)'-%$.+#1.;$-$-$G$-",
"$-$-$G#$#1Q(-#&#1*.e#$#14.L%!.>'-$-$-$-$-#>#e*/u6!!/m%#4LT&!!!!!!!!!!!!$'!)#0#l#1#'4*/^#+%:&9/7H.0#1#>*.;#7F.\x13#m%\x04!?(-%!.)%&.a5;)%!.7#$#1#>*%&*Q(-%&#u%&*6!!/7%B4%:&9%>O+1o)%&.a%&.)#^#04%;D+7%!.)#7%ZA%Zr%!\x11(-5;)#7%\x84!4%:&9%oO(-5;)%&.)#0#^?+7$-$-#L#>4%'4L$!&;)%&.L#u%&*6!!%#?(-5;)%;.)%\xc8&.",
"757)#u%&*6!!%#?+7%$.L#u%$*6!!%\x164%:&9%;_+7%>.)%~&.751)%!.+5&)%&#+#+%:&9%$DH.+)#L#>%&*/>?+!)#$.;)#0#l#1#'4*/^#+%:&9/7H.0#7F.\x13%!).a%!.)5$)#L#e*#>*%&*6!!#7*%:&9#)_.))#>+!#)F+!#,2$!#TD(-#,0\xb3&)#,2$(/L#T%(A*/>#'8$!#1.;#l.^#3.+%&5&)#,2$!#TD(-#,0\xb3&)#,#T%&*/78$3#,2$(/L#T%(A*/m#3@!5#m#l8$3#m#18$(#m",
"#'8$!#)F(-#aF+$#&#;*/36!!%B4%:&9%;Q+$#;.1#\x13F+'#(+$$-#$#14/1%(O+!#36!&/'%@D(-#36!$%B4%:&9%1_+&#36!'%B4%:&9%>_+&5()#1%(D+!#'%B4%:&9%>_+!#36!$%@?+!#36!'%B4%:&9%,Q+!#36!(%B4%:&9%>O+')#5%0*#&#$#;0t#52$0%&D+$#5%y*#&#$#;00#56!\x9f%(?+$$-#1%'O+!#3h!!%\x0c\x1d!M#3%$*6!!%BME+!#5%3*#&#$#;0]#52$3%&?+!#$#52$5",
"/3O+!#$#34%$O+!#&#3*/'6!&/1%\x84!4%:&9%\x0bQ+!#'6!!/'%\x82!?#'%R?9+!#1%\xed!?#1%\x84!?9+!$-#3%$*/1#$_+!'-#&#1*6!!%#?+&#$#1%&*/1?+!)5&)#$#1n+!#&#1*6!!%B4%:&9%>O+')#5%y*#&#$#;0\x11#;.1#52$yF+'5$)#,2$!#7D(-#,0\xb3&#,2$(.L)#L#7%(A*/>#;8$!%$).7#>#+@!5#>#^8$3#>#;%&*8$(#,#7#T*/78$3)#!#(@!0#!#78$5#!#L8$3#!#",
"$8$(#!#&8$!#5%-4R!T)$-'-#&#1*6!!%B4%:&9%;Q(-#7.T5$)#$#1%&*/1?+!)#7.T#$.1)#;.'#^.l#+.35!)!)\x0c>&ZGg!%-*/(R!#!$G%!#&2$!/a#&2$(/ZD+!o#$2$3/e2$(/'2$5/;#'2$!2$!/)#;#)QH.5#'2$(2$!/+#)#)#+OH.0#+%&*.\x0b#$2$!.o#'2$3.L#e2$!2$!.T'-#&#a/,%&*/a8$!#5.1#0.'#).$$-$-$-$-$-$-$-$-$-#o#,%$A*2$!/3%&4/>(-#$.,'-#,#0D+>#",
",#5D+$#,#L*.'#,%&*/$.,#>#'6!!%6?4/>+!)#;#$#$#;OH.1#+#$#$#+OH.')'-#$#'D+;#$#1D+$#$#L*#$%&*/>.$6!!%6D+!)#5.1#0.'#).$#3(-#$.,'-#,#0D+>#,#5D+(#,#L*.'#,%&*/$.,#3#'6!!%6?4/3+!)#;#$#$#;OH.1#+#$#$#+OH.')'-#$#'D+;#$#1D+(#$#L*#$%&*/^.$6!!%6D+!)#^%&4.l#\x0b.$'-#)#$%&4/,_+;#$%$4#;_+,#$#L*#,.$%$46!!%6D+!)#e2$3/$",
"2$(.u#>#TO(-#>.,57)#>#uQ(-#>.,57)#$2$!.m%!.7#(%!8$W#(K!C'B#(K!C'2#>#m*.\x13#T#m*.''-#'/$#\x13D+1#7%mQ+1#(%2*#7*#$6!!/1%B4%:&9%>_(G#$%&*.'#1%#E%\x04!?+&%\x80!,#1)@!!#$%&*.'#7%&E.$$-'-#\x13#'/3D(-#$.75;)#36!!/1%B4%:&9%>O+&#3%&*.'#1%#E%\x04!?+!)%\x80!.1)#(%2*#$*#1@!!#3%&*.'#7%$*.75!)!)#5#;%f\xd8J!0\x05",
"&!)#1#;%f\xd8J!0\x05&!)#5#;%f\xd8J!0\x05&!)#1#;%f\xd8J!0\x05&!)#$%$4#;%f\xd8J!0\x05&!)#(#(2$W8$##(#(I'BC'Z#(#(I'2C'0#(#7@!R#(%$*#(%0*%&#7%:&9/'%uO/$H#'%!#$H0\x86#(6!$%&?+$$-#,#lO+!#,#uQ+!%!.7#(%!8$W#(K!C'B#(K!C'2#,#m*.l#^#m*%&4.''-#7%mQ.3$-'-#'/$#lD+,#3+,#$6!!/1%B4%:&9%>O+&#$%&*.'#1%#E%\x04!?+!)%\x80",
"!.1)#(%2*#7*#1@!!#$%&*.'#7%&E.$$-'-#l#'/3D(-#$.751)#36!!/1%B4%:&9%>O+&#3%&*.'#1%#E%\x04!?+!)%\x80!.1)#(%2*#$*#1@!!#3%&*.'#7%$*.75!)!)#^%&4.T)#T#,#u%<\xd8J!04!)#(#(2$W8$##(#(I'BC'Z#(#(I'2C'0#(#7@!R#(%$*#(%0*%&#7%:&9/'%uO/$H#'%!#$H0\x86#(6!$F+!#!#,8$0#!#>8$3#!#T8$(#!#^%&48$5%&5$)#a#Z?+!)%!)8$!#(%-4R!)",
"\xb5>&3G$-$-$-$-$-$-$-$-$-#$#'_(-$-#$#'4/3%$O+!#&#'*h!!%\xd1j!?+!#$#'%$*/,Q(-#&#,*6!!.()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!.(#$#'%'*/,Q(-#&#,*6!!.()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!.(#$#'%(*/,Q(-#&#,*6!!.()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!.(#$#'%,*/,Q(-#",
"&#,*6!!.()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!.(#$#'%1*/,Q(-#&#,*6!!.()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!.(#$#'%7*/,Q(-#&#,*6!!.()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!.(#$#'%3*/,Q(-#&#,*6!!.()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!.(#$#'%;*/,Q(-#&#,*",
"6!!.()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!.(#$#'%>*/,Q(-#&#,*6!!.()#(%@4%:&9%\xda&Q+!#(%\x099%\xa6!4%:&9%\xaa&_+!%,.(5>)#'.,$-#$#'n+!#&#'*z!!%!\x11.7'-#&#,*z!!/1%!\x11#1%\x84!4%:&9%oO#7H%&?+&#$#,%&*/,?+!)#$.,)#$#'D+&$-$-#&#'*/76!!/)%\x9f9%$A2$\x1d\xb2-#,#'4/1i%&9(-%\x8c9.('-#(%`\x9dJ!*2",
"$!/;F+1$-#(%<\x9dJ!*2$!/>6!!#)?+!#1#;Q+!#3#;O+!#>#7#;0\xa8&F+')#(%5*/(+!))#'#,n#$#,_9+&#'#,#$%\x97\xcfJ!04!)#(%\x02\x9dJ!*6!!.(#'F+1$-#7%&4z!!/1%!\x11+!#1%\x84!4%:&9%oO+!#1%:&9/1%\x82!D+!#1%.?+7)$-#(%(4%!#(%(QHL3!>>>>>>3>)#(%&?+;5,)#1%(?+'#76!&%\xdf!?+'#76!$%\xd1!?+'#76!'%\xd2!D+(5')#'#$#$%\xad\xcfJ",
"!04!)%!%!%\x1dfJ!0\x05&!)%!%!%<\x9dJ!0\x05&!)%!.'$-'-$-$-#'2$\x05\x17-/3#1Q+!#3F+'#'2$\x8a\x17-/>6!!/&#)M%ZA%Zr%!\x11+!#1.$#7.('-#&#(6!!D(-#(#>#30\xa8&F+')#(%&*.(#3#$%&4/$n+!))#'%5*/'%f&?+&51))#'%\xa8\x17J!*6!!.(51)%!%!%\x8c\xb2J!0\x05&!)%!.(5()#(%)?+$)#$#'#;*/$n+!#&#$*6!!%/4/&%1Q+!%&#&A%\x84!9+&)%+",
".(5&)#'#;*.,)#!#,8$(#!#(@!!)\xac>'+G$\\&qg!%04/)R!$-$-#&2$!/'%&D(-#!K&C'!#!#&\xc1'3/TV'3#T\xf0K:::::::::!dK:::::::\xe6:!\x06+&#!K!C'!5&)#)%!8$5#)K<<<<0C$($-$-$-$-#'(-%&.35&)#&2$(#&2$3#)%(*0+#)2$3.3#)2$(.5#)2$5/$F+&#$#3*.,%G.1#$.(#3.&'-#&6!!%B4%:&9%>_(-#1%&*.1#(%&4.(#7%&*.7#,#&%&*/&?+&5$))#36!!%gD+!#",
"3.,#7.'$-$\\$-$-'-#$#>D+&#1%&*.1#(%&4.(#>%&*.>#'%&*.'#,%&4/,#$*/;6!!%B4%:&9%>_+!)#$#>4%&*/,#7O+'#$#1?+&\x1b!!!!!!\x0a\x9f5$)#!K!C'!51)#$#'4/$.>#7#3*.1#;%&*.+#$%&*.;%!.''-#'/,%&*.'$-$-$-$-$-$-$-#16!!/$%B4%:&9/L%>_(-#$%#4LT$((((((((((('(&()#T\x1b!!!!!!R-\xd0#L\x10k.T#0\x1b!!!!!!R-\xd0.051)#'#;Q+L%!.$#",
"'#;?(G#(#,4.,$-'-#$#1*%&*6!!%B4%:&9%;Q+&#>#$%&*/$?+!)#,.$)#$%'D,%!)+$#^K&\xdc+$5()#^K&\xdc+&#'#;Q++#'#;D+&#(#,4.,%!.$$-'-#$#1*%&*6!!%B4%:&9%;Q+&#>#$%&*/$?+!)#,.$)#$%'?+&K!.^5()#^K&\xa0+&)#!K!C'!5;)#'#;n(-#'#;D+&#(#,4.,%!.$$-'-#$#1*%&*6!!%B4%:&9%;Q+&#>#$%&*/$?+!)#,.$)\x1b!!!!!!\x0a\x9f#0#$%'?/$H.0#$\x03",
".^5$)5>)\x1b!!!!!!\x0a\x9f.0K&.^)#>%&4.>#+#1%&*/1?+!)#0\x1b!!!!!!\x0a\x9f#^\x88%&9H).0$-#7F+!#3.('-$-#(6!!/$%;4/'%\x13n%!%&#'A%\xa4<<(9HF(-%G.('-#&#(*6!!%;4/'%\x13Q+$%&#'A%\xa4<<(9F+$#7#(%&4/(*%G?+!)5')#(%&*.(#7%&4/7+&5$))#(#7*+!#T\xa7#T#$%6DH.T)#!#T#0\xd7/TV'3#!#T\xf0K:::::::::!dK<<<<<<<\x04:!\x08\x03",
"C'!#5F+,#3#50\x0e&5,)#7#,#$%\x0a\xd4J!04!)#'%$D+&#'+!%!.&'-#&#3*6!!%;4/(%\x13n%!%&#(A%\xa4<<(9HF(-#$#3*%&4.'%!.('-#'#(*6!!%;4/7%\x13Q+(%&#7A%\xa4<<(9F+(#(%&4/(#$*#&?+!)5$)#$#&%&*/&?+!))#!K<<<<<<<\x04\x9fC'3#!K&C'!5&)#!K!C'!)#5F+!#3#50\x0e&)#)%0*R!T)#'#;#;%<\x8fJ!04!)\xad3$3G&qg!%-*/1R!$-$-#&2$#/(F(-",
"#'6!!/,%(?+&)#&2$y.,5&)#1#'I!1C!,#1#'I!&C'!#1%\x99*#'%&*/>0d&$G$-#,+!#16!\x99%&9F+!#1#12!R8!\x13#1#1I!\x99/5C'0%>%+#5\x88%&9/'H.(#1%0*%&E#1#'H5&)#1%!@!0%+.(#1).'#1%!8$W#1K!C'B#1K!C'2#'#(*.3'-#7%mQ.;$-$-'-#'/(#3D+$#;+$#(6!!/,%B4%:&9%>O+&#(%&*.'#,%#E%\x04!?+!)%\x80!.,)#1%2*#7*#,@!!#(%&*.'#7%&E.;$-'-#3",
"#'/(D(-#;.75')#(6!!/,%B4%:&9%>O+&#(%&*.'#,%#E%\x04!?+!)%\x80!.,)#1%2*#;*#,@!!#(%&*.'#7%$*.75&))%!.'#$2$!F(-%!.(#$2$3/)(-#)%&A/(%$4%&i%&*.;%!.,#(.3#$2$(/$.'$-'-#'h&!%#?+&#,%&*.,#'%$*.'#3%$4/3+!)#;.,)#$%$4.$%!.'$-'-#$#(*h&!%#?+&#'%&*.'#(%$4/(+!)#;.')#'#,*.()#)#(4#7%:&9/$%!#$%uOHQ.')#&2$ZF(-#&%Z*0\x10&",
")%&.(#&%&8$##&2$y/,%!@!!#,#>I!!C!&#,#>I!,C!1#,%!@!0#,%!=!L#,#1I'2C!^#,#1I'BC!\x0b#,#12$W8!.#,%!@!\xb9#,#'@!\x86#,#7@!\x00)%&.;#&6!B.$$-$-$-$-$-#(%&?+!#$+!#,6!\x86(-%!.7%&.$5')#,%^*.'%&.$#,6!\x00/&%u4%:&9%\x81&_+&%&#'#&%aQH.7%!.&5$)#$%$D(-%!.7%&.35()%!.3#((-#(.$%!.75$)%!.75$)#'%!#&#'*%&46!!%\x80!?H.7",
")#(%2P.'#,.('-$-#(%\x00*6!!%+4%:&9%7Q+!%!.3#(6!!F(-#$.(5()#(%^*6!!%V?+!#(%l*6!!%C?+!#(%m*6!!%\x1c&9%W?+!#$.(5')#(%2*.(#'%24/'+!)%!.3#$.()%!.;)#!#(8$5#!#,8$3#!#3@!^#!#;@!0#!#&8$(#!#78$!#1%-4R!)\x963&5Gg!%04/'R!#'%}$=&5#'%&@!L#'%}\x0f`38$(#'%&@!3#'%}$=&!#'%&@!$$-#&6!&%B4%:&9/$%;Q+!#&6!$%B4%:&9/(%;Q(-#",
"(.$5&)#&6!'%B4%:&9/,%;Q(-#,.$5&)#&6!(%B4%:&9/1%>_(-#1.$5&)#&6!,%B4%:&9/7%;Q(-#7.$5&)#&6!1%B4%:&9/3%;Q(-#3.$5&)#&6!7%B4%:&9/;%;Q(-#;.$5&)#&6!3%B4%:&9/>%;Q(-#>.$5&)#&6!;%B4%:&9/)%;Q(-#).$5&)#&6!>%B4%:&9/5%;Q(-#5.$5&)#&6!)%B4%:&9/+%;Q(-#+.$5&)#&6!5%B4%:&9/&%;Q(-#&.$5&)#$%$A2!\xc6\x05%.$#(%$A2!\xc6\x05%",
".(#,%$A2!\xc6\x05%.,#1%$A2!\xc6\x05%.1#7%$A2!\xc6\x05%.7#3%$A2!\xc6\x05%.3#;%$A2!\xc6\x05%.;#>%$A2!\xc6\x05%.>#)%$A2!\xc6\x05%.)#5%$A2!\xc6\x05%.5#+%$A2!\xc6\x05%.+#!%)@!!#!#'h&5=!&#!#'6!L@!'#!#3%Zi@!H#!#3%0i@!o#!#3%3i@!\x0b#!#3@!Z#!#7@!\x13#!#1%Zi@!m#!#1%0i@!l#!#1%3i@!^#!#1@!0#!#,@!T#!#(@!)#!#$@!(#",
"!#7%3i@!e#!#7%0i@!u#!#7%Zi@!a#!#,%3i@!L#!#,%0i@!+#!#,%Zi@!5#!#(%3i@!>#!#(%0i@!;#!#(%Zi@!3#!#$%Zi@!7#!#$%0i@!1#!#$%3i@!,#!#&%$A2!\xc6\x05%/&@!\x89#!#+%Zi@!{#!#+%0i@!\x20#!#+%3i@!\x15#!#+@!\x16#!#5%Zi@!B#!#5%0i@!h#!#5%3i@!\x01#!#5@!6#!#)%Zi@!z#!#)%0i@!\xc1#!#)%3i@!\xe0#!#)@!I#!#>%Zi@!2#!#>%0i@!\xb9#!#",
">%3i@!\x86#!#>@!\x00#!#;%Zi@!R#!#;%0i@!g#!#;%3i@!/#!#;@!.#!#'6!3@!##!#'2$(8!y#!#&%Zi@!W#!#&%0i@!C#!#&%3i@!8#!%7@!\x1e#!#'6!$@!=#!#'h&!=!V#'%0*R!T)#$%>%\x85\x05s!0\x05&!)J3&,G#!%34/&#!%(42$!/'%x9/!*.$$-$-#'%&9+!#'%$9F+&#&2$!/'#!*.!#&#'4/&%JcX!2$!D(-#$2$(/'%'9%'?+&#$#'%q98$(#&#!%&E8$(%\x10cX!#!8$!#$#!",
"8$!T)#&#'0\xcd)$-$-$-$-$-$-$-#$2$(/'%$9F(-#$%\x8acX!2$!D+$#$%JcX!2$!D+'#$#'%x9/$0\xcd#&#!#$*/!%&E8$(#!#&*#!8$!#&%JcX!2$!?+&%\x10cX!#!8$!T)#$#'%q98$(#&#!%&E8$(#!#&*#!8$!)#!%<$O+$%\x19.$#!%<<<3O+'5,)%\x8acX!#&8$!%\x9ecX!%\x9ecX!2$!#!*/!8$!#&#!%&E8$(%JcX!2$!#&D(-%\x10cX!%!8$!%JcX!%!8$!)#!%~cX!2$!n+,#!%",
"IO+'%\x12dX!.!'-#&#!2$!/$_(-#&#$#!2$(*O+,)#!2$3.!5!)!)#&%\x10cX!2$!#!*/!%&E8$(%JcX!#&8$!%\x10cX!#!8$!#!#&*#!8$!T)$-%\x0ccX!2$!/$%&#!%'iA/'9F(-%\x0ccX!#$#'E8$!#!%\x04&9%\x8edX!*/!.$5&)#!%\x04&9%\x12\x0fX!*/!%f&*.$#!%\x12&*2$!.!)#$#&8$3#!#&8$5#&#$8$5#&#!8$3T)#!%\x86#!%3i\"/$4i%&9#$%&AE%\xbeM.$5&)%kdX!",
"2$!/!(G%!.&'-#&%&*.&#!2$3/!+!)%:\x19#&#&%:\x19nH,%:\x19).!%~cX!%G8$!%\x80cX!#!8$!5&)#&K!C$0#&#$8$y#$%$A%\x12\x0fX!*.'$-$-%&#$A/(%\x97cX!2$!9F(-#'#&8$!#&#'8$Z%\x97cX!%\x97cX!2$!#(E8$!5&)$-$-#!#'2$!/'2$(%x9D(-#'.$5&)#!%\x0b#$%&i4%!#$%\x19?HA.('-#'#(%\x99i%(9*/,2$0/$F+$#(%&A.(#$.'#$2$(%x9#!?+!))#$2$3/!",
"#&8$5#$#&8$3#&%!8$Z#&#$8$5#&#!8$35$)#,%0*#&8$!#&#'8$Z)#&#&8$5#&#&8$3)%\x80cX!%\x80cX!2$!%&4/!8$!#!+!%kdX!2$!/!F(-%\x80cX!%:\x198$!T)%!.&'-#&%&*.&#!2$3/!+!)%\x80cX!%:\x19#&#&%:\x19nH8$!))\xdf1&5Gg!%04.7$-#$%0O(-#!.'5&)$-#!#!%!#!4%'9/,*/1_+!#!.'#&.(#,(-#,.3'-#'#(6!!@!!#(%&*.(#'%&*.'#3%&4/3+!))#,%&4%7O",
"+!'-#'#(6!!@!!#'%&*#(%&*6!!@!!#'%$*#(%$*6!!@!!#'%'*#(%'*6!!@!!#'%(*#(%(*6!!@!!#'%,*#(%,*6!!@!!#'%1*#(%1*6!!@!!#'%7*#(%7*6!!@!!#(%3*.(#'%3*/'#1?+!))#1#$#,4/+%\\9/L*.'$-#&#,*/(%'9/,F(-#'#1n+&#(.&'-#1#&2$!8$!#&%(*.&#1%(*/1#'O+!)5&)%!.$#7%!8$5#7%5*#,E.&%(#,4/3%&9(-#&#(6!!@!!%&.$)#3%$9(-#&#$*#$#(*h&!=&!)",
"#(#,4.3#,%'A.;#72$5.>#'#1%(*Q(-%!#;4%Z9.$'-#1/&#>#;i#3%(*/32$!/>#$AE8$!#&%(*.1#&%3*#'O+!))%!.$#7%!@!3#7%!@!1$G#,%&D(-%!.&#7%3*5&)#3%,*6!!#7#3%(*6!!/&@!3%3A.)%$.5#7%1*).,#1#(%&9(G#,#3%(*#5*6!!@!!#76!1%0A.$#76!3,#&)%:&9#$#)EE%!#;4%Z9A#>#;iE8$!)#+%'9.$#(#L*.&)$-#'#$#'*/1_+!#$%79/((-'-#'#&6!!@!!#&%&*.&#",
"'%&*.'#(%&4/(+!))#$%&4%7O+!'-#'#&6!!@!!#'%&*#&%&*6!!@!!#'%$*#&%$*6!!@!!#'%'*#&%'*6!!@!!#'%(*#&%(*6!!@!!#'%,*#&%,*6!!@!!#'%1*#&%1*6!!@!!#'%7*#&%7*6!!@!!#&%3*.&#'%3*/'#1?+!))#!)s1&7G$-$-#&#!%'*%\\9/(#!4/1O+!#&#14/3%$i/7F+!%!.&#!#(?(-#!#(4/(%\\n(-'-#&#!#'*/$z!!%\x0eG\xa2*#$%&*z!!%\x0eG\xa2*#$%$*z!!%\x0e",
"G\xa2*#$%'*z!!%\x0eG\xa2*.&#'%(*/'+!))#!#'*.$'-#&#$z!!%\x0eG\xa2*.&#$%&*.$#(%&*/(+!))#!#1*.($-#3%'9/!F+!#(#3%\x82:::79*/'z!!%\x0eG\xa2.,#!%&D+!#,#'z!&%\x0eG\xa2*.,#!%$D+!#,#'z!$%\x0eG\xa2*.,)#&#,*.''-#(.!#7F+$%J&#7#7%J&_H/,%'9.1$-#,%$A/(%\x0a79/&F(-%!.$5&)#!#&*.3%!.$#!.&'-#$#&2$!/$%GM%7i#$%1iE%}\x0f",
"`39*#&%(*2$!/$%GM%7i#$%1iE%}\x0f`39*#&%3*2$!/$%GM%7i#$%1iE%}\x0f`39*#&%5*2$!/$%GM%7i#$%1iE%}\x0f`39*.$#&%0*/&#3?+!))#7#,4.7#!#(*.(#$%3i%:}\x8279#$%:}\x8279*%}<(P%0i#'*.'#1F+!)$G#!#,%\x82&9%$A*/!2$!/&%GM%7i#&%1iE%}\x0f`39/&#1%&D+!o#&#!2$(/&%GM%7i#&%1iE%}\x0f`39*/&#1%$D+!o#!2$3/!%GM%7i#!%1iE%}\x0f`39#",
"&*)/&%3i%:}y9#&%:}\x8279*%}<(P%0i#'*.'5&)#&F(-%!T)#&%'9.$%!.(#&%(_(-#&%\\9.,'-#'#!#(*/&z!!%\x0eG\xa2*#&%&*z!!%\x0eG\xa2*#&%$*z!!%\x0eG\xa2*#&%'*z!!%\x0eG\xa2*.'#,#(%(*/(?+!)#$F+&)#!#(*.&'-#'#&z!!%\x0eG\xa2*.'#&%&*.&#$%&4/$+!))#')\xa91$)G$qg!%B4/(R!#(#$8$2#&2$5.3#(#(%2*8$z$-$-$-$G$-#3#3%&*/$n(-#&2$(/",
"'#'%&*%'i%7P#'%3OH/'%&i#$O(-#'%&*/'#$#$#'OH/$%TO+$#$%::::&n(-%G#$%'A%7Y%&4\"i/$%\x1c:::&Q+,#$%&*5()0\xfc&#(2$R.$#(2$#.'51)#&#(%z*02%}<<<x.'5,)0\xfc&#(2$5.$#(2$3.'5()%(#$%39%3*#$%(OH)/$%3*/,#$%'A/1*/'#,O+!#'%\x04:::7Q+!#'%30\x04&/7+&#'0\xe6&#(2$y.$#(2$Z.'5$)0\xfc&#(2$a.$#(2$0.'5&)#1#7*#,0\x9a.,#$%&4/",
"1#$%'i%7P#$%;OH.)#&2$!/>.7#3(G#7I'!KGcK<}\x0f`\x02fkJ<Gd.L%!.$'-#L\x07(-'-#$%3*.$#7%3*/7I'!K<}\x0f`\x02fkJ<Gd/LK<}\x0f`\x02fkJ<G\xdc+!)#LK<}\x0f`\x02fkJ<Gc.L)#,#1#>#L\x9b\x88%'i#$*/5%'A4%34\x89$!K\x83\x04\xc9\xed\x8b\x8f\xbd\xa4\x9cGqK\xb7\xea\xe5c\x85\x05\xb6\x1d\x84!\xbf/TK#\x02#Tc\x88/+9/'*I!!K<}",
"\x0f`\x02fkJ<Gd/T\x07(-%3.;'-#'#;*.'#;%3*.;#,#'#19/'*I!!K<}\x0f`\x02fkJ<Gd/T\x07+!))#LK&\xbf#Ld.L#,#T\x9b\x88%'i#'*#19/'*z!!%!\x9a(-#,I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i.')#'#,*#+%\x0bi/;@!!#,#'%34#19*%3*#;@!!#,#'%GM%'A*#>#5%GM%'A*I!!C'!#3%&4/3+!)#&2$!.7#&2$5,%!).'#&#,8$!#&2$(.$#&#18$(#&#)#'48$3%}<<<x.",
"'#$F+!#$#$%'A%T*%x9/&*%;*/$F+!#7#&4#$0\x0e&)#!#$8$(#!#'8$!#(%B*R!)\x123&$Gg!%#4/,R!#,#'#(0\xc1#,2$!.(#,#,2$(/18$5#,#(8$3%&.'$-$-$-#!$G$-$-$-$-$-$-$-$-$-$-$-#$LT;33333!3,$(&3'73)%!.(%&#&2!!%\xe3\x9d\xaf\xec(M/1#&%(*/'h!!%\xcf\xaa!MEF+>o#'h!!%\xcfj!M#1E+7%$5>)#&I!!K\xe3\x9d\xaf\xec\xad\x8ef\xc9\xf1!c#",
"&%'*/'I!!KX`c\xb5\xb3\x85\xb0\xd0\xc7!c`K!\xa0+(%&.(%'5;)#&I!!K\xe3\x9d\xaf\xec\x1d\xc0f\x9d\xe3!c#&%3*\x16!!K\x8a!c`K!\xa0+,#,%0*#,%3*%k\xffs!%1%30V#,2$a.(#,2$Z/&#,2$0/$%<<<<xD+3o#!#,2$y8$5#!#&8$3#!#(8$(#!#$8$!5>)#&I!!K\xe3\x9d\xaf\xec`\xc9\xa3\x8e\x05!c#&%,*I!!K\xebk\xb6\xc0\x1d\xc9f\xc0\xc7!c`K!\xa0",
"+(#,%0*#,%3*%\x85\xf6s!%'%,0V#,2$a.(#,2$Z/&#,2$0/$%<<<<xD+7o#!#,2$y8$5#!#&8$3#!#(8$(#!#$8$!5;)#&I!!K\xe3\x9d\xaf\xec\x97\xbc\xa5k\x8c!c#&%3*\x20!!K\xa5\x9d&c`K!\xa0+'#,%0*#,%3*%\x12\xf6s!%,%70V#,2$a.(#,2$Z/&#,2$0/$%<<<<xD+1o#!#,2$y8$5#!#&8$3#!#(8$(#!#$8$!53)#&I!!K\xe3\x9d\xaf\xec\x92\xe3\xb0\xd7\xc8",
"!\xa0+$#,%0*#,%3*%\x82~s!%;%10V#,2$a.(#,2$Z/&#,2$0/$%<<<<xD+,o#!#,2$y8$5#!#&8$3#!#(8$(#!#$8$!57)#&I!!K\xe3\x9d\xaf\xec\x8c\x02\xa3\xc0\xf6!c#'I!!KX\xbc\x84\xd0\xe1\xc0~\xb6\x8c!c`\x07(-#1+(%$.(%(5,)#&I!!K\xe3\x9d\xaf\xec\x97\xc0\xa5\xd7\xe2!c#&%'*I!!KX\x9d\xa5\xef\xb8\x8e\xde\xc9\x8c!c`K!\xa0+&%$.(%",
",5()#&I!!K\xe3\x9d\xaf\xec\x97\x02\xf6\xd0\xf1!c#&%1*I!!K\xc7\xa1\x03\xd0\x92\xb1\xde\xad\x8c!c`K!\xa0+!%$.(%15')#$%&0\x04&/'F+,#'#&#$0\x19o)#!%(@!5#!#$8$3#!#'8$(#!#$8$!5')%!.$'-#(6!!%B4%:&9/&%;Q+$%~\xa1'#$%>P#&*/&#&%~\xa1'_H.$#(%&*.(#1%&4/1+!)#&F+&%'.(#$%&4)8$3#!#(8$(#!%<<<<x8$!5&)#!K<<<<BC$3#!K<<<",
"<0C$!)#,%#*R!T)%&#$0\x91&!)\xc71&3Gg!%#4/(R!$-#&6!//7%>?(-#!%'@!!5&)#&%L*.,$G$-$-$-#&6!L/;%V?+!#&6!T%C?+!#&6!0%\x1c&9%W?+!#&2$(/1+&#(%l*#,#70\x865$)#(%l*#,#70\x86%!5$)#&2$!#1*%&46!!.1#(%l*#,#70\x86%!#1%\x04!D+&o)%&).>%&.)#(6!l/3%&D(-#(#(I!aC'!#(#(2!y8$3%!.)#(6!m.>)%!.1$-$-$-$-$-$-$-$-$-$-$-#$%:&9%&4",
"L7>1&$(7,!)%&.1#&0K+;#&6!3/$F+7#&6!;/'F+7#&6!>/3F+7#;%B?+7#&6!)+7#3%(?+7#$%\x1c&9%$?+7#,#7*%&46!!%B4%:&9%;Q+7#'%'4%:&9%$_+75;)#&6!3/'F+,#&6!;/,F+,#;%B4%:&9%3Q+,#'%(?+,#,%(D+&5,)#&6!3/'F+(#&6!;/,F+(#;%B4%:&9%3Q+(#'%(?+(#,%(?+()#!%$@!!57)#!%$@!!51)#!%$@!L#!%}$=!!5,)#'%:&9F+&)#&6!3F+&#&6!;F+&#&6!>F+&#&",
"6!)F+&#&6!5+&#&2$(/,(-#&2$!.''-$-#'6!!/;%B4%:&9%;n+!#;%6D+!#;%\x04!?+()#'%&*.'#,%&4/,+!))#&0\xbb+&)%!.15&)$-$-$-$-$-#$%:&9%$4L$$!&)$-#&6!g%&D(-#3+15&)#7#&2$(/&D%!#3H+,#&#7?+()%$.15()#&6!g%&D+&#&2$(#7?+$#3F+$%$.15')#3+$5&)#3F+!%$.15&)#!%$@!!5&)#!#(2$38!>#!#(I'!C!$#!#1@!L#!#>@!&#!#)@!!)#(%#*R!)\x8d1&L",
"Gg!%-*/'R!$-$-$-$-#$(-#$%2P.5#'$G$-#&6!!%&9F(-#&/(6!'%VD+&)%!#$%&D+&o#5%24.$#&%2*.('-#(6!!%&9F(-#(%'*6!!%VD+$)#(%2*.(#$%24/$+!)%!5&)#'%V@!1#'#(h!&=!(#'#(I!(C!7#'#(h!5=!T%&)/0@!'#'%{*.+#'%m*.L%!.$%l.7%(.3'-#L#&#$*/,%$*/;I!!C!!#L#,%>*2!!8!3#'#,6!!/)@!^#'#,%&*6!!/(@!l#,%0*6!!.>$-$-#0F+!#'%\x15*#,0\x09#",
"'6!\x15%&?+!#'I!\x20#'I!(c#'%W*I!!#'%;*I!!c`\x07+&)$G$-$-$-$-#)%&9(-#>+&#1+$#,.151)#>%$D+,#3%(D/,F(-#+#'2!28!3#+#'I!#C!!#'#T@!\x20#'I!\x20#'I!lc#'%W*I!!#'%\x13*I!!c`K!\xa0+')#&#$*%\x00*6!!%>4%:&9%)O+'#,F+,#'#;2!38$2#'#;I!!C'#%'5()#(%;D+(#(#7#7%:&9%lDH.75()#16!\x00/(%!#(%uO/>H/)#&#$*/,%\x00*6!!/(%!#(",
"%uO/(H?+!#1%^*%&#>H#,%^*%&#(H#)0\xa8&F+')#!%`0=!!53)#'#;2!38$2#'#;I!!C'#%$).3#(.T)#5#$%2*/$?+!)#3%(?(-#1F+(#!%`0=!!5,)#1(-#16!!%&9+$)#7%:&9%l?+$)%;.75&)#16!&.7)#!%(@!!#!#7@!&5&)#!#'2$28!>#!#'I'#C!$#!#T@!&#!#3@!!)#'%-4R!)f1&+G#!0F#!%5*0F#!2$3/7#!2$a/&D(-#!%!8$a%!.&)#7(-#&%T9/+%$A.3#&%\x0a:::&9/1%bM.;",
"#!2$0/)#1%$A*.5#!2$(.>'-#>#(%$A*2$!.$#;.'#).&$-'-$-#'%0*/'F(-#3.&#5.''-#&F+(#&%(4.&#'2$!.,#'%(*.'#$#,?+!)5&)#&2$!#$D+!#&%(*2$!#$D+!#&%3*2$!#$D+!#&%5*2$!#$D+!#&%0*2$!#$D+!#&%a*2$!#$D+!#&%Z*2$!#$D+!#&%y*2$!#$D+!#&%#*2$!#$D+!#&%R*2$!#$D+!#&%2*2$!#$D+!#&%z*2$!#$D+!#&%B*2$!#$D+!#&%{*2$!#$D+!#&%W*2$!#$D+!",
"#&%\x1e*#&%-4.&2$!#$?+&))#7#(%&*/,Q(-#+%$A.3%b#14.;'-#>#,%$A*2$!.$#;.'#).&$-'-$-#'%0*/'F(-#3.&#5.''-#&F+$#&%(4.&#'2$!.1#'%(*.'#$#1?+!)5')#&2$!#$D+$#&%(*2$!#$D+$#&%3*2$!#$D+$#&%5*2$!#$D+$#&%0*2$!#$D+$#&%a*2$!#$D+$#&%Z*2$!#$D+$#&%y*2$!#$D+$#&%#*2$!#$D+$#&%R*2$!#$D+$#&%2*2$!#$D+$#&%z*2$!#$D+$#&%B*2$!#$",
"D+$#&%{*2$!#$D+$#&%W*2$!#$D+$#&%\x1e*#&%-4.&2$!#$?+&5$))#>#(%$A*#$8$!#(%&*.()#,%&*/,#7?+!))#!#(8$3T)#(%&*/(#7?+!)))\xf81$^G&qg!%04.'$-$-$-$-#$%>4L(&''!')#&6!5.$#'#&I!!/aC'!#'#&2!38$3#a\x88%:&9%V?+&#'6!&%C?+&#'6!$/(%\x1c&9%W?+&#'6!'/,%B4%:&9%;Q+&#'6!(%B4/1%:&9%;Q+&#'6!,%B4/7%:&9%;Q+&#'6!1%B4/3%:&9%;Q",
"+&#'6!7%B4/;%:&9%;Q+&#'6!3%B4/>%:&9%;Q+&#'6!;%B4/)%:&9%;Q+&#'6!>%B4/5%:&9%;Q+&#'6!)%B4/+%:&9%;Q+&#(#1*#3*#>*#5*#,#7*#;*#)*#+*%'P*%\xbd!*%:&9%>b6!\xb2}-#$?+&#'2$!%\xee\xd2\x1d}'D+&#!#$@!+#!#&2!38!;#!#&I!!C!&#!%&@!!T)$-#&6!!/)%B4/$%:&9%;Q+$#&6!&/'%B4/5%:&9%;Q+$#&6!$/(%B4/+%:&9%;Q+$#&6!'/,%B4/L%:&9%;Q+",
"$#&6!(/1%B4/T%:&9%;Q+$#&6!,/7%B4/0%:&9%;Q+$#&6!1/3%B4/^%:&9%;Q+$#&6!7/;%B4/l%:&9%;Q+$#&6!3/>%B4/m%:&9%>_+$#5%&A#$*#+%'P*#L%$A*#T%,P*%:&9#0%1P%\x1c&9*#^%7P%:&9*#l%'A%\x04&9*#m%;P%:&9*%)b6!<}-#&6!;D+!5$)#!#>@!5#!#;@!)#!#3@!>#!#7@!;#!#1@!3#!#,@!7#!#(@!1#!#'@!,#!#)@!(#!%}\xec\xa9s'8!!#!#'#,*#$#(*#1*%'P*",
"#7#;*#3#>*%'P**%\x86*%:&9%>b6!\xb2}-@!+T)#!%!@!!T)#!%!@!!)\xec(&5G$-$G$-$-#$%;4L(!''&')#&6!!%B4/$%:&9%;Q+$#&6!&%B4/(%:&9%;Q+$#&6!$%B4/,%:&9%;Q+$#&6!'%B4/1%:&9%;Q+$#&6!(%B4/7%:&9%;Q+$#&6!,%B4/3%:&9%;Q+$#&6!1%B4/;%:&9%;Q+$#&6!7%B4/>%:&9%;Q+$#&6!3%B4/&%:&9%;Q+$#(%&A#$*#,%'P*#1%$A*#7%,P*%:&9#3%1P%\x1c&9",
"*#;%7P%:&9*#>%'A%\x04&9*#&%;P%:&9*%)b.'%<}J!5&)#&6!!/5%V?+&#&6!&/+%C?+&#&6!$/L%\x1c&9%W?+&#&6!'%B4/$%:&9%;Q+&#&6!(%B4/(%:&9%;Q+&#&6!,%B4/,%:&9%;Q+&#&6!1%B4/1%:&9%;Q+&#&6!7%B4/7%:&9%;Q+&#&6!3%B4/3%:&9%;Q+&#&6!;%B4/;%:&9%;Q+&#&6!>%B4/>%:&9%;Q+&#&6!)%B4/&%:&9%;Q+&#3#>#&%'P*#;%'P**%:&9#7%'P%:&9*#1%:&9*#",
",%'P%:&9*#(%:&9*#$%'P%:&9*#L%B4%:&9*#+%B4%:&9%'P*#5%B4%:&9*%>b.'%\xb2}J!)#'*6!!.'%&.))#!#'@!&#!#)@!!)\xf71$>G&q#!2$!.,$G#!2$(/)%&*/(F(-#,%3*#,#(0l%G.'%!5&)$-#(%'i#(%79%!?*/$%&?(-#$%&9#$%\x1c:::'9.7'-#'#,*/$#$I'!/5KGcK7\x02K}\x0f`\x02fkJ<&d#5K:\x1c\xf3\x91\xe6\xc5\xc4\x0e:!`\\C'!#$%3*/$#$I'!/5KGcK7\x02",
"K}\x0f`\x02fkJ<&d#5K:\x1c\xf3\x91\xe6\xc5\xc4\x0e:!`\\C'!#'%0*.'#7%$4/7+!)F+&)#'#,*/$#$I'!/5KGcK7\x02K}\x0f`\x02fkJ<&d#5K:\x1c\xf3\x91\xe6\xc5\xc4\x0e:!`\\C'!)$-#(%3_(-#(#,*#,I!!C!!5&)#,%3*#,#(0l)%\x02\xe5s!2$!.,%!.$'-$-#!2$!/1#$/(*6!!%<&?+!#1#$%GM%'A*.1'-#&#!#(#,^5!.5#!2$(/;#5\x88/>9/'.$#!2$!/3#'*I",
"!!K<}\x0f`\x02fkJ<Gd/5\x07(-%3.7'-#$#7*.$#7%3*.7#3#$#;9/$*I!!K<}\x0f`\x02fkJ<Gd/5\x07+!))#3#5\x9b\x88%'i#$*#;9/$*z!!%!\x9a(-#3I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i.$)#$#'4#(#'4M#;9%3_(-#$#3*/'6!!#'#>%\x0bi/'@!!#!2$!#$%34#;9*%3*#'@!!#3#$%GM%'A*.$%:&D(-#!2$(.'#!2$!#(*%:&@!!#!2$!#'#(%349*%3*%:&@!!#$#1%30\x19",
"o5')#12!!.'#1#$2!!8!!#$#'8!!#12!(.'#1#$2!(8!(#$#'8!(5&))#(#3*#>%\x0bi/$@!!#!2$!#;#(%349*%3*#$@!!)#(%&*.$#(#)?+!)#!2$(/'%&*%'i%7P).&#!#'#&#'%3OH#!2$548$3)\x81'$3G&q%&.3%\xc1%<<\x8a!#!2$3/(%<<<&9/'H.>#'%ui#$*.'#(%<<<(9%!?.3$-#!h&5/7#'Q(-$-$-#(%<<<39F(-#7#'4.7%!.'$-$-$-#(%\x99i%'9%&4L'!&!$)#7.'5&)#7%\x1c",
":'9%&i.')#(%:::!9.;#!2$(.1#!2$!.!'-#,%::'9#'%::'9_+$%&.(#,%&*.,#!#;#12$0^'!F+!)5()#!#!I$3/)\x88%<<<:\x1f9%\x0c<<<$E8$3%&.(#!2$!/1#!2$(/;#>#30\x93&+'#7#'4%::'9.''-#,%::'9#'_+$#,%&*.,#1%B#;2$0^'!F+!)5')%&.(#!#1#>#30\x93&+$#!#&#$#12$5^1!+$%!.,#7#'4%::'9.&'-#,%::'9/$#&O.(#&#$n+'#,%&*.,#!#;#12$0^'!F+!)5$",
")#1#&#$#;2$5^1!+&#!#)C$3%!T)%&.(#!2$!/'#!2$(/!#>#30\x93&+!#'#&#$#!2$5^1!.()#()\xa7,&7G$-#&%\xa8:\xf9Q+!%0#&%)*%x9#&%)OH.$#!%34.,#!%(4/12$!/7%x9.'$-#7%'9F(-#$%<$O+&#,F+&#$#'_+&#'#$4%<<3Q+&#!T)#'#,*.($-$-#$#'Q(-#(%\x8acX!2$!D+&%JcX!2$!#(?(-#(2$(/7%$9+(#7%x9/7#'*/'#$O+(#(#70\xcd#'#$4/(%0_(-#1#$#12$!%&9",
"E%$E8$!#$#,*/$#(%'E8$(#'#,*/'#'2$(%&E8$(#$#(0v5()#1#'#12$!%&9E%$E8$!#'#,*/$#$2$(%&E8$(5')%\x10cX!2$!#'*/'#$O+'$-#'#$4/(%Tn(-#1#7%&9#'E%$E8$!#'#,*/$#$2$(%&E8$(%!.(%!.$5&)#1#$#7%&9E%$E8$!#$#,*/$#(%&E8$(#'#,*/'#(8$!#'#'2$(%q98$()%JcX!#$8$!%\x10cX!#(8$!5$)#'#$4/'%Tn+&#1#$#7%&9E%$E8$!#$#,*/$#'%'E8$(#(#(2",
"$(%&E8$(#$#'0v5&)%\x9ecX!2$!#'*/'#$n+&#1#$#7%&9E%$E8$!%\x8acX!#$#,*/(8$!%\x9ecX!#'#$4/$8$!#(#$%&E8$()#,F+!#!T)#&03/$F+!#&%\\%x#12$!/3%'9H#3%x9*/3#&#3OH/&(-#$#!#&0\x83$)#!0\xb4#$.3)#3)\xc9,&1G#&#$*.1$-$-#$F(-#&.$5&)#&.$'-#(/3$G#$/(z!!/,%!\x9a(-#,%:&9.'#(%&*5&)#(6!&%\x9f9.'#,%\x199.$#,%\x09n(-#$%1A#'E",
".'#(%$*5&)#(6!$%\x9f9#'%1AE.'#,%bO(-#'#$%5AE.'#(%'*5&)#$%lA%<<\x0a!9#(6!'%\x9f9#'%1AEE.'#(%(*)/$#(4*.($-#'%;4%,O+!#'%#D+!#'%c&O+$$-$-$-$-#'%3i/,%e4LH&111111111'111111111111111$!)#,+,#'%:&96!\x8e\x93%%&9F+,5')#'%<6?+(5$)#'%<j!?+'5&)#'%:&96!\x8e\x93%%$9F+$)#$#1?+!)%!.3%!.(5&)#$#1D+!'-$-#1/,%&4/1z!!/'%",
"!\x11(-#'%\x9f9$G#,%$4/16!!/7%ZA%Zr/'%-\x9a(-#7%\x1995&)#'%\x9f9$G#,%'4/16!!/7%ZA%Zr/'%-\x9a(-#7%T95&)#'%\x9f9#,%(4/16!!%79%1AE)%1AE)%1AE.')$-#'%;4%,O+!#'%#D+!#'%c&O+&$-$-$-$-#'%3i/7%e4LH!,,,,,,,,,$,,,,,,,,,,,,,,,&')#'%<6D+'5()#'%<j!D+$5')#'%:&96!\x8e\x93%%$9+&5$)#7+&#'%:&96!\x8e\x93%%&9F+&)#$#1?+&5",
"$))#(#$4#,*.()#!#(#348$(#!#&#3*8$!)\xb1,$>G&qg!%\x0a!4/,R!#!%!8$##!%!8$a#!%!8$3$-#$F+!#!%5*.>#!%R*.)#,%#*%&E.+#(2$0.L'-#$/7%&4.$%!.5%$.1#&/(%$*/;.&$-$-$-#(h&!/3%\x1c:'4L$$!&)#$%(O+'#7%,4.$#(%>*.&#(I&$.T%&.15&)#$#3O+$#3\x03.T#$#34.$%&.5#;#3%&A*.&%!.1)#!2$a.(#,#>8$\x1b#,#TC'W#,#;8${#,#18$B#,#)8$-#,%#*",
"#'#)#,%B*#>#L^(!$-$-$-$-$-$-$-$-$-$-$-#,6!#%&4L3$(11,!3&')#!%::::'#,2$R%&%!0\x945;)#,%B*/(#+0\x99#!%\x1c:::'%\xcc#(%\xcc0\x9453)#!%\xf3:::'#,2$R%&%!0\x94)#!2$a/3#(O+'%!.7#5#3#(4/1#T\x88D9F+,#;#!2$0#(%&A*#1%&A0\xa8&+,#(#3_+,#!#(8$a%'.7%$.15,)#,%3*#!%&#,2$R#,2$20G#,2$5.1#,6!3.75()%'.7#,6!..15')#,%Z*/(",
"#,6!.%$A/72$\x8e\xe5%8$(#(#72$\x81\xca%8$!#,%0*#!%$#,2$Z#,2$y0G#,2$a.1#,6!0.75$)#(#3#3%\x05\xb3J!04!)#!%\x82:::'#,I'2/T\x88%&%!0\x94#!2$3/(#!2$!D(-#!0\xd4&)#!2$(#(%$A*#TK#\x02\xbe$!#!#(%&*8$35&)#!2$3/(#!2$!D(-#!0\xd4&)#!2$(#(%$A*#1%$A#7E8$!#!#(%&*8$3)#$+!))#,%\x0a!*R!)\xa1,&7Gg!%-*/,K!C'2#,K!C'B#,%!",
"8$W#&#$*.;#&.''-#1%mQ.3$-$-'-#'/7#;D+$#3+$#'6!!/(%B4%:&9%>O+&#'%&*.'#(%#E%\x04!?+!)%\x80!.()#,%2*#1*#(@!!#7%&*.'#1%&E.3$-'-#;#'/7D(-#3.15')#76!!/(%B4%:&9%>O+&#7%&*.'#(%#E%\x04!?+!)%\x80!.()#,%2*#3*#(@!!#7%&*.'#1%$*.15&))%!.(#,%!=&0#,%!8$5#,#&8$(#,#,I'2C&l#,#,I'BC&o#,#,2$W8&/#,%!@!\xb9#,#1@!\x86#,#$8",
"$3#1%:&9/'%!#'%uOH#$?(-$-#$F+!'-#&#(*6!!/'%\x04!D+&#'%@4%:&9%\xda&Q+&#$#(%&*/(?+!)#$.()%3.1'-#,%(*#1*.7$G$-$-#(/'#$_+!'-#&#'*6!!/3%\x04!?(-#3%B4%:&9%;Q+$)#$#'%&*/'?+!)#7%:&#$#(4/(#(%:&_H@!!5&)#7%:&#'#(4/(#(%:&_H@!!#'#$#'n+&o'-#'#&#'*6!!/(%\x04!D+$o#'#(%@4%:&9%\xda&Q+$o#$#'%&*/'?+!))#$).(#1%&*/1%L?+!",
"))#!#,2$R8$##!#,I$yC$Z#!#,I$aC$0#!#,I$5C$3#!#,I$(C$!)\xc7,&(Gg!%\x0a!4/(R!#(%B*/1#$#'0B#(%!=&y#(2$W.$#(%&#(2${#(2$B/'H/,8$a#(#,%!#$#'H*8$Z#(%3*#(%a*0\xa2#(#(I$5C${#(%!8$B#(%/*#&#10L$-$-$-#(6!/%19%(D(-$G$-$-#&2$#/$(-#&2$y/&#$%2P/'*.1'-$-$-#&%0*6!!L$(!&)#&6!!%&?+()#&%2*.&#'%24/'+!))#!%!8$3#!K<<<<0C$!5",
"()%!#&6!!%&9+&o)#(#&%1*I!!C!\xae#(#&%&*I!!C'\x07%&).,%W%&0\x04&/$F+$#$#,@!!#$#(I'\x07C!&#$#(I!\xaeC!1#(%&8$\x87#(#$8$\x11#(%(8$\x1b$-#'%2D+!#&%2*.&%&.''-$G$-$-$-$-#&%0*6!!L$$!&)#&6!!F+$)#&%2*/&#1?+'5()%!#&6!!%&9+&o)#(#&%1*I!!C!\x89#(#&%&*I!!C'B%&).7#(#(I!\x89C!N#(#(I'BC'v#(2$\x1b#'D(-#(%\x8a!*#'%&%&",
"%L0\x9c&#(2$\x11.$)#$#'%LP*/,#7@!!#,#(I'vC!&#,#(I!NC!1#(#'%&*/'8$\x87#&%2*/&#1?+!))#!#(2$\x878$3#!#(I$\x1bC$!5&)%L%&0\x04&/&F+$#&#(I!2C!1#&#(I!gC!&#&%&@!!#!%&8$3#!#&8$(#!%&8$!)#(2$3/!(-#(2$5#!%&A0\x0e&)#(%\x0a!*R!T)%&%W0\x91&!)%&%L0\x8d$!)\xd4,&(Gg!%k&4/(R!$-$-$-$-#'6!!/,%(D(-#'6!&%3?+&)#(#&6!\x16/1",
"@!T#(%0*/7#&#$#'0y#70\x89#19%ZA%Zr/$%!\x11(-%\xf1\x0cJ!.'5')#$%79(-%\xc7\x0cJ!.'5')#$%39(-%\xe2\x0cJ!.'5')#$%09(-%\xe3\x0cJ!.'5')#$%#9(-%\xfe\x0cJ!.'5')#$F+&%\xe8\x0cJ!.'5$)#!#'I!1C!1#!#'I!!C!!5$)$-#,%(?+!#(#(2$Z/$8$R#(#$#(2$y%2P*8$2#(#(%0*8$B#(#(%T*8$z#(%-4#(%R*0w$-$G#(6!-%$D(-%&.$%!.,%!5&)%&.,%k&%",
"&0\x04&/$F+&#$#(I!vC!##$#(I!\x06C!Z#$#(I!\x07C!0#$#(I!\x11C!3#$#(I!-C!!#(%&8$\x1e#(#$8$W#(%(8${#(#(I$zC'b#(#(I$RC'w#(%\x04!*#(%\x85!*0w#(6!x%$?(-%2.7'-#(2${#,D(-#(%{*#,%&%&%20\x9c&#(2$W.$)#$#7*/1#(I!\x12&C!##1#(I!f&C!Z#1#(I!\x02&C!0#1#(I!<&C!3#1#(I!xC!!#(#,%&*/,8$\x1e#7%2*.7#(%\x04!*#(%\x85!*0w#(6!x",
"%$?+!))#(2${).1#&2$Z/7(-#&2$y#7%2P0\x0e&)#&#,8$##&#$8$y#&#18$Z5&)%&%k&0\x91&!)#!#'I!1C!1#!#'I!!C!!5&)#!%(@!!#!#'6!&@!&)#(%k&*R!)\xcf,$1G&q$-#$F+!#$%74/'%!#$#'_H.7#&%'*%\\9#&4.3%!.''-$-$-$-#&#'*6!!/,%ZA%Zr/1%!\x9a(-#3#'4%'9+&#'#7_+$'-#&#'*/(%(*2$!#(2$!E%<}\x0f`x9+'#'%3*/'#7O+!)5$)K<<<<f#.;$-$-$-$-$-$",
"-$-$-$-#,6!\x92\xd1%%$4L'!&$7)#'%&*/(#$O+$K!.;51)#'%&*/(#$O+$K!.;5,)#'%&*/(#$O+$K!.;5()#&#(*z!!%\x0eG\xa2+'5()#&#(*z!!.($-$-$-#,%j&4LL!$$$$$$$$$$$$&$)#(%v9%kGD+'5()#(%\xf8G\xa2+'5$)#1%\x19*%:&9%5_(-#1%q9%Y?+'#(%-\x11+$5')#(%-\x11+&5$)#&#(*z!!.($-$-$-$-#,%\x0a&4L,&!!!$!)#1%T*%:&9%$Q+(#(%-\x11+$5()#(%",
"\x0a!*%:&9%BO+&5')#(%\x8dG\xa2+$)#$#'%$*/(n(-K!.;5$)#&#(*z!!%\x0eG\xa2(-K<<<<fJ!.;5$)K!.;#'%'*/(#$_+&#&#(*z!!%-\x11+$K<<<<fj!.;5&)K!.;#'%$*/(#$_+!#&#(*z!!%\x0eG\x87+&K<<<<fJ!.;)#!#;#'\x03`C$(#!%&8$!T)#(%&*.'5$)#'%&*.'5&)#$#'n+!'-#&#'*z!!%!\x11+&#$#'%&*/'?+!)5$)#$#'Q+!))#!#$8$3#!#&8$(#!%!8$!)f,&1Gg!%",
"~!4/(R!$-#&6!//,%74%:&9%'_(-#!%'@!!5&)#(%\x0cj!=&\x11#(K\x0cjJ}d\xa1\x90\x12BC'-#(#,4%\xfb!*#&%L*/1#,0\x19o#(%\x15*#(%-4%>0\x86#(#(I!{C'!#(#(2!\x1e8$3#(6!\x15.7#(6!\x20.3$-$-$-$-$-#$%:&9%&?+!#'%:&9%&?+!#,%;D+&)#16!!%\x164%:&9%3Q+&#,#1*%&46!!%B4%:&9%;Q+&$-#&6!g%&D+!#,#&2$(/1D+!#&6!3/$F+$#&6!;/'F+$#&6",
"!>/,F+$#,%'?+$#'%'?+$#$%'Q+$#&6!)+$#1F+!#1.$#&2$!/,.''-$-#'6!!/;%B4%:&9%;n+!#;%#D+!#;%\x04!D+!'-$-#,6!!/$%B4%:&9%;n+!#$%\x01D+!#$%\x04!?+1)#,%&*.,#1%&4/1+!)5$)#'%&*.'#$%&4/$+!))#7%&9F+'#(#(2$38$2#(#(I'!C'#5$)%&.&%!.'#7%&9(-#(#(2$38$Z#(#(I'!C'0#3.'%!.&)#!#'@!&#!#&@!!#!#(I'0C!$#!#(2$Z8!>#!%!@!L5')#7%&",
"9F+&#&0\xd3#(#(2$38$2#(#(I'!C'#+!#!%'@!!5$)#!#3@!&#!%!@!!#!#(I'#C!$#!#(2$28!>#!%&@!L5&)#!%'@!!)#(%~!*R!)\xde(&aGg!%04/'R!#&#&2$3/(%&*8$3$-#!$G%!#&2$!/,#&2$(/3D+!o#&2$a.1$-'-#&#,/$%2*/,8$!$-#$6!!%&9+!#'%3*#1#$%&*6!!/;%B4\x03K:&dK>q#$%$*6!!/>%B4\x03K:&d\\K>q#$%'*6!!/)%B4\x03K:&d\\K>q#$%(*6!!/5%B4\x03K",
":&d\\K>q#$%,*6!!/+%B4\x03K:&d\\K>q#$%1*6!!/L%B4\x03K:&d\\K>q#$%7*6!!/T%B4\x03K:&d\\K>q#$%3*6!!/0%B4\x03K:&d\\K>q#$%;*6!!/^%B4\x03K:&d\\K>q#$%>*6!!/l%B4\x03K:&d\\K>q#$%)*6!!/m%B4\x03K:&d\\K>q#$%5*6!!/a%B4\x03K:&d\\K>q#$%+*6!!/u%B4\x03K:&d\\K><\x88%<\x12\xb6\xa5(*%!%G0\xae#'2$3/7#'2$5_+!#7#12$3/$_+(#(",
"#12$(#7%'A*2$!D+$)#&#(%$*8$3#(%&*.(#,#3?+!)%!5&)#!#u@!+#!#a@!5#!#m@!)#!#l@!>#!#^@!;#!#0@!3#!#T@!7#!#L@!1#!#+@!,#!#5@!(#!#)@!'#!#>@!$#!#;@!&%&)@!!#'%0*R!T)#7#$%\x04\xb3J!0\x05&!)\xde(&1G$-$-#!2$3/7%<<<J&9F+!$-$-$-$-#7%<<<<&9(-#!h&L/(+&%!.$5$)#$%0_(-#&#$0#.(5()#$F(-5()#$%'9.,#$%(_(-#$%59.3'-#(#&#'*/1z",
"!!%\x0eG\xa2*#1%&*z!!%\x0eG\xa2*#1%$*z!!%\x0eG\xa2*#1%'*z!!%\x0eG\xa2*.(#3#'%(*/'?+!)#,F+()#&#'*.''-#(#'z!!%\x0eG\xa2*.(#'%&*.'#,%&4/,+!)5')#&#$*.3%!.$#&.'#(.,'-#'/1#3D+$$G#1%&*#1z!!/'%!\x9a+!o#1%$*#'%vO+!o#1%(%'#'%[QH*)/'#14#$*.$#,%&4/,+!))%!.,)#(#,4.()#(#!h&5/'_+!#'#(4.1%!.(%!.,$-$-$-#7%\x99i%'9%&",
"4L$!&$)#1.,5&)#1%\x1c:'9%&i.,)#7%:::!9.3#!2$(.7#!2$!.!'-#(%::'9#,%::'9O(-%&.'#(%&*.(#!#3#72$0^'!F+&5'))%&.'#!#&#$#72$5^1!+&%!.(#1#,4%::'9.&'-#(%::'9/$#&O.'#&#$n+$#(%&*.(#!#3#72$0^'!F+!)5&)#!2$!#&#$#!2$(2$5^1!.')#')\xb6(&1Gg!%04/1R!%&.($-$-$-$-#!6!g%&D(-#!6!/.,5&)#!2$(/'#!6!//,%!#,%uOHD+!$-$-#!6!3F+!",
"#!6!;F+!#!6!>F+!#!6!)F+!#!%5*/&6!!F+!#!6!++!#!\x89$3#&\x16!!K#\xa1`K:::::\x19dK}\xa1\x90\x12B\xa0+!#!2$!.&#'%7Q+&#'F+$#&6!!/$%6?.(#$%6D+$#'%&D+$#&6!&/$%6?.(#$%6D+$#'%$D+$#&6!$/$%6?.(#$%6D+$#'%'D+$#&6!'/$%6?.(#$%6D+$#'%(D+$#&6!(/$%6?.(#$%6D+$#'%,D+$#&6!,/$%6?.(#$%6D+$#'%1D+$#&6!1%6?.(5$)%!.(#,%+D(-%!",
".&5,)#!%L*.$5$)#1%3*%6#&#'0b#12$3%&?.()#!%L*.$%+.'#,%+?+!%!.&#(#$6!!%B?9+&5$)%!.&#,%L4%:&9%7_+&#!6!L%V?+&#!6!T%C?+&#!6!0%\x1c&9%WD#(9F+&#,.')#$#'*%74/!2!!%\x0cjJ}'M#!%'*2!!%\x0cjJ}'MEF.&)#1%0*R!#&)\x7f(&)G#!2$5/'F(-%!T)#'%2P.1#!2$3.'$-'-#'#(*/&%0*6!!%$?(-#&6!!%&9F+$)#1#(%2*/(?+!)%!T)#&%\x00*6!!/'%!#",
"'%uO/;H.3$-#!2$!/>F#!2$(/7FE/$+!#7%74%'O(-%}&.,5&)%$.,$-$-#7%>4L($&&!&)%(%!#7#>*%&46!!%BDH.,5&)%!.,)#1%24%!%B#!6!0H/)#,%!%3#!6!^/,%&9H%!#3%3nHEE.!$-#3%>?+!#&%\x86*6!!+!#!%J!E#!#&%^*%&#;Hh!!%\xcf\xd1!DH.!)#(?(-#&%X!*.&%!%}G#$H.'#1#(4%24%2Y.(#7#>*%&4.3'-$-#&%e46!!%$D+!#&%\x8646!!%&9+!#&%&46!!/$%!#$%uO",
"/;H.1#'.$$-#>F+!$-$-$-#7LL'&&&&&&'''$&&!&)%(%!#36!!%BDH.$5$)%!.$5&)%$.$)%!%3#,%&9H%!#1%3nH#$E#)E.$$-#1%>?+!#&6!!+!#$%J!E#$#&%u4%&#;Hh!!%\xcf\xd1!DH.$)#!#$9.!)#&%2*.&#(%&4/(+!))#!)\xac,$7G(qg!%04/7R!%`\x0fX!6!!%&?(-0\x06)%\x0a}X!2$!F(-%\x0a}X!%G8$!%\x04}X!2$!/(#!9.$#!%\x0bi/3\x03K}\x0f`\x02fkJ<&q.)%\xb8",
"}X!2$!.,$-'-#$#,*I!!/>#)c/;KGc#;K}\x0f`\x02fkJ<&\xbfdK<}\x0f`\x02fkJ<Gd.;'-#;K!\xa0(-#;\x9b.5#;K&\xbf#;d.;#,#5\x88%'i#$*#(9%AP*/'%542$!#!?+&#'%342$!#&?+&5'))#>#>K&\xa1dK<}\x0f`\x02fkJ<Gd\x07(-#$#1%3*/1*#(9.$5&))%\x82}X!2$!F(-#7%3*0e)#!#&0,.1%\xb8}X!2$!/'%\x04}X!2$!/,#!9/$*I!!K<}\x0f`\x02fkJ<Gd/;\x07",
"(-%3.('-#$#(*.$#(%3*.(#'#$#,9/$*I!!K<}\x0f`\x02fkJ<Gd/;\x07+!))#'#;\x9b\x88%'i#$*#,9/$*z!!/(%!\x9a(-#'#'I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i/$*6!!.()#$#'*#3@!!#'#$%34#,9*%3*#3@!!%\x82}X!%\x82}X!2$!#(%&948$!%<\x0fX!%<\x0fX!2$!%&*8$!#'#$%AP*/'%(4#18$!#'%34#&8$!#'%54#!8$!)#'%(42$!/!%\\9%<3?(-#!0&.!)%\x0a}X",
"!%\x0a}X!2$!%&*8$!#7%0*R!#!T)g!%04/!R!#!#!%T*\x03K<<<<\x0aL`C'!%\x93\x0fJ!#!%\x8c\xe9s!0\x98&!)\xb0(&$G%\x9c7%!#!6!!%B4\x03K:&dK>q#!6!&%B4\x03K:&d\\K>q#!6!$%B4\x03K:&d\\K>q#!6!'%B4\x03K:&d\\K>q#!6!(%B4\x03K:&d\\K>q#!6!,%B4\x03K:&d\\K>q#!6!1%B4\x03K:&d\\K>q#!6!7%B4\x03K:&d\\K>q#!6!3%B4\x03K:&d\\K>q#!",
"6!;%B4\x03K:&d\\K>q#!6!>%B4\x03K:&d\\K>q#!6!)%B4\x03K:&d\\K>q#!6!5%B4\x03K:&d\\K><\x88%<\x12\xb6\xa5(*/!%j\x0f\x8e\xa5'_H/&#&%\xc8'*/&#&%'A2$J\x8f-#!QH/&#&%\x85&*/&#&%'A2$J\x8f-#!QH/&#&%\xb8!*/&#&%'A2$J\x8f-#!QH/&#&%@*/&#&%'A2$J\x8f-#!QH/&#&%\x99*/&#&%'A2$J\x8f-#!QH/&#&%L*/&#&%'A2$J\x8f-#!QH/&#&%7*/",
"&#&%'A2$J\x8f-#!QH/&#&%(*/&#&%'A2$J\x8f-#!QH/&#&%$*/&#&%'A2$J\x8f-#!QH/&#&%&*/&#&%'A2$J\x8f-#!QH/&#&%'A2$J\x8f-#!n*/!(G#!%'A/!%\x10\x8fJ!*%!#!%\xc6\x8fJ!*6!!H,%!))\x1c'&7G$-#$#'O+!#&#'*.($-$-#$#'4/,%&n+!#(6!!%\x93!?+!%$.1%&.>$-#(6!&%\xc14L'$&!&)%G.>5&)#$#'D+&%&.>#(6!!/1%\x93!D(-%&.15&)#,%'O+&#1%#?+&",
"#(6!&%\x93!?+&#(6!$%\xc1?+&%'.1)#'#1*/,#$_+!#,.($-'-#&#(*6!!%B4%:&9%;Q+&#$#(%&*/(?+!)#$.()#(#,D+!#(#,4/;%(_+!#$#(Q(-#&#(*6!!%\x84!4%:&9%oO+&)#(#,_#$#(_9F(-#,#(#$%\x97\xe4J!04!)#;%'9.7%!.$$-#1#(4#'*%\\n(-#&#,*.,#;%\\9.;'-#$%>P#,#3*/$6!!%B4%:&9*%>P#$%&*6!!%B4%:&9*%>P#$%$*6!!%B4%:&9*%>P#$%'*6!!%B4%:&9*",
".$#;#3%(*/3?+!)#7F+&)#&#1#3*#'**.''-#$%>P#'6!!%B4%:&9*.$#'%&*.'#7%&4/7+!))#!#(8$3#!#$#>P8$(%&.7)#!#78$!)\xc9(&;Gg!%04/1R!#$#'%(A*.+#&2$(.7#&2$!.>#$.;$-$-'-#7#;2$(D(-#;2$!.,#7.&#>.3'-#&F+'#36!!.)#,6!!.5#3%&*.3#&%&4.&#,%&*.,#5%#%!#5%s!4%:&9%oOHE%:&9#)%#%!#)%s!4%:&9%oOHE%:&9D+!))#;%0*/;#+?+!)%!.,%&.7%!",
".3'-#$%(*2$!.&#$2$!.>$G$-$-#,F(-$-#&F(-%&.;5&)#&%&0\x04&/;F+$#;#>#&0\x19o)#3F+$#7#30\x0e&5$)#1#78$3#1#38$(#1#,8$5#3#,4%&n(-#1%(*#,%$%&%&0\x9c&#12$(.3#12$3.7#12$5.,)#,#7*%\x7fJ!=!!#1#,%$*/,8$5$-$-#3#,4#&O(-#1%(*#,#&%&%&0\x9c&#12$3.7#12$5.,5&)#&F+&)#,#7*#>#&0\x19o)#&#,*.,#12$3.7#12$(5$)%&#&0\x91&!)#;.",
"7#&/,).3#$%0*.$#'%&4/'+!)#!#(@!5#!#,8$3#!#78$(#!#38$!5&)#!%<<<<x8$!#!#;I$3C$()#1%0*R!)<(&3Gg!%04/1R!$G$-#'%&9F(-#$6!!/,+&%!5$)#!#$#'%&i#&2$5^1!5&)#&2$5.>'-#$%&*.($-$-$-$-#,%ZA%Zr%!\x11(-#,%:&9/3%<&D+&#3%J&?+'#1#&8$(#1#!8$!#1Kk<<<1C$3#'#7%'A*/$2$!#1#$2$(^'!F+$%&51)#!#(#,%:&9/$#>^1!F(-#$#(*.$5()%&5,)#",
"!#$%'*/(#$h!&/$#>^1!F(-#$#(*.$5')%&5()#7%&*.7#(.$5&)%k<<<1.)#,%&9(-#$2!&.)#$%,*.()%!.3$G#,%$9F(-%!.;#(5&)#(h!!.;#(%$*).$#,%(9(G#$h!!.3#$%$*,#$).(#,%39(G#(h!!.7#(%$*,#().$#,%09(-#'#;%'A*h&(.;)#1#,%#9(G#'#3%'A*h&(,#3)=&L#1#;=&5#1#)8$3#1#&8$(#1#!8$!%&#'#7%'A*/(2$!#1#(2$(^'!+$o#7%&*.7)#$6!!/,+!)%!)#1%0*",
"R!)\xe6'&1Gg!%04/1R!#&6!//(%!#(%uOH.'$-$-$-$-$-$G$-#&6!3(-%&#&6!;F+$o%$#&6!>F+$o%'#&6!)F+$o#&6!5+&%(5$)#'.$#(%54L7,,$'$('$)%1%,#&6!+H).,#'.$$-#(%54L7((!$&'$&)#&#,*%7*6!!%$D+$)#!%'@!!5')%+.$5&)%5.$)$-$-#&6!L%V?+!#&6!T%C?+!#&6!0%\x1c&9%WD+&)#$#'n(-#$F+&#&#$%+*/,*6!!%!.'#$%&?(G$-#$%$D(G%!,#$%&4/(%&9#&#",
"$*.;%!#(%q94.(%!.$'-#'#$#;*/'%5*6!!%B4%:&9%'P*#'%)*6!!%B4%:&9*.'#(#$%$4/$?+!)F+&#$#,*.,%!#$4).(#1Kd<<<0C$3#1%3*#(%&9%$A*2$!#&#,*%&46!!%B4%:&9P#'*.')#'%>b,%!)6!\xb2}-?+&#!%$@!L#!%}>=!!5$)%!#$#'%\x0a\xddJ!04!)#!%'@!!)#1%0*R!):'&1Gg!%-*/,R!$-$-#$/1#&_+!'-#!#1*6!!/7%#4/(%+n%!%&#(A%}\xe7!9HF#7%\xc4!?9+&#",
"&#1%&*/1?+!)#&.15&)#&#1_+!#1#&#&%\x8c\xcfJ!04!)$-#&#14%&n(-#$.75&)#!#1*/(6!!%\x16?(-#$.75&)#$.7$-#(6!&%B4L(!&&!&)#1.($-'-#!#(*6!!%B4%:&9%;Q+&#&#(%&*/(?+!)#&.()#(#14.3#1%$*/7.($-#&#7n+!'-#!#(*6!!%#4/;%LQ+&%&#;A%}J&9F+&#&#(%&*/(?+!)#&.()#,%5*#!#&#1#'0\xb2&$-$-$-#3%>?(-#,%2*#!#&#(#'0\xb2&#,2$2+(#,2$5F+",
"&5$)#,2$5+&5$)#3%$?+&5$)#&#7n+!#!#7*6!!%#?+!#,2$a/'#,2$0/(_#&#'_9F(-#(#'#&%\x8a\xcfJ!04!)#,%2*/&#!#(*#'#(40\\#,%o*#&%&#,6!\x1e/!%uO/&H#!%!#&H0\x86#,6!oF+&)#$.7)#,%-4R!#7)\xea(&;Gg!%#4/(R!%-.,$-$-$-'-#,F+&#(%&*/1#&#$#'#,%J\x0cJ!*2$!^&!#(6!&/7%'D(-#1#&#$#'#,%\x8a\x0cJ!*2$!^&!#,%3*.,#(6!&/7%'D+&))#(#(I",
"!7C!u#(#(I!$C'0#7%$?+&#!%$@!!5$)#!%$@!!5&)#(6!T.;#&6!/.,$G%!#7+!o%!#;%&?+!o%!#,%u4%:&9%\xb8&Q+!o#&0\xd3%&M).$$-#&6!g%&?#&2$(/1#,%!#,%anH%:&9?9/3#&6!3/'%!?EF+!#1%&n+!#&2$!#1*%$46!!/1%\x04!?#1%@4%:&9%\xf2&O9.>)#'#3#'H.5%!.1#'%!?#&6!;/3%!?9#&6!>%!?9.)$-$-$-#,%>4L(!$$&$)#)F+&#'%!#'%1OH.15&)#'%'D#)9F+!#3",
"%'*%!#3%1OH.1)#!#(I'0C!&#!#(I!uC!1#!#1@!\xb9#!#5@!\x86#!#;@!0#!#$@!T#!#>@!L#!#7@!!#!#&I!HC!\xb4#!#&I!eC!\x0b#!#&I!LC!^)#(%#*R!)\xc6(&&Gg!%~!4/1R!$-$-$-$-$-$-$-$-$-#&%&4L'&,$!)#1%-4/&#'#(0L#16!-%,D+1#1#1I!DC&8#1#1I!-C'B$-#'6!\x16(-#&#'#(#1%B*0h5&)#1#1I&8C&D#1#1I'BC'-)#1#1I&KC'3#1#12&\xa28$0#16!%.&#16",
"!-%(4L$$1')#1%-4/&#'#(0L#16!-%,D+(#1#1I!DC&8#1#1I!-C'B$-#'6!\x16(-#&#'#(#1%B*0h5&)#1#1I&8C&D#1#1I'BC'-)#1#1I!%C'3#1#1I!DC!+#16!-.&#!%!@!!#&%,D+1#1#&@!u#1#1I'3C!e#1#1I!+C!H#!#1%u*#$^!!51)#1%B*#'#(0\x9b#12${.&#$#12$WO(-#1K&C$-#1%+8$\x87#1#&#$%+P*8$\x11#,#1%-4%$0S)#!%!@!!#12$B/!F+,#&#!%+P0\x0e&5,)#!#&6",
"!J\xe9%@!&#!%(@!!5()#1#&@!g#1#1I'3C!R#1#12$08!z#1%g*#,#$^'!/&%:&9%\x16D+$#!#&@!&#!%(@!!5')#!#'#(#,#$^&!5$)#!%!@!!5&)#!%!@!!)#1%~!*R!)\xe3'&1G#!6!;.$$-$-$G%!#!6!3/,F+!o%!#$F+!o#!6!>F)F+!#!6!//&%!#&%uO/&H/'%$O+!#,%,?+!#$%,?+!#!%L*%&#&H/$6!!/1%\x164%:&9%3Q+!#$#'*%&46!!%B4%:&9%;Q+!#'%,O+&$-#'%,4/,F(-%!.",
"!5&)#,%'9.(%!.&%!.!#'%14%:&9%'_(-#,%\\9.''-#!%>P#&#$*/!%,*6!!%B4%:&9*%>P#!%1*6!!%B4%:&9*%>P#!%7*6!!%B4%:&9*%>P#!%3*6!!%B4%:&9*.!#'#&%(*/&?+!)#(F+&)#&#$*%,*.&'-#!%>P#&6!!%B4%:&9*.!#&%&*.&#(%&4/(+!))#1%>P%#*%\x1c&9#$6!&%B4%:&9*%>P#$6!$%B4%:&9*%>P#$6!'%B4%:&9*%>P#$6!(%B4%:&9*#!4%\x12xQ.()#(T)%,#'#'%\x1d",
"\xcfJ!04!)\x9c(&7Gg!%<$4/'R!%:\x8cs!.,%H.7$-$-#!F(-%H.(%:\x8cs!.!5&)#!2$!(-%\xa7\xa5s!.!%\xc8!.(5&)#!%G8$!#!%34/(#(2$!%&*/18$!#1F+&#!%(*.1)$-$-#&F+!$-#&%34/32$!/,%&D(-#&2$5.7#&2$3.,#&2$(.;#'%f&*#&%0*%\x0a!0\x19o#3%!8$!$-#3%GD+!#&%(4/&#&2$!%&4/&8$!#&+!#3%\x02&0\x0e&)#1F+&#;%<<<<xD+&#'#78$y#'#,8$Z#'#;",
"8$a#'%#*#'%f&*%\x0a!0\x19o#'#(8$0#'#!8$5#'#18$3#1#'%a*#$0[#!#!2$!%&*8$!#(#(2$!%&4/!8$!#!F(-#'%0*0\xaa&)#'%<$*R!T)#3#,%&48$!%\x9f.7%J\x8cs!.,5&)#'#78$y#'#,8$Z#'#;8$a#'%#*#'%f&*%\x0a!0\x19o#;%<<<<xD+!#'%a*0\xd8&#'#(8$y#'#!8$Z#'#18$a%!.,5&)#'#(8$y#'#!8$Z#'#18$a)#1(-#'%a*0\x80&%!.!)#!#,#!H/&%&#&H#(#7#!H",
"%!#&H0\x17$)!)\xba(&7Gg!%<$4/$R!%:\x8cs!.(%H.1$-$-#!F(-%H.'%:\x8cs!.!5&)#!2$!(-%\xa7\xa5s!.!%\xc8!.'5&)#!%G8$!#!%34/'#'2$!%&*/,8$!#,F+&#!%(*.,)$-$-#&F+!$-#&%34/72$!/(%&D(-#&2$5.1#&2$3.(#&2$(.3#$%f&*#&%0*%\x0a!0\x19o#7%!8$!$-#7%GD+!#&%(4/&#&2$!%&4/&8$!#&+!#7%\x02&0\x0e&)#,F+&#3%<<<<xD+&#$#18$y#$#(8$Z",
"#$#38$a#$%#*#$%f&*%\x0a!0\x19o#$#'8$0#$#!8$5#$#,8$3#,#$%a*0P#!#!2$!%&*8$!#'#'2$!%&4/!8$!#!F(-#$%0*0\xaa&)#$%<$*R!T)#7#(%&48$!%\x9f.1%J\x8cs!.(5&)#$#18$y#$#(8$Z#$#38$a#$%#*#$%f&*%\x0a!0\x19o#3%<<<<xD+!#$%a*0\xd8&#$#'8$y#$#!8$Z#$#,8$a%!.(5&)#$#'8$y#$#!8$Z#$#,8$a)#,(-#$%a*0\x80&%!.!)#!#(#!H/&%&#&H#'#1#",
"!H%!#&H0\x17$)!)\x8e'&3G$-#!6!3/'F+!#!6!;/$F+!#!6!>/,F+!#!6!)/&(-#!6!5/1F+&#!6!++&#!6!//7%!#7%uO/7H/3%'O+&#'%$?+&#$%$?+&#,%$?+&#&%$?+&#1%$?+&#!%L*%&#7H/!6!!%B?+&#!6!&%\x164%:&9%3Q+&#!#3*%&46!!%B4%:&9%>OT)#!%L*%&#!6!//&%uO/1H.!$-$-$-#&%!#1H/&F+!#'%'?+!#$%'?+!#,%(D(-#!#&*%&46!!%B4%:&9%>O+$)%!T)#'%$?+$",
"#$#,?+$#&%(O+$#$%(?+$#!6!!%B?+$#!6!$.$#!6!&/'%\x15?+&#$%\x164%:&9%;_+&#!#&*%&46!!%B4%:&9%>_+&)%&.(5&)#$%\x204%:&9%7_+!#!#&*%&46!!%B4%:&9%;Q+!#'%\x20D#'%8DET)#()\xeb'&(Gg!%B4/$R!#$%!8$3#$K<<<<0C$!#!#&#$0+#$2$3/(%&*.&#$2$(.'$-'-#&%&D(-%!.!#$%!8$35$)#&%&4.!#&#'*%$46!!/,%B4%:&9%>_(-#!.&#,%\x099%s!4%:&9%",
"\x0bQ+&))$-#!#(Q(-#(.!5&)#$#!8$3#!+!%!.!5&)#!#'*'-#'6!!%;4/(%\x13Q+&%&#(A%\xa4<<(9F+&#'%&*.'#!%&4/!+!)%!.!.')#$%5*/(#'#!06%&.&$-#(0{+!$-#$6!\x01%>?+!#$6!o%V?+!#$6!H%C?+!#$6!y%\x1c&9%W?+!#$6!a/!%'?+!#!F+!#$6!u/!F+!#$6!eF+!#!%$Q+!#$2$5.'$-#$2$0/!%&n(-#!+&5')#!#'*%$46!!/(%\x04!D+!#(%B4%:&9%;Q+&)#!#'*%&",
"46!!%\x04!?+&)#$%5*/!0K+!#!0\x9f.&)#$2$!/!(-#$2$(#!0\x0e&)#$%B*R!#&)\xc0($+G&qg!%04/+R!#&2$(.;#&2$!.L$-#&2$3/'%$O+!#'%u_(-#;#'#+%T*0\xa05&)#;#'0\x92&)$-%&%$#'%&i/&#&%$nH\"%\x19M/(A/1%&*/)%$A/>/&03/$F+!#$%(46!!%'9F+!#&F+!#&#$*\x9f!%0AQ(-!)'-#&(-#&%&4/&#$*%!@!!5&)))$-#$/7(-%J!#(4.>#'(-#'%'A.$#>\x03.T#",
";.&'-#&I'!#T\x02\x88/5%&*.,#1#5n+'#7#,%$A*/,#,2$!%&*8$!#&%3*.&#$%34/$+!))#72$!.$$-#7#(%$_(G#1%$9#7%0*.&#1%\x82:::79.5%!.('-#&%54/3#32$!#$*/$8$!#&%34/3#32$!#$*/$8$!#&%(4/3#32$!#$*/$8$!#&#&2$!#$*/$8$!#&%0*.&#5#(%(*/(?+!)F+&#(%&*,%&)%$A*.&'-#&#&2$!#$*/$8$!#&%(*.&#1%&4/1+!))#!#>8$Z#!#)8$a#!#78$0#!#)8$5#",
"!#'8$3#!#;8$(#!#L8$!#+%0*R!T)%(#>0\x91&!)#,#)%\x0c\x8cs!0\x05&!)j'&+G$-$-#!2$3/(%$_(-#(%T*.1#(%&4.7#!2$(.3#(.''-#(%&4/,#'Q+$#'#,n+'#1%T9%$A.;#7%GM%<<<<qE%b9.)#3#,%\x0a:::&9%$A*.>#3#,%$A*/52$!.$#3.&$-'-$-#)%0*/)F(-'-#;F+(#;%(4.;#>2$!#>%(*.>#$?+!5$)!)#&2$!#$D+!#&%(*2$!#$D+!#&%3*2$!#$D+!#&%5*2$!#$D+!#&",
"%0*2$!#$D+!#&%a*2$!#$D+!#&%Z*2$!#$D+!#&%y*2$!#$D+!#&%#*2$!#$D+!#&%R*2$!#$D+!#&%2*2$!#$D+!#&%z*2$!#$D+!#&%B*2$!#$D+!#&%{*2$!#$D+!#&%W*2$!#$D+!#&%\x1e*#&%-4.&2$!#$?+&))#5#5%(*#'#(4%$A0l#!#'%&4/'8$3)#1%T*.1#7%&4.7#,/(%&Q+!))T)%!#,#'%k\xd4J!04!)#,#'%f\xd4J!0\x05&!)\xbd'&1G$-$-$-$-$-$-$G$-#!2$5/'#&_(-#'%",
"(A/'#&%(A/&4.(#!2$3/$#'*.'#&#$*.&#!2$(.1#!2$!.,'-#(F(-#'.&5')#&2$(/!#&2$!/$O+;#!#1Q+;#(%04.(#&%0*.&#!#$D+!)#$#,*/(6!!.7#$%&*#!D+&#(%&*5$)#&#'#'%\xa8\x03J!04!)'-#&#'D(-#'.&5')#&%(*2$!/!#&2$!/$O+7#!#1Q+7#&%0*.&#!#$D+!)#$#,*).$#$6!!%3A#7E.7#$%&*/$#!#,*/!?+&)'-#&#'D(-%!.(#'.&5')#&%(*2$!/!#&2$!/$O+,#!#1Q",
"+,#&%0*.&#!#$D+!)#$#,*.$#!#,*.!)#$6!!%0A.(#!#$%&*/!?+&)'-#&#'D+$#&%(*2$!/!#&2$!/$O+'#!#1Q+'#&%0*.&#!#$D+!)#$#,*.!)#!6!!%ZA#(E.()#(#7ET)#$#!#1%\xa9\x03J!04!)\x81'&(Gg!%B4/(R!$G$-$-#$%&4/'#!2$5/$O(-#&#$_+&%!#!2$3/1#'%(A*/'2$3#'2$(/$*#'2$!#1#&%(A*/&2$3*4%+?+'o#&2$!.&$-#$#!2$(/'Q+!#&#$Q+!#!2$!.'%!.!#(%!",
"8$2#(K!C'##(K!C'Z#$#'*.1#&#'*.&'-#!%mQ.,$-'-#&/'#1D+1#,+1#'6!!/$%B4%:&9%>O+&#'%&*.&#$%#E%\x04!?+!)%\x80!.$)#(%Z*#!*#$@!!#'%&*.&#!%&E.,$-'-#1#&/'D(-#,.!57)#'6!!/$%B4%:&9%>O+&#'%&*.&#$%#E%\x04!?+!)%\x80!.$)#(%Z*#,*#$@!!#'%&*.&#!%$*.!5!)!)#&#$#'%\xad\x7fJ!04!)#'#$%<\x7fJ!0\x05&!)#&#$%f\x7fJ!0\x05&!)#(#",
"(2$28$0#(#(I'#C'3#(#(I'ZC'!#(#!@!a#(%Z*#(%&#!%:&9/!%uO/&H#!%!#&H0\x86#(6!Z)#(%B*R!%&9)\xf4'&(Gg!%\x0a!4/(R!#(#'8$($-$-#$#'%m*n+!#'%2*/,#$#$#,QH.1#'.,$-'-$-#&#,*6!!/7%B4%:&9%>O+!#7%\x04!D+!#7%6?+$)#1#,%&*/,?+!)#1.,)#(#,8$3#,#'4/'%aO+!#'%2D+!#$#,_(-$-#$#,4%&n+!#&#,*/'6!!%\x01?+!#'6!&%B4%:&9%>O+$)#(#$8",
"$Z#(#&8$a#(#(%3*8$0#(#(%(*/'8$5#(#$8$##(#&8$y#(K\xbc<<<~&C$W#(K<<<<#C$B#(#(%y*8$z#(#(%5*8$2#(#'8$R#(%$8$w#(#(%W*/&8$]#(#(%R*/'8$P#(%~!*/,#(%B*/$#(%\x1d!*/10\x0b#!$G#(2$\x07%&D(-#(#(I$\xbbC'\x11#(#(I$\x08C'-#(%$8$w#(#&8$]#(#'8$P#,#$#10\x0b%!#(2$\x07+&o#!#(I'\x11C$5#!#(I'-C$(%&5&)%!)8$!5$)#,#$#$%\x0a\xc0",
"J!04!)#!%!8$!)#(%\x0a!*R!)\xf0'&7G#$#'#&0+$-#&2$3/(F+!#&2$(.7%!.'$-'-$-#'#7*/>6!!/1%;4/$%\x13n%!%&#$A%\xa4<<(9HF(-#7%&4.$#'.,'-$-#$#(*6!!/3%;4/;%\x13Q+!%&#;A%\xa4<<(9F+!#$%&4.$#(#,%&*/,?+&51))%q.;#(#,4%$n(-#1%\xa6!?+(#(%$4#,?+(#3%\xcb!?+(%&.15$)#1%\xa6!?(-#1%\xcc?+(#3%/?+(#>%&*6!!%/?+(%\xbf.;%$.15$)",
"#3%\xcb!?+'%&.15&)#(#'%&*/'?+&5'))#(#;*/3#,D+&#,%GM#3*.,#1#7*#'*.''-#'6!!%;4/7%\x13n%!%&#7A%\xa4<<(9HF(-#$#(#1#;***.$%!.''-#$#'*6!!%;4/(%\x13Q+'%&#(A%\xa4<<(9F+'#'#,*#'%&4.'+!)5')#'%&*.'#,%&4/,%G?+!)5&)#!#&01T)#!%,@!!)\x8c'&7Gg!%04/,R!$-$-$-$G$-$-$G$-#&h&3/(F(-#&2$!/'#&2$(/3D+1#&#'%&*/$8$!#'6!!/(%ZA",
"%Zr%!\x9a+'#&#'%$*/$8$!#'6!&%\x9f9.1#(%\x199.7#(%\xc4&n(-#7%1A#1E.(%!51)#&#'%'*/$8$!#'6!$%\x9f9#1%1AE.1#(%\x0a&_+&#1#7%5AE5$)#&%!=&3#&2$!.$#&2$(.3%!5()#&#'%(*/$8$!#7%lA%<<\x0a!9#'6!'%\x9f9#1%1AEE)/(%::'Q+&)%!5&)#&#(%:79%<\x10'E=&3#(%<<\x827*%>i%<\x0cGE.(%&)%!.'#3#$4/$%'Y/3*#$#3%'P?*/$%\x1c:::'n(-%$.",
"'%'#$#$%'nH%&*/7%&A/1%$0\x04&/$+$)#'#10\x91&!)#!%!8$3#!K<<<<#C$!5&)#$#(=&!#,%&8$5#,#$8$3#,#78$(#,%(*#&0\xdb#!#,2$58$3#!#,I$(C$!)#,%0*R!)\xc0'&1G#!2$B.$#!2$z.($-$-$-$-$-#!6!0%$?+!#!6!^+!#&#$_+&#&#(*/'6!!/,%RD(-#$#&4%$O(-%!T)#'6!&%\x84!4%:&9%oOT)#&%$*/7#$_+!#,%\x82!?+'#'6!&/,%\x84!4%:&9%o_+'%&.1#(#7*6",
"!!%#D+'%\x82!.'#!6!\x0b+'5$)#&#$Q+$#$#&4%$O+$#&#(*/'6!&/,%\x84!4%:&9%\x0bQ+$#'6!!/'%R?#'%\x82!?9+$#!6!\x0bF+&5')#&#$%\x7f\xd9J!0\x05&!)%!.1#&#$Q+!#$#&4%$O+!#'%\x82!?#'%R?9+!#,%\xed!?#,%\x84!?9+!$-#&%$*/!#$_+!'-#!#(*6!!%#?+&#$#!%&*/!?+!)5&)#!#$_+!#!#(*6!!%B4%:&9%;Q+!#&F+&#&#(*%&4z!!/!%!\x9a#!%\x91!4%",
":&9%\xaa&O9.1)#1T)%&)\xe7'&,Gg!%B4/(R!#(%#*/,#&#$0L$-$-$-$-$-$-$-$-$-#(6!#%,D+!#(#(I!\x86C&e#(#(I!#C'0$-#&6!\x16(-#,#&#$#(%0*0h5&)#(#(I&eC&\x86#(#(I'0C'#)#(6!#%(4L$&!$)#!%!@!!57)%z.$#(6!.%$4L;$!!!!!!!&!)#&2$#/1%2P.3#&2$y.&%!.$#1%&D.7$G'-#3#$/,D+,#&#7+&o#,%2*.$#&#,*%0*6!!+!)#&#$*%24).7#&#,*%2*.$#3#,4",
"%24.&#1%&D.,'-#,+'#&F+'#&%24.&#$6!0#$%2*.$+!)5')%\x01.$)#!%(@!!#!#$@!&5')#&+!#(%3*#7%^*%&#76!\x00/&%uO/$H#&%!#$H0\xb9#(6!3+&)#!%`(=&!5&)#(6!;.&#(%&8$R#(#&@!0#(#(%0*8$##'#(%#*%&0S#!%!@!!)#(%B*R!)\x82$&$G#$#&4%+Y/(#!2$!#!2$3/'4Q(-#!#'#(%(%(0\x9c&#!2$3.')#!#&#$?(G#'#(*#!2$(#'%$A*.''-#'#&6!!%B4\x03K:&dK",
">q#&%&*6!!%B4\x03K:&d\\K>q#&%$*6!!%B4\x03K:&d\\K>q#&%'*6!!%B4\x03K:&d\\K>q#&%(*6!!%B4\x03K:&d\\K>q#&%,*6!!%B4\x03K:&d\\K>q#&%1*6!!%B4\x03K:&d\\K>q#&%7*6!!%B4\x03K:&d\\K>q#&%3*6!!%B4\x03K:&d\\K>q#&%;*6!!%B4\x03K:&d\\K>q#&%>*6!!%B4\x03K:&d\\K>q#&%)*6!!%B4\x03K:&d\\K>q#&%5*6!!%B4\x03K:&d\\K><\x88%<\x12",
"\xb6\xa5(*8$!#&%+*.&#'%(*.'#(%&4/(+!),#')8$3)\x12'&(G$-#&%0O(-#!.$5&)$-#!#!%!#!4%'9/(*/'_+!#!.$#((-#(.,'-#$%:&@!!#$%&*.$#,%&4/,+!))#(%&4%7O+!'-#$%:&@!!#$%7*%:&@!!#$%1*%:&@!!#$%,*%:&@!!#$%(*%:&@!!#$%'*%:&@!!#$%$*%:&@!!#$%&*%:&@!!#$%3*/$#'?+!))#'#&#(4/&%\\9*/$#'Q(-'-#'%G8$!#'%(*/'#$O+!))#&%'9.&)$-#$#&",
"#$*/(_+!#&%79/'(-'-#$%:&@!!#$%&*.$#'%&4/'+!))#&%&4%7O+!'-#$%:&@!!#$%7*%:&@!!#$%1*%:&@!!#$%,*%:&@!!#$%(*%:&@!!#$%'*%:&@!!#$%$*%:&@!!#$%&*%:&@!!#$%3*/$#(?+!))#!)\x9e'&,Gg!%#4/'R!%:\x8cs!.,%H.($-$-#!F(-%H.7%:\x8cs!.!5&)#!2$!(-%\xa7\xa5s!.!%\xc8!.75&)#!%G8$!#!%34/7#72$!%&*/18$!#1F+&#!%(*.1)$-$-$-#&(-#&2",
"$!/(%\x1c:::7n+&%\xa7\xa5s!.,%\xc8!.()#'#78$y#'#!8$Z#'#18$a#1F+&#'%a*0\xeb&%!.!5&)#&#(%&*8$!#&%34/(#(2$!%&*/,8$!#,F+$#&%(*.,#1+&#'#(8$y#'#&8$Z#'#,8$a#'%a*0\xca&%!.,)#!#,#!H/&%&#&H#7#(#!H%!#&H0\x17$!)#'#78$0#'#!8$5#'#18$3#'#(8$y#'#&8$Z#'#,8$a#1#,#$0p#&#&2$!%&48$!#(#(2$!%&4/&8$!#&F(-#'%y*0\xaa&)#!#!2$",
"!%&*8$!#7#72$!%&4/!8$!#!F(-#'%0*0\xc2&)#'%#*R!T)!)\x9e'&,Gg!%#4/'R!%:\x8cs!.,%H.($-$-#!F(-%H.7%:\x8cs!.!5&)#!2$!(-%\xa7\xa5s!.!%\xc8!.75&)#!%G8$!#!%34/7#72$!%&*/18$!#1F+&#!%(*.1)$-$-$-#&(-#&2$!/(%\x1c:::7n+&%\xa7\xa5s!.,%\xc8!.()#'#78$y#'#!8$Z#'#18$a#1F+&#'%a*0\xeb&%!.!5&)#&#(%&*8$!#&%34/(#(2$!%&*/,",
"8$!#,F+$#&%(*.,#1+&#'#(8$y#'#&8$Z#'#,8$a#'%a*0\xca&%!.,)#!#,#!H/&%&#&H#7#(#!H%!#&H0\x17$!)#'#78$0#'#!8$5#'#18$3#'#(8$y#'#&8$Z#'#,8$a#1#,#$0E#&#&2$!%&48$!#(#(2$!%&4/&8$!#&F(-#'%y*0\xaa&)#!#!2$!%&*8$!#7#72$!%&4/!8$!#!F(-#'%0*0\xc2&)#'%#*R!T)!)\x8f'&(G$-$-#&%<$_(-%\x19.'#&%<<<3O+&5$)$-%\x0ccX!2$!/$%&#&",
"%'iA/(9F(-%\x0ccX!#$#(E8$!#&%\x04&9%\x8edX!*/$.'5&)#&%\x04&9%\x12\x0fX!*/&%f&*.'#&%\x12&*2$!.$)#'#!8$3#$#!8$5#!#'8$5#!#$8$3T)#&%\x86#&%3i\"/$4i%&9#$%&AE%\xbeM.')#!K!C$0#!#'8$y#'%$A%\x12\x0fX!*.$$-%&#'A/(%\x97cX!2$!9F(-#$#!8$!#!#$8$Z%\x97cX!%\x97cX!2$!#(E8$!5&)$-$-#&#$2$!/(2$(%x9D(-#(.$5&)#&%\x0b#'%&",
"i4%!#'%\x19?HA.''-#(#'%\x99i%(9*/,2$0/$F+$#'%&A.'#$.(#$2$(%x9#&?+!))#$2$3/&#!8$5#$#!8$3#!%!8$Z#!#$8$5#!#&8$3T)#,%0*#!8$!#!#(8$Z)#!#!8$5#!#!8$3):$$,G&q$-$-#&%$O+!$-$-#!I'3/3#!I'!\x08/,F(-%$.'#&%$D+&#!%0*.('-#3#(I'!/3t+$#(%3*.(#&#'%&*/'?+!)5$)%$.'#&%$D+!#!%0*.('-#3#(I'!/3\x06+&#(%3*.(#&#'%&*/'?+!)5&)#",
"&#'?+$)#,F+!#!#&%'A*.$%!.(#&%&i/&%&?(-#&%&9#&%\x1c::\x9f9.7#$%34.&#!.''-#&I'!.3#&#'I'!C'!#'#3C'!#$#(%\x1c:::&M%'A*/1I'!.3#1#'%3*/1I'!C'!#1#3C'!#&%04.&#'%0*.'#7#(%$*/(?+!)F+&)#!#(%'A*/!I'!.3#!#$#(%GM%'A*/!I'!C'!#!#3C'!)T)#!#&%!#&%&E\"%&A%\xbeM#$0>)\xbc'&+Gg!%04/7R!#$(-#&#$%$A*.0#'#(*.^'-#&/$%(*.&#$2$",
"!.L#'.3'-#7%3*#!#L#36!!%\xb4A/T#T%<<<<(*0\xae#72$5/;#72$3/>Q(-#,2$(.)#,2$3/1.($-$-$-$-#1L$'!&)#;#>4.5%!.$5&)#;#>4.5%!.$'-#$#(%&i/+#$*/$#)#$%(A*/$2$(/l#$2$!4/$%!#$#lnH#5OH.$#(#+4/(%&Q+!))#$#5#)#$%(A*/(2$(/+#(2$!4/(%!#(#+nHn*.()#,2$!#1D(G#,0\xb3&#,2$(,#))#(%(A*.$#(#1O(-#$%0*#$#1#(4%(A0l)#$#T8$5#$#L8$3",
"#$#;8$(#$#>8$!#,#1%&*8$3)#3%&*/3#^?+!)#&#0?+!))#7%0*R!)\xc2$&,G$-#&%\xe8:\xf9%0#!#!%0nH/!4_+!#!%0#&%)*%x9#&%)OH/(*%5*03/$F+!#$%34.&$-#!%&4/'#$9F(-#&.!5&)#$%(4/,2$!/1%x9#$#'*%!#!49%34/$#!%!#$#&4%0nH*/!#&4/$4.'#1%'9(-#!#'#!2$(%&9E%$E8$(#!#'*/'#'2$(%&E8$(#,#$#,2$!%&9E%$E8$!#&#$*/'#'2$(%&E8$(#&#$0v5&)#&",
"2$!.&#!#'8$(#!#&#$*8$!)$-#!2$(/&%'9F+!#&%x9/$#(%0*n+!#!#(#&%&9E%$E8$(#!#(*/&#$#(4/(%'E8$(#!#$*/$#$2$(%&E8$(#&#(0v)#!%3*.')#')\xd2$$,G$q$-$-#&2$a/,#$%\xcf\xdf\xcb\xf5\x1fP\x03K#\xa1/>#'\x03`/)#&\x89$Z\x02\x88/$Q(-#$%&*/'#,_+&#&2$3.,#&2$0/1#'%$A*2$!/'#1#$%$A*2$!/1O+$#'#,Q+$#&2$(#1%'A*.7%!.$%!.,#'#14/&",
".'$-$-$-#&L$$&!)'-#'%&i/3#,*/;#,#7#;%'A*I'!#)\x08H.,#'#34/'%&Q+!))#>#(\x03`.>#7#,%'A*I'!#)\x08#&%&?(-'-#&%&i/(#$*/3#$#7#3%'A*I'!#>\x08H.$#&#(4/&%&Q+!))#,*.&#$#7#$%'A*I'!#>\x08*.')#!#'#1*8$(#!#&#1*8$!T)#$#,%<\x8cs!0\x05&!)#'#,%f\x8cs!0\x05&!)#1#'#,%k\x8cs!04!)\xc5$&,Gg!%04/3R!$-$-#$#'_(-#$#'4%'_+&5$)",
"#'#$#$%\x04\x9dJ!04!)#&#'*/(h!!%\xcfj!M#(%$*6!!%\x01ME+!#'%'*/7.($-$-#$#7n+!'-#&#(*6!!%B4%:&9%;Q+&#$#(%&*/(?+!)5&)$-#$#(_(-#&#(*.,#$#(?(-#,6!!%hD(-%j\x9dJ!.15')#$#(4.1)#1%'O+$#,h!!%\xe1\x1d!M#,%$*6!!%\xaa!MEF(-%\x85\x9dJ!.15$)#1%,O+$#,2!!%\xe1\x1d\x8c\xac'M#,%(*6!!%\xaa!ME+$%\x0a\x9dJ!.15&)#(#$#$%\x02",
"\x88J!04!)%&.,#(#'4%74%&Q+!#12$(#(*.75&)#3%3*#&#$#70\"#32$3%&9.,)#!#78$(#!#,8$!#3%0*R!)\x12'&7Gg!%04/1R!#&0\x00#&%!8$R#1%<$=!+#&2$3.'#&2$a.(#1%$@!T#$#&2$(#'#1%+*%'%$#'#(*%&DH#&%y*/'0\xd6#$#&2$0#&2$a%k\x7fJ!%&#'0\xd6#&2$3.'$-$-$-$-$-#&6!Z/(%H?(-#'+&#(%l_+&#!#(@!&#!%$@!!5,)#'F+&)$-#&2$R/'F+!#&2$#/72$!",
"/,#$2$3/(_+$#$2$(/;#,%'A*2$!%::::'9.$#'%&D+!#7%0*.,#'%&4%::::!9.7'-#,2$!/3#(_+(#$#;#3%'A*2$!%::::'9/3#$#3OH.$#,%0*.,#7%&4/7+!))#!#$8$(#!#'F@!!5')#!%'@!!5$)#,#(%\x04\xb3J!0\x05&!)#3#(%\x04\xb3J!0\x05&!)#&%H@!Z#&%!8$a#&%!8$3#1%0*R!)c'$,G&qg!%04/&R!#&%\x04\xe9s!I$!C'3#&%\x0a\xe9s!I$!C'!$-$-$-%`\x0fX!6!",
"!%&4L$!$&)%`\x0fX!%$@!!%\x04}X!2$!/!F+!%<\x0fX!2$!/((-%\xb8}X!2$!/!%3*.'#!I'!KGcK<}\x0f`\x02fkJ<Gd.,'-#,\x07(-'-#'/$%3*.'#!%j!4.!#$I'!K<}\x0f`\x02fkJ<Gd/,K<}\x0f`\x02fkJ<G\xdc+!)#,K<}\x0f`\x02fkJ<Gc.,)#!#,\x9b\x88%'i%AP*%(42$!/$%`3_(-#$0!)#,K&\xbf#,d.,#(%&4/(+!)%\x04}X!2$!.!)#!#!%5P%m*%x9/'*%;*/$F+!",
"%\xb8}X!2$!#'4#$0\x0e&)%\x0a}X!%!8$!%\xb8}X!#&I'!C$!%\x82}X!#&I'3C$!%`\x0fX!%&@!!#&%0*R!T)%<\xa6s!%\xf3!%J\xa6s!0\x98&!)\x1d$$,G&q#&%$A%'E\x03#$\x03K#\xa1`.>#!2$!/&#!2$3/$4%&n(-#!#$%$%(%(0\x9c&#!2$3.$#!2$!.&)#!#$%$*/,8$3#!2$(/7#$%$A*#>C$!$-$-#&#,4#(O(-#!#,#(%(%(0\x9c&#!2$(.7#!2$3.,5&)#(F+&)#(%'9.&#(",
"%&4%'_(-#(%\x1e9.3#7#,%$A*.('-#'#1*/;6!!.$#(%(*#;%&*6!!8$!#(%3*#;%$*6!!8$!#(#$8$!#(%5*#;%'*6!!8$!#(%0*.(#3#1%(*/1?+!)#,#1*.,#&F+&)#&#,*#'#1*.(#7#,%$A*.$'-#$#(6!!8$!#(%&*.(#$%(*.$#&%&4/&+!).,)#!#,8$3)\xb1$&;G$-$-$-#&2$5/(#$%&*O(-5&)#$#(4%&*.1#&2$3/5#$%(A*/>.&$-$-$-$-$-'-#,#1*F+&#$#,*#(_+$#&%3*.3#&%(*",
"#&2$!.7#&%0*.&#,%&*.,2$!/;#32$!/3*#7#>2$3/)*4#'O+!)#$#,*/&%&4.15()#(%&4.1#(F+&#$#(_+$%!.,#(.&#5#1%(A*/72$(/;#72$3/3*#72$!/7#>2$3/)*4#'_+'5()#(#$#$#(OH#(%<\x7fJ!0\x05&!)#1%!%<\x7fJ!0\x05&!)#$#(%f\x7fJ!0\x05&!)#(#1n+&#$#(_+$#3#;*#7#)*4#'D.,)#!#&8$(#!#,8$!T)#1#(%<\x7fJ!0\x05&!)#$#(%f\x7fJ!0\x05&!)\x84$",
"&1G#&2$(.,#&2$!.$#&h&3.&'-$-$-#&%::'9(-%!.'5&)#$#,D+&#$z!!/&%!\x9a(-#$%&*.$#&%:&9.&%!.'5&)#$6!&%\x9f9.(#&%\x199.'#&%\x09n(-#'%1A#(E.&#$%$*.$%!.'5&)#$6!$%\x9f9#(%1AE.($G#&%bO(-#(#'%5AE.&#$%'*5&)#'%lA%<<\x0a!9#$6!'%\x9f9#(%1AEE.&#$%(*).$#&%::'n(-%!.'5&)#&%:79%<\x10GE.'#&%<<\x827*%>i%<\x0cGE.&)#!2$3/(#",
"!2$!D(-#!#(#,#$4/1%'Y/7%$%&#'H*#1#7%'P?*%$%$0\x9c&)#!#(%&*8$3#!2$(#(%&A*#&=&!#'.&5&)))\xaf'&,G$-#!6!3/(%(Q+!#(F+!#!6!;/&F+!#!6!>/,F+!#&%$Q+!#,%(Q+!$-$-$-#(#!6!//$%!#$%uO/$H/'n(-#'#(4/'%:&9#&O+&#'#&4/'%:&9#,O+$#!%L*%&#$H/!#(*.'#&%&D+'%!.$#'6!!%\x82&9%BD+'5()%\xb1\xa5s!%m%\xb8\xcfJ!0\x98&!)%\xb1\xa5s!",
"%m%`\xc3J!0\x98&!)%!#,#'%:&9%\x92\xc3J!04!)#&#'*.&$-$-$-$-#(%&4L($&'!')$-$-$-#!6!!%\x164L$!&,)#!6!&%VD+&5()#!6!&%B?+')%&.$$-#,%&4L$(!')#&6!!%\x82&9%BD+'5$)#!6!!%\x82&9%B?+&)%!.$#,%(?+&$-$-#&6!!%\x164L$!&')#&6!&%VDT)#&6!&%BDT)%!T)#$)`'&(G$-$-$-#&%<$_(-#!2$Z.'$-$-#!#!2$5/&D(-#!%a%0#!2$a/&H*2$!/$+&%!.&",
"5$)#!2$3/$#&8$5#&#$8$35&)#!%a*#!%0*#&H.('-#(.,#$/&%a*#&%0*#&2$a/$H.(#&%a%0#$H*2$!/$+!)#,%!8$!)#'F+$$-#!2$y/$%$A%\x12\x0fX!*/(2$!#!?(-#'2$0#!D+&#'#&8$a#&+'5()#(#&8$!#&F+(5$)#'#&8$0#&+&5$)#!2$5/$#!2$3/!?(-#!#$8$5#$#!8$3T)%\x0ccX!%\x0ccX!2$!%q#&%'i\x1a98$!T)#&#'8$Z#!2$0/$(-#&#$8$0#$#&8$Z)#!2$a/!F+!#&#!",
"8$a#!#&8$ZT)T)%\x97cX!%\x97cX!2$!%q#$\x1a98$!)\xc6$&7G$-$-$-#!6!3/'F+!#!6!;(-#!6!>F+&#!6!)F+$)#!6!/.$5$)#!6!/.$%&.&5&)#!6!/.$#'%'4%:&9%,O/&+!#$%u4%:&9%\x81&O+!%!.&#'%$?+!#!6!L%\x1c&9%BD.&)#!2$!.($G%!#!2$(/,%$O+!o%!#(#,*%$46!!/7%\x04!D+!o%!#7%B4%:&9%>O+!o%&#(6!!%B?+!o%!#'F+!o%!#!6!;F+!o%!#!6!>F+!o%!#",
"!6!)+!o#!h&3#!%>*6!!%0AE%\x0f\x90(D).!#&F#$%;?E(G%!,#,F(-#!T)#(#,*%&46!!%\x04!D#!E)%&9)\x81$$;G&qg!%#4/$R!$-#&6!\x00%>D(-#$%\xe7\x0cJ!6!!@!a#$%J\x0cJ!h!!=&l#$#&I!^/)C!u#$#&6!\x0b@!\x99$-$-$-#)\x88/&%B4%:&9%;Q+!#$6!e/'%B4%:&9%;Q+!#$6!\x13%B4/(%:&9%;Q+!#$6!Z%B4/,%:&9%;Q+!#$6!\x0b%B4/1%:&9%;Q+!#$6!o%B4",
"/7%:&9%;Q+!#$6!H%B4/3%:&9%;Q+!#$6!y%B4/;%:&9%;Q+!#$6!\x99%B4/>%:&9%>O+&)#$%!@!(5&)#$#'#,*#7*#;*#&#(*#1*#3*#>*%'P*%\xc2!*%:&9%>b6!\xb2}-@!\xb4#$%(*#$%l*%+0\x86)#!#$I!>C!1#!#$I!(C!!5&)#!%!@!!)#$%#*R!)f'&$G#!#&*.$$-$-#!2$(/'%&9+!#'%$9F+&#!2$!/'#&*.&#!#'4/!%JcX!2$!D(-#$2$(/'%'9%'?+&#$#'%q98$(#!#&%&E8$(%",
"\x10cX!#&8$!#$#&8$!5$)#!#'0\xcd)$-$-$-#$2$(/'%$9F(-#$%\x8acX!2$!D+$#$%JcX!2$!D+'#$#'%x9/$0\xcd#!#&#$*/&%&E8$(#!#&*#&8$!#!%JcX!2$!?+&%\x10cX!#&8$!T)#$#'%q98$(#!#&%&E8$(#!#&*#&8$!)#!#&0\xdcT)%\x8acX!#!8$!%\x9ecX!%\x9ecX!2$!#&*/&8$!#!#&%&E8$(#!%JcX!2$!?+&%\x10cX!%!8$!%JcX!%!8$!T)#!%\x10cX!2$!#&*/&%&E8$",
"(%JcX!#!8$!%\x10cX!#&8$!#!#&*#&8$!))\xda$$&\\$Gg!%04/(R!#&2$!/1#$#'07%!.$#&2$(/'#'2$!%&*/7%!#7#'2$(OH/'8$!$-#'+!%H.'#&2$3.&#16!Z/7%H?(-%H#7#12$3H.')#(%3*#1#&0\xab#(6!3%'D+!#'%HD(-#12$R.$#(#1%y*8$5#(#&8$3$-$-$-#$L$$&!)%&.&'-#(%3*#,#&0u.,#&%&*/&#$?+!))#(%3*#,#$0u.,)#!#,V'3%7.$5&)%I.&$-$-$-$-$-$-$-$-$-",
"%,#'%l4#'%^nH%:&9%&4L3!&$'7(,13)%\x99.&57)%B.&51)%h.&5,)%\xe0.&5()%\xb4.&5')%!.&5$)%&.&5&)#'6!J\xe9%.&)#!#&@!&%(.$)#!#$@!!#(%0*R!)\x98$$7G&q#&2$a.7#!2$a.3#&2$3/1(-#1%$A.,#&2$(.$#!2$3/'%'A.(%<<<<(%!#1#7*%&DH#3E\x03.;'-#$2$!.1#!2$!#'D(-#!0\x8f&)#$%(*.$#!#'%&*/'8$3#!2$(#(*#1%\xcf\xdf\xcb\xf5\x1fP\x03K#",
"\xa1#;`C'!#(%3*.(#,%(4/,+!))#7(-#7%$A.,#&2$0.$#!2$3/'%'A.(#3%<<<<xE\x03.;'-#$2$!.&#!2$!#'D(-#!0\x8f&)#$%(*.$#!#'%&*/'8$3#!2$(#(*#&%\xcf\xdf\xcb\xf5\x1fP\x03K#\xa1#;`C'!#(%3*.(#,%(4/,+!))#!2$a/&#!2$5D(-#!%5*0\x8f&)#!#&%&*8$a#!2$0#&%'A*\x1b!!!!!!\x0a\x9fV'!)j$$3G&qg!%04/(R!#$%\xb6\x171O(-$-#$F+!#!%{*.",
">#!%\xa8!*.1#&2$\xa8&%$*.''-#$%&4.&%$.7#'%$*/;.3$-$-$-#'h&!/,%\x1c:'4L$$!&)#&%(O+'#$%,4.&#'%>*.3#'I&$.)%&.75&)#&#,O+$#,\x03.)#&#,4.&#;#,%&A*.3%!.7)#!#!2$A%&*/$%!#$#!2$xOH/$8$A#(#)C'3#(#;8$(#(#78$!#1#!#(07#!6!].'#!%H@!]#!#!2$w#'%H?*8$w#$F(-#10\x00#!#!6!b#!2$\x08%!?E@!b#>#10|#!%H@!]#!%!8$v#!%!8$\x08)#",
"3.'#&/$+!))#(%0*R!T)%!#$%k\x171%\xba\x97J!04!)f'&1G$-#'/(#$_+!'-#&#(*6!!%B4%:&9%;Q+&#$#(%&*/(?+!)#$.()$-#(#'4%'4%$Q(-5&)#'%0*.;#'%'*.(#$#'4%'4.1'-$-#$#(n(-%!.35&)#7#&#(*6!!/3%B4%:&9%>O*.7)$-#$#(O+!#1%$O+!#&#(*/'%&*6!!%\x84!4%:&9%\x0bQ+!%&.,#'6!!/'%RD+$#'%\x82!D+$)#(%&*.'$-$-$-#3%#4L\xcd!&&!!&&&&&!&&",
"!!!&&&&&&&&&&!&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&!!&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&)#'#;O+&%!.,5')%!.,#3%B4%:&9%;Q+$#7%$Q+$#'#;_+$)#1%&4.1#'.(5!)!)#!#(8$(#!#,8$!)s$&(Gg!%#4/$R!$-$-$-#!6!3F+!#!6!;F+!#!6!>+!#!h&3%`3?+!#!2$!.&#!2$(/'%7n(-#'F+$%&.(#&6!!%6D+'#'%&D+$#&6!&%6D+'#'%$D+$#&6!$%6D+'#'%'D+$#&6!'%6",
"D+'#'%(D+$#&6!(%6D+'#'%,D+$#&6!,%6D+'#'%1D+$#&6!1%6D+'5$)#$%6#&#'0b%&.(#$2$!%&?+&5$)#!2$(/&F+&#!2$!#&*%&46!!%\x04!?+&)%!.(#!6!/%3?+!#$%\x0cj!=&e#$#!I&LC&Z#$%3*#$%e*%>0\x86#$6!3.()#$%#*R!#(%&9)}'&'Gg!%-*/1R!#1%y*#$#'#(#,0/#12$y.(#12$#.,#12$R.'#&%\x80!*0\x8d&#&#'8$v#&#,8$\xbb#&%<<<<x%\x0f<<<x#(%<<<<xD",
"/&H8$\x06$-#&(-%!.'%<3.&5&)#16!2.$#1%!8$z#1%W*/&0'8$(#&#1%z*8$!#12$\x1e.&$G$-#12$W/7(-#1%0*/3#$%$A/$2$\x8e\xe5%8$(#3#$2$\x81\xca%8$!#1#&8${#1#78$B#1%3*#12$0#12$a0}$#12$5.$#12$3%&9F(-#1%{*/7%\xf0\xb3J!%'08#$0\xbc$#1#,#'0}$#12$(.$#12$!%&?+$)#&%`3_(-#&0!)#$.&)%&5&)#7%J\xb3J!%,08#$0\xbc$%!).'#(F+!#,#(0\x0e",
"&)#!#&8$(#!#'8$!#1%-4R!)\x96$&'G$-$-#$#'_(-#$#'4%'Q+&5$)#'#$#$%\x92\x9dJ!04!)#&#'*/(6!!%V?+!#(6!&%C?+!#(6!'%\x01?+!#(6!$%\x1c&9%W?+!#'%'O+!#(%'4/(h!!%\xcfj!M#(%$*6!!%\x01ME+!$-#'%(*/(#$_+!'-#&#(*6!!%B4%:&9%;Q+&#$#(%&*/(?+!)#$.()#(%&*/,.'$-#$#,n+!'-#&#'*6!!%B4%:&9%;Q+&#$#'%&*/'?+!)#$.')#$#(n+!#&#(*6!",
"!%hD#'#,Q9.1)#!#'8$(#!#18$!)X$&>G#&2$5.(#&2$3.3#&2$!.1#&2$(.;$-'-#1/,#;D+&#&#,%2*/18$!%!.$#,%\x00*6!!/'%!#'%uO/>H.7$-#(2$!/)F+!#(2$(/'F+!#'%74%'O(-%}&.$5&)%$.$$-$-#'%>4L($&&!&)%(%!#'#)*%&46!!%BDH.$5&)%!.$)%!%3#(6!^%&9H%!#7%3nH#$E%!%B#(6!0HE.$$-#7%>?+!#,%\x86*6!!+!#$%J!E#$#,%^*%&#>Hh!!%\xcf\xd1!DH.$)",
"#$#36!!9+!)#!#1%24/&I!#C!##!#&I!ZC!Z#!#&I!0C!0#!#&I!3C!3#!#&I!!C!!T)#!%$@!!)\xcf$&3G#&#$%'A*.>#!2$3.''-#&2$!.3$-$-#&2$(/$#!2$!#'4Q(-#!#'#$%$%$0\x9c&#!2$3.'5&)#$F+&)#$%'9.,#!2$(.;%!.(#$%&4%'_(-#$%\\9.1#;#'%&A*.$'-#$#(#3*/76!!=&!#$%$*#7%&*6!!=&!#$%(*#7%$*6!!=&!#$%1*#7%'*6!!=&!#$%3*.$#1#(%(*/(?+!)#'#(*",
".'#,F+&)#'#,*#(#3*.$#;#'%&A*.''-#'#$6!!=&!#$%&*.$#'%$*.'#,%&4/,+!).')#!#'8$3#&%3*/&#>?+!))\xba$&,G$-#!2$5/$#&Q(-#!2$3#&%(A*/,6!5.1#!2$!.'#,2$(/$.&$-#$#!2$(/!_+!'-#&#'*6!!%#?+&#!#&%&*/&?+!)#!.&)$-#1+!#$#,2$!/$4%(_+!#!#$n+$#$#'*6!!%B4%:&9%>_+!%!.$#!#&Q(-#&#'*6!!.$)#$%ZA%Zr%!\x9a(-#$%\x84!4%:&9%\x0bQ+&",
")%!.$#!#&%&*/&Q(-#&#'*6!!.$)#$%ZA%Zr%!\x11#$%\x84!4%:&9%oOE.()#(T)#&#$%\x81\x03J!0\x05&!)#$#!%\x82\x03J!0\x05&!)\xa4$&&Gg!%#4/(R!$-$-$-#!#$n(-#&#$Q+&#!#&n+$#(#!8$3#(#&8$5#(#(%5*\x03K<<<<~L`C'Z#(#(%3*\x03K<<<<~L`C'0%\x12}J!#(%0*#'0\x98&!)#(#!8$3#(#$8$5#(#(%5*\x03K<<<<~L`C'Z#(#(%3*\x03K<<<<~L`C'0%\xe6",
"}J!#(%0*#'0\x98&!)#(#&8$3#(#$8$5#(#(%5*\x03K<<<<~L`C'Z5&)#(#&8$3#(#$8$5#(#(%5*\x03K<<<<~L`C'Z)#(#(%3*\x03K<<<<~L`C'0%\x0c\x0fJ!#(%0*#'0\x98&!)\xe3$&$Gg!%~!4/'R!#'%5*#&%{*0\x1b#'K<<<<<&C${#'#&2$\x118$B#'#&I$-C$2#'%!8$\x1e#'%\x85\xb3J!I$!C$-#'%\x0a\xb3J!I$!C$\x11#&2$!/$(-#&2$(#$0\x0e&)#&2$5/$(-#&2$0#$",
"%(A0\x0e&)#&2$Z/$(-#&2$y#$%2P0\x0e&)#&2$R/$(-#&2$2#$%+P0\x0e&)#&2$\x87/$(-#&2$\x07#$%$A0\x0e&)#&2$\x06/$(-#&2$\xbb#$%$A0\x0e&)#!%\x80!*0\x8d&#!%}<<<x8$\x06#!%\xa9!*#'%5*%\x8a!0\x19o#!%!8$\x8a&#!K<<<<J!C$\x9e&#!%H@!\x10&#!K(C$\x0c&#!K!C$\x8e&#!K<<<<J!C$k&#'%~!*R!)\xc0$$,G&qg!%#4/$R!$G$-#&6!!%&D(-#&%&",
"*0C+&)#!2$3.'%05&)#$#&I!1C!u#$#&I!&C'0#&%&*.,#!2$3/'%LP.(#!2$(.&$-'-#(F+&#&I!&#&%1*.1#(%L4.(#&%L*.&#$I'0c#1I!!#$I!uc`K!\xa0+!)%05&)#$#,I!!C'!#$#,I!,C!,#!6!0)/&%:&9/(%0?/,#!2$!#'4Q(-#!#'#,%&%L0\x9c&#!2$3.')#!#(%0?(G#!2$(#'%LP*/(#&@!!#(#$I'!C!&#(#$I!,C!1#'%&*,#')8$3#$%#*R!)\xb6$&(Gg!%#4/1R!$-#&F(-%:\x8c",
"s!.&%H.!5&)#&2$!(-%\xa7\xa5s!.&%\xc8!.!5&)#&%G8$!#&%34/3#32$!%&*/78$!#7(-#1#38$y#1#&8$Z#1#&%(*/78$a#1%3*#7#$#'#(#,0\x14#12$5.7#12$3.;#,(-#(#,0\x0e&)#'(-#$#'0\x0e&)#&#&2$!%&*8$!#3#32$!%&4/&8$!#&F(-#1%y*0\xaa&)#!#;%&9/&8$3#!#7%!#&H8$(#!%!#7#&H8$!#1%#*R!T)!)#,(-#(#,0\x0e&)#'(-#$#'0\x0e&)#&#!0\x17$!)\x8a",
"$&$Gg!%~!4/(R!#(%5*#&%{*0\x1b#(K<<<<<&C${#(#&2$\x118$B#(#&I$-C$2#(%!8$\x1e#(%\x85\xb3J!I$!C$-#(%\x0a\xb3J!I$!C$\x11#&2$!/'(-#&2$(#'0\x0e&)#&2$5/'(-#&2$0#'%(A0\x0e&)#&2$Z/'(-#&2$y#'%2P0\x0e&)#&2$R/'(-#&2$2#'%+P0\x0e&)#&2$\x87/'(-#&2$\x07#'%$A0\x0e&)#&2$\x06/'(-#&2$\xbb#'%$A0\x0e&)#!%\x80!*/&0\x8d&#&#",
"(%5*%\x8a!0\x19o#!#$8$\x05&#!K!C$J&#!K<<<<J!C$\x10&#!%H@!\x97&#!K(C$\x7f&#!K!C$\xad&#!K<<<<J!C$\xba&#(%~!*R!)\x96$&,G$-$-$-#$#$%'*%\\9/(D(-#'%34.3%!.(5&)#'#(#$4/(#'#(OH.(#'(-#&%:&9.1%&.7'-#$#,*6!!#1D+(#(#,%&*/,?+!))#(#'%34/3Q+&)#&%:&9%}\x0f`3P.,'-%<\x0f`3#$#(*/72$!#,M/14#1E%<\x0f`3#7%(*2$!#,M/14#1E9",
"%<}\x0f`x9%<}\x0f`x?+&#(%3*/(#3n+!))#'#(?(-#&%:&9.,%&.7'-#,#$#(*6!!D(-#(.,5')#'#(%&*/(?+!))%!.7)#!#,8$(#!#78$!)\xd1&&3G#!%&*.(#!6!!/,%(D(-#(6!!T)#!6!7.1#!6!1.7$-#!6!(/&%BD#!6!,/3%BD9F(-#!6!;.$#!6!3.'5&)#!6!;.$#!6!3.'#7%B?+!#1%B?+!#'%B?+!#$%B?+!%eT)$-#&#3?+!#&#7?+!#&#1?+!#&#'?+!#&#$?+!#!6!>#&?+!#!6!)",
"#&?+!#!6!5#&?+!%eT)#(0CF(-%uT)#,#,%!?4%l*)\x03$$;G&qg!%#4/'R!#$%\xb6\x171O(-$-#$F+!#&2$\xa8&%$*.(#!2$\x1b#!2$P/1%'A*.7#!2$\x11.)'-#$%&4.&%$.3#(%$*/>.;$-$-$-#(h&!/,%\x1c:'4L$$!&)#&%(O+'#$%,4.&#(%>*.;#(I&$.5%&.35&)#&#,O+$#,\x03.5#&#,4.&#>#,%&A*.;%!.3)#'#5C'3#'#>8$(#'#38$!#1#)O(-#'%0*#'0H#7#'\xc1'Z\x1b",
"!!!!!!\x0a\x9f#'2$0HV'!)#!#1%&*/18$P#7%3*.7#;.(#&/$+!))#'%#*R!T)%!#$%k\x171%\xba\x97J!04!)\xf8$&,Gg!%-*/(R!#(#&8$Z#(#'8$y#(#$I'!C'3#(#$I'3C'0#(%R*#&#(%3*0\x9b#(2$2.,$-#(2$z/1%+P%\x97\xf6$#1%\xa1oO/3H/&F+!#(#,8$W#(K&C$B#(%+8$\x1e#'#(%B*%$0S#&%+D+!#&%+4.7#,%+*.$%G.&'-#(%$%!#&H8${#(%\x8a\xe4J!%&#&H8$B#",
"(%+8$\x1e#(#$8$W#'#(%B*%$0S#&%&4.&#$%+*.$#7%+4/7+!))#!#3(G%!,#!#1%`o48$(%&)@!!#(2$R/!(-#,#!%+P0\x0e&)#(%-4R!)\xf8$&,Gg!%-*/(R!#(#&8$Z#(#'8$y#(#$I'!C'3#(#$I'3C'0#(%R*#&#(%3*0q#(2$2.,$-#(2$z/1%+P%\x97\xf6$#1%\xa1oO/3H/&F+!#(#,8$W#(K&C$B#(%+8$\x1e#'#(%B*%$0S#&%+D+!#&%+4.7#,%+*.$%G.&'-#(%$%!#&H8${#(%\x8a",
"\xe4J!%&#&H8$B#(%+8$\x1e#(#$8$W#'#(%B*%$0S#&%&4.&#$%+*.$#7%+4/7+!))#!#3(G%!,#!#1%`o48$(%&)@!!#(2$R/!(-#,#!%+P0\x0e&)#(%-4R!)d$&7Gg!%04/'R!%>.$#!2$!/(.!#(%\x857_(-'-#'%1*#$*/,%(4#!/1#!%fX!Y/!%fX!P4/7%::'9%\x1d!Y/3%&Ah!\xa8j%=!!#,%$4#7#3%\x1d!P4%::'9%&Ah!\xa8j%=!!#$%(4.$#1%:\x7f\xd1(Q+!))#!%;Q(-#$%$4/",
"$#'%1**#!#!%::'9%\x1d!Y/!%\x1d!P4%::'9%&Ah!\xa8j%=!!)%!#(#!HF(-#$%&4/$#'%1**#!%&A6!\xe8j%@!!)#&#'%1*#$*%>#$40I#'%0*R!)\xb3$$(G&qg!%B4/$R!#&2$!%<<<<xD(-#&2$5#$%!8$z#$K<<<<0C$R2$!/'2$!.($-#'2$(/'%&9(-$-#'%&i/'F+!#$%R*%!#'0\xb0&#$2$z.,#'F+!#$2$2#,*#(#'0\x83$)#$#'#,*8$z5&)#$%R*%\x02\xbds!#(#'0@o)#$#$2$z",
"/'8$##$#$I$R/1C'Z#&#'8$3#&#1C$!)#&2$3.'#&%!8$3#&I$!.1#&K<<<<0C$!#$#'8$0#$#1C'3%5%(0\x04&/&F(-%(%50\x8d$!)#&#$2$08$3#&#$I'3C$!#!%\x82\xbds!8$(#!#&8$!#$%B*R!)\x91&&'G$-$-#!6!3/&F+!#!6!;/$F+!#&%(?+!#$%(?+!#!6!//&%!#&%uO/&H/$%3O+&#!%L*%&#&H/!6!7/&%\x80!D+!#!6!!%B4%:&9%>P#!6!&%B4%:&9*%>P#!6!$%B4%:&9*%>P#",
"!6!'%B4%:&9*/$%\x857O+!#!6!(%B4%:&9%>P#!6!,%B4%:&9*%>P#!6!1%B4%:&9*%>P#&%B4%:&9*/!%\x970_+!#!#$4%\x8b&O.')#'T)%7#$%\xad\xc3J!0\x05&!)\xaf$&1G#!2$3/(.$$G%&#&%<&O+!o%$#&%<0O+!o%'%(#&%<<(OH)/1#!2$!#(4Q(G#!#(#10\xb0&#!2$3,#$)#!2$(*.$$-#&%<&_(-#&%\x9f9%<GE.,#&%1i.'#&%<0O(-#$#,@!&#$#'%J&E@!!5$)#&%5i.7#'%\x9f",
"9%<GE.'#&%::'n(-#$#,@!$#$#'@!&#$#7%j&E@!!5$)#$#,@!'#$#'@!$#$#7%\x9f9%<GE@!&#$#&%li%bE@!!5&)#$#&@!!)#!#(#1*8$3%!)\xc3$&(Gg!%~!4/$R!#$%Z*#!0d&%&.'$-$-$-#$6!Z%&D(-#$#$I!oC!T#$#$6!/@!\x13#$#$6!\x0b@!L#!0C/(F+$#(6!1/'%>_+'%;#'4/,#(6!7/(_+&%\xb1\xa5s!%m%k\x8fJ!0\x98&!)%!.'5&)#$%&8$\x87#$%&8$\x1b#$%j\x0cJ!",
"8$-#$%&8${#$%j\x0cJ!8$B#$%&8$R#$%j\x0cJ!8$##$#$%\x13*8$\x11#$#(8$z#$#,#(48$\x1e#$#!%'*/!8$Z#$#'8$y#$#!#'*/!8$2#$#!#(*8$W#&#$%Z*%70S%\x16.')#$%~!*R!#'T)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)\x7f$&$Gg!%B4/'R!#'%#*/(#&#$0L$-$-#'6!#%,D+!#'#'I!\x86C&e#'#'I!#C'0$-#&6!\x16(-#(#&#$#'%0*0h5&)#'#'I&eC&\x86#'#'I'0C'#)#",
"'#'I&/C'!#'#'2&\xe08$3#'6!..$$-$-$-$-#'6!#%(4L$!(&)#$%)4%,O+&#$%^D+&5')#&2$#%&Q+$%+%&0\x04&/&F+&#&#$@!!#&#'I'!C!&#&#'2$38!;#!%&8$3#!#&8$(#!%&8$!5')#!%!8$3#!K<<<<0C$!5$)%&%+0\x8d$!)#!#&2$y#&2$#0a)#'%B*R!)\xdf&$,G$q#&%&i#&*/'(-'-$-$G#&#'%&4/'Q(-#!I'!.7#!#!#'%'A*/$I'!C'!#$#7C'!%!5&)#'#&4)/,%&A/(%&E/$#&",
"#'#&#'OH/1_+!'-#(%$*/(#1O(-#$#!#$%'A*I'!#!#(%'A*I'!\x08*.$)#!#,%'A*/,I'!/7#!#$%'A*/(I'!/3\x18+&#(#7\xbe$!#,#3\xbe$!#,#3K#\x02\xbe$(#(#7K#\x02\xbe$(#$/,%&A/(%&E/$#1O+!))#'+!)))\x90$&,Gg!%#4/(%!8$Z#(K!C'0#(K!C'3#&#$*.7'-#'%mQ.1$-$-'-#&/$#7D+$#1+$#$6!!/,%B4%:&9%>O+&#$%&*.&#,%#E%\x04!?+!)%\x80!.,)#(%3*#",
"'*#,@!!#$%&*.&#'%&E.1$-'-#7#&/$D(-#1.'5')#$6!!/,%B4%:&9%>O+&#$%&*.&#,%#E%\x04!?+!)%\x80!.,)#(%3*#1*#,@!!#$%&*.&#'%$*.'5&))#!#(2$Z8!0#!#(I'0C!3#!#(I'3C!!#!#'@!a)c$&,Gg!%04/(R!#&2$5#&2$(*.'#$%$?(-#&2$a#'*.')$-#'%!\x11+!%&.,#'(-%&.1#'%&0\x04&/,F+&)#&#$%'A*.1%!.$#(%!8$5#(#,8$3#(#'8$('-#&2$!.7$-$-#&%(*2$",
"!/'#(2$(#$4Q(-#(%(*#$#'%&%&0\x9c&#(2$3.,#(2$5.$5&)#'F+&)#$#,*#7#'0\x19o)#(#$#'*/$8$5#&%3*/&#1?+!)#!#(2$58$3#!#(I$(C$!#(%0*R!T)#1#'0\x91&!)\xb0$&(Gg!%04/,R!#,%(*#&#$0;%,#,2$5/(#(%,_H.&#,2$3.'$-$-#(F(-%&.$5&)#&%+P/1%&0\x04&/$F+&#$#'I!1C!,#$#'I!&C!!$-#(%&D+!#$#'I!aC!l#$#'I!TC!+#(%$D+!#$#'I!/C!\x19#$#'I",
"!\x99C!o#(%'D+!#$#'I!BC!z#$#'I!\xc1C!\xb9#(%(D+!#$#'I!\xbeC!V#$#'I!VC!{)#&.1)#!#18$3#!#$8$(#!#&8$!#,2$(/!(-#'#!%LP0\x0e&)#,%0*R!T)%&#10\x91&!)\xc2$&7Gg!%04/3R!#&2$y.1$-#&2$#/;(-#;%5P.>%'.7#$%:&9.)#1.,'-$-#,6!!#)?+!#,%3*2$!#(?+!#,%(*2$!#'?+!%'.$5')#,%5*.,#7%&*.7#>%54/>+!))#&2$Z#;D(-g!%04/,R!#,%(*#&%Z",
"*/1%(#12$!%&A/7#7%(nH/7%(%50\x83&#,2$(%&D(-#,2$3#,2$50\x91&!)#,2$3.>#1#78$!#1#>8$(#,%0*R!#&2$y.1)#&#;%&*8$##1#;%5P*/,#(8$3#,#'8$(#,#$@!!#3%!=&5#3#'8$(#3#'#(*8$3#&2$a.'#&%5*#3%(*0\xdb#&2$a#'4.7)#!#78$(#!#$@!!#3%0*R!)\xac$&'Gg!%04/(R!$-$-$-#&6!//'%+?+!#&6!L%V?+!#&6!T%C?+!#&6!0%\x1c&9%W?+!%'.,$-#&6!gL(",
"!''$')#&2$(%L?+$#(%\x01#&2$!%L0b5$)%'.,$-#&6!gL(!$$&$)#&2$(/$%&#'%&*#'%u_H%:&9?+&#&2$!.'$-#$%7n(-#'.&#$.1'-#&6!!%\x01D+$#&%&*.&#1%&4/1+!)5')#(%3*%\x01#'#$0b#(2$3%&?+$)#$#'*%&46!!%\x04!D+&)%$.,)#!#,@!!#(%0*R!)\x04&&(G$-$-$-$-$-$-$-#$6!//,%;4%:&9%1Q+!#$0K+!$-#$6!3/1F+!#$6!;/7F+!#$6!>/3F+!#$6!)+!#3%(?+",
"!#$6!L%B?+!#1%\x1c&9%$?+!#$#,*%+*6!!%B4%:&9%;Q+!#7%'4%:&9%$O+&)#'%:&9L'$$&')#'%:&9L$'($)#(%:&9+&)#!%!@!L5')#!%$@!!T)#!%&@!L5&)#!%$@!L#!#&@!&#!%&@!!T)#!#&@!&#!%&@!!)\xba$&$Gg!%#4/$R!%&#&%L*/(#&6!//,%u_H.'$-$-$-$-$-$-#,%+4L1$&'''!')#$%l*#(%+0\x86#$6!l+&5$)#(6!!%B?+&#&%T*.')#'6!!%V?+!#'6!&%C?+!#'6!$%\x1c",
"&9%W?+!#'2!!%\xee\xd2\x1d}'D+&#$%l*#'%+0\x86%&.&%!.'#$6!l(-#$#$I!aC'!#$#$2!y8$3#$6!m.'%!.&)#!#'@!&#!#&@!!#!#$I'!C!$#!#$2$38!>#!%!@!L5$)#!%'@!!5&)#!%$@!L#!%}3=!!)#$%#*R!)\xec&$$G&q#!#&h!!%\xee\xd2!M#&%$*6!!%WME(G%!,#!#&I!'/(C!&g!%04/$#&6!)/'@!3#$#&6!'%B4%:&9#&6!(%B4%:&9%&A*#&6!,%B4%:&9%'P*#&6!1%B4%:&",
"9%$A*#&6!7%B4%:&9%,P*#&6!3%B4%:&9%1P*#&6!;%B4%:&9%7P*#&6!>%B4%:&9%'A*#'%B4%:&9%;P*%::'9%)b6!<}-@!;#!#$h&3=!;#$#(C'!%&)@!!)\x96$&,G#&%'A.$$-$-#&%::::&Q+!#$%\x04:::7Q+!$G#$F(-%3.(%!5&)%3.'#$%30\x04&/(F+&#&).,#&%::::!Q+&$-#&F(-%3.'5&)%3.1#$%30\x04&/'F+$)#!%H@!]#!%!8$v#!K<<<<J!C$\x06#!K(C$\x07#!K!C$\x11",
"#!#'8$\x1b#!#&8$-#!%!8$\x1e#!#(8$W#!#,8${#!%!=&B#!K&C$2#!K!C$##!K<<<<0C$Z#!K(C$0#!K!C$3#!K<<<<0C$!#!%!@!b#!K!C$wT)#'#$0\x91&!)#1#$0\x91&!)f$&(Gg!%~!4/$R!$-$-#!0C/'(G#'6!1/(%>_+&%;#(4/,#'6!7/'O+$#$%&8$\x87#$%&8$\x1b#$%j\x0cJ!8$-#$%&8${#$%j\x0cJ!8$B#$%&8$R#$%j\x0cJ!8$##$%&8$a#$%j\x0cJ!8$0#$%'8$5#$#!8$",
"3#$#!%5*8$\x11#$#'8$z#$#,#'48$\x1e#$#!%'*/!8$Z#$#(8$y#$#!#(*/!8$2#$#!#'*8$W#&#$%3*%;0S%\x16,%&)#$%~!*R!T)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)\xd1&&'G$-$-$-#!%(4/,2$!/(%x9/1%(%3#(%'9/(H#&*_(-#(%!#&%\xb9*/(#1OH+&$-#$%;_(-#$#'0\x08/$+&%!T)#!#'0\xe0T)#'#&#&#'QH/'(-#$#!#'0\x83$)#,2$",
"!/'%x9/,#&%(%3#'%'9/&H*O+$#&%!#(#,OH+'#!0\xb4#$T)%\x02\xcbs!%\x10\xcbs!0:&!)%\x05\xcbs!%\x04\xcbs!0:&!)%\x02\xcbs!%\x10\xcbs!0:&!)%\x05\xcbs!%\x04\xcbs!0:&!)\x98&&'G$-%\x86%!#&%J\xa7(_H/$#$%m*/$#$%$A2$f\xbc-#&QH/$#$%;*/$#$%$A2$f\xbc-#&QH/$#$%,*/$#$%$A2$f\xbc-#&QH/$#$%$*/$#$%$A2$f\xbc-#&QH/$#$%&*/$#$",
"%$A2$f\xbc-#&QH/$#$%&*/$#$%$A2$f\xbc-#&QH/$#$%$A2$f\xbc-#&n*/(F+!#&#(%$A%\x90\xbcJ!*2$!4/&%;Q+!#&%BE.$%&.')#!#$@!&#!#'@!!)\xff&&(G$-$-$-$-#&6!/%>?+'#&0K/(F(-#&6!3/,F+(#&6!;/1F+(#&6!>/7F+(#&6!)+(#7%(?+(#&6!L%B?+(#,%\x1c&9%$?+(#&6!\x13%B4%:&9%;Q+(#1%'4%:&9%&Q+()#$%:&9L3$!&&&&&'&)#'%:&9/&%'Q+!#&%$D+!5$",
")#!%$@!!T)$-#(+!5&)#!%&@!L#!%}l=!!T)#!%'@!!)\xed&&(Gg!%-*/$R!$-$-#!0C/'(G#'6!1/(%>_+&%;#(4/,#'6!7/'O+$#$%&8$\x1e#$%&8$z#$%\x97\x9dJ!8$2#$%&8$a#$%\xfa\xe4J!8$0#$%'8$5#$%'8$(#$%f\x9dJ!8$!#$#!8$3#$#!%5*8$W#$#'8$R#$#,#'48${#$#!%'*/!8$Z#$#(8$y#$#!#(*/!8$##$#!#'*8$B#&#$%30S%\x16,%&)#$%-4R!T)%\xb1\xa5s!%m%",
"f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)X&&(G#!2$!/&(-#!2$(#&%'A0\x0e&)#!2$5/&(-#!2$0#&%$A0\x0e&)#!2$y/&(-#!2$##&%'A0\x0e&)#!2$z.&#!2$B/'(-#&.$'-#$2$!/((-#$%(*2$!#(%(A0\x0e&)#$%Z*.$#'%&4/'+!))#!2$2/$(-#&#$%ZP0\x0e&)$-#!2$W/&F+!#&%'A/$#&*%^*/&F+!#!2${#$4%34#&0\x0e&))\x82&&'Gg!%04/$R!#&%\xb6\x171O",
"(-$-$-$-$-#!2$\x06/(%\x0f<<<x?(-#!2$\xa8&%$*.'%$#(%<<<<xM#(%!\x9aH%&4L$$'&)%\x7f\x97J!%\xe0%\x80\x97J!0\xd1&!)#$#!%\xa9!*8$(#!#'#&#$%(*%\x85\x97J!0z5$)#$#!%\xa9!*8$3#$#!%k&*8$(#!#'#&#$%(*%\x82\x97J!0z5&)#$#!%\x80!*8$5#$#!%\x8a&*8$3#$#!%\xba&*8$(#!#'#&#$%(*%f\xb3J!0z)#$%0*R!T)%!#&%k\x171%\xad\xb3J!04",
"!)\x8a&&'G$-$-#&6!/%>?+!#&6!L%V?+!#&6!T%C?+!#&6!0%\x1c&9%W?+!#&6!3/(%'?+!#(F+!#&6!;/(F+!#&6!>F+!#(%$Q+!#&2$!.,$-#&2$(/(%&n(-#(+&5')#(#,*%$46!!/1%\x04!D+!#1%B4%:&9%;Q+&)#(#,*%&46!!%\x04!?+&)#!%'@!!T)#!%&#&#$#'0}&)\xbd&$(G&qg!%#4/'R!#&2$!%<<<<xD(-#&2$5#'%!8$y#'K<<<<0C$a2$!/$2$!.,$-#$2$(/$%&9(-$-#$%&i/",
"$F+!#'%a*%!#$0\xb0&#'2$y.(#$F+!#'2$Z#(*#,#$0\x83$)#'#$#(*8$y5&)#'%a*%\x02\xbds!#,#$0@o)#'#'2$y/$8$0#'#'I$a/1C'3#&#$8$3#&#1C$!)#!%\x82\xbds!8$(#!#&8$!#'%#*R!)\xde&&'Gg!%#4/,R!$-$-$-$-#$#'Q(-#&#'*6!!%B4%:&9%>O+&)#!%!8$!5&)#,%5*/7#&#$#'%!#(0Z#,#7%!0^#,2$!%&D(-#,2$Z/&F+$#,2$(%&4/$#&_+'#,2$a/&#$%(A*2$(.$",
"%&.1#&2$!.')#!#$8$3#!#'8$(#!#18$!)#,%#*R!T)%!%!%\xa8\x7fJ!0\x05&!)#$#&%\xa9\x7fJ!0\x05&!)\xe3&&&G$-#!2$!/&%\x0f<<<xD+!$G$-$-%$#&%<<<<xM#&%!\x9aHL$'&!)#!0\xbc&#!2$\x1b/&(-#!2$\x11#&%$A0\x0e&)#!2$\x07/&(-#!2$\x08#&%$A0\x0e&)#!2$v/&F+$%\x1d!5&)#!%(*0\xbc&#!2$\x11/&(-#!2$\x87#&%$A0\x0e&)#!2$\x08/&(-#!2$",
"\x06#&%$A0\x0e&)#!2$]/&F+&%\x85!)#!*2$!#&%(A0\x0e&))\x84$&'Gg!%B4/,R!%\x04cX!%\x04cX!2$!/1%&*8$!$-$-$-$-$-$G%!#1%!\x11+!o%&%\xb8cX!6!!+!o%\xb8cX!%&@!!%\x0acX!%\x0acX!2$!%&*8$!%$)%:&9L'&(!()%\x1dcX!2$!/1%!\x11+!#1#1%&*/7\xa2+&%\x1dcX!#78$!#,%\x1dcX!8$y#,%\x85cX!8$Z%\x85cX!2$!(-#,%0*#!#&2$a^!!#,#(@!6#",
",#'@!z#,#$8$2#,#,I'0C$#%\x85cX!2$!#,%#*%\x81cX!2$!2$a^!!)#,%Z*2$(/!#!2$!/!%&48$!#!%!\x87(-%\xc8\xa9s!%\xe8!%\x04\xa9s!0\x98&!)%\xb8cX!%!@!!#'+$)!)%k\xbds!%y%\x9e\xbds!0\xd1&!)!)#,%3*#!#&2$Z^!!!)'!!)\xc3&&&Gg!%04/,R!$-#&(-#,%(*#&#'#(#$2$0^&!$-#,2$(/$#,2$5/&n(-#,2$3.'5&)#$%$A.$#,2$3.(#&F(-%(.'#(#$0\x0e",
"&5&)#(#$%(#&%$A/$0\xa1&/'F+$)#!#&8$(#!#'8$!#,%0*R!T)#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)%(#$0\x91&!)\xa1&&&Gg!%04/'R!#$#&#$*/&Q(-%!%!0\x91&!)#'%(*#!2$!/$#!2$(%3#&#$%&A/$#&#$QH/&#&%3nH/&0\x8b&#'2$(%&D(-#'2$3#'2$50\x91&!)#'2$3.$#!#&8$!#!#$8$(#'%0*R!)\xb0&$(G$q#&(-#&%&?(-#!#&%'A*.(#!%3/'*.$'-#$I'!/1#$%34",
"I'!/7\x08(-#'.&$G'-#!#&*/,#7C'!#!#&%3D+&o#&%34.&#1#,%04I'!/7\x08+!)#!#&*)#1C'!)#'%3*.'#$%3*/$#(?+!))T)!)\x88&$$G&q%&.1%(.,$-#(\x03#$\x03q/7K#\x02K!\xa0(-%!.$5&)#7\x88/$%<<<<x#'4Q(-%!.$5&)$-$-$G#&2$!/,(-#&2$(#(#,P#'#$0\xa1&5&)#$F(-#'.,5$)#$#'0\x04&)/,+!#!#'8$(5&)#!#,8$(%!.1)%3.,)#!#,*#$8$!#!#18$!)\x9d",
"&&'Gg!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!$-$-#$0C/!(G#!6!1/'%>_+&%;#'4/(#!6!7/!O+$#$#(#!48$y#$#$%'E#'*#!*8$Z#&#$%Z*%&0S%\x16,%&)#$%#*R!T)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)\\&$G%&.,%(.($-#'%::::7Q(-%!.'5&)$-$-$G#&(-#$#&%&#'0\xa1&5&)#'F(-%&.(5$)#'%&0\x04&)/(+!#!%&8$(5&)#!#(8$(%!",
".,)%3.()#!#(*#'8$!#!#,8$!)\x9d&&'Gg!%04/$R!#!F(-%:\x8cs!%H0\x17$!)#!2$!(-%\xa7\xa5s!%\xc8!0\x17$!)#!%G8$!#!%34/'#'2$!%&*/(8$!#((-#$#'8$5#$#!8$3#$#!%(*/(8$(#(#&0\xce&#!#!2$!%&*8$!#'#'2$!%&4/!8$!#!F(-#$%5*0\xaa&)#$%0*R!T)!)\xa4&&'Gg!%04/$R!#!0C/!(G$-#!h&(/!%\x96$n(-#!%'A/!2$\x0a\xb3%.'#!2$\xb8\xb3%/!%",
"&0\x04&/(+&%&#!0\x91&!)#!%\xa7$%\x0c\x8fJ!0\x05&!)#(#'#!0\x19.'#$%!=&5#$#!#'*8$3#$#'8$(#&#$%(*0\xdb#'#!0\x0e&%\x16,%&)#$%0*R!)\x03&&'G$-$-#!2$5/$#&Q(-#!2$(.(#!2$3#&%(A*/'2$(/$#'2$!/'O+&#$#(Q+&$-#$#'4%1n+!$-#!2$!#'*/$6!!%B4L>&((((((((!()#$6!&%C?+'#$6!$%\x1c&9%W?+')%!T)#&#$%\xba\x03J!0\x05&!)#'#$#(%\x7f",
"\x03J!04!)#!#&%&*0*)\xde&&&G%\x7f\xc2s!6!!.!%\x7f\xc2s!%&@!!$-#!%&?(-%\xa9&%(0\x04&/!F+&#!%\x7f\xc2s!8$\x80&#!%\x0f<<<x8$]#!%!=&v#!K&C$\x06#!K!C$\x07#!K<<<<0C$\x11#!K(C$-#!K!C$W#!K<<<<0C$B#!K(C$2#!K!C$##!K<<<<#C$Z#!K(C$0#!K!C$3#!K}<<<0C$!#!%3*T)%\xe2\xe4J!%\xaf&%\x90\x97J!0\x98&!)%(%\xa9&0\x8d$!)\xac",
"&&&G$-$-$-#$%:&9%&4L(!&$$&)#'%:&9/$%'Q+!#$%$D.(5&)%&.()$-#&6!g%$D+!#&0{#(9+!#!%'@!!T)#!%}(=!!#!#&6!L%V?#&6!T%C?E#&6!/%u4%:&9%\xd2&OE#&6!0%\x1c&9%W?E@!L)\x9c&&$Gg!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!$-$-#$0C/!(G#!6!1/'%>_+&#!6!7/!%;#'4Q+$#$#!8$y#$#$%'E#'*8$Z#&#$%Z*%&0S%\x16,%&)#$%#*R!T)%\xb1\xa5s!%m%f\x8f",
"J!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)\x17&&&Gg!%04/,R!#$#&#$*/&Q(-%!%!0\x91&!)#,%(*#!#&#!2$!%&A/$#&#$QH/&%3%(#(%&DH/$#&#$QH/&#'#(0\x83&#,2$(%&D(-#,2$3#,2$50\x91&!)#,2$3.$#!#&8$!#!#$8$(#,%0*R!)\x7f&&$Gg!%#4/,R!#&2$(.1#&2$!.&#,#$8$0#,#(8$a#,#'I'!C'!#,#'I'3C'3#&#$#,07#,%Z*#&#10\xab%!.&$-$-$-$-#,6!Z%&",
"4L'&$'!)#!#,2$y8$(%1.&5$)#!%!@!&%,.&5&)#!#,6!\x0b6!J\xe9%@!&%(.&)#!#&@!!#,%#*R!)\x96&&$Gg!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!$-$-#$0C/!(G#!6!1/'%>_+&#!6!7%;#'4Q+$#$#'8$y#$#$%'E8$Z#&#$%Z*%&0S%\x16,%&)#$%#*R!T)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)'!!)\x0f&$$G'q#'%3_(-#!#!#'%'i/'%,A",
"/(*#!#'%WP/,*#'0\xd0&.!#&#&#(*#&#,*#'0\xd0&.&#$#$#(*#$#,*#'0\xd0&.$)#!#$#&#!I'!/1#&I'!/7\x08/!#7#$I'!/3\x08MH#!#1#3\x08MH)\xaf&&&Gg!%04/,R!#&F(-#(%`3_(-#(0!)#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#!#,2$3/$%$D/&8$3#!#,2$5/'%!#&H8$(#!%!#'%<3#$%&9H#&H8$!#,%0*R!)\xe1&&$G%J\xe2s!.$%$.'$-$-$",
"-$-$-$-%,#&09%:&9/&%l4#&%^nH%:&9%&4L,!&$'(,)%\xe7\xe2s!.$%7.'5()%\xe3\xe2s!.$%L.'5')%\xca\xe2s!.$%).'5$)%\xd1\xe2s!.$%).'5&)#&%$A/&2$\x04\xeb%.$#&2$\x0c\xeb%.')#!#'8$3#!#$8$(#!%$@!!)\x0f&&&Gg!%04/,R!#&F(-#(%`3_(-#(0!)#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#,2$5.&#!#,2$3/$8$3#!#&%!#$%&9",
"/$H8$(#!%!#&#$H8$!#,%0*R!)\xea&&'Gg!%04/&R!#!2$!/$2$(/'%&9(-#$2$!.$#&#'%&i8$(#&#$8$!#&%\x90\xc4s!#!2$(#!2$3/!6!3#!6!;0f&!)#&%<<<<x8$!#&#!8$5#&%\x8e\xc4s!#!2$(#!2$3/!6!3#!6!;0f&!)[&&G#$%&9(-$-$-#$%&i/$#!2$!#!2$3/'4Q(-#!#'#$0\xb0&#!2$3.'5&)#$F+&)#$F+!#!2$(#'*#&#$0\x83$)#!#$#'*8$3%!T)#!%\x1d\xc4s!#&#$0",
"@)`&&&Gg!%04/(R!#&2$!/,#$#'07#(%3*#,#&2$(0\xab%!.&$-$-$-$-#(6!3%&4L'&$'!)#!#(2$58$(%1.&5$)#!%!@!&%,.&5&)#!#(6!;6!J\xe9%@!&%(.&)#!#&@!!#(%0*R!)r&&Gg!%04/,R!#&F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#,2$5.&#!#,2$3/$8$3#!#&%!#$%&9/$H8$(#!%!#&#$H8$!#,%0*R!)A&&Gg!%04/,R!#&F(-#(%`3_(-#(0!)",
"#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#,2$5.&#!#,2$3/$8$(#!#&%!#$%&9H8$!#,%0*R!)N&&G#!0\xdd&#!2${/&(-#!2$W#&%'A0\x0e&)#!2$-/&(-#!2$\x1b#&%'A0\x0e&)#!2$\x87/&(-#!2$\x07#&%$A0\x0e&)#!2$\x06/&(-#!2$\xbb#&%$A0\x0e&))S&&Gg!%#4/$R!#$%u*#!0d&$G#$6!u%&D(-#$#$I!\x13C!5#$#$6!\x19@!a#$#$6!e@!)#$",
"%>8$(#$#$%)*8$!#&#$%&0S%\x165&)%!)#$%#*R!)[&&Gg!%04/,R!#&F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#!#,6!3/&8$3#!#,2$5%!#&H8$(#!%!#,6!;#&H8$!#,%0*R!)\"&'Gg!%04/&R!#&%(*#!2$!/$#!2$(%3#$%&A/$#$%3nH/$0\x8b&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)\xcd&&G#!2$!/&(-#!2$(#&0\x0e",
"&)#!2$5/&(-#!2$0#&%(A0\x0e&)#!2$Z/&(-#!2$y#&%2P0\x0e&)#!2$R/&(-#!2$2#&%+P0\x0e&))\x0d&&Gg!%04/(R!#&F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#(%3*#&#'#$2$0^$!#!#(6!3/&8$3#!#(2$5%!#&H8$(#!%!#(6!;#&H8$!#(%0*R!)P&&Gg!%<&4/$R!#$%(*#!0`&#$#&8$\\#$%!8$x%\x02&%(0\x04&/!F(-%(%\x02&0\x8d$!)#!%!8$3#!K}<<<0C$!#!%5*",
"#$%(*%\x82!0\x19o#$%<&*R!#!%3*)'!!)'!!)'!!)]&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(nH/$%(%00\x83&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)]&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(nH/$%(%(0\x83&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)]&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(nH/$%3%",
"30\x83&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)]&'Gg!%04/&R!#&%(*#!%(#!2$!%&A/$#$%(nH/$%&%20\x83&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3.'#!#$8$!#!#'8$(#&%0*R!)\"&&Gg!%04/,R!#&F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#,2$5.&#!#,2$3/$8$(#!#&%!#$%&9H8$!#,%0*R!)N&&Gg!%04/(R!#&",
"F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#(%3*#&#'#$2$0^$!#(2$5.&#!#(2$3/$8$(#!#&%!#$%&9H8$!#(%0*R!)A&$G#!2$!%<<<<x?(-#&2$!#!2$(#!2$3#&2$(2$5^1!T)#&2$(.'#&2$!.&#!2$52$!/$2$!.!#$2$(/$%&9(-#&#!#$%&i#'2$5^1!T)#&#'#!#$0@)\x09&$Gg!%04/$R!$-#!(-#!%34/!#!2$!%&4/'8$!#$#!8$5$-#'F(-#$%5*0\xaa&5&)#&F+$)#$%0*R!T)0\x90",
"$!)%J\x8cs!%\x9f0\x17$!)\x09&$Gg!%04/$R!$-#!(-#!%34/!#!2$!%&4/'8$!#$#!8$5$-#'F(-#$%5*0\xc2&5&)#&F+$)#$%0*R!T)0\x90$!)%J\x8cs!%\x9f0\x17$!)]&&Gg!%04/'R!#&F(-%~\xa6s!%\x150\x17$!)#'%3*#&#$2$0^!!#'2$5.&#!#'2$3/$8$3#!#&%!#$%&9/$H8$(#!%!#&#$H8$!#'%0*R!)\x94&$G$-#!%(42$!/$%x9/'%(%3#$%'9/$H#&*_(-#$%!#'#&%\xb9",
"*QH+&#!0\xb4T)%\x02\xcbs!%\x10\xcbs!0:&!)%\x05\xcbs!%\x04\xcbs!0:&!)\x0d&&G%I.$$-$-$-$-$-$-%,#&09%:&9/&%l4#&%^nH%:&9%&4L,!&$'(,)%\x99.$5()%B.$5')%h.$5$)%\xe0.$5&)#&6!J\xe9%.$)#!%'@!!#!#$@!&)_!$-#&6!/%)4%:&9%(Q+!#&6!L%V?+!#&6!T%C?+!#&6!0%\x1c&9%W?+!#!%!@!L#!%}$=!!T)#!%'@!!)\xd3&&Gg!%B4/$R!#$#&8$Z#$#!",
"I!,C!+#$#!I!!C'3#$%+8$z#$%;8$R#$%\x8a~s!8$##$#$%3*8$2#&#$%#*%$0S#$%B*R!%\x16)\xd3&&Gg!%B4/$R!#$#&8$Z#$#!I!,C!+#$#!I!!C'3#$%+8$z#$%&8$R#$%\xb3\xc8s!8$##$#$%3*8$2#&#$%#*%$0S#$%B*R!%\x16)\x08&&G$-$-#!2$!#!2$3/'4#$O(-#!#'#$0\xb0&#!2$3.'5&)#$F+&)#$F+!#!2$(#'*#&#$0\x83$)#!#$#'*8$3%!)Q&&Gg!%#4/'R!#'%a*#&#$",
"0\xbf#'%1*/&#'2$Z/$#'2$y0\x86#!#&0\x0d#'2$a/!(-#$#!0\x0e&)#'%#*R!)\xd6&&G#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7Q(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%G?(-#!6!A(G%!,#!2$P%;Q)T)!)\x08&&Gg!%#4/$R!#$#&8$5#$#!8$3#$#$%5*\x03K<<<<~L`C'Z#$#$%3*\x03K<<<<~L`C'0%~\xafJ!#$%0*%\x0a\xd9J!0\x98&!)\xdc&&Gg!%#4/'R!#'#&",
"8$5#'#!8$3#'#'%3*\x03K<<<<~L`C'Z#'#'%5*\x03K<<<<~L`C'0%J}J!#'%0*#$0\x98&!)O&&G%'.($-#&6!/%>?+!$-#$%:&9%&?+!#'%:&9/$%'Q+!#$%$?+&)%$%'#&0\x9fH.()#!#(@!!)\x08&&Gg!%#4/,R!#&2$!.&#,#$8$Z#,#(8$y#,#'I'!C'3#,#'I'3C'0#!#&2$!#&2$(#$#,%3*#(0\xbe#,%#*R!)'!!)\x95&'G$-#$F+!'-#!6!!/(#&6!!/,D(-#!%&*.!#&%&*.&#$%&4/$",
"+&5$))#(#,4.')#')n&&Gg!%#4/$R!#$#&8$0#$#!I!,C!,#$#!I!!C'!#$%&8$y#$#$%5*8$Z#&#$%Z*%&0S#$%#*R!%\x16)\xa2!#!F(-#(%`3_(-#(0!)#'%`3_(-#'0!)#$%`3_(-#$0!)%~\xa6s!%\x150\x17$!)#!#$#'#(#&2$0^&!)\x9a!#&0\x1aF(-#!%'@!!T)$-$-$-$-#$%:&9L$&!$)#!%'@!!T)#&0N+&)#!%$@!!T)#!%&@!L#!%}1=!!)\xa2&&Gg!%#4/$R!#$#&8$0#$#!I!,",
"C!,#$#!I!!C'!#$%'8$y#$#$8$Z#&#$%Z*%&0S#$%#*R!%\x16)\xa2!$-$-$-$-#$%:&9L'&&!$)#'%:&9+&)%'.$#&6!/%u4%:&9%\xdf&Q+&#&0\xbbF+&)%$.$)#!#$@!!)F!$-#$%:&9%&?+!$-$-#'%:&9%$4L$&!$)#&6!/%3?+&)#!%$@!L#!%}1=!!T)#!%'@!!)D!#!F(-%:\x8cs!%H0\x17$!)#!2$!(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%GD(-!)#!%!8$!#!2$~&%$*)\x87&&",
"G#&6!&.$#&6!!%(D(-#!#$6!J\xe9%@!&#!%(@!!T)#!#$@!&#!#&I!$C!$#!#&2!>8!>#!%3@!!)F&&Gg!%#4/,R!#,#$8$Z#,#(8$y#,#'I'!C'3#,#'I'3C'0#!#&#$#,%3*#,0U#,%#*R!)D&$G#&2$(.$#&2$!.'%3%(0\x04&/&F(-%(%30\x8d$!)#&#$8$(#&#'8$!#!%\x81\xbds!8$(#!#&8$!)%&&G$-#!2$!F+!#!2$(/&#&2$!%&48$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\xaa&))%",
"&&G$-#!2$!F+!#!2$(/&#&2$!%&*8$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\xaa&))%&&G$-#!2$!F+!#!2$(/&#&2$!%&*8$!#!2$3/&#&2$!%&4/&8$!#&+!#!%3*0\xc2&))K!#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7Q(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%GD(-!)#!2$3)K!#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7Q(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!",
"%GD(-!)#!2$a)'!!)\xcc!#!F(-#(%`3_(-#(0!)#$%`3_(-#$0!)%~\xa6s!%\x150\x17$!)#!#$#'#(#&2$0^&!)%!#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7Q(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%GD(-!)%k\x171)%!#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7Q(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%GD(-!)%\xde\xa1')=!#!F(-#'%`3_(-#'0!)#$%`3_",
"(-#$0!)%~\xa6s!%\x150\x17$!)#!#$#'#&2$0^$!)'!!)=&&Gg!%04/'R!#'#&8$(#'#!8$!#'#'\x03K<<<<jL`C'3%\x93\x0fJ!#'%3*#$0\x98&!)U$&G&qg!%#4/'R!#'#&8$0#'#!8$5#'%&=&y#'#$8$Z#'#'%5*8$ag!%04/!R!#'%a*/&I$!.(#!#&8$5#!#(C$(#!%(*0\x9d&!)B!$-#&S%&?+!#!%<<<<x#&4Q+!#!(-#!#&0\x04&/&F+&)#&T)!)W!$-#$%<<\x8a!D+!#!#$#&2$0^'",
"!F+!%&T)#'F(-%!T)#!#'%!#&2$5^1!)\x92&&$G#!2$!/$%5*/!2$\xa8&%!@!!#!2$!/&(-#!2$(#&%$A0\x0e&)#!2$5/&(-#!2$0#&%&A0\x0e&)#!2$Z/&(-#!2$y#&%5P0\x0e&)#!%R*0\xdd&#!%\x80!*0\x8d&$-#$%GD+!#$#$2$(%&4/!8$(#!+!#$%\xa9&0\x0e&))8&&G#!2$!/!%5*0\xd8&$-#!%GD+!#!#!2$(%&4/&8$(#&+!#!%\x02&0\x0e&))h!$-#'S%&?+!#&%<<<<x#'4Q",
"+!#!#&#'#$0\xa1&/!F+!#!T)!)h&&Gg!%04/$R!#$%+8$5#$#!8$3#&#$%3*%&0S#$%0*R!%\x16)'!!)'!!)B!#!F(-#(%`3_(-#(0!)%~\xa6s!%\x150\x17$!)#!#$#'#(#&2$0^&!)'!!)'!!)'!!)'!!)\x01!#!F(-#$%`3_(-#$0!)%~\xa6s!%\x150\x17$!)#!#$#'#&2$0^$!)B&&G#&%34/$#$2$!%&*/$8$!#$F(-!)#!#&8$(#!%`\xa9s!8$!)z!#!F(-#$%`3_(-#$0!)%~\xa6s!%",
"\x150\x17$!)#!#$#&2$0^'!)\x00!%'.$#!#&0N(G#!%$@!L#!%'@!&%&,%')@!!)\x89&&q#&2$!#$%'A4%34\x89$!K\x83\x04\xc9\xed\x8b\x8f\xbd\xa4\x9cGqK\xb7\xea\xe5c\x85\x05\xb6\x1d\x84!\xbf/'K#\x02#'c)/!#&6!/%+D(-#!%1#&#$#'0}&T)#!%'@!!)>!%3#!0\x8d$!)u!#&%;_(-#&#!0\x08T)#!03)l!%\x82\xc4s!%V%\x12js!0\x98&!)H!#!#&2$!/!2",
"$!#!2$(#$#'#(0\xbe)\x19!#!(-#!#&0\x8d$!)%\x8ejs!%g%\x9ejs!0\x98&!)e!#!%,@!!#!#&6!!%&D@!&)e!#!%,@!!#!#&6!!%(?@!&)e!#!%,@!!#!#&6!!%$O@!&)+!#!%\xcb!#&0\x98&!)a!#!%,@!!#!#&6!!F@!&)a!#!#&#$0,8$(#!%!8$!)L!#&(-#!#&0\x0e&))y!#!%\x1d\xbds!I$!C$3#!%\xa9\xbds!I$!C$!)y!#!%\x8c\xbds!I$!C$3#!%\xa8\xbds!I$!C$!)y!#",
"!%\xa8\xc4s!I$!C$3#!%\x8a\xc4s!I$!C$!)T!#!%&#&#$#'0}&)y!#&2$!#!2$!#!2$(#&2$(2$5^1!)m!#!%\x8c\xc4s!8$(#!#&8$!)0!#&#!2$!#!2$(0\x20)+!#!2$!#&#$0$))!#!g!*R!g!)+!%\x97\xa9s!%H0\x17$!);!#!#&0(!)5!#!#&I$!C'!)\xbe&&Gg!%04/$R!#$#&8$5#$#!8$3#$%3*/!2$!#!2$(%\xa9cX!2$!/!%\xc2!#!H^!!!)+!#&%\x97\x1ds!%Z0\x20)+!#&",
"%\x92\x1ds!%#0\x20)5!%jcX!%&@!!);!#!%!8$!)'!!)U&$G\x9f!%0A/'#!#$*O#&#$*#'QE(-!)#!#&Q(G#$%&4.'%G.$%G,%!.'%&).('-#$#'DF(-#!#'*#&#'*6!!@!!#'#(*.'5&))))\xc0\x1d&0!%}<J!)jL&$'(,173#####LT0^lmaue\x13Z\x0boHy\x99\xb4\\#./gR\x00\x86\xb92I\xe0\xc1z6\x01hB\x16\x15\x20{\x898CWV@=\x1e\xcc\xbe\x9f-U|p]N\x14\"wS*",
"4P\x0dY[b9EMAri\x1ax\x1f\x9b\xdb\xbb\xcd\xd3\x09vU|p]N\x14\"wS*4P\x0dY[b9EMAri\x1ax\x1f\x9b\xf9\\\xbfqGB\x16\x15\x20{\x898CWV\x06VCWBVWC8\x89{\x20\x15\x16eMPSpN#SY]Nx#MAUEAM#UA#J+#|rA#NY]M#UA#J!#SY]Nx#[rA#[\x14#|[rY]M@#AwN#PNY#SM#Jl#|rA#AwN#SY]Nx#SM#J!lEUY\"N#MAUEA#SY]Nx#J/#[rA#[\x14#EUY\"N#\x14[E#M",
"PSpN#[\x14#PNY\"Aw#J!0EUY\"N#NY]#SY]Nx#J/#[rA#[\x14#EUY\"N#\x14[E#MPSpN#[\x14#PNY\"Aw#J!MEphp[Pr\x0dYh9rUYASA\x1f\x01EM!MEphENU]hi[pU|rPUE\x1f\x01EM!MEph4N\x1f\x09SY]Nx\x01EM!MEphMr\"\"NMA\x01EM!hrMEhPS|hErMAPS|hMEphErMAhPS|EUE\x1fhp[ENhMEphMPSpNhM[EAhMwUEN]hM\x0dUPPM[EA\x01EM!MEphENU]hMNAM\x01EM!ME",
"phENU]hMAEU\x1f\x09PNAANEM\x01EM!MEphENU]hpwUEUpANEM\x01EM!MEphENU]h\x1aEUbbNEM\x01EM!MEphENU]h\x1aw[PN\x09Yr\x0d|NEM\x01EM!MEphENU]h[AwNE\x09\x14[E\x0dM\x01EM!MEphENU]hPU|NPM\x01EM!MEphp[Pr\x0dYhw[P]SY\"M\x01EM!MEphENU]hMwUbNM\x01EM!MEphEUY\"NM\x01EM!hrMEhPS|hErMAPS|hMEphErMAhPS|EUE\x1fhMA]hMEphM\x1f",
"MhAwENU]\x09P[pUPhY[\x09AwENU]M\x01EM!hrMEhPS|hErMAPS|hMEphErMAhPS|EUE\x1fhMA]hMEphM\x1fMhM\x1fYphE\x1aP[p4hY[\x09AwENU]M\x01EM!MEph\x1aUM\x0dh\x14[E\x0drPUM\x01EM!MEphENU]hErY\x09A[\"NAwNE\x01EM!MEphENU]hMpUY\x01EM!pEUANMh*M6M\x1fM6B\x01\x20\x01\x16BChMEph\x14rArENMh*MbS\x01EM!MEph|UApw\x01EM!MEphE",
"NU]h*r]\"N\x01EM!MEph|UEp[]N\x01EM!pEUANMhwUMw|E[\x1aY6B\x01\x168\x01\x16hMEphEU\x1ah\x0d[]\x01EM!MEph\x1aUM\x0dh\x0d[]\x01EM!hrMEhPS|hErMAPS|hMEphErMAhPS|EUE\x1fhUPP[phMEphEU\x1a\x09iNph\x0d[]\x01EM!MEphENU]h\x0dUEp\x01EM!pEUANMh]P\x0dUPP[p6B\x01\x15\x01\x16\x16hMEph]P\x0dUPP[p\x01EM!pEUANMhMNE]N6\x1a",
"UM\x0d6|SY]\"NY6B\x018\x01\x89hMEphPS|\x01EM!lEN\x0d[iUP#SY]Nx#2SM#JeI#Mw[rP]#|N#\x1e#PNY#2SM#J&I!!\xe0$0!e!!!u!!!\xb4!!!v1!!\x0a1!!J7!!\x14;!!\xaa;!!\x14>!!\xaa>!!\x14)!!\xaa)!!\x145!!\xaa5!!\x14+!!\xaa+!!\x07L!!~L!!#T!!-0!!f0!!j\x13!!0Z!!D\x0b!!~\x0b!!<o!!fo!!\x07H!!\x0cH!!-y!!\x07y!!#\x9d!!~\x8e!",
"!!\xc9!!~\xc9!!\x0a\xc9!!\x07\xc0!!\x0a\xd8!!0:!!k(&!B+&!-+&!\x140&!\x0a0&!8^&!~^&!\x0al&!\x07a&!~a&!\x07e&!Je&!~e&!\xe9e&!B\x13&!jZ&!\x07\x0b&!\x0aH&!\x07y&!\x07\x99&!k\x99&!j\x99&!\x07\x19&!BU&!v*&!J*&!\x074&!b\x0d&!\x0a\xa8&!X\xca&!\x80\xca&!\xd1\xca&!\x81\xca&!\xf2\xca&!-\x84&!\x0a\xd1&!\x0a\x1d",
"&!\xf5\x93&!\x07\xb1&!\x0a\x91&!SM|YSMMY\x81\x8b\xa1\xaa\x8bk\xc2`\xb6\x98}\xc0\x98}\x8b\x1d\x10\x17\xaa\x12\xb2\xd5\xac\xba\x81\xad<\xb7\x8d`\x81`\xba\xb7\xc3\x02\xd5\x12\x10\xaak\xea\x93\xea\xa1\x1d\xee\x9d\x93\x8d\x8f\xaa\x8e\x96\xaa\xef\xa3\xaa\xa4\x10\x85\x96\xf8\xaa\x8e\x96\xaa\xef\xa3\x93\xa4",
"\xe4\xaa\xa4\x10\xc2\x83\xc0\x93\x8d\x8fj\xee<j\x10\xe1j\x10\x0fj\x10\xb6j\x10\xc3j\x10\x83j\x10\xd7j\x10fj\x10\xc3j\x10\x96j\x10\xc0j\x10\xc3j\x10}j\x10\xe1!-10!(!!!!!!!\x1b10!(!!!$!!!\x1110!'!!!3!!!Q10!'!!!3!!!\x9a10!'!!!3!!!\xdc10!1!!!3!!!\xab10!1!!!3!!!\xcd10!l!!!!!!![10!5!!!!!!!\xf910!5!!!!!!!\xea",
"10!l!!!!!!!\x9610!\xe0!!!!!!!q&0!e!!!\xf2!!!V!%\xad\x8dJ!),\x1b,!!\x1b!%J\x8dJ!)1-,!!-^!%\xc2\x8dJ!)t&Z!!!e!!!El!!\x11!!!x!!!\x11!!!\x07!!!\x87'!!\xd4&!!\x110!!\x06!!!\x06l(!J!!!q!!!A!!!\x9e$!!3!!!1!!!3$!!o$!!\xa1!!!\xa2!%\x1dfJ!)\xea\x00q&0!e!!!\xb7!!!o!!!SM|YMS\x01M\x01|\x01YNUY\"ASYUMSYS|MYSMY|\xf4",
"\xb3\x03\x81k\xba#\xd5\xac\xba\x81\xad<#\xb7\x8d`\x81`\xba#\xb7\xc3\x02\xd5\x12\x10\xf4\xb3\x03\x81k\xba\xd5\xac\xba\x81\xad<#\xb7\x8d`\x81`\xba#\xb7\xc3\x02\xd5\x12\x10\x81\x83`\x81\xf7\x97\x81\x8bf\x81\xbc\xad\xb7\xee`\x81\x8b\x92\x80\xcf\x80\xdd\xebc\xebd\x80\xcf\x80\xdd\xebc\xe9\xc9\x80\x88\xeb`",
"\x80\xcf\x80\xdd\xebc\xebd\x80\x97\x80\x88\x80\x8e\xe9\xc9\x80\x97\x80\x88\x80\x8e\xebd\xca\x9c\xca\xb6\xca\xc0/\xca\xac\xca\x9c\xca\xb6\xca\xc0\xca\x97\xca\xac\xca\x9c\xca\xb6\xca\xc0\xca\xac~\x12~\xb6~\xac~\xf7~\x10\xde}~\xcf~\xf0j\xad\xa1j\xad\x02j\xad\x8dj\xad\x10j\xad\x7fj\xe1<j\xad\x8dj\xad\x8e",
"\x1d\xee\x9d\x93\x8d\x8f\xaa\xa4\x10\x85\x96\xf8M|YSM|YSMMYb|4w|4b|w|wpbUbNE|Up4wUE]|Up4wUE]p[iNEM[\x14Ap[iNEpP[AwbUbNENbr|bESYA[YPSYNN|[[4MNA\x81`\x10\xd5\xbc\x10\x81\xa3\xac\x81\x9c\xe1\x81k`\x81\x9cf\x81\xcfcY[YEYYr\x0d|NEp[]NSMUY][E\xb7\xc3\x02\xd5\x12\x10\x81\xf7<\xb7\xbc\x92\xb7\x0c\x8d\x93\x8d",
"\x8f\xc2\x83\xc0\x93\x8d\x8fYr\x0d\x0dNEYr\x0dNE[Y\xf1\xef\x0dNE[Yr\x0d\xf1\xc9E[Yr\x0dNEYr\x0dYE[4[]4[]Np[]SpNp\xf1\xe4]S\"[~\xf0~\xc6~\x9e~\xb3\xde<\x81\xf0\x92\xb7\xb0\xba\x98\x0f\xe4\x98d\x9e\x98d\xaf\x98d\xbc\x98d\xe4\x98df\x98d\x9e\xc2\x9e\xa3\x93\x8d\x8f\xc2\x8f\x8e\x85\x96\xf8\x93\x8d\x8f\xc2",
"k}\x85\x96\xf8\xc2\xd0\x9erY4Y[\x1aYY[YN\x0dSMMSY\"bNY]SY\"PNMM\xb7\xdd\x10\x81k\x83ii[Pi[Pr\x0dNAA[\x0dA[\x0dNA[\x0d[|]|UY]ANSPbAbUEA|4|[[4\xde\x0f~\xd0\xde\x0f~\xc6~\x9e~\xd0~\xc6~\x9e\xf4\xd4\x90\x93\x17\x8f\x93\x8f\xfd\x93\xa1\x90\x93\xa1\xbc\x80\x7f\xeb`\x80\xdd\x81d}\xf4\xd4\x90\x81\xad\xac\xf4",
"\xd4\x90\xd5\x83\x12\xf4\xd4\x90\x1d\x10\xbc\x93\x8f\xfd\x1d\x10\x03\x93\x8f\xfd\x1d\x10\xce\x93\x8f\xfd\x1d\x10\xbc\x93\x17\x8f\x1d\x10\x03\x93\x17\x8f\x1d\x10\xce\x93\x17\x8f\x1d\x10\xbc\x93\xa1\x90\x1d\x10\x03\x93\xa1\x90\x1d\x10\xce\x93\xa1\x90\x1d\x10\xbc\x93\xa1\xbc\x1d\x10\x03\x93\xa1\xbc\x1d",
"\x10\xce\x93\xa1\xbc|rE|EE|rEpYb\x01MAE\x09Yb\x01SYA8{Yb\x01\x14P[UA8{ANPANPNbw[YNbw[YN\x14UxpUPP[E]NESYi[SpN[pPp[p[PpPppY]Ppb\x0dS]AS\x0dNMAU\x0db9S]\x81k`\xd5\x96\x92\x81k`\xd5\x96\x92\xb7\xc3\x02\xd5\x12\x10\xd5\x90\xc9\x81\xbc\xad\x81\x8b\x0c\xb7\xf7\xf0\x81\xc3\x12\x81\xd7\x9e\xb7\x7f\x10\x81\xd7",
"\x9e\xb7\x7f\x10\xb7\xc3\x02\xd5\x12\x10!!!-10!(!!!!!!!A30!,!!!!!!!\x1f30!7!!!!!!!<30!'!!!!!!!d30!(!!!!!!!\xea30!(!!!!!!!\xce30!(!!!!!!!\x8d30!(!!!!!!!\xb030!H!!!!!!!\xd930!o!!!!!!!\x0530!l!!!!!!!\xe930!3!!!!!!!\xd130!3!!!!!!!\xf430!5!!!!!!!\xf230!3!!!!!!!\x1c30!3!!!!!!!1;0!;!!!!!!!T;0!>!!!!!!!\x0b;",
"0!3!!!!!!!.;0!3!!!!!!!I;0!3!!!!!!!\x16;0!Z!!!!!!!O;0!1!!!!!!!_;0!1!!!!!!!\xae;0!'!!!&!!!\x06;0!3!!!'!!!v;0!'!!!1!!!p;0!'!!!1!!!\x14;0!$!!!1!!!w;0!$!!!1!!!*;0!$!!!1!!!P;0!;!!!1!!!r;0!3!!!1!!!\xbf;0!;!!!1!!!\xa1;0!;!!!1!!!\x8d;0!,!!!1!!!\x92;0!,!!!1!!!\x96;0!(!!!1!!!\xf7;0!,!!!1!!!\xd0;0!1!!!1!!!\x8e;",
"0!,!!!1!!!\x03;0!'!!!1!!!\x0c;0!1!!!1!!!\xd4;0!1!!!1!!!\x9e;0!;!!!1!!!\xc7;0!$!!!1!!!\xe2;0!$!!!1!!!\xe3;0!&!!!1!!!\xfb;0!1!!!1!!!~;0!(!!!1!!!\x8c;0!$!!!1!!!\xe5;0!'!!!1!!!\xeb;0!$!!!1!!!\xa6;0!1!!!1!!!\x84;0!'!!!1!!!\x1d;0!'!!!1!!!\xc2;0!'!!!1!!!\xf4;0!'!!!1!!!\xd5;0!1!!!1!!!\xdf;0!1!!!7!!!\xfc;0!1",
"!!!7!!!:;0!7!!!7!!!1>0!7!!!7!!!+>0!,!!!7!!!l>0!'!!!7!!!u>0!'!!!7!!!Z>0!'!!!7!!!H>0!(!!!7!!!\x19>0!1!!!7!!!\x00>0!7!!!7!!!z>0!>!!!7!!!8>0!1!!!7!!!\x1e>0!;!!!7!!!F>0!5!!!7!!!\xdc>0!1!!!7!!!\xab>0!1!!!7!!!\xcd>0!1!!!7!!!p>0!1!!!7!!!S>0!7!!!3!!!b>0!(!!!3!!!A>0!7!!!3!!!\xf9>0!7!!!3!!!\x0f>0!(!!!3!!!\xa1>",
"0!1!!!3!!!\x90>0!&!!!;!!!\x17>0!'!!!;!!!f>0!1!!!;!!!\xa3>0!&!!!;!!!\x8b>0!'!!!;!!!\xa7>0!(!!!;!!!\x9c>0!(!!!;!!!\xd0>0!$!!!;!!!\xad>0!(!!!;!!!\x8e>0!(!!!;!!!\x7f>0!$!!!;!!!\xd9>0!(!!!;!!!\xc3>0!$!!!;!!!\x97>0!(!!!;!!!\x10>0!$!!!;!!!\xef>0!$!!!;!!!\x9e>0!1!!!;!!!\xe7>0!1!!!;!!!\x05>0!'!!!;!!!\xfe>0!'",
"!!!;!!!X>0!'!!!;!!!\xde>0!'!!!;!!!\x8c>0!'!!!;!!!\xca>0!1!!!;!!!\xcb>0!1!!!>!!!\x98>0!1!!!>!!!\xb1>0!1!!!>!!!\xc5>0!1!!!>!!!\xda>0!1!!!>!!!\x91>0!1!!!>!!!&)0!1!!!>!!!7)0!1!!!>!!!+)0!1!!!>!!!m)0!1!!!>!!!\x0b)0!1!!!>!!!\x19)0!1!!!>!!!\x00)0!1!!!>!!!\xc1)0!1!!!>!!!\x16)0!1!!!>!!!C)0!&!!!)!!!W)0!&!!!)!!",
"!V)0!&!!!)!!!@)0!$!!!)!!!\x1e)0!$!!!)!!!\xbe)0!$!!!)!!!-)0!&!!!)!!!%)0!7!!!)!!!\x11)0!3!!!)!!!\x07)0!>!!!)!!!\x18)0!'!!!5!!!\xcd)0!;!!!5!!!\x14)0!,!!!5!!!4)0!'!!!5!!!Y)0!(!!!5!!!E)0!,!!!5!!!\x1a)0!7!!!5!!!q)0!(!!!5!!!\x0f)0!,!!!5!!!\xea)0!(!!!5!!!\xce)0!'!!!5!!!\xb2)0!(!!!5!!!\xb5)0!;!!!5!!!\xa4)0!'",
"!!!5!!!\x9c)0!1!!!5!!!\xad)0!5!!!5!!!\x0c)0!1!!!5!!!\xd4)0!;!!!5!!!\x0e)0!1!!!5!!!\xc7)0!5!!!5!!!q&0!e!!!\xd2!!!#!!!\x16B\x01!b$0!\x13!!!\xe0!!!e!!!b$0!\x13!!!V!!!\x13!!!h!!!b$0!\x13!!!\x13!!!R!!!b$0!\x13!!!e!!!e!!!\x00\x15\x14\x00\x15\x89\x15\x14{m0!&!!!\x06m0!'!!!\xdbm0!,!!!b$0!\x13!!!\x99!!!+!!!b",
"$0!\x13!!!.!!!\x9f!!!*b\"*bN\"bY\"\"S\x14\x1aN|bAS\x14AS\x14\x14|\x0db*b\x15Mi\"b]\x14\x0d[|SU\x9b\x1aU\x9b\x1a\x20]*irx\x0dPAxAwA\x0dwA\x0dP\x9bSb\x0db\x20\x0d{|\x0dEp*M[Y][p][pxSY]]NbMbM]!!!\x12m0!'!!!\xa4m0!(!!!\xf8m0!'!!!\xd0m0!'!!!\xe1m0!(!!!\xc9m0!'!!!\x7fm0!(!!!\x0cm0!'!!!\xe4m0!'!!!\xd4m0!'!",
"!!\xeem0!'!!!\x96;0!(!!!\x9em0!(!!!Jm0!'!!!\xf1m0!(!!!\xe2m0!(!!!\xfem0!'!!!Xm0!'!!!\xdem0!'!!!\x8cm0!(!!!\x80m0!'!!!\xa6m0!'!!!\xbdm0!'!!!\x84m0!'!!!\x1dm0!(!!!\x85m0!'!!!\xb7m0!(!!!\xc5m0!(!!!\xdfm0!'!!!\xf2m0!'!!!b$0!\x13!!!\xd6!!!\xa2!!!b$0!\x13!!!\xa0!!!L!!!AMAS\x0dNiNEiNEMS[Y\x09!!!\xa3>0!&!!!",
"5u0!$!!!Lu0!(!!!\xb5)0!;!!!\x90>0!&!!!lu0!'!!!uu0!7!!!yu0!&!!!b$0!\x13!!!K!!!y!!!\x1f'0!Z!!!+!!!\x95!!!\x1f'0!Z!!!^!!!\x1b!!!\x1f'0!Z!!!0!!!\x15!!!0$0!\x0b!!!2!!!Z!!!0$0!\x0b!!!L!!!\xb4!!!0$0!\x0b!!!^!!!\xb9!!!t$0!\x0b!!!\x93!!!l!!!t$0!\x0b!!!\xca!!!\x06!!!t$0!\x0b!!!\xca!!!\x15!!!t$0!\x0b!!!\xfa!!!",
"a!!!t$0!\x0b!!!\xe2!!!R!!!&!!!t$0!\x0b!!!\xd0!!!\xa2!!!+!!!l!!!>!!!>!!!L!!!>!!!t$0!\x0b!!!\xde!!!;!!!t$0!\x0b!!!\xde!!!\xe0!!!t$0!\x0b!!!\x92!!!\xb9!!!t$0!\x0b!!!%!!!0!!!t$0!\x0b!!!=!!!\x15!!!t$0!\x0b!!!\xd4!!!u!!!t$0!\x0b!!!\x8f!!!#!!!t$0!\x0b!!!\xa0!!!\xc1!!!t$0!\x0b!!!\xa8!!!\x00!!!t$0!\x0b!!!\xa8",
"!!!\xdc!!!t$0!\x0b!!!\xd8!!!u!!!t$0!\x0b!!!\xdd!!!0!!!\x0d(0!0!!!B!!!e!!!\xb5'0!0!!!~!!!\x01!!!\xb5'0!0!!!r!!!=!!!\xb5'0!0!!!\x08!!!T!!!)!!!\xb5'0!0!!!\xf3!!!\x19!!!\xb5'0!0!!!\x1c!!!\xb9!!!\xb5'0!0!!!4!!!\x19!!!\xb5'0!0!!!1&!!l!!!\xb5'0!0!!!\xf0!!!\x86!!!:&0!0!!!K!!!l!!!:&0!0!!!m!!!\xb4!!!:&0!0!!!l",
"!!!\x19!!!:&0!0!!!l!!!\x11!!!:&0!0!!!C!!!\x89!!!\xe9'0!^!!!\xb0!!!{!!!7!!!3!!!;!!!>!!!)!!!5!!!+!!!L!!!T!!!0!!!^!!!l!!!m!!!a!!!u!!!e!!!VCV<^7)350+#L-T!\x02$0!l!!!\x01!!!\x19!!!6!!!\x02$0!l!!!C!!!)!!!\x02$0!l!!!\x9a!!!\x13!!!\x02$0!l!!!\x94!!!T!!!\x02$0!l!!!\xcc!!!/!!!\x02$0!l!!!\xd3!!!;!!!\x02$0!l!!!",
"H!!!0!!!\x02$0!l!!!\x0d!!!\x08!!!\x02$0!l!!!\x14!!!e!!!\xc3$0!l!!!z!!!\x95!!!\xc3$0!l!!!\x18!!!\xc1!!!\xc3$0!l!!!\xdb!!!g!!!\xc3$0!l!!!\xbb!!!o!!!\xc3$0!l!!!\x11!!!{!!!%$0!a!!!\xb4!!!\x00!!!%$0!a!!!y!!!\x00!!!%$0!a!!!z!!!\x94!!!%$0!a!!!2!!!/!!!%$0!a!!!h!!!\x19!!!%$0!a!!!Z!!!e!!!%$0!a!!!D!!!.!!!%$0!a",
"!!!\x9b!!!l!!!%$0!a!!!\x14!!!e!!!z#\x01SYANEYUP#NEE[E@#NYANEN]#rYENUpwU|PN#p[]N@#UY#SYMAUYpN#wUM#[YN#|ES]\"N!/(0!T!!!R!!!\x16!!!/(0!T!!!\x1b!!!.!!!U#AUM4#SM#pw[MNY#|N\x14[EN#UY\x1f#pNPPM#UEN#MNYA!!]'0!a!!!z!!!/!!!!!!!(!!!(!!!\x13!!!Z!!!!!!!3!!!(!!!\x0b!!!o!!!!!!!5!!!(!!!H!!!y!!!]'0!a!!!\xc1!!!\x9f!!",
"!\x95[\x0dbPUSYA4N\x1f\x1a[E]M!!!\xe8'0!5!!!\x8a!!!\xcc!!!\x16V\x16B!!!!::::::::jo0!%\x04\xb3J!)\xc7&\x83&0!0!!!%!!!u!!!\x16\x20pwNp4!\xa4$0!e!!!\x11!!!\x00!!!\xa4$0!e!!!\x11!!!0!!!\xa4$0!e!!!\xd9!!!]!!!\xa4$0!e!!!\xb3!!!g!!!\xa4$0!e!!!\x88!!!K!!!\xa4$0!e!!!\x20!!!\x9a!!!\"&0!e!!!0!!!\x13!!!\"&0!e!!",
"!m!!!\x00!!!\xc7$0!+!!!I!!!I!!!\xc7$0!+!!!\xe0!!!\x01!!!\xc7$0!+!!!B!!!/!%\xfa\x8fJ!)\xd7\xa4&&$!6\x16&!!&'<\xaa\xdb&!!&(#\x0d\xcd&!!&'k5\x20$!!&(-\xb0{$!!&'v;\xc8'!!&(j%~'!!&7!f~'!!&'#\x16\x80'!!&7J\x8f\xeb'!!&'!\xc7\xa9'!!&7kQ\xbd'!!&'vM\xc2'!!&(!\xed\x85'!!&'<\x99z(!!&(-:0,!!&,<\xa2\xcd,!!&1P\xa6",
"\xcd,!!&7~\xa6\xcd,!!&1J\x83\xc9,!!&7!\x84\xda,!!&'-g,1!!&$J\x88g1!!&'j\x11\xc11!!&(!\xf4\x151!!&'J^\x1e1!!&(v\x12\xcc1!!&'!\x19\x9f1!!&(-zK1!!&$<Y\xdc1!!!!\xb87\x061!!&7J\x0cv1!!&(<\x1a\xb21!!&'J6\xae3!!&(Jy\xcc;!!&,-\xe4\xa5;!!&(!\x9b'>!!&,J\xb65>!!&(-\xdbC>!!&'#\xc5=>!!&(<\xf6\xa0>!!&7<7\x09>!!&,",
"-\x96<>!!&(B\x98\x0f>!!&7#6c>!!&,v[\x92>!!&7k)\x83>!!&,-\xb5\xa3>!!&7\x07\xee\xa3>!!&,k\\\x8b>!!&7bx\x96>!!&,J\xa0\xd8>!!&(!\x83\xef>!!&,Jf\xb8>!!&70\x08\xda>!!&,!\x19.)!!&(-\xfd.)!!&,ke\x00)!!&1<\x834)!!&72\xdbP)!!&1\x06\xb1P)!!&7B\x04P)!!&1bSb)!!&7a19)!!&1Jm9)!!&7\x1eI9)!!&1#\x8d\xe7)!!&(vR\xeb)!!",
"&1\x04-\xbd)!!&7<\x08\xbd)!!&1xC\xf4)!!&7!\xe7\xb7)&!&$!\xc5y+&!&'J~&L&!&,!y\x9aL&!&'v\xa9\xf6L&!&1v^\xc4L&!&'!\x12jL&!&(b\xc9\x84L&!&,k\xb4\xd1L&!&'!P^T&!&(-\x1faT&!&'<\xc4\x130&!&(!G\xd50&!&,<5O^&!&1jK\"^&!&,\x05D\"^&!&1\x9e\x9b\"^&!&7\x1d`\"^&!&1J\xab\x83^&!&7!\xd7\x84^$!&$JSTl$!&'-`ul$!&(#Zol$!&",
",!\x7f\xb4l$!&$!~lm$!&'k\x1e\x0em$!&(-\xf1Jm$!&'J\xef{a$!&$!\xf3\x95a$!&'<.\xb1u$!&,!9\x91u$!&'k\xe6\x82u$!&,v\x191e$!&(-\xd0\xece$!&,<\xd5\xbe\x13$!&1JW\xce\x13$!&7-\xd6\xac\x13$!&,-\xf0\xc9\x13$!&7kkJ\x13$!&,J\xc2\xe5\x13$!&(!`\xca\x13'!&$!\xcf3\x0b'!&'<\xb6'y'!&(-d\x85y'!&,<X{\x99'!&1J\x0b}\x99'!",
"&7!N\xe8\x99(!&,#1\xa5\x99(!&(-\x88\xa9\x99(!&$!\xb5\x1c\xb4(!&'-\xf1\xda\x19(!&(<\x09\xf2\x19(!&,jO\xe6\x19(!&'#\xfb_#(!&(Jc\xcd#(!&'v5\x09#(!&(!\x05P#(!&'k\x9aY#(!&(->\\#(!&'jGN.(!&7#\x17w.(!&'<\x0f\xfc.(!&(-]\xbd/(!&,<\xdd\xe0g(!&1J\xf5Vg(!&,!{Og(!&(-i\x06g(!&,J\xedig(!&7~.\x1ag(!&(<s\xadg(!&,J'\x97",
"g(!&7v\xbc\xb3g(!&(!D\xf1g,!'$k\xa8\x8ag,!''#\xc2\xfbg,!'(k&\xdeg,!',\x0c\x08\xf6g,!'(\x85P\xf6g,!''kx\xf6g,!',-\x02\xf6g1!'$<\x83\xa5g1!''k8\xcbg1!'(-\xf0\xbdg1!',f<\xc4g1!'$<\xfb\x84g7!'$\x0a\xa6\xd1g7!'(v\xd5\x98g7!',ba\x1dg7!'(f|\x1dg7!',J\xca\x1dg7!''k4\xb1g7!',j7\xf4g7!'(-\xec\xf4g7!',v-\xb7g7",
"!'(jx\x81g7!',B\x1e\xd5g7!'(bO\x0ag7!',J5\xf5g3!'$j\x03\x04g3!''J%\xf3g3!'(v\x05\x1cg3!',!_!R;!'&j\xd1(R;!''<S1R;!'$\x0a\x9b7R;!''\x07\x857R;!'(#\x0a7R;!'$k>LR;!''#\x95TR;!'(-\xacTR>!'$b10R>!''<60R>!'$k\xf90R>!',\x0c\xd00R>!'$j\x13^R>!''<\x9clR>!'(J@mR>!''J\xd8uR>!'(!\xeeZR>!',\x0a$HR>!'(-\xfaHR>!',",
"j\x87\x99R>!'(<\xff\xb4R)!''#\x18#R)!'$kA\x86R)!''<3\xc1R)!'(B\xd4zR)!''-\xcbzR)!',<\x1f6R)!'(Z\x976R)!''Ju\x01R5!'$v+\x15R5!'(\x85#\x15R5!',b{\x15R5!'$-B{R5!''\x02lCR5!'(2/CR5!',<\xccCR5!''!iWR5!'$0\xf7WR5!''j\xadWR5!',#\x8aWR5!''b\xeaVR5!'(\x0c\x92\x1eR5!',!\x06\xccR+!'&k\xbd\xbeR+!'$-N-R+!''~\x89",
"\x1bR+!'(0\x95?R+!',v1\x11R+!'&-\xa7\x87RL!'$J\x97\xa0RL!''-\xc8\x06RL!'(B\x0b\xdbRL!',<\xa9\xdbR!!!!!U\x9bRT!'$j\xb8qRT!''<\xf9<RT!'(~\xbe}RT!',#$\x0fRT!'(\x07\x1a\x0fR!!!!B\\\xafRT!',-\xd7\xafR0!'&<\x93\x12R^!'$!!\xf8R^!''<o\xe1R^!'(b]\x88R^!',J\xb9\x8eRl!'$v\xd9\xc9Rl!''j\x05\xddRl!'(J\xbb\x97Rl!",
"',v\x98\xb3R!!!!!*\x8fRm!'$-\x1a\xefRm!''vZ\xe7Rm!'(k\x00\xc7Rm!',-\x7f\xfaRa!'$vnXRa!''k\x18\xdeRa!'(w\xf9\x8cRa!',<\xd2\xa5Ru!'$J\x91\x80Ru!''k\x8d\xcbRu!'(<g\xd1Ru!',JB\x93Re!'$\x0c\x9b\xc2Re!''#\xc4\xc5Re!'(v\x81\xecRe!',!M\xb8R\x13!'&-\xb3'\x00Z!'$#O3\x00!!!!J\xc8;\x00Z!''!\xcb5\x00!!!!-\xf4T\x00",
"Z!'(jb^\x00!!!!B{l\x00Z!',<\xe6l\x00\x0b!'$B\xe1a\x00\x0b!''\x07\xdfa\x00\x0b!'(k\xd4u\x00\x0b!''\x06\xe7u\x00\x0b!'(\x0c\xcbu\x00\x0b!''W\xf5u\x00\x0b!',J(e\x00\x0b!''v\x82\x0b\x00\x0b!'(x\xdc#\x00\x0b!',JV/\x00o!'$b\xc2g\x00o!''\x02\x1e\xe0\x00o!'(-\x88h\x00o!',!\\\x16\x00H!'$\x07\x9f\x15\x00!!!!-",
"\xaf{\x00H!''f\x87\x89\x00!!!!\x02\xd1W\x00H!'(<x\x1e\x00!!!!\x0c\xd3\x9f\x00H!',-\xc6-\x00y!'$v5%\x00!!!!#\xa0F\x00y!',-kF\x00y!''\x10<?\x00y!',\x02\x02?\x00y!''0\xba?\x00!!!!v\x09\x11\x00y!'(\x05\xd0\x87\x00y!',z\xd7\x87\x00y!'(j\x1f\x9a\x00y!',<!\x07\x00\x99!'$~\xf1\x07\x00!!!!v\x92\x08\x00\x99!'",
"'k\xb6\xab\x00!!!!f\xb7\x94\x00\x99!'(<\x89\xbb\x00!!!!\x05\x99\xd3\x00\x99!',JK\x09\x00!!!!<\x02p\x00\xb4!'$JR]\x00!!!!j\x98\x14\x00\xb4!''B\x88\"\x00!!!!-\x9f*\x00\xb4!'(J\x1a4\x00!!!!2\xd9\x0d\x00\xb4!',z\xca\x0d\x00!!!!!cY\x00\x19!'$k)b\x00!!!!#\x86i\x00\x19!''b\xb1i\x00!!!!\x0c\xf2\x1f\x00\x19!",
"'(\x07\xbf\xf9\x00!!!!\x0a'\xbf\x00\x19!',-\xe2\xbf\x00#!'$b\x1eq\x00!!!!\x12\x10`\x00#!''vwc\x00!!!!\x0c\xba\x02\x00#!'(-\x82\xaf\x00!!!!!\xde\xce\x00#!',<;\x17\x00!!!!v\xf7\xac\x00.!''\x07\xc2\xb0\x00!!!!f\xb8\xa3\x00.!'(j\x8f\x8b\x00!!!!b\x02\xa4\x00.!',JQ\xba\x00/!'$v\xf6\xf7\x00!!!!k\xc4k\x00/!",
"''-\x14\xd0\x00!!!!~8\x9d\x00/!'(b\xf0\x88\x00!!!!v7\xc0\x00/!',!\xb2\xd8\x00g!'$J|\x03\x00!!!!J\xb3\x97\x00g!''-\xd2\xb3\x00!!!!-~\xef\x00R!'$v\xb4\xfd\x00!!!!#]\x0e\x00R!''b\xb9J\x00!!!!\x85\x14\xe2\x00R!'(j\xce\x05\x00!!!!\x04\x1c\xe3\x00R!',<l\xfb\x00\x00!'$j\x82\xfb\x00!!!!J\x19\xe8\x00\x00!''!",
"6~\x00!!!!jJ\x8c\x00\x00!'(~>\xca\x00!!!!<\x10\x80\x00\x00!',J\x08\xeb\x00\x86!'$0Z\xe9\x00!!!!\x07\x00\xcb\x00\x86!''\x11\xa2\xbd\x00!!!!v\x01\xd1\x00\x86!'(#'\x1d\x00!!!!J\xed\xc2\x00\x86!',!\x8b\x85\x00!!!!<8\xc6\x86\xb9!$$v\xfb\xe7\x86!!!!#\xbb\x1d\x86\xb9!$'bE\x81\x86!!!!J}>\xb9\xb9!$(BH\x19\xb9",
"!!!!<\x11W\xb9\xb9!$,]^=\xb9!!!!J\xae=\xb9\xb9!$,J\xbc?\xb9\xb9!$1A\xf4?\xb9!!!!#V\xa0\xb9\xb9!$1!\xe8t\xb9!!!!J\xb0`\xb92!$$vo\xa1\xb9!!!!#<\x80\xb92!$'B\x88\x80\xb9!!!!\x85\xe4\x8fII!,$x\xb3\x8fI!!!!\x8e\xfa\x8fII!,'b\xe2\x8fI!!!!!\xb9\xeeI\xe0!&$<\xf0\xdc\xe0\xe0!&'<\x13\x97z\xe0!&(!\xa6\xbf\x01\xe0",
"!&,<9eh\xe0!&1!3\xddh\xc1!$$<\x90\xe8h\xc1!$'#\xc2:h\xc1!$,v\xb8$B\xc1!$'#\xdcZB\xc1!$,J\xca\x0bB\xc1!$(#\xfdBB\xc1!$,-\xbbWB\xc1!$1b\x1a?B\xc1!$,<\x9c?Bz!$$<3vBz!$,JupBz!$1v\xba]Bz!$,!g\x14Bz!$'f\x82\x9dBz!$(\x0a\xab\xc0Bz!$'!G\xc0Bz!$(!U\xddBz!$,\x07R\x0cBz!$1k\xc2\x0cBz!$,-Y\xc3Bz!$(k\xdc\xe3Bz!$",
",J\xec~Bz!$1!\x89jB6!$$<\xee\x1cB6!$'#qO\x166!$1J(Q\x166!$(-\xafS\x166!$,j\x1b\x1a\x166!$1<\xfex\x16\x01!$$!\x07\x8b\x16\x01!$'!\x94\x8c\x16\x01!$,-\xa4\x98\x16\x01!$(kq\xed\x16\x01!$,J\x19$\x15\x01!$1!|^\x15h!$$-\xad#\x15h!$,f\".\x15h!$(<\xcfg\x15h!$1#W\x00\x15h!$(J\xc6\x86\x15h!$'vF2\x15h!$,<\xaah",
"\x15h!$'J\x16\\\x15h!$(#u\xb0\x15h!$,-\xd4\xa7\x15h!$(<\xf1\xf7\x15h!$1J\x09\x9c\x15h!$,#\xa2\xf8\x15h!$1v\xab\xd0\x15h!$,k]\xe1\x15h!$(<\x04\xc9\x15B!$$!\xbf\x05\x15B!$'\x0aN\xc5\x15B!$1\x8e9\xc5\x15B!$,!\x17\xc5\x15B!$'f\x0c\xed\x15B!$,J\x00\x91\x15B!$(jM\x91\x15B!$'-\xd3\x82\x15B!$,j\x0d\x82\x15B",
"!$1\x059\x82\x15B!$,w}\x82\x15B!$1\x07c\x82\x15B!$,<\xed\x82\x15B!$(J\xa3\xf3\x15B!$,j\x1d\xf3\x15B!$(!\xa1,\x20B!$,-\x05a\x20B!$(k\xd8\xc1\x20B!$,J\x87\x20\x20B!$1\x07\x99C\x20B!$,f\xe0@\x20B!$(<A\x1e\x20B!$$J}\x9f\x20B!$,!\x8dK\x20\x16!$$J\xaeb\x20\x16!$'<y\x9c\x20\x16!$(!\xb6\x9e\x20\x16!$,-\x98\xfe",
"\x20\x16!$1<\x00\xa6\x20\x15!$$-\x813{!!!!<\x01Z{\x15!$'#\x08\xbe{!!!!-\xdaF{\x15!$(<C\xae{!!!!k\x80\xbb{\x15!$,joP{!!!!#2[{\x15!$1!\x9eM{\x20!$$<-\xb5{\x20!$'<\xab\xd7{\x20!$,\x0c\xa8\xd7{\x20!$'\x0aw\xad{\x20!$,B,\xe1{\x20!$'b\xb6\xe1{\x20!$(Bi\x88{\x20!$'f\xde\xc0{\x20!$(\x0c\x19\xd8{\x20!$'\x07}",
"\xe2{\x20!$(\x0c4\x05{\x20!$'<O\xc8{\x20!$(#[\xda{\x20!$,-0\xf3{\x20!$1j\xa3\x1c{\x20!$'\x0a\x01&\x89\x20!$(J\xe0'\x89\x20!$1-p(\x89\x20!$,<\xa05\x89{!$$#x\x15\x89{!$'j\xbev\x89{!$(k,\xb2\x89{!$,j?\xf7\x89{!$1#\xaek\x89{!$,v|\xd7\x89{!$'!\xb1\xad\x89\x89!$$<\x0d\xf1\x89\x89!$'-{\xf5\x89\x89!$(J\x10T",
"8\x89!$,!\x91\xb48\x89!$1#\xba\x868\x89!$(-\xcc\x018\x89!$$j\xf1h8!!!!J\xab{8\x89!$$v\xbd\x898!!!!<G\xcc88!$&!(\xbb88!$$J\xfb\xaf88!$'#\xd9k8!!!!\x07,\x9d88!$(J\x9c\xef8!!!!k\x15\x0e88!$,jAX8!!!!#\x0f\xde88!$1!e\xe58C!$&<\xd7\x16CC!$$!2\x07CC!$'-*\x09CC!$(v)\"CC!$,j\x00\x0dCC!$1<\x7fYCW!$$#w\\CW!$(J",
"\xd2\xbfCW!$'jp\xd4CW!$,J\xe6\xefCW!$(<\xc6\x85CW!$,<2&WW!$1!\x957WV!$'<~|WV!$(#\x9ewWV!$1`\x9ewWV!$,\x85\x9ewWV!$1\x0c\xf0wWV!$,x\xc6wWV!$1\xa9\xc6wWV!$,3JwWV!$(v\xa6wWV!$1\x8a\xa6wWV!$,\x90\xa9wWV!$1\x0a\xa9wWV!$,\x08\xcbwWV!$1\x10\xcbwWV!$,\x11\xc4wWV!$(!\xb7wWV!$1]\xb7wWV!$,\xb8\x81wWV!$1\x06\xd5",
"wWV!$,\x9e\xd5wWV!$1`\xd2wWV!$,\x85\xd2wWV!$(\x061SWV!$1\x857SWV!$,\x873SWV!$1\x0c3SWV!$,x;SWV!$1->SWV!$(#VSWV!$,\x85VSWV!$1\x87@SWV!$,\x0c@SWV!$1a=SWV!$,\xa9=SWV!$1-\x1eSWV!$,\xad\x1eSWV!$13\xccSWV!$(\x854SWV!$,\x0cPSWV!$1a\x0dSWV!$,x\x0dSWV!$1-YSWV!$,\xadYSWV!$13[SWV!$,~[SWV!$(k\x1aSWV!$1(xSWV!$,B",
"\x1fSWV!$1\x04\x1fSWV!$,\xbb\x9bSWV!$1J\x9bSWV!$,\x02\xf9SWV!$(j\xa3SWV!$1\x1b\x8bSWV!$,\x8e\x8bSWV!$15\x12SWV!$,b\x12SWV!$1\x8c\x12SWV!$,\xba\x96SWV!$1]\xa7SWV!$,\x05\xa7SWV!$(W\xc3SWV!$,]\xe4SWV!$1\x05\xe4SWV!$,f\x97SWV!$1#\xd4SWV!$(x\xdeSWV!$1\xa9\xdeSWV!$,\xad\xf6SWV!$1P\xffSWV!$,{\x8cSWV!$1\x82",
"\x8cSWV!$,v\xa5SWV!$(~\x81SWV!$1{\xd5SWV!$,\x82\xd5SWV!$12\xc5SWV!$,\x90\xc5SWV!$1\x08\x0aSWV!$,\x10\x0aSWV!$(\x04T*WV!$,J0*WV!$1\x02^*WV!$,\x81^*WV!$1\x07l*WV!$,Zm*WV!$1\\m*WV!$,jm*WV!$(\x05\x13*WV!$1/Z*W!!!!zZ*WV!$,fZ*W!!!!\xd9Z*WV!$1\xb8Z*WV!$,\x06\x0b*WV!$1`o*WV!$,\x0cH*WV!$1ay*WV!$,xy*WV!$1\xa9",
"y*WV!$,P\xb4*WV!$1~\xb4*WV!$,\x12\x19*WV!$(B\x18*WV!$1\x92\x18*WV!$,\xbb\xdb*WV!$1R\xbb*WV!$,\x81\xbb*WV!$1\x07\xcd*WV!$,\x97\xcd*WV!$1Z\xd3*WV!$(~S*WV!$,{**WV!$1\x82**WV!$,\x8a4*WV!$1\x90P*WV!$,\x0aP*WV!$1\x10\x0d*WV!$(-\x8bfWV!$,<\xeb\xf8W@!'$k\x9b\x88W@!''#\x83\x03W@!'(\x0c\xb8\xd9W@!',JH\xddW=!'",
"&!I\xc3W=!'$B<\x8fW=!''\x07\x0c\x9eW=!'(\x0c\xa7\xf0W=!',!\xd3\xc6W=!'$#\x99sW=!''B\x1bsW!!!!\x10\xabsW=!',-4sW=!''#:\xc7W=!'(Jc\xe2W=!'$0O\x05W=!',#b\x05W=!'(B\x8b\x05W=!',v5\xe3W=!'(!\xb0\xfbW=!'$\x0a\xa9\xa8W=!'(B\x1f\xe8W=!',-k\xe8W\x1e!'&j\x86\xc8W\x1e!'$B\xf4\xc8W\x1e!''#\xe1\x8cW\x1e!',v%\xa5",
"W\x1e!''\x11F\xa5W\x1e!',bw\xa5W\x1e!'$\x0c(\xe5W\x1e!',!\x05\xe5W\x1e!'(B\x19\xa9W\x1e!',<\xd1\xa9W\xcc!'$\x07_\x84W\xcc!'(vi\x84W\xcc!''<\x13\xb1W\xcc!'(#\x9c\xf4W\xcc!',\x07m\xb7W\xcc!'(JR\x81W\xbe!'(!\x15\xc5W\xbe!'$j\x08\xf5W\xbe!'(x\x8d\xf5W\xbe!',!\xd7\xf5W\xbe!'(#\xf5\xf5W\xbe!',BZ\xecW\xbe!",
"'(\x07\x14\xecW\xbe!',f$\xdfW\xbe!'(j\xc7\xdfW\xbe!',B\xaf\xb8W\xbe!''Z\x1c\xf2W\xbe!',\x10+\xe6W\xbe!'(\x0c\xd7\xedW\xbe!',!\"\x91W\x9f!'$<\xf8\x82W\x9f!',k\xd5\x82W\x9f!'$-A\x1cW\x9f!''J\xb2(V\x9f!'(-\xc9>V-!'$b\xb4)V-!'(fP)V-!'$<\xd4+V-!'(f\xcb+V-!'$!\xc5LV-!',B]TV-!'$!v^V-!''vz\x13V-!'(\x07i\x0b",
"V-!',<\xb7\x0bV%!'$k\x90.V%!''\x0c\xe4.V%!'(J\xe9.V%!',j2/V%!'(!\x1a/V%!',-mgV%!''<#\x86V%!'(b*2V%!',J6IVK!'$!=zVK!''#\xa9\x20VK!'(0\x868VK!',!bWV\x95!'$-\xbf=V\x95!''#\x0fKV\x95!'(\x07\xe6KV\x95!''v\xb4\x95V\x95!'(\x07wFV\x95!',~kDV\x95!'$j\xe2DV\x95!'(#]?V\x95!',-\xc3?V\x1b!'$<\x0e\xa2V\x1b!''!\xe9",
"\x07V\x1b!'(j\x0d\xaeV\x1b!',v\x9dtV!!!!<\xb8tVF!'$J&\x18VF!''j\xd0UVF!'(~\x81pVF!',\x0a@]VF!'(#\x0c]VF!''J8\x14VD!'$!\x1bSVD!''#\x93bVD!'(0hMVD!',v\xecMVD!'(!\x1frV?!'$\x0a\xe7\x1aV?!''fO\x1fV?!'(j5\x9bV?!''b\xcb\xbfV?!'(k{dV?!',0D`V?!''B\x92`V?!'(-\xfd`V\x11!'$<\x05\xeaV\x11!''!\x98\x17V!!!!kS\x8d",
"V\x11!'(-\x0afV!!!!ji\xb5V\x11!',<\xf3\xb0VO!'$\x07\xfc\x83VO!''v#\xa3VO!'$b?\xa3VO!'(f\x83\xa3VO!''J>\x8bVO!'(\x06\x9f\x12VO!''\x07*\x12VO!'(v\xac\x12VO!''j\xd8\x9cVO!'(#\xee\xb6VO!',Bj\xb6VO!''b\\\xd0VO!',k\xf5\xd0VO!''J\x9f\xd7V\xa2!'(v\xfa\xadV\xa2!',!n\x9dV\xa2!'(\x070\x88V\xa2!''\x80g\x88V\xa2",
"!',b\xd3\x88V\xa2!'(k\xff\x88V\xa2!''jj\xc0V\xa2!'(<\"\x7fV\xa2!'$v\x91\x0cV\xa2!''\x0a\x18\xc3V\xa2!'(Zq\xc3V\xa2!',!\x0f\xc3V!!!!0\xc9\xc3VQ!'$<\xba\x10VQ!''#g\xefVQ!'(!\x8f\xc6VQ!''k\xccJVQ!'(-\x8asV\x87!'&<\xde\x8aV\x87!'$f\x04\x8aV\x87!''k\x19\xc7V\x87!'(\x0cD\xc7V\x87!',J\x0d\xc7V\x87!'$J\xbd\xe2",
"V\x87!''\x0a\x89\xe8V\x87!'(<1\xdeV!!!!f6\xdeVn!'$-\x01\xe9Vn!''#\xe7\xbdVn!'(B\xb1\xbdVn!',f\xff\xc4Vn!'(J\x11jV\x9a!''-\xeajV\x9a!'(j\xa3jV\x9a!'$\x0a\xf0jV\x9a!'(#\x20\x84V\x9a!'$j\xb1\xc2V\x9a!''0%\xd5V\x9a!'(b\xc1\xd2V\x9a!',J\xd2\xd2V\x9a!'(~u\xc5V\x9a!'$\x0ap\xc5V\x9a!'(!\xce\xc5V_!'&-\x12\xec",
"V_!'$b\xc5\xe6V_!''!J\x91V_!'(\x0a;\x1cV_!',-\xe8\x1cV\x07!'&j\xd6!@\x07!''\x07N&@\x07!'(<\xe9&@\x07!'$\x0c\x167@\x07!''!\x14>@\x07!'(f\xc7)@\x07!',~U5@\x07!'(B\x87+@\x07!',<TL@\xdc!'$Jy^@\xdc!''j\xf0Z@\xdc!'(~7H@\xdc!',b\xb2y@\xdc!'(J\xdc\x99@\xa0!',j\xf8\x99@\xa0!'$-\x91#@\xa0!'(\x07/.@\xa0!''<\x1f",
"\x86@\xa0!'(<\xdb\xc1@\xa0!',\x0aPz@\xa0!''!\x92z@\xd6!'&<\xd9\x15@\xd6!'$J\xfd\x89@\xd6!''!\xe3W@\xd6!'(\x0al=@\xd6!',-\xe5=@\x08!'$<\x98\xbe@\x08!''v\x1a\x95@\x08!'(k`D@\x08!''fX\x11@\x08!',\x07zO@\x08!'(~*O@\x08!''\x06qO@\x08!'(j\xacO@\x08!'$-\\\xa2@\x08!'(\x07\xd7\xa2@\x08!''<ZQ@\xae!''J\x00\x9a",
"@\xae!'(v\x7f_@\xae!',\x0c\xdc\xae@\xae!'$~\xf8\xae@\xae!''j\xfa\xae@!!!!\x05\x8at@\xae!''<n\xab@\xae!'(#\x8c\x06@\xae!''J\x18\x18@t!''v\x84\xdb@t!'(\x0c\xad\xbb@t!',!w\xcd@t!'$k\xd2\xd3@t!'(-rv@t!''J\x8d\x14@t!'(\x0c\xebw@t!',!\xf7S@\xab!'$-\xc0P@\xab!''J\x8aE@\xab!'(-\xc4x@\x06!'$\x07\x1a\xf9@\x06",
"!',v\x9c\xf9@\x06!'$<\x81\xf9@\x06!''#M\xbf@\x06!'(B\xa7\xbf@\x06!''J\xfcq@\x06!'(!7\x0f@!!!!j\xa7\xa1@\x06!'$\x0as\xa1@\x06!',!\xb1\xa1@\x06!'$<.\x02@\x94!'$#\x8e\xaf@\x94!''j\xc8\xb5@\x94!'$#\xcb\x83@\x94!'(ku\x8b@\x94!',Jp\x8b@\x18!'$j\xcf\x8b@\x18!''!9\xa7@\x18!'(-q\xf7@\x18!',f%\x9c@\x18!'$J\x12",
"\xd7@\x18!''v\x19\xe1@\x18!'(\x0aq\x9d@\x18!',!\x9d\x9d@\xdb!'$v&\xc0@\xdb!''\x85a\xc0@\xdb!'(k\xf7\xc0@\xdb!'$~l\xd8@\xdb!',jV\xd8@\xdb!'$b\x96\x7f@\xdb!'(<J\x7f@\xdb!''!\xa6\xc3@\xdb!'(kU\x97@\xdb!',-\x85\xb3@\xbb!'$J$\x9e@\xbb!''!0\x0e@\xbb!'(J\xae\xf1@\xbb!''j\xd7\xf1@\xbb!',<\xe0\xc7@\xcd!'$ja\xfa",
"@\xcd!',\x0a=\xfa@\xcd!'(!p\xfa@\xcd!'$-:\xfa@\xcd!''j\"\xe8@\xcd!'(<\x09\xde@\xcd!',JP\x8c@\xd3!'$v\xdf\xa5@\xd3!'(!\x9b\xca@\xd3!',k!\xeb@\xd3!'$!\xb7\xeb@\xd3!'(v\xa5\xe9@\xd3!'$<g\xa6@\xd3!'(f\xa2\xa6@\xd3!',~\xaa\xa6@\xd3!'(j+\xa9@\xd3!''w'\x84@\xd3!'(#T\x84@\xd3!',\x0ae\x84@\xd3!'(0N\x84@\xd3!",
"'$\x07&\xd1@\xd3!'(\x0c\xb7\xd1@\xd3!',!\xdd\x98@\x09!'$Jd\x93@\x09!',-\x9e\xaa@\x09!''v\xcd\xd2@\x09!',!\x1d\xc5@\x09!'(0\\\xec@\x09!',-\xf5\xec@v!'&j\x1a\xb8@!!!!<\x1c\xda@v!'$b\x11\x04@v!',f\xa3\x04@v!'$B\x99\xed@v!''\x074\xed@v!',v\xb5\xed@v!'$f7\x91@v!',\x0c\xae\x91@v!''-\x86:@v!'(Bb&=v!',<\x20",
"$=!!!!k\x8c;=U!(&\x0c\x91;=!!!!J/>=U!($v\x15>=!!!!!\x0e>=U!('\x8a\x05>=!!!!b\xd6)=U!((-\xdb)=!!!!v\xc9)=|!($Z\xb3)=!!!!\x0cP5=|!('Ai5=!!!!\x04\xcb5=|!((j\x845=p!(&\x0a3+=!!!!B\xe1+=p!($\x05\xc4+=!!!!voL=p!('\x7fCL=!!!!\x04\x08L=p!((<wL=]!(&J(T=]!($\x0a\x1fT=]!(&!\xb6T=]!($~\x8eT=!!!!\x8a\xc0T=]!('0\x05",
"T=]!($\x05\xffT=!!!!<\xc4T=]!((#\xc5T=N!($-\xcc0=!!!!Za^=N!('2=^=!!!!\x0a\x0d^=N!((Jr^=!!!!\x8e\x1f^=\x14!($\x04\x0e^=!!!!\xad\xe8^=\x14!('\x1e3l=!!!!\x02\x00l=\x14!((\x12\x87l=\x14!('-\xd9l=\x14!((v\x82l=!!!!<\xa2m=\"!($3\xd3m=!!!!W\xffm=\"!('\x06.a=!!!!x[a=\"!((!da=!!!!-\x19u=w!($\x05\x15u=!!!!\x04",
"\x88u=w!('<\xfdu=!!!!\x85\xf3u=w!((k;e=S!($\x0cBe=!!!!!\xb8e=S!('\x04\xb4\x13=!!!!\x10\\\x13=S!((-f\x13=!!!!!\xd2\x13=*!($!4Z=!!!!\x0c\xb6Z=*!('J\x05Z=!!!!~\xc5Z=*!((je\x0b=!!!!#\xe4\x0b=4!($-&o=!!!!\x05ao=4!('v_o=!!!!2\x0fo=4!((<\xf7o=P!(&f\x8ao=P!($JVH=P!(&j\xeaH=P!('Z\xf6H=P!($j(y=P!((\x0c5y=P!($",
"\x120y=P!((#Ry=\x0d!(&BQy=!!!!\x07\x96y=\x0d!($\x80\x7fy=!!!!<L\x99=\x0d!('f\x89\x99=!!!!o\xba\x99=\x0d!((J\xc0\x99=Y!(&~\xde\x99=!!!!j\x04\x99=Y!($\x0a\x19\xb4=!!!!#\x83\xb4=Y!('-\x98\xb4=!!!!\x80\x99\x19=Y!((v\x16\x19=[!(&b\x06\x19=!!!!<G\x19=[!($f\x9d\x19=!!!!\x0c\xb8\x19=[!('JH#=!!!!\x0af#=[!((!",
"\x10#=b!($\x10\xf1#=!!!!\x05\xf4#=b!('\x80^.=b!($\x04\x09.=b!('<\x0a.=!!!!W\x82.=b!((k\xbe/=9!(&\x0cN/=!!!!~\xe4/=9!($j\xe9/=!!!!0\x07g=9!('B\x9cg=!!!!\x02\xeeg=9!((-\xc7g=!!!!\x80:g=E!($b@R=!!!!f\x02R=E!('Z\xbaR=E!((k\xddR=E!('J\xf3R=E!((jQ\x00=M!(&\x0aE\x00=M!($\x07\xcd\x86=M!('b\xd8\x86=!!!!0\xfd",
"\x86=M!((<\xf6\x86=!!!!j\x9f\xb9=A!($JY\xb9=!!!!~\x83\xb9=A!('\x07\x8c\xb9=!!!!yB2=A!((#\x942=r!(&\x07X2=r!($\x04hI=r!('\x1exI=r!((J\xc4I=i!(&j6\xe0=i!($!\\\xe0=i!('-Z\xc1=i!((v\x14\xc1=\x1a!($b\x17\xc1=\x1a!('k$z=\x1a!((\x0cIz=!!!!!\xd5z=x!($0a6=x!('-\xaf6=x!((\x07\x0c6=!!!!<\x00\x01=x!('f\x87\x01=",
"x!($kM\x01=\x1f!(&jTh=\x1f!($x\xa2h=\x1f!('#\x7fh=\x1f!((x\xe2h=\x1f!($B\xffh=!!!!\x85\xbdh=\x1f!('-\xedh=\x9b!($f\xf0B=\x9b!('bS\x16=\x9b!((j<\x16=\xf9!($k\xbd\x16=\xf9!('bj\x15=\xf9!((<7\x20=\\!($J\xd7\x20=\\!('\x02\xd6{=\\!((#\xb2{=\xbf!(&B\xb3{=\xbf!($v\xe0\x89=\xbf!('\x04\x84\x89=\xbf!($\x0c\xd5",
"\x89=\xbf!((Ja8=q!(&~=8=q!($0\x808=q!('-nC=q!((v\xa4C=G!(&b\xe7C=G!($kCW=G!('\x0a\xedW=G!((!/V=<!(&#bV=<!($-\xc6V=<!('<\x18@=<!((k\x8e@=}!(&~\x99==}!($\x0a4==}!('#\x84==}!((-h\x1e=\x0f!($J\"\xcc=\x0f!('\x06\xd0\xcc=\x0f!((y\x7f\xcc=\x0f!('\xbb\xc3\xcc=\x0f!((j\xb3\xcc=d!(&#\xa0\xbe=d!($v9\xbe=d!('B\x1f",
"\xbe=d!($v\xd2\xbe=d!('bu\x9f=d!((jz\x9f=d!('\x0c{\x9f=d!($<\x1e\x9f=`!(&k\xbc\x9f=`!($~:\x9f=`!('k`-=`!($\x06f-=`!((#\xf1-=c!(&B\xf4-=c!($v\x09%=c!('Z\x85%=c!($\x10\xe6%=c!((k\x91%=c!(&\x0c/K=c!((JOK=\xa1!($<R\x95=\xa1!('B\xdb\x95=\xa1!((\x10Y\x95=\xa1!('\x05\x83\x95=\xa1!((\x07\xc9\x95=\xa1!('`\xfb",
"\x95=\xa1!((v~\x95=\xea!($fF\x1b=\xea!('kP\x1b=\xea!((\x1enF=\xea!('!\xabF=\x02!((0qF=\x02!('\x07oD=\x02!((v%D=\x02!($bwD=\x02!('<\x8dD=\x02!($f\xd4D=\x02!('k\xcbD=\xaf!($\x02\x84D=\xaf!('j\x82D=\xaf!($j\x1f?=\xaf!('\x11\x9e?=\xaf!($BJ?=\xaf!('#e\x11=\xaf!($3o\x11=\xaf!('\x8eI\x11=\xaf!((-]\x11=\xbc",
"!(&v\xc3\x11=\xbc!($<!O=\xbc!('~\xf1O=\xbc!((j\xf4O=\xce!(&!V\xa2=\xce!($vgQ=\xce!('<9Q=\x90!($J+\x87=\x90!('k\x1e\x87=\x90!($b\x1b\x87=\x90!('\x02\xf0\x87=\x90!((#\x04\x87=\x17!($\x11Hn=\x17!('B\x19n=\x17!($v\x92n=\x17!('f;\x9a=\x17!($v^\x9a=\x17!((Z\x99\x9a=\x17!($\x0c\xab\x9a=\x17!((Jq\x9a=\xb2!(",
"$\x0a\xdf\x9a=\xb2!('\x05\xfb_=\xb2!((v,\x07=\x8d!($\x10\xf7\x07=\x8d!('w\xdc\xdc=\x8d!((B`\xdc=\x8d!('!\x90\xdc=f!(&0\xe4\xdc=!!!!\x12\xfa\xdc=f!($-2\xa0=f!('<\x8a\xa0=f!((kl\xd6=\xac!(&\x0cV\xd6=\xac!($j\xd9\xd6=\xac!('!\xf3\xd6=\xac!($BE\x08=\xac!((\x85\xbf\x08=\xac!($\x02\x17\x08=\xac!('-\x96\x08",
"=\xb5!(&v\xc2\x08=\xb5!($<\x89\xae=\xb5!('J\xde\xae=\xb5!((\x04Ht=\xb5!($j\x19t=\xb0!($#\x9et=\xb0!('2\xce\xab=\xb0!((<\x9d\xab=\x92!(&f\xe8\xab=\x92!($JK\x06=\x92!('01\x94=\x92!((#6\x94=\x83!($v\xe3\x94=\x83!('3\xc1\x18=\x83!($J8\x18=\x83!('f\xbe\x18=\x83!($2\x1f\x18=\x83!((j`\x18=\x83!($J\xe4\x18=",
"\xa3!($f\xfd\x18=\xa3!('x\x0e\x18=\xa3!((v\xf1\x18=\xa3!('\x85\xe5\x18=\xa3!((~\xe9\x18=\xa3!($\x04\xf3\x18=\xa3!((j&\xdb=\xa3!($0\x1a\xdb=\xa3!('\x07m\xbb=\xa3!((v@\xbb=\x8b!(&<\x02\xbb=\x8b!($jE\xcd=\x8b!('x\x03\xcd=\x8b!((\x11\xb3\xcd=\x8b!('B\xee\xcd=\x8b!($!s\xcd=\x12!($v\xd8\xd3=\x12!('f#\x09=",
"\x12!((k?\x09=\x96!(&~\x9e\x09=\x96!($0\x94v=\x96!('\x10\xefv=\x96!((-Xv=\xa7!($Z\xe1U=\xa7!((!\xc9U=\xa7!($k\x10U=\xa7!('\x11o|=\xa7!((j\x08|=\xa4!(&!\xd7|=\xa4!((\x02\xd4|=\xa4!('-\xe7|=\xa4!((0\xfb|=\xa4!($\x10\xc1p=\xa4!('\x82Mp=\xa4!((<\xa6p=\xba!(&\x0a\x81]=\xba!($\x12\x9aN=\xba!('#|N=\xf7!($v",
"\x1cN=\xf7!('\x0cs\x14=\xf7!((J\x85\x14=\x9c!('b\x19\"=\x9c!($\x06g\"=\x9c!((j8\"=\x9c!($B\xed\"=\x9c!((\x10+w=\x9c!('AIw=\x9c!(((\xc1w=\x9c!('w\xc1w=\x9c!((\x92zw=\x9c!('J\x09w=\x9c!((v[w=\xf8!($k)S=\xf8!('\x0aXS=\xf8!((!\xf2S=k!($\x07\xee*=k!('BN4=k!((k\\4=\xb6!($J\xfb4=!!!!\x0a\x9fP=\xb6!('\x12\xb6",
"P=!!!!\x85\xc2P=\xb6!((-'\x0d=\xd0!($<\xf8\x0d=\xd0!('~|Y=\xd0!((j\xafY=\xd7!(&-A[=\xd7!($b\xb1[=\xd7!('\x125b=\xd7!((<0b=\xad!($fCb=\xad!(&k\xd3b=\xad!('2Eb=\xad!((\x0ccb=\xad!($j\xedb=\xad!('0b9=\xad!((#\x8b9=\xe1!($f\xd99=\xe1!('\x11\xef9=\xe1!((B\xc69=\xe1!($f\x8eE=\xe1!('3lM=\xe1!((J\x99M=\x9d!",
"(&\x0a\xb5M=\x9d!($\x12\xb8M=\x9d!('\x10KA=\x9d!((<rA=\x9d!('W}A=\x9d!($v\xadA=\x88!(&b\xfeA=\x88!('f\x0br=\x88!((2\x08r=\x88!($\x0a'i=\x88!('x\x13i=\x88!((!\xc1i=\x8e!(&\x07\xd2i=\x8e!((f+\x1a=\x8e!('x^\x1a=\x8e!($f\xbc\x1a=\x8e!('\x10\x03\x1a=\x8e!((k\xcf\x1a=\xc9!($B^\x1f=\xc9!('\x06{\x1f=\xc9!((",
"-W\x1f=\xc0!($b\x03\x1f=\xc0!('<\x8c\x1f=\xc0!($\x06\xd8\x9b=\xc0!('\x04\xef\x9b=\xc0!((j\xc6\x9b=\xd8!(&B\x0f\xf9=\xd8!($\x05\x9e\xf9=\xd8!('\x0cJ\xf9=\xd8!($J\xc2\xf9=\xd8!('b\xb4\\=\xd8!((<F\\=\x7f!(&J\x84\\=\x7f!($0\xe1\xbf=\x7f!('W\x05\xbf=\x7f!((#\xa8\xbf=\x03!($B\xdf\xbf=\x03!('k>q=\x03!((-oq",
"=\x03!($k(G=\x03!('W\x9fG=\x03!((J\xa0G=\xd9!($-\xce<=\xd9!('x\xa5<=\xd9!((v\xeb<=!!!!j^\x0f=\xdd!($x\x87\x0f=\xdd!('Z\xbb\x0f=\xdd!((!v\x0f=\x0c!($\x07gd=\x0c!('f\x0ed=\x0c!((k\xaad=\xcf!(&\x0a\xc9`=\xcf!($#\x19c=\xcf!('BDc=\xcf!((-\x0dc=\xc3!($<;\xa1=\xc3!('~\xa8\xa1=\xc3!((b\xa9\xa1=\xc3!('2\x85\xa1",
"=\xc3!($j\xdf\xa1=\xe4!($#f\xea=\xe4!('kQ\x02=\xe4!((<\x9b\x02=\x97!(&Je\xaf=\x97!($\x06\xdc\xaf=\x97!('x\xf8\xaf=\x97!((#&\xbc=\xb3!(&B2\xbc=\xb3!('-_\xbc=\xb3!((\x07i\xbc=\xb3!($<\xb7\xbc=\xb3!('WA\xce=\xb3!((J\xea\xce=!!!!~\xd9\xce=\xd4!,$\x06\xe7\xce=\xd4!,'0X\xce=\xd4!,$j\xa5\xce=!!!!\x0a\x82\xce",
"=\x8f!,&J(\x90=\x8f!,$Z#\x90=\x8f!,'!R\x90=\x10!,&b=\x90=\x10!,$2?\x90=\x10!,'0Q\x90=\xee!,&\x0c\x18\x90=\xee!,$\x07*\x90=\xee!,'#E\x90=\xef!,&\x80\xbf\x90=\xef!,$f\xaf\x90=\xef!,'x\x17\x90=\xef!,$\x1e\x8b\x90=\xef!,'B\x96\x90=!!!!-J\x90=\xfd!,&2\x8a\x90=\xfd!,$w\x98\x90=\xfd!,'\x07\xc2\x90=\x9e!,&\x0a",
"\xf2\x90=\x9e!,$P5\x17=\x9e!,'vL\x17=\xf0!,&Zo\x17=\xf0!,$\x02\x16\x17=\xf0!,'b\x89\x17=\xc6!,$\xa8?\x17=\xc6!,'B\x11\x17=\xc6!,$j\x87\x17=\xc6!,'<\xbb\x17=\x0e!,&#P\x17=\x0e!,'\x0aM\x17=\x0e!,$\x8eG\x17=\x0e!,'fd\x17=J!,&\x11\x8d\x17=J!,$k\xac\x17=!!!!!\xa4\x17=J!,'\x15\xa4\x17=!!!!k\xc0\x17=s!,&2\xc6",
"\x17=s!,$\x04\xc7\x17=s!,&j\xe3\x17=s!,$\xba\xa8\x17=s!,'!\xe8\x17=s!,$\x05\xe8\x17=s!,'\x0c\xde\x17=\xe7!,&W\x93\x17=\xe7!,$\x0a\x0a\x17=\xe7!,'J\x04\x17=\xf1!,&x(\xb2=\xf1!,$Za\xb2=\xf1!,'~\x19\xb2=\x8a!,&\x02\xc1\xb2=\x8a!,$\x92K\xb2=\x8a!,'jD\xb2=\xc7!,&<t\xb2=\xc7!,$#\x14\xb2=\xc7!,'\x0a\x0d\xb2",
"=\xfa!,&\x8e\x1f\xb2=\xfa!,'f\xbf\xb2=\xfa!,$B\x17\xb2=\xfa!,'!\x83\xb2=\xe2!,&\x02\x8e\xb2=\xe2!,$2\x10\xb2=\xe2!,'0\x9e\xb2=\x05!,&j\xf1\xb2=\x05!,$w\xca\xb2=\x05!,'\x07\xa6\xb2=\x05!,&W\xc4\xb2=\x05!,$#\x98\xb2=\xe3!,&J\xec\xb2=\xe3!,$x\x1c\xb2=\xe3!,'B>\x8d=\xfb!,&!l\x8d=\xfb!,$bI\x8d=\xfb!,'-\x16",
"\x8d=\xfe!,&0V\x8d=\xfe!,$<\x07\x8d=\xfe!,'\x07\x06\x8d=\xa8!,&W\xbb\x8d=\xa8!,$#v\x8d=\xa8!,'3]\x8d=\xa8!,&\x0a\"\x8d=\xa8!,$f\x1a\x8d=\xa8!,'vG\x8d=\xe8!,&\x11d\x8d=\xe8!,$~\xa3\x8d=\xe8!,'\xbb\xb6\x8d=\xe8!,$b\x9d\x8d=X!,&2\xc3\x8d=X!,$j\xf0\x8d=X!,'<\xe8\x8d=\xc8!,&w\xde\x8d=\xc8!,$J\x81\x8d=\xc8",
"!,'f\xb8\x8d=~!,&Z3f=~!,$~mf=~!,'kHf=\xde!,&2hf=\xde!,$j@f=\xde!,'\x0cKf=\xf6!,&Wtf=\xf6!,$\x0aUf=\xf6!,'JSf=\xff!,&\x8e\x0df=\xff!,$B}f=\xff!,'Zcf=\xff!,&!\xaff=\xff!,$~ff=\x8c!,&\x02\xbaf=\x8c!,$-\x8ef=\x8c!,'j\x8ff=\xa5!,&\x0c\x0ef=\xa5!,$#\xcaf=\xa5!,'\x0a\xbdf=\xe5!,&\x8e\xf4f=\xe5!,$v\xf2f=\xe5",
"!,'\x11\xedf=\xe5!,&Z$\xac=\xe5!,$!1\xac=\xca!,&\x85;\xac=\xca!,$b\x99\xac=\xca!,'06\xac=\x80!,&j{\xac=\x80!,$<\x1b\xac=\x80!,'#\x08\xac=\xeb!,&\x0a\xdb\xac=\xeb!,$f4\xac=\xeb!,'\x11\x1a\xac=\xeb!,$B\xf9\xac=\xe9!,&\x85\xa1\xac=\xe9!,$\x06\x9c\xac=\xe9!,'-\xd0\xac=\xa6!,&2\x9d\xac=\xa6!,$\x12\xf0\xac",
"=\xa6!,'\x07\xe3\xac=\xa9!,&3\xa5\xac=\xa9!,$f\x85\xac=\xa9!,'v\x0a\xac=\xcb!,&\x85'\xb5=\xcb!,$kT\xb5=\xcb!,'b\x13\xb5=\xbd!,&2g\xb5=\xbd!,$j\x01\xb5=\xbd!,'<\xbe\xb5=\xc4!,&3\xa0\xb5=\xc4!,$J\xcd\xb5=\xc4!,'fN\xb5=j!,&Z\x1f\xb5=j!,$\x10\x02\xb5=j!,'\x80\xce\xb5=j!,$k\x90\xb5=\x84!,&\x06\x12\xb5=\x84",
"!,$0\xad\xb5=\x84!,'\x0c\xe4\xb5=\xd1!,&w\x0e\xb5=\xd1!,$3\xc8\xb5=\xd1!,'J\xe9\xb5=\x98!,&\x11\xd2\xb5=\x98!,$!\xed\xb5=\x98!,'~&\xb0=\x1d!,&k;\xb0=\x1d!,$0.\xb0=\x1d!,&\x04R\xb0=\x1d!,'\\2\xb0=\x1d!,$j2\xb0=\x93!,&w\x1e\xb0=\x93!,$#\x11\xb0=\x93!,'\x0a_\xb0=!!!!!\x1a\xb0=\xaa!,&k\xa1\xb0=\xaa!,$\xa8",
"\xea\xb0=\xaa!,'\x02\xbc\xb0=\xaa!,$-\xa3\xb0=\xaa!,'0\x9c\xb0=\xc2!,&\x05\xc9\xb0=\xc2!,$\x07\xf0\xb0=\xc2!,'\x05\xe7\xb0=\xc2!,$#\xc7\xb0=\x85!,&\x80~\xb0=\x85!,$xj\xb0=\x85!,'<\xc2\xb0=\x85!,$B\x81\xb0=\xb1!,&!\xb8\xb0=\xb1!,$k'\x92=\xb1!,'b)\x92=\xb1!,$-m\x92=\xf4!,$\x0c\xe0\x92=\xf4!,'\x80{\x92",
"=\xf4!,$\x07@\x92=\xb7!,&#K\x92=\xb7!,$f\x94\x92=\xb7!,'P\x09\x92=\xb7!,$vU\x92=\x81!,&\x85A\x92=\x81!,$Z\xa1\x92=\x81!,'b\x02\x92=\xd5!,&2\x92\x92=\xd5!,$j\xf8\x92=\xd5!,'<\xdd\x92=!!!!\x1e\xc3\x92=\xd2!,'w\xe4\x92=\xd2!,$\xba\x8c\x92=\xd2!,'f\xe5\x92=\xc5!,&\x11\xd1\x92=\xc5!,'(\x93\x92=\xc5!,$\x10",
"\xfc\x92=\xc5!,'k\xf3\x92=\x0a!,&2^\x83=\x0a!,$jy\x83=\x0a!,'\x0cR\x83=\xf5!,$WW\x83=\xf5!,'k\x11\x83=\xf5!,$JQ\x83=\xec!,&f\xd6\x83=\xec!,$!4\x83=\xec!,'~E\x83=\xdf!,&\x02q\x83=\xdf!,'j<\x83=\xdf!,$P\xce\x83=\xdf!,'j\x96\x83=\xb8!,&\x12\xe1\x83=\xb8!,$W\xb3\x83=\xb8!,'#\xee\x83=\xb8!,$\x8a\x0e\x83=",
"\xb8!,'\x0aJ\x83=\xda!,&\x80\x8a\x83=\xda!,$v\x80\x83=\xda!,'!\x85\x83=\xf2!,&k\xe6\x83=\xf2!,'b:\x83=\xf2!,$2)\xa3=\xf2!,'0T\xa3=\xe6!,&\x12/\xa3=\xe6!,$\x07\x01\xa3=\xe6!,'z{\xa3=\xe6!,$#8\xa3=\x04!,&\x8eO\xa3=\x04!,$\x11\x94\xa3=\x04!,'B\xcd\xa3=\xfc!,&~P\xa3=\xfc!,$]q\xa3=\xfc!,'-`\xa3=\xed!,&\x05",
"\x8b\xa3=\xed!,$w\x88\xa3=\xed!,'\x07\xd8\xa3=\x91!,&\x0a\xef\xa3=\x91!,$f\xfb\xa3=\x91!,'v\xf6\xa3=\x82!,&\x11\xe5\xa3=\x82!,$\x02\xa9\xa3=\x82!,'!\xd1\xa3=\x82!,$v\xb7\xa3=\x82!,'\x8a\xb7\xa3=\x82!,$k\xf5\xa3=\x82!,'b\xfc\xa3=\xf3!,&2,\x8b=\xf3!,'0;\x8b=\xf3!,$\x0cZ\x8b=\xf3!,'<#\x8b=\x1c!,$0/\x8b",
"=\x1c!,'wR\x8b=\x1c!,$J\x86\x8b=\x1c!,'\x072\x8b=\x1c!,$\x0aC\x8b=\x1c!,'\x02-\x8b=\x1c!,$\x8e\x95\x8b=\x1c!,'f?\x8b=:!,&v_\x8b=!!!!B\xab\x8b=:!,$\x85|\x8b=:!,'~\x14\x8b=!!!!\x10*\x8b=:!,'\xc34\x8b=!!!!\x9d\x0d\x8b=:!,'kY\x8b=!&,&2\x0f\x8b=!&,$\x04\xaf\x8b=!&,'\x0c\x83\x8b=&&,&\x07\xe1\x8b=&&,$\x0a\x97",
"\x8b=&&,'J\x9e\x8b=$&,&\x8eJ\x8b=!!!!f\x8a\x8b=$&,'`\xfa\x8b=$&,$\x81\xe5\x8b=$&,'~\x98\x8b='&,&\x10\xc2\x8b='&,$y\x85\x8b='&,'\x7f\xb1\x8b='&,$k\xb7\x8b='&,'w\x81\x8b='&,$y&\x12='&,'j>\x12=(&,&w\xb4\x12=(&,$#\xe0\x12=!!!!\xd1\xc1\x12=(&,'\x0a\x16\x12=,&,&\x80\x89\x12=!!!!\xba\x9f\x12=,&,$\x11n\x12=",
"!!!!R\xd6\x12=,&,'!\x94\x12=1&,&\x85\xbb\x12=!!!!\x02P\x12=1&,$\x06A\x12=!!!!yq\x12=1&,'0<\x12=7&,&j\xea\x12=7&,'5\xaf\x12=7&,$\x07\xf8\x12=7&,'#\x88\x12=3&,&3\xd8\x12=!!!!\x8e\xef\x12=3&,$x\xe7\x12=!!!!\x1e\xa8\x12=3&,'BX\x12=!!!!~\xcb\x12=;&,'-\xda\x12=>&,&2\xfc\x12=>&,$\x0a\xfc\x12=!!!!\x053\x96=",
">&,$\x9e>\x96=!!!!<a\x96=>&,'\x9bu\x96=!!!!\x07y\x96=)&,&32\x96=!!!!\x82I\x96=)&,$f=\x96=!!!!`\xcc\x96=)&,'v\x95\x96=5&,&BQ\x96=!!!!\xb8\x08\x96=5&,${\xdb\x96=!!!!\x07\"\x96=5&,'b*\x96=+&,&\x06Y\x96=!!!!\x92\xbf\x96=+&,$\x1b\x0f\x96=!!!!\xc6\x8d\x96=+&,'<\xac\x96=L&,&W\xf7\x96=!!!!3\xe1\x96=L&,$\x80",
"\x7f\x96=!!!!\x8e\x97\x96=L&,'f\x10\x96=T&,&Z\xa8\x96=T&,$5X\x96=!!!!\x80\xbd\x96=T&,'k\xc4\x96=0&,&\x02\x98\x96=!!!!2\xdf\x96=0&,$\x1d\xda\x96=!!!!#,\xa7=0&,'\x0c1\xa7=!!!!Wo\xa7=^&,$\x9e\x99\xa7=!!!!Bz\xa7=^&,'J6\xa7=l&,&f\x89\xa7=!!!!v\xcc\xa7=l&,$5Q\xa7=!!!!\xb8\x9a\xa7=l&,'~\x08\xa7=m&,&\x10\x06",
"\xa7=!!!!b]\xa7=m&,$3\x0d\xa7=!!!!Jx\xa7=m&,'j\xf9\xa7=!!!!#\xa4\xa7=a&,$3\xf8\xa7=!!!!!\xd8f%u&$$<h\xdd%u&$'J\x9b\x91%u&$(-:\x0bKu&$,!\x12\x00Ku&$1<%IKe&$$-\xff\xa2Ke&$1j\x94\x87Ke&$,#\"_Ke&$'j6\xbfKe&$(k\xb8\xc0Ke&$,j8\xefKe&$1!\x80sK!!!!<\xbbjK\x13&$'J\x9c\xc5K!!!!0&u\x95\x13&$(<N\x99\x95!!!!!\xf4",
"=\x95\x13&$,#\xce\x95\x95!!!!fR\x06\x95\x13&$1<Y\x18\x95Z&$$#\xda\xdb\x95!!!!!\x82\xb3\x95Z&$'\x07\x0e\xd4\x95!!!!-\xbe\xc7\x95Z&$(b\x83\xfb\x95!!!!B\xec\xc4\x95Z&$,J\xe7\x98\x95!!!!vq\xf5\x95Z&$1!,\xdf\x95!!!!J\x12\x1a4\x0b&&'jVG4!!!!<9\x19P\x0b&&(!:\x9bP\x0b&&'!3\x10P\x0b&&(#Vfb\x0b&&,J\xd3\xd4b!!",
"!!k\xfa\xb7b\x0b&&,J\"\xdfb\x0b&&1-\x81^9!!!!J=R9\x0b&&7!\xe4\x9f9!!!!FY\"PSMw#PUY\"rU\"NDENYpw#PUY\"rU\"N?NE\x0dUY#PUY\"rU\"N\xa2UbUY\x14[E\x0dNE#\xae\x01\xd6\x01\xd6\x01\xa0OEUYQU\x9bU4wMAUYOY][YNMSU\xd6Ur]S#%EU|SUtSNAYU\x0d\x08\xf1\x9eE4S\x1fN\xa0[\x0dUYSUnNxSp[\x9a[EAw#nUpN][YSU\x87SAwrUYSU\x07N",
"ErnUrESASrM\x87N|UY[Y\x11rY\"UE\x1f\x08wUSPUY]\xae4EUSYN?ENNpNKrP\"UESU\x07wSPSbbSYNM\xd6ES#\x87UY4U\x08US\x1aUY\x07U4SMAUY\x95[P[\x0d|SUnUPU\x1fMSU%E\"NYASYUF\"\x1fbAKEU\x9bSPDN]NEUAN]#\x07UYNP\x18U\x0d|SU#EN\"SMAEUAS[Y#\"E[rb\x95wSYUz#\x07N[bPN\xb9M#\xa0Nbr|PSp\x14[E\x0dNE#\x95\x9bNpw[MP[iU4SUOY]S",
"U\x9a[E\x1aU\x1f\x07[PUY]\xd6bUSY\x14[E\x0dNE#\x94r\"[MPUiSU\x1bNY\x0dUE4OAUP\x1fQ[ENUz#\xa0Nbr|PSp\x9aNAwNEPUY]M\xd6\x1aN]NYOYANEYUAS[YUP#\x9a?_#\x07r|PSMwNEM#UY]#F\xae#_E\"UYS\x9bUAS[YMDSYPUY]\x95E[UASU\x95wSPN\x95r|U\xd6P[iNYSU\x11[Y\"#Q[Y\"z#\x95wSYUOMEUNP\x07[EAr\"UP\x95UES||NUY#\x95[\x0d\x0drY",
"SA\x1f\x9aS\"NESUtNYN\x9brNPU\xd6SY\"Ub[EN\xd6[rAw#\x07UpS\x14SpKUY\"PU]NMwKNPUErM\x9aNbUP\x08U*S4SMAUYFprU][EFMA[YSU\x08rYSMSU\xae\x9b|N4SMAUYn[YANYN\"E[\x08UY\x9bUYSU\xae\"UY]UQNY\x1fU\xaeEr\"rU\x1fK[PSiSUnUPAUn[Y\"[PSUn[E[pp[Qr\x1aUSAOEU9\xa2[E]UY\x95U\x0d|[]SU\x95\x1fbErMK[MYSU#UY]#\x11NE\x9bN\"",
"[iSYU\xdcUAUE%P|UYSU?rUAN\x0dUPU\x95[MAU#\xa0SpU%P\"NESU\x87U[#\x07N[bPN\xb9M#\x1bN\x0d[pEUASp#\xa0Nbr|PSp\xd6\x1fESU\x87UAiSUOpNPUY]%\x14\"wUYSMAUY%E\x0dNYSU?N[E\"SU\x1b[\x0dSYSpUY#\xa0Nbr|PSpQ[ENUz#\x07\x01\x1b\x01\xa0\x01\xaeYSAN]#%EU|#F\x0dSEUANM\x07UPNMASYNQ[M[iU%\x9bNE|US*UY\x95U\x0dNE[[Y\x87S",
"|\x1fU\x07UYU\x0dU?wUYUQ\x1fE\"\x1f\x9b#\xa0Nbr|PSpn[P][iU\x07UbrU#\x9aN\x1a#?rSYNU\x18U\x0d|SU?U\x0d|SUKUwEUSY\x95rEU\xf1\x88U[nUPU\x1aS\xd6SNEEU#\x87N[YN\x87NM[Aw[K[AM\x1aUYU%Y][EEUOYANEYUAS[YUP#\x9a?_#\x07r|PSMwNEMnUP]SiNM\x9aU\x0dS|SUKErYNS#\x1bUErMMUPU\x0dDUE[N#OMPUY]MKNYSYFP#\xd6UPiU][E\x9aSpU",
"EU\"rU\x07UEU\"rU\x1f\x11[Y]rEUM\xd6N\x1fpwNPPNM\x11USASKwrAUYnUpUr\xd6EbM4Uz#\xa0Nbr|PSp#[\x14\xd6r]UYFAwS[bSUFESAENUnUPS\x87rxN\x0d|[rE\"_\x0dUYn\x1fUY\x0dUE\xa0\x1aUY]UKrE4SYU#DUM[DEUYpN\xaeYSAN]#\xd6AUANM!!\x8e\xae0!0!!!\x10\xae0!T!!!\xe2\xae0!T!!!\xe5\xae0!,!!!\xa6\xae0!L!!!\xb1\xae0!(!!!\xd5\xae",
"0!>!!!\xe6\xae0!;!!!!t0!5!!!5t0!7!!!mt0!3!!!Ht0!7!!!/t0!1!!!2t0!T!!!Ct0!;!!!-t0!(!!!\x1bt0!;!!!nt0!7!!!\x08t0!7!!!\xdbt0!3!!!pt0!7!!!*t0!1!!!bt0!3!!!\x1bt0!;!!!xt0!)!!!\xb1\xae0!(!!!\xe6\xae0!;!!!dt0!;!!!mt0!3!!!\x90t0!1!!!\xb5t0!3!!!\xa7t0!3!!!\xd0t0!3!!!Ht0!7!!!\xc0t0!;!!!5t0!7!!!\xe4t0!,!!!\xe6\xae",
"0!;!!!\xb1\xae0!(!!!\x10t0!1!!!\xc6t0!T!!!\xe8t0!\x0b!!!\xaat0!Z!!!\x1ct0!u!!!m\xab0!,!!!Z\xab0!1!!!\xb4\xab0!1!!!R\xab0!,!!!\x10t0!1!!!I\xab0!^!!!@\xab0!7!!!%\xab0!,!!!D\xab0!T!!!\xae\xab0!)!!!v\xab0!1!!!\x14\xab0!\x16!!!m\xab0!,!!!\xae\xab0!)!!!\xc0t0!;!!!\x8b\xab0!7!!!\x9c\xab0!7!!!bt0!3!!!dt0!;!",
"!!\xe1\xab0!,!!!\x90t0!1!!!\xa7t0!3!!!\xc0\xab0!(!!!*t0!1!!!\xd9\xab0!3!!!\xd4\xab0!0!!!\x08t0!7!!!\xb1\xae0!(!!!\xfa\xab0!1!!!pt0!7!!!\xd0t0!3!!!/t0!1!!!\xb5t0!3!!!/t0!1!!!xt0!)!!!\xa8\xab0!3!!!Ht0!7!!!\xdbt0!3!!!mt0!3!!!\x8c\xab0!m!!!\xe4t0!,!!!\xc2\xab0!7!!!\xe6\xae0!;!!!\xd2\xab0!;!!!\xe6\xab0!;",
"!!!!\x060!+!!!\xd0t0!3!!!+\x060!>!!!\x13\x060!7!!!\x90t0!1!!!\xc0t0!;!!!\xd4\xab0!0!!!\xa8\xab0!3!!!\xb4\x060!,!!!g\x060!>!!!6\x060!7!!!{\x060!7!!!=\x060!7!!!K\x060!>!!!\x87\x060!>!!!t\x060!3!!!\xd3\x060!1!!!]\x060!,!!!S\x060!7!!!{\x060!7!!!b\x060!7!!!\x1a\x060!,!!!\\\x060!3!!!`\x060!7!!!\xce\x060!1",
"!!!\xac\x060!(!!!\x83\x060!1!!!\xa4\x060!3!!!\xd7\x060!1!!!\xc9\x060!e!!!\x0e\x060!,!!!\x8a\x060!7!!!\xfe\x060!;!!!\x8c\x060!>!!!\xbd\x060!7!!!\x93\x060!#!!!,\x940!,!!!>\x940!1!!!0\x940!7!!!\x13\x940!)!!!\xb4\x060!,!!!=\x060!7!!!/\x940!7!!!\x87\x060!>!!!I\x940!7!!!6\x060!7!!!K\x060!>!!!mt0!3!!!B\x94",
"0!l!!!K\x940!+!!!\xbd\x060!7!!!_\x940!a!!!{\x060!7!!!p\x940!;!!!P\x940!1!!!E\x940!>!!!nt0!7!!!`\x060!7!!!Ct0!;!!!\\\x940!3!!!\x83\x060!1!!!\xc9\x060!e!!!`\x940!,!!!!t0!5!!!\xbd\x060!7!!!\xaf\x940!1!!!\xd7\x060!1!!!\x8d\x940!,!!!\xd5\xae0!>!!!]\x060!,!!!\x92\x940!T!!!\x8c\x060!>!!!\xbd\x060!7!!!\xd3\x06",
"0!1!!!\xe6\xab0!;!!!-t0!(!!!=\x060!7!!!S\x060!7!!!\xd7\x940!7!!!t\x060!3!!!\x8c\x060!>!!!6\x060!7!!!0\x940!7!!!\xc0\x940!0!!!`\x060!7!!!\xef\x940!1!!!J\x940!1!!!>\x940!1!!!{\x060!7!!!Ct0!;!!!t\x060!3!!!\x8d\x940!,!!!2t0!T!!!\xfa\x940!7!!!\x1bt0!;!!!\xe8\x940!3!!!b\x060!7!!!\xce\x060!1!!!\xa5\x940!1!",
"!!\x1a\x060!,!!!\xa6\x940!5!!!\xc2\x940!7!!!\xd2\x940!3!!!\xf2\x940!7!!!\xf3\x940!y!!!\x0b\x180!3!!!.\x180!7!!!2\x180!^!!!V\x180!+!!!D\x180!,!!!\xf2\x940!7!!!\x0e\x060!,!!!\xfe\x060!;!!!Q\x180!)!!!t\x180!;!!!\x09\x180!3!!!\"\x180!3!!!\x8a\x060!7!!!I\x940!7!!!\\\x060!3!!!/\x940!7!!![\x180!>!!!\x1a\x06",
"0!,!!!\xb4\x060!,!!!B\x940!l!!!\x1f\x180!,!!!q\x180!1!!!`\x180!,!!!\xaf\x180!m!!!\xfe\x060!;!!!I\x940!7!!!/\x940!7!!!\xba\x180!,!!!\x8a\x060!7!!!\xb6\x180!3!!!.\x180!7!!!\xb4\x060!,!!!g\x060!>!!!\xc9\x180!7!!!\x1bt0!;!!!\xa4\x060!3!!!\x0c\x180!(!!!\x09\x180!3!!!b\x060!7!!!\xaf\x180!m!!!\x8a\x060!7!!",
"!\x1a\x060!,!!!\xfa\x940!7!!!\x97\x180!>!!!\xa5\x940!1!!!Q\x180!)!!!\\\x060!3!!!\xa4\x060!3!!!t\x180!;!!!`\x180!,!!!\xce\x060!1!!!\x09\x180!3!!!\xd2\x940!3!!!\xc6\x180!(!!!\x1f\x180!,!!!\xe7\x180!7!!!V\x180!+!!!\\\x060!3!!!b\x060!7!!!g\x060!>!!!\xaf\x180!m!!!\xe3\x180!1!!!\\\x060!3!!!\"\x180!3!!!q\x18",
"0!1!!!`\x180!,!!!D\x180!,!!!Q\x180!)!!!2\x180!^!!!g\x060!>!!!\xe7\x180!7!!!\x97\x180!>!!!\xba\x180!,!!!\x09\x180!3!!!\xb6\x180!3!!!\xc8\x180!5!!!\xc6\x180!(!!!\x1bt0!;!!!\x1f\x180!,!!![\x180!>!!!`\x180!,!!!\xaf\x180!m!!!.\x180!7!!!\xa6\x180!1!!!D\xab0!T!!!%\xab0!,!!!R\xab0!,!!!\x84\x180!+!!![4pPNUYN",
"]\x9bNE[M6ENMA[EN]rYUPP[pUAN]bPUpNw[P]NEpwNp46]S\"SAPNY\"AwE[rY]N]SM\x0dY|UEp[]NbEN\x14SxMNiNEUPY[A6SM|YA[[6P[Y\"][r|A\x14rPpwUEUpANE'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&$!!\x81'0!L!!!g!!!y!!!\x14USPrEN\x01Y[6SM|Y\x16B\x14USPrEN\x01Y[6EUY\"N\x14USPrEN\x01Y[6MAN\x0d[bAS[Y\x01NxAEUpA[bAS[Y\x01\x14rY",
"pAS[Y[bAS[Y\x01w\x1fbwNYUAN[bAS[Y\x01SY\x14[[bAS[Y\x01MAUArM[bAS[Y\x01iUPS]MPSb\x01pwNp46]S\"SA6P[MAMPSb\x01]S\"SA6][r|PN]MPSb\x01\"E[rb6PN\x14A6[rAMPSb\x01\"E[rbN]6UM6ANPNbw[YNMPSb\x01PNU]SY\"6YSYN6P[MAMPSb\x01PNAANE6\x14[E6]S\"SAMPSb\x01\x0dU]N6rbMPSb\x01YNS\"w|[rEM6M\x1aUbbN]MPSb\x01Y[YNMPSb\x01[",
"]]P\x1f6MbUpN]6M|YMPSb\x01[YN6A[[6\x0dUY\x1fMPSb\x01[AwNE6bEN\x14SxMPSb\x01bEN\x14Sx6|N\x14[EN6SM|Y\x16BMPSb\x01bEN\x14Sx6PN\x14A6[rAMPSb\x01E[rY]N]MPSb\x01\x1aE[Y\"6\x14SEMA6]S\"SAMAUArM\x01UMSYMAUArM\x01|UEp[]NMAUArM\x01pwUEUpANEMAUArM\x01pwNp46]S\"SAMAUArM\x01pPNUYN]MAUArM\x01p[EENpAN]MAUArM\x01]",
"[r|A\x14rPMAUArM\x01][r|A\x14rP6\x14N\x1a6|[[4MMAUArM\x01][r|A\x14rP6wNU]NEMAUArM\x01][r|A\x14rP6SMMYMAUArM\x01][r|A\x14rP6\x0dU]N6rbMAUArM\x01][r|A\x14rP6Y[6pwNp46]S\"SAMAUArM\x01SM\x0dYMAUArM\x01SMMYMAUArM\x01PNY\"AwMAUArM\x01Y[A6SM|YMAUArM\x01[4MAUArM\x01bPUpNw[P]NEMAUArM\x01bEN\x14SxMAUArM\x01E[",
"rY]N]MAUArM\x01MNiNEUPMAUArM\x01A[[6P[Y\"MAUArM\x01rYUPP[pUAN]MAUArM\x01\x9bNE[M6ENMA[EN]B!!\x9d&0!L!!!\xe8!!!W!!!\x9d&0!L!!!\xe8!!!\x00!!!\x9d&0!L!!!\xa8!!!\x11!!!VCWBVCW\x16\x9d&0!L!!!\xe2!!!8!!!\x9d&0!L!!!\xe2!!!F!!!\x9d&0!L!!!\xe2!!!\x00!!!573;>'&$'(,1+1BBB!!!\x9d&0!L!!!\xbe!!!\x01!!!rEY@SM|Y@\"",
"E[rbU\"NYp\x1fEN\"SMAEUYAbr|PSpUAS[YrEYSM|Y6U\"ASY\x16{0]0!1!!!!!!!\x99!!!nw0!,!!!!!!!\xb4!!!\xa0w0!1!!!!!!!\x19!!!\x06w0!>!!!!!!!#!!!|w0!)!!!!!!!.!!!>H0!,!!!!!!!/!!!\x0dw0!'!!!!!!!g!!!bw0!1!!!!!!!R!!!iw0!1!!!!!!!\x00!!!\x08\xa0\xaeFD%\x87\xd6F!!!&!!!!!!!&!!!\x86!!!5S0!(!!!&!!!\xb9!!!0S0!,!!!&!!!\x86",
"!!!\x80o0!&!!!&!!!\xb9!!!\xb3\"0!&!!!&!!!\x86!!!&!%\xb8\xf6s!):72!!!3H0!$!!!!!!!2!!!\xe9o0!$!!!!!!!I!!!MAESpA!!&!!!!!!!&!!!\xe0!!!\x12S0!1!!!&!!!\xc1!!!\xe9o0!$!!!&!!!z!!!3H0!$!!!&!!!6!!!5S0!(!!!&!!!\xc1!!!0S0!,!!!&!!!\xe0!!!\x83&0!0!!!h!!!#!!!\x83&0!0!!!B!!!{!!!\x83&0!0!!!B!!!.!!!\x83&0!0!!!R!!!h!!",
"!UAAN\x0dbAN]#A[#AU4N#[\x1aYNEMwSb#[\x14#\xa0rMA#iUPrN#\x1awSPN#SA#\x1aUM#|[EE[\x1aN]YrPP#b[SYANE#bUMMN]#A[#ErMAENprEMSiN#rMN#[\x14#UY#[|*NpA#]NANpAN]#\x1awSpw#\x1a[rP]#PNU]#A[#rYMU\x14N#UPSUMSY\"#SY#ErMA\x0dS]#\xbe#PNY!!!!!!(!!!(!!!\x01!!!h!!!h!!!!!!!&!!!&!!!!!!!&!!!&!!!!!!!^!!!0!!!T!!!L!!!T!!!0!!!",
")!!!+!!!5!!!u!!!l!!!m!!!\x0b!!!e!!!u!!!5!!!\x13!!!;!!!u!!!^!!!^!!!\x0b!!!a!!!5!!!e!!!)!!!L!!!0!!!l!!!L!!!0!!!T!!!\x0b!!!e!!!a!!!\x13!!!\xb4!!!)!!!)!!!+!!!T!!!;!!!l!!!+!!!L!!!L!!!T!!!l!!!u!!!x]0!\xaf]0!\x96]0!\x8e]0!\xd4]0!\xc7]0!\xa5]0!j]0!\xd5]0!\xfc]0!LN0!#N0!\x20N0!\x87N0!|N0!\x1aN0!dN0!\xa7N0!\xd7",
"N0!\x10N0!\xe3N0!\xe9N0!\xdfN0!7\x140!m\x140!I\x140!{\x140!K\x140!\xa0\x140!]\x140!E\x140!\x0f\x140!\xac\x140!\xc0\x140!J\x140!\x8c\x140!\xb7\x140!;\"0!a\"0!\x19\"0!z\"0!=\"0!\x1b\"0!t\"0!p\"0!9\"0!G\"0!\xb2\"0!k\"0!)!!!1!!!7!!!(!!!(!!!7!!!1!!!(!!!7!!!3!!!3!!!3!!!3!!!3!!!3!!!3!!!;!!!3!!!\xd5p0!\x04p",
"0!\x1cp0!\x1b10!,]0!;]0!0]0!\xea30!e]0!\x99]0!\x00]0!6]0!6]0!6]0!6]0!6]0!\x89]0!6]0!y\xb9z\x86\x00o\xc1\x0b62\x01\x19/.#gHR!!\xe1(0!\xe0!!!\x89!!!L!!!!!!!::::::::w\x0d0!%<\xa6s!)\x923%AAN\x0dbAN]#A[#SYSASUPS\x9bN#AwENU]6P[pUP#\x1awSPN#SA#SM#|NSY\"#]E[bbN]!!\xff$0!\x11!!!4!!!+!!!pP[MrEN#SYi[4N]#ENprE",
"MSiNP\x1f#[E#U\x14ANE#|NSY\"#]E[bbN]!!\xdb!!!\xbb!!!\xcd!!!\xd3!!!\xd7'0!I!!!\x05!!!z!!!\xd7'0!I!!!\xfd!!!#!!!YrPP#b[SYANE#bUMMN]#A[#ErMAE\x1aP[p4#wUM#Y[A#|NNY#P[p4N]#\x14[E#ENU]SY\"!!!y'0!?!!!\xbe!!!;!!!UMMNEAS[Y#\x14USPN]@#bMS\x9bN#\xbe\xcc#MS\x9bN#\xc1#\x0dSY\x09[iNEwNU]!!q(0!\x86!!!\xcf(!!;!!!UM",
"MNEAS[Y#\x14USPN]@#bMS\x9bN#\x1e\xcc#MS\x9bN#\xc1#\x0dUx\x09[iNEwNU]!!q(0!\x86!!!\x8f(!!+!!!U!!!5!!!(!!!|!!!p!!!]!!!E\x1aP[p4#[iNE\x14P[\x1aN]#ENU]#P[p4My'0!?!!!u!!!z!!!\x0d\xcd\xfe\xe5z\x07\xb7px%\x9d\xab9H\xce\xee\xcaV\x8aH;\xa2\xe5l\xc5{\x94\x95\x7f9\x04\xcc!!!!3!!!(!!!N!!!U!!!5!!!(!!!\x14!!!!!!!",
"3!!!(!!!w!!!S!!!*!!!4!!!P!!!0!!!(!!!\x0d!!!Y!!![!!!b!!!\x0d\xcd\xfe\xe5z\x07\xb7px%\x9d\xab9H\xce\xee!!!!3!!!(!!!9!!!E!!!5!!!(!!!M!!!A!!!]!!!\x11UMw#AU|PN#pUbUpSA\x1f#[iNE\x14P[\x1a\x91'0!\x86!!!\x00!!!2!!!pUbUpSA\x1f#[iNE\x14P[\x1a!!!\x15(0!@!!!y!!!,!!!BBB\x16B\x15B\x20B{B\x89B8BCBWBV\x16B\x16\x16\x16",
"\x15\x16\x20\x16{\x16\x89\x168\x16C\x16W\x16V\x15B\x15\x16\x15\x15\x15\x20\x15{\x15\x89\x158\x15C\x15W\x15V\x20B\x20\x16\x20\x15\x20\x20\x20{\x20\x89\x208\x20C\x20W\x20V{B{\x16{\x15{\x20{{{\x89{8{C{W{V\x89B\x89\x16\x89\x15\x89\x20\x89{\x89\x89\x898\x89C\x89W\x89V8B8\x168\x158\x208{8\x89888C8W8VCBC\x16",
"C\x15C\x20C{C\x89C8CCCWCVWBW\x16W\x15W\x20W{W\x89W8WCWWWVVBV\x16V\x15V\x20V{V\x89V8VCVWVV&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!%\xe5\x98s!)\x20$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$''''''''''''''''(((((!%\x92\x1ds!)\xf8",
"&\xa0N\x14\x95NPP#UPENU]\x1f#\x0drAU|P\x1f#|[EE[\x1aN]\xa0N\x14\x95NPP#UPENU]\x1f#|[EE[\x1aN]rMNE6bE[iS]N]#p[\x0dbUESM[Y#\x14rYpAS[Y#][NM#Y[A#p[EENpAP\x1f#S\x0dbPN\x0dNYA#U#A[AUP#[E]NE\xb3&0!O!!!\xbb'!!,!!!$$$$$$$$$$$!%~\x93s!)3$$!!!!!$!%\xea\xaas!)&$!%\x03\xaas!)&&!%\x05\xaas!)&&!%\x8e\xc2s!)&v"
] };

function isbnPackedWasm_() {
return { length: 266040, own: { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,19,92,40,22,55,13,35,59,11,23,45,36,61,16,53,43,58,75,8,67,30,15,17,26,72,76,71,4,25,39,38,
3,9,49,80,42,5,68,54,2,24,34,47,64,78,57,63,56,50,29,48,70,21,65,44,10,12,37,69,93,14,41,28,79,62,81,7,0,1,20,60,74,27,66,32,33,18,51,6,31,46,52,77,73,82,84,83,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"(HutS.lG5YG>7QCKmcI=,V-pGvc;pgr81dDgAF:(p>KujgnTQ(M2oI,<As:;5/[<+ELN,436B,,2T:*g,4orf;HfpeOF5<aAZO]EHT7VXQ:O?XvRg0Xk=JeH/JbYEsMD0<l*Ie[=<G,*72,&-eB$VjWTPBG1</&?o+ui[JdG=-Gn!NF>'R=giB_Yj5g.virhH;#1qDvT=?lvb]TA)ZD<oL7asJ&R:p&mPC1QSm9h/Y%fWGmZot$NF,`B>t0&2BDBqEv6ei->5iE[M`;V-q9P7P&g#&YUCrTV>OLJQF4M[:=`",
"r9C>C^`U+PK%TPWn_?3MRcYlM,RHEcIWZ6;3GM#:Wu*jkaID?b?ue,P01?Hjgn9Z?.$@:3wP%BE(5IGFds`HRY+Nb^aX=&)nc/2*lE-$]'_Gb@L@j?8VWhQDX#00k/42$&`e>J*q+_LD1kv!*Ar!whYH&ZS-Cm8LQNQNhNTHK<h3=>UioYAVDs*7E`iE@k/#ff.UcL?8Mkue1]jW,G*<iBUB5@AJjf@_*%8Jd]X<ndrb&N%HwHd>Z7!5gX(U1HRZ4oq4)AoGq?B6w0=RQiEZmVwcf)9kD.Qq[ArpSfi,:72*",
"!ciR*W#Wg`5Go1d@:r7+o=N`D5o_'jklN;(4uw@'tYBh8qGb*&`tKoIe>b4nnGHu%J7UW8Q(;2?)VhG/)k!-fJhvKAZ+;gq?l0T9OZ0;;g;$P-,@=K+0`4/+Tf7FS;M>(J-8fA%nf1t?NI3X5NEi_87>L6uoRGRC4YPoZfj^YuhCL-n<jj5?'mLN(1W9b)PwI1?dM=8Cusmj5nqRD2*GB0CK@STCB^!lKl4`hK9?HEb_kZ95:TCKJ.0Q^Voel_66$/o!aI/1bU_!0aPR3(`#W&O95Lc%>R8dV*cd3'6v3s_M",
"QKH.C-wLvo!1l7jf4EwIQi#os:$@SPdXh.!COw;4]:$?(APaA#1+_w0SY!.9/8npVD%_Jg&Q,Pg&X5so+.?%b(T2hqf^(V>('ZZE1<80CeD#=`,<I7uQ$bU']JVi6wr-_i`G,N=ceprZ[S*)7W?-UMan,NrXvO<==)/s!)=!/Z)40i;4GMUXR>#RF5YV2t4'FVF;m%pF]>sZ>_pa-b?Od*-fmO$-M7j)f`qDGL^r;I2'o;'APPW?2X4NCs)wmJ>LKGabl3H>*0Ov-)KX.;@>A]-<rX[@bKl?;/G*@4rQ?)h=",
")QfTI:#;;AmEg`;QN+'2wm>ZAv@X$#.5-(!T9f)fj70g#O1*5?rw9Es=l)GY^Wh(`=LuMsV3d%(8VF?GrYv%F(><eCOKQNGhaL-GKXKDR&l-R5PL;dSW8]n-!`u/[kDf(i8KQ7/YU$L%?.mv:7)(7m,oId%:q!r[uZZOZu1v&VRNEt[B*,OZZ)^fBsh!5NDt,OZ<$E)WmHWQ,37?du9/SqIwgU-3f.'/WTCY?)*9I]VA9Uk_OPJjHC`Zu0e.<r+vT%X!+R5EOTdqvi#_K?5>p-nr4elGkY@&l?5-O0,%^H0Y",
">%VYg7d7-Iw/WhW&Qshn`m,UrdQcOBFO(/qt;-@&lHeuLA'.XjJ-rF]RGZv<.V4?&)1a&=!&5So'ZjP+ZQWJMG(CYL3h*K'Po`0?,o^gkwen$_D(4mI9mdNLMM(MfuqoM[>;TW_Z(iGI$m(q@<Mg]TZ#b_T>(F;9cTdvND.&MYU&-iJa4P+K9!%E@A7[RN+UY9S*:IH(O^@<7<Rop<)jF6pdZ1!A0vkP_tDmqK7=4]ogas%Y<`*vNudK1Qbjucr[DEa]+P7a4U44h^mTFRZ>t?2J/(dM('2i>KC4[,@rMnjO",
"q-v3BWao3uG&&h]lVu<S&)70b),i9E'P36<n=9<6!kvn[rJDu!/:PWGvRM@;;GHCXBBU^*op>*WE7hf1gPltOHJMhD4iJ=K)D1@3:t`[1m<OVJvlHg?0pi5:+fG$p_Y'A)6`8H6*1-FFh=:p4[MMKICYw=[S),fDK6@pjKRO40tPcJrS5p;p@cEF6X*]@>@*6,$+*@dV*J$8KuAg*4El4^8ZdrirES0B(fS=n7=RMj8C_5+Aikg8)M19>QG)EO:%<`-6ds@gh+!X?S'7Y(iPU?!1a%*hp8$+'#Q!8'j-Ltw2",
"j'@2NRm&MKX0g(%nA=+0Q!d$4H1Lvhq%!!7CepH[wQ6;*[dov@2gbsF:h>YiU06tORlVtt.lo4;$%L7'90E0Svm9K:vjp63)t+[e2VB$]Rebu#-%ktY1W6)':5#pKfNB,2,B's1s/wr.P/'KIr')s$]3[/NaU='S4MUPN(_<RZX,P$QY5In)*VC:Om9]et>q*9mv2gL_B@L)SCV=a*)I3NDF=O4@lo];!(;:Jm6$*RMwJvJm3CRbUL8MT);r8)-3QF+=gdGwOP)wCtd$fSk$0h(9bg_E>nY<k:-?8H!TgQ'`",
"q(_OP@uev!q>4l4R)bS:Y7_V1#5nDG:[s*b5[>p%@?CfgGeIkZ;V3YBF`2qZ3h('Tm0*tcJC*+AmD_H:X][QVJR%$Br@kO8gcTY#Y?:*:>_u(2*4pWeTrQGphwK5+d?>#5(h;.g:g6/PXi1mJMLg.7Up(w_2oY^Yoi8t1,?+2B6r:9-N,%9em4B/hhkcht89Gui.lk@?/7D_Vp4O^fBpo(Hh6hFW`QGuZ0i!CPOs4Tj8ncM5JN8?.*uPvm.XHlOr_.jo)KZ$UO69e:+pO4W'XHtoGfVMd[Nn#(7);;`FRFip",
"Xih695KR%+&?Mp(O=b[c(<+UZmF%@]^DbZo@Ei/l_PeC2Vn>lF'e$9-h=>JUfK8:_:B5k1%)YdtO2'r!e2P;WL+Jj=l,<TKI>hM.7InEqq*u3h@Z58a<2P3C5le24@)%T4`>WrA[f3<m1#rd(-YSGlCKB:*o7pG!FM<kMd[`TddB`9`jUc2IV1DN_<rgb<P2o!M,teOh/4f`g?u9]0,*CHu4.G#Qap^RP+B03eL'^!o!iZd!+i34Ocs%B1PD2^Q53kG>MecL0tLSj8J0UUGfp8on(-8OSd]1Vb]R*aceI$W_",
"ssg;DPsMtDh1CAH.+HA7;9ZVF*k1#%Dm5<-Ro?d;%VOWhKQwG:0pp?B)w>MH^V:C4d<dn7gkfiKJ3>Q2mh8(:Xi3Uj@>Ni?S,JO//%;c?vmXUlIKkfgq.&lf*Q=_MI9$QNIs^?'9dBK1F5V<8qbdk<_k:L1b:)2#S53&P6]UQNj=[kgin'D.m:4gpg4W8LN[TgN(tJ@9_Z2^D2Zq$1ocIF8-DQmgO*)!@0VSB*dqUTd?6(f-UKrY@VwRFg[?OUE_YLo-__;=IESTQJAVPi/*$%BN44nE4VX=)?w[1q^$69Tf",
"EqA6?QTQ-TRsT'c4Gu/G#87o=&ZM38OTC(Lgb.No]Nm]SQWBiJ%C`/Av4mlPfc[JTZN4-1bX[(MYBNwp/KbC5[)B'8%,I4Dm4+O9[GRP,KmrH42>Y6)-9K7qT((,UHFv4l%L@9*0nuUO_geaim(pYY8Bi0+A`;e9Re3c5$+hY/dwOftkbr8n,kNi11u;r>N?K2DuNr)O:14qF!vvH9(VDr>/1<n*m5>Hl4!ubtC),RpY5=o+<Q9=oZpOsUlo</&t)$_8PZ59`?v^8CIG)SqPV!f6l]]T-YlE;WkT)L!AF:M&",
"*X@j:#K6_j7,6$[q.To`v81O*dC3l5QI%T0qr$<1m+>)Wv6ucVMG!X>mNJ5$u@GKefqiiKuGvjV*H#2=BPC.hJ[<C4/@%@/-$dghDSaAZ$+?n6(Ce&ll0$0C<e>/2>t?eQc_vJ;.#i4qK!l2;@M/pV5XGu[<wr3;HmO,EM9X&Ts9S(7R3jB1oWu*'#nR0L.h*uquL6'E0D$R2'`$^GS9<8N+W]%*T3Jg1Pta4Xo$Ap6CIhM0@SEaVAT(n39Sf8oGXG+_[8Y3A,qehb:'!#otPQr[mMtC!Qw9N>fjAN&Wc8T0",
"DZ5^_[R<_8/_B:PuO>A^aQHTKW!f1WLTDLV^-_]P9?A6?q8h..USIY1mmI;M!&M`V4ro.)..h%U)o'JTM;La@!uRsi59v[LDH@Ssl@qs&;`X?cQhX'ahkpJc.)=P?$'m3m'2B@i/9^;qSO+&K]^WVBAd9WcU(!WX4)O)%@q[eX2A?gR,sU=isG)38cb-7g1U=>-:D:;f@iRR$9gH^_K>=/Yc_aYQPlSs=rKVA(CDe[(e!EA]p7&?&179p'kf7=-*=S0Cu0am(OeiZ;Ev8@$>v%M)Y5YgF]ww(-X#BNW>!ZCP",
"6K8&o<P83T*C/:&gVR+Q,GR#G/dH^7tBu$SJvFum$IT,rU8@FVbL@Mhj$cu]Ruj7&TY/OblpsXLa6/R[(0Z+9-g7UqVrh'&a3'gAYT6^79S/O<$1UQW^DS>,LN[$NBOnCFd8_#ko;1*E.]wH%hoPT``8/<0$)]%b;f7J3RB`aS1Ff*%?!b)ioEYC=%6GGc4(ZdDuilEM9Ref'j!'J7Y/6jm+vV$k%KOfoFf)$WH_bE1L4fgFO;4]IgQ1]R-,]R:ln.:W`^Ef&?0P4$S833gcMd>aJiUN2'feCB<4DQc.*CC]",
"32];]9:IQU7VR>O)[a?Vri_@/LK]9hO7a`IqBu5kjerGn<V0)%9+Il8e&&#2=Tr9_,$BZm*]PQRetX<!$1;HaDZ]L<+rIXStV:$fvU/lI(;j/bj6CS*F#-5XD<5)`+gs17cX@7>SAQtZJuZ%'6s_&[Di8gV5#FJATf9j4/M?%8mJkNla)48aA>.n[5IMFDT*ffB'!3Y4[!`EpM::%X^VYn7QdX^gTwu`N,JBGhZE2n;!)_-/w?@A[&QijnE?<UHZ<?v8?Hj.fW&[8PCvnp<w&7AT(Il27umu*5S?o`k`#wg]",
"v*Q''#tg!&$,M$S>'D!h,(e%(/ju@-gZW-%&V'71^Wmq[X?X5j;H+paO<4q1KG=^N&<_dft?:J3DPv[%3I+dn0Gw:B7=Yln<=^*&pF(br,n;k@TdKj<8[C]Z6_$T<YmT]4q.bv#^j,XV98=iK-FQnAO:Lo-T;QMg+2T`7Yi0@J[jY`7ATXQZ*(3Rc*-gEO`rikO^F4Ho3%*Vo[ZPq$1FEf&JGheP&osr_nK2Oeb7@!g=j?KYO5G@A((pa0-2o9>_UnaSi6`8g^.$j=CSbCink8r<A,D7FS;0M!G'v<4!0%X'",
"6cfFpDX:s=LR*KIYi%%S%rF:TY@Kr)/1=wLO[K(_20XJ+T[nYE@QB6WnVjPmQO[VaC_geBE2*4.)52NIGn-`2Jb.HU1'Kd<,JP!Dtip.i&I#Q)'bt!:cU%:hwVM:AY2)bR8vbjs1j&Iq%#aThOlmc$%-HX(-%4$OGRin&Y^b[^Y.Pj=>Bp4g-ZgqEan[K]PaW'6=E*qS?hfRCN.ou7j#`CcYcBkiMF>Nt!6oh/kRi&i&!PB@UwHK10OAbV?o6rh:=nP%&KeX4'VQFVH6O3Tcekr'H^g=Y?&:p46u[q&'t5XG",
"fg-L'[Z84V>@W<%WRVw`29_UO?vCb'uOGKqm!8?%3@X.LJ/L_8*#puo=O5BPLV%(P_eT;I*$S1b1O'WlEAlOhtkgUc:WUl3/+L*&i.*@%BBXw`#q]dUu6ue'T>MU=0&<AN+_s[8[fCS(4C7h`4Aq:WRhVLkgDEbFsmdM`:ZfN`D4Rq$4lQk2^>*9gYdo]WZ)bl%I>iBa<(n72f%tTi>WGI44'NC(:hsD%E]/Z._L^!?FU6BSKD7p`bQ%?:5-[t''q@RI(/KrAlL3bqop-)h]M_9)&^3c;^bAESE*fvq(rZ_I",
".eV6iDEURYfB`asZcAXL1,080H/>U+mw#-Q=;YnlTCo+Daq$r]g=!3<wXLEF!,fap5,MU+vk#7IYJ.J3nS9A!wN%%c@e3&GqS-bdAZ*9,*rJq4OhsiR9Hr%>krE*0XBfo$L@,b(:^n&5!dP-ga^V'QZKbUIZidL4Zja44_@JIM6SW+k_*1`P3n@Q)F2#Yg3m85k+?+hB4laKLXs'Yg4f_W)KDnH?HF)j$$d]>_D6#*T+%;Fmhdbl!FKWgq.1J^*@coH,Y2[^F0]2f8M#]!U%CjO[,_a83aY?R4jLLrawr&)j",
"1jW']pmh(PDw2E1WvASYse6jRYT6ocV$vQ>cu@!$q?249Zh<'cinIW%FdPdNF?HvP;4!hE/[97[0mcnXFOe/.PuRFXii$*S1?1-%a[<;%K_EKs4K78QdKpi1(9hLG7VC/EBpV!')dWa1;nS3fV6esM4rP8@iSWM0_mru3TksO4ii6H'w4Q3?kn+24[pO&bF_BG.HZR^_w)&eE#Lg@Zw/#Mtl[[`t8GBgU;@1K)/te24Md2_%#lq&QBvb:cEQB.Df4O01!6CHbm#HZ^UY.(tL:*0tF?w*>XF>*00]]KIk&aKo",
"EY.37JI'DZ,n<#mY/h/Z)pmWTD<[Huu*`?q(_prEs-mgem6?30KPIn[tgdi'uQ[cj(>7tB>e2<WSnJjJJ.sR_IAVD@7wEnpA+BfB&0!BaFJD8TUK[X`,I'K,o0k^sO(Mw($ZV$QSb:OEk#WCWdT,L1eZ<?$F?o[O:+-]Rp!W5B+Op&av%bjp^_&QO2'SXc@09Xsc5f++!!<[O0[$&lfV>7'>a$m54UkpF?T?L)(53n5[]+fGK;T`_Q>:)S@&hCDbgG?L'/M#WU[_7@V@*3#!A5>f>K]AVJ%HQ,^)olO,&Jk#",
"c<O06@QOn?-pX-OHc%U.2aIN9=^O6tw6c#UG!7rhW3=PO39Mg2ntf3s;P0T2tj'Z5]>)6S.trWoUJeGSW>;FaeWMk2?.^FLk?O>W1.I1R`;:YJQHO2_sLJc<krOnAIc)s2+HVtVn<^^iu*S<&@h==0[J-B7;5PAaPocq*&G&.PTqF*E*RcH4$;:])q-M.H@1=:JK&DmRE+3?PgJNjEaheCWob*sm0Wbi:ChK7-BDKYdZin,Yf$*FKa-'RUMeo)>3!nV?(T)$<U4#@P3RIC`W5l7.FM!hHh6^(36a-+[JBON@",
"b<tY7G20N&2qBT>J2os.fPBI)N)<F(f)?uVEv5jqg<Nk`rA8MWqX=IOWWr@n)k&L)38YVp($F@lKLv>K*IvX/HfI8h:il7SFKv-nV4RNCa-OHY?F1q'+8i3;,u.W$E64S^bm9lrJfI/E(IqLhI6-=0sBPGM-,]fB2oUvgbM5l@okUvgs[3tD0Nb/;%XV$p/Y82?HtrtOFe:^G'n!*i83A$nY41;D?fsU7'E=;a+Vt%<&Va;<?aS7&.*i?U1$6*/%#ks-eeUH[ctt$:%DZP_$XJs12.+RJ%,OKOb'`B[Bp/^d",
"IE(EUHaXQ?;8X!iUB]cIg]%%SgEPp(<1nON.*/C58j^QJewue-6<dpU72vm:,[+0QE![#`.sk&D3J_KF*cnH93>Ib[noatf:-'XsDwY<D'1sE4Fi$g8T^mks+!f[t>9M4^l7du?n9XG`o<4G%HpT6MP=Gd7d-i]O>U[*T0pgeo_R(69q-AQt`j@lj,D4?]iSW_MCc9I3HB8mdjm*GS>W2)fC/@-4UDY;0nEDc_q^v_.2[ou(/0BJ[,q/7k&dN:]Of&*6Zc0PS/4>^(<LbuXGJ2v<s*'to%-/u2,E]ecfuJM4",
"!KgvR0mPUR.XSLP%G#j&hOlPS7N)aWr1,uS=FsTXU9-,iE[SkFCE=nqNG1R*DC?C@'X9*E&)KpY_A619NWT>BM2IDA'>U>f;-%w.ZZEHQ-SI:l/Lej$Kv1N4V6_n/w^#A5+$]o!iPetK5p!SLk!Aa$^B8`&^#[f9D,A2JCGJ-tL&b*E<f=F8#8:<j#qSp(bB0TY8p<M5X>O58<*idJ_:W,tY]@CBv&fds]X<e-2iQ3:5'!`VB;UY^e-TZJ#UqSTOuP*E<f*'Ukh<L<I,GAKlmA.1+'8jT%qN$-J!]AlgI[dj",
"KJU.5a`9<QDf1K+L$Uc]&AD.gt0+&$dSk1[kOo&jXZ/BaI262Q94N^J7FPBa,v9(EMp$GqW+2f]C6(+YpfolW6[DW?G^rvYTPUS)+D+:&W$tST5lX*RV4[i]I#&3#,?_:_<vUi2/53KM5c[mhEBPu-1,<j+=ses7F2=AK#_Z&DBH#nB%J*Yfs&/t%G5Nk-mki6'@p)D6dqrNTdiVO6u3(sdu40XEv>[<01TqOpfF92ectY30E`Xq_Vp+=@FkFcoMsC;?'?5MNW`>HXJp`A'ScD&dp3I`_TA_-9Q!eMJ+*TW.",
"XLq.c4<j2O(b(U+H8U44s^$I8Z)IRZ!X^&FA4d!?iE]wSCK]o&Rs0Y8PL-l8@R/UiWm_'Vk*2E8JrR+l<5^rClN?iNr=T0d3avc]St$Z9&S:NpYfeQg%['/YF?^#=]c(UR/*J@;KsM6+>b_@$LII,pldn?ahA<!Yf*7n]c6aisp1BN[,<_S(#&hMcEE,C<u=pJsh!NnUDK-@OEoo3Y*eILLM,:G?`mQl-]vL5;K0>q`qVK(>3%<`:6DsHiC[DO]@u'lDB%o9-d?W)2'Iklb4goQc8te.&G&Agsj;6u:mi7V2",
"/e7+F7Uc!GCMZfm>Z&l`Q>7rj12V;XUOL6gfAlaPa=Y5]oQ-eVC=,'?%%'m32:opd1L$V=>1Kr[Sl`'NK*P@pZ7eHD6UPE-!i@p<wBp=4=R,;p<k5Kq%nuV+Y<;BmV$/r[;?eA7lM[d-TEj/'mb7Zl!!9`d`,:.haKJ9Z@[&+r8)BwsUAGe<oA4-8@-YwSNo5>Q;[SVmVp?iN)f!]AwJ^C#D=>Mhkn93%MCJlOr#q_[^$NkHm5ek:d=*,/GA1dLITGv$YLZWSp7hO1,MLp`sUfJ]9*[h@8)tZ&nl@.L`u,he",
"soc/@i2Ajb(.arDL)AJ70a.Ad!L&O3U:tAgNqT+1LKm:S.b[bpIH2FFKcXekH1ch*qY['aCf,ZRT);pL23]=!H5rjEn4Z+Lv[(46ZrZRBW.aQ&7b(@&b+I=5A36+F17PdcFLt+IsEa*2cp1)1M`-rooU+od`SBEKU)/d(t4@:;Gq2>*&vHq;5.)[#h3`74vFq;n7$;R#dpW8-7*HkJmvqM3=,m18l`q50!QXjYs5UB+RY59JG1F5NYA@i%^o>P,q22I3Mh6A(M(!&&pY*p.v1vDM>o6(LF*_>/a7XK$.LR2>",
"dvGit]cM3W+):8o@/N<9Hi6=rPB2A)H.51ptiT=D$>PAG;E00,XGFFs)^P'5ag_J_md'EjRL'4A:v,f!McN3`Np!?5`GeJVLp$:gXFP&O&>,fU;;4_U$BP04Y1s=T!_,W=L;++5T9YdB4VH5;:+M[_M&nFm1*_L%ewF;B>w(iZ<ncR)AKtm?OXPm(aE#Tj68'F]*giFlU2p,Q*/iC)Uwp`Zwt@M.Y['9?MDSinXe<)t%HbT$t3Q/,*[9`i8ZH39Q#SeASV)IUDc<@NGnm2V]d=(,p^0hI$pmYj#A(K!0.&[h",
"Y[Yfg8KGotK8;hsAu9`dr(7$Q]WoqIbduhk,&FYpBPY_iNL;XLFSEHjnl?YP7nw;s'14*;O*g.++t-fUSXL_ZvkiuG_0%ID#Zn4$hWs,7b':]!CuTC<5LA]aW?A%-_'Se0uWN-ImK/_;Qr4:qvrc/7ZhqcH$EB-jBA1&2SS<kO32A2EmNINLF9<#bRPo9fp@Oa&Xt$L&[t@m(KI5`s?w&wU1F_LnKj]@]$mv1;k7jF@&6d%/!U4&%/DmC(j+3S2[@9FN::bT-<QLME!ZKpRdB!1JBTQZ1BeMhp^>XPU$-<.h",
"Bvc'Ro!V_tPD@tn37m-D`L1'%Or`WfdSAYN)Bf78(4(CRXjk<m>QJ2Sf:99-Y02Q^4]%CtdSCgT=jWp*sY:&YL[B3_j8-S2H33i=Bh4VqY.Y4<UZZoC']3^IFJ%cdg2&;)%WovkjNkbp6=Xt_mogom#[^;C[b&VQWT7@!P*$?*SDRk#`%KWj^JM%QNhf+F41A<s9DHHTM[f;-Tt:&;ff1f-s>>@6,3vn5eM'k+JSslBJgBW3N.kvL,I@1bY8PS!/QCe7gR+G/R6&w_YM=L129oHmoa'o?O7?-lDkSI-8EJWj",
"+T7@!8V=mrlA24;2,,VNkP2!ld+7<:K_IbN#(2w'NGI#qJa2(WcA5Lb@XuPX=QlFOw>.3e*?Zd!f]?c/)hp)V1ZPw@6j);B-Jn?sMiYOWIcFNso*ebPQO/e=JN]P(Af[ZICYoAj1/Dj$1Ifk9BD^r7^^1QP#[lie8:Q>k(*//F^.VB[d;8)d/dp*:d8nwW54EHSqv-<l#J;7/]?B2*u4TvRHOk3GJ;(kEQA8fiUV5Uk$p%ib3X,63$bZ.iT5E]]&($hOwFt(>Oa%WK*PRXG&jZr`0G`=O+n@,2Dw+:!oEw5N",
"A]Jj4?n#<-/W1A;un>fs2Ds$cHNheXXTZ>bh_ww475<7'Vn*pXq8_Y,oZGfB^w9W*cGqGIlUO4q6M7urlZlbc9j>G_FE6,BN:&8i(N>?7;-k1(-:]hpH0TZB#<:6?S4UiEQr>H*e1>9jVo'T.>.PLSG6XhY@`bZ!nh7vr&8vsE+01Q.u+6vDl`>e4*vcK<g>ZaNw%eGK=0Jor:&fR6,es'/NPJY6lC?!UXIFYaUimO<7*f]G+S/X/lkM+RNUb25Z68wD([uD]HIl^38ZStL&j.Fa8-w,Gi_6PF2c+]<W&ZcW",
"rI`$Wcw9,TdYFq4A(.q;vZj#ALpcD6_P4FSd<Mk@C+m[GTZ35IL/k%-:?kPR9dPqn?I`B</1ogg?$E^`AN%K6q#gGoTjT,?_PVf^JiW%NfoHcpGZFIbQS&NST-n'pHvZ7PTeJLVrX`W>J;/.641QVm%h#U*&&g>/Kk.RNkU]Q62s`c`'(<EY2ZbOdAhY0^#B?hMX!$AGj_@egIbpXIJ/U0UhlPXuh]n*lpVZ[%0bh4[Bg:BkLJInP3_CBEIQm]g>o;;oHmGhI3SCrt0LIGgdi)kJATq&883P$>X2Q@:4(2n&",
"jaZLM@lh=oep/EnOs`X]QX$p$Nrc4h@icur8je)(O+P&UXp65qJm(tm@vsq!tEfq'G?e(%[%;-=J+b[RmU#>l2.Y5].aIB`g:h=+d9ZOC0Ddwi'%@n#[`^^(J<9%C23e@%ZaXH[`q[opEMQj!l`DYm_Zt#5</mkJmB`1cWK&b;kr/>KgEc6't>l62,Slrl&aHNa#eXPrn1Z$3^bhPGnk.I@<M/PN0BFqI/W2ZncffkA)GEZdddDXC^j'[-;rw,d^7=^@(@TP@fqN`'=GOM7Pd%Lj0L:mRnw+;QsK$Mn/9l@Y",
"V9VSHw&mBVe(DdU-]kw)^LlN8w,j=R1*,P]:Z/iDZ*d#@(C2,d;/Hhd'_-FiWo]gFFMH1%G=urRSEbaP8V51hC)25FjnXd_>>;_JHiIl`iVWu^X.85Rr-l),<<S!+![`cMb=fA]A)W#RVq*Q5[d5RjG[mwguuQ2-:4C%:,Onadi]#u(hDnV>:b,WZ`+.02#/mm?+3!!CwpAasqHmWA=mk)?GYn]$&C:K(lPehOtGh.=1#TY'B1$sM%F&Au0tCvbH<.]P9lT-n)if]CT#%^OQ6X^!@1n'Ae[)ba$^`rgLM(Xc",
"1k:a@h=76_m4`PWH-9DI9;N-f2N(c;5Ro*?tEoY30k9er[B?`c7W&!mT?Hl961$@?#6jW+S4`/PWHVB/&==4bM6BK%L,o@-gEvoc;r,%;ENVg>`P9$/K@iEPWa`gj*]X<St.O8goMg#`0:]UeH[H05#qLH-M=2Z2k,^F!EM?K']hGrrNgb9D<tQSQ['2Z%sL^np@%2R/3=R83$wsg;=cdHod^WBAd%%SRRDw3/7a/ab]X2MqAcgb].cRXbADaUd3^uKtkk&21>lQUnZ0>Ll<2igI7jtV`3equ&C/B0K/g!E+",
"h@>o1b<n7'>g?V`jv-jPWrMh6&<Z$6%68X@_vqJ&5(=b74R&@FYAHo1AFtaSRjT_>!'G`3FLR^ZuoTnZ&I[l:*OPqh)T/FDVj]/_!JT,QBn0]b#:6ka7h''h-_BIi7,'ZdmT;B3ws?d>;^C%oAEapIu9AjZRBiRL9ujL%=ToMt6D9CbvKA56l.L=Gc$/lQGr%K'o32o<O_P@GdZdh,kpellP5XqAol,]p-(SsJ@57M4(`>o4n0F->&Ww?Fu,r'8X3J@b`b4X/k!?iX%j7GKK;.ja@YP_DG*=TJ?eH+Oq95lH",
"`'MG1&]8MJH'B+,(LGA+InpuJf5g<*'3IOOKOp?5Rrl6?k?a;h3:wOJDA;3r.kM'68V(3N*$oTk4LqU]-?T!]LbJ;6GNGO?J'ZB;n:TU&k<'f3fE$#n![foBLafV`!9_t^4u4;^*'44<V8tq1[8Gn1kCA2EhRJH6w))Sl7aSj%%Nadm8t3>:X@]KP9'M<Sje5w)O,^g?VAW/DhrR=dG$9>+6&aj9Sw^`f3oSPRvrof(=[;cDNIE=T%:=eW)4G&+LlWj<=4GV.!5#cs._Un:7jj8?M)5#$]9oY?;M/*Qj,`_D",
"Ca2ssZB03?0TbXFccOwh0Dssp&'>Ah#Hg?RrGf;+@)+Ra(<$NKa;B*rOA-;h_wCI'/JoSX$$p>Bk=e$a+I)rNi0+.'T12J6Y1&5#&R$uC+kp'J2Pql8'50U31cVi].^'$9U=kV!N'hi1N6754pHwE4rs7dqD-.M]QbPpJ3n=omK15T]MOAt;(,4w$w]7O:3?D8ZYL90)U,b3(eU_V;$'v!uuTL=d(dL0^iLJ-[10;'6UBQDC4Vo[gVajB;$nH_;AKFFn+j1]P#Qi3W`P*3][vv*M&!;/(k7gq:C]0!Uc4u4&",
"wn-*gaPQ=$=2$J]c8g81g)rv2-GC7914#b9vWt#J6#$9UfWmw=1W?*DI6]'3q^k=c#cpKdY`aD8j8*s!X'!HjZv?0Y^/_pD01A%$.QwU?%]Y1(%)`c-Uva2':^m9Y7wB`';]<F'C+sa]8%a99$rP;U&<RVO8c:Y#VpB:a09F7.>_]_U9SolD1csmI&R37?Z(6WK*2dD)R#01h53fbAUBDj[>:kj^UQoGbs8aWS.1f-njBgkbdWVEo6WV:q^L7FD^VvH3;optf7M>.f3dlm_)mG0b)U3l9[WgLNe6M^GIHb*6",
"Z0GcLL'fB![@/fRp/I%$eaC:(.SWCg_O/S2YG5`FV,O.kGQY)9G7pihb86rcjFiiBhLI%>`L[aT=*U_`m0)sReBKlT9-=3=2&0#KEo%ubDt#Q@6Tc24mEL_2E$#=1_;TPWUq9$_)@Bm&CaIA=s0!]mj6iu4$696Sl%.&i[Asp=OI9'F2VFn&,1=nfo%BE@t`#+(B'ZOD'E=7hhD285TVjLdP%c7$W5KPOG@<]+s]biLMN&,qVmlX.*/$6/u(H`*M0E1Gs,N0/WWYs_,`aX`3;s!DF>np%K*;SE!i^&_23nq2",
"Q1jio&H*u.Fif1PF<F8:#,TtsP6veE7gh-D2=-&#n<.X?sa,*0vbBaZ_^kCa.R;OkLJMPfKBBjKEYv9^DU'!qsw(0?6IT3T*h+4`$1u%1`.]S$3J2v7;C?NED56=891c?$I^O*p!a<*GIsahH0)?vZD>1G)>@st8L9hncAWU@Q=WY'L2P$eLO*8qYv>Rp5QrrgCuvtd/J^M=XEfVH_q0PrcX&#B^Z.IV2M4UO3w0redAt=u5elhaE1G3#V]+(<ZJO#v#!jn!pbNu7WX.q0gC6EL9!OTplf#E8`aB0)WDp(7]",
"RlOw[t(*[3[R2mBAuD1!><ck_$NBt*:G:Yr6K!k90N@m7#DC^/eh]>LS_$Vq$[WPBfp)isK7fN@^+<haHI[Fc&oG]S9.F?ah0oDGg$#:+o]v!UE2upG8l'Y2eRC$a<@Tp7/NonSF*#!!T%D+0V#E$S?q,Jf`hb@&wAu^GFIndNJ,w)?[d/2SEA2Wc1p^heM,,*htWQr1D7q,ibXK:P'.u^ksIOssJIuLT:0&A/E_1:BUae(o(ioilD,l`g'6khah9+)C>tda+m]_E+b6si/&bfAj=>T?2@T=5?sgk`F&QSf1",
"nD50E?%K.pJ>v,YQV@7W^o<DGbCbtMP(u:Y!R1.f4IE2So&3n12*lgTpE><bubFC*Yl<BT(MPlkJHgdPBHHO2JrV^TLQFs^8H&h)XwefBRm04P<D=<`gCV;MWC'iJ3rjVY:UF]Juf:1;HJ8*eugV]+tD,.RVQhV`oGV9HSNM3pjG[C[=0ITK^2K(BLdCE^NC`8pf(wRIQ,jQOEII]Sg:1=M$+w!l;&Sa)c!>v_DQElegj%HlPrh-:mm6h9M_mj^(1a?F0ZWelkZ$G=JHC[W.a;57u(Vg3ceZSDjqW5*N8!`h",
"X*Gwl(Dh4N]#(LJ0sNW#Vp;h=gb7BBWUpJW2:BDQds/QZtga;tQd?I:j[:I>f%.lQ]<n$3lBJ#(cp,H(;Q(u<U*W1FLMp_=1[EU=ag:f>4?Cb`8Ck<Lh.vknZ'R)A_c[i%m.e-d3mCo]0UBc7X'H[_;=b*E69;T;@,D/2+A8#J-v)BFkpWGp,'4!]Xg1t&5TLZ`U(3iDkmSOWJJ=2J%#R`:GF0(+tk:Q[)vnea)kE8##Z`H-Na1cU`JT_[<CLg@lXJTb.L7lCJeLkFpl2-.3h+-gbS5[Y[=5rLUF!$F%H,m1",
"tdE&)^SU0r:4rP.%Gqv.&(`<s7%;;a0^sY%P*5T^kesEWMhbb(w)]R:h2]r&Aqf,R>VM9;raZr4n7cH^Gjd:!jMsC2l)/3'4FmvXNd3(p]CS^Z%'=8[s^Gv,#0kCZcg0>9EOqLiHh+5:+t/M:_1orf)1n_PS=1NVBSuXAV%$0,^pPe'h]N=3hJPetQqKXAlLR/[_h6B^Q.WCl@lqAC=N$=(R>uE)em<]:v4gA5*8Hmi+O.ei*DSm`,7^UgBM!m+v#F,V$,-U1JR.c[F&G/N1Lv#L.F8b'i$s1*P.R5p,I[d-",
")C5Sa#IZhTp_8.()FvGU;S6dEQtb!GH5s(8BjP$D;U3&.=$I+QvZN%SP;:+A7m8jI2MpGDU1]p?DMgKT/o0b#sbhO$)*n5^Qdt#(a>J0g,meG591mPqp0f62*MsEpF.R$LObu(k_FFc$g#4oRP.GO`%2IWX+OG&(W&T;>UVA`GI';XR3I+wUdf/9>L6E4ql4h+PDk-t3M*VVVlCXFB$!vW1-$@]!!TLZ!+BU_T*=a62eFBRd_<C#cVrVv+bUUK#YM:F,h_1Ef1F/;#wMQ)X?ID$;T]DYFiI3KZvdcJh76Hc_",
"t1G[&cvMUbMT&bB4]'_obEoKWk0h^I_l?lnLH6[8wPD_()H$(caZDVaU0nb%-u;&LAW-NQhbBY%1o0)sN(3G=S`Sn-d)[SNlrLk:'H>2qBD3:ULdZ<:3:KG;v&u4.,%WR.PJ7(3mCF':eoQ4TlP$idH<69.1:q;<&$K(!<>t(?#B_O&[4,!Je'epO,.,TKvrQ9l>//hI]^m'5h6JLVQ&b;)_(bbje5(.Qb3>!)<AXu0<AM:0H2ZiiDXqF$j_]QUkRUm9]qir`E]Nwo=!>3ul>V(#sIV$?GY#NGw6w%FN+1kp",
"evS];,.VbA(mr8]UY(jDZ__#=#:`.Ko[%`SaA0F=-kWG,TPn0V[MOQnh@mNH_I@#q]@%sBv@5iWa+/CPF&]qSm+,RQbnefpaPYWSgEVO6P]qL/IjDcU_%)_I?v4MZP06I$8Ji+&t!k?*@;;%T)<,0T,0LDE$MZpr0khplaG@;VD^-E@7WHu&n.XO7=dt`X`Gc^8F(?58K*<h8aWvU-UFi2=ccHEf''Tq$P0?N'[+b1OpV-hkPjQn7b[r0D5)'9o'.(U?*5e-#&%j*JuYHOI!Et5:4b+mP[+&rta/T;gN/bdr",
"urEj33C6?>X,#CiIq_m&&6,cq/h6w<@>VJJUG7gj)(iWR+Hc=NdFG:J3(/+tcJ2tTo['094r=k)c9k%e9qEehAm]OfU6%7^gb?a%LL0fZ<RKCCTFKLf#=k6W;be`Z'T)L[eIM`&%jVo@C8Rjn%p:(]eV*ppr4;LeG>Et'b/DCn.)g0)20)%f#EGUR0Q>!6n#G.(o$jMI$;bH]wr]>J<A&GHnYQnpdEJ488X>''o!#9Lf]nF/2ccv[X`.UrbX.f=X*81@)*Kvd43jO&3&-)8BL+T*05*/;!P`McSO!FTB,F9&",
"W%QQ'm(3ltm1P$8h/Xgmdia?^Y%t,E)86[G7wQZhDNPu?APNo)aH(a>1$::G$Xlg7]tQ&WZs5At?4<N,=YGnYIf']3mSv!`OjU#Q66u0)Z(YQP>-Hs/7bYFX.@PB^bLqHbwm`4GKp&XB/L07%FEfp)@;3w,iX_k(jj'#%+JrS_pYFJ=ia@JQ0*n=bB!742]Aoo^0k`1`VjtN7uBPwP'vmYUmP#fC+4Z-BgSa0l:o^>Qgg!8>')[(Z+^SM=Cp<59%FGQCTBwec)Jd!k>+7wrr/2YHC`+,U:2?=+_QFr^!nU>D",
"59B&7IBCgEpFNo'Lg8Dota=#9qEk^LZj]wYC&cc/=j=mWo;N]dpUam^vWK=e8'=Ori*Xj=spl<Uc<IBj$vU_*KAmk`fN4ug?vdN>V_DX;p0nuS.$?SD+:p?_0^'UTO@;FsS-**pF;CwCvD1YM<e]TPD@s!N:w_/nda1d1[3;/$X5A/*otO2se7.!W?I-c!+S*[350uf?EpGKi'fS8-hAjF3GP_j+5'9)foh[4Tvvn%pDFc#!I*;@_+qaQE`),c-Ol/!0)]DZ'BR#X<9tqE32SC+,V*T8,Nm!0X.@%!>4l&_$",
"T^<-3/cM6Kd(4_]X;lmTen0g%BhLf0d;BW9VWC2-MXge;bRC<[&]-]t_VUC2@dXi<XGiuDR-*=pbLlYT8,]v.85qU$1^hsdd]F4Vul[8.pX_w52G9)7#Sek#8aKCdYsoBiT7&BN'hT@]3F-@LsglR`VPb89ve!JPJh93^DIjwk:YcL&mMX!U2h?8X7/@@WLJT>J(bABs2i!eVBSsuj0[X`dDT_(m41/s$<8!1(A`R[J&aEg.9>ru.r]mJ>w(>XmvG&f9W,@;d%f8SW40_l.@ADr/UUA2tL:KE^Z[0q4;k[/`",
"8%KqLP<rHMJ&$PQF2X6i-CX;V(You!7n/2!]ZNp-@0lTXhIm,;t?;GI7q*io^iY7Gc/>uJ>5`)2+?-HnXTP'4BD!UqnQA49L2_XnTj6n0F[f?#.X_/s35($g&r/kl%%HtF[GM)&.;KvCUrUj([O)f[@Rg8``g2-[TZ.W:iMPYAhW1F;F_=GQ++7lDYS&e^ua;(Q63uW<E.3?FkmhlHPNE`N0sl8WoW)3?84*&mn$`C<d^hl02Qi:tc';*(jUAC`KqsW:YV=Y-^Hdg^:pZrO!GQ-660[5ZCqrJ,6]--E$dc;a",
"FlEGs[3wuOgk/dEopPSMfJ3&m&`OK0$7lO*_k+5Z4i-XE!.j3Tel-M<nj74CHfT?Ts.e]-fmYXgPF=%cRC+>hP0Ars8uHffR`uq:/rgn0.r&,HbI_r9KetMd_Cub!kuvu9WH1/`L#_7mhKr?Emd+l0nBE59uvv)m+YMX-<a<v$YMTI6YaQ*O_sqC9PuSJ>w[*J!fENYA@&4C:IvD0:OWp$!q1ORo*b_Y0P'Ji!MMVDHd]KDCP1n%bnG6g[rS9st0^Lp,6GA#[o?ht&Z/>^K.[!JD[!%O9)'(M_1(K-kju^6r",
"^)05i;qCrP$IEiGQ=T8j_TFqIocj[_#*2NXkFZ/K@7]hg;cK3=3<Dp6J^FEYQn/-pI&VVTA3R1d9[%GqwsG4c8kR/?CHAhi?2I,%FFGTeQS4`O7l5MS8U),,1`G,6?n8t4.2H5rwQW'M&f&6&R0teFN=.>^Q:ZF-3.DPGMwioRDw#OO$J2`=J>k<eG4`+Trd97*o^W`7t1ns=+@E8X`f(lesk(V%hf_9GvaJ;o0M1cHtNI5H#n%,#,@VAk[!Sv@H,9;UB<,6MvdsP<Q=.Ke;.RZ6)CDb3]'2BE%#X9nv*(Qe",
"f8qwG/TuK8/[7mREX$KV$+DN%ZO56JI.Y&UC*lICGh/a`s3Y@u!OqZP)>C3),jr;c5np#28H;SbQt#orZbtNWVoBGg.WQNad0c,J!tShAnAmK(=;v$#W+g5Sq^F67i/+YbQ;/ba5T+f;k$2lsXf#Lp02V4<_Gm86-TkL1JB/2O]Evb-lY8*N[V$BFS5(.k24T_CLL(@u[nvK6?sr=^jLdD[YZ;^&w6w%G7]SaWo^BYi9&j,m-g%V+a*6VoboRAY'a11^P9SsHNI3chseL@Hc2CQN,PtmB0G6_eF&&>`o9KV[",
"3jCs/XsQ7cre@Hg%@TIMkP(oQ_S*?MZfgkV--^T89E,SFk;#!BhX%b.9;+,JRR>nT&Lkqp/`kah>:J2S#lu+7%9&1!hbhi%)G`c5P'G;!Mfma?a?w,E*a>O@W1TKam$9m1ndPHb=+Tab/.3,17k/;664Z?,r6=/XN[pC,49gE1U_6_,6iB`DCMq.[g,?4[QW[h#b.fL3ib*0Z8Ye8YG)%)SB[EFJ%r'wTj-*[Iw(<[LEc+J<no,Ed39S`:5aMNdAXQh+^gVS(!@YI1$lB$9YG#F1r;PYRDFN3eJn=T_N<>0k",
"rG/iZ66#96@/VIidi&_[Lt+Ac-ldR&!CdmngEgaB<@K6g$%Ymn^!1-=LVJ]X-l55_Rskr+Ef%2eWOkEKU[:/OkkEAgGB<FAKJ_.KEl*$$q%4/1_^vhca`;W!U1NVW>IVK)=X*Uc#J'Nbw1iKU=PtBn?NHTpYo($2;F#-`Rp>4b22($8VPXE=i!.rakLpBFB-6>>V@m#lwrFVYosjFnI&t#=wkNtnhN)uojeKs,1Goa%Th.;Z*np?J4<q6R&;<a%hp2rWG$?t9_;!#nAQGW_?o.GJpE6RV]LGT]C<<.cFWC:O",
"#kb0TRRVKD$5Osistr)uGn2m$:wLwZjI?(lM(Z:$.e@'I32K>M*D/ZX#`N9SmY;8d(k4DCT6j-fF%O-fF&[,+e!$L9F#QjQGipUQ/>iw6#s&Jq-ENa5cP+Kf!7QE/l5F3IS8>(g`iaw;M5rqC#4]<*B%UeX$Wn?4>OeI:4bWBnbn7lE'EjFT^kI6!J]NK'JQ*gMP)@.-]k)2H7Q)b,L>KVabt/7CH6@#t^NP;5#R5>V9fA#H5P]'/0Z3w2tpmB1O#5mDv?1ir3[>s.,>N:>NOHrfrHSXmU5=&=a-O6)HP5pM",
"N+aQA5d#1QXcdFG_a`T!u3P4CQ61na@s]6Rer)KGitjhOBtFqimAbN*40_KYjNwY&:^`5B&^[-VPE9I8EfL0#^XH7-d^WaBdQJo>JSmAFlqF6#ZKB7bZaRI+ZZUK>om9S$os[=>IQ!l<gTQ[(bd<HNi%Hvdb!'fT?I:b9ko(db.,C$``gs3Ka(#<+**TR>d9>JMeTnd^DCJZGYYKR&1'QK<$ZHD!j&[H(#?PUT7SY4eMH^t?Z]@!.0YgRF9@UCPrDGXYS'h!<_wZSE$^t<^YuXcCw(kEY)8T;G8h!$cwqE']",
"Unl1PwF6X(KNA7MABt1aM_nRr3rvs.#%uG2wO;K%m^Q-/C8*PB1*e70v<X1aAAJhNJ^dX]@._Cj/Ce#P(!j2^wZ;DetYp[45kwHZL!Uv(*iia!mImtJBk*pkh3X!.Ha5K1nloR.7kq+d[>/Lcb'S.Dj_kOK0i>u+Bw+.iu2K+D5P.Rt/CHmqvhRGpr$4,GP]SKSIU&!RmUn%6B$+hDamf]aS32NCi?PnTj1*'Y7:E2[TBcJ$Y8O6(dh<DTRNo.ow64&?NE)3]?8]uodi+<Akv8J^I6Cb38-[i[XXgaWYkS(a",
"bFP6;+-@L905[J&8NZ(%XPMPs^+/7juj^_.nma'gW>BAjnMAr7NevfP=,V(P0QK?k9#ua>s</o8e#d)o.v3>)c%WA*OI>_.uhH/H4sv1eVa_/9<DwiDIF^,<J*e:A#10Ml2L+r<_p)odha=H6=cP>5jJp`.kt;.ObDr,T,FO$9QPta#r[SnKdKsDir596+!N!j#+0a7AU*[/hk1n]B3?qd9opTpUIn#_&&36D*M4.hQI%$@Qp(SZa:/70?UbR!+7S^HFfc*mZt<H!e,<w$t5@.G*fw2<r7>%@p[*d#N6R;gZ",
"$stM$$=5.<:?7X1)PH[$@S`'6u@e;Q`twa*S!_i`-m[X'?40EeE$QufDoLpnW76:&e!K7E:o0TfPjFlG_+5cNIXM;aGeg;o./gE0sCU'X>FdZ&i*DQD5Uv91]D^EY32Ev'FirdnNv7R%+;`5N4U>koAW'LacZMn]'F2uM,JE2T_v.kXCH:0[t@Gi!<v(km4l:L&9L9pV2$w%it)aK&!&,8tn^-58c#iOKM[EoZ/+)HHX$V`?[1<EVA^*dA-4c11mH*cPaWpw^hEO48sw])6INA)o1s#WbTBaeV>IXLl#l*FQ",
"(X=/G5Xg*I^]m+D&06;HoD9OAp(ZfWg+Sb$39%jl4'I^sJHXilfjmP**t%ikv3.7YZkSDW7H<1mtJ,+X+/()]acY@'#kg2PYBAT&`)5.g6Q+^X4E7@M+eBh*f7&(3ShauIB3=qgp+(]8w7=M)*5U)HV#GMsn])Y>Je;*!g>KQ2l`sXpY!jP/AdVLGt-XwtUi=66^uE%QDv+$o()kjX$RM.c?vastUo9R`0YWS*q7bBOe)#P_>#YI37@N_[PEWOlQa_IKm0Qu^[bq=-ppLKL57Ml+C[$e95(:.D+,ZEjg^U9M",
"lDZ>=JWu),%$Q47BBB@()=b:P#8W:=T(oLbioi^!KPG4O^EW[RQ](bmq.UsEA)@VHs//$u`6k<_J@1@IsK+T9@NR:!$g^qBKsh;'GR9F3VH-Y3k`E$JM!U4LUL?g5o/1UYG:;ZDK[[ptOw2I(wHKUT3,==,L+n#nfk]n3LSW)@HX@:0nu$9^+w-T3=A)G8/bnJU(&??0p.9Y4cO(;[(%PVlfl8,@KdJa`i=E!Go7T#JKD2s+c;CLWH^KQc)mFHO<7hleqPYtUsBL[&w<nJ%1Ze,(b))qOM=46h#S#B5#Me#m",
",7T>;9kvm3?.So-`(wH_T9B9i/]hH>HI?g`PM?iUD`A0DMm7X7-Re._KiC@H5a$6.9r&EEeW<=9tQX'UEY^b@G/0=p)UM:f4t&K*lT^1o]$U_!g9g3uGfAM-o?GAb(;g2o-]]UVb;fj)spcSCoi#>84mbRI!&Xeqgh0g!s4N$;R@9tILj_E2dk+1,$6>NZ.C+mKd+4:?RUD1S]3@L'w#P_I0t'@:%'k%W<U&MYI1P]0aEiPilloeFLT]h%;H$)r#^etiWkiuLMgKOD3H:Qqf1mD[p+k,[o`#/iJvtw5)/0QU",
"@+#r)6iO^gGJld)K8G!76f3D(8R$7!M;fMPgejoqc2`1PZ,*D)]QihZ78oS)/dcnVjse_BKEL)#!vAP-ojB6`'8/VSF1HUfBvv8.F:/@(6ipn<h6<_7]uv+Aa%*La3!.d593*o2,.e)_s//@I'U.!Oe1nmh1$C)JZmA^Fsg;2c0doT[msTwZ]o^Hoe]858L_'0[7pQTm7k&%-C3-&?U!Si#]&$/4Y;B7qDq7tsTA/Wk!Xm8bH_W8?I#<2a@A!d@,LRkZR@1$GB3kFq)H1>69e!@/C$L2S_W$b4eBS`8ow[n(",
"7;S]K>)a^=Bc7,Mr4v]_]KKA$0Hj.L-PkN-6J.O![5+w#0]q&#$_T*E3WI*CPo_MQUEQb?Ha8)m^VcnrsEV1Yv9SCX'm:<M2W+F&$-]nXu-c%7qcl#6!e29:-C(G=T0T_J`lupL]hPP`n;=7UX'uGgJ`1p=^8RUqw!0j#^JwYE]5ED`uhsV@Yf7E-&lC)p[,?#QL+@Pi_P1t$sV-=fgZ-Mka#r2J13'v`sc#+t,;m7l88m7btaqdfO2%fb-Apw!9woH;H_[0F/ARQYcPpB-*qfAh4G#NS/CnJ/$(LjSN2L2+",
"m=OZ(#1Or/iNKdO0`I]SeO2<65PM@7(m]:LX77;iF7Q86pY.0Y4`Ho8Og@s;<I=cXGGD)5g_dXur&fUn*mpiX)j0.h9,d.Jqp^;LT9RtD&61''J-l.'`'<lo_Qmk^6b&**nTWTP7[%#_503w^^Ak0/<1Z,E,sKu-d,f3$]Y(]t(K=%aT/#.fSgp?HDQpwO)#jJaBN8o)2F*D:ea`q>`+q)C*BPv6*l4H:PnpoElDd=fA4960<NU-*O<6PjCCE%7&Xew=mitKG#$p6Ce@Aps=)1,]t<&/[atTI=:f7vki6mDH",
"(_*<$H:N=C@!RGQksEfLV/+iX,ZP$CG1h/aM2+,M,GGu%@GNnSoQofhwMGC':n)qTrVoR(eoW%9vl4)GlM+HbF5g0KHG5X;kS_LVDVHp[([+49q@6ZEU?uo'tc.)8jLV@g6.:6*N`wa??hh;X#bF]b;r%8-8CNO4d]tArQT)Yful.Y?>MN'>g=ZO't+h@SVFMI<E^'s15al'Rnp--Bm(CQ*^eKg$9'I#3&1/o(1:Eu2doLnn7QBN3@@oZ+c%KX;Y99VJi$)*(UhT(M?l&r`MA@n#;VW;U^V[(0aYa%)jMNXE",
"Si1[(l^QAEN?[5ZhPC*)kNn-ha?[YS1';[WV:l5$6]2>%GJDngwJd&[?ik[X#se'<@t.GS[k'Y[F$QS+GapYqObPTCAab+<R3kd$mmFYpC'1&YIlP%S!@43V/@^ROIX*qGrDmhUR[[`eTTtq:X`!rU[I7&U7Nsgr8Cd::XJbZHK[Wncj<P/BW1JFcbV5UC#F+H(=6P07eJ)X?)3%0%g)nI?%NrZS<s1$tYjV]nc_IHSkH%A;)CV/S?[dZj7*UD:[BSkt66t+ZNZ?V/RIETK&7+)MKYO)e3t4dG;,vZ?`%O*b",
"&cM-g#oi%`'CkppqSUbmLrah3;+R($0D$1oYU-7fR5e3sG2ssmkOZ3MKr5V%LG)9G#2vA0rd+<<E!Pp_HfjZ8g0@r!pB=M@IuH_qdYv&$O=.C*9*`%.>ihiFl*vd^'+pa6!]Y,YCLDvN4psU;7Q$+NdBFPQ232IBGUi[kIJAq/SH=0*$/7I@CUB8T4R/83.m72i27d#Hp.)-)mX5^b_fE:.nI.:GJ-R(`BvpZntXqqTC:qL0a0l[!d1tE([F2J3I1]%e!9)?$v+Ch%oB51Y,<N#i90,3Ir%g!k$vIJ&)6QTB",
"nM1!YiY9wM=fd(MJ9X5UCmqVt=3t^(,3)#bn!v+mO!2]!Ub'9/qtvQJmkWV^PoBB5`K]`OuElV6u8.77'B<pM;#.i7dbsd'1-@&hZKnF&8]dPG$i<#DQ=:R(3.cen[od<i)wv`-8)N_iA#)/:Li<`hv;qC8pj9X=@RQq)dvTJH&$+oV(Fw-*BR?#R_;e%W?oETWR[&33qrrnFcjuKsY#hoXaY9Es04M+,0`h4;Z<;D=q*8C]HucsQH`?fib@V3W&$@!^cW9:]I3W.cU,_Gl:88=$*&pPV`vX2?6:J%Rbl..q",
"meZmT:kRq1DtC%NSC5p=SeKV&QW4Zp#pCl4*n0bf8r-CBkFb^3$wR$_,pOf;g=s.qj,6/p+<bPgZ+Z<Q;(.>.OAdV9SIUPVEHTt7K(v+.LI52MVgI@1948E6K3s!Ns^jWs:^d%R(7hL-;_0#!(o[fms`GJMSKppQ9;k'Mo9JkcXJ(L7hX:MAbE=IE;0t&%G?dgR+^)B<m*jlT)a0.QUZee$>tu+'kOG,%hOV#AjV^g@M-Z$q%Md[SS0`trwA<u7E1EZL?_B8QjFkQC[83dNDjF.F.J,s8=stH97qT6-NTKmH",
"iWu:ZbRh),21Y!S&UpH?d@^`:g*K-JpSPu[P;/:*2W)91P<8HO`]&ZE-rX$6?;!Fq%'qY#39VNf3%bVX7=OD>-36??Zgh+842.<Wv4Ch!13Y-Re:AVm^g)ltTMtUGFO*=FXvbG=FqC+B!aI+(*u%$fNTs$k@QRG%JKR.@Hf-.UrKs3n.GMm-C$?8QZeGY9KnBk[n&!!%geL5MKE1jWa5v.PHYg-^VqoebL#'0W@f%4g8fsq_4#,$<Yn5+T/u2UBgK[31Ie:6E8HeIBGEcic8l>Z'%YeUu:+e>5$KV:KR'[R?",
"d0T[WNV:fb8peF+nn6n.A#`sPoSF4HV1:c9vB=foZR$wevjwN2*QCwogBXq,?jA>=4>o#V+k6T<W4FI1S?]L$99sulR<#h39R38inHD*OBw]i?:($h`+#IN'(_*1GF@<`AGc6+qCh+!+?VCrq$u5'6X!VITP<kB,lj.GARZKe9/^+tX+'L!urIEuR*3uvF_h`fYD['A0]F4FoM>Do60`puN'.79h%d[b:DgQf+u?VLYf9aGft;XW`7ppmAK(B+7!aJ8,^!#hAmE:n)%P/-UNqR^g,/Ig+%>R1'.Q%G*[74uZ",
"WG&4.^F^V&?Cdnf#EAn7,ED?HG(&%lh;!q,dHbNi1B6jobVDT!p#pn8@#9On3+-5rIJWw,b<=A[AMJBWmHEG7<J&w]Fw1v#Eceh93dkA]gAT.[gE?,tKV&tnpwk&n[*0s!+mssP3;f`=BTIdBmf?@K<,w21cHrlKW,S@GMAubB9K_3;9ln$r9k7-`.9m'-`ERgZrL`U2%`:B[;$KX7]'p'.mLTPB%;.X(&^V7!ph=F0b#bb4/YU*Cu67:7At6NMm.wD$]?6bNs8D=ZB(O==A%4dq6+NV+<Po:'T!r071c5uE",
"?Z=k7'>lL5M,?p08/l$#9d`v(s]8tZ2a![8mh1agFwla>d=LM2^AX1:OqFD;2-/=#gQrn+RTD!j!+G_/D?q#hc,c7gH3P(o=N(W.$#oF)iN:<6%S$v%4D.&P*mQ32RV)`+mJ*krN3B&ZS>G`G4Jr=X6<pDH@LlZ.5i-X,;UiHJ`@Ua9HhGd,0DeP;*H1A8&F$6ORI0+jq/I?$/CQ1[fkBDB8j<>T%1%/BASSLK853lm&CKS<4Oc4`dQRb8[kk60)M?RU*.EB2b&GtI6T2%&2f`K2BtbemZKkNCrdAA@AhWrn",
"![rY(J8uY8n=YN<Co2rWdOKX2:r(<dmaXRIrW9=#-%G=';5DrnggY^*O9>jj-YK-Vhk]vkbDSr/)mT7<u`Fvo9::%3JNeDg-+@%3ZO1#kcvs]VY`Q@6^P]fQkplUf_PJ;/VRXvQ*2*c8&^>PR+?AMK5O+'R@;IbVT!nrJq$=U$76*,%F_t?jRGvngj'va!q4CHi4=BY?=KgF8_R]`?iQ^v`X0`$uS8<//,aY$u5HZw?E@$@s%Dw/Fs%1VMj%CfVaA;gNY2-?o(e7#SsFwU/i<)c`smh:`<4+1M#Y+<u1G'0(",
"K:2**de:Z2u&B?D#56E--o'iX7U<%?WChIm<(a6uh&M).tPsGb#Y/Djg9WlhuENKL!Ta##=hZ^-9)3d_Leo4=lWs*?^%aCP-?X_+`Q[P+Z*-%#B-?DRW1[w'>Jv`QLQs?iZ*L5VR$%C-</M'_-cj6%YMTX`B!+2sBI1-hOKSl+P;kFdF85aG63^.$S?JpL'cq=[O0#%>MMs#mB1l;O%cP=U^@pN$#k_0$!!(>Es`-rnih6'1L26#Z,WB7`#lFq<.9:B.6uPu7LQ#6j4ah/H8!VRlg#!I)!aQ$d<3YIb-nZF'",
"#4ScG$3SqMk[))tGk'iN6IL!6#lggHS%bJ)0>w<EI8+N^QdsD92Vs<q^]$wVg!&fnip,X>E,O`AM::k2f56tPg*Ls;OI70Wh3c%?],/#P*rb1BupbobDfR,S;924PKn?bORJ(=UPu.[(WgTp?CG8!@GMvR'950[=oPbIR,,f]Ug;'0ZOn&#sg^qcpqwj&,!C^6!EKv/=KuXJIwn3VQN>SK=2!_KI]v/('w5ARG%03Ilge7^&`!I*&dB7JIUAl:1w?/[1?K$sdXwbZ]p9@]HAr:Jfh2>77O32$&D+5:E_.BG,",
"GJ8qc^^4YrR@8C<3:tQF7P!D-`Pwc,6T)(cP@i^Yp6h&#AX5bPd4Eheg60QLY'<G!Kv$n),(>LHiEoZTX+Rg#'CKAhm0%_2TD^!AX70_WB9qF7M^0:VO)XX$IqJ!bbR*e2GY;slB=3?`T1]`S`VsE9+O>J]/>#:;rvZV+=uWOA6m8p(6^&j:(gdf<5RNF*(s$5NI3Hu-HZ-1_.f.+F[QXsJ_+uZj@[(V@Gp]D+j8;1^d!J)7;I1oh#C`c=,'I#;n8K]YO28%piea6g#f.!:.8?$Q95o+A5_dOM8[&1t#6*$'",
"-Z6mm]rkr;0In1q=Rn2hq96U.GwAnQIDI!&o^[B7V]60F,#KJ'L+u-r&7<jr77RC#%P3b'E2F]5Zf6;FO:nj95LBJ>+a=XCDeO2U<cEPeC+`$2e3!i_`iG]J5<Mc%#=.kqe78+Idr<ImO>!?MsQ'j*;qnm8Zb/W#J.q$qcI5IY]`s^G=DJ%iA)?g84T=vtcsa:^B3Lw(7NIpeUFC)!%5mSge%,wIlhJNnkTB6#rq<?](kqW=/7:7d'*X^av[+:M1TmKM42M<^NG>ETV'km-e=PO5P>792^M'S<Lcb#4RDu9b",
"8oqC7$'>Ut.auPN(;RV*EuOk.X*@iTmk8u[m?/9mlVKl+kl0:M+#VMUNH;D7R+oaB<5Pw(Ft`upXa)@E*B[u'JCY?X)Q5D_jL[g:>*d)R^mF5BL!r=UV7ea2trfiB)+:q_+#h*iR>oB82!5XO(#n#]17]g6sDE@UOarn/[4<IrKI:(G7*>S[N]$gFu8._mgJ[(Ys@_A;oE)LELDwP(b&gi<i:q_JRW+Y6@?+6;oMQ(c6^L$RwUDoYfPCv#V9d,_AOEtUr]OoI*;?4Ndg:TE2g2o9V%tGbZ.F,0JM0]kWr%.Q",
"%=Jp^9CV9N,9S<6AR%4cnhk/'%%+T6BAFlpQ8dlT>sO-O#.`h>!`Lei[AHk%&uLXY5$S##L%+.BV/Yp!@Kt'=b,@oDBi0ce29,HO]]mCr3:cm-Ns]//9j+i&@`5K^D[A&/C3*%t[c(*Cs.7IM<#;1;Y4F]k&Om[![k=:WW5C#/O-F%QP822&#nGnJ*@w'nqdXHJr]Ln,1>J7R,uKAUb5gU*%,5[ETns$g3Ia8B$<qYNsp:q?DDb!!iIQW.?-!'k<8#_gG6lP_u]k0p8)](Y%2J<bQ]6&#=u=l[(=P>p>#&_H",
"ki@M!F8oU%qGJD#T/tw0rW3G&`,tg&60TIV84]wX/KMwg7W?ECE4!U.SL9Y[VB[U$$1-k)ew^^5M:=H25vLG.p$!?BdAL#1Io<!3B[a]G>14t$lSXdK=-gQHJ#a:VZ=v=-Obna!p?uva?@gwP(cG,=*fh[:81qo'W>L!D)u>.m8*TY*lYm'4*(4-*mi'B:mb:*(l4Lc'ur1ab5$prMZVIIaIkP)GE4fj0-5L,nTAk_4670+:D!80GA@R1!.sT@fh=s^#)gv/G@CS#iW6P[Z6<W,H&r:MO&].`#hDAE?*bDRr",
"6m7GcQ7%ofM?Sa%;`Z7g%:FsZA+*;ZH;Uaiv%w3TN^?Ttu;&unURSrl@bwc1M])2se2M4JP@_B)N9?q!f0ji9i_:w/6G6_1dVU;b#k_kl&5ki$l_NigbUuiBnV;.%#!*Bt^V'$6TE=G@Ysfi$+mHF:5+PC),tDRKA,&nNGT+G:QHcN?m<&>$=jJq-1j](*TOkq;mgj<ju8<[$lT7(N95wvV/FL[0a,]JBL&vX?4W=+Dh^m!FHk6PYu(4YEQ):+G3d,/R7/tL%;XHd@#<b9DnrP!#P$WvJNUgV]EAZ0E?,QTb",
"FS=<lTG8F=i.I%mLWEsUr@WqZU:7+^$2>VcSN:fNeBjd7*nK>iine@/m3R9Oh/AXC)b5#PAsaK>r_AvSa#bKQA8%pfW7Zr5EET!t>j=$XwmJW9/D:S?,73Z-A0=:I&D?S'K*iPX?+_/=$XIvTVQ;kb'9RCiXfh>mfY2uCZ[^D5tBeKi1>)S-eR]S?9b'Ra%/FDIZV7?Q<ECR-#[`7U*iuVPrl<%FglVUc)T:-r(a/J<Z`v^X.pDecqIGgF1V?@ac,UNcw#vNObo?^AcKUJIhY?-F]wP`,`?+Tq5cfB1eLs:G",
"Y-`4pZrcY8p*&>Z7QP-d&3VV0+K?SDMWcPl=F%BP5h@vnmw/.H/HcE1w,*TW.EP7YqJZpjS.@Z6c8>I!CdVqYQv*M^cZ,&FM##?l@lu%$7jwc22q4AHcwfS%CQ*Ns,_8^.BfKV=dr;%p5uOn.u$Olb52J!3MbM)6r.OI`L?:3&J3>5]UBf76],Z(,N1v,GR::j:-^npnS8mg3>2$^5SZ.<?lvfr4s&=JkY5TLkq^!2UeEjE-o-;LikLb9>eB?$+qD4-/S!s#F^^FbnO9`Yq/`Tq+U^bn<95uYnDC4a4/]5QM",
"=b(VN0ApcJvmNaKoWF3oAH_tD`M+,[+pS1F:V1$_3*=@&5>]XhrpOOJe(_.<hKt=CZo^%2Gi,r[GIlp7[K(eO_=-4:3#SH07[gZdB_OsY]BL$n51!?oNGr8p3o?fbNl;UD8w%Je6biS_9w7Jt+/'&9RA,[6S#tkFCE>dV?qet7m[Jf&W2[Eaqa8S6`Y^wNEqZM1d_KH#4Wmvlgsr/)-L0X+e582qdN;%1URc*>0MHg1C^RWIfr$,Vu5mN%0_Y(I7D7'[FKM.I]BV9=$6Pm.jG,TdPa,4L)f!KNOOpZ'H970S",
"JL7Q)G/$leqdIK,e.!oF_>DRL,',)1WAR3XO-'laFoO5C8W:=2fbVj(Y_dR(p'%:D?F<9!Y1<U6jNA8ntqb$U[<eL-<6V@cB;ZF)t3J`EI'h?SF:n$Wn0#dMdS2aGErbSo&4#p58aVGo5Mp5E!bdYEQ<%/jws>m8iQmCt1<S&sRR^HD7fDfU.nY]`rUr]O>wv,lh/W7#>7KIU@i+:<V57Pt9(PseJ!`%(#qql>SY[w65hG=;@-G64B]2L'Pn-b@Ti2?Nm*p8%s(OKcrnWv4`%lf9(GWDeEf@@HWorRjr`8]m",
"TJaaLZD#YR[mOrndk/KI8>/a+RF$Z>-=kWMD$r5O5U26,DFENgI^n`>v-SWoDZH`Ow.H($ro7#frs([iSmf^FOVmho,MWWr^Wcu:_U`j54pH-$VJA?B/S^.&qD0T1cVY[E'6XE`5Uao;M4A&:&iGsp1w001.UJJ,8IQ*?d@,+deK[:fcKsZ+DK!GSgFXa;*nJ5l)C'V],.t._/qCY-!kt-1=K_=4B^DBUvQ(7D86WQ[3D1I#9,NcmJ=@sftuFqkH66(H]bbDcJ!)/V+,O-9.MaL23d$m;d1Vd>rQKDKq?XnE",
"$u%Z?M$<Eb4-YE-Wbd]r3vS9:L+WtkD<QdIFA,/$O7Y'njc'K;oni:t!$O7TWq,LV;?O7Yro/*!3c=Q6M.6U.`79Nit1<8@#e>d^!e@.^ie;rR$GN^IC7Iq73`mt/^#Ga.ZtP>*]IPrj&gDf5bU)>%SH3ucfr_W`3&U#Pw=-8fkMWCOIe<J1h<jjhh%7t<nE>/m8t$!:Qk_)#D)>uo@E/]qD2uNRK-!6V#Xf<gKl)9i9_[S^D!063XK*Y)KD.*_Z?>nHa))G?em]kUC[>@Vj#:*U(=$hjo2SqaW8*cT-MXbj",
"r]4W9VhfgnvP^EtmkWfb(h4HB^?lWY.e!f$C.#bAN3[L1J'EG-EE3#StsD5U^NC)8F^@J`mD4vI;J>+*wM'Ni$oR&7wvd19N4[Rsv)eVAP8]uaq2@>UHd[!4Plk]SJmf@9:u+,5NuA3a3W2k_7stt/@t:<&+$Df%#Dp3?]]b<?imTG<wcemYao8Yn[N-6HJ1$!T1X/u^H$eO`f.?>20m%Es1+CT+2NH''wJ:-;JZmJ=!N6!FG87`3`qf2X(jp:NsM><U<N=U)VXY:.*>qJL1qZL+o23l.eum5b6q7[@eaFwk",
"rHqDYc`$fkZ.acZ.BTm0/5h6SbB`&?j`saJs;&k^,q0=i+Yb:W(9B(Fe9nL^S7;2#K6RB01i+c?rXl'm$]%#%E?/j>!H0N=S)b0S%!10?'!gRd%-*Z.9#T$U&Gur_%%^^JppKZAg5BoO&-[$*^87Y!QJTe,W+.l6Q)o1#D@2WG]PhXs6i>1-J1]3^D*Q]ubH/b8oo=)'mW+9jV7Q>J=S:4F+grpf8)/&d9&tHdc:uMJCR/);iw0M1J$r-Nq4n$7g_D-:9[M]!L=N@/meeH-N^&A%<mu>6*PG??qE?i&TSkV/",
"EL7a:%jLmU/&7COZ@E@HEkH:.56?%38[fZIR*qo6:,f6<#`B8E<j1%,(IeKBNvLv3XT#l*OftQt`I8*8`%sCo'cWv5h7B%9vO.qPv%k@GScfq+a/3$G>5X*ceEhXrRkr!I@PTC4tMaNT:]_r[s=-GNjA'pkIX+A54^A(SR)6Y05LS2kO<loI.&Z6EP:F8p+6)pOafJs.V+OFUGi5a6XrPJIkL)/9dcXv%%uUhHO:S@$Jt(UFt:ZZo#-4bOD%LBgBS7_I!`%!<%?EB]UD01RCUu(q&0mF]ti2<G(K50pSa27o",
"WNtK26/f2_DH/nj)3K;Rgnt+BaJG^]I.;QF&U:arA)$8I!5lVeUVb8qbbtW1'B;*ljTbl2.%9A.m_@?nULBI*%1u=`O:hHYt`kq6VoKvl/O)*KnOpSTr,W@sWEnmaL_(Af(8_Fmvlm=/BPBc:w$kd>2MIBRbETsS*>b^@v=(JA&qpr^50+C;9^8K^uB$g1!t9(<dRk.L&gJLd+N78Mh;,/'-n#CCD)e%Q()b/#]Y<)ji7).,Fh(QS0fY%gvu4w]YD5W[?)E7^1+-`N%<e=mFJg0::sf]eV_S[e%OnRAf+L%%",
"C.ZWcCdWRJW;S3]WO[36oC-]I68'ha]ks1:,`sojds6[cPv_in5^OT1wPppWB?4w.JM_pGPbV.'w&YH2J;O?410Epr>v9><pP8o?36-P@:Rl&LT$&d_NvM'2a*ahLW?N;lFDO-o;fL4qY+(+'<H,s7=+k,Hnwr#TAp0T9^O[[)%qtE=/('MH@O'Z&T-)$b8,c;ZG>%ta5plkdjc,BT.Y>cFol:X=ab;GB-Wuo/UiVQT9?w<DqDS6lp9:c+mM,4j<dw?^&p4r;MO+.O*!991!sULb1a1'l4#`8()>AcNc>V*F",
"Q/]&KV!(b5gGm;ru%3sK;ZUN#%GJ'+dlKs`#-p5/&>7R9QA&X#._%$9p1o/mp)=d@q))&3fuG:jNP'A(>[1rNjtuq;f4#:*(#8fTm*heQOfTugR@_[c4hX^N3Zv7kY.'i+iWWC1m*s,(4gG;7+MYtd6.4iG(](S9tQ0bZ^T=2i._sQ7D^JWp47q&a=dJZcZ6m.1(M@NQ3n65W#nW!Um_EjKD(qwfW4A!UE9XFN5N)8EStppH=.lk#wC>_m/_H4D3)kQVSv2V60@JDr8Ge6&D>5KbcV/qnFBW@nKkcXhaMpoH",
"0iPZtU9p[1Q3?6%mF^g%V;2575_,q4=o]42e-9Zm4D5=^/+br.'XmV8Ct5(/:;v>0t0f4Z/QE`CP6:A$j&dXC%!F04<-:$RD<U1!EA2?paCh]!'JDHZ@77Kj)#F+@0Wl2pW3F%9:bw$bHqjSm?5b=mjQ%Vid*l>84%r>(ig7:V5N020SVb[Dl/MN%ufR6Ndf!Xkd2Ia#Me:.-4@lIfOP`,RRVJen#@Cd29-Lac,*r4JUu$hHJT4A+dA2fl4,gA-pGuQPnLA4hC5]BT!rLA&*fULT)DiC+73h'g3^U[3v@V-D",
"_NcRP4H<MB_la_c@f!;j3'wO!ojLbjW<3eJ'#hn+2=F,]1AD'<s-?eNL/<-fM^e1@Kaf^/#<+aFS*ji@e'O]V&gK@*wEa()fCs+hHb(kBXlT-sBsk54.&_>)H@o$Uc:kr)F]C<dm``0gV/^(7-6P<$+,@&2p85at1>YiB&LnG+1H!]QH7vOY$&l.aJRE.5V<74D*#dqsEtUZtaU])p=!F(5n=53nZaivR<UJ7jhGJlI'p;!bW7R+PTia'Rqv01;.+86hvw_+@NH?D'$sU!e->FW;^QD:t8$/e-[<M14UJl)Z",
":19C3B'`(P11[];7c/R'H=5[;3(TF4J/amhY#0W2$[9LZR)Wmn[NO'2UM??4Hv@s!mGfoMs3qHQj7efGT%]U2DsF*-vA^ogdANZ#SmlY?J]N$_:Qc$;*UK49gU1;2m<i,-<K3E`]J09_,ei1NbQiOJW2fY`;;NI>)%r-Ii5#%j]#rutKE&TB1W>BM';HBb5[h#hesQEq>Fh:RB<<%:5<jHspJKftn[0ilIS^u/%$O&XiF>N2)b]kC=,k&QP/puG3%;qij$G6FA&V##Qf'XG1I/*Lp$VE_e)Rt_M&o%4EBq(r",
"`saB*o8=':9Ke6D;N:;aH!El>d#UkT@#+)Po_SckMj^p>8O!YXGV+D97ip5`Dd^sC(=^OWZ(G4Dn/dACwo+P#l.ptO8tp%qa.5)qK%2/=?s-2(N6UVMR3UV?,Pmt#@d^:t29]5.&_h3te7[RfBLk?]#AFT't4BN7.pgWVI^6r=KcDRDZ3*R9MlK,PJv2);sBmv3Cc>?sm+UnXr64_MZs3/=YL<K=_fM3tTcu4A[Ws6TuKPN5ZvV[1=8nJ-nJsuWg$k0Tq3<[j%-JC/I-gesL%T(FnP_O`i-s;PYlElCt_g]c",
"#A:P0FGX[Cusw=:l)9TIaaA%$u`=!3g&CWVnIrQ#s@ek(&cCqA!YbLmf;Ol78HPOMPU(dT=Ao>:m^A(*$'itpYHI'Xrr%^4(BQ?(j&pJ<ltDb`n)Dd4alMN73jkT;4nY'<W9_sCL4@sCn>3P;f,nQm4K^('5JqPb3kQM3?HC8p5t/lDmUg$X5AU&-,B@XfP13lC'DMY=#vB]smbpBM8&jXFvS);UNO3F6Od*cKN8pRE?7X`<n10s=8EL6I`+ln.?PpkF_!BnJ%rnvRaEbi:wg3YPWY@O>C`n_-C/Ai:uc=#K",
"Q'sbgsX><`&WhL:F<A[p^&cA;w'O7[=&J%>jL+Z1Q_:h40+VLWa=3lI'P/a$w$(CD`:!]4R<AwAoCCaMd8]@]P78A@+E)g2^t`F52npmuOK!Cqd)EG0[1]sXe>we'5h+Q:^Rbg=H)!%F?/dpJ1`Bb36KEIIl=Jw,PXk]9Qc<I`%t_C]KBIo.+JvcUp<hhQ!1=kRVV(H5Y/g^2be!X6]G+OeU[kvK'Z*3,mql'F_!DG(9Y-FK?gXB;kBOiI*0L;(*4,e&nG>/hIsBN34Hj>sq0@:XKT<mj[rtI.NRkgdoIv(*",
"_@!:f;(qI(j7l7'X$onPvr?9_GTeST54@noe].e9KXc:t,)7&j1wg)`!MZED-o;_@E&n<B(12<.1$wV&LQZcOAk?A.&$>Jm+^;)DH)-r2CvcMtue<>mn-U2#VY(`1k28t5ML*(c*assb]0kAO^?OoA*Mg:jR'r<%Xjdto/crsXd^>)].sK6Gh6m?2UBMD#T9^0#8&Ml.S@UTH-%2EJn-+f)2IKH(RgCvEM!7@g]5%'mNWfSBeg*s#sw=gZ<U2@]Ws;t.1)WC>k,H4g9:4doOM9D6+H$ZSnr+_k+#emmwc)r+",
"#ev*;CA02?T4.$dJX?arV%FM%k0)CSlS?Nb0km%Ch8:-1.,MADu52me&C-ql27!5hmXCnAmo=?%gD<1_A71]QA;*cs)8N6k`GRGBD7!Ze,Vq?$dson$&[;'D?/?(E-5CN&'D$Ee.-=7&f]3S$5f=W^YR<:/gVP8&r/D*#l>5#/V'GC^;c*!I$:S/cca=B*'&FP-P@,?U5&H-:tX'&;1LXa'`;t)_!7QY#nSShsC1f'`UeSjBJ'rEZF&T?O?LwmPa'Ek5F6`J9uq]/TVUwR_!0PKM9CQ]^8m3i:oO1W2=XVtt",
"8V@<+IHtcPl(&^=q0Q`.u9w&VmD8wq8^40Xd3/-_:QvYr!;1?Vj59[1twUa%7D)I;L:c]V(d0,YB0VQ'KjH0jdJ%cCCC;'jY!V/itHH:At)UpK4S$.20Xq_fEFAc#D%Xk?W$r?ts-P!XHkJ#:$0@)0XFv5Xe(wYaXTX&e)''oqFc<KiJ41go<X?XXmRv^mYquG*D#?(5!sYaqB`,4)=TkIeSa@5N<YmeN7Zfls8qKJ7E33!iF+(wV.3mV->&3SnmDSn/Y%H?WPrVe#h'F]:=cLI;MRGi7ar4J$7qhd'Xpssl",
"F!f0Lk0luNfM(:66-g=h%GvF(mX9`':DbQf<g_3:hs<a7i+R)o4upVho8dkW<iXV1L*L-ih:8%RwGt>Y/r#?JrF5I/EDdj%=m^YgeH(!AZ&C^9Pf`:pP^;d#3Mq23cpA!tFj&-O4'=r*hXQUUA?h7]*+IYD>gr00`V-A8H8VTMoTXTO19F)?t>Q7mE/W>*S6,;V+>/&=D>VLn^-#;6u@uNWvDKlH:#`CoA<V9B8wn/0@D6P14Hf5j/guql/4UI65-h]Ar^9W:?Y4Hl7g=@Z*;H?ehV(6:pD.Q@n#/PJC<A:5",
"&`VWK3/NkD)n&*UWB[5Y*HKwSdFr,JL&TP_BfE)jUOSf%:2L<6KEZD#Roh1!BAj.pQ?.(i>D+i2m8AdT[@qMfDOmDb61$PoBs`[i$5dW=iJ!uRSkJ;V`&m!?NMl9go27vnEulV&=I%wP$6M;H6<-)Y8r,h5fgl5f[v%O8'4V+9I[%m3EMpo?-X)5Hi3?NASXa%96<qBrDg,S/^j$ijtf0$I-P;S,E2rLc'*9PgHs:!G!+<K3VXo::DSQ,q<I&_S9<N?i>REss9M'*jXGqFd[o4>ccQrA$rqQw_ej6^WimAjZ",
"8Vhr@$f^&3A<d(_jFZRX6=:i?S&mftDR4N5EkE!euKH_DM?-W>#.=wQ1<vK>!>YI90cK<J<,snfkg-YOh'AmE'41Qo>+S+DG25]6vGvi=a&AeI8e<pWP$s[D0K>+m3VZ:!!U@lbe$-&7abLJ]le0#tK8Y:4;E($Wq..B]81WwG!IBEI+$^%VLjRkQ[qOS-+4/]hGF-#]<XO]?RMvEBE[-coA=<vk<rAG;Xp^+@LWC^1bfpeYre/JtN:o^o7KKmSH9'))4J0$pG9A?/)#8L4.V8jIX3,*>0L!=k#T2_5'T;i$",
"H=<o1/Bi!&%:o-9IE+FUCv-#kUp6&'AKp2BT*u%!'Y0[1#%?'OZ+OAEhK,8M2:+9_m`lTrEuVcA[@G/+C6=Lb/o7PEe*>p$.MKnJY3L]FGHR3>@]51-IAW1a,+6dd;e!7_,ro@]YHhJ/eI^>@2A@+HEoF2&0rC'6UoBX/5a$N)T,!ap'LEi=VVE3C*DZRSmM6c!68(-N9*A9m&.c+f^F0-Iptqnerrc<$]/%:0s3cp9n].i8lY=Y_?pOC3YE#[qW@%4K5[?a-vvfA7qia@L(7JD^Bv9N!5b.#4('[#r_n2`(",
",Va%](,ujB2D2Ms`of0A0A[(HT?P#W]O'Mc4tRweR0fXA5*k@p6``sXaE-GqsO?wn=G1nR7DuIJ`+QsH1aDXj0YZVJAf#IlM2h=cBPcSA$T2!PTSkhKQSo5o.U#,Q=Kr2O])IXdqK/$k.fbcju&XTk'A(eP%GBgoi'c2BV)o`/WT>>@EPm0opY4/c^f<&uF#fIV,3pu:2bg9!4V'7oMXa'(eCU*6_(cIbfSGfM#cfb4Qhg:g<lednS]ooYdJm5NR0O&>b5wPp.Mv1?:uP[>FD_4Y^;0NL$Kmh+Zo*f/grYlm",
"o%I9'rC]jS'N?)6l)eM1RV_k'81X(WLGv5&XiF7U0Ai(B#`wCM5K+#^(p&c^kNIf05#,]?*%nYA/Q=eS*LJS6lq2*RL_eMPeVG[o!%t7.*SN%*O7i#I8gf0!dtFd=R@^0_N&jZEsS'A,KR5^X=*?&9sMOvf&j2lS=5JDt:Y'b.k&0M3f&;n.sF(^TBt:r'(]Vf;;Pd:_uisWQ,<BqB<GEsY<GvCI3-_ft##$B^3_BrBO=?c(7O&_H3W3R&0WPlZSi6S'aNuWDiR^YnkaX)[!gPABXvX^f8p!7etIfpa+^ch7",
"o()KE^'.kK/NkjpEm4^Xruhk(BL][+L,`B)dluO:Sf*3lR/S3nML=Q)U^>N)eGYb_Bw/a+!JoWY87P2)L3,g+B47Y)C2Tv!MaW`c;C?u(1-Q[rwNI0H*Y0jW'kv*/dRlPh(,!&=.$4<QgSf@$W(ZgjBR`]n+F!mht]/C)!KsP]Q[0*P$JiCcPY`T)4-wfN(m9BE'mhVQ!:p77n#<Q+bqR8>PCjTeOnWWZQ#e=Y8lPD#NMS5)hC7^R7#2qUv=#O3<6l.E9/)l^q5Jk`[,TGoIu>1al>VG5C&T$r*MZA%m+ajZ",
"j@t=&G/%gQSTcX@#>-@Qj1XMaasuAPnCVm/lgiesu&T)h-.Xd,IOZX?d4Rp5<Vj2Q+&$-^ab,dqXJW:R?NnLf?6+`Hvk/@&D>FtPEZ_?_AUH'CRK)PM`A4(-!@`c/bpVC-M'f&;-qIu)CY&s]34OnSlniEhebTaM&FQe!uV@=QHmguRF7^eAXZJ$r1Q.f1['oo<73<qQ9e6@5'Z&u:@wj.5$A3r4B?1mFJXt[KE.bgI-=-GZa$jnY:4=!Dqv>3-cI_Tin]?I(=]8=r@?DZc`PR,NCFe11HL`g,aLU(QK]<U6",
"=CmHs3:DKs:HMjoA#;7esXn(N`N*l$57Z'r.>>(^v.[Ztt<n,RPnG`nu<^S_K!mk%jr$68/5,XFJuQ'ZET0te>QlA6nPl.oMiEYQb.C9@e>1r$4>>02PvLW`,.:Kb$;BL6_Eepe7s1*:U5E28<3=Y&/a+dXT,Q)Kw7@ZKUr]^!tNo=&a0,X:g&?Z0'<VK=s$t.mX+C,4A(FiFo5W0dl_sh#s]M*>7)?'4C?GriU'[w!#Tk>2*34WEhGhd2s83.P]u3H%!b6-+Xo6R=L3!b9YrWHAR4imHf(H/W/6<DK8ud;Q",
"-ePF^<m@q'ww$KD1W#Y'TA3poZE`/4HlD($F-fpQC(*=-5hPKpVr)J2.?64H`*))M2BkM#4DZBcA:G=]lFmZ%jLQYNI?/s8TX]NsM^_Cg*c:J?1:8=<5:Ts/$>a/q1_A$pb!C&IeYT9jhkTr^E3<^r4)-uLMfHi+6.^,H]fK=1KkA:0EM8YX=q'?$rW>T6(_f^k-]WfI]6gVIF`t.rffjMhpc_*.ZwJPG=e/WOn/w#@^Ln3gXje@qT;s4&4EY^@BlWNV$R!2AY%DMMw`Sw%fXP;)Pqpq;dw%2K&ViC*I@_di",
"SM<jPT2)Df,l;b1274i@K%#GC@9.&39:8vjas9]1E'-pIwE.WkNE+'a!3FmcPG,INgFv)/9>:fGDi9!tC5pVM4YN&u/TZ^F[)aenLh%jW_.L'c=cEi0nk2qOnL_m7_^Ioe2W,dh#^ToVnH?@CU+(FtPF&(AJ5WP2AY=jW&J3MGbMohoAi7jJ'GrH[Xc',I99]!mPHhY)[V[0rpf>vhD@)FW!>JDc!ZPnZroIg#56+Zo,#ev<M*9.7RqR<<0G:jQ5&l&gB8IqOJ1(JIQ,8Se9LV&!mSkciHP]0'/+neWHWd%*",
"&BUKo*78R(2=9?jp^+@KYuEe?-[a9RHk^%k:K5'*!<iF:PbhVj7)2[M7Sq24QbRP;Y.:g!AOG0eZY,@-@:eqACr?NYpA0)d(^)WQ_uON0QT79r^eun#M[ORIag<khH&Q?f=3[l7c.r;[t7A!5_%:WobEqmW;k]w6O-<&rIL(p0%863`!gJ[r%h,O[B+V@<fnOQj?Rih^%/vDQ;<@bNq&'/W0GhP84^d)NNFUXbo6I&(8(Y$S#k0&K>#o@s]%K6)(8e6];btL]*_H*J$5_thk8BNWQtTY^!cN$H=)aB+>(:Cp",
"_+Jh`Lk.'p;8Awi;SH.dG]*Od+I8Op1verLQGJ>GR%**h#uS+Xk(S+WbJD-T,?23<Yu/I+r=ja+&S),'Vo-h_3kauYF*t<UY@r&@e41->0AfMMCSRG7A9%*fbE1&G);IB9Pnf#Zh!,Od?fO8hVB686G!ARhP,>r`=HgNLl!fk>2Tpq=#JMFJ4geS;&BGWKok6B2(.W!:;u<[>[Xom2IH9q-qMTUNAru]9/g8a+a#iJpvmeZ?'E&[Vie/CO9RNmJ?Q7<],k@+9u+_)e^6plSSMcR%!H8Dt]++-?f,7U%+Xk$5",
"!MNXe?*+eTk9volAp;w<Us&uT);Z(<eU;>-8c9aZHu6g<7Hw8Zli_bhaZ11.ssI__VP_gs7ie9>MA9F<^5:lH;$7.H!`1U9FLM4]_h.8n/^t_[+0@kL'DNWsrMu%,uGLtU'PZ.<M%^NtH;`;MF2!9iS#RXHhvo5-aG8uZkds]eX`,sUS&<SF%IhkZ-54)$kN=_9SENPBqbtt&8j9-eV*kI9^3n=X8cj!1w%F2^46EvJA2CBQm.h.swpjb>rZHK(nU[4FJC7bt5k12!%hgnN<,IR!e<E%,oC>4N*4`4rr=!;l",
"LcA=^:/A;*MLB2Hcv$`r_5+g>XZfn<b_CSdq<jWH,ERsQp7e1f.7%jb-qOieeEPsq)mIOp)QM7#IuE/<[GFJ?psTG-_o<KW0fH`Afq6h6l8:=jJ9G^^aKj$K_t8]U;U$M:-MI?_[OL`o?rpT-b1bXtelvo4sbS/a!:]Y^P#VPid;Ro/Z)hv!EO9oY!B+(pQD:J9>LOOJJq^@LVUGU>0G^O2ZA9oF8PPwV7SISQ>aKo1F+e$!=%N0O(62_#80!2_c83Ch(?,WjFjd)ALBDc<:4(inJh^Br-mqKp%2[3:eA^()",
"*==;CaP0Tn*k@$Wqe2(`J_/5cQ(Qqn%Vfm7w75,irkQPU^N_]/pwW#TJQemE)Q/D;!>N.uj%1KP]+=A>1>6nUf8<ife9c_2Fv2%g5m7(RVcwS:vMr2kpSrD@2`Dilgf>DVYn]v9IER@/ZXm*BEl1FaUcId@l,6r1Y$bS4Gmb>M5!04a8e[?oBG`A4Xo%9Iw[h9/Dl<]eW%.d1P;8RW`:<:S_5Q@fP.l/fG(LYn+e&.7$;Y-_rm&o*CUqTT5'21I8o2FKC]5AJ:.>eM!TVkBochKoulCF0Tf='P144.f@84Md",
",1F:,`4e$&_e%hTM,w3kg_R!Y0r#wVdfn$YnPi1`#IOrb#Yke,=h)bSe_0YFk!M7#:CQ%W'U%0i<W%FO*u#9[]Y=NH-AYVDl0e)98J*7a3uN]SVw)FF3GYY]!U4Yue+.,]q`-3==-p;ZI+fd@/.#rH[#J=K^@)-RZG#?eM!Eb_TO8QJ'<19p_?p+IZlE%B9HU/s1)`S,2u<,BN0g&Rk*;P_1(uJ0pCJASZpCN'J-js_Y(GlWZ4'uH!a)K!WYI^i2FCp:`)!>j^Yr[s,4QbtgJg7/?v<#rDQa5d+p<04$86([",
"T[77.c[bptJ!+ur1wdgdfiJ[/#guUMTZ*f8mDI>dNG'm?3ru>?Fn'NgV#%19]bOA*9-9WTUasmZO79I1.lFn@ocQ73<Vk8fD[$0's*R#q)?VR^@0maXr<8OG`10?@`Jw;M%CS5kDiHiULUCp=NE%pg<fp&V>jcbN.o9l5.n2St?67pk$g69FwY`!,M1=2o4GGk;3lHMdnCUL]2&v-icgL+:^bU#&XJK[W'q<RCL4P^*@TPN>JS+]E$?^japl_kq.E,qqv8V;ZFrFDC;N=l&9hG3Hrd.dKdq[0R/!&m[$ZGJM",
"J+kt>Ae.Lf<@51;dM8^T^]#P^tik5,Kp!Z#FDs1kR+GoQ$f?Z#&1r;sD.ka%_aPkSp8XCa?-caQralduPVA>Z')SUXXH^.`$+9'4Ys6Bq3(m[s;#h%=bQdfIQE(Ls..%&pq%*4oUe3UC3-IpWv&!K%XQ`pFV^9-RFQc[oT!O1I_Pd]3S-rQN04!-Tnm`,m1SWF.#+4AN.C+w52@<b4CC3]Rms.SLq,IM-vKCYH6_Y+4NKYTs3g8@#;K2qhneU[N,r3g01lc(QDEXtrJ3uf_p]hR>NC&<O1SeaqOt-!!,X,/7",
"'M/<QiOH9`sLwf8ms7kT+kJgreiWdNe[g6I!`=P:uVhUE@uMo_g(>RXp`q'NnmXL@KC!,t/?%&A6!_Ae1v[St)qbe0G?#uIbwvgHh=!wD94#&IuX[/<l^9dtg]q&F5o/H&G3Y?(iXGB*@*)01RbtLOS[./j%Ze)HUHlojeMcd1f0>/#0cV<'RKcn$_K+h)dF,Ctd`Kd5np8UM/gL7+JAOVBSZ!_J7R@K)UlN9#q=ElnHl-Y=j#@)m1RcNfO%%o2S>?w/E,&$&l>8Oiu3tKmwfo=,%AO,]fED&SHLGm^8_r4=",
"-bV?i6&D%^kO-`YjkA#++*hu/qT-QDs2f9dR:EXV^Do3?<l64-]9>@tHm`LED/I)=r!*.T^@B,q/fd(HB?X;6w-Mag4IcB12(m3ZL;UWK%G:HfNZn=/W_hJq1@'F$8&BoW^4Anf@GK%M!wmfO40).b(`PNP3:tc);=<BT@[ggGKqUm9VOgMfEtRUrn%#8ZW5CJk6-K)1Vud@hJ4!drgb+h'l0UWF,,c>WKG`(4QM[0MZEq13&Q$P1eH%=ZLvgmpKg*wtDm2B,`6mhhs3&o*L[.*tHsHeW9aS7:21Z3`@DcT#",
"nAJd-)PBl,s<WGc<G(!A1g9T-wWH,^ZW[3cM+rTN=l]PZ8gaWLCb)'sYCX?Lvk<HS?d]'i62v32IU;,qDvJiZ@0^LG;i7Z.1KNKe@Qr.5LLMuILL^gnV10#YRcF8Q_D@88lK*gEMbZW0:%@HW'?N@fi7w0.opOZ)El/vgq,3[b;l&R6K11J'bbePH/lJR`kr,hB4W9BDQ6s/04,:SU5s(!U0$+JdV2*VL5(*K1M2RN)p0L)BJ$ritO@B'8iG*@'$oqaMZAAJ$4aj!e+wa9L$#1k/?0,8o<-BqYv<B)N$JcSk",
"o=L_0q.Tdf#/rH18A8K/_*!b4ral7ZX+<&Y_,)AWcf6Cj/ppsSn8b0h%i$%jmNpqDuvBAllIEQ#32s(HqDG6_[2bs)ihvi(n>eaD52Om^O`Aw:JEIah2J_wX_QX&$59ssn5$&s0()>'qAl^8a3dIe0=l<?LY-A)AshC'`2A>$YTsH*%HHf9JDe`0%sRQG5#E!fXU+]o;SS8BDM>+Y6^dHZN6@jqFJ%Zb_$kj#XQXJAeDkjD5M(,K4)e&8>,o>]U]hTCAG)1PVH;D9gd0Hfs2n#?FE&2L.F8A6F^'S3V(.@;#",
"Z0v=%>M-GgA/l/NVoV[_ctH]j.1`O<nKE5)j=p+U`5R+Q_L;]?Uum4^<k^0dLR=]'n'u45$Jo04-)N+p(ZeKj.!AKWhh^co^3?P(:[?KDR]f28@R+R<5kT7AaQ7wY1TAO8Rc>-PXNQ+(fd;MQ1wF_55sNV,-4N3siZ-A_HPo.;#a)V:>n>!V@4WM;%G'k&cZH1ha*,0ZCN)jKKF8d-ea#IQm+[*0=&f]4XnfR)-b7F4I%PKpE]ws34a8p0,^#(ELTPsgGGWXgV90>+A),2A-TB':WAg8FJaoAC+b=$$N/<X(",
"k,esarq03nqDBee]I%S;[*wUU;+$cXb=9hE_ASYO$PSLE3Cq)74+d:EKEL!n8<ubde&SHdL1v,M7%,MTmv/$__BOEZZELE`Q'@pXdIEOk5ZEib.5#-48TLC@5+9lU-Q*w//UR$d#_]LSD(Q9M?i'5onrOX)XY?Z'w2Vei%9n6*(9b&]D@9nYe0_SUUpO20g#UtJr=&VgQjG.#Tn8!$,!Y,E85h`<v>ZD!.nmjJ(*!t$,YUSEqcXkcFtFF3vQS.;5b9?q:'[iGeg6O$uOAWBDl:VU9J^9BnHCVoNNO6?OvPM1",
"I-m9(Z5?A7Io=<I.iO<ENQekqt^7rjB0ZD2#&*[tI)u]/v]WhrCo_-':m`YU,=lGj7j6^Pt,9Y+07*icK=ZcsN_N=.A[-:JHA[Y0-TN_mG0<L6CbmW]!r`?/K5)7cL!)T]fLT`Y;^&/Q*jwms%7su*?[48[UGWY`LRCQO#d=+U,o3V&?VVs(lfqTT]v?Mq^nZO>YoZMThQiYk:=B/J/-*X5+MZ.sRIV:*]sDMcOvaY-;P0r<HJN1+8I89^;24+$kfc,'A#m'@T+n*/j`?jra+%SX;62(S9[:7A#q`UDR',C+",
"F?h@sGmbl&U0'`hBpq.,.IK+UgYg'/IrV$?>pH8XI<+ZSPa(_jljdCcnnTCfjM*Bs@&1!B;T&.rI(VkmFO0*,3>+J..6P0SFMv=%T1pYDC2w`oAFI(7@5vXuZ.cOUu-VPi$YH]oZ#4`rr+pCpicpBf7u:JAqP52qi)XABcW9(VZF=ZY,IWW]gc>LP0^mv6eU4RHR#?pRP(!f1VdB>s'^&N9'.tB.J5awN6mRc^h3:4K>,`e3#A32Q!#!6#Zi)Ecs6/AQ*^+KU(h4NQMmG&KLJDv,[:M:s2(VW1]u]Zou!,q3",
"IX*8P1?veJ'nF<:5.(SX2Ph/;agR)NvI/eg$uB2qI#<3MHhoUO?JD1kNi#+Um/;<9;W5F-as#pobuH#<?BP7fTS;;g8gqKm4a2?M^>OK;C[_'La8OpXquem6-L/.hjVQ3jkB7(!+Jl(NmY@N:v#B%!:lR>+Pf9E>Xt:dp60I&Lg+:7kTg8`qeTogCs[#TL,w;.NnQWP:AwH-[arahZ^VS.qKD1j9C?YwC2wMJ>iPD(YIXFY,VB8h+1Sg2#?7GUhY`>;ao<t(!!wniglA'wqvk?_4`E%]tZ`$m?00/PI.'j8(",
"ISQv[<H66]no5-<mWec(U'p[sD9$^VF&@!$42lK/99!j3E7CaYGc%wjvbBEAXmN7M298>YI=MJ>1h@/-P6*iJv,mmRo$77;tu4^k8J;e.<`08Q%X-`ri_bl%^l;l)n@0atQ<i^b2^4(6*W=a?0;J_8cm5j%*3H?6bk1*E^f,:jCF,]]?aMQ7<;I.Ofloe:wu#3Cu7>]d-aakdQpT-ElUTT_U@f$Vm@j$*?u_!9%CMh#JffKn<n]Apg);;)Mcw?$0!8(L5dR_EK<fwjVDe%dM=TT+QUZvsv,nYq[0R/(=pD3G",
"0(&iR<6*vs/L37bD3jI-%qrO;3&;0?tr15GEW4me;($T*]*PQ[Fu(ck<w#j^DXEY)FX?uDAfX;(E!(9H1S4HPs/t?[snm[-bR3kmk$J^t9wSBm&QE0SdR*9Ci.G)&*chLt._C0?ra)p^uhDn%[6rB+gHtrW.G#t3mor`&Cnh7-W-I0R(dCoMUQG7=Xlwf!#&OoW45.TKJaJF+7ncw;`CsS^#H5Xawr7`e!G$]3F&8&7*Uejf2JIP><:W%93_k-E+kSO_$k&T_elL,);,ViaN^4<?wgJ*WItGa3$(o9tG7bJj",
"9FZvFpl:Wq&<2DYjvw'_$$_R9U,9]F`!JjVJ[pQ+^#,>S6Xjn3kQ(=WpKZPUaB<I;P!BZE<Emar9mu>]FQ6HmlR=_o9Z>W[<Vt615EGHHt>[Zs>.baTDmna%?/mw2lCh%i@L^RN_6>#*&O$=]sdJ:=-+uiY*(%tj5/USLX0q:4`4GjM#LkF&&,*JV'U7g420>EXaH+0rD'vTH@^uO&AO638,P4@,0HpML.CRNMHBphE/sQ8KS/qQ^gKLv5w#(ar.X32tG(c`YY-iXahM9En.Osq:B9]arm.pX0BQ!'RJbt*b",
"2RW3EeTQ8,n.?(2`cRb4Fnr'lKNHV<Efm]dW58*Tn(+W[0V+(*>XDPqJI[sL]E#LFWA&pi-[av0<.2RA%wIOrJuQ$PV)/a._X$Tk-L+5,;,8*s.b/hSu]wX%Y']%B5-cHfqXnD[9HIwKno)77iIr,H]O=oD(X?tX0Ek12cLjHYcA,QPF5[I0W_B2/o0q5gOfqLS9vK@R4MqA;r?=H-HW3C*O9()3q9WOD3R:wEVuEUUrZCDg8#I,%E@DsHwXh<mr>TRm;.lu$CeT%E@'Mh'n/4:6!Xa994m87<=gL'U:9Pb.",
"mA27NK[H[00!-v0llcZWQQq[-!p.iregsY0.JgLQ`cd<iqoi]Y*X7.=$i:.eqpv$.w/U*Zi1a?qAI4J=mJ+mkWF!9=N1H%nRwDPmLLDbQCwV09lA_T4os$[Q2u)!59T/WWf^_J2Z'GD3_/qcGN@?soQtjd#$,1kKvo*&8@2SEaYsljOGR@N7&NIeDcFo(W1_8E1-JNc1:do0=TcqB8EJi+IC;_M/#[C;Ug?DJ[`3'_5`_%C`-uVlg7Z-v0Iu+V7_u-n&$%BSC&mC9'f=*Voi1O`n@PF!j$'gSlBvkHp4#$dR",
"qX(bZ+_VL6dHFU^=LMBY-4h6Y?g1^Z'h``3#K%r`J_G`/MDQigY=kFke]OL^)jq#@a8OsRL-3Hk[@&nE%c03V=kDb[RsRD'T=cpT>whQ112b5?/KJ-:Aj0wlr%#1E4Pvb+R%Q6KG96LlB'&(/*EN'e&6`7Y<wJT)12u<'?N:eL.%RRS(^-^1X`b,KA&^Y3MtWCtHf5DARbbp+6SEmp#=4KA2*316f>*R27/29BgjY19l`3h(XcgvZqW2:c`<<05lWAR@+i=k+]KDva$1:-dL^d4SMOd$OaVO9Mk>@7!g4=ba",
":bk3X?LuSHTU5[.B+@qteYPurh!AK=mmWn+,1;:XK,Pf,*j0d=JTY3Vd2r+cM*-;Ln<:0:PC#54aA3PS._]l6:n7D:w')0r:<k'LE`/<CKe.3LGV]N7^iL=<I!AwEvsgwJtZ3H60C(*2.<<selT+[d[_96#v[pA-[l]RhZGZ$Z=,MV+Qck?#UTWlE.MG#.V5T,F@)H$WLnl;.%*FI@kh)+);bH><;3oY]AcjXg26fe4E?9`^@9K3t6jVR=7#a1IgEovrQQ3gsjVncUAW&kLd./)V`/WYh9vBOX`^6s*=hm)Z",
"%aj7Cf6+,j>6w49e/o8k9,hBh-VZE!+o9*br=w[6S!-C6aI`7KQ=3L]aZ'k'+n>f*WgT`i`+]-Uj(?ZC/bL'e9,_C9;hI6*$-bZ>0KnZeD*E,[P,6X;5pWO+<.sLc'DRtH%%foC0D_&-@=Cj<h>n9!QXC:@)VTkk:JDEKbjf'B[PT?&+6k=m)_k9bfHqPSCt.:sdX*Q:X#%=nmfZjtbI[_g;Q&V6tV6-6hdm0]jLD%LAWwS,M/ZB,JNQ(9hi#cku:'Q6>`+t%BQ';+ZA#)PrSI6F[KAK:A]=$!h_sk9QDq_I",
"0NZjcM-;U$F)#)3SLAduLdetGGtij9,'dpk&=<^772v`JcE!u/N%J$'&*emLfd99h^)suM(vvo:I90kca^U`I7C8v'Q)(U%7!r%B<lU(i]q!;iu`j0V^YOMW)I_Z+^o=wb0`%VEKhFcN-,AO42n*bIqFAE3i$LT_u:i`/`Qgbl5aa)/^ZHN[G[8V3.h*vW9bp+/7$;vKpW3C#eh<C#]SDs3?9dVS*N)LY&>BM7elmtP[/2K1+uv$@Qo$;kM=j,0[4Cl<Gl^11^&nN(-g=MU<>YO-LnYR*Qwjg/FV(G$jfU^Y",
"Hv*^^-iHK#A1bHKXm-6bf+:giw3`_WBsE77l1dJcwSk1D3_2.W,Z75WZijJ(EIELc40Y/&#ch.5re'!?0-whZn964'N!@(6>Gj%CA<R(]@pgM5]4oip7[W/PaCCb]!=@lh)6`j:Ob%#POqX`(FL%[&DqTBb1@3a!O`asOEjD^Ll70C@!l0mrI!=g+l*CTTvZ</:b70R><cW-'!(.u).w`V,IBw[KIt?YTBQ,l*!wV0q&/%^X:i@0k4Buo&@h0LDNf01Mh['uq!D$XY>Ynk53N42k@5=GQ/D;)Qa3'+`7a-o6",
"b],]f=JP*`C&ObU.%`E!:<a)u,Nem;-<<#e<ZhQ`;`^!EG`Bb&TFp#Y5&4Y>)Cm3RvoC9H-]@:2B=F],PrTm9t=k<Ojo'r&cj=%tKSgD.:o>0WE;'G?VoLcP:/jZiTI5D^qNB/+q4b;'L!Rk3dfffAThlA6!KbR7[_bVbUM<pE'39B?@c^@7r'bN7G6iveYvCOD8TwX8wnA9O%3&]N].6l0Yb`@OrGo.LKjk:b3bVJ9UoFd3IpTIJ>1wR_l-i'MDh9T(-[A[A==aN+@^2gBi)bo6(4)!d@#iu=G?)5N$3;H3",
"!D5H%HS9;WU0hW4TT%.#u/NUf)X`nKMtg&7qw4Cn*L]7IQs*Q*O8u$,82MCibA(jl,?A]9++*HVw[Ledhp2'6i162BIRTSrF,i;U[4`qgA!6@@k'S-Ur)-W6jMCj4K,wNV%S,SZOV58)w/+6!h>v[6T>^7AOCU.+T!fH0'q67RF[qu6nQmY1U+fWG]UVUI!n2Qc3@Y==EEB@UgGichl4nYj3?F<aPa5,Qq;We&[s+5+w8!+;)`6P<C-NIk=I6.-#66in>H@&/LM*=!:iLnDIKo)Ns4[K.XLq(e9CG3LgEHdq",
"?^61@q&S2dh=-bAr&PYLG@;20sm6's)=7)093AF`=_q4iY(hZMd&SQga=4<_!cAJHNO,u<2PM#K@LLqo]^;)3E`EY/.tl=%H,0lo;3PdBjOaY[mQR8[4S<f3f#wG-h!b88sZfm#22%Eo-ie-.FcowH(**n@1OK@m@&;M8?KW1Dj?E_r=q`HrqjL@:9pD;1tL*]0wbh$3K?aN11+L$Pn&sZ&5Xu!,t>^jR0PpoPnu=w3%(H[>H7Rr_:&07QSUK!($#hP`m73R,4e7?ZwrG;7@2XFFX3vw*,rp3KquQ-o+,:gD",
"6:%D`_TXXr+#6h[3HwSS((4=$ch=.piLO!Ui9DPt<o30D4OIdgY)`w_j2.H,vwcP(j!]QeHH!B$^I.iW9kj-rGF];;NS+f6+3A.KPIO7nSNgbY*o=iWar9P/R#4D$BdvmlG`)VPUeg8gCC7j6(n?Y)ZdA$)mITkZNUae5*W+v2Mnf#^`qeqN@=ErnPIg'rp`<a%u=9Pj`hQI]PWeO)!`&F'Q*KD8H;2tFsQjoB7'R4JhS;Cl3bw[IqJq0Wh(/^ZODc5NVA>)&;jg1-]<Z-4G+YAZ1IU;^pc'%4;SNu`Q8qbh",
"^D51s+%(6tab!P#9J]A13eIS5,A9AL#[e^5/u!2'n7KiRq+```bP)H.+'pki<JoX`R,6S*m:;7j,A!uIX+2H+!-5RUtX7c/tL(t8U7&O]8eedt'>5#d_I#t:5?rT_R@mon9^!w<]&h$A.8>>6uOnPP=#a2op@:cL(,=@rd[bX_=..2ZqHc$ugXts9M(sH*((,$l;FB@:8DnM:hgOE.#BJw!>!q4!KV8IDp2BI$p5rcg(=n,7Ndu+sJeN9&2rEQbuGs,!LBIO.IsYfN?`B/$Y&I?ojG.ZMc;e(H?bn@>>;bFY",
"E:Ki5G&,a=+5)1E7)R)@FbcF!lNIRe)Hu+N_)Mn/Ah7:5c;j6>2#<A*sg49gDj=fScO$CI[)+)aa$/.FN$W#=!E0$;3*Q?bH%C5B.,XL_?<8S7>N?>3]B>CfvL[!E`4;CPHghv5Zjd!.Cbm0EuMl*dh+]_D#&>3W9HJ%#fKqpKleL);4YZ5<u8<[$i,%7.!vXU=b)NCSI^sBUk-6ZHLN)0Nn*q86AM@2?A5Z@O6oLXa$>mto/F$TR.*5$O,j?31==aJ`QIicWOg(%]E.p<iQ[vL&[3Mk%qmfn4WSibTrL,&`",
"EP*nH^`T(l!-OIEn2YI?$(gV$CMr7DptQDh3&M./2O8m=jtnqfZ]GpGYHl8,sDeFa%J2aKI;P=E#e)3C`XGkSIi8c-[gPcFMZ:[('?^gtGYv73?C[Z^qu'aqI_Q`4)=C9sX?&53<lEEi,uXPZ#VtHoc7E6LJ>[wRsv9p>:HR8Sn^Ctf*G3Ab/SK_3%[N?&AT-B1+3!#TUn]-ME?LL@Dv94fA[2tOq)?U.e;q#/%@qceI=dUh)oEUMa2p3)V<W]kgc$PlLCHhXq^8^YYYfG4CRi!b3N7Ckm_>lJO`L'/gsU9q",
"0K9^g;LoV_g1NI_iZA_jHZE=A$l-E&<[(QWoqKrXS,APjcYCeV%tH@4:;PI8M+XC4X!wb[W1+(]``KcHHJ/f'_'YvsNchpl`dde@`>'FMnf!B4FIdaa8'`]),;^4sMU7:oucVa3'=rWl`i[&>2m1aZc7faSel@RHVJ_//=cAwc$AJ@b=KLW0tG][QR=1)]+@PEhZcXPtEQdl'mGUO[vPvdSHvm]VU!8X?-%A0N?J9?.(R]%+!kKU)B5n''VRhf';mh3S'S#@Wh0)iG>ZfgV'L2T?qwpVU@9FHgg</g9@s#t/",
"1Wt[s0QZq`%LabDh7A1H_Rc=X%)5/W4l<nt0cCrR#tNbXe'U$AewM@)_:P'.cIZFUo-7#C0;5us2TuC@i*M:YASluIjU[GFd'#XMm4f&qfgfMb@[ZrVhfwdDHjX388UGGl0,*nT]_`>/@iGqoB)3I;wM;jRQu!UE:[@T?w8K_e90!e8f%7TI0Db2&=BLvr)`#oej^PaEm8PYIHC5v?=AMB,dj()U$KMo35U8f_HD?#/jVj6ekMj==W=CX[6fYIaR7D-=%Lr&@ro[7CrXT&Dp^]UhwJstGwvtd`fW$CWQSWG!",
"Cg.W(I0CtTQQu`b.'K-0.%M1&86eCqRS-;QJ#YCUplvP>nNL81m-5WMR_eGb,#f6uE,Tl##ekPIDvVI/7$6b12$trHSv;G7H&*Y@jFYrX/IS8,Fm7+n`utK,H(q,H#Q/a/j'Vok9,Ul&KF.U?e8Y@!`e;tH.Zfm!<Hg_K6-CFY%kEs*vJ(Bj&%*v%q(l4`O!4Ad3[s/,TuYs@jp]u1]ZdOn6G).+K!^d:u&53&bv4Z;[/)bS4)TMTpC6O2,pwE>-NB6(2bWGqw->YY<vZjD!KfLSuT4Rg4vs]?>Yrs>-VH7+",
"Hk*U?(B`;KtXC&,<=;UqHr'AtDVQ[^9$FU!nHI')e+7?Zav$$02fGHl9d>O`$B6)[q)0sHrLI49Sti[=2j1^P9m(K;d/tUu&a)/6WVj%+MBtjZFd:'F;j,d1)/jcA@GwhP:n]nH;bhKq+O=osWZ:f<`jO/-pD3<^Ma=,-(U0kgr%umD%^rg:d7SPC0Ad$[RY_wbF44t:>PCZet@;l<=e$[SVN34fPlT7]v9bw1GA.+'?2RkJe.'K,#-ve&.YjODpl#+_vo5e3b;/eO]oujF/K'u4kOP$UI2I*(muSO9W[1R!",
"Ie.g!Wul:2uV^pabLEPZQJinml;e()0U)2oElIf@R]s4kQMso%GY0**kXB;lsv0FLf,?>2HY&*JJuJKBX*YCD_hm%,J)>I03G6F8N%p=Sj#Ll/)wp=&d@&Xa#Qfr5/i9#bFDiS1iNf=N&5DuiN5<v*m[b0E!h4NUW>,D%ba[_NP_`*dWC7/*<K/L>@bPpn$k`m0:-Li)L#uB)O&An[uu`oLEvr[&laO[@RXB?W[NLkmHp!R,l8b08JbHc#j)5doU2E[<21*I%wESX!Hw+S+:FYk9a(ku7>Q!`?hL>X/&**=q",
"(@=9J,;F>>U3eo!0tm),70Oo2wlc5E?VWmXDEmoGf9'FIMM39oA-&Dkk%7liTw^I65g5$51u<hT@HM=$GUw;[5+qj=5wmghl.Z1]w%_N>bZ9G*&[Q?S)C1Y8D`h,_^=#n#l(n6X>D8OJ7l=3r:KY6]d(J@t'=AQ+KraW[Wj:]eV;=Ac260-qj1$ab]Oo&7Xg8rUT*'r9]r%`8^=IMId5ua?8h$3P05fS0!wf.5G/?McDbuiS:&<B9M9pN9T[+)!f`nE0DS*@@O0mb.-veb7u_?0%n(_XrQ:FG79L'6W+uZ-$",
"71_gp0ljV%ZEunn&!sqN^i5o%1!^7kQUhv&gg>MLTVMS^Y8+_]KK8%Q,:(vQh*1d31ZA(6G/;s5+nFr*u^Df'1k.O5+Rb)[+jse3XtbWc$Leu-16')Oj@fK/t[>8#tC5djQL*8,!qMss'&>QbgTqOpQTCG`PK%@`=28F5L:$X1H]R2XXs1b>@u8Q$R@CS/Q-qlm!T53g1qmu-C'mF:D>mBD/^/VXF!:O8UBo(f@H-tB(m9#WK1.]U9>Bw1T5$(/v^CaIlXpSoH0%d,,?Q4Fi+*MDa[e36/pUS$pm&sBUa]%V",
"V^(h@hn;'iP,CCiQh[8L@B7/*R65IYt)BK*^!L#0,1JZ;rR`o)k8',!tZ#:UU?&0+b,+?Z:nFAqL%Ag,^Rh'r@aC2lJPeCm='TMSgVZo!Hr-?iQkRO2):W>!^^caIKwbU`JW8DJ(iUaEEZttZjJ=*F8%Xa,r$cXMA&U#/eruw18-HL=EgK56Me`.W<$'WpVtkmBMHdjOQ2Dl$D>NcC[+r.-7D`/g2?=7tS$Gkg61^YPIY*&gD@,/O$GuS430?bIu(0MrA!25IFP<blYLs3jkV+w^b-wuE5$Ib$/rC2[ZJh?U",
"Wec73o^[fOg,dQYkC2LOg@;um`(MO7Y&%@Eu0S3&1u<uHRLU7^s1>Bl8-[)iejUR!XC1hFX2JR%.h:jad#s9;<v%SLc;qYIkQb$)l6@DZT/XJ0*23_;9-SXdU#$uBbFBc;c]<IZe^8NqG@Z#2[_8k!,goO-$VM'E[%9.qDN-9,5Q>l@J,XvQ.6+fd)hmwGlJa+1CM^`Zi$<EsFiKeGEs)S`8N`A8!fnM]dR:(`(mI1n7JVuaaI.VKFin.$L:#=-Cup6>>7GtI.K.Khu4kr5Dp.RVM0>vb@7PkgY87IIPk&NF",
"Wa,[nJMc%-[]-2S$YZ9^tj#1%WM/o$rtViajdvgBj)s-=?cecJ*1E(-Ls26#minWP9hIXu'HT@4RX###OZ=1`*?XmoUO$vCn*Z8OGJ&Z=TN'iPY&[`)YpTP(T?F6iAq42jSjD7g?&$3C<dvMA^%@j,)WEOZ'i8EdaCjp8SgMe!3[P`,o%^X).AJeSJS:!f#ow[(OPZeA7VjK#*6qiA2g_UW=g)R^)%6<,`[c=kX3ha=Jdr+-MHVD`QAJ(#TM6sg2+Ifg4'n*0%f)&5OD^)'>lM5U%+QDVS(W!O+[XO8dA!(`",
"I)D:tq[+wks75aB41=-MS]uQU.jWq1Xekb@;uJ:XI*w,J=[pp@nK92:!%'[/,.<b:J6/oJAs:Hq(puJN//J><4MHbXtA_a:iID^US'q>aD!ULU3F<(V`,$-C-U?'.*XLX4,)8wO0%f<g`PMd!nLApCoJ2.cC`j^&&m<p1<<Pcc;fu`I@EPGcQLi^1urD%ep:-[65h^wUITwW)k;T9VeOO#ZJP'K!c)Kfsi2#TILOU9.*<]/9v)SHO7_oFjAEE9kWr.h$.kw'a8e^hKYg[gHnolYUt/+a]-=M7H@6>e5Y,8aa",
"Cr,U%*iG4hMItwf0CLi07-6g-9HghdAv/h;F;Sgr^.v%p03,,t9A)e;?XX:bn=pO?`Sjof*Q$`XKs8/dQ`ZG9B0!9]p)Z^EpLu.HYBSqaAck:T*r.tg9NGPp[aoGB6]sQot2W=1++bTaGl%&-#Au9R]F2)N^Cam$[DeW;)i0q;Qq%7Hbp65^h7k$K$v'c<fJ/ar>0CktrRqX1wD_.ngOW]%^FB!!4_?2GT!NZ,8G*d_se3.,+*C>d6,*:P9!'iQ!/f)1oKT/VCrLjJbQV%?$QGI=eb@?;^2YQ+;TGba12L$l",
"NkX?$=oOei'c+'npv21YiZt-:R%FX!IhN[G?]Ap9KO%]Alkfg4?c.9pv7<d3^5@36i-`>lf7?`hMJUS!0=Ku9'L%%ohTEI]*F!q$B&otVi5T@h'k.pH_@oWHtv[R,KmS(jRw]XhGM3!s=['!3+ePUD7L>^(fL:MOAf/upc3Vd^?2(oW=&L%!-]D)X_i:Hmt=A9!&/g<;dO43//e4'ZSRO,i)lTLKgrj2AQ*>-l-hPkYu?f'f,e9:-qlms#Ukts*^<m@IAUgis:caTrkMNJc5]aGoD8vO')/->6R$5^HWp-Ir",
"BjcbJvpM1p+k#/E)j>A($8?n7_?^X_7])5lO8;.JbU]]sD-^GN%2(SJXm]mP&UQC('WF;JA:-bbs;*RR*S2&2rEFKm93N(9k881d7]C5I=w)20hTCnYV3dm^GC`IbJCYF9_OW:S<kG'LN&=5ASua5><&@1G`Q=G?q/ZNL'E9,[D<6N+b5^d.t2C<-/i<q=mks[#R75Yk1u[FHhNeF$G?9R-b4]:R=qu*;Ekc%`o585$R/7]&MR!%#^26T>h>'s!k][J#%O4%;`)#UpagUR+-O+#=-;tMI/f8=RTQ7b!k6;vF",
"[M+1q>)jUlK[tQ+v:,+S;RG6%lKR(OoX+7e^q=4XT_@6HV#.[bt8En/=ERHBP?o3UN`r9=XK9@N.&82E8is!lWX$4BKs6FW/pUr+@_UGN1!Wwcm(!'$3,tH0dqC./N_NJ<UfVHja^ebKkch?n(dZl^psRTLgYEb<A#]NtqYH5m@w8ZF->1b->,`Q4m.d(Hs05!^9GIY5rA3'X#?MK55Q2jUo/sFoQs'aS./5$]c(Rk=>WSU,(%K?F0sn9^9<ub-mV8^;Tt&EQO`7$iD&sB`,erVmbFlo,5<e$GG(Z$'l+GgK",
"jJSS*]nQW,DRSLgX+fKY3pP?fOUXU^6C%TK+8Xn4(;QAHs@Wn`J%B(:JVKI3lQ8n'7fuo'$egt6I!cOU:HEI2$nqeS^X0L8n?;]EZ@GZ:;M@e5a[<'KGZtkYRlYWsmBK$22fHeXv;@]0nK/`qJMZ=]e_Nl9@[SUntRP_jpCg3MDt.%DR4EwHN(&,!/*ZEu>qq0N02]7ZBbvDk9FXRVN&25+7f9!F`K@h%EC_Bf>vjUGHOPu$3RRV/rgo7Ggu#SF;ON#'*>]B3f77&9ko?H1kE2stDj4qf?+g`kcrKO>HELv$",
"!8)Mm;!)sqTTu1hp=0)%312%);OLH]uA%1mlB69PAD.nA[U(/cbS]$54]_CJhsgWqfh2X'C^_,NIAFk:2mS/SYPE`K:2s$YK:WZ6R/;*E4vqKDRtrBEk2h5c>^$V-A^=n6l4H`<fFi])v0Z.3#A4S>PS**Ssh]X'K@bo)?5<?234%9!BdAbLC;[<gA*v<]Rj[hc'w?OQq''St=)$,'vGdisTOKJa>%p7Fgepl)o5$v`&Y+6l8R8m5C&CY%>'XI!j2PAtT0bTFZ[DG1vI3S<Nod(Mme?b?IQi.G)CE.Gom+tK",
"45Xu0cEOmJ-D71K7J_AK;Y-76EZ]Fm-1r:i^i-k%%)nKa(;64jfHvk[@)TQo,(#E]2/*$aNhv>IFkm9a;,o@Crd>J,f`q<Q2[#Um;$!$QujeJ2_;miDp?(>ovdX7/YWg<90eT+*T4J#V>#/.EY)?jGgR2cf!bE:@>>oinmsAPIZL8^dTg-1Lpcvve#&/&*fmG8dnwE!)m,ZEJa(>)^?OLE=vI3[dSdkq4s?)8^NCN]u@LWD^_lJ9c=Bgbb?p>+@.P!G#-hL2CNgD7g$kjk+iQ[>gM;UtkQ2r'WK-K&$e0q0?",
";+0mGg.RkVBQ(B)RL+VI;wq$VDgNWM)jNuUMHHOeNuQ%V:AodMNak*F5'UK))Ra%V6Chh$`*fG%4CPXAa:_>6)XD<b193IH1-Bt@qA@hO8Ik/5PtQKtg)DYj,r=T@hw)NhmXK^>D?;:2d@]/_r8@tduSn>%*onj=R5'75N7viKRK)Z`PSJQDN@XXH,Uo]i.$UGdNj&r=0qt;*r%Em:dC/hpvp2gk)3&%QDW&R0fC_6WhiVuVBGk0GWD3>l[&NH`^lo_<QKZYQ#KiVe>Rd;/NjLa2iwe&1)2RjHE_N#TNbh8B",
"S=e-=@S%'`MI'&_9j&B8('4Abe;-:qP1A>R+<vD5?hf085F;V2YeWou-o:Atm7LhhZp6R;:P+1r)jMkFm3QgZ4(%B=M6L%=45oYBr1-YR+>Nd30.I<)Sp#QW5-sF[H336Pf(B'h(dI?]UiCo$k=RhZBDXDV;a;Dlw4aj%+c#tU06?(/aRJ$QOS.B+KRAJjnJu%E$*CJl@RDBVG<9?#n:HD6G,)*0HXF<8A-ZQGGri&JtJ'Z8m<e[dpH3cZXI5d]^P0sOXcL6MftbBDWE$f`aJL5h^=wu[b,ug#FjGG@b6+%G",
"!ejQ;JL^+F'&ftUg:k@%bC<r#LnD+FB?ajC.;&2),f6OIfBR6')B.dNOAcOB5'O=IXpPQbpja2;P6Y>bVO#uUs7w6n9@$?_8_Hs?IisPo3]P9<G`rlE.EeFpZ!+g0(FbilPE:^?DAAsA.6Cra&)G2>*a&:Md-LEBHOZ58g%n<'.f(b*TV;3SNFZKdv/OeS[.`;5t*'RbPMv<j!*9S$23/HMU^9b]^'/_&LGA(#I,-!p&9LW]9_YAU-:#KS?t*^.d#rq%*g;:>l8pIkj<BqdG?-X!4`ap)CP[rr_>(,Zu7WDB",
"bZ]SAckA45#<Y=,-B^Y*/io8#N0WjnZ:vn)uIs<*rD@_<G6D6!Q1<Uq.[B^#I7_#Vlh5;5gGDgg0N8Kq:XI54_6HWqHRV3&KECLO2r/`:Vg,i17HPXlj[B&N#c=BP-nR<`#=#^PAUk-VvK8Csn'T--GEI-0w7DN3+Sj)VQlg8h!Igke*Deq-I=Ge6^/ScS^hg3r-^`ctW]#u`$N,+WX$!._X0+$j$H;ojQ:j*D,n=T*EiwX6I*1lMJ+TG#-2fGFb-e(6Pl^q5<fB4CYXi/LQ.r.bb<$,SDj4v?`bQTJp:/m@",
"^QHR'R'aZfq8iMG*bc(86(T=C1ABK9l'0WiaH$wFww+utjpd>;`YYvKh3fBN/;wWM%jT_]!,r'i*dY<!'%Z&4$L3jXaCT?U_+w=.vb>;-w=@e681S-Q.abu;3/+KVXSPgsicY9Wnw%F$.Wj'k5kTF*6#-8#;IejXP,?,1w'%S7wdaKlmN9(D)#2iX$tq&VSl,lmTBK:m74S5K=mq`)MqSTZDoY7=9mqB=hEb4`6qDKF`lER';-5d%fv^<T'lt#Gm.AF;!'U1Z8?@(AeO>'1H&<No8Cu^*8B4YB'9YJ*)S[4'",
"gw&kGrP$2>]8ul!3d$iLf<A!3M132fK%emO@/;'eW%L`[XPDkW<+4_K@O;Od?J?SRCQAeg;SW=&oSo=jl'2ZFei_3Z.1eDaQSkO%d(<m'iRpe(tva=KEG=rIeDkP/F9ggD5k@d3@V.Z35PH[THf[LGDe^-^BMC^PK8V>!V/vO=$L]uX<8MDfQBY-3KtJra028141f43t/Xpl6&igwd*9V'Z0-QfV>EVJ`b.@<_kK,&D4;0L(:4]01#&CK'Ew#o1ItdV2kAGb%?ZQH8YGr@!$ibuh8dSUBFP2[aHd==%w[^P@",
"A9]6W-O1cO-$wh9vDMKbk5&5.>![E[m:ta98'fio9.#@-Kc)_@$X'Orm/lF4rJ:d&g@D4/s)_KXK-Z+SJrAEMt(vate%2*>^V:8QCXpJCXZ:l6Qg1.g=B:`#N)!vo*n(<)Ao@4Z?:SMTH`f)_![Kv)MMQsg1jEBYs>^EuMK4ms=+P'T:L!%o0+0v@G=iK4V>&dg%4qf'Y%?bV$V#V+nAdT<EA<Vd+_vf'D1:+@cnRk?+q962!wFjV[Tdf,QtR7)r8)=*oP0pT23qEXivi8T1k@E.7M05Pf&<CM)ocCdMl4a=",
"K[>3[r^04;G1=_Z]jVl4>*nOhWZ]CMn$v]+Wqn)8foUng*gQe*tvZ:H2w@HOMl]WKd!YJq6KQ4(?C<I@R`YBmo9]JNw.4H[TAJ*C4=Ou,nvQV]rMMAbt+Np/JJ<()ts#2)'<Fv9eoZDc_w$N(6GHwTR'Y24l)0A1qVK>3X)E2I6H)6Fv&7r3I6.8+?=3H*_18*ge$RGs)>EG=oVRVU)<a[A)8%6p+Ea[A<tYg7j.w9^MgP;GY0bIgkGHXsN3=[:v08Z!AaYjd6U,)hhR]*KZU'bif':f?c:PRPQ[>ih&EOPD",
"%pSCY9<VfU%S7UO(u[c6KtXc%;Z7Wa:?XKNV0J&ow1YE=@,Gr[o,mV!i'tiaOv+/03iHC`pDR?U5SSp6ev(IL/?(oCUb&c0+H;phD)v&VCAjZB(jf$'/+,w7A9D:$r@^Yb=`AZ+NV+$4f5o0`G:cJn$WXCam&>v/j!?2!!&,DZVW*$4Wd`tW@wwTiKZ$CC.eO;9?)?,lDTe/ES_B/^FnGvFwIG0HuC>bJ(J(U):&>T4++-;Jw_]+A];HG*#Y=5`894`s2Eak0O&mP/UL,^N(qlKW[/E?Zg:q.,_PVjo(D=i>",
"cW.GHGgc(1`-rh1gFc)Q%>'?E,<VZ4c62*T#OX0i<_7I:,#=mVqccgEw0=7VGtMUc:hA/IWQhY+]0k;jPc%c>3%3q)!un-,9t`;=Yu`s5Db/-.5jG=0wO8$uKuaaomgY@Mf&1ojHp))..4W.e`#;gcASJhO!@[C]FuHB;L28ps!P.VHN+_]P7GBRh92LQC[]4cDMbWJ;e^;PeLK0GJho$/_Pf*<bE`A%;o=8>5<[ULnSj[i4qv<R;IdjaerIGe-2R9XhR*Q!$h!6vsEd:%LGX@br#pV316oDfY&i0D!t$ZM6",
"-L8X+5%0iok-i#qZkF2pD4f^Is4g?!&aMWn[/[o/G,AvJ'%PC`VJ*CSt'0$pHGvJ77YTU0W?&]c)j?Kj`L95VpGcjiM%#b9W;X52!s^l^jG@2iqd6.bU^jN7;o7U!f$L.H#Q_&3l/&&d%w;Y9N3Cl!@0ubaeKO0DBul]sET9G#7]tgC?I/1Jr%b-k0N7WTAC'oOf>Y4-'QHmrV&MAn;ps1#dlP,K5FWa,r?IfrR4Y9fkC#QgW1#TX79#+Ip&>Gd/sZh_u,Ue/^WqZ0.kQ+0IcLd&WYhAc,j&JqtfM!Cawgqd",
"7A0WeF,=8QS(OOXATRoIR:m5.IGCjrLjV@[B#@F'cvbYSTm47JnS%p<mhN*L!w>$8%d4G*'0tQd.:VrsmdY;CU5)oZ4i/REmeCH<dkcF38A]YuiBBMJ5g+Bgi+eNIOfI+!LpL7ssKpE-*GSuC'>vT$F)ch40&VIC1Vw'4w^W%!#!B5HPn>+V[1<MP,/L?LfUNkR_o#Dd:DaeO-9)4o%g$PU=/ppRo/^#rZW#06F;CUo6Z73@=Rs]m:YF.k)0>`>Cmd>K=?TQ'-*!0`M`%4GG)ing]hY^rtZKR$#BuWA2)+ZX",
":ae#^vJ-g<:3o-NRavYa@>MkT&KKr*OO]iQaan/]:@=-9gXwWt&d&6?D[8X2:QewsgDr^_wfaH*<!OAbZ''VTSV7#Z*jST,!Fl49In,1_afWD=%OA)pgpniGhr^$eXGd2hb;S6C</^#st<:V^]vPfWMTtTpeH4^7.6R>mb(Z352RB$gF$BF[ZCbDi1pOSKY(H`cMMiIn^BFEh$F]Z.f`H([!6efs9VZpqg9CFORMcl8#F*5403:nb/]Vmr%2t;GcJNT=;]43FJOw[TS)M'r+[s-F0kE_PQ;rvT0W34A;3(1!",
"(IAI:DYX:$Z<XK)='6rHprEOVcR*djo@r(XEbW;:wuXBJG!,.WQ#A:Ar$leh%i+9#5wF7[*C<KJN#^Er?[DPh/#0>e&$dTJ#UroZe8S$h@aprBW0GI'RBKOI,?Xaf!KEAT1?Wt4Ofg^TM`-gG&PRI(hUOdmk(MpQF.8-N>TlWl!+K!*VZXk7wl`I-J[hH2i_v#c-,;]?hlDM4h;kiJYww67HWv+qoBXC&Z[0Rp2,g3+Gb_)5jB;C`tThULmNadZvkP$Ksd>LH#>NIAom!K=F3$@o(%Rk!6g(Nju(S=]djOO!",
"!Ug/,!<>C2F#5+2LoU491B_@gdh+,100^eWcpFQ47%YSh7]qS[4eV4COB0+$FwbEQ.U;d4fR:'&7RP(5,Bh4p=^>^KAQK(WdnC,[P5bD34(a<'(>`HQ,9QKU;,i=4gkD0RB4+apUwg=rMbHOkWMKPk[)fIN;IZ$epW,r9G/fCq[=Qwe?30IdrD:5HJcg;WD=<_r:&9+DQ!w+,MIDktrat$R5FoO<+$Lb9r;cqSg^:$'),=R#nv0YFm/^C)-/UVH.3@r$ZdB9HuJLm.X2tw_a+50'54%w)7F&l65f,'VrM1Ic",
"&W<]#G-Ktj=p6&JO^<R]6e>_%<UT25@@S;/5b.1<f0`t2*GbhEsIwP3&&-gOuXS9[tW^F)FjbWl>7Av1%P+)^`fV@,[.?[TgQ`P.5pcZF-R)@D<sdGn.@g3=-e_g[TL>+jCXJ&2.Qpo?vbQ%kF9hZmT=i*4Bc.oaI5W[=fwg/Lvfmq$5F&VUf;%4c/*TTI<e:P;j7FFgb7ZbC=u`7cJLO]%<89]%L?KAL%Y]e7JD`9-hq6'E*T:l=>!6v-ZJG_kAvuP?M!v1pPFH_DB<;)f0U0*4YN38%[V5iTkFB4_%``#4",
"b$q4!Sd&*!N2?EY/?Ng^J8$>^%H]kp`9WI?04C,KJ8.(aIeOZ01.eLBP;',&m#$c(bq/+8]=ehn*bFZL(4/o!feR,M)@Jp%47Ja=7$./+(wa,WX:(@5h!6?EM8hQ$cO)d*RS!2N,cnI#8U`s)/Mqi*Vq6AR]A.]DnYKM5m^v`@$A*8s)tM#(Yj?7?hc-34Kn%oD6TC+OJL)8co5LYEPA.ZHCHEfeBFJ(5FR?ZI6iqgG5QYib#S(8k%_5d#olSic>Hr$6!oRA>&N.17dT+8ESh7%&Q+.BR0(7nN@ACbqak&6-",
"C$Bor&U:%Ld207W,]4m2a0&X%^KB:h!qMb:5NGV`LmcV3O:vb%g<NC4FcI-E'Cq1lqHdLo_4Fn<%2$EugHjQ)$o4>Nj,p<G;B@R@%#0iX_O`S#,(gSmV/XZ8(2OL@&8;RCnQU9Ne'*?-!;>rG8[(njLUZ?L#0jucd8t(A7/&>sSl'GP?sP]p%OcL=k]q2nPNt49/==44?Yl'5+E71%0Hsdcat3FN'3s@uQF>B%Gw)85ZX!+tI*FIdtovn<[(tSk6/d%/fF<kl?w?1Tw:n++5[p,aLIdO2bm`w=(o[F!/stvS",
"kpC_;3qRea:61Z`#8+NUM4,Eo3WSk0!Ma>oPo#lI-pE-7=TNSE3E*[E$'?Es<hE;]W]$>>:C6'+fm^#VLD]QDuRLt8k]t6=hbZ@4=v&I[;=Tv!H^F_`UT;)jOb+8@Bk:qs$m(u)'L(Yln[j+N!Z+*KJ[Nfh*rYF$]kn'W=4HRUO+1uNllawlc0U5'R36G&'ToX.`#FrN>U+r7^CCZK=^,q<wjl;DhIGhcr!r]Xq)*E/GeZ%OZlgCqa=IMI28.FO[[AX&0_b8s4CL*NXQ(.D-i(7AL$>uLP3Ztri8dn<<U3/8",
"k.6E]P*<@YAtos[S?R$ThJtfUMi(VZ70^cGMf%`fr(pL?.,;ep'**,?AFR3.mR$(*C#b7N@%MReYo55!p!Qh<Nji'>I*iVT]>RKSHCSX,Il3>8rj;/,X(^0bKpddHkTWHBfWA6K4Or3s(i$WcCLAUKdbDBpjw/sjJ,-'9<5R+iQt2v'8s^ucq(83G,qulU^Vd0WWLF!lfwX*cRU>H#*#mq#(891]G[NV^PO(*_#HrHJnZnRsD=Q8Zdj+t/sY1A+sT#o-D7io<Qoc=FO0GUdFCCY(X:RNap0'&p57?EKd[o@:",
"1$bV^:$)6/s,t@=aZlRljL!J+MUOdV9?VXfcm.hV$gQu&g.v!S#G?j;*9eQC@@9=73447Y.S#ojA#'uF,NHF@k]>/AO?0[(L4(^_$9<p6s7A-mFi%1_u5Zp@oP=3rRi#0c/JZdl4Qqee9,uHpouQQ!jXBO.0N_;Pa)6BLFS2Tn>5L8*-ZQjHlHaCaj+`]g,9B>%m1V]/CJ[U3QgfRVY4`UsRvFU8i>pPp?Sr=^-bC5OM`fWDlli<KlHd#XmvS@>M,N-rQ8E,.0#`;QL,l(GKp;'Ai$mk/Wr$2j3rc-5gISW$",
"8d<@/%W7`nHANZL#Q8:Pn&C[BDB)dbc*SY9wv*=Z3#:v5Gi.BF)7l!U=LWJk9(>_%4?;GgS%Gh2m=nF]@C0D,Fth:e;k$2CHdT#dtw9;7u1Xlo_a;ZI$1/b&.e/9*d.[L<A]31h6LO#hqs&ZdEw_sg?Q?-^2**oot>J!g=<jiVB(1]qopin+fthkgY8^D-dj?T<RbXUY)=M.n>$u#ssE`)$U*nikVO,O&B/Jic/YpR)S3i#:qiTcJ,uZ<T)Am4*GhQE?7DR*?_'k8k&:Vm+%gAHUp',Pd<OlpO2H!ra5]%aK",
"aqST-hU#+LPSqpdt36:nblUUPiqg!=Ew![dkZ#(oY-o.j*H1S?)!BvHcL1vnh&f6I$P&0.U@>M<b)(ai[kpPDJA`A%<;_[XUZX^!kZkOR4IR'2tpsgmK4GDt#MQv6/`%v6lV[h?8>4GH7Qd^Kd]%b`[STwk*0Le]7,s.TShC#6F[lL:$9kUH%*.DKt]tjH`:CXpt>u.om=jsX;@$DXJu@cJc*]@P,[G'(6e8,DGgPUYWP4v)4c<PV!WNjT#ig-g<o7;0wT[r]$gb%>[EN7d0'ct-qLr[o]et&i_7_%O0NOk<",
"),W/:b*aIo?U;JaGfn:Wg$H-4]!h9=d-0=A@-`9lHN=:e=h6F:N`bD>M,@3<F;2bIc_SP?.>.q+6m`3stK3Z&(w5c2AAVFKid<-9cN4T0[(bUD)I--.dfL1ZE7Gu9Y!7;^.94fHjt2]*E&3048#OL['PL$'+IOSOKH>.WF:[$>E/nZ10?];e5li.&ES:BHK>qCB`sJebcRK7lO0!L(A5]Z@9Pm3a@i.lLH:Xd7eWpSpVMvI!KKlUW2TaZQ3j@k,Vn2PAAa``=L@a.GV:#H'V/fV%Kp>)kW^8!gI<];irqW3,",
"P:+o.LEV_FeJGd3hw)L.NM8UIE4S9dEY4rL(j`1nu:-:TA`07EM?f@!cA]9hTedm)`oR-l7FCvc:t:c3915sm3F-F4XLBKIL,eGHsCH;lY]sFEIUS&jqJ=B$gO[5HCg@@2_I5MS5V/fk'[JS,Q1+$hBOF*=0@=%NlsI2@8Ba7QefNK.7(_L+;P#8j#_WYZF;lt_^,Dkno,;F)fwUC!2Hcih5bv%??..oqI`RDlA,&S%@1+k1+4AiD$NZlZ^W[=9sRM0&?r30&Y#@IYuQPqTA1njK4gdO%Q>gk)c,q$1#M23+",
"hHCR/]=W+:QJef44du^_qvBqH24-?o-1<Oip=YYj_a?+phVc6%m[>'1a`5kr`.BeYh)Z_.@cnCf'1oXlX755DW3jhqP^_S.X#8>lXVvQ^[!fo-b+?h>3-<ST6`G;t(NFM>YTXvRUaOae1]P(/,HN-h%O!'LtgbT*3'h&m<5237+;rQ3u/JuDakUoNT7Nk%Y#gBW#-[ep31)OE=J-H'uG)NE#/idfu#M37-+K.'wfOjVFoEEV.p&r<n.`&R!BXSQNhjic=omF+T'+*d6l#Q$N1.N>Z^[sJuc`R@&+'kK1KIBS",
"+dodllSI34JX@<EqEl!H%U/pdi_49h2[DdmP%O@02nXsABqt)j1U[8=aJ:u4dH&6uv)NLVq1i/hTtL!,9vT?:3Sd;8:/!Qbj=(Pj+XLP'IJ165@R65.(KmE_S'bL1O/jE]('ki,Nld3rcGe/5>+*`cKh#%Cd:gX*WS8Wb*O53?:1Dt(1Lg[i2hT2;4&l>5f7h$NdTNF2)Z4=H5_8^Olu]c!fs=,[$@$grr%61]ifask@Re'tsj^sj85HPNDr*c&X:*aBv>Z=A:3#''$c:5+-lShkHN)?m/sG/*b>KD#CQIl3",
"2Rq^!WIt(@HVIe#`<<g>l3`XJctF&!<9ogsl,8jXM:t@NqLp>_k,U56kw%b_HDF=d37Wd31F#t)4<9=7a;QB/&^JTr2gR(ovp=0l-VAm1Va(7et9ct8r8^BLq:rKnp=h-Kl[(r[:)@GWNB#VOk$oTprL&$M-)V$:E/3u5-rdeEk<,FFVvt8(<HPRs!N#$1G2:cgiGc*H!r0Hk0]6hNYnaOFNZMH=edY3]+9ed*LnDI?js0U$-0-cR,;wBl1c'apKZK`kw*lAU3#1`,en[2f`SdrdlO%%5s'<%UbeI2r*EOM^",
"2nhw[R[13h9VF,!o/?hUb:T4KB5$7GwcLsl@73OHfKcZboKPv4>5>aU0RJ&Rht^Sk5.9%H/b`#c6<d(3OgQN96gK]R>RHM2MXQM=>jt6:C_qu^JBY`&O.IwPlR+]?R)wioP%1_eSuG].c#0lLmYu15vG6a$C6BHo0ltSK_ZB_(L'g`n66,[$fTB;@jXkVG1tfp4[^%q^8O(r'u>A%lVoQlZJ2feMZ2!Jm`d>A?tMn+9.,,M)Ci'_Hvs5lffGXp>B:0FojB%B]f0j#)!f6'^jC%;*e1oG=imWlXGNj!.MjUr>",
"Ev]&DMem1C]TV33vT>mI7Z=#TA'bj$Ymq8XP:1lTw)7N)Ql:g(_ct=PBDY8e<l,J<VCHte_Y78p(Z=)'piG^euaa+OLPD'2`L.uhvj:7BGcJ^ZLd?,1#@p&H)ooVdjR.SIq&1(V3D<F(QLNtTY7c&0WOSbJvYq7*G]8$=Ho#PPWN<)QL2XTq'Wn5$P)I^mToZoL>M3@WmgNXXp@Fo^u'.s3iZ(sJW<(kbk'[7J_'DK$9`X=qa:&s@7(5rIX1^WKbhi.H)Gg/6=aSNrF_<F_V25&C%=a:JZNYkqtkS-r4.Gde",
"V)dHOw>XjAuio@&`J(%c.hB@<Lm53A>G;WP&Lev52RJ4J@P7?4j4ko&A+^$0W-iPI7vT/s-VoAl7v<.f#p?&j?*fwad2V8=:7H$dt8A.l#5Ru4j`t`*6bkaHNaOd%lu@=[DB<!+F3h2HhD#SRYSZ?GEC!HGr,Jq<t@uD*j>34n'i+,Uk(<5b:mWcdE>]'cHQdS8))so(v7=YWHkwQ+1]$)2I?;NlLk23=0eB;P>f=]CNidUL4VNScuh*!dp?mG9@@Wg,JCv9>i0$!<p)a1I*8>@B/]5kFBk;6E<(tDn-pcAU",
"R>Y)>Ma'-PDCR>QUqNFZ#,HB#btX)h+T(lOA[NNL)&YhoVSWXKn#@#@]nNUJ]-;$aglJR`uvUTL9D66]WbKF_7aKeU-Se>2ZwimXcE6aI.au@K,wCUBD7f;3vNDS<%He0RKb_;&jSm%f1e7GTh)N1b3e39>n&Ho/`,;FW'sqe_,Nua'D1U/-,WB#,E&#a<&R,Y/(JKFJ@qd&.3++7.3+DdsW=Mn@=[!'Ho'8/CnOQQGan!HES/.XnY@^aJBfRJ!bCdi+od,!HMwL+K;ArqV#!q?1dbvYPB2(F5+E,_`@^o*+",
"5U*i&Xn/:<M54EF3'2MdWBE:h`ulit-6P!^,gE^$2=-92162Z6cR&03bX2Wmh<FG3TN2D_'mhDW>lM!A-=c;+%,^5HL2Xg*`5ka=4E`Q]A^]7%'lwn$9;8*:D<EuB23jW9Tb>BH7l3dZ@65Ko,L]$]8CJb@=>,7d'dGqllY:V.oeEoE)_pELk+ZXLX8Z]N<UUmS$92q!1E*9D#HC1sG0L3A%+F'<&U!7T>A6XYJe`6DS>BFL`*?2]6pM$&Zq[v9ChErl:p=jo?1(t@!VI?QC(^_XNbr.d&26r&3,IJ[*]Xto",
",0p;tQ>wh)a%UWjb_MV>ms,GAq[9!#frwlCp)*:`o=+p^[B$f!.*F(?hA_'=1Z!2eQX!CHrdWu0uVa^Q'6G`qA)'LMP8o+5UZU8@vOkb9aCvjs0&k:7<m+5AWME:Q1kC)/j+bU`4Y=gcW3j<Y0&o!5CU5(sZe39'F3XHj-8s9:NOemTZ*>XQ:.N8TD97%VL=W/t->*59_C(-Q4wEm@naME>!dqPNGNbd?[`?K0R[kv=/8jqHE/I:;Ch0DBLHdFTB03!Mud<rPtEvGM=2OU9Va#noFPFBeM`e)<ZKp1[(Tt7R",
"dE0o?VX#WAO;k%KgdBDL;FK(@<)YUfZp[>%ge$#D]67ZF1]Zd9tX-6bd>dWKmOV9o>7/5i_$&%$RdLu5Y&AZ7;b6HcjJJnH=u.1*]*NJaM)uf3igP98QXcGEwA@T=Vn6*^^*?Rn47o6P8cLP3_l4Kda<^B[?+!J,X@`v64CAEg,ZO0NFN?V14D_qTU+R/`LWSr06:_r^Lc*$'<@/olBQ^-N#LM;>JR*ZDc]aUXWS->Bu*I1noNNb_,2$V:Re<)'oNcL]wW!7]sL@Nq)A;GO`c66+5w*M+24#n7$^1V&QPjWO",
"&nGM(i$>d8E6dSQgkVLXG0>C+r((sfAOLI-j`mE)a8F054=vpVU@$/f`H3jTtWaqg@Wi3YG[r!o1Bs?M3>RJ,02j>XOc]Zb-[Q!Mc*FHKnAGH*]b,$J(rUeg?QIAIU@SgkbvY^(#$-0U?kr3T.1Kl%uN.&r1u5J<`/*wm,m<s!ITYBQ%Enw!($=+L'Q$(7C+R:G5koEu3cd'X82Lo&dc>up/<goYIklkC.-#gl1*q2QGSQPYY`)I%gr(1diq*>/JlLMftn<VBPaiHtlnY:X^48SmwTl>s/eQMc,9R(p^<7Ys",
"RJq]dDvqgif-'#'k8[HY?I,I@j%P*A1:S;i35S;DBI%PdIPQmY?.VO2/%d0RJCQ2Lw>i(m?X@_tLpEmeu,@QZ;QPO6k+35/HgjrNk&':UB22j0#uYVomJWDHqY^eI0BNKEBAf5#4@2Q*;)CaWVNG_6%a+d<-IqF^%bh:l.g`b)9bcE=Q4%`q!'kH,pwY]PMd?tT@$7Ae*2L,4C`@X-,%WKGF&AtSZTm6SkQfwgMAL3`W&;TS?i$Qp)a'O.]hDGC&A5>1+v!N[Fe-Ur-vg;2%Q6PnEI_=*Qe9TgCf!>TJ[AeX",
"hKeB5ft9Eb.IrN,:s/H!.4fqKSSklQ(oEU3Xe%%A4FV`h,H/_0=d7'A`'7(6i$?wfYW]>j?jt7r((e?&(,]^Y!Z3&8Y:/-sT!/`UNg]URr_iZ()_gLnIhe/Mma#BhOq,/e=Jfv,u]1uWar1.FV&$2S6iq^.#aj+ETORo+!AN9o<YW#@AUUch&*R^Pw^QEZOfc0cn+h6Z'Zm3)r_Pp5H9;6p?'mt$C'4Z7n-]6]&kedZnrCw,cg0VO3X(:^ZNCt[#;CO?!Z<HGJD,C_D:4#n<Zh=[M3PFAgU^rmc^4K9giO!_",
"4Ipu_WCi<)3D2_sDZQC/Ov6,k)!mfRJUVBYuh1rW*-eXA@F7ss.S,h#Na&`sKL:]@*EvlLU@j'r51VJZ,#EB@_oLtV,B<XbTV^Sfd$c,gAfV:E4]WkC-oZfb+mRZfNtJHr?m)2VHl-5_FiK*^G;vY@p[ES-d>pf/tRlXG'=B(a^Q72-OQlSf#aA&LH/JMY7wppqE9;C<h<5t^jnVLk,#/7l'cpnRXGRESjT<9nDZg`XdU;]e,,*V[2eqAotF6q;o5nAE(!`D7XBtv#e^(Y.7UBSa^gQf-e/h+6CuCgc:)CwF",
"eLUAUa&&YPZ&(6sH*ldb2OZdI0ML3p.55ksh%_18h,j%7apUtFN.g2Ke6ZYkr:6tMLn9&QkkMOc!fD0mNkkA]5*'u0:;:MqE>-I+L,DYUnQa8t,rRPe.jwR5fG;iXcDP5W/=!4^kAE0taFvSm*@[_U$X/6oVR1>`OPVLJ8&SPn6+P6-U&cY3=Op'2tN,!jkJ:kZChX'aWZkvl_]SY:ZYJ%CQ.%h_<,J@8-w3LVc$Xt9$TnT)q^CmFdr>WrX$hKr>)q.V8e/v3C!RarA&e`KA8-#AC>_Bh)/g#?p_*fu]]qOO",
"LNP$Rbw+pNVn.*cCOm>dotG%l*Gs)MW=_EroOd.:]au8F3p,AtY,t-Tpv'*DvdfXop15*g-]V`WCN^$_.Buqb&)6qTt3^]b[m36&H:lj#kb!2%Q)lnHNP%%,iMiZDnD^TE2]J,jQOM9;9`A-a7b;d?P3qF/K9nBko=+:MCw:3nMI*ak%)vBlZ$!4+)Il=@u_o6t`e2-f2s7U/qv4aJ5m2PRu<.q![*1G)&X5B%DVR-*p9E`EJXI%Le(YY=nv(kN#[h^G0PTgTtYK3/1^enBOrr%H6QN1nC_tv95C(MFd,G>_",
"E<9th9d!u-u]9MaK2`SgA8WlZ#]ru9q$SQ5c8@Fk)NfpqGTaq5vF#53ZPP+*,XeZk#7,3$!;@3&?7o^rrwgOaaa6sPj+l@@.v'LnhwX`@vU6cqF67:Hq1TQ98ZY9UKHcScG'<Fk5[FPE.L[Q5.b`D,>L,=8MU7Vdw+>3uM>8U?%P)Z5L6mk>3n&F+iv'00(bIB-:V@LPWM8Y4(K,fmw`sFiehY;.(uM%RwA[FeGOARNQ!JJtE!5w+c'g(qU<I/6OD[Pt-ta#,nBD8rC(s%Pe'EN2'-CS;_CBC_t+tC2aS]LA",
"9nkG7ad^.lD,m6f9V>;?RauRT;i2a'`WebEL$^Xb?36Ys'T<C-LG,l#b^Z@G,hTdm27#C:a<iINTVDF5<ns.6JO+cM2k`M6d?nm6o]?6mACMi$nEWCLW:iT++hqITL7%LaCdiaq]Ysv2H%3rcO4;66a@$C,0F81o18pTtU`(+'A/5?,o9c:>1v/c/'XubLWe!Ua:!_F9BWRD8@_nw-cSos_[gBMM!qT)Fg2c:J6O#;Fl:'w_TIosH5<,f5,ST2m,3*6@6AdS&^s)(el=R%ThJjs[wctq^8[0i(Z7C7(qjN[3",
"oPpU>>v>fKg23XOd8i:?dlL1BE2^qOJZ(EuFLX1IHw8(Gf/?4)-lrR%Ts)D?T*w7o&s2O-lY@)o+vrCk/JsM$<K&SY,b&SmJR_=q):LJ!*UIR1a1D;HWlv$otY0(l5/5eBNk$YG6hPL%t%5D:RSgT#w$pb/G.O[+TYau/[t:t`)u,?BqOQU1K5_9GKjGjghWA8DGkc]3'6lK4O2G(4a-.30_i%ZJlPG*!G]j+NiPW[tL8T0Efo+[t9r^f(G7^,6=Fl5V3aD.l..btfGVf]8j%D!SeZX_]c^8@Tql4V<Y:SM*",
"]nw7-WHZ7dgRR4r/DKRqOv2ak/F`gHW`+0(5.$5-`u'd!PJ?MhA.QefPlh3Un,*mg#A<_jDm^a3DCrkW??UQ?bw':2k-B.r'^#Csd5lQNN>&j1v'Y>CK&m)t(j1'^%Zt'.BuoTfke0f,2_&?Y(HR#hg09R%iht]tFZ*#@n)R@Vs7VY;:@K0DB,+iZ,lMlRL(csB?F`sb7?jW)^(lcfBq.qn>NPr-3[rqUh8)?YF(f?!UI^aQbBe0L;=mo%[#eO,K*iQ%rcUOcT^)STH-d#tIOoApO]4XDHJ-%SV/B8$L#.L=",
"eNXrhm)SD[DTF!Pw]gOSamncp(ug+GNU(#=s(lqEGoRG6UvfVf:5bR_[0V+j6*a8e_hCv4rI;&WZb.oM$p=HKB]]-bce:^q#4_nDRTf'JTQ,bXrIn,;MPa^:Lf[%:=nt&p9d9uaY.#th0aku!Gq6#`Q.6W[eImY.QW1BL^Y1;nRiXYPhL85ct3X`Da642j6p@>P9vls49CAH$!aHqlKaFhoIn#p1YGFQg!amAl'6iD6[(,-kl2&pi`e/fiZS/ShiO8dgtY`or9DB#ADB:)?d5dYU<'%Z;/SVp83='k$ND<aT",
"(rONrH>k1k,osX]EHMM::P&r1IZU1P/.ho2kgiL!R6)iPYJ8G@=uVt]X.*h@'N%_*!s8ER[1c8&Jd,Qe)?&`n,K]1m2u9MV^JbYVIYrZOY9>'Z9VnYlV[cqn[:LYT4h+nq(r^?X-W=lp=$f]I5oPi@uA.s.CeH.9C5)DKVwA),kf&qF%n@-GICP9m[JE/m8Z/+iRgCP<-e`MpuD2F6wO#g>J^Mq-cE+j?5w.,`)a3<-dp7AQPS*fE5I>r$L+Lg8R_VSblZE@Hg+),<ev=]07NdP+@nKmodFg%_`XlAlfJ%X1",
"fWJP%`E]EQmd&1X8,g5f)^O*<nGLW!T9pmWpm1XpWw@v$/?)B43HnqM>Rh?[W;g./A$FGMMi!G3vd>5hN)?67UaShNG>wTS97FI#[W-uN.veU.DJA3RS+2n<e6d-<h$1Wrk*fbZd/u<jdfKEicYtmMVemUCa%:1;4`jmM3E>)DlSO4i0&0CX40a5b5!^<c#dAY>XWv>D&K_0EJFP<kLs`?DBf.DX1`thJ0Hu(]7auU;l9*VP7&0-0BmV&dG2P2a5m#HOn&OiO3jEq<iVJ'mZ$)Pb>b.Z$;9Iq`%KlR]0aFYi",
"f.K066m4jFw=7jP`'X-_5prgi&?itUMfp@UVJLDVJm(/n&OH?@;c(.$O75A)s$fiCFfBSW_)P?YT$vi.:=:HN3hJ>9Jb+nN_Fpgt&O6k)SF/4FR]pu:4fr6VqoSN?a^=S2!;U-R'YSA0Gu7w&:qM3'c%Ks*ALP:-OL((W#CU@ol:L.+=[Ve80<^O^)e=J/VD`Dl36YUdHqvDd$UL5RMu36@Nka)t%?5SoXK632(cEQq#*9j<;whjeUGO>`.j?Iqw0TFPX1kE<nl0f6!PQn<K)s0pt_f&c0VU8^/k6fp6*HR+",
"b4dGa(A:[Z-4Bn,2/jqp'UlO[L?1.&1QkZTk2^>kl;rlloBNaA@,/qj%o4V%8!;7LR0'0GZ]EHSWACfd6X?jA4DpVE13W!n1lY7;SIWt=aM54WglkFr.$Gcm#hB]mh*75an>,g]D)4L$cQE@:P]F@C`qw8d^O$Erv=U:oQ!k3M:Sq@1;phhd2:79hwE;Q9%nNHpJ]L7@R*_9!rbwtjBcB;D5Gt^m'e5m`1P@-bi[2stNrhqH:Tau/#$A+`q[;=,+:<XVr[E`Cg3w&4@;n_a^NX5UDh+H8RR7iaOq2K5T?O4<",
"oHgCJsZwk1h5#4=1I8>CTFbF4(f1XYe0Wr$P>*&E$^n9n7K-&US3H8i^pfVINsw]u5d??7QH*/jYT<>M/JZQgK6OPc]-A^hb1,iHN6!tX(P:6G49Gd>0c)KWR4okgqbcY2=og4LW.'*/kA'H[8RaQKGud::tbtVcj0i7VP4K,r>,O;^IajCEI4a`5Rp#[*;eTPOS9)YD)?%AU4#$^TcB+V/._b1hnw3CAKX5;*r7,c`+Ql,'(VK[C,7J??it_Ln499_k)bN`DiwNd3hht)J<4[8E>j)/qQ%vH[uKv08^;gbO",
"dR#b;`Vb9%9`T92QZK5#pjchFOec_i[oSeWZK&?=cS(7<%9c.DX@OL/Cn%Bj**5P@^?6UI'^]5[^1M3mqBHa.M5:+<#G#K,SlE*uMh&7Y?EW)&Ep;,*2H3t-Tw2q.W`jla]WdM<F6RhSsu5e5]LS*,:]%F9`7<wpiI`5mTf>#HNUls,[O$!C@_OmmjtS=mWT>WVQIQL_4pc_0avZ/chcjgY>BC;i<L(p@gaaBg[YX%eoE)#9OBsNq?H=?Hop]gON6?tYhjfS1QPn>s1MfEWl]w+bE?rq!OtoHL[tZ(A?LH`*",
"o,/CO]YH5g.[NQ+vUoE:HfN$ukm0pn;KC:P5i1(LPo],!2WH1X+ZQ-M!$BF9#_+IEWh_dHPS>.H,Q>:c:KN4UUrKC3TaF!U3Q/JcE@>Uq27F,a5XE5pOMU$,wPA!.?_0vJPjX=`E`(9?FCp;>t,8,KNoqZrhl@b`7!1Q<IN9DEW)I[UbQ$5g_(UOR[+hr>390#>wOK_*+(<(XrvXHDM@Sq[ic=,RKP2-Ajo#A)2r/X']u9D*-'tTi/FGuGj_RB,9Cb)7pru%%fVN@,i=])%U+q)8oTP0NMuE?#^H[DApfmUT",
"K38iAkJ5kCRpks9tSA7pjIZm5pHo-&2SqOgUA]#i>!hiZ,^bQLOA^tRT'Ac>lZ2pE]-g`Wh]^JK@*cNX;C`ccbNw.c)u3Rt-4;Qc3GilO5IE(eu=*T&5/c(45`NmHI$bBh8*Qa>4W@0K/](NjKn!HRqPAk+C.(B]-(Ws%%`MF;T0Fn18+,K+4.3+clhg^;8)U58KKdd'w@1,-@e,^X.)>'U03!?<;45rWpIw'Et!fw!Mlj)[QOWmVO%VfO[:=]6Dt;aXp'OZKU@ebNa@Clqd-6S8qTlbF;uH8Y9%:*lkKV!n",
"8M'569?McJj$##6uCmd(ue>a'1g1:%qsw_l/K_@>p4Pg;AKL35l_:+A*jlICM_VmK(GAR2gl4!MFL//CPM2qjj,,`:ba-Loa8eMh(!A&du$Gn=$-JS+!w^Ue8Q`On?iNbY]n0j^*bbce5K9mN+e7/#gnWbQv;(:ss'_O)B40&n$]+p;@r[lOT2.Va7Afi^lU@C[Ys@<!!;_4$aB='480jmegUU0'O%4v#bU2(IM$rDWImrKTrF0Qdw!3!6-XSTDJjTOeOSt/%Y=BfDar0QU*B0d8@9*.TrBWDP15C=>TF_`l",
"j7OuCfUghNP$2%5%8*e34[p1@*)8KlO-m'G#WW$btYO'sG`][NvtckRW80eALhs9`n2s@TvWXW0Ea_5mX7T4S]]TEHFSWO.ukLA$9a%icUAqB)8B$[cw->XF<=4rB0iL19MO:Z8L!ZIp^(Q-llGjpUZ?c;<Jf2^>247e1&/-Xa>3?L#S5Qn@F(?`-0B[#(7OEH)*-tElhTO)uOIpqq&s1mC'I_I1dm0L+MZ<iT89*-*TY([-[4tFo?/<m*MJE@#LWXi'>vXQd8&JS.a,]po.C!MOQT[o;7GL.VdU<bXqP08*",
"/#4V8ID4(]=O0?';(U(qb;#3HVnB3Kq]It0m@l7^o.nFr4OLQfespi,v.]Wnb:sMegjk=9ktW1I@;&57'iV8'VY]F'_d/w&flR=Pu)cW_4=^O7tU0)`'=&QZ-B,.q2*WC5)(]*Uup.hNejw/(k1;7q*fJ5ac3dU.]#/sd8(5gT)3NahE#C6>^fbP+i6>3(Jw3fulB)rb&sR5?MhON0PSjE:1uNgs`[<_%Ft$H?`Tcvg$%-%N6i:t`Z'm`S>j2B?U&jCoc1+^arUb_g>'@G=tZI-[<6OnpJ_)vg;8'#Ugs80.",
"M1b8+jUh(hl%Gk,c_Cb4k#[cn!Hc<fmNDmu,N_JpG-Ig=p;l&H*YHq.;I`/dt*t('_N4YX>Bb^U:p5*pTG4a[dg/n?QJQ5Sn_X,j'9n&ds5%W(s>l89<gX`31hQw[$@v0)E5!)^(]sfIdlHWYE:cRI<n0%OtW7<_$Oi?UYX'>pZftplfJ0#Y^O!G:eI-$>2)*LWEm(Xrl9Lk)'d:(IRM^atdF4qR=iYF12JWW-^RnI]G*Zhr,aqNEh^]9s'`;`.iPWfTi`L8_@qCn4cukFl:SUsBk<w+Ib4nh'SXJL6-Kcb_",
"[b@dC2r@JdqLPn^pp=ikn4ZId%EcCiWsa5/07h($P6[,T1G0G#slKe+(^&>+Q#q7@DB?>-stvT9-H$MBUd!EKIs9P1![$h[#ft)uw[<Rc1j)<>,P0-^m79`d>F-&0OXL5U)6vjLh_+uSk:seoFioUAv?&b_3YW-j$mv#Ig`RM@'J;Pc;1iclu!DQ;U1`_C.>Kw`A16q)FN9[HV:G1He^V`>]36#`UP4^h4N9If?.,$>S&>B0%EPn%5sN16^OSMrae:[faS(+ibAR9c91e%=RD,)j/Y9<E)aVq2Kc!p.$9X.W",
"Wn#/K),N%Q9X8q]P466/mm_>;vv>)c258Vbs2%jMp_<bRs-%cB*D_!;B:6gg)PM(l3>g`Q`JKN6+rqZ8X*.e&O4_%l2aVpI:kR<mMeH4k/$6B5'77^R?#<LEBwc6TN1Uu&DqGjhQMBa>]>PLkW)EW(Y[/V<jWFp*h&rbkAC;$TNtCTfrR`-X3*(/##$7Q?Era;I[b5o??O):cjd5N52IW?85`9`SEBsXe>AMJ8k8TgNf(ooaH](?)LZq?kb!3%o4fNb-I_,w<j;B2^@uD%@c%Z:Rr%CHX<fP/5&I&>f0+-H[",
"H7cn2aN+-RtOuq.7-2e[anY-_Nr]?)CDaQReS!sk2G%WU&t@bSA&Jo;=5v6@TZq9[Z%Tn7UhP_`9swS3cSsI6D.O4_^.M+.kEH]JXfQJBVTSH2XXuTX;D$Hj?V*#he_ehau9E-jUYiVr]td-?ml-?7qsweQ5ng5::F[loaeYeQa_(.([X?LoA#InN;(F-mBEo+<_dL>HDY,O1>*9M]>eFP,WZ6`KT7T_To]_)C<fk8Ye>JDNosSq:fYC4KijpKLIiO!B's_5AETk:1fOA/A&+F3,2C)qO<tlBGO`C#VAwt?i",
"(IVfI.e'M]:kt*2>%7C+O/Zpgt[0UJ<tRQ9JAw?/NaeX?Y%m:qN@(Fr70L@r1wbMU3bjQY%AC<_$f$pQ2pcNe*3Bs?a;@.=>L+V'wRW^@*_*Mm*^&:aul!>pnN/TeL`uLIIYP)q@9cIQOD(*iQ-Iv)On!si^#@%gQh./EH.sV`M&TX^@+R[R6R*X+!sQD+'g(8+Ev'(C8T,(05BG&`!m!KIN-lL+Cd8(O%t;c]:'BX#@<K8*=(!G-Qk2dWiqARRF=/GqC[',fmgH?4B`_.8X2A!L[+4Yf.:iac!UR-N5qI6c",
"`a&Cc$6]iR6ou('ov=QWG/)d>5GBV[_5;AbSjWh9r._g4bCDn$UBBd*dYd5Q)hSgttt@mVun,si+2tUI7iaS``@'S([7b7V74b5P2[ou3Lu&o#GLVOtclS-t_l275pY_Opw5m&Nj7itJ>,vJ%&uwwZLmCTJvS)Y`UEA7N]D&Np%!%Q3v@AoNhhNS_sN$S24uSE5Z@cwZ@9ltJ6BqG[4C+CORHQ.++(s8m5#b0PIfN^b$$1C2<KoO[R'DdeWM:Lr9&mi8aZ]dR?g3JmeZP9a2](=i&@gESjtl%,l>KBj6<jS.",
"A#H(JvP/RkF&tGJw.6E=$RvF10JXw$U%&USi@8O,AY;n#t;n,fGH$AEO6/bB((`(rchC6SFdS;LFrES8>2cY)w_J9gM9>9+l60,iDIG,2eL4^i)Dh^/]7vX03U1/bk_53[HLqP`/6G*GOdNKFv4J<_`^cd_wm<=*.NC+KRQ(vR!44I#U35%F.EbeP2Zp/m18lGji*ZBCs(h+iv5G#%,5V/88a&Bi_-YZtPUa^MVi4sK2]jJ1!=dw#glXd9RccK-]MRT#FUl]pg/^ZI@0i`KO(XoiUc:6%&:h=mp4!;VY#v;R",
"IgpmB:X3(6RS>EN&S9Zi,Di9p<8Tk(.d!'WwP,A+c])!82JNv^:rmh&27mH3HG0=p/*Cs854Z.BNrL(iC_vjA38XP.@jjU-w+h0R5=AS'T_A&#=!l-lMHZ;pcne;JF32,5q``kIX]_'SS)o;=b?Y9pjn[H6VF<S9*v?B[M13!('>8W<n_5lF.4[N?=uRgSss`vq4hH]rHD.@Uv7kWB2pr4io7F7htQ2qNN%r&IiV$H5%$6nrB[_fj;qB@2DirCEwnjBEY/[[337WerUZA1I,KnkW$uc$_e!*0f+&Wv*4,&VN",
"%9?`jJ$>Y8Sm<GQIGEcSW0X3PloThJ))fDob%$Y?@Usd!s*mIX0qDB&R+$$=F9Fuh:h%bc4RQq`6W<)p;e78Ma%6@2pu^UaT(Ew0'_mIivrO&JREirB]A+nYYT3nY72Cf=$;A)rq?;R1QGN^YYRC-%RCd;_T?UU/6ULf=`kU0f$udS*GHUDC6tQ*q71hi#*2Mkb.Fq993?Y;j.R@KZaD8P#]lqu:f+8UA.11#ie6<MB1NB2c55^(OPIv9o!lqE4(U:SFDZHBG6O[viHX'>i_>[El2w'%Fujaro*0e^3XX6l'",
"=2cM[A,$ZBfP67J03pD'R`2$=^V(T;YLi(O*'Z!<k$>;*(HRHOHh[C;Vio<@C<0;:S7gSsL$W8gVv=F$V&S&&pWL)mi:D3jpLM<Db=rD(l6=R'C8'iWCQlbRCko9Rj,A+gg(!2M3rh@k*gY3mNDR*ik<gf=B@_!_Co7V/+r*@_2`,=Ce2dM7m/M*Zdut1>9T&Y13mfF-.:qS6Lip_/HjL:%=2W#,q[1WSnNhS/SDwZV]Fd%M>v4%V[PqrU6roUIB#Q9_PSP.n^*-UJL%)`#cAZ54d]B]1cW'TtlGh>C=D.bg",
"^wR]lJt6N4jrSa(FTXiP)V!9n?K)Y4_1i;U$P[r,?nV>T@;$<J2WS,F`Vf7DEnYUTe]4'?q]bA,aAt(n(#SR'lq6:gA=b7hO9;5hcoFuQR[l;!5]dMb3?+th$ogc&DK,*0taX8AqfK8/X_pMMCB0^3AOp-fOI2C.AHM9>Gud@u8,Z'X3C.+_-GBkm!9jQN9c*F&N-)wlg/;NW![FniRti/&08U173-3bOq?vOV.srp52E8EGrs8a7Tsj$9UFoF-@2u%'Z>tIt3k0h,guNR'6`AhK'0OUe%>3!','Hc3lqgcL",
"m?FP>QuZ<=.OtU7oMT*<bwf@q3w$3HEF0;Cw4<5NmBdI1%h0,[D9j28!>fUJ;KnDT,'<j*:AHT;$0!mhHZ-DQ!#o;XIs:*08n],V]8<qg1!Om-gR7AZX].n'g]WP,n^1!`m!e<G!#%A41(B'BM%Mk1kubLQ9?+VB.*`K&0l89=@_[;=PRJLm(V:@GVqDB$`%R)K6Egqd]pX/1m2=oj!W8t'OnpwBjlNm,Z2TkQ'KqXBfZt'9>OmH^((f!;KGNP.%wK]#fXTOJfR;X[7G?lhuFP<kPwO_n*GR?Ui@lq,<V^l#",
"&2ljCG$jCCirfd1V!R><v)3<r0v/)_&:-8P6%ECb9Rw_a*SE3bp/]V2k>wd#Y1O;Ba0_['H>rI;Ep/YbVTFuFs.-hAO3M9o0usOQ_XGT;uWSkOA9bu%#(s6>YLkJg#ZG]a-hO)[T'&kivNef&dTpDcA6PWj@/FX0_,Qn-,RV^$V%D3[KcpUFM0GnN)nc!2pY,f:Z)uhM4[bdu47'5npUZM:D5+S;16UUTV*q9'p.t2CN@_];M##KVk$J0>/p1B'VPiK1WPHs4jf@w6'[YjZuI_GO*P=72a5,-NKU&-_H7n-N",
"2-)T@o7Om-KW9#8NeMJ'h0[IbEEw>7FK%]n3*g!lk*^M:;.bB1!XoI<WSB=659dVXgMe8Mf8A_<Xk,uSw7d4J?cmZQv4_W.Z)s+6:p,(I%RA*1l=jVIDbM1gl!ft.8K16)_PSgM@qmug&l-:_Y>c/L>q4%B$tJ)K@!Tf_ro@>T<Y^ul<!*1@/;Fq>C.J32v#IBdf(UuNH*sTBRSKs32!_Si5YKo_3`i-&hJgp(ja!'MCK3OgANlQc!EG;ew!w/cW](o-+4T_FA',EN])D]h@YWQiDEI8$fW1<AL%R4l4<?@l",
"&bM]W]8Xr#1IDc9;!dIeBdh=k$#eWgKGi!homMR0#cE:>n<DX9Y%E4:`;5'8R2KuQZ=C$D$AB@VH$H;JX4#EH@o3mbM9tk-Ib^^BJK6X.,61h8[84G&MLw>G;h)LLqD$wO:.q'L:_Mi7JZL,UaF[57HWecjDQ/W*%d5S4;6W_s^KvqgfJh@ZEb>eX:/a73MP2KQjdj'@->F+gn@lm-2<YF?ubClV#D^WiNAm@6`u3GRN^?J7eFV0.>]-Cr*cC5P/RmgWE!+Y$XiJ;!&S>0fK5'Mh>FZ;9QGh@glhX-gjnPl&",
"<?t$&v35F@V64c#0TV(glFf>b)_5Q53L(Zn'`>u:#RESeIn<B;?aOd`Aw<H$]/UEea9qoKS1JWDY/!CJn%]#h42a/Yue#YZa4r3HhT=PT.&IH=Z-+=hBwC4`j:^cKRJZ;7PjpO&SP6p(on252C=&'I7EQ8TXS6`=9Ph;Te18ii*wO`:M1>[!>#[!P$Dk+#J`9'@8lw@%BaXD(W8u.:m/+7=SavuFc,j.h#rF%il&rD.=19CLpUdl2g<:_7I7bQ.9o-*`w'S(&G6Xr`ATu1T:BF^24I4<(?G&GR9Ev$,l_>r+",
"$8ATrk!Y##-t_sPv#N`s)gk.@uXM0T%RQX$1@j^q-2jj<SV3s5Iew0Ff;RAq1:q1AvqJj;(!t3cMkrZ>8_:>gr_#^;<;)Gt87BXB='L*`-*wNR)blBDJ!?rFXTE9eZ&P5d-mkAtJ58B`4:/*/6#n[2Z<YNq;nLm'l);L+2FjDFII@nT6R%Cg*0>02q'K#mvfbJ$>_0!+4Nw5&MKli_<sBrgOXr'N!^9IM_N_ct2U2l#:P/vB2u#FD$9N39s2?@8vKNMCgM^A!:e#:>#/%c]>GP:3ascH1QtTk/!^YmI-a_qR",
"heor/;5(v!)[*_4)]<7:hS#*C+(ZwBH>H<'c4sKJU,gj;wk#<$*]s;aEL:YcH+K6Cq?#e?L,vB9v$R>J%0?vd$mkVCjI()Yr*@!Jt@&IP:$eZK$6c>Kls>XUv^b?KuPl)GK^s`Ot`i1b7ujL%Q31>p!p'LRQT?t:[>hpLCa.GI?'?F@<67[!!(eRB?V?`[_Si8KGW%3emmF+C0T,w6S;>37H_1*BZZA<$]_ecSo':7!$O`_h9%(WS3#/+T?[R0OIk(E.F+^MM5v>(`O[v-gqS$mB6YZ!*k/jLA:28MMT,0L5",
"s<l/b[KWj*$VCRis9a%^#LT*Tc,fec9N%STGu:mf0=8#?vbw>h.oQv&.jV>=!15egB6Rp>iV_6jsN,kW.<Dp(4_s`Ouk)&*Dhphpi<0D#P$K&&+FJ;K_/!TVq>djVaI!MM#6:>#*3>N3cQn+5t$Q-9c],rQJY]@28)GAOg9J`mm0*=D-_R]ke6=$C0/@S!!*RhnuPP&Z]sd0U,G.M?jcl]=X99./M=Y^(SZA!''wS;J6TR?6r:fmE618UimIquY4N3(R_KIkSuiI5X;:%-$eoAVJW&Gd?u16!!OF:F__'3q/",
"hM.[Q!+h>C/$0ps<Bn(OMvn8OofL8#TN4P==N:%MU)9_CvX?8/pDw7P6<W@2R?j=+C,2a*Fk]JkbFOYjb)BDjvZNuN[kK.:jh##FlRb)jE9!:''2u0&i*8DcZ?Et#*e;.+/^=b_V:^-;Dj2@%%/V2'W/-]K52ja2R2FXf[r;4J5fdLh-QQa(5AI@'Mj05ZG+Ww8>+^,8esRJFbqCElp;#Q_L':$;RGP'5;3s$#':WI1s:rTB+.+D,<[8%VYn1O7p+nw+gdI.k_f!P$'Z4)6Qd/H*5?j<ndmoa[Ik*k[Lg'qB",
"Aeaak^@X(t8-]f.!,XlFVeM<F3'&2Yv&K;8Tt?(>6^KfjE0rbpeRC[3a(bH)Z#F%!g]h$LpZ_Z7S1Ycj:7dS638R5FM(g_$,E1/!Yore2d=mJJ-4>(*r5:%M0`uAdNm'ZH50*ip*cGlS4f;i/XrjhRR36e^#PG$6L<!@*Kwp8;Jn,4]9<hWa_^as*_&@?qN'#J+RV.=XQ!pqQ+:GbJJGBu(d/.s59a_$r*d.4J!=gZ=hi)7<9@tdo@L!aL`hAMY<m#ws%^D'<v1?6dvAD_XdQrD8q]QpgT/iDn^TW><+CMug",
"uLd.(O`Q1o6Z1];;iG-U_P4:r$R=<$UOT'r(M$s(@]1]FE*h]mTOA=J+H=qq&a)XBr_'<Hk38FL1Kev)OIV+OwJOA60unjJ&rUI.$KNFXs>k0,@o+$+Q_84nT6qul5bZ9p5=n8&L+)07W]2&GmQ5X>!:T%*>LYrcm'_>7DjF:pw6T'T0m.6)>$SvIKPUEZ'R]jda$kuoa'H:#2O'nQ.AQ$:tFl!'lBHPWMbI8>;Hh&!M3W-]J_.CK'uIjJu2i^CULBvDte>N7QW1ltn);OC5Y'_Hq1N6rRNrG,STI=5Lu1WU",
"4RWh.Nuu[G-+c),0_-3-ZGUKDfCMLE'8]GqiPMO^!pE9XHk+BKkesWK72O&rgTX<=SC.;I2!2cHQ%jS?UQDaD4_G0T0CCD*@G/g9D;Q6mArKiAgF!3Rf,/rMhbjw![t*WJ4$*_c`Bsws@3mr^6gm/$gc2[)9w5==%]p'A`k?iWDE7<8NAML=71-$**$NdQE[+^/2nbi5%udK%eu.VmJ4Zn#aswlSNqlUG15fQn^;9eOQgA0qD@c-?-dT*D(`%;]b!1HNwjYh'Y8ZB0b>&dSwuomoG@RHFSi2UK>VT4X-T;/&",
"@WR)YXe-vlUA]cj;(A#7eK$js+K!YH5<6Tj9P1;I+MR:*2t5NP`X%3<'r>:(1-6[EbOJd2mU#=3/3f?qc!4Z2%hv&&U:(g=HV,g'2]8+F?e%Rtm.G_`A-:+ZIcq`0(&QPO!fN7-[-b4*8NbC?BP;biRkJIi'o,*MY#2('3w)ps!^`I`eW,(IG';GB6QO@,*n[PmB93+=U596]K#8kqZ+/T0b+B,gY$frL2uJ/tqD*`N%=,#c#o+07o'`b8bEI`NeaO!mB2>@7cf#AnJF@O1c,>?WQ6[MZ8iOQN*@LGNlwR!s",
"<kEIZ*r9-o2f6XLZO;#N,!4W8Q/!k%`,sA4CK<5pkAKSTd'<=BT)/S/JZ@nR.YZPSEe>hj)5_kin)h<cUBkN2CEKW_t^w-4*ftc-v$mwEWW5s8Zw6CDCq7*g/:a4!Tp#0c=a:in@bpViKKI711NTNG?r']J?<_bNB[;a1+flHsaJIjDQT)ThUf#s?XK>,p(#KnsDu#K.&Qr_Yj>:8n0ZiEo+4Z.$6J9v^T8usH8aenMi6KtASOKRI[o.$68F4NY^NMnA^r<iU[+c+4Jm(O7UZR]9#-4&srFEq$.mDF3tJ3jW",
"QQ'f2.<VZh?RAT4LrXq$0>k-^NNYQp;kZ)N$CA@V[[`l1H.3Hb0%A5F1gIv6ZYX1=%'7)SeCp,irSI7O/OW@N,`&9,tllC;[Z[h0H9_qiDp]P=ZU32XbGv`#pacvITH*UJl?'8g+jNv<Gg>geeO:ICw)@S;[B?(4HV7Pe#wB-N)bZ$HYs>RMc!n;)(X5IPU[hBiLvk&ZQOA9(McQn!mf:b!LKU%nf(E97uBkmcP@6Tt5^H'74v58-An00su*$QA$:F8i6A'ta;W5J!5#FbfH3@:c7)GJ_D3,s.u+rarQ!*T^",
"?qS54iCg//SL'BBka3X]Twu<*1CeD4>;v[tta@_2R*mQk&9n<o7S:(M_C&aNHFWf^T#E!>LZL-,6$=q/cG!RYuB?_1rB7n_@Vw>X26]#O@oHk&ImJAi>BXMkF'oAd#%btgieTAaq>!M<:8oN><E498rvDv^#3A'ZV46g.117+X009/7Qc)`-5=^SA:.CEeYLi#:4^1[J^l!RqJc]S'2WHBQc4,#sdjYNJ10CFg]s/b<RTEB@s&90$Vo5I'W=eb7C-=>dJB%Y-O:)DI^A/gGY.^gO!L!G+R#Q:]c*?(l%ROdH",
"eO^b_0.FbaX?T/)&Ld=A=)Mu/d9<r`G64ea%qQQZI_(<n%9?+OC?a1?:7#.RZiQkQb6_olL@D%R8fn!2+mP(]K3b'G5,XrTD]QB)K0fwDVp0<!uo;*#@V<Djl-#e$Tr`/3l%EcI<ZE,3Tp:$^9d+#>Mv<hNL)3F39W.*d_6H,C2[#qMhf0#1]-(`&3cjgL3P!@:56jn3_M#iJai>5Vf8h<k'1CEEv+2Ns_?17Hps%4+!WE15U/c6AfX0/%$#-%]o+2!I0s4.Kf@D&`:)c`Dj14Rh$=AZKc[A8N%IIo5OKq!B",
"/-fBY@A/_k#a&B>3#DCWA%k,t6#w&=cpLEK[b9d!VTO$G!7l7M,5;-SL!fF[0K8![o@,;!Sav2?0dL5Ih2[iN_dbMgW>tl]:M[0Xc_t=kBA^YgYKhGU+uCdDhF-`qEHOB1d_9Bb8]q[o3W#vfhr%Q)qN;2JFwAaJ5*a%^uM-^ICWssl`:/8>+64a>duIl_X01ifqcfY=.od&Fldb8?S^2P^,o-:&0/44USjTu2YeiAHXp&?1?J:tbZlutY4PU4k-nd^5)QYV3Zd'0X3oLOL.en:J.Y=>S5/$?bYpW'Q1k]Bq",
"YpvINm9h2i*04unp_7JZ-AoF<DigYSXEd-LBW/Yg.'Rcq:2QPj:.DH:U.TF/?mX`*.-18N]CsMgQQr&NLj:B,5!V/5;+pgJ[CAp)ICCJ*87amK9`I8k*AuIN>%T,TAi&hDoM5W!AY;75%Q@!K6h+@Kb!;=Neb?@:T_f`Ia=4#2p3Fd12#%ip[2e@lgC6T2_,f)rTi5pkQ#YLVDSGNPpXNM8el-%]9C5pk*,jkC?EhDfl.8&X*R=mBidYE)+<@#%k<V:h`W%Bmn%@3`Qq`4g-:5a`m]i_-=djWN&*bY^W.q^V",
")O80`*S+,(uJK(IQ]S0G*Ioq,UW_%589a91?boGrU]?K/,ERnk)TqRcjSWma%kQq$f2[:M2jIF-?uv@%.D::5i%>PS0Zp*/@ASd=3nA4[vHkwS&+eV]Dp#KjeY!1J9:K<T/hpb-7q+J<Gp*37UU*:5P<vR,j%eg#5)Nk4=XEO3jRc&;7W>S.fMnLYh9(*](NsRj3!9B=`MUm&OD>RdDOe=]%vYU%hp5REAGuZEs*XoKG!%GpiABJ,Q'AKtw?/weJ;en(>RQ;<FJfT05[&k/-KU7qVANOf.`DWtsgv.d'clwB",
"$Pg7p%Y4vOl2wZEKZfC!t6F8.:XS^EqZBmj5k?J6h[+.5u-/LT.oYvThs27)uj'V,Gc,+22X!PZs#BqODvufeY/cqtcjN&GebbMVud3!^la`sS;et8XPkT2e/ZQuU^OWfacHc*M0%#$Us.sW54cj*EU>F,X3w`(644usFE3Rv`krV-8DEO9JH%=RcD`5E]AIQflFfJG.]v.:kM@sS8Td@QV1MNUjT.3OT)$th9gjV:gGR?!?6k0sX=>cb]F_KIfD@5%N5<.%=gWPpale4<&]SdRZf,u%*#v%7b21FVpj>.0m",
"okt<-ip@DO5sE/*f0?i7#IhK6Q16)+oCo4sM#;!c64[88+B!)Z%JD3I)R;j]6c(;Pq&l8/0&IO.l!$FHLd:R0YwY=&(4n2XJP$Q/&Lo>5c@6&9O2_:,mv3LS)AR-TopM1b2w2FL&$B`S4Olre!j-,DVH*;Wf[OEmKDimef/ho*I;-7%`]K$A9?*-T$g;h0K:+Um6pQO0VM-q6hd$Gs:c=5s'v<R<H0v=VhpEFHjWm?.<f;Zk,4/!fJwY0XZn9g%C8b&ktLW5B+WFVURK!,]<U,c_h2slQtpn+-<BfOWKNqK6",
"558b2]lHX`)EwTP3w/HkTTFHkj/3nFESXe-,>hp-LK:7eF=I!X'W0AFrkpYf7eIN-@,`1As):8_fG?/9=PdA<#0j)`3H9_=8W#:!t/GC20PmXZ:bV0Nsd8V>;D]A`j)i0`AMuNVELH<@t6h=I;]nI`X;[o!e@_.!lk;Q;c?7cf(&i;/%,%K5:uwZ'ag(PjqMV<'NZLY/F;YU5w4.Ht3:]k_E'/9j?)8dDh,`hX%HpAr='-eIpw7Oh=E?m&GC,ecM8/E`-,tg'_>rB$pbP*E=^SV9.owSM(K$mOA7NdCQ%$Ks",
"?^`/(s=XS;nq$wbvGm>4a3h0,JD,0%.,wBJC>`#:e:wwCwC]=eh0+Rf)<9s'2LtpglIEDc0Ah@rq2Bm`dgF%C$$4R5=X,OiK&^g9$j+KYW>je;+'n#<ERMTt?132h/$60CanQ<#:`Cd4F,`AXsp(N[[r*7jj[U'ShDf06^_6[O6B%qi0m7%:h>ZhBr_!(`sRe#Cbcsi<uYjPnJ8FoZ#?ar;=bMg;8V+ZX+B'9-cb5q#dQ&95,4)<ph=B/,C92w/FLrf!PLj?IT>r3LMErqMdb+:QkZ%;@WQ]DNr$MtG.;PaL",
"bM6NgZ;0DM3RJnTo)/=K1M]Y!^<job9:U?0JgBuAI)@]avqYp%9a)RZQ:`jZVX7%p57`r^0(m,q^%g9RtP7Ib-krUp4H,$WB%0umt-+2GgU0gB88@h8qY;Xm3/:)_&!(A4q$iNFY+I.Drs;[mwfi69UehHmPJB4Wbg*8L.YJ+AB/pC/2Di9>TGL][DjT]g@$<+<d-<NHUVT6Q?[H$Q8.@<YEkI'_?BI26*Ot`83>9Z#r)Sq$;EC')7G;(^u%weBJ-'U#7w<ZZIF:[lUaZK>IlNB6DaNr*M2#2Srs^qIQ]BXi",
"$(<3BP]%<Ob+:t=HKTw@X#]i=W9BA_82^a2TR/f7f6@>KD&V`T-I.rg7nqi[RAKqI_I)cMnmlO*)*IaEt2MR:rVBvFq>9(Bp(0EtS<KsNilX^iBl<%-#dkw9V7;+/aXtE(b>XSakY4O]b$2(T`XHE,YFVJ75I6N%f)F^;F,&G4hIOCgjJ/FGnUP2#B%-(D8;BkjAcgBhnZ2S2b/C/7E]3^W*AUDG_f]_Cmv`GC/G=t:w$?_cfJIi#6F?!3favhG+Brq;ql#U^j[0Y7*iY7Sf6SqMN#u%r)^4b@cS4A8$7(S(",
"K$EwKZ#3>bjYUb?B3fN1#*ZY`aca]0[:=.Wtuf2cJW9cjT`+Uti<uR0N`<`X4Slsn]Pm>*>quZUbc+#/rF1Cm9Rk)XI0>OF][L*<jZ#E2n&U6O##6*5+87KY<iljUYQf(-)M]C/ge'0)S2[KgQp:+c9BT7KbRkn_Q-Tf:_1#R<0IaqPG*85rf_?wM_8'M>':*,-v(&H?wuX=d?cQc+N4!-M*f_.'O(E;!2(HN`J5D[Y7qZL2MHjr6m.0[RC6w<;XUPk6ESgI$:qp6t<HQAbbs[GIkA_/CW/Nqf84WYuTVin`",
"#JpTFM?Pl$.H]Ra5LdNCww`#g]@]r`&R-.XqSBcsa*/ZOCF:>9!YoTjo')lIY8MqRe5;+9YautCiNe(bB*vI89'O'DcntMjwhnAL'`pjL##k&(,V-.f:J_,fhb(>SkTw7#'q6Dhk<@Ah=GV1#[v_Kffaqc^MPdPoUeQl7&t-Hnc61R[6QZ3ScKs9&,R#vtX!@onWOYmDgu./6EGlk.RSK8nR=u(MrVkFgudPN-S-d<f!nm&Sw^D!.MH$f[fenfC[M+hA`*]G#1QN.hhcV=ij;$&pl6<b!65Cr?AlUaCf,c7'",
"/td;cc3Cm+ah:OA,-48%j,J>o=-UiCHNNb=2.*S^3_B+m8nVpiAfP-R>ni<DmkGC-XZcSSWas0C16II7p5HP#Jo?(Y9@)jUJY^S+DIATk@LMFh0)3$H7%epT1G?XOaYHl4F+i<D=wCi:3aYJ+s+W'%6)'cpX]%9qL_Ojacm[A8BCVd`sgcATfVd$M6jPr.tSC:OjagKV*f-/11s.CCGV%Oc!1drr70WglQUM44v^k8-Wj>pUU,$:3M9G++k)h8(k's'gKM,RVXd1Fm_!&A:*RvGCCP3XOl?pJD1s_Va4O-8/",
"q)2hV]PtK>[g4ANUXB)ggY.L>ISYrbr:P+D3*Tod"
] }, steps: { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,72,92,70,71,25,76,7,59,41,81,39,28,44,45,73,37,30,56,68,80,36,57,64,0,1,8,12,13,67,24,40,
19,51,66,14,48,50,79,6,11,17,60,78,23,55,4,75,74,77,83,22,35,38,21,34,54,5,15,43,93,3,29,49,52,20,46,53,9,26,58,61,18,32,82,10,16,62,2,27,33,69,47,63,84,42,65,31,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"g`l_rq+Rq*Fb$O$'sFUN0Y<Bl/RMhv_V%m%e/?Z`C[ho(7HRINsUAK8#v^#l3SI3HGO0cSV*'u59(gaXL7peGIUdLG)J6p`t4!iWM#!`gM8!rg!AuW0]l$n7^&N/*]o4NJ:iZL9;=n_a02K=*(Lahp9KiggiA%4,]ZG8$Q>5N9ThLjnp9huUtnq]jqB@7T4[.uWPYBlU;B,vOHRL#Gn_BoUS:u<)#AYBK7OU,#:?04#VYTZK3Ne6;v7;hk7UZ:EC,#?dk(Tgf4-289'(9dD5*&JJoC!Q;1jL/*a)s7IY#PIi",
"JR_N8e(%ap5*lq876?2A3R0$7)F-n'$SJpfK!GNq]Hd)n$Jj,MTf`'><mOAmm`/6WW1N&N2bIo#%f&M$T'j$7Gc2Oa?U<#rT&H*+r-`'P6IU3&/i8.h/,!eSctF`FB*GoNhOj6I;q>'OhSOGqC)HwTm'>#T2&i9*Ic(ZgI33v)]:/*41Pri.c&Ro&ST[t$YNa9/&WN'm4G+Xp.>kN6gGCpf[sLQ*B%<l+OZv7(%w-SS.Pt$[k0h.;+(<%*_8fRF#Bh5S'H/%n/=2f;JeKm^:Svk17tln[_rYol9>lM-/]N'U",
"`8L9I<.I#nKQD/a6!-T67JXa%@Sf,$[r0'Nk75,S[=(99u=B,%WYPqeR<)QK+p.!I(mj?2[.40QH^LsUq=`N#BJo&3b2V$1-4e?EeMpDFe*hnA,#R*;q/#J>fFVF,>3=!?m3b0Y<=u>eoLLs=+H@pnpW_ljB>JP-4hU0v145EY/cD,AgbX-=$Fn`w!GIAh<am<%>_9N0>@.2#K9AN*>I:BO-uKZmT<usmG]J9e&5YA?2=i?&PI.fngn=eeJtf/n#Q3&MYQ2mP1,R5@;gPH(Qw1L8G3I!9QCB^pDJK_#[bOnQ",
"*]rWN/S6P+9%E?81u)+0&8XXh=Q)((>hu/pT)J'5W5(.qI]`#E0cRE)gV:JY@8HQPQ3dw%I%?`B8jncdgcq,kq3j8&V*8Iir;hI;XtIIQ61?CpX/j=8,H'=S6^I*1S_<CU.0iE$V+FRc>:90QR0RJlXn(Bs@v>n2.JWC0R0k65U:tL+3u6#Bd^-El0pDo658hSda<Ccnq$)4U;wM1W9PtTM(PI0B@1skY4+&A^j2q^!+Zf!+Ae(MI&&k$+TDc@J6Nd#6hHPd4CpRDGgCw!,@QbtU=X%[i@!?VP7iu`P_]AJU",
"plr>@a,0*c8*W$=ZGlF5/5_X_*[KcIgk>T7rj>j;H'<l<pG$gpYO'SJTc*<N.@b+<LC#ACu3,,El[BQ?$1*R=,*7$33s4Y^N`q<>Q3p)n4[7<]tQ:F$&6p>)rnm3#ja]/_pJ1K9k+Dsha&Ks1a=[a5rqW`!B-UwiB@:`2%&+a,r`c$_(r!hl-d[[:-(M>0>g2,#Ev<esOIHDI1MIC8c6*KJfk&uI1B7mc^g!#,AGud*<Z)X+e`n_@#a*F33lQgQ/fTG)6&L?0!!:<DG,m`BItv_@Sq2@&ed/T2#a)CcV#Ak*",
"j<a1dWu<vOJ%b$ndOhTroRIPB;Z:D?@S`t0#[8WJp<q5SuJL^8(+Me:@>M*X9Q'R$s%TDIN::VnERg</?oRjgU'/k:L$O&TP.4FXVrf/q%V-F!BL1<QD-MNN.5T.+gEclO%Vj,74O1DSgZoRJEL[t.?S9OvpC%.Pw:v,iS/VYmfDVl7k]Ghs^AEt*Dp-#ccus<k@:.3df)g1>d^=Tp;1<&J#Pm*`K^hj.=A,FQKg,$&vtG,4-66Fi2bZZKeWLj&GbB4@P+-(`CB`;FV_Ns'Bddr[1L*'FTN$]#unL;.r?0m/",
"i9:4-Mh-rrf9T^XI;4,&/_'?!DtwbU4B#:Al`V@2,QSZY02kABL!64Us:Fq@W=YjST*6%`,%*.+DXLZp:V0OV&3K'P[S2<BO4m^Bm*G1eOcDvp2%JRNq85R6s]$kNAfC`(w*%&1VF=!$8w1O=Lqn+vXng=3H!##M>;O6>$rAoXA%dN/P_hiWD+]*1$)n$-<Cd*h?GY3Dtc=ZU$jYfK!QF>v36_8Ob83s)'<lj]/G!TIlgh+0@^[ONd'BX7:w3XhsL9P^=dI1+:[<+:,%0>I2-r2XHT'm?ewQ!u_`'RJPVXJT",
"W,4YQc$Qus0-uU-AVbD(kXu/nc]X4`9*t!+DVh]@T8*0B1G]];uZ!mL17>T<cFDOadX?O1g_r2IBA!Z/vS/jNQ4_0&iG>qS&WQ@'L40<g*.o+r*E`b`k+Y[llB5LXaYO44`!kn&$e:503%HPao$Yo4h*?1V;wD4AScr<aALosM1i+kbu:)&4JF4MaWj/_qPIeP&+b8DMSi)bflcMT:p,vv?GROVhGM)6:+AX3wB;P,*?N+&0/oLt]DZmM?-rT#MaP13YSqd/UD?r==CHv*b=@bg2lEH*H[Rq4+@P]=*&2f,B",
"fGTwpRO=w]a61X9Wnc<4EjUE:V`3h45Ul)P8ms`)A$uM?GHVbJ1nJ]B%j?/asFt<>Y)?rJ!sRrWFZe,f764FCsjJwZ/.T`6R!%+L!ShC91'e07a%1KL43.mJnt''.*G;?FD#():Js3<k08Spe,.#_%c@A/g[(9Wk8(28!F1.KdrPGa)fkbU1@2YAAP20-Q+2O7$&t^!c!6iF/_b6J!2K&av6jRvuUHGOOY5&?K8E;f1%&G!3GIALPXfCj(.<_J&eYNPAn-WK)O+jkQ$D1i=-C-5HH9'5/!'+qDh^!Ki[R+jl",
"qt<,Ep;U1C01.3p5X9TI,]5:dZ2H$M*$f-k6p?]P0oiZ)qhl#WXoRR8Me6!P,]1;(d2Dw/oe':3:l-gVU:6N/1ktn>Yo]&8s9Enr$E,54B?^-QVA$N2>87b2Rv;e-bvMC*4Z%.vWv6smpL9[*$sutlLJ9M&9FGeHJQVn!SwgU!aE5_+_)=i>s)5XE(2Wl!diT]&#3MN1bKgY2!'.DA+QT9Xt+M/a<S%Y8L)>O,/F/>M4NM1D.?0Auc8J5$i;+_2@DKb^W6TYBcMN40?CN%FYcIZc&aR(7T'G(5lY^qn]%jL(",
"(ev8$k/&V6,0^M:<J:4h5U2h*C^S3O[#!8-#WmZ^6<]r@[Wp:Z5t.;o2d%.pCRa`d#m)S2'K61En7Y'$)o(I1;l3Clgb?4TH/?]29mcddK;.^$v(Ki4ZK,Ad]=F3T6]Lv6*S%&MjL=!g`7i>O<`,cq9FZ]J]KH]qFK80<-,(7%DAA>Pbe7gHut^!E_W`R'!S7+/J)<LVJ7'F5#)QGPn^#'NB7lgcdN?HZO457f+F^6(9UTB79N2YE//`Z/3e%-WSLZ@,RrXX$gN'Ds55`.:&CL3B6a3PNU_#+h#woZD/VSc9",
";HRM$HLW<j1tIn0`5b7$cPjVo5v8mJ9^urs(i`rHWOfpZ%jUH'G&SoEouF4.*c9-8isECT]$jHSm<rjER;#*?CBZI_K#nM=;?58s.W0#>HwAkCmCdfBnRY,g-:oZF;5&L1XFEf#Fu/:r9K4#E!Er(3RJC5QvA'X[+oL7Lt;C?3C7_'a`2R=6(?thWSj,G3E1+;WBcHAiYRW>X%5C,K_LUQ$N7q?bCVAl%Zpg^V[!33T;Y!GAbI5M=wKLO?M06b50Tm';A$Wu8PN_5=/'oX]%T^Q0h9+^E3^Z0)GP:A?p01(G",
"Z(DTWEtIl1^FZU?.#>0P$s0eX>U&N!VdY%+#JQ]Dk8#P@o4UefH?3Cj+:p3VYT4U/@U#Fm?(mPL_j-(^M3GRk(^3'-MQTrJ?FF+%jFuiK2&fY]6=4j-$'ap.5=j.Ewn5P=wToH+%TK$s!bNB90vC9*2A4<G9sAE?IF2(-.aNgZ9@-hp'@4sMl/J2-Ofd(!)Jp6uC7]8C5(S[VI7Wn2NH1#%![FY$hIq'=eeF3H`rKuX@RY!3Wr!C?*D6bfiVkL=/Em6H2<[<1*`^=1-THH'*gdMeU]!68PC4:!F'$wNE<S@E",
")^L18.*r;UT?;`(e=bROU=9tG5#$e)RvSNAdJt;:97/s4Q(o+[[d2qJ:KOB@$Kkn%ZH/AU9mJmm@;%&8m,7TBC;@M3$,3X#E4*H/$Rb%a7t8CA$;wb!`^6kZC+F.EL&heiw=kX+oa7pW=nIdi#*a38a%K0,Ri2G4)P-Ad&V[Sd5A2Nj6'XVfC2MkaC5QBXd-4Uo#o=Kq8A]L0)qZ!TP1>@,rQQH6@.&!UwVQSC-77iKc2ef%FCJNheR#g3b'WVMn)+5E#)6GbMj>lQ(qD2DJ#E1d`a8_BWaC)B0>Z*.;5<.4",
"t@bp)n]gYW?AAiQ?mbrWsrQaB__9PoJ@%_+aZq/lI^4;(w;Vlm;2SXpp`UAOYEc(E.[p&<DYMv1SCJ-$^cL@9Z1&2`+<nCXZ&tK)$;0_+8('^e0;Q;0@F-5K13'@0b^+@,T7hW>9V]6ls]:if;;nD^SNZL8)_s^6:B@YpM!E4!0^J.;UqcJT'(IK^'Gv=HjD`s!=muX$ME.k)c)o.oeaDm(SOnB.T<XI%3e)[3crD:0Mi,tOK&&p/$K5%#?eHE=aZ(Q-Oj6NE.v3gJ`quQ5VNqKF]v4S0@SVMJF/RvB`0SEY",
"B'hY2w1%4!j`b;*)L#)/<_Z[:2_+[il4$q-f(]^FT07%F`,RajbSv[(km#.2WUgE(@XfA.H(u(uI2<Q-odvlg[Ib+B6SI+0-[Qt$^'bX@R[1C6lPr$ki5P9B>A,>EL5*(8Lubr5pRrrHRw_=&w]R3_o=)>+(uKQ2Pbv<H2w)Q-lC*nQ11MEptGmqIX/jV`17U?$gf0BW.r<P2_6M]6kXb&KJFiHd)dIXlV#8dIGHZ<l<<Jf=EMd=BU=RW]aO.)eQ6NVZv,?@K+)Q)$CT.V0=!#$(>R0;aU#veiA6M)TZD[3(",
"q?/&Z3kj#,$8j.%:C2FmKtD2c#81=&;>%X$FqKH:YGPm<k[PNi#Hiqww9@Z?l!l^3Z,WX0`U*.FQa%X7/F20f%tvh&YV>nWwVKY,I)MSWOFJA/$brLK4f^h?7,5e4?$tP&s7vH72n27F)#[9#'_J!;&ROZaCb1)nPu;SaD_.,v=k:/Og+!!sW^;qf-R(jiL$Or%G<JLe'oa0%Y_hw)3b>+2Cqj/,X;LtLhTrO,(dc(M-`!;o9#.)dE-!9)`9/<OHD7+!B6g]U#O$-$k3k-U>Em,Y':kM%44)q[m;;[(bDT)e",
"%4O-D&kCdQr5;UaI7gHC<Y<4AV$E^!90o04Hh3[.hHk:q;PoJ4XlG6m/88Ec^jh.[m*@bWZmC'*#KDi%q:'@pGcm)Gw,(e+Of6mJVfkf):re]5;Dk?%0h6;@a%VQ46rNR6FCEjcVh,#d]5:'Bh:)<9RO-?-;5$HAV-ci!*c$%g)!Z[B6PUg^&'og'5]@;`G%>;gr8E-E]9C[D)vi1i.Yk>OGH&7AA@.`:[NuYl:<:sPPof=&C8L*T)C+pP!m[K4X%CM[1&58_lO<,mE]'L-3KWwC:jK)3YQt/k-;<X/E@H6^",
"7:_Ds*5`D3q%w7.^7Np8_DqH4doV7Er@(>#dB)#5F6'OCc?@9=,Hw%B+>#/,ZWT6B/w?BM`8B'c$VK^ghAM/Bs8n[@Da->@+og&&4Z2LM-c,5G8_=2%k#&>+%$du?2cCLBZei$G:a;]!'l)j4:XX=.@7%7ND[Og8*VUSZJ+e=BWQ3%J5OP*Wii$t4ODpjS.(EUw#k9frcM*,cKA<9(jA';o7h_60EvRMg&B10V+P^l<.tu%5VhsW>mS8ZTkw'sF?t:ab/7*=O5u&M*fpIU=s25*-?<`2:5,bMSuPl6*gI.(@",
"'iJo.FQ[G5cX!0f2:M>K4rk-<H%G!=&/(H#iC!!C.Su5$SEp#Wm<EKN!n(q<f]G3eG7K;v7V00,iD:DW[B_u-'[m_W<Y>f..%#X;b`Zn&wO@s7DLdDr)bPHOmQcTXbLftDdOX$>>:LqI=e!45('6i>YNjo=Q[:pf0o<h>TLT7b>[bDDjX'd?s[RWSi^#N@+)#7v?^5dg=IOS9NdbVI='(g1@%]1*:Fd9e3`oN4K@UQ'B^tYL:C^fl8IupWkvefonUI&fiKh.?%DT1(K>R2EtJ-SG[+#UHo<_1!JBUed-]h0'",
"XAuG@aOB@M?VfES*_N1BJgtUp>)aU?.ova#'!r9-h1-.#2q+!N>[9='8>Sk@]:69EAIHj[;(rHQ(>sX/,PpE:WpGmE!RAH7I/(v)RHG&A7)0K&98Kt4s?n;%_AGmTvVb7p*XL3,qDmw%hck.'_^X@GE`a1KlUIYg6G!+H_3l4=_#dADYZE8WXi/HZua,f=af9*soba]dt8,ZYwMn?aV!(Kf?<?m@oeBAPD!%E3CZ.bA+(*!,'l8PQu>Av0AuF/eT#Ekie0GY5-f:$Kf[-#(A&R_?G)X$>-.oV9&)'>%.Ku$#",
"w5EBcD2t:kX%%lMbM9<U5SS#_.w$e%vW-2!uYwkQ7YRb(%&w!'P2I*UdU)_1wq]T>F`9ViOIDl/,o4/9Yi?FG*#tMd`[]9>W!eR!6)D6E6'_@Mc8N+:5O/I[%.ZonZjb2etJ8VgtIJS&bT$`5''[igZ_@<P7>^m3-wYaUm-!j.bF,1@ksT67FOkF*9h)P3=$VhJqie#DLLNXP+;sgfHN`^Xju=7s:(H-+o0Wd('LtKf%Ca?=F+kq1I,50>A/j2UDcjdE&$o]#]f@'aiH9(FHUCRfu/>sCc+of]W9,kMQvb3I",
"R_E!s!:O,93.bM07^5lQ9W-1n)n3]Dc8Jb!@G&!M@4#RKQ;V3Yqq(-ht,f!:-_&(K7g6I^w>*W=eMGO>NNmi$0B=NM=KF:1QlGhI!dlVc)?v7Cq*`np3Y^6)961/&S@;ga==(L1oPF7+klN+_/<B:+Rl84LQ]38hw;2V%27%73A+U,-7jGm?R*GYcRD5,9`']+gw]Ai[N.$Dd4Q(+nfPS;sG;F`c^ZI8(2CSvqp*#>F[71*_,Oe!&&Yh&s2)U5)O--..OU'W*e,*T!=-[^H^;6LBc-'k)88888"
] } };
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
