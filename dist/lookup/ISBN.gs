/**
 * ISBN for Sheets 0.6.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 099744dea934832b63b6c63954072f28a8fc0549865f843767e7378a6a88c74b
 * Content: sha256 107f9e4adfb72464e119663d890fe680d493cf0dd93bb7931f6fc5669061f911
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
"use strict";var engine=(function(){var vr=Object.defineProperty;var fa=Object.getOwnPropertyDescriptor;var ma=Object.getOwnPropertyNames;
var ha=Object.prototype.hasOwnProperty;var Po=function(t,e){for(var n in e)vr(t,n,{get:e[n],enumerable:!0})},da=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of ma(e))!ha.call(t,o)&&o!==n&&vr(t,o,{get:function(){return e[o]},
enumerable:!(r=fa(e,o))||r.enumerable});return t};var ga=function(t){return da(vr({},"__esModule",{value:!0}),t)};var pp={
};Po(pp,{TRIALS:function(){return ur},about:function(){return lp},accept:function(){return ip},autoLookUp:function(){return rl},
catchUpAfterCommands:function(){return lo},check:function(){return sp},compare:function(){return ap},convert:function(){return op},
lookUp:function(){return nl},onEdit:function(){return vi},selfTest:function(){return cp},setLibraryKey:function(){return sl},
stopAutoLookUp:function(){return ol}});var _=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(
unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},b=class{decode(e=[]){return decodeURIComponent(escape(
String.fromCharCode(...e)))}};function U(t){return t<1?"":U(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function vn(
t){return Y(t).map(function(n){return n.map(U)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop(
)):n.join(", ")}).join(", ")}var mt=function(t,e){return"".concat(U(t)).concat(e[0],":").concat(U(t)).concat(e[e.length-1])};
function Y(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}function Wo(t,e={
}){return t.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var Ko="#ISBN! ",Pt=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),Wo(this.sentences[e],n)}},K=new Pt(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),ht=function(t){return Ko+K.say(t)},Sn=function(t){return typeof t=="string"&&t.startsWith(Ko)},
_e=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var Ge="ISBN for Sheets",ve=new Pt(function(
){return Session.getActiveUserLocale()}),d=function(t,e){return ve.say(t,e)},R=function(t,e){return K.say(t,e)};function C(
...t){return t.filter(Boolean).join("\n\n")}function N(...t){return t.filter(Boolean).join("\n")}function pe(t,e=20){let n=t.slice(
0,e).join(", ");return t.length>e?d("run.and-more",{items:n,count:t.length-e}):n}function Ve(t){return d("run.reported",{
error:Fe(t)})}function Fe(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(/\.?\s*$/,".")}var wa=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
k=class extends Error{},Z=class extends Error{},E=class extends Error{},q=class extends Error{constructor(e){super(d("write.overwritten",
{count:e.length,columns:vn(e)}))}},Sr=function(t){return wa.test(Fe(t))};function fe(t){return t instanceof E?d("write.moved"):t instanceof k||t instanceof Z||t instanceof q?t.message:Sr(
t)?"".concat(Ve(t)," ").concat(d("run.try-again")):Ve(t)}var[ya,ba,_a]=[0,2,3],va=2,[Sa,Ra,zo]=[1073741823,1073741822,1073741820],
Ho=new Float64Array(1),qo=new Uint32Array(Ho.buffer),{fromCharCode:Rr}=String,{from:ka}=Array,Wt=class{constructor({memory:e,
bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(e.buffer,n.heads(
)),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(o===_a)return s===va?e[n]:s<zo?this.shared[s]:this.withNumbers(
s,e,n);let i=xa(this.text,this.at,s);if(this.at+=s,o===ya)return i;let a=o===ba?this.onMessage(i):i;return this.shared.push(
a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===Sa?o:e===zo?([qo[0],qo[1]]=[o,this.heads[this.index++]],
Ho[0]):e!==Ra?K.say("formula.and-more",{items:String(this.next(n,r)),count:String(o)}):(this.index+=o,ka(this.heads.subarray(
this.index-o,this.index)))}};function xa(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;s+=13)o+=Rr(t[s],t[s+1],t[s+2],t[s+3],t[s+4],
t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=Rr(t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=Rr(
t[s]);return o}var Oa=2048,Ca=65535,Ta=65534,{isArray:jo}=Array,{min:La}=Math,Go=new Float64Array(1),Aa=new Uint16Array(Go.buffer);
function Kt({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(
t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=Ea(n,s,i,o);r(a,s,u),s=u}}function Ea(t,{row:e,column:n},r,o){let s=r.length-o,
i=0;for(let a=0;a<Oa&&i<s&&e<t.length;a++){let u=t[e],c=jo(u)?u.length:1;n<c&&(i=Na(jo(u)?u[n]:u,r,i,o)),++n>=c&&(e++,n=0)}return{
units:i,row:e,column:n}}function Na(t,e,n,r){if(typeof t=="string"){let o=La(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(
s);return n+1+o}if(typeof t=="number"){Go[0]=t,e[n]=Ca;for(let o=0;o<4;o++)e[n+1+o]=Aa[o];return n+5}return e[n]=t==null?0:Ta,
n+1}function zt(t,e){if(e===0)return[];let n=new Wt(t,ht),r=function(){return n.next([],0)},o=Array.from({length:r()},r),
s=Object.fromEntries(o.map(function(i){return[i,""]}));return Array.from({length:e},function(){let i=Object.assign({},s);
for(let a of o)i[a]=r();return i})}var Ia=1e3,Ma=function(t){return typeof t=="string"?t.slice(0,Ia):t};function kr(t,e,n){
let r=[];return Kt(t,e.map(Ma),function(o){return r.push(n(o))}),r[0]}function Rn(t,e){return kr(t,e.slice(0,t.bridge.header_rows(
)),function(n){return t.bridge.header(n)})}function Vo(t,e,n){return kr(t,[e,...n],function(r){return t.bridge.detail(r)})}function Yo(
t,e,n){return kr(t,[e,n],function(r){return t.bridge.may_be_same_title(r)})}var Se=class{constructor(e){this.wasm=e}read(
e,n="ISBN13"){let{wasm:r}=this,o=[];return Kt(r,e,function(s){o.push(...zt(r,r.bridge.read_cells(s,n)))}),o}};var Tr={};Po(
Tr,{Bridge:function(){return Ue},Note:function(){return me},Sample:function(){return Xe},SheetCheck:function(){return he},
SheetChoices:function(){return Be},SheetList:function(){return gt},Table:function(){return Q},__wbg_Error_208446807d0d1e30:function(
){return Fa},__wbg___wbindgen_throw_4c88d8bf264fd984:function(){return Ua},__wbg_new_37eb45aaf5eeb820:function(){return Ba},
__wbg_new_cd4348290afae586:function(){return Da},__wbg_set_d2d33b52458e984a:function(){return $a},__wbg_set_e4b9a833d288759a:function(
){return Pa},__wbg_set_wasm:function(){return Za},__wbindgen_generic_0000000000000001:function(){return Wa},__wbindgen_generic_0000000000000002:function(
){return Ka},__wbindgen_generic_0000000000000003:function(){return za},__wbindgen_object_clone_ref:function(){return qa},
__wbindgen_object_drop_ref:function(){return Ha}});var Ue=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,
Xo.unregister(this),e}free(){let e=this.__destroy_into_raw();w.__wbg_bridge_free(e,0)}detail(e){try{let o=w.__wbindgen_add_to_stack_pointer(
-16)>>>0;w.bridge_detail(o,this.__wbg_ptr,e);var n=A().getInt32(o+0,!0),r=A().getInt32(o+4,!0);let s;return n!==0&&(s=jt(
n,r),w.__wbindgen_export(n,r*1,1)),s}finally{w.__wbindgen_add_to_stack_pointer(16)}}header(e){try{let s=w.__wbindgen_add_to_stack_pointer(
-16)>>>0;w.bridge_header(s,this.__wbg_ptr,e);var n=A().getInt32(s+0,!0),r=A().getInt32(s+4,!0),o=A().getInt32(s+8,!0);if(
o)throw B(r);return B(n)}finally{w.__wbindgen_add_to_stack_pointer(16)}}header_rows(){return w.bridge_header_rows(this.__wbg_ptr)>>>0}heads(
){return w.bridge_heads(this.__wbg_ptr)>>>0}inbox(){return w.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return w.bridge_inbox_units(
this.__wbg_ptr)>>>0}longest_text(){return w.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return w.bridge_may_be_same_title(
this.__wbg_ptr,e)!==0}constructor(){let e=w.bridge_new();return this.__wbg_ptr=e,Xo.register(this,this.__wbg_ptr,this),this}read_cells(
e,n){return w.bridge_read_cells(this.__wbg_ptr,e,(Or.indexOf(n)+1||5)-1)>>>0}text(){return w.bridge_text(this.__wbg_ptr)>>>0}top_rows(
){return w.bridge_top_rows(this.__wbg_ptr)>>>0}};Symbol.dispose&&(Ue.prototype[Symbol.dispose]=Ue.prototype.free);var me=class{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Zo.unregister(this),e}free(){let e=this.__destroy_into_raw(
);w.__wbg_note_free(e,0)}get column(){return w.__wbg_get_note_column(this.__wbg_ptr)>>>0}get isCopy(){return w.__wbg_get_note_isCopy(
this.__wbg_ptr)!==0}get kind(){let e=w.__wbg_get_note_kind(this.__wbg_ptr);return Jo[e]}get named(){try{let r=w.__wbindgen_add_to_stack_pointer(
-16)>>>0;w.__wbg_get_note_named(r,this.__wbg_ptr);var e=A().getInt32(r+0,!0),n=A().getInt32(r+4,!0);let o;return e!==0&&(
o=Va(e,n).slice(),w.__wbindgen_export(e,n*4,4)),o}finally{w.__wbindgen_add_to_stack_pointer(16)}}get record(){let e=w.__wbg_get_note_record(
this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get tintsCorrections(){return w.__wbg_get_note_tintsCorrections(
this.__wbg_ptr)!==0}constructor(){let e=w.note_new();return this.__wbg_ptr=e,Zo.register(this,this.__wbg_ptr,this),this}set column(
e){w.__wbg_set_note_column(this.__wbg_ptr,e)}set isCopy(e){w.__wbg_set_note_isCopy(this.__wbg_ptr,e)}set kind(e){w.__wbg_set_note_kind(
this.__wbg_ptr,Ye(e)?4:(Jo.indexOf(e)+1||4)-1)}set named(e){var n=Ye(e)?0:Cr(e,w.__wbindgen_export2),r=Je;w.__wbg_set_note_named(
this.__wbg_ptr,n,r)}set record(e){w.__wbg_set_note_record(this.__wbg_ptr,Ye(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set tintsCorrections(
e){w.__wbg_set_note_tintsCorrections(this.__wbg_ptr,e)}};Symbol.dispose&&(me.prototype[Symbol.dispose]=me.prototype.free);
var Xe=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Qo.unregister(this),e}free(){let e=this.__destroy_into_raw(
);w.__wbg_sample_free(e,0)}add(e){X(e,Q);var n=e.__destroy_into_raw();return w.sample_add(this.__wbg_ptr,n)!==0}constructor(
){let e=w.sample_new();return this.__wbg_ptr=e,Qo.register(this,this.__wbg_ptr,this),this}open(e){let n,r;try{n=this.__destroy_into_raw(
),X(e,Be),r=e.__destroy_into_raw()}catch(s){throw r&&w.__wbg_sheetchoices_free(r,1),n&&w.__wbg_sample_free(n,1),s}let o=w.sample_open(
n,r);return gt.__wrap(o)}};Symbol.dispose&&(Xe.prototype[Symbol.dispose]=Xe.prototype.free);var he=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,es.unregister(this),e}free(){let e=this.__destroy_into_raw();w.__wbg_sheetcheck_free(
e,0)}get conversion(){let e=w.__wbg_get_sheetcheck_conversion(this.__wbg_ptr);return Or[e]}get firstRow(){return w.__wbg_get_sheetcheck_firstRow(
this.__wbg_ptr)>>>0}get rows(){return w.__wbg_get_sheetcheck_rows(this.__wbg_ptr)>>>0}get suggests(){return w.__wbg_get_sheetcheck_suggests(
this.__wbg_ptr)!==0}get target(){let e=w.__wbg_get_sheetcheck_target(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}set conversion(
e){w.__wbg_set_sheetcheck_conversion(this.__wbg_ptr,(Or.indexOf(e)+1||5)-1)}set firstRow(e){w.__wbg_set_sheetcheck_firstRow(
this.__wbg_ptr,e)}set rows(e){w.__wbg_set_sheetcheck_rows(this.__wbg_ptr,e)}set suggests(e){w.__wbg_set_sheetcheck_suggests(
this.__wbg_ptr,e)}set target(e){w.__wbg_set_sheetcheck_target(this.__wbg_ptr,Ye(e)?Number.MAX_SAFE_INTEGER:e>>>0)}constructor(
){let e=w.sheetcheck_new();return this.__wbg_ptr=e,es.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(he.prototype[Symbol.dispose]=he.prototype.free);
var Be=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ts.unregister(this),e}free(){let e=this.__destroy_into_raw(
);w.__wbg_sheetchoices_free(e,0)}get column(){let e=w.__wbg_get_sheetchoices_column(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get cursor(
){let e=w.__wbg_get_sheetchoices_cursor(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get headerRow(){let e=w.__wbg_get_sheetchoices_headerRow(
this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get isHeaderKnown(){return w.__wbg_get_sheetchoices_isHeaderKnown(
this.__wbg_ptr)!==0}set column(e){w.__wbg_set_sheetchoices_column(this.__wbg_ptr,Ye(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set cursor(
e){w.__wbg_set_sheetchoices_cursor(this.__wbg_ptr,Ye(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set headerRow(e){w.__wbg_set_sheetchoices_headerRow(
this.__wbg_ptr,Ye(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set isHeaderKnown(e){w.__wbg_set_sheetchoices_isHeaderKnown(this.__wbg_ptr,
e)}constructor(){let e=w.sheetchoices_new();return this.__wbg_ptr=e,ts.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(
Be.prototype[Symbol.dispose]=Be.prototype.free);var gt=class t{static __wrap(e){let n=Object.create(t.prototype);return n.__wbg_ptr=e,
ns.register(n,n.__wbg_ptr,n),n}__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ns.unregister(this),e}free(
){let e=this.__destroy_into_raw();w.__wbg_sheetlist_free(e,0)}add_note(e){X(e,me);var n=e.__destroy_into_raw();w.sheetlist_add_note(
this.__wbg_ptr,n)}add_tint(e,n,r,o){let s=+e,i=+r,a=Cr(o,w.__wbindgen_export2),u=Je;w.sheetlist_add_tint(this.__wbg_ptr,s,
(ja.indexOf(n)+1||4)-1,i,a,u)}audit(e,n){try{let i=w.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u;try{X(e,Q),a=e.__destroy_into_raw(
),X(n,he),u=n.__destroy_into_raw()}catch(c){throw u&&w.__wbg_sheetcheck_free(u,1),a&&w.__wbg_table_free(a,1),c}w.sheetlist_audit(
i,this.__wbg_ptr,a,u);var r=A().getInt32(i+0,!0),o=A().getInt32(i+4,!0),s=A().getInt32(i+8,!0);if(s)throw B(o);return B(r)}finally{
w.__wbindgen_add_to_stack_pointer(16)}}check(e,n,r){try{let a=w.__wbindgen_add_to_stack_pointer(-16)>>>0;X(r,Ue);let u,c;
try{X(e,Q),u=e.__destroy_into_raw(),X(n,he),c=n.__destroy_into_raw()}catch(p){throw c&&w.__wbg_sheetcheck_free(c,1),u&&w.__wbg_table_free(
u,1),p}w.sheetlist_check(a,this.__wbg_ptr,u,c,r.__wbg_ptr);var o=A().getInt32(a+0,!0),s=A().getInt32(a+4,!0),i=A().getInt32(
a+8,!0);if(i)throw B(s);return B(o)}finally{w.__wbindgen_add_to_stack_pointer(16)}}check_header(e){try{let o=w.__wbindgen_add_to_stack_pointer(
-16)>>>0;w.sheetlist_check_header(o,this.__wbg_ptr,e);var n=A().getInt32(o+0,!0),r=A().getInt32(o+4,!0);let s;return n!==0&&(
s=jt(n,r),w.__wbindgen_export(n,r*1,1)),s}finally{w.__wbindgen_add_to_stack_pointer(16)}}clear_tints(e){w.sheetlist_clear_tints(
this.__wbg_ptr,e)}compare(e,n,r,o){try{let u=w.__wbindgen_add_to_stack_pointer(-16)>>>0;X(n,t),X(o,Ue);let c,p;try{X(e,Q),
c=e.__destroy_into_raw(),X(r,Q),p=r.__destroy_into_raw()}catch(l){throw p&&w.__wbg_table_free(p,1),c&&w.__wbg_table_free(
c,1),l}w.sheetlist_compare(u,this.__wbg_ptr,c,n.__wbg_ptr,p,o.__wbg_ptr);var s=A().getInt32(u+0,!0),i=A().getInt32(u+4,!0),
a=A().getInt32(u+8,!0);if(a)throw B(i);return B(s)}finally{w.__wbindgen_add_to_stack_pointer(16)}}end_notes(){w.sheetlist_end_notes(
this.__wbg_ptr)}enter(e,n,r){let o=+e,s=+n,i=Ya(r,w.__wbindgen_export2,w.__wbindgen_export3),a=Je;w.sheetlist_enter(this.__wbg_ptr,
o,s,i,a)}has_status_header(){return w.sheetlist_has_status_header(this.__wbg_ptr)!==0}layout(){try{let o=w.__wbindgen_add_to_stack_pointer(
-16)>>>0;w.sheetlist_layout(o,this.__wbg_ptr);var e=A().getInt32(o+0,!0),n=A().getInt32(o+4,!0),r=A().getInt32(o+8,!0);if(
r)throw B(n);return B(e)}finally{w.__wbindgen_add_to_stack_pointer(16)}}needs(){try{let o=w.__wbindgen_add_to_stack_pointer(
-16)>>>0;w.sheetlist_needs(o,this.__wbg_ptr);var e=A().getInt32(o+0,!0),n=A().getInt32(o+4,!0),r=A().getInt32(o+8,!0);if(
r)throw B(n);return B(e)}finally{w.__wbindgen_add_to_stack_pointer(16)}}origin_of(e){return w.sheetlist_origin_of(this.__wbg_ptr,
e)>>>0}sources(e,n){try{let i=w.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u,c;try{X(e,me),a=e.__destroy_into_raw(),u=Cr(
n,w.__wbindgen_export2),c=Je}catch(p){throw u&&w.__wbindgen_export(u,c*4,4),a&&w.__wbg_note_free(a,1),p}w.sheetlist_sources(
i,this.__wbg_ptr,a,u,c);var r=A().getInt32(i+0,!0),o=A().getInt32(i+4,!0),s=A().getInt32(i+8,!0);if(s)throw B(o);return B(
r)}finally{w.__wbindgen_add_to_stack_pointer(16)}}summary(e){try{let i=w.__wbindgen_add_to_stack_pointer(-16)>>>0;X(e,Q);
var n=e.__destroy_into_raw();w.sheetlist_summary(i,this.__wbg_ptr,n);var r=A().getInt32(i+0,!0),o=A().getInt32(i+4,!0),s=A(
).getInt32(i+8,!0);if(s)throw B(o);return B(r)}finally{w.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(gt.prototype[Symbol.dispose]=gt.prototype.free);
var Q=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,rs.unregister(this),e}free(){let e=this.__destroy_into_raw(
);w.__wbg_table_free(e,0)}add(e,n,r){X(n,Ue),w.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}constructor(e,n){let r=w.table_new(
e,n);return this.__wbg_ptr=r,rs.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Q.prototype[Symbol.dispose]=Q.prototype.free);
function Fa(t,e){let n=Error(jt(t,e));return Ze(n)}function Ua(t,e){throw new Error(jt(t,e))}function Ba(){let t=new Array;
return Ze(t)}function Da(){let t=new Object;return Ze(t)}function $a(t,e,n){Tn(t)[e>>>0]=B(n)}function Pa(t,e,n){Tn(t)[B(
e)]=B(n)}function Wa(t){return Ze(t)}function Ka(t,e){let n=jt(t,e);return Ze(n)}function za(t){let e=BigInt.asUintN(64,t);
return Ze(e)}function qa(t){let e=Tn(t);return Ze(e)}function Ha(t){B(t)}var Or=["ISBN13","ISBN10","ISBNHYPHENATE","ISBNEXTRACT"],
Jo=["conversion","every-isbn","source"],ja=["red","green","dark-red"],Xo=typeof FinalizationRegistry=="undefined"?{register:function(
){},unregister:function(){}}:new FinalizationRegistry(function(t){return w.__wbg_bridge_free(t,1)}),Zo=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return w.__wbg_note_free(t,1)}),Qo=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return w.__wbg_sample_free(t,1)}),es=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return w.__wbg_sheetcheck_free(t,1)}),
ts=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(){}}:new FinalizationRegistry(function(
t){return w.__wbg_sheetchoices_free(t,1)}),ns=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return w.__wbg_sheetlist_free(t,1)}),rs=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return w.__wbg_table_free(t,1)});function Ze(
t){qt===Re.length&&Re.push(Re.length+1);let e=qt;return qt=Re[e],Re[e]=t,e}function X(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function Ga(t){t<1028||(Re[t]=qt,qt=t)}function Va(t,e){return t=t>>>0,os().subarray(
t/4,t/4+e)}var dt=null;function A(){return(dt===null||dt.buffer.detached===!0||dt.buffer.detached===void 0&&dt.buffer!==w.memory.buffer)&&(
dt=new DataView(w.memory.buffer)),dt}function jt(t,e){return t=t>>>0,Xa(On().subarray(t,t+e))}var kn=null;function os(){return(
kn===null||kn.byteLength===0)&&(kn=new Uint32Array(w.memory.buffer)),kn}var xn=null;function On(){return(xn===null||xn.byteLength===0)&&(
xn=new Uint8Array(w.memory.buffer)),xn}function Tn(t){return Re[t]}var Re=new Array(1024).fill(void 0);Re.push(void 0,null,
!0,!1);var qt=Re.length;function Ye(t){return t==null}function Cr(t,e){let n=e(t.length*4,4)>>>0;return os().set(t,n/4),Je=t.length,
n}function Ya(t,e,n){if(n===void 0){let a=Ht.encode(t),u=e(a.length,1)>>>0;return On().subarray(u,u+a.length).set(a),Je=a.length,
u}let r=t.length,o=e(r,1)>>>0,s=On(),i=0;for(;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(
i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=On().subarray(o+i,o+r),u=Ht.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return Je=i,
o}function B(t){let e=Tn(t);return Ga(t),e}var Cn=new b("utf-8",{ignoreBOM:!0});Cn.decode();var Ja=2146435072,xr=0;function Xa(
t){return xr+=t.length,xr>=Ja&&(Cn=new b("utf-8",{ignoreBOM:!0}),Cn.decode(),xr=t.length),Cn.decode(t)}var Ht=new _;"encodeInto"in Ht||(
Ht.encodeInto=function(t,e){let n=Ht.encode(t);return e.set(n),{read:t.length,written:n.length}});var Je=0,w;function Za(
t){w=t}function wt(t,{firstRow:e,columns:n}){let r=new Q(e,Math.max(0,...[...n.values()].map(function(o){return o.length})));
for(let[o,s]of n)Kt(t,s,function(i){return r.add(o,t.bridge,i)});return r}var yt=class{constructor(e){this.wasm=e;this.isComplete=!1;
this.sample=new Xe}add(e,n){let r=new Map(n[0].map(function(o,s){return[s,n.map(function(i){return i[s]})]}));this.isComplete=this.sample.add(
wt(this.wasm,{firstRow:e,columns:r}))}open(e){return new Lr(this.wasm,this.sample.open(Object.assign(new Be,e)))}},Lr=class{
constructor(e,n){this.wasm=e;this.list=n;this.layout=n.layout()}needs(){return this.list.needs()}setNotes(e){for(let n of e)this.list.add_note(
Object.assign(new me,n));this.list.end_notes(),this.layout=this.list.layout()}setTints(e,n){this.list.clear_tints(e);for(
let[r,o]of n){let[s,i]=typeof r=="number"?["green",r]:[r,0];this.list.add_tint(e,s,i,Uint32Array.from(o))}}enter(e,n,r){this.list.enter(
e,n,r)}hasStatusHeader(){return this.list.has_status_header()}originOf(e){return this.list.origin_of(e)}sourcesOf(e,n){return this.list.sources(
Object.assign(new me,e),Uint32Array.from(n))}checkHeader(e){return this.list.check_header(e)}summary(e){return this.list.summary(
wt(this.wasm,e))}count(e,n){return this.list.check(wt(this.wasm,e),Object.assign(new he,n),this.wasm.bridge)}check(e,n){var o;
return{counts:this.count(e,n),readings:zt(this.wasm,(o=n.rows)!=null?o:0)}}audit(e,n){return this.list.audit(wt(this.wasm,
e),Object.assign(new he,n))}compare(e,n,r){let{wasm:o}=this,s=this.list.compare(wt(o,e),n.list,wt(o,r),o.bridge);return typeof s=="string"?s:{
...s,matches:zt(o,s.rows)}}};var Qa="ISBN for Sheets: ",ss=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,
eu=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,is=/^((Your columns|ISBN column): |Corrections: green$)/;function Gt(t){var a;
let[e,n,r=n,o="0",s=""]=(a=t.match(ss))!=null?a:[];if(!e)return null;let i=t.split("\n").filter(function(u){return is.test(
u)});return{name:r,set:Number(o),round:s.length,settings:i.join("\n"),isStale:!!n}}function as({name:t,set:e,round:n,settings:r},
o,s){let i=s?s.split("\n").filter(function(c){return!is.test(c)}):[],a=i.findIndex(function(c){return ss.test(c)});return a>=0&&i.splice(
a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Qa+t+(e?", look-up ".concat(e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var Ln=function(
t){return t&&"ISBN column: ".concat(JSON.stringify(t))},bt=function(t=""){var e,n;return JSON.parse((n=(e=t.match(eu))==null?void 0:e[1])!=null?n:'""')},
An="Corrections: green",En=function(t=""){return t.split("\n").includes(An)};function _t(t){let{sheet:e,headerRow:n,sheetEnd:r,
width:o,upper:s}=t;return e.getRange(s.start,1,n===null?r:s.values.length,o).getNotes()}function De({headerRow:t,column:e,
upper:n,opened:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=Rn(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(c,p){let l=c&&!i[p]?Gt(c):null;l&&!s(u)&&(i[p]={...l,at:p+1,row:n.start+u,
note:c})})}),i.filter(Boolean)}var us=function({upper:t},{row:e},n){var r;return((r=t.values[e-t.start])!=null?r:[]).flatMap(
function(o,s){return n!==""&&String(o)===n?s+1:[]})};var Vt=25e3,Yt=2e5,tu=180*1e3,Jt=function({upper:t,headerRow:e},n){return t.values.slice(
e===null?0:e-t.start+1).map(function(r){return r[n-1]})},$e=function({upper:t,headerRow:e},n){return e===null?"":String(t.values[e-t.start][n-1])};
function Pe(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new k(
d("selection.none"));let[e]=t;if(t.length>1)throw new k(d("selection.several-ranges"));if(e.getNumColumns()>1)throw new k(
d("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(),column:e.getColumn(),
top:r,bottom:n===1?1/0:r+n-1}}function te(t,e){let{sheet:n,column:r,top:o,bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns(
)],u=Math.min(s,i);if(u<o||r>a)throw new k(d("selection.empty"));let c=Qe(t,{sheet:n,start:nu(t,e,u),sheetEnd:i,width:a},
{column:r-1}),p=Ar(t,e,{...c,sheetEnd:i,width:a});return{...p,notes:_t(p)}}function Qe(t,{sheet:e,start:n,sheetEnd:r,width:o},
s,i=!1){let a=function(h,y){return{start:h,values:e.getRange(h,1,Math.min(y,r-h+1),o).getValues()}},u=t.wasm.bridge.top_rows(
),[c,p]=[a(n,u),new yt(t.wasm)];p.add(n-1,c.values);let l=Math.ceil(Yt/o);for(let h=n+u;h<=r&&!i&&!p.isComplete&&t.hasTimeFor(
tu);h+=l)p.add(h-1,a(h,l).values);let f=p.open(s),m=f.layout.headerRow===void 0?null:f.layout.headerRow+1,g=m!==null&&m>=n+u;
return{opened:f,headerRow:m,upper:g?a(m,u):c}}function Ar(t,e,n){var x;let[{sheet:r,column:o,top:s,bottom:i},{headerRow:a,
upper:u,sheetEnd:c}]=[e,n],[p,l]=[u.start,Math.min(i,c)],f=u.values.map(function(S){return S[o-1]}),m=a===null?-1:a-p,g=Math.max(
s,(a!=null?a:0)+1),h=ru(t,e,f.slice(g-p,l-p+1),g,l),y=g+h.length<=l,v=(x=f[m])!=null?x:"",L=h.findIndex(function(S){return S!==""});
return{...n,index:o-1,sheet:r,column:o,top:s,bottom:i,title:v,firstRow:g,cells:h,isCut:y,lastRow:y?l:g+ou(h)-1,topRow:a!=null?a:g+Math.max(
0,L)}}var vt=function({top:t,bottom:e,headerRow:n,sheetEnd:r}){return t<=(n!=null?n:0)+1&&e>=r};function Nn({upper:t,firstRow:e},
n,r){let[o,s]=[t.values.map(function(a){return a[n]}),e-t.start];return Array.from({length:s},function(a,u){var c;return(
c=o[u])!=null?c:""}).concat(r,o.slice(s+r.length))}function et(t){let{upper:e,index:n,cells:r}=t;return{firstRow:e.start-1,
columns:new Map([[n,Nn(t,n,r)]])}}function nu({wasm:t},e,n){if(e.top===1)return 1;let r=Rn(t,ke(e,e.top,Math.min(e.top+t.bridge.header_rows(
)-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function ru(t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore(
));){let i=r+(Math.floor(s.length/Vt)+1)*Vt-1;s=s.concat(ke(e,r+s.length,Math.min(i,o)))}return s}function ou(t){let e=t.length;
for(;e>0&&t[e-1]==="";)e--;return e}function St({firstRow:t,lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new k(
d(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function Rt(t){St(t);let{books:e,several:n,doubtful:r,
damaged:o,rounded:s}=t.opened.summary(et(t));if(e+n>0)return;let i=[d("selection.no-book"),r>0&&d("selection.only-doubtful",
{count:r}),s>0&&d("status.rounded"),r+o>0&&d("selection.see-report")];throw new k(i.filter(Boolean).join(" "))}function ke(
{sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*We(t,e){let n=4*Vt;
for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function ls(t,e){let n;return function(r){return n!=null||(n=su(t,e())),
"then"in n?n.then(r):r(n)}}function su(t,e){let n={"./isbn_sheets_bg.js":t};try{return cs(t,new WebAssembly.Instance(new WebAssembly.Module(
e),n),!0)}catch{return WebAssembly.instantiate(e,n).then(function({instance:r}){return cs(t,r,!1)})}}function cs(t,{exports:e},
n){return t.__wbg_set_wasm(e),{memory:e.memory,bridge:new t.Bridge,isSynchronous:n}}var ne=Uint8Array,kt=Uint16Array,iu=Int32Array,
ps=new ne([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),fs=new ne([0,0,0,0,1,1,2,2,3,3,4,4,5,5,6,6,7,
7,8,8,9,9,10,10,11,11,12,12,13,13,0,0]),au=new ne([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),ms=function(t,e){for(
var n=new kt(31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];for(var o=new iu(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;
return{b:n,r:o}},hs=ms(ps,2),ds=hs.b,uu=hs.r;ds[28]=258,uu[258]=28;var gs=ms(fs,0),cu=gs.b,lf=gs.r,Ir=new kt(32768);for(T=0;
T<32768;++T)xe=(T&43690)>>1|(T&21845)<<1,xe=(xe&52428)>>2|(xe&13107)<<2,xe=(xe&61680)>>4|(xe&3855)<<4,Ir[T]=((xe&65280)>>8|(
xe&255)<<8)>>1;var xe,T,Xt=(function(t,e,n){for(var r=t.length,o=0,s=new kt(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new kt(e);
for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;var a;if(n){a=new kt(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var c=o<<4|t[o],p=e-t[o],
l=i[t[o]-1]++<<p,f=l|(1<<p)-1;l<=f;++l)a[Ir[l]>>u]=c}else for(a=new kt(r),o=0;o<r;++o)t[o]&&(a[o]=Ir[i[t[o]-1]++]>>15-t[o]);
return a}),Zt=new ne(288);for(T=0;T<144;++T)Zt[T]=8;var T;for(T=144;T<256;++T)Zt[T]=9;var T;for(T=256;T<280;++T)Zt[T]=7;var T;
for(T=280;T<288;++T)Zt[T]=8;var T,ws=new ne(32);for(T=0;T<32;++T)ws[T]=5;var T;var lu=Xt(Zt,9,1);var pu=Xt(ws,5,1),Er=function(
t){for(var e=t[0],n=1;n<t.length;++n)t[n]>e&&(e=t[n]);return e},ae=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},
Nr=function(t,e){var n=e/8|0;return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},fu=function(t){return(t+7)/8|0},mu=function(t,e,n){
return(e==null||e<0)&&(e=0),(n==null||n>t.length)&&(n=t.length),new ne(t.subarray(e,n))};var hu=["unexpected EOF","invalid block type",
"invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","extra field too long",
"date not in range 1980-2099","filename too long","stream finishing","invalid zip data"],Oe=function(t,e,n){var r=new Error(
e||hu[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(r,Oe),!n)throw r;return r},du=function(t,e,n,r){var o=t.length,
s=r?r.length:0;if(!o||e.f&&!e.l)return n||new ne(0);var i=!n,a=i||e.i!=2,u=e.i;i&&(n=new ne(o*3));var c=function(Bo){var Do=n.length;
if(Bo>Do){var $o=new ne(Math.max(Do*2,Bo));$o.set(n),n=$o}},p=e.f||0,l=e.p||0,f=e.b||0,m=e.l,g=e.d,h=e.m,y=e.n,v=o*8;do{if(
!m){p=ae(t,l,1);var L=ae(t,l+1,3);if(l+=3,L)if(L==1)m=lu,g=pu,h=9,y=5;else if(L==2){var V=ae(t,l,31)+257,le=ae(t,l+10,15)+4,
je=V+ae(t,l+5,31)+1;l+=14;for(var ie=new ne(je),wr=new ne(19),ee=0;ee<le;++ee)wr[au[ee]]=ae(t,l+ee*3,7);l+=le*3;for(var Eo=Er(
wr),aa=(1<<Eo)-1,ua=Xt(wr,Eo,1),ee=0;ee<je;){var No=ua[ae(t,l,aa)];l+=No&15;var x=No>>4;if(x<16)ie[ee++]=x;else{var pt=0,
_n=0;for(x==16?(_n=3+ae(t,l,3),l+=2,pt=ie[ee-1]):x==17?(_n=3+ae(t,l,7),l+=3):x==18&&(_n=11+ae(t,l,127),l+=7);_n--;)ie[ee++]=pt}}var Io=ie.subarray(
0,V),Me=ie.subarray(V);h=Er(Io),y=Er(Me),m=Xt(Io,h,1),g=Xt(Me,y,1)}else Oe(1);else{var x=fu(l)+4,S=t[x-4]|t[x-3]<<8,O=x+S;
if(O>o){u&&Oe(0);break}a&&c(f+S),n.set(t.subarray(x,O),f),e.b=f+=S,e.p=l=O*8,e.f=p;continue}if(l>v){u&&Oe(0);break}}a&&c(
f+131072);for(var ca=(1<<h)-1,la=(1<<y)-1,yr=l;;yr=l){var pt=m[Nr(t,l)&ca],ft=pt>>4;if(l+=pt&15,l>v){u&&Oe(0);break}if(pt||Oe(
2),ft<256)n[f++]=ft;else if(ft==256){yr=l,m=null;break}else{var Mo=ft-254;if(ft>264){var ee=ft-257,$t=ps[ee];Mo=ae(t,l,(1<<$t)-1)+ds[ee],
l+=$t}var br=g[Nr(t,l)&la],_r=br>>4;br||Oe(3),l+=br&15;var Me=cu[_r];if(_r>3){var $t=fs[_r];Me+=Nr(t,l)&(1<<$t)-1,l+=$t}if(
l>v){u&&Oe(0);break}a&&c(f+131072);var Fo=f+Mo;if(f<Me){var Uo=s-Me,pa=Math.min(Me,Fo);for(Uo+f<0&&Oe(3);f<pa;++f)n[f]=r[Uo+f]}for(
;f<Fo;++f)n[f]=n[f-Me]}}e.l=m,e.p=yr,e.b=f,e.f=p,m&&(p=1,e.m=h,e.d=g,e.n=y)}while(!p);return f!=n.length&&i?mu(n,0,f):n.subarray(
0,f)};var gu=new ne(0);function ys(t,e){return du(t,{i:2},e&&e.out,e&&e.dictionary)}var wu=typeof b!="undefined"&&new b,yu=0;
try{wu.decode(gu,{stream:!0}),yu=1}catch{}function bs({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return bu(o,t,n,r)},0),n}function bu(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var _u=85;function _s(t){let e=bs(t),n=new Uint32Array(e.length/5);for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*_u+e[r];
return ys(new Uint8Array(n.buffer))}var In=ls(Tr,function(){return _s(isbnPackedWasm_())});function D(t){t(),SpreadsheetApp.flush(
)}function J(t){try{return D(t),null}catch(e){return e}}function de(t){try{return t()}catch{return t()}}function z(){SpreadsheetApp.flush(
)}var vu=300*1e3,Su=1e4,Mn;function vs(t){Mn=t}function Ce(t){let e=Date.now();return In(function(n){let r,o;try{o=new Qt(
n,e),r=o.alone(t)}catch(s){r=s instanceof Z?s.message:C(fe(s),d("run.nothing-changed"))}o&&(Mn==null||Mn(o)),xt(r)})}function xt(
t){de(function(){let e=SpreadsheetApp.getUi();e.alert(Ge,t,e.ButtonSet.OK)})}function Fn(t,e){let n=t.prompt(Ge,e,t.ButtonSet.OK_CANCEL);
return n.getSelectedButton()===t.Button.OK?n.getResponseText():null}var Qt=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+vu,this.lastCheck=n}alone(
e){this.takeLock();try{return this.toast(d("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{
return de(function(){return!n.lock||n.lock.tryLock(e)})}catch{return!1}}takeLock(){if(!this.tryLock(Su))throw new k(d("run.busy"))}releaseLock(
){var e;J(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(
Ge,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(
),z(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,Ge)}};var Ru=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
ku=/^="[^"]*"$/;function Ot({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function Ct(t){return function(e,...n){return H(e,Ot(t,...n))}}var H=function(t,e){return e.length>0?d(
t,{count:e.length,rows:pe(e)}):""};function Tt(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var g;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof q)return a.message;let u=Math.max(...s.map(function({at:h}){return h})),c=t.list.upper.values.some(
function(h){return Ou(t,h,u)}),{isOutsideFilter:p,followsFormula:l,shiftsVlookup:f}=Rs(t,i&&c),m=s.find(function({name:h}){
return h===t.job.kind.tinted});return C(p&&d("write.outside-filter"),t.isDone?d(e,{columns:Un(s)}):xu(t),n,o&&d("write.red",
{red:U((g=m==null?void 0:m.at)!=null?g:0),column:U(t.list.column)}),l&&r,f&&d("write.vlookup"),i&&!c&&!p&&d("write.last-column"))}var Un=function(
t){return vn(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function xu(t){var f;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof E)return"".concat(d("write.unfinished")," ").concat(d("write.moved"));let i=(f=r[r.length-1])==null?void 0:f.row.number,
a=i?d("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):d("write.stopped-at-start"),u=o instanceof k?o.message:o?Ve(
o):d("write.six-minutes"),c=Ct(t),p=[c("write.absent","absent"),c("write.changed","changed"),c("write.stray","stray")],l=!s||p.some(
Boolean)||r.some(function({outcome:m}){return m==="unasked"});return N(s?d("write.unfinished"):"".concat(a," ").concat(u),
c("write.other-book","unmatched"),...p,l&&d("write.choose-again",{count:n.length,columns:Un(n)}))}function Ou({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}var Ss=function(t){return Rs(t,!1).isOutsideFilter&&d(
"write.outside-filter")};function Rs(t,e){try{return de(function(){return{isOutsideFilter:Tu(t),followsFormula:Lu(t.list),
shiftsVlookup:e&&Cu(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,followsFormula:!1,shiftsVlookup:!1}}}function Cu(
t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function Tu({list:t,columns:e}){var i;let n=(
i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn()]:[0,0],s=function(a){return a>=r&&a<=o};
return s(t.column)&&!e.every(function({at:a}){return s(a)})}function Lu({sheet:t,column:e,headerRow:n,upper:r}){let o=t.getRange(
r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;return o.some(function(i,a){let[u,c=""]=[i[e-1],
i.filter(Boolean).pop()],p=function(){return r.values[a].slice(i.lastIndexOf(c),e).every(function(l){return l!==""})};return u?!ku.test(
u):a<s&&Ru.test(c)&&p()})}var $=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(Mr(t))===JSON.stringify(Mr(
e))},Mr=function(t){return j(t)?{formula:t.formula}:t},j=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
re=function(t){return j(t)?t.formula:String(t).replace(/^'?0*/,"")},Te=function({cell:t,held:e}){return JSON.stringify([t,
e.map(Mr)])},Ke=function(t,e){return e===void 0||$(t,e)||typeof e=="number"&&t===String(e)},Le=function({want:t=[]},e){return t.every(
function(n,r){return Ke(e[r],n)})},Bn=function({tint:t,row:e}){return t!==void 0&&t!==e.tint};function Fr(t,e){if(Le(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return re(e[o])===re(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return $(e[o],t.row.held[o])})?"absent":"wrong"}var Au={
red:"#fce8e6","dark-red":"#f6cbc6"},Eu=256,Nu=14217952,tt=function(t){return typeof t=="number"},ks=function(t){return t==="red"||tt(
t)};function en(t){if(!tt(t))return t==="none"?null:Au[t];let[e,n,r]=[t>>5,t>>3&3,t&7];return"#".concat((Nu+(e<<16)+(n<<8)+r).toString(
16))}var Iu=["red","dark-red",...Array(Eu).keys()],Mu=new Map(Iu.map(function(t){return[en(t),t]}));function ze(t){return t.getBackgrounds(
).map(function([e]){var n;return(n=Mu.get(e))!=null?n:"none"})}function Ur(t,e){let n=new Map;return t.forEach(function(r="none",
o){var s;r!=="none"&&(n.has(r)||n.set(r,[]),(s=n.get(r))==null||s.push(e+o))}),n}function tn(t,e,n,r){t.setTints(e-1,Ur(r,
n-1))}function xs(t){return t.opened.check(et(t),Dn(t,{})).readings}function Lt(t,e={}){let[n,r]=[Cs(t,e),Dn(t,e)];return function(
){return t.opened.check(n,r)}}function Os(t,e){let n={conversion:e,suggests:!0};return t.opened.audit(Cs(t,n),Dn(t,n))}function Dn(
{firstRow:t,cells:e},n){var l;let{conversion:r="ISBN13",suggests:o=!1,filling:s,source:i,inserted:a=[]}=n,u=(l=s==null?void 0:s.column)!=null?l:i,
c=a.filter(function({at:f}){return u&&f<u.at}).length,p=u&&!u.isNew?u.at-1-c:void 0;return{firstRow:t-1,rows:e.length,conversion:r,
suggests:o,target:p}}function Cs(t,e){let{opened:n,firstRow:r}=t,{filling:o,suggests:s,inserted:i=[]}=e,a=et(t);if(o&&!o.column.isNew){
let{column:f,rows:m}=o,g=m.map(function({held:[y]}){return j(y)?y.shown:y});a.columns.set(f.at-1,Nn(t,f.at-1,g));let h=m.map(
function({tint:y}){return y});tn(n,f.at,r,h)}let u=function(f){return!a.columns.has(f)},c=n.needs(),p=function(){return n.count(
et(t),Dn(t,{})).attention>0},l=s&&c.witnesses.length>0&&p()?c.witnesses:[];for(let f of new Set([...c.decisions,...l].filter(
u))){let m=Fu(f,i);a.columns.set(f,Nn(t,f,Ts(t,f,m))),c.tinted.includes(f)&&tn(n,f+1,r,nn(t,m))}return a}var Fu=function(
t,e){return t+1+(e.length>0&&t+1>=e[0].at?e.length:0)};function Ts({sheet:t,firstRow:e,cells:n,upper:r},o,s=o+1){let i=r.values.slice(
e-r.start).slice(0,n.length).map(function(u){return u[o]}),a=[...We(e+i.length,e+n.length-1)];return i.concat(...a.map(function(
[u,c]){return ke({sheet:t,column:s},u,c)}))}function nn({sheet:t,firstRow:e,cells:n},r){return[...We(e,e+n.length-1)].flatMap(
function([s,i]){return ze(t.getRange(s,r,i-s+1,1))})}function $n(t){let{title:e}=t.opened.layout;return e===void 0?[]:Ts(
t,e)}var Pn=function(t,e){return t.flatMap(function({unsettled:n},r){return n?{row:e+r,why:n}:[]})};function At(t){let e=function(
n){return t.flatMap(function({row:r,why:o}){return o===n?r:[]})};return N(H("unsettled.disputed",e("disputed")),H("unsettled.unproven",
e("unproven")),H("unsettled.overruled",e("overruled")))}var Uu=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function Wn(t){return Uu.test(String(t))}function As(t,e,n,r){let{sheet:o,width:s}=t;if(z(),o.getMaxColumns()!==s)throw new E;
let i=function(){return Ls(function(){return o.getMaxColumns()})-s},a=Bu(t,e,n,i),u=Ls(function(){return Du(t,e,n)}),c=!u||$u(
t,e,u);if(a&&!c)throw rn(a);try{if(!c)throw new k(d("insert.spill"));return t.width+=n,de(function(){var p;return r((p=u==null?void 0:u[0])!=null?p:Array(
n).fill(""))}),!u}catch(p){throw p instanceof E||p instanceof q?p:i()!==n?rn(null):(J(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?p:rn(p))}}function Bu({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw rn(s);return s}function Es(
t,e){let n=function(i,a){return Et(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new k(d("write.merged",{cells:pe(s,100)}))}var Et=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function Du(t,e,n){let r=Et(t,e+1,n);return r.isBlank()?null:r.getValues()}function $u({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!Wn(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||Wn(u)})})}function Ls(t){try{return de(t)}catch(
e){throw rn(e)}}var rn=function(t){return new Z("".concat(d("insert.leftover")," ").concat(fe(t!=null?t:new E)))};var qe={
ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},
ISBNHYPHENATE:{name:"ISBN with hyphens",header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",
header:"header.every",command:"menu.extract"}},I="Source",P="Looked up for",Pu=["Title","Authors"],Kn=function({name:t}){
return Object.values(qe).find(function(e){return e.name===t})};function nt(t){let e=De(t,t.notes);return rt(t,e),e}function rt(
t,e){let n=e.filter(function({name:r}){return!Pu.includes(r)});t.opened.setNotes(n.map(function(r){return on(t,e,r)}))}function on(
t,e,n,r=bt(n.settings)){let o=e.find(function({name:s,set:i}){return s===P&&i===n.set});return{column:n.at-1,kind:Wu(n),isCopy:Ku(
t,e,n),record:o&&o.at-1,named:r?Uint32Array.from(us(t,n,r),function(s){return s-1}):void 0,tintsCorrections:En(n.settings)}}function Wu(
t){return t.name===I?"source":t.name===qe.ISBNEXTRACT.name?"every-isbn":Kn(t)&&"conversion"}function Ku({upper:t},e,n){let r=Kn(
n);if(!r)return!1;let o=_e(r.header),s=function({row:u,at:c}){var p;return o.includes((p=t.values[u-t.start])==null?void 0:p[c-1])},
i=bt(n.settings),a=function({name:u,settings:c}){return u===n.name&&bt(c)===i};return i!==""&&!s(n)&&e.some(function(u){return a(
u)&&s(u)})}var F=function({writes:t}){return t==="everything"};function ge(t,e){return t.flatMap(function(n){return e.filter(
function({name:r}){return r===n.name}).map(function(r){return{...n,field:r,writes:"everything"}})})}function sn(t,e){return e.filter(
function(n){let r=e.filter(function({name:u}){return u===n.name}),o=r.filter(function({at:u,field:c,header:p}){return p||_e(
c.header).includes($e(t,u))}),s=o.length>0?o:r;if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return U(u)});
throw new k(d(s.some(F)?"write.same-note":"write.same-header",{one:i,other:a}))})}function zn({column:t},e){if(e.some(function(
{at:n}){return n===t}))throw new k(d("write.own-column"))}function Ns(t,e,n,r){let o=nt(e),s=n.choose(e,o);if(s==="asked")return s;
let{found:i,missing:a}=s;if(a.length>0&&!r)throw new E;let u=s.after||Math.max(i.some(F)?0:e.column,...i.map(function({at:v}){
return v}));zu(e,i.length>0?i.map(function({at:v}){return v}):[u]);let c=a.length>0?Es(e,u):void 0,{start:p,values:l}=e.upper,
f=function(v){var L;return{values:(L=l[v-p])!=null?L:[],notes:e.notes[v-p]}},m=i.filter(function({isStale:v}){return v});
for(let v of Y(m.map(function({at:L}){return L}))){let L=m.filter(function({at:x}){return v.includes(x)});Fs(t,e,n,L,f(L[0].row))}if(
a.length===0)return{columns:i,areBlank:!1};let g=a.map(function(v,L){let x={...v,at:u+1+L,row:e.topRow,note:"",isNew:!0,writes:"everything"};
return{...x,note:Is(n,x,"")}}),h=qu(t,e,g,f(e.topRow)),y=i.filter(function({at:v}){return v>u}).map(function(v){return{...v,
at:v.at+g.length}});return{columns:[...i.filter(function({at:v}){return v<=u}),...g,...y],areBlank:h&&i.length===0,hasMerges:c,
mayHaveTints:o.length>0}}function zu(t,e){if(!Y(e).every(function(n){return Et(t,n[0],n.length).canEdit()}))throw new k(d(
"write.protected"))}function Is({command:t},e,n){let{advice:r,header:o}=e.field;return as(e,R(r,{header:R(o),command:R(t)}),
n)}function Ms(t,e,n,r){let o=e.sheet.getRange(r.row,1,1,e.width),s={values:o.getValues()[0],notes:o.getNotes()[0]};if(s.notes[r.at-1]!==r.note)throw new E;
Fs(t,e,n,[r],s)}function Fs(t,e,n,r,o){for(let a of r)a.note=Is(n,a,o.notes[a.at-1]);let[s,i]=[r.map(function({note:a}){return a}),
r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,Us(e,r[0].row,r[0].at,s,i,o)}function qu(t,e,n,r){let[{at:o,
row:s}]=n,i=n.map(function({note:c}){return c}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;try{let c=As(e,o-1,n.length,
function(p){return Us(e,s,o,i,p,r)});return e.column>=o&&(e.column+=n.length),c}catch(c){throw e.width!==u&&(c instanceof E||c instanceof q)||(
t.hasChanged=a),c}}function Us({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);a.setNotes([o]);let u=t.getMaxColumns(
)!==e;if(!$(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat().includes(o[0])?new E:new k(d("write.top-row-hidden"));
if(!u)return;let[c]=a.getValues();throw $(c,s)?new E:(D(function(){return a.setNotes([c.map(function(p){var l;return p!==""&&(
(l=i.notes)==null?void 0:l[i.values.indexOf(p)])||""})])}),new q(o.map(function(p,l){return r+l})))}function Bs(t,e,n,r,o=!0){
o&&Hu(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(function({ask:u,want:c}){return u||(c==null?void 0:c[i])!==void 0}).map(
function({row:u}){return u.number});F(s)&&ju(t,s,a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof q)throw s;
e.requireInPlace()}}function Hu(t,e,n){for(let r of Y(n.map(function({at:o}){return o}))){let o=Et(t,r[0],r.length).getMergedRanges(
);if(o.length===0)continue;let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow(
)}));t.sheet.getRange(s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function ju({sheet:t,headerRow:e},{at:n,field:r},
o,s){o[0]===e&&t.getRange(o[0],n).clearDataValidations();let i=o.filter(function(p){return p!==e});if(i.length===0)return;
let{format:a="@"}=r,u=s?[i]:Y(i),c=t.getRangeList(u.map(function(p){return mt(n,p)})).clearDataValidations();(s||a!=="0")&&c.setNumberFormat(
a)}function Ds(t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([c,p]){return e.read(c,p,{formulas:!0,colours:!0})},
i=n===r-1,a=[...We(i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:c},p){return!$(
c,o[p])})||!e.areInPlace())throw new E;return{header:u,body:a}}function $s(t,{columns:e,mayHaveTints:n},r){let{headerRow:o,
title:s,firstRow:i,cells:a}=t,u=e.flatMap(function({name:l,at:f}){return n&&l===r?nn(t,f):[]}),c=e.map(function(){return""}),
p=function(l,f){var m;return{number:i+f,cell:l,held:c,tint:(m=u[f])!=null?m:"none"}};return{header:o?p(s,o-i):void 0,body:a.map(
p)}}function Ps(t,e){let n=function(o,s){return F(o)&&(o.isNew||t.held[s]===""||Wn(t.held[s]))},r=e.map(function(o,s){return n(
o,s)?R(o.field.header):void 0});return{row:t,outcome:"blank",want:r}}function Ws(t){let{firstRow:e,cells:n}=t;for(let[r,o]of We(
e,e+n.length-1))if(!$(ke(t,r,o),n.slice(r-e,o-e+1)))throw new E}function Ks(t,e){let{cells:n,title:r}=t;if(e.title!==r)return!1;
if(!vt(t)||t.bottom<e.sheetEnd)return $(e.cells,n);let o=new Set(e.cells.map(String)),s=n.filter(function(a){return a!==""});
return 2*s.filter(function(a){return o.has(String(a))}).length>=s.length||r!==""&&s.length<3}function qn(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(
t)?"'".concat(t):t}function Hn(t){return typeof t=="string"&&t!==""?"'".concat(t):t}function ue(t,e){return t.length>e?"".concat(
t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var Gu=100,jn=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;
this.columns=n;this.places=n.map(function({at:s}){return s}),this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(
function({name:s}){return s===o})}tint(e){var r,o=this;let n=e.filter(Bn);for(let s of new Set(n.flatMap(function(i){var a;
return(a=i.tint)!=null?a:[]}))){let i=n.filter(function(a){return a.tint===s});(r=this.rangesOf(i,function(a,u){return u===o.tinted}))==null||r.setBackground(
en(s))}}put(e,n,r=!1){var s=this;let o=function(i,a){return j(i)?i.formula:(n&&F(s.columns[a]))!==r?qn(i):Hn(i)};for(let i of Vu(
e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(a,u){return n(a,s,u)}).map(
function({row:a}){return a.number});return Y(i).map(function(a){return mt(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var c=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=Y(this.places.filter(function(
p,l){return o[l]!==void 0}));a.sort(function(p,l){return Number(p.includes(i))-Number(l.includes(i))});let u=function(p,l){
let f=c.places.indexOf(p[0]),m=e.map(function(g){return p.map(function(h,y){return n(l(g,f+y),f+y)})});c.sheet.getRange(r.number,
p[0],e.length,p.length).setValues(m)};s&&a.length>1&&u([i],function(p){return p.pending});for(let p of a)u(p,function(l,f){
var m;return(m=l.want)==null?void 0:m[f]})}};function*Vu(t){let e=t.map(function(s){return!Le(s,s.row.held)}),n=t.map(function(
{want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>Gu,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var Vn=class{constructor(e,n,r){this.list=e;
this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new jn(e.sheet,n,r),this.owned=n.map(
F),this.ownsAll=this.owned.every(Boolean);let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],
a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,
colours:o=!1}){var f=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],c=s.getRange(e,a,u,Math.max(
i,...this.places)-a+1),p=o?ze(s.getRange(e,this.places[this.cells.tinted],u,1)):[],l=r?c.getFormulas():[];return c.getValues(
).map(function(m,g){return{number:e+g,cell:m[i-a],held:f.places.map(function(h){var y;return(y=l[g])!=null&&y[h-a]?{formula:l[g][h-a],
shown:m[h-a]}:m[h-a]}),tint:p[g]}})}areInPlace(){let{range:e,top:n,left:r}=this.notes;if(!this.haveNotes())return!1;let o=this.ownsAll?[]:e.getValues(
);return this.columns.every(function({row:s,at:i,header:a}){return!a||String(o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes(
))throw new q(this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,o=e.getNotes();return this.columns.every(function(
{row:s,at:i,note:a,header:u}){return u||o[s-n][i-r]===a})}requireUnchanged(e,n){let r=this.reread(e,n);if(e.some(function(
{row:o},s){return Te(o)!==Te(r[s])}))throw new E}isDue(e){return Bn(e)||!Le(e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(
e)}catch(i){if(i instanceof q)throw i;[n,r]=[i,this.readBack(e)]}let o=this.clearAstray(e,r),s=e.filter(function(i){return i.tintOnceWritten!==void 0&&!o.unwritten.has(
i)});return this.cells.tint(s.map(function({row:i,tint:a,tintOnceWritten:u}){return{row:{...i,tint:a},outcome:"blank",tint:u}})),
s.length>0&&z(),{...o,failure:n}}writeAndRetry(e){let n=this.writeAll(e),r=function(s,i){return!Ke(s,i)&&re(s)===re(i)},o=e.map(
function({want:s},i){return Gn(n[i],s,function(a){return r(n[i].held[a],s==null?void 0:s[a])})});return o.every(function(
s){return Le(s,s.row.held)})?n:(this.cells.put(o,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof q||this.ownsAll||Sr(r))throw r;for(let o of e.filter(
function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){var s=this;let[n]=this.readBack(
[e]),r=function(i){return $(n.held[i],e.row.held[i])||i===s.cells.record},o=function(i){return[Gn(n,e.want,function(a){return i(
a)&&r(a)})]};for(let i of this.columns.keys()){let a=o(function(u){return u===i&&!s.owned[u]});Le(a[0],n.held)||J(function(
){return s.cells.put(a,!1)})}this.cells.tint([e]),this.cells.put(o(function(i){return s.owned[i]}),this.hasTextFormat)}clearAstray(
e,n){var c,p=this;let r=function(l,f){var m;return!Ke(n[l].held[f],(m=e[l].want)==null?void 0:m[f])},o=e.map(function(l,f){
return Le(Gn(l.row,l.want,function(m){return p.owned[m]}),n[f].held)?"right":Fr(l,n[f].held)}),s=function(l,f,m){var g;return o[m]==="right"?r(
m,f):o[m]!=="absent"&&((g=l.want)==null?void 0:g[f])!==void 0},i=[...e.keys()].filter(function(l){return o[l]==="right"&&!Le(
e[l],n[l].held)});for(let l of i){let f=this.columns.map(function(){var m,g;return(g=(m=e[l]).recordWithout)==null?void 0:g.call(
m,function(h){return r(l,h)})});this.cells.put([Gn(n[l],f,function(m){return m===p.cells.record})],!0)}let a=(c=this.cells.rangesOf(
e,s))!=null&&c.clearContent()?this.readBack(e):n,u=new Map;return e.forEach(function(l,f){if(o[f]==="right")return;let m=Fr(
l,a[f].held)==="absent";u.set(l,m?o[f]==="changed"?"changed":"absent":"stray")}),{unwritten:u,refused:i.map(function(l){return e[l].row.number})}}reread(
e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(function({want:o}){
return o==null?void 0:o.some(j)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!$(o.cell,r[s].cell)}))throw new q(
this.places);return this.requireInPlace(),r}};function Gn(t,e,n){return{row:t,outcome:"blank",want:e==null?void 0:e.map(function(
r,o){return n(o)?r:void 0})}}var Yu=5,Ju=["unmatched","unasked","absent","changed","stray"],we=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return Ju.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Yu&&this.run.hasTimeFor(
0)?this.guarded(function(){return n.startOver()}):this.fail(new E);if(e==="failed"&&!this.run.hasChanged)throw this.failure;
return this.isThrough=e==="through",this}pass(){var p,l,f,m=this;let{list:e,job:n}=this,r=this.open();if(r==="asked")return r;
[this.columns,this.steps,this.rounds,this.hasSeenAll]=[r.columns,[],0,!1],(p=n.onOpen)==null||p.call(n,e,this.columns);let o=new Vn(
e,this.columns,n.kind),{header:s,body:i}=this.readRows(o,r),a=n.planner(e,this.columns,i),u=function(g){return g===s?Ps(g,
m.columns):a(g)},c=(s?[s,...i]:i).map(u);return(l=n.confirm)!=null&&l.call(n,c)?"asked":(this.getReady(o,c,i,r),!this.fill(
o,c,u,r)||e.isCut?"out-of-time":(this.verify(),(f=n.onThrough)==null||f.call(n,e,this.columns,this.steps),"through"))}open(
){return Ns(this.run,this.list,this.job.kind,this.columns.length===0)}readRows(e,n){return n.areBlank?$s(this.list,n,this.job.kind.tinted):Ds(
this.list,e)}getReady(e,n,r,{hasMerges:o}){let s=this.columns.filter(function(a,u){return F(a)&&r.every(function({held:c}){
return c[u]===""})});this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){
return a}));let i=n.filter(function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return z();this.run.hasChanged=!0,
Bs(this.list,e,i,s,o)}fill(e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){
this.count([a]),i++;continue}if(!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:c}=this.nextRound(
n,i,r),p=c.length===0||((s=this.job.finder)==null?void 0:s.find(c)),l=u.map(function(f){return f.ask?r(f.row):f});if(this.write(
e,l,c.length>0,o),!p)return!1;i+=u.length}return!0}nextRound(e,n,r){var u,c;let o=e[n].row.number,s=Vt+ +(o===this.list.headerRow),
i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let p=e[a].ask&&r(e[a].row).ask;a++;for(let l of p!=null?p:[])i.add(
l);if(p&&((c=this.job.finder)!=null&&c.isFull(i)))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,r,o){var l=this;
let s=n.map(function(f){return e.isDue(f)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!r;if(this.hasSeenAll=i.filter(
function({row:f}){return f.number>=l.list.firstRow}).length>this.list.lastRow-this.list.firstRow,i.length===0)return z(),
this.count(n);this.requireUnchanged(e,i,a,o),this.run.hasChanged=!0;let{unwritten:u,refused:c,failure:p}=e.write(i);if(this.refused.push(
...c),p)throw p;this.count(n.map(function(f){return u.has(f)?{...f,outcome:u.get(f)}:f}))}requireUnchanged(e,n,r,{areBlank:o}){
if(!(r&&e.hasTextFormat&&e.ownsAll)&&(z(),!e.areInPlace()))throw new E;e.requireUnchanged(n,!o)}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(
n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new E;this.rounds>0&&!this.hasSeenAll&&Ws(this.list)}showProgress(
{number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,n);o<=r&&this.run.toast(d("run.progress",{row:o,lastRow:r}))}startOver(
){let e=te(this.run,this.list);return Ks(this.list,e)?(this.list=e,this.pass()):this.fail(new E)}guarded(e){try{return e(
)}catch(n){if(n instanceof Z)throw n;return n instanceof E?"edited":this.fail(n)}}fail(e){return this.failure=e,"failed"}};
var ce=function(t,e,n,r){return{name:t,letter:e,header:n,format:r,advice:"lookup.note"}},an=[ce("Title","t","lookup.title"),
ce("Authors","a","lookup.authors"),ce("Publisher","p","lookup.publisher"),ce("Year","y","lookup.year","0"),ce("Pages","n",
"lookup.pages","0")],un=[{name:P,letter:"",header:"lookup.record",advice:"lookup.note-needed",isHidden:!0},{name:I,letter:"s",
header:"lookup.source",advice:"lookup.note-needed"}],Yn=[ce("Cover","c","lookup.cover","General"),ce("Subjects","j","lookup.subjects"),
ce("Class","k","lookup.class"),ce("Price","w","lookup.price","0")],Xu=[ce("Dewey","d","lookup.class"),ce("KDC","q","lookup.class")],
ye=[...an,...un,...Yn,...Xu],Ae=function({name:t}){return t!==I&&t!==P};var Zu=/^'?(\d{13}|none) (found|missed|missed-no-key|other-title|unreadable|pending) (\d+)((?: [a-z]{7})*)$/,
Br=new Map(ye.map(function({name:t,letter:e}){return[t,e]}));function Ee(t){var i;let[e,n,r,o,s]=(i=String(t).match(Zu))!=null?i:[];
if(e)return{isbn:n==="none"?"":n,status:e.startsWith("'")?"pending":r,round:Number(o),prints:s.split(" ").slice(1)}}var Dr=function(
{isbn:t,status:e,round:n,prints:r}){return[t||"none",e,n,...r].join(" ")};function Ne(t,e){let n=Pr(j(e)?e.formula:String(
e).replace(/^'+/,"")),r=[0,1,2,3,4,5].map(function(o){return 97+Math.floor(n/26**o)%26});return Br.get(t)+String.fromCharCode(
...r)}var $r=function(t){return"".concat(Br.get(t),"refuse")},cn=function(t,e){return t.isbn===e&&t.status!=="pending"},zs=function(
{prints:t}){return t.some(function(e){return e[0]!==Br.get(I)})};function Pr(t){let e=2166136261;for(let n=0;n<t.length;n++)e=Math.imul(
e^t.charCodeAt(n),16777619);return e>>>0}var qs=function(t,e){return e?"".concat(t," ").concat(e):t};var ln=["Title","Authors",
"Publisher","Year","Pages",I].flatMap(function(t){return ye.filter(function(e){return e.name===t})}),Qu=/^rows (\d+)-\d+((?: \w+)+)$/m,
ec=/^'?(\d{13})(\+*)$/,tc=/^'?\.\.\.$/;function Hs({upper:t},e){var s;let n=e.filter(function({name:i,isStale:a}){return a&&i==="Title"||i==="looked up"}),
r=e.filter(function(i){return!n.includes(i)}),o=Math.max(0,...e.map(function(i){return i.set}));for(;n.length>=2;){let[i,
a]=n,c=((s=t.values[i.row-t.start])!=null?s:t.values[0]).slice(i.at-1,a.at).map(function(m){return ln.find(function({header:g}){
return _e(g).includes(String(m))})}),p=c.length===ln.length&&c.every(function(m,g){return!m||m===ln[g]}),l=p?ln:c,f=i.row===a.row&&(
p||c[0]&&c[0]!==c[c.length-1]);n.splice(0,f?2:1),f&&(o++,l.forEach(function(m,g){let h=i.at+g;m&&!r.some(function(y){return y.at===h})&&r.push(
{...i,name:m.name,set:o,at:h,isStale:!0})}))}return r.sort(function(i,a){return i.at-a.at})}function Nt(t){var r;let[,e,n]=(
r=String(t).match(ec))!=null?r:[];return e?{isbn:e,status:String(t).startsWith("'")?"pending":"found",round:n.length,prints:[]}:Ee(
t)}function js(t,e){let[n,r]=[I,P].map(function(u){return t.findIndex(function(c){return c.name===u})}),[o,s]=[rc(t),nc()];
return function(u,c,p){let[l,f]=[u.held[r],u.held[n]],m=Ee(l);if(m)return p(m);let g=Nt(l);if(!g&&l!==""&&!tc.test(String(
l)))return{row:u,outcome:"typed-over"};let h=g!=null?g:{isbn:c,status:"pending",round:0,prints:[]};return!g&&o(u)?p({...h,
prints:t.map(function({name:y},v){return Ne(y,u.held[v])})}):i(h,!!g,f,p)};function i(u,c,p,l){var h;let f=s.get(String(p).replace(
/^'/,"")),m=f||Sn(re(p))?[Ne(I,p)]:[],g={...u,prints:m,status:u.status==="pending"?u.status:(h=f==null?void 0:f.status)!=null?h:u.status};
return!g.isbn||!(f?f.status==="found":c)?l(g):a(qs(g.isbn,f==null?void 0:f.service),g,l)}function a(u,c,p){var g;let l=e.resultOf(
u),f=t.filter(F).map(function({name:h}){var y;return Ne(h,((y=l==null?void 0:l.book)==null?void 0:y[h])||"\0")}),m=p({...c,
prints:[...c.prints,...f]});return l||!(m.want||m.ask)?m:{row:m.row,outcome:"unasked",ask:l===null?void 0:[...(g=m.ask)!=null?g:[],
u]}}}function nc(){let t=[["lookup.open-library",{status:"found",service:"open-library"}],["lookup.korean-library",{status:"found",
service:"korean-library"}],["lookup.not-found",{status:"missed"}],["lookup.not-found-no-key",{status:"missed-no-key"}]];return new Map(
t.flatMap(function([e,n]){return _e(e).map(function(r){return[r,n]})}))}function rc(t){var s;let[,e,n=""]=(s=t.map(function(
{note:i}){return i.match(Qu)}).find(Boolean))!=null?s:[],r=n.split(" ").slice(1),o=ln.map(function({name:i}){return t.findIndex(
function(a){return a.name===i})});return function({number:i,held:a}){let u=r[i-Number(e)];if(!u)return!1;let c=o.map(function(
l){var f;return(f=a[l])!=null?f:""}),p=Pr(c.map(re).join("\u0009")).toString(36);return r.includes(p)&&(p!==u||c.some(function(
l){return String(l).startsWith("'")}))}}var oc=/(\w+)(\+*) ("(?:[^"\\]|\\.)*")/g,Gs="not",sc=/^=\s*\{|\b(ARRAYFORMULA|MAP|BYROW|FILTER|QUERY|SORTN?|UNIQUE|IMPORTRANGE)\(/i;
function Jn(t=""){var n;let e=[];return(n=t.match(/^Your columns: .*/m))==null||n[0].replace(oc,function(r,o,s,i){return e.push(
{header:JSON.parse(i),name:o===Gs?void 0:o,round:s.length}),r}),e}function Vs(t,e){let r=[...new Set(t.upper.values[0].map(
function(o,s){return $e(t,s+1)}))].flatMap(function(o){var s;return(s=e.find(function(i){return i.header===o}))!=null?s:[]}).map(
function({name:o=Gs,round:s,header:i}){return"".concat(o).concat("+".repeat(s)," ").concat(JSON.stringify(i))});return N(
r.length>0&&"Your columns: ".concat(r.join(", ")),Ln($e(t,t.column)))}function Ys(t,e){return t.upper.values[0].map(function(
r,o){return{at:o+1,header:$e(t,o+1)}}).filter(function({at:r,header:o}){return o!==""&&r!==t.column&&!e.some(function(s){
return s.at===r})})}function Js(t,e,n){return Ys(t,e).flatMap(function({at:r,header:o}){var u,c;let{name:s="",round:i=0}=(
u=n.find(function(p){return p.header===o}))!=null?u:{};return ge([{name:s,round:i,set:0,at:r,row:(c=t.headerRow)!=null?c:0,
note:"",header:o}],ye).map(function(p){return{...p,writes:"values"}})})}function Xs(t,e,n,r){let i=Ys(t,e).sort(function(
c,p){return Math.abs(c.at-t.column)-Math.abs(p.at-t.column)}).filter(function({header:c}){return!n.some(function(p){return p.header===c})}).flatMap(
function(c){let p=Vo(t.opened.wasm,c.header,Jt(t,c.at));return p&&!r.some(function(l){return l.name===p})?[{...c,name:p}]:[]});
if(i.length===0)return[];let a=t.sheet.getRange(t.topRow,1,2,t.width).getFormulas(),u=i.filter(function({at:c}){return!a.some(
function(p){return sc.test(p[c-1])})});return u.filter(function(c){return c===u.find(function({name:p}){return p===c.name})}).sort(
function(c,p){return c.at-p.at})}function Wr(t,e,n){var s;let r=sn(t,ge(e,ye).filter(function(i){return i.set===n})),o=(s=r.find(
function(i){return i.settings}))==null?void 0:s.settings;return{set:n,ours:r,header:bt(o),decisions:Jn(o)}}function Kr(t,
e,n,r){let s=[...t.opened.layout.isbnColumns.filter(function(u){return Jt(t,u+1).some(Ee)}),...e.map(function({at:u}){return u-1})],
{possible:i,certain:a}=t.opened.sourcesOf(on(t,n,n[0],r),s);return{possible:i.map(function(u){return u+1}),certain:a===void 0?void 0:a+1}}var zr=function(
t,e,n,r){return sn(t,[...n,...Js(t,e,r)]).sort(function(o,s){return o.at-s.at})};function Zs(t,{wantsMore:e,mayStart:n}){
let r=new Map,o;return function(s,i){var v,L,x;let a=Hs(s,i);zn(s,ge(a,ye));let u=[...new Set(ge(a,ye).map(function({set:S}){
return S}))].map(function(S){let O=Wr(s,a,S);return{...O,...Kr(s,a,O.ours,O.header)}}),c=u.filter(function(S){return S.possible.includes(
s.column)&&r.get(S.set)!==!1}),p=c.find(function({set:S,certain:O}){return O!==void 0||r.has(S)});if(!p&&c.length>0){let S=Un(
c[0].ours);return r.set(c[0].set,t.ask(d("lookup.which-isbns",{columns:S,column:U(s.column)}))),"asked"}p||n(s);let l=[...o!=null?o:[],
...(v=p==null?void 0:p.decisions)!=null?v:[]],f=zr(s,a,(L=p==null?void 0:p.ours)!=null?L:[],l),m=p?ac(s,f):0,g=u.flatMap(
function(S){return S===p?[]:S.decisions.filter(function({name:O}){return O})}),h=o?[]:Xs(s,a,[...l,...g],f);if(h.length>0){
let S=t.ask(cc(h,f));return o=h.map(function({name:O,header:V}){return S?{name:O,header:V,round:m}:{header:V,round:0}}),"asked"}let y=(
x=p==null?void 0:p.set)!=null?x:1+Math.max(0,...a.map(function(S){return S.set}));return ic(f,e,{set:y,round:m,settings:Vs(
s,l)})}}function ic(t,e,{set:n,round:r,settings:o}){let s=uc(t,e).map(function(u){return{field:u,name:u.name,set:n,round:u.name===P?0:r,
settings:Ae(u)?"":o}}),i=s.some(function({name:u}){return u===P})?t.find(function({name:u}){return u===I}):void 0,a=function(
u){return Ae(u)||u.settings===o?u:{...u,settings:o,isStale:!0}};return{found:t.map(a),missing:s,after:i!=null&&i.isStale?void 0:i&&i.at-1}}function ac(
t,e){let n=e.flatMap(function({name:r,at:o}){return r===P?Jt(t,o):[]});return 1+Math.max(0,...n.map(function(r){var o,s;return(
s=(o=Nt(r))==null?void 0:o.round)!=null?s:0}),...e.map(function({round:r}){return r}))}function uc(t,e){let n=function({name:o}){
return!t.some(function(s){return s.name===o})},r=t.some(function(o){return F(o)&&Yn.includes(o.field)});return[...t.some(
Ae)?[]:an,...un,...e&&!r?Yn:[]].filter(n)}function cc(t,e){let[n,r]=[t.map(function({at:s,header:i}){return"".concat(i," (").concat(
U(s),")")}).join(", "),t.length],o=d(e.some(Ae)?"lookup.offer-or-leave":"lookup.offer-or-add",{count:r});return C(d("lookup.offer",
{columns:n,count:r}),o)}var lc=[[/by your admin|\uad00\ub9ac\uc790/i,"admin"],[/bandwidth|\ub300\uc5ed\ud3ed|short time|per second|rate ?(limit|max)|\uc9e7\uc740 \uc2dc\uac04|\ub2e8\uc2dc\uac04|\ub2e8\uae30\uac04/i,
"too-fast"],[/too many times|quota|\ub108\ubb34 \ub9ce|\ud560\ub2f9\ub7c9/i,"quota"],[/permission|authoriz|external_request|\uad8c\ud55c|\uc2b9\uc778/i,
"permission"],[/time-?out|timed out|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04/i,"timeout"]],oe=class extends Error{
constructor(n){super(n);this.reason=n}};function qr(...t){ScriptApp.requireScopes(ScriptApp.AuthMode.FULL,t.map(function(
e){return"https://www.googleapis.com/auth/script.".concat(e)}))}function Qs(t){var n,r;let e={muteHttpExceptions:!0,timeoutSeconds:20};
try{return t.length===1?[UrlFetchApp.fetch(t[0],e)]:UrlFetchApp.fetchAll(t.map(function(o){return{url:o,...e}}))}catch(o){
let s=String(o).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g,"");throw new oe((r=(n=lc.find(function([i]){return i.test(
s)}))==null?void 0:n[1])!=null?r:"unreachable")}}function ei(t){let e=t.getResponseCode();if(e===429)throw new oe("busy");
if(e===401||e===403)throw new oe("refused");if(e!==200)throw new oe("broken");return JSON.parse(t.getContentText("UTF-8").replace(
/^\ufeff/,""))}var fc=1e3,mc=[2e3,6e3],Hr=["broken","timeout","unreachable"],hc=[...Hr,"busy","too-fast"],pn=class extends Error{
},It=class{constructor(e,n){this.run=e;this.service=n;this.answers=new Map;this.left=new Set;this.failure=null;this.isAnswering=!1;
this.freeAt=-1/0}whyFailed(e){let{name:n,address:r}=this.service;return this.failure?e.say("lookup.why-".concat(this.failure),
{service:n(e),host:r.split("/")[2]}):""}isOpen(e){return!this.failure&&!this.answers.has(e)&&!this.left.has(e)}answerFor(
e){var r;let n=this.nextOf(e);return n===void 0?null:(r=this.answers.get(n))!=null?r:this.isOpen(n)?"open":"failed"}nextOf(
e){var n=this;return e.find(function(r){return n.answers.get(r)!==null})}ask(e){var s=this;let{perRequest:n,inFlight:r}=this.service,
o=[...new Set(e)].filter(function(i){return s.isOpen(i)});for(;o.length>0;)this.settle(o.splice(0,n*(this.isAnswering?r:1)),
!1)}settle(e,n){var a=this;if(this.failure)return;let r=this.isAnswering,o=this.request(e,0);if(!o)return;(r||this.isAnswering)&&Hr.includes(
o)||(this.failure=this.outage(o));let s=e.filter(function(u){return a.isOpen(u)});n&&e.length===1&&s.length===1&&this.left.add(
s.splice(0)[0]);let i=this.service.perRequest===1?1:Math.ceil(s.length/2);for(let u of ti(s,i))this.settle(u,!0)}outage(e){
let n=e;for(let r of mc)n&&hc.includes(n)&&(n=this.request([this.service.known],r));return n}request(e,n){var p,l,f=this;
let{perRequest:r,urlOf:o,read:s}=this.service,i=Math.max(n,this.freeAt-Date.now());if(!this.run.hasTimeFor(i+20*1e3))throw new pn;
i>0&&Utilities.sleep(i);let a=ti(e,r);this.freeAt=Date.now()+a.length*fc,this.isAnswering=!1;let u=[],c=function(m){try{m(
)}catch(g){u.push(g instanceof oe?g.reason:"broken")}};return c(function(){for(let[m,g]of Qs(a.map(o)).entries())c(function(
){for(let[h,y]of s(ei(g),a[m]).entries())f.answers.set(a[m][h],y);f.isAnswering=!0})}),(l=(p=u.find(function(m){return!Hr.includes(
m)}))!=null?p:u[0])!=null?l:null}},ti=function(t,e){return t.flatMap(function(n,r){return r%e===0?[t.slice(r,r+e)]:[]})};
var dc=1e3,gc=99999;function G(t){return typeof t!="string"&&typeof t!="number"?"":ue(String(t).trim(),dc).replace(/[\s\p{Cc}]+/gu,
" ").replace(/\p{Cs}/gu,"").trim().normalize("NFC")}function Ie(t,e){return G(t.map(G).filter(Boolean).join(e))}function Xn(
t,e){let[n,r]=[t,e].map(function(o){return G(o).replace(/^:+ |( ?:| [/;=])+$/g,"")});return n&&Ie([n,r],": ").replace(/ ?: ?:+ | ::+/g,
": ")}function Zn(t,e){var r;let n=Number((r=G(t).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/))==null?void 0:r[1]);return n>=e&&n<=new Date(
).getFullYear()+5?n:""}function fn(t){var o;let n=(o=G(t).replace(/(\d),(\d{3})(?!\d)/g,"$1$2").match(/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|\ucabd|\uba74|\ud398\uc774\uc9c0))/gi))!=null?o:[],
r=n.length===1?Number(n[0].replace(/\D/,"")):0;return r>=1&&r<=gc?r:""}var ot=function(t,e){return st(t)?t[e]:void 0};function st(
t){return typeof t=="object"&&t!==null&&!Array.isArray(t)}var jr=["\uC9C0\uC74C|\uC9C0\uC740\uC774|\uACF5\uC800|\uD3B8?\uC800\uC790?|\uC6D0[\uC791\uC800]\uC790?|\uAE00\uC4F4\uC774|\uAE00|\uC500|\u8457",
"\uC62E\uAE40|\uC62E\uAE34\uC774|[\uACF5\uD3B8\uBC88]?\uC5ED\uC790?|\uC5ED\uC8FC|\u8B6F","\uADF8\uB9BC|\uADF8\uB9B0\uC774|\uC0BD\uD654\uAC00?|\uC77C\uB7EC\uC2A4\uD2B8|\uB9CC\uD654",
"\uC5EE\uC74C|\uC5EE\uC740\uC774|\uACF5?\uD3B8|\uD3B8\uC9D1|\u7DE8","\uC0AC\uC9C4|\uAC10\uC218|\uD574\uC124|\uAE30\uD68D|\uAD6C\uC131|\uAC01\uC0C9"].join(
"|"),Gr="(?:".concat(jr,")(?:[\xB7\u318D./, ]{0,2}(?:").concat(jr,")){0,3}"),wc=new RegExp("^(.+?)(?:,? \\[?| ?\\()(".concat(
Gr,"|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$"),"i"),yc=[/^([^:\uff1a]{1,30}?) ?[:\uff1a] ?(.*)$/,/^\[?(.*?)\bby\]? (.+)$/i,
new RegExp("^(".concat(Gr,") (.+)$"))],bc=[new RegExp("([ (]".concat(Gr,"\\)?) ?[,/|](?! ?(?:").concat(jr,")(?:$|[ ,;\xB7]))"),
"g"),/([:\uff1a][^:\uff1a;]+?) ?[,/|] ?(?=[^:\uff1a;,]{1,15}[:\uff1a])/g,/([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi],
_c=[[/^$|\uc9c0[\uc74c\uc740]|\uc800|\uc6d0\uc791|^\uc791\uac00|\uae00|\uc500|\u8457|writ|text|story|author/i,null],[/\uc62e|\uc5ed|\u8b6f|transl/i,
"lookup.translator"],[/\uadf8[\ub9bc\ub9b0]|\uc0bd\ud654|\uc77c\ub7ec\uc2a4\ud2b8|\ub9cc\ud654|illustr|pictures|drawings/i,
"lookup.illustrator"],[/\uc5ee|\ud3b8|\u7de8|^eds?$|edit|compil/i,"lookup.editor"]];function Qn(t){let n=bc.reduce(function(
s,i){return s.replace(i,"$1;")},G(t)).split(";").flatMap(function(s){let[i,a]=vc(s.trim()),u=_c.find(function([p]){return p.test(
i)}),c=u?u[1]&&R(u[1]):i.replace(/^with (an? )?/i,"");return Sc(a).map(function(p){return{name:p,label:c}})}),r=n.filter(
function({label:s}){return!s}).map(function({name:s}){return s}),o=n.filter(function({name:s}){return!r.includes(s)}).map(
function({name:s,label:i}){return"".concat(s," (").concat(i,")")});return Ie([...new Set([...r,...o])],"; ")}function vc(
t){let[e,n]=[yc.map(function(r){return t.match(r)}).find(Boolean),t.match(wc)];return e?[e[1].trim(),e[2]]:n?[n[2],n[1]]:["",
t]}function Sc(t){let e=t.replace(/[[\]]/g,"").replace(/(\S{3})\.$/,function(n,r){return/[JS]r$|\.\w$/.test(r)?n:r});return e.split(
/[\uac00-\ud7a3]/.test(e)?",":";").map(function(n){return n.trim()}).filter(Boolean)}var Vr="isbnLibraryKey";function ni(
){var t;return(t=PropertiesService.getUserProperties().getProperty(Vr))!=null?t:""}function ri(){try{let t=Fn(SpreadsheetApp.getUi(
),d("lookup.key-prompt"));if(t===null)return;let e=t.replace(/[\s\u200b-\u200f\ufeff]/g,"");return e===""?(PropertiesService.getUserProperties(
).deleteProperty(Vr),"lookup.key-removed"):/^[!-~]{1,200}$/.test(e)?(PropertiesService.getUserProperties().setProperty(Vr,
e),"lookup.key-saved"):"lookup.key-malformed"}catch{return"lookup.key-failed"}}var oi="https://www.nl.go.kr/seoji/",Rc=["010",
"011"],kc=1990;function xc(t,e){let[{answer:n,isKorean:r}]=t.read([e],"ISBN10"),o=n.length===10?[e,n]:[e];return r?["isbn",
"set_isbn"].flatMap(function(s){return o.map(function(i){return"".concat(s,"=").concat(i)})}):[]}function si(t){let e=ni(
),n="".concat(oi,"SearchApi.do?cert_key=").concat(encodeURIComponent(e),"&result_style=json");return{id:"korean-library",
name:function(r){return r.say("lookup.korean-library")},address:oi,lacksKey:e==="",booksPerRound:10,questionsFor:function(
r){return xc(t,r)},perRequest:1,inFlight:5,known:"isbn=9791161759692",urlOf:function([r]){return"".concat(n,"&page_no=1&page_size=").concat(
r.startsWith("set")?100:10,"&").concat(r)},read(r,[o]){let s=ot(r,"docs");if(ot(r,"RESULT")==="ERROR"||!Array.isArray(s))throw new oe(
Rc.includes(String(ot(r,"ERR_CODE")))?"bad-key":"broken");let i=s.filter(st),[a,...u]=t.read([o.split("=")[1],...i.map(Oc)]).map(
function({answer:p}){return p}),c=i[u.indexOf(a)];return[c?Cc(c,e):null]}}}function Oc({EA_ISBN:t,SET_ISBN:e,VOL:n}){return G(
t)||(/^(\uc81c ?|v(ol)?\.? ?)?\d+ ?\uad8c?$/i.test(G(n))?"":G(e))}function Cc(t,e){var u,c,p;let n=function(l){return G(typeof t[l]=="string"?t[l].split(
e).join(""):t[l])},[r,o,s]=[Xn(n("TITLE")),n("VOL"),n("PRE_PRICE")],[,i]=(u=s.replace(/,/g,"").match(/^[\u20a9\uffe6\\]? ?(\d{1,9}) ?\uc6d0?$/))!=null?u:[],
a=(p=(c=n("KDC").match(/^\d{3}(\.\d+)?/))==null?void 0:c[0])!=null?p:/^\d$/.test(n("SUBJECT"))?"".concat(n("SUBJECT"),"00"):"";
return{Title:r.endsWith(" ".concat(o))?r:r&&Ie([r,o]," "),Authors:Qn(n("AUTHOR")),Publisher:n("PUBLISHER"),Year:Zn(n("PUBLISH_PREDATE"),
kc),Pages:fn(n("PAGE")),Class:a,KDC:a,Price:i?Number(i):/[\uac00-\ud7a3]/.test(s)?s:""}}var ii="https://openlibrary.org/api/",
Yr="9780120644810",Tc=10,Lc=/^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i,ai=function(){return{
id:"open-library",name:function(t){return t.say("lookup.open-library")},address:ii,perRequest:25,inFlight:1,booksPerRound:25,
known:Yr,questionsFor:function(t){return[t]},urlOf:function(t){return"".concat(ii,"books.json?jscmd=data&bibkeys=").concat(
[...new Set([...t,Yr])])},read(t,e){if(!st(t)||![...e,Yr].some(function(n){return st(t[n])}))throw new oe("broken");return e.map(
function(n){return t[n]}).map(function(n){return st(n)?Ac(n):null})}}};function Ac(t){var o;let[,e]=(o=G(ot(t.cover,"medium")).match(
/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/))!=null?o:[],n=[ot(t.classifications,"dewey_decimal_class")].flat().map(G),[r=""]=n.flatMap(
function(s){var i,a;return(a=(i=s.replace(/[/'\u2032]/g,"").match(/\b\d{3}(\.\d+)?\b/))==null?void 0:i[0])!=null?a:[]});return{
Title:Xn(t.title,t.subtitle),Authors:Ie(Jr(t.authors),"; ")||Qn(t.by_statement),Publisher:Ie(Jr(t.publishers),"; "),Year:Lc.test(
G(t.publish_date))?"":Zn(t.publish_date,1450),Pages:fn(t.number_of_pages)||fn(t.pagination),Cover:e?{formula:'=IMAGE("https://covers.openlibrary.org/b/id/'.concat(
e,'-M.jpg")')}:"",Subjects:Ie(Jr(t.subjects).slice(0,Tc),"; "),Class:r,Dewey:r}}function Jr(t){return[...new Set(Array.isArray(
t)?t.map(function(e){return G(e==null?void 0:e.name)}):[])].filter(Boolean)}var er=[si,ai];var Mt=class{constructor(e){this.run=e;
this.routes=new Map;let n=new Se(e.wasm);this.clients=er.map(function(r){return new It(e,r(n))})}resultOf(e){let n=!1;for(
let{client:r,questions:o}of this.askable(e)){let s=r.answerFor(o);if(s==="open")return;if(s==="failed")n=!0;else if(s)return{
status:"found",source:r.service.name(K),book:s}}return n?null:this.canAskAll(e)?{status:"missed",source:R("lookup.not-found")}:{
status:"missed-no-key",source:R("lookup.not-found-no-key")}}canAskAll(e){return this.routesOf(e).every(function({client:n}){
return!n.service.lacksKey})}otherTitle(e,n){return Yo(this.run.wasm,e,n)?void 0:R("lookup.source-other-title",{title:n})}isFull(
e){var n=this;return this.clients.some(function(r){let o=[...e].filter(function(s){return n.askable(s).some(function(i){return i.client===r})});
return!r.failure&&o.length>=r.service.booksPerRound})}find(e){var n=this;try{for(let r of this.clients){let o=function(){
return e.flatMap(function(s){var i;return(i=n.nextQuestion(s,r))!=null?i:[]})};for(let s=o();s.length>0;s=o())r.ask(s)}return!0}catch(
r){if(r instanceof pn)return!1;throw r}}troubles(){var e=this;return this.clients.flatMap(function(n){let r=function(a){return a.client===n&&a.questions.some(
function(u){return n.left.has(u)})},o=[...e.routes].filter(function([a,u]){return u.some(r)&&!e.resultOf(a)}),s=[...new Set(
o.map(function([a]){return a.split(" ")[0]}))],i=n.service.name(ve);return[s.length>0&&d("lookup.why-book",{service:i,count:s.length,
isbns:pe(s)}),n.whyFailed(ve)]})}nextQuestion(e,n){let r=this.askable(e).find(function(s){return s.client===n});return r&&this.resultOf(
e)===void 0&&n.answerFor(r.questions)==="open"?n.nextOf(r.questions):void 0}askable(e){return this.routesOf(e).filter(function(
{client:n}){return!n.service.lacksKey})}routesOf(e){let n=this.routes.get(e);if(!n){let[r,o]=e.split(" ");n=this.clients.filter(
function({service:i}){return!o||i.id===o}).map(function(i){return{client:i,questions:i.service.questionsFor(r)}}),n=n.filter(
function({questions:i}){return i.length>0}),this.routes.set(e,n)}return n}};function ui(t,e){let{row:n,isbn:r,record:o,failure:s}=t,
i=Nc(t,e);if(i==="no-book")return mn(t,{status:"unreadable",source:s});if(i==="up-to-date"){let c=o.status==="found"?"kept":o.status;
return{row:n,outcome:c,tint:ci(t,o.status)}}let a=e.resultOf(r);if(!a)return{row:n,outcome:"unasked",ask:a===null?void 0:[r]};
if(i==="accepted")return mn(t,a);if(i==="cells-waiting")return Ec(t,a,e);let u=i==="isbn-changed"&&Uc(t,a);return{...mn(t,
li(t,a,e)),isNamed:u}}var He=function({columns:t},e){return t.findIndex(function(n){return n.name===e})},hn=function({columns:t,
record:e},n){return n>=0&&(t[n].round>e.round||e.prints.includes($r(t[n].name)))};function Ec(t,e,n){let r=hn(t,He(t,"Title"))?li(
t,e,n):e;return r.status==="other-title"?mn(t,r):mn(t,{...e,status:"found"},function(o){return hn(t,o)})}function Nc(t,e){
let{row:n,columns:r,isbn:o,record:s,isSourceWiped:i}=t;if(!o)return"no-book";if(!cn(s,o))return s.isbn&&s.isbn!==o?"isbn-changed":"not-looked-up";
let a=He(t,I),u=n.held[a]==="",c=u&&n.tint==="red"&&!i&&!hn(t,a);return s.status==="other-title"&&c?"accepted":Ic(t)||Mc(
t,u,e)?"not-looked-up":s.status==="found"&&r.some(function(p,l){return hn(t,l)})?"cells-waiting":"up-to-date"}function Ic(
t){let e=He(t,"Title"),n=e>=0&&Ft(t,e)&&Ne("Title",t.row.held[e]);return n&&t.listPrints.has(n)&&t.record.prints.some(function(
[r]){return r===n[0]})}function ci(t,e){let n=He(t,"Title"),o=n>=0&&Ft(t,n)&&(!t.isMistyped||F(t.columns[n]));return e==="found"||e!=="other-title"&&o?"none":t.isbn&&Ft(
t,He(t,I))?"dark-red":"red"}function Mc({row:t,columns:e,isbn:n,record:r},o,s){switch(r.status){case"found":return e.every(
function(i,a){return!Ae(i)||t.held[a]===""})&&(o||zs(r));case"missed":return o;case"missed-no-key":return o||s.canAskAll(
n);default:return!0}}var Xr=function({row:t,columns:e,record:n},r){return n.prints.includes(Ne(e[r].name,t.held[r]))},Ft=function(
t,e){return t.row.held[e]!==""&&!Xr(t,e)};function Fc(t,e){let{row:n,columns:r,isbn:o,record:s}=t,i=function(l){var f;return n.held[l]!==""&&Ke(
n.held[l],(f=e[r[l].name])!=null?f:"")};if(r.some(function(l,f){return Ae(l)&&Xr(t,f)&&!i(f)})||cn(s,o))return t;let u=He(
t,I),c=function(l){return i(u)||hn(t,u)&&F(r[l])},p=r.flatMap(function({name:l},f){return i(f)&&c(f)?[Ne(l,n.held[f])]:[]});
return{...t,record:{...s,prints:[...s.prints,...p]}}}function li(t,e,n){var u;let r=He(t,"Title");if(r<0||!Ft(t,r)||!((u=e.book)!=null&&u.Title))return e;
let o=t.row.held[r],s=j(o)?o.shown:o,a=(typeof s=="string"?!s.startsWith("#"):typeof s=="number")&&n.otherTitle(String(s),
String(e.book.Title));return a?{status:"other-title",source:a}:e}function Uc(t,{book:e={}}){let n=function(r){return Ft(t,
r)&&!j(t.row.held[r])};return t.columns.some(function(r,o){var s;return Ae(r)&&n(o)&&!Ke(t.row.held[o],(s=e[r.name])!=null?s:"")})}function mn(
t,{book:e,source:n,status:r},o=function(s){return!0}){let s={...e,[I]:n},i=Fc(t,s),{row:a,columns:u,isbn:c,failure:p,record:l}=i,
f=u.map(function(O,V){var ie;let le=(ie=s[O.name])!=null?ie:"",je=!F(O)&&Ke(a.held[V],le);return O.name===P||!o(V)||Ft(i,
V)||je?void 0:le}),m=function(O){return u.flatMap(function({name:V},le){var ie;let je=(ie=f[le])!=null?ie:Xr(i,le)?a.held[le]:"";
return V===P||je===""?[]:O(le)?$r(V):Ne(V,je)})},g=Math.max(l.round,...u.map(function(O){return O.round})),h=!c&&!p,y=function(
O){return h?"":Dr({isbn:c,status:r,round:g,prints:m(O)})};f[He(i,P)]=y(function(){return!1});let v=[...new Set([...l.prints,
...m(function(){return!1})])],L=Dr({isbn:l.isbn,status:"pending",round:g,prints:v}),[x,S]=h?["blank","none"]:[r,ci(i,r)];
return{row:a,want:f,outcome:x,tint:S,pending:L,recordWithout:y}}function tr(t,e,n,r){let o=new Mt(t),s=function(c,p){Wc(c,
p),r==null||r(c,p)},i={...Zr(o,Zs(t,n)),onOpen:s},a=new we(t,te(t,e),i).perform(),u=Pn(i.readings.map(Bc),a.list.firstRow);
return{update:a,troubles:o.troubles(),unsettled:u}}var Bc=function(t){return t.held==="outdated"&&!t.unsettled?{...t,unsettled:"overruled"}:t};
function Zr(t,e,n=!1){let r=Pc();return{finder:t,readings:[],kind:{command:"lookup.menu",record:P,tinted:I,choose:e},planner(
o,s,i){n||(this.readings=Qr(o,s));let[a,u]=[this.readings,js(s,t)],[c,p]=[I,P].map(function(g){return s.findIndex(function(
h){return h.name===g})}),l=i.filter(function({held:g}){return g[p]!==""}),f=vt(o)&&l.length>1&&l.every(function({held:g}){
return g[c]===""}),m=new Set(l.flatMap(function({held:g}){var h,y;return(y=(h=Ee(g[p]))==null?void 0:h.prints)!=null?y:[]}));
return function(g){let h=a[g.number-o.firstRow],[y,v]=[dn(h),h.group==="attention"?ht(h.key):""],L={row:g,columns:s,isbn:y,
failure:v,isMistyped:h.isMistyped,isSourceWiped:f,listPrints:m},x=r(u(g,y,function(S){return ui({...L,record:S},t)}));return Dc(
x,h)}}}}function Qr(t,e){let[n,r]=[e.find(function({name:o}){return o===I}),e.filter(function({isNew:o}){return o})];return Lt(
t,{source:n,inserted:r})().readings}function Dc(t,e){let n=e.group==="none"&&t.outcome==="blank"?"none":t.outcome;return{
...t,outcome:n,tint:$c(t,e)}}function $c({outcome:t,tint:e},{held:n,shade:r}){return n==="decision"?t==="other-title"?"red":r:n==="unproven"?void 0:e}var dn=function(
{book:t,group:e}){return e==="attention"?"":t};function Pc(){let t=new Map;return function(e){let{row:n,want:r}=e;r&&e.outcome!=="blank"&&t.set(
Te({...n,held:n.held.map(function(s,i){var a;return(a=r[i])!=null?a:s})}),e);let o=e.outcome==="kept"&&t.size>0&&t.get(Te(
n));return o?{...e,outcome:o.outcome,isNamed:o.isNamed}:e}}function Wc({sheet:t,firstRow:e},n){let r=n.filter(function({isNew:o}){
return o});r.length!==0&&(J(function(){t.showColumns(r[0].at,r.length);for(let{field:o,at:s}of r)o.isHidden&&t.hideColumns(
s)}),J(function(){var s;let o=t.getMaxRows()-e+1;for(let{at:i,field:a}of r)t.getRange(e,i,o,1).clearDataValidations().setNumberFormat(
(s=a.format)!=null?s:"@")}))}function nr({update:t,troubles:e,unsettled:n}){let r=Ct(t),o=N(r("lookup.found","found"),r("lookup.missed",
"missed","missed-no-key"),r("lookup.unasked","unasked"),r("count.attention","unreadable"),r("count.none","none"),r("lookup.kept",
"kept")),s=an.filter(function({name:a}){return!t.columns.some(function(u){return u.name===a})}),i=t.hasBegun&&!t.columns.every(
F)&&s.map(function({header:a}){return d(a)}).join(", ");return Tt(t,{done:"lookup.done",needsAttention:t.steps.some(function(
{outcome:a,tint:u}){return a==="unreadable"&&u==="red"}),fromFormula:d("lookup.from-formula"),totals:C(...e,o,...eo(t),At(
n),i&&d("lookup.no-column",{details:i}),t.steps.some(function({outcome:a,want:u}){return u&&a==="missed-no-key"})&&r("lookup.get-key",
"missed-no-key"),t.steps.some(function({want:a}){return a==null?void 0:a.some(j)})&&d("lookup.allow-access"))})}function eo(
t){let e=Ct(t),n=t.steps.flatMap(function({row:r,isNamed:o,outcome:s}){return o&&s!=="other-title"?r.number:[]});return[e(
"lookup.other-title","other-title"),H("lookup.may-be-old",n),e("lookup.typed-over","typed-over"),H("lookup.left-out",t.refused)]}var to="isbnScannedLists",
no="isbnScanLeftBehind",pi=function(t,e){return t.sheet===e.sheet&&t.set===e.set};function se(){var n;let{lists:t=[],told:e=[]}=JSON.parse(
(n=PropertiesService.getDocumentProperties().getProperty(to))!=null?n:"{}");return{lists:t,told:e}}function ro({lists:t,told:e}){
let n=PropertiesService.getDocumentProperties();t.length===0?n.deleteProperty(to):n.setProperty(to,JSON.stringify({format:1,
lists:t,told:e}))}function rr(t,e){let{lists:n,told:r}=se(),o=n.filter(function(i){return![...t,...e].some(function(a){return pi(
a,i)})}),s=[...new Set([...r,...t.map(function({sheet:i}){return i})])];return ro({lists:[...o,...e],told:s.filter(function(
i){return!e.some(function({sheet:a}){return a===i})})}),[...o,...e]}function oo(t){let e=se().lists.find(function(n){return pi(
n,t)});e&&(e.row!==t.row||e.header!==t.header)&&rr([],[t])}function fi(){PropertiesService.getDocumentProperties().setProperty(
no,"1")}function mi(){let t=PropertiesService.getDocumentProperties(),e=t.getProperty(no)!==null;return e&&t.deleteProperty(
no),e}var Kc=100;function it(t,e){let n=or(t,e,e.row,e.row);return n!=null&&n.column?n:or(t,e,1,Math.max(1,Math.min(t.getLastRow(
),e.row+Kc)))}function or(t,e,n,r){let o=t.getRange("".concat(n,":").concat(r)),[s,i]=[o.getNotes(),o.getValues()],a=s.findIndex(
function(p){return p.some(function(l){var f;return l&&((f=Gt(l))==null?void 0:f.set)===e.set})});if(a<0||e.header!==""&&i.slice(
0,a).flat().some(Ee))return;let u=i[a].flatMap(function(p,l){return p!==""&&String(p)===e.header?l+1:[]}),c=u.length===1?u[0]:void 0;
return{sheet:t,scanned:{...e,row:n+a},upper:{start:n,values:i},notes:s,column:c}}function hi({notes:t,upper:e,scanned:n}){
var c,p;let r=n.row-e.start,o=t[r].map(function(l){return Gt(l)}),s=(c=o.find(function(l){return(l==null?void 0:l.set)===n.set&&l.settings}))==null?void 0:c.settings,
i=(p=Jn(s).find(function({name:l}){return l==="Title"}))==null?void 0:p.header,a=function(l){var f,m;return((f=o[l])==null?void 0:f.set)===n.set?(
m=o[l])==null?void 0:m.name:void 0},u=function(l){return[...o.keys()].filter(l).map(function(f){return f+1})};return{source:u(
function(l){return a(l)===I}),conversions:u(function(l){return o[l]&&Kn(o[l])}),titles:u(function(l){return a(l)==="Title"||String(
e.values[r][l])===i})}}function at(t,e){if(!e)return;let{sheet:n,scanned:r,upper:o,notes:s}=e,i=r.header===""?null:r.row,
a=function(g){let h=new yt(t);h.add(o.start-1,o.values);let y={column:g&&g-1,isHeaderKnown:!0,headerRow:i?i-1:void 0};return{
sheet:n,column:g!=null?g:0,headerRow:i,upper:o,opened:h.open(y)}},u=a(e.column),c=De(u,s),{ours:p,decisions:l}=Wr(u,c,r.set);
if(!un.every(function({name:g}){return p.some(function(h){return h.name===g})}))return;let{certain:f}=Kr(u,c,p,r.header);
if(!f)return;let m=f===u.column?u:a(f);return rt(m,c),{top:m,noted:c,columns:zr(m,c,p,l),scanned:{...r,header:$e(m,m.column)}}}var di=4,
zc=-1;function gn(t,e){try{t&&SpreadsheetApp.getActiveSpreadsheet().toast(t,Ge,e?zc:5)}catch{}}var qc={missed:"lookup.scan-missed",
"missed-no-key":"lookup.scan-missed-no-key",absent:"lookup.scan-unwritten",changed:"lookup.scan-unwritten",stray:"lookup.scan-unwritten"};
function gi(t){return[...t.steps.flatMap(function({row:{number:n},outcome:r}){if(t.editedBeside.has(n))return[];let o=r==="unreadable"?t.job.readings[n-t.list.firstRow].key:qc[r];
return o?[d("lookup.scan-row",{row:n,reason:d(o)})]:[]}).reverse().slice(0,di),...eo(t)]}function wi({steps:t,job:{readings:e},
editedBeside:n,list:{firstRow:r}}){let o=t.map(function({row:i}){return i.number}).filter(function(i){return!n.has(i)});return[...new Set(
o.flatMap(function(i){return e[i-r].book||[]}))].slice(-di).flatMap(function(i){let a=e.flatMap(function({book:u},c){return u===i?[r+c]:[]});
return a.length>1?[d("lookup.scan-repeat",{isbn:i,rows:pe(a)})]:[]})}var Hc=500,sr=class extends we{constructor(n,r,o,s){
super(n,yi(n,o),Zr(r,function(){return{found:o.columns,missing:[]}},!0));this.finder=r;this.found=o;this.edit=s;this.editedBeside=new Set}hasNewRows(
){let{sheet:n,firstRow:r,cells:o}=this.list,[s,i]=[Math.max(0,o.length-Hc),n.getLastRow()];return i>=r+s&&!$(ke(this.list,
r+s,i),o.slice(s))}open(){return{columns:this.found.columns,areBlank:!1}}readRows(n){var h=this;let{sheet:r,firstRow:o,cells:s}=this.list;
if(s.length===0)return{body:[]};let[i,a]=[P,I].map(function(y){return h.columns.findIndex(function(v){return v.name===y})}),
u=ke({sheet:r,column:this.columns[i].at},o,o+s.length-1),{behind:c,edited:p}=this.openRows(u),l=c.map(function(y){return dn(
h.job.readings[y])}).filter(Boolean);if(this.finder.isFull(new Set(l))||this.finder.find(l),z(),!n.areInPlace())throw new E;
let f=[...new Set([...c,...p])].map(function(y){return o+y}).sort(function(y,v){return y-v}),m=Y(f).flatMap(function(y){return n.read(
y[0],y[y.length-1],{formulas:!0})});if(m.some(function({number:y,cell:v}){return!$(v,s[y-o])}))throw new E;let g=function(
{held:y}){return y[i]===""&&y[a]===""};return{body:m.map(function(y){return g(y)?{...y,tint:"none"}:y})}}openRows(n){var g=this;
let{list:r,edit:o}=this,s=[...n.keys()],i=function(h){return o!==void 0&&r.firstRow+h>=o.first&&r.firstRow+h<=o.last},a=xs(
r),u=function(h){return!dn(a[h])},c=function(h){return u(h)&&(i(h)||so(n[h],a[h]))};this.job.readings=s.some(c)?Qr(this.withCopysColumns(
),this.columns):a;let p=s.filter(function(h){return so(n[h],g.job.readings[h])}),l=function(h){var y;return o!=null&&o.isOfIsbns?n[h]!=="":u(
h)||((y=Nt(n[h]))==null?void 0:y.status.startsWith("missed"))},f=s.filter(function(h){return i(h)&&l(h)}),m=o!=null&&o.isOfIsbns?[]:f.filter(
function(h){return!so(n[h],g.job.readings[h])});return this.editedBeside=new Set(m.map(function(h){return r.firstRow+h})),
{behind:p,edited:f}}withCopysColumns(){var i;let{list:n}=this;if(!n.opened.hasStatusHeader())return n;let r={column:n.index,
isHeaderKnown:!0,headerRow:((i=n.headerRow)!=null?i:1)-1},{opened:o,upper:s}=Qe(this.run,{...n,start:n.upper.start},r,!0);
return rt({opened:o,upper:s},this.found.noted),{...n,opened:o,upper:s}}requireUnchanged(n,r,o,s){o||super.requireUnchanged(
n,r,o,s)}startOver(){let n=at(this.run.wasm,it(this.list.sheet,this.found.scanned));if(!n)throw new k(d("lookup.scan-stopped"));
return[this.found,this.list]=[n,yi(this.run,n)],this.pass()}getReady(){}showProgress(){}verify(){}};function yi(t,{top:{sheet:e,
column:n,headerRow:r,upper:o,opened:s}}){let i={...o,values:o.values.slice(0,r===null?0:r-o.start+1)},a={headerRow:r,upper:i,
opened:s,sheetEnd:e.getLastRow(),width:o.values[0].length};return{...Ar(t,{sheet:e,column:n,top:1,bottom:1/0},a),notes:[]}}function so(
t,e){let n=Nt(t);return e.group==="blank"||e.group==="none"?n!==void 0:n?!cn(n,dn(e)):t===""}var bi="isbnMenuAutoLookUpEdit";
function _i(){return ScriptApp.getUserTriggers(SpreadsheetApp.getActiveSpreadsheet()).filter(function(e){return e.getHandlerFunction(
)===bi})}var ut=function(){return _i().length>0};function ir(){ScriptApp.newTrigger(bi).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet(
)).onEdit().create()}function Ut(){for(let t of _i())ScriptApp.deleteTrigger(t)}var jc=1e3;function vi(t){let e=Date.now(
),n=t==null?void 0:t.range;if(n)return io(function(){let{lists:r,told:o}=se();if(r.length===0)return Jc();let s=n.getSheet(
),i=r.filter(function(c){return c.sheet===s.getSheetId()});if(i.length===0)return o.includes(s.getSheetId())?void 0:Yc(n,
r);let a=i.map(function(c){return it(s,c)}).filter(function(c){return!(c!=null&&c.column)||ar(n,c.column)||Si(n,c)});if(a.length===0)return;
let u=In(function(c){for(let p of a)io(function(){return Gc(new Qt(c,e),n,p)})});return u==null?void 0:u.catch(Ri)})}function ao(
t){let e=function(n){let r=t.spreadsheet.getSheets().find(function(s){return s.getSheetId()===n.sheet}),o=r&&at(t.wasm,it(
r,n));return!o||uo(t,o)};io(function(){let n=!0;for(;n&&t.hasTimeForMore()&&mi();)n=se().lists.every(e)})}var ar=function(
t,e){return e>=t.getColumn()&&e<=t.getLastColumn()};function Si(t,e){let{source:n,conversions:r,titles:o}=hi(e),s=function(
i){return ar(t,i)};return[...n,...r].some(s)?!0:!o.some(s)||n.length===0?!1:ze(e.sheet.getRange(t.getRow(),n[0],t.getNumRows(
),1)).includes("red")}function Gc(t,e,n){let r=at(t.wasm,n);if(!r||!n){let[{book:s}]=new Se(t.wasm).read([e.getValue()]);
return gn(s?d("lookup.scan-stopped"):"",!0)}let o=ar(e,r.top.column);if(!o&&!Si(e,n))return oo(r.scanned);uo(t,r,{first:e.getRow(
),last:e.getLastRow(),isOfIsbns:o})&&ao(t)}function uo(t,e,n,r=new Mt(t)){var i;if(!Vc(t))return!1;let o;try{z(),o=new sr(
t,r,e,n).perform(),oo(o.found.scanned)}finally{t.releaseLock()}if(!o.isThrough)throw(i=o.failure)!=null?i:new k(d("write.six-minutes"));
let s=[...gi(o),...r.troubles()].filter(Boolean);return gn(N(...s,...wi(o)),s.length>0),!o.hasNewRows()||!t.hasTimeForMore(
)||uo(t,o.found,void 0,r)}function Vc(t){return t.tryLock(jc)?!0:(fi(),t.tryLock(0))}function Yc(t,e){let n=t.getSheet();
if(!e.some(function(s){var a;let i=s.row<t.getRow()&&((a=or(n,s,s.row,s.row))==null?void 0:a.column);return i&&ar(t,i)}))return;
let o=se();ro({...o,told:[...o.told,n.getSheetId()]}),gn(d("lookup.scan-not-here"),!0)}function Jc(){let t=LockService.getDocumentLock(
);t.tryLock(0)&&(se().lists.length===0&&Ut(),t.releaseLock())}function io(t){try{return t()}catch(e){return Ri(e)}}function Ri(
t){gn(d("lookup.scan-failed",{cause:fe(t)}),!0)}function xi(t,e){let n={...Pe(),bottom:1/0},r=se().lists.filter(function(
u){return u.sheet===n.sheet.getSheetId()}),o=r.map(function(u){var c;return(c=at(t.wasm,it(n.sheet,u)))==null?void 0:c.top.column}),
[s,i]=[n.column,void 0].map(function(u){return r.filter(function(c,p){return o[p]===u})}),a=ki(ut);if(e&&a&&s.length>0)return Ci(
s);if(n.sheet.getLastRow()===0)throw new k(d("lookup.auto-needs-header"));a||ki(ir);try{return Xc(t,n,i)}finally{a||co()}}function Oi(
){let{lists:t}=se();if(t.length===0)return co(),d("lookup.auto-not-on");let e=SpreadsheetApp.getActiveSheet().getSheetId(
),n=t.filter(function({sheet:r}){return r===e});return Ci(n.length>0?n:t)}function Xc(t,e,n){let r="",o=tr(t,e,{wantsMore:!1,
mayStart:Zc},function(u,c){let[{set:p,row:l}]=c.filter(F);rr(n,[{sheet:u.sheet.getSheetId(),set:p,header:String(u.title),
row:l}]),r=U(u.column)}),{update:s}=o,a=s.isDone&&s.steps.every(function({outcome:u,isNamed:c}){return!c&&["found","kept",
"blank","none"].includes(u)})&&s.refused.length===0?Ss(s):nr(o);return C(r&&d("lookup.auto-on",{column:r}),a)}function Ci(
t){let e=rr(t,[]);return co(),d(e.length>0?"lookup.auto-off-here":"lookup.auto-off")}function Zc(t){if(t.lastRow>=t.firstRow)Rt(
t);else if(t.headerRow===null)throw new k(d("lookup.auto-needs-header"))}function ki(t){try{return t()}catch(e){throw new k(
d("lookup.auto-refused",{error:Fe(e)}))}}function co(){try{se().lists.length===0&&Ut()}catch{}}function Ti(){try{return se(
).lists.length>0&&!ut()}catch{return!0}}var ur=[{question:"lookup.trial-scopes",run:function(){return{found:el()}}},{question:"lookup.trial-image",
run:function(t,e){return{found:tl(e)}}},{question:"lookup.trial-trigger",run(){if(ut())return{found:R("lookup.trial-has-trigger"),
passes:!0};ir();let t=ut();Ut();let e=t&&!ut();return{found:e,passes:e}}},...er.map(function(t){return{question:"lookup.trial-service",
about:function(e){return t(new Se(e.wasm)).name(K)},run:function(e){return Qc(e,t(new Se(e.wasm)))}}})];function Qc(t,e){
if(e.lacksKey)return{found:R("lookup.trial-no-key")};let n=new It(t,e);n.ask([e.known]);let r=n.answers.get(e.known);return r?{
found:String(r.Title),passes:!0}:{found:n.whyFailed(K)||R("lookup.not-found"),passes:!1}}function el(){var e;return((e=ScriptApp.getAuthorizationInfo(
ScriptApp.AuthMode.FULL).getAuthorizedScopes())!=null?e:[]).map(function(n){return n.replace(/.*\//,"")}).join(", ")}function tl(
t){let e=t.getRange(20,1).setValues([['=IMAGE("https://covers.openlibrary.org/b/id/1-S.jpg")']]),n=e.getValue();return"".concat(
typeof n,' "').concat(n,'", ').concat(e.getFormulas()[0][0])}function nl(t){return qr("external_request"),Ce(function(e){
return nr(tr(e,Pe(),{wantsMore:t,mayStart:Rt}))})}function rl(t){return qr("external_request","scriptapp"),Ce(function(e){
return xi(e,t)})}function ol(){let t;try{t=Oi()}catch(e){t=fe(e)}xt(t)}function sl(){let t=ri();t&&xt(C(d(t),t==="lookup.key-saved"&&Ti(
)&&d("lookup.key-not-for-scans")))}var lo=function(){return vs(ao)};var cr="0.6.0",lr="2026-11-02";var il=["good","repaired",
"corrected","none","no-isbn10","no-range","attention","blank"];function al(t){return[...il,"repeats"].filter(function(n){
return t[n]>0||n==="good"||n==="attention"})}function Bt(t,e){let n=al(t).map(function(o){return e("count.".concat(o),{count:t[o]})}),
r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(n.join(", "),".").concat(r)}var po=10,fo=40,pr=class{constructor(
e){this.run=e}ask(e){let n=e.filter(function(o){return!ul(o)}),r=e.filter(mo);return!this.toReplace&&n.length>0?(this.toReplace=this.approved(
n,cl(n)),!0):!this.corrections&&r.length>0?(this.corrections=this.approved(r,ll(r)),!0):!1}mayReplace(e){return Ai(this.toReplace,
e)}isCorrection(e){return Ai(this.corrections,e)}approved(e,n){return new Set(this.run.ask(n)?e.map(function({row:r}){return Te(
r)}):[])}},Ai=function(t,e){return!!(t!=null&&t.size&&t.has(Te(e)))},Ei=function(t){return t.map(function({row:e}){return e.number})},
mo=function({reading:t}){return t.held==="unproven"},ul=function(t){return mo(t)&&t.reading.group==="blank"&&t.row.tint==="none"};
function cl(t){let e=t.filter(function({row:n}){return ks(n.tint)});return C(H("write.misfits",Ei(t)),H("write.misfits-typed",
Ei(e)),t.some(mo)&&d("write.misfits-pasted"),d("write.ask",{count:t.length}))}function ll(t){let e=t.slice(0,po).map(function(
{row:r}){let[o,s]=[r.cell,r.held[0]].map(function(i){return ue(String(i),fo)});return d("convert.example",{row:r.number,cell:o||d(
"report.blank"),held:s})}),n=t.length>e.length&&d("accept.more",{count:t.length-e.length});return d("convert.ask-corrections",
{count:t.length,examples:N(...e,n)})}function ho(t){let{name:e,header:n}=qe[t];return{name:e,header:n,advice:"write.note"}}function go(
t,e,n){let r=function(s){return t.opened.originOf(s-1)},o=function({at:s}){return s!==t.column&&r(s)===r(t.column)};return sn(
t,ge(e,[ho(n)]).filter(o))[0]}function Ni(t,e){let n=De(t,t.notes),r=n.find(function({at:i}){return i===t.column});if(!r||r.name===qe[e].name)return;
let{isCopy:o,named:s=[]}=on(t,n,r);return!o&&s.length===1&&s[0]!==t.index?s[0]+1:void 0}function fr(t,e,n=function(r){return!1}){
var o,s,i;let r=Object.keys(qe).flatMap(function(a){let u=go(t,e,a);return u?[{name:a,at:u.at}]:[]});return(i=(s=(o=r.find(
function({at:a}){return n(a)}))!=null?o:r[0])==null?void 0:s.name)!=null?i:"ISBN13"}function Mi({row:t,reading:e,isEntered:n,
mayReplace:r}){let{held:o,answer:s,group:i,shade:a}=e;if(o==="decision"||n&&o==="own-books")return{row:t,outcome:"settled",
tint:a};if(o==="disputed")return{row:t,outcome:"kept",tint:Ii(t,"red")};let u=yo(t,e);if(wo(e)&&(u||!r))return{row:t,outcome:u?"kept":"unmatched",
tint:Ii(t,"dark-red")};let c=i==="attention"?"red":"none";return u?{row:t,outcome:s?"kept":"blank",tint:c}:{row:t,outcome:"written",
want:[s],...pl(n?a:c,e)}}var Ii=function({tint:t},e){return tt(t)?t:e};function pl(t,e){return tt(t)||t==="red"&&wo(e)?{tint:"dark-red",
tintOnceWritten:t}:{tint:t}}var wo=function({held:t}){return t==="outdated"||t==="unproven"};function yo({held:[t]},e){let{
answer:n,held:r,hasSeveral:o}=e;if(j(t))return!0;let s=n!==""&&re(t)===re(n),i=r==="own-books"&&o&&/^[\d, ]+$/.test(String(
t));return!(t===""||Sn(re(t))||r==="placeholder"||s||i)&&!wo(e)}function mr(t,e,n){let r=te(t,e),o=Ni(r,n),s=new wn(t,n,{
requireIsbns:Rt,after:o&&e.column}),i=new we(t,o?te(t,{...e,column:o}):r,s).perform(),{firstRow:a,headerRow:u,column:c}=i.list,
p=Ot(i,"written"),l=function(S){return p.filter(function(O){return S(s.readings[O-a])})},f=function(S,O){return H(S,l(O))},
m=Ot(i,"kept"),g=function(S){let{group:O,held:V}=s.readings[S-a];return O==="attention"&&V==="no-book"},h=N(f("convert.converted",
function({group:S}){return["good","repaired","corrected"].includes(S)}),f("convert.restored",function({status:S}){return S==="zeros-restored"}),
f("convert.doubtful",function({status:S}){return S==="doubtful"}),H("convert.kept",m.filter(function(S){return!g(S)})),H(
"convert.settles-nothing",m.filter(g))),y=function(S){return s.readings[S-a].held==="unproven"},v=U(c),L="=".concat(n,"(").concat(
v).concat((u!=null?u:0)+1,":").concat(v,")"),x=Tt(i,{done:"convert.done",needsAttention:i.steps.some(function({tint:S,tintOnceWritten:O=S}){
return O==="red"}),totals:C(h,s.counts?Bt(s.counts,d):"",s.adopted>0&&d("convert.adopted",{count:s.adopted}),At(Pn(s.readings,
a).filter(function({row:S}){return!y(S)})),f("convert.suggested",function({suggestion:S}){return S!==""}),f("convert.several",
function({group:S,book:O}){return S==="attention"&&O!==""})),fromFormula:d("convert.from-formula",{formula:L})});return{isDone:i.isDone,
message:x}}var wn=class{constructor(e,n,r){this.run=e;this.conversion=n;this.wishes=r;this.readings=[];this.repairRows=new Set;
this.adopted=0;this.firstRow=0;let{name:o,command:s}=qe[n],i=function(a,u){return ml(a,u,n,r)};this.kind={command:s,record:o,
tinted:o,choose:i},this.approval=new pr(e),this.fillsAll=!r.repairs}planner(e,[n],r){var f=this;let{conversion:o,approval:s}=this,
i=n.isNew?[n]:[],a=Lt(e,{conversion:o,suggests:!0,filling:{column:n,rows:r},inserted:i}),u=a(),c=this.enteredIn(e,r,u.readings);
for(let[m,g]of c)e.opened.enter(m-1,e.index,g);let{readings:p,counts:l}=c.size>0?a():u;return[this.readings,this.counts,this.firstRow]=[p,
l,e.firstRow],this.fillsAll||(this.fillsAll=!!n.isNew),function(m){if(!f.fillsAll&&!f.repairRows.has(m.number))return{row:m,
outcome:"blank"};let g=fl(p[m.number-e.firstRow]);return Mi({row:m,reading:g,isEntered:c.has(m.number),mayReplace:s.mayReplace(
m)})}}enteredIn({firstRow:e,cells:n},r,o){var c,p=this;let s=function({row:l,cell:f,suggestion:m}){return $(n[l-e],f)&&o[l-e].suggestion===m},
i=((c=this.wishes.repairs)!=null?c:[]).filter(s);this.repairRows=new Set(i.map(function({row:l}){return l}));let a=i.filter(
function({row:l}){return!yo(r[l-e],o[l-e])}),u=r.filter(function(l){return p.approval.isCorrection(l)});return new Map([...a.map(
function({row:l,suggestion:f}){return[l,f]}),...u.map(function({number:l,held:[f]}){return[l,String(f)]})])}confirm(e){var r=this;
let n=e.filter(function({outcome:o}){return o==="unmatched"});return this.approval.ask(n.map(function({row:o}){return{row:o,
reading:r.readings[o.number-r.firstRow]}}))}onThrough(e,[n],r){var i;if(En(n.settings)||!this.fillsAll||!vt(e))return;let o=r.filter(
function({outcome:a}){return a==="settled"}).map(function({row:a}){return a}),s=o.length>0?nn(e,n.at):[];o.some(function(
{number:a}){return!tt(s[a-e.firstRow])})||(n.settings=N((i=n.settings)!=null?i:"",An),Ms(this.run,e,this.kind,n),this.adopted=o.filter(
function({tint:a}){return a==="none"}).length)}},bo=function(t,e){return R("row.suggestion",{isbn:t,slip:R(e)})};function fl(
t){let{key:e,suggestion:n,slip:r}=t;return n?{...t,answer:"".concat(ht(e)," ").concat(bo(n,r))}:t}function ml(t,e,n,{requireIsbns:r,
after:o}){let s=ho(n);zn(t,ge(e,[s]));let i=go(t,e,n);if(i)return{found:[i],missing:[]};r(t);let a=N(Ln(String(t.title)),
An);return{found:[],missing:[{name:s.name,set:0,round:0,field:s,settings:a}],after:o}}var hl=180*1e3;function Fi(t){var h,
y;let e=(y=(h=SpreadsheetApp.getActiveRangeList())==null?void 0:h.getRanges())!=null?y:[];if(e.length===0)throw new k(d("selection.none"));
let n=e[e.length-1],r=function(v){return v>=n.getColumn()&&v<=n.getLastColumn()},o=te(t,{sheet:n.getSheet(),column:dl(t,n,
r),top:1,bottom:1/0});St(o);let s=fr(o,nt(o),r),{readings:i}=Lt(o,{conversion:s,suggests:!0})(),a=i.flatMap(function({suggestion:v,
slip:L},x){return v?[{row:o.firstRow+x,cell:o.cells[x],suggestion:v,slip:L}]:[]}),{repairs:u,leftOut:c}=wl(t,o,gl(a,e,o));
if(u.length===0)return c?C(c,d("run.nothing-changed")):d("accept.none");if(!t.ask(yl(o,u,c)))return d("run.nothing-changed");
let p=new wn(t,s,{requireIsbns:St,repairs:u}),l=new we(t,te(t,o),p).perform(),f=Ot(l,"written","settled").filter(function(
v){return p.readings[v-l.list.firstRow].group==="corrected"&&p.repairRows.has(v)}),m=p.counts&&l.isDone?Bt(p.counts,d):"",
g=p.repairRows.size<u.length;return Tt(l,{done:g?"write.unfinished":"convert.done",needsAttention:!1,totals:C(N(H("accept.accepted",
f),Ct(l)("convert.kept","kept")),g&&d("write.moved"),m),fromFormula:""})}function dl(t,e,n){let r=e.getSheet(),[o,s,i]=[r.getLastRow(
),r.getMaxColumns(),e.getColumn()];if(o===0)return i;let a=Qe(t,{sheet:r,start:1,sheetEnd:o,width:s},{cursor:i-1}),u=nt({
...a,column:i,notes:_t({...a,sheet:r,sheetEnd:o,width:s})}),{isbnColumns:c,roles:p}=a.opened.layout,l=function(h){return a.opened.originOf(
h-1)+1},f=u.map(function({at:h}){return h}).filter(function(h){return l(h)!==h}),m=p.isbns.map(function(h){return h+1}),[g=i]=[...f.map(
l).filter(n),...c.map(function(h){return h+1}).filter(n),...f.filter(n).map(l),...f.map(l).filter(function(h){return m.includes(
h)}),...m];return g}function gl(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(),o.getLastRow()]});return r.every(
function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){return o>=s&&o<=i})})}function wl(
t,{sheet:e},n){if(n.length===0||!e.getFilter())return{repairs:n,leftOut:""};let r=[],o=0;for(;o<n.length&&(o===0||t.hasTimeFor(
hl));o++)e.isRowHiddenByFilter(n[o].row)||r.push(n[o]);let s=N(o>r.length&&d("accept.hidden",{count:o-r.length}),o<n.length&&d(
"accept.out-of-time",{row:n[o].row}));return{repairs:r,leftOut:s}}function yl(t,e,n){let r=$n(t),s=bl(e).map(function({row:c,
cell:p,suggestion:l,slip:f}){var g;let m=[(g=r[c-t.firstRow])!=null?g:"",p].map(function(h){return ue(String(h),fo)});return d(
"accept.row",{row:c,about:m.filter(Boolean).join(", "),isbn:l,slip:d(f)})}),i=e.length>s.length&&d("accept.more",{count:e.length-s.length}),
a=N(n,e.length>1&&d("accept.filter-view")),u=Ui(e).map(function(c){return d("accept.kind",{count:c.length,slip:d(c[0].slip)})});
return C(N(...s,i),e.length>1&&N(...u),a,d("accept.ask",{count:e.length}))}function Ui(t){return[...new Set(t.map(function(
{slip:n}){return n}))].map(function(n){return t.filter(function(r){return r.slip===n})}).sort(function(n,r){return r.length-n.length})}function bl(
t){let e=new Map;for(let n of[...Ui(t).map(function([r]){return r}),...t])e.size<po&&!e.has(n.suggestion)&&e.set(n.suggestion,
n);return[...e.values()].sort(function(n,r){return n.row-r.row})}var W=function(...t){return{cells:t}},ct=function(...t){
return{cells:t,isHeading:!0}};function hr(t,e){return _o(t,e.title,function(n){let r=_l(n);vl(n,e.rows(r),e.widths,r)})}function _o(
t,e,n){let r=vo(t,e);try{return n(r.sheet),d("sheet.see",{name:r.name})}catch(o){throw So(t,r)?Bi(r.name,o):o}}function vo(
{spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(n);s++)n="".concat(e," ").concat(s);let r,o=J(function(){r=t.insertSheet(
n)});if(r&&!o)return{sheet:r,name:n};try{let s=de(function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId(
))return{sheet:r,name:n};if(s)throw o}catch{throw Bi(n,o)}throw o}function So({spreadsheet:t},{sheet:e,name:n}){let r=function(
){return t.getSheetByName(n)&&t.deleteSheet(e)};return J(r)&&J(r)?d("sheet.leftover",{name:n}):""}function Bi(t,e){return new Z(
"".concat(d("sheet.leftover",{name:t})," ").concat(Ve(e)))}function _l(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue(
)===3?",":";";return function(n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Ro(t,e,n){let[r,
o]=[t.getMaxRows()-e,t.getMaxColumns()-n];o>0&&D(function(){return t.deleteColumns(n+1,o)}),r>0&&D(function(){return t.deleteRows(
e+1,r)}),o<0&&D(function(){return t.insertColumnsAfter(n+o,-o)}),r<0&&D(function(){return t.insertRowsAfter(e+r,-r)})}function vl(
t,e,n,r){Ro(t,e.length,n.length);let o=function(s){return e.map(function(i){return n.map(function(a,u){return s(i.cells[u],
i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(
o(function(s=""){return typeof s=="object"?r(s.formula):qn(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var Sl=1e3,ko=[120,220,110,680,320,480],
Rl=260,yn=function(...t){return ct(...t.map(function(e){return R(e)}))};function Di(t){let e=te(t,Pe());St(e);let{books:n,
several:r,doubtful:o,damaged:s}=e.opened.summary(et(e));if(n+r+o+s===0)throw new k(d("selection.no-book"));let{sheet:i,firstRow:a,
lastRow:u}=e,{report:c,originals:p}=kl(e),l=a+e.cells.length-1,f=U(e.column),m=i.getSheetId(),g=function(x){let S=f+(a+x);
return{formula:'=HYPERLINK("#gid='.concat(m,"&range=").concat(S,'","').concat(S,'")')}},h=function(x){return[Bt(c.totals,
function(S,O){return x.say(S,O)}),...l<u?[x.say("report.out-of-time",{row:l,lastRow:u})]:[]]},y=[yn("report.title"),W(R("report.sheet"),
i.getName()),W(R("report.range"),"".concat(f).concat(a,":").concat(f).concat(l)),...h(K).map(function(x){return W(x)}),...xl(
c),...Ol(c,p,c.problemCount>0?$n(e):[],g),...Cl(c,g)],v=hr(t,{title:R("report.title"),widths:e.opened.layout.title===void 0?ko:[ko[0],
Rl,...ko.slice(1)],rows:function(){return y}}),L=c.unsettled.map(function([x,S]){return{row:a+x,why:S}});return C(...h(ve),
At(L),v)}function kl(t){let{sheet:e,column:n,firstRow:r,cells:o}=t,s=Os(t,fr(t,nt(t))),i=s.problems.map(function({cell:f}){
return f}),a=i.filter(function(f){return typeof o[f]!="string"&&typeof o[f]!="number"}),[u,c]=[a[0],a[a.length-1]-a[0]+1],
p=a.length>0?e.getRange(r+u,n,c,1).getDisplayValues():[],l=new Map(i.map(function(f){return[f,a.includes(f)?p[f-u][0]:String(
o[f])]}));return{report:s,originals:l}}function xl({counts:t,blank:e}){return[W(),yn("report.status","report.cells","report.meaning"),
...t.map(function({status:n,cells:r,key:o}){return W(n,r,R(o))}),...e>0?[W(R("report.blank"),e)]:[]]}function Ol({problems:t,
problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status","report.reason","report.suggestions",
"report.slip"];return[...$i("problems",t.length,e,yn("report.cell",...s("report.book-title"),...i)),...t.map(function({cell:a,
status:u,key:c,suggestions:p,slips:l}){let[f,m]=[r[a],n.get(a)].map(function(h){return ue(String(h),Sl)}),g=p.length>0?bo(
p[0],l[0]):"";return W(o(a),...s(f),m,u,R(c),p.join(", "),g)})]}function Cl({duplicates:t,duplicateCount:e},n){let r=yn("report.cell",
"header.isbn13","report.copies");return[...$i("duplicates",t.length,e,r),...t.flatMap(function({isbn:o,copies:s,cells:i}){
let a=i.length<s?[R("report.copies-cut",{listed:i.length})]:[];return i.map(function(u){return W(n(u),o,s,...a)})})]}function $i(
t,e,n,r){return n===0?[W(),yn("report.".concat(t,"-none"))]:[W(),ct(R(e<n?"report.".concat(t,"-cut"):"report.".concat(t),
{count:n,listed:e})),r]}var Tl=["found","check","not-found","no-isbn"],Ll=["copies-differ","only-there","no-isbn-there","unread-quantities"],
Al=["title","author","volume","copies"];function Pi(t,e){let n=function(r){return e("tally.".concat(r),{count:t[r]})};return["".concat(
Tl.map(n).join(", "),"."),...Ll.filter(function(r){return t[r]>0}).map(n)]}function Wi(t,e,n){return[["isbns",t.chosen.filter(
function(s){return!t.sets.includes(s)})],["sets",t.chosen.filter(function(s){return t.sets.includes(s)})],...Al.map(function(
s){return[s,[t[s]]]})].flatMap(function([s,i]){let a=i.flatMap(function(u){return u===void 0?[]:[e(u)]});return a.length>0?[n(
"role.".concat(s),{columns:a.join(", ")})]:[]}).join("; ")}var El=3;function xo(t,e,{cursor:n,isTopEnough:r}={}){if(e.getType(
)!==SpreadsheetApp.SheetType.GRID)return null;let o=e.getLastRow();if(o===0)return null;let s={sheet:e,start:1,sheetEnd:o,
width:e.getLastColumn()},i=Qe(t,s,{cursor:n},r),a=r?i.upper.values.length:o,u=_t({...s,...i,sheetEnd:a}),c=De({...i,headerRow:null,
column:1},u);return rt(i,c),i.opened.layout.roles.isbns.length===0?null:{...i,sheet:e,name:e.getName(),lastRow:o,noted:c}}var Oo=function(
t){return new k(d("compare.no-isbn-column",{name:t.getName()}))};function Co(t,e,n){let r=xo(t,e,{cursor:n});if(!r)throw Oo(
e);return r}function To(t,e,n){for(let r=1;r<=El;r++){let o=Co(t,e,n),s={...o,cells:Nl(t,o),tints:Il(o)};if(Ml(t,s))return s}throw new k(
d("compare.changing",{name:e.getName()}))}function Lo({opened:t,cells:e}){let{compared:n}=t.needs(),r=function(s){return typeof s=="string"?s.trim(
).slice(0,1):s},o=[...e.columns].map(function([s,i]){return[s,n.includes(s)?i:i.map(r)]});return{...e,columns:new Map(o)}}function Nl(
t,e){let{start:n,values:r}=e.upper,o=r[0].map(function(){return[]}),s=function(i){for(let[a,u]of o.entries())u.push(i[a])};
r.forEach(s);for(let i of Ki(t,e,{row:n+r.length,column:1,width:o.length}))i.values.forEach(s);return{firstRow:n-1,columns:new Map(
o.entries())}}function Il({sheet:t,opened:e,upper:n,lastRow:r}){let o=new Map;for(let s of e.needs().tinted){let i=function(
[u,c]){return ze(t.getRange(u,s+1,c-u+1,1))},a=[...We(n.start,r)].flatMap(i);tn(e,s+1,n.start,a),o.set(s,a)}return o}function Ml(
t,e){let{sheet:n,lastRow:r,opened:o,upper:s,cells:i}=e;if(z(),n.getLastRow()!==r)return!1;let{compared:a}=o.needs(),u=function(
[c,p]){return a.includes(c)&&p.some(function(l){return l!==""})};for(let c of Y([...i.columns].filter(u).map(function([p]){
return p}))){let p=c.map(function(l){var f;return(f=i.columns.get(l))!=null?f:[]});for(let{row:l,values:f}of Ki(t,e,{row:s.start,
column:c[0]+1,width:c.length})){let m=function(g,h){return g.every(function(y,v){return $(y,p[v][l-s.start+h])})};if(!f.every(
m))return!1}}return!0}function*Ki(t,{sheet:e,name:n,lastRow:r},o){let s=Math.ceil(Yt/o.width);for(let i=o.row;i<=r;i+=s){
if(!t.hasTimeForMore())throw new k(d("compare.too-long",{name:n,row:i,lastRow:r}));let a=e.getRange(i,o.column,Math.min(s,
r-i+1),o.width);yield{row:i,values:a.getValues()}}}var Fl=["compare.title","report.title","test.sheet"];function zi(t,e){
var c;let n=Fl.flatMap(_e),r=t.spreadsheet.getSheets().filter(function(p){return p.getSheetId()!==e.sheet.getSheetId()}).filter(
function(p){return!n.includes(p.getName().replace(/ \d+$/,""))}),o=function(p){return r.flatMap(function(l){var f;return(
f=xo(t,l,{isTopEnough:p}))!=null?f:[]})},s=o(!0),i=s.length>0?s:o(!1),a=i.filter(function({opened:{layout:p}}){return p.roles.isbns.some(
function(l){return p.books[l]>0})}),u=a.length>0?a:i;if(u.length===0)throw new k(d("compare.no-other",{name:e.name}));return(
c=u.length===1?u[0]:Ul(t,e,u))==null?void 0:c.sheet}function Ul(t,{name:e},n){let r=n.map(function(a,u){return"".concat(u+1,
". ").concat(a.name)}),o=t.waitFor(function(a){return Bl(a,C(d("compare.which",{name:e}),N(...r)))});if(o===void 0)return n.find(
function(a){return t.ask(d("compare.this-one",{name:e,other:a.name}))});if(o===null||o==="")return;let s=n.find(function(
a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(o)-1];if(!i)throw new k(d("compare.no-such-sheet",
{typed:o}));return i}function Bl(t,e){var n,r;try{return(r=(n=Fn(t,e))==null?void 0:n.trim())!=null?r:null}catch{return}}var Dl=5,
$l=420,Pl=1e11;function Wl(t){let e=typeof t=="object"&&Object.prototype.toString.call(t)!=="[object Date]";return Hn(e?R(
"compare.picture"):t)}function qi(t,e,{above:n,header:r,notes:o,table:s,tints:i},a){let[u,c]=[n.length+3,r.length],p=function(
f,m){return D(function(){return e.getRange(f,1,m.length,m[0].length).setValues(m.map(function(g){return g.map(Wl)}))})};Ro(
e,u+Math.max(1,s.length),c),p(1,[...n,a(0)||""].map(function(f){return[f]})),p(u,[r]),o.some(Boolean)&&D(function(){return e.getRange(
u,1,1,c).setNotes([o])});for(let f of[1,u])e.getRange(f,1,1,c).setFontWeights([r.map(function(){return"bold"})]);e.setColumnWidth(
Dl,$l),r.forEach(function(f,m){let g=function(h){return Number.isInteger(h[m])&&h[m]>=Pl};s.some(g)&&e.getRange(u+1,m+1,s.length,
1).setNumberFormat("0")});for(let[f,m]of i)Kl(e,{row:u+1,column:f+1},m);let l=0;for(;l<s.length&&(l===0||t.hasTimeForMore(
));){let f=s.slice(l,l+Math.ceil(Yt/c));p(u+1+l,f),l+=f.length}return p(n.length+1,[[a(l)||""]]),D(function(){return e.getRange(
u,1,1+Math.max(1,s.length),c).createFilter()}),l}function Kl(t,e,n){for(let[r,o]of Ur(n,e.row)){let s=Y(o).map(function(i){
return mt(e.column,i)});t.getRangeList(s).setBackground(en(r))}}function Gi(t){let e=SpreadsheetApp.getCurrentCell();if(!e)throw new k(
d("selection.none"));let n={sheet:e.getSheet(),cursor:e.getColumn()-1},r=zi(t,Co(t,n.sheet,n.cursor));if(!r)return d("run.nothing-changed");
let[o,s]=[To(t,n.sheet,n.cursor),To(t,r)],i=o.opened.compare(Lo(o),s.opened,Lo(s));if(typeof i=="string")throw Oo(i==="here-has-no-isbns"?o.sheet:s.sheet);
let{matches:a}=i,u=function(y){let v=function(L,x){return y.say(L,x)};return[Hi(o,i.here,"compare.here",v),Hi(s,i.there,"compare.there",
v),...Pi(i.tally,v),...ji(o,i.here,v),...ji(s,i.there,v),...Hl(o,v)]},c=function(y,v){return v<a.length&&y.say("compare.out-of-time",
{row:a[v].row,name:o.name})},p={above:[R("compare.title"),...u(K)],...zl(o,i,a)},l=0,f=_o(t,R("compare.title"),function(y){
l=qi(t,y,p,function(v){return c(K,v)})}),[m,g,...h]=u(ve);return C(N(m,g),N(...h),c(ve,l),f)}function zl(t,{headers:e,annotated:n},
r){let{opened:o,cells:s,upper:i}=t,a=function(p){return!o.layout.compared.includes(p)||n.includes(p)},u=[...s.columns].filter(
function([p]){return a(p)}),c=u.flatMap(function([p],l){let f=t.tints.get(p);return f?[[e.length+l,r.map(function({row:m}){
return f[m-i.start]})]]:[]});return{header:[...e,...u.map(function([p]){return Yi(t,p)})],notes:[...e.map(function(){return""}),
...u.map(function([p]){return ql(t,p)})],table:r.map(function(p){return[...jl(p),...u.map(function([,l]){return l[p.row-i.start]})]}),
tints:new Map(c)}}var Vi=function({upper:t,headerRow:e},n){return e===null?void 0:t.values[e-t.start][n]};function Yi(t,e){
var r,o;let n=(o=(r=Vi(t,e))!=null?r:t.opened.checkHeader(e))!=null?o:U(e+1);return t.opened.layout.compared.includes(e)?R(
"compare.earlier",{header:String(n)}):n}var ql=function({noted:t},e){var n,r;return(r=(n=t.find(function({at:o}){return o===e+1}))==null?void 0:n.note)!=null?r:""};
function Hi(t,{roles:e},n,r){let o=function(s){var a;let i=ue(String((a=Vi(t,s))!=null?a:""),40);return U(s+1)+(i&&" (".concat(
i,")"))};return r(n,{name:t.name,columns:Wi({...e,chosen:e.isbns},o,r)})}function ji({name:t},{unsettledRows:e},n){let[r,
o]=[e.length,pe(e.map(function(s){return s+1}))];return r>0?[n("compare.unsettled",{name:t,count:r,rows:o})]:[]}function Hl(
t,e){let{brought:n,loneMatches:r}=t.opened.layout,o=[...n,...r].map(function(s){return ue(String(Yi(t,s)),40)});return o.length>0?[e(
"compare.not-updated",{count:o.length,columns:o.join(", ")})]:[]}function jl(t){let{code:e,rowThere:n,copiesHere:r,copiesThere:o,
titleThere:s,aboutOutcome:i,aboutTitle:a,aboutCopies:u}=t,c={title:s,here:String(r),there:String(o)},p=[i,a,u].flatMap(function(
l){return l?R(l,c):[]});return[e,n,r,o,p.join(" ")]}var M=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
be="9780306406157",dr="0306406155",Ji=[M("example.isbn13","0-306-40615-2","=ISBN13(@)",be),M("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),M("example.zeros",61120081,"=ISBN13(@)","9780061120084"),M("example.if-invalid",dr,'=ISBN13(@,"look again")',
"look again"),M("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),M("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),M("example.isbn10",be,"=ISBN10(@)","0306406152"),M("example.hyphens",be,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),M("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),M("example.agency",be,'=ISBNINFO(@,"agency")',"English language"),M("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(be,", 9783895860928")),M("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
be),M("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),M("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
M("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),M("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),M("example.count","3-89586-092-1","=ISBNCOUNT(@,^:@)",2),M("example.barcode",be,"=SUM(ISBNBARCODE(@))",
113),M("example.iferror",dr,'=IFERROR(ISBN13(@),"error")',"error"),M("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),M("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",be),M("example.one-cell",dr,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),M("example.skipped-option",be,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),M("example.skipped-last",dr,
'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),M("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(
Number(be)-1e4+1,")),10000,1)"),!0)];var gr=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],Xi=["0306406152","080442957X",
"0061120081"],bn=7,Qi=[{question:"trial.conversion",run:Gl},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return Vl(e)}},{question:"trial.inherited",run:function(t,e){return Yl(e)}},{question:"trial.queue",run:function(t,e){
return Jl(e)}},{question:"trial.apostrophe",run:function(t,e){return Xl(e)}},{question:"trial.follow",run:function(t,e){return Zl(
e)}},{question:"trial.trip",run:function(t,e){return Ql(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return Zi(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return Zi(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function ea(t,e){let n=vo(t,K.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Fe(s),
passes:!1}}}),leftover:So(t,n)}}function Gl(t,e){let n=e.getRange(1,1,gr.length,1);D(function(){return n.setValues(gr)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(gr[2][0])]);D(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=mr(t,{sheet:e,column:1,top:1,bottom:gr.length},"ISBN10"),i=e.getRange(2,2,Xi.length,
1).getValues().flat(),a=i.every(function(u,c){return u===Xi[c]||c>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function Vl(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Yl(t){D(function(){return t.getRange(bn,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(ta())}),D(function(){return t.insertColumnAfter(6)});let e=t.getRange(bn,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(Dt).join(", ")}}function Jl(t){let[e,n]=[1,2].map(
function(s){return t.getRange(bn+s,1)});D(function(){return e.setDataValidation(ta())});let r=!1;return{found:[J(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(Dt).join(", ")}}function Xl(t){let e=t.getRange(bn+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function Zl(t){let[e,n]=[bn+5,"isbnTrial"];D(function(){return t.getRange(e,10).setNote(n)});let r=J(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});D(function(){return t.insertColumnAfter(8)});let o=Dt(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Fe(r):Dt(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Ql(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)z(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function Zi(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function ta(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function Dt(t){return K.say(t?"trial.yes":"trial.no")}var Ao=6,ep=5,
lt=function(t){return'"'.concat(R(t).replace(/"/g,'""'),'"')};function na(t,e){let n=[...Qi,...e.trials],{outcomes:r,leftover:o}=ea(
t,n),s=r.map(function(i,a){var u,c,p;return rp(R(n[a].question,{about:(p=(c=(u=n[a]).about)==null?void 0:c.call(u,t))!=null?p:""}),
i)});try{let i=hr(t,{title:R("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return tp(e,s,a)}});return C(
"".concat(i," ").concat(d("test.done")),o)}catch(i){throw o?new Z(C(fe(i),o)):i}}function tp(t,e,n){let r=["test.about","test.input",
"test.formula","test.result","test.expected","test.or","test.check"],o=[...Ji.map(function(u,c){return np(u,Ao+c,n)}),W(),
ct(R("trial.heading"),R("trial.found")),...e,W(R("trial.untried"))],s=function(u){return"COUNTIF(G".concat(Ao,":G").concat(
Ao+o.length-1,",").concat(lt(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(
lt("test.verdict-wait"),",").concat(lt("test.verdict-fail"),")");return[ct({formula:"=IF(".concat(s("test.pass"),"=").concat(
i,",").concat(lt("test.verdict-pass"),",").concat(a,")")}),W(R("test.advice")),W("".concat(R("about.version",{version:cr,
rangeDate:lr}).replace("\n",". "),". ").concat(R(t.about))),W(),ct(...r.map(function(u){return R(u)})),...o]}function np(
{about:t,input:e,formula:n,expected:r},o,s){var f;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(m,g){return"EXACT(D".concat(o,",").concat("EF"[g]).concat(o,")")}).join(","),[u,c,p]=[lt("test.pass"),lt("test.fail"),
lt("test.wait")],l="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(c,"),IF(ERROR.TYPE(D").concat(o,")=").concat(ep,
",").concat(c,",").concat(p,"))");return W(t?R(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(f=r[1])!=null?f:"",{formula:l})}function rp(
t,{found:e,passes:n}){let r=n===void 0?"":R(n?"test.pass":"test.fail");return W(t,typeof e=="boolean"?Dt(e):e,"","","","",
r)}var ra={about:"about.plain",trials:[]};function op(t){return Ce(function(e){return mr(e,Pe(),t).message})}function sp(
){return Ce(Di)}function ip(){return Ce(Fi)}function ap(){return Ce(Gi)}function oa(t=ra){return Ce(function(e){return na(
e,t)})}function sa(t=ra){xt(C(d("about.version",{version:cr,rangeDate:lr}),d(t.about)))}var ia={about:"lookup.about",trials:ur},
cp=function(){return oa(ia)},lp=function(){return sa(ia)};lo();return ga(pp);})();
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
"lookup.other-title":"In {count} {row|rows}, the ISBN belongs to a book with another title, so nothing was filled: {row|rows} {rows}. The red cell shows that title, unless you have typed in it. Correct the ISBN or the title, or clear the red cell if it names the right book. Then look the books up again.",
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
"\ud589. \ube68\uac04 \uc140\uc5d0 \uc9c1\uc811 \uc785\ub825\ud558\uc9c0 \uc54a\uc558\ub2e4\uba74 \uac70\uae30\uc5d0 \uadf8 \ucc45\uc758 \uc81c\ubaa9\uc774 \uc788\uc2b5\ub2c8\ub2e4. ISBN\uc774\ub098 \uc81c\ubaa9"+
"\uc744 \uace0\uce58\uac70\ub098, \uadf8 \uc81c\ubaa9\uc774 \ub9de\ub294 \ucc45\uc774\uba74 \ube68\uac04 \uc140\uc744 \uc9c0\uc6b4 \ub4a4 \ub2e4\uc2dc \uc870\ud68c\ud574 \uc8fc\uc138\uc694.",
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
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,17,92,81,5,58,32,30,70,52,60,75,78,50,43,65,67,40,11,16,77,49,8,14,79,6,73,71,12,25,46,3,
63,19,66,55,33,80,61,56,76,9,38,15,35,1,42,54,47,45,23,44,62,22,51,31,7,69,39,4,93,18,20,21,41,64,68,34,10,2,0,48,24,27,37,57,72,74,29,26,59,53,13,36,28,82,84,83,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"WV%5P9kRi<S_F.#aStK*KC*0Y]d0UG.;S9qf:8f]jL_,77=[Fr*i@2B%a$5*D%$k<w*5F$^m5kebr1s]L.h8M/i&bf5?!Re/6'h<E$^#K3cN$lD!:uVHt]*R3)FXgu,H]-Ct&]ZH=7'(j[h=/,w'#!8pr6i`DE#*#n59j,DUc+_eL<)eH-Rd9K%6BpVj=(i:<(t?KN]trYwdG?JVf-ga^S+b.EwJJ;/@g?9A:TdXvsGG^%Pn^p?9p7)hD/JIa^,v6GKFY#Z[lTRvbBC3s&c<&0CIJHT-p,<2$*GL@f,QRF=/",
"MtPn*W6i[I'7je#g';Rs#P5n:6iVPPueSl?h.MOs/FcbH;:gFmS+<Fj?5q_e4$$:,@?1cJiRt7CFAQH!?N5L%O/rYT$M=ppNXYrhT_UbJ2%Gg7Gm<m9nCG%LEpsF`w!iQ#R.3q8AZ=6*6c<Hjg3_T1Q,FdrXCHI]FJ,F'<3h946FLSF61&<+K)w!<O:HZs>D0R4&$YjK:'M21MkZ_^F=i&=Jaw1UB^TB5u//T`+e<oEDuwT#_n5D/%MguH169`mP(v^Eh@`j*%b*FpmvoC*'cB_q=&]2#9R+UZ3Ac=Y=!/d$",
"^G*jUa9h(+8L<nb,_YL7(1G;7p)bVbCNTrZE-p$A)_b]*d<V4I_WV#a&I@<tci3HCIS<OG.:=?G;AGpF%fBu#Hu$`moB394]iCdpiU7.tAi`TlPsDrLRm'3i5/r5!#J'@Ov(lSr:ws[r]$FM(20fWi?Tt%0'7._c>J@q!.Bgq^:Z0pnfL&sO$Js5&*<ObcW^NJR_!+tnS7kjc]$t(bmuGWi5-v26K,[XChK,0dmGlqhtUY;&].=OttecG4-7vukc6-h(Qf]mRR<7=_SbUUO[t?ar>%;:5RDMliZWF^O>?>Ji",
"wV0t0/QHk0-hQuh]4NQRV-^V^33@e$>+c2XBk&cOH%^Hdaj[<6Rmdma=pn7Q@4??_$up-&>:Ai<ur_MHR>TBPHMkq0[Eu1dI,/&kGq)?#8,NqCd6[*>'d6]08YjY)Y,NG@[SI!o3X[%5eGH6U?PPY]Q%-`C/2jFiWUIpPmi(wb%#'_t7.:>RCDv/j6Cj1c6j).kW-Qq'+=:ERUm,%iJ-SS!+>PZ9@P3&6Lm)JIZIUJLNt$3,`c#b_A5ch=f2>TCb4VgofOi[[@/t6_8]!S)6+-2$4l8g$wgC7u1AlR!$i57(",
";vSw)A`K.RL,fb=gFeSQ%#(rq'kh'7bBgOKM5d#G30@>Gu80)YU_k7J;=&;5,8)tVdP)o9dq,8/J'kvDlH9sS*q3vbG)E`3c,U@3d<rpC9O)O!,OYblKEeLEvU(LDWUQS9Eo8TOX%8(Rc?[=72$CuJ4g<i].oGdC1behb3A`A#W*g.GA`[4i?fhA&/`>&C/qsl>NpfNJ<XgaN7J0>Q3[PqJc,^scj,+g9`>vR`W>Z='H)CRFVN&H1dR0$Cv$E6*a%9K/<K0mrKC&*#6!Q$4HY/7+F9F;<PL-6Rk9uqsUu9I1",
"Fe$B+Y@Ua`@S*V4:a&4>OjsuZ^c37CQAje+@Nm-p<M'Y#D!`(?rZQ2Y`H5E!4QE`+,3bfBb?Bw!dqYX5n&'X1fJ6Fslw.pXv*P@S*vO6:1W^%=FE6w(0/4&.k8#GEfU$]MQ_+:#b+DtOOv>5N1K=?GHCHQ;i5O%4]a;9XjnwI:h(A$+6<j-a#-%bJl15SL7B_P^#&DhEi%As^SV%cZ,&'t#:#T`ZE@Mmdl?SBlqS'En5UHAMvF]oBMb*RY60,wVm?/dB&I<bJaHg(,OkaA@9K:7pEpTkSre34hR#_O3Td.AQ",
"-qMPlG^pd_OZU][=B!&P#OqdP07vXGq)$p[X6P4;glK^!*+p#m3IgXBC6kU#X4<eu$E8MBQ<k[X26I[0[sKhK,JRZUm@WSjEp%#%gk^rKb`.'#_!O80K>%s0&o,)BeZbdB.waA,O-I^,8TRP1YJ9M`_VmXBD*-_KD+SXBmYQC*N<IV(p6&cPfSp'6hMaR#S0P@&5.UG1>-1=T;[4CaZ0EaPW_e05Z9Da:8cBWq-Qkr73m/!_!MD$jlAJ*1P1?J+sqHcK8XBrCV)@1#n8!*JK[ZeCFwpX$0vrp)n9LSj[KteL",
"]Vqh4cJN)6$707pI&Zq3/k)f`I8RsFp;r:BsVc'g#K[,1jArv*^jW75$?8fK+^H7pH&2g;+_>oT-Qi9@jreDb-fG$LL9>s2?9g=5/bN_^ZFe%%oHdrmJ#$b'EUCSH8/g=s[_>neao4Vg`*+$Au01fqm=.LppE$T1M&W;n4,H2F(U&<m0Kq.EAN!'jfuu#*N-:0]'jwnKJU)W,r>O`6Ki5X:,-RLe?J_C$5p;1C.CS6:[a;eBm/4#5@Z,0JqZCvYcKkM(3Ariq'n7e<W6<HpsJ#?t0rLMDgvep[d0w7/2`OUY",
"h1^s^V_gYr`e!'.+Me(A5^D%[8W[g@b&0Z#pf*w8i:2BTr&06:rWi;:P@HUtu@f]dAw'Np+!U*b?hdEmTJK=V>ws.rsp,j8w@_u6SW;46oljfWH.+2tVs3N[5_qkpt&SrEl2a:#/H.%[ictf.P+3Zc/L(Um$ZcgLA6#'gP_>5Ld],k!irn,lGITeY>LwG8$PMq'=w<)blE@OBwU(jB)&B/<>JtkFlT,]u&8Q6EH?7]1M(?IZ;uOJ:F,WE0Dp;.FZ=Jr85Rc!+[.`9$-L=C;P;Y0'.TG3V(PtXu(1Q#JW-N!8",
"Nd&9JLgSO)/Nd<aMArH#03FqAc*6A1AuUZ#M&pM[p@)`E/)^;mw&1K8pvYwm@Gi5a9*$gPm1Ikqi5Y)QWG0iVstXaHD;t@H_OV.2>Ng'VrH9HiBV7YBpv&[u(35k,811K+5aQb_@/(<Vig*Y#c2TODgL1$hII5.!EA%AqH$8aAVQ/QG>E-v#wh!NE%_19b=Y2v9vN(pc=ab$pM-eO;TU)9:#NK!1Ma0,pwu8h([`G>3u(gcV^N.6pnw$EHi0<FE!f8$H7=88mMK`e35$(2&4Y,BlX7D>FN1p9Z9s:_pT=fPS",
"`Uf$(N5cbZ/]s5;,GEXH^RQ[*)+0HNZci'GPTkjXa)m1LNm?Eolokn]B%[PE043-RCE^#O7+vg3h9l.smpuDmC?So<1KI^qK00#)n@kJB+ie2Y?dE3sa,&g@CAI,#5Ho99!ZfN:Sik@p3r.@b5-qwn[go7;F>(E=c:mgg391th,tG:U;ml-*H+nCCRU9DV)5+N=qO>jZwukD:IS9ZIrUfR/MmTdad-G6pVVgi%$`o7;5)K%ZHdQ[j47'M#nK,XFfE'C4r=E)2_;-cNs,=tOckIlS$iPmCDOc'<p<cO%-8E//",
"In*_]i)I=G2a@Dp'UhemFNsI#1^A:1Kn-=VNm(^uDEGwaSX3uYB'92ij*a9Yt9mN?Xb1*[lbub<dC.ACJNRA@*kKJk!vnRr2`<C$nD6YiW3*jqFMFXCe`p[VtGOCqAI/(A]52d$a02b,7n'h2jn7:-JfF%C2Mqg8j3fo4Q*?Q=V7@dI#!lpF]EMQh?O9e2v+O/;bHP5B;7Rk=gD;(egAn'VklIA:R@EG8%L^Aqlj/JUt8fW)'iT1(`dd;4X1:4O0!fIJS*F/DqbaYD+NK!U.H=,g&'^9#C1`J#]K]B0i*XOY",
"#Ek(n'->wRRVu1Oft%jq:,G,3el%/Di^(CkMRnfAhfX2#FRLg#BvC2/JoqL!LqQ_I(>Qe&FmTQAom?gt#N-J=:4I=pOe1^uKC;do@w-)Q/;hCru'qX`-u9VbgQj2EiL1CD$`TQ-2KjY-v]Fs?h&rpR<N6aO63SjEa];^%;!Do].RZDGBOPNA>H+ILb0&)FgN3lK.a6&:6Wv1'9]G;eJ96!,:PJ1A[v])kq5Z?`+gmo%=OKt?ORa;kTaL^o!V8CD?Tk)=4G]TZe5$S'SZ%4+B?ng^(v=sQ)Ct?>2LZTKg8vIA",
"=6.=T8b$R5*HpsQN5WqLA5X?>vTB=qZLo2@GMi^#Y_,)/Jm(Ha0iP?[FLG:tPYj@p<7:31?)p3_R3']bK[^U.a,#mT[fiuPRl-k+e%(rj'&w)0j-G(2[rTO4$UGE!b3]mU6P!Xcut16].LD&:$=jrMM8aXW1JQD:w/<<QjE(kn%15c1h%9iib(^Vq<GqN:&jpSB]a1>_Uwt9*<aeYI7+A!VUQ,B'EW2-67?c^tB(R;>CMACkW+/r.ud<RA3m).l2?8FrlXc>mL+gNMX;b[0i94mIRdSD6atj/Nt^H8&1Cs>'",
"S%hPLZAH'.to2*#2LYr<Q0s`9Q.na/tja=<qjbG0wZ[7E7<;1<JSv[HM:G>=u%onEZ^uLFgfquaVD8YQ:!$(naTF?Hu+'i.A<W$g0nqv56mFb_]WJ'mU76t1;2tC%]<XJ2o2EU1YN:.4kFP[!`>ch]eC90XgAe`8W%cv)FQW/:WkX0cK;&)&8ThK65dZMVd$I011q/1jCki=8-LV[[52Q>t5/0wNP$*^7^u(_m!fjr%QL!N0ov+POlMtZ&)#Q!($=^B_fdd#75DW1.niD]>T-f?gt+Zup$1*PHj<D[%ru/@P",
"iePZOjJ*&1+<8[)9L]@[Q7a<pkAW)00h:v_51gEQ1[%9a[^k#P=;WgLCnLISTt>_3K[T)o9_P@]G/dw@Gl8Xjh'j4-cdUF$RYDEp;R(K6@1`R@P;nc2tu0u>@1V9jU-_%10ckWPb/WNnZ>m'Swc_8.=Ep,g!1p<:h6'C:NTqZBW%+@qq1LUQu<@N=kYn9L=lK`iG7Dt1w,g)m(XI-iR6M28TT=KqfwkbgYs&vFU,`M7Ev`1Xog-I,a_an<9U.uBE#6R:l2Dth&.OF;knJb<A/(5B<h_sga_dXh.`i3X;vmL.",
"sG=U:/o/cR*VqB&G,(83W9$ILAUigpmpmvg&@+;.@VX?cLX1D'A)F?+g#LGFD'$iR'IFJ(9l[H/$bU/nZ<kB*ahI^gn.u?2<-C_8Rp'?c2V3H!MgEBZQJ,k)H/@;'#kMqq=(DW<1R5X>HdQ-Ip/Cjr'@C>IRmVW&hQv8OCC?*::^+6U&cZj3G#=PWZC?u]eW?kgRV`%51VqCsQ_G+W[C?YgH!<VriRikMF/Z.)BV?Noie<VWd&@B3P?p^^XhQ=W<X(JU&e[,%XaWpnotJi9]e>&d!!GZS?Si++=UWs)!7d.b",
"J?abQ4];=HF]OVs7EvU57j#%$,s1@>ThLP+iO8aYhg6JLB(.2X3kce!%hf1Ei$oF9!wCN^]o#4eSfQ0,8KqG<7?,5pc_npj.NEE75?F*<iM$s/=uC@2FpA(MT`pbC2AVFiuO&l5ot'aN:Q`Yqj&Bjqua<sO(_Uu+2,YhQhGr1n*L-1E[3*+Ka/q0+fA@ah^,t@6IPv?7Zc^OphFrLno*`v/9M4AC8?qGN$'G&JC_FMFjhP?BpdvvHlIl,lNlshg>c*MY#UP*HMhvuGQ%OV_5'r[NhraWhS*pN7[1%rUpgKWM",
"9Au_/Aigph^:HbfE'-0Qt@7,&kWCh53v$[i)H;u^5K6d3Sk;PO3OC#,?HVJ66c$2Ebf?VrMKhc5&WtUSY(u0F74.#*#4>JSN0,H(+uvF2K>;Z<Sl6N@:je3C[IS-i#[=iHdNW;quN@.1!CGPXWa5CPf>1gQn^1rK5T-_ZZ`>AEpkbZ=5q(3JI8e`mn`j/&:ut+pfB7,'^CZPY;-1upe4kN;GX.`-<n4,V1`[.=-7<^-DPh1m!;6u<Kfn:J6.98VP(%=8CHc@Ipg'QC%^J#rM)Pej<c*.-X;Sls@72AZQD+gd",
"Ge?p?Z=j;:]1g:!O)7$[ZuiiX%#,0GJoGnJ)k-hVA';%[]q=,NRrhSK]ENP<A`L-,c#$J(Xmnd&d]&isdT&$7+9_qV+opMOht+3pXaA1#<68EG1qObcV3]#L8P`6`QQ$)c'SXO1BDPC87K.;#stJus!69IW'QL'>WN;_k;7bo;=)'L'6/5QQ?.Pl-iF16[YQX]7.p5)gf(WKDC-tS0VGdEk@V)HQ5Kl=-!L[1oO*4]nk0AfPJOCsA$0-kccdS>o(@U/YG)rmYm8baGSZsX2@,vG2m8[hZwArJ'qGw`-GEjeC",
"e3+R5j*wGX*r=9(f-'P^!pu7:u&['m4:aZ3P8iaUM[<tJ.$5iBISCm6#I6.7qKGnJTN.Atl6vh(p2;r-R,OGGebpd?Ki(b`p9L<k]<(RjBM5tJV,QNRQ](2ejZSV,q:mwBWF5U)-LD^>P8uAoL+!JC>'2qB++pFh3#d&pY-18/e077'+13@6;QHFRVL7h$_BDmDYm(SS<&R9Ks26hli)$YsWG#e^)!ZjF;^VPpv$FcbDwv$$a(]7h(EKA#o+,u-BHtleLru45tD))h`7kYGStqh*26gQJXfL9=3.hVpFelc]",
"^w*aaghvbgnZ']+jDdM$KL1EP8pKuPjML;7uv.G??cv7)VbrojrsW`YO1U9]A8ubg5@bL?E)iUro9%+0II1Z4Jp2ON4TT'+7>21+8d_=X$ar]PXZ0Mi6S+P+NaojO,D^P^$NvOWoE)[[P^$S4YP8b$G!XkQ*2o2k$MA$2LGjA@I[:[kTkUw9OR^`^bdovJfhP?1Jbn@NCMQT?OwR&`119[H>3/W.KPSp1Tnj1fnMgj8i7ZkP0Ld&c.>-cj(if&18sIon&M@mRj]W5M2,2M(_?'wiVZUM8V6*JnCt(;?gL9.C",
"269-b.6^$/MQ4^fPXU6SuAfLkVn@VHUdFk$*s#t#&Pe0%iY'CBl>u6CtIHq2.!EJ+9f1PQ3]R]TRL!:BjWtI+XRP]PogwH1P=7wPR't6>h$$AYccKmoMN4=K)^Jr?jT,)k-91-ga;02LEfrr9eBh3!ZjM7'5;%bNOpd3W8l-a,72=WhK^hMT;MZ_)7mhtee<D1'r=L1'&a>9G4iK;W0?TGb$^T?0tSXj5+5LpU#cos_$8B,-3.%o1Gf48!I/43)%B>AVsY&+I6>%>[7tpirm2m9$N1/HeJS/e-?FDSdO+KGg",
"l`SSHLFErtTM@ib/B=j%vftC@%':3q:L+1YLY6'!8$@+$!]ZrC8i@&S270_=Q_,**S<L&+/A[u5OBi(6M'gPL*gb8m/@SB_;MTrGpf%'Y`L'l7aE-M+B]fi04Gv>.46g43G`vl:HNP?;Q&fe:MILngj,$#i,r8kh]-ZK-Ne)$VE/'[t]Dac$5-Rsq8MhZbb2O:^Ql9>^6Ir`Nq&Jma7<;ip1*_M#-rdDJ$M@^Okk#4%T===.3Jbgo^wE:LeC.Y9lDN,UQ%_HQ<=w]+A2<.'k>=>ZX>ewK9]D2rWQG>V/$OGh",
"$.vM'D/ek49O+iofw`9k(A$_VLAi2YWbPZk&%gFHGM=CXr$,X+)k'Kl-BDaidjRBqKS)lRvGS,lr2W-lcn=?Zsr*<Ik`+:.WkF<F:cL3Ffo<^%e!#Qt=w6&nvYh9%TZv@rCQ_677*#b&>5CUV^DcdS*]kcmYXOp$/)4=ET`%g1gvNE#-&7Y1t9s6jWY`G7St6Bo!Pw$/DPw8=R42k.oh^EJN8bo]?!F_'P`![7#pZ@J3k2ELgWP=qQ9-.Z]*q%<5f/%*mQ.GFMSeg#7N69%FrmrUA9kFMrBDRU1NGvUSBSEC",
"(Q.Aj02#3mX6n/;Iv<=M:PnV0*)Q>!o@SPNN>OiI-)8(BjfftMYC<I?4q+`aV:jGb^Ff8Lf>aVjhRbWsDCK5R3@YHba.gE0)-mRh5^U/5[L2rQIe!r)vNd6,RH2'6MHrfFbw#u,?qhkYhQ.ITOVi1skZ34Ff_ESdw'fOahL)Ekl[&])+p44#=V]Ki_3E0AK`+ubiDfrE*[iC:;m74%i^iTJWe_Lk5WwBSs3!i9_uTtU?V5P<<5PL,MImCbr!N-Y*aVBpLF&1Y.u?l)bVc]+?qlAr-s!?gpngiF`pSm[K.MG@",
"A`a8Id=*D#I+`gJ@A9()PvA9YEJ1OYi`!Gq*.mk,FWfm&8twb:?UP/jdJ%Hr79_/c5KUv3TjJv?GL]?8ufP%rX&8K[M<C*V'64Mi)mOG>]:Se2f:b7(nA;Y3qiscIDpR`!ATCW%TA#i'sw:_OA%UsO#ZM,&Fppg4'o_o,lh_o,)R*0jOOT0Y;dg'8ai50nCmT?Qf6+JLAciUOBFaDR[D&4(ZhY?$L!bGpnD$<'1PuM:N.:8#`_2n:9)3[>RM0gYg%7e)*->#ahRhkC@o^OL38s5=&:&?8SG`_h]H!62]A,_6",
"JKDtbiKj$:Qmk6tjVCPV3%m4`d^kahAHo+!%E8UkW[&ECKC#M/&r+ONmR[qgwId>gBdFdoj:3@hjpO+Q)uG]$7j5Fc2B>A8jUYZ!+buA3`0RSJo:D6U^Vl0YV[K5+3iaWODES#*Y/[]=#hdAjbW0S<OP)]Q12JW*`v58.X=^WRH5=idNj*@`4G,@4WWMK:]t38K1o%8:l<S@&f'Gj0Z&EL)S6gHAgk:4?V52%NXK9VT:b/arG[`vbqOqBOF/lufisc20JuD4;h-sD.7s5Ct??bZo:m^9s?7rkCjFi,Kk]I@m",
"g'9Gh=O?Eblu)oBa<a84ove]#-o-]uIh1FIgbDY(K6ZXJV`Vk<RdHp#uj5'.eP'1<HfoVhQ_v**@!M5Y01'wF8Eb//UvVC`GI4,J%Rbf&!fwVq1hRi>ZY-7M'EPYZ!Oja,FFaL3CGVI4K!BZn]6lK4F3aod0v2p5OV,)O$'(1@2C5%o:k/*c.E`,'=4;rs)F[,6SB-He'@kHe7(t5)nZ`TN3.hQo>nh2;,*v*22adtA9ea/Oa[%9V-&)_;D0(wBv%'d#JGjU8hv?nT0f(pUa:OQTS7f'KJ4&']'TLj0A6!vS",
"HFkMq-wQZF8c@0C1?!>^7GjCj9nkYrLk8Y&1-iw$amAcS.Dju%%/SwoH%*>=Zj(o&AFZ>!<mo:ru,.gL4FujL+%`?hd-(wV`D9(&l4'.NH$$H:Q(T*)etID'0D=Q-+M9i;?Y.>q';:BVS3Kr]QW9,cqg+?P2GuHP2vt!E]i#'nf,Z+?fCY=f_*ZBXCDlU3X/4cHdiv2CT>%^kZ5jv1J-;lM$1SYqlF`%pSlf`bg/vhqqIm3&bKaIB9K7q3]#YI_?HU&B7#%#G5(k<t-lJV>HW?Fpiuoo6Vqh,n@wN,J4I=GG",
"C4qu3Sv0*pK%5Z7qBk^>Wr%bX^i]p!LfSQ&sD5j+w0cm#-^hX20r:v@@D!p0P69,^X+.(aR]#QbGij=,]bvi6q,`g%S=k7UOT@U#8D3s.hNpaO=0oh+:nf>$T=)lq5W*h-e8K7.!2QZ&!8SkrXc^LZgw`sMkb*[':*G>O;gI?n`YXin_nv?'aF.8r.'rfb7(gR120;,>';28%YUW.I1,:*+PU3w(g`cF[cMl]>esrm6L,Z`lAY;p[5p@/2KZ@V63SEn9QTiJ[pk';jYM$0j<o?q!(egHA7at.EsJC;?2$2[,",
"dInKuoAV8.=#?ZD<8X1Eo<RhPv5aM&Q3_T7GO5FH(?3l+sL3wioDcHO7eU%O/pjBodfLYaS`_^?8!r^6]nMLo0Rsv2$'CCaHXwGb^#ODAN'&Y9EG:$XM-ef%E%CTA#l4)E$hRRIs$RX04<?9;=C_G>he+fk!SIP;_aqu<m(5CqcaK89k;S_O5v^<Jaq2Vc6L<5tH)qoH8twR(C>(l^ZA%<TlU)3Sj0=:>[E9plh2Qg-+ju90&UngnQP+h_6l,o_TF01'f#USoV=^qETY@Q0Y][!nbh%>73bCW@,Lw0TmYQ9;",
"Dc3_sS59VCZqD:t!t%4M&*=/Mu(8^)6aeqhR>d>Sa@`?CQ>_:h`]RX&g6Q/s6H#Rq=Tf7b#6G9K065L&$&uK#3a&S0M0#oJ#c76mC*'q'jhC>d`??29dfuD3lm[Ik!qmE@Nh6#>Mu_L5Yc.8!^')QHN+2LGLHI=T#/Cnf'PA2-+$i;EVG=bCf!vRCWt'<C-<6fuhsZkH!0[teH[ea:F^?K35$h88n-;AYcVYCb1gctQ.?`KfD(vT*KaOQ)G%hR?JVAK:NZ3<Xq;FQ#(+'<PJ7u5^;FO&W]ch$/JBr18Z+bJQ",
"k(')'],II;oXfV[/VHb=5fjhX=I-(':nW>ZiBfnOu-ZG'L^+:f_>ZDr4KX'?1j,*KNOdFi49Wi.FQO]*KW!b@0cXH0=BW^fA8oo4it)DOUWN+JkpjQ=3_[db,,3qNQNb3rtjn?UBn'Dc(3hH5Q5T)8:M%tSo$vhm%s84E]BDCIXVN?2Gf%45gb-Xcr]U=Xvk-<%gR(kj_jtcoG8ZDpKoM4[w)tNmR2^r0=s:D'nPo_jvTAj.CBw&LX'S$^]TgWFlK!Slw18(Z7Js=-Toe%T/Ak^BBZiAb=>?+U`-[a:f,#u.",
"!<W[#Ge/#(mW^WMo#q%=@cT_TW^nr4%0_$c``B;N>LE.PBCC,8,gB[bILPEd38CU3?a1?4QRDXkN=[CnEWCEDVp@+;M:?EgC&G&,@ohJZKbfp6mdBt1#CkI<U?4//0QuYJqbQ+r#oOkA3]w;FgVQ_I.VfE/!o[4VNH@NF7bMZ=U=s4^GQrWI?#p_:!n@229T#l8,Z%CO%JHU4A'7;T(^HFJFQ%:mW`cu1Hb]hDgT*rU$_4U2W`9>`HBJU+cqKn7faE4>h3)<aT$c[Ys&,*f(=rf/(%dmf[[q-BW2^>6qWlSW",
"E[?bb$?$u!AK8'5(+lkiM12.T^f%[E`_B:T^ij<K@2XO^oEKpTsCYEnR%6NrtifQ;jK-w9T@jPn@QC!'_PS_=p&(/63gUd^8n!FU`lP#EhQVA(ZUm?@F>83HwS8)etnO3d3hv4#,BE=;B&'2B8a#%Y/J#?fJn!ZK>J?n5q3XPK)V+frh_BJI6Tl;fIH)V<6pT*N=<#*R(S:(e*b[/@O)HhX/oI5ACp&l?hX6d5_ecS%9U[/<Q4Fr/0%TB]<je@VhLMq$T%<HLN$pYa:9#>YXew;-sqaB>eS57$j%3e[CCuXJ",
";VvA(1W1<cM/A(#[C-D]*8f9K-iSj2SMU[UEH9+]UBr,?5MTNi!N`=q&Ij])9.d<@4q,NF'R<&L`*%U-!t`62d/jv#O*;`C2?n?qK6'tIC<]XHsO3Ut.K5A*/7Li8Q@#a?-^!adMN5/3(.X'L1fFvqNT-ksKHc!tgl6rG2>-i.XKgdp5'sU804Jk1P27V>!6!-@qbpI1H&=2ECjQ?&G/_34VrPPhCcG)GvA#'#w)ZBS:!pQiIv/N?NEjj_L0@pXK=@ujRGeb6E#nDke=2CqjQhvTYX#!#(s;PPDC8l5j%Dti",
"-Lj:pOU7;/*K>r]VskZ/PU66IIS@rfpK@.&*/uphV<`Lk6Wdk*EmcXa2ScW*O#tsZQI,7DikSA;tM`j+G&hl,0Lre:I]i.nOCiqfq5*cd$Wl1gTD[Xrh02NHa)O;4-*u[.hlZPcFlL'7PYCds#>5Fk=f9k^//'0/?eU=KnkX2]u,:wB@+U&r+<=*2:TN2=kQ*uM_=fD;NWco<J*C<%-r8n9)1a_=T&&8hW`H3U8UK;s=0M)7av'FVOT_=Y;OpUG_QJ&!&<Y+RD/.FAspe9RUQ=fXD&jLXo^X,6!jE+,ovJ.+",
">_@4JkfcY4hV#$I'&X$ZUG7Q03+#9bX@.9aN/Gsad&MtGv(i@3DICN;bt9_::qD[!BK!D;`>0a?NaM;FQClZC&(L6mkg[6`fQ3Zt?/7(_'3UZ3DXv`5/RG_1WtwNBhs^aW2XhZ7etWqFVd'3J-sFBT,G`K;d/A,2?fTPc+6KGMY4QQjwFLg!pQa')R4pp[eO)^*ghb%b6@g0#DM/rJBY3Bbm8XoWo(XVsw%jmO_-R??$a['GMVH;ZDiD#Q]cPFj]QT4=Cea$)G$Mp`rCqtS;/ph@*6ds(lAj-b'b=`n#vqq^",
"#NcRWs3OaB_KVlb!*tS#FgfVC]je!^IcI=5%w-92&`//_GAt`USV0#gbfEbOrQZDd!sITL!OYj*Q#JZ/&K'6t'Jk6mONZoPcotf(jnKh`SDR:O.iTOJc7IBowD9fVXa.wdU6't4EigknoSA^(`'quHBbv.Ja0(8,'''lR]7FlbDYmjA!)w8YW#4wFXvPm1]l@08.h*RMI_Son[&1?ck]?03.@&Gk=v'D+1Ko!,C`0SZ#seP3qs8@_i:#rY(UKQ>jc3HNfJG=^BT6UI*W.w>-R9V45+_KqZ*i<#ajv`at%p,e",
"]wtXl(-Zj`aU6i&7TCF8g)i1^!9$!F!Ah21N!UO+9jJ>t[[k&!UhVmnA*j2D0%V8o%r%HDFYa`oVq2kL,Y6d%YHU6gP8c,=$-)X&i_5K51w2<a7s/D'@eNs`$sbO[IK+8h=,mC$3GYZkIq!p!R!K6:S32MuAAgRTgdg(NscN-M`@Vm(Ga2[aU3&-_V&oW`5`@i^Z]C1&a?CljOLmAD-`OvL2SwDmG+c-bq-2RsIPQr+Bw!Na5@Qmo$;E?V8+-oGa!svfG[18/,8OfJ1VNF#^_VAf3mQWbfX^[au&3>OK0k(l",
"LQX2-,/s+S8F:!Y2C)Wb>C;W%(L,J**;@kmg*a3ihU:$6>R_2D_%8`l`EbR<IBX>U<T&:-,<8pgvmc-Yk<^^mO8+('!RO==PF5?Dgk4kFs>fc!qSJ&p*h3`rqZsDqUIt!kQWWcdQW;lbRAFqasK0f+K!Qh^epo:84.jep8lHJB-3ENs&`Qkht4gRkwrIT$vl=l/n/?VX6Q)=IZeGJrE>[R7SM.)b%&2,#tF`BT:P6P6%BaiZ+0!$@J/?o6h&6(=5%tWS/0)VrwR'J#e-K[4nJ2Y12GcNLcu5_U8qMug6<+j_",
".n;4@-qQ'aR8A1!W?$=fkAZHHr$c&sO,WSlB>;Xq,l,+p-SHiO#]O_4Z_uEQPjn8Tm)Nd(/>ZnEW^,'h/^Z(KZq3:$!v=b!YphSSQ.2K>nI(s5U&-%<LZ(eU@<B+@kZjnfGuA[*V0sS]sBBvTj!Lr8AJN/WI%bmHCK%TYo>`Z-CH3$DB_v/WON![*=>t)h1dQb5FjmcS7t%L/%UXA/b@MN)]vB8%v313^M86#4JnQnD^V-ESt/Ytqe]??bE7.rg<<I]Tik6Vp8A0nkpkmhpFKn&XF?8eboSo4sH'D.<84.ET",
"H!l#@8;-2^c@:@im(E8DXN>G`-V-`eRL?q`lIk3TstGZ)+k28a_+Uf)-C`'k[5=O[2H,Z3LMYC2rLG.$:6t$W@mbS^vR#m8ts41i<TJ[VPlQ4m(tq2hi<5M,R65.]l`g$N,D(6`;?:]R.4G6m6:Vm`E*RO'%aM_^J5kW+?PrIYFshvq2f)Xs!ZrBpo$wqPVpUkU@c]M';QOOU8*OoA8G''ri`pat%fYc2jA5]5JmO*6X5e<5bI:omd<mlgspsn@&n&BGd/mpUPN.;XQ+;WMf:&p(W/YtqY%DU&_jKq$hRqdB",
"Kfmvm[`oZB);de084OB@ul>>C[2>LC41Bg.VnKZl+V@.&h*Q&L]h_WHeqLJF9s')sR#WF!@'Q6GE<-G9_wOh'')1t;!8F[q4u;%)LTMp0/[o38#Rv*scGqT[Sk^Uam%nX*RLBq]#'VrcfiK4:*F_$%ToFBK$lZ=Gf:hPQ*^@'o64tWln7!G<p;WD,VH))!^HrGh@G1YJmP]W:LFEahn9;BFp`[B3X'V'[F1p'[6L-'8^oHV7t/kdY&BU$ECkv/d2,P[0Q+>$Gf?k,WwR,`R3A(*k-OF*NCLdphcj1#94WX.R",
"*KG5j@CYW7PaRw;[3c]gcC&O'Z7UaKBtS0nH5t-)HGgTh<6Ct5[Zli&*G:N;46/37/s)?nuC,^<)%U'G*`I%0!R*-?RH#nV+.UD1#C/+,>UYTCD7OIb*i^1+Wb:HdqHF^R7,,ipCiF[4b;C(E*F0W#$3nEmiIlQcA,cAdjQiT!nHRQB+*<'[g&OBhZJl<HWk$<HH6/?c%5;L3D?Ssc1V9DtuFj%=H0aX5NY7m[DZce^3SEOL)%7#W'p0QtP:m5buA[s@n<TPf-pb2uk&#r!;*p7AifXe&F2W3.3:NcMeX8;'",
"K:E(?J<>U+@RcDI[2Et=i88)p=WtKDhQu=q96[@=-RJ#@6di=q63)e>#&NAjID#m#S8psoiG/S/KhRFk=1_2/<lQ-h>B$4iZ/J9g':OqVNLOnM7ScplcV7$it)Ic=Y2QApR;&OiWD^8^l5vNX$8a)=BekOt6JK]I!ZSD71QiIf*Hc&8qZgANkSq!6RplAO%D*g2&m?Z,?^SmY+Pq/)sJ])NqRCi8]@_EXq4Z:6pIm9#]=$i2kH>=9m*(+fXJq0YsqTmDJ0W?s3bPv+[7+:#66Ko&Tf,qprO5e`Hqge$VCF@k",
"U]*.QvKEgVNEUhTh[5t`Vw99`3m7Oa-Q'Lo=O3vdXEfd[%8%?&(E%rQC-1<7!E*(J$wrw3B?OWrh`Wa;H1ek>oF%Q?uY;d/L4'aQ[MTc?CrAAFh4+278Pp7I8=imVTHMd,#]RSQlh3]4s*aX2tWM/^UM#*XnBmd5h$_VE4Mr&3hfIUQ7<QrQBg)Lc%7$Crr>G<_175H2qX`=+pAbZ_KX&tsj+D]-Z56/@_rTE=h<]Y&>chW.Pk;kqwTVs1LAMD6w!Yrd_OX'ig+lLi!$jSIbKso[35_)Xm$#k=pT]57n*??n",
"Y,%>RV1A&cmn(wd2(;[I:^flaG#/.!SO2e[]ZjOq.'`eq#P6l9<FZFc'Z$SS#Xg]Ljg@catiC<3BpKWU8'=a3SS(eUEI`30+p0fXp:J0iAfr%A:ONC$l8O8_tjCf/w/2'33dXkooFEUFTglOT`7fhUJ);7!A:4?OEc-V4Z!#X,[V1#=4s3WFT)t'MbD<_:BaTDFHTwWSc5$(F<FAS>-3bm6<QgPPK0c*%Pqbb!?)+0`-Ago<05Ltko,qN/_N0umb+0C]aR]e>8m02Y#)'n5:EDY12:wqKV#d##e;(s!RiD.-",
"_CW)+r%A>badUNGpJ?Z!*83kX=i#g^:m]uaJpu+s3]g;^9d=KL$7+k1rm.Q2ZU0M;XMHRgO?m&98*F.XYJgH>,s&<E_VGZ^>g+u)R?pc#QOOXEi+sQPJq5u97Qu]%-%dL?'bA;;0U%ik?#Rj&eghb?8.vR2(N+NrF61=0[L40kgPCO6TV'vYTgWE6iWnq.u##$ugD`G=%>S:4lM?_U[b0vIC(=s(G68;t(0!)0)KG&2Y7a6J<:T(UVp@'%tNrWT1>`?fJm[@8+Dm8SEm7lc:1Eee#Udb,crDhCiV$ANpG4%X",
"K/PDE<#XRVo/>7us%Tmr;d(DQ*RK4cYps>(e/mZ>EO@B[;1A=1fK.KaAHbC&YV4KLIvh>;@Wh//FwS?g)@tmFK7C'+'O9-lPHv6nt?*2g/^#4/#@2Z]gID4CXu10=uqRN&KsjaQ-?AO%tf@AcFMd-`17(jeV8?_>DQaw@-A]VnmGkYjk?S&XcFCYXFM=['(EOT#?dTn;Rh=k:c'?2#!D<@l+,Im2ZVuafvBvJ?2tjiVo?Fuqh#stCR6P!n(=_WGD50.ZDc4R>;q1>Esil.!HQWaau<ObSD#GK91O2)l5Q=D%",
"wOCVf;a2YPf=GCgClosFce8:Cu2n7/CwBW)s[A,SpgDU3W-<?/!:^/Pi&s;$2i.WKXgV;$(+&PX&NZS@C3nF#La,V,p3V*GY*$o6,B4Sl:elji3A)R5vh'kb<mJwK2!4PCMQ=7t<0Vl]DiL=%G_]4oRa/33;u@V&2.QmgB[!=Z&*FVSq?O(@D_VupUlmAK&f@:hG:TFiTi=FH9,9K]+roH`R@.1Ng+^_Q8S7eO2NF@]oXk;SjqPMoRS^QKg9`@IAE_bt5H`jKaqJ9!sZM*@,b#6WtPn!!ND#7*2HCh=Hk?UP",
"QW%S-6P:r-6ufE8l82H$K#k(-8*:cTXP-6;*YJSO]paUmYO]*q_JfL*GNBP=q^RC<,/ep=<NnAYrXFk1lcrDQW1`WKjcNL[f29oOZ5F/eYX(Gi-U6%YOVvXOL?%3IRrvJnO!*E*v_$'nIhI,d1P]Xi<)#7K.;m[hRb_e`%FEvUft#ct76#.rEL4R,%rT/&-5jk.5n4rI:Y@8TYqo!hNb.R4Ov*[.8DEm3eq<%J`.eXFc*8wY=c.7O<nESj>-?hqtM/![PTt/RK9YNa3Qg@[rG9=P1`[Ke3Di;.Ser9Cgs]A!",
"K&(Oo#&mjWCTKOC@ad,'=pIEj`Qw@*Yc*f9fj7f]29$10H/LR#t[s@r<4:4m,/u99W1bM`[:l-q*v4rL!s;b/U*>`S%MHwnOr8MAbX8E7`,X=VfH*SSih:iCrbQ5P28V]6In]qgoU]IiXTWG?s!W055R,iG*U%(Vu=Q=(-lf!=3qd:3Np!#oaYE'tV*NRqF0Ge.h-X1kE/q&5-oX@(n-Dg(`v36dB<^/LJ@#*`(bEvK1??>7r%+Dbq&@$d>.&q5?r$HNA'SEcVDH8&gZv[e=wf,$vv4KTY%BQ@gf$a5U/S#$",
"YO,DK]0]$(A$=`8^J8Wid1;[Kb>cAdXE<HSBLG]smM1eB]3J(eR.E%H7Pmucm'?voMcTwTPq093TYMq#W,DIc>cBEXD9uA(2$+!m+)@(P:S`Q_o0vih%S&t%`#w%&'cNSAX4M)ZSiF(EgaKBXtsp+Vc5npG1kZ6JD5iA@E;MX+ed3R-.dBSCkaIHG@_NK;FFlrt3DJvRh34/V&2)@J,n`h)rf=cpO?E(EMCta-C'<I-M1Ylr'B9dW.2-4Ld+M]>-$A'NYPMA8D)?JbGjT+44bAX]SO31l`@eZ1;uB_iqM6LP",
"wI)BkH.WraDrDBs(%R?bZX*3-:k0TY&dnDOs.FP:'=A@Hc[U&l)aQRaD:vj281Y:UU,osS$Mlp-n0v2*6lZTNd<^2dE)!SBe,=4!qL'8Z2`^-HuYa3[:I,;aLBV#TsZhgsG5],4/aV'9n&OK-@qs84%1M:[n4D#A(;:<VGPA,[tjC;a[_b*9DG+><CdD7ZgY'FTFrP^aJ0L@p5-IL4HF3$qIS95XW'en9I^[LP=Id`,G$c3j&+M3^Oewn@Q9@`BkZY!;[N[.T$<j!>NUu*ZK3j4TBG;LP-w!g#)Yt*T``@P:",
"Pd)+Q=aCPl#+`!>bN&fR'=fFTp76LPk],!:^=nKNETvcP*u7<8%s;eQ?lA@DKHc#4Mrs3LIJ!tk.4^T!8[f(<.iwUm.aP=%[hJIS(b1Ylpo1.UF8$5]4*LPYYf%v99jr=[<7A_lhq-^4T&=uFI)3#RuORjs)nvi1.)%O!1/k4gS05F(=grt`$BgvSObV*Et-h%+hCU.<.noZN#oC9<>_4=6W-@jSZO)M*;/5$tng].?]F7O_3b1'*Cp0$[cg>&KF(Pe&v'2mfpv]RIs.=rmrDn;HBe:'6D=<K,^Dv60ZZ?D-",
"[Q#!87]U2N)kmHc!2T[i3,)#kt>k/SIlvqpH-=MK@.NADicU&@MW)*9ZBc+[`e>9<q;/7OAUW&!dB78Y'<,7]Z#,0SO>[#:)I:9Gp(;MbG/K+_`tQ$dRr5n6W$gWPP%ZX(,Q5WFc9TpX-(<c>t*Dgsbt7FZ,G#HE7M%c[4`a,#2gkRi0r*;q-iZU[S%#B6aWQ/cZr`PNLT!>aV?B3UDh4agEdn2Hc_emCP:ST_BC^d><(000wng/2Cw_sE&>w/VO'S5mh'AA(FM;3K&YeHUFg*SBja&v>XM$aY3MO[^iG*3/",
"C))4B.t>5Q*_!-lH%hL9O2DC;Ao%PNX4*DBgPU4n'L$[-0iPm%0X+%F*T?4`J&5^+/+Dd-]+9$//C0IZ-AB6&hWLrpWRC%7STu:<;m;IZlGFo0.Q462oGv#.sY,Qbe!Zt<1WtD/Lw05_1A+4s$-ILrnX>6dGCOGR+I?RVmnK1i1>a0UZ_>u]=X)1+BpIAs>HA-KSwv<<-`Cb3$wu0@RTEOR<]YQAhg?s**JO)JeX.Bn^PVK#rWC5J)%MMY4_BZf@bQ,W50+>/$nb=LJ^(*?IVhHp9jqN0`c,iac_3f.BD/99",
"#(?Dc+c@.CWi^NTrDnEg3&$^$lX2,n%.GTchs%q7[8u'FT#+IZ+k.Pr'R5ctN3_$j*WOi:gQH>A[W-%4Vck#/n[NrL)bD0%Ck2tkRq2vcwaoe-ptsb[bTtcP?&?6D2U_^5Z[;3B3682Ap0N0avbw5+(8e*h:Rip:*svJ.v,Y3mgnediwJ2Wt+L_u61AHj(=s0p1iaW&@/7<-..qW][0C=uQ.;F+_5wY(hm==1TZUTK>i;.)@VUuq&/O]Xbmuj&D-iT%n+=:!T=d`cNI>ZDUB'JlI9=voO<QF^Y`M^[/Fh)qc",
"vsHtdc&f9'`q;v_r5vQkBor/3<f;9N2W0/i5(7%>k+l4DMa$i^8Dv>sr(#jJZmt7coRw$quhlX66hYg2hH[,]!A>kb/YlCOjwXm[Ttb5>6%_EjlP3aH:FLq3$q&-o1cm?ps:Q&;Bp?30Rd]NMU0).m.!.Xitd#G2<ot/lvm@D@juU6WU#su(.#Iin,b/M*J1qVZpXW4k?TPuQAQ)AifLMXLemNDL%JSN$h,ddN^D7WYvCRZ8sk#D#pYwM/VrDT>GB6p#cSF?])G`[)T4Y6MCn2+Duh9`!UP8&)(WA3T*M7]=",
"NOZIq>G!5j`b98Ypc2O<vWGRkU9a)!-&'un9]Z$X0Orm_p5j']sjHCUF?6@R;PU<2Vs5m5YAn`VC%q4i^/(eo(eoA(Deq0_t:lMG*'LPLf^<FSv`&LQhudKnapZ&HX]SsF(Xk@$3rm@1MF4pO&&68@*49YivB.r;H!h&3@&6*92n@!(;%WDKJq*r_Nj<7DSaA$Y/o@N=imbVBKGI^e5CouMC<Ke9asS-5>Z)obT'wsRMF@)K2<2S$g[LZ'%.nW:L%S_2?%Vr?Kp21fw%j?XwsYYD6oX;d$,;ir^!.A#BG+'I",
"Qwe]UQ-vph3eg0^IeS3pn&+STCm&!pWA>'].6F:+k5>LA7mgX$!8M9^,F<p3C8N`_8d$)A.[4AJ[#J#DE)QU[=PNG`']/5V%>TjML/Fk*&N_Fs8nnH7SRi-pVwN.N1935c8,6p'2N.>E<V4R)SdZOgLfZmK)'MMj$s:/GiHeXNIa/PLeIprG$/#TP_XFL(CEwJc5->]I.:`H$1fEdY&Z#wK+*bF4joN%)@M/>+d?$fhK=*:8JB5aG,P<w,<Vn;j5/seWBWJ-/vXdfSYGl^:)Xinhc+8=!+gn=.a*K+m_6_o[",
"ON1q[_q1u+Godg/EGLMR6<6*n]NF5gqQ]EDH9ASLD3,aC2[%T)ulLP#2+%sTQ#JbYHh++;$0)3=6>s_`&^>IJA0%7Lf%ubGbGbC)*q_YmIR'fOk@V8.J83Ii9,99%tBuJ%A43TDK%Zab*sFf5&CJN]/+f[VcSeTO>O3Rkk=1G=TL2lMk0V8/woW+YPUh.t7@hcdls;PR2In-(Xg=,;=+,,;[c;eW3AF8:h8_7Uo8C`2)o/jeNReFI50CK.+ln15v)#=L%c'P.ZH#aTNmva]e:dWrrPd35;e^-b2E:eZR:)U3",
"_h/ND%&-u4B>(X5qi9;bb77rXH^.+ekmFj,0-qc]I'@PQ&FIq-J'RU2(>$TW&%Js7H.m-!sJgpW(;71DNQ5K!6v/akUwL<um(9EB8a!uF[`Dc`NKtonV;cG7mdPhB]nw)3Mt8K/`.A]K%SdY$<rgW$lFOnJC6_k:2:3/U5jd&q`fP6PTF)WE0-w&aXZVl.!4nG'Lr17S.LDDfZi^6c`&MNS]=*?=5IikJ]LQ#&J1C5&,g$DF&UB^0lr/.P;&I##!,rCl-%Uos[iE%&Bu@b4C6[A5,?Lf'43cE!vGnUjT4G5Y",
"7'9rBsTP<p.X$gH[?T^pO$>!d@pVb=KNPWn98o'n/^9'_HPTCXekV<#[?/6G')QNbcW!hkrUlE]:>2,KcCiXk&A>MCu,`&/*T(b0AfCd-8EEuN0pKrFc<pP;dN-@#k^>>JZk:nF%mv7bk%c;paPKXJ`H!7E^>`&)Irp/MSS^O[F;nm1Cb53u=#HtD0&F4#CpYTaZU@[pn;'vGISJF7<3Xed#Ri1dg?Mt&g^).:ZH]e*AuP67jJi56XJu&AbuqIZd4*):HZYC$[J$*C,NOB?d7S[jH13J;49Tt2#ouZS^Q>Es",
"C);-?irMcVV`6fhXNH#%PVW649oj'9'pPYni`[2;MYsX#8[*gb5:'1N]D4JB.6,-ra;e&]KtQbOkYZ<''Q2oHG:K.b9kiVM'RX=A^7]6iW4$QI%E1..uP#j>CaNfXuRWJaPvK;[Q%%qF-Ab)MmgKgYNP:NQ]PHT!Qh<?%=XqJc3kiVg6&5a[;'bFBRCF_]@(,hPOHg<1Q^8ijQq?D0Uv'8]64QkB:gVU$#g1;`KBSO7seIX1cLK*Z*D?1/a)F<A*<Hk!guR]:PABpX@/)s'-N-*?8_PpkQ3wli8mF&R9APo5",
"m.VF'OOsEA_:3anF9`$KYZ2]otRCMEEWXJp?eY8fVf)TJTJ]n.+s#cZbR**;1,E1TLnTJB4Qo)Pv_;9Ge-S07_6h&5[dQ0Y<EI:pw/kb(To$8+5=jip?:I67]cnw`31JvYIuO,b^+va=qS;$kB$Z)K>rHpSMBvjdOo0?nIdZL[D`;R%8I10B:#%1;H-WjA>V2Xb&GR@ochk64m&k>&QKg00o(1vmF2k&?^V#D2sVZ#gq'lE9D3lrX,r&?C&:_OGH7<r<Z)(3mj271,>TbPN!lpMT8o>T@7ov`e,-W?:#KVDH",
"._;;6>/,2L;IY8h'@_dl+NT?5j_o.`Q[FIS;LL3j/N?#eM@bcc9aTELvYkqb.?:wq@b^+fp,O+p<?Oq$kww%ZeHA4]8,5#sYi09u@_H(fr)vb7Ke3mU?ke5kZUtQ(mEw7ljZ(c[(;0T6m7U7aKC-#>fw*q<IH$XTAV1snYpEP#aA+n'tl0eGYm7L44*Pp<h#l&AU*wQ-]Wk%m&Q:-@ZO,PNg#[?R9JZcI,/Rg,BU7P$crk[^?*Nf>g/'!!8J7,N9/m:9@:Q6qYSu6_uRAgWuL6!3@!3Wb=FY*OWFIi]GIQ[2",
"wPN[&GtH.#;>/O:]jGK8lOpt=ZHYJn5D.@kltVQZOk.%R@fefJe79u;[HbA#a;P/b=#^%+J+C_M5%*$,&nQ'p(N.`>IsPeH)Gf_m@uX(B-lCCS;og%o)*b:b<0*(kv]r2Lf+!aC7ss(c`f[^CZEHM,Y^p'B$14A`.WFs(.T4QAs;nI*wvAaJQDhLp*P]#&nL<L[0an)=PV!`bZ+MHR]>V1,b.b#@&].Ji]Lh;/H.qZ^*KFi`Tum?KEvm^5ba@h0)Z<WngcBkmH$SdJG'V0ojj;ir+JN),Q9r37]u9C0u1*aJ",
"Jod.15LrWeW=UvckW$NU&d2ZNH)g@e3C8p3r)8@HSR^d:lLWW#;lr4OKP]:agB`k+I!WXf-N^hYUP^<6_H$8>6po@@(;IFS(]4jZj;n6'@i7tBa:N$Z:lfT780Y$e6:VnAWNl?HU'J-_-`uVaRu@XlC'_.>>Z_@o2KMHP8p)!dL&e:;HBT;GFOC@>]TkEp%1(`j8cM4iQ;KGK5XF[swjabp!*L9rn-RH'Ii7R$[4Zd8VcqW6S`f0.rF>`r[84tZwDgSkYZ=qKZQB3S,]%[dMM#u4S,o9QOe!!#?YU=quj/kM",
"ZLgHfGCM3_E`9+NjLU%5Y3sM,hEwgefmMV`283ab&BHiCbZsfMk7sDL'I8,]0Wd,8+!cWKPg4<[W0X43o2Y9@)Ymo2h5r@+NtW.eC*wlmOGe![;6D.^M[0P9U;hw(Jsh/L-/a;j+Afmq8vj[OvQPEQHam5jYPo%lpC.+#WB+5nF*uv[iMVSFb<Lg#=E/ggnWeHacEPw*58Ee&'EQVcwhrZe<*%<6@RnB7#YtsMB0bESHewwAGn],Ff9?m1Z+K2^dP3Cg<+Yh%7Q)Y:m.V>Fh+-a>#1sK;MaTkcpMGJf5Q%;#",
"T/CJ7P?.r7eP:o%oZt&n&3>h4J,$#H?:,j#H'<ZF90,TWP1;B#Zh1%d&-NXI>.7GVi5J:$65VN!N'![NFBUkmwgspBit8+hJ:uq5@uv@R;6VQ.VAL;;%(dN@DDeVA:=?(D]U>k60g$FWY1;5r)eB,Vu8K>C#U*C<CwFCL[k&O$u$sJ!H%<3,fLJ=VP1rZ-hO>D?P</^6[t<e_<Cp!'5!`Ijc=9?tvC$Ln!Oo((&k#OCG;-^b('qm&c:r!bH'NskO8H6/cZ/npONvD?*sR[9/^%pG..eri[t!@=CDaQE&6O.C",
"WJg8K5SpJmr+W][8.$j2T#>kA)`O_7EGK^8EDZ`(.N./TDZwnaS.Pt]W?#Zs^&-);W>-AIT>#^p9m+u[g5-Fn=;IN9K4D_?K%tUBD;EOnr!CE->%X?Dti_$kZ#iTbKi'*orWvD+R</@#OZ(.16g8pp97+>tK@4j&8_j0JSgX@e;o*0ErO8_ACsQn]=PQQ`q(e&6YrI[#A(vC,4lo.e+7[Ab2UI^h$qj$DLnT/2t#rv>7MMw&vPb1K/Ak*g,iPAJSPO=^f7o)>:Pmf&!FUY:jTC2b$=_M3&^i:SFuK2G'Bu@X",
"5QkkOG$A[C/AS+)B%5!7F6(/i21=DQOQQLj9*65--.6K:Nps%%@%i9,#q.9H!m?KbfKnh>/Ivu47I>wK4vjB[gvk=($l>Ssd!$hY?ap4clu5FDFVGoS:3v5F@m/q4$fdeMg3ew]STd(D1FPkD7)EP%>o4mT0QVeQH_Bng`TFHD.O4lT:<7[9+8Q2n_KSvgg9eY&F8C+GM-L$p:$B)JkCi99ev,%l5&07@?#H=t<[j1g$)(#!:M+e8n#J'&Qr*?AtT(@?PR=]+U9o<-CcIh-IeR>7,Kd>2jV?`6482,8b.2)d",
"qT6g/8:2=^Zg0gHwB*f[?@+DM,):QSFLd`HA<w:C9EZL=)Om&WbrZAnn,BlP8-p^.%[>4Oi5R':U^Q2&Sb9C=Q7tpKu&&q%po40aFIw9KW$tnh*;tnh_Z3j?rD=vQ$@S(`hS8+r#,a>MnHA/A'6,&*)etGp2k3a'SYAugd0Ogc'$?8Mh]=R*k10A85w@#cHA)<QeUnX17SR_@fqEWTjueK3e%P?s?kY3B$1Y#lvUBM7fW3TR3vBhM<&[D7gCh8fs>#kPtswRjAMC+'r2UnhXC7%Sh]78Kj&RS+pau>D<r[#)",
"@?$a%=:r)]tB5jqAg4D;KJ#TRF^b#KL=Gk+M<@,;'#p&J1Hfka.9k)_FIKaHF^<HHD8h9Y'[ct:cIhb+$^1UUZYBA#^Df%;'4Z>@[=C/1#ZpsEX`AP.2J(mo41b5SK>egdbQBb99<feeBfc,evglSpaMg#WGs`l'dK,j_^k4QI6F:$M3fk,kw5T=b5AuP[o>h!G3%8gF9M]nN#FaHPp],b7[b/$98r]J]$CdS&PHKreM(>F++Av#4*.J&`1v;+pil6idUWU;d7tagBUG6n3iX0v_![Igb9;b2l>91]d9O0/h",
"2FQGei69v50?^ZnYUo9?5e341wkOP#q#$4l(dMV'?C!ReX)&d8D0@D06;8SVfU(U+'r[-=*UfQ-c#Z0$Uo!!B'_iiTWs*iR>6b=f0h'e<Rjh`?f0q#h^3rRrE$STG[JIQUY]AdUK08(OuS-LYw!9qbMWX^D$3&pgmS@/4e653dh3,D+$Q!*-#SK^0bkSmbcSVjJUlm]0(TJ*WFJs?@CS&ci:_Q*E'&+.qKD%-LJ]%Zg:63Y@pIr[t5u[J?79HS&:WNO`&7prhSM]_/5Pu^4##EZMJC/P[(22>0j@c>6A0vJW",
"P3-Zn-#Wi5(w;7mPvKSUNdfMn.2&e]6sbv?1IWqS;RBd9ZesG:hk+)Z7Z4.@t+Z7jOWnoU0w&JLC$-6&#Mjr[0_tu/L4WJ>Bomvi6..k@D+C,^LG[3f%,_ESn.Oh4]5eQ2w0,F4w$;1LA6pk&b9Lk=Va!DmT--d$K5Y@t?e;]kr;,W.31M72+LW,WIc#aCLj8jj*%L^4e8J)Ho9[;G.dcnTsma&'a+?kN<N<do5X5i9<)_$O*M!a4hMdWgfX06<8fH?-_:MhGjDTA;#seI+mtCiJ1l8r$AlD#tAj.Ts2bBvX",
"jC$@bKcuoU5%^nc[$H[6gXGsXji2DnAgo/jLUnwGRa<S45,&6jt9MB/Nu7Z;en:vJ9%#sIG#kMtB!!.Db^!58ws`o:/Mi'DCEikVj/H^UHc3Le-PM*EA$`(tN/<:Z2s6j)_4%W4Hl2o?r@n!/o8ER(<+4,-7Bg,n)R90Xr$^Q!^6^fbGrSna7n'/5,mY>pIOsLkfoh1LF9vg5b_gBalhP;P4iiZ4LICb.<_LZ163jjH-0#c/'aZ]a2nO55%l&D#-WN>K/4?nY!&nRN,]Xja*GtD6,BZ5_6?DLCgtr=_=P[?^",
"f-PJ!O%sdi]BZ4a2XOmsA4B/BH>N6tkq,T!!LR!1F3jD/HK+wN+vd9,_g_jJ!$1SL@+Z[6Q0#Tp43C<$d0$thvYi:h:stS?m0qo/PQE-j[`B/b_$8Fse3Ec%Re6#09I?O$7$U,.7a#Nm#plV7pSuN+eP%5XXh.-FPqu!=a#HI'Rd>>g#;k-Sj&OHOjKp;]%.;`m'Yrgsq#ETt_G_-WH*OoS(-=0Z92!#/N)7!UIk.qgWAh7RB,DZ$8,U0UU,<4Lu#$'0u90U9s_H0AF<MwpncKWd<Z8cX5ks<.!S92Ub]v?Q",
"63,=4:@S-t'QQEmvF68LOkOQ,k8sZD^?MA<@)PPU`XVHMDcqgkh!P@2gRjS.SSoL'AA)FC/(Q6FogJrXER9+[#0VfiQd(JJ%.<JUr&pb!N<%Q$^7`/)Yn(pi+CCRJ</7s2kM[q;tb;!`X[,B/]>V#.Gq!4c(l+n2HA)6hsjWifs&7GVqdKVffKoH<q7X_5E`nC0CvlufZc0tn4]]Xq$vBF>q;$v;AE<&@-w;i',Pa[V+SYq%6j2N20^*?AhJWr9LE:be&`WQSpEq&=b-uwc'9s$-dP7_p@(5qe[d(fZHL7g#",
"p)s&gI*@*bm/.EC1X6RGQm,9#K`:6ZB-8o/Ng`N7AD:93iuJ=D9cUH_a`w4QL/!Ej8f^#4lpVmGknko.]`iR?kgd2LZkMHm-jj*f#BM!56I@(%rIjILk-qlf!mOR.q!tFq:8lkfjDW'=`!/O.lWFk0^TNE<@CbhZil`bd*v*80Lpn>O'?m;dO5-n`IE2J?C7k,F3%JilS+X1*:Dc3>BPtf5dWA6eEE1cQWQ%8:4Vn!(4=;e3_-cMeg>,q<c5f3i>h`oOdf5$<mr*P_05-ED/ZH+Pq9'73@;+;RB7wCNioww[",
"eF*$#IwN;'lGHHFn=u'f:2oDpNju7/&(T85b&#ClKwHLjqpO6mwl]_tmVRg;;@cTbYQD)VEA@uLIse@#>J=m>9kZ3o^,Q%%$A;*ls>!AiFl/6f,5IB_10';iFFG7s-cpC!'&;$sm(%hHR?jMN^-Y:)2'WlSejIIEOOvNTChMR,#hD$5[u$p<#b,^SNKGuS$*U`7f2X)`)2tV_QXm44a@XT7*eiUG6/poN.-PE$V`D^M'k5t5dt=JstFTe%=?io+0Z^c,B4O2BhFH$aYOb2Y)w[+KjSD?PrB<-c_r_/q6ftmU",
"d#<W#,76P^R[(WotgBac?mfEFW2&OdFdl'Nm[vf'Esw%@:DD;*e'GS[8ghVon719CX9Z(sjOpgZN)!HDVYf%iHrR6T0!Jk_L3epbrKnb+9c(Of_wU[cK4cAu6#[cK/Ht(-MYTBeo9-iZ@krK&GVC_&6%oq`cpVb>4]i_(oI:8LfI=.IqhS$Z=%GiK&g<Ye5X;TSvWC;jO@T-:&6GToQ/X%k8gr4%]dC)/n09A/QXKv@jqC*/4STEt5H*qQpYb_+JQ89j%;WZnCv*uOsZ+2X24*&'+t.mi^5tuSp#s0_C'n1#",
"-[5Sr6R@8W'AWA6Itl-dC?baT06Bfd4@`oXj/.370I?&38fv$.gg-U>(rDOenp>+6H-%HcU@_?JTkDhM)+/+DK]'VN=/E4%!GO_bIobOLT`[dt]v[fG7,]#q11N+2VIE7)JcJ_`qSEJfcV:qbb<>aKB05o7cdkiWuAoZ]4eoiN6pgqWb6Nsr;g04YR<h+,wK,_:7j$>^%Cr$K'fk?/AEDgEbQ+Op9UuT3d3YW*&aOVKf_WoD=ZOi+2EEAG?wp$hE'fIU0b)uEiYZ.UsTOH0k3p&CEwNERVSZ?0sU4Waf6vKX",
"RB?Sc6LHKDT9M=-5>!Q.m+5B=&Tq#ok16W0ju,0846Q_Z)mo9jQ8htG;^!#)=v&M@+P+0!hH$8?kHd(=A>b09'?mw0u3%E9vw^%ia2HvN5,1<_lLDf&P`Fj@Yn##glVrm.&<(aD<FKHHi4Vekq+.I+sa^s9eKT<+8hGVfB>C1?`W!IQ6TSYgNPBD<Je9l$Of9B0a,aHTO5uoe2TkLj*kG*^$m0e!V@e/m^U#'L&i36?_.JG9G=U9hcDn@#_fi.#o'>LKvTb-Q0&tn/M+IlM]4URVwMEhSH^f$_r6j;8HPm5X",
"i`Xo(LiE@JA[0n7wkktTW4)SG(k03VN(AX7VR+'^$T+d7XWaCWKV5mZ*`1uo%NUoq03]J.*Z#iOOp]fj2+LebdV)Wtk;5)obJ.f#gf^H7?CsS^3XkfiZco.&v^?1f+O3#YT',8d3=L:@jT&KfUZc6c7g.H^;Bp<'dBAq0%KG_L(R_2n3Dg<5e`i@X4U:G1]dms+PQ`BSXV0:$AS)5KI&H-Yat#fkE;hXdlKL,c$6m=qVRdN*53YwY`*`@[jZ(+_(B8'7pEn#__c;s!h#'oCmf=.NWqf[Hf^VuYfpTB9qtOX$",
"MmeF[]c5wBvpS_1LVfNq-hl_1<9EbV2`/o#gnso9t(hj'_va`_w.pBPANGmDsu5.E-ua+_tsh2&ZNumbv,v.mP8S/koDSN?INMje@?cY3&BM-.?IA,T2WLLdu6HlCRAhN;q3ZqTXWKbbmKVU?qmFP/nIO`bcHmr$:Z^j@EPbmKtRb[i&_Gq<*LE(V@d;Cqn?*(#XC'!bVF6N43:i,_NB.-)t&`Ns+_t@(VuQv*8+stse;@eI8Mkc]shlC65HXer?P,gU+4H2r4jMVn)8?.TC'NPoZ;mgA5f0)Zi0L9BT67Q_",
"HZ8U&YM%f_0n-E=Xo6l0;2-bF^=#$-_%n,1Ra(oKZCv=?);Mh^6m2??IZi#'g><uh8$Q(k.ZbU_-*M2:=t1^B&O&Al&lKw-),4Uc.AJwIW)-agT(ON)<a(4DwXK4$FksRSvcC1+P`O@Md>5f$i,FPQOt!>jKWL;meNsQ!+e>K)Wg23t41(L&1;,6,EcDJ19:vP?OnGD0bP$d9mZBNf]j=._GcnD5mJ?g#lDHXgFBnXmZV*.#HcAN`=n[(F($/GOj`t2f([DQfOHN6=#[huOi9CC+KA_#?aHu=;+RH5IRN40,",
"mp#)!-WcPHbG;7DM*I)(>[=0Yo@>/?MLYR:'J:`g2)jAej3&EB,=kIm.6>[Sqw.l[sl!(^#:2aKIMd=b<moHiIJv]n*FoQ2-vufPw-*/;BUF0)?V0%6L$tm584vJbr`'a1)giUc3BsNs^Hi&Zekvb!Ahc!6lnX_0/WU?nQB>R<?:(7kUQ]aO>,TGk-?]433,)(Sa-!o<u/T7dH]ZZJ:-wZg:(g;Jj04(P<.EmY-e[r<V3)&H)Xh1sKJ+o=2>w*@a!pReA_Gm;lYh?.jc%qSZfdm/l4dR`dl1,Ik'+T_noo>+",
"j7l_eG]T=)vnnEOjOd*,G%DoY*wd-qsN!kA[kuVs.A5v0T:]^ci9>A:DK(rMP-oXJi</i#?0b'&wT&Q3s0d?[akl:qs=v[Z3Qcj'2%Mt!oS7t016A#*#eA<Te5vCK_X85=;TqiKAZ5estPi8VvkRa>?MvSW-u!2Gn^udAF%2&:^Di&-<0bACeM6dsh[Op$>*g<_GX%B5IaCnGA:Gi=85d:CdrH@kJi&_@pJNDfSFLm'[C!gaOY3p_,$5>8?iDIpWYF8nZq6c2#`ndjUn(aN.$GnW<%=i=I^ODd:agA:,=Kja",
"QaC$5Ab:?eH&7je<A>JK9W%.Ubg,V&.N+<$A0Zn@D&S$X&EI'egUV(b/'o0-O$!g:FNv&N=JifjC$7i,%d]m,7.NG([0ZtPYdk*2Tf:eOZM@0DvA[9ai(nk+>r&Stb$_A*^Y<=`ZUOAkOiC#X^,Cn49kr_VVBd[5Fha6O>XQ?.vBrF1wKI&ZL*pIY`1Y!C-i3'ikNQM6]mG2,;KB!/l;1DnaU;g72'K[fMh/-PB'qL/Z4tW1CS<YIDei,p-AW+hKiEU&Q,?+hZ1=._>98t(W/6/Y%9Tn2&,Lb.Qb,$Ui9+hP",
"LQf@/%#0bSGAr<0j!NV+jlG`+<qCWTIvIw;@t!<Yl[4UR*CS$I#:C-nRMPZ]=g$lMr==?cjV!YgrFuOL3`>.oUI(]l%B&L%?$;nh&>'mA+>ucN0UW1>FnOK#E<#KF%9,vJOt[fSP';699rs]$ARSt$6X96rL,BP_#5K53F$;g,i8=9pG?p6.#n!?_*5a!U6C'bQW^P+gYq_)P?-2kO7IXul,b%JVb^L=WFwG:@-t2wi;$$+>4ie4!2d'bihilqr8V>Md>*jYGOH/.T1uOVf$=9W+6^[IdC7`wo#'_3IKl,am",
"/%:_(_Uj5SQ'YUDLt1I)!:%I'P$laFhK,=7<ovM5:4j.0-9qsfAJ%n'+[Sa@@li;`jsEk7#8k2,V9JJL:e<L3?Xv(#]&RjD/L%@(Tc512NT=W30[5tLH)3Im[OI6pBVci'Om47g(ckiPvtiH_?&9rD>0(g=k40<5J)wP,?c35A>n16%TJ:vI3&N:e4G]6=vEB(4p&Z4=bI_BYKKXv2K6M=YS%a+rmHiAJnEt1!hUnlmGEF6F_gw<K2TZ7uV_D2EU-WTa-=fV)]L^=pp;LER=2EuYl<Z]O_eSJVlRJvtns3&G",
"LUN.U!'FIdC>T$R`VP=2`<GYVj%RViD6a9d8IhwL$>rbKP!PPlFgl,M*%VJ:]MG)&JI7bggF_1Q$]A0KUnfuGBi6t*,S`Y^0d)!)^Xi?rF_7]ga0=,`ieEVeiL)[e6k]X-MnSdj->H:s2IAXD_Zo_u4q:7^U7X9sS:eJeGjDOsK#od$!LAt%>^>jB[U(fX!<,PPw-Gt.FR@^DR,8$:aFZ-]J=ue`m]3FMYf^53&<h8Pg_^fBHa(p31_Zs;nmDgiCu'=.n!uPCsKLd:9mUbAf9P&dYKV<Dom;)8RjN5nK?MQN",
"@035R1&vJdRChPh,p5BRQt2:bI#P@Z3Y+)7!g_k)B/<'fA8B'5f[?`O7FR/R?GOj;D:n%ZG/JmF)6lF>rd.4c&6sd!t__S;d2!jhM7P8rkQ;q$>Zo'V%/@-;H!#K^:NT5Vl>_d0;Ow6tg2wDXOQ0dDQDTZlv5)%^tf9%MGHU;rdgO,=6rq?d=nF@SD1cjmT1M[sL;H>OW4Qp68CV6tC]OCF4qb&</We'WCKkIFGak'#U)@DLq;>IX<ookR4iJ7F/D$dO-PS>Il_<2RqM#:OG%Ua)r;j7G6DP49!u?$eY[>9%",
"GUB-ab`I$oNUH!._9AkW0S?&R(i&ULf-bC$u2+h_s,?kpu$%lGX*wqsXmh0FGr;NBUq-!(.U<n8N[#3Ep+dY.BY+wN`I8^:7vs@h`mVhgX[hAj3$C/R7mtZJKugWm@oZbCcbYA7]ssF],,5,b2]QV'DXGG&^mu&$K1J:%h?kuH=evO$[d?Q-pN#m9sL/7dsaGhZG`7mR6B2rr%m)H>DW+)LKte<>23Y)e^:vHIrwDv1usVfX%)*PJ?3N`29O(C1mr+t^`[_c2hm;B6?E'3,4fq)#/KrsdpKP)KL&MgP(&-%+",
"V;Wk#VeURTfEvD>D[cW%jf.r8);%X`U1>aFX0Z0rQ@nupQ:(OH8ohebL5t/r4T2htE0Ol?hH!k6l=Wog]qZ7'tWqBZB%R46P:s-UFRLto,m9PSE7`1K!TS+J(hpO`SlKJ]?raB2V.Rk[GK9T1#[c%*iraiEeUBTiY&`ZFDU%U.E0(RChd_k7`mRI9$aSTQ:QetHXmq;^b`:hL(AoOUo'pS(!9W/ik#I=E<I)l?K,D?k(OllT>MbeAui9rcIR)_(LLE-VuHk/RlWYq[Av[jWW04hI)@@Y8qR8Zc!>$R(Hwuv[",
"CIK:1*gt[9/Y8=q?ZfnKj&Pw^J7!1#T*BdVt79VP(WXY$=k@0'YN_*M*)GFbGWFhaq4^Kbothi^d3:_+IfwsVeq!W+;=[B8+6[ftl/12/l5SaJhO][Qua:r%'_=d&Owh&L^dZjlT.dGj0TM:[pguU(btufUXCoS924XQ?1U@H]/f*`hXjj@@s6D1::en?mR?;E`5]hQ'@!2i:H:;!sQ@BdsocU2CNMt&)^5&XHfJ'j-kb#I)[9:!MnLk]bZ;p&oXHT(e];]'htuIURecC>:$#QO'm=)?gc;7W=sefd#kflC.",
"m8_YjiqbQ<,GI`4]tOTN(-0qefpsd5VshG,c#aw,1XF[A*(ai7M?N7H=GM^5X'I#g!n7l+E4E1UF.^c=#H=EoRu65:PtDX!F,=##!EtpLHJ#ab623J9Hc!f[a2]?/v'1#EApHJ%it$rB8@/Q``i(:&=M?j..h31?+qQ<c#&]3PGEq>$,`5YbA]#2KrW8`G85m?E7^/cK119a,>O!b;<i9a(h[l[^l$(Bt=@kFYJRVGpK^S_#Q[)O9RE.pr=[@pX*^/(;9=l@E&P&$F0:vPVOK:[[vO;`5AhHw!ZwAKdtZ^Jg",
"tYA9&2(%DKm(9u;9(P;_jJU&k$7rEQY?%tjuY<SFjA$IpKL5_p8!Wn8q)fI:3jXBp<BW6NeY.do[`RcGl9WJZV9:L:B4bkUn!lwA.adirhj;TXEf;^8jIDSGU?vn+C`GDY3C+GE*kXLa*6^!;K($b-p..X[7a$iFSNRV*n8neEv'i4jepr9k>HvcKn1:4@UOZthociLh:aB_ABup?`>kr&`b;@j1w&O;kd/>?2v,`tlasO]83X_Lh-dE94Y*.B8+Gru1*U&,F#WadWVBj+)F]Yg9.cS:.2F,/M*@*3;6Z0'K",
"du[_(:v]Fb[4u3aacX`D?1!DT1`a&8>$@ZTk-=I3Hr[U,+>g/-KF)P;'_>E([2L<Fl#$S[g!A2KoQe`NRAswqqIV_'urLuS/G5p'i/b,lJ?;OHk>B)*c8q-#^ke@!,7Bn;FeV3Q3993H1nmee1EQLKlHSE8>brVbfsiruQER^c[/2rf=!f8GsQ9[31a@5FdJ;PI6=!f#pE<('w#o=^Qj##*HSWLYhQcI>>(WQ#S5[AT:ew#S7#[>cWlLfF?SdP#40vH#[jRj:6J1Q^E4LrJ)U)V7tgEW4:O]vb=o(p)rb&6(",
"l/G#I,u,l3gaU9`Mt]7uV1.M,B=9KFI:p=j29BvA;1EAOHOUJ4u2#6KkL+Kgp7Q,eQ8i/Jrug`>XBsHK]AiQ%C:2'?!+8+jA@vKg-kgwqDK,T#AvFXa4E9>tr?D,o`LtqUEk=u&T=!eQ)i&sIwNB>Wv]wDsSvoUSS#HwM5<u5p;k;e%j(=L9Jcmn$7Rp7SfuEh_#sKSU-SbC!quqgfDIOGh[^UQS?lup0%GKNC^UUK64;EHcMNEwfv_m1PTwu5<skXVXR3q-adsu,W&O'_e!f80fHC-<MjMdWh,6`AR]<AOY",
"h1SJH(DOaSNOob*^'p6SaRLG[caC=&To#^_#_3AR%%;`=i3V?70w38`67ofLX9,[c_V_IL_Mq'-XXhjVcv5(1Gdw0%57/;:bd:q.b=s/hB<5nC24lcQdG.G:CaER=6w7G)FI3@4N6`p[5cRH]9E<iN9j2[ijFt^kAu(o+(P'0ov:8tde[uI7FkQLMJ;/A`mMpio)_SAq]%X)fDp(5Mj3.;IZ0PL9,9/o._.-aU^)D_=JKJC;1rp2-bM?XL8[&;!Ok_s;/Kkt(4tam)Q/?>>U0K6P&NsM^=Y,7^a],.@+w;R4",
"2TurVf4FmhQn9]nA?<BniUe]0#i,C?^[3T&#gLIChWH45760kjME'.<G-:^K%7tEWiFJ+C0&4#/J^tc-X:E&OI8J'_^088(q]U!q$.BD%BgAcX;KPC5u@T@Db8AiGsGh68ai7Z9Ls+'=)2?SDW@'Q/Rhn%e'&&)2S2lOK0OI%f>?DSars0=0.::wa<DMY,;P+q46m91N/jg)1riB?+4Q/`sZ?ivp-v$615]ju[3#GXc9]M6!9_X%6G%+J/$7r3Ep$qbSO?Z>!)SMOA,>=O<X6$7l[YG^M</V?FD*`pJ'')Ef",
"721'Y#jti4!UTmEOhFO(r4VBl@KoNR!ee%!:/?.8F.VBR'&T=,[SL?d/3El4s/mMul@USIoKwPmwhSt]#]R3lXj3P!=CId##bHWI^W4!8eBpW!LnsH/OMaP1f,&pRLjei4^fCA5g]Tw#sv>>S(uu19]Q13K3dP)[P+_R)WS>8g+U3h!:i5jL:EYBA7X_c#>+pTNU+SdK=_%:1_<2t=sQkj-09Im:,jXc2lwb5U2f]Wi$o%_Z_foJ3Nh^<i'J]@Wp72$nI,GfoYW3`fS$<^*Fiv[fotK_A@VOl8rFUs:lCW6M",
"c)RVb3.W0?,pgb0+UE-ZdS`-9RG-c@@t-KnQF#$F4RX$Lc3w0En)?wHV:/UQ91sSH@omGd!40u4%u0.pu2fA'h5)@Zt0uR!K*q%drlgVcD_#.(`b:K^91:l.'P,Q%*>(NI?,f$r>tm29Je=e[>&ja=0-w>UdYWFJvgWLZ/$>?[cqn)kpsV+04__b+qglmV'H?OWDW1TctD`i9h:[G,*X'WiD`BKLOkQMcn-Vi+so&&$&Ji&e440eEu`i!Mp@++Tn;6H&p^&2!TZ5sbD5YIS$]XNefpk33DHv2:WWY<i!?k_M",
"CX9L#54Mi/JsHw0Y[#40/69/VX*.('/!9I78kv+)q@gm:OCaXV2u812:C]U[$284m.%kopYFd'lfdoU.+ju_Ll(`vcWs+V.7o`'B0t1`5T$cqdMVH/$BTUY8QkB>A!;a:h=(gTg:hi[nW%ka=,+/,t%_Sn]qE#+9#[H7if=]s5[3E1]QmQL1_&]IUr9SZOqQI`.aNM>2I8Z<t*$^U^og).a>?hi.?Hn,lS#4>J-_q:4+4%4BERK]bQ5<U'fXEwl74=Ne:Q;Rg<7FLR-C']-MFh:IX:40$OlkJKTmb']qOQJ/",
"%e,7[b/Na%%X@w>`&N+.'YPD.&vB>QZWV]PF>-dO2b'0US,YDtRV-n(tw5dNr<V?Ac.Gr8@F7K0>c<&W%[sGNi3m69kpZMC&Z#RS!WTNhIpJakeC0$#9IlLW^lX(!<w9)$)t^v&58'T%UH/2Xl017QG[Oi:o!wDdmc,%pF!c5p?1*I=K9OF,3cr$b&+CC:[;!@#j7[OIwSTY!MP$TC8c(ab_h^1UN@ijOqreO*P(M[3'W=p+Ini>j?Bbk4,`p$&2KC(dSGo[u2_b&4Z)`/CJ&A<u[VeQSX2R>ZS00W<)ZlMJ",
"Q+wfE(v2MawHDi<ec`Ej:C[X#;J:+EJtuqe,;8/!GT(ltt0NBhcKU]M]>99A5IJJH_?!,+G1hFn,rP8[(`FNMbOvGH5t0/is>vOk1fB5#EpU#&N.V9cOB3(W`?Wj>pS'^pYvK6nBX#DLq#*Do(q4R77>3.8&'t%jIP^`loE2?R0OF:/68n>QJ<ve^Tf0n`+/WU/?GrYTVC0GRRZ61k=<LA';KA*'BhO-!+)HZMJ^t$IT)?sIlj9K;^n8`F7:?m;IIFAcOUu)P.]j_?BeS^'VoLB4(&Cv%cfp;iOO_gDuUB'Y",
"C!lF-t[EOD/QnDm7@X]DPu_7EXaoP$EO#Jc!gPb]FQ!=l'(H`;8ThLpRLZbO5Btte4$j5]=A0,GG1:JM2?'G!/`+F&<)`JA:Qt(?b2E2FOLQ)<,+!%2R#.9hB.#,ho$DP:uO]bsDpQLQR]u:T1B]*XZ[c]qG@ru0/jsPniH4+)PIA%0/6I!gf`Z4f9YMgJh/Le-*RtijW:3[Tsn=!38'<@&':^^FW<sTMZG'rj(laI[[6)<kres)((:;HADv?R_&c.AD1B36Q(Z$0b8XUM,%@71b9]^RADHPXE-4$[,/T?[i",
"(D9VC5.g'&1;:)Q,rB@+.riV$Y*XLrrs!&:^nXLTLS3stpic65R*QG*seagU+b451`$`e'_!LF[Tof#p3rYmfvr'=s9ev<6SoBr0&e+H^<![i[v0DuO0^SZORvn&Wt]!3=:,:[mY9_^$?QFLRCV+,_MOjim+%,'X<m#n6%)Tp`oVX]`'t8il$02[gt8]Xs/a)1@wT77*^EG`%Bp94?^-cp2Nv:,4e*lgH)Rbs>3XP[*3A&A!LjvJeeA5=Z?>s!7bZ+[V*J:U--aDO4vk2Uj;n]/XZ2-D>Ko2o^?2'2u[T_%2",
"q:@J@bt#u(`bDc-32I6i'l:_Y_;_l=/4,1JoNX2GhlmqG1pL]A^KgkY!KDkWdn;AiGJ+<t8C6q6FhOvRFT'bWJl.J'j7b`l)4h<RlVgfU!gn17'rH*]fc68MKlC-0!qA*hUug(.BEN-nuE3#HXJJXihv)M<BULjHY*d^NHO(<hud5Z<I6;6,v%tFi43Hrl(?q3GIX'nfnI3C/OD_LlJ?<D!t%j>0de=,^V[DCI7MdI%!X`0)/tN&%_P$A7`gDW4>'=,Q;W0[,sI$=tJ>Z,+B.r2C/QP='759nO7(71Q2!#un",
"#'N'Lf'c0hs+UNM'EvOanE<^@#&1/!<B]WG)+$m@4/nD2lE&TcaK)u(b!w89Z2e*NQU*_f;acV]kjut:%;)lTVE$G64OjlnKegPe'>Btr]M`JjOv@7Sa@dw?e>^@PoMVP/._/PPlC6DKHO%Y:]w9kP<QCu%=lpZke?at,J+?>83/raf>I?ms[TK>80@`NC+p?L1V;.P2/j)o6<fRt;bFR]jB4W%<iEFnJ=1`l)l:s$)=,`cYF%)D8f6g!dE-*OJvH)En$n!0pu$bfF`#<uGYXa=O.'H2Vw$v!%0GdI)j?Too",
"/R@RjQkAZP^s'f#Mt2(B>aa8nI6%_s$FUiB!sLm[QIo&F>B)F%_DZp%$Um$c4Yr.*[Xt?t7PV7,VYmiD-cujAE90XfeYuKN#>:+S4kBP`c2#!P@8fd%Ig>uAwB4)WB9a`7c6T7NP1EAckL`-mcZ:`Q,:@)N`@q[SYmY)?+(=#IRNDEX,NMtGC0oY8d>Jh(s!2hHA%[?U@CPR'_OQoE:>BMsb)VI58V*w$mj@9cJ7.-gvi.VA0sGT^.o)iLaSG_13Q/sXXI?wLaoE=h(,7a@w[nf4m9&+t-`p'K>]mW.?&H<@",
"$mpTE]n1vl?4hX6q:%QSw_H6T'Kj^ud(_t0(d-Vs-kFge8Gt:QS*&ZF3%:.%Y5L'6[Vpj`8NT)2WfO`I=DS@NP#PM*p<7(Y^Vt@0L=-X3N%kfKU<r!UujAF_T+gl5oT_V^T9t]lahh[HmU6L2E4?ZgeZmBH_:Xp-oHkn]lflqc!D(1/C$2G:b+X#)q)irELZ:2a,qaBs:_/N#cqA,S#R8.6%E5>^@6@,;Y#&4.CBw)_O,N_G0:qR&Rf0!X0<E0#fHauhIBL#&wC6=h4*64oT'b;$nH)tsl242,+#BSh_Tvdc",
"0fdBVE#.DSW,2`=!3<+<Ia_C(?]3.-`%io23@I7;XP-tms0*6WZ#6V(tk9aYv!+JV9BM:aG;sEP;`*@OU#U1RkGLE(4_SwFI$;wq8jc/1O=An<dOp+S[6`o_=6KR0X9^'YJ:+Eaa>rHPV-;kd>#5uYSiQcBSf;Sq$dwp1#Ea`&0]A`+Y>PV3n<()(0Ho4sS3TN!s'@;$.ag';8LNbBgj3QMH'n4qr;V0>*3&Z/=#)AB,(Hs`DwriJd:_0$lV#MO.]&:/X0vn2j?.aY$M]I'<F+@I^/dK?A9](>(w&vm_Kual",
"cgBH.Z+JP/uY:Eet3!X:+ihhIaP@6>g]U`J<`HIhTJjM#i1^bR=U(E>STTf)g[6><KKUnM_=d$&jvMGOZ;scdKZO,]HgbU8-@$&4GV:J4[(#_;QMR191s*L.2J#r)))6[@C^<0VL4i82uYBit<KE=U%UoZnYODIsmJL:0lUceRFHD<5<[Uw*Q4J44h%musDA'*'ahhc-l51:1MqA4p8-0DC<@d0jQ%(%Z>v5IXAs<o<JA/V`LVZ9RajKG%[e<Z25!V(_#:-#[B)`f0LT6U1m[PG.+jOPQgVU31sS%]^$+616",
"lutLX8aO:.(G19N*+eQhm6a$VotHGkSIJ35w45Gj7a(WrN`S6iJ5p+A_(e+pfWbSI$@>2H7o`SXY/,1,dcf]DsU$Wk[ge>M+S%IkdnF`md3%A;WJCA?0EEhflm$bpNAJnl;K>nh`9Y^-P[psB]O^I9'=WO.bl:`kZiG5%^au>1Db5+%)eOo-bvulX>3Y7iNN;uYfIr6$-=5,W.eZOV=lZ@c[N.>osSM4R,!rZ[OC*;1dQU<k<UN&n?mmJlvuP+MEO*ro%?^!29;Hk']qFQt.=rSDr,EG[T'Z(#;?4nV)3P6^",
"@Mk/N[mlZlt*.<Hs(hd2%w1a-u=tD1lEvqG.`UOjZLcfKahs/ll+P$Dc<v3$ZGfR7$rB[b8M8QKaq2+Rt%C`0gC+8iIr(6rOCp>eD^KRR7aJ&W:@/bd?RDQq?obhTrWOc<2IT)NZnF;@_ND(LK_e-J5?[&WG4@0X?vJR/;vH?&/osdiOD7B[sTR4G&u1hd/wkC<u-%BYo/9h%EH,HQ%h;^!u<Y7<'J5[A.kUcB90=wB3'rGpQKg>)`7TP-bf^'RCw_Tq+hfB$Hl=GEp'UuRMn:k?Pg+G9@fh!U33MTP/V2Lc",
"d7_]HKCr`(3/eM5k_@to:WA`sw_kH(/asv=o4-:BL=f*4*?.oT$Yrdnr`-'6UT`].ROh&#0o!Y->2E1ESa;c><lY!X3V0KjfZc@<lRfUmlh3`E90<+/FN'hg/^@:]r!0IAK#v*QZ>l^(&fs^p/oTaRM;VDVuS8iWv_%k>>$-SXFLTfhQ6aCOnq0Ig5w@D^.XlJ7*8<#C,&9T?GqGv^M./e3ipW7<U'3Hns=q>Zs*1R)esDJ9dE7k%te6)>:M$sRliaQ0[o^.=R*p$$]')kG&,o$/,/UuVTke9N#LX>,p<_sd",
"Olr11qXi=/`/$7]v(k,ZI&i3[S/-)<d(51([Dl)[1h>R]4pk1RFSP$:;!Cv>k:mhD@.wT!@trF=JSLZJJ,WKTXGmCH8X4D-l9!k'W5H,%237psO`-`BwFv@D.B2Fr!K!%'EffwoLn3c.wECvO$X$!3p0UTrh-6$@rO1'l,)A.,?`8'>#^/-XDB9G<DrRvp^.w0/>9gJ+e:XJ@i`]&p(ZQ@q)C).UroF8k*XLC`!DoY*hum5T>wWUR84e^Lh@*2dENW&G$RB&'fl,M[o,YIE9eh6jv5*R@)E+7;.IggTXlhlW",
"0/(2m07tv4e+/DSZR^nZnLnNWd#7REB-L7_j[f?/KJwG(]K>w2G^BbCqf2^6;OQaOHT%b?.?.Wh^EbK0m69-duaKc3neF=`XD7^$e$#[RS-ZQfg,LN97*RuP>P7sHH9uv>2`Dp)UVwcH(sYWQ9bwml+4,-.MFPdVNrjAj'/,!1KeK^-hcaHn;$9kTX3U.oP/og%OFGlYif`2'K#ChCt)]q$C8A)KmOGV5*&'WZa$=9W4.Q[2HFAa6$6%m%b2T#s4V>Em!n=kg1Xf@F^+Z+SHC!=_qbob;B%>%j;F'&1/Yuc1",
")>k3,0!<6UXwvJeaT>nQSG+K17p$crVnbg=54cCK)L=d1qi:crO,W+0j_%jt_4<uUO%u`4IZ9r3?nI3mKrPUGad%wpm8,1*0TFiD]7[%;-Ps%7mw4gQvXH:>Gf>*QI&u;p?G[Y*I?@UT63PslgAUg.53p52E^0?VL2wGS0&E6Q<heK@fbi@,apcEZ10GgJm?mli>S7a@tIBW3(k#)9+DB1Y&.&Y<N]R+H:rh=FN!DS/1giE<.7dWF#a(e,Ufk_Y6?MT+67g<<hFI-*^*HgJ:g(jGQ`j.#5O=J4<I=#,b<$9q",
"a`#LeKMD>k:MjHFbVGY*;@g,,s&73O85U!3SD)GT%#U&51NWaK8^T6?c][]-#6oRlrYmu%'@dmIl'1!eTB?7gQ6PF]v,/G:MOipE.5TD2n]ieN[$:8hAbJ'):J[cgvFO(q^S3!m,47YJlU8RBF(cPssfT%K:GoanFKJsqYfewcVufhUfA[q&MQM&oDAnN'P_R.U2'g@0$WY<_]d>uL>W2v7iT#Y1mc/w-N,A9oSwW9MjIRj9BV[sia',gXJ(K?8Sa8@-7BH^0u#&EE+,T4CBBR;k/oPlQ*r'7i9DJNo1dOA?",
"RcCEF_rcWqq6#0tMfI,KHkEBYSPGkPaYDPe!lDf2OUSKp4l6fhtYElK8P7=+[]O:Q2@If28UlMG2LL/ntH3)N<r>!D^AP]^h1C^YBBU&?hNvXjX>l9iEQQXg;wv(@T(^wX9SXah;tClT=',tX+c$$lEJP7?<[IZmnPPFN2NN,'(?6q4:)i#'3+ADd2@M?DN5Xi?*i[:P%FZM0MeU46O4p'@N=&Xs.#cpl$&e$;ShCS,)Dw60C>UXqg#6S6_@X!oGI-m+tB(uLmwfe3q#Q5rO(aM325O7qO<$6SrH);,[!=LJ",
"GChwLI,iEs59=vEk1D_ZOeJbDkTh3?Vj,,-0LtCXkJ92,[EI_N.dX(`w9g5pA:kCB%'v(H#**jAKe&d#t8h`+0JUCE)QP@'g]AL]`l@VCJa/ai3JO]dAbwO6KZEJia'w&Sf*mlIgmN,7(LbBR>2SUPE@BBZ<k^Lh!hO-XHBFU2l<$t8,,kWSeDZ,3WJ^o9&JgX,v7j^<_<FT(IV<rta@J+MqA13q11(VE?,S<L?E,!1**s?rl6[.4k!o]=hMVuUv5BPHL<-@#e7,,]:w1gg42sA3Fg>^N]6O:((MNX[TA53b",
"vn4!?efD$/FYG'LYhS@<6D?cCnbkhj2b!>d<@]<*_[k0[fcj^r!O2,@2v'.<IrNURK<7JAu6K45/6j>ODRl2eg8R;4@d6hSw2QRIh#L002oBRk2($m'fEOl]7?=s(w#lQk+@XEcw6Gjc,e#*Cp98#^OtP7ISA<VZco=IQcPrCYSgb'cWCZGm;TTaP&@%6BSu66e=i1n'uL%2MB^Tw03VK=<(n#Vp+mD@BT3;('9F#ICWYC7SB:?/-Ad0/VQ&lZE?hk,9(:w^P@!j)`arRu-Ss81,B>5IV;7[Yifcq-5A40f^",
"BIjIge8Kg?_ElvbK,/lr!'gO?vOm7P_q9o$7)n^8@v5T=6tJ`_v&u$hl0#k*$3L:[jfIB%rm-rMkF[)Q9gdmjA+f_1&sPW&c_<B!&+>ljEe@#ZLcaf<Vuf/^j@`q*C]/4dEn*F'QH/QQZ9oaff>c&SbE^N$iVo+#TnIe=kJg'->@+OPO.gua4gqW<ZH@*JTrH6;Dkv%msw[U`llCIrA@7HM43+C!a@Sra@vg+82`nFgZFY4ags66uo-i!&h@1lBV]Q6G529R6@B/SSD/h]>A:D[7_.*]kP`PqK-mfQrLSuUd",
"0E?n'AA/jFE>nmnRh-3nkSVGMIT6jYf53MJ!XPM5O0)u`#L9AqdHDG'0$mir4e+>&bseJm6Ov_4AUIntr1V>-DGgrf>1,P@Ffe=_pYH=LvOdjX#,$,8wdwk;a_`FKGW)9<P'gj,gpGl6hbQ9)Wb2A>;Y*LQYMshSH5aRfR7CE`wFTsmQTorYYJ)h?r'KNXT=UY^Y`c5B?8WL?Up]4/JQP[Tr-*aT'),8qe_rqYT#`OJiSDjHsEl^=2wAab<0bd6.iIv4plUs_J8]HP2vEaV<,.N.30r'Ve<ibbu#gC6.6(=o",
"IpFo%I`W0.Yel'B!U(tZ,q'9#DggT:R&L.YrdbhqF0WXC_)=l+*7TJU`Oh8QN'IPI2)QNj4cZ0>i/S<9noXS`*wbEEaZY!M!cKQ9r_cwsWsu!EjG^(nATk6pN0+4*Y>q1'2-__)5RNIBu0:9q&GR.;$^4+Rch!Dk*t,T?$o=]0L+@`[%q-m<CO4O*i^d.@G15&'Fq%<J*HwX(Kh!#5H,@C__ULV9CUtVd!V6fD-EjcP^X]/(?+$L`Q!$;;jR&1?6q4u*d+L1#XcLwMe!mom!.hTL4R.W`b1Q<)0YKm<iaGDA",
"`D1$Ql_HtmJjTL^`em7hDwC&H90)/(s99r$V[D6FbT_;G7W,vgMh?b5-d_$!;,@UZA^k7n'oSmIq#?k_aXZkO%--pO<hK`oVJJQR8CD!Y11Vh7IV#P/`_60o#FJ.f9=*.6+e@r!B8C>n:o7%FF.vXK00fs+>+HPQ81hl$2Iv&6c>Ef/F>jYXk:d@k?w4`N;:r<!41%e:(4g;)e8`;)>cH;;?fXv+e:P=.]X9^?eG8RL/IZe:ewY(%_nk:E_pf7MwD!64V_nD<kFv(7>8T]#UD]T3q]fF6uQ@gGJ]E^@9^($^",
"8T4Ws7?>=hq>eEkw#=woAc5n5C?lYT)Xg::L$+oL*6Zc:8ioFj,h?S4VhJ*U@6w,&4E:0FBfQk^XoN,I06nTbE=J->]1;m^XB;BI^F%].5`e=::KY77;7,9Y=/#q]neMdb%U:`Y?6Lt7/>W1dH[EibgO+PNR/0O.XO2qVljMHo2CO779M=+IO!wI>!k2crl6r33aacY+Q<Au)ZaCZ>0GR&2eC>0AXs=Jd+U@5S^4>`7U@;f]&h?leAhBKiMY$Wb(*tZ$'QB8bvTSOHXh3v`e7(h,7*9b(tS:]Y^-h0PuT4nl",
"`(j_L;n9Ob#U?aP*sRYZvtTMdv4lhr8_X(<geJEt#f>,3!9!30[Sa,5umGFUAsf1?VUH'K@0+mFLg?<`I(Q#Ka'[vjPuB9FFn!Y;k]+tX2ojw2&Z8eJ`5RcUpHZ0q6p0V4#5I!iJ];_%t9p``CllRdno+nJ2-!B>13ZSBM#ur3&Ua@/Ed:0%U,E)jLnaKs+1ibh/'!YHnh-JB3N:_6Qw<-*.@q`+jYa'T@wVAQh9@?6b[IF5B*Tt7jF0nhu!Gt;eJUEjN8UfPH(hr4K7XZNj;76;O%5Yn7F%55w')v2<?^d%",
"oXd?XRpvml(=L@VX<9m&cUm^t[Lh<@q?sD0g=96fgpk;Hskgp-(w-6YK[)8QO[v5@,SNYq]Ba;$##tm<3t]@#LA[;(W?%`&*w3M$c+F&To`Ut>g3H47-$0l:?(R^fL#4l$I74jpDIg&N^C)f48IQK%TfmE12O<aoj75:XR?)l4OT/K6r!G0igwH7lZu)0ZNp),I#P>d!@TLZl1kV1U0alT'bHUFRM<!Y.b)=6/wTGXA:r$*6Ta<iW]#.]'#tQFqFc6m,L^wk!N-9GB9YMr:3lm$t_OF]bSF5KJ*Ov</H'FR_",
"H`rc/C3Wa#*o]cW'_1!%jg&WR9%8e;lj$d.Xh2Ed990;$m.D(:PF**G&#v5mS-02?&BWn`9Gv,!cbAuP3j[+X]rwu6U@%UPUJoF7+t,aHYk#G')v<ll7MTc^K:@+Nb8?4($v,,Qnw;f$a'U8+aw;4-B7[Uhc(eD&etY&NtmbQo9Wdtto10#/8m+p+l_@N)ZP,1Vc^BC0bsr;E_WjE2LncY8R]eemW9d$'=,u?1m=$]`3pH*57!)vcLwMf7#EtsQ1LrC.#_9E%ONn9P3aQkeKir5+7VIsa?JWEUc$=12Krvt`",
":B@@ZTO*jXJ_SdpusWo,!H7AFY]vq<#F36aOS+_`_^RX+RYgY>0s9pME.T@)4Vhh=;vl[tw_q_:'R<.04YBnCX&1hG#0qLcI<kAP-bQekB$Q<h=AJOT'w=G!7Kg</f4[$e@fM/+5bjHI3d(m?3#2]<2MH,jq3SBUwQ2Sm[V'6QnJ9l42^*c`w5Tw1CC%sYQQi6f<csO<CP/q_d*3QKM=E5GlTfP?Z3`7FPXk7HpdH;73MYZ9Xen[$bVeINV5^vESeJnc#IScW((Z)DRW[ltSWXs9*dP1aP)lXX7)A.VX!W2_",
"h+:tU_.bNm6K4RYi8!empQ;[@Sde=shFJ1N,2Zof^;BU;jPR.s3h+>+NDseYW6#7:J;1WOflYo$&RDUI[Sc.H9uC%HllqSE3/?2.`S+qIW[BDesfG$`8RA]nkeGCGd?J?O-v?%Pu^c!.<=*.k^F4C)PM1G>k$7nC_J@l30CY)abtwj7`I.EMO2UCr'`gR+s8Vl3809!=/$Q7I:8^S<ilCPL3ar'^DOWQ$9)Kd?F*b?$jQ0n>,3*jt2U/v#<.9*D2=fq.6a6lk?,[rEB:JLp11bv``WO89aR%f^$#I?'IR(Sp",
"mGCZIdJ&a2a0TA5XhIIaWZ#;eW.8#mQQh&B1![M^Feu*78qm1[hWg<31jG<4IJI%6ZfWtdII>:0iU')L3[OA_.n>s:PMDD`T$Qi$h@Uj>nQ2X>pH6#*VXW!3h;,p_f6KK0ap%Q4Rnw@9eT2<'2eh60a9baHUga?Ls=%VZi3Nf%)*ZV04/&<S'Q8U32/8@Dq7P/hc@a8m]&Y:`n38W^h/MeQU71%Gc;XH1.XgbmN.I*PQo0X5RBp/>%8GGCKb[ioO6s77K6nUX2:>/K.UFb8'M3Oqb-a-+515?$po?v-D*].M",
"dC9YDjc])`5Yo6)w.?7#2f+;haV<$>sdeJ%'FDJsQ,+W2/-QjEAf*<>?=-X^>:MBVm'^HGIaCSqsk76ch_4qnLf5d#jRD8abWHRp8^Cg9;#D!fWD]9ggMNaeP*=U3<XuJ/uG3eRDtUIhDZb6GfG_j-+ePw/,/L/>@l`1h$bdK#.=ZS4dYJ!0Maw1N5LhU_cNbJ9J$JJUZ'XFUD/`.F01D%M^#OWjC4Re,'SLWf_51N=LS`:a^+1pscI'lcX%Pce@>ctUYw^K1b4cY4?I'XQ*X]fu_jrXK5vhQF]Yqe/+ZK%d",
"WXa<?+YB*!$=?ER9kXM9gOku>'^WRKp47T;8MV[d@80?ZR95j(NhqEDPBpp[*9;%4`q?l5Qv&Z/&d6p=+IsTO3'A^TXdr#[KXIUlwbVkI26$W3P[7IV7Nv+4m4nlWtXg)@8s#&/Ea+[:KaB,5^8ANq7hn9';>t6>OCKI_#-u4Ks4<*i@pQuW'U'`0Y',^ZEF%5RoK6rbpsTfU(A&Lo!W'DRwXfP+hE5M_$Phu&[vdG<75%O-cXbbJ@(8(c64;kEiG&WK:s1-62(&=Q%+d09)$.!`qEp4,N`0IU<U7Y)9*E1D",
"UM!p^+PgwGW;&@)uK;DAC73pOCMKN$tBpabn/TI6c:Y<;*>_7@eVS/ls@!'k@IF%p5i#hI(,W&pKEZp*%!L5-;?'Q?^Q@k5vXYDJ=kAYjO6+]`dv2^k;LiKu')_(mOH65<DXNJ<_=+4D+cPJ!25,'^N(6,CkMj_`1oOg=$T=`=_0[:W6JdMlm#M-GG&)u(mNdC/(]*bjLs68Yo^lh9[I;2e.9sjJ5lGp.eB:F(]WtL<Tf-L%b?$MIY)LR'pBMpNS1v(N<g4TZNuMCBC04mV$DXE)T[]ikRE.<Y$3FfHG_U!<",
"Qnni2BAW[MFwEX=k.E8V;I7D*lY];JK)H17;B)<_Tf0*D+J'L.&7+l<YX+]P2F<N[l&NVRF-B5s1,^kgoRYqUS+9'Zk5t]^rB'2Wwh$CpTtOvRaH77FXM!d!-H:krX`g.`'k05',)t/6@b1Vj5TI$7w=4BVcUBYU7&k%gaF3m92a0T.%^h[JuE]=68e`hSvB&65%Ckd!B8l`pu7Pi4a'`Z$bU&snV;MWlUjl%b<aj8^po(>tm&XNA#[A=7H'4250uK4GSg4&$a!SFXlqU$L$Q$P=ViB4o0>tq1R./k#P.<5[",
"9Y]20a1`2H_/5<>NamNb9VZQ2:q[]^=U?OK9URO[&&`]gJ!E:Glg2ID6Y;KY>6s8(l:,>3EG&h.RiNG&XZtRLUqP9T-,q7npBUNC6.5PlRnfhjZ.pU37.8[!G8hm,ZR_@[Yr:H^im/[)(/qtQF1cnTRn'>8^jKmnv[0KehhKA-+v,OP,H_<8:JCt`J9cDNkdMVrXC8R>4QGSJD?6j:F&)f0+m1n__1&RcJ[p*-qpnr&AXVYXRj)'9w7eH4+7mhaebvEj*uW%e0-Za<l?q9<4c&jTII&lPnLOs7r>gh`ovc55",
"SI@7:Bk$iPq<8bS5X/+tIA(ONj^JX3cH46eJ@gL1D#Iqj9SSbl9hqUG;E[&@S0@&?t7p+[paVGe39s)'8SZD#@Z%hVeTU`neQ5Ab&P)6<>Tf@SP2DQIw4Dj0ZG>&_egJd<9i#0$'F()T.v.-eIvKvt[^#5cLNqe_@+s@:9jJ.d;`m(k=IX/RdR4<n*n!AH?q-/6MM>pc[o3KS4:_ZB@26*hNq>]u*(UFj4*/TS'I@:q*@t$68CM*9XH'fS%18o$J1]_58]'HgSVU!H)!+$.A-&*]5*j`-0MuB(2oLb(4:I7R",
"cR0M7@e<Bm-_un(AHJidq(#JD^M)m=3Q_q_R']1[5PKt?%t1rNQmi1oKRf5c_&<JMOweuaI@e@q&%p/n$UAo7c:lZsHV==9LE7vNB0reb)JwT?g2kL6I6+l6GV4B5sB@PnAVRMQn(s)2S'OEsjsB))1qHpR#B!%s8jA.FkqlZiN)skMT(FS<V*g.W]P3l/O>+BG.k)VpkXtQPV,drFjNgP@QQ5[$e$@?`uw]eq4Kl,X[C]aGpW.iO%aB%4XL@1E)c;jTM=,:1hT9j`++$S9Z,:bD2PX^KKcwGT;10.*6u._U",
"B*:VZX(mt5JhGu:pN=n(i<X!8)6HXFZdD)Aa&8;lG3.qNa$p>9ZMX@VQF0hXsL;G_+5*iM-]&jPs7ef@LC-#-j)5ph^TG<t=MNN:%OTwMUE;i(H<tJXG_hr/0C3S?ZN`N^lTcN7PXuef>#dre/l5!;CmIgge'Yv+*HUPp@Q%O$Wi;[iXTZpf*6h'<<5</9sGG`B>Fn$+U2Q/!b)E.2B?Wf0iI$rGq@&>_nicSC(YtC<EuGPL*I;.SCES)9o'd=R563,H4$?=dhKosD*(i@,ATW^]0pKX/M:2?5XfaGmf>B4o",
"Ae9?N6!;S_#i+w`A&'QFaK/<9U-P>mceLkqN.DcjiD(_>f[oKsav+-NZDA*!6t#s$N[9TO9:]Za%JfdCX7J8fo[iQ1EntC':O%bfvnp:$#*=]g#tXR@<8#%4Vb9cHwjE^sYw[d=h$R5:$Bvg*KWtC>N@8oiIB9NVKP>'!nL4wPaAcKpG3tTP)<//-7$hf*&)Z2X';Tm?h/jDd[Zu7S&6M@M;#`?%^-r42nEX]2u8kmXjbBY^Bn_:6@I5m)d#6;#n2N.tp^b%sMt>1Y^(6Pa+b*.s9A2&lMT%#!Ia<&PhpZPq",
"Kh&idYG+%&2##6(?tN96Y^/s(w(BMSJ!L*,->FtSMpAZdA:XY!`UR=fLl76#11R-$3b2WN2aJ@_wVFGepXEme$WBP!?S1ufKaC@4tRAT[Bn1kD^.%,5h(Ldf?dH6Q#/V*V`0Y#SdkJDN@AM_7m0cf@%2p.pt/ba@l'`3=J^MP$=$=($ij6W@k#]O%BR<7Q`l,s@l(Jfb#is`#,DKEri;9&KUNj&X]KYtfarN#sk>Y19Eg4#8`ANtsYm:woK6kST,N+8WfSK4;=c[t'l!SptgOGThDKo;L/+!E-(nNnahDkBg",
"*5?naDpM;S$;&e*c2#]+HwGjkKq*jd?(t=W$^wva_%li4f8Ui_O=JFrPl*wFK;eJ>M^/:SiI<>UT#b%eQU&(@=,9KASf%THa8&pKwAc-7#AHKFi7g-Esbi$YC'UwlrXeJlB,$`&dP8KNU0E7d4!*a&(EpJ<]u84lYEL1TYw2;Q=`;$1WIGgLQK/[@5`QC'p.OPgJM'(&2$d7HT`>nFwwK5!%.1Z@@OvuA1KsMt`$k.NRhQc^Ar-&$((Z(rLW6/4F(>M*l;u(;SHrF]Hv[^K/@g^HTB$;@!nr!j+cwP>Jrqa+",
"rVZM.$9dwMu3nY`D46vX<HI''eQqY4WfP(^H@UP5A4$63]6fq'?gH7^3c%8bSg.Kmni?+fRG,uVnO,@8ck^?#_3(GM@]]K2[1-9:ihqpGfaqqZ>^]c>Fu:n](dIuNPA]rM1*v)COq](mBA,-.K48L^)83wq/E#k_LAs*o^_)I+oN#0SAw^6<<u7#n-$NwHYCvsNH6f#Da('QqXK(Kl`O4cR1_%s33LK==MN>HYrS8e*%1HM-Ht9Ej&u]KA/^hmQ!('(&O1@g:D:W/aBrKi2.CS2CtK::aM8n@a;d-]C*WhYd",
"F_+-t1abb#U3#uN>n>!3<XUpf:A2%Rv-tJ^-4r5acM:us*@WSg<?Tq%]d^edSaf=+F:f7F(p-DtXE>UZ;D$(tq'R:#L%HCn;hqDOFA=l)2VO]0+)6Eq]nnvb_N5%`RR5N(&Z=$Qk2@,]-Xr?WqMR<X4V!RYVsC%!lvPLfUf:i]E4>c_VkCl==S''-D?mw)q60a0Dq/KBfagWN++>VmljsuO^vkj2ChOw]RhXP8)%>UfMvPGf6LBje:&`Ob-_mw(``'&#_1)msXp<v?_X?V5nrNw6)2T1kcUfXjv$KJ/g=q%.",
"Eu3(,djI3deR*H5>3*X(u70EJIT7^7],E.M3g:p3<8liVY*OlQT=acXGI@MM#lb?$U0j:nPj4C_Ob535M`AA[Eu[30$YKbD$rm(i`[.D6<'.VNJT+Y$R0,K7dC`;n=J1ZKC^5V&rmWl$<,lBY[^vK5l5K4`dWp!0a<FVA]rd4/ZnoR+IOP?q$Cq%_=IXu[<Kpgg=MJ%o_h>NEo@oKBbBNP_q`7IgcbpQ=,b@J@?aqSdFemAC[G]3roVoI:>9Rp%MtnGa8YbD_g*_E_9)4*C0UgF/@6+VnI0U3Oq<H?Z[/&9O",
"4D=c:_90:o']%d;gdP#pHd_Q*&jJX;/_kR]fh4;:E8iME4Y=r`3,0!)YAONBGrV0@?qH/U0,cg<fDr255e]h9;1J'mg1H6odV_/H1m>&dV3*GXG1h:-r%VgF@_-vs>F[r&&`uIEa;-;IjW:I46cPf!pYXq^:n*jBJlpme+2'dt?Kg93vFgQhf0/slfu0!):e?EgU>H2elWvH``1fi*gl5#Fr*vE^W<l2t3*]Mj5E@AbVwZw8TG5,cDu5$GR9jmSkIMTWtTf!L%q)T3,)r0^<U+_0m'XclDnB#c2LPF+,svQQ",
"%3PO26V#YLIYm0D&^PlRQfaR'qApWg?X-w#r?$kN>uBqQqg+f&n/0#^@Ki+@qd<GeH1vF^NGukLY^#8@'mwinQ2]FQP-/HgISbXP>du)_Su_f#cpu7]F?&wArk=a2(S;wXK9Ma]8B;F$?3<3d%q'5>-G4cXANY1k?C`l&(5!g]_0Tia4NNWo'<YGLW*oS)Mlk!4kdQP'Jh29*1S<ahC@]a)EE^sG:MQlRnPu;YE6]U/:H<t7g$Dm2V)o2*0K/oX+K9G6@H8A%[$c:[r[e^TVqkYnf!@LYl5=7e[Q-gb<V<N-",
"2rj7BE6h2dQbRk)eVET-m]65fiw[&TM`*;e!QRXCef3GW.Be9l;?9CZwVhr@=]6q^wOu-CZWZOf,'BTH5q9e`UA,,tj].v%rSlS%)'D.X1#;HW$_^VDuf+,^@pRl[O^!2p,,kY`f=@$Vv=%9p$9Qq(oBUe2_/d(PGDiN;kGBVk3n!/YOC,Bf8kNh!L+lPT+`jjdv'74P;*,ncXg_ftNX-1-NtC[b::IM_W'jE'1D;_FA<]?L@T;BmVgR6d1P5&E_RPLD(S!mt3L9h_O!LV@hsojjJD@R[p$vAcN^p@$6od16",
"hc=%(-*^>EAVh!c0Aw)`NE'KNuneCI:#?(s[M9[0fs1]^c)ra_:Jm_4@ae@[OL)9'6n?OF^Ak$'[$HK`GAWsDrJh;c_NNt]DcK$#JfJ0t#[vP#[TF2=ZN6+bL(Bd%K^1K0KYHosss9!BnwB5+sDk'p4R4r4maM=')Q+^a(H?Kr=.6c<ZbZAUgFCq5:2QutPhiTbu2@I&8!7$bwDcN79f>qL$qB`3*,^=0%o]]O9^(c0?G?`=6<?JZ.TdNhs,!lgUS2?KYpee7e7lkJuveC*W-u3NG<T)gj[;*:ZK31+[<Jd'",
"u'7thtcDDPl@($co!44PBBnC1cFR&$R=eVri^GMqbRrdIOeiGL0;78JeIl@e5j)TOB^&VeLR)d'+.Y&>t]VLi#B/GbE!3Eqr2@f%bjmAe^W2b,d)?g%Ko6eNL%i79=)^s8<8'VVWklOUQ-RkCL$kHQ_cm.!'d)ZidIqocT*H#L[B-Y-O;_3?Qq,AN:+%U']a.Ck7uEarRQ5ggfZX;RLM7@[Y4Ei8=`MmT^=YcO80!d%g7(a,,RLbQu^m2g0)`<q0JOhMqe2L4P-/t2S&rtp[Pr'll<!t,iFg!V.wPv<W?G2(",
"UMN<l6moPrNoeP;JF.kdhu?K-ZNY)3^c&+YC^v5g70bSjP6<8_t0TBY/t.$%'d<l;I[%Nh_p6uXRrQTZK_b'qj5<T2&/m]r01#E69wN.?Ui)ltW+'+hJl2`d*g]%/%='`>neijK]/heo':VwGWimXS9eJWpK1fuPUSDkiYOCU87pSE=f`DTl=2nCJQ_.).d>uiKtgo)(=*a161W;OMNRbi$'SXUbK)u5M/$u(#3wOU>]9vU^C;>L`&_(ftUN;7/,?V,d(0nB3C+^!0?(/8[ZM.JKB!'1LP,09YXWHDU>vc`<",
"T6I-s.0uS$@iChkiO(_L>R<)(!'v[=7nN(Nc.n1KK&u%?`79i48/;ubr4&H![tihq3V).a&a^vF$)k3SLm!Nf<)7]p!s@1Q'i8n5if`w7b`cQN0p>2n=f5Z>d95;+'Shn/m6%j1I-hv+$dpoKM=R:*!VVRYAeS2G@/n+`OwE*rCIclg/T6@F(Zo995N5*XF;er8_PgR81S017JtQr#-W)v:@52vm4I98QE>n9eF;ItM:97oQ7`ZlE&*RV_ewVnIsCm]K-v/%df?FrQj&p)Ho<uqSTC;JdN#2SNKtE*e5$D-Q",
"A9VEapd+:3gKS?Ts]$;n*G;eK.n.w9dEvMiRp,0K/gt+CK=/a][ja&I%olP2k_`#6-<mnMo%^dEIVEG+.>7?;?DlJrs*0fJ2_2eF[TI)d?+'HFub+_p%]`/g(NES!s&MwaFC'Q/NO#2`cpvf>?=)'Cmcd!T0;5='Q:lVJuUtEZ6IX'ojADu9<'3aO>[>$/[q#Jn5Z&XP3I#Nh+_]+!SQ(!T;SAFS7eB!R#NK$0OV2q2&$h7sC@7I_')@lFPF)*M5sBF5KR4(;ibc*t`M!4$-`W!YU*SbECv-'KIOZAkEj>47",
"d?ft<C`W+CK?sG30rU1VPSE0$@oNGg;B#r]2L!4$$T=oZCfQEb?R=!>hQ^m!D(V(A9;c)!=#iYeoS6=*7I78k%MIQl$MOoLa;`CAoIwX8'kYv34L2:A_@eNnaR7C5mhfwb!UbbKMh[6?#*g$G?Kb6dfD_,0<?H-@eWgQ9WirV1N=Pe*@v-CY_ZFQXH%Hc;2%.J!@%F`Y<74h:%8ME>6SZ0WaAammJbfBp-C3shC%&JrmcM1pI,-V76@Di[fdP.[12RpsT<w(@8)h;twi@]WE]B^f-)/KrHdCI&b9AFo$Z1a)",
"9)$0^HaA9Mj&1dg?wpJkj)Da[_.FiOjVOC0nT^i-Ek7m0rls0*p`ZKtrAKJ]<L_2R$bo&Ni@bvS!P3SH^4]O-7:gP?GZ9v#nX:U,`+0(7'N<ks[I;d7<gStUh]o.eSF!LhT$<9`2J*>Gqr5Gq0+oV0A$-,Y/Aoelck(#iDomU2sN3e_Gn^+,?03s#,#)PP-m.7uFFZ;'q[*RCU2>Nl7KE@'sJ!A+<_C1i%ewlOSI7>b-v.n4jf@J(ukQZEXoLD^h$!$c%5IaQE7LU%2:@U'P4:HV?HflrL)Y&XS&XkkdE2[]",
"ib_Q`b[@)MVQmn)(?GgLtuuU9^2s#gw3hgg1)g@TXhI$a$>>.stC.?'K@l[u];DlBJqlQA,OSD<j^b-4;0I,Laq5!#UfLb7lEOEZrL7/3WP-BFvkQffRA+w8f%>P$FjEJfLD>chM_'(LV'j3)8+21K26)D=s3*w=[p:7Hdhnq:57lWAf-DL5Mat>bd9K4*JSQt9eYi]1+[9#'1e:FNT.Kpq@Xk3?eLG*(g<?v@(WL@oclu1q/LH('lAc40n>Y'`n7H:f(2'G@ABuq/IZSddRoQ!Nne,Xk>#X;?.9W[Q,[h,V",
"[m/rCv]Y>9W95PS28HuI4w21o?/*dlf*%+4Gw2Btvb7j,qC;&VV08mo+MM_lhfHv./nO/nr,q2ApXmF)'57h0P[OC<iTC6F75^_NUTIt[H)>0-FHobe_[72EaDS3#bbEKS+1$*U-H+RhOg#@g;Go<!FYn#cN%')['6@@0]!i$m_q4ff$R/@pe8GY]MJT3Z)jsro*B'<au0UNI7&QrMY[7)843.$JOI`K/'m:>NJ3#j&Dq2@AitsdsGgN4=IaAEiiFM=(/WtfDc^5w/LK)B(Sij]qTKQ%1Q0<3E*-.1fAQAH*",
"6]Gg%UrA,YvF;vbfV2hpI2/JedoB1B5m@:mYKCfiF1ePdVHWQQ3&:Wd*k]4?E99P:R[MG',X!r>IKR_,]#rEg4i]SG:a8q7cIU>I$tg,=PdqUi*gQh9;rIrZWp@hV(U.ZNV(;?^sPcrN(T@!ncL[A]0q3>`W_BUuW?u]R1SOl1wO@M%PUk()RAf.V<lCGq%f&JGo4Z*a1UEIH8j>1&PIo;W?vwb$d=YEb4Ni:K:DN.t;QA7/QFCO/D3>]&K$iPce`8&q^Qq%r6#?$WLMBB@t1BL68kA-5*nwm)^e6B6i0F',",
"Rt^F#=i@te1=TMMqT-itEu55cXZ=msAa#OI!s[miVg,U'P6f>H7Dd?)rCkOMI2)EId7!N%[`j8=0[c3WK<MT[srqXj!uvF2^v^Ya>G#D%LRHr4>i!5*E.>j/--eLJ6N;,f79go-ei6k9<d:!WiiDUH3pMA$]3=ogF$#RX0rQr&E'1%:V@3+J3Jw8o%<dGe;@j_<$gaZs.a5(XAnp5NlbEaMnbJt[G&@KY<Bw_0u$JXDZ2D,amZ)oA+%6Q='Oi^V2v.+#m@:.K+*a>$Wv+QNTR$2RjYUv_iY2HkB'$2RB<mEa",
"T`HC10<]l8%dG?#_-X,B-T(g0*iR+84EP8OtNICI_38K@:v=0kCrb.Di2Ec$DB1pZIPvDHJ+,U5lsLOGsmAE]k$OIKNn]1]p!iu4YV`uc'U5R!)^YqiH!.*ZF8HMng7>]/NP@+<L>:dY]!j_G[u%Bmi_[:.H!^c8ERM)+=jFgBPD!$@l.Z`I2tRrp'sQ[j`4oEPe:-p515IOKJ7^PWSD*P-qPWiRZOhi#km7]<ne2n/!`cVhoXYFX8)]/Dt]@#>YodCoLEK!4b&Dw7w5R]'t8mn`1Du9CA*P8UBvEw0qUU_I",
"=pW9/s&;t/(u6D>j`Z2n!R>uLdiUOe+<0c%lXBWftPIv&hr39g#rLPG[3J$IdpUo`33tu]a]?mBX!K*>fU6Sfvlah:5;N3L:0DM)Cs)_&tB4l][(cr(YqQSVwvoisWS+wO0qVvBYpU&!tP!4eo8oianWuu$BTs2t-p=?Er)w,XD&cMs7-n0,&79b3uBMA*w`]@lXeaDXVD[cQVkgJ'R=3:I8-4X_8?/]I/s/Y_#62.+kT*ui6gWCGueZ_eX^OXd!EnCR(^IJLZ=oBsJqKY9O=@WBSd^ArM`[$f6PcMs,Z.'l",
"1GpcMS?M=fJ#(Vt9rVdj0v??2]qabm]$`ZXP=#G]TCmv8m3Ov5a4XVid,EXA3B-.4RGr$#lv9<E[(b5KC]D6M*B3&gutePkA5J`/[L]atOiYbj5)Ee@e:t%1Yn9uj69W.*-2Tf:G(+cWf&<@0thu^74OGdh?0w:D%qTZ6gP3/TvN`u.?JIUswsH3/L!7.m^#BLr<%3^]-7gd'j,B7N</#Ilf`.-!ot%v$)P.X7EPhk?_5/B`kYu7YWA%Cdc^eCYh&+oYJMvPA<B9>$D^DL095@oUG)&_9%;<)]0(W!?(`!_)",
",lN?)_rqNd(`_am*fOH`^_3W6keG3i9Ej3?kgb%:Eg7QZ-ML[OR?X:UCAjO:8^6N)3Aj%dFIb5X]1Trn9SY[^j>nWmGTOM3U%][Mwu<6D?NYItHHi],=7JT/]*:CZP8U7H&e?WJlc1,4bN2.<s>pYeA]=QQf5PA$K*OD+8!j&1e@;KcflEMDY$Yo,bOQ?QKZ9^D.eX/A,O00oCKedZP-NOT2A^s=U8*2+TPN*ofh!c:&ZkY4f:T5rh@*4h]eehhJBLmMB1-nV]VQ`T=IUEY+LVON4]hjF>vF:e`Af(n+R#q%",
">Udgbw*85O4qfVesr.%Kpkd8;lS$'T+k1up[&!qjOZ`D#Z/N?'rh#>FI&Ld?G4=W!S%;5A[*$9`4[Fg<ZX/0XVkdhLU%l#+rVFC5bcr/;F/BTUFdJ,q'-qX9X6;v!n$W]Rs!p@dtXZ%g,:$F=f6b%T19LuI`@Y29'rHCgg'YH2D9-9/Cm$[cmRtkE/?f]jvHH[',;c>5pQfo8oYNTlp/Bh4HRN-Mid,//([A*cekm6nXfj?F5-G!.g+r4eI0p&DoIpFJs-+QE-l@03e=6^I%[I2bSU[6u2oknOZ9/eWlQXl$",
"8f0%nAn.']9!fFoiI')XrK(LA`Q3u/ZR$lG(^P8MX1PKDw!H5A*nW<>R&YdO(S<rHo<;i;^Q_mB]%^[R`mH=q/C%>do&F^^G7E@35Z]K=Jj>F_r'vC=c9hu#6QACh]GFe7c^cs<5G83E1j&ZkQm1LJTwq-N!QkU)nwBji1X)MT$B[Wnh6F_*)Q1_c0t/8fe1WBBmYcq<,G0Pp(GB#?Q(JKV'AV,D=w8>Nvsp?dSqvhn06$ai&)9V1gw73`AqB1rt7Y,q21p=K_ETD)I-6<]+45j],)a/nc;;)&v4@b_`K1YT",
":o#cZ]tu;_Ft3V7oYX*!m3@f+/1*M?sBMsTe:%O3V>KJrp?LRW4M((Z(lVg`]]FVdK:_7Oi-w6A5!J,KL#@NOl>s0gICsGrw$Al3h].,t5kTq*7;FoqvKCIZs@HNaJc5m*)]q(;QdGBc)t/@48vA>Zw@Hhoe<v=UH+ma:L0^<QuPsQe&E)YrOIh,L(oG:G=I6QEfTiRuHHTOQGPJ73ei%B1pU*2gVqaX8SD'/)Rqab?IPEm#!A/?<3OtkO3)6w<K*hs_`H]/cKZfb&CO9L:Fw=:1DNI`IfjKuVRQbRmtB;HS",
"ol/2SCI@RJ+kHd-58R/KEHW:<H?682=+X(<%w1aq;,1K>MP-K$:aIHVZbosNZ!#HdgR>d>_Ghb9uMpQq3]aFbUaE]`Neo&QkkZU'-Qf9c^kv0l39j(VPcckUZ^M^KHYBPB&%HJ53wbrug4=W5h)iJbMmeOAvf/,A2:H[oP[>j[`fdKThI3.3dMX1Kn4lrUslq_2,PrPs(Db72Iw?WV;k815VGr=Ov>R>'3>UQ/K,K!]r9B%;Tg'qT@o/ZVg!*qd6J%mF,Xnw52/M*U'?u&4APow4U4Uq%u$=vk!wIE+-Y!ai",
"$,%J7W,]VN.UKk;MF<FWUUu8W.-rU@S')k@&!6WXdAWdi`sl+YY9_H+^Ch)KRWs+&?P)b$l4l!T:sn$uli4[on<Zw,#vo:0RSkqBh&^&4vRY<-'^c%1Ew-7g*;/.TluZ7^mWI,@w`3^qCX*8'3orL(hCkD`iB_i4c%(u7]YXN!@U%jFM#9.cUD:RN1?wNck0ZTqu57cL)ndW+J(5u4`tu24)TP]Aq>gQd.Iqe&drR(=ID^=KbQT7>n5n<7o/wQ,-ALNdG(+2qIKZJn<P0w&/3,t.Ls,K*)o8Yg<%PoXv#&W.",
"J6%!+Yp$[^AMherw#IMFSZ+??n'<$g[[-@,4.P#-Y8jFj!>IUTos#!DOVr_@,1'J+PR601#rrK?h?Xw50q)>[8E[Pic&GE'=Wa1^C8Y!og)smI8afd>A)%sD_4Mg[!/KjN9s,)</IbpJ=fQw4]Q.J:0cYMH%eIa^n2Yk3O`_tG'vkUNkqJLDjg!oe)n*(/a318]tAf.gQGXp_uJJ(+?$iN0hIk+5dHA9n8.ab^b3tC:$EB1D]n#@mUIZ&ZE:HlS9XqGXrpL'8#6$#dtw!lG%-6(LTSKTfDT$DVV`vj@Gl?$:",
"VB;RA2Zc_(3D4eEGY7`WmS[7=L_^HUcGeX>R(Vgs746G^kPE6*``[lVMQZH^X[*@7iN%;'N4BlX6Vw@t>eIur+ew4IC[YIn1bp0EggUK40me#IB+TNX(Hqpf^g'S7q/iXnNtW$#?=j;Z*Pg>qKJa%Umf75lDB-XKQP5qLhIJh7Jscm,iHgBfh-#v#O8SemV(jF1]&-0I`l$5]_hT(@9UeRY;`/q)C>]49JT]a)w6s&UNj2[iW7]hX0.CY;5ZJ$c)AJRQB-#L#AIF$si[^%W/IbJ:,J1#caXWc;:v5l3^@%NX",
"F?muEGa]%8CT.2J5B:%2n6(LH7L,&c?aF/j]*]Tf*X;3Ju7d`>TH>i-$?WPhtj>JWO$[f59HwN+kk5(G@kk]Z'HO_jEddS/N9!?6EaC&e2`k/gQ4R[We;!e19@ch<iJX@IYi3J]M#PsrD'U$b%I[4`>?DDTQ.s3uE^1R0/W_n/DUL/e[COOa+-<i3r^poOUGJ?CQPJA7]0>tau_C0T1o;+c*n1]W1NYG2$mfWY!d4iGDa3)W>&gTfL(SM2NPoh=1`83b9&6#'8%+p[Wg,_Q66D0[@[<%a+%cN,Kop*QPW@[u",
"vT*,&^gKNLFO<$@.&OM6H/2gAEB^$].pQdJiHA(2bFr+BRbhDRI^3PFt4VBV?hqCMsi>JNlG$W_t,B&saO(H3.1^P7P<+W4jNq2WH0RH+*4m8Q%^:>eYYP,dF:!$/0BpbpPl^gq>'qGc9sn'PBoZSo!d/IC`EfdNt@-kZ(rm',GAa&*B2kH(/5hvhQ#s6A!q2bBPV3Dd,M7^_ZAo-YW-+0K%)>.aPN?*U;ae)S<tv4g.TSEPkQLb3K*j/Rq2XO>'];9<q7hmjOAB4%*rBH3Lp=<6LH,pfi);knkmwA@f+)k<",
"u@0;]]$qQLp!;__%4/!LD_E)X'mS+T]Zvt]%49L4rLmCZU$l=sKgA`E?,G8;q[IkqRV^Y*g+;i!ft'WEU3&kEVLvw4k#)anFmjQWA8U(<@b?QI`TL-W'JU(Ir)+Bo$P3V!g9rOf(9!s+=`%J6@]]wgMLsq+oAA[J_NEQ$cCsw8Z-Pq0!QqMIbTd5HqW#`f=q_1M!vm>V[$na.GE>3-95B;U7,$^QeQ`7POZJ6J!9[^<=@_O`=OC^B/>J4K0RF5O_.I)dqW7;SmL]iJCR?(0O3o!,N@`NFaTI$FE89NZoN`;$",
"^[m#?X8l8N1]eG%nZYd-N_)m<Q'n8p3O5/o8Z.&9n'OF&PJH=fj+W:pC</s(u68%rZNeWK=:sE6H#^JTPK4$jcg53'0G%?R&.i:?H6uC1(`bO!r?Db;2`jU;_+enOu0^T`)#T?p)6D?<=_uoUI7M9Y_)e=h4i)%U2RlgEm3c)$e_;TVwAp>Fw[X7^+qp`7u*b)FOkm3.5jE^-0?N-5kETLr<-@7?J^Bv>oM^c0;Q5%U!JgQ*,:)h&H#ohU?%D4gp?wj>qB1cFSuQj'])V`Fl.Eqj?T?Mta*O^%j-HU&d#+cR",
"5O3e@A@2I.ll*n7e*sGpYdah/4i:#njJ7q*<b1A>Z%,:aUoY^_%k<QMFAX'Mnd4KketWQL0Ud@.A?Iuhf/BC'V@A[5@;;/?hJ75eJDw-^lM:i@?TRW>eQWv6JT:-X%<Y@Pb?+m1s%im2=-S?G)t.1_q!Ccr!`Bn)d8t&lGgBWjeuQ-oaHsp#U!^WOT#&RM-a<@X:,[oi!RGw7.0^`#o'E<6STvIH`2v3%WA#-.N!a*Jdq&b%H.MT/Lf79DWFZ$J'mXcqPf=OeMBkC`@Y%_2q>IJW2M0)3kWt6#iNH4iDZZSA",
"m+O`f)bBk(%Zg`Vfm$dOw!vB:f.h[34,!)]BY3%[C`,)jVUHF?C%mliw&8qJP;^Pn5=q7NJXU'][-(BjB-2rY[k@?_-['wmw]>42GPo4%?ponZ06TVlK/h2Aj(<m3amBT<r,(`%M(nDCB337.p@B/f*w]uot3ZKj)a^;H`d98b5.iF:aEDgp9UI'-Zr.@7vKG5+6f]K=q%FY=BZ;NC-[^Gn,a_s:KB`df<s6aFmfZ&G^UOVtp]CJK1[VUM,`KrAJfsD;5eHs'4FwpHqG,ZBiaN%;Y>!`4^8V!?&gh/4Ks/^[",
"JdsV?_-+t0H];sa1p?X7Zp-@/L^,.lA6Y+O0T)h+/Wl;0noR;$)[33SJnFa7K3,q0?TBdClNuGTHC<?QIXWhH=`Wk4o>G>_@0CO&T>v9'sRF>3r3AK<bg4>DZ:15Z?j&a;)kDN%*rXO2n,:&(D[4H&e)'3B)R.Q`,=:a[>lW-Iu6s;Y+g0Zfm;)mqCB'%h<`rW`^g:X[Zeqwl[5JNOD%Z?A<,Sd>L_@T7h)=%e=9e4dKn2tkWm(J%h1>?a0N]?Nlp8aaL$1@0!?%q[[uFJKZ=5SaP;875:Q@?_?<<3`;V5=&",
".k)Cm@(m;`+o4@mQKlvGe^N/)jXMX#8%,n1Q3RM$r.=F3LRs&U1r8Q0ZLiv*:*/nN+fqVQO]O8;j/hPG*aufF-E$Q^E2hu*8^]A`-RXZIq0Uf/=(Vh)u2_3KFIMfX',:,-/c<'oisCrS(b>ch5<U)Wf6:>77]e,@MPMW3j4H@Bc;V3&bh/V6]aNkX7BWZK*T$YeZWrWXmnI?@odwAPea0O<4$nJ,/E91&:N&g^!c1i+rFQrOvL:9j`&IA[T?A*&HJpQd6E0Wd0VN76uS#u.Xeeb),L2n0pZ5T/jCbgF9w+sd",
"pGFLN8:(_YEuXTFX;l'4FIJXC`dCHB+HaZ)rU#ab-<@4'dX?PbSdUU_3J#$G<W)/g+AiX6WoY!Zh()q494hB)MQ7m1A!V+e4`wB/c2TCP.G;oOgQ-gS;1_pkm,gHm*>A`(=_Eo0[$&`D<vX_U4&X5OOjd@:29/[h1RA8;,+5.4#2?+;i@D]NM*H%c)MNX0@dp7u3vk6UmPe0pGB_#g$8%5%h[rm/A@'S?6]-QhVUw*9.dFkg*[Q_<5Iki[?<!8S5u0Kl@cXuhR:5?n(b]soE4$+m8G#0b)Z]*j`k5i9LtSmc",
"ZY#M@a@qQ&2MH%D!'EC4b0jP$7Y`mHD4Op10'#9[0Fd&,:e)1HsK@EK2q+<B&.n_dMm.8Lkm0.4h*dR(5^_nfrp1eTnNo3cN%I&,M:Yaa:pRZ#l7#G;=q1FHt$R8T3!R=rnr)?GhT!LNXJ'PW(*)2Rc3)3!tuK1.UPgVbGOvE?`Lf@?l:(T#B)vhc6`[W_]tQk=p8J:.a'FVmNhvqB@(iDce@T4#X--8?:9Z9VAqs8HsM`/ha9E/%f`ZjWWQf=+h*3!g0);qek&46g0(''VS$i^/R+i?k`b)RB&GV!^U!]_'",
"Scc:!Z<2#7&'F)TAG&irnFBbPiM]7P%8!.A;5>2C%c8gmjJ1wHO^v!9]$]E3HA<*ddHkFk-2*[=Z6g8jpvMCW(W58k5IFWD_Gm>e:kZRl&JvtS>wP;Z6fIf#+V3,%.XmHTQdX=7.OP[V^VhCVMGgQhEQn;gh)[*8Eo)/*:B0ZP,$W6ufXfDBmgIIDRno)S]*;!;IB.A3s/2,W@<FY!!ES+q<_Yniskrf2^oV11S.3ZnsbEOt;4Z7Y;e(U<v^5-B%*qYq`!i-=$,$K!'fLU=q,E:.!N1d*A^($!0fCqmu*MJI",
"o4W8O:ZQvc+fSce1^wsLE4#KPIQEMpR2CJLOwvGJP_`eK$.I<%L)ep#2Pn=d)7<+ZUZ;C-CMgF+gE47kEU3U6onZ;Rf@F0J[K[3<rg9=kbEY;ivfs*>TYN]Q@U1CarjdIL[M*GQ3;n8aP5jW1,kJ;hlha[:gZ^)3WXo+r)1gF+vO?1L%`?@<R$J:OdGSS.C&`GV-YpNTBmi>+X^%pi]-L1OO[^V4S>'PV=t1qFArMl;X[NhIM=u7?8Qq<bSdCYrAJ()$ZDLB=^L>Aa_pIhd^mr8aK1lr9uj,M8q`^;]]9cgj",
"+!t7&?8v&nq[S$QbEu`JUP??P+]P:[b0VhY*g?+(CB.SpY4:5LFp(Z^Oih*YY#[7NB4e:F:5$@c.BK$?cBVDSs-1Ceiq9BdjiR*Kq?;uMmoLRNRH.VBkVoq+O.qb/>B2'khG,gO7g!mO?FF`1=53?d/hg!IQk2?fQauE%RCL)L^ABClOM>_Ulv<.K_VVWtFO)Y[nO8FT5W7;`_PKmPai=)a#'(2#ifD!c2g'b,eA%/d:tTN2^Zjt#dsN*:Fa$HeR@U/&3Xf$^En#$rCmr9SFA.GOIY&LOPRoU@879aFwVpm:",
"jo8k!ZR*i*XdM$1@iF[gM+5O^LO[;f9U$GE]v(i,C4]_VL$%VS</M0K=c%OK>j)vcJKe@:W::qh_4GaWOa/%c=#0MUXO?-9#2#BN$5vY5)$7-t(Q(kf4v',C'uL`b%4Xp3.Ha(OE`C]/jwI.ll%tbp3qBV&(Hb15AW[v1n$jfN?fD'W?c)ErJA#1kSP46hfs4eXBN>Y3G1E_g'f[CORtSirD(^'CwHfw&!)gTjtMmO,0K=X`u[PJc9k>.mXE9jNgS+F`V$')A&fs5@M[g`i?w/J1YTq78qUJ*Kv0rHQi^EZk",
"',4P!.o41e&2go/6B=aq/YBR,<#SfXC!p7o9'_S_v6?:FD/KjEXS2kJK%MC(@^s(,`%W!FwOV5W1(E)622$e/oG-/#*^Q?cODW]##['Y_cs=`b786=34IhGba>n9E4&KDbgF7B[.?<t,0i-N.`T6ZS0voh>%^2&q]FTnk45D&ajw*S_kAGXgI`,]-1j-s?v%7`+!*vUKT]q],sumRGUDEj?Xhb.?^Xg'H4n.NDL6PtET`ib<M6V`;<n]?5u<11/v$@d1YTqwckocHTu!mG)XT!A`cEN!?nVWgFhJ(hf;v_6>",
"ojFI/,EJ_8'+K97-K%^EkCI+1W0W^nfe]=s%;!D@_[5rY4n'XT#=5@a?nCJFJF3&)sQBUku[!9pvA/4Ova_ZK0R8fUF(:14M-RWXHFc''ZE%YnfB-Fg-HQ&G)?efDV#H'Fa?Z+[O5_Mos;jkNeoZH^6,.GTMupNAg+n5s@wA(?=7J<=gI5qAZmO6>6Hh*D1toaZ'bkc5/FZe.8%[<DgplVhqiw(&d4Ta)BI;;KO(/f),)6#ZdRb.8I;A[FrSkOmt*mW/G;8m?Ogdd?A+W%a;GF8sCfua,us3*H*@YtDaSPTD",
"pH)M7.[5O3rgD_;@.->AI2(S>bM8r8P2vdhW?vqLs9ZK-ppKd?jXMO3uo9lZF]em70E=9+s>l9[g)4d-je5+S*B'JJMuQmP4L/gIl?m^,@OC[X/H=^iuAhFKJWn-<AHTr_LmD-[>4sn#s=Qa7##:m]1r,Pe:EGJtunkT,NpJ?:Vou<lanQo#Z]W;<jj!i=YF7LDr#5u%w`OO=O<%7mwg6Y5ZA<uLDQ9t;eq%C1U`)pC'KWAm8_T'+kX]!V5nsv%8)6%0?79RMBJ14@WJVk-uS.#5F'?_E]G@t=+u^cL.lO]'",
"u=8JC&CIO43dm?Blvh8;GO5#9>BM<GTjj$-Qp0lULA6]nn&u/emeFUtCJlqSG'nCXggR@r7m<GJl>.],TfqD5>&fu8?_+J6'm5Xp[Ykts&kYL@NOYd:4JAADCF3RO=-([Y<7]G'H]Lks%MJbfutQ<4tr8ePS-VC^vh,k,bIa!Ufi[g1Gq-VWjT!8'Fj.rddLU'g8.0,jbCo8O_,7uP]ta=MPAfTMOhEf2Ov#AS]pOFn6JH:8sj-:V8goIo=$>=rCfUF@J5.O?ammOPqL+lE%EW;A(UKm8q5sZ`Vj]XO4jwSY",
"DAunNs<o[FUAH/),RN5CXBI+=I#:$Yo!f#S2Q>[^CMVl]6A!EW'MUF+m09W1.tV.-CHCH*tY@$U$h5-oO&MMp)npIMG1Ys(hNJ(nN`+pA>3&6Hc[40)$k-hK^DJ5QM5gkR_>8I>WYb,@.HP109b!f?@Y78`vBa1LE!;Ck;mp`;+u_%PI5+3i[m_=Rj0D;/N[;C.s*6O(g=Gag4N'WqG&am^LMcf,<Ysd0ncSEcm6s?_V.&XIO>gah'P*<M&r??F5,puKswj:USpX,A.I[VDG&4X&tDqFX$-cStCTft,ek7jC",
"3b+KOQ-QbF%I.$^t0)79fhlS_sHoR+:M[?.!/b!GDf'-NuYph`[U76*!o2Ah0-$!C_%aYZ<-1gj5`h^,^YTVXwZ9.0GhG>U$_*_5t+EX$:_5;N:BeW+TI+eGkcw4I];+sC$PNwG'rLkoeYpSDeGe^R3Atj;EjLjD8n(Og`s#f0BbLIZ(Yw=gVs+_i;D6LGJUbjS%th5Jj:GSpP].CTCRJSj=D#;7&Q`EmX,`f4Y@/*oCm>)c-dd?2hPHOj'3K2Dnov!<?j$EZ(ZI1tb!P@)<F[L-A@)bn2CGI#F$/bl@wh<H",
"`Pp-ep]kH@;;v#.R#8b9oo@Cm@Q^!s)%3Gq]v@ucI>A?9QB05a-W?IPR6-gP';k_Po.cphQ+6bE&Df8@bn)6Z'Km.).H&3o1,q`,=>4k<,Ye#c]$VB^+!DR5*::==Zp%1]a]GBswaj826@fPTr9]F[P)dkGi&,SH`W9<<T7LANw1Kf(f^^RIrhsvYI0#Yc&q`s&&w2Db(4sGku7N90r;iHU*0/Im5iY:TS`*SB*mWFAM0#%,4p2Ia@'Xt;+bBq<8JC;[:-=pYZ(]3A%>O3_^47O+ZHB,hI&k+0I!fFjUTwDU",
"FNOk)f,Li[KP8%YnP4?7i-4_q/gRSmCDQb=raI__f/)5c;;UB6@1PA>0s!P-=TL<+FE,W1&*$wVBM1,-$0RCcqZCc@OkDl2RBZ0RnwZZKFUiWc_qUDip2!!P4OFwrr->ja0GWv1cEh<66_@,SN*B.[9)LDN5(A'3Yo9<2+1g=$9(I=FY@QM<NHPl)XC&PrIGlA$Z.&8&^XlNNFHL1%iLAcq>HT.(5P83PjM%2(/_BTaC/KIt^q47[k^N0]+`RLbJwa5C'KYB+nAl<t6@*W(P1)kqd9=)oLgD9DPgYch%aq8b",
"UP*_Km6u)H7hE'pf)bt=:3WD/l4,>nWLRKAqN^aTn#lk8]D7e+QG@]jG4q.0um=P,ha&mooT#knTW)CZv9?;W(&ETr'isR9aCm^EG7RoeRWYb%n&Dq5:+vPsu;rRswXm3dqc]pB<(Z02sa$)g-1N,&a8DY*%[UfFQA,cLX0YlA*$U2B4:sh;0hIfP;mVT`Stwb'dZAE[>IV*S,SV(J[f`<@Yc!e&q7A-cC*c1%Ad25KjG6=LJY.(J@N`93BROGmIh6ECKj7'5FgI'W?rC&Ei9v#BSAIa@=X<w[aVU1%M!Ei'",
"ohd*3k4e?b!N789r=:FnvnV;RH$:1O__3tcd(1&N10'bo4H)4Ii$;S4<YIbX_2CkH&9t[0)(c8K(Pl>7#+C;BrR-39N!75mk51r*,b5mRg)')Xr4&QXqk$P^2jw5#nOG&X5!kGnvVJIIugGKNVLZe'Hj[i(TFl<Cs>PR?$0JJMC39/+Kmh6Djl`u=n$iuk%M2diEI+3g3Be3s(Dv`G>(mT:gb+`^Ie:`ImYY4(pao9-p0<5l8*bq[=ZkYAj6-2Z0LPVh^e#Gr%^OA,53!vYBpIaC_<+JHLE94aT#l>R0gT1F",
"mp+X-XdXB9r%T99c'-R7[v,,2kp07XqU`?r)`b-2n:Q'Ek2#[ekW_KA_a`Q%^:vAo-Bv.jAuL9Hj];WFfs0L59b>(nd*&O0'KQ=LeFCv/5En;(q9kCN'#+LG:mDY1?Y)1nV.8Aq8Hls.:lg6=R*u<I+HFN1LPKgSM2KviD<XP9vw(MZeLP'ZU$ki%5')h(]G.Gl7[rSFWK,G-$=u2A&1^9Vh]oSEJ:Y+Q5^JEp1Dbc.s+/d'aR3uI3hfl,.Y2_?j)SKPC_1N22.HfZUmY=7diR4-*5g`]f-1D]CB'8$ZsZHH",
")YwJe4G^MV@E7d8Nnb8=4W`iWC1@QW-WI^ow:V[]/RL,IvVd+fCXiPXn6cY`XqvQgHicL7S!H:7?5.],S)b?'F;h1/cjTP8_C#m8L-IFawF_Xinp2Imo>DbdYFIw$CvCN#p7ea9o?fqL0nR6tr,q1DaFUB?@*J!?T,>D(aCTBl1f%tGDpD+1#Wd7=+U69.o0H8&K.;9mR'c0F2D+RLWLd]!sB+d4q3cf=lB3g1,?_p+2WJ<ZQE5Wo?K`S87l?NLuivO.)CDO8n7aHR'aZUkjGU(85R?Al=30HF0ALpW?a%<`",
"a?wRQtG0X:S=2IRSpXHL$QjjYb'0)f8/MR)[5g3M`n#KDmZTj/)OQp]P@(oVR_<SY!4Rs@?$K,]PVMerb/Q[RY.]Th75l>1AC@wTkV<%#f3hlOJQRjm7rp;46uoe3Bj>mL]<_GCmoG&ow/c+M]EvV0J%QqVKFg6.bmQDHhm(ha]kA5dau0ceP(qbTIV$o1kPTn_T/d,C+5eYTahK9]*WOe=:aJe8^[jB.fgD?Yw,LfR6v+RpR66=]I8HqOQ%9LY)HQr*>o[_uMsaFJnFmSe(b#Sh`LkFS(O#[<?8U^Ek+`Uh",
".o7`.+.,_,kW<J`>%io`Tha!F31(?fuUjc-iHMGh%/uXZa0eXbAS.`1QSOR<+ktJXwC7uEoAm%PSRuO*0ZWg0T:2i&'o1_>wM`f36^4J(kw]UEcDD`%a#UW+27:E/G4?fVv$NL]RuP,YJ*ekE/0qAL:R.d4>L6<9Ub`.K?>d.!ZB,'YKYT]AIV11sfF(5:Rp5=*^LSi]6.)vSwmT$.A3/;e'sq8?m:*+*LcBs6gZ*dMYt[O8]!0>iG>SZ<WHp7K_)OKJE'7;:1RcYQ/H'[4UGlf.V$&Z1wYw-I+lSaou+rH>",
"oub[Q$<(g3l=kqjMTP>=UG7;eX?FWaofPh3cWlZ=VELPEaV&5YUD7ErtTQW2,]E+K19$M.LjRQ2!^R6m:h8daWoe=Y,1r*i^RR:Ngk+54qU&!+F`JpCn)U[neo#6P#:BWJpo;%;T-MI<Ba^7U-s42flMe&86(OMVSOGg+ALdmKEF31tpRCad*$JX9<ZrBF`dP8?YLQNVVe&CQ:rYNk<Wr`n=VI9J)O9V)HYPgJQUgoT$mJ:!J3NaQJ8=D1!(WEW/>7't&Kw1Rhb^71*Z,a&GE*!F0(qm9rC-oTU'c?m@wQ`_",
"oqh*WQ?>jJUb>sQJ:tjN`-Vv?#V:F,ob`k[M[Vo%fG-Mqar)JU-J/g_tN'j)o-d4P%p><@AUIQ'w0&io/XWR@YS8k&k&ue[JTRoPb9Zb/N->$:w@E.)Ij$=!!JShlJQK;j0Y`'Q$C;>f9N[p;>Hr;lADiEbn<lmClDJTR8qf>$][$4l/&q+BwCLRN7BC+^Daiu2W:nEJiM!.TGaXg:-r-=M5)#Mur-6n#I@wG;F<kkRw]>NZOB8/qQ>!A.G107HN&^Bsi0n9gA!r<FdUi%tYQPF446*,/YY@MceP1w0^SDd0",
"adHBsgWUgPNVg_j5+'+mDrS%2It;cf4mu4[0,B)O4TN-NH)p_/lQ>X5*RgbS=22Cn4pVuq7nM$NA1`QP]qXQoZA3`>8LwU#`1b7B<GvcFaP2)s+NU7VWu#v/CCCYY3`MC.FFPuMtr+53GR$^-Al/KEvPU6G>OqS[?'%A);vk.1LCm1DU9,%*2KJ9oDTi1Q9Ca<5>W%EKrX(?OE-+<Losd)_'8X+]*Yw<>PA`ha/nCp+aGsAOcK!?Js],#U<=3TUw]G6OpI+S(51%733.2f!YFoG4;%t*5_Bw%]PfF*S.t</'",
"hP+`[oiuaD*[PeF#RsOOgl*^tS)2J>?rDPMo&<hcjF.l$b1GPM7@;fJY`-K7G%o[B<.'>[i.jD.cVVHFKrt/hX;iD.A$],/QTO+.G<j.(s%-=Pn,#HFq]3el@OV6a#Rtqb*^XfI1S=^r0oXM#QXftHaSaY-G)p/V*$w:SO:p<2k*10,Igbr)`C0I?p=aFXLaJ1$cGV$e26//F+&nFX#8/[Q(SCatQ`X-Qp:[Z>(Bk5Q[YXK)6-)ZUl_[ICFg'oUia3bAfue?:P53/4fmcoh_K^4Sud:oJLg:waLLM=8!;2O>",
"#6+#`AHm<W>45T&owCj;Pw<fg9[I]22lw,'<YkD<9gRrueT7]CdlRf,wqp%-;Q;nY,u]*FU%#W8liqe(_Do9@$%Il<(b,>EIC5;;^]PJiS(n74#4QC`B^AQC2sTl@4K$/5!LBcp$8[%`J&kXeUV=`@jd.o0?6T-%#V6<?0B#t!6%q?LkZro[aN1lL$9*s5O?=l+0^b,3a#+O59WU&@K;DW;]k1vC>Gs;NQDfw<i)9+@Y4F?rX2*R_+]wY!Huucc[u+Tdc=.2a=AkdKeTB4L6mD[G!3;GSR>_#FnnH96gp1mL",
"Z4a/<<SFCeI2-,=7r2+)Hn.frL@V`lt&O>CbCA1Tf`E_K5p/*%LD/e+neFPeVK<=_Fc,rDj!fLRu:fpn#&28S2nftS#;kEPgm1g=RH,MUpcjf+r8EA3J95Y(YwS_P2fD%GUr,iriMiRtqWAv/V4I:hpU?*b_C,CpYM451J_57[2IUM'-!lW[M1.*60cMZT1(>!(6-PDTMLc/b`8POlRR?>D9R#<KKiE,h9Z;Q<rXc^,rh;@<go:tQS@@IB!RAsRqmsDT;9Np!BiCM`UU:(S'ZE@mg$g,#ipVMZ9Utdsk<ihf",
"Fc^npfX+f!g+>Yq-=[MMZ2/p^39LE71'<1!Rs8Qd=)Snn%]=+G]/!&p_So(kRS]a/9g?e'[-8c:2^FY9>?5D`v/EMK5DHKrNKo_+:^/g;%(^HTf&bnGt$+NPo#rp0q]8O@Bg].NKP=(:PVBW%(NK&O)D+iJW&gOmev:Hi?`fIn/iq2GwVjw&[Pd=G068%M$6GY^%&G.KO-dm82Rf2Xg].*[jV#+:q!N*Y3HC#$)P*96#-592kJ2X)H7)%m6m!V'5Yjl'EadGGuMM>?P.!]FG<Dp]%d0)+`!Od<,Z(M>hrd2@",
"]&:Xs`(9_]Y^6t3/P+%rQ<4no?9I?IIA`I.r4Bwtd/wYd2RJ6Q&b.)#qkc$di;Y<YKY8(ha-:WB23,q##7WIe*?8+ZBgGm%Hq:e=V+Iv+&9OnM7E/#%W#buX+4Z3uERT-@]MPQSuv4XMBbSproSm#%woT$RI0M6fSk?&`Hb(S)/cTi*P>9Q9'6V,J$`4hA;&:6'-.KO&>h8ItCb282%%c+*E!]uot,7[Q3=weiVn!jrETk>IS#'[m2J<)GB!W1(%4'/f63([1?Vu*IVq%q^TNwrLCV_j:4g1*6*$k/G)kY0U",
"mb`?37)#r)d?+Cp+OrPi@,?jU3llbL-j,&+gF>2/K@AEG11NT7r'<m+u&@1'R^4Pdg)3N&:%N7V8D!.'_*tX1kgB&JAs@3DTr>lJ3V`YQ%Q#vA)p+FRul02HqeqbBcoO=k$&@7JP/8`,'9B41P(CHAgrBCLOdpV`mZ@WbAHMtjm`O8d5hw<AHt]aiZD:<1PMVMRW'9f*h8'/Ikc@ZpaP42GXW;:L+Fu/tvUg/4[EXp&d,G9o$#(@JXp-s;_EeOF`%(t7kanO]@'(K!$Nq)(pMAQ/sMG@B.Hd%)/@IrZE06l(",
"wfDs9Ne4rRG0[.gR>Nq,p;7Zq1J2B[Z-a5?1p7_Wp[cmC]ewA5'2[A.r(8f!3O9'j`H*tm4bk[X/^?qfp^DmYYORJ,@V6/aIwS=n.6PU#FmAVdXW2cMc[SC9;!&ZBjYj:bqZu=,C&N8/dKG$nJM;>!pMCWqgYLtE.$hagt:9A'%GJ*>UQKBt@`87<uh3:+tPkCRUDWU;-%m-k_?]>/=;_D;+'%pr=$w9Sh?=c)l=.Em11<Gk/ka-A;$J#h!ltVtD+&FkB6;Ph*?X/#3?@n#bYS;'IN&W:72%b.YQ>@mVF;&b",
"GKX?#XG68]/sOVFE!(0tV[wZRLJV,)gWko/3P^u?Qi%G>^cF5be%Ojqb5]%i*Vc4On`Qr&,?(4!IkvR7WfKe-BD1wVI1H9#[Dv<-*VC4:#kKG,Z3hK=IA<KlcZ%<#ZSH!6aXlraI!T$mVJ=(@msgTo12<.+0XgQs%'YO)R2>?OHR<j'?@3Et2Np]MgDQikU2lj,4X/Lq?J66<vra4hj=%3O+<pG0Pvvt^Nmwd3%lg)AUs-:^/g4?8M,3$oa<-[Wcto)6+)ju7t+21(=<^!=NC]AAaFdK]@!328GqY&JcW1^!",
"V^(K#v6NtRM7<ii]RQ/mK`KTi<_upFoi#miPiU41T<S;-@rdMl%co]X&[<T41q>);=j>2'r&#1g[>!q;<^=(CLMr_qXG&>_V'4gDiBPfs-:ZgUcZlW:WYN,9r<F]YprOPr:f?65F3EFHs]5Q-tt70tp0'aW6chA3[naN[amwSr#n;OUQYW;Zh^ivch'k?$?;8.eU8$W7!P4S/J`DuY0'ComNCa4Mq3vJLqU;rcl#fL_ihJbAMHP<CcMA]5,Rq;[$2/CtG[FIBwta'q&'W(8QfU>2kSWO@]>3$5`NKOo.60'$",
"WooHX!)&hiXq_8N?+$V&>!L3Fe]G?ZA7,#6XZD+&FVes'F]AwqD:VKrUCh)?6GC0C]9BSIj@lFNfE6#)&Q=Xfk.2<s[HGZUb]-i]$-$]pN_1%;Xm?[UuWr(JG1U,]<,3LjFDj`PcOI$X/L)N1e;S3bP?:r3mHh(A/m9L-2IlM_vOr*D)_bBm$d=u=[>[X,(3NbHK9c%XbB,v`a8.aQ8wY/R6J#o=XEcg/Gd^bD)c=Kh1Pgp[BX==#-ER&WPtNT;8C4SlDPJ%ta091kaaZ:KR2]2[%b-'g[(7WQ[Ih#(#`)_s",
"L+VdF,:$BUYoh>A<Vl4Qv#Pq&VlM5dAhSiF[nMt$U-_)fpsjNkhJWdrQuP.m.Ioa2?G#'K0NhL@F%E6pK&Y9m9D;A>^^7[l4E-3bo:jk'm//otU/pOFoc!D.DfM*+;#*W-mmA@47._!Q67n>947v]2Y6l#`(>362dIRu't'KV/@33t,<QY*s2>>]#j9w2Prqje-]U--#`jMa%aA53Fq-V[Y`uX75TO04:(e7Yowr<p/:MSc7mK#q%wFkBg8r9Q<oeI2_A$gd1n<DbLK<CF@:q8+p_.=aI';@<-O3IIDucG0&",
"/n4]%oMM'4):)Y.)d=N/QG7M:PAj;)GrOC`2#v#S[=Mvl-51C8qv*ANtO#=MgW#8s>JOi(5nhl32Tku&9Q#O_/t+3!AKH[9gIJ-<0VwQ.ObmnUi;[#]^O%DBX@Mug%w(6CO>*goHRA&SV^OcSV9&%[,tSZ;(Gk_#Fo>%6lOK7;d=KC0X3w]oJA<e:`KMAhvlAvD&fB9*+!0C'MEQ9VJ)-k^Sj%w)`*4FKkJ'&U,hYYEqjY(rj*<mfXkMjr4GBXJpd'.;,G,hcLGu`D`Kbs[Sf8whDg>VspsnB5!5#*Vk(SL@",
";v<AhHlNdAQ3.#cX`KW)WjS+a;vaN%#cIvkeG5Ydpf6&i)oCMpV]`G8>X['LIO>M^!2<g8?=Q;84,*eXj:/VTd.2.U',S'A,N_gOL9K^)&Y5%qo_]sE$8nHHQtLvj.<=/olI1_2Dc4lS_B*qO7UqqM@do.Jb7:U3FE'l9BF33^`9Q4$+6'cOUo1XH?Z,NJol-_OF%+*Z9eWq][qQ:V`0987B9<kZ`87_Z$mN?/2^t!g>nL(%N/]&]Fr<8hUMF,GOX+1Aj`8BXc]akm`I7a3>22I?AVk'qG6M>@E(EQcp(Cso",
".RGDP+jFDqg[f9U_%T@Q@F1.b/]Vi&C>2Ll=B^](8mAa1usGc;'#4Q0*b0vDuj2/1q9ugOL6Iw[$c+pmT[i[nvium,HLM.69><g+Jo!rF:uE[8$Uo3*dp,)-!C-khY>/:#g@.Rt#-*,m7)vDVSNY[WWtXw*45kcpo<5Tj:^'h8/,eP!IWr<<Noq1nYLah86PDZXk?Cb%SFl076K^T5^)6$6M:!Dp)ZpqaHei0N>u7gkK,Im$Sha0*)NE:COI4NI*=?W-Zon@tXLI&AvO<WPa0ui9_>1[KE*Wm1WY8XWq2%@n",
"^m_TZ:`S=nB)Pj/Jl+l)P0HV$Y(CY+19.V4MVum,FEfq@]?wgG0tvc4O2Mq@J$[uD'>1l#,a!b()raPjfmjGbXc8p<L<+fSbj?KtwXEPsR#sCZ,wpK>jYZV8/ptFhI?w8`bbv&L_na7!D^!rkTv3+8neNfnN+0q;d#oQR_+'G1ZvMUXOrEq6[hJWEX;])So<t5.^A=!B`(=amc.7cF+VSVYd3;^Jw.tY/!S=g8fJR+si'k(*,uwhX6EXRU#8#_X!K4!#Y=0,qd3IK/ndaTWUYhKh&4!ubrZ0&28gH1(IqX&a",
"hJ:350u<`00`.G]nFiRX6v`CR1Wvc4w8MMH%ZFRt9?4GX%b1!<owHBF)l#+#KkX&57US>2;C0pFlPcRMf48+T;gaX0m*R]M;M.5r9L%ALps4S[jlgqfJSV@p?)il96;o&K(0FpA<^c,m$t<n@P!acV,>U#kdp<a8[r;!LoFi)@?425l.[]!b-6i+M<Nl:*r2N;r^b3g8#oHwin'NA6Eob@90EZU>,R]&%,o^mfu7+AdT3C-G3o+3TiI11*/o$#M[gFIjXG&,s1UAMhjidG8+'$LbV4lv_>@,HRZC%7jkRJ>F",
"&eV+a)Cc^^PHbPl@2<p*m%I>h^_.'=Gltu%.bm&DgoKd?VaZ9i69:hchc+(!$It@RtUorJB83w]4o@J8Bgt$Jlw?b!k:pL;IURZqg>)0Ss!>)36dCcF>*[D;N+0BIhqi_,jt'4U-hNd-.l,^mW7Y`_fn@Hrs&'<4H__PcJtS932e.n``Ls*#=C!^EVg-kI?_-il!6[77uH83=pL:H,p'sVnM&Rt#VN1`4kW^J^N3]2dVw:3;-5D>Ph7<,1F!TQ`7.&FZ;MYI'4YN.@sd&Xm94ih._HKE(#a<8r>'KWj8h>N`",
"L])bQ&_HX.nqZt61rHfje)hrL@]swN;^u=Q!frY<.(akX;?_)p4'XOnjZ^>iFK3K&KERL^FpQMTSKa+mm%.Rk2F:Dnkbk-$3YHDWAn6d&b'34;Z/.43/?$2_`KA*no5ReEKC>.#S$D6Z@%dl[>mj;4`%EdK_`8[$@ZRh!oUK)m;83T&^`1V1E=dEjL`u`r5^Q$HX[^mAU*PFVS^&#OBPY@n4+eWrFhI2tNe<:c83Nr/F7]f.Nq'vcwG>o2vZ03=Odd4$<30tpls_stqsO5dcIM!4ZhuZi+P&AK/gQ-NTe)Mj",
"#DG#6p-cWRr9$6X40T5'XJ/'IoV8%)Lvi.mvVShf!q/um7]KbeMBs-pp=-rYN>uic$oN(;Yg`>A:iUg!mvj^leV;`1Kwfg:$H8:J^V!Yh'Xk>%Vv+!:>f66@h@E&oj&Vc?ZU@QPGHTo)kaAHF(d^^7`n:C(5vDOjMO@=5LSplZ=vkLHh3HuKVm3GleEPO3)E>_]lFAZ/f0U1dR+?(.gPfW;sfV.UXslLbGEZuPMW``p<aC$*??8Qg>)sj/q2*i9crfl^Y/bLj)buaDY]7w7_>K'UF)^<'#X%&TEXJgLcAVS3",
"fn&qWA_nF)>nY9ie9;p>=NTiO[oYu2#K2i9fn=+.!$C?iK8ne['4v:;Tlb/4,?(i^dq.aI$#t/2f$3H*Q+rI^X?T+*rNi6,4sJ0j9!o7'^pafKt9osq,336,f&]Wrn,w6q10aiTAb=;59$`<(DT-Jol@w.ERd[eAdQ#9]^H@w0'G87!OT?J'ep/mIm,n4'_=#K1nD-SIR9p(AiX`]cPBQ*aQLg?(Y@p&Uo/I3>'5]Q'_e$42=YNPM;PgafX6Asij?Qf>YR&>3RdmMFFsQ2L:Gt&8:1nQQLD]iS)(+4b3(@=e",
"MZ1Md7kC<Pb4&FZYp_P;WmN6'[08*'__f;A4h?u5TfL5$jb'EbZKYYL,24*7?^4L64^L7,mr]c#@v+_9K4$B0a^kI7-<b*/KA0=_n5VZ-j7^J^nh9f4*+iY>Q;d'-&#MrIp$%@tuDEEkka^Eieo6wAbfqUE)rJLoifTlnY3,+D)7W,0qZZ1_U7w]RMInE2[LiFS<.ek1(!9e2ti^N0v5Q$0Qi]1gW&IK1oma?J+^N':g0;_S#l/&URJtE%)P';1[?XHq$X3..Y9rc:,`T]Hha^#XH+Zw?JEAvMa_9BN.NRJY",
"Q>7.m-_sfk*3=G;&N@.s6:K3fiT^:Vlav1$O?>^c9isPSp7J]-X@KO<^^)Yr^D;M?dRjhH+;=M8=.<sM@.Bu`If&4De#$G<t+p<o@dpc?jD0Wd1u]3<PETUMu:c.>G9vpafq-Wig#H4/1LEL*Olg#J)ocg%Ap!2k-Ff$hl+CcG%U/VQbT-K0.(N2H&jI-au8DViNW!d5M6oXfXhSgqtTl8T7.1^s@4c5HP^HA(wT$[LN+LN&QY?[]JZARNjU=W#,3CHK*1;CjmTcL$fHwSEvhNEMK0aC2GK[G!#`)$`')o8'",
"D,wfI,nae$A^k1'9]JC<O32B*11=KH2sH*S%6P8m60YLHT9od[il3F<B(d'itY]co$W_Qrl^slY15>.A:q[0.m%dvN&,qRrcRIC]U#dtT'`3vL>wK[iHb^%*KXA[&&nCQ60r5?&>7S!),)q6m60*91*SQ.,#Ug]DSrIICU095++$d)hr2uj@RP6mfC!lZB9/#bAJWL8)5E%2(m5;X-4V/`!hw`-pnwcF7^W0K,>1,rmpp9]4WmtaW(4%XAI$Y?;qGW)6dc[0Q[u(A-*GI8VCl8c6aX))YfOY3<Gjs$SrKYPQ",
"!E3&3waORg>jqPYUjl@9o9)4^M6fc5jh`)IQL(L#9'Y,)lW:VS?+?UDm:92Kj04?rcDE#nOC<kcjs(itRae@rsBZg9uNNtM*c,sFhfUQb+O;]1cJ/Dqtf/YZ_M!b]eV^-f3>+;@uh9e`#?1_b]JdYV_6Lv/r5+!JsdsXX&0f)K/H7AF*Un7/MeYADHqDr+HGs]4FGLJkE<*7q?@5AUg-)S^.Dvnm#1_At:Jed8iN5AtO#e01>OX7-[S5'BG8q'03605F9aI$C6)3O!=DEPDl=3kLvCcMk%AFDpjSOe::M?io",
"cj&P9;IK6]s$0$lB7eR,(6ns2$AWYnBSa)::+G0X!:MKV3fR,SJPsdJiGDu)=A@*;W.;,Rm15H7!Z8<X#$8Qmj+-IsGa`o=^q(b6$Z%(PG]8f*uPCL%c]s.$K7<DNOu]9]BMS/%X@>r67II1CRXd%AfmN8.,cT/m$^6T&IQmGXA//1U4PQ7e.(_^IpwH^^:wQrn&b,49#*D.A&CL@5N&eAfHv>6`8*,;Bu-_u,FRIQ'p@jX@goFN?tB<o(*;pQ&qS7*(2m(^l>?v%<CRca/=@:.@D;jv4abs3aS8O1C4243,",
"@]L&/*LnM`1wT3KI_8pATI38p^sd33MMW8lN&AJ>?']O!u`9b0@s>%k9.nm@FB5.n29[.:d;$EHq7ov`7%h.!`,&HU%)'%bE:*`O4>uu??2-:EfwHe;BE#Q=:IwIBX)_J!D,U?hdr7uq)ML2.-EOjG^lvc:QCRR3dol3C#;mDSLB0&*sTa[>Rt'XYndoIKRE;P*;(DQ=E44Y,.;!(oSc]J#@=MM-K`Q.&EmLZ($Z//4?`j8%c%_LHvTC9eKvmWo7d`SMJ^*s'&`3/4[&U=Jwp^hX,K)pbA:M@WVM)A%X9r[8",
"9dR`k?aG$AZuFk^GC=G7/]D$c(r,l4T+5KcnAj3BqQkT7t#8s1gXe@F7^iZ*0h^T`;3CMta'_U,5Vqgob]b@pIMkUHvGv'mfq.W^w#_-#G'0-]aYH]>dnM&mOO4<D*%d`(ANO]F$##t842q;,nON_s&#J$bftT/LWQL?JlGfQ#.CueuagVFU?*k<@TO_NG=wVTBf>07Z^-qEXl=PDK9okGY*T1G&/T1Z)w:;J8.YR8MF%m$Lm;0<YXG'HI^C08l1fTOdm=uw?mo%_suw-$SIGmKTc0:Xhm3.5i&<6lQ<a^3p",
"H@mBGEZ^I/;5>B3vn_gdi%s]hQvI]IRHd*>YnD/fj%5km(?DZ$<$349h?!UO5+nL($b3^FSQF7g'mk<s2q-:7oQft&h)Uop.KrRFS1[-75ra/hl6/N4o[j9DbFO,j^2NO%7w#-$i(%9jidN9#6-wE5EVv1WHCXUIguk9M,J7SX)^+P@l5fk/tuE-JlYaBeJOmCti;<<e.Bv_H]sjh6qvB.-1GSrZn7[hic>=hHp5/'.SvYb0@4M/SKZ5+f;AK3/9W0*&ne2sC-Mv4H*<76chpBToW6!@;'MLPiVIYu$Y!+&'",
"-'<U4wc)_m!&jQl>9V2Ou(Uc46tpW.sId(qbn1T976cv>P6RatIU1,rkG<8,aT:S:7^1iesmOEKZ^!#I&IhoU>%L.Z(r!-q!;E+WNg(5MuD][AsFD%2:p%9p#Ow;MOQDjaV/#SAI3^NnBIeYelX!vnEveAo$Bo8NC<fBejY='KVKkmJ/2*`+E=D,S$-DbG$/f/MpP<.Q=5qAkd$ndmR'P9kt>^J/%EhWbFO@-q1QMYM[ViCOu<=d6W![.ojsWL8vv)M4@&4sTL`K7ta7S!#N2#<N7f;K[n3_k$D^!;aDm'.K",
"7Ol*JATdF_TAcdIR@d`h+A`=V'MiJ9dTT[>`iaaMoT@YtIO%O(<mX.kVRIG(0]#^Ag^lh%wW@*RL*,Wi8qJKXZ7`)jw3.:7o1]TLawl`YAu91L2a7XA2YL_/[/Y6XdV-K4VfD:-c'.0:#.k)=Q6!^Rs[h5np6c:?R^Vp_ee1e7+pcWnie$2mr3)X#Cr1D>j5GGgmht7*A^_@nd#Jdj71QrA?WS$::Gj!8.XD]A7f&,35iCU9BZ8PSK$S+9_TkQo;vlfGmJq>:&wDjP$R.iWqL+*J-F>63v.sr8Sf@lY8cM'N",
"92PvpZ*kJ7-*No@N+QZUnYR>i)N4(bYN6*tU^mHb04t58g4r#7+3Kdm3-`uQ'Z.1V-!us'fprtB_#a?a$Bv-1IvNk1A?DKGCH>v+C@cM(`-rZA]t<%bdjXsSZf3%)kd,6U>%kab87ZubK^vWf4F(u63G6ei)LTgI2v-c-g:'V?RS1kVA=mM]lfe*,pTe6S+'vwtP&.sMEqPHe#Cf;AVgA8`88l^>DYICN8LYa)Lmm:LgV`/rXvr&EJ;gJ(M7KtTT<6CjcI)&_5h(6=arEaJwl%kmiLs5Mu?K/4r'NCfo&^qY",
"q6@BD+*4ujTX&rSoFuXPjqMt_4%6Q07;<pfUoo*YCwL9?a]H:a?Va_TZK=]Z0&1ZFS;Z-C!>r&XF53/pKM1O-@k^ZUi9];!O4j0eg9=R(JB.7<rf1'F%pY2,Cm*.j<beK*P0F@.36mN5)DN9@3_TBLbU&(ep;7kcj]Gb2;3R[/N-!;57jDFBmFh;Uk3%BhZ&*h$kl,0fIYZ&Jc%$W(E;J1dNIp153`jS#f82XRUB_>`af#I3FQ$&)1JHA-+L',9#J&Ui/m%d*/Z4A;=o5/hNP2&YqCne]ba0A5iRoY$o2k#e",
"=^kiE4_oL>eZurAZV)PbliLJ8)iRu1H/1fYv%H==`>.!tU=nq3,YcwTR/t<X#Q!kmGBE8]a0RGZ.K^/&))UZHXvStEp0M)Y/n7DWwcl)#:v!s^Q!5<!4a%F$$^fhZ6@+DiFtp1b)&LpapD4e%$;t9A=/DsW?UsiagA:)NUmO?BBw/RH>[]tNbZBb#<oj&2-PK%I_v'ei=ei4&Km4q0.8b<77q6IK`o>AjYA1,2KvQ.p=au>=6(CJa.5g9&/dQ/e!sYgrc>>Bp%Pv^:#_?)Y-TCDMDjwmL;E^R%Y;SLdLC9d#",
"CIGa)i6-w(OeqX$[SG[G!$qg@%Z#d=*7u)]m`B3BjInGoo*<JrvlIkEH;PXljAN/gYni3$SFstFbJ4EX[J2X+[vwtUqMe2&1uJoC&RN_KmPbEW>6[fuFrAYD6LdRZa9N&B$<-E`'pdwW($0(_K0stF!/fPlb*^[cwYcb/,&)iV4Hv@HYr3=)@Oi?E?0ar2vjBhm@$hM&ZGBvA4(-DK>Hv2Zkq'R;a=IXO)keNV=8<]^=9'1`o^Fqk*82,GY(kAgt-``^w-)7&Jr-UWD:9,K4;b9_i^9CB)`7JWNO&d@O)b]G",
";O<#,6nac7N)R8EHRXp2BNk#e*+ce1<lD.#,pP[H;A+@sLB<`@q14bXYUt'PP5d4p!*Eo)'lNX_'M_<1g2[[K3)s7VJPqrg++kYK&J>@6iCBfWe'8.'c:!]qDiYbm._l=&%s->c5RP9uvX32t`d)<+8A47,N>(SHqoZjlM50!0'p)2RN[j)lWM==q3/idA^%&9Lj@$30IucIK)B`Le'0?Jl,MABV^j2C?RT=0^6bX,G=Ue,I1<qM7(&2`=[orplrv@%M01IVsDvNumjQkW'23*D,o.0nf454&LJU)tCbK(fP",
"JMqg]FZWT41V.%*@#uSLv$gB<.*w:V5Z>oSiq)^KfD,I!I.K'2'&(*0^C$$X'R3-4dFWQ2Q5sm'-vK@(Yf^N3LVa6Rq'soiZqNa]s<+foBM`[q&h[t?v-(m(h(#'kwo*ca`nLFbr,eIHj<^is:+A)J_rF_B(7M)nql4bOa+E!:r+=<!a!^>q/M$f$Qds^b`:LCp(h6T56D,K.j^DD<Ut)++0T^l=@K_tOq9+%:#=_8J0g9S4W#XVN0XYA(n>o8ZGu(^RKgco%VC_SqM)6nh&w3=fi[h0L.9bq&7MY@KWX$N6",
"+@+d&LN%!^r!vl=E&WoNJ3jt;g=-IXKgMiXMbX*>l)]+!K9g.tI>Q1'aRp#)W`ls[lDfmWjQ]Kq!!`b?Gu/HldJ%CH%&`vqKF]S0><U6Sw<MZ=QTmNIedX/IXHjD`f+obpsmk9&=&n&?na4jabqm!,B4)X_^I(FYl^!6fBpqoTa2[uZh.6=*6`fsh6U!kht8)kd+D%*[[BTEjZ,6^:hHO%hhgQJ4ASTG?e%EWLB/*5LM0vLSmf47o?I$hPK_'$D@8`tN,SIY7UI9`;u<coj#;IwJg6C5j3M%C40K.9m%g!*H",
"FNC,1,&7.YP*5ubM5>mg%2*bS:w?$_It@%9!WNlV<JPLVTSi!K-i1L!cZUK2.[8W%YedLV/CSPXOqCRl2?]+nRDZRCBVX$g+*t1Dk*qY$p:!79D<10*Gh>+/L<7E<vFHVPEW[6d0)5n-YZDLSA+59n,@PA));cj)^gE!=(2cgS*l[@s'TZ>O0mSrVpI6P7Qs(<tQ&&PohP.@>`]0N-C8w3[sLk-OK@t<LliSX5:iVj%of7ps#-JEkXZF%^?n+#So&l:7qYM^`7WEfRiG@QS8@JY_s1IT]MZ6n&w:0;s3HD/A",
"Xq:lj(WuqoZOh%Gh]-hU8]IQ-tg<EGYlvefBTdGHnv<)M2)P:aYUPQNX.R/V4iG,_J5Qf:$r5vQ,PQhPZf1@2mnN*Y)X-&L(LaAU[MA6Y7)?><D/3/J,fCeI[O)3>2,*F'*sI[gKFXhGo'sjE4Mgts/R]a+J(>2Bcgi8[/&AApeJh3Ls`ehm@f[#,cNK9D2v5DTJ6:G($G[jW$*ZnjF7pgG)3i,TANC.m'kMNsFr!CcSZf1a+Vmvab8M$gL`Zw4)J]U'>A0oM!jMQtlX2;B=A$!t]c@'^4H7Z8'JlV/50?II",
"J*nISJV8,0of;Vq*L'nJ4vw2PID8'c$A*J=fH+bVe!j8OqFR_<TmZkMJN/1N()-35gL1M',PFZjBd#2VucC)>[a:.,pK=!H[w[lV$aVV;GpD&5;6@fd1DaU$(#67[@We>;1lb[*M-e%/*6/9Olw-lRvlQsbI>+0SI>5f+MEN4I`10>9aLM9KqUC_g%'*:bS!jUB0),c_3)K(D4=i`gOej#@rY]tcn1+,Po(.6ZujHXmGR@=is3;l][nT]r7%>T(,VknYf'm]TXi[j%fIF65S,C^l+?L/<hX<#mr75!8jUQCg",
"2:VkJjuCiM&,&FZ#.[T,:%>+7u@H-`K+v70M.,0Zrq@mMGbRnl=bY*KJ?4j=Ik!@18Zd`1W>t%AUS0wtdd9Zm2?)uA7TGH63,$F=GJ<+:iOcwHo/@Xbpj(-r7ehi)hJ(i)$mbQ::)0P]UWi]<`-[$[.TcVI!NE`WGh4.cYqJQV`[d>o&oYr5Di[46O;PAiE&n65w'N#nFAp3K;1]?Xr[>PjrL#<G-UwDqL,V&tpn-1k?u8]$l+;Fm#Lb16HKWqIqBwDUo._Z,ls<`<O7:ThWJYCTL@tph'%B-*q@u@Od2k`N",
"T;:D_,G;jlh*&/#sC(&]PJ^D#nrl7IbT;,0<4Ewi6kI;&0wI?7Gs;6#l/1.k)MCpg$RZ6^j$v@R,#g)<pLwsm=Y/L>hmXXUK7hfC6K,=P#9upCT'Rf27)J)5^60J)/eio[&So*'@`;4oqk-W-![BUKlgu.h_l#HPWs8Mb,?o%@Ah>AMTAR0`N4M%C,I@;`5kFT$#!L(q))Z[p5-kESR%I'K:gp?`Lv+4/!E+43Z8C>R3vgXdshrT$XiDTqPQRv-2NO^n%-1as%C(N0G*.Us90'9)![tDsmjh)>k+ni(h4foA",
"P?Ao1d+/(Ch`*ve]Q4i/RRm4U=V=4gF(Y25RU$4@.H.)+f6gm):,l0D1LXo=*]S@qBtRBF#w@#CIY`v67WcVlWS!r?Rvm3%rm//2?m.uE29(6pSiD0-nXtP#1rpn)-Qj9:l09WVShZg1-hhv;A@;hR0*-L+igB$5n@>m['Tv,Ef+b:LZ.Gu'+BmwP-gb[:/W(`aqeY%E)IFmQTPkaN2GOTm$Ouobhn*AA0Q8j.9bJNqj'&5X'#*_jQdpYAv]G7d*:vr1oR0'Ba#=O+[84KE<o0KFn4<<+sPRq1E(<ko`Qq85",
"Lh]Vq(R&8LCSZGVe3uuNm5Y8T)gc%k4]QC7nmV:QD9(&2HYn10(lKJHiY@4:PkZStZs[(g*g%HY!Ec6?kk:3+>Vmh%1)6K-pORF16<A]aP-nGE*&k>mN'?1HU`]h-)P#(#QN/%1:BGV;wY+ZHltGXH>IrP=PgdV4T#pEEu=Clnf+/6ds4NS^%X5Z=%b8-&H7bZBiq,r5UdgcG.=_;5Wa(ZQ3Hc480YrEG<w;#0)?eE&Ko=d+Lb3ED9WDs+@YWe>l-8mTX<cABgJWf;hGp%F+13+%waOgT_p4AXC%+^,iHnMZ",
"rWo#/N[.ZLq8F$ji?/1R+5lF1Fk]D,Yr#QAgkXG.,=H3B;m]2![Hb9#2,i3BjA[MD%F_*NQ._!/0#pgl1PYkT(V3M8:@[T]$7&RG((n_W`$tcHblbIDq7q38'JnkB^]q-GaQ'Zl7'%#d99D/iXaT.=okBk'wod@'nN%abVgf;lS?eUt,v-*W,w]?E3>T/bO:X=&c.L]MpwTro=h!$BA_lhD+@jg-Qw/OB$`/Tk5A-7BjQYRK@?/:KWCjZL2tK:iZ,FUC;7#B4#36c[?Q5V?#VZSHm'>Pk0,'Tf>R&,1gC,3i",
"341]1auH.atG*pojME25(+(7-95(sq/d8?TVOf0rBZR)7_FV_SICk1T#/%A+1@CVoAvR?/RD^L]i&wvDXo.%Q04L2@e=@^W4+<o[@sftb3vvf)P)H)KUp8H4B;T8bC-wqI7hPo=+N^XET'1IUcN3&;1p.Y4hhI!ulYD`o[Bi:Q1Ug?3bciE=Fh]_&DL-l3P*FDR%<Or^wv!RBShaTO0EAhb5coudvP]sgVnvaf!cvtUL*Lu1$mikNw_L&M<(sSK?b[7cXWLn_$C]uSp^/M^$iv^@Tklv($2>eqkGOG0esGHb",
"Qtwo=m[8Z)[*ml=E;%Wbic:/Vk-EPZqB7m8@d=C->k&DjEVUaW%iW07*J1I)#n,fNNH<M!-,.DZb^dB3VM%8p$Z)1[D:bt.qLt&gT>MgFPT2WO<Xt%G9)pj4>bKg$c#Qk6<=eD4(eX!IHi^eB*MZ(!EM^nBke]Ml63$XID_ZEG*Pg*DC_sVjT!fLAXT8Dhq+aY-U;:@o8g^(&_#LDY2hT&%+3,Q3s5uveb-K>*;pHX?XY`=0KBq`L<]a]IeLli?rR1NVhj%:[wk^VP8REFPo%s_]LXIC;2AQ^cU/PdcQg7[P",
"hh#9H+i?uX/K`!?.*K^d8%[f%O:)mA8v9d2#;D@^&-WqXq,1B/U3oej:-^tLAD4:He`Ib,<b-thD0wMn[>D%Hn0>RMp[w3*H`rorlta+Z9v,`q9dRii;)3U:f3/M9NthN<pO]SZB$5]<*;G2Cvmr625k0.qt^7R5(wXh7ORtIc$:eNjX&&s7lWfD&rSwuMEPi@jJh)-%ZsT0*mAc@qIC>Hj[;Mpp[Ib1P_[!*HHkmjnbiMpeiV:BO+i9tAP!sAX_=q^d<t`5k^UFX_dem*q.^DbnXb.Fj(m)%DX+@^J<3)ZH",
"7hr`TjZ1m:t*Cu4Il@2;ZB+O=3UTmn9kq:CG6Xo!a,/F;)W<$j6'RK84'UuCG4YG&*>80^Fv!:VQ'4?=a>,Z^+RLwqR='*E;p<-3ELJ><k@<dei#mwq>wpUnt]CfhjX[tS@gvw$,Rk=hHi8'`18.TLQO`J0tqj>DIW+G2k2<]W$dBj$I0`jY_5kC05,l^W4tc!p5<=w+!4%[Ac`F:0:clBak#Q_gb[w$U2/oRAESO[U:XhEc7Gi[Yp%pX5CEm'kaE$v%((',$%K.UpZpR8A;95TN(3/FhZ$m05X+[9@KAqZ8",
"JAt0ks;JsW,p*I^S*HPsOAolDc,,iNI+GRT-m@NowC/erloHR[N*rB!6UY(G3a0k&>3qfJvb:NtQB?w>#,T;'r#&?JT@grbF;E)>[bpKWmYNV&2@w6f$LN4]k#/=8l@(m-+Y;vY(Ca[7)v'=/be8#o2+7HH?fq/WLKq:;DL;,m7,h#5MZXDgp.-HPq4q4.-V))$1dA]uAF[7F'83Hl0i<0JQ;X``0=8Lt14[:L@E6rXh,YKSVQ6UrLZTlc$nQ8Q2v=K$QuCD&_iYZoNGU9]lW<Ds5C%leQM$67OT-hTNd0Xn",
"u3Lh>sCnJHB<_0rHw,doPr)2-%H.9qC17tM/mQ?7YOVcN-;G::>qLQHP?I$q=WCN.4A0>Il'BKrYNmPaq=u=l:%eHt'YH?,G6GJ(7=BU7%Ef`Ad^AXAME#F$9-G'<@ev]HB9E(WNP8=[H/8aM2V>KBXSw#p4nM1:Wki%Smr't24Tg0WZcV@h_v.utrptb-GLZRt%Fd,2JScJ/Z+UAm'][&n.A0*Cj8F#>L/sA@KqRrV-lU`B'[wESImt'krM;cUqV,M8.S,&ocUqdO2oV?>&]/+1;)+)!&&C?,VJ:IZ3?B&Q",
"wq#@)]]#@Dp3(.'0UmP,0cugO-H1+rcBk(AAiHhmal-*8p3V6a'Hv<.5>U)2k:nQ]gXFd(0hStpT#]vcB:EIB)e)rS%&FtA?G<?sd?I`$Us2E$KTT7CSrMpi_b=cIgX0+[w$c`dld&aBR7RqfRb)pfw&Oh.$#!!I3vs:4vvbh5rACRIerOhRSRLEB*;tN-lL=i,B,V5LPM1p-j#]4<)`oU3)L0h%(6dg<.qa<MWN<^CSGTc/5w*j)GhAa'Y@U1e>=6i[a>.J+Lcegk1jaFPm;27rBa*7k:+m1GU4bu/9HeCK",
"_0So,W4&*N-tMN_W:#f:XC1Ns&/Qnfmjt7ioSvK4@@^IXGVWcU1ZXDc_2j=tq!dLbM[&NODtRX8_04>*R=M'ni.J$&&>3pNKc5oV&%lmHc.8p=R4;kUj5p83%Zikn@^k$2-(MLQuw-KJUI95/GCML:`*qH0Vua*'#kt_)<VKcH%_O_R&M]!PX_Od)djn>2<!+n_ac8'^v>qm/2a<mmOr38>(I0<cn6S9`rr2Goh/Qo2]dV&`noFKaUMEF3RU53i6.R!FI(h_E>!m%Tf5K2Xn+?hWV[rA95YXu!e<fe,TwWY$",
"7]+m-#J+3`Bmvd)Isw2-f^)q#_MvpNEsW<V(CJg_6,KqG#EXHUGoh)4.@^W<8R25ff%Yv$F*1'[;XW+q8c>^MPa*=5L!U@qC%<;3j<j5j[lH?1I1!=V$q9!mYp/T`-N,v::Hk^!0*=2l#V:e&g95[L(TXG[eMbbtBWB(/DVGw3j36s-[KD?_d=Olig!3UFrWI1hn)@et^&-Lc7.ng)<h[keq58cmZYO)r38ELj</%RS2eBjCE_lRsJ`&R?i6^-!Z[L[d'#Y223ie[huM9T#&CWv=6u>%hBdTa%/t9IKUds$2",
"4[:E0)W*Ka#T54PuCXArfe=RqWo>;DLnIpMAj^TKZ,hdUG_+qp<O@28j'$<6)YPBn^_SBH9QB$`jI#vHlN!_7bNn%MYkr5At$sCd/9idi7k<GeXgZ-Yp;G>loE=OB>s$35jTeGG0,X<@]0r@*-$uG2l%K%AT/6kL(;6(PnZPjXd&5CX+M;Oh-N$(`F;VK=UbM+N,j'fE&A%uLWTr<UuGm%pF*hnGj]fO15v#_&-H_&jYrjN=;&UT54v2n=09eoo/YwJ$c;e:3.TWvtJ3`bi$Mh%IE0#C6qiZ$F.G8'l+sD0g",
"pr*jdKGuf3]!A2Nqil,*e,W8JWkpLa]5]'cm(7Z3H..glbML=!T^sK&W^_'qOu)5i`m.7GqtTaqSfvP($un<phE23Jsh?w,^_e!.nVnD]NMsX-s]P/F=Ggv&MaYm#[]Wr?L8H:6Jv'lbsR,1Y*gB>`Om3:Sc!nk7F/3_JcnnGh%TO+@#i#rF$KID=`t;)kp_OHEvgkq6Q-[Cl/;#7J_ps73?(=/nGF0ZZGL4QU@O:PKs%^3+7lk$4YOc7P4dlC>L)>)4ejK!/J9n>+?d$Y1Ao<[D*aoSjL#r/9La(TT,qr_:",
"ejGJ/375SduW`nQg80*b(<euS,/^PA`rX.hfEVKA0!59b@B5YU(QE)gaj+mKT5_seDYs'8.`v6+_.l-X1?`l=ujMX]Vv`aOv7.'rj0C:e;N%MD(u85.)X'%k.D1%.cS3u!7Ov@NZKnvpLoSB>+VjZjoP7gAh3]*ePho^)OHp5W2T-_k*4ER4C_)pY7AH3(_LW.=`,hW?(NDjq?(<G`;GT/oZJ$.98lt``!q[+PHG_hgNPH5gDZf9NIL:eee5[!]]voFRjMO.HgA7+)X@sYg-o*72FK$^q!Sbe.WNrh,h+(v#",
"Y]5Etl1!c(8H-49?6q#a&+muqZtA*'7/F-NGOJElX^jN8^^F.*J@Nq!fD4Q=3@KogWYvBJ![d:+DCFL=m:/H/mWPs_dO8SJU$3?d5YZ)(k=Z4h'l_X?)T<#Cs4#bX?Q^EW<vS4lXY8-.$nC;XVE^IDR;a=&&M8V=:X7[j_cZaT-]?;0!qN0MIdO`#s@Zrj32Xv*jbui/nS;IZQktQ1Z-9pL9CE`cEmGTeDmEO;`CW%P^u%&lpX2BIZ@92L&G%;`U&l:1fApnF?&N]/Zp>#DVKf(BQ2192ZDsvX4TE_@b<&[-",
")WZNN:Ae>.BG=eA:s-tYIIL`q)i2K'hMF7fUr1kTpJ-=LSr=VD0OS<.HnMeE]2@wLChlc+-hVAP=5U/%LkiQ7huZ>92N[Y8pwb+5TX>j2;R6n?#gC&DVtNq:hH?.iXv/(&C]&e?'/8*ppQ,Bh9kgvbL5W?DVs`bYYHm=c,LneVE@uBLnFngN3P_@r1Prm`Q`)rLJrJb@d7?dhD&P%+ZI:Jol.LS'(E+8p2j0'Hv^g2cCTeVG,A6DaJW,Z.``hphm>oK*=W?W49uI]o7Oc(Y=>iH&V5f;U7hJQ)t&9](4WsSt",
"`Lf,4Oa<%#M.M80m&iPn+mZ#$;@hn]Of4JDhZ1:SR(CELo--.^L72`BnrdPCeGH!U.?nYkNbQ#9`TK0__@V;Vs=JhY#9^UD@1eHs>GGZkA?4bE]65sq02`UV;FA+emhrmY,^//qe5:)C!/OHN$V;KJ3pF![/*0QKGf>T(=E_SZUs:t07;A5HisFIf[>;'ZJgYY^SG5FW<t5*gbt!tiQVe6rqclk60BkuJQMN9U.$'VXYBVIW(Rmdc[=hb=crEvftI4Z3F&^tAF0iLi:3L3h7gsO^%(fOhwa#wr3/SPWJkAa0",
"P;'AfG.iVYN*`E:':O9!-5G]gi<UL7DmQ'4aPLoRHhSk>s))3'k&dHU:B0]1J>o:dwaBt*w/c1TCuW1Y@Tr1!#`iYFWDA.C#S14TTnOpg8,YA.TsqMTli_,_>S>G#=*7>pcJLY*+t+1$&0^Yp04^<Yf]D'3]8!#Lj[7UimpnihPJ)/5i;iF&^6:8ET%_OocL0ZQR/l%_hk?8LSR7*K:wH8soJ,4cirnaM-rcK(Ga2gg$16W7$d?1Dj_@mdW&%>,W4#XCp2ak5*G;5G+jEp)ZHiq^P%$+2&b`3d?0OFNZ?KA-",
"XU27!91uK(Zn&2+Y$-B*vbfF+OTwPoZr5[uwC:&(Wq_'6)qSKes*=NE5j[(oiPoZsP]1&Qi'0m-9N^2Ja)'$Vn[mT63)7_o[b9X`qlo:/I]+cDDB]2T^9#s_Z]Z#%F[X#rw*1S#mEkYE$$eWGXF&OHM<D=Aqkg2TY$AmNE/+0I4nuk3Y_%dD$Hl8c)=X$lF>F^RfhwGQtSj@22v6q$`?r$CJTJ:RWji=IIHOM6M,sL:o)qw_';3P5KB`u^e32AFQTT3qVp@f[OA_0Z<2e'FYr[h9kd*Q2kDE#$U`883-65hm",
"'G+jRUE><[5d9r%LTplnNs??ka-v,.Df!c]`SLkWP[oY?wQWX:K,:b.se:X!f'7RE?>@,2tD2-#RW]6O3^&QI]Z^G$?X-sH]CV!<C:i<3?r4jl^vaws>nH5B%vJs9Ig>2#<58E>.b/**Lb^)omk+saU^^:N[[r1G:W3.L3L55=ZJp1CQVeX%)JiH_'n/(V0n`kHdutCf/k,O48&pUo-aCCG>=^.qWZmk#F1V0P&b-b5KC,H#sSoOa-CJ458NueT!l]=d%K?ZQo//5Z&rm'UYBd91`i4;HclQ>-u*nNZ+c?2e",
"HP'1+[uicjc1Ydb7!*WW/m@(Q?#O!6fnQ:3.CSt]ijWRXZ=:GX(*AY:q>ZDd,bJ8M/vttIAX1]]ORh=Ig+!=I0f]FaHFl(]qPUeZ8Whr5YcO)+oX%!8Pof;lZwp45)*bYVOZ2)(ZD$X1vAQw)ZjH<<Cls;Ci:)Qdjk12QdVkYFp,TRWdfr[2sX<@LMkaXcuRZ>nFolpQg;n[nTvnv4i&LW6U<9=7$N+8O!Vf@:wtgiCOC.;^wc;[(w(n6'?(F4`h/CU<_.>aE[3?Em?og%RhnX^4)Od@R7vfcQitYY2!scbA",
"v0vd(tX3oA+SlfS#Ivkb(`UX1DBw];U+):/:b+Ol_J[ncnXJKFD41HI'mgr&Y]SSs62.7!'R&>b!e3@K=c$$B`3LU>##n.63/8!-J),-1m(LL.4(!W4Ud<oN1T4i-=n.beO#n45np5i]pH0Zpm,a-gblo)sXBr[3ZiA?3g/01I5la8;:6tviAbjH:v-9U*CvLI8AF@+4n)G!<:O=8VX`In7Z3iMU,M,lb^Lv]8NAHAe7ls&?=Tk1F0C>)if50,=b)h6//-E-Z[!ffBob_fn#K-3@w=$S<vs3ma;QF17$'+FE",
"2=g/hkI2<:GUXZ^9&$1Y4[+&&(HG-ZFRcLFJmfU7Hc#a5:5dJif2X]fQV8>bCF9UE,&LL[v1UW:'%uBH]`b(qU90K@0nmd/&`6wY(u>Z3PIOWbeWB2^Upprj)r;6Xa`Rw65fwIZHU0cXm/G#tBeiW3pv/sDVc.M+AS[=&l+gI&'g&rPno??F(N4a>tk=DnFYVtop6%c<i,DHF:I_ZQo<wZC+8M^66I:Tn.SKc]XN.]6,su/hRS&7&j%mri0cG^I(+:*[h0u<!g9<$(V2u5.=7Ip1aTlSgMK1&#k&o0<uuX!V",
"@%Ab>Gmq5dF>JS4^]Beg2CR&ojV,QBo-G),[EEuA;Q!>l-^6UZUPi)K.<f0<K@ooeG!R'c5n9:b%27DI.i$M3vX!@R+W_;0p7%eF>gX@D;=l.lP%M64:GHf?ju@`L&;=pMD#K.T9qF$<u0o<u-&+)>&n&^9O+-win:3AgGuC]g]^`L!LANF0KH:q6o7n(MvbYK%?1!BOwDrE,;UdjL.!AE.1.DY([hDi%ilFhAFD='--i4EAIc'Z@RS(,(MB1*W9v_$iI:*:Kd&:@&_gLY6nRIqrX;@4G/q)`i8ih8IZL]?o",
"a*%Tdb.8P[96G)@L3r*],9D4fZAKbPo@DV/_)adNk^@dOr,fO]$e.L!FX!1C&p+K=$Hwaoqj;N(8v+3/?<g't+h[K_G95sQY6vQmol[H_(2c&eX/B/aw0*43?GKP,^ViXIGZ#ufZ69-sX`TasvN/u9(F/v,T?VT3^P%/2g8KYeg`!54(otpl)Ulf52T;If8nS:R&7Tv&q[R$K=!=Sj4dT9tK:+='RXw@UaYOs:$7A8hL4W^U=a5%Fv_n=<c-5VlNYi@IVEU++6^OaQAh>SR?QN5iD_w3fIAk9Z'F;w9QPj$`",
"+7E([&E<K=GLm7V7cYC#-[c:I-J,54I1?6Q,tmM*J_RYDQ:P#&,Ea_33;hdLC4v:>>4H8Z;*UVhWV+QSI8rRM:<6_2v6[mNI96@em.+CGjiqah0`7!DC<)+$`.W4OrK:%7I)<r:Ds;HTF_6[%b5=BC]JqTm2Xu=*$BCFK!Vn+OdQZ7_U5cMsu)_11nTq;t:.$d!U4CU?%OHMp,P?^/;QP!>j!ZV&>&nG;`7_7;mu7wVZtAI;&;m6*J!bl.8K*/#&.mWW[2Zo[j47SS]:p(kf[sZMYElD&H(#:'87*lq,lR<f",
"Zfgt':-4^V&.8aB>#t`1tOBIi1Sp>e!MYPb<.kqo3Xb3d;'a;_p_R5ov!rT+'c.HmJ?(-6H=,CL$'Wr8vL2`UMhwoJ['RZ2uAFDL1GN&:'6]V-Ed$Ke5Z^5''Ols5o.L6B@a*6Bl$P5XuMH_(k:get!OdBjQotu528FBGcJAQ)g&C42B42wITR*-P>PEweb<3+I]wo/[mZ-0Ns4EiVT]*c&gvSU#(OTOEF,vdp%,;kl8WF+fu)4oPw=AG3aFU,3<0*]&6<a=`,_3`R,+D9d^`WG0q>/6L.imk14E>:-G(W>P",
"jwHQTMIJ'OH@I+>g].d@%H`AXa?djjIjU,3t4YILV_?uTB2YP`VWmGYRBRP3ao0k:34b4OG)TBt^%R#F1#!GPI<>XO78(Ol[ZWC8hhR)WMuBw)sk+hm=Mow9Ji-!AlWs&?=`aEIXHT9G>#AF(,A_Og;UJr[bn2j#2GH=h=4*EO_O3T_hbmG*1,XD1.35%G9O<N+MpN0!o6,!jD?;82qmv>;8Hh32pm,?7s<!0%'SkNr*$V[QURW)0B3GV.6ub4Y`[1@b5@H.L5?fUD3]V%p0-X:8OOMbLX]k%l-@M!.$Z_b[",
"+Vke20U+982T!(80!hG]LO[VlA:ie%VBa<i*IVZ%$ib#k/6E*E$H7:N22uuD@qY&a4PiNbqF/.Ke,/K/fm'N7M/n>j:LGtU8GB[UT!>J+EpY3fSm2p*:lV?NjDCjGX0Y$WW=@uR>/I8Gt;+;WZ(wrYP9WlSY?`5!f9l=THI+iA=p$RZ,-qcoiAVHg;L.%6wQ4]s+`+CtF_0V7[P$=#__5&ldeiF#[:sf9p?%dqKlTd*/C7:%rTs;Hf_NjPP!ecDJsQD5-r?7npf%*j`WG7Hn&@=0OL.YDF!M/U9Oba@PNC-E",
"G^2M`[Y5KdWpN@3skj$:>jMSms,ko(#L-i@*ufUj&puL%F?-[F:>KX^ZS9Q#.X/)=&qW942H(Q-%_[GCg8>[&0Qr-=7o_+:Qk(M;/a);'^+]j'gmG3^7/4)i4TKS+c5Jg'.1p?&H2:DaT<4M&=#.cAr;)Vd:lu7bM1B6(hn_ORv(iTWBV:(-cP^:`5H19M(A`EqSI?lO-oV&PO6P_m9E(IaZ'Y<QP9?vl;fbVVv-Sr0Rq;;:*_sH,^r'HjrW#3.EV'PFY,o=s..2Lld>2$$*(.,*iOWSH7/K9:J$QP-FAmh!",
"9+7GP?kig'#.:jG$i#kXF/U?`PF.Z2:wa5E;$+@!f+%ltlb0Ga%Yrco.9r+GDS/..P%Ec4X3A.(_gFU`TptYDjbc?t3@DDI23H8s`bLpJZNf@eX&hs0)bFc8c6r]e!-/Nsh)@5PR^[bl163nZ*IiX5qjnVo)q`QZpM.^+rhaB]KNRd+``(-.m#s:.KF0&'u+%8VULCs-$Q<Z4787_ZB;'n9eLg*mC%*9D?-SFhRg@I<CgdRB?Y&(%BPe(;-C)wU-Oei/PP>3,L?@batqGL'tc[$SM,6lI?fkervJ4w&QHVj]",
"*+u$Id!Y;&$PiF=3PM_7SDD).hQKA*uSI1sU6#bOf5H>SP?[U_<;n=!8P8,2:U!RI6MS6SM&UL5_`F_?b7cDl>/65ndn]iZ`;qr/r)2.7#IS<i$JRu=lec`[NDew/2h[pT!Kw*618=OQRJBLmJtQ-?chZEf-c[/GwKlv:<ChsFJ<WukK%GQSM0/GTI?[2A-_8G't$rk]=Vl1i]P9+0O6d-T+lB.+mDPm!b2^Ebl;;L+U%WihQIiwprFhkp%la;g@:7Do6ZdT_N6AwD-4ltXIporW2g)N/FhX#@tT!s!HQ^$H",
".?Ha*'!o%[OcRhj3q[`A@f?Xh%*ew8ULR7*:Rl05CN&u#^6]:8lWbG;6mOc:$@6/L#@Ct>e9B:TH#/d/Oc6#EFubfS_$@CXnA4ZR6BUCV2],=Rc$kk.YBt%<#UC=$fgeF?,!*`,*;&eDE0rr/=v^!=cB4eq=umX'@-t*m!P>c;^q#(dVOIB74Wnr]*(%bZJH&u.ZhFIEE?@C/m3OaRX&pOPke8mLjF,=FrjXJ3m6muWoR;&0O.?Yd8O/(*e0/vi]mv=;K-Q4%bc'TQK?U`>Mr[s^#C0dL[MnHiV-F,d#Tc#i",
"FM8q@?_.n!0Zv4.[03'UNMnbd&/8VN/?w<RR_AR&Ev['!Areb5_QWcJ$O/+RNX#+95K_$YjQfUCc-`1im<TMYEjt'9`8/=+1talP-9!-3USX]-$r/!,.^Pc-((38*Fo<XXVbSFQvn;lkYj^&:W4+k<(,GH-Ykp(V<3RZ!73-pV;JgAGHB9[:f[>j/ku!/V#CWftX?=8Rn7as,Z:aq8W?2ST]W=&M6&n>>:2*>]TOO#30%d@#XqbS`CiH6'l'<+e;N6GP/QWVoSjcv96&;Z2VnD$nAA*K:W?S-bAIim4mA8X!",
"k==fN([#C7H6'N&c>.?1Qgj`/caM$Yb6k+Qs/ZRl:WUY5rB)e^Z7Yd$](,AMIeVc/(RoBAdw<s16re95!-.6&PiFji/+Kic_r&.Jd>qX>kS(+S<oN0RDJ3hWO/ed<BM(@f_Z)1A`eTZ=,?4C$h(Fa[f4=s^lZZa&J.)p;0dKponeRUg^I90Wl,!sL86F]Nl0b[tZ#a4</LF5&gHGDE[CQ0jLdY![%)o3!w6*T.J[+,OBur@2p0%F>@A+=bA6Ww(0+5,n+V1?GiT9'?i/W^;rJ):dnN$l9fgcL`>4@q16gkCL",
"3X#j)XR%_%%n+pIi$A;n6SmQ@1:G(C!BUXHd2es;*P-,&,ir7.v!ZGhPp2@j-(uj]MmYV@KbVYqS$&gND'mqhnZ,`.aD3u/.tH3*;aBONC(M?kw_-^qYw;,mlj-Jm[w*SR*?^ddui<j)iIhf82Bn'bo<lfcm[c_:r[=QswC5N>Wh4D<I:qldt1S#kXdacCKTt561l`L;th77W=>P'>.Kmu_Lc`=18F2<EUsw`GFM5!1S;*IJp`q.0qW[.R>u8>tcAQ2X=8%gMY;$V37o95C9IXXG<;*:0a-#LtUI(sQ/2*i9",
"N=qnjNMti,kCD/P:^a!;jF/Dc&+3b9G`N#Y=+L1e9,*f8qN?&d8VMB&i=7n4B'gCN<H*(/acEQV`%f,2q<@w<Mml2'D4Qr/UfBG`IIdFf[b^T#%Jp_!I>S!;i'/MDre]1+QED9[`+&u/7Bmn,sbc_,)eoJA;fP5[J_VXJf<E]S;G#:!T718tZ6UJq:Bf`[BX.!TqgeO0H;wIZ_$]wnJu%k.EZU3^0PF<3AQ7l4/_iLq+.KE-5[lOa7qp8#R/fHC4Z,j)G!N,V!sn@.lJ2vZ*o^qp8%8[f$`8wBW+MGj?vKRR",
"LN3Qr0Q8wsUqO9EU8e9Qb[>?K3&HOeHdRF4$0q$DVX45c45p!rO?;<u+Q=-4%`dagrcF'VZZu`RLFrHM'@RILrh!=EvVSig/rvO/<(<t-k;GAT6)>.0OCt$qk5%%rM*wpJ6Bb'oHE*VgSR*`jOUc?Xu->w*527Y!p*Of:f9Wt!.qEf+*i)=J`*Fpq@1c-59u2.a)45S`7PP@6k8Z!X)/#/;c=PFFp@TN0l^J!FR4BG)q^,N)rd<2)P[MYs'57V`>mP$ge,VjJC:6sk1bQk6:o6*&oW;^/[AO67=#XImC_rFF",
"E,7le+80U*o!,4a-bsnSTB*)8gLXlk/M#VGl1mv<e7G!'&W3u;3C8RF%n(!Q^AbQ(J;Feu_/)$)1=?_>Eb2v5Vk%963g2O)Vu8GH:hPT3iTm6`!/Nrjw7!-'NQCNg5`qilmQD/e.AcC$qK>%*$C]f)TJ3)F)gDgk2;EF2;E.U92-4j^6d0V,-DJe,maWA3rj$:(ut(YDD(?Z=N84wZ-rt2L_j':qMfsbLVnk!c!f-fpkOt-41=<I`_CX$k:AUD]pLRP<9i1DMe=(%&):c>@wLjn*s^.PM.1lYZbaAaF&D-8h",
"wVuEp@&AJ1-]8veK;U1q*:KY@$RNb=Yk'Q7#PkoOg*5bJl16TWgBEX5PfTRchXv7*rW[odgF18$_Z2(8XKKi+h/rZotm>?(:N?n6^2UikF5+jYL`NwfLvwH=jahg.Q$QN`Q9%W4JEGcjSGo4j@bp?BdlNP;opjJ<10RbA!+Y*C'dt%&3en'YW#[r&KI=gk/:NF8?UF$-!$s72<GATbr-@W<oZb-qUHblTm(sj*CT,!_PFP5WiF2r.8$(M2<kBZH=_NL*Xoi5!pII'!:_n>XeJ&L7*afA:23J2Rh8ZG8ZN6Qn",
"5D,gNp)1Z0ST*rQ9DaUSFaQ.Drl>;k`flkXgmSjM)&DjB1WmsO4.V]`E'JSE7QsAGo$4jEB5%(o8$4QE7mJnYR,G?R&hHdko#]Vl!qC08u@>4fdYFS?)B]'Z7Ng($;Ma]OiU=b$H(NLE6+SB1DcI=Y7e)W4w+_Y@)webPHZ0T;MR<_@?QChgcOa7Y($>9bXD/@q%At$fe0tF8>EOrP9)6k_0c@1r+]W<'t3wT?fFH-$tnO3L4jOfWjJ!+S`8B/QiQhqM[sf:GT=N&TXmOBAB$XpCkKwGpuOai$YDkWC8b$Na",
"V$9G>NO`a2tvI3N?AJXWtV=IVD@YWJ.PcF*wKFpl)#94iM#n!l:>!DRGru8*?1kg/RvO6,S>T,8Hlu_#b,CJ3-:eCt,.Y%`G'&0WhFh0Ha,dS-ih*Wsc.?XFw$Lq8KojThF[(nf=pY4)62lV,U^c-5w_-1DY=WW6&L9$YrI1NjqA!0'o+@dr)d%?S*3Q;Brk-n)mR.C:IN24T)eZYF,[%kZb5PM,_?eGI5[Xk=7RL@Z=n'IINeHZMC=2OtcaW[KLU#;0:lP^ZvK^K/<M7TB#+5VD2lM`;-]7e:PFegs*G.'s",
"-gRDn]Yo2.XoS!0G7X[8okq'AF`o?3dpYG9AD4Mjv5tFmw.*PG>fG8EB>oGGC?[0.f%]p3O8:Y/6cCY1W4UOQsKX09LDYY7jAl%t`2Z%N9frGepR7DiN1mt?ui2(Z(VNDM2Jf+C]G;,=&M,a6o/u%;dZWnNNp5k:0HmD1hEW+JB0ww2VJ^Ykf+GN<WPd??rcw(R]c6s*5bT:L5-uJOdL*kWj-UFV-aE#<Q^T2,''FnKeJaitSRo/g3-QrrM(!16Iw1RZghQN8P`EQg`^qvcCwr7qQE>>3,j+n+[hT>e2po/@",
"D&dCDEltudwp0TLZV2JKq78BA&>68mNCg?m+4ST&W29h#W$:344SFdlGs/4,gJU$PONWc@<?B)#VrPlLW?w$%!YCt@KuDoTTq@'NQ9:sJ*Y.D9Nk36g#jmUUrn<$oBJmBN@mI3%ire=!a:L5Y.<dPUJLG_NTY8jr+j+GFAwRu.`EY?B2##IaR<;Zm[;)7_OfVk[WE/I1TJ'f6OHFdDcU377RQ(hs?Bt#E1!55h.o<MG&?eGm0'(4Xg&BiD_]*2!Rmate4M+O'$jBa+wgic)$i:0LX`>I%QKK%Zj.<$,O!sA^",
"w8'E3-oT*%nUKB@W^grAvCGei!3]-e8':1AYd;eC!E#Rb]ZU&?2%dNSV2[&!R+CbT`dLaF$MtLo=O!`_``[j2wdCD8ogs?Sr@>K_rUe!aNe0l<!k5VIT)_'IWLI_Voff$h&clW:-;%$-8U?rQ=3NO#69;%N>fF[**ki$WA*m*P_nk`JdvXil/=F(?1%l9C$tCqV58d<gs5T?b&iG?U(MGvF$pM>3#v@,7^gaDW-<=S7jDB2gTPiLr9Q(h5O@7^oN=Eh=M]]PhXI9`Or^<gRYMc.TqS3q_G#[r3Z8+.i^%^Bg",
"$4on`$DLZf_h5TXcrVAp.^vTh/$#d[M+$.&rBOq:=Q1>XdM(Y3n!sd_mrY5S4=wKZ6`e(cb^(h_:nTA5Rl=!F1:Q%GOStOLh&r0gaP&m;@OpeC='AaRjwI!(=?mPghC6=_]c0[#`b^Z<W'2#S0vNb'r+'K%5s]Kna&#5o`t*ns5FM_<B%lYnM$Tk^DN:YeQavA4qFe.;mB.EnKJwu6lF!hVqrDZsb<n3sU&vuKGan=MEVFREvGc6mc/SUhrv,bW3TKn,`';;EP/T`a%H#lpW.lES'!8k<#+T-20D'+Na3T]t",
"Tbnu%ejqjpRBk%ovm1_=[?Y/1T@&s[Q!FjQji!+l2mAd5^VHHt`iDF/C=Te`C.e*g;L0c!+q$g3Yegel,BKT?Eg)vN.MT?Y958;imJ>]>>>l4HtjQeCd<]G1(/[FQa^4!H1qB/`4c7e.@'c&rNdG4Sn[s['I_=-?Io1pF/3W]K.AMY`0[[X8Y(vnA;Y^vr<gCQXkJO*'sV>3@b+KGCAQUFOI%Z+^cXwXj'Y*mtYdW<LoPoF7$p5g#b>:`+jeQ^JGf..bjOGCR04N0'9(sQI;VlJ4(%#7r8iPp^wkg<B'i)l+",
"RA).Q+q,<=S<XA<hKcH(jV&j+Isg*-65Qiiei%/,,NVH_Z%T!/uY0a.G4lBKts&F.)t;!'7(b>'iHI;ZZs]!XloRmEr=(YAVoC''#R9vo[T4RKo/`Rd0B`0tNbdZ`t/[>3BG@F#Z!Z1jWE[1,JW#u,>D&b=MtaNG1o;nR%<?%;IOu'-u9<wT9mmE_%+u(`Bm[*()e*8iD9k1PR`bB,<,<)@$c?:T4trRB-wIAhaE:QY2_&se)V7eov?&TV8G<Vc7?Vk:D^'Ls?d[!-(QK!rZFR[heZi92=$FQ;Nvl'WN/DiA",
"(c?go97r`=NO=0ZD*&U8fgut2_6J?1jN/iU`r%dS&S5*+u*?*cnkhfM,q!/0s=niPm,e:I>^qR)Cpl<S7>0^$PYoX2&ews.M)h>*/C.S=T%&U0RhDiptAA7m:!OubSn>1%lB;EnptW$Z6akDe@tO=T-#N>FYlddVg+C=mB%aq,/,U&<S5'ZJZ%Qhq:#A2Wm-DQRK/j8J9dae*%YpI5.hRTeNoMTC<[=K6JU>m!>:j%q:,]%d*CJh,#RPE5Iu/#+.>e5VMD.rBfI)im$Aq-Qe+'Yt!!RMQ*:5Ki;hG&M:=Xr/",
"SUU?12rn=4BYEOhH#?%tTNq/l8s3I2SG!7O@h!!#*[U!p;=E2G&q10s.FU>$r;=)*c>U-a$s/G=WS[7=,(RER$E68MSnh67):DI6!gJMbUfsa=g4%+Z;5kFKaJY2[5v)lf/2VoH.oJ*]gc/J<NQ2Xa8()$8(8so$/U9[%/t<+g]qtBWb>>.P@(vUhSM6?q-9J.0wlXa?8c6j^khVl1qp*'qn13W)B`]G-r*rCP5R2!&4(dw^mS1uRj`$(Fbp>YiCvoqTro:&:&7C/&uc=!J1EO3gG(:>6ner(t0Htr)R)1,&",
"DfkN$[Z=2,rNS/#;m4:%9VBH,,-XUuA]]p@n5g,.J$e8%96dIVwA:m%PvI``4)g'9<!BYUvZ,$/_DBBq#43CPlQasn]ji#5Lf@&0VfJPBVC-'FH+XmH=>+iR?^S:T02.-gut=pn:.`VRVN^ZoB0$_n.7h5]*k,5AHht?8kXJ[%cU*XUPur-j2Z%Umuj.7DdTMQH_;QDs+g.*iCT*2*L)9o-_0q@GY>;nAUp09Y81*A;OacW`?EO@CbATL!$AbadjC'-7KDrle[jqJXP1ZkHWC/]>73XJlZBt!$L/F>dO''3;",
"T)uK!)rO<YECR>pON'@Q-W2UDEtENa'DL>q<Jt*N%n8Y5stEl5&=mv`bw1GO)YE19w%$)/0Y3^ZC[$LGO@v@-<SCwFi99]k3.,?Z)!+o76Gqv:U@rhUaI'3]ob%:-8AKNKPeZm:DVdt.?CX(YD/3U@T>*UtGUsvW>#<%I)VFGVLC685ivmOtmSSP5*1Ius`-S$:(5`l)n=,4@m8,T1N3$$.RHUhIGa=MAn>w9OA5&1/wF&+ESbr%R*QFJi9-r'ani>tIse)nNGLaI?6SLw:=._8Z)Ui+[D3I^q3X<WR7s@G,",
"fG0#SJ=f^pj@2atb1cjZg4W0SAKdEm<N(3XES0?_`Rt6=PU[]5suSn%O/2B^lTs]2r)+JNCZ!rg^,hZN6(0v[Th-Z`a0b)%&4b)%+^ju4?gWhL`q)d7C8Jh3O=2fDPN<H-D6H5'4GMXO5Pl>lMOov7EfU_RtOJX8p]r^;SA,htndXM,-XT$W`q$rHbZ-N.@,D3($DkD$cq47_Oj7,qupP:hAJg83c-q%ZS76FqN2_*VJbqINOk)?aeJ+A96nSAkZqnX@v^3*@<%!7'sKkqqoT8v@_JPi)L)`L=NsrP;<242;",
"V$Zc3R+EKs0LQ[N#BP69M[3uFb&Lhlm%:N1?L9VU-sAY8h!get?[*eh]r_d6Aj*TXq(H,Pj3.4Ub=-CmaTfdOGMq09<%I#I#:Iroc.@<!c+?8YF9u?10?uwIY#G59K,+6fr0!nt0>8]W<jtFJ@hSWF4*:AXw4i+83N*m$p[TL_DD-=gP=fs_EIfC''%?Q<MYN/,A]p=GTr3GoT@swiE4qAC)6.h(e&7_!05D7ClR]%4nW^4656%2Y_>X=_eAE70JdL+_q&bVja*QA$q+`Hl:QCMnr$BjJ)(aY(!Kvm:qqQ%h",
"?v+J7Ht>UMmIc3u?#Rd92N8aUV9GtKghFsQATB[SH4mc4SV8aZolqb]vop?04UV:lloM:Rd*qPkXcr_uAB_DH9dhn=6'Ov?+![f;LvZf)^MV1&+<Iu=H+V1&BsPA*?hW&LmW-h0[hb_*.osgfN+-!4;j<(5ZYlCtUDYm@Y&u0@^[461N/EZb0bKBaqpD@3a2WGUKQ,DpP3n-/c+aX,Nl2::en9Cmk[.+U.Kfm[)Xcefphu.,e_-7Wc;[3S'mSG6(uDJM[]NXAAuc]phM'cW+X@6*?&oW@to@/4!>HIMJG2CZ",
"8aDV$r1kgJ0p&*VPfam7#T,f4VN1&(^qU><4c13qa?9r?S6h-Jsl</[I$P%L.rG2Y/*$]Y;AgIC7N$o$u<^YM^#hTj_::9)oY,]5'AB(hF4KoOvw=N4bE%c-_.WeD8'OeYEo]v1,(b1L-Q;t9r=]kQU^=LeE3RJ_q0w2&8'_mER*rp$QUiv&@KX;.mkee!`99UN5F8c7re`C(?oOSUFHvM>;PfOfP&W.:mNt?HMm`]p8h7LGwHZch0!@gS;W?W77'fiC>+bcP&1/%H--F9,@O/,$EAH=jOY<'[YeJ't%9_S>",
"e*D$k?Y%msHf]i^V4JpbYDa=3,YOpVTS*IQUIuTTHOpoXI'FOTG6Ll+ra2c1b&Ga=&A)_L!=p.UA<4k>GoD/BVKdq=v*6uT$q!<XPiL(H*De%o$&uIC1NE)5(]8phud]hI<_$/Gv4Y5KEwS1;t)Zu4+I.)-d:E78[rdv^>:EF.`HDR`@`J'L[(aMR[-uWUa<qac3;*0STX/-m8iPjDk=2q:vFCcIA2mY`m,^n5K4L<&<v65noF2mZ^E1,!o8a6Rs?/V+VL1XeX6H#IsLwP#C2tWL-CO>$4I?O'EKs_!ujnDY",
":vm]:Nim#/;&gh%BcItWRq8H%(DF33&[]*RpSq$+hloD6+^ntjd#vqk;.q.oET&4]4+lqR5I3iZ-SvS3]1JVq7Z8ns*'R'X]rtFLR?.v/3r/e@$#g>&8GMAJ]C5v/nptI-u$/3q:!i&TencB8+[D>lS5aDFof)QHc1kb&&0hdLZ`77I;*W-^)j]CLq&cv4mHANqU$?S:dWc0WWkZZRe*k7]37!#.5B'mQF71Hj+Mm,.SeMBpc]w]/m.1L^=0X:Gw0p=%6%7'pTDW9dP@9aMb&#'/M3GRQlZ]ecKa.%(]+m*,",
",Rc@lKPCT,#7`;gubnMKJWn-<>d5'*kSCd<(;3g794o`C/K1GbHTcH2&p[Il381`3Ao,5Q[WSi@0R*'YPrU<=gIIh-d0u(sLDRv[ZQvXiNY,OGAGB9Bh^$/2U[)8T.._j2?X5K61-]'N,F4fuk;kGLfA5^tb'K'@?Y/r:Gk>-X+nSgs=@ded6gjPH*R<5U9QAD5i?e+^S/nf/QLZ!'H7aT-%H(@kBt00G0P%!crYGpWc(ppO%cH0&`0V@4s9AiMUe@tdgZNv+%F-Qoi:.<8BD=%HB4t<>`#//jD)o!6jUMoi",
"a?US)$^irW3OnYJ=@?mIhH6roo!vjT'@Xe?A0+rVk6:^CJN)=<H*]b9aVHKg(E-87A,0BYGb,Gqs@AL#MEb*s7o6/>eRi[Z0qA#`h;8IJPijhoAmFTB1[gWE/!m?i(NU9HH@=.lm6R1+!]7@&-e+&RJ=ZRW)vIH^Al]mgX#2b2;sA')&MfOJQveiP(-UuU,#M?ok.vq`Ek@_!ZH!pOa&bU,sm%S10Fu!M#.fN+@4?^_&jGA)D)qX#9XP;<ssW-O]R.qq#JdKV1/U?^j`%.BlO,(Ro$?VI(>4'?hMsC1&MM;m",
"!49+4<`cT,3grDY0kmA$I-6A=B?Y^X#>A.(RG55)i.BZ?pVNI1)`epZZoor/bno;`AEBWS^K%AOCV/Ic&I.YgPK%s0(SPeTHMkMZ+kV@>;_6,c(pb^&1eh,C14A]ntKLA!G+f.0AtYgC5EACE9h5BcQCVj+63R;G7-AOdc*CKVGR&W]WpG=)#LsG_Cji1/]-C'A,/e;5ZV4=E=u'uI4>3e59SZ=8)=hAqHX6E/;Ott[h.Q;A_v&ePruX$h9q*Q^3.Z#5sn4RkC8u5g+r[;'`LJn:[<Vpg:kd8q/Zb_Ws)0rK",
"c&[V/CW)M*+b11h^,=rK6_me[*gTsetFDVhd;84iFD5;nJcf$1N$E!ZNbSZAWnl>a7C.a^ZA;CA%mDt1_rW<CPc;+_jvF<+.ETcg'WK0j:N<1t'+gRh]3FHAl+la[3/j:0Kjr3AwCl$T#l[3V83+?&tsnbYjr4bUJ.TB=!LA*65l[amhR#j#3`LBD6R2k?K-=9u&ve)T+]DrCUR@BImtF0kALBufcfk:,$bYihV@O**)'8@8YC!5rQ4Q0=170(pW4.be(U;d7YoS8j?w59O(uRBZcGc<a41`MP4;AXXQeM2*",
"k-Oh8@L#OA7OT:YMXS5SPi.)$>S(SIX6H(*50r'h#3^Eg$@Fm!60P3Zleep$BeN.Ie@gve6gb#eujflaCVq*6:!Wi?cj=Gd(h$)*D(iEUA$G@6k:2G/JZo8!JalfD:e-V$@R;bcM5=Z0e:M4%T+0h-8+013toIYfRfWE`/:4oLHp7=Q')XM(0!LAS<ep//4kJaKZ!eMXJ.k,TSn5@nMw>'&X7>+oB;kXo@dbq$%&BWJX#v0iH3F3/Wkkg,df6FqO.^]uOqfc4=%e^L`A);d*uS^FDSbJ=7WMk4;^7vt)Xf]U",
"rYDq2iK;fK)>KePGsZf;KY/5X2(FVQw>#?4lLNU'@`fiSE!>M=HVY%=cTi^ll?qIeHv`u(,PhaQIDOYJfL'46!@kcWj-,f7I<C;N00@@/3lSU'aiHC[$,G#hZ7(&oLEABEC.r7mvR4cnO2=]lSIbJ_A8cu<-Jf#$Z#YBn;klS7mY/c'nK0[AfLZnnV?k'3ot-gY#Cl5O7W4Bq.e0pIEjSM3Zw7'C!,bWbb_NBAaFi,5kE*[uZ@h.0R?8Fg$eALocN:^B(vs==E'ik5=Z`FV_$,&#1.BldEF]$u`W+A<&lc0Z",
"Y=R[;:0*`H!JfN@ps'02OTvE`c7cVti!?%;U3OegCqPpOsOR@!E.*]spCrsUbu>-SRBtBcVXOrB*-,nI[QHZ%=[87mK:G[8bB3)8C@w6*dHu2`$.Doa`U*Vtm1]cUC]A&R@HiH9BOE:3Pi_aUe(YvXkSVe8X-%WeQM_N5!N1w09f<*G%D8'^n_n:(rG_nK]A=)EK+Zr%8Ed[HLdTo5*9N$=/wED7X1$=psG8[@7muWUXJ2(V=e+&kk]Nj&T)^&tH0X8fP:Fk6n,0e@-W$it)(N-+/7B;<I*vVt(9cboBb1[Y",
"!$&K:t:C'VD(&%W[][H*2=0p;I3]kgE^4i+IC_qRgCEW(:bklXe*0`&CX8Y^ASrccpqgdfEt%pBXm'4PULY%72dcS;<Pc&ND5g$nnTO4Z_-W=O[Zi-A!T!BYTT)(H/5R>(o//0M[7j,[2p5W*qLGZqlg@=(dfuV+<o'Q?wel=;P?k1'dA/1/e[Qe+5!$;[(*jR4F#%34dv,?32[-=_'XS..9]_dT2%&m(VHe[0PV):gf6[TsU-vT!3)WD4iB@>q-572uqCP5jp[.EqiNP%!cH/BdW1U,oJOBVc+KVSJCIB1r",
",s$O3e6=r+&w?*!u%L`HW>dg(i62)qJu:iYwS.KG)9csA.Rw2*T*QKX%uC#1;dC,+<=H9`0bQ#nX7^LKujKCBgs%d>v(G6LQM6LV=F++49uNQ(s5GP=HgX*1dS%]G,'>$-pl[Z4`1$J[dawUX[!'T/r>ar?n4XLs4fs81HN=0U4B2%WE)uNEw/*0(oO+U=8dXb+e([.2v=)gbAfRS0=gC=4m-og+jlUN9t!d?pY_Yp2mZtW8wW:=bY0EI%aE#FAldRWM4&2P7V;.d1iumModL5%)?-?SsjmcR48+6`T*j05a",
"f)`sN-u@<M5g2HnNkc9KQ&NoR8pBq&==#A[O>*#5bpIQdI7P8pv2H<-lL%NR`A=g.Be/hhHp75Vu.NM4PG:-+vo34`CaiFhBWo@!G5M)2-TG`cZE1g+Np_%KbT>>pp4V,-&bl8Vp]5!Fne7@P5E.<p`sV_:u]+F(P+Iw&sV>&RXS2GTC>B2m#!V2r$a_>L`=Gg>WnvA(jqj-_$I+]3rm=^ccjQv4s4L!D%E%<C'Tk/5t<G0rK>4eDmUJMej%0T6iYR%5$S%sE?XbeN=,,-Kw)B%T3NJ52d<U52w2/mIQ3^rs",
"-lHBEI7qm.T*>$g:mq'rJ@GSOMdNm#wmBCmgDlL:EUP5D-,fW'Ru0)Hvu'DS?gg@iibQwoL)uTYgsrS:-X-nWwR%Iq,3*8hA#Q+*8H>MVmwQ%%8re&R[of53AO8vBP][,]S,I86+=2XUcRw.O;1.3^X#00af?qn`/`QuVb-RHM.L9:A?Y%+MQDDwJ8O<vSAEtF1&b9![OLaU?jj#'fU!?r[7_wbNdalAEk/5>5MHTCH[`V`@5`P6S_UR_ki0(>#v5w8iM4XBLn80L?YBTiLMTP[D=AR6dOR47k:Dl1CUMVOR",
",E);HY_u1?<7kk1o'RNp'=GmbA6MiO[1[DT?0ha=EJpHF&F@V%0F&eD>2+fo&jQU-+g*,qpmfEqFvjgT><UF[nmMRsRE;RP.cX=^=_?rV'[N1LskQCkc)oA1b<p#a@]#,h00cbX&F#'T4TdDkKX_fk;J4+(iqc%[3&P`.s!#<E*tL5&H=$kjg5BZ_$'1LqEkRTE8S.,X$1'&[V@*%CJ>@2=c1M!O;l5>jljH?[n^-/sO.ZC%Uj-'-Q^?*kqL7!1_:1>^6K)C[)^(ADLht*KR?18Jch54o1X>-el1.(U#<L::",
"9e/=:vL>c'5B;GGdN-vE)C$I_OO>jS[87`eXcoK=7et.*0C`qM*AUsAonXGDmFJl6t8`B2Qv/KQqp3HM97j23/ACbg8O<1.]bvWK!3w?^5Tt/qpg8nZ-`Cf?s*3H_SLfYL1eCZ'ZPFt9`uquSOg@s&)o>NJU')/@a9ThgeAs@]MF%PBsK:6PGCpc1D@Ro^?h_=$(:wH2BtwWri2%.d@mS<)vmO+F7hp]mCevs>EXe5?Ytd^2c6-XI'grN'q=w[Aq?Ds:$CGu!aQ<CEHY[^ga/7/n.@gO>rwQ,!.cw:8e#R8p",
"_MpS<_0ik:fT*s_pO=@7CB-]'`3dPauLJ=_1v:.H]lL80B(<WQ)@:-ie3B,nw&U-WsMYv5r4Pd#ivRDr10#u%dIcmEMQ6I[57I@B_[1rn-!NLPow6UWfo@eV6MueV?UZIC:+Vg7o('85t'T!TlY:dK'hfIXtXD8Dcb67uCTEP/jEDtK.P?bAfq`QW:S%S(:Z>e(?/vQ0%U$k:Bm7Iu/vu^1I]KNAJ9[M0Ri/OH.S.%11C))_,8o`Tg`mFLfk*6nu;DW%UPhI6g1T`TTR]JHnHCA=nLEHLI!Vv8Org;>vp2H]",
"Ik9MuN<+3=UTM*Pb4glD!<5GKw_&@p*<o-tEA*g5;0]VG<fmQ&Xh?B5^ZEWj+D'u^#O`j)bUwE=*MnVA0G9kEg:,9s1&#OLQl5b>Y@.%a;P(lGVf_fR?XgqTJh!A4MNuZ-<,1!9P6L.TGP&3,9)Pf7noCS5*ig*J>/15qIEFMGm'7CXP%0bYg4Rqf<n+h(_:;W3GmhN`6abc@+nl38MI7egHY+fF0>G2F1XSk$%avRbDO`mQO]NsfW[=M8`Cj),U>e``Ij@mn0's8OXwK#2QP5u_<ShojBSZu1#>AJ'7Mbg)",
"C$.kgt5g41eef2iDZpN!8AbilE>.B5qi&o!r<(-jpV_g*lvd,PD?bc?BJ9.(Zb%QLrL(eLZ.?49]bd4EG;$]W+hm8.b'[MT`VH$]kZ]TNr.wK?6k>dd/Q].dISXh6s$#'S0Zd:(ZkZD$ku'G:(:I=?U>kp*2c3FPlZ!g-5Y+B`0O6oauPHbX9OKi^%DvD;)A:l`An5aL`p:4PN7!dg!d^@'1:Cl7Yuu!*LZX*im$9Lm(52-U(1LkQ9-AI>ZmtM;PQ373w3EJIQsq<Q$c%j?,o8J:6?d=Op[lnG'M-6Ei*nd-",
"a(Xf:O?W^S##.]KL*QgG8sK+Q2j*T`BWkIAX<!DCs_:do#;cNW&797h7bo(=A/F1[(V55Xhv:j7[Y^9aK)jGq+&MBW0Ua$=;_[A89s)Q(jpJo@'%W`;H(A+1]%<!nG=Ehd8t/fZ!`2[jkMW8LH/u5I^77(D<V/B5@j#36m#s8I[,WLmP#9mCq:5'*l@S!F6v`1E[LVK@_m+0rXWwT`XF.iFrX8@@'I2;_)?+dfi!hc2vZpYD716V-3!$2jp,%#6HE[>I!Ln7;oZFZZrT-!W/7p.X1`8*^K#l-L>,4;>sV3[(",
"mP*!&St]H4-(O?E78hwctw/G)l#G/2-pYRneDZF1V2cb.<5N9oDS6kl.Tk8[nfwQh_lDLA]FOX=(_jm0T.0,>g#GL</EM)+o=2KsA2JP;ogD];Cm4C:);]T7LcdofshkBca^n72LC=e#LlG/J>(8q1+bq=o'?K??i;)!Y@*f]$39$`gAPNOVd7giL8;30@+Gk)5#<bL*c[?pTF4Z;`p6)vCac'9@N:B(J^w3I3SvSX$!N^sC$FoRkiSV^>-AeSIL-r:AeMdY)Lp&YJlacEGe]@o`m^Td*bgB$4e%fYn.(K!*",
"`eY[1E]l7d+BG52N>`bCd<.n^'_tRg[l?gThv*lH^IN12]ihIfI^@p%&&:#(NF*?'4.s5(@]B/%:oZq5PNl1qE0`KGADVH]``+K-oHvpq)Ye((a0YSLEWiu$ZV!b!c?%vcM$UBV=I&h]]qsI[q>Ag@m6`VNCWjf`5.>Cb)L#ULpYN54L3`aBTPoQgC#XPpcK(i%-_=hc;$(g&?#*&'fc>hCY7RG&=a2@eZP.A,c9`f]Kel&WD/NZ5mS-20%4;,/Nv>LJSu9iB;+T4$<?68s%kr5cwS400)VK^D;jRP!VnoRa",
"=@W1tAeabHHC+a;`E:t;3M%?=$o1QP5o`m/4;'>8O_WqF,!ARA(=N)Oi=2!+-6V_l5I<+].c.rM,8(sg;I[Ra!M`uT23M;[b(R;;UMKskHdO:7s#eR:;:Mhm1D1#A/h5M,5]k759bvQOSq;6K%A1`'*GDjV#6m&9.e-A6GKgq0OGs4+d!QOY6Yqqj)'L8CbCRuNpB>nUU7<ao#im-#,Y2K2O33c$h?SeP[Aj_f!B#_u>inw!,Tf<1g[/]Q%qU?lwei39iXP`AIcWm*103aMBoS6k'Uj39CsfWr8!wgrET1/S",
"R4pn4h1hP!8Wcs5Pn-$S5`j@7Q:UMD$sLjlaf.>Ju9b+TgCC^1'v]!IM=vG[utnw6tGtH]h5Q==Fdk-[Iwh)b#jria*c8U5*nmU)h0gfJ8+Mm6<%V*Q1S6)%mT#6UdnJ?%&U5TacMw_W3f)4-`gL/K0!pAh(F.!oI@+TH.CWuD,%VZLH'+>&jD`j#0L%Z)GAl2)Pv=<]9'=&$>$<nYP`6MU;5'bU<[4q>k:V,,vO_N,si&j#+q=D`;H>JaRbFF:6Jj4&DFFdd*Wqs)>X:HYYW>NAS7tB?.&IeNI;XU&i*K'E",
"OOrPH'L.Nn?f#g=/pTHk[KoD+tm`)na$+t#ov8!+.Wbk.15&6!!G04#lZ;#5Ohw?Hh]Y_0=@AGBW*@HZAuGhcE&=7#Db?$,4!v?`sBPZY47T)4da)R^@bE)FG;>e?@3KtHdI1F*bW>TlS]7/[7K-6VH2r(<sd0m`wXovWCklcNB0`G#n@w,F?voES>50Ld^fDYrRF=L,_E,pn^Ow'^6O*s.RpCBN@B!6TbqRp('WH$po9i/Y6YvbgRaOMAN>[T(5BU^h6ncrSm;ICN$C].pgq'>W6W=21[7@t-'nD;LMwSeI",
"d%[MaZ&(?'8Vhb%3H6=T1dj;8?t(?g7ROt87KP^1diMh.MEsCN72/P/&jlG!g+<;.f-W+fQhlkt`_-'8Y[6)#Xl=e?nt@Z^XUf+%UpL3*&,ti+KeZGI5C6O!A($o?&BS3u=]MbT`C];)]tH;]H!B)KI?9C>,b(g<TUa>'d^GqE9p$w,gYuJe=o5Y8+FG!(._R.)Wb*h9hpetB;$.O!G(W#Y$fEUPAfmD:27vr!<QeH^s=%*=gg=PdU4)]K_`JCA'(S'K-@13qDwC,'BaT!Y%k5)0_?OZ55Su7T-esB(wl6Np",
"kSpL+n%;V;KW%W/,8v3:dP9Y345m72i9/*;Q@YUV^6KJ<c5VH<!+ZF_%n[uZj,7oWtI9Ga9_QWpvq`$4kZ''2:X#YcZ,J%pu@*B4'ZsJ[/EN:H!C43BPi6?Sjr)A4O/_QCnTHVtG8ph/S7b*;J4>Tq'C:NbLtY>Nww3Zq4S!@q@D7Tf/imT[CS/SAX?k/=4ovY/%*>Oh;a5-j6W)q6.4YKH6h2[''<J52=_o_+9X2:R)M^;D`1C?`Z11I&&>3pN%+0$dkV$tDi>k<HT,a/F;niddZ[&1RXZ1*+0A-;Q2>&lY",
"wjfb)/Z[*<63_t_d?lf!XEtNNnEnoqETK?JI3<7<Ze>kr5!0WJ=K);&--FT)a*Z/n8r+LSJtC1?mSSdgYm*74Np,KqmpvQ[l)b9HwNHeI=s_hB*HA%rK,E9>adM.5:>r(T[u*GA9Yu<2:XT;FaN`4)7W>3-Pj^%9v2km=+2?ZUl8Dv?M1N95dbm9TjrUnpXRsl',w:<5W(T_^c-C*i'HQD2A((BL3qTvlWb.Th(sEL;C;TpN;Xt0-hAm7?<`C*iO>MjcZD)OWa2XD&'6HjH(#[uG.ak-'+N87_ue[OkUgU@H",
"'ZN?=*Lr^.Kc0.e(;BUL(DbIjC<nImbQ</bhUb5@a`f*K+ckmD+FD)-D<u.Sw`7BO8X^O)+KP4TEb=_V%k*K4J-w?DL1o#2G7lKI;(4M60(=2/Ti-72Ch)j2n*3P3ffbGJjM#AG]+P,Re9[O=k*Owp`O<g^mes<c.O$>lUr95h*]G><S;Xi,GA-m.#h7I6D;Mk5:k:L!R^,Y4o0pR*KOq6mM#-PH#T*_EkPBf7@K*iP,5rE(S&C(bvG:o*kqK-&4:Z^@Eb3^]THoKB2<4j(`B`GoEuSU@k6*40Lg#$Dvr-jD",
"*!V,T=`KB2%i0ehILk>$i'Svbd,QUm!gXO`'&FrB8j/SBj'iDdM<b0&]Y??s`cjrh31MWmj]`XJe7?RE!Bkc%n!mS(W+pIpl*`b]Zsf@&TT@SJQ=j67'5#[Sp$<oJoAd[IVE-]sQk7;$J%U$o)Ud#sL%L>`Z<6_]IU&n.p_C+#HNr5Gk1T%mQqP/;*_3754^wvQh^m]n'0]VF18OPV4F)K,QCffa_Z;pn`6@>r3T5RE#vf^OI^9<Vj5e$WI@*V6lNYRE(2&!So#w:>i13GovZf^-PGd<Dl4Xs%FdC'<[%vJT",
"A[u.6-rd(`5r2rfHaXo,mRrCR3lBEXQP0&ePH7J-9a;Qo,uL!^M5A>`@*qc6Z(Z9>SptJa4Lo]n_B-Jc]6K3rR_JX0E3HTDw]w$b&8p`IfI<&7XmrK+0M'%O]g#%OA/3Fe>3S#6%Q>Job*C_khnHAdt2#BqEAb3,Z`wLLu!3WhV+.5GDZ)KBpUH1F!V#HCg3Os8BEg*KPf+JO+u%51cHQOp)9+pHhOMWB,%Y<W:-4QlF2`o+*Q#8$&Gu]k:,*sJL2)=E]wsq<vJOa(Y['Hgw-/v)A.]30.1neK)G0QjQltdT",
"]ABa&$`mWbnAsE+YRYYo=#k[scm#FWD>CpYCF[<!Q,`WG&DF841?kc^p7aBjQ^8o>C_BLX9C%0ibSj5_)/v4gmoIke^sKXiwrQ?i@35U-Nfl:_)k?/':pO^9HB7$m)W`[@B,T6,-K@QT+e-YLV)9PU,dNo9+89);@+%M1&MWD)=6:,dB'pHqh2U[]7JhMS=ar;8?_*aB&n/;T?J@dsRES,RvUD-ghjA=T-f85'LvC0&cYPa*/:53uZP5G8st$]<G+5;A^[elgFs3hnF@uap7<XEYJTsl-)s!bl.=1:s!&)%;",
"Wa<oHgH%%<7[EpO&*^2!CK`BpajVP=Ecv.h8TD5,eH'No:sV0)U^2UH%wm@`9.7UTvX;`8Rf[rWY)-#$a'RCV^1T3QJag>7b(>[sZISlt6j-f3a2ML4+.pTaG&:0K150M6(tnr)rA:V&D.R[kT]26LbLVtp3hO%n@&(S6gf?Q.A2B'kQ0k58-U.*q`9#*,kl>f%2L8^s2_KNOG/ERXXV=l$'04IZUt:9G7pI<bII.Wo.pvO]s-np*.[wqB7n,[W6*rk/5968:,oL_fiMf?jtC2*MV%<eFjcrFp='bYle<_.3",
"E=)T<JkcS:(/,SmIu&5;j7Mh>d?`I'b+7_p7UhSDJHHLHsJ&#,5j3:9r@dDZEhvj2#b]RgwaM$A[o&&k]E-%A*%eq1a]T'EbWo7[*Z7v[DE%qtDM6)&;k;Y*3?8e>SKG<CPh:J&/bIc65l3iq[.B]5h1RWj6Z;^m1b-d0LPC<31_!a:FMX[XrlTag;nOH!'r<3'&WLql7@g9/TZ<N@HEO8pDUKET4JS-'veUoLPKrjXw$?0B#Qa3avWJK]wndiD6!1w@@F^k9HcjYPt&TpUf7B^&C2ZQ1%FH_Ega=,(Y$TU^",
"GIDC:CqK6Sa.Sp:b)0hp?]1^-[.VO0fB-fgc;gFrvg*(=gej;?F`ktLt74=</V03u.jIRjOM'g'F)u<#N;%)aM#)14KsvaR/MFic;Mg`+q80W,UV5D$5l2;1cv'!Fo#.C;gQ4GX4;+$%SBk#p-R=gefefrl<0:Q%evw<YE;?lMd8?Ro=Fawn(%pl<c#s;ibwb3Zb?.I53@nrV835i^AP!f^kDEo^],L?34LlTqt_*!EE?D;BpIQFJr-Ym#WPQUdYTL.6t4A9k3kX/adv16`%,B8#j,geV1KG(Br0^C0cH0A@",
"BRo!kDt+nP8pM0-5tE0]i]I6g-3?.L/07)I;9.gewcE1R&oA8fgu4L?60O7oZ3T3ZSUL3F@AlHoYG9nPi*A%i^h(!r:/(l$2B1!ZQRwUoA/#'8U6ih#b:'Hc,`kIu<(b00]va(t(?$J9V23(/-@8_YZLlC&t4K5-,)Wd=BIEs:%3n8i-m=,20)UCffS;Y*l8npiBRg`>o,^7ZOr[X%Hr*D-*r_2?:?[i%c`k!),6?'->ZA<K#KGurUGGLJwr'R;G&_r_@qk269Z+?r8mQYD#.Y`^:(If21I7kXn,,[nAp/Y-",
"$+gsHuo_,1=&7A2A7w'7I3EQ@?+/0e,s#qA-tJIO%sO(%O*[o`,K'cT^8:WoHr8%-(?)lfboQY(hWCJWdpV8^JPuSDap0,7o&KV0tk6(:TLGGsRgQ<De7jwP%)^))snE;m@Mj0sI$3T)8LYc6qp0bed`@@DqHMUL!FhT)MLaKmd;LnqZP8MX;YG$et=3Kl;T'F*]j0PgUf9D955vmHvhKeW=eC9=03gPh'pkpF0VYl#8uEV@b;lGliA0nhG@4XdHd8b+;p@YV64?3m+tgG)>j_FChFpvpID@GT+#X-_JRcJA",
"]43L$j',M%2B1;$8J'623+l06]3J5M3#GWc>l]1Yj_+PIhVV!S;LXFGsidM_P<W8i)4_7mCS^OE&/qO)LVc`B:[VZPYJCaYDT08!Yu,MU/d&V,EGj2JDZPrEfmin7@&VP!n#ZIZ$Sknlwhkjb3%/+j-1k]c0:S4A]N=rt3HumpT<=r<*V&*2V+`FOkMl/gmI:j4wGGK<It,:NoX1TBjNF'D%vY>G?Fv*kuw3t=B2.FF$&VUCZX;;ULA/7@9gS`(jn^gVt)3Xa+Ql%Ogj!cZ:3`J2%]QP@>RpP1(>dvU[4(n]",
"AqR*[lCX)(noUb+lOIa(^CXW6(@E:*Bnok'F1N6Ma`1R1WsOTPsBOgEWBPg2o?h0,$DbdR/K8'cw#i,2^=)fN2trE7%F)1TP:_0)bKNFhuJl>O*6M+*OF`c+fYfilqh:EqQnHO8/QJY(*Hf:]2,Y@^(jD`I%tlC'hTfdOn(w>m/,Lpa?]B!J+h=4Z^[;!_IC/5!]-r>.@.RO!j8]n,6=bPhI5+a[WEJ-d(ZEZ@==_oaSb=/4HWRVj;E_(hD/MDGYqFVDtP<>5e;k3(A&v?10;Qf:oPve1Ocm'Qmo.MLj#4Hc",
"3:%D()Vw[5_8D(ceI.)WK(0rGm=n+Q[Nw_j6:FmnAdrd7d)$-&o]k]91dC?qZ8]h4l(R6IjQ%>Ahb,C)VbeZO$jrbhuDD6/Cggw%DvYU4>OpfdJ5/1B?@p-+5$vGlvZ2_mpjHPO/T#/P@^w&kg7JeLdlQiKP6scbL;3C'fY!3J=MSh^D#!;!@4Y%TX=vj9WBp^lTv9>&0gD2YL]6jAmZ6>M!UKa*M.R5ZYewgXK-9WV'kL`PB#n%DnhpG_O3twfoE^aHo_K6_M;-<**FM(If:!aD2Tc0(KT*>m[RA9cQA@r;",
"W%A-_Wn:=N<-=j9p^/(W'A$jkLlKWZ,AY2oBa]T=hpA6>m)Dwmn5K8+4hftU=>+F:!vC^UO8@p1elJ6+u/hDV_+lPPGaPWFH>Q6>CtGw4R0aHtJnpvCaqU>V_6ovRt-'L]7b@;O4:XSjYXk1/U,eHt[r.0K0dGt2lj#8o18gK,Z;)++,ib60qYm!R==pMqd*d#<WP7sbsq!G95sO$DPSlr!&W`AO0I7^;>ML4Ms0Grhm!BnpkV!,4?]`PAa]lB6X8tsWKV![0;_v@Z#1US9q!)gLRRiE,Rl3*`,s[v&_Cpp]",
"3RwF@qTFCCa9l(7uI,@RuQ[?4$J3OR2LSR9(;HL5J2DohUkNe7g8^kIH_e(LMEC_]Xf8)t18,=(WcaHkl%<URjGL#m^sC.:)[as8CtFSr@,b2Nf/:3F@dI@ENCSdU1FMK@Cq*T-3wSJO*NIio7X$pB7eQ-^C7@'JcN9Jh*Xm9dQm*?=vVV=_pW#BnlJ6ccc_>6n/@Q7SL<j*p!$-,)LLbd7c2F1p-YL9U4%?'-T.a#;jGcE<0@[f%S_i4lEJL)f37(+G7)HH')(((evkZoLjsomBhunbf,mBqUH`6=[e<`U7",
"p/SOB.'pgJ?'*:Rtg@@)w:@IVa>@B3t)g6ZM't9-T$<Q&9GjERAJ&Ns2+3w)EfTw/&Ie`;#qPIm?2$@Lwj7?==^>Rp]L6Eb8L-0UVwcSWFJZJe$Z<RPsqtXp)6;s(RSPFT1B2O1famB1pQ<_l0`BM9%H#_@a*TdA+uUoE.W3*2,%!d7L(%,P1@IH&@9wf4)%9Ti?jY+q.M9IrF4BC-F'hA:ugGs9gaMg@tpfr/Sh0[_w`'Ri&IViq);p;e3lRKr.7XWi00(m:(Q;1o_s3md#n3R^_3PfpL5u>mg*(<8ne!Y9",
"nq&MfB3c<4wK;3<4Nci-AKs($NBm=9+efwnLW!-0_^?e6O^@VLGpP2VU7`Baa]e9AcKvi2c_oF4*Y;R:d'<.aX&@:q+<A&3a>$U^t]6%oiFju*@:*N`M[1RZL+.*ZUJu7M#LQ4W2@l(lU(2Fb47J@H#L7_FnR!Y#!jPgguFNwg@/DT*,(1/PibkTiInp5H?diBD)>D`CppL^C@6'eo2=vWYRX97S`R,B6/:!iVK13sUT,<*U-AT+'<L$nRMsm6=*8845Tn'Fr=,^q*7jN*=_w?_AdrILImn9f_-#;Gt(:j@N",
"UWZtRs3GQ2YFN=Cg@I<EQ5G9(wEUVU#f;u_(0=L],hqR9lZj#VR$Znjtl0$Nd_pHdY:USL%e]>^j$g3Et[Ji$u:WiaCqneRl6cG[*`M$]Y@w%4drAlBNP=?Mg(TO)oZ+Lpa;BcVXuT)j2O8ob%L'@2mXX*OoBb6^usb>kjZH,>&O5)HnWLU;j;&@N<Za:-@jck8<I5GE+J<tm2o@%Ln%3p`ILFZ6t@`Y2cmf9<:GC%!VLduB,gFE[4BVftuc_b50S;+YbUNZUEnrJ2QXoJmHt%C!nZhDbgNLr0VQn<i*JH_I",
"Rc64Cc/,q=B=m>C&O4=>cX@E97Sm^#[=onO]>hSZr_!In171vR/1O]5^KLDe[caM-d&]T5,Y+(7,giVHK&@[*ae'2u=PBa8$dQ1pSZDB%bg+U^jgX;^bFi_:(Ir5M*f&`>=UWDGj6534U[kA?KGjWl*N)4?i?R!2XJ[2>o[bo9f;;&&_3,Zh)5JliwGR.G?JvM>%.Ja>wYYG37NXj8_*^g<K+;T]q_2pA=trXX,)g2,?P6aUT.EE7DQfrch@^bAIDNEKhM3&m<7:Uj*7dm)`;ARTlpE`sBTmvVB=5081#lH&",
"@JZQ)!`#$MbZ*^M[59sP!mH^?J&)`3?rdng2p4v`f5;d$(>$r!XD;X51'fG)5o7+V&!DrsM7_i.B,:7Z5W`V)Yb@ZC*7^XpsI,S'JiEfPh'lYDN8!+r85?!Da;uO7HrLFJgpS,Y7Q4qo7mu^oX7NLYdDT0jkMXK(0qHo:;EpXF(Ue&P4+.M(*8mC_SvYSUqT!Y48eHG'%Xbu^f8MgR/k@M;lB=F*O*Ge/w256fM(u6kAQB;$Unnbp>ekI_`5=%YdJjk0J4[uVMCgTK?<L(HFaw!>'r[s_:=q4`A`Inl1IsVY",
"--v1mu<463^`BQc3&b;*<aReJUct7?0=kE5`]v``)%5C;-d;eO2_P@:7Z$pdWsiSGG%WH<TRaK(,;ankv_4#mXuO;G>X0WOaDKIPRs=r/ZTUR9miMB?G+r!j6/*;4MEGMR1m.-5&^A&&8f5>IkQ2pqvNDMo$L(kPQ*Or*W$9?*$#hA&XcLDl)C]$I*lsT*Wbn?(Jt^!/+seuDA9daBM$1gObmjFGb.i$k]&?118ERX0&/,bQnjY*`Sb=hE``4shHIJ_,)ZA;*>d5Mh84JU;>-LsO^dIlFP0QCh+)>9u'R2s9",
"Q94i@R0WnR9!64$d.ZjhFUoRWVCgd:LF(Ic&rmiLK4cgZTEkw9I.OLk%l8RF#W3nXuBE&E'0/$i5YC`J&n5nW%OlC<o#AlES`fCTkw'UEu.!QLL%O;[H.;rd,*ZAMQ1lm.dsi!)lDI,gN5oXJ0<H93r[Pd$adFa@,c>u*AgP.pltON&c('>VA$,*k]OT7bRWG1L>lJ-C]a,$Y/LJU3.l6[Qt)C0Hp%QHMVa??Wwu7Zds%eP!6-Zg!@SK6hnaZY'<6IKfQ=agWUw^Dp7^/JX4HaogL4AHD:B-u6-C@bMtA.rQ",
"9m%0Srji.`1/1Ll$28^40)S30$MuJKbOU&&JP.cOoff^AP%(8m;I0M!iW=hg9>7N<R*vPG4Hk#OsYNs`VsaVlUo,1p=pf(-q:S9=;60r1OJ4MXMZ+R*Fb8Fp4P7<g04^OTsEnveJY>H]nnrVlRNfn/WLQWLWP5#HQs;J)d'1EfWBAN3E+T@85S#)f*cL@7-XmSr^.r_?Q5Y5hKC^CqG>Q5ge=l2$.X`O(P?ed^B.`G0Ppv]Cs;V?iFj$T*)Aer.q_2Y%dJ'$-fGRmNZGM]fT1Z%aP.Kb@V2v'-%*svh/(<hN",
"iU:B%PmF$[5wIqrb=7o31>_C<tN>!5oH4q=wbM7q@?A#(V0Aar4RCQC&jtl!+-:;WFZtfR+F%@t**$u&a(c>CZ!/Jc&btYGCBH1UatT0rswtGk_N@,&&7),(uA1)rI*,^OLp_o:g*<-S0<h^OiIl)Yr=?0Q73Ln<h$6jiA%Hh`[gtph3qt)OaTn!EL?WV-Ht[P$FF%<g>2Zc9%29SJ#[3-Fo&IhY2Eu3Q@M@S850W&JoFfei59u`*]dTs,7))A%RU4!UJl)hiAn=I1^Ji0OREC(i^Ab+IbR0m6,@E(soN8g[",
"pGpNrU=b@6MM<+jc146X/EMkn8A_mP[3Iv,B<O5aM'gQgfrlsP@WMh,]BHV+.;d#]nHJ5hr<78I;Um;k'PRi(TC7-bZf$c'Q4Z-oJvYv&4C]@9',Q$!3SJT'.wL9HNg-(J/ZgES>'hFg/Don],/&3,7GFo5Tb5q3sGCRkK9HGfaX@:Y)cr?+Y;oi'P*(2ZfF[Y4&Ol)ObW]d]YM7@+]7TnZ2pYD9Yh+Xdg:g,=h[<oObwIulktX;PnFG(t4b!;]D@;)s3P$R>5=[=fj/1'+FEiIIbGTYY@fKT%Vq?!j4'@C(",
"0dDg[`nm<rh71]'-wqve2D?ZP;oZY4DI+bAg?+q5]RIO%bv>4TIb2qCCH3?AGckJd,ls4cQ`+3rg>eE7,t:!H(%Dmp?!5]M!H`lti@B-G+`7%/EIC<a7_OM'V2O<oASR)Us*UN_avQtqAnFJ/>`Vi=b/`!GF,[L`ghQ%MjS=.*_++],luah^W4I0RA*kUS1^KUD;BK01#=F_9]MDbmU!mS4VL5>&'Z,:UvF_!^Xm,K`Q+k8M&;;<0M)UA;^1#NmJelTHW($aH3IkT-I:WKnU<e&&tW2HT(qLCg&,al:jfk)g",
"P/)VhiYj%]!Gh8Jbh&!kb)n8MI2V)/LjawXX/hoG7u)MIFXd%(sbE/9W/+K1?Hi^_sFba78j6o@&r#f5gC>=h!['Y1m@S0hdif:<m8v^N^4uvHa/)Wa&FGdjWuw/>OS;E5QaO&>pGo#0Kf76Mo7M%MC(Ui<(G'pM5*f7(t]f*-TThOT5)BT9!>PV6KNY*8wON/6!P0LA#!outJD0t>Z1;tIhg]%DZ<HXER0Jk]4fIDO5Kbd@Uj>jqj-05GFM)m/<YLu:d,+;Ibf4m5pIlNqhZ2tD;I2Z^P7W92d/IZf[_7:)",
"gUn.RHq)>AdCHUZ_F#0Re'MUInB'bL-kv?PLigrs^8vALlMQL<vGn*M[QZ<GHa5>r6H7d=?g=[FRG5/4rd1Y&$Kp3/*vGq:WAAoO<w)Th7g,6'0%ITQ=r$0:Rt3MQnbK;jV-ON&Jk'tLU1@<1l=<iIht9(H/wVZh13,o=N=]&%q+mAGmIYA3N>V)G)boSh<EX*6O4Zb;pen+oes!QlkC2*1)0lr3^*V@k<wj@kI28B?wE@RK*1s7F+n9s'>i7LfBG[cKFd&#Zdqe=K1wvDK='og?4hRggViDO9D.eHRWJdXX",
"NE3!pv$9e+Ff)sCie=Nqe>L,=(9cAt_%UM]g9<O@o2a)btetot]F=^R9R*EgcjgNDee=rh%`E4*T-Bs/]]kg<lNCa++6uSVNqUJCf^'a_vo]ERcuH/]@/$NHf>AXHsGtEBI+[dc:4gXmL[MvQY`/>]+N)*[soqjn#.G`WZFuVruohENwUg6]`R'nRJ$[@A/Ht!,R%)OjnH%1(Js_?#w3]9;m7fvqFw8)2Brqr=>8ZM!&h!)@?RbtBM;]eu2Q7'hNEuQ4Q*rkK.cYJK],f,7NNfir/(*RWvqfg'qT1'D7dDp+",
":!&E>LP.:/nMHF_4jl(.wm)N6r-6q2pS#QP700a`Zv!53f>ag_RrmMccVaF<bk-6E=UiK5W2FAYl?FREBOX>^w,RqZc,fX=uevfAEo_i]R_*!Ej1_&`Wamwl;$Z7tk7`VljGNiCUX$rTQAwl-Pm^1N%s#,s@QW!8Y3i4dV#X9mJXJ,YwME!dN96<VB<'Kf)'[ED?Kr]d=`H$taq5p;:D,SHXJ(6LW=1H[n0U%+gi=$s,/8OaP/#uQsZW-8#XDs)oLP+>Ai@01Pm`1U8PeGd&JQ<]VH?dnNsV):G@C5.lE.[e",
"Ut^d%:8r+o(@m8:IXXBEE*Xi@_S)ipV@*Y62LTSRGew_KY]Z6Q0>oHI_MhFJt#l/mrnD_/uYvVG.uqUtd_oQGn6+SGGkcEjkN5Ti9D!M$oePu(7'QL,j(ii<FlCVJ2_!HJIA.jGsFD_(^he91^#,7/g?b$g4#1!g1*%(R29[JTcQ:/,*wRL+NIb*PJMF`@OwP*dE(4/2^Ha@UloLmcPKZL^4@tnhIB'o/eD74WS#Y7(2GfB/nJH'nTa5?rEaHEZP$Dc?bhLuYV=KK9@;w[XO43fVuwB%`(!]Oad]C@dqd>=X",
"^->LT]M>jKh,&>3awUk=u!)L]/Gs=iop?s'C5UI&r/?.D4_9mG!A8&'4LnXm_L&vXWK5gfL9)NbptcY$tfELOnp!phN1D+%C>ql:e07(8Ibg2gKp2K[/WMk<(S/KIvLt;Dpk%jMl%SbEX3p5!w?UA4J7Qp%Y@8&mb*ZuQp.b#FItOdaLvD.3`CJu$1vZr]i73#(2Ec5I09aeJwOmUAao8:5@F9vYKV:5T0ABY+G@gQ_BLp?O5kt&ghI-AcT('q`JnQY&B%)L.8NIW5+@*+042)_!FZ>p^9<#mT5Q0RKVb09U",
"o(d#]6CV^ueko0Z!hH3T^o9<87wgc;wu>f.Aa[^f6Ji#Sm9Xp#r`jn6=VBbk1FB7IKRbBeJjfqsN,NLUVHHt?e>0cT@46)4Yt.-Xs#VDG;7Y?TqfC5D4)R700S'&rg1t03h'M,4Z*gk.X$G5D=Hg]QflGD6LJ-6C(;Ob@,WH-9U*gC4gdTo5X1pnLu:qtBk7d^0k?td`$gVZm+r$=Np4AO8=P'NATmU(R!(Rm$I7Wj+`'aNR0<a%[TiE3M$m%r-+g[Im2E53LA-6pK27vC+WuWupkBY<<+$#+>@-nk/qu&5N",
"J5[EJ.udZ5`+55.JsP&**)(97j%R!qq*'j2f+B3&v)'sf;[mU,,Nd3ivcZ4!>NBU9<HA(8Mf+6I:,mJ9L+Ca.q?9QI?t47f<tl_H/g@U8ghmqZeV'b]2#v+KkX[0W+crN]t@!wep.AWiD`8dr^N/p_bre!TSXKDeGvl?!;>?>KTC+1AR/3nt5br>`T;BY%LJg74?#w!ebcT=K),9X'?C!&Q9.@TUn4,F6HQehqc3SU%DwhI)W.32O?T!X;NtD?LW):2e,KFH5>dwZKjH#*c6t&6fP>DPhcP!&aLFHWOP2UXo",
")X0N+_<.Y+9!q318Q($b0W(4I5_k7UWA%TIXZ5H:&_&v$uP>&CZHQh7Akfw-_6d&7[!-FWP`40D-qM;.H<_qkPCYZ&bt]ViTbD+[Hd?lkWf)9RbP)b-onX1!On2b:g$g^YPEsMAm?<X<.2OUQUCuf.+&]JLDB*w2MwTGLJ7o!2eN]=L';+IBr%29-bAL;tS/YfK#;9]dgprF:2#*!-@GcOUCn=OR[dOlVI3$1LYKQ^NR/4q`isG[ptI4Yf+OJD1QkZ:.0H<GiuCMO!KPI<9DqfFaUZ!n#Y6-R3^c_t:P?:N6",
"ZX3#YjF(cpKB/?3P-s=0ZDkQ@[bFceE^GJm8ECFPBm.W'L_B2UO/PqV_k*DSPE4Q7(dZp<?)%-FpK33jlkm;YkKB(&<<c,1h'pY,^Rp[(w?&i7A'lLImWtA+fMCrJOhqG)f<v.Eq.^%OFSL#88*!%Mh@LrZqXH(4)R8r,.n:lEj:AudWwtfO*)t3V>PBb3>i.agHjWZlg?r9A*.KEFd6a[8NMIe(M2V>S;L&E8/HwA?YTqh9Uw2)2:mombAC.0pMe8K^R07Z4PIr;a;A61O8*+;gHT)i,tAk?NOsgwMI0^4Y",
".i^Ns2=`QQa)[R6A0lvjQbJ[Y.To6,CuL>eLX$!i=Ie*/.=MSld$H[$t+Vc]Hw?CZ_tQ>E@vZc'G$/RF$#b:Y=MK[N<!#b*3GQ?;-.&3,M.Y9.L2<9uMW.!I7+W?qA#dIM`@8TX1.`@n1[IaCwc(*0DMntL=A0gn.jC(`ee-s;eP7;814SO<WYUSov%Qlblg]MZ=?0%tJXgbom<i!6iTdtkV-9*b:]:S:&_s#&EPTKfX$nw/XD)V0,hb=9;:/uiWq:ZOuGDIj1,vOH58#]C811+3F+uXb%[[HS#2n%-k`9Hm",
"?<4Z$9(g0#RWA0qP(bcYAS![/Ge%_5sju005iwki_]a,HW4#F!Gkw5d1m^_Q[3b^nv1]91`p!RppU.QeXn1VZ4%uSjOXX:*=[_R3RkrQm5K(lPdQ;*n_!YbQZ)j]9wcmpa[RP7[R0V$FF)CW)I2M<s,Rf2K6v66A[2]>/K*HL,GAP7KmTT9=;nbgXJQ%DmawHWF^<LnaI(DQk[I)3,5Mb@0%wQI+uvN1mJU)2<nEZvpq[*!^Zr=:nXPDbXEF7:+&fhclu-N)%WE,-Bb]uv>J.Ano9jpWR#t)eork!*e2<&=0",
"VVt1O:6#R43DM3SdgmYdh<9BDv,$6*/a0>Al8ELt3!'<)U_'!_6(-E:(9.rn-:NGDUse6%fDcZ_qDUll=4:f1oB^V0c2_AHQeW9Iq2$tN0GY#]2w8`NFG]KE9']^N<2X#KH?sMNLvd%m-*W7.Z!4^0T,nh*->m<-s0!@>t$>&?P-A[s>&SWkRpbt?B2na=R89?Yn#$X,tMmCA-k$??MWjo%J>5krjQG!-.qvuP]ciu=.&7t!:n<^=[Zv3TGtaaG$:XJLSd[oRO_<<.IYi^W;b_$!aq-2jDeiPZCIs+9tcAB!",
"'KC0c-+9&s^#l7h^ph*L`.XV>/&<n<bbSfCIw95Kbw[D?kmhL+t'BYH?48=].&bHcq-EV`!<7An/0,h23g,!HF%W]oZo!C0d<AFHvj(r!s,<:ROV2>6d09cR1.lb)9gFup?mGvJQA9AgnS:+W`Clur[*g.D^'1+DQ/[_#F*Xp?^f>HUMSt%M0.<;&ih6hYijb9ONAM+`G-6)Xra%K6](bvIL3-slAtuZ;G70VI45=6p^K8c9FL/;5<(p7O0MJ(d(wtY/DEX(gooY=WRl%U82[Ab)e2:EOQ8V#.)S5.tsNwdB",
"fnP6d:C_L;^?FmalsH^*/G);Y7D0&+,pIrk1v/ql]j59h-s*]DuvM)TUj$r1M+qH!P=F3abv>e*W?<DJv.OBQ]=m.hhIwr%]dMmUmXd_V_TfnQ$#GLC=L86jDe,k=Tq4;+e/)d5QH0N>)XUQjiAGpsjXHMlEdZ^J0No=7Mvlk+Sq$nG*gB)tpaG[NH#mH=J-GCEr%iBUJlU6(j:w(9QeN.%:tJq-IJ#Q$'snBXA_1vH@]gB%noA:%5$_D8&kUut[&%+T33&;RLg'^<Gb8b5BT],Y%8N`3W?R#pT14D^/0mbZ",
"5R/.OCE2t8FD2ZRHer%P&5a`MNot<=fG`(G1ST/F:&P0LtUb%s:1Y?XBe3']_Gw9m/?0t$!@oeCCO4r4A$6rOT/L/=:gqLK+]o`h`IO.hQ.Ig]9T7b<4CHVsrdQN_j@-SBoe;Dt/4R1*'7[w>p`m0kPL=tE^F.QQq;S^%.FvYg_^ASAKYf.BXjt43>//fIJk0!#G8d@)W#OQ,`uCF2wRiI0]8N6;!_&&nd1@-ANT'2,M1klaQ+^oo1dB8+ad%j#%*f67V'E9'rfZE!G,C*=q-/udXVU>4_,gP<@GP8f<$d58",
"6=361gdld9Fot1%M1T]=3]*b(FG!10Cf2)_M8b1QJ96<>.+d6AkY5=.V?orel*Wk+q*k#q;(!%/<.M29/4;TPSJd<?F?eWVK*PGL24IeC4<V$k<9h_7F1HK2:;TY*T*7R%&t$$BsC2sGcs&SG>nE2tOa/=!3#2f(F>NF;2*/97t1iHK&pZ*Li6SGTc,We@Q<7J&pA,tl.>`U#GT(%MR]'t@p5&oe*ZC,J_T-XJ-LDSUuU?dQ:*aVW_`TF#8*eO5E^=r_HF^H/Jd,igISJw5MDksk%!pES8;/$o:]X=C3EW8N",
"71hjY2IMa'vgQ%Bp4!CXEHlKEo.qY+.#F-JIDYRN[p&A0w-T'!_E!t60Q7:&4`&r`P,b8*[L3f'=dvDrL9L,T!C_/%sv#s=K-jGJ.4e0']c=[Mi<JvD+?A]NP3$uJ@U*,_wFb2');2U=-r6rX+LJ8sN-54]r4K<a<NPpQfNe8o`qcFkC3p3<%_6bXd:dq</]+@XO;$Mg.u2*ceC'gFVA@!$lv*M/U&*>Q%k;h#=W$<rQBIdT8ZBjC*GPaf8=;7>v+@8YPOY=ig@u,dt5;WEF[*&P<aMuq:B0=&&$PcR/L6M2",
"F5;q5o?N8^7QH]`]sm+$u%)T]+)nV>!)bLedJ*gkiB7A?i@M=)Ng]#dnW`jadk]/tDbw<)+CKr?+^47lT%[I8chsOi%AYatJ]?P/pS3r=j<ZglG(rbN(onU=^(`hTfXc39S;vZ].U:.5Lk_fi,X(9[Z99ln4)o:I-RhWdK^.V&;:8?h5IHtL+DgSp9]Vs;Pmb:L@U(Mt7?c&Z`?*mYg0[*h_;QEh8UBa&W_3&)7slejr96.=N!NS'G&4f#!3H!i#YZ4_lr_tPPMQC1=]K73e?9.sphpsbg*/$)GjASj:*B?@",
"qd=/<AOVoBv7JtB_&_uXueu>m6N]i0,wwVWCDGoSd@12A@^O>_Wm2W6Er(HqN_rkjwd8eqk0!!Riw#b_!PcMjMUh<k];D$7Q?WM$I.vVHJNVHip*KL<]+g_>:JT#<G'tGJkbb6c^-'O`[8Yp<(v10:D6_4hCh4<`Vr_FkO&h:AeHd#42!plYNw7i=6m0?$?j][&OqtOKbDN[ac_+]`D$+wVdV:#9%2nlt1n.]l_F8AWLG[uEIV,W,IV:$Ac`+(#n9^gP5RnoQkKLk.]nov@:VS1d_Cg+Y7?c7?Y?T82>ECDU",
"jddR=1?b^k89wfYbMXEMtkV^161fv=DZ='#tVDYY_E*,0W/BO-.kK_<5wcY^Pi]GNZ0e`pTB&oWP*<]qkKcE#c&6@DT'v>CPHemS0,eScomWm!Mq$2UX^dHZ!Zdd19lQTq<qH!idd>YRS^<DZ.*ou^i9WI/uOE'cZWvS@Sl-M'Z*CqIt6-_-:e?.A5jX!VN!w^)7d%5jlnG?Z*6P4)^M@eEuvwsm8srA*2;P5D<pGZH2fD3jq(c[3*m]-*v#v[D=jTOP$7_$JB;`c]fWKGPKw(#J6J<<:sao/-CdoBjY/>[t",
"l.djmPg!W7F+cP3C1-bPBUUF=:bBvLlOS2jDOsE=V*)^qna<7A!b#P2[>F!p1FHF0`H:+D$h(!A+D:u5aD.&BGD4$GGJZn'm=Gk42Zc@iI%,mTwAX^LFX8OE:HiU]W=(&EG'FH$&7m&2;c?g3Alg9*2SO'U=j8U--2fLC#vb[S7;<l2=(o!qR=@Y!c`[GUQS[Ys_$L]AU=cDH?]'B6B6j<m^viTt73sL,b^gEi/&@Nr?(G_LTXc#pb[$VKJRPZ=_W!:Clg,v>b[A;]+]XB*&Mhd,_CaGjO.7(i#h>')]udNB",
"W)3wFMO(,t_nJk.tB6e8JnQQEJK_$VhS]!>Naq+TcB<&/t)8;WeMb=N[/iIZ/FgLTN#>tNaqM]5_-*:klQWXSibd2>I^H%Egklo!IJJ^stFPZXT!jp%'Z:T82b(U/wJj9>sEO6bt[?dBSMw:7gU4v82oB5=68.Mb@N9>TfGhN2HRAdROR^^,AL[t/r&U^kb#Z.iTbgXN#Ds&fh$LnmCSa.3B?F6&q$J$6vfB/V7HMGYii_sEneK,_o3wXYsS;Aq&<n1PJA;`C;7+SUX<QO_:%9-k#ZS)H%og[eUurNq$C6)G",
"4ef^EOOS$&al0Ddur#sJ$b27KQ*?T_'gu;e^iN.S'IIK]vV?C0]M:MREN$!mb1ww#P4:Ca4dRki+mdH7eqv0<X^/__JSh9LfPY[D7`b[YA:Rf8a#Vjo5,Lbd@TP3;]QJ%(O:0_F]L6ii%jCv7h4)Xg3(I&<*0qdAj!MPScX?Barg03uBndIiQnJ2`AAiG2phhMsPe#<_*CweS5s2*WK8/[8nZ#r9E3s[IQr_?2_r_YBc]GhtHB$:!B<mnl%qe<NSe99:'tk&-X9XrH6k.`TLo>^*?]Bf*nWR`*94v.LE3+=s",
"sTtY2Ehs3+-22GLh;tuY03W4W'QgqXgv7&*&L'GHsuj-K]RLqRl@2oIqUW)K&&+/MV%)7M,fnvr[FB_nwhQ,8AOa8l1-DpDS&T.hG,OB45?VH-b)u]b>Z8;3p#R#S)hcVT2>@Q-8,;sJeZ*Mh,ghLIS_fU>5(M;ir]a1b/,ZK0Ab(7.V&SL)*n:3AK'PI+hY@tOMQ]!2a+EmEe*Wv-i]?<SaQkCWv(89;+eLQgkQ@#m)8cX5+-Vh:]N44sFtT#c=lpFrSsj-/gZ4`&!^e'^Z(pH-/(Cw5i<h29.<LsCb&DNc",
"jp$V,T$*QT%95wq-F(3?&KT<FkALlA&=nfkj7:%5)SvW?Ypn/1Jq964*Q#Si`j2<Y8Oc[#D'+c]M3&mf8%Ne>-0SJDG8PM+;Q!f3AknV>m+P0-gAr!kCZe2+G9P>^XRXsX%GT=L2=2^Uw4[LqaHCCer.U5#WOtD:]kuK14%_U(bn.9p<%Kr-DfRJ:E1e/V#W[S)^=%/;w=<9r=XkwDcGU5Xp(Q2+Sr_]9rN4^1w)`uKU**UTa&+Qe4UBu=[7.qf#[-H*3$Ggb^`kKX+H(c2Lvf^qO2CDt(h$wC:n?H)5)7/i",
"M?ZH1E9Lv<L!F0$KntuNSQ^#:aW@Y7,CePZ.FZ7#:8tF1amswiG40c62j/;]UMMO&R,>+nPu_w6ml*![Rrq7IklH$U8J]nN?Csr-m.Id!qM@W<dHR[H;vN6_QImD4nK'.!4k3WSL.JR_@g9OJ:E@C?E*98re0hBJFA8MH>-;GSvRqDbJ943,^lwtRHJ`)Nq1W$OJ8GcUNM^^7N@Wd<Tsf.$#@m)e'265fFF?((?$sE7(lg2G.7ORK]oMD&i`4K3mHOd%o:!$%^aoh_QXk_iE])gR*!PJ>vf]=<Ivw0?Kaf1r",
"_78$GZ)k=/n'hKo^SC!o[[`ljTU!EA@M]j<S9&Qo[?'LQemWUH3/tZEC)(v4,gH)ge_(r1)tK4M*'=1IT95V:aDe]/dI^.;6Zc7:sq6Z2*a^O?XisVHA-n?_mh;kJPP;_?.v(().<W]bS]R+5KA%m8`9DR=%)pO%AD^?&Hk$.2$A2NFENP`:6&Y!2:#3O?!sEsU=Qae5ICcuAV=),.$5Md8cL.BRhd?>LHX1c[kZaYhuubm^Z2]2)^DO);W+U%6J,lUX8CR6m[W6/WP+GOS1(YbsBqnjHLjn:%,-v`Vv0)cn",
"!g&VO,W],s_sUgHh(_);`wTGUpM0f#;vu6L&S=c%%G>P(3w*N8jiNk-/E`b(<`CeE;3Cw1+ag-ch8VZFK6RB$`N[EEc:]p!/kWJPFE#!ATc-6$dHSromU_LCvPo8mkSnSt&+)PjHD8dBQb&aD_-FT4[lNbJ'!-oY$r]o3Sv'SSaE.&ttXT16kb,*1%f%jdtw!6c+H-X6S>.^jVKM4%QX3lj].%qZVR@^Us.mh%;Atcg'8>Tt),,>JEq/XC-PA+rqeb*L2rHw)%l1V(7>PCm<V@4aQ+&G*>4W#d:qg>Gf5OUh",
"FSP;<Z6TNt-NE.N<u&G%3O;!HY4gOc?4=k@@lBMLR13bURV1NV)vI..C/EDGtLB8>:H2;E=GJqc6s7BLrQ#&ZvQIjp^kTS*ZB(p`ZRd,42mL?4qu([V`VO(-kIiAmQdAwq@$385,T6$-!`)pC>*go5&Gl^:RP9,Rv.33+:*RLgm:Y&L2Sp4!L^j>3SE7SJ^=egQsAdRBRR;c:N<:IIA[]M-<L,)H)r#A1cDl:.sw!$'`*[`82mr2Yw12fVK(jT,%K'LSg6-)LQkg?58K@1VRefa5N]>/P9:.*%$CB4T*oUOC",
"b'Ww9N3tK'/OA]9j[B!(N8riP&Z)t9q>#,4>:CW%0C*p-#HGZl(.)ZIcJ@S(gK1Hnc^=Q-SQ<;//)jd[0uPk1t$,O)$6ZsPGwgFH`Htva33Q*.kih4'qXbJ1/cw<9^iB:$.LT1*G5j,lp^';?D'*i[%Id$<`4l_4RSp/Xpm?abr5FC%-Cf+AP`%L*_C$$Q=5iq4!CBT,<+nb-0wnXU(rY<9uXB2,DV1<ZSG,sqZ6:RZq',u/<oYge;!US-+;B<[l/9:#KlT2_*hkp0;$;)1=,`comRRhqTh!Ef'rJ>oqoLO=",
"Av71Susu()YVT]P+gO6iom.f.RT])&W4h5=*98oZt&]OTO/3%kG&WDJ]11WIKpb?>DSU9P$a(&]PMe#odRZoiLT)-WT?wnmbtHeL$1CH/&MCmZQJTPBv2^V,T?$&,KlpK2C!EQB2MEk#h@NlRKXp%i)38>lDIAq!8&h1N36>ElS7!-3g7k7Iwj:E<L?:A>g]R?luW('9iBkuD*/jJq,Q=*?Yk4Cn6^hI8:Qr_gmGBdbk9j:JmYBjr,pp(9S$Qf1n6@DARRer;!;5<'o$HT-#Cl2p>3b/,#*J1H)9k!QC>(g#",
"q*N#Oho,3^u5PEGU^JEes#q;'f4#03]AB`Wv.1^rh_6<$eL-K:hBPIQjVQoQ3?Y693oUF-.5HWU.o2eL$EU/mPoj0D<@#DOUQoNC#&X!-YDR$'aYfi7s8_i7uP%7*L&ui+Ri(pqYD!)c6!dnU=/(r9,BHjM,5a&I8l7$D;k.&MRuZeb=TSi<egsmYF9wjlm(217Lce]LH^,n26Gp8@]8IlVO+,K.vo(a4*CI,c6+m=&_+,#U,7]991;a;QaBr'R=!64Rp1:[F7LHG$&anU/G)`P1qPiwd8_Oej2aJC:X26fC",
"p,F(lfm0.Z8r04`->MJ7%T#.7nww$q%h!uaKI_w=*`'C`mrT;C%V)S3ThC!`Ts$B'cZADJiDW7B0oX_Y%Fa&@Qf1@Z<[bW<Qfaoasr)+;^ebjHNo.,E*r2]`7J$BdXWntD;,*OIj16=,h?kmo53dP(*'#f0-T>$YO1wS!-V%<NK-NN=)OJh@VPLE7J,V6B^^lo%rX:25-jU0=jcL1seB2XJ/T*8s;[#J8J.<8OO6wdnE0Iq(CCc>h(_0F;JC6<u1H&+,s9O<CC/H(:3VV5L5htT7(-(_L8nB`@^rR=$wq18p",
"g=@,4Lk<:?8m-69.]A3A?5c-%qZv9-'!w!)hrhem,aq5AR^-'+PH8g!mB5C<EN<MjqP7:/>J-l(.1v=HkZkCrIR2(-$tB#],pU'r7DFDEB^)dU(]+eWCb)ej!U#Xth38]E-*J_DI$hm+mAH6b)UmQowVK9+S*HcJi*/!7Tj)b,Gf>4fPVU1<R@nQ!s*Vo%V-*&_Sm/V+Pm;V2q+a@W(>PVd?J%e_#W1/82X3V^6t#G,MO/0^$`fIps38,2;JJQn$-Tbni]S%n=IT'F,(0(Z-tn_F9.$(qwiiZ$JUBM)2dVe1",
"/^%n/0?>fN*3EdQGInDkTlR1d!X!uF.c6:4#lm7JJ5o:HP8v@C-A;:J9YW4,'@DASI-Am^Yb.W9pT]cC6??f&_>8HWY#Op'R#[YVe%4D+1>Ru6$1ERSCUvm(?*CQ[3/29bdaGfe%s<CUtIJw[vocw];i1%'Rsew8<rE5;wJRi96#(NiCOm!#ut2;hOa#q!-ThaPY7v`W9%3=jNI<?Nr?*(^RB>,`QnSJt>I3Btr@9a>lh8f]2,YGFmm&?J*=7h`NXapn<?IY#cHsSFlYRm'mVT^g#99%h'#^3=f)cBbq,rV<",
"Vjj8!h54A2V8#UPeKRF;c&ROH<S1XaCQSK>)2L*EbZ2I!F3Z;0a$*#=34&6EDOd5,qY*#HrK!a&:0vH7m8I:9jsO:t-'CA!B.%5t,5*p?BsZiR122;d`oN3,+BarjEbB[g=9ioQ`]&Zqp#p3k5-0Z]S*-LmQ+!XsYmt$Nip>U9No_-ssa$&MD'H%>Q?w'Z5j!%T3f)%.]skJ$5Tp,%eNYP#vTtiFs$tG,1&HV-.@f<<#r`Uc*L89Gc0@APXQ!U:hYR=o%P5PmLw-:IW(EVQX7GQT.ts$2Wvt.T6K**E2M)Gg",
"9JIG4EZqcWC.fkI*7!I2BE<!`KcBR5`_Rql;,lv3Sd65?&/LJ)Cj-bEAbw)!Y0pw)An@9%^4'GW=u!@5e-C#DU/Lqfh9t8KSQS=]O&4wSOoEY*AV).'0EsnZV/UQ_^a&DMYlqBE+J'CheU:Q2v6)oaJ@0N3IoXk8/HlPB:.s`hK&sCHHd2DrQAi6S<E<vJhtrA8.2lKheEo^1`RDPU;8-PMn9vGhc)T73oVd!5S6Q%/vW`(8vTDoPGL`f:44*^3j;/#Y:Je9_/@$k;04;XV0&a,86hv[@<[!P-BZ4$0pgdB2",
"t/P[-rkT-J^]b`nU#:17co&/aNeEY*.AhX&5w4&7pen)'kvlS-*3V@Hw_i2P(.Laj1-$wA`sdv0!]]&P+UbkI+$6HR$q*>Wr'F>d!:_(=NfTPdNeNX6Dg9CT!s*GN_>460:Nsk5R(dYLYK2Okc>$TJlZl@?r)]p^u`Gn*N!@ucg>1o<'5'Ih_U6u&U!tK@j8AV2k%ESdVRlu4.;sUTC8)AW86'!n(Rc5gJPW8q+XrBB=C]']s';f!E!k&D-i<46DWrE7Lgggo?bDQM90[f,*3CCR=-JA+$AB`*:@8Lm(bgo3",
"Z*J6jScTmp3Q]%?%?Vo0P#)2mI),SALa;+2i-Fq8NS71nDT=^JP4q0K+DFoGFmH]F>?&N7/sTu?mR5(&:1`Yt=!uMuPZ0=O5O`uSQkB3=[+7[RqZ'Mf6jtQ6=4374/lKi>SrXCYE6*>9(/c3Km/qjAta]dd-Rgo<XKij]I9;(r4,E$,]Rl#8]Q:6%+v9B:Wqk9u0R/=Sh%`+$qGs/G?`Ql3ZwUW%2)H4kQ_?U'=JFBgNP*R5+s*15-4pb>PU/qEWb-TCNnHW^e7fKTpt1-%+vP'iqR@D(tjFAr#OMJPhklDM",
"EZ>!M_]a!E<mS7V,aNdM_brJSC1A&LUkIfh;lcYQk60IGgIB>+A'^0r_28Nb^v7vp]FULsU_X@neqlQBL*8%!)WYA6R<+?%3U*&YTV=(Cm&uA36-G>i>/BLgJn+a!o.)sG9o5O6:lPgq3^HR>*JkcGDi@RaMMOq](=hgHO9w>!478AGb6T4g1S<-pKuaEde6@7/e[)u'1+'JH6Gvc3@%2&_'4-$?jX93hI'.]X%#c-+E@aCr2S*fuS>5>&a^;;ZlUK/BPKhd$HKMTBP-?,I,*Mc,A:)<Z(?O!ZpW'nMQ7f&D",
"Z_MH.+;<QRgSf>Tr@>)rnR`Z.%'10d<Y1.N@6S5`#hGYc+piV^vAqU%HGtg!QjJ1GUV);lFA&Ot2irlPdm4PVt;I$9bm3?,jW^!l%0F[5*6+D:sTM6Y[GCe2r$3jVU-eWO&4:#2#[bRUPVhwBCNsYe:]R1,JF6^b6GRD3bt#<SSt:8Zv6+_JWO]O,-UmpKV4h>V:h/#YvY<eDXd);.S2sq1T+XKIEO&hWS^#'4U8GQ&3U#gQM^?Ed:IwTmhB-_6g8#klJ7$6]N[/l@R(Qt[]`,Mith!cTVP+rn:qght3GuJQ",
"SDGUpGF/G2jo4]8i*X/?K3s0$9hHQ>hd!O!s66kGs2p)MRl'aNu:r>,V/1t-Cd#@*KMAS4-4;5894C#e,qtLawo>+t&!5lae`o8:U.oMaAO#RJNa6o%7A.Oqa;!O5)!fINR1)`o,$VwY]-!*HQ]`L2li$37KrCs<nP&fIo_c(]te]n5,JHLfa.7&&,d!nTjKI(*h(.HEEC:o5-,I+EiGYhMvw4Nl7B%wGbqUV$S*i_9HgC4U^?u=fLIV%NAIcF1Lh+#!eT>/W0QM#6:aU/Idi::`MMf>EN5*c>ltuKT*KA`G",
"uHX+f,*9#,/K[;`v@6?d/ME6.$udLJ:]@_5f49JDG>_9KnO4g51aHb@)j)(V_2iPTR?V=-(M>P)=eeu>Jks)HsSe`@drvL7oO<9%7c7V;5w'o6;klDFub`MU_2uw`d3<Q92hE__LaBQTBCk59.@`weSP1%eajjw?XD!I&M4LE0L[v8X5sO!Tl<`.14(VoGueK_lr4.-!],SW2*9NnfY8',C]QU(=?Y[H7.B;b_bwsSK(l=I,mX0_$CO);+W3kbMnH'cW@)/&gLP*8TcI=$Ed:$(>(Ns69q7u7-/H`dJ79NVS",
"HOZ/Ivsfud8[HdoIo3G667H`IQ,Q#)0^2>!m]A]`;*h@^K4_YXY>b(SS9$0ZI:oT:^d6@4M6W])NGR.shVwlLY$hW[XTughD3=BB`4Lj/gd);jm&=Z/_aFJkW$%otlbRW[YD,POm5;7/#hSmgcd9Y(*[v<&sZ(:s*QR,f*Z]]-n&6lL!(&AT]r#<FM;!ia3i+N@oouX@C#N.bGRWIo:#LJKkp,c8U<G/FNHs<?H.&ia:Zn:e'ILoeb*1(=O2mrss-!STMGjZYAu5a9X,t1jB6Kj(JS#!.3%Q_G:[=/GHg.w>",
"bwB/Nt:^ns'JCrDgG9bVEKBg):;(:#8va2FY/SDRQ7oZ@;TAFS)tMvl%Bv;o6>f*0FEZaK3D%fS@il:e_YPO2l:=_cM7>lss/5H<tfC__4@l!liG6%l8;+-bGN[D/?N1o%koH9QM5_pNK#3C_YL1350E(%2RKw16]JlGkun+]U0uhC2HA,.PQ%KUmODQ)n!aXrLFbL;Q/]vkc4L72)sic*F-BC]9Wh<]qG4@9]<8Q'?V&Jn>Vg,d)GM0eY2XGgmjT*?[P3!_+';Q=od't-kK@!NT!N3IH'?L-7*?5Sr4]m4g",
"?^tuJ/g!&`>dsX;V.V<Qnh]]![ucZh$,P$k/8NRh)cA&ps24^s_4Eu^'@UVjD9c8BrDQG@*wA,7sH,[oPaZMsn&^N9ZCouQc2sR_m`X2VLwwNjlL!GA+m@A#TXQMoiNej1gBk8!#$7#Y7S8-6tdqhBm2W+1$Lg1`1CIXtAFXD.C]]]Xf+M%K<_:`h#Ype1@2S@k5cmJ4$I_*DW>SbqWcr=Y-LQ[2.gtHFiBaf.o>85rSD,W4!Dt1KvR<';0#G=iNt($&Sm/UX4l$d:@k&`r8bE3`$0d!62?0(r+usN`VRoFl",
"Y]P@&X;:ES7qE%I,t;*s!e[bpp2';R`==M<ODwfP,E&+oE@b5[#0+Er![WvO%5?nR)g*>pD1_QfXA!L_8MI@=D@'^AjP4aX.'w`r9e]79h^a&][KQ#;<]a[GJ8RiDN8-?MPQZ,$vv7m)iiejQ7@`N-N5GDQ(l97$Z(iTtbh,):XhS,n7`(VRWN$nS8+1q]h?hw_l!`978v?vSt2PSt?IMwgsRZ[PrX#,X8[3`bk3&3@_v`^O*M9?^''O9-YZ%;b_S5(1pfqNNO_6W`&dI)hDtL:Sw-0@bT8B$$rb?RM?^q-!",
"49FQP4GOQHU6IIPMNLMM;2^KmDlT232%/20EYTI3Tf<%@$L.>/6EHhj>q$vo4^`7!^ZI=i!0hF#fX]a@t=#t'VXmvBERBC?s,-6?oTA@2Q?='l?MGVm+rUtN:%$K1?FuCL`Y[d#XG)_qZ?t7s3jX=dq<I';D0bHs&9`8+$4vU^+NkEI&oDk2Dc[c?O<Z'*BDLR1%_%frJV2ld,u.(S)8U)df-c]<i[*o<KdjX3G!(LWCKikhsk*OR%[rfXQa#Dn,-Kl'^Iv:2[^W&lwqeQX$RgMH4iYV_kDO+Kgaosr?:S@e",
"IhV@Wq.SK5p!sO/k;e9!cp.%h471/PPa>5%eX>]Qc&_&UeWa-$([HuBX2'P5AYKd[Q]rAo=T;+Jc+S!>Q7%$FNvLDDmqDZ*f+Rd@<1Lh.QV,@[)7YtA3pd>]ZBq.Ic>e:cVT0i1-pY5-nSDO:#%v4YoUG)O`Il%ckh43R4R(CRq7ik>SwgNt%jK&P<?8Z;?Y?sj._wW8M@(NNF!!n$(@51Lm)_7b$98PSKB$q-W(%l&oukL@<QU[_rX_=d:<aE<0W'&=6g,1?7c-P*150U+/U&)&(]rC*I+Hw[7Da<.Q)BDJ",
"&DPTHv51S&=j&@`Q=:f^AOm16Gwh?I%Wqf@_+8YRdP]/[/%]tBXA_1(_sSCoJJ@ON-?)Xm&rViKAlfD$WS>rSc%(E7i*K#F4qBEVa&CUrRT9ZQ!=;u+SX5`be5:7q/g!wKow*v8IdtFXp+@32wQdPYorbwb@CKK(qlFJNN_.G?W+f6n'v9/K>(v#Y8gn:--4ePEVFjH=2hbm9`-hm/VTfW<p:=VNU[tSE9as2j'[O[5:q^4Tj;RR@RX#Tr0<,j7X/ZvsshS!U1cnZlIcArD/a/'?S7T&R25[9ZT.K?SoYtsQ",
"ZeacNk_-i@FQ7;J=DLt?G_9ifNe(a@IBQ[qT&Bp$3H9v](J_O?&#goXb_g-_h=kcqHh0:LagjsZHPu'jnwW%lq75UhUJn'2VQ!84dw8+T=>^-k;s]5TK71Q%Mtb,>b6WSc^Rl*;r2^I7QO)4*#9,8]w@2]I6/ZBZCJYrSiJc'f78[L_@UAS9,Y'[oNT/$KGw;(5#U%.sTnmA&D`86N=.5_'c<PX3w;W]2d2ZOl?O]?tB&q*j(A=;6BI+,qC-pJNL0g.N'XS#X**(ZN^!wKZB2g+l5g`WMR_r-LSN@w_Hu[1V",
"U3mrhcWB3Z:w1)2%<7t>_YD8iYTA)?5G0Z/#ddh2KFi^p7T&AA7lGf'&p%f:MW_nGgEpD'.9>CJD@fP&7BcIORkV(&S1$#hN2n^6!iGD)O]VBTBPbQ9Zvu@7mL/m<9T7aeu(VAk>'ubS38eSt].MK()<3S0ePpDk91_B^6C-1(@HZUm([4,.KC25SOO4&%nk07XuV,1&oA@vS^4B=nohC7Vlk)t<7so.//VBoH,$CH`eA*IY=2^b)X<&5lsTcI@HHVn@=-$:hPg3C;29[@6u!8`'=547[*r*]ai/=u<TXCuL",
"h9wRp/M)QN@ko(N3cjbc=4@4n$lWQX]$:I?.TW&Tj6kl9CIN>^);?n54Z_rhq8<<d`i&e9Iu,FN6XIQe$J/W)iiSZ.G5&PUO3RT&%gZ[JL7+^I]3Vh7),-C<J5P]TTpK'Z#>!oeT&X$>h2Oc``C6<+_a)n3D9k6WO*e!`lc%PlR4+RM[g;<Wp!Wb)c,6V2PS.aS&ewf)]#u:NAu/<Nhpe!^eak<S9p<V;WdOj8oEn^[+reUQ?AUTs*gtA.s+BH:-ZXY+H4](0%Hs<,Slv@d=3j?S=,5Qf&)*&EE_1<(_5efa",
"cNI96?*IW78H-[&-]cMj;3j<Z@Tc,WChG6:$=,(V0>.)0nhCOTUaXuoOTUU$)37Ip<+V90h8iV%)1GZD`N:&;%p+XcMT/CM`/!krMa)h@Pv6'3mpUq/Gd*-K6h!I;I9p7H(w?Hg@?N^r5TgI3@W8mWCZiLSOPBqI'JB_%c1CDpg192L?F>R.CI.<8Nun_>p#u7R=sY:WOqJpU>m1Vl6P0ApNDY=hh2QqlFM6_rb:)87>.%.CPUiF&O6vc!dMI9d-CHAqT:Wm;0up_MmLLqD%kmnfw?,J'r1nOFC'!'a1;VsS",
"F4b`ZeH>Wkpnq9o<G$W.<;#PPE](TrCP9^U#L2-.KF@DD_R)mm<<VitIIWXZw;@^quiXo2>2TV!dSEOaLFLI@)MA#<pv:l*+s5Oba#.n][pK-%40[KA)EgrtAdVgLdN:BCgeN/SbFw+0q&D-at'h]f<%SmLOe8KOSjM^kp+B)*s>TZd&qBm)Mv-@XJ]%1?VVb3%,D0Z`pg#)A3Ov3D;[%l8l-ZXnR=pBmF-MgfC<(,h+,AAUwkBbsR-Z2h55?lPw61+K!:9ATv^)cj3i7K?1:O%/RnPc:a-VG!$8mjd8B%l-",
"(@=1<U;oQi2d`U;mH63ChumqS5D[Tm#dI:V7LGv[D#S>;/C'bR:ta7$FJ4&k(wBvL5A2Pi6ZLCfjL-_j/t%4jcscQDfbXHD2@X;Z;iFbgrTp5`8WE52cdNQ(*,@o1%l^pFH?K<3^-/%L7Wr:]NU9Xb1*/g/bq@,U0N8Eg%-adF(3eg??8lIO`&&@&#cNkTXj2':7jN?2f]lZaZDTvG+bcL/NocM,>Jsp'd$J0nNU10nS-'0:ww)Hm#4W/rAWnnWW[R8S#`Z/(Nl%GU./%p'^M-d*I>pNas/oF-XKa#d=0l&^",
"5rYDo4%/W>`:t]7,5a)5MHvKK.+I<0_?T$/*/86gAk1XhT%0fF_e%54pNGXsrobwQFbDNr!orYl:gXA(rr!/.HaJ:e:F$.3s*@aQQ%@GNFcZX@%JD<)L&VihJ-aeXm,Z@;v1N[#Ms.If$$@Pbe@[@FN]D#Vk9+&$a31*k$gA!`uv#9KB_5>hj.*^TnsirbZEFYF4Mk)9[r`4Kh0f$]7N*_ZGfUR2f&Kd)3+b3,ppbe(K.eBK9qt?etQEwgW'qJ[BMnP#JJE@[5dwG^Y=cUI>F;+(X&uS=up#XXlCPL2CNP,-",
"#S7Y/f#.n@=f<R0+aG/Bndl8JebLAn0b%2IELJVm6A>;M:i<6?.PqgKhLV-)(G$!9i*aZWEDgbQSZ:%e`lEM.IY%j&lj;EX>)5X-/Bt<lR'hjsgk=L2[SoL0'ILF-dh57iDh.,=KE00=]DgCe`#<1>$b,>^2V?wX1dopKAYak)Mq<H_4Dp$o13='M+HWOKH0/rsY#unl#N?rA)^T9s*mj<(;0Ub;Z4P>[hJEi)`=Af_.XJ&QATp*VX*[7.v-bKRIRB(r2!sI,V/+:=+_[?/&Qe<Iq<i,V^PL63/0w1Q'0Zh%",
"bovXH%Sg3!Ta-%[R%i0>oT,KHio0=J5'B#Kt@C%b`BJP8/.d@<i>='7O:SAc#ro0e$+12Lr1DWCG2,/1VW<bYGA.Xp!!%d4+3-q,,sv99tXer9u/p*2^e=BCuEvE]RLEf3,3Bn5UF5A`AI#[T4/,>&K,^^ViDi0VB$pL.ba>S.$'EL(M4A[Q3J*h4'0,V`FpuJ=G)Dl>S#(vl29#tKBE'<&[OsEN)vULo(vM`d5v/isban/&d+O#^ReJD(),B7NQ15)/T8_m6s>3X*k!I_'p2BI,L[S-U'u=L,I4%OkiWFrY",
"_**O03Ra_/Ua8T8JZ(h%AQ'tlTn(/Z3*q6UN&G.du`kI]AK,Ja'tS%PM@b([YmA1,C?C-J(cog102kv,VE?N$BVY-N/&/eU_#p$_O5<*@&*<-0)3<1^MmVYS#!t.&+FwsiR^dt@([508LS#Q1AJ217oqF%>oaLu>qh$dGXw'?rR9]&!ovW`Zl;,E.MsGv8cWAWkPQ1;=pelE94PrqjLwrtM>CI!CwK.[63%&Se66X11Xi1HsDt4/)7KqjM6%<bR,L0p)'`E*l@-cXM^=kUBUaLC]1MTr8MonlD_w^w^23M:j",
"Q*<VJCuqrM';l^_)@#55,,#0.*NHD6<)vP<J6u'<^Un*@PSHG]WWgHQv9ek]7L@nqw+',e)vp4G&;q)jcH7*!B6k@,4@<-%J6@TA;$,=4C0;n?45$4HrXSf2.+3M!o>e^<ArGOmV;hWfWo_M>`$RFk&n'AVimjY6Z1$JHwBp>#:()9YS3ELHfmlHS&5U'b:H_Nl&dk:F!g3XgN<9B6O`Fb-5O`M&4r&+Y&=W*V]Lp*[kQ!o*]M,iN*NoWBPP@>)S.-Z`TS>ABJ8;cfwD,`N#'KcO4dV3It5B)SS%b^U,U3LP",
"kq+=:6*lZr!O._U$Dwu@F1[r@3j't=MoHB-rP;BL*>W@h]H]j6uK_2p]XX6KOsE]p$drF<anu`&rKEkK/-Epe[s9E=A++%XM^'<+?M$dQHog,U*J&;R7!FrO9C@vc+f>`Ca5Fm>Jg[+o53cZ:F+NN#7psqT7%Ft0i'ulQMtJ[g6JqLkS#,PToT_fV$i<LG]SDDYSdv+obr!M=+A1#Vr!LAfdj.KjTrS@oj3p1U(4/AjT:.N5%g8:?Z@v6AD!)^3C$5Kcg`Ae&R,u7QJH8@XiL`Z9CH0[]m>LK[IT7?/On_jG",
"c;:VN6@itZ%f+*L<^2II@NN/0aTdc44l)ZV#o*X:AJbpY%1B,>>Koop.^8O2=cvh=hOghUMi>'241HGZ/X-r9/c]'.hYXT0aI>`(@nR8)D+l&??GnJ^Af=MMoim,JbN86g/*eL880C>RD329D#Ow-&*C!=g+n6U=@5B=`Xdbi@H_Cl5Gln*pp%WkX?(Gs3=J%[LI?t[YV%3&juYYw@j=uv:wW6$&&3vcKwJJb$ndme<Pl[bFpi6IjE5In)o1F432w?ZD(ol4bk,MAGOE/:,@+lSogo>N$A)FSG.Hi_MNN9m4",
"5ImljKl[9JDK^nI97s5ODNI&5_u$s0vmI,I=$%c$j1,4G,.]PXIhqNMKh1q95KV.M)*DMD>LTUeqMTjJ9LP4h6j-_%p.$84?PPp6ICWac$U]lbtNqSo+Ov:rp!,?aw8rlQF4HOOdA!,1*)Od:*e,J>,5XU-rsTcYp$gJsSpYq`q[)6$SU)*Pf0j_RBH>CO.#p;3k<uZXNU7w9<iU`47/*2MXWpP2N7&_.K8=vMH(4k:Km8LsZ@i%r4foeWCZdv%uj2^]7(`eI3a;'2`1Q;:9E/KkgH*+W1T$6=5d[`hE]Au_",
";Y5=C5IwWHR^+eTLt^^A&U2f_j'o.,:]L^RsrbCl&fH!>'8aM:63C>Ti5%lDra>#>I4@nND)8V/B:EXUs1;poPAHVWEE3Z`5?4]3*5h<aPE081N0%<D,(._-#50S<2%iG=9!@2(T>%aX9.3,]hYgG#tC'k+dmYv+>sW+hv3v1lp*_.D`ce6Nf$9dN;*VTrL9wb&L6Y@T-G0%VHavL+_$E`Dv+kST7239I^W5i&r[khcwR^N.7Y,g.</ehO;a,t`Z83VeI8Za5Ei?sC%*?1ZMa'fD/!uIrI-;J&0BHbC@;0&R",
"(e]jF'ic!kCf8Ee?K?-G<ZP@aJX#5D>c!!mNRu`<%Duifej)p%K%d&f)G3H''d&0FM<j#gIBkOK[q!6LGTV&_&/fJhQ%Kvace,bppcG3H2*i?KSJfr]Mh6b-lh<w>cqD-sB:[q9C]d*@nXA*D1C>[+vJ!PUD*CLU^,v/-EUHf%=h=A'Rk;V%k@2o&*iWV)]Z`XY$]rucBmc'os(()pG(U6M[+uh2YdKj2tVDeKDhc5r%$q':v4*[?@6U&K(+ra&E+cP^%BC<A3;jJ(38)#cX_g%`=4k^BHkv+AfA4*K2e?#I",
"2[kJDXQbGmmQ8DVm&f@6eP(UL5S9r#H1wu#Xmw&6D^HSB_Mf5EMKP31E-SM,btAe99+$(=k'n@(!Z<CH;*,7g,)F']Km.&4wgP,L?TG2l-THK##HF'BJe.XO(Y_c2_VW%UT2i:Eeba*%&UqZ(4i^vD+a)f'Ye@OQtI?Wis@6FYsN69e8iW`C?r2/OnCp@*=[pNMkurJ0YR&C;#.@T7v]S[,[_g/<FjhYBD`cwE+&^%f!>Q%CLuMo`Av:X+Db#SNFQwDsegu2=djJPVl[h0(XMNe',%]fq,SpilJAf+33^wJa",
"F!^<hnUQ]W&kZXcP/wl0LFDB]Zl^S-A7;FR.pu^MBm^o1!CJ`[d=4DQ#m>?)9Y+a&'B>8V:g33fv=a/e9.*fiH0r8X9.*fi?BBfitgg+POGe8RE@&S59H(&NY(=H95diT_VFMNPQ+IWBEI!D8Lr'O!0EJWQ:J!!>S,b[1q893PV>R`AMkqua+%,.S'0N!Ob0)N'$Dg(6_XZ)*Gka,85_-n:tR=)q@]rlsNZk#lsd:IHZ7X%R]wM/r7nvZ(m7U%:/n_NAP3F,2qd!4%Re0e!aa6JQ>364'F+aG=tKLoN#-[H]",
"PC5;ovS@Ca9)!S94tJT:fv4&2NZAdk?[T7)Ra>71$Nc-4H$/=`nc-SSOrUIsrBs&K_tn9rh^;[>5VVmY+U>+^5@8A9?<MPF.(A@e5B`=b9:qVU/q*H6'(/%CL;hHKbXUaqo!%2k%q4bf&gZ9iW*eOiVM>$C!F(he>FHB,dkV[S;,hWkL3R@(gWa9t3fn%,E1gHUcPYB*o2Y:$5[u/j4-^oe<GTwUCSwab:;?/A<ab=$%`2k@8?Ah';>W(dqMOKO(Ww,FbrHC@fW%0@jcAUrHo9rr98'*IWuksgp@S!p$G#Wj",
";=H9/^Qhe!TY0>)B-$J=YJXb.am%JKON)1qnZ1qPE-,1S<]KXasdq>P5q*:$WaL%m0Y/_m:DgjPD/B!UCIDtk,a&v.9IMW6m`Qf6P`pSo@Nm>`%ptIK?)vSXW@?mrE-1Bcs!&O'UT$Z('*W/JRG0DC,RjolXj1+'d@8vP;]vFod[enW)_J)D&^MIT.DfL?[V#/tl!Dd3Ulm($CrBOYseBL.H8#I<)lVAG:L94_D:91pr*/_Q=DM4)Nu8]_'e/52wi-KBaQV5NF9Vih,59I5XUf$<wD3Y^lNBg8&aYm33PXkQ",
"oWUk$0wZqKkSZ_N=,p#BOC->2E49j_:[4,KKtp;CS:jjocdRvi&RnPGp(J!2pnVg+(Q,rG?,lZ)v#0dVk?Ktn';DtNu>a-W%n)0c/8IS6$)3YeOAM,<2;dKc&k'+WLIiuPbfMG/q1pINTJj[4T;VwJd]K8(7#)wMTol?78#<+ct2wgl/w<G*5`&G4Y6pI5`%1Ytd+l8<w*gi3MTM!'0bf*ZEOYT7bP(/%ZKnSHO^-?*ilc>l^0&ldNX]25TM^#K7nVu>J^a;nN.m4>.Q6%^cW^WI``M8jcMr>euc`+em.c'J",
"cs,%TFS9PU!]6r;!OHX2AFrpc><bk.D)!#34bpj2$kU3]/,7g;+UI.N$SEkJRDL2M>'R=:r(lDi9O:UIMvqE[MuO<6$&J*O[m!$evk-TWgH'b#575I%P$J'hN)SIN6aw=(Gi3(rGwh%T[32_n`_D,Kjw*,n0&wdmJDk!!D^MDd#=3#'GWqn[LQA/1dG@$uie0!'<lZ,db2SjR49:h$&$Pe#>=%G;N&_:Y2s&F;t`r_u_n/S8p7-7ZHQa<E4E9d.FQgscHw`A#wnI&<2S(1bh9$fTwR4(cPR&P%qek'Q#32NZ",
"Xjib_*aJRPtFga$,?*NiP8[o4BGZ]Og:rZ25#`=-;<b>^@;-B#fcqIXiCJ2(e_q@0u#]E2UC_aU)KdT-So;u.kVLn2pf+E_aJ,1lQ8DfS3_Cp^p%/^<':M<h4DuEnf[%<6X/)?(k:Sc/*igJ+gIu6'eUGQM:&v:8_>Vog93S(9P&%(/!;Cb=D:M.[JCJn?bV!U.hTpRUgW?*TuBM#V5,`RT2Xu&5`!4o*b0DBT?1[FHU.F6'$q(na$oCOTYNeakSQqp+!p)QFI*8SJdq9Ck;`N^1scq%fhK8K7M=/A.bBgMm",
"pLBHX1W^]k_(PkeC2I4-rAgK!Bu:/39SZC3aDCK:Bgr''*4%8r56Da),?^)]f.kum<dZ-V+@rFk;Kh$@[p<37/a`0JK4p@4Ob'<8I:0=-P<;s+]_rF1B791&_]2EpRY';8s?SCBZt*K$#N6%R^@!o2RYJ2Ntq(^k$Lc5Sk.wK5gci%=g&<jE/HrCAFJ7]/^jjPe_G#fG.v+u7E_%MF5N`:oQ5G9W-%uUfVWH4$3D9VY#tP[$*,-dNSb>&,?U]mPh7f.,*<&j<]1plWmc'sljTL'&f9KN#1gVrT8u!E7,(j0-",
"KDTht)AFtHwwfpj*U:[@hPPdtK`jTgQ'jO=U!ZWt$f#G&0k^p>[-.#IV2?m7p4R9l&QD-E7[DkH`2@5d8,6.L3GME$`KkR0#KjD+dF'l$,o@J[,n%>:g&PI&=^@$@hB5PDD^Gat#u1U,3su,dZfSliMr/;TD@9k5o+k@*^J$91'&TmU>^Nr?r^XeiP)+v$'4teSNhiD6W[jiD[l@tj=*>cS9)o`qkIoEK9m)E=Q'(fQ`PQ?p<kfR<3):#-jh,IPHQ!Nd'*XugQHuF&e.GT8r4PRB)r:VZTEA:__JWSEM(OjQ",
"TRt#mSX_j[()Etl2NS@9-q-rVL%Z[=1D=j$KUhKE8w3oXiH3oRP5qB@!ScJ2uWn.V<2NFQUJ9JQ9:rJ-doKZm?FJe>p%b!G<N^Cj9;7Vg329A]59uWR!M$_<NREUXmaYir,BMv=Z5>/S/UgE+9F`*>$?(8Y'fr8&)qtG_s!Kci$ECVCd#GZ>U&EEiP$d*!wR^XQ^b@G!;aM;@1VS<8d^PgWSXSpD^%GMI:[/f68_JR50vIcRc*QrB.<-<l&?jRqJME-1]RlVp9/F'ZSh':9sOYv#d5ri>,fuuIU^vC-J5]Dg",
"A]Lpjj!Ai'WIRb$jvEqE>&X7$gd6dSbZsu@NO:,?7^_uak1gHr&7HjkptT!6LWEN-MI4?XVW+YQ!Bn/i::H`q5S+02'GdO<)U%c1-)C9Zkr_MJ)Iv:gaku9=NZu8.d_tJ.<QEJCF(H55pCsI0In7Gf;0wM9'nt'E_:Al&o7UhjuX$MLYd^rVO142J7nW+ZR6Y1c+oodbq.:n%o)?2m^QV0qEU#C[W]2ps?:woehOoPGpjHlg(2i]1WiFKh`e>2=A1K+F`@Sa9JgpWe,QL2b.Y&QAAH7e^<a'f6U,0Fe;4lZh",
"a@Y<@w0JH_qn;,$n(cGk:oIQRM2h[3l3^T2!DZ(Ag3P_%P*JLT5f?Cs'5o7jYA)'3p*M$[-XI's+&s+?%uN$D0.+K@QVMWc/:<2hN9YXf%pb2-5dh?]WH-qOd(5s)fVM3fi7[&VC!2<-o'.IH/KQT1)Ei$-#:P,'?7w/X.(3MWDg`'UXN#T3>VMO>$Z@@;69dC)3A7t),1crESw@X(LkQ/,bWU_>t^quV4MZUXRsuw3kecV*F+,u+FMmZGORMVk-IK@2i,`*Y_a]@9]j`$Cf!cce!8$1Rb9-63<Gkb#=WbCC",
"RW,nY1v&'Y/TpDa>_O]f`pRY+sG-]p`Yla.9nem+Z(^ua*'1^I+I=5S$Z&dIdc?rfTXLrt(N8P+v&Bck7jQKql2EvKT_HKH7&Jfjo<4$)`l6+^[!TehsNa.9k&#dJGL1*4EQQ))pw0tBcrTp>D3]X,7F??F/uJl+qa4:_KV?b@^>@5ie^!Am+w#&fiL&Q=05>!9dJ/@rKJ2&YkdZDmJS@^RMZ=e&IO!?<=!HCn)=W.'&Kg#$J8,3uF7I#KL7<U]2>sO/LLr?D^u]#Ri]SQN1wEL'1+Y7!8^2WS6h2K2@[)q-",
")H$$BoNSdQU;^Q6iJ'7gefCr.S#AJ?3U%>$;:cJE`Kao;shoHg`X0P]MO+gjN;gG_f8jBKRZuJLfI*)GS^e:c>wcGiKlD#A0H8lt75K9a,;-:gU33(RAfnkX_fhD`KMC;M.ft,JDCG]kG-vjiQ)Q3s1XU5SWs@p6WM<Q4OsuqJ;DH&;^Oa3G,LrRR9L-^pAU2bK?cs!=?4X^'1n^3gYcNrRB$6Q2!v2wh&ESu!'Q.)8)*>mTDpjK?ll.%0fdn'!iLb1*E#HsI&7Xngdj@=#;@$B/G<mdNX&^-5Ri))om4(.K",
"8Mfts'i,/eEPEpR#Ib_lA_N1ITkA]]bd6&BW!ovZv#?q9>9%K&07-imkLYRb'FEg$p+ZkH,)aVo_g7b$3asw#*%^BVo'iV]*,ZqU'ihl$tw@8>2BDK@vY;<NIQ*PRa`bCmOjR1`qkFU$rj8Cd0g,To^J-WV&(E<<Hg,=g*P)',XeiYr#DA0&AE>aQ(QoLk]&Jw_T*Ko.)Af'^n+?(la;4/XFd<wdjHS(FF8XbQg@vXs<;6UYGq@,?<NR&<lX(+ie-OR?f)A.P%$:J9JDS2(;R-Z].7fN/YXm-=SKh#E(w):9",
"oARaT#k^d@v?o(;LCo'SKW,-YK/^4ZH7:#d]ieRhwvBA[P:J8TiB&?$thX@cXqP>1oK/Jo4&eZ6[R#?)h[i?oCMkkN^V1b]^bN:obd4naEh@mKR:Kq$e;Jc$wbF9F(N:cFjD;r,l7DK@,/6jNTqM:tHiaXdvT*pC(]-%QwA-#K-FpQ$fXoVPRJ/Xb%AO2NT(OT^Mf<BidY6Xg^G6H%@<;Z)XFm%Yd.UT?U!A5Qu3`!em:9p_'c*W;!/F2HU25I7nI1Ys0?4g+%*t5870RqtSrHC?TWE)^skjmIiSqeH5*:Pf",
"@%;s$/Vn-^*a@eM<vwaY(-Pa$U>MQ+WOEh04,q2Rhg^*o<*5U,<;h_XVIAiI*'`kcuEHGI4=:!f(mqRQ*i,WTk:p+NnD%%%dNNb4,/cF^9+^W+=,`aYgOTUj-PHL'R`,b</@:dEsdwPC0dcs$^7@*t+-?N.wMo'TWZ+Clm:Bo/)MXl<*^2DEv>DI[ORt(5,%56XEHI_V,lXQ#K2mEf[7f60wk8lE/v2WdvNV'E4%`qK344;Ab7r#EmBwJs`sw=Dm<]:QGUb2l]u0#C),ieu2!4;7V!&Q+(6rS$j?Wp^s#w5p",
")7)pVOCTMlf0(eW>U+P[=;`!.bT761LiY[rVf@7r9B7r):,l2m>'MA>10/@P1!CEC^E:6).sT/-&,M!(uXcK,a9,;mN<2:P&b?tQ.cpSQ?g@#Mfed5WrPgVM^@^e?o-hr#f$Be%]==Pi_Md(@FU`Oc@5[_@ga/Gf2UYd0EQgC)[W'O2-I9U`l<Lttws_Cm8&E6V2&FX_O<Ud&FmatH?c*Bc`L_<c3c(a8t5<`Ve49JIh)FwSrr()],$<(b+kDI@&[SZ$n4w0IUJ$NOU,KG2No[%n(K?A:3?m9#Lm1&ImrM8<",
"71K5@_-ab$]k-rLRgrHb5:oX?6lt`oX!,4)d,@5$%%Oop[;@[Moqwh%%$Lc(v)q)d&?Z61[r9<PZO-lRWw-nI;Yv7DW%i_=l>>`.<pZLC.@!1WkL]o:/^*@XRHg7RiP;FXVm-Np:K^F`J>AP%fdVFM3_sdeZ#0g%>SFEl.!Gv!,1fZ!WrHt>/.7[,Y:1gEqUOhaF7@0h#hudRS]GL6eR/&oB-ZJSD17<@$6f7%5gn#_*B=0p@t8btNGO5*Sg5-M?NCt(BSt#c6,wnRM388j?[WlTw[Qc>bu/E[qF1g>&5UVo",
"8'`/T4.I2m2#$t@c(![ou:j7_8l^-TS0LSR^eQASN/:0QFA8H0)/JW(p,_LB/dAoUfZ=31S$:,/S48k0.523DRR7d]B.<TtL3FRa#th;Ug$qu.ULp13KM5dN+552M@vqJ>>%#B@I>UL;;LvciqK,mM!`Y04W*RF#UB*mDT4b3h1qU.jj9So@[(LCC&2kHOtD/g6%`P:#%)#MpB/WC0/bYOCVcIeqs?!2%*Zf`ccX10B.).[=n*wPGo4ZeN*tn]lt?%04^<+2uQE]E6ab_JE;1JKpjsg>V.';4ri,:CI;Q4?J",
"-XK:g36XCi$(XkP>.vT-;g`^0aE#T*UPp9#0r^kOe)a_a7ca?JdBaI(t^boU@i$_3m#q=f#.qZTU2+wC10gEjJF0ushOW$TPgKEGB_q_3^+-%MD)%=t7G8Yd7F:v[j1CL3#]3E[8-2&hn,=0$lQ[,#AwZac#uCA=>k93ZetB76r8GtJ6>E9dL,]1EL`82eF;MX2,$Q]us1,mr$F0b@k-5P&YCv'P@KX]a/**kf#3Y&>!d,W'0n!w>+CI<PIAJA8_;TW[fd7GYStB3)'?Fksw:(<F_$M[EPL.;_(HAjalF$ja",
":]A^.4EiPIjWb%HVj99oC+5E5n-'<@8;^%iWb%;[GTeF(DCQpsC8=PdWIhM+k?a=JGV^UTQ/aFBFh_e[>JGAgRP]ti*&*NdZ@.S-[=>S<9j%JKw,9D[.@i#LEY5N]R>8,2i[n@$Vbfl`'[w%RIw/5s+BTVJYe;C&1)SeRR,srOGXLr>Yf,'V06UP;k6^Oj1-:[Itl@:WJ;fCW)SimOw,w8e0]ItOj7&)Q=fbwh(ae/0M[!q;l>O;lGv+GZZER(0S=CQ?bX8DH[dQv>F-]U&w/YKSGS5-/^gRAKn.$M0kM63g",
"Yw,+!7+gaYwOf[J(vSVMq`$I2]F:016+#O<$`R*Q@k6Ss_rrOW4k$OMk?*_(8W*;EOt6)%!F=;HoSOtdF]&,m.C5<L`Tu[%u(h]Np4gc-r'//e4HKn&O]w.lAKm$@p&GWo]?f`n#m,]nEV3@/Y`#QVp@h)'@:**V?1f0j(Q#U,AdCo7t_PVC(IZv57;Q-c.kB)&-^W^SRKFa_%r1p5`*#R5+V32:[0%ZLCE+q4_7$D<A;cXF$j8,#h1BU0?dA(,pC7gRDVN_9Pj'4aA@BQ5rZD-sIA&J`9d'#ML3A>>$l$0&",
"w[mqPXOfXLp5:=>^g4U+?:_2s8Q$/t;]-:n[KJ2-CFZ&.864]=?7s+o-YlE8qPNml9pR&S=.W=&.n<<3/P'@j[Gh-#iSU$TO0)MbCk+V$vWNWT.:,OnEc]b1HMh2<kmSFTKD+b1FiV:dUJ!F#u=/5jRL7VP-MfTkSO@/cn!2'kEkHfW69qt0P7;2/<>(I3(tA2)<[D.?.;k]ABB5<F;.D/*Qc1aGiP-<4`n:4KhMN75w>iueHRBTHOT>IUI!*/c^DVj.Ft[LEvkDX8ZWXrZ?E8]f%3me5Zs_;3ga/T_]spw)",
"umJm0Bo=DmESO7u,o<r/i`Q2FYW=<_@^fM]Z:,w-fA!7*omAMN0p`Zj<n8MPWB*!I:ZoY.UTY[?a!@R(9JL@CqX_l)V/chN.a)U<<q<+2*D*fHr_RfM$,0k![`ga`V!`V/',eM50H%$UjEJAWBV3!r3ki-(tpQBm,;3Ut8agw$v@!s98NM]jP?%s;0I-W$,U#VIK*NmgnjW(nPBEZ&cU2:HpHFUm,esR%NAHphO/3sSmTTOpk`&an;(#^W/c]&;d9HG!SE,*CPa$bH<4we[eAPLB38$j;?DpA44#@^-j(uE%",
"uK$O9n5v3tc`=llfCg4B4BN2%eomr0,uD?%%fte'RS-u1@F:/qH2Pm,tb8#NNaK%b]ufDeh,7*UI%BPDKkY62'DF;+-K7CSI5'2B2YM1U2#wEj^.sjK_*']<thK*C2dN0@VOuARBVB4V;8P>`^wAe';]bU$tTSd2B.HF[+/_vD.+KC>@7FOhVw`fX.d^i=4?<6pP,Y@-s$C7++t&6KC^Qb%8XJ(;^-O@;59!EZ9dBu(UA!D9Ar2DK.loiLtV`rV`#7*8'ZeYG6HlR.G^un:YI*@T`vAwfqX%w+Vn'b#5pf1D",
"R)&(8VtFDffSr$4],tSeHb06_;Ghmdfe&E6TZCYI]Krss7<+!]Gk0`=p3WZ.kl$D:Us$v!Vi]PK[Yq:?)0(;FoAcI6rJ:/6Oc?Nqm_>WaFC@hr-(V2(rTP_uAlm9rDX(QT/)jOnd=BakeMJ/6j^)M/C;0D>ZD`eM'/7YD,eE3l&4>(7>INN%Us)blm-hFq[cEYr!tFqBYv,a2H/jHJ21Nq^lWZEE9o$tslpvu@l:V[EdP'?D_5piD/AqY%^D!D`7q?XVsqW^I<l6IE]^QLo4md#N-f401!-Mq]YMlCKB`Ntl",
"`W>C/:5&^]ws++23_Y#K86X^=i`dia''BOYKnH16q!_YFuw$,o!6Ku:Pw*_64GiWM.9%'IiH(EKqHol5OOp4$/Hq@+G9`/MUVKCJ]hQ2o.!=50JweF?ZrKWf,:#jafMD9dtDQFrw-!hVc/@[>0G7>_%>3TLDG)^u!P4;6dkLv]_2(?DV?A&$*sE1IrdkiUi0dZd1,BE^3_WM#+J+V2uM1WPqUb`Y-*@opll?FZ:d]B!@ne]6>h9s^Q9Plgp_7ZSAD)+qe41P99]>:Xaq'we',1d1W97)Vdf!3F@/XEts:[/M",
"=-l$imk]*B1s7.QrF:'SX(vFb8n=#R1pGJSJ@-_0XaYsU,B:d)Zk/o9:m8v#)4o=qOtT:RE4?(]2e0FtStRGlbBipZJr's?2,H-NW9_(^gq@P$=Z(bkUc!v67flEo7tYq9Z;b.KKX*B,OS9DL3f[R?go7$ZUFS#9bOQhiQ-0&<iaD&!;2owBb_+!rBKYqOlYR1dK9=t'D.8&hUVBuaImeg6(S'7JMM2Jnb8M?NFkuJ0F^]_s[[!41viww7ODS'<eTM0oT5QgnlQMikJIL*C-<?*4OTaGlLbCdh,X6:.6;IJ3",
"Q!!kAh<-1Z5$k&Ds3nctqsfo*d?H=4>0o/&33^(<Kn7Ql/qE/kkZosg(rNN*D'DUHb]F9PE*1l,C8ZRG9tL!*p[<4)aQl;c3NbEtMdqqpv^hw19_$r]HCB>Ja$kJ;*[s0:b&/=*3].%aQHnlf2Ai.$C*8(`IU4b*;6K-rm=QS/nd,jNaj1TmH;u>kUD3+')c/tgM>i<)MX]S5]Ep)SQ0s3gVQ5RDOoqc]25puH8q95L0[hoBfeJh>eo#XpSUMiK)?N4qPJN8U!1WqeO]4^Y/Yp+6ET/2)R!#$22:gD:Aq-@]",
"-ff0-D<I%tg8%W6ZJGp`/1QI6b0P;Ndh+<[tq)%gG)oaruEkT.u7#8'v1vK)KR[DjdVveq4!i=OLcKngXv#TXQQ#B_+V*:9Ac*WY4J[$2,o:c!$3f!-73K8=tM(hpe9,SoRCB/Kt*,SPp9,kOeugi%,7uVheM<v0ctPOY<146[3>f3gDncSY:K:A)*i2o`*inWI1.+S.PB>.0*JSF]=vgV>(7LC9FrQJ]pl#XsB]Fp)VC.Zc2+b-!S$D%W;Lu]5ln?c$_^X!U?,;i]umktrPQueY)mh]*0]^E^JcvN7SctJ'",
"/vrbE9.6&V!n</Gl8=PGq1,+LL<$#!!qr6rF+@e;X6qZUX*vD>?jp15.T75l(dkEW=l@[b;H>pJTo@U3_2SNa08?m7@A1+KDOqc$8BqwbOLHL.wPw:I5Sr*k$Jf.>5I&744TERptBs*P:bs0&=f<duRHeEF+8=qO]i;jo$^hw1eK`O2;S?+d[#K%Ys?'lBH3-r4=1L6_jc.'[,sv06!lBqK]NlnC_s33TEH;$;3.^[1MlB:):]Q7+2B,Y=b'?v#H6J>$@GBC_sFVp4f;S5^B'F!hs/8&eg>h0ZP<hH*hOvtW",
"!2Q614aV/3ggY`pjYD0A;w3)#=!OeFPdbGn?YAmXNHv$el/!,lDM=$_(2]`?BA3U^vcf7RV3P+gl.c#NUE7$6JB]sdA9#ZB$XRJKaI3h2H&6P*DrmQ)*Fw2Tw^G*SwC=k.F<!eH<YbS7_IGWsfBJU<O=^s$f>':Fug^R(CZsF<0Rv>HwBn$Lab+N&DMaT/K[!=Gd(w@dir(q;9V[_OLc?Jo6t7scOCSjL@S:Rb,oP;46>U(:^2??DEd'R*knI+]3m0g@tC_+05f2/Wi$0Ej(q9oJjn51mEBV?t*D.c'cn2,S",
"&-2AZqiwEIIY;^J`0BTYuXcYL3t-YkVgr#eMaB44<Ch1]ngafsgsR4B0](l-Mb_$gwWbYswq<CCqaik^hjltRwK'X#RH9?l%1iAb+D?-i3g^$CD_<D55irk@1-!n4=L7gbf==1*AcLMIW3A^ZZtSv1mGXuE*21Y;O>'(dJ:M!S1]=O;4]/64XVDnb4>/i2X@KClH`%`%A<(/_-D3_0bG56(u<Zv$390$F0tf.Qu.B;UioR!?P1O%d[LpjM(Un3+DSp>_9/Z9!GR@L>&aI9u<lp$8?Fph#@#[7FaU/!<Gmu6P",
"=gX+47=8'pcfjoDF&@O9X6lt52`oWdQbY<,,r2m'157G2VDpfU4fh027(Sp>0!DCfO9tF]`A3SJ@adMPO)F5%(YA;T?@1K5X6hE0`:k-gV*UBZ-1pVO>/*l8_u7ho+17l4P'K:FF)pF+b.tAraL];dN`W^Q8:#IOA5*:X&w[FE:Kcl_GBn#)R.E67?,I`NGB[V^kN`+`YmbURg]Qe@(H3cs'gVZa/BM@cg:!C;U+DQntA?]#E<tLQP?G4#Z`#A8k*BH=$m[]jXkFM3A-n4Lw6^GGlKKk/h>:-`X'v@M)awLs",
"l]NXL:bDL[YIB?V$JpoVvP3(2sZu+9+&*h=j%f's&kvVYAQR*qZ!Zk)-*]Ui&2d8F[(YRkmd=+`c9MF0Q1;wp#`Mg`6f7+IIC4_P4;nM8-W'9p;.,2fWXPTNR1UFIjG__r+(v(fL2_wE^D#'8pko;Eoqem,F'@]@YU'W$vobQKHn^fOiNB!Jc]1//5'fwI:52$6^WDTJ3HjnQ8okYTj^t>*oH[9JH.t-nCe&L8+W.8=C'/j:k:!OnOh.RTj;SuK*TPsNC(X^3B3JUJ5OeQil`SR_%kpEdBPdEV)l2t`]WBP]",
"B%cONG:eJDpoBbom3H,Nphand2p,fLJXlW'E0I)6,Rm')q(a^UAI6(]m,g(c^wPoo.B;#2@XwM?2?oq4vUC7(u$#):1e*4c3I,-Wced`_LM7Gq,O5ARIkJn*Yf'U=]([RQe!b3uc@Etoe?$Va#h0V=U`.5eUeLvd0F]iO6W&Dj.4=V)b'R[A-N[v3Awacob/`npA+j0D]S<u?*+$>;2i',DI/M.S8tt9bas!QD@:sh:L?K>ZV4[*F-KLmN0>GJjI(1DgTZ!wN.0l`gB-b0UbmsY2D?'2Zfl-@;WO%rI`Untl",
"PL<rL.oKJqpNSoLm-$p#61-%.+VAHEM6nN%LP!J?VXaMD(W&d]KG6F^(o&*HtM#%9e#.C:;;$lKt+Su])2n$(-^,$J(R_TM,=VJH-:eDV2w:le:<R[`!G5<X86M&;o$E.#N-:(VN/S']O5sOi>*w3R!>4APBv2qJMs&[`U'WK!RNUZA,g'+3c_&:oS_,<9V,wB@6^$&A.sEV?$^+'^]Vunr3m%5#P`d-:3HM#rk)>Ol@%O]%t:b:4^0*m^dT;6?Gc0$P8e3'2?I6]_sWl@Y2kX.F>4rI7RMW>68`gD9TvfR&",
"-):g@$6_w<6:I?PIF7jV*T.iR:9A]tVpZJoe@&5Z+K=lD5kQ&qf=dr^d%iacW.D>)_!U=OBSTp)aH/_M/^kNO6s7IdrqYc>?;JlE4Xf[n9O5^i/=X8^XLmPkBN7Z2Trm=NY&(j<dg?j>#wo=_1uwqUMPPT-;)uv!@Q)c8P'CN>X)ffVTiD#<QV&N9AG=!=X_H?c35OYAia9'n'1@P&^%l8/N;;n[N/-GoD?-2or6<cRk=N:VRXr+STjq.Xo05j]?-8NYejHB!]YLH/bSV7.g26Q:%F>B8tDu#IvYD2:pB@$.",
"IhYk)w9@v_fmf:EU+mUZW3?7sC-ph^$R>9`eCVH)saDC5033u/bfX;BDw%nH@`^%Y3Rh)#It$M;;PnPp73.jc@8o_+BYn.(+pD[sLT8g9/Nljt1)<cP+bLXt?.F`2V(s^.sEFr!'%Us(V$c!ZPQC%mt99PDd:7J))jDB09<jlZ?U6ijtSBIZ-X(?]DOGZ>5jjB=S&luE@*M!5?MEknE`k.@S`%+r_v>1YMZ:`#(am-*g@?&:TWS6fBIUOI#;/fI7h0CEd''jNH)6ra#)8CaSeIuSlNqP4lW0(@Z.J5&S=vsq",
"&fFw[uc-Z]f3SgCjVIT`vQM6c-qJoogWm1i@Z70:!OE]uCA:@6KH)]^Qu0Z'ZV9<NBW<TmJhwC^7Yg4Xmf3V,UcI7+,NY=:?0&liQ!K$fMl9[N4Mw]dr0RECC)*mi10B?dtL-FpHah_cl-YmXiBF2_L>7E_H-??_1j$v&$]]5H^TD[^9[HG$U*opb:`N3s&Ufso$n+#][ST-mHOvA#9c[%MJ')%^aGBV8pu0`p*sd]C>&KN(RwNiY*]6_LAlbd[oQfc!>=D-'?`WVnwYanMiJK]OoDZ'fANf``WO]]kMU^Kk",
"6))m(%IJoswkM[IH16>[fuMOhFM/ORYBQ!qMAAb:uhs[(#wPnswR^;,J+8L^M<Uq*TI!>$Uo60h]!?TsR?'qIa/-!(L8Xf?Q3:6Jpq4c=RGJ(CO8@jlG.Qv(k(&?;@FjQ.22&VP^^+jNHMM`$(>WGOo9kdX6Q.?LCLJ+_Ih=B(>$D?;%[`cGuT,>WobhDai^s(o'EVhWS,ah^8aV<hoi62N2B$/V0ia)j$D.a6H+^O56cC;#Vg$+e5%=&l5QDvK-oC$^rBTI2^TfP4uKG=C[lIA[d@s#E9@ed#U2<>=OVqkJ",
"i)WC&v_cbMRPug7817Re,?eY$]K(?XVb2$_N'`Ndr#cv$Q$qa_+aqvQ-Z_=:T0&ptYJ-vWu&3@QV=7KhnDp,9j>,lEt%p'fVMW(7U@+ld#mfpTc=QNSIUtC.$U5D'NZt!0'*:`Sq:^IN;uS&_5gl16F'nkO^3**bZ7YNdw<i96p82l_C>mT?8@v!_]onZ.Zm8d,'$JKpR_*:!Q(#pVYutMsfb?Z;<*ja>Ts6p'O8t^V%C/V.RvP1RnWi,;Pr,.#Y)>n*1cjrq*Ze4%[&-L,4Jlk*XjK_o?.q*<t,dp11GDfr",
"v$LYo:3L4Rm(A#Nh5#b_t0MtU&Yc7qMUee-XhVfCZ5:Hb#DaY:M&-t,h<:rZaKvYad#5JBb,r6J-52=S*[4&9sX2N(g_bj4U)X@-?wlMg>j5^Zn.)w,Z:MQ[vqZPC9,8O@SDTcF'QEbf`R-N:1N6@2o6_[MHIKP919aw,6,/nfGvF'P%Cw=?DY$7/vVYi*i^@o$>[8/dK[ZsCprXl>D#/Lc'!n3M'0!LClRWvB[8C>M!$[f`$ROD`<aM-AUNT0R+6F-H7ge3RT$-<]FCs1*6tkZoaG@/5`7ck%*GuZYp?Jlk",
"6s)/`%]?BJgdWe[etOg[Go+XLWntDafoKI=%:EJbc9=nNa>OOG`Kv.l&d*ho)G^W*GV;DJ[*_wQuLqj:Gad6UE8d]+jW&rV2UGFVdR^0=oAQtIh5%I*%(OLAc>T>`8cM/^`b]!HeEoKu9J[ST9a&sJe?O#F-Dn1cN^N(3Yb56)nrcFJ>Y[E'Y%($;!m<nF>Gn<4b4W.&Prn%s^Q=rAEF=aX^&Nf_c)A-`]3,EHnG#w;fvT0DFg8wXQ8N[Wwlj8C77pSo8pf_6]gWi,-UWGhP>*B)b]t!.b'YGIJ)VG6!sO7`",
",apbC2.:=R.o^iV;<EmBUIG*e4eecV9d&8l6KLo^UTQu+^mXJ!<*6m]uN;50tso67!h(%!/Fs0@@Vn%>2FIHX['d:B9.$[Q^_A9N;.f1gN#kOV>1P#9.#=%W7<!h?A>gg=Wcb08q#7>]A!$JG?fJ%TruCkXnr`M08j!?dFb8ldfVg&;J&l1'>]Eid2K;/9)Nh]_7btar@^S^KiL^>%;$`E<3)36A%VC0sX9vMMg+/<t8uAk:v'&jd;1R.h0p6F@rHCutZG:.=K0#[.gZrh?UoUrD-a7pS9]S?U/#`G!K]%'O",
"Vgt@!i9wEch+Ur%^>M;+::m$D'Dunq2K]7g-SH<JQZiPP;B-8+ct[:k`5DXDYdf/(CA.s9bi1jFU?e^G]9#s-f_>?t9Tm67p5/w5Y'H6rqlvJ?fb;(@b;ikP_mVuhp]Hi+B>PKe2V&;W9>&-$U<JNUNIl21jH(?b3tk5hY[g8]l8g>KBi]>sfVvKAmlm!0^EBV5^B@'b9LftFI@2-.a!]6e=43mWtq?qb+uZ<5R,0-,D8Y?gwJc05w6B9nPXGeG'Nvq_O/7.038X*eIw';)vl?@$3ATeY4%5Ih23*,j?rU%W",
"S4naXX*3EiQSu(h]3HV;)jInM,!]oOw%)QeDQM1<_t3;tc*Kk1R>iApB<@F?w&&v>$3i6U?5!QWrRC!<eoF+M@k=eK?)K:-;[c4mCDZH+:^=^lW_)fl$=N>IuA^Fo^g><*A=uYpm&g/.@63^_*Lso?dIUfW/3jo/v^aI?O<[?K2nn$iX2_t!2@BG[9=^1TK08X#<S1%i#w,/e-+J>a$4RhV1Np#ARiXt9uaD<!D`?wZGE=gnn^n&k]._jregg%>j7NleZ6=dtYVSZY((wNfR!,_rpV-)K8P=#t,Q3dcBXkuJ",
"0p'TV1B&$B:`(>hknR$p6[Unranb4@ZC?;hC7'!oD@dSS?1(HNmbYG:R*N2+j^2rZVWt6]JU.74]!F,=$Zu(::kF[0]LCA/KUh:QU)R)_Sap-*ltcv66#3>:EH.Q-2I3F)<pbhdO^==_?E+3]KaJk.R`oBMg0+a#6eK[_g/ZR2_%'0O7J?XO^q.2D%`?sS&,L&ZKP`&-=K:L<Oh#g[>%bnm+nd_ej'_-b!MsPGlm:#4<UK=E6do$Cn.c*<ok5:Hn;!v)U=n%>wTdVHo*eKSAa8aOtb[E_ImDS0>Km#iqt8$7",
"FgG&&uFcO*!!K&b?b3='p9.t)!Z&At(TDEt6U]=oX-VYW!;[mgeYO1l0V!Um4Ehl>)pdlO#>lXhkZ%s,!knBpoS/ZOXHj4.-Ce_h,EdE/Ls>YI[dHdB'cc5cYe0R30];JRT-f!eX=[pZC#4aN$F:B,PBd0[@7c^_H0=A6_KHGW%4*29(&<T28qJ/s5*(Sq(Ki(f;Li8I2Z+`4U>u(RJdtiUV];P_+!u['tbqNM&<J&M4)6%p>0_tD%.=]Np%[H:*gqo=u5MN8ilJ/bru'FtOin=Kwpv&TD0Q6l;9M<g>d(-_",
"Dr0'XI9^K_3C:;?^FjR/0MtZn0O8JV?Hk_O_YR3k%(CD=9=V1`4_/_/b-9>M7Tc3f$BMqFlQw;%!c])Y^BpE&ETHXs`a+P^N3&D.9u9&bs!Tf_:L9Ub(^YL?A+5YhrfmP3.e!./DLlo&WF,^UZAhMU;mX6KTH9p04H>24704E^;YIq7=FWAW6Ed732arD/vCN7AN2T-gS$43I;8G?D4qY1MTav#6Z1v9q(Q(>lB8]1Y9GUO'XdvCG+^W:J=<KAL#+d$P`cs_cen'g!wj$QRN#ZgCICKJ5Za#3FJY'^[0(3*M",
"C!tl]ij-)LM17*!5;)ZR:*SR*)da@GbXMp.9a]h3eTTa1=46j0u=cZH%H5Yh7<cu>PnT1n]FVW;tjl$adHB&iSE@oLok5@hS-3JHd'QKg:w]Vq.=d:$u?=H)QTPM=2dL4O']DF2k9u8ci_5*]Y+$>-#TGZfrL:TRbK/,ssdL7$'a,s.)m6@$/$qqRJK:1+Mu-^8f5t>Rq$BE[gmg$LO#)eJr$fKHr@e%bG80t?s>7rTeLvge?>aeZ@$XX;B4eAQdVfi)DlYiN%J/t8'w=,JbU..P@FNh9-O,t%W6Ob=o.[07",
"vV'3839cDS3EG(.LP>CeBJK.,Y/sV-^_Mc:l74`IZ>ur-jr!T8]iSb`>e>8/PalZ.bE,Vng-8kd<#bBQh49#491Lg&eNfp-/(-W7V=h`C6goXNLRI3r.fJ<Xo)N,twO-V.:G46$B_6joAs%KU)j_M<T@4n0;1Pcj36LC.Jt?4elW.7<&Q[]]q(B?1kw9]!wp`j$WT5jhLHCo`#DcQq360:?sNG*SM>rr;'lZi8V0%9MkrvCgk]q,RU.T[I^EW2(#]^]KdIvP)9$%tq.=sXe!a<,2g#^d`*oKd.6^p7$LA@uq",
"/v*p)DSHNn2B655Ilot%/^SWL+BZf7a[LAS,Et^?l=A3lcgl/J0(K4th@BAe5jG3]j-T@I[5Sf2`?C``TUGT`B09XSuvEBNTB,+$n5-@C]v__pV.cv/EQ;Oa*Cw:$vFL=2Dg<A8Eq=W&+c,W2>C-<fTq.@o$(b+tdLMF(ZF:uqsZnX539XJ$Ugp_'0W+%C*de09D-UA^<21#o'<4SB=$QiMQ4lSoV#?:%uK]`KX>E22jBB(Y&NR34L#>&&W*<V[j%';q+TZ/<7j[?&/:E)[eq8Id[NrD1TABecQ%EEI;l<67",
"npiN%H1#t[6uHWZEt`jg5=u`<oNJV[ej0h5'Da9;vr/X3b2[ieT)l<4JL)<-=[NO(v(noILE<nIISK+fsY?6o?g$=?ZIc6Ts'OU._N^tBr9tUW-/LXr0M<0P#B(?AGp:p'#b'C@FYkbYYsjgBMh^Rd:_/e.dv8a+3rar.-7]T`MfTnLiHUALdi:)Xi0ic1awakk6Z#@c>e'qS6:q/au>%#]WEctsGc]@/V'$ebQ3geW-0eHnpGcwXT)7SM6w9_C]^;cdPl@#6:gu.fb>iS8tWFcMsq8[#Ala/7#*(,:-_0UC",
"wGmD&)LJYmWbs8g2s5FG/Z:EQK;d9]]H1<E+TIBHXMufWN2#(Wb5LB9-97lkF&V*=k+Jb?dGbg/SU7;k)8$KSP^W^dJ>O@?oXa<KXjmCH!u0jfod*LZFAilAi3`/t+7MkW6]2!_`R@`^XT=O`L=Cvc6rfYmA[pH]r9[U;JoJC-H'W@bdKa`<A=0T]Ww(@1HFP:CI!O;C1d8-P$:EjSg8$Qt:r0*X*<Y&8Rds%UwCZjoO'^/$'g&kUUVf,U930NHo&K?0U[<o[5%rDO`adLIkYub_F3f80<q54gHH0H=vP@!3",
"BX/iWT&c9Q4e[2TN=48QLV<&18.*cf5sm10>3VeSwhZf@Q:!-3eOvda+qVu-p#44XoUTm-5W`q_1K*e(`>Xl,!NRQD7ST3d%AwmaK#Q>hkP%oBkbn=1$fQ[i-q![)aS*mX*m3rUKfg**268&Zk@8Wn-9?;cq];1&_F,29,@l,/c9aX=No!`I7:St(pS=DqEPRL2OW%rO'jT2lXrwuHPpmlmZ1n9eo]/B@o/tWK/m,aq)=CeU9FEXAQhJmCnQo]'9_')9bERL&HpnmUAAWvF(Yg7F3WT-#uosJ6NbeAFM.w:i",
"*nSw+VKmrMQ=I7G7a3B4mG87kb?5';cb<*9UN`mK@'`C?R#k4?IIw65%><1Tq[F`t*5!gsXXhM:1a=G:+&SSYB,+gipnAA]O.s,bL],UP8U!Fbw9168)'&J9sa+Epj3d!@lqojCeo',M&T%`T2,IhlAvaDG9h++t)UmTmo!ut.aepuXk$m%B3p$=Q?g(<bPQ7Y]+D`-(Mf+P&YO75)H7Tj5:!t;c@rH9f;5,YMj&f,EJnK>_'*GuJO0m3S1%eZt.[vHUr'?`@&JMNEP$=%lT_tD2>k!=L)6ZU)(Pd:l=9HvM",
"6^hXo86Vc0PT^S.iR<HJi.4E&wFkoaKv_Ki'iPHNrlB]9#]Jq7fnw]adUM3(=m`HeKc5K!e0U;FKD)kG-BWJ9jMQX=WUPGlT,D;Gr/<:XaAZ9q@bGTJ(M^PiOdQ]oS>gh^2?k^W=<^<#e)66f%GXWc`ODSJ<&6-iK#4b*X_*?07&$3U4a3rnjl/H_E9H'o8vgAWgn@Ul(,(jd#3,:'_fB;99=q$3oL/B>J*-Mq3d3U6QH.`hY_5Cop<iCp9md4#h0]sA%u<HHs%-+9`c?<:#i^9I[6JolCMIRW%1oMSUdpfk",
"%b560j`=>TAOfss3>^04XEQL7G>/16$7Mq3Y7K[Of**bON1S7gl=BMhSVLrPru0q,<aN1elwqYmZ;c+b_f.[)&[q_GFBV*X&%#tC0b@rhAGh?=K>S9kjAXvoX($LgUw-CklAGo+];v$g60n0%slNqE'glI`UPZF[Vm:6o!8FYhDFNaH)8e3NRe1g-fnweoWg$4Boo<`>!FfU/`5bE(!#Z8fXpKMACig#t`n*HcpJ7vN%oXB+44AILrF^!4YSQs2@Aw5'va+Pfm%)%r7aVOO7J=3qUe^$Z7qZSM^:6,Dc<^>_",
"=pYU[_u]T2RZa@IBaqpht?-#@W,FV,ZMh4^^eopWEH5ut^vGH?*AtN`haHj'/F+`?[t[,e&2$Yc6g0#9F$#$LQCe`s_f,/ehBfYha**hE3&YGi-*Y(F`=nTZcfX(jN^aJBnW4R4tmq/[GeBIp[+(IOwN`E2YnM9Ar'!_5)a&6VDPN$/i0>_E3Z1Ds[9#8)d]bj&+'gt0NRrgjgd/6r'l*D4nR?,e,YFQX.(9[9hnatUMPEs-4f(4pT!Ir$90!ha120VisZeN2ek%JK.alE@>U,8$Vs.NfcevjInI;F9EOt9E",
"/m2460To?r>T7EG(vU`S4-%DNtV6)>g6b^_25Ii<nt>aJO_Bs-eGG_PJ#H6IpmuPq.$u@KvWXCe0Nu);a<5M#E5UJtFdu/qBhQ)DqpPWN_f`!dUIa709]oo6;F_K$B*jOrlq!HhB)^2AwLR`f^3B9sbshP*sk8khR[U&&iuOM=tFs7=1^ImFhgU?4ZPvlNw]pS78(7n@c&4-s<SFUR_]2MRtaeD/kE?l3'SkG0BAu^-AL]>@-ULtF?S#m8/G,Uhn<k<.p_P]?+^JZ[Kl?D$1lp'UNYO4r:6/_Pfv?_U//@5]",
"5>gt(Z$V:I8qa1l64-eOg^h=[8AEXSW!p_k#090_OBG:1Y>NDt;S1Y?NN.(OT>=WWqufm=Kce02#1[!&l`ADjw`5*/b61$WQna;q@@Q=o2_]pH5$?a2wbJN>k8[41J83rBS;?ZKp4CsS==ecJ*t1(aOH`TBIv_jc2!2eV%)/f]NLAtn%CNUPq10C/hi4&4;fn0dF<Qke(gnN&78(I^(:0S<fnT0>T^]l@IwoCGg^T,MoHM=jEAU&KWdR:it8_4!#0[0Yvu/83!?Dhoj0jQD[$$!&a7cJC=8WBf#i'Ak!?(J4",
"i9+vMVh=TUQ1m:)<Jr3/&HQ[JPVW:p8,B?]0&Gl-G&SefY5p]%kJ7*mwqBg4K0cUOOAle-;Irl$@iIEdCa[.3XqpZ6Cq^sQG+-'e$^UaR3Vk$XQ8NZ.F4/k%wAk?Rn2Wig).*R(563dX?uvm[QM/GjN%A7GRv6qOYB8%gKKvaX?%M:Ka!F65[F?.WFc/HNZ)MVHIN25KiQKm5l,OL(:-jwMaY*B6GtEjIP3S31B`J89?-9jP(5oDiIa6$dHP)JK)2WoMXeE(,(7S5?u&rfqg36M+M<=g%(_W'FYfV`M:+F6%",
"l4V;?`e't`aNKg+2ZWt/9YrN>;`-<GdZ2ST3MTrYKo%i3J*3iFS,3&8dM&3^XqsZl!Trf&.%<*LpSD_c#R9+R.v)W_-E.e1e,EWT<*oR,4*edT/l$[GfgM*GI3[:X/(NZ!M?iEY.mWHgK7BJpV`@qWXaVj_7eBcI=tg`9cJ6,2qjri97Bmn*=4DMfjAD7QY%CNhG`n$$pKVOa^Rmk61WgeSDC<jh8HS2(SG]w#.<X3>'vw(D(hJ:Rpa<<sK-RErVimXmq[*Tc.Y9l^_6YUoevW6jq7V:fn)+dZ]UuSXp:#qP",
"WI+-3`<U,trt/E*,WR,^2at#$/6%M3E./AP5S3r(p3%a);7>#R]1%)UYA$3-da[ER9RWS]@dSQi%JEuQG7V0AAQ!gtLraF6vPg,5P.tdF-!KWgW:ED1AY6LDFFHQMHkJd6mr_.+IjC[2$fuiieg5=_QRLpn@*?2-(5wudgR#SD[J^%n/Esk;?j!4!kw^?989nTr]C(Xi95]@[H+<(7Ir<h2t*V-MQ;#0$H!,vPp!!tZebRkl%.o[*VY3bsLf,c[4=_YYk9saU6p,F`8NgSgHAf%JZFX'MPl4Wf=j#6hK.kUM",
"`7gjPs9C,W?5S3)^SYu$btje.?IwT29e2tV0*2.K&Rdi5HO]u7?i4-=!2D-IMu;kV?t$FRf>A5$K:Ln`Jl0DiO)3u`RI-VS]A)!@<?O(DJL/)J2o2$_[fON.P>K/J?`qgCSB8m-Ws^iYTeWJ'tIa.ZH$KcZEvcenX8Xp.:.D:.PUn)d4#=9#lNv+_7<MDeBqE9!Mc$NsmgLZFurDWUFrV$?_C-&WB/P$+rCl+Pehns7.4M8P42VvgnXP^Wv1K;`i0hBgZWU=9#4`DMK)oo^=3V>?ErDbR$ks0?T/3Hth.ENj",
"KY7Jg5rC?mif)@@,Uc!sf1>XqcsXi>Ee6we%6Q+q^;P-hP5.r(]?jiK=vR=1n%TA_Bi]ZQ^:wJ?^0M,e.-qF_W29?OD_6Gb+-Z:GJ*P[?ppd^_e(;'ki1>!qP'Djd*[.9k'YYWrT=hZAORH'l_fHb>V+JV1:1E-d.rX=O?pcsDuV[>WQQb]6g8Q.c@SCt7GMsP36D.bV&d#'Oa%4'[-m@P1FcmWfS/,K)DI/qP4p<^H;BjI##67oP+4YYeRL39u0(Q#pHU:QpVq)#qD&JOgsdc5&Vp/EP?fUr[`%[3:K3B]m",
":3Xo>cWPUu4/s?NN,!C$#*+n9SE=[Y2NK#I3#<nJbRsk:@Dn&EGjdu#rk,tL^Geg8RWYlSumRr9,J,76jkU*'@Gw@QvRIcXH!K0I+_Oi*qWSURbEIjaInpGW5,@#Rf&ORlY<$H1![;AhKh7tg.Sw0fSj@)&%/lTTIaa%qfK#0`C5U;`RXu;iX@.@5&J^s7MW(uN+qY9N`0udfhXEM>pe?G-eZ^`mu:gY8^qhMIERs/odQ3`T]`iX!TT,XK9)aI)sJ-$5epn*N6FgGU0;[V>E$2?@pq2FU6/i'=D2Fep@'K5I",
"((<fNk?<RbBW0OQ]CVGlmn@*BkCFddOP3'HZ<@!SWY_=NrVR5@rCaaY#4uPf+q?c?+v@wHoS3,_ko'e;'6Q1KODTtJMOR4.=W!62/sS`pRwA%emDf^&Eu6`dr]ea=2Zi=+lkCd'niG7@.:>LdUh9/i9i6oGwU)fOhqQteuL3@bIOr*>jkad?=-v.(EO[isd5a(2i_''-/Uo7!u1Eq?[.r[.@O2nRh%Lj?=;Th8mHK'!'/juCM[i(Wf??iC(rYR85FKO4BjmXdfskqN#MGm]9'=b`>cq7IL%[?sw$I2NEm0U9",
"8KhMI4w]Km42t5Vf9`%M4f.&tW5V'Z*qgeSq->/<Fjd4j*/6P#[]>i_+)?U'sW%N7tE@8Fo>WXh:Uf*OF7?i<#X9X@TI=VPg).H4E).RRE,Pm+db;`,FRYKO%^i&!Tq>UG>>WUk0<2MeT.B;RRo$4e9s]F7v3nTsiv`+[u%JA:8kW)(7QIP99/]UU[f5g8sVIF8M93/Ef*gXN:BAi@!;R>#-7I,SML9g0d7,IqP<$jKDYWeFiFt-<A0Yf/*;>a7^=Fmk:6e-N%q5_i*?QQC9O1M'hQq)i3C`uJiqn;g&e*9]",
"#4KgGK$F]r>3?HW&AH48!!M`Qd2LG[?MT:4nAVOrHlwXXuNFGfF&%:*:Z*f<mGF49KWA?[Wk->El%i(nLd_uo?+Q&Hd[OLE_+00!D9R+jj;j?6]J00_:2du-[CPe.RQATl_+c*i76%0P<7pr?ROQ%KS(6#eobI?Ud-f+o*HR,?MGF]_>Wp!VOJVrLtkb[ei)@[W)QKChmLbcgZdq2F$F=g5#!*d,XrGGq99S(h.q-XLDT3Sqd35N&q8p7pL,LS_3v>sR;C6N,Ci)rSS_D,RPoA1tf!e`]]aQd?`bt><K8((I",
"p^4p4djlLDnuQG`pK%#lRli11)WbNjH]A!+vpUPm(0$]:3`h-%o>pSQhvS7XNshe!jUW.XbT#u2EJ24h]3>XQ^8$>d?nAcNh9)DjWTTqfOdQY<%Ek#'6(a<CFKt.)!7k5jf:t_lPSrdor,[?M[;FZ`N;_t>IbMNS%Ve#+hdZU/<4&PVo5u@[nGn39J(r2!DZHV03i2S73K/dc/Q+_P4@qJp?kns@sl,TMdj)N4:XKTX_2('Ig(T#SD,6?:ZIlL^<4bA?J.q+AZ`<,XX&VmR<2IF+M!qkJBCE?.[AN%l#.*K$",
"TpC7a!9<F/KG_@*CG&Ld5W%KH?&!hb^A?$AE(g&<(j`.7%q)i88*v6uOO--6t6A!?7P:34dhA:DcwDPR!`5?q[c$o>h-:?R$1;Ho/;-^50L#<p9tYwnXC/kcqQ!Y]v/B?@_pS?9<`rP+(d`Cjuelmcw$g6)QvCIu%'+/JU3'A=%fb$9&8h*D`]3Fa@hkBd8_t>QD#W`5ji$MefUVc:l>s@J1Oo,>;!&Pa%Pm7spYT]8.'OX'm7XA9tcwT_RUp*.b<efS8T3KffkSF$([>gO4R!jhA'P4h?wX^kGW_*ohGg1S",
")vW8f3e-4OErF.i6/FifC*1[R[?Th]E0F.VQ';&R8gLRP4@#S^^D[!9.N^`g+pjG`HQa-XRL/r`=!m;d8fwA[gms`hrn*#NaJ]Wl(sDQ]u?</Xw26t^K94tdM`pImL#,E(9;X%@`g9J$rNDq_LPr[58QFh&5KC3`bvWIKrr[NGqr#T_6m`ARR>s%)&*bF6Y;[$oMH61N7d,h!))[7hK:@0l-ASOo*MOuKcB)qjq65$?cL^EX=AZ_jE]!WYg+[L_3QBR$21>3$;%@od*tOfSpIKF/FtNu=!YeSf?UR%nm_E7R",
"42O><9mu5rk9P!&P#Z]Vb'(@]@;C8g,=PRKgN9UYrPpCKoBBPs[U@h>#Q*/(>p?e[k696j#]8enAv@)$)28tgKPI9+X^e,UTlO(.2Cc%$k=T9StQwPorpNNgT0Y)iH>7JCu?89.(wET]^,s70K#ED^3h!:DP7(8Vg&-'-=Rfg$E$f/6adL+OOP2m[!)Q@q,=Em7);?F!o@eG.?f&VA!=SDV`oRSQ*`FZ0v1^]95OEPaNH51!dW^.cd3.H/['Q3D(r21=:Q^JK=]Dg9YA7a]39,%jJAOq6vZH(IY37fNjY'>'",
"(pg*.gOE0Q:!j+G]cpXYq%cWjYsm<omv3:bdG1<(<7689ekn*Mv9*hF?'[L>Y&b[JhkBc+h(a-1[Udh[Tkatf3-9m&.hRkQ#^D:+s5jfuq3a.HVT$v'BNCvi'+1qJi;%*K6wur6e5C>UZ:dj.V'.^)d%s>eFv]OqJ;k^,<J*S?FV^bs`fTkZ$+,wcDp]l?YCfm>(jTM(o_:U^A;3Z1S]-okc0bClDZCL-QY67$N/DBJD=$_JslmT=%A$Kf<lSFt,8UG5eU9-KkdvEd_Yr`3VXvOoO9CUr8s>$lWFc$N&RO(F",
".C`*019L6YI,+5C_a84gX#Vo_hOP]N7P=o+Qw>=+lCBq*w0L@1+n^d8Tq-?spg4q5?iH1kX'k-2cQ:i?.po&kpg`)=kP-*c>2D[!'l(GK_2BWd-DL!)SYE]jMlf%l!/U=sCoN?3b%O%?uN++iw<j(NYpK^-gCIFKi8kmkbqTW7kLH_m[M#;dc:ltdI<vI^R&.QpqimP5e<Nr(92jVKHFtB_YPD3Vca9#eZCJ18)bHwVIN.JkPMiV#O,vD`A^4]5l.(v/B@R(?+<l)_2m2oZo+SjkiOm2;[%=i7(3MXm*?>/2",
"bMW4.M*8^[WP+X._cvb9;W;NrAS>[]W$#[/5X'0_pAm>_A8>XNNkSOpKbtupH>7@N`VnLGEBlDTvX+5A6E`L>O)Udch:B,UdYj#@n?vL@!=d`s*pRdA=lpr8%pj2=3c%8N51Yf183/&*L.gCFEmN_bbg1_b-v>/,6Q<h[eY(E[$rwcNROKpaNp8il'M$TJJoj:er'_!-?2X^(CXCj7W=c^m9l[+m%Le>)ZAa`L7m<2[uE>0XSOW%p=i!PClfi'P!!5A.?@kc$m!o_F&cmW]3;A;c3A:,T]fll^7q4w%1=$YT",
"f`?l4:*IhK_@-6jppt]tf>P#^9OO-HC6q,/KCF-FcbXeY,Pnl&mdlYFt:a@/knbrmm`';1kYp;F):X%aU'Af:'g+D'(-1%Ws1QUea)&tG_E&Pr;QDTCqctoAwZZ_Z7Aq]OPfl5!K2fT<VN47)o5@m+ueBA`K_JWmM!0Qc(kHN7Lm/JIliR(&;uSaSFCBc)w]b?l^lVrR8A^JJJqgt&uEHM,O%%H6w(K7TW(F<UkQ6o3BKQ=5!q)kq9cv:iXGl?Y(m(:j@O2!djYIW4DpO.#;66:jfc$!BjRw+^B0T>Z2K[nF",
"gBASc(=RAA2rEPY8p-jfGdb<=nIXO037dn]s*X51+?*L3Z;O$jovrT$M_uqm_/ol$(mk'?Am/pbAtEj8v3k5VCuVNlXK1b96lTb$28v$R18RY6%2&Dg0dXl;J2Ljk1?11IaY;qpb@eifY)+CGDd[Y>AV5poALQb%6oH'*+VMv=BElM]t!.lVD>!Y29S-pS[*>+@sb;RHc'.s[Lbv?+sdQKi4=1vBZ?.``U]uhVI-VHFHHYS0FO6FjT.lbD5fm9l[P.w'Ui*Z&8IL2j_;Sq9i0l&Tki<G`-k]Wq)?r'#;rYgk",
"[<e*N+)+b]qadYsrC2GQ.J08^NpI-#gF?:0u8nniu[:OHeva];nIZU`THnbB9%M5=`DX&:clLrFOES9r')(^>$g0t`c*rng)TUhcOOCV*;l)le5/=amp4oYM22*H[8I&iT=ZV04Aw[eKn;#GW4WKgGshv6hLDip;whP+@aNKW'DZBh=fLVhOSVpIb#`rG`<:[Jql&DLUkp'VPoiR5m2$0Y[Jp3!b/37Y3ahr#+o0cTJCb6M_:,F0RvLUl$+PEbbR$ZZ>^12@n62]t]GB(('Sg'OE$&RUXPUno[tmp2FTT4*G",
"&:3AOG.9NW$;1!2@s%Y4@+Q%Ze]e5N@5JU7!Odhs^PPk.-.vP0OPUUJH!L)Ceg9soFKeNf`P;qRsdYM(5]a3.q776223obGhe4gf98qFfloA&3hmh=^%jgfWeMBJ00C3R)T&%fM^$LJ>+VM<@]J3<$-L*p<6rP=>WeAK/GUeV`Qio[-hM9srbF#BacHd(e:GB[qoJ!)WYD+C^&^f7#!#-^FF#TFQ!l8[J41&Nlo+fp?Yfe4V+B#,`CoW%kBbNEF=c/+Ju0(2]cPP@,L.4t1i5`l832dPoMrQBtr(C](4/4BD",
"]JVq0v9g*9MWZo.Le(Jl>43'/A1EuoFc9^.D&LJ,c7.qq@MHff/f3,*4A#f?od)U&33Y)V%(u;KLgP^6p8$)Z4Bf[U-fOfstfrqeO,)*l&!hCit0bul%dNJKBTYVYs^6hCfDhK$^=lta3qS]8cohfIla]N.9q/AeW-G+*9q3CCt)pAHb0&tMEsw)@A>)R*b6%m'YrhQeY5Z!8p]P,L[WWv@Y6cu(;M<lh:De*7K]9f7o9#_RJPult_V4:s(NDaGL..)M*^3WCKJOFtcB#0kY!':&5Y[w_u%:3;mKJ^unI&<n",
"_N_)7`tTYW;rqJWoYb8o#JH;HYL;@K+:'llqjhID,:su8R),cYG46Qgk4Z>gdq?5_H/#E8Qel-K7XEopWL0KDetdt<3$HFZ$&-YLe,uP8Hldu(#9&FLU&hfd'OOL:Iba6Ef(18[IAhw]vNi_%HQL5;rR+)88%D>2KM,b[tUEFmfYc,reA:gr]ILS;@)(RjB7nJ)R16N`iK3&cb.M1b!9-4o55V7P=InwBE%'dos+]]k8Z]pPGq@87TfUXcTnFO'o7&fZsljPf@3gt-JOGbkj[@AWQna6]cRD/'8?FfD9'9Cs",
"hpUMQVU$qCtEL/P&I)jevnTWgH_wJ)>:+2nlei7+&?)J3FF*UIV=[.VlZ$IdwuZ4KR(-msjs4CK-U8M%YXt.*2clFL<;*V/;uC#Vwg.X76+X:t)gKMmQDq*q<,]4,qT.n:Y_'@#ndCbg8KDg3u2.>dv<7nJv=X=g%l,EXF3Ng8j80us+3n*WBZr=!]?teT]M%*@@k<PE%en-7WS]Ybi09w2?og<2QOD7?RJc<S69Li_-X0.,E^bL4e<BJf4i+O=GYF77YtC*_78>D-2q'eUGY'(RM9qLj-Dc6EQ&gIXHH2<N",
"1+eN1+dJ%3%2>s_gbBe-t!%=rT5QQ!1d4geO[.G6w+!7=e/<o@eiNiC#sP4,'1t!8['JKBm,l$+qFEp'9lV-*G<aM,=9T.Y7+<h>1X)%C1#S^4m`[_:9v0$.g$/j))#U0HXv?DAUQw%KXSLBhMdT[02k$dN4bDU)a+,BsTY7v)]BnlLp)AZep)!%IE!^(g><&fn$5C6$]&N^+Lq#h#JNwf0Sn]lB>#c(_)V$JRiDO:fMhZCa?qBY9,r@+.F+)MrM+4j,q3WYCLQ7!XdCq2,cp`#<hGhRo'o*le8;Ic#G3Yb8",
";H*+(&s$^m3Bo6uWb8/lslCUEDQ3MSlNGhbO^dlT:Er(dYm`((54(:E<%>4M%SAVJ]a@('%TUrubmo=#h;<##I:;S7a3R^4f)vg#!XWEEi=H<@Tw<B<ueV2`ne-L,(J;>+Ol`B[HZG'OT:qeN/][mer=`6OQkThEIJ$0[e]*Xa$nOlkoBvR6kqNJ9GQmsbAiNHn:/BZU-ow<5]$Tc0RB3><+BmI[5;-sjQcYQHX98[euSf%%7=4SB9@'Nd'SJPJZ>ukdul,5lH(k8Rf28Nia#;YFH.rf-@5'v^Uw$J2e[&e2",
"q^[uI4K*$.E*$0<3_mN_jCdn14vm=U`N#((Mjoi:3-UftEXS,K'igS.9)wi'QU@HBokH2ikXlB9:)O[QM9Ma-!B#nH]en5Y]DjBK&59S4$!c!t:vHEg9Fb%[rVmOYEcr7XYuR0MRC*]ND@Ls&]<h*lT8Z!-SY.8FFV!5UeswI@+HGrB33bWe14hO1prl3^J;E,?u<BC7::vs,;v#o.1&cN0o0?F9o`7=G?;'YKmS5_*(X']>m9W(mfm-/33Gjj8GHjXCmuU9%@BIg@rdd*i(6:=bM?mGa,8q/2d'Wot!0s]s",
"OvHfI:#b7b5uei..ZMYKs)VNp7opF)(YRv<Q;c3'Upq2$QV.(W*2kc-`7rD/SX$D`XS<X]3^-rr?rAYQ^=E3o^Mj7Q'K.5g'VwZPCs^csq+3`B9B$hl/)&[h![efQ7sQc/gP2C(Y;%sQNabM^GqIv:Edj](sTqvk*Vc#69pI`9B>.s[l(ZG&$2$Ej1^HV^1`,tG'71EsrfR=4iwnUI`^.F1`p,8C5r.8QOhrDE.ksN'`;ogZ1gv8qtw=B38NWS@i-C=ZqLDo9A.&kO!m32M-/:jQj!,cc#-dpS,FHG_:E+bE",
"pPP*)A'E#V.Ds`Tn.1rtjqA`=Fr81Bm&#J5I'sk*YZ6(cgEqMJ[.>Q59dkeE%T#B;fKF9X&G*q^d1ob@o+1Q@K9iCY['77o:Dnt0on[ZIi>sZkU-BRZr/X!<)_0f>1(f,Qv/c)1-,H/^)f5n<Z+jl6O];4S40uu=79C']PZKjDM=057TWjXqGC@[:]n^G8#Wi)bltsI[`ZhtsCAmv*:<#M<kiM1U'Ov6>juJ[M<?:RhL%im;nq&n44oe/VVfY;J`9b,Y>HFZsJ07b3gj*IlPtA$(S:bNS$Y^0f04uFiL42u%",
"LK%T`:WWAp13rM.jhm41hMe:A+aS$Bal^V6YeW5c7_))7<B#M=s+XPRCjkN(<`b/[>5JN>A-2G!vplX365X^Zq^`3(rwgQS>8k'cG&F'1@amwC`KAM!3,Tf;F@XYG?1nFY`]4/7EPbFZ1^!9VVc!c/nVi`k9Z$aQew7>ZKH_G0_Ubh5b:du6Ltqd4;bf#B^D=ml,[ttc%ZNw*F1COkN+$0=sefr0O/oAF9R.V-$c0)Sc:mmn:iFZ*/5^#%uQ9N>1.H4T!3MAHHu=/3.Vd$Z020.HJfjR>3h#uf@va;[;mN*d",
"_=dTUfQG4(H/4aCWRaDi#0$J:NX0j:gs9FZNgof:c$#famsWh<AGf*>F]JwlCR:4Ugo/BXEdR`OP6LJd'7I'.1$k!UkPI0feM]]5'Vp#?4Z/[K^NKXnK,Bt>iD$h)Arado#AEDBd#bM1d+(^r4>Oj'.d1?U4ZImn?eWriH2Z1[b9]dOn#-,!VBWo>cPU&.6GL^li<98X9'KhZ9f*c25)/E:u!75@sf9B1V`H'sR'+g*U1)cYDS%8dtY!NTe&OQHj,O9aZj>:tq;RHrR48gMN.#1hre0vB/9`C&KIvwe]Vs]O",
"F'`%'wE'w;r4h)KBi%lOQdJ4OQA+*rOh:Fr$Pb&M,V0dOB&Bw%B)&4g/Q/W@;@&%*-_98#XE8kdT,J#F_J,!^?gDc8Z=TK,8?-C(+[/h6$V(,FDANw8pJ1eJj5g$+i!.S.#1i1,#G/3ipQ%BB-G7Cd);-I$v<_5Vj:#7qh0IL4h9@n.`=6eDW7q[g3sTFD9).Jh+_o(PL)[X6h/&Y-UmHhs4fM:Bb#&-7L=r(ov%-QF*N:%-ucw9h_4Ku1D[c3+(D?sH3]XV,+4O1HOwRU*s9#')=)s_&LAW^BQ6Z[d9-nTI",
"A(!@C]FJr^P=:jL=lN*3<';m+FFI1P6OY5d0X.f&/kJjcfr;I@TXF<:jcp@6OiaH&o+..,HInPG#U+50I?:^uGECGYGo2/[/XO$m&9!;)c#HRZJAaM)!Tul.2@(;fR)a>DViiKEO9n].Tb_P?(=>L5TJufj)wB[F%d,aX&P?S4;w9jSr^IU_^8=SHjd]Z?%uu$_k*1,!pUwg?RZFm)+'Ku,>b=XJdm#sVjYqb]02aA`Ti5V6MW>0QRp$_HW7FR,qLov$FBtUjq>AhTqaM%94tg18$A2+LQeZnZU8O-$hr(-6",
"c2P0^ki2qfMP5_CiRC0rJl>k6$>[+P81%fHrw76#jwoLt_'jLebgPBlnObPeij+OhW`58h.YdJ7kHQ2J)mZlTa!K22(/5!*;-j^ZnM8k%sR(dH+[qDg)<qpYY:gB<KPL$11>)_k!9;QZ$(W#NZ!.1KE4H?14%Vo$Sk+i$4G15EsF<e9%oM3FNR=@!!C4UWEt*wIqZI,=&.c>@ln>W=J5S=_P@IJiPS8qg?1)VKM,W.Q^Je%&A&GG6^!?4Vd0)eIKjE;Upi(e:^Xj-`X_F-#f:S[8gPf_B/lOtc0LrY_hKZ_m",
"SZ%&K<OW4C1=Bue';nNLdW-?I/iJTT[a%+Pje5Y@g7f;jhJw+-Fa$AkP]'VqPro9?O]$0Gp&-NOpQudhIsD4IK(43srZ'Q74jj(8K&vInIN3QQD^>4'E@?eB<f^as)O23-W&K%LpDgv5W>VZ*mI`/A`LJ_,]$UB$O]Y@aig3,(HC@EPo,mCOKh)COuG5^.l,m(k46%g12)lm_s%c`;2tj6Wj%-Jl(!MTL9!AAX99]ZY/A^dRX*Wq46cq:H1%u@p%l[D2i@;C_#X2tE1P%UMVV#:Jo!XJ88E)n0Z^U#G^e)[;",
"^nmZSrpq[;6$KU[$1UUmq^luLosT_u5^DK&i7jkdWlWMf-C34O:J/hqbFue7YiQ(]/0KD!vk1J=nDLwkXS<(Xe@`Jm5HgP4nh-*'8-wjagAA4A4ImdUEC3cZo$TdV@wHkUgs0pYAAPA.nT5oj.[&'A4m44?1UEhlZ=+U(Qc=0;68fR0?lbM<sU>mg!dd`!+@n)GYP6>@/#?=i!>2.'rPHU`E>K+k^r.p7o4LYSrsd89ag;ss);)2A%P__Y9rm[%7@g'Ha67L&b;WN@a@@f)oPk]55Uw1d2DgA4_buDMeb07_",
"OZvqrqRPPnRi!Q]GTRXVkWvgiOYV?n/*sm5Yt$YNK.=TRUda&9.n)FMhI?(Vsh!U_1o5Zl`KjtY'_]X;OcBf:+lMcS;0+hB!NZ)h7]rT:p-`N2``PtM5^>SjuF;D(>G,gks3OjWP:%T1]9T6>ld]nRhKEFt<;MIR)Eb&?F9W!45O6Mfs]H0!2oO8Q6-s7*'=BS`ed*Te^S27S#O@9,2Tqh.nX$$6Ae&Y)+&+-aH3_l/GA!2'OJ(%EUG!CsF-FT3Pq%_'JsOWeoGpbIK]E8'_NqV&9:^OMW`(jMefY,L'S[b[",
"Ew%b5Vs<Pb6Y:3-=iPua!4Wqhga.3#l]:6Mk[1O^P9:dMf@iWP^e2n.=HFD91;&VQWM0n8kh@^[SE`5mV@D,N,-X]&^mPGn,,vHOYLU0N0nAc&<+<=[l([u1n^>WW)btAlT@u^DSY4YU7B=6gh1]7&m5ggWdhn#Ha%LZ.GiUNS4FdJ]aD9&O.tm)>pU;1AVBXtQ@EfMhM@v>(!Q1Z3Hj*36a@S-UK.;E'O.r;DiJl[_7%-p;grLq4A6485OsqJ)L*s3kqn)v)E,pB'rj3E-WSBckK-k>/BT+ptNECaBh0Q5Z",
"dGBSl^nCRK4od5[ob%ICRH@alMcoh4R)MBZ9u4TtqTPGXlsk:gN?qbQdL#f0Q:RoZvsj?W[<!VD-BiA:YV/f+?kNF*bn)]Ct7LTWTo[5>6CbHcDBK.bY_u>.mfPfu[4EQPrF$t1PvQb+)$U*^Ae^>S[Km)2m7B5!8QY/9e8EhAXEQ<+WMQ(5N@nwmkQ.UQ1U?Z;,LC3/9]ICRG2l)[VCsvkB7(rX?)>'nU7`XGKa$SLt-F%&V$;D3E6*4'>*&/MQr!a/H-i8d],Veb,IbUO[VGV!ci<8dUBT[h*-=)Dm!bm)",
"mYIO_EUww?KUi&GsZCK:nqHZ0=i3ujw/_$1$9nUY9>UchJUj2aekQd^bfJHC5t>0d,N1Wj19Mqh>3#]R=aEPO-UAbRSnE](aWFGJ%TCARp.%%Bc'i!S*G7``_U`V:?CQg,mG'Z2+Ld+d(i)v'*;+!@&.vYi)Vf#cP&me#0re/dWw@C,X%SEa=bMa.-KmLQ]fNBe!_'B@itY8t=DMi$*]Hkc)@dS*Y71)G,POI!JVU.WCBJvIo(0W4X.CeDo(BEh$=Akc2<dCdYpk$_.-iM6%,wP(^&$n0v9jSJ%`Zo@3aQgr",
"7]-v17>bP_*`fe=d<P[C7cu=oKug#%REj@N[R#dIFq9Jdu%@?PV!:refPP>3gmvfHA=k#9,qv&=+uhpB$?i+L7S<$SCLnhf@=%8Pko>Fo=7j,f:jL=a/EMAUeC`o8P(BP9VLRdETvtLtjls`]_w3D5U5?7hs]`jd)gS<r15KrDvn!IQrC)IE%.iv*Cf/4(#b.HNjwDB^gkkbZgt)>W,[2N8hY+6)<&?_pds].$ZgCbN^c;!<M;3%.OeP9@[qVpls-Sqi=nGNYf4m7o%p7CmpG$f9;C8SjPOZm.R/h,GKOd6?",
"^&PtleVKHZdRI+7J.G.,DHQ0aib[YMmY5XWfSTb-@`KS>L1*no=%vWiV+dwQur>1^MDi0k$cBs)t[;MR^WYdVC@ZUYu7__)Ftrwe%@]'#*@`fl.&ccZqR'dn%!NW379V9,hl1%glYwk6[>aNQ`6HsqN;Ek7LAo@rhsG>=eWQR;:[Xu_Lflpsm$=E%jXVeVJPO$EGfc+sN(snf/(*'E+R0MNt:0oNoR_YC[npl!YV3:$WP=?F@BqFmKK>)b;%eFQ9-19.8bp:TOBD3L87cN[.<%bm$k7(5tH)uI[QtXJkZ-ma",
"*,vH7lv4rY&=PC:fFFX))*H@ZDcH<S@w^HJpg5^dC%`+Y+'CY6XN[$:3biU>D'Od2I5:38KQvmc3Gm6o?ffU0'@:0I.:BP)0pMns=k82AR:V7EkdNKF5JUSlQZ]8b'6$F6W@XL]aq)VHF8DnjtVOa*vGifAS8ile-MX@A&MCX_A7I1,i8C[XaE#Ne_<ItMfffaPeQ:1/(X?I6E,cm_7ICLb-(4%196QLE53aZQ4/w$Hr18%4rR22HoZO]`[=6uLE.B0&],80Fm3Oe/_,$,m=*1S)N(`rmS-<.I^Ow.-phoCb",
"8>i@`f@nQilP@sij5UEB$s(B)ZkMc1g=&t-%T_]j5Pb24T5l>fjV]+-w:sIY+$VffiMX&>s(!O>K&Z<^33hK3v[/Fne!W2)vVn@B#S0_:*^;'Y32cK2f:PY@45[;lPDU:A8-8qW3G%:0GT&t$W87N'[S1OR)<6XGiv24fCtd+%>W<`tjqO%m%jQm]Y/sP_65;fB'*f-/5WS,]bdZ)Ae3UQBFt-ntneq`h),c/G%-4TfP'#BbAUK3qo'<7=NG*+8%)QK&nDij&3:BMfs7cY7!+.PR(NHn=2+[fo%=N&_$o=Yr",
"J)I'J(l<nkOP[cOj'nAYOp$nGw,[Pau]EPZoI)!6otQQL1'q?MGZAh1V<S>*q4>4YjEe.n!Nm]WT_@<9Z5(X'^(Y:*7(o`,to3'!DS&gNvl7!s<@VkTZGJ`l2Au><k-WB-MtAZ.U!`=&lon6=%VwJc2dj=I7rQGN8?fo$=H8+Jpw<'IOCn7mEM%p2EmFVQ*V7s1W.$k^.Z4'h!;iqK<9$^'gCaQaU(9@D1C`PF%`X[gK:qm8h*r!JumgA`9+9i_nh/HG%R2-dt_Fr?]e*mdp2[YZ66LOiq)(iO4Eg1j90*AX",
".7_'>'(5FqFpjob#GcPN@7ee/S/%XX6V+f3AgocZi#^1OsW>u%;1eg)Hc[;4ET^>Gb-qbKkO)j]jO+Vt_:*B.2v,I5<q;!PQN!;n-3ToW>c+Y[rQ-w?amFt9qeC,$nc/DQL8(c.Y;4cSRli5m(/s^dwbVGkWv2_2wn=XbfK*(:NH`n/sEfMla5D#?-:=#GME[*?vqhM%pJ]:[vFQ'ZrQ-mn7CvYOWmc'E;)VH+R5.<2JYhYetvfu1n'0.N-e*(RFJ5L=KC]4(Vr]9M799Y/$W>NLFa4Wsn4Pf-Ypm7+84Y^W",
"TjY[;$TZU$HvlIp_%_DcE<tt#/t$9TF]A2(35IiH<ULb*M]QJ4h]Smh9bcr%hu8lK(tnI(q$R1$imMK%h]<$MqZP0Q9d84CAEX0SRa^YiY<RIrw/6PH6`+Y:A,nbTY;_C^c0DFS'$cVcS(9[K14!l9YYGfCI$O9^cA=Rmhm=P;>`Y9Zvs,t_Z[0ke`r)a5fXsS>,X37&YVvWM>:O]=tJFXRAG7jOQj4P6!tR6(mdDZ^5Vq[UtP'9-a$1;L[dX%`h%/1*W]CDr-3/KTC9WP?^d=:3Ak-3e,H?sfbWCuX>k5h)",
"qvCeP'[7--5Jh2Bfwr>[:DO?UTT4e5(8k^f5#Nv4;tBLB-V['TiB;6WjVUJo!;N(&]!RqpL%ZD'*g&X:R=5hCvBijn6H.C:n2I^<#Yv$MjkJ>!or@:+t(%gfB@KwU;n2(*K:nvLJ>rgK+g/Op#bKQ?&g#L!(iv:Z(AKnRA9nK`(@7dXrk0;!^)jX#;'w8e5ZshS0I!j7>9qVPC:WLL!W)5]K?cPf#D1:48sA[,dV(NMAVn$*bdD;4$0IRs5(-&^w=$8&`159IKnJ?Sd)sOt8OVNijh1hO:82Amr1T);S.=lP",
"s+<Sk`7Ha&hohC[W=*oZ!B`[k%5uL5wRlCrSBZt-dnW9nJnbWpflm$r%EFJVQ)(tFPgBD#Tnmf1nBP)oHEPU,9HXIr17>X+;wF;6<,M@8Fi&/.)-2M7@Zop#;MD74Ye*aci:c#.g#2Pfo<%RJmGBRs%%/n%PHOv.0mkuR<2-bSRSo)a&iDR$e,rT01(%kPt>1vIb`GCX8>Q%1D>0MlO=F%+?j9Rld4QZeq225[WEIc=A^1EQtB01E[4ZK6ATkIs26.K/rbJr'75O.i?!%LpQg1GeKIwX-Ad2W-UGwQWI6h0p",
"tq%hL?>g9X5sjU`%M7fs-l#vf'7-`5M?+3tFi2&;dtd-L&V6A/IA9CVW'I6F'NT_L`T5?PH?.F;_gH;+`Vcn5+vEEamF/#._bQ&?0=M+duw)&,Zmo9@:5@UU=,q)I_vd*dqZL4!nj)*^Q**SD(ota'+$2>#)W[2T&Z2afOvg;s(Xp1pU4M.WcHUb1HGqkJOT]`EkTXsl`=w?(G#9igq.Ql2.QsO9Es.l>]76M/DcNdMc=3pWW6:<>48J,]At`fGO>#(%jO#f]LPjwGEQ*;N*LMK11uR]rQW2egu+-$A8$/Rh",
"eoa(F.W!o97se%#qMUe^Z!gY;(OUJ>K'pT$U#ihk[jD]GaP&a^H:s009rt_>v'R6,1lAaiX/_Y,)1SHH2WF/+'45#Q4]>[+9jKGfXEF*NTs.OD?-A6H;4gX.uO65iU#*+9gS='Ql`kBNLa%SBp.U8JD`JeJJDcs0NQnJ.jpQ,cj8KvMn]$Ep'TF1k^fr]]t&-c-6S'8P6]Y;kFF86[-5GUmigZisRVnv/M_'v4BNc1oO-_DGbem<:B#)<d_YnLDl``[=iOsbmf_Cg`FmHD`Qr[tH+qe?t<IsD37da$&]Z--h",
"uSNYB5a`_.c4lC9v+I)9B2Av=Occ69#i$uZ#V)B9)`#N$v,+3[ns^4.iK`s[(htI^JGTAs*MBJ;dWUgAE?W!A-!TuZN+Hv8OfeU$+XIY2Nwa52u5,S)pfjDcww.F7);](PXw]`OFWp/r`C0]nE+B->n@1_Md-(5'1;i_a*HEgQv:`?f^j^!u6gg(rNImFPve*paLNi_2^4)/8W[ilj>3:rKPkt+@pwvR@W_g'm;=5cJg#M%6G5]_gb>uRRqr)c6Su0MlhWoXJFYNHbmVM!W'cer1;#$uB^,%Wd0wsI$]#EaA",
"#>GkFIm=ef(ZK0qrRVwS/gb,T0@O/p$cVBq*/bZJ6B$MTFL<pdfZn/(3/DW=YROl6+.V$[1e3B^r]$wgN6O/,rX?7-2qSL5pBm1f_q:+BDkwA9(ICd!r_v5/k2A5Dan>!'aOP>Q+omAJ>=26R1V'SB$t#;#UGWhiYV75BC0A=#K+IC1TFvs>8+FXY21Dfb:Ca.C+**C]m`&)%cBVZ2$lao4R_tcCOdQ#&t/E0jPF+!,qiY(i2HS65)TWdad`)4*85.82frc28V+9b4DV3q.4-!/sKin.*>$oJe`ki<D&T=(P",
";@iE3YG$TOAJ@?Q%-b>hf%McaKv-hN<bues=#ww)_:&oc(4S@2i@'tM@DAn=pESetK[2*GXW1!:d,4%<'g$3?!HY!.0f7j8PuK/IJg8n?F65nqfAn>o(gnHnrX-L)*+Pb.Q]BJ6*(4p-%&2AD,WuZZnlLC+/Pb.]X!8-<([E09XkVNOs.(JK(o2N@*l42a$o)B;P?&_#Y7hN$6G<9_JsiJa+6E.0Aeg&+E6P1MPoSw#dSh7o`F4fIw3tmH%$,8md>m,i?u%3Sco-c:Ikmc90UIWKJqnb]XNO=RveuIrddWsN",
"MS)/jwN+!bWdEXlCiHtCCps-.s5#m@fCnm@Q`P#8,.u7`;!v^fZ%gp<T,ZiSg8948P^b)Y6/0%IYj>+UwI9b=s8<4*w*Ko_JN5#ekWR$PNvZeKW;1HJ9'W0Ro<Re*C:6#N*ZVN+6b7OF,A5QsA@ZDp2SH0RpRSjNiMq`r7kAPkW>FO:Ev^:hj,o`fG`fw'QK,:c:VD(Co3o8<W29tf,H^>ZmqwdD<?;li9dOkAYnVe$Ir!3L]u$MoUaLeS&o+MS5l_kVcC:EMR2CH6Rdb6F8)e%YA2Cls=CvM;%1#n=,><,r",
"6)varI(VrKbUb?.,E.d8GA);AFm-&FT'6/Xrai(+TOnbJ`#q:h@6g)MOYBFIn7d0$Eac==wa_9Nu@eJK%i!KM/&VU17@PK`%=EbkvUunLp$[kmr,]dXm91?Rf)9'9m4>Sjh<=?!&(4U^D])76:UBq7NcbRjJ;S1b[6&p($8M4VKRb.n%_w.Quc%1Bb@;K'R`st4E#QtI:'mRRhmEJLs#uD8tZ6W_'#?CnOlp_KUQLss7j5:Lho(bCtgf6L:]2<#pft(1iW)mrhbGC8<Nsg;b3QiKf0DjA0fkCcsHjg1(9bE=",
"aha,=d*<f_a4Fv%!uh#_6FfUeItG:7V=^g04rbjl-XIZ0*ZfRf!u[VB[U@=Rb6P6UBf%O(m$!HTLu:^B/?%E.L1LbjH-U%X<GP(ds32Mf1%_:ls:GaPGq.os`0>q5[A@%.XbQs'Y/$.97ok6jc_8+;hQ=:CLY$M)4wM`b.X0g7+eAUm$=!AGY9OJW7V?u0OtA'CH[U*>#j#apn:58jQZ4#nB,7jYe;wmBUSXtjMsoS*L1a>_2?'2a9(+'-ZnP%f,Y+HOiX@fhU<^P@=0gJEZ%js'_Z]`m64v]STAidoI(6a_",
"2'm<r=.T$AU8Eb;k%8,F.`CENk%CgmfCUU!YpQS&0CBu>GZ!`-6;I9(WKTODSsKKB@MDo9O1]njmTT2dC%GsTGW*w%*J6D]!Dt%LE.8VeW;EX_EOBl(>;->e>#gn(oAg[2LIg't,q,TUi9Uf8Y56+gccnc67kwdXjqg<[#-RvXW60.HOl5h!0&%p(2UB,C#:U:MYnb/Rbk&XoBLXp`#M7bL'OMd&Pa,s;W.KiXE,,6h/0]h@&j5BA]:w_Lgem!?,Q5MkCnpL*S5?`*%<4C5gX/&;akiakvVHKjjST[b'Y;R)",
"+S0n>FIgRBHlNqd:]&Om8b<]lnud=A!<WOUDAUqHpR@R'Pp0KV/Tn/433!DMEW988[pL]gS0005Kw:8i.E3`7.]#weHeon][%5=]LfqJZ;i.LD`?n'LsOG%=?P2Rd!vnQ2=H*_O;3ANb7k5tojA!v!`h#ZKUOY4E.V[;NjLfSZSqAA1<PW:aTaOI=']3otE$C+n<>&WN=/QF+@BTW3^Y-4:!B(!@_RWbOK2u>Hhj@Ku+cltZsYjN)Ikckt%e2#Xql1>^_O;^N:4qvkZ#'e*mkVAO6P%4H#=f6k7''b-;UgOV",
"+ramI`h1U!jSl=g-or3&=)r#rafa^lH`3(Dwh]1*BV0j8Srm#rp/!w,mSPVA1=j$ODJ?/(dBL!e<ke-Ui6']].)P$^M/mZO5hGE1QS[>AI=aOipH:SnJG(w9W.hTdq_eLl=50o9RQ$pJYgE[as!@1>57v!!&[5/*il<bP790tRsF,&DsTSg,[#u<d8(!)rA7_*t7M)'Gnl5LPKPBQ(49a0;WZs@jNUnWVq4tHhtZ7>:oNVpAQ0kQFc:Qb@@Qf:a)Ha;%tV^`gGGP)IA,w3jf*+Bg`LeDhj+2./Iu`3uOF;<#",
";P,>^3fPU;1Y4m8.G#Z^o4`'[w]19*o3p!t$/dKLHi=d;?cno'GpaE@h+J+66q;ChJgbB+0[L>SRsn_/lR>AL`D&-[R(Hu<)m0j5FQ,sq:=7M-A[YLP?2-ub_p(bZXi3_nG7!`<PhE9!pk5J8>2iW?j^[Y&vp<FB),$$TX`CtZiA;*HqbE$+*`>Y,9(3K5emthie$d/lL!#amLgrt,v*UF*tD#B](/%,hR4/K=ogUgXM81$BB2%/opK66rL;.l7A,GSQ-7td;WL2rB5lk3E=XnV</D1^D&EHhPd$!tU/RUBp",
"UsISqc[_]PS-H&BWNd2<b4N.!nv8qTf:[q5XisO%]_L!B1;mV3:IhuLYl^k(>E&]N_q>l:]`/49!j_YY+EbZ'!#`mr:(F[NX[^rKSr9Q0mr/+0CrIHbnl*bVNj$uLtuCwt+bR*Nkqk'_6'([?LM1aIrZH1BR*=l&R;70<a4o%Rj>(:JZ/99BIE#cL21vF<!iCP%D[>L2IWS/]).3uB.L4s0#D)1Zu-;;c4T&&lBk$JS=_[akVfHDn`([qZu-qRK!bAtKp2)q<?KWQn@UQ4Z1RAs`QCuo8il%1WFgj$,V19]E",
"hTc_ppAk#WF9.;FBEt4@$+)aU0D;Dmec^H($9g3KQfMrKm4tGtC__k7qjl?J*XOWrnaN'K@-9on$*XGatgF.qB(Dh0$WE-2,&>Y>E=Ac%gM]S5V+_dnftCUB(Al8)_%vW`26JHahVcc=]hR-[BLL%%5N4O.AX![(;_%wjIQC7'A98s(2leMNJ_XuYl9l3J&V)s/fNKYnF0+2aFto5!dZWa)U`I2EJ@(snG9c1>)t58D>esnYU?8.76nf:.[bv2*/<QXAPwak3nKiVIi:A]lb%FBL;p:rHN*T.D`Caek_o#jj",
"Q&u3cfodag&.B/fOitn*.w%.Y8V@p/fdA&ob(F[,9NdeE;bEkCoJOUeF9dc78(.+KPwpI5rJ_YUptq:TRN.]h5g)E>,&;=Y[$b]s&qt-=9ds(nsHnb%ivZ#Io`?>qW<U'_%ev'QigF?t/<YD#fer_qk@Oap:bU8S.rv_/eT[+Xlp$cB_Jf`[/`ATaSc_Wp4:V?_'isEnmhQ7%&,N`)'Yk8hn0(/IVH*bA/b##Qq&uIlR/7G*etrDAI>!W36:W-cS%%V0bK_(TdQ&a*b#od<GVY*1m[unV4pEEcd-8hh2o$0j",
"-R9%?5%h8SiPnZ<sZFvQ)6>IfO<>v0hhDuoeC2johv>?(E=?cB9`*D2kGhtLMYFKoB-2YA&>&[$+#LL[dPqmgNL7%2M2$GgB6#+4WnX.-7$v=+M(?uNG[j4!rI5/,Rs3H2-g!H*Qri3(Vn/CK.+7K6RY!*5FR,=Zq=Rt8F'1gL.[a'=.,55)'V@QLCNO,8PbDkPbRj@amGVPSf=&6#%0)+%]S`[Y0VJ5CeeZiQ@hSss2(^b2;%o%7iSL4MvU`#CO[Uho[-^+5^MSij#H>pe1vaCd'+O:%9FmuF2NT>D3-_JT",
"7;A,Z>mL(t(:U(a[HL6028P=@4@?V@XLd#SsCvR>qJ<`52`iV-[*JZ+=]aGpHhG+6^TK+D8QFoPMXDKYsBTTtmjB-=)+<BHm#%bJeRDvWF[;ZNJRo1$qI4i-9:ql:7o@GW7da)d8i;9iFlZI5-afALDtt;W5]w$4<v8L90REU58?(tS!(K?c$ebvi6E#r]:J<EiU3neSZFB__=_hJtqelnh$sC[Iv#^n2<R8LX#5bW$vB`TJ<F#4N7PmAik)&;>t`;!r<4OH_s?l7eru)4L*bO'$WGXA_Y$t0.kmN0c]?+G*",
"OsD<i#wLv2crXGd@)e-YcTlCl?HLM;Gl`!Aj5q/&lFJtU/SIad*-?U+Mj,w<hj8M7TIiZSU'PqY(;QRN(-$oGdN-k:7&'h'ls8oqnS`G97&$1Se&!wGwEt$Z*!]*GM191iMf]Io-h@[q2u*q9c=R_)@[7!E&+N(o&VMegAU[V9'$8Yl5>k>4B`<6#l+IcE%d3YB9(:D4<&.C#B<eRK4T]*X#Tev6Ti/!'S6ui$j:V8ZMv^CP._<'$(wo[@rw<2>&JtMcM[cGeDmrs_b-!&$!f+aKvFqdDvgA&W$jh965ZWl*",
"Tf=S_'D=tshD`TJ3KH=pE;%03,+QJj66kZQjpsuddT8Ce=-gUG.,g(JlH6>G(B+W$1i$N[F)!4G8'F(o61#@s!dAOQOUtdkbPS,%]LO>/>9v%4-nX7FIZ3'eDeLCFn':IbU-<<L2!'iH!55KKl&v-@eSTZl-nRE82FJHpET/_F]$q/!qi'd+qt_#l4jUSjf<K9-(O1#qleDeo5h05(6=3:*)&!MF]F91H>;U1m7bD.!8W>qZ;!TvrH1.M;c(QrG/v2.=P@KGd^8kMX)ZEU!K#F)C]UM8.oQs90c+@9td;&U#",
"c6*&,e8=f)TolM&q7(g4f#$Z`0(:YBd!H>89:2tUv[DT$KtqJH>L9^TW%YukkXX(CJbfWd>RVn9:)uis34=l[3cZ0.2<I%Ie+tjm_D/o$YC$;c%DB=pEwbgX.9O6i>eJM97OASWTVDeFb7>DntECR:!_d_1rI8SPb*(`m?_h2VB69VX-vS5c+b>ta6M.e+9[S%FnAQ(SuZ76+hWqSZ7TR(Ap5Wl,#C@X`fG6l+:6M8kvf!gQhu(F,>+)*1$_)@#gR^eplR@,;Q^>ZHClRlk_8Gm/f60[,8v'R1+.lf8&:-t=",
"EPA,A.[H[*Jlqin$&*osHcO]8H=)Q(2H%[Y?uO3+2NP]8GIg#He%lF16o;acld('Oub_`DiKmW%ZW0+Mn08E6,IYmM^FY+S?G1?DrHGV5(m8-?vmXcbMZ^p@e)La-SpA</?LGV01'!-ha!3a/D(])]n8B[u]TPw;Yc'>8pK?1!h@%:]cUoE0t.4bG1(*Ph,#D]#gB0+,OB'HLD&gI#wib(Gw0H=gpGqNBS0Fn<PtaUsB:[Z0A'qdAKji`c^pM+06CKu3e,D:5Y%@kpB?8CB$-/dkPLv:E>/2Au(sW/BZ9BS+",
"U#uMDfV&;n9.i7Y6U0s1o4+Qlb!4+*]hL<pvE0?4mdrmGGs'Y;!ee3EN6P+0R5qZkpT5_=;]Sl:TDj^(N?Z$%!o&=F0+'L*X.[)5/eZCsmuvFB:o4tgS'AX<c:&0?2&WhE5<uOZ:)Tm5@O#_GXoP,HJS`UG@aC1fsGUMWEng[11aTDFn4C8,5`*FH'bWbtt2W-#<F:Au1cunLuCUMWA`p45*Obl#=!d.'Vd7cKeRVduEE^l+=#!DNKF4PG[oiMF'cvBcIdFs4wE>wC5]m0nB3qZn?=4D>Xp(l/NjHAa.1v./",
"f2nQn`e#39],CkXN!o2,)]jQPZP0Wnn1A'<bik&!TlG'oq*E^5IGLE//+Aj3HQ[R5HE!0o]>!+pk'u&1tE+!FL<S-g1G^);<kkE;<$<vhRuk_1?6=I4nA;&n=*9sE#^f6`$23sK:S2/k9[E5fd+f^.XVu&pOaGd-P-VCPo;k,V!n?AF-nn2#oo.RtQ$lQ.'GQ*@(t;S1M7ilSr8H]8>[8(U;vuP@Es[=bH#deSd`fY+L!pdpI+.!JYNKGJ&hOfK4NhUjD4O2K1nM4kU#Z<GU39Sgq0sYN]Icm*Fh%9J74-=m",
"r7W-@C'l)c1#0/Q#h9Z.0b&E,94?(+44JhF>/uQ+%doGFNoZ4E-B2qGE`A:#UoNXV]Ej209;c81+m9Hka*2LZI7-2,w[l;kWHe#X<$If)V(Mg+f#+H,cZdu[$nqXhw5mZ.TK&d0r3K&B=wovKO/;s6%lSEtGsoAB4-nM)t=1Et2<^U(h9qp77B3K=f#E8;t#=4,M(guoSS,tg[UW-E<Tt%=6!t=#I2=FGQ.mf3w:)8EhYEj]3^C,H$'<W7Ddrr0nRtE,@QZuBj6;o1vZB>D<GDE,*d)!EUM:QrKn1/;P8bQX",
"v@5e44<us#Fj6+[`L,G6I9aCFwY`7'=M1bbRg2#1%E$Z&,q)%.Tu/HkfV;WHGp0KuH0)eL_)4T[`l31b/nA:#BLwd47*:ON,[nbp,Y91IOH+*nJ7GEtL0p'^$%9r6i>T)C=:L'G,37$7CZ%.D<)M)E?Ie7Hl'O4V^A5*QdJrg!-.w.^0R570.8S3W;%f)E_/-D,22S*I@3_0bO)r4WBi`3d19tYbf-uS;8M>_>i__=I]rFlUr'cWYG2^JbYBWtWOF/M&p_/KTQ./M&o.Fl&CkgRtS%B&c=n)wVAMP'j$&<!'",
"FwdXadpfPF<rJ>^?93+n*bR,V>7o`Eon28NfO+vi'rUj9PE74PV=LUh'n8i0E-nZbl-[$?vIgt9`CF+/)@sc=pMKI4RE-k>B?hi91LkDsIk,us8!I1Pdk`W_[!Lw4LV-O?YK&%Pu=@dc?SA_bbWH@sO.Qp&]@Vjl0)Sr(w8C:/T(J);-u'm&gEEeX0C@Nt<E]sb$pHBgbcd-B5$`GtY@93JWHW^PqCOA5=+:5%Peeu)@f)w/]4@NnG6$:a1jC9G=;ZrY0$c4mUN`j/%ltQGXNR@n2OpB1vXL*gpf^DV.cE6p",
"c72LY]hS:nb^?]:I=hbEb`HO4;od,:_^]dKYlVrU2V<fGRIUlsiHYW-(:wma%db!T;QkN5(hZlGk+T3R,or),e`hnjwlPCF<A+KYM*oUQD[m6Sj-Q[U[;e`P`q!KoLAGEh-wjMMmw9v=sTJB@&TFM5-#ZgMp(aRQp6sF2,+,`A[JmhJ`]v%dNk1G:nPh.leDWw4&KkJQ]%T7llBa/+n;d'ULoI0mp8$E;6k@],]2S'aMb]8Vo7V?ive4A[5Cqw(@$+/Ro;t-PEscf`7#r=pTb?2E&D7/pgYp[p:R(==fmJQX",
"+BCk'7[5w4uiM#81Vml;hZwu?5#3lq63f[`Kb.G]HGS#IjDPCDu69W*pPA$__am`%i+0%+`q7-EkRH9j(9H>C/h246JBIQ=*dRXn*$Yap_YMvW1I0#3cGLe8LAaKb.`mIR[bfNl*ct3k$6(4E-LJ]TYdf&$aq:4PKmT-]G7-88>_)6U`=[R/CDMIQ(K()5,'TUBJ!9l%U55!'2n+S:J934UmNK,%2U^lXo!Lf2#[JYJgOOj=I/`u42Y'm5[)+X*A;rZf7)nIE%?eCn!ia,gfHv&euU9PFJ`D6/3#c&ZjMu^Q",
"5#A$/]9sGLBkc^_B[05'!MLpo*4^^:M'h@1^,VLqCnqnTL3`IiL_8hLm+M+/b4H(;J:Q_l5d%sGqAo$/Kt^v0;c99B?[^bo2rUOpMS5-jGC,Hr63^;/dVR_j9]7/Fn_rW7)8%Sc/,;^565d4$J?Z!E%`)6n'cUKkd>^]PPTSikDv5C&UutcL2Fj#58LD4c:UZ;QJqSG#$cV?a#5FX&[tAM#6-e:[%KTt8q:GAj%0m&FB#Bn%Rli);oBR<0G0EnN`]aV9c7Mc-p3:A+s:pc_`6Xb-[Z/:44L4'4&N$gQ%LDNq",
".*LXM(w?F4H2'^C/$$:]*goRF[/0wjT/m.#1h#bNr>pUZw/Qc1vT%1VION`p=eucr)IAv:rEWtb7A_E/R)(o650mMN)d=+g]Sm0ILk&Nq`OW^H*3PPRse4]0Kw?17le.jn44_AE8X'4pcdkV5CSF7,)F0aFRQ0fLdL(LqM>:,YSlLT;.28m7O[8QjD6Yp/`il&jL!dJLvtLqowWh!hFQ-;Ao$DA9lE?V7j4N]LFV-9/q]'@r*['?KS$lpN7=fH1fXNmTiH3sX9JqUjUhIR5)`<4K8+Q2c*;bf3M]&SA9se8;",
"5Q&`UHsZk8!#>l--=$W<j'^[=;[;MZWN/t/EX,_=b&vW/8Y]S7/i+9%saA-plF31+e%DCr'8lc,!]3gR-(R$,DhrcpJHN9$Nu=Bs)[T0*ef4>8rZw^a>fq6j&N3gR#rWs/Z-Y6`<PQ0n=`%JHoh'S+Ar_I$7=bn2J-(of^nDU0Y9'4*F#X=E_'3W;mlMFj2iOJg4[45cp6_]Ppht--6;6A]DPV[s.96Rs+Ooik&;Np!'JH7=5+#V@gv9fLWfkaB=L:Yh2L(3kJO,ThKoo:0ghHXmQY.B_@B%q;lQMaAdiNkT",
"s0G*H-k^C#KZ7[A-#WAKT0U4E;JfuEATYpF1$Aun*@j;TLYhu1EI2T`XgXPJdclp*s5[F+r1$mD8/,gtO/cnsXeRFg%EGm7=jLE]Anc+:sr!NU&[s`/9'ZLTD/I4KW?ti8]fjW5%2IvHg$23,=#*j5on09%!8Hsk?lZPeIOgB$'J'dVX#Us4dgYcpdF-%5-)W4)9rBJltd>`#7lHDgwML$cHg6a8J%+[[sa#?paL[l<t-;oENuk,t/mmB0MMgM];,wjFN>$Rm&dAKC,MG*b'2V>P7*KEpsf(3+4,hiBNQ,c<",
"l&LSb*CH>'00sQW>3WR@cKitL<3%fp>6l!iV!)?Z-,/OT5$37X4Q#G8._REc&+wCSNuqGk-&^Q`i6Q+76#a;PK'qR[-*KeJOj6H0^/*veWC4/.A6utK]iPYP8;I63Wlj'+k5sstrLY6p!,C_N+%@@tsRMLjOZKrMHqZA2vLcWW^Hcg^1r]0G0uN5/<Wgj01W6HQ<v<YhmBGEK,*AWVMmJQP!S6lEnug6_1Xpj31BD1($M>?GBJ'34HFLWHCERPsXYk-(m,p$R/+tu'jgQjM8KPJr2=iW&JclbCMA3r15^Y-6",
"WGQ5R7g>NcPO_o,[Z_YY`Cc4W,Iq^%;F8RpF(G@fvo5!_2g0eZj*pGSO]rUA#C>R#9aQ5*OP`/3`Z4bV&?ei<[%`3(k[HkBW^8e]k%W)RTOj%Z!5w([0CF;!L*ZtbK<`/M_2VAPeB0jn`wD5gSd)]l8jW*9H+w30kj]/%!l<k*@hQ6e(pXk']ZehAhJeJ![J+P?IBsh'FhRqF[v#b&e'sJJJ^l-3aSI)Ink17_35`GFThdCHWN%YA6Q<mGBoR^80Q,MTltn%+UA<WZ&5pQO#0]1n)w_$KafP9$-6.PC`=qS3",
"/+6&*eAffA`/D-f[nEVZG0gZn8*luHI$S%FJOVa[8G3e+4R$#YZ&cheX:i<+T%BXuc0)V#p@'_uYj26`'iVv!hk%p&RbqapYCW@L)IvFcVJWC;>*>H#tJJGF.>Z;6D;F3j-_'<B`s_IaMM.VQW/R/Z=BUY5Tpb-H4Lj2-<(Rv!TJQV8<K>&hefs[4nwRP1Q+36,O5Olq$?u_2X>87N<LwJL#.d7%mvaoZN.1A0rM?KLMF<`g(7f@R7U#>-&uN,%I5#(',I$?.[&?_%tgotFe06#Q&PI-=&dZbl)#ds!XYZKY",
"G8U>:=.&l'UaB;j#tLn(6/(`i]0!p5s/:.?Wn:G_!fwV@191#fLfS?Cw<s1?'9[tiZjMCamg+)tTM^9@5.N,BghQ5,5:TMWs)+s(C=j6Nnb7urE42CZrjNG7;qq.45YSi8:-8K`A43RpV%[8!+iwh!Yi9$1`],<BF:wL[mH>YnJ;6H=-j-hS:pKSSq#&,=owK-I``MdGt.[H&>cUd#(>H=G1coR*5h[?E_;];R]X<u)pd7e-.],jQ+NNFK9D.sqA-B;]Np<(rEG4n.HjF/nQ;U.:(*!tHN1Z0'vF=r*Uukh4",
")wSE75'^-CKN3>85#bWNkXGe48<Qejg^D@E/tG+VW*dZ8po10?PWtk4U(rvah>wSBH/O,5q6vHEw$T'Kj4/0U/oc^HSqMwA-XQ9jpr!dJ76Es%F^+mk@qwBXolm/I$*)wBNXr0pnTRUo=Y&@,hfTDj(7#crLcg:5mdF<q0>0D-!C0;^*VL^I`oB7YE#2j&%BctD!Bf?D'#B-`d*$I.G]nN9lO46%Cb:6uGS^PG*0Dv!PdYULZmF3jRk)h;:/<+Y_QnQGOveK*e0uS.Wfv*1EUDlsC_Z1,?5W0*s?5vG)EC,0",
"0%kb7;EW+-RtGbocEa@`h4V8=AUW?dMi$+;5*uY?AO=Mo-XNp(nORB2e6biq'./[C'k%$0*T:ucYQDDBkR+P%;DXk8@5Is(m('JW'6s,#qn[G$(@XITN;C0i<bwElNK'PF=tXpbbTTIXuRXY-[e6NA^fp@n*TT$D8TiU-M;KUqvKK]8g!c*HsZSod%7G87(^kSas5Zr]sQAAVT/IT-A:@crf+X[jKsSYSW<[fL;r/I<4*%Tc[93`!HZE!V-%EPCd@Df!k`H#$C!;G4m9S&pN2c=[0.3'f0og)J6($YH'=BKF",
"g@2[#R`OJrE9dQg(HS%nm._-C'!>^MO/vbgD1Ig*E-g6;7j%?0S$>X9hTQomtkX`gnq^m:ZTKD..qrJfjswI6vIOsX,ZCG&KBRO0D)k8[j1,0pr[UW[QeEdN].8=N]0v:9_mSeT]5)u!krAUD$w^XFD3Z;6FcB<`q](q#7H+3CWdlSJ6qCNQ*m8LnB.)iceA](XGwYk/hLUdT]gdi1D%?`1UZ_=8G=EW_ZX.kn>bldCSO/;Zpu-6RUUode@9LJce/L_7mi%oS8qQB.J]`ZXkTX&f(VF]$E+1PpUXhP:(eJXD",
"Zkm>^c9`3(IS&8)h1j@!p;ZZ8.H@N<nkgtXE%2i*Z=[#O]tol,Rfu''kFoEe$%j:G*u-4!oO3r<kS,qaRO(%H?aM2ZSSS=kAS&[39YdqRuA;!Znkql?1Si[PV@,?HrEN)WcXf_u5]=2:11U,=%R6lSG.jIjN-PLXOlc8ocYICD#TL^^=[7fV=*tf#^4Xdl@+!*E<cf<WkB@#YplMtQe)@6_k=WwKqJ:)qkGXOjcPcDB6[kj5l3k]`EC*aNPf(Hcvps+&2+mKoa9Z-guHp_=t?5LpZ:ke;X'1+;YHCJcU9at.",
"!l[g@9dVQ?J_83=aeQrq#bR9?_h$@)v7<KN-:Oif$YU8!eP3mV*O;^5P_.w)#A!^#rEIW0_?7=]<V$]qrw?iYclI=p,<rN,P6FI48';18whYKu0/Vs%iQ+>gj6P&/PZ%MuA(LW8.*BXEqcH=6-3TLqX@t=&?!19c$Ib1(2DWs--$N$QO<j%;ifpD>ose5#itr=n9v3VBc$g>3sJaq*c&UBVKUu^@_+QMP_rSfRs#j)Tc/Y(bITPtIt_wp1Gt`9&a=]rQ5vZ7Fo,En#/wQr>$N:=[WVdmY8u>M>9*^!0,F5O`",
"hGhF+Om@'XUG6mS<wcn3*A]E<tXL*G./Ns&`TFI_jd#c,9YQl`fd!+dQ4]i^C9bcb=1ZDcfBH4;MI,2uv6[sLi'/H,I`nNY%VB+SLwK&r+<N*PZAp;@)ZYCk&(EOnX1!2luY`:6vT6tLSv?af`oRAKbe<kT%uS+hfH%^!0NvJjBHXe#AwdR4[bF0in/?X:!D7mT/u,$<Ksm1P(KS'h:W>u4V/R=pG=3O-1+jo%VZ5m+J+fPaI],he)C6U9bU.67L7GI<KvLf#b:bP@8Q_l5&Ei:nq1A/Q]5as5w4w[.!t+gQ",
"Yva7D%sbBYIl&E.cZf47q]7_9+hLXO'svSrLf4#cWj^s83vPP:Pal]c>-w&_G<MIA?r$^4>0,bU8fU$1YLSChXU2kSO#jBn@BL*TYB;NQ[!i?G;GD,8[Z3X=%+AEI5aG]Q)''Y+!dvZUJqD-?vkwj%kw<DSRnoB9GVT(n>Vu3h?v$`It+E<)/aMHn1D)(H(X0uLWBN,A'ti=Bjssk[v(GF[N'Uks^m%Is!*mE7,0L?PQ<%h!EVD(7jHbq1h%TWbgLaTP(-S:,]ej!9!Mo?Rqfno6ujIc*lL2:0Z9%,#a#!bE",
"#ZJ;W+XX&45)RZl0L7.IVB<g1vj/[-=YnK#gXs)d=^6h1`&8/aleaq6/4r1N<vY-B7)e]-rhMjJkS0A<_`Z3YQG<`>T2r7nuT4$C5=Ea5;i9'FSKN:=H!w]:/#+OZ114[;E7(e`/0&D'*27n(R`-Kdj%#8['T'^*ckV6BT,BE;'R0b;Sn5+jOdjuE,oa+Ecl,Xp>jDN[`;GXHIS,]uiDhZU_VfTA89el(])0ia=sDEL.<j['V?.w;47*aAHKJ8gOin^GnhJHXU`u'!!C!(cd+3nF0kR+#bo@3'BS8SHf-ig@",
"R(9FpechT7D'[/-pf^28^ls&4MeT(gb$^T1*jo:8lVl[C0,UPgk=ePf#m;_lSn,MkGfUQ85u`oDwsE:M*$KKTvQ'=F%/oNd6YPT&Iw/d+nC'-'uVoGXmF/9NvZ%J8QD$%H4Qla`5oaUd;UkeW!5:.jA8^IloD;sbMd+MNl&;JnOZP+LN8G::*pC/*`0@[GvY]wB^%oit=ClhFEHUe8Jqu4SeViI:SceY_Z=faZ5w2';8k8B;3Qk?t-St,8(?Bd+Bl%KV1ac?%ct(bY(/O*q#&dOJh?octhd/3matFp&:;f18",
"nD9dVGL*5EDRp6RqsoNV^vd/?*h5%+,-7dJJk4_$ga8(neq/&Ev`:%`uU.3ugQ2vJ'#E-p'vcL(]1*^scM$#HMs5F-BHJYp--tr:C$nJCwc03CbG*?!^TXUJbsS9kam`dk;iI4Z*QKwFdv:pV7siCkUWn8Q@ed6-K/(5=]7p1gl@W9Yq@*I4>Z;+*AHaYc-uOl#8QJq)-:B)(V$5^Mciwv4PdHP/Q#tAl4uWWJ,VpQE8nG'+s;m?F/;Fd.qkFTc9w?/;tsj$u.aM7A&$vXpBm/9(E(]It$4M7;AqpIK3c8?[",
"g4_FEJQ=8C/C.@^5P0Sj@ulS%sC#l(4g^Y]S18SI;Y4Xp9-R:nqP-4V&K1q-6%bkFI9bp2>CkcGk.cOe3/44CL7U!(;=CHqZ*G*5ZnP(^i^`w9K]FXD7(J`P<2?_93m/ST:besNvlgj3?B@T4rX,)iX'B9-@.>2-*<n+5'S$45M.1([JItH[5Dq.sUpuK'2_12I7YO!p$)3#nK32WPg:C7eoF;9Cl(ooo_K-')X5MI-h0N4Cq!e$,pQ+GL%)OY)Yv'.Dq.2*#/bkQnUwHrE<.^?QEGm&FiA]3ub[n%+0e*))",
"(vX91[N1V9p'2.J<c23p!(*@p(2n>310N^Tim*RSgYc?8NIA;;$Kd(_37A'+(1fTNeJMf]>>W_-N3_gY&mt<;]^au;PO]]OC'qjm]1E/L&hm[In]vWUY5-^mO88+':O3p8t5ELX++tA(0l;p(j]6%'TYQ;6N/!OEEDOX`H0RjbQf_pJF98@9J^MJ7&k;CE)08bI)g5_jVc2%HRa?XmjZit8.^-Et+)frO`0VU+Z)fLHd3s7;pR2eTVFc`S>U+XKfFSGY9Qw_8bcg?`PPa-!Kw.+Ms>-p5YNqwb%Jk/%UXsl,",
"K-cuE4*1,jr>Z8U-sO/IhRe.3)/#KtM_ESZra(^MSmQcJ,:ciL)KKh4V=KCi]Id91g-Ps6+CQ'Fib]2po?mk;fR$,i<Su8]PK4gMU_+`8k`Xj+e;p'_9`K6BGvg`;<Pu8[J2a:4B(_c>-p'Lb6!!@<YX0it%]hTVO'#@kvvlA1ckj@!^Re.K>QcE?3#bMQkhPA*B['4+,@Bp)m`$h=O_%-!`uA^:Y0C`;.&,0ge*M8#_?rdoHc)CY:LGh7FMYU8YMMbYuTQYZf%q@59+.3.V-G*7;O=(X;t2%KUq1?C/8h)1",
"qcnI$?<nKAsjA(n'<.,7:=wa1<hKM4A(76p+dqTFJVuD<ThZ&(%*'_uw'Xfb,ntj%FWeb_9'?w*%j9X2,h+wm;,%NNP(VVZsV$r0_+5kbGb_.,.J=Om#-+n:dpw.:KKHUIwm5C8>:w0GHjjuMu-UqB4>4cdwj`$c@'fwShlT>'$M>JSdvkw3Bk^l?)rB0mSe&U7!mE$1e<M!CHBep1GpsoifRHf!82O=L8IOsVh5XB4?dF$/*AC1[KdGR<0L_]([#-Ufi1].i:O1+WfG>N;Mmf/AunQJJ/<T$=>9wE)8<U;;",
"F%]'J-e>3%?=LUJnBT/c&8/F(h.=b>2*J+i5@X,*Kl-Y(RL0[4p0nw')pIco7fS[:doDJ!bi>l6t.ip>MTPUf2MpRYgZ,>fhsLnPV:vrG%i*<R4V6cr1.*4_C/_M$<9A;/Xc/ik3)rn;OW%wt6f(%Z%e7@>!W1pjI&FL.^Xo6puRRa%;&mV[Nq0+G<C)_MN<$H[Bf6.'tI>K)>0lWpgl@$MFfr@(_G+'S2%<_bI!E+q@rr2Kv.b&AbKc7h0aOw3dhB2sFkH5.f*%rp?T$Ms@B@ArI.'`YQvogj[=JVgqmaB?",
"uC<*I63L<:30Ud;+/?[`q1lU6#WtV4V4^6Du5e?2_S(KnRni)k&wOqsmX*PSv!qoTGZP#LTRi(;mZjp;XSn8ftML$u%YrdNM7d^S2bG`WNfYLPb^:p/KRC6:O3;1;ou+M.)Jkl'gtswAcFW-d(*#0];s'WMMgilLA$V@/(P'_p3Me&Qk2c/!82?7ahg#olt-Bl!pNTL(wYrZ*OnEJ.Gd7J^pkE+:RAFOfs29]P71i;M34,e8p`T9+@tpLf`Rr<tVwRT'fTIE7>B3:QP6#/&24OjL6M8)1:XsRM8;6hN%$XDR",
"87+MD(ugLXHdT*!=nj^t/DU:k30v>f1KinFEA8>S7&Q*4ne]2Vko3qKLG7*6`'_Ults%$:%1kbPa$5L%<_Q`p<Z;R=$'Z+V6tFv5BhI?l(F,K0N?%dJXR(909+Bfb]#^/#7wpD:nl>Al6W,_G!Z.]*DI.8)]v9w3S;,VN0w[B#d1S5=E8+!L?=BWbqr;$'(;2?Kvv2UhCT*#)[^pf>PseokY(pYT-(=!Pc'_]3cjt1gl7*87r:(M`KE%vg8X3`^tFw3H?l#L*@%J%%=_!EjPit*ed+@DT0(JVQaWO,Ee>Ak#",
"OrXJURn)fC!!;Cpnu(900Q5AfwP7)^RA[-ct'd>reGAIZk]n)6A>eX#%^S>9*T!LQ_#5I5?RU11Epkp@7*a4SNj*rJ,SrSqi<+.jpQsD&u$!sAI8[n[Is*[o<4FR?0YaB?Ml75nf_ce8s8;jc[ce]ehQ43cgI7)++>%B[)FkEmpG]/W26tMc;(hYV+N*Tt5jKQ3LNses0lG7s<NXg?utM''Dvk++fNP#'pMnaAw6Gu>$qvj5L;v6l2#ImV.<>=8t7LZ`V?Jk@f2C%_!jwqBGQ/k3X^'p$rV]X4iUHgNk9sl>",
"lap.B2duer?`8`mC;lwOKHioE3%,k3U*3Sp(fhU3eN!#KQu4G`lflfHLn-9n#7p!(Cl(_jnWUssu,P!QEB%>$KmNa#GI%73:_$]M%>TdZ_JGH'RDe*3E;9Tchuk0mG;c=#3%)HeRa/Dc#p`R,3H<.eW(CjVBoe5)Kd3cAOTKv@#.v!r!=CEfHIV:q04n+Uwll=&;gTbe$3$.8Rk-QmUIKC)F5dU#mXK?T;^ZVdpsgd1^hHKY[L.f.r`:C3+R)%+?3YpTor99Rg$qS0S$$SRwwn[A*W.t,k_b;]Lc`6IYTE+J",
"#?<$$-,;m1^tUDKl>An9*<i7<6=>I%&,FF#Bc4fZLfG!&S*rjaFPT#BBLBNg:P,d#k2Y&Lw68kBI#A-`V<(X<MOk6iEq9^<5oZw($-TG,A@tAhI'53;@1sjPA!qvX:c7ED/YSK,IoGNeDv##8FD.d[^%O^!w;oU^>k2>@)tJ?$q<V$H%#$4OHOMC;8`FCkAmG1Hb]Y+>7sMhQieX7PNFPdOoOujanV@U>.a(%>,#m2Ak#9MfY56$8.0e[u4$&;Scm6Cc!aB#aAoO`<?bVg5PlC3oe&Tke[2f7rc;$8+&`'`m",
"Em_,`:?<d5w@@hO,/[LCFvb7Tpk;=8gY$<faf/8NB3l4'pC@#6tDq)]/O$NYVr@adcguoSlZH877rb%awoul)bpB>9/d8VN-rk,e=]>h:]wJw[WvXJ(e(tk!tp#v4kslRn!SAXW$t]>k4jLU#X@tU-`*pQn4j-Blc1QHDNhf_Pa.5cjX9P6.e39CeS2Xa%B<J>*X^tvrA0NMq^(F$5o<,47p3V-,G':*l9RcmqBNQH)]DS<NJi(^jH#&B8oSZ?@>qB,9j<E<>^brfW=IBV)mJvT?7#h)_pV$>mr.52cM(`$t",
"rdi&BZ4[D,<&JSV*sHcUH+hCF0hm*hU)rv78!;F(_qnTRe@WjFC:t0)%)'Kbvh]K3jg<9h)muOFpYj`UobBmY+'HAmUg&QP%?fq]RJu=h]K)cg.2nA/AGH$5@.C''sv7M+>bVX5w,SEcA!;s[acnUKugG@&Kc5RBWIO1*0D=L*k9q=^Vo-Z.wH=E('blb?Krf1fO$KjmFq`<Kma;oHjM8OFbP/.kt_,S'D;?@*G7Gh,?ZT/4]%d>7$Pe-@J>r1],*A+nM;Dpg`J!t/^7$aag)B&KQFN-@u^q.0d4gT!_EI*<",
"P-NVs1-l&YE61G.+o1G.Q9oIKn?Ak8H0EA>vO+<K?CG64-p.)J>t)P1C!)]^`X93Y>]$j=0o]4cwC7v7SlBk3]W>5HF_YZ1aGYqmI!(:Cc/t($XE:a&aw&8H?@S8?9Of-68F9tD1F&H7Mi$CC+JZD)eiF=:s]'NQm5JqdQ60OUHgI;ZKg>FOS^`BZUD8(1--.PnWeM`Nn$%R3rIfv'j.jQNNi/^O8.HTG#HiV-ir!.B@mk14DwR-U$GikF5u'?3#tB6KGU_mn8&_5coLW1M=+tI<Rea#22a$Zg[m$l`6^U_2",
"N.A$36>C:HT?!Yof-MSWRmU@Kf=/wJ`U9%hS=(v9Cf,.UhbaW=^&&w4i/er?U_HD+tiQb[iZh4;A*pOspBWTYm^P_?g_.HPo1Ro^_O9pUqo!36QKjO(YAju4k>te_W*Un=9*V/kZUil:w(ke^v1QQ<WA]&!L5R.1]1)f`<w_Zsj3b_-3X6r)%g2d#4sn#onk]b[Q/PP$NY(2@-dW<uHu!B-EL!RmHCesUwBRp#%aD/'bGijt<Q[D,%U>P9+(mVD+7N94D::>FN,UwtrpNl8kc0Q1W!w5X_=#^71vLp8_cBJp",
"(/j=.G.0qb0:DY16+DwA,'7R*%#i,SXZel>fE_A#OVp4;g9O<ti7HCgEO@G8TS%rJU(f;M^Ho64(S+MG^;nhV$l>VLIdC&PpE(=//u5B4QkFdEoIW2En,u?1i?`5'bmBsGAt>OFh#:qoGuB^ojDnsCFRYnb,?G]%)QKKdLlYfal#kgt97ZXY_vDhn`PnhJC]Bdk>q;raAK8E-=D.>5MuAnINij.,ehX*8hDUe.'8Cmq=cKkl+9]]cWuO$)4sBfSOOcg-Hk30oc^:(k'`<t0E.mRBO[_s4-]8OXU#U[p9XG+.",
"/DJ[hq36eckdSTjR:.ct!6<9RpHTZEm57'.l)T3qOOOQenCiSZdLcB9)6PM+MF>+s,`aIWiZ.Htn02H#O<&QmVv.=@;]J5p?p'N!,(<_Ya=m#ncAv<7BLA?aU#v17UH.%HBJZ/b:Z<7!>Wu8'VD:/1W;@#*+wU(`[7KD=(WeI^e]Pw!)=@+l*!d8(eN!Y-*jj&$>v;<SQbi-EA<WlE$Yc.SsDpu1@Q'PioF%WZlliPPGlm$Xvi?j8&Q:*fwv!+a4[n[`Y0Ch*d&B't*6STgBBu%!:+$GEH'BLHctBLLHL-w.",
":e%S<Tm9@!#6IY_B;p1G-I_sHI,I18,.4^4l3dWYX(BeX1:`I#nwFLP5<3]VE)b<+v@=otBVP^%+/GBE,dM-'9,<)U7rfls0@rhgKC7itPaSPg:$'VoquV(!cm:?B_A!t%;OV)F(sK)Uv]M!d$ve%'8<B_,HQR#e2[^KI`W!jiYw-a5-%ueWB&.sE^2A$BwRVE%kuYtAhc1VFEc*S)5J$&.5kR9%2$S(S$$f:lLIUdGXgKSlqE]k7O(N=@jF2MJTQpYm*Ur,(uM*aG%c9RCf>>TR/6MP9hq-$a.()MXOoRfS",
"ig9dhMHavs;;WA^B[_9%B*d)@2Fr`<,`p2`/PQ[CE:sea4(Ol1-C52u>0Y+-P/qlJ<F/(1o3H:j)qp7om+W5+mIiRp+F8@]1w8T`cU1.'q4TA#T8>/Wm5iek51+=@'G@!^1PdKXKqDW1:s`=F.S:)?VbnehSeg:4_Yi`_j34c9tmoc(-ocv$-(/Qn#'k9Rl:cTc]UR(BaWv.Bdo[S7$*d-6XMkl#53+^E4G0Ftj7L/:jV1>tnB:e<g*q'Rt<W)Lur1^g>riX`aGJ!BBp(;jjw5(EUl50+lSNT0`V$--`P3c'",
"XXpGFCr(cjv>-/(`5GV!#Z;h@4;ci*Jum!6Lrb:e8fKIEogNW#q^+:Dju_DT3UfV4eIE1Gl)fN8Q.@N6,Vgg:3v-!YPNST0)[);?8^U;[cd*DBg>+*DRO4ajde[i+FFBt[;f=B`Feo<%Ad/a:nMUe+[-2Rh@baw!g]J$;E@wG#Xi!q1(HBg86R&B:n>Km'81)r_*]+%8=+B3q+kqbr1di8HRZEZm>Z-&t:-K]O?>7H(=Oa^guYo&Mc&peX`sEO(4Dq9d'VV8I*N1a+F``n8%E->blsY_c?9U9%_rEJOD%^Rh",
"bNIeOg^+j)ItWMa&E>a-7A_FZ%E:^g/VQ-JnmB2SE(igs^@,eupbDZ#sBS/l'IK/Db5(h#`[_eX;NRAHNg$sWU2A7plfChYMrHq-c3pI>4%hVr7LGXHE7[)80Nb^Hl*Wg6uD%T0Xc*D&0*bHFV`oGL?;0f+ud`h;55GEHnmELEFH?[`YZb@L65H]sC6+o;YB=7P`r6w[cqEhkr!h[VsUH3q1_g79.na-a]J[0TN'T_6*J&W*SvA9%]nme?16;L9FjU/qe5_dYkTE;JI())J9U`FM(KFI&37[)8&#M37asBl@",
"R$VXtLdvUtOh?#6-8OJQZ+=M8OAKW0`@)8ZG3b!YTpY:Dp2,S.qf;'+Mn`#F`Ni)IYW6^^h!=AHKk-NT^!Oo#<VHob0QdVT<d6k6Tut$XwN3&JhIuttuJ19^BTXdY7bNjtuQdDEM]2)@LeW!7.+:4#*ltOJaqE_[t3<2b=G2^;s_*DW&$lCFk?^bGB$qU'tD&oVV=hAH4>1=`amw&G&5c';P1MJr8VToZU=WDP1&]a^`L<6rEBlm#EH])8NK>+stEG>VYo9,:m7Z^$[H);C(&l%*k6caH=56]7o^IggqU*(=",
"E[q)sS3(Aa;VR*c1s8P/<9wQ#V'emW,P)X1Rv3D%>Gf_g%R!!?N012gUT+RrTbB<HOT%rGD0H.c'rNe&^NeHq=_b9*Y?8:H<X/w=DQ8c0C[AJ*ODv(%7>W`.%r_5QdAMVc0u`3G_T5OL<^4K5hZ(WkwjA^BA3,nF@*WuHO3E,(tn!;stfX[VlS_F4>MX&k^>qI`wkoa;C#Q&J5hUUghtF%)TSi(qLcw!G]Nbq*.)/:hfW3^^(vw+iPNR.,Sj+qVw'2Jc1[XUt&hro6XXw.0oR[V=[v*qs%k:F+t.C4cY)$or",
"W=ATgI$F58-'Y<Eg84v<Z7b4#i:5&;539sl?@d?C%L]0'eR+O(dV3KJPh#a0hw<T[%_L*aepQ+%6Wld!0;=j^qW9^/<H])8iO)_g:)V2[Js]]8Bk`r41`#u9(`tKYN#]DW!A@O*n6A)V&+@N*3,qn#.lfN4An9;sOmB0MMSI5*T!wBC@vuG=u?p'Y3?B%+a3v*,K$wpNtFtAcaP//72>D'HI+K4F(;Oo#b0=dGA:)9/:n+('Ns*N8$6^(Y/jrFmr=:e6tF&G$?-@3+eNji=c3,D-,?E;%273P(>mD;?`V#eF",
"`G^,Ha<<&k9&.-msm<36>[T>s<lv)0C^HBO5n6gJg)c>+UQBF=0AmQ#V$!j]p.'lN=/mj=O[PrGdJ6(Y.EZW<t)n6`FgvDG7tqDRu@Wb(U2BIdF?]^^#c[XJE%6As8nVPDJ?dw=08*1^Tr!>80gZsCL4hk8/bPR1afDO&P&URigYU03H]r:UsQHG(c[F7T5Rs*Z.uDQ^va,dpcuU5sbYX/?BESi*8Ow8<9JclZJKl>/qfhj5u?G7aT+L-G'T.;]4I`:#^CO:6bAM_/p*+D5]orp&fJa!pj+%]7EUsB51u^5F",
"hA@+ljR^9%Kvd!<%Uru#JB`KXp25bSQ!1jpg.l!4dd_.s6YTM47$ekX9FG+E-U#a'Z;3=Fi#Br0:g>M+9:];i4W6oY6)O3*.ONotG:0<'n8?m#)SaH@-O8G*oD8rS]VN^g$WuBBbj9WFHLtVHrrm3jP*23T)kC2`wFeFJP#FJ4RnK+DJ,sWEV@9)G);r#a3<rH_><Q%6?vaVd,W!8^Xebw`&`3j9X:o(*r]judl?0PZuXoI)hY?Pr+Ja=)j.8O8MHd[E_naIu*Q%Z=MLdAF$wOl/K]1i=C)snJ`S%A*fVDvo",
"ww?q41T6&UGRGH[mvCh:dgTRpP7k*HDTbwU^T9pDAi5KKlvtGFSmo[$Z)$Nsl^+)m.W2%V7-LsaOA^W=t%ecmTAkKLdbhG&wi6;N<4%#1mvoiT)npX2rB/$VK>*pIjA[Ait,MH113t]ad'/jdVZt&VXTM(>*U9022Hae&29r?pIR7gD69:b;uTpE;I5T:68+*=7pXX*@X6)pRd)e$1*Q2CYip)C+)$-oE=U4.@gS@ZoY`b3<H3ZDV=`#&]k-Uh&LoENGg5./>0>A9sVf&M94d?6GK%fLnre]>:@Gv0-pHc2Q",
")!K@O;pWW(cIT'=/K_4LNrHed@D>>^jG&mOU_2m/1?C3Vn(h86KnRmi4AL<:$mA8t_Ba^PNdS&rdC:j54I#Wr3;DL8KNu<96T5rUhSiX,Oc^%t1QlKN@tid(g001J_)j9>/T&u2Ro3/@T;paR6uF(`EWhBogAX?p7qNHq_3J;qWDEg?Cd=*;erFY2ZSD&RP!b!HT]Ju#3t9[fwr])@/S<d$i1(dqvWf%!@]I-2]tti_K')-c&VYcnv+N5O44U,W]1,Z6<s#ChfgO45u$(;Gk&5KbYiJaW.w5[jg5;Q^,mt`/",
"Ko?03Ag(w$RPEC@b?d!0LOn8s@VI,tSJ4.8(T_(V4tQ8tHeljXofCHho@]4mZjRRnaVBtV1>jVRnf`#m5%DQa`agVPDmTN/41qX3nu&Bn2QZV+GRfv1h1g+Yv+t`as^)I#hv:$[/ZU<Pq3n00;f:+J,,)LFYYYS5I!E50aarn^_wPM8N-uV00a!=/euaw(&)OqL=TsR6)1afm=^!]J1lwp2':%KQkjGRJ5L$4hhk-5>B7tLk<Ljd'qG/P8>Pm&*lTFeXs%ZDg.q`WZ4O*.Q`bs0Nw';j-.NFWc*b@6N/O?.p",
"UjB8mB*Y<a6Lo?.r<ZT#bS/1REa<8(dniKQV8af:8jlWsUE-EP>E,6g1cdkn&28bIR99WUnQ&SRYi:7RLQv'#,MZ)2G3D1a/KqMcNb:#)7lBVHT^sSjlD:;-F_5GTNmj*53f0TddAbHs-.A+i4rc8PT4rQF5*udFr(G)KV?*!?slTHg3eEZEr%EVYF2Eb5IA(m-3ajO2l1A=q8e0D'9pw$]lk9HtrCg%4*I0@]vb68k;9dc%qY8bO'+ZERC&mfKFWjT]H^-Tqt4AhD[6G'STN[>f/GhmeW2hKF+2S.#>G`IA",
"GnBg401poHEB<$KJrotpDlE56p5#B)EXX%Hq,h1-'3N2Y%6mAG`sU,A.CD+AIM1E#m7qhd!/MZ:s@2i`P^q]aaD_h>4KsOa4%RLjhU+ABnm_5QV'TjZkGN.lMm04Ei_NBh3t3q!_04737^tbIOos*b9p1aJVZht2E@t-'N:-V!*V`-0-eBZ)PFo091FX)A1U>`pk#WDd[_=u;*I,Q1gWfN(hN[?=8&]1[G-)8(&HGddw3D78(V#Qga'w;8h)3-l*<XoQP()Dl)MaM:COgDV6+`M9V[:.]IwHc04o4'(sd=I1",
"@PZT!U`4BHIK<mD3J-sZ5gTUD6,BuC5wa8NsR_c(KS-Ebn)lwDd,@C@]qY[.i.r5`V!L1MYT$_iGf887G#&l-o-.gcC&iKUGhq5HrXsoZ;?APom&Zp+daQ=?UB+C@[=OZpj7WEIUjJlas+C/e@2tfi`U8A;37Tm]St)$FnKP*^Pm*F67K.bh&vqI+*YD:9OHn!,.JK;#pAfTnVG!j9fQmSVLIl!rTji%HdSC9>B3`6u<[n>$oN&?;?*HJ,.%tsVaj3(.hs7@)kH_X0b8E>GA>jlaF0JhF8lFMl:IaIRK^lj?",
"TZZ+n#f%ul%W(0^FBUM)wk8BN(k(sekX`0kPt#=DOso(HT%>E*jJ<3tqNX2D)ded>S$n@8f`&K=6P9c*C_Vg(Brf4q.Z'2;g1V3($T`2U#ovfrWq(HIMCB]^cY8'GC>MjplVtO-)Fg:!AM42V6Mv%ZvQ7$bELvNcit[ta*gKAMlb39VS/9q.IIamoa`i9`-kgVC_1h>bTqTr-S3qnK@'^Z%h1Z,sG#mD8;(bk:/nsB'$nDfG0R9:<6`o09/o'Z02s=s8PrNI#X8'Eb`UJ%cG!X@?kBrWFsRN3^M;9&YtLsve",
"W5:G5,Fv!JFu#=7'OaQ['9F>1?nt7gMew1MEnQ%C9wr;l3s$oJUrFbU3O3GmBI`j9YlcfC8*RU-Fk?PHfEsfi6RQL0N,XHB:w]k,d5RfnvUH*meR%3O=+r.r4WA4B`paCh*+1',Ujg@p9a+:&U28sL6@%SLa-4%+1?sZ@YpJ=!B8/>/=mEg?a0wR:sTwT=6t'F`i%%fVYFXnEkI/gHfmjm<<$L9)M5KUf1@]We+O_`66us<g!`>o&i0@0Uh16J:7sRV,i):9AIrh(H5M>Iq9L<k^>M*Vae4!dqp4Fr:`j'*Z",
"1ah&(K;^YEoj<XR!bq[QN?B&H]P])av1v+fwCq((`A:p+2SZ+abT[0gDN`3R:Cw%(e+moT.F-Dl.=hw--K^5C2uFLJD#mPg2u%.-'A#gQO</`1TLVsBNXqS!pJpDY_!b&a7r'Q!T63VTg:^/W6?1FG0>mkc-#W%D%@:9=Y.<5[R[thR43);e6d^[-Y'J/BGqXiCT7vv*,Td$,GqCip0k<Zq,6Zr5=,<wS7GFjY.%;^[W4YZ>Za,(6=BLD29!.Yk2#=7H@AgVBQH#0<85XJW>SYioXh$DZeR&c[['#5=)#Ya,",
"j5/fi8<a`dsTN]j'GpaoG<nwK=`4VXsM^A15v-;gj<$JAeucvedP22=7to(Hkco5QIChmEa6LX!p#UDS'BToEj-:=Xd'#b6u->@>nC33Sv-g'o$[[[gY2PlLv&kD@<oC%^)$^D3kguS?g0%7#7UX@,^9A^BMI/vGO+)T1r8#AQ5Z#qFH,9G7_Bm:/In%n*uq]6YL><N)VhZF4S[m^1JK8(>Ew41GR@$bkeNp!Y83TT%6c<?=H'Tg)^Oqi%rq4-Kq?CvIir8-I:h>(`_q)0*T^a7-J8:GQv;'sjq7RECW$2Eb",
"t:ePHA>b!BAll18?*<_mSr@O:(2Tf.BP*JmH7lX28N^^DE_g/r%4pQ9K+$w[4+`k&^RAd6dfvT?Um!u-G!@F,^T(*616&]:QXVW(Xg5?]SKm#YJRkN$?3?vm*r4im-ba:BmN<2fM5r62f`LSjTHH8(vVe2^mEoE5]!FM8a84icw_$t'Ug%ta<d!wbu^4<OD0'8J=SiFpn[jwS>rFo`7T.%^?lJN!nn9H9TQ&-b9S7Q29iTdaBT#ZLB9A(`qG@skN_GeNv67C,JP)]2t7/(pb>/R1oh:[L./Ll0M>^>.9!!r>",
".<Cw/e-A?Ojm30MUKa0_.FKfHD9^q2mHZci'f*6Oe)k/74!B0=*M1otj+Fhj(7f`jV:m?]0+#9Uf2u;pdB3JON>$1cs]m*mh*e_L`_WX`4%:qH>PN`5OH9vNB1'j'M3'/&t]-Q^/8`!gjg=h)_T:+h9L=7eglg(h>/$@[b(r@bfcUp30OnP1Q;3:6tObW^7V)``'ELPe.QDhLj!_!ZYJ4+r:C;&ek/j5(3+iS?>(G1>XO0XA5C_8:kh!kHbK?K-uoJV9a9+JecrPD6'aJbNh%-VaoArme`!NPIVv2=UhuLIq",
"-VZoq?$Iv9#'JIpb!^q1Y.QP3OI*EW<*I[UZ6%4>G#U&=)WL!Is!S_AE1#ZFcuq93I%b*Z,T`@N9)k6^U%-r6:*29tIfCsb1ueAdJF]<Uv@O%ILD6B>IhQU'aKSSLK2*3UT>/b!jV3cK<64$gQU4n(qI;:1SLFrd=jXKB.)J1m]^<l_bnEQ](A=D>?a%h2,)e#a;gos1<;cqK^fmP2JwoP>pO`o&P2QF<;]J((qJS1;<We51Qj%NiXTT[T0*?E7tiAOa@rV5HUgrm<(3EX+X@MjA+3Dm3`^f4#FGkbC!>P-V",
"$2-QAc]3vXpVR```o4-A(,<*[NF(:>eYI-9_OLN,:Y2OO*TDV+Q8VMkZS<2M*b`d8.BkT1boS<&wBS+(.>:>/?WfDZt+Ge7-s<=2t';MptJ!W6^IUic_#QfWXI_i/bf+E62ZN`D9&q@/Pi-=>n?$=kvsV]U[Qe(i4sNYIjLm,1EB!tF6&Yeac^S72JOd7qM!p_FZ4pO;ZK0L9[C2'EQ=An$I=0G30Iw!6)Xp__@*CZABQ4'j#Ln<,Wd!dkcPX]<BwW.e2(heWwTM8JqXsr0gDai6vAbh6;/LRBin6V_`p*1>",
"OpX8VQl5@,^p27NmC805)&NZ,%A_[?=DSSJ-0$U;g!J*Io7NbN>/b^?c']KRN8uA1Zw$;Vuu2iK@UL;3Q$L*-nLZ'*WEO!^4p@Lo=4;D'!va<s.)Q1]1$2c>-N<)lvhIK3pPN0'AcBeu:9%.T6dPla?nqD^C@W0#oqqYr'TpJ=IC#sL>$7@^P<h6ho[1v>>_MW]!Iuakqp+Gn31[bS>3VtD:O$49p'5WRb8OYfH_/a)a+H:3vr2?RS#=eWY7`f>!JL:<><?LEfL3+*R'AoF4d=<nK;!^XfEkC?)Of#>!q&*_",
"*H%Np$<BjpGi>Et@w@C1gT*C@t<T='LPt1*Y0kbJ#Uo:tGWN1^k89:JF3#E>$'m1d0+MqV''KS6;2>[iPj>*gInid3I^fr1>KWB+:ilT=B@^``5+,TfqmsGR6Q.==dskGj(g29$%v6>BE4Qc26@<5aVbVH6KuwV>'TIL&wMcr=ac0)4$FDdXi5/$V=,7XpDKNCguE]RocCwnDZikSl7BC=edRn/:.LMD]57C@,`/w!C!3L'S2.n_1[G5$nIMlNCo)jbRo&'l_RO2e1DD`i95n8>0sV<@50oEcPmuWR,Y=o*n",
"$%bh'n=p&>.nX)fI2Uo3Qb(CpAJ]K4pQ6wrp]aXbd.<HHhDSfk*BZ^tkR[kIXfNXeGW,-2vWrcMU#XsU#rA?OqMLoaH9!8Jq(sm<,do+LFXL_.44qoR<ch-9@gQl:H9?pnjAF1s^p<'E@I,&^?C9__O07L3us+#ljJU,Xn<p.bc(bRta67gi:4sXp$>@n5[C55./n-a&50CtKjF&,#1PqX2E3SOb)*!R'vpt3R;Jb3'Hvu76aIfPkTk/s62D2+R/^fT)tub7h?8Ce6NXjBk&E<!:KT*a`2lc8>w!Y)BCPQWE",
"uh2P$Z4[_Fnki<,h))s+NJa:99et#i7fu.2JM-5J2[#k;XdA]5]0J=>%=-D_.!!Y#<5<WK,)M*/*np`3vQrvU08e)QY/s#I->?v,5ImR:?*r0Nch#f^b+k'Ym>U]P0E?fAN%1LJ9B##leD.hd*O&jSNEc-mw&N7Hj4W[n!ZH:([;.tA)5oX$MX31^h7umH)roj-SMmoRA?5VsP2H);(6Vse^BL]?idrjE9@HqQmX@+bLWCKF6OhLEj.2Hk*WY*Z.SFfmPNRd#3Asskq`&EA7bqKK9I^-FKTi0j,W5C8e6.hg",
"1t,R7<<hU?1n9B^tj/']]c2'^iOUIb*[:R$hF[=ggZ3/NP)uhkQh]MG#AQX$sI*W5eLuq@X;>Gh1k7b0ofjI/w?_RqCuG(VHw5i7W[mgB(SU*1R_kh8/!:YX#q)v*NU%cYW0ME5HgC`M0X@n7,iK/N&vuVac:B0_RBf<9#Y'dSI4-C2NW<=kPNF18qVwJefXHpi_AoF:%T!4Eo0vEZm$oCB,[7<OOf`<*t5eFmJ6j`FF%m+AK;)V*YH6&#wGHT+0*sYCs)FJ%_vG+_LITj]FDLQd0O2H:q>G[0m8;+cq.G:[",
"rsoiVESwPUgnd5.K#nRg)6%&_wo4FsI/Sfj*Lqmb_DwpNkwEOtb6)ftRfNACgUrsdncA3R^.93QK3sDpFZ8J#,Fch^.;H;'?+isC/`0M%Mos@/Fe4lA+DfPJe!OB!G'=tRg^sj_vaq*-/+b5X4]9<32I^@@l/H((BB;i#hjb0M2!VF[l;[eg0GA:VTs?Os!n8iGM<-C;?'X9)^Z,^R*7mj:&f11,ue#s!P%Ww3a=V?jA)Q8a`!9mVV1os+cO7]?$OEo&+wtTI1L$UdL0>(^j_wO2&Y=T@mY.RG'LlU>KS&pU",
"vc1q2*K(DYHsC>m=ZuAV:`k%XYnlqPYn39ZOb'i6B_,h77_WOWowGW_brOHQev?tR8+''b2opW<?N_Ad*_Uf7K19&1[P;f`M6Ip/DE-FJ$ZYEa^6AZkEYL1m*H5LD-(miRm:s#>>^>5o$KuXcgYY^#OnPSnN87iI>Gr'`#<4j:gt9O,G]ndJj>*'.gHbQiPOwhmH-w';E&'e;!#KCQ6tlNIQTADDo=Gr7Quccdh9OB^&bHv>:Sfeh2KWq#16v3^0s!e(QIpQK,/F96-pgOc]e7*c!Sv1Iu)YP0mI(:4&JHcA",
"J+v$ua-.a`eI^8>nMN57c1Q:iOntbs%FuZJhFl1UTt^-CK8Bn'CEsS9u,[Oan/':4S57j%ad>wSX?3I_l!WE>]a8tJpHve`Mdg0rfNaG6^GY/dFVWO6c.Z/Ga/E512V58&o-^gelG_`U[Xwk2L.&9;d,J1F)_MK.'INs2_NO)6p'<Ip=AHX(C9oBkpg#aZcFFT'NZ-9`gAE(#4N6@,Sag:k9'Lm7Ob0iNRZvf#qwIuNY!C4fb0r8>hR@9C@^.E:Q22jdHJBLarja3)Zsj52YG.V*rTNl#jjm9juVHcdDq=;0",
"^FV.GgY`#+.FhESS<X72-_[vm17d5ECiE_aq5dXeKR(L%&q-$')*qs8GQp'psYV'cbbPv!usjw>]-W:4M3]j%j1qn!elu_2;$#k2KGno=j.THkl+b+sN^VtD`gb2$d6tH>3@/u>9TR0q17a%8Zs@w;FqO>^b2v`V@=uBYeZVr=a,2)#H-jVRAk!mp?goNE%/V^/qsmRH)6v;rtJ:0+<Swr0$Ql%(350*P;pj0*+MP^2q$*s#faM)C)t&/N:K+@gF2ikVKFwB>,E5T@oSHk1gRQA/)ucKU790(9%JsOa_AG:4",
"RZZHjIUjCp/%%G'+Ra-lVkVL?hS(B:&DE=,.k@eH9lbi!'D3-]oCX,L:'6sUbMS/-BrC.0V?Xj/Xebsaw.JCORk^_RO(;,F[obmMYA8?i5v[km(#7l14-Eo/DBX(EL6D3Qf`k[iw0EiauT6Wjja'0*Y8H$GNpWdgeQt-M%>DPUNpl>0L0)bp00ka%^/.a+dBp=^]VEn*`5_&Fq%:97Aq/^puBq?;jt-RAac:6KMiqq!44?:cN,$bW(Q]cQ(jnCYT&Cm#E!l;m2:h6*)]]_0e,B!e>w<3b:u#`G[edTa&#KNq",
"f#^2%O)5ii-rrKQ(>TWBOc&%1gdT@!7tc.2%W&85EvZ3M*$Gb<:f_5mEtB^NF%P&6BXM8NJA;hV+EwjeK%n5i&n@)',Y.&KDX1('cS,@U7NMmYm.b%!KIMq_I6/kHW&Y'NI#$^eIb>@9H'?7U5I>0)Z'f&Bm@WRbC'0o/tAC)[HImQ>s9Utm%YB-cm'^X&$6a4mL6Cq=?9#'05?^:[4cH+<9fMU8G^cc_*(WZ7XL_R1to=QA_mm:kIP7qM!5Z5lV%jRVb#=dC^%YYR@kWH>+P_q@hPDA+q6k,;PU><qdp6YV",
"+*6p77,$X`kYrd(,Yb,#;'#nX1Z/NF6fa_8uH55;qo32ZD7Q?0W0]^`1F*Xp,H`KVwWWdank9SBJ4S`_lwfWN#4i+!:2qm(&07ZZs3$bG>W6m(SuehS$*!rmq.%>o@$aIFQ(5@43!L3VK6RHlDqfif&n6[`iU[li`<*P,^A!`!_n*FoQ@c;Vq>RK5/tR*d#7Gr&Oo.WbjPrM$YU?6lA1Y#XfK%PraFd53%1'=$GAV(s+E;'Tud%P<I??/#FNn)2+>*B`4cq,&*lWXH[O!X<.Pqe<8E@TF1;9oIOihd8vr_SL",
"7=&,R$*]>38]0`eUjGvGj]K80AO+CSnt+!)+E<Sp_I<lYC'NA@?uE8?)J%69ir#,_>N#EZJ:+c5pR;r]ts]tW4B9uZ4$,V(^<(H8^GgPn(RC$N`[ej-UU#G4M+v1H<GPj!MKm2<[9GJNDRMp3GTDbeF!o/n'Zr,3a.UV%qZ1BqAs34l.RuwY0tVXH7<MQ4i0AuM>K)e)]#;g5tm0k7mWNndsJ!oB(IeGa%8jm#lL[hPn]j_^jNHBJhQ<:@><:Pd5QR`0m<A^;kF['mZl*MK&E(--Bq1jD80]<>-]qKKgtPh<",
"Qs`V`_GY_DL)B:(hdr&mICUc@G!/<PvSRqEiT,8J_m0t1%^2+-M(VL=Ra&./[,Fq>:tI2Gf+a5Qj,W_D^K4.Bqd)%84[h8;Ienq:iiQkNb@`X1udmZ%BgMuF_e>'^$+tSAXIN_.(af>MUb<Rs:cMhk10/9Ju#h#i28Xs+GF)r@T`(gGL?IB/W.sI<6L#2r;iL_IGv^=)F9EJS/G.1;OT*FC9k]Pa/[itUZ3pJrBV-om>FC>B+3>srH^E^`fL^i%U$nW5)`2]V>`G-bv)G<X27<N1?aDqTfp!eedOn$#2BIOp",
"sOo+3h9+-(Gk3K^(Br+8e;l7t-1rA.ta3hdZ'Y;Brj!9S:7lR+WQ7p_v:^OC=c(bP&_KEt=0jU<;=q]@o;`w/n@M:`eC19nkWpgK7J92VO<Xef^1vSNZFgM?X#/1SLu*)oL7X:T'IWI00iKOg1_JKL9D=O;)52f5VLm?^L9P'T<^WDl=(.llw1a>dL=qe(Vv#IQ)_DZZMqaBYf]8N!#V.oPchP)D>`m#=K1_A,547+rrqg4gQ#jm!^0LEiwKR,+)CnSLMUvc1OlP3C5@a6dB=0Q3pJa<-]so[`l^QAX;s@+i",
"aHk*WM''_r7bXp83c7E,!pPwZTHsb==$8]GOv1#`eYjw0Nsr.EjP%7))eOKZs]@oOJo+HRT,OF-3Rh+SI7bc]XBJ_;4=+H->b;@HVNYG994H**=h>D5+>)#dU4GjT#m93&3#<6SAnBK=c7'c-9>%'*V-gBb?Lcw7c)N>O!ccu3QDQq;#DvDqEnXEn^-2jkDOa.>*il8)!6b`eP46K-X]ASX/R=XT=c^>AReqPg0B.K/m8Jq!U9+gJU.^[G@%QY/mwb+(;#)mRD9**b`,*B5>4[84mu7),Wt@Xm/L[PI:)hN%",
"pjIV5(7Sk&mn_EW[*bX2vU%)*EK%BkgVGS>lu-r>tlk]W0eh`q,aO)E9v,S?O/[@MbL^qp#h=6/`RPI<lrc7hj)8eJ<Wf7[2X$D/S6-QT%!Q-i#TR-<M6q.C2(X/^mZojq%NttLVU:PqT1*[F4&(>C8@B(l)X0rT7#XrGQ*[sU;k@5`8'fo-4ZFcI1JXQ(_+SEnJwJnlJ@`Fq8Kcn2Gu2+1U3<V09O!e3M%Zf&.[p>aSop:9&Zieq_w#f1tRsCWCBG(tFPSli<*5uA_LB?jH6K2mlpOm6a,:L(.tFl)$kE-;",
"c>i;NMQ0O>p):^%MIWl;f8;ok^F!mbNIiZgR:WM(]1TKJXgvgIKJk'!F;LH*9,bBqY1kW]tRLg8k;2/RaC<UrW`#_)8uj.r!DhNM=l,faA4oQ3!i&!E$grALlHdKkl;,VCmk*)aK(phL#>Y:%-KHc3K9dp!;<(]<$8qBoE-1'2IqrPk*If?,lEYOW7l.$BaVCZk6^boIP[0EXl5-em0=XFe$F)?-/1X5(^u6rGOJ'>OGY6Or6R3wRi[2V07e1T]Qk^M/p94O%ncQWHXw)d'(EN-iY=s*accB0YF`0hGrJ,B<",
"r^%+Dc.'_L>9d/[bRvfo@FI4P[q(dP[>>ePrK5f>v_<i)V/dp*(r,1JpWBVI:TWQ.64EM)cKi<OkMgQrfL1,)r0IJo_$[!p+:=$hKDt]iC$.wPWU2*a,!3?H&nM]Ce.9h'E4XrgD>DgoKRo@Opr_vRVJm$Us)e:SIYJAV=+3%Z`<[VLE<+3;Yt`mhD88SQ5BLhigZBO!?hn:jg;0-I)R.=t!3;L8SrrpWe,/=&6dH:o(XJ;1^DR[SvYpfb)2r66W(f`QAZJTdNMdvsF/=QW=s]W[Z@@FfY(!pr[6Tv2ZPeTl",
"<cH((&.Rd(-M#.J-Ui?KE1^mC;M6Pi#(7MhmUPgR(B_TQ'41*pi@sS;62o0Aa]u?Rpc4=Os+b,Pu%Jw23%:5HEUcNl=fXJq!nold>=mIX+]ig>?w$AU(Ud@K;:Ys)q$eGK+=0hJK>@5>Ek`E>Q/AUROVUReO02_R[[fhT]T!rR#$@$b-0#+[([*)=tQVoiC5_qhk)DugboXgqvPt)=;,4w^QN_f_]mDaISP2$J3<,7,D/4UThOe;nNpElPmNsE[pI5IitP^nG+&Fp*ZCGw4w851Q&,mf<6]g,jO^C(qjJ&;7",
"8mukYK1>L=VTZ)LB,rtsjHbmP_;WoX(MM[3GRt&*'5oUitL#WT7tp2mvjVcJJDJ.iA%=v7O_,4i+4$EX_L'NeLwB/&3.MK=Z1R#/9(hNMDth.+-g;8nQrJQOMIR(S>.pIrjFgQk;Ps)ha_Y%oa5/]=I-)(Z2InK*fY!4#h@LS+37``rTj7%5dErMRoJ_?X0($CIQlelD&@.23n_:P#UFg05Y$[u4f13/IHG,7g%oa$-Fo3I;HGTFY#Qw7pMZKA)_5[fH^$^<9<*fX&nDNo%2QbW([ZZ<GEt1lCJrBeFmq#>/",
">msP-a3$KpWQwM>p7#'r6:q7Ml&4h2j<m8rd_'ugK[8o8IhA3`7FS9&.Bb^k?qbhY<Barekh;)riB&oW`d<Wb`sb=$+XE04qLr[8PoTiCtI2q]$WvB*]78tZ=rabtDO?&pAXK'p]`rJJ_.D2tfrLZCW3aUA2o(+[Y/b2aqZ)HgAP1fT.,oSg#e2?eg_4B2Kw`]u6:r6=Y0uJ:9QM^s^Z#ID'nT17$UEjVXj@KtbIMg'L8k%fA1575u#tAJQ.kcAqSggpSM@15_oqi-5@:'K/vN@:I#0r-kB/<DYw(L535),p",
"HCWID`ci5W:GsFskQm<cmE)wr@[$FhQvWSh5RM7=P2p;h50!?<)fvCRjM8qRE>a*R3hnkRgF902/u%&]oQs&]N6hD]cYl&])__?Hqg^B2Tl!B2UN2,)@#9,)GGwb(Zob%NA'fw)L04(PV)Id%*Wv7AkivZ>$*UaPXOqIPIvHDg2)8^*#%^uiQPw2g,2*7qhlgH7.;W5jJ=5[;^2FWJkYYF-fjOo_t(0,R=10*-80Yr=AvS]#m[)/;%@k:?@[hM<%=cYZ-[AE:asY(n9a3n*4E'>i52af+v=/,9X;]DiFrsq;",
",ElmD6e%1<n,i't%+w(5PP0HoZD`d6Ce4SMN5f4iM/,[sX+SHWHDqaNod1&!qb(0b-?:k0:PHSs*M^lRS.^BG8qAEPkfPh=@1pT!u=ecgTNG:ZjN!-81EB(%)NcHIa0+@5lG216ZwYtrtcop-5SJ-`6[XR5dOV-VrC.P92`-^XA0_J@p+L<L6]pMc`rg'<3?[i:OaQ#NV!_7bG=HI3DZ_^O^,BuQn$mrlkWn*h3D:n)pI^*&!kAw0.-*3;w<(0_s>3*e1)`-6hTuwdT)&=53]UD?r1stjmiXPdG>rU!p$v?7",
"K59!3W[0a1f+<g?Mf'T-hbqD&X]T[AhVf6[kT!XoB2MmM;*5]nNDwk9!;X?;SQ0k)JfSO&I[KTJE_l%jOTcOJ8%c?ho[>S?gM<SlwdoLO/tH6Shk:3Qof0[YXZ/78v4kf7oHS0^b$b[]G`BpPS?mI?N@Rg3O:'qh,TrMB;5$,c#dN+7,4^'$60g-o(P)WKlbO$jtY5V8!dX(SesP9q`OZ.C`6aZ15/HbRC5.YHX.Nq3)od_WGJn<oRDIhL?]4P]Y--e<]Q:aghI%&R378Mrs'/uKsUOh.R<GVD(C*Ik[!6$g",
"lokvRZOUf?0D)m8#f<i@<44>+0ieG672G2`:rB0i+)'jTT1i1#I,`+epoAA=w4Y-UZa,-e+wwS*U)F`f`98Eb/@fb%0@CC(<Jd!b<2@4BkA5Hl+A=[*rf?PO79;'o%YGq0dB1kCd212Yb5j*HORkq0j)=[D_m:k+jlSGXCq<n/I17E8aTt`.lSNf$wE0$VG69o-V61=_]80_uoBZLhuV/H=W:wb1OB#1tXdP3i><YBOjhnG+(VB6FNC`To+RQNZb4jgH)L_=;JPV#SVM5._5j1ssp7i>XQ0Z:dr<hH`I9*5k",
"q+!f)&J6;Vuqh;^aRJI.T_i&t]_fYRB4u3(`Nn;0Z]u'g'eG>k6O4I8I#Bo8m^aEj]c'F?;=6PnCLAHbX(K28'WQU.B6FG6dFL7mEt]_'T&HG3#T.*#tm5S=1riP,EHS$Uwjm3(0IKkH-6L%c&.HD=4!p;t9!?/!ffKi-2f&Rl&kJ>B,]Se+d2=b*+kk>PtKZt4nWwNn$5i@GePEpHVNf/BNdu3,]WKTj,HXS?!@Z#7E?UX,8`eF'_jtE@k8RF!Ac-+EwUGP!9JCS(:w9S^Q9*sL?FJRbA@_J`-6o]F+[[o(",
"4<m/[QqtruEjLf-QYU)C%Y^NssRa=QG9A/QlitZcW8ZS;g`Ru0pH:gA^w04A//%DcpVSIi.-?('iwPt8aRr@Jn%[S8'abSgG=g#NBh.7qH=?vSZ.B+IHIt1'm*llT,duL4+djE@v#r<^Kf0qYcKYeh_.D:DXU/I.84Z;T#!Nf%+4I;AO*eE/(IV/5nSHAr@RFrB(Ors:3ID_OBSACYb[6wY<sf,bM:3!9-[d);_O!SOXn)YG#NwA645!]D:b9]7lRqR)9!DLC]0mH($R8*Kjt%>I/bP9Ui5LA]YO2;p4,l$7",
"jvV.N2?<fM!<^(GYw[@c'P%%&3PNstG9b+4!=;(JYd1jsA6.IG-IgL*^<?a759S!@h$Zp:(ITpQC9f8R)hWR(/qUZrFR<SQ]Cug1Fnut(&JbNjKs+2@'YaVi$;qfaPM$..jn_2(od2hHQ:afq^u1J#GU7Q9W>?V9F[D`X=8U&MwQZMXj]=e^`6+tPJMa6_kJLk@7J;P!TN)w[//&kN?b;6!H*=B.4N7*OGM6?Y$#b)sP:#B6SeXKB(#3?c%,#$0PET.Q_AW?!'O'l&.Hn,];3[[Tt7RRdArolb:Qb6rBRYm5",
".m:&:4u=:Xv]fo2Uc1dgK[E`QMPIZ0/jB2DQ-hGU+Y`9B^8Z(jF/Va1tJ0=nE1JljMllnCH7`&?Jk*^72i^CYw);EUolQSl7JL>a?NWw46L=6(C/wud.:(7BP+0G?d2I:@UZGmG`t!;$J5urB:.UT%']V@:.igH#u+7&h`!KhIesOjOv*u+>s(=&'3*/@Za3Pp=e:Y`kM;mRH@h(]CNKjw,BeC81+<[=AURqf8J*<WFvIeqi7]EZl>`nF;Xm+cG*cL==;*ZI5-hR/?q*OI+hC30.3W&IGW48l&bK[L]&QrVH",
"-(Y]CafVeu:5a%$h[o_m=iu([R2fg,n0;E1<R*3P[D,FQknacNr*qdiXa+maOiFoA$i/9kiQ0U'ldvagFDsGEW#sISeVdd#Eq*&88@Ta@kPhr>EgrY(!B/S]#(:@Eb.!W'tPfpRCPO_e6XE><#4#)'ns:]acRi.E^'JiUAT*!;'nB]8cM6O1B*)qQ8W]-T,p_wEaviwI<ITbSMD_01XW*Ls5=OJ1!:/(]Hjk*5H:tD#5c=[UpbkB#N.oqFX^>9US>eBDrOS-+kMu>O`n=A2+n;^%]ECHQuX#BbglOwt',*4@",
"mwR[#]guJWuHdLR9v@`LgNL4RWV@/m8imY9ekSn4]%UHT9ZYM5B:sli/uRXD?`(84(%Go8[g=1pe;e!q<#ID%2G:s0$+O8aiG85S(&ULL$fX]7)>.2C(#LsS6@+V%*Lc2-`cDFH0L,ULO(H:WI%+dk6ws&UsFZCSR)#$k`W)1(JnUgj%Fj*WW]^@*?B+.m_B@P[YdF9&GLR`@:`)G?-:ut%kU9QtblSQ%?gYD1SwR[%nSXD;@<^+90a9f%s>8^#?,+ZgG<-i<E-_P])P/@),*8L-QU:abu:3Z3d)fYgSq%C#",
"#OQ%eD?ISc8Q<0a;us8!'[/=Gj5nC!Pp7@*$iSb8JE#S'IBQ</OaJ];Vn:^#g%G:*IPAw!86K!-#(Q:%l$5=_;nW]<mVupO/]=),pZq,6;c,S:_?a-,-;#862/'P0V<n+^`BO[*XgV`lv&UhM"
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
