/**
 * ISBN for Sheets 0.5.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 a693e6da62b9c59101e1f8d2fbf7c59df84d7a64712e23970660a6ddcec495b9
 * Content: sha256 5a89c073b819b3a6079d26fec6f710b675298708a2ceb9a2c2cc0caf1e579034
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
37,46,136,173,248,200,88,80,84,95,240,25,176,109,191,130,184,72,152,23,102,50,49,141,90,31,119,68,254,228,60,121,51,0,103,32,2,65,1,3,4,11,106,13,5,64,34,33,16,6,40,8,107,12,45,7,54,113,255,9,128,59,10,71,
58,116,48,55,70,114,69,127,27,41,192,66,14,115,101,73,108,36,75,105,97,15,57,56,206,110,24,111,124,100,17,79,132,20,112,133,131,22,144,35,47,118,224,160,18,19,77,26,99,126,117,193,86,21,96,104,120,28,44,52,98,129,208,172,
216,236,252,149,225,232,38,76,167,53,196,151,212,143,168,183,140,251,148,229,89,67,153,180,227,29,78,122,158,166,188,63,82,134,74,150,155,213,219,154,204,220,230,87,145,164,85,137,147,233,142,181,30,146,161,235,244,39,156,92,138,222,62,125,
170,43,231,178,223,239,190,197,207,169,215,221,61,93,139,177,162,226,238,94,182,237,83,163,171,174,245,91,175,209,243,42,81,165,201,199,179,214,247,194,205,218,242,135,217,250,185,189,195,246,253,186,234,241,210,157,159,123,198,202,249,187,203,211
], lines: [
"!TM\x0d&!!!&\x10&\x0bv$GG!v(GGGG!v'GGG!v$GG&Gv,GGGGG!v&G!v'GGG&Gv&G&Gv(GGGG&Gv1GGGGGG!v!!v!&Gv'GGG&qv'G\\G&\\v1GGG\\GG!v1GGGqGG!v1GGG\xbfGG!v1GGGGGG&Gv,GGGGG&Gv,GGqGG&Gv,GG\xbfGG&Gv,GGqGG!v,GG\\GG&Gv,GG\xbfGG!v,GG\\GG!$\xc6$1m\x01hSM|Y\x09MwNNAM\x09|\"\x01*Mo\x09\x09\x1a|SY]\"NY\x09[|*NpA\x09]E[b\x09",
"EN\x14!,m\x01hSM|Y\x09MwNNAM\x09|\"\x01*MH\x09\x09\x1a|SY]\"NY\x09[|*NpA\x09pP[YN\x09EN\x14!7m\x01hSM|Y\x09MwNNAM\x09|\"\x01*Mo\x09\x09\x1a|\"\x09MNA\x09N{|VTW\x20\x20]\x15WWC\x89VT!$m\x01hSM|Y\x09MwNNAM\x09|\"\x01*Mo\x09\x09\x1a|\"\x09YN\x1a\x09p]{\x20{W\x15VBT\x14TN\x89W8!)m\x01hSM|Y\x09MwNNAM\x09",
"|\"\x01*M\xb9\x09\x09\x1a|\"\x09\x09\x09\x1a|SY]\"NY\x09AwE[\x1a\x09{pWW]W|\x14\x158{\x14]VW{!!m\x01hSM|Y\x09MwNNAM\x09|\"\x01*Mg\x09\x09\x1a|SY]\"NY\x09\"NYNESp\x09BBBBBBBBBBBBBBB\x16!''\xb5$f$!$7$(1($$!&$$'$+,$;$&&!!,1'$(&$,$$!1'$($&&$&!177'7&(3&3&;7$!7'!,'1&&!'&$'$$!$;'(&$>(&!7!7!!(!$&7;&!$'&!!;$",
"&7$&&'!7''$!$$$(&(&!!'3!&',!&!(,(;($!('&!'')&'((',3(!(,1(((,'(,,&'LU0,,,,(&'!!$!!&''1$7!$&(^1'(&'&&7!(!,,,77l(77&3$$'3,,3'ma(ue\x13Z&!1&5&,'>(!!!!!!$$!!!&'!'$7>!!!''!!>$(,&b&\x1f\x1f,'&!a1\x0b'G&%<<J!)G!%\x8e\xc2s!)G!%\x92\x0fX!)7\xdc'\x131\x0dN\x0d[E\x1f$!^\x09\x09\x1a|\"\x09|ES]\"N\x09\x14ENN!\x9e",
"&U\x09\x09\x1a|\"\x09PSMA\x09\x14ENN!\xef&+|ES]\"N\x09TYM\x1aNE!\x12&+|ES]\"N\x09pw[[MN!Y5|ES]\"N\x09p[rYA!-5|ES]\"N\x09wNT]M!\xe9&5|ES]\"N\x09SY|[x!\xff&l|ES]\"N\x09SY|[x\x09rYSAM!\xbd&m|ES]\"N\x09P[Y\"NMA\x09ANxA!\xc4&>|ES]\"N\x09YN\x1a!\xa4&+|ES]\"N\x09MNTEpw!%)|ES]\"N\x09ANxA!\xa6&3PSMA\x09T]]!_",
"mPSMA\x09T]]\x099rTYASASNM!\x07aPSMA\x09SM\x09\x1aE[Y\"\x09p[Pr\x0dY!\xfa&3PSMA\x09YN\x1a!\xcf&U\x09\x09T|[EA\x09wTY]PNE'&u\x09\x09SYMATYpN\x09ANE\x0dSYTAN]'$\x19\x09\x09\x1a|SY]\"NY\x09T]]\x09A[\x09MATp4\x09b[SYANE!\xce$^\x09\x09\x1a|SY]\"NY\x09Nxb[EA!\x1d&l\x09\x09\x1a|SY]\"NY\x09Nxb[EA\x15!\x85&l",
"\x09\x09\x1a|SY]\"NY\x09Nxb[EA\x20!\x0f$;\xb1&&!%&)x\xb1&\x7f&\x8c&MA\x87\xba&<&\x0f&\xf6&\x02&\xe2&\x90&g\xc8&=\xf1&s&\xdd&\xb8&\x16\xa1$\xfb&\xed&\xf8&\x8e&\xa5&T~&k&\x96&\xf7&\xa3&\xe8&\xe7&\xaf&\xf0&\xad&J&c&\x1f\xf2&\x1c&<$\x82&\xda&\xda&\x03&\x84&\xa9&\xa9&\xb7&\xf4&\xa9&\xa9&\xd2&\xb5&\xac&\xc3",
"&\xc5&\xd5&\xac&\xf5&\x81&\xac&\x81&\xe4&X&\x97&\xac&\xc0&\xee&\x81&\x0a&j&\xf3&\xcb&\xc9&\xde&\x84&\xa9&\xac&\xfe&\xa9&\xde&\x0c&\x84&\xe1&\xd7&\xc6&\xea&\xb6&\xb6&\xb6&,\x92$\xb6&\x8a&x\x88&`$d$\xb5$\xeb$\xe5&\x02$\xb2$\xb6&\xfd&i\x17&\xb0$c$\xb6&\x8a&xr\xaf$f$\xac$>\xea\xac7f$\xbc-$aG&qg!%f$4.$Q!",
"#&2$(/,$-$G$-$-#&2$3.1F(-#,/>5&)#,#1*#,/>#1/''-#>6!!.;%;4.7%\x13n%!%&#7A%\xa4<<(9HF(-#,#1*%&4/1%!/('-#(#1*6!!%;4.,%\x13R+(%&#,A%\xa4<<(9F+(#'#(%&4.(*+!)5$)#>%&*/>#'%&4.'+!)/>)#&%!8$#%&/3%!5&)#&%!8$##'#(*.+%&4/,$-$-#+%$O+!#;%6?+&%!#>6!&%\x164%:&9%3R+$o%&/3'-#3#>*6!!%B4%:&9%;n(-%&/;#+#3%&*.3?+&5,))%&/",
";#3#+D+'#$%{*#>#+%&00#$6!\xab%(D+!#'#$2$W4#(*%&D+')#>6!!/;)%!/3#>%&*%!#;%:&9%\xb9DH)/'$-#,#+#'H%1O+!#'#>#'H.'2!!%\xd7\xf6\xe8\xb01M#'%(*h!!%\xd2\xe7!ME+!%&/;5&)#&%5*/^#$%!@!\x97&#$K!C$\x7f&#$%!8!\xd0&#$%!=!\x9d&#$#&%Z*8$w#$#+8$]#$#>8$v#$%!8${#$#$I$\x8e&C$W#$#$I!\x03&C!\xcc#$%!@!D#$#$2!\xb6&8!?#$#$2!",
"\xad&8!\xa2#$%!@!\x90&#$%!@!q#$%!@!b#$%!8$P#$%!@!\xbb#$%!8$\x06#$K<<<<J!C$\x07%!/,#$$G%!#3+!o%!/($-'-#(#>*.'6!!.1%B4%:&9%;R+&#+#(%&*.(?+!)%!5&)$-#(#+n(-#(#+?+&%!5$)#(#+#+%\x92\xcfJ!04!)$-#1%ID(-#(%'n+&%!5$)%!#+#(4%$O+&o%!#1%\x01?+&o%!#(%'R+&o#'%&*6!!%#D+!%!5&)%!#>6!!.'%\x164%:&9%3R+!o$-#+%'O+!#'%V?+",
"!#>6!&%C?+!%!#>6!$%\x1c&9%WD+&o)$-#(%&*.'#+_+!'-#'#>*6!!%#?+&#+#'%&*.'?+!)#+/')#$%\x85&*#>#+#'#^0\xb2&#$2$P/,#'%!#$2$\x85&H).'%!?#,*8$P#'#+O(-'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#>#'.(*z!!.'%B4%:&9%>O(-$-$-$-$-$-#(#$2$].7n(-#$2$v.L#(*/U%!/l#7#(4.0%'_(-#Uh!!%\x0c\x1d!M#U%$*6!!%BMEF/l)#$6!\x11",
"/m$-$-$-$-$-#(L$&!')#L6!!%\xccD#7%(_9+&#l+75')#7%'O+1)#Uh!!%\x0c\x1d!M#U%$*6!!%BME+!#(%'*.;/'$-$-$-#7#;n+!'-$-#'#L*6!!%#4L\xcd!$$!$$$$$$!$$!!!$$$$$$$$$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$!!$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#'%&*.'?+!)#7/'5&)#'#7_(-#'/,5$)#'/,'-$-#,#L*6!!.1%B4%:&9%>O+!#1%\x04!D+!#1%6",
"?+')#7#,%&*.,?+!))#7/,)#'#,R+l#,#7R+l%!/3$-#'#,D+!#,#'4.)%'9/a%!/1#'#,4%\\n(-#'#L*/5#)%\\9/)'-#3#1#5*.u6!!%6?*#u%&*6!!%6?*#u%$*6!!%6?*#u%'*6!!%6?*/3#)#1%(*.1?+!)#aF+&)#L#'#1**/1'-#3#16!!%6?*/3#1%&*/1#a%&4.a+!))$-#'#(%(*R+!#'#;n+&#,#7_+&#7%&4/)'-$-#,#7R+!#,#)_+!#,#L*.1%&*6!!%\x84!4%:&9%\x0bR+!#16!!.1",
"%QD+$#1%\x82!D+$)#7#,%&*.,?+!)5&)#3%>4L('!!'!)#(F#lE+()#U%&46!!%#4L\xb4$($(((($((((((((((((((((((((('()#(#7#7%f\xdcJ!04!)#$6!n%'?+'#$%1@!\x1b#$%&@!\x87#$#$6!O#$2$\x1eFE@!O5o)#$6!\x1b%&D(-#$6!FF+$)#$2$\x1e#$2$-R+&#$6!n%$D+&)#$%Z*#L#7#(0]#$2$Z%&?+!#$2$y/'#$%&%'#lH@!n5Z)$-#0%(O+!#U6!!%\x16?+!#U6!&%\xde",
"!?+!#U6!$%\xd1!?+!#U6!'%\xd2!?+!#$%&@!R#$6!\x1b/'#$%&@!\x1b#$#$6!O#$2$w2$3%!?9@!O#$%'%!#$6!F%$DH%!#'%&DH@!F#L#7#(%(*#^0\x1e/'5Z)#$%0*#L#7#(0t#$2$0%&D(-#$2$a/'#$%&@!\x11#$%&8${#$%'@!\x1b#$#'8$W#$#$2$P%&*8$P5Z)#$%3*#L#7#(0\"#$2$3%&D(-#$2$5.,#(O+)#,#7R+)#$%\x85&*.'#U#,#(406#$%{*#'#(0)/'5Z)$-$-#m%&9.)F(",
"-#$%\x8a&*#L#7#(0\x11$-$-$-$-$-#$2$\x8a&(-#$2$\x8c&.1#$2$\x05&.34%an+'#$6!\x1bL'''&$)$-#(F+!#U%&46!!.,%.4.'%+n%!%&#'A%\xb6J!9H+!#,%\xa9!?+,)#(%\x1d!*.'#7#'#7OH/,#(/'$-$-#(#7O(-$-'-$-#'#L*6!!%#4L\xcc$!$!!!!$!!!!$!!$!!!!!!!!!!!$!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!$!)#,#'%&*.'?+!)#,/')#'#(O+&)#'#,n+&)#(#'#",
",%\x82\xc9J!04!)#'#(4/1#'#L*/,%!/''-#'#1*F+,#'%&4.'#,*.36!!%\x01?+!)#1#'#1*.,%&*_(-#'%GM/1#3%&*/,%fq/3'-#'#3%\x0a\xc9J!*2$!%GMD(-#3%\x81\xc9J!*2$!#,#10\xa8&F+1)#3%3*.3+!)5,)#,%&*#1#1%\x81\xc9J!04!)#$6!FF+&)#$%'@!\x1b)#$2$]/'#$2$\xa8&.(#3O+L#'#(O+L#$2$~&/7#$%\x85&*.,#$2$v#3*#(#3406#$%{*.'#,#30)o#$2$]",
"/(#1#7O++#(#1O++#,#$2$v#7*#1#7406#'#,#70)/'5y)#$%\x8a&*.'#L#7#(%&#^0Z#$#'%!0^#$2$!%&D+')#$%\x8a&*#L#7#(00#$6!\xc2&%(?+&)#$%\x8a&*#L#7#(#)#^0Z#$2$~&.)(-%!/'#$2$\xa8&/7'-#$%\x8a&*#'0m/,#'#)_+3#,%&4.1#)_+7#$2$]/(#7#1%(A*2$(.1#7#'%(A*2$!.3O+1#(#1O+1#$%\x85&*.'#$2$v#3*#1#3406#$%{*#'#30)/(#,.'#)O+!))#(/'5",
"\x0b)#$#$2$\x1d&8$\x02$#$#$I$\xa9&C'<$#$#$I$\x8c&C'\x04&#$#$I$\xa8&C'\x0a&#$#$I$\x8a&C'\x85&#$%{*#$%\x85&*#(0)/'5Z)#$2$~&.'F+7#$2$(%&4.(#'_+1#$2$\xa8&.'#(%(A*2$(/(#'2$!/,$-$-$-#$6!\x1bL'$$!&)#$6!FF+&)#$%'@!\x1b)#$2$]/'#(#,O+,#'#(O+,#$%\x85&*.'#$2$v#,*#(#,406#$%{*#'#,0)/'5\x13)#$%&@!R#$%&=&\x1b#$%&@!",
"n5e)#'%!\x11+>#'%\x84!4%:&9%oO+>$-#(#$2$].5O(-%&/'#$2$v.;#(*.76!!%#4L\xd3&eeeLu^e+leUeeeeeeeeeeeeeeeeeee^eeeeeeeeeeeeeeeeeeeeeeeeeee+eleeeeeeeeeeeeeeeeeeeeeeeeeeeee+mle)#(#5%\x9e\xd9J!0\x05&!)#$2$\x06.;(-#$2$\x08#;%$A*%(4/'#$2$w/5#$6!\xbb%&9/7'-$-#7F+!#'2$!.)#52$3.,O(-#52$(#)%2P*.36!!#3#3%2*#,#)%GM*",
"%2P0l#5#,%&4.,8$3%$?+&)#)#,0\xe3&!)#'%(4/'#;%&4.;+!)#$%!8$\x06)#$%!@!\xa2#$%!@!\x11#$%!@!\xbb#$%!8${#$6!\x1b%'D+L#(%&*/'5u)#3#1#(%\xba\xd9J!04!)#1#)%\xa9\x7fJ!0\x05&!)#'#)%\xa8\x7fJ!0\x05&!)#,#(#'%\xba\xd9J!04!)#(#'%\xa9\x7fJ!0\x05&!)%!%!%\xa8\x7fJ!0\x05&!)#7#1#(%\xba\xd9J!04!)#3#(#'%\xba\xd9J!04!)#",
"(#,#7%\xba\xd9J!04!)#'#,#7%\x90\xd9J!04!)#$%#*#$2$v.;#$2$].7#(0o$-$-$-$-$-$-$-$-$-$-$-#$2$Q.'#7n(-#(#7R+&#'#;*/)#7#'4/1#$6!#/3#$$G$-$-$-#(%$O+!#(#;*.,%&46!!%\x01?+!#,%$46!!.,%\x84!4%:&9%oO+&#,%B4%:&9%>O+&)#1%'O+&#)h!!%\xf3\xbd!M#)%$*6!!%hME+&%&5$)$-#1%'_(-#)h!!%\xf3\xbd!M#)%$*6!!%hME+&%&5')#'#7D+&)#",
")6!!%h?+!#'#(n+!#'#(4%&n+!%&5&)%!#7#(4%(O+!o#(#;*2!!%\xe6\xd2\xcb\xde$D)#$6!\x11E.0@!\x11#$#$2$P#3%,4%:&9%&*%!#3%:&9.m%(R.5H.,%7?*8$P$-$-$-$-$-#,L>!&(((''H($()#$2$w2$3/,$G$-#$6!\x1b%&?+!#$6!F/($-#$$G$-$-$-#mL,&,!,(,)#(F+&#$%}(=&\x1b%!5,)%!#(%$?+&o)%')@!F#$%&@!\x1b%&5$)#(/3)#$%&@!\x1b#$#3@!F%!#3%:&9%",
"'R+!o%)#3%U9i)/(#$#(#$6!RE%&9@!R#$#$6!O#,%!?9@!O#;#7#'#^0\x1e/'5o)#$2$w.12$3.,#12$!D(-#10\x10&)#12$(#,%2P*.(K!C!^#(%$@!0#(%!=!L#(%}L=!!#(K!C!\x0b#(K!C!##1#,%&*8$35$)#(F#0E%&9+&$-#(#;*.,%&4z!!.1%!\x11+!#1%\x84!4%:&9%oO+!#1%B4%:&9%>O+!#(%&D+$#1%:&9.(%\xc4!?(-#(%6?+'#,%$4z!!.(%!\x11+&#(%\x84!4%:&9%oO+&",
"#(%B4%:&9%>O+&5')#,%$4z!!.(%!\x11+!#(%\x84!4%:&9%oO+!#(%B4%:&9%;R+$)#$6!F/3#$6!\x1b/,57)#0%&9+!#(#7_+'%!/1$-#(F+!#(#;*.(z!!%!\x9a+!#(%&46!!%B4%:&9%>O/1)$-#7$G#'#m%>D+!o#'#1+!o$-#7#'.(n+!'-$-#(#;*6!!%#4LU!$$$$$$$$$$$$$!$)#7#(%&*.(?+!)5')#(#7_+$#(/1$-'-#1#;*6!!%B4%:&9%;R+&#7#1%&*.1?+!)#7/1)#(/,$-'-#,#",
";*6!!%\xb1!4.)%UR+&%&#)A%}J$9F+&#7#,%&*.,?+!)#7/,)#(#1?#1#(4%'O9F(-#(#,_+'#,#1#,#1RH5&)#,#1#,#1RH).,.(n+!'-$-#(#;*6!!%#4L\xbe!$$$$$$$$!$$!!!$$$$$$$$$$$!$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#(%&*.(?+!)#7/()#(#,O+(#(#7R+(#(#,4%&D(-#,#;*6!!%6D+&)#$%\x85&*#;#7#(#^0\xb2&#$2$\x85&%&?+!#$2$w2$3/($G#$6!\x1b",
"%&?(-#$%}3=&\x1b%!5&)%!#$6!F.'%'R+!o%)#'%U9i)/'#$#'#$6!RE%&9@!R#$#$6!O#(%!?9@!O#,/'5\x13)#5+(#$6!F/3#$6!\x1b/,51)#'#7#7%\x05\x9dJ!04!)%!#(#7%\x10\x9dJ!04!)#(#7%~\x0cJ!0\x05&!)#,#(#7%\x1d\x0cJ!04!)#$#$6!\x87#3%\x91!9%3DE@!\x87%1/;#$6!F/3#$6!\x1b/,#m%,4L3,'!&&&&1&)#,%:&9%&4L$0&')#,%:&9%$?+$)#3%:&9%&R#",
"0E%&9+&#3%&*/(%$/;5')#,%&4%:&9%$O++)%'%1#0%&9H/;5&)%'%1#0%&9H/;)#$#(@!F#$#;@!\x1b#$#$6!O#$2$\x1eF#$6!n%$?9E@!O5>)#$2$\x1e.,F(-#$#$h&\x1b=&D)#$#,%&*8$\x1e53)#$%{*#(0R+,)#$6!\x1bF+!#(%&*/'57)#$%1@!\x1b#(%&*/'51)#$%!8${#$#$6!\x11@!\xa2#(%&*/'5,)$-$-$-$-#$2$\x1e.'%&D(-#$6!\x1b/'#$6!D.)F(-$-#'%1?+!#$6!\x87",
"%&9+!#(/3$-'-#3.1F(-%!/15$)$-#1%&4.3#;*6!!.'%2D+!#'%\x91!D+!#'%\xa6!?+&))#(#1O+()#1/''-#'#(D+&#'#;*z!!.,%!\x9a(-#'%&*/'#,%\x84!4%:&9%\x0bR+&))#1/''-#'#(?(-#'#;*#'%&*/'6!!.,%6D+&#,%B4%:&9%>O+&#,%\xc4&9%s!4%:&9%oO+&57))#(%&*.'#5_+,#'#;*6!!%B4%:&9%;R+,#;%&4/3'-#1#5D+,#1#3*.7%&*z!!.,%\x84!4/'$-#,%!\x11.",
",F#'%:&9.'%o_9+!$-#1F+!#,#'%oO#7z!!.,%!\x11.'H%&?+!#'#,%\x84!4%:&9%oOE+&)#$%2*#;#5#10o#$6!2.'%,4%:&9%&*%!#'%(RH%$4L(7!!7!)#(#1%&*.1?+!))#$%!8$\x1e#(%&*/'5>)#$%!8$\x1e$-#'%&4L$;!,)#$6!F+(#(%&*/'5;)#$#'#'%!?48$\x1e#(%&*/'53)#1#(#5%\xb8\x0cJ!04!)#5#5%`\xcfJ!0\x05&!)#$%!8$\x1e)#$#$6!?@!F#$#)@!\x1b#(%&*/",
"'5()#$%{*#(0RF+$)%!/1$-#5#(4%$O+!#76!&.,%\x84!4%:&9%\x0bR+!#76!!.'%\x82!?#'%Q?9+!#,%\xed!?#,%\x84!?9+!$-#(%$*.'#5_+!'-#'#;*6!!%#?+&#5#'%&*.'?+!)5&)#'#5_+!#'#;*6!!%B4%:&9%>O/1)#$6!n%'D(-#$%1@!\x1b#$%&@!\x87#$#$6!O#$2$\x1eFE@!O#(%$*/'5')#1F(-#$%$@!n#$6!\x11/'$G$-$-#$6!\x1b%$?+!#$6!F.;%&R+!#'%&9F+&)%'%",
"1#'%&9H5&)#;%&*/;%$)/'#$#;@!F#$#'@!\x1b#(%$*/'5')#$%&@!R#$%&=&\x1b#$%&@!n#(%$*/'5$)#$6!\x11%&?+!#5#(4%$n+!#76!&.,%B4%:&9%>_(-#,%\x099%s!4%:&9%,R+&)%'%'%&#76!$.'%\xc4&9%s!4%:&9%1OH#'%B4%:&9%>OH#(*/'5&)#'#(*/')#'#+O+!))#$2$w/;#$2$\x06.((-#$2$\x08#(%$A*%(4/'#$6!\xbb%&9/1'-$-#1F+!#'2$!.3#;2$3.>O(-#;2$(#",
"3%2P*.76!!#7#7%2*#>#3%GM*%2P0l#;#>%&4.>8$3%$?+&)#3#>0\xe3&!)#'%(4/'#(%&4.(+!)#$%!8$\x06#$2$w/;)#$%!@!\xbb$-#$6!OF+!#;2$3.3F+!%!/(%!#34/,#;2$(.7/''-#'%0*6!!%&D(-$-#3#(%&*.1n(-#(/>5&)#(#34.,%&9(G#(,#(%$*/1#'%W*6!!%&?(G#'#'%2*.>I!#C!##'#>I!ZC!Z#'#>I!0C!0#'#>I!3C!3#'#>I!!C!!#(%&*,#())/>#,%qD+!#3#14/,#7#",
"1%2P*/''-#'%0*6!!%&?(-#7#>%2P*.(#'I!#C!##(#'I!ZC!Z#(#'I!0C!0#(#'I!3C!3#(#'I!!C!!#>%&*/>)#'%W*.(6!!%&?(-#7#>%2P*.1#'%\x05!*I!!C!##1#'%-4I!!C!Z#1#(I!!C!0#1#'%B*I!!C!3#1#'%2*I!!C!!#>%&*/>)#'%~!*/'#,%$4.,+!))#;#>8$3#$2$w/;5$)#'%2*/'#,#(%&*.(*+!))#$%\xf5!*/7$-#$6!R+!#$6!\x90&%&9F+!$-#;2$3.,F(-%!/(5&)#;2$",
"(.>%2*/'%!/('-$-#'%Z46!!F+!#'%'46!!%;4%:&9%\x1c&O+!#,#(%&*R(-#(%GM#,*/1'-$-#'%0*6!!(-#'%\x00*6!!%;4%:&9%\x1c&_+&)#>#(%2P*.,#'I!#C!##,#'I!ZC!Z#,#'I!0C!0#,#'I!3C!3#,#'I!!C!!#(%&*/()#'%2*/'#1%&4.1+!))#;#(8$35$)#'%2*/'#,#(%&*.(?+!)#,/()#;2$!#(D(-#;0\x10&)#;#(%&*8$3#;2$(#(%2P*.'K!C!^#'%$@!0#'%!=!L#'%}1=!",
"!#'K!C!\x0b#'K!C!##$2$w/;)#$#7I!,C!\x83&#$#7I!!C'f&#;2$3%2P/(#;2$(/'#$%\xb1&*/3#$%\xfa&*/1#$6!b/7'-#((-$-#'%U*6!!%&?+!#7F+!#'%&*6!!/>$-#'6!!%&9F(-#1#'%$*I!!.eC!!#1#'%>*2!!.,8!3#$#>@!\xc7&#$#eC'\x10&#$#,8$J&#3#$I!\x83&C!,#3#$I'f&C!!#7%&?+&#$I!\xc7&#$I!\xb1&c#$%\xfb&*I!!#$%\xd2&*I!!c`K!\xa0+&5$)#3#$I!",
"\x83&C!,#3#$I'f&C!!#7%'?+!#>#$6!\xb1&D+&)#'%0*%!@!!#'%}l=!!)#'%2*/'#(%24/(5&))$G%$#$6!R+!o%'#$6!\x87+!o#$2$P%&?)/;#$2$\x07.'F+!#$2$\x08#'%$A0\x0e&)#&#;@!B#!#&2$y#&2$#0Q$-#!6!!%(?+!$-$-$-#!6!&%&4L;!'''''''&')#$%{*#&0U#$2${.&%<<<<xD+$#&F+&#$2$W#&0\x0e&5&)#$%{*#&0U#$2${.&%<<<<xD+&#&F+!#$2$W#&0\x0e&)#!%",
"`#=!!)#$%f$*Q!)X\xb4$\x0bG&qg!%<&4.,Q!#,%Z*#&#$0\x13$-$-$-#,6!#%,?(-#,#,I$2C'0#,#,I$#C'3#,#,I$ZC'!#,2$(.$F(-#!#,%3*09%:&9#!6!Z.!#!%HDH@!Z5')#!2$3/a#,6!3o#!#,2$!.(#(#$%+P*0n#&2$3/3#&2$(/L#,%!8$\\#,K<<<<J!C$A#3F+$#L%&4/U#3%&4/l%(/m$-'-#3#>4/(#>#L*/'%!/$$-'-#$#'*z!!.7%!\x9a(-#7%\x84!4%:&9%\x0bR+$)#(#$%",
"&*.$?+!)#(/$)$-#$#>*.5#>n+!$G$-$-$-#3#5_(-#5#L*/+%!/7$-#3#54.1F+!'-$-#7#+*6!!%#4LU!$$$$$$$$$$$$$!$)#1#7%&*.7?+!)#1/7)$-$-$-$-$-$-$-$-$-$-#$%&4L7,3!1&(7&)#'6!!%\xde!4L(&33$3)#$%'n+75>)#'6!&%\x93!?+1#'6!$%\xb8!?+1%!5))#'6!&%\xc5!?+,#'6!$%\x81!?+,57)$-$-$-#'6!!%\xd1!4Lu!>>>>>>>>>>>>>>>>&>>$>)#'6!&%\xc5",
"!?+;#'6!$%\x04!?+;#'6!'%\xde!?+;#'6!(%\x93!?+;#'6!,%\xb8!?+;%!5))#'6!&%\x93!?+3#'6!$%\xea!?+3#'6!'%\xb1!?+3#'6!(%\x93!?+3#'6!,%\xde!?+3%!5>)#'6!&%\xc5!?+7#'6!$%\x81!?+7#'6!'%\xda!?+7#'6!(%\xd5!?+7#'6!,%\x93!D+157)#'6!!%\xf1!D+,5')#'6!!%\xf1!?+,#'6!&%\xc5!?+,#'6!$%\x81!?+,#'6!'%\xde!D+(5,)#'6!!%\xf1!",
"?+(#'6!&%\xc5!?+(#'6!$%\x81!?+(#'6!'%\xda!?+(#'6!(%\xd5!?+(#'6!,%\x93!?+(#'6!1%\xde!D+'5()#'6!!%\xd1!?+!#'6!&%\x1d!D+$)#>#U*/;#$/('-#(F+1#(#;*#(%&4/(z!!%!\x9a+!)5')#>#5#3%j\xdcJ!04!)#1#7_(-#1#7D+(#1#74/(#7#+*/;#3#$#>*#7*4/)%!/'$-'-#'#;*6!!%B4%:&9%;R+&#)#'%&*.'?+!)#(/')#'%&4%$R+(#'#7*.(#1_+(#(#+*6!!.",
";%\x1c!?#;%6?9+(#1#(%&*.;D+(#1#;4/(#;#+*/1#l#'4#>4#74#$4/'%!/$$-'-#$#1*6!!%B4%:&9%;R+&#'#$%&*.$?+!)#(/$)#$%&4%'_+(#$#;*5')5;)#'2!!%<}\x0f`x9+!%(#'%'*%\\9.(#'4#'#(DH.(#$%(4.;O(-'-#'#(*2$!%<}\x0f`x9+$#(%(*.(#;O+!))#'#;*2!!%<}\x0f`x9F+$)$-#$%1O+!#$%&*.)/;#'/('-$-#(6!!%\x81&?+!#(2!!%\x81\xaf\xd1\xd5qM#(",
"%(*h!!%\xbc\xf5$ME+!%!5')#(%&*/(#;%&4.;%1R+!)#)/;#'/('-$-#(6!!%\x81&?+!#(2!!%\x81\xce\xd9\x81qM#(%(*h!!%\xbc\xf5$ME+!%!5')#(%&*/(#;%&4.;%1R+!)#$%;O+!#'/('-$-#(6!!%\x98&?+!#(I!!K\x98c\xd2\xf7\xc6\x0aj\xf5dGc#(%3*\x16!!K\x02&c`K!\xa0+!%!5')#(%&*/(#)%&4.)%;R+!))#$%'O+&#$%&*/;#'/('-$-#(6!!%\x93&?+!#(h!!",
"%\x93\xfe$M#(%$*6!!%\x8b&ME+!%!5$)#(%&*/(#;%&4.;%'R+!)#$%'?+&#'h!!.(%\x81s$M#'%$*.'6!!%`&ME(-#(%\x93\xce$M#'6!!%\x8e&ME+$)#1#7O+'#1#7D+&#1#74/(#7#+*/'#3#$#>*#7*4/1%!/$$-'-#$#'*6!!%B4%:&9%;R+&#1#$%&*.$?+!)#(/$)#$%&4%$R+&#$#7*)#5*/5#0#,2$AD(-#,%\xb8!*#0%&%(%30\x9c&#,2$x/m#,2$\\/0)#m#0%'A*.$#58$(#$#>8$",
"!#0%&*/0)#,#08$\\#>%&*.$#5#$#5RH.>#3O+!)#,2$x/U#,2$A/u#0F(-#uF+(#U#u%'A0\x0e&5()#&2$3/>#&%!8$3#&2$!/e#&2$(/+#&K<<<<0C$!#,%!8$\x1e#,K<<<<0C${#U#0%'A*/\x13#>#+%&4.Z*/\x0b#U/l%!/m'-$-$-$-$-$-$-#mF(-#l2$!/'%!/)5&)#m%&4.$#0_+&#l2$!.'#U#$%'A*2$(.)O+$)#'#>R+&#>/$#0#m%&*.mR(-#U#m%'A*2$!/$)#$#l2$(.7O+$#$#>R+",
"$#$#74/(#,%\x8c!*#&#)#+*#'#)4.10\x01#7#+*/7%$/5%$/3#,2$\xbb.$(-#,#$%&4.$8$\xbb#,#,2$\x06#$%LP*.$I!&C'-#,#$I!1C!F#$6!!/3)#,%\xb8!*#&#7#(0\x01#,2$\\(-#,#,2$x.$I!&C'v#,#$I!1C!N#$6!!/5)#,2$A.$(-#,2$x#$%LP0\x0e&)#,2$\x08.$(-#,2$\x06#$%LP0\x0e&)#l%3*/l%!#)4/;#'#+*/o%G/L$-'-#L/$#'#;*F(-%&/;5$)#'%&4.'#+*6!!",
".H%\xa6!?(-#$%&4/L#H%2?+&))#'#)4/''-#$%!?/;#$F(-#'/15$)#$#o*6!!.L%\xcb!D+&#$%&*/$#L%I?+!))#)#Z*/$$G'-%!/L%!#1F+&o%!#$#1*6!!.'%@4%:&9%\xda&R+&o#1%&4/1#'%z4.'%UR+!%&#'A%\xaf<$9F+!)%&)/1#(F+('-#76!!.$%;4.'%\x13R+(%&#'A%\xa4<<(9F+(#7%&*/7#(%&4.(+!)5()#$#0%~\xdcJ!0\x05&!)#)#'#>%J\xdcJ!04!)#7#$#>%\x0c\xdc",
"J!04!)#;F+!%&/L#$%@D+!%!/L#(%(O+!#72!!%\xb1\xaa\xaf\xde1D/L)%!/;$-#>F+!#+/$#>/7'-$-#$6!!.(%;4.'%\x13n%!%&#'A%\xa4<<(9HF(-%!/$'-#$#\x0b*6!!.'%;4.)%\x13R+$%&#)A%\xa4<<(9F+$#7#$%&4.$*+!)5')#$%&*/$#7%&4.7+&5$))#$#7*%&n+!#(%\xa6!?#(%2?9+!#'%\x04!D#'%B4%:&9%>OE/;)$G$-$-$-#1#LE+!#;+!#3%:&9%$?+$#,#,I!NC!F#,",
"#,I'vC'-#5/35&)#5%$D+!#,#,I!NC!F#,#,I'vC'-#5/35&)%!#3%:&9%$D+&o)#,#,I!FC!\x99#,#,I'-C'Z#3).$%:&9.(#,2${#^4R(-#,%{*#^#(%&%+0\x9c&#,2$\x1e/^)#$%&9(-#,2$W#^%+P*.$#,I'ZC!!#$#,I!\x99C!,#^%&*/^)#,#^8$\x1e#l#\x13?+!)5$)5')5&)#,2$W/&#,2${/)#e(-#+#e0\x0e&)#u(-#U#u%'A0\x0e&)$-#^F+!#&#^%+P*/+#!%5*/L#&/1'-#!2$(",
"#a%$A*.(#!2$3.;#a4.$%\x0a:::&9.'%$A*/7#$%U9%$A/5#'%bM/>'-#16!!%B4\x03K:&dK>q#16!&%B4\x03K:&d\\K>q#16!$%B4\x03K:&d\\K>q#16!'%B4\x03K:&d\\K>q#16!(%B4\x03K:&d\\K>q#16!,%B4\x03K:&d\\K>q#16!1%B4\x03K:&d\\K>q#16!7%B4\x03K:&d\\K>q#16!3%B4\x03K:&d\\K>q#16!;%B4\x03K:&d\\K>q#16!>%B4\x03K:&d\\K>q#16!)%B4\x03K:",
"&d\\K>q#16!5%B4\x03K:&d\\K></y$-#;#a_(-#y\x88%<\x12\xb6\xa5(*/3#1%+*/1#>/'#(/$'-$-#'%0*.'F(-#5/$#7/''-#$F+,#$%(4/$#'2$!/U#'%(*/'#3#U?+!)5&)#$2$!#3D+!#$%(*2$!#3D+!#$%3*2$!#3D+!#$%5*2$!#3D+!#$%0*2$!#3D+!#$%a*2$!#3D+!#$%Z*2$!#3D+!#$%y*2$!#3D+!#$%#*2$!#3D+!#$%Q*2$!#3D+!#$%2*2$!#3D+!#$%z*2$!#3D+!#$%B*2$!",
"#3D+!#$%{*2$!#3D+!#$%W*2$!#3D+!#$%\x1e*#$%-4/$2$!#3?+&))#!2$a.$#!2$5D(-#L#$%&%(%(0\x9c&)#!#$%&*8$a#!2$0#$%$A*#38$!#1#+?+'5()#a#;#;%j\xd4J!04!)#1#+?+!)))#)F+!#&#)%+P0\x0e&)#,%<&*Q!U)#7#1#1%k\xdcJ!04!)\xd9.&>Gg!%04.;Q!$-$-$-#!%\xda&_(-#!%\xa8:\xf9R+'#!%)*.$%x9/1%\x97cX!2$!.3F+$%\x19/7#!%\xda::7_+&#1%\x86",
"#$%3i\".!4i%&9#!%&A4%\xbe*/75&)$-$-$-$-$-%\x0ccX!2$!.$%0#!%)*%\x04'9#!%)OH.1%'i.!i.&%'9(-#&%GM%&9#!*.,%'A.&%\x12\x0fX!*.!%f&*.(#!%\x12&*2$!.!2$3.'D+&#'#(8$5#(#'8$35$)#1%\x10cX!2$!n+1#&+$%\x97cX!2$!.!F+1#!w%$A%\x12\x0fX!*2$!.&2$(%x9#14/'#&/$'-$-#&2$0.!+!#&2$a.!+!#$2$Z/7$-$-#$#$2$5.!D(-#$%a%0#$2$a.!H*",
"2$!.&+&%!/!5$)#$2$3.&#!8$5#!#&8$35&)#$%a*#$%0*#!H/('-#(/,#&.!%a*#!%0*#!2$a.&H/(#!%a%0#&H*2$!.&+!)#,%!8$!)#7F+1$-#$2$y.&%$A%\x12\x0fX!*.(2$!#$?(-#$#72$0?(-#7#!8$a#!+$5;)#7#!8$0#!+&53)#(#!8$!#!F+1)#!#78$Z#$2$0.&(-#!#&8$0#&#!8$Z)#$2$a.&F+1#!#&8$a#&#!8$Z51)#!2$(%x9#14.&#'#&#'O.&H/'#!#$#&H/$#!/&5!)!)%\x0c",
"cX!#$%q#,\x1a98$!)#!%3*/'#!#&%'E8$(#!#&*.!#!2$(%&E8$(5,)$-%$#!A.(%!#(4E#&#!A9w.,%'A.(%\x8edX!*.&#&2$3.!2$3.'?(-#'#&8$5#&#'8$35&)%\x0ccX!#$%q#,\x1a98$!)#!#1%'E8$(#!#1*.7#(#14.,%&E8$(#!#(*#,8$!%\x10cX!2$!.&(-%JcX!2$!/$$-%\x0ccX!2$!.(%&#&%'iA.'9F(-%\x0ccX!#'#(E8$!#&%x9%\x8edX!*.'/&5&)#&%x9%\x8edX!*.&2$",
"3/')#&#$8$3#'#$8$5#$#&8$5#$#'8$3)#!%3*/'%JcX!#78$!%\x10cX!#,8$!5()%\x97cX!%\x97cX!2$!%q#&\x1a98$!)$-$-#'%0_(-#$#1%'E8$(#$#1*.,#'%&E8$(#'#,*#'8$!%\x10cX!2$!.&F+&%JcX!2$!/!$-%\x0ccX!2$!.(%&#&%'iA.79F(-%\x0ccX!#(#7E8$!#&%x9%\x8edX!*.(/&5&)#&%x9%\x12\x0fX!*.(%f&*/&#(%\x12&*2$!/()#&#!8$3#(#!8$5#!#&8$5#!#",
"(8$35&)#$#'#1*.!%'E8$(#!#$*.!#!2$(%&E8$(5&)%JcX!#,8$!%\x10cX!#'8$!)#$%3*.'F+&5$)%!#14/'$-$-$-#7%$A%\x12\x0fX!*2$!.$F(-%!/!5&)#1%\x0b#7%&i4%!#7%\x19?HA/(%!/!'-$-#$2$(%x9.,#1O+!#,#14.,#'_+!#$/&#,.'+!%!/'#&/!5')#$2$a.,#!#,#$#(%\x99i%(9*2$0.$?H#!#,H/!#(%&A/(#$+!))#!#&EF(-%!/&%$#7A.!%!#!4E#39.!F+'#!w%$A%",
"\x12\x0fX!*2$!/!)#!F+&)'-#'#!2$(%x9.$#14.(#'#'#(R.(H#$#1O.$H/'#&#!#&#(H#$H/&#!2$0.$(G#$,#!2$a).!+!))#&F+!#1%\x10cX!2$!.!n#'#!#14_9+!#&2$Z/7$-$-#&#&2$5.!D(-#&%a%0#&2$a.!H*2$!.$+&%!/!5$)#&2$3.$#!8$5#!#$8$35&)#&%a*#&%0*#!H/('-#(/,#$.!%a*#!%0*#!2$a.$H/(#!%a%0#$H*2$!.$+!)#,%!8$!)$-#7F+!$-$-#&2$y.$%$A%\x12",
"\x0fX!*.(2$!#&?(-#&#72$0?(-#7#!8$a#!+$5()#7#!8$0#!+&5')#(#!8$!#!F+&)#!#78$Z#&2$0.$(-#!#$8$0#$#!8$Z)#&2$a.$F+&#!#$8$a#$#!8$Z5&)%\x97cX!%\x97cX!2$!%q#$\x1a98$!)$-#'%0_(-#&#1%'E8$(#&#1*.!#'%&E8$(#!#'*#'8$!#!#'0\xe05&)#&#'#1*.!%'E8$(#!#&*.!#!2$(%&E8$()#&%3*.'+&)$-$-$-$-$-#1%\x10cX!2$!.&R(-#1%\x9ecX!2$!.",
"!_(-#;%(*/!$G#1%\xdc<(*%<<\\9.&%0i#&%::'9%!?*.&-!.(%GD(-%!/&%!5&)#&%0A.$%04#$#(%0A.&%!#$4DH)/$#!%!8$3#!#$8$(#!#&8$!%!/'#;2$(.&F+7#;2$5/7%\x05cX!#;2$3.(%\x05cX!2$!*.!8$!%\xa8cX!#!%\xa8cX!2$!.$#!#$RH8$!%\x8acX!2$!.$F(-%\x8ccX!2$!.!%!#!#&nHF(-%\x8ccX!#&8$!)%\x80cX!%:\x198$!%\xaddX!#78$!%\xbadX!#(8$!%\x12",
"dX!#&8$!%\x97dX!%\x8edX!8$!%\x9edX!%\x0cdX!8$!%\x0cdX!%\x8edX!8$!%\x8adX!%\x10dX!8$!%\x10dX!%\x0cdX!8$!%\xa8dX!%JdX!8$!%JdX!%\x10dX!8$!%\x8cdX!%\x05dX!8$!%\x05dX!%JdX!8$!%\xa9dX!%~dX!8$!%~dX!%\x05dX!8$!%\x1ddX!%\x80dX!8$!%\x80dX!%~dX!8$!%\x81dX!%jdX!8$!%jdX!%\x80dX!8$!%\xb8dX!%\x85dX!8$!%\x85dX!%jdX",
"!8$!%\x0adX!%\x85dX!8$!%\x82dX!%\x0adX!8$!%\x04dX!%\x0adX!8$!%``X!%\x04dX!8$!%<`X!%\x04dX!8$!%\x90`X!%<`X!8$!%\x02`X!%<`X!8$!%\x92`X!%\x02`X!8$!%f`X!%\x02`X!8$!%\xba`X!%f`X!8$!%\x12`X!%f`X!8$!%\xad`X!%\x12`X!8$!%k`X!%\x12`X!8$!%\x7f`X!%k`X!8$!%\x8e`X!%k`X!8$!%\x97`X!%\x8e`X!8$!%\x9e`X!%\x0c`X!8$!%\x0c",
"`X!%\x8e`X!8$!%\x8a`X!%\x10`X!8$!%\x10`X!%\x0c`X!8$!%\xa8`X!%J`X!8$!%J`X!%\x10`X!8$!%\x8c`X!%\x05`X!8$!%\x05`X!%J`X!8$!%\xa9`X!%~`X!8$!%~`X!%\x05`X!8$!%\x1d`X!%\x80`X!8$!%\x80`X!%~`X!8$!%\x81`X!%j`X!8$!%j`X!%\x80`X!8$!%\xb8`X!%\x85`X!8$!%\x85`X!%j`X!8$!%\x82`X!%\x0a`X!8$!%\x0a`X!%\x85`X!8$!%`cX!%\x04",
"`X!8$!%\x04`X!%\x0a`X!8$!%\x90cX!%<cX!8$!%<cX!%\x04`X!8$!%\x92cX!%\x02cX!8$!%\x02cX!%<cX!8$!%\xbacX!%fcX!8$!%fcX!%\x02cX!8$!%\xadcX!%\x12cX!8$!%\x12cX!%fcX!8$!%\x7fcX!%kcX!8$!%kcX!%\x12cX!8$!%\x8ecX!%kcX!8$!%\x8acX!#&%U*%x9.!%34.$8$!#$#(%24.$#&#!4*%3*.!%&E8$(%\x9ecX!#!8$!#&#$*%28$(%~cX!%<<<&8$!57)%\x12",
"dX!/!$-'-#!2$!.,#!2$(.3*#&?(-#!2$3.!+&5$))#&#$n+!#$#,O+!#!2$5.,%&9+!#,%&i#7D+')%\x8ccX!%\x8ccX!2$!.!#&#!#&OH8$!#&#(*/,%\x12dX!/!$-$-'-#,#!2$!.3?(-#!2$3.!+&5$))#!2$5.,%&9+!#,%&i#7D+&)%\x12dX!/!'-$-#$#!2$!.,_(-#$#,#!2$(*.3O+&)#!2$3/!5&))#&%U*%x9.!%34.>#(%24.,#&#!4*%3*.!%&E8$(#&#,*%28$(#$#3%#4%x9%34.,#",
",#$%0*OH.,%H8$(%~cX!%<<<&8$!%\x8acX!#>8$!%\x9ecX!#!8$!#,%0*%kdX!I$!C$!#,%3*.!%\x12dX!I$!C$!%\xbadX!#(8$!%kdX!#!8$!%\xaddX!#78$!%\x12dX!#&8$!#,%y*/!'-#!%78$!#!%(*.!#3O+!)#$#,D+7#,#,2$(%q98$(#$#,#$4.!%&E8$(#,#!8$!#$#!0\xe057)#!#&8$!#!#!2$(#(*8$(#&%U*%x9%34.(#1%'E8$(#3%U*%x9%34.!#(#1*.&4/'#!%\x8acX!2$!",
"D+'#!%JcX!2$!D+(#!2$(.$%'9%&D(-#!#$%x9.$0\xcd#$#'*/'#!#$*.!2$(/$)#!#$%q98$(#&#'%&E8$(#&#'*#'8$!#&#'0\xe05,)%\x9ecX!#!#14.&8$!%\x8acX!%\x8acX!2$!.!#1*.$8$!#$#&%&E8$(#!#1%'E8$(#!%3*/'51)%JcX!2$!/!$-#&#14.$%Un(-%JcX!%!8$!%\x10cX!%!8$!#!#&%'E8$(#!#&*.&#&2$(%&E8$(5&)%\x10cX!#$8$!%JcX!#!#1*.(8$!#(#$%&E8$(",
"#!#&*#$8$!#!#1%'E8$()#!%3*/'5,)#!#(#3*8$(%\x8acX!2$!.!%U*%x9.&%34.$%\x9ecX!2$!#(*.(#!#&4*%3*.&%&E8$(%~cX!%<<<&8$!%\x8acX!#$8$!%\x9ecX!#&8$!#!#(*%28$(5')%\x8acX!#&8$!%\x9ecX!%\x9ecX!2$!#'*.!8$!#&#!%&E8$(5&)#&%\x10cX!2$!#'*.!%&E8$(%JcX!#&8$!%\x10cX!#!8$!#!#&*#!8$!)#(%3*/'5&)%\x9ecX!2$!.!#1n+!%\x9ecX!#",
"!#14.&8$!%\x8acX!%\x8acX!2$!.!#1*.$8$!#$#&%&E8$(#!#1%'E8$(#!%3*/')#;%0*Q!#')\xa1y$^G,qg!%f&4.'Q!#'%2*.(#&#$0L$-$-#'6!2%,?(-#'#'I!\x01C&1#'#'I!2C'!$-#&6!\x16(-#(#&#$#'0h5&)#'#'I&1C&\x01#'#'I'!C'2)#'6!2%(D+&)#!%!8$3#!K<<<<0C$!5&)#'6!I/;#&2$#.7%2P/1#&2$y/3#7%&D/(#'$G$-$-$G'-#1#,.$D+$#3#(+&o#$%2*/,#$#3*",
"%0*6!!+!)#,#3*%24)/>#$#3*%2*/,#1#$4%24/$#7%&D/1'-$-#1+!#$F+!#$%24/$#,6!0#,%2*/,+&5$))#$F+&)#'K!C!^#'%$@!0#'%!=&L#'#;@!&#'%&@!!#'K!C!\x0b#'K!C!#%!5&)#>I!Z/u#>I!0/e#>I!3/\x13#>I!!/Z#'#>I!#.aC'##'#ZC'2#'#\x13C'B#'#eC'W#'#uC'-#'#aC'\x11#'#ZC'!#'#\x13C'3#'#eC'0#'#uC'Z#'6!\xb9)8${#'%!@!W#'%!8$B#'K<<<<0C$2",
"$-$-$-$-$-$-$-$-$-$-$-$-#'6!\x00.,%!#,%uOH.1%74%:&9%'_(-#'#'8$\x07#;%)4L7((((&$($)#'6!\x86/$#'#'8$\x07#;%)4L7''''!&$&)#'%U@!W#7F(-%!/(5>)%!/,#3/$'-#$%0*6!!%$D(-#7#,%&*.1n(-#,/(5))#,/(#,#7*%&9F(-#,%$*/1#$%W*6!!%$?(G#$#$%2*.(I!#C!##$#(I!ZC!Z#$#(I!0C!0#$#(I!3C!3#$#(I!!C!!#,%&*,#()/()#7%$4#,D+>#7#14/;#3",
"#1%2P*/$'-#$%0*6!!%$?(-#3#(%2P*.,#$I!#C!##,#$I!ZC!Z#,#$I!0C!0#,#$I!3C!3#,#$I!!C!!#(%&*/()#$%W*.,6!!%$?(-#3#(%2P*.7#$%\x05!*I!!C!##7#$%-4I!!C!Z#7#,I!!C!0#7#$%B*I!!C!3#7#$%2*I!!C!!#(%&*/()#$%~!*/$#;%$4.;+!)5>)#$%2*/$#7#,%&*.,?+!)#7/(5;)#&6!B%'D(-#7%2P/$'-#$F+)#$%24/$#36!0#3%2*/3+!))%&#'%^*#,%u_H/$#1+$",
"%!/15')#$F+,)#7F(-%!/(5()%!/,#3/$'-#$%0*6!!%$D(-#7#,%&*.1n(-#,/(5,)#,/(#,#7*%&9F(-#,%$*/1#$%W*6!!%$?(G#$#$%2*.(I!#C!##$#(I!ZC!Z#$#(I!0C!0#$#(I!3C!3#$#(I!!C!!#,%&*,#()/()#7%$4#,D+(#7#14/;#3#1%2P*/$'-#$%0*6!!%$?(-#3#(%2P*.,#$I!#C!##,#$I!ZC!Z#,#$I!0C!0#,#$I!3C!3#,#$I!!C!!#(%&*/()#$%W*.,6!!%$?(-#3#(%2P*",
".7#$%\x05!*I!!C!##7#$%-4I!!C!Z#7#,I!!C!0#7#$%B*I!!C!3#7#$%2*I!!C!!#(%&*/()#$%~!*/$#;%$4.;+!)5()#$%2*/$#7#,%&*.,?+!)#7/(5')#1%L?+!#$6!!%B?+!%+#1#;%&?.(H/1#$#(*/$)$-$-$-$-$-$-$-#;L>!$'1!!!11&1)#'%2*%\x9d~s!%1#$#1055,)#1%>D+$5()#1%'4%;_+$#$6!!%V?+$#$6!&%C?+$#$6!$%\x1c&9%WD+'5$)#1%5?+$#'%2*%\xe1~s!%&#$%",
"5055$)#'%2*%\x7f~s!%&#$%>055&)#'6!\x86%&R(-#'%2*%k~s!%&#$#105)#'%2*.(%\xb6~s!%(#$#105#'6!L%&9+!#(%\xa8\xd9J!%&#$#105)#'%\x0a!*#&0U$-#'2$b.,%<<<<xD+!#'2$A/($-$-#;%0D(-#'2$x.$+&)#,+&5$)#'%2*%\xa8\xd9J!%&#(#$%&405#,F+&)#(#,0\x0e&)#&2$3/1#&2$(/$'-%!/,$G#1F(-%&/)%!/>%!/1%&5&)%!/($-'-$-#$#(*.76!!.3%6D+!#3",
"%@4%:&9%\xda&R+!#3%\xc4&9%\xa6!4%:&9%\xaa&O+$)%&/)#1#(%&*.(?+!)%!/>%&5&)#(%GM#1*/>%!/)#(/1#7%&*)$-'-#,#1D+&#$#,*#,%&*/,6!!%B4%:&9%;R+!)'-$-$-#1F(-%&/+%!/1#$/(%&/75&)%!/,$G$-'-#$#,*.76!!%\x84!4%:&9.(%\x0bR+&%&/7#1#,%&*.,?+!)#1/,%!5&)#7%&*/7#,%GM#1*)/1#(%oO/+#$#,*/(#,F+!#$/;'-#;6!!%\xb1!4.U%UR+$%&#UA%",
"\xe2<$9F+$#;%&*/;#,%&4.,+!))'-#$#(D+&#$6!!/,#$%&*/$#,%\x04!D+!#$%&4%B%\x16#,%\xc5!DH@!!%&/55!)!)#7/$#+F+!))/$#>/1#)F+!)#5%&9F+,#'%\x0a!*#&01#'6!b%(D+,#'#'I!iC!c&#'#'I!9C'<&#'%<&*0CF+,%L%&0\x04&.$(-#$#'I!c&C!1#$#'I'<&C!&#$%L@!!#'2$2.&(-#'2$z#&%LP0\x0e&)#'%&8$B#'#$8$z#'%&8$251)%&%L0\x8d$!)#&#(8$#)#'%\x0a",
"!*#3#(0a#'2$A/&#'2$x.$(-#&#$%+P*/;%!/1#&/7'-#1%LP/,#7.(%+*/7#'2$z/$#(%,*/>$G$-'-#,F+&#$%1*/3#$I!&#,%L4/,#$%L*/$#(I!!c#3I!!#>I!!c`K!\xa0+!)%05&)#'6!W).3%:&9.,%0?.$#'2$2#14R(-#'%2*#1#$%&%L0\x9c&#'2$B/1)#,%0?(-#'2$z#1%LP*.$#3@!!#$#(I!!C!&#$#(I!,C!1#1%&*/1)#'#18$B#7#;?+!))#'2$b.$F+'#&#$%+P0\x0e&5')#'%\xd9",
"~s!8$b#'%&#'%^*#,%u_H8$x#'#18$\\#'%;#148$A#'%<&*#'%\x0a!*%$0\xbf#'%2*%\xa8\xd9J!%&#'2$`&.$#'2$\x02&05#'2$<&.&F+$#$#&0\x0e&5$)#&#(8$#)#'%\x8c!*#3#(0a#'2$\x06/&#'2$\xbb.$(-#&#$%+P*/^#'%\xf5!*/L#'%d&*/0%!/,%\xe7\x0cJ!6!!/l%J\x0cJ!h!!/m#&/$'-#0#$6!)@!3#0#$I!'C!!#'#l@!\x0f&#'#m=&<&$-$-$-#'6!d&.)%B4%:&9%;",
"R+!#'6!`&.+%B4%:&9%;R+!#'6!c&%B4.U%:&9%;R+!#'6!\xa1&%B4.;%:&9%;R+!#'6!\xeb&%B4.>%:&9%;R+!#'6!\x02&%B4.3%:&9%;R+!#'6!\xaf&%B4.1%:&9%;R+!#'6!\xbc&%B4.7%:&9%;R+!#'6!\xce&%B4.(%:&9%>O+&)%0/(5&)#'#;#+*#3*#7*#)#U*#>*#1*#(*%'P*%\xc2!*%:&9%>b6!\xb2}-@!\x90&#'%\x0a!*#'%<&*%+0\x86%0/(#'6!b%&?+!#'#LI!,C!c&#'#L",
"I!!C'<&#,%LP/5#'2$z/3'-#5(-#3I!&#3%1*/7#5%L4/5#3%L*/3#'I'<&c#7I!!#'I!c&c`K!\xa0+&5$))#'#LI!!C'v#'#LI!,C!N#'6!W/()#(%:&9.1%0?.7#'2$2#,4R(-#'%2*#,#7%&%L0\x9c&#'2$B/,)#1%0?(-#'2$z#,%LP*.7#(@!!#7#'I'vC!&#7#'I!NC!1#,%&*/,)#'#,8$B#$%+*.$#^?+!))#'2$\x08.$F+!#&#$%+P0\x0e&)#!#'2$B8$3#!#'I$2C$!)#'%f&*Q!)\xf5\x13",
"$3GZqg!%<$4.)Q!$-$-$-#&%/_(-'-#'F(-#!#&0\xf95,)#!#&%'i.3%WP*/,#!#3%,A*/1#'%&4/'$G#&%J!_(-#!#1#,#30\xd0&5&)#!#,#1#!I'!.+#1I'!.L\x08.1#L#,I'!.U\x08MH#1#+#U\x08MH)#!4/,$G$-#$F(-#!#,*I'!/+#!I'!/L5&)#!I'!/L#!#,*.1I'!.+#$I'!t+!#!#+C'!#1#LC'!#!%3*/$#!I'!/+#!I'3/L%!/7#!%0*.1#!#&%'A*.3%34.,_(G#$,'-#1%34#$#7%",
"'A*.;I'!C'!#;#1I'!.UC'!#1#$#7#+#U\x18*.7%'A*.;I'!C'!#;#1%3*I'!.UC'!#7#+#U\x18*/7#1%0*.1#,O+!)#1%34)/,#1#3?(G'-#,#$#7%'A*.,I'!C'!#,#1.,I'!.UC'!#7#+#U\x18*/7#,%3*.1#3?+!)#1%34,#,)#$#7%'A*.$I'!C'!#$#LC'!#7#+#L\x18*.$#&_+(#!I'!/+#!#!#$%'A*.,I'!C'!#,#+C'!#&#$%&*.,4/&%!/$#!#,%'A*5&)#!#+C'!#!#,*#LC'!#!%3*/",
"3#!I'!/+#!I'3/L%!/7#!%0*.1#!#&%'A*.;%34.,_(G#3,'-#1%34#3#7%'A*.>I'!C'!#>#1I'!.UC'!#1#3#7#+#Ut*.7%'A*.>I'!C'!#>#1%3*I'!.UC'!#7#+#Ut*/7#1%0*.1#,O+!)#1%34)/,#1#;?(G'-#,#3#7%'A*.,I'!C'!#,#1.,I'!.UC'!#7#+#Ut*/7#,%3*.1#;?+!)#1%34,#,)#3#7%'A*.,I'!C'!#,#LC'!#7#+#Lt*.1#&_+'#!I'!/+#!#!#1%'A*.,I'!C'!#,#+C'!#!#",
"1#$#'#(0>#&#1%GM*/&#,.$%3*)/!#&%/_+!))#&%$O+$#&#&%&i.$#&%lO.;H/1#&#$4/7#!#$%'A*/'#!/,'-$G#1%5n(-%&#1%3n+&o#,#,I'-.+#,I'#.L#+#LtH.U#,I'Z.0#,I'!.^#0#^tH.l#U#ltH.m#,I'W.a#,I'3.u#a#utH.e#0#^#0#^\x08H.0#0#e\x08H.^#^#m\x08H.o#,I'B.\x0b#,I'2.\x13#,I'0.Z#\x13#ZtH.H#\x0b#HtH.y#U#l#U#l\x08H.U#a#u#a#u\x08H.l#U",
"#ltH.a#a#y\x08H.u#u#o\x08HC'-#,#\x0b#H#\x0b#H\x08H.\x0b#+#L#+#L\x08H.+#\x13#Z#\x13#Z\x08H.L#+#LtH.\x13#\x13#\x0btH.Z#U#l#U#l\x08H.U#U#ZtH.l#+#L#+#L\x08H.+#e#0#0#etH.L#+#L\x08H.0#0#ltHC'!#,#m#^#^#mtH.^#\x0b#\x13#\x13#\x0b\x08H.m#^#mtH.e#o#u#u#otH.u#u#e\x08HC'W#,#e#u#u#etH.u#^#m#^#m\x08H.^#y#a#a#ytH.m",
"#^#mtH.a#Z#U#U#Z\x08H.U#+#L#+#LtH.+#+#U\x08H.L#L#a\x08H.e#u#etHC'B#,#u#e#u#e\x08HC'2#,#a#L#L#atH.L#^#m#^#m\x08H.^#U#+#+#UtH.+#+#^\x08H.U#L#UtHC'##,#L#U#L#U\x08HC'Z#,#^#+#+#^tH.+#l#0#0#l\x08H.L#+#LtHC'0#,#+#L#+#L\x08HC'3%;5&)#,#,I'v.+#,I'!.L#+#LtH.U#,I'\x06.0#,I'2.^#0#^tH.l#,I'#.m#l#mtH.a#U#atH.u#,I'",
"\x07.e#,I'3.o#e#otH.\x0b#,I'-.\x13#,I'B.Z#\x13#ZtH.H#\x0b#HtH.y#,I'\x11.\x99#,I'0.\xb4#\x99#\xb4tH.\x19#,I'W.##,I'Z./###/tH..#\x19#.tH.g#y#gtH.Q#u#QtHC'v#,#U#a#U#a\x08H.U#\x0b#H#\x0b#H\x08H.a#\x19#.#\x19#.\x08H.\x0b#a#\x0btH.H#U#HtH.\x19#\x13#Z#\x13#Z\x08H.\x13#e#o#e#o\x08H.e#e#\x13\x08H.o###/###/\x08",
"H.Z#\x99#\xb4#\x99#\xb4\x08H.\x99#Z#\x99tH.\xb4#o#\xb4tH.##l#m#l#m\x08H.l#+#L#+#L\x08H.+#+#l\x08H.L#L##\x08H.m#m#\x19\x08H./#u#Q#u#Q\x08H.u#y#g#y#g\x08H.y#0#^#0#^\x08H.0#0#y\x08H.^#^#u\x08H..#/#.tHC'\x06#,#Z#\x99#Z#\x99\x08H.Z#\x13#e#e#\x13tH.e#e#ZtH.\x13#y#0#0#ytH.0#l#+#+#ltH.+#+#0tH.l#l#\x13tHC'!#",
",#/#.#/#.\x08H.y#u#^#^#utH.^#\x19#m#m#\x19tH.m#^#mtH.u#u#y\x08HC'\x07#,#a#\x0b#a#\x0b\x08H.a###L#L##tH.L#L#atH.\x0b#0#+#+#0\x08H.+#Z#e#e#Z\x08H.0#+#0\x08H.e#e#\x0btH.Z#U#H#U#H\x08H.U#o#\xb4#o#\xb4\x08H.o#U#o\x08H.H#\x13#l#l#\x13\x08H.l#l#HtH.\x13#\x13#ZtHC'3#,#y#u#u#ytH.u#U#o#U#otH.U#a#L#L#a\x08H.L#",
"L#U\x08H.a#^#m#^#m\x08H.^#+#0#+#0tH.+#+#^\x08H.0#0#a\x08H.m#m#u\x08HC'\x11#,#u#m#m#utHC'-#,#U#L#L#UtH.L#^#+#+#^tH.+#+#L\x08H.U#a#0#0#atH.0#U#0tHC'W#,#\x0b#e#e#\x0b\x08H.^#H#l#l#H\x08H.l#^#l\x08H.m#Z#\x13#\x13#Z\x08H.a#m#a\x08HC'0#,#U#0#U#0\x08H.U#L#+#+#LtH.+#^#l#^#ltH.L#+#LtH.0#U#0tHC'B#,#U#0#U#0\x08",
"HC'2#,#+#L#+#L\x08H.+#m#a#m#atH.L#+#LtHC'##,#+#L#+#L\x08HC'Z%+).(#1R+&#(#1?(-#,#1%'A*/>#,#(%'A.3*/('-#(I'!.L#(%34I'!.+\x08(-#3/1$G'-#,#1*.5#+C'!#,#1%3D+&o#1%34/1#L#5%04I'!.+\x08+!)#,#1*)#LC'!)#3%3*/3#(%3*.(#>?+!))#;+'#!#,D#7/1#'/,+!)#,%34/7#!#&%'A%34.(*/,#(#)*/3#)/(#!/1'-#(#'I'!.U#1I'!.0#U#0\x08.;HC",
"'!#3#,I'!.+#7I'!.L#+#LtHC'!#3%34/3#(%3*/(#7%x%!#+#L\x08H*/7#,%x%!#+#L\x18H*/,#1#U#0\x18%'A*/1#'#;%'A*/'#$%&4.$+!)#7%3*/$#&%&9(G#(#1#'#$#1R.(HI'!C'!#'#$#1n%'A*/'#1#(%'A*,#1)#$?+&#'#,%3*?+&#!#)#&%'A0\x19o5$)!)%\xa8\x1ds!%\x96&%\x12\x93s!0\x98&!)#)%<$*Q!)\xefZ&+Gg!%~!4.1Q!#&2$(.5#$*/)#!2$B/,#!2$z/3$-$-",
"#&6!..+%>?+!$-$-$-$-#,#)_(-#&6!L%V?+(#&6!U%C?+(#,#)D+(#&6!0%q9%W?+(#,#)4/;#3#)*.>6!!.'%#?+&#&6!3F+$#&6!;F+$#&6!>F+$#&6!)F+$#&6!5+$#5(-#&2$!/'#5/('-$-#'6!!.7%B4%:&9%;n+!#7%6D+!#7%\x04!?+,)#'%&*/'#(%&4.(+!))#&0\xbbF+(#;%&?+'5()#)#,#,%\x0a\xd8J!04!)#'%\x84!4%:&9%o_+!%7/75()#;%&D+&)#>6!&%B4%:&9%;R+!%7/7",
"#;%$D+$#>6!$%@4%:&9%\xf1&O+$#;%'D+$#>6!'%@4%:&9%\xf1&O+$#;%(D+$#>6!(%@4%:&9%\xf1&O+$)$-$-#$#,n(-#$F+'$-$-#$#3*.'%&46!!.7%@4%:&9%\xda&R+!#7%\x099%\xa6!4%:&9%\x93&R+!%&/;#$%&D+,$-#'%$46!!.(%@4%:&9%\xda&R+!#(%\x099%\xa6!4%:&9%\x93&R+!%!/(#$%$D+$%$%'%$#'%'46!!.(%\xc4&9%\xa6!4%:&9%\xaa&OH#(%@4%:&9%\xf1&_",
"H/;)#$#;4/(#$#;_+&%!#(%$%~\xd8J!04!)#$/(#$%&D+()$-#7%#?+!#'%$46!!%z4L0(!!!!!!!!!!!!!!(!)#(%$n(-#(%$?+(5$)#(#3*.7%$46!!%C?+&#3#(%'4.'*6!!%V?+&#7%&46!!%\x1c&9%W?+&5$)%!#$#,%j\xd8J!04!)#3#(%$4.'*6!!%C?+&#(#3*%&46!!%\x1c&9%W?+&)%7/7#'F+&#'#3*.(%&46!!.>%B4%:&9%>O+!#'%&D+&#>%z4%:&9%$R+&#(%$46!!%B4%:&9%;R+",
"&)$-$-$-$-$-$-$-#!6!e%&?+!#$#,R+$#$F+!#3#$%&4.(*6!!%\xcc?+!%-/''-$-#(#'%\x1d\xc0J!*2$!.7O+!#3#(#74*.>#'%j\xc0J!*2$!#70\xa8&/;#(#7D+!#;+!#>%&46!!%\x864.7%\x0bR+!%&#7A%}<<^9+')#'%3*.'+!))$-$-#!6!0.>L(!11&1)#&0KF(-#&6!>/(#&6!;/7$G%!#&6!3.;F+!o%!#7F+!o%!#(F+!o#&6!)F)F+1#+%!#+%uO.'H.L%$O+1#(%(?+1#&%L*%&#",
"'H.'6!!%B?+1#;%\x1c&9%$?+1#'#L*%&46!!%B4%:&9%;R+1#7%'4%:&9%$_+1)#,/'#3/('-#'F+1%1/7#(z!!.L%!\x11+3#'%&4/'#(%&*/(#L%\x84!4%:&9%o_+!)57)$-#!2$!%&?+!#!2$(#$_+!%(/757)#$#,R+$%!/($-#$#$%'4.'%!#$#'_H.'4%'O+!#'#3*.'6!!%\x00?+!#'6!&.7%B4%:&9%>_(-#7%\x099%s!4%:&9%,R+&)#'6!$.'%B4%:&9%>O(G%&,#'%\xc4&9%s!4%:&9%",
"1O)/()#$F+'#(+'#$#3*%&46!!%\x84!4%:&9%o_+'5,)%,/75,)%!#$#,%j\xc0J!04!)%!#$#,%\xad\x9dJ!04!)#,#)n+!#3#)*6!!%\x91!4%:&9%\xaa&_+&)#$#,n(-$-#$F+!#3%&4/(#$/''-#'#(*6!!%;4.,%HR+&%&#,A%\xa4<<(9F(-#,%HD+(5$)#'%&4.'+!))#!6!^/;#>/75$)%!#$#,%<\xdcJ!04!)%1/7)#1%>*#&#7#;0\xcc$-#16!>.3%$D+!#!6!a%&9F+!#!#!6!2#3%&M",
"#16!h.'%+4%:&9%3O9E@!2#!6!e%&?+!#'%>?+!$-#7%&?+!#;%:&9.'%'R+!#'%$?+&)#!2${2$3/,#!2$Q.'#!2$yD(-#!%y*0\xd4&)#!#'%&*8$Q#!2$##'%$A*#,8$!)#3%$?.,#!2${.'2$!#'2$3.(4R(-#'#(#,%&%20\x9c&#'2$3/()#1%)*/>#'#3%$?(G#'2$(#(%2P*.,#3@!!#,#>I!!C!&#,#>I!3C!;#,#>I!0C!^#,#>I!ZC!\x0b#,#>I!\x19C!##(%&*,#()8$3$-#&0\x1a+!%!",
"/'#!#3%$?(G#16!)%'D#3%!?9,%!)#!6!\x06E.,@!\x06#+%3?+!#1%\x0cj!=&-#1#&I&LC&K#1%\x15*#1%-4%>0\x86%&/(#16!\x15%&?+!#1#1I!WC!F#1#1I!\x20C'-#!#&0N(G%&,#!%\xfb!*.'6!!F(-#'#1I!WC!1#'#1I!\x15C!!)#,#!I!R#1I'-c#!%~!*I!!#1I!Fc`K!\xa0E)%&9@!\x06)#!#!2$W%&*8$W$-$-$-$-$-$-$-$-$-#!2$B.;#$_(-#!2$z/L#$(-#L%&4/,#$/''",
"-#'#,*6!!.(%#4.U%oR+'%&#UA%\xaf<}#9F+'#'%&4.'+!))%&/'#!6!0.,%&?+$5()%!#$#;%~\xd9J!04!)#!6!0/,#(%ZA%Zr.(%QD+&#,%&D+&#(%!\x11+&#,/'#(%\x84!4%:&9%oO+$)#,/'$-$-#&6!gL(!&&'&)#5%&#+%&*#+%u_H%:&9?+!#&2$!/&$-#5%7n(-#&/'#5/('-#'6!!%\x01D+$#'%&*/'#(%&4.(+!)5$)#1%\x01#&#50b#12$!%&?+&)#&#5*%&46!!%\x04!?+&)#+%u4",
"%:&9%\x0a&R+'#!2$3#!2$5R+!#!6!\x0b%$D+!#;#)O+$#;#)D+'#)#L*/'#)#;4/('-$-#'6!!.&%;4.+%\x13R+!%&#+A%\xa4<<(9F+!#'%&*/'#(%&*.(+&5,))#&%ZA%Zr.&%!\x11+!#&%\x91!4%:&9%\xaa&O+')#,/')#3%$D+'5$)#)#;#;%j\xd9J!04!)$-$-#3%$?(-#3%&9F+&%$/'5$)#!%$@!\x1e#,/'5')#1#>I!,C!W#1#>I!!C!\x20%$/'$-$-#!6!\x1eL$&!$)#!I!\xcc#1",
"I!\x20c#!%\xe7!*I!!#1%W*I!!c`K!\xa0+&)#1#>I!,C!F#1#>I!!C'-%&/')#!#'@!\x1e#!#1I'-C!\xcc#!#1I!FC!K#,/')$-$-#16!oL$&!$)#3%&9+&)#!%!@!^#!#!2$38$5#!#!6!a%$E@!05&)$-#'%:&9%&?+!#5%&?+!#$#)_+!#;#)n+!#)#L*6!!%@D+&)$-$-#$F+!#L%&4/,'-#$#,*6!!%;4.&%HR+&%&#&A%\xa4<<(9F(-#&%H?+$5')#$%&4.$+!))#7%$O+!#!#!6!u#!2$3F#",
"!6!\x0b%$?9E@!u)#'%:&9%$D+!#!%'%1#!6!aH@!0)#1%~!*Q!#))\xe8m$aG&qg!%-*.,Q!#(%&*/l#'%&*/^#'%'*/>#(%'4/)#(%&4/m#&#$*/a#,%3*#(*/u#(%5O/e#(%54/\x13'-#!#&6!!.$@!0$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#$%&4L+&$'(!,+17L3U;Z)#(%+D+)5\x13)#,#(8${#,#'8$B#,%'8$z#,%\xce}J!8$2#!#,%2*.$%$0\xc7&#(F+e#'6",
"!!%\x16?+e#,#(8${#,#'8$B#,%'8$z#,%J\x0cJ!8$2#!#$%$0\xc7&5e)#(%'O+7#'h!!%\xee\xd2!M#'%$*6!!%WME+7#,%2*#>#)0\x8653)#e+a$-$-#\x13L$&!e)#'6!5%B?+u)#,#'I!!.\x0bC'2#,#'2!38$B$-$-#\x0b\x88%:&9%V?+!#,6!I%C?+!#,6!\xdf.$%\x1c&9%W?+!#,6!\xc1.1%B4%:&9%;R+!#,6!z%B4.7%:&9%;R+!#,6!6%B4.3%:&9%;R+!#,6!\x01%B4.;%:&9%",
";R+!#,6!h%B4.5%:&9%;R+!#,6!B%B4.+%:&9%;R+!#,6!\x16%B4.L%:&9%;R+!#,6!\x15%B4.U%:&9%;R+!#,6!\x20%B4.0%:&9%>_+!#,#$#7*#;*#+*#U*#1#3*#5*#L*#0*%'P*%\xbd!*%:&9%>b6!\xb2}-@!{#,%3*#,%2*%+0\x86#,6!3%&?+!#,6!u%8O+&)#,%!@!3)#!#,%3*0\x0d%5%&0\x04&.$F+5#$#'2!38!3#$#'I!!C!!#$%V#$6!).1%&4#1%BDH.1@!)$-#1%:&9%V?+!#$",
"%V#$6!>.1%&4#1%BDH.1@!>#1%:&9%V?+!#$%V#$6!;.1%&4#1%BDH.1@!;#1%:&9%V?+!#$%V#$6!3.1%&4#1%BDH.1@!3#1%:&9%V?+!#$%V#$6!7.1%&4#1%BDH.1@!7#1%:&9%V?+!#$%V#$6!1.1%&4#1%BDH.1@!1#1%:&9%V?+!#$%V#$6!,.1%&4#1%BDH.1@!,#1%:&9%V?+!#$%V#$6!(.1%&4#1%BDH.1@!(#1%:&9%V?+!#$%V#$6!'.1%&4#1%BDH.1@!'#1%:&9%V?+!#$%V#$6!$.1%&4",
"#1%BDH.1@!$#1%:&9%V?+!#$%V#$6!&.1%&4#1%BDH.1@!&#1%:&9%V?+!#$%V#$6!!.1%&4#1%BDH@!!)#,#$I!!.\x0bC'Z#,#$2!38$#$-$-#\x0b\x88%:&9%V?+!#,6!\x0b%C?+!#,6!o.1%\x1c&9%W?+!#,6!H.7%B4%:&9%;R+!#,6!y%B4.3%:&9%;R+!#,6!\x99%B4.;%:&9%;R+!#,6!\xb4%B4.5%:&9%;R+!#,6!\x19%B4.+%:&9%;R+!#,6!#%B4.L%:&9%;R+!#,6!/%B4.U%:&9%;",
"R+!#,6!.%B4.0%:&9%;R+!#,6!g%B4.Z%:&9%>_+!#,#1#3*#5*#L*#0*#7#;*#+*#U*#Z*%'P*%\xbd!*%:&9%>b6!\xb2}-@!Q#,%2*#,%Z*%+0\x86#,6!2%&?+!#,6!\x89%{R+&)#,%!@!2)#!#,%2*0\x0d#$%50\x0e&5a)#(%+?+m#'6!!%V?+m#^6!!%C?+m#'6!$.$%\x1c&9%W?+m#,%>8${#,#>8$B#,%'8$z#,%J\x0cJ!%\xce}J!#$%WDH8$2#!#,%2*%$0\xc7&5m)%&/$#!2$5%&*/3",
"'-#(#$#$#(OH/7'-#7#$.1D+a#3#$%&*.$D+!)#$%$4.7#(R+5#(#1n++#(#7n+L#,%$8${#,#78$z#,#(#$48$\x1e#,#'8$2#,#$#'*.18$W#,#1%$46!!@!;#,#1%&46!!@!3#,#,%3*8$B#!#,%2*%'0\xc7&5!)!)%&/1%&/$'-#(#1#(#1RH/3'-#3#$.7D+m#$%&4#(_+U#$%&*/$#'#7*.;6!!#;%&46!!?+!)#(#7O+U#(#7R(-#,#78$z#,#(#$48${#,#'8$2#,#$#'*8$B#!#,%2*%$0\xc7",
"&#$/15&))#$#(#(%\x10\xc8s!04!)#(%'O+0#'h!!%\xee\xd2!M#'%$*6!!%WME+0#,#)8${#,#>8$B#,%(8$z#,%\x85\xc8s!8$2#!#,%2*.$%$0\xc7&#,#)8${#,#>8$B#,%(8$z#,%\x81\xc8s!8$2#!#$%$0\xc7&50)#,K!C!+#,K!C'3$-$-$-#(%+R+!#,%3*.$#'#(0\x19o#,#$#(0\xb9#(%+D+!#,6!!%&9+&)#,%!@!25&)#u#,6!&@!!#,%2*#,%3*#l0\x86)#!#,%2*0\x0d5U)#",
",%2*.$#'#(0\x86#!#$0\x0d5L)#,%!@!2)#!#,%2*0\x0d55)#,%58${#,#^8$B#,%&8$z#,%\xec\xb3J!8$2#!#,%2*%$0\xc7&5))#(%5?+>#,%58${#,#'8$B#,%&8$z#,%\xec\xb3J!8$2#!#,%2*%$0\xc7&5>)#(F+7#,%2*#'#m0\x8653)#(%;?+3#,%;8${#,#'8$B#,%&8$z#,%\xb3\xc8s!8$2#!#,%2*%$0\xc7&53)%&%50\x91&!)%!#$%$4#(%f~s!04!)#1#(%\x0a\xc8s!0\x05",
"&!)#$%$4#(%<~s!0\x05&!)#(#1%&4.!#!#(OH#(%\x80\xc8s!0\x05&!)%!#7#(%\x05\xc8s!04!)#,%!@!2)#!#,%2*0\x0d)#&%&*.&#a?+!)#,%-4Q!)\xf6a&)Gg!%04.7Q!#$%!8$3$-#$$G#&F(-#$%(*/)#!/;%!5&)#&%&A.3%$4%&i%&*/;#!/'$-'-#'h&!%:!R+&#(%&*/(#'%$*/'#3%$4.3+!)#;/()#&#(O+&#&#(4/+#!#(%&A*/;$-#$2$!#(O(-#$%!#(%&%&0\x9c&#$%(*/)#$",
"2$3/&5&)#$%(*/)%!.&#(F+&o)#)2$!/5%!/3#(%&?(-#(%&9/>#&#5*/1#(%q9/(#!/''-#1#3*.,#'h&!%:!9%<<-46!!@!!#,%&*#'%$*h&!%:!9%<<-46!!@!!#'%(*/'#(#3%$*.3?+!)#&#3*.&#>F+&o)#&#5*#!#3%&A*h&!%:!9%<<-46!!@!!#&%&*).&8$3#;#+%&A*/>%!/3'-$-$-$-$-$-$-$-$-$-$-$-$-$-$-#3%&9(-#!/(5&)#;#>D+&#;h&!/(#;%$*/;)#(%<\x0a'9%<\x0c'?",
"+&%&/1%\xf2:'/'%!/3#(%::'9%:\x8f'R+'#;#>D(-#>/;5()#;%$*/,%&/3#;h&!.1%<-4%::'9%<\x04'O(-#,/;#1/!%&/15()#1%:79#(%:79%>AE%<<(*/'#,/;5$)#7%0*Q!U)#(%::'9.'%<&O+$)$-#'%\xa45\x87(-%!/3#'%\x03&D+5#'%\xc81D+55&)%!/3#'%\xba5D+)#'%:\xf2'D+))#'%\x0a::!9.,%<\x82'D+>#,%jJ!D+>#'%\xceB4%,O+>#'%\xceJ!4%,O+>#'%\xc0J!",
"4%,O+>#'%\xfc:'4%'O+>#'%<<W4%\x0a'O+>%&/1#'%\x82\x84!?+!%\x82\x84!/'#&F+!#)2$!#&*%&4z!!%!\x9a/1)#'%<\x80$4%\xad\xca!O+3#'%<\xba&4%<\xad&O+3#'%fJ!4%1O(-%6/(5,)#'%}\x1c'4%\xbd!_(-#'%c&O+'$-$-$-$-#'%3i.,%e4LH!777777777$777777777777777&')%#/(#'%:\xc8!\x87(-#'%\xc4.4%$O+;#'%<6?+35;)#'%<~!D+3#'%\x1d\xd1!D",
"+3#'%k:'?+753)%#/(#'%:\xc4!\x87(-#'%\xc4.4%$O+3#'%<~!?+753)#'%<j!D+7#'%\x1d\xd1!D+7#'%k:'?+157)#'%:&96!\x8e\x93%%$9F+(%#/(51)#,F+$5')#1F+3#'%#*%:&96!<<-/(57)#'6!<<-/,#$2$!#&D(-#$0\xd9&)#$2$(#&*#,@!!#$#&%&*.&8$3%!/353)#'%:&96!\x8e\x93%%&9F+!%#/(5$)%#/(#'%\x98\xd1!\x87(-#'%\xc4.4%$O+$#'%<~!?+&5$)#'%\x1d",
"\xd1!D+&#'%k:'D+&)#'%\x0a\x1c'D(-%6/(5&)#'%\x84\xd1!D(-%6/(5&)#'%\x82\x84!D(-%6/(5&)#'%\x1c::!9%<\xfb!D(-%6/(5&)#'%J5D(-%6/(5&)#'%\x03\xf7(D(-%6/(5&)#'%\xd2\xa7(D(-%6/(5&)#'%\x98\x82'D(-%6/(5&)#'%\x80\x82'D(-%6/(5&)#'%\xcf\x82'4%$O(-%6/(5&)#'%k\x84!D(-%6/(5&)#'%\x0cj!D(-%6/(5&)#'%\xbaj!D(-%6/(5&)#'%",
"\xcb\xa9!D(-%6/(5&)#'%J\xa9!D(-%6/(5&)#'%\xfd\xa9!D(-%6/(5&)#'%\xc4::!9%\xa7\xa9!D(-%6/(5&)#'%\x8b\xa9!D(-%6/(5&)#'%\xa3\xc8!D(-%6/(5&)#'%\xb5\x8a!D(-%6/(5&)#'%\xces!D(-%6/(5&)#'%\x91J!D(-%6/(5&)#'%\xc5::!9%\xf0J!D(-%6/(5&)#'%\xa1BD(-%6/(5&)#'%<2D(-%6/(5&)#'%\xc6)D(-%6/(5&)#'%\xca,D(-%6/(5&)%6/(#'%\xbc",
")D+!%\x04!/($-$-$-$-$-$-$-$-$-$-$-$-#'%\x92X!\x87(-#'%\x8bJ!\x87(-#'%\xad3\x87(-#'%\xfd,\x87(-#'%\x8f&D++#'%\xca&D+0#'%\xe7'?+55l)#'%\x9e,D+(#'%\x887D+U#'%\xe37?+)5U)#'%\xf45\x87(-#'%\xe13D+U#'%\xc73D+U#'%\x905?+)50)#'%\xb754L$)U>)#'%\x85\xe7!\x87(-#'%\x12J!4L0''>>(((>>0>>)>>)>)$-#'%\xb1\xe7!4L^L>>>",
">>>>>>>>>>>>L!)#'%\x9e\xfe!4L'U;U&)#'%\xed\x84!\x87(-#'%}j!4LuL>;;;;;(,(,(,(,(,;;(,7)#'%\x1d\x1c'\x87(-#'%\x91\x84!D+>#'%\x17\x98!D+>#'%\xf6\x82'?+;5>)#'%j:'4.,%1n+,57)#'%\x96\x8a!?+753)#1F+L%\xb9/(5+)#1F++%./(55)#1F+5%2/(5))#1F+)%I/(5>)%&#,A%\x98!9F+&5()#'%\x83X!?+&5,)#'%\x93\x1c'D+&)#'%\xd0&4%(O+&",
"#'%j::!9.(%ks!D+&%&/,$-#(%j:'D+!#'%J::!9%<j!D+!#'%<::!9%<\xa9!D+!#'%J&O+!#'%<-*%<ZO+!#'%f\x82'4%j!O+!#'%<j74%<eO/,)#,F+$%\xdf/(5')#1F+1%\x01/(5,)#1F+,%Q/(5()#7%3*#'0\xeb&#1#76!39F+(#76!;/(5')#1F+'5$)#1F+$%z/(5&)#1F+&%\x82!/()#$2$!#&D(-#$0\xd9&)#$2$(#&*#(@!!#$#&%&*.&8$35&)#7%!8$5#'%\x9f9%<GE/1#'%1i/,",
"$G#'%:Un(-#7#1@!+#7#,%J&E@!5%$5&)#'%5i/(#,%\x9f9%<GE/,#'%::'n(-#7#1@!L#7#,@!+#7#(%j&E@!5%'5&)#7#1@!U#7#,@!L#7#(%\x9f9%<GE@!+#7#'%li%bE@!5%().,#$2$!#&4R(-#$#&#,%&%&0\x9c&#$2$3/&)#$2$(#&*#7%5*#,0\x19o#$#&#,*.&8$35!)!)%\xb1\xa5s!%m%<\xbcJ!0\x98&!)\xc2^';G$q&\\g!%k&4.'Q!#&%!@!B#&%!8$3#&%!8$#$-$-$-$-#$2$",
"!%&4L$!$&)$-$-#$\xc1'3.L\x1b!!!!!!!!\x14.$F+!$q#$#L\x1b!!!!!!\x0a\x95p9(-#L\xcf5&)K!)/5#L#L\xf7\xb6\x1b!!!!!!!!|+!%&/(#'%!8$\x02&#'K!C'<&#'K!C'xKG#5K!#$H#L\x1b::::::\xc5\x95]H.5K!\xa0(-%>%!#5K:\xe3\xdck\x00t.$H/(#5K<\x05\xdck\x00<#5#$H.+Kk\x171\x18(G#+Kk\x171</+#(%,E,#()#+\x88.$%\xf1:\x13*#$%\xba:\x19",
"*9#$%\x12\x04C*#$%\x0a\xcf\x19*9M%^i*%&*/()#'#(@!\x90&#(%:&9/1'-#5.+K<\x92\xb7\xa9'</5$-#1.,#,%;4.$%!#$#,nH.1D+!#+#5K<\x92\xb7\xa9'q\xbf\x88/(#'%\x04!*#,*/7%;#,#,%;_H%&9(-#7%&4.7#(#(%>Y.(%>P4%BE@!!)#,%&D+!#'%\x04!*#1*/3#7%$4/$'-#$#(%>Y.7%>b%BE@!!#$%&*#(#7%>P4%BE@!!#(%\x1d!Y/(#$#3D#$%$4/$F+!))#,%>_+!",
")#'#'2$\x02&.$8$B#'#'I'<&.5C'2#'#'I'x.+C'##'#+C'\x07#'#5C'\x06#'#$8$v#'#'6!\x90&.$@!]#'%\x04!*.,#'%~!*%&#$%uO.(H#$%!#(H.(0\x86#'6!xF+!#'#'I!qC!u#'#'I!\x1fC'0#'%!=&`&#'%!8$<&#'K&C$x#'#'I'#C&\xa1&#'#'I'2C&\xb2&#'#'2$B8&\xa3&#'%&@!\xa4&#'#$@!\xa7&#,0{+!#'#'I'0C!'#'#'I!uC!3#'#(%>?@!$5&)$-#L\x1b!!!!!!!!\x14",
".$F+!$q#$#L\x1b!!!!!!\x0a\x95p9(-#L\xcf5&)K!)/5#L#L\xf7\xb6\x1b!!!!!!!!|+!%&/(#'%!8$\x02&#'K!C'<&#'K!C'xKG#5K!#$H#L\x1b::::::\xc5\x95]H.5K!\xa0(-%>%!#5K:\xe3\xdck\x00t.$H/(#5K<\x05\xdck\x00<#5#$H.+Kk\x171\x18(G#+Kk\x171</+#(%,E,#()#+\x88.$%\xf1:\x13*#$%\xba:\x19*9#$%\x12\x04C*#$%\x0a\xcf\x19*9M%^i*%",
"&*/()#'#(@!\x90&#(%:&9/1'-#5.+K<\x92\xb7\xa9'</5$-#1.,#,%;4.$%!#$#,nH.1D+!#+#5K<\x92\xb7\xa9'q\xbf\x88/(#'%\x04!*#,*/7%;#,#,%;_H%&9(-#7%&4.7#(#(%>Y.(%>P4%BE@!!)#,%&D+!#'%\x04!*#1*/3#7%$4/$'-#$#(%>Y.7%>b%BE@!!#$%&*#(#7%>P4%BE@!!#(%\x1d!Y/(#$#3D#$%$4/$F+!))#,%>_+!)#'#'2!\x02&8!?#'#'I!}&C'-#'#'I!\x1f.5",
"C'W#'#'6!x.1@!##'#5C!/#'#'6!\x90&.(@!{#'#'I'-C!I#'#'2!?8!B%!/$#'%!=&\xbb#'%!8$\x06#'#1@!\xd3#'#(%!#(%uO.1H8$\x08#'%&@!M#'#'%#*%&#1H8$\x07#'#(@!E#'#'I'WC!\x09#'#'I'-C!\"#'#'2!?8!Y#'%\x04!*#'%~!*%!%!0\xcc#'6!x/1$-$-$-#&2$Z+!#1%$D+!#&%Z*%!%&%&%20\x9c&#&2$y/,#&2$#/$5&)#&2$y/,#1%$D+&)#,#$%2P*.(#1@!!#(#'%",
"\xfc!*.1I!!C!&#(#1I!3C!;#(#1I!0C!^#(#1I!ZC!\x0b#(#1I!\x19C!##$%&*/$)#&#$8$##'%$*#,#$0Q5&)#'%`l=!$)#!#'I!3C!1#!#'I!$C!!5$)$-$-$-#$2$3.>%~\xa1'n(-#$2$(/,#'K!C!\xae#'K!C'\x07#,#>%&A.1*/)%!/$$-#>F+!#,/('-#(h&!.7%B4%::'9%>_(-$-$-#7%#4LL!&&&&&&&&&&&&!&)#(%$*.(#)?+$5')#7%\xc4:'9%\x80!/7%\x80!?+1)#3%+D+,#'%",
"~!*#3*#7@!!#3%&*/3#(%$*.(#)?+!))$-'-%!/7#$#1D+&#$#,*#$%$*/$h&!.(%#D+!)#(%6?+!#'6!\x07%BD+!#3F+(#$#,*/(#1#$4/$#3%&4/1%&/7'-#$F+&%&%$#(h&!%@4%::'9%\xf1:'O.;H#;#1H/;#$%$4/$#1%&4/1#(%$*/(#;%$D+!)#;%&M/7)#3%+R+'$-$-$-$-#>%)O+!#3%>?+!#)%$4h&!%B4%::'9%\x05!R+&#7%&9+7#)%(4h&!%#4LL1''''''''''''1')#3%+?+(#'6!",
"t%B?+(#'6!\xab%BD+&5()#7%&9F+&5,)#'6!\x06%B?+$#'6!\x94%B?+$#'6!\x18%B?+$#'6!\xdb%B?+$#7%&9+(#'6!\xbb%B?+')#,#>0\x95+'5$)#!%`a=!!5()#7%&9+&)#'%\x04!*#'%~!*#30\x86#'6!xF+!#!#'I!qC!1#!#'I!\x1fC!&#!#3%>?@!!5$)#!#&#,#>0O5&)#!%`l=!!)#'%k&*Q!)\xc5U&lGg!%-*.,Q!#&2$(/'$-$-$-#&2$3.;F(-#'/>5&)%!#;4/&#'#;*#'/>'",
"-#>6!!%;4.5%\x13n%!%&#5A%\xa4<<(9HF(-#&%&*/1#'#;*%&4/''-#$#'*6!!%;4.;%\x13R+(%&#;A%\xa4<<(9F+(#$#1D#$%&4/$F+!)5$)#>%&*/>#&%&*.&+!)/>)%!/1%!/'%!/&5&)#$#&4/1%!/'$-'-#'#>*z!!.&%!\x11+&#&%\x91!4%:&9%\x93&R+&#&%@4%:&9%\xda&R+&%!/&#1#'%&*.'?+!)#1/'5&)#&%!#'#1OH/&)$-#&%!\x9a(-#&%\x84!4%:&9%\x0bR+&)#,#>#1#'",
"0o#,6!!%(R+!#,2$(/&#,%!8$0#,K<<<<J!C$3$-#>#1#&#,%3*0\x1e.'#1_+!'-#'#>*z!!.&%!\x11+&#&%\x91!4%:&9%\x93&R+&#&%@4%:&9%\xda&R+&#1#'%&*.'?+!)#1/')#,2$3.&F+!#,2$5#&%(A0\x0e&)$-#'.&#1_+!'-$-#&#>*6!!.;%6D+!#;%B4%:&9%>O+!#;%\xc4&9%s!4%:&9%\x0bR+$)#1#&%&*.&?+!)#1/&)#'#1n(-#'#>*/;%!/$#'#1?(-$-#'%&*#1?(-#1#'4.5",
"%&9#5%q9/5'-#(#$#;*.7z!!.)%!\x11#)%\x84!4%:&9%oOE*#7%&*z!!.(%!\x11#(%\x84!4%:&9%oOE*/(#5#$%$*.$?+!)F+&)#(#$#;*z!!.5%!\x11#5%\x84!4%:&9%oOE*/()#(%&D/$)#,%$8$z#,%$8$Q#,#18$##,#$8$y#,#&8$Z#,K\x0f<<<0C$0#,K&C$3%!#'4/^#,%a*/l%!/&$-$-$-$-'-$-#l#&.5%'A*.&2$!%&?+!#&2$(.&#1R+,#&#'O+,$G#&#'?(-#&#>*/(#&#^*/$#;",
"/&'-$-$-#&6!!.7%#4LL&!!!!!!!!!!!!&!)%3%&0\x04&.3(-#3#7@!!%&/)#,%&8$\x1e#,#38$W%3/U#,%38${#$%&?(-#&%&*/&'-$-$-#&6!!.$%#4LL&!!!!!!!!!!!!&!)#,2${#)D(-#,%{*#)%&%&%&0\x9c&#,2$W/3)#3#)*#$@!!#,#)%&*.)8$\x1e)#&%&*.&#(?+!)#,2${/U#,2$W/3)#3%!#3#)%&4.$*6!!%\x04!DH5()%&%30\x91&!)#&%&*/&#$%&4.$+!))%!/U%&/3%!/)%!",
").&#3#&H/+$-#$#)#&H.7F(-%!/&5&)#7%'9/(%!/L%!/&#7%(_(-#7%\\9/0'-#&#+#L*.$6!!%\x84!4%:&9%oO*#$%&*6!!%\x84!4%:&9%oO*#$%$*6!!%\x84!4%:&9%oO*#$%'*6!!%\x84!4%:&9%oO*/&#0#L%(*.L?+!)#(F+&)#+#L*/$'-#&#$6!!%\x84!4%:&9%oO*/&#$%&*/$#(%&4.(+!))$-$-$-$-$-#)%>4L(&''!')#36!!.$%V?(-#$%\x91!4%:&9%\xaa&O+')#36!&.$%C?(",
"-#$%\x91!4%:&9%\xaa&O+')#7%'O+3#+6!!%B4%:&9%>O+&#+6!&%B4%:&9%>O+&#+6!$%B4%:&9%>O+&5$)#36!!.$%B4%:&9%>O+!#$%\xb1!4.$%1R+&%&#$A%\xe2!9F+&)%!/$'-#$#7?(-#$#+*#$%&*/$6!!.(%B4%:&9%>O+&#(%\x099%s!4%:&9%oO+&5$))#&%&4#7%&i_+!#7F+&%!/L%!/&%!/($-#7%&?(-#7%&9#7%q9/7'-$G%!#&#+*.m6!!.$%B4%:&9%>O+!o%&#$%\xb1!4%:&9",
".$%1R+!o#$%$A2$\x90\xe5%)#(*/$$G%!#m%&*6!!.(%B4%:&9%>O+!o%&#(%\xb1!4%:&9.(%1R+!o#(%$A2$\x90\xe5%)#$*/(#7#&%$*.&?+!)F+&)$-#&#+*6!!.&%B4%:&9%>O+!%&/L#&%\xb1!4%:&9.&%1R+!#&%$A2$\x90\xe5%/L)#(#L*/()#(%'O+&)#UF+&#3#U0\x0e&5&)#U%<<<<x?+$)%&/&#5%&9F+!)#!%<<<<x8$!5&)#!#)8$3#!#38$(#!#U8$!)#,%-4Q!U)%!%'#7%k\xd8",
"J!04!)#'#&#1%J\xd8J!04!)#'#1#1%\x0c\xd8J!04!)\xd9U&lGg!%-*.7Q!$-$-$-$-#'.(#$_.,+!'-#&#(*6!!%B4%:&9%;R+&#$#(%&*.(?+!)5&)#$#(n+!#&#(*6!!.5%#4.1%Ln%!%&#1A%}\xb6&9H+&#5%\x93!D+&)#!%(@!g5&)#(/1$-$-$-$-$-$-$-$-$-#(#'4%'R+!#,+&#&#'*6!!%BD+!#5%#4.,%LR+!%&#,A%}\xb6&9F+!#5%z?/l#(/,'-%!/3#$#,R(G#&#,*6!!,%!)%:&",
"9#5?+&$-#,%&*.3#$_+!'-#&#3*6!!%B4%:&9%;R+&#$#3%&*.3?+!)#$/3)%&/0#5/;#3/L$-$-#3#,%GM*%$4L$!&')#+#lE%&9+$%!/0#)/;#1/L)#3/,#0/+#L/1#;/)#U%&*.U%3?+!))#7%(*#&#$#10W#+#72$(.,%&M9/a%!/U#(#1#,H.;/,$-#$#;n+!$-#;#&*6!!.U%z4L'!&!&)#)%:&9#U%:&9D#a9(-#)/U#1/,5&)#$#;%&*.,n(-#;/,5&)#&#,*6!!%B4%:&9%;R(-#;/,5&)'-%&/",
">#&#,*6!!%B4%:&9%;R+&#$#,%&*.,?+!)#$/,)#'#;R+&#$#;O+&#7%(*#&#$#,0W%&#&#;%&*.(*#$#,O.u#,#;nE.1H/3%!/L%!#,#(4#1H/^#&#'*/0$-#72$(%&?+!#72$5/1#72$3/m#;#'4.5%&D+3#$#1O+'#&%&4/l#1/('-#(F+&#(#l*#(%&4/(6!!.+%B4%:&9%>O+!)#+%\xc1D+3)#a(-#)%:&9.1%zD#1%\xb9DE/L)#>#LE%&?+,#u+'#&#,*/(#$#,4%&n+(#(6!!%64%:&9%&R+(#(",
"6!&.1%\x04!D+,#1%B4%:&9%>_+(5,)#'#$%\x92\xe4J!0\x05&!)#'#;#$%`\xe4J!04!)%!#1#$%\x8a\xc3J!04!)#,#$#$%\xad\xe4J!04!)#$#,?(-#(6!!%\x04!D+&)%!/>#7%!8$W#7K!C'B#7K!C'2#&#;*/5#0/&'-#>%mR/)$-'-#&.(#5D+(#)+(#(6!!.1%B4%:&9%>O+&#(%&*/&#1%#E%\x04!?+!)%\x80!/1)#7%2*#>*#1@!!#(%&*/&#>%&E/($-'-#5#&.)D(-#(/>5,)#)6!!",
".1%B4%:&9%>O+&#)%&*/&#1%#E%\x04!?+!)%\x80!/1)#7%2*#(*#1@!!#)%&*/&#>%$*/>5!)!)#!%(@!g5$)#>%:&9/1%!/($-$-$-'-#(#^D+&#(#3*#(%&*/(6!!%BD+!)$-$-$-$-#U%:&9%z?+!#$#,?+!#^%,O+&)#L+&5,)#'#;D+&#L#06!!%B?EF+()%'/(5$)%!%!%\x8c\xc3J!0\x05&!)#'#;?(-$-$-#>%:&9%an(-#1%>%7#06!!%BDH_+&)#LF+&%&/(5')#^%7O#LEF+!%&/(5$)#",
"!%(@!g5()%!%!%\x1d\xc3J!0\x05&!)#'#,R(-#'#,#$%\xb8\xc3J!04!)#!%!=&5#!%!8$3#!#7I'2C!L#!#7I'BC!e#!#72$W8!\xb4#!#(@!g#!#>@!.#!#08$!#!#,#'48$(5$)#!%(@!g5&)#'#1n#$#1_9F(-#'#1#$%\x97\xc3J!04!)#7K!C!\x99#7K!C'Z#7K!C'0%!/,#3#^*/)#1#'4/U#0/($G$-#5#m*.$%!#$#mO.$4#m%!\x9a#$MH.1(-#5/$#1/''-#$F(-%!/('-#(#^D(-#)/",
"35,)#,%:&9.&%mn(-#7%0*#&*#(#3*6!!@!!#7#76!Q%&*.,@!Q)#'#(%&*.(?+!)#(#3*/35')#,%:&9.L%mn(-#7%0*#L*#(6!!@!!#7#76!Q%&*.,@!Q)#(%&*/(#$%&4/$#'%&4.'+!))#&#;*/$'-#$#(D+&#(6!!#(%&*/(%BD+!)%'5&)#5#^*/$$-'-#3#)D+&#36!!#3%&*/3%BD+!)%'5&)%$%&#$#1OH)/(#!%!=&5#!%!8$3#!#U8$(#!#08$!#!#7I'0C&L#!#7I'ZC&e#!#7I!\x99C!H#",
"!#(@!g)#7%-4Q!)\xb7L&\x0bGg!%B4.;Q!#&#$0D.'%3i/(#'%0i/,$G$-#'%:&9.7%V?+!#(%:&9%C?+!#,%\x1c&9%W?+!%\x97\x7fJ!/5%55&)#7%B?(-%\x05\x7fJ!/5%(5&)%J\x7fJ!%\x05\x7fJ!#(%:&9%VD#,%:&9%CD9#'%<<<b9%<<<J'D9.'H/5%3%(#'H)#&2$3.)%y*.l#$%(A.,*/m#$%a*.U#$%&*.'#'#UOH%&4/a#&2$5.7#'#'#7OH.u%&4/e#5*/\x13#7%&4/Z#,#)*/0#&",
"6!0/^$-$-$-$-'-#;%2*#&#$#52$!0\x18$-#;2$2%&?+!#7#;2$z.,n(-%&/3#$#,_+'#,#$4%$?+'#&#$0\xa7&+&5')#,%a*.3#,%&*.1#1#3OH%&4/>#l#,%(A.+*/(#,/''-$-#'#>D(-#3/'5&)#'#ZD(-#7/'5&)#'%&*/'#(6!!#(%0*/(+&))#'%&4.'#7_+'#)#'%(A*.'2$3/3#'2$(/>#'2$!/L#)#+*.'2$3/+$G$-$G$-$G$-$-$-$-$-$-#,#$4%&D#$#,O9.\x0b+!#,%&4.(#7_+U#)",
"#(%(A*.(2$!.o%GM#(2$(.H*L>!&&&&&&&&!&)#3#>*#+#L*4/>#'6!5%&4L$$'&)#$#7_+L#H#(2$3*#o#02$3*4%>D(-#&#$0D%::\x9179%\xee\xd2j&D+>)#'6!5+;#'2$(#'2$!4%,D(-%&/3#1#7_+5#)#1%(A*6!5F+5)#&#,0D.'%3i/(#'%0i/3$G$-#'%:&9.1%V?+!#(%:&9%C?+!#3%\x1c&9%W?+!%\x97\x7fJ!/'%55&)#1%B?(-%\x05\x7fJ!/'%(5&)%J\x7fJ!%\x05\x7fJ!#(%",
":&9%VD#3%:&9%CD9#'%<<<b9%<<<J'D9.(H/'%3%(#(H)/('-#;%#*#&#,#'2$!0\x18#;2$#%&D(-%&/3#;2$Q.1#7_++#)#1%(A*6!5F++)#'%(*/'#(%(4.(+!)5;)#$/'#m/('-$-#'#aD(-#U/'5&)#'#eD(-#u/'5&)#'%&*/'#(6!!#(%0*/(+&))%&/3#>%'R+>#'#,D+>#&#,0*+>#&#,0D.'%3i/(#'%0i/1#'%:&9.>%V?+$#(%:&9%C?+$#1%\x1c&9%W?+$%\x97\x7fJ!/'%55')%&/3#^",
"%&9+;#'2$(#'2$!4%,D(-#1#7_+>#)#1%(A*6!5F+>)$-#\x0bF+!#'%542$!#'%342$!*#'%042$!#02$3*4%+?+!#&#$0D%::\x9179%\xee\xd2j&D+>)#&#,0D.'%3i/(#'%0i/1#'%:&9.>%V?+'#(%:&9%C?+'#1%\x1c&9%W?+'%\x97\x7fJ!/'%55()%&/3#^%&9+3#>%>O+1#&#,0D.'%3i/(#'%0i/1#'%:&9.>%V?+(#(%:&9%C?+(#1%\x1c&9%W?+(%\x97\x7fJ!/'%55,)#>%B?(-%\x05",
"\x7fJ!/'%(5&)%J\x7fJ!%\x05\x7fJ!#(%:&9%VD#1%:&9%CD9#'%<<<b9%<<<J'D9.(H/'%3%(#(H)/('-#;%3*#&#,#'2$!0\x18#;2$3%&D(-#;2$5.1#7_+3#)#1%(A*6!5F+3)#'%(*/'#(%(4.(+!)5()#>%B?(-%\x05\x7fJ!/'%(5&)%J\x7fJ!%\x05\x7fJ!#(%:&9%VD#1%:&9%CD9#'%<<<b9%<<<J'D9.(H/'%3%(#(H)/('-#;%0*#&#,#'2$!0\x18#;2$0%&D(-#;2$a.1#7_+1#)#",
"1%(A*6!5F+1)#'%(*/'#(%(4.(+!)5$)#>%B?(-%\x05\x7fJ!/'%(5&)%J\x7fJ!%\x05\x7fJ!#(%:&9%VD#1%:&9%CD9#'%<<<b9%<<<J'D9.(H/'%3%(#(H)/('-#;%Z*#&#,#'2$!0\x18#;2$Z%&D(-#;2$y.1#7_+(#)#1%(A*6!5F+()#'%(*/'#(%(4.(+!))#5%(*.5#\x13?+!)%!/3)#!#,8$(#!#38$!#;%B*Q!U)#'#7%<\x7fJ!0\x05&!)#(#7%\x81\x7fJ!0\x05&!)#$#7%f\x7fJ",
"!0\x05&!)\xb0+&+Gg!%#4/7$-$-#$#!#&4R(-#&#$*/1#!#$*/'#$%0O(-#'/!5$)%!#'%'9.)4/;$-#'%\\9.(#'_+!#'/!#1/,#)(-#)/3'-#!%&4.!#,%&4.,6!!@!!#3%&4.3+!))#)%&4%'O+!#,%(4/,'-#!%&4#,%'*6!!@!!#!%$4#,%$*6!!@!!#!%'4#,%&*6!!@!!#!%(4.!#,6!!@!!#,%(4/,#!#(R+!))#(#$#)4.3%\\9.,4/!%!#,4$-#1#;*.L%'9.UF(-#!#(_+&#&#3*%(4/&'-#",
"(%(4.(#&2$!8$!#&%(4/&#!#(O+!)5&)#7%!@!Z#7%!@!e#L#U4/+$G$G#U%&D(-%!/)#7%Z*5&)#7#+6!!.>@!Z#+6!&/)%!#L%&9F+&o%$/>#7%e*)#>#+*6!!@!!#76!Z/>#76!e%0A)/1#U%'A/5#>%:&9#)%3A#1EE/>#(#!%(*.1R(-#&#$#U4*/&%!#54%Z9/$'-#'#;*%(4#>#$A#&%(4.&#;*.+2$!.>#5iE8$!#1#'%(4.'#;*.(O+!))%!/&#7%!8$y#+#U*%(4/1#7%y*#UE/'%(#U4.$%&9",
"(-#'#16!!@!!%&/&)#$%$9(-#&#'*#&#1*h&!=&!)#(%(4#>%!#54%Z9A#72$y#5iE8$!)#3%'9/$#L*/15&)#$%0_(-$-#!#!%!#!4%'9.'*.,_+!#&/(#'(-#'/1'-#!#(6!!@!!#(%&*/(#!%&*/!#1%&4.1+!))#'%&4%7O+!'-#!#(6!!@!!#!%&*#(%&*6!!@!!#!%$*#(%$*6!!@!!#!%'*#(%'*6!!@!!#!%(*#(%(*6!!@!!#!%,*#(%,*6!!@!!#!%1*#(%1*6!!@!!#!%7*#(%7*6!!@!!#(%",
"3*/(#!%3*.!#,?+!))#,#$#'4.(%\\9.)*/!$-#&#'*.'%'9.;F(-#!#,n+&#'/&'-#,#&2$!8$!#&%(*/&#,%(*.,#!O+!)5&)%!/$#7%!8$0#7%0*#;E/1%(#;4.&%&9(-#1#'6!!@!!%&/$)#&%$9(-#$#1*#$#'*h&!=&!)#'#;4/3#;%'A/5#72$0/L#!#,%(*R(-%!#54%Z9/$'-#,.&#L#5i#3%(*.32$!.L#$AE8$!#&%(*/,#&%3*#!O+!))%!/$#7%!@!5#7%!@!>$G#;%&D(-#7%5*/+%!/&%",
"!5&)#3%,*6!!#7#3%(*6!!.&@!5%3A/>#7%>*/+%$)/1#,#'%&9(G#+#3%(*#1*6!!@!!#76!>%0A/$#76!5,#&)%:&9#$#>EE%!#54%Z9A#L#5iE8$!)#(%'9/$#'#)*/&)#!#!#$*.'_+&#$%79.((-'-#!#&6!!@!!#&%&*/&#!%&*/!#(%&4.(+!))#$%&4%7O+&'-#!#&6!!@!!#!%&*#&%&*6!!@!!#!%$*#&%$*6!!@!!#!%'*#&%'*6!!@!!#!%(*#&%(*6!!@!!#!%,*#&%,*6!!@!!#!%1*#&%",
"1*6!!@!!#!%7*#&%7*6!!@!!#&%3*/&#!%3*.!#'?+!)5&)#!#$4.'#!_+!#$%'9.&(-'-#!%&4.!#1%&4.16!!@!!#&%&4.&+!))#$%&4%'O+!#1%(4/&'-#!%&4#&%'*6!!@!!#!%$4#&%$*6!!@!!#!%'4#&%&*6!!@!!#!%(4.!#&6!!@!!#&%(4/&#!#'R+!)))\xcb+&eGg!%j!4.(Q!$-$-$-$-$-$-$-$-$-#&#!2$5.7n(-#!2$3.5#&%(A*/>$-#7#&4%,?+!#>2${.,#>2$B.'4%&?+!#&%'*",
".$#7_+>#,#5#$%(A*2$3*#'#>2$3*4%>?+!#>2$\x1b/+#>2$-/L#>6!\x87/)#>6!\x1e/,#!#&0D.3%3i/1#3%0i/$$G$-#3%:&9.'%V?+!#1%:&9%C?+!#$%\x1c&9%W?+!%\x97\x7fJ!/;%'5&)#'%B?(-%\x05\x7fJ!/;%&5&)%J\x7fJ!%\x05\x7fJ!#1%:&9%VD#$%:&9%CD9#3%<<<b9%<<<J'D9.'H/;%$%&#'H)/3%!/$'-#(%#*#!#&#;2$!0\x18#;%(*/;#(2$##$*/$#3%&4.3+!)#$",
"%&?+!#+#L4%$4%$R+!#)%!#,#)?H+!#+%&4.$#!2$(.'_+$#!2$!#$*6!!%B4%:&9%>_+!#>2$(#>2$!4%'?+,)#&%&*.L#7D+7#7F+$#!2$(.$#5#7%(A*.,%542$!.1#52$!4.'%!#'#1nHD(-#1#,%342$!*#,%042$!#52$3*4%LO+3)#&#7_+'#,%342$!#1*#,%042$!#>2$3*4%L?+1#(%Z*#!#&%+0\x18#(2$Z%&D(-#!#&#(2$y0?+7)#>2$!/,$-#$#1O+!#,#1R+!#!2$!/$%!/'#(%!8$\x07",
"#(K!C'\x11#(K!C'-#$#1*/)#$#,*/$'-#'%mR/1$-'-#$.,#)D+;#1+;#$6!!.3%B4%:&9%>O+&#$%&*/$#3%#E%\x04!?+!)%\x80!/3)#(%-4#'*#3@!!#,%&*/$#'%&E/,$-'-#)#$.1D(-#,/'5>)#16!!.3%B4%:&9%>O+&#1%&*/$#3%#E%\x04!?+!)%\x80!/3)#(%-4#,*#3@!!#1%&*/$#'%$*/'5!)!)#,#1#$%\x9e\x03J!04!)#&#7#7%\x90\x03J!04!)#$#'%\x82\x7fJ!0\x05&!",
")%!%!%\xa8\x7fJ!0\x05&!)#&#7%f\x7fJ!0\x05&!)#7%&4/'5')#(#(2$\x078$W#(#(I'\x11C'B#(#(I'-C'2#(#'@!\x1e#'%:&9.'%!#'%uO.$H.'%$O+!#(%2*%&#$H/)#'%$4/$%&/;'-#;#)*.'6!!#'%&46!!D(-#(#$8$\x87#(#)8$-#(#;8$\x1b#(#'%&*8$\x11#(%\x8c!*#(%-4.'%$0\xbf#'#(2$\x06.1#(2$\xbb0\x86#(6!-#(2$\x08.'(-#1#'0\x0e&)%&9+')#;%&*/;",
"#$%&4.$%G?+!))#(%0*#!#&0^#(2$0%&9(-#(2$a/'5$)#7#Ln+!%$/^#&%$*/U#&%u*/0%$#74/l#&%(A#5*%z*/)#!6!0%&9/a%&/1#L/,'-#,.'%&*/,$-#5#'%(A*.m6!5.$F(-#&#^#0#U#U#0OH4*/u#&#l*/e#'%a*/+%!/;#1/3#)/$$-'-#;#u*F+&#;#e*F(-#7/+5$)#;%&*/;#3%&*/3#$6!!#$%0*/$+!)#&#3*/+)#'%&4.$#7_+,#5#$%(A*.$2$(#$2$3*#$2$!#>2$3*4%7_(-#+%&4",
".$#7_+1#5#$%(A*.$2$(#$2$3*#$2$!#m2$3*4%1R+,)$-#'#L?+!#!#&0\xa7&F+!#L/'5,)#(#!#'0^#(2$!%&?+&#(2$(.$#+n+(#!#'#$0?F+&5()#aF(-#$%&?+&#m2$(#m2$!4%+?+&#!#'0D%::\x9179%\xee\xd2j&?+&5()#(%3*#!#'0^#(2$3%&9F+!#(2$5.$#,D+'#!#'#$0?+')#U%&*/U#0%&*/0#^%&*/^#l%&*/l#1%&*/1#)%0*/)#,#7?+!))#7/')#(%j!*Q!#'U)#$#7%<\x7f",
"J!0\x05&!)\x0a+$mG&qg!%\x0c&4.'Q!#'%!8$y#'K<<<<<&C$a#$%2P/1$-#$(-K<<<<<<\xd7\xad\x1c!/e%3/7'-#&#,*.$6!!%&9F(-#$%+*6!!/3#$%5*6!!/;#$%)*6!!/>#$%>*6!!/)#$%;*6!!/5#$%3*6!!/+#$%7*6!!/L#$%1*6!!/U#$%,*6!!/0#$%(*6!!/^#$%'*6!!/l#$%$*6!!/m#$%&*6!!/$#'2$a#(D(-#'%a*0\x8f&#'2$Z/7)#7#(%'A*#e#$%B4\x03K:&dK>q#m%B4\x03",
"K:&d\\K>q#l%B4\x03K:&d\\K\x1d!q#^%B4\x03K:&dK>q\\#0%B4\x03K:&d\\K\x1d!q#U%B4\x03K:&dK>q\\#L%B4\x03K:&d\\K\x1d!q#+%B4\x03K:&dK>q\\#5%B4\x03K:&d\\K\x1d!q#)%B4\x03K:&dK>q\\#>%B4\x03K:&d\\K\x1d!q#;%B4\x03K:&dK>q\\#3%B4\x03K:&d\\K><K<<<<f\xd4\xbd\xa4\x9cGq\\C'!#'#(%&*.(8$y)#eK&\\/e#1#,%2*.,?+!)#'%#*#'%a*",
"0\x1b#'%!8$\x1b#'K<<<<<&C$\x1eK<<<<<<\xd7\xad\x1c!/e#'2$2/7%!/,%3/3%!/('-$-#&#,*.$6!!%&9+!#$%+*6!!/;#$%5*6!!/>#$%)*6!!/)#$%>*6!!/5#$%;*6!!/+#$%3*6!!/L#$%7*6!!/U#$%1*6!!/0#$%,*6!!/^#$%(*6!!/l#$%'*6!!/m#$%$*6!!/a#$%&*6!!/u#'%\x05!*#$0\x09$-#'6!\x11%&?+!#'%3*#'%#*#'6!O%B4\x03K:&dK>q#'6!\xa2%B4\x03K:&d\\",
"K>q#'6!R%B4\x03K:&d\\K>q#'6!\x87%B4\x03K:&d\\K>q#'6!n%B4\x03K:&d\\K>q#'6!\x9a%B4\x03K:&d\\K>q#'6!_%B4\x03K:&d\\K>q#'6!\x07%B4\x03K:&d\\K>q#'6!\xe0%B4\x03K:&d\\K>q#'6!\xa0%B4\x03K:&d\\K>q#'6!\xd6%B4\x03K:&d\\K>q#'6!\x08%B4\x03K:&d\\K>q#'6!\xae%B4\x03K:&d\\K><\x88%<\x12\xb6\xa5(*%!%G0\xae#'2$3.$#'2$5_",
"+!#$#7O+&#$#7%\x04\xb3J!0\x05&!)#'2$\x1e#(D(-#'%\x1e*0\x8f&#'2$-/3)#3#(%'A*#e#u%B4\x03K:&dK>q#a%B4\x03K:&d\\K>q#m%B4\x03K:&d\\K\x1d!q#l%B4\x03K:&dK>q\\#^%B4\x03K:&d\\K\x1d!q#0%B4\x03K:&dK>q\\#U%B4\x03K:&d\\K\x1d!q#L%B4\x03K:&dK>q\\#+%B4\x03K:&d\\K\x1d!q#5%B4\x03K:&dK>q\\#)%B4\x03K:&d\\K\x1d!q#>%B4\x03",
"K:&dK>q\\#;%B4\x03K:&d\\K><K<<<<f\xd4\xbd\xa4\x9cGq\\C'!#'#(%&*.(8$\x1b)#eK&\\/e#1#,%2*.,?+!)5&)#'%#*#'%a*0\x1b#'%!8$\x1b#'K<<<<<&C$\x1e)#'%\x05!*.$#'%\x1e*0\x1b#'%!8$A#'K!C$P#'#&#1*8$w#'#&8$]#'#$8$x#'%\x02&*.&#'%\x1d!*0\x15$-$-#'6!\x02&%&D(-%{%&0\x04&.(F+&#(#'I!\xb2&C!,#(#'I!\xaf&C!!#'#(8$<&#'%(8$\\",
"#'%&8$`&#'#'I$AC'\x12&#'#'I$PC'f&#'#'I$]C'\x02&#'%\xd0&*#&0\x15#'6!\xd0&%&D(-#'%\xd7&*/&%+/,%&/$'-#'2$\\#$D(-#'%\x82!*#$%&%&%+0\x9c&#'2$<&/()#(#,*.1#&I!,C!,#1#&I!!C!!#'#$%&*.$8$`&#,%+*/,#'%\xd0&*#'%\x02&*0\x15#'6!\xd0&+!))#!#'2$`&8$3#!#'I$\\C$!5$)#!%!8$3#!K<<<<0C$!5&)%&%{0\x91&!)#'2$\x11.!(-#'2$\x87",
"#!%'A0\x0e&)#'2$\x08.!(-#'2$\x06#!%$A0\x0e&)#'2$#.!(-#'2$Q#!%'A0\x0e&)#'2$z.!(-#'2$B#!%$A0\x0e&)#'%\x0c&*Q!)\xf6+'LG,q&\\g!%04.+Q!$-$-$-$-$-$-#!2$(.(2$3.'#$_(-#$F+1#$%'9/1#(2$(.>#$%(A*.(%542$!/;#(%042$!/($-#$%(_(-#$%\\9/7#>/''-#'%B*2$!#'%#*2$!#'%0*2$!#'2$!#3%\xb0d<3PM%\xb0d<3PM%\xb0d<3PM%\xb0d<3PM/3",
"#'%-4/'#7#,%(*.,?+!)#1F+&)#>#,%(A*/''-#'2$!#3%\xb0d<3PM/3#'%0*/'#1%&4.1+!))#!2$!/,$-#(#;O#;#(4%3R9.UF+!#,2$-F+!#,2$W.!#3\x03K\x83\x04\xc9\xed\x8b\x8f\xbd\xa4\x9cGqK\xb7\xeb\xe5c\x85\x05\xb6\x1d\x84!\xbf.^K#\x02#^c.^\x889/'#^K\x0b\x02K:!dK}\x0f`\x02fkJ<&q/m#,2${/1%!/7'-#'#1*I!!.l#mc.^KGc#^K}\x0f`\x02",
"fkJ<&\xbfdK<}\x0f`\x02fkJ<Gd/^$-$-'-#^\x07+&#^\x9b/a#^K&\xbf#^d/^#3#1#a\x88%'i#'*#!9%'A4.)%342$!?+!)#)%(42$!.!#,2$B.'_+,#,2$z#!%ZP*.)2$3#$?+'#)2$(/5%!/'#$/!5&)#l#lK&\xa1dK<}\x0f`\x02fkJ<GdK!\xa0+$#'#7%3*.7*#!9/'5&))'-#'#5*.1%3*2$!#'#>*.7%3*2$!?+&#1%5*2$!#7%5*2$!?+&#12$!#72$!?+&#1%(*2$!#7%(*2$!?+&#'%",
"0*/'#!%&4.!+!)5')#$%(A/)\x1b!!!!!!!</e#(#;O(-#(#,2$3.5#(#5RH/L#)%04/!'-#(#LD+,#(%&*#,2$(#(%'A*2$!%::::'9/7#!/(#>/'$-'-#((-#+%3*#,#'2$3#'2$5#7E.0#0%&*0\xae#(%04/(#'%0*/'#+2$3#+2$5_+&5$))#7#,2$Q.(_+7#e#,2$##7%'A*\xc1'!k/e).(#;?+!))#UF+1#3\x03K\x83\x04\xc9\xed\x8b\x8f\xbd\xa4\x9cGqK\xb7\xeb\xe5c\x85\x05",
"\xb6\x1d\x84!\xbf.^K#\x02#^c.^K\x0b\x02.mK:!dK}\x0f`\x02fkJ<&q/a#,2${/'#,2$B/5%!/7#,2$W.1#^\x88.L9.;/($-'-#'#(*I!!.l#ac.^KGc#^K}\x0f`\x02fkJ<&\xbfdK<}\x0f`\x02fkJ<Gd/^'-#^K!\xa0(-#^\x9b/u#^K&\xbf#^d/^#'#u\x88%'i#(*#19%'A4.!%342$!#3?+&5'))#l#lK&\xa1dK<}\x0f`\x02fkJ<Gd\x07(-#(#7%3*.7*#19/(5&))#,2$\x1e",
"F(-#+#,%{*#,%\x8a!*0/#,2$W.1#L9/;#,2${/')#'#;*I!!K<}\x0f`\x02fkJ<Gd.^\x07(-%3/('-#(#;*/!#(%3*/(#'#!#19.;*I!!K<}\x0f`\x02fkJ<Gd.^\x07+!))#'#^\x9b\x88%'i#;*#19.(*z!!.!%!\x9a(-#'#'I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i.(*6!!/!)#'#(*#m\x88%:!9.7@!!#'#(%34#19*%3*#7@!!#,#,2$\x1e#!%&948$\x1e#,#,2$-%&*8$-#'#(%'A4",
".!%(4%!8$!#!%34#38$!)#!%(4#58$!#)%(0\x04&.1F+,%!/'#$/('-#'#)?(-#'#1*.!#'#>*.3I$3C$3#!#3I$!C$!#'%0*/'#(%&4.(+&))#,2$B.'#,2$2D(-g!%04.!Q!#!%(*#,%2*.(%(#(2$!%&A.>#>%(nH.>%3%Z0\x83&#!2$(%&D(-#!2$3#!2$50\x91&!)#!2$3/3#(#>8$!#(#38$(#!%0*Q!)#,2$z#'%ZP*.!#eV'0#!#$8$3#!#18$(#!#$8$!#,#'%&*8$B51)%!#$#'%~\xd4J!",
"04!)#!#'%\x0c\xd4J!0\x05&!)#)\xc1'0/e5')#L#5%\x04\xb3J!0\x05&!)#7#(%J\xd4J!0\x05&!)%(#)0\x91&!)#+%0*Q!#&#ek)\xef5$UG$qg!%#4.;Q!$-%<\x0fX!2$!.5%&*.$#5_(-%\x04}X!2$!.3#3%&*.>%'i.&%7P#3%3OH.)%&i#$O(-$-$-$-$G#)%&*.1#$#$#1OH.1%U_(-#1%::::&R+$%G#1%'A%7Y%&4\"i%&*5&)%(#1%39%3*#1%(OH).$\x03K5q.0K#\x02\x88+&#",
"0\x88.1%xR+&#1%7*%x9.'#$%3*.&*.1#'O+&#1%\x04:::7R+&#1%30\x04&.(+$#10\xe6&#;2$a/$#;2$0/'5,)0\xfc&#;2$y/$#;2$Z/'5()0\xfc&#;2$5/$#;2$3/'5')#'#(*#&0\x9a/,#$%&4.)#$%'i%7P#$%;OH/+%\xb8}X!2$!/&#5(-#&I'!KGcK<}\x0f`\x02fkJ<Gd/0#&/'%!/$#5/1'-#0\x07(-'-#$%3*/$#'%3*.'I'!K<}\x0f`\x02fkJ<Gd.0K<}\x0f`\x02fkJ<G\xe0",
"+!)#0K<}\x0f`\x02fkJ<Gc/0)#,#&#0\x9b\x88%'i#$*.L%AP*.(%542$!.7#(%342$!#7H.U#)9.(*I!!K<}\x0f`\x02fkJ<Gd.^\x07(-%3/7'-#(#7*/(#7%3*/7#,#(#)9.(*I!!K<}\x0f`\x02fkJ<Gd.^\x07+!))#0K&\xbf#0d/0#,#^\x9b\x88%'i#(*#)9.(*z!!%!\x9a(-#,I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i/()#(#,*#U%\x0bi.7@!!#,#(%34#)9*%3*#7@!!#,#(%AP",
"*%54.(#&#L%AP*%54.72!38!3#(#7I!!C!!#1%&4.1+!))%\x04}X!#)8$!%\xb8}X!#,8$!%\x82}X!#+#548$!%}<<<x/'#3F+$#3#>%5P%7*%x9.$*%;*.1F+$#&#$4#10\x0e&5$)#>(-%\xb8}X!2$!/'%!/$$-#&#>%79%!?*.&%&?(-#&%&9#&%\x1c:::'9/('-#$#'*.&#&I'!.0KGcK7\x02K}\x0f`\x02fkJ<&d#0K:\x1c\xf2\x91\xe6\xc5\xc4\x0e:!`\\C'!#&%3*.&#&I'!.0KGc",
"K7\x02K}\x0f`\x02fkJ<&d#0K:\x1c\xf2\x91\xe6\xc5\xc4\x0e:!`\\C'!#$%0*/$#(%$4.(+!)F+&)#$#'*.$#$I'!.0KGcK7\x02K}\x0f`\x02fkJ<&d#0K:\x1c\xf2\x91\xe6\xc5\xc4\x0e:!`\\C'!)$-#>%3_(-#'#>*#'I!!C!!5&)#'%3*#'#>0l)'-#1.$%&*/1$-#$#'*.>6!!%<&?+!#'#1%AP*/(#'#$%AP*.&%34/L#&%54/U$-'-#U2$!.&#L2$!#&H.+#39.,/&#'#,*I!!K",
"<}\x0f`\x02fkJ<Gd.0\x07(-%3/7'-#&#7*/&#7%3*/7#'#&#39.&*I!!K<}\x0f`\x02fkJ<Gd.0\x07+!))#'#0\x9b\x88%'i#&*#39.&*z!!%!\x9a(-#'I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i/&)#&#,4#$#,4M#39%3_(-#&#'*.,6!!#,#+%\x0bi.,@!!#'#&%34#39*%3*#,@!!#'#&%AP*.,%54/&%:&D+$#(2!!/7#(#&2!!8!!#&#78!!#(2!(/&#(#,%34.72!!8!(#7#&8!!#(2!3",
"/&#(#,%(4.,2!!8!3#,#&8!!5&))#>#+%\x0bi.&@!!#'#$%34#39*%3*#&@!!5&)#>%:&@!!#'#$%34#39*%3*%:&@!!#&#(2!38!3#&#(I!!C!!)#$#3?+!))%\x82}X!#)#548$!%}<<<x/'5&)0\xfc&#;2$(/$#;2$!/')#!#$8$(#!#'8$!#;%#*Q!)\xe3)&+Gg!%-*.,Q!#,%B*.'#&#$0L$-$-$-$-$-$-$-#,6!B%,D+!#,#,I!8C&\x86#,#,I!BC'#$-#&6!\x16(-#'#&#$#,%#*0h5&)#,",
"#,I&\x86C&8#,#,I'#C'B)#,#,I&\x15C'!#,#,2&@8$3#,6!B.+%,D+!#,6!\x16/5#,#,2$38$Z#,#,I'!C'0#&%!8$z#&%Q*/1#+%(?+&#5%3?+,#&2$y/;#&2$#.7+$%!/'5')#!%,@!35,)#12$!.'F(-g!%04.$Q!#$%(*#1%(#'%&A.(#(%(nH.(%&%+0\x83&#$2$(%&D(-#$2$3#$2$50\x91&!)#$2$3/'#1#(8$!#1#'8$(#$%0*Q!)#&2$2.$#,I'0C!&#$#5@!!#$#,2$Z8!;%&/7#&%&8$",
"z5$)#;/$$-'-#$%0*6!!%$D(-#7#(%&*.3n(-#(/'5')#7#(.'*%&9F(-#'%$*/3#$%W*6!!%$?(G#$#$%2*.'I!#C!##$#'I!ZC!Z#$#'I!0C!0#$#'I!3C!3#$#'I!!C!!#(%&*,#')/')#7%$4#(D+$#7#34/7#;#3%2P*/$'-#$%0*6!!%$?(-#;#'%2P*.(#$I!#C!##(#$I!ZC!Z#(#$I!0C!0#(#$I!3C!3#(#$I!!C!!#'%&*/')#$%W*.36!!%$?(-#;#'%2P*.(#$%\x05!*I!!C!##(#$%-4I",
"!!C!Z#(#3I!!C!0#(#$%B*I!!C!3#(#$%2*I!!C!!#'%&*/')#$%~!*/$#7%$4.7+!)5$)#$%2*/$#7#(%&*.(?+!)#7/'5&)#&#'8$#)#,%B*#;#'0a#12$!.$(-#&2$2#$%+P0\x0e&)#1#,2$W8$3#1#,I$BC$!#&2$z.7+!%!/(5&)%!/(#&2$2.L/$$-'-#$%1*6!!/;#$%,*6!!/>$-#$%'*6!!.1%BD#$%(*6!!.)%BD9F(-#$%3*6!!/3#$%7*6!!/'5&)#$%3*6!!/3#$%7*6!!/'#>%B?+!#;%",
"B?+!#'%:&9%B?+!#3%:&9%BD+$)$-#1#)?+!#1#>?+!#1#;?+!#'%:&9#1?+!#3%:&9#1?+!#$%;*6!!#1?+!#$%>*6!!#1?+!#$%)*6!!#1D+$)#$%+*/$#7#(%&*.(?+!)#7/(5&)#7#(%&*R(-#(%GM#7*/;'-#$.'%+*/$#'%m*6!!/>#'%l*6!!/)$-$-#'%0*6!!.1%BD#'%^*6!!.U%BD9F(-#'%u*6!!/7#'%a*6!!/35&)#'%u*6!!/7#'%a*6!!/3#)%B?+!#>%B?+!#3%:&9%B?+!#7%:&9%B",
"D+&)$-#1#U?+!#1#)?+!#1#>?+!#3%:&9#1?+!#7%:&9#1?+!#'%e*6!!#1?+!#'%\x13*6!!#1?+!#'%Z*6!!#1D+&)#L#(%+P*.'#$I!,C!,#'#$I!!C!!#(%&*/()#;%&4.;+!))#&#(8$z)#!#5@!;#!#+@!3#!#(8$(#!#,I'0C&>#!#,2$Z8&l#!#&2$28$!)#,%-4Q!)\x9d>&lGg!%-*.5Q!#,%!8$3$-#'.1#$_+!'-#&#1*6!!%B4%:&9%;R+&#$#1%&*.1?+!)#$/1)'-%$/+#1/;$-$-$G$-",
"$-$-$G#$#1R(-#&#1*/e#$#14/L%!/>'-$-$-$-$-#>#e*.u6!!.m%#4LU&!!!!!!!!!!!!$'!)#0#l#1#'4*.^#+%:&9.7H/0#1#>*/;#7F/\x13#m%\x04!?(-%!/)%&/a5;)%!/7#$#1#>*%&*R(-%&#u%&*6!!.7%B4%:&9%>O+1o)%&/a%&/)#^#04%;D+7%!/)#7%ZA%Zr%!\x11(-5;)#7%\x84!4%:&9%oO(-5;)%&/)#0#^?+7$-$-#L#>4%'4L$!&;)%&/L#u%&*6!!%#?(-5;)%;/)%\xc8&/",
"757)#u%&*6!!%#?+7%$/L#u%$*6!!%\x164%:&9%;_+7%>/)%~&/751)%!/+5&)%&#+#+%:&9%$DH/+)#L#>%&*.>?+!)#$/;)#0#l#1#'4*.^#+%:&9.7H/0#7F/\x13%!)/a%!/)5$)#L#e*#>*%&*6!!#7*%:&9#)_/))#>+!#)F+!#,2$!#UD(-#,0\xb3&)#,2$(.L#U%(A*.>#'8$!#1/;#l/^#3/+%&5&)#,2$!#UD(-#,0\xb3&)#,#U%&*.78$3#,2$(.L#U%(A*.m#3@!5#m#l8$3#m#18$(#m",
"#'8$!#)F(-#aF+$#&#;*.36!!%B4%:&9%;R+$#;/1#\x13F+'#(+$$-#$#14.1%(O+!#36!&.'%@D(-#36!$%B4%:&9%1_+&#36!'%B4%:&9%>_+&5()#1%(D+!#'%B4%:&9%>_+!#36!$%@?+!#36!'%B4%:&9%,R+!#36!(%B4%:&9%>O+')#5%0*#&#$#;0t#52$0%&D+$#5%y*#&#$#;00#56!\x9f%(?+$$-#1%'O+!#3h!!%\x0c\x1d!M#3%$*6!!%BME+!#5%3*#&#$#;0]#52$3%&?+!#$#52$5",
".3O+!#$#34%$O+!#&#3*.'6!&.1%\x84!4%:&9%\x0bR+!#'6!!.'%\x82!?#'%Q?9+!#1%\xed!?#1%\x84!?9+!$-#3%$*.1#$_+!'-#&#1*6!!%#?+&#$#1%&*.1?+!)5&)#$#1n+!#&#1*6!!%B4%:&9%>O+')#5%y*#&#$#;0\x11#;/1#52$yF+'5$)#,2$!#7D(-#,0\xb3&#,2$(/L)#L#7%(A*.>#;8$!%$)/7#>#+@!5#>#^8$3#>#;%&*8$(#,#7#U*.78$3)#!#(@!0#!#78$5#!#L8$3#!#",
"$8$(#!#&8$!#5%-4Q!U)$-'-#&#1*6!!%B4%:&9%;R(-#7/U5$)#$#1%&*.1?+!)#7/U#$/1)#;/'#^/l#+/35!)!)\x0c>&ZGg!%-*.(Q!#!$G%!#&2$!.a#&2$(.ZD+!o#$2$3.e2$(.'2$5.;#'2$!2$!.)#;#)RH/5#'2$(2$!.+#)#)#+OH/0#+%&*/\x0b#$2$!/o#'2$3/L#e2$!2$!/U'-#&#a.,%&*.a8$!#5/1#0/'#)/$$-$-$-$-$-$-$-$-$-#o#,%$A*2$!.3%&4.>(-#$/,'-#,#0D+>#",
",#5D+$#,#L*/'#,%&*.$/,#>#'6!!%6?4.>+!)#;#$#$#;OH/1#+#$#$#+OH/')'-#$#'D+;#$#1D+$#$#L*#$%&*.>/$6!!%6D+!)#5/1#0/'#)/$#3(-#$/,'-#,#0D+>#,#5D+(#,#L*/'#,%&*.$/,#3#'6!!%6?4.3+!)#;#$#$#;OH/1#+#$#$#+OH/')'-#$#'D+;#$#1D+(#$#L*#$%&*.^/$6!!%6D+!)#^%&4/l#\x0b/$'-#)#$%&4.,_+;#$%$4#;_+,#$#L*#,/$%$46!!%6D+!)#e2$3.$",
"2$(/u#>#UO(-#>/,57)#>#uR(-#>/,57)#$2$!/m%!/7#(%!8$W#(K!C'B#(K!C'2#>#m*/\x13#U#m*/''-#'.$#\x13D+1#7%mR+1#(%2*#7*#$6!!.1%B4%:&9%>_(G#$%&*/'#1%#E%\x04!?+&%\x80!,#1)@!!#$%&*/'#7%&E/$$-'-#\x13#'.3D(-#$/75;)#36!!.1%B4%:&9%>O+&#3%&*/'#1%#E%\x04!?+!)%\x80!/1)#(%2*#$*#1@!!#3%&*/'#7%$*/75!)!)#5#;%f\xd8J!0\x05",
"&!)#1#;%f\xd8J!0\x05&!)#5#;%f\xd8J!0\x05&!)#1#;%f\xd8J!0\x05&!)#$%$4#;%f\xd8J!0\x05&!)#(#(2$W8$##(#(I'BC'Z#(#(I'2C'0#(#7@!Q#(%$*#(%0*%&#7%:&9.'%uO.$H#'%!#$H0\x86#(6!$%&?+$$-#,#lO+!#,#uR+!%!/7#(%!8$W#(K!C'B#(K!C'2#,#m*/l#^#m*%&4/''-#7%mR/3$-'-#'.$#lD+,#3+,#$6!!.1%B4%:&9%>O+&#$%&*/'#1%#E%\x04!?+!)%\x80",
"!/1)#(%2*#7*#1@!!#$%&*/'#7%&E/$$-'-#l#'.3D(-#$/751)#36!!.1%B4%:&9%>O+&#3%&*/'#1%#E%\x04!?+!)%\x80!/1)#(%2*#$*#1@!!#3%&*/'#7%$*/75!)!)#^%&4/U)#U#,#u%<\xd8J!04!)#(#(2$W8$##(#(I'BC'Z#(#(I'2C'0#(#7@!Q#(%$*#(%0*%&#7%:&9.'%uO.$H#'%!#$H0\x86#(6!$F+!#!#,8$0#!#>8$3#!#U8$(#!#^%&48$5%&5$)#a#Z?+!)%!)8$!#(%-4Q!)",
"\xb5>&3G$-$-$-$-$-$-$-$-$-#$#'_(-$-#$#'4.3%$O+!#&#'*h!!%\xd1j!?+!#$#'%$*.,R(-#&#,*6!!/()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!/(#$#'%'*.,R(-#&#,*6!!/()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!/(#$#'%(*.,R(-#&#,*6!!/()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!/(#$#'%,*.,R(-#",
"&#,*6!!/()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!/(#$#'%1*.,R(-#&#,*6!!/()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!/(#$#'%7*.,R(-#&#,*6!!/()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!/(#$#'%3*.,R(-#&#,*6!!/()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!/(#$#'%;*.,R(-#&#,*",
"6!!/()#(%@4%:&9%\xda&n(-#(%\x099%\xa6!4%:&9%\xaa&O+&)%!/(#$#'%>*.,R(-#&#,*6!!/()#(%@4%:&9%\xda&R+!#(%\x099%\xa6!4%:&9%\xaa&_+!%,/(5>)#'/,$-#$#'n+!#&#'*z!!%!\x11/7'-#&#,*z!!.1%!\x11#1%\x84!4%:&9%oO#7H%&?+&#$#,%&*.,?+!)#$/,)#$#'D+&$-$-#&#'*.76!!.)%\x9f9%$A2$\x1d\xb2-#,#'4.1i%&9(-%\x8c9/('-#(%`\x9dJ!*2",
"$!.;F+1$-#(%<\x9dJ!*2$!.>6!!#)?+!#1#;R+!#3#;O+!#>#7#;0\xa8&F+')#(%5*.(+!))#'#,n#$#,_9+&#'#,#$%\x97\xcfJ!04!)#(%\x02\x9dJ!*6!!/(#'F+1$-#7%&4z!!.1%!\x11+!#1%\x84!4%:&9%oO+!#1%:&9.1%\x82!D+!#1%/?+7)$-#(%(4%!#(%(RHL3!>>>>>>3>)#(%&?+;5,)#1%(?+'#76!&%\xde!?+'#76!$%\xd1!?+'#76!'%\xd2!D+(5')#'#$#$%\xad\xcfJ",
"!04!)%!%!%\x1dfJ!0\x05&!)%!%!%<\x9dJ!0\x05&!)%!/'$-'-$-$-#'2$\x05\x17-.3#1R+!#3F+'#'2$\x8a\x17-.>6!!.&#)M%ZA%Zr%!\x11+!#1/$#7/('-#&#(6!!D(-#(#>#30\xa8&F+')#(%&*/(#3#$%&4.$n+!))#'%5*.'%f&?+&51))#'%\xa8\x17J!*6!!/(51)%!%!%\x8c\xb2J!0\x05&!)%!/(5()#(%)?+$)#$#'#;*.$n+!#&#$*6!!%.4.&%1R+!%&#&A%\x84!9+&)%+",
"/(5&)#'#;*/,)#!#,8$(#!#(@!!)\xad3$3G&qg!%-*.1Q!$-$-#&2$#.(F(-#'6!!.,%(?+&)#&2$y/,5&)#1#'I!1C!,#1#'I!&C'!#1%\x99*#'%&*.>0d&$G$-#,+!#16!\x99%&9F+!#1#12!Q8!\x13#1#1I!\x99.5C'0%>%+#5\x88%&9.'H/(#1%0*%&E#1#'H5&)#1%!@!0%+/(#1)/'#1%!8$W#1K!C'B#1K!C'2#'#(*/3'-#7%mR/;$-$-'-#'.(#3D+$#;+$#(6!!.,%B4%:&9%>O+&#(%",
"&*/'#,%#E%\x04!?+!)%\x80!/,)#1%2*#7*#,@!!#(%&*/'#7%&E/;$-'-#3#'.(D(-#;/75')#(6!!.,%B4%:&9%>O+&#(%&*/'#,%#E%\x04!?+!)%\x80!/,)#1%2*#;*#,@!!#(%&*/'#7%$*/75&))%!/'#$2$!F(-%!/(#$2$3.)(-#)%&A.(%$4%&i%&*/;%!/,#(/3#$2$(.$/'$-'-#'h&!%#?+&#,%&*/,#'%$*/'#3%$4.3+!)#;/,)#$%$4/$%!/'$-'-#$#(*h&!%#?+&#'%&*/'#(%$4.",
"(+!)#;/')#'#,*/()#)#(4#7%:&9.$%!#$%uOHR/')#&2$ZF(-#&%Z*0\x10&)%&/(#&%&8$##&2$y.,%!@!!#,#>I!!C!&#,#>I!,C!1#,%!@!0#,%!=!L#,#1I'2C!^#,#1I'BC!\x0b#,#12$W8!/#,%!@!\xb9#,#'@!\x86#,#7@!\x00)%&/;#&6!B/$$-$-$-$-$-#(%&?+!#$+!#,6!\x86(-%!/7%&/$5')#,%^*/'%&/$#,6!\x00.&%u4%:&9%\x81&_+&%&#'#&%aRH/7%!/&5$)#$%$D(-%",
"!/7%&/35()%!/3#((-#(/$%!/75$)%!/75$)#'%!#&#'*%&46!!%\x80!?H/7)#(%2P/'#,/('-$-#(%\x00*6!!%+4%:&9%7R+!%!/3#(6!!F(-#$/(5()#(%^*6!!%V?+!#(%l*6!!%C?+!#(%m*6!!%\x1c&9%W?+!#$/(5')#(%2*/(#'%24.'+!)%!/3#$/()%!/;)#!#(8$5#!#,8$3#!#3@!^#!#;@!0#!#&8$(#!#78$!#1%-4Q!)\xe23'+G$\\&qg!%04.>Q!$-#&2$!.,%&D(-#!K&C'!#!#&",
"\xc1'3.UV'3#U\xefK:::::::::!dK:::::::\xe6:!\x06+&#!K!C'!5&)#>%!8$5#>K<<<<0C$($-$-$-$-#,(-%&/75&)#&2$(#&2$3#>%(*0+#>2$3/7#>2$(/5#>2$5.$F+&#$#7*/3%G/'#$/(#7/&'-#&6!!%B4%:&9%>_(-#'%&*/'#(%&4/(#1%&*/1#3#&%&*.&?+&5$))#7/,#1/3$-$-$\\$-$-'-#$#;D+&#'%&*/'#(%&4/(#;%&*/;#3%&*/3#,%&4.,#$*.)6!!%B4%:&9%>_+!)#$#;",
"4%&*.,#1O+'#$#'?+&\x1b!!!!!!\x0a\x9f5$)#!K!C'!57)#$#34.$/,#1#7*/;#)%&*/+#$%&*/)%!/$'-#$.'%&*/$$-$-$-$-$-#;6!!.3%B4%:&9.L%>_(-#3%z4L'&;$;)#U\x1b!!!!!!Q-\xd0#L\x10k/U#0\x1b!!!!!!Q-\xd0/05()#^K&\xa0+&57)#^K&\xe0+15&)#$#)n(-#$#)D+&#(#'4/3%!/'$-'-#'#;*%&*6!!%B4%:&9%;R+&#,#'%&*.'?+!)#3/')\x1b!!!!!!\x0a\x9f",
"#0#'%'?.'H/0#'\x03/^5$)#$#)#)%<\x8fJ!04!)\x1b!!!!!!\x0a\x9f/0K&/^)#,%&4/,#+#;%&*.;?+!)#0\x1b!!!!!!\x0a\x9f#^\x88%&9H)/0$-#1F+!#7/('-$-#(6!!.$%;4.'%\x13n%!%&#'A%\xa4<<(9HF(-%G/('-#&#(*6!!%;4.'%\x13R+$%&#'A%\xa4<<(9F+$#1#(%&4.(*%G?+!)5')#(%&*/(#1%&4.1+&5$))#(#1*+!#U\xa7#U#$%6DH/U)#!#U#0\xd7.UV'3#!#U\xef",
"K:::::::::!dK<<<<<<<\x04:!\x08\x03C'!#5F+1#7#50\x0e&51)#1#,#$%\x0a\xd4J!04!)#!K!C'!5')#,%$D+&#,+!%!/&'-#&#7*6!!%;4.(%\x13n%!%&#(A%\xa4<<(9HF(-#$#7*%&4/'%!/('-#'#(*6!!%;4.1%\x13R+(%&#1A%\xa4<<(9F+(#(%&4.(#$*#&?+!)5$)#$#&%&*.&?+!))#!K<<<<<<<\x04\x9fC'3#!K&C'!5&)#!K!C'!)#5F+!#7#50\x0e&)#>%0*Q!)\x963&5G",
"g!%04.'Q!#'%}$=&5#'%&@!L#'%}\x0f`38$(#'%&@!3#'%}$=&!#'%&@!$$-#&6!&%B4%:&9.$%;R+!#&6!$%B4%:&9.(%;R(-#(/$5&)#&6!'%B4%:&9.,%;R(-#,/$5&)#&6!(%B4%:&9.1%>_(-#1/$5&)#&6!,%B4%:&9.7%;R(-#7/$5&)#&6!1%B4%:&9.3%;R(-#3/$5&)#&6!7%B4%:&9.;%;R(-#;/$5&)#&6!3%B4%:&9.>%;R(-#>/$5&)#&6!;%B4%:&9.)%;R(-#)/$5&)#&6!>%B4%:&9",
".5%;R(-#5/$5&)#&6!)%B4%:&9.+%;R(-#+/$5&)#&6!5%B4%:&9.&%;R(-#&/$5&)#$%$A2!\xc6\x05%/$#(%$A2!\xc6\x05%/(#,%$A2!\xc6\x05%/,#1%$A2!\xc6\x05%/1#7%$A2!\xc6\x05%/7#3%$A2!\xc6\x05%/3#;%$A2!\xc6\x05%/;#>%$A2!\xc6\x05%/>#)%$A2!\xc6\x05%/)#5%$A2!\xc6\x05%/5#+%$A2!\xc6\x05%/+#!%)@!!#!#'h&5=!&#!#'6!L@!'#!#3%Zi@!",
"H#!#3%0i@!o#!#3%3i@!\x0b#!#3@!Z#!#7@!\x13#!#1%Zi@!m#!#1%0i@!l#!#1%3i@!^#!#1@!0#!#,@!U#!#(@!)#!#$@!(#!#7%3i@!e#!#7%0i@!u#!#7%Zi@!a#!#,%3i@!L#!#,%0i@!+#!#,%Zi@!5#!#(%3i@!>#!#(%0i@!;#!#(%Zi@!3#!#$%Zi@!7#!#$%0i@!1#!#$%3i@!,#!#&%$A2!\xc6\x05%.&@!\x89#!#+%Zi@!{#!#+%0i@!\x20#!#+%3i@!\x15#!#+@!\x16#!#5%Zi@!",
"B#!#5%0i@!h#!#5%3i@!\x01#!#5@!6#!#)%Zi@!z#!#)%0i@!\xc1#!#)%3i@!\xdf#!#)@!I#!#>%Zi@!2#!#>%0i@!\xb9#!#>%3i@!\x86#!#>@!\x00#!#;%Zi@!Q#!#;%0i@!g#!#;%3i@!.#!#;@!/#!#'6!3@!##!#'2$(8!y#!#&%Zi@!W#!#&%0i@!C#!#&%3i@!8#!%7@!\x1e#!#'6!$@!=#!#'h&!=!V#'%0*Q!U)#$%>%\x85\x05s!0\x05&!)J3&,G#!%34.&#!%(42$!.'%x9.!*/$$",
"-$-#'%&9+!#'%$9F+&#&2$!.'#!*/!#&#'4.&%JcX!2$!D(-#$2$(.'%'9%'?+&#$#'%q98$(#&#!%&E8$(%\x10cX!#!8$!#$#!8$!U)#&#'0\xcd)$-$-$-$-$-$-$-#$2$(.'%$9F(-#$%\x8acX!2$!D+$#$%JcX!2$!D+'#$#'%x9.$0\xcd#&#!#$*.!%&E8$(#!#&*#!8$!#&%JcX!2$!?+&%\x10cX!#!8$!U)#$#'%q98$(#&#!%&E8$(#!#&*#!8$!)#!%<$O+$%\x19/$#!%<<<3O+'5,)%\x8a",
"cX!#&8$!%\x9ecX!%\x9ecX!2$!#!*.!8$!#&#!%&E8$(%JcX!2$!#&D(-%\x10cX!%!8$!%JcX!%!8$!)#!%~cX!2$!n+,#!%IO+'%\x12dX!/!'-#&#!2$!.$_(-#&#$#!2$(*O+,)#!2$3/!5!)!)#&%\x10cX!2$!#!*.!%&E8$(%JcX!#&8$!%\x10cX!#!8$!#!#&*#!8$!U)$-%\x0ccX!2$!.$%&#!%'iA.'9F(-%\x0ccX!#$#'E8$!#!%\x04&9%\x8edX!*.!/$5&)#!%\x04&9%\x12\x0fX",
"!*.!%f&*/$#!%\x12&*2$!/!)#$#&8$3#!#&8$5#&#$8$5#&#!8$3U)#!%\x86#!%3i\".$4i%&9#$%&AE%\xbeM/$5&)%kdX!2$!.!(G%!/&'-#&%&*/&#!2$3.!+!)%:\x19#&#&%:\x19nH,%:\x19)/!%~cX!%G8$!%\x80cX!#!8$!5&)#&K!C$0#&#$8$y#$%$A%\x12\x0fX!*/'$-$-%&#$A.(%\x97cX!2$!9F(-#'#&8$!#&#'8$Z%\x97cX!%\x97cX!2$!#(E8$!5&)$-$-#!#'2$!.'2$(%",
"x9D(-#'/$5&)#!%\x0b#$%&i4%!#$%\x19?HA/('-#'#(%\x99i%(9*.,2$0.$F+$#(%&A/(#$/'#$2$(%x9#!?+!))#$2$3.!#&8$5#$#&8$3#&%!8$Z#&#$8$5#&#!8$35$)#,%0*#&8$!#&#'8$Z)#&#&8$5#&#&8$3)%\x80cX!%\x80cX!2$!%&4.!8$!#!+!%kdX!2$!.!F(-%\x80cX!%:\x198$!U)%!/&'-#&%&*/&#!2$3.!+!)%\x80cX!%:\x19#&#&%:\x19nH8$!))\xde1&5Gg!%04/7$",
"-#$%0O(-#!/'5&)$-#!#!%!#!4%'9.,*.1_+!#!/'#&/(#,(-#,/3'-#'#(6!!@!!#(%&*/(#'%&*/'#3%&4.3+!))#,%&4%7O+!'-#'#(6!!@!!#'%&*#(%&*6!!@!!#'%$*#(%$*6!!@!!#'%'*#(%'*6!!@!!#'%(*#(%(*6!!@!!#'%,*#(%,*6!!@!!#'%1*#(%1*6!!@!!#'%7*#(%7*6!!@!!#(%3*/(#'%3*.'#1?+!))#1#$#,4.+%\\9.L*/'$-#&#,*.(%'9.,F(-#'#1n+&#(/&'-#1#&2$!",
"8$!#&%(*/&#1%(*.1#'O+!)5&)%!/$#7%!8$5#7%5*#,E/&%(#,4.3%&9(-#&#(6!!@!!%&/$)#3%$9(-#&#$*#$#(*h&!=&!)#(#,4/3#,%'A/;#72$5/>#'#1%(*R(-%!#;4%Z9/$'-#1.&#>#;i#3%(*.32$!.>#$AE8$!#&%(*/1#&%3*#'O+!))%!/$#7%!@!3#7%!@!1$G#,%&D(-%!/&#7%3*5&)#3%,*6!!#7#3%(*6!!.&@!3%3A/)%$/5#7%1*)/,#1#(%&9(G#,#3%(*#5*6!!@!!#76!1%0A",
"/$#76!3,#&)%:&9#$#)EE%!#;4%Z9A#>#;iE8$!)#+%'9/$#(#L*/&)$-#'#$#'*.1_+!#$%79.((-'-#'#&6!!@!!#&%&*/&#'%&*/'#(%&4.(+!))#$%&4%7O+!'-#'#&6!!@!!#'%&*#&%&*6!!@!!#'%$*#&%$*6!!@!!#'%'*#&%'*6!!@!!#'%(*#&%(*6!!@!!#'%,*#&%,*6!!@!!#'%1*#&%1*6!!@!!#'%7*#&%7*6!!@!!#&%3*/&#'%3*.'#1?+!))#!)s1&7G$-$-#&#!%'*%\\9.(#!4.1",
"O+!#&#14.3%$i.7F+!%!/&#!#(?(-#!#(4.(%\\n(-'-#&#!#'*.$z!!%\x0eG\xa2*#$%&*z!!%\x0eG\xa2*#$%$*z!!%\x0eG\xa2*#$%'*z!!%\x0eG\xa2*/&#'%(*.'+!))#!#'*/$'-#&#$z!!%\x0eG\xa2*/&#$%&*/$#(%&*.(+!))#!#1*/($-#3%'9.!F+!#(#3%\x82:::79*.'z!!%\x0eG\xa2/,#!%&D+!#,#'z!&%\x0eG\xa2*/,#!%$D+!#,#'z!$%\x0eG\xa2*/,)#&#,*/''-#",
"(/!#7F+$%J&#7#7%J&_H.,%'9/1$-#,%$A.(%\x0a79.&F(-%!/$5&)#!#&*/3%!/$#!/&'-#$#&2$!.$%GM%7i#$%1iE%}\x0f`39*#&%(*2$!.$%GM%7i#$%1iE%}\x0f`39*#&%3*2$!.$%GM%7i#$%1iE%}\x0f`39*#&%5*2$!.$%GM%7i#$%1iE%}\x0f`39*/$#&%0*.&#3?+!))#7#,4/7#!#(*/(#$%3i%:}\x8279#$%:}\x8279*%}<(P%0i#'*/'#1F+!)$G#!#,%\x82&9%$A*.!2$!.&%G",
"M%7i#&%1iE%}\x0f`39.&#1%&D+!o#&#!2$(.&%GM%7i#&%1iE%}\x0f`39*.&#1%$D+!o#!2$3.!%GM%7i#!%1iE%}\x0f`39#&*).&%3i%:}y9#&%:}\x8279*%}<(P%0i#'*/'5&)#&F(-%!U)#&%'9/$%!/(#&%(_(-#&%\\9/,'-#'#!#(*.&z!!%\x0eG\xa2*#&%&*z!!%\x0eG\xa2*#&%$*z!!%\x0eG\xa2*#&%'*z!!%\x0eG\xa2*/'#,#(%(*.(?+!)#$F+&)#!#(*/&'-#'#&z!!%\x0eG",
"\xa2*/'#&%&*/&#$%&4.$+!))#')\xa91$)G$qg!%B4.(Q!#(#$8$2#&2$5/3#(#(%2*8$z$-$-$-$G$-#3#3%&*.$n(-#&2$(.'#'%&*%'i%7P#'%3OH.'%&i#$O(-#'%&*.'#$#$#'OH.$%UO+$#$%::::&n(-%G#$%'A%7Y%&4\"i.$%\x1c:::&R+,#$%&*5()0\xfc&#(2$Q/$#(2$#/'51)#&#(%z*02%}<<<x/'5,)0\xfc&#(2$5/$#(2$3/'5()%(#$%39%3*#$%(OH).$%3*.,#$%'A.1*.'#,",
"O+!#'%\x04:::7R+!#'%30\x04&.7+&#'0\xe6&#(2$y/$#(2$Z/'5$)0\xfc&#(2$a/$#(2$0/'5&)#1#7*#,0\x9a/,#$%&4.1#$%'i%7P#$%;OH/)#&2$!.>/7#3(G#7I'!KGcK<}\x0f`\x02fkJ<Gd/L%!/$'-#L\x07(-'-#$%3*/$#7%3*.7I'!K<}\x0f`\x02fkJ<Gd.LK<}\x0f`\x02fkJ<G\xe0+!)#LK<}\x0f`\x02fkJ<Gc/L)#,#1#>#L\x9b\x88%'i#$*.5%'A4%34\x89$!K\x83\x04",
"\xc9\xed\x8b\x8f\xbd\xa4\x9cGqK\xb7\xeb\xe5c\x85\x05\xb6\x1d\x84!\xbf.UK#\x02#Uc\x88.+9.'*I!!K<}\x0f`\x02fkJ<Gd.U\x07(-%3/;'-#'#;*/'#;%3*/;#,#'#19.'*I!!K<}\x0f`\x02fkJ<Gd.U\x07+!))#LK&\xbf#Ld/L#,#U\x9b\x88%'i#'*#19.'*z!!%!\x9a(-#,I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i/')#'#,*#+%\x0bi.;@!!#,#'%34#19*%3*#;@",
"!!#,#'%GM%'A*#>#5%GM%'A*I!!C'!#3%&4.3+!)#&2$!/7#&2$5,%!)/'#&#,8$!#&2$(/$#&#18$(#&#)#'48$3%}<<<x/'#$F+!#$#$%'A%U*%x9.&*%;*.$F+!#7#&4#$0\x0e&)#!#$8$(#!#'8$!#(%B*Q!)\x123&$Gg!%#4.,Q!#,#'#(0\xc1#,2$!/(#,#,2$(.18$5#,#(8$3%&/'$-$-$-#!$G$-$-$-$-$-$-$-$-$-$-$-#$LU;33333!3,$(&3'73)%!/(%&#&2!!%\xe2\x9d\xaf\xea",
"(M.1#&%(*.'h!!%\xcf\xaa!MEF+>o#'h!!%\xcfj!M#1E+7%$5>)#&I!!K\xe2\x9d\xaf\xea\xad\x8ef\xc9\xf0!c#&%'*.'I!!KX`c\xb5\xb3\x85\xb0\xd0\xc7!c`K!\xa0+(%&/(%'5;)#&I!!K\xe2\x9d\xaf\xea\x1d\xc0f\x9d\xe2!c#&%3*\x16!!K\x8a!c`K!\xa0+,#,%0*#,%3*%k\xffs!%1%30V#,2$a/(#,2$Z.&#,2$0.$%<<<<xD+3o#!#,2$y8$5#!#&8$3#!#(8$(#",
"!#$8$!5>)#&I!!K\xe2\x9d\xaf\xea`\xc9\xa3\x8e\x05!c#&%,*I!!K\xeck\xb6\xc0\x1d\xc9f\xc0\xc7!c`K!\xa0+(#,%0*#,%3*%\x85\xf6s!%'%,0V#,2$a/(#,2$Z.&#,2$0.$%<<<<xD+7o#!#,2$y8$5#!#&8$3#!#(8$(#!#$8$!5;)#&I!!K\xe2\x9d\xaf\xea\x97\xbc\xa5k\x8c!c#&%3*\x20!!K\xa5\x9d&c`K!\xa0+'#,%0*#,%3*%\x12\xf6s!%,%70V#,2$a/(#,",
"2$Z.&#,2$0.$%<<<<xD+1o#!#,2$y8$5#!#&8$3#!#(8$(#!#$8$!53)#&I!!K\xe2\x9d\xaf\xea\x92\xe2\xb0\xd7\xc8!\xa0+$#,%0*#,%3*%\x82~s!%;%10V#,2$a/(#,2$Z.&#,2$0.$%<<<<xD+,o#!#,2$y8$5#!#&8$3#!#(8$(#!#$8$!57)#&I!!K\xe2\x9d\xaf\xea\x8c\x02\xa3\xc0\xf6!c#'I!!KX\xbc\x84\xd0\xe1\xc0~\xb6\x8c!c`\x07(-#1+(%$/(%(5,)#&I!",
"!K\xe2\x9d\xaf\xea\x97\xc0\xa5\xd7\xe3!c#&%'*I!!KX\x9d\xa5\xf3\xb8\x8e\xdd\xc9\x8c!c`K!\xa0+&%$/(%,5()#&I!!K\xe2\x9d\xaf\xea\x97\x02\xf6\xd0\xf0!c#&%1*I!!K\xc7\xa1\x03\xd0\x92\xb1\xdd\xad\x8c!c`K!\xa0+!%$/(%15')#$%&0\x04&.'F+,#'#&#$0\x19o)#!%(@!5#!#$8$3#!#'8$(#!#$8$!5')%!/$'-#(6!!%B4%:&9.&%;R+$%~\xa1",
"'#$%>P#&*.&#&%~\xa1'_H/$#(%&*/(#1%&4.1+!)#&F+&%'/(#$%&4)8$3#!#(8$(#!%<<<<x8$!5&)#!K<<<<BC$3#!K<<<<0C$!)#,%#*Q!U)%&#$0\x91&!)\xc71&3Gg!%#4.(Q!$-#&6!..7%>?(-#!%'@!!5&)#&%L*/,$G$-$-$-#&6!L.;%V?+!#&6!U%C?+!#&6!0%\x1c&9%W?+!#&2$(.1+&#(%l*#,#70\x865$)#(%l*#,#70\x86%!5$)#&2$!#1*%&46!!/1#(%l*#,#70\x86%!#1%\x04",
"!D+&o)%&)/>%&/)#(6!l.3%&D(-#(#(I!aC'!#(#(2!y8$3%!/)#(6!m/>)%!/1$-$-$-$-$-$-$-$-$-$-$-#$%:&9%&4L7>1&$(7,!)%&/1#&0K+;#&6!3.$F+7#&6!;.'F+7#&6!>.3F+7#;%B?+7#&6!)+7#3%(?+7#$%\x1c&9%$?+7#,#7*%&46!!%B4%:&9%;R+7#'%'4%:&9%$_+75;)#&6!3.'F+,#&6!;.,F+,#;%B4%:&9%3R+,#'%(?+,#,%(D+&5,)#&6!3.'F+(#&6!;.,F+(#;%B4%:&9",
"%3R+(#'%(?+(#,%(?+()#!%$@!!57)#!%$@!!51)#!%$@!L#!%}$=!!5,)#'%:&9F+&)#&6!3F+&#&6!;F+&#&6!>F+&#&6!)F+&#&6!5+&#&2$(.,(-#&2$!/''-$-#'6!!.;%B4%:&9%;n+!#;%6D+!#;%\x04!?+()#'%&*/'#,%&4.,+!))#&0\xbb+&)%!/15&)$-$-$-$-$-#$%:&9%$4L$$!&)$-#&6!g%&D(-#3+15&)#7#&2$(.&D%!#3H+,#&#7?+()%$/15()#&6!g%&D+&#&2$(#7?+$#3F+",
"$%$/15')#3+$5&)#3F+!%$/15&)#!%$@!!5&)#!#(2$38!>#!#(I'!C!$#!#1@!L#!#>@!&#!#)@!!)#(%#*Q!)\x8d1&LGg!%-*.'Q!$-$-$-$-#$(-#$%2P/5#'$G$-#&6!!%&9F(-#&.(6!'%VD+&)%!#$%&D+&o#5%24/$#&%2*/('-#(6!!%&9F(-#(%'*6!!%VD+$)#(%2*/(#$%24.$+!)%!5&)#'%V@!1#'#(h!&=!(#'#(I!(C!7#'#(h!5=!U%&).0@!'#'%{*/+#'%m*/L%!/$%l/7%(/3'-#",
"L#&#$*.,%$*.;I!!C!!#L#,%>*2!!8!3#'#,6!!.)@!^#'#,%&*6!!.(@!l#,%0*6!!/>$-$-#0F+!#'%\x15*#,0\x09#'6!\x15%&?+!#'I!\x20#'I!(c#'%W*I!!#'%;*I!!c`\x07+&)$G$-$-$-$-#)%&9(-#>+&#1+$#,/151)#>%$D+,#3%(D.,F(-#+#'2!28!3#+#'I!#C!!#'#U@!\x20#'I!\x20#'I!lc#'%W*I!!#'%\x13*I!!c`K!\xa0+')#&#$*%\x00*6!!%>4%:&9%)O+'#,F+,#",
"'#;2!38$2#'#;I!!C'#%'5()#(%;D+(#(#7#7%:&9%lDH/75()#16!\x00.(%!#(%uO.>H.)#&#$*.,%\x00*6!!.(%!#(%uO.(H?+!#1%^*%&#>H#,%^*%&#(H#)0\xa8&F+')#!%`0=!!53)#'#;2!38$2#'#;I!!C'#%$)/3#(/U)#5#$%2*.$?+!)#3%(?(-#1F+(#!%`0=!!5,)#1(-#16!!%&9+$)#7%:&9%l?+$)%;/75&)#16!&/7)#!%(@!!#!#7@!&5&)#!#'2$28!>#!#'I'#C!$#!#U@!&#!",
"#3@!!)#'%-4Q!)f1&+G#!0F#!%5*0F#!2$3.7#!2$a.&D(-#!%!8$a%!/&)#7(-#&%U9.+%$A/3#&%\x0a:::&9.1%bM/;#!2$0.)#1%$A*/5#!2$(/>'-#>#(%$A*2$!/$#;/'#)/&$-'-$-#'%0*.'F(-#3/&#5/''-#&F+(#&%(4/&#'2$!/,#'%(*/'#$#,?+!)5&)#&2$!#$D+!#&%(*2$!#$D+!#&%3*2$!#$D+!#&%5*2$!#$D+!#&%0*2$!#$D+!#&%a*2$!#$D+!#&%Z*2$!#$D+!#&%y*2$!#$",
"D+!#&%#*2$!#$D+!#&%Q*2$!#$D+!#&%2*2$!#$D+!#&%z*2$!#$D+!#&%B*2$!#$D+!#&%{*2$!#$D+!#&%W*2$!#$D+!#&%\x1e*#&%-4/&2$!#$?+&))#7#(%&*.,R(-#+%$A/3%b#14/;'-#>#,%$A*2$!/$#;/'#)/&$-'-$-#'%0*.'F(-#3/&#5/''-#&F+$#&%(4/&#'2$!/1#'%(*/'#$#1?+!)5')#&2$!#$D+$#&%(*2$!#$D+$#&%3*2$!#$D+$#&%5*2$!#$D+$#&%0*2$!#$D+$#&%a*2$",
"!#$D+$#&%Z*2$!#$D+$#&%y*2$!#$D+$#&%#*2$!#$D+$#&%Q*2$!#$D+$#&%2*2$!#$D+$#&%z*2$!#$D+$#&%B*2$!#$D+$#&%{*2$!#$D+$#&%W*2$!#$D+$#&%\x1e*#&%-4/&2$!#$?+&5$))#>#(%$A*#$8$!#(%&*/()#,%&*.,#7?+!))#!#(8$3U)#(%&*.(#7?+!)))\xf81$^G&qg!%04/'$-$-$-$-#$%>4L(&''!')#&6!5/$#'#&I!!.aC'!#'#&2!38$3#a\x88%:&9%V?+&#'6!&%C?+",
"&#'6!$.(%\x1c&9%W?+&#'6!'.,%B4%:&9%;R+&#'6!(%B4.1%:&9%;R+&#'6!,%B4.7%:&9%;R+&#'6!1%B4.3%:&9%;R+&#'6!7%B4.;%:&9%;R+&#'6!3%B4.>%:&9%;R+&#'6!;%B4.)%:&9%;R+&#'6!>%B4.5%:&9%;R+&#'6!)%B4.+%:&9%;R+&#(#1*#3*#>*#5*#,#7*#;*#)*#+*%'P*%\xbd!*%:&9%>b6!\xb2}-#$?+&#'2$!%\xee\xd2\x1d}'D+&#!#$@!+#!#&2!38!;#!#&I!!C!&",
"#!%&@!!U)$-#&6!!.)%B4.$%:&9%;R+$#&6!&.'%B4.5%:&9%;R+$#&6!$.(%B4.+%:&9%;R+$#&6!'.,%B4.L%:&9%;R+$#&6!(.1%B4.U%:&9%;R+$#&6!,.7%B4.0%:&9%;R+$#&6!1.3%B4.^%:&9%;R+$#&6!7.;%B4.l%:&9%;R+$#&6!3.>%B4.m%:&9%>_+$#5%&A#$*#+%'P*#L%$A*#U%,P*%:&9#0%1P%\x1c&9*#^%7P%:&9*#l%'A%\x04&9*#m%;P%:&9*%)b6!<}-#&6!;D+!5$)#!#>@",
"!5#!#;@!)#!#3@!>#!#7@!;#!#1@!3#!#,@!7#!#(@!1#!#'@!,#!#)@!(#!%}\xea\xa9s'8!!#!#'#,*#$#(*#1*%'P*#7#;*#3#>*%'P**%\x86*%:&9%>b6!\xb2}-@!+U)#!%!@!!U)#!%!@!!)\xea(&5G$-$G$-$-#$%;4L(!''&')#&6!!%B4.$%:&9%;R+$#&6!&%B4.(%:&9%;R+$#&6!$%B4.,%:&9%;R+$#&6!'%B4.1%:&9%;R+$#&6!(%B4.7%:&9%;R+$#&6!,%B4.3%:&9%;R+$#&6!1",
"%B4.;%:&9%;R+$#&6!7%B4.>%:&9%;R+$#&6!3%B4.&%:&9%;R+$#(%&A#$*#,%'P*#1%$A*#7%,P*%:&9#3%1P%\x1c&9*#;%7P%:&9*#>%'A%\x04&9*#&%;P%:&9*%)b/'%<}J!5&)#&6!!.5%V?+&#&6!&.+%C?+&#&6!$.L%\x1c&9%W?+&#&6!'%B4.$%:&9%;R+&#&6!(%B4.(%:&9%;R+&#&6!,%B4.,%:&9%;R+&#&6!1%B4.1%:&9%;R+&#&6!7%B4.7%:&9%;R+&#&6!3%B4.3%:&9%;R+&#&",
"6!;%B4.;%:&9%;R+&#&6!>%B4.>%:&9%;R+&#&6!)%B4.&%:&9%;R+&#3#>#&%'P*#;%'P**%:&9#7%'P%:&9*#1%:&9*#,%'P%:&9*#(%:&9*#$%'P%:&9*#L%B4%:&9*#+%B4%:&9%'P*#5%B4%:&9*%>b/'%\xb2}J!)#'*6!!/'%&/))#!#'@!&#!#)@!!)\xf71$>G&q#!2$!/,$G#!2$(.)%&*.(F(-#,%3*#,#(0l%G/'%!5&)$-#(%'i#(%79%!?*.$%&?(-#$%&9#$%\x1c:::'9/7'-#'#,*.$",
"#$I'!.5KGcK7\x02K}\x0f`\x02fkJ<&d#5K:\x1c\xf2\x91\xe6\xc5\xc4\x0e:!`\\C'!#$%3*.$#$I'!.5KGcK7\x02K}\x0f`\x02fkJ<&d#5K:\x1c\xf2\x91\xe6\xc5\xc4\x0e:!`\\C'!#'%0*/'#7%$4.7+!)F+&)#'#,*.$#$I'!.5KGcK7\x02K}\x0f`\x02fkJ<&d#5K:\x1c\xf2\x91\xe6\xc5\xc4\x0e:!`\\C'!)$-#(%3_(-#(#,*#,I!!C!!5&)#,%3*#,#(0l)%\x02\xe5",
"s!2$!/,%!/$'-$-#!2$!.1#$.(*6!!%<&?+!#1#$%GM%'A*/1'-#&#!#(#,^5!/5#!2$(.;#5\x88.>9.'/$#!2$!.3#'*I!!K<}\x0f`\x02fkJ<Gd.5\x07(-%3/7'-#$#7*/$#7%3*/7#3#$#;9.$*I!!K<}\x0f`\x02fkJ<Gd.5\x07+!))#3#5\x9b\x88%'i#$*#;9.$*z!!%!\x9a(-#3I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i/$)#$#'4#(#'4M#;9%3_(-#$#3*.'6!!#'#>%\x0bi.'@!!",
"#!2$!#$%34#;9*%3*#'@!!#3#$%GM%'A*/$%:&D(-#!2$(/'#!2$!#(*%:&@!!#!2$!#'#(%349*%3*%:&@!!#$#1%30\x19o5')#12!!/'#1#$2!!8!!#$#'8!!#12!(/'#1#$2!(8!(#$#'8!(5&))#(#3*#>%\x0bi.$@!!#!2$!#;#(%349*%3*#$@!!)#(%&*/$#(#)?+!)#!2$(.'%&*%'i%7P)/&#!#'#&#'%3OH#!2$548$3)\x81'$3G&q%&/3%\xc1%<<\x8a!#!2$3.(%<<<&9.'H/>#'%ui#",
"$*/'#(%<<<(9%!?/3$-#!h&5.7#'R(-$-$-#(%<<<39F(-#7#'4/7%!/'$-$-$-#(%\x99i%'9%&4L'!&!$)#7/'5&)#7%\x1c:'9%&i/')#(%:::!9/;#!2$(/1#!2$!/!'-#,%::'9#'%::'9_+$%&/(#,%&*/,#!#;#12$0^'!F+!)5()#!#!I$3.)\x88%<<<:\x1f9%\x0c<<<$E8$3%&/(#!2$!.1#!2$(.;#>#30\x93&+'#7#'4%::'9/''-#,%::'9#'_+$#,%&*/,#1%B#;2$0^'!F+!)5')%&",
"/(#!#1#>#30\x93&+$#!#&#$#12$5^1!+$%!/,#7#'4%::'9/&'-#,%::'9.$#&O/(#&#$n+'#,%&*/,#!#;#12$0^'!F+!)5$)#1#&#$#;2$5^1!+&#!#)C$3%!U)%&/(#!2$!.'#!2$(.!#>#30\x93&+!#'#&#$#!2$5^1!/()#()\xa7,&7G$-#&%\xa8:\xf9R+!%0#&%)*%x9#&%)OH/$#!%34/,#!%(4.12$!.7%x9/'$-#7%'9F(-#$%<$O+&#,F+&#$#'_+&#'#$4%<<3R+&#!U)#'#,*/($-$-",
"#$#'R(-#(%\x8acX!2$!D+&%JcX!2$!#(?(-#(2$(.7%$9+(#7%x9.7#'*.'#$O+(#(#70\xcd#'#$4.(%0_(-#1#$#12$!%&9E%$E8$!#$#,*.$#(%'E8$(#'#,*.'#'2$(%&E8$(#$#(0v5()#1#'#12$!%&9E%$E8$!#'#,*.$#$2$(%&E8$(5')%\x10cX!2$!#'*.'#$O+'$-#'#$4.(%Un(-#1#7%&9#'E%$E8$!#'#,*.$#$2$(%&E8$(%!/(%!/$5&)#1#$#7%&9E%$E8$!#$#,*.$#(%&E8$(#'",
"#,*.'#(8$!#'#'2$(%q98$()%JcX!#$8$!%\x10cX!#(8$!5$)#'#$4.'%Un+&#1#$#7%&9E%$E8$!#$#,*.$#'%'E8$(#(#(2$(%&E8$(#$#'0v5&)%\x9ecX!2$!#'*.'#$n+&#1#$#7%&9E%$E8$!%\x8acX!#$#,*.(8$!%\x9ecX!#'#$4.$8$!#(#$%&E8$()#,F+!#!U)#&03.$F+!#&%\\%x#12$!.3%'9H#3%x9*.3#&#3OH.&(-#$#!#&0\x83$)#!0\xb4#$/3)#3)\xc9,&1G#&#$*/1$-$-",
"#$F(-#&/$5&)#&/$'-#(.3$G#$.(z!!.,%!\x9a(-#,%:&9/'#(%&*5&)#(6!&%\x9f9/'#,%\x199/$#,%\x09n(-#$%1A#'E/'#(%$*5&)#(6!$%\x9f9#'%1AE/'#,%bO(-#'#$%5AE/'#(%'*5&)#$%lA%<<\x0a!9#(6!'%\x9f9#'%1AEE/'#(%(*).$#(4*/($-#'%;4%,O+!#'%#D+!#'%c&O+$$-$-$-$-#'%3i.,%e4LH&111111111'111111111111111$!)#,+,#'%:&96!\x8e\x93%%&9",
"F+,5')#'%<6?+(5$)#'%<j!?+'5&)#'%:&96!\x8e\x93%%$9F+$)#$#1?+!)%!/3%!/(5&)#$#1D+!'-$-#1.,%&4.1z!!.'%!\x11(-#'%\x9f9$G#,%$4.16!!.7%ZA%Zr.'%-\x9a(-#7%\x1995&)#'%\x9f9$G#,%'4.16!!.7%ZA%Zr.'%-\x9a(-#7%U95&)#'%\x9f9#,%(4.16!!%79%1AE)%1AE)%1AE/')$-#'%;4%,O+!#'%#D+!#'%c&O+&$-$-$-$-#'%3i.7%e4LH!,,,,,,,,,$,,,,",
",,,,,,,,,,,&')#'%<6D+'5()#'%<j!D+$5')#'%:&96!\x8e\x93%%$9+&5$)#7+&#'%:&96!\x8e\x93%%&9F+&)#$#1?+&5$))#(#$4#,*/()#!#(#348$(#!#&#3*8$!)\xb1,$>G&qg!%\x0a!4.,Q!#!%!8$##!%!8$a#!%!8$3$-#$F+!#!%5*/>#!%Q*/)#,%#*%&E/+#(2$0/L'-#$.7%&4/$%!/5%$/1#&.(%$*.;/&$-$-$-#(h&!.3%\x1c:'4L$$!&)#$%(O+'#7%,4/$#(%>*/&#(I&$/U",
"%&/15&)#$#3O+$#3\x03/U#$#34/$%&/5#;#3%&A*/&%!/1)#!2$a/(#,#>8$\x1b#,#UC'W#,#;8${#,#18$B#,#)8$-#,%#*#'#)#,%B*#>#L^(!$-$-$-$-$-$-$-$-$-$-$-#,6!#%&4L3$(11,!3&')#!%::::'#,2$Q%&%!0\x945;)#,%B*.(#+0\x99#!%\x1c:::'%\xcc#(%\xcc0\x9453)#!%\xf2:::'#,2$Q%&%!0\x94)#!2$a.3#(O+'%!/7#5#3#(4.1#U\x88D9F+,#;#!2$0#(%&A",
"*#1%&A0\xa8&+,#(#3_+,#!#(8$a%'/7%$/15,)#,%3*#!%&#,2$Q#,2$20G#,2$5/1#,6!3/75()%'/7#,6!//15')#,%Z*.(#,6!/%$A.72$\x8e\xe5%8$(#(#72$\x81\xca%8$!#,%0*#!%$#,2$Z#,2$y0G#,2$a/1#,6!0/75$)#(#3#3%\x05\xb3J!04!)#!%\x82:::'#,I'2.U\x88%&%!0\x94#!2$3.(#!2$!D(-#!0\xd4&)#!2$(#(%$A*#UK#\x02\xbe$!#!#(%&*8$35&)#!2$3.(#",
"!2$!D(-#!0\xd4&)#!2$(#(%$A*#1%$A#7E8$!#!#(%&*8$3)#$+!))#,%\x0a!*Q!)\xa1,&7Gg!%-*.,K!C'2#,K!C'B#,%!8$W#&#$*/;#&/''-#1%mR/3$-$-'-#'.7#;D+$#3+$#'6!!.(%B4%:&9%>O+&#'%&*/'#(%#E%\x04!?+!)%\x80!/()#,%2*#1*#(@!!#7%&*/'#1%&E/3$-'-#;#'.7D(-#3/15')#76!!.(%B4%:&9%>O+&#7%&*/'#(%#E%\x04!?+!)%\x80!/()#,%2*#3*#(@!!",
"#7%&*/'#1%$*/15&))%!/(#,%!=&0#,%!8$5#,#&8$(#,#,I'2C&l#,#,I'BC&o#,#,2$W8&.#,%!@!\xb9#,#1@!\x86#,#$8$3#1%:&9.'%!#'%uOH#$?(-$-#$F+!'-#&#(*6!!.'%\x04!D+&#'%@4%:&9%\xda&R+&#$#(%&*.(?+!)#$/()%3/1'-#,%(*#1*/7$G$-$-#(.'#$_+!'-#&#'*6!!.3%\x04!?(-#3%B4%:&9%;R+$)#$#'%&*.'?+!)#7%:&#$#(4.(#(%:&_H@!!5&)#7%:&#'#(4",
".(#(%:&_H@!!#'#$#'n+&o'-#'#&#'*6!!.(%\x04!D+$o#'#(%@4%:&9%\xda&R+$o#$#'%&*.'?+!))#$)/(#1%&*.1%L?+!))#!#,2$Q8$##!#,I$yC$Z#!#,I$aC$0#!#,I$5C$3#!#,I$(C$!)\xc7,&(Gg!%\x0a!4.(Q!#(%B*.1#$#'0B#(%!=&y#(2$W/$#(%&#(2${#(2$B.'H.,8$a#(#,%!#$#'H*8$Z#(%3*#(%a*0\xa2#(#(I$5C${#(%!8$B#(%.*#&#10L$-$-$-#(6!.%19%(D(-$G",
"$-$-#&2$#.$(-#&2$y.&#$%2P.'*/1'-$-$-#&%0*6!!L$(!&)#&6!!%&?+()#&%2*/&#'%24.'+!))#!%!8$3#!K<<<<0C$!5()%!#&6!!%&9+&o)#(#&%1*I!!C!\xae#(#&%&*I!!C'\x07%&)/,%W%&0\x04&.$F+$#$#,@!!#$#(I'\x07C!&#$#(I!\xaeC!1#(%&8$\x87#(#$8$\x11#(%(8$\x1b$-#'%2D+!#&%2*/&%&/''-$G$-$-$-$-#&%0*6!!L$$!&)#&6!!F+$)#&%2*.&#1?+'5()%",
"!#&6!!%&9+&o)#(#&%1*I!!C!\x89#(#&%&*I!!C'B%&)/7#(#(I!\x89C!N#(#(I'BC'v#(2$\x1b#'D(-#(%\x8a!*#'%&%&%L0\x9c&#(2$\x11/$)#$#'%LP*.,#7@!!#,#(I'vC!&#,#(I!NC!1#(#'%&*.'8$\x87#&%2*.&#1?+!))#!#(2$\x878$3#!#(I$\x1bC$!5&)%L%&0\x04&.&F+$#&#(I!2C!1#&#(I!gC!&#&%&@!!#!%&8$3#!#&8$(#!%&8$!)#(2$3.!(-#(2$5#!%&A0\x0e&)",
"#(%\x0a!*Q!U)%&%W0\x91&!)%&%L0\x8d$!)\xd4,&(Gg!%k&4.(Q!$-$-$-$-#'6!!.,%(D(-#'6!&%3?+&)#(#&6!\x16.1@!U#(%0*.7#&#$#'0H#70\x89#19%ZA%Zr.$%!\x11(-%\xf0\x0cJ!/'5')#$%79(-%\xc7\x0cJ!/'5')#$%39(-%\xe3\x0cJ!/'5')#$%09(-%\xe2\x0cJ!/'5')#$%#9(-%\xfe\x0cJ!/'5')#$F+&%\xe8\x0cJ!/'5$)#!#'I!1C!1#!#'I!!C!!5$)$-#,%(",
"?+!#(#(2$Z.$8$Q#(#$#(2$y%2P*8$2#(#(%0*8$B#(#(%U*8$z#(%-4#(%Q*0w$-$G#(6!-%$D(-%&/$%!/,%!5&)%&/,%k&%&0\x04&.$F+&#$#(I!vC!##$#(I!\x06C!Z#$#(I!\x07C!0#$#(I!\x11C!3#$#(I!-C!!#(%&8$\x1e#(#$8$W#(%(8${#(#(I$zC'b#(#(I$QC'w#(%\x04!*#(%\x85!*0w#(6!x%$?(-%2/7'-#(2${#,D(-#(%{*#,%&%&%20\x9c&#(2$W/$)#$#7*.1#(I!\x12",
"&C!##1#(I!f&C!Z#1#(I!\x02&C!0#1#(I!<&C!3#1#(I!xC!!#(#,%&*.,8$\x1e#7%2*/7#(%\x04!*#(%\x85!*0w#(6!x%$?+!))#(2${)/1#&2$Z.7(-#&2$y#7%2P0\x0e&)#&#,8$##&#$8$y#&#18$Z5&)%&%k&0\x91&!)#!#'I!1C!1#!#'I!!C!!5&)#!%(@!!#!#'6!&@!&)#(%k&*Q!)\xcf,$1G&q$-#$F+!#$%74.'%!#$#'_H/7#&%'*%\\9#&4/3%!/''-$-$-$-#&#'*6!!.,%ZA%Z",
"r.1%!\x9a(-#3#'4%'9+&#'#7_+$'-#&#'*.(%(*2$!#(2$!E%<}\x0f`x9+'#'%3*.'#7O+!)5$)K<<<<f#/;$-$-$-$-$-$-$-$-$-#,6!\x92\xd1%%$4L'!&$7)#'%&*.(#$O+$K!/;51)#'%&*.(#$O+$K!/;5,)#'%&*.(#$O+$K!/;5()#&#(*z!!%\x0eG\xa2+'5()#&#(*z!!/($-$-$-#,%j&4LL!$$$$$$$$$$$$&$)#(%v9%kGD+'5()#(%\xf8G\xa2+'5$)#1%\x19*%:&9%5_(-#1%q9",
"%Y?+'#(%-\x11+$5')#(%-\x11+&5$)#&#(*z!!/($-$-$-$-#,%\x0a&4L,&!!!$!)#1%U*%:&9%$R+(#(%-\x11+$5()#(%\x0a!*%:&9%BO+&5')#(%\x8dG\xa2+$)#$#'%$*.(n(-K!/;5$)#&#(*z!!%\x0eG\xa2(-K<<<<fJ!/;5$)K!/;#'%'*.(#$_+&#&#(*z!!%-\x11+$K<<<<fj!/;5&)K!/;#'%$*.(#$_+!#&#(*z!!%\x0eG\x87+&K<<<<fJ!/;)#!#;#'\x03`C$(#!%&8$!U)#(%",
"&*/'5$)#'%&*/'5&)#$#'n+!'-#&#'*z!!%!\x11+&#$#'%&*.'?+!)5$)#$#'R+!))#!#$8$3#!#&8$(#!%!8$!)f,&1Gg!%~!4.(Q!$-#&6!..,%74%:&9%'_(-#!%'@!!5&)#(%\x0cj!=&\x11#(K\x0cjJ}d\xa1\x90\x12BC'-#(#,4%\xfb!*#&%L*.1#,0\x19o#(%\x15*#(%-4%>0\x86#(#(I!{C'!#(#(2!\x1e8$3#(6!\x15/7#(6!\x20/3$-$-$-$-$-#$%:&9%&?+!#'%:&9%&?+!#",
",%;D+&)#16!!%\x164%:&9%3R+&#,#1*%&46!!%B4%:&9%;R+&$-#&6!g%&D+!#,#&2$(.1D+!#&6!3.$F+$#&6!;.'F+$#&6!>.,F+$#,%'?+$#'%'?+$#$%'R+$#&6!)+$#1F+!#1/$#&2$!.,/''-$-#'6!!.;%B4%:&9%;n+!#;%#D+!#;%\x04!D+!'-$-#,6!!.$%B4%:&9%;n+!#$%\x01D+!#$%\x04!?+1)#,%&*/,#1%&4.1+!)5$)#'%&*/'#$%&4.$+!))#7%&9F+'#(#(2$38$2#(#(I'!C",
"'#5$)%&/&%!/'#7%&9(-#(#(2$38$Z#(#(I'!C'0#3/'%!/&)#!#'@!&#!#&@!!#!#(I'0C!$#!#(2$Z8!>#!%!@!L5')#7%&9F+&#&0\xd3#(#(2$38$2#(#(I'!C'#+!#!%'@!!5$)#!#3@!&#!%!@!!#!#(I'#C!$#!#(2$28!>#!%&@!L5&)#!%'@!!)#(%~!*Q!)\xdd(&aGg!%04.'Q!#&#&2$3.(%&*8$3$-#!$G%!#&2$!.,#&2$(.3D+!o#&2$a/1$-'-#&#,.$%2*.,8$!$-#$6!!%&9+!#'%3",
"*#1#$%&*6!!.;%B4\x03K:&dK>q#$%$*6!!.>%B4\x03K:&d\\K>q#$%'*6!!.)%B4\x03K:&d\\K>q#$%(*6!!.5%B4\x03K:&d\\K>q#$%,*6!!.+%B4\x03K:&d\\K>q#$%1*6!!.L%B4\x03K:&d\\K>q#$%7*6!!.U%B4\x03K:&d\\K>q#$%3*6!!.0%B4\x03K:&d\\K>q#$%;*6!!.^%B4\x03K:&d\\K>q#$%>*6!!.l%B4\x03K:&d\\K>q#$%)*6!!.m%B4\x03K:&d\\K>q#$%5*6!!.a%B4",
"\x03K:&d\\K>q#$%+*6!!.u%B4\x03K:&d\\K><\x88%<\x12\xb6\xa5(*%!%G0\xae#'2$3.7#'2$5_+!#7#12$3.$_+(#(#12$(#7%'A*2$!D+$)#&#(%$*8$3#(%&*/(#,#3?+!)%!5&)#!#u@!+#!#a@!5#!#m@!)#!#l@!>#!#^@!;#!#0@!3#!#U@!7#!#L@!1#!#+@!,#!#5@!(#!#)@!'#!#>@!$#!#;@!&%&)@!!#'%0*Q!U)#7#$%\x04\xb3J!0\x05&!)\xdd(&1G$-$-#!2$3.7%<<<J&9",
"F+!$-$-$-$-#7%<<<<&9(-#!h&L.(+&%!/$5$)#$%0_(-#&#$0#/(5()#$F(-5()#$%'9/,#$%(_(-#$%59/3'-#(#&#'*.1z!!%\x0eG\xa2*#1%&*z!!%\x0eG\xa2*#1%$*z!!%\x0eG\xa2*#1%'*z!!%\x0eG\xa2*/(#3#'%(*.'?+!)#,F+()#&#'*/''-#(#'z!!%\x0eG\xa2*/(#'%&*/'#,%&4.,+!)5')#&#$*/3%!/$#&/'#(/,'-#'.1#3D+$$G#1%&*#1z!!.'%!\x9a+!o#1%$*#'%vO",
"+!o#1%(%'#'%[RH*).'#14#$*/$#,%&4.,+!))%!/,)#(#,4/()#(#!h&5.'_+!#'#(4/1%!/(%!/,$-$-$-#7%\x99i%'9%&4L$!&$)#1/,5&)#1%\x1c:'9%&i/,)#7%:::!9/3#!2$(/7#!2$!/!'-#(%::'9#,%::'9O(-%&/'#(%&*/(#!#3#72$0^'!F+&5'))%&/'#!#&#$#72$5^1!+&%!/(#1#,4%::'9/&'-#(%::'9.$#&O/'#&#$n+$#(%&*/(#!#3#72$0^'!F+!)5&)#!2$!#&#$#!2$(2",
"$5^1!/')#')\xb6(&1Gg!%04.1Q!%&/($-$-$-$-#!6!g%&D(-#!6!./,5&)#!2$(.'#!6!..,%!#,%uOHD+!$-$-#!6!3F+!#!6!;F+!#!6!>F+!#!6!)F+!#!%5*.&6!!F+!#!6!++!#!\x89$3#&\x16!!K#\xa1`K:::::\x19dK}\xa1\x90\x12B\xa0+!#!2$!/&#'%7R+&#'F+$#&6!!.$%6?/(#$%6D+$#'%&D+$#&6!&.$%6?/(#$%6D+$#'%$D+$#&6!$.$%6?/(#$%6D+$#'%'D+$#&6!'.$",
"%6?/(#$%6D+$#'%(D+$#&6!(.$%6?/(#$%6D+$#'%,D+$#&6!,.$%6?/(#$%6D+$#'%1D+$#&6!1%6?/(5$)%!/(#,%+D(-%!/&5,)#!%L*/$5$)#1%3*%6#&#'0b#12$3%&?/()#!%L*/$%+/'#,%+?+!%!/&#(#$6!!%B?9+&5$)%!/&#,%L4%:&9%7_+&#!6!L%V?+&#!6!U%C?+&#!6!0%\x1c&9%WD#(9F+&#,/')#$#'*%74.!2!!%\x0cjJ}'M#!%'*2!!%\x0cjJ}'MEF/&)#1%0*Q!#&)\x7f(&",
")G#!2$5.'F(-%!U)#'%2P/1#!2$3/'$-'-#'#(*.&%0*6!!%$?(-#&6!!%&9F+$)#1#(%2*.(?+!)%!U)#&%\x00*6!!.'%!#'%uO.;H/3$-#!2$!.>F#!2$(.7FE.$+!#7%74%'O(-%}&/,5&)%$/,$-$-#7%>4L($&&!&)%(%!#7#>*%&46!!%BDH/,5&)%!/,)#1%24%!%B#!6!0H.)#,%!%3#!6!^.,%&9H%!#3%3nHEE/!$-#3%>?+!#&%\x86*6!!+!#!%J!E#!#&%^*%&#;Hh!!%\xcf\xd1!DH/!",
")#(?(-#&%X!*/&%!%}G#$H/'#1#(4%24%2Y/(#7#>*%&4/3'-$-#&%e46!!%$D+!#&%\x8646!!%&9+!#&%&46!!.$%!#$%uO.;H/1#'/$$-#>F+!$-$-$-#7LL'&&&&&&'''$&&!&)%(%!#36!!%BDH/$5$)%!/$5&)%$/$)%!%3#,%&9H%!#1%3nH#$E#)E/$$-#1%>?+!#&6!!+!#$%J!E#$#&%u4%&#;Hh!!%\xcf\xd1!DH/$)#!#$9/!)#&%2*/&#(%&4.(+!))#!)\xac,$7G(qg!%04.7Q!%`\x0f",
"X!6!!%&?(-0\x06)%\x0a}X!2$!F(-%\x0a}X!%G8$!%\x04}X!2$!.(#!9/$#!%\x0bi.3\x03K}\x0f`\x02fkJ<&q/)%\xb8}X!2$!/,$-'-#$#,*I!!.>#)c.;KGc#;K}\x0f`\x02fkJ<&\xbfdK<}\x0f`\x02fkJ<Gd/;'-#;K!\xa0(-#;\x9b/5#;K&\xbf#;d/;#,#5\x88%'i#$*#(9%AP*.'%542$!#!?+&#'%342$!#&?+&5'))#>#>K&\xa1dK<}\x0f`\x02fkJ<Gd\x07(-#$#1%3*.1",
"*#(9/$5&))%\x82}X!2$!F(-#7%3*0e)#!#&0,/1%\xb8}X!2$!.'%\x04}X!2$!.,#!9.$*I!!K<}\x0f`\x02fkJ<Gd.;\x07(-%3/('-#$#(*/$#(%3*/(#'#$#,9.$*I!!K<}\x0f`\x02fkJ<Gd.;\x07+!))#'#;\x9b\x88%'i#$*#,9.$*z!!.(%!\x9a(-#'#'I'!K<}\x0f`\x02fkJ<Gd\x9b\x88%'i.$*6!!/()#$#'*#3@!!#'#$%34#,9*%3*#3@!!%\x82}X!%\x82}X!2$!#(%&948$",
"!%<\x0fX!%<\x0fX!2$!%&*8$!#'#$%AP*.'%(4#18$!#'%34#&8$!#'%54#!8$!)#'%(42$!.!%\\9%<3?(-#!0&/!)%\x0a}X!%\x0a}X!2$!%&*8$!#7%0*Q!#!U)g!%04.!Q!#!#!%U*\x03K<<<<\x0aL`C'!%\x93\x0fJ!#!%\x8c\xe9s!0\x98&!)\xb0(&$G%\x9c7%!#!6!!%B4\x03K:&dK>q#!6!&%B4\x03K:&d\\K>q#!6!$%B4\x03K:&d\\K>q#!6!'%B4\x03K:&d\\K>q#!6!(%B4",
"\x03K:&d\\K>q#!6!,%B4\x03K:&d\\K>q#!6!1%B4\x03K:&d\\K>q#!6!7%B4\x03K:&d\\K>q#!6!3%B4\x03K:&d\\K>q#!6!;%B4\x03K:&d\\K>q#!6!>%B4\x03K:&d\\K>q#!6!)%B4\x03K:&d\\K>q#!6!5%B4\x03K:&d\\K><\x88%<\x12\xb6\xa5(*.!%j\x0f\x8e\xa5'_H.&#&%\xc8'*.&#&%'A2$J\x8f-#!RH.&#&%\x85&*.&#&%'A2$J\x8f-#!RH.&#&%\xb8!*.&#&%'A2$",
"J\x8f-#!RH.&#&%@*.&#&%'A2$J\x8f-#!RH.&#&%\x99*.&#&%'A2$J\x8f-#!RH.&#&%L*.&#&%'A2$J\x8f-#!RH.&#&%7*.&#&%'A2$J\x8f-#!RH.&#&%(*.&#&%'A2$J\x8f-#!RH.&#&%$*.&#&%'A2$J\x8f-#!RH.&#&%&*.&#&%'A2$J\x8f-#!RH.&#&%'A2$J\x8f-#!n*.!(G#!%'A.!%\x10\x8fJ!*%!#!%\xc6\x8fJ!*6!!H,%!))\x1c'&7G$-#$#'O+!#&#'*/($-$-#$#'4.,%&n",
"+!#(6!!%\x93!?+!%$/1%&/>$-#(6!&%\xc14L'$&!&)%G/>5&)#$#'D+&%&/>#(6!!.1%\x93!D(-%&/15&)#,%'O+&#1%#?+&#(6!&%\x93!?+&#(6!$%\xc1?+&%'/1)#'#1*.,#$_+!#,/($-'-#&#(*6!!%B4%:&9%;R+&#$#(%&*.(?+!)#$/()#(#,D+!#(#,4.;%(_+!#$#(R(-#&#(*6!!%\x84!4%:&9%oO+&)#(#,_#$#(_9F(-#,#(#$%\x97\xe4J!04!)#;%'9/7%!/$$-#1#(4#'*%\\n",
"(-#&#,*/,#;%\\9/;'-#$%>P#,#3*.$6!!%B4%:&9*%>P#$%&*6!!%B4%:&9*%>P#$%$*6!!%B4%:&9*%>P#$%'*6!!%B4%:&9*/$#;#3%(*.3?+!)#7F+&)#&#1#3*#'**/''-#$%>P#'6!!%B4%:&9*/$#'%&*/'#7%&4.7+!))#!#(8$3#!#$#>P8$(%&/7)#!#78$!)\xc9(&;Gg!%04.1Q!#$#'%(A*/+#&2$(/7#&2$!/>#$/;$-$-'-#7#;2$(D(-#;2$!/,#7/&#>/3'-#&F+'#36!!/)#,6!!/5",
"#3%&*/3#&%&4/&#,%&*/,#5%#%!#5%s!4%:&9%oOHE%:&9#)%#%!#)%s!4%:&9%oOHE%:&9D+!))#;%0*.;#+?+!)%!/,%&/7%!/3'-#$%(*2$!/&#$2$!/>$G$-$-#,F(-$-#&F(-%&/;5&)#&%&0\x04&.;F+$#;#>#&0\x19o)#3F+$#7#30\x0e&5$)#1#78$3#1#38$(#1#,8$5#3#,4%&n(-#1%(*#,%$%&%&0\x9c&#12$(/3#12$3/7#12$5/,)#,#7*%\x7fJ!=!!#1#,%$*.,8$5$-$-#3#,4#",
"&O(-#1%(*#,#&%&%&0\x9c&#12$3/7#12$5/,5&)#&F+&)#,#7*#>#&0\x19o)#&#,*/,#12$3/7#12$(5$)%&#&0\x91&!)#;/7#&.,)/3#$%0*/$#'%&4.'+!)#!#(@!5#!#,8$3#!#78$(#!#38$!5&)#!%<<<<x8$!#!#;I$3C$()#1%0*Q!)<(&3Gg!%04.1Q!$G$-#'%&9F(-#$6!!.,+&%!5$)#!#$#'%&i#&2$5^1!5&)#&2$5/>'-#$%&*/($-$-$-$-#,%ZA%Zr%!\x11(-#,%:&9.3%<&D+&#",
"3%J&?+'#1#&8$(#1#!8$!#1Kk<<<1C$3#'#7%'A*.$2$!#1#$2$(^'!F+$%&51)#!#(#,%:&9.$#>^1!F(-#$#(*/$5()%&5,)#!#$%'*.(#$h!&.$#>^1!F(-#$#(*/$5')%&5()#7%&*/7#(/$5&)%k<<<1/)#,%&9(-#$2!&/)#$%,*/()%!/3$G#,%$9F(-%!/;#(5&)#(h!!/;#(%$*)/$#,%(9(G#$h!!/3#$%$*,#$)/(#,%39(G#(h!!/7#(%$*,#()/$#,%09(-#'#;%'A*h&(/;)#1#,%#9(G#",
"'#3%'A*h&(,#3)=&L#1#;=&5#1#)8$3#1#&8$(#1#!8$!%&#'#7%'A*.(2$!#1#(2$(^'!+$o#7%&*/7)#$6!!.,+!)%!)#1%0*Q!)\xe6'&1Gg!%04.1Q!#&6!..(%!#(%uOH/'$-$-$-$-$-$G$-#&6!3(-%&#&6!;F+$o%$#&6!>F+$o%'#&6!)F+$o#&6!5+&%(5$)#'/$#(%54L7,,$'$('$)%1%,#&6!+H)/,#'/$$-#(%54L7((!$&'$&)#&#,*%7*6!!%$D+$)#!%'@!!5')%+/$5&)%5/$)$-$-",
"#&6!L%V?+!#&6!U%C?+!#&6!0%\x1c&9%WD+&)#$#'n(-#$F+&#&#$%+*.,*6!!%!/'#$%&?(G$-#$%$D(G%!,#$%&4.(%&9#&#$*/;%!#(%q94/(%!/$'-#'#$#;*.'%5*6!!%B4%:&9%'P*#'%)*6!!%B4%:&9*/'#(#$%$4.$?+!)F+&#$#,*/,%!#$4)/(#1Kd<<<0C$3#1%3*#(%&9%$A*2$!#&#,*%&46!!%B4%:&9P#'*/')#'%>b,%!)6!\xb2}-?+&#!%$@!L#!%}>=!!5$)%!#$#'%\x0a\xdc",
"J!04!)#!%'@!!)#1%0*Q!):'&1Gg!%-*.,Q!$-$-#$.1#&_+!'-#!#1*6!!.7%#4.(%+n%!%&#(A%}\xe7!9HF#7%\xc4!?9+&#&#1%&*.1?+!)#&/15&)#&#1_+!#1#&#&%\x8c\xcfJ!04!)$-#&#14%&n(-#$/75&)#!#1*.(6!!%\x16?(-#$/75&)#$/7$-#(6!&%B4L(!&&!&)#1/($-'-#!#(*6!!%B4%:&9%;R+&#&#(%&*.(?+!)#&/()#(#14/3#1%$*.7/($-#&#7n+!'-#!#(*6!!%#4.;%L",
"R+&%&#;A%}J&9F+&#&#(%&*.(?+!)#&/()#,%5*#!#&#1#'0\xb2&$-$-$-#3%>?(-#,%2*#!#&#(#'0\xb2&#,2$2+(#,2$5F+&5$)#,2$5+&5$)#3%$?+&5$)#&#7n+!#!#7*6!!%#?+!#,2$a.'#,2$0.(_#&#'_9F(-#(#'#&%\x8a\xcfJ!04!)#,%2*.&#!#(*#'#(40\\#,%o*#&%&#,6!\x1e.!%uO.&H#!%!#&H0\x86#,6!oF+&)#$/7)#,%-4Q!#7)\xeb(&;Gg!%#4.(Q!%-/,$-$-$-'-#,",
"F+&#(%&*.1#&#$#'#,%J\x0cJ!*2$!^&!#(6!&.7%'D(-#1#&#$#'#,%\x8a\x0cJ!*2$!^&!#,%3*/,#(6!&.7%'D+&))#(#(I!7C!u#(#(I!$C'0#7%$?+&#!%$@!!5$)#!%$@!!5&)#(6!U/;#&6!./,$G%!#7+!o%!#;%&?+!o%!#,%u4%:&9%\xb8&R+!o#&0\xd3%&M)/$$-#&6!g%&?#&2$(.1#,%!#,%anH%:&9?9.3#&6!3.'%!?EF+!#1%&n+!#&2$!#1*%$46!!.1%\x04!?#1%@4%:&9%\xf1",
"&O9/>)#'#3#'H/5%!/1#'%!?#&6!;.3%!?9#&6!>%!?9/)$-$-$-#,%>4L(!$$&$)#)F+&#'%!#'%1OH/15&)#'%'D#)9F+!#3%'*%!#3%1OH/1)#!#(I'0C!&#!#(I!uC!1#!#1@!\xb9#!#5@!\x86#!#;@!0#!#$@!U#!#>@!L#!#7@!!#!#&I!HC!\xb4#!#&I!eC!\x0b#!#&I!LC!^)#(%#*Q!)\xc6(&&Gg!%~!4.1Q!$-$-$-$-$-$-$-$-$-#&%&4L'&,$!)#1%-4.&#'#(0L#16!-%,D+1#1#1",
"I!DC&8#1#1I!-C'B$-#'6!\x16(-#&#'#(#1%B*0h5&)#1#1I&8C&D#1#1I'BC'-)#1#1I&KC'3#1#12&\xa28$0#16!%/&#16!-%(4L$$1')#1%-4.&#'#(0L#16!-%,D+(#1#1I!DC&8#1#1I!-C'B$-#'6!\x16(-#&#'#(#1%B*0h5&)#1#1I&8C&D#1#1I'BC'-)#1#1I!%C'3#1#1I!DC!+#16!-/&#!%!@!!#&%,D+1#1#&@!u#1#1I'3C!e#1#1I!+C!H#!#1%u*#$^!!51)#1%B*#'#(0\x9b#1",
"2${/&#$#12$WO(-#1K&C$-#1%+8$\x87#1#&#$%+P*8$\x11#,#1%-4%$0S)#!%!@!!#12$B.!F+,#&#!%+P0\x0e&5,)#!#&6!J\xe9%@!&#!%(@!!5()#1#&@!g#1#1I'3C!Q#1#12$08!z#1%g*#,#$^'!.&%:&9%\x16D+$#!#&@!&#!%(@!!5')#!#'#(#,#$^&!5$)#!%!@!!5&)#!%!@!!)#1%~!*Q!)\xe2'&1G#!6!;/$$-$-$G%!#!6!3.,F+!o%!#$F+!o#!6!>F)F+!#!6!..&%!#&%uO.&H",
".'%$O+!#,%,?+!#$%,?+!#!%L*%&#&H.$6!!.1%\x164%:&9%3R+!#$#'*%&46!!%B4%:&9%;R+!#'%,O+&$-#'%,4.,F(-%!/!5&)#,%'9/(%!/&%!/!#'%14%:&9%'_(-#,%\\9/''-#!%>P#&#$*.!%,*6!!%B4%:&9*%>P#!%1*6!!%B4%:&9*%>P#!%7*6!!%B4%:&9*%>P#!%3*6!!%B4%:&9*/!#'#&%(*.&?+!)#(F+&)#&#$*%,*/&'-#!%>P#&6!!%B4%:&9*/!#&%&*/&#(%&4.(+!))#1%>P",
"%#*%\x1c&9#$6!&%B4%:&9*%>P#$6!$%B4%:&9*%>P#$6!'%B4%:&9*%>P#$6!(%B4%:&9*#!4%\x12xR/()#(U)%,#'#'%\x1d\xcfJ!04!)\x9c(&7Gg!%<$4.'Q!%:\x8cs!/,%H/7$-$-#!F(-%H/(%:\x8cs!/!5&)#!2$!(-%\xa7\xa5s!/!%\xc8!/(5&)#!%G8$!#!%34.(#(2$!%&*.18$!#1F+&#!%(*/1)$-$-#&F+!$-#&%34.32$!.,%&D(-#&2$5/7#&2$3/,#&2$(/;#'%f&*#&%0*%\x0a",
"!0\x19o#3%!8$!$-#3%GD+!#&%(4.&#&2$!%&4.&8$!#&+!#3%\x02&0\x0e&)#1F+&#;%<<<<xD+&#'#78$y#'#,8$Z#'#;8$a#'%#*#'%f&*%\x0a!0\x19o#'#(8$0#'#!8$5#'#18$3#1#'%a*#$0[#!#!2$!%&*8$!#(#(2$!%&4.!8$!#!F(-#'%0*0\xaa&)#'%<$*Q!U)#3#,%&48$!%\x9f/7%J\x8cs!/,5&)#'#78$y#'#,8$Z#'#;8$a#'%#*#'%f&*%\x0a!0\x19o#;%<<<<xD+!#'%a*0",
"\xd8&#'#(8$y#'#!8$Z#'#18$a%!/,5&)#'#(8$y#'#!8$Z#'#18$a)#1(-#'%a*0\x80&%!/!)#!#,#!H.&%&#&H#(#7#!H%!#&H0\x17$)!)\xba(&7Gg!%<$4.$Q!%:\x8cs!/(%H/1$-$-#!F(-%H/'%:\x8cs!/!5&)#!2$!(-%\xa7\xa5s!/!%\xc8!/'5&)#!%G8$!#!%34.'#'2$!%&*.,8$!#,F+&#!%(*/,)$-$-#&F+!$-#&%34.72$!.(%&D(-#&2$5/1#&2$3/(#&2$(/3#$%f&*#&%0*%",
"\x0a!0\x19o#7%!8$!$-#7%GD+!#&%(4.&#&2$!%&4.&8$!#&+!#7%\x02&0\x0e&)#,F+&#3%<<<<xD+&#$#18$y#$#(8$Z#$#38$a#$%#*#$%f&*%\x0a!0\x19o#$#'8$0#$#!8$5#$#,8$3#,#$%a*0P#!#!2$!%&*8$!#'#'2$!%&4.!8$!#!F(-#$%0*0\xaa&)#$%<$*Q!U)#7#(%&48$!%\x9f/1%J\x8cs!/(5&)#$#18$y#$#(8$Z#$#38$a#$%#*#$%f&*%\x0a!0\x19o#3%<<<<xD+!#$%a",
"*0\xd8&#$#'8$y#$#!8$Z#$#,8$a%!/(5&)#$#'8$y#$#!8$Z#$#,8$a)#,(-#$%a*0\x80&%!/!)#!#(#!H.&%&#&H#'#1#!H%!#&H0\x17$)!)\x8e'&3G$-#!6!3.'F+!#!6!;.$F+!#!6!>.,F+!#!6!).&(-#!6!5.1F+&#!6!++&#!6!..7%!#7%uO.7H.3%'O+&#'%$?+&#$%$?+&#,%$?+&#&%$?+&#1%$?+&#!%L*%&#7H.!6!!%B?+&#!6!&%\x164%:&9%3R+&#!#3*%&46!!%B4%:&9%>OU)",
"#!%L*%&#!6!..&%uO.1H/!$-$-$-#&%!#1H.&F+!#'%'?+!#$%'?+!#,%(D(-#!#&*%&46!!%B4%:&9%>O+$)%!U)#'%$?+$#$#,?+$#&%(O+$#$%(?+$#!6!!%B?+$#!6!$/$#!6!&.'%\x15?+&#$%\x164%:&9%;_+&#!#&*%&46!!%B4%:&9%>_+&)%&/(5&)#$%\x204%:&9%7_+!#!#&*%&46!!%B4%:&9%;R+!#'%\x20D#'%8DEU)#()\xec'&(Gg!%B4.$Q!#$%!8$3#$K<<<<0C$!#!#&#$0+#",
"$2$3.(%&*/&#$2$(/'$-'-#&%&D(-%!/!#$%!8$35$)#&%&4/!#&#'*%$46!!.,%B4%:&9%>_(-#!/&#,%\x099%s!4%:&9%\x0bR+&))$-#!#(R(-#(/!5&)#$#!8$3#!+!%!/!5&)#!#'*'-#'6!!%;4.(%\x13R+&%&#(A%\xa4<<(9F+&#'%&*/'#!%&4.!+!)%!/!/')#$%5*.(#'#!06%&/&$-#(0{+!$-#$6!\x01%>?+!#$6!o%V?+!#$6!H%C?+!#$6!y%\x1c&9%W?+!#$6!a.!%'?+!#!F+!#",
"$6!u.!F+!#$6!eF+!#!%$R+!#$2$5/'$-#$2$0.!%&n(-#!+&5')#!#'*%$46!!.(%\x04!D+!#(%B4%:&9%;R+&)#!#'*%&46!!%\x04!?+&)#$%5*.!0K+!#!0\x9f/&)#$2$!.!(-#$2$(#!0\x0e&)#$%B*Q!#&)\xc0($+G&qg!%04.+Q!#&2$(/;#&2$!/L$-#&2$3.'%$O+!#'%u_(-#;#'#+%U*0\xa05&)#;#'0\x92&)$-%&%$#'%&i.&#&%$nH\"%\x19M.(A.1%&*.)%$A.>.&03.$F+!#$%",
"(46!!%'9F+!#&F+!#&#$*\x9f!%0AR(-!)'-#&(-#&%&4.&#$*%!@!!5&)))$-#$.7(-%J!#(4/>#'(-#'%'A/$#>\x03/U#;/&'-#&I'!#U\x02\x88.5%&*/,#1#5n+'#7#,%$A*.,#,2$!%&*8$!#&%3*/&#$%34.$+!))#72$!/$$-#7#(%$_(G#1%$9#7%0*/&#1%\x82:::79/5%!/('-#&%54.3#32$!#$*.$8$!#&%34.3#32$!#$*.$8$!#&%(4.3#32$!#$*.$8$!#&#&2$!#$*.$8$!#&%0*/",
"&#5#(%(*.(?+!)F+&#(%&*,%&)%$A*/&'-#&#&2$!#$*.$8$!#&%(*/&#1%&4.1+!))#!#>8$Z#!#)8$a#!#78$0#!#)8$5#!#'8$3#!#;8$(#!#L8$!#+%0*Q!U)%(#>0\x91&!)#,#)%\x0c\x8cs!0\x05&!)j'&+G$-$-#!2$3.(%$_(-#(%U*/1#(%&4/7#!2$(/3#(/''-#(%&4.,#'R+$#'#,n+'#1%U9%$A/;#7%GM%<<<<qE%b9/)#3#,%\x0a:::&9%$A*/>#3#,%$A*.52$!/$#3/&$-'-$-#",
")%0*.)F(-'-#;F+(#;%(4/;#>2$!#>%(*/>#$?+!5$)!)#&2$!#$D+!#&%(*2$!#$D+!#&%3*2$!#$D+!#&%5*2$!#$D+!#&%0*2$!#$D+!#&%a*2$!#$D+!#&%Z*2$!#$D+!#&%y*2$!#$D+!#&%#*2$!#$D+!#&%Q*2$!#$D+!#&%2*2$!#$D+!#&%z*2$!#$D+!#&%B*2$!#$D+!#&%{*2$!#$D+!#&%W*2$!#$D+!#&%\x1e*#&%-4/&2$!#$?+&))#5#5%(*#'#(4%$A0l#!#'%&4.'8$3)#1%U*/1#",
"7%&4/7#,.(%&R+!))U)%!#,#'%k\xd4J!04!)#,#'%f\xd4J!0\x05&!)\xbd'&1G$-$-$-$-$-$-$G$-#!2$5.'#&_(-#'%(A.'#&%(A.&4/(#!2$3.$#'*/'#&#$*/&#!2$(/1#!2$!/,'-#(F(-#'/&5')#&2$(.!#&2$!.$O+;#!#1R+;#(%04/(#&%0*/&#!#$D+!)#$#,*.(6!!/7#$%&*#!D+&#(%&*5$)#&#'#'%\xa8\x03J!04!)'-#&#'D(-#'/&5')#&%(*2$!.!#&2$!.$O+7#!#1R+7#&%",
"0*/&#!#$D+!)#$#,*)/$#$6!!%3A#7E/7#$%&*.$#!#,*.!?+&)'-#&#'D(-%!/(#'/&5')#&%(*2$!.!#&2$!.$O+,#!#1R+,#&%0*/&#!#$D+!)#$#,*/$#!#,*/!)#$6!!%0A/(#!#$%&*.!?+&)'-#&#'D+$#&%(*2$!.!#&2$!.$O+'#!#1R+'#&%0*/&#!#$D+!)#$#,*/!)#!6!!%ZA#(E/()#(#7EU)#$#!#1%\xa9\x03J!04!)\x81'&(Gg!%B4.(Q!$G$-$-#$%&4.'#!2$5.$O(-#&#$_+&%",
"!#!2$3.1#'%(A*.'2$3#'2$(.$*#'2$!#1#&%(A*.&2$3*4%+?+'o#&2$!/&$-#$#!2$(.'R+!#&#$R+!#!2$!/'%!/!#(%!8$2#(K!C'##(K!C'Z#$#'*/1#&#'*/&'-#!%mR/,$-'-#&.'#1D+1#,+1#'6!!.$%B4%:&9%>O+&#'%&*/&#$%#E%\x04!?+!)%\x80!/$)#(%Z*#!*#$@!!#'%&*/&#!%&E/,$-'-#1#&.'D(-#,/!57)#'6!!.$%B4%:&9%>O+&#'%&*/&#$%#E%\x04!?+!)%\x80!/$)",
"#(%Z*#,*#$@!!#'%&*/&#!%$*/!5!)!)#&#$#'%\xad\x7fJ!04!)#'#$%<\x7fJ!0\x05&!)#&#$%f\x7fJ!0\x05&!)#(#(2$28$0#(#(I'#C'3#(#(I'ZC'!#(#!@!a#(%Z*#(%&#!%:&9.!%uO.&H#!%!#&H0\x86#(6!Z)#(%B*Q!%&9)\xf4'&(Gg!%\x0a!4.(Q!#(#'8$($-$-#$#'%m*n+!#'%2*.,#$#$#,RH/1#'/,$-'-$-#&#,*6!!.7%B4%:&9%>O+!#7%\x04!D+!#7%6?+$)#1#,%&*.",
",?+!)#1/,)#(#,8$3#,#'4.'%aO+!#'%2D+!#$#,_(-$-#$#,4%&n+!#&#,*.'6!!%\x01?+!#'6!&%B4%:&9%>O+$)#(#$8$Z#(#&8$a#(#(%3*8$0#(#(%(*.'8$5#(#$8$##(#&8$y#(K\xbc<<<~&C$W#(K<<<<#C$B#(#(%y*8$z#(#(%5*8$2#(#'8$Q#(%$8$w#(#(%W*.&8$]#(#(%Q*.'8$P#(%~!*.,#(%B*.$#(%\x1d!*.10\x0b#!$G#(2$\x07%&D(-#(#(I$\xbbC'\x11#(#(I$\x08C",
"'-#(%$8$w#(#&8$]#(#'8$P#,#$#10\x0b%!#(2$\x07+&o#!#(I'\x11C$5#!#(I'-C$(%&5&)%!)8$!5$)#,#$#$%\x0a\xc0J!04!)#!%!8$!)#(%\x0a!*Q!)\xef'&7G#$#'#&0+$-#&2$3.(F+!#&2$(/7%!/'$-'-$-#'#7*.>6!!.1%;4.$%\x13n%!%&#$A%\xa4<<(9HF(-#7%&4/$#'/,'-$-#$#(*6!!.3%;4.;%\x13R+!%&#;A%\xa4<<(9F+!#$%&4/$#(#,%&*.,?+&51))%q/;#(#,4",
"%$n(-#1%\xa6!?+(#(%$4#,?+(#3%\xcb!?+(%&/15$)#1%\xa6!?(-#1%\xcc?+(#3%.?+(#>%&*6!!%.?+(%\xbf/;%$/15$)#3%\xcb!?+'%&/15&)#(#'%&*.'?+&5'))#(#;*.3#,D+&#,%GM#3*/,#1#7*#'*/''-#'6!!%;4.7%\x13n%!%&#7A%\xa4<<(9HF(-#$#(#1#;***/$%!/''-#$#'*6!!%;4.(%\x13R+'%&#(A%\xa4<<(9F+'#'#,*#'%&4/'+!)5')#'%&*/'#,%&4.,%G?+!)5&",
")#!#&01U)#!%,@!!)\x8c'&7Gg!%04.,Q!$-$-$-$G$-$-$G$-#&h&3.(F(-#&2$!.'#&2$(.3D+1#&#'%&*.$8$!#'6!!.(%ZA%Zr%!\x9a+'#&#'%$*.$8$!#'6!&%\x9f9/1#(%\x199/7#(%\xc4&n(-#7%1A#1E/(%!51)#&#'%'*.$8$!#'6!$%\x9f9#1%1AE/1#(%\x0a&_+&#1#7%5AE5$)#&%!=&3#&2$!/$#&2$(/3%!5()#&#'%(*.$8$!#7%lA%<<\x0a!9#'6!'%\x9f9#1%1AEE).(%::",
"'R+&)%!5&)#&#(%:79%<\x10'E=&3#(%<<\x827*%>i%<\x0cGE/(%&)%!/'#3#$4.$%'Y.3*#$#3%'P?*.$%\x1c:::'n(-%$/'%'#$#$%'nH%&*.7%&A.1%$0\x04&.$+$)#'#10\x91&!)#!%!8$3#!K<<<<#C$!5&)#$#(=&!#,%&8$5#,#$8$3#,#78$(#,%(*#&0\xdb#!#,2$58$3#!#,I$(C$!)#,%0*Q!)\xc0'&1G#!2$B/$#!2$z/($-$-$-$-$-#!6!0%$?+!#!6!^+!#&#$_+&#&#(*.'6!",
"!.,%QD(-#$#&4%$O(-%!U)#'6!&%\x84!4%:&9%oOU)#&%$*.7#$_+!#,%\x82!?+'#'6!&.,%\x84!4%:&9%o_+'%&/1#(#7*6!!%#D+'%\x82!/'#!6!\x0b+'5$)#&#$R+$#$#&4%$O+$#&#(*.'6!&.,%\x84!4%:&9%\x0bR+$#'6!!.'%Q?#'%\x82!?9+$#!6!\x0bF+&5')#&#$%\x7f\xd9J!0\x05&!)%!/1#&#$R+!#$#&4%$O+!#'%\x82!?#'%Q?9+!#,%\xed!?#,%\x84!?9+!$-#&%$*",
".!#$_+!'-#!#(*6!!%#?+&#$#!%&*.!?+!)5&)#!#$_+!#!#(*6!!%B4%:&9%;R+!#&F+&#&#(*%&4z!!.!%!\x9a#!%\x91!4%:&9%\xaa&O9/1)#1U)%&)\xe7'&,Gg!%B4.(Q!#(%#*.,#&#$0L$-$-$-$-$-$-$-$-$-#(6!#%,D+!#(#(I!\x86C&e#(#(I!#C'0$-#&6!\x16(-#,#&#$#(%0*0h5&)#(#(I&eC&\x86#(#(I'0C'#)#(6!#%(4L$&!$)#!%!@!!57)%z/$#(6!/%$4L;$!!!!!!!&",
"!)#&2$#.1%2P/3#&2$y/&%!/$#1%&D/7$G'-#3#$.,D+,#&#7+&o#,%2*/$#&#,*%0*6!!+!)#&#$*%24)/7#&#,*%2*/$#3#,4%24/&#1%&D/,'-#,+'#&F+'#&%24/&#$6!0#$%2*/$+!)5')%\x01/$)#!%(@!!#!#$@!&5')#&+!#(%3*#7%^*%&#76!\x00.&%uO.$H#&%!#$H0\xb9#(6!3+&)#!%`(=&!5&)#(6!;/&#(%&8$Q#(#&@!0#(#(%0*8$##'#(%#*%&0S#!%!@!!)#(%B*Q!)\x82$&$",
"G#$#&4%+Y.(#!2$!#!2$3.'4R(-#!#'#(%(%(0\x9c&#!2$3/')#!#&#$?(G#'#(*#!2$(#'%$A*/''-#'#&6!!%B4\x03K:&dK>q#&%&*6!!%B4\x03K:&d\\K>q#&%$*6!!%B4\x03K:&d\\K>q#&%'*6!!%B4\x03K:&d\\K>q#&%(*6!!%B4\x03K:&d\\K>q#&%,*6!!%B4\x03K:&d\\K>q#&%1*6!!%B4\x03K:&d\\K>q#&%7*6!!%B4\x03K:&d\\K>q#&%3*6!!%B4\x03K:&d\\K>q#&%;*6!",
"!%B4\x03K:&d\\K>q#&%>*6!!%B4\x03K:&d\\K>q#&%)*6!!%B4\x03K:&d\\K>q#&%5*6!!%B4\x03K:&d\\K><\x88%<\x12\xb6\xa5(*8$!#&%+*/&#'%(*/'#(%&4.(+!),#')8$3)\x12'&(G$-#&%0O(-#!/$5&)$-#!#!%!#!4%'9.(*.'_+!#!/$#((-#(/,'-#$%:&@!!#$%&*/$#,%&4.,+!))#(%&4%7O+!'-#$%:&@!!#$%7*%:&@!!#$%1*%:&@!!#$%,*%:&@!!#$%(*%:&@!!#$%'*%",
":&@!!#$%$*%:&@!!#$%&*%:&@!!#$%3*.$#'?+!))#'#&#(4.&%\\9*.$#'R(-'-#'%G8$!#'%(*.'#$O+!))#&%'9/&)$-#$#&#$*.(_+!#&%79.'(-'-#$%:&@!!#$%&*/$#'%&4.'+!))#&%&4%7O+!'-#$%:&@!!#$%7*%:&@!!#$%1*%:&@!!#$%,*%:&@!!#$%(*%:&@!!#$%'*%:&@!!#$%$*%:&@!!#$%&*%:&@!!#$%3*.$#(?+!))#!)\x9e'&,Gg!%#4.'Q!%:\x8cs!/,%H/($-$-#!F(-%H",
"/7%:\x8cs!/!5&)#!2$!(-%\xa7\xa5s!/!%\xc8!/75&)#!%G8$!#!%34.7#72$!%&*.18$!#1F+&#!%(*/1)$-$-$-#&(-#&2$!.(%\x1c:::7n+&%\xa7\xa5s!/,%\xc8!/()#'#78$y#'#!8$Z#'#18$a#1F+&#'%a*0\xec&%!/!5&)#&#(%&*8$!#&%34.(#(2$!%&*.,8$!#,F+$#&%(*/,#1+&#'#(8$y#'#&8$Z#'#,8$a#'%a*0\xca&%!/,)#!#,#!H.&%&#&H#7#(#!H%!#&H0\x17$!)#'",
"#78$0#'#!8$5#'#18$3#'#(8$y#'#&8$Z#'#,8$a#1#,#$0p#&#&2$!%&48$!#(#(2$!%&4.&8$!#&F(-#'%y*0\xaa&)#!#!2$!%&*8$!#7#72$!%&4.!8$!#!F(-#'%0*0\xc2&)#'%#*Q!U)!)\x9e'&,Gg!%#4.'Q!%:\x8cs!/,%H/($-$-#!F(-%H/7%:\x8cs!/!5&)#!2$!(-%\xa7\xa5s!/!%\xc8!/75&)#!%G8$!#!%34.7#72$!%&*.18$!#1F+&#!%(*/1)$-$-$-#&(-#&2$!.(%\x1c:",
"::7n+&%\xa7\xa5s!/,%\xc8!/()#'#78$y#'#!8$Z#'#18$a#1F+&#'%a*0\xec&%!/!5&)#&#(%&*8$!#&%34.(#(2$!%&*.,8$!#,F+$#&%(*/,#1+&#'#(8$y#'#&8$Z#'#,8$a#'%a*0\xca&%!/,)#!#,#!H.&%&#&H#7#(#!H%!#&H0\x17$!)#'#78$0#'#!8$5#'#18$3#'#(8$y#'#&8$Z#'#,8$a#1#,#$0E#&#&2$!%&48$!#(#(2$!%&4.&8$!#&F(-#'%y*0\xaa&)#!#!2$!%&*8$!#7#",
"72$!%&4.!8$!#!F(-#'%0*0\xc2&)#'%#*Q!U)!)\x8f'&(G$-$-#&%<$_(-%\x19/'#&%<<<3O+&5$)$-%\x0ccX!2$!.$%&#&%'iA.(9F(-%\x0ccX!#$#(E8$!#&%\x04&9%\x8edX!*.$/'5&)#&%\x04&9%\x12\x0fX!*.&%f&*/'#&%\x12&*2$!/$)#'#!8$3#$#!8$5#!#'8$5#!#$8$3U)#&%\x86#&%3i\".$4i%&9#$%&AE%\xbeM/')#!K!C$0#!#'8$y#'%$A%\x12\x0fX!*/$$-%&#'A",
".(%\x97cX!2$!9F(-#$#!8$!#!#$8$Z%\x97cX!%\x97cX!2$!#(E8$!5&)$-$-#&#$2$!.(2$(%x9D(-#(/$5&)#&%\x0b#'%&i4%!#'%\x19?HA/''-#(#'%\x99i%(9*.,2$0.$F+$#'%&A/'#$/(#$2$(%x9#&?+!))#$2$3.&#!8$5#$#!8$3#!%!8$Z#!#$8$5#!#&8$3U)#,%0*#!8$!#!#(8$Z)#!#!8$5#!#!8$3):$$,G&q$-$-#&%$O+!$-$-#!I'3.3#!I'!\x08.,F(-%$/'#&%$D+&#!%0",
"*/('-#3#(I'!.3t+$#(%3*/(#&#'%&*.'?+!)5$)%$/'#&%$D+!#!%0*/('-#3#(I'!.3\x06+&#(%3*/(#&#'%&*.'?+!)5&)#&#'?+$)#,F+!#!#&%'A*/$%!/(#&%&i.&%&?(-#&%&9#&%\x1c::\x9f9/7#$%34/&#!/''-#&I'!/3#&#'I'!C'!#'#3C'!#$#(%\x1c:::&M%'A*.1I'!/3#1#'%3*.1I'!C'!#1#3C'!#&%04/&#'%0*/'#7#(%$*.(?+!)F+&)#!#(%'A*.!I'!/3#!#$#(%GM%'A",
"*.!I'!C'!#!#3C'!)U)#!#&%!#&%&E\"%&A%\xbeM#$0>)\xbc'&+Gg!%04.7Q!#$(-#&#$%$A*/0#'#(*/^'-#&.$%(*/&#$2$!/L#'/3'-#7%3*#!#L#36!!%\xb4A.U#U%<<<<(*0\xae#72$5.;#72$3.>R(-#,2$(/)#,2$3.1/($-$-$-$-#1L$'!&)#;#>4/5%!/$5&)#;#>4/5%!/$'-#$#(%&i.+#$*.$#)#$%(A*.$2$(.l#$2$!4.$%!#$#lnH#5OH/$#(#+4.(%&R+!))#$#5#)#$%(A*.(2",
"$(.+#(2$!4.(%!#(#+nHn*/()#,2$!#1D(G#,0\xb3&#,2$(,#))#(%(A*/$#(#1O(-#$%0*#$#1#(4%(A0l)#$#U8$5#$#L8$3#$#;8$(#$#>8$!#,#1%&*8$3)#3%&*.3#^?+!)#&#0?+!))#7%0*Q!)\xc2$&,G$-#&%\xe8:\xf9%0#!#!%0nH.!4_+!#!%0#&%)*%x9#&%)OH.(*%5*03.$F+!#$%34/&$-#!%&4.'#$9F(-#&/!5&)#$%(4.,2$!.1%x9#$#'*%!#!49%34.$#!%!#$#&4%0nH*.!#",
"&4.$4/'#1%'9(-#!#'#!2$(%&9E%$E8$(#!#'*.'#'2$(%&E8$(#,#$#,2$!%&9E%$E8$!#&#$*.'#'2$(%&E8$(#&#$0v5&)#&2$!/&#!#'8$(#!#&#$*8$!)$-#!2$(.&%'9F+!#&%x9.$#(%0*n+!#!#(#&%&9E%$E8$(#!#(*.&#$#(4.(%'E8$(#!#$*.$#$2$(%&E8$(#&#(0v)#!%3*/')#')\xd2$$,G$q$-$-#&2$a.,#$%\xcf\xde\xcb\xf5\x1fP\x03K#\xa1.>#'\x03`.)#&\x89$Z\x02",
"\x88.$R(-#$%&*.'#,_+&#&2$3/,#&2$0.1#'%$A*2$!.'#1#$%$A*2$!.1O+$#'#,R+$#&2$(#1%'A*/7%!/$%!/,#'#14.&/'$-$-$-#&L$$&!)'-#'%&i.3#,*.;#,#7#;%'A*I'!#)\x08H/,#'#34.'%&R+!))#>#(\x03`/>#7#,%'A*I'!#)\x08#&%&?(-'-#&%&i.(#$*.3#$#7#3%'A*I'!#>\x08H/$#&#(4.&%&R+!))#,*/&#$#7#$%'A*I'!#>\x08*/')#!#'#1*8$(#!#&#1*8$!U)#$",
"#,%<\x8cs!0\x05&!)#'#,%f\x8cs!0\x05&!)#1#'#,%k\x8cs!04!)\xc5$&,Gg!%04.3Q!$-$-#$#'_(-#$#'4%'_+&5$)#'#$#$%\x04\x9dJ!04!)#&#'*.(h!!%\xcfj!M#(%$*6!!%\x01ME+!#'%'*.7/($-$-#$#7n+!'-#&#(*6!!%B4%:&9%;R+&#$#(%&*.(?+!)5&)$-#$#(_(-#&#(*/,#$#(?(-#,6!!%hD(-%j\x9dJ!/15')#$#(4/1)#1%'O+$#,h!!%\xe1\x1d!M#,%$*6!!%\xaa",
"!MEF(-%\x85\x9dJ!/15$)#1%,O+$#,2!!%\xe1\x1d\x8c\xac'M#,%(*6!!%\xaa!ME+$%\x0a\x9dJ!/15&)#(#$#$%\x02\x88J!04!)%&/,#(#'4%74%&R+!#12$(#(*/75&)#3%3*#&#$#70\"#32$3%&9/,)#!#78$(#!#,8$!#3%0*Q!)\x12'&7Gg!%04.1Q!#&0\x00#&%!8$Q#1%<$=!+#&2$3/'#&2$a/(#1%$@!U#$#&2$(#'#1%+*%'%$#'#(*%&DH#&%y*.'0\xd6#$#&2$0#&2$a%k\x7f",
"J!%&#'0\xd6#&2$3/'$-$-$-$-$-#&6!Z.(%H?(-#'+&#(%l_+&#!#(@!&#!%$@!!5,)#'F+&)$-#&2$Q.'F+!#&2$#.72$!.,#$2$3.(_+$#$2$(.;#,%'A*2$!%::::'9/$#'%&D+!#7%0*/,#'%&4%::::!9/7'-#,2$!.3#(_+(#$#;#3%'A*2$!%::::'9.3#$#3OH/$#,%0*/,#7%&4.7+!))#!#$8$(#!#'F@!!5')#!%'@!!5$)#,#(%\x04\xb3J!0\x05&!)#3#(%\x04\xb3J!0\x05&!)#&%",
"H@!Z#&%!8$a#&%!8$3#1%0*Q!)c'$,G&qg!%04.&Q!#&%\x04\xe9s!I$!C'3#&%\x0a\xe9s!I$!C'!$-$-$-%`\x0fX!6!!%&4L$!$&)%`\x0fX!%$@!!%\x04}X!2$!.!F+!%<\x0fX!2$!.((-%\xb8}X!2$!.!%3*/'#!I'!KGcK<}\x0f`\x02fkJ<Gd/,'-#,\x07(-'-#'.$%3*/'#!%j!4/!#$I'!K<}\x0f`\x02fkJ<Gd.,K<}\x0f`\x02fkJ<G\xe0+!)#,K<}\x0f`\x02fkJ<Gc/,)#!#",
",\x9b\x88%'i%AP*%(42$!.$%`3_(-#$0!)#,K&\xbf#,d/,#(%&4.(+!)%\x04}X!2$!/!)#!#!%5P%m*%x9.'*%;*.$F+!%\xb8}X!2$!#'4#$0\x0e&)%\x0a}X!%!8$!%\xb8}X!#&I'!C$!%\x82}X!#&I'3C$!%`\x0fX!%&@!!#&%0*Q!U)%<\xa6s!%\xf2!%J\xa6s!0\x98&!)\x1d$$,G&q#&%$A%'E\x03#$\x03K#\xa1`/>#!2$!.&#!2$3.$4%&n(-#!#$%$%(%(0\x9c&#!2$3/$#!2$",
"!/&)#!#$%$*.,8$3#!2$(.7#$%$A*#>C$!$-$-#&#,4#(O(-#!#,#(%(%(0\x9c&#!2$(/7#!2$3/,5&)#(F+&)#(%'9/&#(%&4%'_(-#(%\x1e9/3#7#,%$A*/('-#'#1*.;6!!/$#(%(*#;%&*6!!8$!#(%3*#;%$*6!!8$!#(#$8$!#(%5*#;%'*6!!8$!#(%0*/(#3#1%(*.1?+!)#,#1*/,#&F+&)#&#,*#'#1*/(#7#,%$A*/$'-#$#(6!!8$!#(%&*/(#$%(*/$#&%&4.&+!)/,)#!#,8$3)\xb1$",
"&;G$-$-$-#&2$5.(#$%&*O(-5&)#$#(4%&*/1#&2$3.5#$%(A*.>/&$-$-$-$-$-'-#,#1*F+&#$#,*#(_+$#&%3*/3#&%(*#&2$!/7#&%0*/&#,%&*/,2$!.;#32$!.3*#7#>2$3.)*4#'O+!)#$#,*.&%&4/15()#(%&4/1#(F+&#$#(_+$%!/,#(/&#5#1%(A*.72$(.;#72$3.3*#72$!.7#>2$3.)*4#'_+'5()#(#$#$#(OH#(%<\x7fJ!0\x05&!)#1%!%<\x7fJ!0\x05&!)#$#(%f\x7fJ!0\x05",
"&!)#(#1n+&#$#(_+$#3#;*#7#)*4#'D/,)#!#&8$(#!#,8$!U)#1#(%<\x7fJ!0\x05&!)#$#(%f\x7fJ!0\x05&!)\x84$&1G#&2$(/,#&2$!/$#&h&3/&'-$-$-#&%::'9(-%!/'5&)#$#,D+&#$z!!.&%!\x9a(-#$%&*/$#&%:&9/&%!/'5&)#$6!&%\x9f9/(#&%\x199/'#&%\x09n(-#'%1A#(E/&#$%$*/$%!/'5&)#$6!$%\x9f9#(%1AE/($G#&%bO(-#(#'%5AE/&#$%'*5&)#'%lA%<<\x0a",
"!9#$6!'%\x9f9#(%1AEE/&#$%(*)/$#&%::'n(-%!/'5&)#&%:79%<\x10GE/'#&%<<\x827*%>i%<\x0cGE/&)#!2$3.(#!2$!D(-#!#(#,#$4.1%'Y.7%$%&#'H*#1#7%'P?*%$%$0\x9c&)#!#(%&*8$3#!2$(#(%&A*#&=&!#'/&5&)))\xaf'&,G$-#!6!3.(%(R+!#(F+!#!6!;.&F+!#!6!>.,F+!#&%$R+!#,%(R+!$-$-$-#(#!6!..$%!#$%uO.$H.'n(-#'#(4.'%:&9#&O+&#'#&4.'%:&9#",
",O+$#!%L*%&#$H.!#(*/'#&%&D+'%!/$#'6!!%\x82&9%BD+'5()%\xb1\xa5s!%m%\xb8\xcfJ!0\x98&!)%\xb1\xa5s!%m%`\xc3J!0\x98&!)%!#,#'%:&9%\x92\xc3J!04!)#&#'*/&$-$-$-$-#(%&4L($&'!')$-$-$-#!6!!%\x164L$!&,)#!6!&%VD+&5()#!6!&%B?+')%&/$$-#,%&4L$(!')#&6!!%\x82&9%BD+'5$)#!6!!%\x82&9%B?+&)%!/$#,%(?+&$-$-#&6!!%\x164L$!&')",
"#&6!&%VDU)#&6!&%BDU)%!U)#$)`'&(G$-$-$-#&%<$_(-#!2$Z/'$-$-#!#!2$5.&D(-#!%a%0#!2$a.&H*2$!.$+&%!/&5$)#!2$3.$#&8$5#&#$8$35&)#!%a*#!%0*#&H/('-#(/,#$.&%a*#&%0*#&2$a.$H/(#&%a%0#$H*2$!.$+!)#,%!8$!)#'F+$$-#!2$y.$%$A%\x12\x0fX!*.(2$!#!?(-#'2$0#!D+&#'#&8$a#&+'5()#(#&8$!#&F+(5$)#'#&8$0#&+&5$)#!2$5.$#!2$3.!?(-#!",
"#$8$5#$#!8$3U)%\x0ccX!%\x0ccX!2$!%q#&%'i\x1a98$!U)#&#'8$Z#!2$0.$(-#&#$8$0#$#&8$Z)#!2$a.!F+!#&#!8$a#!#&8$ZU)U)%\x97cX!%\x97cX!2$!%q#$\x1a98$!)\xc6$&7G$-$-$-#!6!3.'F+!#!6!;(-#!6!>F+&#!6!)F+$)#!6!./$5$)#!6!./$%&/&5&)#!6!./$#'%'4%:&9%,O.&+!#$%u4%:&9%\x81&O+!%!/&#'%$?+!#!6!L%\x1c&9%BD/&)#!2$!/($G%!#!2$(.",
",%$O+!o%!#(#,*%$46!!.7%\x04!D+!o%!#7%B4%:&9%>O+!o%&#(6!!%B?+!o%!#'F+!o%!#!6!;F+!o%!#!6!>F+!o%!#!6!)+!o#!h&3#!%>*6!!%0AE%\x0f\x90(D)/!#&F#$%;?E(G%!,#,F(-#!U)#(#,*%&46!!%\x04!D#!E)%&9)\x81$$;G&qg!%#4.$Q!$-#&6!\x00%>D(-#$%\xe7\x0cJ!6!!@!a#$%J\x0cJ!h!!=&l#$#&I!^.)C!u#$#&6!\x0b@!\x99$-$-$-#)\x88.&%B4%:&9",
"%;R+!#$6!e.'%B4%:&9%;R+!#$6!\x13%B4.(%:&9%;R+!#$6!Z%B4.,%:&9%;R+!#$6!\x0b%B4.1%:&9%;R+!#$6!o%B4.7%:&9%;R+!#$6!H%B4.3%:&9%;R+!#$6!y%B4.;%:&9%;R+!#$6!\x99%B4.>%:&9%>O+&)#$%!@!(5&)#$#'#,*#7*#;*#&#(*#1*#3*#>*%'P*%\xc2!*%:&9%>b6!\xb2}-@!\xb4#$%(*#$%l*%+0\x86)#!#$I!>C!1#!#$I!(C!!5&)#!%!@!!)#$%#*Q!)f'&$G#!",
"#&*/$$-$-#!2$(.'%&9+!#'%$9F+&#!2$!.'#&*/&#!#'4.!%JcX!2$!D(-#$2$(.'%'9%'?+&#$#'%q98$(#!#&%&E8$(%\x10cX!#&8$!#$#&8$!5$)#!#'0\xcd)$-$-$-#$2$(.'%$9F(-#$%\x8acX!2$!D+$#$%JcX!2$!D+'#$#'%x9.$0\xcd#!#&#$*.&%&E8$(#!#&*#&8$!#!%JcX!2$!?+&%\x10cX!#&8$!U)#$#'%q98$(#!#&%&E8$(#!#&*#&8$!)#!#&0\xe0U)%\x8acX!#!8$!%\x9e",
"cX!%\x9ecX!2$!#&*.&8$!#!#&%&E8$(#!%JcX!2$!?+&%\x10cX!%!8$!%JcX!%!8$!U)#!%\x10cX!2$!#&*.&%&E8$(%JcX!#!8$!%\x10cX!#&8$!#!#&*#&8$!))\xda$$&\\$Gg!%04.(Q!#&2$!.1#$#'07%!/$#&2$(.'#'2$!%&*.7%!#7#'2$(OH.'8$!$-#'+!%H/'#&2$3/&#16!Z.7%H?(-%H#7#12$3H/')#(%3*#1#&0\xab#(6!3%'D+!#'%HD(-#12$Q/$#(#1%y*8$5#(#&8$3$-$-",
"$-#$L$$&!)%&/&'-#(%3*#,#&0u/,#&%&*.&#$?+!))#(%3*#,#$0u/,)#!#,V'3%7/$5&)%I/&$-$-$-$-$-$-$-$-$-%,#'%l4#'%^nH%:&9%&4L3!&$'7(,13)%\x99/&57)%B/&51)%h/&5,)%\xdf/&5()%\xb4/&5')%!/&5$)%&/&5&)#'6!J\xe9%/&)#!#&@!&%(/$)#!#$@!!#(%0*Q!)\x98$$7G&q#&2$a/7#!2$a/3#&2$3.1(-#1%$A/,#&2$(/$#!2$3.'%'A/(%<<<<(%!#1#7*%&DH#",
"3E\x03/;'-#$2$!/1#!2$!#'D(-#!0\x8f&)#$%(*/$#!#'%&*.'8$3#!2$(#(*#1%\xcf\xde\xcb\xf5\x1fP\x03K#\xa1#;`C'!#(%3*/(#,%(4.,+!))#7(-#7%$A/,#&2$0/$#!2$3.'%'A/(#3%<<<<xE\x03/;'-#$2$!/&#!2$!#'D(-#!0\x8f&)#$%(*/$#!#'%&*.'8$3#!2$(#(*#&%\xcf\xde\xcb\xf5\x1fP\x03K#\xa1#;`C'!#(%3*/(#,%(4.,+!))#!2$a.&#!2$5D(-#!%5*0",
"\x8f&)#!#&%&*8$a#!2$0#&%'A*\x1b!!!!!!\x0a\x9fV'!)j$$3G&qg!%04.(Q!#$%\xb6\x171O(-$-#$F+!#!%{*/>#!%\xa8!*/1#&2$\xa8&%$*/''-#$%&4/&%$/7#'%$*.;/3$-$-$-#'h&!.,%\x1c:'4L$$!&)#&%(O+'#$%,4/&#'%>*/3#'I&$/)%&/75&)#&#,O+$#,\x03/)#&#,4/&#;#,%&A*/3%!/7)#!#!2$A%&*.$%!#$#!2$xOH.$8$A#(#)C'3#(#;8$(#(#78$!#1#!#(07#!6",
"!]/'#!%H@!]#!#!2$w#'%H?*8$w#$F(-#10\x00#!#!6!b#!2$\x08%!?E@!b#>#10|#!%H@!]#!%!8$v#!%!8$\x08)#3/'#&.$+!))#(%0*Q!U)%!#$%k\x171%\xba\x97J!04!)f'&1G$-#'.(#$_+!'-#&#(*6!!%B4%:&9%;R+&#$#(%&*.(?+!)#$/()$-#(#'4%'4%$R(-5&)#'%0*/;#'%'*/(#$#'4%'4/1'-$-#$#(n(-%!/35&)#7#&#(*6!!.3%B4%:&9%>O*/7)$-#$#(O+!#1%$O+!#&#",
"(*.'%&*6!!%\x84!4%:&9%\x0bR+!%&/,#'6!!.'%QD+$#'%\x82!D+$)#(%&*/'$-$-$-#3%#4L\xcd!&&!!&&&&&!&&!!!&&&&&&&&&&!&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&!!&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&)#'#;O+&%!/,5')%!/,#3%B4%:&9%;R+$#7%$R+$#'#;_+$)#1%&4/1#'/(5!)!)#!#(8$(#!#,8$!)s$&(Gg!%#4.$Q!$-$-$-#!6!3F+!#!6!;F+!#!6!>+!#!h&",
"3%`3?+!#!2$!/&#!2$(.'%7n(-#'F+$%&/(#&6!!%6D+'#'%&D+$#&6!&%6D+'#'%$D+$#&6!$%6D+'#'%'D+$#&6!'%6D+'#'%(D+$#&6!(%6D+'#'%,D+$#&6!,%6D+'#'%1D+$#&6!1%6D+'5$)#$%6#&#'0b%&/(#$2$!%&?+&5$)#!2$(.&F+&#!2$!#&*%&46!!%\x04!?+&)%!/(#!6!.%3?+!#$%\x0cj!=&e#$#!I&LC&Z#$%3*#$%e*%>0\x86#$6!3/()#$%#*Q!#(%&9)}'&'Gg!%-*.1Q!#",
"1%y*#$#'#(#,0.#12$y/(#12$#/,#12$Q/'#&%\x80!*0\x8d&#&#'8$v#&#,8$\xbb#&%<<<<x%\x0f<<<x#(%<<<<xD.&H8$\x06$-#&(-%!/'%<3/&5&)#16!2/$#1%!8$z#1%W*.&0'8$(#&#1%z*8$!#12$\x1e/&$G$-#12$W.7(-#1%0*.3#$%$A.$2$\x8e\xe5%8$(#3#$2$\x81\xca%8$!#1#&8${#1#78$B#1%3*#12$0#12$a0}$#12$5/$#12$3%&9F(-#1%{*.7%\xef\xb3J!%'08#$0",
"\xbc$#1#,#'0}$#12$(/$#12$!%&?+$)#&%`3_(-#&0!)#$/&)%&5&)#7%J\xb3J!%,08#$0\xbc$%!)/'#(F+!#,#(0\x0e&)#!#&8$(#!#'8$!#1%-4Q!)\x96$&'G$-$-#$#'_(-#$#'4%'R+&5$)#'#$#$%\x92\x9dJ!04!)#&#'*.(6!!%V?+!#(6!&%C?+!#(6!'%\x01?+!#(6!$%\x1c&9%W?+!#'%'O+!#(%'4.(h!!%\xcfj!M#(%$*6!!%\x01ME+!$-#'%(*.(#$_+!'-#&#(*6!!%B4%:&",
"9%;R+&#$#(%&*.(?+!)#$/()#(%&*.,/'$-#$#,n+!'-#&#'*6!!%B4%:&9%;R+&#$#'%&*.'?+!)#$/')#$#(n+!#&#(*6!!%hD#'#,R9/1)#!#'8$(#!#18$!)X$&>G#&2$5/(#&2$3/3#&2$!/1#&2$(/;$-'-#1.,#;D+&#&#,%2*.18$!%!/$#,%\x00*6!!.'%!#'%uO.>H/7$-#(2$!.)F+!#(2$(.'F+!#'%74%'O(-%}&/$5&)%$/$$-$-#'%>4L($&&!&)%(%!#'#)*%&46!!%BDH/$5&)%!/$",
")%!%3#(6!^%&9H%!#7%3nH#$E%!%B#(6!0HE/$$-#7%>?+!#,%\x86*6!!+!#$%J!E#$#,%^*%&#>Hh!!%\xcf\xd1!DH/$)#$#36!!9+!)#!#1%24.&I!#C!##!#&I!ZC!Z#!#&I!0C!0#!#&I!3C!3#!#&I!!C!!U)#!%$@!!)\xcf$&3G#&#$%'A*/>#!2$3/''-#&2$!/3$-$-#&2$(.$#!2$!#'4R(-#!#'#$%$%$0\x9c&#!2$3/'5&)#$F+&)#$%'9/,#!2$(/;%!/(#$%&4%'_(-#$%\\9/1#;#'",
"%&A*/$'-#$#(#3*.76!!=&!#$%$*#7%&*6!!=&!#$%(*#7%$*6!!=&!#$%1*#7%'*6!!=&!#$%3*/$#1#(%(*.(?+!)#'#(*/'#,F+&)#'#,*#(#3*/$#;#'%&A*/''-#'#$6!!=&!#$%&*/$#'%$*/'#,%&4.,+!)/')#!#'8$3#&%3*.&#>?+!))\xba$&,G$-#!2$5.$#&R(-#!2$3#&%(A*.,6!5/1#!2$!/'#,2$(.$/&$-#$#!2$(.!_+!'-#&#'*6!!%#?+&#!#&%&*.&?+!)#!/&)$-#1+!#$#,2",
"$!.$4%(_+!#!#$n+$#$#'*6!!%B4%:&9%>_+!%!/$#!#&R(-#&#'*6!!/$)#$%ZA%Zr%!\x9a(-#$%\x84!4%:&9%\x0bR+&)%!/$#!#&%&*.&R(-#&#'*6!!/$)#$%ZA%Zr%!\x11#$%\x84!4%:&9%oOE/()#(U)#&#$%\x81\x03J!0\x05&!)#$#!%\x82\x03J!0\x05&!)\xa4$&&Gg!%#4.(Q!$-$-$-#!#$n(-#&#$R+&#!#&n+$#(#!8$3#(#&8$5#(#(%5*\x03K<<<<~L`C'Z#(#(%3*\x03K",
"<<<<~L`C'0%\x12}J!#(%0*#'0\x98&!)#(#!8$3#(#$8$5#(#(%5*\x03K<<<<~L`C'Z#(#(%3*\x03K<<<<~L`C'0%\xe6}J!#(%0*#'0\x98&!)#(#&8$3#(#$8$5#(#(%5*\x03K<<<<~L`C'Z5&)#(#&8$3#(#$8$5#(#(%5*\x03K<<<<~L`C'Z)#(#(%3*\x03K<<<<~L`C'0%\x0c\x0fJ!#(%0*#'0\x98&!)\xe2$&$Gg!%~!4.'Q!#'%5*#&%{*0\x1b#'K<<<<<&C${#'#&2$\x118$B#'#&",
"I$-C$2#'%!8$\x1e#'%\x85\xb3J!I$!C$-#'%\x0a\xb3J!I$!C$\x11#&2$!.$(-#&2$(#$0\x0e&)#&2$5.$(-#&2$0#$%(A0\x0e&)#&2$Z.$(-#&2$y#$%2P0\x0e&)#&2$Q.$(-#&2$2#$%+P0\x0e&)#&2$\x87.$(-#&2$\x07#$%$A0\x0e&)#&2$\x06.$(-#&2$\xbb#$%$A0\x0e&)#!%\x80!*0\x8d&#!%}<<<x8$\x06#!%\xa9!*#'%5*%\x8a!0\x19o#!%!8$\x8a&#!K<<<<J!C$\x9e",
"&#!%H@!\x10&#!K(C$\x0c&#!K!C$\x8e&#!K<<<<J!C$k&#'%~!*Q!)\xc0$$,G&qg!%#4.$Q!$G$-#&6!!%&D(-#&%&*0C+&)#!2$3/'%05&)#$#&I!1C!u#$#&I!&C'0#&%&*/,#!2$3.'%LP/(#!2$(/&$-'-#(F+&#&I!&#&%1*/1#(%L4/(#&%L*/&#$I'0c#1I!!#$I!uc`K!\xa0+!)%05&)#$#,I!!C'!#$#,I!,C!,#!6!0).&%:&9.(%0?.,#!2$!#'4R(-#!#'#,%&%L0\x9c&#!2$3/')#!",
"#(%0?(G#!2$(#'%LP*.(#&@!!#(#$I'!C!&#(#$I!,C!1#'%&*,#')8$3#$%#*Q!)\xb6$&(Gg!%#4.1Q!$-#&F(-%:\x8cs!/&%H/!5&)#&2$!(-%\xa7\xa5s!/&%\xc8!/!5&)#&%G8$!#&%34.3#32$!%&*.78$!#7(-#1#38$y#1#&8$Z#1#&%(*.78$a#1%3*#7#$#'#(#,0\x14#12$5/7#12$3/;#,(-#(#,0\x0e&)#'(-#$#'0\x0e&)#&#&2$!%&*8$!#3#32$!%&4.&8$!#&F(-#1%y*0\xaa",
"&)#!#;%&9.&8$3#!#7%!#&H8$(#!%!#7#&H8$!#1%#*Q!U)!)#,(-#(#,0\x0e&)#'(-#$#'0\x0e&)#&#!0\x17$!)\x8a$&$Gg!%~!4.(Q!#(%5*#&%{*0\x1b#(K<<<<<&C${#(#&2$\x118$B#(#&I$-C$2#(%!8$\x1e#(%\x85\xb3J!I$!C$-#(%\x0a\xb3J!I$!C$\x11#&2$!.'(-#&2$(#'0\x0e&)#&2$5.'(-#&2$0#'%(A0\x0e&)#&2$Z.'(-#&2$y#'%2P0\x0e&)#&2$Q.'(-#&2$2#",
"'%+P0\x0e&)#&2$\x87.'(-#&2$\x07#'%$A0\x0e&)#&2$\x06.'(-#&2$\xbb#'%$A0\x0e&)#!%\x80!*.&0\x8d&#&#(%5*%\x8a!0\x19o#!#$8$\x05&#!K!C$J&#!K<<<<J!C$\x10&#!%H@!\x97&#!K(C$\x7f&#!K!C$\xad&#!K<<<<J!C$\xba&#(%~!*Q!)\x96$&,G$-$-$-#$#$%'*%\\9.(D(-#'%34/3%!/(5&)#'#(#$4.(#'#(OH/(#'(-#&%:&9/1%&/7'-#$#,*6!!#1D+(#(#,",
"%&*.,?+!))#(#'%34.3R+&)#&%:&9%}\x0f`3P/,'-%<\x0f`3#$#(*.72$!#,M.14#1E%<\x0f`3#7%(*2$!#,M.14#1E9%<}\x0f`x9%<}\x0f`x?+&#(%3*.(#3n+!))#'#(?(-#&%:&9/,%&/7'-#,#$#(*6!!D(-#(/,5')#'#(%&*.(?+!))%!/7)#!#,8$(#!#78$!)\xd1&&3G#!%&*/(#!6!!.,%(D(-#(6!!U)#!6!7/1#!6!1/7$-#!6!(.&%BD#!6!,.3%BD9F(-#!6!;/$#!6!3/'5&)#!6",
"!;/$#!6!3/'#7%B?+!#1%B?+!#'%B?+!#$%B?+!%eU)$-#&#3?+!#&#7?+!#&#1?+!#&#'?+!#&#$?+!#!6!>#&?+!#!6!)#&?+!#!6!5#&?+!%eU)#(0CF(-%uU)#,#,%!?4%l*)\x03$$;G&qg!%#4.'Q!#$%\xb6\x171O(-$-#$F+!#&2$\xa8&%$*/(#!2$\x1b#!2$P.1%'A*/7#!2$\x11/)'-#$%&4/&%$/3#(%$*.>/;$-$-$-#(h&!.,%\x1c:'4L$$!&)#&%(O+'#$%,4/&#(%>*/;#(I&$/5",
"%&/35&)#&#,O+$#,\x03/5#&#,4/&#>#,%&A*/;%!/3)#'#5C'3#'#>8$(#'#38$!#1#)O(-#'%0*#'0y#7#'\xc1'Z\x1b!!!!!!\x0a\x9f#'2$0HV'!)#!#1%&*.18$P#7%3*/7#;/(#&.$+!))#'%#*Q!U)%!#$%k\x171%\xba\x97J!04!)\xf8$&,Gg!%-*.(Q!#(#&8$Z#(#'8$y#(#$I'!C'3#(#$I'3C'0#(%Q*#&#(%3*0\x9b#(2$2/,$-#(2$z.1%+P%\x97\xf6$#1%\xa1oO.3H.&F+!#",
"(#,8$W#(K&C$B#(%+8$\x1e#'#(%B*%$0S#&%+D+!#&%+4/7#,%+*/$%G/&'-#(%$%!#&H8${#(%\x8a\xe4J!%&#&H8$B#(%+8$\x1e#(#$8$W#'#(%B*%$0S#&%&4/&#$%+*/$#7%+4.7+!))#!#3(G%!,#!#1%`o48$(%&)@!!#(2$Q.!(-#,#!%+P0\x0e&)#(%-4Q!)\xf8$&,Gg!%-*.(Q!#(#&8$Z#(#'8$y#(#$I'!C'3#(#$I'3C'0#(%Q*#&#(%3*0q#(2$2/,$-#(2$z.1%+P%\x97\xf6$#1",
"%\xa1oO.3H.&F+!#(#,8$W#(K&C$B#(%+8$\x1e#'#(%B*%$0S#&%+D+!#&%+4/7#,%+*/$%G/&'-#(%$%!#&H8${#(%\x8a\xe4J!%&#&H8$B#(%+8$\x1e#(#$8$W#'#(%B*%$0S#&%&4/&#$%+*/$#7%+4.7+!))#!#3(G%!,#!#1%`o48$(%&)@!!#(2$Q.!(-#,#!%+P0\x0e&)#(%-4Q!)d$&7Gg!%04.'Q!%>/$#!2$!.(/!#(%\x857_(-'-#'%1*#$*.,%(4#!.1#!%fX!Y.!%fX!P4.7%::'9%",
"\x1d!Y.3%&Ah!\xa8j%=!!#,%$4#7#3%\x1d!P4%::'9%&Ah!\xa8j%=!!#$%(4/$#1%:\x7f\xd1(R+!))#!%;R(-#$%$4.$#'%1**#!#!%::'9%\x1d!Y.!%\x1d!P4%::'9%&Ah!\xa8j%=!!)%!#(#!HF(-#$%&4.$#'%1**#!%&A6!\xe8j%@!!)#&#'%1*#$*%>#$40I#'%0*Q!)\xb3$$(G&qg!%B4.$Q!#&2$!%<<<<xD(-#&2$5#$%!8$z#$K<<<<0C$Q2$!.'2$!/($-#'2$(.'%&9(-$-#'%&",
"i.'F+!#$%Q*%!#'0\xb0&#$2$z/,#'F+!#$2$2#,*#(#'0\x83$)#$#'#,*8$z5&)#$%Q*%\x02\xbds!#(#'0@o)#$#$2$z.'8$##$#$I$Q.1C'Z#&#'8$3#&#1C$!)#&2$3/'#&%!8$3#&I$!/1#&K<<<<0C$!#$#'8$0#$#1C'3%5%(0\x04&.&F(-%(%50\x8d$!)#&#$2$08$3#&#$I'3C$!#!%\x82\xbds!8$(#!#&8$!#$%B*Q!)\x91&&'G$-$-#!6!3.&F+!#!6!;.$F+!#&%(?+!#$%(?+!#!",
"6!..&%!#&%uO.&H.$%3O+&#!%L*%&#&H.!6!7.&%\x80!D+!#!6!!%B4%:&9%>P#!6!&%B4%:&9*%>P#!6!$%B4%:&9*%>P#!6!'%B4%:&9*.$%\x857O+!#!6!(%B4%:&9%>P#!6!,%B4%:&9*%>P#!6!1%B4%:&9*%>P#&%B4%:&9*.!%\x970_+!#!#$4%\x8b&O/')#'U)%7#$%\xad\xc3J!0\x05&!)\xaf$&1G#!2$3.(/$$G%&#&%<&O+!o%$#&%<0O+!o%'%(#&%<<(OH).1#!2$!#(4R(G#!#(",
"#10\xb0&#!2$3,#$)#!2$(*/$$-#&%<&_(-#&%\x9f9%<GE/,#&%1i/'#&%<0O(-#$#,@!&#$#'%J&E@!!5$)#&%5i/7#'%\x9f9%<GE/'#&%::'n(-#$#,@!$#$#'@!&#$#7%j&E@!!5$)#$#,@!'#$#'@!$#$#7%\x9f9%<GE@!&#$#&%li%bE@!!5&)#$#&@!!)#!#(#1*8$3%!)\xc3$&(Gg!%~!4.$Q!#$%Z*#!0d&%&/'$-$-$-#$6!Z%&D(-#$#$I!oC!U#$#$6!.@!\x13#$#$6!\x0b@!L#!0C.",
"(F+$#(6!1.'%>_+'%;#'4.,#(6!7.(_+&%\xb1\xa5s!%m%k\x8fJ!0\x98&!)%!/'5&)#$%&8$\x87#$%&8$\x1b#$%j\x0cJ!8$-#$%&8${#$%j\x0cJ!8$B#$%&8$Q#$%j\x0cJ!8$##$#$%\x13*8$\x11#$#(8$z#$#,#(48$\x1e#$#!%'*.!8$Z#$#'8$y#$#!#'*.!8$2#$#!#(*8$W#&#$%Z*%70S%\x16/')#$%~!*Q!#'U)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)\x7f$&$Gg!%B4.'Q!#'%#",
"*.(#&#$0L$-$-#'6!#%,D+!#'#'I!\x86C&e#'#'I!#C'0$-#&6!\x16(-#(#&#$#'%0*0h5&)#'#'I&eC&\x86#'#'I'0C'#)#'#'I&.C'!#'#'2&\xdf8$3#'6!//$$-$-$-$-#'6!#%(4L$!(&)#$%)4%,O+&#$%^D+&5')#&2$#%&R+$%+%&0\x04&.&F+&#&#$@!!#&#'I'!C!&#&#'2$38!;#!%&8$3#!#&8$(#!%&8$!5')#!%!8$3#!K<<<<0C$!5$)%&%+0\x8d$!)#!#&2$y#&2$#0a)#'%B*Q",
"!)\xde&$,G$q#&%&i#&*.'(-'-$-$G#&#'%&4.'R(-#!I'!/7#!#!#'%'A*.$I'!C'!#$#7C'!%!5&)#'#&4).,%&A.(%&E.$#&#'#&#'OH.1_+!'-#(%$*.(#1O(-#$#!#$%'A*I'!#!#(%'A*I'!\x08*/$)#!#,%'A*.,I'!.7#!#$%'A*.(I'!.3\x18+&#(#7\xbe$!#,#3\xbe$!#,#3K#\x02\xbe$(#(#7K#\x02\xbe$(#$.,%&A.(%&E.$#1O+!))#'+!)))\x90$&,Gg!%#4.(%!8$Z#(K!C'",
"0#(K!C'3#&#$*/7'-#'%mR/1$-$-'-#&.$#7D+$#1+$#$6!!.,%B4%:&9%>O+&#$%&*/&#,%#E%\x04!?+!)%\x80!/,)#(%3*#'*#,@!!#$%&*/&#'%&E/1$-'-#7#&.$D(-#1/'5')#$6!!.,%B4%:&9%>O+&#$%&*/&#,%#E%\x04!?+!)%\x80!/,)#(%3*#1*#,@!!#$%&*/&#'%$*/'5&))#!#(2$Z8!0#!#(I'0C!3#!#(I'3C!!#!#'@!a)c$&,Gg!%04.(Q!#&2$5#&2$(*/'#$%$?(-#&2$a#'",
"*/')$-#'%!\x11+!%&/,#'(-%&/1#'%&0\x04&.,F+&)#&#$%'A*/1%!/$#(%!8$5#(#,8$3#(#'8$('-#&2$!/7$-$-#&%(*2$!.'#(2$(#$4R(-#(%(*#$#'%&%&0\x9c&#(2$3/,#(2$5/$5&)#'F+&)#$#,*#7#'0\x19o)#(#$#'*.$8$5#&%3*.&#1?+!)#!#(2$58$3#!#(I$(C$!#(%0*Q!U)#1#'0\x91&!)\xb0$&(Gg!%04.,Q!#,%(*#&#$0;%,#,2$5.(#(%,_H/&#,2$3/'$-$-#(F(-%&",
"/$5&)#&%+P.1%&0\x04&.$F+&#$#'I!1C!,#$#'I!&C!!$-#(%&D+!#$#'I!aC!l#$#'I!UC!+#(%$D+!#$#'I!.C!\x19#$#'I!\x99C!o#(%'D+!#$#'I!BC!z#$#'I!\xc1C!\xb9#(%(D+!#$#'I!\xbeC!V#$#'I!VC!{)#&/1)#!#18$3#!#$8$(#!#&8$!#,2$(.!(-#'#!%LP0\x0e&)#,%0*Q!U)%&#10\x91&!)\xc2$&7Gg!%04.3Q!#&2$y/1$-#&2$#.;(-#;%5P/>%'/7#$%:&9/)#1/,'",
"-$-#,6!!#)?+!#,%3*2$!#(?+!#,%(*2$!#'?+!%'/$5')#,%5*/,#7%&*/7#>%54.>+!))#&2$Z#;D(-g!%04.,Q!#,%(*#&%Z*.1%(#12$!%&A.7#7%(nH.7%(%50\x83&#,2$(%&D(-#,2$3#,2$50\x91&!)#,2$3/>#1#78$!#1#>8$(#,%0*Q!#&2$y/1)#&#;%&*8$##1#;%5P*.,#(8$3#,#'8$(#,#$@!!#3%!=&5#3#'8$(#3#'#(*8$3#&2$a/'#&%5*#3%(*0\xdb#&2$a#'4/7)#!#78$(#",
"!#$@!!#3%0*Q!)\xac$&'Gg!%04.(Q!$-$-$-#&6!..'%+?+!#&6!L%V?+!#&6!U%C?+!#&6!0%\x1c&9%W?+!%'/,$-#&6!gL(!''$')#&2$(%L?+$#(%\x01#&2$!%L0b5$)%'/,$-#&6!gL(!$$&$)#&2$(.$%&#'%&*#'%u_H%:&9?+&#&2$!/'$-#$%7n(-#'/&#$/1'-#&6!!%\x01D+$#&%&*/&#1%&4.1+!)5')#(%3*%\x01#'#$0b#(2$3%&?+$)#$#'*%&46!!%\x04!D+&)%$/,)#!#,@!!#",
"(%0*Q!)\x04&&(G$-$-$-$-$-$-$-#$6!..,%;4%:&9%1R+!#$0K+!$-#$6!3.1F+!#$6!;.7F+!#$6!>.3F+!#$6!)+!#3%(?+!#$6!L%B?+!#1%\x1c&9%$?+!#$#,*%+*6!!%B4%:&9%;R+!#7%'4%:&9%$O+&)#'%:&9L'$$&')#'%:&9L$'($)#(%:&9+&)#!%!@!L5')#!%$@!!U)#!%&@!L5&)#!%$@!L#!#&@!&#!%&@!!U)#!#&@!&#!%&@!!)\xba$&$Gg!%#4.$Q!%&#&%L*.(#&6!..,%u_H",
"/'$-$-$-$-$-$-#,%+4L1$&'''!')#$%l*#(%+0\x86#$6!l+&5$)#(6!!%B?+&#&%U*/')#'6!!%V?+!#'6!&%C?+!#'6!$%\x1c&9%W?+!#'2!!%\xee\xd2\x1d}'D+&#$%l*#'%+0\x86%&/&%!/'#$6!l(-#$#$I!aC'!#$#$2!y8$3#$6!m/'%!/&)#!#'@!&#!#&@!!#!#$I'!C!$#!#$2$38!>#!%!@!L5$)#!%'@!!5&)#!%$@!L#!%}3=!!)#$%#*Q!)\xea&$$G&q#!#&h!!%\xee\xd2!M#&",
"%$*6!!%WME(G%!,#!#&I!'.(C!&g!%04.$#&6!).'@!3#$#&6!'%B4%:&9#&6!(%B4%:&9%&A*#&6!,%B4%:&9%'P*#&6!1%B4%:&9%$A*#&6!7%B4%:&9%,P*#&6!3%B4%:&9%1P*#&6!;%B4%:&9%7P*#&6!>%B4%:&9%'A*#'%B4%:&9%;P*%::'9%)b6!<}-@!;#!#$h&3=!;#$#(C'!%&)@!!)\x96$&,G#&%'A/$$-$-#&%::::&R+!#$%\x04:::7R+!$G#$F(-%3/(%!5&)%3/'#$%30\x04&.(F",
"+&#&)/,#&%::::!R+&$-#&F(-%3/'5&)%3/1#$%30\x04&.'F+$)#!%H@!]#!%!8$v#!K<<<<J!C$\x06#!K(C$\x07#!K!C$\x11#!#'8$\x1b#!#&8$-#!%!8$\x1e#!#(8$W#!#,8${#!%!=&B#!K&C$2#!K!C$##!K<<<<0C$Z#!K(C$0#!K!C$3#!K<<<<0C$!#!%!@!b#!K!C$wU)#'#$0\x91&!)#1#$0\x91&!)f$&(Gg!%~!4.$Q!$-$-#!0C.'(G#'6!1.(%>_+&%;#(4.,#'6!7.'O+$#$%&8",
"$\x87#$%&8$\x1b#$%j\x0cJ!8$-#$%&8${#$%j\x0cJ!8$B#$%&8$Q#$%j\x0cJ!8$##$%&8$a#$%j\x0cJ!8$0#$%'8$5#$#!8$3#$#!%5*8$\x11#$#'8$z#$#,#'48$\x1e#$#!%'*.!8$Z#$#(8$y#$#!#(*.!8$2#$#!#'*8$W#&#$%3*%;0S%\x16,%&)#$%~!*Q!U)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)\xd1&&'G$-$-$-#!%(4.,2$!.(%x9.1%(%3#",
"(%'9.(H#&*_(-#(%!#&%\xb9*.(#1OH+&$-#$%;_(-#$#'0\x08.$+&%!U)#!#'0\xdfU)#'#&#&#'RH.'(-#$#!#'0\x83$)#,2$!.'%x9.,#&%(%3#'%'9.&H*O+$#&%!#(#,OH+'#!0\xb4#$U)%\x02\xcbs!%\x10\xcbs!0:&!)%\x05\xcbs!%\x04\xcbs!0:&!)%\x02\xcbs!%\x10\xcbs!0:&!)%\x05\xcbs!%\x04\xcbs!0:&!)\x98&&'G$-%\x86%!#&%J\xa7(_H.$#$%m*.$#$%$A",
"2$f\xbc-#&RH.$#$%;*.$#$%$A2$f\xbc-#&RH.$#$%,*.$#$%$A2$f\xbc-#&RH.$#$%$*.$#$%$A2$f\xbc-#&RH.$#$%&*.$#$%$A2$f\xbc-#&RH.$#$%&*.$#$%$A2$f\xbc-#&RH.$#$%$A2$f\xbc-#&n*.(F+!#&#(%$A%\x90\xbcJ!*2$!4.&%;R+!#&%BE/$%&/')#!#$@!&#!#'@!!)\xff&&(G$-$-$-$-#&6!.%>?+'#&0K.(F(-#&6!3.,F+(#&6!;.1F+(#&6!>.7F+(#&6!)+(#7%(?",
"+(#&6!L%B?+(#,%\x1c&9%$?+(#&6!\x13%B4%:&9%;R+(#1%'4%:&9%&R+()#$%:&9L3$!&&&&&'&)#'%:&9.&%'R+!#&%$D+!5$)#!%$@!!U)$-#(+!5&)#!%&@!L#!%}l=!!U)#!%'@!!)\xed&&(Gg!%-*.$Q!$-$-#!0C.'(G#'6!1.(%>_+&%;#(4.,#'6!7.'O+$#$%&8$\x1e#$%&8$z#$%\x97\x9dJ!8$2#$%&8$a#$%\xfa\xe4J!8$0#$%'8$5#$%'8$(#$%f\x9dJ!8$!#$#!8$3#$#!%5*",
"8$W#$#'8$Q#$#,#'48${#$#!%'*.!8$Z#$#(8$y#$#!#(*.!8$##$#!#'*8$B#&#$%30S%\x16,%&)#$%-4Q!U)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)X&&(G#!2$!.&(-#!2$(#&%'A0\x0e&)#!2$5.&(-#!2$0#&%$A0\x0e&)#!2$y.&(-#!2$##&%'A0\x0e&)#!2$z/&#!2$B.'(-#&/$'-#$2$!.((-#$%(*2$!#(%(A0\x0e&)#$%Z*/$#'%&4.'+!))#!2",
"$2.$(-#&#$%ZP0\x0e&)$-#!2$W.&F+!#&%'A.$#&*%^*.&F+!#!2${#$4%34#&0\x0e&))\x82&&'Gg!%04.$Q!#&%\xb6\x171O(-$-$-$-$-#!2$\x06.(%\x0f<<<x?(-#!2$\xa8&%$*/'%$#(%<<<<xM#(%!\x9aH%&4L$$'&)%\x7f\x97J!%\xdf%\x80\x97J!0\xd1&!)#$#!%\xa9!*8$(#!#'#&#$%(*%\x85\x97J!0z5$)#$#!%\xa9!*8$3#$#!%k&*8$(#!#'#&#$%(*%\x82\x97J!0",
"z5&)#$#!%\x80!*8$5#$#!%\x8a&*8$3#$#!%\xba&*8$(#!#'#&#$%(*%f\xb3J!0z)#$%0*Q!U)%!#&%k\x171%\xad\xb3J!04!)\x8a&&'G$-$-#&6!.%>?+!#&6!L%V?+!#&6!U%C?+!#&6!0%\x1c&9%W?+!#&6!3.(%'?+!#(F+!#&6!;.(F+!#&6!>F+!#(%$R+!#&2$!/,$-#&2$(.(%&n(-#(+&5')#(#,*%$46!!.1%\x04!D+!#1%B4%:&9%;R+&)#(#,*%&46!!%\x04!?+&)#!%'@!!U)#",
"!%&#&#$#'0}&)\xbd&$(G&qg!%#4.'Q!#&2$!%<<<<xD(-#&2$5#'%!8$y#'K<<<<0C$a2$!.$2$!/,$-#$2$(.$%&9(-$-#$%&i.$F+!#'%a*%!#$0\xb0&#'2$y/(#$F+!#'2$Z#(*#,#$0\x83$)#'#$#(*8$y5&)#'%a*%\x02\xbds!#,#$0@o)#'#'2$y.$8$0#'#'I$a.1C'3#&#$8$3#&#1C$!)#!%\x82\xbds!8$(#!#&8$!#'%#*Q!)\xdd&&'Gg!%#4.,Q!$-$-$-$-#$#'R(-#&#'*6!!%B",
"4%:&9%>O+&)#!%!8$!5&)#,%5*.7#&#$#'%!#(0Z#,#7%!0^#,2$!%&D(-#,2$Z.&F+$#,2$(%&4.$#&_+'#,2$a.&#$%(A*2$(/$%&/1#&2$!/')#!#$8$3#!#'8$(#!#18$!)#,%#*Q!U)%!%!%\xa8\x7fJ!0\x05&!)#$#&%\xa9\x7fJ!0\x05&!)\xe2&&&G$-#!2$!.&%\x0f<<<xD+!$G$-$-%$#&%<<<<xM#&%!\x9aHL$'&!)#!0\xbc&#!2$\x1b.&(-#!2$\x11#&%$A0\x0e&)#!2$\x07.",
"&(-#!2$\x08#&%$A0\x0e&)#!2$v.&F+$%\x1d!5&)#!%(*0\xbc&#!2$\x11.&(-#!2$\x87#&%$A0\x0e&)#!2$\x08.&(-#!2$\x06#&%$A0\x0e&)#!2$].&F+&%\x85!)#!*2$!#&%(A0\x0e&))\x84$&'Gg!%B4.,Q!%\x04cX!%\x04cX!2$!.1%&*8$!$-$-$-$-$-$G%!#1%!\x11+!o%&%\xb8cX!6!!+!o%\xb8cX!%&@!!%\x0acX!%\x0acX!2$!%&*8$!%$)%:&9L'&(!()%\x1dcX!2$",
"!.1%!\x11+!#1#1%&*.7\xa2+&%\x1dcX!#78$!#,%\x1dcX!8$y#,%\x85cX!8$Z%\x85cX!2$!(-#,%0*#!#&2$a^!!#,#(@!6#,#'@!z#,#$8$2#,#,I'0C$#%\x85cX!2$!#,%#*%\x81cX!2$!2$a^!!)#,%Z*2$(.!#!2$!.!%&48$!#!%!\x87(-%\xc8\xa9s!%\xe8!%\x04\xa9s!0\x98&!)%\xb8cX!%!@!!#'+$)!)%k\xbds!%y%\x9e\xbds!0\xd1&!)!)#,%3*#!#&2$Z^!!!)'!!)\xc3",
"&&&Gg!%04.,Q!$-#&(-#,%(*#&#'#(#$2$0^&!$-#,2$(.$#,2$5.&n(-#,2$3/'5&)#$%$A/$#,2$3/(#&F(-%(/'#(#$0\x0e&5&)#(#$%(#&%$A.$0\xa1&.'F+$)#!#&8$(#!#'8$!#,%0*Q!U)#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)%(#$0\x91&!)\xa1&&&Gg!%04.'Q!#$#&#$*.&R(-%!%!0\x91&!)#'%(*#!2$!.$#!2$(%3#&#$%&A.$#&#$RH.&#&%3nH.&0\x8b&#'2$(%&D(-#'",
"2$3#'2$50\x91&!)#'2$3/$#!#&8$!#!#$8$(#'%0*Q!)\xb0&$(G$q#&(-#&%&?(-#!#&%'A*/(#!%3.'*/$'-#$I'!.1#$%34I'!.7\x08(-#'/&$G'-#!#&*.,#7C'!#!#&%3D+&o#&%34/&#1#,%04I'!.7\x08+!)#!#&*)#1C'!)#'%3*/'#$%3*.$#(?+!))U)!)\x88&$$G&q%&/1%(/,$-#(\x03#$\x03q.7K#\x02K!\xa0(-%!/$5&)#7\x88.$%<<<<x#'4R(-%!/$5&)$-$-$G#&2$!.,(",
"-#&2$(#(#,P#'#$0\xa1&5&)#$F(-#'/,5$)#$#'0\x04&).,+!#!#'8$(5&)#!#,8$(%!/1)%3/,)#!#,*#$8$!#!#18$!)\x9d&&'Gg!%#4.$Q!#$#&8$0#$#!I!,C!,#$#!I!!C'!$-$-#$0C.!(G#!6!1.'%>_+&%;#'4.(#!6!7.!O+$#$#(#!48$y#$#$%'E#'*#!*8$Z#&#$%Z*%&0S%\x16,%&)#$%#*Q!U)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)\\&$G%",
"&/,%(/($-#'%::::7R(-%!/'5&)$-$-$G#&(-#$#&%&#'0\xa1&5&)#'F(-%&/(5$)#'%&0\x04&).(+!#!%&8$(5&)#!#(8$(%!/,)%3/()#!#(*#'8$!#!#,8$!)\x9d&&'Gg!%04.$Q!#!F(-%:\x8cs!%H0\x17$!)#!2$!(-%\xa7\xa5s!%\xc8!0\x17$!)#!%G8$!#!%34.'#'2$!%&*.(8$!#((-#$#'8$5#$#!8$3#$#!%(*.(8$(#(#&0\xce&#!#!2$!%&*8$!#'#'2$!%&4.!8$!#!F(-#$",
"%5*0\xaa&)#$%0*Q!U)!)\xa4&&'Gg!%04.$Q!#!0C.!(G$-#!h&(.!%\x96$n(-#!%'A.!2$\x0a\xb3%/'#!2$\xb8\xb3%.!%&0\x04&.(+&%&#!0\x91&!)#!%\xa7$%\x0c\x8fJ!0\x05&!)#(#'#!0\x19/'#$%!=&5#$#!#'*8$3#$#'8$(#&#$%(*0\xdb#'#!0\x0e&%\x16,%&)#$%0*Q!)\x03&&'G$-$-#!2$5.$#&R(-#!2$(/(#!2$3#&%(A*.'2$(.$#'2$!.'O+&#$#(R+&$-#$#'4%",
"1n+!$-#!2$!#'*.$6!!%B4L>&((((((((!()#$6!&%C?+'#$6!$%\x1c&9%W?+')%!U)#&#$%\xba\x03J!0\x05&!)#'#$#(%\x7f\x03J!04!)#!#&%&*0*)\xdd&&&G%\x7f\xc2s!6!!/!%\x7f\xc2s!%&@!!$-#!%&?(-%\xa9&%(0\x04&.!F+&#!%\x7f\xc2s!8$\x80&#!%\x0f<<<x8$]#!%!=&v#!K&C$\x06#!K!C$\x07#!K<<<<0C$\x11#!K(C$-#!K!C$W#!K<<<<0C$B#!K(C$2#!K",
"!C$##!K<<<<#C$Z#!K(C$0#!K!C$3#!K}<<<0C$!#!%3*U)%\xe3\xe4J!%\xaf&%\x90\x97J!0\x98&!)%(%\xa9&0\x8d$!)\xac&&&G$-$-$-#$%:&9%&4L(!&$$&)#'%:&9.$%'R+!#$%$D/(5&)%&/()$-#&6!g%$D+!#&0{#(9+!#!%'@!!U)#!%}(=!!#!#&6!L%V?#&6!U%C?E#&6!.%u4%:&9%\xd2&OE#&6!0%\x1c&9%W?E@!L)\x9c&&$Gg!%#4.$Q!#$#&8$0#$#!I!,C!,#$#!I!!C'!$",
"-$-#$0C.!(G#!6!1.'%>_+&#!6!7.!%;#'4R+$#$#!8$y#$#$%'E#'*8$Z#&#$%Z*%&0S%\x16,%&)#$%#*Q!U)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)\x17&&&Gg!%04.,Q!#$#&#$*.&R(-%!%!0\x91&!)#,%(*#!#&#!2$!%&A.$#&#$RH.&%3%(#(%&DH.$#&#$RH.&#'#(0\x83&#,2$(%&D(-#,2$3#,2$50\x91&!)#,2$3/$#!#&8$!#!#$8$(#,%0*Q!)",
"\x7f&&$Gg!%#4.,Q!#&2$(/1#&2$!/&#,#$8$0#,#(8$a#,#'I'!C'!#,#'I'3C'3#&#$#,07#,%Z*#&#10\xab%!/&$-$-$-$-#,6!Z%&4L'&$'!)#!#,2$y8$(%1/&5$)#!%!@!&%,/&5&)#!#,6!\x0b6!J\xe9%@!&%(/&)#!#&@!!#,%#*Q!)\x96&&$Gg!%#4.$Q!#$#&8$0#$#!I!,C!,#$#!I!!C'!$-$-#$0C.!(G#!6!1.'%>_+&#!6!7%;#'4R+$#$#'8$y#$#$%'E8$Z#&#$%Z*%&0S%\x16",
",%&)#$%#*Q!U)%\xb1\xa5s!%m%f\x8fJ!0\x98&!)%\xb1\xa5s!%m%k\x8fJ!0\x98&!)'!!)\x0f&$$G'q#'%3_(-#!#!#'%'i.'%,A.(*#!#'%WP.,*#'0\xd0&/!#&#&#(*#&#,*#'0\xd0&/&#$#$#(*#$#,*#'0\xd0&/$)#!#$#&#!I'!.1#&I'!.7\x08.!#7#$I'!.3\x08MH#!#1#3\x08MH)\xaf&&&Gg!%04.,Q!#&F(-#(%`3_(-#(0!)#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%",
"3*#&#'#(#$2$0^&!#!#,2$3.$%$D.&8$3#!#,2$5.'%!#&H8$(#!%!#'%<3#$%&9H#&H8$!#,%0*Q!)\xe1&&$G%J\xe3s!/$%$/'$-$-$-$-$-$-%,#&09%:&9.&%l4#&%^nH%:&9%&4L,!&$'(,)%\xe7\xe3s!/$%7/'5()%\xe2\xe3s!/$%L/'5')%\xca\xe3s!/$%)/'5$)%\xd1\xe3s!/$%)/'5&)#&%$A.&2$\x04\xec%/$#&2$\x0c\xec%/')#!#'8$3#!#$8$(#!%$@!!)\x0f&&&Gg!%0",
"4.,Q!#&F(-#(%`3_(-#(0!)#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#,2$5/&#!#,2$3.$8$3#!#&%!#$%&9.$H8$(#!%!#&#$H8$!#,%0*Q!)\xeb&&'Gg!%04.&Q!#!2$!.$2$(.'%&9(-#$2$!/$#&#'%&i8$(#&#$8$!#&%\x90\xc4s!#!2$(#!2$3.!6!3#!6!;0f&!)#&%<<<<x8$!#&#!8$5#&%\x8e\xc4s!#!2$(#!2$3.!6!3#!6!;0f&!)[&&G#$%&9(-$-$-#",
"$%&i.$#!2$!#!2$3.'4R(-#!#'#$0\xb0&#!2$3/'5&)#$F+&)#$F+!#!2$(#'*#&#$0\x83$)#!#$#'*8$3%!U)#!%\x1d\xc4s!#&#$0@)`&&&Gg!%04.(Q!#&2$!.,#$#'07#(%3*#,#&2$(0\xab%!/&$-$-$-$-#(6!3%&4L'&$'!)#!#(2$58$(%1/&5$)#!%!@!&%,/&5&)#!#(6!;6!J\xe9%@!&%(/&)#!#&@!!#(%0*Q!)r&&Gg!%04.,Q!#&F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)",
"#,%3*#&#'#(#$2$0^&!#,2$5/&#!#,2$3.$8$3#!#&%!#$%&9.$H8$(#!%!#&#$H8$!#,%0*Q!)A&&Gg!%04.,Q!#&F(-#(%`3_(-#(0!)#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#,2$5/&#!#,2$3.$8$(#!#&%!#$%&9H8$!#,%0*Q!)N&&G#!0\xdc&#!2${.&(-#!2$W#&%'A0\x0e&)#!2$-.&(-#!2$\x1b#&%'A0\x0e&)#!2$\x87.&(-#!2$\x07#&%$A0\x0e&)",
"#!2$\x06.&(-#!2$\xbb#&%$A0\x0e&))S&&Gg!%#4.$Q!#$%u*#!0d&$G#$6!u%&D(-#$#$I!\x13C!5#$#$6!\x19@!a#$#$6!e@!)#$%>8$(#$#$%)*8$!#&#$%&0S%\x165&)%!)#$%#*Q!)[&&Gg!%04.,Q!#&F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#!#,6!3.&8$3#!#,2$5%!#&H8$(#!%!#,6!;#&H8$!#,%0*Q!)\"&'Gg!%04.&Q!#&%(*#!2$!.$#!2$(",
"%3#$%&A.$#$%3nH.$0\x8b&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3/'#!#$8$!#!#'8$(#&%0*Q!)\xcd&&G#!2$!.&(-#!2$(#&0\x0e&)#!2$5.&(-#!2$0#&%(A0\x0e&)#!2$Z.&(-#!2$y#&%2P0\x0e&)#!2$Q.&(-#!2$2#&%+P0\x0e&))\x0d&&Gg!%04.(Q!#&F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#(%3*#&#'#$2$0^$!#!#(6!3.&8$3#!#(2$5%!#&H8$(#!%!#(6!;#&H",
"8$!#(%0*Q!)P&&Gg!%<&4.$Q!#$%(*#!0`&#$#&8$\\#$%!8$x%\x02&%(0\x04&.!F(-%(%\x02&0\x8d$!)#!%!8$3#!K}<<<0C$!#!%5*#$%(*%\x82!0\x19o#$%<&*Q!#!%3*)'!!)'!!)'!!)]&'Gg!%04.&Q!#&%(*#!%(#!2$!%&A.$#$%(nH.$%(%00\x83&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3/'#!#$8$!#!#'8$(#&%0*Q!)]&'Gg!%04.&Q!#&%(*#!%(#!2$!%&A.$#$%(nH.$%(",
"%(0\x83&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3/'#!#$8$!#!#'8$(#&%0*Q!)]&'Gg!%04.&Q!#&%(*#!%(#!2$!%&A.$#$%(nH.$%3%30\x83&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3/'#!#$8$!#!#'8$(#&%0*Q!)]&'Gg!%04.&Q!#&%(*#!%(#!2$!%&A.$#$%(nH.$%&%20\x83&#&2$(%&D(-#&2$3#&2$50\x91&!)#&2$3/'#!#$8$!#!#'8$(#&%0*Q!)\"&&Gg!%04.,Q!#&F(-#'",
"%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#,%3*#&#'#(#$2$0^&!#,2$5/&#!#,2$3.$8$(#!#&%!#$%&9H8$!#,%0*Q!)N&&Gg!%04.(Q!#&F(-#'%`3_(-#'0!)%~\xa6s!%\x150\x17$!)#(%3*#&#'#$2$0^$!#(2$5/&#!#(2$3.$8$(#!#&%!#$%&9H8$!#(%0*Q!)A&$G#!2$!%<<<<x?(-#&2$!#!2$(#!2$3#&2$(2$5^1!U)#&2$(/'#&2$!/&#!2$52$!.$2$!/!#$2$(.$%&9(-#&#!#$%&i",
"#'2$5^1!U)#&#'#!#$0@)\x09&$Gg!%04.$Q!$-#!(-#!%34.!#!2$!%&4.'8$!#$#!8$5$-#'F(-#$%5*0\xaa&5&)#&F+$)#$%0*Q!U)0\x90$!)%J\x8cs!%\x9f0\x17$!)\x09&$Gg!%04.$Q!$-#!(-#!%34.!#!2$!%&4.'8$!#$#!8$5$-#'F(-#$%5*0\xc2&5&)#&F+$)#$%0*Q!U)0\x90$!)%J\x8cs!%\x9f0\x17$!)]&&Gg!%04.'Q!#&F(-%~\xa6s!%\x150\x17$!)#'%3*#&#$2$0",
"^!!#'2$5/&#!#'2$3.$8$3#!#&%!#$%&9.$H8$(#!%!#&#$H8$!#'%0*Q!)\x94&$G$-#!%(42$!.$%x9.'%(%3#$%'9.$H#&*_(-#$%!#'#&%\xb9*RH+&#!0\xb4U)%\x02\xcbs!%\x10\xcbs!0:&!)%\x05\xcbs!%\x04\xcbs!0:&!)\x0d&&G%I/$$-$-$-$-$-$-%,#&09%:&9.&%l4#&%^nH%:&9%&4L,!&$'(,)%\x99/$5()%B/$5')%h/$5$)%\xdf/$5&)#&6!J\xe9%/$)#!%'@!!#!#$",
"@!&)_!$-#&6!.%)4%:&9%(R+!#&6!L%V?+!#&6!U%C?+!#&6!0%\x1c&9%W?+!#!%!@!L#!%}$=!!U)#!%'@!!)\xd3&&Gg!%B4.$Q!#$#&8$Z#$#!I!,C!+#$#!I!!C'3#$%+8$z#$%;8$Q#$%\x8a~s!8$##$#$%3*8$2#&#$%#*%$0S#$%B*Q!%\x16)\xd3&&Gg!%B4.$Q!#$#&8$Z#$#!I!,C!+#$#!I!!C'3#$%+8$z#$%&8$Q#$%\xb3\xc8s!8$##$#$%3*8$2#&#$%#*%$0S#$%B*Q!%\x16)\x08",
"&&G$-$-#!2$!#!2$3.'4#$O(-#!#'#$0\xb0&#!2$3/'5&)#$F+&)#$F+!#!2$(#'*#&#$0\x83$)#!#$#'*8$3%!)R&&Gg!%#4.'Q!#'%a*#&#$0\xbf#'%1*.&#'2$Z.$#'2$y0\x86#!#&0\x0d#'2$a.!(-#$#!0\x0e&)#'%#*Q!)\xd6&&G#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7R(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%G?(-#!6!A(G%!,#!2$P%;R)U)!)\x08&&Gg!%#4.$",
"Q!#$#&8$5#$#!8$3#$#$%5*\x03K<<<<~L`C'Z#$#$%3*\x03K<<<<~L`C'0%~\xafJ!#$%0*%\x0a\xd9J!0\x98&!)\xe0&&Gg!%#4.'Q!#'#&8$5#'#!8$3#'#'%3*\x03K<<<<~L`C'Z#'#'%5*\x03K<<<<~L`C'0%J}J!#'%0*#$0\x98&!)O&&G%'/($-#&6!.%>?+!$-#$%:&9%&?+!#'%:&9.$%'R+!#$%$?+&)%$%'#&0\x9fH/()#!#(@!!)\x08&&Gg!%#4.,Q!#&2$!/&#,#$8$Z#,#(8$y",
"#,#'I'!C'3#,#'I'3C'0#!#&2$!#&2$(#$#,%3*#(0\xbe#,%#*Q!)'!!)\x95&'G$-#$F+!'-#!6!!.(#&6!!.,D(-#!%&*/!#&%&*/&#$%&4.$+&5$))#(#,4/')#')n&&Gg!%#4.$Q!#$#&8$0#$#!I!,C!,#$#!I!!C'!#$%&8$y#$#$%5*8$Z#&#$%Z*%&0S#$%#*Q!%\x16)\xa2!#!F(-#(%`3_(-#(0!)#'%`3_(-#'0!)#$%`3_(-#$0!)%~\xa6s!%\x150\x17$!)#!#$#'#(#&2$0^&!)\x9a",
"!#&0\x1aF(-#!%'@!!U)$-$-$-$-#$%:&9L$&!$)#!%'@!!U)#&0N+&)#!%$@!!U)#!%&@!L#!%}1=!!)\xa2&&Gg!%#4.$Q!#$#&8$0#$#!I!,C!,#$#!I!!C'!#$%'8$y#$#$8$Z#&#$%Z*%&0S#$%#*Q!%\x16)\xa2!$-$-$-$-#$%:&9L'&&!$)#'%:&9+&)%'/$#&6!.%u4%:&9%\xde&R+&#&0\xbbF+&)%$/$)#!#$@!!)F!$-#$%:&9%&?+!$-$-#'%:&9%$4L$&!$)#&6!.%3?+&)#!%$@!L#!",
"%}1=!!U)#!%'@!!)D!#!F(-%:\x8cs!%H0\x17$!)#!2$!(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%GD(-!)#!%!8$!#!2$~&%$*)\x87&&G#&6!&/$#&6!!%(D(-#!#$6!J\xe9%@!&#!%(@!!U)#!#$@!&#!#&I!$C!$#!#&2!>8!>#!%3@!!)F&&Gg!%#4.,Q!#,#$8$Z#,#(8$y#,#'I'!C'3#,#'I'3C'0#!#&#$#,%3*#,0T#,%#*Q!)D&$G#&2$(/$#&2$!/'%3%(0\x04&.&F(-%(%30\x8d",
"$!)#&#$8$(#&#'8$!#!%\x81\xbds!8$(#!#&8$!)%&&G$-#!2$!F+!#!2$(.&#&2$!%&48$!#!2$3.&#&2$!%&4.&8$!#&+!#!%3*0\xaa&))%&&G$-#!2$!F+!#!2$(.&#&2$!%&*8$!#!2$3.&#&2$!%&4.&8$!#&+!#!%3*0\xaa&))%&&G$-#!2$!F+!#!2$(.&#&2$!%&*8$!#!2$3.&#&2$!%&4.&8$!#&+!#!%3*0\xc2&))K!#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7R(-%\xa7\xa5s",
"!%\xc8!0\x17$!)#!%342$!%GD(-!)#!2$3)K!#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7R(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%GD(-!)#!2$a)'!!)\xcc!#!F(-#(%`3_(-#(0!)#$%`3_(-#$0!)%~\xa6s!%\x150\x17$!)#!#$#'#(#&2$0^&!)%!#!F(-%:\x8cs!%H0\x17$!)#!2$!%\x1c:::7R(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%GD(-!)%k\x171)%!#!F(-%",
":\x8cs!%H0\x17$!)#!2$!%\x1c:::7R(-%\xa7\xa5s!%\xc8!0\x17$!)#!%342$!%GD(-!)%\xdd\xa1')=!#!F(-#'%`3_(-#'0!)#$%`3_(-#$0!)%~\xa6s!%\x150\x17$!)#!#$#'#&2$0^$!)'!!)=&&Gg!%04.'Q!#'#&8$(#'#!8$!#'#'\x03K<<<<jL`C'3%\x93\x0fJ!#'%3*#$0\x98&!)T$&G&qg!%#4.'Q!#'#&8$0#'#!8$5#'%&=&y#'#$8$Z#'#'%5*8$ag!%04.!Q!#'%a*.&I",
"$!/(#!#&8$5#!#(C$(#!%(*0\x9d&!)B!$-#&S%&?+!#!%<<<<x#&4R+!#!(-#!#&0\x04&.&F+&)#&U)!)W!$-#$%<<\x8a!D+!#!#$#&2$0^'!F+!%&U)#'F(-%!U)#!#'%!#&2$5^1!)\x92&&$G#!2$!.$%5*.!2$\xa8&%!@!!#!2$!.&(-#!2$(#&%$A0\x0e&)#!2$5.&(-#!2$0#&%&A0\x0e&)#!2$Z.&(-#!2$y#&%5P0\x0e&)#!%Q*0\xdc&#!%\x80!*0\x8d&$-#$%GD+!#$#$2$(%&4.!",
"8$(#!+!#$%\xa9&0\x0e&))8&&G#!2$!.!%5*0\xd8&$-#!%GD+!#!#!2$(%&4.&8$(#&+!#!%\x02&0\x0e&))h!$-#'S%&?+!#&%<<<<x#'4R+!#!#&#'#$0\xa1&.!F+!#!U)!)h&&Gg!%04.$Q!#$%+8$5#$#!8$3#&#$%3*%&0S#$%0*Q!%\x16)'!!)'!!)B!#!F(-#(%`3_(-#(0!)%~\xa6s!%\x150\x17$!)#!#$#'#(#&2$0^&!)'!!)'!!)'!!)'!!)\x01!#!F(-#$%`3_(-#$0!)%~\xa6",
"s!%\x150\x17$!)#!#$#'#&2$0^$!)B&&G#&%34.$#$2$!%&*.$8$!#$F(-!)#!#&8$(#!%`\xa9s!8$!)z!#!F(-#$%`3_(-#$0!)%~\xa6s!%\x150\x17$!)#!#$#&2$0^'!)\x00!%'/$#!#&0N(G#!%$@!L#!%'@!&%&,%')@!!)\x89&&q#&2$!#$%'A4%34\x89$!K\x83\x04\xc9\xed\x8b\x8f\xbd\xa4\x9cGqK\xb7\xeb\xe5c\x85\x05\xb6\x1d\x84!\xbf.'K#\x02#'c).!#&6!",
".%+D(-#!%1#&#$#'0}&U)#!%'@!!)>!%3#!0\x8d$!)u!#&%;_(-#&#!0\x08U)#!03)l!%\x82\xc4s!%V%\x12js!0\x98&!)H!#!#&2$!.!2$!#!2$(#$#'#(0\xbe)\x19!#!(-#!#&0\x8d$!)%\x8ejs!%g%\x9ejs!0\x98&!)e!#!%,@!!#!#&6!!%&D@!&)e!#!%,@!!#!#&6!!%(?@!&)e!#!%,@!!#!#&6!!%$O@!&)+!#!%\xcb!#&0\x98&!)a!#!%,@!!#!#&6!!F@!&)a!#!#&#$0,8$(",
"#!%!8$!)L!#&(-#!#&0\x0e&))y!#!%\x1d\xbds!I$!C$3#!%\xa9\xbds!I$!C$!)y!#!%\x8c\xbds!I$!C$3#!%\xa8\xbds!I$!C$!)y!#!%\xa8\xc4s!I$!C$3#!%\x8a\xc4s!I$!C$!)U!#!%&#&#$#'0}&)y!#&2$!#!2$!#!2$(#&2$(2$5^1!)m!#!%\x8c\xc4s!8$(#!#&8$!)0!#&#!2$!#!2$(0\x20)+!#!2$!#&#$0$))!#!g!*Q!g!)+!%\x97\xa9s!%H0\x17$!);!#!#&0(!)5",
"!#!#&I$!C'!)\xbe&&Gg!%04.$Q!#$#&8$5#$#!8$3#$%3*.!2$!#!2$(%\xa9cX!2$!.!%\xc2!#!H^!!!)+!#&%\x97\x1ds!%Z0\x20)+!#&%\x92\x1ds!%#0\x20)5!%jcX!%&@!!);!#!%!8$!)'!!)T&$G\x9f!%0A.'#!#$*O#&#$*#'RE(-!)#!#&R(G#$%&4/'%G/$%G,%!/'%&)/('-#$#'DF(-#!#'*#&#'*6!!@!!#'#(*/'5&))))\xc0\x1d&0!%}<J!)jL&$'(,173#####LU0^lmaue",
"\x13Z\x0boHy\x99\xb4\\#/.gQ\x00\x86\xb92I\xdf\xc1z6\x01hB\x16\x15\x20{\x898CWV@=\x1e\xcc\xbe\x9f-T|p]N\x14\"wS*4P\x0dY[b9EMAri\x1ax\x1f\x9b\xdb\xbb\xcd\xd3\x09vT|p]N\x14\"wS*4P\x0dY[b9EMAri\x1ax\x1f\x9b\xf9\\\xbfqGB\x16\x15\x20{\x898CWV\x06VCWBVWC8\x89{\x20\x15\x16eMPSpN#SY]Nx#MATEAM#TA#J+#|rA#NY]M#",
"TA#J!#SY]Nx#[rA#[\x14#|[rY]M@#AwN#PNY#SM#Jl#|rA#AwN#SY]Nx#SM#J!lETY\"N#MATEA#SY]Nx#J.#[rA#[\x14#ETY\"N#\x14[E#MPSpN#[\x14#PNY\"Aw#J!0ETY\"N#NY]#SY]Nx#J.#[rA#[\x14#ETY\"N#\x14[E#MPSpN#[\x14#PNY\"Aw#J!MEphp[Pr\x0dYh9rTYASA\x1f\x01EM!MEphENT]hi[pT|rPTE\x1f\x01EM!MEph4N\x1f\x09SY]Nx\x01EM!MEphMr\"\"NMA\x01",
"EM!hrMEhPS|hErMAPS|hMEphErMAhPS|ETE\x1fhp[ENhMEphMPSpNhM[EAhMwTEN]hM\x0dTPPM[EA\x01EM!MEphENT]hMNAM\x01EM!MEphENT]hMAET\x1f\x09PNAANEM\x01EM!MEphENT]hpwTETpANEM\x01EM!MEphENT]h\x1aETbbNEM\x01EM!MEphENT]h\x1aw[PN\x09Yr\x0d|NEM\x01EM!MEphENT]h[AwNE\x09\x14[E\x0dM\x01EM!MEphENT]hPT|NPM\x01EM!MEphp[Pr\x0d",
"Yhw[P]SY\"M\x01EM!MEphENT]hMwTbNM\x01EM!MEphETY\"NM\x01EM!hrMEhPS|hErMAPS|hMEphErMAhPS|ETE\x1fhMA]hMEphM\x1fMhAwENT]\x09P[pTPhY[\x09AwENT]M\x01EM!hrMEhPS|hErMAPS|hMEphErMAhPS|ETE\x1fhMA]hMEphM\x1fMhM\x1fYphE\x1aP[p4hY[\x09AwENT]M\x01EM!MEph\x1aTM\x0dh\x14[E\x0drPTM\x01EM!MEphENT]hErY\x09A[\"NAwNE\x01",
"EM!MEphENT]hMpTY\x01EM!pETANMh*M6M\x1fM6B\x01\x20\x01\x16BChMEph\x14rArENMh*MbS\x01EM!MEph|TApw\x01EM!MEphENT]h*r]\"N\x01EM!MEph|TEp[]N\x01EM!pETANMhwTMw|E[\x1aY6B\x01\x168\x01\x16hMEphET\x1ah\x0d[]\x01EM!MEph\x1aTM\x0dh\x0d[]\x01EM!hrMEhPS|hErMAPS|hMEphErMAhPS|ETE\x1fhTPP[phMEphET\x1a\x09iNph\x0d[]",
"\x01EM!MEphENT]h\x0dTEp\x01EM!pETANMh]P\x0dTPP[p6B\x01\x15\x01\x16\x16hMEph]P\x0dTPP[p\x01EM!pETANMhMNE]N6\x1aTM\x0d6|SY]\"NY6B\x018\x01\x89hMEphPS|\x01EM!lEN\x0d[iTP#SY]Nx#2SM#JeI#Mw[rP]#|N#\x1e#PNY#2SM#J&I!!\xdf$0!e!!!u!!!\xb4!!!v1!!\x0a1!!J7!!\x14;!!\xaa;!!\x14>!!\xaa>!!\x14)!!\xaa)!!\x145!!\xaa5",
"!!\x14+!!\xaa+!!\x07L!!~L!!#U!!-0!!f0!!j\x13!!0Z!!D\x0b!!~\x0b!!<o!!fo!!\x07H!!\x0cH!!-y!!\x07y!!#\x9d!!~\x8e!!!\xc9!!~\xc9!!\x0a\xc9!!\x07\xc0!!\x0a\xd8!!0:!!k(&!B+&!-+&!\x140&!\x0a0&!8^&!~^&!\x0al&!\x07a&!~a&!\x07e&!Je&!~e&!\xe9e&!B\x13&!jZ&!\x07\x0b&!\x0aH&!\x07y&!\x07\x99&!k\x99&!j\x99&!\x07\x19",
"&!BT&!v*&!J*&!\x074&!b\x0d&!\x0a\xa8&!X\xca&!\x80\xca&!\xd1\xca&!\x81\xca&!\xf1\xca&!-\x84&!\x0a\xd1&!\x0a\x1d&!\xf5\x93&!\x07\xb1&!\x0a\x91&!SM|YSMMY\x81\x8b\xa1\xaa\x8bk\xc2`\xb6\x98}\xc0\x98}\x8b\x1d\x10\x17\xaa\x12\xb2\xd5\xac\xba\x81\xad<\xb7\x8d`\x81`\xba\xb7\xc3\x02\xd5\x12\x10\xaak\xeb\x93\xeb",
"\xa1\x1d\xee\x9d\x93\x8d\x8f\xaa\x8e\x96\xaa\xf3\xa3\xaa\xa4\x10\x85\x96\xf8\xaa\x8e\x96\xaa\xf3\xa3\x93\xa4\xe4\xaa\xa4\x10\xc2\x83\xc0\x93\x8d\x8fj\xee<j\x10\xe1j\x10\x0fj\x10\xb6j\x10\xc3j\x10\x83j\x10\xd7j\x10fj\x10\xc3j\x10\x96j\x10\xc0j\x10\xc3j\x10}j\x10\xe1!-10!(!!!!!!!\x1b10!(!!!$!!!\x1110!",
"'!!!3!!!R10!'!!!3!!!\x9a10!'!!!3!!!\xe010!1!!!3!!!\xab10!1!!!3!!!\xcd10!l!!!!!!![10!5!!!!!!!\xf910!5!!!!!!!\xeb10!l!!!!!!!\x9610!\xdf!!!!!!!q&0!e!!!\xf1!!!V!%\xad\x8dJ!),\x1b,!!\x1b!%J\x8dJ!)1-,!!-^!%\xc2\x8dJ!)t&Z!!!e!!!El!!\x11!!!x!!!\x11!!!\x07!!!\x87'!!\xd4&!!\x110!!\x06!!!\x06l(!J!!!q!!!A!!!\x9e",
"$!!3!!!1!!!3$!!o$!!\xa1!!!\xa2!%\x1dfJ!)\xeb\x00q&0!e!!!\xb7!!!o!!!SM|YMS\x01M\x01|\x01YNTY\"ASYTMSYS|MYSMY|\xf4\xb3\x03\x81k\xba#\xd5\xac\xba\x81\xad<#\xb7\x8d`\x81`\xba#\xb7\xc3\x02\xd5\x12\x10\xf4\xb3\x03\x81k\xba\xd5\xac\xba\x81\xad<#\xb7\x8d`\x81`\xba#\xb7\xc3\x02\xd5\x12\x10\x81\x83`\x81\xf7\x97",
"\x81\x8bf\x81\xbc\xad\xb7\xee`\x81\x8b\x92\x80\xcf\x80\xdc\xecc\xecd\x80\xcf\x80\xdc\xecc\xe9\xc9\x80\x88\xec`\x80\xcf\x80\xdc\xecc\xecd\x80\x97\x80\x88\x80\x8e\xe9\xc9\x80\x97\x80\x88\x80\x8e\xecd\xca\x9c\xca\xb6\xca\xc0.\xca\xac\xca\x9c\xca\xb6\xca\xc0\xca\x97\xca\xac\xca\x9c\xca\xb6\xca\xc0\xca\xac",
"~\x12~\xb6~\xac~\xf7~\x10\xdd}~\xcf~\xefj\xad\xa1j\xad\x02j\xad\x8dj\xad\x10j\xad\x7fj\xe1<j\xad\x8dj\xad\x8e\x1d\xee\x9d\x93\x8d\x8f\xaa\xa4\x10\x85\x96\xf8M|YSM|YSMMYb|4w|4b|w|wpbTbNE|Tp4wTE]|Tp4wTE]p[iNEM[\x14Ap[iNEpP[AwbTbNENbr|bESYA[YPSYNN|[[4MNA\x81`\x10\xd5\xbc\x10\x81\xa3\xac\x81\x9c\xe1\x81",
"k`\x81\x9cf\x81\xcfcY[YEYYr\x0d|NEp[]NSMTY][E\xb7\xc3\x02\xd5\x12\x10\x81\xf7<\xb7\xbc\x92\xb7\x0c\x8d\x93\x8d\x8f\xc2\x83\xc0\x93\x8d\x8fYr\x0d\x0dNEYr\x0dNE[Y\xf0\xf3\x0dNE[Yr\x0d\xf0\xc9E[Yr\x0dNEYr\x0dYE[4[]4[]Np[]SpNp\xf0\xe4]S\"[~\xef~\xc6~\x9e~\xb3\xdd<\x81\xef\x92\xb7\xb0\xba\x98\x0f\xe4\x98",
"d\x9e\x98d\xaf\x98d\xbc\x98d\xe4\x98df\x98d\x9e\xc2\x9e\xa3\x93\x8d\x8f\xc2\x8f\x8e\x85\x96\xf8\x93\x8d\x8f\xc2k}\x85\x96\xf8\xc2\xd0\x9erY4Y[\x1aYY[YN\x0dSMMSY\"bNY]SY\"PNMM\xb7\xdc\x10\x81k\x83ii[Pi[Pr\x0dNAA[\x0dA[\x0dNA[\x0d[|]|TY]ANSPbAbTEA|4|[[4\xdd\x0f~\xd0\xdd\x0f~\xc6~\x9e~\xd0~\xc6~\x9e\xf4",
"\xd4\x90\x93\x17\x8f\x93\x8f\xfd\x93\xa1\x90\x93\xa1\xbc\x80\x7f\xec`\x80\xdc\x81d}\xf4\xd4\x90\x81\xad\xac\xf4\xd4\x90\xd5\x83\x12\xf4\xd4\x90\x1d\x10\xbc\x93\x8f\xfd\x1d\x10\x03\x93\x8f\xfd\x1d\x10\xce\x93\x8f\xfd\x1d\x10\xbc\x93\x17\x8f\x1d\x10\x03\x93\x17\x8f\x1d\x10\xce\x93\x17\x8f\x1d\x10\xbc\x93",
"\xa1\x90\x1d\x10\x03\x93\xa1\x90\x1d\x10\xce\x93\xa1\x90\x1d\x10\xbc\x93\xa1\xbc\x1d\x10\x03\x93\xa1\xbc\x1d\x10\xce\x93\xa1\xbc|rE|EE|rEpYb\x01MAE\x09Yb\x01SYA8{Yb\x01\x14P[TA8{ANPANPNbw[YNbw[YN\x14TxpTPP[E]NESYi[SpN[pPp[p[PpPppY]Ppb\x0dS]AS\x0dNMAT\x0db9S]\x81k`\xd5\x96\x92\x81k`\xd5\x96\x92\xb7\xc3",
"\x02\xd5\x12\x10\xd5\x90\xc9\x81\xbc\xad\x81\x8b\x0c\xb7\xf7\xef\x81\xc3\x12\x81\xd7\x9e\xb7\x7f\x10\x81\xd7\x9e\xb7\x7f\x10\xb7\xc3\x02\xd5\x12\x10!!!-10!(!!!!!!!A30!,!!!!!!!\x1f30!7!!!!!!!<30!'!!!!!!!d30!(!!!!!!!\xeb30!(!!!!!!!\xce30!(!!!!!!!\x8d30!(!!!!!!!\xb030!H!!!!!!!\xd930!o!!!!!!!\x0530!l!!!",
"!!!!\xe930!3!!!!!!!\xd130!3!!!!!!!\xf430!5!!!!!!!\xf130!3!!!!!!!\x1c30!3!!!!!!!1;0!;!!!!!!!U;0!>!!!!!!!\x0b;0!3!!!!!!!/;0!3!!!!!!!I;0!3!!!!!!!\x16;0!Z!!!!!!!O;0!1!!!!!!!_;0!1!!!!!!!\xae;0!'!!!&!!!\x06;0!3!!!'!!!v;0!'!!!1!!!p;0!'!!!1!!!\x14;0!$!!!1!!!w;0!$!!!1!!!*;0!$!!!1!!!P;0!;!!!1!!!r;0!3!!!1!!!\xbf",
";0!;!!!1!!!\xa1;0!;!!!1!!!\x8d;0!,!!!1!!!\x92;0!,!!!1!!!\x96;0!(!!!1!!!\xf7;0!,!!!1!!!\xd0;0!1!!!1!!!\x8e;0!,!!!1!!!\x03;0!'!!!1!!!\x0c;0!1!!!1!!!\xd4;0!1!!!1!!!\x9e;0!;!!!1!!!\xc7;0!$!!!1!!!\xe3;0!$!!!1!!!\xe2;0!&!!!1!!!\xfb;0!1!!!1!!!~;0!(!!!1!!!\x8c;0!$!!!1!!!\xe5;0!'!!!1!!!\xec;0!$!!!1!!!\xa6;0!",
"1!!!1!!!\x84;0!'!!!1!!!\x1d;0!'!!!1!!!\xc2;0!'!!!1!!!\xf4;0!'!!!1!!!\xd5;0!1!!!1!!!\xde;0!1!!!7!!!\xfc;0!1!!!7!!!:;0!7!!!7!!!1>0!7!!!7!!!+>0!,!!!7!!!l>0!'!!!7!!!u>0!'!!!7!!!Z>0!'!!!7!!!H>0!(!!!7!!!\x19>0!1!!!7!!!\x00>0!7!!!7!!!z>0!>!!!7!!!8>0!1!!!7!!!\x1e>0!;!!!7!!!F>0!5!!!7!!!\xe0>0!1!!!7!!!\xab>0!",
"1!!!7!!!\xcd>0!1!!!7!!!p>0!1!!!7!!!S>0!7!!!3!!!b>0!(!!!3!!!A>0!7!!!3!!!\xf9>0!7!!!3!!!\x0f>0!(!!!3!!!\xa1>0!1!!!3!!!\x90>0!&!!!;!!!\x17>0!'!!!;!!!f>0!1!!!;!!!\xa3>0!&!!!;!!!\x8b>0!'!!!;!!!\xa7>0!(!!!;!!!\x9c>0!(!!!;!!!\xd0>0!$!!!;!!!\xad>0!(!!!;!!!\x8e>0!(!!!;!!!\x7f>0!$!!!;!!!\xd9>0!(!!!;!!!\xc3>0!",
"$!!!;!!!\x97>0!(!!!;!!!\x10>0!$!!!;!!!\xf3>0!$!!!;!!!\x9e>0!1!!!;!!!\xe7>0!1!!!;!!!\x05>0!'!!!;!!!\xfe>0!'!!!;!!!X>0!'!!!;!!!\xdd>0!'!!!;!!!\x8c>0!'!!!;!!!\xca>0!1!!!;!!!\xcb>0!1!!!>!!!\x98>0!1!!!>!!!\xb1>0!1!!!>!!!\xc5>0!1!!!>!!!\xda>0!1!!!>!!!\x91>0!1!!!>!!!&)0!1!!!>!!!7)0!1!!!>!!!+)0!1!!!>!!!m)0!",
"1!!!>!!!\x0b)0!1!!!>!!!\x19)0!1!!!>!!!\x00)0!1!!!>!!!\xc1)0!1!!!>!!!\x16)0!1!!!>!!!C)0!&!!!)!!!W)0!&!!!)!!!V)0!&!!!)!!!@)0!$!!!)!!!\x1e)0!$!!!)!!!\xbe)0!$!!!)!!!-)0!&!!!)!!!%)0!7!!!)!!!\x11)0!3!!!)!!!\x07)0!>!!!)!!!\x18)0!'!!!5!!!\xcd)0!;!!!5!!!\x14)0!,!!!5!!!4)0!'!!!5!!!Y)0!(!!!5!!!E)0!,!!!5!!!\x1a",
")0!7!!!5!!!q)0!(!!!5!!!\x0f)0!,!!!5!!!\xeb)0!(!!!5!!!\xce)0!'!!!5!!!\xb2)0!(!!!5!!!\xb5)0!;!!!5!!!\xa4)0!'!!!5!!!\x9c)0!1!!!5!!!\xad)0!5!!!5!!!\x0c)0!1!!!5!!!\xd4)0!;!!!5!!!\x0e)0!1!!!5!!!\xc7)0!5!!!5!!!q&0!e!!!\xd2!!!#!!!\x16B\x01!b$0!\x13!!!\xdf!!!e!!!b$0!\x13!!!V!!!\x13!!!h!!!b$0!\x13!!!\x13!!!Q!",
"!!b$0!\x13!!!e!!!e!!!\x00\x15\x14\x00\x15\x89\x15\x14{m0!&!!!\x06m0!'!!!\xdbm0!,!!!b$0!\x13!!!\x99!!!+!!!b$0!\x13!!!/!!!\x9f!!!*b\"*bN\"bY\"\"S\x14\x1aN|bAS\x14AS\x14\x14|\x0db*b\x15Mi\"b]\x14\x0d[|ST\x9b\x1aT\x9b\x1a\x20]*irx\x0dPAxAwA\x0dwA\x0dP\x9bSb\x0db\x20\x0d{|\x0dEp*M[Y][p][pxSY]]NbMbM]!!!\x12",
"m0!'!!!\xa4m0!(!!!\xf8m0!'!!!\xd0m0!'!!!\xe1m0!(!!!\xc9m0!'!!!\x7fm0!(!!!\x0cm0!'!!!\xe4m0!'!!!\xd4m0!'!!!\xeem0!'!!!\x96;0!(!!!\x9em0!(!!!Jm0!'!!!\xf0m0!(!!!\xe3m0!(!!!\xfem0!'!!!Xm0!'!!!\xddm0!'!!!\x8cm0!(!!!\x80m0!'!!!\xa6m0!'!!!\xbdm0!'!!!\x84m0!'!!!\x1dm0!(!!!\x85m0!'!!!\xb7m0!(!!!\xc5m0!(!!!\xde",
"m0!'!!!\xf1m0!'!!!b$0!\x13!!!\xd6!!!\xa2!!!b$0!\x13!!!\xa0!!!L!!!AMAS\x0dNiNEiNEMS[Y\x09!!!\xa3>0!&!!!5u0!$!!!Lu0!(!!!\xb5)0!;!!!\x90>0!&!!!lu0!'!!!uu0!7!!!yu0!&!!!b$0!\x13!!!K!!!y!!!\x1f'0!Z!!!+!!!\x95!!!\x1f'0!Z!!!^!!!\x1b!!!\x1f'0!Z!!!0!!!\x15!!!0$0!\x0b!!!2!!!Z!!!0$0!\x0b!!!L!!!\xb4!!!0$0!\x0b!!",
"!^!!!\xb9!!!t$0!\x0b!!!\x93!!!l!!!t$0!\x0b!!!\xca!!!\x06!!!t$0!\x0b!!!\xca!!!\x15!!!t$0!\x0b!!!\xfa!!!a!!!t$0!\x0b!!!\xe3!!!Q!!!&!!!t$0!\x0b!!!\xd0!!!\xa2!!!+!!!l!!!>!!!>!!!L!!!>!!!t$0!\x0b!!!\xdd!!!;!!!t$0!\x0b!!!\xdd!!!\xdf!!!t$0!\x0b!!!\x92!!!\xb9!!!t$0!\x0b!!!%!!!0!!!t$0!\x0b!!!=!!!\x15!!!t$0!\x0b",
"!!!\xd4!!!u!!!t$0!\x0b!!!\x8f!!!#!!!t$0!\x0b!!!\xa0!!!\xc1!!!t$0!\x0b!!!\xa8!!!\x00!!!t$0!\x0b!!!\xa8!!!\xe0!!!t$0!\x0b!!!\xd8!!!u!!!t$0!\x0b!!!\xdc!!!0!!!\x0d(0!0!!!B!!!e!!!\xb5'0!0!!!~!!!\x01!!!\xb5'0!0!!!r!!!=!!!\xb5'0!0!!!\x08!!!U!!!)!!!\xb5'0!0!!!\xf2!!!\x19!!!\xb5'0!0!!!\x1c!!!\xb9!!!\xb5'0!0!",
"!!4!!!\x19!!!\xb5'0!0!!!1&!!l!!!\xb5'0!0!!!\xef!!!\x86!!!:&0!0!!!K!!!l!!!:&0!0!!!m!!!\xb4!!!:&0!0!!!l!!!\x19!!!:&0!0!!!l!!!\x11!!!:&0!0!!!C!!!\x89!!!\xe9'0!^!!!\xb0!!!{!!!7!!!3!!!;!!!>!!!)!!!5!!!+!!!L!!!U!!!0!!!^!!!l!!!m!!!a!!!u!!!e!!!VCV<^7)350+#L-U!\x02$0!l!!!\x01!!!\x19!!!6!!!\x02$0!l!!!C!!!)!!!\x02",
"$0!l!!!\x9a!!!\x13!!!\x02$0!l!!!\x94!!!U!!!\x02$0!l!!!\xcc!!!.!!!\x02$0!l!!!\xd3!!!;!!!\x02$0!l!!!H!!!0!!!\x02$0!l!!!\x0d!!!\x08!!!\x02$0!l!!!\x14!!!e!!!\xc3$0!l!!!z!!!\x95!!!\xc3$0!l!!!\x18!!!\xc1!!!\xc3$0!l!!!\xdb!!!g!!!\xc3$0!l!!!\xbb!!!o!!!\xc3$0!l!!!\x11!!!{!!!%$0!a!!!\xb4!!!\x00!!!%$0!a!!!y!!!",
"\x00!!!%$0!a!!!z!!!\x94!!!%$0!a!!!2!!!.!!!%$0!a!!!h!!!\x19!!!%$0!a!!!Z!!!e!!!%$0!a!!!D!!!/!!!%$0!a!!!\x9b!!!l!!!%$0!a!!!\x14!!!e!!!z#\x01SYANEYTP#NEE[E@#NYANEN]#rYENTpwT|PN#p[]N@#TY#SYMATYpN#wTM#[YN#|ES]\"N!.(0!U!!!Q!!!\x16!!!.(0!U!!!\x1b!!!/!!!T#ATM4#SM#pw[MNY#|N\x14[EN#TY\x1f#pNPPM#TEN#MNYA!!]'0!a",
"!!!z!!!.!!!!!!!(!!!(!!!\x13!!!Z!!!!!!!3!!!(!!!\x0b!!!o!!!!!!!5!!!(!!!H!!!y!!!]'0!a!!!\xc1!!!\x9f!!!\x95[\x0dbPTSYA4N\x1f\x1a[E]M!!!\xe8'0!5!!!\x8a!!!\xcc!!!\x16V\x16B!!!!::::::::jo0!%\x04\xb3J!)\xc7&\x83&0!0!!!%!!!u!!!\x16\x20pwNp4!\xa4$0!e!!!\x11!!!\x00!!!\xa4$0!e!!!\x11!!!0!!!\xa4$0!e!!!\xd9!!!]!!",
"!\xa4$0!e!!!\xb3!!!g!!!\xa4$0!e!!!\x88!!!K!!!\xa4$0!e!!!\x20!!!\x9a!!!\"&0!e!!!U!!!\x13!!!\"&0!e!!!l!!!\x00!!!\xc7$0!+!!!I!!!I!!!\xc7$0!+!!!\xdf!!!\x01!!!\xc7$0!+!!!B!!!.!%\xfa\x8fJ!)\xd7\xa4&&$!6\x16&!!&'<\xaa\xdb&!!&(#\x0d\xcd&!!&'k5\x20$!!&(-\xb0{$!!&'v;\xc8'!!&(j%~'!!&7!f~'!!&'#\x16\x80'!!&7J\x8f",
"\xec'!!&'!\xc7\xa9'!!&7kR\xbd'!!&'vM\xc2'!!&(!\xed\x85'!!&'<\x99z(!!&(-:0,!!&,<\xa2\xcd,!!&1P\xa6\xcd,!!&7~\xa6\xcd,!!&1J\x83\xc9,!!&7!\x84\xda,!!&'-g,1!!&$J\x88g1!!&'j\x11\xc11!!&(!\xf4\x151!!&'J^\x1e1!!&(v\x12\xcc1!!&'!\x19\x9f1!!&(-zK1!!&$<Y\xe01!!!!\xb87\x061!!&7J\x0cv1!!&(<\x1a\xb21!!&'J6\xae3!",
"!&(Jy\xcc;!!&,-\xe4\xa5;!!&(!\x9b'>!!&,J\xb65>!!&(-\xdbC>!!&'#\xc5=>!!&(<\xf6\xa0>!!&7<7\x09>!!&,-\x96<>!!&(B\x98\x0f>!!&7#6c>!!&,v[\x92>!!&7k)\x83>!!&,-\xb5\xa3>!!&7\x07\xee\xa3>!!&,k\\\x8b>!!&7bx\x96>!!&,J\xa0\xd8>!!&(!\x83\xf3>!!&,Jf\xb8>!!&70\x08\xda>!!&,!\x19/)!!&(-\xfd/)!!&,ke\x00)!!&1<\x834)!",
"!&72\xdbP)!!&1\x06\xb1P)!!&7B\x04P)!!&1bSb)!!&7a19)!!&1Jm9)!!&7\x1eI9)!!&1#\x8d\xe7)!!&(vQ\xec)!!&1\x04-\xbd)!!&7<\x08\xbd)!!&1xC\xf4)!!&7!\xe7\xb7)&!&$!\xc5y+&!&'J~&L&!&,!y\x9aL&!&'v\xa9\xf6L&!&1v^\xc4L&!&'!\x12jL&!&(b\xc9\x84L&!&,k\xb4\xd1L&!&'!P^U&!&(-\x1faU&!&'<\xc4\x130&!&(!G\xd50&!&,<5O^&!&1jK",
"\"^&!&,\x05D\"^&!&1\x9e\x9b\"^&!&7\x1d`\"^&!&1J\xab\x83^&!&7!\xd7\x84^$!&$JSUl$!&'-`ul$!&(#Zol$!&,!\x7f\xb4l$!&$!~lm$!&'k\x1e\x0em$!&(-\xf0Jm$!&'J\xf3{a$!&$!\xf2\x95a$!&'</\xb1u$!&,!9\x91u$!&'k\xe6\x82u$!&,v\x191e$!&(-\xd0\xeae$!&,<\xd5\xbe\x13$!&1JW\xce\x13$!&7-\xd6\xac\x13$!&,-\xef\xc9\x13$!&7kkJ\x13",
"$!&,J\xc2\xe5\x13$!&(!`\xca\x13'!&$!\xcf3\x0b'!&'<\xb6'y'!&(-d\x85y'!&,<X{\x99'!&1J\x0b}\x99'!&7!N\xe8\x99(!&,#1\xa5\x99(!&(-\x88\xa9\x99(!&$!\xb5\x1c\xb4(!&'-\xf0\xda\x19(!&(<\x09\xf1\x19(!&,jO\xe6\x19(!&'#\xfb_#(!&(Jc\xcd#(!&'v5\x09#(!&(!\x05P#(!&'k\x9aY#(!&(->\\#(!&'jGN/(!&7#\x17w/(!&'<\x0f\xfc/(",
"!&(-]\xbd.(!&,<\xdc\xdfg(!&1J\xf5Vg(!&,!{Og(!&(-i\x06g(!&,J\xedig(!&7~/\x1ag(!&(<s\xadg(!&,J'\x97g(!&7v\xbc\xb3g(!&(!D\xf0g,!'$k\xa8\x8ag,!''#\xc2\xfbg,!'(k&\xddg,!',\x0c\x08\xf6g,!'(\x85P\xf6g,!''kx\xf6g,!',-\x02\xf6g1!'$<\x83\xa5g1!''k8\xcbg1!'(-\xef\xbdg1!',f<\xc4g1!'$<\xfb\x84g7!'$\x0a\xa6\xd1g7",
"!'(v\xd5\x98g7!',ba\x1dg7!'(f|\x1dg7!',J\xca\x1dg7!''k4\xb1g7!',j7\xf4g7!'(-\xea\xf4g7!',v-\xb7g7!'(jx\x81g7!',B\x1e\xd5g7!'(bO\x0ag7!',J5\xf5g3!'$j\x03\x04g3!''J%\xf2g3!'(v\x05\x1cg3!',!_!Q;!'&j\xd1(Q;!''<S1Q;!'$\x0a\x9b7Q;!''\x07\x857Q;!'(#\x0a7Q;!'$k>LQ;!''#\x95UQ;!'(-\xacUQ>!'$b10Q>!''<60Q>!'$k\xf9",
"0Q>!',\x0c\xd00Q>!'$j\x13^Q>!''<\x9clQ>!'(J@mQ>!''J\xd8uQ>!'(!\xeeZQ>!',\x0a$HQ>!'(-\xfaHQ>!',j\x87\x99Q>!'(<\xff\xb4Q)!''#\x18#Q)!'$kA\x86Q)!''<3\xc1Q)!'(B\xd4zQ)!''-\xcbzQ)!',<\x1f6Q)!'(Z\x976Q)!''Ju\x01Q5!'$v+\x15Q5!'(\x85#\x15Q5!',b{\x15Q5!'$-B{Q5!''\x02lCQ5!'(2.CQ5!',<\xccCQ5!''!iWQ5!'$0\xf7WQ5",
"!''j\xadWQ5!',#\x8aWQ5!''b\xebVQ5!'(\x0c\x92\x1eQ5!',!\x06\xccQ+!'&k\xbd\xbeQ+!'$-N-Q+!''~\x89\x1bQ+!'(0\x95?Q+!',v1\x11Q+!'&-\xa7\x87QL!'$J\x97\xa0QL!''-\xc8\x06QL!'(B\x0b\xdbQL!',<\xa9\xdbQ!!!!!T\x9bQU!'$j\xb8qQU!''<\xf9<QU!'(~\xbe}QU!',#$\x0fQU!'(\x07\x1a\x0fQ!!!!B\\\xafQU!',-\xd7\xafQ0!'&<\x93\x12",
"Q^!'$!!\xf8Q^!''<o\xe1Q^!'(b]\x88Q^!',J\xb9\x8eQl!'$v\xd9\xc9Ql!''j\x05\xdcQl!'(J\xbb\x97Ql!',v\x98\xb3Q!!!!!*\x8fQm!'$-\x1a\xf3Qm!''vZ\xe7Qm!'(k\x00\xc7Qm!',-\x7f\xfaQa!'$vnXQa!''k\x18\xddQa!'(w\xf9\x8cQa!',<\xd2\xa5Qu!'$J\x91\x80Qu!''k\x8d\xcbQu!'(<g\xd1Qu!',JB\x93Qe!'$\x0c\x9b\xc2Qe!''#\xc4\xc5Qe",
"!'(v\x81\xeaQe!',!M\xb8Q\x13!'&-\xb3'\x00Z!'$#O3\x00!!!!J\xc8;\x00Z!''!\xcb5\x00!!!!-\xf4U\x00Z!'(jb^\x00!!!!B{l\x00Z!',<\xe6l\x00\x0b!'$B\xe1a\x00\x0b!''\x07\xdea\x00\x0b!'(k\xd4u\x00\x0b!''\x06\xe7u\x00\x0b!'(\x0c\xcbu\x00\x0b!''W\xf5u\x00\x0b!',J(e\x00\x0b!''v\x82\x0b\x00\x0b!'(x\xe0#\x00\x0b!',J",
"V.\x00o!'$b\xc2g\x00o!''\x02\x1e\xdf\x00o!'(-\x88h\x00o!',!\\\x16\x00H!'$\x07\x9f\x15\x00!!!!-\xaf{\x00H!''f\x87\x89\x00!!!!\x02\xd1W\x00H!'(<x\x1e\x00!!!!\x0c\xd3\x9f\x00H!',-\xc6-\x00y!'$v5%\x00!!!!#\xa0F\x00y!',-kF\x00y!''\x10<?\x00y!',\x02\x02?\x00y!''0\xba?\x00!!!!v\x09\x11\x00y!'(\x05\xd0\x87\x00",
"y!',z\xd7\x87\x00y!'(j\x1f\x9a\x00y!',<!\x07\x00\x99!'$~\xf0\x07\x00!!!!v\x92\x08\x00\x99!''k\xb6\xab\x00!!!!f\xb7\x94\x00\x99!'(<\x89\xbb\x00!!!!\x05\x99\xd3\x00\x99!',JK\x09\x00!!!!<\x02p\x00\xb4!'$JQ]\x00!!!!j\x98\x14\x00\xb4!''B\x88\"\x00!!!!-\x9f*\x00\xb4!'(J\x1a4\x00!!!!2\xd9\x0d\x00\xb4!',z\xca",
"\x0d\x00!!!!!cY\x00\x19!'$k)b\x00!!!!#\x86i\x00\x19!''b\xb1i\x00!!!!\x0c\xf1\x1f\x00\x19!'(\x07\xbf\xf9\x00!!!!\x0a'\xbf\x00\x19!',-\xe3\xbf\x00#!'$b\x1eq\x00!!!!\x12\x10`\x00#!''vwc\x00!!!!\x0c\xba\x02\x00#!'(-\x82\xaf\x00!!!!!\xdd\xce\x00#!',<;\x17\x00!!!!v\xf7\xac\x00/!''\x07\xc2\xb0\x00!!!!f\xb8",
"\xa3\x00/!'(j\x8f\x8b\x00!!!!b\x02\xa4\x00/!',JR\xba\x00.!'$v\xf6\xf7\x00!!!!k\xc4k\x00.!''-\x14\xd0\x00!!!!~8\x9d\x00.!'(b\xef\x88\x00!!!!v7\xc0\x00.!',!\xb2\xd8\x00g!'$J|\x03\x00!!!!J\xb3\x97\x00g!''-\xd2\xb3\x00!!!!-~\xf3\x00Q!'$v\xb4\xfd\x00!!!!#]\x0e\x00Q!''b\xb9J\x00!!!!\x85\x14\xe3\x00Q!'(j\xce",
"\x05\x00!!!!\x04\x1c\xe2\x00Q!',<l\xfb\x00\x00!'$j\x82\xfb\x00!!!!J\x19\xe8\x00\x00!''!6~\x00!!!!jJ\x8c\x00\x00!'(~>\xca\x00!!!!<\x10\x80\x00\x00!',J\x08\xec\x00\x86!'$0Z\xe9\x00!!!!\x07\x00\xcb\x00\x86!''\x11\xa2\xbd\x00!!!!v\x01\xd1\x00\x86!'(#'\x1d\x00!!!!J\xed\xc2\x00\x86!',!\x8b\x85\x00!!!!<8\xc6",
"\x86\xb9!$$v\xfb\xe7\x86!!!!#\xbb\x1d\x86\xb9!$'bE\x81\x86!!!!J}>\xb9\xb9!$(BH\x19\xb9!!!!<\x11W\xb9\xb9!$,]^=\xb9!!!!J\xae=\xb9\xb9!$,J\xbc?\xb9\xb9!$1A\xf4?\xb9!!!!#V\xa0\xb9\xb9!$1!\xe8t\xb9!!!!J\xb0`\xb92!$$vo\xa1\xb9!!!!#<\x80\xb92!$'B\x88\x80\xb9!!!!\x85\xe4\x8fII!,$x\xb3\x8fI!!!!\x8e\xfa\x8fI",
"I!,'b\xe3\x8fI!!!!!\xb9\xeeI\xdf!&$<\xef\xe0\xdf\xdf!&'<\x13\x97z\xdf!&(!\xa6\xbf\x01\xdf!&,<9eh\xdf!&1!3\xdch\xc1!$$<\x90\xe8h\xc1!$'#\xc2:h\xc1!$,v\xb8$B\xc1!$'#\xe0ZB\xc1!$,J\xca\x0bB\xc1!$(#\xfdBB\xc1!$,-\xbbWB\xc1!$1b\x1a?B\xc1!$,<\x9c?Bz!$$<3vBz!$,JupBz!$1v\xba]Bz!$,!g\x14Bz!$'f\x82\x9dBz!$(\x0a",
"\xab\xc0Bz!$'!G\xc0Bz!$(!T\xdcBz!$,\x07Q\x0cBz!$1k\xc2\x0cBz!$,-Y\xc3Bz!$(k\xe0\xe2Bz!$,J\xea~Bz!$1!\x89jB6!$$<\xee\x1cB6!$'#qO\x166!$1J(R\x166!$(-\xafS\x166!$,j\x1b\x1a\x166!$1<\xfex\x16\x01!$$!\x07\x8b\x16\x01!$'!\x94\x8c\x16\x01!$,-\xa4\x98\x16\x01!$(kq\xed\x16\x01!$,J\x19$\x15\x01!$1!|^\x15h!$$-",
"\xad#\x15h!$,f\"/\x15h!$(<\xcfg\x15h!$1#W\x00\x15h!$(J\xc6\x86\x15h!$'vF2\x15h!$,<\xaah\x15h!$'J\x16\\\x15h!$(#u\xb0\x15h!$,-\xd4\xa7\x15h!$(<\xf0\xf7\x15h!$1J\x09\x9c\x15h!$,#\xa2\xf8\x15h!$1v\xab\xd0\x15h!$,k]\xe1\x15h!$(<\x04\xc9\x15B!$$!\xbf\x05\x15B!$'\x0aN\xc5\x15B!$1\x8e9\xc5\x15B!$,!\x17\xc5",
"\x15B!$'f\x0c\xed\x15B!$,J\x00\x91\x15B!$(jM\x91\x15B!$'-\xd3\x82\x15B!$,j\x0d\x82\x15B!$1\x059\x82\x15B!$,w}\x82\x15B!$1\x07c\x82\x15B!$,<\xed\x82\x15B!$(J\xa3\xf2\x15B!$,j\x1d\xf2\x15B!$(!\xa1,\x20B!$,-\x05a\x20B!$(k\xd8\xc1\x20B!$,J\x87\x20\x20B!$1\x07\x99C\x20B!$,f\xdf@\x20B!$(<A\x1e\x20B!$$J}\x9f",
"\x20B!$,!\x8dK\x20\x16!$$J\xaeb\x20\x16!$'<y\x9c\x20\x16!$(!\xb6\x9e\x20\x16!$,-\x98\xfe\x20\x16!$1<\x00\xa6\x20\x15!$$-\x813{!!!!<\x01Z{\x15!$'#\x08\xbe{!!!!-\xdaF{\x15!$(<C\xae{!!!!k\x80\xbb{\x15!$,joP{!!!!#2[{\x15!$1!\x9eM{\x20!$$<-\xb5{\x20!$'<\xab\xd7{\x20!$,\x0c\xa8\xd7{\x20!$'\x0aw\xad{\x20!$",
",B,\xe1{\x20!$'b\xb6\xe1{\x20!$(Bi\x88{\x20!$'f\xdd\xc0{\x20!$(\x0c\x19\xd8{\x20!$'\x07}\xe3{\x20!$(\x0c4\x05{\x20!$'<O\xc8{\x20!$(#[\xda{\x20!$,-0\xf2{\x20!$1j\xa3\x1c{\x20!$'\x0a\x01&\x89\x20!$(J\xdf'\x89\x20!$1-p(\x89\x20!$,<\xa05\x89{!$$#x\x15\x89{!$'j\xbev\x89{!$(k,\xb2\x89{!$,j?\xf7\x89{!$1#\xae",
"k\x89{!$,v|\xd7\x89{!$'!\xb1\xad\x89\x89!$$<\x0d\xf0\x89\x89!$'-{\xf5\x89\x89!$(J\x10U8\x89!$,!\x91\xb48\x89!$1#\xba\x868\x89!$(-\xcc\x018\x89!$$j\xf0h8!!!!J\xab{8\x89!$$v\xbd\x898!!!!<G\xcc88!$&!(\xbb88!$$J\xfb\xaf88!$'#\xd9k8!!!!\x07,\x9d88!$(J\x9c\xf38!!!!k\x15\x0e88!$,jAX8!!!!#\x0f\xdd88!$1!e\xe5",
"8C!$&<\xd7\x16CC!$$!2\x07CC!$'-*\x09CC!$(v)\"CC!$,j\x00\x0dCC!$1<\x7fYCW!$$#w\\CW!$(J\xd2\xbfCW!$'jp\xd4CW!$,J\xe6\xf3CW!$(<\xc6\x85CW!$,<2&WW!$1!\x957WV!$'<~|WV!$(#\x9ewWV!$1`\x9ewWV!$,\x85\x9ewWV!$1\x0c\xefwWV!$,x\xc6wWV!$1\xa9\xc6wWV!$,3JwWV!$(v\xa6wWV!$1\x8a\xa6wWV!$,\x90\xa9wWV!$1\x0a\xa9wWV!$,",
"\x08\xcbwWV!$1\x10\xcbwWV!$,\x11\xc4wWV!$(!\xb7wWV!$1]\xb7wWV!$,\xb8\x81wWV!$1\x06\xd5wWV!$,\x9e\xd5wWV!$1`\xd2wWV!$,\x85\xd2wWV!$(\x061SWV!$1\x857SWV!$,\x873SWV!$1\x0c3SWV!$,x;SWV!$1->SWV!$(#VSWV!$,\x85VSWV!$1\x87@SWV!$,\x0c@SWV!$1a=SWV!$,\xa9=SWV!$1-\x1eSWV!$,\xad\x1eSWV!$13\xccSWV!$(\x854SWV!$,\x0c",
"PSWV!$1a\x0dSWV!$,x\x0dSWV!$1-YSWV!$,\xadYSWV!$13[SWV!$,~[SWV!$(k\x1aSWV!$1(xSWV!$,B\x1fSWV!$1\x04\x1fSWV!$,\xbb\x9bSWV!$1J\x9bSWV!$,\x02\xf9SWV!$(j\xa3SWV!$1\x1b\x8bSWV!$,\x8e\x8bSWV!$15\x12SWV!$,b\x12SWV!$1\x8c\x12SWV!$,\xba\x96SWV!$1]\xa7SWV!$,\x05\xa7SWV!$(W\xc3SWV!$,]\xe4SWV!$1\x05\xe4SWV!$,f\x97",
"SWV!$1#\xd4SWV!$(x\xddSWV!$1\xa9\xddSWV!$,\xad\xf6SWV!$1P\xffSWV!$,{\x8cSWV!$1\x82\x8cSWV!$,v\xa5SWV!$(~\x81SWV!$1{\xd5SWV!$,\x82\xd5SWV!$12\xc5SWV!$,\x90\xc5SWV!$1\x08\x0aSWV!$,\x10\x0aSWV!$(\x04U*WV!$,J0*WV!$1\x02^*WV!$,\x81^*WV!$1\x07l*WV!$,Zm*WV!$1\\m*WV!$,jm*WV!$(\x05\x13*WV!$1.Z*W!!!!zZ*WV!$,f",
"Z*W!!!!\xd9Z*WV!$1\xb8Z*WV!$,\x06\x0b*WV!$1`o*WV!$,\x0cH*WV!$1ay*WV!$,xy*WV!$1\xa9y*WV!$,P\xb4*WV!$1~\xb4*WV!$,\x12\x19*WV!$(B\x18*WV!$1\x92\x18*WV!$,\xbb\xdb*WV!$1Q\xbb*WV!$,\x81\xbb*WV!$1\x07\xcd*WV!$,\x97\xcd*WV!$1Z\xd3*WV!$(~S*WV!$,{**WV!$1\x82**WV!$,\x8a4*WV!$1\x90P*WV!$,\x0aP*WV!$1\x10\x0d*WV!",
"$(-\x8bfWV!$,<\xec\xf8W@!'$k\x9b\x88W@!''#\x83\x03W@!'(\x0c\xb8\xd9W@!',JH\xdcW=!'&!I\xc3W=!'$B<\x8fW=!''\x07\x0c\x9eW=!'(\x0c\xa7\xefW=!',!\xd3\xc6W=!'$#\x99sW=!''B\x1bsW!!!!\x10\xabsW=!',-4sW=!''#:\xc7W=!'(Jc\xe3W=!'$0O\x05W=!',#b\x05W=!'(B\x8b\x05W=!',v5\xe2W=!'(!\xb0\xfbW=!'$\x0a\xa9\xa8W=!'(B\x1f",
"\xe8W=!',-k\xe8W\x1e!'&j\x86\xc8W\x1e!'$B\xf4\xc8W\x1e!''#\xe1\x8cW\x1e!',v%\xa5W\x1e!''\x11F\xa5W\x1e!',bw\xa5W\x1e!'$\x0c(\xe5W\x1e!',!\x05\xe5W\x1e!'(B\x19\xa9W\x1e!',<\xd1\xa9W\xcc!'$\x07_\x84W\xcc!'(vi\x84W\xcc!''<\x13\xb1W\xcc!'(#\x9c\xf4W\xcc!',\x07m\xb7W\xcc!'(JQ\x81W\xbe!'(!\x15\xc5W\xbe!'$",
"j\x08\xf5W\xbe!'(x\x8d\xf5W\xbe!',!\xd7\xf5W\xbe!'(#\xf5\xf5W\xbe!',BZ\xeaW\xbe!'(\x07\x14\xeaW\xbe!',f$\xdeW\xbe!'(j\xc7\xdeW\xbe!',B\xaf\xb8W\xbe!''Z\x1c\xf1W\xbe!',\x10+\xe6W\xbe!'(\x0c\xd7\xedW\xbe!',!\"\x91W\x9f!'$<\xf8\x82W\x9f!',k\xd5\x82W\x9f!'$-A\x1cW\x9f!''J\xb2(V\x9f!'(-\xc9>V-!'$b\xb4)V-",
"!'(fP)V-!'$<\xd4+V-!'(f\xcb+V-!'$!\xc5LV-!',B]UV-!'$!v^V-!''vz\x13V-!'(\x07i\x0bV-!',<\xb7\x0bV%!'$k\x90/V%!''\x0c\xe4/V%!'(J\xe9/V%!',j2.V%!'(!\x1a.V%!',-mgV%!''<#\x86V%!'(b*2V%!',J6IVK!'$!=zVK!''#\xa9\x20VK!'(0\x868VK!',!bWV\x95!'$-\xbf=V\x95!''#\x0fKV\x95!'(\x07\xe6KV\x95!''v\xb4\x95V\x95!'(\x07w",
"FV\x95!',~kDV\x95!'$j\xe3DV\x95!'(#]?V\x95!',-\xc3?V\x1b!'$<\x0e\xa2V\x1b!''!\xe9\x07V\x1b!'(j\x0d\xaeV\x1b!',v\x9dtV!!!!<\xb8tVF!'$J&\x18VF!''j\xd0TVF!'(~\x81pVF!',\x0a@]VF!'(#\x0c]VF!''J8\x14VD!'$!\x1bSVD!''#\x93bVD!'(0hMVD!',v\xeaMVD!'(!\x1frV?!'$\x0a\xe7\x1aV?!''fO\x1fV?!'(j5\x9bV?!''b\xcb\xbfV?",
"!'(k{dV?!',0D`V?!''B\x92`V?!'(-\xfd`V\x11!'$<\x05\xebV\x11!''!\x98\x17V!!!!kS\x8dV\x11!'(-\x0afV!!!!ji\xb5V\x11!',<\xf2\xb0VO!'$\x07\xfc\x83VO!''v#\xa3VO!'$b?\xa3VO!'(f\x83\xa3VO!''J>\x8bVO!'(\x06\x9f\x12VO!''\x07*\x12VO!'(v\xac\x12VO!''j\xd8\x9cVO!'(#\xee\xb6VO!',Bj\xb6VO!''b\\\xd0VO!',k\xf5\xd0VO!",
"''J\x9f\xd7V\xa2!'(v\xfa\xadV\xa2!',!n\x9dV\xa2!'(\x070\x88V\xa2!''\x80g\x88V\xa2!',b\xd3\x88V\xa2!'(k\xff\x88V\xa2!''jj\xc0V\xa2!'(<\"\x7fV\xa2!'$v\x91\x0cV\xa2!''\x0a\x18\xc3V\xa2!'(Zq\xc3V\xa2!',!\x0f\xc3V!!!!0\xc9\xc3VR!'$<\xba\x10VR!''#g\xf3VR!'(!\x8f\xc6VR!''k\xccJVR!'(-\x8asV\x87!'&<\xdd\x8aV",
"\x87!'$f\x04\x8aV\x87!''k\x19\xc7V\x87!'(\x0cD\xc7V\x87!',J\x0d\xc7V\x87!'$J\xbd\xe3V\x87!''\x0a\x89\xe8V\x87!'(<1\xddV!!!!f6\xddVn!'$-\x01\xe9Vn!''#\xe7\xbdVn!'(B\xb1\xbdVn!',f\xff\xc4Vn!'(J\x11jV\x9a!''-\xebjV\x9a!'(j\xa3jV\x9a!'$\x0a\xefjV\x9a!'(#\x20\x84V\x9a!'$j\xb1\xc2V\x9a!''0%\xd5V\x9a!'(b\xc1",
"\xd2V\x9a!',J\xd2\xd2V\x9a!'(~u\xc5V\x9a!'$\x0ap\xc5V\x9a!'(!\xce\xc5V_!'&-\x12\xeaV_!'$b\xc5\xe6V_!''!J\x91V_!'(\x0a;\x1cV_!',-\xe8\x1cV\x07!'&j\xd6!@\x07!''\x07N&@\x07!'(<\xe9&@\x07!'$\x0c\x167@\x07!''!\x14>@\x07!'(f\xc7)@\x07!',~T5@\x07!'(B\x87+@\x07!',<UL@\xe0!'$Jy^@\xe0!''j\xefZ@\xe0!'(~7H@\xe0",
"!',b\xb2y@\xe0!'(J\xe0\x99@\xa0!',j\xf8\x99@\xa0!'$-\x91#@\xa0!'(\x07./@\xa0!''<\x1f\x86@\xa0!'(<\xdb\xc1@\xa0!',\x0aPz@\xa0!''!\x92z@\xd6!'&<\xd9\x15@\xd6!'$J\xfd\x89@\xd6!''!\xe2W@\xd6!'(\x0al=@\xd6!',-\xe5=@\x08!'$<\x98\xbe@\x08!''v\x1a\x95@\x08!'(k`D@\x08!''fX\x11@\x08!',\x07zO@\x08!'(~*O@\x08!'",
"'\x06qO@\x08!'(j\xacO@\x08!'$-\\\xa2@\x08!'(\x07\xd7\xa2@\x08!''<ZR@\xae!''J\x00\x9a@\xae!'(v\x7f_@\xae!',\x0c\xe0\xae@\xae!'$~\xf8\xae@\xae!''j\xfa\xae@!!!!\x05\x8at@\xae!''<n\xab@\xae!'(#\x8c\x06@\xae!''J\x18\x18@t!''v\x84\xdb@t!'(\x0c\xad\xbb@t!',!w\xcd@t!'$k\xd2\xd3@t!'(-rv@t!''J\x8d\x14@t!'(\x0c",
"\xecw@t!',!\xf7S@\xab!'$-\xc0P@\xab!''J\x8aE@\xab!'(-\xc4x@\x06!'$\x07\x1a\xf9@\x06!',v\x9c\xf9@\x06!'$<\x81\xf9@\x06!''#M\xbf@\x06!'(B\xa7\xbf@\x06!''J\xfcq@\x06!'(!7\x0f@!!!!j\xa7\xa1@\x06!'$\x0as\xa1@\x06!',!\xb1\xa1@\x06!'$</\x02@\x94!'$#\x8e\xaf@\x94!''j\xc8\xb5@\x94!'$#\xcb\x83@\x94!'(ku\x8b@\x94",
"!',Jp\x8b@\x18!'$j\xcf\x8b@\x18!''!9\xa7@\x18!'(-q\xf7@\x18!',f%\x9c@\x18!'$J\x12\xd7@\x18!''v\x19\xe1@\x18!'(\x0aq\x9d@\x18!',!\x9d\x9d@\xdb!'$v&\xc0@\xdb!''\x85a\xc0@\xdb!'(k\xf7\xc0@\xdb!'$~l\xd8@\xdb!',jV\xd8@\xdb!'$b\x96\x7f@\xdb!'(<J\x7f@\xdb!''!\xa6\xc3@\xdb!'(kT\x97@\xdb!',-\x85\xb3@\xbb!'$J",
"$\x9e@\xbb!''!0\x0e@\xbb!'(J\xae\xf0@\xbb!''j\xd7\xf0@\xbb!',<\xdf\xc7@\xcd!'$ja\xfa@\xcd!',\x0a=\xfa@\xcd!'(!p\xfa@\xcd!'$-:\xfa@\xcd!''j\"\xe8@\xcd!'(<\x09\xdd@\xcd!',JP\x8c@\xd3!'$v\xde\xa5@\xd3!'(!\x9b\xca@\xd3!',k!\xec@\xd3!'$!\xb7\xec@\xd3!'(v\xa5\xe9@\xd3!'$<g\xa6@\xd3!'(f\xa2\xa6@\xd3!',~\xaa",
"\xa6@\xd3!'(j+\xa9@\xd3!''w'\x84@\xd3!'(#U\x84@\xd3!',\x0ae\x84@\xd3!'(0N\x84@\xd3!'$\x07&\xd1@\xd3!'(\x0c\xb7\xd1@\xd3!',!\xdc\x98@\x09!'$Jd\x93@\x09!',-\x9e\xaa@\x09!''v\xcd\xd2@\x09!',!\x1d\xc5@\x09!'(0\\\xea@\x09!',-\xf5\xea@v!'&j\x1a\xb8@!!!!<\x1c\xda@v!'$b\x11\x04@v!',f\xa3\x04@v!'$B\x99\xed@v",
"!''\x074\xed@v!',v\xb5\xed@v!'$f7\x91@v!',\x0c\xae\x91@v!''-\x86:@v!'(Bb&=v!',<\x20$=!!!!k\x8c;=T!(&\x0c\x91;=!!!!J.>=T!($v\x15>=!!!!!\x0e>=T!('\x8a\x05>=!!!!b\xd6)=T!((-\xdb)=!!!!v\xc9)=|!($Z\xb3)=!!!!\x0cP5=|!('Ai5=!!!!\x04\xcb5=|!((j\x845=p!(&\x0a3+=!!!!B\xe1+=p!($\x05\xc4+=!!!!voL=p!('\x7fCL=!!!",
"!\x04\x08L=p!((<wL=]!(&J(U=]!($\x0a\x1fU=]!(&!\xb6U=]!($~\x8eU=!!!!\x8a\xc0U=]!('0\x05U=]!($\x05\xffU=!!!!<\xc4U=]!((#\xc5U=N!($-\xcc0=!!!!Za^=N!('2=^=!!!!\x0a\x0d^=N!((Jr^=!!!!\x8e\x1f^=\x14!($\x04\x0e^=!!!!\xad\xe8^=\x14!('\x1e3l=!!!!\x02\x00l=\x14!((\x12\x87l=\x14!('-\xd9l=\x14!((v\x82l=!!!!<\xa2",
"m=\"!($3\xd3m=!!!!W\xffm=\"!('\x06/a=!!!!x[a=\"!((!da=!!!!-\x19u=w!($\x05\x15u=!!!!\x04\x88u=w!('<\xfdu=!!!!\x85\xf2u=w!((k;e=S!($\x0cBe=!!!!!\xb8e=S!('\x04\xb4\x13=!!!!\x10\\\x13=S!((-f\x13=!!!!!\xd2\x13=*!($!4Z=!!!!\x0c\xb6Z=*!('J\x05Z=!!!!~\xc5Z=*!((je\x0b=!!!!#\xe4\x0b=4!($-&o=!!!!\x05ao=4!('v_o",
"=!!!!2\x0fo=4!((<\xf7o=P!(&f\x8ao=P!($JVH=P!(&j\xebH=P!('Z\xf6H=P!($j(y=P!((\x0c5y=P!($\x120y=P!((#Qy=\x0d!(&BRy=!!!!\x07\x96y=\x0d!($\x80\x7fy=!!!!<L\x99=\x0d!('f\x89\x99=!!!!o\xba\x99=\x0d!((J\xc0\x99=Y!(&~\xdd\x99=!!!!j\x04\x99=Y!($\x0a\x19\xb4=!!!!#\x83\xb4=Y!('-\x98\xb4=!!!!\x80\x99\x19=Y!((v\x16",
"\x19=[!(&b\x06\x19=!!!!<G\x19=[!($f\x9d\x19=!!!!\x0c\xb8\x19=[!('JH#=!!!!\x0af#=[!((!\x10#=b!($\x10\xf0#=!!!!\x05\xf4#=b!('\x80^/=b!($\x04\x09/=b!('<\x0a/=!!!!W\x82/=b!((k\xbe.=9!(&\x0cN.=!!!!~\xe4.=9!($j\xe9.=!!!!0\x07g=9!('B\x9cg=!!!!\x02\xeeg=9!((-\xc7g=!!!!\x80:g=E!($b@Q=!!!!f\x02Q=E!('Z\xbaQ=E!",
"((k\xdcQ=E!('J\xf2Q=E!((jR\x00=M!(&\x0aE\x00=M!($\x07\xcd\x86=M!('b\xd8\x86=!!!!0\xfd\x86=M!((<\xf6\x86=!!!!j\x9f\xb9=A!($JY\xb9=!!!!~\x83\xb9=A!('\x07\x8c\xb9=!!!!yB2=A!((#\x942=r!(&\x07X2=r!($\x04hI=r!('\x1exI=r!((J\xc4I=i!(&j6\xdf=i!($!\\\xdf=i!('-Z\xc1=i!((v\x14\xc1=\x1a!($b\x17\xc1=\x1a!('k$z=\x1a",
"!((\x0cIz=!!!!!\xd5z=x!($0a6=x!('-\xaf6=x!((\x07\x0c6=!!!!<\x00\x01=x!('f\x87\x01=x!($kM\x01=\x1f!(&jUh=\x1f!($x\xa2h=\x1f!('#\x7fh=\x1f!((x\xe3h=\x1f!($B\xffh=!!!!\x85\xbdh=\x1f!('-\xedh=\x9b!($f\xefB=\x9b!('bS\x16=\x9b!((j<\x16=\xf9!($k\xbd\x16=\xf9!('bj\x15=\xf9!((<7\x20=\\!($J\xd7\x20=\\!('\x02\xd6",
"{=\\!((#\xb2{=\xbf!(&B\xb3{=\xbf!($v\xdf\x89=\xbf!('\x04\x84\x89=\xbf!($\x0c\xd5\x89=\xbf!((Ja8=q!(&~=8=q!($0\x808=q!('-nC=q!((v\xa4C=G!(&b\xe7C=G!($kCW=G!('\x0a\xedW=G!((!.V=<!(&#bV=<!($-\xc6V=<!('<\x18@=<!((k\x8e@=}!(&~\x99==}!($\x0a4==}!('#\x84==}!((-h\x1e=\x0f!($J\"\xcc=\x0f!('\x06\xd0\xcc=\x0f!",
"((y\x7f\xcc=\x0f!('\xbb\xc3\xcc=\x0f!((j\xb3\xcc=d!(&#\xa0\xbe=d!($v9\xbe=d!('B\x1f\xbe=d!($v\xd2\xbe=d!('bu\x9f=d!((jz\x9f=d!('\x0c{\x9f=d!($<\x1e\x9f=`!(&k\xbc\x9f=`!($~:\x9f=`!('k`-=`!($\x06f-=`!((#\xf0-=c!(&B\xf4-=c!($v\x09%=c!('Z\x85%=c!($\x10\xe6%=c!((k\x91%=c!(&\x0c.K=c!((JOK=\xa1!($<Q\x95=\xa1",
"!('B\xdb\x95=\xa1!((\x10Y\x95=\xa1!('\x05\x83\x95=\xa1!((\x07\xc9\x95=\xa1!('`\xfb\x95=\xa1!((v~\x95=\xeb!($fF\x1b=\xeb!('kP\x1b=\xeb!((\x1enF=\xeb!('!\xabF=\x02!((0qF=\x02!('\x07oD=\x02!((v%D=\x02!($bwD=\x02!('<\x8dD=\x02!($f\xd4D=\x02!('k\xcbD=\xaf!($\x02\x84D=\xaf!('j\x82D=\xaf!($j\x1f?=\xaf!('\x11",
"\x9e?=\xaf!($BJ?=\xaf!('#e\x11=\xaf!($3o\x11=\xaf!('\x8eI\x11=\xaf!((-]\x11=\xbc!(&v\xc3\x11=\xbc!($<!O=\xbc!('~\xf0O=\xbc!((j\xf4O=\xce!(&!V\xa2=\xce!($vgR=\xce!('<9R=\x90!($J+\x87=\x90!('k\x1e\x87=\x90!($b\x1b\x87=\x90!('\x02\xef\x87=\x90!((#\x04\x87=\x17!($\x11Hn=\x17!('B\x19n=\x17!($v\x92n=\x17!",
"('f;\x9a=\x17!($v^\x9a=\x17!((Z\x99\x9a=\x17!($\x0c\xab\x9a=\x17!((Jq\x9a=\xb2!($\x0a\xde\x9a=\xb2!('\x05\xfb_=\xb2!((v,\x07=\x8d!($\x10\xf7\x07=\x8d!('w\xe0\xe0=\x8d!((B`\xe0=\x8d!('!\x90\xe0=f!(&0\xe4\xe0=!!!!\x12\xfa\xe0=f!($-2\xa0=f!('<\x8a\xa0=f!((kl\xd6=\xac!(&\x0cV\xd6=\xac!($j\xd9\xd6=\xac!(",
"'!\xf2\xd6=\xac!($BE\x08=\xac!((\x85\xbf\x08=\xac!($\x02\x17\x08=\xac!('-\x96\x08=\xb5!(&v\xc2\x08=\xb5!($<\x89\xae=\xb5!('J\xdd\xae=\xb5!((\x04Ht=\xb5!($j\x19t=\xb0!($#\x9et=\xb0!('2\xce\xab=\xb0!((<\x9d\xab=\x92!(&f\xe8\xab=\x92!($JK\x06=\x92!('01\x94=\x92!((#6\x94=\x83!($v\xe2\x94=\x83!('3\xc1\x18",
"=\x83!($J8\x18=\x83!('f\xbe\x18=\x83!($2\x1f\x18=\x83!((j`\x18=\x83!($J\xe4\x18=\xa3!($f\xfd\x18=\xa3!('x\x0e\x18=\xa3!((v\xf0\x18=\xa3!('\x85\xe5\x18=\xa3!((~\xe9\x18=\xa3!($\x04\xf2\x18=\xa3!((j&\xdb=\xa3!($0\x1a\xdb=\xa3!('\x07m\xbb=\xa3!((v@\xbb=\x8b!(&<\x02\xbb=\x8b!($jE\xcd=\x8b!('x\x03\xcd=\x8b",
"!((\x11\xb3\xcd=\x8b!('B\xee\xcd=\x8b!($!s\xcd=\x12!($v\xd8\xd3=\x12!('f#\x09=\x12!((k?\x09=\x96!(&~\x9e\x09=\x96!($0\x94v=\x96!('\x10\xf3v=\x96!((-Xv=\xa7!($Z\xe1T=\xa7!((!\xc9T=\xa7!($k\x10T=\xa7!('\x11o|=\xa7!((j\x08|=\xa4!(&!\xd7|=\xa4!((\x02\xd4|=\xa4!('-\xe7|=\xa4!((0\xfb|=\xa4!($\x10\xc1p=\xa4",
"!('\x82Mp=\xa4!((<\xa6p=\xba!(&\x0a\x81]=\xba!($\x12\x9aN=\xba!('#|N=\xf7!($v\x1cN=\xf7!('\x0cs\x14=\xf7!((J\x85\x14=\x9c!('b\x19\"=\x9c!($\x06g\"=\x9c!((j8\"=\x9c!($B\xed\"=\x9c!((\x10+w=\x9c!('AIw=\x9c!(((\xc1w=\x9c!('w\xc1w=\x9c!((\x92zw=\x9c!('J\x09w=\x9c!((v[w=\xf8!($k)S=\xf8!('\x0aXS=\xf8!((!\xf1",
"S=k!($\x07\xee*=k!('BN4=k!((k\\4=\xb6!($J\xfb4=!!!!\x0a\x9fP=\xb6!('\x12\xb6P=!!!!\x85\xc2P=\xb6!((-'\x0d=\xd0!($<\xf8\x0d=\xd0!('~|Y=\xd0!((j\xafY=\xd7!(&-A[=\xd7!($b\xb1[=\xd7!('\x125b=\xd7!((<0b=\xad!($fCb=\xad!(&k\xd3b=\xad!('2Eb=\xad!((\x0ccb=\xad!($j\xedb=\xad!('0b9=\xad!((#\x8b9=\xe1!($f\xd99",
"=\xe1!('\x11\xf39=\xe1!((B\xc69=\xe1!($f\x8eE=\xe1!('3lM=\xe1!((J\x99M=\x9d!(&\x0a\xb5M=\x9d!($\x12\xb8M=\x9d!('\x10KA=\x9d!((<rA=\x9d!('W}A=\x9d!($v\xadA=\x88!(&b\xfeA=\x88!('f\x0br=\x88!((2\x08r=\x88!($\x0a'i=\x88!('x\x13i=\x88!((!\xc1i=\x8e!(&\x07\xd2i=\x8e!((f+\x1a=\x8e!('x^\x1a=\x8e!($f\xbc\x1a",
"=\x8e!('\x10\x03\x1a=\x8e!((k\xcf\x1a=\xc9!($B^\x1f=\xc9!('\x06{\x1f=\xc9!((-W\x1f=\xc0!($b\x03\x1f=\xc0!('<\x8c\x1f=\xc0!($\x06\xd8\x9b=\xc0!('\x04\xf3\x9b=\xc0!((j\xc6\x9b=\xd8!(&B\x0f\xf9=\xd8!($\x05\x9e\xf9=\xd8!('\x0cJ\xf9=\xd8!($J\xc2\xf9=\xd8!('b\xb4\\=\xd8!((<F\\=\x7f!(&J\x84\\=\x7f!($0\xe1\xbf",
"=\x7f!('W\x05\xbf=\x7f!((#\xa8\xbf=\x03!($B\xde\xbf=\x03!('k>q=\x03!((-oq=\x03!($k(G=\x03!('W\x9fG=\x03!((J\xa0G=\xd9!($-\xce<=\xd9!('x\xa5<=\xd9!((v\xec<=!!!!j^\x0f=\xdc!($x\x87\x0f=\xdc!('Z\xbb\x0f=\xdc!((!v\x0f=\x0c!($\x07gd=\x0c!('f\x0ed=\x0c!((k\xaad=\xcf!(&\x0a\xc9`=\xcf!($#\x19c=\xcf!('BDc=\xcf",
"!((-\x0dc=\xc3!($<;\xa1=\xc3!('~\xa8\xa1=\xc3!((b\xa9\xa1=\xc3!('2\x85\xa1=\xc3!($j\xde\xa1=\xe4!($#f\xeb=\xe4!('kR\x02=\xe4!((<\x9b\x02=\x97!(&Je\xaf=\x97!($\x06\xe0\xaf=\x97!('x\xf8\xaf=\x97!((#&\xbc=\xb3!(&B2\xbc=\xb3!('-_\xbc=\xb3!((\x07i\xbc=\xb3!($<\xb7\xbc=\xb3!('WA\xce=\xb3!((J\xeb\xce=!!!!~",
"\xd9\xce=\xd4!,$\x06\xe7\xce=\xd4!,'0X\xce=\xd4!,$j\xa5\xce=!!!!\x0a\x82\xce=\x8f!,&J(\x90=\x8f!,$Z#\x90=\x8f!,'!Q\x90=\x10!,&b=\x90=\x10!,$2?\x90=\x10!,'0R\x90=\xee!,&\x0c\x18\x90=\xee!,$\x07*\x90=\xee!,'#E\x90=\xf3!,&\x80\xbf\x90=\xf3!,$f\xaf\x90=\xf3!,'x\x17\x90=\xf3!,$\x1e\x8b\x90=\xf3!,'B\x96\x90",
"=!!!!-J\x90=\xfd!,&2\x8a\x90=\xfd!,$w\x98\x90=\xfd!,'\x07\xc2\x90=\x9e!,&\x0a\xf1\x90=\x9e!,$P5\x17=\x9e!,'vL\x17=\xef!,&Zo\x17=\xef!,$\x02\x16\x17=\xef!,'b\x89\x17=\xc6!,$\xa8?\x17=\xc6!,'B\x11\x17=\xc6!,$j\x87\x17=\xc6!,'<\xbb\x17=\x0e!,&#P\x17=\x0e!,'\x0aM\x17=\x0e!,$\x8eG\x17=\x0e!,'fd\x17=J!,&\x11",
"\x8d\x17=J!,$k\xac\x17=!!!!!\xa4\x17=J!,'\x15\xa4\x17=!!!!k\xc0\x17=s!,&2\xc6\x17=s!,$\x04\xc7\x17=s!,&j\xe2\x17=s!,$\xba\xa8\x17=s!,'!\xe8\x17=s!,$\x05\xe8\x17=s!,'\x0c\xdd\x17=\xe7!,&W\x93\x17=\xe7!,$\x0a\x0a\x17=\xe7!,'J\x04\x17=\xf0!,&x(\xb2=\xf0!,$Za\xb2=\xf0!,'~\x19\xb2=\x8a!,&\x02\xc1\xb2=\x8a",
"!,$\x92K\xb2=\x8a!,'jD\xb2=\xc7!,&<t\xb2=\xc7!,$#\x14\xb2=\xc7!,'\x0a\x0d\xb2=\xfa!,&\x8e\x1f\xb2=\xfa!,'f\xbf\xb2=\xfa!,$B\x17\xb2=\xfa!,'!\x83\xb2=\xe3!,&\x02\x8e\xb2=\xe3!,$2\x10\xb2=\xe3!,'0\x9e\xb2=\x05!,&j\xf0\xb2=\x05!,$w\xca\xb2=\x05!,'\x07\xa6\xb2=\x05!,&W\xc4\xb2=\x05!,$#\x98\xb2=\xe2!,&J\xea",
"\xb2=\xe2!,$x\x1c\xb2=\xe2!,'B>\x8d=\xfb!,&!l\x8d=\xfb!,$bI\x8d=\xfb!,'-\x16\x8d=\xfe!,&0V\x8d=\xfe!,$<\x07\x8d=\xfe!,'\x07\x06\x8d=\xa8!,&W\xbb\x8d=\xa8!,$#v\x8d=\xa8!,'3]\x8d=\xa8!,&\x0a\"\x8d=\xa8!,$f\x1a\x8d=\xa8!,'vG\x8d=\xe8!,&\x11d\x8d=\xe8!,$~\xa3\x8d=\xe8!,'\xbb\xb6\x8d=\xe8!,$b\x9d\x8d=X!,",
"&2\xc3\x8d=X!,$j\xef\x8d=X!,'<\xe8\x8d=\xc8!,&w\xdd\x8d=\xc8!,$J\x81\x8d=\xc8!,'f\xb8\x8d=~!,&Z3f=~!,$~mf=~!,'kHf=\xdd!,&2hf=\xdd!,$j@f=\xdd!,'\x0cKf=\xf6!,&Wtf=\xf6!,$\x0aTf=\xf6!,'JSf=\xff!,&\x8e\x0df=\xff!,$B}f=\xff!,'Zcf=\xff!,&!\xaff=\xff!,$~ff=\x8c!,&\x02\xbaf=\x8c!,$-\x8ef=\x8c!,'j\x8ff=\xa5!",
",&\x0c\x0ef=\xa5!,$#\xcaf=\xa5!,'\x0a\xbdf=\xe5!,&\x8e\xf4f=\xe5!,$v\xf1f=\xe5!,'\x11\xedf=\xe5!,&Z$\xac=\xe5!,$!1\xac=\xca!,&\x85;\xac=\xca!,$b\x99\xac=\xca!,'06\xac=\x80!,&j{\xac=\x80!,$<\x1b\xac=\x80!,'#\x08\xac=\xec!,&\x0a\xdb\xac=\xec!,$f4\xac=\xec!,'\x11\x1a\xac=\xec!,$B\xf9\xac=\xe9!,&\x85\xa1",
"\xac=\xe9!,$\x06\x9c\xac=\xe9!,'-\xd0\xac=\xa6!,&2\x9d\xac=\xa6!,$\x12\xef\xac=\xa6!,'\x07\xe2\xac=\xa9!,&3\xa5\xac=\xa9!,$f\x85\xac=\xa9!,'v\x0a\xac=\xcb!,&\x85'\xb5=\xcb!,$kU\xb5=\xcb!,'b\x13\xb5=\xbd!,&2g\xb5=\xbd!,$j\x01\xb5=\xbd!,'<\xbe\xb5=\xc4!,&3\xa0\xb5=\xc4!,$J\xcd\xb5=\xc4!,'fN\xb5=j!,&Z\x1f",
"\xb5=j!,$\x10\x02\xb5=j!,'\x80\xce\xb5=j!,$k\x90\xb5=\x84!,&\x06\x12\xb5=\x84!,$0\xad\xb5=\x84!,'\x0c\xe4\xb5=\xd1!,&w\x0e\xb5=\xd1!,$3\xc8\xb5=\xd1!,'J\xe9\xb5=\x98!,&\x11\xd2\xb5=\x98!,$!\xed\xb5=\x98!,'~&\xb0=\x1d!,&k;\xb0=\x1d!,$0/\xb0=\x1d!,&\x04Q\xb0=\x1d!,'\\2\xb0=\x1d!,$j2\xb0=\x93!,&w\x1e\xb0",
"=\x93!,$#\x11\xb0=\x93!,'\x0a_\xb0=!!!!!\x1a\xb0=\xaa!,&k\xa1\xb0=\xaa!,$\xa8\xeb\xb0=\xaa!,'\x02\xbc\xb0=\xaa!,$-\xa3\xb0=\xaa!,'0\x9c\xb0=\xc2!,&\x05\xc9\xb0=\xc2!,$\x07\xef\xb0=\xc2!,'\x05\xe7\xb0=\xc2!,$#\xc7\xb0=\x85!,&\x80~\xb0=\x85!,$xj\xb0=\x85!,'<\xc2\xb0=\x85!,$B\x81\xb0=\xb1!,&!\xb8\xb0=\xb1",
"!,$k'\x92=\xb1!,'b)\x92=\xb1!,$-m\x92=\xf4!,$\x0c\xdf\x92=\xf4!,'\x80{\x92=\xf4!,$\x07@\x92=\xb7!,&#K\x92=\xb7!,$f\x94\x92=\xb7!,'P\x09\x92=\xb7!,$vT\x92=\x81!,&\x85A\x92=\x81!,$Z\xa1\x92=\x81!,'b\x02\x92=\xd5!,&2\x92\x92=\xd5!,$j\xf8\x92=\xd5!,'<\xdc\x92=!!!!\x1e\xc3\x92=\xd2!,'w\xe4\x92=\xd2!,$\xba",
"\x8c\x92=\xd2!,'f\xe5\x92=\xc5!,&\x11\xd1\x92=\xc5!,'(\x93\x92=\xc5!,$\x10\xfc\x92=\xc5!,'k\xf2\x92=\x0a!,&2^\x83=\x0a!,$jy\x83=\x0a!,'\x0cQ\x83=\xf5!,$WW\x83=\xf5!,'k\x11\x83=\xf5!,$JR\x83=\xea!,&f\xd6\x83=\xea!,$!4\x83=\xea!,'~E\x83=\xde!,&\x02q\x83=\xde!,'j<\x83=\xde!,$P\xce\x83=\xde!,'j\x96\x83=",
"\xb8!,&\x12\xe1\x83=\xb8!,$W\xb3\x83=\xb8!,'#\xee\x83=\xb8!,$\x8a\x0e\x83=\xb8!,'\x0aJ\x83=\xda!,&\x80\x8a\x83=\xda!,$v\x80\x83=\xda!,'!\x85\x83=\xf1!,&k\xe6\x83=\xf1!,'b:\x83=\xf1!,$2)\xa3=\xf1!,'0U\xa3=\xe6!,&\x12.\xa3=\xe6!,$\x07\x01\xa3=\xe6!,'z{\xa3=\xe6!,$#8\xa3=\x04!,&\x8eO\xa3=\x04!,$\x11\x94",
"\xa3=\x04!,'B\xcd\xa3=\xfc!,&~P\xa3=\xfc!,$]q\xa3=\xfc!,'-`\xa3=\xed!,&\x05\x8b\xa3=\xed!,$w\x88\xa3=\xed!,'\x07\xd8\xa3=\x91!,&\x0a\xf3\xa3=\x91!,$f\xfb\xa3=\x91!,'v\xf6\xa3=\x82!,&\x11\xe5\xa3=\x82!,$\x02\xa9\xa3=\x82!,'!\xd1\xa3=\x82!,$v\xb7\xa3=\x82!,'\x8a\xb7\xa3=\x82!,$k\xf5\xa3=\x82!,'b\xfc\xa3",
"=\xf2!,&2,\x8b=\xf2!,'0;\x8b=\xf2!,$\x0cZ\x8b=\xf2!,'<#\x8b=\x1c!,$0.\x8b=\x1c!,'wQ\x8b=\x1c!,$J\x86\x8b=\x1c!,'\x072\x8b=\x1c!,$\x0aC\x8b=\x1c!,'\x02-\x8b=\x1c!,$\x8e\x95\x8b=\x1c!,'f?\x8b=:!,&v_\x8b=!!!!B\xab\x8b=:!,$\x85|\x8b=:!,'~\x14\x8b=!!!!\x10*\x8b=:!,'\xc34\x8b=!!!!\x9d\x0d\x8b=:!,'kY\x8b=!",
"&,&2\x0f\x8b=!&,$\x04\xaf\x8b=!&,'\x0c\x83\x8b=&&,&\x07\xe1\x8b=&&,$\x0a\x97\x8b=&&,'J\x9e\x8b=$&,&\x8eJ\x8b=!!!!f\x8a\x8b=$&,'`\xfa\x8b=$&,$\x81\xe5\x8b=$&,'~\x98\x8b='&,&\x10\xc2\x8b='&,$y\x85\x8b='&,'\x7f\xb1\x8b='&,$k\xb7\x8b='&,'w\x81\x8b='&,$y&\x12='&,'j>\x12=(&,&w\xb4\x12=(&,$#\xdf\x12=!!!!\xd1",
"\xc1\x12=(&,'\x0a\x16\x12=,&,&\x80\x89\x12=!!!!\xba\x9f\x12=,&,$\x11n\x12=!!!!Q\xd6\x12=,&,'!\x94\x12=1&,&\x85\xbb\x12=!!!!\x02P\x12=1&,$\x06A\x12=!!!!yq\x12=1&,'0<\x12=7&,&j\xeb\x12=7&,'5\xaf\x12=7&,$\x07\xf8\x12=7&,'#\x88\x12=3&,&3\xd8\x12=!!!!\x8e\xf3\x12=3&,$x\xe7\x12=!!!!\x1e\xa8\x12=3&,'BX\x12",
"=!!!!~\xcb\x12=;&,'-\xda\x12=>&,&2\xfc\x12=>&,$\x0a\xfc\x12=!!!!\x053\x96=>&,$\x9e>\x96=!!!!<a\x96=>&,'\x9bu\x96=!!!!\x07y\x96=)&,&32\x96=!!!!\x82I\x96=)&,$f=\x96=!!!!`\xcc\x96=)&,'v\x95\x96=5&,&BR\x96=!!!!\xb8\x08\x96=5&,${\xdb\x96=!!!!\x07\"\x96=5&,'b*\x96=+&,&\x06Y\x96=!!!!\x92\xbf\x96=+&,$\x1b\x0f",
"\x96=!!!!\xc6\x8d\x96=+&,'<\xac\x96=L&,&W\xf7\x96=!!!!3\xe1\x96=L&,$\x80\x7f\x96=!!!!\x8e\x97\x96=L&,'f\x10\x96=U&,&Z\xa8\x96=U&,$5X\x96=!!!!\x80\xbd\x96=U&,'k\xc4\x96=0&,&\x02\x98\x96=!!!!2\xde\x96=0&,$\x1d\xda\x96=!!!!#,\xa7=0&,'\x0c1\xa7=!!!!Wo\xa7=^&,$\x9e\x99\xa7=!!!!Bz\xa7=^&,'J6\xa7=l&,&f\x89",
"\xa7=!!!!v\xcc\xa7=l&,$5R\xa7=!!!!\xb8\x9a\xa7=l&,'~\x08\xa7=m&,&\x10\x06\xa7=!!!!b]\xa7=m&,$3\x0d\xa7=!!!!Jx\xa7=m&,'j\xf9\xa7=!!!!#\xa4\xa7=a&,$3\xf8\xa7=!!!!!\xd8f%u&$$<h\xdc%u&$'J\x9b\x91%u&$(-:\x0bKu&$,!\x12\x00Ku&$1<%IKe&$$-\xff\xa2Ke&$1j\x94\x87Ke&$,#\"_Ke&$'j6\xbfKe&$(k\xb8\xc0Ke&$,j8\xf3Ke&",
"$1!\x80sK!!!!<\xbbjK\x13&$'J\x9c\xc5K!!!!0&u\x95\x13&$(<N\x99\x95!!!!!\xf4=\x95\x13&$,#\xce\x95\x95!!!!fQ\x06\x95\x13&$1<Y\x18\x95Z&$$#\xda\xdb\x95!!!!!\x82\xb3\x95Z&$'\x07\x0e\xd4\x95!!!!-\xbe\xc7\x95Z&$(b\x83\xfb\x95!!!!B\xea\xc4\x95Z&$,J\xe7\x98\x95!!!!vq\xf5\x95Z&$1!,\xde\x95!!!!J\x12\x1a4\x0b&&",
"'jVG4!!!!<9\x19P\x0b&&(!:\x9bP\x0b&&'!3\x10P\x0b&&(#Vfb\x0b&&,J\xd3\xd4b!!!!k\xfa\xb7b\x0b&&,J\"\xdeb\x0b&&1-\x81^9!!!!J=Q9\x0b&&7!\xe4\x9f9!!!!FY\"PSMw#PTY\"rT\"NDENYpw#PTY\"rT\"N?NE\x0dTY#PTY\"rT\"N\xa2TbTY\x14[E\x0dNE#\xae\x01\xd6\x01\xd6\x01\xa0OETYRT\x9bT4wMATYOY][YNMST\xd6Tr]S#%ET|STtSNAYT\x0d",
"\x08\xf0\x9eE4S\x1fN\xa0[\x0dTYSTnNxSp[\x9a[EAw#nTpN][YST\x87SAwrTYST\x07NErnTrESASrM\x87N|TY[Y\x11rY\"TE\x1f\x08wTSPTY]\xae4ETSYN?ENNpNKrP\"TEST\x07wSPSbbSYNM\xd6ES#\x87TY4T\x08TS\x1aTY\x07T4SMATY\x95[P[\x0d|STnTPT\x1fMST%E\"NYASYTF\"\x1fbAKET\x9bSPDN]NETAN]#\x07TYNP\x18T\x0d|ST#EN\"SMAETAS[Y#\"E[r",
"b\x95wSYTz#\x07N[bPN\xb9M#\xa0Nbr|PSp\x14[E\x0dNE#\x95\x9bNpw[MP[iT4STOY]ST\x9a[E\x1aT\x1f\x07[PTY]\xd6bTSY\x14[E\x0dNE#\x94r\"[MPTiST\x1bNY\x0dTE4OATP\x1fR[ENTz#\xa0Nbr|PSp\x9aNAwNEPTY]M\xd6\x1aN]NYOYANEYTAS[YTP#\x9a?_#\x07r|PSMwNEM#TY]#F\xae#_E\"TYS\x9bTAS[YMDSYPTY]\x95E[TAST\x95wSPN\x95r|T\xd6P[i",
"NYST\x11[Y\"#R[Y\"z#\x95wSYTOMETNP\x07[EAr\"TP\x95TES||NTY#\x95[\x0d\x0drYSA\x1f\x9aS\"NESTtNYN\x9brNPT\xd6SY\"Tb[EN\xd6[rAw#\x07TpS\x14SpKTY\"PT]NMwKNPTErM\x9aNbTP\x08T*S4SMATYFprT][EFMA[YST\x08rYSMST\xae\x9b|N4SMATYn[YANYN\"E[\x08TY\x9bTYST\xae\"TY]TRNY\x1fT\xaeEr\"rT\x1fK[PSiSTnTPATn[Y\"[PSTn[E[p",
"p[Rr\x1aTSAOET9\xa2[E]TY\x95T\x0d|[]ST\x95\x1fbErMK[MYST#TY]#\x11NE\x9bN\"[iSYT\xe0TATE%P|TYST?rTAN\x0dTPT\x95[MAT#\xa0SpT%P\"NEST\x87T[#\x07N[bPN\xb9M#\x1bN\x0d[pETASp#\xa0Nbr|PSp\xd6\x1fEST\x87TAiSTOpNPTY]%\x14\"wTYSMATY%E\x0dNYST?N[E\"ST\x1b[\x0dSYSpTY#\xa0Nbr|PSpR[ENTz#\x07\x01\x1b\x01\xa0\x01\xae",
"YSAN]#%ET|#F\x0dSETANM\x07TPNMASYNR[M[iT%\x9bNE|TS*TY\x95T\x0dNE[[Y\x87S|\x1fT\x07TYT\x0dT?wTYTR\x1fE\"\x1f\x9b#\xa0Nbr|PSpn[P][iT\x07TbrT#\x9aN\x1a#?rSYNT\x18T\x0d|ST?T\x0d|STKTwETSY\x95rET\xf0\x88T[nTPT\x1aS\xd6SNEET#\x87N[YN\x87NM[Aw[K[AM\x1aTYT%Y][EETOYANEYTAS[YTP#\x9a?_#\x07r|PSMwNEMnTP]SiNM\x9a",
"T\x0dS|STKErYNS#\x1bTErMMTPT\x0dDTE[N#OMPTY]MKNYSYFP#\xd6TPiT][E\x9aSpTET\"rT\x07TET\"rT\x1f\x11[Y]rETM\xd6N\x1fpwNPPNM\x11TSASKwrATYnTpTr\xd6EbM4Tz#\xa0Nbr|PSp#[\x14\xd6r]TYFAwS[bSTFESAENTnTPS\x87rxN\x0d|[rE\"_\x0dTYn\x1fTY\x0dTE\xa0\x1aTY]TKrE4SYT#DTM[DETYpN\xaeYSAN]#\xd6ATANM!!\x8e\xae0!0!!!\x10\xae",
"0!U!!!\xe3\xae0!U!!!\xe5\xae0!,!!!\xa6\xae0!L!!!\xb1\xae0!(!!!\xd5\xae0!>!!!\xe6\xae0!;!!!!t0!5!!!5t0!7!!!mt0!3!!!Ht0!7!!!.t0!1!!!2t0!U!!!Ct0!;!!!-t0!(!!!\x1bt0!;!!!nt0!7!!!\x08t0!7!!!\xdbt0!3!!!pt0!7!!!*t0!1!!!bt0!3!!!\x1bt0!;!!!xt0!)!!!\xb1\xae0!(!!!\xe6\xae0!;!!!dt0!;!!!mt0!3!!!\x90t0!1!!!\xb5t0!",
"3!!!\xa7t0!3!!!\xd0t0!3!!!Ht0!7!!!\xc0t0!;!!!5t0!7!!!\xe4t0!,!!!\xe6\xae0!;!!!\xb1\xae0!(!!!\x10t0!1!!!\xc6t0!U!!!\xe8t0!\x0b!!!\xaat0!Z!!!\x1ct0!u!!!m\xab0!,!!!Z\xab0!1!!!\xb4\xab0!1!!!Q\xab0!,!!!\x10t0!1!!!I\xab0!^!!!@\xab0!7!!!%\xab0!,!!!D\xab0!U!!!\xae\xab0!)!!!v\xab0!1!!!\x14\xab0!\x16!!!m\xab0",
"!,!!!\xae\xab0!)!!!\xc0t0!;!!!\x8b\xab0!7!!!\x9c\xab0!7!!!bt0!3!!!dt0!;!!!\xe1\xab0!,!!!\x90t0!1!!!\xa7t0!3!!!\xc0\xab0!(!!!*t0!1!!!\xd9\xab0!3!!!\xd4\xab0!0!!!\x08t0!7!!!\xb1\xae0!(!!!\xfa\xab0!1!!!pt0!7!!!\xd0t0!3!!!.t0!1!!!\xb5t0!3!!!.t0!1!!!xt0!)!!!\xa8\xab0!3!!!Ht0!7!!!\xdbt0!3!!!mt0!3!!!\x8c\xab",
"0!m!!!\xe4t0!,!!!\xc2\xab0!7!!!\xe6\xae0!;!!!\xd2\xab0!;!!!\xe6\xab0!;!!!!\x060!+!!!\xd0t0!3!!!+\x060!>!!!\x13\x060!7!!!\x90t0!1!!!\xc0t0!;!!!\xd4\xab0!0!!!\xa8\xab0!3!!!\xb4\x060!,!!!g\x060!>!!!6\x060!7!!!{\x060!7!!!=\x060!7!!!K\x060!>!!!\x87\x060!>!!!t\x060!3!!!\xd3\x060!1!!!]\x060!,!!!S\x060!7!!!",
"{\x060!7!!!b\x060!7!!!\x1a\x060!,!!!\\\x060!3!!!`\x060!7!!!\xce\x060!1!!!\xac\x060!(!!!\x83\x060!1!!!\xa4\x060!3!!!\xd7\x060!1!!!\xc9\x060!e!!!\x0e\x060!,!!!\x8a\x060!7!!!\xfe\x060!;!!!\x8c\x060!>!!!\xbd\x060!7!!!\x93\x060!#!!!,\x940!,!!!>\x940!1!!!0\x940!7!!!\x13\x940!)!!!\xb4\x060!,!!!=\x060!7!!!.",
"\x940!7!!!\x87\x060!>!!!I\x940!7!!!6\x060!7!!!K\x060!>!!!mt0!3!!!B\x940!l!!!K\x940!+!!!\xbd\x060!7!!!_\x940!a!!!{\x060!7!!!p\x940!;!!!P\x940!1!!!E\x940!>!!!nt0!7!!!`\x060!7!!!Ct0!;!!!\\\x940!3!!!\x83\x060!1!!!\xc9\x060!e!!!`\x940!,!!!!t0!5!!!\xbd\x060!7!!!\xaf\x940!1!!!\xd7\x060!1!!!\x8d\x940!,!!!\xd5",
"\xae0!>!!!]\x060!,!!!\x92\x940!U!!!\x8c\x060!>!!!\xbd\x060!7!!!\xd3\x060!1!!!\xe6\xab0!;!!!-t0!(!!!=\x060!7!!!S\x060!7!!!\xd7\x940!7!!!t\x060!3!!!\x8c\x060!>!!!6\x060!7!!!0\x940!7!!!\xc0\x940!0!!!`\x060!7!!!\xf3\x940!1!!!J\x940!1!!!>\x940!1!!!{\x060!7!!!Ct0!;!!!t\x060!3!!!\x8d\x940!,!!!2t0!U!!!\xfa\x94",
"0!7!!!\x1bt0!;!!!\xe8\x940!3!!!b\x060!7!!!\xce\x060!1!!!\xa5\x940!1!!!\x1a\x060!,!!!\xa6\x940!5!!!\xc2\x940!7!!!\xd2\x940!3!!!\xf1\x940!7!!!\xf2\x940!y!!!\x0b\x180!3!!!/\x180!7!!!2\x180!^!!!V\x180!+!!!D\x180!,!!!\xf1\x940!7!!!\x0e\x060!,!!!\xfe\x060!;!!!R\x180!)!!!t\x180!;!!!\x09\x180!3!!!\"\x180!3!",
"!!\x8a\x060!7!!!I\x940!7!!!\\\x060!3!!!.\x940!7!!![\x180!>!!!\x1a\x060!,!!!\xb4\x060!,!!!B\x940!l!!!\x1f\x180!,!!!q\x180!1!!!`\x180!,!!!\xaf\x180!m!!!\xfe\x060!;!!!I\x940!7!!!.\x940!7!!!\xba\x180!,!!!\x8a\x060!7!!!\xb6\x180!3!!!/\x180!7!!!\xb4\x060!,!!!g\x060!>!!!\xc9\x180!7!!!\x1bt0!;!!!\xa4\x060!3",
"!!!\x0c\x180!(!!!\x09\x180!3!!!b\x060!7!!!\xaf\x180!m!!!\x8a\x060!7!!!\x1a\x060!,!!!\xfa\x940!7!!!\x97\x180!>!!!\xa5\x940!1!!!R\x180!)!!!\\\x060!3!!!\xa4\x060!3!!!t\x180!;!!!`\x180!,!!!\xce\x060!1!!!\x09\x180!3!!!\xd2\x940!3!!!\xc6\x180!(!!!\x1f\x180!,!!!\xe7\x180!7!!!V\x180!+!!!\\\x060!3!!!b\x060!7",
"!!!g\x060!>!!!\xaf\x180!m!!!\xe2\x180!1!!!\\\x060!3!!!\"\x180!3!!!q\x180!1!!!`\x180!,!!!D\x180!,!!!R\x180!)!!!2\x180!^!!!g\x060!>!!!\xe7\x180!7!!!\x97\x180!>!!!\xba\x180!,!!!\x09\x180!3!!!\xb6\x180!3!!!\xc8\x180!5!!!\xc6\x180!(!!!\x1bt0!;!!!\x1f\x180!,!!![\x180!>!!!`\x180!,!!!\xaf\x180!m!!!/\x180!7!",
"!!\xa6\x180!1!!!D\xab0!U!!!%\xab0!,!!!Q\xab0!,!!!\x84\x180!+!!![4pPNTYN]\x9bNE[M6ENMA[EN]rYTPP[pTAN]bPTpNw[P]NEpwNp46]S\"SAPNY\"AwE[rY]N]SM\x0dY|TEp[]NbEN\x14SxMNiNETPY[A6SM|YA[[6P[Y\"][r|A\x14rPpwTETpANE'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&$!!\x81'0!L!!!g!!!y!!!\x14TSPrEN\x01Y[6SM|Y\x16B\x14TSPrE",
"N\x01Y[6ETY\"N\x14TSPrEN\x01Y[6MAN\x0d[bAS[Y\x01NxAETpA[bAS[Y\x01\x14rYpAS[Y[bAS[Y\x01w\x1fbwNYTAN[bAS[Y\x01SY\x14[[bAS[Y\x01MATArM[bAS[Y\x01iTPS]MPSb\x01pwNp46]S\"SA6P[MAMPSb\x01]S\"SA6][r|PN]MPSb\x01\"E[rb6PN\x14A6[rAMPSb\x01\"E[rbN]6TM6ANPNbw[YNMPSb\x01PNT]SY\"6YSYN6P[MAMPSb\x01PNAANE6\x14[E6]S\"",
"SAMPSb\x01\x0dT]N6rbMPSb\x01YNS\"w|[rEM6M\x1aTbbN]MPSb\x01Y[YNMPSb\x01[]]P\x1f6MbTpN]6M|YMPSb\x01[YN6A[[6\x0dTY\x1fMPSb\x01[AwNE6bEN\x14SxMPSb\x01bEN\x14Sx6|N\x14[EN6SM|Y\x16BMPSb\x01bEN\x14Sx6PN\x14A6[rAMPSb\x01E[rY]N]MPSb\x01\x1aE[Y\"6\x14SEMA6]S\"SAMATArM\x01TMSYMATArM\x01|TEp[]NMATArM\x01pwTETpA",
"NEMATArM\x01pwNp46]S\"SAMATArM\x01pPNTYN]MATArM\x01p[EENpAN]MATArM\x01][r|A\x14rPMATArM\x01][r|A\x14rP6\x14N\x1a6|[[4MMATArM\x01][r|A\x14rP6wNT]NEMATArM\x01][r|A\x14rP6SMMYMATArM\x01][r|A\x14rP6\x0dT]N6rbMATArM\x01][r|A\x14rP6Y[6pwNp46]S\"SAMATArM\x01SM\x0dYMATArM\x01SMMYMATArM\x01PNY\"AwMATArM\x01Y",
"[A6SM|YMATArM\x01[4MATArM\x01bPTpNw[P]NEMATArM\x01bEN\x14SxMATArM\x01E[rY]N]MATArM\x01MNiNETPMATArM\x01A[[6P[Y\"MATArM\x01rYTPP[pTAN]MATArM\x01\x9bNE[M6ENMA[EN]B!!\x9d&0!L!!!\xe8!!!W!!!\x9d&0!L!!!\xe8!!!\x00!!!\x9d&0!L!!!\xa8!!!\x11!!!VCWBVCW\x16\x9d&0!L!!!\xe3!!!8!!!\x9d&0!L!!!\xe3!!!F!!!\x9d&0!L!!",
"!\xe3!!!\x00!!!573;>'&$'(,1+1BBB!!!\x9d&0!L!!!\xbe!!!\x01!!!rEY@SM|Y@\"E[rbT\"NYp\x1fEN\"SMAETYAbr|PSpTAS[YrEYSM|Y6T\"ASY\x16{0]0!1!!!!!!!\x99!!!nw0!,!!!!!!!\xb4!!!\xa0w0!1!!!!!!!\x19!!!\x06w0!>!!!!!!!#!!!|w0!)!!!!!!!/!!!>H0!,!!!!!!!.!!!\x0dw0!'!!!!!!!g!!!bw0!1!!!!!!!Q!!!iw0!1!!!!!!!\x00!!!\x08\xa0\xae",
"FD%\x87\xd6F!!!&!!!!!!!&!!!\x86!!!5S0!(!!!&!!!\xb9!!!0S0!,!!!&!!!\x86!!!\x80o0!&!!!&!!!\xb9!!!\xb3\"0!&!!!&!!!\x86!!!&!%\xb8\xf6s!):72!!!3H0!$!!!!!!!2!!!\xe9o0!$!!!!!!!I!!!MAESpA!!&!!!!!!!&!!!\xdf!!!\x12S0!1!!!&!!!\xc1!!!\xe9o0!$!!!&!!!z!!!3H0!$!!!&!!!6!!!5S0!(!!!&!!!\xc1!!!0S0!,!!!&!!!\xdf!!!\x83&0",
"!0!!!h!!!#!!!\x83&0!0!!!B!!!{!!!\x83&0!0!!!B!!!/!!!\x83&0!0!!!Q!!!h!!!TAAN\x0dbAN]#A[#AT4N#[\x1aYNEMwSb#[\x14#\xa0rMA#iTPrN#\x1awSPN#SA#\x1aTM#|[EE[\x1aN]YrPP#b[SYANE#bTMMN]#A[#ErMAENprEMSiN#rMN#[\x14#TY#[|*NpA#]NANpAN]#\x1awSpw#\x1a[rP]#PNT]#A[#rYMT\x14N#TPSTMSY\"#SY#ErMA\x0dS]#\xbe#PNY!!!!!!(!!!(!",
"!!\x01!!!h!!!h!!!!!!!&!!!&!!!!!!!&!!!&!!!!!!!^!!!0!!!U!!!L!!!U!!!0!!!)!!!+!!!5!!!u!!!l!!!m!!!\x0b!!!e!!!u!!!5!!!\x13!!!;!!!u!!!^!!!^!!!\x0b!!!a!!!5!!!e!!!)!!!L!!!0!!!l!!!L!!!0!!!U!!!\x0b!!!e!!!a!!!\x13!!!\xb4!!!)!!!)!!!+!!!U!!!;!!!l!!!+!!!L!!!L!!!U!!!l!!!u!!!x]0!\xaf]0!\x96]0!\x8e]0!\xd4]0!\xc7]0!\xa5",
"]0!j]0!\xd5]0!\xfc]0!LN0!#N0!\x20N0!\x87N0!|N0!\x1aN0!dN0!\xa7N0!\xd7N0!\x10N0!\xe2N0!\xe9N0!\xdeN0!7\x140!m\x140!I\x140!{\x140!K\x140!\xa0\x140!]\x140!E\x140!\x0f\x140!\xac\x140!\xc0\x140!J\x140!\x8c\x140!\xb7\x140!;\"0!a\"0!\x19\"0!z\"0!=\"0!\x1b\"0!t\"0!p\"0!9\"0!G\"0!\xb2\"0!k\"0!)!!!1!!!7!!!(!!",
"!(!!!7!!!1!!!(!!!7!!!3!!!3!!!3!!!3!!!3!!!3!!!3!!!;!!!3!!!\xd5p0!\x04p0!\x1cp0!\x1b10!,]0!;]0!0]0!\xeb30!e]0!\x99]0!\x00]0!6]0!6]0!6]0!6]0!6]0!\x89]0!6]0!y\xb9z\x86\x00o\xc1\x0b62\x01\x19./#gHQ!!\xe1(0!\xdf!!!\x89!!!L!!!!!!!::::::::w\x0d0!%<\xa6s!)\x923%AAN\x0dbAN]#A[#SYSASTPS\x9bN#AwENT]6P[pTP#\x1aw",
"SPN#SA#SM#|NSY\"#]E[bbN]!!\xff$0!\x11!!!4!!!+!!!pP[MrEN#SYi[4N]#ENprEMSiNP\x1f#[E#T\x14ANE#|NSY\"#]E[bbN]!!\xdb!!!\xbb!!!\xcd!!!\xd3!!!\xd7'0!I!!!\x05!!!z!!!\xd7'0!I!!!\xfd!!!#!!!YrPP#b[SYANE#bTMMN]#A[#ErMAE\x1aP[p4#wTM#Y[A#|NNY#P[p4N]#\x14[E#ENT]SY\"!!!y'0!?!!!\xbe!!!;!!!TMMNEAS[Y#\x14TSPN]@#bMS\x9b",
"N#\xbe\xcc#MS\x9bN#\xc1#\x0dSY\x09[iNEwNT]!!q(0!\x86!!!\xcf(!!;!!!TMMNEAS[Y#\x14TSPN]@#bMS\x9bN#\x1e\xcc#MS\x9bN#\xc1#\x0dTx\x09[iNEwNT]!!q(0!\x86!!!\x8f(!!+!!!T!!!5!!!(!!!|!!!p!!!]!!!E\x1aP[p4#[iNE\x14P[\x1aN]#ENT]#P[p4My'0!?!!!u!!!z!!!\x0d\xcd\xfe\xe5z\x07\xb7px%\x9d\xab9H\xce\xee\xcaV\x8aH;\xa2\xe5",
"l\xc5{\x94\x95\x7f9\x04\xcc!!!!3!!!(!!!N!!!T!!!5!!!(!!!\x14!!!!!!!3!!!(!!!w!!!S!!!*!!!4!!!P!!!0!!!(!!!\x0d!!!Y!!![!!!b!!!\x0d\xcd\xfe\xe5z\x07\xb7px%\x9d\xab9H\xce\xee!!!!3!!!(!!!9!!!E!!!5!!!(!!!M!!!A!!!]!!!\x11TMw#AT|PN#pTbTpSA\x1f#[iNE\x14P[\x1a\x91'0!\x86!!!\x00!!!2!!!pTbTpSA\x1f#[iNE\x14P[\x1a!!",
"!\x15(0!@!!!y!!!,!!!BBB\x16B\x15B\x20B{B\x89B8BCBWBV\x16B\x16\x16\x16\x15\x16\x20\x16{\x16\x89\x168\x16C\x16W\x16V\x15B\x15\x16\x15\x15\x15\x20\x15{\x15\x89\x158\x15C\x15W\x15V\x20B\x20\x16\x20\x15\x20\x20\x20{\x20\x89\x208\x20C\x20W\x20V{B{\x16{\x15{\x20{{{\x89{8{C{W{V\x89B\x89\x16\x89\x15\x89\x20\x89",
"{\x89\x89\x898\x89C\x89W\x89V8B8\x168\x158\x208{8\x89888C8W8VCBC\x16C\x15C\x20C{C\x89C8CCCWCVWBW\x16W\x15W\x20W{W\x89W8WCWWWVVBV\x16V\x15V\x20V{V\x89V8VCVWVV&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!%\xe5\x98s!)\x20",
"$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$''''''''''''''''(((((!%\x92\x1ds!)\xf8&\xa0N\x14\x95NPP#TPENT]\x1f#\x0drAT|P\x1f#|[EE[\x1aN]\xa0N\x14\x95NPP#TPENT]\x1f#|[EE[\x1aN]rMNE6bE[iS]N]#p[\x0dbTESM[Y#\x14rYpAS[Y#][NM#Y[A#p[EENpAP\x1f#S\x0dbPN\x0dNYA#T#A[ATP#[E]NE\xb3&0!O!!!\xbb'!!,!!!$$$$$$$$$$$!%~\x93s!)3$$!!",
"!!!$!%\xeb\xaas!)&$!%\x03\xaas!)&&!%\x05\xaas!)&&!%\x8e\xc2s!)&v"
] };

function isbnPackedWasm_() {
return { length: 265840, own: { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,6,92,9,58,33,57,54,0,51,36,64,81,70,62,30,46,44,7,20,4,78,8,26,71,15,60,55,75,17,66,61,
19,38,1,35,56,59,63,74,21,34,5,49,52,22,67,23,12,25,2,40,68,13,27,47,10,48,76,39,93,14,3,31,79,24,42,45,65,37,80,32,41,43,11,16,69,50,18,29,73,53,28,72,77,82,83,84,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"ERupYa3k`]jA=mfWn2aQ*d?_'w28_:L7$(b:#TZE%tW[%p_.`-/#&:9t^]u6<RC`<.)WJ8B?<$cLggV:*N!L39#3_BFT/4.T9iSXss6%i@*%uXt&^8BR%@jkwHDnhH*^6*I)@@o=Jtejm'X^S[YMQ%f%^:SGB2A$ZkJ;<*_igi`e5JeFXH_ISvV)P1)TY=$-D<R!c!#rw*KjOsL6KVKW.v-F/wB[=V?Uo=lCPUC3swTTt=p+Hb5JeC5q*oKv:_8Fc8XK@4v9fXJl$?B>1WI%-!lKlfdlYC+(?>!9Nk)5iDT/",
"s0q#]UaR,k9e&U9!R&M/aH6;?c/pRDLY0cL[+`9uk[cPui,_8YipS.SQ'&m<n=[A$hqoOtPrG@]5.po3e*DmJL##22L8#<LbUK;;d+V;!mEP=g*vaX8l<6wad#D;(NHCL7l$F%Y[_?h!ZDq-]0j;1hU9pa>8=]vPmn[0)86v?nDN!]E$F-]Jv2_#Wr#_-ZwwS.H.=hSJ)-*R$f-KTO33=b@o$9Y]v@O3P[]+N)1-jZbI(TX6[?'9a6/p,Q#FNcKKjPXI9SQ(r8;[4M/#LL_t<Q9i1AY59Z`T1^k+ASHv!KW1",
"lufMJwN<ehqKHBLL'6o_vG2`WSJ1K+>85N]'dgYhUNedaPI35qw(PL;Nbi$bt!M7J0ib6^_*p;qccsat@1EP^7O:%%,v&b%oXT<6@Q;KIwPP_f=Zu[Zr.`v8esB$-<XCl->((gEYS85-3UNn:&aG5-Tt7M,'</LSoKoa/^M<MFP/'@*,V*/E?SA`s?<)iAC6u2h;?<OJd[p^)ordCRU:vv`f+g6lLl:kTmg+!;ngND1d2&Mr@<cv6X-^_DE1_s8S)J@o)Xr#<4[_[$:IDPq1ep9pgaRpi#fl4q[^[c,@-nG,",
"j_[u!3jm:5dFAi-?Gf7HpvuYtR1h#EVc$Hk,$GZtql-I)p`,4D-s=sn.88l+/r.0sCP$#h$*;Muen'?6fdCk:8p3'?uPkw<`d@tS-<'U/%*wht!=wBC;.,E-%,BNHi&h,`X<$_H]j#1V_$.1>5Q2Xf>;!QSmlmMSI1UUVho+WfEj[T5)MCt72S?HebNGMBw_1Z@L_NX/Q,B;jFWL@7NYFUrX4$-Q;uWXJWiVGX5$#!'H^>u.O&#WRQ*SPKBHe<3cX[i,Rk7:SefUn*;-iG7Rp+b!!SN%s'pj!J5@<HX>A3)Q",
"gt&['wPk?53>3o167!MrB46VVn$OeV3ve6;hNPQ'eJ_.TQY:8tt>8HTMGHXu8`2>m##>Lg<Wh#mRB)C%dc?$:E!(kXBtKGVhf,s+XKBgCBEn#_RZew'`6kb'v1nRoFkE`2#bqp5r*hJ6:W=]QUg9)M?VukkO&iJp5u9$hoXF*Ei(SvsR&paI@`w#<*&(Rpq#UemvO)]Ep5H<at`XM.#$C,Hs;c:$!s>J3L6?[itib/K/IwOQGf'EmthulTtl16Bsh#MCn*7skdT.$hQ7gL/^j)U#G7`ip8i3InJB,dN*n3`a",
"(',2TS?PVHTqMEl-j9$PkW<21-/k8]9e`5UvQp;Hje!#eWZuFjI,uB!d`VL:I#n_WlB]PsweL6/iE.Q)Mms9TocR$b=mWR/0`m[#YM#D+Y3p.*SSWj8!6/pC$G>D]ZlQ%^V->_qXNrV]eGl1r?m=0CS%0jKi1$Y&Kk^4dsMdk=wSNl)%(Bi!H.!ms$tTQf>W=+QJW]R2R](&UQ5:OJL8&.*mG/U/obW/-*[UcIf$Y#F>O8W8[oc6CT0Q`U_Jk0'9RH'[%g.3m+]T^C6sG]6*)Oe-.)!pr#VJ,olWc#<U;JgW",
"q0?8-lJD2coq#l4pYH3=T)Mq%,MMBuIJO/&A5Ad]pB[AM?;lNadn*:6!+LU2w18ujq7,sb6'_Je(15E%mIlVlHGbMVjFb74!%ub^kZk`_E8K8-H$7WP_7UC0j0Fij!Nv2b)1ff]s&.LHdQ)*-)JoqMXE>]-obFgf+qV*12[0$!']>-XHWk:70J-><aPAOcf;I<[8`&egSwpW'#B[j-v:3fKm3FoF0kKE15(9fDPB9T7i>#*%u1pF4/?#=cdoIJs$Hv;s^rN-`$@58D]DEvD>iF:Du$<9RWVGDW#V^<g1d=mF",
";D]LFD94ah_AHkY+0aqP`WtrFHwtr+/49394&P=r7;.!a4YbbC%/,?$@00%WTT8a'Xi_[<>p:Vg<(6u_E[+P?`m)u)Z;Qv3Cn][25/f7tUnG1/<@+>Zj+6(=r+Z.6[l4rEM]*@cZP;@c+jj,_Q]kr#$)iNn=*WG1BWW3`7j/_gtH2,LE-ZioJDG4>J?=JIB;<q>Gf52*/Rsp[v+a>aY86fB-gKG1fbb3ifP>Y!_O6dO?E;O1w#DRWHXLL;9Aj6&%XHCL7j)Y13K.FO'_7ug,wKqLFUk#@!e;Rnlh(2'f;M-G",
"255@!Ze^b=2a)vXE9Z-LRolKkq$wV_-2nBA:*%I=Y_:I-S28^Cm'<u%MCKs;Rc>rg*Iw@0Ae,MTw*r$mu&=DKvaaZeA]tg>6DINewMQ(>>Y=AFctP<nZEPf6?2q^]:=%q>IYIH`(hWG1;cpC2J2raZ>2LG[ui,GQ^2EIWl1EdIGi0%Vd8RjOgGp)h>21eiXu!1$wfiG16b/36;l&AUODi..GCklrw@^`dJAcb6`7jR=<LIT5o65S;#2#''fWKuemL>nWNf@s1+.VC6l8!XA'5qGX:WvEtOcAmsMc#71f9?T)",
"kaP7)CH#K-4pJt*GHn`cvSNl29Ri9Z'X&T^bS*s1D`h!>C%+l^qK;1mgX.SK^s`HVN#]rkjCp?0CIg`gn+X@e7r*sdLa<F$j3>_M3C47Ph,eltr%0^;TM-Mo)UHqdu^[!>44V:[`h#Rio$vfFdIJdlqE=]$I6DB>C.GBc?bFaiqu#u?wJ;[W;h#=,qL:qkvt?[>$]B,nW:SIrR4;SstKTseX08K1CF<m_1cM*44#5^Jj6:od9CoB@;cjwN(6ow;jAW92sF$-'U(%DrlU.ma3@7k7rtn:I(sjJ[BgOQ<1gX'=",
"'79I1AL0qrY*[-p>;[DsS$Zj@m<)8G,5eJ-^J@T.,Qo-5([CFED@oD9nTqul$Fs<b3S1VA.nPH%o&^;M(k$i3XWi1S(2;^e%);r^oQ_`pmvGd-(<n&sQ(,^e2G)3_kS7$m(E//%v&1&j&_K7@$UmC;n$5u%'$^sCHs[X_/VmgFsFhP;73beoRr4Wk-vtmPo'D,OuKXA=7cmYO@mDYgb3wwo-#)8Rdug(_8M)RW3&nbcg4Wbd;Y5Q9+_5^oaa]i^eOZ^)$q_rq*>pe</NC+UANi4;-di=qscwFMR`LKN*4KE+",
"%1,r4D:t12!jMW,M?Aw(X['onrDCD78Oo:.;#r%8^%TtY)Z]_eM^U%e?pYfJGaZbE@c>ass^/hbL+vMm,w1Eg69.rO3B5R&M(oBP<s5>#pcU40G[Avi[mt2/P2^kVR1gTgj.HJqMPFFck3.u+2KHOKjL,M2<5ZbKC(gZ/O52gpiiYo3oor7d`B2#@C2+NcNFD6cYj/#QdP?&^4+c-X$D6Z*`8;+X')IvSeq,OfB4;Q]5v>->74qmlU$]u;0:qVKabHQ(OOY5A10T^-[e@B?;HcCME$GAe-B?XFI.K^HDLccI",
":@TWmbZq=3J.BDNuWk>IW5s+1M]K<;mU)1!@8X4S993=&Lt+K]me,W&:*CW>8_!IN[-Eo8rv=lo?H>`o2pYql*U.EOe6EBM1evBT'If%8iMF4OM`XW+_Qnuq5!&Nj=W.T%NkiSCN7L@c]KeeHbTu0M`q-d=TK4_N8s!CKGHR%PeC%]^Zke,i]O^F.Pts;.?+tqmITal=+:*/*M?HQ*pO3)TcI;Dj7#Gr<i'=-WmrQB>[U`[YdWN]QNw@P^$29_VwPZSf5[e19K$u&UO0BdHOVgq7*qsHd5*'IGG!wT@b)5sj",
"4Ch?;QSW6apd01t;`t2=p:t62WuqTO:U)=FGuDcKB47<T/3j_*mde6-9,l)k:es,EkFe%<;B`@bOEQ<_eeLD&<J&0nksY92FB1k:lM#tl42om)E]7@gWYC9A,qv:q](-)=kg[>0]9rJe%4=0>5.w+.I?cwV_g(l2Pa/Atc4AaZ9T:b*V9OBNoUfa8Shs$G7bF>B<nev6&(+kXX4&U*?(a!GH%i-.-`TZUaBh%'[AQCo@90EMd=gdFF(:gQ[Semst?I!9d4'uZ?@VI-:>>H.Fs@l&e=?m4wckZV8;J4EGWLsE",
"pEt^B($Tv-,<FGPGAD[CQL^mFDwM[M8;iEA0<YA>d7-PV=Q-a6OCq0IlChqd<#?WMXb;aYwajj6C*T0HhG&:7P76P2j>Yii:ufRP6I<W**oL[dRX0JS(gM5j^_s;lq_EW)&+k5&tru5DU9md_`t6>_WK=P,esU&[[*FeO>bcmOk,#>e?;=4@V^FM(YG-iNXR4:7lpcfa-!<<la>9m%v;WGQk.U>itD:7Hs-s;Xu`N5YMXl_T-4<t<6i]rd#4MH2TF+JUT>o#LDA.6E5DU5]#,&dF$mMP9wh;#]N*;BVF]:;Y",
"prI(:VbV&oaoZ6QeB^-a^s1@c]Hg=A=%]X^((9V24MVMY=!HJ&_0+DhaU[,c5%qsD3_,f`n,*9<m;.,f&RCe&`MENq@&/a)rDN&iF<>Uk_K,^ZjU:-EC?_+8-0X?Vr*<cYQ#sQDc+h_2dO%q&K6A=ZF;e4O6w=%a'mu49`+Y.(]7!UE3%%ODj1=^D^&!,YVU93$<%MIRM:q.+PNQ@](RsGfFYMUUpRCu82'fEklYf3MFNC6<>qdr.R.uO2B.jSItgD&bw=a]Vnns$)]j%[gm)7Ur^*=nW`$CPZUP5h'Be!h=",
"X$,jd&N-m8HE,t[@BlP=7voQId.[j-<@,FGV^t]LP%IP1bJ6sPwwi;Y&*A9iG+GIEDY>MI33=MDXjYlLs8a$%7N^jC5)(j86Z*(g%H44aH(>taJ4)HDo/jX<aclT*UT%9[>S)uj>.-O,0K,j&S%@X:k2@5V3-Y!+3uRGC%J*Z8s$6)DnRXVW+M%NtZ:8WFmYL3'.QOd:oOn1NL85NIucgU95F?>D;ZtsbU1vs&$7,_OP$v(@Tj7]$ppvIkwba]4tAwQATmPZbivDdRt8F*^GnF5/i.ch?TvpG3A35^@5h/-p",
"+-nJ<1]p#C#[)De+;:9i2>e%Rv.uRSMD[eI%<+ecUs.CCB#q!VoK>-JAY]?!I9RE62rSS1elv#M/(ngsAK.)-g3A^7+B$4,5.O[!g8PjWD8In_'%H39.78+8>`XAhAq6!5^+<wSa/EQ]_'qr3epr-EO6MWFT'dueZ;FO_]_de:^ML_&-s'VC93qmlQ,&A(`BlSn&n1i;cW)ZV9!jjHHYm6K+o(*[u(dK/B1V%FjGrjj'_w,YDha$]*GP=Q11D9)evvQ$!H_T,$M?rYaR$^)(;nu_tQ'1O2OFg>qLQs9hb]MM",
"'8THbn)5SC2?D:p5f?Jhmg1$V:$;$&8h&ABQPDecHD4K49_2%&+C_nn.k/4/eMfLTEK*oHv2)+twWjg_?)sG=lG=#'dNlME[7HJ_W9U&Ko#X#OQp8F:AwkIMt6l,AQ,0]G<4,MN&C`o`Y[.,6H38vXWLl`9K6Q!e*^06Eek%3;w4.oVq@DRhDX52!7M,%q3Z4eP_Duunr%YRO2;SP7Jt^k:J/Fb&`NkeP@l($%;?pBiSi4Zt2!r1W7?'r![rBw!QtoT)oG6(N!I??,?61?>AY8VJ`@@Hbm4i<E!sI.(sTefD",
"*&QwWjmqLa-9iJtV13un=$jc_tJLC7C+9`hjS]gSD?BTt/3'`?^.k5PkwTqHJY@=fTu)EFc0]T)rgTXcT*DKB-p1#,4sPW.(d9Y5Y3NsrPUMq^+puG)8WmL#iZ%&#D0oh]B/D!9JN4S(i8@D=U&55O#S]T:FpXd8DcQhQ_/h`7,;7;J[&0<#!b3[;cnDnd*gR!>PA?oP;$-:facpb<F0B9*!t%.gfD6';`3<PfT=cDY1.TP4KjP.!uo^.(bqZ/'mqVjP3,i'^$&Mv3uK[LB&oHf_<b+X*NS0k!cTF$=c?=[2",
"S[?n'V`4R)+wEL=uUirhIM=96SPbHJWqQZpruKon$<YO%7h^$WOb`*Yn*X[H2@X<s8nCf//!:!r[YW.jBNA$!T7I.duhDV^H*mK=ecd?_)FR/9Z>HbCj'iS>=:MwteT8!,39jX/^ZVQMt5Ieroi/+O*7X70)@RonUl=Y_OQHgZ]l+MF&pPK;iwXFHB$/jJ8u<4j9:_(b9>.)3MKinR,H(iR+`_pBIX]7mI&kU-CHJ6<<$(aZ!euALW(+4F%5F%i3u=6ei;pk>lu.5p,[1P0idA(J-<BDq1s#d!@J'^N&Dore",
"5iROEQ)u5sl3Ob1cXT:5l_1+>ipvo7tl7p4^r8cKZh_eaN2'I2OqtF>EPi8d6EIK-$9b])GU_8K?R)Ed04knbt/.-_<hAMO'Ud#dtV%6_SL3dZ_APgQgL83)?Yu!lK=Ei+O(NN+OwRmDP!&7m<>JUWOoR2'r0#:T^=e*s**.#G7m:CU#0likw;k>&3@B=N>pf:=KrU&$K*NgTpguMO1+k&^W+2@!EFCe$X2TcZOJK^duqY7loLV#*(3uFG%uE4&0j$<cpe,g^ek[$CbwS+;'0taP!4npBXqk/H'g3'Qk`Ve0",
">/&DXRJ3!dm0sw!#FcEFsE6V6H?6/IY1Gnm=e-sdHtsC$KA-V17F=v6b`s),SCUiiGg9p.@P7DF9v_Z?;]h]ABUdcd,^+&agJ#5)JMQ-I:Q-4D;oYV/gYkI--%-&(>we!lpm-%OdZ0FVR4HvBFuCgHd<lqG<(&AH#Avi%H:_n*G7FQe/'_SPl*R(uDPjp&qO-.0>vwlL[#<sFfordbhHFhF-7QVo@7:-HQ:/.$:)g%2^E`[5ofe9'X.u^X;a<B!5*h[ipRRJ/Y:9cl``F?jdc-+jTB[DMi%bKd#W11L`H=o_",
"(!R/n1rlPXUlf'o3D=<&OHM!HP!D9iQ@1&?c5]D3c#c1>UIW,I)AdikNfRQ=pEctAc5dPjWVXe/]<vIVh_<Wmv*bQF!H_8P(!(sbr0lNVbYGc=Yij@')U1j*,Veur?ZEPIE6sA7RB/=C_.tjFa6CL[!GYn-LD>d6[:5tFWDbqO0R<G+[H!,LB,>RsPj!hl@-rd[aMd0%K24BL(#SXk0]kC,KZ$10vjtEf7Fqplq,kW`%_p#!qbH^$k&J7%Hp$S^JgWKO7iS#EQwR^>[C2(9Y9Xm,Fp/jLV4A:afHe6Xhe&)B",
"]4f5DcS-e&'09%M]Lg-mN+7*Z#+9J9e^R;PWbJNAq&_wecroRQi[K/*,O7dEWR3g;Mgl/<[w8A^^[X-&Ja!2bjMBw&Ap3mI&_)>0aL<[?Ap!#TW9_@_dZa2a!vG]>f+V@`oo#`tqI^6aV1GJ$+ck.aj7FD+9D'R9Ld/GpA'VE1Q;@&k]th%!761a8t+3fDHucM;<sgj:e)+R1mc.![]KQ`/QcWeU5YEo4sL0'[8pi73<!#TWXuCE!09SI+PDQE*q^j]!<i0PpoIO8XpmOP:-Kafe'd[3^m$R0D)!ld%K]%;-",
"ueYN67:ZV^b?VNjwpIMYZi1?HUX4FWb$M01gP8'0V=UVHu#7@0?*X/Nk>nd73s+L@khP1UC,?H<NMvg%efw9'^5t3&_`O(DE1IA`q$_I&L)Hd,'4M8!QvHMV0+..<2&mZODOr!(7L&9VicM#4Os)_r+vtI6_'2*Jm!Ah.?99noU=kWP..?,^]p&%m*?!dH<0:;@Z_d#FrD>3]_@PmtC;H/Q3)(8V2k0i/6MV1rw^6U45U39GEq2vKlFr]=`[GU&df-0&+:nKKMi5`p;QW#RKmrQ2Anb.E)QJC$GNH1k@4V#$",
">]h!+*!$Sr'ABVg;9TLDK7m_Td(7rAFBuX47$vbo!i1=rV;EeD-.iCrm#Mlj<`TXaJSX-(D0QG_wFZ-JP$1]Vms.%A(&PMYc?EnSd&s;0+Q47q^d?[1P_p_V*to;$mow>C5oZ*g/9F_L(.8R-_dsEOL!>oZ=qpo0CrP9FFR80-EM%S0^O5VR-:+s'R,#hds2V>(!p.DBoV7=jTV+8goBP%-LL+X!9ZW.A?4Gu>B*$#!j.FGIUpY:+%JwV'<KPmDB8/;4llFa-)<uRc[S(JG?@e>mdt-l?tSb5*8dc=kb*S]9",
"IKRsMCopCNH/Wj;^[Pt()VaRWA0O%W`c*UPCSwR<VwA+W@]2BrJ'GDWK`?CcYt/<Ec(P?J9++CV2Y.20PMR]ZVkgPG/m%c[.1Bqo-SQ)#G&V_D`m!gON7v^V8n6F(wa&HOjXU5#Bq(/MqT>+7g_T-i,6=F4ZEMigk%&t^Hj9QFGlo2tL9>@(4,/6i=J6q@Y5K@RGhQ;DK'!*4:WEZHl&s<*BLq^P&V]JJ4Y%=ofJFUN:wub8bQ!M;tD]&W!J)U)D]dM)!l11e(8^Z+lBp1Y`^95o]T=27mO[_LeV!_-;oUQ(",
"=/hriphh,%@SkchJ$+U$n:=i3ltQP)v(/fi;7_9;fj-U!d7[VQ*8E%AfU;70:(_>Tos0WE`;+Mc*k</hd)u/G'a-@Q>X7g]LgnI`k`V-GhZ0iL@8n%&0skl,>]!#=+oEvk`P5D0Sv-IZ)tNqNI;JAc4pg9U*Z=a'4f'bCv:RO?e=wZ+R?Mk_8h'h`@>l#WADHBhmB^PIlA(M6@3&,e]8V@ib.)/iARf=codJbo^QCdUOs0^CXMY+gtE%6/Wm&<V;If$e>Y'P;kDH_mH6*fsstH28(QEK3@cs(pk`c,?DpL',",
"2Sd;#I54c[dsu80P//:7%c04^mkWJ&7dC-Ik=>X$GJCq/qg(?$$@NYpAbE8m/&h-gwXoiL2?a9rtXg*]K?(g4H&kea!]af_Zw5A9iRl%OnUl&Zc$m#37j%Pod!cDY)=Xv(F$g;e_tBD._t@-k:UgSO)ZhYj^L=mU#SMN7FXHB6qRALRL.m7$A^&DaHoZtJVI-/l!uIZU*KS-L)b#6f.TXFZ)Jeriw[h@!ZFC6oGSFI@vW.t*#D2(99c,hp8!Qc_H&6:TGNFIgvnkRgQ]A1*p/R[&c&!P%`kOKq96D**nM^ja",
"p$T44#Lg>P631B3emo=a%1fRf#CPrn`6Drr.@]G%3rw%N(khh1$iMO^fIbFOhr@9_j@fZK`4Fr?.j+<';)#U=rn.#l)O2AfHt)FpsV&C07KIHfb@NROZs1Xtf>_4@n'Wo7M7>BiE9$ll1w$F49[1c[STR%-QIZ@L]D.1Iamt9r>YawT7si8^6PV50W`5GG<=0F,>[TB36Q.2aE.IgfO8?Kj8G%<:r<PNrMj^N8q'A#rDVk;DE,<ai7oO4*aEmg^R0O<qd:<G-E:(NIPfNqr6,qt_*rEZAZSg#ruR7`U<6%4C",
"T(?TmCpv1&8K8&&C)(+kIp[)EC4G319Uh`3foG09GG3FVnXb=i70KP;T0>KLmsOiV/5Lf'2[L%.Tf+uQpu0mc+DPfAES=S.`[sUOsY08:w#Or,5j,Td)5tpARr#QF0+CV;o8K=)62!gL?lZLSj5E<kYIuD93H^<S7._7cLYYDe974#l/4`=i1td5Xohvi_+1b6oSw_]''^XR>:FT0,WD^JpB63K<4'g4pduZ+/*SH/qLd!+hQ67f3)K[H7Fb?/<_]>eLuvL=LNwpggUNkJC50ij:rsTG5NuYvIi2(wdS2!(R",
"vU]Ea<<s&<4B='aJLRFET7JaIcu)b#d`N`#TL-!86O^1m'WK5A!HNV2/CcCTXueDlI1S<lYSv(=s&E/FZvjCIO`t0_rQ=^/5T[oTc@tw%4KIm:mjZ#0A70Lj^-l3DG?c#Rs*N#/m$PZ.`0-0$r5^vm2EMM%Gh_ZcsW6Y<<QdBtKsed&lGSDP9`sU`P%sH@2dC!AthgZ+`kY6OJL0SUMt-q11BSuEqYs<=r:UFNK>5:m411lV^)3.@Z+AFaf880q'McIH/bWl2k'0YCcwRh<cSZi#DWaYN?MS^tw5RR->G'20",
"Zv_sZHbOiA!H8PZt,0U<C@g3SGFRAm&v=9?(rR.UcJc4@e?Dj['CM[]8P!(On^=cA:KRg^h*t<PL-,A7,-'J5^;`aB(5p)qe75*ra'p1+9FaWd8f_%0-!VS%l5mm*qqddd74@/?'@BQRi#GpW6LX>loR0a4'PMdr3<l4sFHsth0`$dF)+M4[dQ$Y)ZdiQHDBwU2vDN%NUVTpe]-V^,n!s&g?c2r`^#Oe!eQwq5EU$t>_M4[g5`%>r!?]s,r#Y`aaCZ;/8[$dP19$e8vlpN[nTU@kL/.;[$jY2)C#lS;^a2nl",
"8l[fZ;]&1Wq[o?l-u%Cae0@e)2c;RNO7YPQe(/D=pu,Efa-^$.%,Vv]BY@(69I07&;gUN@86.P%c(6+g-=LF4Z>dF#&kC)F`h_!&=kuX1(7LXL>IS#(`=CEjX^J9gIwbkf%!E84BqAO[0V^NYH4oq4H'/VIuqi>0^M>ERhqUN]I'!frUlNJ!b&g*ejdP<c@UM.7Xc*!8kp<tJMdV&U1]pm`:5HuQbC?UO0wsR^T#[[m!BVCeIr_G5OuP,rn*lS&hW2gSJp>?kKR=;n]<A5T;a-t/Di1jGPCpc2`0U;GlQ;_j",
"(S6$V^E7N(j0N,$T]3>LmKE<Vb>hH*Jj&QKlEVfmDL0.;?>X%B)9;uf?C@[qZ.J,5/Q1$eZUu.+!OtqF*7I>@A=Lar=eh8(._fV>HE4Z6'51OACu6Z$=;`cZ%@>ha&#Vn92,!W%q9a1rK:bCL^fpLbhm7;@7R4vQ;J3#*=SY$M4YkofQZMmAk!Pv$%EeW'XAI+e'jlj7Jb!N8q/vH/#UUDTc/W:kLDe!ZV`3bLq4,DH.5@;%)/e>f-*THW&ZMh<P;C;ceC.OklPAf#?#%LMhZ=JFm?'RO5!))&maZU_ULeNX",
"#I:1/IfET,R@s!]sd!_U]G`8#[@0v7FZG!mPM*N6eYc[)6C&SLf&^E_Pu4.Y:q+ult3.X4-P$NbAD(ZCI:$H8lgJo,*.bi6.S@_p,iJs>.!.+`pJ:D9`-$v-2(!S,FL9VH/O<&`b!>2qbof6L*T@%=]/r!_me9k@^F<p/r:qZp7EEIFRTYIU16#Z9?X5qod7N]H_.NDdSM%MoE&lJr3b2p[:Ria_]e]Sb?#2,[)cFj;f@1J`H[?n`'D*?;b]l$&.6Z4/-S%.D!%MG(;HhS;%%j1ia*^O^)=Mijo`,#Mk4bDn",
"'Hrn[Ma9%:wL'8neSG<?.E>,!sc)F&pmwn=UQ?W*X#J+%p/GJIj`qk7;QpZ<hJ[NUsN['[IB54(qO-Im(;:5E,3K#g.FB^]q-u'/:!Qjtw.3R?[mX#nTbTOD=gD*?q87rM#[QTL_f^?<H0neovcv28>=[(!ZBNbe?]//eRMG$Y/U,nDJ,<__evr8#I(NA]![1AS>$dF8UnLOeOvIn<ql<)ZFC'pe&kD(.`Y?*&5BWQ6T9q7p+<NoCg<,#uJh)uj9Ej$LGKgA8Hee]KWNQc3pZH[)SA7Um#X@qe`!JKE9()O)",
"tdaE>d!BA2%qW5sY`qtI4)0M`aOMl76PTj`/BG!-DobOS/+oJ>El);T7&&=LnYG]l`vGhG04'M'nL,af+?_i8[m@>88bnZS?kLA+>U,b`W-w6fS(sOMd8Pf.3m7[ZX^jqYJNL1A4VBYjU)rF5B;3a-Qesa$a3[bqGEA.^Bsk)/NuM3t#P?7kFAA`CB]=nVVLe_A&SVrg=21JCHhHwIR^Vv,tkbw,ILu'YP(Sm-mc%wqJ`P(gM#K.62O6bm4nWLth6_&Y8+/([!]o7YYZa61u&kSbVkN9.SC370`8RO4#`T`>",
"Z@t&AAZ:p'J:^,FmU;_lM`';]1$f^UC'G2oq%pD(R3KlO31kZ049,<EXYbD3(glv97q$=.&C)&rD3/8@=?F)mCLgb11af[-2As5IoMQWTqB<AmIrr3u)k@f',v.>RR*:'(YRD]']pg._,:uqgF%Ble/o9[?U2LR?FVFRD+[CV4JWAc^XZ3>!V.G0XV)g!E?p+ul]a>PJ?[k_lv%e%(i'q^m6co@&C)2Zqr'HXPXr43bZ891i@.X^;C]OL#nBXXi1ZIXBPLD=%2j'YkD?1Xqh3X>$Spb#8eC9B!JvK<rlqUn&",
"$g$q6tY>Z1TA7X[,f;$;X2a_h')Xs(K;$o`nFFc*io&_EZW8JdU+83UBbA]Il8p/NkVFIT,J]J*U/=C-B`9L%Qggoso8)%nn>c+EYLSnqPZ7MAc9)`C`;;q^uK'6!q7?(37>vY$HiCn<b1)!X*bTkd`gl%-%p4jl]R:o@w^RV&ZLWs_YPVZ9@3*E!d*S'-^;pMW_T'UWIHO;WsmQb_d^5Ni(:AX]*'$fabsPp#P[0`UQFbwI#<w!9v``9:=]W5ChO-4>@'@kV-kP!G9m3D.%).@*D_S(rr=`+<Q-`*_*XSJJ",
"Tj1dTQuS>-FK`G9f,X[,YiG@ZCf/U$d4HG$Ml$L&i9]w-@i`3,S5ih-Utt352csL2,sY*j40JWt!1.J!9kaa$;ERa^HY0^N8f/VGNAN1>rjV=T5=kY7Q1@5l?#%W>ZpS<%RnD_$8l(N12)#j#IZL4DK0iJtmb0DseH%5HDMnfa@(,X58&[0WY[T4NRg$XT9mh)/pUC#je1M?@89QFr;^BHo(5ck7W-iWcjLZT13CXjlCoRbMB)U7fjsug3C!(Xh2g(@r'>nEair)?c*6sW^V^LOB`42<Xd,iD7rYD&FPPHW>",
"0BFAUu(+*is8EZ2%q(N1vF8s?-(4H!@RHr81+e3$E[#N%8EQJNKMX@Jlu?jeMj@l*7'B.AF]K<=7)*)DZGiGa5Rnn8hRU=+=M8%C8k7^B[+R>4>3=j$`LfZC;NwwZ>/-3S_9W;:+nD`as^uR^%0?'+<%:>4BGJ=rg-!d(HC-hhe0+XWM81H[qNqq:V=>)Pw;lw:D(c@<K<HPnN*^!H7rqTfSVXF(6,w7V.@)X.#CAA.E:VI`23AvNRbJ3P`vr%[6PuXWXM98%Vc9(CHa5EfX(i/p*:-8o5cM;59LLpcJi.Tp",
"QnB;KOZq_eg$YCkSt8jK>Q-qTcs#50miR);MSpVk.kfmYEt].Z!Q-Hm24,wK`uaTI&r)WIQH7q>T_?XLT(eun2aOg]N7K2@Dj*d_CbQ+K:7[RIDuF4#m*g9rBY@t2-MYU&)-q36H+Cj/V<;l.)kt;2XpP+_ha[3Is:(YMLv+CcP`%wl!<OBs7UX<4YgXH3=rD'^!/#0_RJh'#]3(=?-M'%%:u*aXvEoB&Lt`.Jikh1K8:NAQ#j'QnSm*.6<%_?Tt@..f>)lc0&dSs?Ctg8UcOhkIWf4J,.`'U#eS]Jif87+F",
"iB!2G`k-&9T0g4areBS5n*DGt%*j@X.(XI3`o=_&_U/SAm_(($%`@*i0p9i3pswA6tNCDkV.'kG9hQj6>[4%B'u@c,8O#YgaT3fOWYD'J)#IX23H6#2!Qa[.q:-k/#[6A_24W2USJ*]q->DT#&Ho2D#qmDPtGBFU6sb:Ko?GVXS366]3J!a&s5Q_]a.UBJMi[YbrOb`I+'%?+78lU0Av`6gop4/Wf.;lL,Gp8LoGJ'nEMgDXNLkAGT7?lpu5joS+$bZ%M+(jG[jbs15iDCS,v2vYMg)=FHIk).F+f?IDt*-#",
"Q[_g_DJi)bA:HP/Po$A)UME@8V-rE%1cS,opk`i0fBF2k,14>2[E4Z)ewF2Igfq5&Egte;(OgZaw/6RZ$%?WXv#::fZE+eXBQ69+NNd+T(!jjS:O=rG$Sj.KeglJ#RQ`-6U61$V@;T=$v]o00pR/,(0NkBboYhlfw;rYdd(Y7poa,]jL6E'pYId@!58QNK72Co'^);d?AUC[n($l7>=4eHi3i'mDT2&(g>*6/!XD,XC'MBRb?NP;)N*)Q,wqT#>Rm?9a$-8/MwJ`otXW-/-Y,0P8W'lfVuh*P]d@A[D5[0D9",
"2H!<R0diq^g++vkPe7%6a1R&HIq,PP3q/2-+T-r96>=8fM4F*KLo)G9eADuh?Z`HSs4Ow+!:dcPQTU3;>u1Q.OQ79ZD#f8m,_hXH2cH=!tR$+Z!r6-=NM*_+92[t7p@o-$!W[a$@@$9'?#Y]2<O/sG9i>+9t^;t.T?)l'2.=H-Z+FtP%Bk!*41nc%idMX9fgQToq.jJP]vFff82+<1)/[>8gLD.(`RP_sgIsBfQK+p`hZ41G.h%,S]k(9uhY^q,>N#s/w22fGHJ3QCRvgWD(f0NM&D7Sa)rf=<>=S<c&#`(:",
"JMKdk6/:'NCO*LCJAGfXVMS1MiZ/oCg5RTSSu0rT2KPH^sI5-@.PpXdXN9DS[@bh`+?3*m'&'N'k+M9i6hF=Ni>'%CF*vZ9>9Mq^Xf<!C:wVsj>@.#dEgTmSv5Qkj,p*.?pp,$7rI4GTMuJ(/rv;p!0B*l;[F9Nk3$5+rPJP.:1TqGfT:k8[0U-,MsoK(N,`)+;L%ZE[lBOM@':;Bt76V)R5'&?EUq>q@)n?0`@$nD#w&q;5Tq=-G(pT=`>g:N&D@`Q'Zs1`Ue3TCn-Q,lF_?=H2n8epp0Wiad<-CkoeY6J^",
"vDSrj%Y>U*aM=vOU`$C2<W>Br@)X??+q2AM$?w=!wGL[7HdI(o/Ea_T[d.c75@`129EXw!I-T%gV5q+4F%KS06vh?[pDP'k8e*n<`G#,_.b*06_NjDG>;&0=lvrNdwQ+]*7;;F+#tceXB1ss9k-$1ci!A[X+Ab?:mIEk4.pj^8Le1Lon8>?$&D4e>nRc8lK@gR2J?b1N^r-(:m7u5TlQXG%MfdE.j:9OqX54P:o6`5aR*;J?cX=-6jHwUc<;HOqg0S/%3L+^dR]M[^qlC+VGeLER!=!],M7[A6;Gmv>qnS$V",
"DX(:e?NFa-3:S*0Awqo!V*_f.(HgOEe31w1'i6=.aNY80;&3qqT*UJ$F219GM7QB';>nSG%`H:$i]TOHaP$UBg^dPBIK%P:0N^p<k&@3-r1AiV!,r8l7*5n.GcH)M.L<2QZZ_RaL(`)r`iPNL9&*v#GBXw=+(ciLAAhf;^rO=Qc,j^TMg+Pg<>fqXBUFI[la+8e8O5G,cJ`8GXC?)TQbrK&!V0#+r?#vbZeq1P;1.wmF4L<Lj$=j$fP-bh3<]Uo>vXDq@PIJ?)bJUs'EN!)^I^Cr(E#.b:LIm:3;0:r1hKJo",
"<fZe[HCo150S][/Z(tM59,7MCjFT750P$?-w/mZ5i^WCArF?<5c#dHm*=,]A.A3VIb$;U@A#IX3vj&hfZ`o,sNb#o`pC7e_8_;;5-K-H(O;(D5CsKL60fwE2r#W=t:$e5sUc^)t[>6PaKg9$BaCN&aIFIEj8c%?8`dQ/r?#*Xh.<F^euZm=mRg,qm<ciXFP>5vWYK2lX/@^1_YXKo5Z(O_haiCm+nGK0#WEKEm3q4UU-s82/'2M/%o'ff(v6wX&qB#>ioVl!_l_7rYL$%<qAm7)6+$Eh6t-N3)5!N?F/^e$+",
"B'N?F88jCQZT0aiQqajT>meZkKHm&qvAw2-/gsWPW#lL'*1XE^DkL'7lY0U!l>spR>O@hHl_LO9P)u`,q*o*g!!rq7cV@J9Y:5lmui2nYG[D_g<cqY=2Lot9hL16R'5c7p-_wNX_(n<9(ZP]%=<<'cU$@jHB6i/K6Ka#l_,kZ/]*]elI0S.Y2+s#405X$^,];[:bGG+Fv@lF*e&:<'gaa2GX)2.*rW-T^cR;FaH7c@;0XkpLXC*=!J*iToO-?SB%(2M(v9aUu.;Vn!veIdjjh2!1)/O[ndGqXCt!$eG=*9*[",
"oUbrXlL,^@;ciT#H4EO-$q0ckiIW0pUKbk>=ZE8dc$9+]EM<pD#F[wsUv+w7gcttIO`&h+h%qYJ0^Md;YI%%Y,O`FMUWNnY#=><TuLV1&&J?&:w`@'--B55/gt[/K!t?;78#.aJU-UwM5Q&;=[l1n:P!iH'h1%'3TLf9k7lOo6Pb;v#7XV*#+lo,:g+IY!T<_J;Q1M?!ams$+^*r'B1[?1RAu(.au1!4:fB89nuG8QQv['-FC?W(C7KBPmQKoeT%wtGC^tcZ14Dk09-oL>DeZe1#i8G%V0faA&8Pf+<@dPnJ",
"=+9<X]u#Zi-nDj(r;CTl>lr.@mK276j!t.0S]_J`,FlTHgORL&eiGT)%(;:Db%(E8k4?b'O&O?Yrf^Gd,P9r+U7gii2oFWk8A5Hq0'a=:prHQYw!7Pmp3u<+i:#a4HDE_1nsY.LEedk2-hgrMgTC%O6#!J_f%E=O#3H.$(QRA)4v7L[c`__H#[+dA4tmnK-qnTNh2@`7'.a;U!7M:$ES'Ne^];e:_Ed4d3ce0)vda0#lUA7$;3kcGAk25&'M/u9^m1e-`YWt&pH<YqLs;CaUFj,9G5i)ikdva_%=*Jelq(!b",
"4+*ipZsq)57ZCCbe8UF5WNA`Le'Q0hiT;#CKjTwOPl@9MpT`.POI97#f<<(A!N1RH>r_'9N)BZ#6SI9<Ih>-@-1YX87gejl#$5]$>n.1-:SRujr]0D[nW;gZ&w*ATKPGNld)8])o)$(7SK4w6DRg%V.Z]-X8PhoPnX>KW7AY&I=p&T^f7gac`^pudaK^07@r<ETNBXD'iEJoQhH.eKFF%[T1s(p$e2A=7k4^k+LPP[U>0=?Z0r!(#db,2da]9Csb8v=^n0Xc<q%r9;kUtV<h<Qw9Rdkk,i`kcQNvEw6#W!U2",
"#nuaH0i?jNw)2=hAfV_hOgT2-,vwYR6PN.*ULT*%:pVpl.$EE]tIZGhd0)Phc%7#+&Svm)Q&0iLr;jK3<>f7%^7/M#!+3Tg@Gaw;0+&2IDj[59+50%]Q+cv%TRt_%c1INo-a@`ecO.8+#SM%ra@^ZeuXC;lGrm3BKeNV/<61oJL,-5J3]6Ns%[K!cHj^LFT@]7CZVpq1)'[-V9+mjp<fq,!V^:T,.ZU2:k9q*Jl`i>_CuTe8/;gqK4T;h79;o?<sh]>L:B@(,Ybms_qbT=U:1`kra,kc2tUhveAY8N//$`h`",
"q6BeN./mC3-VA%b,cq2e6qk68le]]j<U'np/*Np'^4]eVSf<#D-B@FCiPQCM)l[%dJI]M%t.cWG#,EettXuR0TOo%*)['`qKj%Qs&T'K@LwLf7]nLGd!L2bs=AWvKf6T2Sod7Bp4VKuCqOX][)L*-@d0?j:]u]Wb'b;!g:#r1A9MLV:-`^Qt^L>$#Dr!$kGBEP*4KlI['nXZGY$@_ZMcbK/gv/9:LDQ;2=36D>lpKfsP+Qff,Qw_E@X9+@[tOI@>KC,#uaF8]IZfdH'mZm,GYEO3L<dsi0181Gw:$N`n*-7#",
"euuv,k[LP&ijU%)f@-Y5e:YOep]+$#&lw[QD72THrB6d,sa?NHgk'eT:gZ/l)Ahn>J6uSW;CCO)QssnG1pN-&0[P`[``U]ZWD/m/o]DQ:>0ZO9Y8ReSCCD'22%TjsvA2Ltodf#h4DmTA5,wT#&pCw#(`)Yib1i=p7ZTetejq`JX9^!,,WI%cPL7X)pbW.sS^U5q)gc,@[NqkDPjg'mDaG6-gA^r!d,KP*9'u%@nIfCR-bA/<N7!TmsO3gpe$W#X9Ui)BU&*AMt%qh#nCfHA?:8CSWA-&PQDa,s$rQ-$i<YAj",
"NML8,hf+:h8]ea;V8`Q>)L6.;e2-pJDVHmt]a,aeA,P-Tg431Z93p(3E^%ZSW^R`_[QNeMcnAi->%w?!REM?6W&Q,r`sfrE`=w6%PA2LJ_c.1Y$29Om;^?f,;Kb_EbE(Y<21hFW56hba(lV]^Dw1FsM<TM^N88m^^]$M)G;Xk/oOOfX]-f=Hbhgh7GNqOJWpO8qvW6wR*r5.T6f&dbEX%wj*l4d)^*ftkWk2LJJE4@bSINri?jZ-lCl!f/O5JY!BiMm+;C$U8CZGlQ67:^f537a-*j.)'4Uq&aW&i%PYv8,/",
"s9'BS:=#-j9;*!DRZW<n/0r@VSi[)a%wq3kQEToj]0uth=MYEd<9KEd`th7!(;dXc]V1%_Q/0;nm-v]/S#t.9%[N0J*`[@DiMoaKi0?lfPbv,(R:[#SIXb=o_/gNlZ!vgZR^Eq=if7o1ShB:s)0kFA75d>o=f[m+jQQ#TL]Ck?Cs=Ul$9@,GFI:P-(K0*XbgmQQYEob%0PN(JWfr/$90Vhls)cXL*/6R#_81b=>@<dd^4Glt^sG_jb]=OddvQVieNN/A2Hc25['^9:fXo6Iu*Xa(pV*8_WS7)3oU>ME.kVVO",
"r%Mi-;&eO2/ecqr5([V61*svC`eC[@F'`mgR$HIJC-DS^3v`VpiirN>a+:74EEV]J/C>sA8o?b50r1U!*A>/Ujj@Z.?/V?0=c55l*C4+r-)20gbE<nOk0HEY.I)F$>^?c%?CTZdV*1Uh,,uu)[&&2f69UcT@*p[no5l=TpE#i)`8nO:aWs]h<GCD86[*0lc%I<Tv<5q6<Z]8.h2G=,p(B4^WS**[LlgU,%XOFL]JpNMX:W0qQ6AIT.b]<J`._XNKZKlOPjn/)70gTOHa#<<OIHr.1221?V4%W-m%_^aUtp-T",
"b)716I#u@G8&$mXJbeLmNSH-B/G0^1og)c=1Snl(9.6El7V?ehESN(XM3+W6;^,;STdg;#C^8r$)p>,%wc>^p5Df@BR[j89mR5;$r!o.Jp-@U2,_Y:9TKtG^oGeRjoGam's6eD[1VXu(&25^9,?L,-lwNjUcQfcF^l6siA#2A!hYMN#0HE;S:LY;K3_js5@#jw&f+Y3`??hi*]kL9b)=WZ5WmUpglQPJ%2ZYI&]5T[#Hi9J9i/kOK2(XFTGPwt@hJ]_k3kWEdP'BZE!Ld-Im;]_$Jr%[c+pb%)O28o(&m#h-",
"Hewk6DNK;&+Q2pH,WQQE^)#wkm2(t4SvBg6!l!q8(S*p/NL#XY/Q#2GMc'lfc.:4?j6:O@b2dFLI,iOh']COPb4YF?)oa=St9'/1kOI5jhX*D82m?@$UJ_K5)'7E[D[vu@RK&r11dfZ]8[@m+%_%/sE:o)@=B/b3S*`H3iBH!OiR/Tskh+#g;&*9cA^KpCRTk)L0(B-t`8nw6s;s<[@Ql%@a.fPoK=/uhSJoa0RY+h3!Nk&tBl(*J!CDpWZac@H2&79>HV7$%,qAO@wmcj:e=EO55f]IVj/h]P7T#KW5Fp!m",
"AoG967G-0TKX#Y=wH.5Y:+;FS3c*veQ?bh@@oO%&`cZOAB/ZuLS`M=u^Yo#dk77w%YfAiO-?=s`ks#%7NHPS.'T*TPe^[(aZ>/N3o2R<)49,2-^!O8?aIa@hj'Oi(=BE%U7l/d9Ae`'A7[iIFPTk`ECqK9*B5KwW`4_`.bFA^uRKq!pqS%'VQ7D!tp!1V+D>%!*?:f.:u.S][:*1e^(n_;G5Cum6Y>RY7^ud?_$9H2Z_vb234F'9BcZEP]=I3Ur3),h`C.fUV<!82[GMGF?O)bL'Xj&=&gJWDUe'Q?H541U6",
"HTujK??[^^k4D3Kf*7YjrPG+-.IOiF6GovPpG=k1(ofTS9BP':df)*EK=0QR;WI'G6tI6aBXIG&Ih(X]^krf>0d2Hu7.SJ`.2h6d]FS@#r/#%K9Z&C7!.hJcQ,3&@gb5W4^s!2R2k6d+NV5EJg:hGqk0opYQ;No47,+*5H/-EF)2FtlsO^c[F@;7]7cRLJPV07p/kGgKUCn$6;TfF9g@GYGHCK_6%%*K;e78G58sqjK7*]nc#wRj`Vk4IawcBFel]Ye+66mQ2RX^fSPFgHQ''mfrQ=fTV[==R%&Tab+(4Mic",
"a4s+Bn2ec_EqUN8O?.vmTO`:0Q9UsL5JUfbNS5m,lK9OuaqQOuHet6O7/8Q8ZcRb+u>PD.B8!D>Xs'R->$haA7+&'pv=[$#Uuq9#R,b(9wjQ]3S1^9+,&m)SR17D+.0snhwT=O%pN$iqE[a8'l!Xf6Afa4d[W<!UsnBbE_dDZ]ir(Dh9v@'Afs<0p.POpNgAA@u`;$8.&HQVVi%]OKs_E[^c9.JkZEJhc,X>CcBgDE7'9L,%j^4uY+a+'oi<>C.h]PQXsIa$o(Jo9q'5ctI3'CT%&Y:3u]OZbo71:[H_EEVV",
"&wGXd)`V_F%Ad*0f`YBH3S8@kuPmK8)P;CHsWP9W8fg1l#u()Kj__;h8X(25$;<(FR>&'Qu:%WW>ahvAJNs]4boG-K%LWeC,R/-K2p*qqv9U/)D7YN.11*Og75pY9@tb]h0<+))a[6j`cwkJFHdp=C0+EwH!6uLbj;p_1R0m#b*I0X_='O=:c6:81G]@pAFh=Mj&_#1'iM9*c&pCtX)#?(E*eZfRLL(_(idPhoa%8wg$VTP[QnD#h961WRILTKCA71aOn-V*RHaSg9d*``^B$%h^Wbf$[+&5X&K&%>.&o0f;",
"Z$Rha50kSFbtiV;v`6QYM#+$jg^ZOR(WqGQa:pHsU>M2e@>?pFGQ,h4D*+/4SwP/g9+?1$!1N,@.`PYJX#WWM4uN#&S>5<tLKoQ(e^_Ml1b,WaIIn5_eVAs#wY+-THN79nu/.6g;6%>lnf,Zn(7g[.=1IUEOYn%knr63q,6MZ])I(;tC]6ca8AE,2VNHJ_fMEl4nMC#hjdW2$R^DtYmPc]YUQX0;C)Bo]:iXV&I^Qe=96[-mi1Vh/DSBW[r&J%Y.mU7CXCSk>S-^Bie(LgW%&$^A3,SWqRZUlHU<E+bjI&w`",
"MC;3CTp)+Dhf4IWS8rwM@)W[o#DMRkAeVmLcU=&O$aR*k!$,$dmlA>6-)ekl1i:d8r^*3Y?tJ1o$-H5KZbE]ggCBU%C:8uIYgwHNs+9h&qHQnK'ESA[iUR<--a1b0U47C.8bUXV>[FL@KQr+-XKkr^V.D`-R`8eYX81Fj1Z>g)csH<(@PaHI,oA?5gi2S9Pi@&4'oIG:=qq-oaGvND&T.$SJC[oRG,:f`E;-V>NX&[n*2#=%P,'+_YP#@GjBQe7K;a5<e9ot9G8X_=`mPv>gSgc-o0=lJ<ns'N7nhIjled+`",
"/r5-JU#pQfMw#^,f%Nf*&TjO4i4r#M(Qrl7$1M(BIWAcGXI&&_`RiERNw@0j3t%T0aI2(7=]!j>6C.%(5EqBRW$37?7*$BW)3FV694Z#a:2sl_uE:L&::W1GhL9</^e):2rUd0an(78XV0`jS%*M_30b^N$8Q,(;*av;sAuSQY65]PI'KBT-61=M%=J?qH&c@Knac';Ql(H]Iw5kH-WAfnW@6qlD#<V8+pqF)a9sa8QM/3#>lsjVaS'kfLa<4b?-BQ2O:-ABX)AV.h3Z<9A@O#4?M/P9%Qn<@#(YR:[L[m%h",
"pUl2e2U+JJ'?^MQ)k,<BJV7LB^l('D=jREG_DVC!u-ar8&-4UAEq,N21DO%H)&lS,41d]:<$qL,[g3^hAG'0<]$+jg]QfV%pH/G:T4)coG#jo,GVImfGVH5fuJ*5=l9a_TE%4MDiv0YPi?J.s1JPGEt8V9QvU8l)LdnBpHj=]^<&%.3`?_2$6HA#Pt.%#iqC/go$m`_lqT>jYnI-p6r)m1`HckgVWPi`h+$<RHP=oT@E)%tZ8,eZ]4rF8Jkd]AUNA0C_7BroA]&-c2nh?mH8l!A+Y_a+>Dhwa88.EN(m-U,m",
"=,a6f5KToo!uK^k&hSVD;m?.e_0u'77!tGoB#j-1^?[Hr#E]GY7p*I`vUO'7<=-/GNsq*BwISw/&Wc-4WLq#>CbW6Sa'%G!#MV'nOF-dp`0kE&-1TTQ;[G/!bm3=>EqDgpgw3+#7pnMp3Lv[k2!gh;nd5Y%E$tnulrHq`i+2,,'#nNih^JlPI`_4,v^B4iYK&#aYTUa,,K*(aQbWshHcFdh9e17obO/9R&@d$/u(F9,T&mac5>=Pu@HcXXem&3,v[m$,E-1dE41wF'F@9mP2D_K?O03#GN'S&YdTKca1H<a9",
"o'<b#*As)*f@p,a'=h.iB.f4]^h>#/:Vs2IgQEiWHII&;)C9q/.agBQKGJPLSaAc?#Ym]3Oa(O:Ic_,,@98n3W*.'3HC%#>I8RnPQX!JQLaMNU3(Y1*SNm6b.$=WQQ2),(?&BlX%^8+.JmUW_I+X/^`U3hKn.d:HDno4BRWV#!'PGsc>lad^rctdfMshT#KE(2,^`*)J&OG7!wh>R*6OmKl%r5jda'$$c6P<7g/pumS6sI!flFQgkI2d=Q<mmL[mS5Z$n&-HiDs:#QFXhbd6Q%vb*5-]%l)IrF<;%>eP0:2=",
"Ke:u@cC58jj]w[>@fk(Zw*.n395;7(fj;Z;6&=I2rUph)CC,g*Q1GFEc?Uf=p(M+S3!HH@t[AoF!K$OJ`hU?H2%paserj()]3J7<B:pgg,7eH?0YsI!CrCbif]sl%<A3b19%(uTA3Z`3/!w2FssIh4E&RAp:M4X`e:qVYBLEcJ+bSp5Edq7$&,c1T;wmj[pF[H;]SCoICUUZEpKZd->I@ET?aV3apsPP=T_QNN]dp@?e@6>_Rp8SBD?DCl3?BgI'rDV<4Bf/_1%G>.,w=$qKUT,:gIJ;tFk_9X8mB13G4nuX",
"@CA(hKn3]N.v4rD:&q]Nb&NXcSO1JL5bw^r.%2.]!S,P2EgMV&0o?ptZn#>o-a1Mi<'2;=XU1wo3X+FonN2.=0DnR3,CdhZ?O!G`?bFSj$ai_RW3p(9@Y+X:dAhUVdTw6UOMw,a`?[*X+1Yi9i&h[*(])/6b4/$4Y&XoX*Yq=[RnDY@*0ns:]<?`NkiMe.0neJ>N.Xs:bQ;-&!>UX$BJ(?g&&ZSE]pI*$oM2kX]D'OfD!F6;w_/3<Jv;fEW$Hlemk0R*bE#Xj[(vSqo8*dnXp,SqkqNjKi9f6#E]=$3:^^F:",
"%OcaGHuUeGFL2M?oPkX4/*%_l^u<R8DRiR=!(XhqXsX%`&`dTSUv$4lfu2sYA3E+IRAt%V>ce-9f43*gAiB*.!5R=WDu$LG`'I__bcp+3=WRI!uJjbUIX.q>TpKS7K,Vd,Djh`.ZDYEKFd.CNP!.kAl!NYd(R,#AtMOLgWG'vYXr]LKOvc+j4i-jU.)ICIkIiH%F:]Mo%[pEJ[d1G0l4i#`/,3KN_d]:'m[h,8oE@=h*2M/C>r`SXf4KM`vek?8O3Y'%jF$m!<H5i2fGiu$77eFmG+P>g%5!X]ASn;04u]Lq",
"b*2dI*Ed5Y3Uh#l9c6fNqMGj^F[MHYk#]Cp$u)4`e5,UGu5cEZucCsm9V/XD8@l1R;]&4SE-d<6ZOW!FpMdTTLZQq>g5dOlwDRd&:SM>K>@*@;=%.!'^(`VJ/57ssgSJb[M9_tQbh2`(H%4!VI[qDEB<a<Lv3YiQ[v>@nU__k0(,r'#KLnSUT27'P7H]qC7!lR]NBu.]%M;ggj4YmVr$vCF)<bVS<]he?4^!<F(VL/SdJ:.@9#3>E!K6![#Kk$7TZ>sjL+Gr(/!CLEj%!>rvWEOLKX)t!J=Wl9FsGHp:e(r*",
"T7b=38q-RImM#qlv]c!>O;lk@O!n2;o,cbip4G+M#OCWBn9q3Ccnsu%vobho&4!PA85/33Xm2@1#`cX5Fsh;C_l>8d`R6@1M.2l9O6QS8nTvU>v.i:T!K<mNCkMH:h(9kgIAQOFY+R8>+)uFB`psQWnc0<2?8YESk(>OdhIqh3Q*5lCpwMoeB$+o8i,Um4icQgeAwUcc!YNn+S5F=_3:/`b^ZeU0qlt$N,<@,c!q8iDGL2b*9t_?,kbJ8[4KkO0XIp)S;@*'iOc3Npp287;^bW,!<&D0H#.D9@)Yw'(6GeJ-",
"(EPhC(/!0/3K*aR6l;6_SwCbg5KTJ`%L!5?+M_fK;5K7q^ZU1*aAa6H(&8:4S'?)`!9(o6g?OC>eJs+B/(_EkleY8Ef[Z&Gu&ivLaMJ:HS!aMAKa['#?um,=FuB=]d8lY%P#Hm3s]q5p,mH>Jj,oMb/1cbiL//)k6=>5c6k4Kt$q-Of+cSAht9t!3&cfjMVo(<@r,?]*17&N5uTv[5EgJ+TKJj8$'cZWeK7TaBc<43)#A;pOG9P==&aW47eG'j86swtQ6Y:XkWI$sR9_YiV40j(&VM[E0wL.QfE7ivDI/NiH",
"`iNgTfY*X8K0&nkadFS)&U#=<IvTeMB5ob]7r!g!p!?]-ZBkC1K3Pc8fPblCt[jfI?oM]>2ZBOZe!&(.'Sj]rb'4m&#9J=C!*rIG^itT@!^eJnj8T%>8r)&XQ:@q?H&lk1LGKYEVD*(kHhHv])k<sHpg7Y,Rd:q;SWQ%e6(9pSA=4)BSnUPe3s_/`qar%Qu.43;)EIMioDftiX8A8^Dbu-Evbgi2=](3nIUgk8t)<d94!WMZvXjd4eh7M-eiU<Ug08q,jZ763X$-XDc;cYRr%n,pWb7J4HaHDci^wC.UH%Pg",
"><svbVnwf4tP#c$071,BUa0pDHfR:G_@+Q]EU#RC20qNipE0eMGc;tIaY,#&Rb2,3R7s(:npm6FE3#M.(B'F;T-b2E^22Wqu:DPpSIPUDYD?Of&lR`NjH/m#m:<,V/Mw@d@>RkS0.#*M7:f6]$dh;#KjpKYt>PE>gh3Q8JY:(^>6qP8BMSva%8nZq,um8(@?HAFDMC_VlA#%1[ocWXf/7r7Kw'`FHvJ@LrmB],UB%ht#k-uJ+Om)-NF*M*VkD+<n*26k!lTqhngu)!]]%jBB9p6Dm0'p+Q!R?K#%ld<G24@)",
">n#ZLi/GEb3*02ZLj5b:)+Y37^PkU;9j3jeK1XY-33%j3IpS'GDh-<4GTR/qh*K`m+n:&rj37j[;++bb*MfUSe`D&ZI&a!Twr4c=FeaV-)^P+]7)?q$^W)hcAP^v;PYprI#MYsEb#P9?JKjeGvsHa:sJ_JBg(FLtj1dl+I'ra6hd,iAj49QWssKE(J36<:.<f?QA%,pjlX#2.^5:6AS!u6=Htuhh%Q=%>)N?-KNwwVPs8_RQ559.c+MoOJb-c$`T^_IYhY#.KQgET+A-&UrI*?Q)t1?,FC*?KBQ,Bu?p9iQI",
"rP7*P3q[:(t43=r)sokLGCG/$?3(-C6IZc^oQL5Z(np8rvj,Ne7YCIPe]#vH4Y1pt7gB]XR@tC'T0I9$.@,KM?b?[*=B2*:XKVY4CK8dE'@7$H-Vh7&b^o;&0B=o!giY`?>Lv/suZfh'0s35O+.!X!?>01Mdm*'s5OnRQ(MBgZFYk7Qb_J/##h.!&<ON!P!-(MoY<AgR/V;I;F;PU-u8$MO,X-_n1Y.F,Inj0$s6[U,vcdS7*u(4Zhq#t_<S7bM-`Gp?+#1YpbGIdB44Hv&`2wPC=65q,Bdl'P.HAk=SqG<N",
"wR0ZO^[3(4dOP=r8p)4bvnjW?cB+3B'U^8[sA[e#WGXd`fHwL])KJ]sY;/$ZO:1CA]gph$-N_?8+*XF5j0oq*4qf@Bk_jW*&<>j!1UGJNGA(SsX0mT>ea#R[!f2dhLa&->=E8p;W6CA$3UD:^n&l;q*^!k:=mNp_@Y,^P3;4?i`s^6T'h9GP$qr,LZu9wQfW8YbKW%k[`3]b$.*+pYXrE6IAG(?j?2Q$%c0N^_LSikJ%qaP^!evWo6OcLO$3dj%:QGTsvUWWn-^l?SVXCL8+lJPb->A`[A,wS9):0H4K%?_>",
"m<Hn`hal'b2ebmM^27=n=m;6P`M-U`WQ_*iB96RnXe:`f*l*)6ojK96kO0E5&RcrTre+a`#tgBmB;Q.ZcbWQ'Tj<:4OqlB,51Utqf&GCb)%$pfoYqm'_Z+jFvKdrIoUO?^oKejtWZq?j[(ku)rIs^APoB')6,Uv8Y6v$Bjs97&NaQY#7N:@a0GKTXP!?(9mfmmXS*Dd<=9F@*$T%oSj<j@?&DiItDH=7c@s^8stEPXjpU8B`&`nX3+p^gU,]<_S+_A'GHY#6sYph2o:K&Zm.3Aal7qgktG:ktD.K2@Us8nka",
"I]);3S+DGZ@NDHOPX],<e]R?V`/*Gn.cQ6.?QW>/']OfKAKs_5CkPOFRUOh2N7X0j);=05nv!C0ENpRj3-_tI3q1snMr56Gul'T5tF3L4J)H]MQbm^m,3+fgGJJJj;8B+,v3,'5VP36$Nn_pft8K[aS,d]tde4oYlQW2t7Y^R+;42B0m&ul-m7Z1`s5lHi9F;^qs1All'0iv/1a9h;mLmMItNWA=&rT/GBto<BV$KFMZ?.v?($B:K5:U95.u[0Pn:'.CT;O2!gBv,DD!$@8.Lm#A6U@jQ`FsZc2%d`tUv%vt",
"3DAd$pat3mKT$TC+'QoO;]Tee>wIMKlhWQQ1gUL!07@`Kg2mHIR#!$=gdv/72&81N)]w)?Vr4v=^B@@D(3mCIGfQ%*9gNE@dpPJSA!k2LRLouhS8>d5(4LU]uUV2=$mO$T3?tV+();MPiG8OmGQ`/fAQ:<j*oXH';)7ORHGLK9'&FljRQ)DeNqLm11M3r<?R>6S'D-2*!4+Jr>+PR_t1v3%n0,W`qCA0'QP[RV4%/mQ2*.iF2)T^I,VsG/W@:fYHU`:Sme&3?@AMWDQLT7S385l[k,J5ep1g.ZI_wO*Ln1';",
"Z2m#hnk>#p=/!pm')2)[5a<rgM4gGNi&$,:',C_S%8G]eO(_XUo)!n)?+w!Vp>#D&Pj)&Okod<6ebIj`kD_]_r8?6%[(LNJ=D#>e3^];Csi9lpcHY`l)<UrB4!(8#eH^i'j%kbVv!MWT:)#fW93FiapU.^b&]6=b`YMRV&-k5OFLYI1sPeW1'F6J/]>nK]E'ljp&]dl)c+W/?tl6VhLQ4e4lMPs2L)vodgB3S($0'H!9PY$oq4GA(NOJL)34o>gtwm?;.:,r#G#%f3)TkLC.LF2(?u-M!+uAEL],9&F6wI/M",
"GJ^b1m'7/1b>u93VI5@#RS;-L0.eX&9vG3nv[qh#/PC6X<i8OjQ_eSKg8VjCuCrpVk!CL91YPmp;S4d*A;sK@lau&X9$LNmv*MUh+`$0<t;<l'*Y`mB8?j=%kodg0`E$Fb1,FS`%A+s;<Z,r6<(d<+pFNd^jT?3,TYE(SZ-KO32NWqHWvT]5GC!%;7f)kA+B1#1.>%rIk74!!Me_e/'>[@`XqC%/C7RS%,:SHb?#A7o?J9U.N=k_?>5IN(K*Xh7:D>6Z>d)VS8P<b;;QXlWH4sBd9/4o.lLZ.a`,Au!,oK6M",
"+7d_=o7%K%E/I**fY>Ag5pVWP2So[64Db)U97!i*VZ5?(E$HrU`3]q(8Eo4W;gQu!3da<Q`-r_+WGMD)8<8(LXUjhC&o*A?s;?1k=3qh%wFYESs8XnU$eNe1lH-[!(W,Bph3q3jP!7.bDs!WHo-9<F!oP#1+`[tC,pK0(L0u!-B3@Yr_X'bgJL3rGO*VN5DhCSG-@m5n.B/$mp_+8YWv*;L/,V#lH6hW=61ZcU(D&i11T,95d2&LLf3/wO*^#AO2iiAgU5.dOn:eO--hW:U&CWndRY<QBmCgb#mCl$/?.mNM",
"'B'SQMW)ktY@!fJAh0Ytv#)&<GVt<%sER-7$*'6s2UU1Ws-O&`jaOAo66H8`RgEDP]8)LsC.rM=&;&GPX'p3<m]r0GAwnwTSs=90F0lLYAX!o$HMj!<wK&)qqAp'qcO;V2k(4*BU<)tAH=C0b]q]`)w7<QWeAIg*9!h+`SYjnhggk,$fNhwlLU>JP/I^<-[&:3u/o,8?XUJ&C5'.%k'X.nAo5bZOp_EK1=GSXZ/oJ*7$9&@O*t/mshVl]2VKp!#W)Ws*db#K&HOI^LiI$6e[jf'7FPvt%Y0(XRqQvqR/]Zn(",
"1;p'b.C;Z.miKnH8FaY:;^<8*c9is0X*_0^B/#@)wb&KI))U5HaGYTUNCNk`8iR6+69&LV0A/v@>i(/GY2o.nA0bwV36'lZ/?9M$F?h:ZTEJjid*Rt-PD1v8JU%aZ71RqtaIu)O*O:L6K9$WC?8,ip&)_O=$g05KJ+!2h8]%.:WLdJ03gU@p!]I;=3Rqf']67NM-tLoe!q55PRg^*>,]o'Hp+v=utgUBuQ2>&'w5Fs;g=cBub2fw$e2]=;ghS*/$g%gBLX@;'T7@Z4Rp^DFl_9*j/M[a.Da+w`B#MPP#3qhs",
"^d#H=2_es381#9qBOM:E6G&KJfX9s6L;3Xk)dV70;6:MPB*%NE#uPuJE^n_1&h_FHvq.d3F/T@cdY/]aH@SK6dqB2#ck(&VUHDDiu&]v!I)k&aRY8VjJ[.KG)'02_FBGK9cEw@P>Q=1-5$m34NZrl0BI9va91lGAF_'Xb>n4qJ@@a1i&CPJ+TT.2QdVH^%6hpb?^,gpl8=WSQXMu6=bRC]t]c=EYtpuU?=]vdYlse;?$tqwRrXmUJM^ai%sBT0sZZGv3ASht:XIVaUi3kIFJb<:m2D1u:ODNfcKn/f'rOc@/",
"=:mC4.-PW9YsIpMES+C^U+AsIN.T6I>;l@DA5Wdk/Sf:2lvpXM/',tFZl=roX+mMFjhv,/KIhc%8:5>?@$OC:sJvm5#r2n,uWu_g:gZlRjS;2&Qq$b`e9f76<g,a+-YA'IdkO4_Mu$3PF%,ZI0)NE1*r&2:0@$b&B9CH,?cYg%u#&OtjO0#0O)NNU8fGP8A!OFSm*<I14InSoZZMOht,+c-vgRWAKAj_8@PRNI6ciWJ@)cI4%cb<HtS1ir74KrI@ggL/*-v#jWW]D1HFR4qBeQ(,R;/vHlpB;/fG>D*3@5FU",
"I0j;dsYPnuX$*^t$`4erw3a_CYp9i)qv95C>QGk3$4tL]>F!c7;G+pa@gP8[DcE>@`&O,awN[?QhLdf0t&[AJ=QbMA?h(=Z,a%H2<EiJqT*QV]2YSADelLEpBE*iQi</*t2BlOMGi0l2LQR0>l;K?+>j$U@9_QhL1G#5_PCK7.jJFwHiP+-:oKje_q7t^%^fQq5sM-$@cf<[ir^IYG5V5;RK(unMmQF'<%q`OU+%.FNH1+Z0v#N`Wqr)&_]+a%=sqk0/;<AJ[[(rI*I5!!Zge*pM0;U'Dqr)7rq[H+f(J@1A",
"t<j!NlC((u-D93ds$+a;bL0JpPU0BrmUFYBN>K=nY<JDAY2]n/DT.@j%mTTdaU8%W>,G%+2d<89bcW25n4tkof2-[Uq5HO)TG![!'KDgr39WtGUX!vQ*QH^'p[dfrFcU?NgX+'mb)Aj,Ck(mO?wi#e$aT@:5?bp)m[fZ2n]=J=1+d>MZ)>lN!EpRL0]]l8),)BH57:e1-_]e0/Sk<mwUFnng^Y'b(g>Ql[WcSe:cA2PoRFuh#32`Pij*^1sJlcG?hv<*'8:(O.mZutq/KY,8-sZ9okgXS.2f&Zq^5?gII$U$",
"l!o]WA8H)'8SAM@f@?O+6n!4tL9r6kAk-8,7G=d(B;F7t[Eq6b!JE&iZJdJOXf)?El>U_Hk&<1mV[ue1gMK2_I``+^PvFS-)*ZGF+f2%.sjFsJ9hEBhBC#XMZ(X`>$a'Bqk!^,NZE8>lRj3GTl*$NKlia-es(D9=^`M82C,?i_+8/QLj90>cD`%m4lb??^Q$0ZjQviYfI1c:A'#rQ<8BQ/*iheWP[I&m=O1-,gDv5]f#bDWr:vv;:9*1d/c,m0Z/9W/q0htvA_LF4UZ*pu2Ien+I@d)*47$=,Ofd=AnclDSn",
"=GoNb*jIiSe]!ZLN)D4P=M]1GI'k.ca'W-n(sA:RmRm4oG:$^0P=T]!MtjidtMuBrLu(I?Hp]P*@on9)=7O9.Q#4A##:DgQ(_!C$%0*.#%-1^LuEXWaYQ#,B?$VefC3!-n$JX-89U.)HHY6tUa[-6:[,$Y^dX4(^KRHXLD9<!L;7*.@=q!nt,sB4#&`[+F0]AM4S^e'AM$mp$OX,i+U=h1cn0Jc.@YGXG/==4>c#h/KbdU6*Z@bnq.4>VpY&`<7!'0,^b(/>!`,&7#ie8=Qs=2P5rDf)GjN=]!N/lVt0#^w4",
"Z2viP<X;/eJ&KL@?/T+TcW`JCYqX<tn9cDE7n9N5i?:Gi2jEc?K(R]4w[CNe>qG*-l;.)1jrbdjV9>'>eJTBljYgX18lV.@D9W1ankBR7fOSGg`JHfr.f*<dPA#;Z5@HPGb@MX^R]NZOcajQEMH%XRJ(A([.-lPoJQ?Wm[t%#1mS=&mGOQb`[q]U8seK>&EMwQaEHp#uquTX3C]KiW=RpAtau[hVS>nu5H#OGrdke[$:7vHES<O(:=i%2/:Hpv!,eav5iZL>=*,<0@eRHW>%;TXd`e*;OFCp>E+9wKSvU>-b",
"wwV=d.TC5TtDvQiACX&$S4FY2,nQYAQ+%,]<+:VjgP%j#Fc3K`NN[q0#rOg?uARe>#r6J=5pB_>92*a,+<q.UR[,?tJ))jFbbUw:$9$!AR2UOWjb6G_?fP!^8$.h6)NtTi5lG(ia'bfUp,$jMB&s5O[Ewb8&+(p6[?T-r1mr<W7^;!K^DB9^]msWGSEXj<%0k`^dp7T&.!>5_A%UHb)._HUnbu_eFu;ia[N?L4'BT@QoXv3<f`:[)8H%@k<%A92[6%Sa/ji<L^dkhlWDfWf)cN.cY<17egnH:cU0u$7`>E3Y",
"89Ei-2^q3,tRM4tT3#EdGDU@6#!q];CjB=SGh[).]OpS!%!;r^fOoOp4w$nT$?a=g<Q+L+pQ(`j/tuYY@rR/&d]ws('ROO1sL>V5[bSwU#<(S'v%A=c`-Wp)hA/E&/r@q'`6#a4lm?-mf-<V5&>&I8l?l(Ou06$0S=vR`]#G`]T>FBsJ>o3@&%E%gEc'dV)5(&2mJBKTT(Ns-1ESS9S?C4lS)mv-hBjj/H)TWE57E3RDPo=%%-;G>k`a?+'KelhK[Cs@fD.PFO16fJI(X=D&._sHL0J.iuCVv)h_cer]9;Q;",
"l^tS)8(@pA^t5qS`NjMf,3jB-wAv.h'>1ISHNQFIcR813OF`,E7-Y.kRb`ekVwnNgjw8Yqef'Q42mM_::?&1if/d=EsNV<m0k`1-C0oNL?_b*[m<9#hF1=(D[,HZeL'vIk9fUN$SdHCIL/I10Q2/NNE5&d/-l.40-=*G),!OUuuH][,5.J=,:@sTj5OMZ;)cu)UBf`sObVCmtLASaCf;KZjm.2Zsq+W'<`WM]6%I=H(0@_Tc?>ejs?o_[;)pJOBCXhCt1&Gn/mklD4pI`RH>C%N?tg,C`BqsfcnpFkm#$T=H",
"_NJ!E/v3/Vtm$<gP1]>4#]r%cS&1*QF/+LLe:T7B[PO%2w;*XTBMu5lr+-(5`,,gr/@Lm/2aJ(Uu8sS<i5X5MOs]F)vJ?+o(d<01,RucLo>]Z$aEUj7v2%_-BL)gnDE]/B-q1q%=`1w<7r+SbU3;+;n8:ER^hZ2>XcP$6pjB<.YOi7.vXAh!&73X%QD+3PKt[b4v8lP'VI2c(V:QA4HJNTqSBHWOiR[n^..;IlObuMb&Yi0/tIoNL>8BZ^.CV<XM)-w!%ND-!]cE_r+5A#uwk)O.9eB,_-&'&>:W.Cm_Qrce",
"ZLIRbm1wUh_`@ql6K]9;KMBBBMp-:!i,D)G[_l=&//kl8i;2VE^':VO,6)o!OS053!KMvW4BvV>lKjZ>;7<GM#c.1JAR6&Js50[3'KCjs9lPC'+%[0=,J,m!ernZ(S4tc=R.PnJ)jSU8Vm6!d[N/)5*>Dl%4Eu-VK<FGB2?+iR]0t)c)$W?@5/Lo35PowG5MGMt$2$Y:]f`^Iac%`#C^v`WWS!7:m0;^g7t;o!ea;)H*m![ts3#K/eYmH*d,vIPc<>Y6fNLL&6Od9KrDXO>Uu-VP4s/*51g.Xu$4!&$G&t;A",
"5^PLqBrRX'f'f=IeL/LfDqb(:]TQ=]G[(k<buW;5iG8Qec.m>8w>M?&fK^Sk>CJvEp[/R=u+V$ZSNLe]gAUXg/;0qlk[(fkvYX]`SaG#T05W.<vjV8+XSYbT-<JJ!?R!<JLa.e2((bRP&Ub!1>pfWQTLOg<:)R=$NR_FE'K:h(MRv?^T102l@I>v?N>F%`3]PCK(EOt)6G'33h$p[C>A>WjIV7LSb)Yk'_a)8,`%$@,NaqI):6Y25Y^F7Fbq0Hi4lE!%c[>?ShH3qn,ZAp`YXI)MbK%S`%Vr7Zu0_0QPHYQF",
"us9PZLp#>=28G?EM@0m,GwtYE66KAS!!FteWb+q,-#:c?Y7o=>DE!VVc&k!tI.!0A&Om:e:j-dNJE?o)400oJ)jl(/Q<iS4%BPjZVqeHrk5m^<0Xg&-)!973`RkC,h/IjJNZ]+,-!u.5$YwJ?%#]o4Ao#3Xo;3=XTi!@AZ6]ZDf3d*!@bq@bEB8v8UNk?G7=CK8Gn[$'R)ovbG.8Z@9+D2lMlIctSvM$>dv?j`7BUg`g<dwES1Z$^EmhQR7<_lHW^Pp-'V=!!j1n+,DjYVkDL_tSDG+bTF956egj1()tam:,",
"Fjter^QS]*ciNI>OdUNs?2-0LKPR7?L+<?'FF6R`DP/_)6Zw$L2iNAgFp?ZELLg6t:Ieo>G2]+O4bDnQ:$RRL'COL;wfo(aE;elscp*atQl7@YW4%PMEw#qPY6^[+,uW.[(k0gEOaQ#83E0OTfJD8@`72T8jMnF?LC)+`eIW(Z@6=7tKe?[M<[QYpf!l&VW.]F,)bnO3qL?F8X:0sC+<BFZJ+$Ps;%3P8ZF_@)/#v,Y#G`B8uY@7s(IF[,)_+5@]8(-Io$L^,O5g:fh`:p`r&)pLL+7OBS:aJmB3,u.-p:M>",
"ZQ[uf*HMICLCP?;DB*]'$moTZ`&s*krqHu[VPj<+C_0:2XO38$#L2iaY#*^FhhdL)Xo#+n%I-':BH8F=O?<MgL3b]4,L@,8A03.##46D$!H%J6-;X^JKs$jsdJPwZK/#,$n5#bA5+jaA0QV*?fdF=AQ]6aF!a#rf'1#itIAu)oak1*f7dMK52&bGG.K<-NTE18H(?B)0'X*QR0c=nX*ZGHuvru_t&/&GWMpA6O)^J(73atk;Cm7)QkdZ*)#'KeTOR]O_Nq_`T,=:Z;S&hO?6@RGVY3<,N,s$DI@'oB:'WOg-",
"avY=l&rnNf@L7)I@V*eSm0XD8R!/u'D0FAD48Kb<)LtKK9N.oLF1`0t.(1K/6&CAtc@8iSt*!vbTI9GSs[k`TcR5ZTeNjB+m]0FZ`U&75_REtXR<.Z`bKv`@_sjj)JZN,+D$H](^no+D:+Xvo,Y<G[Kh/W*_Kwb_54MqJTL*:T(R$s>$T*E35p&>k0,dZ+H_D6CP/H<oVW/Me2:wwbVHAXE>lOb'5*q<P1LwlCrXwS+'ZfZ/No*#oJP9blvBtk6bhDm3&-TH6/WG6h'3(cbbV6J5+$D0(-(fhrX0!;6qUwVs",
"nba<hn#.g@8PL]FDG_e4BmjGsWuV(+oRo2M7O(;R+N#G5_G`i<6;he#QqEX*YCsRkE5LNQ[(E$fgkB1CSKk,jC-pOJ0Ia#Lr/H+cI!csLil*Z,bB@BE%pKTKW_#:DE.t4BZ=>=fO-UB**]cG].vqMXK]b)!ZnN7qfUTU;FnH*ffd!*,/_'!a4gp(_MO=XBCdZuBqKdXbcTj&gaC]j(@_R=S!LH0T')TCVSs:,gsS1ZqM%p@#&SYsLuBk$'[.`(-=J.u@5-u(P(!NN0*[1ErE9cp#]nIHo6UsJQR2%oVbXX^`",
"d&AcpJi:BhXPQ*%3!93^]dnT#Vm5cjBYn_!>QJ%A[hfZoIVEpb3bsUGvoUt9=$&c;QC.V5M=vFHs6+9)UF,C4!O6G<gQAEJ;8m*nj!;b@8:dmZw(#kU@,.Z,Z/!78:a'COf?3;qG7wh1fh(E68)3tYsU&el6j+m$luEP'Am(E96$0/HHK=.DeaqL8Fgl@DY?NMXJpH$/9IdXoJ^SH$w']MY#HltF%9#?e#6!;PA%lp1]BM-*eMq)'5`@nE/d:%A8]@nH'uZAq1rh+8;Yot6Esgs=#?,941Z=wE4[`+S$IAg<",
"&[2q!fPW'HM`>jq*Zbqr))fu/eMIU2-f*bo&-5WDB=T^jgwM9Tib(<h3Lb+&VBH+phVYj_l_D$V_sLU_n&KUA+$e^K?oFrVNZ[a,Hki7gO+u%&'WOUf+A:/LPDMSoST[u&LT2AM_s8e<cK)RfM$)w2#g8!tKQ<sD9[Dhd_SZqc.:2s-h17)*u(sW?,R9AFv%_d+Xo([.VXKY&*QU0r8YU](M'`hn^?M/&@!o$gH`%c!/=e!oEW$&q]>6i25uV9n!sUKg3Q^2PC0V*H>oGShnC$/e@E'k['Q2SC$u5P@0+$*_",
"58g;]U7Y12AnSC/d(Cid0;*Ui>G6L5/^95BiGRG9MTC#deW$*F?aK1XT-Y'b<(#1$S5BD0Eq)HJDX?i&:fBFdvp!f*Fmv._NO.)+ncvG]a=$(g0]gHN2w!BXV,bn<$hgl5ag]*0lI&_/F50Ti8j4I4!Y2/+/pDDl'ld+QRv7V7D8`]qtq_-'P^2/U?Ij+3+i+m=.I<u0g2l'H=)Bh7h9Xk.'@jw-92D0%%?dn+'JXktXQ(N)gZmKm=v:j62_I=p'=THj0ww/iBsqP&K&CW?JEZK3!1s-b,K]tp3;dcZ._'HJ",
"a<>Xt4n1Xtfr[E2*<&X@fck$kO5FI0hbqrK#K5as-3Mot94!>I7[$g(JVe7LK'vti/^%92pIw5]n@@jGT@,_cPluc+,=NfoIFf/O9JEC&K95R)qqTUCS;d1A*kn<'=+uWs@Ld'IpP=bqX*9kC*F['sTvW.RVrBU;N5=[mG$.>lV;I++v=hk@1?8c'1Ilr4jfYbRusF!>@gCsViYEC]:kW)?'bHvp4owuJFu,[_jj7L/AO03Q'%*[)Tpa2@wL@09l_]W$TMv%k'kbq6M_mf3NE(pmOLcR%98A_2@DT-kN%`CF",
">'I3L4lAuD9u^LL?7F<22K7));[_BtRNS,E!P[*G.^[j-iw$gSR;L[QWe?QcBH*ne[u>%fMd=OJC!it@bZ24#$6]WH!j4O]-;p@K7Qq7%%A@go>n6YB_T75m=m.&TRN+d5hU':mm=$*&CuT@ILvUQQ<UD[)/k'M8lT_,;CNPP19M;#*(1]kjDi]R_:!kw+ig+4gCMJnimN[N_S3SZVV.oj[J)vg7VEdL*7]##hq<1Y?MiN1rmULn6cRB0^*73$hs6Z_'MT%O7W[U7WUGT,&eI4;MIGJQce^,^XPle/K*LH3/",
"9hY^]V,%dOGN1C00?.P`j*+:HN:_Cr;6W9>vl%uO(wll?!s<JVIN5bfWK7n<5>0b*rs*)2]T=tJq5%;St68<Y)*7=%)5.,gfk1m<?'b_R`FF`%J`dpf2a':.&=Ej(nCfXt3JLc<&lLs1nTT]&hQ:q`DP<a>_v$(u[t-W7u&gL!cro9DCl@6&e+s-aL)DGK-tJ1lfhqnGYvJI'>^pd`-GGR@W6;c3u=toPo@@MP?N&-O-]etA8/WCpN-<X`$>@QIX*G'][e;&BDUcoQnl:9NqT_RO6YI%Q5hi>[K@N)NBUq/)",
"1:Htg#MpsEnlq:m#3D)geG+S6r*sUKG:2gUiCsS1d'v+2%kBGjhh2[S/@4kO`[E:CR'b1Rd6WY;dQ>pH6w$?CD)d+^T)_SpuA=6DG)7M*P-EB?>c,:@^RIct'e[Ln:$/7&XC]F2oMI26Fw&T%4w?8iPBXVWpek@nfngud%cM3G9bN^gS(.QX&J#f8gZhr>1LbC0(<Rf:>F+UpPTj.qhe,n*VH%q.fbr3e9W6eEka<E`w/+0Q#g=];bEtJgmg-im(I:(AJ5S@Lvq-!6@9N#fA,?k5%+UIQF'&PDN4Mp%b:KJQ",
"_;/5s^S$ctD&#YFAnk@T4%[8bb6%JFSl/Wg[UH,SXN=6'snoBI7O`LHehVd5!0W6L'awNDKq*0#W<E$rLE1##.lppF`*vbMnH44Q@<T#mHTGtg*&g!^qa^%],OFVeTI<L]j.Mr@EpfQ2qX+tPMqPWXAUf/V0Kh@qm+W!]FG9$99@&etwM`$<S9cgTnm&V$6Q^oI@-b#[00guaXu?b1oaG3^t(qE%m2,.`I,ckr,>`BK/R96`VA:5>5>^j_UC2a2]frd'LT@$!MYaW+`SV'F4!TjgTn?NZ+YKuZI`E]bQe/]G",
"qtHg7bq*@-4(V7E,[i3U:EPu9R$loLbI!6BCiA+&0,YO?&;d)?2LD_Bl>w+!)WbvbFvo*WLb2$:K+K[35'<+cn+Qu'UJ-Ec81p=]w/RQq.;!(2uif75`*-LTOLCD*iI^]^A0KS+tDn1A?=;w0_GMTt=h^75C5TcC<i.L7K)VU-V$G'tH7181c6qNai!+<X@g,62bk3Z8;52er0iFk8Ms6Bqq9)Vo>F`*aS/(Ug8OU2sH9h*I><FAAe(V*_$/MJ%1gnLBf(kR6UM-s87K32Y>K+r_KO'W<B*&RV;bZ:Cp^q@&",
",:7o]]i80Ea*71=s]^XAN...AgQ8tNn12i&V',*5<QKDTjV5P(^sa^T^&=F>CTRHdv-PLn1JkK58a:F)ob/6!%&_DjK:tuJL++D#BIE_JUY6YMsE$E2dRq#uBnD4k'X)p?^Sgr&flbtmC3UN9eea!)@PV^n*djES&0RoY]&@.,kiNDROD#FnPV8Uepo>,d9[ia;wZE-BIqg0T>io'pw[BuNWF(.[nGC^^mV5P]qU0,mv?C2hm8,IZ3+%W1IP.EI=ro2VT>Cm8=A@js:Qd]mIf'oEKS8vVV,rV`G-GD5IEpBF",
"j,BgLQS6fHfXKTA34S+4/5)/XZ$n);B,Z)orweVfQYSgJ<`,POILG6!a.i/Wa3+hn%ubcN/Oc2T62sW&elQH=Z7,Z4ZYc#!3U.N^mcmIB7OOmbC&_b+4MJM.%W%+6&ZWYjeu)U,-5kcV@V>IW=,hNY,5((1pl7:LF=Et7275ES2/9,V?(EQg#<#-LMaj(j:4.aSM(+NHQ4]'/kH2'/)=!9dh0`As&*u.^)dK>:#qO>:+Q%_9aBTD+7kvXcgh,0Q8OoUNHkNZ(coWR$R.1a,`!sq9kTX>+_DTID^[QHc_UWpV",
"6;-MUWiKsUAW7VNt_Hc$SP%Fb%%?4sr419HKCaV-]1n'sdehMd'UcII%g[<E$5>l_qf3)rV#fSoAsK.,c5Np5l,72SX^?/G?:P8oH(ZRu+aa5![FDbfaReURn]6X:,a*_6:5_8Amo6`j/lB+(Q+N8o;EX%H6lqbBv*@gA,Tt3];n1Pm/QJ$b+mwS--O/@($@/`YUi@?g]CKG)_@23O@9RbB6S+b2H]mwL+fV1=%i@W;a%-$,JA1gsRnjwAr/w/EI6GWFI*%j45J)Ohcgt7SlHt-+NE/a-5)AA^3FgDB_=c!U",
"T/q&3nR$bU+`?tq/SPN>><jb3S/M-,0B*uhC*bV^gO$T;*+Z?eLO;=',4?n?L)ng5p>VA?AhWP3IU^q8tdHuq7ICF!oXJ_/ll+0f55%j/NN?Uo5:f6XA],Ut9#]CH$2:j/s0CJ^=IGQ`=$FWPtb[/YR7t/;fM(H&fH#>Qj(9`Ss@r-boiS*lq]B$X(tBjR7ERUT&W,&+kK'VY]KeJr;v%NW/[5w7h7lH4(nd1q*?rZUt@a5!<Z[h^Q32SI9rFn!4H(7&lqE5lr84TFEj7?blK;F[$n$@#G'E[<H%A3l!<uZa",
"XF/FY/>msWh^QJ67d/te<Nm/2!chXW$[p0_`t84C2uY[84AFm4$klSf-J%KTvA_@G/oF0j9VIO;4u_X/o;$,SL2f:bIX2I/71BwfqnZn@t?(USl,jF)T#8TqwQ,qBO`Kr6Q/JBdeJgY-GcijjOdK%Spad#4BGR?U=3NohX*H<MesNdKo]>8j/T:4WLYO(Up'w3C2QaHSTF76sJLKIkiB(pB/?ob!Mm-^/W9pclQ?fqgUHJn4+'ZJ<,UTNQ7eK5C*J/gh26Pu(]u^7iVwuC<Z_a=$BG-WHOW6;8D[5k26Kfj9",
"(]9aEkBg:_F%7cbU/;vEBji!VV=V`otEI_O2%=mMCRT:_8Qnj%Q0LNPd[l#,J30Y8_a7rZ9Ko*bTkwhT/SDmKKRRhcDgA,Xf/=Uck6f3HKaJ2<;'^Saf>5@UhDMQ]uElRN5e`s=38RT-5rE2)Um)KH=36w:Ja&dP@pGeVR?$5Z1dq1W8S%KYmj'Rt(0#HHgR,X.Trb(J=IJIO+P(6Pvm-M-adiVd`pid_L+dG[D.1Ddm(Xb-v(MDTqmrN.);9%O@Sor2aHK(rH616,461o>2'?kU']crhL`jO-ILm&ZjKgrb",
"hX]a]ASK(Rr8[.hRwUbl?J8S!Z*/Il^U>V*.d*p-,IvSQ)&RjW'GL6`I&5'ZGfn.<$:.v)l9]&Xdg-Y22i(&QR^C!?hRWePHr%tK>[geR+u$LBbv<2ifG1e8Z?iI'Nrkl76:b&a#]eA&d200Jn*V]T3Nh;Rk3UA<^,`rUGKmQ*LLoIi*'E5Hdrw%Wj/.UtRm;e*G1+6Raak+Y'O2TU%nVYCf#kcYv1k^6+03k5IO[#LwY@2R#8d74'_TqtbTvX)'W5F2GJo5(D([sG48=V7d3/OQ,Vuv#!!Fc1`;r/RY,tja",
"7RlcbTc`g@co8fq6WfDWI?^^;QBVh(Q2f$1Ju*^1$UP9!52%`2?KnD&eLWK_O5DC8X6_FegQN=D`A%tkW0]/Z?1298dR`HhwA9,lVjkDOncNMFaor`rjvmK153eC(I,o/cI?;JHk.T?J#*EOTMA38c5SNW/Bi&fj=T4h&@m&0/j=2s1P1WXs'[.[db@N&/_?ftEIbpBCH=dd$[GHJ><]'i*!fMfbK>&3?/ZBBCnf(GZ$dHdm!7GU780%cfAG).^,o/`3JOr]r`'@_knVh@H3i*w_W))U;ORI,gGnO<'MJ_$.",
"o_Q2N.Nc;_^90Mn'S%VI]/MrWk,[28^Z31OQ)pMovpOmb339,<p75p,8NNB`&_(('biDgSuVWtXIH@t;>f9poA:B6^IbGZ7>WY+a(UPQZ_-smEGAYl)=v<ZIm/M^9bJ?S@a'FPbYNE/t/]pt8>hpkC]%5-^K!VGI*v0d@hB.5Nmo5*PA@+w($7mLS5Bu@EG)?i,Z2gp?^tjh<;j!f/r;wtF%BAgEsL9,lJkk<!&IotHkn.1#03YL!1#G)sQsvTi<wOk:Lc#<BcHjh[lvXv^s@!4Pg+8_P0v$b4Mt#h[#!<:I",
"DZ;Y$t7.:8ABIW)^8w?`@maTH:<4u5Nuta!RPL(iwaI#o!&1o#$ASbl+wkS3p?42Eh(oXXi(i=b;NXK+=WfgXJ54fM;_TQmS$i;JnpX7qu&#dZZukU]q:0Xt+6XFDd_29P6^R-7`g7_?+KM2Uv=;<AsA<)(#b3wG3&pi;l9MOd`f,u,%;_<%QaC+n&vjd-w2EE1hhE705EF]'f2rkUG5mn:s`RMJ2itW<Dh#):(BjbPE$5ZJo,'PQe$NL(c+lo5t4M$[hY_aL=1CJ(bM@#7TRSCNmD?ia)1!rI69@RbdRZkW",
"&(BGcAR:wtOk,`6+6+4ewGwrH$45,0/!T0O]nB'O8K$!oZnA?bCU!@bd&ni`OOXelWW>RO=<>QcEHou-^+9)>=[i6H)i)#<o?3b'v;<Vblug)WNqq8A#];T)16-4L,,Js:gX]7:[8a86K[wQqml#>/f.j`q7*'p:4Wn&<`1jNg*XgqT)I+9f=g$9a7*c(r4NY#&V]E-/b'EpWZtHj>&kbW&0^A(q7=*'$`nmmE?R4UAjcHcY[e%1,t30ITIjaNV2!9sQ/N8=<Xd(;;6<jR>gHf2'I,B33ApP!)5(FFr/?r.[",
"Q'oa!1MG<nn=,nc&ScoF'hachMa'am@jV$W#:9MONl^arD6fu$U%32?KV-w97b:MCM4r:n+1B^@1LN@=tLm8gv/Q*p/7/7LC`W;/Raq&08dX/)-b]B4Sp65A/as8LqE@lDnY?'G)o_.Gu^)m%/;au]C8:v*2)c^3>#pY)@=r$$W`rmq5b1%VVLFpg%_dJp>-]n5;:)pafEjhWORF]PjLh-?YTePTLp?h@H+G6m%OfEP,f8olS6=>E'Q]lhbe'V9X(OF(J$fc;8:jFQTc?1I6<Op$Vf,4T'5(Bu&]t!L-(ld)",
"W8AD`c)0=GrAC+f&JcK_$^?4-=+/C`51U+!wBe?1ft=#GIa!EVAMT!^O7#I3h=[g$r,,^o;tfE!=%C`O#k=V-Wp_V;t9T5Lcvn0mj&T2ja4lM$ShKR(4E@eJ7HEK)*,oq%k4l_d]d?$G]c0=_8vCC%k711o/g(I]n*K^jS/pIHw.:@n**Lwdocpdh5[Xnm!aSjlwM2T60!G8PZ9;F-hK2<H3p92<C_e*s%hb-!_9WhW%/2@rHo<2j.vK-kO3Dn65F$wl1?Z<AB;2.eX:j2pMp,nUeS.&ThvVPWYIRN!g.80&",
"hedr(sUC`XfX4?Q-F8,?0D0fe%jrlJ>P9t!5iwCTZ!^2]po5Wa_;k`%mkov#Z;.Ug(AQDdG8(SX!@*d.f$@(&EHCbrHi#XAVP.]I/%;Vl*Qa<M%7!XYY+ND0B2IHLHUJ,s+(mc/X.cE=G)F+Sp_(W>m;hZB;Jg'?mUUm9/=@0eb55Ih]0_Nj``.g'7&o0NY@kr^-,<`#G5gU73<HXi23VwDpIKZ19=DoVY<Wdtf*RDCQijJ+#``g)[)7(erb-?gMu6H&44t@XN:s*BEwE*B`sN]_j(Obl`&]=ro$A))==M*7",
"A2Lsp7hZnEM/!S0/o#L>!C1[_7CkM6i$*sa+XH.mIwYURVg3=_cG^Td5.%cHEA/v(S$Q%k@V9wnZLb:NB5.AN4*9</5^!k7mmMeApWk8H22Qh)+*nD--C:/&@@hJSc=f:k*TV*6Cht!-^U7.RpQaE2KM'S)=3vR%EBPZ?[UuJJ-c4jm+^=L#)4.SCJKPCj<U]/*n:4(rdliomQkioj(DJibLk><*Stk*WbCb*ow;7.W657EQta$(_Idc98jjCgr'7VrnlV?0rXoG#7F93^1J%S5g;REN`'OQ;HnkifNhTSeV",
"$P)X,mTj'M#Tf0JhB_ac?=#v9d;PK:=G!QO5>ND()Jw2,uIg18Dsm2@.t`:2=)!Pjn-U^7q<gd##4&^/NkaI#i:UQOOqFk&mh,_H-9H.dMumsJ>616<HqYcbrph`Ru-&8+v:L#m7(.g6X]M2:3B=R2ZLl&^;,w<+fhX-ajvBOpEl([VGZu%G5Pd^?O5un,9+EBRV%C,tVJ_;sLTRNs%*>6Y#R[o9S^`5V!/)0sCZ;C4#d%Wo.%)(q*P58jbZGr7VNQ)+#&6#7fJ)<quaR:B<Zt`5uSD4/$g$=Z33i_K&rI&b",
"-'r=kS#./ACgR;/J;WYeA<vp/'-%D5sG]KKprO>CZ;`bq<>):fhqH26s1Cu9h@rN;1+eo4.7H_-s_N#?LMe1Bn'Z[U4tsO?RKGWLa&?`X:?g8kA3+<LTEub:aiP@:=/sUM!KfM'ch@G'75j]Kha6wVNfs/,,l%Yf3d%VSlR>wm]i2wLW+G&<0:MEJOvDw9:.:llU)]Tl>QWJrgIdgF]eBvIQ61eh`eV/@fIYHi9hi_EdSHN$0#^0_/6eVl/rli2BNBAMe]X[8b9Gs1CZuoLlY2Xe9dbNV.drlK'I'vYn6K$4",
"+[WOA7mqeT_Sa4[p]H9a+Oe.e=o07!f/l2RD1`>s5N)Dl@.Tq)R3lPi?K$#Y*ZXvK#DT3D^ud08vs@4tV6j`7WM5Y'7mAF.h6a[t/-`A0?G`/AU#Cu$#10oF/6P.V74<d?kVnaXt-0.8bo+W62'nfU+(+/6OZ+7UIJd.Gp[`BHGwATVFWr?Co+Dp$QHk5GK-s[_aYCYm*4,59ZG_L@9>>n4fYe/FU2u.&-YR9#Z!LQYhvKpgQal[baWurt7NM<3;uhV57v1ul0/(6@9g[L2OFKDPR82A)T!+TG*PZmm`srQf",
"?6d.!92,+,<&^`Fn$Y7Q,K!KC#v!^DjA.^3fnnQ5%Y:a%_`=4%SK,/9=:OMZO8uMu=EkKQ[Dvbr7o0O>FrwZaDATdd%.n5g1`MON+=.QXGqk1%2'UDDpE]Qd?dD'sVk4]2ZU;lK&sUPKT*L!$pWc6*kiD?_7o*._H<ZOfZ,N0>M%#iN-M*LcHLhF6u5R-PK1[CEu-5GRD/tsbXk.:p43h'YoQLK!5n_n7`K_.doquwTUDFlU!!QT=t_If:Q>&lFTX%!en^WB_!eHj(TK^XLQu#L0`YEYBED>*)9CV(@?7mV+",
"hOkF9DRb/#Qqht63[0`UHXeGPVk;tmbm*)A4a6<k2;h&LAA?F#424O!V*E^,>gj5VW9rUPGg@/R$2UM/AE,89k<BTQ2d#mhX,q1Tgs$d8p/MW1H)`^V,udU@kSI^kR[,*5KP57CaK98&!rP#NJ67L@/R?uBM/6)M:=DgRwg5D6O^/e1<8=[Pv0Eu:%?;aeA(/_W$Z=hT>RK,>6KFaP@i3b541AcBwcq)U4Ok^4UH%QF6>3O8(m('jORh,_pnp0?B:;qA1jtsXF2<L6K<Un.k<?IQ^=wwpssR3oC0YIrJ+nr<",
"i0Oc?<2_+4W*s+@GBNhBi0B,Ff'aHJSk;49mjAJed<?(/45)p1wDFui%+#Vi9s3+VX2r3&NQs<A7u8+4KMQJPs;]VR84E[TH`pt=,%IQb9aHS0os`%V4Ne;GFboK)Err6?/5kLr#)W*(6uYi7iE>O8$Br(JoS-1!%l,n3ROrdScAS&m4T@WZ6OcTX*#89=>]F+/0W'wFr'e7c8cvhs%VMu:j0#nE:@`I[`ihE>i8PsGr55f#XU8Q1-2$]GWsRFl,N>+<*sR-Z$UeU&/BbT53T3CO[:DtF.@C+TR1//%_Y`:W",
"aEpZCNDQ)iVG:L^o4lhCD)FUA[)N6BhI0Z'DIr3!Gk0unP-Ff>:p[A?=vFYG^[[#6r79k4m,M?;GmHR=rW2$3*TN,[XabmX^7`Aa^F4'ml/V@4Rkcih8aHAFNr8V'/S?v8_kkK5d2%?`O!H2>hleG<Ac]V9a)E)qPT(>&K@X<_G[GvR3J/wN5`$X`o@D%d<!7VGk=7K4()2N?c+]D$m=)e$^iV+(%fk0+)=0C!vpDVBQ.IN5D4Ag.eSp*l=&7IO*w)g#.;t=>#DGi<nM!XptCdD@<L,INLUn+[,wt(JH`1'$",
"SW6$L`U:,#Jd4-:R9%#0_F6qiB+k>*Y$Y!/?a^#9P[w9MUb%Q%O02(?DGC@<JeHHX+.%Z=&@LJ*V>-E5aYu$X2cnv]2<%inKu,J]<j'G+/7$82+#]WY2oZt7*>0AWU2['GU<a1OI19*D`72U<b#dJAAwb:3l-EQE/^@v&3_`oeR^e?94eH0`9K++L;_'L>89%Zs-Rugd?<,V9;?MAK8$vp<4%T-#&kOc;k9]Nb/=!lMJ0kje1FcI9g[Z&dciG0L03foEv7_l+a!Au0#r$@l_C=d9m43qG.;1UF/h2[)^McJ,",
"nQ`:0eti,PgL(R4Yp;rrALOLh_E8bR]@2)<(tE:Y:Hj[6<aBs;Z1@uOMUv7?ieFvL.Fg/sSQjX^C?1+Q:((o]AL:c$pusfnAcJl)KUh5nW!Z_URkD;mPPt>c3io/+RM%NT^gROrMoIX2b;>Qt-NLJK;p47g'r$$_]TbD2;[$KkkN[Z4]0eG9vVRt2`jM_KEIHnYn_d#Y-#N(jfB_g$V8:UIj<4]ia'$hE<[@ggrL4?C>B?WTCB=]!FPCZ(3VO)_^mwVK.A@n>=A0Qb0b16'%TP(WrjW-GsCB>CpiRc79+mm7",
">'.h<0.eo>*]G]4oMlW3jZ5XJq_)VejPFn54f![%4.Y^^%h9G4KT/Bs,$nQmqMO@CoTNNc,EWaLLuho]cpm%&<7<<bLth@OLln5b3F@%NJ?P8ca**Prl67QkL^T:&Z8$@]1B0fkLFV6F%11Adch@NLvGRh0KcV+QFI4d@S^PohU(t6/S$BiiT'kCmLXo'rVX.c`$FQ3ZeR+YqmJ&.gbAiA91.^Ek2WGDcw9es3VCgp'W@0*s)neS0Nbw2FgY'0)5^1[hdEc$O_!25K=>Z(rivlE(ddsRMTd@X5uqjp1m`v_/",
"f2KttgCZw`Gv=;eQCLh*&r0>a>(H08b5vUsC?2<>AJBwVif)[e70U7l?i&#^!^SY`w7]`h@*HAE>.1/Hi/4FZTP'0(@$Z^7oX-Wq2L46)^&rqis_T$C#]EuLcH!SGiLh75qsU=bCOo;orm-]&v,<[;o.%,DXuik)b)8/_pV%^-1tLCJSj39FrrS58kPpiXV+A8d)T>F^FU0>KH?4&rdYY79DZwTt!)l8Tw$]^lM:UL%8auK?6;R_Q#lN,&_2*k&!1ZVXSQRm<uq7=SKuYk,=2GM9+4gDB>k^-PSe,lPg@n'&",
":'HJCAi5VKGZo;n0fPF*76!X'9%f,Z5)tn;*QLI!Gw>Q8eV@W+B)#?j<61v&^G@@BONNqddKcb2LvIiin@nN1@p_Yk1nwZ7e>KvG:.rgW-Lp/Plp';7!_tMO+AaHI)6*`#1oaCr*r4e3OB,^KJ3Sv4IlAw`ZIStkR0rR5XagRCdWF5q0MwDs@`SOXS;$5;nFU%2n0P-;I&W'&VSt%ko+!P##,]3Cc5EqZ,(6MFk>0*2:JaT9*i%-U'$]Inw8BwEQ*-s$ERm)Ko,R3;?nEct40Ih7*#,-Mg<bLc'N#!3JfC*1",
"3A&glgC<@C9kTWck(S%FAoddV`!&m.YC_4Ol^dv+HQvmcLN]VPB;VqQNuVGYhJZac)S#t-I5QTD.!@ZeOU>*i/dE,hTLhn`@3WFQjY,F[)+U&=O@0)5C&qZUEp%fl*A53UBXAi9*MDtHh6B-kMrJe7;tGkIfUsXPr3]!Fm@A`U&akk+U9Eg7VVGH_ANns)Jgr5]22f6=&u#^$`h?7PhBk=+8(v/J,r%6S^6ZO9ctN`h[K&5H$K-8%,n*CQhV-AQg_BA$GiuBB]4PjAav$1jZJjV)]rv;pd8(7G0@7T[[+TVr",
"o0N2jH`cvWp-9E@De=LC(ZB-=Bs$N7hd9Zs?2I64A)c/6`GA7fvaWg[,CBkZX[Wpb4LpkRj#I7#^0$3<X;#qif&$NFe/LSfa%/%-Z.BGIlYsV4D2n(q(4am`.T%>4*I$l,J&4vj#T$LO*$5DcBDrsL00oZ4sY8Rf.M<e<,AP<q^snm+ZTf=0a@E>T+>ZPSHLbJ)-N]QEgWhW6h<1JOp?&GYRV0QO&^W42@ur/7_wp3I?A0$S`/3-t/Fd4'a:aLJ'I+,*gg58jFVq8XH09'XZNFNn(X#k&Mi/=C@r9@,vld>0",
"GJCBRQ7;2<U@bLpdD_h^q(W5$a-FV+Xal)/t_S/NER#ES.8P[Rvtj<SX$aI39(M0V=QeV3B(wF!K9mlF<DgrJRhwGG[w9KMtpZ)m*&E.:f=)'(n@6Cr]OM-WQF!qHBZeWZYYB9/,SDOJCUO=^J1gV^Q7J`FGq0)I0Oc+%rNZ7:OcIu!&9dA6gIX6a9c]`U>^*nlGF]'T'j%/:C5LZWH[eEb46#c>tH1ea^qNn+uJu9$CI+nM_prP2U`=':%V4S4hB&GiWj^hYg7nnU?'.fTte8ZHbB_:M7e*Sh%S)?9Y?,RR",
"X$fPo7/o#BgHKOUUl0jYqZ8=$3@gRKlSIt+<Li56_XW<)LQ^J@N77PJ`]G%8m#qvY)3'#$]tFSk!d^P:;fh%AJ!#Xq;/_Oi;!?7IX]mmjlZgTn+fp`7U>@nG)`,$S7#A<7i_Ns3bFK1t*KDlZ%8Na6#>#]%RLr5L$v?E.o7@6u_DA@4Llh'^(U-rL84HiJ!dmDYw)&#Tv`W)Sn&rBW42UNbPdX]sBcrX2!$2=Hri(k*A9Y2SC]t$*o?%^ag$:_YB9(9i`*wZdtUXTX!HY1-mi0MlSwIR#ln#V+Zm*srcWbZ9",
"wV_YMiw.;oC`_%D.Mpo4/hS!=DBG4[+Z#*=Lk<6']#0pG2;)FJ43iE(5._<(_dP`0tU5BCvj`r;qPb8ESG]L$(nd0:7:c+('kj)JqhPV.H8V9=BV(h$acpdhZ(9IF*k(,]>;>w4O/6O%vd8t+SlOY[`ck(ki*JW(C86+kOv22-Ora!D-;-oSrj>gV+&CRLis31cG+9340RNWFI=rrPIgYMk44?aff.dQnff)<goe^We>qHAO#8U'2N14qCKF@A7WZj*^IkPg^;6Sf,?HUsm1_r8_p-29cJu5*SJ8]9lBJ5wN",
"P,lCB7>%/0H*w'6n10'Ds[[_)Jnhf'Y+),*][?@;0=J(ppHP[@o`6D^&_C$.m3*u9iuS3+auU>)FG:QBfZf;Sd=-CX[4aY>M$S+:P':c$g]JR`&w*n$M/3DiYRq!H+Cu](,mHX9sL^d-mWH0<=i'#jXD/'<>'nJN.e;(BBKILV60,Ij7wG-LCQlw2ro5oX1g*jX.$1o65L(E?e53m2Lo.uOCeBm'Tj$AMkAo!_;*vhUZu@@PPY9tTXG:W>P7r^O!$Qe%i%.$DLaiR&4%.$V'eMW6nQrCL`3RkchIR],OI&,D",
"Xs'WR[%iYmIckA5#%?j@!La,HS&dD%^]GWg!H>e8&Sq'IUZ@&#[sgjC=No'!=npAJevVX[!BC*U@`[f_]-gtJiCu,>nO3VOMw/DpjW4*+;to5'1@JgBJJ6b$SH7'b*$t7<[f4mRvg9=B`/j$8*ELshD+F1me/D(JX_/G&/*N+[ib;/mrhrA'i5'MB$)j^RMNk8LQQt*FV.raW?$EISAW])9wrMEbR4I99'vM9kkkL?Fu%Da(;k3ESUtq_[U3_W[JMJ3T6Z!WO5aEQ^<FgUI1&Y!?uksp&8pcX2Y7#j#XMiJ]",
"3-EPANf9pE5dLT5uu6%OAb$0=2u$n5`@F*TH(.tgK]YlSESHs3:hmW0GPED4WMRtYpII>U5oN0g15><AZ.]/tM-3*44EO-NF_V?]+Kgj,s5Z#qa7[X0dv.06N`20.AP2YlbF]tV1Gdg^c>I1KY]!<k/H#e&9[F-tL.sc.T,0]W?I(Z9I;17WdZbAgm4Ewh1h,B$9mr7*jX-.4s<?rneuD%JMGfm<r29s@O@8m]EL[:'NYg>i!(*)-v.pi').Q`8j-&i%Dp`0eC-,(mI3:6@mV7^@XTm`S):>XZ*ns&QHIH.l",
"U+!mQSI06@H2Y%)lUhv8K+bF<L`uK?il_%n.U!=<bkXW>oM&ls&=/01?U4noqT^ZK97_E^.LWD`J<AP5:3,dQ%Z0PrWbA4.>tv<`LUH^J0awrNMpUV3p.J!LnwJ3MaJ7jt#:kjEfSSRZ<ul8[&`1*0DU#&r2rZ_QX#VSUiY#E,r2c-1+wic`f`HGrYh0bfUO(O+k#D$?Eb^KtDk`$/.g[m$FO6Qc`%Z4Dtd>d&(n)88TSK>!l3;O8@reNl5o92?tR%ndgT(W&rAVQ]G2!`c20C6g>SYeJF!2&>/`V]p2:h.4",
"VBwH9XFG[[0XYZ,1g[88O['0A%gkOH>;svCbRN_43wV@_dZ:nP=)n,+;FshEh[^Yp(+aR7^6Kh:`*_(!E@_+Z<9%n?g:C6/>m=n8*lwVq]I4XrFwrJ&J=4:X#](JdZN+Sdtwg#<-0PTcHFl4C=6iHA+L+0lwYkwZKF&M0aZ:er`0UD@]pFU<3U:+$YQI@@ov[ikdPYS17=QqVk*as$KWhf0v:Wd<8c/j08O1mkfSMCgk-^undrpZQAP$l!J=k$O>ZET;Zueeg*(?];QnZSQP:.;7gL<%oK-:]6H7AtU5_Dsg",
"gV&7AuK$iNg_gYA7u,,I5s@7a.ZaI=IS7]J'AtmN)D?K:NI(U&nUmhGn($@YNW2*PSoI],;v7uT)?'dUO/(?3Sh5FI!t+=i#HaE_'bmb&ER%.4;+ISLR%jGhY(6*,X=*&fA;ZWF47=^$b2q_2-R_cE)4HRkH&70^O(u=3*'$l:MHgJCH=4wF5NItEts070kcJb1Z'hh-)JW&%.;IGIJ9N$*YQg#j`Eq`Fq#pmF=(1^RvQwE<_SPMJwev-9W't+AC6SFEn2h*&HNTZp<^6,e?(GX(V?)4R6e$6C%AmV154Y0C",
"wa?@(5d%:^s0*+.^VrvFdY[fQNd8gbqnr3!^+6p>aFI/)PF;7P>!mMKNu$Od3#OE2ct`N:!Bs#JC)B4Tg#qJVD/2l<18[%D1?.6Ke3<'(b;;%YG3EeFq;e1B5]=r<NoE4_Zw)6)A5l'&GE;iT/#$q3*thRW>oBD$`41uL]W*ramaeMCJF.e6,._6S;JP0n@Y1TYuD3oi9=Z)3A$9[r/=ATDJIOEq+.3@:w3GtdUCiThcj1.hQwG76Tq:IT$tq>T>Q>VbH=8bh1(lon=cpJIJYUO8lre_g_p<p#Ga.Ydsk;WJ",
"cKfI?XtA.T!N[g]RtpVBAM)!CZ^7vhb8Z`!K37O4Qc.9'h)6k9!C++1fKX<<k7JN9Tm_gaQttMPSP5M!HNrilmldJd-L>X1Ek2=>[dai*?Ou)!GH,%oWi?#KBFYlV2KsZT%Em49g7*A9L<9Ep3t,pViavFU8dcNg&ove!S8s?AL''=)`-:ZK`'B8*1R(h;XnujZd3@>0FRg/'E2,m<aGq?soS;2Wl!PqZ0W689/5thlFi`voe]W?1?-ODprS!hBHNZ%<Dd]o+A9aFY64YZho&*DoW.?g<FG,&<.NN+cFdYuY",
"8']d36Hh#[N%2NBXvVfaAAOkRmYa^6.^j3jngL(rSR!OE=_YGPL>*v,'35qlf]pb-k.ma/:KPiGh0Bf$uZ>h!M1n2ea4V_ph762b8qw*SF(vlUHv?is(1mCNQO8@KN,QYGdDciTQ+iihQ13c#CImahLrQIpid<5L@AA0Z#<Gm9?jpkY:>k?6N?h?#rF3F]/o>MB1uGAXd8?KAeoIM,CIGDKrWs-[Oe_^.G85#aA5#,3Fn1NZ=pr,'+[E^0v8CdjoPJt#HA2Md5rEj#5Z?h&0VkFF):F#+:)#s>gm]_LO;)v(",
"/s):GaZv8b',=(ZYs2H['t6[#$hRM<+:[&j!9tTbKNbC)3/kKFq[pw#8P:)!GfV54JDLl[aau07%KYZ.@L[wqg+A*3@*56@;-kt^%_/Cj_NjR+ue0b5FmNQWbZ/Ctl/l>9p3't3-Bw+m%A<;IDROMi@6A[Cng</3[q_n?)(wC?M,ah/)DnC`#q<ffWV$XPeRE77eGP2(i*FQ/Qv)5.K+#V/TVvtIEN7EJwsaF6wg/'tp%_SSDs.b^=8vkR>wWE0hkw1s#P^M@tEFo4VaI6`]U.-VNSbulhDSM&f8sS%0b+LL",
"5/v`a5YbN#DJ:;rKX8UFl`nbF_LR<Tg7]'P*O<76W!0W.)T9Wlv8X+Y0ir;ME^.nKJ%h3M$8A`_?WsbnX0[@JV$gc/a210+<D;Cc36[ROV0%4.*c;lcHnRshRocn1F&Y:m.wd4c%YTH/':/sMDM)>aOUh<GWQZqo>`V)>bcH<?R+Q?B5bHLI@!G4DXhe1`XuQ+[h7,u63mge#a%MjFYC^F,iWHFF:a2q)cUwq%.f$=UbD&<(lPnjC4Fu8oaV=ftJ!)KR)@+0(J&OQK-*c1gAUagNg+GfH:PVaWTT.P63dMI8",
"vAG:KwRAI;%pcMlhtLGkIAAt30V0!Y?qNv[3%s7oUAR;mPu,>=fW^+*ci%XjmdmdQ`RP],GaHDdN(4<LlfAW*jc>?pI5JEg#nQVs8=<1jbR/NbZTsIE:QoCt!t@v;cfOb/,-+(kj@Y<91,LdnE3TOb7giwl/0Boq^F^-Q!w'T@G$Cs?wa#TKHOYrSlHI*BTpR=Hon)e392atPFtlMjA`61UTB^*np&Ge?Tou<KQsmZ[Rpv>HDlvT[kDC-Pf5kDf;/a4.5j;+BM=B2*_[%K8B32/DZ>WIK[g?683%l-deb)Vq",
"w2+Sj/sEbV.Y](MH3w2*:C1_N>G82n9]>)(?RE;CW8e3I1)MX_;]>jDIc^.')CW<VYXfCbk*G$fUE`UKVc'p@Sc*N,%WD`g9LS$>M+3-.3X]afR&>8XA6H'dEb24-]]q[#MLni3_ZdlIP6uSdGW(et69>SG&]P#8g%L]POmj.K!RKF88:Y$eb4Zs^)0^3B+^RH:[@)^!u0WM7DoI6S8n!i2c^X`#5!Ee5-3Pw26kk8d-3dl5kcj5)9<'h%P2_sj)^$_]ZUw^g:N*^/:fE`L.t:*A$WN2+K]..kG&kko7u8<F",
"jS)-Z8KP;H56=aH`ot4HT,j_n;95&sIs=O6n[Pr;#-C.Vw$;Mb/[4..!vB2s:@0Cjw;!+8[<IP,#C*g0r%nc%M[+eYUL%%+njN+#+ar#*^Y41@M^Z;X!,QbXcR>nA5Q*u4ih6;YbT/^D`M0-+foc<%%0+)AtOhP7&BRuAqhGO?IR5i!o$,$EC'_jjw$Idl3@=00kv?OD5J)[&uTXH;@H]3HJu-jfuH+fA*?'`R_cTc:i!<&L'c-rN.@(d-Aqm0rg7G%Ze(2a7eC/t8=G%^^$=^%#pR)lcZe[]:DVp[Y_:jn#",
"'4b^8&M3@%CF)=_ng5b+E@qJZLn*Og.$&ri8bCZ,i@L@[D<HF7U..M_8Ut2(,M?4Y[@jI43Ssm1b0vqB5JtjWfk29RUO%#CT0':1.?%>RDhpt!JCL*12V@KjR+D&t`bI!MjY*,*PE?;p.m8IQ.Z,0oBuOY)pP-[pZ,[D!u[mYWk5[>6G%cVk#HPv<B*wpQSf&p^/pETm/=J>O:aO*RmV`YaJZ6=<=es60dc[a!lkBRnKkw[5>fU#tPm$[qB;N$bu)-o5,ZVOF(J[P^CX?lmL19,nY<P_su9ZX+1='mTYs/7m",
"R;C0GjK:<4ZRuwfm';BM+<2!&Peev<3)5sDWrlqBP[+'^O1[>5hr-$b6&XY`vA)@s&@T=!9EK*8dv@TS.0vEKfg,Mp'6v*!(l7GmolHVDPUl`jP_-DE-AT9V58$F?Y>b=:AUM6f4(w5#h;^>*+iJFeCV7J(.f>_7Y:5B@6lD`*!;hXjk#IBYIYZ@3S!vlEFDeB##d>WS@^0V#<:rH1CC=/hj;94*`l2QgX6G.QI(Lc?5Rdb`m#IES-59t:<ca3:NC)Oi;3jU/FbhjC[%5/Hdm>:Te1t_g4%fGNR#@E`ajbZp",
"0lcvgt=/.KN$Q?5Y]umHk>10$XBg,^8uIZXaOv*I3Q<!o)Ws<ZDXh_Qu47v:qKpR'_J5Y@>=)2d11qs=6_&tiR;=lKQ(/&^3HOR^(>/F43Agf9fa<k(5BTDd#?'dHK!oi:^rE'<F&E^Z#MV5PP&g_K>+PuqmY5ZTnk'/rOVFkiU3'Y/r+R%l<h(L![mtOFI/r;JP7f#0S`Cmk!-/'NL;&@5Q67j.aQu:kR(RIN4>FDi,j/aJTZg_3YUNVL!rPn#.2BpR3>;f7m-OpX%]5QRAcPf$G=$86jY=Ne/Pq!4>=AAD",
"!p'oLERlDBwb>F6Tm[OuCj-i^%cq&S:1=UJvqV/1(v>G0%^LneNJYFf*J8Es.QjVf2_J.in;MiRVVG?io45%E[cFfH[RZN6c<_/^gtm+*69i<5oCug17.@=e.Dq%7Ca8'T#?5b4WQr2f1Q@Ue;5a(+5'V)!@mU3[1sX/[%kL-6NnAp(hW3baJu$ok-^3%0-LG:00amLNt.JnSTYLXDf9o5Z^@vCL7N4bF@CS.oqf.S.j#>GBmYO[:%;g.*ZnEuNZ1w;9alopDlHAos^@`GnR%O,AfMrT=PtD(J:CCNm'#*i2",
"9UrTQ'Js#hhuYdmpJj^:3gH`@XnA?'>H1qb3,L$*164(aJf2Xcu8k(g0]Fr:MF#))Cs-ZL:'(O5uE74c$RqL7)+Aw9-sE[rC5eLkO(IoK$1d[#VUa!X6hT1F(+H-]_bN'K0OiJ.C.s-g6N/[4T.m%pF[ws6ATp)cr3*+,>M0+j=qBq5G$vcSl@`u8ene%`K!fgeB$tsWi`iINMHoAVb]?]7sSjY[ou=LL<i&cKp-,;,D'S>(ke@/,^+qd7pj*FVNw=Db(G(j0c$?qo%[a`Qm6r.:cbZp?_4*f#Q`K)1Vw?c&",
",/4b1jcZiMb-m<8J3TC-7D7n/T1<j)u#?i'N)+-?4PaLN)C9BD_a%Q:L:23<DfK6&IU(B,;3h6CJs'lqhM=HG/wdui033FRN1j99]'avXirTem^j.a(c_sr5)/E_16oC196L'W0/Vm:njfS?52]e2V_Pf#t!XH!W-v4mDw,:J#5?u(g:'M8[M;62)*+l',$I:a+_f'LJF/^)cgX!*S5moNEKfQa:XLcBtU:L:1$HCr78EAQ,ud_;`F`-l[+rqlfa/,R?GOfb.MmdM^Ab!,me$.sKHhLm$;kCt[Fn^?;q:e6j",
"7D+NZ6b6566gQT]&W'2r>u4XcU3JCRu2)KH;&!/4*uk>5?hh5amv^>9>Ei0hoG3:)@uJl_qBqdjL'l[>R#<Q=#$.V2H)pf6!1pwgg[^u9*%[-19:2N^(fHXa/&ol6hrZ>K[8%qU+R#'3%G@i(.&JgW*QXt#=TEJd6Q4:*Jlwm'eN.'h5:@5Leg(%JT<!9(:aKa:@@k-3es9u:E#&Yi2.rr[]$=k9%H?1r]%E+m5^Pisg]hq'B$K*B@JQ;hFG's:;m$8=XL(h'v]9ZZpR@0etLNPsF6%37aI<1-d5'PUYljPW",
"P'94pv0b3[HJh#Qk.VtSg_)n(/F&gUJh)5LI$k@4+1X;<TUcX8lcXKk>9q=8IS`U-1RC._Fi/E0>5SaT1J[+Uv3B1q=t&oXp`q)-$s2R:AbS0Pa<?da&';+shBhHT>h4R3u0A44#j!R#JJhR6B1:i.!hi@3?W$%mD2&/=(m+B^EKj,JoIVsA3C3s,%>?NgR>oIGU5w(d$SLIYu^XA6IrJk'pve[oj<&Uht8`@7Jhrfc904MQ@a1X7CTVp'$b/,-05rU=[MdR.+(M>%+vXWd(Ym6hZJ*Gd]@Xb`&#iwcALM8e",
"DVqcj;17#N.AgwV=_>7O&b1JrlHQgedB.C_@wg=@qi%M9tPo1:KoD<l.$NdXhF>H-G8RKgY!uh-dQbv]O!9MUT>-ca#T4</$H$WXYs[8Rl>*g]+d+?]t-<Hh@um=_>KJp#pq4/162BPkfnKP`a`tM]-+o3-#2tUM`w.Zl=K7:[PGYqW=VB&</1#@D_Xa1_$'W*A]H+eW=%I*E`UXe.QKrNR89KvQp![YcU:jjpq*hAm@3)KAEs(d,pDhjt!PdLcCowir+v.(-v]%Mn;<2fNGtPWpX2RnL[uittaYsZ7non7j",
"Q,V)'p?097TVJ<O_)G-:3F&=<%Q#ro5(LvDKXbI^>f-V3f&^?/91Q%7ENtHDb#=nR:_/)99X,W4o7%7pS<koF`e`;CWa5(p1//=Cs?]d'r!L?4hTNpQ`+kHYW;`gh4`;GjOd?J9GZi>3031Y's%0_fZlOK9lYR?SrV6Ck+RMfBMew5jh7,w2urC`P[*_%bI`OZ18WXvq5D@MutS4_=u]%H^@)moO'0M&(&_ls,U.-eBaKLI_PZ`(,,;[w1FbaOfs2P.ZEY.MZwfCvkO2(VtqZ5MKoOnXU@+)/!*O+4u&)toM",
"'?5_o&Lu%X?dRL%<Hk<2fEuHL6fU@j_Ok`Uc'vW_2,#JYt7Wrq<9g]Xv<^K_UJkJ[S!VVC_)/(p-!2*hu,bSs08-Mn[T&5/M4SQ=b(d[fnfVcP).;n?[`IL/<ZD*HFc1!ltqMa_J(4A+5b7G!DZDrgE.:Y(.Y42tKTg1KE[q0E7B:qjCoffkHIgdLc2(#JowB/S46;=783!+%4#]k6tK9Z]O`;!Z,L?q=<v]rafdVXIq*<$a]K<83A75QDfP)'IDtv4sl[mP]LJsa@oa',oYj(8q6!l3MRNYU-%XiCd0Xs9h",
"@cdIEIJ4::>(R!Yb_<usjXO#0Q3'X83P'h`K?$iW[E#nKhqUS,^)I4`9jWXgi>61Atia30b$N:7G3?YTU&v43=k_o3=]RBg[LMVIjpERgR>j=13=qlUI[FIg#6#U:`/*8mcGPV&vjP4!bvqnl>WKP94!X<3Prl)$2!H9JhA13m5#ob*u(i+==u1dneqGqM;fj_)m/6b9Y!+0`;7Pv?1eMc6#rYfHCmblqWrDo'&LItopk4H^Au.4>hj*BDTDaT6(9I:>,UKNJJ8XX-5=XLm`d(!%8m3mfnPKY]N[s4'-a.;[",
"hOX7V&h7]JarO);'c<PfG&U7V*66VZNo;cWbH!EkSM+e$iRiAFu]JCI*1o`]A^F0`I/K-S'7D(`2pO)JLW'kS7ksfr@kSopPa'&7gD'C@0FhKHF6C51.qsaXRioJ)'Xf$8v_Vq[?ap;^%t./t90:V=Bmd:_#-jUOTrK`&MpT?Ual6pV:@>@RG2+1VM;2#h[EF05Ba2I=5f+B6iwKadRfIsE9<6>g(elbfjYH;bq%4#$gnfPR%C;&olAXfdvmk'&6E.rtW68p0(Z_kRSUd`@XSchcT5mcWnR3;Ng3!A%7ReX)",
"V_TGS<J`Z.GkV7XbUDf5&dlYbdmwe0sR(,#uYvA$D2w?ZrSf*3i?Uvf^(.pWNF?&?IP_P[Bnw-XN#`*LS17LJJ$c=76w3Hc+Jqm8oU1oIC4VH>0bc^gfR,G/e!J-<fA7E/]/X]Kvvv)p=EB9hOw5UJ?w1O;2pn?U0?`Cm`j8cJJ:N),UkW!:wYR);sQ0*Jq`BT6k1VlF#-ZUVuNcu:Z=[A*B=ZuI.'FX#CWjJ7hI=+Ak=R@)Hs?V5:OPe;$$1OiM<Ll`VZ]C-P#.oOEYALp9!dPowv0:p?:+^&SmcGP5@h2E",
"k6`d,Pu(j;6$.ba$/CgG:,%IiK1IlVZEX2ot1H4K5b6([.VQIVhj&+diU&5Nqjr/&<W-%V6BYkZ#;TNH!RC#it;E0^rj`nd5*u1(fnU4:=[BoAFb`Jhg!3I9S8FB+oJQ8]9jj,6+`hIWCg&,P:FHv5Xik#i.NcUl`$)a-ZZOu)8IPM!0<07h(RQTU07$YpQo3)<>GB<a=p]FWUBwGTvU`1n%Fc43[sZ/s:F2IVFAL2Ea=Z]'`cJg%Da9_q8r1_S5i_[T3TU>AR$m#lXLk$7n'MEjF:]4grWLlMR#'0[q]j'O",
"5ZnHs8MA+sEUHZ3,%sNd2Z$tRggrRP/w._j!gM8du:[fQV$TmKT+BJ!W,r(sb2?:T.AWXai&N$*#hOZq2vFfKSqra!?pGYIRjcpI14d.:<Cg7KbTj_gJHGt=Ca9)PG^V(+1>ebN+A*-s=9r:7uY7&4NgcEc/,j<t4%o.34REpi!H$Bu.rmGI9^.q^qM:lWA,pG6JpapS=W&G2jgacLBffMrD1DVE$7R-Ew<<P6Q4f&>U$=&DM]_&eA#&nq3tL]/6/ta*#&;0RP,7J-(KkpOh[ut+gbQt6=Q]w/GK`7oTns7a",
"?P:4j.Pg#2Uc6hZ2?LWYLv$G$$9buJcV5Wm?Gm`Zh:^;7BMXKX$UodYp-0TH^W[c^Qv(9R%@(]E]fecYG'ivUP+=CNsm&Cpb^SaNB/WtSlwr9-gnQ$fI6T5;U$uU!-PgS;0o>?p3UEb::_p&UQ?)t<ijtrn9deYfo1Zlh_Cb$l@#pkq4a6,_BYF>0j^2qT=fh6C6olw%6Ka4esZ(mACi5n!=MRPCG]aVrqgG=:k%_0QTvDLgc3]4i.>]/2GP$TH1*aQl3+<AB?bf-Tw+f30bhvS[pH`K;XKDc2VtJ/hGX#w=",
"tJO$fGGt%sQg_icDn_^M,IkK;8WgQg]6Kc1sGN*p-gbm@DV:kOw^W1X_qT^)(@)6bI.Yu>q[PfQ?VKo>1!n-WTFbm$K`FH>QhWDG-lUZC-IuvsZ)@m9H6>Oj#VEY01`.Kb2aFwoQ'TjGEXn!e_3&EaYH+<Nk2Hp%[g)H=$&)GQw;TAIR!0vCX?D'@)>VT-!2Q]c>11c4a5+N4ck5O[i2uAb#M5O[ke)--2i'GRh^U/Vj/h,-wXNwS9-ZYAvws@p,$FN6r(,X=(HTJKi.^#EG<OjE'A]I[TM/;nOR:0Pn8tQH",
"d]s%JDl-VPL'fAAgn8Oo>ro1.ZAXW&,'#9!v$PJQc<KLl!*nd@VCpV.Fwcqi6VRf`_boAH/YY_9JwEa+K]O!fH,U2icR8_G[RwUdf#>eKE>3MCqc*v=#sbZML^hP,Q`#ec&dcMN3/!i`E3WQ)'>cv.nU[wqr4`<@@U*bed1OMN1(`p1^vv-VV.HffkBF8srUA*%b-BqJYrKqhT)'wTva'iR=DS,I+`apPZU[-Ncc?8Ivr]c#aZns7SPQ/`1_A`tBS`DqKc#1YMN*h&E0%W1J#3_e:Z0k*Y>PnUEbQV[21k'R",
"+:2E$`?LG$,B$Wo;[CAJ*4deN29<O-SFXiV4r=aZ*SQnd022:JRfYh>'p5H2ZG#qa1mGPc]ig8>D2;2[6;60j+'G?*NG`8QPu`t/b,q?k/>'QivF7MuWu..!n:P^53U$!>R_jjkkN1kB`S8:2#YIGF@^lf]TuRK8:)</ts;kdR&cr]D='KoGu3dmfl]N2b5,1I8,S8DB+Wi'IG!MqrD3O4,J`#;8ZZ90:sSG@Hj*(gL2sSI:oo$S^ne'+[PYJvdZGog1sV?EpXpP^WO#eqOfmZ5%7vBha7'B([,;HOAhtKY#",
"?QR;PFQB&X<+)>FwKhuYK@K7[9a3=sqX(<OapnvllUELtWlXL9.8Bc.sjaTI%PB344t7r]HCO8mpg!AYFO9W;-]V'F^0L*Te'oi(Ya2d;!G:6f+,W/C&UIbA:`'C4f9&7k>HV7(a-4R./=<NAJGQ;iRusFRUTUJsD.:a,VZP]`5)Hgl@75Ad(n>+$nF=GiS>;Qhr627Mc9=,@$Flg,wq$KP?)4Spnd`kMEKQEhFFVtA4g,;HIE,JKC[C5@H-<F&5?pFOuZA)4bVLT4K]iB7^QF@]8C$1X?o=k5Su*6BInB4^",
"m?,rnPIbbHn;EPYn<e:gWjMQOi*tT;U5!)8U8aR]DeKCT=P7F6C)?O0[,`1LQBKaW-B.kB_;t,s*p'%`i:MPGK;HEX*R<J6(+])=)!E(ur]]slEOe<A;J^oKhhYJ[L,GjsE(#s[IVk3uT!=&c:jc[qB9ZQ5_IrYLuv^7[fAU?47!QNYq3SW_)Za=Nbbod$DPfw(>p-+iA:OKUQ*cVimHF.$j#o&M<^,B_)$ZiP/GIk!oS@5DTQ)%+R;!OfGQ_'P)Z;k8*Cl.Z8.&7VOj(`Ar)D$M.<#E1fUf4@dOJ<3>rID(",
"wle*#>JiU%$V/Rb!>=b$V#X3WS/:/nSSnMo>ffUFc]iwNV(7/Zt+7X<ZmBvtm['t`v3.RO4@F#,t-*d-[)6GEm*:t-TvHdA)#aFV$maf75a+hl*Dn?'u`O<3^dS*fhFQLSgB)!,DF(K)0lvkL@:[,2i^#faWZWV>wO8@ln8'J9[5LU`p2?KTeK7(GIA%jivi3%%G&/2[Y.E&a7.(*=YZSB,n4mQp&F%1*2.dm!LW005qm^0?ZH'4U]iGOI07W62?P*.5o$wE=Pav6U<ES9=k;t`6;J<A`ghHU+=R*54`<8=:",
"b$5a7,'hR7!/0;(sAA(eRtg'&%>%=Okmdo)e%C*$evk6MQ3Wf4lEiP5-@2Y?&hI)IP0oC$8TW]N?IHreV7!Gh!j(C=Fkq&Ei?6O5B_$TaM+l'=&a>_Pn@J_XLOc4Co@M`%GLs3Cuc9bT!r&'oeq_(#ks,9QtDuwl.viZ&P)%Wqg?W$6wku'/=t`iedn9D^p:C2@eEF,%e5$U=KW7.Ki+wMO0/g#YntH&9f:s0M-0h=D<a5u[9jcWjLI$'Ew$-qO[!41b3T;>c^9`tqZ0qB^/Zh-m2/sr%fwV(W([kB)Lk&AE",
"#R.ueX.V]Ag^q%*:`SU8b`MnoM-WPF^$ZN%)V!ae)Kd>IZ(<%S+XweLIJT]>6E.'GXFMsW_K>hDAO%J&;74<+4Q>oMi_Ns<rHQ%cZC$D$o.[BQn*Q>X5:U;%/kH+]QuK(&XwsP7u0ri&Mc6S&tje>l5:cdh$-RAtl7XSOC?#jb?0HP(7HA9B:#&WFFPR]7,PFI.Q$TIE,'F$*l`Fd;&Zc_RdqGS*75^Oap7dd$Jn;]37Y!n<pl)X19fnMHQOi;J_V[shwg6qa^Kk,T`EIBmmBhj1$r`9coCrJ5U8PcFaC5)/",
"CH:s&KfBH-$eK?1Nbp-U1gOpYiN0RIo7_7b7D'c[YUw[B)FJ7iYtrb*$!TRAnjGfRI<F2-'J-099i6=:V-oOAO_n7_qoOC`,<]c!^D6YTMHwR+7REGH=i:c#;&XP2*]sFkUc>,caGtM<_Ee[>YXlVkZ#k?K>$dlX?`c`Xr[;@t)A!_1Aj-v2Br)6Wm^-GissF4'bF;L%5,@uZrl+f(3otMujo7[]N_pJr6SJ!ridSfcD?C#'<3VDf1Tt&845Fg*`i:Y*Fn%2-!Hae#O0PP6@_Y1IrW$Y)JLHPgbjg/SiE0I9",
"AM*w@G*.;*j`D1V40P?DWMA5<+FvbU=aB'Acrhr3ZCew9Ji6?^=#o.P_$2B)83v<HJK@mJ>:!1fMKkHBoJF?GTr%?Bw+n=sk&<Y!1L$KgTk;4J_:L.*pBa<1@N:28l[)B43U#+4.Tqj`t1%RCMQ@VV9jsttl%T4DM7dSqu-u>g+dhVCJ9oO6rv+^E=4S2h@)b*(tXDD.9't.172qTXleMT5`.D+4N2(McvCc^_sLF>++/v$]?23TCw-T(G49iA;PYwrR=NXOXNr1QjEWl6IOd6p2L]c')t?J5TbrMh?1j[(*",
"!o/*pm-$6d9J*PN%pX+N-XM0XK[d)rP1ucQmh@>]T-W%mDKu,E?<0c`aURUPahH]_DEN[M7`9sb<YA^2DaAiKdhswF#N0RNjPa-&_&E4a*09#O7M2uA2@Kr7Tgl07;r$!h)'=wPvLE[L9lijT-m`:[#R;BA@%l9[X;hwS>F7I><n&RjElf*]?C&tVG$_8j]lL0*FDVfEvwt(YhIdL[jTp`tGh#le7/[DHt^cZ^WrFhitwmu&^IO3Bk%OA^pjR::'fqMuM(8LrDvF.ZO*vp`v!u;J+:&(sohg?$*0K-&#v:A]",
"ZZTY4oJ_2VUT9OJZY4G!c9.G(L3kLR:v3k_2u$02fEZ90O,&9sg#G^(1@is--IYK[ScA=3f0w4Mp@_HLki&ucZw]-A4?,g6QbBSk+!v!,k^SlbE4T4T#=Y%#K^j?cP&7'1<!!p0n]Iv_0;X!KTAK6YOAslR%bTgdk#2h+t>g$m$BLO^k6Y`1A9Iu&'v9rB<t5ShaP/4Vp81;B@Xc3mcg-mOuf11=SoYDii[q*hmJ0+bl'+C'LBWFUP@vO;B@nW#Kkv)^6uSks-5%32g3',R<U^f)eWt-*p#/'7'$aLPe>($j",
"0XQd=h3.tO5UKF?l44IW@GwoOBitUqO]/=(b.jsD,'8?32h2'*;'j8]BPPB4W@K:7X?c_T9cR1qE.Y'&25'fBtCh$0nF?=nQ&V%4%(N]eb>7CG+?UA6TTPcQk?2(T_]!gpwg0@.<tj()J^Cu*q.,X5PVmjCmk0Sj/RCqT1GOjQ,PJ*Q0w!+dD&IS*.,IM;7k^teWOhM:duO&K1;W:q<C6FAFEgbe-q+'3PvCWk[4<@;!/(R:>$G3]U1-vjD#J$D%3],Y&[t/)Ng;nYd7;tGnf4]jtw&+K)Yma-Bl.Pb[vXh)",
"6jW_cJa2_Vs@cC26:5=n%-oUVpYrpWl$PNT@T>mAH=Bd%'JYLJF3viIj>Ll^$2'>,-jht>v_i7X@X8qX1J[rMG<LO<q6dFm@[%#mG,X8p??=q@S4i-Vt+s8SQHMvR[Z6'ee#))]PN<Cd0_ZUB5)Ehjsq'gBC;.-B[klL*C!(`Q@4@Dj]jP8M00cN#006fGfg-9D:U+6]9a6fIgbM/,cr<>:7)v'KMlO]Lf]*)%S?Wd+G8'uEuf(4^,F/ceDwOA>1fMbe<jHp(7/]$6&ePGBl8o;&ZuRkRB?arBwUju!>@iX4",
"wD:/7YW=v//M'ZMT^PdL;2&wbtT(T#p>.093<44Hu.W*C$@FG]6h@4HvTvR14P##(;G&l;w13T3i&1TPwd>KGh_*=Su(BX6O2Le/qAI94OFJUjR]`Y_,%hrZlLwP8>wAOi9_QECj1Z:hd-5`DhoOm3ZX/4>>X#=p^EeF`X7w`(liNWh80faCJ#N4g'#56m'.mrCOJ`jur$QC)(5.Fgq10Mh?a'FaWtVr<sI^wFV,4soIr()tZbJgGB394i.a937bc-e5e)v1K_>4CiO477grS=R0ZmId:t<gER0f-a8//&9-",
"4KZZYs+0OHJlKn07.]/rGe;RrF`9_W[[Irp#bR4FX1;1+^Q_MnT+1>#2!fv*aY`jSLhsVKV1^+(teY*,%WNuX[OJuG^6X@%7cu4t=W%dO>0Z?9BFSIG:,,7!3Z<D]Z6?Zq.fGs,JuDaH7#p)X(:YqOwMU/[c3oghL+i8^=6f4$TKevspa>Y`-:f'P$tA]g7G?*g4V032iA`-/d/%?Q:($<I[qA<k-kXJfF;d'bp*IlmG]DBN%Haw9[g^::.iRT,PH_dBt+63@w8^D9W!I:('0wfBJ&#(:kE9Q*+_Fc<a'OZs",
"]>HN?jmZ3kC+8hMNO#`9GA:>;7WkthY!;w]^Z's4d6Nl$REw8Lb`&8TS1S/;_pQ;WSR`7g8.E]n8m(f.6wK2Pe/DFhTU;i.1d0$%j'T1X>6K?V2kmliIW/]GZj>W5CvUn8OAB[5Mvk.j_Zm@,&QKC-D4R>-J%=(2t40vP>k=wtZSL1sZ$J*_Gg>9abwMC/KL>D%=X0(HZv3?<nw/>$V#EA723caIkZ3!R4OD]D%I+#n_U<=Ynqr%X8F3?s!FZ&iM]v-!fj$kidOHY+h+VVFBh%f(Y]/ojLUrR?/EuP!mA+tP",
"4S;EK?%A$Otrw1Es7f6gLeS)PRT#E$;`=B[5MYbWS8(3[)O<cC9eou=V0@O.whF.-SDSH/^I:;Cu/L&iM[]2bNJ@4$I!ZpC!o=rbiedK)qOg4:i24[?V9c'&J<DMd28$3O/ouN-.3YlYE,m/6n+'lX6^qZgCA<onMJiA]'iV2J@?qU*AiKf'R5r&islUi)`,2;5&/6NWc$>&8;b`YO^T$P<f[C6$3*9.5LA'PWQ4ZbZX!BeE-Np]jEP+lhK?)dLEi2Yj@iwV(`1O6UGU.QJA2!qph%Z%AV>;?;me3c7]-sG2",
"sNR2Z1N0=KDGQVbo]1V=c[[nRia77?n?+)2Ot;B4;iga-DYSl-$q4+eWnnCRpn([1)_w?7$G%f!?hq:*Onq[jI/EaAq!8?`?gOSMDY=JP7Oat]v?V?k`6!r*^FjEIa+3s,u.!;JhY&l!8sXUi0sL('OY]H+KH7l:`?#^]1&FEB?mbO,X;MZ37l>.oU/j.%1WN;3,K_0[hTdn>Jc`GB/B*GN'DD--Ib58)'Ar1M+%w4=3lO6'2M;LU8t1?.Z;[URbH2HJ>;Lo^#+[kd@3P/_wev`qS82)4jkh?OtcOHb^B*5i",
"+=[Q>?D>,Tf=+ge2#<n:$^bi5@Mh/6!@PNTTJXLFOv&Md[@'kAm:f?@ef82(E%7W*taG!XFO:NcugTm85=_h[Y@1X_evnJR4`Aa5`3M76]6/79((SRT:<FS1]HA#<7n.(S+0TkZW8wv._@k829eYo:'.RrD298$e/RYm6pGb&$$Z+A>0M64-5kghV6;Qv.o',VZ>2QE[4c_<b-+d(k!CKp`8ES1HGq&[fN,cHut7K98q(qA@kfqCjg];(sIO`'^dVYsXQpK?!Xu<C;!9u[E[d7!IXKaJHF2])!DVv'9NGH17",
"p9GvBci%u';b=1N7)!A6DAdNbZ/VhTg6[rX+=:Xmd2pa5UlH(i>Qt]*jI%pL-MIn^J?Sa1qE3k4iI3-[*QS%IV8voibWc2&E55@_cm&#NuE-$NHO!Qd%AZ=p`B,krh(_UO^Rmfr.U(BASpA/C`pGX=NTv6AUsi<>sCwJJ9h:q8_no1.jBA!DN%eq%(9narW_sE%_v]njo$'B'n*flh-OAdrdBP512EGoXbv$#a^wvKR;p_q%aw_0bJB*@Za(7J#TEXrp>.hpggML5luq;Ir<?4g2V$_!F@gpp%uQA%Xf5g!F",
">F;_>c!l^+9515W^Z;lBY6o%.6mJ[EP10NalGok1BoUJ#J.$m=,GgcL<]B!(&GCJgCZ$&MlVuCR]0>T^GVT&[I(im4Iwki%[8'72K@ERFUKLAIo)G:A;W>,s?B(mOeTkn/W@5l1=Y,)kB;b3#)7M:#A)ZWM=#,D3X8%!I2*-Bg!s.%f^r)p/>]KjL3E>+E+#W4Cpd3T(ATK&1D73vZ+6.[6*uS:XHpAiVO&P6:kq@DLNKd-Qd?&f(A_V)s$qncUZSOKcrhOH8c.G&lLUJe[O2<1A#(ona`Y_?Dl]_5pH>m,@",
"G*(,57D%e/w-XqhFG['<uf:J-4,N)<L9LJBO,j-EgY.E376-6oE8F>+R2F,DqG54<bBhKEsb;!R'>[C$1<XkHeMF>cU[a=mop-FUbT-Aj1((0K>1quM9RdhF.87_^:*Xg-HL:MQZn,]E8K9HGQW!DRfQ<dQ_(H6(d<.9=+[TBb.AgOuDr7J=R_#W=f3A`[JX)HGhP88371#Ife#M<hqb!<Ew0o&oi3t&WWee(iC1'H7f)wLL'JH8KbX9%MN1Is4kP,3##;>feV&>64c_lM&?[!o;2,4+6gj$YGCIPmSji9s%",
"`:k4a&33WaEn@_&P3]OD%H!3`(Es:@huqap@TiZ3R:D,.73vLWQ)RY48)(bHrjK@pFS$19MbKZlE$p%HL?tSM;.ZK.$HUR%QdPVJYrnS/h-BP/2K2O'lo,vi1q3sA-GM(sSQ=/B<;67avWJ3nf@uhZab>kZDV)A13t'K$b(-D6^,)$DCDCFAC/@bkY[%uV*EoAQ,.ptR%$)D4fe[?g?_0&#X<*_@#N47.Gm!=*G&#5,G7BidTJLN;l)TB_EJZF.t5n-M@P3gK)$*1d6+Lel%[K4*+)P5B1M,5XYYrGRAr/5'",
"Kh1]YJG:G;8R5):dmL5Ucv@#LXo>JS6VbjDBnM9pKTVtfD&l%F!o4W.F%[!@c%WYS+w?E6CY<K48]4SR_Y/`Rj!uiB;=O-s#8+N]Ev909Ieecn^=!MGuio.Pu[0+]3]`eb]939/iZi^/NC@TW+ZaFY%X;A8$3<=d0ION#4;N@eNI';7k47QGI1*;fuj0o-)H&YX4jhYrEw&a:i&:*kKf9UkB[lNg7epBJVw>h3hFGd,g@+0,73Q0M3Db!mJ$d)sE]4_6DE]<I`Q-@,M3wbSe_.TZdn;sE?`1gmMbk2j02l0)",
"R]O`7wr2%4i69`A>QPXQrr:;9<QJ+fnMUNAhDke'0@Pq0k8MnXXD:%-GRqArIVpN-,vn3Xf/7^$[?e]<<lpYene=,:JtGLRH)ttBMi%kN'.qaBv2%D.J+'%E`:+1l1YEgnr2?,k;Z0wE[;E>!?sV-s.HJ@qtW@(@PwnFW13<_?)@0j`q%#6^WkQ%&`$.Hd:^Xvi:kF.B`<,Y[K(T2SNS+3A[/UVIh8IA9aQv42nTH2D*K#MW&G--JSB;JM!.'^2$$PL.h.JW%I.H4[:nDt7gQ>&1-f4q1)5kLX:m'QKBq'RM",
"LCRo9#Wp8N6hT'G:hwrbNw`_mKp#i`tdXJm-[^*[*US8hK3r0k>;?tJgAv$t1DsZm7V3h2NSQK!APN_n8faYJ=UtI8DE<+#n(M.#r2R<SfN3%WP!X(cm.Rnha7wTNJW:-*4FVWaKUo$fiB(6cP2<A36'lt*i>?EXCqL>nTb?hH<.-tGLKBgeg`<]6Xu*q?=vl4J4*&$OB@WJ+92,uSE/,N.L;(!%DUSCBIS]ttpTac>CB7IgNEE=?7c'](BFkwNv/p9h+(R_*_A6ma51!(RDn[lh]&f@:@[l]hBq_q^!W<&V",
"&!Eh>f[<`?gLi)afrB1%.M;7Gk'k<@P6s84>Ir8Ei,;:T&9Bv0vEBIehJY]#;n3.`rMOwL^S4fBw1fD!v<ah7C_vD[1@fUK8@D[#tmmA@ZmKP-f>?Zd)>f[bwd3#(9Ab2NC;AZ1^6.A5lg+3A`5&E<QAZ1`XOXFZ/aVB=kEvr%<Zc_Zc-C,Snh)'-BY/1-E)UPEQ@2il>q>8]qa`'?Pur.Bjhm8J96p+N!p2Hq@BbpmR2.WGGDAbBc%q0'Bg5mTP[,&$;1Y%g!n-0bv[Q7cIo!Vpnb@jn]?c:O[+$+QCSN@i",
"YGD@>Stk*:$8bXXtTY%r9g4UhF-)pqZ595L*#I#RX:Eb[mJ35*vHMNLE(f646E##nq+$hfp]3R!*VANHQ7%pjrd/tX:$+QWeA)N)1Le.)tshr-o*[H-tnS9Sq!iFX2-+G=a!.(YP8=vB(7BX(r!m%mP2u-2/eKm$FQ3]8_OJMuZX(JW?KE-O)IPKo>(kr-j9#M#J%Z'/LQJU@w@BUWYL:)XSeU`B4%:QDe='J'q&Ft#W<<L*KA^!UL$XD4KbvGF@va%B/hjmM@]!Nh]$$0U]f:Gk1'<FXQET5AHC5)[OSRcm",
"-[8Fl]l[?N66I<klDO8GO?u7sIB54C!1j/-m(AQEJ7b55]O-=T,Mw52UaV3kD+'NA(+OqX#!%`09>Ef9wk&.?uwa,J2<!$oHdI:s`3Lu3d(>gOgvEt(-q12&5+oh:^10HP'wSDAeY8YH)Nkc/;F0B@(;-Ij%og=6%j$5^MQ!O_D3`VW9>^K^Qj^Aa<4ot!CP#ibO=ZseHOh8bmhb`;I)p#<qmaGRp:H#a;2d*`/Dr+ofMwH!hX`Q9Fuq1Co#Nw;`Iw==^aj0Z/V:#-L<.fT:Z3,m0v?c,]Y00i<vBAM16!Yl",
"]9)4?(#bl#L$8WJk$4+[(F(6S)M;w,p-kC3_'6f?#:-.R/NIZRXbjRPmh]hE`>B$1vjga+pw=:Re$HaRMYoged55't=6w.27<&SsC'L>)U5r=LXp5hW]eDqR+p?ugRQ^V#opA:3n).QOAbdtH1LaZk]`RnM$hGk'F&n!=[9C(iZ0dCYP'w2<5`AHkhFTX?,YrM<av.J%u!Z^bN(?g6513_(C9OIZC+K?smrpQ'e^[/q?2X1qJD%4G:+h%ePf%@tM^uCOT%8#%&Bkch^JIL[tm[&X7RtQ7De)+/@h]0!>pn$:",
"s>*Fi-sk9@%X<VgsU-.gBO;U<C1h;UW7s2Ut5G7X8ewwlO:90%p:24*UYoVI6eK2o(V;NI4;Se45J9vq@p#Oq>BqKg]6:m18.?83B!b-<:A+k%b`S5BYh.Km7$[V!@YM9[^QGDQEBPG,O:s5$'6oh#4Q8b$<SqY:,_1lp=3;1:YMQ?:2O)fXids/GWE4TE/!_!7,b!(MXIcg6iEDwK/RI-:aQ7U()[jW7:uI4Ovb5WX79$vp,?[K6eSvqkUVZp]Pnvd@wavvf.&UAKY)`,Ec9Ai3Y'F5/bhhuKho><$s*l5:",
"Gf`3-RV;L,I?K>OS'r(=_Spm_HfNa3>3jeOv*-<4<j=./gY,Dm6V>PM?XEVh.ao>[LO0%HTq&t--Cvv7akw+n/TGI[l3/=ufMJ4Rbb:X.:jLu2$9fA!-UGH9rlVX7VX#PI0Mv<Df>k$5c>^a.0,F;46d6MDVU/S9qm9IBu<X8NtZ7gFd3Ru&t(nPKa%C1Zs5lD)$iE6'NeijQ=K&V309<9!Q+K9FjG!wNv?2]^V)ZX?=8e%Yw7;MMhiW#jk-$KIGR18M]AaOVH%_C08m##b>82BVp5OtILPT-fqUGV=FJB^s",
"9cP(n[t[OfD62pcB/??2lJ2#j>TiH-wCZ^N8;LOB/M47/K7)&,u,BTiKg9v^>^ulBGN@G0g?)di)B(LM;bQqBWJt2I5m&(I?A6ps&KbR^FrCKkkQnC_@pNXjooXO3&)Y_iC)<:ov$$+&hgW3HO$1]1p#$.t2L3X=-!c`FUPH.OM5:k69T66Y'FJ_,aoROkf%;kbMcm%A,:@`=?n$K]:&P<r%BFBCpSP5,!KR2q0EsH9Qr2MeuF'?me7kR4=6clpu(AZLs@d/MvBsGtVm69AoAJdWc(8L6^:lDcrXZJ5`Q:i:",
"c;k&@`rvLRk0vT%&#a3K]f]S5Q:HqN=+M0ewZU3@?j31J<)h*1IN[o$2>qF-a@eCE=I7RHEF;f;l+5k*,4Kc)jE@^:Vn>BM65O-#IV0B?B#3bndQ(jQF2v:Gwf;`_rPreWn]d`sUt520D<@52=$B=Ko'?N(DloR'']&4>?mZU#5P?R]V$31WKNYwgFwt*!HK%LrauFuOfJn1cmf;EK:.KA!#*C?H<nv4$HSo<,P_PB*67sV8'I&q.Z[rvPA*Omi*b]Wlg@=Z1l8v9fg4/4EVe&B.qG_n/Z;e^a2L3b(`KG+-",
"fJL'#5cmF<_:<3NG:D8QgY*E8C=cBrCMvg:0QHp^./uF)/;C0BPl.FAX*;LO=<1'f`:3=-uCZ'`bS#3i<1]-=sU`9*;9Xu#$jZ[nHQaE#SSfk&$<O/o7AvNr7afb5jCbE>55dVip_*^8d.&F3s+BJ.4C,^WiX]M3GNlq/03:IX:Ue[H^:lLBP#U1H,[sLB(+gnqbC]#Qi)F%44M(t+#UKcTapBI63`Q[;!`VoJtE</3]a?nO@>]_td!lE<C9,m'pFWPcnK.h$@[cqGdGVSLdEKU/dl.-IbDB-EFlEC6tvUSS",
"m&=o95?pkrv^44ps*%H(@59JVpi!sG1nT`X5oV>=M(W=G>wN0BY&SUo$+p)doZ9O]7k`RMUBl#Jd^,/CK^'@.6JnAV)e2n?WD'@>:*QP31dNm0k0R1OCtSC/CXPvJl@'7eBO<f3L7wge*X_HlTd'_fi,;jnXgJQDJJtV?2U&V+R?#an.D2qGv+gV>!)0unt.9H!eEOS%=MHUT;%Bkc:)D]n+B]?&$;fqH%K[C;/.+E)6&NO&?GF6a)cQYT:o6QM8Yf+-`B&B&(GZcfB_=,>/'SX%muE.'J0=tao$$;#g'V$J",
"#bKB&,;grBBP9OI'7DIfS&R*^U_ZMa0IQZYa(A8Gr&t3.-$=tLNG?Vi0T>$]E<dSb;7jjl=Wcf3_P'Fa9,k2b@(1#961^)BgOYSsOgBs(tL$nP5]WdeJqJ!:./(P9/%g^m,9l;%k#kOp8wCS9,-LiXtMDoYv:=v[o?->hoVu.n]:v#5sa,aKK'aSeQ64BG33/+UC=J3;'4[(l0+1j'Y-^@WT,vYs=XagG6s16#4kBuEMeu(PqT)^_Th$$YA#aORbqTtP!Op[;IfAl/'USMW3$0r**r<Zb7YDnHHM&-3mLSb%",
"Jpsi7CvijVc&()G4_LtqvC?/kwnuOU0BBjDRPTQh)5KopcC@pmw0<(0nY)Pb?0UWg4A+w@87Y0H)n0P53l[,Wm]11=[9,]C4Y&45Jv4CX)=?fFNYn4Mqc'7=Z0oX(g2C>@H;HCZe6g'Zh<v<$E,_9smw4=_ge8&gesF!2cggHQ^#(:EHSk*Y61.0=S`vVCdPCPBC9=dmEJd^@E]p@JZBj0b')7'KNRaas[*@=]=R&/XNnVs(T]3$)PHchR5*BvB#GS)`^oOO[u/k#m%@CbDU+24NN/bgKH-r?W7eddsC(Wn4",
"E=f+TRfA#:n.!CeM09^C9LAG*qj@LLI+,67X5GMLIbjX3^oEmaK/WTFiIr9nN-M4C.4JhmrWN:H?WuD6wg)UnmQI#Vg2Q<cU4:k0BLD.F*ww5)E+UW].7XDt=@AI%H7F)ZNd@<4i@9?Z-V-N/sUD?>uL,$:/BtpYjRVcIrd(1smh3M(9=YYPw^XlOUO9$+l$4*83)sR-(k0^'vj?7[gLKL'@JJ>0F#f`!&80LRRwm+BY3Dfa+D#Th9-70I%NAqS_Cnf8U(0Wrv>#]]Ff5mBEaKbbG4l6Q6W_Bc1<i$G[bT_1",
"nb(@U)6V!JgRfM!owoEa_wR!q.WT8SBIfv2_1v:STT>Pc;IJ.cVZE#RAIkm4VZ=g,:6VQPm$BOpNL[)+f3+D]$%L0B[Qd%WJFJ9/WTH[q0PmYb(LU-PBwGC-ev=Ll!C5enrk-ug=6mAisJORYjv**/,W=4_Nu*R?jpFbWi>@8I:jc4>ukDB(#Gl@T<vT]To#NcM+RYPr-GUDU'hVKV0w,1M6m/`KaCs*Y%>B.Mm]&9_?2roVZE%YhChPXmWWMO<g%0<QhD:Es;9(f0/-KqfuuN(uv<b[D^N_Lmg'Wmhrda&f",
"hIO@O6JYwrR[CdtYgcShb:9?SDYY@ma*=DY6)L@%&%>JSlQb'4_$GUr$5SNeVG(4.<p2E`;Le-NR:rVYDKVnTA!S*0$]]25tb@#<N39;)VJ.M%D3!=(w-,o+M]9;8GS4?3w]DZf(#Wo)'*F/*bA+!D>ICab.tE.0la$d%#%TS6+.BMich!8Rv6(==f^+p-`*JTit^51EuKFL>!XiZFC[d^5/i#SJ(].jp=Uk*@4'*KXb[:BN-UH7o>DZ53s7kAh6m)tX@p^d,n2Jag/3Ors^Mh5<_r%?NbeCOaMIq[TuV]6J",
"#3N.iO+$gbVHc-mG[/8*&*a2+YA!IqJ1c-'Dea*^fIP4(9L75+d)b&3lfXd!Y!j)$4WQ`^J,L6JuIc:T2MBPd]U@)VI'HM//#cO[ebD`1@DSd8_a&Dn7t&KhnJh#dB-O__dh-ULr_wtf>=BiMM2l1=;IkS!BKn.%fY=D:n[@2TCb<:%k]fO.NI-bC8`QGONrSZf,u+o<(shEsL$n[X'0,,%mS>wn>HMQhYj$T<s2)K!K:ucLMqG9<uj8F=Cv>R,#g2%K#K4!Cfh,VQMMW51&#S375KZidhXGM!!3k>nP(`l[",
"!i=o+!n.FQ)U3We3gId@^>]3Y9'AGp!w.$?]-gd&,S;.8FXTIA51qttfnhZ:?.A51Z2g'&lI=%=1N%Wsi<IrCa-C?N4%'Oe-`1t;-`4QhB,oNX@=F!R5oJTfwccKkj?5LL3>gJs(=/(_dMu.F%YNs)0*@>sLE*VR[r,WK+5`WK'o3*m9pP(F!2.d5Z?rKLaFEaikgpWVdE@V`n1OgKj(LnT_FeQ72^u*NZi+B1;?0,97v&970>fYc'Q<qrFUN!(<LD4*'7u71fwr&l0'>nZ/#7_dm8`(l%Hwk?)@FDgJNNrO",
"TZmknE1Krg^/;]26F?E1B>4APeV47[AY_:1_$OHt.A+d0&(V1P67UQmZB16',1!0Z#H2u[-K9t`5F7W0;afN;eBR.0=ANb)RWae4.?6c;91>/jYXS(W;(ZM[0irG?Ns?g4<=SU1GADR2b++r0KII+m01h*Q<E>Rk:ca!kB#9@s<oV)B6qqj,W?i3,c?/:gP_n9>H!9>[a1Z;AnJ?!.D_<tk%cleLKtZH96U2)RIMTi/`Dp>i`Ps`sB#ORS<7CwS'2NmPYCZBmpXo`fWse.%+8XHr*j8LV(Oi'-01#/Hc.IK6",
",;uW@2AKg/dc.cA`S25[dFa$lA?6D^[Vq?@>e^j)Ju)n[5[_5+;4spfKvb#3;i84#A(/T'S#W]2oaOn1-3OLi-Q@t3-pwZJcKp%A_i3ohT6hOsG9SNmG?)>&a^U$F+Y7.kB7kkhNt=>igri$QoT:,/cAk:]$i8Sb<]BQ28&b%JI!:Co)aw%pG1$i-vMUgtqNd1+w/@lO1GEZ-bA;p4;+gPW!DG.QtKelne/tesc=9rF&+GrBDb&(nYsR+iiCT4An[=WhBU+50@gt8Wh3!rlBH;(_&KEZ:h?u4Zl`/A1H1)NM",
"H!8Xr&O!6n/I_K=(LuNUwM2^bm/2SaU<6.9Wn:o9fR:Nl<]']NnMl5I'XA.&?&>NpGa#^.qMv,4$s9YBhe&/gD6&8OTIT*^'g%KAMA:%,'W7w)>>]/n,-ER4!o35@I`5eovVlCEuCl.Cm]<K`;:51X(<s)n^,<bCIF(*-15C8.($nJsF%msKmc2J@ij+MAO)P/6^,*Io`Un[-+?#Y]i&R9M2-0o:AI!Bs.$WrZ)tH2!;(Req/nWeq0mHwGw8v`^:FuuR%-QWrW$.V55QO[h8M(mJ/:Bd2INh)12bf@-1hMoC",
"&XtsZm=/Ib0)#mV)](v$LpGdW5_RA/('S::2XKdPc[@9NQ,6E_DoT,U4.gT#6/+Wl8Q(_5UkTGB7S8rNF[r4-FS.NNjPNuS&CjuTelY#-&Dlet+9_>Zm,Q<0,t%OW2J::iW6IOP%fUf=4EpcH<hP18iTKdD)un9k3#Ps!p<n&M+:b10.>%a69OHh[kqGd+>Qat?P,I%CY#FViD+B#iIl2VCAc8D='8D1mYs@BU!bf6ARQV8:+(h1eJ74=JE&Gvo%1JE1M4&T@e!IbApdJ@0ues?Dl;$hR.5N=EV#/3P,K#RD",
"Q10>3bDa>[0>9=jE5,[jFk`^TY('QJ?oT768!D:&NdX0caP@BO!Jv7m.WlJAq0$r`eqpZMq+h/nbk'jZ#eu+3bJv]j_.@+;CEV70:%_FG3kWC%$XSv'V3w@k;c$$T02k,Qdt2pjQ2bc)HFKMelPg1*aT(uI;s?Pd32Z?M%u0#VIhl`R[99roBFEZU0@KYP%;I]]#bXY@W_?c&kp09MZ-RaUNX+;LW^s805pjuVLK,5*jv_d<bKrh=A<T?stuh))TK*bhj#?T$e4$3g%GT%cdO$b^D3(PhLJvE/S_+t?/nj`R",
".2OgP?P_v6f-GLn.?dBBPKSsY>vd1^3gV[gESP])3>R*2V.Q2_UO7t)VhH<4YD4W%4CiY+1FFs<3cE)`I;e[TY5[u$LpkB!D+'4@;_9Ue=GDLYSdOo/=j]GmbiAd9K<tbJ2q5km(0dQt.&jSntu;FJ=4^4AGSZd*M'M7<Po#ELA$w?L.8nN^h((o8s*DJZhq==dma3^#?]31QD>ZcY=')ac:PP.I,L)t5b`=U#iV!i:B:=ICo2/FkILtXn:YNWJ;OPZ/F`;k*=>nROF'uA!=IQ&t!aJpSXp+nm3@=pkvHA,`",
"9Hjc<[E)acllA)hhCk.Djh%_)'p20s6#]sT(QeEZl7O^YFbrBr%k4?!+#N<RN4J:2XN^2!GW<hN(OA*=.lZAi=<eP0Q0b*&gT`h1);,((5m9/Y-XTc8mlY$PP7$,Gm'kA[o.<pETU@jKio#AX/D6b$wB30-9d@)J'&7B>4/A'r;<:A;v<-[DrN4PHZ4SL](bi!_V-g$C=Bp7g>H4`pi@FC0k?HVLj[)@TBU49N44>7h?nUgsW$W(=(3.1b8P`@)=iR?Q4XE0b<(,[5(vsBV4#GtH?pEvOQ%8!MJ)eC_SQ;aG",
"N;q0(I.:cI_5%s_Uww:9iGk4*ln1WRvFO/*I.uQHpw&?0tnTd<NlNtBW3L8fY0t_Vb+RBLf-ic3^T=cQ1P`@8@FC]Eu:nGq<[)P<2)S^u/+!7D%_Ks3lc%G<'sC[!=Z.kZr4caO8DO;JKpCaPVM$qR9KW9&!o-+c1?r)PaUA-HDSav?Xk9!ua^3XL&4*?5fpb,[tt(_&(#m^KuS08E80]v%rd0&B$0wZM&qA-oQ0KFFnE,/K%Po>'VR5#hX4Ad'_DB-3p7ZfJ9LSI!R8?=uTF;qmn'+0$l!g`0/cW(?c!TU`",
"6(gi05'S8F;GQX6c9Z[SVk3*A&M[:b[)rkHEA9[#r;Q=cN@Ene!4!]%h,8dmc&Ddi^t4Mc?Q+]rN@crmD,Pm*Cm3fokfUE6'.?nQ;QNcdVcbKHDD@2LTp)^GDw3;jI/'ZromkG5egn#]%#JR-+C;Z#sv^>s],63S/1E/m8RuP[qC<@6dP2XlkD)BO+LPtVD-vJ;Ae=]=;?5O,fMq,p_R`UC9:V<cY(KHp^41M2uh9,*$KdN)u)vZYNmNDN`5&rZEm*`eTB0r#$O<K/9vZ.Eia26LGB4f.&IL#Y:Ht?W`'Q^U",
"?-;Kr=kDO<f#gq>5kQN1'<Z]DcMTFZ,b:KY6g&6;M(T(DLwM`WC_`+TpUS)U(q,ZBjT2'&G87rgaQK2et((aq5F?*k`Ru:!=$pj2V!N=uLYuq_h'M681S1=Ki^'neJ7cJ5`Fjs2L731NeZ]wV:5MH!tg-[VBtNR2^@*Sn/9*9#/+R$2a4SHQOa5T^3A![-k6LZ63<A@NP0m3aS=W;lf`)d$EHs.>)o^rQn15@TX+3DTjv^kDM*o$!YT4U=Nn/>lH]pffqMB$Ek;?[+4e88oi:6N44#gS+=N[dps0JD[L64p6",
"RQ:S!mF#=,F:Sm8#Z]RSkOr&[WZ(`a18.t*s39N9GHFTU;'X6o?50joaLI5D]crOOmEQ4'U6q:ECM#<ZK8<h7&L5N)0Re?Y58_aaV7tAqYSZ^mQoB&VLat0+Ee-N)(>Uon_0u.oB]Q$U$vPVP9^$QIEvmG?OG:$]_ZGT#-'&6g!1Ma?Ml#S=V3e>BgKZ,2,Nak)Q6KBeNv3u0,*o+`v^,#cYLcFdvUpMc&7p#+]%+wS7n>S)0-2H@'Ir[;OWK,[wIQ#VrA4M@oQA/ki::'m)d1#i)]3s_!8a<F%78t'TP0Km",
"QK!;4DDs(jANv-IFlO>,99*HC*]oU*p:AgpV(1ZU@3$j6wtUFF/SNCn(:&:pJcG^]4Zd)Vo+7$H<75*AcP/jfc0']d*YV?;w2ev=-Q/F,eHvjd*0ZuU_Ps7'`>RCXe=]qc._0VFnI^`D[/T;l6`%9&1BW6&C+A$_64NeFYfw920YP1J@!jaF6cf6&@BWW$rfA`<Xn-9&]KC!&mN171/:)!XL:rM=)[XT>J;th,.,q:l?U$T_50]/FRI53'K(M]`uw(K(=D-WY67vrn@`&sqW,SYr9%Yv]I''d*76'mSu'l:Y",
"pP09RXb+slhtS?^e8?]>$'._Q+].%Dc)uEW$(J8tq;C[E@r?ACFWma9CUG0Atv@d]+u[hj<6D/051_s!'pX*V<Dos'G40OI59<YT8.gp'`T^2c#s<b#ac!O@QLj:aeu>!hpf(i`HlMETg=dMVi]v/oi(Xm0l3`ij5EJs,9<usII+<FT9jD2/&4&Ca/_Y'/LdwWfGNan;U[$+e-nunQ>3W'$%Tv#lm9vBRJ:amQkwDokQ#ZlU4+ju-5777QW&^M54!GfCJBA#uHNWuSlDX]k7d>L'CAar-bQY0KMk'E/!=YH8",
"42H`9?>PY^fl;#-Wd`D9^!,-FfD=KbT!urN@u><(Cp,E<?o.`<EYXwWMjruY^!<FHIDQ_,k9ugfOM&3?Qo$B+a-e.9EEB&F[B:>-7-wrVOD04cA(K^<QhFX_U)ROoIwU*@B`O9Z7q8u<F-RD/i0<Od+qsNYos0iZV$qq=#nPhn7T/gQOSX'6htc7ebf'b%QYCJ&?Q`@icP/0#8Z+=G2m`HC;S3!S)S15b+/$<%>LZ5/gP*$IQEq6KD2)BkBr*8TWHl'HSu89WU%[EpY=KTl9R:%g59?<`,*'RhS.=NBGb%4a",
"fph#^O(lQ#Cn1;Fa5Th=0>S(Q8?h[nj)2bP9d2C<PlGW+s=S;+U<38dR5,sNG)e:YUsv?tPpw7Utp[QW^+2T&VvDWg'[*Xc&p>W7s0:C'.I8_QVl+_T'F$oTk]G=V+M/d,PB]PcEi-9n.=nu8l*O$ce0<g,c;4n'$hEo6/,DYm2+9o8;n>YN?JERTJv[-/?H&CIR9f+rT>bAd7k*;-Y.:X/'o6@BDilc/g%,S33=AK7(dOj:/6I!>Vjip0/(1om_i',IfXqCqHCMU)1YNNZpTYt-l!3whY0ohXdGVeo%$4_5",
"k(&kE2<:DnG&O_PKd+>p3&1EFB1jI:21R!d%tYdm8:fDF4`kcrcQFss1WgI:aooDq>%*S`50.&8V9jpt&#!*]c7iB?9GP1Ane?D8wU0foSV*uD+lY5]ZQp2hgeEo-kj+/do2/,_t->;WE,?skQI,:5e`!,*#-`>qB+E;TBU.WAZWR%iMJZJu3HX_(L.l+aIe>2Sg.*V`6qO+ednW?W*d<WF-=n;CC;rBP0uH;Zh,'ga'*X0q!DvWSOF=nq7eQR=obE(T-U+W7mj%iS1eqL1$04[g51El;O#`A3HH`q)tB?.>",
"=<V@G:I]95;H]G8LmLiSX!]bm*U0v#(m,Z`@w,*+%U>b,9!u%DLhU<Gu/)k;pofqs4)6i0'H?;f.8Q=<juXY5&)SCfW&*F=^J#1md0&Lnjv1g%,5)'[2Mp+q6R2NFrOTY<SSBa02>!v*G[0D@EpD%sKqs3J;!2h#3hW4+`Q;Ga+JZU1cwNDr4b]%L<8D*,5;,ogrPV:$0vEUt50+'&oLv2rP11(=b4*up<t%&B2:i,:_4PXPT$t)TD;'V'2W*)_=dR&D?K+k4UB<;OqC(qUfM:SeD5^R`XAO:J%8Bv1W8X!=",
"CtX&B<gb,N%mRFok(]qPsI4pOVMJMf)5LfW#e9j=1DQGKGS0RH418T74fI4Vj2:M4O6-]ZsVD2e>1jY6AI?PduKb8o__,ikeSf34Knn+6Mb.GIs?2:;vE5oo.E2Wi$Y:!8H<LD*wnaAlBW>vdi=X#[3/=;2-X-R3,e5ri?I$kCKITY+XZMVi-83<6`jrl;;>>jCL<2r8op/BQ;FOTJcINqM8SnraSHm8F#O!RfV:?oP/ktYSQdWcR-1?k>Qioo?-J1D-`!4/6<N&B?XW.5'TN3oSKM*,[Rc3D?6*vMq,9*]8",
"gBD'lw4o!;o2$%bU#sK'X]b$!FD!>f60V$14l-9I_RTSX61e8;rSj<lP8ob,#qpgS]#f^to6@nLV=4K[cTbg:kbQ-T1)$$[8RpKTX;ZNA36cOEfdmb/&4?NZ8f_-'dvRqFofYv;,8XWDm8nqI,8?^hS1C,#U^U1]I?d;8,->E?q4_$<Xrl^tspt/b:]JrY+<EL,sH%m21R#fs+Hhu&;KGUAPsn6)%6V`.rh*0*C33;VU1(0W_TPM?6h9<fY+bdOH)hUa'qm:q[uA2HB9O$9LmT_R2rJj'6&`>/pRrP@tL58=",
"5a4M^gdl>=[jU4GE.jq9ivpTE`7@e(sq&E]pkAXAq/]0:IQLhY2b4M^Af0YbU<6FX&qeUpHU*P9Q%X!`kIYlb3hqJj0qH&-+Q,SQ9Kj]S]2fa%#U*J3=OjM/R%ZjsZvYuUadfw9InMHN6woLYZ0i)5+(5^j9)[aDX,4SVtuQH9C$kjSU.g)*7CpK*vF@vApgr*/tD:<,#r!ssL8^l>*uZr8*<wl8]GbWeJ95V$&T'Gq[..)tJSXD+E,8)e:PA#/biv;C-4hM6GtRjki'nR%c6.i&e@@oKfcF`=81j,%J*:9e",
"0dmePL%LI!/f&S*k*YMB+S)I!6:e5*w_>L'''a^`JZ!t+$&VYov;r_-r<9hKRR69+pnTZ=:#^#!XA7G_08RPc2wN0)a'#dEmB;>$)2(]Vl@M?]/$8%D[UJL=lStB<>FL23]gl-ef/cTVGQNu)h[PBfa<*,j`4<DT7NoYU+n.g[1:TWSovX<58993oRdg[D0QlD>SfBSVPR/l8uZP>@Go]O-Pw9^&d-A+A6II4b#AOr<W@e,#63M:=O1K&E-6PBfbd>[$-/`'&@<e&I`A<=aH!:<&qh!>-VUJUGW!*(QQ1d>@",
"I$UVb`&_ECQ.P_`H$i>C&Eaco_F^uZ5?R*]>:1>EPw+-#kD[F,OCeI;;evX*<P.R*lQ7O[NB<8oT[=&&V4qPe7F(-(Nwbie#OWjf,8^)Y*d*aIB]0_Co@nVq/:Oc0+%UIPOt6D&^`hs!qA%dAoEe&oV.#R?juhv5n4$*[WkT0;*pK!TJ&QjD)Y]9h-?[1e=.FG&,[uE'(hwldbsU*'TEK/)10YPeKtWfmb;Gr5s@;A-e33*BmDYT*t%8bEGCrUAJb4l#LII+T)n8e/b.IYU4%&^t%Ft?%W*Sp)O)+8Z>A]_?",
"1F==%<dF;c++5155p.TA(kmU3/8>M$VQQ8n,$G!XGJ1<QBf>B%Mbro:XEW.U.>toE<FrYTXwcAF`8koX&9.KI+]OwGqcU!FS7^hrWG&b&Pg3tpsFTS4__E-fm^r+5XfrAoL5=u&/E530L`b$*^vXKe!Asc/^#8Z]TFA1HQB!a'mOfiA?&@L-NrI/4(rQd<-d^get%9WUR7L[(.8S5=?Qm3Q5cCOk,D$`dUIe7gnACK@QEgc/gv6:;9%2>^uwo^Y-CkUpMg#DO8lDt;QOPigpk.n!1%%A=j)`jZ4fc@-Z/v;8",
"'OmECO>_uSN3W-EWFnB5<+?3.aP74iWcgCF-)oDC-uS)QV9qmp)tY_X;QiS/[I[f0u^tJA_'S%>-?uUP!/LKNgV<%ObD:6)d-*@+7URppYISC<2Bp*C!'F'<&,mZ6V_j0::@t%12uR-/Z![=[VMv6P@l;Z+J5n6!?^e1UlI;v5p=g`%^@!a_L;NTg$ER6Z2LTi--fp3qu%2hCj4?+an.:MVBiO_Pl0HjG>*LKt)j0`N5ob<,sHAv8?/rUATvqp3G!BYjJ.1p,N('q@FE%oO^f.O7@=:-YmW%(goL+kZiN+&S",
"h[22hc]e:Ms_fJ%ptG5's[k0e'51LpX#IJ:n#raZ`oLOZ:Ub-snVcfZermt;1e=6).5J@I:N,,bL_^'7)lqdAN-3dB6MN_Y+u02(8QesAjFO,I8ZK%%bDgRV+GVGFebY&5nqmtSL],<)S/cHj,k>H?faCi:h1RM9]IB1eTn`vd^krE^UPmH8po/(*R&X:&d.R.>_0omeZS8Jc'=wlPNu[K.o^`_1.fl+d.XKdkfaq!^b3gH#k&*CgH`<?]m1d=kBg7t7JTHfJE+<#o<w!]Y=Rv0X8EU-GEQ'1N1STrahL]34",
"A:Rr9HM.!/iH[-2$WclS_q$SD31F-#m^+H/Nw',fwu9RtHiV<*Ove^?=N_/[JWD$Z*R5$A_*X8GuA%SeR'kS9KFkX1c'^hi+s1'p2+sblw3egR>WW;'#v!i0;7/<Q#r?t^j5%.WWjvnL9RTTT4a7G_>v]mk9DTN>[tFXjAMSXaP%m&Z(St5hCKwl#CF>Af.D*0#FwiHIqild*O-a5f'[%i?NM:OqS,m@adU+&-=F)m^R8j&0vjlpH;Ta)nr*X^!nBL@U$o/Gh$^9A6/<CU'rkb[-V:X<5QG[C8S3SvP.!e8-",
"vjg_aC)hsb!&k<+m,Yj.#!5@2hI9*b/u:pb=5Nq6oN!a*pYdPeUP!qVX]g#U29'0`!`H*H<vhcmFjJ@C]'@eDd*v*0Z#@(=XKCJIh=fa^X;/T:N?Wb:gh>^/m3L.YT*875':omW^TvwD7V:Bt4T19nr_oHuW]aLo6&V[:Fg<K4V17#6b2X2N(S`FReU]Yca?3vJLBVM'=/SAcb+DpRfm-mVUG.lnBUl'SOdY=VQ@&ujYfC<g>t5JN;2Yag*Rsba$#FVSa9elX3X`8Q-(7#<)Lo(DQ^q,eC>-K+u;jj*J_=67",
"rK:Y)KX`0plIb<Rg-(6=>5%N=O5S9=fhPwdh&a0n>v%]64f^4ICiGG_X+wXK5Co0pUiigH3lMiK:n$8_bA2Y4K[[]eTRG(r5=B4H^@;+n^.`jZAFcZO,cT1gp!1V=8:m1l=o:Nto8j5^Rhn-*K%Ce=P`rJ_:8/Z'`Wk)ij_Nw=/>.70tgwa1Hg'rL`rJ?l(8uH/fuL^AS#kbG(4aKY?<Uf=g'Jq`@wf1mPQP[3h'/C)ouY]rN5lHCmfcZlZvpc;nq`n`6U!X:N'=5S.+THie8#o:lnJ)B)ilJ1UEi@5t)M$B",
"YNK&Pld?bT9^Cpn3'k@N]%@_8-#h'=(&sRN:';eh/!N46d'([.J@e.YI^1+81`krD*f<GBi5L#^=H+>Z00VJdA/mXMSq]1[v.McPqu8GBuORMJ/3(k@^E_n/Yg[nNY`hN)$n*KaF(D+5F?i'd=Xl'0:G'XC[4-ZY7bJ<>V3)H6CD)07m388+Kn-Y9G6h<l[w-j:A6#3&?;QS+=%jT;<E.B9Q`qeE$R3/^j@!9]Kp1SAY]0kt]k9_6I!o4/-]Q.p(i^'n?k#ekmKV2$Bhlo'FXiS7;0A!!/?Xc*FX9vT9DRbh",
"'5#qct1leP3nDmE)NWW()1c4r=t]tTe]bYb!,uF$_7.';:oPPiXI6k?ViN?]s_iG:7q,HqA#(,^!:kn[/?LN<V=:3BVV4an_SVAA0rfdCw^II&On:EKL'e=%uWtF]'].>sARGn6i(-_g,@sm(Ffe(>2-6&2Ih=(9%4f.C7:+6CRWi*&APB$Zet/aal[_wUDs$F8V>>(O+K^0mJanT?$EtN^v)vp!#Kf/]3eHChB9K?bn??]f'N&#d'($Ah,lc9A3O+C^dAtd#HS*H1n%&`m;KI#B`enkI.U:H$ois2WBVL*(",
"N2a98WI$/(_:dFD#.stJ!=jhm(Yl.qbOaT6g:W*PY'DT?r=va/WV1Okw+_uN>qB-Pn^(>JEl]%<S@GfGr8>PhsD+OAR[#$U]+h,kiWhceEpkdnLNpbJnn0-9Y3Z!?jfC`qTst,dGQ/S9jRw`.I(iZ)UfD>q:!E+E?Bj=VS=;7=8i!9)j-@_jNa4*WjBv1ZAC9_^('>aF!cCVV@999[GM+&6a%!lAiJ_'P!=ur#dW<DI!W*!bQdvi`T*.AGPn>NF#h.H'3L<Nn[C.2ei5VW2KbkqU@YTWM*B<Yd2EK8LfL7sk",
"ept?3gTb,4V2[JO;AK:)2?1YWT'!k1f%Y*$#Omh%B2<*kk2C=o=mTkb/BspNO@J7b0u#8;)Q$sa[c2T5V6!(QUlAf&&3CF4eIf:AjMaXD1uRk[nP2@FZ>sChu5JZXMjeud!C7A21-8eqO^C3qmVS)V67_krB+<#r84IP=V+E72?8921RqfwDi/.;_)w?Z'T<LIn1hd`I>bR-(I33-ngpCW%,M`0JmAp%%*!`Fg8<9ur_ZRpbR>LJrt!'oD30[bfF^*S9m0qA3&:;)*(**gXtm,$F-oY]@7cWuU/*rwMn.3;U",
";Nw,:**n^1/SkD-w:>=SQN5o([q&w_.mI/jV;[Q>HCFS;23.-.3orL37Zn[LNAmv!En,m1XW4Okk!G`>4qWa(CG]@,;Uvtq%4U0fhfql@Y%25&(][B-gT$D'b:J%+.jvuYOwjGmH3/g8R8W(XXT.e7aO^,>4D0<`lQU310fd!:`7YK_0*9;cC5Hj'd@qlsqHFE;XBgu_>!kl_4P3B:k(mi#k3B[.i!&2IkL)g8>m2AH*vbk#)l$NW74jjE]8E9sA*)WbVa<WC12/qAq7G=AwN.u,,Re>ENiIv&Lt`Ph!MwTk",
"Wr`(>@ehnghg3NTVEH7sn/+5%Y8A?t2#!utKmSP$gleuo:Eo4Fh35<'V4+OiHG0ElLCC[bO=0`jLP)JS=dnK'1v9<%7ko$!lLhUeaE6/0g'54'UC'S+!LRl(':8P:WKjj83-LdIH1v.>GiJ('hDTv#ho'UFV(5*&0$;,eJt^O+N*f=!/=YFqcO[=$7l:5UUm`PW>?lQYk$Om$t,8BSThOnc'$_ggk#T5:0GGWf:wcl8l:q^#LqP)Q@!+-eNAkZKPgJaG@;%B]gtn!aieQ.V]FQj*'2ZCn(n::O08X7&pC7pc",
"F(JZ*-#2eWc5qrg3sd*-pZ@I9k/%a>/VD:Y,7Bgg'!3`aYdZ)O`gp$:Lam@Ws-*^Z?:JZ#`auUM>Cn%5hr3?YBbBgg48Bp,iIYU2;*+iX5cE)+OGQ/$$k3-QmZWv31ED)+o2FK$NDd@0.3?gLM7f!b(F9ISTgY.-d.nJm-L%1nFAs+ctV]*g8jSB$bF?:Z07tB8CcSL%^5:%.d:9Qk1B9H4XRA^&DdaH6o_e4bV#Q9SDE-Q%qNDp&Ei[PC8RJnSQ>BjIfX:b3dh@YIF:4XA#(RiW2-m&+0;R^Z]f?>+v5pH@",
"L(>Y0^9r7g%Ht:fKZ^2uI1BjsYGKj>BM+m/O!D%aMdC++GR[^ZmwL<F^%`Fem8$.m7FdpW+uiE+N[7Q&T%#K[bT_9RC'jV<ionf:]Jv./<>fol7Bg8<>OA;P]d'pjbd'RZGZ?/4JiDhCA-ga<L%^(/i!7Z)'h#qW)Al'+c`sRZ(C)'Ew1o!aX:b/g?a+]Lj!nHeRP.JD*MB?+q30n=NVH/d;eKMeQ2$l5iDQd_;sqY>S,>NM?,4IQkGjG:Vf'3Cur-pW2mi1.Ybv#/:lZG'!fE8PFB*W<%)/AVB>d&2InM32",
"PG:ROO3$%ewf`LsTiArW,MN/tfqsS,BS3d]:!WWX>[afa]FP%pZb,s;Ncq)3gM8T(!IK.oeJ&l>m(Qw3oTwFQEAfr!Yv<D*'$`wj(vIt9H@jbb8w</E*$bZr*_wHEoa<s9[,ZN;_9*kW$K%ZJ$)C]8mfTE@$KtU+W8m^Kvk4-6)4<Pe>F?@)Io3III&c=mEI2@sH^eEZV?$E)GDuX>NZ@6=W/>w4=8SIWJc88;%?/+);qO9=NvQ=-d*-r_AH_Yi:RqKi@.F(s4qn'q8g(5^#6AqA4edC2:BCIf?>-H2KBV(N",
"ln:-`'0k?Wwm<_CWDOG6rVv&)0;0*HnkL:5wfcDW`N?WQ['g,BfO9%k3k[l@-C!&jU44j*;UuE+k;5>RB`2)cr,SFX;ko34,SiFXpofCK1_wNFPR[RK^/m9GYQ7,.u6[AMdBdha0Pm,sE3v[IS^WdDn(Kd<dHAD/@48h6Ej%CHc1uMYGFl6&w(F@43wdU*`Q1V3e0ujlfLUqS07(.WMvV8UYEA--I2:a2e>4f^twlqQr6W9mkQsano]Fgb1(8'(.&)AOO4I/iWGVO,-350A<2[Rpt?-[o!]/426h>ND.vId+",
"-bdce0QPe4FJf3k8UJRgQv:k_k_XtHs>3v^@Cc_PY-LSH(O3=sF<c64#P`nG9fq2`+T#6daQ]2>P&2@!f?bM5J;D/428Ih5wd`N]ec74RMegJ*@?wHc)COYr/Ynr*(C*%=>a@$!]e:r@N_<39S%Yd!I%#?Es^8v33rsD.)Id^=>^Uh)aGf6T`T=q@<9r.r[Bm;t_@YM4oQ1ThkURqSt-i#!QvjYKO_W.$OIrw*Yv&6KeA:UW!:1PcH[cTT94#g-4AWvYjh?!,Gvc62ggXWXGE)Z@W!X4EWLC$[=q7,OZlR)q",
"gBV!rNCAr_d0dw&_%;jD_'LA_V#Ai7^^#U%ShYbaceHjXPSgJ.nJtY5A+#,MRNatc%vS6KlJZ^g8gvr%JOth$4^NKa3!v8qsj*UKn->5Z7NCEnL*l/Lo!T-]H>N-]F_i$>FuiV$nG@2tJ(f`=4tvT-I3IoZ>gHeV+Od?8cGJpnfgV7_vk?&L,VRRf]qOG](L&$G?Lo?-JqfFg]p4v?IVJg]:Kio^]Y91$=J!fU]HrE+fcOY<ui,25m5^rLs*B3=R*l(J,3QT12L]v6hL#Yt'N?;l!hDS5eD_mt(/&I$C'C=u",
"uvX8Z[N;!JOX^90ES<j^[,+>,O6*XSopnM?nt_@3%7U%=,P<_N7;-)t_GeR8?'AK5R:ADrlYmG8Z0.CDl$d5=caRdV9^Uo6%KU$t$%k2h0[<0W;6[dC6$)jXN%iSGdmX!rj/PB>UTe&cZ$sY5<v-Q@fbmoi8`0IZoS:b.1L#[os[)[/]t)<Z>GEq'c-WBf6$#!;c!C8tYHf48NH9Bt+/*>hOZ,,5NddH[*DqI%ngNSS@)4s&]1_L(;!V0@&UDrUuh68P9K:*E@LfD*L66XT4:EJbqWSu[04?&o5'p0-jhoUu",
"'0/w;Ashw6N.IK5D7+-^4d-t;dN.koJqDE%2Fp:J6B&^61e.<d/uSI;1t%:d;YSG#vvw7RGAb#TgDB:qplR!^Y.4m,5.!P%3dKvEh<VH7!$^q97adAcX4k,Q_Bt3N_Kjd6hXt<3(k6D)X*l,!CU[ilo[9;F6w]9C^7`s<>Kw&f_u3!Q[?*GGnrRasG#khTc#ILKV8Cl@[OFbWm:!n*r,M/Cp*PFo:i!L&OuwiiNvwQk>>I144Cfu[jDKH@ZHu*e`taFPYIM,b3A;Pl@+hdVPiP'2kfZJ]fo9_sc1*Lf$@<1#",
"1f,!i4nYH*MAgQ.,JhG1WSZc1haFW$2)YQ:+09MMQ:K$25QjAI<5obQh6b7fSgIEPN;r!Q7R>-4:!Kn*v)r[G<VBW=&i-s]FQrL1o`dRhZHU-tuiv[sdg%`PG7lT^Bp(vI]Z[<Q_tC+e(Gc5bRn^4+5[M'HpH8K8-3*N$e>]`NQWpO[NRp+<?,#Y6*D(b#rG2j&J82DIM=OtTug@5FrmSkm)q^8AM)&dSSO'aQ.NRd$dl.b[*$Ct)WRf%U.m4mk@4B()Vq*E:`3:la!ZKlg@?YCim%5wnnZ@@6G,B-363('?",
"%wk%^)e`)h[.SU7<'qc4L^OoK1,[>s?r4kH4<t^_'G#ObtR1%ovT:`!2u1-?RoJY.C[%eNnrSP6D<A-G@JL+)>OaD&iDFwBS65G3c(vcgdK,vM$T,Re:27C3><@RX7H-u@Y]?W4/0Ap8fq!`8%^g>NAAK.69O1&l(_9nSm^+<r_+If'gmi=?>Hr3XBNr8qk_tCaScGZfDGVHF@&MX,UqZ&?HJi0o>b%6p(k6%,eg+([juhS;[hV+?Ul:fG`4HHl@?/B5BK2XN^kqPl@$:(]dqCt=#kfqq>)ZWW8//ZfldN$'",
"^l?!8r-_F$Z&l_lk+2l/_?GuN0X'p`@=r$AILjo)DOjQ)#[kn;f>oBh$?QV/D%G[CWMZhW28MVf/qZYT$g#No>gW#)=iSmmFB4wW&0w9Bfm74`25(,,uulpf:49vM3[*pW.ZqBJ$sc8B29e9pw.sL`W7WJ5tm[DQE>8`,MZsUZX&ZDfNXqMF-LoQ8TU5QRvTI65$^dPKC%kH@O.)^gl8IqNIEs=-deQTf_`l$-FFj*0QTi,1%veEn(vHRB$-$@r_.eA'MA]DMDU=p0mBMv>.4^;DF@8/;0`Iq)^&rIiX23_6",
"Sec]'3Uh9(-K!ZnRIBA:ti_s,6-s>&RHO$=s=G>G4/6?tjJr'&]Y(L2lnWRcoh.^u=b'!`[=H4.&NqebGH_cY2O%KqZ=n@7_#Hjj@(r[h5N]U3h1+lGfV7]3:cYj%Fp=0Wf27u'f%/(;#eP@d64jq7QTI:StJ#r]M<$n!RlW^h]A/qt$@ZHr9Pe4;VOkuCgiqT)Hh;SZ6FC[,[%aNM)m34)m8+Fb,^9sp8e:XD,$K!ii!CvY]Y@;#DH^P-YGQ'E.*hrB0./NGTjC,/L,;&&P.@SL(1H&D:(S#-d>e2lTN,p>",
"`oX0Ma,r!&IK#_9sEDOe&kak>oMcA`516f5bB((("
] }, steps: { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,10,92,37,40,9,3,0,61,49,69,11,18,17,70,5,72,4,16,71,6,33,45,55,60,64,39,78,20,34,77,1,
27,31,63,67,75,58,62,68,79,80,2,8,22,26,30,48,23,44,65,66,19,36,42,46,21,25,38,52,93,59,41,56,81,13,35,47,53,74,24,32,50,73,12,14,43,54,15,28,83,76,29,51,7,82,57,84,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"([2)cZI-,(dgsp;)H&:1q%q%C;4+JAX@bmkRG5niN:XZ4vH'vrKiI#!tEs4[,$pcO;g(g#b9F5KRd)`?PN&@^e91=F!t&8/7-?O24[c3N@E;,<%WjP_)C=0LZU5m,B=mOH03VvD>i:9/+LO:/&TXDPPKGh5<+@DJ@?/IXb,rs.;P/I!*B0(%*)W%[SRV=n!J[r3Kk//4),dmDRA:U7E`!>!2bsh^q0(3@2mn'+&kqfa-+E2rZMe[%-=5((BIck&gIqc(>#*o*NnoVgTNW'*EaehNH_*AE#+R4&B]3Vt'cRWn",
"TG:[XhU($K,#$/f@t^'*h(qmZ&1A5s'bh&]=FdZ3[pWT!&h3%[Qi`#e8`w++I[*-[>L;'5d_!IX!Ze%0t=^G7L;OB[uf%edA#9V=qCB#eP8_wTo*8EZIiU,F-6L!W+R;,^46)m?Ul'6D0&2GJut@O0vR+V'$f];/vf[8BW3&;%20o0GCJ&cteM_W99)e@a8KLR#/Q^C<,fdF7OpfQNwXS6.&=[-QNlF1-fnf@'V2k>D[dai$,pN',Kp4r:>m,SH)Pq(FMLpEQW3&aMul-:.&AXn(0`]Nj1ATN+SC4&>R1]Sb",
"A[1qT)o-Nq<!7qE(K2[b3(seq^9wm:k%'dk4*d(L`.oM`swD.$^OI:6NBA@=^cD`%135(R1+A_^,u:[$1E<J0-sM.lZm5NI2i6hS^@NY'C8k]&&bIi^$>+.1&C<>o:o5@^H9KVM:]icklTqOTFJh2GKCID6V_Cn**w=bE!O0nMQLg;I#_`3RSfVDG=q;^JddP!j19t:h0)NR+f>;<^!8)oKBKA'06%nfNdY@Q(vG#)#2WlOk-XJ3>V)]<9v6!??79Sp8FdZl'Anr*ja[CMFrR&5<Yo*JU4@pPJ2<%0ck;j>8",
"0lZ5qhPw(]$*Fm?[3s/(BDi@JPLtA-7QZ%s,d).r0*T,mH`B+]=Nf81]'4Yj8M<^0:a/$Jqh3VE&_#r4d8`Rv+#2^<DWw<:A.pS$jt^'.6OAVE//OJ(mFQMs#/q%*Sj$XSX1twTe#D[.S9lQ&O@X_D8%H?b,PQ!fbB#g/b7o+W0j'B/+XLf9j)-kO(<Ket1o3Y&#(d=*:Z]%`M?c;>iJMHB<HgSN0CBJH$#5m/YH7%(fPa#J2Z6#EW3CaBf!de`=M&0Dt1FwH3'A%46l?[ZS+&>lK=%w?WkS*-c^L_*htiOj",
"T,Vp7T=AC;4`.hL4HIE`%5a*9@Zb//K>GYlVYJf;Td4CYtGOdl.12i#_5J5!Bp',:L*vYdb,VY4fQ*8#6-&8h-7[_#)/]Hv2/:Y4$-F.qvp'.:O!9p%TQjlsns$%NpeUI;!Pni:4.$!E;ie<Xjh*Cc@N77NJ^Mn1D8ZC=''*GM=KR6gBud:LhVgKj;e,Yq=-:'D!e(IA2HVg;M4I[Y!ce,aU35?V3SFo<XkkNj2Tb&*,f#2Rl&a^D1Y;43iM`/A#NM+!OZ>P`,5'(PR*.6k5:8hZ2Kp>M5FkY7<tr0bh0Go^",
"WYB!(IwW@DdZ62v89XD%XP]9L6Av'LtmPJi7;Q>r?aF@HJ:N-sCu3l947T.5K!%1PTp>nVEcUt@+IBt*/61A1FNs$+v2pwXG,=jQ$'%U,fuc6PVO&0bb+=Ne2tp'bnD,H^^H4uG`1<8V(B*]VZcZ73+c]1./V8aG.=PG1v3&kg7Ovid3L/hGJ>mw-m2%Pko#tWA*j%%2%#l>?=d1uj!#qQI1/l*ZRK7U>I'j0cTE>:O-0Mh?*1v,:Dg0A_&)`E[8.'cH,M@UCMYT+uX>&;()E?m/vu:$T#aQ*3lcqv-N3@*O",
"`[CRQ#rdJn!^#.j<)6pW<i:],NXEZka+wGCGMAOASPerVc?Ei[CHwnkD!0]DNl8'sRpSofkBH9OPuJHa)V.-Y`iP^n.`tC62k$Sa6qAMeS[?TV^]``0niVI(BaPa&%;U-'Y?Ao(DmH_L'RZ[HA><$ZwZ59I3tYo&p/v/.]0Z?o*_MvR%INU!_!7;8*pv6aK-aj[CbOc$!)v9e;]J`&Wo697.+0J:d&0'IJdIT`gORf6q6HoQT0<+8;U2=KRCAYeAZwr@9h4.VbCh%oG$.w%Bth6/&q/$+0<?C(XE]Mb>$e2k",
"8o!CWAK?9b//l?]-TAk*29>PA@$S@KIhL8fa7;&`UdSs5Q_EJ>5JuoI&GYil%-OiV[#B-SU>iUF(jt2sr-oM-KfK5#rSfGVS4>FeqQeIH6Y.<<+7oY#)M1v=_h#pXKm+eh95p9rQ^_3b>Mh0%1UAP_[led?kV28E*5j)r3&LgoDd*B+n.k'.gRq_(YQEf.b+%!6r$m?>:-<,u`'C/!oDVh65,81W;Ks3o9wgm(Jp;)MA&JtZ=&u'hH!A8BAO)c,-.jQ=%fSh5tsr4jn,t!G_VZ[YVX/IGBWa%KBmTUoXO$*L",
"Z%ZslV4CAR,5TB@u!GPDrf)aEJ=+O.WHaaUia4m99H:W75=fODNa+U?4[^m5oAh#BDlRe.IEvIQ%!IcMfiw2&;%>6(b97_6WgE*qaBo09<r+&4;6B(7Ac#06/R!6P-0!kG8FW:a4PZF4P@AF'$1Q>DZ-m!oQXk&Dm$7:+6_e*-iw+?bCcZ!&Nh_6;gUlJC&=KX#lh'RNdFi9?@(>T$#m&L,Sn^dJAWEUtD/@8=#j'nl&b]jrEE5T+.+Ie4OZ*8EmY[LXC'ft`gUDgnBA6ENHg2nu6?dNs]D?cS^CJR+#rn(U",
"FR/`KB07#439,<1aE!IbF6Ds,W;>oUp4WD*Eqj,b65]@L_!BCo:.NXCu$]KmjT]C)%_^/=0.;+A4'aQ*>s)TZl9d&-9`SBt@Kcd'$nMcL8j'h,,Q()>9p;QU4vUn=0M!`3V`FLK#NP-`Q<#g;N;S!.UUmS$JRJ[M<OJI`D'=;SM0@13pK4]g5Bu^opsUM6g;HiB^0QS_EX<4>b_'%0CRI4u]a463P?v?>2;/63NI1CkC;`#'AG5(v5A&3GY[Ci0J]f50VG)h/u5/lF`?%O?LdC0Bik7j#Kd@cmEK38DJ%V1Y",
"YG!Q+76T1bs*qa!cLi2$k>Uf,17;9/&8,:r!5X'!t8PMa/W)2rEPIM_L76T2F-].0a6c#M.W^N9P3U4Ge*1qTUh<!!K_#a_6QWuCTT`r:$=,$o5A44kakNmiYB2Or=&XJ+Fq<v7&GsI6?h)F7RBJb=F`D1t>r]p'Ub+oh=PD8(!$2`<:_]?$s3<Ra7KSU8q(L,W/Jvk-ahX=Jas8$fH[knCMum/KUaeXD*4Zu5HPKSfDVfMq93-L3'rloQFEZUj$5E.vlX.lUf^dkj`+F_NhLYjW!OnUNI7XCd9G1lD]XmNX",
";9PE+FmXIX!]$_.DY70.oHVpDB7PN8Q9$q0iP*?/+Ji1.@VGm<h?:3DwUr8bpGQbEK<!/6rF:dYO2gIG^]fj?]3#@:at;R;>I]C#vRMkU[QjO9l;a5NMq,3OAW>;@0C@fe:A+NNw#ObT5;a9:u#oj*'s7:=6Bgg2c!o+-`r/!PDBdJP392O4MJ%A0!;J$W<IW&#Hg?wcTkgcaB7jli__?3vvX=shc4RITB6[^m^?9N+cfmEPgd!TabOc5PSQ;=>(!ug,PZ(-[>h_S.@sm-EE%N^v<a;G4Wf%:B'hjs8,k7D9",
"/%K.js[169t2MjnCJo#v(_RFeBM0+5:Z-X:$4-T*L=c_q5hYuF9]V>FG=2'^944?!Bgfh[sok;SaO>qH<m-`$A-)Bk'<v#]b+$,?'R5)]Q(DMTnoS?-tDEGGGeV;e,)ssH1)0r2sF['!;gb`J#kb0e)ha_(H-*ZqRI#BHp%Lc(r>Uj:=(q0Q]E_RG)FFuHF'bB(])O)5F%GARpqnVIq3>SQr0:l2%*H8F6ObZ&8-G,`OcP/$-OH0<:]30,TmR%`O1WF]P2;8PWv[.o-k</C]!N=--Y<QRE/7D7pJ=goH:YU4",
"K$?r-HUM^)i?pY8ifa_g^2SL5r31#EU-h^kCet1HkJf_L92$WHMNXMH`V4mK[/^[HXeo%)$b=',LDlkd`POu,9%hQ_u2r.b<GRFem(L4HZK.2HiA^lEK^;1,T!Nwic)c<Qr)'N+jMEB>5k.H-?9W]3?;8U%<-j;H,74)T0e#X!aRB^%S$Kg/sc7wH^1?34.r8i_0]nOZeU2ld[i]@fo5h..R]9c&K[+FfS(D=]pQnQ[#@K^_OKSk?IuA_k3:2G)u_uHEFu([_X)u?WDBH*7G$d7ARK>1=jj<]S/jv^O?S&U`",
"X?q-lVi0^&_gY^I`>;g^5J^T86!@B(6_4]7.w4I*Cv3Qg6,92q-81/ir_.cd(J)`l,X^N_MY@.nun16Q<Z40L`2'jIcCaR:X$tQ6#*#$[7@.^6YaJ5HPjWUDQ+Cph0c(f^3ou@bnX`.e)]dL3g/9pTZfp++u>l[I3L*97KBGW/]>Z*e'JfGK8:@pQIe&K_ESW_3nl<3]n4T51]IQMeRMFUq*T6!^i=h5P4a%UgVK,3Z.#@(%`:XWA[R:E5UKe(*t+pA>X%!=_W&0-U<-o&2a4=dU$F(h`%]YYqwV2<%:.9Tb",
"oAJ8#3T6OST`s/_E`&L(>)[0I_E;Ls&!9mKXG44C_3HF%v3<dF<Jf2`8$%ZSJ20>?,j,L_PPp!kIw8mH&Ym(+`_<:nbST:./6?*fMJD)YA-G!Vf2jE(;o;71[-fQ.FcBZi<E*7*f,*'SZ%7A#e-267I$j.1E*TC,MM+R4T!!$b]VoED?9O]:P.*qhq'#7dbU$U$-u>2L<tgLB1ed]R!aDrE;@SaW!fST'S70<u.%vu`IB`nma),K:Z:ZZ3riOB-[n(W1rXTNEkX7=H/H9QIePa#$2Z,Ph)wle%!H*&avmEYQ",
"*k+MFI6A%L3(r0=+)V?Qr<5[IK)45Y?!!`$C0GE$30b4r5+EXm)#gc/%]:9WZsJ'qY%?=9L5<88H+!R8l#-pr1?,-REiC*;m^g>kTZ&m&bDW5%AF>F!sLsZ@KXZU(V!&*nW^$lYLq3#<lF#G1u7[5<S,`X(LRo+s`lVs!2p-h61$UkCgP:d6049+be2sK^N(I2o'GSu*Aca8@Ch^$FC=pk%J/M]sHAI;#uS8q3PPUv2L!P;V-]/#)>59P1cl(w9E-?r1goW$<H-D.=7;,@RStr`),BQ1!lrT&WiqQ/AIb@M3",
"pCcpZpd[n)J`$4c[5sg.rMewvlui<W7)BQ&E)@rgk*q/e)LlM%(c-R/u$g77<&c2u*]N-G`YenO)9j58mG-g=g6b.CJQ9iosgRNqU7UhW!u9!52au)TwB*;611*cU<&+dgwBs+N4_)Sb@si-q.qF/tqZ'Jbk@I<#bG+),e#+XL9ubaY,CmPR@>TC34trND$g(TB=<AA#<>!6GRU)El>2[QV52e339bV6'&[-;Ln,MoFEf<QC76fW(8#Ri%P<NDGPJJB:b:OgYBl3t(+WMDrwr@(n=Uore11O!v[))M@m2[T7",
"VF+B&H`u1m+VMh8P1:SQwF5em10/8%-!Mb%Y:KV9=UBhf;Hb>HOs?L2u=DC&q_KK$Zqjd>=TU@*+&f:H=/gTV<Dpd+<vL_$[/&FY>I6?WJg=5OGBtS:(Vc+G+quR>o)_)!VD$^]4GNBftj&^2ALK^X.N:s5RrUo3vh7@cQK7X3$nS`B9Y#M6X@tl_':'B&0A6W;YcKn,;mKM3$.*'a@Q7:LlM8&[T0tF7NtIr@FFBb%2Wl.N6*m,n.QgO/@AV75a6>5fri`o6_37'I'$0-YR:0YK?G#RiF,Y9FW[D3b6dD_=",
"S8?PWV)&GeD=WPrc-$kcl[gLFHH5lH>w/2YpK@IjW2g3(8gUGb5$Ne8T7-)7mYX_*FG.9vA]#fSd@D+ASD]]Wnf=@RMR]%k%r)p^@t(KKM,'7[3fS3e#Z,nTwOd(D,3HcRI[FY>.8SPa@&J(e*St8aFG>NVP4T)3<//`m?8#W%`)mNZre?c$d@.L*5;?7r'5(,H5*:@c1W@$L1>MGj&0g'ONSD)sh2L0ZGTUD5(Ep>iLA#lB+9>Z)Y#2;ITR?OPIjadX,-1Q'$L8%PFY%0G29(p#C04:'/O$iX+s-E3j5'+%",
"Z$pY-gl>iGVCUi&Zcw;4ingljO/J88=UMD4MCfj6<=#-f:4p`IQJjD.&wAnX[Cd%j#t2,esL7Hdn7jG=(m4%Yp&5iPA:YI8,E7JJJZVMvp]AJbT6tG17IZ$O1v,Cvm^[GAA]HaiLq5+Ud=lF7&Q)Q_RMdaV7OY8%^hwEd5X?`>l<pu19t;?N?UsX!>Vw=4p7-W8W!<atq%))_,j6H(Ll^.+=^O$$$,)KWwB[gJD@lBCC8Q#PiZ#8*d'@IKqvo&>j!u+*<9)<-Y$)0;n]?DkBAX8kkq4g52H]p/Si=WOcw$NP",
"uC*'j/XiLO8iimGAp,':0ui+(D=R'*H`Wp?:(k%9X>]NtDLp';NgX0UiXV@E.YRoT%mtgCNr2bi12i)gkhQ)qY'4=#e&/vKQ.j&141Ib.d,:,SqX7F71CWSq,g#GJ;;.=]mZ$'h:XkIdFh*GJod#4n1K(?IqTL=3Rf(FRGZ(N8[v0FvQDs#k/XSfl4+mn_vd^.#cA_1ipt987g)se%N$c0Wk9'T:3Z7.%w$h6@Zo!hO7tEj(mF_q)lK)Lne'QKnu!P-C8@+mo%*3f(*?OjHK+0r;M$pc<!dg`TLkKw1.5X`F",
"pnb4YRV#V%@En'OdpW(&q8COb1ST^02Cj/Tl<#EOvf+c0tcX'YVsn/;?#5,SG@'b6#XhAl[R4@<0fa@+Lc?,C9=*U@Bucb<PL=2V>^^[dC,ZS)SE2b!wH*:O!ebY$oOk!LS'8E381J&[_91N*Su$6Y?/C:tpthRmQBQ&e#NH6).#L^leO;?-a.Y)soPhn?FF.T+?bY'%C:Qf('MGGE@nU;6ajD=V>DsOA/nIQ//ELjetged=1'sV(9khM$mcLBfuLVP%V$nnCi.>NJ^(u/$e9S&U<>?*W)BhkG1WA]("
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
