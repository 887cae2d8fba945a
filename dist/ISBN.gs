/**
 * ISBN for Sheets 0.6.0
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 74daccd2bb6bc31e8a69f70f7bd85a79fe3bc5304e1b02a1121f6051c448309c
 * Content: sha256 d0cdf55158e876bbc38e372fda73ec09877e0cf28bd3a39d401998475fb599f1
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
"use strict";var engine=(function(){var an=Object.defineProperty;var Vo=Object.getOwnPropertyDescriptor;var qo=Object.getOwnPropertyNames;
var jo=Object.prototype.hasOwnProperty;var rr=function(t,e){for(var n in e)an(t,n,{get:e[n],enumerable:!0})},Xo=function(
t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(let o of qo(e))!jo.call(t,o)&&o!==n&&an(t,o,{get:function(){return e[o]},
enumerable:!(r=Vo(e,o))||r.enumerable});return t};var Zo=function(t){return Xo(an({},"__esModule",{value:!0}),t)};var Da={
};rr(Da,{about:function(){return Wa},accept:function(){return Ua},check:function(){return Fa},compare:function(){return za},
convert:function(){return Ba},selfTest:function(){return $a}});var y=class{encode(e){let n=e.replace(/[\ud800-\udfff]/gu,
"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},_=class{decode(e=[]){
return decodeURIComponent(escape(String.fromCharCode(...e)))}};var _t="0.6.0",yt="2026-11-02";function sr(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var ir="#ISBN! ",Qe=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(
this.sentences=isbnSentences_(this.getLocale)),sr(this.sentences[e],n)}},G=new Qe(function(){return SpreadsheetApp.getActiveSpreadsheet(
).getSpreadsheetLocale()}),bt=function(t){return ir+G.say(t)},ar=function(t){return typeof t=="string"&&t.startsWith(ir)},
Ce=function(t){return Object.values(isbnLanguages_()).map(function(e){return e[t]})};var[Yo,Jo,Qo]=[0,2,3],es=2,[ts,ns,ur]=[1073741823,
1073741822,1073741820],cr=new Float64Array(1),lr=new Uint32Array(cr.buffer),{fromCharCode:un}=String,{from:rs}=Array,et=class{
constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(
o===Qo)return s===es?e[n]:s<ur?this.shared[s]:this.withNumbers(s,e,n);let i=os(this.text,this.at,s);if(this.at+=s,o===Yo)return i;
let a=o===Jo?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===ts?o:e===ur?(
[lr[0],lr[1]]=[o,this.heads[this.index++]],cr[0]):e!==ns?G.say("formula.and-more",{items:String(this.next(n,r)),count:String(
o)}):(this.index+=o,rs(this.heads.subarray(this.index-o,this.index)))}};function os(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;
s+=13)o+=un(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=un(
t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=un(t[s]);return o}var ss=2048,is=65535,as=65534,{isArray:fr}=Array,{min:us}=Math,
pr=new Float64Array(1),ls=new Uint16Array(pr.buffer);function vt({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={
row:0,column:0};s.row<n.length;){let i=new Uint16Array(t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=cs(n,s,i,o);r(a,
s,u),s=u}}function cs(t,{row:e,column:n},r,o){let s=r.length-o,i=0;for(let a=0;a<ss&&i<s&&e<t.length;a++){let u=t[e],l=fr(
u)?u.length:1;n<l&&(i=fs(fr(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{units:i,row:e,column:n}}function fs(t,e,n,r){if(typeof t=="string"){
let o=us(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(s);return n+1+o}if(typeof t=="number"){pr[0]=t,e[n]=is;
for(let o=0;o<4;o++)e[n+1+o]=ls[o];return n+5}return e[n]=t==null?0:as,n+1}function xt(t,e){if(e===0)return[];let n=new et(
t,bt),r=function(){return n.next([],0)},o=Array.from({length:r()},r),s=Object.fromEntries(o.map(function(i){return[i,""]}));
return Array.from({length:e},function(){let i=Object.assign({},s);for(let a of o)i[a]=r();return i})}var ps=1e3,hs=function(
t){return typeof t=="string"?t.slice(0,ps):t};function ms(t,e,n){let r=[];return vt(t,e.map(hs),function(o){return r.push(
n(o))}),r[0]}function St(t,e){return ms(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}var pn={
};rr(pn,{Bridge:function(){return fe},Note:function(){return J},Sample:function(){return we},SheetCheck:function(){return Q},
SheetChoices:function(){return pe},SheetList:function(){return Te},Table:function(){return H},__wbg_Error_208446807d0d1e30:function(
){return ds},__wbg___wbindgen_throw_4c88d8bf264fd984:function(){return gs},__wbg_new_37eb45aaf5eeb820:function(){return ws},
__wbg_new_cd4348290afae586:function(){return _s},__wbg_set_d2d33b52458e984a:function(){return ys},__wbg_set_e4b9a833d288759a:function(
){return bs},__wbg_set_wasm:function(){return Is},__wbindgen_generic_0000000000000001:function(){return vs},__wbindgen_generic_0000000000000002:function(
){return xs},__wbindgen_generic_0000000000000003:function(){return Ss},__wbindgen_object_clone_ref:function(){return Rs},
__wbindgen_object_drop_ref:function(){return ks}});var fe=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,
mr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_bridge_free(e,0)}detail(e){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.bridge_detail(o,this.__wbg_ptr,e);var n=O().getInt32(o+0,!0),r=O().getInt32(o+4,!0);let s;return n!==0&&(s=rt(
n,r),h.__wbindgen_export(n,r*1,1)),s}finally{h.__wbindgen_add_to_stack_pointer(16)}}header(e){try{let s=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.bridge_header(s,this.__wbg_ptr,e);var n=O().getInt32(s+0,!0),r=O().getInt32(s+4,!0),o=O().getInt32(s+8,!0);if(
o)throw E(r);return E(n)}finally{h.__wbindgen_add_to_stack_pointer(16)}}header_rows(){return h.bridge_header_rows(this.__wbg_ptr)>>>0}heads(
){return h.bridge_heads(this.__wbg_ptr)>>>0}inbox(){return h.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return h.bridge_inbox_units(
this.__wbg_ptr)>>>0}longest_text(){return h.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return h.bridge_may_be_same_title(
this.__wbg_ptr,e)!==0}constructor(){let e=h.bridge_new();return this.__wbg_ptr=e,mr.register(this,this.__wbg_ptr,this),this}read_cells(
e,n){return h.bridge_read_cells(this.__wbg_ptr,e,(cn.indexOf(n)+1||5)-1)>>>0}text(){return h.bridge_text(this.__wbg_ptr)>>>0}top_rows(
){return h.bridge_top_rows(this.__wbg_ptr)>>>0}};Symbol.dispose&&(fe.prototype[Symbol.dispose]=fe.prototype.free);var J=class{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,dr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_note_free(e,0)}get column(){return h.__wbg_get_note_column(this.__wbg_ptr)>>>0}get isCopy(){return h.__wbg_get_note_isCopy(
this.__wbg_ptr)!==0}get kind(){let e=h.__wbg_get_note_kind(this.__wbg_ptr);return hr[e]}get named(){try{let r=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.__wbg_get_note_named(r,this.__wbg_ptr);var e=O().getInt32(r+0,!0),n=O().getInt32(r+4,!0);let o;return e!==0&&(
o=Ts(e,n).slice(),h.__wbindgen_export(e,n*4,4)),o}finally{h.__wbindgen_add_to_stack_pointer(16)}}get record(){let e=h.__wbg_get_note_record(
this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}get tintsCorrections(){return h.__wbg_get_note_tintsCorrections(
this.__wbg_ptr)!==0}constructor(){let e=h.note_new();return this.__wbg_ptr=e,dr.register(this,this.__wbg_ptr,this),this}set column(
e){h.__wbg_set_note_column(this.__wbg_ptr,e)}set isCopy(e){h.__wbg_set_note_isCopy(this.__wbg_ptr,e)}set kind(e){h.__wbg_set_note_kind(
this.__wbg_ptr,de(e)?4:(hr.indexOf(e)+1||4)-1)}set named(e){var n=de(e)?0:fn(e,h.__wbindgen_export2),r=ge;h.__wbg_set_note_named(
this.__wbg_ptr,n,r)}set record(e){h.__wbg_set_note_record(this.__wbg_ptr,de(e)?Number.MAX_SAFE_INTEGER:e>>>0)}set tintsCorrections(
e){h.__wbg_set_note_tintsCorrections(this.__wbg_ptr,e)}};Symbol.dispose&&(J.prototype[Symbol.dispose]=J.prototype.free);var we=class{
__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,gr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_sample_free(e,0)}add(e){W(e,H);var n=e.__destroy_into_raw();return h.sample_add(this.__wbg_ptr,n)!==0}constructor(
){let e=h.sample_new();return this.__wbg_ptr=e,gr.register(this,this.__wbg_ptr,this),this}open(e){let n,r;try{n=this.__destroy_into_raw(
),W(e,pe),r=e.__destroy_into_raw()}catch(s){throw r&&h.__wbg_sheetchoices_free(r,1),n&&h.__wbg_sample_free(n,1),s}let o=h.sample_open(
n,r);return Te.__wrap(o)}};Symbol.dispose&&(we.prototype[Symbol.dispose]=we.prototype.free);var Q=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,wr.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_sheetcheck_free(
e,0)}get conversion(){let e=h.__wbg_get_sheetcheck_conversion(this.__wbg_ptr);return cn[e]}get firstRow(){return h.__wbg_get_sheetcheck_firstRow(
this.__wbg_ptr)>>>0}get rows(){return h.__wbg_get_sheetcheck_rows(this.__wbg_ptr)>>>0}get suggests(){return h.__wbg_get_sheetcheck_suggests(
this.__wbg_ptr)!==0}get target(){let e=h.__wbg_get_sheetcheck_target(this.__wbg_ptr);return e===Number.MAX_SAFE_INTEGER?void 0:e}set conversion(
e){h.__wbg_set_sheetcheck_conversion(this.__wbg_ptr,(cn.indexOf(e)+1||5)-1)}set firstRow(e){h.__wbg_set_sheetcheck_firstRow(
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
this.__wbg_ptr,n)}add_tint(e,n,r,o){let s=+e,i=+r,a=fn(o,h.__wbindgen_export2),u=ge;h.sheetlist_add_tint(this.__wbg_ptr,s,
(Cs.indexOf(n)+1||4)-1,i,a,u)}audit(e,n){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u;try{W(e,H),a=e.__destroy_into_raw(
),W(n,Q),u=n.__destroy_into_raw()}catch(l){throw u&&h.__wbg_sheetcheck_free(u,1),a&&h.__wbg_table_free(a,1),l}h.sheetlist_audit(
i,this.__wbg_ptr,a,u);var r=O().getInt32(i+0,!0),o=O().getInt32(i+4,!0),s=O().getInt32(i+8,!0);if(s)throw E(o);return E(r)}finally{
h.__wbindgen_add_to_stack_pointer(16)}}check(e,n,r){try{let a=h.__wbindgen_add_to_stack_pointer(-16)>>>0;W(r,fe);let u,l;
try{W(e,H),u=e.__destroy_into_raw(),W(n,Q),l=n.__destroy_into_raw()}catch(f){throw l&&h.__wbg_sheetcheck_free(l,1),u&&h.__wbg_table_free(
u,1),f}h.sheetlist_check(a,this.__wbg_ptr,u,l,r.__wbg_ptr);var o=O().getInt32(a+0,!0),s=O().getInt32(a+4,!0),i=O().getInt32(
a+8,!0);if(i)throw E(s);return E(o)}finally{h.__wbindgen_add_to_stack_pointer(16)}}check_header(e){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_check_header(o,this.__wbg_ptr,e);var n=O().getInt32(o+0,!0),r=O().getInt32(o+4,!0);let s;return n!==0&&(
s=rt(n,r),h.__wbindgen_export(n,r*1,1)),s}finally{h.__wbindgen_add_to_stack_pointer(16)}}clear_tints(e){h.sheetlist_clear_tints(
this.__wbg_ptr,e)}compare(e,n,r,o){try{let u=h.__wbindgen_add_to_stack_pointer(-16)>>>0;W(n,t),W(o,fe);let l,f;try{W(e,H),
l=e.__destroy_into_raw(),W(r,H),f=r.__destroy_into_raw()}catch(c){throw f&&h.__wbg_table_free(f,1),l&&h.__wbg_table_free(
l,1),c}h.sheetlist_compare(u,this.__wbg_ptr,l,n.__wbg_ptr,f,o.__wbg_ptr);var s=O().getInt32(u+0,!0),i=O().getInt32(u+4,!0),
a=O().getInt32(u+8,!0);if(a)throw E(i);return E(s)}finally{h.__wbindgen_add_to_stack_pointer(16)}}end_notes(){h.sheetlist_end_notes(
this.__wbg_ptr)}enter(e,n,r){let o=+e,s=+n,i=As(r,h.__wbindgen_export2,h.__wbindgen_export3),a=ge;h.sheetlist_enter(this.__wbg_ptr,
o,s,i,a)}has_status_header(){return h.sheetlist_has_status_header(this.__wbg_ptr)!==0}layout(){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_layout(o,this.__wbg_ptr);var e=O().getInt32(o+0,!0),n=O().getInt32(o+4,!0),r=O().getInt32(o+8,!0);if(
r)throw E(n);return E(e)}finally{h.__wbindgen_add_to_stack_pointer(16)}}needs(){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.sheetlist_needs(o,this.__wbg_ptr);var e=O().getInt32(o+0,!0),n=O().getInt32(o+4,!0),r=O().getInt32(o+8,!0);if(
r)throw E(n);return E(e)}finally{h.__wbindgen_add_to_stack_pointer(16)}}origin_of(e){return h.sheetlist_origin_of(this.__wbg_ptr,
e)>>>0}sources(e,n){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u,l;try{W(e,J),a=e.__destroy_into_raw(),u=fn(n,
h.__wbindgen_export2),l=ge}catch(f){throw u&&h.__wbindgen_export(u,l*4,4),a&&h.__wbg_note_free(a,1),f}h.sheetlist_sources(
i,this.__wbg_ptr,a,u,l);var r=O().getInt32(i+0,!0),o=O().getInt32(i+4,!0),s=O().getInt32(i+8,!0);if(s)throw E(o);return E(
r)}finally{h.__wbindgen_add_to_stack_pointer(16)}}summary(e){try{let i=h.__wbindgen_add_to_stack_pointer(-16)>>>0;W(e,H);
var n=e.__destroy_into_raw();h.sheetlist_summary(i,this.__wbg_ptr,n);var r=O().getInt32(i+0,!0),o=O().getInt32(i+4,!0),s=O(
).getInt32(i+8,!0);if(s)throw E(o);return E(r)}finally{h.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(Te.prototype[Symbol.dispose]=Te.prototype.free);
var H=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,br.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_table_free(e,0)}add(e,n,r){W(n,fe),h.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}constructor(e,n){let r=h.table_new(
e,n);return this.__wbg_ptr=r,br.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(H.prototype[Symbol.dispose]=H.prototype.free);
function ds(t,e){let n=Error(rt(t,e));return _e(n)}function gs(t,e){throw new Error(rt(t,e))}function ws(){let t=new Array;
return _e(t)}function _s(){let t=new Object;return _e(t)}function ys(t,e,n){Tt(t)[e>>>0]=E(n)}function bs(t,e,n){Tt(t)[E(
e)]=E(n)}function vs(t){return _e(t)}function xs(t,e){let n=rt(t,e);return _e(n)}function Ss(t){let e=BigInt.asUintN(64,t);
return _e(e)}function Rs(t){let e=Tt(t);return _e(e)}function ks(t){E(t)}var cn=["ISBN13","ISBN10","ISBNHYPHENATE","ISBNEXTRACT"],
hr=["conversion","every-isbn","source"],Cs=["red","green","dark-red"],mr=typeof FinalizationRegistry=="undefined"?{register:function(
){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_bridge_free(t,1)}),dr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_note_free(t,1)}),gr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_sample_free(t,1)}),wr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_sheetcheck_free(t,1)}),
_r=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(){}}:new FinalizationRegistry(function(
t){return h.__wbg_sheetchoices_free(t,1)}),yr=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return h.__wbg_sheetlist_free(t,1)}),br=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_table_free(t,1)});function _e(
t){tt===oe.length&&oe.push(oe.length+1);let e=tt;return tt=oe[e],oe[e]=t,e}function W(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function Os(t){t<1028||(oe[t]=tt,tt=t)}function Ts(t,e){return t=t>>>0,vr().subarray(
t/4,t/4+e)}var Oe=null;function O(){return(Oe===null||Oe.buffer.detached===!0||Oe.buffer.detached===void 0&&Oe.buffer!==h.memory.buffer)&&(
Oe=new DataView(h.memory.buffer)),Oe}function rt(t,e){return t=t>>>0,Ls(Ct().subarray(t,t+e))}var Rt=null;function vr(){return(
Rt===null||Rt.byteLength===0)&&(Rt=new Uint32Array(h.memory.buffer)),Rt}var kt=null;function Ct(){return(kt===null||kt.byteLength===0)&&(
kt=new Uint8Array(h.memory.buffer)),kt}function Tt(t){return oe[t]}var oe=new Array(1024).fill(void 0);oe.push(void 0,null,
!0,!1);var tt=oe.length;function de(t){return t==null}function fn(t,e){let n=e(t.length*4,4)>>>0;return vr().set(t,n/4),ge=t.length,
n}function As(t,e,n){if(n===void 0){let a=nt.encode(t),u=e(a.length,1)>>>0;return Ct().subarray(u,u+a.length).set(a),ge=a.length,
u}let r=t.length,o=e(r,1)>>>0,s=Ct(),i=0;for(;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(
i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=Ct().subarray(o+i,o+r),u=nt.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return ge=i,
o}function E(t){let e=Tt(t);return Os(t),e}var Ot=new _("utf-8",{ignoreBOM:!0});Ot.decode();var Ns=2146435072,ln=0;function Ls(
t){return ln+=t.length,ln>=Ns&&(Ot=new _("utf-8",{ignoreBOM:!0}),Ot.decode(),ln=t.length),Ot.decode(t)}var nt=new y;"encodeInto"in nt||(
nt.encodeInto=function(t,e){let n=nt.encode(t);return e.set(n),{read:t.length,written:n.length}});var ge=0,h;function Is(
t){h=t}function Ae(t,{firstRow:e,columns:n}){let r=new H(e,Math.max(0,...[...n.values()].map(function(o){return o.length})));
for(let[o,s]of n)vt(t,s,function(i){return r.add(o,t.bridge,i)});return r}var At=class{constructor(e){this.wasm=e;this.isComplete=!1;
this.sample=new we}add(e,n){let r=new Map(n[0].map(function(o,s){return[s,n.map(function(i){return i[s]})]}));this.isComplete=this.sample.add(
Ae(this.wasm,{firstRow:e,columns:r}))}open(e){return new hn(this.wasm,this.sample.open(Object.assign(new pe,e)))}},hn=class{
constructor(e,n){this.wasm=e;this.list=n;this.layout=n.layout()}needs(){return this.list.needs()}setNotes(e){for(let n of e)this.list.add_note(
Object.assign(new J,n));this.list.end_notes(),this.layout=this.list.layout()}setTints(e,n){this.list.clear_tints(e);for(let[r,
o]of n){let[s,i]=typeof r=="number"?["green",r]:[r,0];this.list.add_tint(e,s,i,Uint32Array.from(o))}}enter(e,n,r){this.list.enter(
e,n,r)}hasStatusHeader(){return this.list.has_status_header()}originOf(e){return this.list.origin_of(e)}sourcesOf(e,n){return this.list.sources(
Object.assign(new J,e),Uint32Array.from(n))}checkHeader(e){return this.list.check_header(e)}summary(e){return this.list.summary(
Ae(this.wasm,e))}count(e,n){return this.list.check(Ae(this.wasm,e),Object.assign(new Q,n),this.wasm.bridge)}check(e,n){var o;
return{counts:this.count(e,n),readings:xt(this.wasm,(o=n.rows)!=null?o:0)}}audit(e,n){return this.list.audit(Ae(this.wasm,
e),Object.assign(new Q,n))}compare(e,n,r){let{wasm:o}=this,s=this.list.compare(Ae(o,e),n.list,Ae(o,r),o.bridge);return typeof s=="string"?s:{
...s,matches:xt(o,s.rows)}}};function U(t){return t<1?"":U(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function Nt(
t){return D(t).map(function(n){return n.map(U)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop(
)):n.join(", ")}).join(", ")}var Ne=function(t,e){return"".concat(U(t)).concat(e[0],":").concat(U(t)).concat(e[e.length-1])};
function D(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}var ot="ISBN for Sheets",
Le=new Qe(function(){return Session.getActiveUserLocale()}),d=function(t,e){return Le.say(t,e)},x=function(t,e){return G.say(
t,e)};function L(...t){return t.filter(Boolean).join("\n\n")}function I(...t){return t.filter(Boolean).join("\n")}function Ie(
t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?d("run.and-more",{items:n,count:t.length-e}):n}function ye(t){return d(
"run.reported",{error:Ee(t)})}function Ee(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(/\.?\s*$/,
".")}var Es=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
R=class extends Error{},V=class extends Error{},T=class extends Error{},F=class extends Error{constructor(e){super(d("write.overwritten",
{count:e.length,columns:Nt(e)}))}},mn=function(t){return Es.test(Ee(t))};function Me(t){return t instanceof T?d("write.moved"):t instanceof R||t instanceof V||t instanceof F?t.message:mn(
t)?"".concat(ye(t)," ").concat(d("run.try-again")):ye(t)}var Ms="ISBN for Sheets: ",xr=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,
Bs=/^ISBN column: ("(?:[^"\\]|\\["\\nrt])*")/m,Sr=/^((Your columns|ISBN column): |Corrections: green$)/;function Rr(t){var a;
let[e,n,r=n,o="0",s=""]=(a=t.match(xr))!=null?a:[];if(!e)return null;let i=t.split("\n").filter(function(u){return Sr.test(
u)});return{name:r,set:Number(o),round:s.length,settings:i.join("\n"),isStale:!!n}}function kr({name:t,set:e,round:n,settings:r},
o,s){let i=s?s.split("\n").filter(function(l){return!Sr.test(l)}):[],a=i.findIndex(function(l){return xr.test(l)});return a>=0&&i.splice(
a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Ms+t+(e?", look-up ".concat(e).concat("+".repeat(n)):""),o,...r?[r]:[],...i].join("\n")}var Cr=function(
t){return t&&"ISBN column: ".concat(JSON.stringify(t))},Be=function(t=""){var e,n;return JSON.parse((n=(e=t.match(Bs))==null?void 0:e[1])!=null?n:'""')},
Lt="Corrections: green",It=function(t=""){return t.split("\n").includes(Lt)};function Fe(t){let{sheet:e,headerRow:n,sheetEnd:r,
width:o,upper:s}=t;return e.getRange(s.start,1,n===null?r:s.values.length,o).getNotes()}function Ue({headerRow:t,column:e,
upper:n,opened:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=St(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(l,f){let c=l&&!i[f]?Rr(l):null;c&&!s(u)&&(i[f]={...c,at:f+1,row:n.start+u,
note:l})})}),i.filter(Boolean)}var Et=function({upper:t},{row:e},n){var r;return((r=t.values[e-t.start])!=null?r:[]).flatMap(
function(o,s){return n!==""&&String(o)===n?s+1:[]})};var st=25e3,it=2e5,Fs=180*1e3;var Or=function({upper:t,headerRow:e},
n){return e===null?"":String(t.values[e-t.start][n-1])};function Mt(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList(
))==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new R(d("selection.none"));let[e]=t;if(t.length>1)throw new R(
d("selection.several-ranges"));if(e.getNumColumns()>1)throw new R(d("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow(
);return{sheet:e.getSheet(),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function ee(t,e){let{sheet:n,column:r,top:o,
bottom:s}=e,[i,a]=[n.getLastRow(),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new R(d("selection.empty"));let l=at(
t,{sheet:n,start:zs(t,e,u),sheetEnd:i,width:a},{column:r-1}),f=Us(t,e,{...l,sheetEnd:i,width:a});return{...f,notes:Fe(f)}}function at(
t,{sheet:e,start:n,sheetEnd:r,width:o},s,i=!1){let a=function(w,v){return{start:w,values:e.getRange(w,1,Math.min(v,r-w+1),
o).getValues()}},u=t.wasm.bridge.top_rows(),[l,f]=[a(n,u),new At(t.wasm)];f.add(n-1,l.values);let c=Math.ceil(it/o);for(let w=n+u;
w<=r&&!i&&!f.isComplete&&t.hasTimeFor(Fs);w+=c)f.add(w-1,a(w,c).values);let p=f.open(s),m=p.layout.headerRow===void 0?null:p.layout.headerRow+1,
g=m!==null&&m>=n+u;return{opened:p,headerRow:m,upper:g?a(m,u):l}}function Us(t,e,n){var k;let[{sheet:r,column:o,top:s,bottom:i},
{headerRow:a,upper:u,sheetEnd:l}]=[e,n],[f,c]=[u.start,Math.min(i,l)],p=u.values.map(function(S){return S[o-1]}),m=a===null?-1:a-f,
g=Math.max(s,(a!=null?a:0)+1),w=$s(t,e,p.slice(g-f,c-f+1),g,c),v=g+w.length<=c,b=(k=p[m])!=null?k:"",N=w.findIndex(function(
S){return S!==""});return{...n,index:o-1,sheet:r,column:o,top:s,bottom:i,title:b,firstRow:g,cells:w,isCut:v,lastRow:v?c:g+Ws(
w)-1,topRow:a!=null?a:g+Math.max(0,N)}}var Bt=function({top:t,bottom:e,headerRow:n,sheetEnd:r}){return t<=(n!=null?n:0)+1&&e>=r};
function Ft({upper:t,firstRow:e},n,r){let[o,s]=[t.values.map(function(a){return a[n]}),e-t.start];return Array.from({length:s},
function(a,u){var l;return(l=o[u])!=null?l:""}).concat(r,o.slice(s+r.length))}function ze(t){let{upper:e,index:n,cells:r}=t;
return{firstRow:e.start-1,columns:new Map([[n,Ft(t,n,r)]])}}function zs({wasm:t},e,n){if(e.top===1)return 1;let r=St(t,We(
e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function $s(t,e,n,r,o){let s=n;
for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/st)+1)*st-1;s=s.concat(We(e,r+s.length,
Math.min(i,o)))}return s}function Ws(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function $e({firstRow:t,lastRow:e,
headerRow:n,title:r,top:o}){if(!(e>=t))throw new R(d(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function Tr(
t){$e(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.opened.summary(ze(t));if(e+n>0)return;let i=[d("selection.no-book"),
r>0&&d("selection.only-doubtful",{count:r}),s>0&&d("status.rounded"),r+o>0&&d("selection.see-report")];throw new R(i.filter(
Boolean).join(" "))}function We({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*he(
t,e){let n=4*st;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}function Nr(t,e){let n;return function(r){return n!=null||(
n=Ds(t,e())),"then"in n?n.then(r):r(n)}}function Ds(t,e){let n={"./isbn_sheets_bg.js":t};try{return Ar(t,new WebAssembly.Instance(
new WebAssembly.Module(e),n),!0)}catch{return WebAssembly.instantiate(e,n).then(function({instance:r}){return Ar(t,r,!1)})}}function Ar(
t,{exports:e},n){return t.__wbg_set_wasm(e),{memory:e.memory,bridge:new t.Bridge,isSynchronous:n}}var X=Uint8Array,De=Uint16Array,
Ks=Int32Array,Lr=new X([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),Ir=new X([0,0,0,0,1,1,2,2,3,3,4,
4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,0,0]),Ps=new X([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),Er=function(
t,e){for(var n=new De(31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];for(var o=new Ks(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;
return{b:n,r:o}},Mr=Er(Lr,2),Br=Mr.b,Gs=Mr.r;Br[28]=258,Gs[258]=28;var Fr=Er(Ir,0),Hs=Fr.b,Wu=Fr.r,wn=new De(32768);for(C=0;
C<32768;++C)se=(C&43690)>>1|(C&21845)<<1,se=(se&52428)>>2|(se&13107)<<2,se=(se&61680)>>4|(se&3855)<<4,wn[C]=((se&65280)>>8|(
se&255)<<8)>>1;var se,C,ut=(function(t,e,n){for(var r=t.length,o=0,s=new De(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new De(e);
for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;var a;if(n){a=new De(1<<e);var u=15-e;for(o=0;o<r;++o)if(t[o])for(var l=o<<4|t[o],f=e-t[o],
c=i[t[o]-1]++<<f,p=c|(1<<f)-1;c<=p;++c)a[wn[c]>>u]=l}else for(a=new De(r),o=0;o<r;++o)t[o]&&(a[o]=wn[i[t[o]-1]++]>>15-t[o]);
return a}),lt=new X(288);for(C=0;C<144;++C)lt[C]=8;var C;for(C=144;C<256;++C)lt[C]=9;var C;for(C=256;C<280;++C)lt[C]=7;var C;
for(C=280;C<288;++C)lt[C]=8;var C,Ur=new X(32);for(C=0;C<32;++C)Ur[C]=5;var C;var Vs=ut(lt,9,1);var qs=ut(Ur,5,1),dn=function(
t){for(var e=t[0],n=1;n<t.length;++n)t[n]>e&&(e=t[n]);return e},Y=function(t,e,n){var r=e/8|0;return(t[r]|t[r+1]<<8)>>(e&7)&n},
gn=function(t,e){var n=e/8|0;return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},js=function(t){return(t+7)/8|0},Xs=function(t,e,n){
return(e==null||e<0)&&(e=0),(n==null||n>t.length)&&(n=t.length),new X(t.subarray(e,n))};var Zs=["unexpected EOF","invalid block type",
"invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","extra field too long",
"date not in range 1980-2099","filename too long","stream finishing","invalid zip data"],ie=function(t,e,n){var r=new Error(
e||Zs[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(r,ie),!n)throw r;return r},Ys=function(t,e,n,r){var o=t.length,
s=r?r.length:0;if(!o||e.f&&!e.l)return n||new X(0);var i=!n,a=i||e.i!=2,u=e.i;i&&(n=new X(o*3));var l=function(er){var tr=n.length;
if(er>tr){var nr=new X(Math.max(tr*2,er));nr.set(n),n=nr}},f=e.f||0,c=e.p||0,p=e.b||0,m=e.l,g=e.d,w=e.m,v=e.n,b=o*8;do{if(
!m){f=Y(t,c,1);var N=Y(t,c+1,3);if(c+=3,N)if(N==1)m=Vs,g=qs,w=9,v=5;else if(N==2){var Ze=Y(t,c,31)+257,Vn=Y(t,c+10,15)+4,
qn=Ze+Y(t,c+5,31)+1;c+=14;for(var Ye=new X(qn),nn=new X(19),j=0;j<Vn;++j)nn[Ps[j]]=Y(t,c+j*3,7);c+=Vn*3;for(var jn=dn(nn),
Do=(1<<jn)-1,Ko=ut(nn,jn,1),j=0;j<qn;){var Xn=Ko[Y(t,c,Do)];c+=Xn&15;var k=Xn>>4;if(k<16)Ye[j++]=k;else{var Re=0,wt=0;for(
k==16?(wt=3+Y(t,c,3),c+=2,Re=Ye[j-1]):k==17?(wt=3+Y(t,c,7),c+=3):k==18&&(wt=11+Y(t,c,127),c+=7);wt--;)Ye[j++]=Re}}var Zn=Ye.subarray(
0,Ze),ce=Ye.subarray(Ze);w=dn(Zn),v=dn(ce),m=ut(Zn,w,1),g=ut(ce,v,1)}else ie(1);else{var k=js(c)+4,S=t[k-4]|t[k-3]<<8,$=k+S;
if($>o){u&&ie(0);break}a&&l(p+S),n.set(t.subarray(k,$),p),e.b=p+=S,e.p=c=$*8,e.f=f;continue}if(c>b){u&&ie(0);break}}a&&l(
p+131072);for(var Po=(1<<w)-1,Go=(1<<v)-1,rn=c;;rn=c){var Re=m[gn(t,c)&Po],ke=Re>>4;if(c+=Re&15,c>b){u&&ie(0);break}if(Re||ie(
2),ke<256)n[p++]=ke;else if(ke==256){rn=c,m=null;break}else{var Yn=ke-254;if(ke>264){var j=ke-257,Je=Lr[j];Yn=Y(t,c,(1<<Je)-1)+Br[j],
c+=Je}var on=g[gn(t,c)&Go],sn=on>>4;on||ie(3),c+=on&15;var ce=Hs[sn];if(sn>3){var Je=Ir[sn];ce+=gn(t,c)&(1<<Je)-1,c+=Je}if(
c>b){u&&ie(0);break}a&&l(p+131072);var Jn=p+Yn;if(p<ce){var Qn=s-ce,Ho=Math.min(ce,Jn);for(Qn+p<0&&ie(3);p<Ho;++p)n[p]=r[Qn+p]}for(
;p<Jn;++p)n[p]=n[p-ce]}}e.l=m,e.p=rn,e.b=p,e.f=f,m&&(f=1,e.m=w,e.d=g,e.n=v)}while(!f);return p!=n.length&&i?Xs(n,0,p):n.subarray(
0,p)};var Js=new X(0);function zr(t,e){return Ys(t,{i:2},e&&e.out,e&&e.dictionary)}var Qs=typeof _!="undefined"&&new _,ei=0;
try{Qs.decode(Js,{stream:!0}),ei=1}catch{}function $r({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return ti(o,t,n,r)},0),n}function ti(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var ni=85;function Wr(t){let e=$r(t),n=new Uint32Array(e.length/5);for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*ni+e[r];
return zr(new Uint8Array(n.buffer))}var Dr=Nr(pn,function(){return Wr(isbnPackedWasm_())});function M(t){t(),SpreadsheetApp.flush(
)}function q(t){try{return M(t),null}catch(e){return e}}function te(t){try{return t()}catch{return t()}}function K(){SpreadsheetApp.flush(
)}var ri=300*1e3,oi=1e4,_n;function Ke(t){let e=Date.now();return Dr(function(n){let r,o;try{o=new yn(n,e),r=o.alone(t)}catch(
s){r=s instanceof V?s.message:L(Me(s),d("run.nothing-changed"))}o&&(_n==null||_n(o)),bn(r)})}function bn(t){te(function(){
let e=SpreadsheetApp.getUi();e.alert(ot,t,e.ButtonSet.OK)})}function Kr(t,e){let n=t.prompt(ot,e,t.ButtonSet.OK_CANCEL);return n.getSelectedButton(
)===t.Button.OK?n.getResponseText():null}var yn=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+ri,this.lastCheck=n}alone(
e){this.takeLock();try{return this.toast(d("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){var n=this;try{
return te(function(){return!n.lock||n.lock.tryLock(e)})}catch{return!1}}takeLock(){if(!this.tryLock(oi))throw new R(d("run.busy"))}releaseLock(
){var e;q(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(function(n){return n.alert(
ot,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=e(n);return this.takeLock(
),K(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,ot)}};var si=["good","repaired","corrected","none","no-isbn10","no-range","attention","blank"];function ii(t){return[...si,
"repeats"].filter(function(n){return t[n]>0||n==="good"||n==="attention"})}function Pe(t,e){let n=ii(t).map(function(o){return e(
"count.".concat(o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(n.join(", "),".").concat(r)}var ai=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
ui=/^="[^"]*"$/;function Ge({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){
return n.number})}function vn(t){return function(e,...n){return P(e,Ge(t,...n))}}var P=function(t,e){return e.length>0?d(
t,{count:e.length,rows:Ie(e)}):""};function Ut(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var g;let{columns:s,hasBegun:i,
failure:a}=t;if(a instanceof F)return a.message;let u=Math.max(...s.map(function({at:w}){return w})),l=t.list.upper.values.some(
function(w){return ci(t,w,u)}),{isOutsideFilter:f,followsFormula:c,shiftsVlookup:p}=fi(t,i&&l),m=s.find(function({name:w}){
return w===t.job.kind.tinted});return L(f&&d("write.outside-filter"),t.isDone?d(e,{columns:Pr(s)}):li(t),n,o&&d("write.red",
{red:U((g=m==null?void 0:m.at)!=null?g:0),column:U(t.list.column)}),c&&r,p&&d("write.vlookup"),i&&!l&&!f&&d("write.last-column"))}var Pr=function(
t){return Nt(t.flatMap(function({at:e,field:n}){return n.isHidden?[]:[e]}))};function li(t){var p;let{list:e,columns:n,steps:r,
failure:o,isThrough:s}=t;if(o instanceof T)return"".concat(d("write.unfinished")," ").concat(d("write.moved"));let i=(p=r[r.length-1])==null?void 0:p.row.number,
a=i?d("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):d("write.stopped-at-start"),u=o instanceof R?o.message:o?ye(
o):d("write.six-minutes"),l=vn(t),f=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],c=!s||f.some(
Boolean)||r.some(function({outcome:m}){return m==="unasked"});return I(s?d("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...f,c&&d("write.choose-again",{count:n.length,columns:Pr(n)}))}function ci({list:t},e,
n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function fi(t,e){try{return te(function(){return{
isOutsideFilter:hi(t),followsFormula:mi(t.list),shiftsVlookup:e&&pi(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function pi(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function hi(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function mi({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,l=""]=[i[e-1],i.filter(Boolean).pop()],f=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(c){return c!==""})};return u?!ui.test(u):a<s&&ai.test(l)&&f()})}var me={ISBN13:{name:"ISBN-13",header:"header.isbn13",
command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},ISBNHYPHENATE:{name:"ISBN with hyphens",
header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract"}},
di="Source",gi="Looked up for",wi=["Title","Authors"],Gr=function({name:t}){return Object.values(me).find(function(e){return e.name===t})};
function be(t){let e=Ue(t,t.notes);return xn(t,e),e}function xn(t,e){let n=e.filter(function({name:r}){return!wi.includes(
r)});t.opened.setNotes(n.map(function(r){return _i(t,e,r)}))}function _i(t,e,n,r=Be(n.settings)){let o=e.find(function({name:s,
set:i}){return s===gi&&i===n.set});return{column:n.at-1,kind:yi(n),isCopy:bi(t,e,n),record:o&&o.at-1,named:r?Uint32Array.from(
Et(t,n,r),function(s){return s-1}):void 0,tintsCorrections:It(n.settings)}}function yi(t){return t.name===di?"source":t.name===me.ISBNEXTRACT.name?"every-isbn":Gr(
t)&&"conversion"}function bi({upper:t},e,n){let r=Gr(n);if(!r)return!1;let o=Ce(r.header),s=function({row:u,at:l}){var f;
return o.includes((f=t.values[u-t.start])==null?void 0:f[l-1])},i=Be(n.settings),a=function({name:u,settings:l}){return u===n.name&&Be(
l)===i};return i!==""&&!s(n)&&e.some(function(u){return a(u)&&s(u)})}var z=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
Sn(t))===JSON.stringify(Sn(e))},Sn=function(t){return ne(t)?{formula:t.formula}:t},ne=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
ae=function(t){return ne(t)?t.formula:String(t).replace(/^'?0*/,"")},He=function({cell:t,held:e}){return JSON.stringify([t,
e.map(Sn)])},zt=function(t,e){return e===void 0||z(t,e)||typeof e=="number"&&t===String(e)},ue=function({want:t=[]},e){return t.every(
function(n,r){return zt(e[r],n)})},$t=function({tint:t,row:e}){return t!==void 0&&t!==e.tint};function Rn(t,e){if(ue(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return ae(e[o])===ae(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return z(e[o],t.row.held[o])})?"absent":"wrong"}var vi={
red:"#fce8e6","dark-red":"#f6cbc6"},xi=256,Si=14217952,ve=function(t){return typeof t=="number"},Hr=function(t){return t==="red"||ve(
t)};function ct(t){if(!ve(t))return t==="none"?null:vi[t];let[e,n,r]=[t>>5,t>>3&3,t&7];return"#".concat((Si+(e<<16)+(n<<8)+r).toString(
16))}var Ri=["red","dark-red",...Array(xi).keys()],ki=new Map(Ri.map(function(t){return[ct(t),t]}));function Ve(t){return t.getBackgrounds(
).map(function([e]){var n;return(n=ki.get(e))!=null?n:"none"})}function kn(t,e){let n=new Map;return t.forEach(function(r="none",
o){var s;r!=="none"&&(n.has(r)||n.set(r,[]),(s=n.get(r))==null||s.push(e+o))}),n}function ft(t,e,n,r){t.setTints(e-1,kn(r,
n-1))}function Wt(t,e={}){let[n,r]=[qr(t,e),Cn(t,e)];return function(){return t.opened.check(n,r)}}function Vr(t,e){let n={
conversion:e,suggests:!0};return t.opened.audit(qr(t,n),Cn(t,n))}function Cn({firstRow:t,cells:e},n){var c;let{conversion:r="ISBN13",
suggests:o=!1,filling:s,source:i,inserted:a=[]}=n,u=(c=s==null?void 0:s.column)!=null?c:i,l=a.filter(function({at:p}){return u&&p<u.at}).length,
f=u&&!u.isNew?u.at-1-l:void 0;return{firstRow:t-1,rows:e.length,conversion:r,suggests:o,target:f}}function qr(t,e){let{opened:n,
firstRow:r}=t,{filling:o,suggests:s,inserted:i=[]}=e,a=ze(t);if(o&&!o.column.isNew){let{column:p,rows:m}=o,g=m.map(function(
{held:[v]}){return ne(v)?v.shown:v});a.columns.set(p.at-1,Ft(t,p.at-1,g));let w=m.map(function({tint:v}){return v});ft(n,
p.at,r,w)}let u=function(p){return!a.columns.has(p)},l=n.needs(),f=function(){return n.count(ze(t),Cn(t,{})).attention>0},
c=s&&l.witnesses.length>0&&f()?l.witnesses:[];for(let p of new Set([...l.decisions,...c].filter(u))){let m=Ci(p,i);a.columns.set(
p,Ft(t,p,jr(t,p,m))),l.tinted.includes(p)&&ft(n,p+1,r,pt(t,m))}return a}var Ci=function(t,e){return t+1+(e.length>0&&t+1>=e[0].at?e.length:0)};
function jr({sheet:t,firstRow:e,cells:n,upper:r},o,s=o+1){let i=r.values.slice(e-r.start).slice(0,n.length).map(function(
u){return u[o]}),a=[...he(e+i.length,e+n.length-1)];return i.concat(...a.map(function([u,l]){return We({sheet:t,column:s},
u,l)}))}function pt({sheet:t,firstRow:e,cells:n},r){return[...he(e,e+n.length-1)].flatMap(function([s,i]){return Ve(t.getRange(
s,r,i-s+1,1))})}function Dt(t){let{title:e}=t.opened.layout;return e===void 0?[]:jr(t,e)}var Xr=function(t,e){return t.flatMap(
function({unsettled:n},r){return n?{row:e+r,why:n}:[]})};function Kt(t){let e=function(n){return t.flatMap(function({row:r,
why:o}){return o===n?r:[]})};return I(P("unsettled.disputed",e("disputed")),P("unsettled.unproven",e("unproven")),P("unsettled.overruled",
e("overruled")))}function Pt(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function Gt(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function le(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var Oi=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
function Ht(t){return Oi.test(String(t))}function Yr(t,e,n,r){let{sheet:o,width:s}=t;if(K(),o.getMaxColumns()!==s)throw new T;
let i=function(){return Zr(function(){return o.getMaxColumns()})-s},a=Ti(t,e,n,i),u=Zr(function(){return Ai(t,e,n)}),l=!u||Ni(
t,e,u);if(a&&!l)throw ht(a);try{if(!l)throw new R(d("insert.spill"));return t.width+=n,te(function(){var f;return r((f=u==null?void 0:u[0])!=null?f:Array(
n).fill(""))}),!u}catch(f){throw f instanceof T||f instanceof F?f:i()!==n?ht(null):(q(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?f:ht(f))}}function Ti({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw ht(s);return s}function Jr(
t,e){let n=function(i,a){return qe(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new R(d("write.merged",{cells:Ie(s,100)}))}var qe=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,
Math.max(1,n-e+1),o)};function Ai(t,e,n){let r=qe(t,e+1,n);return r.isBlank()?null:r.getValues()}function Ni({headerRow:t,
topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!Ht(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||Ht(u)})})}function Zr(t){try{return te(t)}catch(
e){throw ht(e)}}var ht=function(t){return new V("".concat(d("insert.leftover")," ").concat(Me(t!=null?t:new T)))};var Z=function(
{writes:t}){return t==="everything"};function Vt(t,e){return t.flatMap(function(n){return e.filter(function({name:r}){return r===n.name}).map(
function(r){return{...n,field:r,writes:"everything"}})})}function Qr(t,e){return e.filter(function(n){let r=e.filter(function(
{name:u}){return u===n.name}),o=r.filter(function({at:u,field:l,header:f}){return f||Ce(l.header).includes(Or(t,u))}),s=o.length>0?o:r;
if(s.length===1)return s[0]===n;let[i,a]=s.map(function({at:u}){return U(u)});throw new R(d(s.some(Z)?"write.same-note":"write.same-header",
{one:i,other:a}))})}function eo({column:t},e){if(e.some(function({at:n}){return n===t}))throw new R(d("write.own-column"))}function to(
t,e,n,r){let o=be(e),s=n.choose(e,o);if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new T;let u=s.after||Math.max(
i.some(Z)?0:e.column,...i.map(function({at:b}){return b}));Li(e,i.length>0?i.map(function({at:b}){return b}):[u]);let l=a.length>0?Jr(
e,u):void 0,{start:f,values:c}=e.upper,p=function(b){var N;return{values:(N=c[b-f])!=null?N:[],notes:e.notes[b-f]}},m=i.filter(
function({isStale:b}){return b});for(let b of D(m.map(function({at:N}){return N}))){let N=m.filter(function({at:k}){return b.includes(
k)});oo(t,e,n,N,p(N[0].row))}if(a.length===0)return{columns:i,areBlank:!1};let g=a.map(function(b,N){let k={...b,at:u+1+N,
row:e.topRow,note:"",isNew:!0,writes:"everything"};return{...k,note:no(n,k,"")}}),w=Ii(t,e,g,p(e.topRow)),v=i.filter(function(
{at:b}){return b>u}).map(function(b){return{...b,at:b.at+g.length}});return{columns:[...i.filter(function({at:b}){return b<=u}),
...g,...v],areBlank:w&&i.length===0,hasMerges:l,mayHaveTints:o.length>0}}function Li(t,e){if(!D(e).every(function(n){return qe(
t,n[0],n.length).canEdit()}))throw new R(d("write.protected"))}function no({command:t},e,n){let{advice:r,header:o}=e.field;
return kr(e,x(r,{header:x(o),command:x(t)}),n)}function ro(t,e,n,r){let o=e.sheet.getRange(r.row,1,1,e.width),s={values:o.getValues(
)[0],notes:o.getNotes()[0]};if(s.notes[r.at-1]!==r.note)throw new T;oo(t,e,n,[r],s)}function oo(t,e,n,r,o){for(let a of r)a.note=no(
n,a,o.notes[a.at-1]);let[s,i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,
so(e,r[0].row,r[0].at,s,i,o)}function Ii(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,
{width:u}=e;t.hasChanged=!0;try{let l=Yr(e,o-1,n.length,function(f){return so(e,s,o,i,f,r)});return e.column>=o&&(e.column+=n.length),
l}catch(l){throw e.width!==u&&(l instanceof T||l instanceof F)||(t.hasChanged=a),l}}function so({sheet:t,width:e},n,r,o,s,
i){let a=t.getRange(n,r,1,o.length);a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!z(a.getNotes()[0],o))throw u||t.getRange(
1,r,t.getMaxRows(),1).getNotes().flat().includes(o[0])?new T:new R(d("write.top-row-hidden"));if(!u)return;let[l]=a.getValues(
);throw z(l,s)?new T:(M(function(){return a.setNotes([l.map(function(f){var c;return f!==""&&((c=i.notes)==null?void 0:c[i.values.indexOf(
f)])||""})])}),new F(o.map(function(f,c){return r+c})))}function io(t,e,n,r,o=!0){o&&Ei(t,e,r);try{e.columns.forEach(function(
s,i){let a=n.filter(function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(function({row:u}){return u.number});
Z(s)&&Mi(t,s,a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof F)throw s;e.requireInPlace(
)}}function Ei(t,e,n){for(let r of D(n.map(function({at:o}){return o}))){let o=qe(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;
let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(
s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function Mi({sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(
o[0],n).clearDataValidations();let i=o.filter(function(f){return f!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:D(
i),l=t.getRangeList(u.map(function(f){return Ne(n,f)})).clearDataValidations();(s||a!=="0")&&l.setNumberFormat(a)}function ao(
t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([l,f]){return e.read(l,f,{formulas:!0,colours:!0})},i=n===r-1,a=[...he(
i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:l},f){return!z(l,o[f])})||!e.areInPlace(
))throw new T;return{header:u,body:a}}function uo(t,{columns:e,mayHaveTints:n},r){let{headerRow:o,title:s,firstRow:i,cells:a}=t,
u=e.flatMap(function({name:c,at:p}){return n&&c===r?pt(t,p):[]}),l=e.map(function(){return""}),f=function(c,p){var m;return{
number:i+p,cell:c,held:l,tint:(m=u[p])!=null?m:"none"}};return{header:o?f(s,o-i):void 0,body:a.map(f)}}function lo(t,e){let n=function(
o,s){return Z(o)&&(o.isNew||t.held[s]===""||Ht(t.held[s]))},r=e.map(function(o,s){return n(o,s)?x(o.field.header):void 0});
return{row:t,outcome:"blank",want:r}}function co(t){let{firstRow:e,cells:n}=t;for(let[r,o]of he(e,e+n.length-1))if(!z(We(
t,r,o),n.slice(r-e,o-e+1)))throw new T}function fo(t,e){let{cells:n,title:r}=t;if(e.title!==r)return!1;if(!Bt(t)||t.bottom<e.sheetEnd)return z(
e.cells,n);let o=new Set(e.cells.map(String)),s=n.filter(function(a){return a!==""});return 2*s.filter(function(a){return o.has(
String(a))}).length>=s.length||r!==""&&s.length<3}var Bi=100,qt=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;
this.places=n.map(function({at:s}){return s}),this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(
function({name:s}){return s===o})}tint(e){var r,o=this;let n=e.filter($t);for(let s of new Set(n.flatMap(function(i){var a;
return(a=i.tint)!=null?a:[]}))){let i=n.filter(function(a){return a.tint===s});(r=this.rangesOf(i,function(a,u){return u===o.tinted}))==null||r.setBackground(
ct(s))}}put(e,n,r=!1){var s=this;let o=function(i,a){return ne(i)?i.formula:(n&&Z(s.columns[a]))!==r?Pt(i):Gt(i)};for(let i of Fi(
e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(a,u){return n(a,s,u)}).map(
function({row:a}){return a.number});return D(i).map(function(a){return Ne(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=D(this.places.filter(function(
f,c){return o[c]!==void 0}));a.sort(function(f,c){return Number(f.includes(i))-Number(c.includes(i))});let u=function(f,c){
let p=l.places.indexOf(f[0]),m=e.map(function(g){return f.map(function(w,v){return n(c(g,p+v),p+v)})});l.sheet.getRange(r.number,
f[0],e.length,f.length).setValues(m)};s&&a.length>1&&u([i],function(f){return f.pending});for(let f of a)u(f,function(c,p){
var m;return(m=c.want)==null?void 0:m[p]})}};function*Fi(t){let e=t.map(function(s){return!ue(s,s.row.held)}),n=t.map(function(
{want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>Bi,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var Xt=class{constructor(e,n,r){this.list=e;
this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new qt(e.sheet,n,r),this.owned=n.map(
Z),this.ownsAll=this.owned.every(Boolean);let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],
a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,
colours:o=!1}){var p=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],l=s.getRange(e,a,u,Math.max(
i,...this.places)-a+1),f=o?Ve(s.getRange(e,this.places[this.cells.tinted],u,1)):[],c=r?l.getFormulas():[];return l.getValues(
).map(function(m,g){return{number:e+g,cell:m[i-a],held:p.places.map(function(w){var v;return(v=c[g])!=null&&v[w-a]?{formula:c[g][w-a],
shown:m[w-a]}:m[w-a]}),tint:f[g]}})}areInPlace(){let{range:e,top:n,left:r}=this.notes;if(!this.haveNotes())return!1;let o=this.ownsAll?[]:e.getValues(
);return this.columns.every(function({row:s,at:i,header:a}){return!a||String(o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes(
))throw new F(this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,o=e.getNotes();return this.columns.every(function(
{row:s,at:i,note:a,header:u}){return u||o[s-n][i-r]===a})}requireUnchanged(e,n){let r=this.reread(e,n);if(e.some(function(
{row:o},s){return He(o)!==He(r[s])}))throw new T}isDue(e){return $t(e)||!ue(e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(
e)}catch(i){if(i instanceof F)throw i;[n,r]=[i,this.readBack(e)]}let o=this.clearAstray(e,r),s=e.filter(function(i){return i.tintOnceWritten!==void 0&&!o.unwritten.has(
i)});return this.cells.tint(s.map(function({row:i,tint:a,tintOnceWritten:u}){return{row:{...i,tint:a},outcome:"blank",tint:u}})),
s.length>0&&K(),{...o,failure:n}}writeAndRetry(e){let n=this.writeAll(e),r=function(s,i){return!zt(s,i)&&ae(s)===ae(i)},o=e.map(
function({want:s},i){return jt(n[i],s,function(a){return r(n[i].held[a],s==null?void 0:s[a])})});return o.every(function(
s){return ue(s,s.row.held)})?n:(this.cells.put(o,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof F||this.ownsAll||mn(r))throw r;for(let o of e.filter(
function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){var s=this;let[n]=this.readBack(
[e]),r=function(i){return z(n.held[i],e.row.held[i])||i===s.cells.record},o=function(i){return[jt(n,e.want,function(a){return i(
a)&&r(a)})]};for(let i of this.columns.keys()){let a=o(function(u){return u===i&&!s.owned[u]});ue(a[0],n.held)||q(function(
){return s.cells.put(a,!1)})}this.cells.tint([e]),this.cells.put(o(function(i){return s.owned[i]}),this.hasTextFormat)}clearAstray(
e,n){var l,f=this;let r=function(c,p){var m;return!zt(n[c].held[p],(m=e[c].want)==null?void 0:m[p])},o=e.map(function(c,p){
return ue(jt(c.row,c.want,function(m){return f.owned[m]}),n[p].held)?"right":Rn(c,n[p].held)}),s=function(c,p,m){var g;return o[m]==="right"?r(
m,p):o[m]!=="absent"&&((g=c.want)==null?void 0:g[p])!==void 0},i=[...e.keys()].filter(function(c){return o[c]==="right"&&!ue(
e[c],n[c].held)});for(let c of i){let p=this.columns.map(function(){var m,g;return(g=(m=e[c]).recordWithout)==null?void 0:g.call(
m,function(w){return r(c,w)})});this.cells.put([jt(n[c],p,function(m){return m===f.cells.record})],!0)}let a=(l=this.cells.rangesOf(
e,s))!=null&&l.clearContent()?this.readBack(e):n,u=new Map;return e.forEach(function(c,p){if(o[p]==="right")return;let m=Rn(
c,a[p].held)==="absent";u.set(c,m?o[p]==="changed"?"changed":"absent":"stray")}),{unwritten:u,refused:i.map(function(c){return e[c].row.number})}}reread(
e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(function({want:o}){
return o==null?void 0:o.some(ne)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!z(o.cell,r[s].cell)}))throw new F(
this.places);return this.requireInPlace(),r}};function jt(t,e,n){return{row:t,outcome:"blank",want:e==null?void 0:e.map(function(
r,o){return n(o)?r:void 0})}}var Ui=5,zi=["unmatched","unasked","absent","changed","stray"],je=class{constructor(e,n,r){this.run=e;
this.list=n;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;
this.rounds=0;this.hasSeenAll=!1}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return zi.includes(
e)})}perform(){var n=this;let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<Ui&&this.run.hasTimeFor(
0)?this.guarded(function(){return n.startOver()}):this.fail(new T);if(e==="failed"&&!this.run.hasChanged)throw this.failure;
return this.isThrough=e==="through",this}pass(){var f,c,p,m=this;let{list:e,job:n}=this,r=this.open();if(r==="asked")return r;
[this.columns,this.steps,this.rounds,this.hasSeenAll]=[r.columns,[],0,!1],(f=n.onOpen)==null||f.call(n,e,this.columns);let o=new Xt(
e,this.columns,n.kind),{header:s,body:i}=this.readRows(o,r),a=n.planner(e,this.columns,i),u=function(g){return g===s?lo(g,
m.columns):a(g)},l=(s?[s,...i]:i).map(u);return(c=n.confirm)!=null&&c.call(n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(
o,l,u,r)||e.isCut?"out-of-time":(this.verify(),(p=n.onThrough)==null||p.call(n,e,this.columns,this.steps),"through"))}open(
){return to(this.run,this.list,this.job.kind,this.columns.length===0)}readRows(e,n){return n.areBlank?uo(this.list,n,this.job.kind.tinted):ao(
this.list,e)}getReady(e,n,r,{hasMerges:o}){let s=this.columns.filter(function(a,u){return Z(a)&&r.every(function({held:l}){
return l[u]===""})});this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){
return a}));let i=n.filter(function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return K();this.run.hasChanged=!0,
io(this.list,e,i,s,o)}fill(e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){
this.count([a]),i++;continue}if(!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:l}=this.nextRound(
n,i,r),f=l.length===0||((s=this.job.finder)==null?void 0:s.find(l)),c=u.map(function(p){return p.ask?r(p.row):p});if(this.write(
e,c,l.length>0,o),!f)return!1;i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,s=st+ +(o===this.list.headerRow),
i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let f=e[a].ask&&r(e[a].row).ask;a++;for(let c of f!=null?f:[])i.add(
c);if(f&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,r,o){var c=this;
let s=n.map(function(p){return e.isDue(p)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!r;if(this.hasSeenAll=i.filter(
function({row:p}){return p.number>=c.list.firstRow}).length>this.list.lastRow-this.list.firstRow,i.length===0)return K(),
this.count(n);this.requireUnchanged(e,i,a,o),this.run.hasChanged=!0;let{unwritten:u,refused:l,failure:f}=e.write(i);if(this.refused.push(
...l),f)throw f;this.count(n.map(function(p){return u.has(p)?{...p,outcome:u.get(p)}:p}))}requireUnchanged(e,n,r,{areBlank:o}){
if(!(r&&e.hasTextFormat&&e.ownsAll)&&(K(),!e.areInPlace()))throw new T;e.requireUnchanged(n,!o)}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(
n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new T;this.rounds>0&&!this.hasSeenAll&&co(this.list)}showProgress(
{number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,n);o<=r&&this.run.toast(d("run.progress",{row:o,lastRow:r}))}startOver(
){let e=ee(this.run,this.list);return fo(this.list,e)?(this.list=e,this.pass()):this.fail(new T)}guarded(e){try{return e(
)}catch(n){if(n instanceof V)throw n;return n instanceof T?"edited":this.fail(n)}}fail(e){return this.failure=e,"failed"}};
var On=10,Tn=40,Zt=class{constructor(e){this.run=e}ask(e){let n=e.filter(function(o){return!$i(o)}),r=e.filter(An);return!this.toReplace&&n.length>0?(
this.toReplace=this.approved(n,Wi(n)),!0):!this.corrections&&r.length>0?(this.corrections=this.approved(r,Di(r)),!0):!1}mayReplace(
e){return po(this.toReplace,e)}isCorrection(e){return po(this.corrections,e)}approved(e,n){return new Set(this.run.ask(n)?e.map(
function({row:r}){return He(r)}):[])}},po=function(t,e){return!!(t!=null&&t.size&&t.has(He(e)))},ho=function(t){return t.map(
function({row:e}){return e.number})},An=function({reading:t}){return t.held==="unproven"},$i=function(t){return An(t)&&t.reading.group==="blank"&&t.row.tint==="none"};
function Wi(t){let e=t.filter(function({row:n}){return Hr(n.tint)});return L(P("write.misfits",ho(t)),P("write.misfits-typed",
ho(e)),t.some(An)&&d("write.misfits-pasted"),d("write.ask",{count:t.length}))}function Di(t){let e=t.slice(0,On).map(function(
{row:r}){let[o,s]=[r.cell,r.held[0]].map(function(i){return le(String(i),Tn)});return d("convert.example",{row:r.number,cell:o||d(
"report.blank"),held:s})}),n=t.length>e.length&&d("accept.more",{count:t.length-e.length});return d("convert.ask-corrections",
{count:t.length,examples:I(...e,n)})}function Nn(t){let{name:e,header:n}=me[t];return{name:e,header:n,advice:"write.note"}}function Ln(
t,e,n){let r=function(s){return t.opened.originOf(s-1)},o=function({at:s}){return s!==t.column&&r(s)===r(t.column)};return Qr(
t,Vt(e,[Nn(n)]).filter(o))[0]}function mo(t,e){let n=Ue(t,t.notes).find(function({at:o}){return o===t.column});if(!n||n.name===me[e].name)return;
let r=Et(t,n,Be(n.settings));return r.length===1&&r[0]!==t.column?r[0]:void 0}function Yt(t,e,n=function(r){return!1}){var o,
s,i;let r=Object.keys(me).flatMap(function(a){let u=Ln(t,e,a);return u?[{name:a,at:u.at}]:[]});return(i=(s=(o=r.find(function(
{at:a}){return n(a)}))!=null?o:r[0])==null?void 0:s.name)!=null?i:"ISBN13"}function wo({row:t,reading:e,isEntered:n,mayReplace:r}){
let{held:o,answer:s,group:i,shade:a}=e;if(o==="decision"||n&&o==="own-books")return{row:t,outcome:"settled",tint:a};if(o==="disputed")return{
row:t,outcome:"kept",tint:go(t,"red")};let u=En(t,e);if(In(e)&&(u||!r))return{row:t,outcome:u?"kept":"unmatched",tint:go(
t,"dark-red")};let l=i==="attention"?"red":"none";return u?{row:t,outcome:s?"kept":"blank",tint:l}:{row:t,outcome:"written",
want:[s],...Ki(n?a:l,e)}}var go=function({tint:t},e){return ve(t)?t:e};function Ki(t,e){return ve(t)||t==="red"&&In(e)?{tint:"dark-red",
tintOnceWritten:t}:{tint:t}}var In=function({held:t}){return t==="outdated"||t==="unproven"};function En({held:[t]},e){let{
answer:n,held:r,hasSeveral:o}=e;if(ne(t))return!0;let s=n!==""&&ae(t)===ae(n),i=r==="own-books"&&o&&/^[\d, ]+$/.test(String(
t));return!(t===""||ar(ae(t))||r==="placeholder"||s||i)&&!In(e)}function Jt(t,e,n){let r=ee(t,e),o=mo(r,n),s=new mt(t,n,{
requireIsbns:Tr,after:o&&e.column}),i=new je(t,o?ee(t,{...e,column:o}):r,s).perform(),{firstRow:a,headerRow:u,column:l}=i.list,
f=Ge(i,"written"),c=function(S){return f.filter(function($){return S(s.readings[$-a])})},p=function(S,$){return P(S,c($))},
m=Ge(i,"kept"),g=function(S){let{group:$,held:Ze}=s.readings[S-a];return $==="attention"&&Ze==="no-book"},w=I(p("convert.converted",
function({group:S}){return["good","repaired","corrected"].includes(S)}),p("convert.restored",function({status:S}){return S==="zeros-restored"}),
p("convert.doubtful",function({status:S}){return S==="doubtful"}),P("convert.kept",m.filter(function(S){return!g(S)})),P(
"convert.settles-nothing",m.filter(g))),v=function(S){return s.readings[S-a].held==="unproven"},b=U(l),N="=".concat(n,"(").concat(
b).concat((u!=null?u:0)+1,":").concat(b,")"),k=Ut(i,{done:"convert.done",needsAttention:i.steps.some(function({tint:S,tintOnceWritten:$=S}){
return $==="red"}),totals:L(w,s.counts?Pe(s.counts,d):"",s.adopted>0&&d("convert.adopted",{count:s.adopted}),Kt(Xr(s.readings,
a).filter(function({row:S}){return!v(S)})),p("convert.suggested",function({suggestion:S}){return S!==""}),p("convert.several",
function({group:S,book:$}){return S==="attention"&&$!==""})),fromFormula:d("convert.from-formula",{formula:N})});return{isDone:i.isDone,
message:k}}var mt=class{constructor(e,n,r){this.run=e;this.conversion=n;this.wishes=r;this.readings=[];this.repairRows=new Set;
this.adopted=0;this.firstRow=0;let{name:o,command:s}=me[n],i=function(a,u){return Gi(a,u,n,r)};this.kind={command:s,record:o,
tinted:o,choose:i},this.approval=new Zt(e),this.fillsAll=!r.repairs}planner(e,[n],r){var p=this;let{conversion:o,approval:s}=this,
i=n.isNew?[n]:[],a=Wt(e,{conversion:o,suggests:!0,filling:{column:n,rows:r},inserted:i}),u=a(),l=this.enteredIn(e,r,u.readings);
for(let[m,g]of l)e.opened.enter(m-1,e.index,g);let{readings:f,counts:c}=l.size>0?a():u;return[this.readings,this.counts,this.firstRow]=[f,
c,e.firstRow],this.fillsAll||(this.fillsAll=!!n.isNew),function(m){if(!p.fillsAll&&!p.repairRows.has(m.number))return{row:m,
outcome:"blank"};let g=Pi(f[m.number-e.firstRow]);return wo({row:m,reading:g,isEntered:l.has(m.number),mayReplace:s.mayReplace(
m)})}}enteredIn({firstRow:e,cells:n},r,o){var l,f=this;let s=function({row:c,cell:p,suggestion:m}){return z(n[c-e],p)&&o[c-e].suggestion===m},
i=((l=this.wishes.repairs)!=null?l:[]).filter(s);this.repairRows=new Set(i.map(function({row:c}){return c}));let a=i.filter(
function({row:c}){return!En(r[c-e],o[c-e])}),u=r.filter(function(c){return f.approval.isCorrection(c)});return new Map([...a.map(
function({row:c,suggestion:p}){return[c,p]}),...u.map(function({number:c,held:[p]}){return[c,String(p)]})])}confirm(e){var r=this;
let n=e.filter(function({outcome:o}){return o==="unmatched"});return this.approval.ask(n.map(function({row:o}){return{row:o,
reading:r.readings[o.number-r.firstRow]}}))}onThrough(e,[n],r){var i;if(It(n.settings)||!this.fillsAll||!Bt(e))return;let o=r.filter(
function({outcome:a}){return a==="settled"}).map(function({row:a}){return a}),s=o.length>0?pt(e,n.at):[];o.some(function(
{number:a}){return!ve(s[a-e.firstRow])})||(n.settings=I((i=n.settings)!=null?i:"",Lt),ro(this.run,e,this.kind,n),this.adopted=o.filter(
function({tint:a}){return a==="none"}).length)}},Mn=function(t,e){return x("row.suggestion",{isbn:t,slip:x(e)})};function Pi(
t){let{key:e,suggestion:n,slip:r}=t;return n?{...t,answer:"".concat(bt(e)," ").concat(Mn(n,r))}:t}function Gi(t,e,n,{requireIsbns:r,
after:o}){let s=Nn(n);eo(t,Vt(e,[s]));let i=Ln(t,e,n);if(i)return{found:[i],missing:[]};r(t);let a=I(Cr(String(t.title)),
Lt);return{found:[],missing:[{name:s.name,set:0,round:0,field:s,settings:a}],after:o}}var Hi=180*1e3;function _o(t){var w,
v;let e=(v=(w=SpreadsheetApp.getActiveRangeList())==null?void 0:w.getRanges())!=null?v:[];if(e.length===0)throw new R(d("selection.none"));
let n=e[e.length-1],r=function(b){return b>=n.getColumn()&&b<=n.getLastColumn()},o=ee(t,{sheet:n.getSheet(),column:Vi(t,n,
r),top:1,bottom:1/0});$e(o);let s=Yt(o,be(o),r),{readings:i}=Wt(o,{conversion:s,suggests:!0})(),a=i.flatMap(function({suggestion:b,
slip:N},k){return b?[{row:o.firstRow+k,cell:o.cells[k],suggestion:b,slip:N}]:[]}),{repairs:u,leftOut:l}=ji(t,o,qi(a,e,o));
if(u.length===0)return l?L(l,d("run.nothing-changed")):d("accept.none");if(!t.ask(Xi(o,u,l)))return d("run.nothing-changed");
let f=new mt(t,s,{requireIsbns:$e,repairs:u}),c=new je(t,ee(t,o),f).perform(),p=Ge(c,"written","settled").filter(function(
b){return f.readings[b-c.list.firstRow].group==="corrected"&&f.repairRows.has(b)}),m=f.counts&&c.isDone?Pe(f.counts,d):"",
g=f.repairRows.size<u.length;return Ut(c,{done:g?"write.unfinished":"convert.done",needsAttention:!1,totals:L(I(P("accept.accepted",
p),vn(c)("convert.kept","kept")),g&&d("write.moved"),m),fromFormula:""})}function Vi(t,e,n){let r=e.getSheet(),[o,s,i]=[r.getLastRow(
),r.getMaxColumns(),e.getColumn()];if(o===0)return i;let a=at(t,{sheet:r,start:1,sheetEnd:o,width:s},{cursor:i-1}),u=be({
...a,column:i,notes:Fe({...a,sheet:r,sheetEnd:o,width:s})}),{isbnColumns:l,roles:f}=a.opened.layout,c=function(w){return a.opened.originOf(
w-1)+1},p=u.map(function({at:w}){return w}).filter(function(w){return c(w)!==w}),m=f.isbns.map(function(w){return w+1}),[g=i]=[...p.map(
c).filter(n),...l.map(function(w){return w+1}).filter(n),...p.filter(n).map(c),...p.map(c).filter(function(w){return m.includes(
w)}),...m];return g}function qi(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(),o.getLastRow()]});return r.every(
function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){return o>=s&&o<=i})})}function ji(
t,{sheet:e},n){if(n.length===0||!e.getFilter())return{repairs:n,leftOut:""};let r=[],o=0;for(;o<n.length&&(o===0||t.hasTimeFor(
Hi));o++)e.isRowHiddenByFilter(n[o].row)||r.push(n[o]);let s=I(o>r.length&&d("accept.hidden",{count:o-r.length}),o<n.length&&d(
"accept.out-of-time",{row:n[o].row}));return{repairs:r,leftOut:s}}function Xi(t,e,n){let r=Dt(t),s=Zi(e).map(function({row:l,
cell:f,suggestion:c,slip:p}){var g;let m=[(g=r[l-t.firstRow])!=null?g:"",f].map(function(w){return le(String(w),Tn)});return d(
"accept.row",{row:l,about:m.filter(Boolean).join(", "),isbn:c,slip:d(p)})}),i=e.length>s.length&&d("accept.more",{count:e.length-s.length}),
a=I(n,e.length>1&&d("accept.filter-view")),u=yo(e).map(function(l){return d("accept.kind",{count:l.length,slip:d(l[0].slip)})});
return L(I(...s,i),e.length>1&&I(...u),a,d("accept.ask",{count:e.length}))}function yo(t){return[...new Set(t.map(function(
{slip:n}){return n}))].map(function(n){return t.filter(function(r){return r.slip===n})}).sort(function(n,r){return r.length-n.length})}function Zi(
t){let e=new Map;for(let n of[...yo(t).map(function([r]){return r}),...t])e.size<On&&!e.has(n.suggestion)&&e.set(n.suggestion,
n);return[...e.values()].sort(function(n,r){return n.row-r.row})}var B=function(...t){return{cells:t}},xe=function(...t){
return{cells:t,isHeading:!0}};function Qt(t,e){return Bn(t,e.title,function(n){let r=Yi(n);Ji(n,e.rows(r),e.widths,r)})}function Bn(
t,e,n){let r=Fn(t,e);try{return n(r.sheet),d("sheet.see",{name:r.name})}catch(o){throw Un(t,r)?bo(r.name,o):o}}function Fn(
{spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(n);s++)n="".concat(e," ").concat(s);let r,o=q(function(){r=t.insertSheet(
n)});if(r&&!o)return{sheet:r,name:n};try{let s=te(function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId(
))return{sheet:r,name:n};if(s)throw o}catch{throw bo(n,o)}throw o}function Un({spreadsheet:t},{sheet:e,name:n}){let r=function(
){return t.getSheetByName(n)&&t.deleteSheet(e)};return q(r)&&q(r)?d("sheet.leftover",{name:n}):""}function bo(t,e){return new V(
"".concat(d("sheet.leftover",{name:t})," ").concat(ye(e)))}function Yi(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue(
)===3?",":";";return function(n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function zn(t,e,n){let[r,
o]=[t.getMaxRows()-e,t.getMaxColumns()-n];o>0&&M(function(){return t.deleteColumns(n+1,o)}),r>0&&M(function(){return t.deleteRows(
e+1,r)}),o<0&&M(function(){return t.insertColumnsAfter(n+o,-o)}),r<0&&M(function(){return t.insertRowsAfter(e+r,-r)})}function Ji(
t,e,n,r){zn(t,e.length,n.length);let o=function(s){return e.map(function(i){return n.map(function(a,u){return s(i.cells[u],
i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(
o(function(s=""){return typeof s=="object"?r(s.formula):Pt(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var Qi=1e3,$n=[120,220,110,680,320,480],
ea=260,dt=function(...t){return xe(...t.map(function(e){return x(e)}))};function vo(t){let e=ee(t,Mt());$e(e);let{books:n,
several:r,doubtful:o,damaged:s}=e.opened.summary(ze(e));if(n+r+o+s===0)throw new R(d("selection.no-book"));let{sheet:i,firstRow:a,
lastRow:u}=e,{report:l,originals:f}=ta(e),c=a+e.cells.length-1,p=U(e.column),m=i.getSheetId(),g=function(k){let S=p+(a+k);
return{formula:'=HYPERLINK("#gid='.concat(m,"&range=").concat(S,'","').concat(S,'")')}},w=function(k){return[Pe(l.totals,
function(S,$){return k.say(S,$)}),...c<u?[k.say("report.out-of-time",{row:c,lastRow:u})]:[]]},v=[dt("report.title"),B(x("report.sheet"),
i.getName()),B(x("report.range"),"".concat(p).concat(a,":").concat(p).concat(c)),...w(G).map(function(k){return B(k)}),...na(
l),...ra(l,f,l.problemCount>0?Dt(e):[],g),...oa(l,g)],b=Qt(t,{title:x("report.title"),widths:e.opened.layout.title===void 0?$n:[$n[0],
ea,...$n.slice(1)],rows:function(){return v}}),N=l.unsettled.map(function([k,S]){return{row:a+k,why:S}});return L(...w(Le),
Kt(N),b)}function ta(t){let{sheet:e,column:n,firstRow:r,cells:o}=t,s=Vr(t,Yt(t,be(t))),i=s.problems.map(function({cell:p}){
return p}),a=i.filter(function(p){return typeof o[p]!="string"&&typeof o[p]!="number"}),[u,l]=[a[0],a[a.length-1]-a[0]+1],
f=a.length>0?e.getRange(r+u,n,l,1).getDisplayValues():[],c=new Map(i.map(function(p){return[p,a.includes(p)?f[p-u][0]:String(
o[p])]}));return{report:s,originals:c}}function na({counts:t,blank:e}){return[B(),dt("report.status","report.cells","report.meaning"),
...t.map(function({status:n,cells:r,key:o}){return B(n,r,x(o))}),...e>0?[B(x("report.blank"),e)]:[]]}function ra({problems:t,
problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status","report.reason","report.suggestions",
"report.slip"];return[...xo("problems",t.length,e,dt("report.cell",...s("report.book-title"),...i)),...t.map(function({cell:a,
status:u,key:l,suggestions:f,slips:c}){let[p,m]=[r[a],n.get(a)].map(function(w){return le(String(w),Qi)}),g=f.length>0?Mn(
f[0],c[0]):"";return B(o(a),...s(p),m,u,x(l),f.join(", "),g)})]}function oa({duplicates:t,duplicateCount:e},n){let r=dt("report.cell",
"header.isbn13","report.copies");return[...xo("duplicates",t.length,e,r),...t.flatMap(function({isbn:o,copies:s,cells:i}){
let a=i.length<s?[x("report.copies-cut",{listed:i.length})]:[];return i.map(function(u){return B(n(u),o,s,...a)})})]}function xo(
t,e,n,r){return n===0?[B(),dt("report.".concat(t,"-none"))]:[B(),xe(x(e<n?"report.".concat(t,"-cut"):"report.".concat(t),
{count:n,listed:e})),r]}var sa=["found","check","not-found","no-isbn"],ia=["copies-differ","only-there","no-isbn-there","unread-quantities"],
aa=["title","author","volume","copies"];function So(t,e){let n=function(r){return e("tally.".concat(r),{count:t[r]})};return["".concat(
sa.map(n).join(", "),"."),...ia.filter(function(r){return t[r]>0}).map(n)]}function Ro(t,e,n){return[["isbns",t.chosen.filter(
function(s){return!t.sets.includes(s)})],["sets",t.chosen.filter(function(s){return t.sets.includes(s)})],...aa.map(function(
s){return[s,[t[s]]]})].flatMap(function([s,i]){let a=i.flatMap(function(u){return u===void 0?[]:[e(u)]});return a.length>0?[n(
"role.".concat(s),{columns:a.join(", ")})]:[]}).join("; ")}var ua=3;function Wn(t,e,{cursor:n,isTopEnough:r}={}){if(e.getType(
)!==SpreadsheetApp.SheetType.GRID)return null;let o=e.getLastRow();if(o===0)return null;let s={sheet:e,start:1,sheetEnd:o,
width:e.getLastColumn()},i=at(t,s,{cursor:n},r),a=r?i.upper.values.length:o,u=Fe({...s,...i,sheetEnd:a}),l=Ue({...i,headerRow:null,
column:1},u);return xn(i,l),i.opened.layout.roles.isbns.length===0?null:{...i,sheet:e,name:e.getName(),lastRow:o,noted:l}}var Dn=function(
t){return new R(d("compare.no-isbn-column",{name:t.getName()}))};function Kn(t,e,n){let r=Wn(t,e,{cursor:n});if(!r)throw Dn(
e);return r}function Pn(t,e,n){for(let r=1;r<=ua;r++){let o=Kn(t,e,n),s={...o,cells:la(t,o),tints:ca(o)};if(fa(t,s))return s}throw new R(
d("compare.changing",{name:e.getName()}))}function Gn({opened:t,cells:e}){let{compared:n}=t.needs(),r=function(s){return typeof s=="string"?s.trim(
).slice(0,1):s},o=[...e.columns].map(function([s,i]){return[s,n.includes(s)?i:i.map(r)]});return{...e,columns:new Map(o)}}function la(
t,e){let{start:n,values:r}=e.upper,o=r[0].map(function(){return[]}),s=function(i){for(let[a,u]of o.entries())u.push(i[a])};
r.forEach(s);for(let i of ko(t,e,{row:n+r.length,column:1,width:o.length}))i.values.forEach(s);return{firstRow:n-1,columns:new Map(
o.entries())}}function ca({sheet:t,opened:e,upper:n,lastRow:r}){let o=new Map;for(let s of e.needs().tinted){let i=function(
[u,l]){return Ve(t.getRange(u,s+1,l-u+1,1))},a=[...he(n.start,r)].flatMap(i);ft(e,s+1,n.start,a),o.set(s,a)}return o}function fa(
t,e){let{sheet:n,lastRow:r,opened:o,upper:s,cells:i}=e;if(K(),n.getLastRow()!==r)return!1;let{compared:a}=o.needs(),u=function(
[l,f]){return a.includes(l)&&f.some(function(c){return c!==""})};for(let l of D([...i.columns].filter(u).map(function([f]){
return f}))){let f=l.map(function(c){var p;return(p=i.columns.get(c))!=null?p:[]});for(let{row:c,values:p}of ko(t,e,{row:s.start,
column:l[0]+1,width:l.length})){let m=function(g,w){return g.every(function(v,b){return z(v,f[b][c-s.start+w])})};if(!p.every(
m))return!1}}return!0}function*ko(t,{sheet:e,name:n,lastRow:r},o){let s=Math.ceil(it/o.width);for(let i=o.row;i<=r;i+=s){
if(!t.hasTimeForMore())throw new R(d("compare.too-long",{name:n,row:i,lastRow:r}));let a=e.getRange(i,o.column,Math.min(s,
r-i+1),o.width);yield{row:i,values:a.getValues()}}}var pa=["compare.title","report.title","test.sheet"];function Co(t,e){
var l;let n=pa.flatMap(Ce),r=t.spreadsheet.getSheets().filter(function(f){return f.getSheetId()!==e.sheet.getSheetId()}).filter(
function(f){return!n.includes(f.getName().replace(/ \d+$/,""))}),o=function(f){return r.flatMap(function(c){var p;return(
p=Wn(t,c,{isTopEnough:f}))!=null?p:[]})},s=o(!0),i=s.length>0?s:o(!1),a=i.filter(function({opened:{layout:f}}){return f.roles.isbns.some(
function(c){return f.books[c]>0})}),u=a.length>0?a:i;if(u.length===0)throw new R(d("compare.no-other",{name:e.name}));return(
l=u.length===1?u[0]:ha(t,e,u))==null?void 0:l.sheet}function ha(t,{name:e},n){let r=n.map(function(a,u){return"".concat(u+1,
". ").concat(a.name)}),o=t.waitFor(function(a){return ma(a,L(d("compare.which",{name:e}),I(...r)))});if(o===void 0)return n.find(
function(a){return t.ask(d("compare.this-one",{name:e,other:a.name}))});if(o===null||o==="")return;let s=n.find(function(
a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(o)-1];if(!i)throw new R(d("compare.no-such-sheet",
{typed:o}));return i}function ma(t,e){var n,r;try{return(r=(n=Kr(t,e))==null?void 0:n.trim())!=null?r:null}catch{return}}var da=5,
ga=420,wa=1e11;function _a(t){let e=typeof t=="object"&&Object.prototype.toString.call(t)!=="[object Date]";return Gt(e?x(
"compare.picture"):t)}function Oo(t,e,{above:n,header:r,notes:o,table:s,tints:i},a){let[u,l]=[n.length+3,r.length],f=function(
p,m){return M(function(){return e.getRange(p,1,m.length,m[0].length).setValues(m.map(function(g){return g.map(_a)}))})};zn(
e,u+Math.max(1,s.length),l),f(1,[...n,a(0)||""].map(function(p){return[p]})),f(u,[r]),o.some(Boolean)&&M(function(){return e.getRange(
u,1,1,l).setNotes([o])});for(let p of[1,u])e.getRange(p,1,1,l).setFontWeights([r.map(function(){return"bold"})]);e.setColumnWidth(
da,ga),r.forEach(function(p,m){let g=function(w){return Number.isInteger(w[m])&&w[m]>=wa};s.some(g)&&e.getRange(u+1,m+1,s.length,
1).setNumberFormat("0")});for(let[p,m]of i)ya(e,{row:u+1,column:p+1},m);let c=0;for(;c<s.length&&(c===0||t.hasTimeForMore(
));){let p=s.slice(c,c+Math.ceil(it/l));f(u+1+c,p),c+=p.length}return f(n.length+1,[[a(c)||""]]),M(function(){return e.getRange(
u,1,1+Math.max(1,s.length),l).createFilter()}),c}function ya(t,e,n){for(let[r,o]of kn(n,e.row)){let s=D(o).map(function(i){
return Ne(e.column,i)});t.getRangeList(s).setBackground(ct(r))}}function No(t){let e=SpreadsheetApp.getCurrentCell();if(!e)throw new R(
d("selection.none"));let n={sheet:e.getSheet(),cursor:e.getColumn()-1},r=Co(t,Kn(t,n.sheet,n.cursor));if(!r)return d("run.nothing-changed");
let[o,s]=[Pn(t,n.sheet,n.cursor),Pn(t,r)],i=o.opened.compare(Gn(o),s.opened,Gn(s));if(typeof i=="string")throw Dn(i==="here-has-no-isbns"?o.sheet:s.sheet);
let{matches:a}=i,u=function(v){let b=function(N,k){return v.say(N,k)};return[To(o,i.here,"compare.here",b),To(s,i.there,"compare.there",
b),...So(i.tally,b),...Ao(o,i.here,b),...Ao(s,i.there,b),...xa(o,b)]},l=function(v,b){return b<a.length&&v.say("compare.out-of-time",
{row:a[b].row,name:o.name})},f={above:[x("compare.title"),...u(G)],...ba(o,i,a)},c=0,p=Bn(t,x("compare.title"),function(v){
c=Oo(t,v,f,function(b){return l(G,b)})}),[m,g,...w]=u(Le);return L(I(m,g),I(...w),l(Le,c),p)}function ba(t,{headers:e,annotated:n},
r){let{opened:o,cells:s,upper:i}=t,a=function(f){return!o.layout.compared.includes(f)||n.includes(f)},u=[...s.columns].filter(
function([f]){return a(f)}),l=u.flatMap(function([f],c){let p=t.tints.get(f);return p?[[e.length+c,r.map(function({row:m}){
return p[m-i.start]})]]:[]});return{header:[...e,...u.map(function([f]){return Io(t,f)})],notes:[...e.map(function(){return""}),
...u.map(function([f]){return va(t,f)})],table:r.map(function(f){return[...Sa(f),...u.map(function([,c]){return c[f.row-i.start]})]}),
tints:new Map(l)}}var Lo=function({upper:t,headerRow:e},n){return e===null?void 0:t.values[e-t.start][n]};function Io(t,e){
var r,o;let n=(o=(r=Lo(t,e))!=null?r:t.opened.checkHeader(e))!=null?o:U(e+1);return t.opened.layout.compared.includes(e)?x(
"compare.earlier",{header:String(n)}):n}var va=function({noted:t},e){var n,r;return(r=(n=t.find(function({at:o}){return o===e+1}))==null?void 0:n.note)!=null?r:""};
function To(t,{roles:e},n,r){let o=function(s){var a;let i=le(String((a=Lo(t,s))!=null?a:""),40);return U(s+1)+(i&&" (".concat(
i,")"))};return r(n,{name:t.name,columns:Ro({...e,chosen:e.isbns},o,r)})}function Ao({name:t},{unsettledRows:e},n){let[r,
o]=[e.length,Ie(e.map(function(s){return s+1}))];return r>0?[n("compare.unsettled",{name:t,count:r,rows:o})]:[]}function xa(
t,e){let{brought:n,loneMatches:r}=t.opened.layout,o=[...n,...r].map(function(s){return le(String(Io(t,s)),40)});return o.length>0?[e(
"compare.not-updated",{count:o.length,columns:o.join(", ")})]:[]}function Sa(t){let{code:e,rowThere:n,copiesHere:r,copiesThere:o,
titleThere:s,aboutOutcome:i,aboutTitle:a,aboutCopies:u}=t,l={title:s,here:String(r),there:String(o)},f=[i,a,u].flatMap(function(
c){return c?x(c,l):[]});return[e,n,r,o,f.join(" ")]}var A=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
re="9780306406157",en="0306406155",Eo=[A("example.isbn13","0-306-40615-2","=ISBN13(@)",re),A("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),A("example.zeros",61120081,"=ISBN13(@)","9780061120084"),A("example.if-invalid",en,'=ISBN13(@,"look again")',
"look again"),A("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),A("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),A("example.isbn10",re,"=ISBN10(@)","0306406152"),A("example.hyphens",re,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),A("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),A("example.agency",re,'=ISBNINFO(@,"agency")',"English language"),A("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(re,", 9783895860928")),A("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
re),A("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),A("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
A("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),A("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),A("example.count","3-89586-092-1","=ISBNCOUNT(@,^:@)",2),A("example.barcode",re,"=SUM(ISBNBARCODE(@))",
113),A("example.iferror",en,'=IFERROR(ISBN13(@),"error")',"error"),A("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),A("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",re),A("example.one-cell",en,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),A("example.skipped-option",re,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),A("example.skipped-last",en,
'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),A("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(
Number(re)-1e4+1,")),10000,1)"),!0)];var tn=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],Mo=["0306406152","080442957X",
"0061120081"],gt=7,Fo=[{question:"trial.conversion",run:Ra},{question:"trial.inside-filter",run:function(t,e){var n,r;return{
found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(
t,e){return ka(e)}},{question:"trial.inherited",run:function(t,e){return Ca(e)}},{question:"trial.queue",run:function(t,e){
return Oa(e)}},{question:"trial.apostrophe",run:function(t,e){return Ta(e)}},{question:"trial.follow",run:function(t,e){return Aa(
e)}},{question:"trial.trip",run:function(t,e){return Na(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},
{question:"trial.user-locale",run:function(){return Bo(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",
run:function(t){return Bo(function(){return t.spreadsheet.getSpreadsheetLocale()})}}];function Uo(t,e){let n=Fn(t,G.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Ee(s),
passes:!1}}}),leftover:Un(t,n)}}function Ra(t,e){let n=e.getRange(1,1,tn.length,1);M(function(){return n.setValues(tn)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(tn[2][0])]);M(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=Jt(t,{sheet:e,column:1,top:1,bottom:tn.length},"ISBN10"),i=e.getRange(2,2,Mo.length,
1).getValues().flat(),a=i.every(function(u,l){return u===Mo[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function ka(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Ca(t){M(function(){return t.getRange(gt,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(zo())}),M(function(){return t.insertColumnAfter(6)});let e=t.getRange(gt,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(Xe).join(", ")}}function Oa(t){let[e,n]=[1,2].map(
function(s){return t.getRange(gt+s,1)});M(function(){return e.setDataValidation(zo())});let r=!1;return{found:[q(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(Xe).join(", ")}}function Ta(t){let e=t.getRange(gt+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function Aa(t){let[e,n]=[gt+5,"isbnTrial"];M(function(){return t.getRange(e,10).setNote(n)});let r=q(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});M(function(){return t.insertColumnAfter(8)});let o=Xe(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Ee(r):Xe(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Na(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)K(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function Bo(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function zo(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function Xe(t){return G.say(t?"trial.yes":"trial.no")}var Hn=6,La=5,
Se=function(t){return'"'.concat(x(t).replace(/"/g,'""'),'"')};function $o(t,e){let n=[...Fo,...e.trials],{outcomes:r,leftover:o}=Uo(
t,n),s=r.map(function(i,a){var u,l,f;return Ma(x(n[a].question,{about:(f=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?f:""}),
i)});try{let i=Qt(t,{title:x("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Ia(e,s,a)}});return L(
"".concat(i," ").concat(d("test.done")),o)}catch(i){throw o?new V(L(Me(i),o)):i}}function Ia(t,e,n){let r=["test.about","test.input",
"test.formula","test.result","test.expected","test.or","test.check"],o=[...Eo.map(function(u,l){return Ea(u,Hn+l,n)}),B(),
xe(x("trial.heading"),x("trial.found")),...e,B(x("trial.untried"))],s=function(u){return"COUNTIF(G".concat(Hn,":G").concat(
Hn+o.length-1,",").concat(Se(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(
Se("test.verdict-wait"),",").concat(Se("test.verdict-fail"),")");return[xe({formula:"=IF(".concat(s("test.pass"),"=").concat(
i,",").concat(Se("test.verdict-pass"),",").concat(a,")")}),B(x("test.advice")),B("".concat(x("about.version",{version:_t,
rangeDate:yt}).replace("\n",". "),". ").concat(x(t.about))),B(),xe(...r.map(function(u){return x(u)})),...o]}function Ea(
{about:t,input:e,formula:n,expected:r},o,s){var p;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(m,g){return"EXACT(D".concat(o,",").concat("EF"[g]).concat(o,")")}).join(","),[u,l,f]=[Se("test.pass"),Se("test.fail"),
Se("test.wait")],c="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(La,
",").concat(l,",").concat(f,"))");return B(t?x(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(p=r[1])!=null?p:"",{formula:c})}function Ma(
t,{found:e,passes:n}){let r=n===void 0?"":x(n?"test.pass":"test.fail");return B(t,typeof e=="boolean"?Xe(e):e,"","","","",
r)}var Wo={about:"about.plain",trials:[]};function Ba(t){return Ke(function(e){return Jt(e,Mt(),t).message})}function Fa(
){return Ke(vo)}function Ua(){return Ke(_o)}function za(){return Ke(No)}function $a(t=Wo){return Ke(function(e){return $o(
e,t)})}function Wa(t=Wo){bn(L(d("about.version",{version:_t,rangeDate:yt}),d(t.about)))}return Zo(Da);})();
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
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,73,92,80,56,78,51,1,25,28,44,15,22,48,65,64,41,46,23,52,18,3,36,74,24,49,16,67,60,10,26,40,
43,53,11,68,0,47,57,5,58,61,9,71,12,59,35,75,31,32,63,37,19,13,4,7,39,81,45,54,93,8,76,77,30,69,20,34,66,29,38,6,70,72,2,55,14,79,62,21,50,42,17,27,33,82,84,83,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"P&H9EG-YvB+XE(%`2]_AkE<;au^:K^A;*gAD!mD4AJ`Gb`$]Ssc@iv9T6J9<v]Be(CC1]liBQ[+&s#i6tG?X+<M>>'0aj2jX[?J(f3m#+F)+l4[G_?t?)C%Go`nujW`qEL:oI/Nkps.Mkp:pL:O=M_d2kwMu>M@YL[b@ce:&(r%Jf_U)6d0%Tb=5%t_DG+O01s`:I0qc-l%iZaPhIXZJe!f**$sHQNv6$s:=-J;!U!sr;Y:$FpDnU9PV/Cqognqe#!w8sg[]lZT#8NaUVb<Bw44,oQn(h<c-;.M9'KXPAk8]",
"7-tVM;/URh*d/>4&G0FL9hHieqa]tq!F+TXD*'v/0<[aOB%7gaPLwG6:E),8)<jHOQqc/XfU^G)XJ&`$3a<WM$p(%[J/h(KD84lk:lYH_Bh+Nmp6.Q`n/7/`&fC.;1)],a)o-eK?iC0f),w)^<nc1Y^rKaYl:Kt<8#!E<V;(u?;cpfH3j/w]F)6l+&(1l8Vhj=!`d/IL1v$t6g-QqMhk$pm$v%7rj+<gGbQ6eIqcRb$N,fFr=1O`hnF*Q3AoQ#RNrN>i,,%K$PiEQ+3,IhWduC!SAB_p/dRm,N,I7#HXf/tI",
"8V2l=emwEh`4e!e@a:DMGT!MNoVHt<cvcC7,v:HhDP8rfmgs0?Um0)di0G8@w)40?<n/Z<9&WLNS$KCOKfQ?iOTTN+JnsJk_!Kma$#H6FF6'-6I![w3)P3BEWGsBZ4I8dA))2X]bUvp,MlUS`SM-GHM,L]-K,eV8rlqBswg[@AbOHI;QK]-2q]CFt%ng;)r),S90n3l]4BTJLLw-qc-OiNR9pvB]!.IM(IUHY3@]X5UG)EG>6bT`eF#8BMVI>LBLu#2LK>@/H0<2hs8_dHZB_BMk2Oo,L1(TamM>)W>D-OM]",
"p)Cu8>((6k1v703Jg'Bg,3v%+jQP?cT'1r/GE$c>-ch@qQFCu7q.$MZ&cv96fhDN:OT^]Y,/;U:0]/Y$d1;Ck20EB:,b5$e)U%C**n8qUY6-?<Tfi(VUwQ9>40'U<%*(BWc47FH'gag*rI=Q]49c`BSn90>LO2N3YCX0kkts9A2=*=,4od&tqP(:RC()m,J&9*3;:#7FcH#J9E0vfn1gjOGKfV?3eZlOsSF-akvlau.L6#P83=[akHo%csP!Q.YUf=Ytw?tMWmv0u[X)X_Jl=WORau_e2bgeNrItB5A[+cHn",
"MX_W8n<kG]+%&kn+Q0dSYS$mP!BuEX0e=]ra4t;BT9&o>m+rwmYmO7(;$d38QVIUSTu;.gjcL/PJ;tA9-1][lOHn(>H4*]>Zga$1Trqt,)mYQs2WYE/^Kbt6$LO=s:Slr,O<H]-7-;@aFZJpo7DqWe*gP<ZWjJ8c@$swW-;#@o4-.-*e5G^G=rO;nXYl4s*viGOCKU/)vA;#2_%Go:-muq>6@4BsZ>N2jG8?1mVmIm,%lAM27>]7(fmI]FmEC@km2GIG>:J7?a@PS/%HR(Tkw$,kY5AL=_e;/rX?!b>+68]?",
"KUCca)bYpsQ>J_Nb-7a/6:vPmwo;BKMV])IH(gJ!blXG3*63I%v?KT=<g/NKc=Zt%)#o9NaErEi4&eUOFA1!N`C#TmQ&5Fn;J=^iUk)NM-%9;4tEG^]JG'i$R>e;K>^%5_s*W#K&u>R%#^V+6()n7S8!EP<(s<NKn#:ER&JUif=Pv<%JB5S!u2ecTA<YFrws0F1m8,@jbB+%1?V,=+[U/==%9b$m#+oq&dXBbp93dpc6J._NIGk;ZN:J7Y'N+n:ml?MJ%og4':M?lu]=dgXhowoa;8e&Gh0dXSmkU5SCoCYm",
"_jGtN0E1lC[ItQP4G6eF9;m#j4kGd980d#?&cd%;XW;sc4(F>tv#A.YZDngGQ4OHI7>Q5<:M-nPmAp^FDgRa5+L`TEO$bpS#MHYHM$`L)Ob/F?M.wY;FD[6;G)Sf7'C4r79whA?R:M.Yva%'_?nPwNtM$o##9H/QHw3o#M8un-h)YY9[bMeFq95)Ba04dY/tdP:(h#XIB&dWuNGIX!X-/Z>EjS4%!oF4JLUK#e):TjOq#w,k+?q!'RZ=rd]&RR5m6%G:IqQITd?#'0%$OHNr]9.%tC-^n1f-f_9'`QJq,>;k",
"H:@wK+EvG!-J.uHGF2HFF%$M@f/m4krI#/<K<@7t[d_,)e0BQ<6K%l[C[>0n<a0Ac>hCsNc)M1bT#HodY8:2mYo!WSbf5qMUEF(EkWT=2d0rQ^h5&FMfg7)*=7]v<@E-(6%J`.#<OAsE0<OGTjL#^37(@NM*9t`hVPKgS36eD#2j_i)>q1UC2OhnoDl5Qhq@=CL$R6WY]FB;TApAK8Gd<AkUIF50?5Cb:4`(4E`muNNnL]=$^2vEN,4gcWElH`4`[Ybd*]Gl+`/<%U7gY.;c=/lMJ>t(r9]qESXVISkju2]0",
"AWKwmUoGcgh$Vnr1)Ps^5&h;4Hg(6WtouVmd&_]!0F.F@4V]%R@sJ1hWbdZ$mq'6b!UR`S/l-a[YM7&%!IWk(,G5^E:d[6?YDP#RQ$2P@VsA1eZoU[s_Y.hn']-0N2M;&?IPZ&I7cZQ?prGXiH+=/9:t3BX<m$jp>eETAwQw'dJH7$N-lV-RcL4kHi4QNIg%LF%8,S0en<jA#ZA9dO4aQVI(kwG0;aAmK:22]#s#S8OauY+76Id<LLl2R;dsf&KPW8I#Z7pI;Ua#R%D[jqY!8>I%lBDEA=Qk;RHh&S=Fb]j>",
"de]ctrU%lU6^u,!5D%<Xrv&W2o:Nm#S*DR`a3PT1/Oib'QQ`t%M+9C`htNTKKZI<#J6W,m6!^[#Ka2^/q;=C/7*[u?@P`/pmvY&hIIB/d_'Z_?7:fo?RL`0#Y>R<;jPY5d8Qn>6RsXqM;Zrq#(ASJAQptkYd.suNE9jE_(,K;`*9OE?bQa&%@BIoEU:sqU?SK,)*!1]b$/IS#%u#EGvZ1/MG_cMI=3s18*hS0dGUTb=AE]l/rMDrI;:K%<+UhG^HM+$%pd9DdNVc=To'Ep1G7m-+c0JYE*C-ru8cU+mUcSAJ",
"B7LJ)OX8##l#S8m<`#I^T76l8QoPu<TOtq$k%dBh]56i.bYCS,I2QSe?l9DAsK-q(%?*<sq:a..n*&?:0oiTa2%ZeK^scb9voW[a3%sH[2_J_Q0ZJ$F]t6es;SE*FNio-+MfX^a2IT;50!>$S8IS)KXOk($.Rq699+XRM`CB5mIJ1Z@'dO/$'qhV.Ph)M6A%PvM%o!'/ObgM^'8?-FhPo'ubm+-IF',H=cB_(<C)osA$4a9R/>T^*2`-'<vK+(2`='TKpGkl)J43b^NJRFOJd&s2eO2KLC$v&A_Zj2tv!(lK",
"A@9vGN/-'N,]?<P5^VSWiAB<P1mK<asn*O0]e42fW1@I4K'@F_:G).R)R<L=hoA28dXlS;#6Yt1S0'_8/w/a2if:%eUcALEp#E;ek@jp0:Yr5C8s<eCMLjMQYOfP!wfjHOLorNE-bMI_v^=;_pt631V6<O<.MV*1Mo;lE<.$cVsPl/s,pEZSTSDg>p$=QlR0'p%rP7fMl[9QAPL0gK!(X2/)(Oo_!#:h4IO[B*QZNec7^6GcT(@_m'J@8Hd!X18A&j)Jb'7<'P%rJk.'@?CoFA#(ujfA7+Dv(8sthnthHgH,",
"qabg/N_o$F^nD0hY*OvT:aS##SDn7n'JqveFef;4TAL+klbEC`jT3uirD(?s7V))mivW-Fa#X/^*/2>Xd,1:T?4`L!0YrRtQBL_g]q/M4eW>MKm*]5`laSg7k]#fs,1,oXp03V&p$aeL/Q_Dc&Oh.12ni*UiJ7Ro+`6<Uq'QqgpsXC;H[?g-hsL[l8v_qtg<fq'Nf_6OAq+@X@.gl9t#H0ULKgmZsgMSLHYlO]vfj,JeOfoho[Bq(O*6NLS6aw/BoU=H4i@Q#Ft/X;6I5c.4p?XYYJw,$6a'Db+5Bd%S(T<X",
"I<!LacDVm8&^D_9!ZVUhuT`tp)22j^'j>drD<6EP>LS$5Av@#XD@IKB<dXeSJ7lwf42eg,S%H=?s&>S@9+k^;D,E1SaRwI3ZJF3Nm!H>SU@h<8)m#:T>btrZ]_k>I('S64RDRK(R9U*n%+I]BV>i]Ja;&X,IAarBuRUOn.!O=!fcRN^i.g<3:V<i9YhHI/tbd*d:3,1oqHeg<L/jaJLFpEphOs`&DQBp]=3=Y>dh2K1k'TkFPO.U@%4oEfNjOj/2g!fsH5ladp(rD5UZwh&kLa/T1b5;:qZb,5F?;7.#(!WI",
"p5(ENXT^`@)>B<Y+MblLZ;60gZ@e/.)S/(L]!a$;wXVl#l/A:jf*vV^'!$1(MX3p!nH(iKTWBA!(MX_,m]Z_lK;FUm!'DCnJgHj8^lav8EDH53&+T+S[k!(IW+X5T2LWfB>B#,?aq!@_FIEVr01c84jkg;W-Tj0m6j7O3IZP.!o3^-P+KQ3Qmn8+]9=X'&=GJ;?QG%XSkFs(mqiR5V9BZ1)9.;wqEG<bl.1ao7rDSUHZNrq;mpH2*i')XQ3YZrhG(bdoD==Yl9tP?@est41RAD5-K^XuMU5--^ucHiHI`^CE",
">%TL[#X<Q?wLmV3:=8/VdQe9ffs]Y37=Q<&Laq3J#YI7Zu?UgB&FRBK8E:#G?FW@QevB%3.TMfSOqCuRLCmWS*`S_pvr-Lo*8-!MK2h+]R?02RV;HbB*]@v1R?&gSgpoH?&K$PE;nPqeX17`*wcom@(#M%-r?ML!8]`k!vUas(cHORA3?N,ZImLg1HaegNn?r[s??8:Nw%-37hWJps2]'Bm`?OBA]hTQ&a6QvILa?'l#v0?W8qpJ%/o/eLg,@ud^D-H5#i!D>(0UmrFP*.2Wrr;5;O7bA'2kw2@0s:WKv7N@",
"6$(,!.>.c2<&AdQlXOm:K0gJNQR?%hj`Sq8>Ub%o8ja9kr1n:+&s+$%%^<h`MFj$Bm).;kG-eW7jcBOlIwlVKU4G=8+h($1=k-.#[NqUH>;p#]'`;jI2(d?;fYHE$!g^#;kw@sE0%:3@%N#8Z]m>dEKOqpJ27&PQ8Zvm[kk5<!!bO],)=5S:3F71PXk5u4jP5F-2&0H9wk8a6thkOPv_P;-KOJmEU[UKD!Qno>CCwP[$9Om$iP:Z92*e==j4W;$-5NTBIpDXeKEDvkk$IU539W)1]&hT,'1,Ef&e/r>i>Zoc",
"5*7^,SJ%Lf@+[SMW1a..dfPg1X8E@/P4j%%Usu7c+`P!HO_o-5D2iq]i<aPY$]?q*]vso=9wb@'.-9Z#hBkW/l5%9McoeMS@q##lac->L8M]X/U=QnBb/Th'n0MCkBT&Isu[Qi9>)`/q!Z0aASQdSAG)DS[sIruOHrAjZb]5_>rOZ?#a?MO+/.A;ODTR/8b%)R]JEv5lN=aAM8IUNe><0v.g'_Tk+5A$q5LjRS@1!DI;h$+K,Bvv^^Ji%i-0e4p1c<'aXm;iJm2vu$ZH[&o9`UVq8U/P8*<MqlV?HU,M-+P'",
"gTuo.VO8N2b!^CD#`p;Z)Rl%Q(b[89:vGVsL0hub9+]=:*FKE[:[kY%5^&f]]cGB#(?wpU'+8c9QP),*h^gCIl_@Y<Y_1f*q;%^hOuvIB+1KXL*i]qRi)<![1V!6sYV(s^P0PKAuqR@?rk$EWROpkEbre-Zeb?U+&npoXk01T#MFCX(rbA_sJmj0790S.QCCPOM#&r%`bkXEakX.#MI^FqKEnu?pLe_%&?0V@(plLbptE8?74#N8U+De!f:@gm&EhH(mF5ARJn-`Zk:(J=l0e,T6Lc<@pZ`XB.ea($7B91(q",
"'*eG(vX#$As_2XK1?Hb:K7>8e<ES[nC]'=KS6J&?nN`.4h4m=WN1LWni.'bp!@/Z;9,UYc`e.r1YK7DR]&Ws$@5I#0[h<b>-*B=6lPh$#c=m#$`2[Cc18`m`mE0]0ZZG3c3.FGbPM2hXTpo%?In5AM?+VE++.r+2HRNA)%9^kNkCFr+EfJ_R#JPq2lmV:@6t!b-W]EIQb%W(]%Xk'H+e@:^ckA+!LPd<ACl)/E$R;S-mP#rA;Ccq2tK]Y4`aZrs-O,I]Xup'T!D>Qr?d]On(M*O0vhv7rO'(5mS,ojc&AS9]",
",Jm[M2GY/=R,C@Yap[2![d`6NG:@``=);f:UB4i:,AGt7]QdB^=kNw+DMd^6;=eot'ClVLZV*JdNI;E4c+?ZOSa*?1huj^-l;vB8'do3LPGQtf%F2X!P%l420l->+G2a@Kl,'u_v?:O7hU]to0#;SsYd2@r#MDA;SUR.pRD3_p+:,5%*.<2Gqi8kSG;!`kY]d*sST@]R$q@s9M]EhV.fqLS6_Z=2+m4w*3gNI5MkSMkdn,l;`Z^4s3O<`+2n&7BK<-WDcTLBV^<lV.!'<Vd9c3np]@..oNwu0*fTr8Kn%w2#",
"u^'jjC(>bJ*'%_HO=g'U8O3%:*a`OMpGGW;Su<)k'8Zb(`)@I2X$rPEJ2AJ;E4TPOm6s)/AGmeG(p&.]dR>r!D#9C2o^&lkUevjlLh%Z84i@Um#^0ECcGts+=pUi4Ln_lPk1__a3WH.3;$.eqc#-W4l'5LWtvER,ifYnf'YTK^8U[O4(,)t)0td>[L].v3gIbj]TU+Cgo9;CMN]'rV+u_@.k0#:<.uwf2$2p8'!L%5c7TrT?%F@=,)@j@5!VY#R_$7L.]J35UMO=PN9Q!o*XXO[+s:+^!5RoSd.JD]m81e`$",
">c>RF@!virC&6-f,5`wiwwonTK!##N]3D?8`K/.pQ09>?h@S'0XKK%P?Q7S>QT5pJu#qiPq:/:NS@g$Mf8gU-[U]UgTQMf_wluDurrLD)GRL50;.Mr4!`.oC3oTf8ceR'L@FF#bH>H[dZ6(H[bJn_M.vW*).Ug)Z;vlRVTN/tqYMj?kX[;)P:oecZPh5$4O!?'att'*/j%b;*nu'Fa:-SXB:90'CsASbP]c3j?I/4fSR$,Xm5sT]qm^nv5XJmuf:IT5kPnp4l3S:a_VP;Ch=0*t>*PCW(1r[B@NTg;mF/qU%",
"S</$:H%:!4s95s+TI+Ogt[_0ZZSfw$Kpfs<'E$.R24J3E/(t[F;-sAk*L6_WPq?+Km2bW0^Yel%@c-P<*sJ%42h6P+jkOCsNKMDoG0mTr]l<;7#i0lT6ew5k-DmQ#Hg5,[E')9(:ZloqX>#28Yp3so[(:#8Z]:Ybd4L6TGIX;Z&Xl!aYfhgZX@$1NF/WqcjMqssGc9jAUL!QrA65RJYsFEY9[`YN@wGuHoYPFU3LTt.FmbN/hE(TH*D]Qm=/*i+m78LsTHRL9BJm=bX=c/CTtp+)s't<>Q*7YGkpi45>5lJH",
"Aj0(A)(AiVf$9[SanhNcRKl09ZMM>^*JDpX<ip;V6k$^&S+YJ$CUX@VpYE7g)kB`Os^)eQTIncK_@@wlU[D(t8:osn$3ND[j9wQ<m7>Z.H=^eeOm#ACMagPC>ZjeeCm+6F&p&76OS3?rd(209LH*sM&4qmlOd'/_!<#!KV&gFmC-,c&;3#JMj'Afm..>0oT5+YE*Xv0TkAm+H6]bS/WM48aI_*inABfOSZ4[7DaALirXdlYReFX/4&.hR-oW$m08jn4T3D..5:I>]GY^4AX66uWR@O,oG*j-]RuNWIEI_hec",
"q*J+aF,DdZ[@C3YS2:@+Fb@Y.FZkW!k!*k7IY!6;Ke,Xli$8;I>V#+iECZ>p`__i<jagZL/Ycrt4k.cm^;g3qtsgnkbQ]a<N3_;EvusW-Q-u%+2JQTCHm?/ZNG%k_g1r]2[#<[OR-F0YL:Qf8FhvwRkFHVYq,kk6a#C&8$Pw5kRO-&]SVD,1j0%h%)M@WCw8q9p<Y*D0!^8j$3;EZcWrrN7UPeShc<JWUT)JZ_'jMa3BpV[;?e:0Taj't`hd8l7)^@!S)`Ujt!?O`sIK'G/pwfK+cPhrRuga:-bRgI$?:<KQ",
"/n#7j@/G1b/9/A:ulH`ZF]S((Qk?>mT2`aqWU@l)W=un]]R-')`(tXe3[)DoBuk@:_B##&7YHhmpcZZR6tG8UTd+N)e0')JvHI=E<u.pq%^2_7U4'VtO1)b]mqLIt!n'1[ibqFpppSPhs*71l'`5Ep4A[>Bp14iNCHl7N#Q2'0dN?Z6<>_Oso7a^AHGj`h2Kgc!oprZ3gvCh<C6E(oO99%Rh/$IfIZeD(%C=TeEmWiHf`@EbKUo87<]98_de+>m(aE)Zu^AnY_4:lrX9bJkVe&@]Vp$XfkOR&;@/MVnQYSu(",
"!EFENrS]<A*DIB./Bf[S`c'f<kbn_2M=%=ok#Aqs)FQjd:l)OQ9!:3EdwukqdbMPl?QQQOgqS.6[sk8lutR9aI3R;>shG)t,rY8(U:Wk2fbTN?;6EH4(C*RH:P(4qgrE,H[i83Z>4b`Xctw(geZObPK-BK3I#]j3R%C@gXBB'e$T(RarQPUp)o3Bu'@:6@M[B[01bVj=HNWlgNW4Q-,k^eJ`MX/CnJ,=4UQ1/cT4/CpGjB6[ot,UjP-IvBY1oRW3K]QdV@1Qm^M+[EU>FvaH/<;ga*FFAss:?O*bHBgQrvQd",
"_-3tQXS2nkm_@i.Z]o[I,.[`+Q.qB0P6G+o&%%N?.`-W/csVIeWjwQ&`]OKmOAd0>!C_aB%r]m#qoY:KfiP'JQfetp[F^ft&,_-WoK!B@Y85G.ujD+9_p1%dWXE_A,<_A`C)Xnnn]]a^Q^5JL<.u]&FIaG3+C)Ya-s+2,D42MJ?07tOkEjTqJjft:Ycn,<hEVbP$3Ts0KR)X1G6*qgjokvLr&4@C2Y4(K/pL1oO:D[:U+*E#0md+OoiZ^#6IUP#vr%B=ZYc3K8I&qaZjmQ2w?OCm-tE_!C8$Lt&^f[EXDs&G",
"AetNCh](ta2O*h)SEONtcG8NdD%hI'FU7+la=U&PeAwh+8-V:-2Xd-9_4Rk5SK/&8kW;/,ju@SR=S/9ZPC[ik!koL*'!/Gs-4h]Vbl8l60!O89$OGI[7Uk+L3gj</Ak<$3@PD0#XF1TOc>GvPw[ml7a@#mj9%>B*2t-I`ad<hSA]lY(I+fUGkup.=`SJ'S4^VeIh=G'<nf38e_$pM@,XK4__e``X+c&SeV(6BNA)S5.iC$!QVWoBV.:/j!hB%>SA#K6l.G6M*$pV?s&Nr.t7Il'p<+!@65'PS,+]_vH/jEF#",
"]tPeB?21UT[EV:Bh/h>6e7C);1OE:qIE2j7XmWLb3EZ=C6MU[&P5OcIKVoA`N!_&T^3j'=/>tGu&oWk@9i<KWRie'h20?BEFo*o=P2DgJDD5<k`v1e$c1RGPd2WagY2CslwAOVR;V-!;6?wB]i>fWlp3FXa$R'T.ks@EQd#8)c0#m:efDK`3Wi*L>*,^H?[XuaOc4r5V%4[wgQOQ!$[/Ag)=Nur7%X:8MqrZ(lM5L2[c3t,f[pl8MrjHmb$DdXFf5-Z0]5,BPN!dUKY&bUK#h+1Rr1(1(5:R@Y_^`Oe:.mg?",
"d*)1b^'Y1P9Ehq9Zw'=bWJ[Y37^f<.ZPF0o(0NmZA2d.`cb#lrXf,8co6!M9FdO*Q,w$^hd/<_(QAWP;$VfmE!+TX>BhW^cDte6Y,>/rSdk>-G:w,S6/RLVkEmV*Bi^$tVgLX%&-S]?pQI=9Yq)J_7tsHM*r;#&Z[6'YG=@b[Ui0`-_mJ%#MVdL])VZ_`-fI1cc=r,ZYR8+d#o05`1PA0F$<GUVB3wT8Q.Vp>MhB!e74!0.:]-)tW3i7O(c1b)'3WS3s/8cPs-I<akb;=gKbW_48Ra<bAj:`eMP'22Mwe:O]",
">[lYkS`l*s>I7OUUI#WPE<44iPUnQS,!h`U5`FB>J&^(H#2+Z[hMbI.@U<'$@As#:(M?ThvFCnQs:G_cc1VLu.`AI4Bcn[NPV2,JXqht86_gs'at)VB^SG:@nZPvSUl@NM7<>KB43Sitg/)w2MJ(:1wQ-7Z%!aF#cmlLC'(B`5*IMh`emYL$C8Yv_6`,83;jA2S$iQ.5wI<4-/pRqbj6+0%mSZC;Ia[U`PPf;F_sIYliJ:R%`m)'%*aRA+=[m8k>2s<&..b8jE)qYs+oR6b@H^ZpKTR3,I:ZoJ=+o0?:ks6j",
"d.P9Qo!.Mt^p5A)Yj-2?Nf%'R]W4)`Pp<!:8i$Y+-'umVw40-E9$-3$Db4;MFgiwS@:fYO:rW]e3Lm9A3:%0.MK33Nm1_]toj,PIjGdr6<L]Wu2GR0:4=nmK1<o>GdNt9dQC5Rbac,_s+]e+&9]g3_tn2]^mmBt$j918TuK3,e#h#TL]d+!1at>@SX:Mr90.0^nsW/sj,GKkTf4RCXu3Hw^CD&tj:93<%-QPE,X(4f1tHS%rGn/j=6^3t]@qQS/XR^hX9IwVla)rE_t(=aF1&YlO^31ta>`ln$LR@g.gQRbs",
"&#/H`b3GV:?N2=!MfB!;@sSPb-;.'A^:8up,Wiw%;r&a.KVVS/pq`LHPr+'Y_jM9Wh(!V@rk?fU!'VhTrFDVlG%,ZW-e!&Ntt^J=0,1ZQI+(?_4D:+%V+!(k$FG4$I[YYE;_F+6vZBEr[-JTtolsKV+.T5:A5tjb2s^4GDOREn)cS4?>nm*#QN]8nU3wF#mn@5=rDptaHE#r_VaKjLq(UOT[R6G4RI&A#s2?ZawQq2j#&9T0'o29M$#Ng7,R1L5v%/=W1vY24;l)/O^)+S])!N$1C79mo?nP4W!*TtlU%hUo",
"BAQjSJ&alghnaS[jpNX]TTGTD^+9rF.-g'*Q#,!=iI$<`A+=imrL^pb]ZR*SU4SKd_`@_<YF_tXZhIcV4Nw>*>#5uY3g:WhC'S2HU&&u-0ig3G,YB1JNiIbj>2n+?QN(u'f(1',QtZoP[q24uv0#@$CPr45_1/C+!AhomRsf7;A[<1UmUg4P533-e#S44'D>E;15v&a>likD6.j0iSuD(lQ9ftt[l8kks`,nIL7N7JF^6;;8rts%Kl^+#eS;C=f_u0=<C@oZWVh#GpXdFUX`>_;!9G<Y_`*T_Eki::?$[>t7",
"5pI(#+H`E&`Q)RtG=Z4Qv0kT;487:>!wq/n:amili1K(_3I@(flir]YVLX29ij'+5tnHHB4?(3mWRTuI;nhj;D&^bfa*+7SDeANRBXm;p'J=g$7lmk1*l/uL]q$;4..l>Q,]25V0dAc5'_%lgK^S9RQ+BR#W1i%(JPa?-6Gu_KU''HEA4KEeo71#meSR<l#,j<%^cBLmkjFse8K0'3)DgN,uv92H-WfL^V265S#%%I)#E'VaG'*/Nr?4@fP6`7me#[`7OJ^6t/JC[g-nB_o=[d[WVkOQ3QD#$jG2(/SJ7vGt",
"9nB9S;.?HK$M;LI;<WG$=,S%U`*$'%pV,PRo>%STelV+q@7:&S7;:Q9EUlJjwR&w&m7-WW?mAUf8d@holF$'Xg0?Ed8%L2pRIR8n2b!9q=c)ioIXpt@L7@h(X23OBDA/.]4&uIs:,bT)h3gw':K7p&JK?ea?eE/1k>f>g8TdL+8:>.jC#gM(RtvH#@#d#1c70c=]frGtq`?<f`n&@61VlCAu#I-h!$'g8gl9*MjPj<RV59v@a:6F!v]X@L,n<nl#!a9klo*j$5&`*]md@#sb43A3b,P4i_aF2Mr8-^!k4a$@",
"gGgH^^LXLbUK8RJA?D'bApS+YJA8ai0W_'=:uWuT[,gZE]eiv.RD=:8iW@ODs=)vMt3rF^rhvHZ.65eOP+p@LCMRj!e^:HWSv*U_6`^bfYM;0?H1fm6Q31Q_VphhWB^+YYW1m%6:WGJ7f;6UKX;vrOO$<]dGN%^i:tn5%[gor^glG+Z$aM;+Og,MZ-S%:>ribL2>g&&:^HJ8$7j.:E+0b58`oLwHPql:.q-KjBnH)Rs!V3IY6lnP'Ho)#DfJV/F89XANmKZB=rOTtZJ`)_Gm:!$`unjC_cd_o5?SOvXJFI3F",
"DYVC%>qD,.GAMJkGhM_T;JB.m52@w)NNbkRgLq[9VqtEe<g12$v)Dj'MK+DQOuKDWak%EIo+m1M7HYot`*8c7N;(eW@I'AKLG85ms5To[PmHLLc4:/T/R2p/21sh_=JhLt;v:/-E?>gf]-N9cR]NWuL!AL'(QgO#PHJi-Fm9-t'(Y03mdOaYf:L:<$XE>O!(F5FiGv8ZP@C;d&1[_TY_`772I46@N@,D&WweimThC,?,9b:D5BW+p_2.?r@KM?n/+aIhrSv$/4e%'tJo<@YVhoM6cIPb?;Egt$2@/Q*=Ee5J",
"DuOHsbAv%0mq10H;Tnjb-ipEXZ)<MXd;,X)7lwpdL,(Qf:RP2=</+5)7UvEfc(WNF%=c%;-uqj19@e+I_]PFN`hao<smn&#bArGQ(f4A_OZ<G0beG0^O7T?;X=r'qvh?]=em<r)_#iB;Gg0/T0Vo-ZuMk`?,!F6q121OT='e<HQl83YV'*rYE5sOA/3pGPEM0[0Q`iH_N&2Uel31q.,#oK.>'$G3ql]tf*PfvHM(?'<J:um%1`@RS9=e!,LUMXBJ15YQAH5wIa!`I8#T5qH<(WH.q(K9KjRMEa$/94Af/#;n",
"1KbrkDvLU:v+R!*T!d3S>d8/COmL[@'&[T1ja8Pg+1Hcjc'l8(nAiR)#flB>D:[o)O7?s<0?R`LU/PRY!`>4i'O*cr1X/k*a.c]>qrjK%Sc8#P&E,jX1(G*SJqa-!L*#w?aA!a`-&@cL>+K%KPY'i?SLl^C5jn-Co^ckW*+h1873/Iet=1;h3f24`?oQm%;-wjCADGX7LeK!'l8[LLvQGngUvvPABmn-CgU1Gg8YI'X[FQni+!kid0<E5eT-#fh]Ht`i^gS.A](XLS#+pjAHuIC2BJ.k-jE2nM.f7u]TosSE",
"WSaD&/W;D<nK&a99O.n+R+aVbnc0`T%>EKkq:vG$^7b(0FU8vAP.L'?6P2ot.1cpq`(Se3/8g6q#EnmSmsZ5%C%A7=pJYAn[SKQQ<q/9dA3GUbK,pj(%a=k54tJaG*BW;,#!]@pq53KUDl5V:o@lu.[Ab]T[oaK),boL[>^Ha1Z39tk*bUV]<A6'%g_WNF,@cfm>[Ni.QKjXQni@'npXj7^?5?_a#HR36C-[-a4Hc?Q;q2OeSrDIF7-^#k1mklZeYKt-N<$Yk)!v,HSt?m$d_kAp.9qOg25Su<P>L,Br6@.:",
"YtCqte@*/iw:S)X-le)Bp(2,Z/=r5b-]64^d^p:uC/qLDLELSd<u<=W&)88s=^W#p=w7)3nuf35E3OXURnl.:mKL3/%Xs)7W(_80RpnDHgErq+T<O)IehFp?'^V`nS8bcCU<4F+/!qMR0n+ao]*OP0!LJo=VutNXOgBv@tAe7?nHv170C&dZC&1``Gov6s[$Ct9(1f8qjwI5lu,!'%<<3)t@)(O[UJ^;Y:UHPJ2n^RO)S!aOu$;d'N]'PoQ(#&5guV@`s,vc'T+t6'G^lJ@Ca^iM_mJ3sKG3?B><)>@47P1@",
"96-a6fo#`3C;w77em(DFgh^5LeIaIA?mI-1&N2%QR9[2<h/B/?h,Gc)n(+YS$@QsqQ-()._G8+f^lZqUkh'KE!aHF0uZd[((3@UIDt=UVG]_c:PjDv[1)R-ngI.D0-ha9Kl>B?F?LS^blYG/YlSFmJ)[ni#dj]g!rn8kU1jL3'9aDE5aM1a;ElwQduDJj.>!*Vb.$eZGCQ41=A+@K;0I:%lVD`JI>uELgnSnGghZE(2F`wdS>)'J(l5u*d,P+T7vBpU.eYDIS_sIJgYCKKZ9Fo*'wEh6Sj3ts(<Hv(<2]+Vs",
"9;)(/CBfE(b%9N)XiO.@g)gWcTI^2N)ua7&HLPR6RU]()5>Imn!?9-i;n]TK7wZfEZL)EaZ#l?hJeP<Xh9q,A(jPa^U>;JX[+Gi8-t<N2dv(,R?KAB>I*:Pj/&Zhl<1:vPDS-omt]p,@;llnoHWGA&0%A32,R:[008r8/A[GKm?q8KTjl&XG6CQiZfN(6#I%!Ar,`e44X+dkfL;DW-uZ'V%LUI!/YC4+`*&]/gPu'Gk5(P&bO9_its]@S;wFwN]@$S8hBd:,%sOwFkb)mqe!cg.tJpbkC;]b0S4G%J])J^tb",
"@+WSAWU:7ZdmCLlLA[Mr:,7@Ct*c6RQ5^>8'h*(rtU^^/uZ5WAS4ul`(=DMP,jK-HO>G&HI^(Nn_h+X.`3`CV2?8j.4,f>TfgvIk-mZ.sp)`]U+0q*`eOJ%j?SBFECCEDK]O$T=XOwbI6>W:<6dW(KQ&VlM^9(XoJN+Chqvw6>?TB;J0P9lXuI%]UZAY]L8LDd)1W-nU[6JFSG19G?+/=UNV5^IBG<r>Q%1gC(eW,B5bpHNb?7MfdF@bM5(_C5Mmk-'I7_KB$XkW9<XkW$V4%kb`UT,3R$ZA-Xd3/M_-;C=W",
"m,KVH$I8FlC[pkA=0h$IC(-'0JY$4ZY2,<1Wdv/A.?b.1[+q@4F+,<&)=@WR*@7RWXKe!T>UIZT>i^`L5+mhI5w>?(QkM1$iuP4^)EJv&U!U[V6%CKVJ#1+9&*k84?C(l;h>jsNwG!c9ZpsW[R2m6HN9=/t9:+7<w^g`r/,-?QV&YDd^1`Fc!.WL#G#L,eN#UpcsJbpUCgb_*m[a&g50hF7^[v;mk!Q%R6c?R5Q_Ll&c0oRU$Xm*&vTU'PD:79BW-$qD^pi%W_Z+wS!MG5VoaPCYH=gA':R?!^:W%'Rn5%k/",
"a/e/c%$vC&9!mY02@C^7g,t+jI7*OU<7`3!ac`bnDh:'q)X5NmS]Y.s%3c%+^[m_CcL-R?92s]]m21(Ld-[NN_rEH1ld&u3Kdef&s<fDdkWtZ_pMq.+j%;uEUOrD:?TEA$,5^pHQJWjgb0oiTp>m4_e:,v1gNo[+JiZTbRJoADRQGv$(`:Ml1bXZd@&0A'GuY5b%mJqb*##L*As[/$9l/2$$X*o@q5Ku&Il3v)F!?=1jf'A&(H=5qDGkn]JqAndNk`Dr<HA<RV(g?mIk;3^/LC't#0c1&gvcM0QLd61>TWo?",
";Cln2O;v]Le`RLnY__A,dacKM-^=$V00S4AHYV4Ek`K;Yng:0-S[BWf#UI+Q&8cpRlje;SF^Y#S.J..<m-PtdOSeE.Jsh:s>$>lhX8LWf59kuHu*T$e>s110Piic*@^K$mGS_D,%tm.8Q,`K2WAOG@u/FH)lE3.7])V-VZwq)!Xvass1eIFFj@,Gc*4piB:wKS=U#T-YpaJ<3a-TS+;-Lf).9,n_J2ii+nwjHe#i>!9M>:Fo=Jc1H[vc5;eV?.U.*_MG4q3t[##@NRNACjCd/O4a+w*TW4Vq.amMF.(tL='u",
"/D[VC+v8pQpKLmd`7D(elvJr08i=6ekIckXHLf6'VvGd;*J)KCF.1#NB4a5((OK;pNAbVPEK$A6*^1vb$grUE`LHH^MOWK65+&XX5Zr0QBMiL/]6-j<E0Il+nI!A04)<jCnojs_DYcLudO/CNEFDNjb.!8)o^DCM-mMr/3.$[q=arw<L*t3k%bEY2)sRa=^)5R%RiGe<B)En<2?(c.3s]BQ^D8`Asa:bZn6g_%s4/)dWsM;<G[a/IdehZseXV3WJL'?[hO,L$^4hKFe(ud3W<^]HHA^E@EgQASvJM6Hqo<3K",
"1Au6tSH>O0?0:/[v>'.0PVv!s)W]7?w6easG8Sw/;8pZS,9VU<uLX+IC-qTpdVuCjg]@Tpj,e1+0GoNhW#pEehbw4kHse>3%n=EqY>g2&GXv2?S22AV8wY%UEe.]?V*9!sGmcSDlOcD*q>>)h`Gu=n8FVJ?>V;gL7/l3^*^8/Gc[9,`tnev[R/sg<abR#(ci.*ps<i-l?aT.`?@9vc]ct;p6a(CQ.XCw!=nWN`Fd2Ig>o2M6[U@h<L^GYcq^/80E]m9ME7.CfA#*1k.$U-5EsO?[-r'Mt2u#g+bS!F';0vSn",
"hpXdYII=dR`f]o=2Mr*gNO'@>%;<hV>nhYH'%_KR)oJ'pq@t=eKOoP3uk^a<Uu&3%RliR#Y->;*-2=G@GLfBcHTRW;5cG[E'@ZNoti+5RUfMi<=6=WkE3AKs*b@<eLO#>V2q/Pm6rgGgM3GA)VL$K6Y6Qn=<5uje&,nBljlUDeDGZle@mGit7Zb7rdEgf3+Q;[.<jFB;U7UZ^]7G5.g!'2+l+F.:;!%T#4A,%>*R33Z;ED)W0&&HSs!q>q0rt$TrJ7u(lcq:Rg'qlZ)N/6_,NH#7ZKv=iQW^nj%PDSODrFjk",
"^u<+cRH>4l4ElQH]rR-.$cY7Z><M7rwH55BDf?ZL)n.!:T#]sbK;@D85'Q(Xn?kW,p3Mo=.RPut+8[`eCO!'Sg83hi%-5[-ck.cNc1X?WRY5k(Df`,,$[6$sW?Wm/-Z=oZVF&>8$M%H[5PHh'KIBpk92%s$<,Hh&u(Z(hpiDr(:A=!:*_Kps/a#`)&<q2AI;$j@8pW?F#.AQ9p>WRhept-h((]YVdLb.N,RY<0hC#v+?551lUHOtCAQRG=1@QA95UG^qT`*#cJu<g7emwJVpY'KBui:]qAbm;*-W$IFGgJK2",
"o9MpIanuct^a,JKuk]Ts0O`T<rrA_?>0)j+=1'&n#'UdF.*pA,WW=&SP'JuQw35`&V`V4=fYja-gW/aKSh0%oS9W9WLpMD>@bKwh)T2A9&/Z^`dG:5fGw[&$EwY!HQ#qC--CshdHaFDiC.5lVHM,7eEwbf](+c>33,E%lBwSUtn5(3])Kt/+_?sgo>&dP`)@Qp7WfS9[:7V1,4)LEB37k>keTsRg?w.lidMBl<F_96Q1`u'QKL^f]+qppm<77V#7U#OXUGXad,`M#ZIZrWL$3a*qPXMb=H2B&Kr5N<8+@#'4",
"M&C?TeE+!B_leNEqMc[p6dD)ib/*b/.'j`]NQ/1LiX`DfgYrMV_T01bMe)(JHo>t4E<F7=-]WZ^a_;naXm(_rW<RGY<!C0f?et6?qW3?inJU%_o2rIfWdWB($N.D1[g&Gn3OdE!6]5!A!ReJ4P.4p!t4IVVSI)=&vOviAG0P^nuAr%_=<bZ0J>Di/?Ak4(NZ/L4_%;naI*TQG;td*?=prA%Lg#mi5a0Xih8cd6NQGaJillkV;:=QtfwgW4[8qnMcmj^#[KRB491Y:FP=@F`G<DimW=U%_uI1DPYjRb4AtC?T",
"N'9nG.oF](YY<D^8J0LWgegZ?jII7pMf_pVOuY](Nk`S(pkZU^HC1Y2SdZ*WY&,_)8B@fRa2d+)<0Ua<LKV#BX&+^=IC33:<2.Ec<Epr.qm`TQo$(`Tq/G>]!*-eJ+21TLS.+iE=:QP@6P=2ntgV*qw?c-+k&k1:7IcedI.DltW>.3co<h]&8u@vDOpawr+9mIM;9m'f_ei5]?N:7_C7jBhp?v_BV;#OqdB<iio3>p7Z!J>pos4/TfQWap0:]1ac>fR?(;`9Eo;,-<c!-!#J/+bu^n;KC3vHO/D'eC/H8!bH",
"^P?H(,KLJ%/&p:.$_trid_1n)kNPvD.))Z@O$Ft1$@7F%:(-GLAU>)kN10aC/S>f]_1=d>wZL2CD$$on[[Q%M/mpAk-rh-6#na5S3p?Y+7)IQ5jn-4QnPR]s.]]''2h[HGDeZ//CwO)/gc36c=ZN-TZ<p$rXGRMW`Q;Qn)9Wq,e<B[&-W-K%^v.]:mQ'-?nLsM8]^Q^$o$X[C;HgReA!FWA?5pnlJg6m,qdlYGMX:D=?/^#aY>07l$7GM3KfQ5umFl9Z()Kh=P3Q?]7=^QdEYK(+%K`gK(R7XEd5v%da*P&#",
",frP+LlbsG7O.bS>mw'4E!aNl=^8NB/A2@j!qBc=NTU#8!YYbUHNPr=@:Q$VVKg3s_Qnei.wT`<pG*JkSs(.Dc7-cPn!^k!;QW?%SqkrhWD5=,GpoHJbeoOWaS5_ZOOS@lvPJmNYd.UkRL.<D'i5l01%7(=4Cv.bo]7+eAe=orY=,gK2$i@6ap9CUi>f&LWw+IO]fO_j)?h*Hu047+Kl%pWgbfTn>UkLA/s=A@sOO(fGHI?J4.aWU#iw+59T@Wb[qcQsva(pGK,K+uUkK,<)]+2[kQ/Mjol#@:MH^8FT$LRB",
"TOM*M<7hBAs3VZeFR@V!NC/s[2MU`_)e#8h/3%$4!lIM1JZ.,ArG-nIud5D+/sf7DqdE]!Ev1X+?c4?DHnQtq'[`F=>Ut5fGU9=Hrwl@!MZoD31l@E@J$<%niFV,rV`uSKgowB;C*wPV&1uj(TSZw*s9Z>q]NbT7qqk*/nDuiW9g)FM!/[q'%^eF'EvVc&^@aWHt'9H.BSI]V;k(uZ[D2[3&i']o&l`(j;*2)Xn$-(X$$X)X;S(0aBO4l]4<E>eNMbKM`8Mh@_@[>i,UKU/AV!I](M/qFQKS.Qrw1p-:+vu0",
"@JOMorndJfENEW@]'L#qjM3@41B?]Vq3+LjJiWK&b./g9t)PqMWv(c^%KgnHO7;I`X.R'-Cr:ghAl[LM7<vN9W^*7e/.rGB`wFLm-+Z87YaP*.7o]Mp7UfRbB/UI`9d68ju+^VcY`L3I6=X(MESF43_sch4)taGM$*nqnVK^7,;-vIC$DYtj7KXe64E@GeAB:j@Q2<5@keMErGHS;=A<]Uk&0v_J)@4';%Tg.GRj9<ZU;R<rP',0$AXHG[PnD<1`3k_:#&vw_u^EgUg2=U>OBJ^[M#4Eh[q&G1;DaYF,IB:M",
"uq)G6`;2lK>&J.jlN#S42uMv'A3Oj+pek8RR=L>q5$1iJ829:+I62`tSakwrbG@p-/ObjRnsalSk8[]>gcruUMMTl:[w==i25%l<t7K%PsOZ8UUNvea38n!UMBdQfZl1@_D]%!8=SXv%w-M>%1FK*Xdl2B+@QmSbB+=mqME3SJJk[DWb0+h4YElV$6X;kIv$p!+iZc2cSubS2f!dGd8J+0)$XUIPJ!/k<PdX6`KurF8&fqIU5DNCDVXc1P/cM$3vw6GlK`#;_aV/Ysg'I-nbc^kA<EkoN)b(D)@TRGV'uf<b",
"(MtgL/KF,5:q#t_CcCaW)d48g#t7Lt&R,FNU+F2F*f>q9Qk-nN`P^A-%$Yw1o3N)1V5.8!U-#'X*f]jWk4cA[]Csd)tc2;Gk#(<e]fK<+M=V)?&K`sjTW3Fp0PX[qEVUV8ho6^*42fF>M<M.91Iu@JNK99-%QAp/Y%S`Xq6o%*c,;Z7uC[mOdK?lmW1D9I<=3kdCp93]n_&J)CLBcoH3Epa6lYi_aYO1.f;UMm()H@(4#OUm)]^/9B1I4L+9Q/7DJQ:FpR?GeBTVvJ;[rYN:-2GJN'0UZ'Kk<+ZmK`>g#`S@",
"d,KVgbrF+'sN<[.r?ASc0$.C&p@Db0u8knXZ*94iIdM/<UA0#OK^=D;f7d%+%Bvh59K?X$50Zv@tG'UVU)SUqKgT_a7/?YsZ)t2p#FqAp]O_g8LQ=<-`0$rtAAtfT?_*gkp2nZ;T^0YellSl>Bo!p=BcE#VHPmZo:Q`gsB^Xu.%Rpj1HW1D4e)hLGk#'JL29.f.cjgjovukisC@;D`Lj1jSJMC'V8kwU]%+O[1jjRiAR[`wZZ2F1'unwA),3vL1st3XW-?5q)^K?,F;bhaiY$M#7?gW&O$QmV<#5PnSE:$L'",
"[LvK_t5IWli>/@U6F7?W'S.cOba)LRjN]TR:_)$!Sc#)=?;+]Xh)U=p5dusmZIDY@:9N68._aP-JteHkMG(-tW`p_)@f3Z'cR)1hiR,%Q$7E8TKIR@-CVkCN#fD<]P^PEYc/<*Zb;`pFo`GtU[T0lKD(XOQsYJlOKCfqE49fo5CZ8hW8<p-''N^e3oU;!6=*oqFBg4l$nSf)>YGZH=0s<7VWDQ-;.LpH&ub[IK5C1pfH4?A6nf:(?!$U5(_+.dT+cDv.m/uu_S]&Hl*j6F!LmuSU_w=ob0iMd]i'fLra2Su4",
":2qB8(EN^ITV'!CU$_*1E1!CKd?:RnLs/4G*i=QFQ5FFOhW?n=RshPU0p9cF4u>vFtel#]1wC@_ne75P*'H+%H1:WpLvQ3?Oef*te7C?:uS*^s3>:luv/+(AI2UYAD!S0#@<n5(]4Pp^g(^XjC)dD@XB-4pfX>j-FW7wNQT_1R'!h5HHv0jnb)LQN@YalRaj%$(i=I3Ak^'Q#Gh513^_.:+=H<UkB9]0sMtRfPdqm?LeMCi<1dQBNAZJ*']V)0kB_]hLs8#bh&MD887ngwT&^pVkhEq5Nh78jIh(Sw&@)Cb^",
"@D.,ev34@D8(5o=fu9i6VSm%PVn#,0dTlv?TT6Y%_FHV[1F,*'^q(w>e]4&ZwA/D5Th<NdDt%iZU8FU4^N[qn`Tm/OZmn5$*u)Xh'>tf5'^'(YKZ4j4Y/8N`F%q;aTU2RL;L?5f4-J36$lA_J%m5&jEoDtmKK]5+B(lRo)R':`C(4RY5?#^SY48.A1wX(dPEQ(8Ck^hF0F/HS84LlUaIof&s?,#<!Wk'rbR&2K5E)`8RoBtA.:_p-8*b'`cu,6`kvoD&5iYh42>!Rpn`s<X%8Lq0MY($S_s9wNf[n$#[bWsQ",
"EC9lrsb<W?ZJfO&N)uvkq/v6M!nr[_vF+PpA+#ikTt]D(mZq`:;b2.L#_FwZIJ8GFaO'I,$l*rNAA.8GA:Yj$mu4?>/@nY#7>S&m2a3Qq!S%*;Q%mgTA376gRB2qpXN#^7ns-<+=i^BB3(ahS7RY(>L9aDu?TKkqWrZ]Ol+7B/TkV@dC]^7J!#<cck%W!m3F`k1gQ,K*6jrVnwH=kGLCZ55saYFn*M@T#/99>D=pLG'b2XXo:9Y=s+vVmkm8p'G@D)C-5&PuZQqD3:o4vlaCGQPDcC<f,;c]IfG(6;lr2GU$",
"g!d>Tf]bd;/$-dQ5w!TrsaK(Mu1G7Y2aS@=fgQf[#J1Hf!GcU.H`ZS+mcZ+t/[,HC+mnoE3>aUE;1!4at12Q9SP(2)TA0X:O6nj7Pc:ZQJQSDi[q01GQTWmk;eU0=<fL$-Grve^k4&Hf5a0=2QhIpq)pk^]q5?WHUF]J%0Dj*ZCYNnmY+W4%TWB=S2iMs4LcYZ-bk&NY=dY+AbI!nICH!!Epp7biOKNLlw3EM%nTa3C).t`3MB]vTJN'>U-eHTX;MtN;Bkf*P<HssnFv=J;v4#I!/(UsERMpR48')@G+1HwP",
"F%79jqZ-_Kqmk'tK,aps?q;#?%</<V7JU._[A[^/gQ!q`XAd`&#A(vYUM7)%b'Nb.6qa]KcfV/!'qmDeIHt[c=@@NkkR*5pk0*wqlnSnl]pCnL49R/2IhjVc!=g^s!%0@]LRF3.=TX5+1/#`=EH;I^,54pO#WL`:rEH8VB)@OeV:,l;u=-P&)EW3C>:tNHldm-nvP3p)9r$Y>Hd?NT4Y,<d=O[?rktR0N*F!ZNtu%nbo]'L5=ee,,m,a[[D7p$M^^Z6%!SQ11<<.eINp@97//bG]Y(Xb[sSLfMmusto,0_P]",
"BWEZ&Xt*e7]Qk2F-'qKZB/Um-CVF%pWJ<H7W/nv5P;b<`SL;>Mqd'>X`#)9kw=q#LfqKk-we3dH3g=>LKiwf$_w]JJ[0_6eX:7%ls:-9G'Ons`DO*(3+;^<?&lLF9sS$Mh'SJo?7!2joKC-)tFU<`[=^&WFKlB'L?4]_GZL@)[X38,OM4_83ho$v:5-KQ4ok#kpdE_9;[KZofa--7H8Re>fZ(3vG`HE;T/Le<f3Q!dcdX=3_IT8#IC,g04q1$%aDEq>#(^S?=eA9`24,4rOnQoX%qVG64Xb5W3KJ.@d^bE/c",
">9:6t6(v]cWM'u4r#ap^>WX@=v)fC,<@^n,O'jP=gb^d'>=jk#V7]4/S!5+29c@:2!n'Qkp7J)cvu];G5#l^C#g/i[M'/KTDGq`[OGDI,Gvw2oWaC![&H;7P#>i.LuqmaY%YbN?M2RMHL6jIaC!45.&8:J&6g!eL33Z<4?/u64!.>-HO&Z#l@*^qjw&@qA+9;_m1*ZO$5>3)F3<5Q&no%;cDllP%C0@VRn@RG6b^e<nq*pL3W&Nk[7;UoZ(lgMfU!]6Xt?=NM2t<fD>m#k%iQ;.!tPXI9;/H)[tr.1-j`/_!",
"oYN.r[G>5/0+35[qZPS7K#d*<0Kd4ADhoBOA89bj^7(6ihv*!07ZO&Zu_#gXv'XS?eXO&7:a>R[VeM%kZ6w-V<!.E7W_#XKQ$rAdTWipO=m0!5wv[_JDgeImF]L0X2)^7YO5]VPmKKi*N]DM=FY,23V8`7I3ApTi8<qiWgF?N9eW^=1X2B&4l#lEDBn?5=<cm^8l9X.C3n+A#L.FjRlv4,^Ra5FVRqRg?n1lHZ;tnV>X9b>+S?7#dUc-LINDmj,f?-NA;B<R(S&@k8kZ3w$`p&o_t<#6Q-;1&)+1Ta!o(9*s",
"R+2I3^Lv^f$U'5sIB)0!bsM0to$nuLDYj[oUh954)-%I7CLUk:a1Re!;0tasND>`itjHc&X0<'aja59iU=@ukP4je_YHd[eEN.'_w:Q-l9@F7(&%b[s,TSbh$=0pau9C).>?jdhk2I<XBm17=kXZ_[2bBJ&9J5*p:XSDoht)+=r4Hee?RQC$-p$OKM`Iu04d'WQqM8'O1JANfaA5;l%r5h,[:>2D*s1>V0G?b2i1&!AGO123YZNZLh<14+4]d.[_?F$bpnL(]e>B1s9AthV#/',0,%3f<,N>:TuF'+!#*(Fr",
"Y)<>Jd4EHCU9SZ0g[VGe'Os;OFtjYqiQV+n`]4?OE=83:'[<=f2U#?Zkm&Nj`_a2IZMDqFTk'rk4.'B+kY%XTcbZ7j;^Bf(d?Zo6TEt;HBn#Ll2P/('!hP<%TkRfW-!_%Ca[Nl1c-^N=rFE?a.hal@2*(]_fYPv#<uZO'EcSCaVlh8*tY5>.8V-X4G@lYa*^Rr0$?Z#s!4C*1lOqj9SNsEP(3G`;#g=G>;j`W%7?'M7=&#fY)6=.IZ6,]gWob_svh9U.M40+k16gAXojR/]O_#eT*5!a-G@O.Q;U:wH9gukV",
"dqsLIC&87WoAtuWdS;,@$R;*L]HH>+&]]iN_&pK)lGpe5,c9F)(v;=p8o]kGepd!A&o@?Psh$SU]XYF,rH1(_l.'jEup7FPc*._2Eb%&;BaW]C8#<aq],/L>*jm'**hWAE_,VT$Ua`Z2S6_Z!hVe?9D]^'2fHAQKf7kqJG0a[2tu*Y)@@6jp.'*P^`:5ZPF=^s?2='<DG*Stiv)2/ou6ZpDA59[%_J?2D9'Yq#o'nik!i_@:`?'gblX9dIpkvIK[m/(#J_3m%-^94Cac1ZY<?;a:Tb':4_<GP[;#PU(%Aov/",
"Vk<D,+h5w%L]hcC?P$9<g?uv2!o!mR.n]3sWD&?RjwD:^JT(IVc%5B]CK?qJAZ[n[USw-Iw83,kV)-c&i_9lmQ5c#qN'@<0iHl`I%<QVW%!#D(K&1;UB;9w-/2U0%/)]Z#m-Lk<^m?[X$Y'?N%-X=j:/$+^t%3-3RTjM^uUSBM<$08k5F(<,ER#)4$lrs_!bpOPc,mRmv;$V<0'i:>=u3+gA1Elf<$qQiAVg<2JL$mMClG.oIZCDWM@0uE=dRSFKr1U1vYB#+-9E81.v8eWmTLgP5ddqbm_$K3sE%M(jbV/k",
"2t1h*HLNs$#Oj[5gXAc0asvh,Vj<<fYKbI)U(6_Ls248!m^;t+COQ,4]vuv5/g0.KH%%bX&lV+N..>nH_#j&0F<c04LAWLJ/v;oR)[fX@6=!`-3o,2<&>OeN;tb]3STl-+F3M*.^^4XCWD0-2%BQvEO*L8s_Z[;I!F880))N^*cLg`P#Y3J`i>-vaTM2rn8f[`XwakS[B@Y&8TLZZo*I-359=3'lsF5/GAs53./cGmdV>/ws[bkN3&(-:sN[:Du,r[n.4>NY,rI>e@AQj#lehg#](HsG6*b$l6ULfRWj<'Bi",
"uEXkNA_b.-]En3WJ;+<,ZO:UXM]73DRZ*vk_d$[D;sfbUSj>>?Hi[<D<vF;ciKP73o6kF(,+5G,XfZ.Y[16m8WLMvh%HNXsfEBd!Dehuh1OP)pdAJcM>Z:DH'Y0tc_IG?V?nmA:f@]X(&8N,K2oG^PYL'AfQe#:B-YpLqTwMs`&n#MoiZ4qp%I-Y82=:A[Y)]];ub6'I%s^[F?s,JO&Jta3cHh7gajCEB2:U1Pr84T(FsHbP%>mKJYj2uB&2G19roqh@KO%?N%Q[9KO98dFCM5D(-3ms>WjX'J3+lj*E4a!Z",
"V@A[jnWtTO?*rn&3),'.ZSj:PaB2Bde3/n0r9n9tpWJq6^W,aGsjQ0#>E$)<dY?]nAK@.1KQe5?2_/@0+&f]q1EHK8@O-JOCQ1*;HISWHb_.mmX$:pId`5;ctidg$tC,*4aV%0&dlCAGmDG'+28:se/OrZC3OLQ5u=Bplh><G`nw;_6M%qYSaoh&s(I*,1hYCDCd*_UTUKMnX)1ao8Uia*+c+4m/nlG>50E!n]wB^B[94P)VBE0u,>0_Fc^9'iIK:$:#;:PB,A.d))^9F`,$Dp=4*lJ2GL`jI(EdoP?]=gJg",
"_OQ^K]tgFZ%1<Zj1lG>)cfa'WPf;)T`:wN(KM(>qH++6OEoC;^'R+AQ,-a%NE61B'p,dr8Pk`>1:)XW<#C,@/%Z)e0JZ/Y&=XsE8u?u'a9wjm?6%2Ln^%dD>V?PtX<p19;d:b;f6fX*@Z>_&R=<4X&0i6ofo-`N$tM98+R/&lqqri_h6&thgFvU&-A$W74ObC@Y?7gAr22:v?KiqITADu!6`reI,o%T]Unjh,lvJSQ!e<&.!r/5@6KK,v,9LK?=iY)[UNE%U@C+6uJGe@>)uNn3IhYae*S(jc92Z.Me_:qYQ",
";$MfK`6MeGF#.&Hf^wSnBSN2Or4/W@COSEGh6u=A&JYsgPF$4C6ZFWkI3d&L/1.HJ]F&KM0Od>ett%]]([VAX.]'$f*N<Vmlevg*])KY[]dqV5FGI@UEp4]-ld/U-W7,@T$qdKVitm^W`b8ViHwa[3#,VM4>r$gAcEI_V6Wl49.T=#_?T#TUQF4&`-G9,kCr>$VXoRH]+[^AP)A58eP$jbEAf66b0+1o1Wod4PPfY3.TLZk1QI0:gBUAWVJX#i.+>Y^Y'Z!q)`gY)1[Slh-*_l6('m*g%f7ZvYQr#:-qTSUZ",
";61P/c]*N+)EAD)-4.XN#fK'HG9pk&EM^YCkj'2*DMQ'<Cvl^Wvbici/'^uc?R^A;J&s;gt[m)=<0DFV9KB7+6k3Me73wX+;!Au6%Zol?44k62eMgY8K'^/^=%6T]f<j8WJ1)0RG/b<IG@cV;E+c08SuJ])Bu%30F;jhKf1E:Umb$Fsc,k_2B1`9XK&[McQj_@8;:,uQK?e@/4/jq,Kn_FGE'oQ4D<858fgXDN.?pi6(#3WJ1==jR'FImY63HqWD)d9T9BURai,XTlE]L^.f=O%Q_&dTdbm/<Ul>QEqEiujR",
"9+#@dQBa)=']]J]PLDd)U@IWY9$;N(Yo;`aHDl9;Ym*$khLPn$0sH;9$;S/jm0*LH.C(?nB;@:(1ImA5#-qe!SO'D>VE3DHiK0W?*XJCZYjBF9CQ/$3cBBUj5,u$$fHrf)q;QLF32*>d[Z[ck]>Zhd[Bp/!kPWd$=-9k0`O_n?G7Z'Y.A:J$ecvg.Rc#W=U@N%Erv9vGU@7n1AZ`-N4:'q<L-@MVVQb;2cY-YVtNG;Q0+E*RGB@k;ln`c[+[?dLEHkv9-(l!Z-3Qt[buJ.P!^LCBsE(+a0l!o(CH$&VRi$f#",
"nP:J0,]kR3$B-*aG&Q&0R,/2ob[cu#/Jw'<7IsJZIkLcXG<sVJ!L9rAF:>7s+L%k!q2cLmvTN;;Y^5Pkd+__0pN^e@_WuFF>4V)aUCk8'qYZ]CeF++uMPGC`*$5QT'0,-G3L+k%0`s`/s4>@/W$BuDCo9)Ba(DTH.Ai^KYrp'To95B%1#VPeB2>AGL55rWvR(HO1jp._.:s?AAA1WtYDHZN?]$Y-m6*l-G5IMZ7JFL9hV?^FL$;w](m=TC_G7U7*L/%H8i;$sW3a2l,a6.<.F'/kfwj$Wc%!9@89VF#:JUVs",
":107R<fnf:4$M:o8#Yb@prE'baqw3l7Zjt)9Tg/Qi7)!5BDEo=$sd2GHt]dr;:QCa*0@g^X`;-jTd1d;e8gmjpt,ENc+kT[T3&8K%?ZN8KFYSM$t3,&iQ@,!7JKw@;)ZfD*];h'-v1MsDkl5RJ:eoFpeVj@7mTi!&i#IVt[kb*Xcw<A>7,hQWUT<C%`.:1f/olun3[b<Qp.)U20MSO472j7>57Ydf?wm^Zj96nvKhYpLs)L[Z0ZQ<U.+vU.>QLgBa-V_(=b.WF@$.8Mq@w$dCQ@UQF#soMAI$=5QYR)gwZ;k",
"s*YXp_jd36>_1-Jq6<ibX@XE(<A0A,RfC`i=`TY;^p3/94dU2XHoSoLeW8X=v3@N<2+ESPemR5qaefQ[/XLTp;p?pkO3M%$D137l[J93V.#TrJtGu7U*bJ&nd>n!ojRH,2p)K`#'D.6W#oe^9mw,1b8idqp5MpIJ6CfkkA;l@RqNH9?vkoCtlsq8BZ)@wlGB9JT>e1gSvMc.,)(=>jY@!H(#T`rF!)?Ui]Ug19#v&e8@,kG$2lwR!e>FuaV6fBuRIK)K-?M+H)=!-e8,97m[buXp`PqhWsN62@?7tJX#m=(k",
"$l$W*[@eV.@44G=%[!,':3D$%vwfC<p',w%Ytw0IUu>o/a[7WnsLSBbJKfpJ*Mtu62Gu?1rbG]:D>?K4w_<Eqnd:@lH+A%IvXe>.Jn)d#v8=?0$2(u3.^4g+%KGGr3DYub;WDuC4@s;GB#H1o)D>9=M&qIMp4OC8vG7ZHPND+smCJfJ#'SD'iqjb;3R6ask3]8ca#lT2rPC'GL2EkGUI&ble$S_Ov=u^E([)5T8uLX@c6i54RAGAai<6sqtfio-+o+c*m5Gr/!A2Wq%GTi@*v/SEdwJprdCDo3uAap#QISMC",
"0r5bV/X2mApS0odOB$V[X0ctL'J_f&-.N0p3)GY%n6o#s;-VlAC1c:8e.bUC.0K-=IEbb=p!@QF_+Wb&Uaa2S@B+D)iYB0T%r-o3wF3pT,DwHJiVIV'FBwXNUuf>%v<!`W$gAR$5qa=>%lDh`nj2o[2:V>0C^]KUpPa/*A_L^&j7k.4&kQ85m(@!r<s:<%F)Gu&;C`'*-&ea=%1m`J$3wUZj4K8i-gL-^XIEK@THD,i65nw/c(Coa&GJ%o2L=V:g:&K,b8!bi7i+jWT&<_EH9cs7pAtBh@01mcOZVMWL)-sB",
"@O+@5>*Xj@65YJ9H,^dDU82PKvVOZ#:_'o?H4uS>OpZwm.uJ(8aoFaDZ]_lNciVo&WSlpGk<MWJPauo6DB37'Vo#<%_uNssWKpim7`4u<h#u3]U3R08Mw^eLcnC+pR&@/k'howsOFsJ#v&E/h+cCR8ROn1Z@0Y<t5B(LL^tv[X0iSg(6)8@+Uph2KT;ujF'RsI]#ic3+%`(V]eSb5+0oC.9!:]7h9]kw)69H0t)-iVheSEIG$ali'rH7^&WC`Bj+_41]=!*0i+*U<$54f9Hv&v8R^&s2K,`IJKlKj3>giXBN",
"8u1j!^K$=SJX1:<$'SVEV%;)<j3Lpb<#WQNTag$Naod@'F^!%tl?9A1gR2k_nGa]V,qsbGpS<J2`o7ucMX<+$))/uT)kOFB9/=/%X7UuoFXW;$qR10FhhMI(*/2l^C(PZ[D?X5].`;B[6>jUfN<&Z:KEr<LkcNl8j0G/R%Q$XTrTV.o>XFbN'@utE^j]!No1g//OcI<%0BiY%G&DVh*Eh.]^KaH9N6J<l]Nu;M_L+4H/OL2+HjF3auuU8/QH8%iKlwp%b5U;<%EU0ep[K#pj%rbV%IX<hcN2fSFa6PP2SlTi",
"i:H=)3sFc`ho^8phK&BOJYX=brZjhF'G45kA7]SXI2_(4B!9+/4G=)_&G#-DOOcl>AFkX*ftgTZVS`ZXSUAKhIQvur5mh/$(h]*H;rv'a@3g?jJ=$&s!:Gg2LSBGd3=okOfKtakY$Qkei!DQ3wX'&9DlP(P=Y,f2I1:]_T[S=V687=3*?K6g(:G.;3R2)..jO,Q?<h/VBwqmn*NfFhIgq1'#Uf7d%eRvp^X4ArjkT8(269>]CMT2W>PpX[nKn-Prl$3E+-L<DiXslCdU'S&;7],ZSwo:@#c]3EKTCha?_0?A",
"=[WsCgj4?s[IH@(DgLn.OQ-a6+)U7Sqi=TZ+-gqHd<nR:JT+ZZCIJ-*hc!P)RaV++D>T`BJA=gi'4kUX'C,5C(gH$6@8!`qU,QD^#ws&?L,eS^8p_],FK>i!i/T;rt$`T$'urW]jB;08B'61pNlm>8OMhGn*7ngPLgt?Hg^>AJN+s:>+8T#[!_9Nfn?/6dVj*jU)30ih%hnG,ZOtZ8R2;L19MA^6e>^[0v,qcMo-F9AodnQ*_jF.5Si)EOqC@gXCXZg<s&]v/G3pZHl@N6JBk9Z'jKf#HrfU8$>m(?);oA2n",
"g7^IMX`Oc*s<MBajv%_g^T>%5M3YA].CGm=6ckCt3;pK,BI0^>iErSbf?`cYpMYh@>NETWlqLREP[!kaPs-6eD!E@]*.T<bcna(c%vtl)h62.0U>g_@.IN;G%BLsf=e=XSVdHMKk84!F@HkFpuO0%!AwNccl<k[>+YXR&@oj2h<j_0<lI8o(3TtZppvG9r5KFsdn@7v`S%2[H%RW?t>/Ys1&qDSBN+=j6Se[Yd(MTT%XLF5cW$KDUhGlSHv]^=<oCu#XhZ?GLJVRl19CP(_:A6H3=BA9dc;/gQL60Z?aEGtQ",
"R._*a!%IR5k1-@djWO//rNvkkgGX/j0RJP=nenCr+dbheLaC*-[Cknq+#`HHI8D?M2k(DM$sh14TFjA,-%*=?s6sHgC2[,oC4tMc[lHXh4=[7!#00:Ur/2a<-`IC$u)kM/*=K%?K6G_oo7:?(f,f_BI)$8hCvhs!OS$$C[)(#[w-umr_0Sv;H(_,k=XDCs:oHhTtIR`4)S3$9U`ga:]t766u1=*i(2Nu<P*gX/s4J_4!QqG8`5K5sh4=B[$Ge_;Gw*8>#B-MYuKvwDT9&[6=23:dtInV`Hq!,ae9/o[w*CLl",
"A:Z`iHNI8W$X)v3Dtr=^8pOP*=S9&6NOv/Ej=(3[^7*;5Td[EYeg1#lK0K/mNWPc`/_hK_9m&P@'X+jm3npmafAsJW-8p<IF`Jm,I!E'VGtvf<j?<K?`#*$1edJns#(_2jcpf%hgutRn;(+,[,Eg<*`oq`fqRM%4KH4bDF33*K<WY;<X5?hMJD^&dIu<SYD&Jga^:7H`a$J.)ql4%OaNC#C/M3[,h_Nn!2]3c2FnwG>Hl[<YPaZU13i@RGl&s<(fuDs6<,D,n0EWsmSYM2g/P3Z/W2Uh^.a(7D+n/<g3X+5)",
"bsSBB-s$&4wKb7Xpv.s15nF:OUn`Ib9sHdmlZ3M,!2:3QYg14Ph@tL?,T?F/-@H;Nws>`GkMF2lT!_u;aF<rs+t``OPZFOI7Fn9cq_k<+=r!=#R_Cpa]uM09a;!.GT],k]%T=&^;mDbi40dIi/$kl+_hMK5pMw-3*L5!$=P%b@X:)Ghm$T`]gad-TD=(E02'Vj(w2s&aT80JkwwcFY(maC:]->v5U.:*_ij7m7=qge6jRc^$J+rK84%Nu_=?sEo.?:Q^/.70bn'SWs2a#k=TvPuSR^f(k9pU?:SRLTA.iTo/",
"q;3%@m1A-:vUO1gsmVX,9:B2N5<foZMK;dG`F+w.Ii2f@HTub1p=*$D2S7`fgl#w;5BM;H!Llk.&A9to^3P#Gc!h$Z.fRg:lM)*)o0[3d[GwT/-qlDafj,Apwu-$HQRJ'F`/PVO1I9i)G;V4Idls).XFK.=]g(fNg0.VIcJY9,:c@rfCDK*skbCcX8eQl;@C54UtJE33<T4V2-)_r<M5KDba:8w,OOwbm:c8JYa[CV$+srTua^AoT:ojd_bUSS#)M`#]i4.8hr1fp9o]ZD_edO)0dn4?n$QHG(]kEvAt_9!m",
"Gl?,j'0I5o69/dRnpJCa6TBWu[X2rD3A5]k]<=sOJ56RMIKT2(SilUk3a_i`$U&KdLpKHcGAsZlecQ.F73d<`L.J[Nrs]]]BgF2/$bV$UsuT<nZ6b-B8O@'jVvX@i)RIUEcVJM4Apk[#C#s:%r!l?7Om?F)(SF(Y>((p]._V-$k_lEr#q=S8k)<s46nr0HiCKW'rhaOHL2JvtrDO,N[Lh;)$NEe7psB]+Hts&RN)=fN[4`N9MrHt>>>]PCR%`c'/YlA(+,#]S/qEkVY)se7HiSYq9j8<:=!/I[.=W^m2hQh_",
"oVRZlQmbZJ$Ga^#?ZP3gj&Fta`r'diEii4q1Mqfo>'uS#J=]H[8l/wM]t+`D#1>@q'FMs7@ugl,q4@`DXnf$(oHfY4Wj10BIqLI[?SFbLDhN=5AE7%TKHIgYAU3CqI;dA)DKS:8o89D2ajd2[[8lD=N.7uGs;FtIwm<OFOOg=V%vuB-'(3ELu]E$-[UR&3A?l$I5>B9jVCNWBl<.&4N^JCicR[4IKn#L+bk-iLi<k?*0E'f_4=?sG/w>G@0DW<:PgIR_7E@q$=Ba1csS,Gk=@A!<3'@]f:id':;tV;O;g]lC",
"=3bM04.=1*Z'-'04Kj^WBuA-c,OgK`2[J4iJ0?5ASP3H2s*FJ0LV]'91-FDUHupbuT@W4#CsVIqV#S]%<1n]tIV[^EFpL=0f'EG*ipLe#k7QUD=>:`],6wRlt6OLY@`Y1_nb(<O!#St&%+Nv=X0!BE0reBtQkYB=R>:=c]eLD3(DQjG&rk&ZBe8>Yj$)`@2BpYmWR5-quJ-t%Pmn7Gq/Qu>GtdP/6sXkXV3*GI@e0E(2ij%['hp-&)vBt7rN7c&lWD2&KEC=uGhKj4#0;41HG07Y+/',%oYGHd3<5n`@K;5O",
"!(4jK0D:%/O*`^%Q&bF@M%bLY!5h=lWRYitm1qq%huC_l&Ak'66IBDTuEV:#Tn&i_lpGl2#^o-?G`bXIp7NlXdQu[1sSv<d!V-9S0^!9g)g+e11:Cn%-;ectbE;%CEHE`YTB?BC_O_AgiJaB=#(X9SL$wWEq-!0I.Ish?L[0q%sj%PE9B?jKN&,k<N19?N3sO.^3D-BCMuuM(LYs?Y[uR_)LVrJ!6WwBlwc!wb%K;g7mQIb.?s+e*4gHMfPg9,^$h=GsloK=F&MjY]KB?_78NTTm)MUVV)B/058=KG9jW-3,",
"$p2CoS><p=8g34M?]s(?>T4+u((U<6W6tVYcHUhm7fS$ni>T:p(UtVYHc%_KObWFJY=3:5v!@.e3%2;ieR==MI8-tki!s-WjdHndAEIm_6_f(4LJmDnrWPQ:uMZTu0+/iTJ)$v]>%bdLu8o$_UUE9I@/Wd6@Nl4&>NuQj(%6-Xcg7<=hwCg79tYL`.SFLiqG^,'1,_O%6U$H:^QQ,a_#HN#m1fMI9#P8`pX^U9HH[QmX!jLYN`1L&>#c!?5ofT`:MalY9/j#1db=n!$F06/B>!`Y;f'I0-sap^E/^dHt!&j_",
"ur8'T!*CAI3VAn_j9qpYmH^$#ejb,0UD$<R$siXmTK/o%T3_6Y:WVhHc'2GQ7w*w?t*nB-a)9Di&p8ZXFZKHI;QP79tgQL<@jj4hS3G:(]>77;NQB`p6NAn@8uvsd=G=RL.DOc+KU.Dk)+/8sAXeh0X,SYNBP%G`:Hn@Zp2=I=$CnCOR@^*ARcol6Ywn;b7:9pGE[=ZfHGVZBo.2I`7E_te]k7Js-4a&sv;7[M4++#8BB9B*k;soKGN!uE>%17;pPc6?$?_8k4!G)0AU)'bfjkH/:T[f%nl0$GB-'aU'D_pf",
"DF(4;?t=P8b55](EXk[&eYVP=;!j)@uw.SG$q74CS7lmO[9uS^WCqI41053Y;$RB(1j54loE:NDK@VciZv2?KQZMTM&Q)hmHSm=3<K=(@:[3t[[l&0AM`$@COf^9X<NYSTTEJcaQj`.)UOF.S)1m.q;'CZog!b589pB9cFL>d'&YNe?>9rQZ=[pvj)[q8b,])`%'%O&TSXmg&*PLCFMJIh?re>AaDU%Wh*84h3-=Bq<M_ebu6Jm;2!n4r_hgOB/4$=DTo@%0LM5sTS-EYL3e;%^1Y'G9P?H(7dHPuZ4VN,g9",
"qA'uFHJ^M6N$I$ow_UT1Uc.a$>-V7S;%jNK+X05c]O>!A?0]4KgP*X^/hY^cG=r-<+Zd7AQ'Z[9RqWvR(SuCZsqK9-5:Am$!]j&HWW])iZ2$A(%beQ=*leNEIqWtP4WG]oE8kM^.).3q.TLrI*vd,*ACa(o2R$05k>am=*u-'ZSucbWJL,f3T=<a>PO$uWpa:soo=$#!PB-a-9k7_W(]Wa[Xm$-.>qD*mu6^.&lw>F>UhIk$Ne&wM_*%!-:#OHHT,S_t;uP);<.&)O`WW@GKvQdXo2KY<-3LTV?6<e`u*1b#",
"fV&#GtwH@S:X7WXaN)>(*7Qi,!abgnd]DfaSQsL0k@$H7GY2Ad8[^o/ptcW7q;khFvT$B0326Z1=pfl5fE+Vc-8,nR%P7I;&/Drt*DeBP0K:V;5/95!Z1h%]X%^_jK.3:EuPUp_!/RZ[,fw6oQT`1%5%!O!nCRpUigj?q:OLIe<tXc!d;oRaqTN2CdNb!A=#9<f)9-]#v!.WfP<!672ktj+N6Gm].&4B:HSTi3'h]',vluRQ.C,hZ2R(X)Tw:78cvV?J]wU@+0*vs?bSR7'<$>j?SZ,UjmGI!Z:asIkZV)g$",
"s=TWXgO.9`wK1%Ch@gA=CSmN>/ZO3FlQl@@4:8s,:pL#aAel=iH?(NrrAbcq5'!p8:k_kAo9Mm)OwW+guot*)[&Ek*KU?aqEb(7)Ju6udk^#apVAasCOkFC1?@.U2A47>@+==%t]6FnJ<@edQ=A1/9Nq&kkD2M&]Yk^d:jvm5o]=B[F!OBkA&AQW[IB^m4r/V@HlK$(*j410#i5+HUrarnHa).DrC]</%X4@h@>`l1Z@>m'?0RU&DiP#SPB<S9Fe=:-]Pn84cM8_V,Z&5o'@NUb9:fq-6:/I<[]*)AD)3iKY",
"G#D$QT4fvtN](]OQV5O(([$wNil`:-uca9;aS&g%(.RoaG0unGmsJBj3!dp%oeKkeNm7>_qEkAof;(.H%_bqr:8,#nuZB*7tlbR8PZM>G@(fOj^m#5Y.c<_p&0M-Akw]@.m<?$k+eK7LX#QXle$*>p>?wS5w*#9UDk&<8Z$8Qp,S.rbAH&VB9V%rCadVRokUX_1EZV4k`&m,&U`At!j@2Ho*#lX6L#?MhC:Bg#SYKft$.;=c.8gB+D1u06WYLo'SKn2.!vYOAwfO=('mYG15mf^js6KIW7DTsp>s.IQ_RbT@",
"cYG*he3HA/b:o#oH?]KnHvO.,v/3R/12(Gs-^FtBL(LQkBC;lNlv8GojAAP^f5RL<Qm^I7.M-H+ipj?ni``)9KNVkCHTwB,VTpd&]ssCFZ+iGYSV6<+=61_]gvZCjH6ZZ:1QQ+<,^.BWi;?lZJp(?1,a_p0X`N4771).!eRr+4H!AGCJ-Ec(@=IdE:%%B#ZX&JM%J#2Kjmw`HXDad-VR!M-YMjrAq`hw_0ZF3@tV8Yk[``%;=HsORm_P<L,`($oj:vaY,`u0i%We,e2/hDuIV6dg+,1Wm5ppR8TmM5^RY9O/",
"O@@RZmC;[8VCuOOn>HOm.)#@m^$m,GKH71Ns?$<F$9D-9^[*6jCe-+fDY2VCb[1&hVK:'APe1(WkwSD5uc.]KlF91kc(bmCKa?Q7#]9Z9?MLskT0=CWi/Pcq1qH*n@AT4Cr>I`60>`31;3.JSuBQJTqY^[[CS?m5@2inT,>w,tB%Zqh4%%I!3D*Q5g<)7$-i%FrM^+99oK90ld&6,isiL$%fb>McUYN@2L<FInFd5@CN8m4a;#%h%Cqfs#d=<5[BvRXor0D53@Td&_8'>)=TAN7f?P%]cUSoN@`0:+?)!+wh",
"[],F*tJa(fas[nSRN9@-0%tAgGUOTt?Uf!(Io.MJ>FI,d;S$O]H>Xm(MGK$7_Tq$4bU(1Be>$A1g)01K`jdYM9[r11E=Jr?e:*]/Ei1$7P':C*&sa#eirY4F-53Vp5I];(tYPk[90$lSBVMu^?igPF'(3MNFn<;?G_9'EA%AH>:A#6ImAL-lV'OW0q'DYMs?!:o8l:3GOJ!NLKuq4`po%R7usCRs,[>-4,<rK.S,MlV6-qo<b03AKTsrTBDAeDf@QGsR=$RDPiP&GlAT-J[+@mVGSO)*!`TP`.9!@<>QDF]C",
"s_[UE/5T`a5P4l$G[2N,o!`kA12B?/85*hj@Fb!nZ5HFRUuJm!6#Rj:VGN!_7TpFOoK^rrdCKTC-b@5W7O%1@&:_4.=gM_*G#dFjU3t1ciHv`)>ows8RBhrVkSeu6!i.;r9[w^0oOcC,+9K!=5]W[4L1c_HAcOF(fte@Vf,lpD;FDHj/YL<ck57K0WoLUl&L]2^%0ccaBa>A+#`A;1Sq_</]c@XMXhmloo0=*ch5*_Ck/uhJW/F%7UlIa$+p2FXhZ+*6e3FIROU0/d`c!GPaoWjonTZTYJ]@MY?_'R1@XP2]",
"+;MGS#m>GSI]P]>twE:`'4t=oo4+;^4<guMB=owII]9IKd9<RR[D4-g_jlj32`hk<X,avCI5Kcsn?wpWpZiGm6PYw5Y'g&bdp(qB3tL*t7ZCnC'r;S+S@8JEkI-JtV+GZobs.:i$ABMXI(eL32;e7ULU!-NYG9AO+OPk)nOwSrH0TO-!D&4F:&<`'Ae3e^a)$*GsGtVRL`JRg8T`cPULa=BvhUAG[I9Li*$7k84#`%oT!YVeG3.jRI%L/5R3F@^afJnlW[ds0V.*7n?hlsM(_/N!9K!H1-TL.dJ*]TCbwLgi",
"jW%-;h:>Y2@6e'Ef`Hf8`dH0S+5l]m.ZX&c3=)Ir@PQgnu=1m.#rjd),j>g(-beWV)dAKpNwOZo#;()4nj02$?A^bdOc5Y?ZSo!-*m`S)UC#1-LDjkR2tBc2`q(XI<[Z0b[w*F?rTno+h1J,3P/AaXe]fe-n@$6^1fWoT&=Uj5U>@r.BPs[plIHSFBWP#Z2?l^V^gPJ)Z9lqfl0V9dP7W+`,[2=KJh1>n%@]uNu<L]IL1P]0Mn^ou3p#eqKd.d;7_op&Du%LKId6cgDGMG1<*h'mT-as>A2[m=r[_N+6u^50",
"vK_/S=BM@0f'efY2gd.A=Y-K'T:)@/H0Mn!H)+.K(pYga_ca,CvXFpb7GEi@$br?7##SLt_mM'f^j-e1r3omj-IwEt02!hSD1_ZUdRg/eH'$u9-=gBRp9$PomKms3(@wC,n6'^(2)=#D#6hjFQ-icE6qc'BljF&t4,a.K$0M6WU::<7pWe?5a1>Msw0R'k'[H%1H6mCRF5SPTH$BdD1:))]#,1Y>nN&%b(+4'7/1iS&4ILPGBLNd<gnIwA+nt8!@9O[Y^GZ,S+8)0.:dXG%9VgsT^#rl#CIR1KWFX+1Cq;wQ",
"A5`'Q69X_B;>)?>cDC]T4cogYhIkc+q]Y*TwZ9GDEju7CqZ$67`he*qN$uT0<_00TR#DOjP8rcP*cckbb_CQ$s!La(WbNTF,QBpY[06fkqhG:,/sfk!%JEg/KklLj4U?TlU><aLs]Bri^fQJFoV0#MVkgkNJ0Ff,(s/S_*mLK^)rjN8'jN3+$!(;)&5J>!w[h?pEEDHQ#c=f_s:7c&>@F?7mpUv__,Je*cw4!:]t<,_bD';,t_uGtf8Z37dn=4NK;fh:hwZCe:mVN^!O6/1Xt4,*n=Cl9Lqj$Pu6Gr>8P/hj",
"1Lp5>#Wi>X3Q@;b;+TZKcNw#7^`u:]f]]$O2>8R4S%Cw'[a'LK[1C`/%wO,DEPer((+%f[FT@&>JPOT2s0Z^!o4e:j!.qqbSL)smJ2+?:Y$G'`c?pmG>mp@*_mk&?2B[O&WZah(Hbr)gjg]5TphBVCAPv>;#$ncCeW<bEjw/feodgRSFhrQfQmr4e<k'6d&l9f,^XUDn.v5K#PL:'97TqNfmbVf:@/:7SN^%HqY7XO4OHVtdh0_*0*A*7'2n.GTH]R`CsYDEobd*4cTVEU-P;Ihf_pFicn3fSsK-re9![X`L",
"+/6hYC!o)8fQ2iaV'!)4!D-ih4OoD_+S=fnU,g-'!a#Pq3MuKqW6/6S@l)rnt8G/513X+_&4?40/-sQWT*WsMF:dr[_tJX+l6r9bgw-bNXNLmj;;?<RrGiQEVM2X5*^n62I'8T2p-(Cj]D1C)3u/?OO>q8W[28W-o?>O;Q;[ZS!YsbKf$*v:CSUYqaE9aR',^mt&lv=E_4L*:VE'wlrMhAEX_1w?0ZE/=5n4+8Qe85f]hVn.fv9pqdb%L[r?1D^-3k9N@E!AXt)HCo/&ndha+l2n/kXTV`R!+#0t:EeO,35g",
"&)>wX#GJPOe8(q>$%o?!Gw79N[G)vVc)aO+G?wXpv]0>>I>pj!b9_=Um<j9;h)T96X4rmF&!_MW_+=m[.:bjbwgp/QmLW=hR&=ii=REV;%gsrjYk^-S)-3[jj1TrZCAw:i,R)kU0>s3)w<?N0q<fb!LGZ(6<qi?Bri04WPB5*pX%FN,H9UMMi#OoZms=UM)7_Qh&g6Bs;#A*k_0T=J`G.29*efQP[B@>i(3d$gZOJI.Ui>-cX:+Z69,>:iVjGdQb(<fh`A^uSJK1b.sBaG84N;A@kI/99YJ.iRo/p**_f'Cg",
"uTU?XrQsG^Cs=19bi61^`EAAkqARHrrqr^](>`6$[3erc>V2ti?WbIlBhuVt]*K<IiV6w)fS^<(RLp)Y'TgM^khCfRj9r<^AT5;t71m.33FDY&?%X11IU;j;w?Z/9jiu]pH/[#329+LXgK)(Gigt1&*@rQomc=r]aGF>H#R!5QX)StK@vn*GW&DKDH.;i`7h,@=HvW:)cH:rCn!#'[U*.Pnr`<d115ZErJ2P]d_XB]op*9KYJ_?:3pPlCsgFFB`8wXK_>8[h_Z^dgL*$/N7O$W20eu<IU@Ev#D@&3BL+W9J,",
"2?-u9Y/jHYD1:a!uKJ45SWD4rhNOCI3OF[W57L=Z;6R5n1f_7:hEua'wLFi^R6J;ta.'w:%^49;Zv;;.UP<JK+MG_Q;dbY(:PNG]og$ga<MM;XIu[(XH96$t($AU%cihf?4M0]=-s?H3BqI5KDH5R;c??s%i0rhfY_,;;T]WvQae18Jl]_it:$L2^gkZomP#,V:*CvkU'65E3rAgIiX6^vh&v'3'gr+TVu]6$AMH%Gg49gpZ.1a-jIS,9iTrwcBp>Ko`jN2DRs=99)gZNKNcC5DF]*,'73am#`:R>261]Jr^",
"<88CU4)<;q:8r04N7l154aG-oDb-)2X9]8Pwdn)K<J(4V_&13slo(e4^kQP->w0t:f,4#'u_u3kA8[[fE(,Jq^!and-4miN)hgR)k6+,WK$_2=pvX_0=:PT)(om-<fA^9mchmiqdmJiZbJnn:%+p-`b7@6]NniR1eXKlBJ[hE=MDot;&8JlFh'[5s'<dD`])7ZPbBNJHnTbm`*o&pp7Cv#'m$v'B$-gk.oI!TpJ4JL`vITH+/IvL;&+%XRAPjEHV]!8,09_To.t>>3BDO3H'Saf6l!(KM_3$U)J[rbZgcVE>",
"h+`esAb,FGh<FGra(WLD+[ZNi?Y4a^_cR6lq]bq_+QgC3ZYuk;HomudG-p1+t'2V^tVoUO9&RCq?JDYfQ(a*qbM.-orM-LLM3.IKFgAXCl^I]Jb('/-/%/k!gPJkJ?qh_#M*n!K]7*@rg]SvnY@HKAn(SpGtFg&Cb+3TJa*OQ(jBn>5.-_jIaR:w%/ScCSfwbjF117U@B=*hV;o+FD-V>$U,Dj-FL`uQ#12Vo`8Oic/Y:SOXfhCgQ4$;eD5KmpP)2(U!w.mM:<CZDs*G8B@!_@_1V5r&@_AWg2*;v!fX=W>9",
"Hi2Y?;e>R8PL_-+NLZ:g(HS=Q>KN/BOp@;Qo^wBh$/+qM['/)4OLtj0fAkFS[1ZtJ`R&?o%#AEC8s+1=r2``,C(Dwe8d)^nT452B<M@(.Y8`[r;G9]>aRXtO`I@=CD)pFa4Lcn%O$phN@T9H4vNcklvEkW2eL'W%XCg.e%h!f,YmGa]s`(:jWGXhV>Z3$F/rhHI003?1fWEShkV*dN32=D'r>_$RSFh=R]@K2^B';FLh)LOS,BJnsgG2vCi1#4u`GK?`g0HJL)!R(+kmLGYCkk<7CmcwCdF77)Y%FFD6`#o1",
"kI/+d:9E*?SaKsI/(An52iL+M=0G7&g@=_[0HU*TTB1ON8^SuSaZ6i$)XK!#n*iZc%J`8f1Jp..1u&4/<[5'B,KW_TrUJSkPG+5<5EmJ6gT(r:gAN(WoR;hYY3Ir`e5e&K[ai/#!hR#p-T94<vlC1@'i1jN?vF+o:hp07BeL6]dm6GNt!ZgP:$-JWJ!`R4>a%/9mX+)IE4<ROjADbOC-0.g%^[nMvC7l#QQ4.jk.GO52)s3XeHubo&Z>i)&I`DBF^qC>&+$()8e3AZU-mK-j[K-:jA%%@*c/7:lB:.a#d5Lm",
"uSU3hPNQ]HnKT1X/vWJ:bmw^*?k!M>,_Iga#@[HbJO>vC5ZCYSG]q<cv1T3svWgNk0'I!!SdZ:D/k(EN2*5K-3fL)qCU&$gD9v4bd$Y7&+tGcB.K2HmLonOKQ$vjT>[-<(V*$CV4FP:c4gY*8Na%7K@!?^.VP*bOw#@C6hN?j)g#qQ]Ge^<2aKaQ->#2qr4@TCZM,6j2TCJ;02XU1,OL@:?kfX1=Z,TF?a1t&l0bovk-#RcMB_FfW&19u)f7]j`k!A;!PX%(FuYXI`ZPbe]A'vwgu]wG8rdf5%!AjPdHGc:s",
"nI'vcK^WOOe1s=WIvmudmL.A#$)A6$%(c>R^R4,j1`=-S?d,qb1$EQP7gkY?1n[?gn5rH7P$f87?h&VKpNt!%'PQeFsZ3/Hm/iG)XFq'G(Abv<BLS]fa!+_^T[#;<T`K[Mh39k^wVYYJ%mMJmSnq$&,J,Sc!^JgBl6<SOA-8S4m/rF#f$R!fYX@lGv5#7S5d,@eMFMr0lO=DpS:GT#%6vfJ03kO_:d0`M.,0WlLe4(UC4t9S?MZo2gU(@-_5kk!wVRHh#em7r*^2/.R[JdEv>FIEgLrAELN(rg@]c3A0^w@)",
"S(oO'^/fWt+gcZJ1;'.K,T@tp#1)>ZgF%kX?)2oVTT#K1g%DMrImI#BpuYg$b*!#K6=EkLWw/*/3f%<'aLERm21]C4@<pG8vVcU3_1K7WU-SEtUp#7qIIsG]M]*`;chr%jFG8D3^94^O`wX%VJbq4*HvL[<1(^O'?O,>g?R/5/.RWtIiEK*0OD5.7'jl,&tA/1fW&[YbVtUAc'^%M,mRu'+OF/2*CM![OG;/r<0QjE'BI&6Nw$#)K)<)5K(sgI*=r<*=s'LFELDeLp>_u+D>@ueq'$301ohbQYu2AZJu;vIg",
"?sOK1[<nT7=(Ms.+C!b(sDZ'?-R<CrWm#c<YVV@:D%l+H(qG@,=h](!AGEt=t*r!WWu4[I/'h4F$P?neLYaf9m6#qn?,$.qBgHJ4'^?F$XmsR7nbWRhCbF:BPmP)$ISqtd^^Bi0;TacCTs5CF;nUgCl?7!TqHW7!t@[lqU?:2aZjIbK&>s]CKc9>&.7U`RJ*L'S&6QGuA#Z_>LS&*Qal[H@7+A^Y5V2=*N:v0?KlQ^;0@a'Sf0k?.Vi^;'w1UH:sLY9_[2G&J$etP-CC1(6OL06BmD=b@$iE*PBJ,N;4DXW&",
"eFLZHEec)%(t=#C(f;CVA*<F5Um/d,5$U)q<k]1@1wb-9#K-St6kYZf:0kJ22r:(3#R&qPo:<:+(?pM,<9,g?N,71R,!D'o:@mMa;0NNB>ROU[kKn[ja/FhO;=l[E=1T(G=3-eZM//[jp<X7;!NP`>!JTX.@8*EKR](WecW4e.!VJ(-J/CFJ@iJX[=TrcPgN)/EFs^7(va+%@(O6l*-hf?3e=*2OIcU'>IIuPJwGsqOL3D-,dr-om+6#m3?suDsOatSsR+QrqqtD-@T4XtkY'ff!Hv<=5p&fgfSUW.Ou894M",
"Eq'1=qH!CT]h#S:Mt7Z=K.**H<e0eBO<e17f<s6Fb'NGDJcu!^sWvkSDo?eIVhg8N-k)!-CVnS=VJi^l2kO9KZ$1+K@:k@>5X^rG;ek718D[u.UE>o!)9IJ*mIcTCbZw#1gG/pFSclCL<S!&?d_?5)+eHq1F%%S3n#Wv=I>BB#Pj'1G_']JF4Q`W97:Lv@S=6cF(2K6W7;sXNwU!2PC+X8ZD=mE?R;mmkGYk!?QI)T+=m+jhN([Dq#:Khdv:cUMP@%Q0vh;EUQA)M4W7=nlBMa(McD;MbTEl>VWbI<)1G0Er",
"dlZ;86_%]*e%#GM0.Y.[2#if:hJJ%jEDZ6]wtHwafcrqSv-;W%dN!GWjrhpl&rGlRGLe]<:Po+N*=aBJH[]4:+LC4t<#>p4,g6&>0MD7SbbXvY*&d<4O.P%l-$Gh#Btl(.kHQUiPH27aibK8^l]kkPgJ,7=ghqt&(pD'.3eW^:q6U:ERw@c2@cSdt*Rw_cEXERF1uDO)_:c(JG!Ab>l'+7aBUS74<BeO:T]2`d?/0lJ'9VmHDW*$XC7mg#(a[+]DEVICRN_!J-6]-F1mD5he97J##UqYM0d=cJjE9V+k0%7H",
"N$JmfE[kj_@hq/oY6O<>)]LgNs3,q:l!N9=vtKf82Ee>eP$Fj5<2e.p7/&'8po)UX04ifs3:5('+=NiHjt3,*fTP*X_<AH+:%Z*-32)FRPWmC&JUVED0Y+wNSRp0G=HPP0]35^-qw0Zf6(1<1OGah7MALp<1uR^'VGcVK*LP-@/4=MlYEC$C!SkZU6&V6#==b4s<s$,aL$3Rrl!DVqfPfLN;t#YbBU6j1tora2Wa@@E_i-rnsJ`U`giqaQKf5=!?$n0^(kDkQ3$6iP=`_&1@J9qf;HM:B2UnwMrjLCt;d_nR",
"oX^@?_P@sJdBdf)VRMeeW8A3O91i4IPl'3WUo,mGVO'>3Y$80eWXmp>Nl'm]1jjO>Xf@ge#EJW@d8,Sm&oaIF(Mb`d/^@I>n$PQEFb>X.4ijkQ%#uL4W]sbNNL9ennJ9GI!G[Wt^n<K^:>8W?1pIOI%ZWDoXXBpaAb9PoIqHTB]hp<mHlrePOw4u(1#?8$t3PN!6!I6aZ*`ujBg$KGO)+TD1]D$Nej5:/:#%gd86;f09/DQBNBC,O$5#t)o'$TCe5&SM9+kkJ9!u6DdmL7)&$ikRb(<1nE<`mA&]2H?,%KZr",
"oS@w'njE2kH=UR<FmkY9,f]g%<O'DYdh>`Oe'%PR2s/`'&BTbW/'@5t6/A6,A67X$Dh-#n*[cFHhZn$-;u<HqN/wp.1N:RSr([]H+dH0lRX5!89Q5h#I^4'q:p^RfbP>:ShHlX</Ss8Np_2j7F_[937AYmMJOUv,(khJW.P)`YKs@<D+Bt*bst%5X`;?R)slDLOTwwYkTbPO#9ns1BkKQ0qH=bK$eK)AK(E%#c(Yeu<^d/L&BQwD,%CQh'DiI!$-^Ou#*>qi.h62mZ&`jctv[=(N%?G<toTV6KYu4b8!f<n6",
"p_;p2Loo8lC!4JS?J:80i'6ng3/M,Lkrw7'?gSLCf76A`0FAq?T>I?MMij_gp^;f=QN?YoPZ#XX_)>lfv96/hIj+#?A4!M!D,WSi7w68[p_SkMC[`0E9-.X7EZIe184c;<MANw&5+*ptCG#'hLG5^nkN6_@Wap(>4FWH$s*%%0NH6t5$`8Nj4KEsi@S)4<<dO(es6l[G4LGMK`3L8CO%4&seWC8i6cr7?#aL[&=h9Wj5bd#&lgBA?G$Aw^3L,dEsl<Ur)sTqc'VPegjcg4neRo'.!5IwoYs^eAkAcqStn]Bd",
"aP@ZqWwR5-p+&+Rk+aMA-sH?g7<=&Ys/9vlB^-fqW1SX7mDE2V,mXX][O6?2mKKC'TO%cbm,W`q%K5wdT_Eg4f`25R*k&VetT>u[X=jS^8#9Q+%0PB4&[TRMp$wRrZC)35cR^<0(K*aeVcAn]W@edTdc-;`&kBum=jD0CTVt>[JRm*bwY[vF1j,v/3l`WD>o31=M0&?Pk!+&ALPX]@_Gd[jp^QNp3!Ion/N&e%Qf'9enS*:ZB]8m/SG3vn4'peBA;kqg*E_nZm,BHP8]cF*%kjwQ^^qTrmA+`ZI30:tv0Q3^",
"?c:<Xpckm.i=OLgb<fWjm@*r5vVkeI568k%)?fm>5bm-:)tE'TA_+kqXm3q%H!tB#ElK4K!vm;#M:S022UIbBhVK'6TT@61n9?A2`%4VJBC('1vJe-[A1^0PbX2&-2lVX^!Sg6<],Qf,qRR`C64l,5MI>e&a3EvmPu7j,rdK^>3JOkK7SwvBI7U!?&Q&[NLto7'utc6A#FL-$h%>,S`)_U'EnH/@t]uFm`=ZwZnvbigbA(C<b?3!>$P0;GmC2g#ws0grdC/+CCPelFN>[I!7Ai0FB8CEQ&7@iQQYO?>J:VC=",
")XKE0;5iG+iH$#oiL%>kd1(fgv+]]Q0t/,]F*3E,=Q<A1?wOW56=;w2eAh9)DiH??DA1s_/_KbP0$/E6+o#+Le?+1=nhi5EQs]G:&Be6HSf#1J#f+DjR,a)SODq0%F')FGp*j4[Kd5g8KH=4):I)C&wI(bI>!3M]W#IMl>TM;jq`9.<LS]V6=@4aq-KZ_XpI0>E41WB_Z.SB+Flp,*%%`OOdn;aZR&?8I7kQj>=J6:CvJ0!GH<>T]tT'^ju!+chCE]bY`07JW!ID1C:gnKq54+YGw1W2>V@Z:/g6*o5aoj[a",
"ptp4GH9v!IRPLS=Znc_G_&Osl<mq/R7j5SbW#cYobOlva2367&^'Poj6S*8S-5M-dC@6><UUE,CQ6Wv.H=W!Q3ZBQ*WAUnJ6S5Du/A@/+rGp0@;Cdq9VtpMB1u1F>PE*(Du=oR%8.S(U`g:KW70rcphR=iZZH[7*N]dV%8N6^f*EP;XA[Bg$cS,JiAwnc'SOUKqn>BEk/2/Vk9ZdGKU8-r^RvR74,[&v3j6Ch'Rl$?Xj*J#8Kvc403ZAk9'PYBP`v3.NS*p*PwwWd%_1:)YP@aW;1gKbXcMkL^4s,`UP2Cw,",
"?-oJHnH'@.e$CIA?mcVrdf'<?>?a&Kkh]3U>1Fj,48mZA7lg)E@u!6]T?l)nh[G3Y%(eIEg/V'fZaj7O+D&:+OKo[Z?lZQX6QM+qX^g;)v*o6>UQ+'5]reFGkI91T,QT_@gPONk6+LYk2Rp#Tku(oD&P@l^)i?v_4VK3N%*fh[;3`lq1$+woflTr,<]`*1$).Fm!!C*2*:'FDM7/;Z:eu<(s4&FnWSsZFeOfU:b&]IQ;HIlcvAk(PIJau9eA)[Kcwi7B+.?-r1RD<LJt!_82R@--RO2!lD#l]JbPZkCGH6iJ",
"iBn^LWtYK^#&nR^7$N?AMtT-;0H7n1kg!4t*EDc%@@UT45Fq!sO?!6&!rH_;KeNp@?=T1mao4>P285Em<uCZZaqHo*<*k,Z(9rF^E(LO:VM)b2]EZTW2634FY,(q`3b::%7FUC%-:mfG/O>AL2nqbt`3@hJNQ,bI7e$WuL('D)%0-dO<Oce!m'OgT6Qn'=ONJfqrNu&?4/.lY0d^c#$d1+:QvdYHQ>&f')Ek*[h+amR^%*M-EFoSD8fb6a:.b45U]V:nJO*1;')DWS=`:ZN<t8v*SHjKV.FKtBSC06#;A.V%",
"ciAp66#XkX&'TO9^N:N!aV<]]<-4n&`#)$LMDA_<!K.80nD2i:;]_i(@kRVVdYQ90Wf(gl>u?H2>HU0Rs)T)QVw&2RPJX:UJ9]ST2`A9TnFi@dUi7RE,[MvgJ`/?Uv3LTM[4ZapGtnY)7'uZ<BL_)6Mo,!)vEi4F%DkLLe969#^d/);bfnjV>73/CT+Wo;`jeqDB,E19#@H6Y3[Ss7#B])0pL)/G?3<u%FBYd2(S+k2+^VrF$Cs5q0u!pDvob`eb2ED5SCviXF='rm[Kfh#VDAD,ok`lUl3]s$pofY?_K+D@",
"[KGklj=s2=1Xt'=O0@I0W%h*]P[ov(o[q0>'ANJTRw6mK5.h7N'^cg?TTboJ_eSNWh*iTE3uLaj,ropp:PJP47cX9s'hat+N;,/tMYGw4d<;%'@0>OJ;X.6TbZ;vZ/+D$4Ce_kQ9Ip(,$>MPPr1D&FNe-f)O[^O#4M)L8J9-f+9DkF(rUF[I@Ff.n0]eARhra*LpHXUbXFSZ6u*hQ0/d3mBJNE:<cbi@k*Z!V$(DK-am'7b'kvZssesNZb7g^I++w*&GN9tG>TW'W8w'3(Na1W29*XWR9?AAs0&-?ucwHHvY",
"C9Oru=(bSI4=Iru[B</G3*C4r!>LwlK);'ltK%l<9oArRoM2BTC;9Ro.Xf5;^b81&UZckjgLjTTS(R_(YS;/J`M<GmC$#pDNYO!OIJekYOY/P'N,4?IrVGRE:J*WM>bj@95.**e5.'oH']hGFtbw<Y;+95]jL#WG1XU%S1HZlhd@<O4prAou)sKLt1Av8>U<,V8%n*$[QvOm>gA.V)dCdL>Hs`i(LEsQ5a^Pm?mtIvUk``@*-5U?rT]BKYBo-b4T(m(Qk<,*+[LrkNq$6glCt`d,-EIF.?J`+FU8T,]V'2a'",
"+C$/G5U:6Z71S7TN)K_][$f6Gj/JA%A&dms*Ddv;NIa*',u,i$A4bKteP[V?_m0bXg6E^@oD#akvJkvbHTWl5_Z.+Vc=1/3V:%lioM`^N4t&i9/*^b/,[)d]q%#T&JMSh;gieXo;jdkE*)(VQ!VGk(9I$3j):O*lFD6bKV]V`k,_RCs%N$7W=Ue1Z^V+R%.IZ(ErAMZ2bp]sC'*wc,?/H;+&CCQ*hR08*a+pC(s%QghG=??MXZ)-)Quru7M>jG)j;Uj(ewJ?-BB1.DAU^a,Y:T,0Vo)0iFv*Vp%#*5;,)/8!",
"3e(IbngBf@b=me^_wNV;0g4a)[0?UZ7jK5fbt%P:+fI05Ofw.ao,%bu`<CoMj-Zg'N]<F[NvXnZ$o@R7eSB?kke^o8L0'TD;?ZGHjbQL,;f1:<:?,C7+=2?de?*#=2IiK6)'mIN!kXmdh`(_C%58MNWb9vC4q%tr0=3PT):r!<lHs+H=,_2/QUj0rY7!w0_@lI:6Z#vU=_UHsD7@/7!IYTK+Ma2Lt.)dD9g4'SN/iPEnQO5jLV2'`;,H2^f=ch(Q:f'=R)NI':Pgtj/$H>D(Kb>'c0s:89;8P2D]Ol#!KmJs",
".c/1aA^`-]g:d]AT5angVhJwEl!v.5<XJ05YT^iPUh<<L5]w!gRj/::]976;Qj^)E6*+R=Gn^UYBl<l;)m43]pt1X<^/GPj319_0C/aaja^O.M/wcS2(Uf:N,>/`ZSh$r(j,hMKB?tLYCiL$8N3<,Yfqqb4?/bvDTto8(`9DTBW8k-qsHqt#h8v=F4Q(N:?r3/GV]PhsabWv6mZ=tcdjnX-%WP]VQl25!Wf4oquGSQ/47]JEBlXD@GS+*&(/K*HtT%tUai#5l6(:oh_@lbp/k0r:'jinij>d#tGJh;3/>iEJ",
"DKE2M/1uP=>mE3=ZnDKBfDiNf:W3]7N1L1(G>n>Bo([ch%Y[fh33V[gm,BR)Iaq1%?jvsO$iJUg6@j7T[1H`[P7g]npK/bX/L&'$6Ra5:%+iFC*%uKWi&'ugmD@@4#D^L#E0n8#H>%/g2+vFD<(TJ8V2-l9-15B9TS,T>hNsa@ClL;2uB3>paY#_=<kU+)+D=O!!LTFP`BTpasLL]m'FXsK3fWMorXV9@tt1K&f3K/R_cGi@@/F)&P%1ZgQ3:H]u8[pYc#BW%dtO5.-2)Ac]jE7XJ-BS%-YUJo8-iUIAh@Go",
"Bj3-et*_hCkdM%&ebIjlmIB1j*)&]WPjPq3%K=g5B>.'L:1mDknYCNV!=Ckjr[+$MB:n-PIQwG@)16_ta>tD<U=D_O+p8eVfdG;RLrem!59@ekC5YQNKobd+fP?,W*w8G>!n7.:T*-Z#5>7!e4!^IcD81eN'*=2LT[u3S2^YM!NSPRSr3>d=5.'F#Z19PMp<_d+buk(t^=R_#P`l`hMAv'W*.31#d)/6`%ucqGQWR,u33`Zo()7>k3V0T/O5m@OQYwq?iX[77*qikMj9QBH$Pk0]ZUn`SM<7N0`'Oba>G(/5",
"&uqDV%oV`';arw+8;T<<T0A`!RDJ$0d`^h:XaB:Q6:DoI,,@P?P$npk#<QWdm/f:]D%_!b#<MX_Cri;m@Qk)50S6`,WC17R[63=P'@,,mge;*=>]XH6[J9k5=X6>jEOLH4p]uX3=kcKJnA/HY6X*`&g$4fV2@k*8%-13A3].%8L2W*-EIG1S)KG]I,e<+Gp2PZADV+99s8t_0YN'PB^DRI.R@W_4jE2.QA;X9OHe^*Np4$0a*7O<^5M!m4aUaj9*0gXEEjpbLLk<2ZD)hwk>(Z[LV(qLLwY$2$i0L,@Z#no/",
"<g'Z%JuWMlP[IPEYZPEGi9d_8%kV)Ykf0Y,b<YY-[6SGM=pk$F/YOr#GW3c>.T^%_Aeq&nkJ@8;M^T5dmOn#%KU#Mi2Ah.2RL:NBgoRW*M7N!J7#XBeYMVrjV&clN*-%H+<1uMOe4w!0@gW9)p'%o`SI&/htvoF'5'S>!/*-e5c-wBolCU76E7rtE0wb48EW+_r%S'mV*L(p&cqSskuYI.ZKO*mOVI6QK0/:G'VYo$jQk=dJc=5ns`p9JSR**H%*C0t.edpY+uV7KtLNtq$S,k`.!=u?ZU4^W+BmFAW/?OXC",
"@RS/?g@-VNA.m*tOE**!6i9#$iFCGgoM[F(-SU/?o9(!4#rj[e[fugVa6b+bjjL+S4AD`VZ#GTQgm_^:n?s%o,JJm3b?iVe#rj9t1B.!GamE82Wl<R$XfsWS:C^iI9hFL-A0qc2Zo*>Qr$H:QtGXg5X5OvoV&76%a:-;:KYs,[S,u&EofO?V:S)!T16@ne:%L?8u<,lOTEeOrTDQY50Fc7s=kvDIEuZNV60M'q7wNQ$4[7/3#.Rld+jaThG^XaB;8&>5./5$G82MAHLk`G:+K^U6@Sk43@f#^!+d,R&3l8d1",
"j:*:(c?h$SUZ'0O9TI-_7)^@S8I;o%7B7Z-/TW_iZ6)pDB$)s*=?$ph!^Ze]3c(FO:%2%pw,`uPeTlX(=C;fZ?^$U,fw]b<udAZ0cdh$`3A7Of3fUnYw7IM.l/9)10*uA!VQtPX<V1AIN&TjC.Bn4DNw%m4hca@B*Ndr`U<,>/#.k!+Y9uOqeM)s*R.7rPY_.E]P4MG5m3R<^ov6D'[HeZ'`!LC`/Hbd.8P]]>c@uW!#*MNF;9g<MW'?#lM>N[*s;t*Hv@?#d$eDOD13A:,0jS.q9b0-FqTsG$Gp<&r/d4-1",
"`UOH<*JO_3Eb!Nl=OPKf0[@m)B_S]YA!Y=gl&7ur*L%/ZEG,p'#>P<]Zq-[=-d)[Dw@of<h&bdO0q>5NJ,9s44]aVP6;#C2+`T4VVX=+_[;OMi7l@%m3HrjE(JP#P<8V'OILQ_,BHX/?3YU.oQ$k[e7Mv`.UfsB9>eh,7Yn5?=k7`r2NS3t<fEw*Z5uCvI<`0YXd!onO^##n:9<&X1.*<LIqP/NleCu1QDD#rl?3&sF,,EqEQ:wuO+RG,eZR8[c#s0QC4b&fT9.+Jj6QgDSwPGi`0*rF]UMXfs9=s6S@:KKr",
"CNBZ?]#KB1D2uhN@OQ>jbqsFjWmKPBdKhdkJ!JP*@/7&0P5k>^O'o;GJU^rD^(3KF1dkw#[j4=<)QFaY5.5Stn9/NK3;BEa?S-5`7HR)Z(vrB3Oa<8GwCJcT*HZuK:X)$jD^M<XYmX/K+QP$^WKGJ*udTR>AUQUX;Q!7.R#^TQ93ML5IIDUa3=*N5-u//0mlcgsP;lBk)=QneuGW`SY7HQ(X)h.'X8=@078W?#_647F#*X>3HqMaTiCNM7'Y9t&(u+4t/@$ijmHEI-L-&?;C-wJr.=s$[*MSEjtT0Ot8OQV0",
"$6GeO0k!@s((875;k<4Qj!u7I`K-?>PIM(g/hVaK;pjmSTt%O5Gbcfa4!I6F7M&#mFHZgFf[SZ'=-?gD^*%4Zw_Zd=L-V)@13():,0^SM^c4pZ%VP*1f$k&r4il:ocpD#?ZG;N#ba5&l5./4F'c7LWp=S4oQ,R-!MR2:usj6B-I5nU5-$n.cPCjJQ&8Mse>gJaOk0MjpqnX`4&rsVM18es&MjChRTpCve+n+,XL,c8Elo7wfJGi?N*(Uu#v0UjEMv!5,o-a<Fs1m$Q+H3P9i&v[Z55,WM2ig@Auh1m6Peslc",
"v`,<OO'b>D&UTNl]$^smDW!oX#e)D3/^:*^>OKY<)kVdO)o23oMwq!J`(sAp68-5rap.mStk8pAV64+&Ou8b(4*b7k'`u`#H^BJ7!=Y-Jpr'l6c06Mqf@-IPT:*mbPM2B=!;90O[0n;6*Tw-3LHluKwlK$S706<nFTeC!0-8FJ#SI&J]<P9t8Btrl4J.NPhH]#;vDD)=_')*U=8(enWpDd;IA%7/2LiGALGk,c_MYH@GD_2of=F(!C_SD$KBn1D3=O1Nvn#p3Qu1a8;jg21@tXKho?Vq[Xu@dr[$YbJ]Wm$T",
"=AWNW:4d#(e8kUpNO8uV`Nn9hL(D0M4@W6-8Y[ePGW-IJ(B.X1ee_,s+k*.R#_r<JgC2U6GPLr;)l_('0_?9blAi!1w9N(^BtZ=fdO#s^c,*%H0Kkq(emv(+M@.o>bLN*'%1as?*jVSA#F&#-/=$.eCV9_pq9W?VvPWE>aXhB`LdSZL21kk=+t[(e9rkIaUQ9XhjuU.+PJrj1+oI[2jaCd+a(BMf@9b=)A@&$#)oOv@Si.nNX=c8Eqk/,QXkF_Y(X>H]_44VZ$0$+$ZC0>5jDX?+IlT_#MDF;c>dnnHX3'#S",
"Q,;R8u$As1ZWv%cio7b^4GN??Q(!^(iw-55N#RKK466MB-U8[A,,q^OHsX_6#?/ml=MVW4KJI]PdlFdP0kQ-Vm>X#`ET*uPOCbT<#C#DW9_L9[8DYdB2ND.YH)3LC-5p<ShtmVJhuK77>wYfsIj]5!`uKd3-wjKE'NUHF]5=Tu_?DljT6Q[M[3JTuPQ8i1aYMd[<mhkoD*DF=In=!ZHhT-[0^wsS22pI47<1dGBS3mXS)K`/Vp[5pbV`M*J4.j$J_pAivT=_=L5A,:n/Rg6v$<5,$tuJLs7N$4-f7EJ+?$`'",
"nS-jbj5PW@;Lb^tAL2OP_'_uhH<U)5i!43EU8oZ_.`_X+raJS9>dG)YfCKW_)5?qgI2l#3,>K4MXPh+qE!,#^nkQ;=H4)g_#+Xjq96`(80S8]l11(/KwFj+,eER%gI(W,%Hj+4D=6s/E%fH+1k?,1PRC7!1(pMMj49HiGUj3W0i%h[c&/Ek-1`h,peKS4O4J`1&obuVG1[X'OI0ZgQAY5k/nWoQVpv1SUl3D@5qY,u=E$_fc4[s6J#rGPsXla#k=h`]iI):PsWE,'9gh#)CX3l`h':tw_hfIAYA'us9Eg(9-",
"'8s;f?'DTm=nr:5awgVqV_8ohne$3=cOE'9X0,XELDB^&?cn8_),+87h7Xvc(X`N%Y%.[+G!JJ73ZYWG1`=tcJvX1f)_#&25tI5@U`+o4Y_5^6J*VZ_-dYD&1bX/A8j/X87;#qt@a8bpH)7Fh?qwfCgf5MfmkT%g5T8^EfM>BFk$FaeneT;M2D;HW5B60L%:JC]DrpC'hHNrj)0(uSu0i>?v?faYmQ:^Y*%$]NA@*Fq]1Pde=Wq;eDJ-Y0hF9K*S$taACR*EN?FtS2*,![+Z+5]oGa4p#o(AZ/*3eL5a#jVl",
"X8Uwa6:KpN:>B_$eGckFwT`_=RQv6&v6.$BW8mQ.iHCM2n6`CO7S1i)q0?&?m`^<XGSVr0,F/-nkt'BF0c/APn1Hj!Kbc,6`9`,R:ud3o3M9H?0vF@$BO!(#XOmR?25vB#G`QRYu(.nKB!EW8LUkg:X05W'uVbjiqP6qP@KJ&laaT$k7QcWk*(?%?FM.K%rH#KYK.TW0r8ZT:?U+'meP]loR16*$<5OAs@_RL[1#9.gue*gtrKk1c!(bjOeNEQbju[c.G*Ts[2wj@RpPWQ+>%LIP4fm;K6B.PNOl53'GX'pL",
";Cni&u)sHeS&aMCF<YW6)1qP5,i[l!C$_J)[FroODP&q:926,$Nc[rOKB+jDZBO>9cJ,@;Af9dlmMc;mOimvEptv`nYRTniolIi&!&mpDwf(VDWh3#R66(eUPp0#8g>nq?'rt7?*[$T:[Y3.Gtn&.0+4)!ar`v!D4>)wg-fLb2_uMVn><%s,cRDO0frD$Hd4LS=TU]?(VC!p_s=`CG&G4<_1t.*'aRI/WvJv_![i,N9QhH3IYn+q+,/N)/(6bf;]*3$>3p0>KEEvDug>ST2:#/#Zud#tIvbH!$$j`S+I:&+@",
"gcef@^t)JE9hC2L4eiWfX.H[AU'jtQhQeoUHT.6:Xmru@v,E_ZOFHBU2Tr3-LPW7@lmuuUXE*$]8P*SQ4d+p?+P)m66r@_;c0dm!._]'lO8C_i$24,2!jZ+qnkk0_Fnc+9=jj!+q9DanuF&JP,flgG6Ht#6l@:0+m>gwIhplDBq;G&&W5;b4gLJ+C`o'cZ,O-'s8sS7-82)8c^HrSM8i%rO-LU;aCUk=&Lodd@>BG?$Y+lw*V32W7D*hO4pJ0ea<PnFL+bN`pEt6P1Le1a@'4?ELF1As]u>/NS?MERlRF@>n",
"v#)`9<?.C/QJ$#-#&1(*.;S35AucW+5%!CDo4=*<TDr-14w[OmU$6vB1lM:`c8b-Z:W-06C[^%mg8]iD=u,9c1DV>W.Ohr,M&^6LBO4CIU'SA=b[4sPXenP.g7qDDR0e57)fDAH/leDW48>L`YK2'BqM']u[s=!V3wZMO;/i9:#/UL5EsO&5@M8!;[g8#B5(WoI6wq_34YNbQ3`HK0_@_U[f<pwoC)R]al$#^$#b[CWJYX.^_O.5%?>T#L<'coi@5oWn$M^A]Ii/&FiQ*'pQcrBPHmvA8CTZ!Xl6/gq+vsOJ",
"&<If:UlBCQ2dVp=<Y)A;v+e+aoW_@J2>T@I]$0#67u'3:q)0JovQ*(7NH<3&I6:m5%58M*.;2PNlY'AMaDOVrZDC^%)Fe^(4rUr3CYh%$:O@fi0DK#Op;YZJn]urW!&;_suaFEGYMXZheW_<21Hg=jW.s)X/eYCbj:9EXPS`^l?>)^iD-7.-54o^]#1uG?Xu2'K9i4@OR30*jI7ku7Omm!!oBM5rt9p68fL?^lK#OEjph2cS0]YT#pvksd=cEp9VqaklY_/p8+,@i<1HgB#^@F*/V+$-+(Qg+#:YOV6^8.7j",
"$;nX]To=&qbT4M`j]#$']MqH!J_2daRsYo>&1iL&^G(>'9>]^f1pBjPBmZn)rCl&`D1[DR,<Je$T!sQ:wJtTP/C[TE,)WAS+P;UOD!JJJ7sHI$bb3(%H/-)dK)`_HTJP7Iks8M)m:oN`_JHh%:8P]NqJ$7h2s,aB_V/(l_Ia^sm[E!>vZgD_3&ZI9ea5adepwYTN(:oNaNmHOLHgUGml)=jQtvPerOMRj`e'tOB=O8*=-O^H?>HeG+1hvS1*k(0%^<Dbu7rHlmVk^Fv4%j>YR@`S3tv$TU6Pqe*Xo`#54='e",
"?#:JYaon*qQirHpdq,VOJ232Pa14@'+MP[6Fpm::=I[tMJ>&Ps$7YM^vj$aa%griFm_LlDjSgMiNp[6pZI_[_8*)CQJS8Vj6)KfE>Oo;8Fo)_m4wL,!4kD$>TrX;5J=N4@QSGE-ugFEoN=EXE56<459nXE;]38#:f1M.i]NT_7$fLlR['NnW5%frk)&O<hIpj=mI8&BrO:aMq=MtaoeW@pqpGavbi0?B)SB,%qE;mJZH^S+%`2!4Gh+J:Pu;_P(LYW?&0qqs'[;#eH,EXbavuDT0r/QXk9+%HO+r[KpFp>gh",
"?3mh+E:sU=LjM3oB)$?=>!!&)k(tqd21]*@e8W*skZX;q32-5/K1ID`/T8)SjM%e)SJF^kvk]/@cl4]L'>_/+v&^_SRvUb8Y]<>Z&uMFB;8FUB;8]`$?<cLBe)Z2i7Wr7I!]1$BU#@ddZ[0t#CS+v17%`O3_SjrV#Pvgo@:h0gUeviN:Jkk:A8uhNFMF4QjCeG)$QW9,WeW*XrB'8$M+/!EYRNukB@JKpUJ8v-f?Tr;vvF`)*QJW?ZP_Ptr3d7H/0)(*q7@-Q9ij0`<M$PV:6kE?k0K,j:wu2`bHew[7?0'.",
"@Nedp<BHpSWUPuP0E+ANTaBA]vO$![GP?t7C1RenB!ccs-EJtb^CwfmjDuiNu,d>.d.Xo(D_IZMoP;,qish)gfiU?FZ!+GGHRw20'p_BqNfShl,p6B!9@EX<N:t,J>cUl@Un3/2d0je(rgrP+w;WV.^M:-i$aHMBViWHFg)T/W4Pqs?tqi)$&,o&fHN`&hRDoHMI+RD/oX8G+@iw$#PVis*N..![*&[(c?JAh)v1aNCmc=_C=Hu[$3IW<3BI1>7+<-YI^0<7)Zm=iTHN@'f.hg$DNt?)_P0aG'_jK[kwnY@l",
"w^7#_7Y#GnSjuCDFWbn1[R%ffg2qNK8#:%NB-&D%dvtIWwNT;7$SAG..>)q*m;j#4HJ_(@9fJ8=5H(X[/H(V(2Dn1X6;`<!tR&EaHoNT_7+%NAkOJ.AQn-]%o2Ie0U)6(oJ9$8-o/WnAMN6Z!a8$dp#v.>TqX)j-=g0P:L,TeN:v=7mL<-ust@vC#DEBH$eeH?Di[Rqgq8r(itQb:*ab1hH'L2l^Ah7cIabSm,4-b+XrS+*#.3WCoa@)L_I=>wM.J(v^Ne3$Q35jQ&di4+cm8:WIc)*n&O&I!IVlP?P_Y<^J",
"cdu%_uuSRGoNOa=1nXRaPSlgusZ'DVFB/?+*l(fm+NV;*bMi2Sh)$j8+p=aEC:_WNBh^)1,2S13mG$c;gAFg--VWc!F&Iu#YL+-<=#F>Zg6gFk6UFo2;P<F(;BQ3,F^Ule.BJ5o6';rsaaYjo3I1bod0B7#vH;Z=5Z&G@'@C,_4h8fC@dD1--GfMh^X[YbhsD1s_o2F:7X^,&NXIN#%v2L^kI'je!lbqYmXn*U.)Xp;o)Wa9IKBI,_l%0@;k//(`POZ!J,vs4OMHL-uMsv5j`5Q]QaenYg9C;a5bpb9n!'nY",
"[@%Z/!M60f1n5@I+<@nVri6Qld&A^.h,KGeM`f]RXU3`<4I&V?)b;FR/ARnV$$]$8:Hmt11psV)Dw8DAfPcg@BiSJJOhp$tn#ok_)Lv=rp@8aNBF,EU_.v0:8rde&Lt>Gh=%(73A]SI-&?!H-teS(^F&&nNlfVtJ`6R:PtK<Ul6B.Y_<,%2<pm<JO8m7#D%nHQ,j8o+GKIIFm#_6YF&Ej_;#I?(HjHlO.Dr]0T?H[T*UKJ$+]Xj)[=?nuJne[N`a(vf9r@n+<B2<r>]Er<S#I(MTb^w-GZ<[#kYmRuhH,F_3",
"-C4f,`I:CDbi0(_*k&<MCg!HMn<![ndn^Z^<o2D<3+!^eg:n&aWe'556WOjU2=^i>!8/%q*Cr?Cmhtvmvuj]c.d.Xj$9gP5?K1f%k2a0b`nc$TQLTC[pOO3[f(>lDeCR%m!>!(mI^RHmea+w-J)!!596QDY'&Z3hdl>5MA?XVSGNSibuAw*aU1<#($.IR]X#5vBllH_]AK%B)7Y<!bB6'?_OB%R8WR$>f+6,B90T]O!_PA25puGMRC^9nJw^J'i&0av-+QduS?oiO:%,j$L_(Y*(0(cWK.Fc<t1*C_O%=Z^S",
"ckY)62cMRLcVFH2V-+6eD^9tgUb.-BRN=OYoWBM/FL6k3O4YP)8@Vq6!pTGhkfg_QW#/1KfBmPL6I3FKiV#!&_ICe6r::/8^uVA05.I40/ZL(D.OiCc9/I=-lDkw<cV7EL*.7@l$Y7/p-)N1N3D+dQ+QAPC$[tgKkwMdd<kV$+KhqSs`Yi-))UiTW79tfrM:Y?-Z'OA&MpQQqgB^UDi9@5X!b.e]]OekS;*eF5f/0J%XK<a%G7#o0qe6u*Ba<ig%wSEkDF;NS&V;rC6VoSh]X7pt[?tsYW3FSaX&4PKUWcpb",
"bZH9.+/iXG53]j<8cQf2H83Pketo5[8-%E%@W$#[?k*K'0vRi4V'XsL)!c$s?;!?m$>b6(&46F>+Z?:4<$pms&Q'*0:?j%Y9&kE,2?IqXM./_T_>=f&D[W,4ddX:G>MH0pVs-ZiUpr].7.Bw1U4`oF]He@0H,A`t,K!Q`<KIojiHWM(OBN3V4EdQ9*t#!Sk>Pnlg)+t@5abYrGwv<3-g<qro;XLHwQ*30pojj.BO-YdN12T;Z4%/%A!9?Wc^4)+n-oS^,0La@([-KnRb.'Im]n%jZkvv?oZGYg$B0cZSBQ=_",
"0N<lc/Bn(!Ik1#rwmL.6(nA34+RM1X+:unZ)wEID)dtfa!:bt5BYS[jFb'INZMT:uw8(inn*pX.e]4feg2a)ml,1HC<fl6h*!Wq0t52Am4B%'<u`W3G^&7ZcTP@VCkY@EiK^CkI[-Re:qp4w:_W!FV2tLSf4=!rfN_E7n@SdVk-ZrZLeeCa_rW19Qqnk3O4mKS7XEscpWbm-t=sLIfcXY)TurFta5eU>oh_0Je^euQo;v%,c?clqm>&N`&v.H3Z`1=%C$<5B']u#8UL!^c2d?;$.u3-ii!1qh,;/N/Ss9Q6I",
"6Mud?6n.4cDH/@,sp2ihn.m*$EGl6)?)*<B4X%4NQ?gb5Fl]H/D'(CRo+%9JWP/4qj%p_[aSeTVH*(S&kQ7=bQ/XoK5W9s1gTqLfuXW!X@RFB5PQ^X/:p,5Q]g.p!HaU`-Y09cpWO%PTD.F2L3u-#=t;O_#(v8Cgo8QlHLMw>*3$[#1TUX2lPQdb1L+_!F-$w]R2YU5qSS/tr&B&&/(R.CG9<CB,Cjd4?b@L?%,2)ULn=JdB-uUnBOPfXO6uF-o4:/p'#Wo2ORuH^.&*TH^I:A&EJ+3f,_;Gr!.aPI%%D3Lt",
".TJ27N&nAoTwpj18w(TdG+DUqV4L5cLW?$8F;(ZDS8=UZ3TVhm(+c/GH*j?>HjAjo&B*nLb/BTg]OQA2Je9)CMbph5gLo*V4CEXnPqDa^'^da?uiIT=P+I[AA'o7&!bE(c<^4v<:*Crr?)4wLL@OVMR'W$+8mW^HB0c[TpLWJIcQ?a/O+ZTMuMfTN:qfM##KMQ5g='foX@F6G%J[OB3(ASW^O4QCAD4!)q_[gjU-]j3&eEW*3QXBbih4`BXe,XFK*+g<b8%UOc>WbEXNm<U4.ME,5LY<*>I8i-bF`9^KWVWs",
"<=ME;2Z<vodcZgFE.mPm5&&/Sw.)u=-Dq!]g=X!c(D4KJgO-pkBPdXO,ufiYfFfuN_HJFAm]ieXwo3]]5HfuNL^KbRIvXaN(i)Q,^CCcrcN`,Qr<*]9,qASnU5!HBqJZ3hHUu,6u*c/SGsEvB(;EYXfpG0]@FbY7c31aC8rnXQ9m'KN3;MAJ2@#92fQ`ldmN3Cl$O@6UtV[0t94)&&.cVI#3VK3=Rlwj)+Eqq1RkjUNU6!PKi'&VVv(qe$i7#llu,SNVORKRCZeCJ4O.6Us6#kUt2c71^%.!N*_>,B2S4R`A",
"o@%J;U!X^Wb7`!MaHU;*X%FB;4</w`P1(tK'5r;1%'Ag-_'b-GWr=QL(VN)a+g_tS!bEYZ0p,QS!kQYF4Uw<-Qs9-EAAHuBQ([j5)CAN:Pq/h8hZCkaV/bI$NVvgR(%2Ak5f]*$eFb60ZNPUP]n2BMIREfRWjbf9%Jfm.HH7BhCjc]5#>Yv_IS*k$ldtv;?u-noE7wgFqGj?SmSs35P0EdYPXc&;?[gZ<HO`$n*kW+;3<P#MWvdKM0cQP62aZEJ3XQiS46fD<R_0.WZk^.*r[akqe]gAfF(^Y6g@VqNjCaXE",
"o#[!Yt.CceKa5frMBgJeQ3-43DiW%gMi*KQ65]6`<@I=&u9P$M:c[Td*U*u;=.ZO7&;VU4UJ4W<)*EM2$%Dj3/K4k;St3[M:<.j'G>-krD>a#pZPk0)#<R:*C-,=8knBU(G!;E,HmD2nGLhk(N2v6^c`Rmb>0ev*Wn_c=tp%ii1W9B`TJA>Wj90@%7w8G^-LF1RiM^6EL%Z&@i<2:a?Thg>4fGJsOKP!XBWJ$&6DS=M:UQ3H!3BJMfNmJkF(fm<>!HPS`uH'nk2N'b&4O_8pD?5SV.Nb5ilQXYbMq/?'O@#b",
"O%Q0/*OPM#bV<P)$Z,m-Vg-)XOv6t->8knNv]'(JTfa7E10V,^wA's][II2n`o87C3`EL!uns[NK@_5K7i3P'lU5<6jwpj`,VeF*Q7%#7gPR)g()vW[3ND]Lq?(YEcQmmgGt>$jeBY;oY34mS,D(o#]#qDGv*QQDR'iQWmj/T?P0kW=)hXjGB9Y!`2UQ&TG-9003%ie)A9f5mC*drjanI4-WW6h(38(O,4nei+@OMNtYWYN%6B=5(8]`v`aft9DX]6]2>&cr0g.!o)O+L.'qk4jV8uA5-H<WcMUN]dFSE0O6",
"D.4*6BfNR`(qatos0U/3v&Z:!cg=vckD-P-*&m.jcIS:?TP6O0Nj:CIW]E5DocSJElkI'uQF>qC2u?LMo)r$0qOTPl;6,AnI?d7Wbs!F]=+8i!20-nHYg@U!jp8Gp!HG/)iBl)qC-L*8ANCEo]K'EqHTkAHtcj%i/t5wHtR0%GH>K5OQnl3<:m?vseS](<*vp=/tR1t6/irI7l/`A@pA*0&#vBTdcCo,a-0#Y<(^#48.jk`?v]Z19D*2F#uf';cP9!Y`$QF=2$Jg?kNg'B<eGH3)7$p+0G`'/=8&1MglFr+!",
"(:5+HQ)i@(X?vMjNT_Al1]u]^_9S^2<E@6APEo5$]f%4;s-&X2<Q%J>nu@;+iY<eRwGl:RO)gC5WEAhr0&k-lqAt-*nho_>gRQb<d<LrV3ahrQk:l;DQc0U_F7,)b9NV8'</'>$w`J2V'ofi6wqid-^+U&%Lwl7<aut9oE6CaVX#Sh(R>uYp%c+4+aj2bG<Hev!(GSw6R6B(_;s6P^7uJuhE96*Wh[o@b]/V5UR#[wc*!b&I70Z6E_lZ6f)/ppHaEOG-4c?f'n/O:a:3Eg:)fYpKtc)ZGTmc*?A8u`SwJo?,",
"iF+vlR5alI(U4a@TlU-LtisbT9@^-/8o6kmA/;&j<NA-DT2uTKDc#`N2Su:i-N!A`!EcMEma8#+$MD4L>j*vicI0#YoFd>$UQ>_8IFF0;'rD.*<d6o:6ES!#*cEs[b:FLd,c)srP`Pj,okWnYDRa/sHpKE,uAcTd/pWC*]CAKYR,2**QcTAQ,C+$T=w2PVpn^$+Sf]Mk)DOd83mR0mqdpv1%(mm(CXLsOLYBr3gXng6?&jRYXE4N)B3b`b!,]8)Gw/:c.9Z+UKBu04IuicS`]tO'D:B4Kt')7Qu/<J?;v)[n",
"&IkgV9@ftbC.hP5=qU1.X&+$e&<2POb^&4;t?$t`8UTw<23$&4HOYAI!.+l(BV'9CDb>J-Z,$bb85b]@8Zrra*-AvpGml/>,F^*L^WXAY%'VZI[K<EKPEIBIa_vGiMw&NMDoYU^-iubm6RAM:4<<]_-0qoMHuiA&AsmsBQ(-0Y0(G)F-_iG7m;p1fujJO'D#5][lEVPn;`>?UnX(T<+mrXp0rm`^!])bbL2?7V!q(To2)#ru5tjSrU3c/>tcBE&(piL]JVLkR<8Ie$c=vlnlA/^*>b(7f0ZS'muh?b.:h6G-",
"]<?e_4h39R^]rXc*P09J%jBh+bId0)7+F--GGFeJ=o'^Fr2/NS4=dRY/hUV:rToC;+bMj,:$/%+l$`RO=RBq;SfWg-sl[?g8^<v]UILg0B.46Cc&K`#C%*r;UJi_X;DMb1GHBvUK@M**]<ke?r&K=f55OwFP)].m6ag.oN#Tp!qW#O7D`8@Y:vm;mvG@Q5dvCQ[jc/3Lfl?-Zu=Ad_8h19@@E[!C]r7YiDCudbb<=B/QTmYcW3UtQA0u7H[:wlOwnsqY[0r9]s0,D7GCb(J92R2Wnwj>3*AIW8lqkJ/b;s.:",
"hCJu=G?v%#iL*jkb+YT;CGoP>qwE/TDKL?>P3]To4VB#TiwNX9[$T[a?&dXfbv<BnwOr(L?m%V>b?IbQoPTe)cHbOP1=.2SOK9MLWQY5B6&V^J^<c`i?ACWjg(F1qQAg<;9`'_'#lD%XRo'>=B!v83!=1n>R@%cF1$.%)I]8e0^6B^h:Q6f'1*H!]fKUY5=U2vrT`)k'[[)wU>.Ld#cml!=poNsOkQ/cKw.c&0Gmmn.Lp5A,enJPQ@'vA96()=1C+tPs.i8D)]4CZp/),IU&#L1QsY4buEhpM0?I's.fS3hN",
"Lg5A,c@9;e?rRbnCX*.krZ^w02t2ee1HQJ[OsY7%s:V@701P%KRBd>K'i#@F-p8Wejv2Xe`&4f0eReu'e%)D11<+(P=c%(=kfQn]#!q4]hLJk+0h1YQ*ZHUDY!koTrG:Y]-f?P-@N%R^_l:I1ilNMr]<.KfbvCsb,Q0?e[s<Cr=3Os6$Zd=B6qg/WA(C+lPtA1@lsu`P;+W%bA2pm2OTuS!wRT<Y$-@bHG8+cX'3KQGSbHO1=CZCYE<Ri6Pfi9qB7AQ:]1qj=SF?Zg)@^lR!+g?CE?@eC2[kAPu9Z7`v(im6",
"TT8w9nrF(K1AslI7T+l.om8s=4teE05riXY&v_UX)jm/drZK(,Wvs4]U2$Y-2;=[HIW'76:D/fAA*k'Fa7Qerk?^DBVtK6*?-?to5!>VdCjW(lN._)DYvFYsHVZQOejP09/'rECubh&QTGQt_JwP%e&Q<SF_#^n8=/KAIF]5Ln'DMF+j2AJ-TBwn),dfVL@d.k*tsp19)>;,.+geXCBl,$gg+5Isv#q0:JQ&D<+k`X#^UuFIw*2Tr5K.oSV1``n8),Dn(ZFCJM-jmiE7*O[*ErPIcPa9Xsr1v-qutW/kH87a",
"FYfd]/kfb'>70s.]d(/A.ad2%LY*DWkrMl>fRfCPv]5!IPM+S#W*BFf+H'khRb6h%CFPrIw[&9PIE%3]W;%tF9nX9IY_&4hkQo7?b'pfGJ+L,H1V]4ZTa?nS:Fv9?w7M$St+1:'B(#L?!t4'3[`JhiMat<3V8qVOEZ_5^qsI$6jCEV;3C_'L8:VMAb$+KD/b!D<;Y>Y*:$Q,YnK:dOGO[6o2`Jfo>*[WT0UM@9)2Y4I+7gr58Zt'G5#2u!vi+@Fc.W&`@5[fhN!D(6RprT[.6V>=_0NUJKLet+9+j40X-Q$3",
"g!F2:nnJaTis2T.t1lGb<iudFkjiZs$m=HL(tp5V^N%j`S%i(kD*c5^$4o.2!'iAShh*`,@X;,K_kRBK]=1)93@',5jJ'<LD]T#W8m^@Xbpd%[upmTsRKOsHve)l<np10Ve8oIfY+/*]SW'VJgb:;M7]JFJW>ujcbMFi>.6##dAIrP>&oL3[VJbI.qIJVkOBUa5-01u:.V5BWX-'J%F(#/[RBrpOe@-4,-fRG5>E!3S48)ZBL85b!7H>r5>[&'p=EwIK-au:C#lQ?8d1l!^c0C<p7o8P<RVU0j()>$l9Gf(9",
"ekr$asqFaf/[IZ@*d5KFr9v5*!W,q(TGC`QKF%gtZ43E[aj^s_FjiO9S]3.-jFFd;%Xb,(?<DJ;U:3E4_a8#@w!P1W[+dw76blj:eYflaq6Id7vSIE*/o:0iG70J>Sgq$itp+<7wi2hLVH,R)TH99iFRHqap#CpnA%apI)J^MKbvG2+c]n*?&GT+%NgH-?i:>6I8/`UbkTS'&c'+WaUKA`&jO$IH<c0BZ.hi(mA;-=PoXckherwa#jP2*aCL%F$Bo&&YwNI<(J)A]M[77q$Zda;d>+oHO&Kl1;rALRnAFttH",
"(&7;duQ:YDaAgCKBo@dJ/lEYGvFQ(#b#8/,)l@.fA/07,nI[.=g$5*lt:'s:91-v,GLDrHVmT#h!'8YD%6w[cQ*=Z5blXiN*<DYr#i)q+NgDw-C'&]/JhY4sO!ria5wglAn]-WKs>JTY!8B[Y19B]+Sp*W6vQ/wlBfE;4UiRT#%V,pn*Pi8:rM!=@gwrZnTuYSAr_qZQ0[$Bn9Cp7M(8?#2>WDn.[tO=g_'(&]u*s'!0*+<:AE[blkb/@GF46JE:wXZjh&uS!Sg$qb_9IB2g&ru'.mK5X`(w.LJF*BnGVCg8",
"*w<K!:=B9M0DlT)me)6s)7aEnBWo$EEAt,PS&C)0/VCIdB@rDaqpaXJ?;C=-.HrNReSCp6Wr+mEfK[jQk.JguTI/,8wIM/lY]*MJa8md8(C1o8h=Z9sq*E+Y%P4,;+CpE*%JcYm&H'6pn+&VTv4osi?Dluh1m<%5O&$Zq#Z]V:p?H'b;v&RL+sJ%:'?v>#lbaIJXML@Fpnp+Br@4%HL`hjY92pu,^AV;Pe(;$=@5m-Lv(B$DAPLP6#GR-j7C)>n3>ug`=<E*s7Bqo5Zra08<>$fWa7NRBWe!O>eKVaUC-Ab2",
"kd])mRgAQ&N6N#quV<p&Wj)^L;qB;D8r@e&m5NnG^MF0f9HGI[T2gO[I0BIK6K`#re8PK/&;8[.63:jNW>11`&/M.4lOwaC$t.6PmpJ9fhhEN9Q8%<b7GZaI[D@%a`@1=,:($=?B4X]dCuis<R)%T#!%0b<)6ov)=!!ZTmRT`mqvX:u`MbAXGq&FG[tD$3g'fabUEP$+S&cAnSk-v(B8[[b5Cq*Hv-^:LO<pK-LU*isqrirGctCV]'ow!ioFWBID,O'4(9[&dXAiO>l-figlpASEhrhJJ=J1v]hM!0dVpU1E",
"4S@+;G_ZR,VL..kd=Lfa9(;X,?A;bqBO<vtQ$EQf9,<=&AqCbYg*uj;;8#Z>OJWHU:XcQ=q*82/9UJFa2$c;s(n,b>MC6UIvw-:-_E`6Uq^7N'1urHSw_JVUH^bjB;_Bs)+&RO,US:$[v:DUAtc(^E&6:K$OBqs9%Lp'[NB!`kOWqr(`sWVn7CBrhfZ4&L;FbuaC=[.Z0^<'cD%^d9X`i*4[DivXJF[>nuA28[e@R3%*wHgf?:7]Q]knQfE^F[CB#HLQ;!nnk0N&TN?PtJ(5QoA6-CNHZqEG0KPgiYfU<$8f",
"kgGOMC^qDspQXf[1UYhm-u,%9u@E5M9)#J3I,Cs'5;+Y$6<EGF%9Kd5?Tjr<.@KFofn0w&<Tf@BvjT<OX^&G4dO?a`A3UN(XVN2cgBwqiNPVv!8eM>%YeC9;pscEFoPik-%ZY&-M@2?Cl]Nd`c*e(kE'^(0#Xb0%1OlgKG3_1-H6wUf#D9mfh?lNOXa4THS!Q:;>1WcePt[#Q@w3ngPI0bN`wl0FN0g4#&g!:E1-]tCC=w]Z$q@9$:b-<6p8]7)$J9&c7^NL^N*@ZtAdW%S))+jM`F-e.M*,.ZH3K&NC7k2K",
"eI.)!c68ctCVdHp=i.WY]qqPh<L!T!7_`ZMR;_pNv(+$#trct%-uj8Mr;/+7B#OI%VTod*Fnlgu5oAJ/KB1U]U6-c*[w%f;/tbhAPf-#QJRKZqG(MLL9_i5?<ETZQ`.S)iWu]+dN8btO<d9wEK/pg9Zn,v(MEu#np13SeUbWELQsWZm=Sg]+^emB?l!;qSc[$Gom&?GG2BC'k%0)P#fEo+c6NUcN8OAXZ>85EMM3v8Ko7&T<sY(h?.@':$5F*T`q1Df;QZpBmQab%-J]Q3rA!U*S+.Q&O(JsZ:]'S5S-p`*d",
"%BnBi`-9GjZT3TF4hAD13Z:wjujiYIi[BFll)3%`j-,_/0`d#mq@P&.V6V]H?.[Y!!?Di@Zjl_DvY?1lXLZne'g_sfR,r>(N%V03lrm!1:dV=C^Ht9M=`H,,g4%4&Ib]2&qRp:EdvIvt)U?/R?/H!rh6((c-?ghdUo5SA0a=c4[^.WV:lVu-$)3wRYcmt<4eojDK0P/@!5l8Benj/_v/Ad(E;?(/`LGgGpO_Oa]Pr4E`o9a8^(*@+gH?2,N:So5VJ<,7!;of]#rJO$FEN6//$#W-a=.sFP&E:H%H9XL2E2FS",
"e5V)R,84Jh%b[/ROQU`3lO_XGF5FO.P+t)eF[5B$owevKN>Ie@Xfi!,lvkVg[b$]jX'QfA,uK'h8gUp!Y6)[H^*9DN;o9_Zr:^gt!Nm$]*&dO9#1B9]L8&=M+!3F_t,lJ5<'bFEicC7_qK`:%;YuQA9#:?i=f7*NIut6s0hh_ec77&CTr>/1&uOa)B:a(K+O6<+,rq7iNNl=70h*Fkgj#/7f9un8DT`tL*`ZUf[=@pq[UKs-i5MapHXi,SUMT1-NN+g-*lIgrVOh-aF(;I#+%PV9S02Z0M5YltZ)nTFf=W7j",
"/_q5*Z?%Qdt38EeO:V[L>dd^p/ChJYh,B-G57DLWB<'OO0oSo7[[RA1l#TAl>.ntOL7dVD7K&'SJeE:XFuW)L^S]ee!47Wq=]?Ef8a!`teO_fA$#mFW'>7i;!&6ATJaVdM$f^_e@G'anor=89]Z>MEek8)6[h,Xs)B[$:w<+]aCTXgU`!PVL<2-n[0'F7@di.@hG=O]CeWLv+?RJ5QY9=[bhL!;PGaaUhP#q8Q+'ouK<W[R>vr$>Xq%XCHlVhAHJtorN+L.C,'W1TCViJPG!f($K*D8e<%Ke,a!Xn],o;'`*",
":(f)(=.W-3R&ddq8E,oAnvMkL]vZD6B0cQO;!@'J?fOm%o/e'!VT4Ig]LEkH$eoPEBZW2$8PC6Mn6D0!o/ALR<[I@>(4Z2&S]!u^l?&EIr)w2cR-At++UMK_]u>j:dS17N4Lo$k7>$Q>w.cO'4#v&;fHZA&+I-]@C7Zt^87h8/4FT9=CtgM5EhACn]-G>?FEneoWj=rdO9jan4*7jJ`Ha@L5k56XApZjRRj)qO%GpSBf6pAej<[<RFQdkPgUZG@]4s.^'AQNb5!RapCbY)nY'G2E=thRPYcb'5.(O:IbJ5Zc",
"MZf6_:'k0#Xd3OdGK_UGToPgM3[Z(=qUE(g(N3mt<pPOVnuCq#]@-4Q53LVEG`'Xi%=p(24!01M4.+;5G<8gK1VN'fjT[l9751<>gk=1ZV@%Lu-5!%9H1D*IkDW=?w<e/2,RlDCK<CHp.RY<?Rnp:7)&)FN5%1$1'9<t:O3j*3jrC/T*p)_n/NXuCGPRnZh$e.5N(k-:K9W$%q#<u-h!3O(eXebiPk&P<^8Da=5!+`=+FPcbG&X!g%C*r:d=6WqY5F*@!i19I-%3!1eQ7_T1rNP_,-Z(27br0B!i>e5oQ?L:",
"VqUA_/)%r@07i=$7Tk?UlaPGn/tl)48n4sL<kCXU'6+mUgm]RH[2^[g7;-j9Um=fk-G,YTRLJ`9b%-9cbe+A+JV,;naNc-C6Zq$[G!(G_,d/phW(P>,!#+)3$<^R.omq:k,j`*-W(8*GXDJ1;.[;'6]Z2?7Afcj^[O^dNTN%eU.!_O4Z8')iEiOA)il@q,6Zl=6kGEXl*#`-g@M2m%59(0O_Xd^]Cvadg@9)Ahw1l$JN63wth<(8lLRfHc$dIv4E=GRUP,_!_?1iFcAHP@4*/lQhF'gVR!'.,&:/!qear]jV",
"BC=Oi@h&hF%d.0CU>CZO$-w7dZ?c+F<XdlMk&:>96-#:g/9fj?QMtCi2N,=N<SCkSI!0NEv^!;sSnjH[FD_,<cF5^6V:3fa?^,kkLdMq4R^T[3eRZashLag^:IGK#Bi?(n'$[EHuKHL28(+,8dd2v?NVLgkQ8^1D;V9m.9u6^LSppG0TG!TNE=OR%Hm$n;TKaU(:__!.75#?i8u0vVu9`k4D&%Nqa5%[`L-kQ.GS7J:)c0V,iP-%,)J8>m;$jmpTV_!RHU?:%hWuw:Z3!]FZIi-<4-_3;?%!saMJ>$dFJL.Y",
"c<Ii(GSC<d+?$F`]b:u*3A,hp;SCdlP;n)sq%Pa1feK_gBVYGC$#-[mN5FN.<gYk!Jw<!/+rBS>O]@1Nq&.0!u1&TQC<1#IbnOHI?@ct;*vOJa,B)^'Nw'Nge)Y>BsB)s!FqQ5!=c5lo>9-'rRdT2>maw!k92VBd4_Dm2&L14s2pvLCQ=.#bmYDWMW:PQP(vuA%WLo1'+9('TqPhtTRaDO_^OGJB]snj@d./kA)>8m_;.B8YYaoY]?*6A=iGe,iL`H$of?;[9v8F+BM0SKaE[UC.jq5OAUb.h^t8$7n+/qT/",
"ZB/&)g&NU'=we7;'JX@CV,:WM^u#Hff:_2/;?]C'Xd#qVKnuhnSr&LAII.*An@C@-#H5-47UOIT%&j6):H8B#2>69M]KqU?$[:*[C$`&5l:E'LS[j6)oY4q8q&-&G5b_M[-ZZ_%2;af)[lqDb9AtBQVPemD_`dKW=B3Tgfga7I0N*n,'t4uNO+vG@JPaV-FK+g@F_/)PU*Urle@6_%$:u;NU$Uf+Ze,(;0q.%smsk<g%D/XP/6^Q=#C6D*)o%Rb212=<O9E3hNUQA:-sIl(91UW1B5:eh&S]=_feUj#OOm.b",
"07v%E:'/I5/s*I(i@mL7_2u&7KG?pa!W#T=8)K6%<X]q9YtwFI#JFp!:XGn!XJn'>[)r;stdoWO7516r,vP9@V)3Yn!)d1(B7GG8FU670`*G:AJu6N]+Zds0+).4(->/(s`%w)Aa=&a[i-]/nIf&.pX6O?ePMGQ@ACs1<;4ph0h4M!e!kK,IY;JF;2-`Q[e7.<[7Gb4fwE:,ZIA9kaPaN5f&`,A6WWa`2w8D0r[,.%;3$@CkThuoL:bj#5_&%'R$v.=tLVJ]ke]3H.6=7:-^;e_H6k[VSGhjUp[J'UW+=<MA",
"(7qAt__l.qEfXG!)pmW2G_l:3MImAR-0rFUJFwP%2Uu0Ki(5i:2&[Xg<)udmgc$w]='^:n0/s)g.s1>$,Rd@&ZC]n6`M)6r7S>cZ(YV(#-cM2ko-?HSrZX?M$=K<<Df5RhrN+b>4'fE-XE0U&B3:Pk&O)^s)a(*8-wUZJsUf[M<B+nS_RcYYFq(K5TO!`OT_U$7X('!2Jqso5/X)he8ZGV%j:V(X4i4C5/bjSA%IYsjYB]v&ch]!+3Ap->*6HW'Q<vEbgCpY*,O4eN!A5/QI_dS8uPn<*5tjg<[bth,._v^)",
"rVA!c)]rHp/JUOdVAhS.:$ls9/cc]]k;iG'meb7bH1r%<cohc?3*Q(.3f*0NNm4(%v;n#04/dCB.waA(!IIYd0%sD1ZQb^nZs6G+O(MA;EoaL]&S:W`*Rd78+&5uEFGhM+Lfg)/dG4jc'_8Hj(RwQ>8@dX6O:&k>NK4/I6GH>I4_!W/o3#Pe(:&&^8gX$lf'*<mn.l!i9m4e.@XYJPefLa(vMs;AtZeQ&:6)'RbN//U,ls6?QhnhC3gbd!tE#+k-W=bAR>'V9;cEI1-Ng[/t,(P7KU3wS@,$qM2_pQAsIBCq",
"r?P4O?S2:eIV@F:?iiPnM3F56nATsMQopG[%MRpVuIwFUI)Us@>30vnuu/Mp8%ig=;bitW+qWbJEUYX#mLvu;mAF,CnUu3gAiJf.ZnCg<q+D%i9G,wl+YuJP`M+o#e*f&d6g!<7jL;_Au'j!j+I9X[5wJ[T)VS'MuL]cQ(:Q=K3`8`2$+rU5trrS3ub@7F&=]mJ6%r4fkYj[I;?*-Ir0QMlo$d2bN;j>r(,%t^i8V_QZw6g5[b_27]@V4!=E][Uw7.V,f4t9(4rwFMI/!G$i9?Kj+;2U!JTs5MMC;3h#+RIT",
"p`]0s3;Op^<6j@[<J3-/lr*L,X-8WcQ`prXKeH3Iw80P<DJ3_&d)pvrH;rJ5MnrYI%Gh[3;bX3:;os9.e4v[hKrX3Zl*-Qf.d04!'V^bq0<Tqe<i*!XV$EJ[v)Bgk.uVeYQl%`tR9Mvr73&Q77]oc*1F+]/!6Fb&B1pa&BH7_?c`5MefQG@_pYGVRLE)ds(P@6pFVLfp1#!qV^en(YI-&b?b'ck*[urvH>44hh^_=#T%o$(B,2?lAtqO)Sj7`=OwVD+L.sTQWp/L6Qkv=>-)3qA^_eZIE.rUAnWf-Xr(rY$/",
"`c!/Kccc/;YvAHl`WjfZeOfCfW@RKniWl+dN!%Ep[e>3C#[-Cd>]5[!$qW?s><c'&rIY8ioUK/gVC(o%[!AJ'lqJg7dK_s54[gis%+vLLTLseq/uLN6?1,D!/h%v^puX0U2'O.&fmK->S-kW.gl#?=[Fbp+Fhh[VYk=ft/+?bc4d@e.(EZ?FnlX;%lofDAZCm;kQSE)ZO*Y7/Y&Sb=3?0I./c:J'75Hn=*vZ1HPO7'm+sZw8hn,ZINR'fkq*l_L50=%;QTK*$Hrnu?;$Z!*W+^`>N?>m2g`6B/F':3L9F/GJ",
"D=;T&.$^pT]tVV2rLT/(r03EPo5WVo6q_B;4w$#8.cXNXeD%:nQ9T:tp#6GasjM3`[MNb+,?7.%=XQK?8gN93dAMZTidBds]e<s5!gR#SZ6%2SH6j6d9#fW4r?D$%%+5q<-I't'_QYSh3fo8%!VNm/PY1itm<saL5r%68j4Xtt/F430blhl_</.b!WNq;R&79D[g&qE@41u_o,es:W%*(60,P)p@q/Uadqr'/&k@YUu[a!UtOOCUZqB2`RlH&YEpekP%V>MR]O1<G&AtBJ?7iXbR[X/(SF8h3dBP$#U&HQJE",
"d:np<NM.LWti7bJq&NTlffcLQu^8JVG=1w*i'P-D?5h(Y!5^*:n:`&3JcT!>D$P2T<&qk*r?EEH+h>09VukrN#HqZ88`Go<h`@QbkO:a.se!FPQTGksv0el#iE>G*XVl;'$:s3KGZ+[7GE8,&$0aGX4AT[7VW%5Wt[w?nYl-R[W>c=[_mGi?*J0jRM*Rn>[U1d/GDj@*L02Fd@fc=iAMktC9#cW(H1K*l,0laX&T14?orb7f??2`01DWo,0CUP2>O,<[LfIZX*-;i'?#h@F+%EL,!NZ0nMr36LLOPU!Mmj7s",
"ML,Rd>8RnZb$5q!hJn!kMpFY(ObF_f<%O(ci.VrLQmPAcgaI&&q]jM_O:'p(wXG!@5kN0ljMH9`wa.`ZTPOjZZ$gc!`L)OXvHdaXfvGb).p'@UT.(n3cvv4a75&LB%R5[sl)mp_0s?p*#.pF3[wk2,-dKkGk-L8s-d>Jj.&3a]X])[5gl(@qXA'w(ihWYL341neN4v83M:8oY&mX&W4pEPF0^1Pc([,F1ig@JX<3^E'-!eZ+kT]bU4q*[LN:v1,d@^e2Q9N9BK>`?@c`.cQ5Bt4%VH])f*ms(&3:@VCj)nP_",
"o66uO^__X#APgbdpH_Et*`>D*bXT.m)u>F3C45]rp-p@7'/4o?O8teAwK:=_A'TT%o*a7[VWqb46,RSJ@vw'iU0Vs+g4$5WNPl@^qIsaFum1?JlvfPM8NVRp*YE-1:S/GTv0[H(9+Kdc@a5&S#wONj)1<>coF#D[v)`PC`_9r*[A!k/q/00TSFj;/QZ$bZ^$H)D#s//K3aoONQ+Wb$P`fH-+/2dk<7Zwai9)F?dM[uU5*&E#th)u97a:I/i[E%^Y$v;XMa'V68:h$QvZ[(3W4S[FC'P4@LW6ALA0i/[eD?`S",
"M,k&;5JadRBai%bL;)A9afjY5:WP_>2'&=7FA'2gj*TZ9;Ido;06m]#)q:qY9hgrOWXcPH,oN$O*$YqTH&QPPr4;:=6h5&Kun/oLUDXDNLv6bJulV;<V$R:+k6^mt/*I:I/!le9l4<^cT2^?BLpccQO:%&B7,C;Wm!v;HOuTlXLvj>O0b^Y<M6b5C+?fJ(3&h]KMu@r8Whs,fNDtEnI$6AQWkn7Y#(D's%/2]mN1El8=9,`h%X0jHJ<jREglmFiYVe!Q>;s+K?2,T`1q4bKVKJFHS]+33Z_5Fl/6Y::AgQ;#",
"-@MOj^4W]No+d9!.A0:pO9#maXdm<^Z2iL&,6X9`V^!VjglN-=^wE&hdk7L6pdvS5o`Pq3]c;<*M<ghA9HMfdm`)+m0'#Zg!T>7DMUZ$J#Wj'rUvBFh*l-wR):J^U8=KmeG,)YbX$(Qc`'_8P*N7[+$J55;v=N1LTid5,lm/93S.&K<Bb0(NWwJb<snt[.TBd(]u]J-kA20?_M6,4*PF57SmkCPCFVqU;!I3^t7Vj<TrSVI78-L)o.c0P;aP6YpABWXef/+n68:po:>!cWQ(=jSK$)?9Xb7f8juBAk`EV9b#",
",Q!CNI:;PSl,VBgV'gosFZV`t/Q49;twDK`?O)[[ZYdF7(av?0*wdgK.bdBZ<)w2e]<8]NjXs&R]Pq9IR5Kl,CF.V01p39V?-W&/[g>(K;wlee*=cfY;aGM,^3vJ?dq6!ae[[lhMh!C#3(u7>f9$]O&l#.+5];fI)TG>d.qt_#D`83E-/Uik0IVk`8[4OTJe0eGX7W6RZ;od-pKYCtYL(:-wiw,]aOT`0GesAR-)L1YWtQ2#7b:I/AGmIMiZPXT58k+fPHagrJLs+Gll`:%SfvLABX3BHNNMmtjS_3;s^hZh",
"D*nYp%_s/Q%*_3c6VH,D/%*0$eJTN,naAh:F]FMl#4*1r-K$j=8ct!7l;SkrQgTRN^Vje2$jL>KM]uo#^3EZp;mF1$<iJW&n!g&hAKqCh6.LAEfiqK_,uiCB%=Th`$-i<HlbJ1*[g.-b;dJ'J9ICf,_):X'oqgJ*ThhH!tMWl+!-24`Z3=Nd*^vP,!5,2^A.irc[acYO`'CnQiprhYw0I4Ids^3SqrJ=OG2ltn3F<d=6n:5BI>TXCXZ'Xe^HGX?6$7-5V:EV@,HX)G;aop9QML:V9MhKBgCl!;/;+DBR(trH",
"Y7nMZXDh?f*Hewd616aX/A84TYIl+2>:%Zl8J/8e&(9]MDUtMX>p9(:@BVwIZVRkl><A7oj$ZJMrB70W%8#oGYo)1OW`E&trFb;'1cmu.NPRNp6s8s%F;$%&H@C8-]`7Mpt*1t#+?hTZ(KEBhW)GjJJ3?mqwc'NoO5Rcn1I04A8rCo2Kr;:=3]hrB_aHcM9_TLU9wu%Ojvsh11F$RG6P^w%c':br)X!H<>ug_qv#*jh#c$diHYR^(`)>7S'Ba5$8N;Shk4P+71pScp*uKVV3h?I=;ii7*GD.:`saBL>(*4K<",
"lVdQAoR*(?J:ldVqF1.5PpTC9#4&iQ$,r6XJiEurnPXoAZFFpb:!B72F#`EWqo7_-CO1'-DmR08&6WUrZoNJS46[XDrZ4b%w<BAR7F,9k*#wjr5isa4B+_Wb6VaJ@P3r+9UwtLEhaWD7)5QZQbIYrd9'l9cbP8)*T9n/d.4f'*bZ[`bW//K>n)Tm`ukj[KrYPD7-%<&FfgswFF'@o%$V`F_*ZNl-lr!KF+D35,PnPo!n;_G&>PGVu%3dX.2((`cVhZi?9eGV:WGtk?Do@<o)!)-Fr2nJ6m+0B`Mo(2NG-_39",
"w0?6MLtiu-kH(#&ZZ[nAR.dL7V27amJ`vo4Bbq@>MRO^+SCj9hqM.MC4PS8HJu!8-OX!Kon5?75iUlJbZtv-Xvnu2OnPNRjbImJ%bd2M>ZXOc3$K8J,^Bqsi+d?O&cB_=q&ODcafC%&Ds0KbOojd>#0=/t!O$DpEVf.0]7HiD:66fo6PoIkP`<c-%D9<(j0$5(sSeVHT6^Zno1P`<9n-&@ks+)O0fIeD+U]q:7Vc`UqL&P*^HtWEkN9)(-48n:DbU85Yv_0c9SdG5frc$t>cqOuAYv?]Y*:6.@BGLCYZ7kFo",
"+D(`D^X&:ts[$AS7,cSJ-[6Z,*Xfl'4tQJ2CuAFrm79XHW@r(':_#ktg8T$:&bRV7ZCA]GWY+dQ#E0wh,9mcfGl<AJdc/<dglD5WE%_*2-[/_DqkveHl#:KHBDf,Hs^S)1*DejBBM8bmRw[)?`+BoMh?E:'V^gD#BBQj'9[@*o7Gt0f,maQCv@KM`+f&aEXSkibIR2p`2pHS/ITvFsXJOogFD90MFRHrqo?J&Ha&j`35UE4.F<0+3k^^(feg`*<=5FO7;YB(Nd]4b*a6-PMZ5hATnGe^+ggtJ%gMicP*_41'",
"='HAM??4t-o1qE_HH.fS;[<,,DuD$=Oq4:i`krke(QacO]]uHf(v%$Am3<vHHo,rXi,[(68o^g*p#i5Wuoq)#4+0CPq,OS(3[G(AhYasU)B7@SL=GwGqC&U8AN`el5KAuG[-8H>CuL%20eSQj=m<=ro_HJlC)PSG)M8-'W&trg7af,Z@/':rEwbI$Yem^aBvg_!PA#i3mhpU^?['Z[sooIA3^q$LvY9e45XkL:i.1?DR%4/b23jl2::>I30X9BKs+diMsmPJH+qh^+5/DNM8oM+OV46-5tKBA!X(ib#;gp%-",
"c3%'*a-vslI[wWpacS#Z<NUTBB0raPte-5hDJ&wh>Ou[anM&D&_S2HFDAu7aM0P,D@9!L/m+tuN[sB_(bo%wR+`/DXWcj_p-t]Q>OJ&LVLwIroYUJc$P`2RE1W/-'R4(i7)&+5quseQ,+)Z(:1!L)#Z'0;51Yewf,V<jdMI+6UF'BeE+KI3=gNJmfUl^sljKlw/#Yv:O9vl>_Uc&:8*R)3XThc^lHQE:-^Un7=0UY%rH;00G`8WZrlZPlnNTbZL)(qM!gEJMr&IZ%KwGjlo&+/_-ctMp.M:i;Q5U+,b*,qug",
"t<dD:^r@U]%JGN9Nw=<apoie#5S;5S(Jaa_GZl,iYJ<ELt1X&L<T+]sEF(F$0>epeVUJ$m2k>1BWZtgmN6&t@E0jw(*(F$fd;aw0/9#7orTnUDrJ_+6aQ.ImPSo(Lt2hLt&j32^4Y*pO3)HQBvn$2RL!/ZWTUDn)^;Q/bHMvXXpS1/<quZ[=Ufk,pis50`go+!f6e7Jrr5kqG;)TBkDU:d%d1$A+gr<;1`-Du&a&=Eok>]v,,JmL5c+2piqvO58)V%P`w1ew2'd&1rsXFA3i-HcjN3]u=T.]^fN!bC;8iqW=",
"]gXp'1GfrCLao+cPZS4$S.wSZ()(,qLFB*18=TcgjQm=!H(fit/6!(*3AEHZ+34BgRpU$5cB;jkU25be0q$G=X)G)iX6Ej[]Lq%DeCe$m$@;0Y67>AgKXX-tl+YnhvcGB2?Ka/a2X%irGfq'2F8V7)97KABPmp/`Vp`/O[/Zm8q7:tU?*/=;=W`Ycqm7+&@0l:2?#07Qk-./F4@J/HrSN9a0Q:,au:R&pf4am@Q=gF0lCANXS(X.p9=I*.c>fV]h[wIp*Q3_^YUn<-8u0IL08Ovsj*uq44nFf7w=vq:rsS>@",
",T0U^3D;vcjE%3e8E9mD93!eBL$ZD07@mr7nYCC6=qFBpX+,TTQ^k9Pv#N]r.UJ1AHS_Om%='EHbCeF'aAD4Zw7hq[-Kv0Jn:hT:2EdnC$iIplV2b2rIiE/H6&sC./le(a?>k?[iMElO/g^7s17EQjtY[5&abVEqT'7iQevr)6%)b(+Hnk4%_EF=4E)/$1P:Q+rr4,kLbq;-t'iSsC0!GL`1f_WTKDe<A7Co.A3AEo?1BqN7SqX%Q?r?2`5JqR*kT^h!GmBAY/hva>3eqSA0SB5QQiwo1J&*V+XBHG!JCao2",
"eqH*Ak85Nd=e5LLiIQ@>QqF^2Ci_[!ep6Qfj`7=;V,<CS:RS2XK0bJOU0!MT`-Hl3ONGG8Avw01D>/N;We:p8A!TR8'a)F?OZ>JM-A?RQ%!A4[J5F1s2le5^OIJuJW*gj$5W]wE,qn0a[^ZW'((m7^;uKhaJJXsagv+a?foMEq5I6P8CLBdjY.S39@+4v&SrNj0a4m?+V%D5>SAX#5i,nG.M=Z>Ad9UZKYRTE^EsEq2.,!pl-Yt9c_WpJA@3Ioaj0DeT:fS21$ZZN<K^A94CcM<[9iZ($LQ$Ypuj-4)mr9+K",
"Fu((Vq=C7aR#D<cdY(HQ'^gqc=:(MDctf#0Il6s=6gF><eJTY@DH-tM$]8tZX_O&NwHT[FdGFlrUhkVZQc@E3FX@nc,Q:2jl^%VSK8TPY8/hH#gn;+f.Ij2Y8-Eh?Y83#D;Bgr*s_>)Dns&,/j#7:MU&d<E[1L!<Ft17+u#rQcL^BhDpj+Id&:M.@;g4w<;r:B$FUbQ#bYhBed&70;aQC8si']..N!.sSnw5IQ7':ce`+5@3k.A5P9U15'OB^X3X$iv<3!Ma,6tCb-Lr]pKH1bt^.tcLGw/$p2TluU#QTU?7",
"l6U>c/1Eh`4&[gQ&E,sQZU86^;^J=f$bJjKwIX_RWh<P@kH6?QRFKD`6[+lg!bsv-X.+Zj/lg48>dW[s'fTf&nD*>Y+i382<SrVhIwj/W4SNY[c_GM,g0NV)Kw.Y9Jhj=5R[m_iVB@n?1<q3sX-+?Vg]0ib7.DY%u2WB;*>[Ig7FcrXR/(qV_&%Q-'!2N7')Z@W5)fCT&u@(Rv]a:_2p2H.%YLHQ8+StpnM^H)WXT=G$Nt@94;Te:<?pfR%o2DeAwQv<>DCL@+4gFsJh2-=Iam?MJMvceCLCocXpX->mr0iH",
"4M4tjv)6;#FF4gO!&TKmO_)9,-nMtOn7C2d$>^da-dHq??#%L`;c;XtAn:%L4762HUnUcH$KmCPq(g+@8I0BL+ugCe&K?`?aMpdV[!d*ok_(TJ`]JF=03HGl;,v;)80.SH/8W0-<o_m-*l>!)^MZ,TMD%.[8ZNAC>QX-tcG6(SF:wtSTwbiV;q]fh^p$fH,`05smsF(P6XqRWOlJVGdbBM$v.t4:;m/XU.i5i%XE(/Oq4%*;Tq6.*p-3=ckOiLMGe&S3tLb@sB/'So&,Ur'71Ea'aBqw7ChcHFNFIv$JX:#O",
"Hs>^<C`%A:C/U'0_E[E:I9(MH0dv.-CQ=K44mPwQoeJZt8MP72IquI/nne44pFB$:TA_v^fSm>kL<m]Ubnj9%p`VA'L3J,'S@Bw2OK1r#-[%U07+)Slh:l+Z91m.9g%I>'/'a<nug?S_Vwq>;d$%BC0wwlK_:.o9$FuWI*B;+G2WYUE@qLs>oP7jQ)-9w1+X77i.oibM9,/wkeVq&>>$MD_C#cjaD8aUtJ=^0@'7]=Ed7EnhZY7EAb98=RS7i=]Db`$hV%lAh`A4HAu=[Ln/ci,'l>WCGNggd(i('$BK%b(b",
";2$*)mS%pR1KD.t=kp<B>KUQZ`@OkUrp;CI'?i-,)?qYd'Mk7gm$'F-a^U^sZ#bYHocbSMTKj.P(h*@l,Au2P6(8opHh$!!]u1k%k4nK'Q.EkXaP5EJRSSIqXa,Ua?uHYO]%E.djbcg$=9O-hM5@uB6_K%7)92RSV?JA79fZ)6?2BvdK0,>^,XR[h/b22)':NqCjhiPi<ks+*,['Cfv^J;Vt?O-tA:dN^T0E/2^,R<7=!?_Cg@4wSRk6N:/R-HYj&!wC/%EL*Kn/i1jXkI>o#EfF=V!k>Oiu/ZH0.^=Xbgc,",
",fkJtHro5oRoGg]@R!et0Kw!Q0ft6Jvl*@7K7IFE$mM=V7LqV>Ij#,`SaF%iZR?v^VPC'lr'()5kmRLob(dB-6%7DHG[NWj]Glm(;@X1j2Sp:75pHdI!3X)3O`tG`Yr1p@2-11Qg]t:E*2:A][*Yr-j,Jd%VBLdEl*i<4!kO>.9!<*,Gu$5S)8B-t'?mt+;c;V>oW#6dtVW(T!^A(!eM-DHSgA&/@)<`D.TsuYF6m^^q_d.;LiYb0&0]w#kV<h1QR$.'0I=!$P/AUi#h`cdE8qUU2QGS92WZ9BrKEO1efN-7",
"Rh3s&Z>?/H*pfI8J`v=+*2&4;QE]*AcHI#aP0:g@=Q+HQ'H0Wmf4<L'j7_?[t1U*LQJ-Ob/aS4tSp20gPgP&MitMj!Pn9Yl$u`rhe68'i7VW?.ujN#dA(9H-a0AtgPgd[nd-htBX2F1OQg8YbsDiA2KF,2RqScCQ]29'(=;79HuO`!>;Dmp-1u7@[3.=s2`m?3&+_)^5PpvqV[iiDr#$E/-sB0!Q'K4M(.H)%=8%++4#I%Oe$78:IeRa^HZgeY7&;^?+bu12mC(tuVK]2VC6vn1]jU6+So(V`dt^[C<)6*J3",
"LG7TXdAew**%YvR7=w[Pae'X$.:S/Mjl->YgCoZi>[R,:lk9F_nhoBY'(!wHPRc0%r6VWGZ*vG.s^MTT.*;7U=TIT&/bNmAgK)l76COH>MJeHm(F;8PHtuhE'-4#`*)S+XNFJciU_jd#YIc9Lp[f)W]:O!jk6or>Pm]L<v;mT`L!AZ@8!8/Oip0TX9&=Bp0boXTI#w<$B=iK<#v2@[&.[AUuZ6kG:vf1]t'd9A>vo02YhL!<`X0]XbX1Ttd8!XEeDu,t$r>qRF8J;n%DL(7%bWTBC6&O.sF'`))K80Xu*Ov?",
"wE+U64^vM1BdImZ4t<`n'?iBngATbi;%s/hsmU#q37KiE<tU-NK=>rUNq8R8>=L:-nk60W^##+,2SE26nfMeH+UvknHCwTAlDqum<g?:f=*4Oo#Qj=YGqOMmPl:T1X5L+OIV#%Qs_v(k1/#eHflSVNP,lb7?p*EcQ92]ds+WBgCu7;6+KS+u3nQaJ6d.]p$islR,)o7r0QB`P@!jNQ[F1QG9W`s*1cru?]8,KinZ?@#V5sl9DA$`rR8U/P?Fin^wf7O04%f7la9Na.48slE&cb_lVWH',=@_T]UGAjgd#_0D",
"G1C898T21B;>-JD>LXA6/EBC@o;5QN/EgY4,hwA4+7qpDJt>qXA*REIsbOh(cvS>5'5C`(Sa@Y0&m%&1QhlA4c#$W,8EO;J7s/L1ukeae@2YMes,fb4MTwk^hIfALv&R4!6Xd];`NaC*)v:O.hIo5j_KtfsW6t,+[Vh,/`o<I&d(AZ$%dEVCT_LKLLR8WG6$NO?sw6roNh<3LQo2*=vr(Rm@pPw^E>AC4Xqn:QWCqXQ9w;lBPn?9+@(=^6bw97Bf6sJIMEM]68++A+U@]hZK1E+L[6v&`KbOS&H:=dHKnQj8",
"md/`[UcH93Emuo1-1<4T?<VkrBem434nEb58bgSMrd#TEaKRrq/3AB:e:um.'6s90*!dMNwoSLc?X[dQ`I#w<JgRlg/F@I.q](^R_]cGC*'8.g>8u7M4G%_I:$wN^Yr7L<mdP>l?MMLNh>B^ZD5,MrEu-c7fHpvc>vZERl1@2hwaB!lh<0[oC'20*CdH7$IAb,?e]NSe63;G9O6E,MFf;.Dd[pn^F=o^E`LRZ]1$^l(7djILvoTN(>7AsG!D$.#NR^KNibD)[2tP6-Y+OtCA.f+*%B`s=V3@+dFQBk8^,EoL",
"6G7_PJI`'Va+L*7th`Wcod.vd+r1.XrLCpnk(w3nQ901;K8jbjcl`B82:oCOu]Z/EfPtNqX`ouWPr76[Ec]$n$2&;fd`%UT6QdGc16C7:[ZGjBq8DPg[4Q#,,i)9@.u&e=/ob*NJ/gp))fGEnW,(oFMcu1TJ;1js2>/rKb/=!`E<,&.(tB[@cK>1WV8.308<.k2uD/)G1Vlq@2NMVTjt)l/h,X(9!PX-_5*n$5jH#PNd.<9N';vN*Y-fWU*VZ[2]Mv$FPublouhP1-Dfbj1Yd$Xp0T$>`Bs.qAAKf.#^Ug+%",
"Kd]`fR<eOK*:W/cdi80c'!W9.e[l1R6v'Z=Gb:0*&o-G;g(]idP)wn-(nVi9rC#I1-jdshUCX21t^g%*a>hB6gp%g$[,VdCO(1j8#i$n:e6BV*em]W5M-nt`K<WW7<[^&Eqm,#/?/K+1t>;l(_TMr,='3FkYPdJ>>%M4>Ai8RA5Q&QR`qe@M+SVNC^DWIdi=PN-,4Ngl2,@N[[2/P2o+4tdsu0]jI2USC4+gFH%U,18Sn3`hkq9e40P1Jh5n`e=jR/3RkH%6Wac@3bpo;[3U)7,,?#5V34>7qpDn1l:qDIEM",
"8V,OJ%wE4e#XS]kr+m))kFJ83XJE,(FiO&ac6q'DtPG)f+-t#0-7p-!_Mpcn1sY';H,$%of9ZD!GU9vZmEZ8EXD?RB7eq<aTm&QN(K.T,b<sb7FA51Lt.:.f%DkjJV[3:1g9oh`M`DV-+IW8$)`6S#_'-)6RBD/Ofh1Bdc-smVY#TTM)ET?YRw!<R07fAO-DPLdoKZ@qk8F0f=sJ7n=NmH76r/!`ToD-@`-$RdIe5viSsc(aj;P$1.g=IE(F)G-N0Xw_/&9d`pT;>'rS'Z)iWBKd(TGr)(I?VkSNWnX6sQp.",
"Ekh]J4IGhqi12.;4Ih&A<N`ef_vwBEn=*scGT<f(D^OC&jrSm[AI2oLn7XF')aKFqh3p:9-N?'`%EIXSd=YB&#ck31V/!@%X.U+^J)pi&>09&K$MtQ9e[;D=?t/,GhY]lVRPj1K?iCV<'pjH.<].g[/BV8oviZ6CJ1O;*J19DOliaaJ0?;1g/N'g+Bs>N-H`<!C*rS,d;3%co:3+htVSodlP.dr-sAS$CFCB9UAkjr%%RU_.)E0&[iQF<S]HXS>sTX:MUjMN$D-Jlq`G?pcwv;%+Zk'Vnn#aZ(S&[A;>:*B^",
"7Q6j+Cw@U%7m>kj/K.Sm^OX+O`Q]de%`l%D`A`g35'ipmEwX/58,8.I&&[6P^gaOp4eN0Y!mbu#nWFPX?3>H$I5i?d2gT#X)X)CrQKBS&>.k0.!02aKJ*i+Oi8nmEWWX(;L(n(;jSc.60I,dZGe9V5B/0In@SPJ/VMV'9$-?A]4'ep7P(Srs]3J!Q&^gP@$jX#E0QRKQ2CkA-H_L@.X?dXR8(1Ye;Bk&c^>ReU3)QCC5UAg^/*t7oXIYF4v]r=jwgDw,NVT>;gNI+?!<@h/3!@O;)!CT6p!Ilgi*%i^cI^oc",
"dj%3=:ZZ01nn2oMhjhLu*b;87l[k:IOFO<o0KU0#r.-dU[9O]VuE)s9X'/EI.N4^_g1!k>,wPk@1^watP(H6QW+7(J^5t$>&1R7@j!6(H.'V__RTWFC7u%;3<FN0:$rlMEu=;ZD>%@1.KM+kU+]7SE226:LJpMeU$d&K61VRq]`fN>48`O80I!Vk$:Ii$CPRamdMkdi0Sho9!,>#WtvpX5OR%m3RepnmKi*6'7)tKf]b5k_3pvd5Gb`4@5WstnAEZ2vpBq[beHp?/6Hkhq;$<@,6O4`g3`6?-?>+,31FOesh",
"8_D>TE5T>?=O.hk80<vj4Z_s..o7_,(&(_-IhaB92,G_R@^@3O,=E?2ni<p;^1R&pqLYdsEZ_20_h![es_wwrsplmnR5N>gZK==csR112G&t$m,D'mN5@L>THjjK##l/N,+mb7RZrV_?2t^I_FXX,uWLkMoon>cs)oR6RdYt'X5X5R<o.Fl%M$Ad5l[H-[<)w'c@6-;gO&b*PR4+ca1c95FwYv@GJoE%1g_1fX=wRh!4C!NdL+_j%Ukj8?D.UkFFIoH%fAt]&U:c[d!w:be6SF'd8CKb#*)HDCqO)_CrKqcC",
"jgYS:wP2GeoZv=X@-61G6_VchW;fE3M9IP.-LnFfF$Oeiew*&gaj[ru<d]_rI#lmA;Uk<kC9@&[B9JfH$9T`ikLr=$m05BN4AIVk`kteCl0kZktZ-K<2F^opA>Z9awH]j_NDQQ@*CEJrJebY8F;:7.1W>=eCUsTr<ZL$hNJ]HTY@',mhBSHHkU1K<2Tk&KJvGJXdbriKuX-r'W5M#oJkZRi<f,U**hZK$Y8^ja4Z]5@IJg?YZQhmQ4a09I,c^Za%=h(9Y%*&b-%0_$q.r^R#l(>htgNFIWLM7jtl;J;@6S2g",
"F0)*Ktk)(P,L*a>,.Z^r'?Ufi&&vG&#Vv5:nd3I`8D5<iv7@Yrh98XWMGBi.&>;Ah>J@b*f?Q5`ga:kr)dL[W%@u5PoN@?]R?Aw`u?,s_Miwt!ZmW3B-)GbE:qlI/N>$=`U7k.aU.s,cht$C9$oW.*QIKUC^Vw:p)0!0R6>tSX;^'IF,#2q$p,)!JNR!U^_FEd^Ldb<BBe.U9K=0bkM8Mb)u3LM`Eki`NfD1Z-1vWd5M:0bk.^]7XdHHZ`H5>tIc.:0Hjv)6J-nQRR4Vb+!5;Ym`,i?Fe?vK;=8FAM8C2b_0",
"i2e&@<B[h_i;)VsXvd#EU6H+SC,F.DCF@F:?<aH9vA6S!kL/PR/B9wE#POm8DvRoL2PI-6_E;ilv9VLLADm_p&,$>I.nP'h-D->p9c?HQL_.=>1df`N%w^cE6I4>#2f8oO`3vsj*^&,H_DBF+teL_)BeOo?0],[5+u7TA`l-!/o$H[A//]J7#LmG`aKbNnot]Q+4q].7U>v0d/bIkb+Q-!aMSqd0?Gr%$QcNXq[IIu5mOvP!w41u]YNm.+qIM3+3Q@I9J&#?Ctb3$;4l'l-YX-UE^XO0df+>hY,_==guEo.n",
"oIui*/8E!0VBWq7.(/<fi,V:+bqdc:r1A-j$Xj0+u8r-$(GIsp&.W4VHP>w,k9<uchYanK?NvRB,AX`tVWZ*#+@;LKm5Xn$7gXGGqtQn]h[c-(=sYXIAIM)Oe=E;39hG!YD0f+E['GVo[W(?K`7&_flRW.cXNA`Gc1;?o[c?J+-D'@!qF$eDcmcnQ_Q``OkS;l=>k@2T<Yv+B%se77[G(o[s$j=f%9wcsM6Ta`#Y2(&n*CkQe;^;cJMEM$bgI]et=Q6Tv+f/BNM'+Jml*c0t<au/XYYT^q$H`*,9e)lWH]uP",
"TC0sMQ3nc/#r>U#?!-lh+V0Jf5+PdaovN_-&$lLZ!?qe<qu>qk,Xru:md&R^Q4Rr-0--[-gcm.h&=*?LUZ<K8G8h+Y.%hMA>29hFmFtKVOUWG4*bGt0)gT%mTK6U`:T1t6PasAXmU;HDX,t%R(Zg-o'w57boOj/AVB'l4Y]h>G?h`lsurR$6]^<;PBg!=g[6ETM!lNEUMAB!Ep2Htpi;(LmAvU(KosGLKWp7EssK;*dO(f/+<,MVTWTPmGVj*:bfIW51-uWj.(Q%F:Au=`!t'G,&&k-,kRX[f]QV)iS+G_EK",
"8ptrg'8UG+,E.hE0ClSO.J!&?2C9?7;B5XNsFj+$UBtL#=Eok9<Kn0FC8%e6%7$@l.P5K'<,@q52pDaN5,/?Y'1BXbY,'>R^vuI<SYuW4Zv:Y:0#!qb2HKLH$6('-!jXQgqLvuBKEe&-d@TfDY!j?KVLeA3FoOW;p!d)2S=Kv/=bEO=rSe&$q'IjAli<0nCZlB6UUYFaNaQJfwtafAIFG(Ei>qTlnSOB*2&n1fKADhqTbTVhs+'hkhck/=(/=fQ@/qMNUBFKB`TQo61cE!Xf'*:5$tZf9_w]srlA?!@`>3k^",
"^>j>t%K7inKc6T?56C=!2X3M;;M4Qj4AM2q:/qDAY>1G>MA;E]vNsEN+QvQPt@p`.Wto'^w3nDFV6fFB%i?HIU_.g^f`@5[S1,u=J&cPnR[D4.,0urDD_SoN)d_s^A;Z:40m5IF$>*J)'91`lTvg9(qJ;R<l!iC*7./1?Ebf73+N^,NVEgDed.]VsqP,]BQ6??,iGv'uIp#]#]?JI*+l#7iJW]Q',%[wtOqpUIm@v&)Jc':L6Lc5A[<(LFTW!+T1Y4IbWZ`$1vBAp2vkG(iQ`#2Rs3/NB3qNb+1*?sjD`*Wc",
"i@QpbH+0uH8evUk-Cgb,YBpE$ns;RE3_FsGG*Ul$T(UgGe#/A-=Y/(MTOLHE+:)fJkmUrftf=R34ppNBqdYQqu:>S7QKMe.[wIwcM+=gFn;5m_?#^)^V.i_,8`$S9mM5GHB+BGZvTR4r*9,.Q0w2^re;k(O3wLVE?Nj:lPn$t]TqF*WHYE6tw[!r;rDUs_(gSkI?$PgU*)6#e$JM!r_@=Xh'BL)cq_2912>[ULSSFB#Hws4f#K,@`K,ZXE,hcIlm!mT$n.]11lch&o*I12Xj>T(#<h?MH#V/t-irD]dqn$ut",
"CPqA=I8n+2-8)-moUZE3)--4(.G4h)rJCP^I-It4j!s/I-IvBTi3SJ:kb0[=P;lv.X!%);sAw8R!,7Wt+];,N%Fel8v7?,i,i2X0w8i!@gNg1E`LIve+vhv$D66TO*<>BXCN-3'Ilrt?be+'Gl6u&G!]64r*AH3!6m'u1#6#4.2C:T7l#a/o]Pq^0F+l77RQm3p,vuhS$;C_k**Lvb^.iaEi[U#[[H>o4G5WrJ!2vq`B?g&eAUEU]>510Y*DL;T)cd1c#c[FssZ5B9Kq4AYDA?V2UtZvZ76!f?G6$=cA'[^q",
"_)/1pY<1-LncitWJtNG]</_UZVU>dj#2c;3t+qE0'DY!$qV7pl,!&Naw.4KI#CB[AJFhp8WHnn$DABj!r]i,hZk<FJ3qjXL+b_l%J(;$MY^]1bPu_`]n+pR;IIkN6wuH,*)5aWr7C/fh''Q?+[:la1mN3.86RN9?6Sgf*Ewa.H/7_n=qd-o8b!IP0qRQ+1Z*H=5j[nfY%d&F:*pHk3E`0l2>s*s[PoSju3?O`8LgUoZh:BwD`au^JgG._djAoq>PRho#;7ol73,JJ@'UP,lH.W-nrJ>fLU[+mNwdh/!?uRAB",
"s8B0T_.B=DE3`wo4<sD4D)pw#@%)B5OI]'b$>_B@+Mnu`%^+;Z>0m#ijq0n8!E,U'DP[vBS6Y<]$5]q(7aW0j]Q;s:h,Or(GksFt787UOgACW#9C.>bn0>piug%_Zpq%v!7mFbr.[(Bi9efvP-g9VN'S:CJj'CC)BhpmQQ;:Y.&1*&L'(],GZs_Yg^9rON`eKoEWR_<Cie4R9(n>i7Z&lboNoX>#P>[J.(CVqp;;Ldij@:!UvpP[eP:NY0h.CtV7hNk@K.J`2(9D'gD3vBuenU[E*b[lgYQ_t^H9'd5sa@)2",
"n9d=HKcm5:v6LwBD2o'.D3(jOK`1je`=Svb>LIq83TgZG6lf3^dcHdT=MbRRUG=Ua'di^#'%]K`=iVt<4M3M*Y?GBnrvij1K39P/N-<esPnNfq58n;c`vLN_kuLstdden.)2W$$;%WLR4;UR<32&>LiH+HT7r02/[1-PUkdJOlb/U>+.5F89l!0P'fH4Pp@Xc05Wu$UFO3B.`aXs8*lmWJSS8#c`aI$M%.EkTR=XV!7As7vp8bH^g6B!,TBlV33Z[u_=CFGIt'?RwF^Qu&k=j-PTOp%>rb@8iX':bfn.IL>+",
"csNOb`s#'QN,aw'o@G9X7hR!_Ir.E1SUS<CR$e%QdOQ!nPhTlk?0i`/I)!68dP6jl<^@l$A)n/A:5G-I=;G'6Nca7K()5;HY<hb]tNt-!YdN;Nnl]jik^][F@#Iguj+DIqru#6V?TU6cIrd7O&h7hIekA-R4<0?-`Op=TrFl)LimBW!pMDwT-;d/kbl%C)i=sf?D>K>V2PeX_Q%?WT=(E%W^l-%lK647<hrY,BQto%-4NSn%%w?Zba[clE_=ik1N313_jS+r.fge1OVTQB01-SOQ</>*SNYU.gN/hnn%AUo!",
"k6$f.SU9*=uP0eZ-m;<ChLju*%.bET9SW@8ACp+T;r9gCRd9a,hZ#3-/SO7+n9o6jta6`mFTv]Oo@ipW?50i(uS'W4&v0/[-BrPUS;k!jKqH'tC^m9@3W`HF@t?H@c*:url[vRqX+evMN>*d1O&SXS-_t2Yu/ih=:7Yt*EX+G*@[JX/A]:2ne&1uP$?FYt'*K/T#Hl?U2n(r9L')Wj`Z>a8WCO0Ht(ldjJwm#A_-^n_'o=0MJLqfW^(_,:+?;sRH[,4(cLAU61BUHBFP_NIR`5JWM.(ql3p^L+OvCsp,]45#",
"E0`j;nva1a@b;(k4_l'>(K(=kKWYT?EdAhGoA_N8s0KUKm*tq_Siv@hvcDOTRHXF)?=`7id.E&$9X,cTXV:d:@`pS5?cJKKro/L?+DNGt<G4Pr6cjeL6$s,MI[ibPLWkaZ1Zra*Tv?KJ,P&PPtkeUpW4Nm1@%glbSTj%.u+#:V`fb@89fv95r][M#!0m>7P=ZMX7X>Q-M5HT%=7U`kXpgMN]k#0c#7$njt7#[KfPA5EbuHQiOWBdJXRgBNQ$HK0._^!?bmMeIvPq4.XM1YtN0^FIId*!f%k/K=C),b*&U=hr",
"T&8IjM+rCV-)&VfYmBhNYRuvpO4=P<:^NeD@l>g@kQ`*h5spr;-LN'VD]7B#pBRwNk8icO]hkTE(9,.H5N_0lQo?1gBqVamAr,sEnW1SBK2]e5Y-kQt&)qA!,/hqsWv.hQk4Qj5`.m<MMZ%d8sLR_CN9P5t&60Ca.?&'t%Nej&#RudNioiR'tJ@0smuFX'1CqPh,>2)ZSXdo-L'HQm%+I_3MjK5IP*mvM#6;`^vb-Bcknj&$%T]t/fP%X@008M871>+<1]'P_Vh^r>l[chaF6*C.Y,tGJ)NNXV>]t'ck`gaP",
"3mFc;Z19^mDa?.9,8?aK'Ia$E9(KX/G[)hbU8<TswX?tYs=IPYJ'Xc^0]1Wdfw7o>'JXvT9&T4hF:NZTO0PMgR#%wfR+TW_$(TSMj:V1,S8W!8:Rp4dh,qEIc3.V/,$aF4#9B[&=8A+JsY?>_/)Wl@5eJ++'*Gr&m<f]nK>8-:)SP4A.5QLV!wc/FNvK<%.HXK!dFaYGDtSn>!PqAV!`RO;AmXbA-djTpBf:Gt@qPq1M1Cc%6:ec+O<AU.$Hn^T^G[IKn8_?tJfOjcwf,512TG:9b#/2%6pV57]MY,Z'LZ3B",
"H/]j-$/47Gm29pN?f6qs3/$56nfBkV^Im-<m^6N!?gfno.PjB:lY]h&a-)@KLd,L3I%/nV&,(;XT3weI)-pqi9;/[G7^#;@<uP5e(G>0lG)us,Rd+L?ge%VC1?SE:RI=^*4>oC?Mw,P#V)o<E=cf*`sZ->77`T@n8LK[>o'-?tbMEue=Up,KU=Q&!W&]N5SUiCW>cMF(*Jf/`7?0jW*r'=Wi!.a+&!IV%w7@@A?C)6$vp'Ye*$@t7$]H`-W-4Co&.$EsneWd#6*)?h5G/4#*5N>*3a'2,g5V'IruHJsLnX`[",
"OSfN=MqHU#o4$I[=K6#WBW3`Hl8Eln^BJo:J)b8$N[ssiVIeO1R4m[%sLifg2i=[9k+[QN@<_r8[.*)FB=;EZ#=_Di+e^oCb4C$E%sKDDf81eEcWvRRUr3lb<J%l]+vY.euje1-v_$'2aEW[l'uZ1UlZK]?$b]:U=qlR'0HKF,u4S>dF%L1*(n8Q7*JHP71$m5L3_N)O+Aw?.%NRB/@VGJNT%ava4h]@*i[1]NqdXA1CE33N!63V%#kiPE+1p&-TDBCH.!qLqiqZK=YoR39n6TKp<(ZVKBtsY9&F6^m:)eA^",
"#JO.lC-B5QVM;tk,8;$;OI?2Xw#hF%'J$Isb!'rB=qKA-'!vb#uMkuWRuHcED'_HGh@&?,^v+,l3![g6tA[.@<U]V_bZJV=o#<b*`%vhTY^GDt#K6#_Odw4K,/'OQR;7@6IDZlr%95nK4Yn#V>eB.FI1PQMZ9-I9l^DU=ahp+/&72_a)C@K*a=/gG]q9a)l[R>*DVY)fn[]`#DEI36.QmBWtcmU<1NG>3q^RH-9`6J<9J9Ii33I:'2)ANj'b`YFILr=^MhHd^AbCK!CP[C?-a6b<SeT;W+=v1^0l.0?M>:h<",
"gC0Esj-m_#[Eu0Z-Sr'49h8D0.Aw*NnK`1?T^/o%wdYs96r'O0K^$&^G8-GkZfc;*ukQbrEC5Dev#ubTr;0s=>X^GXv6/iOha)OqI`fZ:KMJ&2:vsZT9<<=aro>(g[)+3P%Ah)9bqQ^@6::*GJ6j%gF(DR)No83Usf1[`nM7PN&wZ/N6b3HGk)W^M6WI_h%eA0$Vd%7DT*i1Uc%+Sl&'[k>u/)iS(:uhFd==w0qP!jYTrtlN(UvF@8W:5(l*0Lf2PPRU6(^(0hJdY<ZM^#d.D]<M!jkp7e@G+0hW$5o%@gRZ",
"!HfO99Zr!gc3lLg%bC--#v1ipPt9n@]]89XQ-VEr5NT2W1fT@WABSSqFdj7_;T+DHhLp)`Hc;(Yl9%#-en/P9Z)'FkN!^'pFNRU%As'A;fDH`t6a!6j;E@I8)@8Ce]rkfM6o]HZ$D_<V]cP8*PWYq4BR,4*Y0v:*7[FvIoPj1.[*AfHptTfgjE;`fm8RuB$A3fU?t!7`8cD18%QQoR`fr%brLfURP`pR%SBh9Or('^3Jd_jd:gcjI82i$UJC6PmFVL4IW.2JghS$>p=8bRn46T<SRjG@)g=`Ed?B=]%*M=A2",
"ej2:t%WE1QF>0qbCZR<DwCK[D!GZ`al#U29RcqG<=aP];6fFT$b6edK>h5%)eI,$tKK`^d5(Kkk@.eS/85LtZJ,Ub^;l;f+jqt9%OFf&X]+T*gQLmZtVJhar5FW:Ph:d5bB'Q7LS/@>7aWoC=c:&OgRf4Es#D=dB$DH(Es[d)721SK:OblfHu'gIk&N7`q;D,IJ9i1ZC$U=.?'VProY2k*AO1%59*^bS+N,dDeQ2]h[3X)3+,&H?JqKBI`r7sC)T+t[<rW%/@^,Z(j<4P7Cf2sZE(&CopXd=0P1%PXDq40+U",
"Ii`UtA4Wo<'Qt]%AP85`Y@*P4%+2n]Nt$-'(VfqraXdFg!q[C#Vp3#H.J*>k/F2#+mvOvjk0GRd4f.,U-lX]E>J6XB6RKK[OZ(tFd9j&m^i4#3Bm_:O_DL/0CP1CfdO*O:Qib#+BuW^)uuvg(bgs(9)Q4_-<oP5jXo8`6@N%0swrvsp?5YM[J[8HMFU2'uvO%ieM(pm9vc?4B!o23-7UcUQj5HppqPR],TtB$2S<.sX(JT-[1mQVuD-62cU9C56)Rk%ZRg4.JAaJ_[ndVS]v)Q89b7tut.=?an8K5wO>U;:J",
"pitFMk^I$lXOn[Mlk#Js1@C0TpDIm_Q+(g'9W#r6?=#1=Z(/SW1Vb;^epZ$ESO5OC:lRs2<;J.b!Fw@2&qaiO6cZf-<j,J'lGmN#WFv'!lHVoB)+tBV_]K^[1Y?URX7e6bBPIoqMIwfFbkr)?Pc;3rd6/@%#LtSW-Y(Hr;e^&dS2c)Nlc1NikgE)o3oSM</%YJ&:dq)s7trK[t4>F9,^;.$HQ]jYXt9_X:/&?d16/b5;uL'goT'7W`*-&M8&!rak.BA_g8/&2!gZC(/n(Go)U`!AuO*_PUt_pNF6g'@-8sRM",
"YGMv_]qt39dI`Spl1Lotv]nKeP(jmX$<Xw-!.]S&2SU(i52Gr'p(AtFL4e!Y,AE1`qls!e=gJVYuPs8-&Q&>C`*6^bS*8:+4W#+^BaTamffm3sp^ioqX@Y12d/+eDm6m,:ucbwe^N9>p,@7k?Vs'@QHWiWA+tT?&Me'O^>28[&8Z`A,qV2S^h4UlIod>dOn)nS8RYjiZHJnX6e&agJZ?2qa/F[w!Kq@k7JRp!Q'$o)P&=SW!='H$ZG?s0HmIJe,U3=hm.DT)T*?W!,fU:^OQV*oC&NbQ^o?=_hRpf:BTD-d8",
"_)$2pd1]fXFMZCU<>(!ajE>M;voV!,Cdtv3(@^eb18SjUQ%vqHi]iN#p>na8Am`,itZ0!gY2,UbV=(1HD7'A7)q>UbkloKhd5`CK;Jp@7_aoja4aMa#gig$8o'0M:_$6.;a%^!7J]0Rm-b#KeoDRS.rl5guDcq?I;tU$Oo4Q``QHDs$oSOs7hG-<7=:qAR[uW4TUC/8mI61(iv+d./!0T,q;c%nZ^0dAs#IO>_M.C@JCr]$B!wYTbaJkl%6TBZ9RJDPSX6DCXFTwWQC9-QM?VWXkt#P&@Ge9*;nuJ`aiq46`",
"Hu'5;2`.imT0gaVvC`5=iSOM@I[7<EMk[O?%6EaG3#H`Od<eG$M`(*8[7;8XCWWW$'Gb(&^*Up#8OV!Z7'B@OceZDKVQ-BtdZ1cpJE2$f7LKKo+3>Z@qH_c_W:T@h<2XED.&)att$c5)=q_QS)odm6$'#]?.,cNf;f+$s=iu;;aK-J])@K39.8DuF9g0ThVD)V(XaJ17kP^1nE#Y)*t+lQ?.lYN.!3K5fk05,3CWGr^So78;..6S:(p/@pF_w<cqu0CoGE)qfSW/nVnd`]+DYj]'o&ricFNICW/rR-)SwePI",
":>buZwdnNp6/T#.=bJC8?liR<ZK;u!4Kj5IZKbJWdwF-RomTK9kEI*PR_dG:H9grb,:4hr>k%Fb@86vEV:[05MOLASjTX)(((TJ?sUWh)q[suGu[&:'HNLr8]#ALasKe_;7,;u1h9d1Qir3P&&]<)?6=WiXvw+Q(N/).s%f>aD3kO&+.#pYm[BfF=j6jJc=AE)>(2Js+QjHZYm1Ik1gEpD!t@*fKs,5[gAHB%fUcVaZTnw4I1ki`MEv[ddnqWYGkKIhqv(`a^6E<d&gK@c%*r[qoj&?d53wMl!.(PWFv[<$i",
"QaZQYJ]#l;*[$<V[35QT.E-62FFb+M1(@Jm:N4XCY#n/a[3[RlaWgNN@Lr40NVs>@OL,!#n<6mKW+8LPALnE%q-tL`v#n)Ei;C`lY-;f[&)(J*[cauX00^+%OCp)$m;Q@`_rqnNev.42Zk?[.'0!XSVh,%<99'L9=jiqQ4k()j1[Y<YM(,aAS$`UKp34P^Fi5irTd^Ncne(DEY4b4O$gl0Hpj_=;U/!]Yh]ZeP#ouq%-P&bY.k?!PZ;V?mo>GG.Al$sYe*nP^O>;8JG42$frKqjcT(jt+*M%3%@jFG7UcaCQ",
"+/hD34j#U2*7Cr^F`u$A^n;!!CEeZ_rUXf+G1u+A*'&DdTR0%Y`7R=?'5JLmt)Mq#pVt2:o;39J9uPfdr9`L:O3a]?rfkdqGEAP_t5rjXKC^eIf4]Y[sP)rIR)RL6]PDemZA#m<QViN&kWRa!?U.2LP51M>Vt;[d%Rc1JLr5JkfSXecnKkw2.:!]^H4vMcqVlS'*B;c<^`$h=,93-sZl&nqY*22X:sa*XZ4=*i8[==/T0oKe$S3X,;W/q+0t%..Zb(!B$<l1I7)l^d@_%8<%t!URdaoLO3iAYiY_7Du$F/`r",
"n%QTaeQ<QaL0spQckBD%M_QVW_B3haB<uw8%j2p=X*2'iTJs7_>a5Yrn5rRi6Ow?ld9hrHmJ4:X7JN[-;PcKk&G<qJCt(2nI&OersEbG?lg&o=6kiXjr_EZ-kE3EX<!d;#lG]1+:_Q&StvB$UbRP[C=;BAFX=V7Aq[D_lXW8^LE$B!q^oYR`H%PlA/l!$M+1VU%op9b]X-@3TDgiDf=E+k-.3EuX<Mi(KY1hXgpGuGeRTu)8fOXjO!T5derMktfiX2+C!g6;Ls76GEG_Ge5eh/$`oYp/''P]EMs;/VBeB)S)",
"``/n=*FP?rMp:b1v%n5+&LY^r6a.WCHr;c7odW&LmmrD$e$?d:,'$1f:e.9-`82$&(DwGR,ScXcF4cjR8k(m;v>vMeBDcQJ,TIZLdL4hA!AKf`q0F#HOSG:JV#/[/cpGZMYf:q4T`LA<rd?q[uNIc&h;<9AX/O-;G1-fBYHT8-0Ra2>S*!292/$aBg6m??P3De*VQ9gTku81]o%o$36qS;i0/=R!DuqC_XY8J,%Bs#XlbC@%5E,=Yu9),/w6:-hf,5UPhZ2`1&3SuO;5NW?mIBL#TF=o+MqW%.*h<JfHPr7X",
"I!DHV49h`@-391iBuKdDj[1IMEP;[?VQ,ROchgDcBICb-S(fOPMibIqOJ@_]s*o!._+!`<9#M&hV0F9lX?RM9Q*)l<.n(>DF?qcSH(FAd7'gbZ$hpHF]iC+6=l_s$djBUQHF5NdM,u3'M=cVl1<sj+g[%lKai2Tp],tZIl'?(!/G-^]Hpw9ZtA^6J'F7`PlWNE4SpEGbh+>rI[.'47F-WXig2:T'%j9+;$#?Wt<P5/K#.haE9IfCrI/m.WV]Hb&IYbdJsW7A-Ft7XPRu8/dHrh:dC$Mj?4llGO#Vvh<(,mjH",
"2@E6!:8wFO1hXZ/4&H0g*%9E5i?u2dF5&S.6rALBhQ]^.p3<*<HJ-3[U+hd<or1<rv/rcp/I$*/C&Bkns!`p+1!mob=Rcr35pH)mVRPJB;>6BGs*U-Jn=YR)G)HiiIOT@lAtRnIGG>w5fDlY#Ngkfl'w@7;9a_XE,$K+F-!O/n!STuTJ?,.*?_-O)+,.k>f0a&;_5VT;jSUZ%q:c*oqpc`UcX'#3c].[h-<IWVoU?(<4q8W>mnJ#!72dL4`if]u%v(dH4S=[WNUUX6&gO84*s#mtHjA7'$MP#Z`O#vqsVJ7!",
"!VPdI(ml5DH9+),<e)+`w^Q?kn^'fdTU8s)sA`AXVciTVUVP:%5*6I5biC9ZRD3>MQvo:==Y?qf_-,'If`@t&$OPsPZ2g!b(9!$,.R8aU/rUo#%*%BQ`tdqec-gV@(,pGG)H,A?+SM%N@lL'HQgb(]$,1=R(6mT2F(_jH?&j;6YX5+I&Gnni$NHn$%0m<J^.7qB5gf]X.Pq305lq^Y[Mc!hs!.:FVJ!73,5F8YoSP[%#a/?08LKu>IeYWRmLakLIU3urvunocDrvDTDQ+J'QaSNdP@c@KHNo]6Dr*laWcD'd",
"]@P@>/['F698bk=bJw;0<3K&c%+L6cBNvh+&#?*:vag+dvWf=8)6,qig+S9>mROXHcK_9V3@_8)4`Pv_saRbU+(HPUIA/__m'eJ:HhpvY13u#8J6b1[C$7r/:IiMAZ0+B$k<a!g&@6o/0XCPJve>1/,w.KZA=f9SV,U3t67'i4]K9F:ukE-t9Eu$9Am;,tscaR(mZPHCg-5>fTTQ)#L%q+TC9&`a<ORTe8,3CE2wp[54,1eP(F>-V2iEsH?f-HnWuFukr#TlS8?FmhDuhB/4u-GVM2wP_&m1h^O7(*bm3TkF",
"/A)v(vijqSR!PIK%7`-Y(*/Q_>UE)--0+9X[FIEm>C0OSE+:?J8MDuA&3l%S?dv^[@UYt[M5MLGP9IZH:Rec[1hj;Fm]&/;EqUr>C<K_B$)oO?Z+p2sV^:+3*8J]*re*e2m]<sOl[nHKj15^J18pb.3*R-@R2<eiU5rk5No7]lmN6Dc4X]X/e<ns3NF+420EZ3E4f)kQ`'qb`5gRmiihHN]AOW[>-f,=?V$$Ugdnm:-c[/lad%ZgCWt.RAUn>GDwoZ-b-u[UEsW2pol11fl#&+g+l]v!'#)X@)FT[nH6FY%a",
"Pck;=QC@93Fu9slj^>ZKiwhkM/q1IbbEwC,YWvhevO:C@cR9Jkw#@=:I'.]&c605VF2FK(a_3&Z;wSY>ECR4$*HKJ)[Mg#XHsoX5hm#Up!WUT94]*5Mk]L:#8pi+Il[OUbP-^'uuCX<DcolnsXT^l2'H8E,cwQ;^n!Mjc4GXwRXp4aX-1oHda:c1'<N7@<$Gb,[;7k4;s$gJ7v[;n:L#psZ4v0>^'EMR4EmcZ$'duoCj%*Ll.e%ilIU8M+GlBlhB'61e[20Q2kV'1hu@d17!lVu=vKAp90a[4mVY$jZ)]M5l",
"DrWSPp#6qom$+sX?Se/nQ.YB#V'T>7UMf^edXm%#nWhwaNI.KleO%tN)#<$O_rb&$/ZGc]uT_(I19BN7(?$%+&9p4B17`AVDe=ATG[G4LMUPH`&Oi4-r/o?GBh9[o&n8uc&WYPRL-J@IFh,vbeeEGqUVE`H)+0fe?=P!LNV[2HdI39=QDlc$I:AN$vP-=-9Rl:C#f]WG$fCw^=h5,pI-fEMDL7t]O<p8-mB#Epktu'NEZ',*GlM+c[%*dG[+AGI>>E6e66P+cd=tEnbD([7^gNj55*K]?]Mc1./6/4-Q&n/Q",
"(^A85,j7o@IY!n2t`;S?[P0BL=$hO9GUuit#X8Bn@aPW^HYo_#:@Pq9=Io2l@Yjgq2ed..ZVfTeY@eoFdsR<B+TfBl6A,r<f^ESpHdtDj'YsoVG-*m$4wwu8)1g^g19w[m6q9BIf7AI;lq&&/SiwV_@XdAEhqX].#Mou_0=w/;4k(-3A7]A*WgW`1*Uie6@i,'S<^&:=a'aR*bNAcKhBm;S@Qi/mX!tq:?<SU]c,u;>UZB9T5a8<S8uu?3g(>5+9&[d+v3cmJG]a^'=B2_4CYBD#A?#5=v>QR7Sm8rGGeUmL",
"!C'!O6p#<E*qe]EjCJgW[=lbS_n6]]93uDR(.^HpDh?j%GBSBn5.H[Hg-N$6Gb8J5s$M@i02i^)[+OZ=ge>'=ArK04_C*wSLa$T>W_d$<`LDA63V!=EQ(4Ja@t%r(56SrPY,ZTF9ah!/hvub'w1g*LQX03t3@V#IJ5=2H,+B(!JI[VJ;5WPS>07?h_Wj9OA]wKm*slW=wM&PsBm0=r0_A/H7bwvYU=H1Jw^-(_(_*,(9=OH#<oQd;8YdcY?Dm(l:dp+fs$PVL9Kpt4Y.0>KDN+bp>oX5cVln`HFNpq6wckW1",
"%NC_4Rr<R-ilW?MF1DwDGTLsU2dvsVGrmKg8$Fh-jwc3Y:/?I;@S1o:V8VKiNwp/*(?w>:_811iKTsjR%,mpgX!>9#*F@kaF2W.3F;JOWrZtS(Z'Rhsm:X2B2Lrhe>/aCHO1:'l(#jTC(hK$_3PU3rs4'H+<f%*6;$(G7YT)L;boF6pT14<%!b&XrFb<TZt=KM=<wUX[5(O]FJV)Amgj_5fQ?YibF[+9jV39Hgv#?^oKK<L3tP[Hj:5<dCf53:^FW'JKlR[A$Ga!sP6%h56i=!GE.Io87K%Y8%hOtq`ZUB-q",
"Iw3V%I/E12wDl`*Qpm*?MsC6Xc]iH*=pIW$c@S8.p4a^[/'LNNkYi,WgU_%Xt/7#1K?@9l](brE<a^rfjNkM=?Tc0CojoG@CK>'UD;BN!m#3VFD4Ebp;h;bLan>JQ4v#NY%.K,`NHl[ajuS=(o<e80pJ.edd'r6WO4%>G>U7Hk<]0Sf3Z8_^)SZjkPQ'n7lg=h,Hg00O&d+vr/q$$5!V<3LHOR&nUXju4(mnlWq03J1_Fo-?^J/v?Abp#ND/-/NMM9<<.e1wrlpaoYROA!#kk6,_K/Ygb[oN0aiHYup!3qC[",
"2^%Z&!QXwhnDM`a^Z#*5l4LLnCVe4$3F_SM9QMaVpC9ZA9DKjDK-tC^?S3@@D9cBD_mJ+rJG'iI87/F=qu'C;>0iQj3<:TL=OO6+9KU=1?chTY;,>;-8;DZo0=et+PN?@p-P-b+aEVQm^ul<R;ICgselD7JM3e&dfflj@.hw[al6'1UBjZhXc!^ZU?&b9Kwc<8Y+4UDY&0QT/_X<5-_LeTt6`1LSfq(#aBOi8SUg/DcR70M4/0UW8RWW1)?M9Y>!gk4,5m!ZCm+'6'WI('l@6NT_CGGa1TW22>Be3&OWL?'%",
"^)sNF/2@]IjVSC4'_9tK%!ElgfmFpF:FscIc+/X'F>k3fwV?F1Y10#p25/RAG+V_A%.aM;v.PF%*%O!>GE4ahS6(jaE3+rL:1Tpp>W6VUu^QuQ]fdJAmE#O@[%Ub>5Ywb4@6VeE.=;P,e0Khg^eW%&P'(FUPf4,!wk,P4v^=uiUuhAX;I,)b3DBV,s;etrHga]HUg+6$aD0VO>-Ob.;jSlT!i8RVIuiw#58:KmVDOoChj-3>Jni1YGlI%^$'i!*n%X,nR:;GEhC;;8`Mf+MqoMJ9@82nj3[as3uD8&M9ZCSV",
"Gn5uc62516eQsIQNQo7pGp?`//g]n]mAeora9u-M+)%,Vf^@lI)@=3iVOTDG3PeuJm/[ddp1DwU+0m^1htC(OnCX+:rfeYn$h]+$rO-2IbsnbbH5Mw'!iwjliH2.e+BR!o*;5''WaDo/3rrEEXg96Ew0TE>v*ksn'pI'.Y*ejj710-!fej?VYpL0$e4+FRd1p1A&E?cY4E7,J;T6p3FIKbUQ;.-V:3Fstob9'93CA.T4vd9TFIkTLe(o4paW<&eJS-^LN^h;(9XT:Nr7@3[Oe[C>ak=5:nWP1WlPU+^AFPP]",
"6;Ld=Btl,OWkJrsSVM%DXQ=vFB=IeWc_-S=hT[eTcHf-F/DAf$sk#cCZbqVttGGg*?uMK10($t7&E!W_>ic,YB`.fN1FsYiF/&ou]mrMRe9-%@-th*kg]=J&O#i7HZvJ00_3-`gQ!Q':7RJCe>pk6au>&2^PGw0Eq^-'3Z1#8Z$'F8dg.g>tEmMvqW%^6U5B#^)W@t)t.;jKQHT?cZ>L!c6Hw>>P/`&8JTefU9*`RUoons3n395=c<I$>qqiK>$,!OF6)VR>mS/si]IDTIPRa8fV)@b6Qh9>.k@t^h:&C5nV",
"h?TkAn(ciOU*)!8ROPHGT6]V>vollrdl(Td)3?P_/X-ri(5&)]g?p4B%KsPP(j8co&GK*(<l[8REd%H@j>$_&f]Df1*+cGSBwQv8KQoU,V4$=6I(pTO9#cBL$sQj[t8aCH4,KKQb&d1`+HY&3=A+5Qw]QTi@pkNM&@erb=:>p.HOcG1<eWtSr0jQSD8K3JisFLoN;)[)GMFfJvB6^j+c+Y2lNprr6!tNlS6H:@NmhO6_7FoctEFlqh>VT.FZ(8G]:^g4Ift`4fsER]@3gH#sMRYKo+U87Qv!nZXRf*]Y+L*T",
"MTLV_nt`3%u%tPR^!/Q<.em*nVsd0bfQPE(W>_.2DNttN4`ipAm0WcCHMGG-0g8.<1#m[h^aX+X9fm7H&Q5ImBB*4`HO^[EPtB9P4RJI?V?%oI)qW<9G=R,EQ%2P*V1[.JEI2ZX2,P?$O<rAgLZ':$71p'?:X]7jQfw,5M+H'$qWReHp68(Vq$/kZU;7*dA[QKaW_Abj;Q5tIm5Ch:jU>WI*J=BL`'f<Ipr+=7ulWs)wh_'2868G0taFe[QdG^i'0;PE0owv&i27MDdB0u?t5Z7Hr]DkWG<TJdfi4cGw2QB8",
"B$TRGJRU+#e-`<nH67HdkYU>BZArqbC.Qu!7',gXtS=WG9rf_go4K_Mmjs/XA<Z=psu2kZX-Y82/&*pktbi1/vEV0oD26VD@%$u5=U/-N3L_.@C9kO;L_Q.)BZ=jh`%>B`A3Q(DcJ^?hn/VR;g3]C#OiGD-U)Bs_wTMJ'q$sPr&pX>eAQ'3%QFHFag%qdS4:VY_n*WfX=Tjbt[J05PhPbo>`UL@)st*E)lG8*9.8Ip[a9<rUMAw3Fww'=)<RA8i[==&]E[3(@T0r3Zhj/D[R/c=E$TY=,k8uUgp//8krQV_%",
"%ghg)iYX$[QOS@YIGZ@s-LH<CoXrTCd_pD%GGF<qlBR%]m4l<;=%ps91.f_$n4UbKNw8CPkTnT%^Nu<=ASGU^CXpq@as^wajEQ&(-u+(R(+G)7,5[6q2kqs!+]OT/32j@,!`7sGr7D<NgO'8+-Y;D_oq#]]UKXrlL$Km9ng&mU$mDk['vt;P@u0Kc/'PP!fpAvPGOof]>['.UGPlU6oGK;M-Z5Y#WKp'p[I`6i![I)N%b7EghhWmSqs-2S=_:rF,X=F<gb1&hdsv>ANBu+!Y>d732A'F^g88(2%vQF+_r%$+",
"QT'bgMnaN[RIrR[%4(%I!VRFLQZdmLF.RmTT/q]]cl60,36k4[a3.0$ZD-c&AjB#/Y_-;jX$;]:rt:YDj5Imm$D4!N^PnPcp+lw_e&L#cOT^<?UBdP+7FbsWB+g@L]P=j#>9rP@8?VV.A.8C:L2l56dc^,[ej=lheft@VK_luXCM0;O]8'$*sUW<XQ(3ZIQ>1;//YATAF7[S=enAIYq?j]>Y*tj*+W8AR#YsZ6`]hD;$a2B4wd@t$H6$E_a*#Vr$CZWY&`2a7X6gXrD3kB0dAG=`Ap^'cUCG`P^Q5eeMQr[E",
"4nH_c7clY/`0gGV*5w#Hj41v87#55<DE6arMqgq&G;mq?L+h4%D/LU^O_HKhqp,Kh>o);5U,EUqp[YD2.L:/nwl'2Q*iWi#I2QQpc.mXP#9vmh7Zq9f3D:!jL@+&i9IfpsZ9(u0;6J$sXhBI#qpGW'Agc_CB1EKBB[?BL+bau[Z?r0#3*FO>>&b6r.<.6PA1ik3lB->M2A_QflF.eY>9.&Gfhj,&;[i@$tLgD$E!LhR4$j/h]*()<nBK84ev:lths=;An!8;*T]flED`1YY:tv`1(Pb?'3iZ**T_bbo')Uwr",
"nrj)(1&6Wo0_@)n+`cqAd)?)Bb>K=MEK^d,`#,-^B-qN2OTV=N8EsVZOTEf;7-b`d.P+[1Y[kK3j0^A2q]WNLI`ir:[%sWLc<&b%>1b2o^+m?'YWTU_[Es9`W^_FYA&qBLP`%/'WsQ/[L(m*%Q7Ur?Wi+PEZ<m:YhgMY^:Ib1Nqtq5U+/Q1oARSb6t'`%%8[bV].FPf/=[gfWNo3]-ndtlg(kM(b%a[M&B(Sh@B-+T@$9Coe[=EnOL,cA$V&Ag_NCjZ0_(`KKKt_1PdQ'JCD*g$m0lYqmGP>*;vnupVM(m)T",
".45H>eBMJkA!w?>YO@O;RBZj/gTe19A5j5Zje<DMPn-rs=$Q0&=F&%=TX30Zgp,+GW@Zd5g,-.h1+JV1O##R*()0$$%+.e+BQR63`tO%&vjc.j@J_>O@GmqT5V`[.Yq6a=KD%3RKJJH&m4^]Ikp5iU327>[8K#lV?:gDb)U2i#?C:VY*l^(,'=dht###^CSR3n`p9&B7^GC'r6bD&CV>os#k.0GKK9Od/Cl!.L8.3L:v$H-tu<%CCTNeEM]L+48C-WgkGA;v!7w5hIGA6Jd'RbO9&quK3Pw'o:a<&3<uSJLr",
"QY7XGE/qAFO&;o<0q&*sR96X#E^==PvJ85!`]P/VLHZc.AdMen/'JJRp8F8=Bb^lU%T1q1'3]p^<IUuhqak!g+#R%.rZ(;-K+u`4PEC;>uGgC@j3gL%!8+n,5:XYMtT@Yof9@Oebe_3Qj.GG_Fp;s)E7;7LB!l[e7,D+1nc=OD;50q!@$LdRJ)hDrYrqG^T+jsXi*p<_peL@#E.]N%M4K;]VbMtgtHXX?AW7:Enk.6-0>URsY3%+70.9POYqf7,+a4S9=dmW/l]?Tm1jG/7l[!v6sZVL(/e2NisjLgj>ba?[",
"E2OR@S'!t7vOPniMFVPVHl,p=JRMR/wp4`q_^k^UFKF$NDT9b)>3l`RM&.Ri_C=pm[K.V:Lf3G8n?WE^/MN!2p*jJX/gm-o/ue(5qGqa>kEAIpH^hRF>a@u$HAi4cu=F7A4,MM[/YQWW@[86_Cu@bb_R):09ctvOK2%[>uwi#8a1199c*B!N6Y..S^`Y(CX,'>sQG,*3>2sUP:[eaf(R57JBk?$eL.77G-/gJPiF#U&bW@bk_54&8MW#H8qgl]lTNk!er99!pq%Mw#fWP^?_2X>2.vJ@,J#[%!2(?72e4=:h",
"GX=VZ.BlBbOdek7beUVUFtLVF99(r@]01Brh;Kgp`wO,B;V4hqfKh('dq3m`or-rEw%1!*hj'0ib7?-k=Cfrg^TV('n;Mw'W3)_qh>-T[D=>bd,'ICmPn*#/i#&mD%/Q_I2_QFD9uEeo0i;AqiW=<8FdO[r2CSj@t;oT#<*K4TMWVL0boLcfoF0?U=%V)#J[B@33wN[2us8[:_!6R`!JTX_RF>@p(-.=%:SK9$1+ZO,a[e*eqo1j/PKiWV4:@A.7'JpsAw])L^5u.fZGd?r5B2(.R@9fp8F.`+2GLYHcQ'*o",
"meH^lj$?i.%w#7?sJ&+A:<rDt&P%6ZrYa;46Mm_#MJ%3Vaq8g`#DgVJndS&tZ!aAXXM=/$4*2b;Mn20&m,$nQ/b@apG9V%8ai5APM,JvVRs.iQI0*wXjj(5S$(/fou!jr)*IkAhO9?#BiIvEJ=-q.Y.@AkZ^`NSB_v2j.12pAS<d>1o<Q^<fn?[J?8ZK`*goX:_e/<2n!!;bk6KIQR6GF1Q=69Lt;I2&g=<0<B85bYFYt[_oOWe%E$d3F*r*$h;BE-`1*pFj5,V0o:6nK4$]g)a6Ug!sqVi>wBl1#X(Qjr5.",
"])C487A:4Re1gV$<P*ItWBvw1!,/_(2n,=1X-3B,$]6GHwW?d@wP1n%6=A0S*J:Y=k$FgeK'#rJ(f_)N=Fibt0q7uOYaM0?o8EJ_jl.62LOs(W]vkO>tbBUWr&dB7+'Fw4OXRd]Xmd^YT)dh4(rVt5$0j$a2s9ZAS1*+BuNJbj7=V#r0A0se#Ci,b4('R`U]@sF^l>OT`iI[1(vh+N-Z9'aYh]6sRh'_-12P-^TG42m0g3#liG<7=AB!l9;Ps)NU-BCQsc'EgBbd5(6vkT6H+%]2,8&?[1jGl8BewJLk;=/a",
"(43vgP,fWgG7[]%=M1.r'nf/e=eUX.![;nTK?k77sp$iJL?!':/0)'U^+P?gt5KtK`1l>dTO`jgJ7bIF?pak)_lPcsL#u']=H7,Z78?i@FF#D^5Q5XR6#AHGHhJtm`k)ur<co6-EhVcZ/^-bdQ#;q0dFvk:ZEE#HVvY;Tt&aYgaV87AEUscn<[$]^$2Y(R9H_!oM&oI.@?qNQeI5e#[ekO2QI.WQJ3X8C3d8l6,VaUfeb%,Z&QF[fvqQ/c5>t[.lgZI'm/hU.#`m^`$')jfNALV>T)m#@LVG,JmKd&ALG71a",
"Z80gmCYRTSapqj,a]J6R6g!l=d&W=X7VWB@0K.h_)>U#hoF&Zt[.R+b&2@d^TLk.Y+>.I,n;M,><5%dcd=tf,'f$7lC%Xs/*&*_Ep=SG>C*v_?Ot#X-L2q4JF]Jg5f+Xg.]6uN+vhwr%D`,ee]BGO.Dm`>+SrJg_B?C!Am-Sc323.GDpDX7`'mb&Oq)#:^E`-?d$TZ+%7&/6S=;m&^L8e1*8`6/_O@:'aGv8_l(SG9@GGJ`L-1>e3GGUGoHNfX'u>RgeGiS:_iJ6[/D!k+UUCIOKR0_B,_$dh^k6.&8A6D3Q",
"qJEO@6sO^5,dm%1e3N35bI)@1>CNQ*bXVGVACYk8#46t/4+D$%p)[L;3fSb.Fv3mt3MGR?S:w,^CrFQRwZ7SG6svG52tYD-djkK8k80CFV))HMTcsM(#J+`YZ+`#6OF,Uc+@FN9J!aJO%nv0:%[9OFUG`j0M.@i@bDAkIeu*g5jdmJ1cc-Gp@?hpJ;2jQ*c6i0'E%wtF!K<I*w9KbT*ka>-F!-,UUdAqLq%!#kvu`G)$APM+%Ku)^KVIFFd+1/#OoNO:m2@,YM7Ulb*a`(?XA#KS&!;Ds_0utFbg7lWXE>>;",
"$kEA!.rv8,Bmr4?1JvHG!()!2$Qr?J,V2n0ik7/k[6r!EmD/jb[8#9Z-e/i?Zm=)XU6<HHNEeOA@!mp[7:'k-Sdd%4`32^QThv[nmv%4>9-b>b?I_r5_,0E%>:S=T^<H)o9QX8[YSRdGU@:e1;DhM05Hqd)A7E0bKPM)/+2F[C')qIH%uD0JF)<.Y>Af#WgFl.OpujXb?'[8fG+4;Q2CH^dS(Zo%Q!O4dmqt]9i#O'?G9o*G3b'N(fJc^mKL#?9o5!oNju,F7.TvhTttg&A7NJFn6]bU1Sm<dd3q4#!gmNvf",
"+,FuKA`7Pl7&aYG]M*9KckW?F20C?H1_-97O!l`+r5.oK3h.wBj_A)<uXGClK![*K.SqV(cX#!V,3_CTj^J;Qh9J(XOeE+PU&R>a$'22gu-Z@D4mA2atC[N/hP5<olfZ[(]kb_(T?],Tj')4mIR&?n86e$3fK2P_+]m3cKFwtm[ic%XdP,XiHpjAceBMg/X=pEYl-XU/%kR[(;$hLHQvg0]VXN#6*6`b=g)JL#:)%l'7a.KSKXL[3b_8@N`<YhOa/Q>?.G=21Qcw3N1W,.h$Ob&aLSuCkZ5upT9-2]b6`4-P",
"LVf=+C:e#V&BRdUK@I^-Q;&U_vGHF(?%.2MKuMhdmZ.I&X&L;A:L_PiqAu,:>d3Xmr8#:/U<_OtCOkb-NHSE>?HGgER+Lo#Nc?5S?v7*Y<Tk*3U0E?JCEkZ?%ZiDr&A$6a%Iv;W??FZ=)9[eSACU6MW)g%?gbVrb^E)ZKmu#t>M1hN7J*HQjX7]97/)TOj?J)$i*'D,,C+&WRlo&Q-0eB[M.t5!+)=4J&I>e;56^SB2@C++!71q[!=@LW=*.6I7sUe9_Z!fc9=,XN49U&Vd??HP/cHR-E0S!#L^B_*:VGvo>",
"@vbepYMV!feS=lpAp2_$Kl;AD/EVM#lYl>SLLd$(aw<F`XK+g^@hYZE'kh`I8@EL+_N?X%vU<^V>[>9`.$(PFMplgGZOOH)?_0#@&*&g+qdi-M,`&]h_bGI1t:ntRGvHEi*!A=+7v>.:?[BTMQ#R>G5`ap^#D:71`;X#XXRUG?'Bl@O2%ohRE7fl]U3+$Z^2(;ZniB9%/w;H'mrDX2`<MLF(V8`aLFO#MU<^<PR#k=9;_cfeAt2GB+WeL98i3e,MHjDg>FP/'8F;5`3hfZ.$T9T%4Ebwc^%el_;N$dl'qUSa",
"e)JB?5e$%!wJ$na)ULQ0+T$h(VUig:bQ/:3n+qGc'B_HVmp@w0(2NfDrFI.sF03#??J='ar$psA)238,?F*ke0`-ApBB'#^Kr,-%j]>62,*r%dV1Yc#qrd)MeamOom&_DM+Lh=<)L]oCPE5:gd?$:n!V(!H/i@8hr3TB];:#r8ovrKPfWS3-YOJ'1mQ<c/EF-g1<>P*MR/`Vqh=Y;V:#$h141]$`8/8VLbI@,SQiDE?4'/o:@;TvU60AWeBO6wstA'>))K9C1%5<jaj^sUEsg9$EX;8H+bjtWA*UpKEN:W8W",
"e8=7Vbt/FBD5u)gZR@B2&QM^kl*t!/ed!eO6DF#AdO(jFTl,:eu@%SF)'jQloXV5!5>.u#wK1dYKnQAk-fekC4bW27t_j6*L'#a8@D8f[B.,v_=7D=&lq2Ql<Tf'!C+1'c0Gv_#48/`E3(fwaZbj?s4^7026[A!7sq2[q'DbBkKWNvFW['W28.EA&bqg.i]cXJD8ij:r<R/c2r<Y)mZEr,.nSQSYR]RvoPd!ukftuvlYn)Oi/*?K:7[Dj(E+O+%j*PS+9:l.hDPB6o._i8aC`k/9JQ*;;6uXdc#H:]>M`R#>",
"BPPfhl3dfFplC@^/_(Z!HbtL:9lV@R(eI0OFfb)>+B`!ENOaHRDD&=[(mI?N$3d/._4:aW*-`0o5/)(tTk3HlCsplGj$&Zl,#U[KDO,K43-'4hAg9u<!&`.G^4-eMqe9#;@Qu,T663c^Tb,8flP7u/61#e(-oJ%1iMV.i9qlJo)FEYf!T%+9PN0@V#6!4$#P-Bivr^2Uot>(h1'H(,:g2#Gigd?%?dFBjom#<@bP1VBN%vgBanUHP+VCh%0blO>ihm9AuE&o9!*cn8Q-3k,qP>XiFIEoSl3rImQmqjGJ*TR5",
"T`Vts,4:#L8L#YV.q_diJ6i9tdQF1oCq/?T&$Bf<w4A6=<o<mi$JGp#,S1.fnR/#j&PV*>=ZKQ2e1mmVf.baEJc5;151*ajmhLO/L%2?1A;@]>$*m9nNvAp$la@9&Y_@w/wa%<+721V)mf)'0DU<4cXfXq4YAK7<u/(;@kmw!CXg27CB]Gflh3fI%5`kv4/gC@C.Ybv?sXo-rRec7CThJ;6>ww^rn=Evb`n`X3UTOSnDiaj-D)g4%66i<TZ23X5,mKC6ZZaHBira&)F>h$s%(we_ivYD2p0K`R4Er!#^^CiV",
"Q?$4K1=]iJ`6-L&e2!5*N#H*oO?EZ%]:_oFYvrDC=JZZ^_.jQ]Z*B_:Khpok$MkZZh<t`fMDTPB]ET]k!GkgHtKlad&;`VQR#ul.<vSs=KpGFC5fRWin&!2E!ODDIe6JGpq4RQf4.Q[qgE:<ha@.kJ!?F)k<>WU7tBtIXjMQ'U--hN7]1d[-E_>c>w-7f9s#b/e1Ding?#I8'l@HdHF2V8.b570P'wHEKmK$YXtcah26T9hD8Y<q!#<X._^[%#fKsh1Hmk_oZn+/sRLFiXA6pr[d7SvPS;j[fE>=+++#I'Z0",
"5F:YT+&uj'm1k(Uq0W,mPol;!nr2_ctMiQe!rZ9oV#@gAWYZj,b/@C1DDl/S]:WhI!B'5rkT$?15C2v3Ak%Wq.#?9DaDi<3>!LjUUkL.4!-:<2E>8*OuNZAFt9ETkC!g4hsF4INkI21`)Q>*cH0NfOn.9'm3q5(8=,qLaZq5hev$8%CP5[VHtwPCEP(V7T-a%nT5+=>dn58L*g/YoX%ji^Fkw9gWE5?OBF>V5I<a@Y#`5?@qq!1u=Oh`L<%2bJ@/;MNh1=H&^@chb#/r2p!=J46#2)@jnwVHZc?$=uH<ZmfV",
"dkf)Ig02Q8PNK5p/7Ci/q8jHSwH/2d*l]u'].SVAtMe)gT;Iak,LD=k1P$OK?-V>*i2m:dK9PsK7[+eIh=$d9Zs>hra>m_iRO=%.GM(VmV#q8QJpj0ib%TSVX2_dnC=<?_='kI<YoMD:hv']QZdA1qY8^3CoD'Q5*!c,jmTK8d[jFt(JvUIf5.B#l.NmA)nP$KX*ZsW3)')SSvrJ7tIq53E5inVB62&lJ0:lt`A89)eq''>c0P^NGwQbw:A2YEPQ1EpAO`:)o/NH61!RC*3s8)#EE0HIldeWOC#[)F%U(R.4",
"A<NRI(RWM](rY8U*c$eXa0lnG3tcR/#3S3#uS;md/s249#!w[&E0-sN$@.4hQM@rpGeABpcV5MniWWMi!9?Nm/c`gRP=nif^@I<6n#Q']X+&/osm^M651&b1k#L*JNpU!TwbCqFis`hfFmR,Fi&ilJ1Tn=<CQ7A05HDaeCI'3KqjaV?#4il=PPM9BN>>4;J)8`bv#)v=hpBBs(v<i^bJq?B4s8JDJbRMHQQ!YhqI<5`_@69hEWg/H!>XA9(;!?A#;0+$Tt&^4(:B37!=kbX[ajhh3p6Q0net/cNYN3NCgPva",
"[3SB3ZbF!61((DC8Yai*EDgMo>R7Du'LcVkw-eou8,1v`395lW5'-Ke%(VgtifBhhk//;I@AC.)!D>R;7m01Do+[guVT3@GZO<Vj(+j-7T8-7ZONQ2MEZ9*W-sRH-_7@7p^[i?Z_gVK0vt-QBv-0K`uTY2&#[M4&gr^$)V.5I.Nt<l9[Vp_?6<0A^?VC#P9c!d^A=V.TohjGKnNu(N*<?hF]Dmb<l,=+%evM1Ywm.c<rh;Y?kb!]MnhE^#5LY9W_O5d0vQdZ=Y8<gE/l,PD?.X(MEN<f8?wti/$j%&>2W%.N",
"Y#M+Keuq)7OsZQmg;?&MS_fgo^']T[mUpnWFAGVMj,iBE=(`bhfdPNP*n[2TS.fIP#^u$'>F&h)d,:bQ:p9d4$0%tCH+V9e)mS7O<*lq^Zw91#iL([[*3,V*PJ*iU?OXq$F?ws:fe*Kbp#mm(:@V%.OfH^O9-10.cWWNZWn`ui]tAH<OWt$3659]Ho6IN56iUSU[,Ql!7`2h1r9;QK6v?-ci#p6]Q?]Lu<rE3S$2,j_mi4-gfV#N,9;31?q4);)DQaJaG^!;/]3Kf$@/B2'L/glY*?`NsKt'=UmO'7]LH&<Z",
"jA`;/RMFL9][H]D`_Sn/=)X,P:D3_pZ-N.+d,Pc(hI@r>UjsR^qR/ut%H&XNthh1QSt0SY(SHX35q,+3Ev(L4;aIKg1GLea-*]',)ZM[,LV_A1F!&%%Wmoq%6sQSYkF(t0ggEf/2CII!]fS_QtII==$TA63O7T8maP1qT6l)d5@QJjq^F7(t:Z-q9o=p'%%*;BO/Vb4Ko[ph<42NTH88a>M4XE!Yw7lOF!qk/VYU.:ct+Y1Yw:Atbj<eaa7'gYG#Jkfn1,8i#fm)9CvS8^mE;e1hUIs_YkGSUPA2'kR0CKX#",
"A(?pY(2Gb8^A3ca+`q$K0+X&'f0F,^Z9<J_oh0A?[S)-'EH]r4ow*`be[>Xi&0JaU3HwO<G+X+ji=_)k6OftbcZHOR5T'!SfVsH6(:fs>Zj<rg27:1IQ<q)MAug../!6QIUI&ScIYWUi$w!eeOknLqlX,B8G+1m20`OJ,o79GM_GI;Ll%7oiJqcY'jC>l.Vre0`=d(XX5+oJOJ2K+c!sI>$[hN#eB7!.sN,u1C$SR`)RpRR>J*lLQaV.$bSv+n9,5*EL=f+(76#+O/:BUM/Y%MTFb_114w<4_T$vp,,*HIpN",
"`.vLY!o^CS4dMT)7A7c$N9gr.S_8fnCId3Nj-@2#C%;F%G%YQN>O[1gv]6'MC<o423X(X?/C3pc[mJsi'9uAHv1F5/08P$9,.AapBP$1%/_^(ffv4at3o[Dc[DTr;^6+=asCJ3BnZ0]IB;&dORi#9#cCg2F<qP/YpUnLI+U!n7;'Pqr#K7#e<r;E18fk%EQ7:>(a*3Z(#g?12E!G?9GDY@4&q<C0=:;l2j]Ar#=UgV[*$RB71(av>-uOBe.Mo>p=0oNo&Y;Rkj(=p:WEwN-v@necMciq*2]bM-p9jW]@!R_)",
"ATR1Oatieh#duA8bE8d&aVD(9pV!CW34e<3IYwJ?>YmeT7j1Bt[!@9iqo;n2w?6I&1]cgFujp+RS6_i/'?gPd7C74;,$,WErd60[HTf4jA0mF#AeeMZO/n?r=&AE3HHA?XUeg/P.FbM?Fi6ZqR1Wg.s8Mn8F1>TKIJd<mptLcamNu6n-Ref$Y=up3PqeXrlLi&8U.a>**G?>183HY.$gq:P]!>A[vZ*4K`]K`,-h]]p`oT>.`SN[`eD^sV]Ot^b2YI0NX==RqeJ)[rdWoEhAf]l#n1a#0et4^aXEvG4uwLUp",
"FLi5rr<,OJWI+fg9uFP@nC_i^!m6>,F$Ln0w5HO(9s6J4jO?PUw2e/&*jIe8OD@D]CKDMfBIG_0E(2VuIuj-bs>uSXqPYm/wj!vF)Z$R,fk$-KNZJD.TW^Oi[Io-<vFwV53!'>TQk*tYQaivF2]57CMZ5vmN<>./MVU3h5p]@Pko#LI.D7eq$Se5t*vOrKI%vgpdhH:VPC9jGkH-Zh2e7O.:+%R9X>qPa=A(@WVZ(5.BvP5fV,AaOp+4jsCb+K>,%RUJPB4%TE%7O#c^r0D,^eA'.bSG,ojb2j.VvG@s1*]X",
"u+Aq/+8;q5_X%5'J7R*VDWNA7='&]A1`ZSsk<rC5Tsg8=njBPr/aj2656W!lS[VN$!N1UXin_(MEktaa#gfI2oWR9ar0rJQeRUHAXHEN7CQ9Ykd!ZLg5fkd_P,-1JN!e!hgu5_>r`P7H7hC3Hl^.9JFb3XAem1nN%S^Bi&)`],+R?E_dj(.Mwa6-Te)#!sp9`_Sk_8<fm5#nAWN)hY-fWc!U)]dP!/O*LDho,H/Ri#Nh@sFhm</f*jRVF.3&=f<7cM.2i.'.SHeYAsjuoZnafT71b10B*f[HW*,N]RjgGK'h",
"][j9s=$nf/)sjm[CMfFH6^.b%T7hU*Oc-vQ2aq?a)%^)Q59*P?]E[%aJ,rHe,W-srvU#^-+3bSC(J[08<6)F%G6uD?PYHjSi<UppR7*wa[J<@8<[C#f`2WnWRL=?isSM'V3g]u_#BewQbn>*62L&S:?pjSU)2l'8B0O+'ZG7A)Sp@U$w]XiG/UE3f<da!oZUGaj69g5Hio#Ld__#7HmWp[em]!D%>8h9_-cdN?5B'L9rw5r^)7^%gLH^SRhH1]^/@h$o]PCUVaO5PI<(k)A)sI_mmEXuA')EK:2t89mLImV/",
"4o3,15PnNH#3nCL'j8O-Qu5MDHSs9O3mnD2Y1*IpESpBa`K><ND7X=KuHBW,H>s/:U>a2FI/R$O*m%2l60Q_:EN$5dTilFR#S6#E?+`wf>!HfWW)CIp0rH>]3=:+l!&L[ek_+,.:o!l@%FSmlSKAc(QbX3f/c0gl`J$V[BT/1/YS$MeBkIfJ9:)2q9W+G9,Pmm1`>*RKD2#aXKpNSV4U%<^iqIwD$%JYiHg]%<LN#Bk=UY`/+M@3Yd(QCY3OFO&+j7B4.hX7-)XuwXj?e2LR-Hw;?iu.(e,Y,,Ih4f!<%eb:",
"9O@@b4`P&<0^E7HMj4arsK^qW=1H@0W`+V.lFw$<88pfWq5LJmbU#Et>t:>ouAJI0O-Jf233*Nh='6A+I!qjX&LvYAq($sM?$l%@5Q`GtF1_3?VgWd+f!(0lWdmcQoWNQc^UkU%-%A/lc(#Nt^n7V0h[??R9.TV2_63Y6mtlWk%BGH7O4p;k.J0jh8=&=&Z/fUt^na/pO9;)(7Xu`5fNE.$5]0Rs&w-(%C@s>s.<iq3eCBV/*[;m,`q0IR4CSvYohckf8X_!oXKrJk]-=1Ou#(>T5Z7R<jsA,CtD7Unj+;13",
"@P(3]CwId=:G@KK+W;]Kb@6p;dK_DVNlFg>9Jm(:stH*)4R*H?c&XQS24[wkhB;NZ+aD_n-@,Ka;!t9[sp:8s'Q@?!`nn,4*bdQN2;qC%ww+Vqt+tSnN3al+l2WIC2-bThE)I*)d07]/jM+'M>/vs]__N7O@[QGXGMkL@QJql0;>m3^_gL4DW(AC-6R)&-cJ8eMQt5K.0L?s*P29W#YZY)#d)RJMpD7v#+<uv)VQ!K]Yt^T@K1sAK2Mu[`shr2P*]INdYc'DBBIFI/Uhds%]`/!9OC<@EF(oZ7>sUfe8/ku(",
"!usf0Wt>gLKRo5j$f:UXah/UU5Qp(cTjol@+;YP;&R;X#nYAdpP?:?IR08ob/o*?pcH/p:nN4Idacc?rA1>?[vu'cE4c%'mD&[F,@8NJfu-*DV7?oBE>2%GY(Dc:-SG(rf@5TpTv;[e]bL*p)7@KHOn$QXh-PLguE!:G9Uo*23uqaiU$<5gYJ;gKo=cfg0sEG`mnt71BuFh7i]g1-OV'$CX;i1b=Ffv*f7sk)*<Ov#^+2UeI?Ce9h'u'gSPo9p#X+1B$&R0-#DMqk9=^qg$cmv#W!?HE.+ZT:`k2C7RB3_A#",
",5#4=WqZcI!k0$Kc6R;tDFbDcvkCmV/?E(s`2brd]0U27^%`%Jv3WvnfL/[8e5[)#)=+Gp%?BI`@.k@7e43hh&!=<d*$<vRXqGU+J*K@mA+<t_pqk?Mf47YQG8sg0$8NR`=r7mpKsX%?k(TO=s-Ut(gvv5uqOD4Tf&^nK/:`*F%gHBuLs4DTT-R%p926j0EJ#Hh$D'sH32o6KZ/DcN=wn$_`N3i]N1/Q%'W]gup=,bc3G/1-JkvT#Gr_9qp]3#pDhW=@5lTH=,j;5fA*7*iA0<[(.1,Klf$AX/m^cf/,n1K)",
"2c@c>w+5)?R>OQ@8F]c;a3f?R%&==PE),L*N63,>3SXHcHd#uQwKo#ZPX(%oV/dE'g2JI0[MvoX^A-U!Lp9i1b5UTlsJts`_PK3HQq3[Jqq5G#Y@G1mF+dhqNOG^-:BJVC=D-/-no)Zs4.9@E-*&+OQ,/X%26%?Qk)#:.%Ca8l46imZS#iGpmvQ8CnVYv88!O'_>6RJZI5i(qQr:csY.V7P9mw6.H0#CtRSfmfO!cK1HU9NL_Z]$kk$m(ovZ_YnB4dJ,n+d?V$Ad7#Lc7c/30ZL(dFouL#3Tf]#t'DF<n:Ll",
":a3VHk+SPQQmWv,kGv`1Bte<G(rR9>1ipJcZZ,bgEZ</nr=('HK/-_Zob?GnwK']T%:s2SOO;^Z-nRACQ6>q;@oPCW3!t=boBL%=wr-,q44eJ^6nHqYIR5W%aOa%aANX'hb+if_v>ev*Cl=iC]-I'd*n)+0U8ZQ)^BM)n9`&VPwKt9L6%do0&,%pJE[5!c#^<SJ^*Z-iQA3U0WmccVk$eCpR2uFZTM,Y!Na+g3IdSYCM$jpZ:!B`Z&b3*AI2?52pfkgi,9Nv118p&Zw-JOe-AZlT>R'):+[FX1hj^)@n_wT'",
"`S:@a*TgT!a6P6!581>JU4#1?mAGRRTp?o%c.Rlokpn;d.3sJ)IP62MIH%iMGK*)hbM+*=t8>W4k@i5%YLI[9dA6?]Vqae8_=L)2#7%#S(ktbDD2;WL297WHaO=/9g4.F)%9lZ-#GaO^&Pj4ni(&Z^'oWs?Q+5^en8KiQ:!t]6$n(#]NDQDF;6lHeI$=7D.(:8FirAva1tZKo('pAA9@)m^-[APDX`L11c7q5@u'<$nR<LRIpV*t%ujh_3-JWC`H8PE]PZO4Xlg14h<^O%PnBfT,Gf9>';Tg=5mlMTMAWg;&",
"%07VB$@3MSXUOsN`7qq@dZRuJq>dZpe2hV0AX:%YWr7!/583pdH076M!7nQ:^Ebdo#jc51Yt;(-]Ou/3*=;*.MevP]/+aHGOp![B2naH2/sE9.euv3UnH66/`Y&+92-eKl6AM6K;>F-WQ:>K+r=7%`-K-`5KqM+ER;IUL2=)3t)EL19;1V(=O7:.(aN8dB,H$@%S'DA9O0d-jcvwn3.6cveJ(Bn_?_L:Io7C6RPc4T^XS<?m@%cA?Ckk*-W<T1tkOB-L(Zv-hP$L)445tO8]@B3eLipuRa8dfk!q1^+0SAFg",
"c75!>DK/w,/Nun$`P_P)GV'NA`6jJBV3MR.2w-<=KISl8[kb;;j^a_^s5?:C=pwWtF)WZ..U1!VB9P!VIf&Ek>Xg;Z.?v]jJTZ+>u6#cfKfkpPi:N3;D6vi]1pVld$`G_B62]Xb9X;f#C^Xj>;naG?M>HS(KBqefV<?fo@F$d4(<b??m1fT6X,ujAu,:HN^jXV!vS1:+T5Aq:Z)<HbXnGh8B]/IAgh$V$)c1uORC+#`+hqMj_2eLm@&bms:Cg4G?`t```C-R)2D)h8q9tP[84>=ri-G;YYOwqb:Cs,3!jf:!",
"]Bg)p6vp;se3MWl:_>OL_kW9>KXURZ1.oi[vOcKpgoTTE-(h`-sTP<,<BL1/j9@?U-m<W-KN>#S#HF[t+G,R3k4lk;IpE?gH2W4cIQ%X*@]AFF.YbI9%1+HE.-93N2@rYD9EWm/s3'&;S#Er)bimT%@_TnN(.qS@Hw_`oPOsn^,Ej]>0HaD<GFP#Ca6D8j1hdcpD&CC7SBS1Jg/m0!PQG@<K?O!Ahn(>I,kB2L@_WJ(2]eBtBeRYpXA^J$]2A@IpOX'IG.A'!#ig4QF3Mbe?)/V;cAY/=M0.v3vNM4Ef;]^h",
"=dGuLMfuv5RG4b#)W*B^D?X4g=ht9;uo9tf%PKoAK!Cv,Qk/kPRb8+0(e0I^JK%%-N+RUbG/6Wpw44&q&9b;!ReTI`fSWoC]S/o88X>(d&d*DL9C=@2lP-S/ns.4UTw;<!Nv'sbkkAd&BI#S;GpPC*Ch$Xj4uV'RF>u)0W:s)B#9TuHI8)$bl7c45ocbX`e6k0R,tkA)?Au72R#)/jpu=.ZH6s1Uc'f+!dRYMFjOVG>T!H$9RDjRN.<mJ'@S7U=8UnWNm.P)p`;^[;<^8t+OUqJcR78v.W,=0KJ5rrj0u+&F",
"=d/'>Bo45@.'6esv[MB$INqPcJ3he>9^Eji3*<fdWh**-%-djX2g(g._&u]n5>mXflj&a]4qL_#5;IY,b*N`-5Rus7&l$^1j]lHORIUV:4R==tA1cVg`lN4DAHJZ6M?$OkZr?UPetMdr!,PQX3[d6rYm9IbFMF]JjJeK?Ji+:9YU2[S_6/8RX7!^!4U7@Y]vQM1cZD]c'T/oVvLZkD:V7l?A;B;BFBQ&-=mmTt,%P]>%VgQE#f#$V4fLM+_uoT7W6?VlG76'dkZ8#PF0MP2ee2.X;I-`@Vgbkt)pMEB#ib3J",
"/e0%13(v>*QP+U[g;';8s-UK6ws0[&$mR88atG_UD0(7Qb(5aY3b?jXa&L<7'#=9X7I9(1fHCSm?Kv>QPHR9]UE0H1nkp0c%'3;hXuYU*%'QXZ*+oDkDw_qbo^6bcv(;R1Wa$8g_r=U4O)Ee,06`k=rc:RnOlu<::LCaV`=fCi(:KGg7k$jCLv[r.!@R=p)rjwRe;7%G7XkJ.!o^TI@B=R?cPu/`*IKB8PAIB@Qk(F/T85Q&_.VsqQD^po,0F!lYH77JCRSl:`dXta`a$'5^,pI`4'Qs@[w;/->M3`536VfD",
"f6fV(7iX[2FRO-hPb0&`iDD)=:TAbKX0Hm%rDI^f'`?FlheJf<9q4ZTQlQ/b(k+JVl0vX1LENK^%$cYYPUP1gPt2VpqtnF^fKOiW+l!T:?Ag]_8Uu)Phl28g-=DM43_@SU::mHNOwEQ#vh4?ON#3tUH.A4KH$7Z%38jDBHJ[)Y44'RCC&+/)$Ku<N#*rVUeUJ1:_gn9to5?5Y`S35dij_PDF&7[!)`-ap&C#)fL`.cTnB8b,Q;Om?Q&+Xg5FAXLRFYhPa/PVc#l@VE^+^8)oWOO17eM6!qfBQ'AetgP5.&Z4",
"9Q+-L4U*f@nkT[HfqMv=O#+8ET5S%V<n:1V!W[MJJ^4$#bU?$3BUmF62:,F+!_<B]B40V%72s+$r0CT2gDBw1P<R?n0Xt;bdr9YIQ]u!rT=sl9/$3o(/o4WFk.Ybd;-[N$,HN4m)]>]5+s',(35Bj/fi('QW,L'Q[r'JSWT8F/Fi7bG`u'wokHRPljnMniW2Hp/=RdSEF@?HqT2O2!^UrXMgbm:g#cDN$VM>(8#0j2,#NKMQ0fH04u=-(g:n2K%G#aIG-;L@E/uTsj-G.^P2Nt4QB'7E0ErF&Ve1a]k>L'aP",
"r'85,YPl_;nY5!tuhp&o8QA70s,te%J4D/?OSRhD&-PZ]i6Lj+6K/+evQP;[Kg$Jsa>=#(VVSUh`*JD96+i`aA';j^BP_`OB&p?,mfQIdOb(,Lmv4._-NnTk&X)^W4WF.tk%f%dUJ>en'^aWPW-A'@biHcb1!5L4sQs.@LS0(dkoDKWUqW?)mgjus$mT7Vg<.LCSgmUo'hv3i<&AX>l8&EW]W@?@X7`b_<kf/$`+8;<v$ock<[AWEtDa@tj!C*[m;tG`fLG3!_LTA^:hD.6#nQ/7;,6wtHt>Xipq*9Qk)bG>",
"RKkA8_i5t6KNT$tMZ85=Rhs7UUO)kq!cDb#Lgn'fR:hnGFL7rcsd[3!Y0<12_%M^]e)!jpS:>UWsJ^#TnOrv&S2Be)ARi(8$q3d.K6<FH'IkpkS$>w2(%$S*.I>EHcva:1R>&*91unIG1<e;+IW%fm'1K//0f!.Yg:Ae$9fA<;M%.Qf_X&&U-]]&$[w8n>wDPTu)$T[62J2Cigc!nkY6Hqk-iQ#AKORd$3hpM_<6n:H:koCHhXphTsV-rjGhBiaK%X[`w+]F5*.VbI5hRdgc2n/p/IQ1a%?d(*9E7eI0jq$+",
"6acrIQUGDr4N[E@fhn41YiT3D.n%moTr'eE`<lH>N]75+0'(D7*JFen]`>J9P=[/-U.B9-b;/V^</JS%*Qb4W$5P#M$QwikX4ZTn3/LBL#]3GVOj]c3KDL_#lFQ?DVa(e`wC&U6?f!Kj[<JE/[?ikk?U1)P+/6-EpLS0RvVJ[n%Qmol6lOR6$&#*J$aD-qbr/'H=q9KCK@.w'@Z[`>B#22gp2?Ah1D1/AS8L]P0mc;1L`ZBjPwu(>[T*ffS$L=?#:R&P'Yj[/i+P/rtH?9>ZllFp1onKA!FcqoNN8;sj&)Zl",
"MCLVmK2DoMVh+@F^l,g8?+!jEb8fh^:'<Td4=_l2W_b%Aqn-!>Ci1E)qT;f,XtP1_HOGIc,ci3^YP.5m4E<<3C4@J6XD`a@?C*n@T*G*k<FhM=Ke<Smr%]w'4Ce,NK9-;[-X`l):Y4D57?L65$'HJSln@)4C[;bg&jwf@TbU:,5b'g(68w%&AYNGd#J2oV;!J,hvu%&kFR$QfYX]apSC<l3AO=K3Dw#TCVlY'kDfk=fnNw1Ma9IHC#9IlI_.C6J>-7E&K=W&A`>7Y2!NQtZh@w^:DYWwQM4Ta)vI*B@4v#8+",
"5-T])eL1_9!M!DCut.c!dnL$>C#49,2&9*=t$86psqW*,EBuY$>fS(J(QhH8-=:7[STl>DWGFt9PJ5Y>P?fL#foH&pLrjEG!m=,8dBVe*KG5,TjZp;`U:E[c-uwp,<*;XZo[t$52o.uB&?de8im3s.i^F0haW^]s13!F:988;L4?3E#)Dt7%YQCsn30(=F^]Y?f*Mav(1Em=B^A]cPMRH`7j[uLnb&iERm/5vfAtng=$_4:5B/1PQITY38Ud,(aaJM`b7*U`=[$#?]n6iU9S1!S^slY3NoLAB7,<s#[6TZ:e",
"9[<>eo#u0)`W[Y+F%3*O[D^@@cSh^GW$wKlpA>p>+.2L5g_T9m['6Z!T&r&<8t/R,9Wa816.J1WFBrj04nB:NTSQXVM+$-T3i>K0<Vc>bwI=UE2YUL!1Mk23FE0iBn><<c[h6rp4d6q#N.h(/bs0d+%o.EdWSeHKs[,q%43nC_mIA#[B#hdGn!_C[kvLZG0q>&joiL&GRcWYl8^TN@R=)KMhmvWBn`^)eu+sDHfCWJc/O^)7I_<.,>^a1glRrOq733WL6PiY0wZ2k:Ep?K;_BdhG?]FTL5Dt+m(bQs4kRj_e",
"-:$cC>:^cSfg[_hSkrpXIa93E%VWvl&,sue4T0jHkGT#HqTb&l+3aOng5FS1I(AXpNtnV2K?$@dMRO&-%XC(XnrAZ>tU_-=9AYg.LX6tK&w4@d0$_?UYn(.4'v?V=rpuX:8[X)9-TqX_]:qDh;+Hp68UU4.^rC;,H0*;Ht']*JWCrE,#AW&YNuMERIDD(t^?bEgk'pIL,fQEQQkDLc(@=M<n3[t;l,Zwl%k]5<2*b]I7c)!DCqGFi/dTXhMONC_>&A[tMP)/n=R4QDv)5qeNYP1NJPaTpdVb6&kI(niLgYRD",
"Dn4J6@1m2+uh08Q+,0;s3F/>`=45Yr#?6TWv&V9=JlTIq,*?=M;ngvW,W1F_.=Sg@P]J,pKRi1^4IKGO`X_*hel]Gb!%qb[>YU&47P7[Oa.;;VC^u>(__uct/!Pcbr<wNS[@vA:l5$T*ZU+0cS[:2!,gf]9!uOl*PoXAd_kn,/F*B`AfU322R1^%[ov=XS58HTRJ:@$+sm&]-l'?Jf@l_KQfu]qfY1]`rOpPkV0SjkVU(/w5XYm=]V:BQ1SY&iZAB`I4PL;`o.;64&2EVJCt9O#hvIFT;+oQMR9_Rrd_*<c]",
"Sn_n)nnk=8L';rFpBB2SK;c0;i#=XD/jT^?$#'sPaos;m02IHbX92)Y@^INU2'6L=k;m3<F%YjGB+@H(sevR`O*.c](GSd><3PoTMCpMe(2Kg[N(th2e,.;k&#7OkW%>*/82FX*q$K3>Jj,@[[aq[2b`=qO8F.&>;[Y>-#$D)O&<PS]gYs5c-We7Q7G54P^u6#`94(@ERhr?29c!7-S?jld6iMR.Hd[qBw1#9:V0k.D3BoT9w.CGbnPqblLZM@+Mk3ejpaD-'?/RlVK2r7n&rmkAf;uDSLDntq@[+e+?!tw!",
"vJk>rFCkc!IW_#:Hn+02L*9-Gf:-C<&hbH$?@l@l!!X&rd(?5JMt5<&.'b80DYT2RW;LfJ;*jKp@?`oVT8w5[mU[kO`OtCDk]P5pq8$dSS<J?qS9K,>P3i]7Y-v(>68KG87B@dORr*7V'dR)[[<H#EV`<@`k.^@H.8#cnBN-1B/UYo7n3nXL/-8dkIV>3e<l0IFkhHZ@G2CJ2f=vP6>CminJYA!65um_UtK^ZOPWK!_v_125hg<4=;BXSh+>nU9h7jk4C#i7B[!l&t-XT.LY]^8O20I,8:M9$5:&@-LuW^4D",
"'OiW166l1Ir;EqW,Ar`A]HJq7Sh#v='3Q$P#@j!T<^;qLO2sd!:'(_NsD^H_8,?tf/#MN^7=pnRoC1r.RTf'g%AM`:E;])M(m:ISuel&_<oAEiWu<w>_.9t%FhQgMFh4V'-Mi7,a0_41I5$O`VE2]7(I&u/Icj0JIa%`S<IWDfNq@.Epu7^s&`'AE4Da'r6/i%Sfs+JV2F^:8%-`p9Bc]6i`q@pGkUhqqtX&vH>kFc_fI)pM0.U!SA[[pW3/vGh^T+0Da9C,p<t9HL@f(/XigFPQEN(/Xo3HjFQw0+Rwuf3q",
"m-H1?Up]!&B&Vs:WmR=18L)0Jp]Uf7WIR[8S3uCkeYCjFD&K`ih+%%-Y-a;/BWS`t'nYH5Z$XU#q@NH_#AN0k[%KqR4R4QgU!*Z)l]c-R.3#_(1iuP7iX5m.bE<0A94G;=#]<R!0icTk[UbDF4Bkf<b3)_S,k'b?veKFKY<;'adZUcQ<.37BcGl!&C2q!5@9/`K^U_0DP@%c*W36Bn49i$&)?I.@2.F[Ls/ST(!HX'c5FR4f<RIPtU6nlI9gAg:^&(UlX1OrpmUt4/Eb:&X6f-cQYZ(+35]X:2MX&G45q3wo",
"53/GkE*I+m5q0!bM'rE4va/t/[lNTh9>oLd/$Thb1[m_+IIW7Scp-<0^vHDm%[N0]Y3CiCd_kG2,'G:2+jWl7@89*rgc2!m$!N_L`@$-5BJpEjTa_]Cac,9KS#N.IMZJ40'HtQ/46)65,,C5s2TVqQJDd4%OSgcd^'lbr&Z;;g2#YD+Iw*$f++_+eoQ8?^<*vApGFOCI4-JMr^cg`N?f2b[$wq/_!9Bl1VrK*b;W<fX%jA,nG<+A`4esU_ub*0<q,&rWhrN$s60GU7)+'40&p?1/ItMHeQ4HamCMW+o8D5B_",
"o!CAWeNirYW:S)#@J'KoOk8F?Ije0K6#;6._o:8Yn71RPl4-tbNVG$i5Uwl=F^iP=&;Jn!iReBaBVP6MK$jYQl.@?:[B-;_KJlVF-eJV9)Jkk/niCO[*?.VB4g!eQ:,=&CT<@DErlqQJXkOtjJ&R54!8?m.2Olth'2@a1d$).^(IDf[;[N7ejm_;JC[8anj6Jg2lsc=Eg,)!png(JX=>%GI8$'n<v9W?);L]S4Y,.0oOu/Kg:;QB4CP;[2jn@RXH!7D4]4:V@`!?tRbo$5o@G6#0G1qrh92ECj]sM4CeNNJc",
"U<*:H:Tij[j6C+gMp##lUL3]9>%)$EV*00>o@HqZRQdB4<^/!W6NKbf@@hO(Pt/h'FG)!/.FgJq:dqXg[#-g61J--DRoCQNd,?8#/W=#ad4TK;+1cMcqN4QFrTJRetZ>+sT8)u=KRns@ZKVR;v@fud_iiTc9IdmFnEnHDmZpCI98W9'C:.CR>T$Iq3LgTE_XwuGd(,nHYsr:IYN?+;7S_covp>8DBv0@`Ma-wWN^uXNSa-I4S$WUOI3u`Z&-Em@aKi:WF;I@MrZA.N:3(?^<<#vbn5q]$#HY%*p8.s._v:%B",
"0ZgU&uCC%0cCqPMe4Yt)Igvv);L&M-Yk1:cfHd+..VEI2_<f9<OlhJmH(HGM8:_v3fRj(N0t80-U'4tfVZjWt,*JtZ,q#jInSK*$i;mLYHhV:]55OwkNu=B<Bo(ahEdbRgPm=5?%Z8MJhJ_<ea=RO%/,lc=FIEgI:aet4qdIHM(jOr+t7XD8(;XPsFNREhNXhg>kuY:FZFUra`f+#/:dJ8P9Y)8Y&<O=>h<0WYhOEEY6[CinJ'(P2j7$s,(Z:EXd5P:jqs]h8+#e8N>Lc23VAI&(M,73A`^S-X=EYs_UT/I`",
"&pLPo#u[AbNV&p^PD`5fbq78Wd5#Z-lr4U=4)MFm[1No)QOgf)isOq:N6jkEvtl4=;)2>js!n=/Yp)M8`c$kFlRZvSL(H=)L@6]<,n&/!simvK#HWw9Z;`C<)osNG<0R^1*.ojB.4k>8EGv&5Ti)adUE5uDjcXc<<6e.XL:!*#>WG3F$71_d]@5jlASt(qn^T;ZC.Edk=Pv?<W;G/4cl-_am&rhYUh!!O@fa'3BdsmJWhst]Vu>%#b/iFE,C8NH!:w9[wbe]O?@bNO%NM2-.JnElTF2%;vn>V;tW-_:8DvVP",
"@jnw%KE;G.ZnAi(1%'!?c?J!DuC3K1#<j($]q#$sgF[VIS<(>0B!FL,oE6wAMsnlVQ&`NO&M4O(SZ[g/!L%C&XHTgUstnjN#N>H+#ej?8uC_QM@8n]9v7ht;,VE%GeQ'6[AdUr8F>gCS[Q6Qi1=el+0*NCNOSq[d1vX(X!$X4B-@KJuOItCOm0]WNM+#LoNep>-M-ASb'$KIHO3_#Rr6Uo:A2w@&7*,UX<XW`G>phPlhr$sUmB[[_UT2V.[A5AYcmFb$dUJncdQiJ!IrUh4vjl:Rd(u1emO1J3Li5d!EjJ+7",
"u^hkS$Ou/@ib>i-KmgS>2RIq#+/YVDV_s8%I2B?U=++Yl:rg6pEq^hO2ERSVpl]XoBPtk03&9#VPC5$&0BOmtZ%cH8-Yn[dM`Oonev7I/tS=G2nK,G&pNUn+S3m]32VLq'g]jGIb:.%@i#gaGJn8&;p5jDo:O[;iE97M0@ts_O[u5uJtEVpI41!aA?4:<1T&KfIAoCVZ;w5spiaNj0.A]AjC9Zusv/LDZI!Mo^bPebaqo;$+b`j@3aciX:ZYCh;I=>#l_TVN'.iE-(O?Brpf/v,KM+wRfhYK:OD!%*-=DZND",
"p4Fhaa<,OD<u?Dt>%dw6Wc9jQ%r</i3^/fIv4n3[d#`K;t@nUAWJ%t5FSGc&%Y!PEH'e+T_sH4i+QT,#%H5:Uk0KUkY8<K)p0[lE,O?qS+3CV-dN1'K&aRB@JDT%W3[=5:fR5<N6#WZa_[>rmMXsnR-S/eD:7Dh'F-+X3F'+9qbV@h<;W2A4qac0KOo)sWH:io4],_r^h$M%%'iaDQH&]M;nkeFC:mEdeUr;Q^/7nIC+#4aQ;Xu&>eC0N]quGAs:!4wDhN.4[Yu*A;u2:gaVS&ht(WPAD8<'W2d9t)9NfM]e",
"1B%mJnuBN;]HEs5R3Nq6[!]_,2*/87]7iPIi=j7/b[^+e+2@0W#Ima;37a*;GGk0US?7Z/?S_n;/%3(sY>])_:?/VVXM%emM$1Z.>Z7ma]9LUV:ia[CWl4/?k3>9WvNbspESUiXBm[Z6vqcQs^piNKk']4N6<,qc=j<=V;gDc>-&2=dYhl846Kk%HEe@j]T;$Te>#_29Vi9SOJ=CM-(,Y(f;rd66H$+HFAcZBOwWjL[uZ$B9jsSJ&_NkChX3inQR3].X]24FZ#1_S!']qS7wN<D1B%$C_A]]V:F0bd7%B;>L",
"tH#:K6=!i!'T.j&Z%9J%vW05Q@`K!n/dkQJce%mR-'%$eICht^dq1<_GL%e!^;>TrO1oO:a@F;Q#LvkQd5%H.WIo)q!97=t][IJ]E&AZrpnpn]51^R%WtP9C/>HoT[&($-`vP31($X;G^?!YqB.3.k?(,pFedfDsLHlQ^UNpt:EWMDr]LtA+I'o+i4f;LfU81nfYl21>jDA*#jJ>FS2Q1g1*Wea_`.Zp,l>5`dbg6=?:A_pAdv3;kfb%26K0bjumLkX6ZIqFae.Ok)tvN+e1`--e0^:r%!>BE`uk=9*qu5h@",
"-ncF[gHU@;NtGr.Ga9`)<Z!6epk25Ui3E*U>()kCn_#w_@Z!!kUU.0r!%wa7s*I@<t&ss7_t*fphSo1jac>*kM.?*]6p]AeMb,,tYaFTdGPZU4n'l4c0`#L#eOd[]@BGv/#Vs*h^+h[,E$_BtUI/Uh'j;V9&M6jaP&?SDlF^hBk;Es,A+qSg+38GO,9ub91W]:nCL=tGaOwB_T@Xnf*M4/(i>Ww^s@?PbLV;M06Tb$1qW4gc;^H;M7eRcHUVKSS6'fE!cZ.9`-R&aGb:DC@U/RD/YI74;/<3/mNL%a:K7>kZ",
"<(?!sKhF6d5IO?ThejX(]*0b*d4Al1p3(L^F1=`-5:(OC,!dgd^rJ4UoV@Sd.EZbfkL!bJekb2#Qf(k]/?X<Y5Z(Zgu;-kaWu3'>/hZIov2^9.Kkk7,h.Ik&;t)MqZelhW5)eol<lrkBEO5YrYp`K!A;bfq1L7++Z1Yon=Un?)9Or)^^%=0Vto]!')SG+.pTG=jcF!7H>jUeIOjM;i^&htIv4Ot%62W<5n;X4h-Tv,-^YGdDCLQLm_RcD=CGl`j6'%5doZb9kjsi1KC#jJ!F2[YchAAa1eWt>L_gf7!kQ3:3",
"Grs<i;$2PkKf&Op+f]gJih:viL!a-8A_2$=cw1;S9#r.c/:^a/cS(#W`X[&!+ufI.$ZFB#;YdrBwNoI3uEA!VpN$jFD.,hY*S[c/ht=q])q*qLqM)7hHGHPff&Le6739Z3Wv>wb,NpPLL'U&CG+6GdET=rX9sd:D^3l:5?Cm#HY!.6%sAT#b`'#'cJXi%=HRvCVHX%C1<u?$=/,e/UoM7TLSXR(0N:NWRVh)&1klg0'.^jUeD[B95MG&[bICWwI,1&jBipjR7F3w(2bgI6GLHoDDL6TPIS*Rl%9C5jB!^&h!",
"qY.8-nO(C8frK+7j8p:35R%S<+'8[j=ZOMDOgn&),TinNi[ZT)8,P$=rtP$MguM[tp;4q#qj8Z9aZNo=_RS<%'+6;-7Lcho:v3XHJt'7NA%a<dCo>Dmsn7#X&t8pk;/>V$U<3mXmEgtjp?w,sg1>rWuZPb3^S$]b]jvtLk[N8.,4.dS9.`lD&*)?`XC5fgRsn5KA]U6UqjO::M71*Q248R#+<&G<JX,$l&G3b_*Y74Rh-$V@wH(r`k,;&h1+'#9<#%&0tm+T]MC6F^sjn,-LI?j7^298ims8Jd0WXr+=!Uct",
"BIEM(qTtR%ZM>*U!H0LL%%i*Vv&(G/E`rCn(A=%.p2-/I*gA['@_l0.'%&'7#Q)*,I1`SkGbIgQ6pR.aji1Ih3QhLs*_dbARJpDoDq*!I.D(I[O&GBROJ7fFRd>g+3Sl)O97`3h,3W,s,,-!pp4:=D0J(t#nBwP!X799]'tg([gn(,S6pFI.0o(KBlh1+$)NCm&(>1LJ@k_6Mo&s*5mvD>rAXX/h`OZ^=>sT@p$'^)kD6!C/f%q3V[)(APQlE(`6p&r*O<;QHQ&_*/>$9/XWXqE?u=,icwZN(dWlk-FXWC0d",
"OWarN40%QG&2,DcE^559O-W,s='O6Vw29#,]&KV&ibX'8V(H!SrZAqC7<23FJgw^#N*/alqgXX)<PT&AT_MG2`=9Hfc?[h<]ZMw(Ae_[0hPJI.IXvw$Vd_lb(t4%%8UthhruUumZ4E0ov;w%HHiS%V!0XO9-D$W>nJD'gQt)2(I.M-!Do'wPZ%:!PVpK9;;Y&]7+DTSl%>A`ipQS`+%sj-D7OXVD.=5@R<LcvMVF<U>;(AifI>ebm&P(66shw;SfgQ&7:BE8**($%#(v)wgWAZh7re_:aPOq'P%f'][[.^98",
"w6WW,)(#h$-w-!2P8mQS1lIuSb5Y#Zb*.NUZ1H?F5fIh2]D_03&sdG3?W:9(QA')f=>*@L2(d//O%6iDV..*L-qU`UFggbn1-`4/1f<6.!bI&9S8Qk_PW6JCF5&bVuK-bRe+C?4M@elU`Ko$^Z,1A4Mj3H^sK*u6tFX^tusr9o%ERk.wKfB(T$5#3dA`EE=DW!eO_[-'KkG=ELbkw0-8G_(Jq<k?K(7*'1ZZHF?83$cT-^q)-V>1?$'mrI2]Z?H%ZFM!DUiOfI$)C+Nw^c$uwZ6=PN%),1b&n0k`%uj1^('O",
"NS2VZ)DU?t93L$2IH8o66JSA12LPtiWB]`>noV43#Nf2NFI#uq6QiJI%jvhdCA>@?:b@-i5O60;Q?Pt^])ahU.p)FWr70jYL]N>bqA-+8p1Z?2&%!Z!6']Whs+fn-ETd=Aft?ANZMJ5>BPbNlCFMO._=&;Ge-PGDHP[*<QRslhrPl;6+dtEXjrn9>b$EJ[s'(op[476,Rv1_p.fgt&pr/P'[L)lR<,5uHP60B7-b:&^KZc][[SqQl+#Pf/K(;g1DYwQ.Ut6%[&%eN*&:BfrP>IIlGbpqG:AKn3E+%C.EZj#_",
"$rSm<FP1t.nGqFIf/FQDe*8hm_:G&Y(:X>G[^ql5i'opQ?/=<db>*V_b?;v?qs3WYA&j!^@Af71F:X]+M?1vC]mYRj;qv0)^IQ%_+^/?r>j$;<n0!vo3nT@'9hOUQm(8MFhLT3+j<euA=kE3&F>*]$n>kJj_7,v?^.4n2eV7HdFh,5tdZ&>nKc(?!BIST6_Ici7WWq/ppLJb,9Hf1FiFN.J/k.Aoqk*:4X(5a't*<lDi6_L^]rOetkL4:'s>)1MD2bjg/PmPrVmBUFI$mXSREDk%#5sC<NN6!5mYisnuM/O!",
"_`N&J#BPW@BwVM^_q60(CZ:BN,j<V7`$o`7J^)MtU<nC4RCn-+8Tfcot&sK@1M8u,!;;;-YLp>_/:/ISA^`soh]GAP67A(-7QaDXLX6Ii]/t&6bp$%p`8*uc:KQRUAWcknMh!2tSLnS5>9mLbsmiu3hD;#hm6]P3H&Zm!@Bs^*Y3833wXV,dZ7F:hNw'A'sk7HID5[RZ/.WU,^%S#,3qk`PsdY(6?j1+:3pE>RVLTO_sT_Pi9-,4KSDfSQTXSJdUsP?8=_Ru%$?gS7`t':sqbCRG8Ul;TIDn[&QXo>t&Iun3",
"6@Jd7P'1A9:&U);_2ODfVSM==WdaFjt+.JK8K9>0jW;)UcYMlHC7koZ6PeI(K%a%eOq4(S@Vg@NtGP&m>AjwDOb$f2/pH?J>e!$.e@Ch<4uX7Wh0ROK+:hRg)&VR(R;qC/TgOs*uwIBM<e[iE-tI^/ac_&9]nZD:po*D'-OI]%6eVHbK)eL!%7U3VZlrn,UN%pXG^g1nHr4`^ZGardS%(UPnU9qq!m^'_<A)fnKgsKl2shfF&V+emQUjhXJ#)uijSJdVUpNXPsZ@`)5?!rKoL`<O.g3VTXH$!]i.K9,QFi6A",
"kw5c5G1tL`^ARc,+P^6s#?:l1+sQ>3ojND/3EsJuhkQsW[Ah]p^#LdYlt/*h]nDLN)'G56MEYY+5-vB?<s?jo)Nb,L4eD3q(cQ1H_A4ps_/.9TVL>RoAwG+*A5*=-N?cNm@;DP]A$#Vb@aL3-o:07*ADUa*c95Y^tT4a8h&Rh7LDANZ2YO27_U9g34w3Epb.q-Ndk5hbC)d[!^3XH99+(.94waF[>dSjH<nD?.6vR1SKQ/goenI*QwR<#`.G`Gc:rn/+`Hu35T[RUljcv03F=k/qX]A_a7$9,1.oE9S'G/-f",
"(2uw4FR^=5owEBRD8KvOR'*k_6@HPcUmV^G?[m*4k(sa@wS=`3Uged/U-qtWqMC%H4=^:Jaoh&p,<:s.TrK5X'n*>'Cn*s80a4p7WL64>/SP-M`Z[uU$DlBtXI!-@-jvn3N%/4=qcPW>6Nv5HOZS;8d$>?MhQbHTnuD[(g.w=9>IH!j#OIf'.*IMHFFkRk$wh>^pEgoKD:$+(v7(A[B^m*!OS+Y#_$.TGXl)HK2n@`a_TEt%NP:O<YIgS#ds=L9mb,4RZ[-#(KIZ^N^NP4!4iUYD2NCTL*;l$ZncBc?[%6%O",
"(FG%md>JTAHTI0&$e'v[6UQP?Fh#l`5P/8&%5QX@uF+SgKJG7qjOBCXhN@f(#4eb.I8Te-AEobe;V*K+IhB32PI/8cPR5IEe!qI#t7[b95=^T,L!H^l0fv=HDt=.Q[&[(H@0)2;ah96eUQI!1Ti*uZ=MJb0)a)=.!<$w,;K=%fhaZ>I=T`SKsW(SMd_(2(^3!@Q`-[QfcOHP.N<Z'TOGfS8F@dRqqDJn;=RM>6O:Eir+DCmT/&d/U6k1j-qrjD<]Av)VU(sB,$CCN]kO,u@@Es@l'6LeUm[80mVFg_#Hm0QY",
"H)Tuf8]7bIah=@+sUV,r)LS#H3gO_]DhVp#KSS'7#;lgsTTY?Mdma@U6A.ir/(^#9>ipXdP6s_HN4bF9hPgksZG&UdUX=Mq?v6+;Ait2CF/o[SJ1d!#k2'n!!%&=@dMb(hBf<V@oc<n#94*>9'CT!=:?#L+3ZK`Nf^D_ne7+Z;GqXUUn1)&;?vHsG-5ECd(12_q>9_=S2ECp`v-QBd>)0]$j(?NSgCE7?;I_t.;]9X7*i$E1jo9Bb&A`3_ro-(XsKscAak/:@Q=>rbr8#CD2i7KavVGt=t'mo@p%g&f?j[CW",
"b`-p<Qu8M')86f8m:7B==kEO.Bn5/,-IItBmv-@eta:hPZsRd55>e[%tibkH`6S,'Be-X.J-LEa#M-cl[$h]XE<0k.3gr?LLqMN05CU*582ag^A*-9;`_R*7[<8=?ZO2[ctG8nL8G>q58=u!pv4!tlPa(U(jf:f`T%R;T5fL.*:Mkb$)Z%G#kd(#*tnAaV8WIf#(8$EfWsP0$?eat8<_F(l3'<?79I@0BNm_`[Y;mt/[avv%nBfa71ViX(F5Ac@<LFZ^2>G`]0.d&MT6_t%,2Ccp)r#W$w,jKDC!0Nt$(6FL",
"r+eN:]li[=wk**M2gEc9bC63GBDtR2v^r-Ng#)I(#e.2XCrH8$5GRo(Ue=+_UYaRTFHGZg+OAMWTc,F(ZoD21`DZKd-JPNbuqpg0L%u9Sun8Naj6(mJu37J#LOH0n2cUX`Xc21AUD)SVS`jWd2V#J;D0nQW.Z*BlCnhf#kbQBVp.kc/)D]2!pvm48Zr;D?.s:bumSVV2uF'w?wvaG)Tf*HHr-r8Uc(%Oho?F7E[7OLu,1n>&S-1Q76+uuKl)s?YfMk=0O,j'%eA/+;hgtJG6+)'U]JW/G/q[StNg9t1tB>]2",
"[6'dPtQn/S1:6w*<eTwVD_V$0l4^@lMh2',d+Z]l;+l+^BK1]O'eKKQFuPF8:H<b9sXs`5H/tc(mPk8(1Q#;a.&KPR=D&CqKZZ@i7=0aZY+guioB8ha)N`=tU[J'/MOr0/(r>ZsYc=l%7us.3Z?)_-tXBI8EpWrF0*-P/5HbwNrd#]0XeJo#n3S#`uqTO)k13JjG!M)[!&DNZD/*`i@r)gd*Q.<!CD=HKAE$KoX9oLD?s:Ul;ZdZ9!A,*[38wdLd].sRBBtLa2R5mslo/i%s]'q$(iOJ'3Zod<K]E-sORF7.",
"3!@E2)#XhaTa9ToG;q6H3$=35tD6VK>al]5h)LD+Mq*qY]sLMJ+M3E>q;_jL(@eIMh)iT(:k4p]JAJ#r;X7QZI<^kBEbSN#`&)9OIgEk%f*g]Nbondd._IK8[;XOVt;ul_.1T.%1>V!<DBUC4OuBRl/$4pNH<4)A=NEE$1Z%eSU:B#Uem&pniVsMHA*WtH[2Vssuu@Z+-%OW<6i.)`E6Fr790e/rPB'[rR$!)TE6sK^$Q8r9iKi(mA&0$_;5)V&=i9SHCDva3fKC4)/Zi?7[([RWa$UfYW/9m6HepGl8LXCH",
"w@$hf*@-VI4bH>2]AHWa?(]w$P)B.-4`mDr&GJa9&S>ZA72Q]W[1PG$ww@#9^^;LH5sTuX$$>dcf!M&X3+Bo8,E0=D+iPWYW0,[8duZ!DbEJs06SX-EPMcwdR26K+V9=Lko?F%rZKItOL7NRLGtA5#9U,.#fQi;ejB&2?S9JqpRn;;IeQ!'##ve5K10,<t<$kg&Lhdf-nYYQ(Hg^o19ClTH*&f/NtnJ)jr?J`4o+u6:3'D>nkq(U?Kd@JlvoNX!HGN:1RM_tE:<]553oL@@D:C^Lis[F:vWQfk8].SR]nP94",
"B0Y*4(Zn>)I_i7^_2@hQ(lbX#N2%BnC)bBDa-r8f,_k<hn;%JMp4KG7%U4ZsEo^i9fll/cJqF54r*Y`%OXD>hjL-WFXPiCt,=AWtn`=HJY`CHUn>:G_ogd1a[^=o5dmi(o.RdmD%9C>N;UZ)f?YJp`0B#bF/!Zl0*Md+S@;iOQ]EL0EM68`L#:Od+.:>2HYFpaA,V.4*vHTZ6=9hnK'`6g0+[)N7(8p*UL2c5%BCAo,1wADZUTT5C&qK3D4eZg9=GRa3F3?R,tnsW]8)_ajUXjvGXj''&1gMP'*2;-30_UOj",
"M?@9mZ8BBP(]rf'P.a_HBPa:I<$0wVi?'3na6ir/jnTP?5oJV/w^6(#&Q/w.>/@m+<.$?=`^0Om*w'k(BW.]:86FN_EhkN=h'd!_0c1Xn)weGXb.Vuj%ta1jKC@DY97pN*YeB#nlW+#k]dEhT(<K>8>KQH@!^_r8C%?g,aDP800-p_1N*NE/?WBU8H8aRc(B3$rv>olBgnV2N01%H^d(ii#BV7>f:fQ'B]PsAK?UPst&<TSIw=.uV)[Lcs=Z>)CPgsL>#mn#V?9PdN0w/k1k]noLT<^G.9L80=3OhJ,-CXT3",
"CUAGL@3*<'29.0*0wk:$mV7:_#Z-j9f4'b<TU<Y,Ve@C9p]Y<_rYHnsgc-qs+kdCQ04`t9O$D7PDv^BBAt35T[C0,XC(7514wTc&_@h=QM+^7pE^@J9<_63m@/aA*=(PL`S+9E^ue>f9Y9#79'Uq)q2>3Zac<`f!lhl6Y^ctGIO!KVQlR(S@D=Wun;BAr.<rawEsYY0!:W+))7r.:/^)Oj<S&+mdiQI_9+OAofr=Z^bI1;$d7YU#cMQ;=tF-p$k#7NQq&#]M$*0`GQr'cF!q+1>*JL598Qpc!-BDCoh6uWL!",
"FIAF>Bp,@PfeXg5`RT[6.VVV02W_dNJf=0Anmp)5jgK&`]gf3UJ%fGUt.nM@UaVi6t92>BtT/j1TCT,3)[rpk`,E>LJ7^lR8bgm3Z7JfIG+44hh@Ro?jSLt%$0URPgu:)/-AR:.8ar1%RVn86H&w'7dU6#/T#Pq`e(?%VBbBe-q*,5g96`Yt<EId_tai/g+k&J7s0JA^%WfZ6$GOouT_kuFrIPElGPCljev:kb8)farW$#U&^?Rj>tn(bf6Rik.2tQD@cOjVdjcuI`gg4f-191Q(95((eMVUM<Ve(]Q'?pT6",
"?1JX.@YRQ(1m2J1>r^WO3.k(b'2IgV=B+q)f[Q17ImX[dU)pg%n81P_LL&L[729:q4wqOV5[sRBbY9a:on_*qHiXrP@SuNq*:'uoDZIvK764NrVu9MA]liX8LpLkE6bV&L.a?i!P2Z%,[W'Enp3hNc;#C1QquE@ShIEc(j$NN=V4Wnjc*<vU<nsA&uusi)Y!5'n`.;T1r!!Zr/JO;?$5FE8wOp?gHDD.k5>ZEZ(1,]9i36ZGq=Eh7bdkGLESF;AgNf;8s?TN*4`/YKc?g6]%4Q+T'_HDrE;flR#g+uQ[.%:j",
"Pp#ZNE2?i(.&P4*d,IYLgPbj/>KU%ee4g$D>J^Ig`:iu<hM-n'b<p3`b!BqTakOj,N2sBcu]t_t(v@_@*p,TKJw#@ND3m2e,[wIs)bM][motN]CM/>2#?Jk_.1lLZ:UK(dB&0F<C'Y*R^`1=cY-^$$;rLN)<42M[F3t4sn&BiAW=BCNR0P3M=hG+A6rpO_7VfQ+'%u&mdc#Bs23RA4fClhrU#!co6IHs4g)g2hK2VeetNgG;)+,.*ea!VAID;$FpV44KuNK*t<-i#)8C4:,YDq/POB?Sg/.PGsaD+rs*V7h2",
"'v(QET7d]sH)K&dpM!4Kg^gh[7SaJukr9tp]wBjSEAtD_RcF$9Ou`)L`enP6M.9MdqS][N1h*hJ<v7QAhC?9E0wUO9oU@wc@,h?G-[FgGTfZ-3R*bVZa>cb`5a*rZ2-k,>DVXkBveL.<Z!^>Bh5!mXSo0uR>;71);HWu&d.BC[(_f;mh1W`.J1pY[^0co>MBnhHWEv73>Lu&K1<SXitN/DB[:^Q>$c&0L>aRmSG.[:ijJ(eGBpR*Ksb'9:)'qpW_i7tKffAPIBk!mb7C[/ao*ls.FJ]ZMQQ`Qp!heif8Hu0d",
"H.=Lf2Y1ESUJcrg)Hdh(l;F'.HX,)<[w6U`/g^GhjBC(b3[1@G50&GALl<i0U+U=bT[;OeS$^c=&<J3c+lH=-df$QcO;3Cc'`$mZ!h!i9A,U6@v3^Zmvc;6:j/Undc)dfjo+8a*D/bq8U4-f)W#49L5[#G&pD0BNvDFF>f7,_PeMr1GqdH7t$+vA6sQBo[>Jl/oj1brqZ=awUca6+4eLEVB95EafbQ#)d2juXDRoFnWrZZ^8%]+cn;QLkif&paD.o[3'0?-_Z+eXD?O4*YUm`a7lv//K!_'W$.v=ERb7EM<K",
"^4:LBYKFE>u5!<TasBne&GBva._U'llJ/jA4O&sTV4/%)K,N=S1dr!XsI9/D?[YHjvC7=Nb5fH]eK@o4qwQrgn>H4PpB]&,X6rLfJ:dI(P_7#<@/]V8wA)L)BE9'6q4j1:03:`5@/808w2mhA!RZ3;!>QMaVK'_E6c9P1TZ(2dM4SPs$K,a+=L;paA9E@]OLJ6GFC-RZJ6XZkO8hEJAr#@t,:H:KAeTpeTg1sp*Ks&jABPV1_'_h_qN8ObA05oQ]u/N;:F2:j6NXLoR0dMA7JNFO0dfI^aU,#**+)U2X]P%M",
",2;VZVm@AGtS7cABas536JguW;MUkP'S@S6sJN*20&&F(H@r6$CDT9ER,tB4vj))M5KH-&-'#oY;TT+;r=<57&8O'`-=Yu-Yl5gX;14*@-X<%e[d@RD_Bs:4IVp[5iP6AG41hv35!(KE9<&URbRollh5QYj-9n>LT8A!gfF<*>rU>8hd0(pgW]pGdwEOr2g1l?-w:&a&nA;#5=!bA0;]p=T.kJBTp5=u4,*#6&F9FsEfLGsgtf?HqV>vg]hAX`YW^1`tULA$PA5wb=SM'KWh)ED(64guXD[oirr(lSEbDifM",
"?wQ*'C8(4NV*dtRf#Zp?w^.1=o2D$q<3QW#Y,1p=9hE],Lcf//C,I*q&8-I#r!Oh#4)oL1Gf5oChelC:^-V)LW(vXo>8Y%A$%7mtXh7dXp^G!`6M@`L'F1$^skHn%]Y>4su;Gc6(A!/EWOjB4CRe#P,quf:NW75`a@;cOJJ0-oHkwA7!ig3ls=[.AuHIu.&+HHo5F^m-dli&T,92tKLjj];/a=laNt#7))1i=8C(%,5+;)3aF5T18,RKF=7TB6rP;?n+'=QrC'JXflTDMYS8?!@sLFws:Zm]uU1I]6D*tk]R",
"fv>J*f>dK7eXmWKYBrH<R>66lVAV?M!CD<XMw9pTbMjTevDI=8,B<9jLcuZEg%t/KOIN.l-a7-qE,c!+#B^=VbF=EcO1@CQEXeWip+0WZg=OA<r2HceD?7^[>)#N3.iqINoLEf;[$Ue3Pd`<.4hL-o3AfP'LPhs3EPY_'wLXUUVJPOq8o?[M,7uO%9??L5:Fv,75pA;o%Vo^+M8BmVgih9BE8C#-?F^$P@aY3#XqE_:F1W3+fN0[3gXpLR2<Y0g+M`dV6Egr>pkQOL$+s^>6H`>iCtHd=*]+945Nn,j'd_7d",
"l6%6-8W*0I7<lbbg!(RK*<T;5LSbi.@`K1Wg7.&8a6o)*b'Vw1B2%.IhRKns)e839GV0[UMYWQ?e`Mdd<UBDj@X>_B-uSRDO<$7R,f=`ljd@s?Q%EV4bh],BBgF7j0wNnBK_VDB#de-'-VaWW5RgN+8-*vA`Z2KMoq%QRNpEgVt$/s.coWi4ij*4pkisLQZ>W4*jwRvaY,#B7gAth1[#vQL!J/j@13,j/J;?VI;m-JR)E$j2X[Pr&#@GA,>jQ.Ap,1KU6_m&+H`=a6jRD]nqB91=SL%*G$*LdJnKHZ9.]!!r",
"(i0[.K90gmFh^m>QoW:YWcq3jkoSV?GvNEZOi'tKS`^_aT)D(Q[O@9!$];.sdc/7B(TH?e5(jSg-,tH:>H#c>XbOc>&4'44MgdUY?ijUcI8Tlm1>TlmmWUJETh$mBwFbG,b4MJBq1*b1k_u^^61R5WZ8I3DvnB2rd$'jl@p?TiMi]4O_a7=%+68c$>l;-Uq*2B<#<sYt&4%EF$%Pc@5VE?MS?nIR*OJWUW@oRb0BI^csdi5D3.R,8,d#gVDXqn%lcE,CuT^$+EA8eR[v2%pcA0b*TF5+u+.#J:2`DS:?bv$H",
"(3w!=VZ7`g;Avn_M!nmcj%.,5PY;eY$,;b()CED%6La]Uq,2&bTY5@=?pm'%[02B#>T1tg2*IlSt@Q*!/M$OTXcM)!m/g%TMvQ<SlZX2FRtQBSQ@Q#:KbG)RorNrX:Wp]h,60vRokCM%2-d+lEV%v5J5_7gU1pi#&Z9AF*ceA.hFw$(v.!W),lO#]+3@p'T62#IA8$Y`cZ)[!6rr]c!#n4G@XP>gOI&k&eN9nNY?J5(X%,i7R,o+*rr$fE;-e=Pno$lhFi2Na]Z#Vq:g3lN<>-)Rs!QT!q<l>D[M60V/L,j2",
"bM-QME78WZEph+mC);s371bA$Tu$k)UnN(HO]ZVg'v`WJhJh@euk81lL(-n+_fF:8EuGY8!1Xc?HD%PN@55g9M'PnL)Va2$5k9<-Xd&DGMLH@IY4ldp(S`YkVQiU^4g`'bBt,gk3Bl2`+?jmn?GHQeWv&SW5U+]odt[_H1d9?1+(9%RuZ8momJLOsvJ;lIlUuw;Ib'Z0SoTI]$!Vbd@9/vcKj_cD`ee`L9q/4%H_[CRdJ5;['[Yg<9%%hE'DZQq@dVd;Y,(Cp+3^0t?P7ggkmCu/!GIPZd<'0^lI9nQQF9O)",
"%-8(HBu1':DT.kf;[J[GNEB;bkW%6;]ER+^q[[f*-D<&2t+M=BB]GW[<%$1&w02,:1A;SN%_o602<+G]-!BLJ>u*;(1UPvY,kNRlXS7S)Vq`WZvCR59o'CamS2L$?r*9A5$Y<_QT:AS6_eO0I+r,&+0S!QrdrSv-.ub$?J-MQRnv4JB9pSS8MP-Yq,Y?SqROWbHmO.2'qPiN/VANk=kRF0]F-Q%!ZI8p<P[9VNm,3,!4NeU*S^.hfb&a*gu#&sUu8pbsAUB3C4)1F2XO2eOkNCC&#N-o:Y*5UGP+mO5>JE#C",
"_8!GBr.JVO-C7rB7NadNP<c2dY=3-rM/`eWj!WWEJO(1R3NZ.AG@]0-V@km8.mI73Mdd-gH_^fav:WYT?*^ek';ZXQD]9Cc'8e]R[2Hv,L2,,Qw05DY[mD-'B]kc^Ue2D]4-p4oUR1A0)#T)55R_J08,X?l!4Wr9(>@J@Ridl/(G0.sKAXC^pqWbKnNp!Ei>L_]Zg[!)-!tonO'E9=UhMbcSKk',>n?0'b/r)2mXluJ'<L8.mO_fB<%)sMA:=%1]m^j#u0NO)E'4b6T7@kkVYY#g(PP3*U3&=HIG2/Z$V'JU",
"%mNtpQ$a$90f^eX=(lgr*H1aHbPlu!DUer.`R?#:MALLO`*fh[N6mk_/r'r-5Jh,g8gQUO`I9GU_FgY00RY5.!:eK_W>LmfVA!?!Up(fK)DYlLXSm:-ts7099/''BYEjGP%e8P^C!I.B0:66]O=M[b2G=C&b2E/1G=#Sr3guHB%R[HO,0Nl^vj:&o$E4T.XlMkEci5*&HE8)1LUu(#K($dqM(v.&0^&L6AP+o!tgR08,Rur:j@L2P]AA(_h9&Q887/d;?iSJ6JK^o*7:%!bD4W<smCT73T4L](s+)<th9</e",
"pU_b/<X`H9n?=ds3ZEgjtb##56#NPN]>1%jKb*.IjrQl7M=Cj?+MLN0u,)u-8#@%o;OCh+<<dLZ?DT4=AnQIrd#NbVLU^7>wp2<fI&t2Jar-2(^q#2Qjg.w627bH9TMM=Vh-3DtKD)RcMCQR.e@`S?a]7>P^),&/FS+$TqCkd2.WN-#c,GKYgep@cnLA^^/.dq8I3#]9sN4&W(?XQCk7d7=0XJG>WW[J:o<c>h&UF7XRwJaKvUYf$Zf,+q[t1?opMWm8n'AY)&4,+5(D[ljLq]Y=sDC!g4;P3D7j9v[pD-qh",
"V=8_cuI.]FW*<>$Y(50LIVP,Pua&MeC,0)529`c7tlK0a(pdD(5taOMXUCANW`J+6JCWwWf)HYG:sq81uh0L>lV+e<lK9wl;Ciw!.):&'?,Xa!k*[iIR/gK*de1ep^MgD!K`=sg)t03BNL0Fap*=VV7i`ldb('NVWQlh,hAJpGU`iQ7[&EH;+V[Yl1R8?5XL=L!twAb#5()TBUb=w3([pNL;=_l&QvK#UkrQl=,tMJ'uQ$=GC*'SnFb>+=H7Ro2stEac`g6*XltjSsv-D/f0@-jsl!i'(@cGjI]fe9`I`v3a",
"kw3Rr?J8j#K2J_hNojFF'9q,B0@S8;8caEGJ5`^#&:ebO7v#_&.MPa(pML3GpE7aMUl+!*id3c:&Rrt=+P,g!H2KD@f:h_CIH?:JQ#w9:WmkrBXo'#n!aF)jfIE/K7^341u1#a<e8%F_[NcbowT'1FUI``0)?b80JO]@2)R3jbbG0i_1dbdBcM.ej+>Na)00%J:2.boS9X9@::XLQ/b%];_.KT(*9Zwv*[0>1E#Fb:(XwIw7=;[U_HrT6@KZDhLq0`+?wH<MA.%eeE:ZQ:FZX^p<E8ELU(qh4JjeoW$fqV[f",
"%ihQ^1CBGdWk&nDGvsBrpH9mYK?PpDf(!aD%+O>VbD=vKN0FP.Op?2F*90U>-Hsoche!M/b#dfM$R#?ocQKDN3Kk!7lc!eBJp-o`u$T3b^(N7a06t&AAHHh/pqaG:^aktN^fPK,T`it`%N>(CKk)vc8Fbvem#`psipR+iPlLoaQ/+Jh*a?sS1OU^9cY:TjU,W+jJa:63)-ehZdA%ojG9VH+Nj[,;p$iMDc4vI@KRq&5<CR1dQPD_2QNS#Zc`fb(B37Vio6<fBGj^kE-h<D>OJ'De(_:^;?X_X*_v#*q)Bn_g",
"kNi`Db/(6bKo/cSkTi64aHO^s*2+>=m;ABCSVIuiI5b,c8lkPn'J;KKIN!a&!Up<@rZu%)oe<l@(;PCK$)FKI2!&,6%K4Q_vJBvon!LrTPREQT8+&O[gH8,]Gmc0YHwwKB;KIgY+;D+`m`bNDhFTKT;KD9nFnf_*=]Vh/JTM[Fgcgu]KQuF/<:#SF7dJP1iwt0+5$jN]uK<lX&[AU,^rPHRP([KI`'t1.*Q_i8>/3fXtKHtQ4<kM4GR2&@98JQSG[^JPb8@hQ'U%6$Vk>7iV_`4V_!cEJ-#h^3fmLEL!.bN*",
"rHQ7<Hr.>TKmd5UqESk6lCmvR5n;l1k..w>G:%_L<'aq8Vg#vRsi#NnCpBaJHP]:Dw.:VX<h(KaVCGFU:;=eb<W2.2QjFhW8gS765gGASZ276YAj@^9`QuA^Vup;m-KnO61Dncr5ru-sWao]NX$NQD`'hIqb#A()PV3:fq(!$<bVSo,I:6'GQ7:K)m)@F_Engt1@jTW<SHK]<3PQpGn`MggQL;>89tE2)M,^SDY,5piqi3Un9Ld'pPBSoS8B@g(e(oX6aLBG6v;RH8+5t3YVSi$kmj+rJ*eTmBvDbZsjQee,",
"G.SFZfMT`>s)geUc2NZGW'Ur]fngiF<#n-k@dTVEa8,iWfKO:[+8r;Gm//@srm0YmR2[#GA'OwLBJF+WfF#'P/C^,e>Mb=F`SJ_Wd8R'6L:/;_v`2wf!3.8ln-n&&><l^29.HY*4cBuoF9<u&5)JX4-$B=meKeB)M9atsNZf+K<M7@qEc%/4;tf1+:oBmf7AQOB']s3U*:7w/9v0OEMl*p71U88Yqwto:LF&oGC+FiovYkUc^U!p/p<#!][vMKkLOsV9-DH,:RQQs]ONNk*`irPD,Ona!:u#cQbCG)p-?)=/",
"apIYN8J6vje3])O4Q^d0!v+TTbg8)1'EL5H+3I^;kh^$7UMHUWfE5.&t[Pmd$ka6r`OLn'A/fnhVPSe(W;/Zj)Uma8k?qX88,!L^?:h#X5MI%JmEj)=L_fLa)3rck;GiSPUQ:Q1jJut''GvL286ZEPTdCb*S`F$p&5P%2w=oD4vYLbNhA[:QE;n#=8,s&6(;<Mr;@]gDOm=ib)ZIB_pgo8FqMMY.Z)Mb6lNk%,@FrB%%JV#Y%X]$qqG!b+8^++,N?@Bhs*hMI)Q4d.;Y#5sbo3r0%dU.A5#4U-!;E1LWkZDC",
"'6jiZ?Ol;/?gaU[mW#VECSh5.-E2FGNMI92C]3DCi'*_7K&_Q]P.<N-2B'Uc85s?oE=_sC=3ZF8Jh'l:..TU1tUV1rcut07IBg+^sfj@@)GQGHEDR3nQPN>?/@ch.Wj?pQ>,tYL3#-h-J`)WPnKC8/:`(K&s4QX=ZJZBZv<hg:Ce0HrlX`SHs._wrKUXK1P'B+b3;k(,Uw6e^ie4E&D264pZZ7F/BiOA[<T9E0_@/2n!cm@KSB!E$o_K$8ZU@g>2ci@S=_qJAJ_DIdif@GRY:b%(A3Qm,j#<o2Y.6,EqgP)7",
"TaX^E#[t&br3j@60GtJ7k#WCqc=B_b6P6sQfu;[P,p1jL4I5,6ac>_F-Y]dIf#6FXl5!-j_cT-&DW2uTk:5Ue0v?D*t;4Nq>)G4ThRQK61]XwADfJ:+!gCd@;#2<fDB>8<$-2`V$2wo?&?oZ'WBpngcji=BmI6h;;_H886Y?#g1?1J*7QLB@;@8doLku8+kJTn;eO,]EB8fG-&9'5bVjW]6giXDoGU#!r3A]+SrLpqDRUiPI>!w5'AvvW>KGDN3AG0QiMAWUC4Q2_+r)Sjj9dY>Z'?SP=S5L_8O%5%?GI:1X",
"Z`6i0IT]Q`Z`6;f)'iQt%/EvWSM*A)%l9X/f:YFVnT0'scN@[IUm](9Q),$%(`-?,)SvAZ5@$E/b91sqZH0&PaM#ltu7dCtFHQ73jE?&*uB!?USA7aL2;sij[ACQr3M!,sovW/9?(r(A3A47KDk8T0fTEO[=Qu_D$W/[Ri[is9@GC62cLme;eOJt-U`WZq7-eH+n#H>:a@^pfwAaX0du!8QgYY,%[RhL'6)*MfV]>kBC2W<.tN6)!.tX7I'[$rUpo2*,so4tKhG+A36c[oL:tPwj'pqk-TB^2,SLl$j2cqnb",
"%$SbMs>^e&)`PK@)%W5Ahee3T&-VPi/l.00df&-,M*cSe3qJFOmm(#sKb%ELLQTDZb.7fn7]NNCsnodNuYZ9iB<C.sP-:SI@;T1P>$1<kmAui[.IV[+=-)>YrX<<`16_18w6L<>rra)R*wTlZw$S7WIFc;=2'v?m%2L,';v-<D`lfvRmV<aPiu!;:t@`F'Jwi>/B#bomLXdiJ0gB@8cj0bgB>Fj#5h]Fmja'jP:+p28v2cg;_FXG]EN3S+VkYVDl[T-neccH+tlMf@T1OU517SJPSch+@BobT47B]AkPja9F",
"GhoTD6jnt$n</D$m.'oRTPKLDjgm0W#5jo)l2Sf<,>ZhW58l]@a/]]7T.WJ@3_2qH/gZ`)csv)Rbq2[KRMGRHX+J9L&A@f5g>&L0.^^4T_$*>Pli!NBvPPtW;.KYD;jQM]XD=C&D-:kprBiLco>:7,=bal8wowpd//8+nkmPb0wNjfIpjDt;BB(eDVQNB_($9*s=.f$Z`(JT>H%>m0&m[aj$g6]%O_t#Lj5*V`>0VFEq;U.OE6wga<?i'n-dI_+iv&?<n8DT,vhkh-8`3hLj^=fEC!?O/jU/B,4<Y_`a/i:,",
"$Es>2`MB%sMgZ/.:j)NGU#E@^]`w+!F#uv8_0E:k87P_tYa[M9^3Z6@;?_&,+L;hqw&b'._$k@0u]`oEl>5h*53DJmo2D6tfj>F)w^PnE?F/ON5u/Pi&r/'Jw-'^(v^HA(Me1;2+(n#+wvPHGuphv1'w=S$8mA8lD;CpKwa*'928wU@3K7k6R5^Jt]@hn_m7O!]fvf#cZ7-KgF^V_X6H5;@[q_K9ASKMj.!]fs]f*#FY@&djd%,jcrBN7q4o:NIKH]gI[tSU5Q@a2,k]vEcO*a2,::^V86]ue'Gf3W35pch[",
"[!Vn5<6cd&.DZ`mRM3R+M$[&^nuYQ=K67]Bl#vw&qEr@G!V_DJCbGn+da^s5Gv:Hm]n-?L+7lAbF_DtNZmI*-_:'jk:skiOge=F6hZ^_WH(^5NQO2;U_2TqTP$`,qL_3!b):V[+Vn40T&?-TpZrR^SXF$!-k_/:^kD'Z,lY%=&Ef94d@,i:sud^@&LVsvoA:[qM+iel-#.^K$)r^aiPrg)-XidA(3H;o;a=3vnE'D!U-mQA*qP&Q-R!p-X,D+IK:X[f;T%g'$>R'8Q<c&-`w7$6o1/%29n+Y^=M^ILQ,Q&0+",
"<W(Z%MFXccp[iN]N`-56IXR$ekhdw7ORd)Ri,DS]SEV[N6srBaOJ-i?N6?)Fv4RH8=:dnS=Fcf/`d-C]V4fb8b![m1V/g2s-NLk<WA[C'ue9q5sR@mr)r/;W+1Cl'eb+o>*^B`gFhP%d89q*mgN?UJOZf5MGAK6nFR5Z8p8$dETr?ML:&quF_X^jk+60OE628(0YbCN`]SX,c#=S`g]MT?-tgO7'lPf)`3RnQE^uBjViYi4>`<<kseUWE:So1<-uEsp]4cYYoB!Tp!;U91ob(CK$Ek*^2AwhUW4Kon=A'?t;",
"D@fU>0AFLLoMg.BuSB1j,EaT-fmq'ge?;/8%T?7:s[#YFS2plg(CWu-u#.ODd0KNL/iGtLOJ@6QcM2EL`:55cF?gpF^Kso,,d;AQ9lKi!3UG4:P%=T2$Q][*I^R'a^jmZUib;IWlJhaDp?[9gnKDet/.!cRw=n1p56/F,vd1.$XV8Rq?:'.k(@^92kg1w!V7*p]2D(JKQI+n#b0Vb.0LPe8S'JKQK.o!5@ADa5^=eZ^-?cHg?7Z(O#cgDgb%qDY,,+U'>!)0phb4@_moR*?n8Q!#8ZQk:&5iD]8^e?WTr1-g",
"o>R#S7cL)!g7L'Y:gge[9,gE*jk:1aejpZFleDpBRvj=3&2?+rFC#<pDj,p%4edPCn`0ooZW86%&i889+wm]U^Ft^[GYv46ghP,[S!![K@B+i^p3GW+?5%G@6f4ERYBrv]1%8%*1nq^LSj[J+&Y:EhmvRK.Tmo#C@MP^UqJ-eJ-Y0q8AN1V!h6-RqV-;70=P_,Qeo!GJW9!3JOrOf&&Jntb_Hk,5!57Ba0K'%.(940P:C'6V&/,FC`ZmQ<aFCXsF8^P#iUGeHwMSAll?$ZC^Oo:ApU4<pSTZ>OK%UH2r!,PY",
"6<>:pJ>-W6w)o+Y3W?J2mE[XA-bvJ;)e42A/ol:.*k*<>q(XMAnBb!jcq^FD)R@-Xl)mg0<4<G@Xi9b!kJQ2/?%2Rm3I?kfF:VEKL2QFIYuFui1k2$I=1+BZ1XJcj4wFaV?S)'VHX5GZdeSPR7t6f/#')j::!C*JsJ!<*Z.&;=Y2kZ=YrLvUHN61+H7D[67Ujw0tUsaM#`*oBFa*>0/Q8:D^[QF*?oj+VN8?aVDmj+Pnm.*J(uH_)dVW`$=,@A-ambZac[N80Ti]LUi@[CC7v>2.gX]k8G=Pb[k$wFEGf&kZ",
"HJ;);g,iLJdI41$g[oW!glEt%c.)g,&nM0MJR3T@sw<GA?F43LNAh>Y8AGDo2Rf`R+SG!>KXir99idKQCijCWvO]2k<hwBeB&M5,AAKjABvo!FqJ^8Pcw_'4,<R$qOQWC*/wWXqilcwW.)n[9qN`96<(!d5g3h8hO$&<9OEF?kT)H.1`*Ps6;%V@3lge@!(rJ%Z:@]9V4`qj1QCQCCs#3#+k89fDOpJ`1<c?>,qu&qIg9iB.`SM'eCZ,f3OtL>7G?QMC?.+@R/g].;&C$)0@EQi]&V_U]+goISbU6h0SXn[4",
"@;n''`22YVwEF:rD838(bMk6lNoO7'j#gF%2.Im1FD^X.)l7$e8o8eF;>kGMu9e1)a`a,lCUjm?.mZ6F(YpDng^O1_+)rWNf,t#nA&qj>%2RC79,2;GS?N3.V=L>Ul;$TBVJrul7o5TXUAROcwF_J15Z'R[)=RdbHNbu3mZB1LAWHp%Vl8vh5b#G&at1rs2vRT2,]Hw0ohrtBuD%*W/9V(=D+*@6`RncsbE0Usc*b-$2V+>/I?;%(&Dw%D#!X/]%nvMGq!!R%*-Id&9Qnt@.M=f2qi@kob1#580dBp;O!wFS",
"Ce[5B9-YOA<+WF$j03vRovuY+H!FK;Q5(g9kOdf*m$@BRt!,/TO=ZIaYcg,fla1nb?W5X)l@]a&Q%10.dM`IRbWPj!c0b;/-Nls[a>K1[Fl2eRi-:RnCokw$,YvFL3>9;a(D]rVXWZkE<h(H*PIb=3w#40s]>hv0)42]6_>uui47d%2i1-EEn[Gjo['NF@pHWR_cAs&2CbB.!c9]UKHsl0lKr&BFVMvR*R;W&;3lEOs[)nO(iCt4]wG6R2kp@f4<N?4Xr3?RfmBgfa:C2bNY9.%lB2Di8<Jj)@E>/hb<L)YH",
"Z`<SMhrS,OQ`X,f2'1,Re$Eg;w=o2KbaNcceC$-<hSq&!8dlvcND^<B6%[92bSo64CF)a@9CMWqptjC6aUE2*)X)^iEmi^B-2qC&5qP/k45-X'eY?rH@9=OGd[eQ#J_5I1cmWY3gSFi+04p.=/?re@w],90a0H%A..dUVNIJC!p>'D3T.*GO?HvKD$QvQI8:(ecrd:a!#'+F+!)g`U5bnasCJ,M1HXT%t!-oUb^i1GR*itJ.^j;;&>mqP,&LF#nOfBNB8kZ#!$vY/D^#$J`krB(WU,clplekLt`$9Vfm+PvP",
"XQSaB!,CfXL=(FW0Zk(a%Pt?1iL%F_3q/.!T3A1hJoWtedLHL)r5GuL.RbQD1fr!A;2p:HTvj^Aqs$@0/TF&IAT/9Kk?iveF7?=G]S<3AA%tH.=;g_J$BW9?3=&pb45tVj0%nVYu!*,>GTCtnU*6^XZaM.=+@Mb!E?>d6&R)<h8[+SfbBvSnA[!uJcU+;.@oaQgA_SH*CaXf(qc6UHZRr,qi-Y)j!UV$1,2ZBD4<1c3BW)N:$0oAUk(ne4u9Y!jOh.u!+c`t3_!l;'cSs$.h7H5B>suuHv,GH2CAtX''E,,D",
"4YIq;-U,3VY3[0FPbMdCe>'=Vi<bfqwOCd%cGI^J#JwAYGD!'1oitX#[c6v@>T9oF9uhYd=D51_p#oRXXm<O9:BgT4DJ/aA/1gjH%C#b4uoloAe$Eg;s(rhap(6]@=DtT=>+LmE?R?]HBYB'(.sJw:N@40hqIeb&6fS0hNnm5T?Ji<R;S9E8'-WNeUIaubF--rQ0J#17joDHSY@W?=JuZD5'8nV[9O%(oS.,=1mAwFD`<pC;N9Y[@8KFk7AWCo6`JVW63[vf?8N`)!=cQ#T4F[dP;WG.]50b#GYCSY.f(.*+",
"*e!2U`gNJgp6L8s,X^hMZcN;b!p05?N7_`=`R`4,ub-#JY-@Gs.Xna_02W!&kM,uc8g84g5WE6mFTBjr7O5fk<f:/?M7vu?3'DT,lqu/4R^5V)F1UBR:utb%jQ6FE>0u[YabT`Z(4@CRw03fPb_eXr^f@Ws)p&lB;-eh%ptmJkQ)@a(;=6LW*7emOhmf*t?N[7P=<YoC>e4]&Sl&l:eOXjW0'0t*ilN]E7&4i^r]]`R<EF4dG$r.AuSs.]'(mu@t0S,:ujUo0l@(5Qe9'/$6k1Q_(#b>d2d[_4PrbaIIi5.+",
"a'ntI%N<'je^Z]lm+>%1k/.l.3+aN[=K[E[Yj0w'M'4iWsC;GGWaSOT;_;Vl$hn'g8LM`sWS6G&Y^4F8C]FYE22uO%:%OOQ[pMGK&SkRe1,a*ptT6rEpth##PX`,$ID6)=As/VT#iNw@KBDW<9(4q<1H]QDcZa0H6H0m%].3sZD3Z*0.WfBbIQ8H7C_Q-']f(C0PllhsaCiA(9s-`'l_q<b1uv;1kgd$r6+e=:IHZFt,E^L54C5tU1@r5Rk[h*jGqs%WR.ol)L<)B_uNkuf.+$-+W6c&g(kr1,KYse0m7KAQ",
"(nMX0TpFslwm-4u*=%Rga*+^osv8<i$VY.E[#oWe[Z$&<hsM&?l.jP8vX`[&ig[4#.#e-,H``5g-rje4AP@YS><(RgraKMF'T!o_m8&p&vlnaP_'@iMh2%=O'1$X@sgMAB$4?)l7R5SD<9m/:jjZni%tJb_Lo5bt!7S-1GP+p-V<$++THg:-tbpY-EilKV'(`E5N&01@f.GcKo,V#P64UVc'ehnfAk)*Gs1,GZ=RFc@wEJgiFu%ZsQhFVh^0HwjE:WNk%Q(*nSkOh+d%m@,f/?8Rg,:B>*gM<nacpbR@Hfk7",
"!Hd4ChhmWq(rQ]qHG*q7BYL.aEbk#'R.jE&.!*I$:g0!RqXqi0i.*];Crp@8Bbgj$e2[eBc*WTFf4s&/S!`89kY6R[Y:c5tI&w*A$D;;n?I+.IQ7^N*EU+s'DJF)4(oFZh_2r*(Qd8S4I[86ES#2qm0ceA(A)^O494Wh@W^nd2nw<'>@gC%VOQ2(/F3wnjLl>[68#njDg94't3!u>M?Yjm,b27$H`ZE!G%eJ,cCg.Lu@n]djg=DU65vT50I.fDP't>Ll_3WQ*V+CJ8<CJY=#6!_J%J(`8d,?R<b(p:)UhDWu",
"Z7Z(%`4#TE4_iJuTptD09Z/X5O%1)6*q7[C(+A-tDfW5Z1)#Y/+MQ<.@3oCDC`(nd=aZCb%.*o*`bh9G@3H:O!JB]GH4OW>1[usYoZO^Kr19`>qp_'GrJ'1o$D>-i^i2kjS.L-:vK;O;!XPDVMqqFKDO&O8=_DBM32#amQQ<U5*,j5Y#kCS):^ZO&,pNJ#E*(HTg<!W^_B5t*;rT?_eIBj>#*Pjec_/lW,(KH=^asD@<<9qQpMj7,X,&4q8sDZ)8M4tR[lIHG.lEo'1oc@eQ1JT;X&lvi(rRG>,__!`:!gP0",
"5w8IIn05ll9Q!P&].[nT&qmiDWEbq4K(T=;GCf2qP&24-A::QP*Iv1l#-vkfa`Ob$!bEDgb=+ICdmRZ0Aea9%-1;RV^-M#*^X40L)jGV&L!uu*ln+h&tsSqtg,p3gc?<G7R]?nO^om_&enpZ;=T?hGwY56ZwH72K(/;mm>2mv+c*tX^AdYB@<HoOlaPeGF3&lhMjna=9tMtZZY_,QrTW7KZ=]M)ERc(JIr&(tjj&MDD#Q[fJRc]?70)D@<:22>Z];#`Z9Te+RSdA<sP'l1T#9i^m$>M?032k<kP%>l.O1,:a",
"W4P.I2K2q[nU?7LuFOOgH=St@e[PQ$JRt@PojV$D:^uCNpY1Gp;FkN!9-.,l@?0`6d=:&s$jL2'S.68g(bA3tv2kZ]V=>G6ik8_2!nc0QvGKMXA4m7+V'(YGOBNR!9b+So4HT?D+>O!5*qk3:mK`A>wm_Rb7uED*h!@./v>k--q`L54@uDg#q9nKidQK:KNj)IG=L1N$669KZ41v@A/J`MFp9,+Z0qTe4V`qGA994]Ffb:?$0)=$l%X^7m*-p*XVkC%aKA$'5rYHuWGDmA^r.:SLo<D=d25Dt-D.A)i?fO::",
"`9nZF45[6aReZ4,0)O2tqt&V0n5$v09#A;ptY3R2'Cbi`E&Z/H9+W,WG&J9=h^mbu.1mig4r$BnR[p;_aL2-bI2He#7ZD.K@+'s^VhNkkwLIbrk-^q:?3u]u/>T0IFu1LbOmeKN,!oR2cDB'Ag@6i``Z9QYaK#ct2Rw>,UWFJNB5:F.n9'4CY@>@oQ?=*M<,t`l)N6(b_*3&`r6fPflJ.W/'#UB2VIQdNA;,88gYVkK-8*H2&ctl[25n)o+YL6<ZXTAp]%SDX8.&!bmQ&Aa0s/)?!WETgh-.buesLS&B@sPG",
"<w0@+pE[Z,U.7)`225^LINt?=8nN5[bGQ='DD/.[3jb]4/M[9?teOC_gOE`-0v_iPm/M77VMpuJM#@`)RL9d2HiD_FG#?d`g&#90cnC<FE*:s(L/7<c,)jm+9uT?>>8vFUS_%X'ilO?^-oQCY_3@Qf^tFIl3eD_A)S>]0;*hnaYZ@D=8#TZEE@%%JbNVU(w_wjOn@:QcX]RCm%`H)G/ZT[:Us=JJc.i)J0bI7#TUOlJNns[jNopS#%Jl8K<mXB6qneoS:+;<nBHW.!GtChgSfc)/2TD)7,LY,*'!N!5o.F$o",
"B@^=pn<IJ(Q-?wj),WS'_'g&&4:Jd62RSLJTnK4`9U`n)8aOXPg.,JcN*iZB4J<17:j-Or%.CcJQDMuRWsNFa:/(<Kk$08cb+K-DfC*9U!8ecB'fVtB4,hgH@323mWYIeM%]rAK,Q.Qlt+tpnMCO$X@]!f!FLEG]q:Y5B1*]H>G+wP8p#hOF%-K+AY>V3Z(h3LmRTskpcecjiMg4FBc7O$('2dL,[A?i14W'-VlAP$.!/vVP<.$GTP%Y]=B9l^sc7al`F>,8!pQ2gK-h7Q^(EPg-P&Z2Gud+USLSFA=P^V38",
"92qGJHiWOW(61!QB9$55A_]@c34[OmeH3SgiWIaOIT^f%o!8!Z,w6%pfY_`,bco#%?(pa>js.jd;I3qkf?!$18fh-tXCXd>t4&I>JI9vXQ]K6VW[GvTZ.A1'$%!.-'E%TuCITa:*B8NY%:rX>`/]2R[6UPF[q3]7;4hih17K`=2)QA0&9XrQ.vl.)oW5VA'$q.]m<d<3E[?a4.dAlpnNF/s4AX&-um^Q3l5]Ei#RDc1,!l!EBYYwT_BA44*%G]Bh=eg]OkilZMv>LK,0[ZI/#Ak$NCA<%$051qqAdU6VBmM5",
"?fY41vXI+R9BT3fd2KCde5Oe!c4Hd`7:/,(;@;PF-7P4Wgc80Zr(Relv?;O-q'_h:L93i68OfjVumjR7n3p7D@'h^Z:Mt8+uu-^^QO*/c)TAv#=_j=Z-o78L/b>fnZi]/X2Fd-m^+g&WG^7Y0(mQ?rTA^`=Mfn@9nT5%r2p&d6alF#Mmuf$^(nCj@086P,u1;`EKFr3;8;(RnNT164Bke_,S5rpQ2GP-GQ,NWppCqj->DEks*O(ZcdShUsVX^34sI?(%8rZaa^NfN#-T08ggi6f:WwHkOZtd63!@M.9IPAHO",
";D6,?kMJ;3<h#<7&!F#'XufHRN(/#^=wO%!QCS9I8AY<!J9G>;n,5T2ADvY2)ZKr2l*)q/KP+H1%45G6]B<Qo$<4'bsV!kb7)Tlc:rUu'_q+Dc4,!FG!q3J)_$5moWlwnW>m=9BH4-NQF2,:e9/*Fa2.C-5^(jf8dGS9.dU$YJn!bXl8Z&n<_SWS2s7)5s3K4jJ>l]3YjoIY<oHK>aE$/?<%_rSGT>^[,vTwX4''>Y%XuAIqFZQhr.$p:!YWTjI;F;VAg9MB-tXWo'<;#H4f>.,ZQ0qU7a07*1Rj+$('-e2X",
"OSO]GXRi,R`uQ%T)QNC,FNG$?4q$P7^'e2gL'qCSY_B95b?T56Te7Z;DLM^b&pZI]#8XL'Hn>9*TCZ!`Z0+_Sr,q7#NX^8M(@C)mwwdt4$*[:u:!PpkV7L.o/eVCVXI-*Tr2mu&I$DWe$3*bSmLNj8N#q]3ggbJbDw7h?$/EB1(wG^KP%nM@B??#&@]LF@bTn8StG>e8OL/jiW$i+V(?k^jO4Y>Uq+lI$$5cv&oI584`lGH=Vi[Y1&7'IFFLj-T([?Q0^b[VR2_RaPO?i1q5C6N/ohY[;i(jL%Xl%.fu`m@m",
"PZT8'0TY_:Pp[Hr<.8n/XQb?5cG_wOFt0(bKJaDBW5''Z/Ice0:!nc$ipdkq)=!)c'4!Ec<dXm_n^BRE-,!R*8?Us_cm@R2t7ERtd'(,)!NEv+RR?<>FsR*$Huo#g@`7PP1C1_i'w]mTX.m4@/<#vobkobSerCc6QE0Q]kw-LpiZii$()qZk&Aq=Tu%J>E1Z_QG(mU^@`Q)ZT=k_QRE:B87V&pkFrW[WskpBXMerdw.(4?9(k4lN=cpIU20-5L6tL,tG*C9rW1+kSK%drsaQ#IfgEe<pi%Ft,,=/C3d#D>.@",
"4,3K>?ZG!9H:H9+GWnrR@-JCD*3X6>LN_5AF[,w%?Y%r`(kgvd.FP8[3OoT*,uqgYwP/-g7@`A!j3w`1PvwRt@X2c<uwm&q&!pp,NE635plCG+/..533.<NG,[I,0rsJO7G+I^Qtlg=3)^0=E:48][m.6=DvtR5s&h[)*30YPoV#w:b_LWfZ8w,jJH`MEpS7G^94:#MRg#9JhrJ0[-DaW$'kkE/h3)lJ<)Ls.<&(/TW:T1Chk1;NtK_W,:*qDC+NW_eO(A]9NI6751=j'j]'W=Y=kcl/a@HnS15&2[Y)hD$O",
"'ns[b=pV%h(nl%qi/mEodwY6SSn#bUsgq6<t#cX30I_5NFfIS(Cs^t5wDk)GB:Tfss?a>0F7nM=Nc9#=uCW^]r[be_W+gv07&ZTLL,=<D1QV4Rwn,lf9d^,pWG3F'`<:BL-1b3q>K6A)aiEv0Rc0T^dl#:b6>^2;iks;sU)4-t-aa_hkv:]^$%4rn>vjM9=7I-?c4aXelEU&h[Ih*B'-wq>CnQ>f:)FL=&?G-&5.ii<9EB;Lwqt9ldXws%+d8=KS:kgE3HVmUqjd3<)ipGTZfGZ2FRw1?jsM`t6W;_*+l-VV",
"_a,V_&QV`5!Y`aKgNG=Q*0<C&k=g@tT_Y4MU+k`4DWfYP@sM7GhqlB@)OG=6w!s[jIPI=:SBOJ,!SH2W-6R8J(If'-O`f+p%3'e5<BgHB9.c(X<=B.FT<+BU1;wZR,sK,Y)$Nvo:Ks^J+B_5idG6clsMbMoZ-lr35U%^$MIr,D#bUwYGC*!/SswkQPp,>-8uZ)/IY)Z]Fk[oHDF.)ICPHV-eE`OU!'#8qH/L.:@epCi']HkLMtDeMe>S8l^*Jr6Dlc]dvBqgFgm79RUqG=>s>CA=$X<^D+o/th,<@ItGH2^Z",
"dnf@0A^?/D%<59.+pn^(2MWKa>X:Vq[!;Vq#a.g*Q;%k.fL?;P&'4u[RvIOiJUG`'u0SN'9##[=HPj7Q,/^/J=_X2Q*JPj^@%4H6,sHbZ#nW^i6VEj]L5*YtswTHjN/DPg)o(cl-5:LPr6wT(,'2O2skGL=n<)#FAOLZGk7SlAcHM)Z;dk2t]db(gl?K`TvE,D>M;Ht%Svgo&kV[.?Xc`$TF<Bc@YX4o%6%ROI':55WI<cmbYlQ<6Nc[B+qh@Q[qfED-T6cFU9n&ds,=!/+h%Wl:9H`;mnbg>4$^V&Zs-Q6U",
"i6<)1f*G)=-p-`F`3UOq59e]o?<J^liOXbD+QH+=l;*8RQ-4f&bCB&J/JKi)-15LO$5+*XJ4c*_dts;RsmBwifBIH=1(B+j$ZJw4G&pD>$9)U,5?u)*:u)%jTuZA,%?.o&kM:HU+C]K>a#ADbU3sCQgK)4QBN>O@kwiREM&H]%4c=OsmI?R'bGMq:;KAL*1fD%VXs.t!e:r^iV@3Y6[KQ83aZ+^=Ma<)j*rU-7*,3t.SS]S?B<A]VC&N9JR<!>L;#9]5o*3kX`(K-E@Ghh%m7bYbQuj7L/4H]^eQMGBu^sp0",
"=Xj_)_)2XU1,]^-Qovp=0TaP/tHHZnj7FD6#s!:N[WC34TEF(YqZfHN$:?Tiq*95B9uO[oPW%>o'XjAbt7NG5r7)-UvT'.(P:jG>`(`^l>+Bre[<QMWw.OkK$w]:u7N5pR6?47^8?2FRwjcTt)e?N=_<$EUq5V7RspVE6N>0I.3CC1?W7D1aD$Q`<wSE8_SMV`ZDSRlrP.!WlS5FN/kfA8tA*X/twXt_=Y+EZG>LA%lCX#tV!s#(g`RD9@NoN`5E`^FGS;)rTCiD$fTNd>4b+]-=^(W,i9pWJJXq!%:%:)PP",
"YG0v&fH2W89*'.PIDY((Mu@[=#*EJkSOq?[80jHnGnppi(?N`ROg[>2ct1>NKo6UV*qA3A^l0t#cVd7iMq>+)Mi73Xq2;XEMWtArFofwR0ZpqmO1QdtZk'X)MUno:;KZ;c+@k!FUrYY#[e8]9*T;fW2gS&&5EmwroS2n&6alv]*;Y#W(m)!;&ks5,e_ubq`,/So1NLKmNIO7o<gl'G4kEoLKRW$>^;uX#qbYq0%k#^,3as;q%E4Dle5boemUQ856%-5LO5eo@pr`:']n>99?8B,cX`>9i1^CNWXB&kUt8$vQ",
"lf4N&VSE>-hZcTbb=udm7hU1eEn<1,'cb!,#6NRb@SR0=1FA2e)c/2'6BA;@]2Swo4;wm7(g60DHfJ@g&,B7IkF0%-D^WFt>3ZBRjt%c4R`8B4$iRGjI@QmP.iL#_csVJr[@-J/s!2:^`6-C&'[;]7lef5Qf+MaKN_o$$e3`Z8egXr@u'G/'3/wN6erqWNpcQw%aJd5&u7K(&AfLhB6XuOgOQ<8(b9Hj6QFv&aTZ2<APrXF3-[4,s:DN_IVha2FhM'&?cg'I;d#D_MmeCE0]DlOJ%[_oEM<[v%-UI6H!IEdD",
"`:7V@K(H/JS$ooU!hvhD!gpa#w8;mZF'tMXm3NZ#!RHRicB+HjDn4_-S=XK>3&O]T<FVj7;Ra=17DLjV9hn4M]*5aRlCbw&=E>,`Ufj5T#4l3kh9Di#?=]^(E@47h$;][e[8@2nSK*u+HnE6qkhWb:H:f,fhJrfsi0*2oijmki.E=#&bI=)04PdE4dHc[q$!jftkj`C>=:^%q&I^)=BM%DNgWiP`#;J3]NRa`3Q`ps,BJ]h4ii-hcbwE>>.BgF!nWw'5B5>A_v,klhuGY3!Q+UeQ:J%pP`j=0o_?J$A64cP/",
"]Ffe<IIe,(KH52Z']07Y.YZ.Gw&d>RP!&RdG`CEj!Er<DdkJs[I]ueSS4Dm,3I1]f4K8ut1*Qh3pceN6XAX9;65(mWQ6!U<2[<K;f=QngKta!A*!cG;?pT(/Kg`Wm:H?B0o'Ehjp])_7Mu,@l#GZZ:v(!Mlq02j@@/!A22@O=Sv1E4IqCrc4YQVtn=K8>h/<Z(8cDVAhnVqJYMPPb1Hma@mdVVIc2@3+r:g:I.mjTFtmDd*@10=LK<Y;QUVKqj.shGi+saNu43BeGh9r%Gf#w>R'%(&f^k!jt&Uw!ij!L2V0",
"T$9LW+]'QK>G#@Y=Xih&q.*`4*S4[sEa(*2+)2p1dvBAf*v::u+`P+r2q,XT%-`O:coQ!>UD`L%1[EdRp+c4TEi4^V7V#:$1fm]Vi4/`Iv(na%vf0V89k>(_Sjt,^&qJ5?_,q`1.XPeo%N'_3b3*1/9#-udgeSLm_,oW_F?L]8n&aKROCRpTS--r9LFeX6wK0%jju*/B552-7E+Gh_$.Z3sc<*+sRL]^J?1sX]^$QeU$sH&(ErvoeiThK7ak58OMnUO7KHH>D:]9:cdSvT/j7L&B'q*d?4lmmg)pOCg:-.TG",
",&4tl#J1!jH8u-=!EfJ5;vw>!&wU8GQ]TP;DXYaAJ[b_8-e62K<Ku/3j,wf7#Xj%jO$o&qEMw!>d$M4h;[UYVeS.)We+/294Y3VS)5!<nA17PC])4FE,BgiG6L#][BX^)3[li`3,%LpL/&^oeBJ&gtJZvP9]-MtGS#eSeX`^ob6c]Yn2#5LJRklP_B+m!:>jV&a7(#b&>EVV1lko*V[:5uAQ3:vr=RY-:Sgd_;ut^b]i7hwm<Ps.?>k:`V<p)m`@G.L`WTC887>!Lj3_2N`V.OhTHdBJtu%R10Ic@^gZ1%]]",
"9IG4mqAf8oc/_=44qlg'klm[lo^t'MKDrb(YiuWfBL#M4!L*T^#C5eao#!+t^Hr'2$S!='g6$s[YE/Yi4b00bP#tq[#?_ERA_#]Y:Vv6o2_4_<oL1#NKeX%#b1kp<o^lB0]6a.ona4#03p:Pb.E=p+7#G'#R8'@MsA:3_phH1?R66,41;cd.>$RFg++9?P]ocpL8ccg-b@Q4G@c2Hk#sE85gFw65`Ef4YZnVMI_-e/,CgO/dJFV/-*k%]P^$/trqZ'p$1EPHR4(8<<(R!imT$J^f'*$]-/hM9bni<gPnsGM@",
"8MawU%ubJ-vIig2pYP[^4Nv?]u6!Z,C(u2G)fGN(wXht1%;=P9L^Ja#@g@9(*3M=R84:Z:u3=VJ]-q&g2U;7Z'rD;MY(KPY.N9E0%'klG]&KOT+)69^F[HPcOK5Arh>#XH6K6QeG8*lqgOReV^Fs`aX(_Z-vMH)D)!5EUKMK;IE:s@&].j'^v5G(l,(Rd%%p64pqbgc@?cmMoovqUg)@c5Ef#A(UnV>f4R-&@rqp3;hqFZNY`Iw]GhDKK^HQj]R>h.:gG7ssps9c1@HS^1reM.RD!;<*Ja#&$2)vQ,rKrZIh",
"3)08<9JvUTK:ESGQ=j$;deCS16e+HJ`4;`s(3mpn/H>QVt]ml47PVEh>BvUTPZ/?VHgi;c&rF/t5ZV`5VU!?8?cuT/b/w92M$5K(*^3sSw=R=$,d8Cnbf6AF@ad@b)tfq0r-,/hH1%v'Y<a`t2rs]RYeqYT0N,pg.YJbn9-chK/#HaJwk>?95`U=+s5Y4ZHE7.b$i2t,7tl<&.JYDB^qi7DW:;V[aA9n3'qFRDskcDUKKMRGn9Tpge?%95wf`-8#Q-K+rE]>U1>;LB:-1]ub&5)=hFJcRK9k)'o*Zc)6C'i+",
"AjTf_A%LWl#=!Z9F(/w$h,ah(`[tYLroI_PK5%hg;7>(h6L&>'!S+U@%T8XGNOXmDR5wD;ttS7=Z?_$%K96mksBq&ZQYn%L$BR-eZ7n-m_Tch36`2FW$whCL6M]?P-RO!Ge$L=MOZTQb<H;kNPi&8USIw6^Qf:sJ0m2>$R8!oOFDMSQFp3;dUPO&Q/i--*`+XE2IY3`_$Fu6/g(r<1eb,!tD-D@L2`>scrK`4rn2dMf/7VU?T84;JL(qr:82E+SYG`:K[X@diRnR'AJ!T)mtB*q<me*t7aaH<!@^(Q`]DO5I",
"P8g2qZ:wbUjC(VFOMUG_G%[.bj/5P4D(pmjY5>;b<>*eRawDRTU(,T0kR6KBCW!FP&Evv_Rm`kNE0ms'^!rc/8(26cF8*<B&*ileK1)(D-#1iUiXL>S*WL]n;n6l=?<G%`S=cOVM((C6TB_i#?Hse;6'kZVtfqo$TWc+sSNHSLQ!$Ck6fkmS+)+&kj+?9&FUbcKO2pD'4OIHn$JBee?(`*;8Yu1:%<nJrnfAI&#0O!O3;v=4`O^2Ci0Yg+VQ+Y>,6GqBM<k`4(A)$1Iw2C437q`tb<-qtZPAv;2NQ)jg^Nj+",
"6vG6(%nU]iT&o:G&pq3X,ELHI7s@A+*#l]`@>fA$[Qc/9AASeZ<CPn7)g,o`[0%()Yf3)fj9s)+L'-v#rWgKa1@inE>l0`(koVkRCKPoGh=w>=E1TbT7W`i-DsDp9W+L-,[VM^-ER'EcVk^)CnvGr@>q-8YAjJ7;kbq)[O3WC=YP!w,+?u(@(`_8=u5U$O;RSZ;QmdZ7#a[8SB]0a0nJ0E7,dKT4@!N41GHQv4GI.`V1D6ed07r^:Oa>5XUn;e@IQchfpM5KG2.qKP@eD4XBaAAG;/oudKNre:SP<fgG]`So",
":UgZ8.(>wbUJ^Dc`lLYJ>:T&L>TJ)r@ZXc)8dGYi5mX#)Tp7Ynf@pGRo*,Gp+:G]l#LR8'jbD23hJj@tCI-8,T,l3Rl_ojaPcv&!-Hre(<DL_h&wHoDk5'+-n2uwfMi&N/2B_-.dM]IRHwku)N*!@(+;YV@9-?&5V]A@QWT=M*Or*5,.Y0$rv[F`[E8_nr?46QQ8O,UH2vq=pJeVvQ`tueAeWY#Aakp'd&5u$()I?_$3Vm7dmJKGp5W]T6@8+<(FDArYZ(DoT0R=LS'iZOe(%@N$/VaQN2fpN3qNvhU%e:4W",
"4]5L>f(LfrD:k?[wl1XraHVRj&)GR*V7>S+#X727feiHp>UZH3@>OrajPu]qL.ZT*wTV#a_DT'*_wR/;!Q+TA-0Z%%0b1&TgF<.:siFL]&l*skWb4G/BQmh3]A&bka]MTaKE#gCtD]!6!MF*]5)-t19fRkoKZD3LIk.qdSYjpH(,ce)j]/-$8Clkg+(aVn1CSwH!.?=cv@^dYpZOn=8w*g271Y8b]B@0ruP,Ld:,-1%Lkc6n2r#CeRXqh11@<TL2:RNG22N$h]=-bWu<rJ<RjfOf9'8bQpU#/$SE2=qX91:0",
"2+v+fi;>&8mw_j^^^pn70,DZ=w,=FjKF<bUX8cn05PKclvw'XL)a1qM@TRu(e*vsa]1!Qro/5G5<nKZ_7/fX)h#<]B#!q>Boei9?_v;Km<2es(F%7ECZMr>_LTcB_eF]u/iaPJAgwDr,.FwcB)h`eKT':jP))#'jWaFjAd6Q?n<J-1tF'Lr[JTV3!LZlQq`.,Kc%k`iP)W'JICbS?8*bNtrImGBc+]-gZ<tX5s8rW=lm0JcULHEB(ZqLcdhhj@nB!:Q0R)0iqNH(nlOpw.qMXt+)S*ndS][#`]`9ja3K<T#K",
"F[BcL1F9lOjU)P=U83VDg$]hGr1Yn<Q?](b3'#$BNU5*_Sd=K5ZjJmWE.M#>sOB2o_9:o4f`d2>jYX4CkWYPAe'hWr]sk&6o*D!4VauwrN':GkASrg0$0[REB]wNd<]2Je743cTPP4wf/DqZLWarQ*.!S!6@se#8d)sI>FL+w=)t$>EQ+<LMDEh2`IUNbLM=Wn!p.&`A9i2a_*%!8W1=d,IpA^D;/;SaZ&L#<WpB_iIG@M75>O:L4,VCHZ.H+/>$BE+)>R5@&;O[6&ct_M-e:5`*X^#KHpZNR;I<]a7A:H<h",
"Z%10[jJ<[U;$Y)&I1JrNbnelM)l?v(!PsN>*YrqN^rOI=e[4`9^'*5Uw?h%+l^VL2aUaPL:vmkt(wJbUh4Q?i_bk<Gogvb3GcRj)&miO+J$81a)!=j8j)+J,#`>O9I!2kX^W<4r5guN`N&Z^OE'InSkh<Q`1/[U-hdT4#OwqUo:<M<'6'?/eFBTf:qPD*N$9T/J>Q!*I<IB/$:]5'<P^31D-^*(Z#??D=DRY4_WpENGf6[/$YAeF8OHZW5a7s%#mgI06lq!O@i36*tV!wZ'.<e+uiuYV6g3j68O<UjW[_%Z,",
")%jR[ZpKw;X&'+4u.E;<8aCQ2!w,h>uMCKLtCru^E&'@U?`2DD.g]=gt!-Sa&eHggCDQZ!YP#^H%J=^MKOY5SD@$3[=3O'N-LJH28_(UI!Cso:WPm_]mU8Y0?9Vh%oeh?'l#N!ZIXj#a4jsXL/[jP[_qR,c39?PE)`)r(<]4Hps9QB7_GCh;U-0FUL>QO;'(wjf]AIQM&fMl2K'jhh^8i&qNlESb&O=D-lNvom#N'hZ<f./N@gSvt(9$[1s::+`ouU`ib:v/Su3cd>2>4PKVqhidlZr(KitCN`h4/6SJ]f?B",
"))e921rS+KDqb;kYs:YoUkQb%>sl6;X-DTOPW-M5rj[`(tGT9-6w(`0.0!`4fZ4V2VB!bLv.MDkD(0Bhehbc47Z#!V-7-GN[Y3jfUGD+^URjHC3@*Vj61lUnjNv-j$2evfRGWWKd_jTZ31eU3tiasqHf.)m`w(%f+c*@EEIq8gp[%)HP][C(>@V;lv&`:mHZet*:#$h@NE1kjH&AmOa.6&pbo'c!il_0JY*uUpSUrnm4s*C01j1m.wG8Q0C#%&e-pmF=]aCdZ_@7$;g?N-QjqDMp.hpPl&(80k]->WqN2J:U",
"quSLW+vMrX?J1&@!$_]G78pREG4ko;j`swfm4[cSXc(%eF$C:or(=IYY=532eB'EV_T`9`_rg78q<jmoKXCF>J(nX&bShWOoGp]qTvL+B'R,qmpaKZY^T)Kb%-cnQC(Ku_E76,jGbeZrq7=#*Zea2[.1h^tB^l$0=OaJ#[EAN&+kJ%&*E%8'l!he]#v%lU`TrWai/mYQ,`lkO:Bfw90'S[*o(,APwwhCDu&X3f&FP,`rdJP--mSEDktg=(Wk+SjMO%Y2Q3OgimQn-&:u%v&b.tF&H,V3qcm![O(2?QNu7U[F",
"nQ<U:+NRX'D2)Z/e6#P?b#T$)wfY1/BfE&bXv0A-sj,k,d]/FrU(u0UWUfABV*.`'g4RM-P/Xfc%brM'fa+.-8-2>s9ZBrS-,B)Dt(Z.Ek5),^)&!m!@O+Zq$!E;a(k``KFk?38C%_v&6To'r37Wl,24;-8pqs!=78S,'[0/^N4dpoVhl.$30ZQ3QF%EnHn+=1D2TpAdbHO):u?W>A5%`-i)gQUg+[b><b*uDjnabLPi#U[YC?S=S51ute7`JfBm5O'Q'&CFbVr6+5[,h10EcDV4E>_H+5Op69L%-?8hoXr,",
"&6Qh65+QCAWCo,k&](YWue<I]w+OC)aBVEY0d4QG,_C&p*_;F+9s'g6Q6r2Nca2hk<w@W%Fm^^NqnfO+RK[:Nh=&-_.dcQ479$kL8(#ZVcPe`99[urhSpjhPPn7d9v5PFtW`;^LB&<!8#:r^jWO>v(H9d9b>tW0bh[M+23VS]M_>e&GwsonK!.ID-DYgS3Y.bV))M/C.7'd_g-M06!7R]<GJ:pL1W54kK8SXmSelZE,H$EE_@T`$a0gmfC&bmT6hrpC.]CQ+<TQ@^@_<ZX0U`nP00&9WgfXYd?DYu7`kpSOA",
"1Pu#>dQ2;!C:uuS6u4tncqPv>sjI>)^E$p,,.oaZhehRo?@]pYK2l)g7Lk(h,s)NQ$UZ)75owWGdo#FC@1s@sMjr#_BM,w$:PB-5v);]qu?qeId@VKjD=e72Y+0DB(K==Uf5mi7/sXN?lRW*9a!*QPST@kSdn4XBI/F^t?*+0#OsMJgR8KWcY</70?GX.c4F%AGqM#^--'ef;6LK+1vpR3b)6N6#G1j;+-V`U[sKqdRADv!fv_p;FWZ*EolXr4S_$bM7mW_O9G,9vpZvH/8Ua.,!4cC]#.2T[2ki_BOrRPs+",
"'g,**k>Cd:9S].&enh/7Q8Y1rc@%_^R6GF5WP`Gdg(>elq+&/Y!Z(Q9bv]i)G>wXBk[I`e7UEbZPwHvoWR2_Ewq$(TE45@fdeS6SHfRj'$FMj!UYwa-qC#7>a4LU3Z`?1J.[Ims+Kub$Z=+>5jWS%GSRiJB3JHv`tML#eI1i;?P#-95@q$hK@s>gkil,vS>$oI0.474a97pOf#^dIa^';FNrcg`5BoRmWQoGuq5w)Y'EVv18[AonK>j!bl`;]8415L@6T2)@6#H//ctX#dU`R6opCo4Xc4+d./XB&`cvZn1X",
">+:T5I#/JK]NXMi6OuiC'Tq]q>&6rP-YVL63v7:)=&mSl>BSPSG5B$oQ'iw5KjSet&NidR/,PbOd)c1p#,GS^DD#2:!F98>Yk+!.6&$Nr7gf5D6!2VqI/apYIlp.=H%LA<2HhTRL-d;3ojqfBWoK7i:(hQYd]u?_`JlMGdc%dHC1TB>NdE66UJ.Bq#gL!AXVCMtd!3/og!)'H$s23F0!)UQd=K&Uq$WpnwBtJ5w&I>W@b>o!EAD]N-T)UYW2Jn9'u#Vip,A?arXDP*4@,1LN55A6PXMN)WYOGZ=dB[;P%0e<",
"N9m_[aE,JUFv1<-)fXA.NqQiK&6bII)P1!8aA_$N?q4lBZ]e>aHj1$4KjPAtqpr[O1&g>2R^>9UATV3.MA!f<ngV5,RLvi58.%BB'B)q3L.UdtZ!?f*rkC;1#E.$<nOp$'P6=S.7(B=GjH'`q!`KkK^G_i+IJ7vT#E62na7!@?w$[$snqbs2.LGiUDYg]bFV]](Qo,i>;+DL1I2Uf4<*!gUBq.PPGE0uEnQ4DL<o-`Qp4@R63dA+ZZE!fjV7K[fJ^;CY)!Y(V!`:skW!`Te*_lFn6)6_%u,)7tjW5B5jK[Nr",
"m5ukUtdv^6_lPe-.F=B$m_Mia6IsY?WP_*(YFM=Mr`_60wMMVAsf'ZqZ!>mY*R=&epQLIq$nh#M;pdP`@gjjV];*3,!J7d,s)bOL`q+nMtm=:BYEX#UDjT@jEwhmV;3HW!-.[c$^j-[=qF/$>Qm/9f8Xev78@GvE/7^@QFundOgu5VDJ2,0cQ#0bX[D,N1`Z8m$$?rn+qd-_2<TwMYT/ll1L-$4F`kgNhm&53#BEo,GR'ODJ*'/Ph.dOY`_a&W4%Wd@:Q4LmWDG5*h;*D8g)Eo@aTAI_0D@fD@w$36FrEkq,",
"vj-$3L@Ds%tlk[HQ;TJtA^!0&qjDGQiIJcZ+](/DAtR+![kl4#?C2)*k*R,pkK-IdB01ELg2lp9:h`jjS)Sr?p[-ej(bK*n!#3obUGnOI=BuR1?<o#$hZ7FBB8kLX;YO'W4av9+[V:D7&+;2:tsKd+s/u/1V,;2-2#r+i*uk!d@Iq!bb(]%ISKP[I3W*24-SL=>v=A0ZRd-YouZP+l[-->lHc!kiANOCtlgarT3fGIgo*6!nJGiNM[W[b,K*I_aGUY`1c8IW&/<YQ+PGT&]ep!]A)s(V'IbZOOOvZ>ia%AQL",
"NUbHtj*Gp+]Ye*_W`RAPET2':D6M9b1i]MXXI&Rl*Gm?*wu$M*#^fdD238dih.,4->1mu,s3l:CUdV>9A*huk;>nsg,w%8F5UR-P[M(^Q>Z7WF&*Mo(IYbi.aPv,L+.7V($ie%N5q')5t5j%o+j/Q=G>G6=fc9nf250c#0f88;q:k5HG2<1PeNL!/3d&?d9O6'n4i91`M^WHk*]v=[EsF#5*6Dg-E&Wsk6C,2SVU@p#k83u-)v>i<=Nkh;.LOTc[H[4;PvALg$hSnF=]/)LsATu6bOnFS4-TZ*t*ItjK<Q;t",
"Se?p8UHW2!s'meLC/=.)d]o]Rh$w/O3WWfKUUok^=Z?g'OBqn8e<a=OJ&m)3:@cSB4c./ZOpIKNm%N:Uqc2@t=2n9o[cE:F^/?F=l/+Oh.2`ilTsS_8*1gr2w/,fB$w$30ug)a!1<B='/Dddk_^o3Fri.rH4!!WfOFt!C16]+e^;/^`>p=I]Nw+vV35H/IC'3NntLo;ql&5XK#wh5lYwD7'NmqE[GFGU^EBf<@m><]`Puq3`$MgiAkTH=7L!]q]PG2WRt^@n784M5:g*G,[VGAE8qqt[$Uf@>o,QliI13/d:",
"2ANcVldZ-;5w/g,)Pd)Wp5p`M7=QIbf6*lk1^HXswj@2,I!_@kBP1*1.2dr]uXpYc*QlN:K$a)TYPw])?sH_+g+jBVSUX.,d`=G4H)V26bPRD]u-(t%+iOG9ITl_cD):ii9UBOb7ZC)UUNX&7HUaj2?A#]ipt&;qW(?V/:CeJdE:M_Sp4a54c:SYg+!L::6*cLQ)2hqWTZRsL[wh(Cl31Xs&WS$Z$I@is1+J@6`R60VIGIwZ7.fYDgUPMF!OJ`P1^GEZ[,>F0r[UWNKfI^eMd[:LfF]h^Z7eIlXR2o.h`KIH",
"au&pAvI5,C#vtE=m?=Cn2//^0)#(q`.C6Eo[^mTO]wC60r>'0/&hG#b^/[:44a=j@i<5DD0Qwc'qVW.DHh<Ifu?bUm_&'N2.h_@8t&*3PB/hsmf@PNt<==S!M_H:qRDoR47r9=k8jD92+/unN<ep@:+`(m1Tt8Z>80&Se+ZXft0r@4ks)P#@CH0A8CogWOY:`5%1wP]lw`gC(ZH90'febLZn7HCBk$rJfm^t^7<JY=E>?^`;fp%Jt8@9=E.]Dr(#Q`pCU]Dr!$gG*(>lX<sGIos@ROO?Lt$biN&)r$QpX0]=",
">rj`]HXBYbwn6l@4;E74Zts)2fKlcs'o7j;Ol)BaHRgFAYFk>2L`^#)'k4vsfp)AmQ[Y5(72Ig,?$<`2CU<.gHXj^nIDf28Z`&Y@)X>ub[jGpqI(wvBm33up,E17mNAg'+$E2_hh-<$ow&u'f67ht;*YBDPv?PK!f0&Cp=5DVnt-rCIgmVlEV0Ljn=3Yv3&'NwW,LBVU-M.AqM9`/=/E>g*'@dhLr4#S8e-j)LnT77*aowtg>&$Z@Tiv_L*Hb[;qluYoou9^`3R&Ns$HrGPsG>IPCVUC+5,_f]=6@;pTaXvd",
",sT'3jG:4=g_>Xc[(X67eX85mP9,sa!v`f`bKMN`'$*kk1Z!wn6/:modAl>GY?kZ?.2@#=Wg@:'tauZ]'2iQMS`j7K0k@s3!L=Fq=h;H+tO2ZSW^bW.'4ve-CCoJ.f-(q8+3p/$vnW%bluY*.nof8*w*GK09.kupk$3_qugM^B5_j5@!Q]flL/uR4pcWT8(k[U%F[T'!ge.J4Db21><d`(/?WPAqK1,#>=%2(Ld8/gN9ULC-Edf8I4?vR&tn%!R36vI'=^DX',PBD3+-Z's'-UfOTL*?en%p$qeiE3=*wnaa",
"$CWR;S%nr`cuP7PKHhYeX&-%fqNUfn0;5eB]gi:YIYO:oD+Z>>Wtaidm4JWRGg3S:B7gja0V>F)s5iJt+[Q)o/]2f>*QhI]+/q=YSaRRDjc4],dg^wL;,$:hF6o#m_GM)Ldh[[GZHR!Y9*S[SKZWC6r=&[(d3,D+!bCU.:,_3UWD*>]YT?]/.muWpf@GFbpVsTuBCf&56')1BNuhMLk3Yak2v`_T?_(H^pN4g.PFV0%>[8)YseiFhP+6i^1pv6W#/E>LK_Ke:7eZNI?:)TJvE4Cl;N`9T/P[Pf,R5Z1cAO-1",
"THt)RUiq%Ev&[2n[(=;YS9++7oLMQljVup'5O0b.`cgr@4PO](D42s'(j^t'ElmHkBr+4r9rQ<2@Z`@5t=DO';9#oDEjo.Jt%65TVdKHdmp@`_0o9j4OEiZAT%RHq6^ZlcX?i+`BWO#oi/1i+VoGL5rSL)Z-1?%=Ov3;@c,2SZ:Zk<p.=CdNqI`UT[*$I'e#[,[E&#DJ6U9VRREiL&5N[sb,wR6h%LiBgn07>j>G%7*8'FbF%h#='.,WCg/i!HKA5tK@)0gdMI:GY`2;XF^'B%ZG&nc:,*IcM6Xt3`GR;D?/",
"O#rub>6V@&odDsCYe>o<FqHG*jn]Kb*-LZk%'=F<_;+?&U@LeJh,!B)S,P2,.M5@LL#GbN;S9vn0>5)EoIL76WgbFCK<L^UF>+d-?Qom=LRF/ULm5)h.&RNac;qsM75[jZvi!<$]$)8h>?h<RQL`uXwc6uGKW[@O,B%kj:A@H6[&9!I^vLu5;*:g(IRBG6p*w79[2V.0j8mRg3^QoPX+;UOab'-B*Q:W&D%ieaEFqQm4<Z'5ZeZ/f<?RDH8`]%Do5iGl6;n,[^HL29d#PqGml_i(oVL./;eNh=R8eF$?dXB;",
"Ohw+3/u2*a^b%q<l_rq/+&*V]__0]U]boAB8M!7H#knk/8uu1The_g1I(9ANM=f4>2%b.gl9tfKMvZ5iC!KT^'1'C56I'fgVLC.Ht?U=+c+/K1Y3l1U?5ir0D?2h^pAGX4n?Rc>rgI;NK$9[&O,kpB0.t?A3[V^QTC19OOu/t$0.Dm/Zfb&IVW'`n9A>L0XeJ02H*p&4uh<QR[V-Rcv5>>SrJQv1CF+!>l!OR$F/`)GHP>1O_Z#dUweC>kNma(QKc>SCKo)G7(M<+&Tg!JNuXAc;],8J<W+,o$*IEs/F>ghJ",
"i1c3%Q3m=+B2Q_G5CDBF(r%oA+)-8(UukT@U[hA26LknB#6dqpF4oPP:Mp4G>c5E#]4mScFtXf:@qg3'$24[Q[O7UH$2aM_0+76;pMrG9H*]#r&87gc53i7tWlt.:uWIlUudfvIdLS?7*[LO,D$E(n45Ql8,j!a>641TR'X-9.<5>v8i(gW46fF$%?YCHZuG_ZbI+drV*0'RW4Q<Y^tZ*:AJ;eF(N:nqbptW/J0l=eFX;V]N4PQ`F#8$mAqJ#g<t.VZU*QCMcFY;pP%>%Vjol2J=2lvs3Y!^VGVku3TH[<.D",
"nO_CeR.XH]A_XKAY7oGj0_vt*o`X8])=2AjYU@10iK3K>67dFP2=!S)LE_G'@[.'fn(;Z9-0$.[V!P4E-N67t0DT+>W&e#-b>7b/2*uRUXaN%U!q?G*YnNiIwV&^7?gP9`fd9A4RRL]Y*,0!(-#tK^I2tEZ8?=m3L=C&M.Fq^qNPW*`3sj=BcB/FD11KNXT1Al/K'gidSQ7]jWuGG;9:vm,O:MJHgg%-t+K*A;.wejNG`t*m)L./CnAe:)l.i:_0rYI;CY;JEth*C2]$0)=9+nW1=#FCA*1Er:9M2j6dkAuM",
"4(1`aogNASp2%C@@tVWL2hFhC$ou(OmGM/a#v0%oGiF#YQI.1_*Q<fpP'&BL/!9N;Y8RUEv*HcoiPja]d.JM:O[=jVvP-Z/<]!0_mBvEBF2=K1Q=/eiQqKU^jI2+<X+dL])cwno2,M<@CLjD*mn:+DDF*IGhV1-[_2rS8T`E_85wWbF$Po<>8$-?*3vPmD:jp_[mVc:s].IsDk<?V2V5n84#;I@&Z`KQ25Kb2E_RY*bbtVrg@qb0-OMS$0^Z/pW2N.U0(r7K=mDwTV-7608Ue<Yq/f4PiiqtZ4u5L.WwB])b",
"+g_)='0MJ7NY%#hgKWHR0-gfGZAcAoNEUV9mZI8Q9+k:0CvPJ+UUVq$AUYnoL'qT2216H3Q<CI]aKVG>'^]?qSbK9cTbJ)-e9!>R:X58AN52#PCEb,OorUBgCh?O+pf%q7k8.f$LdJhqQG-E=,#Wt=FQqAbcZ[nGtWIU9fFvm&*HooVg*1PMR@Oe1AL-g(LR#lseUJN/]d(UbYX6DO#W`:PM4TJIT9tr`M4C3n4wquRGcM&bCnmo6rCl]:F,k]daRW!t_YD0,6,fC)M;ZfA`CXtJ_B>.=1pAR,$%k/B)v8w2",
"&qnSem5kr)-%cbF!^S.W2*ZF!!JhKoRaCpYK2+lArcjr@,o]O6r]',,.2DGNv4Qv[-b10Tdl76pM4d*MfP+7hrMig=OH4E6dA%m]wnfQV<0IX;v?b4g9[#E/q^9?r=Pb@c=:@^.V`Z:thUB?(iqbf+(4t-gaTl/4:g%HSfT[A]vX^hJltKY%@0*.(nRX^V_n!LD[0o=uP;_^?lUbBl;4Q?_f/aV5-&1=5kkr%0I'LQ1X7,49[$reo#^qN,sVOBjT,/4q.AMH&R&M>kGk/`r>jZGid:?2spkXWr&Ru.*B&=Be",
"]NwWh<iDe@o4ApBuSu84w%ng,Eb4Y+TIF$)q-nrPd1PTJQqXi1'Y5WRvkW*Gj2(?[Y'Y=q^wUC2p3bgkbKDF1G+2lg@)=$0h7evsh88G5ZVt]DKI*))S1tXTVbLw=4c].Rd!Pi3WM(diFHmTl)h`FbdDo@j!g)Z0pE;K+'q,VInRVp>AEA8J;l?5Q&2FoQ7nUSA%8WuDfmTsdmX54GJdTj^'Lvcs_n1CE9$QdRWiOZn-39q4&Xg8Wp>PZA7D#o:.RN3BwRov[R`k2W:;NJNTlTXMj9=B#K3Y6lS^B!X(YgZg",
"X01`PP@2hSW8FTMn7b5*25sO*WA0f1'dk#7:!8/@'$bi4BwIt$T*XDs,_@q/Bc/(MAgw/.RQRfY55O+@Z^!CD*t&a`&@%:!@[%po];2djT4W&t:u;H'JK=ms#q1MrAb8YNMDH=^YPSl8hHZr(H?r)G--'wV<P!^E:>CO9?r-XVo0tbZcDVf5sQ<)_aQth&eegQBF`>d]A-N5;Eg/6W>,.7mQ$.-V@O6O'w0.UGt&%+,'BV#nVMuFglC*`KF5V5BfkH?FWM#sA)0T>4#9_GOpf`aaP5YpJTQSG%hgV:uM!'ug",
"e.54$?M@YWH$f[b@=ML:qJ*(g.uPal99A8PcTiab*O[?eV>vEl^F'ZR2,gZR?wEvi0s(wZ&_8wpjsuMhuFC^akgF#Tb'd5j*%w^R=I3uan(-QB[LbYH8?_](sY`F>+F/=d]>3dcKcZVT#6w(in&QP/;N%bAg-BB'uOed10&rE1?gKT06HMe:ss3IAE'#K?,aCaK3?eOhQY9Xl2S#K>P'K?##V&t<KaY,Xo+_d^#@n`,MlbQg.v2?96gqNh-]$0H6ToeRD_6ARUgkJY;&8uZPVPgjg;91]V(se0V!bhQ,?NOE",
"?mj1(1:L$kYi#7o%#ZaS)ru`pw!K>)]:)S[aENI2)X_%@Bf/*eDNka3`dpnDm>DiZ'P41I'6EQSvamrXl/CwMr(CID7Nw-U6g*FB+p>hQ6$IL*+^6*s4C;D6CbsI>]RtYFY_X8$A7t[_01![@@J1KijTrTI9si3X4A1)>4*tXV@d'ikw*G']??f`O#$$_VgwpjTIZdsqh]5RL-kw.S3D!LRVg0t]5vPY`Bi%k6v&$r5SU]%,JBFMG_uD^JWU#&@X2RDF2%r1o-7PM#Q8t@XC*;9.W(XGlu_Si0Qb93sn94Z]",
"OiFlRpWji0AgqoI;ONeF1MvXCvtKjZw<ZtN`ORkTd_G&qp+V25,a'lR&Ejo)%%!A<T,#K,RF)j[jKI>gVU2shY-.gjXSif5A4ls6`*m@4-[0/R;p[WVuCf8+j9_2)Od8-f%)M;2A#<kHkcljR1Ci>-2u&Oo[dYoW!4(N0R3SiOJ%%t06u,?Go6tro%ug3jb$a.h!*pD(Nq]E.U:?Mn.4iY6U;$wQ)v;%&=0q=+V!qFP/Uc%Z+Dmecs/IJ>mQZ$4t;+gLpA>&IEXXVZYc-YX9d`+[@l-OFHMG38E7qL@d9]VQ",
"XDT#-GX1B'sJ2>3_Ht,r]f@gY%;Y$LwmC$Dfms^DHqK&>VFPUBm7Aa^0/HTR/(N<[V59)MHs3q?KTw1+#@BgY^T;=f2^i1+nS$GD*)5`;91_Bo<Q%*Oe<oABP4WU5Gf'bslM_CpA.AU.<!K2Zd']cs]uQu83/m`Xk/r[ru,&[n8(uw,DwC5.BT8>IRqVSImfrG%tih!ONEWNj]&<F!`igg.]?E8Vr.cfUI&S-lAZZ%n&S:nPwK,SsR6M1<)]Db(WY&/oaV7,OX_E.4t0$':$wvO7Irwf>*pm'VreU>FJXku4",
")5J).@qVtG/1[]BiTapW9dfVb+4LI[FCC:jqhfCl%n`PXt%>/P+_`AX.qbA;j':4LP,PJAe='4>lS1r3nVa,OMBo3+(-=$2S`DZQ8>LB+i%M$(;,1u>kb$dmPvXZDvob0[-tS8!I1^B_AQZNVE43H0#=6P=&<9NJn7T'3=9I/mSN!^N]q(<a_)otD;YAEtRDBKgQOahG.XK5*N/;fRjEZmSw*50:AoQ`Qb`4BSaGh.=L]VU+JHGTX#00_1%e3ISu/t(4.h]sE+6@:DrPY]Q>a,gB:([;[89dm%J%9`=HiQJr",
"UH:P>+%ZXs;m5wje&5Pf8ut]I9Fr,O7eZ(V]-i/->XQH/Adp5;V$q@->1`IIl$%@9ko>>CgsEX]/%HXL<]vpn'*GtiEUtlZ5CN*r=a*<&V`sI&YZ$B'9u2a-7g#T<0*2.E_e9ZN:]u<+!=I*G0Jn4*>ip;IFo#ZkS?jB0Y^t?nspIcV#SZgR:AJT`-dUI_Mp`wD<C'S<#OB(3oJWl:]md8'Kbv)WU9'$jN5*)3s''*^i(uwY>gi%W4G0L,*MD?@.pW>GUl-FJ5=iK09Wao<+$IvL#je,7KVl)JNjV$h0-Ku2",
"6k`0bGu$OKR%=(f,RacH+N/i]&RS3XDR)#N.1Ce!t<4gQfR7NIG+=,W_M%EE>O%7!ITZF@j6`HmqGwA/H>NHNs,#VK:8-lU^&0K_)eZng8)]tpRo/S]LGjZG=);0pSPn8OJ^G1r6Pc8P@66h^mCVe7`S;B^ta/-7,,2ptWD.i9q/Xaid/_vpq/+Prar0gXM])3ZmAI$5(&)-.fcSdGu,;2nU[Jm>((&Hj4a)p1i9[sk6FV.V_dOp1JsYfV59ZP^MjC#<(bg'o.pp4U(^:V(QS$mGHegme_/vFk6_&SeFV%28",
":s*,YRQ!f=AT`AF5`SO<TU76iJ!pFrRk2ioOgFI:q4rWGkK1HmQ@/m8wWN-U>.;tA4!((oNwku#(t4cXoG,H,9^R0^i&q0bCWdi@BWj*`2*=tM/s[*H!W+N$v/2G-GCE_R+Fgjau3Xt-U+sb:g0e;Jb[sG9)<r=g:MPF,5f^GhVwuB6c;ccoTUh,bgl*tYB^56a'p:Be5gs()`K`_RLUUwJ5h`LjK69AOR&N4p,U-T%A4;uo]VV9@)CGCN1Em*O%[Ti1R$EB*wqcL*jYVvI&XP[2'GWMDBgHN,H?ZWsjG#27",
"l(NrDTRBNln+EN^Bk;K>cZD(CRO%3]?.pc38>3O51k[cpsGv!SLil_KaRwjZ%IAr[6XYY=*MH1O,gqJbuFCXb&#9$]r8)]_UVD=0eFcmYr+36OE2jA%3g1TFF_2LUU;2)4-M&(1ica/03SLegXk/C[:H/pt*$;fJ;2J>>CGH3I,o1/i*Oqt,uPjIGJKC-i,WiX#WeTB6nB3RNlu&v<F$3rO6JL)XccVE..OvB$3TDBP=[KEp(/])%>?U%]lQd<^3Aej&u3W)%2m:]u&edJT</9RG_N2aCr5J&aei`Q?aH,tn",
"Y=jAYwIO&Y%R*IGbaBPig26`B:<6dReU8FX[DHNU(=c.7mcR5SmL3gHk5>+D5W'c6mM_p'&O`jT$o4ro5:fTXck*rTS9&HNhA^2n1mt&:p;C0JZ$FW*YS^69TqnUAR*3AI*eVFU@Z/kY-<V6(+j<'fFKgvpu>r0Q7.&bWeHu1!M:KGs$EcS7,HSBC%ZnhIF>(=0*3-v_uH<hMH`2>PLZ[/)64)B]nap<j?hA`/e8EdPIs-$#'u(F-Z3@s5#+`=JJg]#,3ih/5<'ueX-@vLQ35XB=(b9PZ7MP!@SAJoi1V1ML",
"iw'38t.1&)3g:,L'6h//^5m]$7twm6sDJg]dVX3]VBK5e9#4P=2crd+^PI4^,u.VFZ/Qb4To%Rc*R_4J(N&7./wW;'-(CuP-l.X0Bw$-4+j*v/A;-O8s8vfK9c>W%fwfi:ZO'd50HqT.]f.3H%5s=8i!:IeZrI%PWh?o2r78PEC/7;2iY<-0+$X*57[356c6)!(s&!<]V!GoRF+Uf!$#@e1s8=u&JTDqfD@]1bJ8N5Za,NgS%o<IlWguvD`gp)i/#`[3=)AM44i4*,m.X=:NS/.eNB$s(&9s)R?BO]T8H`(q",
"We^%U;_aS+k2T;l,aA/N,]qlrD5bW#&]1=9.WKjc<ko6;i6AhN(dfm(JrVIrQ:bQ-bQ&0aOa#UD7$NC<6Zo@.p9l`n>%cVS%at3#%@6rM>`/+TZn<I7V-WIXE4AvO7vMr&e%4=;Hp-oW(Tw%7EYvb(upC<$h0;*V)C:Tr/F5PkCJTTlH.utVNQ$c^(wY81^B@(@'UCJ5t^,``RP8$Ti4aWTq,E2t6BSL%,n/'F,k^;a+R_9t2Vd8!31m>?5<7>)q@4oDfX)Q]T='>W<!`.P425t,Nl?q,,QrKSo^S(.VTqK7",
"AGPC-6nO?T.vdZhq_`]%&Bu['__uq:H]-ah5:U4`2J*o@)S1&/c(1$b=4Mcc;2)>UooZq]M/feIDWQAs6`<S:%<@VR9[4Sm43aW-FU6&Wc2<!T.7hrVEDCKlAst$?PWA1n[whqqNO&]!_787Q:X2pRClMr;Tem304%vcta3EmL,owU5L*,[)[`8>KpfXtjS4r`iO0eqW/D!QYLG]SmqA:6rV6wccwKDaeei2Fc=#NANtaX72BM9ehr7S:f8]WOqh9fDMoo^]En:CV;YWGO;o,G+seG1V)2k!V^_Qiq6_>lKA",
"f@]c7/81J@2%#]/Jn)#N@W1whv.rqmhHbEe.:Nq-9Ju_6f=?@aQsbAEDZ74.f#'nK&D'v?:]rY03:D.GUWnhs+WO+O.KcRC#s<T'H3IhV:Cj97UgN:aY2p<kSJ_MdFHZNnba!TfXQqN5q0/sT+g>H;S+wfopYNm`J1uEq^t-_YbJ&TP</hniM&p$U!PdUad=WnEd=_p$CQh%A8Ae11a!NS1Tk!a6K+Wl:6s3K6V$[jQq>t;g612a+u.0WOB9F(j'*HtP;>)M=(LO0MH2`q3E#p,(ZMF-B@:C?*#>XchPduA(",
"-OIh'LI8qs2-d,Usw2h;ONc@1O-qfL%]ZJaThDWEYXEKpL`>o1M)]Y<Np6DV]d`%mGZq%Dh9(MKqj9^WX4cmg=rTm,QX5YN+K!3n%PGKMMeEe*WII!G8L+L/=Rp^?&2u,W9Fi(g+j$e68E+ZL.C4mCD&&^)+2*&LmCt(PFd$l'U4YQl?DB_2[J,e,H/GQ%h(_.Y?=<[q;[Ocs31ams:BpSs+RJEsm-oTgkU_#&J,iQKJr,WPVnl$g`I,:%pGEC#)M/IqO2%vDjCHK#'K$dhK.'_.I/SdN:TGlt<Dj90d>`H_",
"c_#V^!'@i;fBFRV_aDF7%)1t[Qmn8&Mee(oTH:T=q6UHoAPM[*b`kYJ,M/h-La#_Qnqb6RTVA*r#5m#3q-CY7.cmqDJ0tlOs@]MrJBS>JG3i/;dg#$!uNAKX+^A'haj?[%n(oNtS_WENA;X.^08faN!Bn.^w3k?elCY1U5$'Lm_W)B^il%:o$RQ+oY_R)cf6:cg@Q84fj+45!QH>EN[ktoU>0V#1,%'8X$a,I,I(.e<j1INKj&th1-+^:W<&_51vt$aUDS04^AI)<(QNZe^]RhD>)RW0NRN`De?:Rn`8m9Y/",
"7)@f)[-@?&-<aVjn=tD_oRba)%X/q1m,r7r03cWtiSXY]<cTVOA&=0pp'#KssMms'LW1r$0`8V6-=fhVdV>2JH3ZVs)CB4nrj8#>:),_Y[$EWj1am62.aJ8S?cB2MUg(g3pIq3([I(;`f/'Q)^lRD:$O<*]*^]aI5N,*7]f3M2P%8^)&:'C:E;6Kc<WFO.JS[6%4u)h'4j4`Qlv4SS0V+Xro7.5GV6w1j>`sUrV].R:2;9NER6tsS$K1*0V>7bU,5Lk<[oo7!YE#h9-PQp%(6*;PYKB53@hd:$NOt^ACa7S3",
"_H'w+@A%#XU%2fMRfQSYtW:0P*(l)ZpfvJ6/]o_i=9=^X>.;OOpasEB:OYT2iZA:.%asvWtNn.=2U89&RjphtR95vZe9GJ*>,N^$tPONZ,6%&;8QXFa`'@v)7#DklflnKIEhR?n#GO2QVaPqlKn%B=e8k4oLQW2S]],CXlwu>f>7#QH6G&,f=p+C=DEmTRIK?`dg+r^OBX(,KV!gc/ZV5w6$d.U3Xm=<*g:D7/YX/4c!9eSdk@)]$Q7u6+WvanHkw?BBeEkTP^_AD9Q=A_gAS2TDX.wAWl<q(,gBp%L(M4_t",
"!/&>E$,MvafN_A^N1.wgrfg%M.M!pRff&+O3NF9@_6s%EkC>jZ^>M<Thr-_A-pV8f'(P_6Cd%c!-a*H/PD4uE>vJ,5;!)]ji@J-+_B#WW&5hZtX6<LJ'n9aAW+7,d?EbwRi6=Ob=KF1=[pokt2aIrH[wFA38.q10S,So7%,)9]hpeWgjd6D%M[;?7W(-^YZ7_;4S6(WZ48-wftsj$_n6>q60_8#cG76uTqw8!9#+EFJD(&v!'`<QMWcP>gLAP35KP^2Aw6H35@T^qh!&('>g5d%Y(oo%YKrsc,BNIog_d0^4",
"BaZ/kR4w(YVeWI#>9u/;WcWRZ]!_H.VjVA=3$FeWo6BBO!+&Bs2W4T!v@UjUF9[18FT2Zr/tScAn=%t/gq*',/^PD4YQ$r$oLuTXOsFnV+PRJ0<^14TGK84[bS?*aR,&!>wa@699%Qi'3oKw;-MO/5R*BWNn5C'T;glR/LC.%]6'G]j:hb56LFSL!buV:Q5EX*-gYI4Jp3icKN/:UU0vi;tei]]fED.2Qc&(cSUwsq2`R52P@TvVg+.<(WoKbMf?AmO9W1PHY:o>ScEIV[<jmtP1ksD&-/QS?.??:h8b9Ik]",
"P9!.XB*X0k,JACLV=@l,EThJ+XUS?mw?0lik=Nh0;]ha>]fCN/#U,_&_NP?lG'Zl,l.PtIrk77-WZCTP(8Nf'W;RJ$)]Ufa/mZE^$o8qgQ4+,lT+L:Y(;$`4E%3`5E)$wbDD-X<?e>hk[BFVt(%;-U(R5)G,B^plAQ.)KUbT^C3bO0#6f@E**^1b=B2oopS,KUl3np$i'NJ5ob93,&[&GJRYv1b%>kYl6Qr3IG[1NoQlvJ-,!cmK)_*IM6Vw0c<,R^IZB5A+%--hO55*;o*ZX%^Lva!_LHTBFhSXe<VUK;X=",
"`fLka&K;)M@_G8#[$PF=JB'5#HURd8N(`[2;UtiPhC;$VD86`W'@:(HpcT5*&/6a:(U;])OYOUK%%*gtdR'vlt0tKh&>/Erdj5ut4CwR':wC?1;e'!hbj3;dv2UPp9kUa)1ZW?8&Mi/?Oq9#lE<:eMP?e/ksR(Pi2BbR.(HH_`c&!>E4=E:g>*Lv4O*51qhgJ=>`hQi@n47kigZ?UrRQDBSH?Y*!AlPAtLHV$0B0uo&IIrX#=*NA(!<?oMJEAs+%Tf>[)SRU*nuK3Vl$P<XvW0fai1[?f.fiXn_uPG*D)D3F",
"'VN8W4aY]VgFw,JHuZ:Xo==J>+No7A3df3=H2@vL$i/8BC_tu=SSQHDn%%%)+#Bb.%[#Q$%43]5a2['&KFTbk0!g;^,[asS0&f.3KsYY`sk%g[?^9%eU9SA(+T]!Jhl%GoWWc,U[T)v2/4bmbGUgWe/>0;P?tIB>Oqnaq?3&mRl28.B*5[?Q%D7[VGCCu5dl/E(Afu^g)Z*`I>Vi9'ScHueKC.#1c`&=9Mr$wQJK-*B`pD#5Yb!mP]`$iejS!0Td*_^Nl2fOoNg+p`]v-cF_I70QubsE55L[t+.g0mj#sOm5",
"hksJcWq%K76pM2]1<6Tl`+cWZ<[jd4jgBLqu^@E*]<dCJkr,7#Z2J_pS?'+2;`Q:0_2Ug*^+vH#v8S1jn=f?WA]Va[PTOkKB.vU6baR(k`M[(6+]*u`sb/8GEZG?Ir[.j`;rYl5$JtqG$5NKk;:iDs4eoH4Mcnb^W'DX,:;Gf%h@>>LsOS1gj/&8&UKOi5_e5WZ%_M@`QH]aPU]9=;B8(S_K2LO-W$EkRD?TwfrWY#RT,5<owOSC^TYV&?L%'^spf0!Rghk1g5vToPMrhB7n6ewb=b_5jeEkJF`,T8G&0u9q",
"G4Z7GTscv[$:#!j8&cMit(/a(Eo-2,J62:X[Smq6YNd`6q>gr'TJUBElt1_2]:4HbK$?s4MS#_@l)H_Jhk)FP$wMFYNX8N)Y;n_tHJ?Z9gd:uq3iI@=-gMGU(k`>cFicu5t&8,Ud@sv<`2>rKhHwjr3(qcrC[[[&[ut#OF<0r3`',mFAoX5;NC(!j)uv`H%U2,EY_pKo?I#w71QCe6*BwC9[B)-O_RAWU)&(u)`(wvj*m;^Mc/ZgR]@3>__`4,J@>BvPsL=<.C&I`WEth1Y9]5uhUcj_De_81+:]nhd=>_t/",
"8I,LsgFRKg2]bdoPGBk(DPX'NRIdl7cLD)>%'n073*`dU)q%.7CQM>oHZ[afgq`6qbNhf`=D2*:KP]C._Huk<NqjRQ=6Vn,lD+/Isi:gL%e*H5&7(L.vKkpi5p62<4:`J,bqUG61]#$-To8OZs*TFYP2#lS?H4eD/K6tDk-O'quD0v0I-Sak/0;ir@.NhG22(5I@RjF#&rfY[E,6UJB5s75!?.f@(d6jKFkMi5(k8*%MJXw9>h3uJ7hT#QFXp7/0M]?#!v_UaA8Ek!DIIW33<^RX7ELSZfo;+XM-9b=310Oa",
"O`ka]e>5Z6_@YKL&taEG'Jel<[Z5nr_/6VU.0qAtPHYFSo!d2>dGQ>MQ52[@j[BTYlJq+Im9Z$iOp0gai,*Lg34,)4nE3&^YO;H7Q2sr^v)kDf1nr(,&U?W!Di^UV`4th&Z^c6$kXM5b?]r0=L?80T4t]+`,mV!/SInUJ2'PHAR4N<%2ddt;ff._Nc_*/S$*vpZ6YCbfI/K2DJV]6IhjaT9*-W87gU<sUvoPK36,kZZuOVC9gsNDTXB)/4(Sw'k45G4'148jkM=q![2sW3&ZbJ72_25C#S@d14`)(67n*tbY",
"t5IbqZgC0TB%sYL6V?GDYCVYbI8-von@i9#//BI/#W6A6^#+w@#'0LbaH,:1h1S3`.*&I*d>b(5Q:)@*ARc/YO8B,*<u6p8Q][)o!Oo<X@lw%5f>JdM1MZA51i-)hP1]XpIW$%&'vIm[JoLB@+bO4C*<P^-L&hKSwtuTX5bOdpfF+M$q0bw-#wp(PZ$vt'g,='ZS>3]8Af]V?uJHq_l:2-DMd[7/kuaDqZlaInn5;QU1453$c&SbJ59iD>)leM`YjnSOwd.i8VbO,U7d0V^)M3LK=FcarTBj?n>%:gpwHMd3",
"NKicdQ#M)rwO.C$KF<PPv-buQ;QCZ2*?qI!Lv0qt>@m>etoeLVkvvJ0&1h&]j+D7jC/QjnpFd?PavYinC_T7X'SZ`dNj%P&kCfL@HW#HC@[0rTT4wQ+Hpvl6&rVKb8:Ub0:7v*Gtn5'J+MO[4TEo36ip]@g.RKK>B88kBsF`<qnrwZ:LR9,b=e'=3>,_,9Z')Y=U1Eqp.9wiGMTvmEv`;N364g$%H>I9p7<4@J,K=.pdj'8=n%_f1eJVF2jooFq<&e:'[2H.!fca`2>p6M,_tOgAi+]Oj^UisYLh=?[5;LU-",
"2mZ3me2],4:^'N,+p6-YGFEf,6*`4l#ULSER&TQjNq[f]jmS<e1%*R9TW!(+A^.ji<%Ee1v-',f9>b.lvnQNt.&vC0QD)',w5*goDPmi#*sS:NK:uK`drP*Xg,FKHC=iLcFM$.VnL:T5,&I0LZNPs6)g,P1<[^<3%_[U::ES?aaF`p(.gXEJW%t]q*VJP<E^S55m7jSCkjLJBmA,e#mrVC)DMp<XGlFUema9`g$af_;L;nPemFX_l-(`)QZp$V6[!.]lf<X4PBuIYJb6v74Tb[uVMQir+)R?3luFORS$!C0+",
"RvWjK'*'Os!9U)%?Vv``1U&*B4fMtf])I;b'>8fC?aSB&6@+I?N&sGa?6o(35bGr:N.r%5R^*.c.oT,hAs,UGt#d./wA;W#W*u98p/-=s*Ajh/KtB/@=EHHR$o/Ra,,C4L/p!s9#RA::fdGWHFQDf+-X:n'TKGaGda?^pL[6'iFpVs)>N0c[ZvMT@+gt0Om#o?BK,C4%sh!U;<Vwhc^b*A5T0ET.XU-(G38h0Gs5_Z2;CE=N)Fq;gW`;2ZENwKU4jOv22i!2k<Xn2MdZCYoJjUq9cD:aG7EadWf0G?s'']*C",
"Kjf[b>2QvWMg?VXNhVrRkTW$+3'`d^59:DNR1+N0]Hfv6aHHJAr<OfnB`#ocf;Ra;LkOk0Z3q[bXjmW_Ew3D[I8Hi#=b,jm5U5T:W(.<`lm'#Ro`:H0%lD0g64j?'1D82R`oi`_b8N+*o4RhB_H$?4g',3p_9q`NdO<MR63on4HVaKr6KpRbKws8eRwUW-ES0?+1h`Z,5l.C]Z9Fs^#W`6d[BKF@dW3-=3qt8q3@d^-aT;PJQ^'dh;(sehPXCPp056X`=8E:IN00ZdS(Uj.aOOI:qOuo4lU-)`c`76Eac;)(",
"lKg9Wh,wag/BNUq^*mfh-P1=<KIvl1YE3DeF&?l6uvdj]&#8d:5L6l6rb!2j0JtO'eW.v6IYHhsO'L4qg$Xnq#;F%WkIqRr4Fw'!-MIeJRw<WF/NKBJ3tGA>b$)gN-BGR=jG2oVhh#>)A90egS^G$RT.e*%6lLOQ_4gYjCGN8](wlCrl!a0O`e?U1YN.cn=8D!<*:1?9FlTwe[FMZWQBk.FB4dnS7H0^%*SJ:6q.o95Rm]&^I`G:eD^.3GiGVX'[O.)OjdWKDl5&v+SASFDp6A$Z(7BqY^X&XKG1(*5?i1+`",
"RQAFfVY9&)0]#L5$UI<a*dt]+D:=/E([:j.oCMLRkE[a5)ViW44Lu/,;^1*^2Fq0_D(V,=EO?C3lG`<'3&`][HirgKJM9Q4bYt7L`gdDh)J@XhPswT[>lA(l0vim(w-RV@33)=fZ3(8Xt[RWl>XJr.v2U&sO04wXP,F]-b9ZJ4KWNll=#`':(;Re*ncm^KPnwOA-6;#!T:c+Mulnc1C[j^nT'EhDN1op>PmEa>r@sHbN04Hs-@v>eJ1*`Ca:'5!UaK%W^UZ37isMl*LAh^/Y.#F^W]GcGBpgVTV0@52Li:WK",
"XN^'L]C[><ds+3Y]soO$9&-*-V=@+(Wu^r;vso`_&u,A[69dY-(w^-=wuEr(7]Qp*[tui'f*JrPFJ3.e]pwYsU)(_1CY>/GKM=MY=]du1r.d@Qg6:bJ%6Xv6C)dJ.5YvKP)^uD[2%:-li169*h1)u.^@6IJHNUZb'V:18/6_*S-O!M22Y%ZCRQE#,#u`d_(Hh1mBE'Z49o)]#6abOrZr&U60=v0,Fh^[l`SfMb2kK(mXjU$l9=Z)9nsX+FJCJSABiW<W;7bAorY%s5(jOS*OG3vLsrrV5wUZwT(>=Z*>,?i#",
"?tVb@FdmWR$UG`@N40:&Ih!J4`@OINhIAdJ?*+&J(&!wTX$!BY[G).@#J75EqU&X2A,7771D!p]/K*^*;A&!!.24:cH_09*lu`7sv8';3^)s!b5/+`a3vnA6+,^YP$,h:u&5l=0/aL'L_u68:Xw2T9@?81&d8:h?hO#jm#q)&RS);wW-GV7*r:!I<jp9@5PD,W'eC7n;iB:V*GLE/n1,aGhdN$/VT<8shn7J/cVtkS$T[<k4Uvr('l`ae>cO:/L:wf2/,$^i`J;R6C'+U_+&[ND9qcq$+GV4fC-h1n8[0W54",
"4Gi3Bs5DQdZgd7/?-0Fo0Gr@D:mQft$5Bw6w)H>&VI?2R:p=1T[eVjDe58qr>ciGU=e^]oBr+:(u9*^;KtXknLT:<BNg1/OpMILWP`IqAd=[,/NoiE*-494IVgXo)q&1,kT<&7hcDe(@I!n,W:d27qj(>SUTVHt^JEOeiG2ZKNO[FSs7UZpOT2=+SZUi9WG#`!iS*G>p]04Djs8E/l),gW*qiR5GKl28tYFbIDcE`^Wf6]&Z2)aq+h3N.[eHR@knQB]FGCCM!I:Yh:7Od/[9`US*!mt`'R)p0Bj')gr'g@d*",
"p/-g*f,83jor04cd[dI;?5f_qvB2vZ&b*dp(YZ5l@<.-]L3R_h,%RGXoImcUG^BwA.2-w2CI-f%&VW=Zh2w$=L7Jhtc^rcm=;]_<6OGHOS:oJdJ`1Q7<GLSp(T.:sO2>pHI5shIo8MeW'Mi!lo_!3?CfdjSE,vvo;/PVjJe?DBQ*H>2%Ow)k`B5VE79NbC*m@t,l,w`67PN$<JJ+u30v!6eO`_;QjQgf/`3daL3&4n`[d5^e*5Q[15Zr*ss$#9j;5b1OvX3qaEH;]iA+H)k.jPp@%pY7R%*n7R(B)o4>dQ40",
"ibvbD<]<ILA?2kP)WS1?Hn'YX7#&QTIIH2J_sk%b2O@mSmI]YjvvsKB`(iH2jw7J<aXis'>e#OLIh!1O38o,W_DP+kt%NvY7;F!RtTk'!5?'%LdhCrG;0FaLMHgF.[/wnE;ielr/H,#'AaQA0iv;0FXc#tMS)bn&EZ8s'e9ZuO0t(bpfGP>e'Pe6C2?N=bvPNAZw[Geq_2B7$4S9XPZh8Joa(n^5_)1=sZ]u%X4,dWL?,(<!)6Q.M/.:BTHrpFkDsuVk6(S[<6,J1WXa6#h%3$TfgC=w#DptGPIS#5M-(Rmi",
"mH^+rcm,?g(GE?MPF?U24`:%4#V+R5E*B;In(a<VLo)`YkHulD:vqHdAU;Hmoh2i&MY>0)9SgOJ'f>N(u#RF>aDP's*>$gY+!fHQwq(tr]*EN+Xgj4CVH.]QJp9%&T2C@eiK'AGmHJ1JQ:$Ine,4tiOa/e4MkRE1$j__h<[eoMTGe@Ei9n,!^^F3I.$oZ5dB)W%#%WgH,T%tAYD5@d:bXU;N6]KSv:o3#?BpqO$&lemZP'i!8kfc`(.kI_)tBV@:8Diq#P%f5YkF,+2G7CD/&iG4Kq$k6BNH9ibsY&5<;%D1",
"Ff3Uj]w#E[@;F!o`,nbLva'0KYJ>mBij7'3_>N%*T0rm)QS3H?Y6;I]CWJ4DPjl^U0RnF2Qw5jG#Ng9AI>Ch?`JS0O'Jbho-msHr):[F#!VdihqW7cJXYWJ>5-eAC&lXD>uWo:^8_**JP$HCrJNN^nskNKgrQH*pl_.k$rS'UOl-9hI:KGt0c'@6$G3:di8bPKWMp]cTcX9;!I.f@G87#Ks-)E@sG:9>4+RQw7!&BSXuNY]&teI)LEd[r,Qnqf5ZNq&3+5#,^D>^c?-7O7D8$)bWF)<f&5pGVabF@aEIjS6(",
"BZO4SP%1ftEFuf;2fMgpq5d3L(]kH7R??2b>jG#0&6VRN`tPM6cd$PKv_D[5PK#Wo-@.ih_L<Vc2wdlN!v=fmleF>krVSPBUJf[#Z`P9.Nr'aRNeJ[Q0ru[oqob,3;/uEJgJJn,qe0==^HAEsA6BmDZd:&'cKH5UQ<5ib;#H'M!r4e>[*hi^+/W$5wj8:AQmPdi:b;OJJm0Ar_7N&'X.8@)1G5B`,!)QKiU2u.83Mh^Q_?'hq7,nMjK+lOUK*2;ih<>/!=&27fq-f1>#Nq%uuOb_g0GkJJLDX3:3A>fJw<2$",
"2itp((pSf_]l%h0u>RwXjirJ8.X45dWv6uUhbSQ-/F;Aq#@klJZ_&8p<-A!<N$o<:c@7hHB$*Vm,<]<@BW+.GO`vLs%pJocWK8lUVTQ2TP[?nWhfnpYjefF5[]55m:Kf0#.t8>g?*8TpEi.BFTA<G@2#=XjptSlaq-?RQQn4wN.3NDgDa:$[M]YPMOp]_YAEFF%K0oI,5k<r3PG,_+wcRip_q)O<!_AvFXY`j<[c^r[]EH_^gjpVFl``Cph,-[&OU/7J08?,rS*i(-S9^7tSN;afoR.Uq;B5OE^O9)_&1s#h",
"U[0ikR$%gabuYKMjj]!(rRi8MCrP[rO>3;:E[:fR(;Kb%E#^`8[OQ/#DMEeLigdp$?aGFK&>kOk%Dd95,7-0*S[`*p/R((E%P@pSqJ`b5.<[<H^Fb(3MNgiEQV*)g*6vVYe,n%ZGPjg%LN5w,>0DAU^*2c7Qc&diXN1ZKVI4Ia#acMe@6:/%Ec(0?3NP_:'c/C>s=mpYjIXu&6QEGS4)r*R+6#/H*F6AXG#eD_*ET;;_m/LY^oSm_o%X^^'e^>+m3pUYVQ`HNU'VlB=D#_OId[=Qvdwg<fd_7ms_0Ke^T5X>",
"[Q0SEiYq+I9KfLO78h/lU8Hl%nCn0A5HfUn0LkrtU;?]Ebq?[WhC^OS^A'c1DJ->7)]GYiGhwSAWQ=0mt`2KIs.:*Hekl32!a1WdK#rj&pi,5@#Yg!!:NOX,0M$T9vrVck%?^eQ33Nf(KZX7b<.`04]7^f9)%:dL)wv@^pilGTQ=P*pk7LuPsq*p-P2&$n48)#Pu?+O;1c;>+s4D1ZjYE^tN4+0>t6J<S.OGsPfTlUd/O0Xhu6DR//f'@`&t?]0A@wC&$T%IMYh+p3KAl7NURjL&6Ik,M=&fQ9:5HXp0.Vm?",
"9=<IO;&YS#[:>W#^=6#C*5C.6NG]lPTQR=(Kk,9F#H4>.<hl$H**W_/La@?@I]#9dc;B--va)38dN^2#LO=7*er_r4=Urkp:QMgP(gFp-22W3HAi60Z@tSg%WDC^cIIDoT=W3tQG@qa*q#!l7Q=v`Z8+9Zi+f0S9<0>6WQtl)So)ebHnN<9][fwC8YM3rE<alvO$e4cKdh*&;uaeniC;^:^fZ*!;J4X5#)R)/5JUBQ41:QeF.GjuX@rgNMDHPPQ,cisWHSCahk2!0]H^9&HL=v%FwQfAKZisJL8':N;OKRn/",
"W@/(81Rv5cMTgK-f-`5thO+__C*BQ8SUYs8:&b*&-#e_s2=di'NMvecB+7oNTa`IqpaX&A$7l7*hB2Il%)Q:+gGKkXSm#3nRC3'Er9D?A5c)l%GaXL?/et#*i<U[f#VL;/1;/7k`*G;c@GC3H7H/$!sQ'M+AG!s!,#vm3r$-G5-da5srj,3!DmIcL279HQe[DG%G_q'8/]&@J7n1b/s[gda$Hfg#^EDMf/88Ul1XonCKI_jb'OkMG$EkKev$R@=%aX19Of@>^Z$gZ9=>j(_8o'OG*^cC]P<kMqnh)7Hq%c`b",
"G^XF(V<`.naq9A:?<`*eW1Yn:5)sNIJh9W7+h)mCH0kHqdju<7(d(Plr@f37?)1A:i+i#<uA`NI+>@,A[V0)pfgwp2qNwYdf<mm(,IH*c!S%7XJV*T%:J*knj!nK=HiCXAQQ65?0Qh#)+qanl)t!,`@eMU8XPS6bE;'v>KZ6<Qw<K39>E(-t<h(wI$k`mW6@+T+w1)Cga'-U<.`6M7h<GX-o=Q1K-)Ecoks-,N_@$lka8kn_J,-S+[:X.!U9*6Qu?flK*(mb%A`*=Fd*eNR-0<+WVlA:!fXs?#M&jc1FhwkX",
"2)DfAjCSUK)EQ@jKBC2`<J+OtbqpX^w;wu^JJ=A'uf=(W6G(%a:?wq-p&Hp2sMeSEVG!pccF3H^T2=N,m5[!b9r<e`3v529O0b)lfDt/e^dr.[jAhlE1FHsHet(v[?<=7MBXJ47RiHm3D`1uUHtO%gV!4!e_'ot[$%+;g!ZW6dXCq[H-%F2TO<]#b*F@<sZ&#7lSRWic,ZD7c/THt@m$!M6C>(WdlK$kjoLEvtgH?c8$t$m/0rHVr1VqYW;DHfERr:8VR'D_cQ*PDNv_^7+s$73TOeGb63e=(_<[CVDO<lN?",
"2Xi;e;'r9Fu2V#tM^E(Oh+8QePqcJdE;Lid?_o=e/h%#7S&=cMow8Q+&'.!i'^?ajYWbbo7=6f,g'oK6mD0:Fn*+qoW)`>G3ehw;daPCQOw55R0kg]%SCF#Yv:dC>S>ZFSF$'aX[9KD/],F3=!4D@<tSs>bh047@/%b<=Y6.X_CU2E5L/BT.gIq$RY/$hl#:`<=v)@*P:=9,$n-AnNUe&V2YF@wj(S&^$fk?kdglIYU@m!2p(/t8gDNWsGdKE/+NF=e^B#`Gs3Y8D8k&cn=Yb<Xqe'jrK0JqBi0MNX?-JFZ`",
"w@Oh>pw/X*sXHc]g$SF74tVB-)U,>UqkBhi9sK$.K^XPf#u4#Z&E0p)RmG!U+r/G-r.et>3pHFPbCI]JwUq)`*u4#ZVb=Of,HgL+HNcn3+aWHPpm1*K^f[TeHjjVBn;l%3/lFN>1%N&g+gZS*V9A_m-L`a:qn<B'mFcvIXpFAi`Eb&YFLMYYWIE%B1_(sGnlb>G.AF9UT?ZA5.]?$i.D2eH;,:vG7U$`FKLkB+<fh@o]LZVRr@fpt&$PdLNU/NsV([^<fU8*of.q>GF3-;@e:XW3/WqZ;X#Y7T.;I7@$VXk=",
"Z4j@<BE$5!AsL3I@3nNo_6Xwri:EgRn>oV(QR:n/;:Avr`64D(2qO<SIX*&?haGnNWiS[#)9OmQmGp!#^dV0?tWXY[h,9_k@bdf7%w0e`?n4h-9[$1.hks+-l]*/!vqk76/?r]pPf:C`#s#2)Q35rd-bqTYR-SpTcREf7`n25)v%p,N8TkHX3XI+O=c)wptT',%NRl4i'#WPX*7p:`C(9=BGf*U-:_!RO=w&sKOW*0@si9g)nZ./)gKhba1+k)r3dj#m238o8q?RF7q&Ig)>c]*bo]J6##,*ei$`HN`N($+f",
"MUDHf/#o.tQpCKWLZZAH2vUB2e9jpfZV^k=UiJ#iKXDFj=9*5RXn4BSTe$KGuU3<EI6e>G`8Ma_iEa1*NF5vsUMR>oWb:7ms5/BKd-fbuNR#Epf?A`__>b'!#*:jZ:F+i;COvK.t&;+W!,O@MVg+wV5FUjIlC^5C;q@b?fQA0a*=HBk&Cb!7Y3MJu/ltYJp_%u;ghc??0WLmsQI0t-`hrVh&bIv_RNZgfV@BLY0nc5b7GfSe[EU?9*W7kM#b]#aQ*dK$>1sHhZc]/XN%KU=iik$K3;S5h44BCkc:>fYt)waT",
")`0fHb/eAeiRu3gg?]GE!@I$W4`Qud.]+9_1-7,^pkC]^)X5vCn+RVt2CAtl,w]s9>#e!tp.RFW,)#>mv`)))?mG&ljZmjoAsS(8-V*i%5a^OApXHQ#D)UAI0cN%kAH,:`>^$nFPh$(Ph/t8r6EO$)s_5^M'R.=;;A:)+j>6JcLd7LL*hrESoDY?rL4%cakFZ@!$SC%Db<Yt9jr6Zc%gQKE[+i_2V=K#YWf4,9VIbmYEt0(<f7:W)FH3Q#T2?AR[NH?6N+8vs]>[r.QMSDXF;rUa?]_Q7cR8ijbCWmZ)LFiL",
"HX+9M9m$>Y?.)gf>teS9Rqp`L=3D:EI?_pWOWTq>ljm%6=^#I%wl+^M??Okg1E@VbgfA<dH,KF:NO(@9$'ljpBGBHHu3RuP'si#g$&0,$T4'4=0f&)#^O$$m$iv6$@R9F@6,i/CV>5p#k@f@XacY&m030767;i[#kFW5_o/PvrcY7(iff-g$9vF7N<q^arR,:BuQqe$#a_-DYa*g-$@;Q^S+I_E$g>s'IO?,8M>ni_6)T(J^YgP5oS;%gKFhLId0oH]=MLbk(,?H]=)aU7;i*ba+v)L;LIMFu*mCgBMhSA?L",
"(kSJdYWY(X3_RQU19?*cR=s:hDuAH9gl2O81QR&9vc9'EjYhrE5GNJ7RW4d#FSb5u''Rh`v]-%S^!XrhlW/O1XIvC%-$LCKE8.c&fK%_lO[qB4i>>,$)fEDlr[Af?wq?4_o:%w0_&@#C!E*qIG)KJu/oCV/L:GE3lRLc_=K[GP@rIe>U:$L_2n;;CksmO5+KN$HY0T!Y'uaL>#Rc$ZRhYT0?,p5/b0p_)sV[,1sPPo$HBN.ncDh)omw%^;<Vi&6+M,3!$Y5wR)//R`*^Win!63J50E:Y)N1(4@_YK^8S(ZWh",
"gP'3#SGq@f[aZd&JZoZAqbHo1l)kmip(/*E0dF]GvJn<7/a&#CEP`$mw68'0g`h0^NHgGG3H5F4P/IBb>i*BueB7V0o6^B24.]/J&RH#C^iA.GI#,D%-+g]XD)r36QX1#/G%%_K=tN^S3P5Y`-$!^8*gW%F.ccI?];!XWQLVaMmDr(rgn7MHs?2mjMJ8X4=63q(.!O4@9u7D:<voh-<Y]+@IXnaXs?1[dS>e0Vt`Ikqn[BF4>]$R0v+@64A`bjC8*lR$8QX[0]=35/)r1v!lr)Q)^oD>?LFhh>l<L_FnPD3#",
"*ga3?$ul<3(oX6@.26]h0pv&#+(W;YHkO_rJKHW;(WW3O7dP&IA-P<c<;NvnUGg$k(6/TEaa`G;(B)#%[6N/S)U.B;n0aSYnNq=C)ha:@p+I#C/7^;dE,R2/6CFCb^0R^FKkD3#>G:ffI,&N@3-tY)UP;BIo)bb8@K:j]9&9!<T7wP7HjK':KgR#87@V:H9LLp#TF`H$[.f<.p.f'_^n-n51G:MKJagsVupf];@kuXhf0rU7M:3W_&s<Y]$2NK/aCIT=phmp=rweVNE0YvhR^HC`v?R2QSQuk98jqT!#gboo",
"]n;!cn/Xt%)55JQ:a;r=m&Q[LY?e3Hv8!?].H+:`,Zc1(UZY#howsMs56U96$MCW+:HU=;-BoJG^s4U@*G7:sCHjt?iY-ZML9`$taAvMQLPMs#joX*-0M0ll1!o3I=88+>j2&BLV).PZdJtE<pdwC9Jh>++9>D9I.wYfIi$.32W%NT^T_b]MCB.VL5nMOlGD3u::6LwlSsSRr+j#>^,fUJM>c`.ZX:S,S5QK<-odPc+J[4p-1f:iX92n<-#VqQ9g0kb!mIduN;X1HLaqODA$:r/)^1_-mcd!AJT)E0.'F0b#",
"OVAU&hVvS_lceY?46<4TrbahgTTj`13Dr9FEJ0PQB<8CR)IH/(2)I;DE*=,>^TvLip#nffdvZ=SL6ec+aWm*0Y^;][FaKHFlDZgd6M(lW>(([*h=6<@Ms-$!Zc8a9S=H>E`LFa-.r9F.*_:FcCm#.qsacdHmf+hTY't9g:(@[r65E<%:nfIekBcS1OL]rYFU'R>Gk@]&(M%eFH=waLm!Zu_JMl_Lr8.ZUDmkbYRZjj3,/0QO<;Z2?bI)_S>,K'!gj'X7!-*E,F#q;@Zm$FL18flIc5dnWBY<:N'H_s8W&'dm",
"B7eZcwj%73.tr41n<gsYHm5pY5n6CfeQtHe])[B-9&v1YWe,Hh,Yt`&^;MD?%Rgpio(ou+5ivifHK&=5a%`<#4JeA3s%`G?k>8`_>0(1Q6U2MUS!u)3dmrUTCBLeW[=9'9bGMIPC,M$*)2s&8(JE&ReXs'!NvkEI?2h_9dDuh7Mjh>OP_<`Vd#M52PR.uWL2K$!L23<>#iq<QE_$9`fjiQ+%8c^LV./k@>EJPjT3YN^&t<s_8gHr>Lf&j>[`Ll9`+p'(([>AK8OPqo><+H!lVa9PPTmhX]TpjF#JwcZ)1pY?",
"%!C4W8>?,SS%m(bUa7Wi&t![:V^P$!<n^Wp27+uiKBttQA4`aawQQGQY5a'btqiB;1_<frCZmT#?h=I52*utlw,aNhCm#=(6cNY-mh^^P.O(Wq)kKoXA[ZIM(Ok0-c0lOQna<09Z%&;h3bu/L7,2g[8e?5@mI0W;8TWLmR46c'n(5U/0k_$H2Nw'mMZuJ0[4/_P4I5JH39dd4c6fk_:4l9B9pfC:oCSJ*X$SHLv,<M32#G!1j<gpltuKf6&gV*p!EO9aD[d2S0l#[mWP^Jk;jg0[TO1jZ2*G*tMfTR895Eh*",
"0(IQNB<[@5<bCf,ost1N&+W-ZK!8AL-Tqb8i@eZf&`m@$5rSKD%(kU&_60@p$Hbm8$5gC><?7.2dgvWoW5t=7@^D,tF?`f9MXC)-ULJcd(3NS5-2kWTPk^-Z&'w`Q=KYM.^J9`EftV*:pJ1i]=Z7$gQ(0:E)D7kH*ZODCu(qnN<6e0aBsuPeF0J6Q$7oG&Q3Q%$lv3XFP?bOr?I%j/C0JR7K/Z!Ro<coYf^dh>X[/R`2qvfZ7VSN8ISMb+j+U-_e%$6?<UK(#G[@dZDD,OpRTT_Xh!)5eB_X/;;!M4Aa0?+h",
"#]lb811VFl]'9je;3@!EVg`8pW.ur'Fv1SQUFI8M.,Bu:L8&G%Me>-emhd%2tht[!U!CG%KQ46gp:.SQpTwhi&H/'#+E5T@W.3M<5;^A`SMsrY6_UJc`v-]=b)v:UF,9H$7Qoh4Y-YTn'Xdgk]FwZaV'nlSL$P!er31$kUd!bWe!0K':?=C]LE'l8bj>ni,lVJ.2G1O<rD`NpZ&Ztm&'_;A#hG4bXT7+&f+ePQV(O+;+Vcafq>mMh>G0@k*a[u`j)i?Hs6o+n6<sXt$7BOO5=KXf&uto?e&jBuv3l^A:=/(6",
"]CR2=_S'PhkE%hY_C:-e00C0XfEr2l,4v:J(nl+BpbrG%a#Fk9;].k<OKT&ftLWV0[Sm%_1!V`Z21<I`._o3Ff$[]t6X(%iOIJX;WiHhSq<5&lh-q($Bb(hnYedH?,nV;Icu,_)Mng6rAkw1A3CHiLemBAeDOp/PiJ(bAAaCK?CVu'5>pgiL3L^X^3kpRYXBNuf]'[=0p#o^Mr;T8'gIoZ.5V7@R2O[dO&YNm6;X-gY6C*9&u=.Z?G48P-=vt;AMbOM8ZMG%nmg&tj`Z2ur!d,aXh;LD7%X_pU('rQ`StG^M",
"cq_8Es#Z%mdQ>ml'YqM<D);,eECPnZ3<#CEIh)RrM(,Y>e*`9EOm-Fd$K?TsG'G>J9[CR^w8GW:dX..q2=hKpZvAfl*J&=#.`IcK7%5jNj10(]Di[%!BfR6<G<AuQULWDD;%[PlPB7W'cP<!Ss/D-FTFFd8CkJctN`DF%;[)4#q*%5!QRFDclmK5.AN5c;^Io<-0I<A5b2sotd.:aNuQBLOUv8-_!kXsWB)FwJQ9UofJtAAlc!=Ot^mX>T:k>p$r^_8)fpqCCvpgWOWd/=(TtC&;0J)'(fGnTJ?o;mEGG#d?",
"=D./eaM(bI'G5;#NTD44<&@T=G5'M5Egi/8X2CKE0gvt9Y>dcKd`R>j7At6`1uT$K=A'3n)lLtiOvBML_jejPcQ-R<F&'e7MA'_/_D9SlW!0G4F;5),D'TpHdInY+w0XL3f;Lph$1m:uWvE'ELPZqRZ*5D1kup5_2/Cuq*5q?^[(!3;5HIQmv;6eI_%F;?gl&vS!>'-s90!^#ukNjWiXi*%5w]6#HukouO5IV0Sgq*7a&+aM0QD8)sY>kFgLPO.-QM]MVu+rT>Yqn$bro0?NErAh`N1UuGpO_T#aR'&l]p[K",
"%GRdVZrJch-gmQpLNY)N;$or$/tH7[.7=9S8S!O%mpb:uKPSJu(EewKM;+WhjwT`IB>?h8njZn??P4d#?O<5_v$]BMp/hm^Bu+uKAt@m^(Tcw*F5YG(q9^-%Gq``C2pH3Dc4?&crGk#[)a?eXYBw^7IZcbB^A?nf=Wj5pg8sArYLa1A5Jq1+-)mgC49_&+c(7_AF/U1!mHTg&=fN6eLa`-j16raNi_:<FX7$e(twdoHYc<h7Pg^rNT<_OSDthF5vnc&rIiK=KC^09Y+ZC%Y/i9Na:Mn&D%:D.q(Gc)Kdo-=`",
"=7#9hfsAd5%H8]qKw5M,RoiLL*]cs6/5v%mb7.QdJH>*'1mYTB'42'U0T!l7uI$NA'[WP7ZIv;'8-EhQWM@>f5hum:q)Od`_W_n8o]h(f%,c'B!n]99aK[?]Z8qfrn1C-1s'SJcCaA?L#Mu?Tb[6VMbb$UaS9AY/r5iK+!XVX?&/d*8hi*E+SJ+=elp$AQN_)w+tT:Lr.JGGPZV_J^_v<BG6_7*=O@JMgBXq?WSg`_M.Q,9Y/gi3YP4Cf<gcoY$(q;$J?@[qS+)4WK`^qpY8o<0O=X69KLB`V0KuI[N?`C0X",
"%)qN<UTn4ALGXJ<@^+vV`?9HOi:hUN2@tcfD5iG;dP]T.puRw<f)d_!<Ac3QO%&0j:;##^t$1UcX:W.b7YC?4O.b[@:ke8/m.7/8?+86tfqup20+bua'$UqCf5F7;'fBNQ+@CGDblU>2Uis-E;lv(OR;JcU2dfrAD=7&7u-&(Yk1Qe:&kKkFMvWmZ2DsUO%Cdd#C=[7#f>(+uoEC%Yg1j0?g,LhK/ibn^/oA1mY@SJoL0/o#Uor79D;iqQESt1%O7qbH?OiZVn(414&sq'F=CN+Id)e&=7WAGVenc^(D^P6c",
"um/jSL9L_$+c:guZ[>Y8fr:5'P?Nt*`B+$/,Z3QF'k)r#3uB#k8(vZY=[Qb4[1DiSPKrR8'Q[luv(Y-V>qKmrc!A8<S&+8M2[Oh>Qt'>gVO,U#cLlLMrXQ6/nXNNa^iV]%($4)`1db!c;gUiN1p*L%nf!2i[&`l[i*#mYnBhmWl1D^`]VwWEeRJfAg_wCNw[Y),SA*>F4r$FASYa$S!L,m=;ik`q6J>h=-E`'C$:f:jMZ/-<CCH,gEq?^AFUSaKO*jM+S,nUrgd`[OIkqhK@A3ehN?FLooG@/hG><YXEv[L2",
"v$B0>mJ+M6obg@npr=FX`,c_Pd:k^(wjf.Q^k;9c!?o1<3)l>KPQ!Pab@6%k6t+8Ra-<FI8b-+gL%/E:-Jsh=&LfF%)=>JughK2)*;JZiHk;M<`@TjogC4%-,:J33L0;P?v=Y0;ir30%ruhI]p3sdQ[91!ic*S0g[:tiMX?l3sAm:9Q^f')m%,*SX'=d=1m/uD:k9+S=If,ntM'=*QK@.vY8-PV4n8r!6;m:&t*13dlPsk)q#l$eiIF3m4-8.@MnD&Gc>jkS$4'3bH@ni#;K<QAF>@vQH?UkuKt$XC)qY&uK",
"TN=)nmLw^NJ4+OtfwoM(SSh%YEgOCH'DcG&2;NMcoWXIK@SN7l#LHD)@us^$&$'`a&:c[*^O*g4rV*c%7WBn'Dme!;oJ35^A$?#Z)3<<9(6c]OE:=Er#v>lt7w1*Qc;+SNVa>Ju/_iaB#B7]?$:e0H@nae*v[_uMG4T$TB-XO]XqQ>=72rXh+#4Vo=F,0t7mD^.nQqQjscqg@^CEk+v,+NNvRqp2iqR.r4vln*ZeA%YtkmZXf?4@Y]E_ou:HGa^_>;fILcKj4/N9h7fL]a1,et5c'>,'%X(=7CXu%3@PmMwI",
"0'g^a$hG>e2/RAIpm$qA--4=U1iwrE?0]cP3l5K]k>r1m/9<G@h#*pY4treh`D8o`0L$]1#u>i=!heh`nOlWU'gV[$PTi=rl$J-cQ,PpL@h=5':rQ@BuZ.[(*SwieFP)qt9%m9:l)8+.2Tw+F3tHnPoW.DuIB2M>6PV8NCQq9$!-671$1GZQBH-?QA1Tm.gF$d6rZ>U/r2jSQ.T,($]NZKER&S=p1D?]sd?1U`3+u)4[v`'UnR%L:d#gmLnC'>P?w`793sqh!Q4;t9nG`2%((3%_I[8DE*#g.>/dWU'2:gXY",
"Sm2B0W_cP_CJ0:<s%r/pjC=K9:OI3t`RSvWt'(mm#5sM73pX48[os0X0ur?d=K!H&LV7jo(4CE8S`d!#BGEeU%m[wtq*R:I+hsqVmrbV:G/M?/P2dE]hcG[e+mSV82^f<.:Cin>KSNa>cHoG^SS#CEm3kb!%.(ZFM[m^rRvvCHCQBI<_B[fK2ZAP_qv!Mi81e7a`>A1(I0)=JAF$oumO'K`aP,>#=Eb/s45?`TRH^SW8@GA2#'?d^iKBgqa.]/H'5TB<C$0(!Am7n/4PR`NQ<Cb<v2*I<Waq8dsaKrE!4V;,",
"p3Dj/H$(>>a>_@m7XcaOlZ@u_Z5!h>w4FN0mqXj+-anVpEdUgN(dj%E,S*<:):rhj*h4H!?.'9WBO/n=,+fN1?sOp:d%kw@KkAgSR7W>0i2ns`6Sgj=ll>7fKF.-Kn_/6P=F,9g]%XghUc,L2Gd[wXhWUnKokUiK<nHAVL0cNYdg$G;PO$p`QjjC2E5Dk]9hVqjt*1>hcU%+bW4McU0R#>J;0A]eduo)&F1?1[l`/cI<S:Z$%,cL'%wKm>a39pUM)mkt;K%0BvVq-`m.Y$8krPGY'w1dA`Gci%,b*o4kutb,",
"vinTqn^2Q^sOLpG5l1UT!pNU6n3um,Pa%shnS:gj+4U)M@#1RCl=Id#F1m+u6iZ06^&^D`L)E-`OR&=biTcYR?D#/SMa$m8FK5p+iRe:&WM+8Is;3fdum&`Ihn1E$6$0>^orN?eQ7YeNTd5]MVZR8H<?B^[4w*808bH7[NMOH]<nKEdh9&9c%V%i,@pY.#ZUs]oX2-+A)b=^85cujR+hXM2m9@o+B.#CVK#;E'lIFof_::kd-p0$NR*F#;^kiQYX5S`!v$@;K0a!]ubA;CHXqsw<WT$9)n#:f;nw-+Kt!L)Y",
"%3/=ku<q7eSwAWGq3Hv]NJ0^JPZm.HBoPTiwBsvrZseY0h(m`cN[#UFE'#&HjRW`_9*XH-<H4&X7taMm6D^Kd%JPc.^d4O<bB[-?bLRuN)Z,1hj19whmN:E$<v)[mD^M/<S:M'TdcUPISv]%s1KREY7R]]M:5f^cJTBpN*h^QeN[O^X6W1Dn@@(7[&3'>_uhKT_rDK8?lw[_T+$B2;k57Onq+7)^$YU0FA^Q$=/cuWaK`pZh()FS?SNq;pFPO.m&u8emg(kgI&5&fY@2H:n(pL(7H-tN557aCKGt46P+^MZ?",
"=i1TGE>GYn&9@48K+wsKRuVbIC[8Y!5_J3i[ctUF9Q@,IJJT;2noN%m&t0[a[5^Vm2i:9.@I@9Z10Q?$VTt+OQ0Tvr]YU>MFYk<DB:(>.g1&M$-T[AK$XHPKVv:]n39m'h)]B1=BgX[JNgTr&RhMOnEdQ=)Q7^O%#Y0JuajrM;ct&!3boC]k>pO)#IMq5$tH(&'[uITERu04J3d_QtWYAei&#mA7n+/hK[$;o6ID_D>MXU!(f@]NmdSh(id%BwJ]@uNVMn^W?r+[iZ@Q.ToFI(jW-$AOKuwLRn4sQU0#@#*L",
"B[FOK,to!Kj52]Or6F6a)9&j`w9g)sTCFdeEl3T@efJ[%`qQBm'Zk1?C;A,MJl#_HJm)#Mw0KeVJKA(?I9PMk^^=ZcJ&bG1'W?8A<?<HFw75$:aInSi&l&Gu+sLKIUK%.$>@pe&+R1_t)R(R3X87%E6,*,PsVF!f+ajGn($?gn8(wW_-+Q($)eaJmOUnpHNH;t0mM'ANE]O&C.hGU$?TGP<='evT/Vi;Z_djC%oR'[si&8d-QNP1m`Dk'%E=7-+h.:*fNsZEJ.']Re`,U8Fl?:E!L5Lc'A+gC1$V.JiAnEaj",
"bp96]2r_;,GI^q2T)I]uPZP2A=vuB+UJX>LD'B91H;]c<+'@w#!?<n),3wIP[!UQ&Do%&kaj#as/@R`c1dbDqEgoBMqG;rr>*aJ0%#?])VrXBPYsqBas]$2=Uj/hK2dAkIZono8Xr`MKI5=fW/+svrr_>LgabG`dGm<uA]FZ[A-Rd:`j$q&^VGerY#Uuq`JKh*cKEnpD1%%E7?6[G5Tg0_-G#pVqp)CT$V1s_g2)vN>P-f!5jQpSb&YT=;pC&9Ypd0_SIRb>Yk,i5p9^l'Eqt0o5ek^*G[-Ai<GqmdWqLC]q",
"_(#Z(#/-O#Ir.)Ns=H[`&DdnVcG.1o$%#ps;rMAr03OL;'IuNb*boHImkYaUAd@Jue8`JuQ!i?03f*Wm(-[kmlES%roG7s^L/p_m-0B^qLW)gGf.s8V0o0=YC0uYK9@kuK3'$DWHpD:H!,Paj/X=d^!@Mw)@mK:=@f17&H_dV*d^2?LcohTS7nve)gU@d;8S_*O>jDu_9>!HGXkaJ<,WL+a%E?&_`D>v(eU0[nJrdQ&4NNk]X)ni'#3@M)q#137?X!IO<[7@Kc6ijPUL't!t+op?sDu6i&U*T[d>Pb<>!#_5",
"%dhj<Ir&VI2V3C$1ehh=67,(JW'GoI*>F_TY,c/K7Oq:ui=U3K]C=4>ga7p4vbH:7Mm3o_?G0ap5Om38,dSED.I+<cpo)$<15&hk*R$_(TlaL!27uiX&@Ah^W'+FBHmDjj.f$J;f$Md54PA%.qQ('28!_c7t;'aKS1Gr`g,k@;ncsT5h:)$U`gk-Y[Lm<jqjF'G(fewhDW+Z^rb<]C$<mQRV5nbT>JIj0N8vX9U+/D?h1hAlf1SLb-PG&C-Qi<bs#Fw+*F0hbnm7ca[o4h$P1BrmEQ=U$k7<j3&dCe71OM()",
"f^b@!*+%F=0[^7dwYv9Dq?)a<aX^(O-ECY:;M<6haK<*=u_h_'46fe83wUU#^71:QPfr3K-X8'7E%*3r0K:@<Ii#gVD[p0*AXC/XcO>nG%?)ij6.io`wZdRW;D9g]pOl^]f`SUaabmoH@57fDs1G]925MBLtoJ(8N_`L?/r]<eX:j>mX;NPQXq.'pL.j@!`cd60Er=X=cPo;-/iUnhYYR<_dML(8+$>fOL8)?PS83d+`a0@Ur-i.m![@S.dOv`ZjT*:n'#8mkk[(VQ)cKNAe>Neh-<ua;p5rUJ[[m:eetP-Z",
"P:t*;JQG6OdY/Q#aT<$l)TNm:k^wO_cVVCd/VTBG/TY:!f$dJ]V9B1%R7I%JoL7%9ev6_ldm]@Sj41]Kh?BBloT^/4W@&upD7qgGPJe#C9##C/Nsm>]udXQ.-Y/s9*QG,:Y>n(k,oYG<*c.s?>Z_<45D#Raah2iH.VZZEmPkIS5^+9e/:tXIUJYF/bl=mmdo?FNon*G3?`i(3obVgA[eFri#L.B.V@+).qjdJLNr^Xo.us'4enAv;i:d3p3X&oYL1^YcDirIlK&[tW521qX'Sw?35U>l%3Oq?RM1wELIrq8+",
"6HMcjZ6+JTPW;$p^v-!pJwMcoB!]v:SZ9d6kTo-Mv0Btk8PbBkW;8S;i=M29Xb:='6;JHFBPO:Q<_A8C7ls&F?)uwmu;AZ%qQVkXu4R3W+K^V#)%dG7uQBdO]IFM4pKB_m5/eLL90jp-Qe#om&D9Yld&j)S>+TV!X7]l%CWPC0-L0PlFi*)t(RVM(:_+u]k![]!q%wS!2wdRdXFp]uIWECRjaEY4JX68M7W.7dW%/T5&cp180S*+*^IK@o/Zs$/#bD#V8;;)O=.Pot75l'ho6$1ruo7S=j_++Bi_u[@QXo)'",
"4SM].akAv@fg(vcn51aoKL0nnkiwiAbRm_9$RD%T@[ZmnuDmm!w_(7'6%S+T`Q[*@9R/Aab_@2i)ha;GNN68E%f,od;6sli?r8LI=3,q428&<(40eM/X+G35Am668wmtL(#ERdOoVbAbPsIa*HGF,;H0Md9mQ9Rd:+PPnos>T8PkgU0Tv0V,0e!+^o.Wn!ij0o(H!3gSp8qeWsLtQR1VO<iZ;7v?3n3:'%G/X_DU-C^-qmCkqPu'aRIW-4DP'2-=';inn<<.VicAj8BJqB0WF*CCYJ%#(qtWS3O*k;=/_GS3",
"=3On-30av9&X^%dCG=&@/uVhKu$:M+Gg7=:vb9:L'.sMLllK#@Ewi^HH%o<+=.Gm@?4(.n(w&5RkYS]7)`f(G.)[)CJ=oaXHg5Q/XHHF!['a2!!SNng-5<96!^Yj+>^Yc03mI*s&`YVpOXQU`rIws6S2sQ.CT2<h55&5=1evat?pa]!LeV?:N,.tf*LPg#>X.H/LUBL+Dc*_pTKX'>94a0ogCC*:v(mr8)Qm-MtA)`:kpI^?!K>8O86[#D#o%G@mLUTP_HDd&6iau1R`c$8D*2@f'6.+GZ'q6iO<gZ#-&MNj",
"52*ZfE;9uomDn+cUj=J[dHn[G$8ZT1&*juhXLBZ/HO7p5Y*&(i>@dc8A0P+q7j`K6Z)l7.?NE#3[FjTo`w-qM8a_vOIUpTWG2h=e0.,]V.UWQ]Oa`JIZR9n#:N='!G25'l)o<MltF+k5fa<P?8$AEO@H00Vm`#5]2]<?Tpn;l)LVnWVJG4<:f.hft:q+21@3sQr4HaG#Ia/^Fo,ZQ<S@:H^WBX%LC@bU=@M>Mj)MZpBAn14E,S!A:p#,`#M[5S6K'.#n!H<mi:%7%2L$iDt)a]j!9%QoaG+luO_hhCeD3D0%",
"q752PA^%k^9cu1<sYu(WAaQ99`NBE`,9;j+$U6;4CkqQ[Uj](^JaCd)_Cuq&FP_&H-ulaBRV/JDUJL&W&XeE6>9)f]ivn(Ol=!7-K(';I:1[IpGZ*.>*3:W-&H]fniX7hd,4IH:L=oD&(c%H-)ut=9H-[.%Dt-G0lLmVeaZi[]`hZv,l-1f_mQs#WthY:3*evVbFd/6:VArw0oIDa^*mYlrU+8&r4On6II,(BH*&'fR769R<p:&9DR-JBTAavqWM8crUQoD0,caJS/;8.L%`j#HtBblqrpmBYOj%kjUEi#2`",
"m.1X1-]Cm[IKP8RC3avd;rD94pV1h.tjXC&rlUULWLH/X@:JVC#TTB+RnR0l*(<3>fOvQ%:0uUVc7]u3e3CSm=-5>J_D=q.5U?/dLnWP`<-ot-D4o/-dE+#;uC0/s7#!.?!CVC!w7#s.s3SQ7*VNDHpM;O(1fZX4LKtIXUu*.JEQgndfRk)mMTcfWk8F+IX4)1Ww+45O%w:m%ekbO!g'a^m)Hm,`LKdRHKbAFcEMF4Bj2rr;HFd%6-9TpM3i<YT2&vwJ3.):1TMi6MQ;GwFMQJ8suchg`4G$Li]J=V46A3gF",
"iG:J!uqVbJUw0Xm&nrp(!qw;drRr>FLb<eL`qc79oRA0qF0imsjDUU6g]48iJ0.-r6c;'48N,_pIIgS_1GfkR$$hN3Ro#PECD1$'T+fo]J`6el^>gZ.5WJ+DRK)X%?6n^^!`F!5GFCiDN]0IWeRS==d)BSD0B3M5_cVGZpsAHeInJfS'Oj[&i;4h)P;n1A)7=+/4<$hO]Ji[/W&shmquJ-5w(=O`NgghT.F6PlS]Ck^o-IR.;iK%a-PR'e^^B?(8;rulnSTBa776JS5i#!?9r]@=!`v3_^.D0EgW=rYg%</8",
"^7RsS2$&6%Ctmo+vN`w+2DH-trO4KP&G:dDsUC)gvQT9SX0mc.DN7[:hp*-->c>^X;ZMf!(g%rYM1cQcpX5:g;BlNiM[>b90<V6_u$/-9H#C4;^c.MY,CWw,4!ow,YORBZE''L+`FR:i<&W%km]8+RC!%d+%&]MA]$Pi)7u>v#BOr$l'R$[*rWwv#>@(a?v.wYX*$rHetJ6wN@8HE5'_lrWdHK;PI0@NUh:A8,p_NMId(B=S!;90pk(6Cga3cQ:QvTHe4@g=_?c'He;Ntw@3<?CP6MLJY3<.HY>G!-l$4m'.",
"%Kt+.`V)3<1Zj4km(2on.?*q?n:/VI-=N:.8OU:Y5+=$<!O7ik1l&_>SmGRlk3/3/tZls/UR]n!h#:W%VBX4Y(`=RY.9g)ofbOVrb)f%,McfwW[=uB)]Ysa[>.$<?d##NdkDO1H.$3DFE8UGtpq)`JsNO:/qTFaJU018X>*8ATRQ@N#g+;DuYt.guPFvHL)VYb(pHd!E_EOY#m,XfoN<0&Gfr/4>bh;;4I*$=#:UnE7PL3`UweLQR5brF+^>pT1MBiHcURRG,LBsFjH+t'%P0r0X0+Y%hhd>H'[;)k(P!AfI",
"6#Am/)udK$sR7SM_@09dBJdV31*`=IZp$8<aK/,.ngw,nMm[$m'0bD#w/aqmNh#ToJ4<jY,p@gN[qicSaJj;<ZrdfFSJvPP6*k/7f%To^_2<+lHfA<<=o?(KS$qSmh#go.][gr=rdSE:Z78NNf&*U-_IK7+=dX1gQ*1b&&5^S-ZOKq$;,Rm/p%*c+lN!.hUfmS<;p6KjD94%sF[S&mSg`+_ik]C4s6)9%f^B:<k:D&6i4?XilgP2$EbjpN$DI(&EvQd^TiJ-^9IG'XSo<@SAJ6,g=LQC<cv;V3cWWLR;%@vf",
"dRa^K*qo1)V6SG/MeVvIF`HD^#SDXS>YSAQueWsNUE:JM9PCkI+6+*-*d.D2;K.CX8W,>tFQG!Y):wI^-0Ki$7vhe+%ac'@9[P/47&KqRq:v@'1$EAs[vC#K<ha>o:@h`qq)[e#aF`B:Z.)()bo1'n7:%)%6YAqmFlJ0h3cRY0IPcq.w5CO<[-7#/vTpS)h#InFt2'4m^XQJ8166lMd#wWVjTAhsd<*Eb(%guXm!=Yg-6^4>:kkCrLFS:AB_PYI(WwO<[-4#OoEgEa9!ZGM?.f%XWb#v<M%nRZ:g;6lM`O-C",
"?EFZd&Wuv+3nZk`QSV6gh!dlX'W7+lbPY2=u%hPXXX#o.TJUHrQ3EMf**F(f[>E9M!ZUhqrlk<TYZg@^]9W(4JDCY9e4.w%se_:A*q.:*Yr,O<XbPAQU,^V0pqqp33ic:AOi#+X1Un/M;u?CnT+iKd$kaT$d]bJ8%/e&IiY&mK6w[kX/,/CIKBJ)X%hY0EiZrTb0cT`@o(Pj%I4,scEX@5mt8EnSQ76(c-2IE.V=@/O`@+Ats1^>6RCnd+A;Q>MW0*P)MS5F>8B?J)nZj:`<<TQ^D$orbpvZD639`?^MCoS[",
"$Y5Lqb3J,%%u.(K7EhqSp[$EB_i_Cnc/q)Up$,rrcB]v=v^oH_KHpD<T'U4-ekI6IK$/8It$9Tu?5f_W*!dr_Rfan;%B(q,rJe^!]hAXY'cqa<(A=?O-GR,-,.BAiu:i<ie2:B;df/&-TEd!YY!-XN+GcPdS8&2*6!*aT&U[J8!F/2=)dIc&md8hZNO%_2!@n(Ypjp$C+8t:A8t%ZgCvN#itw1D6$?(WZGeApkvRv1i-ei>B?v0*BLouB$-*g<^&KMDhJ;I!^EZM:h8n!$$OPSiJjtp*$%)H9_TdMi?W-09M",
"RH`/4#CUIJX+mAY0.:dhL8kb-bj_]+iH!pKJaw!Ym_@XNPJw@p8%o8MD7f;lLO;/R2m5=8uPB,+K*Ep]fRql,&']*#sF*DaUKfNm5D2jOn_Z--1.aF'hdDTit[Oug9CLUZZl;cprEKCKYSgZWMCtpAwsg^#p$8:Avn'dI,cVPOe6/oKGA<n;%OssjL%P$nd?l;qb_8D?lg6dnq/-n;,Uao!058'&#3im/E8]kC'qa)#:>:gH0ae7's9[EjXk[p3c'aOpBI<)TbR+PaHrt2+Yefq5<0l$<QjQ;$59W45E,1M.",
"E4=3hIN[n;G!7#ZWJ6OT4,0Q)9?!3<VD7Y^O&-DORFWAD0Ue53EsgRMecwb-r90G`sDTA(?8.@p:sW8$b5:!.q*!kkkHUXGo]NF(#/Oo(;]M@>'jAO^J@7:AUNEC`4fwm4Ct!qSP@I5$u@T+c_;EM0%78hmYI<s#u`/:A)JuvCSVZ$h$u-KgMF?;s!gZZKDf1_cAbWHPN?pBUG9n4h$YYI?#GrjfJBn8C:kYJ8cGp3VA`SQ&Mhhtb7jD(+XW8AX:#gqTc7A@S?+J'F,S[,!wrQf7P:bWe3`A_dNrlgBtC-lt",
"H]kJf3.U9$-L]&($=OQ)?5[D_l+;gT5C[3#fcTj%Qk&E0ah7jOmRI_Y[bXV^h_^Zi*U6J1=$>baZU.?QY[]--Pg4M8lte4q9:CETsO-pXjOa;#N&r7*778V5T:v;!%qM)8osU!f`2.#KeQ$%NRvwOs<&td0NKs==[`u7Sppk&??c9>oZ^?=fpT,'ao]wP(SwgY.lj]#irKii%U`C`%2@MPFgVBug<CTPe'::Kh%G.?@c$wY7YK+<_2,-XfMOuFCQ)@A%F>'3V#e.7!'=TAD2UB'Tk$j3?$QYU?45@c?QEs_L",
",C`2$@DF>$5c:N_>@Uo&gfjQF1-kRT*$<!]>i9w^IZSgCSW,cB6st^VRwmemWjJhaR`[,#]kh3m<[4N^>D.Fo/(*amDT_g&J$LSh$'-*3!TVOD:H&g7N`s.j7HJ2K/+rXa!*5Zi?(6;XL_=EEOSUV_U+Xsfl8p_cTY!#*%`YJ&53Wet5hA&?5m&@on:_2OC%50'$MX=_HV-CmY'MW>WHo]0$mF_cLNEUVNR.(tk&J*`+)]_^ZgPiiX_r@K<MqPFQ2)h?]i3vY7j_)hV;$O#KX=ha9rmsA>;Vb7o:wC2g48r$",
"-2P,+wnwOse+=8.9WV+4dw?V^JANf+H`^6pA@n[9gubd!)!oKZ2)Mgt4.<iK;Z?/OY,sAQ#UMj;M.@ISFWeQt2Er3I`$s(e[i.@Rdm/2=FJGJ4$LckJ:FUrT(TDHCJ&IqRM%=`?L5v415@f1f=>mmZd=mfV.S+P+`W.N1)Rb[p%uI8BdaTHqB<%wM=E:o-v#cgptkqFI(w*g?_#/@p53u2q+o82>peIK*8AQE;ISmo-tX+C)+hAsgiE,.A+S+))BF'qNN2Wt6h.&Y%3:Eb-)mej#s>2X5tRT$_X7ne`-D,s$",
"B(k@S).:Ai^^mHIGp?2!`cw=(d6cPj6>$0V$@I$*37EU5)wo)tT/q2MtkMtdt^mqiBYp]<Tsh@osF[@LFXBF3R;#'CNM5R$(sK%mKtQ1(2=wiVU(Oc#uIb*>P[IrlPELa[Q94+Kd57(B<$mP)HW8t<kWA`&XN&iSXRebuace_n5&Ge@4)Zb8jh:7(5I`J@^`-'N[elBj3F@?oXdS011@eKBYEuw&Q-#'Oic000'vneVXaA;IUgsBB`%='XKM1**]&Z:`'ir:GMkLs#,=ICeH7!_YAFajS)7<*QhCrcq1kUnj",
"X6e^sP$UYi1>Hv]!JGjnkbUBaKY%$^9R1CM)%)Ce8%%q'RSNgf?C$@7pYT5f1Y;Q/C)(.C]*mlMX&hQ'c:v7T'i_eq*O9oh9>4bd]P9'*^jhC3wmwN8[q_N>W835,bGG-gB-fpS5EK/8U4#JQvJWV`mM3,>GGvOD2b],pSw8_WNkW;5b[=#8vLQTJQ741$)2oJZ]A,*8,amWP!8,<:%4vmBM-Xj^ha@%SM&eN>3K5<(X#nO0oOgSHY'qF5,iW.E,nYw<Co/%+71sw.2(`k`_j0p[>$X$N9*)&Yg`!HLYgN=H",
"&XaTr53+JCc5noq^s-V8RQcih@7d+8hV$0FF;3]]`(-T6E$1'lt2>Z(%&^:PCS+]DX7$YVC54kQg>Uqt6d)*Z$Z>PL!*Dp/6H16E,2FpI6(;DA]Kt56@?mg];%6Qeb5%`FdOO/X:&64i.(:V(AMO7GI[a>Q;mgq`]rjwN9_l81hmtc'Ia;sb#UVR[MAEm;_$X@nm%V))tJ]prp8Vwq7Z_JE%^MEHZokEnD<-^D&qDn2>KK+9M-,wHIXoJZONZYtj#gvV=oD%iZpYm!eX&RDWq&QM:3v6SgEtbAR&J%)aTB/^",
"ce7Po^A8!FAO<>d;E+#[<dsw3K1XacTm4U?tvXwB)D>K3sPF(B/V%Ib1m:^U$%@`/1(%K6J%eU^31]t#nglS,YLfJBmau3_tw?2:vU@n,YF:)8c5Xf!k`J=YED'EtToUq2L)kPY.0ebaN6LZ2u04)lkhsjS_f#b<tRBFA#6X59M2=9hN&9XE3=Q,:aY#hhR-cGWPAMr'&7v].fwG4f&@rNKCa4v^6i9CsMZM'e$wJ%/iQb$r^!e3giGQf70!H8as6Y?7BE?w/URcb2WlO*T.$h:+K/'k;T-5H2nved!4ttlQ",
"9m[=]1s_U*n$5:**<w!<86kai5.i*%.((Pl[GbVoq??=,*Mrv7(fb#blPf0o/(??(Yn/>L1V!%6qN+jA2UNk_8[CkW64Qm;CBAd]wZ?t-w_7KH>j]P[C6Ci#3vp[_U0<Fq%_oL(eoPJnIHbn;->Yg,dZvPaq7i[;w6@fL3LOcL8vI[%r[h<0H6JXm5GJ-Z0,XbAu[b,'`MO`e_DlbC.2ADs;Js$201=%3gYBDS(-<OfM-AX&iB]CUFp)E`fB/F.g=/'hC4m#H^SmDWeSoBaq5cN^ZOC,*9MlEcjUAX,,v9Y7",
"_Q#g;iuA169h/7^;)v-KwQdwKQ3lHKlu`UD=ph^1iZ3dGN.>wX+kLgDb6X310R`V,WP@cieWl5KI*_'emPTp:kca$f^OlZ3'.s`hUXX#2>nIOd!ns.3KQZrLKN64i+muglZ3'bFa9rEEO!WKdHlZL2_7oVo(BC0,sTt+],.2YY6taqat$$'t#+'k<m@23#c)pgd$`]Bu[[jJ)s(?R0GM5*j]5-m6(,U_TbmcI(kC9R.hAiS#mcl7lGZWBtY,AZ(/*qmMPjv@FJ+cN.2rmOMMK((lI8bsr2hCgi'1BkRrffS:",
"2K>=Ord2#&T*$?fB^]4'Rci8?uM9hr/DEhB[?tfUZilMN*b>5JcJ%>/1h*30vE2IB2>ChL0?E<()?r'RBBRGBgg0[jvb7Nq=3Qifp</8!o+_n(IbuaD->HX;(2L?`fb7jDNp$845IBuE%NhZWrga,?ve87s0_VnE8Y0g[2ims=A'S#DQbNrJM&ak,11lr@A2@2a=,#!h,(_n(YeR&bSR2/]fAqj=,AItWrk=p]kK;`l,W.tYDNH[6e3HQkr:`f4uCj##YH4E$uTOEIE$^FnXPa(Vt(wtHY=v42#HIS!_'Wq%",
"bKgF7'dPZn[!/L65<u>^(5FtRoacY^-Co7#-?d(-?HTRO+;-D#]9D9^TK,3>s1XA[(@nNfjBpEbjTG=6&.@*QIJXg$eW8n?E%Av,mEK(.j!wvZ88*^KON'pirJsD$k9@7L:BVu&_;_idY7JPfN8dKoYtG+9&sAi#9^)`*3&ZwB(X]^D)O6N.NH5Yn'c.-'_&02f9[LjZZ#VF0HRS_'[&..oeRH1d=MJlqb?%5I*4gdj^ER-#K#ll*)>+KK!?j3[d0[hhCpb/(3M(S*i0!X!+E0wb7CesV2focs0=]9mY8CL(",
"?QXT3:c0d([k;=MBR;RXY@GTWhfoH'=rrv1X&N!+kO[RWt#q)DSo?a&:DrQP.5Ekfe/i^J_M_STI#]d(kmMg';d>9r3s9VQ$Q`,%Y/p[M.FJH1a>q`1D*&a&iT=7ibG&2K^XU`fbDC>Y'u^2/1G7D'/<dTVdi3/7@*-@>Q-ksYk8W6=lMq1jsFpuDY2cct]Jq-N7Tp;rS2iX7hAwdbHJr)f4MF>,5*v82/MQ2$0h@45fp@ibcps)>4kZ,]W2mG2um743Y*)9ZJt<A#(wZ_66`bd;2pOSd+`K$9BCiP5sq>>/",
"ivN1PL7&eq!oe9Wq!G1l>I/2lU(XR%qej(!QIoMboO*89*#TX^Ajd@*f$E4]ElpmUHnhTd2u>Rm]Q[Y$noFbjRCHMOSR'+sO569ZiSw4/O6*t7SE;@?M]QE7F_!_K$kNvjwdYV=Fn@_)gNBeN!`Jfp@Trd-V.eSjL11%6W_5SMbA2Br'5FIC.eb-T[0rUY9aKCm:PlD`[AkuB_b97^%G7mhg-q]#euw`b$.7[d^8Jp%>r6Dfq<&QXMKrt3K'<PN_f[3-pnq*oiU+L''R44U89p[M4M[L6/_L<rS=Hw%k$DgA",
"N(n#YGM?Q1sI*qUL03HR5@Scik4uKMikGM7@4]u27r%fjLUFOf.T%W$O+[Z#LH`=?KI$n`_jCf0Gdap`gW(=!%fDn(8ATvrloI5Iv`^(Ih`eho-g3ZbBg&/04cCRQ-`0]_Kq#!r/ptE_k%rltOm2!p+L>dfkweIdJ#M'tikh:T,FsHAP2eMrpkwEmk<L@X:IEL7@Ni%dNvJ1Twdnd6Z]1[k]>3qGhoOT!U*T+<agbJ,D,in3OG7#0TdriokVp;Z-#RqopIhXt-ZHuivjOJi>rfqS9!nB6p?'[eo]&_emEu0X",
"1F/e=NGp<?T2v[lf='k,a*A)fN';!sguY[E<O]KMZBPk7Mf]>fmY7f;D`]-TES=)$J*&MD+,sSpM>AlGNg^b-J5&`S$GrE'a_m5(*'2w(P<61Er889-!3n*CMH5Yc%k&7A&Q=;F)UYU)b;(M5]`*)<JO8QG#`qH8Osp(SO^Q`Y]Q$[nmH#&WE7B2pHtpOeBX^lhX:84_5+<fi0a*SWtA[B*0DVuF[D*T;;P2%U6f)CMk8El*,W=A>ZrwL,se).,n+5g&Du>P7`_B#P3(i/jo0[>Ql*,E%Da8nJWNP95u5HJ>",
"jwhSs-!g5QF)$ZGojFQVgq#!J.E5]ltZ9qD%6GD]IK=l3w:B']mC&m)Vomeqv%S8?6vG!Y<=[=S)e[k(RVntW&W&`XD5GWp8S`LuJ,GAs.BXTZ=v`or;pZ@]bleI:TT2u49?E2a*jbk(4htYm/`;SNc'7qYAe'hmJ8Xg_Li0SIoF`Z7SbVUHtbskrg>-ES[96r+ZgvV:Q^ROKr56Vn/0Kr;h`/i0/Qqk1Chip%tBTPqD[I@.^jY9o,g'=T*euZ(_8rr)c./c+L7[sfno&mNB7J&#-]G^)r@,]!1muWh=A8Wj",
"VIYX?'.Xk3Ta,pkb0Rwa;h6l;R+;o0pkaS!)eg;b!_w%[MWe-)>MdmCEGh.4$5dQ%@?!5LQ(WZ*HJobB^k_b**T<FX9m-Q@$!t$<Ygkgm=h+8/fP<I6;QE]saPm0dK,Oe%&h^mhe-s)Y9ee,)mO./l4vRp&]@ekjQ;*S!<V.<(94jcY*2+Ckr7<vo.<!P.<]-M+/raL:,hmc==P[3/U%>S*]sZ]bgjciZK'Y3B^@+c5*VQc>s51cTr>!7?d_m2adH0n3Fw,d@)N3A/4+pqMm%!OLjjFDmo3=UZ<b?=CG.QX@",
"Jj/[To'_Vu%J7STpJHAtAdCnq1IV2+`0%Yn+>J?VHA.p1*2qF%REA=dh-0k$v:0KB/+f;F*k8nj#aB[/t8CqMVuQ[Tu)<Wh;pXdG^.a^1*V`''=Us@BcRWO1OR-02A[G0,BtmokEaWrO%eN<p;m9ibFM,>rhf#&2fH@@SR9StYBb%3DrbhC`NQnO^GV*nRg_2aGc+B42vf&N=Vm6&/%0aSN1THhXDcdN%,O-u=jF>82na9kT1!kTX7m*DSFJ!'dQXOnk93OTtU5_RQ6)a_bddAR.kM.9<wmVdjQ1<[`o9Rla",
"0l-RMtewi](8X;-nA*eVht;1(Y'@K-v%Xa3LA2?Ci&1>:SS)8!PHg'7tUfQtR-,!G0Bmh3b6]hJc26A`.jcHWcW[HX/'5IEZ)#0%)5!L+e$!E&YorI6F>>lK/'dr&r7DkIC]_i.$H-(1LePZnpVITIW>F'@.sQ(26-9F^+IeSg^Uwda7:k9^mJg[`s-M.l(cS[3E23dDDWi!Jhlw4<(X6w=[gD3/BVpqD=onLZN661eBXZZ&kb%BkqObh&'OePanjEwq1ij+!a$):2aD`$T$'5t's&6`&_tUuq'dIm1sWF(5",
"$d6;d=Z5Pfr7;R!RDZI4_%?T*].HALgN#;LwmAp&$gQ95+Cu8!_&.4,U%?IpHK,%f6;tf5p3_VBAQpH2QHwR:HTr=arWkSA0]@j#E&0ci)4O7Nl2rc^9QpDf:X2sDO!-I9?&dE/]sSf+Td*`RiN[OhcW&9#6hB&71)^HcLp%uXA0$ujc0h^f_XIrl4rqh/FkLW[tvR(`o_$<(?**p7QYtu;(,9[Q<knVnL@l@b_b9hUPhgM4r9r;UU^AQkZdhq+Bq(GHV!huR#`l8!l@6k'IS*?maQY^!#R?!.l9B$Y`jYZe",
"0_4G&e[Z`#[i:#[mbqPIOk9T6*.bv>;]5sB%7Ugg''>EUpFI_b1Tjdb4(M3/.@&CbM!Y8?n1Y+s504Yo_&I.3Rvu!lsu!D!8DPgZ>1dJC;O<a#[IUp=e=6@:s-vF+:$gRZ$8BEM(0rHI=j^vl]]XTI1/6H.^%(HM=AF_slUCh#aS&9^S0]!LSP5k)D5dvi@9KY0)g);K^,lcW^b/QrqKh(B+T=fMoSpeB%3Vf9Elbo/'Xo!pSeW*^c*;$N!JBa1;KH(X8+L!daf2S*C?A97c[kL:uIuv[968sr9L,KNMS:rb",
"=8YQ0@?CP_FX[Y1aQ5]'wgvc>wns5a`l]>Y5JD=/HvPYHj'FCf$IU>?iWw$dBdt4MZD&r0UvYh3O=LN/qjDLXf-u!eJ4S[3n5cX_2o=v`SYnj==QM.1jP')#b.`@b,jCl9^V=>=0Qf(50-0@%E:EW^ngt+KNY0OTn%cpTMDLVX;;9@HQ;P8!j$s?0IB[!&*&@i?:_H8-!@eL)^LG)ZjHfbDc%1f!D?'M1BT94]-=pgerL46ja:SU&TALKCV*ao.M1DqO)jY==q,CcadfZ*GUD$jgT)a11:a*+3Rar/%Et:v4",
"`H)7=L!^4*/(Mi=weZFBctg/7c^8?(fH?nKucj;e=:Tm4m&LN8h',%IeAD]3/KSe2^/^#1H7HW,KP!#)818mgZW_[6;NZNYWGoh7-*/k+>CeK/^>Nw@;m2XqRcqw7(ZS9Zl$`wn)2(!+SjPSB@PJrAIW5*CZ'DQ9RKn[I4>]@KCs:nL#V@$IJ=FY4feb[B7PG>Xj0gH(bo]-!>1uLE:nU&>oga*tg:BnsDO*R0%a<wrr8SPR2jBaZro9Ufwc+G,AbCUBtt)Q2RGOk8VLuWc]QZ$k]fNuA#&c8g.9U#qsR:N2",
"B_9@p2l$pItWgU,**PL2NVEXA_^BvKGNuA(.lPH:6Z5^Uk6J`.3f!uX1!b'--<5VCw=rK]mu$YbZ5*MBh+$UaB%+)ssQC,QIfFlmO;duLQ1GmtAq-h!v86Rg`#lhEf$A0.;l?n`.vwBK6:J.$p?@SX.2Zq%Qrc957jZ%R^='BGS@tc(W49%D.LDl+t!MJY.G>IsJdB-YEW&r5b^Pm1X$@&<#KaVudSP!:s(#-=AZ$%A]ZR^T^ecUSEA=dG-an>QKjjJCU6Lu?!mPbTVlVbE[9`bdu3MSA-I@jm[['EEq1Nf2",
"UWp3/+G/[_GFFYi+5S5uJADn<q3.w+,*Pik[OX^?]Uv`;-([h1r>7K&j.&491+S8t6oDU?Ft;@]6J8A/>%ZqMB'5Q#<4%@CbK-CU8TmcH1]E@gi_/A/?dIOhD0S5u!AC]lCJZq0G'UiUUEK)p)L[?awA%*KSh<m(o3IUW2>s6?M2Pp=Wc2ABsH73/jf%F^%;_ebwX]W`BKTkrr6G@Nb@!X%AvY-F+`*R0m6u1$`;3uo3aau1m#7f#<+tM?:,FQ^c82D*E_Sl.=!=5-X+[-h&_*k8W1u]I[_IhQF7SqVr*[>Q",
"C7jf!g'jH^>1NLK/9gZ-olD1W/p4p*9i#;3`iEv7`=U%)8v$goG:a=-YwfD8j)Mea)bSc%4@-?Vb-Du;U-Ll,En!t11r6&%ebE3#bdwKOB./=F*sIZ2v7I(H?gi_k$!ol=o*Nkn9VMj;1v-sl0g6-ZT](&6C7lleSYBb`Ha5;TA'EaKo+-rL(+`$1,2%(Q-NPF^qp)S`R@V'$EY%;]t:36M_u?jU-hq3/8A6T'dFmZbEaVa,V%G,@@$#@cpY(2YCFJ+o(sL-Wr30?Z7en^F&%44Aw;^eh^/_aJ27cs)hOR+^",
";(pZT)Mf)p9hdAIC`(w,Y-GIB?@hd*co>FCAlM,TKiU`f6^9/B5]Ggk%p-:XLQ=.Z]6ujI0-:;@7XGd1<c]#1Dp8FC?*4:FVf],f++2V&nhjJ47l6496Ak6mRNH<?gULOBqR:+qvJcw7*Dcl=;QiN&NRs&)!Z4+^XNR[6wRAUrP#TVNsfIrp6L)&<3K@7b)s5DFUI-BA6Gl.KwR2_N;=*Y4G1LKm'*?Of,_csb1Ce@5t6Qbs*?rF2G>fWKpuhALhvSs%o2q+B[?k[F.mPi&`,NXk'XF!VYc=&:>&U*DD:sUU",
"f,%BJ0Q!/Erws_4R1;CJJLw>hRH=VIt=<,uYfLWq%M9i&3/tOMCDo.ckm;[-(f);-fT!s?rWLm(G/;(-BBhn&[!)#3FuXPdDWVWK#nrk?ou]rlKT^'W4JpLo32)BAQEO+qTe_<7dR:shLQb>>2$G6oCD'4fOuPnF<Uk;XLlJIp<FRO#4tj_>(u;/k>4M+$^,:6Yl#=/k)`T%=GL:YJ,LiSb;X?;sb+FIj88%f#H`^i.NfqudP._q#e(Bc[p_]TQjDdPS@TRNl%kYfm$v/&@q#W$-9P25hX*N&Tl#@7,Edm_%",
"s5,ZtKFViH(*2CAshT>#[&AAJ7<UC(2Rn_*2L>1.kl/Cb9&L/OvEZ)S3hmMJIBbR#*%D;9?Or(amoB[mH-aA7W<_d+P2w=;[a*bqUUL:ChQAG&I[d)SUM#%nhLNE/inEaWU?sE^EwVAHD0%OEb$@n&%?!eVa?aIKwC]/_PTGrZOSr*Dl2Lusq.H^</alMEE7$4f8Rca7&oPZQ71+Rpn&bvO[(_#8NWO>n=]Ftif$eviI5I(Me8g*XI$3+5%^^?&]q?5;<unR`.!c.1&<kBp!:0&eNQnKo/bn+j1EeD!GejRR",
"uwDq.U-bbD#&?cIFZ`??l1coa[-a8Yh@t'g#dkCMrk#Wi$eN]qaOF@4=P/0TOpL@]_(Dlf9RWCgNOh-bIQ=!dN4v[hHA8?+mPawTa5Yro>-',0WPgf/Y1Ra<Uv%TU@5S[#+(k0:U<l<:9[/.e17M<Bt[O81e,#Fq&*J/:bd^c//E:;q-Ndo:PaVrZL<'WA.R_Ei5b%Qn9pV[28lAB[FkE>N-P*dofsDeL^bf+W:F7iL:rOhps%ZpYYL;$,R&EU;r,i9Ce)/A8ZDsg7o?K_UpQ=I5GF>;)DMMh_Sv-TU4/UD.",
"X_F=n?M`f(<KL,^I++-5L-6C_YDfZO*(2JT$:[s6epR!5^Lc36E6)/gP%^EU9[Pc%V6vr!SJKA*u,$,S(/OSA+eKfKMd#LgiL*pE/8+_`)9@tR3DO*7nUGOXh5CQF$OH?9OL]h)(G3$P4Pmk*n-rIXND?c%Uh-vTmZib/9Mb9?4_7K)G#?OP<CNv9Y92jerb>O?t+gs4$<_Wj*-8YeTF3rQvcr4<')OJ%Xw+[8gJ:-$]>r?fid)OhcW%^Wsu7nBhp@MeaPno4uDqFOJntL%lEDWu/W:=;'Cg28Rm56tZT3pM",
"fJc=>t;Y$'f5GF3O6*El/-k9t8a]a=jEY!2IjU0c()R3]pQqd]8]Hc!^-A;R$EPJ-0!KO/Z&e8@(XuROE]:9.iB>V;<h?q3<PC>ELCkN/vR49hWi!h4%DELtIw6%#P:KAk$DY@quh:=jmD8P[)ctJ$Yj@Oiw7E</gX-Hr<`$.Mt:74:<XKX['>>S?`Xg:IP'oZi2IYGp%J1?jS4];!'a&RUW0h2@s)-Gd;glrlFDPK]a:fL1R<+ou4ibSIpk(PECK+@V0(GYPH<WvGLVCS]=n+B:jdSFGd(OQZw@dOP`u@2u",
"RrLBuq!+#1Fa$p3Cu+j4.I:gCkfNA!VA#wd/+%h+A9:WL,s._2+H&/G4^1VCO-i(q8jGmmhBk:DH/t=BId9L83G$I>6n8c-o@irJ&eG4@&+>2@21jXcZ,-Sm%]1^n3i,Y_b/&rGpa?:5vAn)-i[6=jb1:9dhFphPjk:frVL,3/>.c:S9sEQ947ZJ,sEnL@`;E!9HU.;)IgTU>Ta.qKkL[m]Os+i$XS/CMa:TT7@v/4$FE.=XJ4lUd@Gp=6OnjouF(9i))pe8er?W9*uK-v3MF6*b&,Q%Ch[&k_n^W#bJI='<",
"mH!m*pK!W(w8I:OD#?B*GuF1/75.=29s*M></CYe4l_?V'Q!>Udsa&HWgo$.U-Eua*/Oh-'.(ZpYSserNWb3oY&Kh2[*#<quUVeLG&ZN.FAms9sFvAf#`nhI.?.DCwPIPmEvGF8)Xb&J8w@3P-(8H;5KEGk]kiDG(6I1.`+;p<n4A'nCF?T(1@W5gajm!.l>MOtb2Yi.;R6TNl3nZqJn0'7iX2gdtEg(.oSBRsro:TIO$9RK%5pfEv_Vu3%Fqd:rPN6^a,Bp$DwCY_`l[3lHJ9(j%+u_Eif(-!>JoOpZ8dW@",
"I9BvT,.TpqBiiQ964Z3OSpd/lNePYg;CJ27_9vP[m]Tf-pdEJUO`WS4rX'$:'Mdq$E9,f*n30])r`sk<kWTqFZUndD?pu:9p#>5MF$lM9%A-$mlM4@:T&fW8u20X,k`-NMAHHt-(PId'IlR$6k7OAS/ZO<Q'c?@Saq%1qP;v/.%PCH,Q(a.Yw*3dBNu8IGdc/wPrBH1/3eL(V39MfMowYD?:--[P5#[h)T9*isLd;uToNd5S^]+B71KX'p(,IGKE+t,M'FP&K?)?hq'Z;[1@V!bHJF4!KvP;>F8Ur7C6*hl7",
"6DhS;],]1SGWUEplfF`rNWB13g%CdA#BRP4@AN-mSOB.2!LD./G@K?kd<BCUHi)q'(i%D/i[^0:(OT4#G-UTNT()X;iG*5NKF<3/F8k8NfZa!HGYo.+U!?Vr4Nb,LugW48B(9q:'G>1FXQj5%]IT43%PeLd[2IXF<@A>J=*OWUwPKL7-35Ij5I35pZa49h:ZYu&chM![Nem<Uw?Ov2>w'&;fc5fNwc`X!N,?aN'mKqh;E5u97Ne1[*^`BE89a>FU<m(`T3K-(]<,[njCg!aG#Le^.Dbr$l//;UqTCDLtv3%3",
"RV1nJ^3Gmq_/@utR1Q+Nik%?h#`24fq6E=`Q_-])/v-ps'h*-2AB6/BZ'X=64?`ZC>[W<kZwL.U^'GLEWZ.;aiHtL)X+&vFur<DkwdO2HP33isoDm'-%$sB*k*NSWp7?X`QRT#Zu8]rKOUB=<_OE+e^^iAX_//-[^,M8Ng-HIOTHp:Tsq'&$tb5-^=-i9cj%.(Q]=^!>hWfK?bt2V*D^CDC3BU]]j3NVdTXfn=SFkWSI.(ZP_64PVXRRIDo39ZU'6jwBLE4pPlS^hhdI_/h['Y@fgTQ)(!M;(A)fhTs9-/u2",
"EMZB*>W6pV#P269;@;7h5/!>Kv)e?enr,Jkvc)j-rJpDLa1i9^hwtqi8ugfAre>i=1(7JWO4s-15wGT,h,=R+K!a63AGj$+O(;8f+1R91#F0#1Z.T,2[&,2j[;Bo2VVD8n4nrU2YGRGCp;YOV%^o:)Wsb?sOiY[8FVDi@(R,6L@NXf3!7sr[8FJGU?8*'1*U:&L@g2T#HheBP)'=Gb,?fT.:aj3@faJEU.ldbr6:!e`RtSvf]n3n,AZcBEfL1==O8OfUBY<C!nZtB<Q'D'c9H2pZNTY,dFnIwGiV9=?SQK-P",
"4t.oa%cHh[nkuqa4cDoJ/&HkN#mCn*.^$aGwB>R'qYu,P'iP(GH%)/R'rw2RH]OoY[nLt_9Kb!JCJN(rNM6cX/YUT[t+;P3kE!7UP6waBY%q.gA:7SRgij07V'.[UH4kh`I!>!JgU?w0`NK04Or-!:Eo&h+b3o&DVSS!rhY1pFYs_##BPrR)[w;OQ_<&?$Gc(Sbb>clN'(kPE!r[;#M?+W8q+]FU_Q]/d[#N*8Cw4`PNu0j7JjC0]Y^l'aISYL.jq$WaP=dUtOu9qNIWo[]tu*-H;Wm,YZ=RB_+di!>.LiQ!",
"tD-`a968E4n?L*MUe<tQ)iPHC&V-<7UNu42S@F0[/Hg9m2e9bmjr17cXbXo,QVgb6TobK(s-!T#')WS:nk^ndWAts-^C&L^eBk#`0SO-EcsUtqhMcV>rM0Ttfj15a03TpqKor_HV*j(pm1B?4oKTrG!uFBi^mmKT7`G:7W)0GO;MpUnpw@e!^P%k*MG_n'')L**ra.<8$6bJFWHwsZ.`R6<cU'[ctD@BaU;>6iYOwhMnuP@'K>3.AkSi+iQi2P40sB,dq%/DCtZ[B1LanE(BY#E(LOKE(A,aNfw8=$i!a$CG",
"7%Z#1P7]Q>vXepe,?WYm?e?bRT7H*!i&9QCoSgV)Z(lwTm,'C+=c-P4jK8WrB3wB-2LQ-(9Bp*8ANTl(&2_K8B@b+A2n3Y>PwNM>QVW!>7@od>@`R6[)EUfCi!&QC&Bj6CTDscC#?6&9t/wZljKp*l4cfZl==jZlw17%6V-OD5pG7jE?:Ghi0vnmL+v>bULC5Y.FH[RrJ;#K)r>o`;8Z-[DX!T?)VuM_m`3F:@WuF%:eR>:_&1QBh[@0p1blUM,+J3epGV!9NG>#,Ha?2wtQ/'SJelY7n&w=,^da@L>u>>Z+",
"t(GLH!L%e'sL@#d`L30oa%%hqS+E)qMX7]AUCC'c9pUYEh1N[U?a`J8Bh8rkO]%A.iFb:L,JmE0/n?E%pcdY&C3gmacC6.)rw?28H<UX+qJVDHCX81lm62=LMj4rPJ0U)Z=rn:;Ba^<H(/m$Cs63ApR+;:tpBTC?b5*=e1?<Go$cfjBBDFjZSe@g;9jjIj<HMY/[W,CtgK1_3@msiiX3p8PwrJ8fSi;3X<)NG1C8jWZ))`1)8Nf03upm)5=VpLrL),_c9)74^T)>*9^1[jHe:6MRsV-bm_L3P:c[%$;sl1:+",
"<`3!2%I4fS4MN7M[@&,:T_ujoRZpJ:N9b@FlEYEWvso^@h?*>jkl)d)`uZ>>,Hev:4jofU*6_3L5l_3ES<H-h]qZ4.f)O!6/pC:W3:l!'giA@Z2/V9HRV=@6(fO9E+Uo0kh%a.E30Fj.6V&hg%Kvo)N(&@#vm<TcnvkgmG'F;^:'N<A611*-@g9;<*MlSoX*h]i_P+?fOsb3Lv[gTU33LXM@-f#L'-q!kVE!,fdWBCWNt;oG1&d0rD5GMsdG8KG`3O1rQR_O$KMhPs22TwUPC%XG&5b1&X#ipPm<EHJTP94u",
".(S!P*&23B[h3Na%w>41%NAq6KJqSTX([p`A%(Cia1vC%hA4_FGs/!AMc:%poaTTn0!;^Y;w72W#f0vCXfF/2tA)Q&2Neb&7wwQ[l5&#A+W7_i8K`rbHQGc^ATCFHV!oUS#%[fCuA/e8glpKfTnvW#?YLnY$a`c/3_nKBPSa`IGB,-IvR<=5o-,[^;-;2*,)tR2Qm[;A^3p<HVl[_i*VY@5eIk0NH$4T!pJXdn4C&BIF7OW+H9!V-FF9Sf89;wcQUfBL$p((:vavoJP@@cWbb878Od`r37n>Vqf(c*37oDf;",
"h,$G9e)e$:DYvi@Iv*$$eJ;-HvXB.$_8MepR6m7Klq#`3H[<d$=^O%:lW#3m/+(mrf>N>i;XUb&e$>?;rnN[XX:R$3-FOF=/sgX>``bIfX'Ve`BU`Yfnl[u8IF+8F6=!'ADjEojwcaMfk'ot8[+63_ErRaJfs*<qb(hUK0_c-qJq;c6IfO7S+MP;[E[mVk[ZZh(#UI,Qbg4[WDHY+Y5j>`a:c30Md+_^T7W7rH$i;kOVW'+&i?Q8[jf&h)4H)*DkIC!fD^=NH*X%hHYFarmZ1&J$I6)_F%#%Igb.fup3LL1k",
"UkQ:tZGKT;bs@1+0hHrm!UR*h$B2*&YS)YBI;0;Y2am0JJN5#@Xs],mG]Lm*usFVNU7lce1Dd;`%r_wSVOjaZ%>?3g,hA;qJtO^rn]@#%FLDpcB[2'lNQWlAZCba+,-15J/5w!kEvAo^*K6!tih6wC^)Cb*gb;/^t?I>g,58f3a1v/PPg$kNfdoEsWS'-l<2w^,8cI6-*d8!;2GIk,+?Sl`Sbsi$t_TE*_o7GFFDf*M;F76P,p*I+m/('5MTKf67XsES+@J<-_wHRj(48Dj?%2#tMsk0a<JQQ.!WZ!$[NqQ_",
"<eqvfVB?S6f>]1N_ul]a=`?U9`/lk=1OIA'#*#E366jSV*s0%9]i=h&0-uZiW!2V15T+4<t4Oo(^Y,X)WlH.9Psh7f:+1NG/D!!Mmqm*YgZZPH<bc7?i3vp&C*#>P_WvI1A4:06]ii&^9+^bSRkkm@<2@lQvQ$=Y/4B=Xa[SS=uJq)SkmZ$_!BtgYEH,_.FsS/F-_#2<2v_#>QdkjLTZPo<<QmPd;a(,pfrPFG%fX>BT?QlXj8=Pr8c3l;D5#YpG;E,U^h,whgs$L+sW.$adh2CCD-9`lCo5v-i.wf!Fsh]N",
"Pjcv=CBU2J*c8;rR2s1f2V)1RM[^O*:Q)UrAUJFjE3YDF]a3jt4/nBh]CJVNNFNE@s$S!rawq3KA/6:;V^G&Q!O*K$5-ZNKD<,fS*mi1dA.5EH_<$ZYcAV7?0X&wA`Ca,`mX--8TCAJIm<Jv,/0U^%;Bl4??FHY7J*UA-'LI/O0'$4Jd`dkhuj6rdeOa!Enw:CX!fCkK,@U&^CTfNqK&&h#Qm27YuVDoP[j<)Lv;le)AQ-GM@v1+lPh$Ub9alk_g!?O!qn!RO!'$4J*hKta*cqe,G^CI-!>-W0**.r=#sZBC",
"P7.MNJM76_BP&g4nwK9C$DMi?JDK_noJ1v4^39$Q-V,3_$p[+=ST-X/qDe[(!LPMIFbRg_(cOMfjdH3r#PYkdBkrkWUtL/!enrGNFw-R:Q1o_:KKr?i3p5L&,)ZtaO'b5W?FIY^)^-I-3K:en@b'4G>WT(7l:ih`V'N!hno%,oC/=-Ro_@*[Q4tAJR&boZt)%`(T`wHha=!VN:2aot$#4aHH4+e4YI==FF.J+SC!s1rY/5RB9`*)cH?w2FW4]m,=vEW!^c8iH%anH@>p*f)69M*Q6[MhSe`WT;4%rl=L4RYo",
"Ioe^;n9o1E.'+)ObVS8:O9eSFF_ZB1/c:V2w.mv8eXOkka&UJ`b(8ZNHaBRJ!uM#FB=9YPa@cU]IQ^&Hwb!S<KsOkOYk&7J181/GO4?qqlt'2-U15Z9SCcoM6o,.7_XuGNXSAD>EbB_c(#R]Z.C&7rPWw'Kcw?-DgjCLsn2+m3uk>0of[8gNHlqKCF'6ZNEd$]='a[<l(l>$Hc/>JR#KH?k%d&7^ZFJ[Q6t4c5Ima.9E9'Q>S`ur(.A6QcW*9895lH^/!+eh?fo:=@Hw1gH*wr)!N04u]+.H!rd%?o&nEc@K",
"*:95Y&1(c$mY9<!A7I&N(RR/YT&`c;Eem=p[%,4d-=?I`lbaC&NF+Jg#PC0CYu+l:I+:bjSd?Q4t:<g]Ybj,q_]fU:w.79EdEq%XXaeuJ&UN5D"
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
