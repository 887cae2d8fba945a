/**
 * ISBN for Sheets 0.6.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 c0fcd6e9a4e97d02a3fc5ac8def086ffe78282d36289749b0530564ea76f39f8
 * Content: sha256 6dbf9b316b7c7beb202f8c2d040bef52bdfec84e0c9b57e9f83c7dc7e64056d9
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
"use strict";var engine=(function(){var Qn=Object.defineProperty;var vi=Object.getOwnPropertyDescriptor;var Si=Object.getOwnPropertyNames;
var ki=Object.prototype.hasOwnProperty;var co=function(t,e){for(var n in e)Qn(t,n,{get:e[n],enumerable:!0})},Ri=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of Si(e))!ki.call(t,o)&&o!==n&&Qn(t,o,{get:function(){return e[o]},
enumerable:!(r=vi(e,o))||r.enumerable});return t};var xi=function(t){return Ri(Qn({},"__esModule",{value:!0}),t)};var lc={
};co(lc,{TRIALS:function(){return Pn},about:function(){return uc},accept:function(){return oc},autoLookUp:function(){return el},
catchUpAfterCommands:function(){return $r},check:function(){return rc},compare:function(){return sc},convert:function(){return nc},
lookUp:function(){return Qu},onEdit:function(){return Fs},selfTest:function(){return ac},setLibraryKey:function(){return nl},
stopAutoLookUp:function(){return tl}});var y=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(
unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},w=class{decode(e=[]){return decodeURIComponent(escape(
String.fromCharCode(...e)))}};function F(t){return t<1?"":F(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function ct(
t){return Q(t).map(function(n){return n.map(F)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop(
)):n.join(", ")}).join(", ")}var tn=function(t,e){return"".concat(F(t)).concat(e[0],":").concat(F(t)).concat(e[e.length-1])};
function Q(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}function po(t,e={
}){return t.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var fo="#ISBN! ",At=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),po(this.sentences[e],n)}},q=new At(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),Pe=function(t){return fo+q.say(t)},nn=function(t){return typeof t=="string"&&t.startsWith(fo)},
Ve=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var le="ISBN for Sheets",xe=new At(function(
){return Session.getActiveUserLocale()}),h=function(t,e){return xe.say(t,e)},k=function(t,e){return q.say(t,e)};function A(
...t){return t.filter(Boolean).join("\n\n")}function D(...t){return t.filter(Boolean).join("\n")}function Ke(t,e=20){let n=t.slice(
0,e).join(", ");return t.length>e?h("run.and-more",{items:n,count:t.length-e}):n}function Ge(t){return h("run.reported",{
error:We(t)})}function We(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(/\.?\s*$/,".")}var _i=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
R=class extends Error{},ne=class extends Error{},E=class extends Error{},V=class extends Error{constructor(e){super(h("write.overwritten",
{count:e.length,columns:ct(e)}))}},er=function(t){return _i.test(We(t))};function ce(t){return t instanceof E?h("write.moved"):t instanceof R||t instanceof ne||t instanceof V?t.message:er(
t)?"".concat(Ge(t)," ").concat(h("run.try-again")):Ge(t)}var rr={};co(rr,{Bridge:function(){return fe},Side:function(){return je},
Survey:function(){return Oe},Table:function(){return Ce},__wbg_Error_208446807d0d1e30:function(){return Oi},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return Ci},__wbg_new_37eb45aaf5eeb820:function(){return Ti},__wbg_new_cd4348290afae586:function(){return Li},__wbg_set_d2d33b52458e984a:function(
){return Ai},__wbg_set_e4b9a833d288759a:function(){return Ei},__wbg_set_wasm:function(){return zi},__wbindgen_generic_0000000000000001:function(
){return Ni},__wbindgen_generic_0000000000000002:function(){return Ii},__wbindgen_generic_0000000000000003:function(){return Bi},
__wbindgen_object_clone_ref:function(){return Mi},__wbindgen_object_drop_ref:function(){return Fi}});var fe=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,mo.unregister(this),e}free(){let e=this.__destroy_into_raw();b.__wbg_bridge_free(
e,0)}detail(e){try{let o=b.__wbindgen_add_to_stack_pointer(-16)>>>0;b.bridge_detail(o,this.__wbg_ptr,e);var n=N().getInt32(
o+0,!0),r=N().getInt32(o+4,!0);let s;return n!==0&&(s=It(n,r),b.__wbindgen_export(n,r*1,1)),s}finally{b.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=b.__wbindgen_add_to_stack_pointer(-16)>>>0;b.bridge_header(s,this.__wbg_ptr,e);var n=N().getInt32(
s+0,!0),r=N().getInt32(s+4,!0),o=N().getInt32(s+8,!0);if(o)throw H(r);return H(n)}finally{b.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return b.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return b.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return b.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return b.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return b.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return b.bridge_may_be_same_title(this.__wbg_ptr,e)!==0}constructor(
){let e=b.bridge_new();return this.__wbg_ptr=e,mo.register(this,this.__wbg_ptr,this),this}text(){return b.bridge_text(this.__wbg_ptr)>>>0}};
Symbol.dispose&&(fe.prototype[Symbol.dispose]=fe.prototype.free);var je=class t{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,ho.unregister(this),e}free(){let e=this.__destroy_into_raw();b.__wbg_side_free(e,0)}annotated_columns(
){try{let o=b.__wbindgen_add_to_stack_pointer(-16)>>>0;b.side_annotated_columns(o,this.__wbg_ptr);var e=N().getInt32(o+0,
!0),n=N().getInt32(o+4,!0),r=Di(e,n).slice();return b.__wbindgen_export(e,n*4,4),r}finally{b.__wbindgen_add_to_stack_pointer(
16)}}check_header(e){try{let o=b.__wbindgen_add_to_stack_pointer(-16)>>>0;b.side_check_header(o,this.__wbg_ptr,e);var n=N(
).getInt32(o+0,!0),r=N().getInt32(o+4,!0);let s;return n!==0&&(s=It(n,r),b.__wbindgen_export(n,r*1,1)),s}finally{b.__wbindgen_add_to_stack_pointer(
16)}}compare(e,n){try{pe(n,fe);let i,a,u;try{i=this.__destroy_into_raw(),a=b.__wbindgen_add_to_stack_pointer(-16)>>>0,pe(
e,t),u=e.__destroy_into_raw()}catch(l){throw u&&b.__wbg_side_free(u,1),i&&b.__wbg_side_free(i,1),l}b.side_compare(a,i,u,n.__wbg_ptr);
var r=N().getInt32(a+0,!0),o=N().getInt32(a+4,!0),s=N().getInt32(a+8,!0);if(s)throw H(o);return H(r)}finally{b.__wbindgen_add_to_stack_pointer(
16)}}fill(e){pe(e,Ce);var n=e.__destroy_into_raw();b.side_fill(this.__wbg_ptr,n)}layout(){try{let o=b.__wbindgen_add_to_stack_pointer(
-16)>>>0;b.side_layout(o,this.__wbg_ptr);var e=N().getInt32(o+0,!0),n=N().getInt32(o+4,!0),r=N().getInt32(o+8,!0);if(r)throw H(
n);return H(e)}finally{b.__wbindgen_add_to_stack_pointer(16)}}constructor(e,n){let r=+(yo(n)?Number.MAX_SAFE_INTEGER:n>>>0);
pe(e,Ce);var o=e.__destroy_into_raw();let s=b.side_new(o,r);return this.__wbg_ptr=s,ho.register(this,this.__wbg_ptr,this),
this}};Symbol.dispose&&(je.prototype[Symbol.dispose]=je.prototype.free);var Oe=class{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,go.unregister(this),e}free(){let e=this.__destroy_into_raw();b.__wbg_survey_free(e,0)}add(e,n){pe(
e,fe),b.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){pe(e,fe);let r=b.survey_new(e.__wbg_ptr,n);return this.__wbg_ptr=r,
go.register(this,this.__wbg_ptr,this),this}summary(){try{let o=b.__wbindgen_add_to_stack_pointer(-16)>>>0;b.survey_summary(
o,this.__wbg_ptr);var e=N().getInt32(o+0,!0),n=N().getInt32(o+4,!0),r=N().getInt32(o+8,!0);if(r)throw H(n);return H(e)}finally{
b.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(Oe.prototype[Symbol.dispose]=Oe.prototype.free);var Ce=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,wo.unregister(this),e}free(){let e=this.__destroy_into_raw();b.__wbg_table_free(
e,0)}add(e,n,r){pe(n,fe),b.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}audit(e){try{pe(e,Oe);let s,i;try{s=this.__destroy_into_raw(
),i=b.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(a){throw s&&b.__wbg_table_free(s,1),a}b.table_audit(i,s,e.__wbg_ptr);
var n=N().getInt32(i+0,!0),r=N().getInt32(i+4,!0),o=N().getInt32(i+8,!0);if(o)throw H(r);return H(n)}finally{b.__wbindgen_add_to_stack_pointer(
16)}}check(e,n,r,o){try{pe(e,fe),pe(n,Oe);let u=+o,l,c,p,f;try{l=this.__destroy_into_raw(),c=b.__wbindgen_add_to_stack_pointer(
-16)>>>0,p=Pi(r,b.__wbindgen_export2,b.__wbindgen_export3),f=nr}catch(m){throw p&&b.__wbindgen_export(p,f*1,1),l&&b.__wbg_table_free(
l,1),m}b.table_check(c,l,e.__wbg_ptr,n.__wbg_ptr,p,f,u);var s=N().getInt32(c+0,!0),i=N().getInt32(c+4,!0),a=N().getInt32(
c+8,!0);if(a)throw H(i);return H(s)}finally{b.__wbindgen_add_to_stack_pointer(16)}}lay_out(e){try{let s=+(yo(e)?Number.MAX_SAFE_INTEGER:e>>>0),
i,a;try{i=this.__destroy_into_raw(),a=b.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(u){throw i&&b.__wbg_table_free(i,1),
u}b.table_lay_out(a,i,s);var n=N().getInt32(a+0,!0),r=N().getInt32(a+4,!0),o=N().getInt32(a+8,!0);if(o)throw H(r);return H(
n)}finally{b.__wbindgen_add_to_stack_pointer(16)}}constructor(e){let n=b.table_new(e);return this.__wbg_ptr=n,wo.register(
this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Ce.prototype[Symbol.dispose]=Ce.prototype.free);function Oi(t,e){let n=Error(
It(t,e));return Ye(n)}function Ci(t,e){throw new Error(It(t,e))}function Ti(){let t=new Array;return Ye(t)}function Li(){
let t=new Object;return Ye(t)}function Ai(t,e,n){un(t)[e>>>0]=H(n)}function Ei(t,e,n){un(t)[H(e)]=H(n)}function Ni(t){return Ye(
t)}function Ii(t,e){let n=It(t,e);return Ye(n)}function Bi(t){let e=BigInt.asUintN(64,t);return Ye(e)}function Mi(t){let e=un(
t);return Ye(e)}function Fi(t){H(t)}var mo=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return b.__wbg_bridge_free(t,1)}),ho=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return b.__wbg_side_free(t,1)}),go=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return b.__wbg_survey_free(t,1)}),wo=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return b.__wbg_table_free(t,1)});function Ye(
t){Et===_e.length&&_e.push(_e.length+1);let e=Et;return Et=_e[e],_e[e]=t,e}function pe(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function Ui(t){t<1028||(_e[t]=Et,Et=t)}function Di(t,e){return t=t>>>0,$i().subarray(
t/4,t/4+e)}var pt=null;function N(){return(pt===null||pt.buffer.detached===!0||pt.buffer.detached===void 0&&pt.buffer!==b.memory.buffer)&&(
pt=new DataView(b.memory.buffer)),pt}function It(t,e){return t=t>>>0,Wi(sn().subarray(t,t+e))}var rn=null;function $i(){return(
rn===null||rn.byteLength===0)&&(rn=new Uint32Array(b.memory.buffer)),rn}var on=null;function sn(){return(on===null||on.byteLength===0)&&(
on=new Uint8Array(b.memory.buffer)),on}function un(t){return _e[t]}var _e=new Array(1024).fill(void 0);_e.push(void 0,null,
!0,!1);var Et=_e.length;function yo(t){return t==null}function Pi(t,e,n){if(n===void 0){let a=Nt.encode(t),u=e(a.length,1)>>>0;
return sn().subarray(u,u+a.length).set(a),nr=a.length,u}let r=t.length,o=e(r,1)>>>0,s=sn(),i=0;for(;i<r;i++){let a=t.charCodeAt(
i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=sn().subarray(o+i,o+r),u=Nt.encodeInto(
t,a);i+=u.written,o=n(o,r,i,1)>>>0}return nr=i,o}function H(t){let e=un(t);return Ui(t),e}var an=new w("utf-8",{ignoreBOM:!0});
an.decode();var Ki=2146435072,tr=0;function Wi(t){return tr+=t.length,tr>=Ki&&(an=new w("utf-8",{ignoreBOM:!0}),an.decode(
),tr=t.length),an.decode(t)}var Nt=new y;"encodeInto"in Nt||(Nt.encodeInto=function(t,e){let n=Nt.encode(t);return e.set(
n),{read:t.length,written:n.length}});var nr=0,b;function zi(t){b=t}var[qi,Hi,Vi]=[0,2,3],Gi=2,[ji,Yi,bo]=[1073741823,1073741822,
1073741820],So=new Float64Array(1),vo=new Uint32Array(So.buffer),{fromCharCode:or}=String,{from:Ji}=Array,Je=class{constructor(
{memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(e.buffer,
n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(o===Vi)return s===Gi?e[n]:s<bo?this.shared[s]:this.withNumbers(
s,e,n);let i=Xi(this.text,this.at,s);if(this.at+=s,o===qi)return i;let a=o===Hi?this.onMessage(i):i;return this.shared.push(
a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===ji?o:e===bo?([vo[0],vo[1]]=[o,this.heads[this.index++]],
So[0]):e!==Yi?q.say("formula.and-more",{items:String(this.next(n,r)),count:String(o)}):(this.index+=o,Ji(this.heads.subarray(
this.index-o,this.index)))}};function Xi(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;s+=13)o+=or(t[s],t[s+1],t[s+2],t[s+3],t[s+4],
t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=or(t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=or(
t[s]);return o}var Zi=2048,Qi=65535,ea=65534,{isArray:ko}=Array,{min:ta}=Math,Ro=new Float64Array(1),na=new Uint16Array(Ro.buffer);
function ln({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(
t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=ra(n,s,i,o);r(a,s,u),s=u}}function ra(t,{row:e,column:n},r,o){let s=r.length-o,
i=0;for(let a=0;a<Zi&&i<s&&e<t.length;a++){let u=t[e],l=ko(u)?u.length:1;n<l&&(i=oa(ko(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{
units:i,row:e,column:n}}function oa(t,e,n,r){if(typeof t=="string"){let o=ta(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(
s);return n+1+o}if(typeof t=="number"){Ro[0]=t,e[n]=Qi;for(let o=0;o<4;o++)e[n+1+o]=na[o];return n+5}return e[n]=t==null?0:ea,
n+1}var sa=1e3,xo=function(t){return typeof t=="string"?t.slice(0,sa):t};function cn(t,e,n){let r=[];return ln(t,e.map(xo),
function(o){return r.push(n(o))}),r[0]}function ft(t,e){return cn(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(
n)})}function pn(t,e){let n=new Ce(e.length);return e.forEach(function(r,o){ln(t,r,function(s){return n.add(o,t.bridge,s)})}),
n}function fn(t,e,n){return sr(t,e,n).lay_out(n)}function sr(t,e,n=0){let r=e[0].map(function(o,s){return e.map(function(
i){return xo(i[s])})});for(;r.length>n+1&&r[r.length-1].every(function(o){return o===""});)r.pop();return pn(t,r)}function _o(
t,e,n){return cn(t,[e,...n],function(r){return t.bridge.detail(r)})}function Oo(t,e,n){return cn(t,[e,n],function(r){return t.bridge.may_be_same_title(
r)})}var U=class{constructor(e,n=""){this.wasm=e;this.evidence=cn(e,[n],function(r){return new Oe(e.bridge,r)})}survey(e){
var n=this;return ln(this.wasm,e,function(r){return n.evidence.add(n.wasm.bridge,r)}),this.evidence.summary()}read(e,n){return this.check(
e,n).readings}check(e,n="ISBN13",r={}){let o=this.tableWith(e,r).check(this.wasm.bridge,this.evidence,n,!!r.others),s=new Je(
this.wasm,Pe),i=function(){return s.next(e,0)};return{readings:e.map(function(){return{answer:i(),status:i(),key:i(),group:i(
),books:ia(i()),isKorean:i(),suggestion:i(),slip:i()}}),counts:o}}audit(e,n={}){return this.tableWith(e,n).audit(this.evidence)}tableWith(
e,{results:n=[],statuses:r=[],others:o=[]}){return pn(this.wasm,[e,n,r,...o])}},ia=function(t){var e;return t.length===13?[t]:(
e=t.match(/.{13}/g))!=null?e:[]};var Bt=25e3,ir=2e3,me=function({upper:t,headerRow:e},n){return t.values.slice(e===null?0:e-t.start+1).map(
function(r){return r[n-1]})},he=function({upper:t,headerRow:e},n){return e===null?"":String(t.values[e-t.start][n-1])};function ze(
){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new R(
h("selection.none"));let[e]=t;if(t.length>1)throw new R(h("selection.several-ranges"));if(e.getNumColumns()>1)throw new R(
h("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(),column:e.getColumn(),
top:r,bottom:n===1?1/0:r+n-1}}function ee(t,e){let{sheet:n,column:r,top:o,bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns(
)],u=Math.min(s,i);if(u<o||r>a)throw new R(h("selection.empty"));let l=aa(t,e,u),c=n.getRange(l,1,Math.min(ir,i-l+1),a).getValues(
),p=fn(t.wasm,c,r-1),f=p.headerRow===void 0?null:l+p.headerRow;return ar(t,e,{headerRow:f,upper:{start:l,values:c},layout:p,
sheetEnd:i,width:a})}function ar(t,e,n){var O;let[{sheet:r,column:o,top:s,bottom:i},{headerRow:a,upper:u,sheetEnd:l}]=[e,
n],[c,p]=[u.start,Math.min(i,l)],f=u.values.map(function(B){return B[o-1]}),m=a===null?-1:a-c,g=Math.max(s,(a!=null?a:0)+1),
d=ua(t,e,f.slice(g-c,p-c+1),g,p),v=g+d.length<=p,S=(O=f[m])!=null?O:"",x=new U(t.wasm,S),_=f.filter(function(B,Y){return Y>m&&(
c+Y<g||c+Y>p)});x.survey(_);let T=d.findIndex(function(B){return B!==""});return{...n,sheet:r,column:o,top:s,bottom:i,title:S,
firstRow:g,cells:d,isCut:v,around:_,reader:x,lastRow:v?p:g+la(d)-1,topRow:a!=null?a:g+Math.max(0,T),summary:x.survey(d)}}function aa(
{wasm:t},e,n){if(e.top===1)return 1;let r=ft(t,Te(e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function ua(
t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/Bt)+1)*Bt-1;s=s.concat(
Te(e,r+s.length,Math.min(i,o)))}return s}function la(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function mt({firstRow:t,
lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new R(h(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function ht(
t){mt(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[h("selection.no-book"),r>0&&h(
"selection.only-doubtful",{count:r}),s>0&&h("status.rounded"),r+o>0&&h("selection.see-report")];throw new R(i.filter(Boolean).join(
" "))}function Te({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*Mt(
t,e){let n=4*Bt;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function To(t,e){let n;return function(r){return n!=null||(
n=ca(t,e())),"then"in n?n.then(r):r(n)}}function ca(t,e){let n={"./isbn_sheets_bg.js":t};try{return Co(t,new WebAssembly.Instance(
new WebAssembly.Module(e),n),!0)}catch{return WebAssembly.instantiate(e,n).then(function({instance:r}){return Co(t,r,!1)})}}function Co(
t,{exports:e},n){return t.__wbg_set_wasm(e),{memory:e.memory,bridge:new t.Bridge,isSynchronous:n}}var re=Uint8Array,dt=Uint16Array,
pa=Int32Array,Lo=new re([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),Ao=new re([0,0,0,0,1,1,2,2,3,3,
4,4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,0,0]),fa=new re([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),Eo=function(
t,e){for(var n=new dt(31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];for(var o=new pa(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;
return{b:n,r:o}},No=Eo(Lo,2),Io=No.b,ma=No.r;Io[28]=258,ma[258]=28;var Bo=Eo(Ao,0),ha=Bo.b,Vc=Bo.r,cr=new dt(32768);for(L=0;
L<32768;++L)Le=(L&43690)>>1|(L&21845)<<1,Le=(Le&52428)>>2|(Le&13107)<<2,Le=(Le&61680)>>4|(Le&3855)<<4,cr[L]=((Le&65280)>>8|(
Le&255)<<8)>>1;var Le,L,Ft=(function(t,e,n){for(var r=t.length,o=0,s=new dt(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new dt(e);
for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;var a;if(n){a=new dt(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var l=o<<4|t[o],c=e-t[o],
p=i[t[o]-1]++<<c,f=p|(1<<c)-1;p<=f;++p)a[cr[p]>>u]=l}else for(a=new dt(r),o=0;o<r;++o)t[o]&&(a[o]=cr[i[t[o]-1]++]>>15-t[o]);
return a}),Ut=new re(288);for(L=0;L<144;++L)Ut[L]=8;var L;for(L=144;L<256;++L)Ut[L]=9;var L;for(L=256;L<280;++L)Ut[L]=7;var L;
for(L=280;L<288;++L)Ut[L]=8;var L,Mo=new re(32);for(L=0;L<32;++L)Mo[L]=5;var L;var da=Ft(Ut,9,1);var ga=Ft(Mo,5,1),ur=function(
t){for(var e=t[0],n=1;n<t.length;++n)t[n]>e&&(e=t[n]);return e},ae=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},
lr=function(t,e){var n=e/8|0;return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},wa=function(t){return(t+7)/8|0},ya=function(t,e,n){
return(e==null||e<0)&&(e=0),(n==null||n>t.length)&&(n=t.length),new re(t.subarray(e,n))};var ba=["unexpected EOF","invalid block type",
"invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","extra field too long",
"date not in range 1980-2099","filename too long","stream finishing","invalid zip data"],Ae=function(t,e,n){var r=new Error(
e||ba[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(r,Ae),!n)throw r;return r},va=function(t,e,n,r){var o=t.length,
s=r?r.length:0;if(!o||e.f&&!e.l)return n||new re(0);var i=!n,a=i||e.i!=2,u=e.i;i&&(n=new re(o*3));var l=function(ao){var uo=n.length;
if(ao>uo){var lo=new re(Math.max(uo*2,ao));lo.set(n),n=lo}},c=e.f||0,p=e.p||0,f=e.b||0,m=e.l,g=e.d,d=e.m,v=e.n,S=o*8;do{if(
!m){c=ae(t,p,1);var x=ae(t,p+1,3);if(p+=3,x)if(x==1)m=da,g=ga,d=9,v=5;else if(x==2){var B=ae(t,p,31)+257,Y=ae(t,p+10,15)+4,
Re=B+ae(t,p+5,31)+1;p+=14;for(var te=new re(Re),Tt=new re(19),C=0;C<Y;++C)Tt[fa[C]]=ae(t,p+C*3,7);p+=Y*3;for(var z=ur(Tt),
De=(1<<z)-1,at=Ft(Tt,z,1),C=0;C<Re;){var no=at[ae(t,p,De)];p+=no&15;var _=no>>4;if(_<16)te[C++]=_;else{var ut=0,en=0;for(
_==16?(en=3+ae(t,p,3),p+=2,ut=te[C-1]):_==17?(en=3+ae(t,p,7),p+=3):_==18&&(en=11+ae(t,p,127),p+=7);en--;)te[C++]=ut}}var ro=te.subarray(
0,B),$e=te.subarray(B);d=ur(ro),v=ur($e),m=Ft(ro,d,1),g=Ft($e,v,1)}else Ae(1);else{var _=wa(p)+4,T=t[_-4]|t[_-3]<<8,O=_+T;
if(O>o){u&&Ae(0);break}a&&l(f+T),n.set(t.subarray(_,O),f),e.b=f+=T,e.p=p=O*8,e.f=c;continue}if(p>S){u&&Ae(0);break}}a&&l(
f+131072);for(var wi=(1<<d)-1,yi=(1<<v)-1,Jn=p;;Jn=p){var ut=m[lr(t,p)&wi],lt=ut>>4;if(p+=ut&15,p>S){u&&Ae(0);break}if(ut||Ae(
2),lt<256)n[f++]=lt;else if(lt==256){Jn=p,m=null;break}else{var oo=lt-254;if(lt>264){var C=lt-257,Lt=Lo[C];oo=ae(t,p,(1<<Lt)-1)+Io[C],
p+=Lt}var Xn=g[lr(t,p)&yi],Zn=Xn>>4;Xn||Ae(3),p+=Xn&15;var $e=ha[Zn];if(Zn>3){var Lt=Ao[Zn];$e+=lr(t,p)&(1<<Lt)-1,p+=Lt}if(
p>S){u&&Ae(0);break}a&&l(f+131072);var so=f+oo;if(f<$e){var io=s-$e,bi=Math.min($e,so);for(io+f<0&&Ae(3);f<bi;++f)n[f]=r[io+f]}for(
;f<so;++f)n[f]=n[f-$e]}}e.l=m,e.p=Jn,e.b=f,e.f=c,m&&(c=1,e.m=d,e.d=g,e.n=v)}while(!c);return f!=n.length&&i?ya(n,0,f):n.subarray(
0,f)};var Sa=new re(0);function Fo(t,e){return va(t,{i:2},e&&e.out,e&&e.dictionary)}var ka=typeof w!="undefined"&&new w,Ra=0;
try{ka.decode(Sa,{stream:!0}),Ra=1}catch{}function Uo({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return xa(o,t,n,r)},0),n}function xa(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var _a=85;function Do(t){let e=Uo(t),n=new Uint32Array(e.length/5);for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*_a+e[r];
return Fo(new Uint8Array(n.buffer))}var mn=To(rr,function(){return Do(isbnPackedWasm_())});function $(t){t(),SpreadsheetApp.flush(
)}function J(t){try{return $(t),null}catch(e){return e}}function de(t){try{return t()}catch{return t()}}function X(){SpreadsheetApp.flush(
)}var Oa=300*1e3,Ca=1e4,hn;function $o(t){hn=t}function Ee(t){let e=Date.now();return mn(function(n){let r,o;try{o=new Dt(
n,e),r=o.alone(t)}catch(s){r=s instanceof ne?s.message:A(ce(s),h("run.nothing-changed"))}o&&(hn==null||hn(o)),gt(r)})}function gt(
t){de(function(){let e=SpreadsheetApp.getUi();e.alert(le,t,e.ButtonSet.OK)})}var Dt=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+Oa,this.lastCheck=n}alone(
e){this.takeLock();try{return this.toast(h("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{
return de(function(){return!n.lock||n.lock.tryLock(e)})}catch{return!1}}takeLock(){if(!this.tryLock(Ca))throw new R(h("run.busy"))}releaseLock(
){var e;J(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(
le,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(
),X(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,le)}};var K=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(pr(t))===JSON.stringify(pr(e))},pr=function(
t){return Z(t)?{formula:t.formula}:t},Z=function(t){return typeof t=="object"&&t!==null&&"formula"in t},oe=function(t){return Z(
t)?t.formula:String(t).replace(/^'?0*/,"")},Ne=function({cell:t,held:e}){return JSON.stringify([t,e.map(pr)])},qe=function(
t,e){return e===void 0||K(t,e)||typeof e=="number"&&t===String(e)},Ie=function({want:t=[]},e){return t.every(function(n,r){
return qe(e[r],n)})},dn=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed};function fr(t,e){if(Ie(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return oe(e[o])===oe(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return K(e[o],t.row.held[o])})?"absent":"wrong"}var Ta="ISBN for Sheets: ",
Po=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,La=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,
Ko=/^(Your columns|ISBN column): /;function gn(t){var a;let[e,n,r=n,o="0",s=""]=(a=t.match(Po))!=null?a:[];if(!e)return null;
let i=t.split("\n").filter(function(u){return Ko.test(u)});return{name:r,set:Number(o),round:s.length,settings:i.join("\n"),
isStale:!!n}}function Wo({name:t,set:e,round:n,settings:r},o,s){let i=s?s.split("\n").filter(function(l){return!Ko.test(l)}):[],
a=i.findIndex(function(l){return Po.test(l)});return a>=0&&i.splice(a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Ta+t+(e?", look-up ".concat(
e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var wn=function(t){return t&&"ISBN column: ".concat(JSON.stringify(
t))},yn=function(t=""){var e,n;return JSON.parse((n=(e=t.match(La))==null?void 0:e[1])!=null?n:'""')};function wt({sheet:t,
headerRow:e,sheetEnd:n,width:r,upper:o}){return t.getRange(o.start,1,e===null?n:o.values.length,r).getNotes()}function ge(
{headerRow:t,column:e,upper:n,reader:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=ft(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(l,c){let p=l&&!i[c]?gn(l):null;p&&!s(u)&&(i[c]={...p,at:c+1,row:n.start+u,
note:l})})}),i.filter(Boolean)}var bn=function({upper:t},{row:e},n){var r;return((r=t.values[e-t.start])!=null?r:[]).flatMap(
function(o,s){return n!==""&&String(o)===n?s+1:[]})};var Aa=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function vn(t){return Aa.test(String(t))}function qo(t,e,n,r){let{sheet:o,width:s}=t;if(X(),o.getMaxColumns()!==s)throw new E;
let i=function(){return zo(function(){return o.getMaxColumns()})-s},a=Ea(t,e,n,i),u=zo(function(){return Na(t,e,n)}),l=!u||Ia(
t,e,u);if(a&&!l)throw $t(a);try{if(!l)throw new R(h("insert.spill"));return t.width+=n,de(function(){var c;return r((c=u==null?void 0:u[0])!=null?c:Array(
n).fill(""))}),!u}catch(c){throw c instanceof E||c instanceof V?c:i()!==n?$t(null):(J(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?c:$t(c))}}function Ea({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw $t(s);return s}function Ho(
t,e){let n=function(i,a){return yt(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new R(h("write.merged",{cells:Ke(s,100)}))}var yt=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function Na(t,e,n){let r=yt(t,e+1,n);return r.isBlank()?null:r.getValues()}function Ia({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!vn(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||vn(u)})})}function zo(t){try{return de(t)}catch(
e){throw $t(e)}}var $t=function(t){return new ne("".concat(h("insert.leftover")," ").concat(ce(t!=null?t:new E)))};var M=function(
{writes:t}){return t==="everything"};function we(t,e){return t.flatMap(function(n){return e.filter(function({name:r}){return r===n.name}).map(
function(r){return{...n,field:r,writes:"everything"}})})}function Pt(t,e){return e.filter(function(n){let r=e.filter(function(
{name:u}){return u===n.name}),o=r.filter(function({at:u,field:l,header:c}){return c||Ve(l.header).includes(he(t,u))}),s=o.length>0?o:r;
if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return F(u)});throw new R(h(s.some(M)?"write.same-note":"write.same-header",
{one:i,other:a}))})}function Sn({column:t},e){if(e.some(function({at:n}){return n===t}))throw new R(h("write.own-column"))}function Vo(
t,e,n,r){let o=wt(e),s=n.choose(e,ge(e,o));if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new E;
let u=s.after||Math.max(i.some(M)?0:e.column,...i.map(function({at:S}){return S}));Ba(e,i.length>0?i.map(function({at:S}){
return S}):[u]);let l=a.length>0?Ho(e,u):void 0,{start:c,values:p}=e.upper,f=function(S){var x;return{values:(x=p[S-c])!=null?x:[],
notes:o[S-c]}},m=i.filter(function({isStale:S}){return S});for(let S of Q(m.map(function({at:x}){return x}))){let x=m.filter(
function({at:_}){return S.includes(_)});Ma(t,e,n,x,f(x[0].row))}if(a.length===0)return{columns:i,areBlank:!1};let g=a.map(
function(S,x){let _={...S,at:u+1+x,row:e.topRow,note:"",isNew:!0,writes:"everything"};return{..._,note:Go(n,_,"")}}),d=Fa(
t,e,g,f(e.topRow)),v=i.filter(function({at:S}){return S>u}).map(function(S){return{...S,at:S.at+g.length}});return{columns:[...i.filter(
function({at:S}){return S<=u}),...g,...v],areBlank:d&&i.length===0,hasMerges:l}}function Ba(t,e){if(!Q(e).every(function(
n){return yt(t,n[0],n.length).canEdit()}))throw new R(h("write.protected"))}function Go({command:t},e,n){let{advice:r,header:o}=e.field;
return Wo(e,k(r,{header:k(o),command:k(t)}),n)}function Ma(t,e,n,r,o){for(let a of r)a.note=Go(n,a,o.notes[a.at-1]);let[s,
i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,jo(e,r[0].row,r[0].at,
s,i,o)}function Fa(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;
try{let l=qo(e,o-1,n.length,function(c){return jo(e,s,o,i,c,r)});return e.column>=o&&(e.column+=n.length),l}catch(l){throw e.width!==u&&(
l instanceof E||l instanceof V)||(t.hasChanged=a),l}}function jo({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);
a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!K(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat(
).includes(o[0])?new E:new R(h("write.top-row-hidden"));if(!u)return;let[l]=a.getValues();throw K(l,s)?new E:($(function(
){return a.setNotes([l.map(function(c){var p;return c!==""&&((p=i.notes)==null?void 0:p[i.values.indexOf(c)])||""})])}),new V(
o.map(function(c,p){return r+p})))}function Yo(t,e,n,r,o=!0){o&&Ua(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(
function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(function({row:u}){return u.number});M(s)&&Da(t,s,
a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof V)throw s;e.requireInPlace()}}function Ua(
t,e,n){for(let r of Q(n.map(function({at:o}){return o}))){let o=yt(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;
let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(
s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function Da({sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(
o[0],n).clearDataValidations();let i=o.filter(function(c){return c!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:Q(
i),l=t.getRangeList(u.map(function(c){return tn(n,c)})).clearDataValidations();(s||a!=="0")&&l.setNumberFormat(a)}function Jo(
t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([l,c]){return e.read(l,c,{formulas:!0,colours:!0})},i=n===r-1,a=[...Mt(
i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:l},c){return!K(l,o[c])})||!e.areInPlace(
))throw new E;return{header:u,body:a}}function Xo({headerRow:t,title:e,firstRow:n,cells:r},o){let s=o.map(function(){return""}),
i=function(a,u){return{number:n+u,cell:a,held:s,isRed:!1}};return{header:t?i(e,t-n):void 0,body:r.map(i)}}function Zo(t,e){
let n=function(o,s){return M(o)&&(o.isNew||t.held[s]===""||vn(t.held[s]))},r=e.map(function(o,s){return n(o,s)?k(o.field.header):void 0});
return{row:t,outcome:"blank",want:r}}function Qo(t){let{firstRow:e,cells:n}=t;for(let[r,o]of Mt(e,e+n.length-1))if(!K(Te(
t,r,o),n.slice(r-e,o-e+1)))throw new E}function es(t,e){let{cells:n,title:r,top:o,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==r)return!1;
if(!(o<=(i!=null?i:0)+1&&s>=Math.max(a,e.sheetEnd)))return K(e.cells,n);let l=new Set(e.cells.map(String)),c=n.filter(function(
f){return f!==""});return 2*c.filter(function(f){return l.has(String(f))}).length>=c.length||r!==""&&c.length<3}function kn(
t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function Rn(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function ye(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var mr="#fce8e6",
$a=100,xn=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;this.places=n.map(function({at:s}){return s}),
this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(function({name:s}){return s===o})}tint(
e){var n,r=this;for(let o of[!0,!1]){let s=function(i,a){return a===r.tinted&&dn(i)&&i.isRed===o};(n=this.rangesOf(e,s))==null||n.setBackground(
o?mr:null)}}put(e,n,r=!1){var s=this;let o=function(i,a){return Z(i)?i.formula:(n&&M(s.columns[a]))!==r?kn(i):Rn(i)};for(
let i of Pa(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(a,u){return n(
a,s,u)}).map(function({row:a}){return a.number});return Q(i).map(function(a){return tn(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=Q(this.places.filter(function(
c,p){return o[p]!==void 0}));a.sort(function(c,p){return Number(c.includes(i))-Number(p.includes(i))});let u=function(c,p){
let f=l.places.indexOf(c[0]),m=e.map(function(g){return c.map(function(d,v){return n(p(g,f+v),f+v)})});l.sheet.getRange(r.number,
c[0],e.length,c.length).setValues(m)};s&&a.length>1&&u([i],function(c){return c.pending});for(let c of a)u(c,function(p,f){
var m;return(m=p.want)==null?void 0:m[f]})}};function*Pa(t){let e=t.map(function(s){return!Ie(s,s.row.held)}),n=t.map(function(
{want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>$a,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var On=class{constructor(e,n,r){this.list=e;
this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new xn(e.sheet,n,r),this.owned=n.map(
M),this.ownsAll=this.owned.every(Boolean);let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],
a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,
colours:o=!1}){var f=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],l=s.getRange(e,a,u,Math.max(
i,...this.places)-a+1),c=o?s.getRange(e,this.places[this.cells.tinted],u,1).getBackgrounds():[],p=r?l.getFormulas():[];return l.getValues(
).map(function(m,g){return{number:e+g,cell:m[i-a],held:f.places.map(function(d){var v;return(v=p[g])!=null&&v[d-a]?{formula:p[g][d-a],
shown:m[d-a]}:m[d-a]}),isRed:o?c[g][0]===mr:void 0}})}areInPlace(){let{range:e,top:n,left:r}=this.notes;if(!this.haveNotes(
))return!1;let o=this.ownsAll?[]:e.getValues();return this.columns.every(function({row:s,at:i,header:a}){return!a||String(
o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes())throw new V(this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,
o=e.getNotes();return this.columns.every(function({row:s,at:i,note:a,header:u}){return u||o[s-n][i-r]===a})}requireUnchanged(
e,n){let r=this.reread(e,n);if(e.some(function({row:o},s){return Ne(o)!==Ne(r[s])}))throw new E}isDue(e){return dn(e)||!Ie(
e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(e)}catch(o){if(o instanceof V)throw o;[n,r]=[o,this.readBack(e)]}return{
...this.clearAstray(e,r),failure:n}}writeAndRetry(e){let n=this.writeAll(e),r=function(s,i){return!qe(s,i)&&oe(s)===oe(i)},
o=e.map(function({want:s},i){return _n(n[i],s,function(a){return r(n[i].held[a],s==null?void 0:s[a])})});return o.every(function(
s){return Ie(s,s.row.held)})?n:(this.cells.put(o,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof V||this.ownsAll||er(r))throw r;for(let o of e.filter(
function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){var s=this;let[n]=this.readBack(
[e]),r=function(i){return K(n.held[i],e.row.held[i])||i===s.cells.record},o=function(i){return[_n(n,e.want,function(a){return i(
a)&&r(a)})]};for(let i of this.columns.keys()){let a=o(function(u){return u===i&&!s.owned[u]});Ie(a[0],n.held)||J(function(
){return s.cells.put(a,!1)})}this.cells.tint([e]),this.cells.put(o(function(i){return s.owned[i]}),this.hasTextFormat)}clearAstray(
e,n){var l,c=this;let r=function(p,f){var m;return!qe(n[p].held[f],(m=e[p].want)==null?void 0:m[f])},o=e.map(function(p,f){
return Ie(_n(p.row,p.want,function(m){return c.owned[m]}),n[f].held)?"right":fr(p,n[f].held)}),s=function(p,f,m){var g;return o[m]==="right"?r(
m,f):o[m]!=="absent"&&((g=p.want)==null?void 0:g[f])!==void 0},i=[...e.keys()].filter(function(p){return o[p]==="right"&&!Ie(
e[p],n[p].held)});for(let p of i){let f=this.columns.map(function(){var m,g;return(g=(m=e[p]).recordWithout)==null?void 0:g.call(
m,function(d){return r(p,d)})});this.cells.put([_n(n[p],f,function(m){return m===c.cells.record})],!0)}let a=(l=this.cells.rangesOf(
e,s))!=null&&l.clearContent()?this.readBack(e):n,u=new Map;return e.forEach(function(p,f){if(o[f]==="right")return;let m=fr(
p,a[f].held)==="absent";u.set(p,m?o[f]==="changed"?"changed":"absent":"stray")}),{unwritten:u,refused:i.map(function(p){return e[p].row.number})}}reread(
e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(function({want:o}){
return o==null?void 0:o.some(Z)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!K(o.cell,r[s].cell)}))throw new V(
this.places);return this.requireInPlace(),r}};function _n(t,e,n){return{row:t,outcome:"blank",want:e==null?void 0:e.map(function(
r,o){return n(o)?r:void 0})}}var Ka=5,Wa=["unmatched","unasked","absent","changed","stray"],be=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return Wa.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Ka&&this.run.hasTimeFor(
0)?this.guarded(function(){return n.startOver()}):this.fail(new E);if(e==="failed"&&!this.run.hasChanged)throw this.failure;
return this.isThrough=e==="through",this}pass(){var c,p,f=this;let{list:e,job:n}=this,r=this.open();if(r==="asked")return r;
[this.columns,this.steps,this.rounds,this.hasSeenAll]=[r.columns,[],0,!1],(c=n.onOpen)==null||c.call(n,e,this.columns);let o=new On(
e,this.columns,n.kind),{header:s,body:i}=this.readRows(o,r),a=n.planner(e,this.columns,i),u=function(m){return m===s?Zo(m,
f.columns):a(m)},l=(s?[s,...i]:i).map(u);return(p=n.confirm)!=null&&p.call(n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(
o,l,u,r)||e.isCut?"out-of-time":(this.verify(),"through"))}open(){return Vo(this.run,this.list,this.job.kind,this.columns.length===0)}readRows(
e,{areBlank:n}){return n?Xo(this.list,this.columns):Jo(this.list,e)}getReady(e,n,r,{hasMerges:o}){let s=this.columns.filter(
function(a,u){return M(a)&&r.every(function({held:l}){return l[u]===""})});this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(
function({isNew:a}){return a}));let i=n.filter(function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return X();
this.run.hasChanged=!0,Yo(this.list,e,i,s,o)}fill(e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];
if(!a.ask&&!e.isDue(a)){this.count([a]),i++;continue}if(!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(
a.row);let{round:u,asks:l}=this.nextRound(n,i,r),c=l.length===0||((s=this.job.finder)==null?void 0:s.find(l)),p=u.map(function(
f){return f.ask?r(f.row):f});if(this.write(e,p,l.length>0,o),!c)return!1;i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,
s=Bt+ +(o===this.list.headerRow),i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let c=e[a].ask&&r(
e[a].row).ask;a++;for(let p of c!=null?c:[])i.add(p);if(c&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(
n,a),asks:[...i]}}write(e,n,r,o){var p=this;let s=n.map(function(f){return e.isDue(f)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(
!0)+1),a=this.rounds++===0&&!r;if(this.hasSeenAll=i.filter(function({row:f}){return f.number>=p.list.firstRow}).length>this.list.lastRow-this.list.firstRow,
i.length===0)return X(),this.count(n);this.requireUnchanged(e,i,a,o),this.run.hasChanged=!0;let{unwritten:u,refused:l,failure:c}=e.write(
i);if(this.refused.push(...l),c)throw c;this.count(n.map(function(f){return u.has(f)?{...f,outcome:u.get(f)}:f}))}requireUnchanged(
e,n,r,{areBlank:o}){if(!(r&&e.hasTextFormat&&e.ownsAll)&&(X(),!e.areInPlace()))throw new E;e.requireUnchanged(n,!o)}count(
e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new E;
this.rounds>0&&!this.hasSeenAll&&Qo(this.list)}showProgress({number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,
n);o<=r&&this.run.toast(h("run.progress",{row:o,lastRow:r}))}startOver(){let e=ee(this.run,this.list);return es(this.list,
e)?(this.list=e,this.pass()):this.fail(new E)}guarded(e){try{return e()}catch(n){if(n instanceof ne)throw n;return n instanceof E?"edited":this.fail(
n)}}fail(e){return this.failure=e,"failed"}};var G="Source",P="Looked up for",ue=function(t,e,n,r){return{name:t,letter:e,
header:n,format:r,advice:"lookup.note"}},Kt=[ue("Title","t","lookup.title"),ue("Authors","a","lookup.authors"),ue("Publisher",
"p","lookup.publisher"),ue("Year","y","lookup.year","0"),ue("Pages","n","lookup.pages","0")],Wt=[{name:P,letter:"",header:"lookup.record",
advice:"lookup.note-needed",isHidden:!0},{name:G,letter:"s",header:"lookup.source",advice:"lookup.note-needed"}],Cn=[ue("Cover",
"c","lookup.cover","General"),ue("Subjects","j","lookup.subjects"),ue("Class","k","lookup.class"),ue("Price","w","lookup.price",
"0")],za=[ue("Dewey","d","lookup.class"),ue("KDC","q","lookup.class")],ve=[...Kt,...Wt,...Cn,...za],Be=function({name:t}){
return t!==G&&t!==P};var qa=/^'?(\d{13}|none) (found|missed|missed-no-key|other-title|unreadable|pending) (\d+)((?: [a-z]{7})*)$/,
hr=new Map(ve.map(function({name:t,letter:e}){return[t,e]}));function Me(t){var i;let[e,n,r,o,s]=(i=String(t).match(qa))!=null?i:[];
if(e)return{isbn:n==="none"?"":n,status:e.startsWith("'")?"pending":r,round:Number(o),prints:s.split(" ").slice(1)}}var dr=function(
{isbn:t,status:e,round:n,prints:r}){return[t||"none",e,n,...r].join(" ")};function Fe(t,e){let n=wr(Z(e)?e.formula:String(
e).replace(/^'+/,"")),r=[0,1,2,3,4,5].map(function(o){return 97+Math.floor(n/26**o)%26});return hr.get(t)+String.fromCharCode(
...r)}var gr=function(t){return"".concat(hr.get(t),"refuse")},zt=function(t,e){return t.isbn===e&&t.status!=="pending"},ts=function(
{prints:t}){return t.some(function(e){return e[0]!==hr.get(G)})};function wr(t){let e=2166136261;for(let n=0;n<t.length;n++)e=Math.imul(
e^t.charCodeAt(n),16777619);return e>>>0}var ns=function(t,e){return e?"".concat(t," ").concat(e):t};var qt=["Title","Authors",
"Publisher","Year","Pages",G].flatMap(function(t){return ve.filter(function(e){return e.name===t})}),Ha=/^rows (\d+)-\d+((?: \w+)+)$/m,
Va=/^'?(\d{13})(\+*)$/,Ga=/^'?\.\.\.$/;function rs({upper:t},e){var s;let n=e.filter(function({name:i,isStale:a}){return a&&i==="Title"||i==="looked up"}),
r=e.filter(function(i){return!n.includes(i)}),o=Math.max(0,...e.map(function(i){return i.set}));for(;n.length>=2;){let[i,
a]=n,l=((s=t.values[i.row-t.start])!=null?s:t.values[0]).slice(i.at-1,a.at).map(function(m){return qt.find(function({header:g}){
return Ve(g).includes(String(m))})}),c=l.length===qt.length&&l.every(function(m,g){return!m||m===qt[g]}),p=c?qt:l,f=i.row===a.row&&(
c||l[0]&&l[0]!==l[l.length-1]);n.splice(0,f?2:1),f&&(o++,p.forEach(function(m,g){let d=i.at+g;m&&!r.some(function(v){return v.at===d})&&r.push(
{...i,name:m.name,set:o,at:d,isStale:!0})}))}return r.sort(function(i,a){return i.at-a.at})}function Xe(t){var r;let[,e,n]=(
r=String(t).match(Va))!=null?r:[];return e?{isbn:e,status:String(t).startsWith("'")?"pending":"found",round:n.length,prints:[]}:Me(
t)}function os(t,e){let[n,r]=[G,P].map(function(u){return t.findIndex(function(l){return l.name===u})}),[o,s]=[Ya(t),ja()];
return function(u,l,c){let[p,f]=[u.held[r],u.held[n]],m=Me(p);if(m)return c(m);let g=Xe(p);if(!g&&p!==""&&!Ga.test(String(
p)))return{row:u,outcome:"typed-over"};let d=g!=null?g:{isbn:l,status:"pending",round:0,prints:[]};return!g&&o(u)?c({...d,
prints:t.map(function({name:v},S){return Fe(v,u.held[S])})}):i(d,!!g,f,c)};function i(u,l,c,p){var d;let f=s.get(String(c).replace(
/^'/,"")),m=f||nn(oe(c))?[Fe(G,c)]:[],g={...u,prints:m,status:u.status==="pending"?u.status:(d=f==null?void 0:f.status)!=null?d:u.status};
return!g.isbn||!(f?f.status==="found":l)?p(g):a(ns(g.isbn,f==null?void 0:f.service),g,p)}function a(u,l,c){var g;let p=e.resultOf(
u),f=t.filter(M).map(function({name:d}){var v;return Fe(d,((v=p==null?void 0:p.book)==null?void 0:v[d])||"\0")}),m=c({...l,
prints:[...l.prints,...f]});return p||!(m.want||m.ask)?m:{row:m.row,outcome:"unasked",ask:p===null?void 0:[...(g=m.ask)!=null?g:[],
u]}}}function ja(){let t=[["lookup.open-library",{status:"found",service:"open-library"}],["lookup.korean-library",{status:"found",
service:"korean-library"}],["lookup.not-found",{status:"missed"}],["lookup.not-found-no-key",{status:"missed-no-key"}]];return new Map(
t.flatMap(function([e,n]){return Ve(e).map(function(r){return[r,n]})}))}function Ya(t){var s;let[,e,n=""]=(s=t.map(function(
{note:i}){return i.match(Ha)}).find(Boolean))!=null?s:[],r=n.split(" ").slice(1),o=qt.map(function({name:i}){return t.findIndex(
function(a){return a.name===i})});return function({number:i,held:a}){let u=r[i-Number(e)];if(!u)return!1;let l=o.map(function(
p){var f;return(f=a[p])!=null?f:""}),c=wr(l.map(oe).join("\u0009")).toString(36);return r.includes(c)&&(c!==u||l.some(function(
p){return String(p).startsWith("'")}))}}function Tn(t,e,n,r){var g;let o=t.upper.values[0].map(function(d,v){return v+1}),
s=bn(t,n[0],r);if(s.length===1)return{candidates:s,isPlain:!0};let i=function(d){return t.layout.books[d-1]>0&&!e.some(function(
v){return v.at===d})&&!me(t,d).some(Me)},a=s.length>0?s:o.filter(function(d){return d===t.column||i(d)}),u=n.find(function(
{name:d}){return d===P}),l=u?me(t,u.at).map(function(d){var v;return(v=Xe(d))==null?void 0:v.isbn}):[],c=a.map(function(d){
let v=new U(t.reader.wasm).read(me(t,d));return l.flatMap(function(S,x){return S?v[x].books.includes(S):[]})}),[p,f]=[a.filter(
function(d,v){return c[v].every(Boolean)}),a.filter(function(d,v){return c[v].some(Boolean)})],m=(g=[p,f].find(function(d){
return d.length>0}))!=null?g:a;return{candidates:m,isPlain:m.length===1&&(p.length===1||r==="")}}var Ja=/(\w+)(\+*) ("(?:[^"\\]|\\.)*")/g,
ss="not",Xa=/^=\s*\{|\b(ARRAYFORMULA|MAP|BYROW|FILTER|QUERY|SORTN?|UNIQUE|IMPORTRANGE)\(/i;function is(t=""){var n;let e=[];
return(n=t.match(/^Your columns: .*/m))==null||n[0].replace(Ja,function(r,o,s,i){return e.push({header:JSON.parse(i),name:o===ss?void 0:o,
round:s.length}),r}),e}function as(t,e){let r=[...new Set(t.upper.values[0].map(function(o,s){return he(t,s+1)}))].flatMap(
function(o){var s;return(s=e.find(function(i){return i.header===o}))!=null?s:[]}).map(function({name:o=ss,round:s,header:i}){
return"".concat(o).concat("+".repeat(s)," ").concat(JSON.stringify(i))});return D(r.length>0&&"Your columns: ".concat(r.join(
", ")),wn(he(t,t.column)))}function us(t,e){return t.upper.values[0].map(function(r,o){return{at:o+1,header:he(t,o+1)}}).filter(
function({at:r,header:o}){return o!==""&&r!==t.column&&!e.some(function(s){return s.at===r})})}function ls(t,e,n){return us(
t,e).flatMap(function({at:r,header:o}){var u,l;let{name:s="",round:i=0}=(u=n.find(function(c){return c.header===o}))!=null?u:{
};return we([{name:s,round:i,set:0,at:r,row:(l=t.headerRow)!=null?l:0,note:"",header:o}],ve).map(function(c){return{...c,
writes:"values"}})})}function cs(t,e,n,r){let i=us(t,e).sort(function(l,c){return Math.abs(l.at-t.column)-Math.abs(c.at-t.column)}).filter(
function({header:l}){return!n.some(function(c){return c.header===l})}).flatMap(function(l){let c=_o(t.reader.wasm,l.header,
me(t,l.at));return c&&!r.some(function(p){return p.name===c})?[{...l,name:c}]:[]});if(i.length===0)return[];let a=t.sheet.getRange(
t.topRow,1,2,t.width).getFormulas(),u=i.filter(function({at:l}){return!a.some(function(c){return Xa.test(c[l-1])})});return u.filter(
function(l){return l===u.find(function({name:c}){return c===l.name})}).sort(function(l,c){return l.at-c.at})}function yr(
t,e,n){var s;let r=Pt(t,we(e,ve).filter(function(i){return i.set===n})),o=(s=r.find(function(i){return i.settings}))==null?void 0:s.settings;
return{set:n,ours:r,header:yn(o),decisions:is(o)}}var br=function(t,e,n,r){return Pt(t,[...n,...ls(t,e,r)]).sort(function(
o,s){return o.at-s.at})};function ps(t,{wantsMore:e,mayStart:n}){let r=new Map,o;return function(s,i){var S,x,_;let a=rs(
s,i);Sn(s,we(a,ve));let u=[...new Set(we(a,ve).map(function({set:T}){return T}))].map(function(T){let O=yr(s,a,T);return{
...O,...Tn(s,a,O.ours,O.header)}}),l=u.filter(function({set:T,candidates:O}){return O.includes(s.column)&&r.get(T)!==!1}),
c=l.find(function({set:T,isPlain:O}){return O||r.has(T)});if(!c&&l.length>0){let T=ct(l[0].ours.flatMap(function({at:O,name:B}){
return B===P?[]:[O]}));return r.set(l[0].set,t.ask(h("lookup.which-isbns",{columns:T,column:F(s.column)}))),"asked"}c||n(
s);let p=[...o!=null?o:[],...(S=c==null?void 0:c.decisions)!=null?S:[]],f=br(s,a,(x=c==null?void 0:c.ours)!=null?x:[],p),
m=c?Qa(s,f):0,g=u.flatMap(function(T){return T===c?[]:T.decisions.filter(function({name:O}){return O})}),d=o?[]:cs(s,a,[...p,
...g],f);if(d.length>0){let T=t.ask(tu(d,f));return o=d.map(function({name:O,header:B}){return T?{name:O,header:B,round:m}:{
header:B,round:0}}),"asked"}let v=(_=c==null?void 0:c.set)!=null?_:1+Math.max(0,...a.map(function(T){return T.set}));return Za(
f,e,{set:v,round:m,settings:as(s,p)})}}function Za(t,e,{set:n,round:r,settings:o}){let s=eu(t,e).map(function(u){return{field:u,
name:u.name,set:n,round:u.name===P?0:r,settings:Be(u)?"":o}}),i=s.some(function({name:u}){return u===P})?t.find(function(
{name:u}){return u===G}):void 0,a=function(u){return Be(u)||u.settings===o?u:{...u,settings:o,isStale:!0}};return{found:t.map(
a),missing:s,after:i!=null&&i.isStale?void 0:i&&i.at-1}}function Qa(t,e){let n=e.flatMap(function({name:r,at:o}){return r===P?me(
t,o):[]});return 1+Math.max(0,...n.map(function(r){var o,s;return(s=(o=Xe(r))==null?void 0:o.round)!=null?s:0}),...e.map(
function({round:r}){return r}))}function eu(t,e){let n=function({name:o}){return!t.some(function(s){return s.name===o})},
r=t.some(function(o){return M(o)&&Cn.includes(o.field)});return[...t.some(Be)?[]:Kt,...Wt,...e&&!r?Cn:[]].filter(n)}function tu(
t,e){let[n,r]=[t.map(function({at:s,header:i}){return"".concat(i," (").concat(F(s),")")}).join(", "),t.length],o=h(e.some(
Be)?"lookup.offer-or-leave":"lookup.offer-or-add",{count:r});return A(h("lookup.offer",{columns:n,count:r}),o)}var nu=[[/by your admin|\uad00\ub9ac\uc790/i,
"admin"],[/bandwidth|\ub300\uc5ed\ud3ed|short time|per second|rate ?(limit|max)|\uc9e7\uc740 \uc2dc\uac04|\ub2e8\uc2dc\uac04|\ub2e8\uae30\uac04/i,
"too-fast"],[/too many times|quota|\ub108\ubb34 \ub9ce|\ud560\ub2f9\ub7c9/i,"quota"],[/permission|authoriz|external_request|\uad8c\ud55c|\uc2b9\uc778/i,
"permission"],[/time-?out|timed out|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04/i,"timeout"]],se=class extends Error{
constructor(n){super(n);this.reason=n}};function vr(...t){ScriptApp.requireScopes(ScriptApp.AuthMode.FULL,t.map(function(
e){return"https://www.googleapis.com/auth/script.".concat(e)}))}function fs(t){var n,r;let e={muteHttpExceptions:!0,timeoutSeconds:20};
try{return t.length===1?[UrlFetchApp.fetch(t[0],e)]:UrlFetchApp.fetchAll(t.map(function(o){return{url:o,...e}}))}catch(o){
let s=String(o).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g,"");throw new se((r=(n=nu.find(function([i]){return i.test(
s)}))==null?void 0:n[1])!=null?r:"unreachable")}}function ms(t){let e=t.getResponseCode();if(e===429)throw new se("busy");
if(e===401||e===403)throw new se("refused");if(e!==200)throw new se("broken");return JSON.parse(t.getContentText("UTF-8").replace(
/^\ufeff/,""))}var ou=1e3,su=[2e3,6e3],Sr=["broken","timeout","unreachable"],iu=[...Sr,"busy","too-fast"],Ht=class extends Error{
},bt=class{constructor(e,n){this.run=e;this.service=n;this.answers=new Map;this.left=new Set;this.failure=null;this.isAnswering=!1;
this.freeAt=-1/0}whyFailed(e){let{name:n,address:r}=this.service;return this.failure?e.say("lookup.why-".concat(this.failure),
{service:n(e),host:r.split("/")[2]}):""}isOpen(e){return!this.failure&&!this.answers.has(e)&&!this.left.has(e)}answerFor(
e){var r;let n=this.nextOf(e);return n===void 0?null:(r=this.answers.get(n))!=null?r:this.isOpen(n)?"open":"failed"}nextOf(
e){var n=this;return e.find(function(r){return n.answers.get(r)!==null})}ask(e){var s=this;let{perRequest:n,inFlight:r}=this.service,
o=[...new Set(e)].filter(function(i){return s.isOpen(i)});for(;o.length>0;)this.settle(o.splice(0,n*(this.isAnswering?r:1)),
!1)}settle(e,n){var a=this;if(this.failure)return;let r=this.isAnswering,o=this.request(e,0);if(!o)return;(r||this.isAnswering)&&Sr.includes(
o)||(this.failure=this.outage(o));let s=e.filter(function(u){return a.isOpen(u)});n&&e.length===1&&s.length===1&&this.left.add(
s.splice(0)[0]);let i=this.service.perRequest===1?1:Math.ceil(s.length/2);for(let u of hs(s,i))this.settle(u,!0)}outage(e){
let n=e;for(let r of su)n&&iu.includes(n)&&(n=this.request([this.service.known],r));return n}request(e,n){var c,p,f=this;
let{perRequest:r,urlOf:o,read:s}=this.service,i=Math.max(n,this.freeAt-Date.now());if(!this.run.hasTimeFor(i+20*1e3))throw new Ht;
i>0&&Utilities.sleep(i);let a=hs(e,r);this.freeAt=Date.now()+a.length*ou,this.isAnswering=!1;let u=[],l=function(m){try{m(
)}catch(g){u.push(g instanceof se?g.reason:"broken")}};return l(function(){for(let[m,g]of fs(a.map(o)).entries())l(function(
){for(let[d,v]of s(ms(g),a[m]).entries())f.answers.set(a[m][d],v);f.isAnswering=!0})}),(p=(c=u.find(function(m){return!Sr.includes(
m)}))!=null?c:u[0])!=null?p:null}},hs=function(t,e){return t.flatMap(function(n,r){return r%e===0?[t.slice(r,r+e)]:[]})};
var au=1e3,uu=99999;function j(t){return typeof t!="string"&&typeof t!="number"?"":ye(String(t).trim(),au).replace(/[\s\p{Cc}]+/gu,
" ").replace(/\p{Cs}/gu,"").trim().normalize("NFC")}function Ue(t,e){return j(t.map(j).filter(Boolean).join(e))}function Ln(
t,e){let[n,r]=[t,e].map(function(o){return j(o).replace(/^:+ |( ?:| [/;=])+$/g,"")});return n&&Ue([n,r],": ").replace(/ ?: ?:+ | ::+/g,
": ")}function An(t,e){var r;let n=Number((r=j(t).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/))==null?void 0:r[1]);return n>=e&&n<=new Date(
).getFullYear()+5?n:""}function Vt(t){var o;let n=(o=j(t).replace(/(\d),(\d{3})(?!\d)/g,"$1$2").match(/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|\ucabd|\uba74|\ud398\uc774\uc9c0))/gi))!=null?o:[],
r=n.length===1?Number(n[0].replace(/\D/,"")):0;return r>=1&&r<=uu?r:""}var Ze=function(t,e){return Qe(t)?t[e]:void 0};function Qe(
t){return typeof t=="object"&&t!==null&&!Array.isArray(t)}var kr=["\uC9C0\uC74C|\uC9C0\uC740\uC774|\uACF5\uC800|\uD3B8?\uC800\uC790?|\uC6D0[\uC791\uC800]\uC790?|\uAE00\uC4F4\uC774|\uAE00|\uC500|\u8457",
"\uC62E\uAE40|\uC62E\uAE34\uC774|[\uACF5\uD3B8\uBC88]?\uC5ED\uC790?|\uC5ED\uC8FC|\u8B6F","\uADF8\uB9BC|\uADF8\uB9B0\uC774|\uC0BD\uD654\uAC00?|\uC77C\uB7EC\uC2A4\uD2B8|\uB9CC\uD654",
"\uC5EE\uC74C|\uC5EE\uC740\uC774|\uACF5?\uD3B8|\uD3B8\uC9D1|\u7DE8","\uC0AC\uC9C4|\uAC10\uC218|\uD574\uC124|\uAE30\uD68D|\uAD6C\uC131|\uAC01\uC0C9"].join(
"|"),Rr="(?:".concat(kr,")(?:[\xB7\u318D./, ]{0,2}(?:").concat(kr,")){0,3}"),lu=new RegExp("^(.+?)(?:,? \\[?| ?\\()(".concat(
Rr,"|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$"),"i"),cu=[/^([^:\uff1a]{1,30}?) ?[:\uff1a] ?(.*)$/,/^\[?(.*?)\bby\]? (.+)$/i,
new RegExp("^(".concat(Rr,") (.+)$"))],pu=[new RegExp("([ (]".concat(Rr,"\\)?) ?[,/|](?! ?(?:").concat(kr,")(?:$|[ ,;\xB7]))"),
"g"),/([:\uff1a][^:\uff1a;]+?) ?[,/|] ?(?=[^:\uff1a;,]{1,15}[:\uff1a])/g,/([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi],
fu=[[/^$|\uc9c0[\uc74c\uc740]|\uc800|\uc6d0\uc791|^\uc791\uac00|\uae00|\uc500|\u8457|writ|text|story|author/i,null],[/\uc62e|\uc5ed|\u8b6f|transl/i,
"lookup.translator"],[/\uadf8[\ub9bc\ub9b0]|\uc0bd\ud654|\uc77c\ub7ec\uc2a4\ud2b8|\ub9cc\ud654|illustr|pictures|drawings/i,
"lookup.illustrator"],[/\uc5ee|\ud3b8|\u7de8|^eds?$|edit|compil/i,"lookup.editor"]];function En(t){let n=pu.reduce(function(
s,i){return s.replace(i,"$1;")},j(t)).split(";").flatMap(function(s){let[i,a]=mu(s.trim()),u=fu.find(function([c]){return c.test(
i)}),l=u?u[1]&&k(u[1]):i.replace(/^with (an? )?/i,"");return hu(a).map(function(c){return{name:c,label:l}})}),r=n.filter(
function({label:s}){return!s}).map(function({name:s}){return s}),o=n.filter(function({name:s}){return!r.includes(s)}).map(
function({name:s,label:i}){return"".concat(s," (").concat(i,")")});return Ue([...new Set([...r,...o])],"; ")}function mu(
t){let[e,n]=[cu.map(function(r){return t.match(r)}).find(Boolean),t.match(lu)];return e?[e[1].trim(),e[2]]:n?[n[2],n[1]]:["",
t]}function hu(t){let e=t.replace(/[[\]]/g,"").replace(/(\S{3})\.$/,function(n,r){return/[JS]r$|\.\w$/.test(r)?n:r});return e.split(
/[\uac00-\ud7a3]/.test(e)?",":";").map(function(n){return n.trim()}).filter(Boolean)}var xr="isbnLibraryKey";function ds(
){var t;return(t=PropertiesService.getUserProperties().getProperty(xr))!=null?t:""}function gs(){try{let t=SpreadsheetApp.getUi(
),e=t.prompt(le,h("lookup.key-prompt"),t.ButtonSet.OK_CANCEL);if(e.getSelectedButton()!==t.Button.OK)return;let n=e.getResponseText(
).replace(/[\s\u200b-\u200f\ufeff]/g,"");return n===""?(PropertiesService.getUserProperties().deleteProperty(xr),"lookup.key-removed"):/^[!-~]{1,200}$/.test(
n)?(PropertiesService.getUserProperties().setProperty(xr,n),"lookup.key-saved"):"lookup.key-malformed"}catch{return"lookup.key-failed"}}var ws="https://www.nl.go.kr/seoji/",
du=["010","011"],gu=1990;function wu(t,e){let[{answer:n,isKorean:r}]=t.read([e],"ISBN10"),o=n.length===10?[e,n]:[e];return r?["isbn",
"set_isbn"].flatMap(function(s){return o.map(function(i){return"".concat(s,"=").concat(i)})}):[]}function ys(t){let e=ds(
),n="".concat(ws,"SearchApi.do?cert_key=").concat(encodeURIComponent(e),"&result_style=json");return{id:"korean-library",
name:function(r){return r.say("lookup.korean-library")},address:ws,lacksKey:e==="",booksPerRound:10,questionsFor:function(
r){return wu(t,r)},perRequest:1,inFlight:5,known:"isbn=9791161759692",urlOf:function([r]){return"".concat(n,"&page_no=1&page_size=").concat(
r.startsWith("set")?100:10,"&").concat(r)},read(r,[o]){let s=Ze(r,"docs");if(Ze(r,"RESULT")==="ERROR"||!Array.isArray(s))throw new se(
du.includes(String(Ze(r,"ERR_CODE")))?"bad-key":"broken");let i=s.filter(Qe),[a,...u]=t.read([o.split("=")[1],...i.map(yu)]).map(
function({answer:c}){return c}),l=i[u.indexOf(a)];return[l?bu(l,e):null]}}}function yu({EA_ISBN:t,SET_ISBN:e,VOL:n}){return j(
t)||(/^(\uc81c ?|v(ol)?\.? ?)?\d+ ?\uad8c?$/i.test(j(n))?"":j(e))}function bu(t,e){var u,l,c;let n=function(p){return j(typeof t[p]=="string"?t[p].split(
e).join(""):t[p])},[r,o,s]=[Ln(n("TITLE")),n("VOL"),n("PRE_PRICE")],[,i]=(u=s.replace(/,/g,"").match(/^[\u20a9\uffe6\\]? ?(\d{1,9}) ?\uc6d0?$/))!=null?u:[],
a=(c=(l=n("KDC").match(/^\d{3}(\.\d+)?/))==null?void 0:l[0])!=null?c:/^\d$/.test(n("SUBJECT"))?"".concat(n("SUBJECT"),"00"):"";
return{Title:r.endsWith(" ".concat(o))?r:r&&Ue([r,o]," "),Authors:En(n("AUTHOR")),Publisher:n("PUBLISHER"),Year:An(n("PUBLISH_PREDATE"),
gu),Pages:Vt(n("PAGE")),Class:a,KDC:a,Price:i?Number(i):/[\uac00-\ud7a3]/.test(s)?s:""}}var bs="https://openlibrary.org/api/",
_r="9780120644810",vu=10,Su=/^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i,vs=function(){return{
id:"open-library",name:function(t){return t.say("lookup.open-library")},address:bs,perRequest:25,inFlight:1,booksPerRound:25,
known:_r,questionsFor:function(t){return[t]},urlOf:function(t){return"".concat(bs,"books.json?jscmd=data&bibkeys=").concat(
[...new Set([...t,_r])])},read(t,e){if(!Qe(t)||![...e,_r].some(function(n){return Qe(t[n])}))throw new se("broken");return e.map(
function(n){return t[n]}).map(function(n){return Qe(n)?ku(n):null})}}};function ku(t){var o;let[,e]=(o=j(Ze(t.cover,"medium")).match(
/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/))!=null?o:[],n=[Ze(t.classifications,"dewey_decimal_class")].flat().map(j),[r=""]=n.flatMap(
function(s){var i,a;return(a=(i=s.replace(/[/'\u2032]/g,"").match(/\b\d{3}(\.\d+)?\b/))==null?void 0:i[0])!=null?a:[]});return{
Title:Ln(t.title,t.subtitle),Authors:Ue(Or(t.authors),"; ")||En(t.by_statement),Publisher:Ue(Or(t.publishers),"; "),Year:Su.test(
j(t.publish_date))?"":An(t.publish_date,1450),Pages:Vt(t.number_of_pages)||Vt(t.pagination),Cover:e?{formula:'=IMAGE("https://covers.openlibrary.org/b/id/'.concat(
e,'-M.jpg")')}:"",Subjects:Ue(Or(t.subjects).slice(0,vu),"; "),Class:r,Dewey:r}}function Or(t){return[...new Set(Array.isArray(
t)?t.map(function(e){return j(e==null?void 0:e.name)}):[])].filter(Boolean)}var Nn=[ys,vs];var vt=class{constructor(e){this.run=e;
this.routes=new Map;let n=new U(e.wasm);this.clients=Nn.map(function(r){return new bt(e,r(n))})}resultOf(e){let n=!1;for(
let{client:r,questions:o}of this.askable(e)){let s=r.answerFor(o);if(s==="open")return;if(s==="failed")n=!0;else if(s)return{
status:"found",source:r.service.name(q),book:s}}return n?null:this.canAskAll(e)?{status:"missed",source:k("lookup.not-found")}:{
status:"missed-no-key",source:k("lookup.not-found-no-key")}}canAskAll(e){return this.routesOf(e).every(function({client:n}){
return!n.service.lacksKey})}otherTitle(e,n){return Oo(this.run.wasm,e,n)?void 0:k("lookup.source-other-title",{title:n})}isFull(
e){var n=this;return this.clients.some(function(r){let o=[...e].filter(function(s){return n.askable(s).some(function(i){return i.client===r})});
return!r.failure&&o.length>=r.service.booksPerRound})}find(e){var n=this;try{for(let r of this.clients){let o=function(){
return e.flatMap(function(s){var i;return(i=n.nextQuestion(s,r))!=null?i:[]})};for(let s=o();s.length>0;s=o())r.ask(s)}return!0}catch(
r){if(r instanceof Ht)return!1;throw r}}troubles(){var e=this;return this.clients.flatMap(function(n){let r=function(a){return a.client===n&&a.questions.some(
function(u){return n.left.has(u)})},o=[...e.routes].filter(function([a,u]){return u.some(r)&&!e.resultOf(a)}),s=[...new Set(
o.map(function([a]){return a.split(" ")[0]}))],i=n.service.name(xe);return[s.length>0&&h("lookup.why-book",{service:i,count:s.length,
isbns:Ke(s)}),n.whyFailed(xe)]})}nextQuestion(e,n){let r=this.askable(e).find(function(s){return s.client===n});return r&&this.resultOf(
e)===void 0&&n.answerFor(r.questions)==="open"?n.nextOf(r.questions):void 0}askable(e){return this.routesOf(e).filter(function(
{client:n}){return!n.service.lacksKey})}routesOf(e){let n=this.routes.get(e);if(!n){let[r,o]=e.split(" ");n=this.clients.filter(
function({service:i}){return!o||i.id===o}).map(function(i){return{client:i,questions:i.service.questionsFor(r)}}),n=n.filter(
function({questions:i}){return i.length>0}),this.routes.set(e,n)}return n}};function Ss(t,e){let{row:n,isbn:r,record:o,failure:s}=t,
i=xu(t,e);if(i==="no-book")return Gt(t,{status:"unreadable",source:s});if(i==="up-to-date"){let l=o.status==="found"?"kept":o.status;
return{row:n,outcome:l,isRed:ks(t,o.status)}}let a=e.resultOf(r);if(!a)return{row:n,outcome:"unasked",ask:a===null?void 0:[r]};
if(i==="accepted")return Gt(t,a);if(i==="cells-waiting")return Ru(t,a,e);let u=i==="isbn-changed"&&Tu(t,a);return{...Gt(t,
Rs(t,a,e)),isNamed:u}}var et=function({columns:t},e){return t.findIndex(function(n){return n.name===e})},jt=function({columns:t,
record:e},n){return n>=0&&(t[n].round>e.round||e.prints.includes(gr(t[n].name)))};function Ru(t,e,n){let r=jt(t,et(t,"Title"))?Rs(
t,e,n):e;return r.status==="other-title"?Gt(t,r):Gt(t,{...e,status:"found"},function(o){return jt(t,o)})}function xu(t,e){
let{row:n,columns:r,isbn:o,record:s,isSourceWiped:i}=t;if(!o)return"no-book";if(!zt(s,o))return s.isbn&&s.isbn!==o?"isbn-changed":"not-looked-up";
let a=et(t,G),u=n.held[a]==="",l=u&&n.isRed&&!i&&!jt(t,a);return s.status==="other-title"&&l?"accepted":_u(t)||Ou(t,u,e)?"not-looked-up":s.status==="found"&&r.some(
function(c,p){return jt(t,p)})?"cells-waiting":"up-to-date"}function _u(t){let e=et(t,"Title"),n=e>=0&&Yt(t,e)&&Fe("Title",
t.row.held[e]);return n&&t.listPrints.has(n)&&t.record.prints.some(function([r]){return r===n[0]})}function ks(t,e){let n=et(
t,"Title");return e.startsWith("missed")?n<0||!Yt(t,n):e!=="found"}function Ou({row:t,columns:e,isbn:n,record:r},o,s){switch(
r.status){case"found":return e.every(function(i,a){return!Be(i)||t.held[a]===""})&&(o||ts(r));case"missed":return o;case"missed-no-key":return o||s.canAskAll(
n);default:return!0}}var Cr=function({row:t,columns:e,record:n},r){return n.prints.includes(Fe(e[r].name,t.held[r]))},Yt=function(
t,e){return t.row.held[e]!==""&&!Cr(t,e)};function Cu(t,e){let{row:n,columns:r,isbn:o,record:s}=t,i=function(p){var f;return n.held[p]!==""&&qe(
n.held[p],(f=e[r[p].name])!=null?f:"")};if(r.some(function(p,f){return Be(p)&&Cr(t,f)&&!i(f)})||zt(s,o))return t;let u=et(
t,G),l=function(p){return i(u)||jt(t,u)&&M(r[p])},c=r.flatMap(function({name:p},f){return i(f)&&l(f)?[Fe(p,n.held[f])]:[]});
return{...t,record:{...s,prints:[...s.prints,...c]}}}function Rs(t,e,n){var u;let r=et(t,"Title");if(r<0||!Yt(t,r)||!((u=e.book)!=null&&u.Title))return e;
let o=t.row.held[r],s=Z(o)?o.shown:o,a=(typeof s=="string"?!s.startsWith("#"):typeof s=="number")&&n.otherTitle(String(s),
String(e.book.Title));return a?{status:"other-title",source:a}:e}function Tu(t,{book:e={}}){let n=function(r){return Yt(t,
r)&&!Z(t.row.held[r])};return t.columns.some(function(r,o){var s;return Be(r)&&n(o)&&!qe(t.row.held[o],(s=e[r.name])!=null?s:"")})}function Gt(
t,{book:e,source:n,status:r},o=function(s){return!0}){let s={...e,[G]:n},i=Cu(t,s),{row:a,columns:u,isbn:l,failure:c,record:p}=i,
f=u.map(function(O,B){var te;let Y=(te=s[O.name])!=null?te:"",Re=!M(O)&&qe(a.held[B],Y);return O.name===P||!o(B)||Yt(i,B)||Re?void 0:Y}),
m=function(O){return u.flatMap(function({name:B},Y){var te;let Re=(te=f[Y])!=null?te:Cr(i,Y)?a.held[Y]:"";return B===P||Re===""?[]:O(
Y)?gr(B):Fe(B,Re)})},g=Math.max(p.round,...u.map(function(O){return O.round})),d=!l&&!c,v=function(O){return d?"":dr({isbn:l,
status:r,round:g,prints:m(O)})};f[et(i,P)]=v(function(){return!1});let S=[...new Set([...p.prints,...m(function(){return!1})])],
x=dr({isbn:p.isbn,status:"pending",round:g,prints:S}),[_,T]=d?["blank",!1]:[r,ks(i,r)];return{row:a,want:f,outcome:_,isRed:T,
pending:x,recordWithout:v}}function In(t,e,n,r){let o=new vt(t),s=function(a,u){Au(a,u),r==null||r(a,u)},i={...Tr(o,ps(t,
n)),onOpen:s};return{update:new be(t,ee(t,e),i).perform(),troubles:o.troubles()}}function Tr(t,e){let n=Lu();return{finder:t,
kind:{command:"lookup.menu",record:P,tinted:G,choose:e},planner({reader:r,cells:o,firstRow:s,around:i},a,u){let[l,c]=[r.read(
o),os(a,t)],[p,f]=[G,P].map(function(v){return a.findIndex(function(S){return S.name===v})}),m=u.filter(function({held:v}){
return v[f]!==""}),g=i.length===0&&m.length>1&&m.every(function({held:v}){return v[p]===""}),d=new Set(m.flatMap(function(
{held:v}){var S,x;return(x=(S=Me(v[f]))==null?void 0:S.prints)!=null?x:[]}));return function(v){let S=l[v.number-s],[x,_]=[Bn(
S),S.group==="attention"?Pe(S.key):""];return n(c(v,x,function(T){return Ss({row:v,columns:a,isbn:x,record:T,failure:_,isSourceWiped:g,
listPrints:d},t)}))}}}}var Bn=function({books:t,group:e}){var n;return e==="attention"?"":(n=t[0])!=null?n:""};function Lu(
){let t=new Map;return function(e){let{row:n,want:r}=e;r&&e.outcome!=="blank"&&t.set(Ne({...n,held:n.held.map(function(s,
i){var a;return(a=r[i])!=null?a:s})}),e);let o=e.outcome==="kept"&&t.size>0&&t.get(Ne(n));return o?{...e,outcome:o.outcome,
isNamed:o.isNamed}:e}}function Au({sheet:t,firstRow:e},n){let r=n.filter(function({isNew:o}){return o});r.length!==0&&(J(
function(){t.showColumns(r[0].at,r.length);for(let{field:o,at:s}of r)o.isHidden&&t.hideColumns(s)}),J(function(){var s;let o=t.getMaxRows(
)-e+1;for(let{at:i,field:a}of r)t.getRange(e,i,o,1).clearDataValidations().setNumberFormat((s=a.format)!=null?s:"@")}))}var Eu=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
Nu=/^="[^"]*"$/;function tt({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function He(t){return function(e,...n){return Se(e,tt(t,...n))}}var Se=function(t,e){return e.length>0?h(
t,{count:e.length,rows:Ke(e)}):""};function St(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var g;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof V)return a.message;let u=Math.max(...s.map(function({at:d}){return d})),l=t.list.upper.values.some(
function(d){return Bu(t,d,u)}),{isOutsideFilter:c,followsFormula:p,shiftsVlookup:f}=Os(t,i&&l),m=s.find(function({name:d}){
return d===t.job.kind.tinted});return A(c&&h("write.outside-filter"),t.isDone?h(e,{columns:xs(s)}):Iu(t),n,o&&h("write.red",
{red:F((g=m==null?void 0:m.at)!=null?g:0),column:F(t.list.column)}),p&&r,f&&h("write.vlookup"),i&&!l&&!c&&h("write.last-column"))}var xs=function(
t){return ct(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function Iu(t){var f;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof E)return"".concat(h("write.unfinished")," ").concat(h("write.moved"));let i=(f=r[r.length-1])==null?void 0:f.row.number,
a=i?h("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):h("write.stopped-at-start"),u=o instanceof R?o.message:o?Ge(
o):h("write.six-minutes"),l=He(t),c=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],p=!s||c.some(
Boolean)||r.some(function({outcome:m}){return m==="unasked"});return D(s?h("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...c,p&&h("write.choose-again",{count:n.length,columns:xs(n)}))}function Bu({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}var _s=function(t){return Os(t,!1).isOutsideFilter&&h(
"write.outside-filter")};function Os(t,e){try{return de(function(){return{isOutsideFilter:Fu(t),followsFormula:Uu(t.list),
shiftsVlookup:e&&Mu(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,followsFormula:!1,shiftsVlookup:!1}}}function Mu(
t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function Fu({list:t,columns:e}){var i;let n=(
i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn()]:[0,0],s=function(a){return a>=r&&a<=o};
return s(t.column)&&!e.every(function({at:a}){return s(a)})}function Uu({sheet:t,column:e,headerRow:n,upper:r}){let o=t.getRange(
r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;return o.some(function(i,a){let[u,l=""]=[i[e-1],
i.filter(Boolean).pop()],c=function(){return r.values[a].slice(i.lastIndexOf(l),e).every(function(p){return p!==""})};return u?!Nu.test(
u):a<s&&Eu.test(l)&&c()})}function Mn({update:t,troubles:e}){let n=He(t),r=D(n("lookup.found","found"),n("lookup.missed",
"missed","missed-no-key"),n("lookup.unasked","unasked"),n("count.attention","unreadable"),n("lookup.kept","kept")),o=Kt.filter(
function({name:i}){return!t.columns.some(function(a){return a.name===i})}),s=t.hasBegun&&!t.columns.every(M)&&o.map(function(
{header:i}){return h(i)}).join(", ");return St(t,{done:"lookup.done",needsAttention:tt(t,"unreadable").length>0,fromFormula:h(
"lookup.from-formula"),totals:A(...e,r,...Lr(t),s&&h("lookup.no-column",{details:s}),t.steps.some(function({outcome:i,want:a}){
return a&&i==="missed-no-key"})&&n("lookup.get-key","missed-no-key"),t.steps.some(function({want:i}){return i==null?void 0:i.some(
Z)})&&h("lookup.allow-access"))})}function Lr(t){let e=He(t),n=t.steps.flatMap(function({row:r,isNamed:o,outcome:s}){return o&&s!=="other-title"?r.number:[]});
return[e("lookup.other-title","other-title"),Se("lookup.may-be-old",n),e("lookup.typed-over","typed-over"),Se("lookup.left-out",
t.refused)]}var Ar="isbnScannedLists",Er="isbnScanLeftBehind",Cs=function(t,e){return t.sheet===e.sheet&&t.set===e.set};function ie(
){var n;let{lists:t=[],told:e=[]}=JSON.parse((n=PropertiesService.getDocumentProperties().getProperty(Ar))!=null?n:"{}");
return{lists:t,told:e}}function Nr({lists:t,told:e}){let n=PropertiesService.getDocumentProperties();t.length===0?n.deleteProperty(
Ar):n.setProperty(Ar,JSON.stringify({format:1,lists:t,told:e}))}function Fn(t,e){let{lists:n,told:r}=ie(),o=n.filter(function(
i){return![...t,...e].some(function(a){return Cs(a,i)})}),s=[...new Set([...r,...t.map(function({sheet:i}){return i})])];
return Nr({lists:[...o,...e],told:s.filter(function(i){return!e.some(function({sheet:a}){return a===i})})}),[...o,...e]}function Ir(
t){let e=ie().lists.find(function(n){return Cs(n,t)});e&&(e.row!==t.row||e.header!==t.header)&&Fn([],[t])}function Ts(){PropertiesService.getDocumentProperties(
).setProperty(Er,"1")}function Ls(){let t=PropertiesService.getDocumentProperties(),e=t.getProperty(Er)!==null;return e&&t.deleteProperty(
Er),e}var Du=100;function nt(t,e){let n=Un(t,e,e.row,e.row);return n!=null&&n.column?n:Un(t,e,1,Math.max(1,Math.min(t.getLastRow(
),e.row+Du)))}function Un(t,e,n,r){let o=t.getRange("".concat(n,":").concat(r)),[s,i]=[o.getNotes(),o.getValues()],a=s.findIndex(
function(c){return c.some(function(p){var f;return p&&((f=gn(p))==null?void 0:f.set)===e.set})});if(a<0||e.header!==""&&i.slice(
0,a).flat().some(Me))return;let u=i[a].flatMap(function(c,p){return c!==""&&String(c)===e.header?p+1:[]}),l=u.length===1?u[0]:void 0;
return{sheet:t,scanned:{...e,row:n+a},upper:{start:n,values:i},notes:s,column:l}}function rt(t,e){var m;if(!e)return;let{
sheet:n,scanned:r,upper:o,notes:s}=e,i=r.header===""?null:r.row,a={sheet:n,column:(m=e.column)!=null?m:0,headerRow:i,upper:o,
layout:fn(t,o.values),reader:new U(t)},u=ge(a,s),{ours:l,decisions:c}=yr(a,u,r.set);if(!Wt.every(function({name:g}){return l.some(
function(d){return d.name===g})}))return;let{candidates:p,isPlain:f}=Tn(a,u,l,r.header);if(f)return a.column=p[0],{top:a,
columns:br(a,u,l,c),scanned:{...r,header:he(a,a.column)}}}var As=4,$u=-1;function Jt(t,e){try{t&&SpreadsheetApp.getActiveSpreadsheet(
).toast(t,le,e?$u:5)}catch{}}var Pu={missed:"lookup.scan-missed","missed-no-key":"lookup.scan-missed-no-key",absent:"lookup.scan-unwritten",
changed:"lookup.scan-unwritten",stray:"lookup.scan-unwritten"};function Es(t){return[...t.steps.flatMap(function({row:{number:n},
outcome:r}){let o=r==="unreadable"?t.readings[n-t.list.firstRow].key:Pu[r];return o?[h("lookup.scan-row",{row:n,reason:h(
o)})]:[]}).reverse().slice(0,As),...Lr(t)]}function Ns({steps:t,readings:e,list:{firstRow:n}}){return[...new Set(t.flatMap(
function({row:o}){return e[o.number-n].books}))].slice(-As).flatMap(function(o){let s=e.flatMap(function({books:i},a){return i.includes(
o)?[n+a]:[]});return s.length>1?[h("lookup.scan-repeat",{isbn:o,rows:Ke(s)})]:[]})}var Ku=500,Dn=class extends be{constructor(
n,r,o,s){super(n,Is(n,o),Tr(r,function(){return{found:o.columns,missing:[]}}));this.finder=r;this.found=o;this.isEdited=s;
this.readings=[]}hasNewRows(){let{sheet:n,firstRow:r,cells:o}=this.list,[s,i]=[Math.max(0,o.length-Ku),n.getLastRow()];return i>=r+s&&!K(
Te(this.list,r+s,i),o.slice(s))}open(){return{columns:this.found.columns,areBlank:!1}}readRows(n){var g=this;let{sheet:r,
firstRow:o,cells:s,reader:i}=this.list;if(s.length===0)return{body:[]};let a=this.columns.findIndex(function({name:d}){return d===P}),
u=Te({sheet:r,column:this.columns[a].at},o,o+s.length-1);this.readings=i.read(s);let l=[...s.keys()].filter(function(d){return Wu(
u[d],g.readings[d])}),c=[...s.keys()].filter(function(d){return u[d]!==""&&g.isEdited(o+d)}),p=l.map(function(d){return Bn(
g.readings[d])}).filter(Boolean);if(this.finder.isFull(new Set(p))||this.finder.find(p),X(),!n.areInPlace())throw new E;let f=[...new Set(
[...l,...c])].map(function(d){return o+d}).sort(function(d,v){return d-v}),m=Q(f).flatMap(function(d){return n.read(d[0],
d[d.length-1],{formulas:!0})});if(m.some(function({number:d,cell:v}){return!K(v,s[d-o])}))throw new E;return{body:m.map(function(
d){return d.held[a]===""?{...d,isRed:!1}:d})}}requireUnchanged(n,r,o,s){o||super.requireUnchanged(n,r,o,s)}startOver(){let n=rt(
this.run.wasm,nt(this.list.sheet,this.found.scanned));if(!n)throw new R(h("lookup.scan-stopped"));return[this.found,this.list]=[n,
Is(this.run,n)],this.pass()}getReady(){}showProgress(){}verify(){}};function Is(t,{top:{sheet:e,column:n,headerRow:r,upper:o,
layout:s}}){let i={...o,values:o.values.slice(0,r===null?0:r-o.start+1)},a={headerRow:r,upper:i,layout:s,sheetEnd:e.getLastRow(
),width:o.values[0].length};return ar(t,{sheet:e,column:n,top:1,bottom:1/0},a)}function Wu(t,e){let n=Xe(t);return e.status===""?n!==void 0:n?!zt(
n,Bn(e)):t===""}var Bs="isbnMenuAutoLookUpEdit";function Ms(){return ScriptApp.getUserTriggers(SpreadsheetApp.getActiveSpreadsheet(
)).filter(function(e){return e.getHandlerFunction()===Bs})}var ot=function(){return Ms().length>0};function $n(){ScriptApp.newTrigger(
Bs).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet()).onEdit().create()}function kt(){for(let t of Ms())ScriptApp.deleteTrigger(
t)}var zu=1e3;function Fs(t){let e=Date.now(),n=t==null?void 0:t.range;if(n)return Br(function(){let{lists:r,told:o}=ie();
if(r.length===0)return Gu();let s=n.getSheet(),i=r.filter(function(l){return l.sheet===s.getSheetId()});if(i.length===0)return o.includes(
s.getSheetId())?void 0:Vu(n,r);let a=i.map(function(l){return nt(s,l)}).filter(function(l){return!(l!=null&&l.column)||Fr(
n,l.column)});if(a.length===0)return;let u=mn(function(l){for(let c of a)Br(function(){return qu(new Dt(l,e),n,c)})});return u==null?void 0:u.catch(
Us)})}function Mr(t){let e=function(n){let r=t.spreadsheet.getSheets().find(function(s){return s.getSheetId()===n.sheet}),
o=r&&rt(t.wasm,nt(r,n));return!o||Ur(t,o,function(){return!1})};Br(function(){let n=!0;for(;n&&t.hasTimeForMore()&&Ls();)n=ie(
).lists.every(e)})}var Fr=function(t,e){return e>=t.getColumn()&&e<=t.getLastColumn()};function qu(t,e,n){let r=rt(t.wasm,
n);if(!r){let o=new U(t.wasm).read([e.getValue()]);return Jt(o[0].books.length>0?h("lookup.scan-stopped"):"",!0)}if(!Fr(e,
r.top.column))return Ir(r.scanned);Ur(t,r,function(o){return o>=e.getRow()&&o<=e.getLastRow()})&&Mr(t)}function Ur(t,e,n,
r=new vt(t)){var i;if(!Hu(t))return!1;let o;try{X(),o=new Dn(t,r,e,n).perform(),Ir(o.found.scanned)}finally{t.releaseLock(
)}if(!o.isThrough)throw(i=o.failure)!=null?i:new R(h("write.six-minutes"));let s=[...Es(o),...r.troubles()].filter(Boolean);
return Jt(D(...s,...Ns(o)),s.length>0),!o.hasNewRows()||!t.hasTimeForMore()||Ur(t,o.found,function(){return!1},r)}function Hu(
t){return t.tryLock(zu)?!0:(Ts(),t.tryLock(0))}function Vu(t,e){let n=t.getSheet();if(!e.some(function(s){var a;let i=s.row<t.getRow(
)&&((a=Un(n,s,s.row,s.row))==null?void 0:a.column);return i&&Fr(t,i)}))return;let o=ie();Nr({...o,told:[...o.told,n.getSheetId(
)]}),Jt(h("lookup.scan-not-here"),!0)}function Gu(){let t=LockService.getDocumentLock();t.tryLock(0)&&(ie().lists.length===0&&kt(
),t.releaseLock())}function Br(t){try{return t()}catch(e){return Us(e)}}function Us(t){Jt(h("lookup.scan-failed",{cause:ce(
t)}),!0)}function $s(t,e){let n={...ze(),bottom:1/0},r=ie().lists.filter(function(u){return u.sheet===n.sheet.getSheetId(
)}),o=r.map(function(u){var l;return(l=rt(t.wasm,nt(n.sheet,u)))==null?void 0:l.top.column}),[s,i]=[n.column,void 0].map(
function(u){return r.filter(function(l,c){return o[c]===u})}),a=Ds(ot);if(e&&a&&s.length>0)return Ks(s);if(n.sheet.getLastRow(
)===0)throw new R(h("lookup.auto-needs-header"));a||Ds($n);try{return ju(t,n,i)}finally{a||Dr()}}function Ps(){let{lists:t}=ie(
);if(t.length===0)return Dr(),h("lookup.auto-not-on");let e=SpreadsheetApp.getActiveSheet().getSheetId(),n=t.filter(function(
{sheet:r}){return r===e});return Ks(n.length>0?n:t)}function ju(t,e,n){let r="",o=In(t,e,{wantsMore:!1,mayStart:Yu},function(
u,l){let[{set:c,row:p}]=l.filter(M);Fn(n,[{sheet:u.sheet.getSheetId(),set:c,header:String(u.title),row:p}]),r=F(u.column)}),
{update:s}=o,a=s.isDone&&s.steps.every(function({outcome:u,isNamed:l}){return!l&&["found","kept","blank"].includes(u)})&&s.refused.length===0?_s(
s):Mn(o);return A(r&&h("lookup.auto-on",{column:r}),a)}function Ks(t){let e=Fn(t,[]);return Dr(),h(e.length>0?"lookup.auto-off-here":"lookup.auto-off")}function Yu(
t){if(t.lastRow>=t.firstRow)ht(t);else if(t.headerRow===null)throw new R(h("lookup.auto-needs-header"))}function Ds(t){try{
return t()}catch(e){throw new R(h("lookup.auto-refused",{error:We(e)}))}}function Dr(){try{ie().lists.length===0&&kt()}catch{
}}function Ws(){try{return ie().lists.length>0&&!ot()}catch{return!0}}var Pn=[{question:"lookup.trial-scopes",run:function(
){return{found:Xu()}}},{question:"lookup.trial-image",run:function(t,e){return{found:Zu(e)}}},{question:"lookup.trial-trigger",
run(){if(ot())return{found:k("lookup.trial-has-trigger"),passes:!0};$n();let t=ot();kt();let e=t&&!ot();return{found:e,passes:e}}},
...Nn.map(function(t){return{question:"lookup.trial-service",about:function(e){return t(new U(e.wasm)).name(q)},run:function(
e){return Ju(e,t(new U(e.wasm)))}}})];function Ju(t,e){if(e.lacksKey)return{found:k("lookup.trial-no-key")};let n=new bt(
t,e);n.ask([e.known]);let r=n.answers.get(e.known);return r?{found:String(r.Title),passes:!0}:{found:n.whyFailed(q)||k("lookup.not-found"),
passes:!1}}function Xu(){var e;return((e=ScriptApp.getAuthorizationInfo(ScriptApp.AuthMode.FULL).getAuthorizedScopes())!=null?e:[]).map(
function(n){return n.replace(/.*\//,"")}).join(", ")}function Zu(t){let e=t.getRange(20,1).setValues([['=IMAGE("https://covers.openlibrary.org/b/id/1-S.jpg")']]),
n=e.getValue();return"".concat(typeof n,' "').concat(n,'", ').concat(e.getFormulas()[0][0])}function Qu(t){return vr("external_request"),
Ee(function(e){return Mn(In(e,ze(),{wantsMore:t,mayStart:ht}))})}function el(t){return vr("external_request","scriptapp"),
Ee(function(e){return $s(e,t)})}function tl(){let t;try{t=Ps()}catch(e){t=ce(e)}gt(t)}function nl(){let t=gs();t&&gt(A(h(
t),t==="lookup.key-saved"&&Ws()&&h("lookup.key-not-for-scans")))}var $r=function(){return $o(Mr)};var Kn="0.6.0",Wn="2026-11-02";
var rl=["good","repaired","corrected","no-isbn10","no-range","attention","blank"];function ol(t){return[...rl,"repeats"].filter(
function(n){return t[n]>0||n==="good"||n==="attention"})}function Rt(t,e){let n=ol(t).map(function(o){return e("count.".concat(
o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(n.join(", "),".").concat(r)}var xt=class{constructor(
e,n){this.top=e;this.read=new Map;let{wasm:r}=e.reader;this.isbnColumns=e.upper.values[0].flatMap(function(o,s){var a;return(
e.layout.books[s]>0||((a=ft(r,[he(e,s+1)]))==null?void 0:a.namesIsbn))&&!n.some(function({at:u}){return u===s+1})?[s+1]:[]}),
this.reader=new U(r)}booksIn(e){var r;let n=(r=this.read.get(e))!=null?r:this.reader.read(me(this.top,e)).map(function(o){
return o.books});return this.read.set(e,n),n}agreement(e,n){let r=this.booksIn(n),o=new Set(r.flat());return e.reduce(function(
s,[i],a){return s+Number(o.has(i))+Number(r[a].includes(i))},0)}ownerOf(e,n=[this.top.column,...this.isbnColumns]){var c,
p=this;let{at:r}=e,o=bn(this.top,e,yn(e.settings)).filter(function(f){return f!==r});if(o.length===1)return o[0];let s=this.booksIn(
r),i=n.map(function(f){return p.agreement(s,f)}),a=Math.max(0,...i),u=a&&Math.max(1,Math.min(.75*a,a-2)),l=n.filter(function(
f,m){return i[m]>=u}).sort(function(f,m){return f-m});return(c=l.filter(function(f){return f<r}).pop())!=null?c:l[0]}};var _t={
ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},
ISBNHYPHENATE:{name:"ISBN with hyphens",header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",
header:"header.every",command:"menu.extract"}};function Pr(t){let{name:e,header:n}=_t[t];return{name:e,header:n,advice:"write.note"}}function Kr(
t,e,n){let r=we(e,[Pr(n)]).filter(function({at:u}){return u!==t.column});if(r.length===0)return;let o=new xt(t,e),s=e.find(
function({at:u}){return u===t.column}),i=[t.column,s&&o.ownerOf(s,o.isbnColumns)],a=r.filter(function(u){return i.includes(
o.ownerOf(u))});return Pt(t,a)[0]}function qs(t,e){return Object.keys(_t).map(function(r){var o,s;return{name:r,at:(s=(o=Kr(
t,e,r))==null?void 0:o.at)!=null?s:0}}).find(function({at:r}){return r>0})}function Wr(t,e,n,r){let o=t.reader.read(t.cells,
n),s=r.map(function(c,p){return c===o[p].answer?"":c}),i=new U(t.reader.wasm).read(s,"ISBNEXTRACT"),a=sl(t,o,r,i),u=il(t),
l={results:o.map(function(c,p){var f;return a(p)?r[p]:(f=u.results[p])!=null?f:""}),statuses:o.map(function(c,p){var f;return a(
p)?"":(f=u.statuses[p])!=null?f:""}),others:o.some(function({group:c}){return c==="attention"})?al(t,e):[]};return{held:i,
beside:l}}function Ot(t){var o;let e=ge(t,wt(t)),n=qs(t,e),r=(o=n==null?void 0:n.name)!=null?o:"ISBN13";return{conversion:r,
...Wr(t,e,r,n?zn(t,n.at-1):[])}}function sl({reader:t,around:e},n,r,o){let s=n.filter(function({answer:u,books:l},c){var p;
return r[c]!==u&&((p=o[c])==null?void 0:p.books[0])!==l[0]}),i=new Set([...s,...t.read(e)].flatMap(function({books:u}){return u})),
a=function(u){return o[u].books.some(function(l){return i.has(l)&&!n[u].books.includes(l)})};return function(u){var l;return(
(l=o[u])==null?void 0:l.books.length)>0&&!a(u)}}function il(t){let e=t.layout.results.filter(function({source:o}){return o===t.column-1}).pop(
),[n=[],r=[]]=e?[e.result,e.status].map(function(o){return zn(t,o)}):[];return{results:n,statuses:r}}function al(t,e){let n=function(
r){return r!==t.column-1&&!e.some(function({at:o}){return o===r+1})};return t.layout.isbnColumns.filter(n).map(function(r){
return zn(t,r)})}function zn(t,e){let{sheet:n,firstRow:r,cells:o,upper:s}=t,i=e+1+(e<t.column?0:t.width-s.values[0].length),
a=s.values.slice(r-s.start).slice(0,o.length).map(function(l){return l[e]}),u=[...Mt(r+a.length,r+o.length-1)];return a.concat(
...u.map(function([l,c]){return Te({sheet:n,column:i},l,c)}))}var qn=function(t){return t.layout.title===void 0?[]:zn(t,t.layout.title)};
var Hn=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:o}){return o==="unmatched"}).map(function(
{row:o}){return o});if(this.approved||n.length===0)return!1;let r=this.run.ask(Se("write.ask",n.map(function({number:o}){
return o})));return this.approved=new Set(r?n.map(Ne):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
Ne(e)))}};function Hs(t,e){let{row:n,reading:r,held:o}=t,s=o.books.filter(function(i){return!r.books.includes(i)});return s.length>0&&!e?{
row:n,outcome:"unmatched",isRed:!0}:r.group==="corrected"&&o.books.length>0&&s.length===0?{row:n,outcome:"byHand",isRed:!1}:Z(
n.held[0])||s.length===0&&!ul(t)?{row:n,outcome:r.answer?"kept":"blank",isRed:!1}:{row:n,outcome:"written",want:[r.answer],
isRed:r.group==="attention"}}function ul({row:t,reading:{answer:e,books:n},held:r}){let[o]=t.held,s=e!==""&&oe(o)===oe(e),
i=r.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(o));return o===""||nn(oe(o))||r.status==="placeholder"||s||i}function Vn(
t,e,n){var m;let r=new Xt(t,n),o=new be(t,ee(t,e),r).perform(),s=He(o),i=tt(o,"written"),a=function(g){return i.filter(function(
d){return g(r.readings[d-o.list.firstRow])})},u=function(g,d){return Se(g,a(d))},l=D(u("convert.converted",function({group:g}){
return["good","repaired","corrected"].includes(g)}),u("convert.restored",function({status:g}){return g==="zeros-restored"}),
u("convert.doubtful",function({status:g}){return g==="doubtful"}),s("convert.by-hand","byHand"),s("convert.kept","kept")),
c=F(o.list.column),p="=".concat(n,"(").concat(c).concat(((m=o.list.headerRow)!=null?m:0)+1,":").concat(c,")"),f=St(o,{done:"convert.done",
needsAttention:a(function({group:g}){return g==="attention"}).length>0,totals:A(l,r.counts?Rt(r.counts,h):"",u("convert.suggested",
function({suggestion:g}){return g!==""}),u("convert.several",function({group:g,books:d}){return g==="attention"&&d.length>0})),
fromFormula:h("convert.from-formula",{formula:p})});return{isDone:o.isDone,message:f}}var Xt=class{constructor(e,n,r=ht){
this.conversion=n;this.readings=[];this.noted=[];var a=this;let{name:o,command:s}=_t[n],i=function(u,l){return a.noted=l,
cl(u,l,n,r)};this.kind={command:s,record:o,tinted:o,choose:i},this.approval=new Hn(e)}planner(e,n,r){var l=this;let o=r.map(
function(c){return c.held[0]}),{held:s,beside:i}=Wr(e,this.noted,this.conversion,o),{readings:a,counts:u}=this.check(e,i);
return[this.readings,this.counts]=[a,u],function(c){let p=c.number-e.firstRow;return Hs({row:c,reading:ll(a[p]),held:s[p]},
l.approval.covers(c))}}check({reader:e,cells:n},r){return e.check(n,this.conversion,r)}confirm(e){return this.approval.ask(
e)}},zr=function(t,e){return k("row.suggestion",{isbn:t,slip:k(e)})};function ll(t){let{key:e,suggestion:n,slip:r}=t;return n?{
...t,answer:"".concat(Pe(e)," ").concat(zr(n,r))}:t}function cl(t,e,n,r){let o=Pr(n);Sn(t,we(e,[o]));let s=Kr(t,e,n);return s?{
found:[s],missing:[]}:(r(t),{found:[],missing:[{name:o.name,set:0,round:0,field:o,settings:wn(String(t.title))}]})}var qr=10,
pl=40,fl=180*1e3;function Vs(t){var m,g;let e=(g=(m=SpreadsheetApp.getActiveRangeList())==null?void 0:m.getRanges())!=null?g:[];
if(e.length===0)throw new R(h("selection.none"));let n=ml(t,e[e.length-1]);mt(n);let{conversion:r,beside:o}=Ot(n),s=n.reader.check(
n.cells,r,o).readings.flatMap(function({suggestion:d,slip:v},S){return d?[{row:n.firstRow+S,cell:n.cells[S],suggestion:d,
slip:v}]:[]}),{repairs:i,leftOut:a}=dl(t,n,hl(s,e,n));if(i.length===0)return a?A(a,h("run.nothing-changed")):h("accept.none");
if(!t.ask(gl(n,i,a)))return h("run.nothing-changed");let u=new Hr(t,r,i),l=new be(t,ee(t,n),u).perform(),c=tt(l,"written").filter(
function(d){return u.accepted.has(d)}),p=u.counts?Rt(u.counts,h):"",f=u.accepted.size<i.length;return St(l,{done:f?"write.unfinished":"convert.done",
needsAttention:!1,totals:A(D(Se("accept.accepted",c),He(l)("convert.kept","kept")),f&&h("write.moved"),p),fromFormula:""})}function ml(
t,e){var c,p,f;let n={sheet:e.getSheet(),column:e.getColumn(),top:1,bottom:1/0},r=ee(t,n),o=ge(r,wt(r)),s=new xt(r,o),i=function(
m){return m>=n.column&&m<=e.getLastColumn()},a=(c=o.find(function({at:m}){return i(m)}))!=null?c:o[0],u=a&&s.ownerOf(a,s.isbnColumns),
l=(f=(p=[u,...s.isbnColumns].find(function(m){return m&&i(m)}))!=null?p:u)!=null?f:s.isbnColumns[0];return!l||l===n.column?r:ee(
t,{...n,column:l})}function hl(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(),o.getLastRow()]});return r.every(
function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){return o>=s&&o<=i})})}function dl(
t,{sheet:e},n){if(n.length===0||!e.getFilter())return{repairs:n,leftOut:""};let r=[],o=0;for(;o<n.length&&(o===0||t.hasTimeFor(
fl));o++)e.isRowHiddenByFilter(n[o].row)||r.push(n[o]);let s=D(o>r.length&&h("accept.hidden",{count:o-r.length}),o<n.length&&h(
"accept.out-of-time",{row:n[o].row}));return{repairs:r,leftOut:s}}function gl(t,e,n){let r=qn(t),o=e.slice(0,qr).map(function(
{row:a,cell:u,suggestion:l,slip:c}){var f;let p=[(f=r[a-t.firstRow])!=null?f:"",u].map(function(m){return ye(String(m),pl)});
return h("accept.row",{row:a,about:p.filter(Boolean).join(", "),isbn:l,slip:h(c)})}),s=e.length>qr&&h("accept.more",{count:e.length-qr}),
i=D(n,e.length>1&&h("accept.filter-view"));return A(D(...o,s),i,h("accept.ask",{count:e.length}))}var Hr=class extends Xt{
constructor(n,r,o){super(n,r,mt);this.repairs=o;this.accepted=new Set;this.hasAddedColumn=!1}check(n,r){let{readings:o}=super.check(
n,r),s=function({row:a,cell:u,suggestion:l}){return K(n.cells[a-n.firstRow],u)&&o[a-n.firstRow].suggestion===l},i=this.repairs.filter(
s);for(let{row:a,suggestion:u}of i)[r.results[a-n.firstRow],r.statuses[a-n.firstRow]]=[u,""];return this.accepted=new Set(
i.map(function({row:a}){return a})),super.check(n,r)}planner(n,r,o){var i=this;let s=super.planner(n,r,o);return this.hasAddedColumn||(
this.hasAddedColumn=!!r[0].isNew),function(a){return i.hasAddedColumn||i.accepted.has(a.number)?s(a):{row:a,outcome:"blank"}}}confirm(
){return!1}};var W=function(...t){return{cells:t}},st=function(...t){return{cells:t,isHeading:!0}};function Gn(t,e){return Vr(
t,e.title,function(n){let r=wl(n);yl(n,e.rows(r),e.widths,r)})}function Vr(t,e,n){let r=Gr(t,e);try{return n(r.sheet),h("sheet.see",
{name:r.name})}catch(o){throw jr(t,r)?Gs(r.name,o):o}}function Gr({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(
n);s++)n="".concat(e," ").concat(s);let r,o=J(function(){r=t.insertSheet(n)});if(r&&!o)return{sheet:r,name:n};try{let s=de(
function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{sheet:r,name:n};if(s)throw o}catch{
throw Gs(n,o)}throw o}function jr({spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(n)&&t.deleteSheet(
e)};return J(r)&&J(r)?h("sheet.leftover",{name:n}):""}function Gs(t,e){return new ne("".concat(h("sheet.leftover",{name:t}),
" ").concat(Ge(e)))}function wl(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(
n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Yr(t,e,n){let[r,o]=[t.getMaxRows()-e,t.getMaxColumns(
)-n];o>0&&$(function(){return t.deleteColumns(n+1,o)}),r>0&&$(function(){return t.deleteRows(e+1,r)}),o<0&&$(function(){return t.insertColumnsAfter(
n+o,-o)}),r<0&&$(function(){return t.insertRowsAfter(e+r,-r)})}function yl(t,e,n,r){Yr(t,e.length,n.length);let o=function(
s){return e.map(function(i){return n.map(function(a,u){return s(i.cells[u],i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(
o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(o(function(s=""){return typeof s=="object"?r(
s.formula):kn(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment("left");for(
let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var bl=1e3,Jr=[120,220,110,680,320,480],vl=260,Zt=function(
...t){return st(...t.map(function(e){return k(e)}))};function js(t){let e=ee(t,ze());mt(e);let{books:n,several:r,doubtful:o,
damaged:s}=e.summary;if(n+r+o+s===0)throw new R(h("selection.no-book"));let{sheet:i,firstRow:a,lastRow:u}=e,{report:l,originals:c}=Sl(
e),p=a+e.cells.length-1,f=F(e.column),m=i.getSheetId(),g=function(x){let _=f+(a+x);return{formula:'=HYPERLINK("#gid='.concat(
m,"&range=").concat(_,'","').concat(_,'")')}},d=function(x){return[Rt(l.totals,function(_,T){return x.say(_,T)}),...p<u?[x.say(
"report.out-of-time",{row:p,lastRow:u})]:[]]},v=[Zt("report.title"),W(k("report.sheet"),i.getName()),W(k("report.range"),
"".concat(f).concat(a,":").concat(f).concat(p)),...d(q).map(function(x){return W(x)}),...kl(l),...Rl(l,c,l.problemCount>0?qn(
e):[],g),...xl(l,g)],S=Gn(t,{title:k("report.title"),widths:e.layout.title===void 0?Jr:[Jr[0],vl,...Jr.slice(1)],rows:function(
){return v}});return A(...d(xe),S)}function Sl(t){let{sheet:e,column:n,firstRow:r,cells:o,reader:s}=t,i=s.audit(o,Ot(t).beside),
a=i.problems.map(function({cell:m}){return m}),u=a.filter(function(m){return typeof o[m]!="string"&&typeof o[m]!="number"}),
[l,c]=[u[0],u[u.length-1]-u[0]+1],p=u.length>0?e.getRange(r+l,n,c,1).getDisplayValues():[],f=new Map(a.map(function(m){return[m,
u.includes(m)?p[m-l][0]:String(o[m])]}));return{report:i,originals:f}}function kl({counts:t,blank:e}){return[W(),Zt("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,key:o}){return W(n,r,k(o))}),...e>0?[W(k("report.blank"),
e)]:[]]}function Rl({problems:t,problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status",
"report.reason","report.suggestions","report.slip"];return[...Ys("problems",t.length,e,Zt("report.cell",...s("report.book-title"),
...i)),...t.map(function({cell:a,status:u,key:l,suggestions:c,slips:p}){let[f,m]=[r[a],n.get(a)].map(function(d){return ye(
String(d),bl)}),g=c.length>0?zr(c[0],p[0]):"";return W(o(a),...s(f),m,u,k(l),c.join(", "),g)})]}function xl({duplicates:t,
duplicateCount:e},n){let r=Zt("report.cell","header.isbn13","report.copies");return[...Ys("duplicates",t.length,e,r),...t.flatMap(
function({isbn:o,copies:s,cells:i}){let a=i.length<s?[k("report.copies-cut",{listed:i.length})]:[];return i.map(function(
u){return W(n(u),o,s,...a)})})]}function Ys(t,e,n,r){return n===0?[W(),Zt("report.".concat(t,"-none"))]:[W(),st(k(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var _l=["found","check","not-found","no-isbn"],Ol=["copies-differ",
"only-there","no-isbn-there","unread-quantities"],Cl=["title","author","volume","copies"];function Js(t,e){let n=function(
r){return e("tally.".concat(r),{count:t[r]})};return["".concat(_l.map(n).join(", "),"."),...Ol.filter(function(r){return t[r]>0}).map(
n)]}function Xs(t,e,n){return[["isbns",t.chosen.filter(function(s){return!t.sets.includes(s)})],["sets",t.chosen.filter(function(
s){return t.sets.includes(s)})],...Cl.map(function(s){return[s,[t[s]]]})].flatMap(function([s,i]){let a=i.flatMap(function(
u){return u===void 0?[]:[e(u)]});return a.length>0?[n("role.".concat(s),{columns:a.join(", ")})]:[]}).join("; ")}var Xr=2e5,
Tl=["Title","Authors"],Ll=3;function Zr(t,e,n){if(e.getType()!==SpreadsheetApp.SheetType.GRID)return null;let r=e.getLastRow(
);if(r===0)return null;let o=e.getRange(1,1,Math.min(ir,r),e.getLastColumn()),s=o.getValues(),i={headerRow:null,column:1,
upper:{start:1,values:s},reader:new U(t.wasm)},a=ge(i,o.getNotes()).filter(function({name:c}){return!Tl.includes(c)}),u=a.filter(
function(c){return Object.values(_t).some(function({name:p}){return c.name===p})}),l=s.map(function(c){return c.map(function(
p,f){return a.some(function({at:m}){return m===f+1})?"":p})});for(let{row:c,at:p}of a)l[c-1][p-1]="\u2026";for(let c of a.length>0?[l,
s]:[s]){let p=new je(sr(t.wasm,c),n),f=p.layout();if(f.roles.isbns.length>0)return{sheet:e,name:e.getName(),top:s,lastRow:r,
layout:f,engine:p,conversions:u}}return null}function Qr(t,{sheet:e,cursor:n},r){for(let o=1;o<=Ll;o++){let s=eo(t,e,n),{
columns:i,rows:a}=Al(t,s,r),u=[...a.keys()],l=s.layout.roles.isbns.map(function(c){return s.conversions.length>0?Nl(t,s,c,
u):[]});if(El(t,s,i)){let c=i.map(function(p){return p.length>0?u.map(function(f){return p[f-1]}):[]});return s.engine.fill(
pn(t.wasm,[...c,...l,u])),{...s,rows:a}}}throw new R(h("compare.changing",{name:e.getName()}))}function eo(t,e,n){let r=Zr(
t,e,n);if(!r)throw new R(h("compare.no-isbn-column",{name:e.getName()}));return r}function Zs({top:t,layout:{roles:e,results:n,
compared:r}}){let o=n.flatMap(function({result:i,status:a}){return[i,a]}),s=[...e.isbns,e.title,e.author,e.volume,e.copies,
...o,...r];return[...t[0].keys()].filter(function(i){return s.includes(i)})}function Al(t,e,n){var f;let{top:r,layout:o}=e,
[s,i]=[Zs(e),((f=o.headerRow)!=null?f:-1)+2],a=function(m,g){return String(m).trim()!==""&&!o.compared.includes(g)},u=r[0].map(
function(){return[]}),l=new Map,c=0,p=function(m){c++;for(let g of s)u[g].push(m[g]);c>=i&&m.some(a)&&l.set(c,n(m,e))};r.forEach(
p);for(let{values:m}of Qs(t,e,{row:r.length+1,column:1,width:r[0].length}))m.forEach(p);return{columns:u,rows:l}}function El(
t,e,n){if(X(),e.sheet.getLastRow()!==e.lastRow)return!1;for(let r of Q(Zs(e)))for(let{row:o,values:s}of Qs(t,e,{row:1,column:r[0]+1,
width:r.length})){let i=function(a,u){return a.every(function(l,c){return K(l,n[r[c]][o-1+u])})};if(!s.every(i))return!1}return!0}function*Qs(
t,{sheet:e,name:n,lastRow:r},o){let s=Math.ceil(Xr/o.width);for(let i=o.row;i<=r;i+=s){if(!t.hasTimeForMore())throw new R(
h("compare.too-long",{name:n,row:i,lastRow:r}));let a=e.getRange(i,o.column,Math.min(s,r-i+1),o.width);yield{row:i,values:a.getValues(
)}}}function Nl(t,{sheet:e},n,r){let o=ee(t,{sheet:e,column:n+1,top:1,bottom:1/0}),{results:s,statuses:i}=Ot(o).beside;return r.map(
function(a){return i[a-o.firstRow]===""?s[a-o.firstRow]:""})}var Il=["compare.title","report.title","test.sheet"];function ei(
t,e){var i;let n=Il.flatMap(Ve),r=t.spreadsheet.getSheets().filter(function(a){return a.getSheetId()!==e.sheet.getSheetId(
)}).filter(function(a){return!n.includes(a.getName().replace(/ \d+$/,""))}).flatMap(function(a){var u;return(u=Zr(t,a))!=null?u:[]}),
o=r.filter(function({layout:a}){return a.roles.isbns.some(function(u){return a.books[u]>0})}),s=o.length>0?o:r;if(s.length===0)throw new R(
h("compare.no-other",{name:e.name}));return(i=s.length===1?s[0]:Bl(t,e,s))==null?void 0:i.sheet}function Bl(t,{name:e},n){
let r=n.map(function(a,u){return"".concat(u+1,". ").concat(a.name)}),o=t.waitFor(function(a){return Ml(a,A(h("compare.which",
{name:e}),D(...r)))});if(o===void 0)return n.find(function(a){return t.ask(h("compare.this-one",{name:e,other:a.name}))});
if(o===null||o==="")return;let s=n.find(function(a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(
o)-1];if(!i)throw new R(h("compare.no-such-sheet",{typed:o}));return i}function Ml(t,e){try{let n=t.prompt(le,e,t.ButtonSet.OK_CANCEL);
return n.getSelectedButton()===t.Button.OK?n.getResponseText().trim():null}catch{return}}var Fl=5,Ul=420,Dl=1e11;function $l(
t){let e=typeof t=="object"&&Object.prototype.toString.call(t)!=="[object Date]";return Rn(e?k("compare.picture"):t)}function ti(
t,e,{above:n,header:r,notes:o,table:s},i){let[a,u]=[n.length+3,r.length],l=function(p,f){return $(function(){return e.getRange(
p,1,f.length,f[0].length).setValues(f.map(function(m){return m.map($l)}))})};Yr(e,a+Math.max(1,s.length),u),l(1,[...n,i(0)||""].map(
function(p){return[p]})),l(a,[r]),o.some(Boolean)&&$(function(){return e.getRange(a,1,1,u).setNotes([o])});for(let p of[1,
a])e.getRange(p,1,1,u).setFontWeights([r.map(function(){return"bold"})]);e.setColumnWidth(Fl,Ul),r.forEach(function(p,f){
let m=function(g){return Number.isInteger(g[f])&&g[f]>=Dl};s.some(m)&&e.getRange(a+1,f+1,s.length,1).setNumberFormat("0")});
let c=0;for(;c<s.length&&(c===0||t.hasTimeForMore());){let p=s.slice(c,c+Math.ceil(Xr/u));l(a+1+c,p),c+=p.length}return l(
n.length+1,[[i(c)||""]]),$(function(){return e.getRange(a,1,1+Math.max(1,s.length),u).createFilter()}),c}var ni=5,Pl=500;
function oi(t){let e=SpreadsheetApp.getCurrentCell();if(!e)throw new R(h("selection.none"));let n={sheet:e.getSheet(),cursor:e.getColumn(
)-1},r=ei(t,eo(t,n.sheet,n.cursor));if(!r)return h("run.nothing-changed");let o=Qr(t,n,function(C){return C}),s=Qr(t,{sheet:r},
function(C,{layout:z}){var De,at;return(at=C[(De=z.roles.title)!=null?De:-1])!=null?at:""}),[i,a]=[o.rows,s.rows],u=Kl(o),
l=function(C){return u.map(function(z){return C[z]})},c=o.top[0].map(function(C,z){return Wl(o,z)}),p=o.engine.compare(s.engine,
t.wasm.bridge),f=new Je(t.wasm,Pe),m=function(C){return Array.from({length:C},function(){return f.next([],0)})},g=[...m(ni),
...l(c)],d=[...Array(ni).fill(""),...u.map(function(C){return zl(o,C)})],v=[...i.values()].map(function(C){return[...ql(m(
7),a),...l(C)]}),{brought:S,loneMatches:x}=o.layout,_=[...S,...x].map(function(C){return ye(String(c[C]),40)}),T=function(
C){let z=function(De,at){return C.say(De,at)};return[ri(o,"compare.here",z),ri(s,"compare.there",z),...Js(p,z),..._.length>0?[z(
"compare.not-updated",{count:_.length,columns:_.join(", ")})]:[]]},O=function(C,z){return z<v.length&&C.say("compare.out-of-time",
{row:[...i.keys()][z],name:o.name})},B=0,Y=Vr(t,k("compare.title"),function(C){let z=[k("compare.title"),...T(q)];B=ti(t,
C,{above:z,header:g,notes:d,table:v},function(De){return O(q,De)})}),[Re,te,...Tt]=T(xe);return A(D(Re,te),D(...Tt),O(xe,
B),Y)}function Kl({top:t,layout:e,engine:n}){let r=n.annotated_columns();return[...t[0].keys()].filter(function(o){return!e.compared.includes(
o)||r.includes(o)})}var si=function({top:t,layout:{headerRow:e}},n){return e===void 0?void 0:t[e][n]};function Wl(t,e){var r,
o;let n=(o=(r=si(t,e))!=null?r:t.engine.check_header(e))!=null?o:F(e+1);return t.layout.compared.includes(e)?k("compare.earlier",
{header:String(n)}):n}var zl=function({conversions:t},e){var n,r;return(r=(n=t.find(function({at:o}){return o===e+1}))==null?void 0:n.note)!=null?r:""};
function ri(t,e,n){let r=function(s){var a;let i=ye(String((a=si(t,s))!=null?a:""),40);return F(s+1)+(i&&" (".concat(i,")"))},
{roles:o}=t.layout;return n(e,{name:t.name,columns:Xs({...o,chosen:o.isbns},r,n)})}function ql([t,e,n,r,...o],s){var l;let a={
title:ye(String((l=s.get(e))!=null?l:""),Pl).trim().replace(/[\t\r\n]/g," "),here:String(n),there:String(r)},u=o.filter(Boolean).map(
function(c){return k(c,a)});return[t,e,n,r,u.join(" ")]}var I=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
ke="9780306406157",jn="0306406155",ii=[I("example.isbn13","0-306-40615-2","=ISBN13(@)",ke),I("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),I("example.zeros",61120081,"=ISBN13(@)","9780061120084"),I("example.if-invalid",jn,'=ISBN13(@,"look again")',
"look again"),I("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),I("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),I("example.isbn10",ke,"=ISBN10(@)","0306406152"),I("example.hyphens",ke,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),I("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),I("example.agency",ke,'=ISBNINFO(@,"agency")',"English language"),I("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(ke,", 9783895860928")),I("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
ke),I("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),I("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
I("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),I("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),I("example.count","3-89586-092-1","=ISBNCOUNT(@,^:@)",2),I("example.barcode",ke,"=SUM(ISBNBARCODE(@))",
113),I("example.iferror",jn,'=IFERROR(ISBN13(@),"error")',"error"),I("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),I("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",ke),I("example.one-cell",jn,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),I("example.skipped-option",ke,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),I("example.skipped-last",jn,
'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),I("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(
Number(ke)-1e4+1,")),10000,1)"),!0)];var Yn=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],ai=["0306406152","080442957X",
"0061120081"],Qt=7,li=[{question:"trial.conversion",run:Hl},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return Vl(e)}},{question:"trial.inherited",run:function(t,e){return Gl(e)}},{question:"trial.queue",run:function(t,e){
return jl(e)}},{question:"trial.apostrophe",run:function(t,e){return Yl(e)}},{question:"trial.follow",run:function(t,e){return Jl(
e)}},{question:"trial.trip",run:function(t,e){return Xl(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return ui(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return ui(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function ci(t,e){let n=Gr(t,q.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:We(s),
passes:!1}}}),leftover:jr(t,n)}}function Hl(t,e){let n=e.getRange(1,1,Yn.length,1);$(function(){return n.setValues(Yn)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(Yn[2][0])]);$(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=Vn(t,{sheet:e,column:1,top:1,bottom:Yn.length},"ISBN10"),i=e.getRange(2,2,ai.length,
1).getValues().flat(),a=i.every(function(u,l){return u===ai[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function Vl(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Gl(t){$(function(){return t.getRange(Qt,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(pi())}),$(function(){return t.insertColumnAfter(6)});let e=t.getRange(Qt,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(Ct).join(", ")}}function jl(t){let[e,n]=[1,2].map(
function(s){return t.getRange(Qt+s,1)});$(function(){return e.setDataValidation(pi())});let r=!1;return{found:[J(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(Ct).join(", ")}}function Yl(t){let e=t.getRange(Qt+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function Jl(t){let[e,n]=[Qt+5,"isbnTrial"];$(function(){return t.getRange(e,10).setNote(n)});let r=J(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});$(function(){return t.insertColumnAfter(8)});let o=Ct(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?We(r):Ct(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Xl(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)X(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function ui(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function pi(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function Ct(t){return q.say(t?"trial.yes":"trial.no")}var to=6,Zl=5,
it=function(t){return'"'.concat(k(t).replace(/"/g,'""'),'"')};function fi(t,e){let n=[...li,...e.trials],{outcomes:r,leftover:o}=ci(
t,n),s=r.map(function(i,a){var u,l,c;return tc(k(n[a].question,{about:(c=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?c:""}),
i)});try{let i=Gn(t,{title:k("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Ql(e,s,a)}});return A(
"".concat(i," ").concat(h("test.done")),o)}catch(i){throw o?new ne(A(ce(i),o)):i}}function Ql(t,e,n){let r=["test.about",
"test.input","test.formula","test.result","test.expected","test.or","test.check"],o=[...ii.map(function(u,l){return ec(u,
to+l,n)}),W(),st(k("trial.heading"),k("trial.found")),...e,W(k("trial.untried"))],s=function(u){return"COUNTIF(G".concat(
to,":G").concat(to+o.length-1,",").concat(it(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(
s("test.fail"),"=0,").concat(it("test.verdict-wait"),",").concat(it("test.verdict-fail"),")");return[st({formula:"=IF(".concat(
s("test.pass"),"=").concat(i,",").concat(it("test.verdict-pass"),",").concat(a,")")}),W(k("test.advice")),W("".concat(k("about.version",
{version:Kn,rangeDate:Wn}).replace("\n",". "),". ").concat(k(t.about))),W(),st(...r.map(function(u){return k(u)})),...o]}function ec(
{about:t,input:e,formula:n,expected:r},o,s){var f;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(m,g){return"EXACT(D".concat(o,",").concat("EF"[g]).concat(o,")")}).join(","),[u,l,c]=[it("test.pass"),it("test.fail"),
it("test.wait")],p="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(Zl,
",").concat(l,",").concat(c,"))");return W(t?k(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(f=r[1])!=null?f:"",{formula:p})}function tc(
t,{found:e,passes:n}){let r=n===void 0?"":k(n?"test.pass":"test.fail");return W(t,typeof e=="boolean"?Ct(e):e,"","","","",
r)}var mi={about:"about.plain",trials:[]};function nc(t){return Ee(function(e){return Vn(e,ze(),t).message})}function rc(
){return Ee(js)}function oc(){return Ee(Vs)}function sc(){return Ee(oi)}function hi(t=mi){return Ee(function(e){return fi(
e,t)})}function di(t=mi){gt(A(h("about.version",{version:Kn,rangeDate:Wn}),h(t.about)))}var gi={about:"lookup.about",trials:Pn},
ac=function(){return hi(gi)},uc=function(){return di(gi)};$r();return xi(lc);})();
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
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,11,92,10,2,38,78,0,81,22,16,52,20,47,7,33,17,58,46,70,24,64,12,60,39,21,59,63,30,8,27,66,
69,61,76,79,26,28,6,36,40,1,25,71,42,48,53,54,3,57,4,31,77,75,68,18,34,50,74,51,93,13,15,37,44,5,72,80,9,45,41,49,14,65,19,23,32,62,29,35,67,55,73,43,56,82,84,83,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
";%,]YPWHF#K!IL(fD;;cb]8oe/l,JBQA1^F4DNT>m5<K-1Y0i;qf]/TZ#Dt7g5r4;,C3nbXY!=gnRN!Q-dJtqUTWI;!/++tMm+(JT88f^Y-:.mRAk0V?vcVs+`t&9$fK%Gj7(#f%TNR3l3&&aM0v$TS:S3Ys1BtXR(TE@Y+]];AXVi9a]R/[^=6k1>+*[BI]>Z]!ZF<J9IteG(FN%]/uMwa'<41Knok;rHpekK]$c:#vs#w>`+/jZ)@)l<3^_<LUpVY#;vWIt]G:@:T(6W:(*2TDOQ.:EiY41d4`vlL#3,bR",
"1HglL+4`!GLFgn:T,^u%I7kn:[.07%1iTaE.JnX7ejKoTqf1E/T&XbBgvKbWI;._:8^%Y(fW-C(S)APA)!spB'=vpr=:`L&X:<JWa9f#PmQ+T8:cNwB5$0?Bd]kmB@Md-(Y@vVKv$I'%,!rS5.MpI<i^nDdY[PNCL]:XtJ=@F%&g64%I>pF7.B&IA5)[dT`RX53sW4l&jMXp0/*vH%%#D>7AS]1CbBu>KXG.fT@QsUj:J$YoWQNVKJ7aBow&DI:0NKwC%&aas,0]rK?i0vKQ-o[Ci&*2Ck%_23RZNJAiBR'B",
"S5(5)o)o=:ts'98O<bvq5Fi9@.hL,jRwSh8`!AZn/esfe]/[vT)(.fZ%o@577NwvUKGi8e-sX^A?1+Nc<3j?#vcE;LFo*#^Ir?nqqnX'D/t_/kuCU82?S<UkhpG$Dn`((:X3o,8Xu!b153Xu!BoO]>K12:+_UF9uh%C<V7URtp=-#nVMS`4UZ%5fjIMJm,[EG7f&o#w,uTTs/?udj]BAF1'?@<@_j>67$_:+[bLMen9CsnV98D0NLAwX[]I8rUQ!_lIiN_4MDq-%AfSO(l#=Za*1kV8@Gj'1=kZwE/H1m@'+",
")k&*S.,]+rNG[v[tob2!!>YC4Sft_J-,W^5@j>N;6TH0]HBmfXOQs&].;`:6gVY(c=g-,)$[sZLlcrfXie-`3evWrNKc,(:oVXSOvV4N[*Hw?Ak<0DaYt$[.&j0QCW>V9AUC58@FM*=<90&HT]R-'uk'kK88a-usN%)wH#5(oCCXq!alti#L?u1%H=n9uHe5)'HAt.qBa1taIa(sRTd:i4eC4=KHl3a!T/iA)cK]!C0CJUeC?Im2%8L!(:7q!/7&+c.(Y47-7i.&ABM12UC4LYs%c!GBB'(cZb:q?KGrL1tD",
"!J#$AEbW4ICjNl.=Z9`?1'h.HZ=Y`=0_,.Ah'b`AmAhNdF1NOt!5@oeme&YG/M:mT7]DJWwScb3Lpcucu(b`!*eC?B6nw]HeaU:S(oKw(Eh!&g`NjtKWte%1BY+`%vK>M$[PJMB4F3,nk$2MCU!mgC&/!0(%-$*?Wr6GHiALRk>dm=2_jmh9HB$-4$E+>H8N]0_6Nis`'#T,AqLkB=9Pctok(.m'r&skX6pD=T+H,_:9-d3`0K7k7cRIm,-nV5Y'FD;E#fi<OL4Hu$N*3IC8`l=Y%WM+>lw1[R<uC!<*[[a+",
"%rCV8`Gtd#/JJ/M;nlmToGO#^)#?38bXS5Kw+b>pX,,*E7*TAB-,4?rkqo7%9uoY_ik)+(nH^^cDo8,uDZw>h-A.@KJf!m``66(hak??%-)P2Ch8^7OQ:dDPAeH2->MV&#TZ&vOui)BO_ORMttRW9M<VAJU6'u;&`2Thu9bu;(=UK9Vc2_]>,_OasIK<BESBD5_-Q:scRaPn,Bu66,kJAN?I5+_YX'rJ+Z/N&EWpc5EdOAU?VD.>>o'Hb6;34U&&8l8U+dj]O@HT.L>r5#lQgs%>FHLhgeZU?&XH;jURP-CZ",
"[aJ_EecoOdq;IQT''d;?/DT$k6m%!h'YI^V0'iemlYTPf#7AfAiHfLj8^TRu4Xn+cLBHfV*H%mp-U4&>mwW7V[^v!<o`4vo+mW<[,R4]>`2]Ut'._U-AVa`,ko2K6%N(h)jIAMTvra`@r`Q%C^:QDnb?F3H>WFL5lsSJM-2?8KWZKCD4VtZ7hNYEqDFI/<gKpFg!YWq)MpI'NE6!K>]a>p>MBE>N7l.SolSu1:66E3AF5<Ze0DpPBqHAu1.:<'NLh+aYUJPB@briC`0-g?;##iP!M?O$Y(V+566R1TZ'X1-?",
"K5s466-V^Yb:V$r0!@2&ZKHQkAhkt:m@VM)bDJW5,5Uq:'5Zoc-ikA=2^Sw[rSROPBvY8-GMN13>BsPrm^u0K%_52j>bZP`DDW<V:M/_%B`'Q*DQ=8+R/WKl;IG,t==gMNQHO:nn51Y#pq9v%6>7?]HmA(Se:^h<o-X`j39dcKdLdaA7Pf*A66]22DduE`.^(V)a:DMR]9nVqkBD^?_4tLj78e:(Q!52&%oBS;4I<>W<5FS8c:@$KDN]X9AgLeZ2Z'U$ep[s:GSbS+SRME=>nwg!gZ;?mpU9kH`71b@Yj6gP",
"+P]O):6V$rLv4#>9rd0KW8iG#r!U)cZV/dt4?iFY%kn'8qpct=GEKE5NT2N*'eWK*6#vS)F/_40gpVaB60'()#9QHqN`f;`A70!P[q:w7[l>pJtKJSPbfa4i!3u:K`u(q#:%pV+,km?L^4jC_]Qe33Fa'*rGbK$%luJ]&W5%dM1[WGO+laO1]6KeEUH6*FcWlZg.)?+THb^Q^+[nSYSKK<<;tqWFpsDnom?anqM*dwmhjfiee_)9W/DM=U4*pJg-ef#FE,*+i#0G?r0XO,g,(vRfH9Tvi]Ia8W$-f2sUf?D9",
"D]$L06B*'#9T=//`HmdRFknH<$I#]9wEM9,9+c]i>_fH0*[+M4e!-6.GpbZ25BsW;8+GHP8%]qKuR$%3*P8flX?#<A-Xp*Pk^[kK'M6(DLFF&Gad!F&mS]'pal&S=%jeMhU@pomCOQLbUjWwViO4!qprM9[KOoK7R>rCr=M#Fjov['K$i=YP!a>@UnZ9upnn2-q=`l(H_XiWcTa3LCN;/M`6D$8)c&2c38;rjAN&M_1$YVR14i2ROuRh`eNs]H/8Sa%PWjQpe&M?72+p?:09oAm.n.wuL6Z)gQLkUXl2CCFH",
"=P@*Z')-ILFAA<@A>oh.ZsmmE.:#CNW_-&T';XgiN,qYlYf6FnW6/fhg*3Il8A^,d%AcBqHF#Yhma@j4o<;Fu!j$nKn4]*?wTv,JCXL/gmu(dp+UPcmXsdi-o@A[fmG$eei!?<3eUpoJpBb:N7_iZ/mW>2+1JJw?pN>l@2'Ve2I$*i(W6,w8LL2W;dIEbXkEvF/Ep20WupBm=d:W1rZ^VjBcvM@0<S`R)qhHfmO+m[NPS.q@aw6eGX*Iq*23n>=,CFF(?:3nguQRi(Ws%keo7s;=%qbii#urZMUC;mmg3*OE",
"TDw@XMR<4EO-j'H1;r3N!%=,lh1$-q)V_B4)@sEe`j0EA1m@]*fn$Yfak/H*dZg._/Q&E<-@#J,HJQ-;4+qAMt+3>Q;2WJL2Ui&pe3bR`F2M1#>[!:I!LXc&a:::4hfWOkR;(?%!tc[G,I2LhRIpb,`$5;dl'gZ>]c3J,JT_$ri^7,Sv41t6$Kf!Fa&-ELeOdaBXl<9Ntjt<kY<Vk[;OE>)fHLeAm5HEAi5sng_U7OPrQ49nDJIwgH&UXK(5F]2*^#=1>bN*&4YNFpE=&ql_ofd`@pUnLGHPi10h60Va6G77",
"a;qaT!'#%MM#C:aa3+di@dD(1>I#9lO;#okPC`YSs`/IbNZT;:<k`o<XcaCb>]$e3g5$@NvTR&)e1QSeqAQ&QO!3uEl4:%OX0>C-8#u>ot%(;a>Uc'0VuqdjHa@=KO(3'/4hNw1!Pq8S];M>N^^KD!EaW@aOR5iXrud'V0c3e?]YKbl:X+p?P$'!`E;5BRfGqF8:Ro!AF5PNqjU^7ql5!5%-V%M:OcS,p5`83Y6.X_*:wJFB6oF:<p1P],Bm]IoAJ#Z1sUgT&/[JB@Aii:72<Or'2_<RE=ZW%h!:SkQZw3hP",
"qlF5?.8v34--.]Zm-3G4ZvYX.HofuEqQbF+=917@$D/v9=N=gj#!(O;@i05`v;(;T@BQ2lMZiA]KOwwG^lHw:^@W:7YadHqt^gpasTq*3Ko8?t#IId;/L,`0*5i`F/t$:4,G6Y$W$#+t<m61bXW_*XG8@M4YM:u,R*_>7;u4r^^$_Z2RND>e;n(qmH0-E^.6[o6>SwP/h9qL6Nkd#4&K9X4'jBD/uiY@@mFZ^8oB9eDsdsC;MD!kjc,/'BDB2>G)MSE7qmk(I;(-9&n1iXl5OtXF2]QA=AvZCI#F(EBYj!ng",
"]Ko=umR45DIWL`LJie@+NW4@hUbrvQ[FB$?JO'R+J.iG7XIw*l#3^*G<PqZMP[F7Em,O5i/O)dmZ$`$Nm.=s,[qQ)(6g1,+)0*58%d5gC[5VvWGF5hCQL1=Dd9Kj=%bGEGj0Im)]U=GoYDh3Y;M22?;%'vqPq6V2tQoG$'AVb(*/LZlYLcrdYA,T(K'/XZ.='TM,[iQ@a2?_YXL)/=1p9Tc:WI/&#@m2WRSJb3)X=05JrB_3/i!#^PI5=;a%hGC*o/Dlm`S!FjhLkWb(A-j4fNPQ%U@?n)F772I_H-lWe'an",
"b._FgF.ZR=]eMX.fn6&XYljaOhpJ.H00.E!K$$I22EYP8)@(kW4jFQss?@m>0ts3A5tt5@wkL!jDtF2b*nki@:1'+03&if?:6!/g<=CZg]F0U$XC!ieLp/cG*[oc#m,vE]_Bi['5]w6$(^lFp;DEa78JPrZRs.w&ef,@=S=sKQe+0(D[5$i`fkoVgAeH$)]DC;.h+PLJu3B3hlrW$D7/2C/o5lGChng@:3#h;_Z3%je0Vl*0%En9eA/p20Q=m10oV68Ph2rb)oJ*aKKVq7eosacYcusYII;-w_0V'&Nn+Zlj",
"u3Vu8f_P<I$E#DgVVm30/-T+)u[;LVNhg7r^l($i3cfebF'kk=-u;-J*Js$oCO[H>o(Y##0N`CZ?s52R1&5XsB/%u5,(EDI2!K=s0O8UnIDK7Urw)sBspAR4EC?bD&k-mBLB`q^YwG(EW,3Il$nph^8;LDe$a+cli5-<ARU?ak/Fb.Ztn@-PrCCB,sW>_6TZ-`(>s-e0]s[((h-do=i,$?A)1bP'6TWWYtAaGNYbMMB;t[ep/7E96?+2_aK1LBU?c(&$aJ=]1.t=j7mBN[4<)<3D_:?gfL-.aZK4v;R%.@d(",
"v(aCjGmJO0dGu%Lvem%:!UjTWQSF,p$r[nhB7n6A4]-ditccXI0[wd?RbipnWYQs<GWEa:q;oD>T(SY]OJFPn^'W(CtgaBE4'4*+tb5_-a>h*$<)POVR7@Alb9k]h.i^-'ftcEZV+G7U=1%ucBiqu`7,B+;<f<hkT_Nw3G7`PJ3r+JXsf31@MVi96#@hkc!K#-g``Mi$`AZBaUBlU-^ZPVcJLX0XPgU@qoONk?5!pU@3>j1YULRCKt&C@?#?NAU8Gn=.D3.2iww35ok8PsOvujEg@=ATI(4+2<mp(9fX$3Pt",
"VF^I*A2TsR%[E$@DLjeA!wY/GB%A(WA7;A;FBwqA0VIC8XI)ND$bnkc[X;qX-9eTt#0T<J.BN-r0?5fJF=oH5I4QJ(u!',j,5Y6G47iD86*HuX;7G)NPB=9As:Xd[7ql&e6ZWJttZuUDp3[c%j4U;_-0%(_vq`FPV9=+2UOhe#qO%'!:XN%@EH@=DX%'J06eG-J3<8e8ZsXc6Ya@L&<1)84]uLnNvU'Lle!,p:dBT^V4sgb`4')C4D#Z38A$Jw#L&KMEB!--gno'v+Z-!+<f`Y/&0ivGH3^6)KQ8#*RRP6?;",
"l+dgAe1&FfoWwFl;1km1hiZdbgS%Xh3>iE$dW>B5s#!;>rUG@KK/pj`6;DFF19sRpb,Q;DcnDhQUF%gmMR+^BR28-q9tR=ac?4OI:W3Z7/&?.DrZU07<=WVb7j$@FJC[0X+,2>0'OEu2Tk's.Pm+rebjb>/Mq>im!ntZVq/AlSCGacYMZ590pI09&-h*1i=7*idPIaLb9kU&)#7[jdoJH>E'$JFb!tt>aNF^`T1(BCGa5ME<Eg(w?H30fN(`c;R/BO38qE78(?-0tJH-/?!mF&QL:^16f&!2mKfZhrm??/9M",
"r-[N>l&1.,DF3NOCL5INt^Y2irWpB-/;QNsV^?CC#RS[+<o4_]Farp9;Tlu,qrH;hg9qrI6*n_k=+a*&`%TH-q;&/5p)eY=Y^P%mD$9::oV_jG0)`GX!%M6qJFpiY.1o54(0gKl<NSWo')5Ac]Cv/h<,w6StBU$8h:h!*sc-YKfMN-N1o=Z[n;;8<<]#w*[].Q3KQ2u05)giS_B.LdZ^Ki3[9Fs=4&+$-cP0mY'9r`W07]XT]P3H(7SpjT>#_aN-`(Q(!%X-E2(>0V(_'>?(nC<J$H_0WbOe,]rcffKJ>M0i",
"Jn!LCsN+Ce7hW::BH0fRoZYMCJ@l5>X,9UXW1#[%E/ie4'YHn6Q6`:SAr/i1,]c9G&vYL8oW[6&e6b(N`2LnGhRS2.Rm3R/V-2&C,5$B^EC?19WCVnqU[6Gi!$r.H-CAw#@wI,1$tD&bn@3.]X:DimhBdk%06B0nWb)3hkdA5B,7K9DT('gF)NJ9V%O0k%BoOICZKt3bj-n]%=SSp1C'&1D0r9Sg)ArnB)1,VQm>+tnAfa%X972VNG!4(/QG9;bJG0[U#iOoAM#r0soUw]XW/o4.#nHMo&)-(FH7B(qGUT6p",
"6=kMimSdj.oQ^n-HLqhi!S.eN4Og+)<m$@CjCr<bwKL_-D4E/ehCoWsrHs`]@7oqN&:k.=pt%[P)*-%X3[^%FfD/@EUQ9VLms@5PtEOC,Vm^<_,%3uJ;)+:#)!TmN'.6OL1q*`and#9A,!BXil8vT$./LESFvY>4B3<./%>&$62+*,=<vh7PC##`_RZv*SDAgWbK^L-3h#7f([XJ%gQ5o!_tw>w2:TaLD&;v6!P-$#SU/O]Smn>g^On;]?WSc-`8bC_6Bv]mX8v4T$4Z;j8@Kb%ew9Z73OCj;EHwblL@Iprq",
")h$Zb1s1uH#o:MBsXE'A%pO+lK>p^?]i.ZDJ,+NB[+AjZ3=5-N9p&^?@/RIY!4<:Bah]w3DT8Znm]b>@ER@1P/NX0is_#d0Au=4_LdVKl4e(7gk.m3i@B#9cMU<s6jqP&@=k.,.N<lj/t6snsk9[m`v;*gll3p(MesC8N'_Si5T>(sXLWVwbk6-[UN<,Wh!Q=9lIL?&7*h'EoEeU+WUTj'pMCwfb5M.W/i7@9qO,LV[;c8S)jEnN9^%]h+O<Fh290oM*DV]+[40mIK8%P<Oko8`4v([-g<[ofUB[Z!(*?!kU",
"(I^vp8m[r,2hR_r(vpkWuv;u,LH;Pmh.=TT6fLj[LG$:m<^Bg'b/AS`aa@Flu=XJ+ZjAB^7f2g`8!vD:GW;$gZw>MK9UnH;KYujIDQME-Qb&qX6UfKWkH:s2`r9sH,6pJPdAEKGPsLS!n4Gd@!5T(MJN78Sv$3*=9Xum^<wDS+WT`VM9J6`@p'>GsH2AaD_u[Nt0O_#bBq]`gDf3vcIH=q2G^wBFHe56;=gP6ju7*C=9h,B6tl'WePTH_#:J>Otu;`rDP4_d1^8Il^[S.Zpt;V%(3.^#'.#>-<ac/d`rH(C?",
"^hE->THvsJ-fQi6dXJCeDH)@?IUZbPw#70RfbovMX1p/mLw`OLL2h>!'>DAgmKa7&O_k(3^pUve2DFG3HsSZ%@AW5EU^3$kENdXWDPads;KepBc9FI@vBUjJ1d[OhB^I'ZsfQBdjvJmaSE+3#*O%4!FF3,R;N2Ql;LHCKFeH[IauKANNe8YJ(Pjl;OQ`1F*5s=,QB#)TZ]3,2S=tGCmZm0LIGT85)ntRa%X(l>F1<<C]9$r>W*>L81E!O&^]i`$7,VC#b-MZ'b!cCMv8mG8l&F$_HrD$%^?TPhIdHr/c<)%*",
"Z-D);,=[:jCh[N1#tk@0.Q+r+9#,Rnq.2[<c+@C@BY`=:bnLl.cR60ZU*TEDbhBVNlk>w/Ibp*?W92bEZChC?_U4L+]P+:XU;*6E?L/4tu9A_.=Sc0-0c/P`MA`e^5'a8LK%[V-P=vNt7g+c>ZE?;_ga-`4t&ERJR+8t<5@w#jJfUV>W4vS5aD;F'*O`e67U*dAW(bB+P%*nd??Y6Qg:fmY%BL<&EC?ZoQS(2C1X_u1fD>0,N/Q=4lSOgKH-wr1UV;`A>#+6di?KB,LM*G.H+u`J7J2>R6<['pAZ$^R_,-W[",
"GDS#Vsm28,p@75U>)_@*5-g%hC>XEOk&TO_tOI;=p#lA+)cBtabmHMB9YJ]9b7[s8bVn^I0QljKHfLA<m0_Ile>tTEFk?Y#:tqk&eO(5Nj5r6C?O$3^d/RvME(8l-LMg,Y[K6u)#jZf?9/(CAR8O/a(M&VPCh_=1meTH3LcOhqCM2,SfPdu*7VZE$ftSk;^bH$>UV/P/1Wcg@lN3#[Z`@dRp;U-edf'[%g>MR0Zh5Q8ReOh:hiQ]O,nT/*.GRUXgi0n`*?#ep[_*V@1<VD/9='PC^1:JMR__>mYljVkrtK.&",
"Q-MRG_!U2eX#Y=?vfn[+.uo)skg8&3>uF%<P<e]*J%Lf<8XLBR11PImaj(jnL7VKSC1gl`1hS3S:]T$gj/TfC?JA+:c%95k^i+i_54g,@a1pP)I'/g^g2Qabk`4Do_w328CkYT(06m(9:bBEFU:vHq/^d%VVHq1[.lSR//8iY_FLM8]?/Mk$O;QeaEg;22HN1$ZGo=id;qD?dutLwB-vuOQ#!-e)Er3o``R>Z&b$m4EQ`38c@S3gcO/n.d(U'BVCbR5[ne$ni`Qm:A-2+2,Ift8%_6vl24:,.S^MHsjQuMD@",
"!3GP*wamK#rD)^Q<Di[JJhB/5LkrN7*JK!<QL(@ZfkARX5es.MS*2^6u?k'4`h*A:Vg4%ArL->tVX_`It3pkNX0<RNds+S4pP1Sp.=rMq;&:2&5?i7LS1*$Spn;fa<(:LHTI;_]UB<9Ofa2/L-RV?HpcI&nGnV6dL#u'/Bg3od3dn1'E5Cv]R<%D*m[AG:*9[<oiEqW+u:Y)pP_brNG?Qim-35Y_)n8J`;b*7O%MUH8*fk0cp494@AesFUEg!-XO&vhEEs)qE0C:!C.FM)Frer7c/h&C,vb1iUP3qmLL=q&*",
"7%/.<V1@'78Or,tJ*f2j8BJ-pWiPY:'-;+elkG,mq!E[b)9B+`)R6QWqUr2`Z-'9LbV$:nQG)$>!-*[XI@*w-Q)WbRW3mr;VX`<R)Xn6CJ=.Y7]#:($qGm(a$?tqk)P`Wof!<hkjv])J]sX:ovK3F?0`K(l)+gIqseX5(BDQ9O`S#vGtfSdY7>`F3(oV-P,o`5bDd;'iusk-s@o=dXD2*Mf'OS,s]4K79?M$#JuIjd44?`ij9,7`jgvQ=)ci;JSB9%Q@cWp*.#VPu3RF6<d^GhMII_jNg3KQn92)iPSju7L;",
"_w5V-tnnT/c/bc9U@C4'G4NBV:LGE1l4+s$mPQhHE'0LRQ<>/`9*//*buv7^Le%qAfl]-+?mQ-(#wo[mbA#Y!+TSIM$71(4oBX#%f<6E0p2kn@X:&:o%%W$tpot(;aw-b4CA3eU@CLGHGN`(bhMTAn(>rENWb8Ab0d8fZ/CN+[qpCq^A:&(M`gN=F2fLT:@wO+`uaG!LW3@Bq,rU=eP_A#PHboRMiwrw97215tl)dlba>c>[W]:$7le<^7FOJR7IuJE#YojHep9W^87J3!^F>NRHdv!InR]]d'kcG%Y@SjF0",
"^cBoXOj2cGg<qao[)>Ia4nE60[]VloJ0tvj9:>QR%G9pm$>BMe,XkT@tcYH!M95i1,2_*rGkLrH]p)FS0oFg#3-'Vf`8s78`3evrP4$TYe_;4m/[>eRM$9;6vnKlrAd@B)[>;l`!d7^uuR##R%=;%&1(wYcPlT8$j'P*:%AR!8l?-;JN.'?Kr_sSq7--,=TF>ZI-KwY)q+C?32^q%(p?[MWZX+ub;v!>-i(LDZ$ueaM#8*ukSpcimQErl69v0ZgD.eu25;o@^$7H;D%Dg_]X&pdJl$>NEcNea);FPCkJ_$B+",
"<8=XDJ%%uA-L'/V'KPp0J#M[/_plg,'wE%^E0U0WYFnO,:6))AGIn$E_qaS!RQ5&dV%LT65VA/?NHD8M@jEtEC5c'OD8<r2[.X!0ne)wJqZW.YhnKWn^5U/U'kin8^Ua-61Vm^[s?#KED<@[eKk'*dRqP_2+edr*dTkn2S4`r]vC1*'(n1?/jrF1dbFBwAN.(p.*rWaVN<Ts[!Gtq?UP1SIY0&b7vQU&km?klNc`r$-e;U_?TG/.C?m%[CgUGG+?nH^'2YrKW'LS*3$ee'l^]IDj!s?kYR@n]Hq1]QnRKlj'",
"/FIP8TtIDLCeMj8G8QaQ&._>(LSOwq1W>WNI:#3<Q;GkEt&rq6qFwnM!JUIEm1Tkovm@Wj$emIln'!(d.=]!hi`BEBI8Q44rJ1nn@o@srbLPP8?0GKl1ei!J?R&&>F+<XS])7=&wN/VoOeZ#52hM(P$%?]]KWv)YPqUY8G'0cgw=2D_^'O8XEip$5(!njBkDrn3ca^rRRGCw6,CnXJCJ5h-Wi.ZOBTq!$dPh)W)%n.)ekK5pe?'BodhHp0P,ZLXM(<5roCPi*%*+-&^4@OR4$aKfR&S-7%mb4kw41Vf5kq4)",
"Xu3MRS&Wa2A&KM>0o1>16$B-3%M8j8:3cnfV)m]CX$ZAn@shv&-&A]C%c1)rY_Or6A8FIBsK#Si^oFjeK?L=%;!dmaHcrqInhpC`keh9kKLJf9o%vkLCSHnPp!D+PUT2ht/9?W[_<F]/5EcC8L9Jc@k4X(Gf!f:M;5hEpfc+SAjmXh?M8FX>F'v!!_mmZJsYlqi3iPwfQt1#[5S%L;WO3<l'HCp@iWmOC50RR1P0.p8LH(44_(&37Op3Z-C&u7?[pZ)6<6ObM]bit;McqRDQiVH75N@`q?)R4>-f7ZAYK_0o",
")]HB+56u5@f2j7KFsdkaGsrR6]?*[LNsPWC<qJoqDZNH,.ELNIU@VGAomrVa1AfZ_YNVPr2jFNeae-v@H=3$BR+Ce<ZHejB!RTOM_;CNWPbFk(+[M%kH),^QKMLL54N:4$?Y._Qp1/I4p-!Yj,sIs6Q#wu&fOqH;l't7R0amoCp[]3/;e2a^_)[?p<adI-._);K^;X9AS6uRtAsZ-Ucq/-nZF'Mg&K-I>.5[N:92p2nRca-NHg9H'%b@4YnE41`/ggeaq;_7!&Thoq#O@jQ58FlRH/QR;S<Af>bE<[9YJX+V",
"Uiuh?:*nU]i-j%<0DI%<4CJfm`_f?l(e5mcI])&dW2J;irw+;QE(TMs'iWH:X4mb-2T_wa>veTpeQ6gQI.bo27T17/7,^;OC5])?^)q,5WDL4q6,*5!9B`C0lpf,QqU)d*@+R%Wk.;)OQ+dr)heLA>b$B4_RVY:-(C^^8.;k@e@(iqK0CQYNVv6JGB[YrQVT)6`p[JAk.[u#MXL'*jU',0O>Gjuk]rr)&Vp!nRvIYR/IFg4j@4sI35PP)r0$%W3[*8QGnn94a:!J%joI!CidW=r=^eMuSHsw7h]q]3_j?!iD",
"f!?wN;*&?/^6%e5K7=]Xg5FeAu]-N5l5AhL1j2%lk64*9Gu6<K!`.%d?AjD%dnQYrH+80B!_>1RXLWAhfw?H+b4V0EgI`lkhckP3rG!r&0e(Bqc,I5TTT/s1?Q)84+h'?1Cf;S,pw/;3O<X#M:k+*eu%P!pUHMc!L<>bpeFKMRQ*65TiF$c^4ee66HS%<dJ0K=0g4=ot>Ua'pQ/jkY<f/6Ojf:IIV%g_WAB5[N*/G;eL'4(#g_Ohe(K5JU9r%*GcN'SLc#QQbH320)[&D@gU:oBaR*C$6-8)N6oYBWtmGiM[",
":(;Q(.QZ.!YY6C3_9QQn;#o6OI8>-`T'S+%_]iB=6-&:-[*tgo*5,#]H?`B^qtBUB?sc^B:4bMtl36T5CjJ6i#Go=R@+-_5SFrkt5KX9_rP5Zs(XZCX?DoMWpkH,=I.//$J&N^d$k4]1%iW]m:PaOfIa+<N0'2`pUoZ,g&0%/:o80r!C@WI&1&8SP3d%jm_C*3o*A(R;cgkPldRXjV(?w]uf$iJSkAZ>..Kj+1S49d:qk#,?vRAe*J>Ji]0QAXa##$q['v&_@,u,%3'>$=76FNg7!8?Vk6m/u!<g2)0%B`)s",
"T'h`@f5PlR,%'T8a5]=%P*8Ge!mWklkEp44q(#uXp`6>.R1^DV5F.Mr/'g9B%=sf;=MFq`^KeF(5a>B-XmXH+u_L:1WQg=+L=9SB_(d<GFS+#=H_s=Xq4ljK67+QDqvsjq&h/#NoN>E33M&4kwgeMYp#bO)SdG>!AcEJ8%L6=9kA23>n2_.6w&E%_WwRRIW3>.bq$r::3lrqY5R83i$V$$EV-0J'$GS+LVdd!Z7A1EfCv'rgi#wEXAGcfjM%$2a1nalNXrU&JQh@pR>!]SJTi`%`L3)S=!^<fBZ[I!it8k:0",
"s:S0lhIoKQ,r)KA#X_wtUF2uZWIYSs;Ajk>]2v&eX%D.._<Luf0Lt@=$9P>3fh@.Ct%je2$W](2J4@DpO??p^;R/`!w^OF6p_5UB8VXRdHpOn6M=58L(Z17==M4usjF=3WjjecH8$AUY79ibXBG#=8?cDa$jpI]-F+j[pFAnm#6Z7bqkAE=EMpbJdh0g9KpiI,KlWIbq:fq^7h-Bb3+Vr'YJ.+*2=R9+*s'`m9Fq?TDkBopq9(R=*%43^MbI0NG4(FkRRDc&<ks'KeqY6DrT;cA])d=fFFIu*&N?G0BXWJ)b",
"L<kLW]5HN1.=YJ`,`s.EFD.Zl0D>%S`2t9;4Z'NQ3)W9'/lBa$J4_^/2]nY.V*o+nu#DaVP1.DdB$.s?G1BX2)g<'gk$A+#.n&_2g6ibp/,FOpB'/*GGE)`&Q:Fd/B;6Sk9?T.XVf)-In(8v->7*&Xfr#v91Lt<60`#'?83,Ga]4MQiUw/8gU82$^(+t=*uE43EMSI=RHcCiYvV<td$Pn#)+Al4CPTs3pEf2P(_XpS_$AU_#Z-5N=nf(S6Nv&P1(4_<e%BcGfSD=P0&e&5DKlKU4RE<qmV`*<6ZTii4A&_%g",
"D21B=_-nb_7B4*Xn9cS,^Ad_N3#^qp[]:0V#u#E%hRS+_wD:tVrw6RGVNLGP1nv7+MVj_PJhNR5%j.'?1OG%=bs?gMAWRoZ0!P3>.G-FL`6/w,*YciB`PgwU/-tCQkP@^8rU(40qd,54TUS_SAZLRJ[=D$<Ar@DS=%5AWwhs9Sw;-FgQdVq^u.5hI[L=7:FgU'bk^f_P,D!@?8/p(2GAS$T-.brSEBBO)mbg)D*1XjbS+a.r2]$^/4K?VOi+&t2];tLVGp6(t3%d`V!m$0+!1jAE]MMG6@*:#7>^6>#LvZF/",
"0.,3)('OE6.ND-O99<vMPt+#4HJ=oQ0q*?kMM7RWpE@v&Z=&YcWT6Sde)K0RkZ$mXIg13jdVWOC:sgN!+N=[>Z&RCs,6oKlECKuRlOR(ipulKo)4vUdk=TI;k.%3SWDGnd8W27D6<ppj0el,LZ$YiGK!Oo0Zaf?)Vd4um'.RIh'AG;%njrDaa:tPH_L>)6ew1@B7C_A.K/&v;hvZ?NL35hBSU8/<e>A4ARLU2dQNo5?w[K7<m@u-nH0JFY8+VI((>)j+(UO+L()B)^Z9b[S]HRP`QvBjA,1#9J:`MC+kr:6h",
"Ydugtm92Df^TSI9t%Sv@7ESw1dG!appPS+E.<r!4V'sdWkT7=Ws>5vVUNoejRBFQZjck_!4,9Z>Awf^Cu.2f_:lW$lfMrlfYtw9AI=If()*+fSL'W>84FKuG.=e-&^!?H<NVDO%?(`J@q#Kr-<@EK]ViEEXe-j-;w_<@0r/F<piuS&Na%%YWrF>ZBj^cH<tVgek?M+2^]hCO@?gk20iH8%s0t&'ZvO!^E@m/e:NBKB1:R0MZOt3bi=:-Y)TaJ!D+_A,*u(Gl/!!]h[@=;D2.imZ2[2XUZwub?2G/DF*a3@$a",
">#)*t6lEuY[3XE]PG-BIeUdb(^qLTqSH3R8t#$dZ'vXQi>9]Q![8W3gr6/`f5)IMBrG.%^;a?jb;.,4%_#LgBOlb8Ms(]595sN:rgPc?W4+0!8n!lS<)-T]tPH4vb25$^=[iBYP&H-)e`U<6=hR.ELo>0+^0tok;sq+iYpmvGU7AG4/R#$)+&Td7OghtP)7I67),qlP*,7;(D_:e:VT0+N8lR4I[QmEDXX-Mqg/:Lb9]sCk[rtj(N!Xrbn#<9ePW4%&)<[XshD=@$;r@Ifg_)W:^4YR!Pm(mNi,7*qUsv&@5",
"8m<&c/dQE@e$o,j-fWjrt0nGKhQg$A0pqVUsX,%<[F=5VAK-Aj-fWjrt0nGKhQg$A0pqVUsX,%<o<?u=15DcbNwEkAs[RtQX4n?'3e(;sE1Y5,[0!FFb/ND&_$c>aGc4@c@DY4]E9r)[E-[/goP7W6*7A7_KbE=Ska6H0>!cF_&XPh)f([ZMtwn6=8K$b,0mPlPk`$$>AbX7R97:$OkN4v,21-SUK&rAfX8.5F2PaRO_7@odfki?JNQI5F:-4)=;rMuW7U:'ndOevtOB8P^Gh?0Y#=+8N!eW(PZQV9'9j6kc",
"ui(i=7I,e9@AS[F,HCq#T)-L!]PLOs%Fvgq):$09RC3*U=&DrFKZ<@mrpO:_BSt,*G/Ff^TqP@-O.#;0j--Ypi-#1)5r.Za@Y8Gau!%lRDQ#M^Rq>Ru'bot'EDE<q9kQ]:n,Fp6s(5,iG46.af87PD1F_N33-ioGsR-,Dj9ZYhOdC2pLF$JAYjej>XFO!<mgrhewATaI-=%s16(uZ+sQ:g3l)>'X3>8B40a6KgRk=me+9w;Lv*d;K%mVJN/g<$*=3US!m4?:OT]'#*,iVihBhH9Z9`LH@lraSW2!dM]HqkAJ",
"Q!ukHt%[6!RNHE'oMKm75VqdidmogN'SY54ZN(E]deJNhump+Fiw3K>4Cf`)M^G>]?4ZXZ-9<3h^Vs%Zfwu0>U:^B?KKG^e-ShsV(Bl/Uu8SS>C2dO`7NO`PN&L8VrD^VSW`</b_]_U[?Z[k8=?`v'*M_ZB,^9`VLL%aIc+IYWb2sAWSKW^`@a:+on56]HZ<'lNslVJ^ol+Y=NT:kN9;90AIvpP!)p7fVofB.e/>];V[X,fmTZs7O(&mlG'/v;Q)b7b4W/b/cWlwT'TuI5SEl4jt89uXr`*Eht=p,K;&qPYL",
"?EoNKqEL-q5VNvGi]ic,sGIe(j*2F6TY2W;AJLuqY20U&)=;;6mICQEv_4PFU&7>:niT:VF/uvYTCF%lu?6]4sGY;bO*X:o_q_bj<>`Nl8#n0s$OJWXY$9hSD&&6I@n*%`/7*:cwpN8?LG_0jC<d8%3[D[*^D!2E-]g+K]B)pF6O2V$.p-V>3$(&_V4Ye=`cH054F=/!8B-$5/;<]jPTu`khHQD)d3Ds4lCrM-Pf5/9sF3P%U:uVT^9!U]t2<^3/KT'5L&bL0YC+dqKJ$<GrLH4_hu;_R!;M/[Tr&/lJ:Y?p",
"1$%tR[N6^h2dop%OVMuMKenMNZhk(EHR*;a7rA&gM3'S;V7fj(W-#c<];V@bW$_%iFhZ8mcI!9&'viU&Qdr*^5+b]106cE2WUC#Y26AOoOFW^TR#.EOg+pAcB0.5MfAU$&*YV.[R2gs^OKps]]1`I#/ftke-Pg=rr.BaK76JUkl1`9Bhs(-;Bh*e2a&rGSQ>Djo5nkTev<NBQ'WVl0SjL'pkB]K^d44N@.IWDC4kENL9+F'@rC4QdOsPQ>dD)u)Cq84P7v<YK8LPZLp4tiB$VtE>45/7WCJo/Io[WIliTe#@",
"N%L;j$vEM=UC!FmpeN;*jJd3`ND;cDpt,C%Ts_Q4[m9uXG,>$g3'An=<<pIoFc2D)Dnv5qR*wl,U<g3A9t&Y*pq6fXKVvPeu7KGpucdOrA'i$-[))ri_@sjd';;BjHYZJDjR_!uPe]N*a&iA4[Go;4uv1N7%Z.'$R$kZ5F<1+A^g`@FRF!@/EZ&9Jp;RB?TP$gPUhNK,Leobtp(sidf+wV_+:9`#6&D'WSDjXZsb`FW?(*T69w7Km;38f3!&iJfT)Cp$4?1Cr20RelmIg1KO+.=M6v(7Zi3Kq9L^$*S*Vg'u",
"!^YoS%;'OVakZWC3^v,<um?KC#$O9N`61wdM4k?dN*3H=LJ?3bkHuTZ:Hub9Q#+c+E,B+M#vg:i>RK8;<caE-wgUdL*/FE]C&;BaF?U4K%C=XYk]pa-NR.=4Gj,T+H1#T%Bg!*Qb=<#i<+_>knSoT':N7br97;!JP&.`C0P;6C<AhhP,q6W)v+LZgrR+9!Y<M!>*A8PF((X>-t:TO+YcKebdPgJ4Q[e`d/OqR?-lA_#Y0BY-C8w!Evd$P#'v:CLI6=W:qRQBAuY0fdu;h0DYX[D/N:'`qW<cAZB<_B0h5D:m",
"GA3#'ql@ptt&*tOr2*mCiZK+,K.A)'8%6K<_=g&#7;hKQmk_CZhw1bl&M8wNH)PjC.[[dPTqX0aSp$E!nrF]60EPc6rZI,g9:H=]o>vX?XVwGP@$_?3FtiWm!CsWUM3iYhDOK5?,#;Lg!^S@lFjHb>ff?Ws/waR4Uu^<J&_obf_(&3!O9`f(C&I]kp<ZRn!sKG4p$/:q[32U#mG`dnJ'I3USi$.5p*;qL,5C9-Y$Uqg3GMYZ,?VDV,[$pcPv<n;k'hhCS2Y6@c#eQl%0q#mhdh)#iH+%6gpl43PEN/5SwAiX",
"4hL=T#Sjq17A?Z>190n/rv!0V$jc#-0S_.*+X(/>*<VWDC4bX2GV-&T77'G<-L.w$]t17f(66H[Uorq!Updf(jEH87,AgT7;qEGcsCZ1nj0#OBmk[sB*a@#R^l=P/;Rrsec=0h&Uv%%q])(;5<0Ne)7aEZX-g$Y,+AGV`<C=CdavMTE9;P!D^!g1:OYv*`,jH2@rDk`JOo6KNg+wr`LFsf0*GVFYc%@SS@4(5![F_6hdlLg.@4$E<%rf^feli^c(oR)nFAK)[L8`;irI@NERAl4[nnSJ]q[UnQZ*(P(Q2O!X",
"9j*,hT=3'$10l_UVUL9C5H:^%+1B)o:ije#tfMfjZHE2<gn<VPhkPn+@kjEIuQDf?q!G:(t*qu:YwqO-8uZHHhWKtDQqK0^:EA>UHk7VMHldX8&XvatV97t<.(V>UNtOpU7?upFjhvu=&9+N=9+gijm+IIh,CAnOaa6QC&Yw;8aTn9GTqpeRM'_!p+&JZcG,efRZK_eRiQ>@:(Ks@KC`#-bd>0v[j7u8CrHaw=;1UadiG[?*b`Ti.'#(sXwIvDOP-pW+2+'E<Qk16s6N-ZWL8]Zt2Z@i^`@I0#06p+7[YEq1",
"gr/+.+T+-]dK&6k[C0<?=3QwW.iVqKMhe7jqa#JHPe4duA<h8)eKU$D3Z(QZOd/ODL!Gcf#1n7P;EfXR0BE0YTjRO)5d$4m@d=fDuf2Hj.,g?,^=4IY3Nqq'>*'(Ik2ctLg8(baviZeN*YKc%?M'0f-&IJ!uN!WFn`KOqU$r,`#Qoj4lvr,`b^w^7U%^AgkqscUrCndE#!Z?2!S-#WIf2'3R&thHhhd98lLP#1uoZo2?h(3,4R](jI.FZ4cUEGCu$$ZM`+J-qo,>'m<6/(g^UpOJ,3LDgVbWFVXNO>h0qVb8",
"/**<mGv-,nvlMc6:`e[oYj+:m3[X2#8i<Pg/@PJFn1FAKpk6B%Bl:K]Lb)0f:m.(?p&ugR+*C+rM$TJ1X:CwUR8'SO%(R$I,?.CRfuZ5b`N=:5FZ!tO8%T6A1AVcd(Ajlb6n`.n>D?a6vdZHC/jM:,06;6K1(7]blior^KMi`_%*Qk&!9vueD9XeH;/:C#i$LnInM&fb+*RuE8!F?$Ev:_(%Ow5_dI*1+DZeeHL,?1&gPMvGd1FftdpeT'Sg#Mo<;bq$47tK1f@A)0G,ZY#llnQG<2d1'e`@!c&4_w0mGWX7",
"26tk-pTX9Tg*L9(B]Y^E&[_n=X,Hi65S,W-d0e[c<t%+JRS.6OklU_hr>:tN0rbXI8pB/F6fOhSPPt;ojdP5hZ&17a3YKDTGTdt(@YovsQ:71h4-K9RJ(ePHu85kTsMH80E-pAJ(%SknI/cf<Pe6<!MSPa$4gXXN+s??'VTs3L!w7c[s#)j-Q_p4$b$DL#T$N*NJJT63Bm]^3'!7;DkosOPH5h<,eDSfC1M!h)$YD?r2o4gBwC)&3BTH_!DMN(jtj9lN(ImAi].'f6,I$IOoY#;Rw58Q%A8-YH(RWJ/U]*>&",
"^'7?iWIf?9Gm5/aqeQ2cW1EDA8W2Wee46!4J$B#b,F%H*;w8=^J:r.lag1CQ7$ERHL72:'6V*+i;qBrkXd0$J.gFC0&H#kEv8rcg2/i=*fPZ@4&1,O4+GAkPh9P$3J4&[L=YD[@oe+Ck.iHHV?,#Xe^WY+/XI+j/(buL^P>*-$d%.ur,Ebo#MZb_HA'BvcLlP%^_r/oI6artXjmnK>!ta9%)tUDf#?BjWnC*%^Bt&n'Okw@$Zj2q)=[V3.Ba=L$JV@!pHe7i*OU(G[eC!om%==sk0_A#;joV/ND<XXZb2d[5",
"e+r42;+>[^X<XCLc*6K$v-)C*=VLQqlP-gk,s*6ksYC''^f6K$Fm['7iOH(I$9.r<Q(*7'ZoK!-:Ccta7MW_8[VA8N[.KVBSXB.bl-`u3SNm)Hg=pNQ*eWTM2h.]_mZAG[4OW=Z%j[:D5pQBYZ-NKp#7Z`<bJFK;-DjHUhT]=Tdm-96Rj8jegN:Z]Ljp&oj^M)FRj.nk_ikO7W>9t5tugJSXSE$GO_Vq<*;w^CwsEmc:arSVep:ZSdowE7pEO!,0O8eV=Xa!f%^]pgvW5_#q9`@hevk72lBAM=D_TIGrHP>1",
"K(:Njwv(cF'^s>!$+7u<'s?(IZ9gJ=Dvhpfr(,w]#i#Z@?#8[VXD=gWc%4p^-+%Mpe7Ue(IZbCKdinFPg!!#'?@?a0r7eZe$<#IVRJ0d_pF>(EF/--*)A*,eq0YSXA!WtQh8g@.V#]ZMCsv,B)Xguq`s)[/o&N5J$v*l`VRFdkK,')`q^r%o@3(`-%U&<0D)w0m1DYv@uW]j=:dtv0_J,`+;vJ9@.BDUR&m816T_+<sX!u$I&[>EcE*Gt2Nrh;E_,?NtSYU?nl3&kEXB?pHX])w'WQshuZBR*r1u]ETW_r8f",
"b#pSj]0!T@*c9TZhiC_&F[+f]2bURj@!QO[/v`30/42PhZg&ZIQsr-YW]ZV0?Gm=iSW3gn<F361(;5!1pUNL-.v>)FcGEZT&oYk_,P1G2cC@oV_1Kd$$;Q[4:$mH=w8,(D@jwN6.1nU>iYf##muML;u#;j^D.@cC+N]tL'G)(SwATE`!WSTZ19O)=gOnh*swRo797F?U,'XZ)wFHk?4%)5rN@qJ.WVu`H-gY/l`nU6nBJ>$gXOmps:R6nL(Lk`Y4>KwIX3aQ`6_5#9le+;55q[F=WZI_jZgI^18tMH.!XQcR",
"/g#=H9^DSNk:g(>V)0t,Y.*TXlKA?^m/N//rcGZ&OT47(?g*A8_<7=<sgHu`T;H-sm;DZDa-*T>1Q:Rr?ZQDm;eQS7sGt@(j2N&N^N(*mY1l69$qUT.!:F'ol.^VD-8a#ba%CfRJ,/=aM_9#R6cr_qaLJTa5rB85@Xi+7M$0I)8*>:+dRX*7-$PDo'M4`D5F.:H4U=+T_6q^`W2K8ThBqt9)J@(MrXf;$1YfK^H&)S-HkoG8UIO0c[;bg;19Zwtpwe25:$6LY<;YN^+m0p#@,LCIk)369jH]QW'?>>>SeS^8",
"ld^GH<2(cP4=mpjUKJ%-tF6HN?.AHGAvie>-OR!@TEM44FHHc2^Qtl7nf3&6gh;4@C;f431>c+tTAtSHvYjECqf*XaX?[-=ZtOSbJFlc86%msd)s,2:M93k_QJ<:b>Ns%Jj=87$;+ekCSg(5Q6jbFVZ>=k&c8Vr#Z#!IG^orOsLp>UYa-/Z`>Vbmg7$6t?&`uc03wo-nSw7`8R=[:L*PO6;Ln!RJImp(Lw)h*B[buaPSY1:=XdFV^U3cb%a@'q@LXij)n-`s]f9B9JBDcR=fImL4R$;^ed8^6o/1t6;CYU=D",
"_:U`_pUVvqG#hV/ITgE4G'M<:R=H&Lls(lU$4?:ru]5N.?fRptcl7*4AAnPg?&`:lIMTkcpq:I5sl/5/2/7*gw,r!X;gwIu-X[<U3[G<!egCi;;KXPGN>0Z&10+Fo$SB4VG<`!DbQJj+U]OWOc1ms.3RiQsq4,8e`Fd?UWd3Z-Dt!fs91HH$/(B'2Y'_j[SeWj#MC-_W0c#K6.+GEjHFtB:TFT>qj-$vV5#ohq1/.'J$Y0#8(A?,S2$U_3)JD0N9=L_<;ZS2bmU_gXTi/+n)]X!E0_HH2(OrX7KI,E.Xf+L&",
"@Ywnth&FPFH.Z9ru793ZLEL>3M]bB#))91.2@Y/R#clt8J6aeNVTFA^[#`6]D,0.O^Nc^9b_^Gq_;udBR/2JhSLZUd%;bG@s72('$Z3]M^s)MKn3qkfa:->t/H3'k3#wvAodQtfPoc1A+vj=_K'pL^ROiIK+197&ZMq^F^8D%o7vR`?^,[M?SF*v!0G`6FgX!S=bQ77%!q'Y#*Dg.b1U_KapE,nFhQ>/KVCg/6IVerNV7/aFCk$,HmBQuF?'=2JUcFrWNIgcc1NVKI>?=D;(Fs7Oai8B8=p&O2qUI]U61e$h",
"q5'J?h]U_SZ1qbm<lO<W%1wUlTC;<G.+%s`n2mO)'R$IeT&9.8s1.)`aZ/HNo8[E<q-4@B(-StCX8BWqj@OXWkW:PHV3nSp-lT)_i>Z_-qIJ#]e2vDBEj@<%B9T=,oEco#GScXMu)_nhP`0INH1?82OWmpY5(9Dn1WBc(]mZHiUH%:ch4>oGwh0'8(#)rC'##dem3H/'+UVApO,3YCD0P^!0pRXjrKU&TY<$,u?(aLeUd,u;W&.1fZ<oLR3aIb<mQI!CMj_LbL]@f,p@oQDeMa=qT#CTE:PXLqvr`bM!M;u<",
"+F[o%B'64iWN@#)#EX^bp/Z=3,ZqOeh]s6^7;++Yk>A+S9u%ELXR3>aAPfMV4pA?hN.YL4=C:H/'LTWT]pSs>[=/hF5OK!:wApCKQImwY_<i6C#NAmb.*nqX.BjLCph6Zi]-*k3NMmhUvi0q(0q=lk40O?t<K)On6kF>pkg0b&Il-%B$o*6m$eSR0B[#<4k[FY/8vD*I'sr?dNCi8eq9:sFr$[?DFL#Y%0>l;lW@JB<ks>s:>ek!MbUVrpBN3BdfTbvjIJLNS+>kt&sS?VTL;XItMei<mnGmH0XJOX4!GlUf",
"2k(B:*^>1;bQ8unl.Qu]qE($o9>geINI]`ZgQ`^umN5TY)GKu%4sMn$kvo;?]4#f0#(pum(DT:/<#VX.3;Z;WK*JIs+'A%nov+Yd4.mSQADgq-uE,]I#&vU5NfcjH6rqv_7o/aBOZX.&;Au`H*=s@l9frm_3f'0`b(Yn8Bw?>VJP7qi:UJ9inmg#JXZ:ZcLDa0TFj6[STDSPX]JdB52A=M=I)KU*?m(7Ams,eR<T64aYn:v6p7S-a81&0f.n(v;'27H^*X53%ugN7b*iNa/0B1)QUR8B6#T>u+>K>f3<XbPE",
"$pVXo02,k*vCgvT&:!w#LZO5bNt-ZPF!LDL?co7TX4ikWDvC]EZ_Tpmw$AXc;Qe^C:6@If6*E:DJRwq2VS'_$r'Vn'M&&f>?WsHL%?^'h31BW<GD4O2cq-DVGg8]5`pP]aAq3(AbT?k#TZ/+&AW>wSu62IWSk929BDHB#k3S8>MGa[`,eB#(fK_,5Yf/0'9(gPaj+mfiJc8,1q%>0CC<B0ZguDT<l.C8W@%_vj@Qks`r#>1X!A&rDNDClsA-sF+Y0?*QK@M5_$U&30*P%9?a!4ljCXdpT(N[SH=8p0d<DPkA",
"dCi:#Q7=]4=/7%^j!VR&dZQNbS%AWBO0ZH:nhBdZd]$En][F:7NP*hHr'n:oZMJ_/(tqVj%7A=#p/t.B+9tt3#G?VpkKTT!w97>n(oQCZUosPfaHhb*@eM;%lDh6>DiC@tb<me5tcv)]k_+8+qgjk>)d[_DbMt-DE&@t`=5al*Yh0K%Z+2.<KJaYS_C[>iiXfX7:1w,&Pah,1;:#Ss8luZhQs;TEt3(?2$0%aEPK?;MDJN3iuUw.9QNsiJY=Bqt3i$b)A+=GWlN0d@w&#O`9e=V3IJ6Ujt#YB#(mR4aAIcSq",
":]AA65TRBeB7gq(5k/X4c#FNh<!?oV@+l[?oLNN0hd_uKLKdb?6L8?sZivq6?$qaY2Gu^MBfkvH_v'*SQ/$MT?1'mKd31_kB?G&T;dY%AaY>!A^!ej>UJ?jlU!CSk(+!4$IaKLAH*]8g1UX.'3u39%Ub.Op[Z$W+.H7C]S9)OWj)(F>t3,P!OXd#r/7?(t-p@2q_1:TbF-j,@8EY9<n6rh55+U4KBP^FtRfh]o,ilIqU*GfFYj[(JM[D(^uG3i@OkhV;hE#%60OB7(utAd1v:=Y.5G&/!7?LVE!AA;>bR?dl",
"9/Ttt8`^po2GZhrlNlV]n%inFe4>0YKn?TNE>%2AnsW^PP=5e^_I-/Eq-&QAT)oD:[lJvY1l%eEV6WB5VC7`R5W`G5fwY'UfUef#<gEO]$<?5lhOoJhnEt6;L.HjXEY?SBb#?_R@24Zk'FS%olmijJF?A)lXogW0WY6gd#HDl!5$C7i4/d2j)+7%CQP>q/<P7V@.#a7dpe7,`h5-PD6AJaLnt1vNGI=OPG#01(&U:I-SA!w<b2PuA^H7(bTq$v;+8H4W`#sBsf:94kC:Z)G`jp9S=$3TorMY)<p(eomK7ha<",
"0v)_N:9!t^3eqbn(b$'IepSMMS*8AhW+:]2&84,['NoY7>0iBD2S;jQp;eE'#jK7T%3OP,58OF,*$([_@,sOT`V6*1-3esDvT:W3*O#(CtE*9qg,FaHrJuZs8t!8$q'fM.BpgZ/qn5'qc=-r,/equW`QU1-:45#[hTwnpo?H=tFaG>)m>lXc;v/iSDu=*<JlGe&avP/!0<$f?#v`:eC-iMD'U94&hjdl%E6R/Ng<`lQnX2*FY>iO#<$tN0UTklbTDwS@M'B5[+5F6b/;k]Ieu)sjv+4Aj+*OXacQE1>Nj=i0",
"M1adZ[%S>3awTet/K9YeR;8vUUr#l^r=+CRTe3sMDREkf!TH5^=X3P%U%c&:@o*i<.KKP%Q%el<4@.v93_<MH4tY6W3b*K4I@i'Iwh]q$,e=XIm=88-6reH*dmBAP'td4'G&[ThO!NlD/,T.JBYac88hwPd%]^;FQS?)lOtM^'.,sX5e3Znke*40;YX6/bvv?qpO;c)]:&&_42jQ>P@5t/X81iBYpbeFFMb.e,C4o%oF*g@#BEbs*I+6H(fkv4I(<hwj#S>-J@X3^;f0P]J8c9+ld78$,gtO$0k+(fl2Ge:d",
"J+B(8##4YnEBeZ:7aWu`mUq24bBJ8/C8p^@/qsb`:Q#+gGJ/aqk.Z5t6h>nF)@:`mE3:D=r%(KRCbBjll2LBdwN6XRv@%J*IdGPl+[Y3AP'++$8(4-q%1Y$NmX4O4`<8Rh;lN1dfF@:<m#wi)b7f4NL0d26Vi`;)=r3j3jg/wl:FC<ia#11(0HGfib?hiqMv.'W!p3M6i*M*+>r?uMv4_Ak-hXYNuEmVAWM3ioh*4W3[L2kr`..S(B4Ye!uqvH4].6]8F;Lw>IPQ&'njso-`%.fGa?R%YUrEG:A3'[QqKS7q",
">NL+Y@nX5bNT9=Kt:ga3K,31-]*L/$$XQ&-WFPf6J`Q>/=6nl(J(I%DOtuVIMB_TH9-mIfcTT'fO!onc`X:Q2C'qaA:0KM_F?qLOR+AZIWO?RHEY%LchU2BH(KHI^4DEchi1h/be1-S_6%M<'LE#3X5IA5MQ*@=KIW`s3@rR<tb$kERK`k0PU:H[Q5aML?$fE&;^ms=B]65'p*p@:X%,>A2;=1dpkLSl]uWoV)7fY8&&]Ccr1-2J=/%a+,gfSl@Y?7d]]?5,R%M7Hq15gX#V.6HF4+0@_9M#?2*:Zr5`Of;c",
"l8&qMZjV$BB-DL/T^:M%/DE!KVwPq1PG06Im>R2he1o:$H/[ga`^B$dr'Cc=GXVh3)=%nH;Vr+PA)4UB+i7Bb[K:sOi@YX?FS?&i#-eJ0Ot[I*s^ltY=-<,.dk4V/F-!KQ=veEb4D/w*d/(8IBp3k]CE`mlW!]h?_Vh?Al'C<q$iS8@q$3.j2&raLHmNG-)<[d*r5b)nN2Fe;9'7[m29g4=M(mdrB83gl+`=3_OdoZ`-ZN80n:rF3v!G'j#+]%QCDBHD[<hu#1DUcBUU9aUH5j]&<F.@-8bmd<!XZ)M5,.mK",
"CCfq6VD,u?VX_.@Iv2Sln]OWdwqT!t=GPrX[jmgcpoT*eM^(b`i7gHoXM=v_Y]N-ha7'lW]T/B3rajmX?eSJQR3/`,boed3vqFTI*$t>:0J,0F;pZ`;/[1ARf^hNBgdW.TY'$S[L<UD.EKl4tBt+%bGwps=!9-I1JD&vY!sviWc68#M#R_2+$<q3O*;))hjW$-?1-P-^:.6oNBL@[AjEF-U);S+C%l>M&GnteTXb(c0L#VWfGpqTgh/u?QmjUJ],'9(r98CMD4nVNmg6J$#N$jq':SqKodZV*dEP#?`_H(iJ",
"M':p`7oYmQpj0g*US[Dk@IUMest9i[espCWo3i@&$-'n&@2M?KTCTZ,PZ=O8=KM*u9'?K7'j[c`uEm$gg7]`OHl`%(KSMVHHUaK([b<0Q^!w)50K/tXZgp?D]bK(sYSw9oq/<>*;r-eE!?D35D;L$j)uH.[1>*u&M@DwQYAnwQ1M1Jk;0.PL0m<H]*JviZTd4uqvAT`)RCHnWM:A'8#0X0EFYP+iO;`Ms<7Pja9R;:iE+7QU9k-vV:VYT]%Fvik[;a@Ak!327d_6CL-EBJ&=CP^0r6_DeC=KN_BM0iV=gW?R",
"a'@,@Pa@Yrpn^M75oU+i1Fj5$?^D=V$YO#F!?(6gLf:C5H0;)oY(8a+rGrFMYE+PRU?m5Xu`IO30GMcqP4=^ZOH%R$>(w!S'N7cp%VX&<!'M(pEhu^o>P^P;H8$n;>#t(hHS3BZJ+Tl-P2IJ.laW>k28n'MCbf-$)LR>?I'+686bW:YLHgG,s8W[PpP&`qk2;_XeUkR^vlV/gf^FR-*b$lUUo'`C,Ggl$WZi/f--m3d_+(%7@mw/=H)>!BqeT0<dM0@Q*-eTC:#Euk0.0oc=5crk*+)+)e=CEUuw7E<)&VIZ",
"+[j-oYqIh`If5JZd-Lj24mN8d3]jOh&l84TC8v0Kp!fbNZ'T&UcC__XO%cHO#jDr]4#eH`),S6qPv6K5q3eaiJ)?a:?m9L+De7r^!5PbTCN[bIRoc`.MvQwb5//l/v==+/c4*E@/go,>ZpUVShg'h2;OQ6&%%p<N)3p/ceMopIsG+=P#vCgpVO2GN@aqmCN`H99H#5Jpiaq8n%JpE4Qr5%;:v7OFN#4BEUVUV5huP,.+8J3<Elb8:YF/0gN&C%)(02]26wEV54+RbI@W;Qa'Qj*f-3I,YJ9P/mei?;UfD4_c",
"0-PaKf]Ef?!2jP>K*R&/eaLh7nhPFgV69!#9.,FdZ>aCTD'89-Y;7,'G=_6C5?-EY4aYo,tn0a=n]f:W89'QVT?[F!,@+q(wWo'Y6X_GlaCqegrb60LH:MsRZI*%>dqS$1_mLEFcim]M[ihk8q=4iq6iO6F,=PRtlqla46='4kQPCjZb`9'W$nP8-V%drOCABSn5jC9F'(:`(V+^:qr.JoGH_G4MwuTX+H[]sqX;m80`@@Aj:N/v=jsD&6'J<:#)9=Fo),n@l*-#b&@%Se483p@5O/cC)j@aqI^AUY<5@8NE",
"fEcM>M-9:b:>T8H^g72k0fo9P7'=i1(.qjCEe,)%r+U@[3pwNcvN'!RDk:lIq]B;/b#O'#*gR2,j&vgC+[7&pMa.V5TU5l?bXmwe)@[T>s#TKW?aCT&0qK^5<90LsFtrpD&OpRd_jS,6;(GJ7M'd;Nn=A0F6s[.^^p+lB,jZ8p0A,mCj1*)0_S*`=j0SLY%F@u%I1!83iutW2u,/n,2ea#Wg3U@&=6kT=E6aEAOr4n])]=jG$F@r_O;BB(8LCC[$]C<O48%j_15K.2bG?v$X1QU+?+JP)?FMo_X3P!&I5mP<",
"a[wi.wfnod-n.7fR:5=XXi=aNSKAar.%*`$,C&@LladNhpo1W:)!+f9r&Y8hmNi!?_T!+'SKE44dPPG:%N,L-v8TEI0dm7t0cDsAdU>Y/'dF,Ci!'H4qO9fi*Uu?*us^d8$a755tq!(jk3opjTXwN'%Oiu`YF<]O#_7Q<Hp&4AcZ'$>KI^'XFc-T-vji2@2V7.9vZ%.NUJPgD>RsX(-)18WVD=ta0=oU#Yhe@2h'br/[,!#HOC3?Z/crPd1rf47NO-<g51MjfH$]cY,]>.&*](LbpkF7W#v+/i>N+0+;`,be",
"6Amki]!RKIoR?g)AO8]%q5X671jB'5sHTR=r$osV8T1Mh34VPmG5kA(Q.dB;YCt8niH#On4K]Whr]qZMuFnwIfoTWjU]L0-@:=%fK0,kMk/9<!OJoTeDA4Hn'oC;s0NZ/)#62V$YcAo$T91)p@6oDnFTNR5:@EcX^,,3-.DUi?q::vd3Z`<G0i2^[K9M**(0eNE?)7X4mCNU]'F$*h?s$tHSP*!PtWrBBMnCm4;VKJSwH'JU%MlW`XQLPReIjTls*LKegoIG8XW/?(_sQJbp@ssWeaLSB?;WJ#SIn$:<o^2W",
"&dQ8RXs%M@5j$'b$n2th,s]7rrctFV]N-dc:L7mr56fcM-jj,=C^)](DhLU4u;Ks]w1u:&g!lS:,'25FG.cG#us?k53Ke,GMoalH!1na!N3pmd]fC#TUPR>8rwsBQi&V^P];crX0ptQ9[A%c(8q5QWmDoS&Mv6iK0W[GTM?P+t158UKEk,9U3FdrUZoXb$kd4OABrRGaIdou>YY<KbC<VCTe-T;rIHSRs:X[mr2.!7/q(lBt$adg&VFPbo6`LC(H3hl7`Z?Y5kX%ue`n]NeG[+*r$ftU&!7F]CG!ZbfB;Qn%",
"ENQ+dSqSDGMU@/<DaWR2qApMJG&4$u^tU`U`Z*MrZ*&l.K4Pj&c]tX1KZQpVuY3Fn,J8(QQ>.-]lD7.Z$+clMj<&=urd/&6*]r?$H:rNV&Zr`r410>6,G&:PA@`@!GWn3.!wC3't=Z.XVO'jcObd9`m:(Ob4JD=Vrd7a63pGa)oSvK9M.!A#iO@9oc:.5Z&s8@@&C>wXWB^K[8(e#]PapsFOC0;d'!mK0k:@*I+!k)XW#q_)ima>!pM71bDNk>!@D8a`pc)CU)R_kfYi4jMNe_!)@3PA-bW?(lMTIHQGEW^8",
"O;/4&@>Zu;i8]P*Vv-4'pt^V'cB#JR>oZX@mg#2eF]R$E_%!L>[FeJ*jMZ0m?vt;285=BinjePMggVRZi`^+QI?6X'-PB4q-:uBm'c&pEvo^,YASA4I'&R%e/q==knsX!s@Gl,oGWqeqOem$nbGj;]Y'EIS^Ir>HoSXn'R0H4S4&&L>p4?87(V^4!nGWFS#!eX#Qme1''m4RE<]SXVuTPcT^Ar`&#`e$/LJ<DaV!v41;.l7jkGef*Jdn8HfSR,?.mSF>k9N?fAA[Hq:b-hYTN=$2pghQ>G+!<%$2<^#qvt8t",
"E[rJ6PrE32'JMfia<?WZPrODW9gH7saPn3T'Q$f.%[t2l8lb6.km%'Pg]0..=E`k3U97TJ1&Y15-lAQ<KQ)4d`6?>IMEi>T&7-ulEYgnY`ES'm(BW*?A]7rQN`C/)^I(!V#v2u^St,nS$0J[NIm=LPLK#o2X&7O(t5W&8Cr6d=hYTTsB^6E_Wgpq<`'^F*pEBn$jGthdJvCq2N!-YLbE]uG5n?_6oQnamBMQ1-B[toUN4MF)RY[EH([UqV&C%01>ar8S<o0n>?q3d)n&`4?N]kvR5mvp$kWr:k%V+MUDn(_6",
"UmJ$a@HT),v'!E,(rXj_G1L@.]AShniGm]Q)KYUZXLSqXPp%-;Jqq&8NT!Im+LGKmlTbo';rW/.Udk#5TE=@$F.nmgNU1>2ZmlMbH4'EF;EnB)&Qd5tfR.W1i4hVRB&A*iS(pc0=22![e!+MJK+*!H,>T;YEsX$a%Qhf<a*wV1oo7+4=LF#uDchina'9^mw&-tf`Eis1d8D4L6g3go=p?V:Y4:Q;gj=$tbFhiG-h[K*u7$q)?u)?rkqMq^)!?B8;-9J)p&K^/M)V+5=TOws)E?epLCLQ_6A?:34'rH)lO:+_",
"7&%XWQt#+F)d+faNhB:$f.&N9*K?@#$CPi^42[_&WmmI>:;0,V#j^@*;D!<Sh&R%])igDPb/u1k-j:;nuF*-++a5o)k[QI4oOnm*SMrA_BVXof]ES9M93Bo%kbkeU=4C.C?F)TZ.-elDr&$EL2NH.L96%R-@d#R>^_OeL`*GRDeetv+iIi%iBF;.Rf5kOl!$$*.6+^-:(6HHiCVd1Fc^njlpi(U`.Q.?o'R$9CE>ci]bZrhO7*PUga'#+#'0W(=3g4&orZ)ek$9Z2as?l:;:iw;?m]t5tLto@(e'sw,dKq>9",
"g_$uWB+c'BBa^B4#mZ%*l_C[)Da5S,QQj%lfmjVYBs<=MAq8k$AwN$/`G4P0`[%V?9^.Ee`cBY]!WTvb-JMF-_^'o#giE]9>0jD[c+*p+;s6vA@/-$/.E3>o$*(j+@@S`8O'AVhM(`,_NZXIu3@nfd.3KPUtq@-t4D`i.TWq-FAfvn'_/cHY#_6Qf4-RQ73DeQ[r'%_!Bmv`^[b$>G?lm5>$:BIqN!tu2tR*8mW>CW<t4''1l'ao_G;,N)GK))6^,7*J+p5HalN84D6IeB.n,Ts1Q3#MG!=8Ga/WtSQ#R]qa",
"?pYiEK'F4m''[^*[1M24G*,uI=ml`_I3@+B93w`'jc]>sU@Jn$0NhB6V;K-e2c_K4l[j9HeBo_OUT/^MA4ee58WSfiqAh^R50]E!%u`EspV'@LB>wN_8sgg_-_1HEQ<!hl'o&3%dS@ZMdGwA!Z-hY@*?j@<!G_s-Jsd^n-agD9SWNwU`t9-P_-)-l[@l(Frf>Gcjt3acT26cXM5_L9!sK(grG,mBGE#Y>[X3/eC#BS:qgka4_8=JYSKvZ%&c4Gj/1YtA#)I2(dHPPCBET$!Eb)UK$_FbRk3rm]]oGnNXfT5<",
"IEo7`?p1X@:<$+!cfH8d'r-2FHA9Z@XwgVU.X>B@:0l_7lcAJ+nC%f[bYMBVMC$I>Y8cBUdUBh%=t,H)lWOJ2;9=lp((eqG]8OZ88,!+BBs'4&'g#N#NMVW-=Nwpb&gLr4l)?3#.l<:f+rO'6be8Z4K.?XCgM:uW+'k>WZ%^4?@]c2S01UkMJ67+pJ,i6V)ZWe];h:iUE2.:L2%=QVT,+d>&p,E1M1Zg=K-.8pHgbWI2Q96,FQMrRBv?ZbpWj7cV:Lc!!u^HKwd.U7BMd+n`AkULFO_TmF-WHgFGiJX]_O02",
"(C4*nms@qO1cQ.1['uO5bWCEP)5Hg6<^W[tY+R_`Z9[,FB#[_hE,a:7Tu6,u2SURC+%-%eK8w`;pZ>vg&r02Z@T.*#e1rX/GI=FMnr($LK[Tnl(jEQD6hBuIq8qt5RTY@/Yt=o^OgL,KwKJodDJt@3!*7<XPA@)>U[lf`*,UlWU<pNG#Di:IW>;v94+#I!r!nX,H-'%]:?Ccb3mULIS-D)32idELqgIH(mc6bYu'BNqmh6hZ:3VnM7f`B4aI>6!D5/<2DkH^9(2Z3grkZ8PCpRd]?,*enGY9m*Y2eGG:aFXD",
"Ljow/ssC@FNCX#i@bF_Xp;1kI)%fm9(gw>b/K]:d2MavjOD9gP,uKf$Y>XJ'6eER^ZFHDiv'3[Nd/E_lhpFYF+tNU$`(7:KN#JjSjR?D8A(?D6I%@3s@d,4q]Spq.*D`_pT4'kg'eM&T;<#H#tMdf=V$i1EMr*QLkn_K952be6mQ::k6(&k%P!4PZ(dU!iNqw/?6S3WGDbjILu!gB+;nGd?l9_r44d8P-uW9,e>b^<'Oa'XJ+'<l*T=ck]#pw18FpFTq'8C&sFr/.Sr^fZoZlOm1(:MXHng%%alpZFel+REo",
"4$>P%Xi31F>#K$OF??33Gt706X^&YW/7.7;#=+8XBW@d?>H[6RGuf5.Or4I4sq>Z/<*sDo(O0bZ7M9.1Ejbh'RT69g?<-Lg2>w'lUQTd?A_,+b3hc$-O^XO;ZiC.4u@lQc3c'>TYK!.LQEbp-Q72v*0,PNIE]-u<B(Jq;o>4+]oKd(rWYF7H8_eqf^HfP8;Yq+FuwbdttW2h:Pmiao,6EUf*o8M(TuhqC+rr][(Wc.C?AB90b8;E!1^ObXdug$FJo>iqZi>Ml,$O)Vm-in9q>e+(m!7,hhMb&OCWjW@r*bM<",
"iqVuWu&YojNfJhop'lRI=sE3<!o.e;Fe.UM/Ji0XE,U0G$&4:EsU,u`/p6XN`#*&MrkDM.@k=e1vnTM?DJdO)T!3AQ,Xdv*3K,^u07^CIrk.v79>(V?g60?1p8<)aEG^U,kP-)=q`O+q.3u![a?a_,#dmt7o%g7G2[l#7/sC%?.Yi!jA,HE#<2gwS2GR4=78;QM).S&@jgPfJ!*hk!;Tf2rQHQ-o,Fpd/hYvg7Gv4>qd9_u'MGJA;40NRPQF/**lWJhR/#J@Pts<w&rPFS)Bb.197u@J@YDRcKFk_b$i4sd@",
"SN'cKW94kD!(59<2!7-:+dL$68k(M!/L3WB,XAh(9_=R,+qAf[WF-l%]GkI/EpQ<d[,FU)+sSs.>>?FQD`K[fNY6M(7L2TYSiMn>-P-!0<C.2p6oq:gC^h21w;3:g`GqcQ6R^IqkGJ);b>%S%^&86a,Lu)=h_mTJ=9gLPeQH7I6O(V=e#unkP$Y63sre*jXSaq-?U(MSEf6`J]v9<4Eba0GFl$PXB9;>/I#08'k,:UDZPQZKq'LI]HRhBV/XomstwjDD?:(qA!=TkSPUZ1Jv[3K$]fLPc$/)%@Ck+q)2(mqR",
"QIB@sYpI0a>l/pKsk#*u+&+'AHIKA1?h@.u6AX2BOeGf]^:#X]1/;W@lOa-1b0B&(G'wJ4O8+S!VL3+]t+vL8^DhiTGZ91WI]p@!g&Qj2*[!'MDUQQj#=_L;>*)]IB0(3opM<0g0^Qq'Kfb9^$]T0>Fn0(S@)3)45cw'Jj^p;Pkj!?[:8=`fw]Q*YuQ`QcKvJK-B0ZDp?P_/.,bqw997foIu42jVJ)[2)/+S;!a:1hmpS]h:iU%bkMcDEe#=bF]3:[O$]1A,?*=V3q*6eCXO@EIqm,[7=D8%$%W;TZ1&=_5C",
"@nj=!lH-OfQcA<mYZ-/PAg]iD=w[a!$La;A?1;L:!K:nLR)3ncr-WfSKY?Q)?M8<=h9%>.MHr5!K%]2I@d/A;mR3dXtJg29h0bqsHB+$%QK%TkDqrsSiK<P$]>..7bkvUrK]5]R]0EFad@i_+>9%*KS&'S<F;Rr=Y2Z.*e&2LR97Z^b/P7qB9kNt`f#e'Qsi#?sC>GWLrrn?K5K;:%(hTI1,-3OhO2/A5UOgR-lioWjIo>!WDlRq3j(Ya^I;`#Z>+8pMc9^K&c7jv3AheKlKj</k[gg6i[&pl>HJntWHE:rk",
"P2uT&S8eE'NLo=D**!@t>FW1L>c&[>Q>#r!D[Jp@I7f$LS-T%<@is1fr$DP!Sklu5*EOF/$BET0;C1K>m7^OI]C,Z;W,[F(N?cSJIM?pFgDs`^`_=^U5KecVDi48*(j33Y&6G6S$9gFa!+c/+>=*!<L;.**pY=LE^h,5sPPeZqk$?%OTXXcLp[8J*$Je^s8g9</)Z=uq:QAQL*uRS#$H]W`^8+WOve[4*U6Jap]vWa@N$$8I*!LU1E,21-+U;LP2;WRE9W?OP+$(sc>J1d?-nF!SKO9V.XpZ*a^Ze#P%:cI5",
"8(0],4WAtU+A)/>(LYq3qON1OOt-r=k%_6JacS%VpANK&d<HeFc'`%YER=c]t#^UQ3+5$1mAIlBii8T(GL7--j#)s:g3JJ3*4@VcuB9/UufND:)am:UXiu1>lba8lLmLp4*&T0PT%?,X(<_!hs6Bp?cB`K#Fl38jhEDdM++V%kpj-c.>ffoL*;mdhi4[_Utm1LUAKh.1)G!I-ZVI3M6F[!caL)*e-`4@L#pkppbmI6d;LmSfmONqtOl.Tm69&OX;ciI62bs:tklu9_7:R^<Q<Y/n^2R]C[S1wH_?tRed(tf-",
"a7rt>Q`9,0v^lgBcn^(ZQC3+aM.W.jtKZ5fDt;7eGm]'B$=68W-vH;CLb'oPqcBSjK)2o>#'%LTWAB;DjB,raP8F?Q1X(X2!1o3Yi4PRPNJB;baN25Q'vMFF`<01Yoh$tM*Y.SB6e<<:Ya*wX]9(+7eCvvh[m!(tG:]KC6O/v8U?PG`,m^j;BJ@v.jM-];DXPMG;Auh`*p;kFMZ].FdP>:N3T2!6.?9oJq?9]6Tw&r-aX(kHgP,O*Bed!0v.&SjGG`B>l6FAbT4<Ft8b`+!Dd'M.lUT^!K'$`7'd6qR6TR5b",
"co(>&C-CaFl:Xu7eCvvh45e%3kXA1Xae[60tuIu%55uK%AL'I=`'h7b1F.SBmS)O:9aWOQY9^[GWBWmgh/#oJ0B$fVQr%[J7W#'3:NXLd8pbJ2gU:=3YpPn!`S)K?'OQ(Qa<AZ]YDSN0;1Hca>(VWP5WbI8)CEG9hJ5._9@=?8kqkLm1lR@#5'N7Ce6R7=24i6J5E=m$jpuRjhEM9b>l5e;1,!e!%-!^h'cJ8.#[X:p1fFE6NUIngZkaX%0+CLY+L??E_sSNVK?4v`Kn]Rr*/DWDF1:js(62[57qT^![:NOU",
"TPiZ+X$uRBMJ0M@D3[E=E0Pe`+PSUBa=OoQ=wuqa_]$Y:,:W.dddrd4O5Cnc>KFU4o_rH]St/Jn28Stn?dhACM</PE`?))&%O@YWsJRf*GH`,?4+.88&&3i&caJwn3J(4pdbpBY)MXV`0QL9shPv020jbL/D&A356qWRRJ#JVlQ26]qvK?[EN$7LrSt'F<-D>@DbA@6WGAo&>.+;5&kvp@:mL$M>2+-a'ko/QcBwSJ).&+8N3/7Q#_32E_Emvg`6U;vt;:FG2fCkK,V43EtKNnn'<,EA)nK/s*osJP1b4@Jm",
"VQ+V.=-o_1^g5&NP:8<sI3%K3QZ;:^o;GJpiMf_qQh[N)&A5+jbOjq1Jbi3G9/6^gDh#KEReZlj)Go1(3QQu',dXtPY!#AhT13H]7NlNh1PuOq0J2=E_E4R/k8]VbHWZ/kL[#d3(!M^H#G['ii._*^1c:=HP+=-^(NAoTH3rB1HL`L!e^`jAP2pH&XqE5i(s9(%.bsDr'<d=!_9@4ffR5E^j9D*Fe)Y-RS3`98dNTDh!R2X+?:JVoTC$.^8i`^9l,iHO3AiHFcd/E9#eimds3;tI5LSB[p=rT!h^8Z[0m8*%",
"RL'[$g]LAZS;P/'@=b(a!vdM)/JJf6SM0q-OhVPHQ_QQ`O5ZB1qOt=7KBC@dBASN).O`AAU8;<]vr0`a!]bDis#vCGV;Ro<_9%a%o(Mc`B^'KDX.L&kB1f&.Z]Z$Q]j70l$6cs+$T[,k?Z,U>qeEHOaMN6C]V-.[ue3bJ*0Xhf.O?E-fJ;;F'eJOZ;/gT/w1//#Ew9W)bWNtQ[5R=9[g'DEY-st)31LTAursWp7R+'';<(l[1aq:OAIsv!'@4SbK[wd^+Ug_27e-=P%I+3+6>+KtE+'m9,ks9q]m!t+Yo/ks",
"B+0F.#;;<kF8NAOEYtYBRR(36I^I_M2Rb6*IVr1$59,%2twU]>i_K3&LV1^Ndt*p:auB?UbN2?.>.Fatr;`UsUSetbv9'OJe?(ut&+:1NEr0Z5RMOA]]4qT=uk?mt11/IYW,+r3F=0Tt0<PY,f!*+t@etI$wJMv7l`VP?vU[ku#WNC(4MCG78g9<`p'QG#]C]])wA#C:#1hiA`M.N]D7ef[M2@'^q2*DamB1.$#_j7c'bUmLi)E;YseoL9XaVCd0Kn<3<ES:Z.%&=bAtS.+!tZ'sA$6LY)OGrlZ)Cf(=sh'l",
",[d8_BA#d3[2b(CsXh.Vj0tg7Q<o&NT4`dV]DSXm2_<T(`Q['H*M<,gh]RYrh;,TrsXl2PiKeCB2s8^R1/-1Mu(KrX/^)IGHRcC9'O!oQlr.JQhPZDFlb/[7NqFK$jnKDCA*tNi2hpt#<?c#/Zf4?C7a-7r)4Oi.qFsoekA;!DsT!_/SlnriT1q_m1<-1^I=6W>H',n[QW$*l.Ea(CMwdI`tEfjg6XWGUTUL#YZ)acs;(OLojvR6!Y-EhdH$Wh%kG<eVhW]+B6](L:2_EB-B1YuU)]-;ISWXwg5_j%32)ole",
"5An7BV_w_fK.JEc9,(0tOcW:jcgH&7MDf(6IgK=oNt5gLI[6W3e;^sAve3g+W&9P(BsR@4#N?4!1woHFQ%,v3s_!TpC77Ra)kqi--$fwe'g'+g/WFqas&=tR&%P?GjD(C89Ru1dO*Q8[@YX]/U6Q/-;$4JX[mD''>]Vt>hR&5Pov?t/Xsl!G%N&,]NQW<te:Kn][l'37CQKL_qn8CJh`:W/8sC'XEA.Ja(J6To&Wgd[L@EeABVq_j]6??W5&,:kd=hS-P<Gl-i?uS6A0l/.WNBr^.Fc=qYahZDQKYOtbW9C.",
"*kWS.eR1)$#<_*^65C_tPEV*912+R'V/^L_@C'v]R'6u9IM(gOskb^Gb!F4pw&em3Y=h>r6Tfm@He<r:6V`&.hk6Mag`hBbpBY+!S>;OW&UN7>V[37ckI%T>OirNZBI&+9AKVKSUou#gW5=&mlIm,-btwpr@n'Am%HLeH&5Csq??_7_VYQbe9:77OU,.<>J<!E$j!;SHJ.]eLQfwD/^9TXM4?#F[H'VOPE$GQWZv1SefdbB&NWD`g840dp=Q_G4iB*BrU'R)em)l/OfIYH%VN='C@o=fO+uKEKc&#,qG>!vN",
"ZRN/7%Ql5Vi4G)^fX1VBJs.l&uw`X,Ad1?CrdUb.[$o^sSIV%Si.-C_-6gGqbOHPfYA[`?I!&tC,)no'#iU)nb/bB+g,U9<L<ln/S2l%pp#i[n`0agaevZ.(v.E2/uU%[D(UY!'owpF/5m;fm<cFn(M8`<&)tp(bVnR&B@=JuR;V?L%/*SrsF8jHd8^9')W`,p_ww+DBweuCVAh//bSns)%)IWLPs#N23qL8IdqoJ_PK#hpnRHwaGQK.l;wQoQ6n3aCMC[/+83LCIcXBWO/>J5fbW$044v_fu@SV$`l5(S3(",
"@=<Aj%)b4lYth$@BHguH5NV1#CEc2)m/n*$*@bueCQSr1aa>h=P<vYLhY^jZ/1,/J0qpA33l^3S5SiY@M_hw1,5W5fC;*>=jiT0W<+jw%1LHQk_36mtr-E0iv&?aaSjDk&/-46j9'VnLoewAm5)5[t2m!Ap=M`c56b[A5fl&mmWhgd0O:A%MmY%QKMm5U_G*;_]S6BSr]hwe&-UPvR?w,T)_pv/3HNM4c=<.MIrG*XW<oF?8]8MRg;.0A8*>1iT=I1'PTd+A;45%8Etek)VAE'1Mj$Lvl3&jEa;U2^](6dmp",
"G&g&BD5T_1nZO32Sif%Hs45_1/^SV1b8Ns:_C*t3a5[`X4qb+<Vpo=qC<o[ALo=)70U#K#iLnbSX$vHe@ce6R-1q+2Dv*4GA:LcJHKG+['KF,H$XDK[cDv#lIL25S@,7k2g+$_EF2@<eb$tjPV)Q8fn6pK95oFqGRX,4-NF(VqWU80K8EvRKpbE9b2*X?[:&T`Xlvwu7)!VNJ_?Tqa+>HC]tnJR(=j3_J_S/2X$QEhLqRST>uvW^jGu$aX=.-2-DZbS-EVRdM,K9cp48SroEG?#T_-?d;)ZRJCX%V+)DGp<n",
"3SOa0a)lq@.Tfu[@c:mr6$=6(=j3_J;O5o7sPcu/=swH0rv=W5PNZN,f%038FL^wiAg=*<rj.Y3TBU5m.+]3=8E;wJ#i3ZD#Z=SgGvQN3)A0#OWc8T;sZ!aKO1K6s'j!c.JovZ74bq9W`H:bD(%v[o.a.PTo&sf*/,O9)`]KO!sik9m/XH(J8H>3&OFL)-&u0;+%Dj9sO*#66iZW*fpwtT3El-rs!keD@Gi;4>JiD@en;Se,O^ubND^W-D'n:9XNPgTi%#@ZGZv+o?_EE)4CFuiX4Eqn%Su6I7Z0<g;*VqEV",
"r%/'8J!sDn*s60n*`_]q[o&&lM)c`XAYDNoo-=6c0FZN:h7KhA=(msdHOcF+evD'O[[irp'4dWbWQel!N8*Bl1+8w7AA*@[i-kd$VRk0+ta**H=7RfAs<fJ%O2+nXKO5q3ja!8*ZN:NZ0);QU/@IE:FB^M9%[ewXnB@4/`^d7+n:[(JfI]REkX/7h-Il]0of%Bp0oeC;)2:)#;h!vd/n*=rPOg+`hGZ5e^KIV#$@j_ot,UN%Yr:WqgRCh*:$k3>-c/L21&lln`;/P$R=,HoP*I-Y:::-/XJYw3,LFoJ+/5q_",
"ic8)GSaVNCSJ_w*c,TF3-0^RN_djtfs.Ihsm00]@>G#oL4+)9<agh%Gq0QI+q@6*G4[i:GH<?eV.8CNLalF>MfHR!;qpRwEHk:#J3rbO0&Gpq_3Ap[KQ@eB;'j3jUFlf/?L2i*X80_DGYK)E+*f#2rFvWE5L#p=R#(d%9O&u@b8VZ%oQ.El<jo[X)sDpZE`Y#O-v-9/082@i](:$uKcN%&a)1'u(%upfbGUdr.M>h-nu02dNXNq_%86Wwn:to;IjlHHLVa)689BSs70@'2;6)hE1-].Q_c?kAeWh>`Y*krh2",
"sT:[Zdc!+Eh4Z#(jdV*a;jp?%lv#c,M/MftaScv^WKcHbRAHq8E:X?AZ;CM4l$vh#!$+Pgj#D%pa+*r_KT_e$p.l,&*b!haPKTQh-FO*;n?PWP[`E!2q7R?6#LcbND8TXFMukK=Fj.4Oh6f2%_=%g;*c<;7pE`Us(+#'_@Q)bg[d%VG<0i2c(M?H(JlbbH5uqseb%G^lg1(q4J72=>wF?SZfOj!B*H1828@jn$)j`a)M,o_<.@A,fHgP:eIpGX$iUNb-7OTGaNTkCY$JtR+@2&JK'rn)Uc.wSka6@L9i1)rc",
"'6V?H[rYv_ILeRPrPTv'?**6(Y,[Yh`<%02V6e;#Z7oa.k<a61D7E3(A1)tf$_^[KJ6mmc2)`Q@1)$J64Gn2Ql(WnMaO['oLR_F1?Y!=04k1mJ]b)((.XsCP'L1J@*/e,I14RKmO$8/;8v8cQ74=)i#/G1c9JN995b<O;7Bn]dS,qqX.`poJXWi$CIHld(Zbqnce:)]%:R1[ZsTSU&mit8NDG.ph)4cK9]nIBkd0Oj[`[svtniXpb3<%e)F%;YQjFfsO^niWV?M1b^pQ*42i9&AD4vCB/2:-r_j`DHsS[@F_",
"/2K^k;T)@.5tS]CUsd.m-v5XZ0q9[-#sY=gXR,]P=Pc.C4vGf)pbRR`oSQU:N1DX]T`6e7)0UWU:]JvGZn8Z9?vB[*51[N+1q8GLNvMLpQB9>BA6KD],Bs^)eq(j'fXATEsIHRU43WPb,D?8<YYK2qqItYQDCc2mA1EsU)cLh+u>(^GPL<o<.!pn8k65bpiZ5k@CQ2c&$ZhJ9!o@@IdG.Si4LTN,U/l$sTt,@gfw*++VNKmrN4%f@MwceXv,1r,L^NJ]/fP,qGPP:GQ7i>JwDB43)n#JHD_JN')i-DG$H9F$",
"@+]D5W6)9?104/.)dRXblRJ2nPd/CfZu*KR]ID$]dmMYP.`*neB'*)/%N$+qd;Pr,E>o:h3faf4%&DVL8He()dA8ETM$%nrJo--?CiNV.cIJBtvwcsq/<wZ++>2+qGUV]7V8?kb$1^Ff;[6vPEY$0Vm5KY(U*++gN3/$t7M3<mmJa-*tru5eR:r-:r[tdPE'lOHra1gHgt(<<i8VlHttF&MKmFI@/!iVFKEu`]r(IWC8aMh#-(**YpwHdaDh<(staoa)q(raeH9I3V4#&`A;76JBVgn5B1pIY=Kc.H$M4w`)",
"m8$cQlV.=Ze,r&5WiiuLwrasMJV(&$_enBGs3A,9ckt6HFm<u<kfvM:=#r.*ZkUBd&[EAp2i,.V;)7+qU;BfaUT%cV3/=eTMuRqbsI-[rK:-UD1XP,M9[^&7d#?71^9lG.Z`hA#i$sRuHJX9Gc`[](v$sw[nvO;&8Z-oBd00#2Yq_9_3N:H(HWSU7f&:]J>X*U3)-H+h%*pd<oO(tQ$&>iDTMh2i*(CQSE#aZZq##&i6#R^]fEW1c4=OYf4ZK[B8h7QY*.l>;,>EqW6?:aI!CLlY[*V5eQwAtS27vQ8Ca<W7",
"dd>O$*bC*PN%tgtRG>PptrQ]P/bc]/o@^@QNGJN'n7Xl'=/Ob8NZ1h43GXw@,0g#3Z>2*>>ZOb)=X3hs`2]KJ.wHB@^Pc+B+^m@[lJUBeT)njHDf<.D(6pfD2Ur;E&m-hX!knRW7&O^j_((pV%)V2.l/)5m$@'*.S(%3`btVESsQ[h,Xv^?/pntwkap^2f.UY[/$I=?U7#%wdd[uAMi6hA*rcFeB1S>Xg+8Ri^.^P3es)s!FqjwRUjFXvn0_qA'/]?U6h]0+]0+BMrAICh-Pp]J$+2EF?*rsDaZUE=Mr7a6g",
"u>;f./i_s!h.6gGEm(hKb=B#Xi)1.!#WB5'IvC>!pkHPg4%^rSON.kbv7j(+F[wWm`?m*GqtuWt<_qP.:@h0)R)L11Ch$(?d%v1K(ab`?_iUHPo)iwaJQjga%@nDABc>DriKZ[+/tAnUj3Pd-PO,gTjf%HPKBb?A&3T!jL`ItCm8Aksi'A+&LTr21P^bcpwA004-7jR/C'AMj[Ac.(Mi:d]NOg'J8atkWYQ,YTC!%CKNpLTdR/<$*pVEv(Z>qf7a37WffkA5Q4c/WfjECn[5FI@Cu@kLT'A(oi4N,cqj;KK!",
"ME[n4,Km]RJU0t8Cho:/U7<)5v@vmJQNpHFGu;s;JDU7U<cfXV/[VNAoY79G&qC5D)-$qsJ`A'6oDD:mCofmt.w9*+/U_d>T5l68u#];jopwkkA:>+L_t^k$p7MJr'/IeJZ3Y8dRO596k4b^W_WfPaf<c>i^>T@(2:t@/*O`'e>i<D%.gnkN<+M>!hZief&g8vE%5`fN:&64&QSuA-=8e5()mG8ZM*uN>dDtFT@/3IU?6O0?%4bhq`DK*rMeM_oK<RZIM:8JGe<!1+S16Q=$_wC7kL0@ieaG2)/(6)8QG`^H",
"ne840_->o_voe`>t_q,$/aTTD,?KN(wcw67,_pVEC&?WoA2GsBU9mg^:<htO#uUV!=l@ZX)0[@h:ZCEiQ(aT%;2:<3WSfr6(Qn'd[h*.rm/Iu,+c7^t]GGgI_sY^7ItJt6`K;nJV!!/akYofTFDc9>'a'/>#3`[:eJQaK8<iitH)aAD*)bGCXKnlekNm<IY!'.ENQZ!sCuirL$e`068rg$QYDDJ6U0Zm$iaiP-AKJ0s>^`Qf&]-?g,PZ5,NMc'Q1Rjt9BShhr=Y`PdqMm@pe!7CfRqM>15Sp5p]<,nhH##&0",
"vO#j$Ar$qT!_@MRLJ;TkGd19t[VeQa.:j.O$n,ckcIn.;h,Hm*w,kU,3++ssgS#,+pO&3-=q=81%6MiqQbdkhMZmc)@[6(eX*;/mPY5Q!b#Vafh;ebK%-&D1Bo990?[JI8*@XKF^&f8L6k[nl7_R<@Q^_=!.[ALdgc#E*=6u70A%865CsfuRgT,b2#;/I,,cB3h(pQCgcdoNG)p-YBqG!NRNLkA=Yl7^#+4K$VNmG*!YIL>sk^5is@#hF>NZ?uCY(ja#FR#nGQ1;ldVq/]fTr/3.VleVMP?I!;qjLbImTK^T",
"waCH>r.8Brr?!1o5w[?jhdr1Ho^q,Se;_tS_(?,g+fMXewMOGi@_Cb_v-sntv9@?4vd?-0@$0*m$>2$b_q6S5;l8>U<5HQ4G<&-=QZ0bDQ.;CH@#mVDI/Tw4ZUTaY=P2=N_#-uhq@!QgZj#kH[!mbP(L8&k/tvR/v`TJmZn]5B<Ku:WgJ1C97)T'omYT7)KSv<BP>D,bBRk[S;]F/IwmVEL-]T.4o<(=3cpSGQ6v<&%)Tq2S+dTF$33^_#<iOmL^/?7.mXVbc[V#V+P.V4jC](mf;4p2U+&6(>i`qhaqhN$<",
"rv/;5R+gh6FvgwO?Fg6?uB<to;25O:2@D_'a<+3T30lc#()R/]mE[^DbRaMp7GH%03`vwPqAbIt!!CB3pm'TdOcm5;C&)PR97<HD*B2RMru,&cA?PfCCNGV9GEn8Zt$1HTt:OA%IaG'=4RR8$U5kCj4LfJs2ndBg<;RaH2YX-/E=A9t3FT_&!laUO[:h'6Go4Sskc2IJlbv`8GemX&8aQ1a3pArRi^I.:AkH!+a!<.rulYgBhviP-ls.h;gG,3-!o;?.'ab^+^Eo1,3pfSqX4WQ-u>[qIH^9gn_uNRci/&,8",
"-<*Qe4vKGWf3913)MQ+<TLh[Yu1/WYBh8.nIVnE2]aU'=DFSv4$<-3#'_?,X;X/OQrbU&.KQU6I^vomKA2_+B;.$%0CFs0+DJsE!qMLQ4Y!+@FML>%b:m3vNSv$]j-7>1YAq(_0Dww83oX(@5md@8ruQlSiA1u,Qt`uDQmR2aKW`]V!AO[+F^AujfNYO`n#-2h,$5KjJ0+'YNG:aZjewM&Yj=a.cQCS*7_NlDlF2^sLBMin9lGOhjugHppauE,R%,DuLB[4IXJv81rc#p?2*?2Xh,DGa=IKNt0jsm(a`C!B7",
"Y<E_VZH@UA5@WGYY6Ev,.IOmWY=]6ka&XH0nZ!%FWB3$AS+6S:JV>9?`:J0A2n>+:SvQ0MHBP<;j'?Dl_*!%RM7+K.;Ddaj5Z@vgW?Y4ISZku;sJlj/E&,&7;]bp+qZ2`&P5^u`19lcGj4uZpS^,k@v^*UJAm8#hc@1C9AYQ%l/6!Eb&F,&ESUdjHuR1WuGof0gYX!-!J8Kn0Yu9X-tjL#YZ$2ss06]MD^Wu=ZE-%2ki,eU3Zc`V87Z-j0]&jdZ9+FjN-:eg%(Osohgq,e+:Mq_hOvkPn*m*XeE[99[Nsj0L",
"NGU<`X+.-gg(@E%>$(`pQ&RFj8,N@-NO+9i>LF[&Z,0p_4n3hBR+dnL&I;glHD#HYX&'[o[Y^<>T;#iRIGwlSPt@hiEDjeRS@ovWFQpJM]`c-$0!v?+mL:.#(<@n=m8k/KPDLK5Zug/p6SB1C(3Ol(mM]aJ9q33U+`.W@5%51-s(YbnbkZ@._P5aG]0aW#bbV_qKW=4;*u/*iPAQ;@VB&2K!H5Mb_B+h$7DYUg#Wb@^uK`JT<uc)hAr#_FE+TFIo5e+gbB*fXQR5[#nZUjAY1@w:(EU'Anob_jKdXO$sDD5Q",
"W[qF;)Kk?KhMSAe!m[6H-15DnHX*qSBXN3#mfEe)3`'U8:-%7=Z9a9d::R+rGg8KSvPO^ILo4YB<lCoYeo#:N6uct9^<!a0)MlIN<,FG2%%O%#d.b0QM?`;imb`gASSWR0Yg*:YSB_P<IwVMbu.IeV9LXD'3LCYHAC%Z?0[HX%[9Y<r!NW7e6n<`',I2tq8Yw:[hB+W0am.oAKQiMZQcSksi)w;N[ZQ`qaw;RXDq0v-s2ng*05j//j:3[c7vmtVXq'08i(2a8c<_XT:@?SjIL:QcoYp!14N-88%%O.B^N'eA",
"6ah:TZQmIHi0+PX0VEU7kc=#:lEGEDNHI*^8#SGQ-q]E>FTFRbP(Y^BhHgQn%t,P8Ho506J3C=(Z#Ernt.CpBrP9+b8p[<j$FoPtQDA9@;pG(6=Y<FieHa%Uv7=2*d'4,n/1t)VwQ]`ZbA&b7+dpQqRQiBK,T2mL(l[pH5JT0lG%T$Q)=7+6YJ-tqrVnMBWWE1A7_.6js2P`8]j([FHe*pUgh7_]4>]%>Si!loo!4DZfB75n_+f69O*!tO^j$%+,Wffi33Nfewd0Q$Vl%>7=A._hBd3kWOD=+Gq=f*^TRj-o",
"I*U>c+YhX<j,o%f_.LeX&cp>D'fSG+N[WriX*%Vq-8,!J$k$m?G=`6;nY.A=fw&LnS7%%^.FqHg,<d6pHs>>@(>aY:b474Qp,JKGa3cV]7!^HU$tJ5i+-%eF->vFfhPj<5awafUgp`beL$P@B(rZ&Eg4(6YXP2/Km:eQUd]?d]5f)H;l%1ktp/<O?TFE;8T;ssU<K8RA5:/P2[CX;V+&sjSZ9[8AbRtH-(Q,g]WmRekcrQM87eulac2$7am&^XA`I,5FODd'M=U[!/^Bnpa7M@ZYrGH80'`!/C[UD^UjG,Cq",
"mkp'1<g@]pPH/Y'FMUQ0X-Kw-MjBc=II/hPo[O**kgc'M`5k9Lb^OGfcDrL8gT77)'SL)sgkL+TG8q%8tsgv7S$b3.p4<wqh-K=:]R_fUcr!1UCg69b$1[.@fLv$Y6iLL&OSBig'.^K=8S_9^Z$Hci?WBSs$tL9MEXM#L[KQ-k#+;)bR@/?&i]))W$>plV3.d0%r:9iB-Df<)K.'i?!I`qb(N`P#O'=9ZRu,wl6CtUXZ=uC6:2>X]aw<(q9T@2ge[YtRku=c`=ZLRX)R$`ngC(i+:b4kG^ln$C%LvF$nhR@2",
"N#.D?FNtdGaf9UK-/Z-L5Xjus_IPd;jwbF^RGV&FWjctZ0;r+X#eh03XAm-8H+j->kvD!0LX&!^-0V4V)-&37,`w6>]F?vUmB&!J0(,<J3*Z'AUIg&=F]LXRenC'YU$9UgNZ<$^0,j'q%cRVZ%^3!F`;-<W$f6)@?:o-:bBi.::U)UrM*0AQ6Im@bI(8D_='^k<dv3Mq:#BiI2b19m#+35I$9AJLViuIr+?;Wk]>'rTD'g(A6(`=k^MR23.Cw6oVB!7cYrh2kKqkmkA^BWIh))w'>1(eVk(OIrap*^h1XPH1",
"N!Xs&V3jr!`2WF.3@:H5a64m$j77F:g;H7AREV:Y_Jh`35uBrFiuo3'ltl)Xav2;Iw/Vo:DSj%BfXH4S)>_'9)4=Pf1K^i/<Mv*LT0E(*nS93SYF9QMN!Iw3qko+$%^tt_cIc2`0LeU0rI!8<Ob>dZL^O]&m!?sMeD(KLf0%/*Va[uW?qT2dZYXRXu'68iNnAZF=2O)di%KCa>Ye00!#v*$)jIKF*)aD]'t0Jog/w3.]E!J=ALYN6o0kVQgPr.hM4XLmN;s%Q3[?B8nD2qt<P'?]R9bZ&AT__3^s2[lIp_;8",
"bbDTY%07@U:dn']_)vdaNDHuZaW!XC7N1=[aB-QSK]I2J)!Q`*Is:0GdoLNZ[;wOX1J'#u-5G&lQZel;U;=GR)&bcIp:4s47uT2X?<p/oL]JT6Tc2h'pkSSI4P-'I%1gHsJT5XgF:.sVr>Dsa.R*G>V'/1JA*!WjS9&>If/KM[sPLTsNt%h54*5WIaiX^)j4e2SEePid1OgUH03g'FPiTN+Eg#'`,Ef(3@O:rV&Tb/'a]BRn0]9,LW!E`kW5gXr%wshp8eUBb^`*cVdK_dhD#A;Im!0n3HT,%WgXff$=I&23",
".HDO).,Sg=9ET6mRTd:L_01q0F2nYOSW##mj7Eq/l#ZvYJNZuS'ogQnlQ'1R(:CfrN+`-ATFmD_0pppf8-PlP?N<K)Tj1<[Nb'lTJDt:HcjY&8XHGFBWb^G`OTN1#6n$K(_iNpP<#@HSom`-,-B%??U+Fj5MIdmY22P^!!vH;rwZ)@(IQ_@Rc1=Bq4o/i?0Lsm(=Lk[7H(8$Y626Y,M&sBB3SK?9[F@I=9d&b7g1=u(v_5_7T6I>$V@lS((=N`LNAJTd<28_Yd3/W0Gmd`Y6.]:jnd/IKfu)2ZQr;tJ_QQl#",
"PqkuSvULB]WGb6]i)qB48N8eml,?tU((7?kZvhYHk[3Cq6jaVQiOwD3w)VesK$aW'^L@2&uCQnP;!Z!!Y?iNN<n!`1Nj$gX#iEu$VoG-bJ>7q/n<ZK7'A?_9D_N@BDb7XgHOBfL0<d1qv/QmL6u6oDwdnNGlT-`iLc@u,!3dv$Xs/J+ow0oV'2#%G,)9)8]g*_lC8#Xl)A%&5vl6$WJ5bP[Nu9@$1O,F]8)WeNQQBF:,/%N4%MfjCh>L5DkNlFg')tEamJ.!8re=hW3T^BM]NAn3u:oHet9YQH-%B:$2j%.7",
"TQ<u'Ta/a:T'TR9:uc>-,c(QWA$#Y57o:T](Y&QRp3/V5u%gUE;T?UL[VcXh&4[N*i+tj8RmeoSa+@/I$Td;EeiCw,5G>v)NdK]E0*k;`G=:%s#.q/focYKqu]%/twNH=q'-ZH%]>3hLE@l?(-D3F0g3]):]8OvXC).8--Wir$p+n[GoV#0<SgIJ&CM//4;3>gV[YNeSffPP4]%<cfA*i7lM4LXS_L0,uQ3ptSACMvod'-U+h@ce$>46pEcAfU7df6eJ$,@m`g,$@RS35T;Z1HViJJS$cE#`9j:jM/n$-ttm",
"M&Pi9f((OHb'9?=^Ko^!qEHf!lA1h=6>D_,Dp-I+>lR@PUeQ@fr6^]_%LYQ9HZ-ZAVG&o&O'ZhFK7AK-Q(s]<.Llt5]6[@jLD,bD#$!bK>idd<w.*t4:jpCOvYwMC0QoIV)iPA0D8oKNSgOw?LEUP3MgG`V1v@2f.*I45O5rI:0B);)i9u>'-m%<*wpugWQRPH+b,W^WU[)ZTZl3!R/#OKsrpja#D!@V_S]RA$f&;*@p!ePUrII*^n19A=>OG2p?w+LLe'53d%91l4>GZoCOvDi0(_^QRK_JrU8=Cf,;jo@h",
"ppi%kvpRFG?H`u5>Z#[9g6rNkFp,+7<CFB[_&8Wn*KF[9wW6,-X_#:O;I=v!vC>`%CaYA/LGQ@bo[WESmt640*j<-@g5Z:!w.2F:gp$>kk29nqA?X[Y74h/@V*fD$JF:0J+'5[_ZcO+5XFu1dACM@6OKMEV(gW*[+IjAoOI$F^&h$0s(Zn+]IhUl+uJS8n_9R%fP/'1PcX`>R%f%8j4tqf.1mM25'EJe=ugNtQd'faju70<iE?b1b2.vsos2cbGa2VGLoc)F!>'I:g_e410380kt`5&M]=OO?+5Ic;b@X&V&",
"(Qi!nie^,9kKlF3Ot>dR%F]DtDE8i/;Lg0ChhO*I!dO#F5@FPl0ih0#ZH;8e6=&%qqj*.copl6D[*Xl/Q6O.4]eWu*.DThV'61UFSmQklU9.L=En)-5nl7U=,:YtK+e;H8OM!v-lh3g$pXF?QT55VCq-Y=21qG/C5Oj`3N.jD@Mr^U%6+VXj^H^]l;MNg[^8Ca>b1#BQEe5^eWTeA$U&UPZv$dA&ci%S;)O?NMWR#O:dUDWda%I.REfBa:G15`09B`)lo>md3:=9(]v%EkbVtIRUt2'i_b?E(:,43Yi-HFeS",
"dVBDH/.J+LBF=-N^@ktq@aASp0P]F.PtKn%C,iJP7>G:2=wHkPl_pBiblCD_Qtp,dw-9#-^dlHEXn9lD>@eQL/^TNWHO6NWW##2#kS(emvmZ6TNLn,lK47jHWJpdU%6$a]B'IN`M+IZ0s';A+Ba=7gQ82i/F7>b4u..knvSob4i?Od3F=TOV!WqNSCj2>7t$Nm9i6RGnuN'!H$,9OaG!tG3n3rn4oVEng/G_2Y8#Ba'%3d@?gH9$ou&2WXa@fELH/6dFXm7lIA_'E-uvoR=ZRNwI-oJGSL-F2D)%!*@k-DSq",
";'$Wf(ee1MSH4K.$r^QU!]b:LrE?iX[Z=HWGeM1X@)v*21?_)tm'SL%Z!/J>:T)GB:p4&Gs]NJIGD@j/0Fpee,^l7bIp.e6peH##u4W&T5nATr/E<w+^^Vhi1EkY)wH#_LOXgr@tWtBZA.GJI:Z]^<<*oF`sgJN`wsG#[4%0=;:GY0Hfn#De_g;=.50nX_gYF]uQ!52&;@qGWt,w3mdRt6B`!kC'w8?';&o,A2uOw3;Egp9-_?G@J?Q7GiLUOTlVGUY`&d^.#@K=3#+22lr1h<]1F3$:DFg^@WKiOW:j5i]%",
"=]v%2QXfaPQ`rW`JMolritJ%O_8O(nJn)6<89UlYQr/a<nFUe.5@M]n;*hA*T@>g>#kYuIHT5d#-Z4/S!Er'EQDr.+'%@&,oP)%:&Um#0-`wqSb,5)lS4=BV]A(TU>tQC41ZD>as]27s]STSB92kTLq[V)N@:mwS7#R+trNf9gw?F,.fV_+[gYA3.4g9H<$uK.;_87L*bNJP>)<BQIT4'I+mncnMS]ZE52<MQHc?]#LI2M*A-j^QU1o&iLtqPgIO7#=?i+L[Xilo6]lUGTO9hX`r9$o!*M3&Ns*0ltO55b@`",
"M$%.*=43%A%//S,;wH&Bmvc78E9&DLm##`>Df,8aqT:AQ;q5L$[CXo$AbT!;39qqb80l/;;siDB:R]XIva*,^dhN%'/n%H'5ma,9ss>l&HKo5KSu90D(K)dMtJcJ:tMTaQ/#SH:d-)o(n@:g?e-'BS.&p)26BY:gk4.:(8<Gb^14MH=f&!b!I!AD4?IL&!AbL4)E0QMS'=BhG)Fe;M=w7X4,t$N0K&qKi0#/)[WE%<0Rd[9cWvUnhjnl8R:PomJO5/#;3Iw:[cq0*Kb2lF'JiVAPS4$nIOl[7+gPM6q>'mo.",
":oY*!!@bZtwtVe#pfV$`E_T][d5R['Gkg;AM2bbXb8X<6J.e`*.=OSb9ZqC_8!)hfoluJ$!Zn5:Q[;SVY4M!=UE%C<qa#X=I(fjh',RjE[(5i&dud,OcHX,d3fZ)RG>c6Z_)2*gH30g:es$%EC^2PPC20c5X$PFqMa#;$2O$N1=e=w!N,)($i*!NWkI_j1EpIqd6T:.PH?SW&Os1!$o6#Xd,nP%[@<j'?-sc3-6u2CQZ$>e,P>7L4de^3B?&@C/hCwA7A:@>/lYR<.WW0=%So#YI#3LI5$a8hl6q[lDf,+`]",
"AS>t1KD6CiqIU%11/0,*Y_kr^Qa!%/vC/pKacP(/'i*7RhG@l8$FA6FCd<(6iWJGeC+Iet;[gDX&a%F7ctXdEoOl]<'Z<$.ML3JXX0B#K(gI[CEv'hlKI.N(GKY.m'T3.O>@FqeWfg#^kUR%eB?U$^#]=!/H-:/ccF,`)bKE(=.r;i`-_>SB,NABNTB3h*^KM';[Qpf/>6r:%%pMMZ[CIi/Ad4i&!KtFt!8-MrV-O6?[:1(Y07a0`b1VAVJA86=<e::Ww5@OBW/,N533h2Xods9P)TtO)nDI1Q.9hE)Z7-*8",
"$['65`1qV=2a.m[$W!TJEZr5E9140_^3V3:2?AFY>H#iLC+P]T3o0_8fYus[>f7c@;OVN`/0U8qTLRdIBS;$YE77#D2GpI&5s.Ko$VI$it'b?#ZJlOYl^OL;!F_04BPJ`c>gwIadR+Q#TcbMGG6EI*A;0i#+l]7l`In-&Jv)*Sj2L[n/`^311uWHa7]BT:$v7:)C!:bMuh&(/,ja?N8PlL(0e!0DNn/=AN=;&'Pw8q!;N^4SL)uM#+BLmsEu#G=m+_2kE.fYe+:8k],cSf2'q0gXkn1C^q;=AQs/w]+/fXbr",
"*DJaOHi03Oa%:JIENV*ffA06d7DUI()/?((34+*+>O-@QH7cMr$7GmdK&2W`6l]@9a>9WN:JY4%FK7eTO;./G[`>K'e*c9VS(pI%7.k9#8FAD9hiIFaI^hBXY4Wq>%4A8R<vJ,R?[/.)K%ZR]];Mr:vAvE5@WK=-#Q1q!]Q)%i<0K_8QeCQDrRRI3/5h.mq7^5$#n@.kGEs;$CW(O@OlNu]N<g]QTc?AL6O=facVTPmtvU`5Nu[dIu/0Tm+p;*eCJOg/;JEirc%!11rA,XG:1n7Y&.j%Yr)mO'CTBMr,)^`n",
"[IX#NWCip!m7fu<KU*obowuD26Naa<(DZ?pC`s)Z6[w65G#O2D-aU>Ndk]0PRwPf[/./^[aZcGfT0%4Q^8ro&&_FSi5<p_k7.`N^?:)*T3&&rM,^pgSC=d[i9tR!+:4,<>NsvdKi.*+/T_WoE_vu<Ht](Q6S*p(Fl.ZHQmNHfGIB3j4!cV866m0kF_fhjDt-O#CaU2E^vkppp^V,HtZQ_J]L-5.mrGa+NSi]$d/H4>rP#T2fsm,:o)*7Da_g=LO:>5YNu//?^t*?9(1(f@2oWGb6/8eC0?to-5/rb-e$drE4",
"nv=j!EcB9]@9uaF(<4nl/i=)_ej1B:omHhdYhVoh7.b8&W^_M/g7G`J[H(S0tchkWc6kp6XIMtWoC]Q2#k2t6Q.h?H.kK%T#V9Z,_Hq3=mZU%cHumC^vc@*@U4mqMUcu+degq5qf0TsSbEIRNA=n7*hJh-a!g/%TKFFq!,:J!U2tkP0uuYKA6M=dpQFH40GHebkP.3/9<JCi@gUIV*=/6$Z(7B)%#Z.D<4j?m'JwoMK:JmaCZ?F/rRQSp$N5KM:u/6o,H#>IstdG0;%pGo9V*(nXDH-EKdaRgk,[0!GmPmQU",
"1,bYZWUW/oArYW^m92Z#,0,mWEgr9pR60DLoOK'54'Iqc[MjV%RX<ea<hC:)sp!L]qD6QkXYE,bb:=vt%Ki9#h*M;#9RY>.#:(/5F9Mh9sum7$XdjS%-Vs]SJ+)8IA@A[:S'*[VR+(nnq:W#9PP<BY#50/b+:c0$5A#P8%UT'cb'^v=mw(rr;SnO+'p'c=9^4F&EV[g5-aJW$=vwM??pfZDei<((g<V1^&J_a?DG.H5^gElp,^4P7gAg&bve4cbBuGCb.d6(b]O&)<AeR?UiYE>Le)2):!Q9H=DmH?:`Zg^e",
"4CLwUKYsa:a$Q1/#r3%BL]AZGQpvC1[fQAi-<Bd>InWn*;M0HK#]/#q=>jrWHV*pr?Y.v8nVZPQ$L>lkaj&'Qg<Ce3EHrbm]p*TPCWv`a!BLeKH-1gScN6Lj3D]V.!:gWPbC<H^$tJnAlL(r+6Ed<m[AKWYLca5+/oc'^cX#`t;j;#VnMkMA&tVSU`hjJ=Q4Rcm?a8tMN8L'<3L<DTAcRYf`:+F'I@JR%LQ;[)/Fkj*N>]OTMwc$N'nX+EZA=`t/r0LlSO$IIu:mAb)2c?BRsGhNqr;W]TvYbK0$BQHXR&w%",
"TMWD8v=Fr?7q/b$u<Z>t5`HX0pD9t242HYQoTl1@[p2ogGiWe`j<!@[t<Yk2N.#pR=Z>TB1V+dZQ6n>8M8Dah)mQl;TK_?0DQRN&tU-Io21-jX5$`nsML<d_]AghO5IiS:j8F_o`bOPHKR/[s)Q*)6:ZMZ+oInTHY&#AL]>&!_%DfDW952esmp>)DZO<RCa0+N#;CPv@(6T10Lv^*QaL9&=6w^s&il!_q/MDFp.6HFF&?!i<M#<-0B<JHO_uYi&uI72r5'u'c;Riw(:um!E'v[O!@_EX;k%7<fjf3UPS+0np",
"!!oZGgOSd<k8/IUv?:'jv+pBI#a6^-[naki&DqW01fd/W24ftTF+U%;]j3e=(4Q1^*-(.:GrKj:W^[KkU583mjE8I;4?dD<pwtZ.EoF4+*GpOV]T*5!F`j`aWCdFY*TD9VrU!6t/!*TA1hMk3XL6GqhVgbaE'>]+,=rG.qLmOa%#18Kn;e#fv])7a=GQm_#NRCoii+qi3ivh'4jSHo2<nghq&rQmta.18Y(!%<Vg_NUe>JA.OcU$9(cRb%1u)Q85#9$bI-7QGps>pb:YSNZL6lj/KW64cD>Dc`hvlL*7lLY0",
"7?l2BVC'*)K1PJATb!6t$FG%l=gJ0=8)Y&KCM6Km`m8iHal8Y17m8iH6KH<q+p;WY`EAoG<Pm=HUtJ6uSk(>ro$+$(;M=]Ah`#%;nh;]::dK-%$rj`5]04N7RA;v&k=4,Gbwu_aP]FHZ.'e=e!UkdcGI8L1g.N96?:`%<f-B&Cj$N.X+ID/U9r=<D0]HV&EO#+X;DV]Jsii$L-n5EJu?NIS;A#Q`i.E+D>Ye=#Zj`%WvZ>HCamdMUNJ:^hRsh^uFQZ90s[LT8OT<ukcD,NXob%L3+o<YL--IsU-#uw-U+hRK",
"LY!j8BA7e;a$!;[w@QKK);G],=3VWKOa]&!^jT0R^41jY`4A/);&N*)'1eDd&5SuGUUO4GVOII36MsIcG.16elKZA<kFTMsss58sprNcsKh!uqk/dAb:M4VO>2R9uV7t1Oc)@3C:a`_r),^tA!CdU'$L_;.nCj#ae'1Neei3YA/d'AU?)=jtqHM6#h!1>^L946367[v=RdKB/S;2OKnCi5S/7I?_soh$oGu$?__K=.&G0L>4TN5q&vohmHC5-,#i/sa+k`,hui:n0UAIouH7[[+c+1-%t'#dDKOF0X4r:o,-",
"BEh06Ge?l4^RjVcpeup'Ackg:hln4V;b`0%6Xak@ZOB(s)<ZsZ[7TkcqO,DrYpWAcO/$B*;sHZZVus@0$e!0YJSkiCwK9F`XS*VcRvf3cj$kg&-:B*Q%d<f5ig*eoqF#'G$0LW,3@aIH.'fsOD<+HZVr@FnaJO-,&R-d('V.>$*!7!fH=cMTvD;`oAh2*$+1hvcX_muRG?C*ZmQ4pmAY=:(UwWdO1f.R_nc/%YI1v6bAahe%H+JT4BI!c7k1wHRO?+^^t!oFtS*Z+:]IFY?)QOcjkapY?hRN!mo$%/BPH3QF",
"a*]P:r/N]g#eV^^w`JM*LqSE(2YB633e0*M560;Lk!bkUd;(.r;0?+GZ]?#eW:Q[8R1lui0.liQdrR<Ywd[6@>5OoE1kFmVZEG6sJAB,:OUEht_rI3+21I^`LQKejvdIFC8qJJLEhG*jX)A@6M)JS(VCR:7K^8P!waA8k`<ruUh&4P648ahI)&53/QBTI@U5(E34##pAtBpco:u$Phd>J^PcVSI)X=)6l#>Ir6+*jPtXDK').r6)ad>kG1dDR2?dn%D_4N%:oP[SVj3T2f0r!NI`v)+w+pTT,Zdww?HX/BnC",
"lQlcNod$QW4P,3:2T(>0&FkLgh*mXQVH4K1;^wjHT-tq8kcS!dP^,>d7-(_a_M]K@vn`V$6UE+&CI5gs:G(%ZDE6_&=`I@sf>9^S6WMr95Au%8OLwOnr3OKT]--v-Kfq1$,smHS1oP^+d=g6^Gr.;9iE_&fKrb_]#jgSJ'mHu&46Ud[>g._-n'NBbEWLSHp`-78@>G]:P;Mt^o%Pt093q:-ta@&L?456+o&(ebRFlw7nF,^^fY@oYX#Kg,0QCpaa7Y5HsJf3ed##'GI.Y7<es!N$w#QNHCHmIFiHfUE=Q455",
"p:Om8A.m<7L]qVQ/Wnv-h/^bN+r$fVsKW)QdLO^m-&.*0wTpV66JreTte?q_.isu`4[tFtbUoHB^VvEFdJN.S*Q4m,gm$:Hm.LA.J#T,#s7gh1Eg_1#m/dJ%&'w.2pKNRgh%iVb&AX?M6oGu_>hn,-rklI5SrTj>.`Y7T0;CM'b9!*L:flTXA$_HBEjtU=NJ5/spen&Sr$&1'E&<U6ReHl;#`,L/H6iSrE$j]7dpQJErvY=5>;gbGK**ri#fW<t;:DZhJQuUP<P-_-6.+Ble2B6`.8+Y&GTui7t-k[!hM;-F",
"WG/HsS)2v]gT3*APPsnE)hkrdiV?W!HWk(_:hBWAb`?fPTE1pd5p!q_?m;#9AlVO?2/!H]CQGU=w%P`GKL2;9#mjE4FJGK>EFB[Yk2/>=^n9$o/3MH7ZN3ARQ6jG?3kY*D0sL;Fe+>OUlFtv?S/Gv@W#`'[dCvWOe2KSk-A>OUEDQS3MZNW&=V5Q^D!L87J-5G^Lhc&:GRHvobb*1r739A5kDWRZSp%p,Mu&C4534PZHMoK-`!N<oZdNW=A`H]&:2lp&!pr-$Vf6`@Nn_4fw7Y/-XPhu,4<*o2mD>Zh_/,/0",
"1tZB/$]jik!YEWCE&eM]F2<!L/$.>d==KGCj,pm>Q,Y'GHYd:#'S:@5!mwfY>;bE*Cb@]3]Mf7D6.Fr1,HgJkRB<mk[0VpB7kY#3q(`_0XKIr7]&=#Jr_t?o*wJLXG49[2M^2kKq/J!U1:dt=c`ldD_*.^GR59E;v]b]WSg^>AC2TB>G`77k'%G,ohqUcT2WJDH+R^%HO.$oBZODKZ6,;??HoJ?:+NKe?XpP;4Z3dU(IsZ'al;.,5Vj9i&$!3XiUQL,E[cUh7^+NC&bo`ghI2!]=r@l<7M3d.9bdaK7iw#JJ",
"Ra3nL;fe#5<3QC:?*BZ7!&;#eu4G$7EEGid>:*P2AG/N&ED0ZK<j&a[@Lt=R(q1Lcd4VT(_w[s(o9QZnQc++#D)D0Jil<U#I^i#q.[?gjCo#u5Q1dB'-i4u#:86fR$RFEVmW3'Cv:R[Zh%:)D.(A:#8*MAsvN$FuT>&#_/foF7dCuM^/oOAk&(cC?)H!P-^MCF0d9l[doO?J9,,[qb_LaUPPa'oFa$ff];-oqXr_5KM2+3jf&9NuNK:[K'`<Q]?6p%tQ^3jM!Fn77j9IFd&$qjKhhD4VqHi$Q`O?eBKg9o,n",
"f;:jE.wHvb.fMRo0I&fZ!XIV'a@>%;l[-;BWpO#kAB.)^Aca4JnSLAEiPY.6`0]ns3:O+G/ISY9Apv?ns)D'4&v?8>15:S3pkG=EfeJG<GEu^%#XogR:4C>l5DvKO1/9<IL39,WC3-%1>8-O26Pr8_wuUe7GUGlgK&kH)O>M-TMHoUh&ICJ7-rj06Ef:SXd2PB%:D56>UC&?FC4$ddHKqM1W>(Y)#0.f<$11^@0o9%N!9&+5*VR4O!7/P<S(T==[D,]gP(Ws4^O[3UHD'X/bv+P<-n5@Uh^G2twenochqEaB",
"kFJ>MZ3C]BhDrX.3&[2Z];Y`TMRH4,N^l7]cAM)'Yv/-=!SXg?WdK/P'du6CB+*obO:ZE<%`%KfBDW>.:#T!XT/r,mflX;j,1aKIIc&;1vfYNBr*(7T<i^&Y*@6JjIb!K]KY0t/UOD:f6N)Na)11E;TS8V903g>oJuTQmJ9/r??s1'58rneY@87kc6#D#bYRtf:t%;,s_^@T&D3^)!S>TEd-c!^tj_SQ<oR-2.$.NK1^noUq>2*wKKJ'=8RVRO3oY9`3#QDugC6Z+46mI]Pp4,WseRl(NZm*H;8*!c9cOX1G",
"wd]bmHl.+WmXr.ZRo$O)0wTuC3B(7aR79d+g#1JRKkuZ5e015-;5p@=9E*w_@'WRg-[R8V@C4I/kK/Dd<Sj0;=?qo2VA:6>_E0u<pEbLlgIF09,D/3IX3=lOd)Yh9oXuQfW.9YRS+/SdaBN?XG)kVq$6?*%oiq%WnohBn(B)n;rII%'(o@lUWA*o]3f+uM)XKmGm/'LnTH%wH<JWkQAOQI`<2!_pB':r=vF>?j)Sb`!dq2`MF<t#V&WZAX'ISbfUuTSjWwv,CU$(Y^Z`c+:L0BO.CUrr#u_(ITA'?m1Nwqj>",
")/p`Kj=c&B.H2'5:(*N`7R<:K2B<>4O(@i#hS]A,.W!oke4[V%.u^E4rhm.M^/A<It<BAbiOZF/:^U;HUw2@IW;;M21O?hUC(*&+lG+PW34;:3m@GJ=7I'o3Bf3qR&O*$n]]n:qWWKK!14+TH`0X<,`YLZ](D!8Oal/k1d7K(gg$UL+:.ipX&jc3[e>(?.jFWipKF?`C#/O79vRHY?D.X!*+(2N.IfO!BgBg-tKsqMMgnYpmv$2XrNU(oV^bQna_Uq.2FK/.mL3j3L/9kXk647>#e8]QC@fRIZT-[Men;Ttq",
".9_Ll^KJ2.d9Ru+@M!wE<e4Br%WYO2mEoJ#1W#%c-vQ7`;u,&#=o]Za@MPn9c`l#G'Nsg,Y44UbE8C<MrqD9_f+%<M(vMm1!v.]X(kMVAJ#uL%]T&`&AS-8<rn+/I@citMKwkV21+0YUo'R!`^Ql;DCsOuED.q&WN]n]5<D,4QJK02MPr#0K1ZvdR_&AEKMWl&'PdrW2?^D>JC#pD4`$1uG<<=K^2!;?iJ`;>YN_c3-Vkt>1wSAgKAN!o'+F1ZZ'rhZ(Rk]7sStP=a.W$p9*hbX[,&6%ZA5]Fh%R1`-kBsg+",
"N%vHKB4@m/oocP9<O^Nb+(vk8qo-TO/r4N@WiVfY_r-1[.H@@D0waL-dm;G-f(Vn[vQQ+STl4*iK,..hF`%?@:ZJ1>T.40QUL%:KMp&k#W%ewUbQcH=6jCYp/_L4Hjis46Dp0dgJX;Xe6IB<UZkh5rSe#_7P*[=SqR!8)Wl4)XtITv0jvN0'borl+B0hfTjO*aljq/MD>?22;Y^87o+tV)n&0@l?uXe*N?./SsO$c#(?l&I);_7JE2>;%;DM_ODF6mR:F/t@,)>wwbvN,ikoMJGl);o[kEB]n)=(vi4<e+8Z",
"'KJ7-Sf_T*0L4#cd@O]tQ?4%7h@uhl!`VL_aVeQ2%'^A4tgc@n^_^)36Pp1rl91bo]:'ARU:M]b0BeVB[Vl_BEHiMmJw#Ng+5k>e[aU@cMw&nomtp5:W=p0gMF7U-45aMPEJN=&>(BmiAVeUpqHl)S?gaXd5B_i&M1[S*sWiHsPw_;q.G&saY.2jNHWG#PAOt&7BKG9&-*aLH,:FcL,m@AD80udr:,d=o*$EA;Adgj0fN!UH/$hdhN>brFTKJXR_(TfCFi8$.OU!!n&5]ZIrK6u=sf+Mjeg@fP#,u8bEqVJ;",
"'LX'.(PIM8%1Ha30b_60-u9'8fjVaa8pjBq&2KviK6I!a0R:1kv[tL(pPQ5tkeI>SL#9d]Y&Wn=%:%$KC8G_ScEa#5@ZOdpK:`T@k!G@kO:6RB8O!7J=;tap]PeGsj>C$YBg-hAJ5tpk,q,7Q,nV8JVQeSQAUSFpmO!3Q+3AU'%)H06<fKtK#YvXLn`d%aSZ?^_X.']Yi#)TN%9#Vj+/;DW;gOsms`<d'lavc`8hK^&GU%Il!(6f&;2:rc=cn,KcT?Rq=$)YccUDJr#Sk.16Y29+`dN5KIEl8%b=65%hK0?b",
"4k>+BgwQ^D&1)(32?1Bn@CO'NMY>IG0Vg9]4cbX+)0XkGHPe$&.u^^H&Ke8,VuG%*tw+4^BV2X[*0:s?''eSIif*c8k(UYCUAw_5f?>_H#e-k9<4E*/ico>QcR+49(Xr^uimsku]G(K)flB=b6e!>?JC[h[J+,9&Mo*O;J/iUq[mweUH$wsNMXs$gvf<lN!b,4F?b*=^^skK&HJ+-,&ZYK>G-J'pV=AcikVl9-7>OYG3XB/&25upB/G$#cD(6D,X(`AFH;AY`+[SCk`6o.236Ajf]K&s@d[cND3]PI>KvsGC",
"jJ4E!IR`BDm9BF;L4sCfr08v0-1'Y%/WSc=MQHN)5GqsY3$**0O3)h&Kp:0S/:MMRqGkjokLpOp5-b>r&K[mF?v9Odg%`Xt7Y`XtI&=cs+:F^&'KUN#10IOP4l@9<2RX=>OE(_$8vqK^skS*;-pD>M+r0Ws%iti5afU2_NO)r]w7,,b+9f5PNhS`,]P[.miP?C,eUU<NR)Tcf(f'QRe^a'A]/%)gEFb2RP9nYcUUZ/Ga9''R+U')8h=VOW`oQkBw97K&s5c_LUkY1(#Z7t';uIwlNbRf((1O.gd$u:[n-_]P",
";F)524m5L1VK$.M=^0B^BkMcZAO!52PErO)N[Lu8s@LHZsg.Wl!iRf8@wvr.dfZV,JI#T$H@A1fM$Ohu;?<f0^[bsXY<G5rI1v4<gg@P8#cG;V+LA?Zs9_<7.`8Y,[lIN5#qJUd^NH3sZEJ,8Lc2=)DFbW:GL<d1CC,PZ%B%`Wf_)M-o&'C/*DE@kp@w>5lBXiO^>P!WCiMD5&^UQ`g>J#*^l'bZ0'T`4Iw*r^99R4NOhTNra<ud-jE=Bdn$].sucI+/4ALn'sIh#n@ovf+EIN&Q^oSWGbo'JpmGrK&TRd?Y",
"ai&JA24D+-n4YF2r!dLOBqF*F]]k8rAq.l5PsB./Fn,*4P@Ov[Ct0R`0m</$7DEPot%/Ic.'5q$(DXe?Zw6`0#GgErf_E#c;q4Z4HgVn-Tj,?c#IRM[!T8e,5G*8n=PXv>Bg3'*gwWnPH+@%@IKHUScumpmVcLatE-#jCVZ<Y<$U?16r67chjYi?IV>7W0/`r=P%K6;l5>#VabcpQDqCj09JVgPWLt4YGET%B=:kiQmW>VbOF;)-JCuqgW.-X8$ZovM!KFO&=w5QsasTOC-U-XOV3hgv!qX&%L)p>JHoKami",
"V),:^4lV6YmsgrC,a,M@*:7-(HWJX@5v.9aEr6N[;M4P>B$m_9cv29,3h[nbaQ[>O4:?.I,fkQdIROSW;AfnH0>wv&:v,iE].5:p1,mh)!KYv2Z>DPm_,U'cd%%.b!!MDGp9MP;SHM,i4YP/H'%i5!d8a;PFDg0Mg!#1dD&`C%hd`gnXQ%l6_,U0'i%;)JgHYXIF<u8%5wqe5T2;?Z+k+H,9uO6q>3M$B`k-*q(OVJj>X!Db^V@VeUp?)ld/_D?9(S1+T/ci@Y:=B2Rj1ED+-?C-00<1F2Vg2bU8WUcEcoak",
"8bMS6^O,f*21v`X+A8nbms:QEi&cM6b%eft&gu<D;hm=JfYlf`&!lg#Tw:1Ys9LoT#TT$H%Mq84Z(oE_r2i0Ia8('sfmi7$1CBU)[9#;!mmP/W#ZmeI&BdEc:%U4kToRZ-J+4OIplr<'kQ>wdmY/$=Rj,<Bu2_39:T7fa*7M2/C97RIw^N%<&:&@VacMc&aOPjUo(0Up?q!O0r+Xf[Q3//NFRh'7Da8`blM_tcVlkQ;<EseaHJ&W?_DQofC<TADj,j*9mckn]1CMu/BSvONq_.=;VS*$!PPI`#UlVlGRm@*f",
"^X:*@.';Oo<eM^+OHcI@*Pee$M,)P4W#n1ll,79fH^AM;l`Slp&9UM4GA1D/Wg8NtInS>W@Ss6a;8($:@#]LfOhEWX8,GPPbS%Jm)2anUTNG)b@;Sl,Y>N2E7N:'<aTEF_Jj_cS>9E#un(u]0ob9WL#HQlH592`OH(,X<BENo5]!QR4ab!=JeA,4JJ<HNlAg)fe$$DKs$jM2K3-@:SMmnsb`=g@)Aru@P-ulYC&j:L2o4AS0KKOkMq?OOE>H&R`j3'-S$>rat-q%um^9AX+b%aJ>:v<*6bwfZ'5A[<^HIEV5",
"2MwhtfnpLfQTWZJDLPA]v]kv.3/DEh$.HHh2Nc*)6@+2!8BBhj3$?B?Ya-9HP&>?f<bYbBW54ECRM3VMJeuRb8tQVRvKuR`i!t@c)%E[f_r;k6/*`,R<X6)Z+a3Mr@[Akn_MGoi_!Y/jIgh?%1+w4@KjSX'Lp$=C((.KJis(g&vtiledjMQHs>J%-J5]36_ifCP>Rir0$S_<5oGf=TJ(wn>o+Y4?<cq?fYI4GIO#j-R&mOb#]<;^)85ge6FM_BD&16)IEc_1-YuX<eGG-e&;4G*L;vPZ+o[Ee#b^(?+U@&.!",
"-.18I!]unKLdDKl:u[H^wj$!]L/3m']q*X87*:jE)&!p%4oBP$*ulL$8!(#4ci9FAUnEN#Ie-^:o6)]IPO)w[?`mX2ce_>NTSt3'E87NSA9rg;JP5t6*QC1jFUPT'/spKfKOAKFV%87[STlUJPTOfeGdO4nJ<U]aERv=&[GjiV4*HSF)0i8@21%7Z4+Cl(l]L/Ca@IEgS0mTfWae>&5)*C8*?+LO1K?fK`NH3`^Q23X>hP.V`S<`rZT9u;8o-=(.QP12SQ=r@egR3aDc)G&DD[8<@;SCHjRLv<F;^Vq%3msA",
"*TEoR97UH+g;La-5q`A^1-vP=:s-G:P,f+D'51?QnhJd2re@:pp&CE1(oaYF'vdo+WSZa^3`$od3%1K0woMX>W/KEUU^UNn!kNq]:[`?N<GAvPqMwK'%T7Cc+IC;8iM^m8Oh5]tdhBSLQ)6IM7cs,),J,&*k8$@2ruNe`UT^H=Y8JtWW6Sp4jk/Min9E+-bZfs)gBlp+t:)=6P2rI(RD!6;L9Z!IRfn*<l:q*h3%?wCMvX/YAfuE`2#EXf1.S<kw$Bd0dr1&EjV>K+GXgq?&>pCa7O4.5_k5D#M_@3JF/:*>",
"HnVDtS;UQ#R<';_IwY)[G1PsUYs>fL=-eTCMBZ2T9,eo2G>0M5S@ZpaS&/_6]8jbjs@41Gw)lYF<4bF-jT4wa7t4_6<0F`qvrOC68%<s4hf!.S?RpNM'D14Qj!wGSV9M+A8.UgsPTF9tS3n.75[bX56MmvW<vWIJdkd4=d>S#SclAK.F#BJ/S!U2ZhHJ8_AA[a92%Yt%/Vqf?g52m?coBEGKuF!^2q`unhQ,jk]>ZragYb-gjo.hqm,3wja+!DUh$,C;nV]PbttR_dk',dq4&N1BZ9uE,A*AQ3-!(5?7!,WY",
"*m641G_'uH(.Yb_R94mUBrKjten9W4w5cnilP5faG4Z*+YJA*l;#Ka2N.u2aw>Wo-nUV391CfE6MjfFdmrU]5H)-+3=G-%*!GBF=,$W)&U4/s4j8:#IJGhWI(V/'bo`&.`R]6b#Ge'79V+gRKM]]o10[2D1LsaE?e^RVdj(G0<UrwBO]f)+(GJE(.!=jdN?V=1bbb7Q%nrIQ<@.4oBK1gHh@d,(Y'Vcf'WJhPfvPO*2n5^;Vbif6W$'c$HLF@r:.FldRY7LF4CVDWDG=ac8Wn)n/Zpe9Q$vPAC$5Ni&.]5;#",
"AOMZ+%,KV!j]A7lTLI(2Uss;.TdduEK1bV!4h.t%Pj0vLVS1W0h%p#F3X4K/uKDT[Dg'1+74CwiX$D*2Rj`C$N2&kak)^U$^A/UeX+XN!Go)o+BOcS]GSKaKt_(.<-+$pOXU6=<%VAG^^vr1OO_68W]:1pjR?RlG13[A/bB,uq.M.6<DC,bI/FOG[b@pSSLIKYL0ju8d/8.4T]^OZ,PM(FhH.*Ba+@!c8vYnF44&LvH*J6*JOUhT^7-GfOfrS6I><X#(Z=A:as7KK&n/*OCucfCa!b.oP!C<d4FM.XPmf1QD",
"W5<tctl(BTUW<,no2>CHNhOT3o`X.R'!Da:`;b-;n%+n;`iU8)#VX<+qcD4.b<6pZkvOtVEYrj#Y<iN2cws#3]p!@UVD+%SL<<,C=SU['8W$g&#dd`Gdo1;8<^-14OjWVn]^eOpitsk7)L3gqH#!!LlLAQ+kXPgi.?+mo]-sHT]a2D'/U*>.TGjtFr*C$Xg__t2N1a]thGD]h>jkKfFXGwD&?K5kK/sO$a.Y&+]f;7Nb$#o*6s#VagvGRWlV=$s]P,=tIlG+.>uOI>hg=9ndW2(:?iM&7t=9-LLUebA'Wl=2",
"a_Eo=efQBI!J(Rm'V2D.^M#<i8%o.#+Im#AhMN)Ef[k3AU$_S7:O&4jp#N)GA$KuTWi:[rqt(XO1P!#c6db/R&'nrN!o#-$u%Sj8%CtY2<vC2$Nn<lc'[2[Y,w&3QEk),DKq85`q@SsUWY)10@[P?Y@4iG8<Hm`.5*t#nP9Ye)[V(X`!r!^9c;:Nn:3ec;cuS%twuOV0F>?qM7DlP58BV5D!PK!pCL,6Z.o!Rk%G9FlX'^f`KSFLmT&wCik=hWRC6/lSo$l=gw.:-QIH9vpC:_IN^u2ItmA#AQhQ#M(5C-9'",
"=;5/5:g)]*?>:p;+#$sY52m<#K>e'Z_I%Mhe%8a686PZ,h!WN_9YT)I-7upN6Ar6pfJ.]egBM*k@A^6r3#jwg3wvO9Op_ME_;R?tr`)SNdZH_Vfklw6;qY6J91l=C>p?%G>=`aR2Ri;TM>JAo(XQ!-JvX%pU`Bi<Br$r5r>086*GM`q<PdV#gI$>eI?AL5;g2#QtbPC=9@a2;`8=5]T?oW%+Ye/:29dd;aYepK44A!d<e^/S6-8s0fj=eqm3Sj2HLr;@P&Uqc)[K_N.q:Rh9,IFe0^!YWEauSK%@/De7M4>E",
"=VZT3:2g<iKf3dCi&'LQ:oi>h.s(HGt4'*,2Wk@0)^[j42`>/-HbcMZBOaDkmFEIl]pnKcg<Kv;In'r_4?GGdVMn%,=M`W/fWjZPt4Vb5Bn#rEa.9I6MWE$)L&F+-Hd3C>CtH&!qLdOfi&LM_7UPjV9:h-_vWhba?`VHksMD!kd?'W6O;lf_A8QRmNChK833fQAFhfoJrB)uOGwRp1VtOLe(AEM8MZ;*G?#-T5Sd2;Edl<n/XHh8eYt4%lm$)4fLGkfXdPF#(g5m*B?HTZ7lJK9WVk6Whw-VTeBtbL].Sjnm",
"S3*vP+=P`C@f06VA3Q@FM.rLA+(Fp-lDI_5[`fhs`_-J0HZ#s'^f6->O>cqKJIY9;F]Wu)&2OM8$9CG;TPb,6;kM(2v''RVU?.OMP1Lr!OWkbNHqMqMmKt>LaG1;ZPu_VNNX:h4S6<6@?#3[@ij^a@VNal4)2`W1N:i&k(4oR=X$lb,Zd;Dm=.m@TZAj&P57@t&PYb'[B'R)6%aDm:W)Lv_[.6/<c)c&D-`d:bBX?>,NrU$k;:$p@9GB$!Cs<3_R<rptFMp3?:MJX'1Wh1[Re.YR99+D5X=*)1MGt(R[c%N,",
"Mt'K7+/m79H?tUIND!;Q!!glHvn-h;'$+;Z=f:Y%k+:@*;R?P16Z.wN!</V,f<WwMQF8&O6mX!<#HmOI.'L.ltH!Kq(`Gg*#nNw=6ZnDg6-l![&WX^Q:f)e':`=9naF7*Dj2m&U!Ho7Gw[7QQ4]]!%Coj#HAG1&Z=-ohL,UK9!SaQ8?^YwPFJ4im[D$mA.=]A/H7]j2p;OqB+M(Erg%,9cUW9RQ,Kcn')_G3SVhon51iUQO)OtBDDijBFUdj?4hJDaUj4KE#0l/iXK'P:mYG4'pBkkbHf1W7Qi-Me_Y,q)q#",
"F)$9=a9XnGe:N05l6>tFZ(EIOF(KskGHNl@2weg!E`)2>j+vBlwJ;FXGdf/e>tt)7SZ@]u2emM4^T6nQptAk%u+Ol8siL*_f(ePFWNK&$4*[+%fDD.6$+dl%K3!KeEm7YGmBi*1e`)'tDL0`A`,5HtN*32UD4H,;W+,m-P^q.nB7Voa7[l>)oKnkPCmZtnmYDQB).J1+,msr4<-l2Sfo>2QnKlpE]H(lFYQ$Bdv<07,*e[8Y#G2CA2-tPL<,TS?vai>F[]l.2o:VP,GH/h!Ik5X1XYhftLqFQlw0?j.`+]kc",
"jn$NOb<>o$0?96a+WMv1#u-&bkdE$t+&)B#Pr(Ct=rN&O3b*-*bEZY,e^(O$+QW1kU=`OLa5C-nP5nStN3']_/#Zm.Fh740Xoc0@/+Vrq&gXM[5M^]LRXtL?gcd#+cd@Zkl@m<J0.wYK:id<ULLEiam#Cs!4;!v;`U)`<Pm3-U1;$@f0'u>#le[>!v)0hYj+`u[*KT8dY#&<WBaBvM_MhVm*-%YL8P.hi6%'i4;?N@/#emP&kM!$CSC7ucAS*Y,>/v?sMdt7EJ&YRFwUHF&.lmbd!dRsK.Pd1&-.qB!2$kb=",
"Vh^Y'WgXa4'k$m'&(X9<QBb3j_bQO3'&=%4(NcY3e<_Rlr3$ZfT+JGXT)(QNp8h@UDc,JD`fOp?mKLo.qP2lUX<<K1fp`E:GhrS;K?Zfn0BdAZ:q'AR/i;Fp;0i:X![%NlB<3NDMZ4iSF3Mq/AH1pkT`B(1qhoNKO(UO09nQRYZiF^<gRSjtwnL$97sQ$`t,$N:,_E2PF#r(',]`G]vLjcRf]jRn6Y&@eslKXtqw^I4l</XLlMQ;e).O*K6jm%f&0HwG@6UVB'`-f(1>K<i^j[EVI>m/%oe+gI*alG3UZ[.3",
"vFLVo<N#jZAEZJ-.$W@tJ3PR&aOtk-!^!l/;.f;ES&D5QjQd*q+hNPf$sqeHteYkpaG[ss>]%.R)Z)_kfK8L8Cf0.d3w`:8RqI!AV91ugr%)bo(ei8mo6EfkoeE,q%A3,P%Em=*;Hi<1Z?a'U*_,k+Ho9sFn)av64?^D??k`fnFSC,s+1)aGjbZw/=Ku34N'Yj+FFW`l9.>10L28$/3`G*+R,T*sb5bipKSsw?SoW@>2fo8dnM%o/_ejL'^Ja?aF/>nZ&KSjO8j8Rml1)F(lICV_ei1c232dh7c.;c5U&1mJ",
"<T:!1i:m)Ufu?=^u-@9:D%R3tBh!Xt#Fg#3UqWuYNS=A&%1gk2-mS%<T:@s-f.p6;o1sbMKQHTW.J1S+uI54Y_588(C[9(0tR4@t.IPTSrp7pOR;hQ6I/H-HBTqbKpVPoB1<m]5IO$rSHb'St(&Dp=olv)A3tH@Ga?[lr--G%PZQm5QJ_Fn='%oNc&mou-lT_*0?TcTLg0CSLDVRA^7`oq^(Bo#Jlu6%&CwXO&O2Z<;.;@(_QtwW%6&slhdGEtYut6W#1&(&^F6r4r*RsA?v*cjJ*V;R&2#]Lf@XV8@qcEL)",
"@BWSkpb=2O'XBD,eJW:0aUu[BX(rgG>Bc(5fE`*##tk;03'`o[c0JCK37eW29Dn%?Uuh'tkC,ih-N,i+=voX:*?bfCtt5un/5$P>TaJ_^c]Nf'^>L:8.4'i6,d!#e+X--Anw8k_9kwaFnr2QUGW)@]u$?=(P)W]hphP9d-6`#,AokOcVelaC^R/r^(h>MBP9S]HlUUW=,-`-e4H.>+hN;`iX[]*rh_RrY#^cfpU*T`8%S=#T1-uMa:p`rd<WM)7hR_CqZK@&lrM<[Sfqe$sYmj&jp$jgiC<LHHG4v$r`p6Sn",
"Ds_Bj]s8+pB(j,8)'(qRmT2(m5@T*`S?aP^&3;J=9X6+,U.!UDZ;22#U3oZB$q3[ZqsKsiR>#<7SV$W<)=a/461@!hr*wd&-/#6@0uo31X]%tM2te0F_wZGaAe(m@A-JN9jp3FnMA-<b*v:,BBg0-D!AS[0MaohAk3Yvh##CM]HY]]rOr-uI7*1s9hh>Y`C3&3GX&<h+M0+6lfwKSoFuo>+EZQHkK3N'XQ6_#N,q&)3H28/0'Mt.p.Np&=Vt:7!$IB6YkJ`-tc3S8cVkfC7Bd&jX3%]wX1lP.d?9$4).[b8p",
"9O'GJ[#iOY;VV^0m/WjLj$<8LW%uv_`Skr<S8)7Q1D07RoHD85bme+8T%@ogh>q]3)N[I@H]+sFXP?=$v);D=J?R>Dvf01`aUJm;.L^FEFMYr.(EAR/:eg[`WG-fl3T>>``+l(f34nY,J7(neP/'d[<vn41Zfe7YVQca>H]i#(`0C>[/*R3Wb'Co,<`+iQLfb<4l?hW]!op+Ns=hF!5GeNWVEX-_QwrA%Eh;OH>lpA4_1`,i9E.V#f`?=AdvYUSHcPK2!V2Or@?p/-CF*P:s+*:G@E=6m-dd*/V43O[Z:8+=",
"*6Ij<$Yp=]e^a=0%KH7drfBgO,3CKnj$4?TI>n,4kO5Q[1guLQ3l3r.g.hXq`H[IHca/bOwmCPAFMSEdc?2eHA&Ck<wl>e=7Yh=uM`9fUw'fXjv<4pcYk^YWg$M$J'.OucXc!7Vdo8=&[Sto&@65&(cuHK<vrmB01A(9Q&Xvv/Xc.X[#XQ^mo<:B&+tvD`9PT<-?G0oSokSOq$hs</#:0p<)m3=_EW]a(B+V`%89Xno@24jXLLT?KB2]?h-/os(=$^?>1$@NAdTeG(/>;e:IkQ*un_i/[F'u&73bG^ZW%cP_",
"t&D$q3)Z_ll2WgM3$ep5)`B*U6$`C0<!K;cLc&-,g(V7(_PfK<S,8Z=n?N#5^-%C:L-Zn`5?nw0*7XwLAN+LA')8$aEpv8<UH3F6vZ.<(%TMXHs0dN(nV[$+(9F=POF#ZBM!rp<<1&uKr`XP<g&'&KTW[d(o8tv4@(UPpo8C5fPPH!h!>LG0J]$E]dg3YA8m<=rePGSE]'r<G#lBm/;V`d:5<^vN=9v'Q$mZ*5Ln]J5T2kFO;>f_K.[99[oOV;8?<.J3=dY3D)f$T(YMWw]*[:+T7K<M$);m>iIvMB2$MleT",
"G=9[mg=,I0eC6/eFE@h&,q)!k@Sq<ZQn7R2VqBJC=SFahNi[PjtaL`$NUSdf2d+iXQBkF%l]wtiv9TJGeRm1V%9A'u]sj2C]7*OtLH'l0afPLn_sjGRJ`*u[hX9F#23atE+KDOJ^XVvs3j,M%%>bKC?GOG`i7hUQs]MNB>-A:JOaN02_iV9AKvu=.FkR)5I/R_H0.<Hb3MGk#'DawH&Ri%H;3/#U0lC2iNoVf]ggNA0Y!1=:TLnvV=$.4c==@bPbIf6CL&G3-=4gA(sAr6(V?6mh5O6!U0!`dn<w;vXTP=et",
"%ZnUoeQv;c3?`Ag)T6!fE93T()G.8npJEMh3cKp?c[u3h$f9w>J&-tju-F^=Qh8f,]KrUHo1F,u6,&;+9l],Zu3(0dZT7eQTh>Ecw^,^??*B!uCqKjD&!wZ'YrWwoEU1';tRCHmP]BM&2*##TfBdK<vF]lFT3Z@J%#-cPCV8#0[beMC4bnZ?taise:esX*NoX2U`U`1nEv$AB-Vb!@M`/.T>l[LC#U-a7^<fF[Gp+LCFQK+AZN+LCFno##7Z>(0#i7XGML3YUWd=-G]$4#Bfu/Rr8k@TKNX=DZ;PL$Io2^LU",
"=V&IJi+T<JWe-nLL!Fe=&XR(a)29hl.*7KRDggAi0qN]_O7$B5O*$gS23?;]4n5`AKh*O`^=HCh?J;L;$NC-MY$31=Vm0<M0f_q?A:7a%uhDrkV`X?o-FKM_&uUJTYurfVvoj-Xs[-d8OPu8YcL&#LLml9cMi&+o*;V66%7OE'rC5`iU@5sb#$@HpJ3NT,.n^@O]^R5U>jcW`A^m5l1+A>`/+G3;9<s&/%awBcL!:#j;@nWgYE8lj5Rf[38AbFVVnT<N$-U#X5.kMNkP&p_06HZRcB(;.D>1iLY3G!LIW-4D",
"0T:oON8LYtikJ8qu&$*IJpt2i!Sh2jEJo3,WVwS*Ds@p&7<2f5)s1Q*a@AlIB0d5Y3<UbkH.':+HB2u@l0U.m%./L6N3H+#uV$]h)us-$+oYu;RG:g>d(;EKALg7Bl9Xncq]m=(PGIhgN;+8;]1?s^bsf?)>4o+R4vsvX9Q[uJ&.68%C.w/DP`n:h1RLh7akR7=;0[d%-*sZq^7n:h!=7l-W7Hj79e6.lFKAd*Ah:,]6PM'rw>gR`,C9SQ#;7#6/oXvRbX`Bf4gZY96o/6:K@R/ivbN+qtMj*oVCG?m;pB!Y",
"l[+rI$Q8q3T9>e@f1#dO1Msg?RCB3p%,HCl!:%5DD,D`MevKHj(WFmh[JLOD=YhN5,3N'(OnRZbJYk@.e,Lw[JsSs3tGt'NQ$a(U*gn!>[tg<,$S+Z4I!lD6?nC6/mdK/&4YJcKB9Yo.=(2pXNFO;Tt3U,>8rcP1C7[JkW89S`k0@BgV:DVD>S&,]Fm-/DupK%FWf4(Q<9!Sl]$TvLY:ACRjPMJ7Er%<;CG^f&&6a6(FwI_S,'QetmrcPB>=Rbj%ZP>;P0W(HLY7Y2-4I8:LpE5nZ#0j]>K&pmnB9a&7IBI^",
"[W%<=s4&nA!*wU!`+>)a(:qhrIRL<!:BHg!8d.;7YHbXX;W0K<+;YH#*]A?Ul2Tf1,#?$c?I*S=(`0#n>5?s':o,'1[)0)TXiR]@6p.QH7j$Lt:?W%R5%T!q[#?GCNOlVL(F3dlmM>_Gu9NY%H$[wDum@-ci1@M5(S>[][U/Ys$^=[;7Nw4K]#L1$jUn]hVI1e:dZO$eZ>3UN?e-sA&(nR#A5FNsm3v@[b,?/](TWWdm&>?7?]B[o2hf4A%/[UhY+n+2w[g!HG_>5CYi.CF(iT2S_2C&<TM7Fk(f9E-R+=M]",
"[&E.(;RF+/BC^Vb4,k;]vUn@>1:).ML;lF9H=(0;-U8a&[8G=<rQ.F)'wNK-?!WZ)Zd2E%8ZKHZs`t`O0?:'F3@(rFV!t5VVUrlOa1n77:)^:;iRD!qm8l$WFfY.b,;im*$O?R.&15ZHNS]+aoP_W8#*Q$fj-_ms+TBR#tNI=gfiA@RS5qnf(RN?!Ofab1n^5FAW$:=-1!@'#$1I'L7Zt]=?a_Y'[0Hwkto8/Fjj=g5(h')d3=cX@*?tC+?IM4e13w0,)IWpJrn'p%D5gS/AbW&SjIclqaoqQ@m%@t'aRBm9",
"u-1TtH/$M4alO&+DT`cS6!o>7%V<OVa-3w3M=_fQfI%<%l'h!1V*)V7dQLDVOMt=O`Vn'QI+6JoA$W;O#EdV#&Vcu#?SMv<Zf5CFqG0G7DU>4_e?@<G<J=e(ko&n:LC7]M^siJH:Z=oCRj#hG?u>PQ<%='Fbo,4RpUR4#Vw8a)0jH)RjP!F&)=pVM$OF@9)Db]r$fLa]d?%WcUNgD5%*:DJddA'lA^^CHQ1O*W5Z7/cFB#'jkostl+I,F]voj]SPs^&+$q'k?k`ccnru3vc+M9gaV-iRmEECWR>Il#cpg5Q*",
"F;1GGD=`f!>W8IFg'@nq;+%A$p)ZbX8+Q3&KX'$_UPOb6!7/-)VfWh^n0jDnf!h=ZuTLp)NaX:)XHNSB8]#i;HhTe'$mD2_H*#:!A&nqp-4!7C^DKtfd'/1Ugnum,<k$'>a4gv*kXj>ESAG`Cl8mvM7!ReJt^.iluZp61Ulukp/=C?>D91::j[-6V@6I7cE:.Ct52uJljmV/Y@C^/XcFbY_MpHN*#^e,e:iZ:c10H>**D/mCR'd;mQ%hwmN-wpE_SC6?^ttwZdXer68b/b/4s7WWD!EdRJ%]R;]JX(sN(<_7",
"?b[='auOWiKYVWgr1ad>'US:>J(e0rsW)9)Z0pj#*imUd)eKaIa8VpiKH[SVZ[/l&:S_H4Y5DU:u#%_*Q->w+Q*-HI?[u1an*dFTE':r5Dc8iQ5AvoA'7K`7dk4e_?k]FDp:9ADTkfg*Ar&bbPd>%d(FV^P@t/1lRAO)]bLh>(R$_)OLZ<rXj3`djg!!r:5acMNrmq6ikY3-b81RsGami7d@F4WK9kE(e;H+[$S^>2+1'=_c]aUqq!GM5Ymh7[DI&h]Y0@eK-ht4O)fYo>T1l9<[#D9>OwiYK7f4MwQ$wNlD",
"GT-[Oisvw)KU8J^_E.Q=C^m<mWT=U*.Xr<161_8t4urOCuwX61pUB:U>81%=nj1ZL6V_5`@PC3k$7p=Db7%dhwDv&0i8KKihLZ@35.vVJcuawYrP;#JJN'<8jA^c=(4.!pSfo,./O.jW)eQ!OrQ+OhgOvi2ob@F7HBK$A`9]Z/%r&?8'>t9pvRPj;H;ef(+i@Z7$C`c=*MdR9`hE(7(=DP%jmP2&HQHA-b6/Hrn3dqF3V]O51Ehk`Ibd,3Ow].lF%QOmBl;n[e,X4$PXQ3@82/uaX1kKd*'oIQL'>%ba(tZ+",
"!:QeR$K>+V5i5IhAlB3$.:h+_+AFpYYkAl8*YK^4$w3HIt.+ZAg$rZsC.(NKSc!pbvsEk7VF,+;SD)?R4$4WAGaZlTQ0csFRedb5*QagRimDKrZXrENJs$G)-@7A1nJZ!M*[2'kd2DIgMQI/pK,'4.PmjRPhP+,NqAK3SR572#'m68WW:]-!0@H29^^,_sSf+ZS%P&`_K(0RgeLHH=CHp:$^!eU5DUUE`]rG10*/ub]R1O$b$X'.d9Gjv$)[$eaL&$S.&j7eZv%rS;<+>c<*T3Qe>N;:=2,SdF(XV29^+@]c",
"`UMbtQ@'YHT^UC5S][t_kT[P51]kwG;>Qio1>Ych(Ct.b*OJYbU#PS)rm<(#s)-7J#!*K!SbA+PChl8b`arMj%=X-YOMf)l/o;@-I/!.HQGI9fEWHkr_fH;DlnlM9Jh4:7fq^3Z@S4JQEs+A_MFB_o8f;SXw<:s_piKDC`M1nIKGTR+tS29I$)mYF6<[Fa:)$,VvaUgD[!qNWjGP;LHvG66mFSft@G5ZPfG6FYL>jRMsdZ&H0/<1N:n%tAie2CPEWVejab64DTW0iJFuLC7MeP:H0o([TH&!jTM!sMP)P?[:",
"e@1QOujTnb!7*`A!(>O7h*-p_hH4pof-,gSHPQHb&Hwe$-BeL*`s]<'Q;Bc@9/wSXT0;3E6h470:@#j&X%OUh!'.)GS.VDPVl#hh&d#qfn:w`3i_kH_6E3Aawe8h]DIvO[YLSvkL`b3$HCi0RUEJfm-:[F^ZAsQ=20Tc&-Ru<pp/6bQ1ug->aG*:24T__/h9[U&1Pj.RH42*DlNS!mgJv^-OOSPaGar'RE5NmR?3v?'G%blnSupaBMb2w$S>NgGj6a'R9XK40,ACea'A(L7'80&,9aXQFN=R?f'@$D:nO=a3",
"^'<04G8JpNaf1fs,5<'$d_Uj/YIT#)6$Uc0)mTnIZ#;SDW6$]31U-7Y;j=p%?eNNlOqbgKnM@i3n&wU(P.j1FA'na$5,vOdj_$PP7D-OD&r7ZhJv)$G7^p^a$Un#Gc0=421j@C[,=o1]^cTr/`4J0RECr,!+t_fH5&m`SV1iQLWJn@Of6?sd$Sd<+`wZ59QOK9@j&Z9&bdCB1p#a-'i0SYHG9Vo_h,w;o$@)c;vrUkLSKcNO46T[e>?d;B#=Q/V%7.e7WNm23eJ8!Fms2MVSDaZMbf$nA@D1loqwR;#i+lVd",
"Sg@/%T%NZO4fH<Y<:U`OopiUsv!mc@%5VI5k2;U5,B,Jn4B4+3PwB*&Us:U5)G6F?m.?20t=+TY*J5Hq)`^]Zaf'-+cCN;OEArE@*qR<i:PEQn]]H%VAOg-1vW[9g=%l9[M+(%;<^%WW!gIL%P<%?G*W:f0GY8+eN.8.rJ#fU;Xd.-Gvp*@0!s;tc;amm/PnEH1lc'bYB2UF%2>kO-t9,^&KgOVHv#E!!fTlD`00G/Gh1RBbTS*d<)kTk)-4l0,+8<5?8KaOVSM7FUb-Ree[Jo&7W.D7&(_rB;02i16Eq*iY",
"!(9)_Rv*&*FIF-]fBHOgOFKb-m*l9JF#ta8W5;[n9EAEn./UAn,6#3a(D$1_?gNmi:YbfPh(ORkR2Ud>aOG;^+J-J`+d^B%v(Jb4kotV;KXS,CNvQWXY?%=.67&_bs,gD`@m2K96koQrd+7-%$qK(cbbdM[6<h?2eJ(W5Kf`,,`oK/QeCbv+L->t+57F44XWkEjt`HjR[PVI^^XFSnrUY0AZ`C!q)k#-'sq=)=nOoVkP%MA@JRTAg6qwj'->th_V#6S`Nn9#4+HR!]?jFZhp>jtK<QA2Xw&<#%m19%c`?;WC",
"a*Kq!)'s(edBuI>L8$/k?GnP5HT4fNm#dwlODD`8:-QNl]YK:1@%,8B3=+o;'CB'rMm.</?Pbg$)YknF9Nd(/`1R^/iv4'-M8En0eBo(['Fr[%=k9mg<kp-4UQY*Ip*R(2S_N&C,6>2DJ+b9r[j6+/u_Y-h1^6?]W:)1T5jPIGr_Le,QY`/X#g0To-ck+JWuk@Ahm=g60roJA9<T^rjSd]Uuo61!]%d;epgeUe,[R9/`CuMHbg0l?F.BIchj6&?sM-V5e(+P<@J1DZv]cUX#$-M]4l^hmN*b&e-hC,OTIReq",
"un<!t:%j:nUawnS&vBjTSHf!d<Y$,lGl=S6VnDiI0Ouqhp<AL_C)p[+),OnW)n&d>QJM:*3R_RE[hToduOOfRbER*c-pSke'GVn*ad(p?Qn(#rBaR7#G7<@!pFf^KSSJT:&$=/sg:lq0W(be#Q+%U(BL@l-i-L6afmPk^F7W.O_flkSa[+Hs7QT8W(`ZkZc!iri;ckOhJX^?*u$[Xah?Du6[E;XDt+SANf3wu;@>S2(EETb!C:/p=jv1YR/7#2r:'J(JXpWCFqq!R=#?*L(CbZo7-hcfOSU,eT,m*V^fMZf$",
"apCHT.3B9^X4D_cCUNb[FXHO8D1<'6ZJ61k[h6hL7_g=p?JnH@<ZHtK@F/Xj71bdh,'>%W,_npEvjf)+gCV$@622:#:Wlv6v2&7.`6F6T::K(6&#nA4Gb=rh!(k7)I94*4rcHJp>ubWSAYZF^g8tNR1QYFJ!<YENAI:jOfsOpr<+D*-&iVUTjv^srD%%)VMOP8FNmqo8/UX$kL@Bw[O7nj!HA6[/kMOWCt-Q:[uGq+]Z^Zp6eWA%0+,]*9.EQD0e]CS+;e_H+h-Mp6N2Gl(,CObru#A,<B+<Z3ApgpiCrPSW",
")f1br`29_a9B2^mvMGT1=1U?<^jX/<T0IO=A1e35`]j=5mqNTOC=-qFRY>kAcmO/B^]=O1d[@]%:]AngKJ+W(CCOBqT)5kCG=Zo?$Dp`i2+SFB]%&=-qgSm$kgQh!7I*1@u2L/9]XJKg+kF&E$U6&A'DI&duT8wGofe/#VXZ5D%N;GZ_G`4$^X&!B3So#Aefa+YtrKNcA/fJQZvVbV'ge5ee[Ub/bsL@PQlv?-s?Fr<?`(&$r9m>9u&1o[qh<_2W0)U-VG-I<PailohVpWg(^33e<8pj&^A&p4P<Li'jEdtW",
"!nh&rO12js%AQ`-,QQu11$Gre<*U;=5/gVTEWanj?`&F--FB+kX,krGGhY?,VCG>VSj=q#1-0gD`ip:T=]#C>l#X:)Dk4-jR$To2$v@9[&J<V'U>;E1H2#_lbu9ZWeJR@)fUP_ma&`-C]IlI%a?)V0nZ-&,oA:gN7`$u$fJVKJZ,M9n(]<@emtt)01Yce1'``GRN'F;3ns.BiBvUu*LB[[[=+ns2[NFnQVR1o1IjDD)+TNC,<Q41GKhem*.2A?9H<]+?$_huUE]b,;mtKZX#WA%W.cYa?#8A_5m<nU(q24OL",
"Bb>LR)rk5l/=`vNMZkV'3f:'_'F8*XksSj*IRsS@KPeFuKaS'RdXB56=Xvl[Nh'%rb;ObPAq33XAOK(.7.scp=`j3Nt2'Sk$@qt)5%wcYYJwZSMP#drW.cSD1Me<CX`6gIUtrX<q?E:Z^8=rc2mi:Z%ZHS2fQ^w-Be0Jb7*u(,uF9YA^w7N?2T(KW[jnr[5M0fn?qFStc/(0H`%b:.@wA?Rf=4^,_j*n4G3mj7rIVGB1H_+=E/_*<;^/v#jG^Ra=:GRbQ[,p*5sUM2^pM*)Y;bRALvEaTv1f?I@PP%;DiQfW",
"jKQ('4:9't6i2JY(7u4DF<[]q+i4Z'As#R5pIs'4u0VL%+Q;ANo#]GPn6FLkhpJNPnwJHb<M6!&8vq!SBvv7cUH$bNlulIo/WY*p)E_7*T;B9bml0Q_k2SAc3j<5_%t>;'cZ6(l8[wt<S0i/.da[h>]R-&[X^kV*w4l1p#_LdPBB'XUu]sV78?cQ-)'j1YED,>,b'pV1BohTleD7SHu4DSB@uw$$F/$BR@&[))ODk>FD%5qEM&!%I8Iw1X=ADCr&X-[E7-7V@M0?[Q5/+>D3403:sU-L[d?viE-)vj)La2HK",
"!JO#F*F#qV+@^Cin?.a!r$f2MICE1Ap@mC[[_c>FnleeE1KclPb1v@'tQF3-(1!,8A$NJ!;2S`,Y+s<>E0c?cY+T)2JRB(qLM?@coWkk5h1PL(.Wf':=1b.uwC1PrH[OZ5FD#FgD#TVd+<kdDBf/Am'T..jjeDhtsit0)k?:1T94Jw,Q/V!8ZUhYf+u-q#GG_^$v.W;EYa'_O/%P>_ck+`A+g6,CX.KH#QYVZ4aP#48+X6/<n_@V?ve]v>0S5=>3p]cqpa,Qdhwr*f#*pl&-V<CgB7].5at)=rtD`'+I=G%o",
"&+NUW0e92ZXJX6pLL5u;A9HU2(hELHN74&NK.rUI5$v.7-1G5s-rD_'jOJp-kN)XK2Nodea>puX^TE+.jL'5:V5=9/B:_s&:<Baui!&QLbZ=V^>QjUPJG?F*PvA8/,b0v>U?glr/S!=6<B>.A,9bA;,X@vOg@A`f7bD*0[;TvqH8:[YwHBMYn9TjX'X/M@DN,9sHrWG,FSOX.Jcf-(L'$Da^3lr8kSkH:=$[ZKH9scGi;nuQDAb@[B`7YlD&.<,FGw^=89b_Cuj94SG<td*CudkIlPa*7qV?]0s%q(N_mvai",
"[AwXEFfN%:oWhJ)?GPQX:Y(k49eaSm.Dd<<,9YYEsb6pZ[1Co%JW#jN=->T@m@mvl:X+E5L+jbO2,%Mh(,Vr1*_h&4_K'C@w[k>klh;J^I/u!BO#DD[dh6ckFXXsV(7t07dRspH_`Cf])^70>3g/kB_R/Bc5.;uN$g*-Dk&t)1+A73EhFIInLwSioTYn&[g2R2EFq7hjYKrdF@G[:&l#Pk1ah.H%?SiM?vqb'fRDs<&.oLXM+T$;,t[c+PS^2+JKj-sg59`%Pn[cpZ1`-N;Y-8E+WXu!H$]:uQ&q2V(D:GBj",
"6E6=LVb))$?^K=Y8]-]+25SYiui!j`8FC+m?O#V#]DPhW7CuC+J60ErMpP&hmcq4P?AHakrTU:F9OXS+Ln@ajWk8d>YAlYtS`l-9D_@]VH<qRP985'+S6w]#um-YmI_U[aIC2Ee9d<4O5f/5%e+Os8pbT_::48nQ2B=qY,t!.JS;v,%*S?Nb&kT:7XVK<<TOPNbwJpVZC2DI)GR<C=0%L+Go-.0U?n'Q2Q'IpsXNC`s/,vf%JjHAbaAJH'lXNS$E)QjlX(l*'+Q/AUEh7;Rh#^]D1TDd>No^h5!lGqWhsnJ$",
",q7R@D9.R>%87@2Ct;<-QLMl9*c6@dehwcrvY,`K9s6rT.Pb3h3QB3-0(q)9A<X7<BIwhka^,7X2r/maN@iS^2,QC^)Ew-IJ8@$UhDt'LP'CJC1&,Q`w0/v+ifFdQ/UDQ;mD(d+Z/T=s8RK!llA``(qlTIO_i#o&l)%dh+'-Y]VhP%`fB6R.[dlvWC)fI]dH>5DO&c.>EvbW0&nRw2Gg+Ml8,<V0^l,;)'9Zt@:v`m-EM:@Y=#!)3$*n#)(nP20TQ<Bj3JwQMP`uf#=WEI$O6nqm2Ec,B>i@Cjs^H3rk/dGW",
"8UCeTu*aaV956!I0K&M$u?LY`i4/voj(5CfVqaBZ9*GF!1JJ/UFtL=C;J&jVR@8]5nf0snO:icZtNeET-c)TY*;>3WVfZfiO,tRe>bGG[rMI/6q:&8@a&TtF6t?[M-u'-TtO,8<%Ao#02!(WIn>etrL(X<EEi0c0ij08,EdMP]g1BO>'_=r$-ZN>)?Sa&H,<U45]j:GhmdTC014Jf*XmA5Ud2URceacB2*m69iS=h(K.,]HGb=+Ru>5wk^EKAZfI[M_qj5iej1v.*,#pJ<a9o8gYBTPXp)vXHJZ3ac:d7geR",
"M=)*iX_#V7-mn]uEd>@]/BSN<IQ$67I$&QKWdenVQ]dE4T'![8s'Y16n[$E4cECs_4_6`_K.p[KF>bkZ<<Ebm;?So),3:PZvp7$:bM0SVXqVc1:8E[K_McppZu+6%m0K7a5R[%tGdh=).(6RuPe0k=:26q:@cOKjhA]#nU2pI=Pa4S7WGJsmJn#OS=bin]]]J9)mM3G!1S1vZ^qg:D($nG:rEBF60^?k+ow9,NQ5h]rvH?@p^fwX6DM(=m%$.rr;'m%BqaqGiOLX=T'c'`1qG_A%[X/K0Vt07&n%#6CDbT6H",
"@NH(N@d[tnj^w&M>G$0>E@TNk2T,0A^)P+,c._>ChF$O`Cv^H&9Sdg`FXEQ5b7l.Hw+d(lJK#>e6m5.]R)_@&PLUHfe'P5<^mTeZH+=;k#qA^`:H131hdH/KtU_digHM=nI;KH8j:Lw*(85NYqh7M1.IYRZ#/18$_55+$n&,+Ln!5*?wj]:@0jQHr>Kji1&b*go9#?Yt%l'9>5X&t5+OS<i5:3ctK1$TQQ,5<_6S?2%jF+uf't>X%3L-glOEE$5O<IiK!.?[8p+@!DG.,qeJn?v`$3Z/8g^$NVk[RW62[Tsm",
"3g,BruVcX;@YUV3)g]'ahj9e5rfJS[%1hCh-dk$7tqgKTkB0ZoLK_J8nTCPfLM<(j28[5F_ced=7k4rT<j]d,UfUq'fFJ$/^:D=Sg>vI<1`?,e&_']l;Nmh!)r$E-JS<'DK?-N1q=0Mr8aPSX9RY<F92'U!o+v*@5`PE_0/*(e^t6,PrfeUIh$>%l!c6cPjoTvkgW(RVUGeJ89r-#BOQP@q%Vgq4dm>3)sw1&:b<qKkK,CPU),(UBn8-+(VaNVJSfr4R/-PA.T1&3]f?+VQ&GtE:g5@S/M=Le3r)83U=:i4J",
"Vw#p^_-65U,>?Iagl[wlj=MEj)8g`SBO.O+:(iQr<%/M942$`Gc0a=`-b*,b:]3G<iX;t]0*Z`&h]&1X*10)C)tH5jA7iw9(gF:?98oc7Wu>G0/D#WtY)%?_E&=U7O0DA_5=gKUN[q9_nn=r^Qa)sq&Rgjm^e<f];d;JlAl;%M!-0Y>wlR'>Y]cY:Q;9[3QJqlE0+(ULB(5d1-lEg_8Y:?8u61,AJ[6)RWt/G0_3!vN+g2h8*`@oK&8A8N=?02Qs>]%8%^i0@[f#oKh`=H,AQn'78>rtoY*R=h/=t(MGjG75",
"9_,+98dh9=R)[ph266hHHWcs7R02F^Q?r/.*&F$nl-q/r'P0?F(UL31hp/G!vLsZ<q_XokG+fv#4&PuC7XRI+s4r]Dtt)&$l1WY5qqdZCpT/o;rcZ'hvu!35j^2r-il.gRvhHo/*vRB70$N:LfUpBWUHl/M,wtYg5p^[9j?QfT1?u1'E_riQE3Od'hNdH;oC&[tb:ik]Vm;-2-_7]YkmK:3]QJr[,JLJJ=4`h7[&`v0Q&a?Hsq<*(ILS<Mr<m8M?vGO,A``*>;hTkmq3A*[c`N<M&$%Bbh?`-et_WbH_0*k3",
"kw`m>pHZF'E^FI.Shp*0C,aUm56S.IL3&Kp*oQ!sJc[X5&qYg'6sm_t$n<GO/7U5p=iJ60u`p%$C$<saq5vhX_0qEbRTu-IjXh@gI@L/@uCmIjT31@nr#i_YUeGgSG>mOcgbOaH!TPak=oQs>ZTTUJOG5j9PO$3Jhw8+HcI+&5aD_--b<ef+RcNc?g-vU!h@W-E;m^/:aRvO[3X&OI4TI.`c18mk;ia/:g*2^mS2U*&pM+Yi$FI1Np!*iM`0B1H?s1!C+jsRsEcrg':771_DJ]A<Z7?U4kh3APk_d=4UXGRB",
"I=-#e4/>(D.Og@bE]gS35#.WTd@OX&]tdUTc.w=qWrHrDM-?+&[WISaCYufO1jFBpY)!L^')`k.qst%3XIsJOgB0w1.#@A?D;`O+ZUAca':7PQ(Nk?rVC_X2.AV'Bg7e`lnJBc5A`S9Td<Z_ouuA:Opi-@!GoKsTcQQ?JH>[tSUUNo*Z(L5hQ.V(ZcJrG-GFB%FrO-D=W*>;Pj.`8Bp^@G:rM/.g-BU>Y1w@t?6.'[-D;Dc@2Nd;a.6KJZh*KE=EEgR<DSn?eOpcE`lfOhedGa51s!BJ0n;MmDr_g]3N%/CO",
"3A^Vg<6w25wL,I6IFit#4V!B.Hb9.K@GXdW0S6K'V,Ii2cnG++JsX*83ZLFIwDcATqNUQj&,;fMNL6qqaXERVYR0*!]!Soii,&t>Q7We.NJlV)A$NU5Xf%ZqFtF]UkLKElO1+q%q2*(qK-mSS1cS>^[c+#Q[!VEZ'&T?l_FtoNU38>!CNZ_[/p*W7`YE.p<!VtWXaqHpbGh//SY$`;7GZZRN4NZ[kNk>!:.VwE=TmE_/8FtTB:qUR`Lb:&:-3(h[740c/#>#`Ip%;>RN1h$pkIO-iQ-o3/4*Es<%_0V_bjo<",
"Sm[Ms:3P27a.,:?BC>Pg)me/H@u_5@?$I?[?>M0J!lt^+F3!Y5YN[4MP&<IEd^50'/O.(^$*dsTD6ne<r+6m/jm4mBo9&<ARoNuiV5g/@<*2+Vti8KmpvGKTcov>fS,V10bJruD**fX'?jFWfOU-9CG!i1dv9nna7jG=*K?<HA&i_^aSd^uQX,p?M]Vu55-BvFGlk9+AQZBBU]cVB)um(g'XJ7I$_#V8DQ4sj$6Ti]a?5>2P%Elm5Z?W6*aKU&F%]IJk<=)>FOo#eV''g)HX7Me1wIdfGik$&ITHlSUbiaL+",
"NdGB`m5H^%&[f.J>*0P=;i8dD`[6Bt&0^o2DPV[5MwE*m(+pUpo5Od$6@M0km:uMp+%teoRrYX0LrijRA?p2#gun_=_MY=9Pe##$W/4[!qFicI3Q?=+:.L@#?>a(k1F[8Ju%jA`>2s*9BGAA3gdDkPb*2wqY3upf7$FcIG*9+=DA'N2C_#QjVqe/i9>^OM7FJM[voiBi&bOm>ponDqM9G?^=s(j+I.+VHX&o&bj)Fq*8>XX5vE+(ifbW(2@sV*TOVGeoI!LJ,HnU?YBF,[gM)dpVUwVr<)s1/KBFnA9Sf![%",
"#9<[aR>Q&7oJh1SE_<^q$P0_(vws_-8@I_2O>6uOZ`v&i/uZB6hk[j)F&p/k#+.qNEB8%l&jk2-W:m,-'&Y&ttn_dkJ_Z7.)L>[09A8IUuW;gG$J6OG!h_+..ZJU#=Jmv&A`SR!R^WI)!/d1R6QLK);#`]r!UkE[YI#P?]:w%]t_p[W-Na$j,^`a'4JLF$A```-*vp;Ue(`;G:n&<R>XXH=#@@?E)WWM:.mA^,m!4BEO^9auYA4)[Y0>>p$#gtJ1=kp5(Zwq(2NU?i_2i3`)TeNTI3J,Cu1p,u1>D@hlS5jB",
"!>)bML)jqXfbPjWDle6)AsWeTpWA5Mo2%gcEN(Y#<(ogcNTUPM$7i./'kQsD4D2<JW)6HDIWM;,<dpYGkoqJFK_Kp3HcVB7mFQIF-g2ct%iP7P0R!qjnu/`tak(tFqkrTF3vN3<)ndf9mCCwM^2@V9g.755q=OoF]kl5D@q>NFh@5__$v_]:R2cAqEK>0--d4K7v+K&=6SA&bETFlA1jQ<s'?]VX9e?E2;;n(a#Vv!SwFU3Q=!%bR16tbS+,/!OL9[kuIfL5Ln-q+Hg&(I2oaVgD!h:=sv7)G[@_LBMtl.(C",
"e<@J1Ei1@&7E^<#5IbcK/&a1]<BX0&rcAD&D&0$fBMr#TUkm.S]*R_oZhitcG-R]@kFM`+<Y*NZZvvP[*>$aD1HQP`E$R5e?N@lc?u>6$VdvQ$-dn,JG2FaI;0>Z)VN%><DPX*3I68B('aXjXsKIO@G==?c8:P1=DPk-Nq[MQABg,g#M5f1DQK@LM_D%h9nv%Q*A>].Fs_R9Qr)C[*_&7R6iFP$SPw7s2TpK#57E'H=RV][eHmF<=suvw]b'bJ[cj5]j/`d);+'XqBp1Af(KuFub.#4P%_p.1SNEp2'Ore)l",
"]M*>P'!/T1H)`Xc=Q6'0a/br-kGiGqcpRdZiZH2lS?iLju^[^[co^8LawX1gv3CBJN!$P/4LWDT1g+FnM$^1p*X?w7+7Q;9E:liAJHP&jYs+%s+b2`0<n;f,c_:.&::o7<rl`.%KR;j/qh>'oB?hYaXWXi5rL<F?ZqfNi&vM$?)];>>J2.B$.W%R!tvc3j5J&7Otdc(@E_0g^.un6/jq,5rT8'@_bO`JAIf7Fl*AYc.DoX]s&9RCJwG:![u0&&6'9Y'sl#Hbdw7:]d(IoT1i1:L!?;nPpP8f`?EHV,3K72d!",
"%UBm;iXD^@X_v!?K4hWK[,'LbP>^dZ1IJ`#V)$L[1ia7sRf)annVlT0)fI.a?/`,HAO;VBg>(amkOvX23uQkOL'^./4A0La2+SsUr;UfY^'X=X-_i/6da='$bVXJU(lYn!0!L/W]Mc.Rl?'F/^V%F(lM`*b6T!/7t'l>swt*B%87Ro9m51[!q]%M9uVemXn+&+?V9UQt$@g'_%GLW49eFCa)EPNTX.[l=3<p+BbF%@aF?D`G+M@>(GimpVLq!QIrkn7ntO69o5ALB)n<:EQ`;Knn@v*mdHe/wiI&gsq&Sr%5",
"U??!`MQY-c!>iLWP/Iw=(8.Cgv187U5m'C+Z5pe'q'ad'gNp)rTZ]j;*J!^K<nW(`5[Y@%bl7A(L3H5V7%)%.=o^DpEN0:KiBu*^]%SO@w4kW'1aG__'NaN<=tM=CDd`].1X!O.l!!oT2rY6]H#-:>59pnO(IOTBK-s@7_/FZPu9Ju90Y4Y/]bWo'5FTO_=jf(!,R;'1J8+S)?`rRbN[3(:)=CE!;.:W:>q*<m%9Q3Vo%mmj$6rR!jM0cAVj$9?3Y'aq!En0hZ;i^INt<@`jmGsS;+]$hLsm_)Agdmqe6Gkd",
",I`_oB;3eVnqYwg+u@>.$LM6u$,VYRF<.V)F$ro_I4kJQ:@@co_7rn3/w>t#@1-!9gtT>?;c!&'`#sE1X]0@!_>*>?0!3Y1RjCq4LP'ZT7;rb$gLP(Go-rBR-cwv&vaZLA%)2%(C,9vX+w6^05v+ho1'3,G,`eJ/p.t1!.@?/KZlP-(l?fKT4VQh/FK(KEdEUd/D,#tQHj$Xj>Km+^A`0]Yl$f^KV'&6=<ri>i#R[6/NCv04wW%PASkUTCS,`LClVY3_C_Am'Ar)c6Fce:X93OWu),XJZ^L3]^(I6CD4kVeN",
"<5X:q_fHm'uF8-'hkt]/]8]1#:5$IpSCZvIF[?HMS,n;s3JVIe.J^_RNTYZRGhpYNBm@p5I$u,W*[Fi5#c0g+9SWq7K>Jfib%cJ`B?Y9SAn5XQ8[]T/-#.InaJ:TltM!nF^>_o!gOmAF58-t1aX,X)3uNY[KJ:iQppslj]p_7CBs2[BU$)fE$FhZ1mV&>H0ZEZ*+`M)Y4avgS8pAcs],u`kF`)S:^KLTH&/(iM/<!+$r]CU&!pEg>KuoKYZ[8*G[Ls_CpwS9>f8/?%0I18EQ`A]b99bpd4+-TQ^Qmh)YRqQ^",
"Sp*dS)_.qC,DZ[EmbS,7Lcosb=W49=E`_@M<A[JX:56mUE&GSJV)-9Z)o:p:XPT^SBM<>+1*JY8s0;&]Mfrf2$11dc$Igb_N.a+2*7FWlGYwB:G?qg/gkV$r2=tg;R!Emdce`)gFb%(5/5BO`F6p;nOltHDvXdID.RZhs_p,@lGGbTbJNRCa/I4OADaMnZ,>OEToQ8Eec<w`3G`5.=/Lsp0gO4<%av&q3-*_MJWVH0oq)ueaC*(Q(W'qVIN8sGboi.o,)8bB;+X*=kKF]+G.--Reuu-RN2>4k8_ndBl4:W6r",
"$_:J5ov#,+8f?Xs[^jZ;f,0pDupPwGo9,aU!<kjE-w^iZ>X$OFF!=Y[h#aM0t)5JtqEC!(SJmat)qcPfZ<;lO,*J;!5;Kh,VD6;8ZMshad+,fGd1pm!vJ'PWEH4=ahCnRZrY'dn;#_iWN(u8GKA1I76>Y2TXB.KEkp^v%FGrbfYh<?=)Y685#IvNm.TfrEuB4v:63%8Mj#fU(Jp-3gmIGF/g[bfpS`b7*Obv>h,d+?!m<=&9^e8Aa.whE85n#NW)o2v'PPt&aPupRE@+HgJ+L):E??!'gctGVl8[;g4<DAsN",
"9`i]AAp?vgR+.7_9i2sH61?6mZ).6,V3Hs2nD%I+B-IN6J(16U?oZ0CW[)If+pY:K.D,ZoNkh)_qSf*>LTqYJhW2fsu'u#oQlp56nfW+$wE(Pr*7N,j(>_^nh0!A?%1uc/Vclqb#'ae=w0&4O0Rhg&I![M.vBA9)`tW[Y^D:qm*wV=4jv;3MSLVYWTkRWVGafU<%4u;+BuY5UvqdH'&<-Is9cs!]M:UOMvU:$3',QNGq-^NAn;X&(C'`H3*X^WnU/J=5ED+Hj[MdT6Eae&Eq[9PZVdX08+k[FQ!n['5gYCca",
"G/)D42#M5H9Ma>Fa#8MLwpj-m4rnKe[hH*D^?)ff9mV%c*JS%`&fQp1k`D)U'C4Y%MOik.^(tCTL4mtH/Un&s82`C(3/H71JHW.7f3>VbidH5]cS3s.eQ-?.64h<OoFc$Ki5fdm.Y$`&fs7%gY]7uH&:Z4!02/!ab4!aH*?6SMA^lG!Z6?&b4kXTL41XHF7'a[J#Ii(FN.q`IJ*@:kuoottP2jGOp`+1LefE*GU(m+*?40qO3LD`Shq6_FmA^*uSAdks(%ueqlhbLftHR(Q&m>_48ZXw43[^XpDEpX7TH&^r",
"Pqd@=$mgBs5WL@cZMa?3qcVKUcOEF[=[IC:tAY-*U(o7_f[XM8+RS7n&dwKHttc_SI'jY2UMKQ>3hIWtU<SPRj<WnqoHOi_1ZG_->#)>sJt'B8#':noRwK0'S!YNG?/IQ%<`gh?FRTiR)TTX2)MeP`5Y?Z^U>3Y1_euJF*(QSspiG_7esSVfTSu,4d$[,?f9veb#I%bI=l0GBj(V>]815M8$]G6kEiuHo@tem^<VI')<EBpo'A@=L9+4W%R**dQ]I[Qg4iv=kh]eqX4.G`,XA_'%O%PSXHRj)#?M36.n(DV1",
"g))=u$q8kr^?b!MW#&QdKR:lIEpl,(`V3m%K1Cj8lG;fhvWmfcm+Gl9d4GEq8f4a7wc;SbId^r13+o8DA?0'n01!8o%diWd(HEd(qEM2ZM>aB_55$@C7XB3oV<Ud2I,rVRtvntR]W9w4[T=eXR[kQ(j.X&M<b9M-VgDG@((=Sc5)r4Ui@cIR8S/>,RM@Z%c!d9X6J16W3_:l1bILJ/XAXeA/D!Zme!b4UXllYAvQhLPDb<1!9`98m;*'au!E]p^!O_<fRYMY9;KE]'&7U/Iv@Pf(ji32!C;dE>4X%[!wAHV?",
"&(p(nsYYka*Hj+]@+6Umds($HZ`beNd/oJX/@(N<ep::7F(u'ICrqn8S&#M2CWPA-nI4tnVC?M)NNO?kmuT7Utnrcg7R2Rm&6Lll<+/faD<+[tZfq2i*.<*55<T^h?`9`V8HVv:CUWr,n=USm;-*_;ueo=9a7tYn*l_ECPiJRD6k'lK8k0nol5jV/p,uwG65@L%j#>9(qS;IcO3jMMuUnr7u[=4rX'_`D(Wvb!nuAA;IEJjgi/N1t)7,j4^qF)!-ik&+r,AQ^NGJZ*<L#i!/pCBT`U[/aDGAfXdt$[5@HP;2",
"KS)nb5kqaWk^jw[S<KF^#CrjZj1R0%PWh,RE,5w:Xhbl[j9e7,b`[`e]>&WN4nnCA,UY4]!g#^359;l'I4U2#R@wI2gdwYoq4wU-],T;j1>]L4W^TBT715U?YGfVBIY99Lo_+]WMmP3tFoR-)`63Oh=%PERF0PG2IJ4NeE6Oq@OrBKp/d'0%EmLaBu%BDAL)OD:W=$*H!nk;m#?5hZ5dj-+0`DksZN3CK?*7W>a9%NGK-VTok.4Wr^o.nE>+Q?iVINR[BJmZ5=tqC+oY]5Ni6:BKF<Zn-jTOhPj#?7$&h[2b",
"53*rWmU9mfC]Yl7aI4DK0Eb7<LtTQtTAVc1NwFhPE22d+`5=9Ok=-dNHuj@pvZK(NU)9[CR+`*J.,f!ufuWQVA(^1!jCj`W;=d=^I!Ef!c^WZdlT#o2d&E307UaE=JMU,J0,J8;Jl(J(n96R*'e3s[8RmOGW1*NkNO6Qk`;!8PB&G%*>`Kj*<U=3USIt^'7V,r7C9!3eI!mQPTO@q;`VVATCLwHj`.w=D2Vu5Ag_2;_QXewM7W*29YUb4F>&?ThtV&r_YiNrgJjt]!(N4FcV$aO!*hV+q(]c,NhhUi/S7SNj",
"EQI;9B^FVs[h8hA5F(7Dw*]hl@`,9Vpb(_PHA:tB1-<H>s$v>r<*`qO$_BS)=GKI@/;]P6d)'^mruWh(>Mod:1v#>)m8)cr)5OD4YIAq2w.Bv_rk1AHEv/cP!ZTZWK%:fO%HKfAq+wWLJa.GVV5g/@[&ZF_LA&XBWY/oCli$bWj^H/#+t_STSaA@@eZ@#JS4-R87]&jbVdK&hZO4n8@_sC7mmrX%PE(g/PwJ4Youf$^9*kf%^cL1^qC67:+QcR#WD%6Bfi530Ee4V^bt1Y(+;1@l^SERC:/13nMgj^MB1KX#",
"TdViA'].KReZTn%Rrga3KnC?oU.`9`Fot1!fd[452hR#_?Y1^U3Q()<r]N-:A2*29>q(qSc],+Jc1gh67Zq3IoAhn4FdcV5**N`ATwBbJchXg2KAF:&8LR7pbB!eCY)t*sGb1i3[5??9!<YQ@COVJ;r`mmj?Vsi=ecOi>b3BerliF`TfHaW^Ql@nl9HnBCJ3kXn.KZJRpI15WS>U]uk5's,2TT+*qv)[qVQE,;wD,w-UJNZV.!5ucOW^#svUfS0^7O;q<&eRfv;A</o@<duT=r7c[C]o1Mm)0:>=@G&IrICJ",
"B2Ag/;[QBK@2Gf[^XuwDaP`i,h>o,1$C]aqAFlaL+)t=k8g8+'CH@Z=r$nfngZ!V&hTr]3S?0%oCtKi6+6+.(C;1jZQw4,QwkQdb2AuDocPA'aUop82f2Z9[9WdcG-)C)li_1Q^EeGlV21h;Qc!n`Lj7(R9tl>C?Xgk4.8BeD<[<wk')>e@)0p!Q-&0@E2X]dWLeSX,D_:v'4OIKvHk!3Q.27b*>8pX-HErC5BGNoQLf-vl(mU'd2Ioi`Qe9pJ1pY@F+g-v#M!!QT,!hh*l$45rPMSg$61$ap[w8tAb8Eh96",
"]aUj9;bwEZ^6Y9M(h]>+GnEf:8eAZVm$:a0@00JEL-UMp.:P^Ocg,29/Bjw5o^XC*Wj?Q9W.->pD^GLb@+;PofW1Dpf1.si,G%89,-uRO?wPiC1-8-ga<6eecL.24Og=4NQ<]'t`WBar),_W0Q4*NEh^I_4OJv]hO:ec0gv95Zc<n<>NF<Hq5vd4K$@[Bi#J24],uBdUQb9U]U=dmZf'&GaQMG@/QdEQdk,B6;,C6.a.kG2Ro`,E>bQD=lj'No?vt-``gQV;9)P2pl&)k<b;eKfpVP-k359%`,?/U'B<=ODB",
"Upe`,8))6CAwNuo<Q@2(=44k508Kb1491RP+q97_T03m_Zpw4l(I'DL)sUZXL3oau1%'vhL259sPYQqnn2ck;,pQ48=drW;V0!Y>#I4#1;tvSF^;&S8QUYA#bJe*'GDAKWm0=CQ=Fh-RNtuf>GrkAA?]OPD2[J[PY2V)maeQY&0b5@*Bl4n@iR@)%8a<@84F9.#e'vL%dhs1lkDCI!#C5;ak%>ZDHpQlhiou%=cQi=*bX7`Yq<t)e!gDo[kfrha0?[M`Y.GY4?psA0YevGB<P_k+:VkT8lR@BVLlwVI[B>%(",
"JL]b%h8W6.*][O<s*ZY,:`RAi+=5jbN7leheUXw.ha[bP7NHEI2enROCJ,ss8r-CIiE0$D*b)kWCMbP7qo=U-X1X!>.f'7sa)ZZs/F5WeZP0*Seb8O>''V#cC!^cYjI:oQ[(*N`,2;KXl$LaDFUbSQ(wfc]LZvSC4T/B[MO:jXbgjQ:>M<d?E^pb04-13Vmqh:b4CKM%hF+f,SaOJTMLgFC4WVL@vsi4a+$RQ93/l>/+m7p)f)o!;NFP>J<;CGJi9$.Cc4)L4qOeH7vbmRr_6q7.SWkKESp$HK7!9/U5T+Je",
"lpcBgJA=GJB:7lK'C3bZItwUUL;Cd[<fRbpAAlG$<fLmo#Io)lVv66U8rU#0VdpsTfJloL)ZNJ=PD>hS]BE/F!4w?)h1]j)^F(%&4g<-57^l?KTMfD0=JMU&&j;J4[8G&hacG_PnREw:-KoNIusvR239j?6]w]@Q>1uJRw?s+Jqe1_Z0O$7j:AhkRO.Yd86UO6W3@UkGb(8]&G1h#_:/Z4UXA!kRri/P]Hu&Vhpu?N]_NZ1)U`VNk$TZwjZ7*n$e]O3p-PQr(F3:fb]N/PN#bQGoHpI)[2dJTgWTVS1MWVPJ",
"$/*XV.O6uLJlUs#EAdfn7UGpeE<J@^feTHi+ll)V4T>WEPt!va,-5d#vfJOI&_p-:W-_KcgTlGHJ9]@KaGa5$&5$S_PW=@=Y$PrZ+5<V+WPJ@<LF-FNm:8jaGP:_STi#1`ERMp9ZJr,XN)7MBwM'>q+s/w$=oF:D<vLS'odE8tUTtq8EX]0e.Y-ibe'OsYcR$=FmUMX!Zk&68D>hYL.AQS2)^VKoY9<jL5_aRFCi6<Ru]tZa,o'!bKRfNb%aY_.LX#(5<MEVH+9F1(5QiH0Y5fo^,1.`F9O_IfiK?AP%k)UA",
"0TI[buJ%d:WtH0>n*0*gilw&D3:42PnHt@#)Z[Z3JhPWYi$X,o<Z6LUh#FN%J3=-N!4VXEtY?ZcNw>,;2FjI!Lpv[:v@16+ZCW@A;X!LY^[XNdR`c-2?D,>j&^+SI7]O/Yl_>qO*@n469WeYd/S<c*I`qrMGK,ikvwR6.5n@R?!1fI^u'QVdq6;+;eri-U.^,nnh[+,YOB8<rSG`hL!r1M288nqt)b+G#Yo=+4/NTlKRhAShq'uD@9Xqwkl>I-4hNLDprTmoV7.k=9R#kMmA^31^nbJDbSaEsFs;H@!/3ZXR",
";bs'-:$SBlh/J<N-KK>($aS@8>eK'6Ir:KU^gQ?N!/7g#DPL=4wAA_1QH_q^'!K>!mi;,A3)#!fqZAbR%K_k.0(p5L,0K:X3'SIqY_X@kAktlUgS'91?>->[cM^!??R'b(tvmNXN]&vSo,#&1jE,;[N'RL28W/T6NIAfTOT-!u(1;U![Lrh]o'FF4>dSFaG5L[[0r1iZbv-CTouNtJ%B=WSh.E]aY=6.@#tI(/$EI&'d6v<@Ko3Eo.Si6p:dgY!qRsfDf<TLqH''J6m/Xgo!wX+]cGi%^W.>5j2<9u;<:k`G",
"s]Y<?^Bb7QwrZm<NjuMH<cv`08;4o*#dccNKAbB7:?n!XUWu-1(dl=s].nZV&<X];s?^OQ63Xvg_9SnmoqNG?qBkGV'hS$gcr8=J*U6<]-A(`L>-fu@fI><.'N)8T_[5LQL;7I]Ubh'r!_DgI+BwkV26Y1PIIu<M#@5+6v/nMOIpq0-3w9`LWkU325O]/Q:`M10)duJt[6mZPPaNba((?4_hEW;('=.90PoRH]I5/W;GkIam;:2S@=Q,f:d5!FN[4'](MPX+tb=,WB3haoH7-_npW`=0>3^^?&eC6^i4;Wl7",
"7pAwH+?MR@9dPR2c:PI-*`pKd]C@3*G%q5$AivG)<UO@=E>%wl(1)o*s$;l5sN/hBn:nm(A]ms(;vCV'v+&J[%X4vH5<v)#0'H!kbpZ:s-mga+BjdcV)nVvK=u+F7GP3?-bE_bZOZ#:0m^O9o*b,2RSLtpWerD='I_#.@!-V`];JsS#K-5T,<]hs0d=f%+UDR2pU`_]Kh2M8`>6tfSh[TTLidS^%Cm2@q-G/O3W>Ym%l8Ibq=hjTFU_qi`7!5:7<>-?q=v3T[`Q&&;),F>h2.[gn;_MD5+M'@iINRm,h3$VN",
"uNrf$Rq3vpb=aMGAXhj<(Ew'JQlShumbpC64JH7kwKZB2K>IGHBSsL]uf#q)Znm+K<vq:?DX6+=GP3o$Fa[j._!RDs_PG$&)<5qH.9,%RBr6cC.Go=$/4.V*M!eO.#%q1+W*)!*/+AhKEKWd_:K)PgeAlq]I88pnmKPh@*9fWp#N=Wtgf<(*AgjLf(20r'2Vv=RV.vUJmcY7WR_.&eKl7=iea;'nd).'b)D`%UJL!m^8KP`n9lPuTq&%9d`eTUMw%&cGU$sNDd31>BK8IqIB/(8'E#)1W&F`A^Vltb''L4f_",
"GJ5aIb;7`i%*t;tp,Xuc<QhdCTh_EP,+Z%bBK8T=1v*RRN4<G6VaJViuP*2Xl1]g)GVo3qpOXc#)lVB;21nnQ(Rr%m3^/0m.9O&&:$q0[1qcf*.$MCW1&=.mP<=Gt,C`U<N/p`-8&cOs4Z)]S>nIohkY9A)V1IUEOh3utC8LbGV7Y@8@0Mm5*&@tP]aqdb0NY'Q,/GjcmuIOb#6:5Vc`XwLb8=u6[bg95?usu%'L*v9qIAcU/P]8ln.*ALZ/>-Yel[*k#hI-*,>ZM(1*hS3Q9A/NMFo0;?(w]uWaH;NA1A=L",
"$?%d$tc%]FqYb);w4VflbDiS@RvI#Q$./-/CBhKifkLw9gTZ&_IqgjV76H5tbE=^;dY(Xm58w=l*#PR`h#7`>5`$w$qR2sHCNgZ)K._nq?MlOA%HMMN)/2BA,iN1-UUWw3_Hf6h2!^Ucp,t+EN^+mOw<l1an^@`thThOGbEf@)r>:PO81AGsk@k=sumE,%b<l;)i;e]WMB$ZMajR'C3KIMp/j;l:w68:qB;6,VQ!DS%JY)K&i8]UhL4Ncsi'a-gns`T=di9K4b>es&tQrCKoW#bp0eB.B>P(<0@P9J[_,W]=",
".AvS9Z>mf8nIO(S7rN&RceL4A]BCu,&Sc*m.WQgO`E=$s6-=J_%2FgfSi7`5hbHo]hpl-afT8DnFNr5bU2]h]GjTZHXqL&GEtVs)T[;ufs,wWDq?*qU-q.j,hMgmplZI6K5)*'T(fH+'8,v]8r/_EaAw1A7oD[;9v7:M.BPfI#^CIhF&uk+-u_>e:M5u7LHq[J`8M_kB5*M`B=/X%kD9<f`%ve<1S?Bk*>=f?!+B@CA;h8`J',=ET7S<9/M>8(*9O^s)i&GO;[^dd[?qq8DDrPh,e'T,TswNhnjUR]G`R%_G",
"s3vk*-#5<e'DT'R7nwEHm[QNRY4NX!t!P(GT0N.O(L=m*#IAbrILj92Ons&S^KXPB:IvRl,28X(%EbKDv=hf4!=qtSn`H_)[r+L^]p*6tCaPo%IK?NQtu%*D)%(1&)3TN9,FBma$2(*bN.`/DqRXq.:CKno.MB]Zg4@_2&*#G6dtnVb1uJ1W?4B#(_`gnoh+MEV6_X)>2D!',>A_Hhq*IEijl??[koUV9eoUu,t^$!WAH?9:c/*(TJev?dgW&:<o_[_M$c'wK;@5>^q_L`0!sqkQC#/T703aFf@lKh]F$gNr",
"LCR0(U.&o,&7UVk(UL.e`[hA+6`a[94keUkL_XH/Ovkd#=5CTZ;Ni<iR.r^T[MMPu3)tPU7JihAlw'>eB#Z>t^9+o>^*VR<T?iM!OjgX*:c-*,S+[?AU0'5DQ`+lX.@A5$G`c.)d%gM>;BD]H;^(-&dS6aE+8c<m=@Jed,/U;'A><-=XTHc8TLj(=7LYm!*0!S'B:US.N]S!c*@89NX*a99%s$ahWQw4:E8#W$@nYJ>P];Z##c1hSL.gEaH5M&,s)^7jue#440-W4lS<hq3e9lA#Mvg?c=i@m6ucBL[>n>5K",
"wPF*jb:vkp3?K90jv`m^28Cb%BB]SV?=D:0$h)NOBVJ^[lYR00iT1TT9.`9n8tja*V+)%MFAMC5!A:U!?1,t$O/4-KtIWpN6q5lj)Cw'E]F2[X']7:5KtAfDj^lEV.$qP<<dr^bD5PhMapo;J]Zh[EBr@UdZ<EQb/AvUf<0mr!k(M_*Ac[r3*HnKCQioX0Y8w,3$2@V%W=PFY<o;Xe3k[BV#$i>WmoKcj?g5!T2<P+oHdgsale93mB(ZI@7l%;a(wKg=DP1@o.JGtH_F__4=@8L_q*YuhX9vC<juh@8`2(<-",
"=OUf=HZ'(m';,bYsN=0lTb]a6wgsXXqOQ83/W7JJLm`4PDJYCNng-QMGElG!E#8!AZ02KKB9e*6DTW*,X:*hu)&Sdk!5M[o.56f4/H3kk/DAEr]HG$_bHuP*K/o:pKr*Qe*!$$A4k`C6q3E)ZwaT&F$-LQO:enC*I$A(&Us5kf9>L'>V8Em6Uh9!@]a[;Hq-j$1pBmYZ4NNus%,B-@Ki@l>!D#acP:-=,-O<'>Yaqd1l!.=B=CoS;3Z+_V,,Hb_V0DRK]HVJ$b2[+F+d5wtBnd#7K%Th75)6*-4V>Aj?s+kO",
"'D]>ZKjJ%(8']8q/TpiXW?]am0P#tSCT^4:I.'BME9XHj3FY`egudN7NO_a^!1*M#vNO9[Q&l7&.SSZmP)i?X66obM^l4^_OaL=ufNea7BnkpHU=4TN41??o/O1lF1BDpHPav@(4kO)SsJ@:*&3OCLEYO&GLN?0])6=rt:`Q(bbj*IF[6KNPYJUsgh5t85DK)4$?^(SZWJROV6'Hl'8GO(=/_H`*wa)c'htYQpt8(+TZ.$nqJbthL=ZNnaK!tda,[)8akqf)R+o8-KS=uG.iA+1%%nbSsSUNsU<^k4W455LS",
"uCsSLr7-lG7fY.V#h.DWnn$<dMC<crkIKUUjotjb^nDtnQ(jp3?KHQQ&u$D]4H#s8YC/kk>hwI$*mDC00$G!s>9eF>LC4_!'Wls,F&>n!3!$%O=t1va>DkvBaWoE@.fc;JH)[05F[cY$T'lgL'OZ$WtQ1D:s4>)R!3+[JiXsoL&m*X]$K89VQ:guIHbg:1NmIhp)X_HD.^2KZVvUaga_/O[#'7]k!o>*4Zw7OOobD,]c_n)r.1YqFqi`pFlDC%%cVFF*1#gg.lfu8TJio]M8P9,a@(Hd$MHQOl;gK6?]R19T",
"M%ngTkGnd_X1J?XKC2R[`c2G):KOq8wnmBEQVZ9lt_=HZc+vh%Z<2l]>g-'#5]h;-FgqX@>]I#qOv8G?OI;87e%cc:Lo+i[A)NK*UKL)q3[Lv*Y'uaJ@qLS-G-/N';L3d'A&iBXY5k!JGP0d4Y;i]'EQF8*v;%/!-h%g6=%riK<tSK;qj^.-TDVB2*mi1bKLnZb$XU#.,.G:tYq2H1'u$OF`7F*-W3llVD%M`k3fTEH``vWtwlkN8GG3gYE#h&U_#AV/9W5NXJs`X]us1[>XP.l9EURt-'3GD[@'kU$t](P1",
"Z-rc>^YB-*Jj>]X/4gnK2aap6Ev)]m,MM$8BH</R(amd#2>lQoUMIWr=sAPp*t@EMZvElL<%?4gI?G70HdmCk(&T;qbb:ZY[*S=]mVvq02u(?SBBw:@6ieg@#ivn.7&0X-_MsvUq$;,-^E^JkhlESQRsKo;=A79mnC,ERpUHuouCUU:>:32a@4FaX.?fGmK6h%>Y^AuOQEcJ4gP'6)9H[-lEBJh`g9-W.*,i8MEl7D&=qbK10N]u:6H8+Q@NSBV[Qw'XYQw,4<=U(gfF>)NMmZqQ4pnq&QRT(@J8;jHH+uN1",
">SpfhqV`9pt=#2Y_L1Sq3c4<9rW$mN>_'BG@f>Sho$#l5.3q(i+q)S$8[MWi*s'`p.?P8(D/=&fF<sK=n(RsL3Wm0Lm(_%@dq;$_[>98OQJD)B1D_aZq2.>9pwS>r&i.+i:2'UqQuSfn/n@+a(qB9<q4$L*LCLd&Eb2k:d>7Sb'uA8mwlvkk9QE!6`L,PPlA'In;7Jn:P]1!6]A@w#VYUjS<+(PdU`X_q*-1S<Fi89%s5cs@/!5qLMX,o=!MK.!aY>V?R>4tD6A<$fsb=(cmd%<J$-jNY[`4BUfD?L_R=]9%",
".h2RGu^^#juTTC`/KTVG?uV61vql]U=)+DJe-lDsMKh79#Z$D#)kY=<q@k[%-sAaGF.20TfTK`sHE9M[n/-L2/I]CJ%-q`jG$!L%Q5+F$?-;4.Mj=Ktl(8=Ydp$.!&L0g]^LPFW^Ubo,SVV6Mt/B:,-!bEl('Oe$5=734CZ`X#ZSM^:ditPNi[dSNp<*W,E1j]Ps;guBT>%N!#Gpn'vLT<R_rrfj,caWdW$cpm1/*!kqamd/RuD,]?CDvfjCeCr%)IkTZp!p[>F3<&iV/*ctC@$Unw(9ilY22L-CZ5#!ADO6",
"#t`K.UZPVQJXY[B/asPL`Ie<ON]U-jAh=qa=RpR<NPT5>5m0meon1g>+WU&d55abQ0QDBcL@/H'FO]B:],S3h2J$,EB$$<a-jHEX9.o?_kadl-AVr^:Z5h1j]mv_+(_=@Eff/f5S2Wv&okB0dTjGuFQCVO/2hcP0%M(;%waXod[(j'm#oX:]SM4$NYn3)/ecPM!;kNK9UniSg9:d*IgE)i/!qvNmrQX&&dS-so$g:>FeHw?-NmgYJ?FKJ>I>'ZE6jln_:Qn;6IcYoZa]!Sc`M;$jRIctG`Em06&;AH=$kB6.",
"6-r0;kA,&N4Ve>]VV<g1DgV7JV@?WSv7m-gH?^gndMs/KHDaP!Re_!6M,puH@W07bY;R^chCn,pi,QYC.@:iV^aXFG9Yw]m,NO34kv7X@12qhBoITANOKqMrh!8ZGSra'0p0b%5n#FjRDh'0>HAG^^3!WT,B$9!2Z]DpFWPK'[Wq(L*i?hm,>09t]j=dn_VgDQ?aM[cD6dZ;<?wA3auk9w2s<-t/P3V1Wot_T[]ASIUud/.NlF9M*9Qq77`4tYn?LB9ql<,e,UC>hi)rflTr1<`1#q$HovbS6_&UAqGgh5i#",
"01O]XL!FYN#;g9>`,$2MoWjBh/c3j81*`pl>8K.WLdmA:8msNA)7WIC8$4ME*qKO-p_CKH-JG)ik)TI=?@-]ZXk@8d,?'D*J_o4BSs?(2eL+EmJ#WGquc[8K%<XJeUHlMV8Tw/0$ND_(K!C1]Hvu78'o5I<>?&lOOX,:^9W#*MA`85sS17'VfVH._hv$%>4pqSpXX.(oCI:-hA?Ob&ZgU_P*!-H?7e`U92WRJje*bW1`F^vq:;^aTG6<k%D1eR/D@Ik9Z$<kuOIE_`a`@^]4h#iS,&M?*>K4@dr7(B[)a&J(",
"GCRCNH)I)iB%sm<iONFdqhg+9dOfp$CQ0[-6walLMYdeT[XT?s(sErW-YC>L7,!tMU/l'6PTL?P09-KHDLvZs40?S;.;vo*-r?N+?V`fE^>T4eRgS_m.FY9jI#-r?t.QdWU9Gcdcw<e]?#Zk.i.S7_CLi3Lo-atT)g,!5gU`-Le;u(H&sdb&koaQT.*GJc'41%qG(U&UkPj63sPPEh%apik+/5H0F:,Q>*5FEX4Da-YN@5r!Stm;9=e#;Rb)/]&DV^87H6.h=GvH1Z(J8)3Ya3h)4@J#Yp5dTT,N11YbIEcP",
"94ZTDYV=_A_e0H6v5N`?[vlc'd>:VZ^A;q5Bdgb_`GiifiN,-o-t7RM/J8IMaCeE`T7EAqIR&#U=YvmbMr+7nb%I[c&TWhq@wQvD)ScL@9)gedLZAi,3,)'@?l6((DLu+4Rq?vL,N!#rRIg3rJ_Ce[Huh2%btJ-tP0)^_G^Vs+`w?KYos?&gL25vmLi4waoRYf,Fwh*-#o?UJOo(KbAo;+D+X&(fP2L#[]d,H033m54KC'7$qFE;&P+h6g7bU`G%d]<kFdnn6gF=I7's;qggGtj/YmhR50ucr*hLKr'8eX+*",
"(2kakEUmHsLh>_K)Kk4l;o2kCj7CPJkfpn8P]^c=%k.!p(jbjCSeiB0,/8!O4[]9KH=#$DA8UZJTT^Il1M(:Z%G=`I93WvRRrP:Z9eTcFeT`[.:JgqlPQPNl.(6YSXZ]`NoAd;m5eh(m[T6/13ToF5;YRcY8k&823,[*:E+GwZi65;DfOl#NfA,Id,(cqH!sshi(Y;k']pMKrsrI&@h<+=*^N2>E3_o2@3A9602=sR9*gUYf?2;I;wgX1fAdl)NPHrQbg<JEaX,`?K;HA*f9:['Gen=tRMQFBkP*(4DT!9%.",
"Nm6;/66FVn1v$S`Y=aC3FdV91B2?B!`%b83:6pgD7Rd9@/n-k'+d=<T9`D2&L?`L2('Kao4?ua*uDArSX%`*lkgT@j[]!eN3K,7r/UOn<.7Go:/w=L-]m;,^96<Q&*)E<AN_Yg+,Tt147U*k9+GB?2.vnUN''vj!;L#3^[#-YJ[%qH=[L-q)qc+RZg@GPjJBv=i$P*?I!$e'0r@dJ+c(3_9@e^<'0b5KRpTHR9`k9R2#)jQa'aA>n989#dq<9A`ll=B$=6MSf'h>_T8m1E?)'<4TF6)-B&PY<6#v=0CL51'c",
"Q5S5iP^>lE6Whu7AGLp+,`V2cf8wckB_eirU]pA=6TE)8[t7WWR[#ZE<+ND^$l+:'Ik8.4V3n3r%`SUER1.U:PP'EfGX77o[I`&k@#M+RB<VT2RIjn^F(<k%l1kCAP--BHB+8f%HkgT/>ek(BLSjFTL:9t,9^RoUe+5@PFN.<NkO6]p3'u*s[wDL+Gl5Pt+KSYD;&`$`n.PwEZX%E,G5=VT/aV7_KXTVS6j^MU%)))SH<wngGt/e@@IWqNP$P@J$`DtUM?WJIJm;V_Q=ngBVDU?,]m4b)g>F].*Z].nY'>6C",
"[+#vk4lbKera.-k(K0sTv.Ks0aV=LJkXLHOi]#Ec.4Of7E_VS&!;PjE%&(](@En7$/Jd,3SVcuj1rpptv9gb_Uj;$58/MG<:TZh6^I1L#/sI`$^g,v;MVuk@>amp^oF5_sRUUFO!=)o?Sel1L_3hQEdiw`eHY[DLB+Y&1mH%%8adU</ZmJa3.lu<ol'OoOLC),JVb;N(QCi#cs%?07eT2<#`k5TFX`bkBDK&#Y]:`4gtJTs)%_if@]G#*@iT5!VN[(3G>4>*ko;YZbkSF'bmS$1.oq;8<hRBNq3_:0?&&E<T",
"Z:f'+B9/M9%HI)W!C9?3K6q^pPBklC9bP!(Zeg^9CYt3/QNgSCL/u'p.7T>,Mcv(?k@N!,8j8*Ao@&W4>7X+'tHf%Rtnf#u,`%lW%WAKJjuHCCl!BDe+b^6d3J>Y$?o]:D)*LwJ5frXG?G:?*nS(_!KWV$YKs`^OIw1@P.?@/LM3`*<vIkhXWC<1P4a')aa##I?Jg_7<iqc%dH=qT8EkGK!Lbv@smRm$:#Uo<@CDw$T9T6X1eAu*$8ugZ_-[=B0Fa;d4+FUoA<RP$:MZ>K<Q=@6NqT3q.s%o[o54Of%aU[p&",
"pYG^-7/#u3kS&V<Gnurn`kmq:e%eu`2fn*l>Z0EGj8T[1oE+DGv]U#aLd/9b=1@0][aU7aEkklVWaeQGc,B'.gA5C<%ATr_mjjc0v+@8!2+DF.0lmRm*p9&QwGkH-!hl-s7%GL]B+aZ9BGu2*0#-/?PTa#!Rk9`#]5.E_'N0T`/]D1jEC>ja9PAtK/Ive<3N*K?F:`pWI_sT*?]#K1t^86Dj&kC7Q_#]8<lpV[]8p.08ag7Q1+6(H2F.4PNV4V#S4WP`4C[lI$dM.#=ppE6lELc&`B0Z*P'K*b5wLGSk,khY",
"U(/g4U8vZe4?74[B&aY!v*6V7JMO$d2^&Q'qr%n3q,fK]P0g1L]b]rF=3J#O;!-#(HHoB?KQ??dG]FkH>u+O69dDE)C<AtbATXQ6T1FPc,;7H;4cO0a).26iicR[4Ld0cS1,6M8m?+,.Y8W%ME1*$dU`9cj(,RjW['::&](p?a2RsaJm#5g<w43FW4DWC5Ej-&Ew7T,XV@F4:5<m/q28]oQPDbm5Ag;D:;2rBa)U<DO:BcR2?Q1)p:8A84s[n9W$'wO?^R,UL.q1f^[ctiIb<4_GvaKN26nXYeDHJ?[[gw^4",
"tHwmR`=83+fc6anV$v@j4rWKIhR-(c=eF'j&2UwrQ`M)#=aX]WpQLwW)-+]MUelv-wW?#5AqR:d>QKh+YAd:DcW<+bkp9ac7e>$]Wq#i<Iv7]fmP&PZ##>mP'm-QSWEs9h@b//7f-djikV2RR+^Q;)q,>#(ejkYDU7MB9CRW*e^ediL/'$3S0Jt*MAU+u#vOP=shp[gN(ZJTp-c;2todTdX&9W$Qqc@Ia13FLpT5?0(;YXeE@]c3^Zd`53XrTIR<oNkd86J40WP.?aJ6jOtE>]q_9Pg4%PQ._Jw/lS9+54n#",
"9EruWD[4=!sU3mmAUU<bHV'2BW&5fb'M$$-5g4Ef&D1!6V;2hQvEBLK#wLD?,MQj]45U8],#!3WuKe5o/U;p=E1$Q;<Tg93Jsr.,.Wa7BK'FtI1a!Dk)G3VCT*9Nm.u:lbJ9[o=BffF:@sY%'8CMm=3D^seV8I22B.4rD4=Mr$SB*p4^8lZ6v!L`6Rt8>nRvkTncemQXYH0Yj(FRgj9m[_:uP65Y.7PwgT%?cE35!]-%p:9U-T72E[g#7PZC3q'MPK/aQqYMGo8>6a&YohR03@g!r9IXeDqP.9CC!63t8^VG",
"*aT#b.AM@7sWI6D,;4ldd^3?c9*.8HZ4^+KQ8H+d9tF0D4%q:gnTP'B`JKIi!J3eYIgp<J-OPMYhXc+WXj$hGB@o,ac$#'$0Q1=)B9vQg(E<&3i2bWdbW3HF(8S!(>.`D&OScv!)9CKO@QUG>':[JU+dG?_)19mkvNt+B(rALDk.P;6Pt?2YF$$iiMLOe#:F&V`:g0G=poKfa`&?7TeAZ<OXmapeq1GQ*@!LP]cP0QLERBQiiBfP0b%*mYO6W:J(6dIBFJQ1ZNdw'uVZ-_ZX1f3IJob?q#93LNR:o+WC<O+8",
"]'hFe@(j7`&Iq:3;bG6eWum[c`mcQ8d+w?=&>p0aqO*0JHl?QkKN.*1=b4wc]]vO9K86v[m?5/0CL@Tk@SS;Dm];1]DQZ!D-%Q@*7jfHkgv*DSGVj(L+D5Bp_IE'BHE..nNA;Gq+6;l`Hqc8X=N2jG;9bZ4+8p>D#`-.Vg'MEOjwG2ni2<)qtQ28*O!bn-)qwrlouMFURr(i@wC36a-SZ(XtijPmS[?r+4LAR7'^+FJG4bVio>>N%=hXHo?Q&*P/&qAQa6'PkS']aH#etWS>u^b0ffl#^H$X^$.?(bb,RqD%",
">d#o_tOb4V_,8q5VDRu^SA9+l.IbX';7d@:[cM,d_;w?r,`o.C-;I5@%%D%=@jH,<-eQ?h+7X`:No2e8_5H;YO-6aJHf(w5r)W`CZwguH(I@JSm';?M0b'Ij9Ujv%gk2onZ];SR_?Y3OM&CLiQ;S0J[k$(s**KBa(1l)Q;cZI)bnU%^HM2SlN<?6lA2gWs9dYfZB_`OdHq+ij3E%`b((c5nZZ;F/;kW)Xmiac=6-PiQguA/q?gYem]ADlM/*apAX22Xr=]<Ts<7&QcF3/>8?*ZhOe%I/JOsjb%ah`>CF_&GH",
"&U*:o#aJZJ<'HQaMj^0LOIN#lth83$mb'wDZ@T7i6)L=pmrZ*)@W/`@jYnHjef&N&[/.(Ve#;HidvJh=./YiZtt_@5$mHB$7C5vaN`t$PAt1`.#!'AcvJL8OY2I0>[vp40'U?K!b!dtIg$;7ZF%ZUIF,&H#?A'0NHXwsWiLM=ivLT/Y$?slKi21G+DJn.[fS5kr<blsW6dWZ6:-G1jE!iJ9+)%t<io>SWvZlWZ)M=-gT7`M2G:6P)PM[<DwKRQL],bh4pT1wR$.iLP37Jps:G;VK])-mSGB.-AA;%.RU<OsQ",
"a&TtT>G>hjQ+#<P>mDknnm'6t?GQISdi(<pUgtMckUX^L9a8q(P.tA[J,2NBKYHc`:(cF'2A)Y8,(M4VZkWB.Q`$jRXegR1+S(bHQaLfMpju6<EolI4#ik'rpPp=dVYgcdj6Eqab'nq,10^O;IVfFc=%uTR_WsJ>T37j`%;>E9g(R?+37P5_33=M%LC@!T#n1<%3dpkRe=U1nfWa+,*mP&/2Cf6Y/p>t[v6nnFc&QW-D%iBL%ESV@0ZCu-_28$._`&LQSAt8stdReRQOs]s>&I1^DQF2VpB1SkwqPhWF`TI7",
"D&Wt%rOKj!h]+jFlF_g,oRU7omPRp]LjT.HY^t92iEa+:CH`Zj`n21AH,ng%1mPf!3*Ao#.^w`f.Rh>Nj$Di.1CT54jH=+W8VDB'8p#KOL)+OcG.M3[(<NO!>En@1Gn7;5cWT+iem^(<;!6bhRD7T%E2.SE3)%>P>o4<Zc7u,j)@@Pev2tqh6-8'aT'vO2tI@XB2Lq_tv%5ZKnE@:0+V5.?44<jG8e*eF5V1<7n[s2]LX+N3/#_XMPKVulaZOudKuhN6sV.g-g*Gk/9)V!YL#.X'P'AoNfOWFc7f):SIi4h)",
"R`=&#9Ukf_?81&`2#CO6;buY7wpnb$mwgd*F-`?O7u8TBCcZbnwbQjnol0*M9o#+=Ga_.$<d7q$;@r5?=2hD?`eV$$aF?S_VgCjfaIU7RwK:+_Ki4p:Z5_C.S%!:!q@`mLFJNi@;l[Y'gdCB_v&`[3)4#Kq)iNfPqG<<fQ?,ACp5eXtVO?.7^]M[3)4#Kq)iNfPqG<<fQ?,ACp5eXtmvp*R5bZD]lDFroY]=W>RO#mle-jr:$!.o&%.gl>lO[k.DD4AF=Lo+XJ!6Dp(Q;d1=Lo+XJ!6Dp(Q;d1=Lo+XJ!6Dp",
"(Q;d1=Lo+XJ!6Dp4*r%_,5Q#J,rKOO2tLODG;^qf:&[]qNpS%U9NO%*C>ocDUp1u6Z.BlhYD6qg@]q#Z)DMFDX.`IKg@,LA5$=C<FI#a62XEvU,%nW+(6/@tb$Z[NqW%3gJc=Fcp.Q4)(EK*Xlu9A_N3R(j]Xb,1ZgBv:ivcG&Is^1ELCOMZ#v+Y(KbMZ.(Tr%(qmW7)UIV:![aZ5B-AF1U$%>B$!Wvu`w.db50j0kHB4Bv1.X&VJ@#,,9!5qh&GLI2mQf3?0VR%*%_JM6`n#P_-.'T+U:@mQL:c4Zi*m@'/",
",8[&]D;^20!%FDZp'7n*9ql@E]JF$k'oK2!!B'JVGZeS!?iFcDJe:!c<p0Q(Q1#D(Ln,U3.CX>[l*l?Keekt7`A+4TdAfl?e0=76SUk)<+j2&Fg'F'sVXMPmh>ndEc>7Z]=[RP1n_ApMl`mBd0oi(#B3!:S_`MaZ_O5G/LiU1//+M@&goPb(Pd,i>?&-NeJ,cI`/->ui<(:r1&J._<3@c2HtI5M_X+QM=tO-!K/W&naqr3An&vpab<X=DeR;kA(*6mW[ap4fW^(i:+4k&RXs8g_AI&#).I^48E:n^&@`BK56",
"qJhn;E)jaW!<C1**-86>7C4t5&7M/!Whafo>6tpbYZlX@4eOke:Q,Mokm!79@V$wANl+$`Ip[FO@5#R^*)&T`uvP=bgTEP'm21hm)Zi>2gVu:Y`P26DMouNTK?AH9T,Wpa(b$lK/pb>INk5kANtwB>qVs<V$h,%I.Yk(@^B3j]@=`am[qpCjYlgR<9.nuW?^l.+,Ep;VJuGKP@ScZR3vwGg]5!YW&G:L#Q)p2>B?ip%8'S0@(FC5U95Ja-J7&2D*((]3<^R[/jGfK:Ek$ID(U?[B84ZI]97`,;jK,'JhTRD7",
"HvM^/))kf_nP6[EmH%YrFiC.7K'`)TDL*Q+['I,5:^ZlEVg$U:Jvoq^2d9agSb5(U[5'!lR:wM:XPdv!h$+W`@O=8r/DFu.oE(lhS<$%].j<4d.OK$a]=oslE[n,jAR;tJw9GN-c<-H4?HU'FhlG[mRt<;lZ?+nDpu'EL$7WfO#mYY@$S7O:Y!v1_9T<o7BDc7H@371+OXuVVb-2/_,5_ej[.q5!NIel-?1^Ap>c'M`:9U,,g_g?j[QZ!EY)@uGXS_NTX59tEp]+?&M#V4@uos@F9!BuT0%q)(=5k_Vv0V2q",
"1Hg`58Q:%+felZ&2X:9(qB<]PHnXT+;<u3n[3al=aSC03dAfCkcY#Y!=L<D,0+[<eHPAY34>v=$#`+X5/flAscsC!lP<sUrFjNtn8(!uMc*$5FqS($X>T7BGEPNO;]jT`NIn?=86[q[j@Sde$?V/ZRPcm>'R2I&V^s%K%],``SLr$>__N/K^'r1<aUo>ZO'4u#J>=%TAY!m0^O5Sw/^V*TCq].S1:I#@^Q]/+P[i5).%@l3mlNDU]?d9T9,u&*;*gI,E)41#QQgK57w)ki%1]HvpomMu']cj1bJJVpA^NMO0",
"TXvp2kSPe(w)=:o;Ogq,Fo-XK1#I@5'3M)UPvS>)9,ZYbTKc$jBYc,ktuhBB(OfBb3$1dlj[%h;GHWme-mSSW8f_2[lErS=vNZa4::rO#?o3+g-E;pPbSiRurdp*at>i>8^;Et`O!#BG6_7lIWSbH>T@E)-Uk<[Lh<LbJw.-$hLwvWrW#.YV6fNVUMi#VlLUHj50/:Qnkh97&]D(5n=QuhoF4SH^8l<pr,Y1pNEbqd*o@A5&#u>?p!Ge^!.+,1`8if=RAAI.kAjD]NtS[s>G$!=YF!#=J&)@6Xb,rMZ,QkL/",
"rt8)l'-.FKY2#C?H458bl`F`TS29;5K=J21?](.s36Gp.7d)IrgfN.Yf,JeI!B2<oQ,Nc-E^.i;D.NFngA!aR*6=@XJ9B25v*pT3q8>#qQS8<O/J?heD1U]mrYeE:75!;glusX-=U5J_'V:87aaOe0%g21;]v/T#$[#eO._PA3^^_T7'M7hSXEueVH+GpZk0>[#;C.lI$#5,9k4jEQMj8_6;ZfR=et)_:It)=r5OTY]w7O[O5eTlUW2)Hs8uawB@]a#H<G7.9N$X'bosQVP1R(3J/uf2SE/S@]wbs>LZJIrT",
"^wn4Z*3JT_1sSk)VC;?/;EQV'$XQ0reC)MjgWL6-k.)t#%ek$Cr(WrG`qQT,i&:<WEJ^N12qO^QAw<a9:8O5,9bMo?4*M]*X8pgJ$'=fW=dFwOTpwfSAdG=Y,>N.J)0C*@UMS1d'nh:lF2!7&^=W2fAFicN(8n.D=pLmeHnhsZiKkLUG>,#?ZKnBT48J??nho0F[C5T;!.Xh`m''0JP$Uk9lcl/r-ccVB2iZvcGW4uDJfctUnYlBdP73nkVC3KfkhGCqAO<KH.?e:3X.c%,90'i$>XbEpRZLu>Cg48JiO73U",
"d&^&K2d^040()Qmw1(B.[As7^2^NH1nS^/eKScai'HjdoqK0dC(q$Z_u;n99/FV8pdfDo8)AL8I*[H4[7HrZ96v-#fs'+iPw9w[K]2c%hAjw=,u#Gv`q&b-lLPP2jHDI!C/[.H+9)DVJ@CX%aO;fF#*.HuJ:KsQfFtjm1Fl+g61(%,+*K#MY(_gH(obCOk:5;QOpp18f/dR!H4m!EcL9cK(E5Gb]f6,&#4uv4P<3Wb1S%'aC]V![ZnCq8nNpE('vuOrVvk>u[cwm</cSs=ft$A8)&'p_F9uK$2qR#RhfPO(`",
"ooC[9U8R]0?ulmOf[V2O3,k1fC4jhhc&g(DIrY/)0I`g$*:Z6]kO8Xd5^$B3Q[dGp2oJ9)%!Te`2Ltl#-q@nd>l?Zt-Iv_Y3Cg?Wv2ZBm.QjmOUntsk(FX9:.suk/!]Y@1*,]6OafPXAh*(n&J+V#$O8e$NF3G!:Z9)1R_N+HnD'XH9!'E>$fw0WYeQB-W,SF!_.@1P$`MY;^ULq0_o#f_o.J+<Fui4$23E[c>5@6LkM?dd&j4%Ec-eY-!g10gCU21o(hps$0AL<QfPZ>99eNi3k'Z,.5=iGX*VKiuer#trY",
"YXaX4$/Z.OR:eh-(w!5`W1iZTDP*]/*cIfI@5k5bVNptru_9A8(6Jnbng,Mos(9(H5=M[GtD1;H6=eT`2#0h73r'::=YnBOC-l@3NU1,%I#06;hg]*1K^#Zq/?0Tee>a_G*4oC(gl;,I-qLIA6^nZ`7IK`Cd10%TCJ3R%swolLCVf1cuJ9=Lqj>a/j1:dYTOsC[M3E-4c3']k_pVv]oD/iZEka&KeLMr?wuB8krU7Wq;L'j!tGWKCsZID>f@]]N19TB&^_tI2Pvg7mK[P,#`D3,BjaP7BGL-:NLL4.n[84'*",
"DOB/>$I6#J(vs3o3AD$0A-`)_E-$4Ek2A)$uLU/[8RoU%n2e#5M#cCgiIv_<XN(*a[0cr<jIQ/4<TS>l@=E[J&vI7qj#`ODt=?$mfe<8aDg'He_r7b*]N5:3NsU+rw<_bP@0^_eNlEi3o<im&)fQ@tJ=pw;]XloSvuS`5)(6k3v96$<=]ka1Io.U`cU.:16+b$fO5SYoLRY!-<;JUb]G[G;;BJADnWc&H21W40j=RJ(c*B^L6_TWp!E)-0Jh9:.lI%Bt$Z*s5^>/o/U[Ss,HA=2ZB14TH.)oCW3`nF*eRCVb",
"RR,;m&>IB%@N5-<`ITN*._nOoRVP($jI158hP2M1?ap0ilI:DK6EEkq[=Cu>:O.Y6)7mF@V8^v[K`u!EmmJlIRn(G,A1,c;3r@sCi3ERqO+NG`dt;_Kdw)f/:q+?t.LfA=J(1v>0J'/rB<?:=F/Jvqa$:6D=X8qXVI7RVncH(e,+Aw:<*Y2f*r*+944LnM@i)JJ$b5$Ywb,:JA5#2YMu-H0FX+PDHej]j%1mIbGTuU07^-[$OD&L)cerR('Q+,:]NFlhQ2(N*/p79/=$#;0;4`[/(%[#t'7-Ls#fmdC&c8V8",
"boK!J#hu^b%:YlU!XV)Z#VAt'i3'K=&?HGeG$Z0NSPvU3F$JM^1[c9fkh#tbD<JI;.H=X$n5&gDR,i<=MPb-^?nh[lUTleW@.m5/Du>^?3ws(!-'Vm$aP4<Ja?rE4YVZEgsMj%[9.p7%L@?Dt#>J_AAkoL&PuD#SVY]&dVBX1*N:6(k*_E_TVv!d0(`ikZvK6*U<m-/IX4RWrAFd5=2sEI?ChbdjF&7K_3=u&<PLns[,<#j$[=aqi%fm5:8SX.q*(>O0j_He;<EYt7C2Hk3+cf$<lgfpLuDE.!bwWP,6k7MP",
"W%/Sn^IB`S#f:.Ji':c's7O*$1trPPKhv*_=^O5o40Q6hWtSQhsD1+?E,X;VYT0RMi>+J6f+)cT1]oV-u]6F^`nc#m.$h0kgwmFEt?'V#K!SFoWFkmNPernS?skM(;io?6]7^m2dE<eOZ*$:5P:!>!gX0HXKH`sQDQUIq;Q)b(3-eQm)Dh/SFCU3S&eL'>7.f5&h@^,q]bW.SGoU31tLGwmvm6u:3Ht6j==1=)v8AnG7@(]C*T:UVYTpa!fEU;!^&YXIE^6/i6A*(gi7qf:ib3t?8,u+E?>>%5ON:Jo-ujXr",
"wY43pU%W02eOem=Yw.q<6?c^*LvnG!gi.et(SXdH2Aag$na1%6d3GFDtEsIe#g&:5v7Vd-?vgN*[&Vf(m*,Kp3i)8OQG97Z6ol`JY*D-afb>pX&3*cr(f$5[/2ak#`]MEEBV.PD!]-TF)H7iPRT=jB_/M3i=ZN_e++wNDC>O(?5.b>8l_B@@7.j='neGmP&#[^XPwqO<t[di^qLr5lEnuP)ZlSc0B)n.9j6]hM$*9HP2b5eJRU,f2-gJ2i3Ej&6HEfC:T4:DNL2@lU94cLpU6Jl#-]ju3)P)hm!&<kfU/hnN",
"4Q0p9e%i7iniW`0E#]+JFDrHmP.P(Lj<IGMFEVs'@k%(!JO'e.7Hf?V[iwwYC&G1YDrv5PSkO1;`v+iM7gL0X5-_r;UaCa^]eRGJ17U2`G&&PQw2N=6>LNqS<rY?qAhIrJ%Sew,Atb5nA.aeV4Se7/m1saOrfXaOd$S(oja>I#*5w#uj4j^u,P;R2wL@G*QuK0$^T_q]6AJFbnQ82TD!03JYcC?E_/*q-X?BV!8iFg-Y[6i`)!%.]_o4Cgv&MN#ovgv>Dprer@_3<Lm]F#BX0*/,;VQ@F2/ovpWc_h9bw4ng",
",kgfZF+Y-iD.Qd9/_<!-D6]v[lP2Rjc+HFbLdmssVtv/SSY,Jbd$O!F+>Twlm#o$=ChJZd0qw@63GREbUP^dXpl;7MvK<uqC*jr&GOp.kMoKEk[fkA1fb&hTb=W0HKO*gRqShV[u%99eW@[Y:_*/r>Q.t0P:WH.r`vXn^#OSscrG@vGI1B7jfuBa<Jihd5*3ivZ]wXw&SXXv`UB8<['+gr_0!`dnF[@&WoT8bnu)G*(QP4g&[VB7q:=%UHD2EMR,em>A[+iktrAo3c]Wt>gC$@DFk.%_nb2J1Ail03(%2;`:",
"Yjgdnfo%N>EpptmV4JC;;rr'B*s?)Gr^:UDvq2JGvZRT,^?eu0H+kv3Bv0J]7msr`ue8D`XQqhDV*qA=TWV,8gRGF!vN+[Hk<P5N!cOpT`aRNef^YaF[Kmn.B_am3B/<4[;?8$T*kAlF+pXv@3wQ263HFV_7pN`PBo'i'[$T^`MQjhVC8imisLVeO&Gn16kG&TjKC^bF=]mk?A-!#se(Eb$oI(9I;.[boi3h7^:_D!WtohVj*wkh[]&M5P-c.Ij%AYdBdFs,`WM[qa%kW>d@H5hXn7L<7hl7VOpuhTXM_SqC",
"g=&W@]1=^CI<m/0&&C(?9eq%YldYZ%fA$W<#wsj&mG5OVc[dPXg.#2AUsw!q7sN=;8=njhwi^$7u:1%Ee/dYhMEr[g$icfU*Y(Nq80jNVIA+%pvq=r14$qI6vJmDY!9^*Qa@ka,&H'0skf^S=0;]&&`I+;->:5W#&uk1AV^OIp1n'['4oF*P4@@eZ3Oc/W-ISnHS<N8E)!Rn(MUbH4V*NrGu!-k`'/X8CC+_l^15I=gVEkOXf:sv(T,9=Rgb</Q-[aeh]-.;*bLa@00RLp7R^]Zfr6cI,0s!^Vh?^<;43gif",
"lR]H@+uGqHD7F9;)EhmflKi-UP5PGqe<wBJQYR^T*2](hSCaO[vjpR!'GEXr?2+K9'Zp[9J83ErRkHO(ePd6Ak:kGDs,mL%U_YCUu@#>'h%t%*/UCK21W(c.aw$.b4N`450aa,J<s1n8V6.0[[D.9H3uC:42`Y5n8'CU^SJi0BjARLBY7b78:M/REkG_PkRs0('SWYK(7ZJ<eS_kaP.WO9NgB'HdNogN#3PEX5@u1Y*t8^l>DaC%iY!OHX,+iX]DqE1.D7viTiNJo<r+*L6[I<$(X>8))!EE^loq]kMUK>g+",
"!fYUdlAq`;;8_,N,uc`N@Z/H40<g]^#,JC%Lpt/oJBo/Q(g1.s,<J[!6MJ__5JrMa+9&t1O=0rp]<tr*0!SL;UewsTGRrWe#ipID]_GX)$=>2;Iv(2'Wde*>V2p!sgvkV=Q.WDB:iOo.;!8=O[Sa/F+b<3P_=?g09qQV9!8#h?<2!mk#_1@OqQ3#PuX)Z.1@r$HNVbvr1?ODmE,hiBAXL&)M=$Z!oUa<g26.Qb&jhHq=vd&Pi:O%gj>#^GCMjjYe_mM9toH^HHYZrScVh>imH%b5%q,bs^K4GD5;RME1PG'!",
"Grw$l/?_R&KRNBq/[)FItn71E?[8vq*Hk;`1-eV:IRu'X'i%l05<D1Z@#'OS71anR4]CQW(k9T.f$Lpm*UucV!9Gc$`M;^WZi-On1`;r`E$R$XB`g0$ckR1%tqv#aFVCXP9/R7BN['itK+7FrMne84con./RU8.tg]8kC!a$GMl5nu@v!)#I6S]vX@oJ;QRQv=+aGE^H@cjhXgoiIP?>L=OoQi,DdL%@k,@JK6M)R3Te2`wI01O'bLIHTb/(-sl!'-,m#I]DdVhE;nqWF(<Cb'M381wADaFDF.@1^9fME3qE",
"DLMJIm20GA_lsmb3uJFmirk,e?m4**F5:[iiYB`^bI:vhsl`UOwAM3Hu4_ThT(!X^Q`mafaGN/H`grQWHow-#guG=Th1UTZ<p3p`Mc`cX-_El&rFSDDga<s1:kk9!`851T^$J5`I6Rd0KvT-*@Ys2Ah%tJ9QOtZ_kZE.*E<`^?OY`72LM9uKj*(DU%E!>=!X-LVC1wcgo>j1;Jnk*n1L?r)l?$IC@wFIB9(]g!WrVMt^Ur(.p2X^_MFt;'Q?U-2!(,?ptbBrYL!Ci[sYDv3gg+aIHg0&WfIc$#kS2@*[YG-4",
";`UI2[cR7UDFs`/.BCpqu@?p#,P6r`@49]H$fD,9BN7;/Li,F4O3:bpqs)eD6U,A+RTWFVSX1cCW]q(p%rU!2QoWggYZ[k!8HK_/At#AZa]%$kZPP'g03Ae_pp;ZqV;!gZDl[,)(-$XXl3Ft*X@mbLuVORrnK$:pwe'pALU6lOI2]/64f@Bp2Jv!,9grm`)Qq+[Xa1gkMDRak22'bne5Mi6sJTC`/H-Ji:?L5c[v%vo#$cbq<$='/pIsiri)wSt^]U2&X!k^.ZSS,C%ZNmLH1oX.9XZIfi'u'k3--m)f%H1n",
"&c.XYNgRDpe)L7UP%j0hp5![i;nJ^9]a'WpLqaXhL7hirj(jlHvUMDoJ6uptq?kq/7>+L%%?=X%/P:ohA/Wir@@wU;85ZlM)GY4@Ap$mrjH-]I^-3;p*#$cU3iE8:,GR`6Tk^3&Sc44Z9hRA>:_02d`7WB?2='2;<&^0q#H4p#r5`Ak.,6g,H:<4UI?[kFodvb#oJX<]1f0`@G/t$P$cs^==Sw+LjJj#2##SB-HTTtXJE1$fg;F1lv#)Q0O!lac^h'aII+EEJdu;&tE3g:`_h$O>EgUSRRQdR_f$5<)*Y2EC",
"v8Z[F#Pwiq#8#<:FJHeHk)M9d;oJ+$C<Un'pIt]fq+n$P04iVr7-d!_TQL=[jG$#Y%'j,A9Y$a[X0$ZMBK7:(-w`7Wh3Ye1Y#0qslU1jgj)skQn#$fMdw=$Rd<s/8>b`W&>=)%Xe`cIb_K!$njc*n`q1_lt_BT(*6Gq9.2mpUP%@h)PQ^7JM>ve*Hm2[JG4Fek=@r^-8sn:^O,_MBLOM(6UK`h=;Togoc[%=.>XHrMrw]BhY,POYOI]d&.k^vRBVwcERngvS?$$HBIIm;QXV#+lPf52fJQ<SCE!DP+Kl8Y0)",
"WWh(*X9!SW)rJw$A?G57ddf:]I$-!V*OM7!6,wP)NGPNSA3!(W&$H0&FO+RaQ283BPP)VRD>i]aruA'NL)15UheFqerwnkZ!E0f?j>qfnp%<COpY.M=]EB08-UtE!uouK`7+HNIvq%-`7VgfI2[8/%kL#vFuvmvBcfD98@MZ7`U=#.RJvAa%j%uO+PL3'*[OV]+hG(k>g$^Lg8M+RfU'`C*si]s+!+,f)7.R+UhI.1rD#-#c0=><9:q^b@V!a4h2S;NY0-%%XJGAX%=SNY`W7L*PKgI%&q[[ft&%1=(Eu`(U",
"'o6/c=A6keIHS4.+_Z1g!kE1,<;B'o>Lj1s:(SHt2QW57Uw8lLL!k];G$o[b-CAl@,be@P2+q>bb:&r5YXn$sFU*lkG!WNWcdh/&@9Z@7`jov'>.%%C:;5iXN#oOM#O]i;l'$<S9B>Tp9-D[*/,)>XC>v^Ew>uH1pp8U@1r5Y4lTRIQU8w,j2P]Y>)?!^uR5w`SNog=ip/O]u4%4L%Nv8$4Q3(b.(EAR/`VE7MU8oKr+'!rc[,lYf=n$WMD$W2+1!78YdgMa_!7[S^Q>f3i9,(a`'W3T3JPwD,J()+L6m7^4",
"4T:gEetE51FMvYpDB3<27>[2<cvT1!9>&^0>;!+Y.kTN5%IiHT;t$/PF^'?*i`NAlCa1E<Hw;Iu>ohd7@s5!^-:!uJwEo/9P<0'$NnYe]1n-tfNTwB5&F4_:4UJeRvA/QJEJ]rm;DU](qp*7#Cj7C4tB?X#kG>j]Ija;#hsrX#.SsY>.f^4mQ8@BZTL1;a2DGd-j/&K_Ft$7ZX%(LeO0r.e3d(<3Id`@#!T*f'5]%j**M%DNJG9Y[d*,^*F'NdBUP7sAJ39[K#;;_Bv+0uQOU=g?Q+eFDp`l.JMuQi&Im_>#",
"N#q[.#^^[Cb.+7&tMA<dGjpl8TaI3E3WFVZO6MZs7(l_:JjdJ`DqNP8%CNRSmce#3,l0C:5X_<8mJ(VK3nuu%nJMK.pu);Ga_0%L/N#E_ED+;;Z@6o;TkTrY2^/*&mCm=)Is(u%.r&KLpLBA2vwfIK:+[9RA4^@/:)fB*O]lYF_*#iQuM0iPFb9^_lG2WLvY5D5;>(246;sVGsp8cJ&7Oi5%p_<fMuUdD[FI]ms:'`<X`54=VENSAE8ZQ'dt;f<Peu$r,uY_DRd0qhssaEt:cN#B6C[#9AN&Pm@!VG]+[aW^",
"KkX5><&t7@Zs'Z/M9f]VGWJ(fFg%@kTHhYg;6+vC,'8qnLO&ERYTW</Y!#7#kitYP=(d]ZqE%5U[$5F9-XDdLhe!-tn]0cT`R(e]IraL@/]%tM`te0F)OO0MEHSusoLK,n/;DVKfU3!3b-@[1)k#3U995Tt:l6eq]#Jj-:G6$kqKqonMO5`nH2rEaZIRLN+U0iT-4*7e=3-3(qC9B6W$X/HY(E4^%k#[kBZWuc(nHVbkbJ;3]pR*njm]JbL^^n+l/dlW2))NLBen>h:r3G%R%nJhTH/f7r[o`T_<_lOqo(+:",
"CM&tHAIdJhp5h89p-U#FI0cSKAoXwE46pqZ#Ho(6=^s9`f!_m;ai=d:#0)0nbkUaU_K1-SApM*2>.0,CgN8!k[4B]@uq6`(m]Z:sX5NJKsc)B(lBO!lf)Sbr@KY/3f-Afi>0qO-kRWR1_T5,D&=-f04B73O0@U^0GwfN_QtQ.qp&m.RouR4)7B$JUn`NW%i(1>)7B$JUn`NW%i(1>)7B$JUn`NW%i(1>)7B$JUrh-PJ$shLg&qp5)cq0V9E=s$Q!B;e#,,^[!K[*G2=K_.e_39vpjgW1;.B)7mcH+qt;imu?",
"kg4NS;a;a6)w#<Vv9=VSTTR6In-%'50]s,Y?J@[*hO)Gf7+3J4:r&/at@X0JB;7a7X-'jM^h5-3_Z?4>wJ^La?iRR)&wd[?F!$CYA^)m<'Xo[@NlIwWUuqaTk1aQcRH5jTupb?ff%:bTOv*<EbqwEa9v4saXI%AJ.>^hf)W;iPlYdllUE,S-']`P6Lm=v3_50*LJJs3nd)W.AHH0%VrHe$f+#e&%;O>LfPBf%`*S7eB]_W2n*]3WP`Q3[6&70@KwgWY.E<kBoIZu1b/Ce@7oR6)&.pi+*,+=uo=%(V%34@W(",
")^_ghT,QQi8o60'03fbDHNYJSbAK@P*2B>G5*&jq.L:Vrdh0O5&JEfq0cZMoV*kSJ-N]w?&G6CRp-0%YJt?s,6_]fa!g8:$)Hj7V4+LKK3+TfM=+)dI^[ES_QK?jB;QKP[7#IK'nbGHlTD0&KNjCh(F*qwk0)-G,?>gE5V+*>=M(ALGW,cR=NwU,ZaDrL-r(bW`WtIa=C[%LbdCSbYUn!ah[5?v&HXLgYZA<7,NKBv0?>[V]'1I!;6htnUMT^L=hk'2^gDj3Eje&3jZ9itVp?F^NS1.n;2l^Okr^7^@'NqP`",
"fIp/6S:O(>R9[sae+8w>k3oTX[sUvIUHhe0-g%V*nE@w9*`QtkLeK.;%2A-q0jYO<Ys:*f;@.V>4gGsY9YL<IbP$V'rBc#d0inBQ5d!I'?qUPsDgBBYUY(k9cp:[P4D8];g7,)%+Wg$SbX-IZ4I$?=eM^^(qrtr6%U0_PU0$'od8,Z'3P!o7c[%&5M6(7[6^_OYe0OjYe=,_XfRDvPbVrG9OfIY+h-,+A4(,IbM4@CJ)$Eg>OGNr)TW+I?Z!bFu9/I)Y-Q]?RY3+GHii;oSQto?gD877?Y9**mlHkeQ7q(SN",
"qaAsg.r%We^vRL?R)n&Lmf]sR`ACw/9-&rZD&5pOe@dKgS,$di!8K[PaNmq<t5LT/?b>+]n[]iqi58j9#=ZYfWBH4oYLwCrG:9(,Sra8mU*I$uf8E(V3[69tiN7,?qm`.Sn#M7R9+*kC#/8[QvceUYqa=5bo15f;[0Gm9LId8!A7+G]#^l_46-a!`?:r.iY`?o=6CRl-L/:!9@Ru^cY!^hZ*OcidSU,KSa)sdk4Rp-aqr?fYp`mN&6_g,d%@jN6EtMm(k6Q00LJD*`f6'm,fA''!5q#0lR-g,/rZd3%4#=3S",
"9P`%DgqT!mE6G=^2I+#5kn5jsdTi6=AoGR$m/1q0lNOi1(*>)ov3mlnXv,cdY4rmo8e4NHOlK177Q>uC4__wDU9]gDB[GA,TJ4$!5:M:@8m@'DXZ5'$QA!LG27=IL<[wm]PrC8!'3QLBCP5W[A,=8T(0wG&,[1-h,KU),-W3`pL/VWiVcTHb_0A*pq83:g2kFOMsG[AN/d9:B,8ggYut5&CpOYS@$i<akV3Y,*9=/!<$c?r&;r5mT'T3Q.os)inHo@iq-r==a:k5;j:3/:#eq_k)WWX`==k=L0,muDp=MIXH",
"8WMwG]p1w_SEYTrse^7LUX_:.QV+S]Q>DCL(R@f#rQ_7ea]HM6eGCcD>62%8BQ#U'BF2I:KbF7(FUQ?3Al;#iVdYKa8THa.l-q@oQt]<qQhbh+lPiw$7!OB))lq6+*D=#s67)4?X:O,r5[SB`p!J+$V)HjHm$M)Lm;w89&lquOLA1kco)=7FM?%3BAems>H]QiZ#9]$UUcrD@/fYFm9)$c+5;/A]%L^QeK&mu/#omLe2F;F]>g>h]YpZWMiF1LK2fZWS6E*9j8@%&IKv2F&XL)d.]<;ENS`53;mK_g^8#v_E",
"sL`FbG3qg3VaC`%2h_..dRZU;rBh@oqX)npWNAP)3Tk]tGq<9?X5E3eb!cvECebF-5sui<:!e`7rchBL7!Q7CBdAkG:D^5Atj&c.N1I/Yp6Ra])dM`'>l)plDR4@W[:;g1VXB;g.8g@S7SJd!:9AZa-JA8OfNuNJ,$NvI]Yl]icZl`-=f4dSDnTZ>.dc*mWo(5l!hX=m2&-/Xb/%kh7;A6Q:sdBQfO/Le.,,m=awUN#QWdgLJHi@Il7GU)J9*8TW:Y84gnWjn`U:0Bq&.iX6FuaC`/=9>ADd3&?]18q4E&OO",
"T,_^0%5.pnMp2&<@s!33NCQ'cZRk:s:a&7i+V$4N@k-VSCgQmc;M&g8Z&rOY8[Z6uQD`U8ptVFVX2$gm=*ILgn[e:Rm0]KY[14iEYX%e>i-K@NTTl[VXUd**f9qj=SpOF0MQ?b$4N(EK_P^i.t+uKWZ&rhmW_^Epa39SeN#&Jh]WoF2.F@u.-QOb+tlvL5l]UP1bNV[HcS1uaDH7)2aQ(CLLYWVX2vT.h=7Y0lFG)8*w6FJUkjJ_VE'jw:o7D-7v8r:^;!4EQG<&>mVC5?JXoSW.%Q3NE*J(%%nhQ4mpmpDA",
"Xu^RlW!'K7]jn;+s#DjFghvXBAkY/J5]5>`7VmRdl*70?1!?m(Uu]W!hvh$4%*v<A-se!3TJ:thW1Gcl<[UOB0Tln=4#@RD4C$S!ML/oHZT`g&S:ED9w%ckc+8,_R.E5>G`3U<@CNBo'9.-!]b+m@-#6O./X>7$4H)5[[jhQPD.t92^u]3w>:n4R%.Z&u6m![<.a>7QBI4nE.Ok@T:0sLO69;VVdDLOGmO[r@?$oq1)Ku(T4Oka>gKtJr+>VW573T/9('=h!pGe'#@9E#bIfUW!&+KG`8#<+Z&5i=n6K;X3Q",
"Aw0[JQ*+6o?Pavl+-GY-8G:,p(/l(A(14PWc+53CD+Nna*hP&-/HnJ;1W!I)=I,dVfsS;_d9SfV,/S6o2-^.IS!Mj#k.FjTX`c[E]:2>@/FL!4hc^:O*5mM<%(aaEg$SC<-wLiQ7Qb+s-=7Ah'ZH/!dRvQc<cfY[wn2rESgMB`JpX!?@$T$.OD`6:]Df4EmiWST26URo_V&O,t=<e8'J1DmM(wi`6sf^5LOFrsM3SG7C`KJGK!BcIe6dd&AHQb63am=O5tbifPknNHFYRIWYv^2LB@S:42,O)p_3,@M$DGCr",
":-UdgrHmd+erlMrrF<l&@Y3%>G4H`dvZ4W8<rL=L?a67H#=]HG(F+X8G-9hTm..t;f_fI3@T_;VlsIDn_RIAmHhn?Y$%b9$O$2*M<m5nKQ+w@]i5RJ+Z/cL/ji4MTRNuo!d.k8k?:,Oof5U/lE`lhsrETb#2k!l$2Cb#PP&u?;l+B`jX!cpCtplvPD^TL](*aXqTgqFCHis&U-'Zm<M[[E@Dlj$+;QL/=]9I&-9'nW^VCvL_L/=<lDWMX>Gf.Jpv&jk7bZY[-8e;q7,_4;&@O$G#BqwlpR*'0>h&pcd'uOdb",
"IH%)k(OkD$qBNo_sR]SL$aAaiF[=&1E^5b`EeoN2?1g:-o>Gq=pRn$C*:+rE)t9M7'<H_`cMMZIkD;S'L`Xs,lPQ7P:q(%VrRMqG66Bk3&=B6jN7qpnn@,/i$`LUh@BU#j<?tAKrk6U4`tgj!3c:(.sQ.qgrIpU..)ku2#t+M;./4@/1)bk/J)F[K^]h'M32oH5aMo+WD]17j</3stG@Dw%nEl5iLVO'pp62W$gLh9[TH^1E%:Tf>3Z,E?wuE*Q8:/^RPM!8>O'EOL.;De0gt]C.-aA5rp-RBP_'E!V#+tW7",
"OUvOPnJD0u;<SJ:%C/N/LP^Q5HgQ&C+e(p#8c*QagjN,quTZ]_7#)c3u0oWk-7nEdS=;C^2+Q0#VU-C$Ef!&U2%_FHWgl3D+JD=)os/(reb`$YhbkK7Pg]`@obtd>hTe-Gb_h]C(8_m_*,s.CvQn9AwdQg6_*IJWbraY;/Dk.JWrDe5*:ca4O%?5=q3gGMihe-1qA[?ju&o<aS0Fbtj7F.D:cEXiC;&I-$bTE^RW.mk:@otYTMbW':%<SA^!CVS*rQJ:/g_sf8)3ke(GR/p+pI5UajE#0ZbQ30>M%GZpVP+h",
"o-Hghtc>5!)?J!,wH5%!)$SF*0-mw,$V*R=RwT@h$Avmsgd^R!C?Q8LDJB,-XFS`W%v>cq.9wSg/q&Ekt^_cV^$5v79v,f<^XtgNCLMi.7k!2HKn)j>Unf]E=2;rD>L#(mu#8Eq[O'pjZl3/+cp7p:RRWdOv?3LV9vBvqEA.'U>jrHp@l>7kU/l4h7?FFe9+^4H<vIT$VMR7ZQ?Wd/YQ%(;@tE^Z^+lCsQRa;i%d;58)bsMY>>?O:Nd$-R2S].6S,uSAcp=<?@l.LF/i_DXo(f)3b6n$Fk$IR5,/[)`s0<kX",
"UC5qQhR7/7]Nhw^(EFYi@U$6T=Hu<qLEE!+0?Ib;A,iZk,.YUd(lZ&hh)E:P5;?RJNu$/Z6[_=@=Hq5cF(?t+XWvh1>4R&MX4n1*Qj5>6RY>MJkm9=tB;?t2'5OE/P<(@E#Jh-m>]`I]EEqTZ?bo?UW1(jO/Mb0C^KJ$;CMlZOR5P9.)=F:hCjOR`ELFn6Plkam)LWE&(rGi_o1wYLF;,13vJ7[O9=Tnn3J`(m^m5jgt3^)h+Bm*Os!fs#fvf2fvYGF1kSa`!1F>Yg^PWt@QfPi$NgSK4/O'6BEBEDb5.di[",
"DVg99r<$]A.P#kQs#h[MBoKf5]<^r!QBQd`2ud*f[HFq;c6WC@w+]-Z&+A!/11@&s`,^sf(eW5K-*n%%?&0UBOUY?K)Y[<;[qWi@`1.dtZO='fWkCiZN/,!8I]W>hQ4aS;:9i$;mta-58MO8`o4/c5vYg=P)]1r6;<`u6BKjkOjW2s:/w'(DO0Gh6o=86/?n.OAEAB8-7osNT0X`%+!FEZk!JfP-w@'O2BRo12?BjHG)WF@A/7W66lbU&P)^_;0Q[*Dp9l+Cd]RC4Tf?=50Hqjl7mR>ZSJ7'0]W:s2h?Y=.k",
";)Q+#CQZF_2P*k*+td_c9]I7rODkv*juUXRO7*XqM2v'@2?jbSV#R:Ln$E3aqYh@1L%k$6,6d6([Ew[KJ6@(H*1EWV^*XII*gm?L&ANai]G12%*9uap6oRIUh.24Kh^=7K#*WL)Qi@f(:M'!_`U!dNwJbo3I`*EK+M2R,h[q+1&oAJ/g]!,d8]aSU:ON,03P.i`)Oa1G<3?S.@=b_e&eQqB?o19U-]B!&:X9s:2:#CL^KJhjn8$q)rqmsn,$P]-%kJcfO$^]1Gds(0'?YW^Ir%<+@+B%23uOIo7d$M,WFt7'",
"G:*!&o2WIm<u#N02610SHc4hh+h:@G-]i1ADj9AP'W6H13U1bGhIQB_C-C6&O->!`7/1Jgjpnp3G/s(Gc3a$,/&*Y02i.>#v&hKbX?9g6mb`f;Id&4Q=EM`0r$]&LHvF(Qki,6$HJ9:b6r@-kg45'#X9inI!&dj4QQtP$f[qQRI,^?ClQ=:@!;-*hOtD8.B[sX:[]):;@Vq2Kj;6/><bZIdW#[:^f=DB:klntY^PI^^Q'.24ZSP^^]nAVC7s1?HT/rKBf]G9]Pb:C221],WaVDX6UgjK-[#63G3.-w_i/2?S",
":uhEc0G4bYk'L9*cvUK-I;;vW4BlEh25GlG%qSUWpl5we+![/=JUoF<W`f:n8gI_)*,/.!!:O,hlaQQF^Xi<k-1qn]BuEEkP5^U<$ipi$f!/.eDZ>!YbGg+9G+sZl9TBY[UIHhtv$5ide[9#[*XC!J%qr68I>t=s`jr%GW)bOG).]eX;4lm1+MKfAR3[E2f;gXow>#X;:<m9DgmBLVe(BI)T0LrPh]Hl-a9%p)mO^PS8OM9^u*fg#9H*_+!S].<u80tZoWF].8!6I3c-m11U+D6r/7KUm']G3D-;O1g>nHn6",
"/X9n<uCZ0;S%cY5fFn2SF`tHhn*Y5<t8/!f>^u*H7!5.sTw#(;<jcD8t,'l>-BsZsRVm06N:%0Mi>u?iXoOVECwv_Z.H*g%%7pm^4pwneWi(F*eAOGqXv[&r>2=$d!v9%g$HU(*l8.wqE5Yjq[dCr1F*sU&9mKQawB$Ho$7Fr-j5$J+RU'bt*RhCIX@D!K[NnKtqSRR7F@QBmFu*@Vn_X/iQKg6@dYT716_(@=wEH]%Fu=H:Y8([`(2tlY<J6taSt!X3RL<`6rHV9dleEf&E3s0b4-O?'/vrFLX<*':Ol&p1",
"*3M-q!`o[SNrF2)o'qw58qQD<Ze%rJngUC1;dIeJs91t_e3St#TK/*_V'^F,oWDnG2CkhmdV=^t/Cpjh_.2J:<;38e+vHi:07&mcN]J49hqMA$4R-=kfkqFR;S_3*okv;s,7Ql6990V3Q-o*P'b/d]Qd>?W&E^`.[JQ_0<b=vg2tlB>J,^hZ=A8RtggNM_igM<kX<-e>Pig6CA_G%i9dm7J7l`0lwiLu?`'M[i^p(^=!I$q_74=Fs:6^.M0k]>:>]gO:-sa@UkcSY=?LmM#`:A2:m1<;Lj(7pQp9*aP`LZOj",
"N6KC,4k(dTeN^!AOcFh)pjv?+lb<?&Xl</iIIg^k2/eo6l.^Sh%,%]MvsPa!QqN0Uh3l,t]fwklZF?t5ksmTkTtq:WgI<vV$.A@<^uBk(*a=&[&jC?@%2T6VVee8#X-/@N@S34Y@8Pc@nocm@5`S0YeaR:*FanB>b^;LXGvant<YhgX8*J$b#B]2,DsD8I3e7trENu!`7]D7cQCT#,HsBQ(8,<j03n!;2cw@aJJ#QK%[MGptcq(sVU5ovfI3B]Xt3B1T7m6`&_7>G8cRlXV6j_8>w&C]]5N8+>:k.[p4[O%j",
"YN?`V3Eb#j_D@LS44]sPm&]lPOO]lPpJg1I'm7-ffKSRGY=ib'X,R*TWkomC2'BN.F;5tp;.c`f5HbC)7&7K);&Nd,uu/!0vcw:+I&P+2PaGL1qesi;%Bma7',j[^a1B.XDf>:A?;;.O1CaSWA^+>($1UU5@+fKemL^i2aHcU5c@u5iu,R9;:/&3AsPi@9b'AN+0*e1Q;N%TcG!s!/c)1UAs/$/n=O<[BJ=,>;u&B)&7s.H[o?>o@aCRF`ow$9uNd6g]lftvbo^3T-0cX+&H;eP`V<Tl03?Y]>P`n-l,0XaO",
")icaMopFiGofav$)?;ADPc]!J&e@SEub4wS#CA1=7G)+9Ib%lk]ZShN(iDO$A@w=-34G=$dO?CJS=@:2f`1d$Rw(p=;:'&<77Wf]_`J;Z]*UIGJ'_6.DYL=FH2U[sWrdItqt+%2&VPe9`DZGF-t/t*[6&-LeY@v+'E[YDCtZ&QnJBmc.qr4$)Ttsd)NFS`Du(F,&`GarRG9Y-A4Q#E#tB,h^-!wEnmhdLvnrwgK]jwG6p?`%]oE<i$:*DY][2'o/EC0DAnR8Ah7,mecfVblchn)N8f7s('&eI*2'3T89t9f2",
"ZA(?NP7R)8_(7`r1Y3Bc[6`TDP)C?NT*XWnB#c;F_umpdB1WhbB7YUkN?nnq$b:g)Rr>n:q!$W253nVDdW>(1HEMX81R-EK)/mS+WOeKTo*,u2*bMi?X1fDYX#BVhc!23:YCm:g(w`/*q_45,Zi&MrfPLr^P]Pd)%USs'S107I/2es4qGR<'a03[EpV]/]vgvu#b'eZT@RcRLsuuZLW)PG<)ap9;,BGRI+>Eq&0>ah8?[P9mbt_n6Xi-.-AoVufpN#QLd9!-]ZC?MWAv?kSq6Lkpu(GZpSSYvW'GDld%XQ7#",
">Ctm,K0fY5,.5VtadGGNEo&7hTW7?^8C*LJAs;Ef3Q][2!ujq`M-mk-4&]wJ%sTu,$pU?[]%4H9YT58?:(jsF5LI@b&Gm>F?55ClnNq3)@P0N[0u(w_-l(h3Ce[jlcA_0s)6kjP+:?w,RkeVg%cu6Aead/2[M([SZ$n2+dATdD3=)3X[s0c*!$P!XDPQpLHjCuqiRXR5WD_D-!Dh+J-qT(i]2ws49*iHoVRoE)mpw_MP8:Zs%(%*5pn:msE@lF:q!44IDscqd@3m=6vdmskp%3w,9(t5PN=;F_>3Gm7e=MoD",
"!&M@O8si6l2-7f+IZYdD;ol-J45FV*[6rul;9+Qkii&q65*'Q2_ac5aR5pm'kZ^>SpnhG>ineT9pnWb&CVu<Ii#7%4-)(EpC^liKDE/^6`MF?#c3U(_UC1:C]hOt[ea^7U1jcp7$@`hKc0KqcE*6&`2-^Q49`iO/&ug<j$>f#qW8Uh0I.gnPkNb)4AU8JIXj;$iuS@U%nu8+pTp*XH%R,Y*<!ZjsM>9dus/XAY#&2]V_+)F(75*Ihaba^fDM1$^i)PCT3''d$nWP(Ud1l<Qlpv%7Q^*]P'8DdimJ)qbXUq-T",
"lK.L>l3VY[1V9m)tn-L=@3JuG0AC5A;pg+-.C:2di-D[j<ZX:IrPSjE5g0amKQ0JC_KD?dSG!D4?5.1[]+l4jtERg'(UHH<=([U/eTd#)(qm1aq!%>U!SE+2ADP>3KSv*LC,ACfR$.a5Td7$sV*e@He9mJkNBNP)U)$nG_s`*L;q<9$1gA7bH$Tc6e1;heFDuV/^YItDF7Quruu;Q$iEhZk-t='`G8eR=T7YcX@DgV</'ZV_=Kg^9G:Q3;U.FG6,S`%d=LSE2FX1;)51/X(M#[LnDO;=u+F8)I(6$v9_h!Ie",
"w)4NhWD/2^7,;+(-C?tVst1V_,YZ`'lA;Xq4R1mMu>0(E0B]iPCqGHl=/iH&'WWwC-pvnSUA49r21Ng+vQ#b+IP5s$W^m[^9ZFZ.XP@U`FrsVflb[.tqggA9<$Ic908_cl?hD=r->!m$O3QFEB>ui%3fmKH0NeKHcoh9(2m-$LA<4/;ofWBdw;;ddfqZ-;r3h1Pa6q9YkO7E%uM8/<+<oYWDu`jF.1pgcJ8Ob](mVC>J&<JPq3tje!DUH=@v-FPbM^m?9;cUk8ZI.9Uh:%AQm0/qOR*J3[5G(o29&7F)P%)1",
"fm-_QfN:W'+wa`$%>0tM`6@?(SAs.K.L#1CJJJ05h2&79gWZV+;tI<;7=DVr<Hn9a$)qp`O^XrIPsniSSw5[L$!O9n0&4p7fsljdbd&G<gp]hT+v?$chsvWm*/KE=Pg!Nb?i1(n%Gs?^,Xg#Adj@=u+?W2W2.[,t%C>I^QS!K[668FC)W%C'-S1N);W-*,UvO^TPZgg..toE8tm2S-REke2Q=GKsLOJUnQFaMrA0!P7sD,_DD?VIejtj;Q4C4i4YbBvs=2>[L?4>Z!Mj1^WA7EHfgi.YZXBh;i>Y7%JY'dlX",
"01Gq!(vJKa-27oYd;%@/&r5klaKNo?8`NNBG^5SH#s]Cl_s%KP/dw*D+pj=KCOd:<Kqp[qE-tNBj..+/_nc&)ppq/*NIAj0kIb).IJ:.JmUkb97n5Mtr>%eo^*Kl:5jqspMantP1IQd:Cbk*Q%q570d+nm0w?n4%d1SEbS$,0?TB&-;#,B2b=060$534`BtfoXTV@B&KQi#QQF_76!'7&Ep[9ngOrN@o68,=-JZ>;lo;j,VV,MXgc?#]b6'*H?9v);<G=Z1mEF8'uFPvGtj?GG>1sJkRuBhAw)sR>%SUF[;r",
"a47CIN]*e=VF1J:!;-+Y#n05:t+q@WKFi'r`q]RWM/Lr]Okn[oOiCl,:i$c:0Z5':#BEcnvH6gm9uk7*&TjM[tL;a944MNi(DA51%E+gO_)b!j6`Q7Tesf]9Ps:pm0seU$)$gCWDK%L=l##%ZPKUp0NUXomH1BQ'^HCYH0?:2`C<RMTww.kDd?k`.f,o3QaNkg4,O,1*q6VQ];gNg'Qn@wHsLNB?E*53m.3`TM1#<uJ3m[fe#fbZ+_I==NN&5PY49acleNW5`96:wEp.RXi46LCHY5wkHrm'wK!qlw^56Oqd",
"#@0OJBZ/AsAC.!4,A-S@BQ6<+<p<G2Qcjf'MmBG:2>.Th1vDEbcMPoog'lj1mOCn.k?qJD*,kaLWk!u?ig,aqIEK)<;(-EU4A#V75qHFdB*X8f&!3M=HG_%2I-L:Q<T:p[GOTl04H<LL,6o0uuLcZtQcj8V7[k`MK_$Tot=8Kot>RUd.J'=[7s'[+0:`E'g*HoAKSHwm'2RN.3U)qg_i*^f_p&[PkjHPJrI'_qpua2$rE$`idD7,LAIm3@SFn/#!/Vb%[Db,>u>kRiIna?]!i8@C):m4l83i->OBm]tMZ:rD",
"wK:_-sAk<*>jOhmM9V_hO@2R[6-I094O91tl5/h=^U$=JZ)S<>^;)5Cmm</rI?vuZZRB*Q?MM<b=W_I`J^HYi/,e+@-T6+[dh'n5F`*7T5hA?UNjijEh8Cm(Q1NtdD(1sP,+NVM$hmK^LZi,kTg+(S#`0kNblf'Sua!QN]k?;<!g.@;XA=`-e#8ltYON-4]*('m&.tjt!-hNLBLt9+>wALbq1?RT_T6MHEj1k40>-:Wn:']e4J+LL@rI-t4:ZFNslN]mFe#o`YwfG49qc8/dHg'%DeOAGV6gQIK`%4*wMBKa",
"-)N))StUs8,iW7mjSP<m>L$):eNM?bW;)]PTB`b*'TQ>(U*LeT#'r/'!dQ&)n[=ALYQ5DaY[0H!ol*&VK9J%>[2%-ZRm>)i5jVq&U?NI@(0#Hq<<rulPX7ORh=bDZ]j.Do/EVjVu3^h;$$doa-NdeTvEHRpNSc-$]Q&uTJ?(NWYew0D/t%%='4C$FGOR57CCFwPRDv.]EJ!&=*kj+NI45mBErjd!dGm.d_JAMLAhR]3(//#^J-u]/eMi^@?w,F32PL!@I5`*.U*Pm-BVnko%CV=b866pNIe9o![%^K)=X234",
"GubPoq$J7?5+>ios!r?TrD9i[>ft2/3!R)gku.2OqW#i=3M(>GJJl@!`;jS)2L0H/cn^m4$E@4[07lMNEq(oI,Pc>SmnHL]=_v`SYt8AX*ktLs/&=Kt>bFcHi20%9]<skoCYBw#`^P.[pL03:V5WVm7NiCHd(?:[@]]KQh4hU+UR+qil[Sv)!w?c$gh9u*Ljaa!NN)WW(q*Yf7Q!endtQML/^!O,-Z;rC65JW?#.!c2l0eS'aDdTjb]vTSe5CR[lf-R3ufTd>cAQ^M(wmc,s?+h+u4qk8]-=Setr53Ajm?(G",
"4uE%nj:#ffr8$*/TNhe&si6w%plSOP9aX%]1dad.!Rt^]Z9n`#fGFY^,F7@W&NZZ0/>`DPV;3gbP3c@hNGqpH$TriHwil0=JMq*I4wUtj(3r&*1'ubo+:GuSGg>I:$34*mg<SDfK6R6fOpl@62,hWMWY$,P?tE^)Owa]a==.Zn&jQS!>F/`d2.VqfuNW]<mMX`b!<R?nb<d!;i.<k7ocnmX>Uv+O0@1w@Ou<6R??_-*-,0WDZB<Q#FUOmgeR/YgwKub-4[S[F!;E0di0JvIa)g*Fe?08:9g(nK4W>4V-VAX0",
"RY>W+pBUkMERI=C6A(!88n0S5/G*`n7(q/?nr9MK9bL$PB?qm=ur2$k>Ir[Jh^%IkukmuEsU:nC3]XOE,Mc$(V3I/!0btd)S;sO#KQHF3MdRI]G@S$u?t;0QV(eFpX!aSDWw1KHr)3/6?Dwj1`EIo#<=%a`BYt3@m4JkH7m:mL-?Omi-^;69:kV@*'%*5@Pgs2inIZ]GmgC&I?tvL.8a>$[r&&CaTf^Z_)RaACa$W.`MPw$39`4.Ln<fbA_X[F8#YJI;'rJ'4O4/-XHQ6,6YUXm'T.dFP,p=#J3>)_qJ;g]T",
"cC:=#La0S=w?8gCk@mU)7a$Eo?`*LpVGbr$;pA/VJ7ehTrn`1NuVMKe&X=?MY,/?'1?)g[Ea=m0gt>.YbE;)M@EMoCuj2.Z['X*[3Ohjd*eRN8XcEN4^1o;QYUT&`2Ns!ce:u-WmYN#a(3(,go'#r,%WpC'aCX,]PA_!.ncr%ijZuB6-u%L^rk.?XEJjw*jjLu#!/=Qi&&V,pj3Z$0K`I5tN9t[O+#VdP,*8ot<Fpd7M$a2G6T!>)`R']A-(ceG>nkO`F@nNrWZ2#?e)-'&k=2Uj[$v<b'Td7s0O9sW#'Y<U",
"Dq/a539P,81GaaqZcT=3<kDcg&r#0A6.O5_l>LtQ-kD[FiF:qS`5V,52>tC]8mM.KFuU]>1/.5'(OZ>Lwb^@-QUc;-5Ug4>SA@3J.k3'J[&<j=&'aSOb?0/;nP+sL*@l!`!9N%bS.GYL:&<2R,VrMgrMQW*,IKhm+ZC$6ckfd==og#9V_P2X[i5MGHGe%V96vFl2Uuam-[`!F-h7U^nI,R(l'7qM.q<#C2RFQ^>]e%?_O/<%0*VXPCfPTomnLF^OKN8h/U/WNOSfD9w;VB+3@EXh@C5K4he;@^KnGZX2;-&*",
"s6@i49*njgEtaFQZE(&N9S/g7.)tgcUE/O.^:k#_FQ/HZmiZNG';3p_Bkwg4IKP]@,NFd5Psra)_FvE'lVeq8*Qbldcb*VAZ$q]dpXef@Km-Di:TDmkge;S86PHbR&WEL%0[e#F-)X&%`s:BXWcCRY5eJHQQ?c^i&34-TW)>ned:`F9m:Gf^4A[MI1jF#`PC!#o)G9tpI$&/hVf'?tD9t&5:`%cG/BG'!^?2Hrvsig8aBl3o?aOoRM&bW=g-9nJU8ONZYUFAT4cQwqrv?mFB$Ik3u(comU:7BM&Y4Nns8>?Z",
"qt<_)Cw(ZR`<'>I&rwS#7artYVnq'1!R5Ik[:A7<J1Z=dwIA&]-jO#hVMa/>DZfb.`I-4%`).gB,Lk6jYb%mP6[-vc=,l-mw&l_+4$E4?8AFp5&_V+rZVKXV=#eX0W]f*^Av=m3i:=^RZUVo#):vJ!sGXqhS/Jm30bWYd$&_i#*(G>gdk7#8U`$'mO[VY3$g(Rm=J4FVn(`*>ht`QNPf#%;^U8$Xp]i-UjUO9)&da=7$M1XZQcQ;$N(7vMUXnW.02eQ9b6i-fVR;3h[FIR>9>F@78I!]r+emmQK3^T]8]<k=",
"(0*N)!S/&2&MXrk'$XWSQR^w+8ri4IHK)]K:O82_m.]d19PG_UA%C6-s*lDXa##''1)(B#_wc7#<5h1=rvN8Vr1P`2B7a0J;H*'WQGXi''Qo2*Va:3?u3fE0LL^RJawBgE$9>em^fIOo7@`8%TL3b9?Jni*``%_#T]`4FjVtd%X;fwE]cVplU5.p#4cOnk;=#C!,r+h'$h]!TCE2/LTI*)3*BqfCOEaQs9sIcY(cqraABn.(`K/EIL`1;@jU<kL!GR`661$:2u[G*fPePl.ZCFuqE]L:d<ltB6o8i'HauOK!",
",'m98X@/!KA0-j)Q00kVVE5?QbeB3!NbFJ%MSNnV^AsIjk4rh/D)(86p15t+3AJ;Y22;H#$uA7-T3s[^g2M3Hopj*g!@ZKlW%%s_tL1`8l.O?j,`Qo(ZfSp!L)fkt+XR^Va?Fvq>1N?83-68Ffm)-?YM1a0u77w<b3A(:HbVk&Y(W>to7LeT]S83/`A&%0AEb12Ohfd5e*FtWLb6'pb@n4/V[g)GX'2`Tq]S#=*i`]@V;N]_^9/1Gpv5s2ALL8AFHm2?hQ'bmBl)0S[AvcTDl+1Lb)n.=Vv$e_Srok>k,,OM",
";q,*XVdb;;F)79F4T=u=bn==DsUdj6PnDg+s-$Efb^G%VPD0Y[uW]w&7p_F#.bP!`+`U.lra'bRhQ):O0fJO:<O^%9CaB0kvlBkC5Wr4Zgue!mlk*6/5`p<W^q#(DWDf>)Q6575_9?mH*q`VWbv_$D5P0wsP'F^hu/j1cjm)B/u,q-th?ti!SD6UHH(rSK!RsWufMd4Ya-klsdbFSaCoH:%O)=OcvkbWrgCUR]9t;#>+CiG=upH*:5Y@07;D_:qXIDQ1%Z`cs$Jh9fM0uS(FhN,:'J(5dqI/*0d&JDL#V@i$",
"bO>9meZ2,%b!(IN6q%OT*S_)Q&4X8c3/Q1(:m5e$5S=:7Lt7,@,.hZW1.WB0@Q&rX(QAW(F62gELU13LGSw,jN!iA!'<lF7C>n(.16K:dZV0dW5bi^4BLV%+;+35mb$0mB9%i6WV#Jh#lji332K[H5:-BPW)T.MdTQKPu&aZ&[2CFJ7*EltfbplDVtI[^<lK8mU0,.`o^s?rU9,Q=F2ahq:LZO*Sw6&Y3IMlfM?;Rrs5[<sbR`7##2)A47`B4)Ol2j%^tLv2Mi`e%c=rL&@*4EP)c)6dVGV&9?p_'1>,O6RO",
";9dd4G+8f,3DE-k>1IC:'dN)R%nNK*pDL#<:cq,?[I=EFFtYwbg&Q?h=H`Btd.Y:BDujZ+Z=OiJM^`N$ib0E7IsI.MY)KFe[-ck&,)mQrMh/9^!>v(G(J0O?T2>SZ$^K,-ZAX'$Q`L/;G8c'ck.C;bE'A7rCf61MCBQSlMRACE][&>/.JN>6?k=5NuCs?#7*f>M2dkcA<j-e.oI3>p1TvjNv@egKb8pH1W(#Hm)k'^9(jD;g@;fTZd]>S[*04er:oB[k6C6)0/qk*hbg`D+dePD(1>fTjYHG0>V3'CC+<h>]",
"++H09KLaVp&3T92aEhIFEO!,`fR!BGJO-[]MQ5)WBeI+=WKb)hl$-9MIe;ZLq^=c*#BQ/oe,?hAn6p(+$CaTk6Z]i;&<%.KKu7)g89`1#B02QDnCJipEK4J8V!)!KRK`;@dD`.@w?dF8'mHvgX)(qO'3gp(F4qOhS$m2L&QGVEJ*vUa=,Vo=O&0lS92:k#k]!]Rm-/@&@BM>US/U,+I];ZHY?Sw#8E<t=#RgOp7TWPUQ00h,ROH&bBj`&Dq<5Z!)Obs/cwm<h=Hfb:ds0vqFf.s>A1BX.QNuKq#/S)kNlSa9",
"Cbt_)o9LA>42ZVs+o4S7q%/_2:f)!.!&wXWMJvL/G*j*ri:F_`i74OikwIwI6t%-Lbe;Jk69P%m9@eCLu.SL%l1D]@sck.MrMALrA_lq6[52Y+!)pRf?h*ZkG)t-#S?b!D):Tpke;kS+Vr^5tYrBZscE,rGsZcGgm=g+fcTs`(gqr=M=%i]/9F&f`&`PNh7XSd?%fEHTCj;X!QA+#GJHlfTh^ui)?lHV2vl+HqP<Dw!3e16+q>87C[,p3hTSGW%(cbcP>'M,,(^-?Omnr4[MMpP)b]RFamPA`'7Jq<WvN&Sa",
"<BrJ]JU$?kCw9S_f8hn7Wudlo:!aZ[g^H+KwWfQm4[RlK]B=w6[8ISDbanRD:=ipO#<SK4./N66XOflqw%rMNhS=;!Jt_r%]<-gRKk#_Gb5u$0JY_wn3QXfHgV&l_;/TUDnBlUrKb_i1;m`5*^F/(q/PHYc=RWv4;o*+C<J5-cWUBNg1!b)p.2I'<[Wk*^iQFLTDi#&9,$0w7_l:P)TIv(+T9pdNSo2$:+^L,imQcUIJMkvb>sLB`dW)1(VI63U3gf6bs1KU=fVNAj'jGqdQCBYrN;?c+PC:.mq'-H2v[$S%",
"j2!lP0Krk?]f#)@BT^iY*=KQk&Ro,#4@/5+'?$Qag/r@aOp?9TlXCqlp*]YWjVSol4;CO8sHF)J$0F5dqvV(`U)m.=J;'6H6/cK!hIkBa!`$8^3@Pq6l+E0H40W!NE!8.KB<hioa+H2FYPhQaw:J$;b%7c374*WrD,uq_-&6BV.^9/S<R8>5?glgXH1=EHY;Z;ElEA'Ls,f6l+]#.)CtG5_3c_%P+#1hJoO^nSh#YOf+jf%!_B`%'PLeG04clH^tA5=:i:)F^$I@r@DAhRsJ0^)`aO2^H$9sM7rjK?.-l*_'",
"D#qMZ;'L/oPI11!k@SEDJX<JNmv*d>Y*([i&Wj'Bs*HN:;aX#[hoI=@]b#0p9]&g47ssi^H1!NW$QuQN<1P#%&])6jY:sKF*%1-KZc.%0k2X%kRh)5s#IL_bnk!8]CYS.f[s+9uUP4Q>VhSi;Q,[X&-O1-dNIv@O'%/X?<a`#U1tifD#64o?Hl+M5ubi'NUq?6Wbo&JXlqJg2n2%*2MS]Drdvro_uDZiZ/<:2)r2cj(*p0-q7HU9m^=s&J(4C9NwlZTpD#C*uVmT[fjHJ;ch>/Tl>,6%mURrg[NUA=9G@4kf",
"2ove:.q/(QC->.6^vs/%DEBYT>ZIE+_:0'eWUKNI?%Y0Oro+@+LTjq@2b9/1XbqB6VUN'@tjn^8i$aiQf5olAdL?N(fST@9ds.3i8K!$_u9bMj2A@BS_hP*^1:L%J;HaJ<><B%P*6$o2M@L$#:jQ7,,C?635spRU..6_fdoe'fKv3CYlrh+FK%`$QQnU9$k#&g*(%8wTtW?YUa8g'Cq<Pg!TZ/X=+%6(Q>f7P88,A>dYBl.bSBUUU`m*f7MBr-.1Yf:]RUoWRiX7?$pGa@;IEM*fC#29)vf<KDYDr^AfA`O5",
"7H&eSZs`6>[_=GFV[18t=@lXm,e*7&G*Uk)0Eoihug5ieVK[-G8'jR4:M6H9N^JNPDUT@(W'8r9$c:+ZP(?VL98njJ)@nr#k9WMaIW^9YvO85M#$Vhjtp2`t._gNPIG8M6?D,r!o;liAtM_-hA$kLeqMMZ6>liRr'kev9QFaMo/4:Niov^3](stN#B-333-MHPaW5mN96qw0=lKRG[!&Qb''NPnpjG:MZIK7/(Q,P_$=%>m[Ua&aJeO`-V3kiv'D/[*d^_qkhrm<5`o7a='d[(,dNNodhfbO`6F`,8fE0786",
"<h;FB39=Rqs#X,=>D74;ZIrfWn6D@,JOZ1Rrl4$:`rf66/<w]'Jc[IkYN+E#b!vB!JcV1>b)m'h!Fuw*[NtimI*R5[6pdU56=tH1UFRN8E]T7AquOA.wFYr-vifu7BANRbV%0j-iqkbrlHI02u,.f!YT#-:ctg#SP,BATK/g?lmtD[*/NHh=*Z3J@JfT/sZ@]CqWqeG.R1@i,%egQg9^2AQKlHErlh3)hUePg;>$7?]Mb#L.f1HFC$t-B.Bsl_Grq/'d*VD=*bYIAh&fd/r$2E[*+2`gii!F:D4>eE!?vDFZ",
"8(7nf($f!GmX8Co?eC8/ZH!R3-Ef6@/UFmcC/ckYmBiPBYZP)0OciibS7p?>4J?GCY%O!HMp#o'r,Hu<drJufw)5>16fmDPLw99rk3?jO3%3?>`U@@SkVd?aQF_R`HgCHTU!Q=AuQqjf8d1q5PoGU+(Em.GvDK<[e9E_YSR^I+cn30SR//uZr`.%=QL<o(h+wagNcKM3LYhfF$N=s6g;m(-dCY84TCG'Gm5v,4V,n['oa1gO[N>SYBH/g(HlqSaoeq_J,%v]Fk]CqGdc;jrNno`J4;3>VALI[kkR3bkE@Hk'",
"!/XZ</IPRIrhB0P*'>*lTc@,/D^No9,[nfr:=8T@!.,2R2w9N:K>+hH$N?;&rkZu0)0v_`WYd`)$opA=j0b>3E@jPW!kt5)e^8bpZhZd9g(0#4XG2Q'll>I%KoH=lGMi6tSdHb)QNn9tEM'O-vh.nY[30DJ&[A3+iVv)b'<Sd2lZ^]/e[@pqADBg!_XJw;8^buF:RnIS9)'NlWb:%,5rW`q=XaC,Nn8jP+<v&<D)AwX(!0LL<?!!hUk?O9R60W<vU2ro>6>MqlNH]VY4.T5PUJ&rI>75mac#J@?Be&crnTe]",
"JQQ?,$P0w^9d%H(GRI1K3YFBjP*0'B`-dHIhWXYFI/IN8Da<YnfNr].p)MuVs4.O<':YLHbRl;T&P$:`m.o8k86XCi&DDA.YWGbDDK(c?9N1;#eLT_Nu@*456g#*si/p4HYC6j<,me>,wq4gE[O!BM*$D[#]0_F^hmN7kFhUbRD2*81%IZm7(R#G!mV!dOlc<hk$_I`V@qpvpahC*+bNDbAR4%B]k=i'+b!MLOIc143WEqpT4('C4QX#kL%(J*MG+tn_5'#Y7J^n0!SmnCf`b7AZ<Hhmi-:(CR@c^#s*:[ZD",
"2D<u$[CL%DX(wu(!]f22]@ZW5fBP_Lw&SJG<lfW+qgraT3S,#s%vuc,eZDi$=J<&rG=2H5j^]+n$(L<?iQ`S:n%@Ii:[BF245ImsJKlJ.>GR:OEp'K^;c?wlkmBj-J4RpqY_w3*'e<i_)CZ$'BS]@gYm@3K/o_pNwZ!:Rv0P2iQg*9'M&`5aVf,p37%_O*GBbvR-_],;nfCE,JGn0''v0^7tt3sHUu]j<7V*@kR$O,k-t:?DW5N*I8e2LJs(]i`4(FsFX<Y=@@wLwQq'sWZN?w&fjBKO0u<='J$OO<)u]HDf",
"d^L#iEN4H'g6FV8c2EB,*T>`O7K;rJPRvJMw$I$DE=2'kv>,+!D5C!ouUj+ZH?DY&D;Bp1dSIb4[,I*(!-c'W&=0ZQpcG@nH.<k;'b/MIuBn^3]t+3W;%8;X*>7gRwT[e#_[FUlD!:JPS_U[%*VV1;`==kg14++6w4AabvvpiGA'^,HHtmZk&k<[01?P[5BsbML;(6A%8_Mk)t.Km0k#PsIw!@fC3i9wKH&rrIjGC0N'(JJS#Zs0+L5j*c[bD(RX.d(#M/QHmuSd,I:^$[g=Jt8^d<;K13`v)Sf:ncc/]lv1",
"<U#6TD,BL1Gb;O2_L:u^YKu2[7Bwb[R-g=IT(kYr4fNK5QG2*aGp`MJ0l;*0h-XIYhf>kM=oAF/*Sh1^-uYKiqWj$ZIZtXgw.)oK9*8e*=BuJ7e75QB'eL#.Q_u5q&dI2!PjMOh'Q7&R,=JV7[Ci@6-Ai[,=S#`A,?H(ZsdM5<,P1K<4]_]!%j'+LJ>7Q/2pId!(%h6[S:RYh0=-@*sDs]!Mh10Vi1Rgsc2J8LpPqqP!DF`9dL>X]#@!bF+ZFrmfp6G'AZA.-%6ttg7[%6WaIe2FO%oHoJW5w1.E1U9k7^q(",
"mg55!>A9[R'8v>#3PD$t?a=gtsgM*'V/QjM3Mmw,vwa>6MvSIMMg-/I2kZ,[Hrj>jPp+LKS=_V871#dsc_R$+,mM.,wUDffNXhZXrvK[an/GahdCQ`C07-PhQ6?tF)hG=1U^NNE?ou=N:q`tI%grZKa(QPS:b4I2&<LK3JhD,0#UFwjvHd.-jlk^6f4BELreu^^#G^;Q*P,^!lE`=gcgwMX4:0</b'52SG)TQD%P(Vfl*U1Lw<t_/'O-(W/ew@gvrm@XsvH-5.t>f@0`+.L5SgZ4n>JiN+OV>?ZA-cdM;^ge",
"V@;*6')g>^GXe#p:<(`*]4QL-w$ZNkoD9c_be($a)%GjnCYt2^rd-1XY>Ts:hI,LE:uq1t:,Bf;#>Nh99MPFP3IF9Kmbw]5LT7708IPe[daI'4V(ZTaduHsPcgP4dc%8LGK#BX4P`OZ?[C:HD:H3_mI:n;5eddT&R%8GhqPbc&S/1v<L_hd>Nm6/FhH]1*!ZrYaRK=>1GWVu.Y_;<acB>blAuA%WAv,U-u!U?&(Ong8@9(w-'48Ce<Pvp^Tag'o&^<qRB5BMP3<P0&UA&*D@+2M!IiLUKErTWg13'-Lw&2vU",
"hl):CPhnog^TB=ljMXmF@WFHkN3I])!IasCj<9@JL]`L%tS-v?C2q&45MrGs,6=ngfK-fprOHBi9$0;!d3.t'k6g!!NlKQSAG'_5qk,YjgIK*$rc;nfFoq[t$>kBE(`052K-B7kiX/`<`w'lI@^gQS`8(/U$+H9O,o)s@#>2JXVb:22+h=q8B>e,Eo9<'9#mi2(!LPAjA+[ilqDP)O+8;/NIq*63=r%(W.K@tTw'6;M@Ic[',5^nYW&I6bH`g:cCnl@&bSW$@s[6KB8s'cBUm#7$N<0Z-'Na8)@u1G7(RNtQ",
"6eT]mbm_hH[:.@t3nQi7@`^`*MH8iNZY-`IToD^Z#^uVKWv7lBRNmYKEG/mFL%P%&s4n/PZ).A;>49OTgON27q)UKBo&*&c<.?C(.D[Rf`FX)#UJs!kA>N?aCFT_I6vk&,n9V8IB*:fgRo-drO];Y8.7l1.b;A7D%e<9=.g[Xqi3oM;iP;$pJ`qhIbu6Z3FlcM(WhtuJW]S#?lQ(pD+5FreiqpK/ML!%IJpFd%h87pCBBWp`smF>P4IE!-iug!*X:'w;7H*;$aiJ;E]lrqk0bCf;i(PX->%oa6iU*;XR#R<I",
"#Z;aZ^]K-X8QeAIC1*hP)Td]1]ll=EKrt,OSGs2/)Ho5h,+rJFNK2ksW*coVe*'H^)s1@$KAbge*]4l9l6X7n[8uBF87&AYV;-PK7R+C,[)tm6Ob2Gp8r@@D&8@O5]_mZ#RQ=%r3oa8GJ%Vp6BNt:%7LNJ0bNU-90di*V:Bfhq:U($fejNPf8BVwSEf0.u6M2C&oS.8p.bA,*Pw+OI.gGpAJu_Bf2a&[6p?&s(OWRCjq.!A,/1L+PUH@HSo@Ips-%voamGG6QZQ8'Z&#O^HOBdQ7aC*Z(kH';ZMV9oDZ/KkG",
"D9Xj*:(_l;o2%nE<awt^2*tn[Z[X1R+;12Y<l,EJ4^oN_6/<Wavg69,?B,vS&#8,>`YA,YdH7bYP.%I4#)^`9R!KtDF2c'CLtqEXPX/'>bgf05NGVonHn_*I*/X&,?s2Qm]1-,p@#bb!$7d!O#4Y&F/PH1WX$_O1>5E]W<W$%Q<OvvU*J50Y4kj>=qk-Am)wntmUNEuED$g4gqOC7YiYO@_Kpr<F^4#IKM7q8pI,Q3,m-A'N!1wPhD!!X#T:6pKOU-:d5e't;V_5Z^w0aX5RKehbBrSSR9t1p'10eCT]H<KB",
"%UoO8<iK0>!0?OLM184P<lpUd<2s9md]AE?`/-;>RlWYEQ$7o4]adw;3Dhc,$`DdEccEkf5fdal[AA6M6.8=UG8B^@_flGg?Ad#&m7+YUTQ;^F'#Q8rs0wtB/W_:?/OF7sS_DG>9dXFcKfq;4-lI-i4XvV9:)<iNHe?PIv,1%p8$9eo%@dB^+DN'N:UDZ/F9qD&*MHMb-dC.3NdaqZYe?u>&j?F!cphr8?]U;.s;S_U[;D/+NT-4-UOYXY818nAJ/oT#<aWZP2`Nbg_&Z<)Z17_#!DuID7^F+/QfNbg)q2R)",
".D'rTQF,IeJn@idej14FM43sY28;G+(#U.^mR#AC6#3Jq[W<c5eU9;oJu.^mtNC[YuBt/,0Y-ve^T'bX!k^RPci%c^pUe7DV@PC*Cr*`Y;;1C-Lb)*s9bT/G@q,iXsI_9uAf4%dp&V=&0d9QY^<Ce.T^%P5u>mjf<(QemU;d@2N`m,!AVV0LKjgkmG0VbmGZ5sQCMK5M`$%=W(TdY[r9KT4[(0u>-mr^k=@E^f-8$h67k.uMMk<eQ/oY3S.4phF:_0DAIXs..j@''Q%TPZ$$,MT_=!KWB!hBv'Varw;#c]B*",
"OF(egSUiIg5b+NRWHjA,07*NkAhWKa+PbR]J=IQXqkOFA4nj6Rue%9$3^tIijm[*ome=F0ZePv'34?2M9HUhl<?-vHoO+CR+:0VhAj@8$*Iuqp3B+a.rdr4SYs;^Af#wNM7GEZ>7We#kM%j+%koZt40nf4pMFOkQR^2_TlbGO5vrj4#Te4$CaiOs81_X<FH]<BR=8EDgB/S`f=OA4rh^m.SWqu:nHdZZlI&ke!%<@XGS]`#pe[Lt#2o5qdqaC4aV#[-$hLQ(XHH6r!^K*B(gLl79E@:OCgdstYbU7:_BAg;G",
"/nFf]E0@1ls.SKV4b#-j/E7m,I0Y='N2Vd6Q(:]REh9.LC9g3Ia4_naR4b69e)P&,f:30dpqT!LhUMf_N$?*9dtsK1vJoL*'+w.B^@QcI(/kSWR&5AT%D:c-Z6)9SLGr<4QZcQ=k#6eas?`H&`R.Vl#c*^9J]cgE=Xq$X7cX;eD8nwMF#[VRWEcHD'AaI'3B,EVNK<%VbJls;L%GGVshTTCk'..s'fN4p#p&Z-OH<KL_X89GGRRU-4v&Y<Wu:A&loFr-:fGr0JQ%K.1-NoeF&c)*>KG'L_-jgrG1=Y<JQU92",
"+G!8D`7rHDvq]A4&M_5`!C0a3*oZ7fwu=Fov^`UU6Yq?e)]><2/sUu3v@`PZ#T$Zf@,*8pY]sSf*W)hsQ)wMp?>?m-2b4Ruo2giNh]E:fv&V;lGFs5AAD%@1_`(WP4#ZT&hs#J=r-!h3aqtbM2d2*!QhvK2YJc@/M.Q7)c_.:<g94l<.G*<;!jNO+QGDi'V[fD?IA,kLCAOI4-%50ss!fVe@h_KjXZ8KL5d/S/]X9V%Te+>'mQg)9Rl3RL#2R)E/GHa'u<2Y.I1`g49gOI'>lJl,]`?&DLEp8lSs/Ha*7/.3",
"T,F19(BK)`IbiLBtVHXn^hc.R:[v9p(oBN,M=EVJBWbN0>/]5lQK6lL9;-W'6$]qhO3@ejGEVIY[)Cs('[]YYo_u.B47MF1>3kF$;[R&:W#S,Rr[Vn=/v4uY;J-/aeg5VQvchZ9_(?:pj^t?XL1a(-SF(rCB2Z;W-!]kYfkcGKB9iRQ-]?!+J_ifnPq@GJ>u6hZ0fVbI__1D1W?GpDOf(]'4uu?=(?iU9IIk2FP,Z!cSMY+5[GL(f(kB5Pc+U.#*bW@njb'e>3N?Be'</R9Es94k2l,Ii$SX#$jUkmnMc_(9",
"4(,Z1,5]>=!6<h^jJ]7I>'9n$n[kNNsctqGAEw!!H?sFeT3kn9p:D*3db@^ZOFJD3BXa[iJra;cj22LI(whtMN6YGFOWNQHCd1Pm%O?;,^:)P]f!H)(WSRmfJ3hD2Y4T*VP#EZ/VA8L0I>S6_B.%cVn6.TdQ-MSK$AI+Rl52IiA<dJ',q=T$r72wmQ05/p$H,ZX_BkA:e8RBR04R,N;?#%`L@`*]-()Ja5&w>Pc'bhgI9)B4T'VqkrHAn/rX7SmTNvQji;sZ[%(9+O/8`0ScQUj#9^G'0ewb1;Ue$P/c5mYt",
"!@*O'XLrfo2hHR=`a)Z]VW6.7E@GB9mbNuRHE]*n(sCwGKUXo+?J0VTjNZKn$([Nh%e7=S@Lk;Sw1DuJ]mu`#nkZB8f3+WTY[d*Wf[iPST/C4icaTWJp`3M&/,L3l%qrQGvRw0.wL;##LV(UK<OIW:a[pv4M<o+05h;e-[$QS5M*hI,F5lt=h@.d:4Hog8;S<)@`Kotn,kZ^T;f-us4<G@'.h/EgL^[6J8k,f?)V,v0GYa)r?a<4oqne)$w8DX0E4^PBqqY,[`,9-LfC]RfrC6B!cNc#Aaoj4te]gLbRcMD?",
"S+qDM]7%P;G-B)K+l;b$_Ev0[Yg5egOe?_%BvFKk%+oMK>OXEZ@J1`s.-1Sl)+f%`u/mEs7-Y6)13QHPNk#krT=gZWXom8Ai*)_mv[NA.(O=q0>FtJce[NamkFbAS-VMwtm&e.e;!OcAO5hS2=/Eq;jaP1HW[%)DT]8I$(R6S&E^FI-Mg2R'vRca`hY6:?*'75i[YXqf-CYuR1BMpC_n:f[U>&?:,e'/fd4WDZjD`/_#l`IVWSA[W'Q3@B?&wmDc=qUpW)HA8aBLj?h?HMR7N)2)sNH#Rq_=m4jRJ-JCT1]F",
")F7:$R&231)A^,Y;SK;3XeP/A(k7C]W$hv?_dA06PFgd$Q6(jm(ok>Fn;Z>G]CvH+'#gql1NgN!$1QZn6F(b9W37^uW8m]Q#c@O;?36Y-4J-U='rJphA*7-5)r9I,NoJ!ss7CIq9lS`KVH6G8rXCnNsm38@gjltZvl[t'C%8>CLi_d%r:aSel#C9!)PY=PlLGPfrugfC3uX>`.8XcPZv`pfX+*l#eE_>WfwM(CX4BKV+(20a>tHK+Uli:hNI:?A]f>d?*#uF=pX)t4n^:9Wi9BG2h<_'iOCr6&[)wrBgCK-$",
"O*7;+FbgAEIL2U3FSPEsvhpIr1K/c$u3I<0r[C^&7l5G!w_YKP3s0%X%#W4'MgJ7F#7<;*+.U8]ZZ!QpnHaDf@#%dW);UqGqZ9lB,B]Sgf3Td6]Ucc^arASiup5jCNRJniKUR06AYCT,;Z8s7ed/_tq&]20c:CT?GbW#0dl3Y[klB%1-Y7;t*pJ/c9CIP_If+k#bEVJgD(K>PIVu'Bq1%/]n&mfDMdZ,Un0DRh_&gJ!uk[l'2VMfDouF8+fc3Q*Cg1LS7vE-<]XF2D7TPT<Ww1<;odRw)jCHHKQO5ZQlWp(,",
"[^;MQEL?a>nrXad37US:b'-B5%bK&C1@]@lc/&cL^n^;*[9GgatH3)VV0*Ud$v`O]/26!=>ZZS_s5tEh7s[^#[%6&[AF/4IZl$N[ZkRpa6%WL*c)5SO[DYF_`(B!l+c)+4Y_QTC=tPP5t'9,*tKK6o#Q#R'+N,WTO$EElJMk`VE2>*k>hFjc[#ol:Xc1)Zv,'>C35*)m,C!I9SG+kGKh=pT1YP/[.b&3qpZ;+bJ_Q1j'3Dd^vpkgd>pGu]Atn?)bRlu##(VvG3f?<[;d((NFkop,3nj0dZ1e)g/oXA)CRWn_",
">:B%426t3^of<GJQ+mThSH=-%F/>&67S2Qe@fw6br:`#[E`bOBKb-27QO;q.7E--%cGOB)%g.R>pw9iY%Fs>CW<NOPZ%emRcVddIdjX5GplNcBQ(TcZUv^oL*!UKg`%nj6:g%5.N;Ec(Q:C4<WG3BdC[YN?K&P=:?WHD[GhtJH4$sj[oQC%Y(vWso5pEqd&5J$m;aHV&G'^^C6S#ucWrK?H,QUuDI<E`d?5b'j?/LIJkTfFUDRlqC';+d<lJ8I3Pl7>8HHQCCH^rOYZ'Z3M*KM8g?0+9?TG6-_S^#h@jt/-f",
"&.pgF$^T0>b6.+Pu0c94f>lmaO1Dp!MkLNUW^w7DH]KicZlwB0Eq5/Xf:bYD9`ZYMAiS+3#N04_(p,9U5c!##KR`/.Ir'Cqmji=))kCa+OI%fPbe1nCnf<l0!`fiIq-@m'2L)S$<wdqT^2;]<vpQ8ar7uO>PWC4Y/baJY=L`FnVYTTUp?#;>+A7K1fI?N%1p).d7$WCZ&26DYguN2Ls?6s-vSB/#-W3jKvGD(8sIo<a:+WC'8#c>kYkEpf;^)lPc9Sf@,Ml^YN*C9(YFUBl?998dLwiK$@%8LaLi*Ikop6ud",
"M=0WSX4AIanB^RbR*FD-D1b]!5Anat6?o[%s@oQ)aq_a>:h'ea5%!LlhH7aF@4Ig1&B4n`nwVX@,TQHJFYVeUXZT91:D4Np%Z@wTfu8FI&P2efBRrEd?e0,3C8e]pn?`KjWVNLGXtv=pgt)d=LM'(<=/^D+!=HXia@Re/j;Z,53eG-<VF2$Spf)<9aIm!u]kJ7fro=kjjqU7AN,S%+-qt'3Y3J'6S%`.!Vs0(au]ESd)/+LGj'R%reSL1groTCMta8AYMN4G>Z8(f+E;`=p>C2].D%&q3a=kD<&YOLK+m+m(",
"GhYIfX!o]plAs+Tv',`qd6XC8O=qUAH<RH!&d@;I.8sTMm>[u.74(E?Z7+G-nN[2+P@:C&bUbgF3im?dw[T66rb`'u;*5546bS/$4-,k-p#u:Yn=NAnZ;PRD:%f&/o5+IVsqGMdHvXF+m=b<Pp5,RFfGhQS<R7R1NePIIZY_OG[8j_<1^7.,g/:OJh_F#P:!fp&dow?hh%::2<!*Gk5Adi[IAR4Gq+&FAi)#7M$'$808MAwX_8b,`,_b=98&_vfZh1cS+Kr@%cvloP6@eE65YKR9E=M2^[`+15>%(YnbnYIh",
"sN!;LIr;XPt(NZ;d3_!&U1j$DRw)o#scfI]#(J-`M3*s!'cqe:,K#<V/K7['doi,DHNLDr/X^U8@m;[qKA<?<_BS>pFgv@)9%[,!:%U;@*]S,PeP`P=J,Xr^-]>c+)12Zm&i*Y[r-%A^d(FQo'r)A^]n@U<k/qe^F>=e'G[u#>@^9l*6.tgp^rvZ73Z[dQvP2frS0nEm4a8(mqp^lMoVT0Vu/67b)v(,'BYt<6_dU#R=@I8[v1&Fn&Oti[XH#%Ibh;A&`KX5T..:gBh+,h[(Wu;!ATJR_40`[FV#5WRkL)kW",
"F/!>7JHtY$DpAS9;Rrj3AdOYS25FL6VV=)E]Ehi1)QJYY0[Vr4@6g]5h_XlEsnsMkM>e4E,A`e_Q5%PMLD1o9##Sb_$mlJsQ2-;lijv-Rf.e&^3Ci$tXdsG?<Rg0*N:GlbS(^KVXK$HU*!k0!8^qrtR*;8=peK@[J'K*9sveA8')(NHv-^KRQ^.HSQ]F%a2-4:JJg+h20FmZ`&+ps[?+.M:kgc)cq8uDV&RmLPI%S2UBw]e&ub(6uYY(s;TNSa8Or-IfX%W,uXYnK9'9JMfs5#dXh!R![D[=6oS_`fg!]B))",
"'nldovpg/6*Xc4j.cRQ+$DM14.c291J@d0a83^^Teh.UrgBhKb4;6m-5N7NJgrPf45p;3LWb^;7_sns$<om4:sWe?9>(=@R[/R/Ns5SnT9><@6KLSG4BL:7[v_Q^:7K2=9`+Memv-IACSXb:!4X9<lv=Y9nu$HC/T=VGX>4:F[d6WgH*OU,#lW#1S4^jjl>So*+h_Ks'wOefFTTJ'pm4:Y_0D3MQ2g:=*`NKD3%<$YjH//C1t,nTj_ODL0'<Kj<oUblkD[_W`W`MU6.&FcoM6BFk:FimtuBj)PaXP3J@$VIJ",
"a5ZII?Wr>>/+Vu-&IF3A9)r'f7TrJ8s%o/A9=%WXTGE0j)m[L6EsRH`D@9Z8VINZSKbY*9bDnjmZtkd0)LfFbCBi%/cJG0&K._ZDuT5ccJII59BsGWD[mbQa64hW61oLe[nw`d-!b#_V):oFic>BBbeS;@H+soYXMCWR5Tsn-9,L>([9k.[j,<'MGHYZ'd6oRO8$b-&0n'N.;0=r8+dC(f=8KSgfM/di4jc7)LMZ;pfu:ue+cXfXB^0rj9G>29Z=YQFP0ELBQ`45JE.`udbijHAq_Y',js2k4lH-,E*?Kbw=",
"SP+Xdk&a)S3Z+UGk`a1cp@PnpSLYnFBr^@MJTq=I/-5iiwT9p(*&ilst'@^:fB?2=<$#A=@NC@gu>Z=4u@9W8k2abbMS3nBM]AlmFfEe)Q!@/gO-FG#bY4]a<^%6E#&t%-n5>;G&!&&*w1ewS,]>I_/s:RpUdO/7@!87f)`4-Q!'ten<JBZE(]K?]*+l5Vu,hL22L^CWm.w,9_8SXJidP]&'0nd!7i##H<XP!'Y>(Mi.G>:/$!v-q+&]=-ihtBYtI]2`d(S5PHgSufTZvZTHdPV%KootG_rO9&birU(4IYdj",
"(n?L[ARl_jN`RW#JTV-(/QQHS<BsA,rjrF(mVNDUj%%s62%J.t`)pA?Fe5erZdZmM-EQ9*IMIv$?Q@I=wwD<bX>ElFcmYnT+-WV`nhlS:^)no!%=/LLpB>0.p7@ne=[@D?mY80,f.i:6TgaGE'8#g8Zjq?FBfbM5e7OI5%Vo48IoUi2i,162j`9dXKl'j!25kD76)rJ[7ogP]RnM$W*>:[ZO;%&^1J`7Y;,+E?5M,4pE7$d04>h6i$g1-GQtdB*-m1T*a#ENSUFV_Ok:'!G&p@W:-J>(oZnG`0vlk1'<;EIO",
"ZW;#,i1)l9)D?UL72Zqi3k(YU@02^'!,LH?pZb3Z>i05]**B2S/g@%.lhPgds3E>!*7R:+v+&ROMVbM)P4r'$+Ghwo%.lD]Ds=tj6&JOfb(`?Js^$Xo;FB#[%og-^o4pWSWM+)#QF^>[!<284.]6%j]$tGX%C>9Ig,tNL$;D<'Sl7df()ChbYh$JI2733%ECr6F0rHeW?+@RV.s7Qn3Pwr3<]Uha5X(5XAZXJVn7j>ed1a5lI7d&6NHBKQQ8*,P0pL+7IGvr49FR)X?QT>$_^T8X]oNR=W?9gUtl1e[XAHL$",
"VpSZl`Pe&&3IdhV2E@4ZX5A`U6=DYVE,J#)=$WBLb:^gjG$M+W9`5t/A8PN<TMQ<:FgLfP*8TtWE1--h3]O:$]f#P_mQMKLt%wC.8UrVY?%pG$PZ?J.e+9O+oG7jJ*ot!p(u/QqWUAKbvDU;nV4I@Nf:B3bg:#Ofr&IiB*87WZAsf>)?L3.K#![:oY<:p46/!vLc;Pl-'=In.w-;V-qs?@O(gf;sqsm^$)D;Dr`5Tk[3k>v2Jcu7C>#t(X`Os1b,lF33idq4W'aOYA2D;NMB#FH).vT07+3)@-t,?33lj<Ts",
"$7M+9V>GZaG,]FM2]3X+_&M+-g++Kp:mJPlToWS6?6[u18MQnf#+Xps]rH8n;s1sg.@ka=K^i<(QdGXNe!GD[+sagUjG^6uvo*l#Z.'nWm!Ykk=F:C/`*2Ql,Ck=O<2^='Y)w]9)>%%,BLSNZAZ-FG4-wqg(U6e9wP&X#;sw>XGB+$c$E>S)MS[+6_I;E2jWEU69cp#Xh3802JEUL=TiGK`ZkfNFO/Jm-7KXbfUd!u+Z+IZGhTFT[s@EPIOa-CV<pBMsV*(Q[0LGRh^bg]fs9p,?B0L2jwJJX*A*R@nS91$B",
"/u8aC%K@F8=*H/4UT6U'<IGZkI3_lTmk5S`RrHR8+P*_FF[2*PIcI:Cgld_Hcl&ePPEa#PLN+&gi&s9J+gi`CC^^b.VRDjhG:GqA1>K:,#P>!<9M_V-R2)@@6$DI]l1pe<0g`;Xat6w(#T?&2ML`a>pub5Nn%GX/20sF7m>?Ai@E1i!VjKYW#YiS?)YM2!N$QLTZo[$>6iD[VnJ'E_nN.[cIVDKa!ol=3C4D%@J4Z.(Of[Yer;G9/kOHR2j_@:kMAWf%X%L__4U,Q=WIj0Z8<^r;K,;``K/%!=Ot7OWM]r3J",
"*mPg5^d=/#Wa]M'j4G1IB()7/QXg!/&9Rfcj:Z)-absh]HR+ER2=uQhI3PdXGv!(CZ5N`kl.uL:Cc2&4w3]aSRrrwo5),Veg_D8E0APEDsOYghku?_Rk%<@#<&O9GE2a'I1Y,63/4)C-Dst64ZW,ZE,ZkvDn&gl',U)ejH8edVtj;PDTN+_*qDEKbYH/mb^'>VMc.b%cfD1.SbsGNg7j-om]/DO=L_>t%coJ9$DWkcnWdq7A<$Vid!(>7e[<]0cn[>PZw>a%F2RuEW'u!gJPp*R$89.P2U?JB7[1NqOABKB6",
"@*Lt9<@'&;S^WJ^9G5)$QZ_.,tFEWO'Xs1&`9(Rb6,MrU7nKAm`fO2Q3a_a(Eg1..;*0WI_%esS-a!!2>v/MtV)Yphk;J`j)AjtZ>X6Hg>n<Z0#1SX*/&;pk,D`6'79@`#(]_Z9AU4)&'eMe8Z[C#/[6,IIj2+n?lvXG4*ASfS@?hs2N_83`qLB7Sv2l''!OXiqD22+/r?&lP-gOdNtl179HARI..Xv^ZMXrG9Y#*kR]Q?jB<PdJ[][k5X.=YDV@n<r]`.b$tbruC6NSZNL37NdJ)rgYoa&7t=M%D-<5&Of;",
"lCl*uMH:!!#Yhjt,3Zot?n,+Xq9G@BbAlKVSQ6EWpD+)`HAw;J1n8?)K%F0nSCaVKMZ<'?j]C?/rj;Mf)_4A$qKTIppwYSGh9$2)cvFj#Qge+nM]a_sC2as(ul#*1$j5s-7'+;a![cSop/GgenG_'r_so!Un;j+A??Y:dr'c4<p#6JU()J&.d<cs*9!]1bo##>P#AW+8COc[3K!2o6EO-Yd1GFNrGVRnqP5!8ooI_MOZ]XG>Bv0t,4rK%?X4X+.i%>1jvEuGL.cceEk<d=1_vs3A;abG:ps5VL[hab-:L<XZ",
"gGh6f<t)o^i-F2WhrX&^A`'kp*72gr<HP=!482v$!`kL`XIqD<`=omJE[8)7;4/S]!nR]o%!'QsFsMrpH_dn@o5967_Z1a*3!K5Sa#uEP[wEb_OTv/eI^#pdsH+qtftWL.`GV:52,3T[<jEsRg@<6Pb3FO9J8s7$+mn5N0TF<SLN>>a&v7,fb+p)V$H/AX*e?Eg[CV<crUo<iwEG18MrIaGQYG/FIZ-5pvZv**Wg$)9;kO+U*@`_GsXCcY_thttwF]NKGC9wAibSklT0.G90>OX>WP(EiaMDq+1JHO$AGwL2",
"><4HV5.XhYk5.Z5Bg$In'pPE.]cd;_deL]5:HlWQ62foai^Xq%=-wdm2$(ca?KD*pB$QD`dCVBkNSj#LPjLXP<2,e?bj9v%Tf]%+8@R2P>V=+ms8XP-Od3T/Q@jIU$lDAl$RSno!&d_$&n812?@RYtNV&=Q^G[wT,I@kK`5qT*#/(@4]l.T!sYT8P7KcW/rKl&!,&,BJo>;5(aEaOoQ=H#cpN(N:B+l4TRs9o3DM:c$#:&NHUh-1Jma*QYu2h(M]#KK5ZuS78dG0df*^DW'Fu^I*MOi>_G@tk6*7#(;0w/-D",
"4Il+MFHT:X4afJBG5L+0[DSWnsj*3d55<s1D+wk+G2F]+-q6t!!kswg.ig]2PW(_QF_g7fd(O^%Pi%sbX$o#C+`QdgKv:A:4H3]'FC[?][Cgi4*pdGYSYU%2k#=U+9iCpak3h8:hk,oYaYDsofeTM0>(N(WIv4?#o.6c3prNr.)'>'`WOi/4*YF=Bqom2lQ]1pOS)VY2q.0bCZt!?W7eha*C(3PTg]lTEo@1t#:_<YXvZ=5f-S;FJ75@XmW`erDu<%VG4]agIdg9)7oQ!+r,^*2T(-P>dd.Q]kC2adY6U*XG",
"tYdl+c/@I>u/K?Y2DD'R+qG5/jR:Ungde]G4EBE28!;mPru]lVNL<=b/vj^hGA[#<3!kOVDqqW9h8*[U?!$fRO#BD$VQSg[YKGX]j#dsUQi#Z.3UPjTe!7de6Q=5to4;>&ROw5'lv`,?_ReE#E1Zej39rK=M*3#etm0[pq7[K<)jug2_`>L04v*FA_QpwOj<=8O5Pdlo`[*#Zp%[c4.muHDYhNnDqFXvE@_e$3:o8-RGwr.CR.+#oaUBPp)i1<5Ka(vW801'u%'jrZWArlb;Evt%4[U1hw>/^96h=.3c0#Y0",
"E/7UUONfQ0NW?!I,SO9Ko[0wRosWSb2EK80<i3nVE*`$J[pmF$Fii#gVuF1lE]Ac0[AsQTKGIcsIjX#PSJ!A4>]w.K;UgnlCR?P2cGB^)S9k@-_a`8JW,<WuF!l!h+W@H_tq:$WIdw*87hA%^7L1G]#br3OZrr(*cf)Y@)T1$cMI0vP&M6f+=@@[qM'N,96c`><I/tjJ)i);Voohur89d<9mvFubK!5I$,X*e*.ECTH:wq1Nd*?T!T]KPhgD).`UfTjStQ5*QNbPE'>2Z<&fPRe>4!=TjpHsKG;8n'/T='-k",
";[$gNNq/,>7o$C@==<CFrZ@!`iuaU$NmsR,WMRF3Ps0PFJoG+6CwNajk7ma3e>R/2Mer5ld-n8AHGiV#b6?'r;ocv4qDu(f4giWGJ$VRt#/?-Q*.8>dL:46jeI+[mcbc;&>@)d(:urp/Op5p.Q'1Q3W[7!e_[`c,l041mwonjp/:J=8+Y]@bIX3ZP6MRh=HmA/d:1d:W5U4%lX,wF-G_#=kL.AU3%JkUesFrls'Xr%qA@<FTe!6fL>Z(v(fLdU_c&'rNVi?3V@6E)$l#IcY)ML,Yk4'GlI-u$X-RS!mD4#;N",
"0w+s_Y(4YdE0eWBjsFCVP>gnYlcf%s'.c=kTv)u9-&0aD33sdXBtW0ZKD=uJ_r8F*KUkm>l#S4SmZj]Uav&kI(Yu@MY:^%)ZL:#9PdMO$sK$^S7?11n;/kQ0S-)IZl9u+'*mpb2'eomd=N2%&ZIKI+:0:GL,^2:T^T&f,;3]wQ^(A8T:.,S**o3pZmi])dIQ[+sNr@2g[CB0S2*^=<YhD;ZGXN(<PmB9LG>Nmg5H)6/a8#no+l@CtsDn#HD7UgXpEu[5hiu6:b.FuFIg%Pn5lfhMhj-Qhht>w5YBj='d;A8M",
"NHoS/9c?;F9sv]H2W-Z@h;[4eQ1a58+Q]-P,PwCTFpBb/9X$HI9=mo1gua6&o]s4Yt_$;ZFgfB6f+a!&`!aYs9VkQ@H89wO^*8t&N2VLsr=7V;0D)rJ>AW8RJ3)_$f+>dUj>6Q4O$MFGT5_Pg&KoD8u,jXO7_5>V0N87IjIo3fJL5's`54lc_KULbMB#+*<BYc:aVqO'ZoJE-DtdK2QJF`*:/FB;vW6rOejc6GPc:(+P#A-/qu/jhI!ZE]77Hec]%!h5Nt/SW4@kWc7][5NKgK`q_t$+#B4Yq!3CTE(($U^)",
"1(4?[gcd)UIiWMJ<h^c]1[Tp,<'PN14nPJ-SaS;Ql>nW<.M(&D^4&Ye(3cu<2MFjas=bLRYfw8Q9C8>`A(<W*JW'K.MJVM!Niv9>ksdfrK5+E=gRD@G%@$,4bv0wQRp+W,OI3nb*Gp-f:bWj,C@*'m4Ht1TZsKt=m*P'*HaQ=@#fw#<.0(sbRFZ02_uE6-OgFIUF)4J'Z$?OFuQ(N0l2W9P-YFBE7BP@QE=*d6ZuF@_*NBI2topSoMBE;0F=h.'S?Ig3c<u<Z1WjTJtQ#DXC-PCDm!<(rKm`4N@e;=7MAfu*",
"PO_XD6tPMrs]&#me9]]8auhDRd>$%],jBn34UqM[v3OpR+Z]5B'G_J=vYOkO/O7n'2^*O`(L[i/KUZZ.22PM5+Nl(V'T&eUM>'TDq5WEe^`G(4^_*M1k69IXgS,RZ$fX%]:v9Qn6>*Z2'@Roobcp_W0WV3b20&ar1^/@N*bg^tsK6=N_T=^L$2v]XgI5ZW?5VF`LX5&5$n]`N?wRK!2f1:n<c&T#uBU6+8i[_WK)VFD/Ion>$=uc*(N!Df=m0<[>__q-Wra?$<9$O*rV_(9c/Kh6d:R5+0I;1e?2H?DS]9pE",
"9&nFLr/Y5*(TUR63s(&$oP/5LE@&>hj(b#-MKb(EHR/Kn=oAN6jdE$5M+>)OTnm>f5gHF%^0g?*@M)J=X2g7O#%8m^+N2kZ8An%@sjZL*8nUFdg*.<1N6maRnQ8/T@i''*SM4G_,pFOr+gwWhMDEr'0,6r=(@_Gl#]g%0hT'$ZbofT[DK3weu'Jj]JSe$jFdW-T0-9c'IsmN21v5ok4R!)N<!74%(RJc.NiDef>mVUT@7%d,#6cJr^Nd^*1q?-2`w]5<elU;HKL7Y8Cu;e6*U#:(e;Ae!IF*<@#_/NsRwoEL",
"%C&e1il4hhg@Tu9'mD=S[v*#XU(IN/]8L>.7psohAig-^<#CCE=Z@2.TF;A-t9bg]ebl.pI%DKqh52SF;+-<#PND%iP>%5iT=cW?7=T#RmRo*)1O)bm)qkSedwS[-?cjOsZSG6o$h/`[pd_4ihYN/6aZkZf>rU$!3]'m(!tQu!Cp6t#c+$/,Xe2PhP/A+BI-Gte(Z_XTDq2D'mpf-A70jCq;B4=4`ebpr8?h*d)#@$>9-J6UOj[9V*`R[9[^fDF#<AmZ2dloEMdh/`3v&O#$-ajEJTPfsf;Ik?tMj*?3t+X@",
"qJ5rH#_<R:/4Z3,p1](pY@<Uh.W]8/O/2rhUKZ,GbmT)/va'.sU65LRiaQo3!p'fXp@DN_c]:;^W,wVnRYMmQJF0^^w;X`d1U77/ik8%]>g*`T8F81s!3up/NZR!a;fo;/)-Pl63DS.U$bnZ[w2U&'1]2)JnC;Z5&+eaLZdZ*k56F$CSB55LI/+p;Bbi1/a;nH000!Agc_D?^Dt]kuOrO).lSfsLUh7OtaL+hp2ES(TjR<j;RToDfXw.cI4min5JIsb?'2ea^lBhHHbq;%teWc9CaM)`Hf/9,B+QoH8^scFF",
"UI]0hcd6WY^as&0qsshf;<E)F9!^DIE0(OZ8dkpVp*G0_;i8JYFK4(ZmKqXWL&:$mS+aFB>77BW%!w(CkeC;hHA2B#;(sZcFI,2TZgd/?tB,mt89Rb^sw^L=GI5$PsOjQ`c>_^i&-kG&S%sAqa-mB%fb+.dJCLPq2Gp]V$4Jw72?H[HJ8GM,=/AfjNV#m4H2MWN+NM]7!2M?f-.oC<-`hB6)vf9(J$5&[&4D`SNXqmgSmW!@dn>'I9@/;<3Zv9W_CEWJGw7hbwb&i`C87)O;]E+6QdduWra5B#,b_b>q]:'o",
"TbX?B7QCEh=8mhH7m+P]mDww^O12i4:0@jXYqEp[0[Q*mLY9ll7M%gW3pEtdVO0`Pcf^_oXgah:iV!'(Y.mR])HqWV<w>1mNR(S5FY[A@'?;h#72s#n7b=.WR0N#h,=0I0N9=#i,t:uVOPCt9/QuV4tIWkBq[i'gc$wr08@UmDSspv?[U[DKc4sIEQ7I:_eGS%h:r]KK!D%dS#)73$='6BPa.<2Ba64K]&3#S&8F`PDku%_SD..?@*bBN-doS$9)!_e.m3pdRp4Y*k=E>'ZO@*fS>Bc1ZSJH:MW,R;!'jcYr",
"$HnGc=sq_PXIw,Dd_-WPvY%:gAYZ)e9m;n!AMR!B%G7)Rq?6./p=u9dP<>Bn,_d_r>Y`kNq*qQ_7t[Ek$iXq[fD*Y_qwd:6fId983Fc6AQ:i'(P%@eL@>T^ND>1T*(SN+UPWPUPA<>q*7D>'54P:^+Rvd4,T=K,`v^GF]m<b/=LdDuS!sNe&nT]dP7W)-[h2?+HfLEL^/3O6g0sXR8OlK/ZpDYnLuH+O8Z$;'1M<i2H6QeGQD.<oGisRZc%![3AoH6&ojQOG0t:3/1?ThvXJ+2$XYI/(;grS*[U?ZM*piaf$",
"V=]./*X,:-A$RNGr65VCrlrdZ@TZEtwfVrdn_7vPD-3&%OZ6(MK:C6nkUY,]7>5eR>C(spo3I#a`@YK+:.r<>bu5SFc<E=D0,9CqjhW9@k7ki'?vDwdG!AOBb+/1D7#BCP&w[6s/IoON.VPDG+h;4]8iV!j6`#IL$BOu%oS3P^%)QH[bM5AJ],$l=jjkT6'6fY84AGri$6-RBp>n=_E+EmmrDb#+ll_^YV!e''-FG%G),7)62a6?b=bIV?V)QIDf=+n46v:cNG>H8_cNVld%GZFOv,AL;bAg300kY?>s@rej",
"`T8H3&e,HnT)8eC1,LidHg5o92,t`JKUq1.O9IDcg#!T^CsulWDC7/pmG!$W.2gPkk0kXZh9'fYW7:a$u_HeT>O6I#paipt>8+!MuHPuba3mNml,/(Z%;ZPf&@CW%`&dKir1L<#e)%@10Iaso6>=0_.fEP_?F8P:+mvtVJ-On/5Xo7=cuOsj$U+L6NsYWbs)D@,]FRJdjIlkJIC:!:838Y@?5D3N]ZHIX=`UmWP4JrQc)1dPnNeJJq+hm)9BFi^qj5AOh$ndL]Cw:eAnsbQY-s@>%Bsrn.$0/g7a.A/C2GXJ",
"N<*M4L%cm=1ICP0J&(MYlQa7=>JeK$okeUL,^S_M$W*)1YkJ)u/ips!IXHsD*C_!H5O**Rio3`23Gqh%PdDYOBN=1Yt2UVNh74YOYlBG$+OICoDTC0uOuko2H1u5(U_q;a]r5'Gts0_4ng,4E*BX;[c':YtV<0f2@K%rW)/T/s9_!90[R7uO4F9DWOH$.e1;hW9fv&w<6>9N>2m2D':%(SZ95ch60>Wrq9X@Ha@KhAZ?,dfL2@Fv+PNYhm6Q5n9Ba#B9F(3>@LbpjD$f[)kK(PHP@5BJH-n6MH+[a4,ZRQhg",
"pvJFO7#DJF&Kq8f#0g&/uN=Vk`g9<EON#(N`*ZJr[V-K(4#Qw?WA)d'4OqMZZ+#UkLJI]l'hLAd19DR9UmnQ].?>RJM1ZYQf$kIIQTNhun5AS#Zrqp(;dMQ$'qk_>UgbJ3S65-s<OuSak7<Q14,ROmBL>/^B'IQ=ZqtvGZ:aTROD1YXAj0,Wg:YC4L`$]R'::n@ND?i#WB$j=3'(r<0GCFM8.+C4to'TQ`(*0EHqVI!7Pat-]VTwd:W+:iDv/W60h),JS*<ogfo3mCF8hHso_D?;)VFoPW3LQD!K1fFe;;[%",
"l,)?I6Of9+6tZD:XZ8Q'FI7uA:TXgfM@-[nbIQ%.;K2+M2-Mgp<?tu%7v`>5U(Kg&G)WW9_>'a>?UX)*8O_U#.s+@HD;[8&96^8!ppv'GJ?abL?%8S'NKT,?%-n4jf/RJ,6KTW2(9X2LZ7j@U(^(1FJDW)+sVwJ31+iWRXDKF1O2o2>DhPfs@Vgram@3Jl((#SP/6VKAvcZ9]DhSlg'acspf(5cP@,@]2%V4ip&j96Ths+VjQOVK?K2c2t9s%P0RS%])V&Xf[Vb'dL/&!j9/o:#Se*_<-i#AN93KPY/>E&C2",
"^k75;pah4G*cI-E*spiNq3]pJ!)]vD4O)&O,(GUk^[..Z,$]5_171.QY4<KgM.u'.*8umr5Ws8$SvF5sGiGuQ%1h!A_'igr`GlD$-ro%?[s)'1Ge4kdOF=[?%g2+>2GDS$sbw[SG660@t&_nRp6AJhEO*D_Rs*!M73*+#uKO1_g[e6$21`7Ma8efZqY9%;`jvkc7?:VN/<?.BaZv<]81j(sBS[+6OO'`4+ljC<@*A3c]M#tWPk2*2;<TdeRFN45MV_TQw,GO*P.lP6wL7KEs5Bl,UmO$$Gb4)5K5_Cs3^dHW",
"c@U>MAa:aW-v(p!pQba%k*(c+<RDUQUnk^SQj417kk_VSaoQGp&)t@j&pNe`(E5&h@96ka1O:gW>kVP=pV,9rp:p5-OS[Glgc,vRn>54Pu-%;MmvC1'Yb)A>ihG<a4WB8VX:;G&j.GGY[DJmKrXFX2ro>^_SdlL`NQ3&ait1qYPN&TCYM#%Z]=vgWFjrl;<)VBTmoSooBE+[6BG9rZWr^_g+l9D%^3dBevXTu(TVp9?2a&''he&SZ?72uP/8_/WtTA!]-IPp.cERhT)-?%f#6%nDr`B7l_%:MY(:;^)-`^lB",
"&?5:>/A%89Vkm2)3L>:#0E!O#&M!Wuk,&E_R*wlPK<gD`fja/`jK!:'I]I;PSbI5Xo3^td,H0uKg'-Ma03)<C@HEP-Wfg%ND?5lr5TJVsaFcV]*OCGCX4^q_Y94UJaDqe6(O%Ji_6!piMqLrP=1o/(ZJ>U.AaYOLiNW=F]@d3&GoWOaOmNLiL'@29+SC$jV1'>-pD%=2$i5i=e>]'<w#=^AO.>_F>?QNIZij>APS/>)NhB-dWC2/GKdUV_`A@&%M[4U?e`RNm@uU7a6L'F^,]v^#39d8P_.$>Gm0Td=5p9T_",
"tGWM4uuH7/e2pdHG$)+5:e)hGk;GJ^Tg3^FL@c6!er(HI0<v($::l)Gp>jcJt.56eK*PHI%IrIj>Zj7P>lee4SSVVSmksRMP!^Y+Y/;`E&^=m;#.rk6ovoG]qr$o-2BFQ!6sR8L,b(Aoto,r5?+4RDTDl)lqb<`(IJ`KR,q53BU%W5DclucekR,;0f.Aj#V>rQ#kknSc_7c3PREf[LaZH?HaZM!XSV`k$MokWX1LcH&L&,M9>v'k4]Z;p//]u(NsZe<^4M3Z(/CsB@G?(8'F,a1b3;-=aOHhm9$MnA1_G/BJ",
"CcnbPnCKFIkJc&UiAdVtCeYp2tv/&XSS&wFTK_sLov.?:<Ym*Iu8>[:71apUbN9TrPn(Z(G%#h&-KOlC5=PFIpMFg=@tMLE'UKP+:iX^!0;0PDmXgcQ1I*!>IuC-r=jj&^G!8=>P0q_OkTnS-!^!j*u<o],O@,F,3w'D1pL#f^;LTKtL%E%]v#iipS5F1>2H3SIfKF7tv%wi`43K#,[UA8#$$s,CTgH*e9f[esn5Of7g+uRHT8/*M#FHj*wYE;`5]3U<CMoiZ'j#WmW(?4Ijlmu]A_hf6XpODdJun_X7D+:*",
"eEigiv-m_[nOD1]gvmO&]*u^k?3E;@4YjK'IPXU9o`2MlPA)_/n9tk/#7G+hi8GME-OGFW@.Qm+^[U4p6i>h9=5,O;GS5ZfI:_VN+CYU-2p8<c9&_UQp)qpP(btj_P._(Kw>3knpCDd!69)/Z1Pp'poWaU?!vZj;mA+?Rm:E)avBdMi9?VeQYcf8gR&#rFJ`R=uccM^3%47--.C^g(J`Jm[.#&oQS^USAStv9(.Ljc;>4E.Im_DtdQo%OK[796A=53W+m^vJ9Xh*gF@4Nhl'F.1T4)gHWT-%;b7CIwDp3tVB",
"hJ#e-43kkg&3B-7[$kZDV4Pw=OQVST$.#3C@B%CoeKrMoLX)BZt#bA6s0s']1Qk>WHbE57!e1fFH,28sJ5#s3tl1<cMTbu8fc#lP6Lf_FR#S1FP)Kr:&g5O;<f8XdAFLC,2=l9['*u99Mk&laNObc,DidjQuH^P6Ucr?:whZ]8]ra&ddG6%B+)A%`o_/]H%A4a2LJ]#@!g^GomZQ)0;cm7l3cC.'Yo(EL]1;!1bSj[j101V;g:cq1V,?fM;m[U>18o@aF;CSp]=?,o!N'+`<Q75-v:>NWk>mP#WF'AtZ=]ZD",
"h1R*45iYF5!cPM35H@*f>@_M1`fDl2$_^.D>&f8-DEv7edKSpL*o7SZ6mC%X;D;CMjE8<A@N)N[hZFE4-u`_WPehh*+KSdesawf9_JD]:Vw,3eS@oIM%pB`qF((k1>50f?-*OQ?/'mp_6wsMCS$ZQJJ_*R8m=MQQtjW2.@5Y*W=RSc_J19MCD7F%jm`w[dZO5O%m1%B^T)RM*[P-@WBQU?gJ.Sn3*kEjh*hW:KTRaR;p<&mhdhC8k*LWG-XGn#dSHudF+Z&e6GoXWo+N@%fefLf4JC2#=7s1LR(6L=+t!l%Y",
"bF5mi;YpgFKD`iPj4o%4<0L6:KnCEUB-9Z:X6t)n3ps3)WAF)Df0$[X?h2PV^sDq[VoAQdf;4QPW#IMW1(%>(C5tTMlMkM,:`r6TB7kZF._i;&u(m2/aE;j@$k$aaHoaFIAVI5P(93?$tvV<hjSk5!5kO7#6/+0n'%83?PY)1fFfGtE:YR<0hMBI5(2fi=hrIAKhTHc31#VRJskQ'33?vO:BaA8_EUh<.[gF_-j_=n9+4d#D!kJ4?MWJI5CkUpY)*5iJmdenb.^pVC&1[ob9]v,A*DV25umjQ5wjYE@E#4CL",
"JDoInl2v?>XWaaY3_XU[Yt'$8[1$5@&Xlasc+,hLX]a%Di3Z+%cZW%1EekUU)c%b$8_og:=QvHT[v&2j0['V6AOv+q@#`?R`*l37&s8+hTD=;MD_LA<.!%XkMpPW#!bw:Ft#2;eD.mrD/4i@d9,_iF$u3>ed=_8><k?;piVe[T&(IflaM@tS5.1%iEu6+Filw+2ZF7K;ULrrH's5#O[VU-=ib?0-7Ece!pjXbir/7GluYL8M&KKJrm67ir_D&*gH<TW=I*lU9+LYO)*iig.ZLa*gV;'h=1o*DBwYJ?O?h5+I",
"oe`v!Y'pQ1tAVHBoAsY@!LnjhCHb^I)NcIU&s?V==r%$Y[mO1/A:]3Ah0LFrqA9+g_25ttB?$83JlTm+Bb<*(NgPB11v$?t_%*[J!HXiDeAW&YA^'=/YT;+efEq&d!QKngH^JMZuj5s7O+$Og<`IRW?X-Q[*fK33nO:?A?nVbAn[>?;CW?kKa)U1+cO>I/C;96_86!T&1$AW(PtU@t,4G,u=R#1M&:MM$2b^,=*NDP?h)XW;F1]d$+1mUnj`M$dG5W]f-Xwr!m&9nSfG9&,qEDuDabX%pLe+OSF'U(RZ4nk%",
"+MXK0$Dtff/>P8-^5K7`Rv!@9:Z]3>C!WA9]tLJq(QE'WpG)LgYom#ui%/kBJ+<Z!Cv8eg,pAi`*WfC'cM[Xcw5Bj:N=)ag9b+Y_<?B8781L6F/.1c'5SF!c?LQg=#,>dZt2VV:E?l[G6FX^)`%;%&X^6J:/$5oRu]*+jH#NKWp7[j-g`0s9osQ%j^SO()$]2Gg(v728/BJ)sGP=p!E4M^U#VFkA7+igTM/3VX#IC#rL_]=%I)-A$H_JpGs)6^D9[s+AqLA35L4ZVg-AK-dU!Io_*7*SDZrEs'C?GQYd`$S9",
"TL96PNklm+r&F0mGG[5AS+?BDtGHH#1'XPr'+F.@FiC1^/G+DqIbBp0>Wvl/ADO9gw+..%C.1Gc4O$i;)nLQoGC>E8%TCOgsSO$42]3FK$JXWUFP]TU5g_b4rs)LOw>3cagN66JVuW)J;[<Q^6_hrdRclM2>?!E#J7jf+&SFY(253J72fhE%fiv;QVf?^j[5=GBDp?ia%i+3Lro-L#(2<I(IZ&?Z+$@C?C-KN$3:RF]$)/qb!mUU;8p79<lWt.R/[>N-XBDgAgUXC*s=s;_?KP_M$j!49#HaEWH!r_Tv1C0E",
"(UFPe8Eh@$O&pr_jNs+#C69Ed-%2JeG1J:o/uP7Lw(d/928^:?7;`/(Tfc]TK;G6hias7$j5ZKVBfWYBamE;e[7I1*jM'+Z<uNZ.%WRC_hE9om8kvN?^A3Y5fKN,u@Vh@>mO&[C_UYiHBMZ=-leptEhtB%$Qo'#otA:Vm+%AcA>:fPBsgndV/e8WAWTq2@JMVR(tal!%h?=Y#>q5i8)#T!<1+wHk[>Q+f_*?cH;VI/k.hY`5d7GT)wZmL&E#rit)_j54^uf(D1N*FPbYZ!NEiZM@;@^k;WK/Afitf1ahT=D8",
"f3jUg0V1.fCD0ClmG(L?v/nbI`0MdG>3lLS$,!-oF*ZG[Jon;,XrN^dH%<Tjvw7@M?+&,YesR^k)f;ts#FFaZJ3O$nk7LE1eCdJ^'HcRbc*#bkq%d!]CC+.U`6te!')@$kUS)?AQPh1Wcgj$ds3)?e*.?7''<@982'e('V=k?A-^P0=-@GgltW*(^woU6c`@&6L8OJ,]nlG-85AV'U^sr-ftmfograMQ+37_I>s41N'tbc>jlp4rK&#9bo!<konc),t`Uu7vFY=7Ll>FD?JihY<r#mNLs$g)PR)_@q#=)U5i",
"_/`<P)YY8p=`XQ?BsH0FnrARKHmve@Y[DO4:[!WYnKXK@>/<el3Q?[o/!<i,@VA)fF?IFj%5C-4SJD]koE2d'(<eoQ!F%MRTC8qN0p38-'of[:7tj,T/u5UWd;.)=$mT(['AA[,88?!hY:Gh#Yor8.8n&;.WJ#&7,g5%=nkwTiq6m!G.rG=o.q6%^*glF%TKD$XH62l9K/k!3_3+YGWg*OjCI32?SN&PZo6.3392![-wN3mtGM-*#5Y,,_ZwG*R%Uo9=8%Lu'b@pX`a3^D8,n(a&&P2td?H;.rbT7!DCSt)2",
";(@v,3[o8L+(5c$XKuvrtIUH@kobJogj'N<&FICB$r+u@0,ki2^2g^]LP6AfiO9e8Dr>H[E58>_(qTK-u5X#'AZvwm>_sWkST>;pQXX,PTE<3kQ:`nOR_7X5kR.O`AvWRS<Q@#)$%e8@@7Y15v)'r#m-=BSNwF,@_qOQG(tjWeV?P+bgAir=0=8M5djfl=0sb0L[7%</#p>b/Cai3Tp*]olWNI=j#2;loIX#(^*'ig8f#OQi`4P0)MQc.@rDB4(s?r8!I%Z(P(wsO/AgeCe8ZR[)cI=$+;_Fv=86j++#$-,M",
"Gs3;Wl=nQ:C+0_l13Q>K3G^<@@,Id&V8gdF[+.L8r$r:IE^:@!qeGtn1;J$[Pma^%^&i+bC])<%v=gBS$O6*-ZNw9:*^_B?3mASm+L)jron&rfs(Pk%[::*Yi29^:uE<K-JGAplg&+?-'bNSD9FRhOO1WB9kr)UsnOpeT+c$3)<,ggNSiXN1vnO+krN3d^tHb)M_u,MRcU*87Z8TpS*(inH5f@Wj'%:nm98Kd^`h%k!.kOqdbv9VLMU5ILi$'tSX+H/quut5eW7bF0.:h/2q3l#'C`a@JW2:@R[]@Z(p`9ir",
"NQ#ijJ=3Yo6h)=)7f.h'BU1A(sBlhtC?Cl'*8@7[HAPoI/Is?!R@kCZL$E#2^vi?!&&cVdq?Gu>1n6gtN:<Em,tw<EI&W'62KtV/V4Mp.re&QGSVt?ssOIA2ed+4'QwjAHI$Y'^rs)<J)Fffk(O&,`%:mkSFkL*CYq,,jB'B=;w+cjZ;b1Vl4`CP]rlgG:U?*MH>u(bKG*`w_t?Bb,LL7L`oi-?Xv$;+4I<t*JVKE))A,EQh'01[%g-t*'/O$W$19jIGH/r%O%@+4CtImg*sk(9d6/U&!4ImK<j6OY]H4Rj%",
"/pSR21jj&FSDp*m^+qJql[h)f?.5d,6qP@Tk#Xw)gjsf'o/:#(P:t['37kR4tJuAgLlV0&3w2wa<-RJ*G^_I=kR&)@pEBQ6KLQ:M2tqapGMj$L8Q[9jc]3UY8?1Aa+C1a$<LZ!bLOr<DKkK!!3X.6,]hkJfo&3X_:O6$FevI9!?8,blQ:7:Ag/(NYeoM7Q:&/57sS*nq!+[f]h6dC&#AG;!j?'@jk2)u5OgY1X9=!s@4XrCTA8e6[Rm(/itOA!n?MKOi)p&4FsO(_5(b6mq]n@J&ere]%HMwGVKgblaF1)wP",
"U$CXIC';3[<_MQ8mo9taqUlkD5;weD7TAf./8:]V]HnCNH!7vcs`lcDY]3(jc_wjqM>hin<NI)u^rn2%H7U:8T8!RCP[JBef8.2=@qbZPijs4-$VJVN2gNO^g,&[$@jBmH5fv4ew.N^':V+K)v.4[A]X<4)rA3Y_Q9RRT_h$*bcQ`Q0BPNC7wvfFkURpin+Hl2dVwFS=pTr0Brr2t9Tn'cGn8v9@#(iOe,In7&gu6[fC73j^X)@6GU5QKcb*UYOo,]v8=vfEZf_v#JBdY,s,V,w5WVNif!nbvY#)^Eag3CD=",
"jOBq(JRJ8!k;mXa/<eZ7EpFcllVKTWiQl'06',)M>'2LDogW`hMI@k`rmANUO`%,(T85?E.2d>Fi$YX9ee?IR^?PFBDuot,K@#5MG7n;b-S%D4rqqG2p8Y@hr9'0$m#RCN*Uf+Tw&^X.nn;/^,9mduhkq0%-!N0r0Fgo:QZ9OeE'*F(>Z88.&D6/b4k_p'!B?B&Hbv`?_=)`0qonh.r73mG*Dbbe+tILQait$?D@4#$>4<LH,Lr].$2arSZ8%=_.EB.Unn5l<S+DA.b`J>SSrBVWNZI(l@j/Ci4cB8#H`Biq",
"e.6?$4fnBW?Pha7Qp[4'g>J1I!<+2+!R47sQeI!fLP=<(VhFZre3E3P>QM%D9uFl?%j+qMvq-L?Sw8LNSE-#EIuh5iRDwoWYI'WXjCCcpfK]Mjk.2*aT`&g*_&_scB6G#Ts+v+iB%KmQ0H;I:Zml;i6]C=<42ap*]f_5t+:3#*;OZ%7*''T=i[daYTnS>GD-M`kLSLld97Ca.?r4Osb[Oj6@^AM!CGA(^EF(e)DV6NaTDH'Irk'g6]I<E$7D&je/>,SLWaFeSbSmXb#Y[f.%OB`>VP!t4!KNKe0)4H8NH#c[",
"9Gc'lIS`9slAbb(g_O@L%p?cD9Ct8(0p3bW>G]t$+=ORp9g.iq.WX9SYSX*<!SE9D3![eq5EYuglU0V^a$9PbYov:.c$rm+EPM0g3CZ:,%@2&J[^!p+uf_w]rYJ;^i#u)t%`+e5WvZ,nMheBGotpKX.!R3lvE;]&eH4G)asF7)W]2;TdR#U`VZ)*WcMYUEb[9ulXF&jjhSSjb@%Yan+v@(-+.TT.[vZ(][C6E8oN>YfKDZp:<ba>M8FFm>Xh$=/0Klg4n59!GV>R=*s@V8laP*j^eV?p#p80@kW(%v9tC7.0",
"ankGoqT#wS4?>tTfc[FW*k7+HT4%q[NFET,F8(7tUXF-`<gj+G,DaQDU=trMJnD4bl8)B1$$/=,-EJmIY`l59q(DB6IZju/nj>8D02*FSh*O&YCtmwOH%bnDOKM)B^w=#8*(<0=L1>gKA!i%fM(V.7rP#B^`c1[<Z_`4U0C4DY@PKv8](.3-7^KLnC#=*)/fZBGSiW!D>v*WJISH8-dqM_0]5!ng'355>t2dwkhXUP.&EUmlFY7W`Y0E3Z?v6,J;:n+X[0B[nM'6=RC3kO4p<VStG82[THE*P*<cXc7bhQE@",
"-Sp)I'h[YN)jLcoI$:1AC.2Yo1vvRTq(.weu1bGVTflDgAYv)qplL'UM^uoR]O?F[D(O;KF'V;TZ,HChKk'=1!!;X&gdSJ(doG>B+!jVlbMM6=j99us])04?wXZ2=v2FQPw>67Gn`3j3)@RW4bT.KCoa;4g?NTVWc@@(R+]ZPKRM(nLI-3Ndk/'h)gR0WdD$A*f7<]!Y<bO(8puB.QM.Fp<A>HRI^d8+hQUBZP1;&20l1MLH#feWSp['D22JvpBVGnp2dX&s0qCehdX,#i_A!5BVm9I?B7aC@%5^+rB[p>iN",
"pCYBWq+eG[rFSLnLPj53<#1)uNp)7j1Ve%0^9^5443bu:m(;:A&_to%q>cbbRaEf,VFO47hQ?Em(V>XfEH>4]b;X]><7mwKNkR$GEj`n-]w!;&AJ:caOcCCf<7I[5&t*H(^t^^!k,]f-eTm^b__WKgBT/HM+V@<A<sRd@R6g<J&6(NCLajNj3lq=BDT37P4j@uR(CU&&T428$!S4@?4XT<Q$<a#%k$/)&Ouq;Ptc]OL.Qag]C6r#n$#`SHuJ2#_0I'%$Zoq_:qv&/*SL]ZN74MN?9(KJoI5@J)SY'CMt5H(I",
"XcZs?#NkG.TWJkd`2ZLtwE<m:K4N*j>>GdBj5MIU4P3!@Yajq,Q:5%r[k8PUTQjDr<9d_oRm?`;a^hVlTp_JZ5IS.<)@*n3#]R$%rd2Bj;PEn:wsEn*H%]_^mZHg37@gj+Ev=l]meo@!`*nb9,PYBj?OF+0J1X*lg-TQ5Kfkr+)YAZH6Mb('L[w--_J'Vn(%?5tAL*BKYdIAiYk/k9ZM0]_0L_Zo'9V7%deZMC,[Nc.%j.mV)7MA_CcuT()9'oBu<.Z^FgA]BqWV?,]chVW5&-QZ>bq!B@_QA'u=vLV**w`D",
"PF;.mYAV?HL_I@klsH+UXiUv^gUcw.(CMaT%aq/GaR4%J?if_`sq33d>$_ftQhGaG-R?wRwJ?CbOU5]spR^^6Vq?-&lRq?j8)@:Tv<OI#S]Y1i'j7@6SqJT*G/6J;>t)dNOv^:1$^rhDX*aVDuu]X=5X&t!8EocnZhUJ&Onv!a0=vjZ7qL5G<c75Ch>fMQ7'%f*eXTBqc#,#kKGd*WZm;Nb].aZ=C_;@#JFw8Nj65ljMNsT+0l;@I@6-te9H!5Rh6%d=uV`,l+iCiR+J/En<6lcJ=#VA)C_q=>t7f7g:(q22",
"rgJq%]$['+LKuLS:OXd9rsC!S@>n6XIFE'F;+.jltK@%sqji&&e1@GLdF.O;e'3go<u;abfKn%TwgogBGu6hPrrXhJL432]$3,S35[A^ZS./@Z=^Wnk#GJ.He6+H;G2RMo=#&]o[F#=_E*13V$3'Fr9kk2mmI02W%6HJnk;W+HdKBZK7.NvJl*XESOu/BKX1uW<3_Z>MleXR_/q])0.+@I<^)Fi,oJDa!,u;XSQF$2X'.)oX8<Wp[=@Ak^_]Une?-T#[_MCp*ICE*Oh^0b_Mc6V[Ji/5CBdIR03bUIQ_p<Ru",
"f^gEn;;`r.ulX7:<P$>n01B!WIM>-C1&8bR`)P2W)VSKcvKDPa>cMH$P(dMsquOb[%uhR7XLGFD=gs'C-9#RsR;1pIo^,E-IquRsqA+sMY&u!p0]O=uhRei%e&ivj6+$qn?_f)/@&J]t.KdUKAL;tS(!+,/sN`8m;2Z[/fRHE?Lu!I-J_Ws<LEfkL<$Elpicc*q1K4aCGj@MU_M(_JZI,V9%/3ie;*!Ikj4)@aM`Aa]%0Yaj7s82WZDIk#CO9>&*NQ:T8s[pCw/%RH>9#>S$%[BU9I#ZtnIN+!6D]m#B,:U3",
"E;?lmw8q']]EReorTR)MhNv2)->[oN!Y3[M4d/!drS[hY`Oq.-5_+0US,bpN7>'wJX#6*uvA3Pn]Gu/p?)&ME8poPROh0)ZR>uD9X5pu34&w7:3BjR7K=5>K;CmToqq[*p5U--@Fq/39%?f8TH/<w%=8<hF]JFoMDPJeo/2p19ql8L@o298__.,l&`F,K%oN0k4.#F.4Pei>9$<XOQHSD9T)cq0D-Mo&[c14RtMJ4b%qRi(E--QV#mYhTPqs1kVh^J::J<=eglY;t9nNH9Xom,&m<P%eaif!b_MX#7#BGGYk",
"2:YK%`2WO/Cw#KiCLCEt8[0bL*t'B*ckT`iPE8C$`Z>F`7B%'4F>%hY1(>l,f7.IsT@O(nm87u=*5UsLKq2Y/CcEP$?[9e!*9063Ou2/CoGOc6I`<cjB2?-sOR#D9adddas&J>ZD`$Z%CRg$2:uY:;WpY3e%:$)L8Y^?;$H0SYj>/LD+aXw-:MK!#bn*6?jf6KSqZWu.'i7:>((),[M$_5MA!+6e=,^Q@Vvch,5lTZ[[#:h(3B>T<RcoO;'Xp#CIiLgV;^;p]EV$Z<gn/XqL]a8Z3g17S[9[*S>5Cq;DL@oX",
"]p?7_V'i'6u_v3STe^bS0;?h%m(%0KwY:UcIrZ/,o7v_^R.^A;6TQ-U5>$F]Xo!L26W9!/n*#H6qs^,@j.ffR1K/g^K9/uGwR8!/k#B%3#XTsA=)hg`WI^H])[OA$:Fr.W;``bEJFup_d.YO?X3IF#?HipshkjJ?ua@s>LTsoXC6g`i%GZ`6dNDK5q>9?G./']/5Q@7Qqfu%3GvPVc3pZ92:cBo()E3c(qs@4sH3=N92TL/7Q3Xeot=>XB'M+ZHD#hCo(hh=7P$7UKJU<lAgMS(=Yv[R@wR34XU`$!kl`%%T",
"TlT4T!*]/KpG.Tg'D5[O(k/NK/D5jja&;N3u%D<C;Zi*,-JQXJ!pu/U=orBNHS,fC=u0,2.qJ/BTk]UN'iCBoI02]';,3^UiYsCAl<01/&'in.vIfNIWDN&^merK+.%l+X-bNH;DsmF-&,FC'OmAr_n49/q@X+db<1IHd6B+H;)fOiHOu'X^L!g@iN1((i<Oon6TWC]7*,(w-tvhK,[uT]:I9bZSK@<Jaj.)bSlBdEXMuhO5!Z^.Q.Maj&X_0-$s[2u.*<#kME:;,Fag,k:sBgaS6G$Q@KAWhQhq?-tYGBmN",
"j:]LF^sG$LUs0#>!Dp*DY1F)Q>?tT$J7?WRN=W9sd(I$[W-&@Ul05;VcS5L`CwpCWi9ao1GD*rX]S(c7sLl&7-W:EKGA[[s7:WwoQQQ'.;,Ldur?pupi8dNc)g@g04K0j+LJMh?([rICT.DK02Nqb0ph2goc'&;UY_V-B4Z.LC40Hs8)7wtj15,P3RX%.r/Be!7#oa$UuYR-3hbhemjL#'-t#J$9_iTsNFb>&IP%HCJ]o9)a8Lu$aHZ?(EJN,tejd#)-$<EkdGNn[GHw;C'L$OV2pVY.W^-2aoNE[<H/=$Xt",
"I`5<%@G+:8].#Ncl>UTjlBhX=l9)oj*lh3#!01_)Hrbc3UfpI/B`!%Rb)wgI5pBHX?VM7du[8u;5eBVYt``R&G(L.GB(uaogt;,)OrPXpqaPkG#js(VM-OtBk@aVQMhks8`$]?K[*83oHGN,irVAmSO3AQn;DT#@cmRO+ldnB(2K60,uTRcqfQ=>K*/t1=Qo]SAV?-vBQgn?/$e81)Z'%j:)Hq[/D_]&LhE$20P&o`KR=AT_tAsp!$p$pl[^<==P0`En5%=,4)maaL7Ac.=Ntva6@4jpG>-oG`eN;F7lUb[@",
"`BJ=TA1r&H[H'vd$#*:sZ27%T_N9n3upKP:pd+8;+g2M<&2CC;Fv`MKcoqq?]6?OZ:=n?61cWZcEXg+hWQV(mnY8caULb1(,=_0qZmn'(YV*e<P@A0@]WVnEV]0cV>kX'HZ@>Y0!!Z>kKS8h;uhK'--8TgSq6oU)_U.!r)r`Gl^]2vOQbp@?U`?6negYU_$N.jlsLH-0:4*at3wwBg[o[`XEKOG1+eQc:sNU.W4$3W;4&i'Ce)OPA%r+nNvuBU&9#_wXC%WhqmbiHc$Lf/7rPlsM0&En$?9;cm73$A`/&8o7",
"1?-sUDqw/=)5/<nq8752(P9G18vdQ6aKbh+rob)QbOHKK7Eu4G!S&&LRWCV1(O[+]TfRsAaZ3*rUd@f5ued3cKEZirw2H::%F^WQK;*/B.<#:>]VHcP9iX`H@@8lF=C&*_1w^i:SQ9CGwhN0@P.jF.Q=E3jk'mC:!c$)'vD9,[#@5EBtluO.4>GhI[@*h%4(?.HHnB2@u1;hAH+lQ(kQ,A<lBtj7w!PFtfC[;Uf+Bj&bKIN(Ss@pd>(:1U[b`O8L#mvH$ca@6&e]07U-RU_vV/EC]?/l^ih9_Gev(p7t#pw0",
"A6qCP5=Nu(^=BcB!c2L198,ALZ?Im1bmv.u)vwmXTF<UKbCMW.MhahSH@3g88D,(Y)`&bS@dCEB4N$N]D69s:mqk^ou%fRL_jLhDUr2CYusB9@$sMI*hd'WOl8w<7naXsE8[.2dwmIDC0P,h4%(*3+LvF2i:g$`hF@>9KI`^Ar6k3CW=Tm!cGTpE0.@Ew>RE*/BCF8LK;HP!B-T-.tHspA1ntF@oR*`/b,IP?7Zd`TIc!e3nGkpho%n<T(]Gf0<@)3htb]j/B[kT.f&whEBf9Jpluo9/Bq+2um<bP=&qO8a<",
"$!1L3csQq*eACPtZa?L3(OgPU8)jtt5=e@;nsDC.J9!e19unD/_L$$NY%d_S.TqGc(o0q1,imD$?%ZEB'2@=Hj%9s1IZVblUX>S)SsB'EL[Zv%Dp7K`HhK8N2VUc1g<I4aA]%]i<*E'A$s4Xtq$b_0>6McFUX!f;E@>*)3V$Xj/jPVeowu*u;7G;^bgiFQV.2vW(l)HX[8tiT#/hhMwMbmYQgX)abso/4vXhO^_1Bp`CmR8)]USl)Okb9s%qV<R6J(2PqsV]`mRE86o&tNV(/E(he(>uQT]>5p9.I44gQ(C*",
"_UcMUs9)T5o5We==dceGY5cZQd;w!F`,<uQcK9W7XWsaEeP)2S_I&6_#[e1Rtk3PQ+fn1&r7=*N%BoNHYFkv?5+p*@`V]p<.l:RCf0VwimDRs62t:sN&N&JN1;!)(7EJdNdE/2N`A&?*/sjWuoV01Zu:uEURa.6GPEs@?S&KRmV(Kr3uI,4$6iU/=%()blquIiKj&$0>cBDsY+5('+Cc,gRv!aO;U<0Ftv-HNJ@q<Dl>J((Ni0:IRZ%E8K@4:>j#(Bq9bbbT^.iI?/dRR&m^2%:;O[$7sg.X(r?P.vES(.0Q",
"QZ[A;c.@w(w4I2dt%=UiqT+)c=/8eN-d$dU!XbW#Zdb1&Fs;$TQ.5H(NK]Z>fKuoFRv57%_LU^:&sTt3Q[FVr3Pc9EFXERCC.=i+f1!OdT1p2.@Phr`8M7o_FvGaQX^`-_&W<(./!G0u'9lBm&s1.T5#8od]3IQ@?HVa$J7_:*wXas&4Q,09DpwD,KA%t]%nB/Z?UUpZd]K):+'lPn_>wc`^U?Q.EM++0:)F5Zw-#i?vBie*Acs^JAn,]sIX3$[*=4GZ&4Jg4tbvuS(L0f-'K;!$QNIU'0<ln>0KX=S0:Dl1",
"n'[T(qO/Iqs&fa(OT7@_QilF73^ruILeg;(_,]T*9=*YbBmhnK/G3/(fCb9(w(CpWwtM/,GO'n=#RFcCq:4pmEAQeZ*4]_bsv_:B70g<q:QUiK2DLFUtm]fp#UPL70_WbCJahJGtK`/,_e:&(^/itiA-l%h1Vc)(o$<Egb?X1Hd@=6/f_?*HXrwI4EN@HaW$jtgCL89++^RCes10eVJs3:9!hi)A+>CRg,mlKe3/X12@Zv$a9M>ba(5)8R0b`NCa=]@=m.T?VTFn34AM#^_YfEP,<>Q/Pq4+t9)X5S^*3qo!",
"B8^t!/9eb7_n0>sqc1XT(sa']kSTDr.)lKKvKs>!UCe*C$,+p?T#q*_C5A-,3?l+>4)NbC)*!_^??RE(50+9E0Z9>k?PebrP6]e^RM6&Np4^EbE]CNSo4nW8(V9>^62CjN4I!=6)TFT^%Je>lF9ZR%Jd^S@UvgE)0aNEU[fcl/.+,5#KPX+`0<K4LC(fi4f<!rSW$T=u>1m^40(H$I21A:MgvABH5-vSpKC?ksir4tTs'@==7+=Te?hREi%BAWM'it*2W4jnkC&j<e>3%;b!8e0MnId+?,a=+9Qe'&^p>^V=",
"M2P40:Nt9SB:p!6cc@44SpB,6QU1Hj[fd3qPb:]#*A@J'Nopigc4C[QA#vL,eCF5N.^FtJB[4B74R=FT]]=>>I]3M!pjK,cwcA1AeRiE#2+(6jashq?c+6jAl,8Kc=&+sK/TbTalmk5ntK2r79S*cVK6WKt@;!0RvE+87<gXob!e%ik$=t#I[66;pE]e,&'oV-6]HWI-#jL2XZW7(qU9$Y:9+,eHI*P;3-cAQjwil_IKas/Uw0::(@SXN1@veCYYbiiBw;?`(pI0-A!B*SFI5*noBAj3AYk3toH18YjDpIj/",
"2,AEK2Q1kA;)=Q0*[E=d=f-%Va:)F/^rhciT+rE0$@?dHbfnu*.'H6uV+;'0C?Wt$<#FgU(Y$hc3k^FW)<wph`J3tKS6tq7.FS78tl.YF?d7HqwMwwDVf*9P*.w6o<I&Q.*/#@hTKi!,M0D-/bfP?<rMbWbTD%*D.4E;SQGw065JgK(:LX)4G;k>Q1nb[1+Md3rnfI?<X*.F&/l=.&kMou=<gNX,f<1w=_Ga8AS+rmUK^`^t)f[6rl68W`MrTW[Vt++:oF`@(;!)QHOCaLe5E]w3sR?pGS,71*PTr]nfHNcn",
"8PYfIu)H5!l@Qq*'-G&0)JJOJh:4hGZl+C+PMGU74jE%fWvH.9boY^*b9gQ!;-]6o/^kp[GHGLbA.-F/?KAtt$1li0iHj:rJOH9>W/^O(m?Joq;/%5`kMM:`2%AUiOSTSokl9>en@s>jD3XiXut,&+F]H0TB0HQm#qI[fPDemX@qB<!i5i$ag)o$PoIp!opPAUA2#Gho!C04i>SPM>7E0Zf!^?#Xm<XQ]'Yp$T3NTk@C=`Z'91b-s:wkcWX5e;!D82#O(7XL3*Nfk9[DINTPuW15G^Q>QrS4LkZ7jF>4L0Y<",
"Q4CIO(s;ckEs`Wp;JQ`[Oo/$Yt;ktTX`bwJ<]PX<+gTG;)%%(ol#?^Gs4Gb2*hu,nvO0wQb_:q^0w^i3m.fa`AaPXC(S#/,@.#m@!3W5jg]B*t93e8+Km:4*NrDH%+B:mVjTCn_Qd!,725QF2PI7kEK]:UpmTp9BM[DCIS,EsVCSPu66f(vDD2%XC?ewclcQ.g/MR0^COCbbp>PXhKcbU4o'SQ8%#>Q_UnrjXC2Y>Q1ii(]nwwsipI'b<H'E++K=wrEKXS*.3jom+KL[U^4fI'Yo6#0NK[jHtooTQe:jd%tC",
"[%t4<MVS)#l1ttAIA4,R:>w0[9jl6,q'R,1j#Yl,n:l?Bm?d/Kmd'U%=&;j^9Zatk+3X8875+I-KYh,Ngw[5qE`gv16UwV)>%0fjth$3m@cLqLG3!%5$u$cG6@p:QDIDojT,rLa<Qa;*+b$/`Gn2r;qCr]m8u`uLZV#0*X9o(ircN3@#^.Ynl^^UL%8+vJcwRP4sZwP_?$6$/p2^U!>Qvf7,u1*NHvg?K/6ju;/k7#JkSt8d*@TH.QfQYQ%fnq3HpfTGs#H9q?fZcgIJv<=61E=!_&<;QKg4WKsY,6BK9%bP",
",:6A]gKHD]tRL'Mg5:-pVm2kAuI!f%PHvjb9q35==rX;T]Q,qs#GFHpCtC0BUKAb>U:,E@BnMrq-!Jd0hB]SiIEjd0U6h,40r'r7Z+6G36k1a4Np81Y[ItO-&ZcP#0Z0l15Tf%T[[W[>9%JA19JG_Vi7RXPRRun$PF%uiFNEJnuK;ckjG):?l@taG)6iE!.9-7G9=_-Vd1e@6j%$Q(j8,^kAvVhJN^ob&i(Xw2DO,tK6&]SAFVbtUS)=5Hf/3FTA-d&cHEa`LRaA/RnT)5>f.a-6E?bsOQv/Z^0r1.?NvgFD",
"C-QcA46RRFRcJn;?](>H*CPWE*>M<3:2Z&Ub(<6%evV/7[s>(d7(-Id25>I0gcCSiPF)(r/mwMb[[P+m@:Qq2k9v]Ehwd.-1gN),&>[FK@<%]XTlw<o>>Ks=-0'ffT,N.W]:%-T<wRA3FkhMEvI1nq>TZf8fF?uO6s%p=ddJC+'5@/.^$s**n5tieDNFb_KT.a?2%&b>gvdM8i#TK7,E;PAA#UQ3#2=$m1dlP@W=jF/lLTdE+M%T,6A`3+AC7V2@Z4Ji:7lQH5C9mQrudm2p!9-7$tS_bM,CDPj:$%@,DdL1",
"*60b[m]A#J8i:%tQts)IBue(ST'QX(4gS?KeHI@8Lrdcms$j+j+_.[dY+Q1XAc*pS(t]rnIp46!8<$kt<a^V8nCjlM4Z!]ZVYrq3CYJhU1T#7K7p'j<hS=N>7Y*4HjpCXtY%J#QQkZ>1E2/qTH^,W[XVSX0fscPCejE+CcM6WKHGWjn5%-mVY-n5hDe;UKD4J58`ksQHVgSk7dpNJG./hQJsC1OFN(j%b0:#4Di]X[1qvN^ZZwpRE3s$%QjYWR#BfUP5[-K0LrWRZ-)R]&hq&+I6o6BJW+l2(-d;e`#C=](K",
"CY>G%P_h7#f2*oOcZ)imH<[,2<GQo40B:n3/uQNQZ@lQYCbQ(4M)[cB@#?0,XXd)H*tvd#%dNR:])jvJ5D;kk-$hu[(`r5B-T*1k_fv.ucj,=X?F$W)7<+U)%<Uu?&)([c(3Q2P]bPY]a&=U%]_f@AX^Il?FSI[mBc/Ti(0089+9?ignZ*890etcS)*6=&B=ct7F#p_j1uh(8[U)cAXPcuBt3*?MjcWh>o=*_=-VL2pB8'6-g&Ls:[#>_.>U;K*Hk2j3NYtw/#bnU5+ad,4^NVfXNb>V*86.:UeFw_PPI<]q",
"r+&VKht@kAHbqZ].a#i_l@S:e[U&B/GA8MHXsG9^i>FsYp,*PnnmU.3P4(-t(cLR>6C>7aEB!wOYC/'*[`Ae]`4X!8p@`8V4#U434wl,H,Ye@j!^LS7OEp9[QNE%ljV((LH1qfNNS#k#BUBF:4tb0/*,6k80(XHCWSm_5e#7(XRcGBm2?gTa9D/fXt'jO>AY.bCK=/[BjhH>c60^w&,j%cIS>k^&.k0;P)C+/cCYd'%03,86S]HHXN/9tR9F7g1EQc!3%SU@@wk]:?(6T0Y)^*[H-)3'W>$&E.a7Ue:eFjh@",
"gQuY!gaXh@[nA<ONb]7]u;D^W3N/%040^:,Rk*Aq,AP+sV^<@&;70h2BlVAjh7;KUPBTGT7j?XWnXnC]<i0:/jQ]?<,CH#)Q(oYcEZsF>.(IQ(><&3:@?Un<9^hHWGdVU_.VTVf&T!.&5/:'1G[X$>+fdgXvvE^Y#'1_oXsEr$pbFt/tZJsiS0%*keG:$3s</[Yg=oqLKo@ei)-v(/PqAZV/RGFbqmvmhu3)T&j*Jvo&ZAul>=Mh_(K7s&NCjpgIY-icJf7Qi^4[2>Rw'$7$42GM;fWSctS=>[!oc1BJT/@&",
"*oCkB:2FS3FlvWiJP_<dHhBc3jVtAg`sQ4+D&Zg:0vB-KDK%NXm0B]%)6$T=uYBw4`b)4QiICaBbFIR@DhoE5JY]hK(ls9=)oCcQ1q/MYjLvB?12hq@mbBcf$>Moi0XLf>J`PE?AB/i9Qs(r.1dR/EL&AY'/^)u>c>eD7.'-!<96OM)^`?j&A]X,[:#&jtdCDPleH=ig/VAX1Dn0+CVHpT0w:[l/A$qL3^fQbg;q,3_`#pPH-YwbL^C#5Q&,11g1)I^/NM?0$8G^hA'6vtf9V_;-%5<n3r,@[B>3B1G&a+Cl",
"[<l?76PikH+oFH%7*,g3>WCrY&pEsV-7:Mnm4?bO3a3I]^f.kb'K6f%c%6O,9pH=[=_>i`4L@`1'E;PAK;[t8eo6T&uhXnL-ft/i2@G`-v'!-j6khd^gK_4JjWsXU8wv*[HwTH<Y9V?17pt+K54N+=avh<8*S(e?)U0#hX%hg5B&s6]BZi-K1eX5I,FU>o!&t%b^1+]WM=$L/YnQ'<9,s%(1g:O;=o<Fp8Rf>[Q&'jn)rApd(DS&mE/Y_HE!1pKTZUOofwe?BWSnSf_g0PYiFre;@5&pcFrh=I@d_IUO6MmY",
"@S*<>cE]fcjYO$Js`W$dbOY^%6&.:>VccLUm$GqP[.T^0_X[LAs0HY>.bB)2CT?YY/?6V=D^E/g@p[$hY&*'AAPI-9&n!5(,Tu)qptVCf:;ui?uSlOZ@mYfJ^KgIkB2W36?29/RcfeQp8?-tUY;hT82v`<ZET__YrMLQF<n.&qgX)k0c?R3BrM3!:wV?FBYH?At#/7Z)d>S`A,ZfC:5eV^)PUjdNl*[0F2fT$#C.n&L5^/hK8</_C??))]20R]bCm3/!-q(ic;Up`nfeE%pt7fh?(h.V0MT'?3c];b@6:KkG",
";8%bKW_JJd60TS&Jp7N-(U:T_9B^IHHV;cLh_!+Td5^GU@CbQjcCl)/KFaN]6F6t3ni6#g;V<W%FWN!YIR;L-S!gQtQp(JN[^BRSW:?g8`TwF-9'hWHC2c13qVZ^HiB%Rjg$aah[GhJRH&SaAT<V]qVQ1g6p@f9)`!X)b<Dk26&+j$uu?20tNm,t'#c<gXsBqJB9h7<gs<jGK5n.&V1&.fSCLK;NG2%D6LKB3rIZ/'m402VgaL3PZ&02FL49Wcp4v_NY;6#lAi)am7@ND%tK%=4/)U.5R[<<q&''V@Q9Ua%?",
"sZ5t%rqko:w6K1&6fWUj<n=?ReE5AeL_`?NdIADpqMwqZE`0984bGUpJ!MlGEHe_>g_8-[714RTB^=89%_Wpo&DwE7^>S1K,?Mj)rWE*CeUw9d0tu;pH66ZBi`3KTFf74jvQQ=FUpGCJ>HgI/*0s=o`+WG8_m?`%fRKE@2%,(p_L7QU5h59@IO2c7Wrrt[=Th.J/8s%HCA<Y_[)Q^$iv*HdKT0cj2mcM)WFaqYLVLj2D=9s%FhkSS*gQ.@X7`kQ%j9R.rQ<NXra9t5WTnb1U=oHH%,'wPlnR@0lXSD^%LTb_",
":Bh^.w)Kssu(&KUQXP9K1h9/B(Z#lKg1Q&@-8vq$p2F%sU!pbO+@WCM/-iM*@[*/+#PM5gv:>>X.8X!0OYZ%>^v'ssn?5(m^n>eQ893Si'bG&4(B.scjY2fD?>HoW'TfZ;$9E0YBA#(:5A:7'5W=5*Sv&D$a$04n6n-rD>7/TD$K^_tkn,k1fh$S7_%hhYa'ql67SF23@,:EK__V5V1^j]<Hr[5p6j82OrPkf!&9j3ZFo^d`^Rn.KO@'U5%p30@J##(E&FU0AK+W3KPk/R9wKXAaJOoK&GXRbGA&>?s1+MpD",
"[65D+=CJ`c*EkbcuKucL$@:&:oSX']M/,LC#T/R(n+?3nq_IV/^R(!Chd3bq_VJJZ@8uKl%/I'tU(C2'8M8;o`[E=Zc^s+Y)F_B5W1^W5CTmc2%[E&Q8>eAf!STh&o/LP@/G.8&(mY2nZ,a,6NX'F*4F8>Uj?kg9h'42(_INiL_U*RA;6-TlUJDi[^5*sE.;W5U?`1r<YBKQ'^UECC*:l$u%oDX=Kl[JHCtZ9O+&MmIew20Dj*AL*+iZ?kX-G5[o>#s-RrGo15pf1;%l$*&)vE1d*e]%JGIKcd<dKQJvHp)2",
"@!TR)%+1g/i5+kY(i0L'/[APL&=(]msh`@+-55>=%,Ov9FR6S`q+ShGES(G+ki7p!r(>=P/<-Ksj.0MV,:4kkl0?uAWE>c,E8V[<@DCEEe[/jD3vZ1).g-+V,$lJsi#gmivjBvpOg?<@F5ba)>RMqLRcGT@qw(#Z2--6r#4RZF'I:/9VLB4U'36w-]!%,gc0sS!q'22qhG6dX,R(!#E1r=X<Ee<oa`9'm+A^8CdUt-8PC7E^0f^0&QG#XhtM0R>9V,5c'N*[c`loG9%f[V^Fc-<-O<q->],=p+Xh9$Q#tf#%",
"^&O=AZZGeI.,$/LA'K&A3=hMj](&!U7B@@r4%)C=qD_XYE;g)1Ijh8T9%ELC&K_0kZXJ43A;lUJrw7<Q;4H[bQfw^uAwrg/<VRvKAin5aY0W^]uE8/Pa-D]>6N;O@W4)<R$aVH.5D1'm0_sb++b8BUV#.CEAafL9OqS7&v8G).V8_2cM^!Kfu0aj.tP'J#wrO)P6wM7T6Or8kdOl9S5MXo01Im0LC4J]WLf8ID.=4Xn?F9Up_B%J3@DS-pRp]_BvF/4pVguElmMJ;<AI<.Wd5r_:ldCSe<e;N0%bo;C@%ce5",
"&6(OEF`BQAu]KuJO;KJFa[s>'ZDZA6_:$b[[./3dccm:e,QT?@hwU)K^^OX=gN4W@LqeBB$5j1l/gb+A9?m)g!nBK5,T2OS?V>eYCKR2cM$CA:v#%Wt-`R?HX:[pDpJOs[L$HaaJLR8L?!>-a<0*8h($A*[sJ0#:Q/Z>MWuiEU*/kLX>_++=rLZi=>li?ZMu$W'<2(;1<%Opqru44R`i:>a*?]F?2j@%agF);X:aub!#4b0i9kU//=>'65/*27-Yc%.t<;25RQa[Zb)gaIPi37RkcAa+?hS,eGJLrblZfVrs",
"b2[noURYA&heD]o,8C;7M05!jJHGQ)hm=*L'hou4g[d,3iVn?``m2cLPjW0s296sAsgd4ah-p1=nD>BV8+vT)]-wV(2$22qPJ^P)gp[ckb+QfQ]>1/]J:/6Qao=P_UO8LP2T1^&VYDnIgZI[:/;1JJ-gO7-W3fO:R:`d32u-.8MR^N-=re3+eG:iefuW1h<bBj.8:Gk1_&Bj?OS[BJpp*aIwRpFQA/?v^7jr=gm:ggOPg9^q(jpTDMpj_X1u5v<(^DZ^uT&#&Re<E-/-KZ0`5hGj%r>JHSb%RWd=wXAV+`r'",
"t?2Y0u3Sw<&R>Pu'<,;@f8$uRFS$J:Bd'Y*84R_fUgP'-dX;Y;hRRUn3j.mF:;Q=_/0.A3V9J-1,>L9j7#:EWSmaKkORHA,77W>-C>YUn3-8spPwhtBU1smj#R2qnp&j,aB:lRSO=bQ+C:EmYu)s$PSwGicw%6!(''KH9DwaIQ#.DD20MqdY?$mntK%R<;)jG5<jBTtUt:!*T<C<E%-l&YAc(JJa`rIF%&S0faZ'rXe`HZ5F'X.DMwCl@51DoCHU`s(C[dhHVPCSFdFR9+^Eaf9?am`IgGkUe8uH3UUHL6Is",
"8X9v^XID<evM`^&nNE'aD2cIr^#!,.'$Zn8:kt%CZ?Hp1XjUFnIDCW/?g)<3?n,$9knB$:9FM5H1c$3#cn1K^>ew&a/cC$%$-YJEas9uA;jaVOJ<F60.@-$6!RqTj1HmG6B(@=h.X1kA0SKA#c<7t9&,(HRu3PZh:uK)hDIR25s.nw,wG[^.2VD48rv;]C6Y]dgIGRGVk&s?iZ;Wi@v[FBW?(Y$tM/BBn0o3E]r6,kbC0&>?3H72HM'7.pd-kL7J.8/[mA9Q7NE&T9;+?2F`WeKa:q1:!#4iA,K.B(>U#ewb",
"Ec[l32g5X-/,)=OJ^@n.5nM(<e)lE;q<r-)8MeJQ(]8:Ihr<JM<2[rMrU20/N=>!m!V;Z=6iw>3FE?L)`U21hAbDH-PthY]82U!'K,ge#i_Eg#RT#T%Zeq$V4XMF0)8mIBBGC<cO%WDb_0pa%Lw,^_L:^@<3g_4d#>XqnB(U9dB(6MHEubdc.Gi5FSn6LdHJF/VJ/[>,8^>Y=4.k`heL])iT2J)o,-&?8AYlpiObW>?)e!m/3YFidAqOv-O#nm/n&+*prta(Yt:gW,AJ*P`/Z#a592(7_#32V4I]&GUGLS2/",
"=ki^pVEeg[2Xj#+9>fmML^p%ZT_rY<4snF/>jA`YK+CJAkGEv!W4NRVn@9:)^8'90bgLCpIRmCY?NgV&;4Kjg#'8V4PP,^2qO9pDo5LnJwa?iW3Z)PkjfH2NGdHp<b5F1[<I-A4.^_1BHh_Kn=UWO:nIAJ4IB1G6F_k,B>jvjZ=0:_?0EDBpPCl/[q8-gN,=Jdj.ulIk`0.P27!Z1U_S$&$hj!v[XX@t!9T`Q`e6:J.#cv,]6%4Ed#E19$a:HBq*vfVdoN5o/o2oW=#@<ndk[oO2m3Y#^6H+eUKhC5RHik7b",
")ju*h&-a'((Aa*H't`H<Ri@hdSd+X_'7,;gp=+,C)SXSjq3?LG#LgsggwR2d-F8$i1:D#e?h#9TU1b,3m,K]t6r0^2j;K/eTT*/^$4O7%gTIeGr?NB_d@]nd8@?w?hCQ)CXrFR-!EakH[GrY:&apKU?R**3n:N(0$3#QZ8RRkWA^Di<7qt6]3%8C9cB3up7VTtabZi0#'[h^C5lDCYF^%BF1E-62G0TDgIvng[f(l,,GIv(b`n7?0`g[_X,s7LfD3.H'JFub+^mH1PkkPoA4QiYrZ^,^/][KB4WcPP2BZ<ac",
")fUWRgr9liObfsOXE4]VF`:?+j[;1j*NY-!N*<7*f`&vQ#R['MeJd?Ja%jYIdmUE/Nm=5f8J_Cphp.]B7:0Gtt%k-?BIaH9]PrtKrLCVoTQY1JPANX?T^0`$J<lmk&7rbOdm+&m6G'WceJup]a[%`?5C<&cM<F$H?w'=I>q8N.6%H&1Bs0Zb@wC$tY;]$&e9gDrQ,3IUB6GZ#fW=XD5[:Gnd=L]7=1WWC3Kq)n@TJHB]hEk07fs?QD_Tm@n`qQg@hd'Ir@LL3'8GP%p:EX&J0hBqXsgYE!s#nmLbQ&No>%Bj",
"u'nsU7XU?o,:=M#IVMjj7Y8URc,M7rfs:ECLn,ot?EKrL<9ea^X0&.<)aTL]Jiv062t!uA,CYBWE]k&tMCL0rs'Bd2%LksRRB)@rCnW/V*I<SfO6Tc'ikqeQ4#vQjUsIP0T[jJUddIlDfi!!;g?*J.%ti<7:I&2-^;9%INLb59,1o?%GpHWov:2aSOLmQ'Prvc8wqKK&UX/m&X+jub_NUXP-VRn,o'#snLFd2TW@CBL15dUYeqpE7_jr145QDDG(_DH_4kVYVu7!P0ov1*#/oqu*irbvHar.]ob^QSb/L`ls",
"e(76<N,Zsc,F.]Vpm)7(,$JfR)T.;MOwwomML_UY8/Cn>'i#s]]]l[j/8lhH1k/w,7k7NAk/QCl*MA0>T5t@JBHcuc#LV#mZX91Y$4hCYp*:m]nK-@8[S0kR&JcAVe$+=MJJA-(#m2G[H@c!20Jl.%KRBiJOtEV_#8^**c.JKMjpIX%8,W$&t8ZnO2L,$&A[G7m`&Gas.5.j)Du*WfH1mX4>%lm(+K9+XLY[bKN_q$%Yv5i>!,*8pr8^]XRjR2l1aK,IT$`.8HR+R[)SpdffG5c7,vJ2A-Ii,DSg8g[l-U2$",
"@+LN,NZ2!);NE#,2Ocn7vAaG(#.PpDPQJ1?ITadh[?8$H0!0AWX[vv):JqNjqXcvD,Xq]'9PO?(k-rhZa+,g45S9hR+[^)bL;&*<hb0%8*?59B3<:h&OX(MY.L*WqB5)njpME#&w_IiO)E?770;eZ_pht8sXMQv=^RN-pOQ7',r-Rf5Pp:NTnn+fITRiN2-Sg?elt:)q[/YNb2g<Q,T=CgE#GSnF;gbweHQ&_Ut-s/V)hm]^^8(%N<7+f7J!6?DwGl=Q9G,US'(vVOT<(Qr1S[>:id4JV4@C]>.^,>T`7UA+",
"1K&/DZ,4ujuZp@%QegJFFm$s,i^%4-q>m_-8VT0GN)B+XGqI)RD=h[,RqE14qI.p1/rl$gjoX>/P2PLA_<0)OJThpJDf5Ec90Zi$hN9]'B,,bM/uoU`fdma<,K!]VG5]3TFVl;bc085n)ECfC2#5iS*nc&UM#QOkoM9i,/WFPARt&!KH/QHc(@#L$$cSfp</@q?%(jP0FI!;Iw&8*uhL>tTdBAZAYs2SP=-,XK=4wMjEQWui9GL-RjJB_Y3^5K@*sKXf7-8oA$6akHU#aK9#8)((^I?]8CS]`=MU@,I_sGwj",
"3;fk-)uw]2rkj:sZIma0,BaFXPpCNb1=gQ8NM&ti_tQFHnXNO&1OT1M=no45d^i$'WOA:=JO](CK1ssOJ_Abl/NoKb3=#2ld);Xe5%1*)p;vb+?R4E`sFwp+MuU&PlFH4s$=mj/^7T*dpYbB8ut8WR-3deTNW82VF#H347lZ'lX/#fVc]J!%gIL[%`Aqi'Jj*=Y$89dnm*L*<Za3M%o18TOS[>0_5sJpn!3Qg%>DvEOrF>3,o&r5+Dv7PI*PejG$<&%?2wvT(+qoF01=Aj`%0IF#4cCQSe?A2_8X0rA9:NJA",
")%/uBehFGD'`$gHt.mF'tnmK7+KCBO(M4[LC52mRue5:.AG3X0.5tkju@u/!l__PcY&>j'2pS1Qanb[l$:U*bt/>@Z$b+5'G:]SQT8JG^-s!7OvpPac&!4=b/)Io<EtYXZnLCXE;:g0$H>I[A8'7LA0YaoU%7GCWL$h_7R8>Zeq2rb=Oaw2CYSue_SjSY'WUe/Gad=2>%g?fN8:T46*,,bMQ8+/Zn*c1MiA3p)kdR&c;Kfq?Ko<B7gA[nQ255vrD18YPh')$clN6;l+Wwnp4sK_VlKR-K*v@ZcF=@g%*JBSe",
"F-lo,gUK;:@g!K<J4>KA!Yv^^JFZr8RwU.),fn`Pd.^'TwV,:HcH<.Eh64VH%[=<K:3,0?S48l:-Pb9hXQEQCo;trN^nUCdOk<Ss9@@K7(94_7#_5IJ!g7WC*`oEa0a;l,-&5^mifVeE*P/m&D'YMdVIe!Dg,o7%f?=VA?)6dLT(J_R7UrI/4s@mG#p_IEbRcrY))L<dt-%YG9]6c[ubp%VnV;[`b`HGA:+M2)if@fEF;kk!c5uH)+'fuNch1a[A%j<5dVPV_%kbG.N^kGr.UY!uMJ*a5+IT&CHTgO*2*00#",
"PJtRPr]jePqD17(_jqOQw7cbH!@@f*5k3_[j7eZ'sr<j6u_b%MPZ<91!aI/kl2>FI@%PuE7<$OQWY2F%N-rXQ%oQ%f<=ZE&^;W;I-oGtHhQC&RO,scW3=ii>o24-(1X1De5p4R^n&c8&TI'v&j*?5Jwj8j03-WXJ'@R]VSZ,-'%(Z03/w#o(5P6jDHNP4HQ*F>A1AONQFBYifXLPSHfEfh]:Fp]V-h3:@(<5VOD)!(@G0?IO4TQm/[eucZUc+p?vIWUVS/W0r@LlQ)SnDFFP)K57RHBbd3R2Ff)%L>,7Fi6h",
"jj-D`FCQOBuNFABjO;u`a(tQ,7)HhPo1i3H='?d8ShlF<#fXH%f6Isc:+JP01%B2l0M6YmBM7m+(Cg0`a#@BCV+3-JGLOXk_f=Ed`5`0Lvc66IEJD6SuA%/LM!SwY.Oo@Yg:63TE!a!m)Q.>`<pZ.&f7*jK@9^v.;_%L'0m$V=OF1Wt%VdBOa']]V`(se%O(%0_%g8u#v9r-T-b%j,QO2$H<g0e'h;-g?c)^Tqm86[81(-4tvl?i8TNF(C6[[QOpbcADrU/'OvCgoD!bQX!$.3$AkT`s9DdCp@js(:X-D#U_",
"oP6WE;K$;bq9tkH>2ig7Q:7-U.XLO'U/.ABEk'^][6swNC<n1j6EjAJO(^^ml?5t$r_9iJX2<>R-Oe17f7ft*F$qKdw>l3T31c>mvJrA=@<m3cq^mvNhsr!kn:=i8LRg6TS?$m!^T]CH!^RoU%mr9)cFKm6)sU5YC9w17P!^%VA^vdJw4UIr4BS<(QYedN]B.2B2]f)I^]67%-]e6Qqv40C8WlJ<aa7g%^gi/@h=?^b54u,>DRk8hYEIIq]*9FX:2Zn'we1&/T'q#oRJ@ZfDhm`I2vum&TuDBNDhqwlFd_kS",
"E.mJK+`7(C(hR[Yl!U/6XaM%1IO4:1222]1fOKeX(FKtbn0/.(X(eN<df00&g]2h9*T9Q00ZAtgmj$(8t/qaZ>];bV5[)')h+c6;Tc%.(knlKj7X%%a.+ss=(pT+.KOBakP5>a_,!K+>MiQQ<3[K307AVS]pov5&`V,w([7c_%hwta`D5P.D+8G+&vU7m7W!,D.9I'*[)a;8)2kajVlV(1rH>DJt*P)7.U&&phe#bjVU)n`Y13O=iF81.iv#emFEfH4!!t8W&;AgdAL2.e%'Peqj5D+t+$ZP.D&PLsTaVDGo",
"SCrNAB?Pn[&!hk(5E,OA7JFu9[uTNZiah]>`Ygc-?9#cDP=))q2mh8B%s**Offat)/5glD)(E];wrCJ>mCScCp3Nt#(H7R0<Z<:r[/Cps,r=A`O#<]ZAOCE/XgF%,s;ru[qHREaks8fTPIZLK2wWT2i!edXa1C^@am@&-VqJn<^C&umP/41Ar!EvcVl+9UEAk8Y]N9.iUh^!cgv6gdMv3Mo99*FDDq4HYw7rRjMP*#_s!qE#iP##PYbE=#G.'>B;:Vf*Hl[;k097;=3-S!D6JKvN8sk0$0e`XBgu]Act%'i<",
"1IXMBCYB^8w^;cKqk94XIS>RCKQuq&f9_0rdES/GUrHF0ol]dA]%rX5EVaHmiCc2(fR,5(.]_JcQ8$0SV0jX^H!,?jU*1+C#bT_eLi.:*6_,US>H2+ME(M$3vq<X;2kf6[Bwt5kNrd^/o!Z/e4!T2l0/%l2,S)D'-3uBZH%fL7YAr=p0q<`'@k(C(w/7B=On@Cd6J.F`;o^GF*mL+2+YU,_8(tCT6bl%8:bU=(1:[7KNk2@3W34pMi+4YA24SG&Lt.iIL1Bc`oOJ'udk-%tvV+K'hEEo&_U#UW0`)pJGXOnO",
"`%I)k[@5/P.Z<mJD2V!'IVH8ffRYMs/R:S4*3wD>sFm[0'tXJN/Fuq+1$LwoGL?elW#XND$0JZ#>/j>]'4f65H''sj3pqBT/&d=Gu>r-K'T;3tdN`6Vb$;E-N.Ki::9^;O-K.`=DrVg]/.w(-b=A:,KpFIVfbtJ[+98!K]ZYG8Q`:=V1v3]j;kqsAj[#-&gVK6VjoeA7)U'5BsM%I0fp&dTU0`>%[W8!7`,&qgpXWZ#>Wr=iHu6o-O`'7J)MXsVNk3)s@[m!V6UklDjdCYY%7+KU?dd2lGd&b,12)K`nTR((",
"1<b$5;#$#1Q*II8lu3:)'VYl-nA5-%E.3nlDF$nB,wv2':<Qt<6b`^43K&:4AqmU5[/rT(V:C:E*jL'#a+K1/:H(%No&]gHh;UD5:w2F00[HdALv,J5D`]c's7kY#`3ugB[.+)2awp;Nf;gY_%<.MelFi?;&Bl<nr,ua:FvHi;W6t3ZZLQMC2<jIHbC%%[`C9*<e1V38FeV[T4v%kH=SqTcgP2Jl:3DqR<N_ckwDSQ,8-=?Q<ddi-qEb.5@6eGf1dt2dpO67.7s`>DSKJo_c+kfN);YY&mvA-(68eIL>c%J@",
";/SBrm%[PIh8!UKwloVcmZFe`j!FSBF5Y?Tvn%>-0e/[TT_4Oj-6qnHIu@b;5tJ1?3!k[Gqr)ki0j_SPsEYs`6--7ZW2Ggh-KIpcJ]rq[hb+oFZlRhB!rU64X7l=QvLHi,G!<;(f/vt;raJK-ft,<SfG%X(4]#q=HS4O1BQsO3f5OFX2)%D#b9cnaKiXj+3a!n&.rJIO_[o&.`J5Ln)k1a<1Tlm&%cDoWd^3)jg^d[AY$b1_vthO48*?Rc`<:PbC>^IkLZvL*Wq:0T8f+!.4L01jT:3S,TRs1@78H6Vt$D6G",
"CgKQ?@o!I>'!j3FNL8N0*%=kEZ(^$q/1(I&Jli1ri^@wBn/+0O&H^Gr.2Gg]S<_BN3k!aCW7F`=G7WC'Cn-BWhOGZ_KI1S&5C_@JGVGMjEXMw8bi6<tslT1AE##JZJVWUjC&._1*%*o61&jpJD&;daoBCl1)I^iK/?9bcSKa4%1A.'T4RH8/;tnjjFJ4@OQ3L)*#AaDN*0?%X926nOa2+v!Kg=!>d>(%NeOUVT/6KX3s[`Y>EZPfZ`^DXFYihhq/Gbcr#i>FIU*.l:W!7`t$6v?ddHVf*QoT@-pP+9H.VaV`",
"g`=!>shDAJ3#[of1;coC<0`g+R`#vc3Z_XC1^CdYZFAd50HGKGp%r:)jP`X;I[)t'C5)J!-d6C1&A<8=rdqi81toRol[r!%=E=C'Oe$0$I%k+W,srIK(+-5:-(U3WtG8hA4,t$(@P[Q<:Z8DX/f'8t5tcS)SpM<UV#l_:uPquD9[u[(F%v#$AqE`[i`cfRT/X3+VGZoApn>M&-tvl,kv;5UOiXSP(#GgU)Cc0q;JiGHtM)ULMESi(`*Jr7>0Q)rRD_1$WL#Os%bw,o5*VW04D3T%!cH:,lEiG,^o37(A:(r8",
"^j?)r7%`o&Z-pY@kFpqgZhHe`>#M`I$JeH2H4oQ#Bn:tA(R9Chh8?vUMBFe`t$Ou%KavOb[*=S<NE]SK^0W<r=#A6bj:Q#HcR6G5P5v=`4l`e$BAS;Kem[M(b&3?l0`:(s[P(R'M]s+FsDnaTX!KLKmA?E*8BAR.#knv7DJwNYDX@I/YQuCG#_&HYtVFX!l$$DqfQP?=O2OnH3mba%cfkY0sH9e%2&s.17SJ`?99M<U[Vg,U(pBt^iWPmkHeJbR^9=lhgt_gH&C6V)kgB*?@!w/.Q:d+T[`kM<8dU5ZK`](O",
"-asQo$Jog]5_bC8J`EH,wthFmOsl.A*T,](v:26^fpZs)88AM^N9oIL'FC:Rt6Z^7HsQHCg#7>gi_'nK=[:KZ]![H@r,og>7.UE[k8m<^O`oacCo5)$J+@t6^VEA%[7^@fD4MCcULBY%,i,.(3Svb0%0n@fr^/4k)e&JFl-O`?<ec1M65qk^[e<K2q2):t?%CXH+TU(YsEJ1?&l1Ubfh7Nj[8o:)8'Xkpw*o4sI<mq^>7SBd=G/?Kss'2Xrtpk+fn;<B!&agHsGn[epgbSIqB+l7mqk.[Hn-:cOs#93NgW.b",
"(.lD;U+pkDSj,USo2))gwZM)29GY/#nn52!.CCbTMMB*O'^=Rb,[''L^H%tBGWu/ZV&2enuUkW(bFB=i!LmD89L(7oq_[[$Gd(p]BAF4(c`R%ZPv7MVCvAZ]b)TX(c1>[ea3.w(uXBE$n],TtpCcbofYk[%[7h<OW@m5b=HddA(qZ.m(.j_GmRpwc0XnFQHq[mUJQ<K2Cb^Tj8::%4:^@hdEg!p`MQg+YLtffle<+/7Q;?UlDb+721p.R2s3?tn&q.RuSJb$PO(D)r!Q8PPH>q(8.^(wlufWkN[@HZ#^E':!",
"G!v#;&g4m8)=;C^5T;XiT>5hq+r/]<=T,KenPF8B=AHl?)T>&G;=XEpqc<PViuC3I@1suNcs4)q6,O:7v!ckAwhNV$S+,@FdPE/S8Lrm6aP%B^g[;SDf)kMPd,Xd5bk%XZQ(;-:^/*Z,GE!$cE<tCoBgD#Xe-bvD3L]oDbwonOn`P3^aeE#V7Vqr7oAkMYe!0)O]i.0:$G(0%4s`rG6)vPTIoW2PV<*agXV0EOt@4nOpn.<PF13,&IOP'Db*uL[8oWlDt')]X(gJ3^*E^tAl7_KG=TmXead8-Acqn@8c7t+%",
"O+c!B1QUtgQ[N_;#d,cktU5CDc(Q>!u$sQTA?L4;*(m:i/*W-#sfQm)i[[TOrH6&ew.KR>/$3XZ*P+0O*k#s]:CHpF]qW]X^okW]OF#k)(u,0XTSn_?:sW.iLOre=rjFe%tkIYc3H_f<S;`j@T+9/msmcL=:UU)eOBlJes=XPTj=37S/,:^s$i:HY%EaLe5Z4B2E,w';k&Uc8gR]8$Z_X%Ec8uK@t4^TjA+24,Y<Y!D[.J_dTZ$3KFqA,&biOX>)AUD0nZn$2;S[X0gfQIC#<kD/j]:%1O<F$,uZheW@Vnkg",
"N@v0:34)%bh$->&`m>u_I/mvY2N(D^wP9Pl5?T;G/dMGG)+5NQ[!Dm7^Hm;sj+.rfupQ_a4F>ri$w=st8d8J%=DR$OWn%<$=GAT_Yt$CHwq3/eT'.!-@]LH@g:*;jQh(uHbRO6^Zlw^$rl9<2#QmS?Ni]3B_;okp&nF!-ab`t`K8,K;Igse`Q5#C-7jMpPUCtGB#bYF00TRk*&@6ar4P#ZtibsD&MQ3Y9J1C2l>>*['C)sucp`fgi5:^pFdU!ifW9Q*<(ib'ub`wEjp?=C-4%ENs)_3/D8g,`TYWbe=_eldu",
"A65Cqfd8I0YJ_+WJhopPmFd<0X`_)43.-#a(>&EcICk:28CTrh?#]?n)A,0=cPPEO0]L##6l/%a'4]dlqZ#d`$KNQAPCl.%gu_G[l;s1$/)?sG)6C@.,IJpF1l4kfKeKf2UF(vV>2i$cesDmJ@r!^>&8JC-v/*iA)<f1Pu:ABHSvH=QdsDoQJKwF@%N]HC)M8;(AXk@2OTl!GHpc)H4)bP5p8)-D`#u@B+7)GF1SJqHunPp7c1c=It5c2hYP%9#1]O8gXnj?ML-;VVMR&7aAcLMInV'e=hNq#[tvNVg_1eSJ",
"9v`#ICH1+>KC:o4pu_cr1v$Lf2ba9F_%-j-sw29TZH*a!',oul)2C!<2/,FH9E`v!p!#19hCvEO#&#1'.fEZWDr%0=a@kOIBdWf#mYh5^7oY[`wFMBHru/Wj5/bDMGrf&nnhg=[5^-N`gf-;_TT)$AD)k82LeI7#f9VqVjTnME#@$BAeX[R`B6$J()H':Wt,/WK#:b/e!lcoW&K0k+#MR0:NQXD[;6A39F!PLlq6qnHi&v4^4oY,m5Adm3jCcTN1uhtmf<jLQ!a_5cFRZ/,,./6H(aKpHTJeeMv-%)5fCkG6",
"_&+F'L'&;+vE6eTekNV$#Z&X9kcA[8EjsCM=wUuPC!DnsCln,`?$7c8`vBjfDGGtMXM4Yc(fX-mceZ`[t<7V+oWYVpmr[P[c4D8?hPP`=#kse`TiXWMtE%>O:j]E).:eKY_=QL]I>%JV_&>%`7m2w]e4t8:<;!7Ewm`0LafwC_6&PGcF.;e(6)0EZktnudESZ(H3kLKeX??fqCb9)OC/LiC,(AO7v:)6<;l&-Sp:^+1upj>c`^(t+C@+!aZ;)'3@DAnOr@&@1I:Pu_6ngIunUGU@hl,E;u<e'$Q!9EOu?LDV",
"[%:]>@_NaH/+m9h@-ojnbd-__O>1&lK:7Z2JD,;b&Ibs(Iq6Y0v[$(%;u0I>/[F!-/_/UU/'Z?IA6$)=rOcY8)LoZl=[=T#)]=>kpi*ARC4*m(#45))'(p1r0q:o,)<K=haQ*NU,uL4b5.N;l(Ss`c;),8Ucv!31Fm[ucO_Q3nq!C:E)6s9T':CCbae)UOU69KX6;fn/9ZGBY&:)QiPseNR'9mCq=ELQ4c6(=it>5:SWY(t3-T%TMcGM.8Us&684adrB3>R,d3pV5Yv$PU8/6T%hRrDOJO;On=2L-+)rs^R;",
"C=!]7IXt*:gH)qpvOODA%WeHcf`()^%cE%*9ZfX`%[2475LSW:DpW+V.@];g8t@q?&Jho,SYs-Y#wS(L280%M%JI!*@q<5eZVWH`BILC):^$EH<9AiKa`0fqMI>A1]N<hP4`R>O1?uEOdZ7&-tZCU-];-Pao,6k5lYvNlVuWZ]fQfFA:&&^$&a>1aEi,#gVw+^/8U4J!oZQK+Q1JLR-JP-Kc@jE>jfE`U8p10!pL?Bk#+1XohWs@BBS5:SvE:wTIG*!2+GmWT8+(ve?'e[?68KhETPM=LN).<0`hqts*+f1A",
"NVu<ca.;$OwGRSDGWITdtQc>=oDDm4o>TgN30GRPQh`EO.u_g]:7K>m2:.toJnhKh$Uqot4$2^0#5VVoIQg2?dM[!D*UJaBu<t?C7p?[?J8ePJY.t,ju1gq9v*Ge`*b'C-N$5wTt/+9MuiQ0mW)8L%_%:Ttv8fRq'2'enDIGL!o^s22O?tC;s0<DcqdG(Q/#^g*_<^_G/>iTKt.r7#!Bh<#?.b@KJnE>jRmHe`()3=isKJv.Qq2B3X0XkpMhBfqc16)T;T,[76E54dvHN;R@LcVRGH;oDh8w>O^6i3Dlh-N?",
"]ud_c_i$t8^J=cRQc-b+M-_lDU*TW;huoo]vtr.cn:S-m2Jq$%(O_,TldM3?v9gi<LXPuKQp###WUrnkW.&EOln/OR9mw_KoF./E>6)T^8QGc+b4NFiPk'm$E]Sh>>@i1r2KjUp>&%jZb6gN?-Ipfia+9IEbm^+VeN:/RQ`9rl,6=X,PRrhR*(]dj:TpA0:JccCE:=LE'W(%N>ucJ++]_@6'Tf-!Y'l>Rsp=-!rp4%q'BlHN5##<O)[JeTRe6-Il7<!Yj*;Pfii^0AZ;rPp`2J87L1Y!Du0m!=@+V^:id5N=",
"HSY<JF*-)r#h4@6*JW5C9?H_($I?Yc%iW=u29@l/%M,@9P_B+2Z5B:arg)W0L%VTB(kT9)$04oQlup)b=<-)6ZM>Ij]q<wY,+&K6J^$k_ULC1LH5NotG=t1K5XC2l)n0O/)t>#:W,9X/:&aN.C05I=,vXi!fwb!;T_b/R=7Trc7q:#Zu)j<B`(XbP/5Dh![Pv@2BuA(WL6#eUeGuscgX`3&GRcorUr>);K&`Rbr&Ph>ZB]oD,bX&_3K^D-l*Tg]gb-g]]o`ZI#q*OGJUgfA[s[7HRNrdT=f!3LTU2tL@LE(G",
"Kk(+%v*cg]UgTh>tcoot;v1X$^-J!k/h+Xn$pw4jL6H%[!lNg]<wr-JYHj#u)/_^f6p#-6-=[sT@VhaT&WMH>KZ3gJHM-p;t_2/gc+lOK0)2=TZvY9^^1a+hXb@p)t]aa!64LtbD+@sI&s!B@=2s(`6B=^t'KQ>W^t8RA_i`KqR_Be3H#^v4:8SK&pwB4<(,lh>g^NBC;]OaF+SBDK>X_:mN_CGn8YSiQSa-,,Z8uG#^@k;aTq8?UHZd*V_*U[Y14K4<V7cAa?oO&K$XX@U0Yd1i@PkNb0LjV@wH8VdItIQ.",
"FQivl/q%U!8J<Y930<be:)-+7n+c2l_wi))RYs0ql&3P#X<D*93&_wD5DQs3l'(5l0QY0qeGOfHT97vgN$_gd*<nFtQ_(dCni`#Tan^h(P!=gkPLh&%.Yi*;$/r)0Kjq^MVclK$O_F_2f6182w,O-KTGPL6%!D:r+e[6^$(Q;U835jealBhhSTr]#6<TYMc3<nngG;B0-So?0=$?1bigQ/$>asH)IgVuLddPA2>%P=:053l-]gVh>ksIicMQlB%6Reonl.4=cdt.O7!#0[;!].)<`-hd^i8p32ejM>o>Cpgj",
"_wemS(u.(nar.4aFHd[IE*$u$i7gZgsUCR!M2-<7T17G&luN;d3E63C6XH0^ZfNZnkq[2(%qW2@M8v6B-_n$D8?6-&%;oQ&O,[FX<<%Wl`<<uMrAQ%[Hu@MSg/j3s!w9:R_#LEK8T()1)D5K@UbC5JD%W4I.P/`T.W%&7Tac,>$4M8gK,-qA8m:;hpL^[s7+X-m.GSnBG`j<K'_(2`h4#Ecl-P72#YAQimX<.,9+8`U4a'Z&MN.g<t;n,f^#5t<[=/QJ'?&:4=diac4$;U$Hf.J[#V`gE.X?#_/7C>)8MnYT",
"@c..WvJSt.:L/<@kBtB3!J7::mm.0r?/Y?<]odEp*NO/>c,$bS$so(`B`q5le(HIHslS/a1m/#7;9mGbbmoWS_GS%EfVD_4t<tcUR@d!YJgHufaTi/.pc%!G&;2Yn#MU*:1t;c!R7R*[Qt4F2VI73P/DRrqeH)O4X_>W'`l#XjiccV;L$0gFmjrH6H-590jOv`god!TJ#&Slsj>V-KX%sMgR0/>5n-Ub_@1S*NWYI89M/pvM]ViweQ5aFYb.A?rJwp+1CYU;dP%pTa<oY=Zmi]3#+rp@a;R[r!ju4RsSu.JR",
"sR>r+vY]-3gi+E:^cRGJ2W59sBrl5rw;avQcMMP8.VMtOj)<A96P<Re9Fa[ekK>iF5Au@7X+8.?#jG$sq^e<,qn'>Y0#ekb__Fr^:uRT[uG0=G<tR:UUc[p*3C-KG+*pV_>b7AWsKnUD`Yb%8fs,ESjc?!+_ENh9v7(o4bFmRf%kprc19nVrS#bj8)P(mD?,X`gPKwUi=u3Ss`g@&kXQ#wb3g6M_7sSGY85+6tsbb8r<3!qRQnVPd<G&Y+dE4]Pm4:22#l2(^6./u0h*7<hh8OkLb9'.9DU+SM;K)VrA9@v6",
"=u^KhUf.D86o=wew!>0OXV0;^u%2>_YlS1pT=!G=G[fh-Ig-E!v8=<2udnbG`-hF:MH)L.D&#?USJgjFhBfv/2kIc>+LYLNPTg8N,]?!.=VmGCBZQ=_[+%eqwlKM(d);*HXQ8N/A5^aj[)pUB]S'-(aJ_NY3MAp_o;4LY/Sns6V-5+T`%D%'>Sf`U<g+t9Vmj8]n5#b[2XS)b:B&lb!=Ep;bQTj*XQ&vK/wYYZ`3Q*^LL_b=Q+t_6A;TG39d(G_VpQ[LUg0N%:oFe6'vL(d%*TGf7.+o3VcL+M#j/jr8Ziha",
"ESR,gh?St@mp'd$5p>R'87fg>2TP]V2ct-'#u1,5:P9a=Te,XB.[SI$5R23oJ%.Mjloi>!s%!_:qU3jFSojZ3o@#3Bm4uSH,epY<+LPC3i+]HaPAl;[)ZoIB>)oA!hNo22+$T49b-WCimM;7&:oV$=_/PaI;2n<Y.&dZG1X*0((/#t;I<TdVq[3fJ[><AMEC-e4::2k+f&>`,XO4A+llX(VT.+=A!8K!%3f]-H:*EC2#MaPOG4A!-&r'0fmEuD`sK;Dj+dAl7@V/foLX]t,.a@(5@#IAd;T5UmPfQF]]uIRW",
"b8!XK49n&mRNaYIq`DU4736_e!-l#F&=nk)5H!V:h:F4G^]Dsa9Ieb[':WVf^/Xqt/5FV;bg[oD&G*<;/.0T3`ZWrr,AbDVPL1%E'$YJXRC5%sf($5!s_U-sb&e7,@%#c66[wmIS.@YkQ^.PQMVW?8.T+R_B*:&L0^)p*9BS!?spqwKIsU1sn^WJ^s@mFlldiImh2EG:;JsE_<C'l(sHk-@aAOSYB<8!:vB]vWou=2W@UoZ=@c>t'1gAYto!L5+n)T34rr?tQ50sFfpw7M$hZKL:d+Z%SKuJW:n!-OC7ZLaO",
"wh,B.E9HJf/_8nhj!(O@nUi&Z)fLG:h/HN6GlPco9ViUfVPfekV'03K7O5`s?&_WUwt5[(6a(g`Wm/mng+cb&/C@8d#(,Fti]a`,Mcc't$<RHY#4fiSKO(X0e<Lhif;Nib&IJnn!WT,@&)&_eCQC2E6o07`3h8;S`'*#CB@d&7sD5CB?OoV<suNIt9g'_1GaW5qCp*/1(9XJ.)'$p`puc(UiLHw_]fn0Kv^MSn@8[VcI&X(G#A5<E#.uQqh-JW/UZ]_hQ?+;`1:Rq@dF`oXSD8^q)-CI?=^Om:hNvUVc9kB_",
"n#QG?An(W/MoGZE;lh_h=-+;`g(hZ^K[XftGBu4U$tEY8hhj96JG_AHW=8!hQ3=7SX$F6EO<b=m6[BNn+e_sYWLHKd?Pg<99.]YI.?kEBYWXQXj,MBWtV!JdTSJKQHg4J,jlsmPKP/:WAM4`5U=t7Lp93(BF2c:W*HV_SD=qGE^8)f;4K5O@!8u:=`Go;)XQWPV,MXOUAG/F_&)Z=AN#3aKZ>V:3]M:noHgo(gw6X#?N%aa/O)BtQifc3E,BXS.5S/GL?'qe'Zc-911(p+,l$0;^WD$r9BS9q'`wOGKn!/N,",
"HL=I!u0LM-3j5g'da#kNBh0?AIpQEh,h4@(ALG03`Vfjo6(T-%g%Fmo2N*0?Fj8272+-+t.<uqhO[w>.VJDV`twUO@_eC21-J-f(PPO0oflk,u3l;ZtJQ%M8qcK.srf[@Wd&%beV<ZQ@['25[=2huoqeONXT/LY8A%Xrif%Tj7*VDDki#0^V6kn@.oT%1_^57A08/;M,[E#Q^gAA(fYl0Q+'aC<-r/Kcg,j]/2sO>`^RKBE<V?v5%XA7)qqGMG+A81(p#w(>b[#)B2tCJwVSmXNNcNre2Im0^RWuF5^=F7w+",
"&5leh2:,eT[d^T5>NW2h(Qq&<_;'PYgb)g%GI4T+LHK#n'RdQ',]$WeT'`g?cPg8SGdks,mJtg/,SsFfB66C>A'qq=LJ0E,-R&FGCj_wM-#KhTW:_rj^FsZD?1qp(0kaIA9`Duc*-osrfA-oYS1#rBdu<ScMmveJ9+rw`TVW_SvJZ(@$T>!nUk+m`dk*8mhuIVlGI$gCj#IG2iQeBEBhRCn,K<R2lj]e*Y4YPMw-RBOsFdHVj^^SZCP9g&)B;Wr!qR_^+tM@QkTMA^*m.5b('?0D:ZMU>D@K<43s/e6Xq-Z)",
"#mA%Fjn1Sc[1Q@f!M8F)8X?Z$i>^Xr5IBKD7wi^10<=oWG/@3=rn9>IZ2v9bO6mR4eGuapHiQ%q8CrU1MRLlMV.[/E_c*oNTk;l:CRX!FcEw=>:KOagW%g1iZbP.5RcN-H5^nhFV)wng0O;A@04?5;'UlGo'<REFqoP4nFcE1@r$A1;vJsv_5[`=r^4!70kw6G:tB;'246)rlIV*)r#u%4,9<Z:T2iWSeN&%:Sn2Y3SLIT+^G^PaPYYbhJ/l2BT7=9vSNFQ*Wf.9n`GX.,Ys4ROpQTQCF5Yw'5$d,Wd$s-KG",
"jIbArXwXL-X2bngO2!X:BuVp4:2jLDWYmE-WjFFgJO;A@h&;'2Mt2BT]krG-aP:Q@<ZfH46kplW1_]I^fNTAE;FbX8GkL+NnC:sQGou:2wTG!h9V5M@Z8<RBT.5OEcMjckq#9o0!.4B3XL]d&Cui&O^QwP,ut80AOZ+-f_N>M?j$>w6tKTm0,WJm-le2L:O@,APMoXosc;<LhYIJL<7BZ%rNuDH'lu0:n.AN4N-:?$.[u1Q$ts_nru1n^!eaU;CE-!k.rQ,Bba;(`n-4'ZK0=b[[2o4S=We#ncWqN.pF-O9b",
"Rh7I1`[$fLJ%6749N/HjY&Y1Oac%%:AnhcGB9b?$&U`Xa&;>rH6M%'@;_pd[$wqq`a0_1t>01o5:>)_LMZ?Taaw!_-%*S4k'nujG4nB/qqP%`DVZ*>0XM=>I8[a$F%^.2;H#5CMhgjn_Y>wbV>vM4c@tl-bl)SWY[s(j9=v?9r(bX&?Rdg=G<025T^+A-GE:]%'8Sh#2hBRHr02Z(+m[/Yibk?9?D<v)2R&+/F6V'L9jBP!sLAP.-Y[>@KwR-FeT2ol/7u[NF?CXsHUU:i9ZMCFYRgf*&aE(0TIPdO!kWfbn",
"4?h[b&3_?nmZ]'sQ3I1-[,$_)q(CN^nrLnQOj^Ui7]nw18p&YnAls4T=NahdDiG&`O7sFf^dv,?H>Xt%MjR8jIHUXZWX=Dq2%/@%b!G!I;KsO>(VjhLcV!b^KX.*muRG2R(_*Ic#wLr+ZC+'46ttM.5U(I,+:$U,jV3hrWm<OJ6@u1JRwu0^alL:hoM,93(#n&r#I1eA<J=k5)]6&5;@`LHJ;9Oe*3-+V]N3I.*7IMgcGC:s@jaHsPo&'>B.use)9#vC+!5.+*ng[F8IbT2w`DN@;6^Xo#Ao?b3[R$6?R2[R",
"peg+&ogU<-Viv9JASo;pP_H=T0/i=pgq9n0h4%Z=tg/,jJV[Flk4?169w#pKi[csY+1hqc[<8=h>M<XLN6p_1<l)H;7*Hh,U+w^/`7??9ja1ft(S:;U`^nYgZ7`Whc+lGn:gHL*`:5?Dt9lJMJpQGQ_T1)P&nYh/*&DO=H#9URu_OCM&g.EcNg[#UwV6f;^ZE'Z+=Wd&T4n?S&!7]&!?k(8/c:-g[MwYE'u#)`-@L);@j-ormrho]Ae)Ai`mI.(X5qCC+]!!A+Au'f^@3bI@M*OB:=Ci3P*(B0&i=&2v7uM@",
">wU5%$;Y8HpY>USK3Ghirl9rb?J=$ch24^LtM>RC]roD+e%h.epf>*35b-D[3U`T8j[9qogv'7.lw$o&wOm'chP?t7E0:DbeQAZYhWM!:pl2b@tPlVo-;K$s'$.v*'_m,_H&MRAbSS91so5;?Mbv_B!&F'El6)LY_fj2GOHUcYQEk0r1tGI`P-vRj8*40^VI0+d&/$7ic+7Nbg25>AM*q,sgdB'l_@XYg*<+0U:oZ5OE&a7(P]r>H`$#(0-X@t.ndr;L/=/N4Q?s@Ju]1-2BODpfbqsroN^:,0+A1q>!6w]o",
"q?_;=s(@uE$4'CrRfqZ?4MgBJNa%mp)Y%Tk[bd'C!J,J&(WO]_DEjj%qn0o)qBEJia%l7q9p`07cFe`?RA-tJdacsjU1)94XRCZ2GwLE<5S*sf8>%/dldq^]W=8aM6:Fu5+l:LH1=b`EC1h7]3!Wb&wsZg)SYV)=(]pG-j/)UM)S^ld[=!l5r;8CX9BYGZ=]i`a$wZGJ/IP2j$qVu;*<'BC+J%GN%1hl64N&nMNLrSa*2kMg7Bn8'sF8&-;o]Yt)h5,!:q8>#hH0ZV?,cr6^Mg7Spb000!T'sb;^U=s'/&9A",
",iGrlER)C'dbU_ac1UL;du-Fll5K5kpnD9G&*-iR;`fT,DV`P!`'`Ng>Z,M])RCUBP;a<Q7O4F2AoD233f$HHlig^'-sikiN*+14lUQKBq>skCg`qZ.9uV<r7)H6Q71,6CQwUN6SeMlDabCjG1tZhg]TsXT)J=tRtK1p:5fH4-#P^Y_de),qJ&9=nV>^w08Y<q?3bV._f_L,(M#k3.5-Bm'('QKQI`/N!Q%hmCe&83T2SO0;Rg<)ZD66`Dt.Un7Jlv,;/2J'Z2:H/1MkH]-FdlC>^29d)5UuR@H,/hfN'8<E",
"(SVKL1*k$3!f#qq+F=%+2s[Q0QPeDT4aZja(wL!4;0kA=]O]UJL@05q2llg^cX/K@OkS,GMGdElc!^9+%<6P]tO!i^%hGR_kG6gIk'f&2KOKB<!d(@c2%pI#?.q<B$X!pr+O+pi/44ss5U.LU5Cf_npf<?3XUJ.EFH7w&m4t*P0[iI!be-db<]E)ca$E7QewmU&=b4/=-cm.P-RWe4:<*,cBOQ-$btE!stL0FtvZMKOo#TBG-s/Y;OhsEpQI`s=0HRWEPY?e:#a5=r[OoaJr(s*#6F28B0USK9?mw_A,Nh@T",
"rAl`h#pwV8%UceZ]Oc_Ui$h-^J2i$,PtjTf]jA)ll)c9NjkJMK$R6/ZDU&BnkWqA2Z'Pas/!2c@Vd'gKfH0U%'$;t3%&0/=d5YW2BQ9m&SjNaoqHWUj,kia0,PW.HOAQKW%R?1C>cDJNnp=jW7^?dr[k8(oRTT:3#d$U>oHwiLQ7R0srTGdN`+%Le<QU@f]3s1DFThFm-Up%_MJDE't5]:,kfa&D9etr6I^R,+>t7FNHLKnX$UV&2p2%JEoE8V_$2u`*TN67<h2AiAP!va9kU>MbEB84o24)*G5jZu%P?3(6",
"96L;R&TLvcJ5:c=vm^lg'v'=+VJW@'ZHNnUKcGZ._Ad6#g1p%+-l89j<qW!)qaQQ7di$1r5dC5j4.*Ff!HJXl?*Wu(uDgK#>iRM_,Z9@3WO'f>i7!PJb7.:-$7;umd&#:^WoRScMXYiF)CC:1[:,Y7Ee%v<rFX$p_wOh!bk%h#$-paU@d'd1jg`07sNqQEt1uH8_O?fo+DE3BuuAPusZ;UBlSRtJ&H.^m10Cf`AB#>HhoSX?3rlC!.fsw4GaZWmDDM/S-:r,qSl0X.f;&gIwaf$Xv)3Yd&vPij#C!=O81@g/",
"@NdL=$,cd+BIwM4E^J<Hpvf.u1>7hu^''''"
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
