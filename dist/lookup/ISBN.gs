/**
 * ISBN for Sheets 0.6.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 780f9ea5df607b76cf55f8816d832e6d81d2d136eb324fe85877393241b202d9
 * Content: sha256 86abc8c57dc748758029982fd769328a31e3eab10d52c89470f373424f5dee49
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
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,64,92,34,57,15,68,24,81,1,43,71,13,59,5,18,19,16,69,53,41,14,28,25,45,38,7,11,47,26,2,79,
50,12,58,20,27,17,40,33,44,29,48,22,52,61,3,70,8,9,35,65,46,56,75,31,4,73,10,78,93,54,67,77,6,30,0,42,72,80,63,49,60,23,37,36,76,51,32,39,74,66,21,62,55,82,83,84,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"f9C,@N/F`Z+;)c(4=ffed,oR8GnC7l$MB%`'=3_Ds!a+<B@ESft4,G_pZ=Uhg!Y'fC?OId#@;PgIX3;$<Q7UtV_/)f;GLLUJsL(7_oo4%k?t%d>?9CVGJ^NfhR6XK>4+9k0h(Z49_3XOnO[[.JEw>_W-WO@*BlU#X(_62@L,,fM#&Sr.,XGmEPAiBDL1ml),Dp,;p`a7r)U8k(`39,GuJv.ba'B+IRifYF^8i+,>e-Zw*ZvDHLG0pK2KnaO%jacV^&@Zfw/)U,k-2-_(A/-(1T_=]$:-6S@'BQ'HwncZOCdX",
"BFgncL'H;kc`gI-_C%u9)hiI-37+IoBS_.6:7I#h80+R_t4B6G_[#dlgw+d/)f:j-o%9@(4/<?(WKMNMK;*^lbPw^YP-Hc[#-a7/.r4ZNs$L_o-e3vl!>EqlQ,isl2JQ<(@2w&+w>)b9C;YW!:J^)aS%I=Q@mN3?c,-#U7P2`9[gA'9)D^`h:l[)M!KmQ_HX#!O*/'n[0J#^EG1wF99Z=DhMW,B?dluD+#k:4_2$*V0-7>@R/$3&+7h.lRv[=)-E3+v?9[..*CE,Y+qSEw+$<Rm?S[1T?i9jTOXp37MSlXbl",
"W!(!KRKRP-U*bro]adwt!`Sr2:5cC0XvW5oH;MpIG8*48,Gmw_K(:4p9R2!hh3vwV+kSo8<*#%MqBL3eaO0qZwe6fc`R1Z%)YqIttI#b=GUjGiu?VoTqWaVi5^k>=IH((-IHAHr?^)1'fO6_0IC#M4_5&)ea%Dgp$)r/Bsaukc`_f!L=>@qC[L_`3u<0+4+_KZ!$bwKK*ZkIiHH[5Aa;waZkL7W]*pb[#VE#lpW!Em#[+//2-N.8mq/L,DG.@kZp7>wiN!n3]P'uE^*0cW=IgG.X.8KH8sto#dCe$ttKX4-^",
")W(v.8;b#NkgIN!AF2W_]Oc7JIk&o,A^%4U+d8&?v<:r:-1'(7GH,*=;4_kc:`A(YCAIs1iV@kGBuTI=9l$7RA)+:JL13uHL%%m,P12bL2[PICI?`Fc*%n73':g@YV;fOJg:b-;HUt2L*l)0`wci!A)Nej[&U7$7SGs94h/lLQUQ6[e)'D)`dtwS+`-n#9J+<D9nEcsoVwG+D'aAAMiKB$V:,:2X.EDpeiqkEMZ?g>S$1F*o'Jw]_B],]H-Ww^Y,^7Y7IHO#R%q@7h9WtJT&<'E&8ELhr,XYVs)U;cLC*u[?",
".wLO+HjYQuh_=Ae?NUbet<EP->.I.*i18uX,81(R]+p`[I>g@0TCi$=.q<e+VBl2+VGZtlX0e*9;+9>[*e9W+&o?#V4i>3?+2tP3QKB@:4tSC]Y_d&oaekb_2=3ql,w)e(jm_3Q)ZY+FMNuV!eH0Bqk'_!=*XVS?gcp1YE`XX+Cb=#-%!D'_5^,K1sj=Ih^9/w+?ipMC-]L.i^GQr2;Zc9FirI0;DKG$=77Tk_35Cc9l#jGhD:ndf1?E4CC4Cl?#O0P-@XQvT16Z:mk^w2lK:?E_Lh]F?mJal,M*Z1Y-qf1u",
"9w#dl&pRnhw3D'iI+iJld@=3*BOhL?+^@.L`PZ>M[t:cOoI9;a+dVQ!iSo7/tU/&o:w'U?-CDnhZCoc_G&'>'sb?5-A9InJ&m]^rPrgpDN@JZM8v;wPq,k?;.8TB?6*.0uGbCB7F6,/G-BJ5u?Ym:.B#TEAHHOGcEZV;23YY)%7ZsR%0S^<C+f?;uSM#![H&<MhwbrXr;CYP399^$D^c-r]&n!(955IRap^n5uQb]JMdqJQ.;jKQ4v?;d(R7B9-H@WSn-Li<C;'i+od4oge[Yp=B]mT-F0b<&TKD.ENN/e8<",
"t0M[0Z7/.ugV1c&Eoen&bOZt&CLe#(bDp;.hmPei@uhWOBQRR]BVI]D@66`]5vt.#utrdNQ-Xda)'_`_@Q`/Y*bFKYmQl3(]iip_i0s,ZY&5aC:Xa*C132b?:_5n(H+38CdjMwDD:>5`V,o,q!9kuSQ(aAsQsOS,rj,2T%'`UJuXn<[!SOAI@(MJN2c,oLMHpT58I5d@Y`CL/DD)M3^_w+@_d]%oI2al4pZMmR)WLm:$7YrUHGP9Agr3S+D-wY/UT`U_'Y:Ca9&?m[3LP*@)c?mJ^fNkV6t>,lo[!aK:#4Mf",
"(T/(8BvSXN),.Tqf21'P0g'i#mgAgG>Qw)T+'dA[Pps'G2k^S8XH`F!CXbtRRh)A&OOo&VlO?Z(=<n`^-`d0n::u>EQt-oraD>)5hJ&:pkQ!g?rcXDq1a[UH0CsRMX=d5t;nW*P)DAe01S1PDi>X9-(]1YOlJ5'99goK%CU?)?p./qF%,u6g5.us1mE5aFF('1M?N1T8Dd3cG00SIo''Oe,LwP=8e5jCP!SDG'4w$-C#/vXmea9OC;sL+t9n!#e'dn[0WI-N'%))Yhfja+o7&);)jWH_&tBsV=Y?&hDKF?j!",
"v=wN@u]]8qNUj_:RnG@WQ#1oQ65:wReq.Z3;TD8[hR?_D-:)/M@6Y&Na!$vlwN$bPw0*aGJ.pqkaT/u,8*DKO0OhUA)&mIq=j.VRn^^:_BMpZ.G$%)mtj'/!0N6YfBb3_iNI$G`,+Y.iIQX@44Ka2:*_WFlkj3`JsT66SOZLO#Lvr@DZEG1@.X<G1B/dN^+VXjS),$XWBp'M%+I9!584jO@U,W?&%,S<Fc5u[N:-I0(-4fJg;'vQ16$kD#=lnd6^sMqs8PfQNo+e,n>G!u'A^/A_V($fD0ld*I'fKO+$iph<",
"L%I>@QIKE!m3qu?G:;c1'ZGv$@*Ikj*-+.s#id@USK[YJvdcDQXv7.Tf$pI9Np+=5[/7V$f%PCh!Q,LSGpoKKIa%L-[sF:F-McFkRDM8?8?swBGIA?-qTetQ=71Wc<:X4DN+4m8G9s<n*4u_3`=&2d4X(G+Wtl-=l=lic8CNM&pqQ50;BD5S3Uk.e_3IF+e)*+E5OstOc5!VnwOli20Q!v]C'_t9^U7a%oA@Vm?+5qj*=vP,Q0ofNO^'HG)%LbNt#SPU5H^/mMf1!Dk`)#flBR<)HY87R_m1Y!d,!=EJ*jm5",
"Mi$&B7XEiUichG[c5Ro<H[XZIX-?5[6Tco@QC$))/b$%IBEG*@B]ePKf:J-pJ'nr%11GvocDg$6mS8_2OwJ<2n]]<FVZHvop>+HLK?Mt#He@NEE,a[[s9@sARf,Xath85#M0#,h71)$f1>qUfaMh.IH9)!+8w[rPj)Xm?+DiF1jL?<g?2RXPR`&65N>lePI!J=h/M=D,+Db-S%9Sv7-L!c'qZLSOTEg$AXr$pgf+><$QfAo5`@?E#^tr:[hK][9G!:..w]>lW9fGogV@-[E-]:,q:T/#,Bo4&)aWJlSENUBK",
"[j8%:E6L/b<4vTQ<,R(+F%j%`6M39EdhaianE-srwXN5B:*Y.<]$nS6b$#`^@+h[2_(gng4r@f!Mr?Kk/A=;p:jAMJg$g:p#84d&P=%EKO<9p7RcPr=gPZgGK^+UE<992Wp0j`5==lDoKn]uK(HKa/C_fXJ?=H=UY0YiSI'pKqD4>['kT,%OJ_e8fjr-mlJM$j,2m!$#jKp`5#H3`Y-2sdIH+N1+BP!WBX#ftW'HJ]&s9J_MGBS?+[=;vH0u^Qp?`bm%,vD+^5H085#fpAG!pHB7v8Bm_(`(9BhE#5X+jik/",
"3AGd_Tp(#U8G>)k0B[63)NbhOJoLe`fW3jE1ZTW<bmJF)>-66oY6BI]/3&(-a#0VOX+(JO8DpN&$ZAZ'7.&MX?t^CHYRV9IUp_ki4.]TojTqNo0pLP01W0n+]Iu67)ec$t+GW9d8uA%o@!gaoB7cvS;9Xb*G$>bX$NG3Y2%?DsPCvV8Z[uM[I!aO=9K+(q<03Un0l9H8J5jvr=JJaDrCfe;EZ[BD@W?p'I1[EHaB)O!p$v65o/%:dTA0tt:TAW0MbP7S1Ch9W?.Vka)dg?E1b?jtG7Tj^ACEM0l7+a8/p5L9",
"+WD.ltf45=efnbU;K>9bV1/Us[@5w*E!CNcYro$/e1r2PXY?^/;9pf4;!MVqe-6FoW=$1=Ds0str6A9f:sP.]'90HE-;jCA304S4^M-HggSt&,F[T,:i:,-mA3DD`BSl,EKb:E).9HbN9N[EH(%oAg1bEFQBDU27Ug-YV+m,dD)<e>9>b!OC=O=kM<m8jl7OS7]AXdNBsUYm-&CHmssmvqe[So7V#N+n7uOUmoFhf*LNCrChT[iE(hk9VQJWo(Ca+oJle>C[cf.lT+r#80EjUPweLI/S!w]OY4dKoGWlnrWW",
"c$d2O1fW+qml!D`sWI(`AmJ*W/,H[^0@JJ&0SgaseBP&QfjD'MV5)YG<8^E=PoZ4Kc%90RPC)(e2<M`($5XK/*v@.#2'$41p1T?f(u!:Fi>N`kV/HOIo##JONla39$_Xd1l-YUd!0S@dP.pJ8UK$*/HF5Fq4YtAo;oh#/n)kNs[,5!,sp:[&&um1GjIdSb`gp<]l^`V1.GK2q!%&2RZ0&([AJU@JC7/Q+8<Rwfb?7&)i7w>Mt'NY,ZJA,IdvswFtC45Z!5GdDZ'#?jEhBRjt5f<lqMKZB<I]SWZs,DEWho[3",
"on=_f';^pKhuXl5_d7sJ<BFQ&hd4cYba(Z)iI,i31nF#p`aN<*R@AJcaH[Y/2R5]4dA&UED6qDARVMi&,PIw'RKO]%A!o7*'i0GUIPwiqcKn/pD;IHJiD!_q<*iw/J',PNLdk^<^b7ZS=6T[!w-7Hc$Cfbt@e?VVI!uO$'%C*+]gYAo^Jo<ZEc-.O?Z+],h8i*o.tL6'k(k)mpI*epUoAe6w#D@*8ITIo8/oThGkYQp_gc5e$5^g5?o`PRUG)a5sQpB.O):+9@r'Mn.Z<qlpo<Cbbm$72M#cR-odK1Nk@G.i",
"dhB#4@aK92`vv/]2BlsldEa78AU].Ts-'^nvk`UnE6d0M-<Zv?$@QdZn)HK?OmvWe%)]tbD/uY@R@TsmN@E]Ck/?mJKc]p'X7J#jf@Ev?67)v=Dd8T1hZw^W_Hmw0W0=X>?CIb^#ACen#7tD*J;H[2k(aMlltb;._9Gb]^]?l::h),ZuEk&DlDkm5i/&Sq*Z(p@]%c0C%!2oNj]Y`Br]dd2`(]jT0ADb[5.NYYu>59e'wGd*t;.^9Qauh->#>Zm^,6ij,M#ss>VC+*;0oeCPiFvdgb0w80:k1-4vVcAL;L3*",
"_&V@NNQ8'*^nU]#FUMA?9vd:DLkiWS+$W/<s/_k(Tt,YIu#WIT6tgB+*q@@2fGG^s*;S+.r(s)p3VRV,'+u]arJP$:Ztm8@Msq$86N*Y9YC7irBmIHE9w*J7Qn`u560QqpZsgHEbP5.KLBm=-duY=BPf$'^6@OV6;4r`_GPTw3e1JEp+<?LI$](NH**;nN>w%9h[g_FFL^-Yo4;RseVU*i@!Y_c$vhkuhZ,aT+F^v.2Q'<iqR/1FEG7<435Hd8kA41N5Ivl9O;H1&H5$[v5WBRvePJX:V84ue:B2]PMM=,Ks",
"8)q<3io'MP%iXqH5_Z/pPdQTo`qUM(,^TO87AGsUC'.e9qAH[UZIeV*TPww3FOPgA<u)H&]MT+M[4<Lm'uu_E&Dn/lFDXG$C'X@_6UnR3m@Yk@A;D`j4El5;!ToCX&=5lsH5f@=F,d1I-/`KaTpkfV:R2v18@l)AR6)5.Rj2)HKJ9OoQe8T1+:7.k9EJY@$9SFN3[#j)-ve`Tnh%%cU`+r/EPv$?c/Mp1._6<.m<;u7iI*LQ>+&=A81A/dT^o2=h&4b^rAS^njke*hnT3E4FA;?&%6MXmGf01krI4V.fGK'd",
"_RuD%Ud<&L42c-L8i/]oaKb?snBjSL83gG8]Q0t2s>9jLc?;/pBb2fC:AHfSl$?1rt5:njUELFMW8m$R;J30`L$ku-1F6l$;2?C1.1Em2D6[dI0:dStqIF_>rOBPn@$qZ+o.G,qO)c!Kh8GCBK#:E#L6r1nvm,Ng2>Sh@N%Lp'k$2Qbm.]6WZQuTl>`8XM'<R>!F*[[Q;>u$tC:,KkkE]TC&!W64AciF;uq&.nIMh3+mD[OfvWkXO?L[l^FM@Z</0adOr:A4[]n*IU(]]37EPH%gcGR/.m^+-nL9<N53VRor",
"C,$I_7o7g)PP5e?v;wP_#dNoYbTPB:PJ/v4euPIkCUso6gKEHm8F:/3T[9QF!S1`fPk2J@hsoLO%;r38'G]G9.l<ZMUO_]oC`N0g2*IhoT6#<k8*7FCf0a65[jnB[.AdE.D64ka89)S;$m=G65ilN@46o*OfgX;pb'O4W(XWOc'Ng7'cFL^!rpgpJ-L7F3ilcSf8fFW&c0'CBcPbA:Kk8/#S2Twlfiq@]LKN`$a'(C'PU1)]bR?_>s/:fg#g#v1)34di,s!DB%iIF#X9KPU_'vU&J;s3i.&hlnoDVoOXCPEf",
"T-$RUF:46O#1,*o+<P-pDi,:,G,QbhiCM[`,!4/E-=`k$l9`k&[49sro4*kBZvcmmm_;Fqwre!'+1EYSD=6d59LM4[0qoPB5Ml[65A%spC[2+e(8P_R>XM<ZZ-KPFCL!kI5-neWv4N!f.7ut95-#uJZE).,`eaofFw>Br)9K1t5YQrnKsDPlbl'#B:GUm,2d.I-1uY-Ew)`ckBfj7OE15sPf<;_1T_c2QVr?0$H`wdg:`SSI:sm>&7Nv?'*N1=tnKmsjiDJF1F2!XY4DK7gGM*<655C86?w677a`RJCNjT++",
"GjC=)f(kp[Vi,N@]36]8Q*KvP+0O&MH*8V3w$-&'q[%pES@!a9c)sjlVi#!A-r>0+5l??7_(l2RK-eMn-8TpZ60]E=f:55ID1`N#.Kc<i#*>=j=@&ALm$^sJW3YN#2!vk=:]U!6mk/K;5/I)N6-7^APY!h(t:(ra,:,IYjl])Ya'LorNYt``G_@(9<]tjALdc:G^#4)`8]1CP<PcD-CeK<`mBJs6ld,&+(i<PGLX9fLS+s4pm8@G[Jj^cBb[tS7iLeQj,dsnZr0:gP_(DZ;%f,]+PCNDXa@hG+e]:^s]_$u3",
"i[*[jh'$j?37BuF,a-L@vSn?e/L!OO%_#dE(wogOn!HLl,,>X7g>2]+&SGdE=vgVKTk#rU3J<ZVJ2;lGF>[;eiaL0s8wWFj(FiBbDG6SW6Z7KWWNo=]J/+caPa)^2C%_Z:q&;F>aah9fgKJ?hjp3qWp[C5h<v[5UsDF0h5utBNN_JKS5is85a<m+of:@GjeY+4t[HZ,;KJ*S2V2M@d0awM_MgDcQGL#$t[J9XOH+IXW]fP_1*:6.JZ1]%mh)*uKUWjvPXPB?5,Oq^_;(c(/s)m<gAaO;G2:s.MnkGGV&Ld0G",
"jX.R:nXo*2C5$aee&L?Msk-=cvn40:%2#^SCeI>SA!/Q;KQuh34p>6Z>G0-m9Pk3kRVRp[=:mRR+_f(Qm[*hQPa;WIP]Xc(0i`aUC][ITiGNPtjQSPCHf,YkFK14`E_-q8!hZ>Cea9is9Y$E.fnMpUpcvvq$2W,)(gJD[>5*KdB=*HBa6D2g4th$0/.TkE]OONGi/aDqj/:aA=3T2>TP=riSb7beOcNd?#(fjQBoUf<EHHuC()6=63)]u?bNrDjQf195^q3o@4m'jUaMm_66b2XYm1_7M?pD1A;T[RFXWOe8",
"C'fTou:C.SN,u3o^5F#&:%N2f3cSDb?j3k%-]Dv+2vJ$ij8,S6'ENEk1v-WGIbs+f+j=?H%'a207)Nc0Kd7(pWEk6_%4BrDbAnq4&XtNC>S=%d9mj5j%L/5>A4[gQ9fA5Fh9kl@!nKJtaG<MnIHA+0Ul*E##>@16L=rkL7i#J(7:ftD=Gp!rA,S8nkkb;mGv?H`5)?&f).O3f7Lr9i1%pw3G'eV5p_]ojKF.rRIA&q^`NaSIgXsq!c-2:6?=_F-^Q!q.j*6^j%#:b8$'CAW?31gnp0cDLQa:GGgL2,h,wsQa",
"DO$QtUR`:g)*#t2089hOmcICeC6Tof%Cm3jb97OE@!p'f4FjC_wLwXMiM%&pBrPZOENlEj$hVVl,8J18(6)C4?WKPULtc'_CPj&Zc0pmr*dBR='l9L!3#?iX0=r8t8C)YE'wStFk-6DRHb<cV>YTQVZABP@'[cNYB$g'^IWP:N(7c+X!6_ogO)63Fon18bYD-sr>fVoEK(ZM;.`^,m3GT2Bp-ED@SG;FKAdd1NVrE&[&lVJ-u422ei;XKjpi1YDgvN6+F''#lU^@M`vL*0E3sb(Ou%IBp-Sa(?N@Rm(k,bI-",
"Lk5OpcLL_68OI+k(^EI3B`dt_?F4PQSj=Mrj]cgna]@c`u8%Ni*7Eto</hB3a_9TdcfPH6ie3J0_YK6%W-WD07<r>l4&q^_kBQ.QYD>RT@WVBH15*g9^o&f2qnRO2qXY/3EK_IVX2>nfO_>JkC@)o<>3tSBV_vkH<m.]JQ9c+=Lav2G)5gW<4VB.T*B#cMb`X016u`ogBW#k>Q]p&A1^p%@TC>q*MMNc1s,JNZPOYFVUW.YE-e7B>Cs_VN2Bks.F5Vo_$W#>0N/m`aN3[V7,D+8^mPkG<`*wU^wk42Q!uSW[",
"R<OCI%[=hj7mZ9Du!Wa6d97K/Hc*b6m1@O9Z24h8Tu=R-^ID9F1`b0YHiuYV^kSF,evHH%'ct^X;R*-Z0a*`tb_eGbH+LA&D#,[N/W)GdJRkS5*H3^[)K'LjCqE9-<+Y-QSCUO-^6-4]8nPKj5(obr+$@a_O9M>]8Dk=t9a_)?_hCiSW4m`5N*1-jU7l/t?Q,'U<(Fjf4'I!Ob9[SN8qV@-&0Mo0.MNPRHbdG^GI<)X8j6phLVq29*!G$H8>SOBQd,=X-qt(g=GgD?ZH34+hiw9a7CR3]Bds(REZ'C#-`o0=",
"5c!A^6TEjo637/^)DZLI!@)ehK7rm7LII=8`If:@(B-!VFW&PCW)FSq.DnrakNPRmFNq#nP!E$FLGm%o8+f782/foZDaPo]k3fDCNw8W&&n;3S;honqgDg<.9t?w,Ak],N&qfr]q4cuJ+lelq0hS)qWnir5nI)<_CrP2#HWC-m'LO=KB1bjQ?MBC4=o.m&;@J,N=*(C[O5%p<X&?BEEN]5m(PPv[>ROl]MAuXk)rA5UGLL7:nFM/A)9^a%32&;>f(`BD3YEGih<LBj*6aa(K7/>i,WXr7uP8MccFoM_pa)T=",
"9s#8/RcE/R13]ab'PXaL#/4An)g)<q>5<>Y8,bk7TF/qSJud@tR7-?%#8]'0[a*$YLsMR!85Q[5hHSg=XL9iTca[]5QO<SR(d7IZX+MT4efL+>8U]:R`H4NP![aj1$-S]Ad+^R57,id%Tg9PA!J(Y1OD0uQ_F)ja.W9Bs&j@+@7Guf5W)@(^e='N`q*;+,RW3(s%>2ZHcgNRND^Bd0`cD<]p'/_.VjG[Z=q;N7bUNd)VVnc>HpSt4uP`EH/&g,Svh]]<o?Vl!Jww<gm'SkE?],tM*RVuqM)a`OWH1>%`4]o,",
">UCL46pn/)SrF1ga25e^O3aTs,?t7bd!GTLhib;(iE0BeRfbu0T4(!b!6.oq3[,H33cDZNj8dEH3!?J<kR!_QJGRRSsBV(=Y^r&/cH'q2S?DccK4]0%Rj4gLwWI0)w@lK]A]UW.EIS:Jo$]2b*%>S(eLY&VbA;JHiXUvc9l#qE?&YuRbSkeU%:1-?AUvW^ffS:]Qen(%k[JCdKLm-tAj(7jti*4)9n>n^YoO4ELC5inUumLG^_s*TfH-*F,N+%UUb]-'LHIl?Ne%`q5@@PEDV<3Ct`<2H/L0AtYi5F[.B%NC",
":M,S1PemFV'#mRE#q46EB#/2UY+k#1M$<FRL^aC:tkU]h=+j+gBqVc>mpU&#$DTghRr6*9/KY`'>KI:a_Y08^a6q6Q154&Q8^X=jS%FP!0R]jmb]j0E8'ab7TEIbt;8Y1*3K]41c2J*#tjUwm9[CUE/'3&8^_H0a7IBr=W+U)4sClW/V_983[4gATY1bUi'XZm]@/d%LS(D+F=5PPd%ZB2T!l*G:W(wMj<K*%RupR0PbLCU;l$C&L>p-8`!U_&6Oqg[i^E[l#rQoEkp@,'3eES]ic%kU;WgLr7ahi[po5;FA",
"t_*^iwin@m]==3Th%NK$k4s4ZO;bV.n#GrAok)==bLLsRR]s;/'N(hGPXoU-E)-9fnRqJ6@qC=5J/S:<`0B2Ibto'PAB;(@n+21mNn%q]8hL)tY;9A2u=gM%tZf9+=+!OQTqSWctI?tkGg*R^6<nT5nVHN?G:EFVXS<'nQtv?Kv$Gi/9fM'0/LQ5rp+N'h/1pu*u`%O*o7,*<,5%5!T=TLHOH=ZBBkmNp7X&Q5a4_XU]IEGoVObM;HrX7aAC<&CnKR?ZMlSIKrGwaS+;cV,'jHD;bMp4d+!u5Y.7KA3r+Ac#",
"ei6dpJ]8@r:/u>ZT6)FQ.C;<Xd@+>WJ&Z=A$*!'^82VF[o&m+sBt6AYf2hua?OFA8,3'i@QPlQr=okM_YGowluH#wN+h[]Aa.iELG,`d90(()Vb'5*I?A#HRaIvrSVQ1f#VqR=).O1rq18O<Xcrp]Ln@t4p(WgM^dquZ#Pqup!pDea%Jdu0oc7-59)`L-6vT0a!$mUjC*O96^<(tv`i&h#8Ytgojt#8m'NfJ:LCQ;,kMr%4tG'$OIT9pO-d9dsBKL!6ew-9V=nZ<P+SscGp+b$MDs)S&&3dG$_@MHk,em`QB",
"P#tW9-L&[m^>6$J,liQ[n_=RP1#?GQCT1e=++BlgkHh*()TBoHPhLpga4o5l@5vD.2#$eb&#-@sO0t!#1;S=:Y&fW]C=X!7H(p>3;n2Ft&C_q$70%GQM8ov^%*0$a(uojfJurIaP;TsA*:v'K#:+4m4)to(XKh,*.F6sFhJj#[Xo>Gdv56wC$R6t]lsv+cX70`K-l<(g60Rv.`WTY;h1o2WK]rH62;c>@:w#b/R!N#gZL@I5E;+ZT04K5[FO%V,1*ZB6>o*wb0-#Y%Vj2b;O9!rIp`B>H3a.pfJ_ZuX;D9%`",
"0#DA%i8G]ZO)US/)vp=qIu)9>`Ni-PgiqdV9pGv&5BLjRT!mo;G(0cillE2A>ItI$mU/BHPqKwp6v/nTcCuF;kMHYN#0NYI'KffB`lP[[4<g@hook)[FEe.^;T>caZ>rlCH#W;#>QNvk_SJIpw<Nh^Fl(ijPk<N).0p=D?*5dE[6//FY#:<M)U3Qq0Nmo8an.XjZS@b,ZaAA2buoBEK5%mliV74R4c1-Zq@kf.h!'vd6;B[C+fM__r7>![:Fcq.tMwQjdEH.d]ss/&PM-nAnB!-0t/>,W6^U!.;dG:kfeK1(",
"e2&lS/o:[GD)9Mo#;ck90!._&/aDNuGVbj#/Ogjh6JI<Q=9c#I-](',+ian:UX)HSAV^I/QKCMg2wDc'dgf++IJfoSp-r)])?F[=*rMkf`6slNFX=aAXms5@pTvk1=g%>Co)0HS[%Ii$]Cc_Cv!3Lcwn/j.I:o$&87C_S$sFXPfep/pM.d$cpNv?OEfT1:L(ch$`/3W@noPeF[LEDGEhpP'dfQp;6+-DX)tYb>Vbf3U>'A$>[wBZBiWHEd3-6p_tOYh/wC1%YIII>NkgE3KGIjb;$A/=[E)`>JL)8KWKF/ET",
"v+vF_(EK-CQh6rJl8ou*,>#=Y-aN&5#&QdR:19i[Wkwt+5!=,>&$I7Sj40OW]S=,ef;MGEcL^C,`TojgE&2><FvVJH*>^T4[RA&&`+!Kh:7:`Y'?di2/lj1PX@^r/M9T.s$&11!V8980?6HHjmX[?062/Th&dVs6lXb'/-k7n9w,2XOXOoc1d5ctJAn%70>En!Ri9a&Np?FslJqP,2ktB/_6*4J66m'$sY.+1g(27:t8#'-5t]eNPh=*NgaFS</jq7]mU./-r]N%I%1&am(vt;=BtEY`Y.C]A<]I.&O&.=ql",
"%I-mK6,+K>&#uQnl5U0U-CJ6_MV()Krg[$'X19QG9;]]O:&M$R>0k%3fTDh_O$6iFmS.rPO.CWX,)gtp+Y>9Wh`of4E9ksb6?0G/_mfMq0-VaXJ_wq#!.Ft86PAAioKa0Y:<4DAF$r]YmM17!V-#m:5=Q`XWlJc%Q(WtkPOZpJ=;-tq)-949+%!w?64:802,mQ_nE<pn,!D#aJ+)(TV;/A'-m;rS7sRRgRs3#M-e9U^SK4353B2)V^#nBt)low3dg7%n-uL6A#*=gnSvW3[CST`b(OX,,,pNfoD5k.kwFQl/",
"lj0lgstj*0pKfp=r#Vr.TSkE$0)jr&ZvGI,H,&aJm9^b83@!8.;,<T!gRK,cOZ)%`gmQs&BT`C*?m0+XF+JfHFA1lK_pOmE/:T;/&t>J//ZgNTN!3=1gVDT0TYf_b/k8%UwK]2TJ)`PtP&J:[($@N$3C'9V<8[MjGs(qH0Ed]KX]0d5+<nuEP&+AXPR5qc0Lr<<Eg@G*=r#l/#ps$L2ENYW]&A<2e84!%7[Kh'2kNa0C&<gr$qND$HPR)7,*Z&oYpf&A2RRj6l'1RO;wPbORb_=m3=GV.')0)?Jisfi^G'oZ",
"(%<>Go=CDl%[Q*q@8&,J9tfm*fI[oYUX%eBefhJq]Z=&:D9lI5+@_mdTVEI<DSKr5h:Q`T)I@]%Q=P'YN@dX7&8V3$_]3Z,+`M#oV*vv=h$]k2['(NKnViJ/LZ:!g'wPB;+_39q116/U@K4rpF[.aiilBB&AH,(#t6L^t=@uESv<]*<gH5+2*e5lY^^1^ngs*#iVh7'*`I>'c<uY!lfG4f1pR?r9aA%`n]v`NrS;:PFk#E3%#=,sA<)?%OT:eDV?(6&<ASk;99G89/'$R-5%wKHRX;WR6lSjNmGGt1EP9ljt",
"[49UPnb]_&/pgUtUl=Y!^0`88*''mBhB'/mvl0!<dn#*8tGj1d=0nho(e-5Cw12T'Z7(6Hngu7Vm`=UODi4Aq6^<3_IG<1:TI2X>@,3(C&*.[d:tHA/!i-_@Un,#)*#9=GhPFMAw8f1U'dY?3@-k$'[k2[&`n?JVF=/sBa&jAflO(7$(?5(S';$F*O+WG1b1m@WeL66o8E[@?vQn2ZAY31]NFP^W_9$#:-qvE7`hCwT)kB,bVY;:-#A^:)_MViE+c)?C1EmQ2*Y8%);Aa_H2N_wY6w_K+'5AfdO7(W,]^lEh",
"g1L]n!HajHBQu%f-S;nS?@`C*LV@J?,.'Bkk.or*nXvI`B%Dq'Q8TM=wZk>6!j,%Xf`?kn,Yf%g!rGcBg:m>g!j7VDTa*WX2`$!;;4R[&g.YAT7[m@sP<!5&P]W!*[#`$2DdZL@fa.QX6BllL_%<>p+8f5OItiL+QPDf*N2cmot'Whn^gcARwwm['[5l+HCDVSPJ`$eG+nq)fW6(F0t6v:DRgQS7I)>^V1`4Mk)`?N9$Dt=!bH^/jvE#*.;ldC#hC9TK-,gW#&-LCWo*`c&v>16-c1cp6;kakA'im-E6wA9O",
"A68gNB)?If`djMF_.gg+VWtrZ*w@;KpStd?TM*CIZN[IJ3-IG8](&*ijNh/1=dM@QZp4@G+7(eTW:Gsa.q.KsTH^'a'_fkIh3%B['m^/#q/gw)k8+STtkhF5OY''.`M!Z,tstH/^1WA1Sr`[2AQ,$^:.D3na9JrfU^E_&g[5Z11GU.Q;p.3`g<l+5_l0676m2p>FGeSX<JMdC:O(v$IBgQ):DpN;&bh(nVv,>k,t'3#@A-W;<%=:ej=sjgt&'s5>UZ?(mPYRE_Ylc)<X#2$G5R1>:/Q(NQta@QWfs&Gn(HXX",
"`>#:;gL[R`d8G;!s#GC8/QbZ>3mEu'GML[.c>=fEX)sQBT3Ta3'`ECIGHJ?8.Hv^]`KbO5Wss;jBS**hvQCji^+vb''f9cHMX'F1TUtXX195j[RHN.UsWLb:;!^@Op$(.ttomkk=h7[0p/r5d1]^^QQKto3[c/tF=K61+:!t]ZHr/eHhNI[$9qtsadXg.UO()wjAK8QsI`.FnW4]j5]#Omn5<2t86<B*66:<<97puP8C!%=)[#Auqa0Z3g<-2v@e7Ss`BF&&-(ZTOnvRUw1;ehK-AVi3b)!/&;PC'E>?3+W=",
"lOeV]Ud)^,uhJDe_*t:&E>ad=KGp6l(+M*N!:55A3npaU@'(rL#sSfX6Na]We2jdk1H3MZ6AuKFuXk&0`38S86Q'I@u_:(ah+L2m%/rup`mD?46q&Me3WYfF+N0oE+!S]d8Nkcn^!)ft!dEJUO[?)#qj<F,[wFqM?p*U_SuBk#ccWm;hLf'1U65JRT4:(,WW@X7usmdq$Cnvf2B'V4eA&8@[@(JjJjkR4B)=:(2BE%(ApMoQ81PAs>479S5Frsebq,.3D3Qj'.tH?0MokMVIF0ht4E<7oV]Wr#foiqM&;;,W",
"f1f;T3hFd9sFEY-,)<0t9BZ9oP+^5!DiXgh6E8qo#j$62>2Flh1)<0t9BZ9oP+^5!DiXgh6E8qo#j$62Bmt&VP?l]''hh:qu9Y*OcglLrI,A0%'&?]!#.9u=/`N;,6c*^YJv+D$p#NbN&fb.WTdCTNH4thU,4V<cT*Y!-EB%YM?wiFlbp6VA=l!cUwEe)h$hP%)2[5*,`eF27VR]+/uT8JmPWHB)A66t]akEa>3dI)DAV(3mS+iBj]%ae)':o`#-*1gXB@P1c5_#S]IHQNgi&+Dkb>6'BV46T@)9.:g]R&]c",
"5q%=@44p4(hTwNP%N$J=!ec@T(-@VT>ZB5VN4&,lA5^8_18Ge$gU@aY<s>E@apCn`_SaM69^d'*F4hmG&Q?fm2+&lAf%o'HU#cF!bKTer&LA1+0HB0J(1nfZUv#Xo/`@>A:RKXJ5@$5bK^KRLk?)=.QCM^4,1uLL!;mF'=A[#2G-)lI96Oq#$,&tk@AL:HaYr#Q1*n(3l`t4P-=Z;`MG+70j>OrgDY^f_J81DZ#s[.<j3XRNY66Qkrj1R$*TABh86A]!'[s8G]$'j'gPKP_kjMYXd8(2Dc?-jijUHR#X8<LX",
"'w*+]9AwsaVrkv`R6uB?%(1T%.PZ:RQ)'r`gqda)Zd2f)H4[L1vQG@K(^#`,2%MGp`Og=NFV3EKwC?C7kNE'DY?L/iKX(2A#l/J7#=FBA9SiB7m<P[skJ-._4G/cNRbqlY9fE&on4MddFv`W#w7lF%Oh2FW:]0`n?5:%mm]H=tB&jKcp,(4Vr2>(3a#Cu+S.M9A&RG)0D!!AFv^XfH[=?KO-4/v-=eO&1T?WMgX$KBfU]q*&nE!ujrBPW#j`t3W?8j%taRJY'rGX6B<TRYJpj<ZYUYw2^7C8i*3:afCGkCf)",
"j4RbhFYK5hY$LOEhJ-IagK$5681o<A`QWjnuqA,'*k@fdatfvD7imjo]LB*<Ybu65b7o,HjoaUI%(S4V814c7oNYa$vVJ`ANJ9,HS:$?N,,M?2h4n'V#IfA[&h[[,oJB7gZdluAb5bVg9.U(49T5ZDr]$j=4$WU@(SU(]X+,HrgM:%963Up>_$qe)![5VQuLcIHjbXV+.D)Sk..#GE!#G=#k9'=OXO!]c.D&XXwR-aA&dq#Md6VY1NFv]nE97i-0Oa+=#moZlk:>Y[Ns[)/t#E[>f;Ql3O%RH^E2NF@b-/`q",
"vQLe)*k>q/'kwNG8cadh6`OL6T%e4%tb#Vh%5E)UARN077[mu9QD'C8CR8HAuYq6'Wv@ihs.+Zl(^W%lbN8R<W!4._K+7ra,;PR_Aa<Aq05,,KS2g5:0&T36;Nj!WO+1TJagCpl-+KO*R]AoPJ8UeDEmK#s`'0RYY?&@Cp$/GL[Urd4KrWN8N?I+80$NYg.!`REsuQ/UPO;o7uE:<%Qpn=?'3'#8i>F<Ko_F^crY*<rJZ@5W.Lbk1(8m!%JE[)l7:A2jRIK34>0t)!PeCphUqd#QE+jTR;`JXtg<=b/2$$_;",
"po)JdY]dj=d3Xtrl,ra/#U[wl<&w[$-VI>KYpH989khZg2e&,:]^bO[!5*9l`+d<2,*>wb-lOm+sSfas&7/Q'i2[IJl:*/=7XQRmF>0L/GZ@9tOWm<2)r3-R0QmPOFw4TUarBqPpqV<j8gm<+EY(j(78r@'1^^/jcnw7$n.TdkW6SPRZ![b#'JPk58o]jK9F=%r*R;J$a5EX!>0@(S_[v5'0[=c9sY&!>L8N-(;@3VI?'/S=$oD@:?KevmGaW^)]mto#ar.QPZ%$%R@R12PbYjgiI7D1[Rn6Zf'?Jg`UB;h7",
"v]N,c5Y*gPakwYe+sC,/=E:FO%X@inEB!OZ,c.HOI^-9fi<2W/Gq(.1iu%M)`&R:Fv2Y]Tw.CF2&n)G[V*TD*6Xkh`caK=[#aA=hanifLkn9GL^hH$Y?Ogr_sH'!0uNCiQo#$FdQQWf0S_/vZ6PY[]XJdIJ.[nGRPKN0&k2D?*ieJ:B`/7e/(n'<aTRvh>>H'uO[aB@JVPIao?%!+gMsQfnfk1`/k[;Yr]8afN1PvR(9ZcK1'O=*Q=kKvk@riY%+n]U9P]jS1S-k&)hKNZXUQ&B'3RFAo)D+2)(oaJWX#fOA",
"jNbrSAS:6kF&nu;VES-AYDjM=5`aJ]BUIjY6W`Bevb%Vp1Ps_'R%DAj7IbmVPpiY(s`MgaU0n(W'V0G43%J?mIJQp*.BR*WAFTTc[!d[rRPkea-!&2jSQbo%=<HG.gGE2&^F%%js%>2N4IYPE*9Pj=d)^m[%iZ:3$`0%!3$llR`rQeL5B3Q:;,lG`,Ni=^@6_]N7[g*g4+#9sZ$I>,6vDrak`PLWDhmI)AF-(0)j.eZA.,k>loS8q[/2<$]$=9eZQP=ERf@*-+M6>92l_RF>+6a@(O?vbh>rEPNe/QHWXa>1",
"o0sKkn?rek]tK+2j>?H2tDkOoj=PuISIT^MDFZZ>RvW4BPP]>q]sSEc0tcXZdBIjjHv/0C`+je^pw7n39`WfpS4@aZ)Tn`fYo]jMLp5^65ZD;=cLR%u2;MXlqDT)KQP2>Sp3f3U+8[0Qbs,..!6eH+;gc%KjU2(YE&ehb,!$ZMtM//U5WZPmI2D%_F:jns+ug4G.gr$e,=+'K(LgPcVoL;/d6SDENn[ufe/!3'Rig)o:le2l6f_mf@@1v'KH8d3AFOCE4leKTY(O&Qu7S$2u6uCaR#LSXQ+S^1Q9>aWRpp.2",
"/1'V8=r.p:OS_S;A#%FqEgaPOw,MVJ1!Q?m@[m?#_4l(EqF.lsR1/TWs(`-m<:c.tV(!KI8d6>;i*#YT`rkGo9)/HrVfc3a&[(W&Z#CfJ:+.&e+(M63aIBRa6;b)_#d.&J#r7ObLheu-S`'6=YG,o8:)L'P'(0j=0G[n8;%<;ev1H/6AqICpf?A#04nq;/Nj>hp&(AjFMBgn*jw8#*V#vN+F[r_Ru!<ik.sR;^L[7pekC84XUX+;,B=r$UXsE1Q@A>3Wu2mhMjL=(;(LQI4=j03Fo?FQ<PtBEJIP>4-*Is#<",
"0sN1DLiBiZ,G&[Zma[L]crPC%eHI+9[R!EL@<-,),tvp%+mp57!SI(.n_<!UmpA#nVwt2I<mq3W_ZNp3!tk=8'S)LhtuNX,[uZL^`S+J/QaaDiR-lZM5O6h%t0?!kuQ^QRJj>aiqg-TtQBHVA/S*a`sn*>*OfBQL)tKd'@.uni/<mY'mfaF'j;g-gcU&vDevO>tH,iKfVLH@7Md[&*md0F5ofG!fagYOMevffcJ^3KbOtEtG`a!)SLAQ0=/S@C%$D67^sH(U93]n'n#4/lb;,Da72U3C-31$`$![g<icjf*7",
"`hnDWI?C99h8j8A$$m);Pr_]2jXSJbm?VR@cm`U-'28N3$jE&3()^Y=SCBLWX&SJr'2!UShEB>0)YW4PPHH[t+o`/^^X8'e('37pvsK$])].pa)H2/r:(&W<2U(shW34<#0iwg%Q:h:8UJe3FiR7S.=ba%>U>Dihwm<e9a+5b6ga=R!vtCLm52+hfnHOrbhU@=Q@PKmfJJb[Va!9X*#3nKVo1NI)[lj9*>Y`llZt59p'=0[WJ?8aM44hp^`/in;d_qS80)A>B;aOI/Wc>30*8Pc490]f.pN1,>%3NSDUW#@?",
"B6,GrZ!5STSTiIl&4F/`m@4Fb3gLt9!0+VpiES+Hhdu7TPp]b],UV*iT:T<6Lh?Fn+jaaP*3c,]S)m<D!u8GV9EF9V4J-JlovM*oP0?v,^+)QUK6_#2cLE&hr?U1=K'Nn2YS]G4IhfwMe[fD`<`OK*(iI->l=vj0/YLJ/a8R#=ok*)IMS0-PPwhP5cfGs1v^[kG<T5N]gQ&K'pqda7somVH41l3L$Mp1`w%0ee7j.4pNu%N]p`k+E'%lgQ2_:B6eu#GB>1DH)iS),qVWCR$VT'F1*E`?fMD^_qN9VN5*<R'p",
"6LWM2DDlohfJO4aB5oLO=SJl'8]$r;tCWZ@1t0.RM5q5#6*'Gn*K]MiL9c%HT,`g]_buvM4AB1OLiR$89r#9$eFe2/K:S)p0<CHnusoG70tVqngupt:mqOtoPMl[VHVe6HG54C`$OE]CFGM@^p<'4W9kTS0K[QC@KaS$q7VV<Gfl'HWuBm2L_4Kb_o,)am@jI9>WMpa>gO5Kq,qop^e&wn;-D0O3&K*4o%8I2E7HgnXj%.KP]k*XFncI*YYQswR-kwgUX0jhbs)#IP:Iih5ViZU9wap$;<a4h*%t@M:@NL#)",
"G5DOP$%qtJ^`[5h:FQA9ZYR!d3@Wg#]W(+>Xmc8K'!Wu:I@go97uGGgo7(Ib_`fk8qtNacFl,:#^gC)HNn=CmSf089Y<Th8E^AFVaj<o1]T7o/QKP#1r2$)T:n>#/3;4?^4Scs#O]0,4fu%OX>Y07MF#D%cPRhU&.Z%9oW5Z0XIENS>V*.kE%vDj2vF?VX_]*U^cae+Xr3Tc9.3Nu>5[RJoK!nj.3a'm7ibBSajc<91-(%L-Bt:>).ed$&DAHFl-L`8]Q;/HQ5&)MDMpO2+gu@vD@sthJMwCXg]S,vTWd'JR",
"X$GJLP/`U/VFIMRfD+K&vX#$IjQZJoJIZ#2.iIEO7)?MS6ncKU#w/-tnZl&iXo:EggI.D43),fLXk+_Z[%K6+whS%WfEuB-OIv/-hYV!tSDH4.^s4AMBt3b`j&5bEB47%NU#=hjHFIp?$h7jcNG%RSSA)TUW%h0&e_/fTH1hU@(h16m)qSti+WhoEtqr/&r-0W`Mg;MXCZn$[S7'Ef4$M4%;<D'l>Ocgo0WT$r.a2iAns1CN4RtfIvDqA`(_RvqKAY0mZ!SNh2C;C2,qQQuj7-G*$qQ&7c`2sccl$dhG>5)R",
"c!s2od[%Z,:tEu;JdciC%MIeH#!#;h_;9VV)8A>@kJrk>.;ML]/si@Ag^`oLs9q_?]GwB+[Wk/Yr/(bKdk%`MF,UHfZjWE!oE0`f#gf>o%0+:%&HL;DEl%BN<a#IQ2eKeVWwErbGO'uCtWQ@?#(*t/hBKg'wMNo;]wglMin^&2WpYmI5ul/E68:tcmn'YV%%S/o(JB7W!NBf!EA5UWA9g?MlCL#4?)W6LLIsLB%g3F0$%@6$ohel7ufdWl9hs0X(%R&d#Dld2X<UAhF7mnDCi,3Zf8DZ8C.+G5N4P$0<[n1W",
"3l*9X1$q:q/e2mp`L6oT`I[gq02?%^amF=cQp[Zm*[>oU)OuQImEG,<GT:PhD9+.j9WR7+6g(LD4vOF+h4'P;bum2F8w_I5[-@Ucv6nIko>5rUZ(I2:/0`nRO%=GK=dBU/<u#fUa/Jw^mC$>;EY5nE(J'1%!gZ<krLil2tK1IVWm$QR=+#%8kAV)LAfe;i!k=bplP3@sT)fgJlroL<Djl9@,eNd92ld*Mr(H2g.rBQ:1`1%2CdcMV6.t6F^c2`_%(krDIAZ_S.iqGZ3Wt6%%G<Z6:8MT_>5H>T?aC]ZlU4jc",
"7qg+o)rBqsCe(l*[0uu1>5P#eWF%5)sN]_l4s_2j!TIM,Y+$ZZ(!KC`KhX+8/QK0o'Ur%Q?/2B^)3wD2wrAC6UJ[/_T8ls;J8:%+-YDRJ:G)u3+SIXCo-KapvdX_:!s7<Q_*t1e)l?pJj.w&L/Y!tEu?M]88qdQX/$&5&a#/^fUS?40FFJw(0H%RAGdWBc/SPH-n<A19bjUY$lf3AfNq)VU03A-e-i(Pf53DLlk*q]282U_Er(&BgLcWJj_AO-1BGDPSJF:4]+tO3WF6jI%P0.:q]wcARg@(tc2hBnBJ.@;8",
"i'vs0&*Jd$qv%`Ms,8&cS<VKTn6<k^)DvYeaBX#ZAV<([3B!):,3`jT?i]L'bHL;pD;j:g;H!!.Ok<^*Lj#0Z9.9;82%;5=!8u-gU(i'RqirMpPbnj,lJ5bFJVB1r?ppm!o$dk:'9X#(e_VT,R^Y3:bi0.o=E=T%8I^]nsU8bgF&L<husEGKMa22ca=.9idol8`0k0Y`4H6pNHlT*cS8&dX%)CeagM+D#A@m?9@$NK@Qg#kFY[`%Rh/GT[Co<fg'B@8REJ,gF_<-ZT#O-NW)'%ZJo?6r$:FJ(I9iDZ)s[U1(",
"($SOaQLa.45&2.l*Vd3N<wh^++T)c&>hrfJ@=vGq0&:'H@C.gOel;e4Q4M#4[5>c9P_dkfcN[7/dSue'uHH'VRXJ8o':EuTE*>Uss6a.]ZJqK^Ed[^l;Zet[/&!ToI3QqFcp)%K+@O*CEdMcf)<w4SCw0nJ'/@.=RAH(OBm*L^P%2nk^#5HP2?w%VLrlI>?k-LFq'$OiTng0Qbb$*fM*,EsDqjG^8Ff@.aMoeX_gI5H&$(IOdPZ.>,-ESQ<dW!8NEH+dLbd9!1Ef(&:oX]<'BmcUL^0g'<'hZ,U(//7.m+5k",
"fvBoiXBfWk8_Bb.h76=>tr.IHouKJ5<w2>dKAP0K_aYjquq&ps.riVITVLFZA5AT/;d&HN@v4+^hBt'PA-(faU_b[j&5V6!FwG5a'T2T[9RhF1o#GGK*EbN!bwe/+KX0:dHf&q)G.EN1[ACK5WP7ei]`)l!3-vL.PX!uMP.63SE+$YGgeL5OQtavmDI9_Ba%@;8YeH`@a04ZmC(rF<u_0>#G(%SqoMPbjlZU_de'Ch27g7kjjPvnPMWXe?fs!73G9etr[D'R%WLei;b@_)eOC[,sO<F18Tl/A+-.,-><+@el",
"k34d<g/7+(UNp%8JI!;I+]f9?:BiN/cA7X.8bRE_9NndZB&hj*`ppPE9pVEg)BOq>7E'D-f:Z.]n[+W=JX[R*P0T>Z>oE)P;l&9ibI>),F1VUi]4%$.3hOE).6i2H@^.bipI$v6QSfH7>`>=B6E>HS(m['2TD:e91^&qKg.:X=@'f3NS,S93^102O>8=3#[HEEAD21_Dui[U1:1eR45Ub@ipk,$6/>A5:3]E_AF`=r,gSebHf@pZ,b_,j3rYhrN21h9Tnv*rJr87`(T,?#*$/J@LDk(3*f-ZwAI#U=.+89-/",
"Q71A0&6T&k='j=(G908J)P]*Qg4K7oCQlrsTENn%w^0CDJMQ0Zwq+Ik=h1Cnt-h&%3`104EEZj[H<;IRie08Mg4gB$Y7>N%Z70T2K-DR:@6!I,I:KEfi(a>'/tsCF^Yvesc[o87c(f0U?R5'^SQL^+80oTW-nEd%E+D?#$r5^h;-^&0$*Gh,4(%CWp/9,5N5G_@[$VBg8BN3i1?'B=OlH!EU>#o9:TXBE@belqmrL4*9iE_F$%rNDCB>p!vs1v)/AoYi$iR/J&IlqVQmrdXHhGckXF@(`/pVQjRt8wor=[-`",
"NFChWEN)W.+b(7nuI;/rYvUu:TW8.L=eWJ%d`D>=mY/Ab<iO(>O$RL;U,N.97Q&8[M+!S.6/ilH*4HYWap^l@4JTq-J'?)6OZQ:'[eg-*+`+=K@OpGY%q9/WL*P3eR_V-KQg1d=[Od/dCR9JOGSO5>25t@FVK1=riSS/7D3^!Jc02U,1f(%W&Lr()oTh-:<_)B4:(G6A4`4KUN+X'olFo3%71NXWUu,9hXu_=]D<j[dfO[,W6g%k^,:hj?1M`HC/Y&<BnZ/fd>,j!VDd;EPEJn2W6`mmK@6@apphHN0gFG>Q",
"UmQi#k_;J/=1j_$oNLtVjkGldY8=@Ew)iC89,$t2(Y[CXXEKHfbI/.q%Ia+T3NKWDL$7:Nk)b99wL:Ce4T3Ieq._PO8m_w@MH8l[K&3:iwHVUT<Q^an:3FLoRKdFm!!'lWHF3=R'wJn=-30]_<Jb%+=1=w5fm:tZIWNAON?Go3;Nj[B87pY_C*A]imr3P)J9WvT6r7%]AO^[J';mlR)?CkRKt6=-N`CMg$B&180/M<j9RO1@26ejXb]u09U!FtKcVXL$NTuo@5.5T%vP$0.DIK+=)`J5_lgQb6iDq54`$'#a",
"X4IEf=X)vaB1gE9^&E+jGK2c)`?Bo`N8TK+]E>aO#q'1#oOdQ_VBuJ!`s?m:KY=gEV,WajKkI[=aptw7^3#cU[%-tRwwv>HEO'JJ!l<@]JG[VtWNO(!@Wh<7U7sq2&)nv2!T<3p'P&:;[nnw,R>Baro6D78D:?iml>3alTn/]l=iL5PvOnwMlI#c)dbS4O+HW&-#^$MV]Vt'#:HAdX&SA(We<XnTL?(lBc8LbX`9*B#iE3Iob-pc59G1S5ua=6fO78dPW,QgO=*ef)]9d/Hhwblp_<c]hT?,A)a9JT-cutnW",
"^_<Q<^LZ/+n/k>##+UK@_*II.#8?bL@npYbR=A9?2=UBZ$.j.fMY;Q!k1Zq=eH]w7CI7/CN7m$r!i]1I:Q?K]4DR,h!25i)!XG'`_C-_F@Km1FswHsVkl]0ORnE0b7Z3,Nd.0]m&(5fCLbOQRb'^q.*Hwi5L<>BJ?0SwGR]<2rZD^nfq9M+R821whqk9:@CjEG@KQO`@1$6pKtJYLE9RkVe0ha^>ASODc8YLu/cQ+hWLs6s`h?W[W1mDS:Vib(Mi6%EEt,Fh-lcN#g]<RR!mj'Bb#WnSeH[[bIlr0o],'Z]C",
"!pqAA3_#'qk;_lQ:9g;p=aLm_Os%`o4$4mbY!9KnK.^90R[l@392+!<uv/nI'D0>kFrd6Y)W*CfWHX4%qTI:J+*CF#hvFqVQilYOt]!r,*F2C/.`awZ!Y43K&d%)CB>7YR9fltCwukT08inlIU(GECs,7OZ<G2jgJTA9F@:#Qno?=kLORD[I%#?.!_.sEjE`?5^;md8oFe/g&>7SZHNJ$'jYYj!@b`wXKr8wvpjPC4=MduO%Rkq%[qOe.+>.:u@;LXJO$O_Gj?iTV$lJ75!Y?8BgdH5od:nj7gb-1w;ljq8E",
">TH$g_v%2n*]@`IDvlT^FwXD<2#JYf?r-id4*^G@Jq-Ha*QemCC+B5(tKdH$N(nN&8:ig(m>UUrMPVb6,2d<qOFG`h3I*m0`6!-QIU.+lrQ[,dIjl6kEc2fZ@j,_Sb7KX.QZM^1sBjt-4AJ>g&Y!-1Mh@'%Kkdq2VLhg%4Z>PT&_R#Z)r7eFXQ>`#N>[=Mgv6!:>$fn@Jn!<(>*h]8^r2==$56V`pEnA*Jn4MXA5;3d<3tK<uKaH1,jVXY$:Wc#=QXa<LV*]K(rB5TwebQ1vvqlL.sW]:v!sO2rW[D@P6Pnj",
"cT+[hvlDpTS3&3G)<<UiS7oKX%`1tVuOq$QC._&k5Y'Sl^ZB?J$O]WplMTSlLY`#6H3iZ[V6E#LRdvT6<f#&#kAbFTk:9sB4<'Vc55.u>3pc<%%G`1+D>;S(A6t8ir.>4!EY!J%hr-$C5]6'l+fcIGV@`%1R9i0Ed1_q%ha!7_`3]`(B'n@aIHT[X3-56PgGiB.]GV2(*#Y?%4jTB)=Y!CFBIKh(=M#nFD.W39CM`fh_>C#[S/(&imH($A?GY#n?q!^g+#*nc)RJQNZK[#iIl/FQG#M?$k7H'/'g'Thsm#r$",
"N[;plbTZ,>48EN$J/$g)C*k'Qc)(tJYD!;l`>@HBrZV=cBID,]jb>,77=QD:`_!l=e0llNT[]jqJw=&pbVOIY/!Kn)j#A-KLR1B@^h1]f*78)X&M)l-_j/a./`geSis;Qb=k2jd4Nt2Evu06[Y,R-&e?mbhO+jjOK/GTZtT'6B)$2#2)Z<7h;Dv++R?vIie2Yv`dtio/lcULluQdI^.J16[(S/[Hl]^6.ud*hLI(TVP$gn7sBb]K@co@q.I_=u?%<pRROPlN3g'n%_tXviN</^RP:fN20aQEHI/5-/tcpU.Y",
"#VAUA(<_G8L*j+S!Bg6Zg&-dJ.,MgqZ4vi9[P75?-^EN%?en&e;rp4+lIi1&o->%-&IR6KB$>^A7NEuf.q&?m1S;?V]t0/[h:RPu%M-BmoGI.hl9Es.FkH41`lZRG8V^^m*b<Z*FY!ltG3`sJ-/]oTfNYN&_]u=?S_hwhVT2)`.TXp)?VqR/m4CiAEJ:4@C<(V.>l9rH(>!j6rbI<nCZ*?=TE6Yp)YD.QW)>64)jT7boQBrsDn+FnYC*hX-dqXec_>AAa?sAe;=dI#Lmt/WY!%(Wh54gQYA7nJM-t%o,eJ*j",
"f-*f_c6=1pqqRCtdUGns*1bWo`D'JnwDifUR>7-OUg2mX3o19<Yj#=`FsTTgJWKO#a8?Z#dhn0so=ZvcmT@f/,dQ_^r%_o5Vgc.9-Afut,L?HnAS;-i6+c2m&<>h'4(MkhC+DPHd%q1Q7UduNk/@ZoZ9<][>Xt?;R#c/RFI$Eaehl52t$An_H2puqG3c`uPQ<TJG#72;F3^A*!NEEHh<:kmVFN)M/sEwPG`/7(75c;-i+hn:-inW^>`aW^MJ]KDrr98$-^k%b#3WU)N(wY,Fu$C6c%wt6=-Mudk*wKAP*(]%",
"lr)e.MSNXrMW?JD%T&j<((Hp&o.<lQh+i1^HSWGYtG8r)+GsaH=1b1*g(!81@X<.+WM=%[=pc>LXK[1_bV:IQS%Ful5]kjj*c#`u>hGws=][]*T$O>LTNOX9G_m8<*F$%r#e`r>RUh%%]Udu4jjE8]sIS!T%LUPDU2,J!OqCY^9q7$`qf:8DYBUw@/tNs:>D,fk^b@(>RTmT$p,E5dRo]D19e7/tAOm4Z/MI!Z`XESUY<PZ?s2&`jsM890!NKgit/5%IA0J<h>wCDRKsiNnLC3g/8XE4Wf+2p[ADCt!u6l2^",
"W*YU6NOhLM4Sg]=%WTn]FE/8I=#Q=;auA=Ofe+gOD;IG424%mG,CdVfAJ5IAR:e$FrdU+>Y''@qm$iQkq@I#o2F9#6P.Vi8Vn$3WBtYV!!!JRW?[YB9T6p?'hSYZJ+Oa.Tdjrf!]0;.PPqAir'ic/+#2s9cvjIHsmO0W?EIn^Sw>YP@Ke^>A_ZTgU#(<2ta@.j#UNA>FG*9aK1l=v7doVTdno_o,VOg%':eh;-$IDD_3:Q`*(KvV=Mg*1%*RkZlX'3rrA6O/kfglrR'p:0#r*GD@ceUr3%Im6C@41V<Znm6V",
"3[d*:fHhRK:p><?i@(U^P`Jt47cqV#vK3d;YGVJ5Jc:(&b90U!h[9#.Y*`ujI0FoE%k,p=^K!K8q@rjFj5dk1j91L:<FaE+-b/>^T@k0d!@,4@YVS9g#a/oU4#Pd<ape7]'d>-(rJ!h,*(ed1oi7YWKub#p6U$Db3eB<f)X+XHU&q&!0PN?D1h4DM,(c:bosYk)ZoMBb&>.*^=csXit!uE(!v@$oVn<[,%i-W2hVB&ReN*^iw4I0bdo9gN',U;NfEYc2$M5i1^209?415>9#b3_,Qc(_U%CAeB'<0;`(UDLO",
"ni14b&w2sUI'qB>$$@N.Elhr+[tYRM/dW2^AvJ[WEs6APs&^>UVU#sr;iK7%dWmr$:]Hpe<a18@ol%W2A/oc5oWA8[YXK.pDT?]-Q?T=s+VpdA:li!qE-*T'bivfeJ_9,H4.6&fZUlU1LR,Q5G6oV*]ank1:CrDIH=6lOknSTPqL,F;vv6:9rMR8K?16D;m:n<M5:Dc`+HpIQYEm(W`_agt,41L-RKj%KjWj?@a'JCA[<2u;^]0pa<Z$&4m:'#5fUcOp[i(3'Qu,;Hm8C8$cb+Rpnq9!.PU_B.fTk]8#/9Jk",
"$*u2</UTl.u-PuDFSD%B%G,D!<Cv4b8@RQL8*SIcmOQPtmOUH#C0jJA)+W,+^9_ho[Q0#nBs-O0ceZ/%CTnRNfLe-Y;4Hq3bRpeF9+3eA2^u4n4UMfDU.%e$8_@i-29U25,2@t$EQl0Lkqgwt!/D1O@7^2;Z3#aWdsB:;FPkONNRSR*6-!9g5>8=iwU/i+&sl09c%$%WpI7[2%vac-vbWe?IK.dV53&;.'N/2L`]$a7usMwnU8udBc0R>]J+n++O)v+j/MePa_f,SD%k],dhH[H>v%<;JUdTGQC#q+e#K@`3",
"?&iXFUFWQesXWW`+Q5<l1wVh^F0-%dT-=QS]_`fr,b5B/v7+V#(Q5%EkpNv<3q.qZWo1CAVW@UZo,E9.<,e7XGJC^O`cG]*JH)8W%D.^5`NN6rrn9L^D=O!.A'<7e9W)TTRZ>Hd;fV@H-4oSGYeG)9fWoW@!.@,i8s15:#rB!'H#cAEZ&K9^?3#^S<N`R45XXcS'eG+DgH1qCVrQHD+Sfv'E>(L.JcU9?FVrQOpbudKS2w-Vjgfa,YLZZ03r7]AHUK]_0uuU,WdQ[CFCD(C;.%w[Fd2<.,CoO%0OiE)60Zp.",
"H9T!>kvOD<f?7A99ld29_J)<2L'0jnoM5UHI9F0csI8)Yc#8-_b[0gXBO1&j=8]uUTk7o8Eqd(I!7ICPL;Bpa4J&Vs_>Mj`9[Y6<F3:0]&2Qa'hBk&%:q&QA<>-Y6OGTOEjF-U&<M7`?.MeN&p]A#LZ[7DA3CE-@Z7:kLV+t6pkS,rgemCX%`/];Nj3Zedd'=:N@00^#6)8V+7Bh,IBIv*kK]Y#gI$<wpIBlqH.?1nTjoN]'kr/%fMLB9-rp^OX:T[&=?#6nRWkf9>`>%-oowOsKIIu?m4*jiW%DAsZji+_c",
"h8,$j:uKEjcDiEnOh<rifX0#n,AuvR3b/2sa-g&aie>Wf!FXL#U)F7T#Hu1en^oSnqJPdg1eKsAD[F4ecgQA2@qIhb#Ccn!9>7m'@,V9&b1T7i[7kwJXQQ##jl`uLZ;b7RJdXI3hNoc^/I:@e_U_LfdoK($LYhL&8'Pq-_32_5l4U5uoN3bo'SN;(!Z2@d@*:,`[nB2QeEghT85l84T$k(l&Y'R%B.QUqp$U%ZRQ,+;:T87EMhM'A=%Qr'`qqwhL]CIArkH6Ku`'T(?>w^IH3;7n5*K5a$>OAdFCL*>9d)Wj",
"G+:=<2K-2kw?2PZ[+6C&nIpM8YucQuHE-3dI1YfaK.hH>H,IWBUYwYBZoura^iDHs#.4!/(_Hs(i-u43M,,gGDt$I*Nv6D1&;b8Ydd84bic1i<oF87'rtoDf[YoK7oICh$U1K_%K^BB2;j8BY?f'v,,v0E:s)&YKC!g;l'M!@<Y@MZW/,%t4oDhm3h6QRh7!b$tI>%)m.aoAW.mrZWf]sSIPuB3C>oHDCDjS_*-%6(<C!)QX)DNO&$wc`dIIHQDro*>4^-w[#!HGqEWRZ.#N3Kl3))4'P^BPQhMHD:AulZ<$",
"N)tgr4fL&7r=%V9P+n.8r]^*hX+#^W^gkvLm(Gwd<Q90RP@QPE]a?Ud!EP7V_Zb>ZHM-WBU.]BFSc`e2o#UELqC^Db&unOk<R'*I_Ud?s>.jns@s5qNJb`#(/s_)?V)`P'9,.=i<aP^.![?M,NT,$q%bgOZ4Yplk>/8YdH48q6?>t8.C6(g?E)j`:4YQ2<eb6!%BYs';_9KbUXf]c=#m*'4[I3?EZTBqEJmAan`r/lX+/r!pYYbeaUI(Y6c3@I*)<=6RYuU&nd7_jrY^X>g-VEfdj9O!R:6s/**qdpKv7%Y%",
"T0+kAG4M=M'W?1q=C7rJCg(:s=)sSCd+YQf^cMg>l_hf9Y1&%)N8[8jIsF:!vdKW5#]ZMi+Bj%<.5m=QgFwD)q![_1PbYg>t9?6TnWTH!OJ,YY%:w^8kJtX.btY?6A>jvqfRVwD6(3%*a&<7NA`Ip):SllC`!u>U_QN&');t;ot2TPPU9@s-1,`rg7R/BH@DR&'6/0McbC$A)jKsZdG=g>;]&^0.ZKHHTlKiJ8K^NcKpQeJ0C'Y*1tio/M/R8;#uQpgnK?n9VeL$mdIf(r)HFs3_DCSh8Iq(lEQH9=mo-:Co",
"d]O*NrnS[rQb;nF#]T(r)9).hSYJWRWY/CTN](wUYh*`ZTM=eD1#)%=5=%)B/v*@aD#16bZu&JhJf.#ImDl;;m*:^nl8V+&CStPU7MeIW3YZv$Rkp8joJ47d.vq!EftYR@>>cFF'#$G]S,?WZaLe2G%UUF1E2i#ivj416#'H0QoL;bgDUo.00Vk]k+8^vM<==V^t#&DX&*P3ns_$9K't6v!g0@'DOUTV,6S[>D`=-:^A#M-f_uf4B4ZQ(ZSdmOV$_w>)eoZ+n*>Up(WKNJ*GqwtlgjoQcUm]mZXdmuT3r7'r",
"1_t-X<(&nY1G(:;jd-T<H8BbNGeZ8![MX(=C,PQE>G([TYqisAbf;o;n$#%@cNAI2=`;%to468Z/8`$e=kPsi!7<i@JK3=NkOVD;5IO&-g,Yerqe=Xi+9%u>GXGLSBMhT^c*Q%J(ws3JmdkSQ/5d`?%+f,c2RAEA)BeuI!w$$h!ILd`!hY80w3m(3wY(i7_ZY-kahY)%ZlY800E(.lG`]N9qTk;]37XNa5XRDFon.=5gbd#&0[K8;SQ^CnVZRj'T1T]_vN<$>]+<Mj,[fJii;.AjP:jUh[U%DZ#VG1/vRA/c",
"k(JC4g`/q.v-'eT7(i&AB$ULcO5shem<cTBpb<p=JfbNqiX1i0V94vkm96#pTp]-VZr-GmFMgW_ZM'ACZsi=o!Tm7'sZ?f?B^^(NSFkeAV7tv>&@2NKldN^-lsI:Fsh2qbJe3!S@G.NY)Z-4lLbw1N-5I!-o+A=ineW0G22RjGF4KurkKWAG57!@%Js5fRqdj/n0X@gAtG#oIhj=w(hc[RAtFgbJSK:A@V!^K2`jb?0Pdh:*6*eKlfF#1JGSM<-wkD*WIV@U;avJ9UQ#Tp%Kj'DWIUZwG0/K,.5,i)ThkEjO",
"H$/b7(EV[#b#Au@&)@qE)QK&!sQE&f,u$^J`m?)n.aD/EFW4&p`3FibBvU6V%YZZFb,rMV]H7Y];q*''3OXC?;>=FDNV#D.jC`BW]2^4G$Le;Qa+#[CcGQ'[M/7[_i*;1rn9HQ`r#b9F2V:^m5D^'oVqXc`%.1@OS6rE,OTV?eKI#^mrNW4penn)dWqfKkdjGujAI@K>-%4&,]>FqAg!TY.Kp@E]C@EgV$H:t`f,'/aA/K(9#U6>i::q1m=gO.FlOY8Fu#Ui'<1(UI8;;e0801O*<b+9accCT?b5`3qm5Ht[",
"8*r80+0bJEOJ4g7iWE'3+:v2OS-0>p-W%lnZfF)Mg^o%6,$=`)![oKhRcRA1'C#VVQUXSe5+X12&uVTZi2@d)``?.duECE!C2)rV=+_ce=)Bc6*5*fM5+,rAQdgbg>;i!'uwHAQu[BGahA]H.`<4NTh4_jBF<%C`B[:./ahrM16I/*(m4!o%Hr95,@uF#-Hqb8m3L9kmglg<+q!B@<6mtV)m-ODUBLv)Y8I*Nr7Z]J'=9o&'D'wAdV(BZHQk#hj'U?*)+2WU6=&:kt4u572N+dMSm16^jb]t&T.l6VflN'Li",
"YQ#Gl>dZBs3$/QcNQgpX+3U&,[5KM9o_0W0,f4Y411i]N>Sd=pM)L#;HwVV&:IXWUpUp7,Zw6$HZ6#,Y/B:@2/Y<FMMvD9onD,9CwLw^%`Q;/Q,rX529T&M]i'?$4]m<G,Go:kJ7tEnQa*GwRVm@X;d>Y/59=4Le.s^q=m$coUYEK56BfjK<bZ]RZ_Ee3*dI-6e/rgYO*<Ap9XUJrq;WvEtNPgq3Y%D6m/E^;sK?m+%]Y?hI9v9i>.2+B%b$vfLT<q/J'VqQ(?n,D$^a5unoJ?E[m`?^7<!T2[fBH@Zul^pJ",
"?.oj6bog=7$qBJp[&6jL./i(7DojJXCv,Fk^S%<WKAn<1<vILW&Tb`A#^mKsCY<'8w8aA-6eNoL1.a1qT+JPX[J6i-(JqPXWc5:QBW@Kn@e@qAo_GT0JkdijB4117brsZSiZvw@j7@>*sT[N3Rjugt?WcW3-w]'-.WnHHw21,FiJ:VVjp[#FrjTfL[2YemFo#p`pm&^WbufU,ZG5$.reOK=WIho<.5I/gv_<Q;fGa8Ibp,V_Auf^lLM,YWOKPYQi))V6N4<#M7Hla5p./r):NBqZuIg7:p'>6+3a@>oFFM!m",
"Y'm$6Hk7p'M6C@^g+e>j0%$=*D^2sq@N8s?)nGtgT'(8ff/Y>>6t,b4'?<$.ti'H$LqO7^%gQda0_LeCn7Ejn>UpPj<#$Z*&3c0/7&5;YajfcODbh$(pAq,71n)rO@CIZG'!aJZPnFl`S0Id)TSn``R'4dU5w.)36gp?I^CXaJcP9;Cs]ri?J$()EhIArQ-U4a.lq3c5*<5cIW0E3*TG=TnTiY9c4AGRCw$7PX^m/vViQn,rX,ROd'Ep@i,SW<#,>&]<Nbd)UMcQ-V7].6hQcniiK%-G,3k+:+b=a==fg69,",
".VLR,ajZGR*X3mc1!-pU;ggCD+rMFnR+$I.L%^')E=.0i<GMvr;M4g%<>p)_2%vn$[B/FH'<oe<E6rtTKk>aqVLKa@r=ZXTw:G)5#YL,==G:WW:^abXY)E('_#tQ)rgm@I96O>_CgZU-VL@6&dq/YB]ooVDCD?K'leU;X)c+Ud.FY!ciTZ>beH?b#:h:[Ui)X+M#<XVsEjww%^'ls6qYqMU(j!9@G*rmPPfnukM_#O>.=M#TJ4)tWP8['Q`;/K0;]_9bd$q.+Ng#'$&Rq*^R3s]p&Z!vEf6qn+1o+UednWwP",
"W(3E^iS9u[FBJuRwhHd1K)']$/rDp8h:13es<Th(Ft$)P!<vVt;R?YJ%DvpZrM,t)WJ3+I@l=1sP^wQ;[c-FdAp1XAc])Z`'UGiYth``;K^h4&R4l:8GD,f&m#C4s_p*h]([snkbGwf$Kdhd'JTE#RprT(#mD;65i,hpTN*bjGE>i''_IV4:D83QipA`LPF:SJNBJo_O]$*G&K5I,uUV7O=&JQBMjUZ/;Vw:gV-=.v65,^gTtE.L:L!9%mlpYhncCOA#jpw1bsisZc$gm#:G&NPKF`JKi5f2>S<Hn_T?LV68",
"g*olA`ohUs,LPIN)>/;1GQd?5s7ZT%4eV79)fVRiEg*$+fV,u7oJ]GlT+MAYM;Eo,.Qe+eFi4WCuj5j/So%.n+i]q^*Buu3jP[:?;L]2>(35EKu8X6'j07+i1KT`PbH!*d<05fbiR7oE3'b-.!TC</hJEgmv86Q'0A^!K.Ol,##&F.KCC4dq:kjKf5:KJT1,^-.&;i0=NVR!Q9BeZOwS?r;L`q3'[=HA):QF4k27Nc/!Ai8p+K:N+_Q<QJTvw?Ig@*2:#]5H80]Bv(c?k!I2-Vwmg.F@49KaTDaKOV4_`v_:",
"RCSe2Kmt0.1lJ[bl]vhb@XqqbRP;t!GJ,g=FWN$nCCoWcwp-[QsBOu!N$C.Q3]N&14p(&PpPmS%hIF>LAA-aF>qL9B&ris#nRa>BtTS_*b<L1-VE.aYw5Wt._gA9%?oge0R_:HaOOD&0_jiB@EmsIac7I`K970@:afi$rH7bjP3Oaqr1>1o5nPqd5wlPX^B,1%MJGP17Ywu8^+^VAjp#V$(6;CVZ$Q!N.e6%KVt.2a7tc,'RiSq])KNc8>E,irZ+-$/;?P.WR=Jrc1U9klO^v=X.7>GPjjYb)tig63,un:N=",
"tscBWMrJ_#qSB&HXrpOgMEH!p2+jK`[R8X+?vbAqlRoTL0(jP*OUjk$n^)N:*?-OLn0&;#HWX?%:-mh/NCB2>bVYK83ZL$oEPMOHA>hh!0Q0N@B'?SN#ICIMK'ZwXC>IL1kjb%.7C3U*hp/`;r#@AX,Pc2d&P<]ZqP>]*?wweI684BVFsG6pjTKi+KGN8o1(tr`&d:o0q$(2Dp!aD>Q#G?Q?Fh57.Y+-O!/.tN<m4D:A=nUK!S)L%UZQ?QI$^FfJWjasc2(sO8vm(]NbQ,m$%d<o.m&Ipd2uXg`we'Nv@<nR",
"`ZNkf)fc-SZm5YEO)%e3#E-c5)kZKU@^)eU,`@GI.-Tv[:s%e3$u1#I=&OK,LX(^C1W7T(dc(oRw^pDF^3hJR52T_(&Un#5MKPw!/w%v7hv=Wc:<J$=NoebDF%eO&^]UWm=S9NU]_JlHXqOC7*M>DqU!8@R,;7<WMq-0)o0uqkGU7h7^nRpi%l.O7]*PRG)LV.aWh`D,Ke7_+s/0tZdZ8*f2&=j941d@d*ReR3&=)j,u'%ZD9%gASbbGs73vFe*0)0JOv-2,6jSwlmVC^L<ndYd-W5t!p_)ld@5JUBd8%HCI",
"Qs#2O$`Tf=Zf)ds>1]dd$#]<B7];^5Hl]BA5)q/<`oODQ,@li)[K;*e'i2p$b?acPD#(fdP6B/E0Z25H3;LXmDDf]J,4:WluV:M-jL/v#=b1:c9.wvS8[(<:D1[=#<ZB*hJ/S)69JhMdn64%3Y'9FVnLOf9.Zg`t!]f.eUoPMdN#hV.*XgoX=uDd'T;1r9e!*hg&GT.nRt&%E=p`;!Le*C#NGZR7:k6D#CJ!Q7,/S-;q9[+3A0^TTN#RO@w*s^QgEN!dT.sL14nR``Ss#uh8L[^526H9Oe0N#j9?9(2fQc*$",
"@_KbqnwW;6f^^r#^LOf9:6/Mt<VRC(kYbKa8jIkHCs%0f:Vq=$q)?k;<mjjDe>UMdrtp5$oj.5i#pLv8!9p#r(fn!9B+Cjn@6>]t:iS'sJQ0wrg1@%ht6tK0J#hsM#Y9=+HmRG+kU(RQ#dg3:Wuuu-,n^_%l^qER?+vde!B%]jX`1#HnLEs*GC[OmZKZFOXoa0`W,bj+>sqd8u1nolW-a^5!?W9`/T1nLp9c!(E%$5R-svB]maGZt$wY$I0d=V*)otKNi`COVRIl1JYrA,PVsulZ6q@(Io)Q_c5I01O-emv6",
"U@uq_tw<ph$;+BR*crc>i5,+g$?Yh1-v3wl]T40nS]<BVB(;9HqRFmPo;n-CARG%48=QAEAE6RZl?JgG/)+OrL#IO!sw87;E[hX$UH%vQi;$b=RL(b^=)1l,'wFp_]n5``@Xl/1j9-Te/d?Y9&#g0X7q37&PK+2(CrLg1s3qY.'j_59MKk)oWPDpC<'*he*DCfdrLZ:%Q%:&PPdGqY+Q`2`;5#d48K9EcC/n^Gw&!6A;G@96F=Y6Ch%Lb6X=dQ#w3O/pPiwd0RqsZS)^qFnDk=.W:l2(rEf^U+8g77mQlQNr",
"jLEKDh-!aJ?8NJ%HjHPe%GCj0X@Owjf&+[mWqW6eViq9ElMDp*GP,KjuXs'09Y$E#Lh'VQg;Ld0=9[a5_nVJ2n]R8spd!.4j-I>5rR8.k^E=qk$16h^;(BE]Pu!D4?bI[]PS1#/<B&l^BdS<#O<UL-U((p!VSbwL>!FmD!P'tSg5RY)-W'.=?oVv&-A/v.l_34LGZqqiV'/LB<.!a/+ST8Apm44Fd01jbN=Zw0mDT8R8?wr&7Z:UfKk'JB8Yj?NXLMhCg?s/AM>&jQa]R%@]q['NK0wFr.P>`#o^wv)jX*&M",
"ERI)duCVQ&fHqPB99nI$-q5O!04ooA4w*#ECsthNNTw$G$KNhq7pc1N3s[mb3>kB_+1^!cVL^#I2Dm,@PFY0,kU26>rkA8bvO%m2QDb/0+vh%O/:Lulav'*Y6HeV8vL0,^ukfC2NvLlZRMZ(WJ6:nMv[0uGS-R*]kpe7R:t#1>R21crvggLX4[Ednk&I1c&'B:f-B`Yqgk<(cN(Aj'!672Kju5Zmn9=70U3T@*Do[)-8!$3G(f'/aw<LW1'uw/=^)R$,V(V]bW:IK-X1OL`O^2nc$jmTFKK]Cr?[X#ZO&SJU",
")Y(o/B9Mfb8[Q@U[tM6KE]-;Y$8wI9;PN.:A:lv`d._Rf$KSQ*e2`->YNOp7tS+B>,AOv-Srn4pL$-&TfdQNs8NaVdh*k(aCBQDq/FB:$j/9v.kosuH8LQ)ododm,MS<bdatS+smPJ!X(^r+pCo,ms[Tb@`%4[p_;T?khLpXs?,#/4)0Z?TAH91!iuV1Tg5>,H2wAD@b3X81S(%e9*jpi2j&D5#R`imM4Q@Ig;BO'ChF[3PnPt9l#9vBb8IuSV830S,:/Jq]D$S+mQRns#bq,._7EZ38g?g(;:_AXC+D?C[)",
"AaimBWiw8/UPAeFQOQ;q?ocqXi%qh!WOm?8gF[JKFH4fItLkw'/Ng>*!5P=Ol&knBmB6l)*b0L:TL:Sah'<h$.]^d$:?CmqTM`%49pHd61c]AJwN9P+9q:]:3qhdWJ82UXb?5BT-ri[,weUC9/652r-lTQ,8!F.2m-#8bruO2k]U@-;-XPRmw4TCZ3%J5.V8:54^DeNX_6ZJ2BX<b<58bA,vX/A4+eg7!3RFSHP3;4.LZ)G-B?LqDAU@Nd:CAbQPuo:H&]^I)J#`FL[QQu[M!U?P07_^b%SZ=aZbaV7BeutW",
"#?cg@_)N%3%F[V=v*II]PbAnP+IT2qr!Vm/jY;iZ14m-b>;NiS;7u.N:rN$h9W3RTFkbCkm^;)C4,YShVEW6E&0/d%W)7F6rghgk^!Ih1!Z]qJ[9AFDaSQ9ef9ahU9uBiU6c>HA#'<]Kk'O56J'_0(.Gg'^W]S=aSDHH!i_YghA$F_A[VZf]Z'o5O92A,>DEM]'mG1bYXE>s`K[$I1fop]H!W'J'%hcLE]ZO^Z<<kN>LmI:T[5DZ2UKHOWIOCeWUPg/XZS:<*FPd?/&M6iXd%<w>B,$CHl=!?8@d'p<5-MG!",
"BD%<c[Ot8$3ww_-1MS8.kTRfHmUD-GfwE17Hqd@M,$T=`5o`<)!A9eY$mMZN/KX5S^`C,XM9H;53)msCW$_>_>a_[E@$RNYb0gO^j1<b'fN$oKH`*vRHw'g?mQD9Yho^m2w/SKmwFEZ*3v[n4R[7>&b;w)+(^t)o7&<NY2NlU*he**$.IauH8_K-@'HV'FM0Ml`mS*]fVE7n@b-Z3Fdof.bdR]A?0U4KfpB%hO5^0U`DUYH;f#&RA543u0)<1eo.wed?<gqgo'OSQ1,FUpbiA``oGp_Xi$q+;!(q$/iNaET?",
"hd[eH>)2.3K_JSo-MrUsAB4Pi<jmSoO@n@jFct33tI-qt2%X0V!Nj],RuiW^[37ejRSN$Xu<Nd<4^`_S?N(hWd=i:!eE4wAG6YfP9dicgP;?*>j8F>Jv3oA?]Aw>^b&[@Vw.-%5%>ue17IPC2kQu4m;Hj*@/1I9[?Uv4$*dp]7ps>`,7-6?k:ULqG)la!RJ,0R=r6#b/S0VA,dh*H879),])IP?K7e!m'J3!5g4Uv'fMIBlP=:-Yte=R46iE5(._v#Ij=E=YSXf6:pKbc['=PAJAc.,,q/`=/%:RK_'$k5Za",
"9&K51534pI@._H>(*aa3Z=>i.h)_0&n9Lo84-#7_'ve#G8eZf<mvBCp9?+m*r.NqQmHWQ2+KaGRhb)Cd)>69IRigfs2h02M;diO'e?mqpH.=Vmku-<OQUn(>;kA(1dEVmBWBF$C9j=vCLrK+08H>m4L.#VpHU:A_<e_gmH#_Ik93>dLCe&@_'s)US''rAink<sPeeB(5-)r<^-VQ?GM!p0^m>DvB(IGtl9wj6!H_2uRH$wO2XgAmX=O$6R_7k2O%8iK(sDi84$G;:.elIru^n4hP.cpT:Hjr0SN8nUQE5He5",
"gh4<[Y][YDX6]>9'CknIC/*m?b:;dt<$IaOfM/(-k`r(p/1.jBYZ.WOCf(aIqtBeH@Y,DlhPCH4$sRaO^WU2YV8Db=^40oI,M8c&vjTJkUUCJ/6@`u]Rkf+YLP&>0e%O#4-R77WYH&W>[,`Jk3)iQr2aDIp*_M&UPE61d?JHs]4Z8DZM)*$Ytbi4=@rF?,d#W>L;[_s%WgM`iU%k$LSG2H+?HC8T7qEIO8+*n:tqpc>OmDPM1'-nZr*gT1knqHAw(=9-WIJ[R@'vg$08?H#Rihn0BW)q`$ZHC_WR9l8^<;OY",
"*-9A#gF5dt-jo%+(EK<I-H@K&*qEIOc.QI86j1>JU8vFEcR6#Ba(nSq_HbP*rsW1'q@NugDar6G=3EdX]oqvn5maDRj)GltdbO_E7^/F&r(VPVL5WB33nD+0X_hD]4`aNL&Po(j?3b].wqc%UFu[N60dV41E':8DI%T3HwmtkYO5^VdYBBEQH1RCOm07(!lOHq^d1O!'T;f>[Vnq>=2XM#>o7T]YUN`,P<g@gok5-hE`SQ`Y@dFkqTmBGe(t*g0f3.W,]+4*l*NC3b3Z9#RYY5]_-n!pW@n1:oW/KV!_aw!_",
"Bgn'e86McO=YhGlC,n-@F[e5N#q66$aj>*R`]w&Bd7g?2?EA+tX5E9LGXVG)G5:bM[&;f4OuR.s.*783*r+Z3p@i@7Rw8_BGbSB(+7Nk1=r6wPA=Nw`-Z](m[BS1S#9E$$ih+5Mj:q<na-c((AnZeiwtMP@%S*^P&5-5RtVQ88c%<2#v1!jIJL[R'UbqoH4;pO!:-3EF7j#1o:L&Fr)Q^m3v>s0YYR^`^E_h43^Uo]s$V/r,&tu^_aFCQX;MX:ZtAe+iq+6vm%t'VE-N4@S?IH_@0E>a>ec*Ap2p=wGFV*n#",
"EC.;7f0,hKZ8dpH+VsXr7meQ]8^H8>YDAln&$Z3+vO&@-JmfEBC#SI:eqIQ]c^`K4p:WuU8]LP.ucboS9)`W35(]UXkH1+1AO(-'C(wwBdVKi45-'2Hv:K299>Jm,09R,b.ca0$RFKRgZIOK?a%a%cP]&_GM:pNQl/'c)=J<8r_(.w@2B8$mwY2UV/A.G21d<`YP2YfPd.qAdUjp(a(BvFkkDIM@&'uVCHew%1D!<ar<)?J/u-L';E>OS$Jfl2$Vv&Ur)s'hf!/JPnhr51[C,Hc4^uEK*nLi/n=wq07Cfn)!",
"SnJ`-83/b!H&Zd?%+V$b!?wHnl@S<7p!SfL3Av^_0Z8pr[55)>r<=RoV4h6sOj5-GC^PSq%u&[#:vP%K0&Ih-Psm@2Cn/Tfu6C@Fs1.7;Wl-k]df;*c<U;e'71>mss4WkT9X*G>.BtU#RBOt^E&Ccb-[2[Ees.YFZ+H%:YhC#3(PAJ)Z7,Il^r*#`wM)>B<HBP/l%1NJ06dBoEV.<Xc/Gm.*-0E=PuS)docnPFsqUmTNp,W`?0%uhnOJ<'Ih@[2?B=,4QiMgC]1U&#![Pk=M,A/+9:UD,@)3p!72h6NSRQc)",
"qA^TIVC68?/N^E>JUgH^pf'NQQNC4-,Eb@U81$9r-N>iEDs:n8%=J48Ce&DrsI`>Ed<oS3PY3PnEAGja;0P?V7TVsI>@19V,ueD%#!4o*te;D%%k!'fP>iX=s5Op0wK$m9!w!t?-mFv:KfS<q:B3nWq34cFPr5Ufq04iNPUSVY/?TT8&C73%)O;5kqWs/[bgGUU9eu^b.O!9DhGv5WF#S)gnp1([.7vM*v`o=ZF4:s/KL^aFtOEwFlc)r]!1NRH`g=,haDSrTfQYK9DM5_iH2kpO*]#7XM=8^C6^F&)tweiH",
"^`$K%l%HjaQ`>$ZerpZn>aD7.Ev@QDXoOc?Fj:rSr-bCUW0J'2pgU?G4IimOL$w+;AT3Y`=Ie$Vu9,_iK1.KD.C4c6L<Ut3Av]=MInj.O*RP-G.TY5Qg*]PGmw@`*W[B6#g/9tWS,mdMVQ@/,qkvu-C8DMZ?LD!X,OeGF4=rAkW&)s:JPGmkBjk=U`U?9C/(06/$Y4)m;WO$n2=9QWORN64s*V'!)Rvs',ntqZ3J(GXkZ92IsO&!:>@8!QJUjCR-$;dR/coBAP&0>_P@M(g=)d]S$c[l.>$Ke-?;M9!jM$wq",
"=AbvA)&:A-ZR2:f8.)3%wkQv#FO*AgrC1DLE@d75!$FWh?6Yvk.6XiccAZiNGd<p#>T[A)gElImG7GDehk@M-qgrUDv,#nY97:hlCcJsWFhtpe(L=$%X28:S4'eVk[W>5r3<c0:C_:ggLC]&NDrlW#@)a?Eq/>pE^aLmM$^V&cbsjh3o/GV:nn*3TR?sF.Iv8h;1q&*AB)Hw&['(N`aj+PKq5?K_A?q[MkAIG.1V6]V/9R+&iP4hOQX`T-Akc-=_1o..N%*$,e/JAtD[A9KBLU^*CT9p%fpZ#kglGUa=P3Xj",
"9Dj[hcUsH:M5Uw`v3&UB.26G0EBX0F<QUvNQew(8lA3`$X(Zitm[rB2^`;/ek^XZ<J+_fMJ46<TiI=dE2>1$m]%lGg1@%Hr5?P_mK>_I92hU@fD`lLDEK+$+VY7+SVpA_r))kL1U*O>a+R>H@.*?QME(`DoKu3`Rtpn-=HPrT-+guSXE2W/$M#g@t;^HuUkMo:jSYVH4L9FK3m;^V3&'mA&iCkm5!%fl4&.325qOb%+1]e5dju(VF[16%d:.7c@0>'E6Y/X*gk=X(Vo[!seck@%r9h%3iVl-<&MHK*2!;C&H",
"D5<w)FPV(;BCBrEXthUl3Ot1dZ[4]V/+Z:_!g%_-OJBL2PX]nj'JO).^JC)t9Uh/Bg-Fgcw;21`du/Nmc/?5Y:CoX0P%1]MH6I,__rY6pTplEbR!12E:bS8HBuGe4.<&%NPc*t)X??A0r2h,.E6[$P8aX+,nwQ_^D`Uc*3@GYb:#(Lm9+N5t^-p@[f2')>sL2M7kBw4Q]3[H=)24>qY$AJh-Fm_Vjgi:c[Ql6UhIQQ^hjSkolE1:fSFUL?sSQE+BSu=,hhW3[tIP#N<1UYZ&?9)#4$B.S^rJ?*u(akcNR-t0",
"]MBjGY5FDG];>q<.U*K4)_s&OO!&^OjQw4.)m$bfErWKe]S8-VvA?42wu+t`Lb0Z)/Da'swgDcGL3C/l2WE)5`TUGQr@e.MI_uTq%h7I0Zc?9av7U=!<BqG?P``oK0hwNip[jp8,D+tBeUf:Tf9&!t2mB_7h==i.'Ff>s-McW_2m*G'7FmvE'@V5LF,6W5vNfd2DY3=WQJ)I%<6hM0&P`c&:.:sEK,-fcG+h.aFf+93Ro[99WWW+%OtuUA(PYt$2@du7CX+')$(OL&Zg@R9Njcu^DUuJXg5qlD<SRa/CT5@9",
"hDk/l-&)^GD4aAo_Q4HlsBB4Iw^*93:,v*$vTp^=4Oj3BkYmt0jU#jVmvb/.ej_d(>-q^eVid04/.qf[lj-ui+3D+3Ehj?CJwRW;#Pg;&Z9p'6iG:IXf@Z)AQ:e2hOvi&nh2N1+e/H9.YMU<l=7w6mi2)K!=#nb81!Vd?$20QZNqGbakWwhZsu`bNHq`/PC`/>)o>ZN7$/LbWb#lU*m',?ID($&l-Me7OVT:;5T$2rb-4$bM[)c]&2i7,^%+6MP/YaX/v^>!3bI.kOlpG,2Q<uD'&_`oPcnPeEGkG:p*kn(:",
"eTe+>R&*w:dqD/]q)+CiPJd-sf'C]K].WPGvkbO<[Q^w:#Y#:%Rw-Wp!6Gl,+C&Q3v%*rI;#R5M;Td1k-<un[ca-Z(cC/?#`7>-?<SXN@J`gQ9'#ktAknJ`OALhm@5$%Lp2@,v+[P19*O[/<)GU@K^Gh#[@QfEwB`8*;(-+Fp].:Ke&P$e2Z!*Of0V>S4KPeO:.iup&SC3ls8$KC&E_c#WYVNm/$Mr3TP=e]!^Yso;/2pTmZ4[LNH:jAhZvC_JEv0c)dZ^or7*p9t2R=&-PN,C%:r2sb/5]>3_Y$Lgm4+0v#",
">`ZHZ4Os-qeT92s3cZ@/BZM>Q^k#ZYsZ5KdC'#/V`K@]-KWXMOT,/J+G:`8c[8B/sH)(3FKtDt0OVDSj'[Iwl3j#ruZ&Zw+,,_(,,:Y#osN%4q+!Q7KtNnw5p_1]e#6921d$e=;B:sElFvc((uc=hUq=4JW>k7Wc&rn9_T;vfX6O];(0[F9*J&L2#^n&e-#8df2cmCL>+S8-Jp)ZjgNM%h(L:&U5jKUT1i!+vV;ta72!qN4?Hf@,05lQQYeRqVIYl#qQ_8d<sAS$df89R%nZe*C]#'b58RV7W??n(b_G0#*1",
"VUKHfjPZH,w=Xv9p^:,>Zwv=AwDs4!^-+_FI.!XP7le<L5+tF*PUPP=pMQPSWqK<KI8Osr2ud:e_G;>J3;^h*87+nQ4VSu*h[klg,I'v.+$W8(QgiWfN46qa[Q,dtd5LCsWimiRCB5k#4<-5$k5in8(*rIgllhX?omE0osbmH'5<9ZttnlXqPQY;Du?cFPJiS2pdvEI^+PAjrjl;YE;571+K,d'KZs:wPpJ>k1q<ao)BGH)3nZ5HdK-m2^+6M&nB(A1g$6i5Or@=_tH6mRZ^d>[Jo'n8t=ERh/]3WI[IBC=`",
"'ktMLa.<0k9btTL`mJp>DlglAH=!^O$0!(&[$Hk^^WgG18mpD/km<Y28*7@H,[l[tc'=!=>tpXE+:PYJ-t)iAw*+8]^>[II*?vB2wZG.f?Xf+6mD?c!E=HB.ce]r*EB*?T_s^WtjBI).;uYd9`_sDWUa+mTWL@`7KAn8Xf@,Gt2YigK9^Sf^u$67$MO#MVrw[UhLraVMEa^H_XH^k?j*7)1i2N'oY*RtARkhk0WYo.WP)$2Xc$Ke+t<)MDU7?ji%,U?HubC>h%[ifd_WOKqKGTQrQET]!G#jXK0Hrwk:,)K;",
"$Z:bLSo7D7[/6.PY!-oJ6nf$B'pt<A9T&_9hw),s;r9IE@Vt$4W;S&57.Ge5K??omdTT@j$<He3VclIdv?%cGQ]@@TQ/0G4tT6iRDt*ELu)TW-S2(5/=uN5E(rm/u>wBU0mR;erMY3C45]RAaYga^jj?0mY_!d,NbmrU;(pm;aq3js1AZ(cN#g+QEBam%UVJ=G6[:D=DfdOrNEdO2[*,)+Qb`#^q>7e!KW]dXVre*@E@drOlGgAqc$nUN*=a1:6S*'(*#m=0OSM[ZdHuqLO&&Kbc+V?i4HfV%s9Ri=rp$s8'",
"(LNeHQauLNQ-;;tE06G7Q[K';U4IBp:bUkM6>NuCac</:c,N/0Go68>[]j1dhJXZk;iJMiibDgPX:9YM'R`*$nuS8WDs6;+RVYrZ6'Yq4)Qj32q5.rIR-TH,?0cea7@eB[f]jNo?vbI_UNV(@564js^-lVfuBeItYvPk&gUECcY&@'9YrhY^M#udlM[W_!l7tALh4OX$4KS0/cos/$gi*H;RTctAbo?qIdukV%.f%J@.LG6N`s#+%;XO<.:m?gkF%FQZG]X6[1nm_)/#RBj=[[0Xe>smYkRI:YSX5(SEp,n@",
"B,D;ZVPVWDIIY-Yl1+'(p#%I7Nd#gGZ++g;;MIF*p^CVV@.qlD:==e<a*Ll$YMuOd!!U$ApA1u&gS?BITb:SZjGjCTmoa:YdBMNRRC/E@S1+`6JVPB$+eZpDK=1b8w>!#mRl+4,eRVv9_8wd+QVVUYH;vn7F18u@tb.PKjL[Zet[SJ6=Kv;G!2k/<j]BFRw==W^n0gYj7)s6aI035F_JE28<'?J/,NP[XJa:;saJD9=YFr=ZbkG>6Z0;'>H3,$'@j3@-U()fU#SpOAe@77>'e8aNWF$bl64=W8D0!<^)@%T5",
"I,]!bsew0pI.UY#WgLpd`pLAq@XY'Kv;,'>`f!e/r&#+`&$_A3+*3g><5d4LYIbjsK0E1Np9.Rmg9N;3Yro_Fr]/G<nL_FVD<sgR;&bGd*HcqKvkFRSJPCW(!+erh$'[==7--5m?kM;2j*lk-YE`aXH3W8k']o;Nc7OF_wIF5!(4_=4r]THmgg#I]cYa96JJDk*69BZ=?Rtpk*cYTnuEeYDg00ubwosq1^LLIfo9s(5w<$Q2hY-FTd,?fYgs,T+D^R.[3,_U*/J3K&14O'?J52afgBBC<_s*PaRFvl+-==Z5",
"@Kr1Swk6JmFs`_R(B],;sr_Q,oriVebdaC0/7XXSeKsa0V*!tk')#51rum(=IkD?^4WRJ<hf))/VtE]KQXKBFGGs%+.;',J^GkFmv2GX#cO0wP?vcc=@vB#YCr/#`N;(4KkRkAV+N4-N0&ae@'LD)cb%nJX#Y?de8XAZT7BeFP(/Eu1LarL>2/G5mw]DOQkhUu8d.aA!]U*e/Vl1]FXX/;;(jZV)i+BPYSJ^u^A@_H,C2>naXe1BeA)n_F4`it^*mDA@</v`a&.g^rAlYX:8@/,B/;3PAMI)^B@i-XTi8qq,",
"p(U_UZ#+o_RJq07`]q0(('>MFY#;m_jOgG[,$(!orIj5<.lF(Ocm,jFIOBGA%4[w=Ko@s>Jg_6<$[C7X>W)a[^/B'l@Y;jKW>_uUhj4!EsNUk2K#g5.lK[8ro;k>$)1l;Ph]$dl=jvlhPm$<<ZtJ!#%2`9&+&nN!t*XAcI=IMJ/'!jF(Iv$M%09MYv@VW#16>a]omhhaW&n*VEe2wIXd.&hV[',Uvvnr6#^,YNr2e^*ton:PiTg,Y4UW.i/SGV(;:h<rN8A/od8.,oa/%LR<-GCsr-)5U?-XX+KO^ng#jj&s",
"2Z^jaAg0*X/PcsXc6Gk^mhOB4@tT<87P0?:+Q...^HUKk3#[%';Vh&;!TS490),T:Y8T(Kkm?K?V0D2gh%`0lV5g*dtv]#G0T:TIR)ENSq+NlV85>p+_ZGls*gm@Fa]:_t6tHPh_.q*!6d!)5uZ!H_JckG':A&sJj`/f1la6`Uk(2/m!E*P]M8Oho::7QLR_EXb3pN#-d;nrKjr`6&4;YEn$P0@8CG.8b-+Cp,JV-stAS.6Y6L%p::$u+h2q'6NN8qgPuGo)aTv:+[16q4Y#6$nK:f1P0AnU0hpoOb3X5o#-",
"C0]/]rA%c7uR8MFP+MIglBJAE>Q8CD2e5?bZMgRnYC8J(_3rJcaA-VJS*3.!4Qt`'F;R3R@]-mM3rh4&`B'mO?iCu^M9%s3tv'Ka@oRA1WjL(YvqL40/R=3]:j3=D8R=BrA?P)?7T-Y7o`vSXe$^0?bL.$OH?(#3dAVp9Lhe6-8@)EJ>oXg*D+1*aVMt6@>tVQabKZo.[^t8b_Hi.B4V$R)`.#gnol(s,U*:uqJbRLbtZBi>,Y?dVO4*OVa6edV(]+0c;%qG7NJb*s'9_1!/gCcQZHPM?t3r;L0s)B&2WtiL",
"[U0^TBhRce-8R`[jeQB'+TY76L25UM9K;f5m;gj,pRT%:L;sF&15H`?8Km+Up-Ej>Sb[QXn#dgqIg1cB=.0Q4iJ7#;Ru<WeUKZEc0d>N/bvI]%W=!:t=`#m:Zf'TPb/#3./.q168`*0=>':=Q2CuJdK=9%QiMwV8DH7*>-#4t+DE_%UH]e];t.,pjD-bL07@3b]YFbn#FD6nWpqT(TpPFbZRdXTiqC?9ou@Vs5ouv)nk^n8&TTAQ/.uY1]@pg/j4'S7M9KAd/t&gT+18fSs`9lb@wr8jV#t-]JYBr+qXaica",
"ZbitE*muwN%@H;eUt;wP8JW3gSr$Tn(#KMlTr<XMUpAl.n!PDj'j)TrTcc72;k!5k[NFNZ''lC!Z-n[!%Hc[%M$jZQE9ukX=oTcLk7D:GL*ijK]^lQ%'ckw/d_pPO0p(@'Y`JS<<'GfcPF.X/Y3Sq8TKiiXEuN'dFHR9`DQBiXU.:80l$wq7:&-:;6G>uYMX[OX0[wj`Hs@&4Nf@&'Xg>a:3Rk,(2p.Z_ho=S_K%/oLrv&jjd/K9s&OUXtnQCR?j.N@Wp#!1VA0gPaF41Ld`#'8qvXP/?nb&wOgTv0pA#d2?",
">q%15RC7rW3XZM81fdT+N%bL7vZ<cYRMh[ob149&_?[2@qc5d6SKa'7=1(X&JD^X#srIBo<hTR&@M_Gi!>Mgp1?=RX6]D#(sb@ul40E&pQqA^DO/@R^#QQi[nsR.=s:;g!W$1g]oU6RrVVJb+E6?eo?MFAe*!r%[@-8?=#gn*I1FKeHi+tGGI6MS^UU;,FwLU^d.#tdSq5Ts*b$D_;9ntZEtI.o@7%RmT.14&1lvJot6Fl)9DNt!W*0[Esburu(`,3v7_V/Z.,H:r`'?S-[=vibc#MY?IUV^w(aQC]S[(L0?",
"[';Rk#=doeOt*9$aw.Pt7I&K;IAE+l3Wms.PFP1UIc(h!5EiMj_&D><=9TJ9f*%o<eYG!k4j6Ah7HhNT8$e.?q%KU/bO7_7#W<Y!Nsn.QcXp!k8i^EN:Zn`Too#l0(D)Ptg7>>GFd5n.#]1sTO+Y8l]=e8GQ.mL[wq]SAL]%0&HT2d8,tt_^MqHBF?@e2H9qO8^V#Q^)P9Cp)'6L(DWKcE,0X3*Z[Ef`&tpK)[F&h!1e-:2`%#>G/ZZ7EaKu;i`3>0F$pmQ*b>n-:6%I@F5V^wT5)',FdIddP>PA2%3XbPr7",
"Z)_F0F;_Z=!(Fv'M:iO;T7WJ>m!m.Rvrgft#'J.7#=HVZFpWi5U-@IC'BrO#Gu(`Vw!Fg>619@.8:<4JW<*2+)RN8qp8CCgeS&Vbc;)Mo8<A57P%K@!;Fl9?Qt;iGG?@Nusm&Kt'Pm&H`Yi(Cfv2L'H1j];UeqK5gnO3]u'=0fd=dM0IcDW4$7(_tj&BtDvmL3:=`'TeQ5'(8(L=B;l2f8m&`isjE-1c(_D+sc(Jj*V&#jdlZ4)roh6':0Kh/_A#3wPb;W+3Eh[aWJ0KqU&OcpA?nF%HeY[?<95R6M6lR8K$",
"wi'7*U!p.Fh&>2Xka^HL;R^*duDQ>+`0c`4#3[DgDvB_!Y?0[dF]nY]/0E=,wcCgnQ.pR.4Sf/GuQnC!:qDuWQ1H2:Ms9^m^N2T38V*nS,/<Uq2%w9Un+6henUTeFuR'O>m8SIXfFOE'A>TjmQqEmN?V/4/M[SK4b.X6;r[bbr9n=XKW-gKWo';rID.^?6V`4_Zt1#q(,*hlhQ#mBXuK/ig8]JZY][]]CGEI7=^r$8S1MZHM^rhaQr;@:;]kZH@P3Z&^m-pFo]A9sVd33H^iX2h8[/Ju@$]b;@Swu_11'I)@",
"<q6?$ks(BBc%46G4S'OaNb2RHFO:mH!iYejrT$B4FM!86La8[TN_':dpXpLOi$nN$BY(CYb<9c;l3H'!lW]Tk#8nK-Q.+]tVvH-(5p2:&J8W<,KRsO/7q@2G:^wK`=Q?uVHQ)DrZ&<3pJsXR<tad=;U9aE_'Tfwnd!vO0K.@hr/;n<@gFso&4V*$_YnqRMe@YpIB65r=BGAFC7c`v?8h=O+c<>262^*[!U1COs7G='`6/f:8vot`qkX(QADQr/Y$'UD#(DS_KF_5vYhk!QkgDUDG7w=v^T<TpBa;]'!j]]6n",
"I'*:JYA*]Cs]M^4&&rtJg@h+ZPdU`,rt?qP6qL=*1v-)lpXW52wjUgdi!@>FR@7[^?dC:q%,J.gWnO*S5W]@C3sGCt6c:?lVrr-)v6;opX.?UpjI0Ns.9Pjgbjua$]!PZW%D(>X3)&#M'v(''@t/-`PKLu)k`P)n,RXItB=#66Yv)>fUI.$CW.F's4/T!?%dPRgct8?5M[0bkK?rugI6)m5:+^`^XkgfBSeQHX(Yq*O0_fKfeaoB0`,:f@Q*focDn<w/k(0H9bW+/sU<CEu5]Mq>nrvf)J24SSoprDm&lsO3",
"TcTDXpJ_1Fl!'.XmR%!(DL.Xu*[X]`rH%0E#]]:kV-1jS?j20PaLgk&7pUc-5QfE/9g4b!fiUB83n7b0TDpXT7O!e38u$aE;5_$&p>;?#K`s^!'2ej[B`1N2(&DP#coR#QO=)?9h$s33BBS*2`q)l*.9kZEaZ0i;d`^%E#d&L%srNr#w*@UI!U.gt./%/`A]7dPfW4)q5o@PMgm(6UO.d]09O3iK(sB2c*i)0=__DKj.hQUQd9fd$_fBR91=&X8f/m%X%naT_JLha59Pv[24_=9sm0UKcS1]>D5Z:^RklCca",
",K#%LpK%e&!Dwq/t@&%5G_o:Vn6/4Z,/jb<'P#oprLnF_>e'?[`q+$Hcn(d(6JEe$Cd53)u>pNS`gj[#w3A:>YXH,$j]4]S>oPw[M_qWX#nwELF+:H4BKZ1*Y!t`]b'Y@gP2Hg`m^T4S@WGWt1;:)I*%nu5qNPYL2&tYb*C0e:HVUIgs=KB4I3NGg7#*5.>L'Q^+#5MG`U&R88m?H`_-&Pd6NJ1RiC@LM0BEHOR)%;+v,o/HH;(c/0.4oI(l3Qc(O?O/li-'>JH8gdAwig5+_vc1J=0RVf898g-)ft`[Y.tS",
"tH@?^A<<AT3gZ)ojQ01HUoWX6U.sVM7?tl=f[G3%DcT.=6of*t-Ec9^J$::5`j#s4j5XI`GZQ9f1([ua>WV(1D<?N3;iXkp)iv8!s5)='55HM)m[9v5gE6_d5MfQtC,'I-E+89j&$A%XUQ0/`qLb?X,7`.VM&S0Aje?CANSdZ?QFlfQp@N<qja*P[3D;P*]H_ok;j$`fBIeG>*aLm2*0+6L_F-uHC?vjFK`gt4Q?URG*8FfE10JXJP]soh6B/&C1c6I1Ip49W#I70/^;$+SHdm?X^M*9goqm6Q'P3EL_q[Xt",
"?RHEkF**=hmjtG)nKWhBsZCYgpC$&7%b=&e_Cm?_p[VG+PF6N7ORT*Au.ECL&8f.9GX4-VAS??Tc<ljYdM^Ni%Wvg7Q8lJ2eae$JDf&Te-leH;KL>H//g>oFw&tU5?[<g*#I5>Gkpe'c`+Sqa#IW^d9q7rtZ_WwQ&tmiF(F.H<L?QqbVj)#ljYc8EdX[?!h2BI![$Kjdt$,LkG*nGWVoJB8pZAetJX1NVYUC3b3Y#<.uOa;mwO8w/BF@u:6gB^8;RS]%?iJ1)OLSf)L+t*+'E=tfLG`EnN[aW:_o3/$H+M-$",
"9!f4]UB`Z&nuU+=cbAO><$v5*US3r[4=V!eG3sCLW2e/g;h*3'='/kR.S?!'s*`+B$)mdW/(gv#dqQ?YIZOTcnQ=%bq3R?QG_6C%_MlS*bEM4f>S07)MKeu(8-]Tr?>Z+h^+XrcsUmT(I(<#:V7`HB=WgZ*P969!+tEprueD)/R@Ma;]3R3<8*p#gJ_V6WYH=eZ.eb*lS<C<Ya;`V15w#b)gTKgJCH]pdfkl4]5*Z!:[Ap^:;##-YH$67iqNC<!Fw&ImSlnS8L>PCN-d[bKL-Z2TU=,roHE8[MOvg0-3QB*3",
"H?J>%<p4@PW7!0`Ot2o5O>Ye^/Q-I<$O8wb<qf!;J-#Y%5VH5a[]wV.9!8LcLF_7h%Llk:j5D>:&kb3IlWQ7B-QM_3qFuTl8N6;+R0$69ApjW68.I;mEDH1hQ+dkoIr`o#)&3E0]v^#9'&=9C..&UEtULE][PoT,4n,QT!^@.[5o`j9%ou6poR$h$7a63g-#e&79DX#3)2u4n`?j05!jL`jJig_mB?pfO_0r&KgIEpcrX-tog1VDEmWVB$PHn/!sX0Z*dZC<!/C`Lm#KrU^og!e?G?<t@F(Hq!)sq6O>[]lg",
"V(pF8IEi'0SUoem!ke6+&e*;[cte:N^TY>=1n(g*B0tE4WQ66k]SlL3D79(=AUR8ZaDlS??:w0$5,ILHOH(?I]lMG7;:-5Nn#l!btjq!c,0KPF7=qdornXemTOS-FUhw(rtp5>NEcKk!U^`AnR/tG3i#(LbF!v`;M#_wa0mB0nK2r1lTh4p0:A*D0hT6/n:+gM:qUGG.:Da&n:c$L<<?C:g^1<<%qN6H^msMOXAB4YN1e:IB)[J-C1%UjmvK,nB#B5NP1k3bYa2Wtj,f-5Qc&#oB3#Hd$e]ZlU$.T_R!tEjr",
"=5`3tTVIDUAU(7#(`][jrkj>gm@HOh^6r,;=2HPEl<C+,,j#0nVKKe'@X>Q3-uPJ?i?=<<[guc.`qoqbALr]f/lj[d45>r>q(&'nq![m;j!vWH`a=>/WX-^gODjN0Wju51lgnXcw?:HfDd(P)HPaIZm*hj*Tdc>oDn?,QFVUb;9-fY&P-jK;1w5OUk'FEI<+'J<w9;-!I=^7Wd1A1JGH/a!Ie8qfF6.Z*NRF4FulDvnTNQ:%JA>`B31GvO`'HfbdlJ&_,pFg%(%ZhBGm6;QWuHZ0k@twM9$Z'>:luAW^K1a!",
"VO@(K&=e*309LRYT]Ev9e%@LYV+:./gQ.,'TLB*HP[Mb2#Pt;&gaG&n8s9G$C?p!9E7a^[DY2mIL1w2[/i]7)5ev7>=&$9T?ST=N1dRfWVmAPRe5v`E43YTY[,1B<2.!FV5NY@1Q1/vUS*Q[rwmA,-nMdS]@Vf<'0$EQfvj]p/BIXE14[tbIe0d&;t0Sg!q;kYc,_[u-T3<rTs6'(Um!Xw>$NGD*aq/Fovk`&3irKvN@[FtKS$v4HuE%&K:cX=j2?5v:&;X$qP-boTs+Uj6r-R6pLND7kJ:j?VU1isQR``Z2",
"JqefnNpM)bmCM^:?N'q:$gOSkmu'NN,f0or%?c.?VMvb%dq?dJu_:ui1Kup4)=b,&;?ijn4EWdgPa0ohl]C^C;kve)?u&_(*,h2T)nAR^YtXWUUWv,-=XLF#`38`Pc%Re*sG!`[(LO_oFL4BGGgY4l3kiX;b^Z!lvZ8#?]c),`$D.TX=+'M]^.Ij%v:V),f%=H+cEY*76&k[n..]I:bJLsiX5>Ti]B-c%o`Q&%2$<Y-$m^kNDh/3a8JV%s%2*Wk@n@SXgJvQIBaRIm_XOVH=:/;H2ien^R0'#RQO.,U;)`&+",
"VA08#@>rpjOkRcG<Mrca^MuvZ/>7UXd_on8F:N&L1E#$18*S?V.3[*+l.;g<nBhE?Pc`$@45+wX3_r>K]p'b3FmO&s4DwX,Z)wnFLqMaFsD@J!n+GH4iCCESHcv>1W%SP+A(FoS?T-k7&@RKOqAt&j663^_M9)sc3#7^&^WTI!^tZ/YR+=cI`(t<Z#<^bipF&Bt7OmI!I1SVT(`k_<[R^HFXIb8b)eD1'7P+?1o,]_W'ZHHJ)P4+Ekf=cJ(u[)2ggMsB6W;=?YWdL-E<)H:uaFX-]6[]J(cE!jhF2v)/#l4D",
"3t'E32$.>P(B:7'/H_W8quX^e9htl8R&%O(G<r8o3Yt*Glg9,*YEo#>-kBPM+5sra.m(2Up%Jg?>n*!e=9S[*6Hj4VjoXI'rD-tL4jDP^dWp-'so;D:TB.FLbF3QP1-ESXm^kpJnZZO9f3-bb%9;e>%VuENLP&k8:;=$^BL]X#i0Kl+DC>@CtC&I`loIrrBJe36EE7?30Mb7kWbs>5Q4D'g,:Vf?4T$=TCwZ'Wc@(K[c70&0YJ/NXgA(=A#.W2G`Zp,k`7,:ga*u:Z99>(]t=S)hjAe'HN<ebKWZ@f'd8WP/",
"g;=pE[Sm?PEK,kF>vap>Mh]impqIWh8onw!p,C7'W@)KNR(CM/+5mS29%9D[Jgu5@2nE9%AK_*WqUBRW(uaD)O-g<O7;5)7D1W1*>;YY^iQ51)BXAMo%h&TOQ8Ui1K[09_G=e)>#=LkIS<NWU3GX;gOpMk:#5a1AP^n!]klCA0<@:(Y7J$7&9e/DO!,.%2rwq%7igt7XF`641Eo&7f7Prd)n<%m`947!_d5YZ!K`OQm.1Bcp1HXY4%T6/?%h2!I3c'0a`@1?!$QN4I5j!Q1ktgYYUNZ0PDHdNfn_<5k5k9OZ",
"wocP_7-ulh*7+6m,^e+To;)SU+-G%,![/N6hAP%7J(Pc+45QY<W?IPftY4@KS.)3K#]6cj$4=;1N8)'hO=Jf_YDomi[6BS%jm:=XOSK'$aWDL=eeB&'E6O[$DCOj5PbGh#/a$AhhF_qo*F]YLqThYS[PQkO8K?(Qc7bFcdVW?0,C(dk2vmdq;<^/X-<.]]s&w.5hpWpPV&bZ1uu'$40R#;9TK!rP)LQ]dhT=W[g)kAC./?!:mThi!E>)qoLFs+siw^[G0NNoFpB>G_*-T_!N'/mH9^_X%#PNXaONY]D$0!s?",
"1Qg`],4*;A3AZ&2nSrAhJhdOd[`5.P*Po_;X`#UN=L!-G3KN/0jpq-GjVsp?kRO*PP3WWKp?T#Pn_Kb6!s/%mHss,opq<EP6U5p3wY1l'&1L:_79#Y(%E7rHc343,INNeb_-.p!N1=r23+^f'GiB<bY#6..:lfCcj@;sb-m5Qsmbf?r#[vG'%6Fs(Zg8W!^pin!IvLr,<'/vQUg<+6>0Z6XvRhY?-+gnCm<3`BKN>n])Ue&P2[FC94e75HC1^<s^kK.!hkIs-2.]W70e%Z[GFjmG8Cpi:#rBZ-Cl:80,C:jC",
"Lo+O5>`#NfuNrM?hS,?ZLpR7dlr^/n0PAW6+B/'Gu?Xa,,5i?hw3d]0l*:MYL`UjP]4>c3K,>`6QF`8+&'9^pLuirREb'o=XV/2e:d5J?gj7l*3)-8>#W3>.KHA,m2WQ$3:AbvThJ-2)S^>*GkuK,u:-TgG;6/.O51tNVOTPnm4:D?6[9e$M6u!G'_U'$hWhGBF)S)q-iOTkeu2Z+qm;$G36JLD`0C3M[]7ER`?qD[Yq$N]I+LdVj&W,;9PCg6hFfUW(GdtB7X`o]ee*,q_*Bf<tw*BU'[$f.hhBB)OX%jH?",
"a4m<l(i@FM0CwI^j=3=e;[g(M-pVslBM0$MVSb`.mwqR<'puH$qJK'<&^VK%]Co57eOT!Zrqd7_qK2Ad$ZM9nk9OrW`jZcrZCd,^Qoi>(LcY`($LV:_a'(giA8FLPKR>k>/_JtqE<PF(P3NtE,5olj?,EN?f),]_#RkGM$B.7RTaqm(ieoShPOlI:V++>]ou:A(n%Q)[q([O-7BCphXSEsa^dIZBLLLUHhsPK[25s-(VtG@f(rgHb,pvK0B0VaY4P`(o6.wd_o1@=)&4HFa?kIi;;Kr&#U@$$]q9*nW%kW?T",
"'p$ea9lWiVMH[.4UW57Prqa1ZuX3oHmlj^(_#*b(,^G*jn>Eh2,d/^dZ)1.^O?+p95fh0cb-@uo!5_b6gW)6'3mM!2R6+,$L:16FRCsJtcDMD*ZN=JBMe]ip^r$4JLtI#NL(wKEa8.dRiq-wfQkV&DZFLlU=OM?$NnY]>EACpf)jurVa]jSC;M'd*S0wCc$Z,?B1sW*4/7u$Bw+4:6)m#Y!c_I%b.aM0>t.w<)`l(tB7d_0?Gh`8hDvC<<L^CK`a@%25BmKGAC.b]0OH&r&qY1pVD)75B)DXH)$lBA^vT;bS",
"L6jN$#IO0%</!LiEbrB&F,dub!(E?0c:63;d8O2aYO)lsq3fe&.H0/u--KFY,k7e<V'6)9s**'EkG>6/;]@_DDm9NPs0l:LV,p_)u`^=.0Wr3Hw+S)F19buncv3F]wS.dhWp=AYd50cU[gdLrWEnc'.T7%d!X.(]Wvc<d`P@i#mQ:Q:_R!W%O`sJ3NbR[E3_e:ZE<RTZKN2^oBvarY7Ds>2UG(FZV4Vsc6319Ge[SO9NuN]jGYOhsv@p@P4FvE:J)'fL]GCD%?rik>Ri)dQZuALD%*m/2GI^,9Yr+[sJZ<o?",
"#'%tK?HAO@%mg$-c-5%3loD3:,r[-A+osd=YZGp[#C/o?iTqjBT64/cC>f?=]3_j2!!'n?E^]GY4/u2j#(:i9;i96)-1600p&(..RQRRs*9co(;YD$4jTb`7iAd*&aa.Prc.A-NmE1!8:#)VKuY..?4*?3Ik:Wu9F7t$JX6ke<tJ[=H[*4S0#i*FYmMt9=M1IrXkY&YLbB4q7S*7h%#$5.#k#Qmk>h(8J3CGtDTGwsQQ?$ZY3:q8D<]X;2?K#BUHlCXTGs-e/H*j5/a0^fhCg<*M]IH_`,)t'1[eXd1hFR4&",
"Mua0HV9r.:h@Ps^FoZ^np'-GajoFu^v_H[%-+qAe[/a+-a]1>?oX).iSt4D9Q@/wBvaSU&1%[.7?-C,C!uZCDXdU.#Vgk;Cbq0i_]TJO!#:I/?_pL+DOjwW#O(iaI@HNLb+j?:()bwHUGB^Kp*<;@82S+unv_[M#DOmFj'W38UX_dKV<Hu:MSHT(T6v'IrVahM>ff(.lm%/&e?P21*`,91MY''FS3mc9nOj(I1[1g_-YX:m$eD?'NsiobADBT>aI:(L7d7[,[*mWSgDD_)l*q0LlsASS9hM`l^SN?:TBAX1/",
"5Sw$e^-sbpE9O3_o)Q>jXc:J%1W>'(X(g*'Cg9G@sp(K.&hfh8N^V!I=[IgEA5dMt[B`)@4t]1/?=HWK:.'Xuu=oSUD3)SYlCA<a,m>>H3$=sB[!a47eB@2tFp5Dt(,*.b61)3H)f*1HC`BKYm2foo;0)7ZQA`]P'Ihw)gH5^<='e53,+[2T,uN,'EqfW`dRUp&/I&,B]l>VFYY=rBpsJ3Jo'^%uMFSb.pRGE?<v)[HtSNU5kW*.h8`^SA>(%@>cvLOhYUrhjve1ZERiriMcP$/Ml&+fJb@Sk1^_N[T;k5hG",
"dr4*HV`pc>>Kn*e4BE>ORP$lq+->lHI/]RSvV#MoXQ_3i,cTUCC+'*S.GkC*DndP[QIPQMlw5h0Ll)alfLlL`<DOp&g_I'Mq(QFNq]P0d8I9DKN!%:<WrlSCp'l6pW%Ml1B40j]7+^c/p_K#j=PAkgchN/:%5>*BPH$TNQ35?&Fvn=l%#ARL$Uh_8v'ZB$Tr!7'S&U`fuP6mTh>s0Q_i+F,l2*vYm$C^l?1K>LBr1v_]I=KJ_hRTO<!re0Kfh`B_VL*&sM1^eXl!!t/dU4NBcfFD6gGOCSKr*eir.s#'9.][",
"NBR)UV=t3/eh%_ZHObf8U`lge87J72qQ[EJaheIp>VM?[->+DDjtO?hfP$d/!*E2BA=[u+p9FQa+S?Qaj87ka@c'Gl0VLjV$!-WO^ikP6'fviL-g#p4aIga5YvU2''&qwR!t*@F[(_6Mcl5w0(>87,ihAV-Uv]witK@v2CW`cLM#P-L*J;_r]cVelNY]hYpT1f>K:GZ[rKfo0-rA&]D`*Yo.%UbLURw_U/Sg?c<5H:@j*ivZA5i1SN(<sl6.s&RE;:?dp$I:cm^>6dXK>K2e2!P[!F@E^f&INdE6opGt*'L=",
"gjevUh:mk[a5iEQfWpbp:a]@#D!bWCsQMX=q#>B3J>)qC))=o=s$;XAoB%'8i)GY@ah/$SX)jPaD$UR8ko8Sk!JLX6:FGw+qCC)RYW)gg$-(9O]a9d@$.h`+B+fZ`k3g@P0Bpj9%)8ro[%wQ)7r8r;Y,1dUR[3K^gL0RX'8=G`$t#lK_,Vdj96G.TV+ucSPRuN1*lp,PK3u5`JUf5`p]&bZBlUAJDRIsdHPZ3?'@Lt,g!YSfop?2p`IX]K^p'88+2`S&f7EL_h7E?EY]DAmtjH6VivB)fX`p<e(u^dH&soR'",
"Np(V:1G/S^G.T5.pna*OEe;rt:pX4<-_WtrU`<FfC3[cM=$kNEInS#Ya&X4D22E</BW#qb0+]qk'iH,_!DI4'kF8BO)<!^_@5ZS$oV.erwb2GlV43ea('VnWtB7oMD-G,WAH5VTn0Tv'K3X=j=.Q!CIvj,$i?=A2+ma:Nopbf56up#!R'jrQuNd[9XvTQMR%pQmw6OZHunWS)Hjo+nR.61lw>U53`$Rm5%MqK:;iBRh*#K][hG)ml6%[rEuLn%+2cY4;:,h^KdjtV;NscHN@kT[ArUEWK%bw%gTF@w>Z!A+p",
"TeuZ1Q(al#0HO0gLd2<nYh_v=QTlU$HJoh:/A67+?fM=npkYke9Cv@^(8Zdc<cnU_%oF>Ap^9JBtF235CcN^m7-Z'LTh7PJvArPmLU[i8@Y@=_XmufisSKX=/S[M[P@@.ChJ211iM'<#Fjs4%:a?lI>DgB$pXZ%S$d7EKtj='^?+()jW@Iu.%Yf7Qg5J?VQYS1G3-ZRs?er90GZ1qSLYCsS-[db?)K,lT%=n^V*O`5c0>:Q*#:XCJ0_FmTe7pE<q&7_@e5ljB&5>5uGL!ur4qh/cu%wb<`-FJZ^ZNl,laO/2",
"MvG_9Wn>uYSAkE%Sr;j3+T1c$qG8WFCP1@5o3Hp/9%HkF[q$PVQ4:::w@K%@mwp/TinF7,-`lfP[wFTV.@0)@=GR!2'/BgbZ<T<.SeO1/@k/R/!o7JD_$7,,-adCa6X,f$L&r!FH_H9fr*<R/Ku;i+GGoF<-d?ZHpnb+9ku,)[93%sAOsF(;<LXiC_Jbj2J/;%o*@o=r532n;p>I!@/W:5A*V1f:YoJghjK*16YrQCD$I/]YuT**V'<el;<:U2pv-gc[qX)h?QEbnGpTNQ5Xi%d$`^4iThXDJ;w]S(oIcKU#",
"s!5]LQ2V/p*q8(lY/Cm+6IBRY7w/R##O[18tvkNGJlXh'vl24qS+gFPjl(t=a#sj:d;g6*hY/B6On2BK;',1oeItsT=2Wcl#t-%6K;a?[02m<3i%:ZT_!fh7<s,OGbI9._O*,N%Mneo;1R_L_MQ(>l#W_Q5j@5)`Ymo2*ZlI>#)G%gb*G,l<!ddpelk5pDTv'])h-%KtY6WQYk,C_kG3WTrC%ULE^q#PN<m6Ks)C90$!i^(`Xu(d0>I=aMLi!28TsPVeplI/Q#QR/W5+BeSn=Ir<6svvfc7a>`>oK9IA<Xqf",
"[UHgfuM+89TH.-Ae)fi[X)@%6&&p,jfO3Pslb6VVb:033Vd4c,^#i%k.n*0;X3$L0%4j+Bt*!^.;,3;p954?DaN01f`WiF@`Sw^N/H%Rd[&VFeI4?vfGTcZk9eZ=>3iD+aa^(3):%`a5JBKDVe24o:DD#;u!5#_D#vG6sXH:BZaFP]SB5F0]WpJ6o0CQN+#`g_CXMZ]Yfo1+eg/T/kD_@kLX[67(I2]j!<aHDXB?WIkFTH_^FQ8f<<^,XFw3uCqf7/(Dlf]8o=NU88UY,N7#bX2JF-TZJF]pOjnN2?lhf%.O",
"C^;-5XQ0@G6Pn^(T27-n))SC#lYOn`#FSQt17X^WK+s,2:.QI24X;>6qb8S#2cB=f]jt:A.0n#2LGq>u*l7%'w`B@(&W'bK?b#>P+.!X#lq9[9/ZXS_7/aaU`^m_4?;GWBeL<q7tOEVAvwk:/$].t?HoHn)oRup!i+7btqEp0:A:V*ph'$w[!RnN2qq>*q2@WhS->@P%H:&jlq-2Ck$p;:_4DNR)5;:FaeSt09u!3/`oHup9McGa!L.3Zk^OW&@;'+%E]go<b+Z:n0humYpR7r+=/<N/P?>)c$I8&B=Bcjuf",
"J?T7*-XHTdQX(F:%%/oApRP8Bf?`n0Ac*j[GXF3K#iq*9StZoZpDY[NJJH-$^-47s&)'&i7-_8!T'9jq8h'Q.R_PlQ'Co23f7+g`9e7&i'79#qUXh_:8ie:#XDw:?lBR_OXh=&e=TN_DM@O!WRak4W#c8,+/g@6+GUD3bDw:8gH#N@AQqN@X['nL1D:k%IR)4G/OD(!dWTIp%ke3hdm$g6cu]=vYar2G!2FtZ`G<tHj%&Fr-#hh=^.LEJQw)gvh@?s,U6/aS>4p@m+OYju<b`?lAF)^t5h)%poCP:.%$js%8",
"Y`lTNqAl?!LV]^`:J]upe-Dc_1@<uCllaDDK^XZL?X^Ct%b4^_LL[@2/HrnGo@b@YPm'R#I9oCd%Hregk^M%2BcEJ[9TGBbOfQhbVft1YjYma?V2*86!$V1CCqDKT3;@4r,q![kp]`c5P;AL9Gwv?WEb1X&3LHuZ0!Vw6u&/2caJ(pN4vB.!NAQgGM4ZVh:M>qJWQ7H;Y[r<Qi'b3ZpOvU%6p>)ZpRL&LbBFg)b'-1bwOS#!'ep9g$]g$N]&CDD8r::ra3@aK^E@Dt6_0N7CdL5#GUm]PJAa9[N@@@4Flm:7",
"@Q[Jp#H;hPsJWj#P:o02?5bjfb/EPY$Qk^&(hMBjvTb9p/bJBp9'$.nVNX*[8!ubu^8M>%/MSj+6T?QUj*tem/?n)<Lu?,?#MN7>NSI;_Zk9jJJNTEM;:jd%,w)S'(A<Qi4s](>fLico,[kO64[#<X^d+QXYb_BEGY3wk[gZ3*$[K2bt`DcKCM4en0s0B@_vt3L`-$RL(0N$GT7]M`c>-jLQP<Tc5jn5KDrN.G*7la;J(Ch#ZjY;GIh><A*F8ZErGi4=bSQ==2v'^GO1P==8a`upVi2,h+3eFc0uqeKf.E[[",
"-58je5P3Tg@IO.9E;rs/tJ,'>S7SeKE5>dEsFVpOgs6?.`'/&QVF27/_7!+fNZG_`.%KPOtob4Xo-)sXU-@'N=KHhB?qgr,.wEX<@qN77sYLc6!).gs.CIYTh`+n]@Anbn6bLUC5:gt@E>aGR<]h1+CVElH1)Fcs[?;Eb6<uXMM$sT[Pt5JXO(,'/eU9V73#H0L9/9m4(/T]16.AwN#GU4d]Z=_HKDDDGnQBcsl0@>:b<tR-JuRb.f9Eb'-w,G]A^=%`s$&o`R%g7m2cl!gcCk(r@]c4i;&K`#aTB^*[SDiX",
"80uRI:!=sAgJbDe9uh<qwM-<`$-P1f#(?N=8B>^4J^)1c#Dl<d?hBJ.$kCI#pvlmP?k05JB&4]nqZVh3fV[$;A+3#1;Y_F>[0hhg#RBb?V#9!difj1QZBtufgj+65SoJ3lC!u(JAq#'eS[*o]109BWm3FeTqko/?eg$^ceup4<>Fu/5Z^O,P8[A_@G39h9&oi>cYhtg!1Jvf1;SCcM#BbUO_[C@I/8Ue0;*@Bl.EZ5CHR!+pgl+gZH1=wJj7ePiw6SQ-ZlB`Gh@FBLE6A]!'#0Rm+<v[E8K4Gp=kMG]q=0HN",
"R6`+?PMNd,8twSh_Q=MnD3/ZlRV<Ic(U+p>:Q)_Q,Tik#P.kS]];!kU!&nNdQ:]+4e^ItC`!254mS-n3M9A[NZeJS'+;l(!q&u9V>382;(c&$O?CDf;Aob[s;9?9Y>H't!eC&onIj8-c$R#IE/5BDV%08P'dLqrt5RHtDt5%Q*F#tQ;m_I?).[[aH!2Q38qQLZEs3fW+oQ?'44njY!#33-4Dh.TsG<XqJD%sNVBaK!j?.sIYw#k&5n&G<Fp!8*3h*CIh.;^@`MD!jS->3)tE-t;rO+w=/0/$.pfi(c241[rh",
"mZEf%r*&i@wh7Qj`Cng>cAOp8QccA5@BE(SrN(YkLU0u1('v?JeXWQOR*sR@jkG6!tnI=>%0S_X:X[H-2kFIkLDBt&#7>w&hAUPI;v(gt`ch0adQat3,0'b7L6&M9ECm%#?Gm]J[jWiXV(h;mv%deWfkLX@e=G:JR,M9WmenohH/2;W:Xb7DP[tfUP3J=:w)Js:IjWFgN4.*j;g.`<'=-#Rafr*(tFW[<N!LM<H#j]M_]f`/O]TbOo$0=o)D6[=sUKD$*Q=&q/-[@$r:guC`%2$$w)C,MXMjtpVe43,t+;N*",
"kQ<ZA:aU>HuK!Lb)Bd:h^TbhjW6]<W`E0*,NN<ki;q,V-M42W3=F<J3KqHLe[2fseq3$fF4/<a6U%F#9qZJMqBePu&E2bTDBq,s2qvkU!Ni<Y^sPif!,'V+E<kiftsYa@n9H`FA42o]W/W@;mK[=iGkW:]>oXl;WL.4E86``l.OuVu2QfU&CN.i=8r59>mXT3'e0tK[a7MJCeqCrJ8ojYh#eY'Vbbt!k>i&HWs:/sI$flom:(Kj?Pr8`^)1?&)!khaUUH?#E4-D.84+&.,R'b&lQ#u>`)d?,f:/0/1e3o$Z.",
"3o6.r'BP`>3+Bg$DAOdmrtP*G^r=G1(%o-WoMJ$IcM@&s*gt)9Bf#>P$tIT'aNr>P[jF&reK^STAtpdWh$/FV[usbJ!+e/L=X^c62K`qt1_$Ma]mFX]MISV:NYSQiJ/:=!oUcj5]JSm<CmWt5iQe=A`5>g*h(Xcr]&jw.q04XOKQp%i&O52T#:au^,uHWV^U<qPtonQ_TtH<3H/o&!]AXPeL3u_'r>)1sv;B,l5-oco#dUCDi*.?)VfbLQ6-T*6FRtu(.awbjc3I[o@8f8.r4Mh,MY'$kaTIdht^@jF(U31J",
"f0dM[eH;>,Q6WLM<%SuUdD)DAKuB[LeB?CKj9O4,:l0tOi<k4@HB9!`G]PDb7O>!7D$^SHZ4[o;.aOV.*r,]:+s/pL%%(&qY&ZA_lCiGIhQ2>MXtk#H.hnD=4f'^h.s(foAf4m?j<l-WY2*S8mIURqMW!AJhpefgSwahi24Y?kYA)sr(Lb[8[c:.Xb<KOg.E1P5phpQNmmep8X5_,a2w1p2X`LA%ecDtsd4l-tUZ+39@'/,5S^&q2@'qW'n]O5$2^Du)hbk%uGPog@$]A.8JZL(p=k01JW;/=m`EQp4:B5%o",
"3,*rdA&khl0MH@B.(s+>,0Dk-13;bfletU8mA$k5<*om$NvER<.g9s,c=JM^H^QoNJ?Hj<=i8ZXcM/d__??d#Vn`RqQJC`?%BFMbAC@HNh#4LO8PF!rsTKZ)BX9f/^kjidFWa09'E6=N_/8OqnnHAm/MR1R8'hr=p+:&::p^'D%1!.m<O7+Fku$>2:AXY0i<Kh5@Wj>/4`HY4iq]sT/0S9K9Ri07wRaobtp(9.,+OUN[r1E2`4WeT`qKlh;q.=C6YYFt%&g?H&,-YR#FUSOuI?`jsd&LA;:I[L^bq-V$J?I3",
"AJ^:l;9rP=oL+?+9A6&l.A!'S0*B/hRO(UT;>@i&sq_LGNFYX2/I.RSVB[%q(KmmAl;9ltt'b0EYCQwda#2qffAb=<U7Ssb#^&[ND@Rb)5ZrMP9.L3;Ueo%`d6h3@+HNKA&=4L9VTnX_He+aORWf6A5&:/SrCDQa=*RhtLf$t?X)RdSg^Tf#^=4J%pDKT7Hp(5HHLhQ:[uf8O8T<,k>!#cr3p7DLoE+gW1m)SV#0Q2lZeP+9$m8*Q=]4@;9GhqTq,C01F`-V-o`90nv(:U.3ol`_cV9v*7**MbH@L9KlMEqI",
"T#*fZwZ_D%ZkZSkU/EwcO1eA>^Id-*L>bI%O*'V.0$e/kjQ$9nt5C)f9T2j=$n'UGgF(TeX#/)D^Y7Tl#.>DiV8@lPI4/XC_QPN$_%6hNf)#kfg[IiGgV-PiTQ$@G5]/^@OHXfGf+V=bej(]Hwa9gIqR]^nL<5[H-To,0)^Iu**(NhkI@ZZkG,Cob#EqKGHo9P;QF9Aa0%#9Q=,mf06!No[1.JrJO[OG.#d2S-s<JbYCk,pJfrJSaOvS*WW6w=Y#^>7PRZodRh?;;D+44+_R#Nf@=>]Y3QNONs&!u$tF@7pM",
".@U1M1Z.Kg[QfEMrJwP23C!,,u):f5*[b4_:_<#k+ei$K*?/=oK]MS-O)Q[]i%Y.G!?'O^CBKfVLV<eH>_4E:4m0g_/@E&lWTW9Kc+4;[7<3l0+ONdqcrQe&9!+mG0`,?IVvA[/>aHTf/cnZoNX.P:bLGHp^#=u>%Wrs%3uUwXwTM??;e+^f?D^q-Y?]3Y.Rvt%'w7uB-M<dN=2A*53l!%[NChwlmqmeE0:n:tZWO*Z/Gsg.8G%5X;2fq,FA&I+$[*RH^%_c$mXXm.:0pCbwrhY8fR*:TAVo@G_=P7Fg>?oR",
"3:^E%qW(8V7$D7:)M?+MXRHi64BUanfbSF%n^_(_r?^Kaeik$&1i]n>%$Uw&1b^%@L&QN>a!=7'f[tKi[MVDU[ol7*)+lu_LQNRX1ef<eu`ok_SV,?:P9I@jv#d+_4+4cL,8lcr8hq<_D4b1>LYYC(0*?&UH7*6#us[`miFf+Q&Q4[5w`DHY3ga,19e_c?/P+_LG,T9Ge1<bnA6J+COJ]QKUNo&Y$2r_U(tAhBZ^F7Seh']G%43Sksi[mA8P%PQe0.gLS^](sUf(Y:]hK`8)QIVS.?L''$]'DJEfIlToDZL<",
"cH1;hu8SPH`WZU(1m^+ia6bIo)$>7*0wU^]CcpX``$J;YPE5o;5h_.pKTF<!29Ph+@Xs(en&PBZw:qJ<<v%Obs)J>BS#[g!&CfM7u60bPZW4gYvS%hs@M!4FTIcBEo!qnR*W5'3dLR>VIaJf;Tt_<]<aKJ+K(75dOA35p*iwfW=IAEWb&RQq,4904,'686)4PR+=,nkY3k6ZO$Z1OY!OLUp+jZ+S#E>?6fiKGWgEf*RTVw(]tasVoPn0wf`+qg&+/Ab>tM#2[nL!Vi8+rEhQE<%0%fa;2TA!8`R#$JeDi(hQ",
"Tb,n3lu[tI6KL1,JPR>Yi=b#<gT^'@KHn(q3`l6R>WW%n-nK4jFcs_>q%A4cR'*F@Z&+:*-Jv=meYc6SDT7UDkAeumu5B^]QuokPYgtoJkO6$Ja:Y?sGFhe.Zb5#iG]ZMO>4+;1Z7K[:+T,nS5;W2HfbZa$7DfBnK:q1QXw(W[)L_L(RGd4K]M'OAV!]NpXH>&S58vF,Q=rlPNW,V=7qAUJW&k>V(0bm(&T^cM*2<5TFWr8b!uWK<H<i,hChB_Le%b_W1]kE;.KFXL-]23GcF-?RmL>)S8L@QY]4VQ;WS$_q",
"bmGADq+%-'O)%o5h0SVM*`FEVljND*A,8:d>XRkTM650LBU#^mc=4F+P?6L=]wb_lM!!pI(](;bR0[^V_>PC1.L/E*[Ff*:2+G)4(8ET7,g.]JAi<+1!1'qZ_;cFnUiq(P$3(<fw%*nk=CFmtQ;a.Ne>b8Qt8/HjZcdorP)iqU&N9Z`7Y0;6XgYh`kOliDTk/1@_P@4lkA>giaj=h3i9#?R.O4mdgSMR`X+j#[vQr@VGoH;kOP[5Fs,I`@aMD-7i/J+QoIkm1tPA$5qF=0_$fK<le?0F=l2EUM*Q8nVdV)/V",
"Md:A.@fdCbJY#$n.v[-i(cn94YOZ?rV_Cj@$.3F$6Q&+IY)*vIH$#H*b-_)^YVjw,bhfCqQH^T@iRnGI(X7d$MR2Sf(Yoq+%OVD[<mBO`S:H$KJOZU9;KL#N,[s@%[<<^4&laC5,A0+1n3m@JY^*]XOgAv;#K18l!u]Q/47U]gb`uIF+I#bQ^PQ?3BT'lc4#e35@Ru,esSY:=K%M<,H];r-N`ku0Ih]]t0L5ua`mE6r<jII[X!b'nhST.d1flP+M1Bg79+^Wn[Hf+3kH`PI`600^>6fX)wPjM@:5RA#'J4Cf",
"Ak$D'e$-)8L!R7g_v&vBqw3n;vj:J$twnnWXdH_o-u)hdfPIQ*fv(bEmb&4KcY#`dN3aTb<ba7i<E'ut;g+L4,u!C**(p<j;<Re.Y]R=?9+Z^ANLZpt_:;^AwvRCFs$>w9:il`^>vd%dm@!)je7H4h/q?I#R8.8ZG:>#GJH.o8Be69Hgo`Ebv74$:t>'fbJoJFQSsw17C+eID[k!Otojs#GEt/$F'qF#(k:7Fi[-l)L6UPqrU6u5rCDGR>@44:7e,Lq^rSgCCW`d/cl)?w;P#Jr_QwwWBR(u`+:kr)C>aS6m",
"GX3H/HG[]bRmBUIb@)umlbnFW_kCuBV$'XeG+^/JfQ'4EmB^X3fiv&f?k8Ebpo=@a.dpF,#qw5.FBdL$B6PkKe%fC1A2N`:voL_ePSpl>&A_ebrcrV=v8&,4@L%,k4$q5C38nMC4^sjm3iC;KthC6B/ri56ATB<KTCX;gfPf!fs9]p>J,3Tq!.uQPKSWeM9=ID_L^!Bt2H>:f9&&cP8rrOh0kA5JC:wXEdo,*$Q2wt1uMI6R*a=[QG-j.`-rCD:b6_Wss8*9+lc<0sVv;P3Tkp>i?ua%*0wugQ?BZO(VJn05",
"'74lf'R::Y'G-mLq75u)$-B`hRop5JQnQJ%jOZLEPa>*Kw<K>dh5<L-jpJ8^4=tRW^$NAr;e]!4'2X8HP>Pro%.4A6YSg-hOI'/pRDTqRkXF8W/ak'-V7[BM]*_WEg,9*Ut'28h.2Hn(X1M4h*_X!K&$@[UpMtO]J<=Ape^U+BA<8ug_%T)74>Uf!tZC;(&fE&R)5_$?'1Gvd[](2QJh*R0ESa)DpAkF=^&j>kU]5V_ci]<b;rvDb4J27Ja86/*m:QeP63(=@H;u0Rs*9B&5-sOp9;8re7u.aUnA@w;]Skbj",
"^230u0R%%1*ib/Oc.Hg$ToBAS[l0erk%-tKA:rj5$iAt*5R+E_Ag[5GcXVhQSoKWo2u^+I=s&weL5oP33V/JfiH;:*cKaCsY<^%a$&-o*>RXP#DjImg+UR1Gwd#hdE57l:rA<[r0$epSWa<Zkt-vBJU$niX683>C@Rr.[/ck1),HpWqw.`74@`?aYs?[dUY@aO7aI+lO'%IZV+8:K*_Q!H@Nw5J:6p:!et$kl:<eAd=2dKuCY[(M,+a[Ul[6a_GVg2/i4`G*rN,iwo8<?m59@v-K4))buCAR]D>M-pkHa5AQ",
"-dk._28,A(2dk-*ceiFs#K^'UQfHN@-d^Ql$$0N8E*pEm/(=oEFf6J!bl<*MYnB'Zd.TPPL/Ar2nJW-?GGa:_JwECVLm5jQ/oY+ZK+'=eO]UQH^S=heBm?o@biHp!%oT]^w>;m+hSL,R><6!t!WJ[[]0mk`5j?u-#1PpGp4YLteU<D%#$45@WQ*%>uSnEBq'pblM!M_0UsdbuQ13vVDMbX:/]enm-^?;[;8Q*7&`kXuQ'jEp0T[[J</)6?;5fX^b9ieCegcp]8]QpSZeVK<q1?H2/VRp_;C%nK-L8,f^ZBd,",
"$Pe54tpRV)st;GR:VlZBvY97k0i@[e]0l#ZM_Y=bn'E0!ia9Srs>V_+^aXY8U0bh*G*4GDI>7#D?/o0]^T^-7_]0U6W)03Z.TsN3V4_dXQmf.rv0'H>(F@>#1iCk>/-NK:@;cgj1?Q#`'m6;B4kCJ:BLAuV<I>3ItXW5XT8P.f(l&oi0I>Q8tP`>[KIk&aD%qbuD19&af8J.DV4_4<Ne_aNM02>E-5[SYuf)g`i%J!,qMcq,UJ^Z.)qBUUC2,(ibYFMHppaY&>)rdnUR;mCgEif!1YLe=:#<^dg^n.eOqJsF",
"aqo(muEX=2io007eK.YIR3?tFd_>?:DA7GnEswdrEO-3Cv&?sAi1p97G`WQ*PrF/Y+^rw73gSQ!A@2v*CI(dqXhZ=iF:eV`kRpNV=]R<C)9;hq0)cs`qCi87^Z<]Y7TY<UN+tS?.L4eK$ZD*sEUG6Fu%WgH1mWhS0H#$0o(dk'=BJt)OKO0kj4QO2^PDGluwEN&c>?Y$<K>0DwV((',3Y]MJl?MicwACO&VJ7S!O/>T*`=6XfD<5pqr7$!+CJHYtZ-G+=9->q:rh)(?u.%XiKLs?r*?er)1*pK$Qm*L+k?35",
"+;%o`Gk1k^Mkk$$Bh[@eQUlW=%6'miVqjU0r+R$@?YjjaeF(E$:$rHCD$n&.7t[.9]up^jRW[2M,=#=`XCcTGsFVdo,$MQhvGg@l[VQ?K3fesU(=9]En)sOB8WC><5fwE]o7oT0NOdv6BXfpM42ql>XGUL'gphEdT6(TYtMX`)b8i'Oh@bAeY6/HdG/+$(n@o_d+%ugt-Z=>?HU3P$Y.s3O?<rfr'A:58v4An*g;8GS*7%HHWv4M'!'+&UORo_(D']5Uu`&#Dd'L.;$:0C9SwLLp&Ig2`+BNgthH]P=/feEY",
"cNe0HKr7fFddbcJ,T8F3k*b$9/,5hH>_bC*U#A3GA'%+;Rb48TG!MC7RAXi$h!m)9Am?DD+chX6T2GXk+b-o0VrPa02lX7L^$4dCCM'<EdM7'r@=$<+_/@qh<p1h&b8lI$cH'-_X)AIO3`/U[mTZ;t=SI=7F+)ZnZ'&5RF+1;0aU5iti0jhPnv=2@A!SiZ]:lXOeoDq+m&ZoVrGo1[%rN)-7*AWV/<d]J?]5$AT4`Z6mgo-MXd`aL0Ov^kGUP13/BejCYtN$sS3nm]J,k>40l/N4_t.jf[q5Z_4W38_1vD;,",
"5;N?EGd2Io1IH-:WX8KeH!'NFc2goVn8qSDW!Z]FFqu-&Q:_)GhH%U[&cPDG07h'TKH=.nei+b_()#FU:LvVFmmaI&(7GS5JZuBEd`Ake<2S=hKQ/]3j)7a`K!lOgtlae?,i,[-r9#R_&/PhO<&PQVZLJRh1C8-:VN3ug52Vh+u(@2a*@1vGY2IVt#fe!?+$#[:]*Un05A!2[$RwMm-M)BoPQVIHFL%;IIr#8V-Y%T@MgR7f.[+J4AJN266+fMdqZRjBYeO#aqo^De^?K[!ukd;/KD)/!vT0o1udn^tp5+I3",
"&lM#'dNKPXhG'jC_QnJGb))#%%#<a$ZU^[FU!Qp[2H3IeZuJY[Gtvt7UHf#i1^3Ic#m-w$BU[3/)$vb6*a46gaZ@@<[-T^dXuM^8l4wfNulh97$%`U6Yl=#N%lEeoq&37M<MsTa'!9T'WnBYeI%Pvd57h^daD)=mZrI$&_?]6HOg!t7a0O.4'2iOotd+r(Al_e(MaqQuQ>v(HWd?L_wqOruZc+9&b&qn2U(-X-f9'@ntHKT0hBFmglB0'$im[m(cG,pQrJBw)U*f%k]R,>eoOYtK$>:/EI,^_=EU8U0V^D*/",
"d0l5rPE?v>BH59U@:k/qcf2h(kDXei$'Wpm7<uHU:Dg=rIZ'ak^RApFNXY2HSJLR?rMr%+[j7%[!)svX`8QIeK7-r!2V@'%gd49Jg`AdAT@u0TC'vv?SK2B[$q.h722.U6kM'!0g)m9&&_s1JDWv1TKMJqs<h;%Mve(3rgmY!EH4]_@(-D-J8mB-V`oZ:aSK$7RGWS?eY5Asgt[]W?1eX&!,IP^(3lo=PX$++697ZpdO+L_&4s;Rk9BAMe$42foi.6nmc^e7ON<?U?D=VO31fjrJbEJRcC`WsndfkaGgRLBS",
"VD?cB*UTT&%1^_coq1!`>Qb?NmnnC55Uj@;5IS4(4_)p0!6t_^h<n&FG[#gT`RKW+'8#kf8'[Q_u9h3,t2_[1_765>EDeGG`h:Os8RD^dur#RFscJK]vJMW^[*K/XO60fEo9X->jMngLj<%R.c$w?A(sfLL#ShItPX=7@*+iv:(*[9srK11CLmV=VwPkF;Bb/V:q!,One<:]%'>io+Hcb8&IcB+%Bk!0Po!e^jK!k6)'YhjrW'*5@!m$>aQ4LU3$]9Y.o6.]a:$v,6-8n!E2i-C6$$q?0XlYB,0Eub11c<gJ",
"IiJ`3:vg75LjHSZ_-%]nVO+[Y3oo9@Ja9i@!L9gpN3gC603Ys'>`O+!CY0_@%i+<&Wg:9B+&Cop$1k'#6%;,n8>K[fn:_!.$vp>`6(bSpMK1O`S)>23)uXblNuIiafH.q-s>#jUj>=L_EmS:_2SHN85EK'fu8h?-I)Sfs,Qh2@[?m=DfLX.i?#+59NWP=R0II-56nc?,2-,=B%8i59OA7r+4pvDS<Fsh3=wSqKt`EYG_S5,7`YmG;*ba'(5]QBj7^<^.b5l3hX(p1G8BY=X06j/pB&>OPO6NA((dc!t#bY?b",
"7(dn@)96>]l()YUPda8$9q!QDbJ@fQoG9v_hsI:c>&D1_]TqG/KDH@]6l-n!q(24Ail1U:p<t`9a08emO)hZoC?&jfmna*OUkUb3(m,]2`TQF^MZ63qemZ!g>K!L',2,GOghkG$*jk@,Q:r+cQ$:b^)&ZdHU4ARERh^EuDK&Ip,KG4H7^Q6S3`O/R%MN<CiM>'q-W%83gKf3G8Kl%<-!TV-Gkch08a;lr!8;anttbclqV-q@]+q4^P$ri/!q6q4hSnI)-33<O$3_P?,t:ZbZN62A(_?d'>@^>S<'p^sH%$To",
"B-:(bAqVi!pf(`)8OuJM?OMfDT7B/UW&*>`6h-A(P7KkZ![.qYhb'o1mVa_J>ZV*(p'`r>&Rn#.GE7AEs)E_11;-6_^IKK!GC+.DWsS8:K;p88EuehU^(`WZk:t,'?c1eI-^n+2AL;vMSR?E5&=b;VbcuM=hWW<&]tGq3bPH/K@ht?fe*j=36(*l-m$(e:'J2iFiY5`/PgC@Ib&>,!mMwuHVrQW9YJV:F*V,Ga/*]_DB2jR/#&w;gEq=8W7Hu23d^B$`j?08seaaH7*.k9ZQg]:6[@d`9G#^U@;%EkHJ$Wn#",
"KCE.JEOD8,[rF!>l/+4*eip3:3Xh1ouv&>AYc%Y6>LI`!h5TS'=%b@6Zb(lBn_&8DL+%f8iQN'o<QTS'(J*eW@tP+M`f5fdtp^wRU4U$!5^MIaA/WM`%80E%1Ps,gHKS1,SIwdpr.lBW+hVhla`-1NQ:.1DrXuFA-S^7JoZ<44/nm?(kG,57:<P)DO`e71H!T):9u_VP`t(tih3V8Il(!k!QnWuU4(iW0L7mM!1;;0O(.!$@7.=9?^1T6B.@9XVm;w[dXc7%CGvLkU*;r4&S>sX=WGknDT:=JSrG_<`7!a^L",
"$9]!`U:&*R>G=Ct>j[hWQA-<UA`QcT4ER7+JER7+%$-m6L'r'O-_o>%64UMN,SWnDRW>+I2K<k^b%>QDsN:(g_!MWAXATbk!AYWJB&f!b,jP))JR1#;EJ%=tot5CS,Yq^2oG$dnK`RN:]J9n*)=*&90wv't_Z0GDgpvO(WqQJ3dwY.K8*P5V6Jl%+)K=R+n)1@L0?oj3t_%IJoXP9PV8@hs(b+]JG#+AIJZ4@@F2Q>AD&0vQq(RQL6/2tt6OIA_C9CY3_)e'=m/i?%weCk)nNALIsBH-`9*t#;Tq2b'Zq>qY",
"Iw?`I0:H=MH3]G-tG7n2s&/Y9LWVjjdnFsKW-vX1q1?_(!5?i%`K!f%OWp$%d:`]HdeU+V3X)jmj1Pam[gF.G^oqvt$#L0^R8SNn$#W=FQ?>Abg]@=3YZhcF@.rd*ZFIMbjZ=iddqn8Qc[K;RcA=?kJQAhR#l7?_Na^4linF<@=R,n&TM4R>Ua6c;Rga^RONRJHLHk:.r.t?/@P#^b=B_-l6_Cw[VI)JQ%Cga&=e5N7eU&<ta2JGh7*5,@b4rVO5Q%8EUQieY`g,*jX])%/X,D!,5Qf_J1_n!-?=br=6H(N&",
"!$$*N2<Zlf!(`v6-b.^RUJ3vYXU4[WeOHh]uW8;#/dCVn=HK!1Nn_-TY61hB.L/bbsvT)9$7fDKV%IQj639eolW&v*(>8XjU#@L^RPJK0.uLG__,tHqH?0`E5pqS9AM^v_0D-?Ea/2WcHV0UNhF+2o[qP4g'w:J0;hn3R-SH3ia7ZmLi?!ST&^Itk@HFb(9cZJrZRGPHv?vYU[*P(sKYlEK+Z;b*c?ODUcH&$J%LU4m5+N;L[-h(cVMcd+3[wqC&i#It))Nm7J%Xw>SRLRE*UkRo@Es_&/3T]4JPnK,T7Ks^",
"w26oS)4,WmFU5r@GcWgf-O`G>'Q^l`QM%9^4BRI]Sm`7!QcIfJ=Bv-Xf-Si7!pAhm8c`>BVZghJSG=]p0jt[O-An9>S3M2YH>.$`TZ/4kZHje6QBGs@v]NJG12H!H-Var@@r)h[9jWVEs9)OG(]$/:omD!Kfd;`>9Lw(C:+@M)>pnjWLm4H-![YNND/Gv/sq!b0BSjps^8]q#ValS0Mv`*UBfZpY^S?Q0S:Wa,^[@=Sh*%JISr>&[d80in:1T_Od$MiCWj6nJtjhnONO^b>(:#36`E_2'Xi1dW?Z1?%wFf%J",
".7.eX^U7BS%ucfdS$75Bgdk'NgGS3Cs$EG#=VG^k#,&IJI%H_nZ%+5Y[$0E1ija!0ALEldfT-5`Nj&94Mb;M99w-V?VU!lkMU2ljcc#dlaSO3Xc`l:ec;nDcB0$_%iZ$A`Y'UJ*O=RY#P2v.Ni)B#;%_I('(Y=+AgoCpepW2khoc%bXfM.YpGgc/@)$j4qkjE!^WKgw)F&0ME+$>+ObFg+DLjQM0F6vTL0(]d:>s]2msCkvcvL<#<:l*+<Lq9L;6(M7@Ww3%t^X3&q<AAD.8hwi=(4*^bMSnF-2.'HaQP%_h",
"T3k_K>$ZX6?$.QkC)<<n8Z5pM`g9cMK3^,no'dq@ZbuH'p/HQ5A6@;T-3?1pC)4],`%[1G1N/Q&#Wu4,fN?bO<Q#rXN0Pm]2e%s?!Xg5Sn<<.PQHMNpM7IWA9nvrZDtOn=T?e<)N:!]Cpq/Q'ubuIm!Q3(8lZ/9DNuZ3CJDGvIC<3)FW)X%Ev>u;r10gU0?!]Hj])X?j`q0*>te8lC@MnSaLp0u=G?K>XDRv5sM-8'C;?2ZV2@b*,F&TZ7WH!iFjfWG*?>pMYnfT@eb-26.Z8X)b]A(&nX)_iL,/#aXg29[d",
"L^!t8M$K=SD)R>YBcAkPZYt0QF*AQ64HZpMmL+P/,ZtC?W5HA9_'Ar7!tpf_=1Ve3?;J,-1TF[O=:Xm&DfWp>9Z4nSNmNV6JLfHS-C4jdaR=PV!R)F'O9&&eQDRp;VgcSOY@f'KGUftF^BSJ=l[u@T_w]_2k.Bn8bIBl'`I_?k4UAEq*KGG?YW5drrIK,bA;_@k/#:^d]gH`r&T'p62JE?P&E;[:N#=i.S.ihFfSZPV/snGku-cg+MJa#([aWKlu:r6KIoaR$7)/QLL!37En741p@A2km+o%(cF0#%^DaYXc",
"WT`Hdl:/useeWtQ;rn882Br^lOEgF1R;kr6s@0^g<s>'+cIPESmoHd5BHFmX`D>9Y-0m?Fp0&vml`v%s01JTJn',SW/o$VFl[@_0e:ScJAb`NRtRsL(hrW6=H#4Uj/kKe1/2@i'I?vpsb&`5/DDuOc7R$%]D<T1;mNp'V8[hWnJr]--Z$G&Ig8fTL#S_qOOVl!8H>4f3s'&]+FS:/Zc%pFJiV0h&M(%#BoIqhgb2%CBEd3Z$mSclEhjCKOT1]-2HXV($Nm-`iR=RG^J)q4K!nwb+cs=cjQL0X?g>9PcJcE%%",
"%4YE`-;n=VI>25_l-cB`]QRLNQp5)Hr#M+rtn9p+0QL/[]qMV!r4.jOO#C=^l2sZo%udjnbkUoABSfQq#e%R01SbDRTYTXN:h-4!-#XWVrF5&*FvQh9mdoSF8(sTe$.c[2!S4mE76[lf'GjwtVwdw,mDlkk:%j-+UA+3?/a`KuDAC(eJR^v3Hb023BfD]Q,XQEbl)D(8Johh*Z@&OQDEU7p*b8[(nwr[og''4s7N(?oHB.VMQorTB9g@4R;9uq3Xfwc]4K@2hZ+%i/MqjJ%%^.Ohe8qQ$+&Es@X[;L4-e#b@",
"uHkS?HK-6LEq/no5_?RFke^_O+qh=,:InX]YgRv(E_6&)1Lw@+8q++[&3:n+vV*X`e9Y0-aPTLRqu?;2E?scfZa!-!_qr)$`UTJC>O4_bUI0aoBI=Q:LiZUOuv%W:,e:b(7u^5t!p6MoH'#Y6:WLQXTIYJ,;*APF;ZTL/r`T]DXpkj&Pv-,fE;oI6ID3HsmS)+2SO8>`Jfk^<de%P!%C0F.1C57:9%0Pn5ps)^R2#_r@EI6A$D@:WeIrE^dlVl;anUK]6*-=Z_7Q8<Ll696Rr@Nl82nJ+Z%<f18@@E(n9=9,",
"XgHR0/N%qf]888ZArS#IoWSlZdj%^gsMY726?SJOJAqsYh12KBa%k(f*6-VJ8^=-<X`AGfS.!XNSZ2QafQ:h'(dv_H<w)Z!Je4Cp@#lMBTN6R&?,OAaQP;-;k`]g)*gh,tEduFd0I?Ss87#[7<=hW+!ZkrmbX02KBCHv[3R[_%9QeQa_IB.Yu0_P^b.#Ekc]_q#qR*F5OWcL#?V^59#6P`+YEFSibc,_I/t/f<IVFR1?+<l&HSQgbp3^eOuU)co=9<wm7!414(SQe#GMv7K?PeD-l`+V)&EJw1D':*.e8#0=",
"U8e--hJdE>1Y]'F4i9=/!vmb,et;Y;D#fR^XilLr/Un9dY=<Gs%UGH;UEwh*X#$Yo]SDGC?5ajNPMDI<q!O*E!.t0_ToXh58mF#S,sQ?F@4HsZPM3S?*s4TVWqN[9RdhKhk`ajPF<(2N/2N_-SR+]r.[<belnh^l,EmRlB0e@_77fWS%C2NhS<!b2C;j/*erMa0oZI]e&<wTQGY!QBOhw9n[X%`f%0CwLdeAa<^VH%ZI%G>0$@`Cl;iduK6MpBc_c3JU5r#Ia&?.(-o69(6+7Bc&in]Ernt]/e$@67BXosNa",
"Ptg&dN#P/r_Aqkfc%2*!;ClWtDv4unaH2;1QWKW<Su>-!;GtgjoPn3c$8Yfb^gfPj9iI:XkdLL$;8)%B&!>UrdW'On8PU@@&Eo:=r/32m:X)?7&W1($<-drfFl<]cD88e7cEJI6/mGL'e/uds8'4>Tei12#HYW*EuM?4!KUiZh0aWV=hlBvLXE#:WuEc)IC4NAT$cA@n2A1FGe0KcNV$Fg?k(QYfLP)d-U8Y0Os&9$bRd%8;!DQ4emRqRY@h0uVkL6@W&k5oaVK$i?&Dl0a%7]o]v1:_g!rk/=hI!Nkt27Yr",
"t+dFUZ+uU3Mpcf@12wV-a!j@fX4<p>rj:<YJ87hWMNa'YXsS_B;l`)0Shs2WE>*-,0v-..-fnO^<:V,M-(/!K;Zq2V&Tm9-+jUE3)ET;:4,F(%k&',u6*a!:Gh*U1>.n6.MZ%%X^=q+:qE-WLX[B?Ftt_Dh69!'*6[&5h-GL_,3;jRBio3a?#Uw'/w`*b#D_=IqF71r.g,ZTrmQ$7l;l3EbsMI.sJApZ>c,O44<DNuZtsoWGcqj&&__56p$M)JV:Y0)+3KX2%M.>f!KnaK53jvo261=47.`BNiD`W+5<97V9",
"Y>/)[.ug&N63l&?8V5Zp7@n^g-cFl&&B>NB!['9kjj,1V7PZ0(D)Y9HP@4U=4T%iL&a92N&4:q<5nb(Z6TuN0.AH/bfMu>T>Etm)<SfCUMJE->k0eLEht%Z!cq2K<5(i&3*=-V1[61Q3qs<EHq=r6i]n[6]og,j<eV:wgDCZF@?;oR=<W7.&GL<G<fL-Oi-@P+cA*!;B7*$9#QD5MQ3133ZQ3c;s*ttYCI*f$84UUl01!8I<d$lr@Pd@iiMuto)<fA4a&I(P@jO=KbgmTL+bbkpcppa-&NKLjD_6UDb1cp+q",
"7-PP2%UmDa<=j?lnYV-eeE:b-De[WF:_r.O;e_NddlMZ?$-u#%,3I<SGe@`j3=/5M3Cq$!$+<`59X=4^Dq_f;<KhC1SdIF7g!wbS('_>P5iJ$D^cNlp*(t0PqUT+W_)pvZFn_J!OU.!'j;e*q8tItqcU'GO<UMleZ@3U%MZc67'vvH7fL671X0H[j',WuB=@/13aVlL>.6Jdm]aC`.#D&!##Ub=1.vhHM*NWsb*JFF>'S1!_Kc>*1/lj>4Z=uG-8-UkO1BS_SEhi0C/hE.27UA8;CUL=M&Z@lkf-^Q;t?/'(",
"BPhttJm:7l%NwF,Co*V+^0S5uv3`gHC(9!he?'%HFT'Vnj7tw7>NNFrYO`7^;].iigrTf?5<@b!khFGN]tD`,??rd=8VJ0gBV[qTY9,O[uB)f<uRXs-<`G)K%/IF^bB*nKXV>3;%AH8BF:eE.+@m?,wqD-/f`AWZo?M,G?l>p-w^kVnb8o:f!?o0Rm5t0qSU,`p!?tRVn!0?8>MO#9@Jtbj;CMNDp[<0VGgXttRegjDvg+a=Zw:C)c#QoY6CW+.,CE.)#XaEG>iS6F&D^)^1vEki3]3Gop?]!.@W$NaGWUs!",
"N.d*Q&?BK%kk;uKhX<!^uT&bP`d7_O3&$41T)h4W.&mX<E+g]`V!(0ZV6X8g8U)9,4*dp=2mA($$!9HC!oa]-hisElpMkHC%/CflN@-0?.SrKZ2Z4Y5o_(42CGj(*TA0T-=?15Uf2,1*)!!#0<3U$Am@0(apL`Msf<>>PrT8q-Dpf^K)D[lfq'BCGf,o5AfdlO!)4&3Rt(Tja[C*%Q.;&rRu$EiH[^h:@AsTVG8v*h/eu4B8)0'-+#CWi:CQa)DSBMN.4/6NP)Gi/%Kt!Nn@@X[In7<0nC&tSRjJ_^qLm];7",
"81<tf5ch._$;2*VmVc_Naepvd%rm9bAb.aff_e`Y3bL6eA,p0AA#iQacGe8$G)]o,*c;jIjr(=^%ERC$D>UDVS3q_kC[;wKJj<d6/2rsSO*84,!?mC:dC/H>##9sZGd.A`00Ms=]6$EL<QbC.Ab4/i<uPlQ`I)+1mcZ#F%uDa0$h:X9vCILIG$1#raec+/]2naiUKU[fiCYP*7Q_Fd]3[(C(_?K)'P@.*OF;F^p'Onoc=Fv5i><e@&T7oBnT%-]=SvMhk?9^JW7#5t4'e@.rfn8eYeIDLLhN8$`,D<_*!Ke/",
"F<X91Fd?gFG?fjU5l#,_NZ=^f[kT&);t`i/,S]eo_^oY6F[RhfnuAwSfU-#sN2QkDiZ0':kX#;D)+J+]5-&O<M]8Afl=Fe!+13.iI#FWqlmMI[qY)t^X>!GC06'V<;U5f]_'-;90P)@(pNpv=HaRR]]>,iOp(;H?*NdU7.,GQ3dJRrO`?eb;;uZ,3UaLsf/?2QG/+d:&88oacg1fORJ[WU3l+E(2p7+^TZbG>p$;G'[T1WB3#%b);6LR=^AVUilCJa0cLPX9U%of>%qMJ-F!%==BUn7G/I9pf:HEbPLAT`no",
"+Ul0MJ$J4sK*G:eI4>:<*Gkf)eYE(nE:ucB5Z[.Gp:Md5Y/625]EmnNBDd-g^cdbTHQ+G_Q[u-E#1mHh?074&F*1':n,L-)$A70fAmHU)MU#eaWlX9jsDAgpK3WMUW@r(IGTNSrs>[t/6EQAAV=)HhK=D!09n<eg-ZY]nv&5sh0L6fMsJ7[F+WrN/VrRO@@k`WFFWsU%]95KZC4&`[T&Zfob*fsF(66_'e-Pb.LT?tOlr(T_*LLhTkvaIa:fJ82&i1Y.l'26AF%RPpsWG;$IO]a6UHV5:glGXV-/F+4-ag&!",
"j>&&B(`:CNjL@F#4qbA2,pD`L,G'ZL7V=Z*i3F)L!:EGTdS0'H#=5PEXV?mHdp/:Y'VNi>$U3ZuR@ajBOYTY[3S9tn-;QdE,GawId%)mt[#3<UP>hZMRfV;/R@+eI71MZ0=ikp7#1*A0sS0((Vmi77=CQ`5Pn$,[n(JjSiY]AgO!?O$3GBspmQT04W4unNt4G/)vv)I!XS496K#*?ml>&hh$w:]D?$uLCH>pC'(uV9nFd]4_Z@aw-JNKKK?,4^rZmVGJDZ[,c?T_6GFYOW6UK@2V-4wv-.V,J@8b*bnq5FP0",
"MpwaAwr<f,,*)s7a[*;/OEODb'go]q6Xq6ScWbOk6J>kar=S_5uPbV!0.%m+A*BP?J94]l5$<q1,Dr&[DAS+a&Y`IKFhA#WAb1%_I#5q0LMH&-[-lIaM`'G>hT9hdl?Ab!Z/;FjuOsEGvqJ-d>6r*/95Y:-LD>C>9fb>@Lw?ar$6.biH:NNW9@g$nTgFi):.bn3t[3BkLfEKPq]G>BB,lGJ%AwRjV>_WXi`B(0_6&A::8Z$tG15r+1HbF!-+co2Ck(bNL+H9t8&%``gOD7]o-oa:o2stI-<*!/tSVw),)w`&",
"*%`5Wv.UC2GDB*(psV9&nqRKh2-sl[FJjXFI]SwFR8C-0<'AfjYFq^$]wZw%jH?ltbai)7RrX<d'?*ChpB87MlY72OXJEeZ/v'#4%sUu[O2ZlGG(B>0]m!jRTwnkC'8v::5G`C6+07*(oCl#JiZlu2bJm+j=Q=X&E^5ML0K`87_ND+rASUG+^3[D[/F5A@CFXnUb?W<5-KZOFQJw$0:F)$kF;YiRU+$i@>I==D`EAD&?J7pi'cuAd^X&1siprcVq6*a.RK2i]U7uV`9NiH<v:4<O_NQBXgSlV;L2]T[YCkGR",
"9lg$:L7*8#A235pl8K>XBkW8i6Aqb#7N2,.I9nZkF&iM>8o*Ei_RDpJB$kv^vn/BqN;XtHo(Dp:A^LvBKZB1$k6]:>SgD'ekD0'H':)6[_k.iL8*vP!i&v]A0a4_W([I%BYo7dR!srd#TKJ!gh0p8pr$EPJ2Aw*qu03a9NR1+jt5h:jgY5emwlK>_fO_:JK_771te[88I6B:R;v)dGGGqvL:[I^A2'>@BYSUQ?8JT]Zg(hN9PqmU&X<vP.SSH1k][I-m_*>u&>pc!ra+&?8:#rH`Uc<=I,AW'rn61E?3b!IQ",
"K^]@W7(L9W64Ad8IJEW4V29tis51!@[K+ht/PK';2=)B&oVXwVec&QEsd`)$;F]as1NblrP]bvV/6<O`fl0<4![sZan>Lh`v8/:.?u_K=bJUL%%-%V=`$w!Q4$LY:msgBK;rX2a&^q15,(0>n%Zi`7WLE%f**[39aCC7%:8pRd[WP0<K[,VbnZ;Ohn_Re;[DuOIhiVDX4$fK0E=^2^8/hRh-s<O]nEac11nkjmI]EFo-rAJ(,NpQe@a*w=f7h_a0!`L2PURaQo-[0IwU^FYpN@%e/OZV-]oH;BDI/v9<10u*",
"%]W;>?g_Gmgee#eRl:`b^iF*'JI6AUum&(5#cs6eo@Jed`leae2kF6<%5OU`&/7Sc>B/-1LCe^3;W538oj)hp#TRj!:h_DC8.n&Qd5Kp`9+N_!Z5DgEQmCURO=u'9p<vDlYa,YS1&I(7b#Q$f!HNiUn[w/(.Wra$R;gUX)w>%ZASb[svUBW`5[S>4XblWnsv!aca>^Ft-u1,8R1$b#>wK&ijARJ#NZ,5Xd1CHq,aJ^+DNWG)`-Adsm`_C+<7/,Da75<lYut/$GApQTCk.]T5fQC<&9$G2crAL&l>+2Uq]GEh",
"@3!`)I^O8<o0tcK_NW(!&I*wD@P!&CLRJdA%p+Wj><H`V;^jDhn,v3DEIrwj/iXs8W?,/+>mOq3.u[jRY!E*3L3,u/:.if$(jtZM-XapP;HNPcIK0Fh>]Aj<!h>S#&3ui_oh-@S<friM?;5KYER6-*ke-c88KY-40sJe$k/:P&e*^1K[E*X:8jfO^S2,#Y&kA/8s!j*K6!.CFB7Bti:X'*[Wcjhj+MTd+imN?Ov_I5jI;9(FQ>(0Fd/'k&AKRvGW'U_sOu0Apt0A)rka'!6-9I&U,Zu48=Q4S)U?/FSY.RG5",
"3.rha#JrZ)L!`o8?]!H..%JI0Z$6vNR(;3ffkV[hZCH,5N8]`*qNqS[qALofg?K]BR%CvM)O1!;T0GoA^*2uU#+@s8QKaa_UcO>lal4w'F`0#k:3?OC/HOe@EosGP>CC]=cXLS'>85Ce9v3QOj=Z.c95P04eig&!vwi:)RTZhXJ_I>!6+QT4AR*8RshdhX95.D!l[S<'f#JJ8CJs%eO>KAKc_J)S41Bsr&vt=q(aBSjb,/qM$<OC/!^/n+*0H]Y(]-`&o9k&L`]M$gB2nO,cV!X3$r1+<LGEufEWpds2(*'>",
"Ac`B%@n/`(0Pq$HTP^em>YQHVcmu1]naIp@EY^X3u!>-UWh&O?r3tiHXcj1#TsDC(X`/:B#T:nZB?XZB?X[dJCqrUX#TbMVJ#$F7]7v_:XX8VdMBba9RfRS`bU03?IFQ;TCD)q-AXWjd:bh'i:!at@Yf&i5,e>pjBMc=qNLUB18SLQ$9^GAaf=t7p@8L>UVfC*0*B!Up>clSEc;.v'7U_hI[uT(&.M'l-'OHSjMuYJ^lk9ubAEg5_g+WIc]FRr<il1a`0JZ&**l;2USCp1np4Fbj1UHahu0lMF,8/hI9U6qa",
":.NaK)J:DJ*he<0(F+8;'V_R;X46kg>vQX%]o>$D&$';;i.;E!;d4`C_]cZ%oi7(NhTi9HLuEJbgBQ=]aOq-okhNg%nt2D;-es(VX!4pV.OEvc$67(-KoYHKB6;+t2>=oOkhXG@jek.58]W,U]&^=HCc@ILNV]h*$;R8jSAX[$TYE?WfY*/5,5Vh1H-@fR)H)U$36!6jNG2jF7Gq`5'[<n?l7wvE54/<,8w-%eF%1CT1uui5YS.rdPkZW,Vr)jsq/t?R-3j%_<t)]<[,[r6w8lQ^qXcm%,^da75G4B&1P@tE",
"KV^#/IAaU^5^AH]7?;/<Rs6Qd<:(Yj_.>*ZvA94$TsH?Bs/u,d[0Z+lp7=YGu#4mSv62<jUZ&[eLo8LXf0<dR^+pQY%a4/tQ#5wF@!1g7/$2W[d+6AhtK'T,lged_Q%k`h5bm&+Jj,118,eJ]VH?.kH_-&jaXc`Pbjf7j^a9XaU<]S[[m*s-qDtat:_H9Zt@COr`=Uu=Wq/7-4dQn1*/FcrJdw<Tt!+M3?o)8(T;_LeW3-9oDHp)@GIOmtI-')pJrg.3@7p']s/k+mf#FUc-X1!.T)Q+04bI<oFvIVX(=_T=",
"kK]K%Lb)gSaM0Y_WM(k0'jE)YrHm[GOWL+JC,0YG9S3c`N$6G%`H&8E_gTBiB>g9P<QUTZnp/RT3w;HBq+>P0o?f,;<B.19I#'6W+V2uLbB/v`2wJC&'P@C*sZj^9N;WuM,r&ciY%WDP=g=oVs.A:uBAt`?Mug,Y]QHqtpe]qO3'n(>UM&#=>.2?FS=ELigMjR%kXk'^N/*)^oME)98Lw$L,D@SaV0QTo@KVmrT#6tfWrVD/_GPv3dw_XTio2%:gP<B(Q,OM<$>mA'+[:sa&OTh46<wh$#T-`i#e2aI(u[_t",
"/mTj(Iq5!)MQJ4=*Y:1>b1-i,s,YIM?+<It[,3,@@2!?Qiphi#%.K:$9f9>S5=11hBD?UTdUgV+J#!8VI-;f2I:'`*M>4hZa].@I6+UIHeXM$'aFi1d.JJo%RcQIlLUnh3iBY$,Ik9wV/$.9,3V`n:G:gB>Y^c=9L2P19Cr#'bg:A6#m[P0`dtW*/I!3oapU0Y2F=n!NFslfav]fAEBC-(VvER*NZ.5dnG5%3OJA0QJ>Wdv/ol<S[>kLt#U6@F$LU:l9WdVc,(&jg>r2*?+>C`cgWwkYh$#I$DRn,uHX^gf>",
"Z=:1d0U/Y_6Y?80m,Y88Xc,d-o?Cdj()]B8/tn;tU*p/HN/5h&AXEJaY,3SV1IM(kf#vCOT7_EdW*)`V`tv`-LK%,46l&Hl2jP#t>kLn(65FKcYE*tAp4;7^;]d'X/e>n'%SuE2L`nf4J]5vBf5`*h`^$d?HXVTT8*M?N^,55lOTua.U>S>NSDrf7i$=SVY!0b$/:m2RZ!w>kN,`#cH.Iwgd/UucEfrs2*..&8;FAZi&d5bXTe?ATQ1,3qf!?!V^o9]e6;MWLh+Kb;.wHT;v;%_4a*Ji-i9QS;FFw*Ia$fU'",
",Ld>4K;%G2l.`;4v4m`p6tLl5YK)R/B;FXUUQ?Ba5l%N@A?&k!l=D&`99'w&H#Cpm`r@3!-^K=Xf1kACt/UgiGOg@<iqM;-A=)lqrkc]!4otk*]Ydw9eVD1s6g92h8j4a87>qBa65'!A?+c=?a%Nnmr5:d'JMQVCLL`TAm=YJkC#)3]mUj7g(Mb/LvGk8Y:Q7>5-P&Vd;qD/lT1h+l3vgjA;p?!kcG2lJ%*-e#l0ZtUbI;%5a)/.d0k(25_;3t)(W4.?79cd0(^!fpqrD^qawUGGq+FO3Bw.&K/M]DG@#KT0",
"#=/@K9!V?$e$[mq]KS[WY#kQ>_rj]TZNTJ1gaXIr4A)oVAB0jbP[unpahoUfp<a-qlvl7'7v5U'@AoR!/[ckMo9b*bGA(+I[aOu4HKYPs2H-dm4XE%1(/#wNk[M1fdLV7Rh+LL.QS8B%U?l4iS0fCApT]T%cT2NUPLTBJ0.`1<#@<I%*6[K.iO8sPhA*9B20fW?&pD1FJu$?f*5*E>_aM@+SS?e5_Q6?&tgv^ogTJZ2;[QDCjW%'RjrO,d_tuCq12Q-FM8t)C)wmf>.[.*Ib$NI7((apUjp!U2T_kEob)q6g",
"5fD@T8]PDe:!`rD)p0F'/On%0_HKE=X>Lo_Er$Ddp3$][6<_>$bwq8p_5S)rurn1&S>#tlorw`4nWZAmAFF@*:uv,s5M5gG[i&nfP-J>#:,I'WG-'b'(;2optwHT;%1/70qM6Zl6.f+_KJLPJ$^!1N2>eI47DP#J;pi[,<`TI:#ODIF1!C)4;<)Aj?&Mi7-oX.,UQJ7RvL:A<UmR,G$21Iq8?+6`fgEOD=$cvJ*h[Ln^&#L*V$8h,86(b/2O]Sq6'has`QclU2M1nb6&[9g5Md>'ZB-$Q04C7JNkHN1%]<gP",
"KES^]ov;n7^,P];q06!O_d8%BufbaRa;q+h,fHXBttBd=m-F'+mcC9d@4nEO2iO[(2g`/C/ZGCr!v_^oLqH2k0V9>WaXG9@U#hVDn-V`#S[dL/JIw&lNv:I;K4a//VlU18-JS'eGQwd2lYh2p:=8o%q]_MP;;Fa7kG2^/H>L!N=T!e6qc28cW%;&iG&LOZN7@ZE<DC%FmLXN@(ESa1`0%sTN([Giw=S;rE/gwb/nZI,/PCvGIR3%GY8^>02T*NZC?pH73H=b1aeQ$U>l2CkhJE<N43%Zt1rDo&f'$(nC&>SO",
"i%c#KBIR&C>&2Uc%MM$S'83eJYa@Q7R$<@_8dNfR'%fLK4CgTO%0A6YDqiF5je0fs['-qaA[hqORP@H4Q7f#sjHem64N7o=7t1D-T6vJioS)CY6Z?WegBvDrdvSOS3`kbaMp%sR]&1h+KIIlkPY%sRtC*JfIB4K@gnbUalB2)A*iXDM*fB)1[Z4JEC4qvMePi;NRp2CGp%c^I^c$4g9]RGXrt&V)Q_)(IKC.Er7p;=;(/NaD]9sOV$Ifm3no_WI(d!W-N!1[HiWG3K'N/J?*T-C^T#vK5IRng58,IiS=$Vq<",
"iG42'98UmivO.UhuEpc5vKHv0]9OK4fEYuEnLNZ28;j(PqbTc`gMqaqHT5*5tv<&s4N)W@M5WJf4SdPcJ'/VJ(<J)BU5v[M3UXXOWq5`CPO7HTD5P14s`;CK[.L]G]pfohwlPb*!T[WldbNs*Gd4?$!+]bH3]_#s1hBC7eEd`))mc.Iti=^m_'2F5RasIo.A+k4GDq@nu`!7i)uF=MlG%;ESsLwBdjZQ'sQvtsgkQ^Z`ZW<9)EJ(qv,h5%RR(j@)RB'5h*O)S.uI@]g1$N<`lLN*I:GY#H>!8%cLjF(DFR;i",
"2DkbSgV[0^PFQ4)g3OaRXUeE@9wwAtd5OAYV2rt-%tfOmYu8vlbN0B>^?o5X9<C?>;nlISAV8i%9Uu1Dn+mN]^g;ergJ>)Yt=&WcagrDQh^].1fu7DC`T+^@9>.8Vb8&B;!jUqLfK5gX`0]4j=B&Ki74^O%*N-T90BO!,_IO:X4V:2Rn8'T/BUtDY[fZT].`W!77g,#*)EQk-a/HIJH)=,URdHEte%H_Vmk5P![:X=fWvqw@JTn(.gX<2qH+Q+tU;(/s6;.E#`KHml$n>u[b)>#:Ia)`HHYSPP+Z@k5R=%v!",
"5]&V>?$(qrlujf*u64FhIHQDI@91;X>ggvHdF[d^dYa2m2<c,3ksJncRb>s3CH:_5fBkYjgwN59_cbgBF$N]E&O?LH9rmof:Ifu3;eNK:u(P^c)?_Q*!arFQ2I,^O][]AG*4FPTZ5penvYpu90jJ'M#kN=i1<PW-l*4l7ui670&;$6=0Q8'T1v9tdbLH@qdH8A]774ZSb[Xh!o&ERNa2*vpD2T?(Cj*2bsT8:J6sbL]aeY71qU0GqdvG?aHJY;[lSp^:Y@7lR0qiK'_l)XgcS`fiNt$A98PFs.Sr,-F7[_*4",
"uk=]';`9rTcC#j=AM@ZXOGFD6oA#,tV>K_BAmO@26!YOK)[Aj^3)9kjLD%c@4;eF:#l9M@g_fql6qwA8<C`mL4J1g7iHJh'clP7BmjgN;tU<hK5u5s+//BkS^9VTJt/,$Lnk'uNFhcFH=#T6l=1l/FLe6v89ZcrCoN/mkfjX&_mQL((D6TP_F<w,+:XY#0^^H]PtoWX;.F+E-f*989WD?-2IXp<+K.2DI^5Y&YmkR0esHE.MtNY*YP,:;ihi.sYm?stRu+D]g+MIZ,!F>S(LXg+Iq$DW(vZ5FSjVrn<IVZnr",
"VP,K^%G;,3;S]KVk_k=QD#6/]0C1w3g5*+a,=S5KoQKv<n5_k<mE3jh5A>$H6rUH)jnC*]t]U7mw.,PL2(+8,>:Rah)#!)t2+m]hd,'pm4eO!$7I&m2po`9XLCbNiE.K[C]URY7ZPP1`Anag9sdTt+>.,*!YaIf(Y%TC,vmX5m3'<gkgV.pI%*hBUEUqtc*wAM[d;E0B`ps&J=Y=)/MkDZNAWv^,Us@Lgut&r`6vp%9$a;eCok6IrG44k4bY5F?Uior&j-UogQ,v$;)E$GHHRhT4B!GlB,+=]EO#--F=gME9",
"XN=ARq]wC;?$ATRUW8H*BK4uF6'BP+uveI7'WirkAdLd]kKFXn3%BU8DLs[dZ]Me/=oBlQ6wJwsN[(^SF45wT[#8,*KC@2U^JR:j13;22k`-jc^E?<M5D!p`*7(iC+@u'N%5M8hTGW8O:TY;X7SDmZ0Kr45XGo)S5O^/jY73F+AH1-4>;$'r`fiGREK'&s#;VHEPk=i-$v.J-jpS`%gV^%nO3p5bpVV&S.TWpQimgq8C+9eVu-Xpa?BIwOR?`IE?fP#=592,(/ZM'oQ!ZqeM;'i!Ih)`a%KK8(Y`7i!B*;m+",
"IZ]4lSLpN4SW?9-SRcusS20=H%u@Xg!$P4.s>96r5wBDLDS$:7LMBv7CQ'Yc5lL@I18C5A9'$kYcFN.'(<B)in`ZZSk;m0J5NvVHtK*s(C#:fhw++?.n1%:_<1TwlJG?]+:st?q&<r+B,n`WR7+;es'uL0>=-!,44Y-,bcllWKZFQ7i&Z^9Ts%NWp_e3wQAU,6=@F4OX%;W1B0b%K[$YR-l56n&$VCB'iO&8J[l^E[Ib0[YHY(_CI][DKVo21L;>Zvb:mh12n2bY).W?c!HKuBOUFw:HF$t7&mQI_rcb&#Oe",
"8'gs37sSDXwRAi'!4oLjcQ;eT=mL-^F3N(D9J^rV&5Y`@*90WnJhFw'](]QQfgfu8b(>;H]_PA!e_OgCQXVYkE4*,R8nXN;*50lJRkn>;<7-=)O0umFNDN4?Dp?@cm%Tk3MvZ8D[9)IQsfvDrMgeDt.%'e1dXI)c&p(aOhAg,CDll8sdw/nMX#,`A/dNMWH5I0egoo#g]!<o:Fe$Od^;uJ]2m#'4)f<e7JJ,W@BmNJ!jYkv;jm:(NjR.f#hE(1W*dE_<tbC.P(?f7TDn##<Z;?L'lAKPPUO+:#r@`KZ.O+M5",
"cvc6RB_-aXS3WQUS=M:hw*aQM]fXqBJ,^I'g&.i]B6cV?gMpZQw2cdGMtd+nwKHG5*CesDSaJWJOn3t'Ueg`E-N2!SwGnpU76A[CX.meI3,?9X`vV/giYgg>J/L,M`ApP+J1JaZ^Vqc1+bc-HEp&/nZKBia;SFZQSVwnFq8!p5BP!$fZvmsBs@@s,V-3%$gK<K;s&Ojr:,b7qksoK$VZP7Win^D&soGTe.e'KJ+eF0C8'8$?4q0PodBqV)b5SAJ$wd9OT/8%0`7/kJ%,n@pGw.W?WqHC#a?>C0,hrmXXUk!E",
"ItpmDCrXw/Uw0po+g+nh@.0d_B,0BNw1Y7lEIw)0DLq>K<D[PP$'w>]wW(Oa-#Dr(>nle[!D.MSn%q-_cng=B0Eo^H3#Y+$Mj[6+GgN99;g?P2pg]/X8<.2l3`=s0I_ha^0//ZUkIf,m/1^V0+Q2?>!-jhC+]TH%('>)EUSq96<d`&n5+P&7>ipDFSqQl.DL%%t2d#$^Jb!9RMi?6sc<^[/EfvF<8R_@A,RVq)J5J>U#Ww,XM_b5Wl55&k;qblSvYf?-SbAjn@-L>6%?Hf;[4IC*OW'NL*kjDBtHr]KF6D)K",
"`_.bV)5b&.ra<2<*K=6!jr)h)3r-r:X8a>U9en'LZe3Ta(O(/NSnHZc&FM'GmB)tUWoLpIDYLeI^4,1;T>Zge2a9-I/Ymgc>d!XVjQ)eig_2d8!9k&t0ng<b,+h*U;=)MW<2pk&@ZgG2gc<k/E=hTe-0gG2ScfVR81jBftr5I]n6,v`sidb%RRgF77j*YH/Qc:WM!Yijpvg'qf8Md'Vv-8$9]+0_AM61..g$Y8IDLT2&;2]?!WIaP*s/r/2Ko>VFSeL@h&<ul5OE!)2)Ioh&rFlsjcJ'Mj;vTg!,_Mh@mjbX",
"!6aP>>>:4d^`#WVaBJ@CV'iKV1JSWER]BuH1ND=b9ctVR$)@+0J/fgfIua8,Ao;5WZ;Ps7,vd,?%3,nh]ZNmB`d&F9`V0bEXdW#lt1LUX>:#@Q@Nklgs=;nD_=0FdwCw2Sk9(/*k1N[9[H!5PiMslQSl`$tlogOGYl=?SW?3h:.!pc'-U:T&!.Dc,nT-CA7O[B+cPjt6DWS&JS-g?pVi)/[$B)*lXU[]C;mnB%U0en='bn9<5@^.(bnj4H4nKPce0&(IsLO^l=LJ%[_a`8+weTg![)e`_ZL2EX,t5!bC,U?,",
",]qEZP1Ijl;mN`X8_7U(2NupAEP?d'TJsE&XTSA-638^?@n)*oj%;=VqNdb_j8:I';)=k<U,1K<-@0`_fm;/`%(_uh`^qN*aAoh:vH:&9HTXhY:?Oe;+4'3+jSP8hC9!=PPfaP1m]f$%fY>6VW6[E`*:6'WfCcK.,cJV],D_g<$NSX/WZ73Me!*)Ef#%BNtJ*s&>[;&GVE=ft*dMrY3qLAe9LWdArR9`8']^38RJ&X1Hd8D7m*or86BEA):;L]85w`UhtnNEW`c#d]HL+HHE7aCg$T5EoTFXPDVXgvJ1Mj-Z",
"d$Od_L9$cJ!a[8mMCi-8E/^s8Jt_C.7q=Am5'$D&XOfhKA,8i7VdGPh:]A(J3Ke0MJu1tDQmsa?Mwtg@Q&:f'Ofrvg3TFr([%K1bZ15i>pRqp<jl#c[Ya@CLc!QRWQ'5[B/I@4[$^KwBGI3d3&XOBeo4F7Q79P2C&3tg&UIlM87E3d_>tj,%bTGgh,VB]U_qDJU6b+(K5C9l0kR+i!qP^FFg``>8J]rhATqqsbGW6rYD5(WW<qH.ugr+#Sn)CsIme5WXDbHh^^iLEc].#F^D*01VP*3hA$Pqo]HK*?Dwcn!c",
"J4/!$kHk)O/W3F;g_33cLBoqr5uBb2b.VbC?3;XR(7!a[`32O6_6l.mg$6,qPnu&h;r$S)F+WQ4nj4iXSh1!KR'aGa>q^va)`57<!34N>o%;sjp82c;0'vk/ev*04UBF=5CmsQ3B,Y!Flm0%$vGw$6g-D4:Imuo87omKpT$F;],9Xjo33f(#$@m-#2J%JVUQ-w.rmBdf_oNeP%qlfao_JHc!S4btPl,LO<^&2;,?9^m-Le:0r]k0WZI75gFj%gO)pItrOHa9^lNG8i_gg0]=e6[['f:4!)!HJYDKX[&=F!UU",
"qUJm=db1H.>__i4[Ag/F,#r5JgUIf;0<k].A`!h>CGm;Xi`)8@U(!'Fk?[kMs4Ein0R+RI1G2/D<:j4m@w1/JCRO1L1#N0mSp#5>,-$qn'>DaZO_7oK07^,*;U.n-_jORK%&LQ%L]r@qhEQ_-TcGuJF1P_@(<tqPlb%:gZSX7'Ig$MI![J2q)@g!((:u(YS;S&Z^C%H%VUar)PR*ir,2=MocfQHAXXcYk<SHcr)*4-D?16v'j-R&6Kl1Xfa5Zdt`YBG<*'Subl=S+2tF`Z(L5j,q[#Q0!&K8EWFJ;B8K^?wP",
"f3@$nN3b,m-=N6*uM9;iE!7i#X>&:u`5]E$Ru3RBJ1,Pu&3;f2l^lmM]f8'?nh0KZGY>=.c>_]8G=Ct&'GHR2k^'o;?8jqh/U#ZW_]_<e/5KW9K2H?1^:YYdL'PdTH#S%?XG;hDHg5-8=//F2;UwQ=_X4GCbmpQpj(&A-MU[D:*G/2VAmp`1r:sHfj5^g)qm^>ci4?JqSTN$+,c5GK!lB>C'Wh.=)I%L.R`E$dC:#N*W=VE[D0$ZBH>k<F`b<L>/.BJqmB'1c7?[v&5M^ZEO=ofBJ),M48HD(ep.f05_w.H]",
"5-fDH.-O<+!+U/if8-<gRe$j2>F#LS.4eg:0bb_G+&_u(c62DLuB;XF?O%2J?!7sh03U]3c-p(*ChIbDqRdG+-I^B9+rMTSvq-<?j36WdsRK=)e/>eEjb(SOdKLl^M2JS<29W;D&QkUT?5&[*c=R<4w9b]%.2[0=WV!Ze<q<(@?36Sc(ES@H(Yf+#K</*_]*cMcWw!O,@X%[<=_GlmJ]-0#dg0$-DJaQq6%^dE'<BO&F4>^d)ED^.Op.w2nG.$_c,j2?'/&c2w*S'.DR>$rOGnDGcb*JKJq#;f3`ND7af?k7",
"KBEejNvv6A6G:n+AHSE_M]]wHB$9<t%l*sRY;eO[c9=tK-o^:qAYThASdUOl*8Hkj*O4ej%fh<76ldfB+a1/)udfYEHwTX($$e@#0bkZWWfpEZbfQe!@<&RP&UGrk]tVN8-C0mcJvF09)Adf@l9T]-E]Ih5&&JEgY]J].Gp`j*g6!Q9Q=4+3Z_>tG#@#ao3_5(0!KN(0/v<V&TF2SeK!=Eo6qgo&s4YO$P$uPGmQ3O3Dl%A7W7ua1f8v^I>W:^Lu?%tfo5jf^rEwa[lceb<IbXjs!lC'bO#=W3fvL!=FEbJ_",
"0*WW=Mc>D9SBM40YbG%h=$!#0^)o<!c,Vj2#s9GZJ)uJVtB$T<HN#rHw5+.F`JV>[De?htD06vtGv,.KL-S29WKa;WorBU+7R#<kPCkLiFsq#1XJ(i;fk4AS.gM+7M2tw1Xs>&%(Msc(Ocnb.+thPdC&BAH47k):IF+DcnMkVgb%X[sBO`E7'UqtVhL:WE[L^%,ui$cVvRB4j]bdjN#qa385:]F7jb#&.YW$q-:Q$.MIsAaX!rCE',!mREH@c*4I,QB4#A4g*-5'2IB&mvAj;h?efa*:(HaT(#%HvOak9(#7",
"*iV>u]FjX3@AEBZiB#[saUwd4If)f]u51=4wB4o,>W04/kiUSS,_A'R&eOMi%6;4J#5#J+*1_#9+P+1O/,nT9aRUFU[p4:(4LL/0H(?SfmK;e<E_Je9iu-!r4dcvFrOPn1KT5rf!KY2>?C^l=RLn`!EPG^-GumgJeaq9b-^&n^h6mvfOU%YUn%*52Cb-)gmZGgaSQ'OUn/G4OFV+EVQ9@+r_hK*1:WXwm=Q`Bcha$6>N$J+%6/6gdVaCRS:>too.Vp3]c<Sq6T5fW:hAwF7nEkPlM1hf,@87CX0fWXZmOhD!",
"tAEL2X-C6h4i51i?>oW&%U2+MM?jNUeS;eoQcnEt:G.?F!B?8V7I=mQT7E1e=!DXh:kr0:l4,RGw)Nr?k#=)up(tPY,?$f2BRjmrg(XO(rI=8SZl5i*%wkoL&B]77ED4Fh)D(Rkg+Z-]*^Y0_wnX<<Q)X=&dh82^(n:t,G2]4N1XfMK&dMF;dr?d^pS$s^/dO?+G*jb[$dht;=rn6,.M?/mHw,vJ9b,c)$(LS0C@LsY<X)[*]XHQ*efn8`t<f/^J8HP><.Tv4H*ZT],s*Qa/AL3b(TdK&s]s#9sWZk@r4.g;",
"is2@1v]E]0<tv2dBvK96Y=t7<.CL!(G/I4W'KXB*_NbO+8=r&I`V>%HF2g5fj>lirvJa2H$QQ=RKTC=OF)%q*!GTMRiQ,c=6F[^j;.)d'Q8QXi%)v?%)EROW*hQpJ]TmW9Y5!6$RFQ?U9Y?.PI.?Q27cfSDE@a!5SWLl6R@HC7B;Np=w!P*A*JWS>3++hBw&GBnnI6&&M`76ah_MR6C#:3EtJIpA.T^E(G15c#gG[`&)W,,HX`W-D,dIK]$Y<pk@V3GH-6w@Y]*v:d)kT3+3$T1(Gf%;[QQvSqj=:M/!mU`J",
"D>*eVPnJa!t]MW(+83K1O+_.?lU=Wf96sF1U]w)^5'RQfa8dTbgkU,64:T@2n`16Yr21:9$I$YFY`W!F=K=D``i,U7;ARL0)[AXT/6=tLNs*?sPJ@)=9LXF#?dW/N4LDNaM:s>S[U/kjObVvgY:D3E_f0SmLB]%`H/JLC$osRl[*GS`23KlaPRXKV,f^?PNS70=U&U/W52)slH7JGf#-cTeT3nOrG3c0h%dr[DSc`olWu47A80*[DX:L9N2H+nKM7-4+$,qVDvAi-=4NE.lQ'rI:>`;p5'[6:1O9M1:>3XsC",
"4MOuQGT]8<^S.oNfGd1aW.CZ'`r167(?V=(pK7d/'@,I8d0UJjO1Ke!oa#>,Gbep1h6,=Y<8r%al;]$Fb.]3#?.'rYCjlakSIR(fA+)>tUeDUnvn`.oXMvnFV@-sXF<(jd=i5`8!;2B'avs-hml,0E-7!EhnOF(;$.4o<Wt)T<X*X#eHC5;K!FJ5@*![U`,Bsm)Vac#`Bmvlr;c!a'R]CgA9lqJeu,r/ta_2;A`Qd9.Swpi'3IopZmqlQTGf9:/]UF(6CFK<Y`AA0/8qbws4OREjo.kq@&Ma;W*XJF4t%6tg",
"`G>dMK;!T*bZ-Kmg3MvbXlD<9,`-4YicIHZ(vSvF2Z=wJM,]_Vk%]N8&(v687tNuGliUEWVwF![nLHh?TD=J7JHSsYPoM9G4^s1Hd/^h=/k6Q3AU.MlRPv[4tt6vgo6CbJ#8VDVWb=-5@6:4.TG[#:9dVoPF@om`+H?`,fRI,=_`K'Dp?U)sGI'+H4SS]CUUB3#fQ6)V:FqvRL=5$OKlZ&aWXF_25;>0B/PkcCZvk2.aRY7KB$lHC;8&`0twqq=;(/cNPWR[aBkCd$O`79h`8bw*SIE4,8$:)V.L/=qX-.$M",
"+Cc<'f`q)Sfe?gEusqetPsR%?t^&PR,ia9P.'jv)$Lk*Pb1ED4AVWO.'aE=A?K]4k$KJ9T22];8eYBgr3If<#Td27_l9a8c1)ZO`tGaI8B6)4ZoAp6=7'Y2nna3P,MMgXdSFtZFg%nt?PTvG$5P+1Dh<Lo;lQ2_+a(IiY-$u38-7]eqni2gXT4[_NeF$Fl-M!48RCQW)e4-VqVv[i.0?5kikW1wd_DJCBklG@Dh#@1+:2GH&Pp38-(Y0C;.!(tGOwX$R*t>^GqUJnk*7<[F:#8g'&-B8$QI'$kue.7!S(dLn",
"K/Y?65X7BVB7c<8CZ4Q3(pM@e3jZ3)('E2&-w257.AF5aiVAqCAL;):Uk%050^ioZ>4X7,Q:@t$+*wDA;d'QTjA.5[G#JO5=Nn;W9]pI,e9nNNhg&N)[>8!lha!%5).!D&N=AAeRlLpQbFkB@3<*JL2pTO@^S%fj)V!_:gNTMYUH9MnQT&$cgWCRj[p2@@X4L_/TP)R-8+Y$dc1me$6T=f317pP4.mdHe6LJ9Y(Jo[bm.^Hk:HF4sdI^M@i7dO^v#P!:GqO*g'l=f?sBe_Rj!MN?PM]!cK2cG3!?]e[``,4f",
"NDwZS$,?9)QrMg%ZcRoT&khH/a,*38]nGb)F7M&m7w5/.[-=rd:+djCDM)K0pH-:!X_SD;KOg,`+P5+/m72NS$(X:X(ua<,Wn-!PnDk?kpc.#>jcGV,LQ44&l8@Xu)*d3<oW]mT15nt85A!q[0ufL.<w0Epe7O)iUY0ptiU3)5U]igV<tS,!u3m[RKCw4AVSL0XCSMZ+pI;0[$/a!^APv+%9nwI7S5=ZDgV28HwqL<1T8&XJ0%PQZGn`pUSwqUslXG-)e4_C98unL-arv07)8?3J>@8gX-q?<9UAw2bDJp@F",
"S^g`46qHRc)u''S50>D4pS)VDQhcC$a:[C.qq65VF0d<T2L#_Kc3p/8PbL-![&+G97m.$X3GCdZ-#(2*X'.N&B#kO;umnwd=Q[=n#JTY7o7U[UD)/h2c[S$5^vPvdL40ufsqoq+^SMw65[Ah#JEL)QA-dCO:O,(76h(Ge!*S-qdNQG]II7]oU]8?BT2H[E?'FJM>OKJPg5a)oV!!Wn=]YNAW((!5HF!EGS/fIrQS6<sLQ/H2&`SMnd!0L,2lZ_`,`7hc1EoNFQL?Rt<rb@qw`&QPM+:ZK_%.Pt_)agWR*uc/",
"IO/^EIrB3V_rlr73c,;1+>5`$IaY;pIsYXG=oJmoaZ'OT$=*@;!a'&f3cw=VqDYrr!n+X1uR#Vi)jb(C5(c[h2mV[!-^)WVS,,/8P@.bn'!LQ9KIB[(E/h+IN_8IYEnr3fEW*p&h_&a9lsiTUi%FPhY%lZ2rb;N5SD8i.Lh?.l]iFf?A[vbnw`wAes8_4gVMF%4Wq_YnQnM:7]uVW.,M6T@b[q;(%,<nWbIJM8VX-CfP*%Wdo8WW-iY@g9Ys#8iCm@R^+hW^:qv;b@Lb/5j]iYf;(Z=jsiWIELb!t1=j8[ST",
">Zm)WRH.>cm$NwSk%i'/Mo@Yq?sGo>SH:SdPkIL*165Lke=dGreBsN8$P3?Jw!?c+LlE!9k6)`ObO_99k-ZL=A-7)?__-#.17<nXE_rr4utKwN%)32DbpgpK9SgpH]RPM)HHFL=Pp<!Kc,pvl$>2$O*kElA3!UmqNa<9Gb)ngcLqp>/U$B=-^Ouu;Dqh&ci64P>8FTsH#:vLIPlYX;<g/dLTi=<'7ZnVJvQk`/V!mr0fr-O,_aZ:1vBsMG*vm!C*U0BDLq@_nJ&30L5WWVL2ae6D^,n+F,ACTNK_!+mDCu74",
"*-r8)=FhqGuqwL6PUX:+v5ENNt*MTKF+`2E#Q)2sA3G6lI@'SI>*YHB]YjXmu'dp)9Q$to]11[#wH9JgDQ/+_%'OGieD%_FbPdP-ACVHV`ni%&^88/Po_'KPa@KsKI1-9M*T-cX'TVbd?07kE$>BgWjrb[HlT>2*:H/pW-6rbsUD4;.IoBa1O!)fE_SqV_-G+Z[q,:n#Gk;dA4^Z(Q!01C]W:]P5gc&UWj%2Z>*:AQL$csDNT`;Y5DeA`X41pj<brM[J$m64?<:HZB!gHp&/us2s':gi<)G2>Qk`P7JRJO6a",
"R`q[A[ullL0M@2(VVFrT8Z$Mib=UORtb(%/$q7+L'^we+gYNmM,%B,:2K=QcI-siOm%k-?m6K;_5J.e9;Z9%`ZL!+SNtD.FU*f%t8b>:Y>7t*7a!(/U;fk+!=)uA`lS,R+rn/pI2K#`QHh>A.HX,D+#:'pRW0C%MV9K&aXL3K%I7$$7al[,]D5wcE]DraUp.Aj(?%F#gjrBA=-b%@F_+95THTKl6W`GjskB2/_->aG/L(+V=vU+=IGN*g@v(St$P<O3Vt.OmfWNKC3.)-K^od9Q@M-j*jf28^Oa[6:++:i#R",
"QlC+2pNgh5blLt#P/Nr'(ATZ@s>M#K%<E%.9p6[7Dltl.6$@a@GRZ7ShQG9$p:'/,ZGcuPKJT77VbrZY&$f`h!vG96/Mk!-pv08E(j0`s;X2cZ/%73]?Fckh(?8'@4-mf-jwjqLne?E/2&vr5C;,_Z^<+/;L.,N_DA4^+;;6=MG(q11-]H6]#-Qr[``S#kt-'sB@)UjRnpl%>:P!dtvO4*#Y.m6Oc17iINE,Yt8X:e,MBe^<;%vc1QuK*K)tlIZ+k7gU(v.qn^a@u+J(1?(1!,YFEe4h-t>l0W1GPNNR7:Z=",
"IW2/au,XHS78p:`AMa>44+),#FMb!O%^?*2,;!tcTf@E36)]!lu=w+I,<u_f@O^ISTj*j7WG?SC4:]8p@cfIh`h^o-NW94-i!R,4]%GvI`r&Mr4IDA(`Kd1abjlm'(':HCqSeqUJs?)5Pk1^gW;NF-Xgi1#O'(33!*-=Na@nE^158ZD?A]DIrDI^WKqfJ56XT!p]q8G^MsJLh-ZuV1P>g'r_T^PaMNIQ#I0)U.AQR:hJ7'U?UmI?fi'18eZ*V-&g$ok/#J2I;:Z4O4WsL#oV8Xs+q`Hv7$emE^qSX+QB4H84",
"L.kP7S'=K..[vC6k5Un32aBI45Yq1b?SmB<58u%;#kR6h59B^i'f6N4bZ&o5AR)P!^MLnT0qEJYW/PGi;DL=DAafJl+061%(Z.FY41/GoJ-3JI@tctb.]*ZO0lQ+AbIO;DH=A48[QU2G'v:3ASWLCC-Q7?)G7#`MP<NP3w`&*fhqFTG1wf#U(Cm,U5ZjETQl)'<C!8l7gcGaVome0m?48'(p?0wbC>mue`4JCA?nW;mC$:Gh8Mca.V;<8Ws]G)Th5@@FPvDAU),AgU$u%1=!i'0o4o9EV_3gQPI;R1Vv1X(d",
"h`_1c7dcc(dO#:*'5EdF[SqwJ;gR+JO<GO,ArXeU$wQ(I3tf%F#`#9m<O&:k#>2+1f7HC-gKYgm:/A,H1ZS8J<2fL(M#C+*unh/V]0cZKk+([&]2ZK6PPBD/Fp&/d!gAi1)tu%V;M50?h`ib&2ROqk:J0j/Bk8cP(L_*`h9VA:#c&s]/-D[.Tf/=4SvWT>p?:k=:`^sVLoJrE0bC@>UMBm>A<r8r3:_?:Kv=FK:v#.h+9knAj:Os,*;rftm!NCLUCM^:CN4T1E0s/3/<Qck?KE9@h(pJH2%Th(,!SV?pl_4W",
"-Q!]Wi^rcN$WUb%[^9&!aO`+A2K3kr&ng&;ZVWDasrY+n#HhQ*!&oS;rjvl>Sw.c)?rq)Ac7?WV-]I5d;4&w?tc,Fkh7ZSX>)*&Hd.kQ.MhEL2RtHVhS#5djL[j@h-VmdIjbDhQS$u<?#0&0jFc.JI_W4jkYW6Y7sbu5%XVj@LS)11tRl%4<a'!kGkYL5/.<V.2._dQ_UgqYG4vWFgL>tTn>.BXpO)u%C/OURhk?1K@s]V=$imChkr5pIt&DK(<,4Zm.6iF]RE;,i#4C?M<]Hvv6wG@Wa%D*Lsd@F$YUj'>A",
"3a._EOH^=$i1:Zs]*chX%Ta>+Qg9PYaIu;mubS6'5fWdm<wM%C1tRMrsW9hU'<v.QWaJtkWrGd/+)*-0i_]5kB4k^$FNB.GjdMh$S=L6i(fm#AlQh><mj2dI3LFo1CX7q^Za97=23J!k//ko;bAJ)dX6hPrD0a/h86dj,j-e'2]oqU]f^K*ndb/SRUql)3*H.Rrp<',<ClD]k(1XK:,`J4=C)uwOJ(CCsM3vtHp!WCB;8wmF4I9gP_]&RU%ANZ1mYuw+poSrh3m(+/#nN+N17PAc%>;Y6u7E6@%+I)^pAGCf",
"0]#q0haq1(HG#gYSY#[So/c[RZqc1829:]Ft%sK7odJS@>Q^w?be<OdCs(IY__Ih=F9s28!GAA[vt*QrnKW@X7pl?Sv/g>BBPl$lt/Ul4fmR9Ur'[><0af]X2qj(PsaO#.5j=UdXc*&NN%ts<qe7Rd0Ah9L:.W&IL,GM_B)(I?Xf@;LJc;F/nNdA2m`sw]0E$8b3vpt4'cBw58D^dSQSDi,'6h+UCgL!%ACMab(Gw.4lqqEkIJ?.;j#!LID[rjPh%=*;RWR[<O[q%-&LOm6Y(*N$]q3/003C7OgV#i7`5?4%",
"3pl],*l,mN1A7eG;T.b)&&DTT3S],LLA,u?>TA`=#]@(tt.&G<Kic3)Lf!:@Dk/2h)g:FX0]NJGvQkLo1+-:@Tug-[HW0-^P.l$o]FCT-&J[u>aHX]_#]c8C!f0=jZl0/&G@Z9<gv+(a=T2QkPMb?%n,)WKJV?XVGQXiKDk94D.GFi%7@E9d%p;JMH7f,;f2D/gl$LGS>XwAJ`>(40KIOv>GIPC9fPmdJ.FqXF>lXb/WgB'PS(-OZE]hl4f1@S#%,>F;^!Xwrm8#&D_['Q%)Gjg#MS5r<f!=41`^E]17MnQ*",
"f'r(H:.F,DG!/Ta$Z4QQ(c(Y!O$n)SYjSqW>qT][+;_w[0)%o!-?m#,Mt^uO($t51]w`n3UTP6jsM'l'Mc-MM4u4#:5_K_XutjFij52lDr!@Y^/m#!r:KTMDOMj!Ap7EKD41%]h[ZU`5]0*hE?EUa$)Iul)NQerMl<8wEhm=kjkTe?GRL32*s,?vTg7pgY'8&bc3Z&n[q3u@),P<C=r&K-<5!0S8PDaF;EpPqS]Z5.sKsJSsrG[#P6D3'E,/h,4khGP==Wi=YwX,ce2/I]Z6Ae4hM5e$?>Shu*w6C59_mPp;",
"pO#9AB83>!un+Er@m*aTl!70iMXOr1+RJ'Ji#Z1u@>ov7fw.-m]HK-j`9C>1a'#gC30Pakv..hn5T3wA5?fjd06&A&wj0iO8!S_3=Kf[3I?>+8M6?D=.wL$KGe1sP&.l;KjLCF=:>d)+XLigMg@)fq)$j1%HI)<m5'G!.YK5DIYwn6:=43#`8@7rPJ2+c6mEtBX3li1MqXJL;=K'(N3Ztp.BWM^_F'PePW'LibnV5q)`X]9+6.'`hhTA7_MOPu*.r7c^A,&GkJNYu-o0t7'=iL7^^TUp$lm;R4L@KY+;G?f6",
"^0?4,>rrt;6+7^8huj:'X<2cm[Y;.4jvSp)L',QIqX85C9;-?;,8!X^4*nv216d80fph3f+@@4pq5oqpQe^?0Jm6,#Dq8atvr+%Ni&fE9-T.M=i,c?$v-nk@Ag*of$>%49H.8vD'n*;7L+,uXnWY4c@dDj2PHK+VU9W&;iJ.`O5'.=mlO8b+!^7Ii,[uu+m-QQP]cAj@E$CN8Z*Lp4;mr%e5G!R^]@qI2V0(KqTs/!tHcV,0;/;A+6j4dhA^)p+/+B-jBO-wABH^te<48J+ZM8e5j`rB217sLo&Mu+<5V`uO",
"hbYoPBLIS)/YbE=d8h6>I=r&H2lfWsqCS0Q0(=^feAAj5!7tV^8lrJgq#*H4DlO`4B'T@ESE)K(HM;(mPW@>FF!O8CaQiRmN9`_%GcFUjvp<W1G=Z/U@qm![Kn]'l_hWFsPQ5:g'QVw1`lhEIOr.N4nIdo/u]fNbe;$Qi=)f=E_NTm^ZgLBXSV,apu=e8VR`SbA$,02O<L`'F;)p,Mm_n!iE0U#*cv6QQ_)isi$o7#?hw7%O1,heQMC+;kK.Qe3/(!Js<U0_2Ga&j(['G6WGwV@4m/=`L=aC3d%_a%cN#Stf",
"K);JFh(kSRVmoRM;!'=7LlU=%K]&E+Vh'vlQ3g=VON0:ARtmt-<s+LM;0>r8XOt.p.TYD%%2f4TcwwsSV<WV2U1Ousut8*Cl&b84;@i+L#K8YK'$%B=pP4k!Mpg<qGduIG'N!]j!uqV2S*4]mPT)L5O3F@UFU<46(0liYw*K(nvtL]*:$Y9a<2IHg1#W0)rftF)G)4:!?Wj(RJI:*M^=%g.)K/9GW8-r+I`S+Q5u,L>;@$ul'`di%R2@RGNd!GQ*/!9Pga!>1AW['LPa'I#aVC=[<Zs6rD[g%#-:V$](h@`u",
"`Y)3<]LgmrEZS^.`j%YXZ:*Hht^7tY4QPLe!ePjP>v9!?N>76gXHTGMfH!h=$>9NnFlH,,w[ADdP<]aUA]9'>Q@9sCUoYgE5P8>'K:<CWH8_kfIF`8,]_7dFLFtZ4Kh6g*)BwS+g=F7HX@$bJsZ@s9p%bN1B>ir4_d0s*ewIHb'!ek,%k*JnDsQ!PF@I-2qw(?$U,14BOrI#s=wge_3O!*f[D@?f&LG'T=Aq(RpO`9eOEvas<CM=<rO#<pBPXh]1bXgd)5U>$5gaPS;&4ZAVXM-dw1oLi)K%BLqD8$0P7d0K",
"l'Qm%#8jbY.gwf0qB7<DE_*fBepv*K'G&2sU,UUCJ:I2E0L[<cR17F5pE?(/T&VlmRb=ZBm.v]oJMj$ND(o]?.A9Ij[(;-SaXA8CZ4Vn#^sm4W,rDZhCsq!]A>M/_s('X$WI)>AWjOc=(gS(QDTT2T?lI_KA.dYemL5nbmMS+nX_Ps-?2,5,g7hI^lAW0MhC,KUFd&d!fW/p#0SJSf@u%`5;lL7rj)=/<UfG.LF9Q>W6eMKMVMS<cB$@'WL0n<#(<=9`VfU)u][B1LRgka:4%5IeSob=ZFP)%Sv+D,8)%%H`",
"2)>8s<2ta!]*R5q=>sbUh7U/T79Lh4Q,&fLYkVCO7:9?9*4@8<_?BFbv*KH29B$c`03-+:]JOe>b,9u9-WtvNIYVf<>ZST)ZC+25a7/v85'n&Neu/OkeGqJi;p3])g;>l;-Z!)*2)[WRdI7tE0C'*5K%5L>oCJ;D5BO(=tS<XN+mpNBQCS/n)lJYRtQmwW6h!9a+Ub[^W*d1Xi,28UH?!2@0wfvA6*VG&2`]3o]Lou5o69b5$-]b%AAPatt.YE.J8Qe28q?.HCa1HpiI(Xt@'XBcfY0T%#t3,#9vb79J/L9`",
"1$*1s]i-eE<8>7a-52ZEHiUgb/]EjPJ,4F:;SQ0i]wAF#.AjEI.,S;]UUXmD9!%Hj0ij%QHA)&4D<:JIl>I'V28#7/iA`X+McDw-`S6skX4$r`qhOh`-@nPb&iCtY9r>s+`2M#a<8E:FWlqQ'3(RumqKg?3OI&m/<4#W@mTYEs2<ND:HvUp8kw?q#?^C'R(W(`ec67%((Z+(908g1DAYLRfBk!-MiZq1l;`(T@a?Q6T(^^oASv2d0*FXZfc+M0S]dArWsb@84dUQ.CX(.C$V0(6_)i07RF!N)6(*WI$eKgNc",
"fIFkW-5<UIoLWW+Y(OI3s+V;tR0gnZ28=UQeJ2`L8OmqqwYo@VR8q'M>=CtmPab,@LID@VwQNZ,[g3wmPYL@V02o/]A$&uNnG5@U07Vj#i*7T(6Mw]:!bJao^R/uJkLCsTTv!=38^o-gOR3#n97WVg5*/93>tKq!7d'6Wk[*Cu!@$&0:.4.-a5['kr>P2Cag=ujc@8K:eV.i:hZmFrgVL<A?#*)Hr0VX<^T0#ARr0mLk`G47;0mX;6+d/+G[smN5Lum5BdYUhbsr10g.iwLub'WG8jXt$9aPc)I2RS/h>Ivh",
"#f@WhZuhFH(#wQ55p6S=cbldW?Qk'KR)cYZ0oV,#?1;HPoH+KuVaLf3B]hCBU6OD=@1K%Ni,V%]QA4Vl>U<WEV%^kcmaVZ!W+vDK6[7Y.]=jC^gNJ!$(>*DA>#FgAK9;DJAm#93![Cs'iXi[Ogc*7qNn#ZSg`!t=CtjlTGF!nb!wIk,pD>TT_a@))gvXi#m3kt=w=$`*GTp/A4KV[0aP&j@jeuu.oCj(rUti>USGB39I&qu#/Ymd`gYA#JTQwZs*#ZVO]H`$U&)nLa1P^i=fTkSkpV1M'qRfk<O5M+n2((dU",
"sl=2>Nto7`5#M9cSO=X;l<9V9$rRs%SVw+m5n*U'924u,<HSu=MEHP%t`i[QGNbI4g94*%wSDe-R!9Ohpqe8qC?p<&GFq[R^ID?ekof'!_v;t3Vpe7`JUvPR%(,Jmb?Y!()X6(-<gpH:Aqiv9<mqdomWmVS)Qe75(QKnaw,MDIvfqGcX$owQ8r<NTN&c1O/v6@,KSqfjTUK!;.<EbS#SarRt4Q&f`?)XWNqBaFXvHTSUg4::_&2&ifkja)pHHjM,bXuSte^<N&)KA<eN=QLYBQegLT_+cEP&#ONQ(PpDn?JT",
"p:`n)G;H;fOQ^YEc5VV4w7FPpJv2pC$)bNRA=W&]OUncs_Q8<Iu[5u95ml6&pdjM1WGMZ@pS+B>!2!RtGsJiQs$p;'E#<-DhMiKr=>;BZm3>2LRqMF08!=Ui:KwX^OO>sWEY#8jH!Z5Pcc3hCjZRKPd,+OBd7N7[S(4g-DXwh;;4:B=q!Ka[nR?_<7*mpCQ'BQbdqrZ3oTH=gT`pDYJKi'C:Lh`sdN(B#!I6-l@Yu'(;u*s):OOtBA8h.LEn5HfE'lwr#^`k.YDeDXj1sOi!ubBMaZFUVo@#0F`N,J%b9taK",
"elMg+NhQqVp!+[0HAmS:KM:ji6Q/#SWckTr9ZTk-5BIMc>Nj.4:_T(i)he,uauuqW]5l:NYm6cZT=krp81L6MW!ZFVHcCaoh<EGlb:el?_hN6f&0J&m=G!i_N6cl2k9Bq-VDP)5.QBPXoP/.VQ_9'S)_o:9oj5upF]i!rk,^*/mJRCuECMvjJ8G@Iv(B_MRPK41L#VCYC.EW>uE_'IZX@UG+*KEHKKW=@#kWwWv5>W'JSTon9_%mo[+f10dMTb'+^Jh,B/goKFnQ>kG+v2Gi$bjqcw,^E_ssVc#PVMEE(X&%",
"(=3_X4e*LT9OFG.E]5T.Kej6b]u3fF17u2#)d`vK(jw1CsK_v_[Y3&_T6oYr)EFGT9*[%$uVeEP1Q$`MgE0'dP-/g(o&_=msZ*6d:)-%,T+H.a+Mc.j#eLi(bD3g2w$N,HHgjVrk?iWhG%FbF1]6AXJ5iFWHDNDc1KDNPNn*-M]:b4f_oj';AwUSA#@W^pkWJO<j<OftfLU,+)6$7RbJX[D;*j=B`!lEh1N4L#6w0)2iku,+)6$7RbJX[D;*j=B`!lEh1N4L#igF-pFB#r'h_$NFe(n,3Ymkd5/Stc^]0-^a",
"<RI*]NZY/B!n4j]M8kPaD/D^H]f&H3q8kPaD/D^H]f&H3q8kPaD/D^H]f&H3q8kPaD/D^H7Qv2L`f%9khBaS70ZN[<:Rc`XT--VIuW8UDP,?agkIX)mSuoS)un$:kH,1QKlqOXiR;4[P:R^3Z1%[[_Yo2Z#`4X*B^6C<@,G>dF&Yj+>^n.*56%$'Kg#nrBwB'SWF2.CUFSJPdoQJ@]Dd-#2!5-LU>cGR&dZCjV((,92/%V=9Tpt;^T_KtYBKFj+Xbq-7sDda3@1WiF6QV1e'Cq.(Nj2JF,_gdL$YM[oDJ9!r",
"l-9[Xk%5-.m::-Rrm4a/i:-m'<RiJ=;&#U$&S^q<@k'B=2H?<JLK@[,=L<fD@&]D#dlpk&g3sG3-LZ1ShZOiR$Q80*I[++ja:F6)oR%i8r.QgRLW`F<GQnMEGWdo6mJ.T%dw=;'lApY&.!GWFiBWj$N$TkFAqv5aCT3JcNaKlSF:_;6Tko/D1c5V7C2w`hB9br(;57g[P#</-#efXbPVMMhkkt6>s%b!(jOfR7pVjM]CkE=68W^@F+F!bCtFK&7,6U+iordHtL1QsHI1s]/,,/-sLn+#D9'IR,1Eh,Z7>8^X",
"'HN[0BJfLT6$er2.Hf1Wwo%V(1YWFF[CH0S0OG3L;eCo;Up,dWUI#Dln#BDKYE[pN=wPN(e<#TQ+e[F'0fgX+Tp_#gvDmWmBrMY?sq^00H3W2]93]Od9$l[;`Sq*C5P.jT,rH08AGV_HuwNPdg_6Nbv)Y:sKpSDTg&u-@hmTA=JRu3_+qMFr_C/^.(d>n+G^dD)3i!iM2UvlDt&*a&>5C9)uH:fqFl]W]IiQ*2t(r6jS(uRgL)e<18Nwn4b-F/i$BEfJ/oFPcTeG,4K@e<-+>k3dkTwtom^(iEa]g'!f'9o%",
"K%r;dUdRmaB)>3Ec0bTmijhqgIv;qT<'-ag,s4a!RlK](^i9A:RLYS%ofWk::]:<Z9P,+)[6A+VPS]B^Wgo`hXX<Ycw=a#1)-joV]/?4&4gn`';EBsl#!-LF_0j!NQ6aaK=9G/>e'Dl*b.ETgQ5DKGLq0+:MjVc!m<oI&sRJJ'p9]chG1Nt@5ZKgY-1_84SQr>9X:,n8^4_:Q5U>C?!:8<RLZXvSsJ]L)MTB:c15oC=kk-HG69_Y('=@<7-NN@eM!;J.#mal%_,1[%oJH,?=G:E_0XKn3>g?[4'tl':g:WHs",
"CsF^9LsX_-F%(qD%*c>:b;gj1-F>Y;1I0^)(+7j_w>&kJXd06!LoR>A9:]9fwA;chA$T*pu&EeI.L2,DnjR0$<s9w.ca=G)8Tm!iXo9SZESMf15h@AO@m156Z_qw*b!Q`Ynw>M=&;>w#=13LaWgLpPoQ(aITuYW81<jQH[S=J'b18/ts6o^pX$A/G[akKqvM5mV'T2#/G2YiP__AE2@DDaE]3Dt#G6Y-'Lgi9T`&^Z?rMuZ[Z3.TKGe%qE&`s$SF/>3]/S4'-5!QqC63)$rJ[l1Qi'bkdF&.Q!KqFp3ckT!(",
":fW4FP;a69ua:=WaC2B'a-#RjN'=$Z?-7+3b.VvUVoBaV/Qj:S%#Y:-nZ@arKp0bf6.ieD4*:Z!P%oko'1N8DN9bJ0=-i5K`hJjZs:5]G?tqv`U0BL;WweQ%YSn6_U!EqigdIFC]B&w0SuC5OZ,'W(dMQ(@S=p[6!iFL7]^N]:D%4'PeGOk:#,s?fo)/>O44)=2shvoD4-#!MqIjFd4KUp;mCs)7E]`>E`V7oHDnKNP0Qhm;>koQf1t4k+Ycfo@rn&VRW0'^5Y91Tm`8s/Ab&[HY?$-?sS'rCnB>;2kH?Bj@",
"D1^SH_AV66E7:,aR4&l7ab'/=RB+/_a=nE3l<0F<bP+34_Ldf6UG*kt1qFn(L?&%`+Hd>NM*wSPbQ#lZ_1'_)P]$U=bf/vJ$%#8#m+igF[5K<4w<:H'qSUUI/&5GMU<iW@bJF+%d$Y4V6KsKo:i1cA7k:?Xa.N@T6>GB^/g)?tLfMTL<_+;1/Dt2)4RkLfUH<O&(UPdVS]1@mvBjIdH69)BH&<+%'q<b.AP2d'@jc`dkM=lV8UmB*,O[t]C:>DK(6[T>ecf);T[5j.`XNU8<-XrE1*QI!%LeQ!j7$OPP)$*=",
"4V(o7bD+ADsqJ$/]SPposjgQp+;R5X?rf:bn:Roa6IWZcP6NT.Uw=r6gqe;?-O_&D5'(T*?tT@aAa4knq5/lTjvm.]$#Vk0mT#rq,0/d,TKcVk;l(M*ZQq!s#Ae4ij-hcck,(?m2j8sUh^!?$]<5Z>Y*0cY2BwFOSKs!Ln1:$gG(,%@?NBAWEApSEtX9VPCEbuglU,;VPAM3ss9nr(g/QG<=Z(!;iTPf<iKO>.M7WIE3Hh'f`cPGH;,bg2Zp=q+fLrZ<uD>tMjGW=Rk1I*G%2_JEFYwAI#5:Ton2$<)R^.fp",
"WPM,kt(0FlT]:O3e9B11!#PO>i2NK3LnJ1nFUBef2#j=igQEliLKTYhJA>I)?h[GNuE$@:QQL6&.V-sKC:+-#A?0Dr^-$qa@gbB>?_G2)-g;WmXnd14OGVvMImkv3aLE<3P05Vf?lw>jG5=7s?guS0Qwo@$r/ubbZZhiT.plnT#DQkG1%0_>9+N8M'0;YPN.:Jo5w`56r9+=C75m1;Xw^@.m?vf)*=+@ToV.-G&<)lk4I![=;H@>DSQ.R^gWn.Hm`T$FqBjo7E;E.n1ZZ*?*lDRi@e.,=wrbWe_2923(!fXF",
"R4Bat4%HIH$VtOT7TXC]>T/c#r?O2M$JK=$m#h96`isruP9D^Jqq0J1ih0$cWsPF22d%!SomdS'VIPKZ@[a3PE#:1@nZan=&Yv'<.T]=)^ZY'CYwE&XmQ05FnZ=+L<urw$QP;1;phL](gv:u(v+DYKK$$w:9Pit!+k@?Y801n7</a9HUF(%Akw/o`.N6DZ9Rfw-Ow7L5)t@?YT:MvP9&j+4E3Cj7]*]8/B9q/-GS+XXZOES]7l.D9Ld^;;-Ps,<Z_fIEKg.l[pF>`LPG6FB^H^kgu*DFnm?v/u9QV,=CT2C=",
"4dp!p!Ae82@rYL.N3kt$%NR8.].;a#&k6rWqph-Mkq^CM`]*KQ&`Xh._uFF[MqvR(1+i/5QAi:3^U5B!_9o<JdU-;@.kU;%O:ROWq![Rcj<iAUuW%R0g(']H(L>cWlm3f&A6P/sNd,!F60PG:8J$K=W^9^B)P._E,-qAh)ooT&>'?'&k[KJlUW/4_oR^6TX!/,$Ih05hUW!16$^<waR&%9*D9r]$dVq)MJ@0dVJ`:9kdEdD^Mg;.]!FL_to('HUcM)(]hPkC=w@qKaq!GKtO`^js1w<=[G0;.j>OY.b`)Cn[",
"39`F,NGV.R*M?ajVEV?h`)u^ceJQL)s5GLF>rGd<aM#G(rW6,a$^<5lIv_]&RZr;&r/p4(io/vt45p4(mh!>[)QsQ4>C0jC'<LZ$2FqJeJrCV(I;+CC7JUU3wwac*7@b&*5US?YUMP[jlYPA?:d:Bi/KX[l9E'wH5&EV->rt%D%2%b2&flDkp2]:ek:Q;IGR4b1qqDLaVj$6-rc6=cs[6Gm]0iP[A)m,&0'ed@!SXQ)n&[h03`+VLpEJS?ud8BRHpLBqUW0;uRQR.%6Rc+[.5;t?!MUatfsZK[EI<.4Qu'9f",
"5&.$mCB&5hec*'_T*?B$JT1dS/<CfhLF>qhcLWQW&b/8Ivku+qN+wk4<N*kf.al<c?'BGmZgu^DB@$vbE5t&'q&YP-a$(M^T8w:ZJ235J0s#+oA`Bw:WtSwBiXZ'q;^LA:H9a>6;t1&hdAjr*Rn]jQkf?IJfjIg5aV!epb_1@qDwO><XP%loCrt_<wr[faBLDZIBlTai%P7SE:n6wtHHI`,B>ibR=<IR-JbG7L,PQMF=MP<(juT@K<H%!N+eE,4LVLrO6RGT#14Cp=M`WtpkIQ*c<Q5=s*I9sX9Pp@186.>t",
"2shS68a>P/2tTmN:/[AG#s8T38Q3YkKk,(HV9%29UT,&1A!ArT;fA<m4MB]62:c_AWavbOn(RuEIa7*V1*kP85%pj`5Yl'`F==aFgL>U6:FK6H,G,.8P4^Pkcat`mE.$5`UmH#.=!X!9o1u<-&h_k)=(G!#,RV)k#HO+]r-Z!N;?t,V&r_/El8M_cC1h*YPWk:h$(+kckc>t`MVmhjdgSb/(S@/,PvOV0q8.n&gS+X+<P]sVaZZO*CPq-_S2waAYf/aQu_id_XK/uDq#DCSJkAJ0#57)Gtt^roaSO*0`>;;0",
"'b[XK5iIc'Sr6PglOOCj[@5lDG_tiRIV!/chHTXoY(=iBClvXhf)I=N<ArV9-uj`FAuBkPklqsBa>^XfCuG%@8)Gl)@t'GXW6s:`$IvGp2IiH+J#I76kDfIIb4s(@B65/t%Bq2,Tt0m'(:lmYo>fl%eD'AaX<rv4%X6#T,uF,UDJ)mr$isAORb_%7:.s-sTV_de>=:hAEis%;/H`^=frRQ<:Gi]K,2#e&U2#fnLEASD4/lR(tvk`*8L6qsAYqUf#eK$Dh:4![52%Ctbab:WkRVOB,9S2sffAu-OFUA0PPBPK",
"woMIkLJDH[1_-V&uN2.;0##h;i49R)6%AGSAM1(gSht4-SdOUqoCuL6qDD9!]3-7R<u0#Yv@'O^t6+Sookl:P@v:ta5wgO1FqhqZgS:8U(W#QFTM.g>I.B9AQOk`=U6*)8Zg[-!wh&Q<qwg31PpA6(^hMZc]SKo]$krhp>a1=KJ1=<.u87^#adD?Y)eOg%4deRcB)`TNWVNOiA<dkr8<:FbVp:20W]at-7+XG^9bL%#WD`-/mo7dR$:i7Iu<]Ya^B$obrv/-trcgON64[8K?5e08$eDU;bgUu^W^NfLg,_k]",
">7_w48Jpp;]I%L!Rvs0(F(:_%^l?peA4Z=Hq[Bw5(/Oc52dK/$m]TJ(VhJ=0S8c'!fs#!]EBpc`FP/rQi4`P)Pgms[2HfN8M^lLX(4^;I=D/.>rZ&O<%<>Za^4N76R&UGoaDR19.VvX%k$][::-/8a+1WT]w2dLPJiMiharmR0MJ't,eL>.*R^(kD4pNS_Wj1RBVTR,r^6ct)pHqSkd?D'D,6cJL_Fq-mjBI-muh.-J<8wJIM@>B(lhwp(hpBU0lG/sSBVn+Ph3qm]897o4nD?Ed3K#tm%lpJ$Y]f),2<&Li",
"G:cpAWS!GAn7v+HVGYRBlg?H.<%08kMtus'.w,g0*!Bkf8d;R?boj<]*HPhIvr7&X!D&]Sd1%u0c:E^a4#PaX:(=(<j9X8X.%-AOowaUbwD7b0R[XWXsOSS)B(2%d%kYD;FL=`Zf1J;2G/e0(`_OSZR3n+r5&GY_@;C5f@h+?3LgPA?;C=hA6%LXR^59l)<'V6KN:/]7B%_1'`H&n#+,0]$S6*[f7eplVT!8rm8o<4(?H8Aut(pjBg=f<WRdNA0E>KVO,OMOWNQlq?I'Y&l)>BcUuuU4rIQG7DeX%;!(-hfs",
"5w&*CFba*eWdE]BFHMORibQWRn,F#7n9fVPv[M'F=:d!9*,2o3kNfFgS$A4l`(J&J*rMCEh7e2<asdD?5]?qF902pjin`cCS;4s#u5=?^D#@l98$w;*t+sq[)4cDk*>W#Umh5cS4L0el8^aeBMo+/<GdpaX=coe/(G;/5R?'am4ptco*Q;J[Y.$O+<8r9+JNif.ZTVq<&r@u]q%jK+'uJpfqXPPN>.g[IE*t]?v2w/WcX%+/1bXXg4jCDH[,U(UnU&p9H$bV?=43J7[Dv%/J&oK,)jZt+FO:'VF35^8*aPV+",
"mLu4#J,HI@N:e^1]_+n$wKaVAWMji^LaaM;.+msJDUE%ul?$u=gVHYSth[BP8P=#@?CW`&$6i1W^#o`Ii^GgZQ7Ce6;$Eh;&UEQrF@)sM<Z<bR;0/I$iM6<02'ZulK<.$k<.YJH_FSV*N@'k6)>P*.)[IFt_.*C']n?MIf^DFL3lU&U!k7=0]I1#Yr75*t9PaqTAJ,w[+)G:FO2WZX<uas1GIB<VX?g/,tGHjCd&[:4*0]!mn-bE)JOAn`<4b&qU'l^kQNsBeshr?U*Zo#eAqh(JmGrsY[;Fi`pX5tl[nV!a",
"an#_%L$Ti2(rGh(O4c1PAJ:*nZ/;.I=Q%4G-b;3RG(I=oP/$o)/wdNFGp3`]6RskH.c8K)!(UUUuuY7(<w:/HHH-%)!8_+&`W9J6`M(&m6XF`dG:D_IMMcwCwogQKw->8!JPCB*bf@/*gq)#!P#=b(.eJbF<G<dL*_]YR!M)eV?i6Y)59U91GV?+T@W#n..v>:d'3H'!E..C7a*BIo&A:Emm=:rFOu?-'TH@!IeBlV%7KSEl0MXclcAbho-JGX6ikjNiX*E(bW/@+(XlE/fqd&$cNQD3=^ecsX&og9TR@v6Y",
"_X5jg6&#O],mqYY^.DCEZ=V-`,OU+N,acV9GVoIU?p_n<kB'W+2t0;;JUU:1hDg;'XkHaf05Z:TBaO!Wn&8!^6+u!=_?1CAm$'g:JBomho<[n1teE-64Y,BsZru?T2]BWgnMf[*XTKFO8#P?G!;ObN.GJg_/VCn0[=Y,`PKS]<^$[sT4,W&%)au+M<nQ*&en-qZlw.E>U^0Z9VhnwWiJ0XD+BQF2[o*j2e12B.7#f24+bQ>A6vX5LF)ViFCS`H2f2/$%l4o2$Z4V,2Q.`HX+c`ORBEJd-]`rWkTC#u1haTvD",
"FDF7B_YJTG?rkOIN+f+P*I1dSO62n=6asr)oMJi</ahDAo9K>>6iV?rEL`rOeiRn&<%dbKG,(.!SRrOY$umHI^E8A>D-Rn$T`7hIn&_E:Wvk6jNP?)&b8_!#cgv:^]rbifRn;BPJ=Yaj_<c2%(_I=*n3=3ticdV.NAcWkfTZ'-a_d9:$XPX&^X5RXV<PW_D=wrZHY'Y`*[ci]?`nrW$P^pfA-.?JV+B5q:37lI,%'ilKv#J5!W.U$wiHC>'s=v2L-(EGPEa?r;dUae3lo6&,+8N`XJ):=+IT4L/wl3<F3m$7",
"ZGoWY`PXuNG0tsMwV7Tf^_Z>SrYoEc3R*l6mIU4-7jA_MdJndB?Wu93ZALA5LCs/bA$t=$M9C+Bm!!JFpLn1ft&uY43,qEPJFgnn;WS?JT1&XW-NGwIb3#cDu9AU(?gp2I.Ur&arSo;uZdr^eN5sajEt@lhioO<MU=tOLkVX]5itF*$=n#K%k%O(KK4OlnY`<M:`smg89]&?6;wfJ]B+-0@9`[vea=NY.aMR1U<#?>^3Rf0UG)%gI'2q>U#,'5atie0H3#G?Hj'h?U]G=0g0M)Z7OR!HpDSW:IB;mu)kJ#CP",
"KH,rPO!>!PVn(ZM1?4J=va%e4RD4t8Yw$7PdTA1W/!e5HT81`KiSZ29CWwed:EF-7i*@gLOE8BfX(@JE#5=//`<94j9>$aW(;mu7eoUYsYupiDfe?!>#2S`@;M154]7>TEsJf#;wbTh/McOI):3?+Sv2Dt0%Ll6NuY^cI@]P1C+XqNl&>FugBmq`2F^a)%FcVrjo<o_,l=%F^>rieZQ]#N6SSr`ajjD%E,@V>4uo6U(..BIf-EYq$**Bgg3o6e]w;k&tZ,q&R`NY6eItq=(57'793QS>[#As^DgVMPB*<'m:",
"FBQ%?<ano%Sc<Z-%pTpQL=3DLiE:;mIQmUPZ!]/%Au2Vd<46`,`H4SH-Y^:nIDWC?dc7do]KkWKZ_:ZtV#,YK,F%Ls3/eAjFCp,gpu0nF:!'_6'`*Y.^BtsH-o#`F8O:6Gw[iMSQAi152Au1l.@CC9%cln`f:d61LAwO$v`jJ606m=@HMwjR(E>T1<=Li;h87;XOM@@S_nCU>;Muh*2AP&?jFv2f$cFYTUW)cq3e/)>v9oa7TBa%r^^IdPVEt1(Aa`sZ?V)4Z'-oQC*?sb/jT&^-Iq>d&6hMp97u4Y(EfKrZ",
"ADOVA!M^/$0U736JIc:8vwG1jX<DDT5rqLeObN'bgrwCB#EBj>E3eTgr01Ypk_ta61Ma'+e4FblJC#qXa3PMR-tq-km>ZG:&Ql^oJ]a6C*Z>J(=NBGC-UG1u]NQ`CheRVIZ;5`;(0j!>X(W_JrMR?FVk+_8@]_*'+iaI^s8k,T83a3o-vmOhvD:q*[DGPXfeAr9(Wo31gF$95RU!9Z2dbWH+L7@E$aP*K0nu%D[rsq19?F4]bt.j_1n&dT@_dp9&bBY6^7dsikS*4!OoeH%(lpd<ObV,LpskX15[23!q&,-N",
"43[?9cOe-b]H-5e2^1VQc`2M7M'REf8A;_8giqf8ma;'nN>6>J5>vwA-MAYZm6NR/$)BQ;M&(Ok@%?2*0Z4F&A2aokth+.`oM::sh!_GGtjYo6e`&E805J$&+RO>`^*>r_Trj=Oa%:tOFjqWqfTY4Atq;IcPQMah&4duJ.RV',(V_+]B5Rc^A5KEnbuXT?W0,]5w#D$_M@i[GB1c_+`U5*8%#hM=lKGCOsf8<a$>l$eHBW'=Uj+P1/VeF6,I/cc:Wk6)h_eb:+U.kmdJ7?AA-?lZvBD@I8/LvB0!K'_k4=v'",
"Z'n+Xv$i%%($gvF]46f:!):MIuL6vfROi&eQe@rH.6*@@:-A`P+fQuVs4Kl&fFQ0O`NV#h(//$;aU*)c!Zotlu`6I/l7!3eCs521`'^:YBI9dsY;m%!PeXE:td(1XS7i5%o-sRVX;;BL,+pAlk%iO&>aMBHGQEj'?TgK?^FdJkWn?iMbBj=Zn(:>[FiWGjs:FaP4gQINkn7kLsfS3#QTOG*oP?c6@#XAFcr#jV.?dvUsXlQXuLlq3/Q0Qhp;(I!:pK)^B&JJ+F5I)$O7m,ZN_LPjiRT5jrHhKTW/T(g1g%<O",
"rNFU1rZQu?PjjrHX.M.u9);![r%sdQN(;41$Q6,**bXlCnR;>+uQ^-1X'wMJJBU`=84BMA.fa]%aW!&HTMDpp:%_5.207(o;OaG&GM-;r+ajmfKvW=)kR8mA`]l2hBU%)AXbQ<GhKo.$XFY5tNEf8&9@G<&*>P#O%cNwQcrpL!hn$KGOF28Zel]?BHLRE5hgdnC3)-((g;cC_s.TopgeLNZ@E7Kla%GrLC=P5]I#u&]4RDPC90fHE0.9!>8h08>5Sap98m<A&a)UFOhZ$>YT&''n@r`,OuCj*h:#!/SOuWoT",
"l3]P2Zu%#JfX$*;UWa_Mu-S_$Y'?aLeqJ@=-;pp!p8qAB<,(cY`.7FNd3+Ss;fT9E,/kXM'2>%&NNX;PS2F9&[7Yc+5U?HeT*0n5>8JZON!$KT@2p@3p@Tk(T?,*[S&h0],=iO0,%0!&ShwDrNOn374t@j5_Bhd&JG$lS9-1SAK^)>h=T4kPZjY4VNm_l@v^oHm4!gn1qssSCaoG31<-*?$6Gd*cNHcB*ZD@uQ3DZmNa-uMNPKRCLr;X5A,5,.NouZN)RQC^MnI<]E=U-^%5k'G/*o+i7A*X's9B5p#rUc;=",
"a4SH0_f$%MVoE]0qUE=74YCrIt.2AHjWqCtGSI[W4dZ91Qm0bGsg!N#oE/O2=G8RW8ds*iurl,Gdk4dh2$dTY/Aw:6mA0p)v]L1H`M-j+VY#K1a*1Rh4l(DA;rqgIZ_!,HcYBc4AwhLZeewh`v%oM%e:UALBqAStBQp]cJq>+JjTtXe<[L+?-ve,7GIO#?%w8D_VD_Sj?-3IdjftC0cVHpTvtEW@aaWB7fnolEv,[#NO$/W/$5)8eiY#77@>2*Z&*[o`I.i<@teY=s;<b`PgvLiT-LF>>dok9&o+16rs-rl1",
"-V^S5Q)_4<;uK_PltO'?irJ4</)iZ=!+[4en/lGMcp)O7edZj&+E:%Mccr%e]D0f@nU_<@A@:Q0gC.VSeBeV4l)ke_CFV%47OjSr;Pb:,c33AqT^e)p87U3)u?@q)=o+HMLVu?1<Tmj,A5,2<2J`/BpS%KZ&pJ2]5$'8(7nii!t@KZ2rahT(EQ];n@_6V(8JCDOT+[N4=UJ/eQsK79V/8)Vuqf-Kwu%;]c%`cLWw/<[sV!k)KH*JE/)5KUQ-)7VIH3/9S(BDKhl>7VIH3/9S(BDKhl>7VIH3/9S(BDKhl>7V",
"IH3/9u1h@,nJmu_OvFT&rtIgg5nB8d;iradJ>+mpk;;%kC3#hA&Db:@;e)c<^!OSqX2Fb%2$2u1r[tOOAcla]BY(O9K$,:THV9aR%J!qN$Ieg1Y[Q>Tu8Nv^S2e*26wqF-<bcUUnrNUco8&8+ocU-'o*?57bLjX3w]$lBKAMG&aW(#r(9Hjb)Ud06*f(;LL!_uHS?G5W.vo,XKiVBq9_lYS9%K/GG8'_<<N]KU0a+&L%.RZ6B8FTotrEs0s[>L%,9I/$caZd>+EL7&2u/jbaD#3#g;OY!ghd#>^pNT#kBc*e",
"p@)>lWh9ueDVEu$U/):1V40Me5LFnhN@fsMbcQ87D!MIM*a@_R.X6R[eTuU0!-gYp$!EtKR)IEqcM&$UdE@MaCELJ;qeM-l?_rPgq<;2i^Pqw:RRqJ.0g9'Rl:Yd3I:G'FYbm4aj(`3'/]B,tK%uCq$5f'X7Lg7ij<]Nb0`eW=fuM$.#6<+tw`[Wk[))7):'YcrBN2&NoQ9u>HT&cWt,!oNZWC;Aqg+v3,*'%(iM=7@9XckC*W(XdX#6hcfBe+iP=Yc<1*)0g/U).PaO74h>$<4S[`QuIs:O>UTT:T9Aj8o1",
"c`Q&k>)AaN8(IOkp7p_hZH=p)v3p4'!PNZk^-`g3.tFg%j=Lm:#ijvUl4j[`5PR%kU4(m:7)IScSvbn!dNM1/CGIlrq;Ow&O!YZKNTTWEMV^+OD^+vrTe95/9F-fpH@_<:P6j'FU:_,<ggEmt)C<]c)QTGb<Cm?6H;<kmP]'qMO0e:01Xb'j82?uksFIrF0</p?wp>$b^0f<#5X]bsM7)2Cu1^/)L.(3U&F);@F56PDGR)>Dl#KO!IXmM#X6:0U?VD,`)Y1H=$r8`>]-)/15Pb<0NI_pVe?;!<Z-`Z+]_A_'",
"6dV1YJvSS>vS#]c/5^=&UT1,jmp>kG8>u9Mph5NbneWPGpR8>%I&M5%TQi)&7UC<1k&k,s>$NE'9.H>)'@.dBn&L).n!LTA<SXD6blnqgW1/00;Y_EG!ZT9?n2l'%//^H,5iCU2L-K#@@n]Vimpc'gm>4e@5Qq8rNa.E90h9/j1N3jY=_-1smM0d$QR5u`g4>g-jqlj>+6j@+>m.G3pTJLQM1^d<O++McH;/R7Q:*v0#)JK$EI,akrpE<_N6bFe8Z<&1.#5mFCqpu7K8uNBEaYtk$WcD*:j>f3bm5@Zs,$;`",
"-et'o`p?@G:CsknMJfp+r]#'/(Pm$67!>+Jh2BPV;(o:(R<2c,+UT1^=:HJV,>Z%cqtGqom1e<r^hJr163htQs*HGS[U+hDGg*4h;Q1YUH(#Ei<'Ev%k4BOtptOH#u,h3P7gL@Z%(Vr'L_nZ@ivqVt:ZB.4deU+b1./BWBsl]/!k,S2WQ5m3YA/n$[-&_JkBli')`U@I)4UdG^i9[p2]:2+Ntm5XjZ0imLopg?1^'=W`=<3k?dlC?l%Hc7M33#:7!4P>,)mTtL4R0fY-OCB(N2Pu*UCb+8(V?+wdk@RDe6gc",
"Y*@j1hr&pjV=H.umO''CDAOlm/m(wc/'#3PRtFVCkXX&$$[KUd/=T$;AJVnWJlNC`;um=0-bNPia<-)!8m_o?h8gl@__-&*&#b3.Y5!Okmt%O:DQuasWnYi]jtv.;vTEQ3g:&fA'7QPbBSsu,34cP_1c!RFss'c0f-dc4Fe&hY(&@UEaY5mPsOi#PYc<fU5w5ADH6!roE#VO**IhBSqF8Jlm53e:Z/2jTEHJH>k'eEiW'G1&CoNjNv*mgM#mt+m'0StRgi[[iZODKoN[*oe/CuDEm#<:kJ;OW]8b)b'Wea<L",
"oX!3g8[f*L]:!#HgkCYihm=03e6C)-Z+o&:^Y9n7h=HWa/D(thav'4f8:j6,derP$B>?>8Z]M2&-gD>/LisqB(L(6+;g)IK'We$_u`iUO_nF#j.)U/^90DN5Y1r;jQ7.5Yh2]2DsnoS;'cw#2l.T-R43Skd$(fcF026]I$`7j%kUE-fq/gEG(Vsu!H_;;b:;0S6O!2-X_C!qt(99Ap)WA(:%I`q>?3fmcGAr!]etFEN_]#8Zo:*RkC!r9n>_FI6's)OTiP<BU&;t!6NLRUU;sV@Pu3S;'kBk'5Bvc%lWereW",
">;nD*HPEW!DbBmZgtP>rdw5YTO3YchXklQ`,ei)2DC40F:jE48l/A=M1Z6THPRe+(Fp<]&8`>#DJZ4A;2k8AtOH%M#06M;0/w*w(Yph9_s3d.oD)'L,U:o_$wU)1ZYd#L:nW4,Vi>VBM($)i%h^W?-kK-(J)P-D<7NubLM3W.&EJV7SeB!M,F:.)EWi6AIXC)>>J(.VW[QURAgTWqm^Dk_ek<;OW+_Kq3a;2X/#&GRPVM>$./c/cf)7!N1SQ(-s-B&=&h!G4-$:<GJQ>7/TlN93c`Z%J;SU4sZ3A<-PlPh0S",
"'g>C$N'9Wg4`NtjvjCWVRS;wIhdtiab=rwJp;o&2h$(,W_8->]-EBmN0+_=5PtF00%,,'dl?h^+&<-c%QJcRagQ$W=K;FrH':cE9(;7-AVA-7faFBU8B@dPGd;hbuB(fH.@._A3M@w$a'OgEl9tI6:QI/F1BWKo?v_h@trb?/&D&Dv*A-UCmu!'/F@[OD.=siXCU?ZrcSO?`Q%TTX?4KE2M.I(RHht%(;^Vnv2Ig$b`n[_mp&DO`Dq)T@SwmH;J$Wv`aibA2iB2&#KSQ+so*]tuc,DEv5*S>si.j99>6_.%k",
"_Au-1SEGn^h==W<Muhpno9sqG:ipDUEv@=Cb>Tq1QVfiE`1*5sQ*Z$ht(dpQ_FabaclfGn4%9tBB2+6Hh%Y('m-DK8v^_W$&7o#PbpQVJWmY8AZPkKC$&XnsH&8<=kueF6+<7DilW:*e<M9'7iqP<e#WC88/OP8dTh*Rc8th?0B^/'Sg2`n#%[+gi>1uu<#<YCt&!6^,galJS1;2/:IfV)=-5p#K*o';f]-.0m[N&7jn)IOH7rBok5j-B-0?IsW:r$JJi3g(]u_+&@1UBU529@'!o*F?lf$'`/nW%@_A[,s2",
"j^>_U*'Wk9fCIGR4m!Um2776aIY1ongk[F&I#$aT!(i?R)R#$3[KWTdM4rf=V&#21Y9=EASk61e5GMiA00UspV2JPe/@#shEBYkDnug:!rOT*+@Jd0d-WKV+u8(Gtmn;[l<26](uQLU2?6IDIejlA6I6ke#_q;NX#u_-?5`+>QH+V/6[`(-?MF?'tah[LH@7-=]p]rjf0cVB80cIk`Q$6ih?V[=<=&rZPoa]k*5Q8*Q5fk*AQrw=P]>oZ[JQYad$%Tu%0M3)]^*uN$3Mf$US5UjW4SBa(FbN>Mo6]2Xwk),^",
"%kJ0])V:9on::/3MSpw;j7X-]IXVBH[MB^O^FCfmtoF8YY*+b]J)LQ)PRXj8k0fN37?QD[[Mh(b,4I<riq)1PA^,HLNY$2Q53[Y=gP3(-tp4sI]-^_*/uZcLIgR/20oiiUH'BWqN@dAYwNLS7gmJ)%,#dv>eNL&(>DWhI4GYw3_>LGTP7Ig&#-H?OvRu&YWB;oIrbWOkc:*fOSGH;e[(p*##_bJ:mm]Bfbd5`&[5=;fL*]3T[k;_5-BnBiohV#0DrS;?3C^l]1k*;K8nhtqD1&.S1F$%+1:@s<Rf!PSlXN*>",
"S#B4RZfwF?;_g+$,4jc6PG'vY].9)Zc1IlqCffK6@kWb'n9Z-Gr*?LH-.g'6qwd=s2Cw*C_rt9B&rvIB'tG:([Klh*)FQiK[F@hi!0ag&qg>ZXBJ@n8<;OTat_;F@L,KVY2TN%r9-^Up_]708IeRU(#;*4i<lL#W!63SYC?S.@lZE0Aoqsh%iK$Z+=:.DVo6o4sI8`aL=+#]8sJl'$$6LNto_m!U?fmL[Y^sG/4#F`!,#^Ia=#+rd7:R18Qg]bU2uV_$*CC2,/0cVW9%O-2(-Z9NMh,*Xt3`e.>c&Z-_!:Y;",
"oinVesO&J@bdbZOmEUTNvMM+lVr`=%(/VS*r5ve.IP;Kq1Z<mPqfR,h`5#QD?'vo9n)&$jdUjC2@]a!&TlvTi;Xe'V]kYs/;b?aZ1D0t`RUH*TfI#md=ad347HJ0A&oqCrV43k%Fq?*g`4l6d6-?*giYr6HjQMHGIDwVO>,SWlS)rJ#v?4.c0FUsdG_)C'Z[@Ao*uS4/bi6?0otwJsBdEq2dSpg%XCjBmSI>(c>r/W=wjZEY0J8ZJP&c`ZPLmC@PPO>!0k%[su+Fm&spWcT]Ee#*O-h.kIA]wRuhFw#lBNMH",
"B%=8!/^RChZ6H3&.@FrgQ2Gdd]tC^6siF(lXP)6pZN!]r,o'=t*4LL]-id,5EsTRj2Zg>@Z9YM].4/jE]07'Msg+2PA!T:s(Aw:b`12Ef_e(I;%SB/#g6s(L&/^eVLXf'pU5D5-bj)^+YJ]D9bG@e+5;?,31d0_0G_+!7Q=`1cF5mACfR2Unsd]v?K=MSpeL2%`NE4MogeZqg&>XT,E0Ns*;acMTgE>e9peW$:DvEnqLk#eCl^!/tY_.BG;ip<O&LQtTIBe_n96!t.Q+[;0I?FW6gYtWi`N3IMdFve@)dDCB",
"P5-bCYk9/<3)hLf-bFWH1Vo3NtS&H`qNVA'jmss0+vauLq!QuHV+tCH=N2a&PKEWqiGH..PXIF.u'OeZUrjGYD>V';Zh[Zji.&8HJGL/7U7&@<U#q&b<eJ>WXm;7gLw]vF:N^8kl_)LH'sSl.12EF[[ZNioId9K[%#7[[,S.k=@30UTDm`?pu65`e=GbHH.In5@r5AJ!LeI*=QG]%r$vRH8Gw5C3TlL^m(@6LgZ/$=4Yc`vc/ZW@8JpB;<'wwd0ENT,aTs8$kWXnZ(G+<)0;mLl:K>wo1A@spL)oN,A3lRU.",
"=tY4`9o'3::fHU)6:rfIX3idsQ9:QjLV+=:P?/hl'UDH>Y:f0jjVBbMsNiD1!.Y]TGYe1&#w.0FVwca.2_@IEhCQ8,#&'2Lu*7#D7@F>7LF7JOXbqtfb?3J#f$l[%ql$V'T7](ZCvs(R)u;pDL%5Q!Je4Cp<*F3l;1C$*(:pHn+rW$LCJUH'>]`B(6asYYsY,65$ia)Os39QYw?fUM1IHZ$s7irkcmsp35u)wWn!)QM1g4&SXp4-SjTXI[<B'fJnuo37YpnPB0NOSGD9EurjEV#+&_=Ht011lq8kTPKBY<;n",
"72#V;#,+6$!&Kjj_$O4q9Fg#o97$lD6JDq7KV]+@f-#)()A?mV9tVlIbIn].RIRbmUU6;uY6Q+KE;%pWr:-qQ*,=6Or>rD;A@Ew4FHaI=@dpM(X;aqk!Ugwh9JrFDioTuh<&+Hn48T8,JbVn5.c)d*hmR^aEMsO!jUT02IQn:)IqqbD:jtkYQw@(U#'GKiEsWQ^W2huUtue8`+bbe]FKWN848;bD>HeL!$u4;X:'bG2Z'N4Jd6(JL.=vgX1g;4EvQtkNs?VEqfJ81EWDFwHVNwO3h]/Z7!4lo)cw+8EFVIUJ",
"#^igG3+SCq[n>k:2j8Kq11-c`T8=@-t1B-fZi#W7(A;bclPG'%Ouj63A6%IE*>7>3-^v+HbNtk-vcquosfTg8]*v+LeMt+E>F`[fQV!=Aj]+3'qS_dUEf%6fcl$3*3jWjn<NLGPj+aAj,`?6mru54`5Iq>1A1q,54$<TW;pI6A1OJ?)S$fvA4-tO.Tgq((s&h7^be_A<]*kE;jIf?U$K!<g*'kps'.B-8oW;IjM$nI*1f7FI<SJ*4@^'SO/it9U;uek&AU:8Nb%qPfZAm5]nAQ#EKVD[L,Jp4T`mrG4`Rt/R",
"b&75+7_CY.S^ZslV2(*QMDojnr5>]$UePPNct.W!GcW[/d9Tw^5(%dkFIhpj54CsR@C*^=IF]vSIGX(SMh[XJU_a0Z@f7QKIV:[md@Vr?N2NZu5tn/LgA(osl1dY+#5tuiAWMK3LR-D.UXPJM^lPJMG[.KJuSFq18JXH[^u]IbR_UuQ_[h<L_-(eCS10(8M2s&Mo)=(4(v5Z0_/@,gpdkjfTrs8o1*ShY52A:UC,s/EZA29S-X.*@;a7YD4ADwP'g'&M4=lf]K`AfP-UwZIrLF19C0O2s?HN3R9=E*Yj!12&",
"f<fcRZ?K%2,tM-Zlc+O6Fw%)gcKag1n#1IWqK?g+c(YWgs+3/*JHU&`W&8:7C*U;as6A(_6%c9+Nob`@r[M)'b@4ZfvLq8KdD-v!pd;pXqoj(VpGBjl;Z)93.wkQAp:Oi9Sk&WqP(e;;GrO+0k$?+2L%G.HMT-/.W9&KU*mqrC='V.G0bn[Ka3$lX(FLweH-50JUPrdHXRla)BQ%1^]%75HS&fl0(G<APjtf)7kmc`l,^f*!A<0nkkp[u2EBlT2PNg+S8BrR@8o<b:^>oWBlC3G!>$^*j:`):bJL.K*:5TON",
"gUAoc_Yp5%)9+2LJN?+M1CC-$I4IO.5SdA137m?ou^Q;6+8v0QI,g1,kda#m:F?WoF.4$%c)@hLeLBO;^UZB()_02fbU-?Q53ut*(AM]LYU*mRJQMa)n.TK&N`cIJ,,?Xh^wSq'5YMJCW9vO+b&qB8hX(RAgk<X7)jc*K0[sH&?:w%(R<0n@,;7+%'B3B;W(334Y$@S.L)l<lw'G.TV5Q315uCQZ15Sr*PCh<F#.g(2`;*F#o2pPVGZ/lk*Ct`)T<&2[foDD;X9id'aa<<Dd<E5!FpZX]<OF`H(J4(njWLHI",
"jH@P4-*lLECn*85;]Ma'5Xf[]ON'C<SM3UR5msi`0i!bt)nnAER9tdI3X2h0.*oUo.cabJ-1U.1EY#v'5sTidf*l<46bs?-WmjDU=r_=U7TT,6PvdmD[Y;*Nvo)^]lpuGN^c8pbh.Is?r2v;=+t(oA1/1+VLhFRYst+$^VnuL]oUY)4nOb@Z:^<dM-YEwSD8>SIEBRL.&)@ar$7-?(pN3`Nb)qf;B8lSmO=JL0`4+%&6TW8%&TW]0Z&r*<Vc=rg/70>Xn1GNFu40U9nww_RLd^89qm@wdvCt2.I.lWR&K.iS",
"Fsigm&4dikl1P8)Q6l.uf3X<;)>n7(rdKQiqLk:n7K('LK(NG</cGmZsf7Ms=ff6TQVo4]kHc1>D>e0$0#]m'69kW,%8]onAY*-fIs5[>(6J>kpa#iW8BI9GW+Vh:S:KdtMBj5>S-:n=JIU5^i(hr:gmT*,tf>t^F+ef#L^L>>$AYZClaQS.`QG2b<OtZ!^t!]al0r:?M@6g!fqa8.426sa]--D4tjd<o:40@8l1oW@Z;(K6gDPg*2,vXGbfMaYrU*m$ZtUuC_wG$qZ(_r#3>m_4.l1C_OR$FHgEICKYEabW",
"kW'7k^07jWH70ueS-So#O8%gTuRK@@oicu%2?v7p6ru-!%PA`!>&CdB=)j#[I&V_//:&Z*p3BH`+o>tV14/;Kq-QXg&-O7996r#9)FP]VP2YYIM2V*m[m^UqD/EJ.+ta(i2Q+E*_vk4!6r+]`qvuXeh/Ye#rh0clAm]+=-e*CMW-fnaU5`@KIdS@Ke]os?p7@BTuEFTsBVL>Kpi@EDt!Q(aBNQv.3+23@-obb5Qq:%g##b61$utU]D1RV*2^U=;!YR9Z71)PE]r7;K&`+hiA<e#I1&Nqt+&/*&;@(Hg2-VUG",
"0,<4JgZ9Z0tP`rEI+3uS]`H+7w%JM=0w&XglcoGK+`fR/_1gL,T:=L,p%a^nl2clWX;N637#.s,Zs6W.8%@XZJLQS:_gdA!M@6T-s8pj;t]]nVV1MW`60BrZ,HB.a,t:?W;.pHP60:wAL#^L;NCQe63$*)O4FCM*^;s1=$L0VjsBsBque+Wd+m$o`Fu?hfTjjZ'[@!NH`.)ZqoF`vCc=)D,nw?*aKNg4!bTe9Nim.0'Sr1VRnFi(AD4N+H'JSHJ.ud8Kn@`fcbW9nfj#8vpN6genrJt;?*n=V3:QMXHYiKsS",
"U$PFU0(`72A7<G.0inH?=2*pb4w6'eun:A4!pG0su:Q%BJ4t(;CFk6,wj&.9&K+]#.0/QmP&smK)9Na=^U)F40`.A#c9qOAs%F6_`aM(*;Xld^!_?%E81QeV?!m9AZSYV0T/O(iHK6l5r&>+]c`v(cuu^+]AP%U*Wql.cc2>$%^h*hl.PbBhJ-[!%bs3?s&PQ;u.tt!:+v1@k_,<%3h5$(t`n.#a!V!B9R3Z>gY2nb:R)M[c@E%Qk(_g?tjc+d'JqmPkDv%*4V,:W#w_<WZ2o-H'Z9S-BROMCj%)M>^lwiYl",
"kc-+-BsPp4paSs*ltZ.j!Yb0)[FYL2%6ZR7h=bG^g&sjH@Z7D7NZi'cM!9B/MAN<==s<)rqA?@,'og.$?U5J.vMQ/2XlaLKd$&:WN69TNJq[7N3<U/RaRKmM$+L9=s?ws[p$UJK=?9)UZ$svguaufpjZWL1gPI>b@^da1M?;:Bwn<-Iwu3V1AJ3QRqJS8JTakGrM4PI$M9Al^4CsZm2L`E&5&CY90i'sMN$#WZ['!bAIip.K2%;T^&Oj&M>c-ATU93;`@ZUW;3(#-'W(9Lh:%A#HG1l[`!Q6+Tp7R]/j+#fr",
"sNw5%beFC??5e>B:]U]0Wvk?^F#fo&T6^Ut+7G$)n-Vf2Os?D]=kCv9<./$le4h9F#fh#8O>n-4GeeUUS)M^N7R.CM!i]AB675u$-_`l1&;LC8``G@[(u**rHT@r9La,Vm&/*b*wGQhP[si(%XIF0FATM</2c]^K=JXCFaj^l>vOtU*D*lNh;3,$Zb/GtpkqqF/tp]er]uRFG6&b$E)1;-*Q@-YjUH9*H%V7<_(>;H_u],2S?Elr5j:e[=Mt+.l3la<f@f#$IV6^eB+w]Jfa0(9j/q'_p26ft@[IOGE,2%Et",
"SOuQ$/A!3RSs2SLK5mFS,q8R3bu>CgRc'WeXIt%3I9&EP^S(7[fnuof;NfZtB=PU(M_:17>.,5DMEvb5d.0HN^sZ7FHAGr[R6'8q4H8!^X2RSFZ`Z[osZCa/,:m%Kbo>cN]OwF5_^Sbc*h>#I)jC6q'3Y=:r=g!;;Gd]OJt,ep'Q.OY!]`[[<W+n4lu+=!6/;ZXgZMhqE33X.i_r;V@'9v*+*om_O&XVe`ZV5pA`;Rh2s=.hUEK^c<A?o2`Y^sNEIQrPvp/qecJ$lM%4I6aDcN.V3U[['1NOJrBZk&Zcwn#[",
"X])gAS(Yl&:/]eTk$[XWqgU<@X9P@GBKBpK!SNM;r1?hAH-+1fhA,B>g%iSC/Igin@9k:o-3?%6362?Z0<p-Z!4U/q[MJTLB.G&Kp$4WVDG,EpY_L>OlKM0GN%r9M,.o&:-Vj?^u33s?=PWuqm?MEp^p%v;u!Uh&*IWbsY(s9q2ajI7%,9f>jn(U(l7debD1BAi,WmYWs4Q$*9Bg9$6$lr?b#pNeeB,w8<tGnJLHiKT?$Wg*&,1@(bvG[dHFoF+66ov#)s@mND^bo#*jveYP68i-Vk%R6>Ui]sN$TepE4R2=",
"c7J`srE6)Xit=bN_vk]ITiUW(:kc[d0hmMTMZp=8jkDh&,fSc:-U8ihDF1Z3M.+6smb5al5K=`h+2Y1)eV]Y)FCY:rsX/oM0UOToT$(TLo-ibS3OaCN1YT<!ov+A$&7*3O.uqom2*%.p^.QP'(`OttKC#Xuq)H1Q9YLpWU`pAX.ec/Bt4t$j1[4>Yc!:bj#H.hjVL032Irw=CkMw)h$+R7@c!=dpqt2c2c,-=8B>f@*?Y:s<SNah3%2.cDu#iOR(.Me2U?FqepKB2QAAl*ejQesL<9IWj<(o4d;U,CN3e?qa",
"UBT&NV/ej18aU@Wo5o(ZY'[B'eO$Kl0c>6mqcWlq=Zug:CoO%Mq5I1U=*]p]av#;eaBpVOG:wm)qJvqda5hT)0OnRH7PhSVqVhpk'K*s/B4NPsE/(vj:CnB%7-=c*AeIF:n,pAJ7p[)k^J-W#s$Q`-D;Wn:.TfK&v+X&H>a5ngE*;0'B.,?X?1WSCN;w:tSWr?ZU%)Jd]@3diRNY+c1=C9QniGKdei%GF3*Hm4Miq2oOPpRh6id=s&8(+a7hd>F6n%'&<,=(ca]E`8p>n:eOMOOO]7k20pc4:.Rdo&@rtWU[",
"Wtr&0pr:T[q%1/l0abT9a6mFLS6@!,XRSek);AMW^+^I19sU]RQI=-#b1JI0O5nKd^Q=caOcX@SL`3Fq6P&]kOH*I-,nS&9t-%V#3F(Me4=8r%:K1IBi-crN#*6XThsp'`4W$854>qMLS_FueQ]&VTJtMror38]N396`7Qc4''DZ<Y:&RjiYR-@?YB4+&VPNS9,u$'QNis@#97.u4lLsDI3QPii,&0vi-$dAAdlR:-QT-/LMN':hV(w4GL!A]1?&d.4O?R'gP9n<W0^V++ht<_dAAt.13AOw@nnO31_JD%[t",
"0vWOdW5f:-?U0.ZPna_X+c)9(PdZqi7B*@)QFu-OOr*1bs[,d>fPqWT@,03THcW`76.W`tgCb>8_L93H@P?Iak5qwW,Wv3C%B'lNV1Fi7@w3'goXT2KYWIN^Z.GG`.>fW`q?mKB&QZtA!R:Hc-h)*QCEMB$sSPXtfG5HCQJkpU)m'6'ZB+B#NCgS!-Yv[G]#W7pF<t,jT!8C+;*gQK9U66i:F.6XB(rD`+L=0N;(Z>4#`*!,:k6[@Rp8w:*e&pLbn'i5UBYwqbX=]fsL@eH'34kh_erXRAT%[VRHo%,htQ%f",
"VtjeKk?c+LnQ)#_UXM(k)Nt=jk?U<mUO3Tk6_qOn>_Y5iIZ^MO.vXS)4cSYj'1q`/g-a'k*d%5&!U_X^'&.)e`&eL[wN/RZ&]]c.%/CZ*A(Nt<D`;lgoW'v$QEl=.SF&c'KG5S6],Fl4:`I@qDbD5e1[qD#GRWSKY4%K.M=Djmo;`&ZR&]lMw0c&jtjk%E;3OZ?1W!`5kO6!O[7AC;EtY2l@c',L^cVcEaZl.?Ud0FXvNF6Ct;DWiP0,;fZQ#S9ZtmE<1D`t'[nhGAuUImH1#N0:6,)QMUk!?KK6<`)M_oh*",
"7nEQd<gB,rKT)p;&2N:MXHN>#$F/<O(!$EC`G&eHirj2hhFL5AX/;ei?iKsKpIGvLbI;uNi9Ela`klWjPN+>;8='-pqX#UHWTr;,GE%1#YK].0patds;.<A;pUog:RV@%.Ha,7=n9iH[45Xhi'.&u/#UCes6t=7+!pK3OGRkh%9%[K9erOA3*Yu)J!R@d_@f5-RjcWn[suXo%TrLF.sJW:bFl^b(/8asMv!6KrSC-Tm#Evab_4UO@c?w&#%(8p$5gj<1?!b[-AG%?1I^3&<(/C*84$$Gk7jwd4`GgQC6CewE",
"]u)n@2kL1ktDZ`1?W:4A:g<76e)IBiK<Mo@0>3qT;I_B<*B4sfY)iBG-^NWZYM*SMX/B[8?(j#fI)t67rWQwf#G'$s-lE6/J<m^>@A%gok0AM^l^>U&/.cU5@!:!n2hTs[,0!)?'giD[+oj:Ku%j+OgtdR;7qg4c[:ADRaX=RgM'[#;o(Q?C6lab.r!0ip(K(<C<Zf0:l@<_CMEt2dLN_L^]uI#3q5(.XAf*D;cIQP,41u@]mR7,m@H-3TlMBJ/C`VmH;!#-Z,?F<FfA$t>!avdaRT72jr!a?V+-/SARl9)a",
"XBGD4>K7;<vOIe@)EHA%R)A=>>c/7gOs5_CP%De]A^jr-g8QCWj0Jf;c4hAgM:Q^dQOO0!t^&nb0_]a?_VJ@mo4?;ooFiAji0Jm+I@ODZ([3l8h_Is'B0XJb&Ev0kod:rV$7d?oHprcA&;[4>agmdk,nFph<,1qW[7THkClqHGU+Ug[i%Z6Se*GNBjJl[!ruH)h[Xcv9,q$h,0k$Q/R(8M(69vV,=>$7Q#e7NaOXu'A5-[ffth_$jSW>@)B0d=>#AoK*3BjUg%$Ierl?0THaNGmAG@IRm8S<v.u5&m02dbRE",
"7An*_iAm'W%wujE@_nwtG9Wc!&M<#E;](-I;XG7L2#M)-VCBYD?Zl4hg3@@)As8%u*RB61*eI97qAnaVi^S*=Oa,aP^3Adr7KCnnDgjXq3hjjU(1[ARfV*L4Q]bETol@,(TU)m#''FEJo409T($qZ'=k_N90?cNgoev.<1QRF@$BppNtRM&-i5s91qv7J)JE@BA>b#u*)tH<,)b/!52*G8TG4b%fDbBQi]Tda7D`9_52HHwt;@3sA(`*!ETG)MR1Moo/[XTim`[>7o%X[J;XlBV%O=RR:D;/3sP&<vjrr/qW",
"!A&lNv&d_V>KpSj'X+T]&N+OeM=-Ul5EYlqZqbB6CGCp;<3J$iiYA_Su9$G&t`X7`6S)I!-8`(i:^oi^lq!;<rX.:Pe)e`FeDiC!iNN%tC,](oP,bwEXSRho!nL1Zbpd26I?Z7!:8j+kqDmW9U8'wi)/O9.ep,*B`@N_^?>8c).#M'!FhKEcn;IU$E.HL@1@c>]I@8]_mJd)Fice-%qrw&T7InS!f=_I+)m/#J#JqOD6BpcHPMbO1j]o>>?&MeM;Vk'`h])[;,g[1BFPLG':P$@$%BfTs/gsYA&(5*SJ@s)H",
"4w%?4v[j.lCj_>MZiT$EK-kVn7PnP0C$fBma;RN!_J=G-/q<H<Th;r#Ykld>T8gXWa^]VFbjn'LLH&F:sedH0`j)i.$Fec4&v,Z9EZ6F^8Xn&Q#UKgFEdOsk_:p-t/[TcU1,3iDCcu#W.?JpO<54F-vvPglCndaqJvDA_nHmGN[kiE8ZB#=/+o#DA$a=t<42o&=RFZ32dL?Sh+<*:kP2#h14JCB4N^v/8>MLmBkA'Pk+GVa9P$q`*s8osnje10p*BE5)TbD<RPV[G)n!0o7GBFc=taOA@;*g(`sGC+3;0,Rt",
"[Ges`U%u2V:++^@M^MwZF<@kW<]nY6^>*kXnD^B)00uD-G5R_75J>-[O]mq81lUGqW6f3t+3RPG&-Z0P*%7;iB,w5,b((gc$?ka<Y9P5.d?,^j&k0_^2*4Y^vMq[]&UoX'N]p(]rFFbbs.OL*f[&YcR>-s##J3>D94l*r@M3H/v_SbdBML`NbB$%q5dY4Cl6u62ud:[Eewu;!A;f@`990r9ifPm@K!a7Z0'ZpmAXwC)K=,=@!wk`B/Bt7^/ZgT%:u:NXril0Ke$=5,lVuW)Q6qP4F,2NZ06BR&c%&u-Z;(rC",
"vc@R[$LK?T])MPd0s%$ZV6BD!sSV5/AH<sR%$Sm`Ei1&)7$X*+]PC.f!@(<fiFNF).M:ZT)6AYg#uqbKU=8q]1T$;3rv_c8tsE)oD-Kgg+aUTY?E8[<pNb3nmjerpVON?2N=L&oW@gThc(W0`T_gJH;d$M.IRMGdAsIOZ06HMf!#<oJ`eotaA^l;$ri_&]%E=rJLc,bYHaPjcel52fC+t_9*M9%c5w3+dX90FL&r/%XvR3W=vN2Lk?f!#p`*uqAPl8_At=2v!OKSA,KZ/llACp,r@LiOXimgO_:.2mPL_EkA",
">M2.,!Y'YYfNDCjtw@:K%nbF:_OIFpC<@]d';ukk!Bq,;weqA=QW8LgK%Q?;FeE.gME;N@J:,RVqAcc'F7YaSH>RLR>$j`F>OSKAKY5:seP%bjAq/8Nw'.CmEvS6.!lY(B_.D@VdZOhi]P^3oL.GOd>9+AKnKeN19K^A6PKl*ota#<t$RZDHb#NIDW`60!=M['i0MiH?u6iuI8F9+D:S;tUrg--mA.piC>>%1E8F*'>A2Qmss%<1aThE[(eT)eA:FH(S+Jt-c1/'R[WSo95+ShZM/g,Y1%2DjP''s4-D,!L[",
"j*&lABn<rP6PO)Ti$RLN1MP3&F.h^=:M[3Lfr;%%H/.M`qDST'_^Op;o+f(JTu.9CNj38^ubo(m$_D<UR2):(=H_ieCNlvTjnv/tK-Mq]m7@56gM#FS3n*k^WgH1Y,QDEkjmKEaGMI0(UhmV=:l-ujZcQ5C7gL=`Eb.'Y+@Kb6$,8pX(8S-H*24!hC_'$bV,6PB_1L$0-No&_;.-K!sHK:P.1t2PE7#RlA[$Z%@Zm/Q>Uk!15'-X8V$$1^(OF.XvLRbDj`[>7$FCeZnNDWPmLp-kR![vdt2]4h1R[K4>K7+H",
"gL9MYJ38OB],k.+]_L)Xt5-cB'1`M3nDI6Tg5<aHq2s!<+HW3o8@j_<N7wuK?&G!0m6dvN5q^?D-0+LXorDT?BTv4Il4['-7`>t%iJYD0ktotqvoIo+I@Er<XWV53tFC7bkvJw7X]SV59HP$`_D=E47[Ajj0P,7h?roc&gdR!P:!07*Cv@'?n3Ovm:h<2Je;V[Uv&OwQ4nmb+/(H/pG9;3[HsHA<7$m)YT)U?&SWUCq/(RFSHIkH'ek&'J_41<!`+C7b=wbAnUBu(^I'D<+!`&L<^6:mOg$(G:T&t6!LhOiL",
"H%c9b5A[?PKpTPE;rUsLfk00m)hcE=%Dn0$w'=jLbh)XCL`()QW:*Vqj=R=mJ6$$,up,JH#.5JH@EbJ&N!.+Lti/uGK,WMU;M.7tvE^c%@KK,6gkg`Iw^G_5>,D3&8YW&H+)dK]GlOHOS+E#*I+'k6JtA`AaZKp*s,)*@mtPe-,'P/,4&G)>C$0_bafo=#$)pd;T,b<iI:+?N803s27=aHK#:4!1P7b17N$j#(0b!T1n!7d81^Bv(vX8DB)]u*@a=k_X5aC;O(/1fGvV<B&F@okk/Lj,I2HLgWWH;7DPe(Mp",
"[9[eVpKQO_N=vqFC<0f!,7`8H#=%bl?jXDT'`MRaYed%jcH^j#0i,w,_EtjQ&rh>*3%a-s#)m_.SUeC]jBe@cGWSCm)<0%]DA`,(KujLWj*pN<>L7Z4et^Ej]Xg@cvGw<jEei!'DYhk&PhWSbk8k0g[kld5KC.sT*ldL6<s^h/Y!&Knl0fl-i[W<iQ=Meo2Z,s8Olc)-@YEW]BXf[:v!>Ndi-so5ZsQi.#bUFWPjLEmN5j(e(Y@,7QZKK6^#)UI$tFf+)f'1btvGAn.mg[Ph/=2(MO_$S<3@0%I41Ah^D_8r",
"+DH'g3r&LKaZZ5r]CF;)vJ/RAvTGBpE;`1's1:-eB>+5jY:]UJ/_1HJF@vN!pewGLXWroZ2Gss-.59*n[91ge&G6VrB&j.d<Nv.N<=qi$kq&A#,V'@4vT0#NtYtg%<+:=)j,7R*D:l#CJJsLmqi?bp#S[b,>vfc6dG;)K,7c_jEkd$ZIv&DU@R.r4RC=YL0DsQ(@:s9,`>j_&2d[2_2->rR]2&?.pbGWXr9$CW`2uCdpjnGO,8E,D[Zh!E>_n430_)Ct>3=QLf>3w8vd9XNR:SA+%g@1'G'7Un(#Xemg#?H&",
"'2N^F8U/2_M!*48%c.)OpPuv=H1g:?F/'U0[i$@&TV_oU0]w')$YC(F1C'daKlClJQ2[N7vR0Um,IIwCOX^g0_ZXmM^''Fe@r;:2h'CJlafB5`pK:U^q'^-X)lAj%)MMDq,6NfVa$NWR)B0St)c_G'7Hq=51Meb[LSZ=J.<3+k@W@6R14[I5G.*PXFotmtBQmYH_j%:]+HY]J,Q.fL.wqE%DiXY^H-qc)A44F%L#^n[Qf87B<l7jS#e3],?e<k>wlvukNlh#UoTo<JcqKXtZ)e$C2wa0'+Mj%6/@JLDw;7#/",
"tRPP*t1:)>F[?&8f@Q2)6$CYp;qTlMLLSd+:2.7h.36]nCmR]:%8j4Ar#<9[:h!M_o?IAW/8Sf)1.B9mwV67-,Xs!T`ZYXiU!6c:e+,,=6a_m%tGw5$NcL(Y/M7?of0,TI!(7wr)4N`1+XX:fVfTcp`#L5@km81OBtNgla&XWDMW+#oH&W^2`NwH;%nSoZo3.?cS7_v3hrd.un3<%u<NcR6%i<CPBTc^qrJ!C9F^$s]waUq/<OGiu&7@s?`,$N4])<X9S*!lNSn@/VN9>m<>'q'6R^0b@nK=1'2[ZN<O-V$J",
"6Vd-RO4E<,FnPC]9P127$8`8PBK/,#UENqtuw7^PUNpt^4a/5RXEgjp^nvfPawLue-MECu8(aaYMdtkg`SSG@)aV.[*tb8Ow'i`R)r7#g*FBf161goOUluk6]id?]/Zv<0b('r9t^A;TN5uR[jD<cG19'mC^:dY:FM&?G_7H:nU>p@Xo9IV(PN%WsVsqob9#q>'rJSur(E8Z9sY0:F`v]LST@,^O-o5jt]@0%XLD5P)PF:ic:rFaPBQXd$`W.95?S]3m2K4q)lGm9mFO[^T>4Pg7nX8`)sa*B*5Qo'L1JWRr",
"VlTOD#i+pXdOt&Z&B-'Yl945CTcNqo?b'L.Q;1krJEhB%k=EfCfN9[#-^*kGcm3(rbEPGDmWoG'eFv>B51u8KOctBY)7;#bcLl&g]wXN(-([XTfI$213$;;AphTb1P9KCq_7;AHB,5Q]-nZRb[,v`4#5_gGM&B6QTI5g$,OTb#^:QRn27DQLPaAJ1p2k714m/UA@=@4Bs$J9b;j<J)d8>4)j-Hk26tBC3uhkQ$E/>l;`3J#0!(7mGl0#;qn)J_2>oE5Ssp_t>]kg#?3$?GcBbYQ^F7D1*'8gw3qF5/b2lb+1",
"2[4q-c(gs(tMc,Wcf;O<wa@+!!CUiO0+EvaV)p.)v)]qZDj12T[wZMMnDC*86X8$YO[`J)O.IDT2R4vLZ?f`asgcsjN-T>)1dow(oZYsPY.q9Gd7nis?5AeDJiUWn7Tf)bG>(AD9_?.LW@K5L4d:XAQ<il@)gdU-]%uUf1%rlS_G.>9R#mnBZh=HIKn^[0%,nC/U!(3cu3`FB,6e2XBZt!;c1q,GanF75AN$qGYu'b:nUsrIg/tKuRBL-//</N)#Cm^Z2p.M0P-9b,[G[4aEOp>ra9`'n>F_PN&]Lf=P-S`8",
"6(`D1M-)Tc#p%*$us2ob056@7f9evbtJ0Iq4BlOsJi9gK,'.-i+$0NFDgC/*77!(d.gG1#?8jR).sKuO^BA@Uu2X`UM>NEq%SSVpQt'%h_&+Lg7buWCp!jw^Iu1/+^eqr*(N+eoI7_D753wIM'93).,L&wm9PFj'%CQY=LJ<kJK_n6bF>Q7@m><3Yf]YQX-_hO#wHEY4A>K^%BJCBQ8;CRUw-Jpa@E[,1)k$a]C]M,@cYY#G/F(52IWHhpQlw?JcMiC-/5?$K$94v(RgaZ*r+u/9'Bm!cZDLKH:u8<n]4lQ`",
"4&[;@&V5Y.(+CMCJv5b,U*<7pE0OPu!IA_r<]Cd=9:LG-U5e7n+Nkble>%1Nq8ErOh?fe>i=>XN7KImC3tiJS7%fvaC4;Om%&):lLM9YSPaPW!:!BNXp7qFE^:nic!aX_5dYo%mErgu9#Vu4XZn)%(eRQE=*VdfK=:pA9(.7*XVR4OT6Z@$%kT-+7lS(@=akE=4s4#)0kqX1$hqn`6BXCk;fbi72J?eCr_ta=q'IctA@d%><n#c;k*fc1!1*_h$h+3k^dLG^.'3+wW0`k4NPKA*%n1D9$qo]CT$k&p,lb,]p",
"06YA7<MgJSjVe^t16P#:$bsLnv>%wA29C.5H=iS5_&f5hPv%%B&PPW$!F)S6d$N;/-p![/6n+8MBemOm<PXm>!pSw)'$:!a+;N#hUKG4>*Nsq0-W`!C;2+5d?YPPZ)9KG?3>Fcf-jaC33]1W2f5tZZfMZghW-<=L_X)j=PQ[L$V.':*m]?<Y(_6AnJFCO*NU;?Ga;`c^qZ8EWT1#AC>Bv$R3?g7mF^]'5Kt;lJj!imZ,Ej`%Uh3hi.5VdX!ef]#lVPEoRPCdK(H7P=d9gITNsG!]j5(h3ZZZZK-ZwR4o(P:9",
"`Q^F*Giwj3>RuD#dlBI!AB#jE[`18XUPlRU/e#(m?uTNf#7Qa:Y:Lh.MIdJ9+e8%ncmBHod#P>Cqc%lI#qi!i@*U[4go9*(86U3rO7quQe=_%.-K*oW0/`%LAX2._D&Rv)p.0ia8p=S>_'a[YkPTF!sfufO>(caq)$HW-DC%n!-ml`T'!)s*Qh$i:MJ0<,eo<l%MsAInisl0<^h0t5@jvO1(naSj/?p>bw.K(];gbGMStC=7[LiGQ-Ow:5CiS6>J[H!.&4C^O(%R]1aK^d)'^G!dn$R@OpHIXb!>/LR8ET1+",
"/f'<:j<iU^KOMeTY_5-`/_(dC/H<H<d.WW'tTaGHV$^T#_4rw6k][r[=Gw(C3)f(gJ3V6AS+8orfRg^MTXrnYh9ACb^J8l0nw,9Z:(,KDKaH[AHHwA'c:OA]UTSc;#e3E<tpoJEh:hs1/%Ht9'%acO$TwRA'i()9JiFbQqLR`OHtO!8sN%]WCKMqbfTD=l.KERQctbU/d(]k*)[m8Z1;_(nuT5sb86I9hXLPQnV_>]',];9<C=M.duw^Skhld_ouYp^iu<qmEBqNm!pW]Jcf(AM996r(r,<qsEHdb*)5A24?",
"OSrv+F[YY)vb:L=^t5`^gbgC^f9+&9=cFL*mN<F.N4f&mc@i=b._0Qp2NlJS&gpRl(o-H2Zk:CCCc#8;QLEkh6R96lQDRWYa;kwNU>mVAF^O8GK]Gib=;>B6=)@V%$Yn7)*?We,sBZMKlg381>wHVk]6p-'(:aCV.pJ0Ppr!(OZbIf=aK5h-RNA.pbb;Q6gMI*<,JpsW/AHGB84A;f,3J-nrqaNL,hdsJ4H3ENhf!'T'3BeRMU;=$nPoOJ.6CdJ#6_gq4ZD^ms7evT3GIL>#tm[3J5.Y'bf(1Xh7Q97F4TLY",
"B5)lZHwTDd%1<_bNL$e7E1+INqstRf@Yq;^GSdC4UD_FY@kb4Y1geCq)OeScELdYP:Qd=R>,wmTDcYTM42e?>AXQ;)*,_Ai9(_+,#(+h1;?TLC(%ZSY((fnTwCS`N-2,A3;lI448m_Ot^RImq44$g?C4YeQB)K4dKJtHGSah,T=^G*m%2$aQ3*UZL)].#>HJvaMhvE%3:@Uu4L1gTP/;wJN4,HtjtPl4ZVh?K0!rL,&@0If_wS_<O'<GjA>YB4pIOo51PT>nnn`:b^m(J%AS$:Y1/qB-;C!w<rcpv5R14Jgt",
"FejtS>$^1#=9CtUT`01k3YAD8!%$`!ZjF&=+gbm3T9f=&18!1RoWY-pu!ov18tMh9]`IMhAF`6s8L;d>]jLeL/!W4Xl#HCVf[o+SV[]gYr;FL^9?81+:pJ/)N^CSJs%O9'iCR(QGg;9Rp&(/JS,G9[_SHjkMB*Ak@k.G4kvQr+b0b:nrwLwg(:+lqhPO;3#XKPH5J]m-FY6q8vIhT-[3KI3i+;gpT=s_>+U&/W-Nq*jA+()h(XMfPR*hs0aB4VJJ=J?<#955Kctes'@8G#)H?`09Y5)$^_V%6kbGQZf^(Ig1",
"U?^<i1*Jv8eR3D2:Itw9(%fY9h)Ai;fegNGeFk'kR=1*Z[jKc7w8%])M.9?ab8REa%NRagmH$*Gn2g1%G9b+RoGH:N5j&;:A-%wC&k,p$V](?$b1nuX):02[#%C2X?90e6wBOQNP`4k.kBQ#YL(;p1UQEL$&DW`HuH+74=svL>RR>.g>?.r$WGQmqAYsbcM+_Ndseb'54Bd/:MHfrn-GfJ)t'.C%MRDO49b4e:R7PdkZ0u+i25V*Bq39ZO<cYI)QKP_Qs$aS&`$Zr.3%enCR[O87%,#1PWTg<,)Z(_m'wm28",
"*G!sXqii<hn#%!nE=&'4DFE,Gr1E7/pkoM(F=)30_cktV,CM#9o*Ym?<9oE-2fR`S_@IWL_X5a+%vhu2JK(`WO7W`CEU8T2j2tH+R6_GgD=b2TP?qQ8mht:j@!hdRQca198nB?lG=%?_+'p0oi%$*cUVlwdo.]29pL;R+M!!<??N[@(vNGuFbZOe+b]%-?f#T[0jdnvXW8Unc^IC@Z![/p4-n!=8JiP-_2`p^0]dB+ND?aa,Z*dZXYdL+&1d-qWL.YJpXv2gb[)lJldBq[(@*MvALAbEpU0pG,DbH0!nOG[1",
"Gmf/4]aNp-w*5N(a(JHfr[d^c6gv-!<UmI]1dhZYFs@W)30Ee1gBkO;b'ZaKS(N#<(?KJfSV1f#GMS7)u6P`p<,+<#wM1V)Tgp+>K_Q,BKe0Q6EnEeA,i7@#V6#!5s<EA`3+Ti*h;'K&81bF%./K_X/wK38eR=nrcM/dOGe=_`oh[M@&f<N+hXL?C^KUsAv3wYT=uXR,/H2VL8??k.*1s/_Rfg0/to4a`o#t4h+$EtP?nK[mA+GcVC1[gDQ>&tMS%;UMf:6;$52R%u`a@meEBNsG(]3BT_Mv2br'k<dA4MeC",
"i8(7`7T_%9DQ>uQ6b@qM=KZH8e&MpUDw#f?bOFi_2k'J61]Bq[K#@ZC2eKF+8v@?FYp:&1CB]m]:Z=,/n=fQP&1MBWjaT=trw$+:?Z,2q>Dm1hLq?jqf/t:!ne7e/>Rrm>bWGKm1p3w%9.sL,VPS/qJpiJqur7bAJ:L%sab89]eX^]erAsKBwZ-c,OK%/!3k&RI9E01)1G#[C:aDhsEO<C^4s]J)>hQ;]Lf8[`4NFB/G>j]BJ4=,/*/>9$6JwwVvSP/@^+Nog]BsgrIvIUsY<6u67wJ'g;NZgQgl8$n:iN'`",
":bZ)+2-to^H'6wCN4sb3eTi>5&Q;#ZR!&e+TDhBQrHbUf=CL(%UErKi'1]7dICoWX,UB^b?RZW$m%<P_I3@]ov!+ED;Eq]cRQY&NvCqVQ=K*rsMV77q)YcfD!)3,gS=hR'5&^BsMEdLC]a6Q6ee6i4s4Q.nmMMAJA:oPVn%F%2(v<'P[TYvdTg_JV^88%`pTdDnRakPpG/j-q7at-*$aDkDd]1^2R9I!'<n)<SPi'^rDpA4*F8qN)wCB9^j2mV#$c,l%0VRMc^95VG-Q]=[%8FJdTHQ(6]Q.tpu[vr9_,$`;",
"J^5Yo(2vVA;4(GV32=GL`IfA`K_b9@oBoIM$i96sILEnjTH3dgc]paKe/fYMl:n@TLk4%]$43dgd:n93kM2.ewPC)8Qq&SQZ>Xt.=9vWQZl[';X-sP%aXZM?;>np$c(He!jmrfR^kN%sN]?m@0VqLOQV5]L^MchP-dml4G`OZDonHT&9igW8PY,4*j)`LYa,VBlj.h&OMX>-P!qK;4IU1.!-7HUh&@3&3N3]9K]t:M_r(#)dd+sSUF!@+L#n?&>jq(uMvZ/hUd.YBU)*bHt4o>633bLHXc7PN]u3iW<wgd<Q",
"!^msLT#5@CXh%b`YEYLSjdj6^1h^_%U`G:Nd/mta)i`BHQ_cc60()j)NKc(/f;Cr??TGcb,Pr;YN&N?1+&XB]WVS)gC;n4E/F0MCE2*ei29/+.Ew%lAW=>I2Kikpo>fq;V'Ka?)]0B!<+ae*RBQOq%p8NwbgBvOBrFV5naq<wFmE3?X/DVRRLuvo>Ac:!cCS?;58b)eO`Db:FmJvwINV4jB9e[kC=Pm!M^pf^nRDI[8A![OTYW0k*>u]9ijs0bb5KfKU)51i2cTCY@SK+%o-`;WSQ4#.NMPInZwY[V)at:XY",
";YKc=6g%NC@ETm`]3WEXgi8``u(6,sM+4OX8qC[(flI;gvnAk@'R@.OMl;*k@h-0eg[Zw$-ri@]JfTE'B2E`CWT#&B>,A]f`UL^gwAun.5C1w`&Opp#w.C40f-T<h)SlM2.-P/Ll^(u@`aY_,Or<<7$`T.0$YN]irfBAVKBdvAip^KhY`#<c?kf25VtBWgw@;5If=K^M=js0l9<2+D(1IQXe04E?:?]GWU+]4Vsk)-]4Lj_7KP,A%<g(^Unp-Mhb-,]@j^*Z3vQRgC'6wjFDMtA6g[u1K_me5)fU2.d!Y#C<",
"Ukg&Uc+Pg7[-+(5i`Te9<NA/jj1/qT#`uIDDr>R)d?_dIuZI8J^DiRARbR2Vlj9O/cNg*Y(],[mP6<MqbETTr05T&K>b+D][kIq,F$g@l24PRaDCL_/wv(d0XQXKj3&>]Q#e:UWc`@&JZ#^<tMDQXolfQO5.%[<<9r#cTdT,vZ=gWh^L,1v^tG2SR6eu:o+XY/NY2%qMY]XM4p.7*W2G$EjdB44`(:9AbLX30B@(j1ki;(k7,7,(],'(:d'N3:UhF+C!Yh)]Y;RWa=OXd(>(-^[sGm-1ak@nQ/MWOnr)11<+",
"@Abi3<4n:Vq^qZa,m.@4vK^O`t`g1RDn9r?E&pCPJMuIL$96Xeq]!VQ,YL*^aTN.TQI?*NSM:MbeObwZkJ!O@ET(;otcj'.ZY6,e6>-8VJ[ml'NmqdXoqa$<XgtN22aJe/-5'Hdp2g;M@%k>cR[%rGdUAW6Z!Z;E/@)O(Iw;WrASTLjc%)`FuhMOMDR^=lXYcUR8K)0LPU+MZ]-(vhInjkMf4<jMC&N(4S9Z4bgUiEF^_s9erU>2j@:0A42AU;QjX=G,!0bo/T2k$(;38XR#c@HW1sj>`k#/JU:eR:GTweUd",
"gr<w9m$kP#BSpUI#<L/)!(%,C0+7u#wcoX!d[iblifq(?w*:F#Qsnob<KWTKj^#o,6sgX=(ke=D$)l3r&!4q-e-N8DPT2/i[;/G>[Bd?WIgcpDCfF_*&EbCC/JNYN@BPQ%K-c.3hH%?=kfH?6;)c%*$-cYXv_OAGigNXVFO4jCbS2;%.CC3]@arH)sRwhtUXAE^3/,`12M@c0*!F0nU2FGi#Hd@*9`6?><3iA0?L&fb=wf5D0/TD:,C<URa#MA<)hOS`LZfnZL?f.:Ge@sIGS0h&uZRMF+T@9':w!.:nm,a@",
"3jg*in9CpmA[,qXN!5kAe>3fC;-i!H<:#eZN!K0rAb79`Z6V1HuNZ<%fMhR<5*[In<c1_A7E_9e+^^I(PFJ=)K<]8<-7gH9[N%!l+32etG:Dd(1cJ[]b_2/[t+G;C(SlYk`.H[*Ybc*aNgOh%c>5ED-GY:<=-(Vp!;4tGM'-P$ve;-8[!T=AO]?J7aYrsMBLff>V!PA>oSnwJFJlnrPRH#B%K#5;7qnIN8W&jFG)G==!j?hl_(![:`0T=tq.QitdBwn-ubUU[:;!vR1iq9]>Da4l)WN<,_TQkM@+.q(w5bFe",
"'lYa@5!kw-k*hkYjl#7J$$=XW**-o;M:jM!'RT]:_XSbl=:W$C7sol]ZjQ7f2(:mYI`=IPUNGhbZw+RO0XTlOf7s?:N%Z>foh(0Q3E$S;OW`E_)%PVNEZZ3Z56R<?>7l;OG(D^(c?RZ527Mbc,VthJg1s5Hq5jmGY^3p(`;G%OQlg>h67&F$KTRVNiAW$'G#2nq<mph];mom4=/YsM)o:i_<UH$`='0[8cOM_2;bUideaX4pRIFW@[g+q_e=&2$bOLV@FoI')R'Q*t`iAtld=6SQuF<g<Qh2bWk.*..Y+Ho5",
"L`<OISw)b(/w>NZ<!&sA]?+H+N,KM4nA7`Z5F&QS<u4OfijQULF6e43UMJ`Q7(_V!<8o3pt[:hQ+Ls$Y;,F;!Ct#%4qs,Y.e%iaN!pGPY0J!Us8W*/bt9tMb9$=Lcl<b@Sh3S2^aNsUIH8M+sM%M.EJ$<3rK/qDZ1,n?b0NLrNV_I#%m#N`AD*N<lHw/%@_eKw:BPT(WU'LgX'km1oSmJI)NRAbodY3eQpK;&r@,FH5J6H=:U`_N0-#Ppqq_(JM5'u02C+*T6wIk>;t!QXWS12<>5aL2+<2wl?n&vUmTivm>",
"$rk]k8TshrV`U.a,FUg@'Y9qmG$2jPB%H4r>K1bDm!j<tgb9/=qh7TYkC&ic$$:Fi>=0?SnjMs+rXn&X$g8jTdlbg^1C[UnL-g80sW5'-,71;*RCt%bjX1:)Po_4Mof(Rs9[@:W$F/jAC[lA4O@aRko1&u;K/+k/',[8RI0fhL[+uiP]vah_RI[!A#OES8,;LfSXVjPlS'BbZ/SO1<>u^MRL/pu5dX2o5C^V9fC]Ct$[FL3^^8]&Z1!X-%p,n:UTa_Lsqa%=?,wtOJ]P:gQ;JsY?)X,[4Wc.X8IX(jp_b^Eb",
"oJOZPA>L=h35w.^<;CVMBuYkc&csv>b)k%<;w'T0#$OSj6oGl[Ei!D(_G9e4lYCR*p^7aDrP+r'n[v%I;n-D/cj361X=m;P0T)4[Y2->#9U6t!YV32AE0G?[TjRnHOb^O>Gw@?a<p!4*8TGv$[%/_AToD*hN:Qg(&*FotoJn,/,]XHeX!?MMVqR&/PG.@_u;n8/*p!T&vJP)n<h$k1O,E_4F>SSJ$$ZI7_HY(Lt>EjJLj:km:,?&It$w(7IeBKQCJ?2F%i9I+0k7e1:v3ca#J`63eW*_GiI&jtqgd4$%Tn0m",
"7^-rKN^whTg;<R^TAIM9luuGT^*2d4p*>f1Er6oZUU_b9ok-J0a(^mqR!/EmF3P@%u#;cmYd;>)*mEGAofAUqHV>2@vBfG5S?nc5k$HdM3gS<b;*3O%:YpwN:!_P[m]tt,`bRXnZ<>$sOsW#ZSp[@k3v7cnrqb;e0Q/^Da@B.@P<l666d;atbFZs:Dg&$%i*7m?n3-p+0BvWPV(<4H:l2l1]C_r&f;O<9raDkfjQGg'6<R%%*#1Ep;ei:CGE4XMek^?@L.caA2'(6Mcs6a2*tw:Bj^;m(@RX<S)-7=d%tb)g",
"B.q!L1u&&D<p4)n(D@`P`%3Ijn7D!!j<jN.T?oTet_V'_o;^/OBB=iWK7E^A[Zg3r;3J/><S^AurBm-Ue+]tr5Nvi'K*QU)@bSkG[=tH8vEl`1fk*XXMb<8*-VhRfB9iPcItkwtkXrwN'59;3j626Z2`;j@nIuI!w1&P-R<T]n,k3Y$/SU]^/j'v_@OGBc:bLXq!o>V<%XMR3_!Pl<s_4DQ3j'`?fLVT;!A&QDV$)=ZY-DCa%`vb&j!3WW?RVa>'.OD3Vif]'p3]PZGNT>7,Jp<[f2L=`[7MLWp38e0Ws/=N",
"Whj=#YqWUEqooP&HEasU%741_/L:m`Pq6N/[f<@m?:Ge@9C^R,p<lCu[G)VW%AQV9%-7i'<QrV:>Y`l_XgN+p6w;IKr^w[q`heulH$GnZq_X@0%;Tge&s,fn@>&EK7mv:(/23*'9gE3Y#?oe$;kr`mk$CB(C0?/mEwDUZNLl]AOoQ.q'U`BX60HATXqk>].4+bD,TfYgu)?:T7$03hf9!G/$MO(,!=?r8mJD*&7deNIQ_i;>gue$'m1Pc0%l@29%Q6M!57R0`0Keu>#%G8AQFR&Q+mKksm!<pd'??_7k#eb7",
"<3BAm]?2$f$obrSfNDcn?_c[@.L@fnN7HLm<t$b@EY?FZZ%Q/%/@pK?mbuTj5v/;G-sER@!VMapiY<@fGA:G1_=fMU$0(Aa)DPvHvR!B2Q37L-@15i3<vtDt)FS/N,AqC=3rg8S`$:M@jbH+g[gY4Z+TH:hki(2?J?Ud@B%!ph)w0RmmL]C,af$>f@lE1'k/cbe+]eE9ur+*N+_c3r8iln+DQR7bCl`45!<:2*dK,l?<+wffoTZBe8L$4%DXnb)mt-l)O_Mr)P*nV;gt$=4$NM4M;.^3sn>Q[>[DOf;Xb/H,",
"JO,+K9gb8IpI9XNi`+^=hOY%>WwrX,-hO=jP(b_J,&B;?g:NqY&`acZp9D);W&q@<H7QB=n2^D@SZrMnwV5&IMki(Ap(0qUU39;Qe[wKqW=iX3(5ecW)X^`[J3H[*F,tk=41q]-EfdKF/5S5_bANcn_R'M8H6V4>o*F!lw*<I3u`$3t9igi&/7;ir/_L2(Zme1k>0WS%U!@2$U:V,#@o4%>N9(V<(:s#_msm#l?AVDp4Yo@3%DFOO2iW`:es@nj/XBrQu_+!eN7S6slV$p(,m]b.qI2Q%YImK92N-Dl;WN;C",
"=M!mFakh>btceGn(*b-X7,W'j2VlnK=.IU/l+=Ndo2O99G6ddE*t*PueJ^)+fb3?Ca7)J1.lf4Z2L0<mV4chi%1vs590E*%?&6]HB]6Fq.d3K<g3-P=^>m)[>DducQV,YS^_H3g+:@kR[m*9$4aUsbj60@e*q^@1&39h!TG^6)bI4/hT5svJ,fWl-[&d;Wwm#N+9(-]H.k;YSl$VAc:T(*lg7`*5Q6e-lKBeBdN0]Be4^Z8kfS3:O9HYX;8$^-'CRI.:!<gcGPZ3IX/Oht;8]v22,XaY5Oepu0MWOWr60B[]",
"(J,ONkS>q3Hf&!O[;$fai@v`iop,dq-%<<J`ePDsRD_3diUMi!BcCS'VPfq_M.6$562/gh14k#,o@>E1g83_;6tsYDQdvm`/P(A^&$M-0c'2!C`23*#!:;%-c.95JADwJQ7JZk,.ZduQ<&N3'Uj/LhEdw`7d)tZAg_4pNP%?n<Y]v0O82sVoh?(3GgIN<pXo>_NK*RH%,1ps(WX5@(+83p=&I^<m3<2S&&rIeo!IaipW;I:?=+?Wh461!4d.kMsO3:8>BQAZ+[_ADqH:Bk/im>=FWfH^:*G(,k-)j;7_Q$m>",
"cZ0K)LkQZcA.*&F#C<u#,B?el?Md7Z)gKHH3jio3r+F-E]1dLKd3!FWrK^cLo!-)D4YOhX^WvT*k]hV.Dus=JGh02>T0.F0K(kt0SSiPuI%Hv4NfE)&%*A#2!Vv.6D6H-!h0)%UVc7#!oh=5J$KME,Un.3jVECucvY%amr-'94dcvZ`*bf=DddcNW,HAlgLIm!KIG<Ls,_*h/DJ+c>W36,`q[FSICJDoF0UR1Jh%Tk)Ov]u>c=ht%&Cb+*BqhS;A'LQ^]YX'Un43u-OhaWsKvm/5$%a[$g*2;NF0+ZSh^<wD",
"EjfBVLRY_KQ%EB`Mv]aYU=fHmj:lp>?;rGeD@raoI)'?0_=6?k?.+*4#u-;uK#=rPrj_^-tYG-':;MS6S8+=A,U%kn.]wTS%,XlLo^rN/uOH*kvK^3OSl$b]E!0[L6)sFe6DJ'2S7&G*EH1wA<9r`MDXcE*2tX[%Zw6+B-9KgZfYIGp?u2:M2nYp/<E@.r!1J)rE981Z)sqA5B'@&-1ccL`G[-N^_<$@duoS>[h,fFfjFdhgLncfmiPegt*vdIYZYI(I_2.$X9A0,<@M:(?69G6DU`lejF_i2>PH`2JCD/0r",
"O0!Mm@#:Wj=h$oj&QAobZ$@DEP!fJ0P4ppiF)ibX=B6gqb>-F;142rB$QllC)Q.J`BQ6orS^OIlgc?8$69S@=i49GPP(O6IB;#fbM&_ir;+1J^Ki:iiq[G2k5cqlK/ZA/RhHc:Cf_<cLrDJDNI<.bGDwr>IHHWG1_/bA#t8e.P/TTmI([e!>kOXL7,s$rjlKHOFJA86b568RWO9]$sLVwC:^n?9KTS3DosS41H7cl`?$m23o,,N$iP,NI*sd-tZ6DgHI,)*CKuu1(tN0YM-GXY'6)13Q1nRKUg>/'-/aPm/d",
"$^1w%VLZ_ql$;$=0d(n=GLS6><bnwknAt`i'cklCA/'-IIsc7d,^t3p&`$$#/k8X?@.h['J=XjMRup9_5^g.Q$Cpd>&$6w0(;>E+F<EFbjjin4Gi+p,+7Xa83jq*O;C/4n,w990AH]i_tV<dr/+2pBn@cgC=!?h3%(P,l/ND&bV+>Z=j;N^GaB=1>L1f7EQL$C&[o:b?X]:H^Vjh8;RW&cINDUk[S`p3hOMq<&83J+b5sW(I&ogd$(I*5Co0btUF_:a(wjSI!8i-.M9<*Z9T*$AD`VW%pmNa5mY^FXGOc^^K",
"tVb&,&Ga(9@sk<%j@R0n,f:q:%7'Ufu$69,w!pfmO56c#;e-='C_6;I>1`SYU8wnB$5kIdmkF/UH-h,T:d2'jo>mvr^&v*JmMPJ/4CaDHNLidSM5dj,$E:p.=I4e&lG9c`=`1kHefjS]>!U?F2kZGIV4E5n3[bX.J]]NoVvgNb[a8@KI*4OBw,pWHQSK%`ge/DjlRrL4HMU$K=JG.3gv6!s=AEMKq4ZJ:<5e0lAgbRND%H;6jAwVI,_mnG*>-kBB_@j-UN.+tRn4R&6[<LcNSjJNR&77;TYnS7ddgJq#0`/%",
"5=;TK%Z^gIp'!.u7TMs[+Je>B$`(SA&1:9//ZL#?M!vEC>3Vw%TdR2WG6WNSi3D[;XH9?dSJI7NrK<T*7NrBQ!hTC$I^9o69O6/QBJfS[`L;3h)WLBK'*oB#!VOep*bvB&_VB'YT1R5]q(K3:M=:1`GV.graR$9Co69PB`A%R`O,%WQI*:$M6fdb/Cq`gA&6I6]54J&[oQ008djv%Bg607Z6Zl.]cD=<>Hm/NP6Yf`7wM>q=r?gO*/*0f*Id!A<Q7FAM!]AsT2IO'smrBg;=&O/ND<)$g7.PKY5CKG8X=:;q",
".gT9Hh=P7r)pUCqeZVL^Do.pk%)#0L-*j%`9.<?&mqlJ*I3;TZq9Z.5%dg,4*r^Cqd.cT0^m1K;M1X2IeEnNl[MhEqIgw`oM[Xa'V_AVb!Ap7rK<Rn_!I!WHa-r:okI:7)J.c1NC3.-?G2PjFr=?8N>7.ZN?p>ug!V*r72Xej??%%d:&X=056RktMpV+-CQND;arJj&<6HW(pA>=),aL^8anP2^-Fc5v(Z_q[TD'?3<mi!LJI9k#G@*uu-vX!MS26BS;qO1gY,OX9<Q&D7[m-X]5mVGig<((IU,l>1ChY#:4",
"eBsVMZupS3,`f</X)vHU.5ia&m=/%G7wGA(2oK-k:!NIcec95)Yew#imI*VKr[WV&:Y08'M1Q>^lff'soR-,k0m@7a^bRo4V5k7Tv?cFm#K^TnfQ+5c[=0:.vTW5@.dw#bh-wvJG!T>N,wep-75-I2Y$@p.,9&2I..W/1%d#%F>5(ugJ,6l+;9(/E%*'/KuIF_bX&-kdSKu&_Xm-G>8;!HmC/.dQd-v+2=.'^9slb`Ei,LGfA,Wpq5[dR<J.nG((@CPIH[l/s75.-QaA)#R^@GL-%!d,u@8:0JZfWPovDmW6",
",$KncR'#BRwT_ib9R&sVl^Q'6XOUac$^iJk0/8NZ&!iQFpe_Wrt!EYWpCS1Nsvj#4:t:tLPZ0o9#RkT.M'lfcQc5i_Cq9+pX5s1A5&HidJ'H!K@YK4&rI4#aN<w%n#.N%CL;$_VqXQ@VeIv_+2+@`gJtHo%p9#_IJl,V>qVj2gG.&E;hOQ^r$f+e5AD6&6:]'u^/]]ssT1g1d]:mA4[p8*W3O>*cZbp>ZnZIlESK40:l<w14EKVh'R=bCfK&:Q*9rb_9tX,&>C?*#3![Fw+/udOjCY<_<oLnC4Dre4jdFhh>",
"f3E&IWmd#@*FI8G6]OHdA&q1+9$)+$Reh6lDbjKO@Rc)A9Lgh&E'@53o5.!U]6nk,Ms6ol3b7W;1RU2N^!@a-ar6-M1eH$;HpbVj_XcFBIlLr%A@5mQVw1nOHjnAGd^D8.lYT@</t[<8$_A#B6Y*DMbJvMg=&[A3C:-s)pLjYZJ)Yrr;&!EfQVoV:qwDlF,m`'97]G1Q?^I1?Ws,E&PLfc7O(jwK)',0-uEtJR-k.PP4PVZ76iAnlK/$m_F[K^_%U*irSAnWf`gm8gUoEJ.39ZF=^t2t/#DS/+<im[;Agk!l",
"J$#5-q%QBs@.%-YckDXgCnRnD=Iso)>iS=OHiM5?](u;]Ht&o4B4A[:>MB^:_GipNs_FFQ$u2*'j_8uE1PU)dPfFKb+pXc(bw)&#@82-WoPBk<K8k?9G9SsC2]`W]lvoF/H.3/,mc+ki[,#uMh7%hSQrA]U-*Q5_9F.9c/D.:dW7h9.8hWl(`o]Mn7%901Pv?#Sa_[%rDw8&jTq6;*DV<!=DDC0=.kk3*XM10.KR8%<I2&4LvjmNds$Iscj9f&PB.!RQ/6Wm3Mjr#^,Z'Y6L$RbX.#P1%3v)qGrKWfl'e9!f",
"[.sSTO0Na7*P<V@5p&+cc8FoZKrww`OoSkr:V+uIjoA,2Kv70M9+2>+%up]>Y,hKEuFr)]G[m+_[:T'tjlYM`Q+F2nVL2SfFFd6h7<:-Am$IPjfi]3jM+s5+5;usE8A0@BQXXvc9)/^Hc;H6N`'9NZF3n%sDaHFM_F&fP8+ii1:hXG)3+l5LOn31WnF9sbJi0$mr!m=-6OqQXr<<+S1igd@W6Hv_J$]OZa!A@*Fi3I)#?$1#EBrSK!nVCT>Vv<CRf,J9EB6H%wi@NhcRLKS@=.#cc`LYn-F-)<_eqs:55^OW",
"0NV8*+k1!`2nr]<=TTN,gBF6s-PmvUOZ_O/p/b3%6;4`'/SfgMFk:,_vMPHk[i%/RahGCRlLjK4FA*:@EStu1aOc:0!3EqU,`<OW:u?s'@$R9jK4@GA5V8!fHXc+-^[DOJ@'bQFm_C'Cbr?!d(nRu^6'm-8(-?LYBNNF!(8#tpmqUGbrZ:6DcO)D,AKWP%k-]O%bKIUKVMrer<9=CLojrmL_>13PeQqWsB(p^M09ge_[:0DfFh`n3U5nbBkn,`@SH]=@b',K*]I^Y%Qa)<GEJ>PY]nnCMq&3Y:SGYE^O-LwH",
",ElIFa0AJ/*K!C>#.12:9[sWImlObcj='0p&gMoiLk&Pr,'^9cgK8#eSE2*3R_Jk'nq*fH6Z'Mb%(KeB?'Aa!fY+s?;lXXs>8KB.Rcn,mq/&)Q$dP7Ng7u07;j*7&b-%H%uITd;Q>LHjpB!Ps?R?!aJXJY[RwQktAIZ43aZ`$mB(-bK^s0<KeM&($:Y:[Gs8:*Zdu/l%Qu4w;co=cO3OGEEenI7e#]nP'UOE_r7&wtdCR19LPb,Y%h$Oa3+&JV;q,AXcrMe@53fpqB$K9F*K6XC'k@`laAG.I-]i[(?fOC+t",
"(g!^WC)`MtP9U*4_)3ROrR$l&EdE8n*Mr`DQDR(%[]sC#KAk`0!/np5IO@w=/?p%k.T$Mft=;5pKa/M2l,^BtsOIF/ilCl?,`cl5'F]R/v'X[O;.bbm2NN;LOo:Ttp?!?>YbB.cg;Sr36ZfkX_IC#<]1T9lZ*Xh4PT9%k14w+<Xn&o-T&U>albDt1PYDjH`:o66p_6w$V#*-pb-H^@s5#%O[<=!]^$>@jErbwGYVX0]9PW,sXs[R9L$cV#Z7]o14ZkOmiP,c!7oN9W/WNV4fm6vgE.g;N]JfgZn>=2Qw9W/5",
"9ds#GlFkPJi@+%(UCfb^M>nCWQ3p6J3SD#gY]'?DOoEBj$rvZBha3*Eh-RQQ=fP^4(2$H)-FN)X!-IXcaajRrGa^UJ[@%=k,*bKL,(<;J*B.ot9w$bffo(bAL49@>e:h(C95mlNoKY(<)3d=`i=Bw$(1!0cKVo+d2J>0*CX7@mpn@TZ;*q(K_F1s<=<4s7*SF>S$f?P.VFP1_J2qsDqT<&05P]Zp#p3#im=3M`?Gm)K!;j)Ta?Y'GV,H*=?]7laW]ko%)R:A#q@K::E?87M>)3SY!T$ttvm5r+4WWTqOKM%_",
">?]R/E=J)$E/+Z(KbS5P2,TZmPq!T+8oQbi)3O.M'k/3A94D`=crtL`EdF:umW&tD-HfU*&Ni>:P$s(ioHkUO4Fke+IYV^aJ2s3<AOK4fu'Ai//J7>PSd,RX+YeO8NF)/LE6h8`X&g*(!rok=5mMX!7?H7A5/YnWc1?RIr4Cf[F[k,L2r>Gn]1TNlda,odVV*/)XHA9csgWP?E4Q;,KUk,sv^LYAI2e7A[cnIn5Q^5k1h`K:q(nR>%-sS`4WGW<$4[3ATj3hLEH_*pot$br+TA_S;>v[Ulc=SR_,#LJ0Lm>Z",
"dQ`>6C)Emo;qc^MK[:7Z/m58?2/05,pdZ!&bw&c@_6ZXkW'`_NSBu6t/u(WIF)Q]s@4^aDt0'JIGF,[1,63!;hO.:7V[u:)QcCO++S8H]K*fl3#^Vjsi`4Y0URPo/^'dGsrU=j@%E.wfe*d(Ni?_otm3o0G4]7$:5wilCi@iMeJ!`+*9*iNQ#<H]p3McbhJ4JT>cw_59k>f/Pli[rn,$rm;A+*0CsI<[bYhH5I70F'(iHB#IC@BkFENWZ1_2C.=)271:>3/R4<2+7jYhnbX:L=Pa5*<lbJo,H63CHl^A533,",
"@_I2#9V.!H-F&0+I%3PK(?MTW+GXvAa9LDN0c*c@.h%NEt#C70UO4G3#8!SAn[F16K/(o'DDV'NiVd47V&@ac@QG(-4O6:L:j6?SVJ>k:LAvTB8Cd,0g#VwE2E;;I.TcVPlZ;^'eEri)_fT0>ZGB[k/hJ(:1l]$4phJ;r'pg!h^Ep*>bHE^:_l-o44c)&>$,/q)X;S5rP=[O4J5]h`]#)J8@;=DA^aBJL(C()+kJB:&GWHXj%PjB_l]vBT>;+tbP=!AFZ8=rrbMM18tr'km=NZBn8i8`9D_.hD'F&fR9;f<X",
"7-KB_E`E0_cwSO&0Rgt3VwB(%Npv,./+bFE,=w,*Dc*SRX0c[C9X12kRo7ieW2Z,%TGs#k2q!PE.')n)GK,(;S]FMmU`'6T-ANs-0[4.7a`->a:HK-ICPu+TVou[2&e)HU_lV#rlFOKN0V2Q*_C&v2saJ.<cf2J7E:2+`p/Ko8&M@+EN_+l;a<Rg-q78iaVa%kh*)+:qK9NKLBA!M%&!*F&1BDR@3D5*-5@SUj*MB%QQ`BDV9-3HsmRMT8Y`Lq9v9vNmuOvt^o3+#1&9a#?R(D]gQ_F/P,l20Nk,Y6@.uXK3",
"mQPuk+?jq9p?e;k+]4J@g74.@k,_=)FoQQIpg[E>]PJs?Ovh?ROo,^HLnV-[U(>H:$D-G7n]GgqC[gadkak=ZrhrnsX8H%5Ai+Z33<:wg]94UWI47=.Rd7:s[%`ODe!:0/dL!71Vk&)S3fUd=/vSi,dnlPc+FeDHJ`cI!Tn@R1VG:/Q3_9C4R?=bs_F#1p=Igir4sT5_B'$?LeG-Qc<.D*Vnj>.kCPd2C;#akgl=M/8+B0M?#?^i5pNF_S3tur8h+0j<d:PH+^=,'q4mo.g2P!Y;>(M[3G.YA&2wX7$K#F`H",
"wsiBFo&G9F4EL#6PJ)t/$QXg*p-jXL3Kpwdq]ucb4p?7_YSJnOSmW+$uW(*ScJ685)nQrZM8,`=R99pfJn_qL$?jo`eb&hl636jkQS+8gl+7lI(l`WIAp$rcvvPe:Qv@6VR5U6^-baFA;!<e7:e<U@MQf;P4iKna,c.m5^uk_7pe.l>R9.qX][Y+8.m5]FcJL+:jfuQL'%a8K7X:Rtji!_1#jD?r$$$TbV4ltgZJJ)0Sr7#Jp60=)Ig3F_W_+OqeB2Dd`jYNPhnf^QeJ'M[]b!F9X?khD+6P.-JU/b/UYR$P",
"BFQsX2`Ee</LRAY5M(wA*wc6dH[g_lCB_vnk?rPOjA2>,cCZ50-L+g.(g%#sSL::B5PjY`XRsCV1tbD91Kl9*=qIW>Tgi]b.PN.2K'3Vpb>2TE+nofT[kd:$qAf0b:/*iHIVn`q-RYU8I9bcm0A&n>^L*8k3;>?2<:-H!mR$w$h!/8Hj8HU`L!THGeKE`eH6Iq;bnq<>jqU$80vat0=&+/5Ob>2Z#?3!<vRRn^)Nl!`N+i54N,INN[:mX,2m'S*r)qg[$MeiM'O'I.[@te%^`URH)Ff?'378kAj24Wj:CQhM",
"Ym2nK*e@6d/T$,5>s3c[;],N(=W2*_2IN?adCi4b6N$^_OmdR[r(elH@MNZZ31.2VV#oH(Sw'++p-'Se#C$bm^ZCH)N^1Z'4>N<A(kKcX5R'Ya1Ul-c1W>*4:pX&-YNESjY:Rj@_LYJAH(2s/?=G=qpTw]UI/!Uog$$MXk?BREJn+r'ZargGnvrjF0uI.[pgQGq9n@sUorXd%*v%cPk)!>NZt0$HeDj%S[<ik[R@*Mt'_O>oYdL:QPO%M]cAW,&HfCvhccXmFT9kJCPGM403&Zs'kTJ/3UXdjMNTJq4*e#?a",
"<H5lA/d4r([Vs[ml'=HW3#tsgfo/hV;)Bcbn9BkUR*2K@Mr4f3qX/Pk4p70Ku0a;Dp@D'<+:Q4Q_(W9.skM[,QAVq8OkEG92#'=JT0W:Cv^7H`4_0?J2+SnAa$MrB*TA6LOoU1s$'aHjCMlb1O^6UQ&]EHNTiT^#/DJlJS&;b(@:sX,rFt/&6_DBs3X(W!`@mM2wsf5ZhT*ZIhdP:/7?@Z5CPE)EMPtB^;#pu&$K40c&?nd'>P_ilAN(Y:;5BVEiaes=f*^wqc3q=+e'*)6l%1Lj8kW95DsA++3SGQWLChO>",
"v`&()7D1$?8](XJgtAAo2^ArUn/vZktQtV#u3NrNm4QHZ0RS6`uVFS/P7@1i;!@'V]214WOkb-pGWF-J/CXf;3:?@Yj1AAO3$nGNcU<E=8rN^5[3wO%VP9QV*oc-KkbFv2_dR8P7J75q6/?*/5ic&-osg@!2s*RI<ZiaV%Mad@UZSvCDBX6Pb<(P'u>/c[_WI,F(^@92ZNk&>`VKP'H8X*GlmL(&QJ'S:oYd7GnRbs8J?f:KQv0JF![>/`(fwDaF^&^1w/L?f/v?QV-2D/`)=VOC,H<C(W2Wc%u*/CmQUdFk",
"]n+GpS=@Ic,LDUoOf=bBJaSTFA$8k$<2DRkS*Xpe9;mOMw-A[R0$]kEt@*`Bb;SR57LT>#@)G(f8jP_gVqpJ1f4]F>fJ<FW1#C-<M>X3k,$?@_PlcwS0Te8+B/#Fo)lXw%l]p'nBmFjRa$Q6#2tLO;8_2Y:P88U>m`[eF4XCw;5X#.Hk8-e@(_J:N2^n>ksIVDhXvZb)/v8+?<`7EjVQfeJbWaqW@WHG#bM*jRT((uXB+*(csBYT-9_dv,n'pm<t3u,lXf7pbH4u0b=tqfmHX$v4ri'<$o+K4q^.<GHfH43E",
">o]r;S]CK;<C-[sAHrXbG14qHilsp%-Tb;YS?IsF]YQm*$*30aZ?9ECwYb2DA:Gl^X9]*c+$,wIJ/999%UiAG%e#&Sv%0bBPq9/hb.On9h4lbpcfmL,U7N7?#;V!FAda#@2L*8pp+LW<0Z1sPfICJ4=Qq<o/i9<9ViD/^Qe>^K!uG0`C)]?_=u0-NQ;ABI'ssT%u4%q5fiH'`Y<#cOcNY@RF21XqS*!%)WB1)kKnZjpbB[#h=fl$1!MI@og2(:I^X9_o7#>P$?CjnSF3RsEP7@mN/$G?NT0MY8TUF'Vm7iA4",
"=aQV*w8_@7eGXFQc9>Mm0CqsCOw*VgG#N-V&'Tk#pa8#.lV*<c5Qn(qhCpvd`N,@C88j-G#lUp8q5;_g60*O8pK6W_v18(fBZDbGl.?&mK^sAtPmc.G1GRtPcv>d5+#Y4Jc,jC]u4SS(SH3B0oo2oJw9+PGXgq!1I,6_I6&mX+0h&23:=^69)%-M@!Qf23pw8sQejjjMh0dbug$dPr[Dv/eJqmwKs$&is9I%F%a%6Yal!WkcS!cOM*[OsIinO9V)'WNQKuZkJn?T6t,7w0Y;FYS%w+Xg>QaJ.)5is9UgO^wX",
"jr!(j6G8/a.'&h2<'v<.:idL*,JX:c$$_N79M>#:Om]4A=TI/r>k`3oFP&rPG,AA*ZX,QlOiIgt$bP(f$jtQYMAnCZ-Ra8>3f<uk(dU(Cm/4?Wd,Aicp(@)Xj@V$?!rdm)6!Ya]Y7HAE'X/(,qIlb)W#k+A$lO#bm8ekZ;;,@M7R9HK7A3e?%XuMPqmN]<a)7M&v]&D;[@F;4]C2ADKbpiM3spEFQ0PAY;*IWj]o4)Z6;j`fBD0=t<m_.V6:<.kg`)tQEZLN<rU]8e`/W-6+'_qUlpSBpJ$fG5$Fdp$MZ:+L",
"MF2h@mQ;7G1P*7$=1JUe1J<`]:1,^gov<H%h[_&25esg,<M(XRsT:SPd(iVgH4R(,G-BqU_U%Xs*#<kN^i)*/nMmd`!_W<,#+W8H.e'Wq4!WN=9E$AD@,dS>hJZ`!C;eLCo)WS]ms8Jp&4?''lETInBA%*FbE;P1p2APQ#&?XrwtDF)6CYn;-&`vk7VS<PFsw/4#+^a;C]MGOS]O1f6=(=Z;Y#6='*Nr.#VSPN.0/B/d8ZI/Z<J0$M]!E(U!S1Z:jrvaX?!<7qu?nUKkR-b1eF-,9qum<qV<N!0<2l?Tv@A'",
"'!0+AJO1P*R:9B`ofF)^:!b`ELUSI><)/B2Bqcl34>9uAVCRpHS9n8<A;QU.vba_TW#S!S4lOqS+cQhkhD;D.G;2#3:Bsg%6Agi=^qZ01T#i5bP47k!(`89r>waXRYsSd6bI[T.NuBTNRD0@1D=m0r/u]u`=O77l45<TG/GqZ=_aYfMp+12_a3eC*Yn(@>JYo%iX<p@.)Kt&I$)OGZ?uGeS&>whf?5(AGS+e%Xu!(qM<=j!>Pn=-<sS8'/9u)js,].UJg,!wqS]-<b42[`k]HBAndnJ9i@($-G6(N9NYm9$3",
"Nv2eRD(I<nI];cP`CecMLU&s)(?Wfp6+VMOw]f(),b74(9eLhp@RT[!*l+ahjL>b^2+kkticOAnD]&gc8BA7U=EH,'7bt'T!Bw,]XC=53l?)ML6H!Cn'[4&88tXq'3<QdTv1&36!cPcg*M;,DGi-['BFw:=GmFG+?4BCfr(l7$]duV/Sr(*dE*=>p6dpNL[l&>$]e8_RnW-kN5qgW)'hI,9:gw#;A'#<PpDZrjZH/w>m:ne_-,F[VXX8,CKQXY;X%6Jh&b(dk9S/Y!EnW)U)8_W&eq$7Q=]VE8d.M@q[rm)p",
"XVQ6HPlU48(pDWn#])H7dFc]1+=]+CT3;9'+!;h2$J<]&$r>=NG%'ThgILv9%bQbS$Rn_TO/S($HU$&LBat?RU3fQmn@rMC,O.%Y6&a],2/WC;F=gBXjAJ0*MluFK.?;U=L&BwV6h,*<G@0si3D@)ckk0Z!ikg6JAQi3T>7f;Ju8vRJ@iSF@!-gc)TWp82(Nr@I+lt.iT*B#`[TT1r0nXA(KT@Tb=JU?%]vc;cEmR43%%$F72gV9N>40s7bP.,so2I99Eb-P3QM[<%aH)E8C,)wDgp)OW/G1!>(>kbn^>88)",
">5jK`vB!BGkmm22[[k-BJk(:cFW2D%a7jAL5'Q?,u-@'`(Z&&l$Z.Ir,.C^r3FprcN&G:cFPTo)@b6:Y=?>eFS)/70U5mCKj5gN2S+X#)?`BUdSakLDiI!spEp3Yj#8=)._N,waK?.JaJ5wS#2>)[KS?)Q2Ah[+$v^9QK7k+.utfE8JdU'5,KC(tT=THXg-_@3G*EUcK;n8ip;@Pi>T]Xu=vgmm'qlQ&2t-arnP.+UMY`fY&VXvLA]G^XO*VFhA2-t@0glMZm)!le>26qpU?]Hje7LNM$J+0VJ?#qT`WB.!Q",
"bZ5,R$s.S5O(Q!b+.+9sB+RoKR?fteuf#qAq$$Ue&btcZ>o;M[2(*iE!'`c^pLj;#mbU,t.I3OG>lMKa22=ranb$Lgq>3AM.hW5SrwI6V!lqt^o%Y*^!E-DrsC>[V`BO<AW5Wul4W7ISWL'1@b=KVka[:wtd!Z=;4E(#3DGuSB8%q7UaA-C4!U)@#D'^<9;gS(7sKkiQZ-!rK4INpDFiR[:BSC(ip=3RHrw[DA0CI/.w[wc-;*ig4#J[Z7r^Ko@DI$T^c2.@lmhr-q3AZ92t$eS.)Vq^1NXP/4n,7w*sa7%u",
"]_U_HKC:#^jm=LO5--XI'2@8D(4APEsrqYAL:vpVPQaTs@b=n_S@^BP*jbuQSVa+'t)jGZaVo/4'B$E3W@nDosdL$RYJfDbm.7kb4j?]=0YEFP=QuT6<iS#,!K=YRMI'V5-#Ui_)n.(iQ`X,I]+X@=YFc_*)YH8$1:@Z!R-'V(TruOLK:9?QX0KH-#lUtP*t:PP7HL!+0Vp]TJ-RX_6'CX_]7onFC6a^i*2qWZ#:(5s4Ei?sDWi#1kjLt+&YnK'^U;G(vR3v.DQC`O'Sjul3:Gaj7NVWM`@j1!JrD6RTaWc@",
"nKD,!!aQbi.0uOSn+</c[r)(8_C6$AAS,<Np`vmd&Xr4q<,XOj<?FX7X<A]bbs_w1^X05*SBaH$kdqJ(EI8^ldXTTIDk]73)%#b[A42ruJTE83J=9t!/KFFMV?+YMGo),2,gq&b!ZLaZlE%R/ZB#gUm]r^QAfTsrh(8,/JWhOg9^6GQ]dg<Z<q`[;9UhND1GPt'K<-1sCpYeqe6e3-tcvh1oX)?GAq6qUE$Po,6KacfR/.5bm1!h,<SR&bR%P*'MAh*87k$&X90^TEs8p(Gkc@`Tq.KKI&TVoh1SR+'gSsX9",
"8=?]YpZ5q1-B,R6PZVW,@*WtY3PL+GEsI^[7DE$H@_Y*5JqE]^ZD.'/waj!4PZG1cenLT)Mq*iA<Mw<=k!!mpha,`<.L7Aj,mL^2_Z&=ca@s@bVHa5efC`qM<lv3swlidE9YnT2F[7D_eZ6S'PS`rlt+6np!FKE4F8VSm'BYNT:DlNE+87UW00RasI1dpVwhKa+kcR,cI2?Q%ZY5+m=:G:NZ5?!VY>jlQHJ+W-uK!Wc_#,?;hfbsive?R+WSu%Ts$Y!+!-[NZ8`)&pR:B5RYKqTKT3PV!>,@cfk=;;4U#:2q",
"cG$pBAA'NBF^%26rUSPjZXH7T]^_Y`5XMDSYQ3]e/MdVMD-g,fIWC`*)!YYNsUqr5k_HuV-jVP2cd/SbJ.]#Z#t/+JWVdEOOqmppZaP9a`o4Zj9j3YaKfQ5,T+4ch=X+7Z6q82b1&aXb>'EB+u5AUhfZqW`?06w@Xd`E3:gaRCCp6viMa_MCAZWAo5&f6-gdqKu0FF#:Cwg)R3rj+L'<Ds5=hF_;[G_f'MqllIAMDY$$CBI6Z71gah'dJaACt8haYol8BJ7Z!b>($CEEPo:[@M(#,nKo`Yf4@(8`_s57)`Rd",
"+<@s5n-f71KjD1MH]MU8RIJD4C=IYG$^];P2(q8!`=B6Cja^1QpAw:dcZ+R4;[!UPw7$HS?[%HtC]v2><^/oSN3/Tp;&t*XDo&'M);_320K%f3G^PSE6<1p9,[V&=02G(Zrk8qdmFU#8sk3>17fqL+JVrN@ZV@o[9rU`h5)?IhLnv7bir!X,oloF>ib?.]WUZHao=r&pdtMS^)H%_`Ds!c-9/1MS!!6PdJY(wZ@Q,=$wCXY4$9t!O+TKqGg*%'1)>]H8MM5r)h^*D1IFVC/]f?ag!+;1@%s'`+c!f;jQj_CC",
"]vP]N3Cad5KH0W/Pc)skMM3*Qq,i%;25?*@#'329Hf[dt17F9#FBDRseO3p?D5o2D;dduA!UH6JMvUvNnd==hl&[3[PRB)(rjaD_fLglf#(%JO-Yg^+6^eqSt_c)QYMJ>.W)9i@j'w-`w**FLC91a3nSLwDa/$uOPwre'JMn_fp&<c@;UT(+:>Tv`Wi'3@1DX0L*,3lOgr378I.`o#(2O;Q$^_p>Kk&8jq+#lWoSDah2?mngn[aX$77J0N(12;ad^bA&$tkb8#+,+OBLl,q-Hokef5/E*Out52tRmc74p1`4",
"#%ZXRA/MiTD3INoX#gjT$o`0s`mTZF-E+eNb8q:bGfN,AU'^-4i2)AiNFv)<T7/Ko,UC9`K%iB)^[Qc&kv*[3;(194&q8$A_mncLejfj2E?f2GW=XV%SjngGR]AFqL1GJGGr?L@wO'r>aaHNjgN>Ku2_E8Q[)wLc]dAZED]:7^,*(8mdfG6C#T3u8Z,';`,5<+Qb,:vB.e8Fs>ZpQbe9^ga`$w.)A$LT0Yg[lXb,HwtHI-1]8A8:CBpCZ2E80MCf^A@*kZc6>-ZOl.EKIO*&4D'GU5%g!nfRV^3HF)_$DBOU",
"n-2GJgJ]^/Xb@Yl4ww2#77,S5tm/dOV$uN%VCu!mBZss8F,AiNUpF+J,7+PPJ:d`j-]/Xnv>h(5>WTYiduOZb-p&:Y8rKX^H5&+4l>T%,uFST%C$/gUTj:Y<JDLL>%`[G-Jp8([W3d3<PA2G#goun8wtMXO?'rnYo+=HQGC5QC`Ube%<K/5Isn0#aW7&T3W3FA</@i_BHG5e-FBdQhb#[I<2A.,#OL`/fe%^i2Oi5$.1jc4''A=m*9_Eccg0eAiVm7Z,vZ%uFG>UqlVBaM@ZvtbRhF[cq*vk$o:<[AfZJnRd",
"10W6!4[w2FNAKZO5*9s1Q*etb(e[Bk;Is=-8/;TkeB>A6IgD@r#Ow53dbw(R3uUW8jkOvI1ebHn*+BV7s&RM8?tkatrf71Jgb>K;Rp43IZ-[5+'XO/ikOV0*i0itK7i1sRIONhcn'K!ITo%-qUDrQe(SW5_@8+h#S.*h>D!p+&&]U)pJKGf8*h)B1pw%FGau3p:vu'`7?XTGsa)5]q4]+@!F+3Cu1e%2Ds][m?jV@SFEYS(41#:t65Ul9>!=B^#UM-&sJ9MeM9KcNl3_iQ&nkAlhuk4327J&X(]ds4jRSP@Z",
"Dt!So8XM[=:!k_CmD$L4j1qeF*P)GiUd,LqQhk_KrP6?$Yn,g$*5E!'0ln(=]41`Nd@p;3'49J2f2%if5-GM4!34B.TNZ=o4O0VgD&B:4?=E?nsk(cqur;d)K/0ik<(YCSXFKQ+;CQ@C@OB44k6.:P(u22ouO^a%<P///B>QaT*OdX.Xb*+SqC)qU*;,G#v7nga1FpG4+`Z#5m2jHL@XgH3.H]ATu$vEQ*`A'bhT%jG23IQkw[FC/:KZY>&;[Mp%>Z+N5w5'b.Ie*K,dUNJ,,^2fOK]SY.d/XX.;?Um5rW?V",
"wFDE37o!B)@CROWjwvATo?M/.O3:8>@-uIdv<*0(FD,??plq/kEqcftM;pnkG^QEi3^&MPriVMCXu$h$SUE9Kj+p'd]%KRl!:!D@:&cQ7e_<&mYXZK9/-JZ,K0Q%?5$>E'5G;U+5N#rGJ$upS2lUVg/Z/r?QS`b1joQT^u*HZR=!fcn>'QkSI=fS1/EipMpLvroRRGD8lrKA]OI&lHG<bGQ)Y7SSet_%-#:a2#>)s4OoNe#iIsVt[er:GoSE(X,n??20Qr7RWXpKNSF+6a&kY5DK#L1W+hHvKFs3%!QWV9I2",
"dkEf16j=NGdNg#c#d@58=M?=j5;O4Rkoi>!8t29d74G>jDQo8%E*Wh$_3q8`!V3J1*](1:lNFfmCC@ut81NO=MX-TgTf%vmC>3bL7nN^?*F:tR#5Dj_@V009%vHMsvQ1,r^7[4+0$t<UG9F)Q^PvcA*K(ckH0V;)?;f^C@'5F)<P;q_Bbh(NTCW]O12P<VZ@8wC!wKt3/$7'PjsVkfRCQJ1eNQ;Xsrv`+?$mmK]M4q.#ejZ14Pw'r%#a[G`8^Ma3&rm[Znakk6b2oGB_f?B<oPs/6OOJtWwv`KAnnamV3VH?",
"AFkrg-)7&bL$jVFT;I34:cs4eWLZ]Kc(]^YE.>b!8,8WTG<s2^Sr32^0as&n.7@W($j!LWmj3o@4uB&iJG?%bP[115-*+HMgXC0h9YG1?gn4nme4>!:+XWRI_;S%jMFwXjGERd7bo.T-Sc/nG-YX[GC!rLbNC3LkJp6lh;j?j*9>2^=*C/&a$8rIosoaiVV-/54Y%Z2p@;JrUh>g2<rT79n'cM]7v*d+*?KG65%o_?$E%8]*&fL4`ZkC3:v[LsSo-Q'hE0*`!Q#K:E^E[-8^16+CC(!S!3ALVd4)I7d-i<4<",
"YojgoH!-l0(ub7d&%wG7$L@a$.M;Y)+jO:I&k1'EZ-Gps+_E[*9O:1/NXPd:_v9,=apLJfq%lY[;Z9j!pZ15i_tWNP6i'PX=N+V,>:TXEY@!WXA6MJ:1Hd-5RGT6X<.b3I(Or4Sk^ugN<Jg#Uhi]7J+8S]>;Ln#!wU3eN;,A(5O>g-35aI0^DCf[.*mAk8IE,wFwC]u_#k%oZ$a$>bPb5$'B?uLo87B]bVeSA:Hf:#rK6l`H6dp-KO042;lAWn/O5Q7iKGopP!C2BI(ZScAQKK_XwV%*_r9^/+RPMFQ=#q+6",
"0!-Y;!0c,8Eh:gJ#<TXc&8,a.bB1-Xu9;9ZIdGO:gPmB`FcMD8FQOrCdd1-dp@JnoRr8@!&$]H4RuEc4]<Gl$s2GOO-w#adjJ(U!PaRfU3ZGkBafLWFC-ch!X=4>eA#<g%#qQ@.c@?=.%iBweOn#<<[mI`1<G=nr;iu91]-H$Ms-.FcB?F1Lm4e1-!StrP_:W51%U*,[B;N=GPO2r>^$cAkNV!V^L-F%-:VbUblQ+31ut!u)Lw[90Dg,VCVsuE$M@]cDOH.n6Gcj5f@JEBl:+_P'sL/qf#8&m+i<6Mg<3/Yk",
"TtKRdmU]>_=?f?>[5^N#Z5es8R55*Ln)'VQ+%XY3gMwZXkkG%Mm7QXcjUA6qBKVw0-8[=5N)(ldD65Jl8OOeB,wF<@&qRF4e_dCks$!Ak?)UU/GtcF9p9(S%jh0]Tv@DtYR#ENrw6-<5lqX*eV@`VQ<]](<@!r8;88ugeER28)P,6w++-PK2+(&6G3!5tq!h,M2!?VC=jW7Oma]/(>OM,/OMb6Bs0J',d42N#GXiCBGi^ngCsr<h;2+Ji0h/?H[0%s_B6q0[6'2o`?Ln:bjEB$0!?/b)KY*-m#hSK6camQ!s",
",.+U5Q41h>l!X%7744*o]Lu-.vXMO(Elii_b3vD3<#8*lB<A[(@'oaV&Z/u+&.cgk3k2R<0WPHd.^puk=HFgmnD7hA,?i6)t3I?nN6^B(YU5]oT4F2Z2w-!F$g,VS;pPpjNl2b#iYOC5tb:b3]@kNIJe=;YuT#RJi_KEe2O1r$U'W<A8.%2c)9>eZ$BK9$*Jl*4hQ^CM2d$>AuW$Y-cCfG>pmQik:ZXERl;J#04:4wHH'JfOWnvgM[J)3(14)<O[Ba[S_J6-_=LpwP1YsY?#8IcRaUn9s]V64)rt?HVNJaq@",
"V1HNRrRRX,/lmFYpNVJ@4n&RSZ-!'EaO)cP))^h?_+9t6:>3,8@gMB&'BNlL4Gw/op>9AW3%,jK:E1]<e9X^1o)=&Gh#g(>f9f4$j%CFYFZo?2U5]TIh6'KQ9n8e3==4wEM]kZ4M8OZuj#e4^&s;Xa%qQ.R.5(siB'-Z^Gq1?VHF)`+s<=kq^K91_T#dEIKe-XKbF^,@2sX4O2iB0-.q;IN+BEudK116Zi4(!(nX0MN`r[p^:hLD^7i6:iq7lt&W($!Q;Ge;DA2GW:KKdMXC@kaO*Ej'd%-Gt4g'lZgiq;2%",
"e,CQu91)vfw^K@X+8IMbq72c]:%@?Z?DsI4Zl?@ZrqwsZkT?jr!tB.Mt_A$^cmbcPU;TN'Q#iv'>2933&9>[-a5-rLR]a#^5LbT@vZdwJa4K<<!+HSU><o!/3/Ug2pUl`o=P<EtRO[Lo/K>ZLut[i@vSr4029kM(g,L!t=_4>-#!5t[R;s0t;;wHqeQTtl+e(BMts)Rmu6Z5-.P?4T!8w7b'bmn.['=O@A>#,TD2ka,MGV-5KC3@[%A%Jgb4b8C)dw[8cIwuO#Y!b@.PmO^gqOo3s=AMk%/Y3-Up#R2S'h7Z",
"#0=.B&&jb+A+`lKm#Er'K#Nw4p9lFb<?H.E)>*iGk0-5LQNVbVip@n`sQUqSg722>u%rYlMe71]ZGv=2pwnR=V2e^E]Ao9,7WH'TLFLL>R/%O-PiYH+[C3Fcng3ZDKLW`>QKih42!%gA9U&+?WMgZXLv0<.diw3T[J6ET[,=]I71XloqqtGAaEb9gB7+.aE(--$'E/W_q@(mQA2t6TMI?>0EaaN7s3SWheSG_-<FCJBU*4%sc>o!ZnfHZ`Zh_g93w/j('H<JN/,+'`H8ei&-N5bXP9u=Qj,f_8a?/^s(w-v3",
":]H,YZEHfT.EuG//sU6@fb<uEmAuYq%m:P)#C[39g@lkH-6,6Idt(Hki6SBN$L[[6[4ELJa$rjKGEm?s%Z.ktahOn81gbUA*/AKQ=5dP*RoTvG7r7&Q`@EHGp:-D_MvOYUEVo.Fshn#<<deaSwJ7P4N^se?&Ep'=;Iv)d^-Bv^3QA<@PHHQ4Ar!S.d'K$MX1)lj50Y)NJ!Ua(wLw.Cg[nDrNJsPcpcF5&aQ[w1B!a5'k_R9PFJt`3Qg9RB7I!:4&&Fu1>;e?/9NkGI$!5IX0M5XLY_@i8s=aCdG,+a3?@J^+",
"]1Jk%vuVH41UAWr5=`?t8_,-SG_ODfme!NGf*S;K+>,<X]^*SGKK8e0uh=9[@-;P1+S.(IAtZHK'<1N(m=F&>*6jke18EBRi<[g`XfE*N/09obvw`R4[Ob.^E#lZ:;1kJq*`0l$NJo#^3*&;%8A$!a2>lf59RG2ev%#g7ko[HUsef6[>ulsn!jhh`pR1`5-K&vYY&v?eTY7vVI6V#SYYP@$[h![h-V77IprF<9oDDOVWv43%cR2KHOAPi.V8l(ga@nF*%gEQSTk*Eu.ORVa@3cH^jJ)Qgv7<G?R.d;YJmIiS",
"#UAYq(^s_2&)TB@?^XM[LC@p^rijpB>nh56WYG7*al]r+7=DF9UTE$20s:?X'A!D<>1!D3>m0C+>vgW?,Lja)OUg,mNO[_m%r&l8$<$p=$LlB@+@NI,&n%$%Xi>U7olBKuBCLqFB,ml2u2KY.OGIbqa5.o(#JUWNjbh4%ufOvNmi557VnU8js^9=J<K5FKQ8e>TjgQXJS_o7jGf,gO+i86WvQYm[(m_*Vah<se!>h-%q%pbPu.5A**+WFAVP)u'5Lg2+TCLeRWb2-k%FDv2jGNY$R$?GXQroA0`VNO6dA.s=",
"7]U:R2;oB7@sU:Ok0ZORKL8&FYh:cG[8RZ0_8Ef4uoi7ti]D1pm?M_anuM[GV(Pa>v*E`f5GIB;XFv6^'Ea%Z0tri9?KY?_D.0J^46qlV<C:JNta$$KVh(wG[G`R^=g'm=WRD6;qXD;_XQMFn2L=oPrQ3*TPO8telDfP>cBwDQr%4?smjVJW`<j*;LI<w<k=a(j0ZjqJd[8ifAZFYKmcHk1b=kENILM^'CoL[_>QUdcDV6)*ZcSVRNbj4R/5[^H/pUtV!t53JG,.wch>hRK-mD^(aO$,hnDAhM[)fW?.7FrZ",
":EU+A6@?5UAlOh?tsNVU0n(QR/*l'VJ7e>;mUi,`uVDwpi)=iEU7XO/od!7[bg/f,]ig_N7[9(I$X3n]cZwr((i/w5OB[JV7X:`QulFl<BLf$C4c2p19=35DnXq,7P_ISkWdY`LKnVMfC4hLZ;oG]6`#+dG6NlI]7cT!/R`3'qEP&]=96@mW5u4_$$Kl7eujZH5(B85'_RTT&^g^aIhH;EB[]1D*DA#]_;Pj[s$`XqHp/U0e!G8S9;S<a7=vgR*,'CD*?F]ADwtin,R>gDt7eaoV-!30kt<YkjnJ@etW(`/1",
"?15n%*pHs6KR%NgXRvt%u8#ADG3+h]'CM=]%5T?>Kr^p'f2&-QcmbaDAf:[%(H0ZD=JMs8L>J&d#p#;HUGJ81i<>XAZMggL)$AUm!/hG#FLR?7ULs87-E:>;RdTqQfG:XE6)&0'X]aN%mdN7<@)d1#6?r)=XCWa'wg*$S^n)l8,+bcR#v=DTOm/iQf#eDO]>:cgn$L`Qd2<^1S-GT+&=9GR)u_A/?<6h>E7bX2Li=Te/(T8E/X7,:6EIJet&jF!(Dbl7eJv*E=GrDT0=1;/1F2EnNvd67FdZL5t,V]esV*m[",
"#9V.;52,gn'7S=$<YF1=mBjE&]&ESh7+a8rin`sT^YT1AG9'334elBFB4J`PiZ2!PTn7b#'>%RY@XaDWnJ?h3X#)S,5us-W-+7&T]I9^P2+g+96rv:8I=KMA:%'`5*;6a/TURQCs)V*#V4ImP>6s$*s^8KuAS1_Wu7*5<@*$;oYFP_6!aZ1B9#K7]a4,uT>mG]Xw$Kj<@p?%&-t_0qX`F>2%$D;ll'/3hc`9l.$tt%R!cBO[]NG=(J$;&Lq/adp6..S=#Qa@K?1-aMY7[7PV0N4/>VAsqH?@tPQh[tGQ8J,a",
"r,*0'IvD?]um2$NS^BY%<T`k^Z7g?S,pQU8n5.bL]%]vPEm#BsU%RHKG3IEqU'fk#APIGXRt-s]cT.dX9,^;KXOlQ2i34Ocb1)Hf%sd:Y`XCiL-Hm*1voj&h+;<+`q]>g^s-Mi%;Dds;Q/Nf;+o1f,iwHZkf+=H(_<:c:^me<jk2%sRss'*.a4<PLMsr,P8sGvQmA&F^Db<]9#fHsfiE71dA!kS99kM0/1kg`4qiV9@KgQf_du*qQIH;Z8R6C.QlrkC>Rw.Z8SVh_k8t='Hj)TBDCv&kR$>_?E[^e.8m*VYW",
"LqE86&J&GFK+oFadZu>1WH&dW0(&-e4BTO)G`pd_;Iu645IqM:_Vr$2X]PcDbfu%t=`cE47Q7.$uE6bmDEZgH<K?k)5Y+>WqvTX$?Q.cDYY(gDSBiv7*lRC11_P+#mTX$2mFU`h6D%T?@e>Dbt31%nCTv`$1e,gHDGRkNEbDjk*^]w#dW]%9sas&+V.oo>DZ&<%]:84krPXh$_Y<E?T>@>toeTbmKcO5T;8X)N%IR#/JHBh$i/NmVrtqkV-v2q>%16T!X+3h$q6r!Wm6gOo<,Fq+AoPlE+kQX7U!c<Yv3/qk",
"tYd,G*#!w#H;6*(Xb0l]'Ks&+?@r%O:sdqGAec/FgSOF^l,sdBP=/$HAJKjkm-An2iIO9(WnMt?$Jut+]Q`SBdNBcD`e(FC(%5$*rQOGcX$R9_6lAAOwsYF7L#=a?5IRg+%^%G+h$>_Bbl<7?RZZh9vD6rDq@M+0fu9?-^,A^F31(%RiT.B0K.9bF;mIi)aRLp3.u;_bH%Y;LU=2@6f?h<:d0*-fG7WB.MC0>UJ9J`:pObDH2w;DNq)YLJaYMb$dK3lm7X'5JN[3$HG3bc(ie)&au)ENgrC'tgsn,)7dgtX9",
"n6i-,6wI$41&1Xk.J-!ftJM@Zk>=-fSO0U&bZ^1<KmsVW,(45pSUSoX)/Pe%f-LK5$Gc4A3P*kkiiIXsihR.$qr&Xn6,?+aZ2wi7:bZh>/f>Ee,kLH!bj2<;%CHCn+<6O.@RJjPM1^/XtGk[0kuEW2!Kp/tVmpM`wtH$j#)4T#YLnM27@i3o)YZJoQ7!Ghd7g?Xk#j(+Iaa)5FIae(Mk(U3'.Lu[8,]5R<8q5Kw9c.@_`PSVO%L$Rd+5BR]BT.+pp102%fu+OJmThl!-Z*oKhvU0B!CNOX#9:YGl8;hZR.>V",
"sF$Z!5d58s0cZb<n@f3FpG?U3nN1IeN9F?7:8Y,Zocu>.Fpq(6R6=$8/b&?TK=6iQOsC1M9(D`Cr)D#ill^NQH2i8EDCZDM-LO62*O1Dh_qZwh`T<=F1Uj(Q-)_68BZ;hQm!lTTJ5UaLld,=9F,QO6ss!2shP,uC-X(DO1C&wKr*@-_jET+35E9thvp`=0F=._gtS_K^_q`w$U75]I8+q&j#f>=h`.c,lV'JpQGY*t?tL%P@p(3)[uXU]2,f:wDB`viEcNfYpIP,LM]>Q1Tk$YZ0;>!8?4dF;rP(w:-vD76+",
"(dD^'bE]Diw(DOB#?`EX$ZU/kU%w:qK::@?KIcL@!E=-8.&'EP,6c@K)p1FJBQ>.`a(w=CBc&,*USMM!EA36@R5`<_jn(a9WU?TVJ/GI+h(dQ.oNa(s;)h9_vMWra?a2aIngg:2MTsc6A+s!&BA)dO!#INM<Y#@0HnvtlQeD^dFbf1ZM(:_dO;LchiZOT4.iD(+9fV7#jN$_+8`*6EbwUDX.l:I,lXl98%U(4p,DUn;g9J=nw=1&#.vNW/'TP#E`upd1B2d+5:3P5*A(BJe'D1o50?V(c,QG*:nQ7,:-;*&s",
"7;,aO&/rB-P%MgElw*^PaJV='8s/i`oLF&#(>rtaFZ&HI8X;6oe59q+Ss.lf?6^jowav)_.8<So.1A>Vo?bt4=6g$8Rs<$SwL0f5id0`ZR/R#.SabILpYq:Uv<wgk%99X,F#kPCQF'ms[iVug4i8R^M.UU8D0WSl3U+.,-#JnO%v1hVpe)MHT'62qusOkUSs./SC*i:TDB0/)%L9c6U*MmCJM02KWM``.nPbM%/Jt@4uEpJT^32M_<P2HXN[3fs%&'-V=!=]]Se0p3kPcP_Qm/5-amWJp':Q]^Y=m;b%V7Ja",
"B'.j]u2(i6.Nj%ju^55JC[#Y9;v;3?H[r+!+jKDbR>-]8aS&cOA2glD9ew;amQvAJjA$aO3Gg`9:d0WV_:2dj[ttaO!Y]BpvdnoQ>95f[SE<[T8D&JRm8bJ<j!F;usLwUsM%4o(cwt4B6!v%SlTQ,=;#o(sXPrem%A5XQ`w%[F!'V%U%U)%Y;P8[32A$6VD(Xj]5C#`kFH5BF?u4/MFN)O,<t53BePPT@+LatKqpXg0Of],JSdtgq.?NP/R>8JhlC(aNT.k][02/f&4%mWh.HO53s=m997*mPj=E-m&HB+M_",
"=-kNZ.'bm!%=OfVQw0beC.;mq:NbBJV>swFeAT.*W8XZ2`Qn`!RIDkC[IOljD4e?/cj0beT1,T/1$%T9023oQ#[%8+CCM-DFN*ks]ml#Z>SqdXq*I]Yh`uE(H.>D%_,L+C>;tR-SUOKj[QGaTJAcs[Kes=mSujB49Uc-_*CvM$.7'.*8j9bo>C5_)PobfYP!sq$c%o<Y3]s.'(.S'kro;YY>*tR-$pZKck0%5JOMADl/46+ob;gWB5qBlDc/3P:1!33Im63[dP6!'jGG#t((k2B*!13V8?q-Ag7k9=6NcbCT",
"`>B%aG7A%htq-)>$B;%ME<bt,_Y6<B)'ICaH^:3Im^@giu@e^2`57+U;g&HJW/&<'=mYH63+N!p=n`gf4(o;%.et#-UT5C'>a)I$ZaTEm_$wW-jML-Pe??3F2sZv%5=BjK.wPnBvSe]jo2DN;(i04/uaGs!wt`&JoCOV';XdZ5mSo1[$SIKc>ZT_-15>S(U&/R2(o7QE(rE>@,R8cg$rkUJ+T]E[+.[p<kN73g.0YJGSp2AuOoq:^vK=#&@5#ok.6*2q&I>[Cm*sA+h7.k*D8q^1hI8-SP$-0M9sf`]dUws/",
"0n'fr_Nc,Qp;4wHH#Lb+Lw?rm&a^LtK_T7mN+q`1(Rk)o'_@)^6!aV8GkkUfD[jOL/Si+XL=!u:<AdKZcojM%i`Ga^?e</T=%.;1H!Ne?lIZ6l3@ItE#PpEpGigggEdR?^i&-jCG:.QVS[OaCINp$e;Z*m5u$e+APvHk__iRnj+V%.-8SLoOU:V*U7a;ueYN<rivWii0_n@P%wEQ4:Zi;Yp]W'dW2aNZV>9h_%AK0;uC)w**`K@c+888RQ,O)$2c^8.>bL+(gwSIGe]6ZmZtk=7m=!#*``iq6[VjeGj%`[3I",
"_JbUtoGoFKP)/vH%a3egH&fGe`jX2$fMj;X*A8tA!di,*T;_20e`0p@-><N1]ia38;JdBAen`iXIKNS)#h!B]#$21sge:3o9C_Y(X$vOD]J6d?q&k]VAh>sn5knQXv[H/(?!s2GY=,es^6h#hiUaae.7?Ceo_p@j(6A^FWrY9%5mu@_iXH7*u1Ykl1',jdDYs$l&X;?$3g,6CT=c`V[,II=^8+n+dik.(GHgA/+921Z1b<,F(R7pnfC/tBF(v=CS5hNUuTOp+H9i'PM_G6CmJMh^Ot9W)#^hvne15Spbdn%Y",
"3CZiB`RLw7R;!vlHeoKAu-:wWo5[&LE!#OrJhAmc$TiBrB-WL(-tw/>,T3_hqT:E2<<Q)+;aTAT1F5dbODWTTD(_TS8C`kiOr>3!#L>`ZZpTOZ[Xf4h:E:GH8`@_[N;1[Reug*dev[Je/[La?vn]b+4T,dqMP8)JDd=8F!gjk'*gap+1av&^q0/_pdoHW@@$X`#K__,BFv6%@$u9*'BM$'>1MlU=q)j^<t(_a-8N3+nmA[[#Si^fl6PhHafdTc!HnOL0guAf'/#b.bpn!@.#5a'.r0R&!B0A+#[7-u+'m5=,",
"8.!K4KeB^^5/L8U,$'w6,joKkIs,hQ9vDMsJNqj^d869/!/LNjrCN.1G@]SGWt=C=R0?:QH-G=1&0w>O-MdsVeSH+-M?*3rE#Y6*pX/a%DaHa-oSKok%(6Cf`B`BKaEIKEV>gZnq7romh[i/[Y7D4EMj4RG;h6bEG`r.#tghfq#nV3QbnpK#/+Z&D(,jS(WNLh:-UrYr0u;Gp$Yfog_Wj_quE'1T*rsm8XtRtZ>1'AAo<%n'(O`98YdhBHD(jOUIqN[HNqDnR?i^1D00l2>i@dRAkP?g:;j`QPviefI1oua;",
"36h>aV9c$[;CCKt!p6EpCCmo^#RVD61cAq+cp%vRWAnTQIH_jn&QPORAH[rTB*D.*A,l!ptj82PeYIcBEnXT1I<bppFo-*].r<8?JCOUR)d%ik3.V+:O%f.X%.25'D%oS(qbGG^3Eg$L$Q4PVf38drem1#&LtLf?A2)%T/5lr)ZB8R_Fu+@_So-:2glGCMEU`1aT]![7a*74@B(&_^D6l!1Zc:#B(:.Z/;Vk`Wi/2pSf%@em_X?NqrPpTM'p@O[ScU4fsSwo!,B7R2nwpKa%&D0<[-pq^;;ct5YOBl[JQP%S",
"G@&a`2pw+?nSZfmv<)d?Jl2HJZ30s3<^Ep8P9G[2jhav(Iie7M?DQ8O+MI]/jb<pf*/7X6qD8VK'opXQ&FAY(XMUXhPn$s3e&&IFuM:GFuPV/Q*G6p!eDo#a^wv>IDZuPQfB%lc-7pcp2Z3RCEMdP;a6#ic4ln=WNBBi*g).+6d'#O(-HJM`RE)-EPR5PcBnjc:l8;/NOXW8D;wcCkJ^rZkM%99LpSTVa)W;`%rmZ=A>/dUdn8-3XIL3pQ!5=k)-5bInMn7KB^G[j=l2i;q&#?8_aF6iQ@cn,,7R^P7*l^sH",
"C0L-Hu1LAC5cn.fu5NP7sR,fb:)8nL?FN@'+umRBM#)+]Nno]_E>AYHZbKV'rM)utq/W-'qpO<XK6!st%7bB,LD(LEn.GK(9aYC3?cMKSwl%c7IMY:p+b<f&6LP--R=m%DMG<GZ^H!kJCju_/sT:^3J4uLWQOtX`vH;oC]mqUWuYIR%O#h-,m89Eq'=WEG>un!VfFJ[hvPaNOMt_uT353>WrC?cM,!6/#==s%#^Z't+0csf.fB'q+n?'_tEZuGUEw&jjIcut+7W:sOEZ(^oq[1498-vrMLrSW[3:XQ+Yfe.U",
"Tq4B&3=D/24&ug#1491t`8X=#QS<=FeTQ'F;%@6+sJJI*J1F&B'&?N-]/Mr24ht@!6>G&+.PB%VO0eMlF7sjOd>]FC!1Kh*oO.qQ[7Ar0.#T2OMES:J*<FGq?*R'hl9p1ZLgT@*>FevOJ7$#7kJng+v7D42be'Pr#bSE!Nm63Y+0l[:w]0u+eL0+nT2`unW,hKCY>JH5P):wm(s37W<lH9[FY_nd2&n1fumG4flKOYst5a[HG(ubqmlRK.838U[6Y4P#4!!b3cW7&VkO_b2:Hse!U.lQH!B37L9N.pPBr;mr",
"ZQ1gVZ_-3OaOUmWCOlr0OW.J6X/8B!8)jBLAm4?bLh#3X7TG9-u(to3.&oFDPjsC`2a,UKNhCIi5S('Q%*v*7,$X@1CZ(lm^*nJnEl*nfgOO[7-/+jP4&::-rQZHqD[k!O=^5sYV[Yd@>:/9_S[=keWju0+WYGFVvPYe/DOQIOu>Ec1hYB`lfiwE`q0>m[CFOW'.O6B5EgJcj]qm)OI*EZP3^vFWH^ocOsv`-R^,aMjh?`ChHO)ilT:g[71h-kZpD&uOXh@H#b/--!S7YL/e].*KU0d#Y=T$)a&-enj8CEIH",
"8MJIm4*QNHo!Uk,+QOiMM5^Mk7E+eeS-NP-KjbVhH.9:_j[#3(uB1Qu<@W5kQ`b<dMoO?`Dnw+!><W)V-Uo<'cWiU$'AAH`HEC3UDD[`KiW;3_^CSaptRWn##QG?g@#!_h4FHFq2[6#9&9)(su4rZY1^mK*O9]@-bq&CQS7Fd?@4]82RFO0nT]GLQARlFtPI82AZl)>@e+;<5a9kPX[JV3rO/GNk].LOKA+X-Q#oaXoKo;k#rNc4DmZQE%.KPp`qNU&sN$_-E*3-:sG;JA[SIqhGtB:^3?0ivOU]D@&mbsm?",
"4RWWhAK3UONV4RX9Z270QT%V'AEHE*+i:!jGi5FGU7Y3&+2ai$`JL7g92;:_t%R/:t(W1&Hm3iUb5IQ/#Rh8saEKae.#d#;X2E8G%O6d=?(Y2V[)Q>s8A+86vqD[F.n>:-V?2:mLvLj_/+^@*EQ3XnOp11RT^7>>>k5b?!S2(r#_3V0J=/>R^4>X`wJoKQECXV9X1(WQ!o^[E=3Y#9IUX2,wm1'F0^?#UV64-2+E!7O8Ww86/nv('YRH+,rO'UeS%4ee>=.lQ3k[ftpMiW#CrgS.,SWeRUho)MKhJFMl'B;a",
",J-XQiPTR`[.2#fMSvQ/(aXg,Fa-fB6e)R@HdD/SvA#mBwr(J092KMAn]$CJPt'+k__[kK5ZKtHaa^h8_ea-Y4!R3>w+dZ-5@t00>if*.rIRI&FF^ad0U7ZiBqtI3QH(5R-v626eF*Fqs7rg3q37F9Ump,mEipKMP#21T033UOg-k;]ptW];l1*q746rH?,[LKf0W[%u>,wl;_faVL9r3gLY9uAiw_k:uKO3_c`kH^`XJWghu;]kW]5^12/]G9dO&k;p!Dw?7tR[ApSf10kwMdG^A;`XoL17F+7dnMQuX_QM",
"7e3uaW*sC05hT1A79r^`qX<'X^YcT^lobA<2RBW/R%t'paVf+1nw80Oko((GPqIV!L.QC'W!**#3dD&14/:-V8`vjNR)a,tYL[&+5U2iMc.7H5+DASjF2W-8D%[lG$g9JF>2h0%$LW/gT'%POG)DPON'(<U_H0S7;lDh.6l;v]@?Gb1R(h8,H'#;o^2Ho&'ZV'O'vnCFC@820;%cWh]6^rm$369nDW2ucYp:V^=B<;.e#l8I(!Rm1G(q3t:_@so)bn7nc*lVgS:+k_i*jPH?9@PA+Jk(]QYa.([.-79LLc7(",
"JP@4oBqAaQ%UI0e/u`/eeKhXRu^Xb0DIL0`1tXnBKidN)Zb&'I>[v.RiOj_#chG4pc`(P7EMwGM361'Y)OvO)S%&WRV7/Yji8!_!V>KYj_B#7VA%CkNb7<rq!*``q`_)Vqs>`aS&$!lZ,7+-0jkXT;*9k]qvd<HoK*V[ok<1mXo(K#NI0ow6&SK#2dTZXW@P8q+lJU@GowfEZj.lHRpv0pPFvGLK73/:h>6#MMJ.W!6n-IbI6v=WH.mqw[bbI%@`MrjR;OH7>^kHGj00uVYq_h&.Vd5*En+DN5(u1!U!r&+0",
"Sd8K:K3hX+v(^iU*t]S^F`wtMUs+4lw6JOSNO;wt[[$lBmHRZF?(=BL.rY)TeNV;3ESVh[+IH%*>0DuE$3O9k.u3;Au-R/0dfQ@d*LI!VWWVc]fGO[aUT'6[O&';MgLGKKhF)8?qp(KRXb;<0!5<?]1S1h8[Z2TEHgj7BYO+j^TX?VRk=g]J=_D8?W*j-;f7psWw(mF+/03ke@f!?l1Gw?)o9SP]wl#[O_d@:NP@`nVQlrE5fBTYha-ehOEnu)#J_e/U%?OV[3!^44$[F`@,b[/O[&')29Jg]5)OaIonle6:",
"9t.8>-a$-28E)U-cPQ(gs#l3K[RdjW*<.XO52H&&&YtDMA!-XpKupt&1H=o`!R>4XK6S)fGa7I@[-)3RnX1_R5&#h-6Mj'F8[pt+J*t6+bI[9X];jk7j=Yfk;Ar[lr+n(gIB&iM%LF[kN.4uDW,C5$_G5o@W^wGl>(=q0=N`Xi?PWYm'@&62q-ZUE^sWSU[_E3Hs=/Ot_B!%_sFLH%0mi[lL2/C!V=KB]K.]42<0Q%sw6)/R-0R8lcD^DlYDbIMK(HNMdvM=Q*Of3?/Mcp/3s+:-VnBlh6!TXJbE@QiQDwWe",
"DJwWhO?]L-SiCi/ni!QYEZFRI7tl_7*c1SNZHOh>dHBpXLWK-P*?.m+AR>3?NpcR+M`>cJ&-5belJNFFiSUL6BBDHOg.A@nKJ(-Q[JE7Mev(4J:1<a+h<?MeZ&:IF/sZoUC42'MV8]%TcKv[lq68*^noM@&clS22e*Uvh<kb7O/l7NM-3#sB#L-^oD7E'[$cS?KCDg?PJngkk<:PF2T6V^2TI<i>sJ@6E_CC!1$&fWqa`-gB`oqNeB*7HHB[.i%eSumdB[]/?hpVZZZguRXnEDBO1F&Cu6:`cBSF>qt0kI4l",
"4YmnP3Uoh#IpU,.#s3A/s:_(HM0%VRU_^:5h[D&s13G.u2h!,9]h>Y=t'*L+Po26+A[D-_Oo%)$D6R2PT>!*tp'bakoZ0C!r`GE91M%#lEl#=P`3Gpeg.9TCPe4$!T7^;M@)E(D?(Mq@0%Z8MG(,4^Ndf0l.$2A#[DOCjO6:PuBp'qfhj]c6d?H@+Rj7XLl(Hs,i[MjFpP<eQO#Q][UTOXN8+g)ifTTiMj!<0UEV1((.T&A^pt18<-'D_@j&.@#i)b#cgN`:@(<NCkD]:C*0ts?YwK*_6Z8.<n-=1!Qk-_OE",
"NMa8e5SOXm.CeTA;<P`+MldljZ58&o:P_q%[uAqj-'m@$o_H^s$3Ieolb.DoNNZ*^I'rQ!tIRJn9+bjIv0mSeDqla2=?Y1NgFa>55t$&g^ccWhW_cmOoK)#Y_qEfj17@k:I%2]caa+NLk<0g1]b3mN$VW$D5UX,>r`s_ej8=J5mXE<(3*$Gh&iLW_pl3J=QR!ln98&gt*Sik5Nu87Kf(!ST_`YFmuMh#'/!LLsJWf=E*1,uGAH+J&49WnMOJYNMClJ$E(bFuB.e^F9/LSPO#W8[NXiw0d%kM7+pUD87-aPiR",
"02<'2^*]ZWImDX14)?.l(pFMF:a`CMJlKQXFq@X-0:IA<]OwGU+)v%aAT?tih<3R-:RGulUI7PGb3S/h)PDEFgJn>Ua/#k$!<,)0BMu2anRc=l9G8%R]EEa_LUmsSEfQWKK+.F/VLSP6_v/IsX!$7@61ns:v*6D&u]u)IB8m^]ned[D^h:pjXmPQF$pieatTH>R1+;>$4TJj7Ptpp'>+Jb,%wBt?208C*<Fq734'niqPJ2'.Y6NMgTi>?8ZP%WSU`==+u]k&SmW=u3-f;YpDB</%IJL!*gT-Yo^FUu[9?/-V",
"1P9U3UW/uAr9I@RnO#w?5D2-m#@=Qo15j=IOZPSMg<8+tcHwC5YwEXpli:e[q7u)bQ3m5@C&<?g[X$D'?f(VRpBLjo_==E:0EeP;nvJ0CNNY:J+t;I!K(.1lQ(N`$LO,Ia%Qq-;3MM)E't2%oNCi5J$lT(DUN2qnZ/k4oO+f_R8:(Tk0E$)PLh;ueH/l3+j.-?<[BdY>P.b!RQd>3L#5aHGu.8DLh)c-0p^d>_=&4hb+aMkbCMKK-^;q,JVMi@+oB/CtYg_N5`&cJ@ArlvGLt7[-d+T^3aguV7<5E7_--v*L",
"m9Ime:8e<5IkCbAgXn,_i1RfE7Z!m7BDO[ftwtq`);k/=SLOic,-(#.4U4TKP^imj%q'eQGNms1?F!uU/:DOE`ilKh-c+JNhB&Y[dn/(6,i0tIDF.pcVP*s=85MrB9iF6rS*514Ojv%KWJgb'p<i<,`RHXL7c-KQ%)ZMKt$d(B66a7Wput-gUNBG6&;Ogp,4v.R;.@[2+lY)VPwP-(INt?MjGjG46R(HiW19YCQRGqmn+E22_1?S)0Go+La#Dra6vm$*qL?Wr=C2#.(S^-Q=Zfws70tWcCn!5DC=;w9DtarD",
"3^D?kC4pF.E9?aHH6[>^Zm3#5arD-_HSsIL.P90JVOqL=.,<n*:U0.<WARW67MG$Io]cIB2uG440>G(F<X?(Sm*pi0Me6#/ELus<?.v^fe1)F3W:Knd`7%3YJQ!gp6OHfY236r#cUgvL%lLrc@0cTt=T&AV`P+i6Ii8#KUwNW5tM!W[U2OfOcH-E4j^w)uI0S1#jl,LUGw5S=,iQt3-OhTfY+ed#JmR+-SUUG>L^lk;<vQGd$ev=Tfr@j:`GHs3e6,OU`wtd</Qi^>.@5F$KEW`b*4!sD9u@%*'n*Ei^CVV)",
")i#X$k@'<PM1fus%shBKH&c6R6Q$;Xc(D?]rD%O>M4vXT(l]=K%Er:<e/J-F[<e9T?-C)e6Bt:Ha8f3EcJws?S@/OS0J]fGur`BMu,+u7OpGpP.m*Dbp=pMAj->dm<UQTPvN1wf$@uDO,_qK+W=IkPg_]m#s%9e[1i@BnjMdLMsXhSS)$eRnZ(S2%6>H:rFJJZe^P'b+qieQ2rJTMh$E@G,9v:^7r)C8>(c2gIGJ,q>6H=DSY^6WGKqR-OvlJ&'Q4VUjP-;rEU/==X?f?nXYd:Rj'4)Qbr.Is6B)soJT2`A>",
"$V=^*2[H:j7vapmNoc9J[H9Hc/n[I@(ZaWJMpe'5#s@T-Rq:`h;45/k[nvB8SHLNW3a!vrG5`*t;CFdKUaF6JhF<96s#@I**K=3aHoPX2]io^oEi$1)V]`in-rj./5It]gKBn6*QP<82,0<EnnI[S#ZA.X?TOf,k1Z1R.Dj2Jedpr'r:Q(Dmv0`IAP6]O.W;$>IVdITfX*7RkK`F#KTkoYe,oNb^S)=fJ^6-mUaA05AE)u],(Nsc&qW`gQ-<X6*U'&Vt&J<51c`CO/$SCI:rtfW4e6.i@*I/XciD<,>MKDBT",
"n@Vg;I+sVQ.;6X6Am?`n<P%6MLvnJ@0qJ;Il@sv#;+Fsl'<U!dW`;?Qm7%*@)frGbQtho1/fQ#;dbs=SaOgZVDuNNR<_S[N?&p!Q2j@(k<dwJ0GZsT$n,dF;i@ea@h7HW$&lYJ1Vb+ms(>XBUHI(`#3D9kPF%9DEfH[ZF.X_g*#Ia2-`Desa^kAe!^!ce[v]>SGw7/4Hh=wj&26p2i0Irb%`?[Q`?/)0m:A.7Xbt'nT`2=-J@ERCpK^Nq8H@CET#>PC),-^fA8jbsr,HiYQ-]pIGcEttADu=B7@UtCj/GRji",
"C&g^(tNqVVXN!Ag!^DlrOA%qm$6c#ER)D5mq2.Qp@$Hf'nta$#E']3$8M&wA=ajHY*%&9?uBK1#LQ8%V>dK[-i2/P*wl$qZ[c>wNFQ8jCAoRMU&[0dF*lCtmna%ePhag&q2t=_(IY;0tMbbDSBfbSBl;K0raZpZa&J`-L%KZXH,+ASTmH2_CIc>1)?dK=*BUFclGA+S`Gn-(Gb#XX=@3h!4A/HtZJ4?'gBk4_jGc'.eHhn$/i2q<2jU4H4HZdgioN#,?/t9b(SPGt2[Ks/YEqW&PAJYC8P^3<+vU*6qB&jfB",
"O5N7Q181,S-mCVh,()]%:Z9Qm#*@]K^+vQ&`2EP>qkt5aUZo7QtRDDRW&gGHW'o46OfOD.>t4?C(oa8V5kO&`Y@oThvC]?gB^.;19.EXET/[XcDmj3S2;_.eZ/32>=+)9Enr'[MhHcVdTWwC<LarAlXpe!:wIr@ZWRdPqrN!B;wB*fWn!Ru>D#KhY%8Ybdv4usLdq]>frPTgNC:N^/,pqu)5ls[hMJTMQOXw5@`._fl<7a]l%+GdNEd+g#ZbnTSs;Jj;Y^3[R%mfgaco]1dJ3[DcBF9BgJ#58p</Q/c;KC*n",
"DG#g-f$VQq(!5ulE?1*/N%qd!=giOfneHq^QqS;<g7Oq'`P1O-4&@`&r)de3ISZ/^c:;HMqP,'7-PbPVr/=J@B@O!'1,7O-P.is1v.GWjM-/U=9A87(4aM$#S9j<t'#+=`dfbR2q`EinHX'^/?u3;H>iig3r/24PR?>N&@gQPCIau@18Zw:VbL5`CLaY&[Ki+j&?IAfr?_+d1tol6V7;=2g>D<t0*iG)V4h5rm_qbA^H:IYZ(sc(!]h@l?<Qt]F/:tMq[6?VKfKkPa(hZN6PA@SH,1[/#GA<QS/aFe<f`tb?",
"X,ket^g^u9/X`@Ka>@3Tr`9+@i&`f8F<lCAF4]>8FKgjNH?.smvd`F1h'7Qg'SvhGC(1:ea=5:ciF9%TaAt;bvq@G+wK=SYwg/$e1g<lgC=*TDHT%b!ia.'lUUK@3bdECRJpbR7d'b<'IJAZpX2w:!Le$G$(Pd-s!*!)($n&v-1e*OV%Zg]FA`EK]L)n2W*8UR>wZ5k:,3R]J0>_DM@Qg%FSbT&HMKHt68%Xt?UukYHj[A9q&ZDnl6c6#<1o[WqfGN]&e29[)@L`H$?#.*[h;D85E*'(tSlqENco5:u[Mcog",
"!nWkks!SsGFF)*]FV2.#ueMT;r-g-Da#)r[:7%jA/R)s?)F)f7Ai)@,:oT*TOAavPq+=9+?<@[&bZ*+;WTNM2LifJ7<P(eM3hst'v*lO/P[nB0EId'V]X8*<A4ed_,]SN)V/fPgO?owpbY@V<QE,H[:KI^f)48m9>#bGQv?nl8_n^e]1](`hr*Z;fVKU!@D.GC9JXi9&56B]ekS<YMrHU6@#]Ako!?4/5;[A).v(ZbcDKv`cPk%tl'4t[3)qXs76$3L.8Y2KEWP<+ls%JoD#Y'=268Lh+$P9Ze#lv)Fp.ZvS",
"nkm>r!O8eDUT(VXV^Z=lrCON_=PPvOKenl8.eH7FD*uX9EqrS7B4sC`Y2^p),W/?edVUYdQG&7X^L.TorwfZCp+M)3'??VPQCBKE'FG,(MUu'djjEOLb91Mo?1]&oGZo)[LR!Ukq'(8h1u[7*kOEV&(r;HmB.6vFYfaJ[BwC*?chZ(/iMi$^gO=,4m:30c!9@0ZNogKGe8/NEM8$=>AAb!==jm=9)e1NOfVv_l]k/[3N!b[9.lw1)CrHr*F^'k[iVaT42akM>3uY9/kJe/h,UVCp0[*tX@/0Hr:Vmv=I-3=e",
"Gp4bDCA?G/C*@8[i_J)un@hAM*].jWQe5P4ZgEi?p]cW4&6Q=:FnEb+tF@*D5:l>FUl/.e80n5>Q(>_EA;MCmfP@0iN>W!kkKW0U:TYB'<Tnji0?3[UIs@?cG.XZW:)jpE]n*[gMQWF2w-[w!6O`Fdc/:7o_i9CbK*?!(Sp)/%[Oq(@^;7VC%h3RKMEE:qY]me`cfpbuYBXWJa1#gp0>q0)wbFb4.gD_j620_OSLIP/r)!o(/lRI<XI&bXY/0lX/PTYHQ<KNJ%gMj&!fNeI7g0&gi52Hj,=YvWpMN6po)'ei",
"aU*UCpck$PQ,G3l4I6=+J/7?5Q1GhtJ^V-Q7`[7lvloWp+f=NEW[E#>6G$TeZr[NVpV6U'^wtSo/U^3$o@tvn8/3'!$Lo,#p%fg,)q#uCYNi4>T(lENH32<&bDQ!^+G<Z7?5sY#YHo7Mgon(?[37lXk@l93_A(>Ed5/k`Z`!dU=66p_^g#jmfc=mbKD'uV;E]OE6rBOr$vivHA;)<E^0RJR'$R,m(Zb@6igQ/Qv(kH)J2QOED6/wX%%l()+==*<t*DG(wd4q$$km)u$/9)F#qQvSt6*);i8U7=EH52+:vfKL",
"E?E2_FnZfCo*?.iOs#+okJss6E'[-Rnsgt*i9R2MM+WXQQ;=pt[uv8kvI[RfGD,m&g(Mma/Wi43^oh^2cg'MqwP7.l]foKD(!w4(5Pm/2,q5F'IDwsQmv;Yl7gr9mTTkM)@fWdFmq6V/)h]3$O&OP[B-`moWL8Q;DtQomv-N;[leV+KF.YB'81(U%;P^e5<>T.O&>(dClfXL`Z`.9,-i:vic&E9o!AP^aW97Zgkn.M&BPU?9YK5aWM$+)8tVl93^.pA&R4aqb*tjd+'X,p$X$BT>D]]q(Ea;rMp5]3$bV_C]",
":Y=(NYUvg#'E`Tn)YhJmWG`FC<Gv;RkFhZWL+m/6;:'`_SNEK]1ImJm:.,eEF-:TqH79W4m@A8FY$)RQ!,241tZCdURBd_IlrZ)DiU5:>5`v(e6,H`APh0`QaM_e9aA!GrfN)>h$/Y!TMvt*M^eP=#s2Y@8+W3aY),QUbY)I[j?#(*%Z#ULQ]Hh[Fa:GAF=4>8psD6RjW-/IHcHi43hUrkU4r:70E33=K+Fs(f;0w'dMbZ:S=cS1bt__v1bX1N%1>9>N`[I9&]4C%t4mdjO/o2gF-#/44k@047YPGT>=.iqD",
"eHqwV8v_Vbvgwg/,m9>tJU*flJ4Zr6I$$tt.XL@a6t'E4Wa1V0m()D-]f9^$(*2(=[Y=H;I[?ja,`:h#v$O)0S8S^_->FV)W&v<M&9c)ib?.T1c-kDY[Mv:T`h&e+VCg2oeDwRhn$/*TwlNSKV!t0<b&?fF#jC</)>A=Y%.QbnLJjM2BK/?/'>gW1d)96o^0s))mjm:l5YT_!<g9>t<9t,$TM()3QR53L2#1!6bwt?IhRO,_n?Q`6K?h/h>Ub(<%d%DpRMC'I<'iiYAce9?jk$+p>!A=Y<@NG>b_2%I6(<.O",
"'vWbWETl$/kT]]N]/NK2U^7+ES,iELfS$)b80NKZQ9O9G+48X=sm'(,,K6Q&&.3N9j?8M%DI'V3T(8`mAG9V8N&LSoWq6+E-6I=HEmg=(J(q1#>eOVQ!)+i6H4RXiUweWndaBH(VE^$Rn!*#<He#<IbL[f-Fn;=/<h7wF0j'0!k3wo/-/6A]BaSC)j72K)FiW/Tr:8s5;b@:NlY+k0qc0D3f177F?tWJ90l?_Z%`)b4v4Y&:VLFXZM%6<'blXlP'X*rFP.Gs[.T!Wo'L6>n85_]XC-4'[&(M'RYiHRF1t.6p",
"dw;Q%?nmvcFIn1mt9oWgw]d*7h5a>q+gL`$1anl8YTnEN?Id`pk^AC4WRQ8I87<P[@LLsPmRYfNwtGiVc(]]Sw?5]A(P7.t;m#*&Z0KNE_LZGNsr_v)8>bJ0!:]v@^8[jVWp6B0h3SYTQ@C#a2_#h_LAep^)Mkf[WmQ!r=hQ0bb-pHV%Oq=MsJ2j0W/7ZWUK51M#S0B9b_'Gi%_Jc;'(K,lcjiX4#:_>OfFA2kHaPAufOSYY2m#g1?cw<$+5O.6M^p@o=i/XV!X6nQ2iJNs2FTc,,hRW>dLL_(9;[7[N6BJ7",
"pj^C87H8Q.UHL.NXKNkbC7nCJ^K<[X2nmtLlNG>F$I;k4WA=$nB52F^<'@tL4v3*V`>J&hlt9+piN]bs&B7.R6#$qf1oJZFG=1r0uir.F#Yfk3qwRl2K2H$aK_Fv@<o8$g4<'R$<O&WY,Zj]Q[m%!C2RX7_0jO,BZ;3YIaaC8N,'0^;)bE#=&2aKZhtMhLvp<rQH7FFqQQSnqT%.)Cvn7g6k)XN'v4weJhnXh!s%@@[>`6H@;lXvV?D*?Ht7j(m_G:VVcAruSJCZUX&R-;?UnB2CM.q9.nbji$-0[@9[JEwC",
"#!t?=V<'w<UW/=e5!uX@>t-^T&.ZPd/UbLW8AgQ.RO]V<kW8C)b$:1Pd/'cMQ7UQ[ahmW9S%HZ:7LvT(M^gwl`]faYfLZV<h[m1D*Wk#Z^s!^fYU[>4q5wgt_3bjCdG(K[6sa!7va28b/3rp=moPA`Bu.b)B9lT=pkkbE'd!1?,&uw3O7-7H'AEdo.oB9nr=aj_^[>.bR)K[(+/M69V(f-QZ/rZi!8,([vOY-]WL!bDlDb;#BYFh+!'UNqbB!J7va&cs!hro1<n9T^^Z/)D#aJqdSTf0Cf4OW*&w47Q/2A:G",
"oSpnY[(+#4!R.fFjw*`N31.Rj?H.+qDup#$Z?fomW4;SZ=@mh2cD86&QvAAK0t-R'c^.B78Zhgoe+<`#;Y,f`nT#0+Si+E8S'BG?QkRGk6gICUu#;1B6$1V3V-OFIgU0#.O[UfdKnX4e^p%$gB.%2XHZkQ-JRi0&lJ7^d0%!g1aiR,$9MYo;i.ST;Y41!d6o(b?N8>U*FSG`&$8DvhT1)ECim-Ug#^RRU'Sqjp<sHGh%?ZH77n45]AocV?O.XPh&C2RiUo%rgosuvLWfjW2e%m4B+K9GeJ,b>%'W$ZL3=L&i",
"2XM=o2>X$MA;IB9<Au1LD(XUp5@fh<-fP3<v>rV33f5>Pu'i^g(Pc*_ve^#MZwAH_v&s?QQ6:QH'ncAH[:*5MEoEv(H6=EoU;!r[?/;k?+.Ug.no!-mwZ>I=`Lj&<ZV+47;PS4UEeX7h&!cELe&LaP<V-ri)#9^.?6Ze=lD@edn>]&<2[+/&JS]P37K4.s_sY>,RMc^glkQ:mfo,*+2K!#X1OR]c@;[QHIGAW[a7C,TQB6.=1A*_-bh15,ju;E[nD#;Z6.(5uW/7w+#PF:=$EBgp??Lg<(B*$^-(/3l48S!j",
"whr>Hk]S$pO@7%Ob?@Z@tQ`5*&!T.@#H^'?3RP12w2)NEHTZY@'d-h$gD!f`EDX14o%krRN8omO/k`I$k9HRpDp8/Y_-iWm4!Z?(/&:9DCcZoUcDL73/COuYore'fkF[7&3Cap?mWT&ZD^aXNXfKOel@U:lU3%D[PPS`si,NSaeKF<o!rs(lC<1LPbT%GG'eFSf3&9(5US*q$v5:8HP96)C7#Hn`#j:Wq.ZQHPImePSG]K4Z4sHLbPH=8^JW;j6^&(HmR0LN)3H@[(MDrVEi-3p0i98Y.c+adAIQs=ZC1q4p",
"_S-@YR>hl[nJA??WKgAMc3N^9R*e7%K<SvF;9=6!b6%8Nv053:O;uM(/#F3a;N[2`-H><p?F&6FtScgm+U]R=X_>HTE]H^`5fMomL:Lib)oDtb(d/TXe/QeH^[lL]>uK^2vIa]J<)@`Tfv6tM-d4p<d6u0'P&%c*SeSU=wTsXTuQD6ocI2)3=uj1d5*:dhP(YnWvO-w3Evc<Ah.S/jEWMEDPTu>ELML5D8X^cP/KPJ4U9Hf3YN$7mLro;+!)Lko8+V)&]2O,0jit*M0mZ<[8HRA&v1e'(!Yb!l-KrKDw&[Q_",
"VEHD9m/o;hHC[tgD:4pZD/YPS/tor<3@/h7=J#*&3iOK*3Ns;&AVin=%Oc@@U33+VigXTn71i-CBTK+Ha_X((=ad>!MZ>ZBU066onuO-Kb&@n<6^u<96:OIn#[J_[CvwTb-a$Ual3?fH++[-'/:[fiQRY_(&-?-610cbZ/`dBG-F(93R[,gF7ie=!-vT`EEmFQMcwC7!=H,eb*hi@Z8?'_lm:LKT)-Wf3P@hAXe6:J8!ou.p[lnaIYCu.-)2FSf/AUOp.]n@?Ta0)FN*o9mH?r1a'-&Oo:m_m_fg%w9YCi4p",
"gNT7n&r5H*%V8Q3!)cFm0qTV60vD576Cf%YU5YQr6<OSXl2JdNLQwYpB4u+-9=(p^;eQje=N@=e8CqAsNF0t##+c:[?k]:NiYS(RcK>T(W*a#fL;aD?N9L>eC_1Ui]gje?('o(@q]]=Mb4_[WG#uFpY#w,m1'?U[XIU+bn6lZ;7fYneX1tqH]w,SFG[=7!'o#m)vesfe'D9f^mqJvVf,q!7QDcb4O4#4khM^H-pvZvJp[$4MD`1sK#3ZU5oRJW?ZKvtgG[6'!S-$_ro0K3GELdlQt1sV<k`%wbD-pr'5_VfV",
"@N!ZCGO1cpm'?BAEOZ<9-pFhX*T^c]^r=Am>##tSBEKj)POV=;K!9OlEZRK4ttb0YG)W+$c*?IFCVruSU)0TAp[S7(RMXTnZ-G#4[]ve^p6_!j<kNjoMsrS+H3h=q2+_:mt[w&]=)*AM2w9i12aL__$KO`TqY!C=#`Xs7*&SG[3P?a9kg<%%c)M3Y!1t`i/NT89Mt(DF$WH.M2k8NZc`P_)ZK@88urN$6>Tp*Han#74#lGrEQETOs;.pZ@XZkuKT^bpC3:>.>6L9hd,h'oCr#rlX>R1gJH5U4EIi2;CpRtO5",
"Y)52OHS.5u=qlYS!c[$OMl3(JOsvjif__o_1.Na<.XFj_L3r:SW,E;K6[$_bh,l!hV/VQU5_3B?;VD`8Xm^lB%qOw52);(2M'>I[BEM'_Cr,t?+-@BJ4,_>OHa_,MGU]!(J(w!o=E[7[q8:027MptgS>j8HFNDr_mnd5D/Ct'rWNWY%S4er!JZUG?%UIeicAnA&tD.(bdX@@Z>k<N(OZ&XLD2o#)gOQeZ,bw#=k;_R=sJnX:^rS8[T']SEwJO<>317?+(?AlH=%eX98YO!/D9eK&&5HGY9Wj2XZ3oITA]8b;",
"=Fj6RDZ-%MU:$54SqjY:Z-4I]VJZ_ZKVH=&lLuuFe@%,F`9*A&Be!S.O5tL(/M?:ZPVfOU@(14@wI%RAkGW/Mu)HX_nJ.%XA])u?^j26M^&dE/hpY#$6sR26bt#i^DOJd_(D;?<uiJ6X_Aj3_mL>df?ih`53Uw8r3bH?F7YVGQN#]r&h_Np@QRieOi$#s2(i[@89j$@!QDnZ.BGP>,PubCU<tQfn8fDq_YVV[9SL;.c%*TS?1=cG3q:aB>S>l<>sRM@`h*60D9pCQjEfl+[u!^dnHp7.b2Vj:X7p,L.Wbv7b",
"6(Lmb4KKF<4+,$H-swMCg4AnXY._^Z3f!t%/N`pC1qrQkCpgCId,mYta67FE80h1PLh`bH*%I^_iF)JZfRew/@i)>n8%Ud[JMPEMawGm1w5&1n)58=dDSrB(ip?=UUq!#'3La+EZYUE6Q9i-U8wewYioh.7Mgw`&1EjJ>c62F+B:r^nJLv+sD/?QiRehi&Hm`BafG(^K=5b,lvA>48m$r8]?n+Aa+X<$[9BtDFmtX0jQ_pEtrW;WEB]K_ZE+/D0Q(&c1a1LQJa1Y50rI6Wg3@wkZ'IBv;R7Po.?o[EAsBFvN",
"[%Zl`0;ZQ:`ZkZ^ish39i+=46J;Ic!Z`mW.KHed.B)hh(ApI9tNtY6CIH>RsSuX6E]7=(bX^<YpA'7h#Od9!D17e<I<[Ijh0PBpppnY=05'@3,[D*WLJNqnhIu=p^^$Pdruu7;WThAdW=O$L4ju51rN,Y3U;cAn-S4!KlDN^7(])C6pN>&E;K>PJb*@_BT$@E;AR`mb>1T$8dlrM47$-BR(YV/7M$uR;Gjo+sQw%X(]9;2Vd2GSnq9duO(fOBm$__4NdC34^`NpigX!)+]9vY`X#Gb$W%v4=2[pC!W+5mQ^]",
"<Xgfn;2^..,1;a+0K#@N7'fZ6DbJ(okE8q7^];2LCmVBsXl6>M]<dw=Na[PS#XK44v[.:7[C9#pPc7.loXu*P5k5&7Bm0b;4m@nsT,D)DK!B=&C;+M3lo1jis;v*830kTKPO6<(C<Uc,;tL,DNUU#8c^j3[=8fCLTnB$/$-Q']);'WMaooc,!$8U4Fihn^3DK_O*s$86kL#-KZUX]9!4LY0l6_5jF'KE&YiZ-J3VC)Xq':rWl6k3fGr(%27hj7ohOvpYSMu7i$e@n=.7s)Ao;.a?:3Chp@UJ8H5UQfC1o6UT",
"p7/C,NAkuD5:v#V968&[b3pG8QgT'cSEZJ;da]=MJt:dhR5=JPPSq>Ab!,V!YC^6h(`HlBfZ08;=8;b99s+A-`Y+EbEvS9TbGeLgEM#s2*-%NEG<([<:po8HG.S;>6DFE0h&;vj*ot>9iXt'C'`G(m=]Q0aZ)!F>cK@*!m?^R9!+:P4RlRq(!Rh*NQ5PB0T.N&,,%,N&]PDhN&W)f.TFRQAD!L^dD_rQMCH+,sonrPmLs!+2a[8K/4Rl4!uCaiX[riIWSP9fD)X_)FLsHPf6?/G&aJ-FC_`[P_'GEbGNId:%",
"3QMX:lA3m3]PE&P`53GAZ%s>)5jPsL9?IdL`cKi87:0rd?<5^`D`3)]oToa=u?%OSSqE@qm:[w3Q@[1:R=rO1@l]n+.@]<m=JC!L=+:8_V9&A#2];n>@Z2)gB/L!7(nfR=<Zop?2ST?*?XjZ,R5)CUQw<KM*eP>?`A6lKf5_e1%%'[W_$Ui46Wea=w_cXO$4b8ERb7AC&clQX:8K*EpT;A%6Qg;S_OeM=T@l4@sSKW+T?f?.-=%<;5vORcT/YpI#G/TSdhBE27-4[BCLu<)0_FR=YP;&QnMt6Xb!<B!B=kCj",
"l?Z.@D_dLEW;qaO#F&R=bsV%-+m7%6?d'p<20U&YEk[3r.[@E-s+WGG_8`7f?1Wv@*M,6mnX,I1*HV_gW]3$?XHp7ml2BV5gXpC=[uI#hR)RCUna7I%G-NvX?[>T#@9G'FVW_5+*:IvB:g7dD1LW8_432''^oG-SmA8UH%?J`?!Z64Q6jIOFAvv%t7Nl4@S?pa+s30mE9C+UR3bpg(pCXRVCVM=R#TT_Eg4P*?Q'C0+gH<qZpXNIG1?g9lG[C1rNh),Qc&EI7i$5n=L,Yg5(+a!CB(rZ6j:;Z[W_]f7:Up2:",
"ZYAvs:gBKMcCA,hFY];&(20K.$2@5qs5q*HSeG`E1J)<ah2E6+^k=7%;CvnWY&h!03YoO>L?(4.<*rN.dKZYYh5rj?F:7ZW/2H?jd3*9nm?eJ.?p7RjZ:%9hGj:#'N9;N/G#)l2WjdeS@IAMR!4H%dN&lOlQt:Nqf-<iog$-2lA9ib'*CU@2609eK@B52T%Pm<8Ss!tT)[@DZEvGdLFovojha-pi*R%m%K$+`,(Wmc?)pWqfQ5:8HC0`Cp]iSC>1iGrFaw-QZp;'CiJaOYL3HBp.fuW=K!FwqCOm[iAmK'6a",
";Yu+2seZS7-^PR=V.:-f2;]R;R:NdHvLi7F1Jf4L@QHM7V:LG=?('F_^*k`EWUql.YV:CYl#l$YX`-#88)%NcI_S$0m-MRaP.Hncb5X]fI'o(@UC'e0B5Y5SYe+3@-YP%Up%JrT)To]jo?U`Ertba:;7R_HNJWHaJ2*&Om5LE%?#^M>rW6k=HF^F/E;?->%*Di5^.v+3/0P*pqIUV>$s(&=J&NeEp?J9M!&s7#61@CTAhvsP?hGn.HF2SD>&d7m-_:M7+-CG=EME>5(ed_e<HN)]bEN)NB8*3r9TB^If%Eae",
"G$J$C0rk^T,f'KHq][5D2ImFD%.K7M*XPTnc[T$C4@]Et%<9=eUik>]^f(R=lJM&L2t=<)Dh695bvm;piIcm:!U)kafDCLhu`-*C;/0eH4h[S?^$wUho0Se[a3b!Ru!sBa#H-?42:*RtjFj[`eeTStVWW=<8NfKKDbH-^TOIq?v,cr2v-#nVN*]Rf;l/-W7k`W1.lYn#Ge/lj$>($N'5>,UdD[=o]!O_n;>;%i@ad9iklYEti+#^!?K8D]PAZsX$s!O-EXt#1n`QsL274+L#mjPhn[/B`2ib@,HGYB++*;9&",
">dDQmXr$wSOv]H)AV,F/s6M$IcVI=<m8`D]oV'e/,C`[8@#PQ0e#b@I+DpCVieL<_Uq!vlOpUOVwoh^2X$.p;bQf/hadLWg<Eo=ip0n7i8Lp-VnU)=<=?2o>LPur;YO2CMC)d6gkVU=io)#1i*w0!Vp;c6A9@Q%DgJhBY=d_Gc%ePYR2wXmB$m&PD-R9DIhZ[u3BFi+LCe+I]M6V`Z`AtZ4F6c>40:kd(%,Y:(lZ:m?W^?5Xd@uFTWQu5K,RCvR8t0$';&/^`S^vTn:ek24<f9YB`gAI]hIuko2A!SJDucLT",
"t%&,D]#00FgWDSRK9^DE>$4`MtMMcN7dF_/KAjIh'6@H9>rj$9$<5^`'#)?<#sDh>8G6LheQW;;DX.mBL]i%-2H5kUC]kpjUBJp6jCG6X00w,D:;lg,an*F>E;m_05h9U:_^$jXeFebr0w%^`OZ&PScPo*@eN8Ghfmp#UV8GNiT<w=;Hdde$>7uulPtJRr3X[@lXTUq?=jcuXX*7-:n`6qJUZ2#R<)@f-TVRj1WP&qL%kN#=lm*w:[@aHpW3btjIrR;p):XcX+F@Ai9#0n=q-do_l91w:]h!k9PAUsRkm+hj",
"oDS_+A*mU*mr0%cqQ*5le`H+SK[YITuw]Ri,gu_PMR+&k,mYrKC?ji14hYZs'/')nV9,&T8OEY<a%k74>WRg,k#.@,gaT$)'H,BJr*ZCtiJP,U_+FV[n4JDg+pqkZH[d^LAJO`@.%[SoF_JI_VQi]'4CrEd2:ZQC3q/&JJs%<FRTeqn_(qqLE.u$(DOfBY4m38+TSdi_@hdp;p]=OCwYuh-%tc.Abc%Y4U7*g,9NqG=lQeUdNg7-RNYCq?8K'HqNf#nV;XBh@(hkaC6[K_PhJuri`vgfLV-%H_9.,D>nsp4B",
"O:>Y<?e`Qg)>cd/grS(XXL+,N'31`YsDVLh^ctud-*5iL/ouTn*;*I2`c<$ebMKtTwnKcTTD;rE?04t+YQh30T$&c]RI64p&;F/E4wkW,joSg,Aoeeo@Y'<)U#4&F*CGw04B%1ufR^8CC8:ErSTg_boiRBTOGT*#51UF3]Zs6]+7T?o,SqKdm+I]OqSJ66pT4X5oHU3/SS=j;Vo-!L=e`bqLe*E-<&*1Ydh@!dG5TRoR&EJq0;W&hwPK<G_o-KKSKHv;a+[S?CP0N4@Jpta+2q!(+df`)-7#8NPPn8HbTSBY",
"r)cEtH@K-aPNJ%`h=j1a][0(e(Q%vW02oK8r,7!85EHOt-[BD(Sg5iLM[;h6jpW0d-bf4FO&UeFX<OCeTBMC6er^sKGW5<8@E&)HMr0TFkXf'e,4,eFGG;J>[*cBNKkblZubJCfK%j:spXT9.mkAB*F`uh8[2c-dWJY#M(%l1qHuJEC_vHn2.Xk>j9IjS_JJA;h:]T'hN:b#9T5eV1en-tNoc<kI/pTLh*$L<_YWvTn-url42=dge2G]^+!G$&h`RJ1dY8$T3BTwkZN3&urO?P_'0jOvRZ.e__2v88H%DuPS",
"/RVB+WhZ6FsQ?/0BNS._$t1<YaQr^`B3cjhffXvZ[(N$l%1r<Y&BB3[&6BA%YR/:(_a$hJ:ml[C<^4&l:=oFDhF86a=EjsJw&K/Dgl7b71ST^L_+-+Lkacsd)[CmmbK=U?<]ure(i:f^+:YL[1;5YdNKFo(qQ-A!<v+TptVX?$hfo8Hf&?7[MvR,;^St(DW#&*KAa>),j:]!R0;7qFL<81EJr[lQ3PKjnHC#b#HHdA->as,=oD3*!uC4@p<%3A%X@c,>GK1cp5bsNqU7Ew^)hF5lG[IG&HUNBHmjN#+1f@So",
"JCL5RfS#eD0c?8?_rIhOuNK=;+2]h^oQc5r;)_3d3^]w'6bNeiKh$[9@]s0Hi0(+MtdY'RG>J$kVDYV$nrME6o8wo3w/B*Xq*fPZ!A1mA'1L^nuoDo5m.U$-_?sF4i=r$^>FlqNOA>1VT/;NmUn-[Ba.OVN2^DO@[MhPZ9q-#8KtIigMc)pC#gI%TpDtj:;3:A:&;geXS1eR:ln0/G/:B,F(n>q=Gt5bDO3QX>2+V0u!#Us'FDn1$McI1m,RsS0ghge_l&7@hbbPrlc9f5DO-MOU@_ApM3Pt:&bpJGE)7p@,",
"%'mLH<:w2q*OQ4U*p9!D,nrd_v5Cm)YEV'?LXBB(bYi5qn@-_TV<JiTk8$/e?Qr?8c3D:ku29*5<'9L5lXEV>aYnX?W$oA[7U&kAqYU5dZ*$=d*'N%!2I0TF+EnB0q:hG:v0gRW8/ZwOh3/O`q1%r?g`P!ZEKGZh5@d%7HdtlN=FN>:aIN4Quj#w[39i05t-Bt>4v?MO=NRD,=03wap7^2IFvnhi8d-6BgiVc2e+?HgPIIVT5Gt:6K!Z5hH;h?`vljC_#u.M]/j*>rLYpHX<vWOEuT[E[p`kN=<0-T9)EE!r",
"=B8+Lj6.gbdKMXH-oD/pQJ#O:8VL5Su%2?Td52#n01g`6%)$'GLjf=HX6o;UVMq/Qu^3WS:dFe_q^8P+O$)/oI]o;*bb_e@iRg3Pl_XKJ!E;CFJ5a2#]D0Qo;N-Q:j4o,J]bco'C_oJdB-o_XuiS%C@;,HmM.k3du/(k6>WT5KUp5n9pDIWt108^MUC5D:j7(IdFvO'.8AKP]UEeQBKi9'iuW,Jjsrpg6F$`7%u:NpK+9mdALB>N4U7+m?>Z=s-e;@u6eP6^m-`&#11]hdm8$;uqL+fXZO%sgA7O:!%Y=i-3",
"eTR=pUaq^j8VXu;_LQ1jW^kadSh1#QYc'r7^!>'*vpMG8PrFFMDn>Ln'ZgQQ&SfPXv]/?6(e,nJ_:KwmnYfI-kv,nd<WZa0>I1Ft,=+usdBT)^#2lF=URH-G$;BZ'`=CI8b(TYCpDsZSXd:R+'_XwIVB@iUT!j4Dtj6-35l=4IBcGl6ib[ng)3Q<6_7JwO*n:;q+67j1m^4=pq.*Ge&I?r^Bw8N9;0.tlgMgOe=)Pw/.h.%[kNVh@GWI*A&<!L_H9=9bDW4HVv=E3r&s0o,I!ZdmNGWKdtLcndZTi^fpVTp1",
"tU[w+Gv@@pS2$1%ccjdPt#>&;/%P7IKQ(kjO^$mcVgE391V)8Abwc(Q-%_k4h:LROsk9LJP0G0YopS5.DKs_J5qWU2s^bQ>!^DXboh4gDT_N,&anU<b?(BC!-Nr.PA_:bl:mW)>0^C>REm8w1;adt.K7VdOO*srHhk]MEL<!_ekDw:Z<0*G'K<o'R_3Y)^un.Fn-?DeKDfVmU0C]9)j]3[!+[G3FXN$R>fRt>h)js=TZluifo,w'`)Kv8Cl(Uvtj8:ilY(-$).m+NCeCMU0$b&HHN;Wf`fe+$XFuAI>7L-HN",
"D%h,q>jF4W2qOc^4==-F^R-,*@IFc,%m+rV0usrf*jcDBY;!4NLV_M<IZ0/eSCSd-%gVX$Xc*(NlN5]F2!wKEEpg<#e8mg>TT`S>,r[4@loeo2U@q9jBGnr%a;LIOV..l$@c4uSe]Quk6m6jkL;Q'`Sj@UX<J&[2`vOB@_*GcpZ>6>&DTCApw_`Z^^%lOB9X2jH:vN<APS[?_.Pr2:vK,)bel.QpCEOKUfY>HVl?T[(O5Avb#-V_.O2g7%[/;R^_F;30Z2a#Z_'5msgf,-am%p>r<dDk_8XFI33g>F;!X&52",
"II,b6#+*ao<FP1)]@t_a)`FA5sh-b$qsKKlUAUu_pHp*M%giDbC%J)/KseE<./h4QANKqW-(=P4puLv4kCMuVX[Uq4@c?]2Ms4W9`1]s$DI;/;;YV=!D'=<]W]Qc^Logb<JWE^X@r;`D,60IpZ>X0Z=98T^TURoQl64YE?Dfh<DH`P4Cl4jT=jbY[JtBVFmeK>[?r@bHoFL7ILK,##1AFo8vrW?Wq<s;:<?N)$akWvj71,qj@dPULH3j:[D-gX-`IrXajHb)2H.J1I(TG7:U.5SWub((Vbl$KJfm2%Z;9c,q",
"%w[Pu`*I>aGG4B#eK4kBn>HMtej<b2FFL*fSMXt2#</-D.9/:j+Fp(GDi3kaBeU@V=$1?/%PG/G3gGp6?l@fHgI3*f>9F)$jsXt2Og/-D2IBn&II3)2P,6fa8$VN1HKJlL5pOT8AAnGj/um(1'''Do9#[Y)1l=Ss9rT>dAhg]j0D+/ib7lh*T+?l),rR5EecHGQFNFY'g$XtaeT;p+tF4k2;t*mCQ8W'b,$'q53k9n:8'ZQ:V$!]2rc!TBV&TtqD&7O$AJ!^-K.r[RZdQdBvT]eDa2sB&E<mI#1.H=BJX!E:",
"L8%fH0BE!WR+R)$qo>t2X2O(VfLbREB4fLZCesO`jC5aR,Awkbf/fKLUZ]9mb(L@:?cZ`:)P%ob'hD`Ew^>=Z#?YZP[4w4lS+,kb!A[9K;OPneB`7v,WDC!&<51N_nO*f+Cde=I+?=&Hp-r!W_F+2#F$.;h0_IE+.3QD:;7h/U8gW<jW.`)Ffvj>Tf<Wk`MGUf_5MvwjT@Ot<O#(h/Pk7a,'n8ZBI=p0H$U45s0&u,+5/]r[Yp%/u-V+6GS(P3rJ*^uOK-]Ikq[8fYh#oIqBwu?-E6Ml-o4=4Dt#6r:B0wje",
"5dvS8p:UYh;I_IW_ww*r,5v3L,da=1$4<-]7[(H@0T!0a49$.e5Yq,+gCbcPb'#6k.f7#.:a`t'8Z,(pp+hBBSIZS9YJ`f`A$'S<v#AmU0pc)7Ktld$f^VY,,6wRJr<K04fRoD;8mZ^$wQpJ2*fWB7_:Xu6S@+GmlGi4V6r(`)WA)tEb'SG:)/H4/NJpPm;l$fswr8ZI/D6+acA]ltpMmU?3p8A274ewLR^SrG.w:WG[JM/O8M_r@qQ$###^uoJ'k#6L.Ud2LdI4et(Lv)0s?W4>nc1pO)@5L=b;%`ho:TY#",
"fkbU.&k2q;;Y?iB5avi:*F:lXB:eK?rZ/''N%?Q8h!b=Wg>%RocX)pjQK`w5m`h,G3o/BB$ww0-/2*v,Q=MHcdl<Gc.J/^-p=%!/>ohW6w2<jRd?>U`np/i:25mk*=NiPYs3X@m[mYLIo)>bV1w0Co?G<:ap7'Ytd:(=2RBM6t68'[I(KuO#edt3_oPVT,Y4k8'R-5ioPb=9L))&hEC=s%N1eqF7%to<'sB?`nubTw/RQ5t_r%d4]Uk;hSkiV+Wo8Rk1N]%@kNO#]@O8cwV9Bl2fBIG]0e)5Z$vpsdP4;kn-",
"iF8vf_+SY%dG1.1XRZAZ)@>>e3%A)!C@/OGQ426^s?+&:vwm-c#97F'h[/nk/!3mH!o<bnH1Tf8;qDj/kbkYkGr'CHC`qF7NO6wVEF8vfR-3eU[#-iH`jD8'U/'-S`Bl2f1H/OG9YlhiAZPMSb0h2Av[X3`iK:*:fpc?1gZtR/;bk>&,uI!6/0A6!FVm.:;F-[V%hIej2Fs$,dDvG/O<ZhPJNA9R78gXoXYnoDb3&,mvO0ma9<kMs$nvRpkVW4c]'rdPZQtYi*SgVODv?wc'q)ds*0B$N#N416$EMS9RP=OM",
"I.p<JHo2VGAcKlc>?M&4l,+NeZ>#o!V&T)CllB^cv+1B-hs20pB$F$?KY3%-0'Wl>QS<5F]u!ua5:00_<Ah)BHm>4c79Ah'j!Pc0s]5B].e99-MI5eklrdq>&<@#.[fDYFHOYN2<pqQm>vttH2EjBUDEBR!1=Kjc!JVX;mTD7`o1W'ibIu0k=IlGttN9H=&p1DE#JPD)om.>`9%:Tf!Vj@%u!r#!v&/7@WKGDpC/3G*RwVY:Zf_oc%+?0!;o1*ZQ/,Ed6,#CYi;p<k6-,9boW5ZT5lXFYETp(LsmG@Sdiqrq",
"=`JKTXJ:G`h!-crQ/Z6*pQrW$cDD2+PN<`8YTRnGH+lm`q?#*FVV-SrQ2oN7>^CPoIUFm9)@W(T9v9[@-X<7k3Fi4:jbEDW5hr[;lLv=^E<IUf5%;=J(`]:o@ei09jB*Ztub/:M*ugk;kRZ!T:-U+q>)=ie[#bZ%D85F>PC.L+%+?,S[BCJ13bo.d0&+M)Vvj3p2e9.YC;^9'!)lik1-7hq&63ZP=l+[1YP6L.Y$Wr)X/5)f$_.k+`NO9n`.mf`qbLtsDhH_diP[nF!-C!(-fI+VlUojt:V=Xl4qnC!l@q-2",
"J48'Xg+_'WOAO&6pW@7i=$.'-;hO8&os3v*e:)P]R9,io)8GlUXocq[MN'c(5JF=*%@TN(%QRV_$M@dUTf4wXMh02GfULJYohm*@F5_/UnOG!hnj!?W`V&C^E`LXn,:q/?SWtcsVr43QWF:,omdp>_RV0s^/uv]94=]/h/:](V7VgrYkX0]BU0P^1owknOZo;sFduFH]NEDVDbJaK3a8W>j=<'(9]LwgiSLEsPj25I4ZJsqDS)[(mc^apCD+#XVkL(7%[#2BF3[u(o-ZrSQK1K=C8=E-8#$VSQkmC).V<#6<",
"(TP'SnW-H_1,&!9sY:mhMhfnfI2hEe.lQwF%^A;m`l*]://%Z_#rw7d'S_h-ht1;06I$0pWIed_ZAYToq[e:7OVw+qu1^vNS:1w9l8AjCd$o'Cc`#vq(wHsFA3bO1XHIF^lm*<@rcZh$Oc:RUi9q9XhdP$skf<^(!`2dF@C8=2ROeVo.oM6<^3TP20qRjO:Ct%q),:tmZn*Z>L8?]l&3l_E0Xai?j]CS-6kY#FM<>8S#e(7[g@#YI;V4ddmq@X_RFo?h?3IFXVa%15PkYmU4=4qB6pS8Z^fr64#HfeaBSf^$",
"e(vGTsa6hU9E$!sr!_`NF;DM*K2an]m%A+C*u/[g#(t+G&6Y4e2f/AFTYO=p>K;=p!9t!BY6&!p-UfrShH6dTO-`9_vdq1CbP'Zk(F-ppewAX77KvmVZn+g.g@;mh[[&*s$b!'S[YNGt5;@aIC)ga?_AjX0>gW(0$v'-Bv7.ahE:;kZ+fAKX#Hn3S2^IcPveSvb:^)Nc0Xbg`Dcjs:;(p;Fuh!6`26)#(`%=/s`=S9VPFtUZ=,7@IM]F>;Rq@'*F&3,)RA^*mI[60Ho9L?.3?_()?jo^sRS7TH[QMR=bU4se",
">@?s%oB&;PC_AsGHV*Jq=AXk,I_8[%5h5m!/nS]h%Xjv;Lp<N/,)t'#R6V*2]FEUFQ&99De^2OiV^?40@?u[.amBe>G,tVKlvh/GkU!w>W8&GOd+JGPi?,t`EYk_]t^dCX7V)FSfO;-`?]j<5#7gYB&IU5qYYXPH&A=c'?L)lqW#h7>5rNv>`au0g_N3m'%u^-SYmC%0ggviUW0<'X^')67[DYI4b;@p,;ZBEC2&Ah/Yr5/mvM/-j)4mIq&Aa;T6=$92>LNBU*)<.-Mq'+W5nhN3;s(RL]<ucl'hs,);)`ki",
"SLr^_V6o8,R'EULOa)eCDd5^Y-.?#3,;V3Z,gn[D<+-G$6O`7<JHio`d[N8t$5qpqT?m?B1mpo8'::]cU?]0N*5,5a;S!b>[TLqiI(&Irv0gWsR&uu.#[Ttnpi.dG9gc`#2,wR1k2!T>b3$k%EssR5/[!cZ#?3bn-v>JArSp)*bXII(!_W(@q,07fK'#X@k[H+5+;vmQ8$dbGf]MBM1]=:[6TU@E1*NP-&Q6rG/``wMn0&$_.Y[pi,ucr1KE_boY_U4l,`P`9m.]>QEXX`m_#JEt5f2RVr3VrC_HAG=gWik=",
"907hn*pXJ&W'n&q&bU&XmU/d+hc,B@ikfPVNf;V0eZCP4%5@W9Vgp`m`]Z@Ohcif?>fKidfG#1=`lkBYAL;s3W6VW[=g&.7TcLctcCfp3s.5h#IBKbsWgp0'(9,$Ao*^La9tom?w)pd!of.N:o=UOad7'F(:_-t(P_Z3=Ct[+WBs%]Bl=,/pISv]_2q?FJQi.5($61O>23kRlmquv7mA!CFl_$4V7P@$sBOwUV2vs/qkC56P1u<Z#)Xo/C'v18T@G%uMw(1H*Udjq@VEeGNKhZ<.@bF:HS,5khk-ho.0/A'?",
"dl-PKh]`,(&6Y>ZeNOCVvichCkS(&j#>4e!p0%j,!KnsA5w2oKd[.+Y`?mBPE,BnrN<+*,E;OI$BhM`X8k$0WTNZwHv]I,in6SiN0cGq(rU2P><(t/XW^$$tB7>4lV$S.37X=#%u0_4o[(H+-QIlC;uBp,iKm7/C/Icflv?Al>rR'$]fn;`b#[c;;UcV5'*q2f2?M(('7v,8**&IY:9+W,Ftf]>%DsHJVar[0=fN`6S=Fbd;Q?%5H/dJd=/<7GVW%nl&swac+^X1qj+B'h11U@b5JP<1V:n)K*+Pi&UM3!FU",
"-7>LhS!&!.O6?kph5D[M!1Ne0]AEQ]WHYb)uOeSdUALDSe>+hkpgC5oL3Ta1*&BGY6aofet6VI1<o9-kK2!=g)Tm8qtQAv55)bn:Xikbb"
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
