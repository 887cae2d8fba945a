/**
 * ISBN for Sheets 0.5.0
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 305b892d12b819c5b3565c9c044740d361788657b975b30dc6b18582c6180aa5
 * Content: sha256 54bc843df250c70e875664b42cfae2627bf5330f249cca2de6da306b488aaa9a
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
"use strict";var engine=(function(){var Vt=Object.defineProperty;var so=Object.getOwnPropertyDescriptor;var io=Object.getOwnPropertyNames;
var ao=Object.prototype.hasOwnProperty;var In=function(t,e){for(var n in e)Vt(t,n,{get:e[n],enumerable:!0})},uo=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of io(e))!ao.call(t,o)&&o!==n&&Vt(t,o,{get:function(){return e[o]},
enumerable:!(r=so(e,o))||r.enumerable});return t};var lo=function(t){return uo(Vt({},"__esModule",{value:!0}),t)};var Ei={
};In(Ei,{about:function(){return Bi},accept:function(){return Li},check:function(){return Ti},compare:function(){return Ni},
convert:function(){return Ai},selfTest:function(){return Ii}});var y=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,
"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},w=class{decode(e=[]){
return decodeURIComponent(escape(String.fromCharCode(...e)))}};var it="0.5.0",at="2026-11-02";var qt={};In(qt,{Bridge:function(
){return Y},Side:function(){return de},Survey:function(){return se},Table:function(){return ie},__wbg_Error_208446807d0d1e30:function(
){return co},__wbg___wbindgen_throw_4c88d8bf264fd984:function(){return fo},__wbg_new_37eb45aaf5eeb820:function(){return po},
__wbg_new_cd4348290afae586:function(){return ho},__wbg_set_d2d33b52458e984a:function(){return mo},__wbg_set_e4b9a833d288759a:function(
){return go},__wbg_set_wasm:function(){return Co},__wbindgen_generic_0000000000000001:function(){return wo},__wbindgen_generic_0000000000000002:function(
){return yo},__wbindgen_generic_0000000000000003:function(){return vo},__wbindgen_object_clone_ref:function(){return bo},
__wbindgen_object_drop_ref:function(){return xo}});var Y=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,
En.unregister(this),e}free(){let e=this.__destroy_into_raw();g.__wbg_bridge_free(e,0)}detail(e){try{let o=g.__wbindgen_add_to_stack_pointer(
-16)>>>0;g.bridge_detail(o,this.__wbg_ptr,e);var n=T().getInt32(o+0,!0),r=T().getInt32(o+4,!0);let s;return n!==0&&(s=ft(
n,r),g.__wbindgen_export(n,r*1,1)),s}finally{g.__wbindgen_add_to_stack_pointer(16)}}header(e){try{let s=g.__wbindgen_add_to_stack_pointer(
-16)>>>0;g.bridge_header(s,this.__wbg_ptr,e);var n=T().getInt32(s+0,!0),r=T().getInt32(s+4,!0),o=T().getInt32(s+8,!0);if(
o)throw M(r);return M(n)}finally{g.__wbindgen_add_to_stack_pointer(16)}}header_rows(){return g.bridge_header_rows(this.__wbg_ptr)>>>0}heads(
){return g.bridge_heads(this.__wbg_ptr)>>>0}inbox(){return g.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return g.bridge_inbox_units(
this.__wbg_ptr)>>>0}longest_text(){return g.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return g.bridge_may_be_same_title(
this.__wbg_ptr,e)!==0}constructor(){let e=g.bridge_new();return this.__wbg_ptr=e,En.register(this,this.__wbg_ptr,this),this}text(
){return g.bridge_text(this.__wbg_ptr)>>>0}};Symbol.dispose&&(Y.prototype[Symbol.dispose]=Y.prototype.free);var de=class t{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Mn.unregister(this),e}free(){let e=this.__destroy_into_raw(
);g.__wbg_side_free(e,0)}compare(e,n){try{Z(n,Y);let i,a,u;try{i=this.__destroy_into_raw(),a=g.__wbindgen_add_to_stack_pointer(
-16)>>>0,Z(e,t),u=e.__destroy_into_raw()}catch(c){throw u&&g.__wbg_side_free(u,1),i&&g.__wbg_side_free(i,1),c}g.side_compare(
a,i,u,n.__wbg_ptr);var r=T().getInt32(a+0,!0),o=T().getInt32(a+4,!0),s=T().getInt32(a+8,!0);if(s)throw M(o);return M(r)}finally{
g.__wbindgen_add_to_stack_pointer(16)}}fill(e){Z(e,ie);var n=e.__destroy_into_raw();g.side_fill(this.__wbg_ptr,n)}layout(
){try{let o=g.__wbindgen_add_to_stack_pointer(-16)>>>0;g.side_layout(o,this.__wbg_ptr);var e=T().getInt32(o+0,!0),n=T().getInt32(
o+4,!0),r=T().getInt32(o+8,!0);if(r)throw M(n);return M(e)}finally{g.__wbindgen_add_to_stack_pointer(16)}}constructor(e,n){
let r=+($n(n)?Number.MAX_SAFE_INTEGER:n>>>0);Z(e,ie);var o=e.__destroy_into_raw();let s=g.side_new(o,r);return this.__wbg_ptr=s,
Mn.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(de.prototype[Symbol.dispose]=de.prototype.free);var se=class{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Fn.unregister(this),e}free(){let e=this.__destroy_into_raw(
);g.__wbg_survey_free(e,0)}add(e,n){Z(e,Y),g.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){Z(e,Y);let r=g.survey_new(
e.__wbg_ptr,n);return this.__wbg_ptr=r,Fn.register(this,this.__wbg_ptr,this),this}summary(){try{let o=g.__wbindgen_add_to_stack_pointer(
-16)>>>0;g.survey_summary(o,this.__wbg_ptr);var e=T().getInt32(o+0,!0),n=T().getInt32(o+4,!0),r=T().getInt32(o+8,!0);if(r)throw M(
n);return M(e)}finally{g.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(se.prototype[Symbol.dispose]=se.prototype.free);
var ie=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Un.unregister(this),e}free(){let e=this.__destroy_into_raw(
);g.__wbg_table_free(e,0)}add(e,n,r){Z(n,Y),g.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}audit(e){try{Z(e,se);let s,i;try{
s=this.__destroy_into_raw(),i=g.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(a){throw s&&g.__wbg_table_free(s,1),a}g.table_audit(
i,s,e.__wbg_ptr);var n=T().getInt32(i+0,!0),r=T().getInt32(i+4,!0),o=T().getInt32(i+8,!0);if(o)throw M(r);return M(n)}finally{
g.__wbindgen_add_to_stack_pointer(16)}}check(e,n,r,o){try{Z(e,Y),Z(n,se);let u=+o,c,l,f,p;try{c=this.__destroy_into_raw(),
l=g.__wbindgen_add_to_stack_pointer(-16)>>>0,f=So(r,g.__wbindgen_export2,g.__wbindgen_export3),p=Gt}catch(h){throw f&&g.__wbindgen_export(
f,p*1,1),c&&g.__wbg_table_free(c,1),h}g.table_check(l,c,e.__wbg_ptr,n.__wbg_ptr,f,p,u);var s=T().getInt32(l+0,!0),i=T().getInt32(
l+4,!0),a=T().getInt32(l+8,!0);if(a)throw M(i);return M(s)}finally{g.__wbindgen_add_to_stack_pointer(16)}}lay_out(e){try{
let s=+($n(e)?Number.MAX_SAFE_INTEGER:e>>>0),i,a;try{i=this.__destroy_into_raw(),a=g.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(
u){throw i&&g.__wbg_table_free(i,1),u}g.table_lay_out(a,i,s);var n=T().getInt32(a+0,!0),r=T().getInt32(a+4,!0),o=T().getInt32(
a+8,!0);if(o)throw M(r);return M(n)}finally{g.__wbindgen_add_to_stack_pointer(16)}}constructor(e){let n=g.table_new(e);return this.__wbg_ptr=n,
Un.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(ie.prototype[Symbol.dispose]=ie.prototype.free);function co(
t,e){let n=Error(ft(t,e));return ge(n)}function fo(t,e){throw new Error(ft(t,e))}function po(){let t=new Array;return ge(
t)}function ho(){let t=new Object;return ge(t)}function mo(t,e,n){pt(t)[e>>>0]=M(n)}function go(t,e,n){pt(t)[M(e)]=M(n)}function wo(
t){return ge(t)}function yo(t,e){let n=ft(t,e);return ge(n)}function vo(t){let e=BigInt.asUintN(64,t);return ge(e)}function bo(
t){let e=pt(t);return ge(e)}function xo(t){M(t)}var En=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return g.__wbg_bridge_free(t,1)}),Mn=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return g.__wbg_side_free(t,1)}),Fn=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return g.__wbg_survey_free(t,1)}),Un=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return g.__wbg_table_free(t,1)});function ge(
t){Ge===oe.length&&oe.push(oe.length+1);let e=Ge;return Ge=oe[e],oe[e]=t,e}function Z(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function _o(t){t<1028||(oe[t]=Ge,Ge=t)}var ke=null;function T(){return(ke===null||ke.buffer.detached===!0||ke.buffer.detached===void 0&&ke.buffer!==g.memory.buffer)&&(
ke=new DataView(g.memory.buffer)),ke}function ft(t,e){return t=t>>>0,ko(lt().subarray(t,t+e))}var ut=null;function lt(){return(
ut===null||ut.byteLength===0)&&(ut=new Uint8Array(g.memory.buffer)),ut}function pt(t){return oe[t]}var oe=new Array(1024).fill(
void 0);oe.push(void 0,null,!0,!1);var Ge=oe.length;function $n(t){return t==null}function So(t,e,n){if(n===void 0){let a=qe.encode(
t),u=e(a.length,1)>>>0;return lt().subarray(u,u+a.length).set(a),Gt=a.length,u}let r=t.length,o=e(r,1)>>>0,s=lt(),i=0;for(
;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=lt(
).subarray(o+i,o+r),u=qe.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return Gt=i,o}function M(t){let e=pt(t);return _o(
t),e}var ct=new w("utf-8",{ignoreBOM:!0});ct.decode();var Ro=2146435072,Ht=0;function ko(t){return Ht+=t.length,Ht>=Ro&&(
ct=new w("utf-8",{ignoreBOM:!0}),ct.decode(),Ht=t.length),ct.decode(t)}var qe=new y;"encodeInto"in qe||(qe.encodeInto=function(
t,e){let n=qe.encode(t);return e.set(n),{read:t.length,written:n.length}});var Gt=0,g;function Co(t){g=t}function zn(t,e={
}){return t.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var Dn="#ISBN! ",je=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),zn(this.sentences[e],n)}},z=new je(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),Ce=function(t){return Dn+z.say(t)},Wn=function(t){return typeof t=="string"&&t.startsWith(Dn)},
ht=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var[Oo,Ao,To]=[0,2,3],Lo=2,[No,Io,Kn]=[1073741823,
1073741822,1073741820],Vn=new Float64Array(1),Pn=new Uint32Array(Vn.buffer),{fromCharCode:jt}=String,{from:Bo}=Array,we=class{
constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(
o===To)return s===Lo?e[n]:s<Kn?this.shared[s]:this.withNumbers(s,e,n);let i=Eo(this.text,this.at,s);if(this.at+=s,o===Oo)return i;
let a=o===Ao?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===No?o:e===Kn?(
[Pn[0],Pn[1]]=[o,this.heads[this.index++]],Vn[0]):e!==Io?z.say("formula.and-more",{items:String(this.next(n,r)),count:String(
o)}):(this.index+=o,Bo(this.heads.subarray(this.index-o,this.index)))}};function Eo(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;
s+=13)o+=jt(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=jt(
t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=jt(t[s]);return o}var Mo=2048,Fo=65535,Uo=65534,{isArray:Hn}=Array,{min:$o}=Math,
Gn=new Float64Array(1),zo=new Uint16Array(Gn.buffer);function mt({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={
row:0,column:0};s.row<n.length;){let i=new Uint16Array(t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=Do(n,s,i,o);r(a,
s,u),s=u}}function Do(t,{row:e,column:n},r,o){let s=r.length-o,i=0;for(let a=0;a<Mo&&i<s&&e<t.length;a++){let u=t[e],c=Hn(
u)?u.length:1;n<c&&(i=Wo(Hn(u)?u[n]:u,r,i,o)),++n>=c&&(e++,n=0)}return{units:i,row:e,column:n}}function Wo(t,e,n,r){if(typeof t=="string"){
let o=$o(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(s);return n+1+o}if(typeof t=="number"){Gn[0]=t,e[n]=Fo;
for(let o=0;o<4;o++)e[n+1+o]=zo[o];return n+5}return e[n]=t==null?0:Uo,n+1}var Ko=1e3,qn=function(t){return typeof t=="string"?t.slice(
0,Ko):t};function jn(t,e,n){let r=[];return mt(t,e.map(qn),function(o){return r.push(n(o))}),r[0]}function Oe(t,e){return jn(
t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}function dt(t,e){let n=new ie(e.length);return e.forEach(
function(r,o){mt(t,r,function(s){return n.add(o,t.bridge,s)})}),n}function Xn(t,e,n){return Xt(t,e,n).lay_out(n)}function Xt(
t,e,n=0){let r=e[0].map(function(o,s){return e.map(function(i){return qn(i[s])})});for(;r.length>n+1&&r[r.length-1].every(
function(o){return o===""});)r.pop();return dt(t,r)}var J=class{constructor(e,n=""){this.wasm=e;this.evidence=jn(e,[n],function(
r){return new se(e.bridge,r)})}survey(e){var n=this;return mt(this.wasm,e,function(r){return n.evidence.add(n.wasm.bridge,
r)}),this.evidence.summary()}read(e,n){return this.check(e,n).readings}check(e,n="ISBN13",r={}){let o=this.tableWith(e,r).check(
this.wasm.bridge,this.evidence,n,!!r.others),s=new we(this.wasm,Ce),i=function(){return s.next(e,0)};return{readings:e.map(
function(){return{answer:i(),status:i(),key:i(),group:i(),books:Po(i()),isKorean:i(),suggestion:i(),slip:i()}}),counts:o}}audit(
e,n={}){return this.tableWith(e,n).audit(this.evidence)}tableWith(e,{results:n=[],statuses:r=[],others:o=[]}){return dt(this.wasm,
[e,n,r,...o])}},Po=function(t){var e;return t.length===13?[t]:(e=t.match(/.{13}/g))!=null?e:[]};function U(t){return t<1?"":U(
Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function gt(t){return Q(t).map(function(n){return n.map(U)}).map(function(
n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop()):n.join(", ")}).join(", ")}var wt=function(t,e){return"".concat(
U(t)).concat(e[0],":").concat(U(t)).concat(e[e.length-1])};function Q(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(
n):e.push([n])}),e}var Ae="ISBN for Sheets",Te=new je(function(){return Session.getActiveUserLocale()}),m=function(t,e){return Te.say(
t,e)},b=function(t,e){return z.say(t,e)};function N(...t){return t.filter(Boolean).join("\n\n")}function P(...t){return t.filter(
Boolean).join("\n")}function yt(t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?m("run.and-more",{items:n,count:t.length-e}):n}function ye(
t){return m("run.reported",{error:Le(t)})}function Le(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(
/\.?\s*$/,".")}var Vo=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
x=class extends Error{},D=class extends Error{},C=class extends Error{},F=class extends Error{constructor(e){super(m("write.overwritten",
{count:e.length,columns:gt(e)}))}},Zt=function(t){return Vo.test(Le(t))};function Ne(t){return t instanceof C?m("write.moved"):t instanceof x||t instanceof D||t instanceof F?t.message:Zt(
t)?"".concat(ye(t)," ").concat(m("run.try-again")):ye(t)}var Xe=25e3,Yt=2e3,Zn=function({upper:t,headerRow:e},n){return t.values.slice(
e===null?0:e-t.start+1).map(function(r){return r[n-1]})},vt=function({upper:t,headerRow:e},n){return e===null?"":String(t.values[e-t.start][n-1])};
function bt(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new x(
m("selection.none"));let[e]=t;if(t.length>1)throw new x(m("selection.several-ranges"));if(e.getNumColumns()>1)throw new x(
m("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(),column:e.getColumn(),
top:r,bottom:n===1?1/0:r+n-1}}function V(t,e){let{sheet:n,column:r,top:o,bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns(
)],u=Math.min(s,i);if(u<o||r>a)throw new x(m("selection.empty"));let c=Go(t,e,u),l=n.getRange(c,1,Math.min(Yt,i-c+1),a).getValues(
),f=Xn(t.wasm,l,r-1),p=f.headerRow===void 0?null:c+f.headerRow;return Ho(t,e,{headerRow:p,upper:{start:c,values:l},layout:f,
sheetEnd:i,width:a})}function Ho(t,e,n){var re;let[{sheet:r,column:o,top:s,bottom:i},{headerRow:a,upper:u,sheetEnd:c}]=[e,
n],[l,f]=[u.start,Math.min(i,c)],p=u.values.map(function(A){return A[o-1]}),h=a===null?-1:a-l,d=Math.max(s,(a!=null?a:0)+1),
v=qo(t,e,p.slice(d-l,f-l+1),d,f),L=d+v.length<=f,S=(re=p[h])!=null?re:"",R=new J(t.wasm,S),k=p.filter(function(A,I){return I>h&&(
l+I<d||l+I>f)});R.survey(k);let X=v.findIndex(function(A){return A!==""});return{...n,sheet:r,column:o,top:s,bottom:i,title:S,
firstRow:d,cells:v,isCut:L,around:k,reader:R,lastRow:L?f:d+jo(v)-1,topRow:a!=null?a:d+Math.max(0,X),summary:R.survey(v)}}function Go(
{wasm:t},e,n){if(e.top===1)return 1;let r=Oe(t,Be(e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function qo(
t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/Xe)+1)*Xe-1;s=s.concat(
Be(e,r+s.length,Math.min(i,o)))}return s}function jo(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function Ie({firstRow:t,
lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new x(m(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function Yn(
t){Ie(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[m("selection.no-book"),r>0&&m(
"selection.only-doubtful",{count:r}),s>0&&m("status.rounded"),r+o>0&&m("selection.see-report")];throw new x(i.filter(Boolean).join(
" "))}function Be({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*Ze(
t,e){let n=4*Xe;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function xt({table:t,lines:e}){let n=new Uint8Array(e.reduce(
function(r,o){return r+o.length},0));return e.reduce(function(r,o){return Xo(o,t,n,r)},0),n}function Xo(t,e,n,r){let o=r;
for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(s)];return o}function Qn(t,e){let n;return function(r){return n!=null||(
n=Zo(t,e())),"then"in n?n.then(r):r(n)}}function Zo(t,e){let n={"./isbn_sheets_bg.js":t};try{return Jn(t,new WebAssembly.Instance(
new WebAssembly.Module(e),n),!0)}catch{return WebAssembly.instantiate(e,n).then(function({instance:r}){return Jn(t,r,!1)})}}function Jn(
t,{exports:e},n){return t.__wbg_set_wasm(e),{memory:e.memory,bridge:new t.Bridge,isSynchronous:n}}var H=Uint8Array,Ee=Uint16Array,
Yo=Int32Array,er=new H([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),tr=new H([0,0,0,0,1,1,2,2,3,3,4,
4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,0,0]),Jo=new H([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),nr=function(
t,e){for(var n=new Ee(31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];for(var o=new Yo(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;
return{b:n,r:o}},rr=nr(er,2),or=rr.b,Qo=rr.r;or[28]=258,Qo[258]=28;var sr=nr(tr,0),es=sr.b,ba=sr.r,en=new Ee(32768);for(_=0;
_<32768;++_)ae=(_&43690)>>1|(_&21845)<<1,ae=(ae&52428)>>2|(ae&13107)<<2,ae=(ae&61680)>>4|(ae&3855)<<4,en[_]=((ae&65280)>>8|(
ae&255)<<8)>>1;var ae,_,Ye=(function(t,e,n){for(var r=t.length,o=0,s=new Ee(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new Ee(e);
for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;var a;if(n){a=new Ee(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var c=o<<4|t[o],l=e-t[o],
f=i[t[o]-1]++<<l,p=f|(1<<l)-1;f<=p;++f)a[en[f]>>u]=c}else for(a=new Ee(r),o=0;o<r;++o)t[o]&&(a[o]=en[i[t[o]-1]++]>>15-t[o]);
return a}),Je=new H(288);for(_=0;_<144;++_)Je[_]=8;var _;for(_=144;_<256;++_)Je[_]=9;var _;for(_=256;_<280;++_)Je[_]=7;var _;
for(_=280;_<288;++_)Je[_]=8;var _,ir=new H(32);for(_=0;_<32;++_)ir[_]=5;var _;var ts=Ye(Je,9,1);var ns=Ye(ir,5,1),Jt=function(
t){for(var e=t[0],n=1;n<t.length;++n)t[n]>e&&(e=t[n]);return e},j=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},
Qt=function(t,e){var n=e/8|0;return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},rs=function(t){return(t+7)/8|0},os=function(t,e,n){
return(e==null||e<0)&&(e=0),(n==null||n>t.length)&&(n=t.length),new H(t.subarray(e,n))};var ss=["unexpected EOF","invalid block type",
"invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","extra field too long",
"date not in range 1980-2099","filename too long","stream finishing","invalid zip data"],ue=function(t,e,n){var r=new Error(
e||ss[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(r,ue),!n)throw r;return r},is=function(t,e,n,r){var o=t.length,
s=r?r.length:0;if(!o||e.f&&!e.l)return n||new H(0);var i=!n,a=i||e.i!=2,u=e.i;i&&(n=new H(o*3));var c=function(Tn){var Ln=n.length;
if(Tn>Ln){var Nn=new H(Math.max(Ln*2,Tn));Nn.set(n),n=Nn}},l=e.f||0,f=e.p||0,p=e.b||0,h=e.l,d=e.d,v=e.m,L=e.n,S=o*8;do{if(
!h){l=j(t,f,1);var R=j(t,f+1,3);if(f+=3,R)if(R==1)h=ts,d=ns,v=9,L=5;else if(R==2){var A=j(t,f,31)+257,I=j(t,f+10,15)+4,q=A+j(
t,f+5,31)+1;f+=14;for(var me=new H(q),Dt=new H(19),K=0;K<I;++K)Dt[Jo[K]]=j(t,f+K*3,7);f+=I*3;for(var Sn=Jt(Dt),eo=(1<<Sn)-1,
to=Ye(Dt,Sn,1),K=0;K<q;){var Rn=to[j(t,f,eo)];f+=Rn&15;var k=Rn>>4;if(k<16)me[K++]=k;else{var Se=0,st=0;for(k==16?(st=3+j(
t,f,3),f+=2,Se=me[K-1]):k==17?(st=3+j(t,f,7),f+=3):k==18&&(st=11+j(t,f,127),f+=7);st--;)me[K++]=Se}}var kn=me.subarray(0,
A),fe=me.subarray(A);v=Jt(kn),L=Jt(fe),h=Ye(kn,v,1),d=Ye(fe,L,1)}else ue(1);else{var k=rs(f)+4,X=t[k-4]|t[k-3]<<8,re=k+X;
if(re>o){u&&ue(0);break}a&&c(p+X),n.set(t.subarray(k,re),p),e.b=p+=X,e.p=f=re*8,e.f=l;continue}if(f>S){u&&ue(0);break}}a&&c(
p+131072);for(var no=(1<<v)-1,ro=(1<<L)-1,Wt=f;;Wt=f){var Se=h[Qt(t,f)&no],Re=Se>>4;if(f+=Se&15,f>S){u&&ue(0);break}if(Se||ue(
2),Re<256)n[p++]=Re;else if(Re==256){Wt=f,h=null;break}else{var Cn=Re-254;if(Re>264){var K=Re-257,He=er[K];Cn=j(t,f,(1<<He)-1)+or[K],
f+=He}var Kt=d[Qt(t,f)&ro],Pt=Kt>>4;Kt||ue(3),f+=Kt&15;var fe=es[Pt];if(Pt>3){var He=tr[Pt];fe+=Qt(t,f)&(1<<He)-1,f+=He}if(
f>S){u&&ue(0);break}a&&c(p+131072);var On=p+Cn;if(p<fe){var An=s-fe,oo=Math.min(fe,On);for(An+p<0&&ue(3);p<oo;++p)n[p]=r[An+p]}for(
;p<On;++p)n[p]=n[p-fe]}}e.l=h,e.p=Wt,e.b=p,e.f=l,h&&(l=1,e.m=v,e.d=d,e.n=L)}while(!l);return p!=n.length&&i?os(n,0,p):n.subarray(
0,p)};var as=new H(0);function ar(t,e){return is(t,{i:2},e&&e.out,e&&e.dictionary)}var us=typeof w!="undefined"&&new w,ls=0;
try{us.decode(as,{stream:!0}),ls=1}catch{}var cs=85;function lr(t,e){let[n,r]=[ur(t.own),new Int32Array(ur(t.steps).slice(
).buffer)],o=new Uint8Array(t.length),[s,i,a]=[0,0,0];for(let u=0;u<r.length;u+=3){let[c,l,f]=r.subarray(u,u+3);a+=c+l,o.set(
n.subarray(i,i+c),s),o.set(e.subarray(a,a+f),s+c),[s,i,a]=[s+c+f,i+c,a+f]}return o}function ur(t){let e=xt(t),n=new Uint32Array(
e.length/5);for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*cs+e[r];return ar(new Uint8Array(n.buffer))}var cr=Qn(qt,function(
){return lr(isbnPackedWasm_(),xt(isbnWasm_))});function B(t){t(),SpreadsheetApp.flush()}function W(t){try{return B(t),null}catch(
e){return e}}function ee(t){try{return t()}catch{return t()}}function te(){SpreadsheetApp.flush()}var fs=300*1e3,ps=1e4,tn;
function Me(t){let e=Date.now();return cr(function(n){let r,o;try{o=new nn(n,e),r=o.alone(t)}catch(s){r=s instanceof D?s.message:N(
Ne(s),m("run.nothing-changed"))}o&&(tn==null||tn(o)),rn(r)})}function rn(t){ee(function(){let e=SpreadsheetApp.getUi();e.alert(
Ae,t,e.ButtonSet.OK)})}var nn=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet();this.hasChanged=!1;
this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+fs,this.lastCheck=n}alone(e){this.takeLock();try{
return this.toast(m("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{return ee(function(){return!n.lock||n.lock.tryLock(
e)})}catch{return!1}}takeLock(){if(!this.tryLock(ps))throw new x(m("run.busy"))}releaseLock(){var e;W(function(){});try{(
e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(Ae,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(
e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(),te(),this.lastCheck=Date.now(),r}hasTimeForMore(
){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(
e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(e,Ae)}};var hs=["good","repaired","corrected","no-isbn10",
"no-range","attention","blank"];function ms(t){return[...hs,"repeats"].filter(function(n){return t[n]>0||n==="good"||n==="attention"})}function Fe(
t,e){let n=ms(t).map(function(o){return e("count.".concat(o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(
n.join(", "),".").concat(r)}var ds="ISBN for Sheets: ",fr=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,
gs=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,pr=/^(Your columns|ISBN column): /;function hr(t){var a;let[e,n,r=n,o="0",
s=""]=(a=t.match(fr))!=null?a:[];if(!e)return null;let i=t.split("\n").filter(function(u){return pr.test(u)});return{name:r,
set:Number(o),round:s.length,settings:i.join("\n"),isStale:!!n}}function mr({name:t,set:e,round:n,settings:r},o,s){let i=s?s.split(
"\n").filter(function(c){return!pr.test(c)}):[],a=i.findIndex(function(c){return fr.test(c)});return a>=0&&i.splice(a,/^rows \d+-\d+$/.test(
i[a+2])?3:2),[ds+t+(e?", look-up ".concat(e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var dr=function(t){
return t&&"ISBN column: ".concat(JSON.stringify(t))},gr=function(t=""){var e,n;return JSON.parse((n=(e=t.match(gs))==null?void 0:e[1])!=null?n:'""')};
function Ue({sheet:t,headerRow:e,sheetEnd:n,width:r,upper:o}){return t.getRange(o.start,1,e===null?n:o.values.length,r).getNotes(
)}function pe({headerRow:t,column:e,upper:n,reader:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=Oe(r.wasm,
[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},i=[];return o.forEach(function(a,u){a.forEach(function(c,l){let f=c&&!i[l]?hr(
c):null;f&&!s(u)&&(i[l]={...f,at:l+1,row:n.start+u,note:c})})}),i.filter(Boolean)}var wr=function({upper:t},{row:e},n){var r;
return((r=t.values[e-t.start])!=null?r:[]).flatMap(function(o,s){return n!==""&&String(o)===n?s+1:[]})};var ws=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
ys=/^="[^"]*"$/;function Qe({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function et(t){return function(e,...n){return ve(e,Qe(t,...n))}}var ve=function(t,e){return e.length>0?m(
t,{count:e.length,rows:yt(e)}):""};function _t(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var d;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof F)return a.message;let u=Math.max(...s.map(function({at:v}){return v})),c=t.list.upper.values.some(
function(v){return bs(t,v,u)}),{isOutsideFilter:l,followsFormula:f,shiftsVlookup:p}=xs(t,i&&c),h=s.find(function({name:v}){
return v===t.job.kind.tinted});return N(l&&m("write.outside-filter"),t.isDone?m(e,{columns:yr(s)}):vs(t),n,o&&m("write.red",
{red:U((d=h==null?void 0:h.at)!=null?d:0),column:U(t.list.column)}),f&&r,p&&m("write.vlookup"),i&&!c&&!l&&m("write.last-column"))}var yr=function(
t){return gt(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function vs(t){var p;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof C)return"".concat(m("write.unfinished")," ").concat(m("write.moved"));let i=(p=r[r.length-1])==null?void 0:p.row.number,
a=i?m("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):m("write.stopped-at-start"),u=o instanceof x?o.message:o?ye(
o):m("write.six-minutes"),c=et(t),l=[c("write.absent","absent"),c("write.changed","changed"),c("write.stray","stray")],f=!s||l.some(
Boolean)||r.some(function({outcome:h}){return h==="unasked"});return P(s?m("write.unfinished"):"".concat(a," ").concat(u),
c("write.other-book","unmatched"),...l,f&&m("write.choose-again",{count:n.length,columns:yr(n)}))}function bs({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function xs(t,e){try{return ee(function(){return{
isOutsideFilter:Ss(t),followsFormula:Rs(t.list),shiftsVlookup:e&&_s(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function _s(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function Ss(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function Rs({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,c=""]=[i[e-1],i.filter(Boolean).pop()],l=function(){return r.values[a].slice(i.lastIndexOf(
c),e).every(function(f){return f!==""})};return u?!ys.test(u):a<s&&ws.test(c)&&l()})}var $=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
on(t))===JSON.stringify(on(e))},on=function(t){return he(t)?{formula:t.formula}:t},he=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
le=function(t){return he(t)?t.formula:String(t).replace(/^'?0*/,"")},$e=function({cell:t,held:e}){return JSON.stringify([t,
e.map(on)])},St=function(t,e){return e===void 0||$(t,e)||typeof e=="number"&&t===String(e)},ce=function({want:t=[]},e){return t.every(
function(n,r){return St(e[r],n)})},Rt=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed};function sn(t,e){if(ce(t,
e))return"right";let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(
function(r,o){return le(e[o])===le(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return $(e[o],t.row.held[o])})?"absent":"wrong"}function kt(
t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function Ct(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function be(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var ks=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function Ot(t){return ks.test(String(t))}function br(t,e,n,r){let{sheet:o,width:s}=t;if(te(),o.getMaxColumns()!==s)throw new C;
let i=function(){return vr(function(){return o.getMaxColumns()})-s},a=Cs(t,e,n,i),u=vr(function(){return Os(t,e,n)}),c=!u||As(
t,e,u);if(a&&!c)throw tt(a);try{if(!c)throw new x(m("insert.spill"));return t.width+=n,ee(function(){var l;return r((l=u==null?void 0:u[0])!=null?l:Array(
n).fill(""))}),!u}catch(l){throw l instanceof C||l instanceof F?l:i()!==n?tt(null):(W(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?l:tt(l))}}function Cs({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw tt(s);return s}function xr(
t,e){let n=function(i,a){return ze(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new x(m("write.merged",{cells:yt(s,100)}))}var ze=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function Os(t,e,n){let r=ze(t,e+1,n);return r.isBlank()?null:r.getValues()}function As({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!Ot(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||Ot(u)})})}function vr(t){try{return ee(t)}catch(
e){throw tt(e)}}var tt=function(t){return new D("".concat(m("insert.leftover")," ").concat(Ne(t!=null?t:new C)))};var G=function(
{writes:t}){return t==="everything"};function At(t,e){return t.flatMap(function(n){return e.filter(function({name:r}){return r===n.name}).map(
function(r){return{...n,field:r,writes:"everything"}})})}function _r(t,e){return e.filter(function(n){let r=e.filter(function(
{name:u}){return u===n.name}),o=r.filter(function({at:u,field:c,header:l}){return l||ht(c.header).includes(vt(t,u))}),s=o.length>0?o:r;
if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return U(u)});throw new x(m(s.some(G)?"write.same-note":"write.same-header",
{one:i,other:a}))})}function Sr({column:t},e){if(e.some(function({at:n}){return n===t}))throw new x(m("write.own-column"))}function Rr(
t,e,n,r){let o=Ue(e),s=n.choose(e,pe(e,o));if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new C;
let u=s.after||Math.max(i.some(G)?0:e.column,...i.map(function({at:S}){return S}));Ts(e,i.length>0?i.map(function({at:S}){
return S}):[u]);let c=a.length>0?xr(e,u):void 0,{start:l,values:f}=e.upper,p=function(S){var R;return{values:(R=f[S-l])!=null?R:[],
notes:o[S-l]}},h=i.filter(function({isStale:S}){return S});for(let S of Q(h.map(function({at:R}){return R}))){let R=h.filter(
function({at:k}){return S.includes(k)});Ls(t,e,n,R,p(R[0].row))}if(a.length===0)return{columns:i,areBlank:!1};let d=a.map(
function(S,R){let k={...S,at:u+1+R,row:e.topRow,note:"",isNew:!0,writes:"everything"};return{...k,note:kr(n,k,"")}}),v=Ns(
t,e,d,p(e.topRow)),L=i.filter(function({at:S}){return S>u}).map(function(S){return{...S,at:S.at+d.length}});return{columns:[...i.filter(
function({at:S}){return S<=u}),...d,...L],areBlank:v&&i.length===0,hasMerges:c}}function Ts(t,e){if(!Q(e).every(function(
n){return ze(t,n[0],n.length).canEdit()}))throw new x(m("write.protected"))}function kr({command:t},e,n){let{advice:r,header:o}=e.field;
return mr(e,b(r,{header:b(o),command:b(t)}),n)}function Ls(t,e,n,r,o){for(let a of r)a.note=kr(n,a,o.notes[a.at-1]);let[s,
i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,Cr(e,r[0].row,r[0].at,
s,i,o)}function Ns(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:c}){return c}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;
try{let c=br(e,o-1,n.length,function(l){return Cr(e,s,o,i,l,r)});return e.column>=o&&(e.column+=n.length),c}catch(c){throw e.width!==u&&(
c instanceof C||c instanceof F)||(t.hasChanged=a),c}}function Cr({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);
a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!$(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat(
).includes(o[0])?new C:new x(m("write.top-row-hidden"));if(!u)return;let[c]=a.getValues();throw $(c,s)?new C:(B(function(
){return a.setNotes([c.map(function(l){var f;return l!==""&&((f=i.notes)==null?void 0:f[i.values.indexOf(l)])||""})])}),new F(
o.map(function(l,f){return r+f})))}function Or(t,e,n,r,o=!0){o&&Is(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(
function({ask:u,want:c}){return u||(c==null?void 0:c[i])!==void 0}).map(function({row:u}){return u.number});G(s)&&Bs(t,s,
a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof F)throw s;e.requireInPlace()}}function Is(
t,e,n){for(let r of Q(n.map(function({at:o}){return o}))){let o=ze(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;
let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(
s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function Bs({sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(
o[0],n).clearDataValidations();let i=o.filter(function(l){return l!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:Q(
i),c=t.getRangeList(u.map(function(l){return wt(n,l)})).clearDataValidations();(s||a!=="0")&&c.setNumberFormat(a)}function Ar(
t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([c,l]){return e.read(c,l,{formulas:!0,colours:!0})},i=n===r-1,a=[...Ze(
i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:c},l){return!$(c,o[l])})||!e.areInPlace(
))throw new C;return{header:u,body:a}}function Tr({headerRow:t,title:e,firstRow:n,cells:r},o){let s=o.map(function(){return""}),
i=function(a,u){return{number:n+u,cell:a,held:s,isRed:!1}};return{header:t?i(e,t-n):void 0,body:r.map(i)}}function Lr(t,e){
let n=function(o,s){return G(o)&&(o.isNew||t.held[s]===""||Ot(t.held[s]))},r=e.map(function(o,s){return n(o,s)?b(o.field.header):void 0});
return{row:t,outcome:"blank",want:r}}function Nr(t){let{firstRow:e,cells:n}=t;for(let[r,o]of Ze(e,e+n.length-1))if(!$(Be(
t,r,o),n.slice(r-e,o-e+1)))throw new C}function Ir(t,e){let{cells:n,title:r,top:o,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==r)return!1;
if(!(o<=(i!=null?i:0)+1&&s>=Math.max(a,e.sheetEnd)))return $(e.cells,n);let c=new Set(e.cells.map(String)),l=n.filter(function(
p){return p!==""});return 2*l.filter(function(p){return c.has(String(p))}).length>=l.length||r!==""&&l.length<3}var an="#fce8e6",
Es=100,Tt=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;this.places=n.map(function({at:s}){return s}),
this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(function({name:s}){return s===o})}tint(
e){var n,r=this;for(let o of[!0,!1]){let s=function(i,a){return a===r.tinted&&Rt(i)&&i.isRed===o};(n=this.rangesOf(e,s))==null||n.setBackground(
o?an:null)}}put(e,n,r=!1){var s=this;let o=function(i,a){return he(i)?i.formula:(n&&G(s.columns[a]))!==r?kt(i):Ct(i)};for(
let i of Ms(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(a,u){return n(
a,s,u)}).map(function({row:a}){return a.number});return Q(i).map(function(a){return wt(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var c=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=Q(this.places.filter(function(
l,f){return o[f]!==void 0}));a.sort(function(l,f){return Number(l.includes(i))-Number(f.includes(i))});let u=function(l,f){
let p=c.places.indexOf(l[0]),h=e.map(function(d){return l.map(function(v,L){return n(f(d,p+L),p+L)})});c.sheet.getRange(r.number,
l[0],e.length,l.length).setValues(h)};s&&a.length>1&&u([i],function(l){return l.pending});for(let l of a)u(l,function(f,p){
var h;return(h=f.want)==null?void 0:h[p]})}};function*Ms(t){let e=t.map(function(s){return!ce(s,s.row.held)}),n=t.map(function(
{want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>Es,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var Nt=class{constructor(e,n,r){this.list=e;
this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new Tt(e.sheet,n,r),this.owned=n.map(
G),this.ownsAll=this.owned.every(Boolean);let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],
a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,
colours:o=!1}){var p=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],c=s.getRange(e,a,u,Math.max(
i,...this.places)-a+1),l=o?s.getRange(e,this.places[this.cells.tinted],u,1).getBackgrounds():[],f=r?c.getFormulas():[];return c.getValues(
).map(function(h,d){return{number:e+d,cell:h[i-a],held:p.places.map(function(v){var L;return(L=f[d])!=null&&L[v-a]?{formula:f[d][v-a],
shown:h[v-a]}:h[v-a]}),isRed:o?l[d][0]===an:void 0}})}areInPlace(){let{range:e,top:n,left:r}=this.notes;if(!this.haveNotes(
))return!1;let o=this.ownsAll?[]:e.getValues();return this.columns.every(function({row:s,at:i,header:a}){return!a||String(
o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes())throw new F(this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,
o=e.getNotes();return this.columns.every(function({row:s,at:i,note:a,header:u}){return u||o[s-n][i-r]===a})}requireUnchanged(
e,n){let r=this.reread(e,n);if(e.some(function({row:o},s){return $e(o)!==$e(r[s])}))throw new C}isDue(e){return Rt(e)||!ce(
e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(e)}catch(o){if(o instanceof F)throw o;[n,r]=[o,this.readBack(e)]}return{
...this.clearAstray(e,r),failure:n}}writeAndRetry(e){let n=this.writeAll(e),r=function(s,i){return!St(s,i)&&le(s)===le(i)},
o=e.map(function({want:s},i){return Lt(n[i],s,function(a){return r(n[i].held[a],s==null?void 0:s[a])})});return o.every(function(
s){return ce(s,s.row.held)})?n:(this.cells.put(o,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof F||this.ownsAll||Zt(r))throw r;for(let o of e.filter(
function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){var s=this;let[n]=this.readBack(
[e]),r=function(i){return $(n.held[i],e.row.held[i])||i===s.cells.record},o=function(i){return[Lt(n,e.want,function(a){return i(
a)&&r(a)})]};for(let i of this.columns.keys()){let a=o(function(u){return u===i&&!s.owned[u]});ce(a[0],n.held)||W(function(
){return s.cells.put(a,!1)})}this.cells.tint([e]),this.cells.put(o(function(i){return s.owned[i]}),this.hasTextFormat)}clearAstray(
e,n){var c,l=this;let r=function(f,p){var h;return!St(n[f].held[p],(h=e[f].want)==null?void 0:h[p])},o=e.map(function(f,p){
return ce(Lt(f.row,f.want,function(h){return l.owned[h]}),n[p].held)?"right":sn(f,n[p].held)}),s=function(f,p,h){var d;return o[h]==="right"?r(
h,p):o[h]!=="absent"&&((d=f.want)==null?void 0:d[p])!==void 0},i=[...e.keys()].filter(function(f){return o[f]==="right"&&!ce(
e[f],n[f].held)});for(let f of i){let p=this.columns.map(function(){var h,d;return(d=(h=e[f]).recordWithout)==null?void 0:d.call(
h,function(v){return r(f,v)})});this.cells.put([Lt(n[f],p,function(h){return h===l.cells.record})],!0)}let a=(c=this.cells.rangesOf(
e,s))!=null&&c.clearContent()?this.readBack(e):n,u=new Map;return e.forEach(function(f,p){if(o[p]==="right")return;let h=sn(
f,a[p].held)==="absent";u.set(f,h?o[p]==="changed"?"changed":"absent":"stray")}),{unwritten:u,refused:i.map(function(f){return e[f].row.number})}}reread(
e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(function({want:o}){
return o==null?void 0:o.some(he)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!$(o.cell,r[s].cell)}))throw new F(
this.places);return this.requireInPlace(),r}};function Lt(t,e,n){return{row:t,outcome:"blank",want:e==null?void 0:e.map(function(
r,o){return n(o)?r:void 0})}}var Fs=5,Us=["unmatched","unasked","absent","changed","stray"],De=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return Us.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Fs&&this.run.hasTimeFor(
0)?this.guarded(function(){return n.startOver()}):this.fail(new C);if(e==="failed"&&!this.run.hasChanged)throw this.failure;
return this.isThrough=e==="through",this}pass(){var l,f,p=this;let{list:e,job:n}=this,r=this.open();if(r==="asked")return r;
[this.columns,this.steps,this.rounds,this.hasSeenAll]=[r.columns,[],0,!1],(l=n.onOpen)==null||l.call(n,e,this.columns);let o=new Nt(
e,this.columns,n.kind),{header:s,body:i}=this.readRows(o,r),a=n.planner(e,this.columns,i),u=function(h){return h===s?Lr(h,
p.columns):a(h)},c=(s?[s,...i]:i).map(u);return(f=n.confirm)!=null&&f.call(n,c)?"asked":(this.getReady(o,c,i,r),!this.fill(
o,c,u,r)||e.isCut?"out-of-time":(this.verify(),"through"))}open(){return Rr(this.run,this.list,this.job.kind,this.columns.length===0)}readRows(
e,{areBlank:n}){return n?Tr(this.list,this.columns):Ar(this.list,e)}getReady(e,n,r,{hasMerges:o}){let s=this.columns.filter(
function(a,u){return G(a)&&r.every(function({held:c}){return c[u]===""})});this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(
function({isNew:a}){return a}));let i=n.filter(function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return te();
this.run.hasChanged=!0,Or(this.list,e,i,s,o)}fill(e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];
if(!a.ask&&!e.isDue(a)){this.count([a]),i++;continue}if(!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(
a.row);let{round:u,asks:c}=this.nextRound(n,i,r),l=c.length===0||((s=this.job.finder)==null?void 0:s.find(c)),f=u.map(function(
p){return p.ask?r(p.row):p});if(this.write(e,f,c.length>0,o),!l)return!1;i+=u.length}return!0}nextRound(e,n,r){var u,c;let o=e[n].row.number,
s=Xe+ +(o===this.list.headerRow),i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let l=e[a].ask&&r(
e[a].row).ask;a++;for(let f of l!=null?l:[])i.add(f);if(l&&((c=this.job.finder)!=null&&c.isFull(i)))break}return{round:e.slice(
n,a),asks:[...i]}}write(e,n,r,o){var f=this;let s=n.map(function(p){return e.isDue(p)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(
!0)+1),a=this.rounds++===0&&!r;if(this.hasSeenAll=i.filter(function({row:p}){return p.number>=f.list.firstRow}).length>this.list.lastRow-this.list.firstRow,
i.length===0)return te(),this.count(n);this.requireUnchanged(e,i,a,o),this.run.hasChanged=!0;let{unwritten:u,refused:c,failure:l}=e.write(
i);if(this.refused.push(...c),l)throw l;this.count(n.map(function(p){return u.has(p)?{...p,outcome:u.get(p)}:p}))}requireUnchanged(
e,n,r,{areBlank:o}){if(!(r&&e.hasTextFormat&&e.ownsAll)&&(te(),!e.areInPlace()))throw new C;e.requireUnchanged(n,!o)}count(
e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new C;
this.rounds>0&&!this.hasSeenAll&&Nr(this.list)}showProgress({number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,
n);o<=r&&this.run.toast(m("run.progress",{row:o,lastRow:r}))}startOver(){let e=V(this.run,this.list);return Ir(this.list,
e)?(this.list=e,this.pass()):this.fail(new C)}guarded(e){try{return e()}catch(n){if(n instanceof D)throw n;return n instanceof C?"edited":this.fail(
n)}}fail(e){return this.failure=e,"failed"}};var We=class{constructor(e,n){this.top=e;this.read=new Map;let{wasm:r}=e.reader;
this.isbnColumns=e.upper.values[0].flatMap(function(o,s){var a;return(e.layout.books[s]>0||((a=Oe(r,[vt(e,s+1)]))==null?void 0:a.namesIsbn))&&!n.some(
function({at:u}){return u===s+1})?[s+1]:[]}),this.reader=new J(r)}booksIn(e){var r;let n=(r=this.read.get(e))!=null?r:this.reader.read(
Zn(this.top,e)).map(function(o){return o.books});return this.read.set(e,n),n}agreement(e,n){let r=this.booksIn(n),o=new Set(
r.flat());return e.reduce(function(s,[i],a){return s+Number(o.has(i))+Number(r[a].includes(i))},0)}ownerOf(e,n=[this.top.column,
...this.isbnColumns]){var l,f=this;let{at:r}=e,o=wr(this.top,e,gr(e.settings)).filter(function(p){return p!==r});if(o.length===1)return o[0];
let s=this.booksIn(r),i=n.map(function(p){return f.agreement(s,p)}),a=Math.max(0,...i),u=a&&Math.max(1,Math.min(.75*a,a-2)),
c=n.filter(function(p,h){return i[h]>=u}).sort(function(p,h){return p-h});return(l=c.filter(function(p){return p<r}).pop(
))!=null?l:c[0]}};var Ke={ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13"},ISBN10:{name:"ISBN-10",
header:"header.isbn10",command:"menu.convert10"},ISBNHYPHENATE:{name:"ISBN with hyphens",header:"header.hyphenated",command:"menu.hyphenate"},
ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract"}};function un(t){let{name:e,header:n}=Ke[t];return{
name:e,header:n,advice:"write.note"}}function ln(t,e,n){let r=At(e,[un(n)]).filter(function({at:u}){return u!==t.column});
if(r.length===0)return;let o=new We(t,e),s=e.find(function({at:u}){return u===t.column}),i=[t.column,s&&o.ownerOf(s,o.isbnColumns)],
a=r.filter(function(u){return i.includes(o.ownerOf(u))});return _r(t,a)[0]}function Br(t,e){return Object.keys(Ke).map(function(
r){var o,s;return{name:r,at:(s=(o=ln(t,e,r))==null?void 0:o.at)!=null?s:0}}).find(function({at:r}){return r>0})}function cn(
t,e,n,r){let o=t.reader.read(t.cells,n),s=r.map(function(l,f){return l===o[f].answer?"":l}),i=new J(t.reader.wasm).read(s,
"ISBNEXTRACT"),a=$s(t,o,r,i),u=zs(t),c={results:o.map(function(l,f){var p;return a(f)?r[f]:(p=u.results[f])!=null?p:""}),
statuses:o.map(function(l,f){var p;return a(f)?"":(p=u.statuses[f])!=null?p:""}),others:o.some(function({group:l}){return l==="attention"})?Ds(
t,e):[]};return{held:i,beside:c}}function Pe(t){var o;let e=pe(t,Ue(t)),n=Br(t,e),r=(o=n==null?void 0:n.name)!=null?o:"ISBN13";
return{conversion:r,...cn(t,e,r,n?It(t,n.at-1):[])}}function $s({reader:t,around:e},n,r,o){let s=n.filter(function({answer:u,
books:c},l){var f;return r[l]!==u&&((f=o[l])==null?void 0:f.books[0])!==c[0]}),i=new Set([...s,...t.read(e)].flatMap(function(
{books:u}){return u})),a=function(u){return o[u].books.some(function(c){return i.has(c)&&!n[u].books.includes(c)})};return function(
u){var c;return((c=o[u])==null?void 0:c.books.length)>0&&!a(u)}}function zs(t){let e=t.layout.results.filter(function({source:o}){
return o===t.column-1}).pop(),[n=[],r=[]]=e?[e.result,e.status].map(function(o){return It(t,o)}):[];return{results:n,statuses:r}}function Ds(
t,e){let n=function(r){return r!==t.column-1&&!e.some(function({at:o}){return o===r+1})};return t.layout.isbnColumns.filter(
n).map(function(r){return It(t,r)})}function It(t,e){let{sheet:n,firstRow:r,cells:o,upper:s}=t,i=e+1+(e<t.column?0:t.width-s.values[0].length),
a=s.values.slice(r-s.start).slice(0,o.length).map(function(c){return c[e]}),u=[...Ze(r+a.length,r+o.length-1)];return a.concat(
...u.map(function([c,l]){return Be({sheet:n,column:i},c,l)}))}var Bt=function(t){return t.layout.title===void 0?[]:It(t,t.layout.title)};
var Et=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:o}){return o==="unmatched"}).map(function(
{row:o}){return o});if(this.approved||n.length===0)return!1;let r=this.run.ask(ve("write.ask",n.map(function({number:o}){
return o})));return this.approved=new Set(r?n.map($e):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
$e(e)))}};function Er(t,e){let{row:n,reading:r,held:o}=t,s=o.books.filter(function(i){return!r.books.includes(i)});return s.length>0&&!e?{
row:n,outcome:"unmatched",isRed:!0}:r.group==="corrected"&&o.books.length>0&&s.length===0?{row:n,outcome:"byHand",isRed:!1}:he(
n.held[0])||s.length===0&&!Ws(t)?{row:n,outcome:r.answer?"kept":"blank",isRed:!1}:{row:n,outcome:"written",want:[r.answer],
isRed:r.group==="attention"}}function Ws({row:t,reading:{answer:e,books:n},held:r}){let[o]=t.held,s=e!==""&&le(o)===le(e),
i=r.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(o));return o===""||Wn(le(o))||r.status==="placeholder"||s||i}function Mt(
t,e,n){var h;let r=new nt(t,n),o=new De(t,V(t,e),r).perform(),s=et(o),i=Qe(o,"written"),a=function(d){return i.filter(function(
v){return d(r.readings[v-o.list.firstRow])})},u=function(d,v){return ve(d,a(v))},c=P(u("convert.converted",function({group:d}){
return["good","repaired","corrected"].includes(d)}),u("convert.restored",function({status:d}){return d==="zeros-restored"}),
u("convert.doubtful",function({status:d}){return d==="doubtful"}),s("convert.by-hand","byHand"),s("convert.kept","kept")),
l=U(o.list.column),f="=".concat(n,"(").concat(l).concat(((h=o.list.headerRow)!=null?h:0)+1,":").concat(l,")"),p=_t(o,{done:"convert.done",
needsAttention:a(function({group:d}){return d==="attention"}).length>0,totals:N(c,r.counts?Fe(r.counts,m):"",u("convert.suggested",
function({suggestion:d}){return d!==""}),u("convert.several",function({group:d,books:v}){return d==="attention"&&v.length>0})),
fromFormula:m("convert.from-formula",{formula:f})});return{isDone:o.isDone,message:p}}var nt=class{constructor(e,n,r=Yn){
this.conversion=n;this.readings=[];this.noted=[];var a=this;let{name:o,command:s}=Ke[n],i=function(u,c){return a.noted=c,
Ps(u,c,n,r)};this.kind={command:s,record:o,tinted:o,choose:i},this.approval=new Et(e)}planner(e,n,r){var c=this;let o=r.map(
function(l){return l.held[0]}),{held:s,beside:i}=cn(e,this.noted,this.conversion,o),{readings:a,counts:u}=this.check(e,i);
return[this.readings,this.counts]=[a,u],function(l){let f=l.number-e.firstRow;return Er({row:l,reading:Ks(a[f]),held:s[f]},
c.approval.covers(l))}}check({reader:e,cells:n},r){return e.check(n,this.conversion,r)}confirm(e){return this.approval.ask(
e)}},fn=function(t,e){return b("row.suggestion",{isbn:t,slip:b(e)})};function Ks(t){let{key:e,suggestion:n,slip:r}=t;return n?{
...t,answer:"".concat(Ce(e)," ").concat(fn(n,r))}:t}function Ps(t,e,n,r){let o=un(n);Sr(t,At(e,[o]));let s=ln(t,e,n);return s?{
found:[s],missing:[]}:(r(t),{found:[],missing:[{name:o.name,set:0,round:0,field:o,settings:dr(String(t.title))}]})}var pn=10,
Vs=40;function Mr(t){var f,p;let e=(p=(f=SpreadsheetApp.getActiveRangeList())==null?void 0:f.getRanges())!=null?p:[];if(e.length===0)throw new x(
m("selection.none"));let n=Hs(t,e[0]);Ie(n);let{conversion:r,beside:o}=Pe(n),s=n.reader.check(n.cells,r,o).readings.flatMap(
function({suggestion:h,slip:d},v){return h?[{row:n.firstRow+v,cell:n.cells[v],suggestion:h,slip:d}]:[]}),i=Gs(s,e,n);if(i.length===0)return m(
"accept.none");if(!t.ask(qs(n,i)))return m("run.nothing-changed");let a=new hn(t,r,i),u=new De(t,V(t,n),a).perform(),c=Qe(
u,"written").filter(function(h){return a.accepted.has(h)}),l=a.counts?Fe(a.counts,m):"";return _t(u,{done:"convert.done",
needsAttention:!1,totals:N(P(ve("accept.accepted",c),et(u)("convert.kept","kept")),a.accepted.size<i.length&&m("write.moved"),
l),fromFormula:""})}function Hs(t,e){var l,f,p;let n={sheet:e.getSheet(),column:e.getColumn(),top:1,bottom:1/0},r=V(t,n),
o=pe(r,Ue(r)),s=new We(r,o),i=function(h){return h>=n.column&&h<=e.getLastColumn()},a=(l=o.find(function({at:h}){return i(
h)}))!=null?l:o[0],u=a&&s.ownerOf(a,s.isbnColumns),c=(p=(f=[u,...s.isbnColumns].find(function(h){return h&&i(h)}))!=null?f:u)!=null?p:s.isbnColumns[0];
return!c||c===n.column?r:V(t,{...n,column:c})}function Gs(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(),o.getLastRow(
)]});return r.every(function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){return o>=s&&o<=i})})}function qs(
t,e){let n=Bt(t),r=e.slice(0,pn).map(function({row:s,cell:i,suggestion:a,slip:u}){var l;let c=[(l=n[s-t.firstRow])!=null?l:"",
i].map(function(f){return be(String(f),Vs)});return m("accept.row",{row:s,about:c.filter(Boolean).join(", "),isbn:a,slip:m(
u)})}),o=e.length>pn&&m("accept.more",{count:e.length-pn});return N(P(...r,o),m("accept.ask",{count:e.length}))}var hn=class extends nt{
constructor(n,r,o){super(n,r,Ie);this.repairs=o;this.accepted=new Set;this.hasAddedColumn=!1}check(n,r){let{readings:o}=super.check(
n,r),s=function({row:a,cell:u,suggestion:c}){return $(n.cells[a-n.firstRow],u)&&o[a-n.firstRow].suggestion===c},i=this.repairs.filter(
s);for(let{row:a,suggestion:u}of i)[r.results[a-n.firstRow],r.statuses[a-n.firstRow]]=[u,""];return this.accepted=new Set(
i.map(function({row:a}){return a})),super.check(n,r)}planner(n,r,o){var i=this;let s=super.planner(n,r,o);return this.hasAddedColumn||(
this.hasAddedColumn=!!r[0].isNew),function(a){return i.hasAddedColumn||i.accepted.has(a.number)?s(a):{row:a,outcome:"blank"}}}confirm(
){return!1}};var E=function(...t){return{cells:t}},xe=function(...t){return{cells:t,isHeading:!0}};function Ft(t,e){return mn(
t,e.title,function(n){let r=js(n);Xs(n,e.rows(r),e.widths,r)})}function mn(t,e,n){let r=dn(t,e);try{return n(r.sheet),m("sheet.see",
{name:r.name})}catch(o){throw gn(t,r)?Fr(r.name,o):o}}function dn({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(
n);s++)n="".concat(e," ").concat(s);let r,o=W(function(){r=t.insertSheet(n)});if(r&&!o)return{sheet:r,name:n};try{let s=ee(
function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{sheet:r,name:n};if(s)throw o}catch{
throw Fr(n,o)}throw o}function gn({spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(n)&&t.deleteSheet(
e)};return W(r)&&W(r)?m("sheet.leftover",{name:n}):""}function Fr(t,e){return new D("".concat(m("sheet.leftover",{name:t}),
" ").concat(ye(e)))}function js(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(
n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function wn(t,e,n){let[r,o]=[t.getMaxRows()-e,t.getMaxColumns(
)-n];o>0&&B(function(){return t.deleteColumns(n+1,o)}),r>0&&B(function(){return t.deleteRows(e+1,r)}),o<0&&B(function(){return t.insertColumnsAfter(
n+o,-o)}),r<0&&B(function(){return t.insertRowsAfter(e+r,-r)})}function Xs(t,e,n,r){wn(t,e.length,n.length);let o=function(
s){return e.map(function(i){return n.map(function(a,u){return s(i.cells[u],i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(
o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(o(function(s=""){return typeof s=="object"?r(
s.formula):kt(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment("left");for(
let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var Zs=1e3,yn=[120,220,110,680,320,480],Ys=260,rt=function(
...t){return xe(...t.map(function(e){return b(e)}))};function Ur(t){let e=V(t,bt());Ie(e);let{books:n,several:r,doubtful:o,
damaged:s}=e.summary;if(n+r+o+s===0)throw new x(m("selection.no-book"));let{sheet:i,firstRow:a,lastRow:u}=e,{report:c,originals:l}=Js(
e),f=a+e.cells.length-1,p=U(e.column),h=i.getSheetId(),d=function(R){let k=p+(a+R);return{formula:'=HYPERLINK("#gid='.concat(
h,"&range=").concat(k,'","').concat(k,'")')}},v=function(R){return[Fe(c.totals,function(k,X){return R.say(k,X)}),...f<u?[R.say(
"report.out-of-time",{row:f,lastRow:u})]:[]]},L=[rt("report.title"),E(b("report.sheet"),i.getName()),E(b("report.range"),
"".concat(p).concat(a,":").concat(p).concat(f)),...v(z).map(function(R){return E(R)}),...Qs(c),...ei(c,l,c.problemCount>0?Bt(
e):[],d),...ti(c,d)],S=Ft(t,{title:b("report.title"),widths:e.layout.title===void 0?yn:[yn[0],Ys,...yn.slice(1)],rows:function(
){return L}});return N(...v(Te),S)}function Js(t){let{sheet:e,column:n,firstRow:r,cells:o,reader:s}=t,i=s.audit(o,Pe(t).beside),
a=i.problems.map(function({cell:h}){return h}),u=a.filter(function(h){return typeof o[h]!="string"&&typeof o[h]!="number"}),
[c,l]=[u[0],u[u.length-1]-u[0]+1],f=u.length>0?e.getRange(r+c,n,l,1).getDisplayValues():[],p=new Map(a.map(function(h){return[h,
u.includes(h)?f[h-c][0]:String(o[h])]}));return{report:i,originals:p}}function Qs({counts:t,blank:e}){return[E(),rt("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,key:o}){return E(n,r,b(o))}),...e>0?[E(b("report.blank"),
e)]:[]]}function ei({problems:t,problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status",
"report.reason","report.suggestions","report.slip"];return[...$r("problems",t.length,e,rt("report.cell",...s("report.book-title"),
...i)),...t.map(function({cell:a,status:u,key:c,suggestions:l,slips:f}){let[p,h]=[r[a],n.get(a)].map(function(v){return be(
String(v),Zs)}),d=l.length>0?fn(l[0],f[0]):"";return E(o(a),...s(p),h,u,b(c),l.join(", "),d)})]}function ti({duplicates:t,
duplicateCount:e},n){let r=rt("report.cell","header.isbn13","report.copies");return[...$r("duplicates",t.length,e,r),...t.flatMap(
function({isbn:o,copies:s,cells:i}){let a=i.length<s?[b("report.copies-cut",{listed:i.length})]:[];return i.map(function(
u){return E(n(u),o,s,...a)})})]}function $r(t,e,n,r){return n===0?[E(),rt("report.".concat(t,"-none"))]:[E(),xe(b(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var ni=["found","check","not-found","no-isbn"],ri=["copies-differ",
"only-there","no-isbn-there","unread-quantities"],oi=["title","author","volume","copies"];function zr(t,e){let n=function(
r){return e("tally.".concat(r),{count:t[r]})};return["".concat(ni.map(n).join(", "),"."),...ri.filter(function(r){return t[r]>0}).map(
n)]}function Dr(t,e,n){return[["isbns",t.chosen.filter(function(s){return!t.sets.includes(s)})],["sets",t.chosen.filter(function(
s){return t.sets.includes(s)})],...oi.map(function(s){return[s,[t[s]]]})].flatMap(function([s,i]){let a=i.flatMap(function(
u){return u===void 0?[]:[e(u)]});return a.length>0?[n("role.".concat(s),{columns:a.join(", ")})]:[]}).join("; ")}var vn=2e5,
si=["Title","Authors"];function Ut(t,e,n){let r=e.getLastRow();if(r===0)return null;let o=e.getRange(1,1,Math.min(Yt,r),e.getLastColumn(
)),s=o.getValues(),i={headerRow:null,column:1,upper:{start:1,values:s},reader:new J(t.wasm)},a=pe(i,o.getNotes()).filter(
function({name:l}){return!si.includes(l)}),u=Object.values(Ke).some(function({name:l}){return a.some(function(f){return f.name===l})}),
c=s.map(function(l){return l.map(function(f,p){return a.some(function({at:h}){return h===p+1})?"":f})});for(let{row:l,at:f}of a)c[l-1][f-1]="\u2026";
for(let l of a.length>0?[c,s]:[s]){let f=new de(Xt(t.wasm,l),n),p=f.layout();if(p.roles.isbns.length>0)return{sheet:e,name:e.getName(
),top:s,lastRow:r,layout:p,engine:f,hasConversion:u}}return null}var bn=function({layout:t},e){return!t.compared.includes(
e)};function xn(t,e,n){let{roles:r,results:o}=e.layout,s=[...r.isbns,r.title,r.author,r.volume,r.copies];s.push(...o.flatMap(
function({result:l,status:f}){return[l,f]}));let i=e.top[0].map(function(){return[]}),a=new Map;ii(t,e,function(l,f){if(l.some(
function(p,h){return String(p).trim()!==""&&bn(e,h)})){for(let p of new Set(s))p!==void 0&&i[p].push(l[p]);a.set(f,n(l))}});
let u=[...a.keys()],c=r.isbns.map(function(l){return e.hasConversion?ai(t,e,l,u):[]});return e.engine.fill(dt(t.wasm,[...i,
...c,u])),a}function ii(t,{sheet:e,name:n,top:r,lastRow:o,layout:s},i){var c;let a=r[0].length,u=((c=s.headerRow)!=null?c:-1)+2;
for(let l of r.slice(u-1))i(l,u++);for(;u<=o;){if(!t.hasTimeForMore())throw new x(m("compare.too-long",{name:n,row:u-1,lastRow:o}));
let l=Math.min(Math.ceil(vn/a),o-u+1);for(let f of e.getRange(u,1,l,a).getValues())i(f,u++)}}function ai(t,{sheet:e},n,r){
let o=V(t,{sheet:e,column:n+1,top:1,bottom:1/0}),{results:s,statuses:i}=Pe(o).beside;return r.map(function(a){return i[a-o.firstRow]===""?s[a-o.firstRow]:""})}var ui=["compare.title",
"report.title","test.sheet"];function Wr(t,e){let n=ui.flatMap(ht),r=t.spreadsheet.getSheets().filter(function(i){return i.getSheetId(
)!==e.sheet.getSheetId()}).filter(function(i){return!n.includes(i.getName().replace(/ \d+$/,""))}).flatMap(function(i){var a;
return(a=Ut(t,i))!=null?a:[]}),o=r.filter(function({layout:i}){return i.roles.isbns.some(function(a){return i.books[a]>0})}),
s=o.length>0?o:r;if(s.length===0)throw new x(m("compare.no-other",{name:e.name}));return s.length===1?s[0]:li(t,e,s)}function li(
t,{name:e},n){let r=n.map(function(a,u){return"".concat(u+1,". ").concat(a.name)}),o=t.waitFor(function(a){return ci(a,N(
m("compare.which",{name:e}),P(...r)))});if(o===void 0)return n.find(function(a){return t.ask(m("compare.this-one",{name:e,
other:a.name}))});if(o===null)return;let s=n.find(function(a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(
o)-1];if(!i)throw new x(m("compare.no-such-sheet",{typed:o}));return i}function ci(t,e){try{let n=t.prompt(Ae,e,t.ButtonSet.OK_CANCEL);
return n.getSelectedButton()===t.Button.OK?n.getResponseText().trim():null}catch{return}}var fi=5,pi=420,hi=1e11;function Kr(
t,e,{above:n,header:r,table:o},s){let[i,a]=[n.length+3,r.length],u=function(l,f){return B(function(){return e.getRange(l,
1,f.length,f[0].length).setValues(f.map(function(p){return p.map(Ct)}))})};wn(e,i+Math.max(1,o.length),a),u(1,[...n,s(0)||""].map(
function(l){return[l]})),u(i,[r]);for(let l of[1,i])e.getRange(l,1,1,a).setFontWeights([r.map(function(){return"bold"})]);
e.setColumnWidth(fi,pi),r.forEach(function(l,f){let p=function(h){return Number.isInteger(h[f])&&h[f]>=hi};o.some(p)&&e.getRange(
i+1,f+1,o.length,1).setNumberFormat("0")});let c=0;for(;c<o.length&&(c===0||t.hasTimeForMore());){let l=o.slice(c,c+Math.ceil(
vn/a));u(i+1+c,l),c+=l.length}return u(n.length+1,[[s(c)||""]]),B(function(){return e.getRange(i,1,1+Math.max(1,o.length),
a).createFilter()}),c}var mi=5,di=500;function Vr(t){var X,re;let[e]=(re=(X=SpreadsheetApp.getActiveRangeList())==null?void 0:X.getRanges(
))!=null?re:[];if(!e)throw new x(m("selection.none"));let n=Ut(t,e.getSheet(),e.getColumn()-1);if(!n)throw new x(m("compare.no-isbn-column",
{name:e.getSheet().getName()}));let r=Wr(t,n);if(!r)return m("run.nothing-changed");let o=function(A){return A.filter(function(
I,q){return bn(n,q)})},s=xn(t,n,o),i=r.layout.roles.title,a=xn(t,r,function(A){return i===void 0?"":A[i]}),u=n.engine.compare(
r.engine,t.wasm.bridge),c=new we(t.wasm,Ce),l=function(A){return Array.from({length:A},function(){return c.next([],0)})},
f=[...l(mi),...o(n.top[0].map(function(A,I){var q;return(q=Hr(n,I))!=null?q:U(I+1)}))],p=[...s.values()].map(function(A){
return[...gi(l(7),a),...A]}),h=function(A){let I=function(q,me){return A.say(q,me)};return[Pr(n,"compare.here",I),Pr(r,"compare.there",
I),...zr(u,I)]},d=function(A,I){return I<p.length&&A.say("compare.out-of-time",{row:[...s.keys()][I],name:n.name})},v=0,L=mn(
t,b("compare.title"),function(A){let I=[b("compare.title"),...h(z)];v=Kr(t,A,{above:I,header:f,table:p},function(q){return d(
z,q)})}),[S,R,...k]=h(Te);return N(P(S,R),P(...k),d(Te,v),L)}var Hr=function({top:t,layout:{headerRow:e}},n){return e===void 0?void 0:t[e][n]};
function Pr(t,e,n){let r=function(s){var a;let i=be(String((a=Hr(t,s))!=null?a:""),40);return U(s+1)+(i&&" (".concat(i,")"))},
{roles:o}=t.layout;return n(e,{name:t.name,columns:Dr({...o,chosen:o.isbns},r,n)})}function gi([t,e,n,r,...o],s){var c;let a={
title:be(String((c=s.get(e))!=null?c:""),di).trim().replace(/[\t\r\n]/g," "),here:String(n),there:String(r)},u=o.filter(Boolean).map(
function(l){return b(l,a)});return[t,e,n,r,u.join(" ")]}var O=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
ne="9780306406157",$t="0306406155",Gr=[O("example.isbn13","0-306-40615-2","=ISBN13(@)",ne),O("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),O("example.zeros",61120081,"=ISBN13(@)","9780061120084"),O("example.if-invalid",$t,'=ISBN13(@,"look again")',
"look again"),O("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),O("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),O("example.isbn10",ne,"=ISBN10(@)","0306406152"),O("example.hyphens",ne,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),O("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),O("example.agency",ne,'=ISBNINFO(@,"agency")',"English language"),O("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(ne,", 9783895860928")),O("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
ne),O("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),O("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
O("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),O("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),O("example.count","3-89586-092-1","=ISBNCOUNT(@,^:@)",2),O("example.barcode",ne,"=SUM(ISBNBARCODE(@))",
113),O("example.iferror",$t,'=IFERROR(ISBN13(@),"error")',"error"),O("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),O("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",ne),O("example.one-cell",$t,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),O("example.skipped-option",ne,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),O("example.skipped-last",$t,
'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),O("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(
Number(ne)-1e4+1,")),10000,1)"),!0)];var zt=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],qr=["0306406152","080442957X",
"0061120081"],ot=7,Xr=[{question:"trial.conversion",run:wi},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return yi(e)}},{question:"trial.inherited",run:function(t,e){return vi(e)}},{question:"trial.queue",run:function(t,e){
return bi(e)}},{question:"trial.apostrophe",run:function(t,e){return xi(e)}},{question:"trial.follow",run:function(t,e){return _i(
e)}},{question:"trial.trip",run:function(t,e){return Si(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return jr(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return jr(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function Zr(t,e){let n=dn(t,z.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Le(s),
passes:!1}}}),leftover:gn(t,n)}}function wi(t,e){let n=e.getRange(1,1,zt.length,1);B(function(){return n.setValues(zt)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(zt[2][0])]);B(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=Mt(t,{sheet:e,column:1,top:1,bottom:zt.length},"ISBN10"),i=e.getRange(2,2,qr.length,
1).getValues().flat(),a=i.every(function(u,c){return u===qr[c]||c>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function yi(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function vi(t){B(function(){return t.getRange(ot,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(Yr())}),B(function(){return t.insertColumnAfter(6)});let e=t.getRange(ot,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(Ve).join(", ")}}function bi(t){let[e,n]=[1,2].map(
function(s){return t.getRange(ot+s,1)});B(function(){return e.setDataValidation(Yr())});let r=!1;return{found:[W(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(Ve).join(", ")}}function xi(t){let e=t.getRange(ot+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function _i(t){let[e,n]=[ot+5,"isbnTrial"];B(function(){return t.getRange(e,10).setNote(n)});let r=W(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});B(function(){return t.insertColumnAfter(8)});let o=Ve(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Le(r):Ve(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Si(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)te(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(
2*n))," ms")}}function jr(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function Yr(){
return SpreadsheetApp.newDataValidation().requireNumberEqualTo(1).setAllowInvalid(!1).build()}function Ve(t){return z.say(
t?"trial.yes":"trial.no")}var _n=6,Ri=5,_e=function(t){return'"'.concat(b(t).replace(/"/g,'""'),'"')};function Jr(t,e){let n=[...Xr,
...e.trials],{outcomes:r,leftover:o}=Zr(t,n),s=r.map(function(i,a){var u,c,l;return Oi(b(n[a].question,{about:(l=(c=(u=n[a]).about)==null?void 0:c.call(
u,t))!=null?l:""}),i)});try{let i=Ft(t,{title:b("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return ki(
e,s,a)}});return N("".concat(i," ").concat(m("test.done")),o)}catch(i){throw o?new D(N(Ne(i),o)):i}}function ki(t,e,n){let r=["test.about",
"test.input","test.formula","test.result","test.expected","test.or","test.check"],o=[...Gr.map(function(u,c){return Ci(u,
_n+c,n)}),E(),xe(b("trial.heading"),b("trial.found")),...e,E(b("trial.untried"))],s=function(u){return"COUNTIF(G".concat(
_n,":G").concat(_n+o.length-1,",").concat(_e(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(
s("test.fail"),"=0,").concat(_e("test.verdict-wait"),",").concat(_e("test.verdict-fail"),")");return[xe({formula:"=IF(".concat(
s("test.pass"),"=").concat(i,",").concat(_e("test.verdict-pass"),",").concat(a,")")}),E(b("test.advice")),E("".concat(b("about.version",
{version:it,rangeDate:at}).replace("\n",". "),". ").concat(b(t.about))),E(),xe(...r.map(function(u){return b(u)})),...o]}function Ci(
{about:t,input:e,formula:n,expected:r},o,s){var p;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(h,d){return"EXACT(D".concat(o,",").concat("EF"[d]).concat(o,")")}).join(","),[u,c,l]=[_e("test.pass"),_e("test.fail"),
_e("test.wait")],f="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(c,"),IF(ERROR.TYPE(D").concat(o,")=").concat(Ri,
",").concat(c,",").concat(l,"))");return E(t?b(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(p=r[1])!=null?p:"",{formula:f})}function Oi(
t,{found:e,passes:n}){let r=n===void 0?"":b(n?"test.pass":"test.fail");return E(t,typeof e=="boolean"?Ve(e):e,"","","","",
r)}var Qr={about:"about.plain",trials:[]};function Ai(t){return Me(function(e){return Mt(e,bt(),t).message})}function Ti(
){return Me(Ur)}function Li(){return Me(Mr)}function Ni(){return Me(Vr)}function Ii(t=Qr){return Me(function(e){return Jr(
e,t)})}function Bi(t=Qr){rn(N(m("about.version",{version:it,rangeDate:at}),m(t.about)))}return lo(Ei);})();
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
return { length: 265880, own: { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,58,92,15,32,7,10,33,51,62,38,39,22,12,77,54,66,70,48,27,67,46,18,35,14,2,41,79,74,72,11,65,
60,6,19,1,81,47,55,78,59,71,73,3,43,13,17,44,69,16,21,34,5,76,24,25,42,68,31,52,93,61,80,0,8,29,64,20,56,9,45,26,28,30,23,4,40,49,53,57,36,63,50,37,75,82,83,84,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"H9uJ2Q'/i-/+Nr^E6%VWp?]Z/w%IZ@[g!_X@eYUHZ+Eu0*YL;1h`p/aCP$5*rsJ1ZCQG=Q9W-eeBq$/72(b;&uiVk)#NrL#MCN[9k1N?&T-LgjF)foREQ[T`Xn1(cK>#Qq>>mRP[a[Ve!@%+J#f(^^D#Pm/EknM*Afu3PS_/W]IASrYJQw;@Wbb+0a8uES=6^7c:d/>Uem`Cu7AlHo5laKB/N><3$iPZd3M.=hli/[SY(/qo>?prYcY2+J,WUmXnUCDQ-eumiY1)=D*Bs&tT.!/@fNPt^vIutG+&h`GE(*<D",
".,BbD>is'#)e<OtpD@^/Lp84KYhe0Ya<u#Il:__BYA_A8O[in^pD[2i'nlT@?q!B=q*u0NS5!O&jw6Nh9:&J'EIpVK^X#nO'6JjM2R<ToFhEI#_Kl5jLl)t]F>)AK=9Dk4C^j;Ew;%`Qr=h;>2ftrQR5#rR4%3iZ#$NsZKsaf,#0,c%dEt6`*'F(Eca++KCfY5(3_VNK!QjjfQBDvTSlH7/Oim(gTY?:ACY@VM=(.3*o!t2j<XK,cKauWbcg;`>-.9AMS]W@&T2&5r_hONZ:!n1hO`]_fi6,#^fwo:4>OG.[",
"R8!o$oobOGc]*_PZ4coXZ?1?&<B3O.`jvGO!Of=3?$?!T%cANqG5vG9jc^L4jEg/XnJW`nW@gD.NU-:l(6Eq?%_i7G=4(LGXNCaVC2.gPYKA&Sq3Qv7PdZd^sRD0iqU8T;$dpVGdU/p+l?m3^v+bm+UP+J@dC:AuPW0tIFN!-IIF2CFJ:MAusW0tILsHp,9`KmHE'>,Gkn^OM>Yu'E6o_KuDTWUGPU:uBY$:=DULZ=2ES4Bh-4Ojh:)E8uB//W*DCdpUiNfs5>7cSP4k#E.%Y(Io`VF:oR>2&nDKCCu3js=2",
"ccq#JgGtNX>;BRhtv=I!vB45D78PSPVj]N6`;BR,GvvGVkEk_@QwsS(?bNn^tpHIoB4#o]EdGjUhl_RBG,FM5fG5Il4C/mD04co2m!mNt3#0wgCC=aQWbSD/9TDL@_)F<>w@gfEwvAgYA3ARB<0IIDL+'C&FOE-&`#%sERfhMc*6;jl.48vHAU4R('Ttdnih]kWk55[Wjj2Od@NnchX?+:Yk@Y3Yd7u,$(fEa`lTDTgu?RP<aLaE>=1&`'HJq>F;M%jnK8`i@^JSfa/Qs!;We;7+@@H6u;R0HLX.7_OqYPeT",
"QU7Xt<=sRt@Y.vSrHLr/M0_K^$tENYjgBlt;+qBtO4ObYISp0G^s19^JM%mW1R7gnaZ.7X=%LcaZr=/,Wn#=-:0A>.j:Z9.k<I*<.5&T#P93a*N**UWr!<<3dh*&4i*q=p*t6E$Yp^@5stX9%NkI0_])b=V$vK!:iwi_nKNa-JGu#!:'V,JE-^pi-`vS3WgBWCSiaa&1S/wK3iajju5g_c!k-@HdsA)I8hNpP.0]3tYRdj:3Zu`94&n[/'Q_;H'2,n[[0v3ZB;#sqsKt'b$#4+i^i9@+N/vBO2-Z%p%BUc9o",
"iWo3@6:L'$!iL^%'mF(MUI:e1q7iR`EFcnhsJ]Y=6ki??KnNNE@7dG_LsF<d,v/?4>[:@X]g/)Z@qsT.=>.IaF=3Vpq&w]8im&qUiBXLF&u5c?Hl0CtdKhZ6a>5U-5lgq`2P&w/E0(6O6s+Ziber?`QdYR@Eq$oa,&hfN^+%bXV))@F&K^;juf[K4niK=/F4`dkr]Y'?<`?a>SJw'Z-9uqS_:H_$4,q-V&D1Oo?Q]l)+?`s$,m#o!X^$lEw6XLA[;;1Ju5N9a.n$YWMf+O7sp367@Dk:;Mnl0paDH>)i*P.m",
"2XM@g3dAS(36IwX@c47oFt*#u,I2WRE>_$ZNrr)$._F&@ho[:<P:&TNn;T8BJUGLbw9Wm4?M!N[eSv>7;v.`o_(B]&vV>u[K)-]qu@vH8gWa,ab*)$I6am%B-8/OP'_LajW?)3V2Nr?su2]IQ+kYjEcAMUsU`pH(/1dMsOKO%[]?qY<'.S`mtQ$YS%@UF@C/%6>?>OX$tVK3Eue@j4T'4:gs_[3[T2LmHc2W(NWaG0g^hifeNH0L>G!=+r)7TqU5mv]#,)_&YT3([8ISV'FgZ,#SlgEqq[OTI^83v5rWIEeo",
"&Stu0#*/`3lq2R!S8.2eaX`N,`g>MnN[GUYB[teavfOAMKicD#OF2laHB4<hG3'(`'V$/2q`'3l<*SE!hd(Kj^+:7H%MX]$OsMj%?bNToiG8nD<0ejRs056S-aR=m$:6X37^MUH:;B@r,?A.ZUTYH6VT3omu11N!/NlhaburKo^UJCJ8HF5&TM02N!Y;M`ZuM:YUJ*f?s'hP(EG-gWC@B,-*pDZi`+!7UE(r_?FqA&#Z*Sk?qR5`>K$)'-/,3o.4p#b+km:.;$b]aZ]9mZ3?s,b,F1RI#KF%_!BrXG$%dvkJ",
"7g4]TgUj!qvX?lNt8AZb(a(l151!QQX;5$r7-[_Ok5Kt's/&,Oo`NjedTobmJAa;ZT=;qkYI`6!l4RP5P0e#X<$)cMq+#Z%0w7%ij,g;/G3fLp_huH2BQ76WqwB0[AbI81/7_E7$(gl,RL!7W.2!,o=Na*,39_$1k%UlJu.CM'mRE?kIZ]iHfNje9R!i-@_Pjh=vLj$?1`u?'?!nu;h#bDKo2`N70Q/6q`R,%-glBdD_Y6T9<b6b$FvvGZ1sLbnI:<i[A[KB,l1Hn5%l90Si/O;/i?EFa@LYt&Xu)skieA>#",
"(R-QAppWe)h!Hb2^,HXK%4K6ltuPvsl@S):C8B0AieMTOLPaZm'@_fkJlw]g_VF1BfDGT!/p),$uOk4(,ImRp#Pn69j/@At#^N92%-l$tkLO:nZeaX*=qhVW!EV$?,u$))C%9(+<!VQK6@w;JM.!=MhE=F2E);b,o=:*;9D%7nj>poeN]iRaw77t1D/wG7vOutZX6<Vfv9(:>NY1u/_TH.+DlB)k2w>-gE?aYS2w/SZbFP.&U;^C+++*^,v$'X`Y;323?2O#>cM1X3$IEV?(viX/0:gH/qJe.'<lCtk,tkI@",
"b,&Fnhn4ud#c(-V1ZRZrWPk%e^4$Pn2VPNlq_/KB:$@I;Z)iwrni73*@g1O,VDo*1+#b0dMj'X0a>XJ?55FR/n60HLOW4?0_qYh0k4lI(W??^11`6E1_a$414ZknU*0#[?j$ilE[nsrFXZl9,IuY,'rvIa!0pND?k%.UFV+.r?o.<.;)^M(Ytw1`F<.<T9wcW2J.2mw9$?N3L8MlZ/SRHGSYbR(Sv4(Gc`'nM8e3e*gK2n'47&3'66V/hnuDrQGaP?pq=cScsF!jOsX!n=@saU2$#=;<A[A5iYB%D&M'!#*`",
"2tX<PHU-!:k`p;=$d)lc-H01]Hs*E-5`L[Mt5ev2%vEa@>/qfo1pIYf7nHdU+.YrZwL+-PSt.8rQ$=W.^+&VA9VUJf,;Z:jVHY,2V3:/XWbUO>wUV#o[Y):.;0b#F'5VujL>ZcfCJv.Q7+.=5Swi5HCpu[o,1c._gOC[o#63VF7JT8D$QjW'%PNH*Zd7D,hdKMKBUP:p3.w7M`KWq&tXlGR6,n+7U4QHq1v1!WP3p9u$_'0J:MLGhWJoS10]AwGdC(X5YH$q]]It)7>95M@+[>nW6(FZj=>Qu8t@)gH=;7;O",
"%Fb*f`,`+EK+!%.]5;q6<D]n8*46*pMUPvAh6-D:Mph-5-j0-%m:uPCj)^K<:CNqH=7>p`ZnmE34w?]K]TLgVV39w6#.NH'#M8KMLp+XOD]B0+3/QrbMst:HZkC<?Wvk*J-I7L8))D=F('Yi4OCnPLT7sDLZb+A'iV0IHe6ct4Jb=RqkH<o&&[AGdFt=5P-NbRH%`w3AE>H4,BY3uFfCj'7)WeJ62WD*Cpt.SDP#$!431PPhs`'!4r@opM(MPDcrNrEOX.gacnYi;J4sM@Ck^?3M':%3t*K'WmICQMl:8.Kj",
"2?Y[X_#TuAg;%s/)-g5lcU?2NvD$a,/c.^T=/W(Zs:h?VX*5sS^M2#6Wt6k7`k)sm<6pva`<6Hshm0R)*DE!!qX,[1TS3je]M<5KRr[B@T:HhmWAar(H8gB$h5RbkDnv@n8_1(NQ$+05GD)no'kN50F+>,LPsAwF]]_n#W/@,JTuRW13(p_J_iGq(!8Rg@KITe4-_Me+'4R&ro_bQ&#V<Bp.H$6;2V3b)NA1UMcrNenuC&E16#5H,?N$?qbe9@W,ci'=d)SA#&OLg=aY&TB>+;BX:21a'tSsQevA'4Fd8XP7",
"qvrpsRId#k]%)ooJ(_O(+mH,H`!]L%#*,@2h:7O=->'v6%&o3gP#g8'AO<.F)jK!#2icu%MD-2EDaTk?j-8=%J]8MmM+0>owFKw6!/vwM)0#ofiG`TiBOp!J;WQY>]f;mq_jS`CZ$'u(RC2KOR_Ph%s.G$%$oQNJf''51Q8Hw,]4diV&D(aF]Pre12$K-9*8=*5w.``mXf^<a54cl?WP2tR1vN+X:VqeRjAsDT4O6v9!DIW)YU%UJm+($Z?N5vhG$A_!'J*,,im[:Tj;!p]'6FAs40nLQOn:<*.YmniW#^r(",
".Pe>@J_kFYmHgI=,l.jp:=_KS,6o]$h2&Y!b`iDV__7E!hLCwdr<4`f;4OBk,!>E*h:IsLkONoq*GKLWDBsqIchOHYs*'v6YPh#D/)P3cuvFCEMXw*$Tfl,4V;M'^dhiIo[=5NH`LCd@-Kulaf0n4?jv<voZ<h6c$PNV#E$tB@]kW^9/^CT=^jW5@Z45rHw'K,ZDFnL/&QeBBC1BBVQ#4fZ;Q3`I<jTn[0IqK:q;87cv[[1gq?P!mfHDZG4m%uN?*LQDT&IB^d[ZVP1eXQp!<C.Q-mo#,6&1RWuXO%p49;mt",
"]4tC2+7qN'^$rc*$hqEh9:JRt9EGc8#Ct#JYj3Z)&aJ,Q-^S,)lsL<<l$LbDTE(8$qOu+Jbu.t`,YKbhAG#cXoS?^mZ;M:N8((G-59?`*Wv7T,.gb^j#KJskuMwwh:lwRF<1),k_/[jLYKZ<^wq,7=0AD)&Jc(jh-KX#l(g<XL<&b(3cAno3`A,?nC*nm)=EnZ41MXh6g%i'3%*5NUq2gFO$=bAU]YaRtXFD:Jhd!XQ_l-@%n!/9#G=Dc8*$kOhOSg?sM!%Np(hQ!7U]5*@2=h@AoKqSAPswZ0Rr<w$c$06Z",
"&D2Xl%*>;I7+hHH$4@41!))j2VwSr_DH+[OUH#FpOIUQQibDmq_`<L#PW7#NB!U^a3UQ%B+=:Ba0jRvdY24WHo@(glsqG@Ip%dU4a`m?94'j$ZhW;#d!G!d22W-o(kTOdL,Qmwi('L1SZl?qc>'!lQ9Bd69nY6O21klV,Kw0F/@a=+4s+^:(SpgvS--+5cgbZf;#dj+iWY>8t12.=A%3?5ms&ZK6tCcG8>]f6;l>e5@K3_/[Z(^fZ-J6LfBXK:'_Zla0Bs-eIp$b^!r?,@QWUf%7L2!IBPRpgLfU=^?)l=t,",
"gUnDQN_r?(t'V%SD/XvA@FW_Ht%l/e4.?2)Lde1[=.9hhC+nHEN]c=;!e5;A;H;>KEht6a/*$V%6`cY.aSL2Ws%9&@$3#7,9q9&N<m-=s%vAu/u)J!XW]S-[.G<(3[IAH/.qGNJ5SX4?aR5`c0tUKHWwb7j1?`n5DbXG'jrXm[k!J,IDsl[Y<0.7+p)^7V@,IU%,*'ck?[($/>ML)TeC)jR>:[cSlOKg7VSYAi3l&`^NoCnK6)tQ$jGhp<PmHhr0pDbdoL!0dBteh3@.kYD8SHS'u8CZ0e18r(agH8rLq$WN",
"(/Xr9MoC/8B:QXs7PgkEE]EScMh_).PsP,aBSh'om2Mr?uc.u`RQt>b(Om6i2D9SpG;sctSNUXcXa[E,S6!3D5WS5Gk^DU-l4BP0DMod33h>8&ed<R6UaI'&&e0Bk7#%s.WM1JdIL.s=uvJ(:dd8W5h+:5/6QA+^$_IqYRI=^q4g8FmDtAv.Rth945mvWpHRFmYis5+NNuHa-4FJdhYC,OcAHg6#fo6HoB2OCFR^HC2P$9AHS?2^Q%]I,::-%X&$&_gh$j]om8u0(41<MZ::,m<oX+NDi8J_pNFRl1k1;9Dd",
"`^U$EuG)(T=@b$+9vVUbJ6)do&W_MjSkJAR7bh3=r@fKd9;Yw4^K5;8%2]5jm6g9K#R]hs.(6vFJ+(6-<+(bGN2N)=$ZTE.:a>'rsGm:5mU&`s/i:H3lgo*r;aQA'H>2]V?=K<lTVu?0a6V)YZ2sij[$$IM5!7u9s?70.1_e_bOTpZF0QW!r9%*[PmX]BNHhK-/nLMXZe^WOXUwHPWF_$-jd&#>ZZMng_i`9^]Y[qw4kf6.m9i%oBwbe'l4h0&3N)QrPoE.E5S,iG8j(U&2Ro%Pa<vG[pD;0lZBJ&@AA#@v:",
"VbbZ^@4!%d:TbS%op`11([YvdT?aIe,$8tadQGGEX_bm5qjwZmT%8$Yk.Zt('->ta)BQ!V,p05fWdJ[/o%v'McZFDS8_Hn<pW77N!'Ng$8XqoVsV>B26q9%#[BA%'.Nj<-O>P*fd<PBr+2?#DItaR9jXtE/PfnLHYFSY6=-eseaEVci>LVSr7RNf$':Un,V#84ff]Pfm9u6f-me6l2^Gr5`+3h`OQj/gZA8D.:uQMCP/fp=BKGlHh_G+%@8bjZ7_%JQlpW1vs*&Ps4UU'7RJ1?:an0jLS7DK6OhCZ(:1e:Q3",
"dn6vgE%T3J^S:YLLhnSoSw;*q9L*To6Xr6LNAWdm'7n&'g6!8GEl+(8F-ZFZmuNP,$Y95][=f<&]r4@#P=/koWPM[ddAfeib2`Dp!WRXn!9EDWv^/B!i]B8P3o0M#6V`N77H.h_UT5ot8VZJ[tC`CFC`^&XZ:@!&'C)*Gs_I]&E]:bQ>p_RHQX64H#'_$E.01>u12T;hP>7Zjg&_7gcA^GZvc:O)qQQt=Vd-d8&Bok[FGwX1=WQHKu)0Z^oK5BY!pYM5P@b-O_-OCjs%h8dVp.UtufQ_E$?.<TSLBh>bQR4$",
"T=AS4+n`o#L(1grg$B65ml4DF&SGA1>nnf&AKhrRM!AvI@9.+(+].cP'/tr!2o3uXSmhu`sGmr@?9@@5YW$id'gV!MWUb70w0T4=q3AEEL(PE)[a>[-^7,.mV1$RYY-mNHdd6:8ZO86!=[cZ/L_#(N!J*2Z-k@YB5_eRUR7@Ofh/i&<0UTD[2d01)+RAD[4!Rb=->A:PcUs?+V,?5'p]_Mt9#l&QbM')@W*a,jwTDala<g;SJbO0+NbqQOPPsM1`.a4o&;I)CK,`;[FRcEaFwLC'5N5X%g9.$^TLXN4T+Za-",
"vQKQ5c]hY_rrV(P,c7]h3jrQ>r<_E0'$M6*T*.d2M,.7EjRf'B3.X>@?):FnR)V#6ifi8l0L[!3[U>Dgi>X3;Mj#5e#e*l/SJQ,UI/ZGG0&WiYX5:uFj9$7`'b<653I:73,0iJ`w2%F*B'%'5U!lYR+?<4fY0NFY[.n_%SE4G3](AC*P6lH#:(d/7`8;Q&_!Fst7UH/7(Ns0q_;v[cB5$A>2nu9T9p7XsPS^OZ4V8)Y/ll4?6D,w8d.WGse/Sk`W3:JOQ8?O?J&i<JS)Os7O4+*b.7K'Xv>o=X8K/H^(W*3,",
"2am!GTbFNPn&:*259-Q8Gl!mOl43<J57f#>dcp$nm?!jj20qwEOEZYG)W)6$pCS54&jjERe(9+X4`@BOIn?<;dnNZ-c5/LLi!nR56K-D?e;1/n;D>[ma47,g/q8GQNSget>s!d2>(HhWh7_u>rIk-Q6g9!T$6U[OZZNT6#+OJmc)72H^/+9q$Y2HA&m]LQpwJ5Ue41:M1%C)%fJ#rA?`wTaIKNXH^(AnnRJ&'@KfLR#lm-9B`p<[oFT5wIR6Z#aCMP0k^r'9qtZt:5u$43XA#v.[=Za!FBDhj*nY3t7e7?vP",
"YPHXQoc?1NBK[Z%nE8'>$,nK%mkR`igM8rIqtI7N,^sotVl>i.nOQm%^QG[`Y^./#Z(s>qvMt4[t)^,?:[cjOIY,`>EE=hI7qn5OD^6+j<Wl]j>(&6*a8=*2Q:J-V1;=M(o?N4qbwE167.%0@4nhIsmo3Tpo/8C$AvXlkNlA0>$s%R=/_&S-oNWq0BJu`F7^/k.Y.';mL<!sVb*]Y!_SLAfX$F;]qkew)weDb&oN/;%3Es#)Cu0?&OC^H3^&5'R*a*OCckg=r$;F[FP5&L9e7kGm-aQ#:I?PB%6=-3HSdBs1",
"g@BSmT*r)OUrN%J=58?qVuAU'Dc>-MB/DYH%km6tE+3R@uD2:VvaSoE8DRAMI^oh/Nc3nM?ovIJQ@b8/N$wUo96WglHhBdhP6)':5JwK%4X*i.m=,vd2[_Wi1S@gA'M/)-%5an8P>NO7V9V)q)5:M[<//@#q0]BZ^&aRE[>(W%k-91*Q7evt@Od0acm;DK:KFH.o/Yl@gg8ST$o%hpv1uCK12t3ovtnBiwS<k.4T,v!UQltB-C+T(0,w;^KnlbAXg('?OXnh^VU=cZL4A@GD(r%+<ETDO#Ah)EPAE=*C4A:*",
"ed`tsP_(,SeHiRYlfK,rB]AH+2WGs<aC@E5@Yb#@ce')d)W-i8Ar]C?^Wp7*d!76`tUAZ_!b,?W+!E[P*';7oEjdKZsNC9X#RdT]B3KZkw(hW4WapIZk$iE5F(u?f-kIm6?,n[PI*CeN'GP_][(1n76DNs'BB=;_;pUQ<)ES=sKPMf[g>mv.Re/CkAe4]g8&Qv2oAi+rIP2?6?Z*3oUBB8evS:^lXW+G<$(=`FG^S'q[l5hP:,o$9?W!Oe'[]in/e!_bV1/w,-bsO2ZN<q!$/hZ;.RcS8=jP<Kg>JsM('KQb",
";up<CP4AnK3te0D>d#*)<TEH`,s7Q:[^'Lf&*;kiaa)S1<je*V(5B&o-%,5tj5E_QCa5;>0&2ZZJvDIF7/)3J2[U0rLoYt9Y'],$X.aU%H[4dG,8!;E(58dEAn+Vdkkr,SS^VSKS$;,-+(#0GK!ITa+uigKKn,K_u0VfjnTPXa!sV%.P?s)>mwL?7!d$5];5+('8P5I(N,Ial_ZOg]Nj9$S4?trfF0Gl/HfrP)0gAiA+R^Gqo/wE!d9l!o-eK3F:A+dp5ttV`YYt2hu7;@EO`/BfZ0Kae!;_^*)t,'Y&M1d'",
"FRNEW$kHCl-,[LT3.gA>>`4VBl(X5A+Igo>,J!$FecWp55IInYi]DvF?dq-]?R9^O7@m`%EX=LQ,9j1]]0,$Wc$-:D7n+#hh:MGp`$l47?&4ip5;8*5)>A.W36:C!f8v2N2!m%YQ2eaP@PLDJQ^RINKb?#%c1HHk?`I;ML9[9'[5w+r,!pSj08n&i_h7OU8l>sJW>U:2[@MK!&^#6W-tleE&w#u6d;C+`ml92@_L23(&Ck>JF9D1,J`rnpjP=;3gs9`=rl2Ce2?>VRX%kKo5bdgq8_WHpZ:L<V,Z6-0leHEB",
"+QMP<-P-c@gE/AJEgI<.eu=;_[HN,r8OA5VEW5a0^MM<bd$DP/h$kvfEm6:2NF,CiSTh7J/=?%46'h[/Oj`4&__[+RY_pioW9i762$PV7^C!e$RaluHeMF/UL7Q3%WH?gD&e+Ki:UjX0gkY?I+nw^et5OM7_C17'_WrR^jA)3XT*6Hg/w6J>,A_*E1biZPfDPKWJarRF$pZ$Fth]hXW:-?-V-%5,=LkhT^cLK@C(2:.#j+^@hsd27mmVPHu+lK/%<V:ROFr%(-'t_C*@A7E?6Q71w#;/ir;r-d/]p6`PA#]`",
"N.!mNoolq1FX0U#Wg-:K?K8F-O!auZvP=^DcNm_$X60F,0K#OsevON=P%iwiqMOr_u#:&+-j!D2_I<9ps;+N>/(mF2_-@&i%Iu*F&cqw6WBGf,rb2MBD3=+JofqF#6/(i_1EFaEmDdomemU5f@K=M'JV1g=I))NU;mQ9.wG991ZuSO>,Jqc;&R/RBKn7A*Dljms6!_,]U&,,'d1TO_Wk@Psv)+7^F<=M@k'RfRK'7uQ(wZK'C%o7SFi(>MH]cU;&nd]KX$4%YE/!%r$mvn'E'^+1Ep3`=#XK91PPX%b2'M$^",
"61!RBM3I-Ua2a<b4:4jlEO5O0w7GFr;Ii4/BT<,4UFGd]oVthR(FV,8S<XQ^#lJoX-^d$`^<?$k%YbCUG$O4ELTrHM0Ib;#!1j4SJNLv)!9g78&GVtq1lk,qZ=t4Nr77%<F![X#W]prNt0S=`@)K!Xa_D+1.dl1].,rVT6*bmERM5!3;aMLZKa,f_+(5,!C^>$#7twf3#Ij^m<h%V2oF!jMJkH@s%!,I(niPfRagrogwGY]5CkH+G7lH]$9!-Xgg*RddmiMd`;`IfUDda5W%Z&;((!JnI9-I$A&_,J/C;M(;",
",DnUbGYLp?Y>/F;p3g[sJCD&)2CFAa`!L%ls<JC;of3Hn^1bE1f6E)c%ndV=b]/NQ9u@kE8j`Vm?i=g>iH0Fj4<0.#H2;jorw@2Q)QfUb'i;USdg>`s#C,6fIO*4n.T^+1j#9VRW.^5`9gD2c&+Jg4P:Z:i2)l:(-]=0.$B2SE/Budj&kb$0I<*S%5guBR&uZ66Ym:$0D:YvW#baqL(F^Z]o0a>m@dnm@5/Q/9*@W?C9VJu60Yoe[&_R^E5cI<7!<#W::BZ;3YjUC!`>2^'QhZn-40m'kc(d#niQPY3*h-eY",
"kil4>*<*O-3:OUS_-WZjo,ac+w0&GsCXav]WZ.oiuC@5Mq<rH/g/b>#_R,ku5S+Zp$bi/:P-)a6llKjG0nh`I+![c)8.I2gKfOfIgZP7_(_Pk0D-+kX[QJU^ZQ+>iFvejc8N'R*eeI8<=_sLd+MJ2G(/nLna:-;X$TD!$F2As-&(?(9vf:3Zjw('h->hK-BE.=T*Q@I3^#PDX7J[>FM@+IdS:O9#1RTI;jdP?*Ht)V1TL1MEgE[]3wvmr_n-:&%S.:[o+Aqc3Rv`Z0mARAg>rFM?Tcg$d@:nM%<2`3[PQd0b",
"buuNnjH5DW)AZr6`2gEU^a?X]'p[?h[;L)O2f_oVtG3C:^K`+e1mM#Cp[Dqn2'?w?@RD9t<JU3YkYWR_SIM0?'-bb:6R<b?PWo`+=6_F0^p2?o6W.Bp2sBdJ^+tq5,A^3d#,I0o;.)0SDv,[Kv,oHP6O8OLR3/WUq>!'d(_?c*:ejdDAriD6VBL8PFO$_(<,XQO$_<'#EJL0B@t*^m[G)G(]>%E[$G58*#biHqS;#Q_p/844w[NuA[u(CXUdZqCL^)DA]Vq?FeH#H!H=_hDq4Tw+ap@1^Bm,8dE+GD=s#(dA",
"A'`%h,H'#::;?G]k>iDAL:0>3!p87#FR3+oD8ET1c_uu6T7kfFeQW^AZ>X;MmT/1SVD6]aPa#-YQ.v2)u:R49Jg<%LTabQV.i,2p!k(P3H#q#HZgqnAGY._PtZ,cXwoD]$bOkY2]Zjritb<RI&&^8^v6_`sk2MsU@DusC-S-3sH@i^9R'[3temZ?Um@`P4^]JQFUhcm18o%6;f>Ld-O(IA*,]<R1&.GiA(:aHJ_05WNG<q9s*S]ZS2Oo3Fu@*f9a7Gk^ri7V@**+nL,0PB?nji6#>VN*YJMu:^rKek&O/crJ",
":@+J@@VEbaJB@@@DbDchi,:?Ta><4Rn`dF<Jh!hHDSX2$R+]D,jaP)ZYA/U=,SN]X)rp<P<sI5Ni#:v]AI00mr!8h^H9(umra:G^p>vM8L*:(D>a5p;MdC,VBnG/a8Ib2iUT,dM]R=a*p:dl;Qf<4RjYQ4lw[M(Do1@Ot)6=MBMNtE7i^Bk$o@D=XkJr2r@!q/h1OvNqS6VpA@MLboLPQM]4J`QNAT0(18;oVHJ5pAaS3nQDl->m>v!c_i)SS66w>)R_`:uEJQ$Mt!104f]sL+b'kt3@VN0J?;`C5uMQ=8^g",
"n@BTf`/6A!%+/N7+@*?;0w]0dO[G<#Tks,#F#g&Khw5SMiHWDNV0hUg-e9A!eYJ)2a01h+75aD`#Ui:suA1(sMVP'Ujqd5<-1nYX?08nhBS1prm(L8DvpC+)bP%2%@hmV3Np7s_g'Hr`v.*_+I:^FA[n5L?v=e0sam3abY5Ll/W1AGJ#X=^DwEei#7QbW/jD]fF/[FE731=AkqhdK/_s_<pA^1O<Fi&5eA'p8Z]H2.SKiNG4QS7A4(LY]+TOv*Y%-!pg&`SKD;D4&n$B*3&F0N/E+ja?)4GT.)[Td#S*C9fq",
"W7#fLI2ZAdu9(US97mfpQq/efV(ZuSci@kj7`Vqq(tZ*i(3Q#*V8)I<Q+IbSXeI`[Q$G7#R()`o&[hSnYb5R8]*1B8$1'I#/o/q*S7smIElEu>3fG^'R8m4(BPcAmb)c?;B=hJ:4u4I:j744k0gJ5!skB2!$^etT<aS9#v>>2'N)20FFo)_6ZN2iU&K8Ed<7Gk20Civ>qp:@*?eOnX<[aW_/,=+f#M)0=D92((ke(uFwYf[aaoI34+@aVUaOF_,h?6]qbMVPnJvVOme#c5*()ss;BH#W@e=%e>a,tN@l_/j0",
":>I<bls,`^64RkBAK5g`*bJ:sbq*D#%05QGiA@)80k1e,O#vp.P.Uub[hsWgU,XT*k8^Z*0?=75nn#)VH61,=/-2YhdR?rNG.bI22IA#cw8^[D,Q!NN^a;8/#w3&!IKtM%&PN>plqC9(Oj^MaSv#!'eE4O'POG>bp7&+%)@,[8EZu8r0.w523HsAT.t=gg>f6l9n>A[rVl&*j2oY.FbnUAH&6&s]uU1ti6#@KpW*9p1IK%/q0q;.lBFq**LTBjBmJP[;FLKlGg:KgNQOiF5qkClqKL#0D'm6g*Y)iw@q+$4L",
"Ow%Eqn?A'*:T#XbfRc%-O'PwYOOMOeBTl)1!U4u+vm5bmNrm9Og7+T3G<i2&hFCPq>.X',;85!ci=HVt67f:9?#eqhgp57$[a%gDW+w(OVH]:0'j>t!NV3GN^!H)rY[)sY*IQQ0dXSUF!2w,7L#i!aVs6C,9`2'H8bKC.j2J@EsC/r,3;3R/F:bJL@j2gM8u?8dYLL4p#T[*TIJ&o6=<0QbMf5r!?<PH82##vl)-_jnrrh6859':Lt$H+)S<mu9l?4cj.UQ6ggu=][-QP'Gv5Z[r_')Q&G6#$7l0OjaQE_&a",
"S>]%G%!0pBJd6L>m$'[Om;<HpgS94Z%f:Yld9L+c;[o/o7L9A088FSd/N3?2RX#b=d;TPT;.%[=f1jD4mL3$VH3k34:U^-M7Q6PP_eXm!Q2wIo><9n*j5/[K:mKqtwqJDVO;nDtHn7)4BR5S=T]ZGHP*c>t&NMv$!$SA,!uN2`SA;5/nGWTJwBn09'TI8m_dt#:SBrG/Oi<YTpr.-u4`W[8&g^:G?V:a_-toEoRbcEU^uv2KZe>mmQg)P*781'2=K?;<)3`@mCPDu$EhR*6r[#dL'^'%QGXQm`!`PFce2bpD",
"rG#+df9PdcK&pS$s$MhS8v*hAXm.0-we;Gtp;.#lt::*:OuB3U%p[:ewew`b=R'aGTvTHE.pg-;YJUo!Y<iIgbY](A;g.fS.7Tj3M<Q7(EwKk$'OXsOTV9+LC`]B2NSrjl0%%C*sdk.8b3K+aehWb(Xc/2(Mm8e1uvKodH.kw/QT8?9`_Ig;DDu1kf^LL88lpK<rW;rBu[G38GM:3h=g-!<qs;k^H>)[Y#(=K%w/L@`M_LPl:GQBV<!N.<N>J/Sk%c3ZW@mZiRh,s/CIT>J?!YBpt?Yw%*l4^M1_0Qo!;(>C",
"S:h%nnQSH'T(S(>),H1p=3*_9[.mf'JI-*N4t=^VP(HT#5?Y:XW7]%kueT-iA.[(X<MD!k*5<m&V/QBi1j-#>jc>@NJq?+b?![N&1=Ht`M%[el,-rbN<4H$4GSF6dRmwpkOw<)Ie/?6O9B9U,=dNYQ'M[R]eDe1(:/YAI>u%6_<OI-97NeKompQhj?+H?Ph0Re@VI!+,QFV%kCME0a2+v_2CL<D[;hCUCs:H1J&,L2.,sVqg[E2[d]W#1?6YrbB'*QN7U&.10oPRX$q93=MB]@Q@>F3Mh4eTC]JKlW_2Y'qt",
"`Zac#8$Iflgw]Qn2>^USB`f5k.C0H!$<*L<T?!?9?!#gDa=-l)@!fQ<'6KoocH(SVU?14(u9'P`&X.F:<1/]Uc`mqtbO*cX4'3Z`f(Gt1VjJ@Vh&QnYc;'>IC`+bT<!?u(JBa1!AE+V!7B!#/qR08%tji=<#L0b#.KF.)Y](P/%)NR1Ubq.-'CQApkO6f'L?,&#w$WYa2$(k-#@Y=.Z%btO(i+0I$[d)_;9-Z=$S=C^ombJ;L8+d%-YPJ*[#uI;70o,ue^dFD$84?[NcC;!%njo]Cn2U`!O[[#$GJ_/&E[w6",
"!8*:tR_3%4W2F*,oDTQ@bYXYL,.RP%9+P`HL5XG^?(q;jpFkU-/eJR;?++dMXCeZ^Qn%&IEN!-s]sm_3ZW4Ak$'J>[92V41:JDYZ2snR%ct0M17wFHj531^ES?(QD?=($,UrBQ:))G$nFd++Ff;>_@dDg)MAUNia;:Zm'Voq$[.oFUCw3nl;o?=2;e3FGfoEO)(k';S4YQ*=B7m*?rP=3L*d[lsXa9+Ja%tNDrpVln1:v'/*GW[04NeG+[_Ch_1Ms0n0<=K`$(peqFqDN!J,4.*`Xt1whPGJ[2#=>38EQkXS",
"bjSc-.o.hf5>XZ)>.8/Mn]?oaXeXYa<vmK_K']L%qUvIV^$=mjwGw)''ZR/gJ;g<j!;]ei@0XD3@B4OrV!fKB^WkiR'?h[U^`0SWaiY9/q$1ff;_]#Spq/Y(FM?Q16O*hQvA'7)N#@M-+nM?:kA7pq)CX5Nkg4=:wf]hG$n40QtKFgsln*Qp9A<a1ocg.6=oNf$aGLehR<Z5VMKK:ta1D<hjA=NnCiQvKf5+f2:'D_U$R%sN%7h@;-XYW7X@!`Qfaqf2fKjM(e8IiM>dK=M:>kbhX0+Y&R$$1.`g=Y'E%:`R",
"O)Rlh/iZ5Y=b%hSD5/MRPuf'WcV2^kC@c5=X!Y7#fn:uC-tCP,X-H^mN*i!4NMb3aKD.X(hX$nI5$bj1K52I9i>iB%LMT(kmKg9UMb,(db,C&Sa^8?3gf*O$BV0k9LC$>`GhG%6mlJ1M/*%8$@0g(5@l%V+0e:DICbI:f0*2BHM#+f6`7FgWT$'355-YfXB8sX^Ue)O0%0<!^&IY5[R@/chP6USr;D^,B?-Q37HwNTHa%26GWq@]>=T$O2`nkG9.4&!Y##=tNsoH,&Q!kPREc6d0E%Cq)-]WS&-g)LJ+,qPb",
"-n$u45Fj)YK3'sFJs%>;M1bNr:]sk$w^_mrMn4&=o><!S%<LL@0ua#F3b=6<S6)2!9BC)3DeJi1fq2HGZF#c<BYvcJFZHZ;7;2ok/_bVn!]/k9%6(3nt1!^Y'Bj#53Cgw]1hJ=O/?R2qWT%V8LB1<>&OfsQE/8U5g)dklqD2-Z<gT6uG7ZU?=h&jpUecdsO)>dTnR@ohH/nckY''gTl_8Ir$%n1CcBOAjHQ02e$K>XUGJ4^,m2:#UAW8Cc]er[%?>)/f_rWeRq-[YC:p;5otYvHB5qX1Y9f[G4NeII^^dl-Q",
"1+d1j`c5-Q)lIq*>G=QNh8X'(j/U.[23596YP&%4tU8B6$Q3mW+#wEaRV/m2Or$jmXV=^,^)^t3L=V^+T1gm;K9Jm-mVZ+2R*#6*:>J+.]2Mrdv3S--mMSW!db-_f<;QYQ_7J5&d=W&kGtkYOv]WX6rLrkpRQmXk,n97r+Sa>pJ&.?_Eup$:p3!R+:SMb?d0k^!&,$S)U3*<$0hpA-;'klFv(Fl'unu)>i.jD@p.YJ0tOMU@]qdw,[AC]AUAwX?'B/dj6A3Mk*tw3^%a28N[JNbj_[gG5dh:E2NB3hYS3CN+",
"V1sJ/OBdY_vL*.o$*E[<PD1I/K!J)NuL_<VlEZ?I1$6&0r)oOI_]M=ko_t3QE^K2cCH?wb-U3LO=M7<AER0XPkcE0'g^ZGS'(v9ZF$#F$+7QV#)L:Y?46lr@,XJ#CwV0BmcY+`#7@k$97/k)*H*</7ROpp!jq),f4Yb&CPL,8-YGIB(tF4+.U4+EY;2(R1'uU1,H=nB!PQ(RW'?CqE@0aBgVs27leDnE0i.6@FM^*-Op5vqt0KN'MF(Ie0I_2b]dsV7WWKJp^5Z5#@P&BJCmK=lK%RX%1+bJeYr(!-8`34Un",
")>?>CQY!re2h0`Oj5mQ9&mp,E5@LUYsQ4nrv<?h%+(gIiglmIBGI7)QvbF#ANOai9'O*F.5IT,maL]9+cp`(0W9/u:X4v;s$kCM6SU'aaF@nQ!?MVR$3`Iu]c.`urc'1fYJ*>q(Z#1wcPc,a0V[>+dKlqA`v]F2AMLnM9c+vgP9r&b_2-(O'9PGmWg(@mA+3T]>>3nrgnSPK+'<&pWT@$2Ygar2o9K&0:d=YIV0?'GK*77r!b%iIFOb%CGb%HjLOo2hNtCr[$YgUALLSrIY@TWGl;Gr<Qqpa^GA=tT8S2@-S",
"k_kPaZM_22rN8`ED+3tl?F`s(]l[6LvB+v-BD]C/kTG73fUiL(fiXmGoltC(w(Fsbh&?]8<vu4A,AH0P@wX)BT(2H![KAl/Y:LAJs?(X(4RBh7Jb$?n7j1e7[osB!XNZc(sG@K-2Y=W<9G!le-NPYl_r!0n73TgN),^v?[Wp):=mDkl57-m+q(3*rF^2c/.WNOgu^4gHV@'VRh>7s13ShG6'h-((@bM$JA'u0#J#Ji;YK'aB2L>vYn3lQ:62bKg_p<*M>0G:c*WXGiVe*Ds;J2sV@2GT6@gM.gVp7OUk>ok:",
"p*QZb3!=8je]r#eqgovCg9ha%fh5pRY+i8_J2iqj.45c_p;V`8(SV%Hkt2qjla6W_=BF1UH['FT7q11S!HVj_P6i?GVdGmmSM-i)kvvtq7++jR85.J#:PO56F)td7u`.-;?;Ni8q[dU_Vg%6=6QP=MnK[-=VMB$77kOjB1,bEdQ)V,fZ<ipqM[^/<=%fVCV4UGdI`_-U>o<5lu#l'o-#/gsOZ8$jncqcWm<)J5LAgG80BIH`r/H9g6STPVMm@7i_Vac0Xv=QH$'80cuQ)==GugdG,>(etTesK+^K+S(iN$tQ",
"]Hp[D*5F>QpZ$6DO+UZ<Y.7dY#g=roj@a@05UFukY@'k./)37b+3Y=NB];J4#<7d0&#C,t?!Oga>?D:^?7w';QH9gDWP=$%jVL!0&HlfP46$^XCjpc%^g$H.b^Lc%O@Tm).(^9+0=&#`p&);lIUOq:79CIkJdeF#,efVZ88T&65k#+=;Y)[K0fh?ti<ko;!A#6pWK<9qg(lT.u*u^;D4;g_)Eg00A.m<;V%T(BfMYT]>pZU,3?aDO;i%K[_X5[q=C+e6H1]7WXT46Jme_XEdW0Rc]HZ&<Cei,sUK(qDjUrIo",
"I12@DH]Gk17hX855eHW@a=U(=!U.PNW.*X@Iv!,Jjt^.^h3AADO3]r&nW`J;p6uTf*l:veksAC^b&c.&nZjjc=^.g_jl9j((mTi=o7nO<LDpo=9i@1o4q(fiv:dCj-G1V#;Y,Jb!Po[q%8`X^GRilp3^qN;5&alp7I&Hld5c$1c6_wP8+Ou+<?Q8UMUB/%(HW^U4WwZHI32&#8`0jodh'ag1EPfP%(w@.Gs3DU@(lT.qXOC^#OZgeREQ]*-CO>RInF&V6IJ#KK,!IbqKMP*k4,slIXD8Vaoi2ck&aJHbhTjV",
"!F1'[rOgPCW8[a&0`5-?)N#&fce<NNF3*I-tQ?eLA8HOFUow@)#q146SL[fhZJ,;Msdvb)UYUv&*<?0T]fH*X1%A`X%=LES`4gkbG^gWaj*A!7cvvcXGCd=A0_pT_K=]#QD)8<82lILc(L6W5h3E)64Hu-TZ]:5Csk]I(q%%Yn1CA[$Bq_FK+7e1QCU)9HU5_RX-g+>l]Z56KL$oa_U;-a,$0YmP;L^1/G@UM3e0%*'qt/Hs*H_D14478cT)AGqh6%7c`qB)Qw#X@<7PTtVhqmQ_`^sT]/lEe%Rc(4A;LM5W",
"FOa^dKrS/Mv'8KdJQOE]8e/KYhWA#V`_X]6(7Q>+*0]8kM+jT;dHT;^8%<&M)1Hr:X!9@FtgPCIbo9Kfq5N88TKKCGgSMOk9t@7FqR/4l28mdJQ6iYG!+Z(6QD6qYu19A=]tcC&1?:,U[AncLw+<B%%eN$*p@Yll8j/d!QY6*Nqo'K9&+jY5J()_FE*o)&CSN?09e8S^2)3cX0*Jr9ZiJVX'@83(frVb(R[u5o89>v,m#5%2pW'><b3cwWc9NNaO[DP`/oQ(52d/s'dik@$Qm6fQYa>kEN,^WRnlGQsM)]]5",
"59It+wZ^9'oqE3F!D10h`aXb@Nv<9R_MHP!Y[o<N+,LX3A8DME_n+fVXoYNo$!&A@fBaT>.6G:OS&I!:5trP'vP]!Qav)+)>:Y`12VhF1/^ubLq-A!ka]l^H-3ddMSnr:gEwv3)@S]FJ.6f)aW/>FA0FFV%%[+lTD:YsEV-5-n_cfPLSw%$8LmrtHF(4obq?nN^drUK1LBacn+.-=#kf/vFn&/2Z>_6JJ,fDD'?4[1VkcT'UY['L_o4>5+.JS*TY$8.s=vwQ?4r^</k-Q#9M'/kH;*A/YG%.Y`#E>T0iC?RM",
"U@>?(.(<fOj@U?nD!pv@`^gUd)9S*VO2SE^Fu`4YZmcA1%//r^ms0[c9`/olJs4-Ziij.N,^rE%k@,Hj)[ejhmES<t2h6N+QaT6Vc$+?Ae.n!Ya^uOZ7#2up='R3>J-AR5#:%_a=QbJ;D?<^K8ZQ4:YE:Cf5JJB/aP_T=Tt;h^Pi#4,2`!`Hc:=[KL(m:3nIolGkRSp4-^@!i>o;hR3lp/rYT@*ROF,;M5_e1Ji-O#apk'ot5NqUY`]cZ!VEF#a;8-uAcV,*q#r1dcB#VkowwGII'14f8HCm3H?BQbh8!<0`",
"t`GB7$`Y!TkVa$aeec<DE6P(AmY7dPe98O[oo>3eb.XZ#iea94&wL?:J**Ji<2a,Cqe,#t3(ln_N:in_`Op(8G=F8qi15VBjL`B6,;/DZVcK`MlNal]o$_[+ee2ZjR4pw>`+nNW]^?EdE(^.l3XldLm<))D[]hTjw#/Q!1aRa)Is1ERwDNSp^*-]UXB[wH-c8JgIEK&^H>>Aj,S@j?Z@)VkPknwJ`VckEDE9`:UmZI&<VW^@?rQG#6ea<ZUV5co^,3[`%f36%A4h%')pi:)?7uo_YT>MLoFJXbSosPh*=p++",
"3*>jIE44X1<G/C/(0,s1!oMs*'8g'8F4[+F>$P%rTe^)S6J?7aS8]4m/D%ip$gktfj(1iQ1DB35CL8-+1pnW)-fsw?kb/Rhk@+cQo5pclEaR0(ql.wEQ'ZsrDuL[Zao%8b#Ub5jN4)B!hZ:YR:eVF87]ogZ#HT#g;>IKZaf(&CVNqEdO&DNuM!1#S]p7Qsf:j9QP_7Y7QB(+A8Y'?BKPIV:HQ1?B-vOp<l`0tH!!1.J:FqrZ&wo[Y0w]bV&!X*'9is!01`8!ZR,N.[!1BV;H[?5Z)DGg,L@59M'%NF]]Vbg]",
"rSt(_eR_Z5&qFQLfiEKeZ1K^_e@WM`m[!M.!j.89)Q0R,]/O8-v+<)8%.HX,,&2Q2C`8l'Pu_chTc9[(1*%A@/G<.7*V$GC=ra@PWA(qcD<OK#j.gD@a,F!FqgK<I4Eiuf8':/q?il2Fb.oC3%YY:5#6;+J>+ml:P+l'(Ue32%6YJR7u95d`=3%Lhb/bL#;Fd=nZ,[Q[aDe=Q&2q`kXwFC$0iNI;1([2`9DTdQ#]gh0^V*E!J_QdLL@<Bm:OImpr1s_Bg5=P1g>TX,TIdSm[vkhS>B<J_h2m9B4wsm!U(jEh",
"+9'f(1!cus[8G[DCEo3OcTHnhUqZMSpElRjXIG%.#)(juAgVp#F;J_!C.Ureb9T9U7'V:V3CMrFGW@MBc<(o-U;pt8R/+(_7liMCC(dmq&#H%j]N6t;ca+ATLE,8GQql<i_9<*m]kS%tG-)jS+<R^qi:3,QZ/u,K]&ACdI!d]K>&dvik2<4r:X$D*!2lfs`F?&::H1jpo$'uE<rK3-lHU2)>ZRMfl@G;Zq`CX[LH/$YS5F:`5J)^J!(av3>5,qd&mQ-ju7/E2X,%WM8YHJmPLmM1d/oEcK'4L2h:SA4rw:uE",
"o=Qw.+kSvd`F`#$wW+'5E[DkkReu9HF22GW+/f4>oH2%;j97u$K7.5(6/lBD7duq#LQGSAwGrt>N-Qtr,H@KC][u*-=U>J`X1Frn?@(SMRhHS'8![S.<<=T`hC$+VP1`_=>L`l'AS;al'(jl.TCK^m/bc/5OrE4(f^ZdZL8g`Z[N[:P5M3k#'aqa[]en=rQvOOb7n;QSnTWi>G@=]9d$M+Ueu^s)Sl2B:<!fZ%Ch]D'p[iiin8hEcr5bjC@<6;!l6m0[(.M6C]G)!%t@+uCLIQqC0quIBtS0HP4SCf=IcreP",
"*7h$nD?r)ZbOAYY:u5-V>E<ITH%?jX*>P;-FGq,.I,be-&+#AJ;-vc9h6$#9cXA#Q`*#S1.tSve<f'GLTnr7[_UVEhqDj%^YVo-_]C!nS?P47nQjp`ovF]Gk_JQEt&UF%ewq#Qo1[L9UpfWrrv6LZ=`,NmakL<b5ecZb4v[^m2WN_1*@m5,-pW8&fMU&f#;j',X:rBvIm$0KaO%Fr?W-%B?AFE?36<3g2=RTdhNO-]``&kE0b1l$dhg1.@dhfQV<J'4!T0kc<).CLRBAn1bHSdM@[lc0gCOUK[mL8O)K`'>D",
"nN1[N]<j$hR5aIbcwvn[[Z`<Fkh>C`)Vvp4,m`I>a-C6`5.4vJWvKff7<f)t,189.._6&VJ*fb8=vs`0^qa%QAo9_Y@=7:N4bg?<G<%qhP&F(VYaEJ@RmLs77-,Rj%`la=GP'H/tB<Ye4-8$7!6rdC8sF(U+C!PJ9XKLj>,i7'/0ni:T-kj1:&jRl(vw2?kE/<).F7idWM.*%1XS?So?Xg(?8!]:u?hEl;,!VGH`cbf(V!jmKT)AmS7U&-K4B#3UQ)5+ZFg!?uj=lfcbL*Gasd?!I*ZrXl<jk!m&QwL@+8FD",
"*d.*Cm+o0DgX9,cXNp^18j(NX<b1OTb(cj3p*>':=8jN+f>m:hwi($)QRgt93h1SJ3Gh/EYi%ooj/Idcv8.X_'GY3#h'm3$FE;A9E[H)4Tm9`m[Pn!V#6kN+n]eJ2b(UGCI2`@gTeE7b.doL5aiP%T/&,H8u/Yt/iiS)*ZTQ6n9YiomMUXHN0.Nthk?oSTo766WiNv5ENKlea_E[H!jK=Z$T`BaFj]1NQBC8J4W2W8Y2QKcGNV(6EXJ<Z/A5mLd+eYl4#P%6b-[1p&TBl5e&<8&&`<:ArArn<,LqvnIMl<k=",
"6JC7rO3`IR.obgAdF+#)A'-5:CT)Jt&>:$^aOEgqwO/u!G0M8IG!-O,tv$:5M9!Au_>(pUl9/eu._`uIGM7n^&u)1I5p+K1Immq7*,F$%lT^UluA(-cBS$Z]&)<UFNZ/B!GrLT8/`Z=b>Oh3H'/LoUvgg_Y:K2O'.bZ'H2tOX)6Gr#T:#aO89Pi9Kc43:=.N2kP5+k:!!<8qJW=*69]&&csO*[vEJ@&:&^*$1WVkI^k!_m;^Cvqp?t_QOX#<Q;jN!*w21fcMik9srqW&;'T6wGop'r2!Q(0!'9(.jc:mD[AY",
"9%Ts]m3=dK-%lpnui/3NhAu@k,C4Zq@.Jp!v+=0924%?C*1Knj=..O]@h?M'ss$XIoq7B:$g0X!vIZWp4/*I?FIqX*%25=(sa>I=-=R+Iw[P9Brre[CojO'p(q<Ya'JY)e6?9U&$::'=bR`%K>u!MNkb2QGYs-2*.ZV?0l(D!]&7cFE[5+sJUj(1tveE%Wu/'%O>l@&8va]Bk-vi#rOi[CeYRiEBE?M0LpZS$1JNw`jA3tWloMV>.4(+g/BAkv7:bWH;c=N4k%evHUue>?ch!QfRX!`W@u=d.D&VfY@55R$$",
"GnP@EwYP>F&'-osE`2R-Z)J0EToTeJ=/>f6DFrIGV-eP=1UGU#1h*`)&_$$oE$GO2]O=rh!)l;=ZnVw7VX&AL]deq9%0'MB$.HF3`8oh8#Nu[gv16JWa`Mm)]f0*hqaZwX8q*$Z%I0l0eC<>d=#nuaM::MAq-JO5;baR)HAjE-ZdbpVZYgZ1CZmEJO=&LX=OdF7&m2=9p>)O!f2nk]SmS)lR:_w^;Ogl%=Q1_,S.0fR)_(Y;3BqC:wwp>Q0nLV3^[X01H7'oT>pRpbYBct*ep%;YTKH)[ZPF)bpB)jW`wDvF",
"D'QVb%+(eQQ2e@Swn%dbLnZSJ2lF/jeq<s.Sp8kcQBDrC]tKHX;#Kr4cUQ9R]c7B386^lZSA^icJ(<_I?0>ZG;iF;.S-rG^WRcBci9P@Vgvkw+Y5KeC_$GRa+j<]MWKBC&-SP:K$7TDVIG=[;H)wmEkDS(C<,Ij_s-]v2D(4_SSW;QediF'_OJlpn(ZqoYNk4021(<p'hOQ8RTtb2N8V#EY!V7r1tK`*<Ua$DHShIR8(uFiRR?b'.KYv71rKSSf?e0Uswe#`^5ekm$%DF:Zhqo$SMOfXG<wrvH'P@Kb<o@Wb",
"Fa:$im;'4gbBP.X`O$D.F,=m:AkF%mBee)ldmrg+[r$I#KEB!.RMluML960(+u%9$7i#0iNLEndb1c6jctpUgn;!a**X/</=_Xb,gX'[7Uivp?218s'(2'DA[/nP7W#8)kTq0hn+p>4,TSajD*PNeno0e`ER]e7sbZ0go[_[ti)A.Viu_;=iUg!qhj<(I/fFt.=][^.CqZY!E`qt<Sb3ji@A[;VX?P8rYrpvZKS[(71mU8;,37OfY&E3+W/<agDD-''Du6<b<,ifOD;f91-0gW&Ig/tL.7XTIL!TOd2t1L(l",
"4>cKBftY9BmsA%&I@e8J<rYHY*KAU2;p65f]Y02).r#J7vMW`:(.r8t.Wvpq9<*aO$efP@P>O>V3nSuV+Ie`^oJ]G,*eXD)?0-@'r$(euQw5hT^J&!S8LuSr.w/P3WS3XU$qL)[H^Uf($l8M,jV$P=W;8:;fa]De8Rpe!6DCZR_O#g:&BE52a2qjS`+BdF87Zb0>9:)55*r^Nqj9[9p`8%Nw(?RIssIf'm-M4H6(g/o<Q!H)$YLjX!VvQB``/@p2b0$&,BDlQ0F46W$Hh`$R>u$*X:m<H(<@5,4o=-'&M64O",
"]tv]K`JS2[>o0Z3tN024CRBY>'8f5i1I46MbWGDQN5W*3Qu-YL4G!3AAeRCDvPT]XdfRc*>!3E%MhL_/T]FKHO:c&5Uhds.0oN)h];-TfufKn%<pA)Wn!vTD^jC,$2?^^.2rL4eW^EUoD=o?BF0(d::jgc6!ZD:)-U7cB58Np=F!^R([b1=eSw`KiFi4*r1]:lMT-%POCs'+YrUD/1T)5G*.c-M=Rw)]&Agv,(CX*JsDnYW,&)5!ZQC4H0bNd0qfmvZ(1t-k@_duPdmJ8uKH,OOV[tjS5X3V8=qOXX%U4*m3",
",eEl-AFh%pB8Y&S2@fPsvl_.%.4-$U#1h(V1#NoYE?r2S7MVJ*9Uca<Lu];0r_&P#Z@.ndsIB5Q)=`a-*f#nZfkDd@XWSLN!S'G$uL5e,e)QkgLb7Zm0pdS3sW8V8>7gZDVQabNS_I_D,qQ@/VO<!5R<ctD'El/_Nci[slN(m(lsqi@%n1b0rtajA>pWlUv-c?,BO5tJ._AcNQmHrHZ?kqtV&Kl'1!5q,2vFYUc8I8O!bh&5]qYiQD43UX*QQVioO+m-l)D-DTSJwDrB55PVYcGK3J1dMIB;IYOpoHQU9IQ&",
"A?j9Ybi?nDn;7pV=i80L/YM#P9UW,4c9p[(On3o-(=jp&'A-'Q$Y[mkoZ79S:L=[^BSbLQ3UvwK(N,e-t<.!Wl;nu6mkD0Za!$c7h-0*&_a6&)T(,<BR(@>oEE/5n*O9$WZA>Od/=<<1`GPp00fMe68Oc.Z@NL4ZtE*J=rRKK`(5sn6kebtZk'k2SP8@W2EGX-2n*Vhg,@5hJ5s2]pT2#jA0K>*_^?NUrsp9mVXrLnRo^K-d%hS0C$r'7lvE9q+SIR5fc#&i,?F4iju,nuh,=wG(jbjl3feCYphJB.-=vn74",
"_/[-g??BNt4Q;4foN_4$(>6.!!tc+XgnOGGbtDIq0[EdTH'%(^N?9OMC=7oTf=f+94*chJ1[;RIR%8V#I%]:/Y)E;i8wpX_GiTIhMT%^R?ov8p_!-!WI&6j<V>-),YP,&(m?!pqE*Yn!2jOne0Plv/`gH7l&AH[Slign-#_5Cd@0#mTkDYjmB+?.Au=*_b[-1`qm;pl?iaP,QhA?PHZBdY=G-h/?$9R]>M(c1ghA'BFXuh/,d!^HYP#7:)<uIG(Y[c9WPf101ZrjKjH6PvThS>_[hjoci6P/=,1BoIN`W1P>",
"QY*CB,3m'`RlT92]uXW&Id]^mPucBC3=A1Q^:;SHXLlIM=i.OOBoM:i(YXs/Ccp<WEh#34/Hb:6vO-ESEDHV,eCfP`f?'n2ST8/]fe12.GnHk%iE.rSX2#]<otNJ([Qvmi)jL.Bf6..d`Ic;Wm1V_m6c*KEkpvt!%9['EOp2K/GeuDm=Eh`I='(,[=$N];XmW>#S(:wHY<+nstv;AetHrHmCiJhme*)u?A:7H1H$XjDtn8!&<LR]Km<1S'[>.E(%OJPt-(.d4;G'$9#aoX+IVwSKw%_p;:J9_C7QQGpWk6=Q",
"K:1')#>TN1K&l*RZ=j.>0_UCIfLfo0Q'K4U(WcN=_,A,A`8OrB_TE<BTF(*,m`]vVhvW8l5/sTI)TN<N>X>7pR%QFLC.do0$`A,t7C@QLerWrk5r&!dZ]_Wk6]5VU?$jL?d?T_&O/e,4HHi-,+e`VZ0p?Aer>#%1JBs1c&*O7lPq:cn@%!I^BKNwAOBM!tKQ'!J*k^&#SDTc_!$oa6a=ZBXqmK:nj9M`FXJ;Q[nZ?giO$n2&tU@Tf4_nD`ZK*7fII]`%aBt+.S=M#hDJCP(5-TX5<07+a0-57Y[b>5*qHvK6",
"*L@LIn#jGp0=h5Y@dtGRk#(,i%.iac,([=2$i7[MO?(1KqUWcGZJGqXIfWCE/qsF4p+Q.$=3T9Jn4=dJ^ZTEP+Lc;%TIWH#?dWq$^TT7T+r^-@_K'(lH%f+/)jS@V)f`TQm0GDEX82M!W`1^.X:aXKhU$/AjY2.=:'4lnSRvX[C=S&Q>80Wk_T*i2Jpf9;mJfbT!1!,1r5J3GU#7&>[#QX?*X@NbP@DE<*vEc!Lr(@%+bAiGLC7!0Y3t>d6.q8hQ]'qDL*+L=?XT;LF5o4E3OUFJ!Ym^^Sbs&$9'vacG*3I2",
"<wsXRKubDHoW;JbPZgSL;+rZ.Ob2dj:?AW.G2.HDf=>36g*wdC#o7GsTEh;nVr!'#nn(00$m(6K[JUTDwRJ]c@#1Jtt-n/O5YhB0WJ@Z7iJbRJdT9vm*]:S@[%6NdGEo&!TkDDdMLI@l?N`]048?ZlPX6Oh<B[G4ub4e$%hM37e^0_SXl)7]uZEp(;$W=@`aoOnRb*_BSei[RelUKWdPS)&o4*0hw>MQMtrrG>*k!a3`<iBTo2;B%gICn7vs-C%iU6.77;]GR9QM1duU4je<r5q`nwY+#LERdjTPRt[?6KJR",
"?rME>_Kmv(g6[&?n41;gcn(@-k6.g;GJ^ZrD<eURFi@q9WZ@is_in;C-[j>&9Bv>;-,))I?o!4f]pL#KB@H-q:]Zg@ZO+ID_/PuU)?tub<><*lW!wdI_X@.YWDsfc't#%k^*BN+g5.7nO*9hJB!l)+K*tPn;/Z.]_4;?!;!$3q2Ga1s`6tgJcj`:L^GmoDs&/?%M/Z#rgEs;fbem>/HT>XM)oE:9I^?lMw#f'Mfqb*UfJP0G`_^rFa)X'q5a+dCtt>XM.j_FN3eVN<4[J'&-.UZ,EBs,=C!%,b:H12n5S'B,",
"H!`)=5-b2UA3ZB>P6L%3kN#lZCqF@BVi#_962PvP^4lut`!D[A-aph^6V08ccqw)W-sC])*vUMk,v@(##1;3C@l!:-DEP=[7WfAjmE%lMMY8fm*f59k1TFg?3waem6i4gTuVFIoHD9^N%7/l-vP[];Va9Ip*[2`.,*EMX9)^i(YC)>Fi[TAgeBR.NgN++'WDfRf=#TD-'vrm/&u#9C&(R:$eGkms#Sg0/W@u^6jfP%#ONSpNevA69&qMeITfck1;@&`6occT+sRB!2D7n3O,0/#Ur&-k!?^OXp7*W&*2(NjJ",
"R.)UE.m*?!t?]==n9nn+gSQN,8DX][N7qwbOFQ=sflves'2QpoUZ9P-$UU7AcjRA&hC'/S#.Eq)d)ML@5]YNq`pr7SR%3'p#$4HBjsuQDHAQ%[9[au:lI0?G_k[M8uM3%N!rj!Yc].3b_(F,-L<Ijr<W;i^,((qAk%@N/q88V9RSg4%TATkEL-Y16Xt&sq,NsYGkU`kd3S)#HK`H8FnS'Fdk!ih@eaWG^g0K7Y-A)LMf,X;n<R/<=TC5dNvMps#V!8[?]@>L](F1[i$_R7Pk6/h])NR$iF<w#I?rr#BPvm>1",
"F(^*tidQ@WDidjrH*4Gg%f?Zd&dKKU1Y0h+n=.UNh,>h#sBTAdF*=nJ8YieY`!?Y/hw1?38pwcMV4U`J;79(Ipb1DFc<leUp'0_>d1P@UUX?*kZ5X;1Q(t<mD@Z<]f_^;)Ew-c!O9$-?r]Cp+Z+rjQF8oaM1!>u0-PXJW_E9OOh&ijMa1P5TeOp2T6;S#FFA>fq6VGjrr'9lG2H8$P9*B)W%Oi,).f`_CD%m*6mo!&[@lJaRjVFwMh4,nceVPsG9T.^SJZAuA=STgXY&:ab*56rf6]8W&]56/ZB(MWY?j;Oh",
"?sZ;L<YtCEN5gudTSe$'8v]_$>b-qEA*M=Y?LT2-L#,#JW')RJil,vRd4o#A;!gPFX&J[OUGfY$(+[WrfAI<8i8j1]vL]KqGL>aG<SL=0rj&CiX!@EYo@Q:&i6?-k.<J6oX@/h.N,H/IWO]5fJ.BUZTF@9^BJWb&S`F-u]BX2WwjT''0Ak7b2W6nl?l&0s79caWvZ&L.+bNJVM_f#[V?sBF1eCQc'1G4K#7n#k>6Zj.h/vlO+b'?%(7BDNqrFY]1R)Jj6BY4Be`t9.i<D/Yh9*u.jb=&`0rw/*(ejdjZ,,M>",
"bdRb<]C1<q4%7k7%WkEk_K<lF&e=EJ$I3nRL[u,,MOej0K8i^iI[Tc,R,<0]l%G<T%2cM>dd=ZOwb3[hBT,)Q[I1NY,k/b81nBRh!:rT9U8QG?<f,B5)S_L$aVjvd=!>$RnhA7Bw>mfXj[,k41=_H9pWr&mC9<64]*m.F[vPT_%'sUmRW)=MpQ^.StX'-lVI27iup)WDe,`4neA%hGRt8'Q3XpmAeHdNa7w0Uq,to1XRZZ>gHg?Q]l`e_!Yo1WMPX2G<HQM=a50I`AQW_3;D!N2OW1`CG7>]3_MpdLLn@$82",
";X6I5.fP;g3@6s@l=f(XZB[`DEauk@'5.3iFZe=>o(M9691Q*$6ql:l4GKAP+$uOlbI88K5D-M6dVT90d.d6KfMuY6FK%/6&3<$![qT![q!`C%&/wVUPU&.HkK1et+tZv'/Z`S,YPAX:>A8giZMha=4Nv5'Xa('$o'Ldakr!A]<w_C=%*-e7:HZXNFR'CKfukJ!qnHvIZG`s#q6uhP:Cgcf/D0!rIl<uT]<1@ZEVs8@KIL(ApmA$gJ4SVH+m*4C%;ZI,-lDarP,)oVT3=_Mt7c7rJ9cdA^=E[m>(^O_7-P4:",
"%5]k_-KHD(t=/VpSH@s5D#A-#6W$0a/Js=[foM9XbSa^nRH)0mMLCQ4P+'*K*(^4B1EIN.oQZhka[2EWw,_r6UkXRW>0`@YPiBa@4@*>7$6fq+NXhG(4w>tUXUA>.TZ;%%+NKm%:)vW+esL&Zm=_!KQ@M]IgRpn6f-H.p6:(:lhnd)1u+hmV95C_hK$H?=0Bp0^viU$oA1;q:)Dg8L`P;6&8H,[o[#86KR!S/6*F!a.Sf9u'j;)=KkdVMam:!9H<nqefMQ`F_5P<`Rw0*kgr3$9PbW74#cBukY5H4)V?22]N",
"uS0`80DB(KR9Z4S6oSO=@6AEecDGQM#6'/B.%tCFV,S0Jh(jh&E0]WW,K_ja$DcT2&5=#@;FK,k<-0N7TgFI#Cggwq6+rNU^)(2TC;Q`aU<gdD:vNaaJ=g4VC)KbjQ(V[4aH/)gUcuR+V?>n^>SiAS&Nv/T,Cn^03nTJ1e:GLnSG:?#IvFn$)QA3S9'Qjl#S`<G#L2rgQPr&!w:_>)agA24Y;?12pEY1_bACa(T:uVXO>Tg][9+Lk3_JQkl_C`&O.RtF=NbA3wJoCXHw2l'/m1Ob8L:Z4l<HQbgCN;I/7@D'",
"Dp.#W*?FBKw'lds.)KHB?d@#U%&c$<F!^<#+SUG]w5icm6qOaf^nGRUoGd/;K,&]hT+_tD7+r$8@E'1db!l7dsl#bhD581iOC4n6-PL3%;3><t5[S%BfY-k%#iS:P,Sb0h2U;[nPbwdAGYa*NWjW:-N'w?#+74($RPf%sOZ$.Oa-[D&05v.B+ae)BH_34.8[.46&21UXOk+fbnmd#raa!fR7k-bq#$Boev8:*'_OG'[kB5cS-h_cqo>[:H+7%w48Y?C0cO!-5lV&KaE@qt:hLc.gBM*nANk/oVkQnkmD2A!p",
"[uZ`5cG9*&`k>>>#Gj(fTdv.rm=8eRFI1e'QU)0^JDflT'Fl^0*#q:gJ4CU0-CDhq;bd`8[WPXU/U[I^f&;aeXNNY97(=6:eif%8#UORVHwMB>E!e/8LP9!KNtg)J=O>N3XKJsA4*i,d/J$3K!9LPLevX29bg6*<:DBeMd4(up=r`];8ocCR([q[&`Y2m+PQn]=Bww@Q;74K&v_gQ4$%OqTl!=:Bw!E^]k@O[%RCoT&M#,2,rXm.`CE=PHAaY(f6*O:=(RL(!0w!h!Z22F)DQ<:^:@59e`GD(($G1f&2jMm6",
"@;=SL=5I%`P-@TF=KX*At_v:/44$@.47=T5IoX`cP5SN6p=WdfT/KMhGpbvUn%bY=;hdEh>FE1<*NaHL@)CltH_t,1]HR2)X/Vr/Z$OcB+NsvNpHv$4^*_A<.wr_?ts^IF?!f*CZd*SEa8dl;w,`#@KZ25ho94Q7k=_oa1P'2ebK?Hcb8[4W9+5X[$q0JJ*@OATfudlmZO,,ViW6k%8q@wUk`uo8h@UDo'&n'TRFG5&m4<'NfQwN(TRFB0`Jd4Wr,Hdh=):q(F]u/)u#l:6%Y-%D9w'+DK`6+aLsHm0_CE;j",
"1MqS)0FJZWRf!&u0]T,G[cMKM3M0.aaQQekppq-O=8I'jD>iwnE.1r;:*UC^gGM,;s^8mo+UI[jMET'W0%-Kf7#_%k:k6GA]No'RZ_ZR&g_,W&I2j52Td7&AXMk`0OCu9S&&d#kJ@dJTWiABs:f=,Pwdb2t-[XHqglFC]0/V1tUKc/W-.VEp%_C(8-GJmeES4pbjcXilkJn`VvMn.N;^jHS.IFjt?rbR%AV_2o8'='!<wW[H%N1=3<lQ_iLa/CF,V!,uQ]*Q95V$EeGWL?(%P]>hA*'5f__o*C2qB]nTaM+X",
"I6K[Ae`.-SXbVc6AG4I/D@2JZ57b5>6@*G@;j==ji?Y']l8ZV!?C-/.nnr%1,L4,-@e_JAQ3GZ.M$M=1ZwJsE[Mm7Z8bEo3XCj9>P#s*KvemDJ73k>cbF#c8j8@eArTZNi-e4pC%sNHYg)+$-8kp3KWc%RGg4q*AbLf<+?<GR4)41u?3b4i06sJd]*=@aJN?6GP:8aqWubYFgnh_'9EC.0hQ<gT^v4:v4VD]2q%i24J*?<l).rK@T666u.+N$p*w=,w93M<.ie1BP]t,=@>/9u#`=Nv0241Kr]M=-cj]cu?+",
"RFB6Yo70U15AwVO.NXC7_,$/0#N&Sl51KiPJQTAXDYCd%nT91rJg]c*/qJiH,-3<B+n,$<N;^uJBV@((hC9bgBd-F-G7>1.'=VC^p^+Y@LHZ1GqbaZ,j]6)b8X<)OPLbhVZBY_Yd.NhhsJ^F&gCTiQ10rgbv8i#KFWRr.Lfe;jB?=eSr!(0D^Id^^Pdgf;huS-t1k'L.C<Rwnl(<W_:j=<rX#unLUw6ppa9COcG4L-k.;p.3P5jG/t[,;/>(M90V1hP1fQJLa+tm?4R-S2Xu5FtUwt8M@0svXTBS)04vLm?H",
"o4#$ned;miI@fACKf0c+=bo?M,(C,jhV6tsJw>OC=U9+sF@^j:65`PR*SNC9d*U$%ror9u1L5S$VrEBphhWIi'P2T4,$PGNJL>j9@@<Bd,<IFT*LdM1m#LG'r3rbW!`;I%Q:gRo]5OO!tih/G+#/?V#*nFF:+FRaNw/EPFUZ8)'iHde+E:QQKGNhss)=CTJF#9H#57nE9ww3WYRdaUpB$B+FU*N6FE#slMNN$fU^,iB,$wD>#0g(%f8iY_(i0D]F-q'&:?)BU:BNujjv=AFr>0f?9]X2Mk50V)WOvwC3,Jvc",
"Qjc#SWvfc'J+b,BFSK:<gL]<mX0(vRX,vD(4*c.Fu>ueXO.r$s,$E[d73beC*q1?)W.W/.F5h]gW;OK,[4Lb_KGwqk+ICsP9hFuFw0';O$os66USDHZ`>bHp8F&b^Y?HI%MwRw<$279/)v%ua82e6?[:TEf--Lt]N=*-Xwo>/F4(w(4ZEIn%=U?0D:`p!AS=cVS^SZ^<Jbsq+r3f&-W@?b6BPPSUFutSl%I@CUTe.`s84'*7aG@oX75%dH_5/9GvUQ^HfEORZYRuc_/W?#4G!5SA86;6HQ0QokTijj%'R_'s",
"GIbT!@o>`inZWum@f:c(2oK?+-uph8ddfdk8-'`@Hgb:NKnqRZ[H%)l7d@?17;,G-3@=[4mS%G[FH+L!tBd,n(;%w,q?vUOJup<N*L[C1'@<d85vF4eJ:4]adEY=/p,IPnC>-Wnp8NJW3Hqn,(&$<Hi5d/Iga@TcP^kM1I;[!A**lJ88eFw7C[i$jqe+cWO1/><B;0=FU7',eUCRkK-t2v1(WJ9(kWJ+p.u?[1)Xm,Mu@3eIf>/N<imFn6.c!nZi/;okMcPAELq@^UJwB4#w6LV7,<=V@6Q=:4/_Vj*Sk9.3",
"e.7P6hG1E4aD2]Sa8p9!=&REga-/;7*n0=5n`!IlU8ic3Sd<q1wDhj#S*c(aowVU,W.ed&HWkrR$lFXmKop$;#YW?qusdBBZ>Zv<a*2:1olges;#&mAY+TS[`U8b3h#J<SjJ2%odNOFN0G!@Ni.'ZL`>4`=OrK;E@'%Aec:]gWQkenO9[YhLQF^iFl1kn*4PJTXEHt&*%Z$hAF^Hf.;/$4LmNDfgT6^[9AWh4LF,[m!4]r^&*'mJcd-kkTbgnpLNNKGW'2fk+H0C5,P'_=QkDp/J;%DbiOr>sG`>]lEA(&&l",
"ojs':FB]Kl_-:`F7u8</-kSltG5DAsFNE6lIkumI;G%WAA3R%D-^V(t0L)YGH3PNL[o;@92lWX;K_uld(p_`3q:=@0iqUG?Xv:1C0+&i>bH6e%[Glk$t7m*S31$^_-0B6=fnOE!V(ee]$,h-0PSUJ)u&E2QDd/<APtmFCCOw-B>wtRftUX9m`%.cjpYpj+!j<@`,$u=YGK*Rbq;1P+&,gSG430S,Ft96MVZe57#-OkR]r?*2@)r94UI#fh_w&43Jr?D`r?QRatl#dls=J!rO.`P=-b6jIYNH]'l_$gIRGoI*",
"ML*lV5YTh,qVHHA'W6m^m!:L).L)#+3R5B]ho&a?4(3N;<s?s=9lTw0q<D:3;pw0jYF.&moV>DaU]RV]o_E`p('F8;0PS_>A_Oi=[2;^WQ:c1a*Va=IJ8'Dr8&0N4;]2YT4[2ipX=72*1:ngI9iaS4Y>S1:keaa*DJnm0';FRe(-`pBnV4HG#6iu*C&^;sW1*L+J?X[E3wGEWVd4)iVTAMV#HD4m<Jg:lmO$;p+SYglwRHKdF;/Xc%)DeJ5t>N*+,F^q5'G)Ii.Spp)&MeJfZX3B_;OZ;IvE<lcJOUJ]Lce<",
"D*ns*Y)>jD88/6N&7K4UwJpmFdq%`P=?`!Ufr!*;`'Ba<P.4Xtr6i9IYG+/2Ao'4U.vYa)m]+-uD,,7YAmB(ruhE:]EkR.JAQ7C]T1N&8)e^9r!%C8aH=mGf,NK7]1(kc/eiI^^!Vuv;N2FMs9ub9BT;0*-KoTY7dw=CH2@p'$St7CI5(Nh0rRHeK7K+.7$w!Oce^/cciZM<<h)JJC(ldC)IYHeu70e.;_H*3?uDowD%O!J;%f0+9uZDf>!TmG.RYB27DkS=G'o:Gk(ESWJh8/HM)Q5&b),26e&FE_'j>-tN",
"8<H!Ju(]+h1bWOE1biup,_[!JC7(Z;O>.^NR^HorgD(%C@E'F,pM]wDmvJIbSMj[/8lpQop;nHnmm:u=)J,[ePf%9^6Du>&g.h_seDnwDBUL1A$@AAG&^CY2<vT'@Bk3E?r&Mgccl+;(`'r=,PI6TS5U5Mgw.=R@%/MI&:q130IWqA<JQFqS1%l!NNnZu44[WRXwIqEGHJ5Tj:rb!<b/=Qoqb`.;YgpB^XM?GNN4H0r64;'4$)PW;=U?J*VW`dG(YPHi<*J<B8M`F]iL<lI1=MZ]))-W^>2D<?<!Pl<,?R0:",
"Io!)['e2nrr6mfE]N`um3lam+6(]vr#nD[CaF7@Pn]5XG76X/*S]A[J.@eoD0!>,]Fo)Kii:u3O_v90`<,.RidBb+dCT@>uj58a7+&911q8^//Xk&w)sdAo%ZN/*;Q,<HjQEbU<QN92>JfnHW5eQ2ct*<N[AM^C;7f4`#0qujR(kv)l_h%F]`]p7.k5(aN_WfkLD3hjJVj6.Wud'Dg4L3RbVS=5;Rqw:cujgah[sZd9/LhA;qgQU?.l(Wc)M)KpA8Ub>R9>L-::!KY`s.D@>Y'?r=]s?k7'VT18aB7l*qC[D",
"YF-GUl8cHH(kZwU`$p1tR&8@s&sbdSDa3fDG]9hO^>vUDN2pa9[D<!=vrgd5*-@K+M7U,&?oH8+E0i;+P.b1tq$<qe-Ho<iKWRYiT.L,l.@hJ;5f8#c)1aDSi?OKjwMW5qiJP+3_dB`t/9&:^/26!.9%JwMEowgI@;fGor4#p&2[H1NYL$TN7oIA2OVvh:K4$]jWvCObp_=R4.!w1C<2is_XN9Z),7iWds+1j6(3#or&mA3m7>2L:+<s:95=pFj:K63mNAd8%#(-F]>KdEUQZX80Z`)]6=Q*%-Zv/vKOu#_p",
"ua2KkR`F%cAbvgZeV<.6vdTC-n6AM9mljl?R(jlPJ,c:?6'RA:m:^m%;O7u)$BoeA<3JCfNlE^<].ika%(Q3R1IsTKU7Dut+VO=[2Xtf+WmGJJ?*'_Qa4D>p2;/D6H$`(j)+P),o7uk6voM=o))WwMO;LwFbdsr%fOf/iq!aSIbZ4<[<U*A,@5Z7R1'bqK;D=.h[Y8aOfF$:Q)SP3hujJ$Z)6l9lG2iTV*d,Y[T2*;p2Sn@'hm/Q;FX%XM@)jM2qhk6q6$)e4uIbUJAZO^32.FBHu0,$H6nfK>X/HiM<va@'",
"mZP>W'EMg3)KL.?%#*-TM^B'2k6XWSU!mlNLS!E>&u@'#r>1?kq.w;h_mLM$@UwB7Nf,<gQh1ph37+_X1(.m:3d!a0mclnL?Opi,w)n1.p0a)SZjhTg(hU?PX1PB-(f^LARkbGQib&CpA4mn(^pw?($v`4j=$QHZGC=n's?sk]k8M&ccm)A[s0qZ/+CQ!?f'Cos*jm`@,=D#mPwf.`mwA1NhQ>HHC=.Vlwuj?jnjE0oQA,chO@-G8WJc_[+^`=k0,V)ZGlD3ZQ(2v!]?Z`FB9:Wk#rP4-Ysp0rJ.ek8Vi%+?",
"JRDpd?a@&1Jb;m7b8(RM.ts!@k`(m0]TIs7pg]CMLr]s/PX6c]+WQ<U@nUQ?Lf#W%sZMrb%djM@0o#hH]2J!.p,'3aHMYcJI9n(R5k!w<7ajsBN.CtT#MYHU!lK9^8jvK;4`XfY.,:-&ER?H8g=<qb&0<[CSvm*`bPOk+NdMA[NeP@g1A)m^Mpw#.e;+6rQ%V_Gs$@fO+!;Y902L;>w9TY]%p,mc*wNCorj8<#Cujq$:#/:7m::0c3?2ZM[=iS<rK*!&Q-/.!Sut?As8-De$(mBuBp;dQgK_'es<@ZCU?PHE",
"/5jN%?[liAH^&FPF73)^C>--m-[]m)&C-($%?KZ&$A[6<!A>=Y_;d&@OH6-!72j9lpTMkj?-8Rj?O-_ts@ELTS-.YgGpaG%#420?63iC(QJC_C>fINc1X15VF]4mf$g*>f;J!-I!&4&;Z=qM[6;TOZVLk<#N<g9f1cwGRKi-`?$PjtIL677I-%l[S0uu7Zt=NM1U4ubD)G(T?)Tel$evj0&lOWR$<5./9vD5G;s>RHX?spXGgZE^mY@f2F(oTcLZf7M+o(!p>Fes7UkE$HV=r0C@YhaJ:;$=%*L83H@Y967'",
"1d1a3Fh<Oc0u&oS!$=];S#@/W$.nr]9NrkPw]m,pb!sYkKe#'Z:/j;N:!sR!Bf@CT[P`OYRv>.+sG&nf0hP?qE%MiD%Ilo`>];^.KO109pdn*?iQ9*L^Pofc-,KV0fVEnI2L$7=NHM_.de(qq:1&nHJJIkg>mZe+5)lR!mvefVJgsGpU2d$nH<m6Q<j3!N@'8_C$QWTGt_*g#bNUHmT,F#*'e-Y;mcWo2![7D&V!m^S['XgG1E:N47-LLiZ6`XDOT8S-dQcXS.e6B<nPAsM_MlV&H&@)]$ZV[0`j(X[7ir:q",
">ZM_Z*o/]S9r?ghrL?tYG^'if9W5V:)_X(6^GZhK^EL33m8/<QF[l4p_HJ[@3bGio/(@`8l3Tw-lqALVrNI>Kvk!s@FN7E+m<3*&woYvBL%e=A143)p)_2$2r1>*5JffohJG(R,95PdI(A9qO]V4SOVZpp8/nCWIfvdN`R+^Z3IO(o8eGRd*mk*p4==@W#8;wvV)E3K%NUrBmG'=+63:iHVvM#hB]w=o@TM+H$*kv^sc<P.M>)fCE.&Y>0t*9S^*nCCunr.-1HG+OJBeejZ.fKqR;HKh.2VBY!A6#3LqDEM?",
"rmJd!g*S$>%qMfA5v+T:qP5Y=;o.8</buQ*;$iro>k$F,4i5$d3sYH0%]2PYfHNU&I!:A4OYD1PS[2N.v,qw64Q9DgbHC[*7#crV3sev1CesD'>dW<a#h$S?>$L.P^JpwITNc2nO9@tr#>@CEWjdCDR14B-4#73KB5$bqKX%IGA(^FE('wO5-BcI3$)2S(RKns1>!eJSH^tWk98:/4&7XL)i1olCa/>F=CKZO^$v-vD>:EEq4!@nV,9UX&gW7G2>ZOi=0c^F&tn%.XAU&EGWrBpaiQqfKnNBJ1Rp8tncr.!h",
"$e6KRFR;=P#VN9bMMgfEVw>;Kb2Ps(o?Q7[ZHvS^S'RZnj!]=8/VZ`Mml8Z5+%U/5ZZ3lSh8dJD?[Tn`t$JCe:'9)-jD6EBOTfU3=L:H_8VOoF'>1idDO2Fb&gWS7^3>'fYCPj(^TI=-)i1`!9m]]2[J&e4$[Cm:$NS&QQD^ck:vjE`!2e?W+R3cHObSodv_.RbHU#r-[i'=i0K99`$kTc:ui4%[VF5<=iD_esT'/2Df`k7=C>Jf1wGXKCt*+M;n>hBP$Sq%AX=@`,(h5mF',*dONJT`/GAR6neC@>P3K0kh",
"33W=;ga-=adE-cM,+@#[S7mcX9.%TV@Hj>VMX2g01VLY38]oOHL%N5c+f]Plb/c+jYo^bVc31J>Rt47^ne(ZpUDKSJV:F!$BCoLW9;u$5o6VeM^'aZe@mn^d>8:W/.WcP(It/]b$kLZC^J^Isw`bCkt[4,V[.n+r(NPt.JUpVXd87o9Q7ewtnc(elPtF_)X..!Y(ODoiit*,.8i]/Z4b]kEMvwQ6n4!D9=em2Q74?6KdJ`T>YZpa]!9F(9I6PnX9db_LB1,H8amCY.':sLg!g6;!`hIbq1ZT36=gR)%lm5up",
"&mSE&X$f41Z=?CdZr!T-#$8rV8)*/NI6o2k.s*+hKgT?owm/Z,bXu;Tf9o+C'8I94iXJCRhV_2U8FUlC7!tg346w7)XT>94WS>g/4H%H9(,p6?YEn'-E;*(d=kBIr[LWu.p&=-+h`jIe@r)9BPHu)a)Oa)RIi3k4W*:''HFaFh,0g^d$&V_V_q6qQ1CQUtQR4KTf0jd3O%,k!s5=HqfU1GA/1*#^[oOeVVI;@><4XLToMbm#H`-<j45*WWI!%*bgJW@60Ss3s%AeftK%T5<3!Rv&t.#7Ej/%9AQv)589?rp_",
"jpksjqVU$h8;u`n7^YYTd&f`nh=.?BCUjL%gZhHsIv[8-OGF6h&$1E5qH.AVGV/%mmKce75q3ft;q'-A%Q>OCtTpY3_?>cKQ8r`e>QOWMdK3J3`uI!;#HY5ELafSE..R(MT`6Ce^(_B9XDQ^cb!8+/i;l)G4O5*Lo:s.r6FZ)j'(PhJRYG:%+M=Dq0o7N/8F5E8@tGmRYY7N']iO6P(pi$@,PL!2AS9[GCUAnsi=9`nJ@(tmZ]oDH7nv]2^'FeRjX)5i5/d.MYm]/aMMlV4O4TJOuU:=P=)cO1L<+i6oV<W)",
"j%9n%Fu(L*k*R0**C+'KE)7(_m8`26l.*h[#&]NgF]3jqX8BJ.Er[=F,*X`4:`TpF0#p1Y'$*B/>V23`3IW@6f.R;_cZCH2P1Q`K+d9AWvruGCCYM*[UWkUG1w<b+6>6GDn74<%o`1P:(Odj;&#fsM9kF2APJ,_TG0e@b<MbN<W+,!B?2[$W0+um'+8qVj;1oK,wl3[pH./#bnJZmVY3$h,:+.A8UuKM?(JVT&RlVJ?fU]m/lm`O6<q6?r#_Dd,v1w,&'42M+[#uKGMefD]Lq_c+<%K7G:!aqmvTQ%<NcQCi",
"B4/2'Fdt*AO3O?a!<H2YV+54)g'3T^00_#QBX-&K^PK_:4RX$BMFqWkw9I2nm7<D!@,QUce])f;`'mA3`[Hwkc4j_:T[.IEZ+Ni<r?NdarV+A13454OW.BYE.pe!7:#_X1(:BCd1]B;L;j2HUNt;0lJZ#1@)''sYM6CI]S;^UmtYv@QlLJcsfDAsIPf2vq3^-!3S6#(9u)A1J7<f;E6N/E)T2UE$#;Q)X2$CPHC[-dR^#w_oSqtMY'fb2$-'+!C`)nPW>NA93S6$MI90QoU6?2Fk9](tH.iB=T7S)H@o,F3r",
"g4^]DHg9o?EOjJ3Y,:'D],PEUAIAk/uU28kCRetorqbL<[vSFX:.RO'+g$IQV0h`Z:3>j?g>%LhQpCf_Up'PholjpjFnJ&8Vb]l3$vD)CpuKZVZZq!s!,70&?.?HY3<4se_C=T/ISc$KMmJgUD!fW!.O=l?51HM,;p_p?8:^Gr:uQ23,#j.60w<HoDdtEmNgiZK6.c8F5QE%K]IaIl`]<f#eM!/lHX=`M%<2J0/W7^WA;1M?MVqc%iw1#,XQ9;-R2'*h.*)nn`sH^Wf[t7m#T)I#^8%l88s36j;#gtHFBgN1",
"S7uYp0bj`/H!N88V<&Rp9(@595unR%$)L+/d+(30F[B%JiDDWK/DflZ%9c*^].X7XjC6j;]Zg>..at2GLwZ%QOY?j&wm7#7D>$kl(*G-$f@eA*1/BAg$o)dkP@7/RDm6fT,N['Ce!dIg!S=:0*3^h?Wq&.Hc#_08Xp143>Ye8Nruhoj:(c:eSIKgMRWA1jZO9_F)[Emp=3fM`d<F`]lo8B#^wHBV9;f;qg[8pH1oMk?2l%!T0'g2/$Go3%aB/9M=e[)jqbW3cDYMEI'1BB#E0p&_tZCW9$So*(uwOI5WL6@`",
"U[G*I#L5SEaD&;tMs4k#1@d,B48V`lW_ThM+Lbue)LRHU-br@<3K%W`*XwZU7HJ+DRZ&PPI5_H3XZ`[#3kP%i?cXK`2?@.i`v!L6s.5mL&saf52%^3LC65>1&Ig*@LnXKC*>!lEJ>^C>&cll<Y:tfjI+FFIu_/OE**pi4JB(Y+#&3*$CCh<VvI]mIXVS5WZ@W?a03EuZki*Y(8Qoh5qa!Om7H$Ne%^6MCZ+07TA>n,sOC7eo@e6:+%/I-H1/%b5(ZR$p<Q7I(l4hG;Z#gE<-'(K+1m-c@Xf0RW0O6$58.9[f",
"S.q]I,1/+1E$]?lp!mhpDb)6p2!2`JF$9kIE?do+X(]oQ+^@Elp:F'IOXI?IGh]RGqi/!^WwZ*5lYb3p5XuY2qO5X5(O)-1o'$&T1Dp,5Pr>D/6)PS-gmmq&F^lVB+#m3!)3IFkA7sP[Cv>jIAa:9i)<_e@j,Y]XO[J*N]/9[;k=`wW9$<(AT]U<cKn4_sA;iGVwj(9)@(?^fEQs]Q6UvTZUF&,:cmGBF1Ub.T<EK=WpL-F0Vk4M'NA%_l8GJNkfj1=dgkdWEs@fcTwpK]F7GVH6vrS.<lIjgR6]vb@[%Xg/",
"6N#dkS88TqZALYr!4pocX4O/cN+@=08SQOQ1N(J.BP%u7M3ma5NlGG*+=iwXmApAT9N#E=vk[Liotbl*]SeCor8@O>Kp<!q%33lPb&:#TN*d20YTLX'VMf_]J$5S;`4f_XK*fm*g%T;+#ibS6XsfoM%p-QI,R_VU!-A5N`sq7j+ppur7'k/jATpU9B$+vcm>Ap[[]D?(uE>3Gg(Ufb,sAq7<f<0p/W%h]CSpmF9wM7;qO3?r7%6)F%g4C.K&73aihBVTe`RN:+F%rmAnt^rAg])d[NH+</eX#_G*Cv`M+SVF",
"c:^eSje0%$H^`u0I0C)EOdCGjK?-2n'h@uPJcq,4#`ESM*R&e[/W/;pgC9/3&j6mHmajq(P(IB1NuJ:7.K&CL&#sY`dE)W%ouM$@aO-!#^Um`=p1;oGNFDVV68Mp,=#lQVdI>`7A20H-9O%*XofMtVZeu^XOw^sq%BeTRgJFbLfDhCTG<Z&9]OScjsMhTQ2KGW!46tS;p_j*SE'0-f.XVB]e,7f.>RN>3]?8ZTPwG`*Jg9Is.L5O+1'`g;1XQ&lr%Mf<P9`k;<W_kfw]okN[T2mToskMf7BS_32S7e,S:ef#",
"foXPX8FfD]1KHbB^-DJg36]bB'N_h^n5r>8NwDsERWPZ_-l^S$pj.^/SF*j@9]1)=iZG324wkn)(%jd6i]t+.<)9=BjHNEQ!@(W*:qODP-mWhOZ3o=-G_eF@h;0O.&H>3&(QOY$q##)S;ZTTRH.mC!keHN-.tXJf.;XS.<;DdG&I5KUiX:*1Ulng^,t72B>p^^dgJ_BfevY3X36lhfK<BY#E'bEhar@A,0W)-;g,ugX(!><W<bSG1RE+)rP.D1I>]rf9jEc-,ehV7tmql:hXQ6Xl6@vA$(3-*,]P90%QTDC3",
"7w!O3fvPMeTW7$!5STg8GFga*p2A+Y1.UDU]o0o06q/$R)8i/N>V`+oC-PATY%>Aca;enS-H/-:a/F`(e[-e^6!iW6YeK3Y;5lWr2o02+t3w-$P97b@meIQi7^r^,j#o!CrB5VW)@#NO]p5#9$s8SZ,I;6's^ll4!Igm`r)H@#^'.qg40%,*k;jf4h<[o^9D5-6]a#?QC4?0=)`ZY.(HRkBAK5g`cuJvHVuf;caF2)?7SG;l#RT<k9Do0i5w5%Zsuwu^Df-:YcRIb&sv5Xc^],XJK>X6<3<GIi%Nbf:baU/B",
",8M.CgOLEGFEvPXWU%Yc&rN*2^dfEm>R5kf&=^SUCW(+DoW;7D2!XoG6'6L;GO8CY<jDNR!Yi(YRMUtRYD#n/*m0;7bvrf]0e^UBr=qa9Ce,n+,-?o%eXBL[#sq&Gv&HHL%v?&@jVp@J`'VDPem]4<.5-kfZ=jI?M*j&=3MBSTHUoDMat8X0`e<19OZI*tkBTQ^/5`ad'S$*faD/M*B&]f-DE<3KJ,Xl;/tdTHeEPsj8?%iDShu(I'm5fl_4&9a@cEioFdvABpL65qT?:IMnR]J8uT=]#I&ejpA'I?D`-O`r",
"Y:+!b=goe:gn3Ph!+(FoTh4RLFBQc5kaBjKp0,EOdeLG0]bgC2$0:gsOUa=b7#^2cDILVbUi/ICUOglrS8d6CT6hY$,$][&Y&O+Fbeu8$i[#Xa4`=7+j8299jmLP70^$SCsp5v&cbvN`'2dk2@2G]WNEoS-M+*Yn/s37rbja2'eB!$oo]T!XRs-L/m_((ra2^^U/RpE4rZl:O5)=$UAvC'0eXRw;^E@c?K$+ohV_m9^Tu6Y6qkL8hDNS&<p=3Np_5#-)@2=91,c%j)Oh_Yc@hwt83.a3e3M21#hI5>^9oG0Y",
"8u$:&.^j=$-H&I3n/uBRYhp][US9<l<0a)T5PJ_2rDW->KOtLV[]4viXB#f0b21-Sgl/3h9a=^W_=BA9khgnggIQmen'0]DZU*rFmY?'t[ZGhHG+>i6&cHf4K-/(C#CY4iw`m&@_D_S#wn3*0@tIIId#m$de6#2gL33NVfBL3pM4?c%2]'L>;@+KRGh,joZWfs>m3>O7(M:73)IoN@36O5m0lHh?V6;;`prU&DKPk8Ewtbg?gmdFg==ECbElZV9&hWPDtutVYLs5'=T&fq*k5fJen&fadakQH;i2'cBGkEE-",
"#g;#gLwD=5JlG=tsO'sPSqbJ(k+-Um!c$a9@g1l?E0dSWpQWDToFah'9!<EY*n.[Ao_whjKW(s%BEHEO>`?)7eL7dd043PK19!EC`v2BRJLh0_1vY=hJT&6,U-bw3C*++PYU.2Ze!)-5o5w&kaV]w;ap?B#$31C:k'T?K[;fTRGTEO_)CphX@fm(n+Ot0(-WB.&OC(D]XC:WT?u(`_j>^@7&'KFFIW)kOGs/6-WgJueu6pqE#O$Um@aB#GCZI,4p$1s:a7r0p51s?bI&emC[Rk@jf;3wt_E5WmC1;1&^[7gW",
"&^EA7>,`Pbh(+EsS;rWedE<t'b,Lw&Sh,abWbXr?Y]4'GfPIj$F2!p)vwVEQN6=p]kA<aCrYkO*+-6`ELn8n0YW1X)t3a+P#lZn;%Q&ZsYpATgO!1-[)0AI0`o$^RqDwjbKE5m5K_-LRpLv6$mp<HfC8LY;Qab.*RMtN+!CepNY>$b3D8W3#CnMT;*S7gnr&6'lU-/$jrp<.ftc[UKn)XK+W2MCFg]rF]52YYJ+wvp@V+%0]NB)s;*eS6U;apr1TBw*G7tH[_An#kB#O9!SJ+]'WT;2Er),<#XT*)ZeBi?ar",
"T@KNbY`pgStJZm12#U)gPs[wJd+J:Kw,l_)Du-VR&07PgB18M+vv%q&cp?+#^jYrd9c1o2SXsTL1B'X.#`UF-wR4J?45Y?<WNECFa/0JOgj-d9OXsf$K>CE5OEh-RcquB[nFd%^Uko'1LA7V@tnF3`,+5%%Kgd]Nvn[Nio7>LtF_DZF9&P_]*+^;.6U1mst<M:O:'7c+.U8ei@)`%n87_177Rs@n&oGO=!orWs/:,&M;s]jsmCUrP&1U4,32^SZhnh>qgCcZdb[F*0ppAZ>l$h#b4E&P^Ehk0G9##7D-@%j4",
"5Ah08TUp]#4&&:<RJ/R_Ph_-*O9L944uMTjN[/+CN>&X.RvNmX-L5=Vo0hdX*O=R'@pEc_bf/__DWU_cE^LW*:t(c?kAAa0f['NB3F%WCRmHBfUVsRi9+bj+uB,=`7W!cjaSs@A/%U8T8mT$QJ#c([U<I/Z+F<5CWkkB7M:#OONU;q'>OhpXBeZA'wJqDW7+TSNZI&XY8:chd$HMk&2U3ET%PXTqE&$YR]S?sW6Q7!`;>n=5`A>fXtkQ7,TMhb,bR&L;%9n#$?3J-S17eS4u8,^$ibkW=N(Z+-FWY1X>l_`I",
"!PvJF`b9oUJsIv?H:V]4Chdu)M!.M$6<5FQUQ#C@j,E*68VwVM0#*i/:Y:XaC-q'5?lGbKmvC$10SPXh+m#P`F9C$]%1e)gga5q!(kW&/7::W9C0G%-&C:`-MtYPE]_OU_DrMe-!-a4:BI+#sRP^Rah8^jME&tBaaaBSiI/a%UC0)1L&hZ]C1:9:;W=$wmS&w=.prJP72*8]+ie:sFX8KbF)P.[Ssb$;BjO+hbc0rER[6jNh`d-i:v3Eho*9=%=r=^'j%iV4F(>ZwcH1j^QDEYrA0b-+X8o=Pp^>5-C$)iw2",
"0Z`qTdv6:l59$95d7SAIKMr^F/(Mf9uS4DQO=g?k!&)w).(sZGLI/^M`a7N)d-F2Aqp?H73`2X/[AV!/1G?VAX>q!n;/ig>iu;dom6))m#qQaFUj-9g='2oKL%W]0RHl+Gk`u]C!3VO.)/?s^[Z)7nLb)wOR'C)T0[V6MwA9o!s%%pl^?>ROe-*?O.^ibSLK<wK8#l`qP):?MG]aHF$)FAf(SH)*t*q#fl-_/F4W%j&v<^FJi`PUXZT!V'RjCbIfX`?C6oh[$,/ko(M!(YnBEM4>An&Re2.(9lvjGhU;w)Wq",
"!qJIqd#1P<1-P/m5`4@^+_vNj*9*[;Z(0iF)%B-d[*6J[sA-*o_]CP#`)nO[=;pO5X:9MHArS+#etl)A&@95[['7kTppZ071G$/kN]n#l&Z!tN`eE%QJvhY:/gA^O6LOU^S^tdKIJ5GkWm*dF4h:<^)=rA5r^KZ>7]Gbf3?*3B6/Ks=)fVJY/B<K`2M-Po)pks]D.p,9`dARiH;T.hwOak=&X9=5YIKAT>k&[KUfC,B,sRI+L>0o*Om4X<BJ*kTSnA!*5Tvl8;N+843RX5i&H;qYg/!PqP%6Yh$Ou%bhk%sZ",
"23!_u4E4H@]0?l:VT?CDJG'n^X`v_NbQp6012E2TeNgl'!9Z%9VFZ*9<:,,XGq4JCwff7g/9L$^jLT]hX#0v27iS^8!Aqr&LjJ;Kp.@,f]G>;$tN_TDe-@//Pf3E0o**Env<w[8Rw)F%h3=`:iV*MG=VJ[WQ9_D%X@I1fKL9sZf)2N)39O[9?u8>ghv*^O[e'MGMf;J)(RJabj1H+;J?:nNieNnNZuq-r&NZ_5'WD%=_cqm<',oBCB/_!I%YL4nHX[X.W*I2Apqu[%X=48blBa3Xk-9UE@'[b^[/a^BWZb6T",
"J=$.q^0Tp?R+:s&5F:B<*MLV+7#AuBL.4w@K;*#g<m$d#!vDv69^WZZh7^^eaGu*a-i;m#_(JHX'<&j)p,rLa:L2MDRS`O&HwTgkG&t0<CFY-Gb^%,Hs-13i;0*HJ5N#*IV8%r]*)LFCbQJME.$g?fNso_O_t:38mm>3MX=j)b1CIp8/s7hi!MqU5XH05r^H7C:Jw>/Lh8sm%;:SN1^6d^<Is?)jZuAFd/=J@s-:9QZgcG`c8J:XtN>+QSVE]/.t&5Sf>Qut^[vS6OuH7<8YF#LW,>FOJ[Z7)2TK.S[.]5%>",
"V$'M,^O_<jw4b?9Jjo.0`5VM`;bq6-*Sr(*C_/t)?20U8hh%7FDoX]4!!G4X?H%o`1V@'iUa.5;HW=3J>cK,keYO4>At3nN_q0-Z#PI^8gF+<>nG!Ne#OQOQ1fqwoH2upn^<M-<I)Q9A9D+49r56IIw!Ic3FcvpSUpcjabd3=9GDmF.$L;p5iN(:=!/P$:rbKN'u<^G1RE;EV7aS0#^%FPF)X7N@$;FaC8+Ap46#1-XO!_>rMl`@Ub`:hTbA,8:v1gHO#D0'8Q)gT<.-<937u.!CY$?qEQ3;b7A^0uM$)K1/",
"Afh1pq-nX%7Z6/UX9XM^*$k/=g&I]*-3*rQ5$U_HQ_%h>/CuLP3Da]cZk.`'[hS=b]A-N9f-ppHhk[&SKD7#>WI1JmBHjRjZwrqG^7Ke/?QK/F2J3_OF>b+qw4Y])iPK(trXw9G(-DhEH%mFEU.PBe$L!]/$[ZU<T.M+Y6ss0WNE?KO'c,)YM'RVHomhJh7f*6Nt6917aT,7WrNPnM5L)#L@YrDqg6ab`<)f>mnPHk3o=j2O/+>Y8oi9lHq:]AD.TcA1Z#Us'k-8.QI+X5601)G$4&#K=fp8uRUq5CuGEc%m",
"`Nm#-Lts_u?=QV#)8fTh]Piw3eHg,qpvW#00=Q&WMG9#luoW($)>3kb1lWleg*?U]WhGR#?@%lPk76J^&=vUR_VE-4p];*(IfSXYUI2?/^K,hOZK_sba%[B9@*JWt]%*4fY_8#(vV@ahe`u)!FUTp1Z20(`Mt(v/*:Wk1r+BP$T*7BI0fWkgKsu41YPfp7ibQL4+[gRDv1IL5[w_]H,ROA-EJ,cEK2l_&u0)WkA9wC0u3Hd!w9e>rb,lkNv&+b^cnHE+,N`i)MGm-dgWb6bKVl/]mwsY4?4`o*pHI4pGHK%E",
"I8L9Bg,'b!u(t6O/<#gAlqQW9a;1B1OTwa(KO5m8B0Re)!!B*U.d')aTB!J.IXT?On1PX#O-%oVgi$(.Mvb2'nv%Y*Qk6RkvU=DE?JofIaVKPP#,D[4(1[B!^#obEp<A@!Kmrb:ll<k2Hg<HQ-G0?bs:<<ciBC3:sLA?)u4kCue[2#<i!g*K)G#e]v3F;&VM]aS_Y*92dVjd1U')gaF];MXO3<w#HDXnN5V$Y7@UZ$B*el+_&/:&G$Pd->[eWVGg86+a1f?`5#_LQGQU3hkOb]1:/5FC?kp9pj5D=[TPjnJC",
"jGRI#Yr6%@@9Q,79`G15OXEG%mn/X?EdeRHN<)COAJV,m.=gI5X1g1>XrVm>m#r&BBBq'H+j[#'ccE^Pjfl:brgKZ:]s&iPenV)`oldPV7c=f1%rIp]w,OEhTD'+nvUdONMDaOd@),Gf]C7)+5p!6>ng]gRTT9wL??[#0.7-[.vRbk7tN911C8IKb@=jB,)j<DtvT&c!LT;/$,tfI+pI5lIE,;2(t2@c__(JA8B!v:CuE0!^Uc#lP(bc!]Qq?cnaUv.@ZL&@fU<41Wk8Flr^Q7S31:YN'aP&o='%c[,V:muS",
"R[t)?[tJ)s-7Z*A;Vtb%iafqcPKGB1a);J!6_#gOtQ$sfJ;YSJu?DDnu%!K%lCp[Wi&QOU`<e(En@3VjOW`(S&@q`;7eZC&(I?'@p49Dl&rg5_iM)n<j'#13sD#P-3.#F<a%<E>NNP3jChZnJ5$M@q8No'-kq_Aqil)D7Ge,(]9:C,1$VUJUb.'-[-!OXS$%:hITna5WIgN[IU5V75$&o=!+Nq[k)-;G<$`=o>^!b,MmQ5`0dA-0T`Dd/Q=G'vY0()ZC*H7p4^jb((Xbd)*VfMg8n`j]#!1(Xe_dRQBe*G5*",
"-8]sNns%(c3CurW`>vp>3;*8.w=u.p,i^@g9Ki5$2BJU!B1$+mftS8HBu*r/!'QqPD=c2HQR%qXY[kP;%YojEYJsADnvkgP!?iaDH4jAa3FO^6##v2df8Q)5Bfq*)aCN.>(9/bt%tb3,d]FAfUd:lVQ7#.-v>ApS`V@orW;[O3gvo;/bnU`f)<-75)*%%^c,*X5S1@Ah>,rTJC<3;=B7]tH+`-d=hQc3dS7-c,mEj2tqZJ[Nmc5:8l3OR8l1)B>R7T/dFmqfm*:cKd__>GQEZB4`B]e?(lMZ/&o>+Yp<i?dP",
"@`e+Ab!qr8b(`'gJU),mn!f/@IVJuG_%qc3q(799E=9>4lf1[CSBnr_W*cM/!L>9&Ta0$$riU^G$]UR;V?nWIQZI<FsF@RS0kqc+?%)cI6D3#e%ZFpH>0p>`>hRCj?s]?H3nHHs_a!eIcJOBB!G2k:viHvtQG<`oWY]f7*94!gYac2>4bqaB&C?kec!PcQ:wR%edp6lNK!$aEYp%aI$7k*NYh]Y$l$(N&>Ikj$QMXUaT?rH.U!skQ!bX<h.^CYX#US#SCGsPT&k7*1tm99,uN9I`ZXGv]5;a>D5AD-@D,l_@",
"U>!!dQLk1/<W:HA@g/fYF0rgJ31Bj$bv7<>IiQatd/92T@UBF1)56UoaP*Vs$BRA[:vCZ6_]YI9,gri>Z7?(8GfeoK9!K!2]H`4j/3ge]u$?,(Ec<nkbCJ<(]3Y(hLfLTR($e[lGK'o=.]B]:wT0V#!w>d)I>/Hl[_@2apiMj8k`#QC3KF_Rrt@r5UQ!6fL5v'=]e$@g<N9o/lWI7*_ma4]'?uU.nrnlU^dUjreMw(gSJp;6^M=+Fi2fEkOpm@D8)mEO'L;%[uhZrdBfnjF%XYt!7&('85-iwp7M9+rC$@+c",
"q=N`0VI0;&5<LpL]VpGRhM^lIrvRmkC15@h3R@@'m=/G4F<f=hK/:4e7,=8];P^v,,r,Q[%a7iM5oe79&.N;J%WePm6/h_?t82LDQIV5Qk1R[HuDtf?7`0d-;)3+s!nd^8!VtopS94RrlkchPXF.]rfwOsg#r+CW+fpC.ow%F3F]6/P?orZsHj7,4(sZ:@erI24F]/_a&MMF@$>$kR89_n<&PGfOW>C/oCj3qcQe^d#mWGcjHUOdcSPDQB&8L^#V-5DYH&h1dwiG]C9!1mjt?PN=(u;.t?2e&n-h!:HO](j5",
"TU>B@@:?F=RIbtlLLLf?!<dVj0&Z57Wc_,f/^iKA?cQHrgegECKbj_>%,=h15WNSIp0kK=K+<4Uau.`_f-_R3i)a!3i_K8&GvFD.2JkJB+GhpEkasG4R.[VJD+%cPk#=+.H3WB52_sCpdTsF_]#nv(0YUPm4cL5TWN&'I<0r<'@72)'-Pd8G%Dr>7X%T*Asp6qW,$=DH@'8jE?<U<T#Qj?Y,0Xq@PNVd/VY*Y*kvC'.O,4HI.NbF9JrKGsl$RbjS'u(=tOJv$l<egKi*3o9aL;a>OU/l,M'P^A4n1/PYrm>4",
"dAKmH7HRlE))0-0qw)9j3e._?LI,,`>R'?-7*QXQv0-%RnohNo60eapR1Kc%>16X(anQG.ZE@0cnD-4JWnw9W^6EaXg4*cUVT7.4LPhB3u),vg>fRe<V$U=.>N:pCM<smar=>B([Wv,/p9m?%J=[kdi^#I9,f4(g^>,i'a0#5o93ngK<-dP9M9VG8BSLsQXNhr?f5@RInqpHtXH!VT>-X=b:;g)<^a#A53e$h`i,rr:gME7q6J-ZB(>1?lrcI&n^:?Y!KpL,@'2=gA]sP?Z-in:m2PiB`Dr[H1b<.ln1sIi-",
"'Gaq!aQs#1&+&qj`Jdt>VmpDq1gW4I>2Hk;SJ3pmE.tv?Aeb;8ol-j*U>VfVXCu[O/C^5/KZFB_jYndICJ)bD3X[`S#43YMYEKO#Nk2e]SAl1RNfb5G1<P6B`s!R4e2=R[C3df9T'ZGF0b[_BvEO`(H%JgJ,#L<Yjs*kYj9hZK>#swl@E=.=V)mnIq*Y9F3c;.lc!VkRf'82*Th!!DUehvAqTLZ?c><fb_5:%F;7/(+.9ugIqkT=(Y-:rf[,iaU4>Fa@:'+Ak9DQ9Ca5GlQ4Q:s8/[h;Cqjnhp73q)@g6-2U",
"!_2JcO^M`A-=_3PR6p6HQq&&ra_!DeVt,b#r#?`'uPh7TS2p%;cn*U.,s`:Fl5k]KvnKg01L_h3PQi0K3'BB4nRVLiF^6jB&EL)$q@FWIdMYq/ln;o2Wi2>V$hvYT*G9/VHOfBeD#^ur,>)pjjS5[N+AbO;v_U.V$8G%(^W&qPnj8E3W8T%$1n',]:F%Dm'ij?o?nP8Ag[L:bRJEAJ*g?c@46IG<E2IMcG1mYT[qhXns@qIaEgc*0*waaY[/-7qLWWGTq]G^Mb$#RmZY3F`%dHAYSGre3`Q>G3ST.qqgJCkV",
"v%86`vVQ_]qv)(sidH/eqqd<4BRu/gQhkT0v=VrX.'t+sG%?=UQ(XV8P/&h^kKhn$N+IcOqL+-(G!(bml<)V,dQDd9]3thUNWVNA14+5F*!^#%`a3C[@Y2vobb.Fdc.E#&SU(Auo1i^%?&X'2<dP@Z(?q]NPIWpnYgACR,3^g5FT7BBOq0U3hKRpB4S,=6QV,(bt'wn'<k'!r3ln`*ZK4t3NnR-ProfSgQVA2V.^!1S@Ej&=&AYm71-I#g$`^&X5D92%vX@MBVu7s1,UCQWTU5F26)_J0?0Ovi/Q@Uqp+Y[P",
"e2EiL$pimd[5@B_JLnn?b;/ir)B^bAZr!ih70ao&1Bn8U/CR0jHkO.TYF9L6#[S;S2!96-13C9HLpu:ZgEB618f0dMIr&hlHDSbYPq&@g[4$!&PuShQ&:p:h]_3F:[YYva@-Qr?i<^$ARd$K*-&Z>a>X/2<Q4Cr4OdHb!cFC.QUTEKK+feSUL3^b)qfJ-5h!n8'1wudgR,-jp0R6Vb;47v/8Tud3C'E>!]f]d22m!%t9Y[6.!0/X#kLY9Jv^%,1hjc8a(vfp5.I4353iN_bF>Y'f@.Q.NJ,ZLFQHTO>:.@Q`",
"q&OM[4!Df*S;@MaCWn;XRce8_6/;YF:K*PW2P;2)25[P&o!-?G;&_b$,^4<#ofV.@9$0'nJGegMc98cqXSsG:7+?'13,bHhqbKY#lOP,^/AaEUA6lf)*fjMMaLI>Av]cnOwP:'HQvd)$o^mX,%aRG1+R^-?;S&]Cc8,cf@A.ZRgvlIkI#geYE3^oo[J08WQUH6N=c]B`iZkjoaAZ;E@bc*eaXiY18b-9E(gbpl3X<1$5$2u6w#kqtpHYspI`dNe5Eb#_78;Er%5+#mw6e$Q?YY%ph8N>F2<Zwa=Q-t@.C+p4",
"B]514:g<WbU7w<U`X1i:-+T5/Em:E&qd1w=IKYuRlSYN?EV8v3SmB#,#O>uIA@+:DG+hO15fMX?+<R8l.[J6*Rg4^:<DKt'.<f8esd>,T06nkT)&<]C4;f,eMq;j+7%]_slt:(B(FbHmR6!KpVPjQC!wLW5+O;r@s/'vQ.BG7lQ)#$n]tfCGruA%JlW5'Xk1B%+=<`i`>q6[9N2MiI(h=gci=+7-%'+De3eaL#BfW8Ee)jcTQrV?+g3T*t<95`$qD`^9r2GKjP'#tpcQSwqch.AU'^?/.qrY)H,!7nq966!E",
"4Ate=8Y/lrfeRiT]bv:D-1:b7D'GqR6[c,l=dtrX,uo:5NDf>Y]+bFPW^U'X,BTJ=iSOU&,Z:5WVV&3K9!l2G,BNL^Qu]10^&UJ>aB_4:c4.j$GelV6[QM6&l6n.TRJTVc(4]uCdB!#8@ai.^W=/UVuq%S.S.p)r$AJY-,0Ed;1ST'P@$aYtDKYa]j9uvIvDTBqXQ/A?k$`W&XloT.Pa$s.'l!-h*mw]`!kg>qqqBb,R>Rv+lN31IdqIsRE92!:^9Yc$<1FH*9K,Pkv8s%CItd.@K4pDA*Z<:NZ$Pg8c++Z`",
"-H_W/BrwBA)/&*9ohqW2F>sX.HvW<#=u2i!rA5MKY916%UhN0ddf.iNLPU3nsMIFY2k+b?f,T,[I7Bu#Z=c'rE?B[987LSd/K,j$^13@,&k)L>d?Q9Z6?3.,n(LGcNZZR3<hViWZXtO,H0U&#m@S>JI)[@-/AqssV],DFt+dW'?h^A=NmoCX+3^s![(R8PEc]b+E^r<BqFl:knJ_Jf/Q>2Z4jI_uba^_J<=o*g?AXPQZla(A`vUUrAt-H!uS@*/hJ&>^9KYVCg!Q7:fSD0?.@,,Q)-+1<!<;u&5/d/jSSZAk",
"&tnH7XWbw?wL]H34w[/SR9>mmNW5r(j)%#?iP'wB8HGF8m]L3W`Evt`X0C$6V;1CEWsDKM9ntUlf@lI$UXOsg.u]j62,'Jp@9i:ogFlcppobU5#Ki4XUY=SH@Wa7.A.BvFf^jXiD1b_Q>B2t#OD[?6HcYjXg$LwPi5Can4_A1Wm_FYB<!7=]wVeYm_5rhlPRSpC#,c:Za6(sc#%V.-YC-r>*;`OMYCKp6Jo<s]bG!(2W=rU+9Jv0RdPvY+Qd71-;?[:DZOXk)G>FbC,NC%pZ+'mICc%idU0ESml*1`Ic'P1?",
"sX(3nZB?l>i=HX3:IQ_,,jw%p@7OZ40<I%6B80(_]9HF7EIscSSac,)VNGwaYGs#36Ie0FnoT@LFe>5kWRckQ/DDS+K('/D'Ed;$#[l!0,bc1)c&8V^9o0I&*`R/?@2Qk1:SheC!FOXcJ<?PSh4Tn1U?/AGeRtl<o8-eIg#vO>jr>)mA9mqII@2!s!kU=K(5KcCbK9R@+B(KAu5E,gdaS`lI6AL%fK&;e^Vh%;1c-w%`QQI?<$?PGN/*c[#t/:'nG$Z>(K!Z8^WwK$@4pKib%@;[:s5L*!E4%bm8))Q<oQQa",
"WU)tq>l(1UIm-FRG`NVR;a.kRYD>Z6F#Go=S=Nj`6+-hFe17)3w!F,Xg#n])AvC%=@B57>wFAbIF*7-De7p$5h'6f',+bs2M[''b6>4bebVhepK2kOB,KUF&ADWX&f906*GWpukL:`F2XYiKd;,51b^aft''5b(*.j:-g>82PGmk@@Bh9GLA65evP7/Z>>w!S?PcBN55Qv]jdGT(+ouY&RFBR8cRTu1>^T1(D*p]/;9ZfYf@7Ato[*uPh4)B_?1*nr5h$g<'U;Cqsgs7i.IW<'KK!NK'eJ9(PfUs+8@reB1E",
"Z@>6eC3.AI#YVB'7q(NZ6$GXbHBnTU&blj$)!ohLIX7UDLB[B+7odgEN<),ZtW.%_+3$62+B>Skcl=rOX5vnCor)6E^Q%#9Mj'e7Y5/@O0_109d:J.A2+jrOrZt)>9bdo.qZHk,4;SYp-H]FJG]5pW)UD5aCuj2(J-1+JUD+dAA,p:B/G4&m%iiL_L$oZc4CGrO5*lS&pkLMkmA&tj(&>;Rkm1hKo68kb?4NgDh0kk4<=SH.*4'rWk?)!2dM%Dav@;+G7Bi<gMw6DBvqhd<]/iWfb]:N.Jb%!IXY^o&[e]=3",
"%d*@XE,`Ku0'(_Z>?/o%q(FeSMKYT-e^#l9q:,jSI@p(c@Is6Fa-@6&5U0Z^p*6A/jnR:cYJBd<^bPf]3@L3D+i*aR+jZ@0^7l`e(U>4/FEP1=!m,bc=ag6a0H>28Lj&I!ATMhg/b&'(31u-3tRiVg!1XC%f>:=oj[0,MkI:_)AIv2e08gg.JwT+nYLH8k_%sXteY0EG9:AG&3$4@cbha!/5X)T;B0Vw#*7567]@:1#*p1GbH54O>i.RG&=3%agcBF;fw5,o3c0$34RCwuAuTZ[sh+ua<M[,A+s9rkJHvL$@",
"Dd$mW[O(FrFRbQ;6w-$(Cs2bPu^tQcK/-N$5.?r#1+!D@$]Wg,+K<h(:WJ%k!DWBd8-m&<^'osHDEf]^0v.E&bc)RRtiMfl0)H#$v[u+@I>miC70N'8_6o2cC#?rK5PJb@[d'%#BJ1tO!l@#sB4Ek!Q4hQ;q<:v:3u,;MtQ:m:3B2c2!S:hiu^NF0#70`_VGZI4@;rLX'2*_>&)[uQ,DB.!+0LA$QLa1kk]m5CpR]h>@]BeWbh?6r1/r8li6rcL0fLpC6b]Kej6F76?t5)d(V+towuw.poUEj:H$UJJTNRGK",
"_jK8ajGZ`d-[%`WfA$w-1K1=K&uul#*g2:lGv;XXMor5,(GgW0-(p6u-Pi`T8e-=NBggPRF$NRofLiK_eC1Prv/604v8o?#60Q=W?h[b13:<>0*wO%8P,KS^hFv2/C:#vdch9AB.IYGK5B&e8)`jKPsli/suCiPQY8-b8h?O+UdW;7&>bGVbpeXOjh8BuWJ1<V+=fS]DPB<QV<+DQKBU%*K2H#n[O8MuHol.HNuuQqJ#nuR*&P`tiv`CD6!9,pmm[q.mh>/`k:6gt3nfA7*D-up$n-<tB]1Xj6=(oA_cZ*A*",
"SFJR$OGkS3SB20jum*6[?,XA(Te^bjVe+=AgOtKee7jVXG7S+`o47SFkVWiesc)<JfCs3fwV#Ze.8kS&Yh;u+;k)R[s^N'RV'^)4AIW^'6T)ReP7mV=vMt<d]JH&WA]oGP$.8,eLAELlj@V*[T$DjT0i,]N1wYI*d$5G8Ck>HWE)hLTo&A8bI2W&$>[HP,[X.Un->m)+R:pGQu-JqU@q:=/WM*2ge]3^)N'mB7liC5Jw@g&jT:DsP>%0o]1.9&E<1[-E9=mU+1MTrAg];n)^H)P_BFu)SD^h;CGF7g_pL4PQ",
"hN[A0X`iPSaLII:U3V`P*+!:-53CYM0kY)V`au&7XhLXlV`3e*%gM+f1Qt<s?F^:%#QBik?<KfcV)_$?dWI`I3>B39ZZ!41oXgL(S)t+/dG<hpckP@XBq`J01U-)i#W>D+nctQ`*WR*F4:6Wg(PGrLts;StUUJ!276Gt1+smhl`/*wLe$IMA$T.^^M@!rCFR`,bOL:_*:@^r(*hua-k4/1+XA>WN09&*U!lh,#>4uo>fIjo4XR#Rb6rvkj&*VDg.tNd;8eelU!EiYY)!A@<oJ<]G(u;,3)92e2J:6f>F^5gk",
"Z,cNM*`HrCW(2HPP?!8O!+Hm^+$O5@>'L6T.5fD&<o!Hdi5G[WZlDnM0k4.P7>@mE:Go+Y,vmH^@FHi=O!00qabBe+8qs4<.vnj62iL9B5hL/Tm;j!>NTqRH!n9Uj[N=,=314&kgr#w<9^4NtK0NC6SG_.S[;/M4_248W`h(VA>VwIVE]H_D%ZpFBDB5*&nlI@L!.2<J=51igs6AhnhH8iJ0Ot4Rwm1K-@C_()2:F]XM]g,*Wol7f`$8bL)YL]14nqK]Z.8Ib()uSqdQT!0O!]8CA!#';teFm%%TSZe!k<0-",
",'0<)LIlo&=gXgK+^w)6ORiYMeo8Jb<XJe(2HnOp]v5,]hcQ!0Gq[qI-IYun#>W:lk<Q;!TRMG6$9))C&%sOMtijeoiY.@^^tJWY47't9l!N!FIsj17,he_#5AVMM):Ldf]IR/m/OC$0LsZ0A7?K>S/5D.]g4I.QV4kfaST$t6tT[^ON;sZ<A&N#SgB-bUk24=B>FdRc8h+ZkVTm7,Le[;i0Bi_XE)T_dOUEVsf!0REi8)[&9E9qre1,:TeIO8&<YT_dHG1O4sr>MAL-6a__l8M3M2CQ?ep'`B5Em$n4%G4h",
"t7*Mu&.E;RUukSDVl#jHKsf3=M-A:,f=T-Y[#g@=HcX.bESn((4u#)(4b.)b3-<5]%=OB7Duj]T/n:_OT[gao`0ftf&k*XUVAw8J2A3q9Gqtg)dN&n8X#HiC6t04$7hjLDP;mqhnXQgpl4H^1U,rAGq68F_ij#/^[1R$HmtFWJKEZa$/idg%sWLP-mhkvetLWOK^EiXV8LGXM^=m!HRVP!H1;^29O=b^-34%O7/3&TNU[T,E*RMhXkJit8Rri92'e,Ib!C_c)^X=/6&0:;>&R`ERV7Q)d&K2O1nbj5Wj[E&/",
"ib-CirUN=^#0vn#i0pRgeC%%j5f%?OWO.&pvstgm-k,NWcDE+QW8ijE]$mgL15^T$;>s8mB*619/6^fp>TO7-<tI#,Z$6NV0]!wNw8@#?5VtJ!R3BF7i2&g:N3WaXJI[GJ24+,W'0dAp3(R;FG$.b/A^2,AklZ^5RK93[%$ef#a(c3rH2B0U07o`Bd8<EmiTl1r)'ws'?P_nmfD_Q!s/ZO*Y:-wI[#gC3*?EhO#WaHCF>kh.uDM2L651TUtZ,LJ?+l_B/_#f1$m'CbrDc9ZZ^oA#7$gCqn1!F-5R)e(*FwX.",
"QYsB@kF'.Z=cwjHt+_>VQg)3Xj!4!r5`sgYRk=$f-?<'adST7fS!v0#SN)8c`cvE^TP!*f]/vEZ?<TYgoG0$NRMc2k7:qOs;5,:f&?OvNGDXl=#0)T.%%Kon,K)4ML'>(<D:ih0nAuZ*p@pha7c'=N/]>`Y@$_!LJDZ.iZ?YS3cj5)*DLcwk:R0#Uv34i^$W:e#3D8RZU76.3l'pN8$+c6IV#tobb558dq6?F=`/)/[dU*]gbba`[*+kT=Qg+Dl<#7<j3JbE(*)05M'pnNN[,*I]O$b%9C<voo.l7OaXl9Yg",
"pitP8+UL?)P0+[kGU(5Odij%pKjjk;KKpe$PFdMmAMK_dM)TA^7hjD.:mcQo-'A!1%256bK/NK.6=(9^rSopI^Uh3jM^JX7)8)p[ZbD;57DRk(RtQ`*2bMeGL?01Z*)c9(h3PpGWBA)i1Ev`5:(*0Gk8>akh-d54%A4_ISB9Ytd2=<5U'8@+N.0WK_?Nu6B*T5ZWrJ.56?Q,ob7@t%hSXX!4No/ZGk@'Wuli62j%N)0/Mp$f!wQGY##kTNYt]!g7:un#kJ`]:g!HCQ/OrbhTK`!42$lGMc$E@_V2%6sq/aUO",
"YYQZA:u`5!=C)Bn:<n59jNlkQsr9LHKHEb/)Y`DcZd)Dfr>,Z]ms_!SBPl]5_Q+TdFW)r%5M%kg.T2RmM:a.*?J[tXq,4?(v%G[d4Aw`k-#7liH-1eN`HF'8vf^F#RKi'Ck36AOB2NNZj1./9fmna(GL;Ec'<>>o7,*3ZJ=>@'AQr#]mLVi=(Q4LVcZbVF$?J-0@mN^0DNc7L,#_5fe^KQX&QGn>ZDJf:v$]@3:nu7p=rIdar[FDjQ#,I<X6MZ5vuuLF;^0'-'w'2*h*wEWj?$nM6kJI#6'`YG6T-fOe8gZB",
"%Ssg98IHmNspM/&lY0g+7GUTOAW9o<;dUw+J&FB;k)onS0@(KOf@@#EM7CDQVaj-DVOq?T-kE-XGe7T0&mLn(U/MN`P9Do6!6bWVwW%.$F8YBbY5Yac'%W/N:X1.@V=4JSA?,SStmKYNOh6Z&SRn@]Cc7dLa2MZ#'p2:ki&/ch35W$X0-kES&!$E5<Dq;Y=pot(_&!QQYW+hb330TOj4oI5hm+(Z%?$aVn47pFa;n/o2*&w/S#0J8ZmsnAh)#.>8C2pdD:Kkh$jJ-+WD6<(qSJk3CEE9/=E=Kgvh@jQrrQe8",
"l1(J8#B!R.+w7utjp5-@gbu(L,c&Cg1'QU#Oi:a<S/w((l8(lf@13io9>oP1[LPW^mbEI=gN02:7`P*W,'=T%#QNCc3qS.2N`S1OmtQ)or7ddC3S/,0eq?47+oAXV*6#A?eE>SFF^PPQBIaX?`6fK?94]IV>Zpg6gBjAgo[0cpWiu@@A0MMgKJ9f9Ul'ja3]YcT-,UWX>6^DH:swP8EFA*^`kWh#ECf)p/=n!s9DKGHSK8n^A!AF4GHsk?G3#D4Yk%0k1(n:%6E22Ptw<:P=@2L'@g%6OO&`(P7SDhJFcQ<r",
"ZscS2!g#I%5$$c[9M9Bp(Q[')#U2:O:mv@Kc88^5=qm`]'or#:=u)>)'O*LAY&oTRd?;7eWrBbd<VL^0;RPGe>P)qkh3Te238OGYF$/s3Kckt(:T7BW/k<q#cYjm,[qT]<r@QiAt/?NBpL],n!fIQS)dJ=5o$Jrm$RsnCYVRfVFOLf7%Nq>-nSO+7we<=KYAlKhh'L=@<aCnO;cfu'!v5<g2$pt2(KoI4CW-6?N_eR;PkB98^=.#e:v$fc_qO$p6eG6EM#)t>/<3K*v4)INUA>j[LU$_[p-NmCk?wIoe?L*J",
"3fo9%v/=w(L4U[C-O.DT<*=/BM2A1_D:5$VPOkYG,Ru[2+iHk5N$.m;v60Z$BpQZ2LrE)QL#H-!ZhVn?0XQ[]HP?Mhlg/6FAA7YMh*a*K#Pim:*gD7K^30G]G'BQ.a:t.OB5>0=L>8+q-:^@#pB1B;&R$E&C6@0NKuDB7suU*,BK-W.qQ=8*&!+aCKT`/g:HlXFiu/6@pe[4Jr:7Lis[(d3@<v#p6qv>P1?8/#YTddm-LR^*LDS'-Y+PAh6%6+ZQh.E)LG%tHI<b9;hDiZAdYmSMtlSFc^Ui-S'`[Sf;to69",
"1-*p;PRtF),uQv5/ZweIWj?$+rH/]D$hw*Jv7Qd0&rH_h84CGeYJ?Y_:G;:ig4u26nw(Tqh4jKLQT0qDOIE^?8X$%(49)C[EN?S%M4+(!R#evd:F5=aLa[XGVg)09?DTPa0!/`)#-q6(r2Xd_>8Iqm8W__X'N9AlK!=<B3-ERgLaXvQ-r6!Fg6uP&[TK8E1P8Mo@19iW+q3ji*IX/>#PBRlD+c[Q*Y*+@9)t4n+#nEf9r>U=A<p$31ft@rI.'f92-&0+[j3LW.RQtcgN/c^6<^$$DsT>ig(]Eef1/4tI(6]H",
"m`;Y(7dDZO@LsgTF'kP#pwH?KF2bltw4t%LXhI;Vs9+lh=J!ao*293%q=_[q5owSnkPtiCeX&00=int:*G'[Tvm4pn@u,XdG.OkD%d/9ul0/(k$e=R3Y&?cA.[b&t@0QpOQPI$(*MUH>WCV`*'m][;f9r)G>dLTI=wkLVhe;3^%r?rSVvu$-gHj1Q5`l_G'v%cuerUI,5fFKB@+Nq*IkGJKXFZW%#l?XXv^<L[Z%h1'sAwRLFZ/4^G-O_)+cF!40mYX7@HMGUls*tl''QW]7?AvV.IUOGaZ?<g.u%ES#h&I(",
"+`GArbl9L(L2Ue+YP$&+vLWN?/dS^-cjV[NbT5QcqDKptH%.dK@+s<k-T?D5;5^8r(Jir:X^)PE9j*mEFADA<C#KL>=V76MTT$VX#CJ%>B@<PM1BiOpOrA-qI<MV&AqWc^HrZ-ut((?DVDVX=.g>#jB1GB=st177>!CU#<a%$W#UQ7Pd:ML(OM,Ki?nfYc7Ru;I+An*XQ'*L0quE%pR,UX1P.=9Xk#^c&5A`O0bGs`@XMsbVwZ>r!1XkYkitB.iO4:l,);vCuWE(c$R(Om0s]U(VkLqWt6%'n+WA,l)t0LXE",
"<Tjk$ONU-mIX[P(H/lU*OKa7n]<wYEGTpBC-/?PU5)%+`G1-IY9^q7dJ9IQOu[AOU9C6Z?taC7b9MA*_@vCMUNZ!*6E;i#?J:r!a*?tU1``[tnk*O-E<*ZJ`L3aDT&v80Nu-3V+Xb@vj^av*4wTi:/Bf8dTmr![=hY,`$h>AeMS+69&c4GsCDI*,Y:Zbs#la?6iWYF1Wdn&qn&auofklULAs>;8!31oVaiPq$Ru53^J)3v(r7Re6:T'drX`0I@aFsBELT7RO4b;:wONSNje/cOEND=/95-mFV=V*BRfb$<De",
"WfKihE$R5pAL/.R`aEj#]_/=C5XP@RdK(mX=kRi.h[?t*;5EPh4Rg%bZ0-Ig4'B@M4+.93X_nLE%nI3YW'QW*+)t^r,2#@J`K30OaP>po&m<m9o?W>kduT8BKMLO^Eh]8Y=VFHg&g2LiBIq:*TRJldZtWj4:$CTQA3nCq:2?m2NAs;o,U8,G*dhK@gVr4`-E&%F9O;=UQ<[A3-q;&%j/_9Bm_J(`g2trD(Fi)l%:iQ+sN[jf^A,2ZCBoXRCjZI<5bV_bO7Jg2GWfd>Dk7$_HXT:Cj9Ogm%7!D%qgP/FF:o.9",
"_+joQ7N^*@n@)_oWP2SSv.%?ZheL@5B/d(734>'<3p$-m17+.b1DQwL>S?J&mT4#*=+4$C_H,'`AQ_qM'r@*bh&M6=*vmcDc>Xk=O;bnk]fiH'U+rc6Za&@/%f@?R,b(+BjKpl'g+PI//Gi3i1*.0c(C,bA@UwrQ599h_+Vs!3(0)@hHMNUQGM(4V2ZuAEa@b_eEWqvQ_T.@ZM6QfgrcC@+VUs^HK9)dc/J,6$Cpe,?b3`FBvJCk-O9l7'fd/8@:,A&(tIF20*U2-kL;N2qZD#7HI)L%_]Fqd(].%rHK(N&.",
"!dP-/'R_GhJU5.rf[r)_K3I*!3sfN$-QN^J^Hq;YQtFn(40V0+_#lWJqY]s$G5FhU/lkZFK_KKmA;#%Z4>9PNEo'rqYU,+aWKUM-5><Y!CZ/n8cevwQ>G+0KAhR=:fC->B4X4$o>?]l&b2L+T1:k.]ow!vVA!/#%u*K,kBHQg-Wpw)Ao1m#Y*KV,,FVq`ISEV;.9%UZZsJ5iM&$(O&i_&wW:_#IS0vRfbA9.PgX4nB++rDG<u8i)c+LXn`Kilk9<84L@-O)3>fJA]?VVMd_'>aQg?+)p..QD'1>Z/Q?<gmF.",
"eA>34R[BJiX0c`(;]3AG33_2>H8'(=cfKQCuHQ`6r+'NQk0Bjr@QhO/+HJw5-FFiBIAW63m$=)LeDhofU,B#OvcZ%FU.@3HU_uwD+OgO)DC2V-hE^OFCmMEF;e#a%#tX^2^'#%7%j[SbRf#I%;a(iOpX8_/QSej-;XPw:Iqd*&OpQ<ahj4[md@Z-Zgn-f9Z15mBdi>MnQ/A&%qq-6*D^p*,?(hm@9dta)?(.=Qab6VUj(Q^-j(+M#p?l*4'*HUK+[8hk#YXE,7*JW>w''(IN3C:<[Y&RR293sT8Lrpg($k.K",
"QrAfPX`hOAF`so,P0<P_%S2LZQ<HQNDsBl#_fS^Ja>)gS)#93TX'd6:;=vciS?(DO/QaZDuVIHi+*a/o@V^,u'(JZ:Z/@Vl0fcWItE5&alUJD0bYsrEtZU&Ff*+i%FL+e5_CFi+Y+.Fr)=Qr:(3sghF45N>uSBfV>MeS:6w.$juHR[@>+N_EJV7?#b/b8Y[fa5[._=g<Il4%#*6RwI#f9gZaDBC@24></H5q8^j'c:lg8#aHQcPp)gPL>N+*GjX@t&a'AU(CfGbnN<!RN[[e[J=jL(<.2nLX,/c.5m$#f;g]",
"==EOomn>V!SRgF!XD;TVgD-VWj'6CK>E(YKf(4DK$<kM!bJhZ2uB>IW[-j`S.OJdc`OjR!MB.<LUu.3&:Fbv`=,,_=Xv)4-5@d[&uf5I`E9AoaP;Y/.gCC4[hslp,/8[H_%#ORAKL.k/%4@GoL8cOcG)]1&=U$2TGD6-h$DptG$<dO$a!XrR9McoR*=DP<_^$7kC*D7XLvWs'.Ul$n4ITeq,b1Ud9!!85.gCJL;[$IS2U/'S-[>7f:;%qh@r`&C(e?gcsE1JGB<W0;^?3aOwPiE4du8>9hWb:_)J=;h#v731",
"aW[t0e+'AW/r09l*'.^*%w9R+E%&#1>.Go_D&4@O=s>Dg-<kHKCC4*%S6T>dc>@'*EJ9M-P2R8ZdH4+,p/RJX$A.A8gs,qQXX]f:6s+0(?@qL<qaSe2=%Z65[O8;.7sMo[:%@WnL1meDQ6gvWKDgBWI2GHW3RerU^KL/P<1](;fSh/lbIXcUF^!&OUhw^@IfT$aX?:iEFe=.q7W78Y1p4u/<Pc>1w7:2E4Bjuh;>JLN/)lS)bc1nsIwr:,HSSPBLQqKF%G-`;nA(%uO5]1&<'[EPF$v5TranLQK.t+_WnUmN",
",lR.^X]K&c3lu.fXP7jg;2aa`6e,ZhZ_R#/-ajTKGnLERX`6?ItMR(RY5qRRL>(1T9$nNcuEjFEr`Vd7:g^a3lqsFj6C$bXP0XC'm;5kk+<UW(*'=+>!JdG:'c(9=!0dFr9iSg&`g6(pS#WC<':cu]DUn%h!,ddY+AEA$EEPgHe]_Tg6q!B1NI-8`J)*etv5-T#io4tTrTtw2S2/<AX6,TE]Z,BMDTVX!reX5R?.&EUvCbishjhIXNHI:/F(`CJgo5Q_idONIUR`trrmbc5*N%dRj&>1mk(Yj0GKZPL(c7sq",
"48KV:^_='o/D,]5]k>g4Tr5#c!:8h;]cK$guX/(Q7JA,,=5Ii)d5/'^CS:o^pE?*M,:G`ld/.A7(&d9@fntsX2m?mhW/Ms&/-aB5L1;aW3h'%,da4])4$k;[B#eC=@CaO9eq__kE^S0#C=5Q2!imXcp!kA@l*<bb$2U_okXP*'@0oa.9RwU/W_?>HM92&f0aMk3]IWI(ctXR,>B_Slbkt?OoQkM]/YGS]aMpa%N<ig=iZ=>8?>AM!W]Wo*=6[4HM+u1Y*AaE,D.)fiR(MK9T5iVtM3/,:Uuu2a2CXl=AFlFd",
"o`BfjLliM;aNW9)QZKrguPqI-Z]QoQU^pIq+H!/JG]$T&k#7A<>p[&2/mSn$6v?L*43kWl9rc4mL/Q2c]Iw+Np+bKa)H&N#LoIL*^f?@<f[wP=@X@BuoIp<<Q8ul$<*blM,i;1L'VUKit&@TrW4BAk$rcJ:WJ'$GeLgw0lhAY).&Yl>6CV0XiJN&[Nk`M>hsUDka)r4IG/CobVm&p;ZW,k-Y7p]UiK1)i#H)9Ho'(NA7@4B$_C.HFwJV[hVMI0Nu&'$_/IL57C0/*rVL9:L<H'Q:4p<3A1sk,T0/-KF&*b8p",
"S2eB:$d9J(#H1':A:c6m&IQL,9s%_,!@^rmwaAF<`Fw0ZoAd,Xmes8$<N9DC>aVfE.E1gCV_QRS[&v2c[Ym)EXHK(91ntN,,NXq@P'[:dR)l])hcH^O?iK$Zv,IcY;^QB.ZB]He?v1+am*$SH4EX+kUu/0WJc*e;q*Q-jkv1e+eiAsBFWPjPt&#8HIUPJR!He^MG`<saiYfF4AW&Gf[h-p(S/.N+LZ7K<_8ks'V!Xu[2R9=fsW2WrIJS4-Pjr/iD,S[]$h1RH*U4N,5+$F0n,dB^?rc2'Hg0_F>0P_kBpwtF",
"(wP4%Zg%B*LCfh%)EK`!QU7<+P24sC)CZ`,n&Dd`,v#QfdHP;mdN=[kL5RCc'(?b%&qvW_iPE;@qBLf?bD&!Ao#?[9C_P9:dPgZs$l8D@Hq^<?7j,Ni17['f/wXRk>3n3^)%VuRm2ZtO0TR[/v,U+c]_;9Z=doF9^%p^5t#;mI7E$EZVZtc>P^TBU4n7-KWT2wHwc]+E]MTBo+ODnM0d?[KLRWX#-0IA/*/Lr!eFD[m(bI9k>`73R9]HSWX`p;tQn/w%2IFKTaC%r]%SUJ#mfC+W(-((?;sLqcn0I4]8KoqU",
"NbGw5i5'7mMpDm.:omo=]@V1(%%b$[3lV-m2)GaPd$u%)ee042%c?]L/t)51kLIXgke@>#5^q/dL?0`MDkJnbrR^N!CG4fQD3D+qv7'-=k#%0dU1e>1k)Hn9BN?X3-M^d_RQ6h^=soGa/c)L;3QAb@$5&5j-m'*]<:P8*66c2UaTUlKv)S>%-Znw*bGBTp_Ga=d.']BnRf!N#I^t1Q>Nr/(]:8AH9@Xn&;/dQ/,KGmY_n/Dkc-!TiApagp`2hpV;@[0ciUUMqjPn]TnUYoMtcksk/%++2YJ>`%r+n0KMdB8X",
"[ikE;:A3[V)^Kd(,9[f7,m#l-#'r7YrR=M5CT@MrV>1J1tCG4Jd4wsWGVSd<r`[UH]q$<Ih3J,9+&UR._%>q*MXNa@<gSM&U%,0K>0vw0@_X?q3Zu?kX9B1:6_3F0T#R%u):L80;hMYST)D?&WcL;*9,=]iE='s'>s@WLg4,UP@B1!<49s$G)kWac`swX41K:cF!puE;6n_TRvn`r.B?B+MB*i%]RjU-EMtCgP,;NG'giXlMc?/C-@84ZIqfsrp8F'L,$M<iCN)=5VS9#>jIsQ^&Ze6ig;t+(&/oj,KKABYU",
"`po8a8oI7[i4Gb##XS+6q-Wjo7#1Z9qlKFSA_Ksk>uY7lf]O6#uNO368P$mY:'JD+W,eLtvGvFe8<bjMsah/V^cHG$w?qgbX&GUf4C,9U6'HiJU'+[%KEcV2R8-/H$:gt0r6NZ5Qd/MhJrOVk-TF#fG%C8d.Qp,oGvhcjuws##u[Z=hw6hCiae`?6pUJm<_.=[9+cCiJuuu-bMh[hCYITfPvjPdd0eYQc?aohmn3JYTOhgO`>pL[#rlmlF9Pk'Rc[1og]bS&`Q6AeN_*D,LRXK;4IN]q[7h13`+<M7DOuW;b",
"=]#6+8O=bI*i?Q3]QsH>GJ%7j(>#NMt5J2dC'@2>O8oJ9!&%sC`[G%*Y,!%O&l?Xd?tt?ZBO`oj+LOT]o8IMi*V(6csd$0pFBu+U7jtXSd'&+8b-Q1?mFZgUuKoV4LWZOY$&%3o][7wPo06VIg*RiK,UJ$ktKYJ#2,v^J;g?i]_O_kF%v*2iOSdVjm;&)Z9HF>^dv_GqpSkl^`l,*]Jfg;qN^@p@HIj/%T@Y^7(C^fi(;^gV=I-tDCSwtNTnTsbE3@B6t]+B_Ddh$!BvP`eQLWt3&p>S1iE8:5p[pO(dN.D%",
"wrCij5GvLKCYNB8gOC4ZXn:WHLte=#KO(t[F-BfgP;FU'6mrsBuT(L]Q:7L65De1aK].wLKCG9jDR]q[Jpo$r8A*nP?V4ID&SM(aV7Z@NsQV#k0eBTK)TPcL.41JE)(4!h%c*Er.iWK][9oHcg.p941)'coFaA-::D[q/$hv_!$AC+:LLFml=K<$;C8;XAg]=0o'6gE[-7?p'SXZ%4bDap,pXobWZ7iLAaLc$oSsHE%cP9wRwD$B2*vu8T!wMW4(&5P9XtN#1(_[&6/!td?^)'??e]Rt$';9iZ5QAOa;9!(&",
"GZPQnUVY2:JAkKg`Z&B+Aw3iU:S`3/ZhlE81D.+T0_aVb^';<'v:,pVIsin.;!mh!r7Ct`E;H89e5.WBwLR?'lJ.k,b^M[+]s8r7:1ZPb!_&F9P[ZlP$5CaXf]8%'+!$bkgRR_Zh?D)h3S3n:h:)l=am#1t3:gF#^(OVkH+Eif6>%]Q7<.m:QJa!<#[-:OBWqgRN/?EfqZ^v+i$1:VVr/$(7+^K4<)@,=_3^c2q%NqVU<vC*9nca]WDbA9@?DK`Z/8?@v1;T+is;5O;I$Zs=aF]S`#Un+:P@)l[rU6.J[QDR",
"?@nfl#>'T_(G*L`]pRIn^K*?YdSG-9`e='o$-sQC]KrD:)RL-[qX&kj/iiBYEG`*TgJ)CV?17QU9cKd>tG>5O&))QI$rT>K],dMHU8qI4CJ/q0+L?*>3eEh2XN@J5_cgQ<o0=EZ*q.sPAR+k?6*E[U>2S_;_%Rc-mCb.o0EsfEoV.V+no$X)cugEQ`./vP)(Z0'V73fG,<2JOG#Xp5D#X3HOM?.5^I=t-QREI&D#(tqJXc6H1;WM<-RUSC$Pl9^8@To#/O)pM0FK^Ts!gH(tX.%LC/TWrPfsrtIvdC&S3R;V",
"sTa14ir[M3uN+v-v3c)*;em3AVb57q<?Oi)-_M4&qud>C!*(T%U+R<KOO.?FSLf?m=Kq?XTme7T*pTL/bKhho3&-=hkRCkTB4@v$:),@=$j&InV-KT_@I;,'Vf-!o?mrF,u4;WT#jY_F]^9hPLFMBf=$WU9U@e6i-2s*/T^B9/[pS5kcg$5jVuK4(73fpR:%$oDF_;FcA2:)%9r_2g#>.AHwNW-Of.9(f08,>tV*Io'PHgeWmr`9ZGhDkGaLZ65r5i-#DbE*_q14w)j/KpJ.*=];/Cf*`),+$mKCaY#RNA:/",
"JPhf&W^Q<W+Pj6X!GV,G9,2ld<hEq@R5oYsBs9mlN(`><n'ESq&=oobp8K5MMfck-3FGOKV;(RSR4g,)oX^;fRO%.b-aUk%,vjS8(JjL&$+-Q;.!!,5;UQ+-(;Wdb):lnV/Em3XIB^jX9uT'%9(g8?/K-]9lY>!+:%0a(G,r,#mpVN3&e]*pqEL/O!N#+UkpY&H#qB]kG<TsZO*%63rrcGVELa<$wHLa9s[P.B*'rM)R(FW_,pdA&I%LPGiRMg=7,DM!GH8L1IqJ+mpLa*eb'oG-K8EDsPv]]UN>2[H(oELU",
"_tSe87h=c'09jBf$3j3MOJK^k#cW@Yl5UG_f[TU<AfYiJ?3dB:;b]/,s!w<K]3`*#!<NL`D&tO6esc/`;cqLh^qGXOcsY76rgPSeh+gYf4lPsEcw8L(r8JQaUDO,PJ=D6f`06jLvGDW7[jNjLat<3&QPD_UM@7Bgt]4#)n%N:&rG=S_(f`#4#nNr'8`&-&?CV@kDkDvfK?dT$:0TsVfH0`+DE]EO..ceJ>(Z66rL6!N1@BQ4)q0o8G2t$`L&ne1w6;/J1mlbEBvY@QnD--OZJ>Ng5,F.]XA;H05,wI_0su&K",
"OJ@,n2%9Jll5j:3mkC5a4m2mWdAswUk4+ZIufbJtPTV<<fpg#PGA]BqeP@=C.5:nIfbL4)v/Z?*W=];e6CY5jKQH43;r%vo8+jQj(`qQYL+G7@knX[AnQS?YQ%hMH/W'UNp()/B5TVUr!$^>nV:BQUu!4HW56EeVm-2:@ULV&J'ot]D3RMfS0^%NlH3<C/)uQHlKgqMR(%qGK+RjkiE=n3C#*v0(p:Bq;oN$fllSG*5#'Y8V&-UApv7^p9(+@/U)_Dp1WL&rB$fb;2$F]!!lT0+VI+*>B+rO.T`t1&1$GN<+",
"(>06?v;fZ2Ti0&%7q,pqvCJ(KF5)Pm&anPXkqdY&KfkSX#+SmFDAOK67opn_q3ABVVp8C?<k@6b(8b>/o5:=9U`b9>-R<kpQY,09aJ]9>#V8-h`8SiMu_3C[Y7*iAS]``0o5gS8v$I;-pCZ_3/gPbVmH;ZjauCYDaWa0k9GE8I?sJC7AoaL+Iu,KGkt9.Iv():4v59mAV'$r_'@eS*e4[.I=7X8c'E7D/>SmwOgt6X[<NVwdS1YZf3>Y(mtE6#K*=BB]0b%ddTd?R1%F-Vl%[sPT%%Sh8(P&GdqUBUZ'fi86",
"K)V`;3S(;5[+ROA&Me$Z^?Calhs1$;f<`Wl6b2v/-b8Vh=!aM!4)^#3EG11c?ch,#&b>]aC0iBt5'sg>c7f$N/H3b:u<&c,1R3)#jSt$M8e5D)-%e+W)O-nXAQX$X[_TLSqV^8Sc#sgsU2s9LOw-dU&%bl3sN':&CW8l_YmUMG(ZJhZQ_tUPVUGftsQK>ucIO'Mh_Lt-S:^9p#:>lS6@M#P_SFeo38vg*^eb$>ccp6R^<gJK`o03iU/L]W,iX1B&t`2J<4<=#)p.le%L4lfFOr09@u,#fSX2JRs;Be3aGpb'",
"45YXR/'[=.J$g%9p?sN1#,XBKsiEHVf7m&Q/3)cR/Kqn9_c,@'5W,8PGL`9qDR$OF>,Nm==:o==dEEc0nU;U=CC&LXr2V#j)eP4quL0e_W6P+V`ZO9KaK;V/b<P(C2^&p>OGPFKFLcIqo?&'.Q6SCm.uW$=XdE`kKqM294&.%U-Muj5.WLuR.?P%7j(aNqB/+7M*`@JT]&N5kV.EZG,^uUKL;'0W1%8uaZWBP08tWosV?>eAaJW-`6ZM`8sP],d=cdbb]Uie;LjQb)f#+(1`J6RN+k59('frYr-ie%&!UY58",
"59o_?[7P(q&NB:i(%M<<M5`$1PA`'#(Pj-B?B0W)480>_&a:&b=f3B.:1qEjO%<mNS9(gtOc_WL%f-sO%g5C*r5bVAiq5WWg%9=&k3SA%M3+2r3)3tRGs!)])UcufEEQ!#+J4YjS)q7:u3@>gM-F.#5KJh]qi0ORdm=H:U!YvQerGhA=tXu)breS3?,gnFfwAl'`[I9eE==tM6h)1sEcl/lhT'vWkjJC44H1n&i6IhJ3iiI5p1AZ9rRNBb<1rZqfr7]m^?BwnHUadh.rbY>_9:JCr(<_q+BA(KhORi.9,[1(",
"H@.`4bf2!ZFd<a'q^.K>/c2mZH;X,[*i5V13%uU>Lq:p.C.i%gr7cZ/O*e1@G,<<b`54Ci*2*cGrR,:)TB2X]+uE=Q_3U;b77u7R:+*O=r'I!?*(eX__f$hRc6cS@AV(IQX4.aq^X<^25N+:=3bI5Drr-$c.mmB*8'^,qcD=Ff'W-<4wkkF#nmn%r*2UaR!K=RuJ%4'%wLHRk<!M[T#I#K1=E,h5M]t=+6,Di/?dLEkp`M/q1PZ,/TDpDR6HV@Yh]X,O&FoJ:1Ve!V,g<LG<;-21M&ojb8+V?e0J`UghQ.r,",
"s*%78[NW*_!2=enOM^<F<WCL0o+Rf-J[l`KvuEbdci4%)]CV.]:.2[9'n2mU=3TeR^Kks9]v&nKPRom@F*-wn#69oVsNf,7aGdar2BjH6-d0Mk'6R@[5ods#v2Xn:6TH.oE`MS)TP`)9ivw.%2OC;_$t$mY_[EKQ),a7E,tf`;hU`%CUF;#[noRP_6=5OquW%u/dvlFVSpnl&s6sFn-[SHZgGeq2nXJM1wYl3<@J)+'(OhGAT_6PhWeO^bB;-?BdjV)gXvZc]6F<^8v:6?ZsOWFGi5a/V>bj-XY!P36cktjQ",
"X]wsb&Vi,Cv`_v]674H+'A+=9('1*l?(]`]sVb&12XQB:35`[;RlMcNc*+JiTOOI<;r]W&YDDnT/]FS%?2vpA/n'U[e3(Y=D5TU;q>AWs;'VnNY*>I9AgXGO37$)LM#PQSqj8o#*CT<81`eMfB-rI@F'`DW1`GZEGk'Yfb-H((QSQ[qX$@Q;1XZp9E3$KZ+WiwCa;/FJ:v=:k/ab5@skeK^fPjsHnLu7hMC`!caOoJ6QnU2G`7oaIH8U^@L;j<U_UUZW,_B[fIMw]%B9$_`IB'Tke)Zh*>F*PnG+?2XD<p#/",
"36rGcvI.u'RGAE>u+YLJ/bj6rJ;H62VC]BG.LeSop3A$%^wHbZ.(]keWrVeOn?bCe(B@>CP)rb+R!MTPA.PFXMCY6:CK)q2cNAb+q)JkMLcEst)1>^Kn=tDsD3KlfOhe_ku/7,L*LO5dU9q*[:nslJ5lP*#(XWsBEb5DWa/##c/v7*#C&$Se+.gTc^wL(62(.VZ?74&>paq8A;&v%m>fO(gaCbT,XtGv%Tv2c^BfURZNI1aJ<+/.MY8_#jelw'L$9^*kY?M.tg6'Y=(JQ_4OSLak8Jsv'VQ!-&uV0^M6D%)S",
"];k9;p:P/A,rRti<PhwVLU80.YLGsiRGB:8:UgKnjILh7m5ug!Kff:9G#q^]91<WB`4+Y]fHtELq1K&>NA[3#,^uYF<e]-#4aMjjd_0+pCki';GhnN[/]=@&9A=*47VX3B:i2!$cmN%-69SHi5F.8lXG0E'fM4mD75BWC;;tM81L,4Pr:-vg'SmI-GX-M[ekrcK(Y2[*Pf@cK^t2[*T:eO8QB]TEUdEEPaeB8L=bJjL^g7ST'/cC22A&*50=H:ZB9q_amtFv!@S^ic&<Bw>l?^1[='IcNGjM[2#f4N,DG_9L",
"a_MlXP/J&hs9oh>43K&&d_<uOC_%SP=k%FXSq8N:gvK?Ao+F@61X,tW*auJsT:t56D`#`)e@t9Y?jV>sJ-G>V?m/AgdDM4:A>>r1)K7E#fh&_2Np-<n^b_alTp#KTE%4@=EN8*gS,08hiPsT,Ed>KIb8*^0Fe..a7g!)HEs.%c$o@Lk`mwtJbHpY2Gs4qP5q!V94$6#URYrqU%8<-,'1*^0l:ad$l4lNV,Ck=8GcA`h;q]I-;M&'`Stv*!?$*g](4p*W3,i?rXqOl30MK[3c]FIRv[,&;]Hb:]L41i^=u_US",
"_-8B!tjof/TkB=CYe1jReh97NX`$*&YWE=V;:eh<%ok_RA5g+/Z0Efoa,R[BYgr:P^61kMs7D'ZUCdcVYb;)&#N;7!k'>cT=r-IgU&fB=ntS:?Ccce);T-&6A>70chbqog@RE?sED,i1wOp-#nV_[Lwi9d'Ts3#]oGFeLR%;CqqIIgQF0NwUg.h;0J@a(k*,O!@6@g+n=MUie%>wN^[YhsKBet;/(;rDG4>IbGhD0KEJ?6H@fMa;!1B`@RdY-G!,k+A,Uk-VF]Eh%A.:v7:P?KbX'M4GGNP=H%Kp$P>J<P;i",
"e&>WZlgVCmT(A0Wdj`%10t4hYIF6=4>wT4H9$TkSq=o%kL.+9?tfY98.wU(cCPVlH1D9p<,q^NJk61c=pGQ@h1EDwkg+=OhFk/fBP)OE$.i:$kR_+E58XZ8^JQ8=TC^8&sl',lGiH91g!n?2dmSIZX7:t<<])P>@%`DjN2_&!N<&Jft4VEW?je%LCbUAQBOSWFWQjrFV7wp!::@_fS.Nf_Z,?=GC67%.>*6p4:<0U#4-W-Fo]'c3Bb+EwXF.:JRimFDiK5iqQ]5k8Z[2Nf&Jrs,]v.@UU<d1RGLG=1t!lNOm",
"F$@ro.w[&`6lp!f9(P1cZ-bVU,Cl#Fk4;QPV1/3;1Bss;JTGh16r.hq%;e&1@iYfETf?oA81mIS(hC>Je5PK'eaXm6!r;aFLQ%u(nnnjA+@9HCKS^u99mWagU-FoXY-D?QXrAPJI2ZwB<o-+8.o8JBe[h(=;O-reJvKwO:ivbHMMFJI7&&uJ0VcNarwSH*w[ET_kI5@j_1,(g5*Tho@jwE;TLs6;q4$LM?DbfI/ulBSgkp,$!j:)C!9kBR?TLs_FnvZE-b(W.WTga1[t*II[G[&H4PHj2.eW5KRR'!C^:Hq#",
"'NE:eLDS'[j.KuB+<^%>S.S<j.<kv)*)/>,`3^8AZXb,Msoi0iL8E>LecltIhuRj01?a_bBrqkC[@]6l?]WacDo^'M9apt*m:`hohHiPOGngDc&U_w[,8f%#1K>)g9gt@_LYA7ALw;N7]:(YS7Iu6e8`7:Q:&[J)=2s_Vd:66#FCQ:#'*dLidp<qjF),T6[d.c<At1__!8XAS^:S%S-CDERSMXA87sm1AiSvG/+>gS[qwH&0H%Ip2L9le5#aaZ)ui@$h2fg]CSQ-_pnm-,/B_Z7)80wuL(*)Njb!).D!A$0D",
"Ll[A<j552N9e<V%Q#e[d7tZHEuvE](Cb^6&8jcF#G'X2tVuL#qubRU(lpHC*!Cv=pML8alUNbq@*v;LF]G@_OW#<K:9#1D2If&+oLgHs(a<Hj:Z<$s<[r_(ncEsKXlcwYrqRWY_lNqg&KRYb+4n&8K;j)?U/>^1lGDu$-DObbHWkX)eGZ5',2s$`/+HpG'XNJl`0%>:[=tSQ4tAp3p)*v/&]#SEJiXU0@&`cfN3U.S2GeU?LTbds&#M5VJbA1Z9C47Tf-A$A1.Q?_O,fY[LU2;K&*Y$A<[Iv1CX&ZX6n#?_t",
"b=R*PaN@&&2idl`MeXtSqjX8a6FO!:!fPgTA$or^,vf#F-$7pR2?i*BrvAt$MIfF!LDDg)Tn^]V5GYQa][nmV*#m$3e&@pKw8b6:W=omL>AHmAgI2%<td=;!7pKK305R?ZI*L?'mg=B0#Kuof63kr#.#pPO<Te,gj;8m+Gi?-]cqu0]2LK)>f'pAbF.PBDno4A7ldfi:PbDj+r(u]>7F7b%CqaZ0I8To0SgP=o'O'@&3b^#;IpvJ^o3nC:u+ST1ZKl7X!OdHQ'ST:9t7E*j]+T&?%Fhv^D%vM45Zdh)c+fG:",
"X<f9g].N3)<E?fia9HlkA9@^S.sv$!g0qA3PU:vG9n!Ea18NS2h%.$QYqNR::Y,4A33KleWO9F0Ab:*.tb,F^odcS$g4!!G=wdB(DQYaJs#Oh]8h+GBY5*m6.Q7'L=$hQ[8V^qJ?ARdMw.c*4KNQ8;82C%'cF$Bpdl<<Zr!qPKV`[Z(Qr)=%aF`_prrrf5^J3u%VeZncTY'?&gLjhk2KYAkTe*N5-l&/Pr8@ZWN3#ZTH'AGm$16o@#Iu*o&)-5,Y$EcDjvNnYg,tf:33LC-_8F=+)dFk''Pp!/os+ZES*@b-",
"A^<Wa/9(6#%3Ec9*@;AK`IvZ4k`l@#lF3;AjUt,-FWRjEOO_tT7l]Ltcl9Ga6s#'#O2pAOtK-DKDSju3M&aa?I(f<JUE)<E.g/[/DI7]`&C<Ice%<C:Ijs1Gf]Loe5McpDZ(Lm4cD?X.e3LW=#H`nj5ICfmU`%/TJKB8$^pX=IE;6.LpKnrlPQ:g>7)).opQ5$PBCG0r_]V=d<VL*.tHFlIv0Q4+,P=34KD02@!Q6N5.Y.?[^:rHl[VNO:uU$[&k5%%C!ag`cASG$(h[-M6f2O%9B!o!6p%!jXDtQwO5Z;Q1",
"d%<='TTV(mD9la%JP(-1gh't+.l2P.E7F+*u6>7M+#u5DF)@gk'YnHR[PTK3mUKTe&ab+WcX.SBEOONo)<mie8u`vf8XM&!k&wU>MBp4;;:9wG(K2+X8&:_q5:V_93!0i5T72DZZ,ouQ5<7*B/)!3pfA_/ajr9Yp'T,O^4Qg$bq(4_2&X>EZ)+k+->>ag5uo3M.Fr4@JT$hvnD8u#be.a`YmEDwm;`5ARl+g,).V&#$4Nr_5j`0k,d1XXO$<T@j0=iG#PM3LmMc#XOEVcN4J,i`hhfKL8Q?T^>n`-%O13KL[",
"`/tbJ`eBOoJ#K[[4;L,-2$ji_mE<J#[`=8!!Q_w%$`%AM^R8Bi3K0dCo!*+GNO*$jOBOBX9rP#P>!(b'XM44JZtp<,>wJ/D[0TmPZ^8QjUrpJmI5e9?R.%'56hCaGsOg!%%XN?Af02@:_j)5(A:i#jpI>;4VC:d%6i&Pn+VJI-9!c#r/t84Y/&T)+v!o)H;v[MU]lQfi7YF$W=Vn;NRGIq:AR#.PMRne4V/tu-DMjR/s>GZ7?_BeU&A6E_If9qSSV>^!gG_`Q^A*iBWdRdj%aqfZFw0Yj%aMUqYLsdr$</m9",
"vi[>VIoM&)NTP)3/ebNYYlNG7W<m.*6Al:9Zv.6''S)aIN@AngGv&Q+:]mVGilg%(es_tRpch#Ob,a@8*X9++I*T7Za4`n0FbNO%Ql*O,uspZ'eT+iV/wZnDlYs81dI$['YWEM0fSdV@i:Iv,3GZ5VhD5W&Rl@`mE0F?I#/1<KL5oc+K^Tf)702'b^p2'3$_v&%km)fR^>r-'N:7dte%(,-n3#Y_C@6K:g<Hq`FJ&Q`[&)w!#%CX1V<Ye!>41.575ppI+EZ'+2W'kt86NYcP2<dsV_.68TN!B;)Mu@IpPwhc",
"[?Mi)jnbDe@]P>4Ws7D24T#5HQ^5=_vLOIU2E^%F0H=<f;iPaWoMENRG'6,'%oLH0G-Z[NoO,0e*C1G+S;UK1Zf&OLe,;DBi?.7.O-qa'.bWHXuZ#>%)rdFSr2@Am[#XC,IPOLcsWr+hv_nGEieE=FBL=TL>#e(-TL(u_l^0V(]0T>VB_8t$-wwO3;'t,N>l-a[BUfLjL3<A1e4v;hhHwV6eAnAZ=PaR<$,r.25(>.-8fnvj,g==efh%dfZoI8Htc?r2kqc08Cha^P+uA4X-oi9XmT*sCO-(o1,JX,4Ycu9N",
"s!E-F>,E-:+&j5lDh&1_1JO]>:TeOm=*RG7?hO:<GU%%kk%WCZ>^`e8;ZF2EDQ3elC5Svi/kw`XeaC%LW^_5Bjrm;(8B>*>A2%rdU7+rI(#JC3j7(3I$+4kViaCQUCDDj0?wbja4;l`+7a>w8_9.fZa.f9>Gv1!>_^U3=]2JZQ3O>/[7>A`UpQ.sbC>MS/m%8B54+@i5_q?3iL.JA.amdqmU;gnUvk'[=.L'A*r?2-p[/?;fCXs9)9B`sh/EA--)hDhCP'#GTXDq%RSsH6La*J%*b`C49?6O%;/')k%op3L)",
"IMP9'aLLEK6TVc99=SbPd8>5&ag+wC<?-h*'L&wm^2#IeZm)Cn'P<[/IV47@HP[,>0h7Zo:k[:PYmP;P^5?];SS8u47D6t*ZM#$^H$L14Id,D-'oSFedvH<J6qF8J1_.W&XblJ!b'3+@$0W!RrKQ(+pe(-q=sQ2*]nnv<q!N=>Le/KK?k5dPb0v)Y2KTA4V=7_me`n.hR/f!j$40J^RiI$i]0TQ>m(2t%h<OgT:At!V9:$[$ASU?87KHu,*jmUIhDW-%AF6sg,LjI9*P!G*!8b(mMh,&78KNWFQp^r4ao#Y'",
"U2R.mpQvfV9!wui2&Sb#l2%DhPDK_^,CR!&5bd(:'sW3$(4sV_FT%^3o*WB0_7qSfmplH&X;H-+LoG4QZh?2S*UiFWY%4pr[k%LOJH5&7w][!j3iM&1ASlE3A#_]DuXJ_iHw..JTMQ.,<Y'bKP;n%`KUu?k2pk3-rv=3Z5d?%VqX[gswu75'i-8Tc^$'F#QA-!#o[ioihndTrILA5+_MJcs(-hV.w:`KjYG@/TfYV$TB`RU;ItB`IR3[J0ri@mlU$=OG&#Vtkaje^hR.i$Z]!/2jlK4/:(T'AF9G(X#]$KW(",
"N`+HNVJ7BcUH,PS6;[#bC&cN-A-/DW6=Wn!Jn;Q!aNriV<q<>Iww+>%wH?dDPjo6k)DKDa84f8mc?(KrY[tK%>--.Z'L5Nn5BMNgDv%161;+/3M>-5[rS3IfYRSe+Z2'+tuKp*-k0K)kW=&l#B'Y[BHQG`t];9:;)aRkH0:7N*mnG-BDjm_)Xb+Pq^G3?q8wT?,0hsW+9B$bP-gNE9adCGgdl(nZMUvZ*l_32Q0>^L7Bj)n'P36$qr@_Jt-Bi]mL#(ebVtuhM+M3.Mh!ZGf@`TkfiZA:ejRITLDCpk2+u-9=",
"6O*AF`TeV5+ovt3trmJjbY1&f*?[/UW%[G*^%N?+R9W]$U2#f;$>.RBn*k4-W&-HMOwMF%lQn)ouCKR1%!mQ@Abn1W<ZYN()I>0aQhsA8wnhN'C5k?q.<R?Q`?!5U2][N0-X[cqIk9D@8Akg7wb+063%ZK<&$Pl%Vk,2QpGP4-6KMk?]M$]0RD-m<LHo[@1EqD8ttv#lJDJXes@%MQZ)$TfNAl9P3,-opU9*o@2%]PXi8h[V51+!!W$)M1t:4S$7c89cvj#<=!C/2WA4hmfB+vGn]Wn-oL*c,sYEfMiDEN<C",
"m:,o8c?,dj^F4#iGqeeFH3*'aNsMG.Ie*WgJCMW#)Zh2I9AREsoo`Vfbwv)o5'O4qq-@8h0)kRm,?`+LIA$t9+g6K(sB+^f0Fc9+<V/1C8n>edt:Or-kat/NLqgqC$ATqFrZr]#qaEJ%]%/_RNEFbg(27f>hn[U[^D:DE`4>JE-X%gY>u^236rsEZ>Nj>&sY`@]Fm$8(rSh=Z&44BAh?=B=AIM(7ZDb8M-_Hql.?UTK6XI3[q2'To3.pb$@Y;j]KNNv>TAt$P.+HW[=O*l2@plv>vHLoW)03:hR!nkmTC$RJ",
"Gf8j_(C:_fNg2(I4eoqOw;'ef1`=+U1u-r!LtHpqj_@D@'8bdU09=El)Z7E.wQh@4D^X(,?e/_jX(^ar[Wb2$@_aqJoW6DMB<q,n(B!G^**gG1X.[-?&$Bki_V%u`buMAl5QG)J+'2]Jc5h/3.DoNJw!o].:XU;+tSo5@'$uElBk.v+TaW&D)-Kf.$OZaqh(LQN>b^I=?%1@.P48=U^4+@iwr*!DnFM_^d;<2.Zn.,blUkEOZ4qt>(f^v7P+g>u5c4%DhcDJ;`!O_Cl0Ub[7IM3gYUM_aq0Y76#LS2[t8HW3",
"s5EdEM>P!pVe9m0=A=2%6^k'P_EUh?73]VP+t,&rGbER@gBs`8nH`+bo/WrH/-,Jl,wS6&=T2&jRf&?RKGuagU:=pJNe&G.^UL/AXU$/'s=CX])0#([esM2Y$'CJ6(V+*3]&]ZMW%.aZf7Ueu&$wvV2GU_DDTnjtD03@sbkh]YvFp23X?`Agf*+rJh;1Thm%A6(2nT<Gk[>BF]'RBW(j51KI>#V])9*rYw=T=/JtaB3%1GbYlr`+HWQR&X^-?OJ2gSP`'wa;I;6V@;4vc`.(aoD7w2kHd7-(dnlE,Ori>IOM",
"8Oa[[2tbRr;]fK*Id#9cC)IW-)`aTf[b_IS0(7]M]PlToOF.!a(2paqwU9Hq[/7$HBK!>)Fo0JM9QVV6%M_rTs#4r/QAJk0t_GnYv1ws9Y2A$WLqL*d,`?SPV4at`u;XqI1M1>1$BN&f91-0FRQ](%S<LY49mco$@USG-:W'To'<]F2^gg3.q9S%H/<-(kTS+j=V$ij]]d^:>/qcOBQvN#f]OK;Xqjo,s'@gYbuoK)J]/?>FXXcLf%Ytqp<'[;6M3M/J-$3?qwLdQPA>e[#VlU*h*Q.e4!gZ(V.XHvSpSN7Q",
"WBm?>[jN0Yv;/Fb9ht3StG@#POpwu*8Re46%ZqU8A?NM<LSm8^D9a`pW6uCQZUO7jpb=]E>/NJa_R?q?^uD6JO=.vsRdO5aoE%8?N=ts+K+6#t9k)jfe]glso+u06k)r#)JC2'50fEXr)'EXr%FlN#_OC=fD3ACA(]Xf^2.i-O.38VWePq.M]SD!l'rrZih6Yoll?),5;Da2tt(Sd^$Ok7V&7@E]NTY%4T8AMtVCQaIH:;l<lRc2@>7F>I!T2;oo0(D%cX&j2-?V0dE4!bV$q!7ffjuWSLV8@E^H<?a+wIX3",
"s054g$wTvW(20r?_Aa6QSW*K#%MTh%`Ue/+b'.Xgm642#MB!YUt8Gvs4KvkDHH:BkJD8=Z.R0#'gW%U;gO3?+4_XA$ee9]XWwv'&HR?c=1QTwPX4*gU-s6TDT)[=F/E4C[`jn1ru')_If]_.=&#J8iS3LbH7r!V8G*._b9<6BnY</-tQj&PMUH`msUR1.<qlO9u&$mO-.';4fR?;c#ZBN,;bKJ_6V:<;J`4`dG&luvA%#lS7N)<Otm@d!G2Jv9+U_KSiha7++&^J?[A4/nGwHB<N0_'?j*gui%vfhvnCiNpD",
"eO5aa3/]3iOZb;niL;3nMM`5K?G2BluK9uoP%`iS%Hj`%K_Bi6EWg-QEP2@n=r`:2v[@n+2WsYD!&0*@ltFUD<@An[PuB>+l/9YDRc6&+YMfd`;J9CrGED]2U*;f;#E9YU1B_0YguDgZl'&<8uo'D5_Fi-_]+URL(tl42;VWE(C2j#M0`qu]eKahnws:7G9TcC!PU?JPs&?q:7*a#d_N[q6.frH/+p^nC[2cXSDWPLpniI0b;Eubpq`s04cAqjUu,Xo8saR+3FhWq[[ie-OrBf$Z*8O'`6q(Jm(B6fsVu^[V",
"=GK9;&*j@T'ICvOEI&AN7^01CYQUcm,1aQ]hsRkEtj)!bZ@5=sFw8-UAUp,)Tg:t!/$G(s]jwIA04/7pVl_/aha`Q&wmvGn-Pajj``]JUn5wlM=P)3%d.D-YKs4E'](8<3G/Gpek'$Z$?Pav3$=gPPs6BfEVP-!8XMLBF)Ig2H-!&w'7fc03qJ:ck>-)RkYEFM(K(ZmK&+N55TPY`tfU687M'Ad^b-vIpYr_cIH97k634h2K2dQ/?6,6Sf[rT=A`wvC<faL_1:iHJ*@@o2]llwu)pRQ==Z@C2*/n*G7Q_tU^",
"?psoS;^('a//O/U)eRR1$Jld0(i<]'&NdG`2[ZD))M-'F3]GaisF?RC+*TK[-ET`D+(ULfwE52i_-iU3Oc#c<>sqAPncGc5,O(`JdNG[#X[12.[fX*mlEpvIT>=O@76FtB3g(5Wucl?oV`N57<wbK+jFH2Y,Bw]O>KqqKrMB,'XA@l(3VcF7uYB(S0*]F;p%(EI])OC]uS]GlBiB/I+`E=D-lKS(<'37GeiebrD;+BBLBLj;33eo1<*3llDeM;!1u;OoH2f;r?)M;!l[dja4U1%t*#I&mbl'9@v/dPZCuM(s",
"*qY+i($Ebo%sTa0NGeZ%1l_u!kNN^4p?]&W;GEO;)&9r27Oms*5Q2m^JJ)(DiLLj;[ZSI&pY:?4OJUdp49n=Bv2.Hcd!1$8K7&%sT>?qrhrKK@@P/1[U#e6P_%0Ia[!t#<A];?=6AXa9SZ^v!HE'W8Ui[(/S2%I6RXmR[<%?;5@dHU*;_$+3Uh&m6;`+@aa_hZHFN;V6Sb$-Ps*w8hf^RQu0otaH;^.?H?>U/;WHqkH?CH;1UsD0nnDgk1,Q##;XSu[ajtYv8uGhhVk&O]A'2DA0[drIZHvEn!n!/22O(/A0",
"5_@!RTF@uYG4<8#<opn4*VhR!&+`@N&I9L#rBhR!vT+)NNg$HMf'I+9'OEacZaHnI'TqhLG#&!@E;/V-]=gr7Oc7RfFB:To/P8v+d.DgDqoYp4C==IB'$9qKu)1U(NH>[Ymk,'4k@K:L9qAnpdLUqR_J&s+j)0l8;s7GILmcBm3%V2I1<&>^?alBB?0'v`'vK#h!)8ng;E4K2N2'LNqu-ppsH-)+=k^Ga$MhCIgjG6a?3XStpwY6G42'f..h>jaQ_+&2lS6!;J8fRn(E%gW?3;SHR]GF^sSI*>HP'e3sv[fH",
"j_XUp/-A@t&%:_afJ1UGeTd$dEAn;Ndrf9iV5vBFGLL,Cd+6A][e0P7_uXVi`P,Nte@oVLD7?IbC7&>+Y9[KWo2jh^`_,p!!C7s$fGDGbDV,h$^pwh;rsC^6-(Z1JsObFCV)GuWT%,B..&Xv/nY9.=XqkQtVl8<FR(aq`j*6L[G@D<P.a-S3?Tjn0N/%'l]*';Y4c;-n&a<3eWTdtFMP?#d4k-*Y`_,PtvOa%TVc;s+9hc2O_26d]mo&0YDsb/KO/'mBVHp0agUM&N:r?;[D25*eV`fNWhF<tXe8Bq0,Z,CC",
"hoDvnaG<S:'>p!A0o)#+%caDtj,Es.PnO_=JRgJFkC@-Ot6S]+gc98#Xta*<2_/Zr=)RI`wpdeF1']F]!sd!H_bVmWYnQnejS2Q:f1g$o2jr3^w3;R&d.A/;If1WdQu:N91'oYHGRgJFW7o>tLSeNC7FG$?m$$1=HVMEd<qHLsE!Iueel[5Dj=6)QoT^gq;ETn03dc`(XDj/-8YG@aB65A8Js+7^+Fta@<KlV8q5,*8!U*,n;kHH1o[%Dr7S!&-'`PN%t4EZm`=)l.qgG[[sq`W/[C0hnB1u@5.Ivpaj?S9=",
"&&e;H^Ho(*os1RdU-&4o80CG,AL'OlO,gR,uFeAP.=0Eg7:1#cIi?!(6V+;!F.vbOU@8u+(h[(/'877Pk1Lt`1U/)8SscdMHO(.7.soi*DZ,Ea!Yo.E+p5[+(#m`Es>m/eQS@n/K[3AiYoF;e)uCo%-%e^%`_(=HuSg;TSITEr`=k8[F)6(rw]c9>%WE<6d)$*i-LN/]:OFPYi51/?`DD@iBq?0+@;0BounuJmn#>_CNDHd04^v&c-%W:k04-Egp1<8j0?d-_wC>/H)8nP&QU)+0cU4;a!Svmt71sa]f/0)t",
"aGP_+`B&qF.ab-)>;v!nqVPTu-R&vl^e!m;P@8M;nuaTOe!HAb+G[3l;^PQ2%P?BD9(eBtuN->akKOs=Qslj;C'^UX]JI>!_KiM_a^L43i;$De`@hM*Lw^Wq]^Zrs%9:?3d_s./<'_:b=Jv&P$J$7HW,J9OM/0`fA:o?2]V.TnXC]U1D,C%*>GVkd[a%b2=cbe..7Hv%g6=Y4WISHg3SsX+`,L*d0G$>#Q#Upr2>DZgMpk*aA9hIC.XOQ.S_Rn(9>+p72OpTXnw=lRv#Ca;c5+]cEECt$v+kd^IcVZ-W)/g5",
"hgJ9?m`F)HI<+Xpvei!0Y08;G,t7=BU`2M<9n6)3,=(ZD$@Gp5I^nhnt=H=.FKFn-j'&X'U(bR]s-4+64^!An`^+N+-.i#L7*/r't=0,L:6ZMjPh!c]%fcki2rB<$>u,w(YcRt`86u;8+XaTO@.0nYQ0't14un-Ro6cvAH7Z:5PUS;b+D!V6LTV;dZJ5WWu<f%M(VFtHI620i(='%o]N3Q+EQFLNRe2-sU4COso>D^#U(T$?R(pMKfsXQWM&'iB%he5'XatT7?X%gJ&[FMj$[oN!uqJQX1keg#6X6Zk!4set",
"3@w<jUGOre242:REA6k3QV(_g:UHsW]M>mk[2vAIKj<,)BoqiYsvBI5n@Y@$mRjbjT%]T3p:lG,b.v44S(q9K!MH%CiJw=:k*6'p*9T??s9w!8FkA(%8/WS0W>/:Z`C$73&ddj$ZD<.#0!@FQ3^eoGb4,M0kk.D;6L$!lICNu.b!.4+j>I*:4VHA64Y(WrC!;/K)swNandq<^i0CA!qd6E=Hkuec`@J@^A8dboFM$IR&nTfa]nlmKX,GrY`jJC36(M][H4Aq+HNfJ7QSuhsZlP-.NQHY$tA-:'`UwTCO;`0m",
"@0&J.Gnd:7UIAZJjt0J)UhlBcl8#)Sk:j:5O!?tTFM/-=X814(m?_WhdD(ngI?EU!>sKCIs+>QH<]uf]kRB4saa::=_s57j>5wvJPrJ1Y`<<4I,b7u=$dd@XZEZS/X+$=kBSfDAcMhrWw;k<'?qmtV,%iLmwV?0.*6cS+]b:o1]B5r4';([)1sP74u+c&NodlU?*2nh66a!2J'g)_Nu%foT1:<S7FQ(;W5C7H^n17+1I,g)LY]8uH]^UGIlL6T8-bFCJHRS7nY[:5#o:(s(ieUjO122kBgw=qb2E;dric]Op",
"vuE]M%CQ.0o_:^]hW4HHYXB2i-8J3'HgA@Qo8J@;3:=i:ihi,F/+O2$C8+i/'dpDsB1-'hVYC2(O/IvV)m:v!-B],d2BbG@jY_ak[K$-X;K3R1Mit3Th.b%o56W:[h_FrM))ccI7:'K+5*DIp*4t?/Q-4/b)S#/m^%7fl@o94cBlgmsAKo`##[#%#IW256k.6`<,NA-?9wPG<>a5oK*TS--<<.CF+wd%9<+gtHiDffPWI[*Ap$?I/TK@&mm1q-.pX6ldr=iwYOsFn;_WB-=a2S:msX7h:<80VJ&8l(rrJqh@",
")8b!&p,kg_.KQ:nAL`YUZkpMj$47_@/(D/`_.9nsSDnp<l#8%/*s#_(;#<:fRfiO^/hcgi$f,@!&R5[I/Th)ESgtBsB;UG+4`Es?+v+)&GAo'BIg:;:p@ZFJaX2VfWH!,1&'ag-Le$/_roIPGCkhr;8rh66/W64<doV-YsMgPg+jJfgM2dFseq3lI900d-Y,/em$>%)R=Ir2e]XXqY#8ec90cUJ6E8*_]fp:=>UF?M?9ogPHU_t_ci<luF5+Ku!!:KC5NhK5rE.Js)!H.4K*=)]BGa`?8i4R7:.1Q]cK:l1N",
"(ba.1A>+#Tf'3S9F)UF(ERDC=?/7[PQS&lgDK(mdP<oE^%<)C0un*3:&b&2<WC&9Swk)Df&%9!$J*mkn8(63hJ]#D(m%sp[$G%8W/i;[$'EB)mFJk*pqVl`i>nGdcN?f8S-5:BhDt[JF4>mPZ75C%VQc91;vAJ.jFj1!k0@kmA@m%/U)ED#;3XUKiMFhbl$`Hro'?&c/DdYtW(LsOgE@*,[[I2O!6^djl<Hq&MoFFF,w-P8p]TBsLb:3rq'-aj0cpB)B'OdL6P*/&-Trt$OeR;!CVZO4TiaH^<qGD)B>X&H2",
"nM$Oi[(riW&dG(eqdOG[[;f0[oL4ZW?CTT)^WDK=qd4cf$3oVN@oEj%#kNNY$Dt(0Q.4Y41-?bqY6;iTiiW#qdncwZOqr4EnXcOS'>`9DLFeiY!@Vw#>;OR5l0wrHjm7pK_06ba'OT>%nVcXIBkpw`[kdl.nW:mO7W`MsT+P2X:.wB&%[eXg6[>t`M2j)kZ<?$Xfs0+_>qswmlk4La[f[q6RHT0c`[4Td*jN-ZM-f7]Ed68QRq7]C8V$_A]W;hX`EbJhH-ZL>N+M'AeG:Z`>>/RX<A=MgXAV3iS`*bR#Rp1+",
"CB6IUqE+ggNLT2g4gHDs._p91=PK[&dHw1WA<oJ@OnqRq/B$'iO3M4Y/Sw:;%];e<gdKPHH%fXb2Iki=l<Ih>,Q)_jDp-qoj_JX/:?%o<4-u^O0KKUDP^lGJOBbo[jc+[gKtBZ`GOe;ipRBscEfA9Nw9l[iHTQh'@T7c%Hk?m2)H[1AQ)hh6PM:tW'+Z9t*_1g7Li<ECb4woMp2j%<$[TXc9?kDK$4)w'g)sEK0n>=1AuX!se`gHI@CQ*q!9Gw_s51'th8q]YMdPJ9[ncR]BDlTst=AZ;@*!dp+Mi+Zlqqdr",
">P37l`dI'%9C:3J2::f[,vrv,T:G()bQwd]TgL3<`@RfN@#TV5pk-dR7D'&l+IngL$u&sqj0NdDtJ@R;8>MS&^;eM(JvB:1?Dhs!B5D;K(C8-aI/Iv29X!CrkVvupBq>)/DGI$aZacH4miuHnvh'8j>TDiKWCke*.1I>>j#4=h@sD9O@RgH8]Dd,2`^&=QbDM,_1AR8u1=l+'[IQ(NI0]1&-Frps<Pl5GS7cp!8]H;MbTY@b`dBKUi#0(`3PM_S_Kj'2X!=ebZj0E;NOn1Ce4PN9;j//f+=!tc6:QPeVQ%w/",
"PV7W#tl:'V`dv2t<=wF5kQ>gi'pcYP^?UF2a>+G.sp^]2deI3ogLs67T;<%Vd,+3<wdk8#mCCh8Y^'NY+>rCdeg_]bN^d_sGLT>@m7+K-F4sM;9:D%TCwaVHVSTK-LQRKU$2H%Cu$J9MKSuL&Wo@(b4-U0su,7&ojZvu:C0[r>VpR+F-/HBF*7R(hT3`X&-Ob;5-Y+Jm:N4'1;v5&/w9_o4Anp9a)]S1e-So/Ihd)ImVD)65Snfw4m*UR!`KF-i*l_p&JWIKV.!(CgoZ!H^VAFd:gEb[FW#P9:FT#(J8wZQU",
"E.5b$L!<u#5HtZ$)DV(I%neF)e3Aqh3pCoK3)^[E$Gc!b0#AKUjl^0slEQ5*cE+E<tPRpa802^O2'Xv5v7v_EwVS3$IZ,FhH_h3W?s_V]l<EaelI-m5RPhg$CKWJmr!LL;w#A?U`&iq^8)*c@Rm4Ya4=UpdE&Vu`o11D`Q]ZqF)wn8E#Z;4Pd//C*;[!Z*AgM$WS3/&*j3dA,+CQd5lsua$qBM[VwX#FnF.d'VpYBcEdkkM[ZD.V^mjN(iL)O'VYm&KUgaL-@VsHZ*aw@<GT4ljut0)p%AEtY8=]u)`9eWh*",
"'+#i<lN)m6iSwG-=)PBEnVB$8PYk9N&)d/)%qAK@DVl0:)2FM@$&*Odfg!0M*'cc!Z8CL]17'2BSG1Y>#,F/EQ:rG?Y7t))BZdQ*'4+M>vmqiHmmv$jTam2IwTDZhEZ<<A.?$VFGH:AGn_RZYc4)h$2]#XDRh7aM*o/N>4!PJ?#dq<3-S[M5im8WFAw3E52tv4K%>l0Y=6qr-q[812TF9VcbQbE5ot`Z%Z>glMMWtosX!hCRRQ_;8%MFF,>J<!bG`lm90!kM^J2&sfm$PQ^R$+nH!'S#fPTij9w&=>sTYc*7",
"@C9H9275_rF>vqTt4=b#Ja-oABp>:4]3HcjMDN[@ib-C=GORfQl1N^Rf_VZpHSX/?-*n&5l5HAk7BqLA'-E&slM-!ORO*!22FB!Nmj0tk7Ds(T-UCbHAQjEQt&Bdsd:m5qWTPPRF/%5J%0oM/CDDG?u_`B:S?;.2UD:D&]]V4CO#T^LUPEQXr6D8=YVDOX-R37Xm#EE&,4Q5:fLEf[&kIIh#0*>JdNsnV_,5-op'lr5H(WBi1IP`B+=Icm3/UhQi%vK2G:<AZ#`D4#CZl>pO[f!O+U;6tME&_T<Iw9&He>@<",
"Wkd^.kB94j1;tB^7swcRFPK7A4X^?KQqr>'lCevMpU?@!Puln$-5grl[]Lc7DHv^iX=2T+NW0we<U6t%vP_1:lD#&/->E,.l$)n?vBmCD+c2L_FqIv1jbU.@!HjjQY'T*p5OX,q:R^H@JqkP:iiPi^w$u'%(&mL_A;MMrE+MtZ-3C-%=l&PacbJLV]lraK9Q,T`^#^[%[DQpKG0Ow1m>1CRGlagD>'?KNU'M:(S.GoQSkul$;+b)hDlfF.kq.`k=a#u:cs*nl!U[eAW=KpO:<P+AP`=%0(k)>'(4/82D5+NJ",
"DI*0dZ,(aP]?NeIL;vI=kU3Yd_.hM96:_C.LeRmD2->n]L)NI/8eRU$%EU4sue4)Tvu'n[9/EdsE[:[fA;FgAON-RMp?$E>0hA7J4Y%Rg(rl=q,=o*Ds!VZ1%sf#eTiw&*K_!2;v1//diD:c5*)&`^LZ6;e#&v#)JoK4K=&ui]j:1)bEAsPb6Iw+ISbd:ldvM[fqO[_UW+0V%$v.%l8Pv$P6+7dO_S;`8p]d286F#mB%<McrV3+u25cAH`n!;2_X^?]HYlKUAd!44kV-5dmV&F#,8A0:TSnkYVG27hc[3hED",
"?';>M8o-:P0^G>L:pXK'pN9wU`Mg(NH%Man8AeGs$ZX`H!v>XkF7gum7>j`8R$uerf$g%a<IC8K]+1*;,HpbHt&r:7oZlwU_Q9HtUWnl=R8AOp*TM-Dg]fAp&,mD8T7V&$YgZSVI4Bc<3R'`$UKa=GR^8pYuXB`0@#Ll<emZo3aW#;gFAhIKV7r;7fb3#tWw#DWu2<g/:D1uB<67O]U,-vGl.6?5/;O7nR;$p3O8=DI3mP2^F-s>=#0gR#w$2,/,%;e@7v_H;NaPNC'?l7X4>eA[vJFrVI=bRh4<3:?o2Q3F",
"Es;EU&)KqGu+*S9cujO/egL_^n!@j(1$I0o8A4Z.fb2M@.?r2`1N$j*w8:HI#R3`.0cbQJ+ub%sslPNd2A`daCYLpj;5ud[`:N$erR+wk:pD&5m6]p0=>@^t#<qQY<.KEKSk%#P(ihZ$o(iF>UWTSYQ+;;-wE]</@RL@m^C@]oe+*H>$>b)3Mi:i.)rBcNEln9XGG_-Bvc3#=djrKp/&a[>lc!W#KbrgUASd>C3wS6HD_]csTnMPobdV?5+F&MKC=kJEEo5sVA.mSdYL8Bk9'6jjg$HV+Ho1V^G[SHgH2@'q",
"8,2(5sSJ:><bD8(l#6qN#*4Nm4kVn,cl&P?8(@k4j02'ju!AIL7/*V6=M9G9I*e)_$Pph<];DHjm)PU*+m9/$_W%kj&o(SZCX>kh5b@lHc;)Cth-S!Vjt)jn9H35m6lb>50b75oKJLu'n`B@iu9b0#sG[WFs[#QX2hSj`KV3llj>YGje`b_3FU]JMY/m'F(.Q(Eoq8W^=n3+2kuD;/b*Y*=&wO^&7;>mb=]w,5w/.eeOdhc</;'9G;I+-@i6rr9]L,t>%U*+I2qf8$ltW-5J$Cr.1n(^t!:wW-?;GpN+pYI<",
"lw^C72^un$$<U#cSN,8!3is.oW6Q>VeQ-L/:2Q'0ICmh/5YejX&&6]HS*cWfp`bY<C5wP$woqRe[$6AL%p.R[k(g8E`;PAfnh(fBDOWu6G2q;%JW@QT!(d;-`Nn9k98:t/'i=,8Nc])ivWoNChDv=cF0LBKV-?<=Ij7R61GjPf9wc_`,SfWjG&SJTZ'7)P$k]0%-D-TbqL[1n/_#*7.dEV=Wv_i'kM*EEOie!@:&G8]11;-0V-lK[+1j6;0F$8U9wj)@f<cQ6L_kcr,VJi#_MX6<2)Pe+Uv]Zl1O]/@*L3H3",
"cW3KZ+nJPp*T^btq!SCG'uVS.]Y+708>`#hOMgX7Smnd8L4)I-Km_k(YAa6/4D:dJ@F--]P:+6u.*URu`!Ov`L[(!L%U!Dn6mw>T)C,+;*$)_+v)Xl<5e[K%:%%,Gdo;S++%!0@KSgG3mdORFqa7[=P%33a*vcwg7shv1f@l(lPu.g]dpQa<*H;I]b&(pQ&*Ll<?psM*JHvPP=NM^Iilw=.4edB;F<Rol,Qnac_><Gl3N1;S9NnSY=kfA8kwYtUCbA5R?[)Y<&d`#<Zt=A<Yn_'<i9NIoIdt3UHwp)G1&s3-",
"NwtPa>A&=q68KYP&)99Op2uC9L5!'7J>i>NJGL^C.3!X6]gM0K*)wT6*_'m,iicaZQXTuLtP]t50E0)mJt^RZ4FE_QML0s`K[/_qQ!SJ&:P?>al$PG6jrM57:lZ62MbW^Qgl]X#F]?f6EBlBK+:LobL=(NZ8a7>f;#7g9L#Nh<A;8l#;fIq:`9o41nKqwe5pr3+or*5'>Z;h>>7>=UDI(^aQ^)pJZQKH'M:i`3H?H0DXU=?s=,vKAml.4kgk<=ZEbO=JSjVWLBilBuOTr)%TF7$OE7VF[hr?iV(m/#9A)tm9",
"At@q7V651&Lo:wJ,/@T.@68'8v7qBt^s!dojY(3GjjX/T0R-)9+6SSf>]nH2)L6W6pD?utTB/n8C!M9t6^sqUd@p'd%3[Z,,!5@%"
] }, steps: { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,81,92,79,76,38,41,66,43,75,0,22,71,45,67,80,18,39,12,32,36,49,55,61,74,3,20,1,50,59,60,64,
77,5,7,40,28,31,46,69,72,30,44,6,37,65,48,53,8,10,11,2,73,16,17,19,21,33,42,52,93,57,58,62,78,23,29,54,4,13,27,34,68,83,35,51,63,9,14,24,26,47,56,70,25,84,15,82,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"7[U5qf]NX7O3ki`5#91d$m$m.,5+d'.'FOS,2IJA#9CMK%2+HL&4W,7b$fOk/>3C8qu!:PeBKPp4b!Xh3&d1[nP8qsruI7-e<[)rE%w:>5Ko-IT[i3t%OR,#Bf?DO3='KG#A$JbQue-9$>;$(f0X-a)'Z*G>3C^YVfV(gaK['^fYSP+.L4C2#?oc@:P?Pqi05m[f+)L&tRDV-0lo=!B=15j0KfTX?mOWj%Ts&&SeR+6uJ.s;<1mSI^XKPUbYF'XqVev8.NbQ[qJJujtE5#QLGCr$@?2hCiK^.PBTmUd:4G!*",
"*iA[M7)>*51mj3N]FE-DB<Y1v%MEE&q/&0_]U+v.hF);IJdXOU?$&X+f__^W[<84%=.=A8kP$%3psW7R7$7IGm5$u>)0aA01:[ijCv+n!;='d_q[t[vaiMAaZ=6OMF-;)SN]:S7qL9aOEc%Nblhk%a;3D+>dfn2=ejG.^ea@>#%R<W!,kf^-PXb1CF#ccl*Rd%'J'mm[t!ai(;LtpS-.?J(f$$0h@TFV^O`uAsK*/Z%bQ!m43%ZQ:gH]l/c*jH9_:7REbp/Jj22KAT.3V-BIU($G'O9pN:n?i^*7KG9IS>KF",
"L?%bvuX;3G=eFa<IOuU8Y'X)QGlXsqBvo1g:$DL,T(O^I@VB(V%gbZ4A*N_6(r.!D.(bM_CKpQ?%5-Ts/N3!pVP(R;5@<W:(:kI`7Rb?!.u]_72/H)%5EGJ^;mnEaDm*nY*TjQ_4d*##?fK<DUC$_-uVF2B/,?d`(BFhC*65F&%$>LMIZ-_QI)MfkRZkc8shV3*?*Ftm%1%6Q;tQ&0k@9qj]p:ZCP-+)TdtGg`UVU`d5nWdZ!<R`jBIf!P73j*H6/'XT0v.*Ha>J2gcGtW'S9h**s,1ie_*ZAH<&Hbn?<'#`",
"/DUGj?VP54D;kW&$QSd(U0rE&(sKe9W]f2CcH$'E)WuX$1pBH;Y!koA$Yu!%eBOw!5jP0@P)&*7l?,U*SVOWjvW6N*^/T>OAgBgYwtCEd]+n%bL!FrsY=CeA)2N`0K?Bu`ts3ZSn^nw5IW)4HG9@%mOA_Wj$(o;9,g?S!tXesFBJGH&&pOcma_v<pk@AiH@A@F&33sEs&@am&P#0U!Pr^P]pAZfGpJc9IU+biXLaKHjYeP9UD#M0b)(1w1QDNRC'%7amj%_B&]#Z!#5%WEP='*iQA!EO*HmZe'TNcsglM'Jq",
"hEna8rQIv!vp,<+c(]g/;meG?KQgO#PiQO(4`q3`%pQ.tNl@1(,QtTLJodG7l=p64kVUrp7]H29`SEc>K;[J'Ok+[>nZEY/ZPc0KoV_s$t7<'1AV)A:X$Gv&[U_t>ql$?P9GX58(M_*g$;UZZk)*cpi0'QLeIJ*06c0+.3QS*t6-H8q7;#5BIj>XBM/J`>KG/vO;C<,-7U.E')`>n:1Kt)[-E9WSB%HV$fS85UI!&6^=4^8fcKI)f8#s,Ydn;DS:n3`)^HU28_OQFo95f;g0H8qZ(eUoW+e%`ZMnPO@9.<][",
"UB?clp@0po-&?+:&-$Al[Z,=lf+DmF!/r)3.7wQ[Oj1EjC2*M`>]&boVjqWq*Xnr1kL:&vw]k;J#a89,vsAj]5I`n%L2WM-nF9/e4v#ce6Xe_25Hd(@7Ku6)GqOu=R_Um<7V;c6tWk+:hYH=VD)u%>`74JC8SbedPDF6><lr!;>%0)MpQ1/r;i,p!2ow]U33uMA,>Ukd&A78G#:MPnM:&H+hROiEq(!HLn$DK4@D]-BCO.H1p@Ae;q98M]J@ww`[9<+_I#B'T*f3<l$V)GpfK%Ql5,mgt]+.G=cRJ7&T,2F@",
"-8r)O'@BR[er[K/&B/NB6+r&B&kCnChs;c70.Ckd'/Yk@3=OI%N$.OZ%i]14:(w!h9]K]$4C52M>PiS<M,Rw4+6.!bi'*8'#h'DRac)#T?%=Q&J?iS2ZmQ>#:J96+7L!1-SqdmNPT;ZR#h=u/<C&P)Bk6aJbLg8>uBDVSaRO!N`GoPr0Y[:TarrM7Bu8Q:)bQk1JH=SjFvca0dM8`PLm5@=Va')4HDI8G>re;_^,ib)&v#^#rff(P,-#lRJsIOMm',Dm:I5K:m$q>%,c-TP!M?oV;!dE[(+X7CR?>$7JYT1I",
"`W';DH24=#?_e9ZMG_MGaI/`t(0VYZk,PNYp,0jr5_7'2$QUC.,UO7-)b&pqMcd`@*>/kSu2iYP*o65o#vi4=pZ^X+&^j-s>K?$>VptFnw.a],>L7T?M3r@_5DtY5FKpNK7@MUw[Ep)gGO->0L-%-AlkU<IH(lh(5_^3T+(scU(no+$4j#6_s;RTj+0/V.Y$8O;htG$[)Xo>]En*k^=%9Yo4TZG/$o%Tc1[k[[Eeo&6as3+XRQ!Z1S+??eS'0Dk'<.O66p[l=]6Lts-qB8,nK$T1R;TaCN4VU!:vv4Sun^kW",
"1<!q0<3>PgL1S[F;Ub*AufKG6-8pO,6$=vC7Sv3WUGp_L::ea*hZ09HgO2P8L[vL:O(X&!O0F#(UP-W+]0b:.d)E.1&876Iojcl<w(?-=1vBDX*G3/KT;>)F=8:6?-l.em!RAw%Mu0=E#o[W&B=h+`vWL$c+5wWCTVd7R[7IWST)0rnmAk3Hv<#mk4-<E/490BS$.06g'wc2S;r$<tT!VN2E8M$:v'+npZC8t#A&I+@aC5GLf#.dff+rNAc]/B6gR<v39m#ij0S.H@'FD&+Aa^XF/WcV9>5:[B.e[l8NCCHT",
"w8s,UB>%!XK+(&v2m(Uj[;,Z2n:-R'b#^./FJMm)fsGU.&$0rI(uN$$H.!D<J:DbN9JLfJrkZ&4t'i.PD8gwIdO029F`0[I%CuLvPG#Q[NmeT?ve#Jj?*?&!AM'H_jo0'<g3W/vQZi4:lEBB:$D^P5o$S$,:5_IhEmrd&l`E;01]HvGs//,sW9i)fusPdU#qu]Go$5hh_'&<mn]Q;mRI=lI<1'M/'o-LCd('M/.jl=3n<+l7Bo]@hKC9]>DF+T,RVg?sshk/R'N6-Pi`+&Qs>dB]^P1%r3pcGKddSZ,rg@WJ",
"$#^*+1?4ajR2!+;o8&h6Q(ZH+uh14_Ai]YMRd1-RB7]ZQM4[c)5>D1^I>i8&iQ5>dB]dE0T=8;d;,+mjvnd9T2:2OH3RcYR%Ee+sZoL[_&I?%]JoY2_HBYdF2r=OU7ju#Xe(-/`V(P_@+*Oc)kE0:b4UXd9Z+Cp*HSOs35fDNr@-8f?FAfi-Kf=*2(7Rj%E=d_@Z_42S*p9eEq2&wH#./ILJNTQ?9E4F<9unY-vXX(M!Dic132Z)v;/u0[XX#:J%i8<LYp!QmiY&Q9t]D3GZ[YVTSgFkB!m<kcU4kQ1Rl7CF",
"od7J@1e?U.rld:%i])j#CQ?q)vjNBv.p8<G2auS7nHJv#.X4l7nb<,)NamF9L3=`noeN^_n@AYK;CIGLqi&NQUBegI;&[D:kj7t52r[@)5?3!e_A:SNtB$f2m:i3MNA]]CX<15#VAmH<Km58WlgAo`>>,+UGEUUPtuoA5wbAQau=wT+btXNKo!PEH!1;:ait(==eDDRM5VJOTZ!Km!'F5@D+8g;3/SV,/MmrB/HKs=H5kC.86mlIl9&DZ38*f-CM5rs3SceJ`'iU=)j2PR%btA>,!-Ra+jiK[ClIow6*+&0U",
"3EFV9I9l4]X-dKn>KgZ6uZZmgff<['ds5?jIn_#02IPEZ1-E78L^aNGk)pijhR>Dpd;ac6f.F*%(p-GX@A+kD#;r1_6@lGPF,'2nch,m6'5W9WA_!u,D'1NF)=ij@ohG/0Y*K)+SiwlB!CgS4^1l3^c'&);$$^2*q:8:`.m$@H1'DR5hXkT?@s*da0wQW[#U/0D@-aa*g!O>lp]E3nD7,`ANN7C,h2s!RL$%'=C?5(Ooa8^_ac!3hLbg0)v':W7Z+QH+)qD5),gM3_8_10r%YD=BD:;c=#WMBdY?8_(v]UiX",
"fYS4V-XQ1b1_N?A>mV!`F'7/fJQ*t0aaCJNgSW(Rj32!`k.FpjA%W>[1`L*LVkg6.!d&)G7Wsfg=Zc?7C'`]`,GuF+ufEYLGst/gWh*_`W,KbY>b!AMsB+tT/gQ3#<@1%@fBE#?RLVLFqu,,o2t4Q^G67h-1P9XS7(b1DQv`R1VOi!B39o&0&%]qMK8Z7(SQ31/+hn*:??qKoB=8`GR*0ULu/b,jD9JCIl-a*7T<%=%V7FankKFn1lF<G](E/qdTcn]L]fKGe/)ASD4V4E>*_)#]-=,.)5J`_dig,BhZ8:t-",
")$rqR%t9a/I'$fR:s%]7Zdkr;DE%iX$FM[_Sa#W%Yu$+4pHpF7=g/#nVFdApY[?jfab,64)^t!(v62^`O4?N*<U`J'q#'ZD_,e;JCLY[/6o9&&^Wgn@j1jk;NR-A*8^>LAX*WhkFP17QAqV:6^Y]^NJd)6hq-[;&nM5]D^32W[q>A2@;WJS?<8MdKoXcn/X2b7I98EcpaJo9t[9&H<N9>s'ik(Meb9?b`aBg<b4ZE-@9THUNJ=%R3`!u=-UCBB!%EAG.95-e6BEKB#huc-$[1kq_aF*<??FK.1@J*2:`-V([",
"+g<N*%i_MlC1I=YAmB#+LEkMKm%NHq;v?,>D4(k09V1YL2qK6WL^YKC#/gt6a./NA:._(`fQaw5PQ1F/$4X^V&wPf%HGLWYDtAs%A(8<lIAwh]T*.=8uh;O61!FOUJ3*6)=G:((A&4NW3Z$U:UiU[9H$i;>7rp^gl4gE3$!(J^X;(bB2^K*ZRk;I>5r6Feb#b3ZHfIF6VwVI,%:.&`u=r*.,$-ZD$9JB`bLCn(L+87oVT8,YpqLETD%3Y/jhpbJwNG:3jplQlTJSDpTtLG=w^,%-4-60GQ47$4R&2he2go*W",
"Alt5pw6A#lN/vmFfF_^6N1^m@W&Ks/G![=`=NPdh%nTI1o3K1J3.D6S<`)d3I!n-Xt?lb!I!PWhAMYcLW.$we$r3<T<)'I^Y+mFnLSq5L9nr!Z5`M-fE>Je!_Dr!#/fsB:Khh'!B]l0W7*L!;eb_!#/<B=G4DZNS*hU[jD`k^(,qq&r)S],4`_O^/Bw&!>lSGQ')QvZ4<rogKS%)a3XX:.+%(F<rn]&3#-Fc^0_c46o;i6.<H$B:goI]fp)%CBgA'9T!8>XZ[r]Z15Qmfw.2G-a1q2RY:%CCi&wdOJ%Co[6T",
"j2Alge*sra4Bg=g3Rs<[vLe.!4>AqrSnCuDgfw0YhV^,/7a;Z->HjY4w`4/!?g-itfuWVr?s;_,A?DUDi3?GBCF,3'MK=/grI@O(i!fl8M[Tb`(cJ+m;POQT7SaUouZ0a>P$)asJ*)V$Ak,V22pa@Vj4/]=^l/A%Vs.+.(K3PhImMPC)w'6#(8qF/O_g=4ThBbmY@Wq@rXc%@iY'*4-'#1bbiZV&5WgtcPU)V=4)@2g5C]sN(0rEZ9Q/S>jX^!$427<cNw-O#*fX8JJ%nYO#9b#4Yv*N^u?KTdY[ESVr=0K:",
"T*]1=8DAjB)Ea14?-nNh@c!%.c<9;[`oIw!c<!i#(NoVj=Jttqwgi#7h,Nd?VuEH5_%E;'H=.6tc:F`2W($9LAM$%%FF*1hp])T8X:&#gbWLJM(WMG'n*QIZK6qel>DnZ'@#FOMP?/]>];@0'O,*!K$h2^XPE=,Y?0e%&;J8b!#$2mR+>..62H$c-N.+,8C/HgNsi+RHgp*T_@ji-ETLTO1V>Y/H?PC!>Y',3)9k:N@P>.D:GIw(jHR5UepNiML6Y6O)#Hu&9+^K^Cw&4Oslb<EIY3f3HR$,<)oaW`N#G0v0",
"h5kgo<:D9:k#6+M6'e>YDT!I]E?b66lM(qXX&dn;PG#49w!&nXY'+8D.j<*J8)E:`_TLG,pC+Y6%R@'H)Ntk='kUY@NqSnQ4@EC,e-Y[/Q1PC0R9`MMl78!L;qOj769$.TF=sEU9=<5ZP/8R-l^JavX$H&9&AJ7'JYD1hgnF(XdPUK5[N22Y88WI1'R_v'u5XlE^u2(r+F;?duj$`f78a>hJp[pVc<v>j[1R>!nI1#,<7$Y,cJs.-*[)2]X1r2'Lb0%(.RM9m?(LN?qJS4/>oi,WwTXiH@.CKb,nG)mf$#OZ",
"%a/N_c&#Qb^@(6'TZ!30@fC0k+L;QV1q@(^Mc=Nmb>AYg>(5&2aB#AmK[.+>7:E-Ch4']$3E'XTr4=`(+Em'JH85.^TGwoI/@.wVKq?)Hv+)wbrTiR5G)hH4-22KLZ$Q@j3GE:Qd*7t:Hp)b@>E2us]/SuE8L7$ld?t2![Vu5bitW.Oc+sH5Jp'+8a0'1c-wS=-4U6YCMCW&8J@L2W=t[mH(h0<h`sAHDs*'u(cNlRP-3juLQIb;:3mloELjark9HPi4,W&6C^oou0GSC$(Fkp9N7Y6+8+W626a4X_0.]I#M",
"G'=f=bj2otI!!V:`XDF(^w[!`rQ)EV80OA'80@h&SB6P@eJA#4B]_hV]Bp@@'`95IgM9GT?Ug1]V_0<!6<l0SK:0H&hJQg#^XdAv+H*c@lP/l2,ZX:Rob2PS`e:7A(TiHbL=n&_5?,&%u5OO<UIHhS-aO99F;DO$Fw%Q##$(DoGW3*^clB)?F:0Meg._d[@6&62f_BMNp`653LCf4CXRI5_rPC^!;U8?H3,%lJ)I9fD&SOZ(.IFIC&Uuho?W<5q+hf.4-taM(Cdvqq,eHL#B,TRGv^-s#9]3!WDs0q7>I@!)",
"QoO>,F4e4TCX#iWtOUnklLbA#SKE!$J$-w$`'B-6MO/,1!crF(sMAA#L!:.eVMO*wSQ%Q<3^5.NY><%#R6eeR80w/hpEq2k@sP?6%;l;;;MEwYi*:+fl`(J,e#b+7qfhhe&;R.O@t9Wt;:5cbFD#T@q#N7VZrRNc(R'(=UvM+X<o(P<U%%)/2bKpv;-8a,@dDBGCKe]<em^,%R8`(pdt.qQn9V01w)<g<*/q/.#ok=kE`jT/S0Lh?!N'0s_rkPkk=Yd7U!we^<XW$Q,6X4R4w5cS@+vS/ehK**"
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
