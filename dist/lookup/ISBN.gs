/**
 * ISBN for Sheets 0.4.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 ce9eb22538b3deb27ced0b32039902f1c20c01434924562d28351ecf37ae57fd
 * Content: sha256 5bf5d55e361386b4c6c5d84bae59b98fd86f5e47509fa903c67a736970b14e4e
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
 * @param {string} list One column or one row of ISBNs to look in.
 * @param {string} results Optional. A column or row as long as the list. You get its cell at the book's place.
 * @param {string} if_missing Optional. What to show for a book that is not in the list. Use "" for a blank.
 * @return The book's first place in the list, counted from 1, or the result at that place.
 * @customfunction
 */
function ISBNMATCH(value, list, results, if_missing) {
  return isbnEngine_().match(value, list, results, if_missing);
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
  return isbnEngine_().menu().convert("ISBN13");
}

function isbnMenuConvert10() {
  return isbnEngine_().menu().convert("ISBN10");
}

function isbnMenuHyphenate() {
  return isbnEngine_().menu().convert("ISBNHYPHENATE");
}

function isbnMenuExtract() {
  return isbnEngine_().menu().convert("ISBNEXTRACT");
}

function isbnMenuCheck() {
  return isbnEngine_().menu().check();
}

function isbnMenuSelfTest() {
  return isbnEngine_().menu().selfTest();
}

function isbnMenuAbout() {
  return isbnEngine_().menu().about();
}

/**
 * @param {GoogleAppsScript.Base.Menu} menu
 * @param {Record<string, string>} sentences
 */
function isbnAddEditionItems_(menu, sentences) {
  menu
    .addItem(sentences["lookup.menu"], "isbnMenuLookUp")
    .addItem(sentences["lookup.menu-more"], "isbnMenuLookUpMore")
    .addItem(sentences["lookup.menu-auto"], "isbnMenuAutoLookUp")
    .addItem(sentences["lookup.menu-key"], "isbnMenuSetLibraryKey")
    .addSeparator();
}

function isbnMenuLookUp() {
  return isbnEngine_().menu().lookUp("never");
}

function isbnMenuLookUpMore() {
  return isbnEngine_().menu().lookUp("always");
}

function isbnMenuAutoLookUp() {
  return isbnEngine_().menu().autoLookUp();
}

/**
 * The edit trigger that isbnMenuAutoLookUp makes calls this.
 *
 * @param {GoogleAppsScript.Events.SheetsOnEdit} [event]
 */
function isbnMenuAutoLookUpEdit(event) {
  return isbnEngine_().menu().onEdit(event);
}

function isbnMenuSetLibraryKey() {
  return isbnEngine_().menu().setLibraryKey();
}

// The rest is the engine. None of it runs until a formula or a menu command needs it.

var isbnStarted_, isbnCatalogues_;

function isbnEngine_() {
  return isbnStarted_ || (isbnStarted_ = isbnLoad_());
}

function isbnLoad_() {
"use strict";var engine=(function(){var kn=Object.defineProperty;var Go=Object.getOwnPropertyDescriptor;var Xo=Object.getOwnPropertyNames;
var Jo=Object.prototype.hasOwnProperty;var I=function(t,e,n){return function(){if(n)throw n[0];try{return t&&(e=t(t=0)),e}catch(
r){throw n=[r],r}}};var Tt=function(t,e){for(var n in e)kn(t,n,{get:e[n],enumerable:!0})},Qo=function(t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(
let o of Xo(e))!Jo.call(t,o)&&o!==n&&kn(t,o,{get:function(){return e[o]},enumerable:!(r=Go(e,o))||r.enumerable});return t};
var Rn=function(t){return Qo(kn({},"__esModule",{value:!0}),t)};var A,R,p=I(function(){"use strict";A=class{encode(e){let n=e.replace(
/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},
R=class{decode(e=[]){return decodeURIComponent(escape(String.fromCharCode(...e)))}}});var Tn={};Tt(Tn,{Audit:function(){return Ce},
Bridge:function(){return se},List:function(){return ke},Survey:function(){return we},Table:function(){return Le},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return Zo},__wbg_new_37eb45aaf5eeb820:function(){return es},__wbg_new_cd4348290afae586:function(){return ts},__wbg_set_d2d33b52458e984a:function(
){return ns},__wbg_set_e4b9a833d288759a:function(){return rs},__wbg_set_wasm:function(){return En},__wbindgen_generic_0000000000000001:function(
){return os},__wbindgen_generic_0000000000000002:function(){return ss},__wbindgen_object_clone_ref:function(){return is},
__wbindgen_object_drop_ref:function(){return as}});function Zo(t,e){throw new Error(gr(t,e))}function es(){let t=new Array;
return lt(t)}function ts(){let t=new Object;return lt(t)}function ns(t,e,n){Ct(t)[e>>>0]=G(n)}function rs(t,e,n){Ct(t)[G(
e)]=G(n)}function os(t){return lt(t)}function ss(t,e){let n=gr(t,e);return lt(n)}function is(t){let e=Ct(t);return lt(e)}function as(
t){G(t)}function lt(t){it===ge.length&&ge.push(ge.length+1);let e=it;return it=ge[e],ge[e]=t,e}function Re(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function cs(t){t<1028||(ge[t]=it,it=t)}function z(){return(qe===null||qe.buffer.detached===!0||qe.buffer.detached===void 0&&qe.buffer!==k.memory.buffer)&&(
qe=new DataView(k.memory.buffer)),qe}function gr(t,e){return t=t>>>0,us(Nt().subarray(t,t+e))}function Nt(){return(It===null||It.byteLength===0)&&(
It=new Uint8Array(k.memory.buffer)),It}function Ct(t){return ge[t]}function On(t,e,n){if(n===void 0){let a=at.encode(t),c=e(
a.length,1)>>>0;return Nt().subarray(c,c+a.length).set(a),ct=a.length,c}let r=t.length,o=e(r,1)>>>0,s=Nt(),i=0;for(;i<r;i++){
let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=Nt().subarray(
o+i,o+r),c=at.encodeInto(t,a);i+=c.written,o=n(o,r,i,1)>>>0}return ct=i,o}function G(t){let e=Ct(t);return cs(t),e}function us(
t){return An+=t.length,An>=ls&&(vt=new R("utf-8",{ignoreBOM:!0}),vt.decode(),An=t.length),vt.decode(t)}function En(t){k=t}var Ce,
se,ke,we,Le,fr,pr,hr,mr,dr,qe,It,ge,it,vt,ls,An,at,ct,k,Lt=I(function(){p();Ce=class{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,fr.unregister(this),e}free(){let e=this.__destroy_into_raw();k.__wbg_audit_free(e,0)}add(e,n){Re(
e,se),k.audit_add(this.__wbg_ptr,e.__wbg_ptr,n)}finish(){try{let o,s;try{o=this.__destroy_into_raw(),s=k.__wbindgen_add_to_stack_pointer(
-16)>>>0}catch(i){throw o&&k.__wbg_audit_free(o,1),i}k.audit_finish(s,o);var e=z().getInt32(s+0,!0),n=z().getInt32(s+4,!0),
r=z().getInt32(s+8,!0);if(r)throw G(n);return G(e)}finally{k.__wbindgen_add_to_stack_pointer(16)}}constructor(e){Re(e,we);
let n=k.audit_new(e.__wbg_ptr);return this.__wbg_ptr=n,fr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Ce.prototype[Symbol.dispose]=Ce.prototype.free);
se=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,pr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);k.__wbg_bridge_free(e,0)}answer(e){k.bridge_answer(this.__wbg_ptr,e)}choose(e,n){try{let i=k.__wbindgen_add_to_stack_pointer(
-16)>>>0,a,c,l,u;try{a=On(e,k.__wbindgen_export,k.__wbindgen_export2),c=ct,l=On(n,k.__wbindgen_export,k.__wbindgen_export2),
u=ct}catch(f){throw l&&k.__wbindgen_export3(l,u*1,1),a&&k.__wbindgen_export3(a,c*1,1),f}k.bridge_choose(i,this.__wbg_ptr,
a,c,l,u);var r=z().getInt32(i+0,!0),o=z().getInt32(i+4,!0),s=z().getInt32(i+8,!0);if(s)throw G(o);return G(r)}finally{k.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=k.__wbindgen_add_to_stack_pointer(-16)>>>0;k.bridge_header(s,this.__wbg_ptr,e);var n=z().getInt32(
s+0,!0),r=z().getInt32(s+4,!0),o=z().getInt32(s+8,!0);if(o)throw G(r);return G(n)}finally{k.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return k.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return k.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return k.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return k.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return k.bridge_longest_text(this.__wbg_ptr)>>>0}constructor(){let e=k.bridge_new();return this.__wbg_ptr=e,pr.register(this,
this.__wbg_ptr,this),this}read(e,n,r){Re(n,we);let o=+e,s=On(r,k.__wbindgen_export,k.__wbindgen_export2),i=ct;k.bridge_read(
this.__wbg_ptr,o,n.__wbg_ptr,s,i)}search(e){Re(e,ke);var n=e.__destroy_into_raw();k.bridge_search(this.__wbg_ptr,n)}text(
){return k.bridge_text(this.__wbg_ptr)>>>0}};Symbol.dispose&&(se.prototype[Symbol.dispose]=se.prototype.free);ke=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,hr.unregister(this),e}free(){let e=this.__destroy_into_raw();k.__wbg_list_free(
e,0)}add(e,n){Re(e,se),k.list_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e){let n=k.list_new(e);return this.__wbg_ptr=n,
hr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(ke.prototype[Symbol.dispose]=ke.prototype.free);we=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,mr.unregister(this),e}free(){let e=this.__destroy_into_raw();k.__wbg_survey_free(
e,0)}add(e,n){Re(e,se),k.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){Re(e,se);let r=k.survey_new(e.__wbg_ptr,
n);return this.__wbg_ptr=r,mr.register(this,this.__wbg_ptr,this),this}summary(){try{let o=k.__wbindgen_add_to_stack_pointer(
-16)>>>0;k.survey_summary(o,this.__wbg_ptr);var e=z().getInt32(o+0,!0),n=z().getInt32(o+4,!0),r=z().getInt32(o+8,!0);if(r)throw G(
n);return G(e)}finally{k.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(we.prototype[Symbol.dispose]=we.prototype.free);
Le=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,dr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);k.__wbg_table_free(e,0)}add(e,n,r){Re(n,se),k.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}lay_out(){try{let o,s;try{o=this.__destroy_into_raw(
),s=k.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(i){throw o&&k.__wbg_table_free(o,1),i}k.table_lay_out(s,o);var e=z().getInt32(
s+0,!0),n=z().getInt32(s+4,!0),r=z().getInt32(s+8,!0);if(r)throw G(n);return G(e)}finally{k.__wbindgen_add_to_stack_pointer(
16)}}constructor(e){let n=k.table_new(e);return this.__wbg_ptr=n,dr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(
Le.prototype[Symbol.dispose]=Le.prototype.free);fr=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return k.__wbg_audit_free(t,1)}),pr=typeof FinalizationRegistry=="undefined"?{register:function(
){},unregister:function(){}}:new FinalizationRegistry(function(t){return k.__wbg_bridge_free(t,1)}),hr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return k.__wbg_list_free(t,1)}),mr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return k.__wbg_survey_free(t,1)}),dr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return k.__wbg_table_free(t,1)});qe=null;
It=null;ge=new Array(1024).fill(void 0);ge.push(void 0,null,!0,!1);it=ge.length;vt=new R("utf-8",{ignoreBOM:!0});vt.decode(
);ls=2146435072,An=0;at=new A;"encodeInto"in at||(at.encodeInto=function(t,e){let n=at.encode(t);return e.set(n),{read:t.length,
written:n.length}});ct=0});function wr({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return fs(o,t,n,r)},0),n}function fs(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var _r=I(function(){"use strict";p()});function ee(t){return Be!=null||(Be=ps()),"then"in Be?Be.then(t):t(Be)}function ps(
){let t=wr(isbnWasm_),e={"./isbn_sheets_bg.js":Tn};try{return br(new WebAssembly.Instance(new WebAssembly.Module(t),e),!0)}catch{
return WebAssembly.instantiate(t,e).then(function({instance:n}){return br(n,!1)})}}function br({exports:t},e){return En(t),
{memory:t.memory,bridge:new se,isSynchronous:e}}var Be,Me=I(function(){"use strict";p();Lt();_r()});function _e({memory:t,
bridge:e},n,r){let o=e.longest_text();for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(t.buffer,e.inbox(
),e.inbox_units()),{units:a,...c}=bs(n,s,i,o);r(a,s,c),s=c}}function xr(t,e,n,r){let o=new Array(e.length);return _e(t,e,
function(s,i,a){t.bridge.answer(s),ys(e,i,a,Cn(t,n,r),o)}),o}function Cn({memory:t,bridge:e},n,r=function(o){return o}){let o=new Uint32Array(
t.buffer,e.heads());return new vn(o,new Uint16Array(t.buffer,e.text()),n,r)}function bs(t,{row:e,column:n},r,o){let s=r.length-o,
i=0;for(let a=0;a<2048&&i<s&&e<t.length;a++){let c=t[e],l=Nn(c)?c.length:1;n<l&&(i=xs(Nn(c)?c[n]:c,r,i,o)),++n>=l&&(e++,n=0)}return{
units:i,row:e,column:n}}function ys(t,e,n,r,o){var i;let s=n.column>0?n.row+1:n.row;for(let a=e.row;a<s;a++){let c=t[a];if(
!Nn(c))o[a]=r.next(t,a);else if(c.length===1)o[a]=[r.next(c,0)];else{(i=o[a])!=null||(o[a]=[]);let l=a===n.row?n.column:c.length;
for(let u=o[a].length;u<l;u++)o[a].push(r.next(c,u))}}}function xs(t,e,n,r){if(typeof t=="string"){let o=ws(t.length,r);e[n]=o;
for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(s);return n+1+o}if(typeof t=="number"){yr[0]=t,e[n]=65535;for(let o=0;o<4;o++)e[n+1+o]=_s[o];
return n+5}return e[n]=t==null?0:65534,n+1}function Ss(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;s+=13)o+=In(t[s],t[s+1],t[s+2],
t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=In(t[s],t[s+1],t[s+2],t[s+3]);
for(;s<r;s++)o+=In(t[s]);return o}var hs,ms,ds,gs,Nn,ws,In,yr,_s,vn,Bt=I(function(){"use strict";p();[hs,ms,ds]=[0,2,3],gs=2,
{isArray:Nn}=Array,{min:ws}=Math,{fromCharCode:In}=String,yr=new Float64Array(1),_s=new Uint16Array(yr.buffer);vn=class{constructor(
e,n,r,o){this.heads=e,this.text=n,this.onFailure=r,this.onPhrase=o,this.index=0,this.at=0,this.shared=[!1,!0,null]}next(e,
n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(o===ds)return s===gs?e[n]:this.shared[s];let i=Ss(this.text,this.at,s);
if(this.at+=s,o===hs)return i;let a=o===ms?this.onFailure(i):this.onPhrase(i);return this.shared.push(a),a}}});function ue(
t){return typeof t=="string"&&t.startsWith(Oe)}function Sr(t,e={}){return t.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(
n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(i).replace(/\B(?=(\d{3})+$)/g,","):i})}var Oe,
$e,F,ce=I(function(){"use strict";p();Oe="#ISBN! ",$e=class{constructor(e){this.getLocale=e,this.loaded=void 0}get sentences(
){var e;return(e=this.loaded)!=null||(this.loaded=isbnSentences_(this.getLocale)),this.loaded}say(e,n){return Sr(this.sentences[e],
n)}translate(e,n){let{en:r}=isbnLanguages_(),o=Object.keys(r).find(function(s){return r[s]===e});return Sr(o?this.sentences[o]:e,
n)}errorText(e){return Oe+this.translate(e)}},F=new $e(function(){return SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale(
)})});var Lr={};Tt(Lr,{ColumnReader:function(){return te},findHeader:function(){return Fe},layOut:function(){return Mn}});
function Cr(t,e,n){let r=[];return _e(t,e.map(vr),function(o){return r.push(n(o))}),r[0]}function Fe(t,e){return Cr(t,e.slice(
0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}function Mn(t,e){let n=new Le(e.length);return e.forEach(
function(r,o){_e(t,r.map(vr),function(s){return n.add(o,t.bridge,s)})}),n.lay_out()}var As,vr,te,Ue=I(function(){"use strict";
p();Lt();Bt();ce();As=1e3,vr=function(t){return typeof t=="string"?t.slice(0,As):t};te=class{constructor(e,n="",r=function(
o){return Oe+o}){this.wasm=e,this.onFailure=r,this.evidence=Cr(e,[n],function(o){return new we(e.bridge,o)})}survey(e){var n=this;
return _e(this.wasm,e,function(r){return n.evidence.add(n.wasm.bridge,r)}),this.evidence.summary()}read(e,n="ISBN13"){var o=this;
let r=[];return _e(this.wasm,e,function(s,i,a){var l;o.wasm.bridge.read(s,o.evidence,n);let c=Cn(o.wasm,o.onFailure);for(
let u=i.row;u<a.row;u++){let f=c.next(e,u),d=c.next(e,u),h=c.next(e,u);r.push({answer:f,status:d,books:h.length===13?[h]:(
l=h.match(/.{13}/g))!=null?l:[],needsAttention:!!c.next(e,u),isKorean:!!c.next(e,u)})}}),r}audit(e){var r=this;let n=new Ce(
this.evidence);return _e(this.wasm,e,function(o){return n.add(r.wasm.bridge,o)}),n.finish()}}});var $t,Ft,$n=I(function(){
$t="0.4.0",Ft="2026-11-02"});function ne(t){t(),SpreadsheetApp.flush()}function fe(t){try{return ne(t),null}catch(e){return e}}function be(
t){try{return t()}catch{return t()}}function ye(){SpreadsheetApp.flush()}var xe=I(function(){"use strict";p()});function Pe(
t){let e=Date.now();return ee(function(n){let r;try{r=new pt(n,e).alone(Mr,function(o){return o.toast(_("run.started")),t(
o)})}catch(o){r=o instanceof ie?o.message:q(ht(o),_("run.nothing-changed"))}mt(r)})}function ht(t){return t instanceof L||t instanceof ie?t.message:Is.test(
Ge(t))?"".concat(Ae(t)," ").concat(_("run.try-again")):Ae(t)}function mt(t){be(function(){let e=SpreadsheetApp.getUi();e.alert(
De,t,e.ButtonSet.OK)})}function q(...t){return t.filter(Boolean).join("\n\n")}function Ee(...t){return t.filter(Boolean).join(
"\n")}function re(t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?_("run.and-more",{items:n,count:t.length-e}):n}function Ae(
t){return _("run.reported",{error:Ge(t)})}function Ge(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(
/\.?\s*$/,".")}var De,Ts,Mr,Is,Fn,_,C,L,ie,pt,j=I(function(){"use strict";p();ce();Me();xe();De="ISBN for Sheets",Ts=300*1e3,
Mr=1e4,Is=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
Fn=new $e(function(){return Session.getActiveUserLocale()}),_=function(t,e){return Fn.say(t,e)},C=function(t,e){return F.say(
t,e)},L=class extends Error{},ie=class extends Error{};pt=class{constructor(e,n){this.wasm=e,this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
),this.deadline=n+Ts,this.lastCheck=n,this.slowestStep=0,this.lock=LockService.getDocumentLock(),this.hasChanged=!1}alone(
e,n){this.takeLock(e);try{return n(this)}finally{this.releaseLock()}}takeLock(e){if(this.lock&&!this.lock.tryLock(e))throw new L(
_("run.busy"))}releaseLock(){var e;fe(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){let n=SpreadsheetApp.getUi(
);this.releaseLock();let r=n.alert(De,e,n.ButtonSet.YES_NO)===n.Button.YES;return this.takeLock(Mr),ye(),this.lastCheck=Date.now(
),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),this.lastCheck=e,
this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}showProgress(e,n){this.toast(_("run.progress",
{row:e,lastRow:n}))}toast(e){this.spreadsheet.toast(e,De)}}});function Ie(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList(
))==null?void 0:o.getRanges())!=null?s:[];if(t.length===0)throw new L(_("selection.none"));let[e]=t;if(t.length>1)throw new L(
_("selection.several-ranges"));if(e.getNumColumns()>1)throw new L(_("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow(
);return{sheet:e.getSheet(),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function dt(t,{sheet:e,column:n,top:r,bottom:o}){
let s=e.getLastRow(),i=e.getMaxColumns(),a=Math.min(o,s);if(a<r||n>i)throw new L(_("selection.empty"));let c=r>1&&Ut({sheet:e,
column:n},r,Math.min(r+t.wasm.bridge.header_rows()-1,a)),l=c?Fe(t.wasm,c):null,u=l!=null&&l.namesIsbn?r+l.index:1,f=e.getRange(
u,1,Math.min(Ns,s-u+1),i),d=f.getValues(),h=d.map(function(S){return S[n-1]}),m=Fe(t.wasm,h),b=m?u+m.index:null,w=Math.max(
r,(b!=null?b:0)+1),E=h.slice(w-u,a-u+1);for(let S=w+E.length;S<=a&&(S===w||t.hasTimeForMore());){let x=Math.min(w+(Math.floor(
E.length/Te)+1)*Te-1,a);E=E.concat(Ut({sheet:e,column:n},S,x)),S=x+1}let T=w+E.length<=a,B=E.length;for(;B>0&&E[B-1]==="";
)B--;let v=m?h[m.index]:"",g=new te(t.wasm,v,function(S){return F.errorText(S)}),y=h.filter(function(S,x){var O;return x>(
(O=m==null?void 0:m.index)!=null?O:-1)&&(u+x<w||u+x>a)});return g.survey(y),{sheet:e,column:n,top:r,bottom:o,sheetEnd:s,width:i,
headerRow:b,title:v,firstRow:w,reader:g,isCut:T,cells:E,lastRow:T?a:w+B-1,topRow:b!=null?b:w+Math.max(0,E.findIndex(function(
S){return S!==""})),around:y,upper:{range:f,start:u,values:d},summary:vs(g,E)}}function vs(t,e){for(let n=Te;;n+=Te){let r=t.survey(
e.slice(n-Te,n));if(n>=e.length||r.isSettled&&r.books>0)return r}}function Un({firstRow:t,lastRow:e,headerRow:n,top:r}){if(
!(e>=t))throw new L(_(n!==null&&n>=r?"selection.only-header":"selection.empty"))}function Xe(t){Un(t);let{books:e,several:n,
doubtful:r,damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[_("selection.no-book"),r>0&&_("selection.only-doubtful",
{count:r}),s>0&&_("status.rounded"),r+o>0&&_("selection.see-report")];throw new L(i.filter(Boolean).join(" "))}function X(
t){return t<1?"":X(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function Dt(t){return pe(t).map(function(n){return n.map(
X)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop()):n.join(", ")}).join(", ")}function pe(t){
let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}function Ut({sheet:t,column:e},
n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*Dn(t,e){let n=4*Te;for(let r=t;r<=e;
r+=n)yield[r,Math.min(r+n-1,e)]}var Te,Ns,Pt,J,Q=I(function(){"use strict";p();Ue();ce();j();Te=25e3,Ns=2e3;Pt=function(t,
e){return"".concat(X(t)).concat(e[0],":").concat(X(t)).concat(e[e.length-1])};J=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
t)===JSON.stringify(e)}});function Je(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function jt(t){
return typeof t=="string"&&t!==""?"'".concat(t):t}function Wt(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,
""),"\u2026"):t}var Qe=I(function(){"use strict";p()});function Kt(t,e){let n=Pn(t,e.title);try{let r=Cs(n.sheet);return Ls(
n.sheet,e.rows(r),e.widths,r),_("sheet.see",{name:n.name})}catch(r){throw jn(t,n)?$r(n.name,r):r}}function Pn({spreadsheet:t},
e){let n=e;for(let s=2;t.getSheetByName(n);s++)n="".concat(e," ").concat(s);let r,o=fe(function(){r=t.insertSheet(n)});if(
r&&!o)return{sheet:r,name:n};try{let s=be(function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId(
))return{sheet:r,name:n};if(s)throw o}catch{throw $r(n,o)}throw o}function jn({spreadsheet:t},{sheet:e,name:n}){let r=function(
){return t.getSheetByName(n)&&t.deleteSheet(e)};return fe(r)&&fe(r)?_("sheet.leftover",{name:n}):""}function $r(t,e){return new ie(
"".concat(_("sheet.leftover",{name:t})," ").concat(Ae(e)))}function Cs(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue(
)===3?",":";";return function(n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Ls(t,e,n,r){let[o,
s]=[t.getMaxRows()-e.length,t.getMaxColumns()-n.length];s>0&&ne(function(){return t.deleteColumns(n.length+1,s)}),o>0&&ne(
function(){return t.deleteRows(e.length+1,o)}),o<0&&ne(function(){return t.insertRowsAfter(e.length+o,-o)});let i=function(
a){return e.map(function(c){return n.map(function(l,u){return a(c.cells[u],c)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(
i(function(a){return typeof a=="string"?"@":typeof a=="number"?"0":"General"})).setValues(i(function(a=""){return typeof a=="object"?r(
a.formula):Je(a)})).setFontWeights(i(function(a,c){return c.isHeading?"bold":"normal"})).setHorizontalAlignment("left");for(
let[a,c]of n.entries())t.setColumnWidth(a+1,c);SpreadsheetApp.flush()}var W,je,Ht=I(function(){"use strict";p();j();xe();
Qe();W=function(...t){return{cells:t}},je=function(...t){return{cells:t,isHeading:!0}}});function Fr(t){let e=dt(t,Ie());
Un(e);let{books:n,several:r,doubtful:o,damaged:s}=e.summary;if(n+r+o+s===0)throw new L(_("selection.no-book"));let{sheet:i,
firstRow:a,lastRow:c}=e,{report:l,originals:u}=Ms(e),f=Math.min(c,a+e.cells.length-1),d=X(e.column),h=i.getSheetId(),m=function(
T){let B=d+(a+T);return{formula:'=HYPERLINK("#gid='.concat(h,"&range=").concat(B,'","').concat(B,'")')}},b=function(T){return[[T.say(
l.problemCount>0?"report.attention":"report.no-attention",{count:l.problemCount}),T.say(l.duplicateCount>0?"report.repeated":"report.no-repeated",
{count:l.duplicateCount})].join(" "),...f<c?[T.say("report.out-of-time",{row:f,lastRow:c})]:[]]},w=[gt("report.title"),W(
C("report.sheet"),i.getName()),W(C("report.range"),"".concat(d).concat(a,":").concat(d).concat(f)),...b(F).map(function(T){
return W(T)}),...$s(l),...Fs(l,u,m),...Us(l,m)],E=Kt(t,{title:C("report.title"),widths:[120,220,110,680,320],rows:function(
){return w}});return q(...b(Fn),E)}function Ms({sheet:t,column:e,firstRow:n,lastRow:r,cells:o,reader:s}){let i=s.audit(o.slice(
0,r-n+1)),a=i.problems.map(function({cell:h}){return h}),c=a.filter(function(h){return typeof o[h]!="string"&&typeof o[h]!="number"}),
[l,u]=[c[0],c[c.length-1]-c[0]+1],f=c.length>0?t.getRange(n+l,e,u,1).getDisplayValues():[],d=new Map(a.map(function(h){return[h,
c.includes(h)?f[h-l][0]:String(o[h])]}));return{report:i,originals:d}}function $s({counts:t,blank:e}){return[W(),gt("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,meaning:o}){return W(n,r,F.translate(o))}),...e>0?[W(
C("report.blank"),e)]:[]]}function Fs({problems:t,problemCount:e},n,r){let o=gt("report.cell","report.original","report.status",
"report.reason","report.suggestions");return[...Ur("problems",t.length,e,o),...t.map(function({cell:s,status:i,reason:a,suggestions:c}){
var u;let l=Wt((u=n.get(s))!=null?u:"",Bs);return W(r(s),l,i,F.translate(a),c.join(", "))})]}function Us({duplicates:t,duplicateCount:e},
n){let r=gt("report.cell","header.isbn13","report.copies");return[...Ur("duplicates",t.length,e,r),...t.flatMap(function(
{isbn:o,copies:s,cells:i}){let a=i.length<s?[C("report.copies-cut",{listed:i.length})]:[];return i.map(function(c){return W(
n(c),o,s,...a)})})]}function Ur(t,e,n,r){return n===0?[W(),gt("report.".concat(t,"-none"))]:[W(),je(C(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var Bs,gt,Dr=I(function(){"use strict";p();ce();Q();j();Ht();Qe();Bs=1e3,
gt=function(...t){return je(...t.map(function(e){return C(e)}))}});var U,Y,We=I(function(){"use strict";p();U=class extends Error{
},Y=class extends Error{constructor(e){super(),this.columns=e}}});function wt({steps:t}){return function(e,...n){let r=t.filter(
function({outcome:o}){return n.includes(o)}).length;return r>0?_(e,{count:r}):""}}function qt(t,{done:e,totals:n,fromFormula:r}){
var m;let{columns:o,steps:s,hasBegun:i,failure:a}=t;if(a instanceof Y)return Vt(t);let c=Math.max(...o.map(function({at:b}){
return b})),l=t.list.upper.values.some(function(b){return js(t,b,c)}),{isOutsideFilter:u,followsFormula:f,shiftsVlookup:d}=Ws(
t,i&&l),h=o.find(function({name:b}){return b===t.job.layout.tinted});return q(u&&_("write.outside-filter"),t.isDone?_(e,{
columns:Dt(o.map(function({at:b}){return b}))}):Vt(t),n,s.some(function({isRed:b,outcome:w}){return b&&w!=="other"})&&_("write.red",
{red:X((m=h==null?void 0:h.at)!=null?m:0),column:X(t.list.column)}),f&&r,d&&_("write.vlookup"),i&&!l&&!u&&_("write.last-column"))}function Vt(
t){var h;let{list:e,columns:n,steps:r,failure:o,isThrough:s}=t;if(o instanceof Y)return _("write.overwritten",{count:o.columns.length,
columns:Dt(o.columns)});if(o instanceof U)return"".concat(_("write.unfinished")," ").concat(_("write.moved"));let i=(h=r[r.length-1])==null?void 0:h.row.number,
a=i?_("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):_("write.stopped-at-start"),c=o instanceof L?o.message:o?Ae(
o):_("write.six-minutes"),l=wt(t),u=r.filter(function({outcome:m}){return m==="other"}).map(function(m){return String(m.row.number)}),
f=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],d=!s||f.some(Boolean)||r.some(function(
{outcome:m}){return m==="unasked"});return Ee(s?_("write.unfinished"):"".concat(a," ").concat(c),u.length>0&&_("write.other-book",
{count:u.length,rows:re(u)}),...f,d&&_("write.choose-again",{count:n.length,columns:Dt(n.map(function({at:m}){return m}))}))}function js(
{list:t},e,n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function Ws(t,e){try{return be(function(
){return{isOutsideFilter:Hs(t),followsFormula:Vs(t.list),shiftsVlookup:e&&Ks(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function Ks(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function Hs(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function Vs({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[c,l=""]=[i[e-1],i.filter(Boolean).pop()],u=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(f){return f!==""})};return c?!Ps.test(c):a<s&&Ds.test(l)&&u()})}var Ds,Ps,Yt=I(function(){"use strict";
p();Q();j();We();xe();Ds=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
Ps=/^="[^"]*"$/});function zt({want:t=[]},e,n){return t.every(function(r,o){let s=typeof r=="number"||n[o].field.mayBeNumber;
return r===void 0||J(e[o],r)||s&&String(e[o])===String(r)})}function Pr(t,e,n){if(zt(t,e,n))return"right";let r=function(
o){var s;return((s=t.want)!=null?s:[]).every(function(i,a){return i===void 0||o(i,a)})};return r(function(o,s){return le(
e[s])===le(o)})?"changed":r(function(o,s){return e[s]===""})||r(function(o,s){return J(e[s],t.row.held[s])})?"absent":"wrong"}var he,
le,Ze,Wn,Ke=I(function(){"use strict";p();Q();he=function(t){return typeof t=="object"&&t!==null&&"formula"in t},le=function(
t){return he(t)?t.formula:String(t).replace(/^'?0*/,"")},Ze=function({cell:t,held:e}){return JSON.stringify([t,e])};Wn=function(
{isRed:t,row:e}){return t!==void 0&&t!==e.isRed}});function Gt(t){var i;let[e,n,r=n,o="0",s=""]=(i=t.match(jr))!=null?i:[];
return e?{name:r,set:Number(o),mark:s,isOld:!!n||r==="looked up"}:null}function Wr({name:t,set:e,mark:n},r,o){let s=o?o.split(
"\n"):[],i=s.findIndex(function(a){return jr.test(a)});return i>=0&&s.splice(i,/^rows \d+-\d+$/.test(s[i+2])?3:2),[qs+t+(
e?", look-up ".concat(e).concat(n):""),r,...s].join("\n")}var qs,jr,Xt=I(function(){"use strict";p();qs="ISBN for Sheets: ",
jr=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m});function Vr({sheet:t,headerRow:e,sheetEnd:n,
width:r,upper:o}){return(e===null?t.getRange(1,1,n,r):o.range).getNotes()}function qr({headerRow:t,column:e,upper:n,reader:r},
o){let s=function(a){var c;return t!==null&&n.start+a>t&&((c=Fe(r.wasm,[n.values[a][e-1]]))==null?void 0:c.namesIsbn)},i=[];
return o.forEach(function(a,c){a.forEach(function(l,u){let f=l&&!i[u]?Gt(l):null;f&&!s(c)&&(i[u]={...f,at:u+1,row:n.start+c,
note:l})})}),i.filter(Boolean)}function Yr(t,e,n,r){var v;if(n.length===0)return[];let{wasm:o}=t.reader,{values:s,start:i}=t.upper,
a=((v=t.headerRow)!=null?v:0)-i,c=s[0].map(function(g,y){return s.slice(Math.max(0,a)).map(function(S){return S[y]})}),{books:l}=Mn(
o,c),u=c.flatMap(function([g],y){var x;return(l[y]>0||((x=Fe(o,[g]))==null?void 0:x.namesIsbn))&&!e.some(function({at:O}){
return O===y+1})?[y+1]:[]}),f=new te(o),d=[],h=function(g){var y;return(y=d[g])!=null||(d[g]=f.read(c[g-1]).map(function(
S){return S.books})),d[g]},m=e.some(function({at:g}){return g===t.column}),b=[t.column,m&&Kr(t.column,h(t.column),u,h)],w=[...new Set(
[t.column,...u])],E=n.filter(function(g){let[y]=Hr(n.filter(function({name:S,set:x}){return S===r&&x===g.set}),g.at);return b.includes(
Kr((y!=null?y:g).at,y?h(y.at):[],w,h))}),T=Hr(E,t.column),B=T.filter(function({set:g}){return g===T[0].set});return E.filter(
function(g){return g===B.find(function({name:y}){return y===g.name})})}function Kr(t,e,n,r){var c;let o=n.map(function(l){
let u=r(l),f=new Set(u.flat());return e.reduce(function(d,[h],m){return d+Number(f.has(h))+Number(u[m].includes(h))},0)}),
s=Math.max(0,...o),i=s&&Math.max(1,Math.min(.75*s,s-2)),a=n.filter(function(l,u){return o[u]>=i}).sort(function(l,u){return l-u});
return(c=a.filter(function(l){return l<t}).pop())!=null?c:a[0]}function Hr(t,e){return t.slice().sort(function(n,r){return Math.abs(
n.at-e)-Math.abs(r.at-e)||r.at-n.at})}var zr=I(function(){"use strict";p();Ue();Xt()});function Jt(t){return Ys.test(String(
t))}function Xr(t,e,n,r){let{sheet:o,width:s}=t;if(ye(),o.getMaxColumns()!==s)throw new U;let i=function(){return Gr(function(
){return o.getMaxColumns()})-s},a,c;try{n===1?o.insertColumnAfter(e):o.insertColumnsAfter(e,n),c=o.getMaxColumns()-s}catch(
f){if([a,c]=[f,i()],c===0)throw f}if(c!==n)throw _t(a);let l=Gr(function(){return zs(t,e,n)}),u=!l||Gs(t,e,l);if(a&&!u)throw _t(
a);try{if(!u)throw new L(_("insert.spill"));return t.width+=n,be(function(){var f;return r((f=l==null?void 0:l[0])!=null?f:Array(
n).fill(""))}),!l}catch(f){throw f instanceof U||f instanceof Y?f:i()!==n?_t(null):(fe(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?f:_t(f))}}function Jr(t,e){let n=function(i,a){return et(t,i,a).getMergedRanges()},
r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(e+1,1).length))return!0;let s=r.filter(function(
i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});throw new L(_("write.merged",{cells:re(s,100)}))}function zs(
t,e,n){let r=et(t,e+1,n);return r.isBlank()?null:r.getValues()}function Gs({headerRow:t,topRow:e,upper:n},r,o){var i;let[[s]]=o;
return s!==""&&!Jt(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(t===null?0:1).every(function(
a){return a.every(function(c){return c===""||Jt(c)})})}function Gr(t){try{return be(t)}catch(e){throw _t(e)}}function _t(
t){let e=t instanceof L?t.message:t?Ae(t):_("write.moved");return new ie("".concat(_("insert.leftover")," ").concat(e))}var Ys,
et,Qt=I(function(){"use strict";p();j();We();xe();Ys=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
et=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,Math.max(1,n-e+1),o)}});function Zr(t,e,n,r){var v,g,
y,S;let o=Vr(e),s=qr(e,o),i=(g=(v=n.spellOut)==null?void 0:v.call(n,e,s))!=null?g:s,a=function({name:x}){return n.fields.find(
function(O){return O.name===x})},c=i.filter(a);if(c.some(function({at:x}){return x===e.column}))throw new L(_("write.own-column"));
let l=Yr(e,i,c,n.witness).map(function(x){return{...x,field:a(x)}}),u=n.missing(e,l,i);if(u.length>0&&!r)throw new U;let f=(
S=(y=l[l.length-1])==null?void 0:y.at)!=null?S:e.column,d=l.length>0?l.map(function({at:x}){return x}):[f];if(!pe(d).every(
function(x){return et(e,x[0],x.length).canEdit()}))throw new L(_("write.protected"));let h=u.length>0?Jr(e,f):void 0,m=function(
x,O){let N=C(x.field.advice,{header:C(x.field.header),command:C(n.command)});return Wr(x,N,O)},b=function(x){var O;return{
values:(O=e.upper.values[x-e.upper.start])!=null?O:[],notes:o[x-e.upper.start]}},w=l.filter(function({isOld:x}){return x});
if(w.length>0){let[{row:x,at:O},N]=[w[0],w[w.length-1].at],M=b(x);for(let P of w)P.note=m(P,M.notes[P.at-1]);let D=M.notes.map(
function(P,V){var K,ae;return(ae=(K=w.find(function({at:Z}){return Z===V+1}))==null?void 0:K.note)!=null?ae:P});t.hasChanged=!0,
Qr(e,x,O,D.slice(O-1,N),M.values.slice(O-1,N),M)}if(u.length===0)return{columns:l,areBlank:!1};let E=e.topRow,T=u.map(function(
x,O){let N={...x,field:a(x),at:f+1+O,row:E,note:"",isNew:!0};return{...N,note:m(N,"")}}),B=t.hasChanged;t.hasChanged=!0;try{
let x=T.map(function({note:N}){return N}),O=Xr(e,f,T.length,function(N){return Qr(e,E,f+1,x,N,b(E))});return e.column>f&&(
e.column+=T.length),{columns:[...l,...T],areBlank:O&&l.length===0,hasMerges:h}}catch(x){throw(e.width===e.upper.values[0].length||!(
x instanceof U||x instanceof Y))&&(t.hasChanged=B),x}}function Qr({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);
a.setNotes([o]);let c=t.getMaxColumns()!==e;if(!J(a.getNotes()[0],o))throw c||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat(
).includes(o[0])?new U:new L(_("write.top-row-hidden"));if(!c)return;let[l]=a.getValues();throw J(l,s)?new U:(ne(function(
){return a.setNotes([l.map(function(u){var f;return u!==""&&((f=i.notes)==null?void 0:f[i.values.indexOf(u)])||""})])}),new Y(
o.map(function(u,f){return r+f})))}var eo=I(function(){"use strict";p();Q();j();zr();Qt();We();Xt();xe()});function to(t,
e,n,r){let{list:o,columns:s,places:i}=t,{sheet:a,headerRow:c}=o,l=function(){if(!t.areInPlace())throw new Y(i)};for(let u of r===!1?[]:pe(
n.map(function({at:f}){return f}))){let f=et(o,u[0],u.length).getMergedRanges();if(f.length===0)continue;let d=Math.min(...f.map(
function(m){return m.getRow()})),h=Math.max(...f.map(function(m){return m.getLastRow()}));a.getRange(d,u[0],h-d+1,u.length).breakApart(
),l()}try{for(let[u,f]of s.entries()){let d=e.filter(function({ask:T,want:B}){return T||(B==null?void 0:B[u])!==void 0}).map(
function({row:T}){return T.number});if(d[0]===c&&a.getRange(d.splice(0,1)[0],f.at).clearDataValidations(),d.length===0)continue;
let h=n.includes(f),{format:m="@"}=f.field,b=m==="0"&&h&&o.bottom===1/0?a.getMaxRows():d[d.length-1],w=h?[[d[0],b]]:pe(d),
E=a.getRangeList(w.map(function(T){return Pt(f.at,T)})).clearDataValidations();(h||m!=="0")&&E.setNumberFormat(m)}l(),t.ways=[Je,
jt]}catch(u){if(u instanceof Y)throw u;l()}}var no=I(function(){"use strict";p();Q();Qt();We();Qe()});var ro,Xs,en,Zt,Kn=I(
function(){"use strict";p();Q();We();Ke();Qe();ro="#fce8e6",Xs=100,en=["absent","changed","stray"],Zt=class{constructor(e,
n,{witness:r,tinted:o}){this.list=e,this.columns=n,this.places=n.map(function({at:l}){return l}),this.witness=n.findIndex(
function({name:l}){return l===r}),this.tinted=n.findIndex(function({name:l}){return l===o}),this.ways=[jt,Je];let s=n.map(
function({row:l}){return l}),[i,a]=[Math.min(...s),this.places[0]],c=e.sheet.getRange(i,a,Math.max(...s)-i+1,Math.max(...this.places)-a+1);
this.notes={range:c,top:i,left:a}}read(e,n,{formulas:r,colours:o}){var d=this;let{sheet:s,column:i}=this.list,[a,c]=[Math.min(
i,...this.places),n-e+1],l=s.getRange(e,a,c,Math.max(i,...this.places)-a+1),u=o?s.getRange(e,this.places[this.tinted],c,1).getBackgrounds(
):[],f=r?l.getFormulas():[];return l.getValues().map(function(h,m){var b;return{number:e+m,cell:h[i-a],held:d.places.map(
function(w){var E;return(E=f[m])!=null&&E[w-a]?{formula:f[m][w-a]}:h[w-a]}),isRed:((b=u[m])==null?void 0:b[0])===ro}})}areInPlace(
){let{range:e,top:n,left:r}=this.notes,o=e.getNotes();return this.columns.every(function({row:s,at:i,note:a}){return o[s-n][i-r]===a})}isDue(
e){return Wn(e)||!zt(e,e.row.held,this.columns)}write(e,{isChecked:n,areBlank:r}){var m,b=this;let[o,s]=[e[0].row.number,
e[e.length-1].row.number];if(!n&&!this.areInPlace())throw new U;let i=this.read(o,s,{formulas:!r});if(e.some(function({row:w},
E){return Ze(w)!==Ze(i[E])}))throw new U;let a=e.some(function({want:w}){return w==null?void 0:w.some(he)}),[c,l]=[null,e.map(
function(){return""})],u=function(){let w=b.read(o,s,{formulas:a});if(!e.every(function({row:T},B){return J(T.cell,w[B].cell)})||!b.areInPlace(
))throw new Y(b.places);l=e.map(function(T,B){return Pr(T,w[B].held,b.columns)})},f=function(...w){return e.filter(function(
E,T){return w.includes(l[T])})};try{for(let w of[!0,!1]){let E=e.filter(function(T){return Wn(T)&&T.isRed===w});(m=this.cellsOf(
E,function(T,B){return B===b.tinted}))==null||m.setBackground(w?ro:null)}this.put(e,new Set(e.filter(function(w){return!zt(
w,w.row.held,b.columns)}))),u(),l.includes("changed")&&(this.ways.reverse(),this.put(e,new Set(f("changed"))),u())}catch(
w){if(w instanceof Y)throw w;c=w,u()}let d=l,h=this.cellsOf(f("changed","wrong"),function(w,E){var T;return((T=w.want)==null?void 0:T[E])!==void 0});
if(h&&(h.clearContent(),u()),e.forEach(function(w,E){l[E]==="absent"?w.outcome=d[E]==="changed"?"changed":"absent":l[E]!=="right"&&(
w.outcome="stray")}),c)throw c}put(e,n){let r=e.map(function({want:i=[],pending:a}){return"".concat(a).concat(i.map(function(
c){return c!==void 0}))}),o=pe([...n].map(function({row:i}){return i.number})).length>Xs,s=function(i){return o||n.has(i)||i.row.held.every(
function(a){return a===""})};for(let i=0;i<e.length;i++){if(!n.has(e[i]))continue;let a=i;for(let c=i;r[c]===r[i]&&s(e[c]);
c++)n.has(e[c])&&(a=c);this.putAlike(e.slice(i,a+1)),i=a}}putAlike(e){var c=this;let[{row:n,want:r=[],pending:o}]=e,s=this.places[this.witness],
i=pe(this.places.filter(function(l,u){return r[u]!==void 0}));i.sort(function(l,u){return Number(l.includes(s))-Number(u.includes(
s))});let a=function(l,u){let f=c.places.indexOf(l[0]),h=e.map(function(m){return l.map(function(b,w){return u(m,f+w)})}).map(
function(m){return m.map(function(b){return he(b)?b.formula:c.ways[0](b)})});c.list.sheet.getRange(n.number,l[0],e.length,
l.length).setValues(h)};o&&i.length>1&&a([s],function(){return o});for(let l of i)a(l,function(u,f){var d;return(d=u.want)==null?void 0:d[f]})}cellsOf(
e,n){let r=this.places.flatMap(function(o,s){return pe(e.filter(function(i){return n(i,s)}).map(function({row:i}){return i.number})).map(
function(i){return Pt(o,i)})});return r.length>0?this.list.sheet.getRangeList(r):null}}});function ei(t,e,n,{finder:r},o){
var a;let s=new Set,i=e;for(;((a=t[i])==null?void 0:a.number)===t[e].number+i-e&&i-e<Te+Number(o);){let c=r&&n(t[i]).ask;
if(i++,c&&r.isFull(s.add(c)))break}return{round:t.slice(e,i),asks:[...s]}}function ti(t){let{headerRow:e,firstRow:n,cells:r}=t.list,
o={formulas:!0,colours:!0},s=e===n-1,i=[...Dn(s?n-1:n,n+r.length-1)].flatMap(function([c,l]){return t.read(c,l,o)}),a=s?i.shift(
):e&&t.read(e,e,o)[0];if(i.some(function({cell:c},l){return!J(c,r[l])})||!t.areInPlace())throw new U;return{header:a,rows:i}}function ni(
{headerRow:t,title:e,firstRow:n,cells:r},o){let s=o.map(function(){return""}),i=function(a,c){return{number:n+c,cell:a,held:s,
isRed:!1}};return{header:t&&i(e,t-n),rows:r.map(i)}}function ri(t,e){let n=e.map(function({field:r,isNew:o},s){return o||t.held[s]===""||Jt(
t.held[s])?C(r.header):void 0});return{row:t,outcome:"",want:n}}function oi(t){let{firstRow:e,cells:n}=t;for(let[r,o]of Dn(
e,e+n.length-1))if(Ut(t,r,o).some(function(s,i){return!J(s,n[r-e+i])}))throw new U}function si(t,e,{firstRow:n,lastRow:r}){
let o=Math.max(e,n);o<=r&&t.showProgress(o,r)}var Js,Qs,Zs,Ne,tn=I(function(){"use strict";p();Q();j();eo();Qt();We();no(
);xe();Ke();Kn();Js=5,Qs=100,Zs=["other","unasked",...en],Ne=class{constructor(e,n,r){this.run=e,this.job=r,this.list=dt(
e,n),this.columns=[],this.hasBegun=!1,this.steps=[],this.approved=r.isUnattended?new Set:null,this.isThrough=!1,this.failure=null}get isDone(
){return this.isThrough&&!this.steps.some(function({outcome:e}){return Zs.includes(e)})}perform(){for(let e=1;;e++)try{return e>1&&this.readAgain(
),this.pass(),this}catch(n){let r=e<(this.job.isUnattended?Qs:Js)&&this.run.hasTimeFor(0);if(n instanceof U&&r&&!this.failure)continue;
if(n instanceof ie)throw n;if(!this.run.hasChanged)throw n instanceof U?new L(_("write.moved")):n;return this.failure=n,this}}readAgain(
){let{cells:e,title:n,top:r,bottom:o,headerRow:s,sheetEnd:i}=this.list,a=dt(this.run,this.list),c=new Set(a.cells.map(String)),
l=e.filter(function(h){return h!==""}),u=2*l.filter(function(h){return c.has(String(h))}).length>=l.length;if(!(r<=(s!=null?s:0)+1&&o>=Math.max(
i,a.sheetEnd)?u||n!==""&&l.length<3:J(a.cells,e))||a.title!==n)throw this.failure=new U,this.failure;this.list=a}pass(){var B,
v,g=this;let{run:e,job:n,list:r}=this,{columns:o,areBlank:s,hasMerges:i}=Zr(e,r,n.layout,this.columns.length===0);Object.assign(
this,{columns:o,steps:[]}),(B=n.onOpen)==null||B.call(n,r,o);let a=new Zt(r,o,n.layout),{header:c,rows:l}=s?ni(r,o):ti(a),
u=o.filter(function(y,S){return l.every(function({held:x}){return x[S]===""})});this.hasBegun||(this.hasBegun=u.length===o.length||o.some(
function({isNew:y}){return y}));let f=n.planner(r,o,l),d=function(y){var S;return y===c?ri(y,o):f(y,!!((S=g.approved)!=null&&S.size)&&g.approved.has(
Ze(y)))},h=c?[c,...l]:l,m=function(y){return!!y.ask||a.isDue(y)},b=h.map(d);this.askAbout(b.filter(function({outcome:y}){
return y==="other"}));let w=b.filter(function(y){return y.ask||y.want&&a.isDue(y)});w.length>0&&(e.hasChanged=!0,to(a,w,u,
i));let[E,T]=[0,0];for(let y=0;y<h.length;){let S=[d(h[y])],x=!0;if(m(S[0])){if(!e.hasTimeForMore()&&E>0)return;E++,n.isUnattended||si(
e,h[y].number,r);let{round:O,asks:N}=ei(h,y,d,n,h[y]===c);x=N.length===0||!!((v=n.finder)!=null&&v.find(N)),(N.length>0||E>1||w.length===0)&&ye(
),S=O.map(d);let M=S.map(function(P){return a.isDue(P)}),D=S.slice(M.indexOf(!0),M.lastIndexOf(!0)+1);e.hasChanged||(e.hasChanged=D.length>0),
D.length>0&&a.write(D,{isChecked:E===1&&N.length===0&&w.length>0,areBlank:s}),T=D.filter(function({row:P}){return P!==c}).length}for(
let O of S)O.row!==c&&!O.ask&&this.steps.push(O);if(!x)return;y+=S.length}if(!r.isCut){if(E===0&&ye(),r.sheet.getLastRow(
)!==r.sheetEnd)throw new U;(n.isUnattended||E>0&&T<=r.lastRow-r.firstRow)&&oi(r),this.isThrough=!0}}askAbout(e){if(this.approved||e.length===0)return;
let n=re(e.map(function({row:o}){return String(o.number)})),r=this.run.ask(_("write.ask",{count:e.length,rows:n}));throw this.approved=new Set(
r?e.map(function({row:o}){return Ze(o)}):[]),new U}}});function nn(t,e,n){var m;let{name:r,header:o,command:s,noForm:i}=ii[n],
a=new Ne(t,e,{layout:{command:s,fields:[{name:r,header:o,advice:"write.note"}],witness:r,tinted:r,missing(b,w){return w.length>0?[]:(
Xe(b),[{name:r,set:0,mark:""}])}},planner({reader:b,cells:w,firstRow:E,around:T},B,v){let g=b.read(w,n),y=new te(t.wasm).read(
v.map(function({held:[O]},N){return O===g[N].answer?"":O}),"ISBNEXTRACT"),S=g.filter(function({answer:O,books:N},M){return v[M].held[0]!==O&&y[M].books[0]!==N[0]}),
x=new Set([...S,...b.read(T)].flatMap(function({books:O}){return O}));return function(O,N){let M=O.number-E;return ai(O,g[M],
y[M],x,N)}}}).perform(),c=wt(a),l=a.steps.filter(function({outcome:b}){return b==="byHand"}).map(function({row:b}){return String(
b.number)}),u=Ee(c("convert.converted","converted","restored"),c("convert.restored","restored"),c("convert.unreadable","unreadable",
"doubtful","several"),c("convert.doubtful","doubtful"),i&&c(i,"noForm"),l.length>0&&_("convert.by-hand",{count:l.length,rows:re(
l)}),c("convert.kept","kept")),f=X(a.list.column),d="=".concat(n,"(").concat(f).concat(((m=a.list.headerRow)!=null?m:0)+1,
":").concat(f,")"),h=qt(a,{done:"convert.done",totals:q(u,c("convert.several","several")),fromFormula:_("convert.from-formula",
{formula:d})});return{isDone:a.isDone,message:h}}function ai(t,e,n,r,o){let{answer:s,books:i,needsAttention:a}=e,[c]=t.held,
l=n.books.filter(function(b){return!i.includes(b)});if((a||i.length===0)&&n.books.length>0&&!l.some(function(b){return r.has(
b)}))return{row:t,outcome:"byHand",isRed:!1};let f=l.length>0;if(f&&!o)return{row:t,outcome:"other",isRed:!0};let d=n.books.length>0&&i.length>1&&/^[\d, ]+$/.test(
String(c)),h=s!==""&&le(c)===le(s),m=c===""||ue(le(c))||n.status==="placeholder"||h||d;return he(c)||!(m||f)?{row:t,outcome:s&&"kept",
isRed:!1}:{row:t,outcome:ci(e),want:[s],isRed:a}}function ci({answer:t,status:e,books:n,needsAttention:r}){return r?e==="doubtful"?e:n.length>0?"several":"unreadable":ue(
t)?"noForm":t&&(e==="zeros-restored"?"restored":"converted")}var ii,Hn=I(function(){"use strict";p();Ue();ce();Q();j();Yt(
);Ke();tn();ii={ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13",noForm:null},ISBN10:{name:"ISBN-10",
header:"header.isbn10",command:"menu.convert10",noForm:"convert.no-isbn10"},ISBNHYPHENATE:{name:"ISBN with hyphens",header:"header.hyphenated",
command:"menu.hyphenate",noForm:"convert.no-range"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract",
noForm:null}}});var $,me,rn,oo,so=I(function(){"use strict";p();$=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},
me="9780306406157",rn="0306406155",oo=[$("example.isbn13","0-306-40615-2","=ISBN13(@)",me),$("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),$("example.zeros",61120081,"=ISBN13(@)","9780061120084"),$("example.if-invalid",rn,'=ISBN13(@,"look again")',
"look again"),$("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),$("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),$("example.isbn10",me,"=ISBN10(@)","0306406152"),$("example.hyphens",me,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),$("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),$("example.agency",me,'=ISBNINFO(@,"agency")',"English language"),$("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(me,", 9783895860928")),$("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
me),$("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),$("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
$("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),$("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),$("example.barcode",me,"=SUM(ISBNBARCODE(@))",113),$("example.iferror",rn,'=IFERROR(ISBN13(@),"error")',
"error"),$("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',"not-isbn","error"),$("example.error-in-range",
"0306406152","=INDEX(ISBN13(^:@),2,1)",me),$("example.one-cell",rn,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',"#ISBN!","error"),
$("example.skipped-option",me,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),$("example.skipped-last",rn,'=IFERROR("blank"&ISBN13(@,),"error")',
"blank","error"),$("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(Number(me)-1e4+1,")),10000,1)"),!0)]});
function lo(t,e){let n=Pn(t,F.say("trial.sheet"));return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(
),s}catch(s){return{found:Ge(s),passes:!1}}}),leftover:jn(t,n)}}function li(t,e){let n=e.getRange(1,1,on.length,1);ne(function(
){return n.setValues(on)});let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(on[2][0])]);ne(function(){return n.createFilter(
).setColumnFilterCriteria(1,r.build())});let{isDone:o,message:s}=nn(t,{sheet:e,column:1,top:1,bottom:on.length},"ISBN10"),
i=e.getRange(2,2,io.length,1).getValues().flat(),a=i.every(function(c,l){return c===io[l]||l>0&&c===""&&!o});return{found:"".concat(
JSON.stringify(i)," ").concat(s.replace(/\n+/g," / ")),passes:a}}function ui(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(
e.setValues([["a"],["b"],["c"]]).getValues().flat())}}function fi(t){ne(function(){return t.getRange(sn,6).setNumberFormat(
"0.000").setBackground("#ffff00").setDataValidation(uo())}),ne(function(){return t.insertColumnAfter(6)});let e=t.getRange(
sn,7);return{found:[e.getNumberFormat()==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(an).join(
", ")}}function pi(t){let[e,n]=[1,2].map(function(s){return t.getRange(sn+s,1)});ne(function(){return e.setDataValidation(
uo())});let r=!1;return{found:[fe(function(){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(an).join(
", ")}}function hi(t){let e=t.getRange(sn+3,1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues(
[["012","'012","'=1","'012"]]).getValues()[0])}}function ao(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now(
)-e," ms")}}function uo(){return SpreadsheetApp.newDataValidation().requireNumberEqualTo(1).setAllowInvalid(!1).build()}function an(
t){return F.say(t?"trial.yes":"trial.no")}var on,io,sn,co,fo=I(function(){"use strict";p();ce();Hn();j();Ht();xe();on=[["ISBN"],
["0-306-40615-2"],["0-8044-2957-X"],[61120081]],io=["0306406152","080442957X","0061120081"],sn=7,co=[{question:"trial.conversion",
run:li},{question:"trial.inside-filter",run:function(t,e){var n,r;return{found:((r=(n=e.getFilter())==null?void 0:n.getRange(
).getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(t,e){return ui(e)}},{question:"trial.inherited",
run:function(t,e){return fi(e)}},{question:"trial.queue",run:function(t,e){return pi(e)}},{question:"trial.apostrophe",run:function(
t,e){return hi(e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},{question:"trial.user-locale",
run:function(){return ao(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",run:function(
t){return ao(function(){return t.spreadsheet.getSpreadsheetLocale()})}}]});function po(t,e){let n=[...co,...e.trials],{outcomes:r,
leftover:o}=lo(t,n),s=r.map(function(i,a){return wi(n[a].question,i)});try{let i=Kt(t,{title:C("test.sheet"),widths:[340,
220,340,220,220,80,100],rows:function(a){return di(e,s,a)}});return q("".concat(i," ").concat(_("test.done")),o)}catch(i){
throw o?new ie(q(ht(i),o)):i}}function di(t,e,n){let r=["test.about","test.input","test.formula","test.result","test.expected",
"test.or","test.check"],o=[...oo.map(function(c,l){return gi(c,Vn+l,n)}),W(),je(C("trial.heading"),C("trial.found")),...e,
W(C("trial.untried"))],s=function(c){return"COUNTIF(G".concat(Vn,":G").concat(Vn+o.length-1,",").concat(He(c),")")},i=o.filter(
function({cells:c}){return c[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(He("test.verdict-wait"),",").concat(
He("test.verdict-fail"),")");return[je({formula:"=IF(".concat(s("test.pass"),"=").concat(i,",").concat(He("test.verdict-pass"),
",").concat(a,")")}),W(C("test.advice")),W("".concat(C("about.version",{version:$t,rangeDate:Ft}).replace("\n",". "),". ").concat(
C(t.about))),W(),je(...r.map(function(c){return C(c)})),...o]}function gi({about:t,input:e,formula:n,expected:r},o,s){var d;
let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(function(h,m){return"EXACT(D".concat(o,",").concat(
"EF"[m]).concat(o,")")}).join(","),[c,l,u]=[He("test.pass"),He("test.fail"),He("test.wait")],f="=IFERROR(IF(OR(".concat(a,
"),").concat(c,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(mi,",").concat(l,",").concat(u,"))");return W(C(t),
e,s(i),{formula:i},r[0],(d=r[1])!=null?d:"",{formula:f})}function wi(t,{found:e,passes:n}){let r=n===void 0?"":C(n?"test.pass":"test.fail");
return W(C(t),typeof e=="boolean"?an(e):e,"","","","",r)}var Vn,mi,He,ho=I(function(){"use strict";p();$n();j();Ht();so();
fo();Vn=6,mi=5,He=function(t){return'"'.concat(C(t).replace(/"/g,'""'),'"')}});function go(t){return Pe(function(e){return nn(
e,Ie(),t).message})}function wo(){return Pe(Fr)}function _o(t=mo){return Pe(function(e){return po(e,t)})}function bo(t=mo){
mt(q(_("about.version",{version:$t,rangeDate:Ft}),_(t.about)))}var mo,qn=I(function(){"use strict";p();$n();Dr();Hn();Q();
j();ho();mo={about:"about.plain",trials:[]}});function zn(t){var r;let[,e="",n=""]=(r=String(t).match(/^(\d{13})(\+*)$/))!=null?r:[];
return{recorded:e,mark:n}}function yo({upper:t},e,n,r){var f,d,h;let o=(d=(f=e[0])==null?void 0:f.set)!=null?d:1+Math.max(
0,...n.map(function(m){return m.set})),s=function({name:m}){return e.find(function(b){return b.name===m})},i=(e.length===0?[...bt,
...tt]:tt).filter(function(m){return!s(m)}),a=r&&!cn.some(s)?cn:[],c=s({name:de}),l=c?t.values.map(function(m){return zn(
m[c.at-1]).mark}):[],u=e.length===0?"":"".concat((h=l.sort().pop())!=null?h:"","+");return[...i.map(function({name:m}){return{
name:m,set:o,mark:""}}),...a.map(function({name:m}){return{name:m,set:o,mark:u}})]}var ve,de,bt,tt,cn,Yn,yt,ln,xt=I(function(
){"use strict";p();Q();Ke();ve="Source",de="Looked up for",bt=[{name:"Title",header:"lookup.title",advice:"lookup.note"},
{name:"Authors",header:"lookup.authors",advice:"lookup.note"},{name:"Publisher",header:"lookup.publisher",advice:"lookup.note"},
{name:"Year",header:"lookup.year",advice:"lookup.note",format:"0"},{name:"Pages",header:"lookup.pages",advice:"lookup.note",
format:"0"}],tt=[{name:ve,header:"lookup.source",advice:"lookup.note-needed"},{name:de,header:"lookup.witness",advice:"lookup.note-needed",
mayBeNumber:!0}],cn=[{name:"Cover",header:"lookup.cover",advice:"lookup.note",format:"General"},{name:"Subjects",header:"lookup.subjects",
advice:"lookup.note"},{name:"Class",header:"lookup.class",advice:"lookup.note"},{name:"Price",header:"lookup.price",advice:"lookup.note",
format:"0"}],Yn=function(t){return{formula:'=IMAGE("https://covers.openlibrary.org/b/id/'.concat(t,'-M.jpg")')}},yt=function(
t){return he(t)&&J(t,Yn(Number(t.formula.match(/\d+/))))};ln=function(t){return Object.values(isbnLanguages_()).map(function(
e){return e[t]})}});function Gn(...t){try{let e=t.map(function(n){return"https://www.googleapis.com/auth/script.".concat(
n)});ScriptApp.requireScopes(ScriptApp.AuthMode.FULL,e)}catch{}}function xo(t){var n,r;let e={muteHttpExceptions:!0,timeoutSeconds:20};
try{return t.length===1?[UrlFetchApp.fetch(t[0],e)]:UrlFetchApp.fetchAll(t.map(function(o){return{url:o,...e}}))}catch(o){
let s=String(o).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g,"");throw new oe((r=(n=bi.find(function([i]){return i.test(
s)}))==null?void 0:n[1])!=null?r:"unreachable")}}function So(t){let e=t.getResponseCode();if(e===429)throw new oe("busy");
if(e===401||e===403)throw new oe("refused");if(e!==200)throw new oe("broken");return JSON.parse(t.getContentText("UTF-8").replace(
/^\ufeff/,""))}var bi,oe,St=I(function(){"use strict";p();bi=[[/short time|per second|rate ?(limit|max)|\uc9e7\uc740 \uc2dc\uac04|\ub2e8\uc2dc\uac04|\ub2e8\uae30\uac04/i,
"too-fast"],[/too many times|quota|\ub108\ubb34 \ub9ce|\ud560\ub2f9\ub7c9/i,"quota"],[/permission|authoriz|external_request|\uad8c\ud55c|\uc2b9\uc778/i,
"permission"],[/time-?out|timed out|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04/i,"timeout"]],oe=class extends Error{
constructor(e){super(e),this.reason=e}}});var xi,Si,Xn,ki,kt,Ve,ko,Jn=I(function(){"use strict";p();St();xi=1e3,Si=[2e3,6e3],
Xn=["broken","timeout","unreachable"],ki=[...Xn,"busy","too-fast"],kt=class extends Error{},Ve=class{constructor(e,n){this.run=e,
this.service=n,this.answers=new Map,this.left=new Set,this.failure=null,this.isAnswering=!1,this.freeAt=-1/0}isOpen(e){return!this.failure&&!this.answers.has(
e)&&!this.left.has(e)}ask(e){var s=this;let{perRequest:n,inFlight:r}=this.service,o=e.filter(function(i){return s.isOpen(
i)});for(;o.length>0;)this.settle(o.splice(0,n*(this.isAnswering?r:1)),!1)}settle(e,n){var a=this;if(this.failure)return;
let r=this.isAnswering,o=this.request(e,0);if(!o)return;(r||this.isAnswering)&&Xn.includes(o)||(this.failure=this.outage(
o));let s=e.filter(function(c){return a.isOpen(c)});n&&e.length===1&&s.length===1&&this.left.add(s.splice(0)[0]);let i=this.service.perRequest===1?1:Math.ceil(
s.length/2);for(let c of ko(s,i))this.settle(c,!0)}outage(e){let n=e;for(let r of Si)n&&ki.includes(n)&&(n=this.request([this.service.known],
r));return n}request(e,n){var u,f,d=this;let{perRequest:r,urlOf:o,read:s}=this.service,i=Math.max(n,this.freeAt-Date.now(
));if(!this.run.hasTimeFor(i+20*1e3))throw new kt;i>0&&Utilities.sleep(i);let a=ko(e,r);this.freeAt=Date.now()+a.length*xi,
this.isAnswering=!1;let c=[],l=function(h){try{h()}catch(m){c.push(m instanceof oe?m.reason:"broken")}};return l(function(
){for(let[h,m]of xo(a.map(o)).entries())l(function(){for(let[b,w]of s(So(m),a[h]).entries())d.answers.set(a[h][b],w);d.isAnswering=!0})}),
(f=(u=c.find(function(h){return!Xn.includes(h)}))!=null?u:c[0])!=null?f:null}},ko=function(t,e){return t.flatMap(function(
n,r){return r%e===0?[t.slice(r,r+e)]:[]})}});function un(){var t;return(t=PropertiesService.getUserProperties().getProperty(
Qn))!=null?t:""}function Ro(){let t;try{let e=SpreadsheetApp.getUi(),n=e.prompt(De,_("lookup.key-prompt"),e.ButtonSet.OK_CANCEL);
if(n.getSelectedButton()!==e.Button.OK)return;let r=n.getResponseText().replace(/[\s\u200b-\u200f\ufeff]/g,"");r===""?(PropertiesService.getUserProperties(
).deleteProperty(Qn),t="lookup.key-removed"):/^[!-~]{1,200}$/.test(r)?(PropertiesService.getUserProperties().setProperty(
Qn,r),t="lookup.key-saved"):t="lookup.key-malformed"}catch{t="lookup.key-failed"}mt(_(t))}var Qn,fn=I(function(){"use strict";
p();j();Qn="isbnLibraryKey"});function H(t){return typeof t!="string"&&typeof t!="number"?"":Wt(String(t).trim(),Ri).replace(
/[\s\p{Cc}]+/gu," ").replace(/\p{Cs}/gu,"").trim().normalize("NFC")}function Se(t,e){return H(t.map(H).filter(Boolean).join(
e))}function pn(t,e){let[n,r]=[t,e].map(function(o){return H(o).replace(/^:+ |( ?:| [/;=])+$/g,"")});return n&&Se([n,r],": ").replace(
/ ?: ?:+ | ::+/g,": ")}function hn(t,e){var r;let n=Number((r=H(t).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/))==null?void 0:r[1]);
return n>=e&&n<=new Date().getFullYear()+5?n:""}function Rt(t){var o;let n=(o=H(t).replace(/(\d),(\d{3})(?!\d)/g,"$1$2").match(
/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|\ucabd|\uba74|\ud398\uc774\uc9c0))/gi))!=null?o:[],r=n.length===1?Number(n[0].replace(/\D/,
"")):0;return r>=1&&r<=Oi?r:""}function nt(t){return typeof t=="object"&&t!==null&&!Array.isArray(t)}var Ri,Oi,mn=I(function(
){"use strict";p();Qe();Ri=1e3,Oi=99999});function dn(t){let n=Ti.reduce(function(s,i){return s.replace(i,"$1;")},H(t)).split(
";").flatMap(function(s){let[i,a]=Ni(s.trim()),c=Ii.find(function([u]){return u.test(i)}),l=c?c[1]&&C(c[1]):i.replace(/^with (an? )?/i,
"");return vi(a).map(function(u){return{name:u,label:l}})}),r=n.filter(function({label:s}){return!s}).map(function({name:s}){
return s}),o=n.filter(function({name:s}){return!r.includes(s)}).map(function({name:s,label:i}){return"".concat(s," (").concat(
i,")")});return Se([...new Set([...r,...o])],"; ")}function Ni(t){let[e,n]=[Ei.map(function(r){return t.match(r)}).find(Boolean),
t.match(Ai)];return e?[e[1].trim(),e[2]]:n?[n[2],n[1]]:["",t]}function vi(t){let e=t.replace(/[[\]]/g,"").replace(/(\S{3})\.$/,
function(n,r){return/[JS]r$|\.\w$/.test(r)?n:r});return e.split(/[\uac00-\ud7a3]/.test(e)?",":";").map(function(n){return n.trim(
)}).filter(Boolean)}var Zn,er,Ai,Ei,Ti,Ii,tr=I(function(){"use strict";p();j();mn();Zn=["\uC9C0\uC74C|\uC9C0\uC740\uC774|\uACF5\uC800|\uD3B8?\uC800\uC790?|\uC6D0[\uC791\uC800]\uC790?|\uAE00\uC4F4\uC774|\uAE00|\uC500|\u8457",
"\uC62E\uAE40|\uC62E\uAE34\uC774|[\uACF5\uD3B8\uBC88]?\uC5ED\uC790?|\uC5ED\uC8FC|\u8B6F","\uADF8\uB9BC|\uADF8\uB9B0\uC774|\uC0BD\uD654\uAC00?|\uC77C\uB7EC\uC2A4\uD2B8|\uB9CC\uD654",
"\uC5EE\uC74C|\uC5EE\uC740\uC774|\uACF5?\uD3B8|\uD3B8\uC9D1|\u7DE8","\uC0AC\uC9C4|\uAC10\uC218|\uD574\uC124|\uAE30\uD68D|\uAD6C\uC131|\uAC01\uC0C9"].join(
"|"),er="(?:".concat(Zn,")(?:[\xB7\u318D./, ]{0,2}(?:").concat(Zn,")){0,3}"),Ai=new RegExp("^(.+?)(?:,? \\[?| ?\\()(".concat(
er,"|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$"),"i"),Ei=[/^([^:\uff1a]{1,30}?) ?[:\uff1a] ?(.*)$/,/^\[?(.*?)\bby\]? (.+)$/i,
new RegExp("^(".concat(er,") (.+)$"))],Ti=[new RegExp("([ (]".concat(er,"\\)?) ?[,/|](?! ?(?:").concat(Zn,")(?:$|[ ,;\xB7]))"),
"g"),/([:\uff1a][^:\uff1a;]+?) ?[,/|] ?(?=[^:\uff1a;,]{1,15}[:\uff1a])/g,/([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi],
Ii=[[/^$|\uc9c0[\uc74c\uc740]|\uc800|\uc6d0\uc791|^\uc791\uac00|\uae00|\uc500|\u8457|writ|text|story|author/i,null],[/\uc62e|\uc5ed|\u8b6f|transl/i,
"lookup.translator"],[/\uadf8[\ub9bc\ub9b0]|\uc0bd\ud654|\uc77c\ub7ec\uc2a4\ud2b8|\ub9cc\ud654|illustr|pictures|drawings/i,
"lookup.illustrator"],[/\uc5ee|\ud3b8|\u7de8|^eds?$|edit|compil/i,"lookup.editor"]]});function Oo(t,e){let[{answer:n}]=t.read(
[e],"ISBN10"),r=n.length===10?[e,n]:[e];return["isbn","set_isbn"].flatMap(function(o){return r.map(function(s){return"".concat(
o,"=").concat(s)})})}function gn(t,e){let n="https://www.nl.go.kr/seoji/SearchApi.do?cert_key=".concat(encodeURIComponent(
e),"&result_style=json");return{name:"lookup.korean-library",perRequest:1,inFlight:5,known:"isbn=9791161759692",urlOf:function(
[r]){return"".concat(n,"&page_no=1&page_size=").concat(r.startsWith("set")?100:10,"&").concat(r)},read(r,[o]){if((r==null?void 0:r.RESULT)==="ERROR")throw new oe(
Ci.includes(r.ERR_CODE)?"bad-key":"broken");if(!Array.isArray(r==null?void 0:r.docs))throw new oe("broken");let s=r.docs.filter(
nt),[i,...a]=t.read([o.split("=")[1],...s.map(Bi)]).map(function({answer:l}){return l}),c=s[a.indexOf(i)];return[c?Mi(c,e):null]}}}function Bi(
{EA_ISBN:t,SET_ISBN:e,VOL:n}){return H(t)||(/^(\uc81c ?|v(ol)?\.? ?)?\d+ ?\uad8c?$/i.test(H(n))?"":H(e))}function Mi(t,e){
var a,c,l;let n=function(u){return H(typeof t[u]=="string"?t[u].split(e).join(""):t[u])},[r,o,s]=[pn(n("TITLE")),n("VOL"),
n("PRE_PRICE")],[,i]=(a=s.replace(/,/g,"").match(/^[\u20a9\uffe6\\]? ?(\d{1,9}) ?\uc6d0?$/))!=null?a:[];return{Title:r.endsWith(
" ".concat(o))?r:r&&Se([r,o]," "),Authors:dn(n("AUTHOR")),Publisher:n("PUBLISHER"),Year:hn(n("PUBLISH_PREDATE"),Li),Pages:Rt(
n("PAGE")),Class:(l=(c=n("KDC").match(/^\d{3}(\.\d+)?/))==null?void 0:c[0])!=null?l:/^\d$/.test(n("SUBJECT"))?"".concat(n(
"SUBJECT"),"00"):"",Price:i?Number(i):/[\uac00-\ud7a3]/.test(s)?s:""}}var Ci,Li,nr=I(function(){"use strict";p();tr();mn(
);St();Ci=["010","011"],Li=1990});function Ui(t){var o,s,i;let[,e]=(s=H((o=t.cover)==null?void 0:o.medium).match(/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/))!=null?s:[],
n=[(i=t.classifications)==null?void 0:i.dewey_decimal_class].flat().map(H),[r=""]=n.flatMap(function(a){var c,l;return(l=(
c=a.replace(/[/'\u2032]/g,"").match(/\b\d{3}(\.\d+)?\b/))==null?void 0:c[0])!=null?l:[]});return{Title:pn(t.title,t.subtitle),
Authors:Se(or(t.authors),"; ")||dn(t.by_statement),Publisher:Se(or(t.publishers),"; "),Year:Fi.test(H(t.publish_date))?"":hn(
t.publish_date,1450),Pages:Rt(t.number_of_pages)||Rt(t.pagination),Cover:e?Yn(Number(e)):"",Subjects:Se(or(t.subjects).slice(
0,$i),"; "),Class:r}}function or(t){return[...new Set(Array.isArray(t)?t.map(function(e){return H(e==null?void 0:e.name)}):[])].filter(
Boolean)}var rr,$i,Fi,Ot,sr=I(function(){"use strict";p();tr();xt();mn();St();rr="9780120644810",$i=10,Fi=/^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i,
Ot={name:"lookup.open-library",perRequest:25,inFlight:1,known:rr,urlOf:function(t){return"https://openlibrary.org/api/books.json?jscmd=data&bibkeys=".concat(
[...new Set([...t,rr])])},read(t,e){if(!nt(t)||![...e,rr].some(function(n){return nt(t[n])}))throw new oe("broken");return e.map(
function(n){return nt(t[n])?Ui(t[n]):null})}}});var Di,wn,Ao=I(function(){"use strict";p();Ue();j();Jn();fn();nr();sr();Di=10,
wn=class{constructor(e){this.reader=new te(e.wasm),this.key=un(),this.open=new Ve(e,Ot),this.korean=new Ve(e,gn(this.reader,
this.key)),this.results=new Map}isFull(e){var r=this;let n=this.korean.failure?[]:[...e].filter(function(o){return r.mayKnowMore(
o)});return e.size>=Ot.perRequest||n.length>=Di}resultOf(e){return this.open.failure&&(this.korean.failure||!this.mayKnowMore(
e))&&!this.results.has(e)?null:this.results.get(e)}mayKnowMore(e){return this.key!==""&&this.isKorean(e)}isKorean(e){return this.reader.read(
[e])[0].isKorean}troubles(){var e=this;return[this.open,this.korean].flatMap(function({service:{name:n},failure:r,left:o}){
let s=e.reader.read([...o].map(function(a){return a.replace(/.*=/,"")})),i=[...new Set(s.map(function({answer:a}){return a}))].filter(
function(a){return!e.results.get(a)});return[i.length>0&&_("lookup.why-book",{service:_(n),count:i.length,isbns:re(i)}),r!==null&&_(
"lookup.why-".concat(r),{service:_(n)})]})}find(e){var l=this;let{korean:n,open:r}=this,o=e.map(function(u){return l.mayKnowMore(
u)?Oo(l.reader,u):[]}),s=function(u){var f;return(f=u.find(function(d){return n.answers.get(d)!==null}))!=null?f:""},i=function(
){return o.map(function(u){return s(u)?n.answers.get(s(u)):null})},a=function(){return o.map(s).filter(function(u){return u&&n.isOpen(
u)})},c=!0;try{for(;a().length>0;)n.ask(a());let u=i();r.ask(e.filter(function(f,d){return!u[d]}))}catch(u){if(!(u instanceof kt))throw u;
c=!1}return i().forEach(function(u,f){let d=l.resultFrom(e[f],u,r.answers.get(e[f]));(d||c)&&l.results.set(e[f],d)}),c}resultFrom(
e,...n){let[r,o]=n;return r?{source:C(this.korean.service.name),book:r}:o?{source:C(this.open.service.name),book:o}:n.includes(
void 0)?null:{source:C(this.isKorean(e)&&!this.key?"lookup.not-found-no-key":"lookup.not-found")}}}});function Eo({upper:t},
e){var s;let n=e.filter(function({name:i,isOld:a}){return a&&(i==="Title"||i==="looked up")}),r=e.filter(function(i){return!n.includes(
i)}),o=Math.max(0,...e.map(function(i){return i.set}));for(;n.length>=2;){let[i,a]=n,l=((s=t.values[i.row-t.start])!=null?s:t.values[0]).slice(
i.at-1,a.at).map(function(h){return At.find(function({header:m}){return ln(m).includes(String(h))})}),u=l.length===At.length&&l.every(
function(h,m){return!h||h===At[m]}),f=u?At:l,d=i.row===a.row&&(u||l[0]&&l[0]!==l[l.length-1]);n.splice(0,d?2:1),d&&(o++,f.forEach(
function(h,m){let b=i.at+m;h&&!r.some(function(w){return w.at===b})&&r.push({...i,name:h.name,set:o,at:b})}))}return r.sort(
function(i,a){return i.at-a.at})}function To(t){var s;let[,e,n=""]=(s=t.map(function({note:i}){return i.match(Pi)}).find(
Boolean))!=null?s:[],r=n.split(" ").slice(1),o=At.map(function({name:i}){return t.findIndex(function(a){return a.name===i})});
return function({number:i,held:a}){let c=r[i-Number(e)];if(!c)return!1;let l=o.map(function(f){var d;return(d=a[f])!=null?d:""}),
u=ji(l.map(le).join("\u0009"));return r.includes(u)&&(u!==c||l.some(function(f){return String(f).startsWith("'")}))}}function ji(
t){let e=2166136261;for(let n=0;n<t.length;n++)e=Math.imul(e^t.charCodeAt(n),16777619);return(e>>>0).toString(36)}var At,
Pi,ir=I(function(){"use strict";p();Ke();xt();At=[...bt,tt[0]],Pi=/^rows (\d+)-\d+((?: \w+)+)$/m});function No(t,{reader:e,
cells:n,firstRow:r},o,s){let i=e.read(n),a=o.map(function({name:g}){return g}),c=a.filter(function(g){return g!==ve&&g!==de}),
l=o.map(function({mark:g}){return g}).sort()[o.length-1],u=To(o),[f,d,h]=[["lookup.open-library","lookup.korean-library"],
["lookup.not-found"],["lookup.not-found-no-key"]].map(function(g){return g.flatMap(ln)}),m=[...f,...d,...h],b=function(g){
var ae;let{answer:y,books:S,needsAttention:x}=i[g.number-r],O=ue(y)?y:Oe+F.say("status.placeholder"),N=function(Z){return g.held[a.indexOf(
Z)]},[M,D]=[ve,de].map(function(Z){return String(N(Z))}),P=x?"":(ae=S[0])!=null?ae:"",{recorded:V,mark:K}=zn(D);return{isbn:P,
held:N,source:M,recorded:V,later:o.filter(function(Z){return Z.mark>K}).map(function({name:Z}){return Z}),failure:x?O:"",
hasDetails:c.some(function(Z){return N(Z)!==""}),isUnchecked:le(D)===Io||D.startsWith("'")||D===""&&u(g)}},w=new Map;for(
let g of s){let{isbn:y,held:S,source:x,recorded:O,hasDetails:N,later:M}=b(g),D=d.includes(x)||h.includes(x)&&!t.mayKnowMore(
y);if(!(y&&O===y&&(N?f.includes(x)&&!M.length:D))||w.has(y)||g.held.some(function(K){return typeof K=="object"&&!yt(K)}))continue;
let V=N?Object.fromEntries(c.map(function(K){return[K,S(K)]})):void 0;w.set(y,{source:x,book:V})}let E=function(g,y){return a.map(
function(S,x){return he(g.held[x])&&!yt(g.held[x])?void 0:y[S]})},T=function(g,y,S){var D;let x=y?(D=w.get(y))!=null?D:t.resultOf(
y):{source:S};if(!x)return{row:g,outcome:"unasked",ask:x===null?void 0:y};let O=Object.fromEntries(c.map(function(P){var V,
K;return[P,(K=(V=x.book)==null?void 0:V[P])!=null?K:""]})),N=E(g,{...O,[ve]:x.source,[de]:y&&y+l}),M=y?v(x):S&&"unreadable";
return{row:g,outcome:M,want:N,isRed:S!=="",pending:Io}},B=function(g){var P;let{isbn:y,held:S,recorded:x,later:O}=b(g),N=(
P=w.get(y))!=null?P:t.resultOf(y);if(!N)return{row:g,outcome:"unasked",ask:N===null?void 0:y};let M=O.filter(function(V){
return S(V)===""}).map(function(V){var K,ae;return[V,(ae=(K=N.book)==null?void 0:K[V])!=null?ae:""]}),D=E(g,{...Object.fromEntries(
M),[de]:y+l});return{row:g,outcome:x?"found":"adoptedAndFound",want:D,isRed:!1}},v=function({book:g,source:y}){return g?"found":h.includes(
y)?"noKey":"notFound"};return function(g,y){let{isbn:S,failure:x,source:O,recorded:N,hasDetails:M,isUnchecked:D,later:P}=b(
g),V=m.includes(O),K=O===""||ue(le(O));if(D)return T(g,S,x);let ae=N?N!==S:V&&!S;if(ae&&(M||f.includes(O)))return y?T(g,S,
x):{row:g,outcome:"other",isRed:!0};let Z=t.mayKnowMore(S)&&(h.includes(O)||!N&&d.includes(O));if(!M&&(K||ae||Z))return T(
g,S,x);if(S&&P.length>0&&f.includes(O))return B(g);if(V&&!N)return{row:g,outcome:"adopted",want:E(g,{[de]:S}),isRed:!1};let ur=N&&t.resultOf(
S),Yo=ue(O)&&!x?E(g,{[ve]:""}):void 0,zo=ue(O)&&x!=="";return{row:g,outcome:ur?v(ur):(S||x)&&"kept",want:Yo,isRed:zo}}}var Io,
vo=I(function(){"use strict";p();ce();Ke();xt();ir();Io="..."});function rt(t,e,n=Xe){let r=new wn(t);return{finder:r,planner:function(
...o){return No(r,...o)},layout:{command:"lookup.menu",fields:[...bt,...tt,...cn],witness:de,tinted:ve,spellOut:Eo,missing(
o,s,i){return s.length===0&&n(o),yo(o,s,i,e==="always"||e==="if-new"&&s.length===0)}}}}function _n(t,e,n){let r=new Ne(t,
e,n).perform(),o=wt(r),s=r.steps.some(function({want:c}){return c==null?void 0:c.some(yt)}),i=r.steps.length===0&&r.columns.some(
function({name:c}){return c==="Cover"}),a=q(...n.finder.troubles(),Ee(o("lookup.found","found","adoptedAndFound"),o("lookup.missed",
"notFound","noKey"),o("lookup.unasked","unasked"),o("convert.unreadable","unreadable"),o("lookup.kept","kept","adopted")),
o("lookup.adopted","adopted","adoptedAndFound"),o("lookup.get-key","noKey"),(s||i)&&_("lookup.allow-access"));return qt(r,
{done:"lookup.done",totals:a,fromFormula:_("lookup.from-formula")})}var bn=I(function(){"use strict";p();Q();j();Yt();tn(
);xt();Ao();ir();vo()});function Et(){var t,e;return(e=JSON.parse((t=PropertiesService.getDocumentProperties().getProperty(
ar))!=null?t:"{}").lists)!=null?e:[]}function cr(t){let e=PropertiesService.getDocumentProperties();t.length===0?e.deleteProperty(
ar):e.setProperty(ar,JSON.stringify({format:1,lists:t}))}function yn(t,{sheet:e,set:n,header:r,row:o,offset:s}){if(t.getSheetId(
)!==e)return null;let i=Math.min(t.getLastRow(),r?o+Wi:1/0),a=t.getRange(1,1,Math.max(1,i),t.getMaxColumns()),c=a.getNotes(
).map(function(m){return m.findIndex(function(b){var w;return((w=Gt(b))==null?void 0:w.set)===n})+1}),l=c.findIndex(Boolean);
if(l<0)return null;let u=c[l]-s,d=(r?a.getValues()[l]:[]).flatMap(function(m,b){return String(m)===r?[b+1]:[]}),[h=u]=d.sort(
function(m,b){return Math.abs(m-u)-Math.abs(b-u)});return h<1?null:{sheet:t,column:h,top:r?l+1:1,bottom:1/0}}var ar,Wi,lr=I(
function(){"use strict";p();Xt();ar="isbnScannedLists",Wi=100});function Lo(){return ScriptApp.getUserTriggers(SpreadsheetApp.getActiveSpreadsheet(
)).filter(function(e){return e.getHandlerFunction()===Co})}function xn(){ScriptApp.newTrigger(Co).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet(
)).onEdit().create()}function st(){for(let t of Lo())ScriptApp.deleteTrigger(t)}var Co,ot,Sn=I(function(){"use strict";p(
);Co="isbnMenuAutoLookUpEdit";ot=function(){return Lo().length>0}});function $o(t){let e={...Ie(),bottom:1/0},{sheet:n}=e,
r=Et(),o=r.map(function(l){var u;return(u=yn(n,l))==null?void 0:u.column}),s=o.includes(e.column),i=r.filter(function(l,u){
return l.sheet!==n.getSheetId()||o[u]&&o[u]!==e.column}),a=Bo(ot);if(s&&a)return cr(i),i.length===0&&Mo(),_("lookup.auto-off",
{column:X(e.column)});if(n.getLastRow()===0)throw new L(_("lookup.auto-needs-header"));a||Bo(xn);let c="";try{let l=_n(t,
e,{...rt(t,"if-new",Ki),onOpen(u,[{set:f,at:d,row:h}]){cr([...i,{sheet:n.getSheetId(),set:f,header:String(u.title),row:h,
offset:d-u.column}]),c=X(u.column)}});return q(c&&_("lookup.auto-on",{column:c}),l)}finally{!c&&!a&&Mo()}}function Ki(t){
if(t.lastRow>=t.firstRow)Xe(t);else if(t.headerRow===null)throw new L(_("lookup.auto-needs-header"))}function Bo(t){try{return t(
)}catch(e){throw new L(_("lookup.auto-refused",{error:Ge(e)}))}}function Mo(){try{st()}catch{}}var Fo=I(function(){"use strict";
p();Q();j();bn();lr();Sn()});function Uo(t,e){let n=new Ve(t,e);n.ask([e.known]);let r=n.answers.get(e.known);if(r)return{
found:String(r.Title),passes:!0};let o=n.failure?"lookup.why-".concat(n.failure):"lookup.not-found";return{found:C(o,{service:C(
e.name)}),passes:!1}}var Do,Po=I(function(){"use strict";p();Ue();j();Jn();fn();nr();sr();Sn();Do=[{question:"lookup.trial-trigger",
run(){if(ot())return{found:C("lookup.trial-has-trigger"),passes:!0};xn();let t=ot();st();let e=t&&!ot();return{found:e,passes:e}}},
{question:"lookup.trial-open-library",run:function(t){return Uo(t,Ot)}},{question:"lookup.trial-korean-library",run(t){let e=un(
);return e?Uo(t,gn(new te(t.wasm),e)):{found:C("lookup.trial-no-key")}}}]});function Wo(t){let e=Date.now(),n=t==null?void 0:t.range;
if(!n)return;let r=jo(function(){let o=Et();return o.length===0&&Vi(),o.flatMap(function(i){var a;return(a=yn(n.getSheet(
),i))!=null?a:[]}).filter(function({column:i}){return i>=n.getColumn()&&i<=n.getLastColumn()})});if(r!=null&&r.length)return ee(
function(o){let s=new pt(o,e);for(let i of r)jo(function(){return s.alone(Hi,function(){return qi(s,i,n)})})})}function Vi(
){let t=LockService.getDocumentLock();t.tryLock(0)&&(Et().length===0&&st(),t.releaseLock())}function qi(t,e,n){var B;ye();
let r=rt(t,"never",function(){throw new L(_("write.moved"))}),o=new Ne(t,e,{...r,isUnattended:!0}).perform(),{list:s,steps:i,
failure:a,isThrough:c}=o,[l,u]=[n.getRow(),n.getLastRow()],f=i.filter(function({row:v,want:g}){return g||v.number>=l&&v.number<=u}),
d=new Map,h=s.reader.read(s.cells).map(function({books:v}){return v.length===1?v[0]:""});for(let[v,g]of h.entries())d.has(
g)||d.set(g,[]),(B=d.get(g))==null||B.push(s.firstRow+v);let b=[...new Set(f.map(function({row:v}){return h[v.number-s.firstRow]}))].filter(
function(v){var g;return v&&Number((g=d.get(v))==null?void 0:g.length)>1}).slice(-3),w=f.filter(function({outcome:v}){return v==="other"}).map(
function({row:v}){return String(v.number)}),E=i.some(function({outcome:v}){return en.includes(v)}),T=Ee(...b.map(function(
v){var g;return _("lookup.scan-repeat",{isbn:v,rows:re(((g=d.get(v))!=null?g:[]).map(String))})}),w.length>0&&_("lookup.scan-changed",
{count:w.length,rows:re(w)}),...r.finder.troubles(),(!!a||!c||E)&&Vt(o));T&&t.toast(T)}function jo(t){try{return t()}catch(
e){SpreadsheetApp.getActiveSpreadsheet().toast(_("lookup.scan-failed",{cause:ht(e)}),De);return}}var Hi,Ko=I(function(){"use strict";
p();Me();j();Yt();xe();tn();Kn();bn();lr();Sn();Hi=3e4});var Vo={};Tt(Vo,{about:function(){return Xi},autoLookUp:function(
){return zi},check:function(){return wo},convert:function(){return go},lookUp:function(){return Yi},onEdit:function(){return Wo},
selfTest:function(){return Gi},setLibraryKey:function(){return Ro}});function Yi(t){return Gn("external_request"),Pe(function(
e){return _n(e,Ie(),rt(e,t))})}function zi(){return Gn("external_request","scriptapp"),Pe($o)}var Ho,Gi,Xi,qo=I(function(
){"use strict";p();qn();Q();j();bn();St();Fo();Po();qn();fn();Ko();Ho={about:"lookup.about",trials:Do};Gi=function(){return _o(
Ho)},Xi=function(){return bo(Ho)}});var Qi={};Tt(Qi,{barcode:function(){return Tr},columns:function(){return Es},formula:function(
){return kr},match:function(){return Nr},menu:function(){return Ji},status:function(){return Rr}});p();p();Me();p();p();Bt(
);ce();Me();var{isArray:Mt}=Array;function kr(t,e,n,r){var i;let o=(i=ut(r))!=null?i:null,s=Or(n);return ee(function(a){return Ar(
a,t,s),Ye(a,e,o===null?ze(e):function(){return o})})}function Rr(t,e){let n=Or(e),r=n===""?[]:Object.keys(isbnLanguages_(
)),o=r.find(function(i){return i.toLowerCase()===n.trim().toLowerCase()}),s=o&&new $e(function(){return o});return ee(function(
i){return Ar(i,"ISBNSTATUS",s?"TRUE":n,r),Ye(i,t,ze(t),s?function(a){return s.translate(a)}:void 0)})}function Ye(t,e,n,r){
let o=xr(t,Mt(e)?e:[e],n,r);return Mt(e)?o:o[0]}function ze(t){return function(e){return Ln(t,F.translate(e))}}function Ln(
t,e){if(Mt(t))return Oe+e;throw new Error(e)}function ut(t,e="formula.option-is-range"){if(!Mt(t))return t;if(t.length>1)throw new Error(
F.say(e));return ut(t[0],e)}function Or(t){var e;return String((e=ut(t))!=null?e:"")}function Ar({bridge:t},e,n,r=[]){let o=t.choose(
e,n);if(o)throw new Error(F.translate(o.sentence,{words:[o.words,...r].join(", ")}))}ce();Me();var{isArray:Bn}=Array,ks=61,
Rs=Array(ks).fill("");function Tr(t){if(Bn(t)&&t.some(function(e){return Bn(e)&&e.length>1}))throw new Error(F.say("formula.barcode-shape"));
return ee(function(e){e.bridge.choose("ISBNBARCODE","");let n=Ye(e,t,ze(t));return Bn(n)?n.flat().map(Er):n&&[Er(n)]})}function Er(
t){let e=Rs.slice();if(ue(t))e[0]=t;else for(let n=0;n<t.length;n++)e[n]=t.charCodeAt(n);return e}p();Lt();Bt();ce();Me();
var{isArray:ft}=Array;function Nr(t,e,n,r){let o=Ir(e!=null?e:[],"formula.list-shape"),s=(n!=null?n:"")===""?null:Ir(n,"formula.results-shape");
if(s&&s.length!==o.length)throw new Error(F.say("formula.results-shape"));let i=ut(r,"formula.if-missing-is-range"),a=function(
c){if(c===!1)return i!=null||(i=Ln(t,F.say("formula.missing"))),i;if(ft(c)){for(let u=0;u<c.length;u++)c[u]=a(c[u]);return c}if(
c.length!==2)return c;let l=c.charCodeAt(0)*65536+c.charCodeAt(1);return s?Os(s[l]):l+1};return ee(function(c){let l=new ke(
o.length);return _e(c,o,function(u){return l.add(c.bridge,u)}),c.bridge.search(l),a(Ye(c,t,ze(t)))})}function Ir(t,e){if(
!ft(t))return[t];let n=t.length===1&&ft(t[0])?t[0]:t;if(n.length===0||n.some(function(r){return ft(r)&&r.length!==1}))throw new Error(
F.say(e));return n}function Os(t){return ft(t)?t[0]:t}var Es=function(){return ee(function(t){let{ColumnReader:e,layOut:n}=(
Ue(),Rn(Lr));return{reader:function(r){return new e(t,r)},layOut:function(r){return n(t,r)}}})};var Ji=function(){return qo(
),Rn(Vo)};return Rn(Qi);})();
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
"failure.no-isbn10":"An ISBN that starts 979 has no 10-digit form. Use its 13 digits.",
"failure.no-range":"This ISBN is in no publisher range known here, so its parts cannot be told apart. Use it without hyphens, or update ISBN for Sheets.",
"failure.no-stem":"A check digit needs the 9 digits before it, or 12 that start 978 or 979. Enter them as text, so that zeros stay.",
"option.valid":"The form of ISBNVALID must be one of: {words}.",
"option.hyphenate":"The form of ISBNHYPHENATE must be one of: {words}.",
"option.status":"The explain option of ISBNSTATUS must be one of: {words}.",
"option.info":"The field of ISBNINFO must be one of: {words}.",
"option.extract":"The n of ISBNEXTRACT must be a whole number: 1 for the first book, 2 for the second, and so on.",
"formula.option-is-range":"Only the first argument can be a range. Give each option as one value or one cell.",
"formula.if-missing-is-range":"The if_missing of ISBNMATCH cannot be a range. Give it as one value or one cell.",
"formula.list-shape":"The list of ISBNMATCH must be one column or one row.",
"formula.results-shape":"The results of ISBNMATCH must be one column or one row, of the same length as its list.",
"formula.missing":"This book is not in the list. To show something else here, give ISBNMATCH a fourth argument.",
"formula.barcode-shape":"ISBNBARCODE takes one cell or one column, since each barcode fills a row.",
"menu.convert13":"Convert to ISBN-13",
"menu.convert10":"Convert to ISBN-10",
"menu.hyphenate":"Add hyphens",
"menu.check":"Check selection",
"menu.self-test":"Examples and self-test",
"menu.about":"About",
"menu.extract":"List every ISBN",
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
"write.last-column":"What was added is at the end of the list. If you sort with a filter view or a table, first make sure that its range takes that in, or it would stay behind.",
"write.vlookup":"The columns to the right have moved, so a VLOOKUP that counts across to them needs a higher column number.",
"write.red":"The rows that need attention are red in column {red}. Correct the ISBN in column {column}, and choose the command again. With the ISBNs selected, \"Check selection\" explains each.",
"write.ask":"In {count} {row|rows}, the result no longer matches the ISBN: {row|rows} {rows}.\n\nThe ISBN may have been corrected, or the list sorted without the added column.\n\nReplace {that result|those results}? If you answer No, {it turns red and keeps its value|they turn red and keep their values}.",
"write.other-book":"In {count} {row|rows}, the result no longer matches the ISBN, and is marked red: {row|rows} {rows}. To replace it, choose the command again and answer Yes.",
"write.moved":"Someone changed the list while this was running, so it stopped before writing in the wrong place. When they have finished, select the ISBNs and choose the command again.",
"write.overwritten":"Not finished. Rows or columns were moved just as this was writing, so cells in {column|columns} {columns} may have been overwritten, or may stand beside the wrong book. Compare them with File > Version history > See version history, and restore what was lost. Then choose the command again.",
"header.isbn13":"ISBN-13",
"header.isbn10":"ISBN-10",
"header.hyphenated":"ISBN with hyphens",
"header.every":"Every ISBN",
"convert.done":"Done. The answers are in column {columns}.",
"convert.converted":"{count} converted",
"convert.restored":"{count} with zeros restored",
"convert.unreadable":"{count} {needs|need} attention",
"convert.doubtful":"{count} of those doubtful: {it|they} may pass the check by chance",
"convert.no-isbn10":"{count} valid but with no ISBN-10, since {it starts|they start} 979",
"convert.no-range":"{count} valid but in no known range, so without hyphens",
"convert.kept":"{count} left as {it was|they were}, since something else is there",
"convert.several":"{count} {cell holds|cells hold} more than one ISBN. \"List every ISBN\" gives all of the valid ones.",
"convert.from-formula":"These ISBNs come from a formula. The answers are fixed values, and will not follow it when its results change. For answers that do, type this in an empty column instead: {formula}",
"convert.by-hand":"{count} entered by hand, and kept: {row|rows} {rows}",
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
"report.attention":"Cells that need attention: {count}.",
"report.no-attention":"No cell needs attention.",
"report.repeated":"Books that appear more than once: {count}.",
"report.no-repeated":"No book appears more than once.",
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
"lookup.missed":"{count} not found",
"lookup.unasked":"{count} left for the next run, since {it|they} could not be asked for",
"lookup.kept":"{count} already filled, and left as {it was|they were}",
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
"lookup.trial-open-library":"Open Library, asked for one known book",
"lookup.trial-korean-library":"The National Library of Korea, asked for one known book",
"lookup.trial-no-key":"Not asked, since no key is set.",
"lookup.witness":"Looked up for",
"lookup.note-needed":"This column holds \"{header}\", by which \"{command}\" knows what each row was looked up for and how that went. It cannot work without this column, and puts it back if it is deleted. You may move it or hide it.",
"lookup.adopted":"{count} {row has|rows have} no record of which ISBN {it was|they were} looked up for, and {was|were} taken to be right. If an ISBN has been changed since, clear that row's details and look it up again.",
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
"lookup.auto-on":"Filling is on for column {column}: scan or type an ISBN there, and its row fills. It runs with your permissions, whoever scans. Choose this command again to turn it off.",
"lookup.auto-off":"Filling is off for column {column}. What it filled stays.",
"lookup.auto-needs-header":"Type the header ISBN at the top of the column that you will scan into, click it, and choose this command again.",
"lookup.auto-refused":"Google refused the trigger that would notice each scan. It said: {error} If it asks for a permission, choose this command again and allow the script to run when you are not present. \"Look up books\" works without it.",
"lookup.scan-repeat":"{isbn} is already in the list: rows {rows}.",
"lookup.scan-changed":"The ISBN has changed in {row|rows} {rows}, so {count} {row is|rows are} marked red and still {holds|hold} the old book. \"Look up books\" can replace it.",
"lookup.scan-failed":"The row was not filled. {cause} The next scan tries again.",
"lookup.trial-trigger":"An edit trigger can be made and removed",
"lookup.trial-has-trigger":"Not tried, since you have one that fills rows.",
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
"formula.option-is-range":"\ubc94\uc704\ub294 \uccab \ubc88\uc9f8 \uc778\uc218\uc5d0\ub9cc \uc4f8 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uc635\uc158\uc5d0\ub294 \uac12 \ud558\ub098\ub098 \uc140 \ud558\ub098\ub97c \ub123\uc5b4 \uc8fc\uc138\uc694.",
"formula.if-missing-is-range":"ISBNMATCH\uc758 if_missing\uc5d0\ub294 \ubc94\uc704\ub97c \uc4f8 \uc218 \uc5c6\uc2b5\ub2c8\ub2e4. \uac12 \ud558\ub098\ub098 \uc140 \ud558\ub098\ub97c "+
"\ub123\uc5b4 \uc8fc\uc138\uc694.",
"formula.list-shape":"ISBNMATCH\uc758 list\ub294 \ud55c \uc5f4\uc774\ub098 \ud55c \ud589\uc774\uc5b4\uc57c \ud569\ub2c8\ub2e4.",
"formula.results-shape":"ISBNMATCH\uc758 results\ub294 list\uc640 \uae38\uc774\uac00 \uac19\uc740 \ud55c \uc5f4\uc774\ub098 \ud55c \ud589\uc774\uc5b4\uc57c \ud569\ub2c8\ub2e4.",
"formula.missing":"\ubaa9\ub85d\uc5d0 \uc5c6\ub294 \ucc45\uc785\ub2c8\ub2e4. ISBNMATCH\uc758 \ub124 \ubc88\uc9f8 \uc778\uc218\ub97c \uc4f0\uba74 \uc774 \uc790\ub9ac\uc5d0 \ub2e4\ub978 \uac12\uc744 \ud45c\uc2dc"+
"\ud560 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"formula.barcode-shape":"\ubc14\ucf54\ub4dc \ud558\ub098\uac00 \ud55c \ud589\uc744 \ucc44\uc6b0\ubbc0\ub85c ISBNBARCODE\uc5d0\ub294 \uc140 \ud558\ub098\ub098 \ud55c \uc5f4\ub9cc \ub123\uc744 \uc218 \uc788\uc2b5"+
"\ub2c8\ub2e4.",
"menu.convert13":"ISBN-13\uc73c\ub85c \ubcc0\ud658",
"menu.convert10":"ISBN-10\uc73c\ub85c \ubcc0\ud658",
"menu.hyphenate":"\ud558\uc774\ud508 \ub123\uae30",
"menu.check":"\uc120\ud0dd \uc601\uc5ed \uac80\uc0ac",
"menu.self-test":"\uc608\uc81c \ubc0f \uc790\uccb4 \uc810\uac80",
"menu.about":"\uc815\ubcf4",
"menu.extract":"\ubaa8\ub4e0 ISBN \ub098\uc5f4",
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
"header.isbn13":"ISBN-13",
"header.isbn10":"ISBN-10",
"header.hyphenated":"ISBN(\ud558\uc774\ud508 \ud3ec\ud568)",
"header.every":"\ubaa8\ub4e0 ISBN",
"convert.done":"\uc644\ub8cc\ud588\uc2b5\ub2c8\ub2e4. \uacb0\uacfc\ub294 {columns}\uc5f4\uc5d0 \uc788\uc2b5\ub2c8\ub2e4.",
"convert.converted":"\ubcc0\ud658 {count}\uac74",
"convert.restored":"\uc55e\uc790\ub9ac 0 \ubcf5\uc6d0 {count}\uac74",
"convert.unreadable":"\ud655\uc778 \ud544\uc694 {count}\uac74",
"convert.doubtful":"\uadf8\uc911 \uccb4\ud06c\uae30\ud638\uac00 \uc6b0\uc5f0\ud788 \ub9de\uc558\uc744 \uc218 \uc788\ub294 \uac83 {count}\uac74",
"convert.no-isbn10":"979\ub85c \uc2dc\uc791\ud574 ISBN-10\uc774 \uc5c6\ub294 \uc62c\ubc14\ub978 ISBN {count}\uac74",
"convert.no-range":"\uc774 \ubc84\uc804\uc774 \uc544\ub294 \ubc94\uc704\uc5d0 \uc5c6\uc5b4 \ud558\uc774\ud508\uc744 \ub123\uc9c0 \ubabb\ud55c \uc62c\ubc14\ub978 ISBN {count}\uac74",
"convert.kept":"\ub2e4\ub978 \uac12\uc774 \uc788\uc5b4 \uadf8\ub300\ub85c \ub454 \uac83 {count}\uac74",
"convert.several":"ISBN\uc774 \ub458 \uc774\uc0c1\uc778 \uc140\uc774 {count}\uac1c \uc788\uc2b5\ub2c8\ub2e4. \"\ubaa8\ub4e0 ISBN \ub098\uc5f4\"\ub85c \uc62c\ubc14\ub978 \ubc88\ud638"+
"\ub97c \ubaa8\ub450 \ubf51\uc744 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"convert.from-formula":"ISBN\uc774 \uc218\uc2dd\uc758 \uacb0\uacfc\uc785\ub2c8\ub2e4. \ucc44\uc6b4 \uac12\uc740 \uace0\uc815\ub41c \uac12\uc774\uc5b4\uc11c \uc218\uc2dd \uacb0\uacfc\uac00 \ubc14\ub00c\uc5b4\ub3c4 \ub530\ub77c\uac00\uc9c0 \uc54a"+
"\uc2b5\ub2c8\ub2e4. \ub530\ub77c\uac00\uac8c \ud558\ub824\uba74 \ub300\uc2e0 \ube48 \uc5f4\uc5d0 \ub2e4\uc74c \uc218\uc2dd\uc744 \uc785\ub825\ud574 \uc8fc\uc138\uc694: {formula}",
"convert.by-hand":"\uc9c1\uc811 \uc785\ub825\ud55c \uac12\uc774\uc5b4\uc11c \uadf8\ub300\ub85c \ub454 \uac83 {count}\uac74: {rows}\ud589",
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
"report.attention":"\ud655\uc778\uc774 \ud544\uc694\ud55c \uc140\uc740 {count}\uac1c\uc785\ub2c8\ub2e4.",
"report.no-attention":"\ud655\uc778\uc774 \ud544\uc694\ud55c \uc140\uc740 \uc5c6\uc2b5\ub2c8\ub2e4.",
"report.repeated":"\uc911\ubcf5\ub41c \ucc45\uc740 {count}\uc885\uc785\ub2c8\ub2e4.",
"report.no-repeated":"\uc911\ubcf5\ub41c \ucc45\uc740 \uc5c6\uc2b5\ub2c8\ub2e4.",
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
"lookup.missed":"\ucc3e\uc9c0 \ubabb\ud568 {count}\uac74",
"lookup.unasked":"\uc870\ud68c\ud558\uc9c0 \ubabb\ud574 \ub2e4\uc74c \uc2e4\ud589\uc73c\ub85c \ub118\uae34 \uac83 {count}\uac74",
"lookup.kept":"\uc774\ubbf8 \ub0b4\uc6a9\uc774 \uc788\uc5b4 \uadf8\ub300\ub85c \ub454 \uac83 {count}\uac74",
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
"lookup.trial-open-library":"Open Library\uc5d0 \uc54c\ub824\uc9c4 \ucc45 \ud55c \uad8c \uc870\ud68c",
"lookup.trial-korean-library":"\uad6d\ub9bd\uc911\uc559\ub3c4\uc11c\uad00\uc5d0 \uc54c\ub824\uc9c4 \ucc45 \ud55c \uad8c \uc870\ud68c",
"lookup.trial-no-key":"\uc778\uc99d\ud0a4\uac00 \uc5c6\uc5b4 \uc870\ud68c\ud558\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4.",
"lookup.witness":"\uc870\ud68c\ud55c \ubc88\ud638",
"lookup.note-needed":"\"{command}\" \uba54\ub274\uac00 \uac01 \ud589\uc758 \uc870\ud68c \ub0b4\uc5ed\uc744 \ud655\uc778\ud558\ub294 \"{header}\" \uc5f4\uc785\ub2c8\ub2e4. "+
"\uc774 \uc5f4 \uc5c6\uc774\ub294 \uc870\ud68c\ud560 \uc218 \uc5c6\uc5b4 \uc0ad\uc81c\ud558\uba74 \ub2e4\uc2dc \ub9cc\ub4ed\ub2c8\ub2e4. \uc62e\uae30\uac70\ub098 \uc228\uaca8\ub3c4 \ub429\ub2c8\ub2e4.",
"lookup.adopted":"{count}\uac1c \ud589\uc740 \uc5b4\ub290 ISBN\uc73c\ub85c \uc870\ud68c\ud588\ub294\uc9c0 \uae30\ub85d\uc774 \uc5c6\uc5b4 \ub9de\ub294 \uac83\uc73c\ub85c \ubcf4\uc558\uc2b5\ub2c8\ub2e4. \uadf8"+
"\uc0ac\uc774 ISBN\uc744 \uace0\uce5c \ud589\uc774 \uc788\uc73c\uba74 \ub3c4\uc11c \uc815\ubcf4\ub97c \uc9c0\uc6b0\uace0 \ub2e4\uc2dc \uc870\ud68c\ud574 \uc8fc\uc138\uc694.",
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
"lookup.auto-on":"{column}\uc5f4\uc758 \uc790\ub3d9 \ucc44\uc6b0\uae30\ub97c \ucf30\uc2b5\ub2c8\ub2e4. \uc774 \uc5f4\uc5d0 ISBN\uc744 \uc2a4\uce94\ud558\uac70\ub098 \uc785\ub825\ud558\uba74 \uadf8 \ud589"+
"\uc774 \ucc44\uc6cc\uc9d1\ub2c8\ub2e4. \ub204\uac00 \uc2a4\uce94\ud558\ub4e0 \ucf20 \uc0ac\ub78c\uc758 \uad8c\ud55c\uc73c\ub85c \uc2e4\ud589\ub429\ub2c8\ub2e4. \ub044\ub824\uba74 \uc774 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589"+
"\ud574 \uc8fc\uc138\uc694.",
"lookup.auto-off":"{column}\uc5f4\uc758 \uc790\ub3d9 \ucc44\uc6b0\uae30\ub97c \uaed0\uc2b5\ub2c8\ub2e4. \uc774\ubbf8 \ucc44\uc6b4 \ub0b4\uc6a9\uc740 \uadf8\ub300\ub85c \ub0a8\uc2b5\ub2c8\ub2e4.",
"lookup.auto-needs-header":"\uc2a4\uce94\ud560 \uc5f4\uc758 \ub9e8 \uc704\uc5d0 \uba38\ub9ac\uae00 ISBN\uc744 \uc785\ub825\ud558\uace0, \uadf8 \uc140\uc744 \ud074\ub9ad\ud55c \ub4a4 \uc774 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589"+
"\ud574 \uc8fc\uc138\uc694.",
"lookup.auto-refused":"\uc2a4\uce94\uc744 \uac10\uc9c0\ud558\ub294 \ud2b8\ub9ac\uac70\ub97c Google\uc774 \uac70\ubd80\ud588\uc2b5\ub2c8\ub2e4. Google\uc758 \uba54\uc2dc\uc9c0: {error}"+
" \uad8c\ud55c \ubb38\uc81c\ub77c\uba74 \uc774 \uba54\ub274\ub97c \ub2e4\uc2dc \uc2e4\ud589\ud558\uace0, \uc0ac\uc6a9\uc790\uac00 \uc5c6\uc744 \ub54c\ub3c4 \uc2a4\ud06c\ub9bd\ud2b8\uac00 \uc2e4\ud589\ub418\ub3c4\ub85d \ud5c8\uc6a9\ud574"+
" \uc8fc\uc138\uc694. \"\ub3c4\uc11c \uc815\ubcf4 \uc870\ud68c\"\ub294 \uc774 \uad8c\ud55c \uc5c6\uc774\ub3c4 \uc4f8 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"lookup.scan-repeat":"\uc774\ubbf8 \ubaa9\ub85d\uc5d0 \uc788\ub294 \ucc45\uc785\ub2c8\ub2e4: {isbn} ({rows}\ud589)",
"lookup.scan-changed":"ISBN\uc774 \ubc14\ub010 {count}\uac1c \ud589({rows}\ud589)\uc744 \ube68\uac04\uc0c9\uc73c\ub85c \ud45c\uc2dc\ud588\uc2b5\ub2c8\ub2e4. \ub3c4\uc11c \uc815\ubcf4\ub294"+
" \uc774\uc804 \ucc45\uc758 \uac83\uc785\ub2c8\ub2e4. \"\ub3c4\uc11c \uc815\ubcf4 \uc870\ud68c\"\ub85c \ubc14\uafc0 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"lookup.scan-failed":"\ud589\uc744 \ucc44\uc6b0\uc9c0 \ubabb\ud588\uc2b5\ub2c8\ub2e4. {cause} \ub2e4\uc74c \uc2a4\uce94 \ub54c \ub2e4\uc2dc \uc2dc\ub3c4\ud569\ub2c8\ub2e4.",
"lookup.trial-trigger":"\uc218\uc815 \ud2b8\ub9ac\uac70\ub97c \ub9cc\ub4e4\uace0 \uc0ad\uc81c\ud560 \uc218 \uc788\uc74c",
"lookup.trial-has-trigger":"\uc790\ub3d9 \ucc44\uc6b0\uae30 \ud2b8\ub9ac\uac70\uac00 \uc774\ubbf8 \uc788\uc5b4 \uc2dc\ud5d8\ud558\uc9c0 \uc54a\uc558\uc2b5\ub2c8\ub2e4.",
}});
}

var isbnWasm_ = { table: [
46,39,80,37,136,52,25,176,102,126,129,22,173,184,92,248,72,236,235,151,50,90,150,23,156,31,121,216,232,49,86,172,124,0,21,32,2,65,1,3,4,11,33,106,64,5,13,34,16,40,8,6,107,12,54,7,45,113,9,128,10,59,116,114,
255,55,71,101,69,115,27,58,70,48,127,41,97,73,192,105,108,110,111,66,36,14,75,15,24,56,206,57,19,100,20,112,104,47,193,17,79,99,98,35,160,117,224,26,153,28,132,144,77,109,118,18,119,225,44,240,103,95,120,84,96,152,208,131,
130,140,200,254,78,51,94,234,88,182,167,228,68,83,76,148,141,133,178,60,168,252,53,188,67,154,164,237,244,191,93,29,63,74,220,91,149,183,143,166,180,122,170,61,134,212,82,145,204,138,196,175,147,30,227,137,229,230,62,185,169,238,135,38,
181,85,233,242,251,155,171,177,161,223,207,219,125,139,158,226,146,239,142,43,243,245,210,231,195,209,215,246,157,162,165,159,163,190,213,174,201,198,205,222,186,123,89,250,189,194,42,187,217,179,221,87,81,202,197,214,241,247,249,253,218,199,211,203
], lines: [
"!LEq&!!!&\xc0&\x06|'JJJ!|$JJ!|$JJ&J|(JJJJ!|-JJJJJ!|'JJJ&J|&J&J|&J!|(JJJJ&J|3JJJJJJ!|!!|!&J|&\x20&J|'J\x09J!|3JJJ\x20JJ!|3JJJ\x09JJ!|3JJJ\xccJJ!|3JJJJJJ&J|-JJJJJ&J|-JJ\x09JJ&J|-JJ\xccJJ&J|-JJ\x09JJ!|-JJ\x20JJ&J|-JJ\xccJJ!|-JJ\x20JJ!$\xfc':\\\x00aOEfQyE`CC>Eyfx\x00+EkyytfOQ]xCQyRf+Ce>y]?R_y?C\x08!7\\\x00",
"aOEfQyE`CC>Eyfx\x00+EkyytfxyEC>y]\x14]\x85\x85f\x96\x14\x05\x96YC[Y\x05L!!\\\x00aOEfQyE`CC>Eyfx\x00+EFyytfOQ]xCQyRf+Ce>yePRQCy?C\x08!3\\\x00aOEfQyE`CC>Eyfx\x00+EkyytfxyEC>yC\x05f[LY\x85\x85]\x14YYA\x96[L!!\\\x00aOEfQyE`CC>Eyfx\x00+EkyytfxyQCty\x85ACf\x05\x96LL\x08\x96CCfY\x14I!)\\\x00aOEfQyE`CC>Eyfx",
"\x00+EkyytfxyQCtye]\x05\x85\x05Y\x14[IL\x08LC\x96Y6!)\\\x00aOEfQyE`CC>Eyfx\x00+E\x01yytfxyyytfOQ]xCQy>`?Rty\x05eYY]Yf\x08\x146\x05\x08][Y\x05!&\\\x00aOEfQyE`CC>Eyfx\x00+EgyytfOQ]xCQyxCQC?OeyIIIIIIIIIIIIIII\x1d!5\\\x00aOEfQyE`CC>Eyfx\x00+EgyytfOQ]xCQyxCQC?OeyIIIIIIIIIIIIIII\x14!$'\xbb$\xa5$&3!(!-!!&(",
"'!!$&7($&:'!!'!&&&$'7-!$!'!$!$&$!-$!&!!'-3$'3':2$23(3$&$(-&'''$!!!-!'&!!$:''<'3&!&!3&&&'33!''!!73:$'':'3$!&3$$&!!&'&(&'3&!.&2!(&&!'$$!&'('&((:3((!&!!!(!'&($!!)'&!!$7772!(&&(7--!((-7''(77!'UW077777!('$&&&&&!&(!!'&--!!'(!7c-!('''3!!!&7733s(333'2!!$2!!772\\^(\"\x0b\x17X!'&-''$<(&&&&&&&!&!&&&$'&$&$!3$<&",
"&&$$$&&<!(7&_&\xaf&\xaf&-'&!^3\x06'J&%;;N!)J!%\x1b\xc4b!)J!%\xb2\x16Z!)7\xb6(g3qCqR?\x1a$!0yytfxyLi]O>y\x08?CC!\xcb&cyytfxyf?O]xCy\x08?CC!\xa2&WyytfxyPOE>y\x08?CC!\xf2&cyytfxyEi?rC\x1ay\x08?CC!\xe7&0yytfxy>LfPCy\x08?CC!\xc9&:Li]O>yL]]!Y5Li]O>y\x08OQOE`!n&:Li]O>yQCt!\xb1&.f?O]xCyLQEtC?!\x1f&.f?O]xCye",
"`RREC!z.f?O]xCy`CL]C?!}&sf?O]xCy`CL]C?y?RtE!\x0a$5f?O]xCy`CL]E!\xfb&5f?O]xCyOQfRz!\xdb&sf?O]xCyOQfRzyiQO>E!\x80$\\f?O]xCyPRQxCE>y>Cz>!\x7f$<f?O]xCyQCt!\xc7&)f?O]xCy?CL]!V.f?O]xCyECL?e`!A)f?O]xCy>Cz>!\x83&2POE>yL]]!\x1e2POE>yQCt!\xc8&<Ei?rC\x1ayL]]![<Ei?rC\x1ayQCt!\x16&UEi?rC\x1ayEiqqL?\x1a!l&:>LfPCy",
"L]]!\xba.>LfPCyPL\x1ayRi>!\xb4&:>LfPCyQCt!EWyyLfR?>y`LQ]PC?'&\"yyOQE>LQeCy>C?qOQL>C]'$\x19yytfOQ]xCQyL]]y>RyE>Le4y_ROQ>C?!\xf1$cyytfOQ]xCQyCz_R?>!\x04$syytfOQ]xCQyCz_R?>\x14!\xd2$syytfOQ]xCQyCz_R?>\x85!\x94$:\xc5$&!%&)o&\xe9\xc0&\x81&\xb1$\x15\x82&\xe4&\x9e\x8d\x16$\xf9&\xa8&\x92&\x91&\xb7&\xd5&\xa4",
"&\x12&\x18&v\xd4&r\xc5$\xb8&\x9c&\x99$G\x0c$\xc5&\xdd&\x11&\xce$\x0f&\x8f&\xef&\xfa&\xe6&\xda&\xcd$\xd8&\xb3&\xf8&\x07&\x94&\xaa&\xa7&\x9b&\xb6&o&\x8b&\xec&\xe1&_\xe0$\xdd$\xde$\xc8$\xa5&\x1c&J\xe5&\xa8$7\xf5&\x91$@&@&o$\xa6$@&@&\xb4$\xe0&h&\xca&\x8f$\xd0$h&\x13$\xaf$h&\xaf$~&\xc3&\xd9&h&\xf6&\x1b&\xaf",
"$\xa4$n$\xf0&;$\xb2&l$\x91$@&h&\xd1&@&l$Z&\x91$\x9d&\x97&j&}$\xa5&\xa5&\xa5&2\xe1$\xa5&\xd7&;&b&\xaa$\xbc$\x97$\xb3$\xeb&\x07$\xa5$\xa5&\xfc&\xcc\xdc&\xec$\xc6$\xa5&\xd7&;&\xa5&\xd7&;&\xed&\xbb$\xa5&\xd7&;&\x1f$\xc7$\xe8$\xef$<\x9d\xa27\xa5$\xcb[$^J&\x09g!%;$4/$T!#&1$(*'$,$,$,$,#&1$2/-D(,#'*)5&)#'#-",
"+#'*)#-*(',#)8!!/2%:4/7%\x17p%!%&#7>%\xc5;;(9FD(,#'#-+%&4*-%!*'',#'#-+8!!%:4/3%\x17V.(%&#3>%\xc5;;(9D.(#(#'%&4/'+.!)5$)#)%&+*)#(%&4/(.!)*))#&%!6$#5&)#&%!6$##'#(+/U%$M(,%&*U5&)#2%8B.!#)8!&%\x1d4%@&9%2V.!%&*3',#3#)+8!!%I4%@&9%:p(,%&*-#U#3%&+/3B.&5'))%&*-#3#UH.&#$%\x05+#)#U%&0\\#$8!\xf3%(H.!#(#$1$Y4#'+",
"%&H.&)#$%!G!\x9a&#$S!A$\x18&#$%!6!\xb4&#$%!G!\x13&#$#&%X+6$\x88#$#U6${#$#)6$\x02#$%!6$\x05#$#$K$}&A$Y#$#$K!\xdc&A!\xab#$%!G!H#$#$1!\xd0&6!B#$#$a!\x16&=!V#$%!G!\x20#$%!G!Q#$%!G!|#$%!6$\x0e$,$,$,$,$,#U(,#&%5+*0%!*'',$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,#)#'/(+v!!/'",
"%I4%@&9%<d(,#'%!\x10.)#'%u!4%@&9%kM.)#$1${/7#(p.&%&*'#$1$\x02/-#(+/28!!%#4U\x86$<<<7'3<:-<\x19<<<<<<<<<<<<<<<<<<<3<<<<<<<<<<<<<<<<<<<<<<<<<<<:<-<<<<<<<<<<<<<<<<<<<<<<<<<<<<<:(-<)$,#(#$1${/7p(,#$1$\x02/:#(+*<%!*5#7#(4/s%'d(,#<a!!%\x07\x8b!E#<%$+8!!%IE?D*5)#$8!\x10*\\$,$,$,#(U$&!\x03)#:8!!%\xabH#7%(d9",
".&#5.\xbf5\x03)#7%'M.\x03)#<a!!%\x07\x8b!E#<%$+8!!%IE?./#(%'+/c*'$,$,$,#7#cp.!',$,#'#:+8!!%#4U\x9e!$$!$$$$$$!$$!!!$$$$$$$$$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$!!$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#'%&+/'B.!)#7*'5&)#'#7d(,#'*-5$)#'*-',$,#-#:+8!!/3%I4%@&9%<M.!#3%\x0f!H.!#3%8B.')#7#-%&+/-B.!))#7*-)#'#-V",
".U#-#7V.U%!*2$,#'#-H.!#-#'4/W%'9*.%!*3#'#-4%\x20p(,#'#:+*^#W%\x209*\"',#2#3#^+/W8!!%8B+#W%&+8!!%8B+#W%$+8!!%8B+#W%'+8!!%8B+*2#\"#3%(+/3B.!)#.D.&)#:#'#3++*3',#2#38!!%8B+*2#3%&+*3#.%&4/..!))$,#'#(%(+V.!#'#cp.g#-#7d.g#7%&4*3',$,#-#7V.!#-#3d.!#-#:+/.%&+8!!%u!4%@&9%\x06V.!#.8!!/.%TH.$#.%\x95!H.$)#7#-%&+/",
"-B.!)5g)#2%<4U(&//&/)#(#7#7%~\xe3N!0t!)#$8!\x8e%'B.)#$%-G!\x8c#$%&G!V#$#$8!M#$1$\x93D?G!M5T)#(#7%o\xe3N!0\x87&!)#$%!6$\x05#$%!G!\x10#$8!\x8c%'H.\x9f#(%&+*'5/)#$8!\x10%&B.3#7#(4%$p.3#28!&/-%I4%@&9%<d(,#-%y9%b!4%@&9%-V.7)%'%'%&#28!$/'%\xc9&9%b!4%@&9%3MF#'%I4%@&9%<MF#(+*'5*)#$%\x05+#(0\xf4.'5-)#$1$\x93",
"/'%&B.2#$8!\x8c*'#$8!H/:D(,$,#'%-B.!#$8!V%&9.!#(*2$,',#2/3D(,%!*35$)$,#3%&4/2#-+8!!/'%1H.!#'%\xc4!H.!#'%\xcb!B.&))#(#3M.5)#3*'',#'#(H.&#'#-+v!!/2%!\x84(,#'%&+*'#2%u!4%@&9%\x06V.&))#3*'',#'#(B(,#'#-+#'%&+*'8!!/2%8H.&#2%I4%@&9%<M.&#2%\xc9&9%b!4%@&9%kM.&5F))#(%&+/'#7d.\x06#'#-+8!!%I4%@&9%:V.\x06#-%&4*'",
"',#3#7H..#'#3+/2%&+v!!/<%u!4*5$,#<%!\x10/<D#5%@&9/5%kd9.!$,#3D.!#<#5%kM#2v!!/2%!\x10/<F%&B.!#<#2%u!4%@&9%kM?.&)#$%1+#-#7#30##$8!1/2%-4%@&9%&+%!#2%(VF%$4U(F!!F!)#(#3%&+/3B.!))#$%!6$\x93#(%&+*'5#)#$%!6$\x93$,#'%&4U$-!\x06)#$8!D.X#(%&+*'5\x19)#$%!6$\x05#(%&+*'5\xb5)#$%\x05+#(0\xf4D.\x17)%!*3$,#7#(4%$M.",
"!#28!&/'%u!4%@&9%\x06V.!#28!!/2%\x95!B#2%TB9.!#'%\xeb!B#'%u!B9.!$,#(%$+/'#7d.!',#'#-+8!!%#B.&#7#'%&+/'B.!)5&)#'#7d.!#'#-+8!!%I4%@&9%<M*3)#$8!\x8e%'H(,#$%-G!\x8c#$%&G!V#$#$8!M#$1$\x93D?G!M#(%$+*'5\x9f)#3D(,#$%$G!\x8e#$8!\x10*'$J$,$,#$8!\x8c%$B.!#$8!D/-%&V.!#'%&9D.&)%'%-#'%&9F5&)#-%&+*-%$)*'#$#-G!D#$#",
"'G!\x8c#(%$+*'5\x9f)#$%&G!\xa1#$%&=&\x8c#$%&G!\x8e#(%$+*'5m)#$1$\x93/-D(,#$#$a&\x8c=&H)#$#-%&+6$\x93)#'#(+*'5k)#$%#+#$1$\x02/:#$1${/7#(0##7#$1$T/'M.-#(#7V.3#'#:+*-#7#'4*3#$8!#*2#$$J$,$,$,#(%$M.!#(#:+/<%&48!!%\x00B.!#<%$48!!/<%u!4%@&9%kM.&#<%I4%@&9%<M.&)#3%'M.&#-a!!%\xe8\xe7!E#-%$+8!!%aE?.&%&5$)$,#3%",
"'d(,#-a!!%\xe8\xe7!E#-%$+8!!%aE?.&%&5')#'#7H.&)#-8!!%aB.!#'#(p.!#'#(4%&p.!%&5&)%!#7#(4%(M.!k#(#:+1!!%\xf9\xbd\xf2\xd4$H)#$8!\x10?/<G!\x10#$#$1$\x0e#2%-4%@&9%&+%!#2%@&9/5%(V/.F/-%7B+6$\x0e$,$,$,$,$,#-U<!&...($\xb5.'.)#$1$\x881$2*-$J$,#$8!\x8c%&B.!#$8!D*($,#$$J$,$,$,#5U-&-!-(-)#(D.&#$%\x0a(=&\x8c%!5-)",
"%!#(%$B.&k)%')G!D#$%&G!\x8c%&5$)#(*2)#$%&G!\x8c#$#2G!D%!#2%@&9%'V.!k%)#2%W9r)*(#$#(#$8!\xa1?%&9G!\xa1#$#$8!M#-%!B9G!M#:#7#'#00\x8c*'5\x9f)#$1$\x88/-1$2/3#-1$!H(,#-0\xfe&)#-1$(#3%\x01P+/(S!A!c#(%$G!0#(%!=!U#(%\x0aU=!!#(S!A!\x06#(S!A!\x19#-#3%&+6$25))#<%&9.<5:)#(D#<?%&9.:$,#(#:+/3%&4v!!/-%!\x10.!#-%u!",
"4%@&9%kM.!#-%I4%@&9%<M.!#(%&H.<#-%@&9/(%\xc9!B(,#(%8B.)#3%$4v!!/(%!\x10.&#(%u!4%@&9%kM.&#(%I4%@&9%<M.&5))#3%$4v!!/(%!\x10.!#(%u!4%@&9%kM.!#(%I4%@&9%:V.<)#$8!D*2#$8!\x8c*35U)#<%&9D.752)#$%&G!\xa1#$%&=&\x8c#$%&G!\x8e5X)#'#-#7%j\x0cN!0t!)#$#'#'%!B46$\x93#(%&+*'5\x0b)#3#(#7%\x1c\xb3N!0t!)#7#7%\x0f\xb3N!",
"0\x87&!)#'#7#7%n\x8aN!0t!)%!#(#7%\x9c\xa7N!0t!)#(#7d.&%!*3$,#(D.!#(#:+/(v!!%!\x84.!#(%&48!!%I4%@&9%<M*3)$,#7$J#'#5%<H.!k#'#3.!k$,#7#'/(p.!',$,#(#:+8!!%#4UW!$$$$$$$$$$$$$!$)#7#(%&+/(B.!)5')#(#7d.$#(*3$,',#3#:+8!!%I4%@&9%:V.&#7#3%&+/3B.!)#7*3)#(*-$,',#-#:+8!!%\xc2!4/W%WV.&%&#W>%\x0aN$9D.&#7#-%&+/-B.!)",
"#7*-)#(#3B#3#(4%'M9D(,#(#-d.'#-#3#-#3VF5&)#-#3#-#3VF)/-/(p.!',$,#(#:+8!!%#4U\xba!$$$$$$$$!$$!!!$$$$$$$$$$$!$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#(%&+/(B.!)#7*()#(#-M.$#(#7V.$#(#-4%&H(,#-#:+8!!%8H.&)#$%\x1b&+#:#7#(#00\xce&#$1$\x1b&%&B.!#$1$\x881$2*'$J#$8!\x8c%&B(,#$%\x0a2=&\x8c%!5&)%!#$8!D/(%'V.!k%",
")#(%W9r)*(#$#(#$8!\xa1?%&9G!\xa1#$#$8!M#'%!B9G!M#-*'5c)#..$#$8!D*2#$8!\x8c*35')#(#7%\xb2\xb3N!0\x87&!)#-#(#7%\x1b\xb3N!0t!)#$#$8!V#2%\xc4!9%2H?G!V%-*-#$8!D*2#$8!\x8c*3$,$,#5%-4U2!&'$$$$3$)%'%-#<%&9F*-5-)#3%&4%@&9%$M..5')#3%@&9%$B.$5&)#3%@&9%&4U$)!&)#2%@&9%&V#<?%&9.!#2%&+*(%$*-5&)%'%-#<%&9F*-)#$#(G!D",
"#$#-G!\x8c#$#$8!M#$1$\x93D#$8!\x8e%$B9?G!M52)#$%!6$\x93)#$#$8!BG!D#$#:G!\x8c#(%&+*'53)#$8!\x8cD.!#(%&+*'5-)#$%-G!\x8c#(%&+*'5()#(D#5?.&)$,#<%&48!!%#4U\xb5!$!$$$$!$$$$$$$$$$$$$$$$$$$$$&$)#$8!\x8c%&H(,#$8!DD.$)#$1$\x93#$1$,V.&#$8!\x8e%$H.&)#$%X+#:#7#(0+#$1$X%&B.!#$1$m*'#$%&%'#5FG!\x8e5&)$,#s%(M.!#<8!!",
"%\x1dB.!#<8!&%\xd4!B.!#<8!$%\xcf!B.!#<8!'%\xbd!B.!#$%&G!\xa1#$8!\x8c*'#$%&G!\x8c#$#$8!M#$1$\x881$2%!B9G!M#$%'%!#$8!D%$HF%!#'%&HFG!D#:#7#(%(+#00\x8c*'5&)#$%0+#:#7#(0\x86#$1$0%&H(,#$1$^*'#$%&G!\x10#$%&6$\x05#$%'G!\x8c#$#'6$Y#$#$1$\x0e%&+6$\x0e5&)#$%2+#:#7#(0Q$,$,$,$,$,$,$,#$1$2%&H(,#$1$5/'#(M.&#'#7V.&",
"#$%\x1b&+/-#<#'#(406#$%\x05+#-#(0U*'52)#\\%&9/3.3#$%\xa8&+#:#7#(0\x84$,$,$,#$1$\xa8&(,#$1$\xb2&/-#$1$\x0d&/'4%^p.'#$8!\x8cU'''&$)#(D.7#<%&48!!/'%/4/-%.V.3%&#->%\xc8N!9.753)#$8!DD.&)#$%'G!\x8c)#$1${*(#$1$\x97&/3#'M.&#(#3M.&#$1$N&*(#$%\x1b&+/2#$1$\x02#'+#3#'406#$%\x05+/3#2#'0Uk#$1${*'#(#-V.$#'#-M.$#2#",
"$1$\x02#(+#-#(406#3#2#(0U*'57)#(#'#7%w\x0cN!0t!)#'#3#(%w\x0cN!0t!)#(#-#'%w\x0cN!0t!)#'%\xa2!B.&)#(%\x8b!+/'#7#'#7MF*-#(*'$,$,#(#7M(,$,',$,#'#:+8!!%#4U\xab$!$!!!!$!!!!$!!$!!!!!!!!!!!$!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!$!)#-#'%&+/'B.!)#-*')#'#(M.&)#'#-p.&)#(#'#-%\x0d\xaaN!0t!)#'#(4*-#'#:+*2%!*'',#'#-+D.&",
"#'%&4/'#2+/<8!!%\x00B.!)$,#-#'#-+/2%&+d(,#'%JE*-#<%&+*<%o\x09*2',#'#2%\x1f\xaaN!+1$!%JEH(,#2%\x94\xaaN!+1$!#<#-0w&D.')#2%2+/2.!)5$)#2%&+#-#-%\x94\xaaN!0t!)#$%\xa8&+/'#:#7#(%&#00m#$#'%!0^#$1$!%&B.!$,$,#$1$N&/'(,#$1$(%&4/(#'d.&#$1$\x97&/'#(%(>+1$(*(#'1$!*'$,$,$,#$8!\x8cU'$$!&)#$8!DD.&)#$%'G!\x8c)#$1${",
"*-#'#(V.$#(#-V.$#$%\x1b&+/-#$1$\x02#'+#(#'406#$%\x05+#-#'0U*'5-)%!%!%h\x1fN!0\x87&!)#(#'%\x07\x1fN!0\x87&!)#'#(#-%w\x0cN!0t!)#$%\xa8&+#:#7#(0\\#$8!\xda&%(H.!#$#$1$\xad&6$\x0f&#$#$K$\xb0&A'w&#$#$K$\xb2&A'\x1c&#$#$K$\x97&A'j&#$#$K$\xa8&A'\x1b&#$%\x05+#$%\x1b&+#(0U*'5&)#$%\xa8&+#:#7#(#3#00m#$1$N&/3(,%!",
"*'#$1$\x97&*2',#$%\xa8&+#'0\x0b*-#'#3d.-#-%&4/(#3d.3#$1${*7#2#(%(>+1$(/(#2#'%(>+1$!/'M.7#(#7V.7#$%\x1b&+/7#$1$\x02#'+#(#'406#$%\x05+#7#'0U*(#-/'#3M.!))#(*')#'#UM.!))#$8!M.'5()#'#3%h\x1fN!0\x87&!)#(#3%\x07\x1fN!0\x87&!)#'#(#7%w\x0cN!0t!)#$1$\x88/71$2/2D.!%!*'%!#24*-#71$(/:*(',#(%0+8!!%&H(,#2#'%&+/3p(",
",#7#'6$25')#'#24/)%&9(J#'-#'%$+*3#(%A+8!!%&B(J#(#(%\x01+/-K!\x19A!\x19#(#-K!XA!X#(#-K!0A!0#(#-K!2A!2#(#-K!!A!!#'%&+-#'))*-#)%\x09B(,#2#34*)#:#3%\x01P+*(',#(%0+8!!%&B(,#:#-%\x01P+/'#(K!\x19A!\x19#'#(K!XA!X#'#(K!0A!0#'#(K!2A!2#'#(K!!A!!#-%&+*-)#(%A+/38!!%&B(,#:#-%\x01P+/'#(%\xe5!+K!!A!\x19#'#(%\xa0+K!",
"!A!X#'#3K!!A!0#'#(%a+K!!A!2#'#(%\x01+K!!A!!#-%&+*-)#(%Z!+*(#)%$4/).!))#7#-6$25$)#(%\x01+*(#-#'%&+/'+.!))#$%u!+*2#$1$\x88*)$,#$8!\xa1.!#$8!\x20%&9D.!$,#)1$2/-D(,%!*'5&)#)1$(/7%\x01+*(%!*'',$,#(%\x1748!!D.!#(%$48!!%:4%@&9%\x83&M.!#-#'%&+V(,#'%JE#-+*3',$,#(%0+8!!(,#(%\x03+8!!%:4%@&9%\x83&d.&)#7#'%\x01P",
"+/-#(K!\x19A!\x19#-#(K!XA!X#-#(K!0A!0#-#(K!2A!2#-#(K!!A!!#'%&+*')#(%\x01+*(#3%&4/3.!))#)#'6$25$)#(%\x01+*(#-#'%&+/'B.!)#-*')#)1$!#'H(,#)0\xfe&)#)#'%&+6$2#)1$(#'%\x01P+/'S!A!c#'%$G!0#'%!=!U#'%\x0a3=!!#'S!A!\x06#'S!A!\x19#$1$\x88*))#$#2K!!A';&#$#2K!-A!\x91&#)1$2%\x01P*'#)1$(*(#$%\xf0&+*-#$%\x89&+*2#$8",
"!|*3',#'(,$,#(%W+8!!%&B.!#3D.!#(%&+8!!*)$,#(8!!%&9D(,#2#(%$+K!!/\x0bA!!#2#(%<+1!!/76!2#$#)G!\xc0&#$#\x0bA'\x94&#$#76$\x07&#-#$K!\x91&A!-#-#$K';&A!!#3%&B.&#$K!\xc0&#$K!\xf0&\x91#$%\xe8&+K!!#$%\xe7&+K!!\x91nS!\xae.&5$)#-#$K!\x91&A!-#-#$K';&A!!#3%'B.!#)#$8!\xf0&H.&)#(%0+%!G!!#(%\x0as=!!)#(%\x01+*(#'%\x01",
"4*'5&))%$#$1$\x0e%&B#$8!\xa1F*-)#&#-G!I#!#&1$m#&1$#08$,#!8!!%(B.!$,$,$,#!8!&%&4U:!'''''''&')#$%\x05+#&0c#$1$\x05/&%;;;;zH.$#&D.&#$1$Y#&0u&5&)#$%\x05+#&0c#$1$\x05/&%;;;;zH.&#&D.!#$1$Y#&0u&)#!%n#=!!)#$%;$+T!)\xe3/&<Jg!%04/:T!$,$,$,#!%\xd5&d(,#!%\xb0@\xe9V.'#!%)+/$%z9*3%\x8blZ!1$!/2D.$%\x19*7#!%\xd5@@7",
"d.&#3%\xbf#$%2rx/!4r%&9#!%&>4%\xba+*75&)$,$,$,$,$,%jlZ!1$!/$%0#!%)+%\x0f'9#!%)MF/3%'r/!r/&%'9(,#&%JE%&9#!+/-%'>/&%\x82\x16Z!+/!%o&+/(#!%}&+1$!/!1$2/'H.&#'#(6$5#(#'6$25$)#3%\x1clZ!1$!p.3#&.$%\x8blZ!1$!/!D.3#!`%$>%\x82\x16Z!+1$!/&1$(%z9#34*'#&*$',$,#&1$0/!.!#&1$^/!.!#$1$X*7$,$,#$#$1$5/!H(,#$%^%0#$1$^/",
"!F+1$!/&.&%!*!5$)#$1$2/&#!6$5#!#&6$25&)#$%^+#$%0+#!F*(',#(*-#&/!%^+#!%0+#!1$^/&F*(#!%^%0#&F+1$!/&.!)#-%!6$!)#7D.3$,#$1$m/&%$>%\x82\x16Z!+/(1$!#$B(,#$#71$0B(,#7#!6$^#!.$5:)#7#!6$0#!.&52)#(#!6$!#!D.3)#!#76$X#$1$0/&(,#!#&6$0#&#!6$X)#$1$^/&D.3#!#&6$^#&#!6$X53)#!1$(%z9#34/&#'#&#'M/&F*'#!#$#&F*$#!*&5!)!)%",
"jlZ!#$%\x09#-t96$!)#!%2+*'#!#&%'?6$(#!#&+/!#!1$(%&?6$(5-)$,%$#!>/(%!#(4?#&#!>9`/-%'>/(%\x1b\x13Z!+/&#&1$2/!1$2/'B(,#'#&6$5#&#'6$25&)%jlZ!#$%\x09#-t96$!)#!#3%'?6$(#!#3+/7#(#34/-%&?6$(#!#(+#-6$!%\x1clZ!1$!/&(,%wlZ!1$!*$$,%jlZ!1$!/(%&#&%'r>/'9D(,%jlZ!#'#(?6$!#&%z9%\x1b\x13Z!+/'*&5&)#&%z9%\x1b\x13Z!+/&1",
"$2*')#&#$6$2#'#$6$5#$#&6$5#$#'6$2)#!%2+*'%wlZ!#76$!%\x1clZ!#-6$!5()%\x8blZ!%\x8blZ!1$!%\x09#&t96$!)$,$,#'%0d(,#$#3%'?6$(#$#3+/-#'%&?6$(#'#-+#'6$!%\x1clZ!1$!/&D.&%wlZ!1$!*!$,%jlZ!1$!/(%&#&%'r>/79D(,%jlZ!#(#7?6$!#&%z9%\x1b\x13Z!+/(*&5&)#&%z9%\x82\x16Z!+/(%o&+*&#(%}&+1$!*()#&#!6$2#(#!6$5#!#&6$5#!#(6$25",
"&)#$#'#3+/!%'?6$(#!#$+/!#!1$(%&?6$(5&)%wlZ!#-6$!%\x1clZ!#'6$!)#$%2+/'D.&5$)%!#34*'$,$,$,#7%$>%\x82\x16Z!+1$!/$D(,%!*!5&)#3%\x06#7%&r4%!#7%\x19BF>*(%!*!',$,#$1$(%z9/-#3M.!#-#34/-#'d.!#$*&#-/'.!%!*'#&*!5')#$1$^/-#!#-#$#(%\x9fr%(9+1$0/$BF#!#-F*!#(%&>*(#$.!))#!#&?D(,%!*&%$#7>/!%!#!4?#29/!D.'#!`%$>%\x82\x16",
"Z!+1$!*!)#!D.&)',#'#!1$(%z9/$#34/(#'#'#(V/(F#$#3M/$F*'#&#!#&#(F#$F*&#!1$0/$(J#$-#!1$^)/!.!))#&D.!#3%\x1clZ!1$!/!p#'#!#34d9.!#&1$X*7$,$,#&#&1$5/!H(,#&%^%0#&1$^/!F+1$!/$.&%!*!5$)#&1$2/$#!6$5#!#$6$25&)#&%^+#&%0+#!F*(',#(*-#$/!%^+#!%0+#!1$^/$F*(#!%^%0#$F+1$!/$.!)#-%!6$!)$,#7D.!$,$,#&1$m/$%$>%\x82\x16Z!+",
"/(1$!#&B(,#&#71$0B(,#7#!6$^#!.$5()#7#!6$0#!.&5')#(#!6$!#!D.&)#!#76$X#&1$0/$(,#!#$6$0#$#!6$X)#&1$^/$D.&#!#$6$^#$#!6$X5&)%\x8blZ!%\x8blZ!1$!%\x09#$t96$!)$,#'%0d(,#&#3%'?6$(#&#3+/!#'%&?6$(#!#'+#'6$!#!#'0\x885&)#&#'#3+/!%'?6$(#!#&+/!#!1$(%&?6$()#&%2+/'.&)$,$,$,$,$,#3%\x1clZ!1$!/&V(,#3%\x11lZ!1$!/!d(,#:%",
"(+*!$J#3%\xb3;(+%;;\x209/&%0r#&%@@'9%!B+/&,!/(%JH(,%!*&%!5&)#&%0>/$%04#$#(%0>/&%!#$4HF)*$#!%!6$2#!#$6$(#!#&6$!%!*'#:1$(/&D.7#:1$5*7%\x0flZ!#:1$2/(%\x0flZ!1$!+/!6$!%\x95lZ!#!%\x95lZ!1$!/$#!#$VF6$!%\x9clZ!1$!/$D(,%n\x99Z!1$!/!%!#!#&pFD(,%n\x99Z!#&6$!)%\x04\x99Z!%@\x196$!%\xad\x13Z!#76$!%\xb0\x13Z!#(6$",
"!%\x82\x13Z!#&6$!%\x8b\x13Z!%\x1b\x13Z!6$!%\x11\x13Z!%j\x13Z!6$!%j\x13Z!%\x1b\x13Z!6$!%\x9c\x13Z!%\x1c\x13Z!6$!%\x1c\x13Z!%j\x13Z!6$!%\x95\x13Z!%w\x13Z!6$!%w\x13Z!%\x1c\x13Z!6$!%n}Z!%\x0f\x13Z!6$!%\x0f\x13Z!%w\x13Z!6$!%\x81}Z!%;}Z!6$!%;}Z!%\x0f\x13Z!6$!%\x8f}Z!%\x04}Z!6$!%\x04}Z!%;}Z!6$!%\x18}Z!%o}Z",
"!6$!%o}Z!%\x04}Z!6$!%\x9a}Z!%}}Z!6$!%}}Z!%o}Z!6$!%h}Z!%}}Z!6$!%\x1f}Z!%h}Z!6$!%\x94}Z!%h}Z!6$!%\xa8}Z!%\x94}Z!6$!%\x07}Z!%\x94}Z!6$!%\x97}Z!%\x07}Z!6$!%\x0d}Z!%\x07}Z!6$!%\xb2}Z!%\x0d}Z!6$!%N}Z!%\x0d}Z!6$!%\xb0}Z!%N}Z!6$!%\x82}Z!%N}Z!6$!%\xad}Z!%\x82}Z!6$!%~}Z!%\x82}Z!6$!%\xa2}Z!%~}Z!6$!%\x1b}Z!%~}Z",
"!6$!%\x8b}Z!%\x1b}Z!6$!%\x11}Z!%j}Z!6$!%j}Z!%\x1b}Z!6$!%\x9c}Z!%\x1c}Z!6$!%\x1c}Z!%j}Z!6$!%\x95}Z!%w}Z!6$!%w}Z!%\x1c}Z!6$!%nlZ!%\x0f}Z!6$!%\x0f}Z!%w}Z!6$!%\x81lZ!%;lZ!6$!%;lZ!%\x0f}Z!6$!%\x8flZ!%\x04lZ!6$!%\x04lZ!%;lZ!6$!%\x18lZ!%olZ!6$!%olZ!%\x04lZ!6$!%\x9alZ!%}lZ!6$!%}lZ!%olZ!6$!%\x1flZ!%hlZ!6$!%h",
"lZ!%}lZ!6$!%\xa8lZ!%\x94lZ!6$!%\x94lZ!%hlZ!6$!%\x97lZ!%\x07lZ!6$!%\x07lZ!%\x94lZ!6$!%\xb2lZ!%\x0dlZ!6$!%\x0dlZ!%\x07lZ!6$!%\xb0lZ!%NlZ!6$!%NlZ!%\x0dlZ!6$!%\xadlZ!%\x82lZ!6$!%\x82lZ!%NlZ!6$!%\xa2lZ!%~lZ!6$!%~lZ!%\x82lZ!6$!%\x1blZ!%~lZ!6$!%\x9clZ!#&%W+%z9/!%24/$6$!#$#(%14/$#&#!4+%2+/!%&?6$(%\x11lZ!#!6",
"$!#&#$+%16$(%;\x99Z!%;;;&6$!57)%\x82\x13Z!*!$,',#!1$!/-#!1$(/2+#&B(,#!1$2/!.&5$))#&#$p.!#$#-M.!#!1$5/-%&9.!#-%&r#7H.')%n\x99Z!%n\x99Z!1$!/!#&#!#&MF6$!#&#(+*-%\x82\x13Z!*!$,$,',#-#!1$!/2B(,#!1$2/!.&5$))#!1$5/-%&9.!#-%&r#7H.&)%\x82\x13Z!*!',$,#$#!1$!/-d(,#$#-#!1$(+/2M.&)#!1$2*!5&))#&%W+%z9/!%24/<#(%14",
"/-#&#!4+%2+/!%&?6$(#&#-+%16$(#$#2%#4%z9%24/-#-#$%0+MF/-%F6$(%;\x99Z!%;;;&6$!%\x9clZ!#<6$!%\x11lZ!#!6$!#-%0+%~\x13Z!K$!A$!#-%2+/!%\x82\x13Z!K$!A$!%\xb0\x13Z!#(6$!%~\x13Z!#!6$!%\xad\x13Z!#76$!%\x82\x13Z!#&6$!#-%m+*!',#!%76$!#!%(+/!#2M.!)#$#-H.7#-#-1$(%\x0996$(#$#-#$4/!%&?6$(#-#!6$!#$#!0\x8857)#!#&6$!#",
"!#!1$(#(+6$(#&%W+%z9%24/(#3%'?6$(#2%W+%z9%24/!#(#3+/&4*'#!%\x9clZ!1$!H.'#!%wlZ!1$!H.(#!1$(/$%'9%&H(,#!#$%z9/$0]#$#'+*'#!#$+/!1$(*$)#!#$%\x0996$(#&#'%&?6$(#&#'+#'6$!#&#'0\x885-)%\x11lZ!#!#34/&6$!%\x9clZ!%\x9clZ!1$!/!#3+/$6$!#$#&%&?6$(#!#3%'?6$(#!%2+*'53)%wlZ!1$!*!$,#&#34/$%Wp(,%wlZ!%!6$!%\x1clZ!%!6$!",
"#!#&%'?6$(#!#&+/&#&1$(%&?6$(5&)%\x1clZ!#$6$!%wlZ!#!#3+/(6$!#(#$%&?6$(#!#&+#$6$!#!#3%'?6$()#!%2+*'5-)#!#(#2+6$(%\x9clZ!1$!/!%W+%z9/&%24/$%\x11lZ!1$!#(+/(#!#&4+%2+/&%&?6$(%;\x99Z!%;;;&6$!%\x9clZ!#$6$!%\x11lZ!#&6$!#!#(+%16$(5')%\x9clZ!#&6$!%\x11lZ!%\x11lZ!1$!#'+/!6$!#&#!%&?6$(5&)#&%\x1clZ!1$!#'+/!%&?6$",
"(%wlZ!#&6$!%\x1clZ!#!6$!#!#&+#!6$!)#(%2+*'5&)%\x11lZ!1$!/!#3p.!%\x11lZ!#!#34/&6$!%\x9clZ!%\x9clZ!1$!/!#3+/$6$!#$#&%&?6$(#!#3%'?6$(#!%2+*')#:%0+T!#')\x13\x9f$cJ(\x09g!%h&4/'T!#'%2+#&#$00$,$,#'8!2%(B(,#!%!6$2#!S;;;;0A$!5&)$,$,#'8!:/7%WH(,#&1$m*2#&1$#/3D.$#2*$',#$%0+8!!%$H(,#3#-%&+/7p(,#-*(5()#-*(#-#3+",
"%&9D(,#-%$+*7#$%A+8!!%$B(J#$#$%\x01+/(K!\x19A!\x19#$#(K!XA!X#$#(K!0A!0#$#(K!2A!2#$#(K!!A!!#-%&+-#()*()#3%$4#-H.'#3#74*3#2#7%\x01P+*$',#$%0+8!!%$B(,#2#(%\x01P+/-#$K!\x19A!\x19#-#$K!XA!X#-#$K!0A!0#-#$K!2A!2#-#$K!!A!!#(%&+*()#$%A+/78!!%$B(,#2#(%\x01P+/-#$%\xe5!+K!!A!\x19#-#$%\xa0+K!!A!X#-#7K!!A!0#-#$%a",
"+K!!A!2#-#$%\x01+K!!A!!#(%&+*()#$%Z!+*$#3%$4/3.!)5')#$%\x01+*$#3#-%&+/-B.!)#3*(5$)$,$,$,#7%)4%-d(,#&1$#/2%\x01P*:#&1$m*3#2%&H*($,$J',#:#-/$H.$#3#(.&k#$%\x01+*-#$#3+%0+8!!.!)#-#3+%\x014)*(#$#3+%\x01+*-#:#$4%\x014*$#2%&H*3',$,#3.!#$D.!#$%\x014*$#-8!0#-%\x01+*-.&5$))#$D.$)#'S!A!\x06#'%$G!X#'%!=&\x0b#'#",
"7G!:#'%&G!2#'S!A!*#'S!A!\x015$)#&1$m*2#&1$#/3D(,#!#2%!0*53)#2*$',#$%0+8!!%$H(,#3#-%&+/7p(,#-*(5-)#-*(#-#3+%&9D(,#-%$+*7#$%A+8!!%$B(J#$#$%\x01+/(K!\x19A!\x19#$#(K!XA!X#$#(K!0A!0#$#(K!2A!2#$#(K!!A!!#-%&+-#()*()#3%$4#-H.(#3#74*3#2#7%\x01P+*$',#$%0+8!!%$B(,#2#(%\x01P+/-#$K!\x19A!\x19#-#$K!XA!X#-#$K!0A!0",
"#-#$K!2A!2#-#$K!!A!!#(%&+*()#$%A+/78!!%$B(,#2#(%\x01P+/-#$%\xe5!+K!!A!\x19#-#$%\xa0+K!!A!X#-#7K!!A!0#-#$%a+K!!A!2#-#$%\x01+K!!A!!#(%&+*()#$%Z!+*$#3%$4/3.!)5()#$%\x01+*$#3#-%&+/-B.!)#!#2#30*5-)#'#(K!X/^A'\x10#'#(1!#6$\x02#'#(a!T=&{#'#(8!\xbfG!\x1e#'#(K!!/\"A'I#'#(K!2/\x0bA'Y#'#(K!0/\x17A',#'#\"A'2#'#",
"\x0bA'0#'#\x17A'X#'#^A'##'#'K!dA!\x01)#'%\x06+%&#'8!8/$%\"M/-F*3$,#$%!#-F/-D(,%!*-5&)#-%UB.!#38!!%IB.!%.#-#7%&B/$F*-#$#3+*3)#'%!6$|#'S;;;;N!A$\x88$,$,$,$,#'$J$,$,$,$,$,$,$,#7U<&!(2&&&22$2)#-%'4%:M.$52)#'%\x1b!+%!%-%(%(0\x0c&#'1$\x0e/$#'1$|/2%$>+/(%j\xb6b!K$!A$!#(%\x1c\xb6b!K$!A$2#(%w\xb6b!1$!6$0#2%-",
"+5-)#-%<H.$5-)#38!!%[B.-#38!&%AB.-#38!$%\x83&9%YB.-5()#-%5B.'#'%\x1b!+0\xad&#'1$\x0e/$%:6$!5&)#'%\x1b!+0\xad&#'1$\x0e/$%<6$!)%&)/(6$|#'%!6$P#'S;;;;0A$]5$)#'%!6$P#'S;;;;0A$]5$)#'%\x1b!+/$%)%!#'8!\x00%&VF0\xb9&#$1$!#$1$2/(4%(M(,#$#(%(%(%(0\x0c&#$1$2*()#$1$(#(%$>+%~\xb6b!%001k#$#(%(+6$2#$%!%5#'8!\x0b%&",
"9F0\xb9&#'1$\x0e*$#'1$|*(#'%!6$P#'S;;;;0A$]#(D.&)#$#(%$>+*(',#3#-#'%\x8b!+#$1$!c!!#$%(+/$#(B.!))#'%n&+#&0c$,#'1$n&/-%;;;;zH.!#'1$\x04&*($,$,#7%0H(,#'1$\x81&/7.&)#-.&5$)#'S!A!\xa4&#'S!A'o&$,$,$,#7%&4/$%.V.!#'%o&+/3#(#$01k#'#3#$0\x85#$%.H.!#'8!!%&9.&)#'%!G!I5&)#$#'%o&+/3+#'8!&G!!#'%I+#3#70a)#'%\x8b!+#",
"'%I+0\x04&#-D.&)#(#-0u&)#&1$2*7#&1$(*$',%!*-$J#7D(,%&*)%!*2%!*7%&5&)%!*3$,',$,#$#3+/:8!!/(%8H.!#(%G4%@&9%\xd5&V.!#(%\xc9&9%\xcb!4%@&9%\xb9&M.$)%&*)#7#3%&+/3B.!)%!*2%&5&)#3%JE#7+*2%!*)#3*7#:%&+)$,',#-#7H.&#$#-+#-%&+*-8!!%I4%@&9%:V.!)',$,$,#7D(,%&*<%!*7#$*3%&*:5&)%!*-$J$,',#$#-+/(8!!%u!4%@&9/3%\x06V.&",
"%&*:#7#-%&+/-B.!)#7*-%!5&)#(%&+*:#-%JE#7+)*7#3%kM*<#$#-+*3#-D.!#$*(',#(8!!%\xc2!4/.%WV.$%&#.>%\xe4;$9D.$#(%&+*(#-%&4/-.!))',#$#3H.&#$8!!*-#$%&+*$#-%\x0f!H.!#$%&4%I%\x1d#-%\xd1!HFG!!%&*U5!)!)#:*$#<D.!))*$#2*7#)D.!)$,$,#UD.!#'%I+#&0:#'8!I%(H.!#'#'K!6A!i#'#'K!\x1dA'_#'%w!+0\xa0D.!%.%&0\x18$/&(,#&#'K!iA",
"!-#&#'K'_A!!#!%&6$2#!#&6$(#!%&6$!#'1$]/!D.$#'1$`#!%.P0u&5$)%&%.0\x0d$!)#!#'1$P6$2#!#'K$]A$!)#'1$\x88/!D.'#'1$\x0e#!%$>0u&5')#&#(6$##!#2#(0*5$)#&#(6$#)#'%\x8b!+#2#(0*#'1$`*-$,$,#'1$P/&(,#-#&%.P/3+*(#'%\xb4&+*&#-%.+*$%\xe1\xb3N!8!!*7%\x97\xb3N!a!!*2',#&#$%<4/:8!2G!2#&#:K!!A!!#'#7G!\xd0&#'#2=&o&$,$,$,#",
"'8!\xb4&/:%I4%@&9%:V.!#'8!\x8f&/5%I4%@&9%:V.!#'8!\xa4&%I4/<%@&9%:V.!#'8!\x16&%I4/)%@&9%:V.!#'8!\x13&%I4/.%@&9%:V.!#'8!}&%I4/U%@&9%:V.!#'8!l&%I4/W%@&9%:V.!#'8!\x99&%I4/0%@&9%:V.!#'8!\xc5&%I4/c%@&9%<M.&)#'%!G!I5&)#'#)#5+#U+#0+#:#<+#.+#W+#c+%'P+%\xd7!+%@&9%<_8!\xb4\x0a,G!\x18&#'%I+#'%o&+%.0a#'8!I.')#$%",
".+*$#3%.4/3.!))#!%!6$2#!S;;;;0A$!5&)%\x05%&0\x18$/<D.$#<#'K!6A!-#<#'K!\x1dA!!#'#<6$\x04&#'%(6$n&#'%&6$\x81&$,#3%.H.!#'%\xb4&+*7#'%\x1d+*3%\xe1\xb3N!8!!*2%\x97\xb3N!a!!*:%&*&',#'#2G!\xd0&#'#:=&o&#7#$%)+8!!G!2#7#$%'+K!!A!!$,$,$,$,#'8!\xb4&/5%I4%@&9%:V.!#'8!\x8f&/)%I4%@&9%:V.!#'8!\xa4&%I4/.%@&9%:V.!#'8",
"!\x16&%I4/U%@&9%:V.!#'8!\x13&%I4/W%@&9%:V.!#'8!}&%I4/0%@&9%:V.!#'8!l&%I4/c%@&9%:V.!#'8!\x99&%I4/s%@&9%:V.!#'8!\xc5&%I4/\\%@&9%<M.&)#'%!G!I5&)#'#)#U+#0+#s+#5#.+#W+#c+#\\+%'P+%\xd7!+%@&9%<_8!\xb4\x0a,G!\x18&#'%I+#'%o&+%.0a#'8!I.&)#$%.+/$#(B.&5$)#'1$n&#&H(,#'%n&+#&%&%&%.0\x0c&#'1$\x04&*<)#<#&%.P+/5#3K!",
"-A!-#5#3K!!A!!#'#&%&+/&6$\x81&#$%.+/$#(B.!))#!#'1$\x81&6$2#!#'K$n&A$!)#'1$]/!D.!#-#!%.P0u&)#'%h&+T!W)%&%\x050h$!)\xc3\x17$2JX\x09g!%;$4/)T!$,$,$,#&%*d(,',#'D(,#!#&0\x0a&5-)#!#&%'r/2%YP+*-#!#2%->+*3#'%&4*'$J#&%N!d(,#!#3#-#20\xe8&5&)#!#-#3#!K'!/.#3K'!/U{/3#U#-K'!/W{EF#3#.#W{EF)#!4*-$J$,#$D(,#!#-+K'!*.",
"#!K'!*U5&)#!K'!*U#!#-+/3K'!/.#$K'!\x1e.!#!#.A'!#3#UA'!#!%2+*$#!K'!*.#!K'2*U%!*7#!%0+/3#!#&%'>+/2%24/-d(J#$-',#3%24#$#7%'>+/:K'!A'!#:#3K'!/WA'!#3#$#7#.#W\x15+/7%'>+/:K'!A'!#:#3%2+K'!/WA'!#7#.#W\x15+*7#3%0+/3#-M.!)#3%24)*-#3#2B(J',#-#$#7%'>+/-K'!A'!#-#3/-K'!/WA'!#7#.#W\x15+*7#-%2+/3#2B.!)#3%24-#-)#$#7",
"%'>+/$K'!A'!#$#UA'!#7#.#U\x15+/$#&d.(#!K'!*.#!#!#$%'>+/-K'!A'!#-#.A'!#&#$%&+/-4*&%!*$#!#-%'>+5&)#!#.A'!#!#-+#UA'!#!%2+*2#!K'!*.#!K'2*U%!*7#!%0+/3#!#&%'>+/:%24/-d(J#2-',#3%24#2#7%'>+/<K'!A'!#<#3K'!/WA'!#3#2#7#.#W\x1e+/7%'>+/<K'!A'!#<#3%2+K'!/WA'!#7#.#W\x1e+*7#3%0+/3#-M.!)#3%24)*-#3#:B(J',#-#2#7%'>+/-",
"K'!A'!#-#3/-K'!/WA'!#7#.#W\x1e+*7#-%2+/3#:B.!)#3%24-#-)#2#7%'>+/-K'!A'!#-#UA'!#7#.#U\x1e+/3#&d.'#!K'!*.#!#!#3%'>+/-K'!A'!#-#.A'!#!#3#$#'#(05#&#3%JE+*&#-/$%2+)*!#&%*d.!))#&%$M.$#&#&%&r/$#&%sM/:F*3#&#$4*7#!#$%'>+*'#!*-',$J#3%5p(,%&#3%2p.&k#-#-K',/.#-K'#/U#.#U\x1eF/W#-K'X/0#-K'!/c#0#c\x1eF/s#W#s\x1eF/\\",
"#-K'Y/^#-K'2/\"#^#\"\x1eF/\x0b#0#c#0#c{F/0#0#\x0b{F/c#c#\\{F/k#-K'I/\x06#-K'1/\x17#-K'0/X#\x17#X\x1eF/F#\x06#F\x1eF/m#W#s#W#s{F/W#^#\"#^#\"{F/s#W#s\x1eF/^#^#m{F/\"#\"#k{FA',#-#\x06#F#\x06#F{F/\x06#.#U#.#U{F/.#\x17#X#\x17#X{F/U#.#U\x1eF/\x17#\x17#\x06\x1eF/X#W#s#W#s{F/W#W#X\x1eF/s#.#U#.#U{F/.#\x0b#0#",
"0#\x0b\x1eF/U#.#U{F/0#0#s\x1eFA'!#-#\\#c#c#\\\x1eF/c#\x06#\x17#\x17#\x06{F/\\#c#\\\x1eF/\x0b#k#\"#\"#k\x1eF/\"#\"#\x0b{FA'Y#-#\x0b#\"#\"#\x0b\x1eF/\"#c#\\#c#\\{F/c#m#^#^#m\x1eF/\\#c#\\\x1eF/^#X#W#W#X{F/W#.#U#.#U\x1eF/.#.#W{F/U#U#^{F/\x0b#\"#\x0b\x1eFA'I#-#\"#\x0b#\"#\x0b{FA'1#-#^#U#U#^\x1eF/U#c#\\#c",
"#\\{F/c#W#.#.#W\x1eF/.#.#c{F/W#U#W\x1eFA'##-#U#W#U#W{FA'X#-#c#.#.#c\x1eF/.#s#0#0#s{F/U#.#U\x1eFA'0#-#.#U#.#U{FA'2%:5&)#-#-K'|/.#-K'!/U#.#U\x1eF/W#-K'\x88/0#-K'1/c#0#c\x1eF/s#-K'#/\\#s#\\\x1eF/^#W#^\x1eF/\"#-K'\x02/\x0b#-K'2/k#\x0b#k\x1eF/\x06#-K',/\x17#-K'I/X#\x17#X\x1eF/F#\x06#F\x1eF/m#-K'\x10/\x9f",
"#-K'0/\xb5#\x9f#\xb5\x1eF/\x19#-K'Y/##-K'X/*###*\x1eF//#\x19#/\x1eF/g#m#g\x1eF/T#\"#T\x1eFA'|#-#W#^#W#^{F/W#\x06#F#\x06#F{F/^#\x19#/#\x19#/{F/\x06#^#\x06\x1eF/F#W#F\x1eF/\x19#\x17#X#\x17#X{F/\x17#\x0b#k#\x0b#k{F/\x0b#\x0b#\x17{F/k###*###*{F/X#\x9f#\xb5#\x9f#\xb5{F/\x9f#X#\x9f\x1eF/\xb5#k#\xb5\x1eF/#",
"#s#\\#s#\\{F/s#.#U#.#U{F/.#.#s{F/U#U##{F/\\#\\#\x19{F/*#\"#T#\"#T{F/\"#m#g#m#g{F/m#0#c#0#c{F/0#0#m{F/c#c#\"{F//#*#/\x1eFA'\x88#-#X#\x9f#X#\x9f{F/X#\x17#\x0b#\x0b#\x17\x1eF/\x0b#\x0b#X\x1eF/\x17#m#0#0#m\x1eF/0#s#.#.#s\x1eF/.#.#0\x1eF/s#s#\x17\x1eFA'!#-#*#/#*#/{F/m#\"#c#c#\"\x1eF/c#\x19#\\#\\#\x19\x1e",
"F/\\#c#\\\x1eF/\"#\"#m{FA'\x02#-#^#\x06#^#\x06{F/^###U#U##\x1eF/U#U#^\x1eF/\x06#0#.#.#0{F/.#X#\x0b#\x0b#X{F/0#.#0{F/\x0b#\x0b#\x06\x1eF/X#W#F#W#F{F/W#k#\xb5#k#\xb5{F/k#W#k{F/F#\x17#s#s#\x17{F/s#s#F\x1eF/\x17#\x17#X\x1eFA'2#-#m#\"#\"#m\x1eF/\"#W#k#W#k\x1eF/W#^#U#U#^{F/U#U#W{F/^#c#\\#c#\\{F/c#.#0#.#0\x1e",
"F/.#.#c{F/0#0#^{F/\\#\\#\"{FA'\x10#-#\"#\\#\\#\"\x1eFA',#-#W#U#U#W\x1eF/U#c#.#.#c\x1eF/.#.#U{F/W#^#0#0#^\x1eF/0#W#0\x1eFA'Y#-#\x06#\x0b#\x0b#\x06{F/c#F#s#s#F{F/s#c#s{F/\\#X#\x17#\x17#X{F/^#\\#^{FA'0#-#W#0#W#0{F/W#U#.#.#U\x1eF/.#c#s#c#s\x1eF/U#.#U\x1eF/0#W#0\x1eFA'I#-#W#0#W#0{FA'1#-#.#U#.#U{F/.#\\#^#",
"\\#^\x1eF/U#.#U\x1eFA'##-#.#U#.#U{FA'X%.)/(#3V.&#(#3B(,#-#3%'>+*<#-#(%'>/2+*(',#(K'!/U#(%24K'!/.{(,#2*3$J',#-#3+/5#.A'!#-#3%2H.&k#3%24*3#U#5%04K'!/.{.!)#-#3+)#UA'!)#2%2+*2#(%2+/(#<B.!))#:.'#!#-H#7*3#'*-.!)#-%24*7#!#&%'>%24/(+*-#(#)+*2#)*(#!*3',#(#'K'!/W#3K'!/0#W#0{/:FA'!#2#-K'!/.#7K'!/U#.#U\x1eFA'!#",
"2%24*2#(%2+*(#7%z%!#.#U{F+*7#-%z%!#.#U\x15F+*-#3#W#0\x15%'>+*3#'#:%'>+*'#$%&4/$.!)#7%2+*$#&%&9(J#(#3#'#$#3V/(FK'!A'!#'#$#3p%'>+*'#3#(%'>+-#3)#$B.&#'#-%2+B.&#!#)#&%'>01k5$)!)%\x95\x0fb!%l&%\x82\xfab!0\xbe$!)#)%;$+T!)\x9b\"$\xb5J&\x09g!%Ns4/'T!#'%!6$\xb0:#'S;;;;0A$\xb2:#'S(A$\x97:#'S!A$\xa8:#'S;;;;0A$",
"\x1f:#'%!=&\xa2:#'%!6$\x1b:#'S;;;;0A$~:#$%5P*)$,$,$,#$D.!$,$,#)%(0\x18$/5(,$,',%\x06%&0\x18$/(D.&#&#:%5P/7+/-1$(*3#-1$2*2%!*-',#(#-+#-#2M(J#'%\x1f:+#30k%@&9-%!)G!!#3%0+*3#-%&+/-%\x06B.!)#7#5+/7%\x066$2#7#(6$(#7%\x066$!#:%&+/:#$B.!)#$%&H.'#'#&6$0#'%!6$X#'#$6$^#'#$%&4/(6$m#'#'%\x9ds+6$5#'%v+#'%5+#(0\xd3",
"#$%$4*3#'1$\x05*(#'K$v**#'%\x05+*7',#7#'%5+#30\xd3#'#(6$I#'#*A'1$,$,#'1$\x05/(#*\x8a/2H(,#7*-#'1$Y#*S#\x04\x8aM.&5$)#7*-#(#2d.&)#'%1+*-)#-1$2*(#-K$!**#3%&4/3%JB.!)#$#(p.$#5%(+*0#5#(%5P+/\"1$2*c%$*7',#.*:#(*U#7*3$J$,$,$,$,#c#W/<B(,#\"1$(/s#<+8!!/.%&H.5#<%&+*W#)*2#5*($J',%!*-%!#2/\\D.&k#<#(1$2/7d.'#2%",
"54*2#(1$(#(%5+*(#<+8!!%7B.!)%&)*7$J',%!*(%!#-#<H.&k#-#s+#-%&+*-8!!%$B.!)#.%3M)*s#0*-#$*2',#<#-%(+1$!/\x17d.'#(#-1$!#<+8!!%'V+*(#-%5+*-#2%&4/2.!)#\\%&#.%(M#s?FD.'#3%@&9/-%$H.(#-#7B(,#-#7M*-%&*7#<#-.3k5()#(#UH(,#.#:%@&9p.(#U*(#3*75-)#(#Up.'#3*75()#c#c%\xad\xa5N!0\x87&!)#<#7%\x9c\xa5N!0\x87&!)#<#\x17%\x9c",
"\xa5N!0\x87&!)#:*.#U*(#3*7#^5&)#<)*^#W%\x06B.!)5-)%&%\x060h$!)%(#)0h$!)#(#$%\xb2\xa5N!0\x87&!)#'#51$(/(#51$20C#'8!(#'1$!*^#51$!/-(,#(#-0u&)#5%50u&%$B*c#'1$\x1f:/(D.!#'1$\x07:#(0u&)#'1$\x0d:/((,#'1$\x97:#(%(>0u&)#'1$\xb2:/(D.&#'1$\x82:#(%\x01P0u&5&)#5*-#$*3',#-1$!/((,#-%(+1$!#(0u&)#-%5+*-#3%&4/3.!)#5",
"#)0u&#'1$\x1f:/((,#'1$\x07:#(0u&)#'1$\x0d:/((,#'1$\x97:#(%(>0u&)#'1$\xb2:/((,#'1$\x82:#(%\x01P0u&)#7%@&9%$B*c)#'1$~:/((,#'1$\xad:#(%.P0u&)#'%!6$T#'S;;;;N!A$m#'%!6$^#'#^6$0#'#c6$5#$(,#&#)+*F#^%&+*\\#'%}s+*\"#'%j:+*<#'%}<+*m#'%\xe3s+*\x9f%(*s%!*W%!*7%!*U%!*.',$J$,$J#c(,#&1$2/-#\\4/(%!#(#-pF*(#&1$(/2#\\",
"%(>+*3#-#^V.$%2#3#-#\\MF5&)#&1$2*(#&1$()*-%&*\x17%!5&)%!*)#'%!6$\x0ds#'S;;;;0A$\x07s#2#^%(>+/21$!(J%&-#21$(#21$2#'%\x07s+0W#'1$\x0ds*)#'1$\xa8s)#)0\x03#'1$\x07s/5(,#'1$\xa8s#50u&)%2#3#-#\\MF*-%!*\x17%@@@79)*3#m%!%;20\xc1k#<S!A$!#<S!A$2#<S!A$0#<S!A$X#<S!A$##<S!A$1#<S!A$I#\"%!6$0#\"S!A$2#\"S!A$!#'#3=&",
"\x1fs#\x9f#3%0rG!!#'%!=&\xa2:#'S&A$\xad:#'S!A$\xb0:#'S;;;;0A$\xb2:#'S(A$\x97:#'S!A$\xa8:#'S;;;;0A$\x1f:#((,#(%(>*3',#'%\x1f:+#-0\x17#-%0+*-#3%04/3.!))#'%1+#'%\x1f:+%n:01k%!*3#'1$o&*X#'1$\x81&*\x06#'1$\x20*2#'1$z*)#'1$>*\x0b#'1$_*k#'1$P*\xb5#'1$`*\x19#'1$]*-#'1$|*##'8!\xaa:*5#'8!\xbc:*:#'8!\x94:*0$,#",
"'1$;&/(%<M.!#(#'1$\x04&%<PM.!#'1$n&%&>#(V*3)$,$,$,#:%&9D(,%!*:#0%&9D.&%!*3%!*(5')%&*3#5#0%&E9*(%!*:#-%<M.$#0%&9D.&5$)#5*(#-%<M.&)%#%!##%$>#-MF*:)#&%5+*&%!*-#\x0b#\x19V#\x0b%:V9%$%!#)#\xb5VF%!#)%:VF?%(%!#2#kVF%!#2%:VF?%N!%!#X#\x06MF?%2%!#3F?%0%!#(%&9F?#:?*X#'1$\x0e*\x0b%!*3%!*2%!*)%!*:',#'%1+#3+/(%w!",
"+1$!/\x06#(%\x11!+1$!/k+%!#-#X9/(%!#(49%@&9/(F#:+*:%!#k#(F#2+*2%!#\x06#(F#)+*)#-%&+*-#3%2+/3%;2B.!)#'1$\x9a:%!B#2#)+/-#'1$\x8f:/3d?*2#'1$}:*)$,$,$,$,$,$,$,$,#$%&B(,#0%&9.&%!*:#-D.(%$*(#'1$h:.-#-%&>#\x0bV#-%-P#\x0bd#5%&9F#29.-5()#0%&9D.&)#-.&#'1$\x18:#3p.&%!*-5()#:D#\x17#3%!B99*:#-D.&%$*(#2#'1$h:%!B?",
"D.&5$)%&%'#-#:+%!#34H/2F*(%!#-#2F*-5&)%$*(%!*-#:.!#)D#5?%&9.&)#U%@&9/2#(B(,#(#2p.&5$)#-#.H(,#3#7V.$5&)#-#.V.&)#U*(#7*35&)#'#W6$X#'%&6$^#-*.)#'1$m#WH(,#'%m+0\xad&#'1$#*s)#s#W%$>+#-6$!#'#W%&+/W6$T#'1$1/7(,#'1$v#70u&)#'1$\x05/7(,#'1$Y#7%(>0u&)#'1$,/7(,#'1$\x8c#7%\x01P0u&)#'1$\x8e/7(,#'1$\x02#7%.P0u&)#3",
"*7#(*U#&#FB.!))#!#'1$T6$X#!#'K$mA$0#!#'K$^A$2#!#'K$5A$!#'%Ns+T!)\xb6\"&.Jg!%j!4/3T!#&1$(/.#$+*<#!1$#*2#!1$m*)$,$,#&8!//U%<B.!$,$,$,$,#2#<d(,#&8!U%[B.(#&8!W%AB.(#2#<H.(#&8!0%\x099%YB.(#2#<4*7#<#)+/-8!!/'%#B.&#&8!2D.$#&8!:D.$#&8!<D.$#&8!)D.$#&8!5.$#.(,#&1$!*'#.*(',$,#'8!!/:%I4%@&9%:p.!#:%8H.!#:%\x0f!B",
".-)#'%&+*'#(%&4/(.!))#&0LD.(#7%&B.'5()#<#2#2%\x82\xc6N!0t!)#'%u!4%@&9%kd.!%3*:5()#7%&H.&)#-8!&%I4%@&9%:V.!%3*:#7%$H.$#-8!$%G4%@&9%\xdb&M.$#7%'H.$#-8!'%G4%@&9%\xdb&M.$#7%(H.$#-8!(%G4%@&9%\xdb&M.$)$,$,#$#2p(,#$D.'$,$,#$#)+/'%&48!!/-%G4%@&9%\xd5&V.!#-%y9%\xcb!4%@&9%\xb8&V.!%&*7#$%&H.-$,#'%$48!!/(%G4%@&",
"9%\xd5&V.!#(%y9%\xcb!4%@&9%\xb8&V.!%!*(#$%$H.$%$%'%$#'%'48!!/(%\xc9&9%\xcb!4%@&9%\xb9&MF#(%G4%@&9%\xdb&dF*7)#$#74*(#$#7d.&%!#(%$%\x94\xc6N!0t!)#$/(%&H.()$,#-%#B.!#'%$48!!%v4U0(!!!!!!!!!!!!!!(!)#(%$p(,#(%$B.(5$)#(#)+/-%$48!!%AB.&#)#(%'4/'+8!!%[B.&#-%&48!!%\x83&9%YB.&5$)%!#$#2%\x0d\xc6N!0t!)#)#(%$4/'+",
"8!!%AB.&#(#)+%&48!!%\x83&9%YB.&)%3*:#'D.&#'#)+/-%&48!!/(%I4%@&9%<M.!#'%&H.&#(%v4%@&9%$V.&#-%$48!!%I4%@&9%:V.&)$,$,$,$,#!8!0/-U(!$$&$)#&0BD(,#&8!<*(#&8!:*:$J%!#&8!2/7D.!k%!#:D.!k%!#(D.!k#&8!)D)D.$#U%!#U%\"M/'F/5%$M.$#(%(B.$#&%U+%&#'F/'8!!%IB.$#7%\x83&9%$B.$#'#5+%&48!!%I4%@&9%:V.$#:%'4%@&9%$d.$)#2*'#)",
"*(',#'D.$%-*:#(v!!/5%!\x10.(#'%&4*'#(%&+*(#5%u!4%@&9%kd.!)5')$,#!1$!%&B.!#!1$(#$d.!%(*:5')$,#$#2p(,%!*($,#$#$%'4/'%!#$#'dF/'4%'M.!#'#)+/'8!!%\x03B.!#'8!&/:%I4%@&9%<d(,#:%y9%b!4%@&9%-V.&)#'8!$/'%I4%@&9%<M(J%&-#'%\xc9&9%b!4%@&9%3M)*()#$D.&#(.&#$#)+%&48!!%u!4%@&9%kM.'5&)%!#$#2%j\xa7N!0t!)#2#<p.!#<#)+8!",
"!%\xc4!4%@&9%\xb9&d.&)#$#2p(,$,#$D.!#)%&4*:#$*'',#'#:+8!!%:4/(%FV.&%&#(>%\xc5;;(9D(,#(%FB.$5()#'%&4/'.!))#!8!c*7#-*:5$)%!#$#2%N\xe3N!0t!)%-*:)#3%c+#&#:#70\xf3#38!c/5%$B/(#!1$T/-1$!#-1$2/'4V(,#-#'#(%&%\x010\x0c&#-1$2*')#3%s+*7$,$J#(D(,#-#'6$2%!#&0\x09D.&k5$)#-1$(#'%\x01P+/(#7K!!A!&#(#7K!2A!:#(#7K!0A!",
"c#(#7K!XA!\x06#(#7K!\xb5A!\x19#(#5G!!#-#'%&+6$2#&0\x09.&#38!s%'H#5%!B9)*'#!#'#!8!\x10?/-G!\x10#U%2B.!#3%\x07j!=&Y#3#&K&UA&G#3%\xed!+#3%Y+%<0a%&*(#38!S%&B.!#3#3K!\x10A!\xc1#3#3K!\x98A'\x02#!#&04(J%&-#!%G+/'8!!D(,#'#3K!\x10A!3#'#3K!SA!!)#-#!K!=#3K'\x02\x91#!%,4K!!#3K!\xc1\x91nS!\xae?)%&9G!\x10)#!#!1$1",
"%&+6$1$,$,$,$,$,$,$,$,$,#$#2p(,#$(,#)%&4*-#$*'',#'#-+8!!/(%#4/W%kV.'%&#W>%\xb7;\x0a#9D.'#'%&4/'.!))%&*'#!8!0/-%&B.$5()%!#$#2%h\xe3N!0t!)#!8!0*-#(%X>%Xi/(%TH.&#-%&H.&#(%!\x10.&#-*'#(%u!4%@&9%kM.$)#-*'$,$,#&8!gU(!&&'&)#.%&#U%&+#U%\"dF%@&9B.!#&1$!*&$,#.%7p(,#&*'#.*(',#'8!!%\x00H.$#'%&+*'#(%&4/(.!)5$)#3",
"%2+%\x00#&#.0\x1a#31$2%&B.&)#&#.+%&48!!%\x0f!B.&)#U%\"4%@&9%w&V.'#!1$2#!1$5V.!#!8!X%$H.!#2#<M.$#2#<H.'#<#)+*'#<#24*(',$,#'8!!/&%:4/U%\x17V.!%&#U>%\xc5;;(9D.!#'%&+*'#(%&+/(.&5-))#&%X>%Xi/&%!\x10.!#&%\xc4!4%@&9%\xb9&M.')#-*')#5%$H.'5$)#<#2#2%\x07\xe3N!0t!)$,$,#5%$B(,#5%&9D.&%$*'5$)#!%$G!v#-*'5')#3#7K!",
"-A!\x10#3#7K!!A!\x98%$*'$,$,#!8!vU$&!$)#!K!8#3K!\x98\x91#!%\x14+K!!#3%\x82!+K!!\x91nS!\xae.&)#3#7K!-A!\xc1#3#7K!!A'\x02%&*')#!#'G!v#!#3K'\x02A!8#!#3K!\xc1A!\x14#-*')$,$,#38!*U$&!$)#5%&9.&)#!%!G!c#!#!1$26$5#!#!8!^%$?G!05&)$,#'%@&9%&B.!#.%&B.!#$#<d.!#2#<p.!#<#)+8!!%GH.&)$,$,#$D.!#)%&4*-',#$#-+8!!%:4/&",
"%FV.&%&#&>%\xc5;;(9D(,#&%FB.$5')#$%&4/$.!))#:%$M.!#!#!8!\"#!1$2D#!8!X%$B9?G!\")#'%@&9%$H.!#!%'%-#!8!^FG!0)#3%j!+T!#<)\xcf^&.Jg!%04/:T!#$%!6$2$,$J#&D(,#$%(+*)#!*2%!5&)#&%&>/7%$4%&r%&+*2#!*'$,',#'a&!%@!V.&#(%&+*(#'%$+*'#7%$4/7.!)#2*()#&#(M.&#&#(4*3#!#(%&>+*2$,#$1$!#(M(,#$%!#(%&%&0\x0c&#$%(+*)#$1$2*&5&",
")#$%(+*)%!/&#(D.&k)#)1$!*5%!*7#(%&B(,#(%&9*<#&#5+*.#(%\x099*(#!*'',#7#.+/-#'a&!%@!9%;;,48!!G!!#-%&+#'%$+a&!%@!9%;;,48!!G!!#'%(+*'#(#7%$+/7B.!)#&#7+/&#<D.&k)#&#5+#!#7%&>+a&!%@!9%;;,48!!G!!#&%&+)*&#:%5+/-%'?*U#-%$?*W#-%&?*5#$#&6$2#2#3%&>+*<%!*7',$,$,$,$,$,$,$,$,$,$,$,$,$,$,#7%&9(,#!*(5&)#2#<H.&#2a&!*(",
"#2%$+*2)#(%;w'9%;\x07'B.&%&*3%\xfb@'*'%!*7#(%@@'9%@\xa5'V.'#2#<H(,#<*25()#2%$+*-%&*7#2a&!/.%;,4%@@'9%;\x0f'M(,#-*2#.*!5()#.%@79#(%@79%<>?%;;(+*'#-*25$)#:%0+T!W)#(%@@'9/'%;&M.$)$,#'%\xc55\x8e(,%!*7#'%\x0c&H.5#'%\xca3H.55&)%!*7#'%\x185H.)#'%@\xfb'H.))#'%w@@!9/-%;\x95'H.<#-%jN!H.<#'%\xcdI4%-M.<#'%\xcdN",
"!4%-M.<#'%\xaaN!4%-M.<#'%\xfa@'4%'M.<#'%;;Y4%w'M.<%&*3#'%\x95u!B.!%\x95u!*'#&D.!#)1$!#&+%&4v!!%!\x84*3)#'%;\x1b$4%\x9a\xda!M.2#'%;\x18&4%;\x9a&M.2#'%oN!4%3M(,%8*(5-)#'%\x0a\x83'4%\xe7!d(,#'%\x91&M.'$,$,$,$,#'%2r/-%\x0b4UF!777777777$777777777777777&')%#*(#'%@\xca!\x8e(,#'%\xc9/4%$M.:#'%;8B.25:)#'%;~!",
"H.2#'%\x8b\xcf!H.2#'%h@'B.752)%#*(#'%@\xc9!\x8e(,#'%\xc9/4%$M.2#'%;~!B.752)#'%;j!H.7#'%\x8b\xcf!H.7#'%h@'B.357)#'%@&98!\x1b\xfa%%$9D.(%#*(53)#-D.$5')#3D.2#'%#+%@&98!;;,*(57)#'8!;;,*-#$1$!#&H(,#$0\xff&)#$1$(#&+#-G!!#$#&%&+/&6$2%!*752)#'%@&98!\x1b\xfa%%&9D.!%#*(5$)%#*(#'%\xb6\xcf!\x8e(,#'%\xc9/4%$M.$#",
"'%;~!B.&5$)#'%\x8b\xcf!H.&#'%h@'H.&)#'%w\x83'H(,%8*(5&)#'%u\xcf!H(,%8*(5&)#'%\x95u!H(,%8*(5&)#'%\x83@@!9%;\xf5!H(,%8*(5&)#'%N5H(,%8*(5&)#'%\x0c\xdc(H(,%8*(5&)#'%\xbd\x99(H(,%8*(5&)#'%\xb6\x95'H(,%8*(5&)#'%\x1b\x95'H(,%8*(5&)#'%\xc7\x95'4%$M(,%8*(5&)#'%hu!H(,%8*(5&)#'%\x07j!H(,%8*(5&)#'%\x18j!H(,%8*(",
"5&)#'%\xf2\xa2!H(,%8*(5&)#'%N\xa2!H(,%8*(5&)#'%\xef\xa2!H(,%8*(5&)#'%\xc9@@!9%\x99\xa2!H(,%8*(5&)#'%\x13\xa2!H(,%8*(5&)#'%\x16\xca!H(,%8*(5&)#'%\xd0\xb2!H(,%8*(5&)#'%\xcdb!H(,%8*(5&)#'%\xc4N!H(,%8*(5&)#'%\xd1@@!9%\xd8N!H(,%8*(5&)#'%\xacIH(,%8*(5&)#'%;1H(,%8*(5&)#'%\xe1)H(,%8*(5&)#'%\xda-H(,%8*(5&)%8",
"*(#'%\xb1)H.!%\x0f!*($,$,$,$,$,$,$,$,$,$,$,$,#'%\x8fZ!\x8e(,#'%\x13N!\x8e(,#'%\x9a2\x8e(,#'%\xef-\x8e(,#'%\xa5&H..#'%\xda&H.0#'%\xed'B.55s)#'%\x97-H.(#'%\x8a7H.W#'%\xfd7B.)5W)#'%\x875\x8e(,#'%\xde2H.W#'%\xf62H.W#'%\x815B.)50)#'%\x1254U$)W<)#'%\x1c\xed!\x8e(,#'%}N!4U0''<<(((<<0<<)<<)<)$,#'%\xc2\xed!4",
"UcU<<<<<<<<<<<<<<<U!)#'%\x97\xff!4U'W:W&)#'%\xebu!\x8e(,#'%\x0aj!4U\"U<:::::(-(-(-(-(-::(-7)#'%\x8b\x83'\x8e(,#'%\xc4u!H.<#'%\x90\xb6!H.<#'%\xd6\x95'B.:5<)#'%j@'4/-%3p.-57)#'%l\xb2!B.752)#3D.U%\x01*(5.)#3D..%/*(55)#3D.5%1*(5))#3D.)%K*(5<)%&#->%\xb6!9D.&5()#'%\xa4Z!B.&5-)#'%\xb8\x83'H.&)#'%\xdd&4%(M.",
"&#'%j@@!9/(%hb!H.&%&*-$,#(%j@'H.!#'%N@@!9%;j!H.!#'%;@@!9%;\xa2!H.!#'%N&M.!#'%;,+%;XM.!#'%o\x95'4%j!M.!#'%;j74%;\x0bM*-)#-D.$%\xee*(5')#3D.3%\x00*(5-)#3D.-%T*(5()#:%2+#'0\xd0&#3#:8!29D.(#:8!:*(5')#3D.'5$)#3D.$%v*(5&)#3D.&%\x95!*()#$1$!#&H(,#$0\xff&)#$1$(#&+#(G!!#$#&%&+/&6$25&)#:%!6$5#'%3r*-$J#'%@Wp(,",
"#:#-%N&?G!5%$*(#55&)#'%5r*(#-%\xa09%;J?*-#'%@@'p(,#:#-G!.#:#(%j&?G!5%'*(#W5&)#:#-G!U#:#(%\xa09%;J?G!.#:#'%sr%_?G!5%(*(#U)#'%\xa09%;&?G!!#$1$!#&4#(M(,#$#&#(%&%&0\x0c&#$1$2*&)#$1$(#&+#:%5+#(01k#$#&#(+/&6$25!)!)%\x18\x9bb!%\\%\x97\xb1N!0\xbe$!)\xaas'<J$\x09&\x20g!%h&4/'T!#&%!6$##&%!G!I#&%!6$2#$\xd3'2*W",
"$,$,$,$,$,$,#$1$!%&4U$!'&)$,#W\x8c!!!!!!!!\x08/-D.!$\x09#-#W\x8c!!!!!!w\x98e9(,#W\xc75&)S!)*.#W#W\xdc\xc8\x8c!!!!!!!!f.!%&*(#'%!6$\x04&#'S!A';&#'S!A'zSJ#.S!#-F#W\x8c@@@@@@\xd1\x98]F/.S!\xae(,%<%!#.S@\xfd\xb3h\x03\x1e/-F*(#.S;\x82\xb3h\x03;#.#-F/USh\x903\x15(J#USh\x903;*U#(%-?-#()#U\x8a/(%\xdb@\x17+#",
"(%\x18@\x19+9#(%}\x0fA+#(%w\xc7\x19+9E%cr+%&+*()#'#(G!\x81&#(%@&9*-',#./US;\x8f\x12\xa2';*.$,#-/7#7%:4/(%!#(#7pF/-H.!#U#.S;\x8f\x12\xa2'\x09\xcc\x8a*(#'%\x0f!+#7+*:%:#7#7%:dF%&9(,#:%&4/:#(#(%<Q/(%<P4%I?G!!)#7%&H.!#'%\x0f!+#-+*)#:%$4*3',#3#(%<Q/2%<_%I?G!!#3%&+#(#2%<P4%I?G!!#(%\x8b!Q*(#3#)H#3%$4*3D.!)",
")#7%<d.!)#'#'1$\x04&/(6$I#'#'K';&/UA'1#'#'K'z/.A'##'#.A'\x02#'#UA'\x88#'#(6$|#'#'8!\x81&/-G!]#'%\x0f!+/7#'%~!+%&#-%\"M/(F#-%!#(F/(0a#'8!zD.!#'#'K!\x09A!\"#'#'K!\x1aA'0#'%!=&n&#'%!6$;&#'S&A$z#'#'K'#A&\xac&#'#'K'1A&\xd2&#'#'1$I6&\x16&#'%&G!\xc5&#'#-G!\x99&#70\x93.!#'#'K'0A!'#'#'K!\"A!2#'#(%<BG!$5$)$,#",
"W\x8c!!!!!!!!\x08/-D.!$\x09#-#W\x8c!!!!!!w\x98e9(,#W\xc75&)S!)*.#W#W\xdc\xc8\x8c!!!!!!!!f.!%&*(#'%!6$\x04&#'S!A';&#'S!A'zSJ#.S!#-F#W\x8c@@@@@@\xd1\x98]F/.S!\xae(,%<%!#.S@\xfd\xb3h\x03\x1e/-F*(#.S;\x82\xb3h\x03;#.#-F/USh\x903\x15(J#USh\x903;*U#(%-?-#()#U\x8a/(%\xdb@\x17+#(%\x18@\x19+9#(%}\x0fA+#(%w\xc7",
"\x19+9E%cr+%&+*()#'#(G!\x81&#(%@&9*-',#./US;\x8f\x12\xa2';*.$,#-/7#7%:4/(%!#(#7pF/-H.!#U#.S;\x8f\x12\xa2'\x09\xcc\x8a*(#'%\x0f!+#7+*:%:#7#7%:dF%&9(,#:%&4/:#(#(%<Q/(%<P4%I?G!!)#7%&H.!#'%\x0f!+#-+*)#:%$4*3',#3#(%<Q/2%<_%I?G!!#3%&+#(#2%<P4%I?G!!#(%\x8b!Q*(#3#)H#3%$4*3D.!))#7%<d.!)#'#'1!\x04&6!B#'#'K!\x0a",
"&A',#'#'K!\x1a/.A'Y#'#'8!z/(G!##'#.A!*#'#'8!\x81&/-G!\x05#'#'K',A!K#'#'1!B6!I%!*3#'%!=&\x0e#'%!6$\x88#'#(G!\x86#'#-%!#-%\"M/(F6${#'%&G!E#'#'%#+%&#(F6$\x02#'#-G!?#'#'K'YA!y#'#'K',A!x#'#'1!B6!Q#'%\x0f!+#'%~!+%!%!0\xf3$,$,$,#'8!z/-%$H/(.!#&1$X.!#&%X+%!%&%&%\x010\x0c&#&1$m*7#&1$#*35&)#&1$m*7#(.&)#7#3%\x01",
"P+/2#-G!!#2#'%\xfa!+/(K!!A!&#2#(K!2A!:#2#(K!0A!c#2#(K!XA!\x06#2#(K!\xb5A!\x19#3%&+*3)#&#36$##'%$+#7#3085$)#'%ns=!$5&)$,$,$,#W\xec\x8a/5%~\xac'p(,#$1$(*7#'S!A!\xc1#'S!A'\x02#7#5%&>/2+*)$,#5D.!#7*(',#(a&!/:%I4%@@'9%<d(,$,$,#:%#4UU!&&&&&&&&&&&&!&)#(%$+/(#)B.$5')#:%\xc9@'9%\x1b!*:%\x1b!B.3)#<%.H.-#'%~!+",
"#<+#:G!!#<%&+*<#(%$+/(#)B.!))$,',%!*:#3#2H.&#3#7+#3%$+*3a&!/(%#H.!)#(%8B.!#'8!\x02%IH.!#<D.(#3#7+*(#2#34*3#<%&4*-%&*:',#3D.&%&%$#(a&!%G4%@@'9%\xdb@'M/2F#2#-F*2#3%$4*3#-%&4*-#(%$+*(#2%$H.!)#2%&E*:)#<%.V.'$,$,$,$,#5%)M.!#<%<B.!#)%$4a&!%I4%@@'9%\x82!V.&#:%&9.7#)%(4a&!%#4UU3''''''''''''3')#<%.B.(#'8!\x1e",
"%IB.(#'8!\xf3%IH.&5()#:%&9D.&5-)#'8!\x88%IB.$#'8!\xea%IB.$#'8!\x15%IB.$#'8!\xa3%IB.$#:%&9.(#'8!\x0e%IB.')#7#50\x10.'5$)#'%n^=!$5-)#:%&9.&)#'%\x0f!+#'%~!+#<0a#'8!zD.!#'#'K!\x09A!2#'#'K!\x1aA!'#'#<%<BG!$5')#'%$+#&#7#50d)#'8!$%-B.&#!%-G!!5$)#'%ns=!$)$,#&8!\x1d(,#'%\x0f!+#&#$#'%$+0\x9f5&)#'#'K!2A&\x09#'",
"#'K!$A'z)#!#'K&\x09A!3#!#'K'zA!!)#'%h&+T!)\xd1W&sJg!%,+/-T!#&1$(*'$,$,$,#&1$2/:D(,#'*<5&)%!#:4*&#'#:+#'*<',#<8!!%:4/5%\x17p%!%&#5>%\xc5;;(9FD(,#&%&+*3#'#:+%&4*'',#$#'+8!!%:4/:%\x17V.(%&#:>%\xc5;;(9D.(#$#3H#$%&4*$D.!)5$)#<%&+*<#&%&+/&.!)*<)%!*3%!*'%!*&5&)#$#&4*3%!*'$,',#'#<+v!!/&%!\x10.&#&%\xc4!4%@&9",
"%\xb8&V.&#&%G4%@&9%\xd5&V.&%!*&#3#'%&+/'B.!)#3*'5&)#&%!#'#3MF*&)$,#&%!\x84(,#&%u!4%@&9%\x06V.&)#-#<#3#'0##-8!!%(V.!#-1$(*&#-%!6$0#-S;;;;N!A$2$,#<#3#&#-%2+0\x8c/'#3d.!',#'#<+v!!/&%!\x10.&#&%\xc4!4%@&9%\xb8&V.&#&%G4%@&9%\xd5&V.&#3#'%&+/'B.!)#3*')#-1$2/&D.!#-1$5#&%(>0u&)$,#'/&#3d.!',$,#&#<+8!!/:%8H.!#:",
"%I4%@&9%<M.!#:%\xc9&9%b!4%@&9%\x06V.$)#3#&%&+/&B.!)#3*&)#'#3p(,#'#<+*:%!*$#'#3B(,$,#'%&+#3B(,#3#'4/5%&9#5%\x099*5',#(#$#:+/7v!!/)%!\x10#)%u!4%@&9%kM?+#7%&+v!!/(%!\x10#(%u!4%@&9%kM?+*(#5#$%$+/$B.!)D.&)#(#$#:+v!!/5%!\x10#5%u!4%@&9%kM?+*()#(%&H*$)#-%$6$v#-%$6$T#-#36$##-#$6$m#-#&6$X#-S\x80;;;0A$0#-S&A$2",
"%!#'4*c#-%^+*s%!*&$,$,$,$,',$,#s#&/5%'>+/&1$!%&B.!#&1$(/&#3V.-#&#'M.-$J#&#'B(,#&#<+*(#&#c+*$#:*&',$,$,#&8!!/7%#4UU&!!!!!!!!!!!!&!)%2%&0\x18$/2(,#2#7G!!%&*)#-%&6$\x93#-#26$Y%2*W#-%26$\x05#$%&B(,#&%&+*&',$,$,#&8!!/$%#4UU&!!!!!!!!!!!!&!)#-1$\x05#)H(,#-%\x05+#)%&%&%&0\x0c&#-1$Y*2)#2#)+#$G!!#-#)%&+/)6$\x93",
")#&%&+/&#(B.!)#-1$\x05*W#-1$Y*2)#2%!#2#)%&4/$+8!!%\x0f!HF5()%&%20h$!)#&%&+*&#$%&4/$.!))%!*W%&*2%!*)%!)/&#2#&F*.$,#$#)#&F/7D(,%!*&5&)#7%'9*(%!*U%!*&#7%(d(,#7%\x209*0',#&#.#U+/$8!!%u!4%@&9%kM+#$%&+8!!%u!4%@&9%kM+#$%$+8!!%u!4%@&9%kM+#$%'+8!!%u!4%@&9%kM+*&#0#U%(+/UB.!)#(D.&)#.#U+*$',#&#$8!!%u!4%@&9%kM+*",
"&#$%&+*$#(%&4/(.!))$,$,$,$,$,#)%<4U(&''!')#28!!/$%[B(,#$%\xc4!4%@&9%\xb9&M.')#28!&/$%AB(,#$%\xc4!4%@&9%\xb9&M.')#7%'M.2#.8!!%I4%@&9%<M.&#.8!&%I4%@&9%<M.&#.8!$%I4%@&9%<M.&5$)#28!!/$%I4%@&9%<M.!#$%\xc2!4/$%3V.&%&#$>%\xe4!9D.&)%!*$',#$#7B(,#$#.+#$%&+*$8!!/(%I4%@&9%<M.&#(%y9%b!4%@&9%kM.&5$))#&%&4#7%&rd.",
"!#7D.&%!*U%!*&%!*($,#7%&B(,#7%&9#7%\x099*7',$J%!#&#.+/\\8!!/$%I4%@&9%<M.!k%&#$%\xc2!4%@&9/$%3V.!k#$%$>1$\x94\x9b%)#(+*$$J%!#\\%&+8!!/(%I4%@&9%<M.!k%&#(%\xc2!4%@&9/(%3V.!k#(%$>1$\x94\x9b%)#$+*(#7#&%$+/&B.!)D.&)$,#&#.+8!!/&%I4%@&9%<M.!%&*U#&%\xc2!4%@&9/&%3V.!#&%$>1$\x94\x9b%*U)#(#U+*()#(%'M.&)#WD.&#2#",
"W0u&5&)#W%;;;;zB.$)%&*&#5%&9D.!)#!%;;;;z6$!5&)#!#)6$2#!#26$(#!#W6$!)#-%,4T!W)%!%'#7%\x0f\xaaN!0t!)#'#&#3%}\xc6N!0t!)#'#3#3%\x04\xc6N!0t!)\xf7c$cJ3\x09g!%N&4/-T!#&%\xc8\x903M(,#!1$]*7#$0P%@&9*$$J$J$,$,$,$,#(%34U2!''''$'&')#'1!!%\xe4\xa7\xb7\xc3(E#'%(+a!!%\xc7j!E?.$%$5')#'K!!S\xe4\xa7\xb7\xc3n\xbc\x16",
"\x94\x82!\x91#'%-+K!!S\xf0h\xc8\xaa\x8b\xbco\xaa\xf6!\x91nS!\xae.&%'5$)#'K!!S\xe4\xa7\xb7\xc3\xad\x04\x16\xaa\xd6!\x91#'%'+K!!SZ\xb1u\xdd\xde\xaa~\xc8\xad!\x91nS!\xae.!%&5$)%()*c%!)*s#!%!6$##!%!6$^#!%!6$2#!#$G!\xc1#!1${*$#!%!=&{#!K$\x8e*\x0b#!S&A$\x8e#!K$\x8c*\x17#!S!A$\x8c#!K$\x93*X#!S;;;;0A$\x93#!",
"K$\x05*\x06#!S(A$\x05#!K$v*k#!S!A$v#!K$T*F#!S;;;;0A$T#-#$6$\x02#-#\x0bA'\x10#-#\x17A',#-#XA'Y#-#\x06A'I#-#kA'1#-#FA'#$,$,#&D.!#7%$+*'#!%5+*)#-%\xf8!+*\\#-%\xbc&+*^#-%\xcf!+*5#-%j!+*\"',#&%&4*<%!*U%$*(#'%$+/.*W$,$,$,#'a&!/$%\x83@'4U$$!&)#<%(M.'#&%-4*<#'%<+*W#'K&$*\x0b%&*(5&)#$#<V.$#$\x0c*\x0b#<#$4*<%",
"&*U#.#$%&>+*W%!*()#-#\x0bA'\x07&#-#.6$\x1f&#-#(6$\x94&#-%w!+#-%#+#-%\x94&+0\xb5#!$J$,#-8!z%-B(,#-#-K$;&A'`#-#-K$z/\x17A'|#-#-K$_/XA'\x88#!1$^*'#-1$\x0e*7#-8!L*&#\x17\x8a*0#X\x8a*2$,$,$,$,$,#s(,#0%@&9%(B.&#7D.'#2#7#)0\x205$)#0%@&9%(H.$#^#5K!!A!!#^#51!26!2#-#&G!\x94&#-%X+#-%\x94&+#)#cc!!#-1$X/&D.&#-1$",
"m*'5')#\\#5K!!A!!#\\#51!26!2#-#&G!_#-%.6$\x97&#-#-%w!+6$\x0d&#)#-%\x0d&+%&09)#!1$^/&#'M.$%!*$#U#&#'4/(#\x0b\x8aH9D.(#.#!1$0#'%&>+#(%&>0w&.(#&#'p.(#!#'6$^%'*$%$*(5()#&%$>/&1$\xb0\xbd%*'#&1$o\xd1%*&)#-%0+#!%$#&#'0\xaf&#-8!0*$#-1$^*(5$)#'#&#&%;\x89N!0t!)#!1$!#!1$2/'4%-M(,#!#'%-%(%(0\x0c&#!1$2*')#!1$(#'",
"%$>+/&%!6$2#&S!A$!#&%5+S\x7f;;;IA$!#'%-+5&)#!1$2/'#!1$!H(,#!0\xad&)%$*&#!1$(#'%$>+#(%$>#$?6$!#!#'%&+6$2%;~b!*'$,$,$,$,$,$,%-#\"0\xa9%@&9/$%c4#$%0pF%@&9%&4U-!&$'(-)%\x13~b!*'%7*&5()%\x12~b!*'%U*&5')%\x9d\xd9b!*'%)*&5$)%\xa5\xd6b!*'%)*&5&)#$%$>/&1$\x04\xbd%*'#&1$\xb2\x9b%*&)#-%2+#!%&#'#&0\xaf&#-1$5*$#",
"-8!2*'#!1$2/&#!1$!H(,#!0\xad&)#!1$(#&%$>+#$%$>#'?6$!#!#&%&+6$2#!1$^/:*3#7%.P%!#2F/&#!1$5#:4V(,#)#:#&%$%$0\x0c&#!1$^*3)$,#2D.!#7D.!#!1$0#3%&>+*'%!*(#7*$',#'#(#2+/&8!!=&!#'%$+#&%&+8!!=&!#'%(+#&%$+8!!=&!#'%3+#&%'+8!!=&!#'%2+#&%(+8!!=&!#'%<+#&%-+8!!=&!#'%5+#&%3+8!!=&!#'%U+#&%7+8!!=&!#'%0+#&%2+8!!=&!#'%s",
"+#&%:+8!!=&!#'%^+#&%<+8!!=&!#'%\x0b+#&%)+8!!=&!#'%X+#&%5+8!!=&!#'%k+*'#(%.+*(#$%&4/$.!)#(#3+*3)#!#36$^#3#:M.'#3#:4*&$J$,$,#UD.!#&#\x0b\x8a/$B.!#.#!1$0#:%&>+#$%&>0w&.!#3#:V.&)#&%$>5&)#!#:6$^%))*&#!1$2/'#!1$!H(,#!0\xad&)#!1$(#'%$>+#&6$!#!#'%&+/&6$2#7D/$#$#0%@&9%(H?#sF*$#!1$!#&H(,#!0\xad&)%'*(#!1$(#&%$",
">+%7%'#$F6$!#!#'%$+/&6$2$,#7D.!$,$,$,#28!$%Y4U$!&')%[*$#28!'%YH.&5$)%\x1d*$#28!'%\x1dB.&)%7%'#28!(#$HF*()#!1$!#&H(,#!0\xad&)#!1$(#&%$>+#(6$!#'%'+)6$2#W*'#</&.!))#-#-1$\x026$h&#-#-K'\x10A'}&#-#-K',A'o&#-#-K'YA'\x04&#-#-K'IA';&#-#-K'1A'z#-#-K'#A'_#!%T+/!0\xb0&#!#-1$h&6$I#!#-K'}&A$1#!#-K'o&A$##!#-K'\x04",
"&A$X#!#-K';&A$0#!#-K'zA$2#!#-K'_A$!#-%N&+T!W)#:#3#3%;\x89N!0t!)%!#&%h\x903%\x8b\xa8N!0t!)\xe3W&sJg!%,+/7T!$,$,$,$,#'/(#$d/-.!',#&#(+8!!%I4%@&9%:V.&#$#(%&+/(B.!)5&)#$#(p.!#&#(+8!!/5%#4/3%Up%!%&#3>%\x0a\xc8&9F.&#5%\xb8!H.&)#!%(G!g5&)#(*3$,$,$,$,$,$,$,$,$,#(#'4%'V.!#-.&#&#'+8!!%IH.!#5%#4/-%UV.!%&#->%\x0a",
"\xc8&9D.!#5%vB*s#(*-',%!*2#$#-V(J#&#-+8!!-%!)%@&9#5B.&$,#-%&+/2#$d.!',#&#2+8!!%I4%@&9%:V.&#$#2%&+/2B.!)#$*2)%&*0#5*:#2*U$,$,#2#-%JE+%$4U$!&')#.#s?%&9.$%!*0#)*:#3*U)#2*-#0*.#U*3#:*)#W%&+/W%2B.!))#7%(+#&#$#30,#.#71$(/-%&E9*^%!*W#(#3#-F/:*-$,#$#:p.!$,#:#&+8!!/W%v4U'!&!&)#)%@&9#W%@&9H#^9(,#)*W#3*-5&)#$#",
":%&+/-p(,#:*-5&)#&#-+8!!%I4%@&9%:V(,#:*-5&)',%&*<#&#-+8!!%I4%@&9%:V.&#$#-%&+/-B.!)#$*-)#'#:V.&#$#:M.&#7%(+#&#$#-0,%&#&#:%&+/(+#$#-M/\"#-#:p?/3F*2%!*U%!#-#(4#3F*c#&#'+*0$,#71$(%&B.!#71$5*3#71$2*\\#:#'4/5%&H.2#$#3M.'#&%&4*s#3*(',#(D.&#(#s+#(%&4*(8!!/.%I4%@&9%<M.!)#.%\xd3H.2)#^(,#)%@&9/3%vH#3%\x01H?*U)",
"#<#U?%&B.-#\".'#&#-+*(#$#-4%&p.(#(8!!%84%@&9%&V.(#(8!&/3%\x0f!H.-#3%I4%@&9%<d.(5-)#'#$%\x0f\xc7N!0\x87&!)#'#:#$%\x1c\xc7N!0t!)%!#3#$%\x94\xc7N!0t!)#-#$#$%\x04\x92N!0t!)#$#-B(,#(8!!%\x0f!H.&)%!*<#7%!6$Y#7S!A'I#7S!A'1#&#:+*5#0*&',#<%\\V*)$,',#&/(#5H.(#).(#(8!!/3%I4%@&9%<M.&#(%&+*&#3%#?%\x0f!B.!)%\x1b!",
"*3)#7%1+#<+#3G!!#(%&+*&#<%&?*($,',#5#&/)H(,#(*<5-)#)8!!/3%I4%@&9%<M.&#)%&+*&#3%#?%\x0f!B.!)%\x1b!*3)#7%1+#(+#3G!!#)%&+*&#<%$+*<5!)!)#!%(G!g5$)#<%@&9*3%!*($,$,$,',#(#cH.&#(#2+#(%&+*(8!!%IH.!)$,$,$,$,#W%@&9%vB.!#$#-B.!#c%-M.&)#U.&5-)#'#:H.&#U#08!!%IB?D.()%'*(5$)%!%!%\x0d\xc7N!0\x87&!)#'#:B(,$,$,#<%@&9",
"%^p(,#3%<%7#08!!%IHFd.&)#UD.&%&*(5')#c%7M#U?D.!%&*(5$)#!%(G!g5()%!%!%\x82\xc7N!0\x87&!)#'#-V(,#'#-#$%\x1b\xc7N!0t!)#!%!=&5#!%!6$2#!#7K'1A!U#!#7K'IA!\x0b#!#71$Y6!\xb5#!#(G!g#!#<G!/#!#06$!#!#-#'46$(5$)#!%(G!g5&)#'#3p#$#3d9D(,#'#3#$%}\xc7N!0t!)#7S!A!\x9f#7S!A'X#7S!A'0%!*-#2#c+*)#3#'4*W#0*($J$,#5#\\+/$%",
"!#$#\\M/$4#\\%!\x84#$EF/3(,#5*$#3*'',#$D(,%!*(',#(#cH(,#)*25-)#-%@&9/&%\\p(,#7%0+#&+#(#2+8!!G!!#7#78!T%&+/-G!T)#'#(%&+/(B.!)#(#2+*25')#-%@&9/U%\\p(,#7%0+#U+#(8!!G!!#7#78!T%&+/-G!T)#(%&+*(#$%&4*$#'%&4/'.!))#&#:+*$',#$#(H.&#(8!!#(%&+*(%IH.!)%'5&)#5#c+*$$,',#2#)H.&#28!!#2%&+*2%IH.!)%'5&)%$%&#$#3MF)*(#!",
"%!=&5#!%!6$2#!#W6$(#!#06$!#!#7K'0A&U#!#7K'XA&\x0b#!#7K!\x9fA!F#!#(G!g)#7%,4T!)\x12U&\x06Jg!%I4/:T!#&#$0\xa1/'%2r*(#'%0r*-$J$,#'%@&9/7%[B.!#(%@&9%AB.!#-%\x83&9%YB.!%\x04\x1fN!*5%55&)#7%IB(,%\x18\x1fN!*5%(5&)%\x8f\x1fN!%\x18\x1fN!#(%@&9%[H#-%@&9%AH9#'%;;;_9%;;;N'H9/'F*5%2%(#'F)#&1$2/)%m+/s#$%(>/-+*\\#",
"$%^+/W#$%&+/'#'#WMF%&4*^#&1$5/7#'#'#7MF/\"%&4*\x0b#5+*\x17#7%&4*X#-#)+*0#&8!0*c$,$,$,$,',#:%1+#&#$#51$!0|$,#:1$1%&B.!#7#:1$v/-p(,%&*2#$#-d.'#-#$4%$B.'#&#$0\xe3&.&5')#-%^+/2#-%&+/3#3#2MF%&4*<#s#-%(>/.+*(#-*'',$,#'#<H(,#2*'5&)#'#XH(,#7*'5&)#'%&+*'#(8!!#(%0+*(.&))#'%&4/'#7d.'#)#'%(>+/'1$2*2#'1$(*<#'1$!",
"*U#)#.+/'1$2*.$J$,$J$,$J$,$,$,$,$,$,#-#$4%&H#$#-M9/\x06.!#-%&4/(#7d.W#)#(%(>+/(1$!/k%JE#(1$(/F+U<!&&&&&&&&!&)#2#<+#.#U+4*<#'8!5%&4U$$'&)#$#7d.U#F#(1$2+#k#01$2+4%<H(,#&#$0\xa1%@@\xc479%\xbb\xbdj&H.<)#'8!5.:#'1$(#'1$!4%-H(,%&*2#3#7d.5#)#3%(>+8!5D.5)#&#-0\xa1/'%2r*(#'%0r*2$J$,#'%@&9/3%[B.!#(%@&9%AB.!#2",
"%\x83&9%YB.!%\x04\x1fN!*'%55&)#3%IB(,%\x18\x1fN!*'%(5&)%\x8f\x1fN!%\x18\x1fN!#(%@&9%[H#2%@&9%AH9#'%;;;_9%;;;N'H9/(F*'%2%(#(F)*(',#:%#+#&#-#'1$!0|#:1$#%&H(,%&*2#:1$T/3#7d..#)#3%(>+8!5D..)#'%(+*'#(%(4/(.!)5:)#$*'#\\*(',$,#'#^H(,#W*'5&)#'#\x0bH(,#\"*'5&)#'%&+*'#(8!!#(%0+*(.&))%&*2#<%'V.<#'#-H.<#&#-0i.<",
"#&#-0\xa1/'%2r*(#'%0r*3#'%@&9/<%[B.$#(%@&9%AB.$#3%\x83&9%YB.$%\x04\x1fN!*'%55')%&*2#c%&9.:#'1$(#'1$!4%-H(,#3#7d.<#)#3%(>+8!5D.<)$,#\x06D.!#'%541$!#'%241$!+#'%041$!#01$2+4%.B.!#&#$0\xa1%@@\xc479%\xbb\xbdj&H.<)#&#-0\xa1/'%2r*(#'%0r*3#'%@&9/<%[B.'#(%@&9%AB.'#3%\x83&9%YB.'%\x04\x1fN!*'%55()%&*2#c%&9.2#<",
"%<M.3#&#-0\xa1/'%2r*(#'%0r*3#'%@&9/<%[B.(#(%@&9%AB.(#3%\x83&9%YB.(%\x04\x1fN!*'%55-)#<%IB(,%\x18\x1fN!*'%(5&)%\x8f\x1fN!%\x18\x1fN!#(%@&9%[H#3%@&9%AH9#'%;;;_9%;;;N'H9/(F*'%2%(#(F)*(',#:%2+#&#-#'1$!0|#:1$2%&H(,#:1$5/3#7d.2#)#3%(>+8!5D.2)#'%(+*'#(%(4/(.!)5()#<%IB(,%\x18\x1fN!*'%(5&)%\x8f\x1fN!%\x18\x1f",
"N!#(%@&9%[H#3%@&9%AH9#'%;;;_9%;;;N'H9/(F*'%2%(#(F)*(',#:%0+#&#-#'1$!0|#:1$0%&H(,#:1$^/3#7d.3#)#3%(>+8!5D.3)#'%(+*'#(%(4/(.!)5$)#<%IB(,%\x18\x1fN!*'%(5&)%\x8f\x1fN!%\x18\x1fN!#(%@&9%[H#3%@&9%AH9#'%;;;_9%;;;N'H9/(F*'%2%(#(F)*(',#:%X+#&#-#'1$!0|#:1$X%&H(,#:1$m/3#7d.(#)#3%(>+8!5D.()#'%(+*'#(%(4/(.!))#5%",
"(+/5#\x17B.!)%!*2)#!#-6$(#!#26$!#:%I+T!W)#'#7%\x1b\xc6N!0\x87&!)#(#7%N\x1fN!0\x87&!)#$#7%\x1c\xc6N!0\x87&!)\xb4.&.Jg!%#4*7$,$,#$#!#&4V(,#&#$+*3#!#$+*'#$%0M(,#'*!5$)%!#'%'9/)4*:$,#'%\x209/(#'d.!#'*!#3*-#)(,#)*2',#!%&4/!#-%&4/-8!!G!!#2%&4/2.!))#)%&4%'M.!#-%(4*-',#!%&4#-%'+8!!G!!#!%$4#-%$+8!!G!!#!%'4#-",
"%&+8!!G!!#!%(4/!#-8!!G!!#-%(4*-#!#(V.!))#(#$#)4/2%\x209/-4*!%!#-4$,#3#:+/U%'9/WD(,#!#(d.&#&#2+%(4*&',#(%(4/(#&1$!6$!#&%(4*&#!#(M.!)5&)#7%!G!X#7%!G!\x0b#U#W4*.$J$J#W%&H(,%!*)#7%X+5&)#7#.8!!/<G!X#.8!&*)%!#U%&9D.&k%$*<#7%\x0b+)#<#.+8!!G!!#78!X*<#78!\x0b%0>)*3#W%'>*5#<%@&9#)%2>#3??*<#(#!%(+/3V(,#&#$#W4+",
"*&%!#54%X9*$',#'#:+%(4#<#$>#&%(4/&#:+/.1$!/<#5r?6$!#3#'%(4/'#:+/(M.!))%!*&#7%!6$m#.#W+%(4*3#7%m+#W?*'%(#W4/$%&9(,#'#38!!G!!%&*&)#$%$9(,#&#'+#&#3+a&!=&!)#(%(4#<%!#54%X9>#71$m#5r?6$!)#2%'9*$#U+*35&)#$%0d(,$,#!#!%!#!4%'9/'+/-d.!#&*(#'(,#'*3',#!#(8!!G!!#(%&+*(#!%&+*!#3%&4/3.!))#'%&4%7M.!',#!#(8!!G!!#!%&",
"+#(%&+8!!G!!#!%$+#(%$+8!!G!!#!%'+#(%'+8!!G!!#!%(+#(%(+8!!G!!#!%-+#(%-+8!!G!!#!%3+#(%3+8!!G!!#!%7+#(%7+8!!G!!#(%2+*(#!%2+/!#-B.!))#-#$#'4/(%\x209/)+*!$,#&#'+/'%'9/:D(,#!#-p.&#'*&',#-#&1$!6$!#&%(+*&#-%(+/-#!M.!)5&)%!*$#7%!6$0#7%0+#:?*3%(#:4/&%&9(,#3#'8!!G!!%&*$)#&%$9(,#$#3+#$#'+a&!=&!)#'#:4*2#:%'>*5#7",
"1$0*U#!#-%(+V(,%!#54%X9*$',#-/&#U#5r#2%(+/21$!/U#$>?6$!#&%(+*-#&%2+#!M.!))%!*$#7%!G!5#7%!G!<$J#:%&H(,#7%5+*.%!*&%!5&)#2%-+8!!#7#2%(+8!!/&G!5%2>*<#7%<+*.%$)*3#-#'%&9(J#.#2%(+#3+8!!G!!#78!<%0>*$#78!5-#&)%@&9#$#<??%!#54%X9>#U#5r?6$!)#(%'9*$#'#)+*&)#!#!#$+/'d.&#$%79/((,',#!#&8!!G!!#&%&+*&#!%&+*!#(%&4/(.",
"!))#$%&4%7M.&',#!#&8!!G!!#!%&+#&%&+8!!G!!#!%$+#&%$+8!!G!!#!%'+#&%'+8!!G!!#!%(+#&%(+8!!G!!#!%-+#&%-+8!!G!!#!%3+#&%3+8!!G!!#!%7+#&%7+8!!G!!#&%2+*&#!%2+/!#'B.!)5&)#!#$4/'#!d.!#$%'9/&(,',#!%&4/!#3%&4/38!!G!!#&%&4/&.!))#$%&4%'M.!#3%(4*&',#!%&4#&%'+8!!G!!#!%$4#&%$+8!!G!!#!%'4#&%&+8!!G!!#!%(4/!#&8!!G!!#&%(",
"4*&#!#'V.!)))\xe7.&\x0bJg!%j!4/(T!$,$,$,$,$,$,$,$,$,#&#!1$5/7p(,#!1$2/5#&%(>+*<$,#7#&4%-B.!#<1$\x05/-#<1$I/'4%&B.!#&%'+/$#7d.<#-#5#$%(>+1$2+#'#<1$2+4%<B.!#<1$\x8c*.#<1$,*U#<8!\x8e*)#<8!\x93*-#!#&0\xa1/2%2r*3#2%0r*$$J$,#2%@&9/'%[B.!#3%@&9%AB.!#$%\x83&9%YB.!%\x04\x1fN!*:%'5&)#'%IB(,%\x18\x1fN!*:%&5&)%",
"\x8f\x1fN!%\x18\x1fN!#3%@&9%[H#$%@&9%AH9#2%;;;_9%;;;N'H9/'F*:%$%&#'F)*2%!*$',#(%#+#!#&#:1$!0|#:%(+*:#(1$##$+*$#2%&4/2.!)#$%&B.!#.#U4%$4%$V.!#)%!#-#)BF.!#.%&4/$#!1$(/'d.$#!1$!#$+8!!%I4%@&9%<d.!#<1$(#<1$!4%'B.-)#&%&+/U#7H.7#7D.$#!1$(/$#5#7%(>+/-%541$!/3#51$!4/'%!#'#3pFH(,#3#-%241$!+#-%041$!#51$2+4%UM.",
"2)#&#7d.'#-%241$!#3+#-%041$!#<1$2+4%UB.3#(%X+#!#&%.0|#(1$X%&H(,#!#&#(1$m0\x8e.7)#<1$!*-$,#$#3M.!#-#3V.!#!1$!*$%!*'#(%!6$\x02#(S!A'\x10#(S!A',#$#3+*)#$#-+*$',#'%\\V*3$,',#$/-#)H.:#3.:#$8!!/2%I4%@&9%<M.&#$%&+*$#2%#?%\x0f!B.!)%\x1b!*2)#(%,4#'+#2G!!#-%&+*$#'%&?*-$,',#)#$/3H(,#-*'5<)#38!!/2%I4%@&9%<M.&#3",
"%&+*$#2%#?%\x0f!B.!)%\x1b!*2)#(%,4#-+#2G!!#3%&+*$#'%$+*'5!)!)#-#3#$%o\x0cN!0t!)#&#7#7%j\x1fN!0t!)#$#'%~\x1fN!0\x87&!)%!%!%h\x1fN!0\x87&!)#&#7%\x1c\xc6N!0\x87&!)#7%&4*'5')#(#(1$\x026$Y#(#(K'\x10A'I#(#(K',A'1#(#'G!\x93#'%@&9/'%!#'%\"M/$F/'%$M.!#(%1+%&#$F*)#'%$4*$%&*:',#:#)+/'8!!#'%&48!!H(,#(#$6$\x8e#(",
"#)6$,#(#:6$\x8c#(#'%&+6$\x10#(%\xad!+#(%,4/'%$0\x7f&#'#(1$\x88/3#(1$\x0e0a#(8!,#(1${/'(,#3#'0u&)%&9.')#:%&+*:#$%&4/$%JB.!))#(%0+#!#&0^#(1$0%&9(,#(1$^*'5$)#7#Up.!%$*c#&%$+*W#&%\"+*0%$#74*s#&%(>#5+%v+*)#!8!0%&9*^%&*3#U*-',#-/'%&+*-$,#5#'%(>+/\\8!5/$D(,#&#c#0#W#W#0MF4+*\"#&#s+*\x0b#'%^+*.%!*:#3*2#)*$$,",
"',#:#\"+D.&#:#\x0b+D(,#7*.5$)#:%&+*:#2%&+*2#$8!!#$%0+*$.!)#&#2+*.)#'%&4/$#7d.-#5#$%(>+/$1$(#$1$2+#$1$!#<1$2+4%7d(,#.%&4/$#7d.3#5#$%(>+/$1$(#$1$2+#$1$!#\\1$2+4%3V.-)$,#'#UB.!#!#&0\xe3&D.!#U*'5-)#(#!#'0^#(1$!%&B.&#(1$(/$#.p.(#!#'#$0\x8eD.&5()#^D(,#$%&B.&#\\1$(#\\1$!4%.B.&#!#'0\xa1%@@\xc479%\xbb\xbdj&B",
".&5()#(%2+#!#'0^#(1$2%&9D.!#(1$5/$#-H.'#!#'#$0\x8e.')#W%&+*W#0%&+*0#c%&+*c#s%&+*s#3%&+*3#)%0+*)#-#7B.!))#7*')#(%j!+T!#'W)#$#7%\x1b\xc6N!0\x87&!)\xb65&WJg!%I4/$T!#$%5+#!#&00$,#$8!5/)%-H.!#$#$K!UA'!#$#$1!\x0b6$2#$8!.*2#!1$#/:%\x01P*<#!1$m*'#:%&H*-$,$J',#<#(/3H.$#'#-.&k#3%\x01+*(#'#3+%0+8!!.!)#'#(+%\x01",
"4)#'#3+%\x01+*(#<#34%\x014*'#:%&H*3',$,#3.!#'D.!#'%\x014*'#(8!0#(%\x01+*(.&5$))#'.!8!\x03%\"4%@&9%\xc3&M*7)#$#2G!g#$#$K'!A!T#$#$1$26!v#$#)G!/#$%5+/'#!#&#$%/+/(0\xbf$J$,#)%(B(,#!#!1$\x05%&+/&6$\x05#&%\xbc\xd8&d.&#$#2G!g#$#)G!/#$#$K'!A!T#$#$1$26!v#!%Y+#'#(%&0\x025&)$,$,$,$,#2%2B(,#!#!1$\x05%&+/&6$\x05",
"#&%\xbc\xd8&M(,#$#2G!g#$%(G!/#$#$K'!A!T#$#$1$26!v#!%Y+#$%5+#$%/+%!0\x02)#2%&4U<&(((((((77()#$1$X/7D.&#$1$^*&%!*-%!*($,#7%&4/:(,#7%&9#7%\x099*<#&*'',#(#'8!!%&E%!#'%0+8!!%$BF%@&9+#'%\x01+8!!%&E%!#'%A+8!!%$BF%@&9+*(#'%Z!+*'#<#-%$+/-B.!)D.&)#(#&#-%\x01P+/'8!!%&E%!#'8!0%$BF%@&9+*()%!*-#$8!m.$%!*3#:(,#7%&",
"9#7%\x099*7#&*'',#-%!#'8!!#'%0+8!!F%&9+%!#'%\x01+8!!#'%A+8!!F%&9+*-#'%Z!+*'#7#3%$+/3B.!)D.')#-%!#&#3%\x01P+/&8!!#&8!0F%&9+*-5$)#7D.$%&*(%\x9c25()%!*-%!*()#!#!1$\x05%&+/&6$\x05#&%\xbc\xd8&M(,#$%n0=!/#$#$K'!A!T#$#$1$26!v#!%Y+#$%5+#$%/+#(#-V0\x02)#(#-V.&)#!#!1$\x112%&+6$\x112#2%$H*(%w25&)#!$J$,#$1$X/&D",
".!#&%\x01P*2#$1$^*&%!*'',$,#&#'+/(%0+8!!%$B(,#(8!!%&9D.&)#'%\x01+/'#2B.&5$))%!*-#(%\x03+8!!/&%!#&%\"M/5F*:%!*&$,#$1$5/<D#$1$0/3D?/W.!$,#3%74%'M(,%!*75&)%&*7$,#3%<4U(&$$!$)#3#<+%&48!!%IB.&%$*7)#78!\x9d\xb3,*&)#2%\x014*7#$8!m*.#$8!\x9f*U$,#:%<B.!#(%\xbf+8!!.!%N!%!#(%c+%&#5Fa!!%\xc7\xcf!HF*-)%!%I#.%&9F",
"/5#U%'>%2E/.%!#:%:MF#&?#-??*-#'#7B(,#(%\xe6!+*(#2#'4%\x014%\x01Q*'#3#<+%&4*:#3%74%'M*<#3%<4*U',$,#(%\x0b48!!%$H.!#(%\xbf48!!%&9.!%!*&#(%&48!!/3%!#3%\"M/0F*7%!*3$,#W.!$,#<(,%!*25&)%&*2$,#UU(&$$!$)#:8!!%IB.&%$*2)#28!\x9d\xb3,*3)$,#7%<B.!#(8!!.!%N!%!#(%\"4%&#0Fa!!%\xc7\xcf!HF*&)#.%!#7%:MF#3?#&?#5?#-9*-",
")#(%\x01+*(#'%&4/'.!))#-%@&9/'#-%X>%Xi%!\x84.&k#'%;&%\x1c\xbbN!0\x87&!)%!)%'>+#)%(H%$>+/&#&1$P%&+6$P#!#!1$\x0f2#)%&H+6$\x0f2#$8!m#$1$5D?*(%\x952)#!+/!#!1$!#(%&9+6$!)#$%I+T!)\xf15$WJ$\x09g!%#4/)T!$,%\x07\x16Z!1$!/5%&+/$#5d(,%\x94\x16Z!1$!/2#2%&+/:%'r/&%7P#2%2MF/<%&r#$M(,$,$,$,$J#<%&+/3#$#$#3MF/3%Wd(,",
"#3%@@@@&V.$%J#3%'>%7Q%&4xr%&+5&)%(#3%29%2+#3%(MF)/$\x0cS5\x09/0S#\x04\x8a.&#0\x8a/3%zV.&#3%7+%z9/'#$%2+/&+/3#'M.&#3%\x0f@@@7V.&#3%20\x18$/(.$%2#30\x0d$!)0\xdc$#)1$m*$#)1$X*'5()0\xdc$#)1$5*$#)1$2*'5')#'#(+%@&#&0\xc1*-#$%&4/<#$%'r%7P#$%:MF*.%\x9a\x16Z!1$!*&#5(,#&K'!SJ\x91S;\x0a\x80n\x04ohN;J\x7f*0#&*'",
"%!*$#5*3',#0\x02(,',#$%2+*$#'%2+/'K'!S;\x0a\x80n\x04ohN;J\x7f/0S;\x0a\x80n\x04ohN;J\xf4.!)#0S;\x0a\x80n\x04ohN;J\x91*0)#-#&#0\xa9\x8a%'r#$+/U%>P+/(%541$!/7#(%241$!#7F/W#<9/(+K!!S;\x0a\x80n\x04ohN;J\x7f/c\x02(,%2*7',#(#7+*(#7%2+*7#-#(#<9/(+K!!S;\x0a\x80n\x04ohN;J\x7f/c\x02.!))#0S&\xcc#0\x7f*0#-#c\xa9",
"\x8a%'r#(+#<9/(+v!!%!\x84(,#-K'!S;\x0a\x80n\x04ohN;J\x7f\xa9\x8a%'r*()#(#-+#W%\x06r/7G!!#-#(%24#<9+%2+#7G!!#-#(%>P+%54/(#&#U%>P+%54/71!26!2#(#7K!!A!!#3%&4/3.!))%\x94\x16Z!#<6$!%\x9a\x16Z!#-6$!%\x1f\x16Z!#.#546$!%\x0a;;;z*'#2D.$#2#:%5P%7+%z9/$+%:+/3D.$#&#$4#30u&5$)#:(,%\x9a\x16Z!1$!*'%!*$$,#&#:%79%!B",
"+/&%&B(,#&%&9#&%\x83@@@'9*(',#$#'+/&#&K'!/0SJ\x91S7\x04S\x0a\x80n\x04ohN;&\x7f#0S@\x83\xfb\xc4\xf9\xd1\xc9\x9d@!n\x20A'!#&%2+/&#&K'!/0SJ\x91S7\x04S\x0a\x80n\x04ohN;&\x7f#0S@\x83\xfb\xc4\xf9\xd1\xc9\x9d@!n\x20A'!#$%0+*$#(%$4/(.!)D.&)#$#'+/$#$K'!/0SJ\x91S7\x04S\x0a\x80n\x04ohN;&\x7f#0S@\x83\xfb\xc4\xf9",
"\xd1\xc9\x9d@!n\x20A'!)$,#:%2d(,#'#:+#'K!!A!!5&)#'%2+#'#:0\")',#3/$%&+*3$,#$#'+/:8!!%;&B.!#'#3%>P+*(#'#$%>P+/&%24*U#&%54*W$,',#W1$!/&#U1$!#&F/.#29/-*&#'#-+K!!S;\x0a\x80n\x04ohN;J\x7f/0\x02(,%2*7',#&#7+*&#7%2+*7#'#&#29/&+K!!S;\x0a\x80n\x04ohN;J\x7f/0\x02.!))#'#0\xa9\x8a%'r#&+#29/&+v!!%!\x84(,#'K'!S;\x0a",
"\x80n\x04ohN;J\x7f\xa9\x8a%'r*&)#&#-4#$#-4E#29%2d(,#&#'+/-8!!#-#.%\x06r/-G!!#'#&%24#29+%2+#-G!!#'#&%>P+/-%54*&%@&H.$#(1!!*7#(#&1!!6!!#&#76!!#(1!(*&#(#-%24/71!!6!(#7#&6!!#(1!2*&#(#-%(4/-1!!6!2#-#&6!!5&))#:#.%\x06r/&G!!#'#$%24#29+%2+#&G!!5&)#:%@&G!!#'#$%24#29+%2+%@&G!!#&#(1!26!2#&#(K!!A!!)#$#2B.!))%\x1f",
"\x16Z!#<#546$!%\x0a;;;z*'5&)0\xdc$#)1$(*$#)1$!*')#!#$6$(#!#'6$!#)%#+T!)\x8b.&7Jg!%#4/7T!#'#(+*2$,$,#(D(,#'*(5&)#'*(',#3/)$J#(/3v!!/(%!\x84(,#(%@&9*-#3%&+5&)#38!&%\xa09*-#(%\x199*:#(%yp(,#:%3>#-?*-#3%$+5&)#38!$%\xa09#-%3>?*-#(%_M(,#-#:%5>?*-#3%'+5&)#:%s>%;;w!9#38!'%\xa09#-%3>??*-#3%(+)/(#34+*3$,#-%:4",
"%-M.!#-%#H.!#-%\x91&M.$$,$,$,$,#-%2r/:%\x0b4UF&333333333'333333333333333$!)#:.-#-%@&98!\x1b\xfa%%&9D.-5')#-%;8B.(5$)#-%;j!B.'5&)#-%@&98!\x1b\xfa%%$9D.$)#(#2B.!)%!*)%!*35&)#(#2H.!',$,#2/:%&4/2v!!/-%!\x10(,#-%\xa09$J#:%$4/28!!/-%X>%Xi/<%,\x84(,#-%\x1995&)#<%\xa09$J#:%'4/28!!/-%X>%Xi/<%,\x84(,#-%W95&)#",
"<%\xa09#:%(4/28!!%79%3>?)%3>?)%3>?*-)$,#-%:4%-M.!#-%#H.!#-%\x91&M.&$,$,$,$,#-%2r/<%\x0b4UF!---------$---------------&')#-%;8H.'5()#-%;j!H.$5')#-%@&98!\x1b\xfa%%$9.&5$)#<.&#-%@&98!\x1b\xfa%%&9D.&)#(#2B.&5$))#3#(4#:+*3)#7#3#)4/-6$2#7#'#)+/26$(%&*($,$,$,$,$,$,$,$,$,$,$,$,$,$,$,#$UW:22222!2-$(&2'72)%!*(",
"#&1!!%\xe4\xa7\xb7\xc3(E#&%(+/'a!!%\xc7\xb9!E?D(,%(*35))#&1!!%\xe4\xa7\xb7\xc3(E#'a!!%\xc7j!E?.7%$*35<)#&K!!S\xe4\xa7\xb7\xc3\x9a\x94o\xbc\xd8!\x91#&%'+/'K!!SZn\x91\xd0\xc0\x1c\xb4\xdd\xf6!\x91nS!\xae.(%-*3%!*(5:)#&K!!S\xe4\xa7\xb7\xc3\x8b\xaao\xa7\xe4!\x91#&%2+\x1d!!S\xb2!\x91nS!\xae.-#7%5+#7%(+%\x9c",
"\xc2b!%3%\xad\x87b!%\x000%#71$^*3#71$0*(#71$5/&%;;;;zH.2#!#7K$XA$5#!#36$2#!#(6$(#!#&6$!5<)#&K!!S\xe4\xa7\xb7\xc3n\xbc\x16\x94\x82!\x91#&%-+K!!S\xf0h\xc8\xaa\x8b\xbco\xaa\xf6!\x91nS!\xae.(#7%5+#7%(+%\x81\xc2b!%'%\x97\xc2b!%\x140%#71$^*3#71$0*(#71$5/&%;;;;zH.7#!#7K$XA$5#!#36$2#!#(6$(#!#&6$!5:)#&K!!S\xe4",
"\xa7\xb7\xc3\xa8\xb1\xe2h\xad!\x91#&%2+\x85!!S\xe2\xa7&\x91nS!\xae.'#7%5+#7%(+%;\x1cb!%-%~\x1cb!%[0%#71$^*3#71$0*(#71$5/&%;;;;zH.3#!#7K$XA$5#!#36$2#!#(6$(#!#&6$!52)#&K!!S\xe4\xa7\xb7\xc3\x8f\xe4\xb4\xe0\xca!\xae.$#7%5+#7%(+%\x0d\xb9b!%:%\x82\xd7b!%\x000%#71$^*3#71$0*(#71$5/&%;;;;zH.-#!#7K$XA$5#!#36$",
"2#!#(6$(#!#&6$!57)#&K!!S\xe4\xa7\xb7\xc3\xad\x04\x16\xaa\xd6!\x91#'K!!SZ\xb1u\xdd\xde\xaa~\xc8\xad!\x91n\x02(,#3#)B.(%3*3%$*(5-)#&K!!S\xe4\xa7\xb7\xc3\xa8\xaa\xe2\xe0\xfd!\x91#&%'+K!!SZ\xa7\xe2\xe8\x9c\x94\xd9\xbc\xad!\x91nS!\xae.&%7*3%$*(5()#&K!!S\xe4\xa7\xb7\xc3\xa8\x04\xd6\xdd\xd8!\x91#&%3+K!!S\xf6",
"\xac\x0c\xdd\x8f\xc2\xd9\x9a\xad!\x91nS!\xae.!%2*3%$*(5')#$%&0\x18$/(D.-#(#&#$01k)#!%T6$0#!%;\xb8b!6$5#!#$6$2#!#(6$(#!#$6$!5')%!*(',#28!!%I4%@&9/&%:V.$%~\xac'#(%<P#&+/&#&%~\xac'dF*(#2%&+*2#-%&4/-.!)#&D.&#(%&4*3%'*()#!#36$2#!#(6$(#!%;;;;z6$!5&)#!%\xc9!6$0#!%\x9a\xb8b!6$5#!%!6$2#!S;;;;0A$!)#7%#+T!W)%&",
"#$0h$!)\xc6)&:Jg!%I4/3T!#3%!6$0#3S;;;;0A$2#3%\x0b+#!#&00$,$,$,$,$J$,$,$,#38!\x0b%(4U$!7&)%$*$$,$,#38!\x17%24U$!&2)#!1$m*-#!1$#/(D.3%!*&#-*$',#$%0+8!!%$H(,#(#&%&+/7p(,#&*'52)#&*'#&#(+%&9D(,#&%$+*7#$%A+8!!%$B(J#$#$%\x01+/'K!\x19A!\x19#$#'K!XA!X#$#'K!0A!0#$#'K!2A!2#$#'K!!A!!#&%&+-#')*')#(%$4#&H.7#(#74*",
"(#-#7%\x01P+*$',#$%0+8!!%$B(,#-#'%\x01P+/&#$K!\x19A!\x19#&#$K!XA!X#&#$K!0A!0#&#$K!2A!2#&#$K!!A!!#'%&+*')#$%A+/78!!%$B(,#-#'%\x01P+/&#$%\xe5!+K!!A!\x19#&#$%\xa0+K!!A!X#&#7K!!A!0#&#$%a+K!!A!2#&#$%\x01+K!!A!!#'%&+*')#$%Z!+*$#(%$4/(.!)57)#$%\x01+*$#(#&%&+/&B.!)#(*'53)#&1$!(,%'*$57)#&1$(#&1$2#3%2+0W#31$5",
"*(#31$0/-D.&#(#-+*&%!*$$,',#$#(+/!8!!%:4/'%\x17p%!%&#'>%\xc5;;(9FD(,#(#-+%&4*(%!*&',#&#(+8!!%:4/'%\x17V.'%&#'>%\xc5;;(9D.'#&%&4/&#-+#$B.!)%!*'#!*(5()#-#$%&+/$B.!)%!*'#&*(5$)#-#$4#&+/'%'M(,#!*(5$)#&#-+%'4*-#'%&+*(#!*&$,$,',#&8!!%GH(,#&a!!%\xe8\xe7!E#&%$+8!!%aE?D.$)#&%&+*&#(%&4/(%'V.!)#$#-H.&#!1!!%\xf9",
"\xbd\xf2\xd4$B.&)#!#'0\x03k%$*$5()#!a!!%$*$#!%$+8!!*(#!#'0\x03*-%\xc7j!E#(%\x00E?D.'#!*(#-%@@@795$)%&*$5-)#(#'0\x03%@@@79)*-$,#'D.!#'%'9*!%!*&%!*$$,#'%(d(,#'%\x209*2',#$#&#(+/78!!%I4%@&9%<M+#7%&+8!!%I4%@&9%<M+#7%$+8!!%I4%@&9%<M+#7%'+8!!%I4%@&9%<M+*$#2#&%(+/&B.!)#!D.&)#&#(+*&',#$#&8!!%I4%@&9%<M+*$#&%",
"&+*&#!%&4/!.!))%!*&%!*!$,#'%&B(,#'%&9#'%\x099*2',#!#&#(+/:v!!/<%!\x10#<%u!4%@&9%kM?+#:%&+v!!/!%!\x10#!%u!4%@&9%kM?+*!#2#&%$+/&B.!)D.&)#!#&#(+v!!/&%!\x10#&%u!4%@&9%kM?+*!)#!#$d.!%$*$5&)#(#'0\x00(,%'*$#-%&9D.&#(#'0\x14D.&)#(#'0I(,%7*$5&)#-%&9(,%3*$5&)%(%-#-%;;(MF*$)#31$2/!D.$#31$5#!0u&5$)#!#'6$#)#3%T+",
"#-#'0*#31$v*!#31$T/&(,#31$1#&%.P0u&)%&%$#!F*$#31$2/!D.!#31$5#!0u&)#3%I+T!#$)\x8f.&WJg!%N&4/$T!#$%w!+#&0/#$%!6$h&#$%\x1f&+#$%h&+0\xe3$#$1$\x07&*:$,#$1$\x1f&/<D(,%&*&5&)#$#:6$\x94&#$#<6$\x9a&#$%\x1c!+#$1$\x8f&0\x8a$$J#$1$P/&#$1$`%&H.!k#$%\x94&+/5%\xf2\x89N!%-0\xab#&0\x92$#$1$>*&#$1$z*'#$%\x1f&+#<0\xdf",
"$#$1$\x07&/7#$1$\x1f&/3D.!k#'(,#&#'%^P+*)#$1$\xa8&*-#$%\x97&+*2',#$%\x1f&+#30\xe3$#$1$\x07&*($,$,#$1$\x1f&/'D(,#(*'5&)#$#(6$\x97&#$#'6$\x0d&#$%j!+#&1$!#&%(+1$!0\xa7$#$1$]*'$,#$1$|%&9.!#2%\xf6\x89N!%30\xab#'0\x92$#$%\x1b!+#&%2+1$!#&%5+1$!0\xa7$#$1$\x0e*'#$1$\x88%&9.!#2%\xff\x89N!%70\xab#'0\x92$#$%~!+",
"#&%0+1$!0\x8a$#$1${*'#$1$\x02%&B.$)#(%n2M.!#(0!)#7%n2d(,#70!)#'5')#2%\xd6\x89N!%-0\xab#'0\x92$#7#-#(0&#-%&+*-#&%^+/&#)B.!))#5%\xcf\x89N!%30\xab#70\x92$#$1$;&*(#$1$n&*&#$%\x1f&+#<0\xdf$#$1$\x07&/2#$1$\x1f&/WD.!k$,$J$,#&(,#(#&%->+*0#$1$\xa8&*U#$%\x97&+*3',#$%\x1f&+#W0\xe3$#$1$\x07&*-#$1$\x1f&/&D(,#-*(",
"5-)#$#-6$\x97&#$#&6$\x0d&#$%\x82!+#(1$m0\x8a$#$1$\x8e/'#$1$\x10%&9.'k#3%\x0c\xa5N!%(0\xab#'0\x92$#$%,4#(1$5#(1$00\xa7$#$1$\x8c/'#$1$,%&9.'k#3%\xf6\x89N!%30\xab#'0\x92$#$%Y+#(1$^#(1$X0\xa7$#$1$\x93/'#$1$Y%&9.'k#3%\xc7\xa5N!%30\xab#'0\x92$#(1$(*.#(1$2*'#$%\x1f&+#&0\xdf$#$1$\x07&/)#$1$\x1f&D.'k#'(,#'%5",
"P*7#$1$\xa8&*'#.%2+*&',#$%I+#&%(41$!#&1$!0\xa7$#$1$\x05*.#$1$I%&9.(#)#'#.0&#&%5+*&#'%&+*'#7%54/7.!))#3%\xa5\xa5N!%)0\xab#)0\x92$#2#U#-0&#U%&+*U#(%#+/(#0B.!))#5%\x1c\x89N!%20\xab#20\x92$#$%1+#$1$}&0\x8a$#$1$v/&#$1$1%&H.'k#5%w\x89N!%50\xab#&0\x92$#$1$\x81&*'#$1$o&*&#$%\x1f&+#<0\xdf$#$1$\x07&/<#$1$\x1f",
"&/2D.'k#&(,#&%mP*-#$1$\xa8&*7#'%5+*&#$%\x97&+*'',#$%\x1f&+#20\xe3$#$1$\x07&*($,$,#$1$\x1f&/3D(,#(*'5&)#$#(6$\x97&#$#36$\x0d&#$%#+#&%241$!#&%(41$!0\xa7$$J#$1$T/3#$1$#%&9.!k#'%\x95\x81N!%(0\xab#30\x92$#$%X+#&%5+1$!0\x8a$#$1$m/3#$1$X%&9.!k#'%\xdc\xa5N!%30\xab#30\x92$#$%0+#$%\x0d&+%\xd6\x89N!#&0\x99&#$1",
"$\x97&*(#$1$0%&B.$#$1$^)*'#(%n2M.!#(0!)#<%n2d(,#<0!)#'53)#<#7#(0&#&%m+*&#7%&+*7#-%m4/-.!))#5%\x95\x89N!%<0\xab#<0\x92$#$%2+*'g!%04/&T!#$%\x9a&+/-1$!k#&%2+#$%\x18&+1$!0\x8a$%&*(#&1$5*:#&1$2%&9D(,#-%(+%\xac\xa5N!%U0\xab#:0\x92$%!*()#'#:6$(#'#(6$!#&%0+T!#$1$\x94&*:#$1$2%&B(,%!*&5-)#$1$55')#)%n2d(,#)0!)",
"#.)*(#-%n2M.!#-0!)#2%n2d(,#20!)#()%&*&#:%n2d(,#:0!)*:)#$%w!+0?#!#:6$(#!#&6$!#$%N&+T!)\xa7<&sJg!%,+/5T!#-%!6$2$,#'/3#$d.!',#&#3+8!!%I4%@&9%:V.&#$#3%&+/3B.!)#$*3)',%$*.#3*:$,$,$J$,$,$,$J#$#3V(,#&#3+*\x0b#$#34*U%!*<',$,$,$,$,#<#\x0b+/\"8!!/\\%#4UW&!!!!!!!!!!!!$'!)#0#s#3#'4+/c#.%@&9/7F*0#3#<+*:#7D*\x17#",
"\\%\x0f!B(,%!*)%&*^5:)%!*7#$#3#<+%&+V(,%&#\"%&+8!!/7%I4%@&9%<M.3k)%&*^%&*)#c#04%:H.7%!*)#7%X>%Xi%!\x10(,5:)#7%u!4%@&9%kM(,5:)%&*)#0#cB.7$,$,#U#<4%'4U$!&:)%&*U#\"%&+8!!%#B(,5:)%:*)%\xca&*757)#\"%&+8!!%#B.7%$*U#\"%$+8!!%\x1d4%@&9%:d.7%<*)%~&*753)%!*.5&)%&#.#.%@&9%$HF*.)#U#<%&+/<B.!)#$*:)#0#s#3#'4+/c#.",
"%@&9/7F*0#7D*\x17%!)*^%!*)5$)#U#\x0b+#<+%&+8!!#7+%@&9#)d*))#<.!#)D.!#-1$!#WH(,#-0\xd6&)#-1$(/U#W%(>+/<#'6$!#3*:#s*c#2*.%&5&)#-1$!#WH(,#-0\xd6&)#-#W%&+/76$2#-1$(/U#W%(>+/\\#2G!5#\\#s6$2#\\#36$(#\\#'6$!#)D(,#^D.$#&#:+/28!!%I4%@&9%:V.$#:*3#\x17D.'#(.$$,#$#34/3%(M.!#28!&/'%GH(,#28!$%I4%@&9%3d.&#28!'%I4%",
"@&9%<d.&5()#3%(H.!#'%I4%@&9%<d.!#28!$%GB.!#28!'%I4%@&9%-V.!#28!(%I4%@&9%<M.')#5%0+#&#$#:0\x86#51$0%&H.$#5%m+#&#$#:0\\#58!\xa0%(B.$$,#3%'M.!#2a!!%\x07\x8b!E#2%$+8!!%IE?.!#5%2+#&#$#:0+#51$2%&B.!#$#51$5/2M.!#$#24%$M.!#&#2+/'8!&/3%u!4%@&9%\x06V.!#'8!!/'%\x95!B#'%TB9.!#3%\xeb!B#3%u!B9.!$,#2%$+/3#$d.!',#&",
"#3+8!!%#B.&#$#3%&+/3B.!)5&)#$#3p.!#&#3+8!!%I4%@&9%<M.')#5%m+#&#$#:0\x84#:*3#51$mD.'5$)#-1$!#7H(,#-0\xd6&#-1$(*U)#U#7%(>+/<#:6$!%$)*7#<#.G!5#<#c6$2#<#:%&+6$(#-#7#W+/76$2)#!#(G!0#!#76$5#!#U6$2#!#$6$(#!#&6$!#5%,4T!W)$,',#&#3+8!!%I4%@&9%:V(,#7*W5$)#$#3%&+/3B.!)#7*W#$*3)#:*'#c*s#.*25!)!)\x9b<$\\J(\x09g!%",
"w!4/(T!$,$,$,$,$,#'8!!/\\%(H(,#'8!&%2B.&)#&8!\x1d*.#(#&#$#'0\xbf#(1$5/s%\x01P*7#(1$2*U#sD.'%!*$$,',#$#U+/-%0+8!!%$B(,#-8!!%&9D.$)#7#$%\x01+/$B.!)5()#-%\x03+8!!/3%!#3%\"M/WF*)%!*3#(1$!/5D#(1$(/2D?/^.$#2%74%'M.&%&*:$,#2%<4U($''!')#2#5+%&48!!%IB.$%$*:5&)#!#'K!3A!3#!#'K!!A!!5')#:8!\x9d\xb3,*3)#7%\x014*0",
"#(8!0*:#(8!c*c$,#)%<B.!#-%\xbf+8!!.!%N!%!#-%c+%&#WFa!!%\xc7\xcf!HF*<)%!%I#:%&9F/W#c%'>%2E/c%!#)%:MF#3?#<??*:#$#0H.!#-%\xe6!+*-#7#$4%\x014%\x01Q*$#2#5+%&4*5#2%74%'M*0#2%<4*\"',$,#-%\x0b48!!%$H.!#-%\xbf48!!%&9.!%!*<#-%&48!!/3%!#3%\"M/\x0bF*)%!*3$,#^.!$,#0(,%!*25&)%&*2$,#\"U(&$$!$)#58!!%IB.&%$*2)#28!\x9d",
"\xb3,*3)$,#)%<B.!#-8!!.!%N!%!#-%\"4%&#\x0bFa!!%\xc7\xcf!HF*<)#c%!#)%:MF#3?#<?#W?#:9*:)#-%\x01+*-#$%&4/$.!))%)*$$,$,$,$,$,$,$,$,#:#.9/3%!#349/3%->#3%\x0f&9%'r?%@&9U:'(!-&---$-)%.*$5()%U*$5')%W*$5$)#\\%(B.'#U%\x014*$#U#s%\x01P+*:%!*3$J',%&*2%!#7D.&k#7%\x014*7#(#$%\x01+/$0\x13&#.9/-%!#-49.!)%!#$8!!/<%$",
"H.!k#(#$%\x19+K!!A&\xba#(#$%\x06+K!!A'Y#(#$%c+K!!A'I#(#$%:+K!!A'1#(#$%&+K!!A'#%\x18&%&0\x18$/7D.'#$%\x01+*-#7#<G!!#7#(K'#A!&#7#(K'1A!:#7#(K'IA!c#7#(K'YA!\x06#7#(K&\xbaA!\x19#(%&6$m#(#76$X#(%(6$^%&*3',#-%\x014*$$,',#$%\x01+/$#:H.&#(#$0\x13&#.9/-%!#-49.!)#$8!!/2%$H.!#$%&+K!!*\x17#$%:+K!!*X#$%c+K!!*\x06",
"#$%\x06+K!!*k#$%*+1!!*-#(#$%\x03+a!!=&P#(#-6$`#(#kA'|#(#\x06A'\x88#(#XA'\x02#(#\x17A'\x10#$%\x01+*-#(1$^#3H(,#(%^+#3%&%&%\x010\x0c&#(1$X*7)#7#3%\x01P+/$#2G!!#$#(K'\x10A!&#$#(K'\x02A!:#$#(K'\x88A!c#$#(K'|A!\x06#$#(K&\x08A!\x19#(#3%&+/36$m5&))#(1$X*2#(1$^)*$#&1$X/7(,#&1$m#7%\x01P0u&)#&#36$##&#26$m#&#$",
"6$X5')%5*$)#!%(G!!#!#$G!&5$)%&%\x18&0h$!)#!#'K!3A!3#!#'K!!A!!)#(%w!+T!)\xa2<&.Jg!%#4/7T!#7#&#$00$,$,$,$,$,$,#78!!/W%-B(,#7#7K!$A'0#7#71!<6$X#78!&*U#&%!6$v#&%T+*5#W%(B.&#U%2B.-#&1$m*3#&1$#/-.$5')#!%-G!25-)#51$!D(,g!%04/3T!#3%(+#5/$%(#$1$!%&>/'#'%(pF/(%&%.0\xbc&#31$(%&H(,#31$2#31$50h$!)#31$2*'#$#(6$!#",
"$#'6$(#3%0+T!)#&1$1/$#7K'0A!&#$#UG!!#$#71$X6!:%&*-#&%&6$v5$)#3*$$,',#$%0+8!!%$H(,#-#(%&+/2p(,#(*'5')#-#(/'+%&9D(,#'%$+*2#$%A+8!!%$B(J#$#$%\x01+/'K!\x19A!\x19#$#'K!XA!X#$#'K!0A!0#$#'K!2A!2#$#'K!!A!!#(%&+-#')*')#-%$4#(H.$#-#24*-#3#2%\x01P+*$',#$%0+8!!%$B(,#3#'%\x01P+/(#$K!\x19A!\x19#(#$K!XA!X#(#$K!0A!",
"0#(#$K!2A!2#(#$K!!A!!#'%&+*')#$%A+/(8!!%$B(,#3#'%\x01P+/<#$%\xe5!+K!!A!\x19#<#$%\xa0+K!!A!X#<#(K!!A!0#<#$%a+K!!A!2#<#$%\x01+K!!A!!#'%&+*')#$%Z!+*$#-%$4/-.!)5$)#$%\x01+*$#-#(%&+/(B.!)#-*'5&)#&#'6$#)#7#3#'0*#51$!/$(,#&1$1#$%.P0u&)#5#71$26$2#5#7K$!A$!#&1$v/-.!%!*(5&)%!*(#&1$1/5*$$,',#$%3+8!!*.#$%-+8!!*",
"<$,#$%'+8!!/:%IH#$%(+8!!/3%IH9D(,#$%2+8!!*2#$%7+8!!*'5&)#$%2+8!!*2#$%7+8!!*'#<%IB.!#.%IB.!#'%@&9%IB.!#2%@&9%IH.$)$,#3#:B.!#:#<B.!#:#.B.!#'%@&9#:B.!#2%@&9#:B.!#$%:+8!!#:B.!#$%<+8!!#:B.!#$%)+8!!#:H.$)#$%.+*$#-#(%&+/(B.!)#-*(5&)#-#(%&+V(,#(%JE#-+*:',#$/'%.+*$#'%\\+8!!*.#'%s+8!!*<$,$,#'%0+8!!/)%IH#'%c+8",
"!!/3%IH9D(,#'%\"+8!!*-#'%^+8!!*25&)#'%\"+8!!*-#'%^+8!!*2#<%IB.!#.%IB.!#2%@&9%IB.!#-%@&9%IH.&)$,#3#)B.!#<#)B.!#)#.B.!#2%@&9#)B.!#-%@&9#)B.!#'%\x0b+8!!#)B.!#'%\x17+8!!#)B.!#'%X+8!!#)H.&)#5#(%.P+/'#$K!-A!-#'#$K!!A!!#(%&+*()#:%&4/:.!))#&#(6$v)#!#UG!:#!#WG!2#!#(6$(#!#7K'0A&<#!#71$X6&s#!#&1$16$!)#7%#+T!)\x07",
"<&XJg!%,+/(T!#!$J%!#&1$!/^#&1$(/XH.!k#$1$2/\x0b1$(/'1$5/:#'1$!1$!/)#:#)VF*5#'1$(1$!/.#)#)#.MF*0#.%&+*\x06#$1$!*k#'1$2*U#\x0b1$!1$!*W',#&#^/-%&+/^6$!#5*3#0*'#)*$$,$,$,$,$,$,$,$,$,#k#-%$>+1$!/2%&4/<(,#$*-',#-#0H.<#-#5H.$#-#U+*'#-%&+/$*-#<#'8!!%8B4/<.!)#:#$#$#:MF*3#.#$#$#.MF*')',#$#'H.:#$#3H.$#$#U+#$%&",
"+/<*$8!!%8H.!)#5*3#0*'#)*$#2(,#$*-',#-#0H.<#-#5H.(#-#U+*'#-%&+/$*-#2#'8!!%8B4/2.!)#:#$#$#:MF*3#.#$#$#.MF*')',#$#'H.:#$#3H.(#$#U+#$%&+/c*$8!!%8H.!)#c%&4*s#\x06*$',#)#$%&4/-d.:#$%$4#:d.-#$#U+#-*$%$48!!%8H.!)#\x0b1$2/$1$(*\"#<#WM(,#<*-57)#<#\"V(,#<*-57)#$1$!*\\%!*7#(%!6$Y#(S!A'I#(S!A'1#<#\\+*\x17#W#\\+",
"*'',#'/$#\x17H.3#7%\\V.3#(%1+#7+#$8!!/3%I4%@&9%<d(J#$%&+*'#3%#?%\x0f!B.&%\x1b!-#3)G!!#$%&+*'#7%&?*$$,',#\x17#'/2H(,#$*75:)#28!!/3%I4%@&9%<M.&#2%&+*'#3%#?%\x0f!B.!)%\x1b!*3)#(%1+#$+#3G!!#2%&+*'#7%$+*75!)!)#5#:%\x1c\xaaN!0\x87&!)#3#:%\x1c\xaaN!0\x87&!)#5#:%\x1c\xaaN!0\x87&!)#3#:%\x1c\xaaN!0\x87&!)#$%$",
"4#:%\x1c\xaaN!0\x87&!)#(#(1$Y6$##(#(K'IA'X#(#(K'1A'0#(#7G!T#(%$+#(%0+%&#7%@&9/'%\"M/$F#'%!#$F0a#(8!$%&B.$$,#-#sM.!#-#\"V.!%!*7#(%!6$Y#(S!A'I#(S!A'1#-#\\+*s#c#\\+%&4*'',#7%\\V*2$,',#'/$#sH.-#2.-#$8!!/3%I4%@&9%<M.&#$%&+*'#3%#?%\x0f!B.!)%\x1b!*3)#(%1+#7+#3G!!#$%&+*'#7%&?*$$,',#s#'/2H(,#$*753)#28!!/3%I4",
"%@&9%<M.&#2%&+*'#3%#?%\x0f!B.!)%\x1b!*3)#(%1+#$+#3G!!#2%&+*'#7%$+*75!)!)#c%&4*W)#W#-#\"%\x1b\xaaN!0t!)#(#(1$Y6$##(#(K'IA'X#(#(K'1A'0#(#7G!T#(%$+#(%0+%&#7%@&9/'%\"M/$F#'%!#$F0a#(8!$D.!#!#-6$0#!#<6$2#!#W6$(#!#c%&46$5%&5$)#^#XB.!)%!)6$!#(%,4T!)\xd0<&2J$,$,$,$,$,$,$,$,$,#$#'d(,$,#$#'4/2%$M.!#&#'+a!!%\xcf",
"j!B.!#$#'%$+/-V(,#&#-+8!!*()#(%G4%@&9%\xd5&p(,#(%y9%\xcb!4%@&9%\xb9&M.&)%!*(#$#'%'+/-V(,#&#-+8!!*()#(%G4%@&9%\xd5&p(,#(%y9%\xcb!4%@&9%\xb9&M.&)%!*(#$#'%(+/-V(,#&#-+8!!*()#(%G4%@&9%\xd5&p(,#(%y9%\xcb!4%@&9%\xb9&M.&)%!*(#$#'%-+/-V(,#&#-+8!!*()#(%G4%@&9%\xd5&p(,#(%y9%\xcb!4%@&9%\xb9&M.&)%!*(#$#'%3+/-V(",
",#&#-+8!!*()#(%G4%@&9%\xd5&p(,#(%y9%\xcb!4%@&9%\xb9&M.&)%!*(#$#'%7+/-V(,#&#-+8!!*()#(%G4%@&9%\xd5&p(,#(%y9%\xcb!4%@&9%\xb9&M.&)%!*(#$#'%2+/-V(,#&#-+8!!*()#(%G4%@&9%\xd5&p(,#(%y9%\xcb!4%@&9%\xb9&M.&)%!*(#$#'%:+/-V(,#&#-+8!!*()#(%G4%@&9%\xd5&p(,#(%y9%\xcb!4%@&9%\xb9&M.&)%!*(#$#'%<+/-V(,#&#-+8!!*()#(%G",
"4%@&9%\xd5&V.!#(%y9%\xcb!4%@&9%\xb9&d.!%-*(5<)#'*-$,#$#'p.!#&#'+v!!%!\x10*7',#&#-+v!!/3%!\x10#3%u!4%@&9%kM#7F%&B.&#$#-%&+/-B.!)#$*-)#$#'H.&$,$,#&#'+/78!!/)%\xa09%$>1$h\xa6,#-#'4/3r%&9(,%\xad9*(',#(%N\xa7N!+1$!/:D.3$,#(%\x97\xa7N!+1$!/<8!!#)B.!#3#:V.!#2#:M.!#<#7#:0w&D.')#(%5+/(.!))#'#-p#$#-d9.&#'#-#$",
"%}\x07N!0t!)#(%\xb2\xa7N!+8!!*(#'D.3$,#7%&4v!!/3%!\x10.!#3%u!4%@&9%kM.!#3%@&9/3%\x95!H.!#3%*B.7)$,#(%(4%!#(%(VFU2!<<<<<<2<)#(%&B.:5-)#3%(B.'#78!&%\xd4!B.'#78!$%\xcf!B.'#78!'%\xbd!H.(5')#'#$#$%\x04\x07N!0t!)%!%!%h\xafN!0\x87&!)%!%!%\x97\xa7N!0\x87&!)%!*'$,',$,$,#'1$n\xd2,/2#3V.!#2D.'#'1$;\xd2,/<8!!/&",
"#)E%X>%Xi%!\x10.!#3*$#7*(',#&#(8!!H(,#(#<#20w&D.')#(%&+*(#2#$%&4/$p.!))#'%5+/'%o&B.&53))#'%\x04\xd2N!+8!!*(53)%!%!%o\xa6N!0\x87&!)%!*(5()#(%)B.$)#$#'#:+/$p.!#&#$+8!!%/4/&%3V.!%&#&>%u!9.&)%.*(5&)#'#:+*-)#!#-6$(#!#(G!!)\xf1:&)Jg!%\x07&4/'T!#'%!6$v#'S;;;;;&A$T$,$,$,$,#$(,#&#$%\x01P/:+*.#'%}&+*2#&*(',#(",
"8!!%&9D(,#'#(6$\x94&#2#(%3+K!!A!-#2#(%&+K!!A!!#'#-6$\x8f&#'%T+#2#-0e)#(%\x01+*(#$#-%&+/-B.!)#'1$1*2#'1$T*<$,#'1$v/(%$M.!#(%\"d(,#2#(#'%\xb3&+0\xea5&)#2#(0\xde&)#'#(6$Y#'#26$\x05#'#<6$I%!*-#'%!6$\x8c#'S;;;;;&A$\x93#'%\x0a&+*7#'%}&+*3#&*(',$,#(8!!%&9.!#3#(%3+K!!A!-#3#(%&+K!!A!!#'#(6$\x94&#'#-6$\x8f&#'",
"%;&+#(0`#'8!;&(,#'%X+#'%I+#70{#'1$X%&H.&)#'%\x93+#3#-0e)#(%\x01+*(#$#-%&+/-B.!)#'1$,*$#'1$\x93*)$,#'1$\x8c/(%$M.!#(%\"d(,#$#(#'%\xb3&+0\xea5&)#$#(0\xde&)#'#(6$\x02#'#$6$\x8e#'#)6$\x10#'%}&+*3%!*-%&*(',$,#&#-+/78!!%&9.!#3#7%3+K!!A!-#3#7%&+K!!A!!#'#76$\x94&#'#(%&4/56$\x8f&#'%0+#'%\x82!+#30{#'1$0%&B.!#",
"5#'1$^H.()#(%&+*(#:#-%\x01+/-B.!)5&)#'%!6$Y#'S;;;;;&A$I#'%!6$\x8c#'S;;;;;&A$\x93#'%!6$\x02#'S;;;;;&A$\x10%2*$%2*2)#!%!6$2#!S;;;;0A$!5&)#'#'K$\x18&A'\x04&#'#'K$\x8f&A';&#'#'1$\x9a&6$o&#'#'K$n&A'|#'#'K!\xb7&A!C%\x05%&0\x18$/3D.&#3#'K!CA!-#3#'K'|A!!#'%&6$\x0e#'#36$\x88#'%(6${$,#:%\x014#-H.!#7%\x01+*-#'",
"%n&+*:#'%}&+*7%&*&',$,$,#-8!!%&9.!#7#-%3+K!!A!-#7#-%&+K!!A!!#'#-6$\x94&#'#(6$\x8f&#'%2+#'%\x82!+#70{#'1$2%&B.!#(#'1$5H.&)#(%&+*(#-%\x01+/-#.B.&5$)#'#'1$\x9a&6$o&#'#'K$\x18&A'\x04&#'#'K$\x8f&A';&#'#:K!!A'_#'#:K!-A!i#(%&+*(#'1${#&H(,#'%\xad!+#&%&%&%.0\x0c&#'1$\x88*3)#3#&%.P+/5#'K!iA!-#5#'K'_A!!#'#&%&+",
"/&6$\x0e#-%\x01+/-#.B.!))#!#'1$\x0e6$2#!#'K${A$!)#)(,#$#)%'>0u&)#<(,#2#<%'>0u&)#'%\x07&+T!W)%&%\x050h$!)\xbb:&0Jg!%h&4/$T!#&1$\x8c*<#&1$,*5$,#&1$\x10/'%$M.!#'%\"d(,#<#'#$%\xdf&+0\xea5&)#<#'0\xde&)#$#'6$0#$#<6$5#$#56$2#$%^+#$%2+0x#&1$\x93/2%^P*'$,#2%\xb9\xb0l\x85V.!#&1$Y*U$J#'D(,%(*.%!5&)%(*(#'%(0\x18",
"$/.D.&#2)*0#2(,#U*(#.*'#2*)',#(%(+1$!*c%\xce~b!*3%\xe6!*-%7*:%\x13~b!*7$,$,$,$,$,$,%-#(8!!/W%c4#W%0pF%@&9%&4U--&$'(!)%\x80~b!*3%\"*-%$*:%;~b!*75()%\xfa~b!*3%\xe5!*-%U*:%\x12~b!*75')%\xf5\xd9b!*3%\x9b!*-%)*:%\x9d\xd9b!*75$)%\xed\xd6b!*3%\xc4!*-%)*:%\xa5\xd6b!*75&)#W%$>/71$o\xd1%*3#71$\xb0\xbd%*-#71$\xb2",
"\x9b%*:#71$\x04\xbd%*7)#'#76$!#'%0+#c6$!#'%5+#-6$!#'%2+#36$!#'%(+#:6$!#(%2+*(#'%^+*'#)%&4/).!))#$#$K$^A'1#$#$K$mA'I#$#$1$T6$Y#$%\x1c76$\x93#$1$X*)#$1$#*:#$%\xb0!+#$%1+0\x1d$,$,#$1$\x8e%;;;;zB(,%w!%(0\x18$/-.&%(%w!0h$!)%(*-%!*'#$1$I/(D(,%!*(5$)#$1$1#(%'>0u&%!*(5&)#-#$1$]6$X#-#$K$\x0eA$0#-#$K${A$2#-#$",
"K$\x8eA$!%&*(#$%&6$\x10#$#-6$\x8c#$%(6$,#$#$K'YA'z#$#$K'IA'_#$#$K'1A'`#$%;&+#$%\x1c!+0\x1d#$1$;&%;;;;zB(,%m*3',#$1$,#(H(,#$%,4#(%&%(%m0\x0c&#$1$\x8c*-)#-#3+/'#$1$}&6$X#'#$K$o&A$0#'#$K$\x04&A$2#'#$K$;&A$!#$#(%&+/(6$\x10#3%m+*3#$%;&+#$%\x1c!+0\x1d#$1$;&%;;;;zB.!))#$1$_/'(,#$1$`#'%'>0u&)#$1$,*')#!#26$2",
"#!#.6$(#!#06$!#!#:#)4%'r6$v#!#(6$##!#-6$m#!#'6$X#!#&K$\x88A$5#!#&1$|6$^#!#&K$_A$T#5(,#<#5%'>0u&)#&0\xb0&#&1$\x05/!(,#U#!%'>0u&)#&1$\x8e/!(,#&1$\x02#!%^P0u&)#&1$`*!#&1$P/((,#!*'',#'1$!/2(,#'%(+1$!#20u&)#'%5+1$!/2(,#'%0+1$!#2%$>0u&)#'%m+*'#(%&4/(.!))#&1$]/&(,#!#&%mP0u&)#$%h&+T!W)#(#'0h$!)\xa52$0J&\x09",
"g!%,+/$T!#&1$(*W$,$,$,#&1$2/2D(,%(*.5&)#2%5P/'%(0\x18$/.D.&',%!*:%2*<$J%!#W#0%5P/c+/'1$2/-D.!k#-%&4*3%$*(#'1$(/5%$+/7*'$,$,$,#5a&!/)%\x83@'4U$$!&)%!#3%(M.$k#-%-4*3#5%<+*'#5K&$*s%&*(5&)%!#3#)M.&k#)\x0c*s#3#)4*3#7#)%&>+*'%!*()%N!%20\x18$/<D.(#<#sA'2#<#76$(#<#(6$!%&*:#$%&6$##$#<6$m#$%(6$X%(#3D.!k%X*-',",
"$,#3%&4*(%$*)#'%$+/5*7$,$,$,#'a&!/U%\x83@'4U$$&!)#(#UM.$#U\x0c*s#(#U4*(#5#U%&>+*7%!*)5&)#(%(M.&#3%-4*(#'%<+*7#'K&$*s%&*))#$1$X#:H(,#$%X+#:%&%2%00\x0c&#$1$m*<)#-#<+/'#sA'!#'%(4#56$!#'%24#)6$!#$#:%&+/:6$##-%0+*-#7*'#(/3.&))#$1$m*<#$1$X)*'#.#c+/(#:6$2#(#<6$(#(#'6$!#0%&+/0#2B.!))#$%X+#.#20.#$%!6$\x05#$%",
"Y+#$%\x05+0\xe3$#$1$\x93*-$,#$1$Y/7D(,%&*35&)#$#-6$\x93#$#76$Y$J#$1$X%&H(,#$%0+#$1$m0\x8a$#$1$0*:#$1$^5&)%!*:%\x0a2%;2#78!!F)*'$,#:%&H.!#$%\x93+/(%\xb1\x0dN!%:0\xab#'0\x92$$J#$1$#%&H(,#$%2+#$1$T0\x8a$#$1$5*'#$1$25&)%\x0a2%;2#78!!F*'%!)%&H.!#(%\xb4\x0dN!%(0\xab#'0\x92$#$#$%Y+%\x13\x0dN!#$%1+0\x99&#$1",
"$\x93*-#$1$!%&B(,%!*35$)#$1$(*')%&*3#-%n2d(,#-0!)#'*-)#$1$1/'(,#$1$v#'%$>0u&)#2(,#.*(#2*'',#(1$!/7(,#(%(+1$!#7%(>0u&)#(%5+*(#'%&4/'.!)#.#2%5P0u&)#2(,#W*(',#(1$!/'(,#(%(+1$!#'%&>0u&)#(%5+*(#2%&4/2.!))#&1$!/&(,#W#&%5P0u&)#!#-6$(#!#36$!#$%,4T!W)%(#'0h$!)%2%N!0h$!)j:$UJ&\x09g!%j!4/'T!#!#!1$\x20/.%&+6$\x20",
"#'%m+#!#&0\xb5$,$,$,$J$,#'8!T%-B(,#'#'K$vA'0#'#'K$TA'2#'#'K$mA'!#'%2+0\xa9%@&9*7#!1$Y*<%!#!1$\x93/-D.$k#7%c4*3#-%&H.&%-#3#7%0pF*2#-*$',$J$J%-#<#$%&r/5#(+/)%'>+8!!/:%c4#:%0pF%@&9/U#2%@&9/WB(,#U#WV5&)#)#2%-B.&k#7#:M)*:#(#)#:%&9F)*(#$#54/$%&V.!)5&)#!#!1$_%&+6$_5()$J%-#<#(%'>+/28!!/$%c4#$%0pF%@&9/)%-#3#",
"7%0pF/:%@&9/3B(,#3#)\x10#3#)\xa145&)#:%-B.$#$#7\xa1#$#7\x104)/$D.&#(#$%JH+)/(%'>#!1$\x05#-H(J#!%\x05+0\xe2&#!1$Y-#<)+*$#(#-M(,#$%2+#$#-#(4%'>0\")#$%&6$(#$#7G!!#!#-%&+6$\x935&)#2#21$(%&+6$()#'1$(/$(,#!%,4*-#$%.P*(#'1$!*$',#-#$#.0e#$%.+*$#(%.4/(.!)#'8!2%(B.&)#!#!1$>%&+6$>#!1$|%\x1c7d.!#'%\x05+#!#&0)#'",
"1$Y*3$,$,$,#'1$\x93/<D(,%(*&5&)#<%5P/$%(0\x18$/&D.&#3%.4*(#&*$#<*-',#'%!6$\x88#'S;;;;0A$\x02#'%\x1f\x11b!6$##'Sh;;;3A$T#'#'%~!+6$m#(%.+/(#'%m+0\x89&.'#'#'1$\x88/26$\x10#'#'K$\x02/0A',#$#26$2#$#0A$!#$%5+*$#-%&4/-.!))#'1$\x05/$(,#3#$%.P0u&)%\xce~b!*-%\xe6!*3%7*(%\x13~b!*2$,$,$,$,$,$,%-#7%c4#7%0pF%@&9%",
"&4U--&$'(!)%\x80~b!*-%\"*3%$*(%;~b!*25()%\xfa~b!*-%\xe5!*3%U*(%\x12~b!*25')%\xf5\xd9b!*-%\x9b!*3%)*(%\x9d\xd9b!*25$)%\xed\xd6b!*-%\xc4!*3%)*(%\xa5\xd6b!*25&)#7%$>/$1$o\xd1%*-#$1$\xb0\xbd%*3#$1$\xb2\x9b%*(#$1$\x04\xbd%*2)#!1$|/)#!1$\x88H(,g!%04/$T!#$%(+#!%\x1b!+/7%(#71$!%&>/:#:%(pF/:%(%#0\xbc&#$1$(%&",
"H(,#$1$2#$1$50h$!)#$1$2*5#7#:6$!#7#56$(#$%0+T!)#!1$\x0e#)%->+/$#.6$m#$#36$X#$#-6$^#$#(6$0#$#26$5#$#<6$2#$#&6$(#$#<6$!#!#)%&+6$|5$)%(#$0h$!)%\xad\x11b!%A#'%\xc9!+%\xb2\x11b!%\x81\x9bb!0\xcf&!)#'%j!+T!)\xbe2&<Jg!%I4/3T!$,#&D.!$,$,$,#!v!!/$%!\x84(,#$%u!4%@&9%\x06V.&)#3%2+#!#&%!0##38!2/$%(V.!#$%'V.!#$%$",
"B.&)#&%&H.$%&*$',#!#$+/'v!!/(%u!4*-$,#(%!\x10/(D#-%@&9/-%\x06V9.!#(#-%kM#'%&4v!!/'%!\x10/(F%&H(,#(#'%u!4%@&9%kM?.&)#3#!#&#$0##38!!/'%(V.!#'%'V.!#'%$B.$)#&#$%&+/$B.!)#&%5M.&#&%&+*(#!*$',#$8!!%\x12&H(,#$K!!S\x12\xdf\xd0\x8bZo\xd7\xd5\x92J\x91#$%2+\x96!!S\x04\xcb\xb6\xb2)\x91n\x02.$)#$%&+*$#(%&4/(%.d.!",
")5&)%&*:)#&%(M.!#&%&+*(#!*$',$,#$8!!%\xc2!B.!#$1!!%\xc2\xb9\xe6\xd43B.!%;$*<5$)#$%&+*$#(%&4/(%(V.!))%\xf7\x97N!*(%\xd7$*-$J$,$,$,',#-D.&%!*$$J$,',#$#(+/'8!!%#H/).&#-#$%&+/$B.!)#-*$#(5&)#$%JE#-+*-#'%&+)#$D.&#&#$d(,#&*2#!*'',#'#(#$0w&D.-#'%&+*'#$#2%&4/2p.!))*(#).!)#&D.&%(#&4*(#!*$',#$8!!%:4/'%\x17p%!%",
"&#'>%\xc5;;(9FD(,#(%'4*-#!#&+%&4*2%!*'',$,#'#2+8!!%:4/7%\x17V.!%&#7>%\xc5;;(9D.!#'#-H#'%&4*'D.&5-))#'#(B.'#$1!!%w\xed\xdc\xc63H.(5')#$%&+*$#(%&+/(%(B.!)5&)%j\xe3N!%m%N\x9dN!0\xac$!)%!*$%&*'',#'*(#$*-#!*'',%!#&D.'k%!*$$J$,',#$#'+/78!!/!%gH#!%X>%Xi%!\x10#!%u!4%@&9%kM??/2D.&#&#$%&+/$B.!)#&*$#'5&)#$%JE#",
"&+*&#7%&+)*!#$(,#'#$0\x98.'#3#$6$v#3#'6$1#3#-6$T#3#(6$##3%^+#3%#+%$0\x7f&#31$X/-#31$m0\x98*(#31$^/7(,#-#70u&)#(#2?D.$#(.'%!5()#!*'#2D.!))%!5&)%;;()*!#3%I+T!#:#<?#!?)\xdc2$2J&\x09g!%,+/3T!$,$,#&1$#/(D(,#'8!!/2%(B.&)#&1$m*-5&)#3#'K!3A!-#3#'K!&A'!#3%\x9f+#'%&+/<0\xcd&$J$,#2.!#38!\x9f%&9D.!#3#31!T6!\x17",
"#3#3K!\x9f/5A'0%<%.#5\x8a%&9/'F*(#3%0+%&?#3#'F5&)#3%!G!0%.*(#3)*'#3%!6$Y#3S!A'I#3S!A'1#'#(+*:',#7%\\V*2$,$,',#'/(#:H.$#2.$#(8!!/-%I4%@&9%<M.&#(%&+*'#-%#?%\x0f!B.!)%\x1b!*-)#3%1+#7+#-G!!#(%&+*'#7%&?*($,',#:#'/2H(,#(*75')#28!!/-%I4%@&9%<M.&#2%&+*'#-%#?%\x0f!B.!)%\x1b!*-)#3%1+#(+#-G!!#2%&+*'#7%$+*75&))",
"%!*'#$1$!D(,%!*(#$1$2/)(,#)%&>/(%$4%&r%&+*2%!*-#(*:#$1$(/$*'$,',#'a&!%#B.&#-%&+*-#'%$+*'#:%$4/:.!)#2*-)#$%$4*$%!*'$,',#$#(+a&!%#B.&#'%&+*'#(%$4/(.!)#2*')#'#-+*()#)#(4#7%@&9/$%!#$%\"MFV*')#&1$XD(,#&%X+0\xfe&)%&*(#&%&6$##&1$m/-%!G!!#-#<K!!A!&#-#<K!-A!3#-%!G!0#-%!=!U#-#3K'1A!c#-#3K'IA!\x06#-#31$Y6!*#-#",
"'G!\xbf#-#7G!\x03)%&*2#&8!I*$$,$,$,$,$,#(%&B.!#$.!#-8!\xbf(,%!*7%&*$5')#-%c+*'%&*$#-8!\x03/&%\"4%@&9%\x11&d.&%&#'#&%^VF*7%!*&5$)#$%$H(,%!*7%&*:5()%!*:#((,#(*$%!*75$)%!*75$)#'%!#&#'+%&48!!%\x1b!BF*7)#(%\x01P*'#-*(',$,#(%\x03+8!!%.4%@&9%7V.!%!*:#(8!!D(,#$*(5()#(%c+8!!%[B.!#(%s+8!!%AB.!#(%\\+8!!%\x83&9",
"%YB.!#$*(5')#(%\x01+*(#'%\x014/'.!)%!*:#$*()%!*2)#!#(6$5#!#-6$2#!#:G!c#!#2G!0#!#&6$(#!#76$!#3%,4T!)N2&-J#!%24/&#!%(41$!/'%z9/!+*$$,$,#'%&9.!#'%$9D.&#&1$!/'#!+*!#&#'4/&%wlZ!1$!H(,#$1$(/'%'9%'B.&#$#'%\x0996$(#&#!%&?6$(%\x1clZ!#!6$!#$#!6$!W)#&#'0])$,$,$,$,$,$,$,#$1$(/'%$9D(,#$%\x9clZ!1$!H.$#$%wlZ!1$!H.",
"'#$#'%z9/$0]#&#!#$+/!%&?6$(#!#&+#!6$!#&%wlZ!1$!B.&%\x1clZ!#!6$!W)#$#'%\x0996$(#&#!%&?6$(#!#&+#!6$!)#!%;$M.$%\x19*$#!%;;;2M.'5-)%\x9clZ!#&6$!%\x11lZ!%\x11lZ!1$!#!+/!6$!#&#!%&?6$(%wlZ!1$!#&H(,%\x1clZ!%!6$!%wlZ!%!6$!)#!%;\x99Z!1$!p.-#!%KM.'%\x82\x13Z!*!',#&#!1$!/$d(,#&#$#!1$(+M.-)#!1$2*!5!)!)#&%\x1clZ!",
"1$!#!+/!%&?6$(%wlZ!#&6$!%\x1clZ!#!6$!#!#&+#!6$!W)$,%jlZ!1$!/$%&#!%'r>/'9D(,%jlZ!#$#'?6$!#!%\x0f&9%\x1b\x13Z!+/!*$5&)#!%\x0f&9%\x82\x16Z!+/!%o&+*$#!%}&+1$!*!)#$#&6$2#!#&6$5#&#$6$5#&#!6$2W)#!%\xbf#!%2rx/$4r%&9#$%&>?%\xbaE*$5&)%~\x13Z!1$!/!(J%!*&',#&%&+*&#!1$2/!.!)%@\x19#&#&%@\x19pF-%@\x19)*!%;\x99Z!%J",
"6$!%\x04\x99Z!#!6$!5&)#&S!A$0#&#$6$m#$%$>%\x82\x16Z!+*'$,$,%&#$>/(%\x8blZ!1$!9D(,#'#&6$!#&#'6$X%\x8blZ!%\x8blZ!1$!#(?6$!5&)$,$,#!#'1$!/'1$(%z9H(,#'*$5&)#!%\x06#$%&r4%!#$%\x19BF>*(',#'#(%\x9fr%(9+/-1$0/$D.$#(%&>*(#$*'#$1$(%z9#!B.!))#$1$2/!#&6$5#$#&6$2#&%!6$X#&#$6$5#&#!6$25$)#-%0+#&6$!#&#'6$X)#&#&6$5#",
"&#&6$2)%\x04\x99Z!%\x04\x99Z!1$!%&4/!6$!#!.!%~\x13Z!1$!/!D(,%\x04\x99Z!%@\x196$!W)%!*&',#&%&+*&#!1$2/!.!)%\x04\x99Z!%@\x19#&#&%@\x19pF6$!))\xd43&5Jg!%04*7$,#$%0M(,#!*'5&)$,#!#!%!#!4%'9/-+/3d.!#!*'#&*(#-(,#-*2',#'#(8!!G!!#(%&+*(#'%&+*'#2%&4/2.!))#-%&4%7M.!',#'#(8!!G!!#'%&+#(%&+8!!G!!#'%$+#(%$+8!!G!!#",
"'%'+#(%'+8!!G!!#'%(+#(%(+8!!G!!#'%-+#(%-+8!!G!!#'%3+#(%3+8!!G!!#'%7+#(%7+8!!G!!#(%2+*(#'%2+/'#3B.!))#3#$#-4/.%\x209/U+*'$,#&#-+/(%'9/-D(,#'#3p.&#(*&',#3#&1$!6$!#&%(+*&#3%(+/3#'M.!)5&)%!*$#7%!6$5#7%5+#-?*&%(#-4/2%&9(,#&#(8!!G!!%&*$)#2%$9(,#&#$+#$#(+a&!=&!)#(#-4*2#-%'>*:#71$5*<#'#3%(+V(,%!#:4%X9*$',#3",
"/&#<#:r#2%(+/21$!/<#$>?6$!#&%(+*3#&%2+#'M.!))%!*$#7%!G!2#7%!G!3$J#-%&H(,%!*&#7%2+5&)#2%-+8!!#7#2%(+8!!/&G!2%2>*)%$*5#7%3+)*-#3#(%&9(J#-#2%(+#5+8!!G!!#78!3%0>*$#78!2-#&)%@&9#$#)??%!#:4%X9>#<#:r?6$!)#.%'9*$#(#U+*&)$,#'#$#'+/3d.!#$%79/((,',#'#&8!!G!!#&%&+*&#'%&+*'#(%&4/(.!))#$%&4%7M.!',#'#&8!!G!!#'%&+#",
"&%&+8!!G!!#'%$+#&%$+8!!G!!#'%'+#&%'+8!!G!!#'%(+#&%(+8!!G!!#'%-+#&%-+8!!G!!#'%3+#&%3+8!!G!!#'%7+#&%7+8!!G!!#&%2+*&#'%2+/'#3B.!))#!)N7$:J&\x09g!%j!4/'T!$,$,$,$,#$%\xc8\x903M(,#&1$]*-#'%!6$I#'S;;;;0A$1#'S(A$##'S!A$X#'S;;;;0A$0#'%!=&,#'%!6$\x93#'S;;;;0A$\x05$,#$D.!#$%&4*(%$*7#-%(+/3*&$,$,#-a&$/2%\x83@'4",
"U$-!&)#$%-M.&#$%-4*(#-%5+*&#-K&(*5%&*75()#(#2d.$)%$*(5')%!#$%h\x903%\x9c\xa8N!0t!)#2\x0c*5#(#24*(#3#2%&>+*&%!*7)#'#5A'\x88#'#36${#'#76$\x02#'%0+#'%~!+0k*$%2%&0\x18$/:D.&#:#$G!!#'%&6$\x8e#'#:6$\x10#'%26$\x8c%$*$%&*<$,$,',#(D.&#(%&4*-%$*7#&%$+/2*3$,$,$,#&a&!/)%\x83@'4U$$&!)#-#)M.(#)\x0c*5#-#)4*-#2#)%&",
">+*3%!*75&)#-%(M.'#(%-4*-#&%<+*3#&K&$*5%&*7)#'#5A'\x88#'#26${#'#76$\x02#'%0+#'%~!+0k%@&9*(#$%&4/&#'1$\x8cH(,#'%\xb2!+#&%&%&%&0\x0c&#'1$\x10*:)#'#$6$\x8e#$#:+%&4#(G!!#<%&+*<#-*(#3*&#$%&+/$%kB.!)%\x06*<5&)#$%&4*<)#'1$\x8c*$#'%2+#'1$\x10/&#<0C#'8!5*(#'1$2*-#$D.!#&#$0u&)#'1$0/&(,#'1$^#&0u&)#'1$m/&(,#'1$",
"##&%(>0u&)#'1$1/&(,#'1$v#&%\x01P0u&)#'1$\x05/&(,#'1$Y#&%.P0u&)%!*&#'%!6$\x02%;2*$$,#(%@&9%$H.!#'%0+#'%~!+0\xe3$#'1$^*$#'1$0/&D(,%&*&5&)#'#$6$^#'#&6$0#'#-0\x8a$%&*&#'1$(*3#'1$!%&H(,#$%n2M(,#3*$5$)#$0!#3*$5&)#'%^+/&%\xaa\xbbN!%-0\xab#30\x92$#&%\xb3\xbbN!%:0\xab%\x802%\x7f2#(%&9F0\x92$%!*&)#!#$6$(#!#&6",
"$!#'%j!+T!W)%&%20h$!)b3&7J$,$,#&#!%'+%\x209/(#!4/3M.!#&#34/2%$r/7D.!%!*&#!#(B(,#!#(4/(%\x20p(,',#&#!#'+/$v!!%\x9dJ\xa1+#$%&+v!!%\x9dJ\xa1+#$%$+v!!%\x9dJ\xa1+#$%'+v!!%\x9dJ\xa1+*&#'%(+/'.!))#!#'+*$',#&#$v!!%\x9dJ\xa1+*&#$%&+*$#(%&+/(.!))#!#3+*($,#2%'9/!D.!#(#2%\x95@@@79+/'v!!%\x9dJ\xa1*-#!%&H.!#-#'v!",
"&%\x9dJ\xa1+*-#!%$H.!#-#'v!$%\x9dJ\xa1+*-)#&#-+*'',#(*!#7D.$%N&#7#7%N&dF/-%'9*3$,#-%$>/(%w79/&D(,%!*$5&)#!#&+*2%!*$#!*&',#$#&1$!/$%JE%7r#$%3r?%\x0a\x80n29+#&%(+1$!/$%JE%7r#$%3r?%\x0a\x80n29+#&%2+1$!/$%JE%7r#$%3r?%\x0a\x80n29+#&%5+1$!/$%JE%7r#$%3r?%\x0a\x80n29+*$#&%0+/&#2B.!))#7#-4*7#!#(+*(#$%2r%@\x0a",
"\x9579#$%@\x0a\x9579+%\x0a;(P%0r#'+*'#3D.!)$J#!#-%\x95&9%$>+/!1$!/&%JE%7r#&%3r?%\x0a\x80n29/&#3%&H.!k#&#!1$(/&%JE%7r#&%3r?%\x0a\x80n29+/&#3%$H.!k#!1$2/!%JE%7r#!%3r?%\x0a\x80n29#&+)/&%2r%@\x0am9#&%@\x0a\x9579+%\x0a;(P%0r#'+*'5&)#&D(,%!W)#&%'9*$%!*(#&%(d(,#&%\x209*-',#'#!#(+/&v!!%\x9dJ\xa1+#&%&+v!!%\x9d",
"J\xa1+#&%$+v!!%\x9dJ\xa1+#&%'+v!!%\x9dJ\xa1+*'#-#(%(+/(B.!)#$D.&)#!#(+*&',#'#&v!!%\x9dJ\xa1+*'#&%&+*&#$%&4/$.!))#')\x9c3&WJg!%os4/'T!#&1$2/(#$V(,#&1$(#$%5P+/(1$(*&#(1$2*(#'%\x0f:+%!%;20\xc1k#'S!A$N:#'%!=&\x97:#'S&A$\xa8:#'S!A$\x1f:#'S;;;;0A$\x9a:#'S(A$\x18:#'S!A$\x8f:#'S;;;;0A$\x81:#'S!A$\x82:#'S!A$",
"~:#'S!A$\x1b:#'S!A$j:#'S!A$\x1c:#'S!A$w:#'S!A$\x0fc#'S!A$;s#'S!A!\xbes#((,#(%(>*(',#'%\x81:+#&0\x17#&%0+*&#(%04/(.!))#'%2+#'%\x81:+%n:01k#'8!\xb7:*3$,#'1$|/&%<M.!#&#'1$`%<PM.!#'1$]%&>#&V*-)#'1$_*5#'1$P*.#'1$\x0e*:#'1$\x88*<#'1${*)#'1$\x02*U#'1$\x8e*W#'1$\x10*0#'1$\x8c*7#'1$,*c#'8!\xb1:*&#'8!\x04:*2%",
"&*($,$,$,#3%&9D(,%!*3#2%&9D.&%!*(%!*&5')#&#2%&E9*&%!*3#7%<M.$#2%&9D.&5$)#-*(#7%<M.&)%#%!#c%$>#7MF*3)#)#0V#)%:V9%$%!#<#WVF%!#<%:VF?%(%!#:#UVF%!#:%:VF?%N!%!#5#.MF?%2%!#(F?%0%!#&%&9F?#3?*3%!*-%!*7%!*(%!*&',%!#'%2+#-+/2%\x9c!+1$!#&%&?#39/:%!#:49%@&9/:F#7%!#2%\x11!+1$!#&#39/<%!#<49%@&9/<F++*7%!#2%w!+1$!#",
"<F#(+%!#2%\x0f!+1$!#:F+*(#&%$+*&#-%0+/-%;2B.!)#'1$\x9c2*&#'1$2/-(,#'1$5#-0u&)#'1$^/-(,#'1$X#-%(>0u&)#'1$#/-(,#'1$T#-%\x01P0u&)#'1$v/-(,#'1$I#-%.P0u&)#!#$6$2#!#&6$(#!#(#7+6$!#'%os+T!W)#$#(%\x8b\xa5N!0\x87&!)\x893&2Jg!%#4/(T!$,#&8!//7%<B(,#!%'G!!5&)#&%U+*-$J$,$,$,#&8!U/:%[B.!#&8!W%AB.!#&8!0%\x83&9%YB.",
"!#&1$(/3.&#(%s+#-#70a5$)#(%s+#-#70a%!5$)#&1$!#3+%&48!!*3#(%s+#-#70a%!#3%\x0f!H.&k)%&)*<%&*)#(8!s/2%&H(,#(#(K!^A'!#(#(1!m6$2%!*)#(8!\\*<)%!*3$,$,$,$,$,$,$,$,$,$,#$%@&9U7!:-&$3(3)%&*3#&0B.2#&8!2/$D.3#&8!:/'D.3#&8!</2D.3#:%IB.3#&8!).3#2%(B.3#$%\x83&9%$B.3#-#7+%&48!!%I4%@&9%:V.3#'%'4%@&9%$d.352)#&8!2/'D",
".(#&8!:/-D.(#:%I4%@&9%2V.(#'%(B.(#-%(H.&5()#&8!2/'D.'#&8!:/-D.'#:%I4%@&9%2V.'#'%(B.'#-%(B.')#!%$G!!53)#!%$G!U#!%\x0a$=!!5-)#'%@&9D.&)#&8!2D.&#&8!:D.&#&8!<D.&#&8!)D.&#&8!5.&#&1$(/-(,#&1$!*'',$,#'8!!/:%I4%@&9%:p.!#:%8H.!#:%\x0f!B.()#'%&+*'#-%&4/-.!))#&0L.&)%!*35&)$,$,$,$,$,#$%@&9%$4U$$!&)$,#&8!g%&H(,#",
"2.35&)#7#&1$(/&H%!#2F.-#&#7B.()%$*35()#&8!g%&H.&#&1$(#7B.$#2D.$%$*35')#2.$5&)#2D.!%$*35&)#!%$G!!5&)#!#(1$26!<#!#(K'!A!$#!#3G!U#!#<G!&#!#)G!!)#(%#+T!)\xa63&UJg!%,+/'T!$,$,$,$,#$(,#$%\x01P*5#'$J$,#&8!!%&9D(,#&/(8!'%[H.&)%!#$%&H.&k#5%\x014*$#&%\x01+*(',#(8!!%&9D(,#(%'+8!!%[H.$)#(%\x01+*(#$%\x014/$.!)%!",
"5&)#'%[G!3#'#(a!&=!(#'#(K!(A!7#'#(a!5=!W%&)/0G!'#'%\x05+*.#'%\\+*U%!*$%c*7%(*2',#U#&#$+/-%$+/:K!!A!!#U#-%<+1!!6!2#'#-8!!/)G!c#'#-%&+8!!/(G!s#-%0+8!!*<$,$,#0D.!#'%\x14+#-0`#'8!\x14%&B.!#'K!\x85#'K!(\x91#'%Y+K!!#'%:+K!!\x91n\x02.&)$J$,$,$,$,#)%&9(,#<.&#3.$#-*353)#<%$H.-#2%(H/-D(,#.#'1!16!2#.#'K!#A!!#'",
"#WG!\x85#'K!\x85#'K!s\x91#'%Y+K!!#'%\x17+K!!\x91nS!\xae.')#&#$+%\x03+8!!%<4%@&9%)M.'#-D.-#'#:1!26$1#'#:K!!A'#%'5()#(%:H.(#(#7#7%@&9%cHF*75()#38!\x03/(%!#(%\"M/<F/)#&#$+/-%\x03+8!!/(%!#(%\"M/(FB.!#3%c+%&#<F#-%c+%&#(F#)0w&D.')#!%n0=!!52)#'#:1!26$1#'#:K!!A'#%$)*2#(*W)#5#$%\x01+/$B.!)#2%(B(,#3D.(#!%n0=!",
"!5-)#3(,#38!!%&9.$)#7%@&9%cB.$)%:*75&)#38!&*7)#!%(G!!#!#7G!&5&)#!#'1$16!<#!#'K'#A!$#!#WG!&#!#2G!!)#'%,4T!)\xad3&3J$,#&D.!$,',$,#!#$+8!!%#4/(%\x19p%!%&#(>%\x0aN\x0a;z9FD(,%!*$$,',#!#$+8!!%#H.&#&#$%&+/$B.!)#&*$)$,#$%$M.!%&*7#!a!!%\xe0\xe5!H.($,#$%(B(,#!8!!*'5&)#!1!!/'%\xe0\xa2\xec\xb73H.-)#'%@&9%gB.!#",
"!#$+%&48!!/$%*H.(#$%\xa0H.()%\x18\x0dN!*'%\x19*-',%!*$$,$,#-D(,%&*3#'*(%!*-5&)$J$,',#$#'+/(8!!/3%#H.&#-#$%&+/$B.!)#-*$#'5&)#$%JE#-+*-#(%&+)*(#3%#B*3#&#$M.&)#!#'#$0w&.!%&*7#&#$H.-#(*'#3#!#$+8!!/$%\x00B#$%G4%@&9%\xdb&M(J#$%\xc9&9%\xcb!4%@&9%\xb9&M-%!)#$%\xc9!B99/$?D.&#$.-5')#(*'#3D.!)5&)%&*7#&#$%&+/$B",
".&5$))#&%7d(,#&%&+*'#!*$',$,#$8!!%\x9b!B.!#$1!!%\x9b\xd6\xe6\xc57E#$%'+1!!%\xd4\xd6\xbb\xef3E?.!5()#$%&+*$#'%&4/'%7V.!)#&%&+*'#!*$',$,#$8!!%w!B.!#$1!!%w\xf5\xbb\xe03E#$%'+1!!%\x8b\xd6\xbb\xef3E?.!5()#$%&+*$#'%&4/'%7V.!)#&%&+*'#!*$',$,#$8!!%\xd5!B.!#$1!!%\xd5\xa2\x0c\xd43E#$%'+1!!%\xbd\xe7\xf2\xd43E?",
".!5()#$%&+*$#'%&4/'%7V.!))%!*7#&%3M.!#&%&+*'#!*$',$,#$8!!%\x11&B.!#$1!!%\x11\xb3\x99\x8b\x09E#$%(+a!!%\xdcl$E?.!5')#$%&+*$#'%&4/'%3V.!)#&%&+*$',$,#!8!!%\x12&B.!#!1!!%\x12\xc9\xcf\xb8\x09E#!%(+a!!%h\xc6$E?.!5')#!%&+*!#$%&4/$%3V.!))#7W)%&)\xdf3$cJ&\x09g!%04*'$,$,$,$,#$%<4U(&''!')#&8!5*$#'#&K!!/^A'!#'#",
"&1!26$2#^\x8a%@&9%[B.&#'8!&%AB.&#'8!$/(%\x83&9%YB.&#'8!'/-%I4%@&9%:V.&#'8!(%I4/3%@&9%:V.&#'8!-%I4/7%@&9%:V.&#'8!3%I4/2%@&9%:V.&#'8!7%I4/:%@&9%:V.&#'8!2%I4/<%@&9%:V.&#'8!:%I4/)%@&9%:V.&#'8!<%I4/5%@&9%:V.&#'8!)%I4/.%@&9%:V.&#(#3+#2+#<+#5+#-#7+#:+#)+#.+%'P+%\xe7!+%@&9%<_8!\xb4\x0a,#$B.&#'1$!%\xbb\xbd\x8b",
"\x0a'H.&#!#$G!.#!#&1!26!:#!#&K!!A!&#!%&G!!W)$,#&8!!/)%I4/$%@&9%:V.$#&8!&/'%I4/5%@&9%:V.$#&8!$/(%I4/.%@&9%:V.$#&8!'/-%I4/U%@&9%:V.$#&8!(/3%I4/W%@&9%:V.$#&8!-/7%I4/0%@&9%:V.$#&8!3/2%I4/c%@&9%:V.$#&8!7/:%I4/s%@&9%:V.$#&8!2/<%I4/\\%@&9%<d.$#5%&>#$+#.%'P+#U%$>+#W%-P+%@&9#0%3P%\x83&9+#c%7P%@&9+#s%'>%\x0f&",
"9+#\\%:P%@&9+%)_8!\x91\x0a,#&8!:H.!5$)#!#<G!5#!#:G!)#!#2G!<#!#7G!:#!#3G!2#!#-G!7#!#(G!3#!#'G!-#!#)G!(#!%\x0a\xc3\xa2b'6!!#!#'#-+#$#(+#3+%'P+#7#:+#2#<+%'P++%\xbf+%@&9%<_8!\xb4\x0a,G!.W)#!%!G!!W)#!%!G!!)\xd6-&-J$,#&(,',#!#(+8!!/$%\xc9!H.$#$%I4%@&9%<M.$#$%\xc9&9%b!4%@&9%kM.$#&#(%&+/(B.!))%!*()#!%&4*3#&",
"*'',$,#'/$D(,%!*$5&)#$#3+8!!/-%\xc9!H.!#-%I4%@&9%<M.!#$%&4*'#-%\xc9&9%b!4%@&9%\x06V.&))$J$,$,#$#(M.!#&#$M.!#!#(+*!#$#(4/&%$d(,#!#&%$4/'+a!!%\xc7j!H.$#!#'+a!!%\xc7\xb9!H.$)%!5$)#(#$#&%\x8f\xbbN!0t!)#!)/$#!#$F*!$,#'#&#$F/&D(,%!*$5&)#&%&4/'#!/$+8!!%#H.!#$#'+8!!%\xc9!H.!#$%!#$#'+8!!%8HF*$)#$#!#$F*!$,$,#",
"'#&#$F/$%(d(,#$%(4/'#!/(+1!!%\xc2\xb9\xb7\xd43H.$#$%(H.&#!#$%-4/'+/&1!!%\xc2\xb9\xb7\xd43E#&%(+8!!%\xd4!E?D.$5&)#$%'H.!%!*(5&)%!#!#!#$%'4/'+/&a!!%\xb8\xed&E#&%$+8!!%\xbd!E?/&F*(#&D.!#$%(M.!#!%!#!#$%(4/'+1!!%\xb8\xed\xbb\xc57HF*()%!*-$,#'#$#(F/'#$d.!#(#!#(F*&$,#'D(,%!*!5&)#'%&4/$#&/!+8!!%#H.!#!%!#!#$",
"+8!!%8HF*!)#$#'#!F*$#!#&#!F*!',#$D/&*-#&.&#$%&4*$#!8!!*&#!%&+*!#&%\xc9!H.!#&%I4%@&9%<M.!#&%\xc9&9%b!4%@&9%kM.!))#-)\xdc3$\\J&\x09g!%,+/(T!$,$,#&1$^/<D.!#&1$(/$#&1$5/WH.!#&#$%2+/26$(#&1$0/01$2/'#$1$!/$d(,#(%2+%&?*s',$,$,$,$,$,#$#'H.!#'#$4*3#'%'>#$%'>/c4*'#01$(/\\#c+/7K'!*\"%!*-#7*$',#$K'!#\"\x91S@@@@",
"W\x88(,#-%&+*-#$%2+*$#'%24/'.&))#-#3p(,#-D.&#(%2+#\"S#\x04\x8a0\xd2&#&#<%&4/<6$^#(#76$X#(#7#-%'>+6$m$,#(8!2%&9(,#(%!6$1#(S;;;;0A$##(%\x1f\x11b!6$I#(Sh;;;3A$\x05#(#(%#+6$v#s#(%v+0\x89&.(#(K$T*\"#(1$#*)%<#-#-%<dF/:%$>/$%(0\x18$/3D.-#:%'9*5%!*'$,#-%(d(,#:%\x209*'#:%'>%|9*^%!*.#3*$',#$#7#.+/UK'!\xba$!#$",
"%(+#U%2+K'!\xba$!#$%2+#U%0+K'!\xba$!#$%5+#U%X+K'!\xba$!#$%0+*$#^#.%#+/.B.!)#5D.&)#3#'%$>+*$#\\#c#'%'>++*'',#$#'K'!\xba$!#'%2+*'#$%(+*$#5%&4/5.!))#)%;;;;zB.&)#<D.:#2#WH.:53)#)%\x0a;;;zB.(#2#WB.-52)%!#-#3%o\x89N!0t!)%!%!%\x07\x89N!0\x87&!)%\xad\x11b!%A#(%\xa0+%\xb2\x11b!%\x81\x9bb!0\xcf&!)%(#$0h$!)#!#",
"-6$X#!#:6$^#!#36$0#!#:6$5#!#\"A$(#!#)6$!5()#&#2%2+/76$(#21$!*$#7*2#01$2/'#$d.!))#$#'#'%h\x89N!0t!)#!%;;;;z6$!)#(%,4T!)b-&)Jg!%04/<T!$,$,#&D.!#!#&+*(#!*'',$,#'8!!/-%1H.!#-%\xcb!H.!#$%&+*$#'%&+/'#(B.&5$))#$%JE#&+/(D.!#!#$+%&+*-#$#&4%&+*3%!*$$,',#$#-+8!!/7%1H.&#7%\xcb!H.&#3#$%&+/$+.!)#(*$)#$D.!%!*(',#'",
"#(+/-%&+8!!%:4/3%\x17p%!%&#3>%\xc5;;(9FD(,#$#'+*3#-%&+*7%!*'',$,#'#3+8!!%:4/2%\x17V.!%&#2>%\xc5;;(9D.!#'%&4/'#$+#(B.&5())#$#(4#'+/(%7p(,%!*$%&*'',#$#-+%&+8!!%#H.-#(#$%&+/$B.!)5')#<%2+%##7#(0\x1a%&*'#<1$2%&H.'5$)#$#(%&+/(B.!))',%!*(#!*-%&*:%!*$$,#&D.!$,',#!#$+/(v!!/-%!\x84(,#-%\xc4!4%@&9%\xb9&M.$)#&#",
"$%&+/$B.!)#!*-#&/(*$5&)#(%&+*-#$%JE#&+*(%!*:)%\xad!*7%\xef\x0dN!*2%\xa6\xbbN!*)$,',#7*3#2*&%!*'',#&#'+/78!!%#B(,#&#'%&+/'+#)B.&5'))$,#$#'B.!#&#!#$0w&.!%&*'5()#7%&+*2#3%&4/5#'4*7#&#3+*)#'#5B.!)#2*&%!*3)#$#3H(,#&#!#$0w&*$#(*&#-*!#:#$D/'?D.&5$)#(*&#-*!#:D.!)%!*')#<%0+T!#')\xc3(&5J$,$J$,$,#$%:4U(!''&')#",
"&8!!%I4/$%@&9%:V.$#&8!&%I4/(%@&9%:V.$#&8!$%I4/-%@&9%:V.$#&8!'%I4/3%@&9%:V.$#&8!(%I4/7%@&9%:V.$#&8!-%I4/2%@&9%:V.$#&8!3%I4/:%@&9%:V.$#&8!7%I4/<%@&9%:V.$#&8!2%I4/&%@&9%:V.$#(%&>#$+#-%'P+#3%$>+#7%-P+%@&9#2%3P%\x83&9+#:%7P%@&9+#<%'>%\x0f&9+#&%:P%@&9+%)_*'%\x91\x0aN!5&)#&8!!/5%[B.&#&8!&/.%AB.&#&8!$/U%\x83",
"&9%YB.&#&8!'%I4/$%@&9%:V.&#&8!(%I4/(%@&9%:V.&#&8!-%I4/-%@&9%:V.&#&8!3%I4/3%@&9%:V.&#&8!7%I4/7%@&9%:V.&#&8!2%I4/2%@&9%:V.&#&8!:%I4/:%@&9%:V.&#&8!<%I4/<%@&9%:V.&#&8!)%I4/&%@&9%:V.&#2#<#&%'P+#:%'P++%@&9#7%'P%@&9+#3%@&9+#-%'P%@&9+#(%@&9+#$%'P%@&9+#U%I4%@&9+#.%I4%@&9%'P+#5%I4%@&9+%<_*'%\xb4\x0aN!)#'+8!!*",
"'%&*))#!#'G!&#!#)G!!)\x11'$2J&\x09%&*2%\xd3%;;\xb2!#!1$2/(%;;;&9/'F*<#'%\"r#$+*'#(%;;;(9%!B*2$,#!a&5/7#'V(,$,$,#(%;;;29D(,#7#'4*7%!*'$,$,$,#(%\x9fr%'9%&4U'!&!$)#7*'5&)#7%\x83@'9%&r*')#(%@@@!9*:#!1$(*3#!1$!*!',#-%@@'9#'%@@'9d.$%&*(#-%&+*-#!#:#31$0c$!D.!)5()#!#!K$2/)\x8a%;;;@\x1a9%\x07;;;$?6$2%&*(#!1$",
"!/3#!1$(/:#<#20\xb7$.'#7#'4%@@'9*'',#-%@@'9#'d.$#-%&+*-#3%I#:1$0c$!D.!)5')%&*(#!#3#<#20\xb7$.$#!#&#$#31$5c-!.$%!*-#7#'4%@@'9*&',#-%@@'9/$#&M*(#&#$p.'#-%&+*-#!#:#31$0c$!D.!)5$)#3#&#$#:1$5c-!.&#!#)A$2%!W)%&*(#!1$!/'#!1$(/!#<#20\xb7$.!#'#&#$#!1$5c-!*()#()\x99-&7J$,#&%\xb0@\xe9V.!%0#&%)+%z9#&%)MF*$#!%24",
"*-#!%(4/31$!/7%z9*'$,#7%'9D(,#$%;$M.&#-D.&#$#'d.&#'#$4%;;2V.&#!W)#'#-+*($,$,#$#'V(,#(%\x9clZ!1$!H.&%wlZ!1$!#(B(,#(1$(/7%$9.(#7%z9/7#'+/'#$M.(#(#70]#'#$4/(%0d(,#3#$#31$!%&9?%$?6$!#$#-+/$#(%'?6$(#'#-+/'#'1$(%&?6$(#$#(0O5()#3#'#31$!%&9?%$?6$!#'#-+/$#$1$(%&?6$(5')%\x1clZ!1$!#'+/'#$M.'$,#'#$4/(%Wp(,#3#7%",
"&9#'?%$?6$!#'#-+/$#$1$(%&?6$(%!*(%!*$5&)#3#$#7%&9?%$?6$!#$#-+/$#(%&?6$(#'#-+/'#(6$!#'#'1$(%\x0996$()%wlZ!#$6$!%\x1clZ!#(6$!5$)#'#$4/'%Wp.&#3#$#7%&9?%$?6$!#$#-+/$#'%'?6$(#(#(1$(%&?6$(#$#'0O5&)%\x11lZ!1$!#'+/'#$p.&#3#$#7%&9?%$?6$!%\x9clZ!#$#-+/(6$!%\x11lZ!#'#$4/$6$!#(#$%&?6$()#-D.!#!W)#&0</$D.!#&%\x20",
"%z#31$!/2%'9F#2%z9+/2#&#2MF/&(,#$#!#&0\x9d$)#!0\x01#$*2)#2)\xac-&7Jg!%,+/-S!A'1#-S!A'I#-%!6$Y#&#$+*:#&*'',#3%\\V*2$,$,',#'/7#:H.$#2.$#'8!!/(%I4%@&9%<M.&#'%&+*'#(%#?%\x0f!B.!)%\x1b!*()#-%1+#3+#(G!!#7%&+*'#3%&?*2$,',#:#'/7H(,#2*35')#78!!/(%I4%@&9%<M.&#7%&+*'#(%#?%\x0f!B.!)%\x1b!*()#-%1+#2+#(G!!#7%&+*'",
"#3%$+*35&))%!*(#-%!=&0#-%!6$5#-#&6$(#-#-K'1A&s#-#-K'IA&k#-#-1$Y6&/#-%!G!\x01#-#3G!\xbf#-#$6$2#3%@&9/'%!#'%\"MF#$B(,$,#$D.!',#&#(+8!!/'%\x0f!H.&#'%G4%@&9%\xd5&V.&#$#(%&+/(B.!)#$*()%2*3',#-%(+#3+*7$J$,$,#(/'#$d.!',#&#'+8!!/2%\x0f!B(,#2%I4%@&9%:V.$)#$#'%&+/'B.!)#7%@&#$#(4/(#(%@&dFG!!5&)#7%@&#'#(4/(#(%@",
"&dFG!!#'#$#'p.&k',#'#&#'+8!!/(%\x0f!H.$k#'#(%G4%@&9%\xd5&V.$k#$#'%&+/'B.!))#$)*(#3%&+/3%UB.!))#!#-1$T6$##!#-K$mA$X#!#-K$^A$0#!#-K$5A$2#!#-K$(A$!)\xb13$7J7\x09g!%o&4/$T!%b\x12b!*'%F*3$,$,#!D(,%F*(%b\x12b!*!5&)#!1$!(,%\xa2\x12b!*!%\xca!*(5&)#!%J6$!#!%24/(#(1$!%&+/-6$!#-D.&#!%(+*-)$,$,#&D.!$,#&%24/71$!",
"/'%&H(,#&1$5*3#&1$2*'#&1$(*2#&K$,*:#&K$Y*<#&K$I*)#&K$1*5#&K$#*.#&K$X*U#&K$0*W#7%!6$!#$#WA'\x88#$#UA'|#$#.A'`#$#5A'_#$#)A'z#$#<A';&#$#:A'\x04&$,#7%JH.!#&%(4/&#&1$!%&4/&6$!#&.!#7%~!0u&)#-D.&#2%;;;;zH.&#$#36$m#$#'6$X#$#26$^#$#$K'\x88A$##$#$K'|A$1#$#$K'`A$I#$#$K'_A$Y#$#$K'zA$,#$#$K';&A$\x10#$#$K'\x04&A$",
"\x02#$#(6$0#$#!6$5#$#-6$2#-#$%^+0\xac&#!#!1$!%&+6$!#(#(1$!%&4/!6$!#!D(,#$%0+0\x81$)#$%o&+T!W)#7#'%&46$!%\xa0*3%\x80\x12b!*'5&)#$#36$m#$#'6$X#$#$K'\x88A$##$#$K'|A$1#$#$K'`A$I#$#$K'_A$Y#$#$K'zA$,#$#$K';&A$\x10#$#$K'\x04&A$\x02#$#26$^#2%;;;;zH.!$,#$%^+/&1$!%;;;;zH.!#&0\xb0&#&1$\x05/'D.!#&1$Y#'%'>0u&)#$",
"#(6$m#$#!6$X#$#-6$^%!*'5&)#$#(6$m#$#!6$X#$#-6$^)#-(,#$%^+0\x95&%!*!)#!#'#!F/&%&#&F#(#3#!F%!#&F0\x89$)!)\xd6-$<J&\x09g!%I4/'T!%b\x12b!*(%F*3$,$,$,#!D(,%F*7%b\x12b!*!5&)#!1$!(,%\xa2\x12b!*!%\xca!*75&)#!%J6$!#!%24/7#71$!%&+/-6$!#-D.&#!%(+*2)$,$,$,#&(,#&1$!/(%\x83@@@7p.&%\xca!*3%\xa2\x12b!*()#'#76$1#'#!",
"6$T#'#26$##2D.&$,#'%#+/!1$!D.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\xfd&)%!*!5&)#&#(%&+6$!#&%24/3#31$!/:%&+/-6$!#-D.$#&%(+*-#2.&#'#36$1#'#&6$T#'#-6$##'%#+0\xc4&%!*()#!#(#!F/&%&#&F#7#3#!F%!#&F0\x89$!)#'#76$0#'#!6$5#'#26$2#'#36$m#'#&6$X#'#-6$^#$%\xc8\x903d.&$,#$D(,#&#(6$!#3#:6$!5&)#&1$`%$+*",
"-',$,#$%&4*(%$*)#-%$+/5*:$,$,$,#-a&!/<%\x83@'4U$$!&)#(%(M.$#$%-4*(#-%<+*:#-K&$*.%&*)5&)#(#<M.&#<\x0c*.#(#<4*(#5#<%&>+*:%!*))#'#.A'1#'#56$T#'#)6$##2#'%#+0T#:*-#(/$.&))#31$!*$#&#&1$!%&46$!#3#$%&4/&6$!#&.!#'%m+0\x81$)#!#!1$!%&+6$!#7#71$!%&4/!6$!#!D(,#'%0+0\xfd&)#'%I+T!W)!)%!#$%h\x903%\x9c\xa8N!0t!)\xd6",
"-$<J&\x09g!%I4/'T!%b\x12b!*(%F*3$,$,$,#!D(,%F*7%b\x12b!*!5&)#!1$!(,%\xa2\x12b!*!%\xca!*75&)#!%J6$!#!%24/7#71$!%&+/-6$!#-D.&#!%(+*2)$,$,$,#&(,#&1$!/(%\x83@@@7p.&%\xca!*3%\xa2\x12b!*()#'#76$1#'#!6$T#'#26$##2D.&$,#'%#+/!1$!D.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\x90$)%!*!5&)#&#(%&+6$!#&%24/",
"3#31$!/:%&+/-6$!#-D.$#&%(+*-#2.&#'#36$1#'#&6$T#'#-6$##'%#+0\xc4&%!*()#!#(#!F/&%&#&F#7#3#!F%!#&F0\x89$!)#'#76$0#'#!6$5#'#26$2#'#36$m#'#&6$X#'#-6$^#$%\xc8\x903d.&$,#$D(,#&#(6$!#3#:6$!5&)#&1$`%$+*-',$,#$%&4*(%$*)#-%$+/5*:$,$,$,#-a&!/<%\x83@'4U$$!&)#(%(M.$#$%-4*(#-%<+*:#-K&$*.%&*)5&)#(#<M.&#<\x0c*.#(#<4",
"*(#5#<%&>+*:%!*))#'#.A'1#'#56$T#'#)6$##2#'%#+0\x17#:*-#(/$.&))#31$!*$#&#&1$!%&46$!#3#$%&4/&6$!#&.!#'%m+0\x81$)#!#!1$!%&+6$!#7#71$!%&4/!6$!#!D(,#'%0+0\x90$)#'%I+T!W)!)%!#$%h\x903%\x9c\xa8N!0t!)o-&3Jg!%~!4/(T!$,#&8!//-%74%@&9%'d(,#!%'G!!5&)#(%\x07j!=&\x10#(S\x07jN\x0a\x7f\xac\x81}IA',#(#-4%\xf5!+#&%U+",
"/3#-01k#(%\x14+#(%,4%<0a#(#(K!\x05A'!#(#(1!\x936$2#(8!\x14*7#(8!\x85*2$,$,$,$,$,#$%@&9%&B.!#'%@&9%&B.!#-%:H.&)#38!!%\x1d4%@&9%2V.&#-#3+%&48!!%I4%@&9%:V.&$,#&8!g%&H.!#-#&1$(/3H.!#&8!2/$D.$#&8!:/'D.$#&8!</-D.$#-%'B.$#'%'B.$#$%'V.$#&8!).$#3D.!#3*$#&1$!/-*'',$,#'8!!/:%I4%@&9%:p.!#:%#H.!#:%\x0f!H.!',$,#-",
"8!!/$%I4%@&9%:p.!#$%\x00H.!#$%\x0f!B.3)#-%&+*-#3%&4/3.!)5$)#'%&+*'#$%&4/$.!))#7%&9D.'#(#(1$26$1#(#(K'!A'#5$)%&*&%!*'#7%&9(,#(#(1$26$X#(#(K'!A'0#2*'%!*&)#!#'G!&#!#&G!!#!#(K'0A!$#!#(1$X6!<#!%!G!U5')#7%&9D.&#&0\x08#(#(1$26$1#(#(K'!A'#.!#!%'G!!5$)#!#2G!&#!%!G!!#!#(K'#A!$#!#(1$16!<#!%&G!U5&)#!%'G!!)#(%~!",
"+T!)\xd9(&3J$,$,#!1$2/7%;;;N&9D.!$,$,$,$,#7%;;;;&9(,#!a&U/(.&%!*$5$)#$%0d(,#&#$0\xee*(5()#$D(,5()#$%'9*-#$%(d(,#$%59*2',#(#&#'+/3v!!%\x9dJ\xa1+#3%&+v!!%\x9dJ\xa1+#3%$+v!!%\x9dJ\xa1+#3%'+v!!%\x9dJ\xa1+*(#2#'%(+/'B.!)#-D.()#&#'+*'',#(#'v!!%\x9dJ\xa1+*(#'%&+*'#-%&4/-.!)5')#&#$+*2%!*$#&*'#(*-',#'/3#2H.$",
"$J#3%&+#3v!!/'%!\x84.!k#3%$+#'%|M.!k#3%(%'#'%RVF+)/'#34#$+*$#-%&4/-.!))%!*-)#(#-4*()#(#!a&5/'d.!#'#(4*3%!*(%!*-$,$,$,#7%\x9fr%'9%&4U$!&$)#3*-5&)#3%\x83@'9%&r*-)#7%@@@!9*2#!1$(*7#!1$!*!',#(%@@'9#-%@@'9M(,%&*'#(%&+*(#!#2#71$0c$!D.&5'))%&*'#!#&#$#71$5c-!.&%!*(#3#-4%@@'9*&',#(%@@'9/$#&M*'#&#$p.$#(%&+*(#",
"!#2#71$0c$!D.!)5&)#!1$!#&#$#!1$(1$5c-!*')#')\xc8(&3Jg!%04/3T!%&*($,$,$,$,#!8!g%&H(,#!8!/*-5&)#!1$(/'#!8!//-%!#-%\"MFH.!$,$,#!8!2D.!#!8!:D.!#!8!<D.!#!8!)D.!#!%5+/&8!!D.!#!8!..!#!\x96$2#&\x1d!!S#\xacnS@@@@@\x19\x7fS\x0a\xac\x81}I\xae.!#!1$!*&#'%7V.&#'D.$#&8!!/$%8B*(#$%8H.$#'%&H.$#&8!&/$%8B*(#$%8H.$#'%",
"$H.$#&8!$/$%8B*(#$%8H.$#'%'H.$#&8!'/$%8B*(#$%8H.$#'%(H.$#&8!(/$%8B*(#$%8H.$#'%-H.$#&8!-/$%8B*(#$%8H.$#'%3H.$#&8!3%8B*(5$)%!*(#-%.H(,%!*&5-)#!%U+*$5$)#3%2+%8#&#'0\x1a#31$2%&B*()#!%U+*$%.*'#-%.B.!%!*&#(#$8!!%IB9.&5$)%!*&#-%U4%@&9%7d.&#!8!U%[B.&#!8!W%AB.&#!8!0%\x83&9%YH#(9D.&#-*')#$#'+%74/!1!!%\x07jN\x0a",
"'E#!%'+1!!%\x07jN\x0a'E?D*&)#3%0+T!#&)\xaf-$7J(\x09g!%04/7T!%\xa8\x16Z!8!!%&B(,0y)%h\x16Z!1$!D(,%h\x16Z!%J6$!%\x94\x16Z!1$!/(#!9*$#!%\x06r/2\x0cS\x0a\x80n\x04ohN;&\x09*)%\x9a\x16Z!1$!*-$,',#$#-+K!!/<#)\x91/:SJ\x91#:S\x0a\x80n\x04ohN;&\xcc\x7fS;\x0a\x80n\x04ohN;J\x7f*:',#:S!\xae(,#:\xa9*5#:S&\xcc#:\x7f",
"*:#-#5\x8a%'r#$+#(9%>P+/'%541$!#!B.&#'%241$!#&B.&5'))#<#<S&\xac\x7fS;\x0a\x80n\x04ohN;J\x7f\x02(,#$#3%2+/3+#(9*$5&))%\x1f\x16Z!1$!D(,#7%2+0X)#!#&02*3%\x9a\x16Z!1$!/'%\x94\x16Z!1$!/-#!9/$+K!!S;\x0a\x80n\x04ohN;J\x7f/:\x02(,%2*(',#$#(+*$#(%2+*(#'#$#-9/$+K!!S;\x0a\x80n\x04ohN;J\x7f/:\x02.!))#'#:\xa9\x8a",
"%'r#$+#-9/$+v!!/(%!\x84(,#'#'K'!S;\x0a\x80n\x04ohN;J\x7f\xa9\x8a%'r/$+8!!*()#$#'+#2G!!#'#$%24#-9+%2+#2G!!%\x1f\x16Z!%\x1f\x16Z!1$!#(%&946$!%\x07\x16Z!%\x07\x16Z!1$!%&+6$!#'#$%>P+/'%(4#36$!#'%24#&6$!#'%54#!6$!)#'%(41$!/!%\x209%;2B(,#!0$*!)%h\x16Z!%h\x16Z!1$!%&+6$!#7%0+T!#!W)g!%04/!T!#!#!%W+\x0cS;;;;w",
"cnA'!%w\x80N!#!%\xad\xd1b!0\xbe$!)\xd2-&-Jg!%#4/(T!%b\x12b!*3%F*7$,$,$,$,#!D(,%F*2%b\x12b!*!5&)#!1$!(,%\xa2\x12b!*!%\xca!*25&)#!%J6$!#!%24/2#21$!%&+/-6$!#-D.&#!%(+*-)$,$,$,#$(,#$1$!/7%\x83@@@7p.&%\xa2\x12b!*3%\xca!*7)#(#26$m#(#!6$X#(#-6$^#-D.&$,#(%^+/!1$!D.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!",
"#!%2+0\xbb&)%!*!5&)#$#7%&+6$!#$%24/7#71$!%&+/36$!#3D.$#$%(+*3#-.&#(#76$m#(#$6$X#(#36$^#(%^+0\xc4&%!*3)#!#3#!F/&%&#&F#2#7#!F%!#&F0\x89$!)#(#26$0#(#!6$5#(#-6$2#(#76$m#(#$6$X#(#36$^#&#-1$2/3d.&#'%\xc8\x903d.$#$1$`*3$,$,#-1$(#&%5P+/-1$!#-1$2/&4#'M(,#-#&#'%$%$0\x0c&#-1$2*&5&)#'D.&)#-1$(#&%&>+#3%$+#'%&>01",
"k)#-#&#'+6$2#$#$1$!%&46$!#7#71$!%&4/&6$!#&D(,#(%m+0\x81$)#!#!1$!%&+6$!#2#21$!%&4/!6$!#!D(,#(%0+0\xbb&)#(%#+T!W)!)#&#3%w\xf1N!0\x87&!)%!#'%h\x903%;\xa8N!0t!)\xb4(&$J%\xce7%!#!8!!%I4\x0cS@&\x7fS<\x09#!8!&%I4\x0cS@&\x7f\x20S<\x09#!8!$%I4\x0cS@&\x7f\x20S<\x09#!8!'%I4\x0cS@&\x7f\x20S<\x09#!8!(%I4\x0cS@&\x7f",
"\x20S<\x09#!8!-%I4\x0cS@&\x7f\x20S<\x09#!8!3%I4\x0cS@&\x7f\x20S<\x09#!8!7%I4\x0cS@&\x7f\x20S<\x09#!8!2%I4\x0cS@&\x7f\x20S<\x09#!8!:%I4\x0cS@&\x7f\x20S<\x09#!8!<%I4\x0cS@&\x7f\x20S<\x09#!8!)%I4\x0cS@&\x7f\x20S<\x09#!8!5%I4\x0cS@&\x7f\x20S<;\x8a%;}\xc8\xe2(+/!%j\x80\x94\xe2'dF/&#&%\xca'+/&#&%'>1$;N,#!",
"VF/&#&%\x1c&+/&#&%'>1$;N,#!VF/&#&%\x9c!+/&#&%'>1$;N,#!VF/&#&%G+/&#&%'>1$;N,#!VF/&#&%\x9f+/&#&%'>1$;N,#!VF/&#&%U+/&#&%'>1$;N,#!VF/&#&%7+/&#&%'>1$;N,#!VF/&#&%(+/&#&%'>1$;N,#!VF/&#&%$+/&#&%'>1$;N,#!VF/&#&%&+/&#&%'>1$;N,#!VF/&#&%'>1$;N,#!p+/!(J#!%'>/!%\x0f\x9dN!+%!#!%\x83\x9dN!+8!!F-%!))\x83'&7J$,#$#'M.",
"!#&#'+*($,$,#$#'4/-%&p.!#(8!!%\xb8!B.!%$*3%&*<$,#(8!&%\xd34U'$&!&)%J*<5&)#$#'H.&%&*<#(8!!/3%\xb8!H(,%&*35&)#-%'M.&#3%#B.&#(8!&%\xb8!B.&#(8!$%\xd3B.&%'*3)#'#3+/-#$d.!#-*($,',#&#(+8!!%I4%@&9%:V.&#$#(%&+/(B.!)#$*()#(#-H.!#(#-4/:%(d.!#$#(V(,#&#(+8!!%u!4%@&9%kM.&)#(#-d#$#(d9D(,#-#(#$%}\x92N!0t!)#:%'9*7%!",
"*$$,#3#(4#'+%\x20p(,#&#-+*-#:%\x209*:',#$%<P#-#2+/$8!!%I4%@&9+%<P#$%&+8!!%I4%@&9+%<P#$%$+8!!%I4%@&9+%<P#$%'+8!!%I4%@&9+*$#:#2%(+/2B.!)#7D.&)#&#3#2+#'++*'',#$%<P#'8!!%I4%@&9+*$#'%&+*'#7%&4/7.!))#!#(6$2#!#$#<P6$(%&*7)#!#76$!)\x07(&:Jg!%04/7T!#$#'%(>+*U#&1$(*2#&1$!*)#$*<$,$,',#2#<1$(H(,#<1$!*3#2*&#)*:'",
",#&D.'#:8!!*5#38!!*.#:%&+*:#&%&4*&#3%&+*3#.%#%!#.%b!4%@&9%kMF?%@&9#5%#%!#5%b!4%@&9%kMF?%@&9H.!))#<%0+/<#UB.!)%!*3%&*2%!*:',#$%(+1$!*&#$1$!*)$J$,$,#3D(,$,#&D(,%&*<5&)#&%&0\x18$/<D.$#<#)#&01k)#:D.$#2#:0u&5$)#7#26$2#7#:6$(#7#36$5#:#34%&p(,#7%(+#3%$%&%&0\x0c&#71$(*:#71$2*2#71$5*3)#3#2+%\x1fN!=!!#7#3%$+/",
"36$5$,$,#:#34#&M(,#7%(+#3#&%&%&0\x0c&#71$2*2#71$5*35&)#&D.&)#3#2+#)#&01k)#&#3+*3#71$2*2#71$(5$)%&#&0h$!)#<*2#&/3)*:#$%0+*$#'%&4/'.!)#!#-6$0#!#(6$5#!#36$2#!#26$(#!#:6$!5&)#!%;;;;z6$!#!#<K$2A$()#7%0+T!);(&2Jg!%04/3T!$J$,#'%&9D(,#$8!!/-.&%!5$)#!#$#'%&r#&1$5c-!5&)#&1$5*<',#$%&+*($,$,$,$,#-%X>%Xi%!\x10(,",
"#-%@&9/2%;&H.&#2%N&B.'#3#&6$(#3#!6$!#3Sh;;;3A$2#'#7%'>+/$1$!#3#$1$(c$!D.$%&53)#!#(#-%@&9/$#<c-!D(,#$#(+*$5()%&5-)#!#$%'+/(#$a!&/$#<c-!D(,#$#(+*$5')%&5()#7%&+*7#(*$5&)%h;;;3*)#-%&9(,#$1!&*)#$%-+*()%!*2$J#-%$9D(,%!*:#(5&)#(a!!*:#(%$+)*$#-%(9(J#$a!!*2#$%$+-#$)*(#-%29(J#(a!!*7#(%$+-#()*$#-%09(,#'#:%'>+a",
"&(*:)#3#-%#9(J#'#2%'>+a&(-#2)=&U#3#:=&5#3#)6$2#3#&6$(#3#!6$!%&#'#7%'>+/(1$!#3#(1$(c$!.$k#7%&+*7)#$8!!/-.!)%!)#3%0+T!)\xb4(&5J%\xe2&*7%\x0f\xbbN!*-%\xe6\xefN!*3$,',#7*(#-*'%!*$',#$#'+/28!!%#B(,#'#$%&+/$+#3B.&5'))$,#&#$B.!#'#!#&0w&.!%&W)#2%&+*-#(%&4/:#$4*7#'#(+*3#$#:B.!)#$%JE#(+*(#-*')$,#&#(B.!#'#!#&0",
"w&.!%&W)%\xe6\xefN!*'%\xbd!*3$,',$,$,#3D(,%!*$%&*7#'*-%!*35&)%!*$$J$,',#$#'+/-8!!/(%#H.&#3#$%&+/$B.!)#3*$#'5&)#$%JE#3+*3#-%&+)*-#(%#B*7#&#$M.&)#!#'#$0w&.!#&#$4*<#!#$+*)%F*:%\xef\x97N!*5%\xf7\x97N!*($,',#:*2#5*'%!*$',#$#'+/:8!!%#B(,#'#$%&+/$+#(B.&5'))$,#$#<B.!#'#)#<0w&.!%&W)#:%&+*5#2%&4/.#$4*:#'#2+*(",
"#$#.B.!)#5*'%!*2)$,#2#<B.!#'#)#<0w&.!%&W)#<%&B.!#-*'#7#)8!!%gH/$?D.&5$)#-*'#7D.!)%!*$)#$);(&3Jg!%,+/-T!$,$,#$/3#&d.!',#!#3+8!!/7%#4/(%.p%!%&#(>%\x0a\xed!9FD#7%\xc9!B9.&#&#3%&+/3B.!)#&*35&)#&#3d.!#3#&#&%\x0d\x07N!0t!)$,#&#34%&p(,#$*75&)#!#3+/(8!!%\x1dB(,#$*75&)#$*7$,#(8!&%I4U(!&&!&)#3*($,',#!#(+8!!%I",
"4%@&9%:V.&#&#(%&+/(B.!)#&*()#(#34*2#3%$+/7*($,#&#7p.!',#!#(+8!!%#4/:%UV.&%&#:>%\x0aN&9D.&#&#(%&+/(B.!)#&*()#-%5+#!#&#3#'0\xce&$,$,$,#2%<B(,#-%1+#!#&#(#'0\xce&#-1$1.(#-1$5D.&5$)#-1$5.&5$)#2%$B.&5$)#&#7p.!#!#7+8!!%#B.!#-1$^/'#-1$0/(d#&#'d9D(,#(#'#&%\x94\x07N!0t!)#-%1+/&#!#(+#'#(40\x80&#-%k+#&%&#-8!\x93",
"/!%\"M/&F#!%!#&F0a#-8!kD.&)#$*7)#-%,4T!#7)\xe4'&3J#!8!:*$$,$,$J%!#!8!2/-D.!k%!#$D.!k#!8!<D)D.!#!8!//&%!#&%\"M/&F/'%$M.!#-%-B.!#$%-B.!#!%U+%&#&F/$8!!/3%\x1d4%@&9%2V.!#$#'+%&48!!%I4%@&9%:V.!#'%-M.&$,#'%-4/-D(,%!*!5&)#-%'9*(%!*&%!*!#'%34%@&9%'d(,#-%\x209*'',#!%<P#&#$+/!%-+8!!%I4%@&9+%<P#!%3+8!!%I4%@&9+",
"%<P#!%7+8!!%I4%@&9+%<P#!%2+8!!%I4%@&9+*!#'#&%(+/&B.!)#(D.&)#&#$+%-+*&',#!%<P#&8!!%I4%@&9+*!#&%&+*&#(%&4/(.!))#3%<P%#+%\x83&9#$8!&%I4%@&9+%<P#$8!$%I4%@&9+%<P#$8!'%I4%@&9+%<P#$8!(%I4%@&9+#!4%}zV*()#(W)%-#'#'%\x82\x07N!0t!)\xe0($:J&\x09g!%,+/-T!#!%!6$##!%!6$^#!%!6$2#!%!G!\xc1$,$,#$D.!#!%5+*<#!%T+*)#(1$",
"^*.',#$%&4*(%!*5%$*3#&%$+/2*:$,$,$,#&a&!/7%\x83@'4U$$!&)#(%(M.'#$%-4*(#&%<+*:#&K&$*U%&*35&)#(#7M.$#7\x0c*U#(#74*(%&*5#2#7%&>+*:%!*3)#!1$^*&#-#<6$\x93#-#UA'I#-#26$v#-#36$1#-#)6$Y#-%m+#'#)#-%1+#<#.c(!$,$,$,$,$,#-8!m%&4U'!&$')#-%2+#!%&#-1$##-1$T0\xaf&#-1$5*3#-8!2*$5')%'*$#-8!\x9f*35$)#-%0+#!%$#-1$##-1$",
"T0\xaf&#-1$^*3#-8!0*$5&)#!1$^/7#&M.'%!*$#5#7#&4/3#U\x8aH9D.!#2#!1$0#&%&>+#3%&>0w&.!#&#7d.!#!#&6$^%'*$%$*3)#!1$2/&#!1$!H(,#!0\xad&)#!1$(#&%$>+#$%@&9#3%$>?6$!#!#&%&+6$2#:*&#(/$.!))#-%,4T!W)#&#7#7%;\x89N!0t!)\x94'&2J$,#!8!2/'D.!#!8!:/$D.!#!8!</-D.!#!8!)/&(,#!8!5/3D.&#!8!..&#!8!//7%!#7%\"M/7F/2%'M.&#'%$",
"B.&#$%$B.&#-%$B.&#&%$B.&#3%$B.&#!%U+%&#7F/!8!!%IB.&#!8!&%\x1d4%@&9%2V.&#!#2+%&48!!%I4%@&9%<MW)#!%U+%&#!8!//&%\"M/3F*!$,$,$,#&%!#3F/&D.!#'%'B.!#$%'B.!#-%(H(,#!#&+%&48!!%I4%@&9%<M.$)%!W)#'%$B.$#$#-B.$#&%(M.$#$%(B.$#!8!!%IB.$#!8!$*$#!8!&/'%\x14B.&#$%\x1d4%@&9%:d.&#!#&+%&48!!%I4%@&9%<d.&)%&*(5&)#$%\x854",
"%@&9%7d.!#!#&+%&48!!%I4%@&9%:V.!#'%\x85H#'%6H?W)#()\xf0'&(Jg!%I4/$T!#$%!6$2#$S;;;;0A$!#!#&#$0W#$1$2/(%&+*&#$1$(*'$,',#&%&H(,%!*!#$%!6$25$)#&%&4*!#&#'+%$48!!/-%I4%@&9%<d(,#!*&#-%y9%b!4%@&9%\x06V.&))$,#!#(V(,#(*!5&)#$#!6$2#!.!%!*!5&)#!#'+',#'8!!%:4/(%\x17V.&%&#(>%\xc5;;(9D.&#'%&+*'#!%&4/!.!)%!*!*')#$%",
"5+/(#'#!06%&*&$,#(0\x93.!$,#$8!\x00%<B.!#$8!k%[B.!#$8!F%AB.!#$8!m%\x83&9%YB.!#$8!^/!%'B.!#!D.!#$8!\"/!D.!#$8!\x0bD.!#!%$V.!#$1$5*'$,#$1$0/!%&p(,#!.&5')#!#'+%$48!!/(%\x0f!H.!#(%I4%@&9%:V.&)#!#'+%&48!!%\x0f!B.&)#$%5+/!0B.!#!0D*&)#$1$!/!(,#$1$(#!0u&)#$%I+T!#&)\x0f'&)Jg!%,+/$T!#&0P%@&9*7#&1$\x05*)',#&#-",
"+/'%w!+1$!/<#'%\x11!+1$!/5+%!#(#79/'%!#'49/'F#:+*:%!#5#'F#3+*3%!#<#'F#2+*2#(%&+*(#-%2+/-%;2B.!)#&1$w2*7#&1$\x112*<#$%!6$\x05#$%Y+#$%\x05+0\xe3$#$1$\x93*-$,#$1$Y/(D(,%&*35&)#$#-6$\x93#$#(6$Y#$%1+#30\x8a$%&*3#$1$v*&$,#$1$1%&9.!#$%\x93+/'%\x13\x0dN!%-0\xab#&0\x92$#$%#+#20\x8a$#$1$T*&#$1$#%&9.!#'%\x9d\xbb",
"N!%70\xab#&0\x92$#$%X+#:0\x8a$#$1$m*&#$1$X%&9.!#'%\xe5\xbbN!%20\xab#&0\x92$#$%0+#<0\x8a$#$1$^*&#$1$0%&9.!#'%Z\xbbN!%70\xab#&0\x92$#$%2+#70\x8a$#$1$5*&#$1$2%&9.!#'%\xe2\xbbN!%70\xab#&0\x92$#'%\xa2\xbbN!%:0\xab%\x802%\x7f2#)%\x8a\xd8&VF0\x92$%!*35&)#-%n2d(,#-0!)#&*-)#!#-6$(#!#36$!#$%,4T!)\xe7'&3J$,$,$",
",$,$,$,$J$,#!1$5/'#&d(,#'%(>/'#&%(>/&4*(#!1$2/$#'+*'#&#$+*&#!1$(*3#!1$!*-',#(D(,#'*&5')#&1$(/!#&1$!/$M.:#!#3V.:#(%04*(#&%0+*&#!#$H.!)#$#-+/(8!!*7#$%&+#!H.&#(%&+5$)#&#'#'%h\x0cN!0t!)',#&#'H(,#'*&5')#&%(+1$!/!#&1$!/$M.7#!#3V.7#&%0+*&#!#$H.!)#$#-+)*$#$8!!%2>#7?*7#$%&+/$#!#-+/!B.&)',#&#'H(,%!*(#'*&5')#&",
"%(+1$!/!#&1$!/$M.-#!#3V.-#&%0+*&#!#$H.!)#$#-+*$#!#-+*!)#$8!!%0>*(#!#$%&+/!B.&)',#&#'H.$#&%(+1$!/!#&1$!/$M.'#!#3V.'#&%0+*&#!#$H.!)#$#-+*!)#!8!!%X>#(?*()#(#7?W)#$#!#3%\x07\x0cN!0t!)\xb3(&7Jg!%#4/-T!%b\x12b!*3%F*7$,$,#!D(,%F*2%b\x12b!*!5&)#!1$!(,%\xa2\x12b!*!%\xca!*25&)#!%J6$!#!%24/2#21$!%&+/:6$!#:D.&#",
"!%(+*:)$,$,#$(,#$1$!/3%\x83@@@7p.&%\xca!*7%\xa2\x12b!*3)#:D*)%&*&5&)%&*)#$#3%&+6$!#$%24/7#71$!%&+/36$!#3D.&#$%(+*<#:D(,%!*&#$*35&)#-#26$0#-#!6$5#-#:6$2#-#76$m#-#$6$X#-#<6$^#:#&#<#'#(0s#((,#'#(0u&)#$#$1$!%&46$!#7#71$!%&4/&6$!#&D(,#-%m+0\x90$)#!#!1$!%&+6$!#2#21$!%&4/!6$!#!D(,#-%0+0\x81$)#-%#+T!W)#((,#",
"'#(0u&)#-#76$m#-#36$X#-#<6$^#&D(,$,#-%^+/$1$!D.!#$1$(/'#'1$!%&46$!#$1$2/'#'1$!%&4/'6$!#'.!#$%2+0\x90$))#-#26$m#-#!6$X#-#:6$^#)D(,#-%^+0\x95&%!*!)#!#3%!#&F#!F/&%&#&F#2#7#!F%!#&F0\x89$)!)\x11'&(Jg!%I4/(T!$J$,$,#$%&4/'#!1$5/$M(,#&#$d.&%!#!1$2/3#'%(>+/'1$2#'1$(/$+#'1$!#3#&%(>+/&1$2+4%.B.'k#&1$!*&$,#$#!1",
"$(/'V.!#&#$V.!#!1$!*'%!*!#(%!6$1#(S!A'##(S!A'X#$#'+*3#&#'+*&',#!%\\V*-$,',#&/'#3H.3#-.3#'8!!/$%I4%@&9%<M.&#'%&+*&#$%#?%\x0f!B.!)%\x1b!*$)#(%X+#!+#$G!!#'%&+*&#!%&?*-$,',#3#&/'H(,#-*!57)#'8!!/$%I4%@&9%<M.&#'%&+*&#$%#?%\x0f!B.!)%\x1b!*$)#(%X+#-+#$G!!#'%&+*&#!%$+*!5!)!)#&#$#'%\x0f\xc6N!0t!)#'#$%\x1b\xc6",
"N!0\x87&!)#&#$%\x1c\xc6N!0\x87&!)#(#(1$16$0#(#(K'#A'2#(#(K'XA'!#(#!G!^#(%X+#(%&#!%@&9/!%\"M/&F#!%!#&F0a#(8!X)#(%I+T!%&9)w'&7Jg!%04/(T!$,$,$,$,$,$,#&%&9/7(,#&%&r*$5&)%\xaa\xb1N!8!!/$D.$%\xaa\xb1N!*'',#'%&+*'$,#$%X>%Xi%!\x10(,#$%@&9%;&H(,#-#'a!!/$+*-#$#'+%$+*'5$)#'#$%'9%2z/2%->%;;;;(9#2%7>?%\x9fr+#$%&",
"r%$9+#$%$r%$9+*'#-D#3?*35&)#'#$%@&9/$+*'#$#-+*-)#'8!!/$.!)%!*$#3#-%0M9.!%!*3#-%&>/$%!\x10.&)$,#$D(,%&*'5&)%&*3#$%&0\x18$/'D.&)#(%!6$2#(#'6$(#(#$6$!#7D.$$,$,#$#&%&r/&M(,#(%!#&0\x9a&#(1$(*'#(1$2*$5&)%!*$#&D.&)#&D.!#$#'+%\xaa\xb1N!#&0\x9d$)#(#&#$+6$25')#3#$0h$!)#(%!6$2#(S;;;;0A$!)#(%\x8b\xdbb!%\xaa\xb1",
"N!#&0S.&)#!#(1$26$2#!#(K$!A$!#(%0+T!W)%\x9c\xd5b!%\xf7!#(%W+%\x8b\xd5b!%\xb0\xdbb!0\xcf&!)\x87'&(Jg!%w!4/(T!#(#'6$($,$,#$#'%\\+p.!#'%1+/-#$#$#-VF*3#'*-$,',$,#&#-+8!!/7%I4%@&9%<M.!#7%\x0f!H.!#7%8B.$)#3#-%&+/-B.!)#3*-)#(#-6$2#-#'4/'%^M.!#'%1H.!#$#-d(,$,#$#-4%&p.!#&#-+/'8!!%\x00B.!#'8!&%I4%@&9%<M.$)#(#",
"$6$X#(#&6$^#(#(%2+6$0#(#(%(+/'6$5#(#$6$##(#&6$m#(S\xb1;;;~&A$Y#(S;;;;#A$I#(#(%m+6$v#(#(%5+6$1#(#'6$T#(%$6$`#(#(%Y+/&6$]#(#(%T+/'6$P#(%~!+/-#(%I+/$#(%\x8b!+/30\x19#!$J#(1$\x02%&H(,#(#(K$\x0eA'\x10#(#(K${A',#(%$6$`#(#&6$]#(#'6$P#-#$#30\x19%!#(1$\x02.&k#!#(K'\x10A$5#!#(K',A$(%&5&)%!)6$!5$)#-#$#$%\x82\xaa",
"N!0t!)#!%!6$!)#(%w!+T!)\xec'&7J#$#'#&0W$,#&1$2/(D.!#&1$(*7%!*'$,',$,#'#7+/<8!!/3%:4/$%\x17p%!%&#$>%\xc5;;(9FD(,#7%&4*$#'*-',$,#$#(+8!!/2%:4/:%\x17V.!%&#:>%\xc5;;(9D.!#$%&4*$#(#-%&+/-B.&53))%\x09*:#(#-4%$p(,#3%\xcb!B.(#(%$4#-B.(#2%\xf2!B.(%&*35$)#3%\xcb!B(,#3%\xabB.(#2%/B.(#<%&+8!!%/B.(%\xcc*:%$*35$)",
"#2%\xf2!B.'%&*35&)#(#'%&+/'B.&5'))#(#:+/2#-H.&#-%JE#2+*-#3#7+#'+*'',#'8!!%:4/7%\x17p%!%&#7>%\xc5;;(9FD(,#$#(#3#:+++*$%!*'',#$#'+8!!%:4/(%\x17V.'%&#(>%\xc5;;(9D.'#'#-+#'%&4*'.!)5')#'%&+*'#-%&4/-%JB.!)5&)#!#&0:W)#!%-G!!)\xb2'&(J#!%!%(#'F+/(#(1$!%&+6$!#&1$(*($,#&1$!/3D.!#(D.!$,#(%74%'M(,5&)%&*7$,#(%<4U",
"(&$$!$)#(#3+%&48!!%IB.&%$*7)#$8!!%(B(J%2-#$8!&%\xb59%(H.&%^)#!+#7%$>+/$#$1$!%&+6$!)%1*$$,$,$,#(%!#3F/(%74U(!!&&$)%&*-#!#!1$#%&+6$#%T*$#(%7H.&#3%&#3F8!!%\x05M*-5&)%&*-)#!#$+/$#$1$!#-+6$!$,#&1$5/$D.!#$%\x01P*-#&1$2*$',$,$,#$%0+8!!%$H.!#$8!!%&9.!#&#$0\x13&%N!9D.&)#$%\x01+*$#-%\x014/-.&5$))#$%-+8!!*&#$%",
"(+8!!*(%I*-$,$,$,$,#$%'+8!!%Y4U$!&')#(%YB.$#&%[H.&5$)#(%\x1dB.&#&%\x1dB.&)%v*-)#!#-+/!#!1$!#'+6$!))\xaa'&3J#!1$#*$#!1$m*($,$,$,$,$,#!8!0%$B.!#!8!c.!#&#$d.&#&#(+/'8!!/-%TH(,#$#&4%$M(,%!W)#'8!&%u!4%@&9%kMW)#&%$+/7#$d.!#-%\x95!B.'#'8!&/-%u!4%@&9%kd.'%&*3#(#7+8!!%#H.'%\x95!*'#!8!X.'5$)#&#$V.$#$#&4%$M.$#",
"&#(+/'8!&/-%u!4%@&9%\x06V.$#'8!!/'%TB#'%\x95!B9.$#!8!XD.&5')#&#$%;\xe3N!0\x87&!)%!*3#&#$V.!#$#&4%$M.!#'%\x95!B#'%TB9.!#-%\xeb!B#-%u!B9.!$,#&%$+/!#$d.!',#!#(+8!!%#B.&#$#!%&+/!B.!)5&)#!#$d.!#!#(+8!!%I4%@&9%:V.!#&D.&#&#(+%&4v!!/!%!\x84#!%\xc4!4%@&9%\xb9&M9*3)#3W)%&)j'&(Jg!%,+/'T!#$%\xc8\x903M(,$J%!#$D.",
"!k$J$,$,$,#&1$]/-a&$/&%\x83@'4U$&!$)%!#$%-M.'k)#'%!6$5#'S;;;;0A$(%&5&)%!#$%&4#&M.&k#'%!6$5#'S;;;;0A$(#-%(+#&#'%(+0W#'1$5*(#'1$2)#(0\x03%@@@79*(#'1$(/&(,#'1$2#&0u&)#(%2r*3#(%0r)*&#!%\x11!+%!%;20\xc1k#!S!A$\x112#!S!A$\x9c2#!%!6$\x952#!%!=&I#!S&A$1#!S!A$##!S;;;;0A$X#!S(A$0#!S!A$2#!S;;;;0A$!#'S!A&3#!#'K",
"&(A&\x14#'S!A&U#!#'K&5A&G#'S!A&\x0b#!#'K&^A&S#'S!A&\xb5#!#'K&mA&\xa1#'S!A&\xbf#!#'K&TA&\xae#'S!A&\x00#!#'K&vA&\x15#'S!A&6#!#'K&\x05A&f#!#'a&\x93=&+#!%\x80:+#&G!!#!#(%@&9#3%2>?=&;:#'%,4T!W)%!#$%h\x903%\x9c\xa8N!0t!)\x16'&'Jg!%,+/'T!#'S!A!\x96#'S!A'I$,$,#&%.V.!#'%I+/(#!#&01k#'%0+#(#&0\x85#&%.H.!#'8!0%",
"&9D.!#&#(+#'8!cG!!#'%^+#(#&%&+0a#'8!^%&B.!#'8!*%6M.&)#'%!G!^)#$#'%^+0\x04&$,$,#&D(,%&*(5&)#&%&0\x18$/(D.&#(#!#&01k)#&*!',#!(,#!%&4/!#(+/-%[#-8!!/-%&4#-%IHF/-G!!#-%@&9%[H.&))#'S!A!\x96#'S!A'I$,$,#&%.V.!#'%I+/!#(#&01k#'%2+#!#&0\x85#&%.H.!#'8!2%&9D.!#!#&+#'8!:G!!#'%/+#!#&%&+0a#'8!/%&B.!#'8!a%\x05V.&)#'",
"%!G!/)#$#'%/+0\x04&#&(,#(#&0u&)#'%,4T!W)%&#&0h$!)\xcd'$-J&\x09#$8!!%I4\x0cS@&\x7fS<\x09#$8!&%I4\x0cS@&\x7f\x20S<\x09#$8!$%I4\x0cS@&\x7f\x20S<\x09#$8!'%I4\x0cS@&\x7f\x20S<\x09#$8!(%I4\x0cS@&\x7f\x20S<\x09#$8!-%I4\x0cS@&\x7f\x20S<\x09#$8!3%I4\x0cS@&\x7f\x20S<\x09#$8!7%I4\x0cS@&\x7f\x20S<\x09#$8!2%I4\x0c",
"S@&\x7f\x20S<\x09#$8!:%I4\x0cS@&\x7f\x20S<\x09#$8!<%I4\x0cS@&\x7f\x20S<\x09#$8!)%I4\x0cS@&\x7f\x20S<\x09#$8!5%I4\x0cS@&\x7f\x20S<;\x8a%;}\xc8\xe2(+*'#&1$(*(%!*$#&1$2/-*&$,$,$,#-U$$&!)',#&%&r/3#$+/7#$#'#(#7%'>+1$(VF*$#&#34/&%&V.!))#$#'#(#$%'>+1$(V+*&)$,#&#-d(,%!*$5&)#'#(#&%'>+K'!/2S#\x04\x8aH*$#2\x8a",
"*&)#!#&6$(#!#$6$!)\x8f'&(J$,#$%0M(,#!*'5&)$,#!#!%!#!4%'9/-+/(d.!#!*'#-(,#-*3',#'#&G!!#'%&+*'#3%&4/3.!))#-%&4%7M.!',#'#&G!!#'%7+#&G!!#'%3+#&G!!#'%-+#&G!!#'%(+#&G!!#'%'+#&G!!#'%$+#&G!!#'%&+#&G!!#'%2+/'#(B.!))#(#$#-4/$%\x209+/'#(V(,#&%@&9%\x0a\x80n2P*-',#(#-6$!#(%(+/(#'M.!))#$%'9*$)$,#'#$#'+/-d.!#$%79/",
"((,',#'#&G!!#'%&+*'#(%&4/(.!))#$%&4%7M.!',#'#&G!!#'%7+#&G!!#'%3+#&G!!#'%-+#&G!!#'%(+#&G!!#'%'+#&G!!#'%$+#&G!!#'%&+#&G!!#'%2+/'#-B.!))#!)\xdb'&-Jg!%#4/'T!%b\x12b!*-%F*($,$,#!D(,%F*3%b\x12b!*!5&)#!1$!(,%\xa2\x12b!*!%\xca!*35&)#!%J6$!#!%24/3#31$!%&+/76$!#7D.&#!%(+*7)$,$,$,#&(,#&1$!/(%\x83@@@7p.&%\xa2\x12",
"b!*-%\xca!*()#'#36$m#'#!6$X#'#76$^#7D.&$,#'%^+/!1$!D.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\xbd&)%!*!5&)#&#(%&+6$!#&%24/(#(1$!%&+/-6$!#-D.$#&%(+*-#7.&#'#(6$m#'#&6$X#'#-6$^#'%^+0\xc4&%!*-)#!#-#!F/&%&#&F#3#(#!F%!#&F0\x89$!)#'#36$0#'#!6$5#'#76$2#'#(6$m#'#&6$X#'#-6$^#7#-#$0q#&#&1$!%&46$!#(#(1",
"$!%&4/&6$!#&D(,#'%m+0\x81$)#!#!1$!%&+6$!#3#31$!%&4/!6$!#!D(,#'%0+0\xbd&)#'%#+T!W)!)\xe0'&7Jg!%#4/(T!%,*-$,$,$,',#-D.&#(%&+/3#&#$#'#-%\x97\xb3N!+1$!c'!#(8!&/7%'H(,#3#&#$#'#-%N\xb3N!+1$!c'!#-%2+*-#(8!&/7%'H.&))#(#(K!7A!\"#(#(K!$A'0#7%$B.&#!%$G!!5$)#!%$G!!5&)#(8!W*'#&8!/*$%!*3$J%!#7.!k%!#'%&B.!k%!#$%\"",
"4%@&9%\x9c&V.!k#&0\x08%&E)*-#&8!2/2#&8!g%&B#&1$(/:#$%!#$%^pF%@&9B9/$#2F*<$,#2%!B#$?D.!#:%$M.!#&1$!#:+%$48!!/$%\x0f!B#$%G4%@&9%\xdb&M9*3)#!#(K'0A!&#!#(K!\"A!3#!#<G!\xbf#!#'G!0#!#-G!W#!#3G!U#!#7G!!#!#&K!FA!\xb5#!#&K!\x0bA!\x06#!#&K!UA!c)#(%#+T!)\xa5'&(J$,$,#&%;$d(,%\x19*'#&%;;;2M.&5$)$,%jlZ!1$!/$%&#&%",
"'r>/(9D(,%jlZ!#$#(?6$!#&%\x0f&9%\x1b\x13Z!+/$*'5&)#&%\x0f&9%\x82\x16Z!+/&%o&+*'#&%}&+1$!*$)#'#!6$2#$#!6$5#!#'6$5#!#$6$2W)#&%\xbf#&%2rx/$4r%&9#$%&>?%\xbaE*')#!S!A$0#!#'6$m#'%$>%\x82\x16Z!+*$$,%&#'>/(%\x8blZ!1$!9D(,#$#!6$!#!#$6$X%\x8blZ!%\x8blZ!1$!#(?6$!5&)$,$,#&#$1$!/(1$(%z9H(,#(*$5&)#&%\x06#'%&r4%!#",
"'%\x19BF>*'',#(#'%\x9fr%(9+/-1$0/$D.$#'%&>*'#$*(#$1$(%z9#&B.!))#$1$2/&#!6$5#$#!6$2#!%!6$X#!#$6$5#!#&6$2W)#-%0+#!6$!#!#(6$X)#!#!6$5#!#!6$2)@$$-J&\x09$,$,#&%$M.!$,$,#!K'2/2#!K'!{/-D(,%$*'#&%$H.&#!%0+*(',#2#(K'!/2\x1e.$#(%2+*(#&#'%&+/'B.!)5$)%$*'#&%$H.!#!%0+*(',#2#(K'!/2\x88.&#(%2+*(#&#'%&+/'B.!)5&)#&#",
"'B.$)#-D.!#!#&%'>+*$%!*(#&%&r/&%&B(,#&%&9#&%\x83@@\xa09*7#$%24*&#!*'',#&K'!*2#&#'K'!A'!#'#2A'!#$#(%\x83@@@&E%'>+/3K'!*2#3#'%2+/3K'!A'!#3#2A'!#&%04*&#'%0+*'#7#(%$+/(B.!)D.&)#!#(%'>+/!K'!*2#!#$#(%JE%'>+/!K'!A'!#!#2A'!)W)#!#&%!#&%&?x%&>%\xbaE#$05)j'&2Jg!%o&4/'T!#'%\x0a\x80n26!\xcd&#'S\x0a\x80n\x04ohN;&",
"A!n&#'S\x0a\x80n\x04ohN;&A!\x20#'S\x0a\x80n\x04ohN;&A!>#'S\x0a\x80n\x04ohN;&A!P#'S\x0a\x80n\x04ohN;&A!]#'S\x0a\x80n\x04ohN;&A!\x0e#'S\x0a\x80n\x04ohN;&A!{#'%7G!\xa6&#'%)G!\x8d#&%&+*<%!*&',$,$,#<#&/3+8!!%I4%@&9/&%:p(,#&%$>1!\xcb\xcf%/&%Xr*(#&%0r*2#&%2r*-#3%(V.&%&#3>%\x0b9D.&#-*:#(*-5$)#&%<%n\xb6b!0\x87",
"&!)#2*:#-*2#&*-#(*&)#'%\xfe!+%(%:#3%3MF#7++/(#-G!!#(%'+#&G!!#(%$+#:G!!#(%&+#2G!!#7%(+*7#3%&+/&%5B.!)#'#'K!\x04&A!D#'#'K!\x7f&A',#'#'K!\xe9A'Y#'#'K!EA'I#'#'K!4A'1#'#'K!eA'##'#'K!\xa3A'X#'#'K!\x8dA'0#'%\xab6$5#'#'%0+6$2#$#'%2+%&09#!%!6$!#'%o&+T!)\xd7$&-J$,#&%\xe6@\xe9%0#!#!%0pF/!4d.!#!%0#&%)+%z9#&%)MF",
"/(+%5+0</$D.!#$%24*&$,#!%&4/'#$9D(,#&*!5&)#$%(4/-1$!/3%z9#$#'+%!#!49%24/$#!%!#$#&4%0pF+/!#&4/$4*'#3%'9(,#!#'#!1$(%&9?%$?6$(#!#'+/'#'1$(%&?6$(#-#$#-1$!%&9?%$?6$!#&#$+/'#'1$(%&?6$(#&#$0O5&)#&1$!*&#!#'6$(#!#&#$+6$!)$,#!1$(/&%'9D.!#&%z9/$#(%0+p.!#!#(#&%&9?%$?6$(#!#(+/&#$#(4/(%'?6$(#!#$+/$#$1$(%&?6$(#&#(",
"0O)#!%2+*')#')\xc6'$'J&\x09g!%,+/3T!#3%X+#$#'#(#-0\x06%\x0a;;;z*(#31$X/$%;;;;zH(,#3K$m*:%;;;;z*()$,#&1$\x88/'%\x0a;;;zH.!#'%;;;;zH.!#'D.!#&1$\x0e#'%'>0u&)#&#:A$\x0e#&#(6$\x88$,$J$,$,#$%;;;;zB(,#31$m*-#31$#*(#31$T*'#31$1*7#3%!6$v#3%Y+#3%v+0\xe3$#31$\x93*&$,#31$Y/2D(,#&*'5&)#3#&6$\x05#3#26$I#3%0+#'#70",
"\xa7$#31$^*'#31$0%&9D(,#3%\x05+/7%\x87\x8bb!%20\xab#'0\x92$#3%2+#-#(0\xa7$#31$5*'#31$2%&B.')#&%n2M.!#&0!)#$.$%&5')%!*(%;2*&5')#7%\xc3\x8bb!%-0\xab#'0\x92$%!*(#$D.$#-#$0u&5$)#-#$0u&%&)*(#'*&)#!#&6$(#!#(6$!#3%,4T!)l'&-Jg!%#4/(T!#(%3+#&#$00$,$,$,$,$,$,$,$,$,#(8!3%(4U$&!$)#!%!G!!57)%\xac\xe2b!*$%\xdf&*-",
"#(8!7%$4U:$!!!!!!!&!)#&1$#/3%\x01P*2#&1$m*&%!*$#3%&H*7$J',#2#$/-H.-#&#7.&k#-%\x01+*$#&#-+%0+8!!.!)#&#$+%\x014)*7#&#-+%\x01+*$#2#-4%\x014*&#3%&H*-',#-.'#&D.'#&%\x014*&#$8!0#$%\x01+*$.!)5')%\x13\xcbb!*$%\xfc!*-)#!#-6$2#!#$6$(#!%'G!!5')#&.!#(#7%c+%&#78!\x03/&%\"M/$F#&%!#$F0\x85#(8!!.&)#!%w!6$2#!%\x9c\xb6",
"b!6$(#!%'G!!5&)#(8!&*&#(%&6$X#(#&G!\x19#(#(%\x19+6$^#'#(%^+%&09#!%!G!!)#(%#+T!)\xd1$&-Jg!%04/2T!$,$,#$#'d(,#$#'4%'d.&5$)#'#$#$%\xa8\x8aN!0t!)#&#'+/(a!!%\xc7j!E#(%$+8!!%\x00E?.!#'%'+/7*($,$,#$#7p.!',#&#(+8!!%I4%@&9%:V.&#$#(%&+/(B.!)5&)$,#$#(d(,#&#(+*-#$#(B(,#-8!!%aH(,%\x18\x8aN!*35')#$#(4*3)#3%'M.$#-",
"a!!%\xde\x8b!E#-%$+8!!%\xb9!E?D(,%\x9a\x8aN!*35$)#3%-M.$#-1!!%\xde\x8b\xad\xaf'E#-%(+8!!%\xb9!E?.$%\x1f\x8aN!*35&)#(#$#$%\xb2\x8aN!0t!)%&*-#(#'4%74%&V.!#31$(#(+*75&)#2%2+#&#$#70Q#21$2%&9*-)#!#76$(#!#-6$!#2%0+T!)\x91'$-J&\x09g!%04/&T!#&%\x0f\xd1b!K$!A'2#&%w\xd1b!K$!A'!$,$,$,%\xa8\x16Z!8!!%&4U$!$&)%\xa8",
"\x16Z!%$G!!%\x94\x16Z!1$!/!D.!%\x07\x16Z!1$!/((,%\x9a\x16Z!1$!/!%2+*'#!K'!SJ\x91S;\x0a\x80n\x04ohN;J\x7f*-',#-\x02(,',#'/$%2+*'#!%j!4*!#$K'!S;\x0a\x80n\x04ohN;J\x7f/-S;\x0a\x80n\x04ohN;J\xf4.!)#-S;\x0a\x80n\x04ohN;J\x91*-)#!#-\xa9\x8a%'r%>P+%(41$!/$%n2d(,#$0!)#-S&\xcc#-\x7f*-#(%&4/(.!)%\x94\x16Z!1$!",
"*!)#!#!%5P%\\+%z9/'+%:+/$D.!%\x9a\x16Z!1$!#'4#$0u&)%h\x16Z!%!6$!%\x9a\x16Z!#&K'!A$!%\x1f\x16Z!#&K'2A$!%\xa8\x16Z!%&G!!#&%0+T!W)%;wb!%\xfb!%Nwb!0\xbe$!)\xc2$&:J$,$,$,#&1$5/(#$%&+M(,5&)#$#(4%&+*3#&1$2/5#$%(>+/<*&$,$,$,$,$,',#-#3+D.&#$#-+#(d.$#&%2+*2#&%(+#&1$!*7#&%0+*&#-%&+*-1$!/:#21$!/2+#7#<1$2/)+4#'M",
".!)#$#-+/&%&4*35()#(%&4*3#(D.&#$#(d.$%!*-#(*&#5#3%(>+/71$(/:#71$2/2+#71$!/7#<1$2/)+4#'d.'5()#(#$#$#(MF#(%\x1b\xc6N!0\x87&!)#3%!%\x1b\xc6N!0\x87&!)#$#(%\x1c\xc6N!0\x87&!)#(#3p.&#$#(d.$#2#:+#7#)+4#'H*-)#!#&6$(#!#-6$!W)#3#(%\x1b\xc6N!0\x87&!)#$#(%\x1c\xc6N!0\x87&!)\xb7'&-J$,#!8!2/(%(V.!#(D.!#!8!:/&D.!#",
"!8!</-D.!#&%$V.!#-%(V.!$,$,$,#(#!8!//$%!#$%\"M/$F/'p(,#'#(4/'%@&9#&M.&#'#&4/'%@&9#-M.$#!%U+%&#$F/!#(+*'#&%&H.'%!*$#'8!!%\x95&9%IH.'5()%\x18\x9bb!%\\%\x1b\x07N!0\xbe$!)%\x18\x9bb!%\\%\x1c\x07N!0\xbe$!)%!#-#'%@&9%\x0f\x07N!0t!)#&#'+*&$,$,$,$,#(%&4U($&'!')$,$,$,#!8!!%\x1d4U$!&-)#!8!&%[H.&5()#!8!&%IB.')",
"%&*$$,#-%&4U$(!')#&8!!%\x95&9%IH.'5$)#!8!!%\x95&9%IB.&)%!*$#-%(B.&$,$,#&8!!%\x1d4U$!&')#&8!&%[HW)#&8!&%IHW)%!W)#$)u$&3J#&1$(*-#&1$!*$#&a&2*&',$,$,#&%@@'9(,%!*'5&)#$#-H.&#$v!!/&%!\x84(,#$%&+*$#&%@&9*&%!*'5&)#$8!&%\xa09*(#&%\x199*'#&%yp(,#'%3>#(?*&#$%$+*$%!*'5&)#$8!$%\xa09#(%3>?*($J#&%_M(,#(#'%5>?*&#$",
"%'+5&)#'%s>%;;w!9#$8!'%\xa09#(%3>??*&#$%(+)*$#&%@@'p(,%!*'5&)#&%@79%;\x0dJ?*'#&%;;\x957+%<r%;\x07J?*&)#!1$2/(#!1$!H(,#!#(#-#$4/3%'Q/7%$%&#'F+#3#7%'PB+%$%$0\x0c&)#!#(%&+6$2#!1$(#(%&>+#&=&!#'*&5&)))\xad$&.J#&8!5*'#&8!)*(#&8!<*-#&8!:*3#&8!2*7#&8!7*2#&8!3*:#&8!-*<#&8!(*)#&8!'*5#&8!$*.#&8!&*U#&8!!*W#!1$2",
"/&#!1$!H(,#!0\xf7&)#!#&%&+6$2#!1$(#&%'>+#$\x0c#W%I4\x0cS@&\x7fS<\x09#U%I4\x0cS@&\x7f\x20S<\x09#.%I4\x0cS@&\x7f\x20S<\x09#5%I4\x0cS@&\x7f\x20S<\x09#)%I4\x0cS@&\x7f\x20S<\x09#<%I4\x0cS@&\x7f\x20S<\x09#:%I4\x0cS@&\x7f\x20S<\x09#2%I4\x0cS@&\x7f\x20S<\x09#7%I4\x0cS@&\x7f\x20S<\x09#3%I4\x0cS@&\x7f\x20S<\x09",
"#-%I4\x0cS@&\x7f\x20S<\x09#(%I4\x0cS@&\x7f\x20S<\x09#'%I4\x0cS@&\x7f\x20S<;S#\xacnS;;;;;;\xb4\xad\xf5!\x20A'!)n'&(J$,$,$,#&%;$d(,#!1$X*'$,$,#!#!1$5/&H(,#!%^%0#!1$^/&F+1$!/$.&%!*&5$)#!1$2/$#&6$5#&#$6$25&)#!%^+#!%0+#&F*(',#(*-#$/&%^+#&%0+#&1$^/$F*(#&%^%0#$F+1$!/$.!)#-%!6$!)#'D.$$,#!1$m/$%$>%\x82\x16Z!",
"+/(1$!#!B(,#'1$0#!H.&#'#&6$^#&.'5()#(#&6$!#&D.(5$)#'#&6$0#&.&5$)#!1$5/$#!1$2/!B(,#!#$6$5#$#!6$2W)%jlZ!%jlZ!1$!%\x09#&%'rt96$!W)#&#'6$X#!1$0/$(,#&#$6$0#$#&6$X)#!1$^/!D.!#&#!6$^#!#&6$XW)W)%\x8blZ!%\x8blZ!1$!%\x09#$t96$!)b$&5J$,#$D(,%2*-5&)#&#$+*U',#&#7+8!!%&4/5%@&9%$d(,#$#7%&+/7B.&))#$*:%2*-#&*2',#28!",
"!/(%&H.&$,$,$,$,#</.%&+/<#$d.!#&#<+8!!.!%&*'',#'#:H.&#'#2+#'%&+*'8!!/)D.!)#(%3B.!%(*'#)%'V.&)#(%-V(,#(*'5$)#(/'%(M.$)#5%@&9%&V.!#7#.p.&)#.#3#-%@&9/(%2H#'#(V?#'#(H#5%@&9%$M9?/(F*3#'#-#(F*-)#:%&4*:#2%&+/2#UB.!))#!#36$!#!%$#-%@&9/!%-V#!%2HFG!()\xe1$&7J$,$,$,#!8!2/'D.!#!8!:(,#!8!<D.&#!8!)D.$)#!8!/*$5$)#",
"!8!/*$%&*&5&)#!8!/*$#'%'4%@&9%-M/&.!#$%\"4%@&9%\x11&M.!%!*&#'%$B.!#!8!U%\x83&9%IH*&)#!1$!*($J%!#!1$(/-%$M.!k%!#(#-+%$48!!/7%\x0f!H.!k%!#7%I4%@&9%<M.!k%&#(8!!%IB.!k%!#'D.!k%!#!8!:D.!k%!#!8!<D.!k%!#!8!).!k#!a&2#!%<+8!!%0>?%\x80\x81(H)*!#&D#$%:B?(J%!-#-D(,#!W)#(#-+%&48!!%\x0f!H#!?)%&9)\xcb$$)J&\x09g!%0",
"4/'T!#'%!6$2#'S;;;;;&A$!$,$,#&1$2/7D(,%2*$5&)#7%'>*)#&1$(*5%2*2',#7#34*:#)#3%'>/$4*<#$#5+/$K'!*.%!*-',#$K'!#.\x91S@@@@W\x88(,#-%&+*-#$%2+*$#<%24/<.&))#-#:V.$#-%&V(,#'1$!#(H(,#'0\xf7&#'1$(*2)#2#(%'>+#3\x0c#.S#\xacnA'!#'#(%&+/(6$2)#-#3+/3#7M.!)#'1$(*$#(%$M.!#(%\"d(,#$#(#'%W+0\xea5&)#$#(0\xde&)#!#&6$0#",
"!#'1$!6$2#!#$6$(#!#$6$!#!#$#(%'>+6$5#'%0+T!W)%!#-#:%o\x89N!0t!)\x11$$:J&\x09g!%#4/$T!$,#&8!\x03%<H(,#$%\xe1\xb3N!8!!G!^#$%\x97\xb3N!a!!=&s#$#&K!c/)A!\"#$#&8!\x06G!\x9f$,$,$,#)\x8a/&%I4%@&9%:V.!#$8!\x0b/'%I4%@&9%:V.!#$8!\x17%I4/(%@&9%:V.!#$8!X%I4/-%@&9%:V.!#$8!\x06%I4/3%@&9%:V.!#$8!k%I4/7%@&9%:V.!#$8",
"!F%I4/2%@&9%:V.!#$8!m%I4/:%@&9%:V.!#$8!\x9f%I4/<%@&9%<M.&)#$%!G!(5&)#$#'#-+#7+#:+#&#(+#3+#2+#<+%'P+%\xd7!+%@&9%<_8!\xb4\x0a,G!\xb5#$%(+#$%s+%.0a)#!#$K!<A!3#!#$K!(A!!5&)#!%!G!!)#$%#+T!)o'&$J#!#&+*$$,$,#!1$(/'%&9.!#'%$9D.&#!1$!/'#&+*&#!#'4/!%wlZ!1$!H(,#$1$(/'%'9%'B.&#$#'%\x0996$(#!#&%&?6$(%\x1clZ!#&6$",
"!#$#&6$!5$)#!#'0])$,$,$,#$1$(/'%$9D(,#$%\x9clZ!1$!H.$#$%wlZ!1$!H.'#$#'%z9/$0]#!#&#$+/&%&?6$(#!#&+#&6$!#!%wlZ!1$!B.&%\x1clZ!#&6$!W)#$#'%\x0996$(#!#&%&?6$(#!#&+#&6$!)#!#&0\x88W)%\x9clZ!#!6$!%\x11lZ!%\x11lZ!1$!#&+/&6$!#!#&%&?6$(#!%wlZ!1$!B.&%\x1clZ!%!6$!%wlZ!%!6$!W)#!%\x1clZ!1$!#&+/&%&?6$(%wlZ!#!6$!%\x1c",
"lZ!#&6$!#!#&+#&6$!))o'&3J$,#'/(#$d.!',#&#(+8!!%I4%@&9%:V.&#$#(%&+/(B.!)#$*()$,#(#'4%'4%$V(,5&)#'%0+*:#'%'+*(#$#'4%'4*3',$,#$#(p(,%!*25&)#7#&#(+8!!/2%I4%@&9%<M+*7)$,#$#(M.!#3%$M.!#&#(+/'%&+8!!%u!4%@&9%\x06V.!%&*-#'8!!/'%TH.$#'%\x95!H.$)#(%&+*'$,$,$,#2%#4U\x9e!&&!!&&&&&!&&!!!&&&&&&&&&&!&&&&&&&&&&&&&&&",
"&&&&&&&&&&&&&&&&&&!&!!&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&)#'#:M.&%!*-5')%!*-#2%I4%@&9%:V.$#7%$V.$#'#:d.$)#3%&4*3#'*(5!)!)#!#(6$(#!#-6$!)b$&(Jg!%#4/$T!$,$,$,#!8!2D.!#!8!:D.!#!8!<.!#!a&2%n2B.!#!1$!*&#!1$(/'%7p(,#'D.$%&*(#&8!!%8H.'#'%&H.$#&8!&%8H.'#'%$H.$#&8!$%8H.'#'%'H.$#&8!'%8H.'#'%(H.$#&8!(%8H.'#'%-H.$#&",
"8!-%8H.'#'%3H.$#&8!3%8H.'5$)#$%8#&#'0\x1a%&*(#$1$!%&B.&5$)#!1$(/&D.&#!1$!#&+%&48!!%\x0f!B.&)%!*(#!8!/%2B.!#$%\x07j!=&\x0b#$#!K&UA&X#$%2+#$%\x0b+%<0a#$8!2*()#$%#+T!#(%&9)\xd8$&UJ#!8!\x0a:*$$,#!1$\x88/&%<M.!#&#!1$|%<PM.!#!1$\x0e%&>#&V*-)#!1$`*:#!1$]*<#!1${*3#!1$\x02*7#!1$\x8e*2#!1$\x10*)#!1$\x8c*5#!1$",
",*.#!1$\x93*'#!1$Y*U#!8!\x80:*&#!8!;:*(%&*!$,$,$,#$%&9D(,%!*$#(%&9D.&%!*!%!*&5')#&#(%&E9*&%!*$#'%<M.$#(%&9D.&5$)#-*!#'%<M.&)%#%!#U%$>#'MF*$)#$#2%:V#2#.V9%$%!#7#5VF%!#7%:VF?%(%!#3#)VF%!#3%:VF?%2%!#!F?%0%!#&%&9F??%N!%!#:#<MF?)\xfe$$7J&\x09g!%I4/'T!#$%\xc8\x903M(,$,#$D.!#!%\x05+*:#&1$]%$+*&',#$%&4*(%$*",
"-#&%$+/2*7$,$,$,#&a&!/3%\x83@'4U$$!&)#(%(M.'#$%-4*(#&%<+*7#&K&$*<%&*-5&)#(#3M.$#3\x0c*<#(#34*(#2#3%&>+*7%!*-)#'#<A'0#'#26$5#'#-6$2#'%X+#!#'%2+0\xb5%!#'1$m%.P#'8!#%-H/&F/-(,%&#'1$X#&F*&',#'#&K!-A!\x9f#'#&K!!A'X#:#'%X+#!1$,0e#&%.+*&#-%.4/-.!))#!#!1$,%&+6$,#7*&#(/$.!))#'%I+T!W)%!#$%h\x903%\x9c\xa8N!0t!",
")l$&'J$,$,#$#'d(,#$#'4%'V.&5$)#'#$#$%~\xa7N!0t!)#&#'+/(8!!%[B.!#(8!&%AB.!#(8!'%\x00B.!#(8!$%\x83&9%YB.!#'%'M.!#(%'4/(a!!%\xc7j!E#(%$+8!!%\x00E?.!$,#'%(+/(#$d.!',#&#(+8!!%I4%@&9%:V.&#$#(%&+/(B.!)#$*()#(%&+/-*'$,#$#-p.!',#&#'+8!!%I4%@&9%:V.&#$#'%&+/'B.!)#$*')#$#(p.!#&#(+8!!%aH#'#-V9*3)#!#'6$(#!#36$!)\x9d",
"$&(Jg!%I4/(T!#(%X+#$#'0\xb5$,$J$,$J$,$,#(8!#/$%-B(,#(1$m*-#(1$X*'#$%(B.&#-.$#(8!**'%$5-)#!%'G!!5-)#'#-%.P+/3#-.&k%!*-5$)#'#-%.P+)*3$,',#(%0+#&#'0{#(1$^*$#(1$0/-%&9.&#'%.+/'#3B.!)#3*'%!*-5&)#'%.+*')$,#-%&B.!#'#3H.!#3#'4%.Q*3',#(%2+#&#'0{#$#(1$5/7#$#7MF#$#(1$2%&9F*$#'%.+*'#3%&4/3.!))#-%JE%&9)*&#!#$6$(",
"#!#'G!&#!#&G!!)#(%I+T!)\xd7$&(Jg!%~!4/'T!#'%X+#&0\xcd&$,$J$,#'8!X%&H(,#'%\x17+#'%/+8!!G!!#'#'8!FG!0#'#'a!\x06=&U#'#'a!#=!\"#'#'1!m6!c#&0\xa0/(D(,%n&*$%\x87\x92N!5')#(8!3/-%<d.'%:#-4/3#(8!7/(d.&%\x18\x9bb!%\\%j\x9dN!0\xbe$!)%N!*$%\x94\x92N!5&)#'%&6$\x8e#'%&6$\x8c#'%\xad\xb3N!6$,#'%&6$\x05#'%\xad\xb3N",
"!6$I#'%&6$T#'%\xad\xb3N!6$##'#'%\x17+6$\x10#'#(6$v#'#3#(46$\x93#'#&%'+/&6$X#'#-6$m#'#&#-+/&6$1#'#&#(+6$Y#$#'%X+%709%!)*&#!#$6$(#!#&6$!#'%~!+T!W)%\x18\x9bb!%\\%~\x9dN!0\xbe$!)\xc7$&2J#&#$%'>+*<#!1$2*'',#&1$!*2$,$,#&1$(/$#!1$!#'4V(,#!#'#$%$%$0\x0c&#!1$2*'5&)#$D.&)#$%'9*-#!1$(*:%!*(#$%&4%'d(,#$%\x209*3",
"#:#'%&>+*$',#$#(#2+/78!!=&!#$%$+#7%&+8!!=&!#$%(+#7%$+8!!=&!#$%3+#7%'+8!!=&!#$%2+*$#3#(%(+/(B.!)#'#(+*'#-D.&)#'#-+#(#2+*$#:#'%&>+*'',#'#$8!!=&!#$%&+*$#'%$+*'#-%&4/-.!)*')#!#'6$2#&%2+/&#<B.!))\x99$&2J#!1$!/&(,#!1$(#&%^P0u&)#!1$0*$#!1$^/7(,',#$#-%->+/31$(*'#31$2/((,#'*&',#&1$!/2(,#&%(+1$!#20u&)#&%5+*&#",
"(%&4/(.!))#31$!/&(,#'#&%5P0u&)#-%&+/-#7B.!))#!1$5/&(,#$#&%->0u&)#!1$m*'#!1$#/((,#'*&',#&1$!/$(,#&%(+1$!#$0u&)#&%5+1$!/$(,#&%0+1$!#$%$>0u&)#&%m+*&#(%&4/(.!))#!1$X/!(,#'#!%mP0u&))\xe1$&3J#!%5P*&$,$,#!%\xaa\xe2\xaa\xe2!V.!$J#&D(,%(*'%!5&)%(*$#&%(0\x18$/'D.&#!)*-$,#!D.!#!%'9*$#!%(d(,#!%\x95@@@!9*3#'*&',",
"#&S;;;;#A$!#&%1+S$A$!#&%#+S!A$!#&%X+S;;;;#A$!#&%0+S$A$!#&%2+S!A$!#&%I+*&#3#(%(+/(B.!)#$D.&)#'#(%5P+*&',#&S;;;;#A$!#&%2+%!6$!#&%5+*&#$%&4/$.!))%X%(0\x18$/&D.&#&#!6$^#&#'6$0#&#-6$5#&%!6$2#&S\x0a;;;0A$!#&%2+W)#$#&0h$!)%(%X0\x0d$!)\xf0$&&Jg!%,+/3T!$,$,$,$,$,$,$,$,$,#&%&4U'-(&!)#3%0+#'#(00%!*(#38!0%(4U$&",
"3$)#3%0+#'#(0\x8a&#31$^/&#$%.P+%&#31$X#$V/$F#$#-0\x20#!%!G!!#31$0/!D.3#&#!%.P0u&53)#38!c%$>/&1$\xb0\xbd%*(#&1$o\xd1%*'5')#3#3K!\x0bA!\x96#3#3K!cA'I#3%2+#3%I+#-#$c!!#31$2/'D.'#31$5*(5$)#!#'#(#-#$c'!5')#3%0+#'#(00#!%!G!!#38!0%-H.$#3#3K!\x0bA&\xbf#3#3K!0A'##!#3%#+#$c&!5$)#!#(6$2#!#'6$(%'*()#!#(G!!)#3%,",
"4T!)\x18$&-J$,#!1$5/$#&V(,#!1$2#&%(>+/-8!5*3#!1$!*'#-1$(/$*&$,#$#!1$(/!d.!',#&#'+8!!%#B.&#!#&%&+/&B.!)#!*&)$,#3.!#$#-1$!/$4%(d.!#!#$p.$#$#'+8!!%I4%@&9%<d.!%!*$#!#&V(,#&#'+8!!*$)#$%X>%Xi%!\x84(,#$%u!4%@&9%\x06V.&)%!*$#!#&%&+/&V(,#&#'+8!!*$)#$%X>%Xi%!\x10#$%u!4%@&9%kM?*()#(W)#&#$%N\x0cN!0\x87&!)#$#!%~",
"\x0cN!0\x87&!)l$&(Jg!%04*'$,#&8!//$%!#$%\"M/$F/(%\xb59%5B.!$,#&%U+%&#$F/&8!!%[B.!#&8!&%AB.!#&8!$%\x83&9%YH.&)#(%&4/-%&9*3%!*$%!#-%U94*-#&#(+/(%&48!!%!*&',#$#&#(+/$%$48!!%I4%@&9%'P+#$%'48!!%I4%@&9+*$#-#&%$4/&B.!)#3(J#'%'6$2#'%2+%!#&4%&9%$>+1$!#&#(+%$48!!%I4%@&9P#$+-#$)%<_8!\xb4\x0a,B.!#!%$G!U#!%\x0a<",
"=!!W)#!%'G!!)\x8f$&&Jg!%#4/(T!$,$,$,#!#$p(,#&#$V.&#!#&p.$#(#!6$2#(#&6$5#(#(%5+\x0cS;;;;0nA'X#(#(%2+\x0cS;;;;0nA'0%\xdc\x0aN!#(%0+#'0\xbe$!)#(#!6$2#(#$6$5#(#(%5+\x0cS;;;;0nA'X#(#(%2+\x0cS;;;;0nA'0%\x95\x0aN!#(%0+#'0\xbe$!)#(#&6$2#(#$6$5#(#(%5+\x0cS;;;;0nA'X5&)#(#&6$2#(#$6$5#(#(%5+\x0cS;;;;0nA'X)#(#(%",
"2+\x0cS;;;;0nA'0%\xc0\x80N!#(%0+#'0\xbe$!)\xc8$&(Jg!%#4/3T!$,#&D(,%b\x12b!*&%F*!5&)#&1$!(,%\xa2\x12b!*&%\xca!*!5&)#&%J6$!#&%24/2#21$!%&+/76$!#7(,#3#26$m#3#&6$X#3#&%(+/76$^#3%2+#7#$#'#(#-0\x0e#31$5*7#31$2*:#-(,#(#-0u&)#'(,#$#'0u&)#&#&1$!%&+6$!#2#21$!%&4/&6$!#&D(,#3%m+0\x81$)#!#:%&9/&6$2#!#7%!#&F6$(#!",
"%!#7#&F6$!#3%#+T!W)!)#-(,#(#-0u&)#'(,#$#'0u&)#&#!0\x89$!)l$&-J$,$,$,#$#$%'+%\x209/(H(,#'%24*2%!*(5&)#'#(#$4/(#'#(MF*(#'(,#&%@&9*3%&*7',#$#-+8!!#3H.(#(#-%&+/-B.!))#(#'%24/2V.&)#&%@&9%\x0a\x80n2P*-',%;\x80n2#$#(+/71$!#-E/34#3?%;\x80n2#7%(+1$!#-E/34#3?9%;\x0a\x80nz9%;\x0a\x80nzB.&#(%2+/(#2p.!))#'#(B(,#",
"&%@&9*-%&*7',#-#$#(+8!!H(,#(*-5')#'#(%&+/(B.!))%!*7)#!#-6$(#!#76$!)\xcf&&2J#!%&+*(#!8!!/-%(H(,#(8!!W)#!8!7*3#!8!3*7$,#!8!(/&%IH#!8!-/2%IH9D(,#!8!:*$#!8!2*'5&)#!8!:*$#!8!2*'#7%IB.!#3%IB.!#'%IB.!#$%IB.!%\"W)$,#&#2B.!#&#7B.!#&#3B.!#&#'B.!#&#$B.!#!8!<#&B.!#!8!)#&B.!#!8!5#&B.!%\"W)#(0\xa0D(,%^W)#-#-%!B4%",
"c+)\x7f$&7Jg!%04/'T!%<*$#!1$!/(*!#(%\x1c7d(,',#'%3+#$+/-%(4#!/3#!%oZ!Q/!%oZ!P4/7%@@'9%\x8b!Q/2%&>a!\x95\xdb%=!!#-%$4#7#2%\x8b!P4%@@'9%&>a!\x95\xdb%=!!#$%(4*$#3%@\x1f\xcf(V.!))#!%:V(,#$%$4/$#'%3++#!#!%@@'9%\x8b!Q/!%\x8b!P4%@@'9%&>a!\x95\xdb%=!!)%!#(#!FD(,#$%&4/$#'%3++#!%&>8!\xfb\xdb%G!!)#&#'%3+#$+%<#",
"$40\x05#'%0+T!)\xc5$&'Jg!%I4/'T!$,%\xa8\xd6$#&%.P#&%\xackdF/(D.!#'#!6$^#'S&A$5#'%.6$X#$#'%5+%$09#(%.H.!#(%.4*-#!%.+*(%J*!',#'%$%!#!F6$0#'%\x1c\x92N!%&#!F6$5#'%.6$X#'#(6$^#$#'%5+%$09#!%&4*!#(%.+*(#-%.4/-.!))$,#&%\x91kp.!#'#&%nk46$T#'#'%T+\x0cS;;;;0nA'1#'%5+#'%1+0p#'#'1$^6$##'#'1$0/&6$m#'1$5*!#$#'%m+%",
"&09#!D.!#&#!0u&)#'%I+T!)\xc0$$(J&\x09g!%I4/$T!#&1$!%;;;;zH(,#&1$5#$%!6$v#$S;;;;0A$T1$!/'1$!*($,#'1$(/'%&9(,$,#'%&r/'D.!#$%T+%!#'0\x9a&#$1$v*-#'D.!#$1$1#-+#(#'0\x9d$)#$#'#-+6$v5&)#$%T+%\x04\xd4b!#(#'0Sk)#$#$1$v/'6$##$#$K$T/3A'X#&#'6$2#&#3A$!)#&1$2*'#&%!6$2#&K$!*3#&S;;;;0A$!#$#'6$0#$#3A'2%5%(0\x18$/&D",
"(,%(%50\x0d$!)#&#$1$06$2#&#$K'2A$!#!%\x95\xd4b!6$(#!#&6$!#$%I+T!)\xc4&&'J$,$,#!8!2/&D.!#!8!:/$D.!#&%(B.!#$%(B.!#!8!//&%!#&%\"M/&F/$%2M.&#!%U+%&#&F/!8!7/&%\x1b!H.!#!8!!%I4%@&9%<P#!8!&%I4%@&9+%<P#!8!$%I4%@&9+%<P#!8!'%I4%@&9+/$%\x1c7M.!#!8!(%I4%@&9%<P#!8!-%I4%@&9+%<P#!8!3%I4%@&9+%<P#&%I4%@&9+/!%\xa80d.",
"!#!#$4%\x13&M*')#'W)%7#$%\x04\xc7N!0\x87&!)\x90$&3J#!1$2/(*$$J%&#&%;&M.!k%$#&%;0M.!k%'%(#&%;;(MF)/3#!1$!#(4V(J#!#(#3%&%&0\x0c&#!1$2-#$)#!1$(+*$$,#&%;&d(,#&%\xa09%;J?*-#&%3r*'#&%;0M(,#$#-G!&#$#'%N&?G!!5$)#&%5r*7#'%\xa09%;J?*'#&%@@'p(,#$#-G!$#$#'G!&#$#7%j&?G!!5$)#$#-G!'#$#'G!$#$#7%\xa09%;J?G!&#$#&%sr%",
"_?G!!5&)#$#&G!!)#!#(#3+6$2%!)\xb7$&3J#!1$2/(*$$J%&#&%;&M.!k%$#&%;0M.!k%'%(#&%;;(MF)/3#!1$!#(4V(J#!#(#30\x9a&#!1$2-#$)#!1$(+*$$,#&%;&d(,#&%\xa09%;J?*-#&%3r*'#&%;0M(,#$#-G!&#$#'%N&?G!!5$)#&%5r*7#'%\xa09%;J?*'#&%@@'p(,#$#-G!$#$#'G!&#$#7%j&?G!!5$)#$#-G!'#$#'G!$#$#7%\xa09%;J?G!&#$#&%sr%_?G!!5&)#$#&G!!)#!",
"#(#3+6$2%!)\xd4&$-J$\x09#&%&r#&+/'(,',$,$J#&#'%&4/'V(,#!K'!*7#!#!#'%'>+/$K'!A'!#$#7A'!%!5&)#'#&4)/-%&>/(%&?/$#&#'#&#'MF/3d.!',#(%$+/(#3M(,#$#!#$%'>+K'!#!#(%'>+K'!{+*$)#!#-%'>+/-K'!/7#!#$%'>+/(K'!/2\x15.&#(#7\xba$!#-#2\xba$!#-#2S#\x04\xba$(#(#7S#\x04\xba$(#$/-%&>/(%&?/$#3M.!))#'.!)))\x81$&-Jg!%#4/(%!",
"6$X#(S!A'0#(S!A'2#&#$+*7',#'%\\V*3$,$,',#&/$#7H.$#3.$#$8!!/-%I4%@&9%<M.&#$%&+*&#-%#?%\x0f!B.!)%\x1b!*-)#(%2+#'+#-G!!#$%&+*&#'%&?*3$,',#7#&/$H(,#3*'5')#$8!!/-%I4%@&9%<M.&#$%&+*&#-%#?%\x0f!B.!)%\x1b!*-)#(%2+#3+#-G!!#$%&+*&#'%$+*'5&))#!#(1$X6!0#!#(K'0A!2#!#(K'2A!!#!#'G!^)\x91$&-Jg!%04/(T!#&1$5#&1$(+*'#",
"$%$B(,#&1$^#'+*')$,#'%!\x10.!%&*-#'(,%&*3#'%&0\x18$/-D.&)#&#$%'>+*3%!*$#(%!6$5#(#-6$2#(#'6$(',#&1$!*7$,$,#&%(+1$!/'#(1$(#$4V(,#(%(+#$#'%&%&0\x0c&#(1$2*-#(1$5*$5&)#'D.&)#$#-+#7#'01k)#(#$#'+/$6$5#&%2+/&#3B.!)#!#(1$56$2#!#(K$(A$!#(%0+T!W)#3#'0h$!)l$&-Jg!%;$4/$T!#&D(,%b\x12b!%F0\x89$!)$,#&%24/'1$!/(%&H(",
",#&1$5*(#&1$2*-#&1$(*3#$%\x81&+#&%0+%\x9c!01k#'%!6$!$,#'%JH.!#&%(4/&#&1$!%&4/&6$!#&.!#'%\x81&0u&)#3%;;;;zH.&#$#(6$^#$#-6$0#$#36$5#$%X+#$%\x81&+%\x9c!01k#$#$%5+0F#$1$(*&#!#$1$!%&9/'6$2#!#&%!#'F6$(#!%!#&#'F6$!#$%;$+T!W)#'#(%&46$!%\xa0*(%\x80\x12b!*-)#-#(0\x89$!)\xaf$&'Jg!%04/(T!$,$,$,#&8!//'%.B.!#&8!U",
"%[B.!#&8!W%AB.!#&8!0%\x83&9%YB.!%'*-$,#&8!gU(!''$')#&1$(%UB.$#(%\x00#&1$!%U0\x1a5$)%'*-$,#&8!gU(!$$&$)#&1$(/$%&#'%&+#'%\"dF%@&9B.&#&1$!*'$,#$%7p(,#'*&#$*3',#&8!!%\x00H.$#&%&+*&#3%&4/3.!)5')#(%2+%\x00#'#$0\x1a#(1$2%&B.$)#$#'+%&48!!%\x0f!H.&)%$*-)#!#-G!!#(%0+T!)\x7f$&)Jg!%04/(T!#&1$Y*'#&1$\x05*2#&1$1*",
":#&1$T*$#&1$m*<#&1$X*-#&1$0*)#&1$5*3#&1$(*5#&1$!*7$,#&1$\x93/&%$M.!#&%\"d(,#'#&#(%W+0\xea5&)#'#&0\xde&)#7(,#5#70u&)#3(,#)#3%(>0u&)#-(,#<#-%\x01P0u&)#$(,#:#$%.P0u&)$,#!1$\x88/$%\x0a;;;zH.!#$%;;;;zH.!#$D.!#!1$\x0e#$%'>0u&)#!#&6$|#!#'6$\x0e#!#26$\x88#(%0+T!)\x0f&&(J$,$,$,$,$,$,$,#$8!//-%:4%@&9%3V.!#$0B",
".!$,#$8!2/3D.!#$8!:/7D.!#$8!</2D.!#$8!).!#2%(B.!#$8!U%IB.!#3%\x83&9%$B.!#$#-+%.+8!!%I4%@&9%:V.!#7%'4%@&9%$M.&)#'%@&9U'$$&')#'%@&9U$'($)#(%@&9.&)#!%!G!U5')#!%$G!!W)#!%&G!U5&)#!%$G!U#!#&G!&#!%&G!!W)#!#&G!&#!%&G!!);$$-J&\x09g!%04/(T!$,$,#&8!!%&H(,#(#&K!3A!-#(#&K!&A'!#!1$2/'%(V.&#'%.P*-#!1$(*$',#-(,#$K!",
"!#$%-+*3#-%.4*-#$%.+*$#(K'!\x91#3K!!#(K!-\x91nS!\xae.&5'))%&*$#(0\xa0D.&5$)#!1$2*')%!*$)#$#!1$!#'4V(,#!#'#$%&%.0\x0c&#!1$2*')#!#$(J#!1$(#'%.P+/$#&%&+/&K!!A!!#$#&K!-A!-#'%&+-#')6$2#(%0+T!)\x18$&$Jg!%#4/$T!%&#&%U+/(#&8!//-%\"dF*'$,$,$,$,$,$,#-%.4U3$&'''!')#$%s+#(%.0a#$8!s.&5$)#(8!!%IB.&#&%W+*')#'8!!%[",
"B.!#'8!&%AB.!#'8!$%\x83&9%YB.!#'1!!%\xbb\xbd\x8b\x0a'H.&#$%s+#'%.0a%&*&%!*'#$8!s(,#$#$K!^A'!#$#$1!m6$2#$8!\\*'%!*&)#!#'G!&#!#&G!!#!#$K'!A!$#!#$1$26!<#!%!G!U5$)#!%'G!!5&)#!%$G!U#!%\x0a2=!!)#$%#+T!)\x0d$&(J#!D(,%b\x12b!%F0\x89$!)#!1$!/$%\x83@@@7V(,%\xa2\x12b!%\xca!0\x89$!)#!#$%&+6$!#!%24/'#'1$!/(%&+/&",
"6$!$,#&(,#!%(+0P*&#!#$6$!#'#(6$!%\x81&%(0\x18$/!D.&#!S;;;;N!A$_#!S(A$`#!S!A$|#!S;;;;N!A$\x88#!S2A$\x02#!S!A$\x10#!S;;;;N!A$,#!#&G!\xab#!%!G!\x93#!%!6$Y#!S;;;;0A$I#!S&A$1#!S!A$##!S;;;;N!A$X#!S&A$0#!S!A$2#!S\x0a;;;0A$!#!%!6$\x04&#!S!A$;&#!S!A$z#!%2+W)!)%(%\x81&0\x0d$!)\xc3&$$J&\x09#!#&a!!%\xbb\xbd!E#&",
"%$+8!!%YE?(J%!-#!#&K!'/(A!&g!%04/$#&8!)/'G!2#$#&8!'%I4%@&9#&8!(%I4%@&9%&>+#&8!-%I4%@&9%'P+#&8!3%I4%@&9%$>+#&8!7%I4%@&9%-P+#&8!2%I4%@&9%3P+#&8!:%I4%@&9%7P+#&8!<%I4%@&9%'>+#'%I4%@&9%:P+%@@'9%)_8!\x91\x0a,G!:#!#$a&2=!:#$#(A'!%&)G!!)\x9a$&(Jg!%~!4/'T!$,$,#&0\xa0/((J#(8!3/-%<d.&%:#-4/3#(8!7/(M.$#'%&6$\x8e",
"#'%&6$\x8c#'%\xad\xb3N!6$,#'%&6$\x05#'%\xad\xb3N!6$I#'%&6$T#'%\xad\xb3N!6$##'%&6$^#'%\xad\xb3N!6$0#'%'6$5#'#&6$2#'#&%5+6$\x10#'#(6$v#'#3#(46$\x93#'#&%'+/&6$X#'#-6$m#'#&#-+/&6$1#'#&#(+6$Y#$#'%2+%:09%!-%\x87\x92N!)*&#!%n&6$(#!#&6$!#'%~!+T!W)%\x18\x9bb!%\\%~\x9dN!0\xbe$!)%\x18\x9bb!%\\%j\x9dN!0\xbe$!)\x0f",
"&$-J$\x09%^*'#&/2S\x1c7\x15(,#$%(4*(',#'#(+/-#2/:#2SoZ!;/2SoZ!\x09\xcc\x8a/3%@@'9%\x8b!Q/7%&>a!\x95\xdb%=!!#-%$+#3#7%\x8b!P4%@@'9%&>a!\x95\xdb%=!!#'%(4*'#:S@\x1f\xcf(\x1e.!))#2S:\x1e(,#$#'%$4/'+#2\x8a/(#(%@@'9%\x8b!Q/(%\x8b!P4%@@'9%&>a!\x95\xdb%=!!#(\x0c*2)#2\x02#&S!\xae9D(,#$#'%&4/'+#2\x8a%&>8!\xfb",
"\xdb%G!!)#!%^#'46$(#!#$#'+6$!)w&&'Jg!%I4/$T!#$%0+#&\x0cS;\x1c\xe7\xaa\xefm\x20#$%X+0\x90&$,$,$,$,$,#$1$^/&D(,#$S!A!\x9f#$S!A'X%&*(5&)#$1$0*'#&%&0\x18$/(D.(#(#'#&01k#$S!A!\x9f#$S!A'X#&%.V.&)#$%X+/'#(#&01k#$%2+#'#&0\x85#&%.H.!#$8!2%&9.&)#!%!G!!5&)#$%X+/'#&+#$8!:G!!#!#'#&%&+0a)#&(,#(#&0u&)#$%I+T!W)%&#&",
"0h$!)\xcf&&'J$,$,$,#!%(4/-1$!/(%z9/3%(%2#(%'9/(F#&+d(,#(%!#&%\x01+/(#3MF.&$,#$%:d(,#$#'0\xa3/$.&%!W)#!#'0\x96W)#'#&#&#'VF/'(,#$#!#'0\x9d$)#-1$!/'%z9/-#&%(%2#'%'9/&F+M.$#&%!#(#-MF.'#!0\x01#$W)%\x04\xc3b!%\x0d\xc3b!0\x9a$!)%\x82\xc3b!%\x0f\xc3b!0\x9a$!)%\x04\xc3b!%\x0d\xc3b!0\x9a$!)%\x82\xc3b!%\x0f\xc3",
"b!0\x9a$!)\xd2$&(Jg!%,+/'T!$,$,#&0\xa0/((J#(8!3/-%<d.&%:#-4/3#(8!7/(M.$#'%&6$\x93#'%&6$v#'%w\xa7N!6$1#'%&6$^#'%\xbd\xf1N!6$0#'%'6$5#'%'6$(#'%\xb0\xa7N!6$!#'#&6$2#'#&%5+6$Y#'#(6$T#'#3#(46$\x05#'#&%'+/&6$X#'#-6$m#'#&#-+/&6$##'#&#(+6$I#$#'%209%!-%\x87\x92N!)*&#!%n&6$(#!#&6$!#'%,4T!W)%\x18\x9bb!%\\%~\x9d",
"N!0\xbe$!)%\x18\x9bb!%\\%j\x9dN!0\xbe$!)\x9b&&3Jg!%04/3T!#&1$m*-$,#&1$#/7(,%'*2#-#7%'>+*<#-*:',$,#:1$!#'B.!#:%(+1$!#(B.!%'*$5')#2%&+*2#:%2+/:#<B.!))#&1$X#7H(,#&%X+0\xe2&#&1$m*-)#&#7%&+6$##-#7%'>+/-#(6$(#-#'6$!#3%!=&5#3#'6$(#3#'#(+6$2#&1$^*'#&%5+#3%(+0f#&1$^#'4*2)#!#26$(#!#$G!!#3%0+T!)\xb6&&'J$,%\xbf",
"%!#&%N\x99(dF/$#$%\\+/$#$%$>1$\xb0\xb1,#&VF/$#$%:+/$#$%$>1$\xb0\xb1,#&VF/$#$%-+/$#$%$>1$\xb0\xb1,#&VF/$#$%$+/$#$%$>1$\xb0\xb1,#&VF/$#$%&+/$#$%$>1$\xb0\xb1,#&VF/$#$%&+/$#$%$>1$\xb0\xb1,#&VF/$#$%$>1$\xb0\xb1,#&p+/(D.!#&#(%$>%\x82\xb1N!+1$!4/&%:V.!#&%I?*$%&*')#!#$G!&#!#'G!!)\xf9&&-Jg!%#4/$T!#&D(,%b\x12",
"b!%F0\x89$!)$,#&%24/'1$!/(%&H(,#&1$5*(#&1$2*-#&1$(*3#'%!6$!$,#'%JH.!#&%(4/&#&1$!%&4/&6$!#&.!#'%X0u&)#3%;;;;zH.&#$#(6$m#$#-6$X#$#36$^#$%2+#$%^+0g#$1$5*&#!#$1$2%&9/'6$2#!#&%!#'F6$(#!%!#&#'F6$!#$%#+T!W)#'#(%&46$!%\xa0*(%\x80\x12b!*-)#-#(0\x89$!)\xb8&&-Jg!%04/-T!%&*(%&*'$,$,$,',#&#(#&#(VF*7',#'#7H.'#'%&",
"4#&d.$#!#'+*3#'%&+*'#38!!#3%&48!!B.!)#'%&4/(#&V.'#&#(V(,#-#(6$(#-#&#'46$5#-#!6$!#-#!#'+6$2#$#-%$0\xc2&#'*(5&))#'#&#&%\x8f\xb6b!0t!)#&#(%&4/!#!#&MF#&%\xa8\xb6b!0\x87&!)#-%0+T!W)%!#'%&4#&%\x9a\xb6b!0t!)\xd6&&(J$,$,$,$,#&8!/%<B.'#&0B/(D(,#&8!2/-D.(#&8!:/3D.(#&8!</7D.(#&8!).(#7%(B.(#&8!U%IB.(#-%\x83&9%$",
"B.(#&8!\x17%I4%@&9%:V.(#3%'4%@&9%&V.()#$%@&9U7$!&&&&'&)#'%@&9/&%'V.!#&%$H.!5$)#!%$G!!W)$,#(.!5&)#!%&G!U#!%\x0as=!!W)#!%'G!!)\xdb&&'Jg!%o:4/$T!#!D(,%b\x12b!%F0\x89$!)#!1$!/'%\x83@@@7V(,%\xa2\x12b!%\xca!0\x89$!)#!#'%&+6$!#!%24/'#'1$!%&+/(6$!$,#((,#$#'6$\x81:#$#!6$\x04:#$#!%(+/(6$n:#$#(#&0\xae#!#!1$!%&",
"46$!#'#'1$!%&4/!6$!#!D(,#$%\x81:+0\x81$)%o:%(0\x18$/!D.&#!%!6$2#!S\x0a;;;0A$!#!%5+#$%n:01k#$%o:+T!#!%2+W)!)%(%o:0\x0d$!)\x82&&7J#&8!\x03/$%!#$%\"M/7F*3%!*$$,#!1$!/2D.!#!1$(/'D.!$,#'%74%'M(,5&)%&*($,#'%<4U(&$$!$)#'#2+%&48!!%IB.&%$*()#(8!\x9d\xb3,*$)#!8!0*'#!8!c$,#3%<B.!#&8!\xbf.!%N!%!#&%c+%&#7Fa!!%\xc7",
"\xcf!HF*-)%'>%2E%!#3%:MF#$?%!%I#'%&9F?#-?)\x1c&&'Jg!%#4/'T!#&D(,%b\x12b!%F0\x89$!)#&1$!/(%\x83@@@7V(,%\xa2\x12b!%\xca!0\x89$!)#&#(%&+6$!#&%24/(#(1$!%&+/-6$!#-(,#'#(6$m#'#&6$X#'#&%(+/-6$^#'%2+#-#$0K#'1$5*$#'1$2*-#&#&1$!%&46$!#(#(1$!%&4/&6$!#&D(,#'%m+0\x81$)#!#-%&9/&6$2#!#$%!#&F6$(#!%!#$#&F6$!#'%#+T!W",
")!)\xb9&&(Jg!%#4/$T!#&D(,%b\x12b!%F0\x89$!)#&1$!/'%\x83@@@7V(,%\xa2\x12b!%\xca!0\x89$!)#&#'%&+6$!#&%24/'#'1$!%&+/(6$!#((,#$#'6$m#$#&6$X#$#&%(+/(6$^#$%2+#(0M#$1$5*(#$1$2*-#&#&1$!%&46$!#'#'1$!%&4/&6$!#&D(,#$%m+0\x90$)#!#-%&9/&6$2#!#(%!#&F6$(#!%!#(#&F6$!#$%#+T!W)!)j&&:Jg!%#4/(T!#'1$(*7%&*-#&1$!*<#'1$2/",
"'*)#(%^+#<0\xdf$#(1$X*3$,#(1$^/:D.!$,#'(,#'%$>*-#(1$m*'',#71$!*5#(%2+#50\x8a$#(1$5*2#(1$2%&9.$#3#'#20&#'%&+*'#7%(+*7#-%(4/-.!))#&%(+#$%-0\xab#30\x92$%!*-5&)%&*-#3%n2d(,#30!)#2*3)#!#36$(#!#-6$!#(%#+T!)w&&&Jg!%#4/-T!#&1$!*&#-#$6$0#-#(6$^#-#'K'!A'!#-#'K'2A'2#-%X+#&#$#-0R$,#!$J$,$,$,$,#-8!X%&4U'$'&!)#-1",
"$m%0t*&#(1$!#(1$2/$4%&p(,#(#$%$%$%$0\x0c&#(1$2*$)#(#$%$+6$2#(1$(#$%&>+#&6&!)#!%!G!!5')#!%!G!&%$5&)#!#-8!\x06%$>/&1$\xb0\xbd%6$2#!#&1$o\xd1%6$(%')G!!)#-%#+T!)\xb2&&'J$,$,#&8!/%<B.!#&8!U%[B.!#&8!W%AB.!#&8!0%\x83&9%YB.!#&8!2/(%'B.!#(D.!#&8!:/(D.!#&8!<D.!#(%$V.!#&1$!*-$,#&1$(/(%&p(,#(.&5')#(#-+%$48!!/3%",
"\x0f!H.!#3%I4%@&9%:V.&)#(#-+%&48!!%\x0f!B.&)#!%'G!!W)#!%&#&#$#'0\xbe&)\xe7&$(J&\x09g!%#4/'T!#&1$!%;;;;zH(,#&1$5#'%!6$m#'S;;;;0A$^1$!/$1$!*-$,#$1$(/$%&9(,$,#$%&r/$D.!#'%^+%!#$0\x9a&#'1$m*(#$D.!#'1$X#(+#-#$0\x9d$)#'#$#(+6$m5&)#'%^+%\x04\xd4b!#-#$0Sk)#'#'1$m/$6$0#'#'K$^/3A'2#&#$6$2#&#3A$!)#!%\x95\xd4b!",
"6$(#!#&6$!#'%#+T!)\xd9&&'Jg!%#4/-T!$,$,$,$,#$#'V(,#&#'+8!!%I4%@&9%<M.&)#!%!6$!5&)#-%5+/7#&#$#'%!#(0m#-#7%!0^#-1$!%&H(,#-1$X/&D.$#-1$(%&4/$#&d.'#-1$^/&#$%(>+1$(*$%&*3#&1$!*')#!#$6$2#!#'6$(#!#36$!)#-%#+T!W)%!%!%h\x1fN!0\x87&!)#$#&%\x07\x1fN!0\x87&!)u$&'Jg!%I4/-T!%\x94\x99Z!%\x94\x99Z!1$!/3%&+6$!$,$,$,",
"$,$,$J%!#3%!\x10.!k%&%\x9a\x99Z!8!!.!k%\x9a\x99Z!%&G!!%h\x99Z!%h\x99Z!1$!%&+6$!%$)%@&9U'&(!()%\x8f\x99Z!1$!/3%!\x10.!#3#3%&+/7\xa1.&%\x8f\x99Z!#76$!#-%\x8f\x99Z!6$m#-%}\x99Z!6$X%}\x99Z!1$!(,#-%0+#!#&1$^c&!#-#(G!8#-#'G!v#-#$6$1#-#-K'0A$#%}\x99Z!1$!#-%#+%\x18\x99Z!1$!1$^c&!)#-%X+1$(/!#!1$!/!%&46$!#!%!",
"\x8e(,%\xca\xf8b!%\xe6!%\x0f\xf8b!0\xbe$!)%\x9a\x99Z!%!G!!#'.$)!)%h\xd4b!%m%\x97\xd4b!0\xac$!)!)#-%2+#!#&1$Xc&!!)'!!)\xca&&'J#!%'>*&$,$,#!%@@@@&V.!#&%\x0f@@@7V.!$,#&D(,%2*$%!*!5&)%2*'#&%20\x18$/$D.&)%~!%(0\x18$/&D.&#&S!A$\x10#&#$6$\x8c#&#!6$,#&%!=&\x93#&%!6$Y#&S;;;;0A$I#&S&A$1#&S!A$##&S;;;;N!A$X#&S&",
"A$0#&S!A$2#&S\x0a;;;0A$!#&%2+W)#'#&0h$!)%(%~!0\x0d$!)\xb0&&&Jg!%04/-T!#-%2+#&1$!#$#'0R$,$,$,$,$,#-8!2%&4U'$'&!)#-1$5%0t*$#(1$!#(1$2/&4%&p(,#(#&%$%$%$0\x0c&#(1$2*&)#(#&%$+6$2#(1$(#&%&>+#$6&!)#!%!G!!5$)#!%!G!&#!%$G!!5&)#!#-8!:%$>/&1$\xb0\xbd%6$2#!#&1$o\xd1%6$(#!%'G!!)#-%0+T!)\x92&&&Jg!%04/-T!$,#&(,#-%",
"(+#&#'#(#$1$0c'!$,#-1$(/$#-1$5/&p(,#-1$2*'5&)#$%$>*$#-1$2*(#&D(,%(*'#(#$0u&5&)#(#$%(#&%$>/$0\xa6&/'D.$)#!#&6$(#!#'6$!#-%0+T!W)#'%n2d(,#'0!)%~wb!%\x140\x89$!)%(#$0h$!)\xac&&&Jg!%04/'T!#$#&#$+/&V(,%!%!0h$!)#'%(+#!1$!/$#!1$(%2#&#$%&>/$#&#$VF/&#&%2pF/&0\xc6&#'1$(%&H(,#'1$2#'1$50h$!)#'1$2*$#!#&6$!#!#$6$(",
"#'%0+T!)\xb4&$(J$\x09#&(,#&%&B(,#!#&%'>+*(#!%2/'+*$',#$K'!/3#$%24K'!/7{(,#'*&$J',#!#&+/-#7A'!#!#&%2H.&k#&%24*&#3#-%04K'!/7{.!)#!#&+)#3A'!)#'%2+*'#$%2+/$#(B.!))W)!)\xe8&&'Jg!%#4/'T!#'#$6$0#'#&K!-A!-#'#&K!!A'!$,$,#'0\xa0/&(J#&8!3/(%<d.&%:#(4/-#&8!7/&M.$#'#-#&46$m#'#'%'?#(+#&+6$X#$#'%X+%&09%!-%\x87\x92",
"N!)*&#!%n&6$(#!#&6$!#'%#+T!W)%\x18\x9bb!%\\%~\x9dN!0\xbe$!)%\x18\x9bb!%\\%j\x9dN!0\xbe$!)\x97&&&Jg!%04/'T!#'%$+#&#$00$,$,$,$,$,$,#'8!$%(4U$!(&)#'8!'%)4%@&9%-M.&5')#&1$#%&V.$%.%&0\x18$/&D.&#&#'K!2A!-#&#'K!'A!!#!%&6$2#!#&6$(#!%&6$!5')#!%!6$2#!S;;;;0A$!5$)%&%.0\x0d$!)#!#&1$m#&1$#0*)#'%0+T!)\xb3&&'Jg!%0",
"4/'T!#&0\xa0/&(J$,#&a&(/&%l$p(,#&%'>/&1$\x07\xe1%*(#&1$\xa8\xe1%/&%&0\x18$/-.&%&#&0h$!)#&%\x99$%w\x9dN!0\x87&!)#-#(#&01*(#'%!=&5#'#&#(+6$2#'#(6$(#$#'%(+0f#(#&0u&%!-%\x87\x92N!)*&#!%n&6$(#!#&6$!#'%0+T!)\x8a&$$J&\x09%&*3%(*-$,#(\x0c#$\x0c\x09/7S#\x04S!\xae(,%!*$5&)#7\x8a/$%;;;;z#'4V(,%!*$5&)$,$,$J#&1$",
"!/-(,#&1$(#(#-P#'#$0\xa6&5&)#$D(,#'*-5$)#$#'0\x18$)/-.!#!#'6$(5&)#!#-6$(%!*3)%2*-)#!#-+#$6$!#!#36$!)\x92&&$Jg!%#4/'T!#'#$6$0#'#&K!-A!-#'#&K!!A'!$,$,#'0\xa0/&(J#&8!3/(%<d.&#&8!7/&%:#(4V.$#'#&6$m#'#'%'?#(+6$X#$#'%X+%&09%!-%\x87\x92N!)*&#!%n&6$(#!#&6$!#'%#+T!W)%\x18\x9bb!%\\%~\x9dN!0\xbe$!)%\x18\x9bb!%",
"\\%j\x9dN!0\xbe$!)\x20&$J%&*-%(*($,#'%@@@@7V(,%!*'5&)$,$,$J#&(,#$#&%&#'0\xa6&5&)#'D(,%&*(5$)#'%&0\x18$)/(.!#!%&6$(5&)#!#(6$(%!*-)%2*()#!#(+#'6$!#!#-6$!)\xa7&&'Jg!%04/$T!#!D(,%b\x12b!%F0\x89$!)#!1$!(,%\xa2\x12b!%\xca!0\x89$!)#!%J6$!#!%24/'#'1$!%&+/(6$!#((,#$#'6$5#$#!6$2#$#!%(+/(6$(#(#&0\xf1&#!#!1$!%&",
"+6$!#'#'1$!%&4/!6$!#!D(,#$%5+0\x81$)#$%0+T!W)!)\x16&&&Jg!%04/-T!#$#&#$+/&V(,%!%!0h$!)#-%(+#!#&#!1$!%&>/$#&#$VF/&%2%(%&#(%\x0a2MF#(%&HF/$#&#$VF/&#'#(0\xbc&#-1$(%&H(,#-1$2#-1$50h$!)#-1$2*$#!#&6$!#!#$6$(#-%0+T!)\x0c&&'J$,$,#!1$5/$#&V(,#!1$(*(#!1$2#&%(>+/'1$(/$#'1$!/'M.&#$#(V.&$,#$#'4%3p.!$,#!1$!#'+/$8!",
"!%I4U<&((((((((!()#$8!&%AB.'#$8!$%\x83&9%YB.')%!W)#&#$%w\x1fN!0\x87&!)#'#$#(%;\x0cN!0t!)#!#&%&+0i)}&&-Jg!%#4/'T!#&%$d(,#&%&4*7%\x09*-',#'#&#-+6$X#'#!6$(#'#(6$2#'#!#(+/38!!G!\x19#'%$6$0#'#3%$+6$^#'#3%&+8!!G!\xb5#'#'%\xb5+6$5#$#'%(+%'0\xc2&#-%&4*-#7#(%&+/(B.!))#'%#+T!)\x0c&&$Jg!%#4/'T!#'#$6$0#'#&K!-A!",
"-#'#&K!!A'!$,$,#'0\xa0/&(J#&8!3/(%<d.&#&8!7%:#(4V.$#'#(6$m#'#'%'?6$X#$#'%X+%&09%!-%\x87\x92N!)*&#!%n&6$(#!#&6$!#'%#+T!W)%\x18\x9bb!%\\%~\x9dN!0\xbe$!)%\x18\x9bb!%\\%j\x9dN!0\xbe$!)~&&&J%\xa2\xc4b!8!!*!%\xa2\xc4b!%&G!!$,#!%&B(,%\x9c!%(0\x18$/!D.&#!%\xa2\xc4b!6$_#!%\x0a;;;z6$]#!%!=&|#!S&A$\x88#!S!A$\x02",
"#!S;;;;0A$\x10#!S(A$,#!S!A$Y#!S;;;;0A$I#!S(A$1#!S!A$##!S;;;;#A$X#!S(A$0#!S!A$2#!S\x0a;;;0A$!#!%2+W)%o\xa8N!%\xb7&%\xad\xa8N!0\xbe$!)%(%\x9c!0\x0d$!)\xaf&&&J$,$,$,#$%@&9%&4U(!&$$&)#'%@&9/$%'V.!#$%$H*(5&)%&*()$,#&8!g%$H.!#&0\x93#(9.!#!%'G!!W)#!%\x0a(=!!#!#&8!U%[B#&8!W%AB?#&8!/%\"4%@&9%\xbd&M?#&8!0%\x83",
"&9%YB?G!U)\xc6&&$Jg!%04/$T!#&%\xc8\x903M(,#!1$]%$+*'$,$,$,$,#!1$\x88%;;;;z4U$$!&)%n\xc0N!%\xee%\x07\xc0N!0\xac$!)#$#!%\x1b!+6$(#!#'#&#$%(+%N\xc0N!0H5&)#$#!K$\x0eA$(#$#$%(+6$5#!#'#&#$%5+%\x1c\xc0N!0H)#$%0+T!W)%!#&%h\x903%\x1b\xc0N!0t!)\x81&&$Jg!%#4/'T!#'S!A!\"#'S!A'0$,$,$,#&%.V.!#'%0+/(#!#&01k#'#(#&0",
"\x85#&%.H.!#'8!!%&9.&)#'%!G!$5&)#'%0+/!#&+#'8!&G!!#'%$+#!#&%&+0a)#$#'%$+0\x04&#'%#+T!)\x13&&&Jg!%#4/'T!#'%\"+#&0\xcd&$J#'8!\"%&H(,#'%<6$(#'%\\+#'%\x19+8!!G!!#'#'8!XG!5#'#'a!\x0b=&<#'#'a!\x9f=!c#'#'1!\x066!.#'#'%<+6$!#$#'%&09%!5&)%\x94\x92N!)*&#!%N!6$(#!#&6$!#'%#+T!)\x0d$&&J%&*$$,#&1$!#!8!!#&1$(1$0c$",
"!.!#&1$!#!8!&#&1$(1$0c$!.!#&1$!#!8!$#&1$(1$0c$!.!#&1$!#!8!'#&1$(1$0c$!.!#&1$!#!8!(#&1$(1$0c$!.!#&1$!#!8!-#&1$(1$0c$!.!#&1$!#!8!3#&1$(1$0c$!.!#&1$!#!8!7#&1$(1$0c$!.!#&1$!#!8!2#&1$(1$0c$!.!#&1$!#!8!:#&1$(1$0c$!.!#&1$!#!8!<#&1$(1$0c$!.!#&1$!#!8!)#&1$(1$0c$!.!#&1$!#!8!5#&1$(1$0c$!*$)#$)'!!)\xcd&&&J#!1$]",
"%!G!!#!1$!/&(,#!1$(#&%$>0u&)#!1$5/&(,#!1$0#&%&>0u&)#!1$X/&(,#!1$m#&%'>0u&)#!%T+0\xb0&$,#!1$\x88/&%\x0a;;;zH.!#&%;;;;zH.!#&D.!#!1$\x0e#&%'>0u&))\x7f&&(J#!1$!/&1$0*$#&1$^/'(,#$*!',#!1$!/((,#!%(+1$!#(%&>0u&)#!%5+*!#'%&4/'.!))#&1$5/!(,#$#!%5P0u&)$,#&%JH.!#&#&1$(%&4/!6$(#!.!#&%X0u&))\x80&$$J'\x09#'%2d(,#",
"!#!#'%'r/'%->/(+#!#'%YP/-+#'0\xe8&*!#&#&#(+#&#-+#'0\xe8&*&#$#$#(+#$#-+#'0\xe8&*$)#!#$#&#!K'!/3#&K'!/7{/!#7#$K'!/2{EF#!#3#2{EF)o&&&Jg!%04/'T!$,#&%'M.!#!a!!%\xbb\xbd!E#!%$+8!!%YE?.!#'%(6$(#'%\xb2\xb6b!6$!#'#&%'4/&6$5#'#!%'+/!6$2#$#'%$0\xc2&#'#&6$5#'#!6$2#'%(6$(#'%\x82\xb6b!6$!#$#'%$0\xc2&)#'%0+T!)\xb7",
"&&&Jg!%04/-T!#&D(,#(%n2d(,#(0!)#'%n2d(,#'0!)%~wb!%\x140\x89$!)#-%2+#&#'#(#$1$0c'!#!#-1$2/$%$H/&6$2#!#-1$5/'%!#&F6$(#!%!#'%;2#$%&9F#&F6$!#-%0+T!)\xde&&$J%;~b!*$%$*'$,$,$,$,$,$,%-#&0\xa9%@&9/&%c4#&%0pF%@&9%&4U-!&$'(-)%\x13~b!*$%7*'5()%\x12~b!*$%U*'5')%\x9d\xd9b!*$%)*'5$)%\xa5\xd6b!*$%)*'5&)#&%$>/&1$\x04",
"\xbd%*$#&1$\xb2\x9b%*')#!#'6$2#!#$6$(#!%&G!!)\xbc&&$J%\x80~b!*$%\"*'$,$,$,$,$,$,%-#&0\xa9%@&9/&%c4#&%0pF%@&9%&4U-!&$'(-)%\xce~b!*$%\xe6!*'5()%\xfa~b!*$%\xe5!*'5')%\xf5\xd9b!*$%\x9b!*'5$)%\xed\xd6b!*$%\xc4!*'5&)#&%$>/&1$o\xd1%*$#&1$\xb0\xbd%*')#!#'6$2#!#$6$(#!%&G!!)\x80&&&Jg!%04/-T!#&D(,#(%n2d(,#(0!)",
"#'%n2d(,#'0!)%~wb!%\x140\x89$!)#-%2+#&#'#(#$1$0c'!#-1$5*&#!#-1$2/$6$2#!#&%!#$%&9/$F6$(#!%!#&#$F6$!#-%0+T!)\xbe&&'Jg!%04/&T!#!1$!/$1$(/'%&9(,#$1$!*$#&#'%&r6$(#&#$6$!#&%\x81\x9cb!#!1$(#!1$2/!8!2#!8!:0\xdf&!)#&%;;;;z6$!#&#!6$5#&%\x94\x9cb!#!1$(#!1$2/!8!2#!8!:0\xdf&!)R&&J#$%&9(,$,$,#$%&r/$#!1$!#!1$2/'4V",
"(,#!#'#$0\x9a&#!1$2*'5&)#$D.&)#$D.!#!1$(#'+#&#$0\x9d$)#!#$#'+6$2%!W)#!%\x8b\x9cb!#&#$0S)R&&J#$%&9(,$,$,#$%&r/$#!1$!#!1$2/'4V(,#!#'#$0\x9a&#!1$2*'5&)#$D.&)#$D.!#!1$(#'+#&#$0\x9d$)#!#$#'+6$2%!W)#!%\xb0\xd5b!#&#$0S)z&&Jg!%04/'T!$,#&%.B.!#!8!!%[B.!#!8!&%AB.!#!8!$/&%\x83&9%YB.!#'%<6$5#'%'6$(#'#!%'+6$2#'%",
"\x97\xb3N!%o\x0aN!#&%YHF6$!#$#'%$0\xc2&)#'%0+T!)i&&Jg!%04/-T!#&D(,#'%n2d(,#'0!)%~wb!%\x140\x89$!)#-%2+#&#'#(#$1$0c'!#-1$5*&#!#-1$2/$6$2#!#&%!#$%&9/$F6$(#!%!#&#$F6$!#-%0+T!)>&&Jg!%04/-T!#&D(,#(%n2d(,#(0!)#'%n2d(,#'0!)%~wb!%\x140\x89$!)#-%2+#&#'#(#$1$0c'!#-1$5*&#!#-1$2/$6$(#!#&%!#$%&9F6$!#-%0+T!)Q&&J#",
"$%&9(,$,$,#$%&r/$#!1$!#!1$2/'4V(,#!#'#$%&%&0\x0c&#!1$2*'5&)#$D.&)#!1$(#'+#&#$01k)#!#$#'+6$2%!W)#!%\x1f\x11b!#&#$0S)P&&J#!1$!/!%5+0\xb0&#!1$,/&(,#!1$\x8c#&%'>0u&)#!1$\x8e/&(,#!1$\x02#&%'>0u&)#!%\x1b!+0?$,#!%JH.!#!#!1$(%&4/&6$(#&.!#!%\x81&0u&))_&&Jg!%I4/(T!#(#&6$X#(#'6$m#(#$K'!A'2#(#$K'2A'0#(%T+#&#(%2",
"+0\x8a&#(1$1/&#(1$v#'0\x20#!%!G!!#(1$T/!(,#&#!%.P0u&)#(%I+T!)R&&Jg!%I4/(T!#(#&6$X#(#'6$m#(#$K'!A'2#(#$K'2A'0#(%T+#&#(%2+0)#(1$1/&#(1$v#'0\x20#!%!G!!#(1$T/!(,#&#!%.P0u&)#(%I+T!)R&&Jg!%04/-T!#&D(,#'%n2d(,#'0!)%~wb!%\x140\x89$!)#-%2+#&#'#(#$1$0c'!#!#-8!2/&6$2#!#-1$5%!#&F6$(#!%!#-8!:#&F6$!#-%0+T!)x&'Jg!",
"%04/&T!#&%(+#!1$!/$#!1$(%2#$%&>/$#$%2pF/$0\xc6&#&1$(%&H(,#&1$2#&1$50h$!)#&1$2*'#!#$6$!#!#'6$(#&%0+T!)\x9e&&J#!1$!/&(,#!1$(#&0u&)#!1$5/&(,#!1$0#&%(>0u&)#!1$X/&(,#!1$m#&%\x01P0u&)#!1$T/&(,#!1$1#&%.P0u&))r&&Jg!%04/'T!#'#&6$5#'#!6$2#'%'6$(#'%o\x0aN!6$!#$#'%$0\xc2&$,#&D.!#!8!!%\x1dB.!#'#&6$5#'#!6$2#'%'6$",
"(#'%\x97\xb3N!6$!#$#'%$0\xc2&)#'%0+T!)q&&Jg!%04/(T!#&D(,#'%n2d(,#'0!)%~wb!%\x140\x89$!)#(%2+#&#'#$1$0c!!#!#(8!2/&6$2#!#(1$5%!#&F6$(#!%!#(8!:#&F6$!#(%0+T!)'!!)'!!)'!!)]&'Jg!%04/&T!#&%(+#!%(#!1$!%&>/$#$%(pF/$%(%00\xbc&#&1$(%&H(,#&1$2#&1$50h$!)#&1$2*'#!#$6$!#!#'6$(#&%0+T!)]&'Jg!%04/&T!#&%(+#!%(#!1$!%&>",
"/$#$%(pF/$%&%\x010\xbc&#&1$(%&H(,#&1$2#&1$50h$!)#&1$2*'#!#$6$!#!#'6$(#&%0+T!)]&'Jg!%04/&T!#&%(+#!%(#!1$!%&>/$#$%(pF/$%(%(0\xbc&#&1$(%&H(,#&1$2#&1$50h$!)#&1$2*'#!#$6$!#!#'6$(#&%0+T!)]&'Jg!%04/&T!#&%(+#!%(#!1$!%&>/$#$%(pF/$%(%20\xbc&#&1$(%&H(,#&1$2#&1$50h$!)#&1$2*'#!#$6$!#!#'6$(#&%0+T!)]&'Jg!%04/&T!#&",
"%(+#!%(#!1$!%&>/$#$%(pF/$%2%20\xbc&#&1$(%&H(,#&1$2#&1$50h$!)#&1$2*'#!#$6$!#!#'6$(#&%0+T!)\x9e&&Jg!%04/'T!$,$,#&%'M.!#!a!!%\xbb\xbd!E#!%$+8!!%YE?.!#'%$+#!%'+#&%'40a5&)#'%!G!$)#$#'%$+0\x04&#'%0+T!)x&&Jg!%04/-T!#&D(,#'%n2d(,#'0!)%~wb!%\x140\x89$!)#-%2+#&#'#(#$1$0c'!#-1$5*&#!#-1$2/$6$(#!#&%!#$%&9F6$!#-%",
"0+T!)C&&Jg!%04/(T!#&D(,#'%n2d(,#'0!)%~wb!%\x140\x89$!)#(%2+#&#'#$1$0c!!#(1$5*&#!#(1$2/$6$(#!#&%!#$%&9F6$!#(%0+T!)>&$J#!1$!%;;;;zB(,#&1$!#!1$(#!1$2#&1$(1$5c-!W)#&1$(*'#&1$!*&#!1$51$!/$1$!*!#$1$(/$%&9(,#&#!#$%&r#'1$5c-!W)#&#'#!#$0S)y&$Jg!%04/$T!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\xfd&5&)#&D",
".$)#$%0+T!W)0\xc0$!)%\x80\x12b!%\xa00\x89$!)y&$Jg!%04/$T!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\x81$5&)#&D.$)#$%0+T!W)0\xc0$!)%\x80\x12b!%\xa00\x89$!)y&$Jg!%04/$T!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\xbd&5&)#&D.$)#$%0+T!W)0\xc0$!)%\x80\x12b!%\xa00\x89$!)y&$Jg!%04/$T!$,#!(,#!%24/!#!",
"1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\x90$5&)#&D.$)#$%0+T!W)0\xc0$!)%\x80\x12b!%\xa00\x89$!)y&$Jg!%04/$T!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\xbb&5&)#&D.$)#$%0+T!W)0\xc0$!)%\x80\x12b!%\xa00\x89$!)]&&Jg!%04/'T!#&D(,%~wb!%\x140\x89$!)#'%2+#&#$1$0c&!#'1$5*&#!#'1$2/$6$2#!#&%!#$%&9/$F6$(#!%!#&#$F6$!#",
"'%0+T!)\xea&$J$,#!%(41$!/$%z9/'%(%2#$%'9/$F#&+d(,#$%!#'#&%\x01+VF.&#!0\x01W)%\x04\xc3b!%\x0d\xc3b!0\x9a$!)%\x82\xc3b!%\x0f\xc3b!0\x9a$!)\x0e&&Jg!%#4/-T!#-#&6$(#-#!6$!#-#'6$5#-#$6$2#-#-%2+\x0cS;;;;~cnA'X#-#-\x0cS;;;;jcnA'0%\x11\x80N!#-%0+#(0\xbe$!)e&&Jg!%I4/'T!#'#$6$X#'#&K!-A!.#'#&K!!A'2#'%.6$v#'%:6$",
"T#'%\xf9\x8bb!6$##'#'%2+6$1#$#'%#+%$09#!%!6$!#'%I+T!)e&&Jg!%I4/'T!#'#$6$X#'#&K!-A!.#'#&K!!A'2#'%.6$v#'%&6$T#'%\xe6\xb6b!6$##'#'%2+6$1#$#'%#+%$09#!%!6$!#'%I+T!)d!$,#&8!/%)4%@&9%(V.!#&8!U%[B.!#&8!W%AB.!#&8!0%\x83&9%YB.!#!%!G!U#!%\x0a$=!!W)#!%'G!!)\xae&$J#&%!B/'#!1$!#!1$2/$4V(,#!#$#'%(%(0\x0c&#!1$2*$)#",
"!#&(J#!1$(#$%$>+#&6$!#$%&+-#$)6$2){&&J$,$,#!1$!#!1$2/'4#$M(,#!#'#$0\x9a&#!1$2*'5&)#$D.&)#$D.!#!1$(#'+#&#$0\x9d$)#!#$#'+6$2%!)\x8d&&J$,$,#!1$!#!1$2/'4#$M(,#!#'#$%&%&0\x0c&#!1$2*'5&)#$D.&)#!1$(#'+#&#$01k)#!#$#'+6$2%!)p&&Jg!%#4/'T!#'%^+#&#$0\x7f&#'%3+/&#'1$X/$#'1$m0a#!#&0\x04&#'1$^/!(,#$#!0u&)#'%#+T!)d",
"&&Jg!%#4/'T!#'#&6$5#'#!6$2#'#'%2+\x0cS;;;;0nA'X#'#'%5+\x0cS;;;;0nA'0%\xf6\x0aN!#'%0+#$0\xbe$!)M&&J%'*($,#&8!/%<B.!$,#$%@&9%&B.!#'%@&9/$%'V.!#$%$B.&)%$%'#&0DF*()#!#(G!!){&&Jg!%#4/-T!#&1$!*&#-#$6$X#-#(6$m#-#'K'!A'2#-#'K'2A'0#!#&1$!#&1$(#$#-%2+#(0>#-%#+T!)\xae&&Jg!%#4/'T!#'#$6$0#'#&K!-A!-#'#&K!!A'!#'%&",
"6$m#'#'%5+6$X#$#'%X+%&09#!%!6$!#'%#+T!)p&&J#!1$!/!%5+0\xb0&#!1$,/&(,#!1$\x8c#&%'>0u&)$,#!%JH.!#!#!1$(%&4/&6$(#&.!#!%~!0u&))'!!)\x98&'J$,#$D.!',#!8!!/(#&8!!/-H(,#!%&+*!#&%&+*&#$%&4/$.&5$))#(#-4*')#')d&&Jg!%#4/'T!#'#$6$0#'#&K!-A!-#'#&K!!A'!#'%'6$m#'#'6$X#$#'%X+%&09#!%!6$!#'%#+T!)\xa1!#!D(,#(%n2d(,#(0!",
")#'%n2d(,#'0!)#$%n2d(,#$0!)%~wb!%\x140\x89$!)#!#$#'#(#&1$0c'!)\x84!#&0\x09D(,#!%'G!!W)$,$,$,$,#$%@&9U$&!$)#!%'G!!W)#&04.&)#!%$G!!W)#!%&G!U#!%\x0a3=!!)\xa1!$,$,$,$,#$%@&9U'&&!$)#'%@&9.&)%'*$#&8!/%\"4%@&9%\xd4&V.&#&0LD.&)%$*$)#!#$G!!)D!$,#$%@&9%&B.!$,$,#'%@&9%$4U$&!$)#&8!/%2B.&)#!%$G!U#!%\x0a3=!!W)#!%",
"'G!!)D!#!D(,%b\x12b!%F0\x89$!)#!1$!(,%\xa2\x12b!%\xca!0\x89$!)#!%241$!%JH(,!)#!%!6$!#!1$`%$+)\x8c&&Jg!%04/'T!#&%:H(,#'%:6$5#'#!6$2#'%&6$(#'%\xe6\xb6b!6$!#$#'%$0\xc2&)#'%0+T!)\x8c&&Jg!%04/'T!#&%5H(,#'%56$5#'#!6$2#'%&6$(#'%Z\xb6b!6$!#$#'%$0\xc2&)#'%0+T!)\xba&&Jg!%04/'T!$,#&D(,#'%!G!$5&)#'%$+#!#&%&40a)",
"#$#'%$+0\x04&#'%0+T!)H&$J#&1$(*$#&1$!*'%2%(0\x18$/&D(,%(%20\x0d$!)#&#$6$(#&#'6$!#!%\x11\xd4b!6$(#!#&6$!)%&&J$,#!1$!D.!#!1$(/&#&1$!%&46$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\x81$))%&&J$,#!1$!D.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\x81$))S!#!D(,%b\x12b!%F0\x89$!)#!1$!%\x83@@@7V(,%\xa2\x12b!%\xca",
"!0\x89$!)#!%241$!%JH(,!)#!1$2)S!#!D(,%b\x12b!%F0\x89$!)#!1$!%\x83@@@7V(,%\xa2\x12b!%\xca!0\x89$!)#!%241$!%JH(,!)#!1$^)'!!)\xab!#!D(,#(%n2d(,#(0!)#$%n2d(,#$0!)%~wb!%\x140\x89$!)#!#$#'#(#&1$0c'!)\xa0!#!D(,%b\x12b!%F0\x89$!)#!1$!%\x83@@@7V(,%\xa2\x12b!%\xca!0\x89$!)#!%241$!%JH(,!)%\x06)%!#!D(,%b\x12b!%",
"F0\x89$!)#!1$!%\x83@@@7V(,%\xa2\x12b!%\xca!0\x89$!)#!%241$!%JH(,!)%h\x903)%!#!D(,%b\x12b!%F0\x89$!)#!1$!%\x83@@@7V(,%\xa2\x12b!%\xca!0\x89$!)#!%241$!%JH(,!)%\xd9\xac')=!#!D(,#'%n2d(,#'0!)#$%n2d(,#$0!)%~wb!%\x140\x89$!)#!#$#'#&1$0c!!)'!!)=&&Jg!%04/'T!#'#&6$(#'#!6$!#'#'\x0cS;;;;jcnA'2%w\x80N!#'%2+#$0\xbe",
"$!)L$&J&\x09g!%#4/'T!#'#&6$0#'#!6$5#'%&=&m#'#$6$X#'#'%5+6$^g!%04/!T!#'%^+/&K$!*(#!#&6$5#!#(A$(#!%(+0N&!)I!$,#&O%&B.!#!%;;;;z#&4V.!#!(,#!#&0\x18$/&D.&)#&W)!)Y!$,#$%;;\xb2!H.!#!#$#&1$0c$!D.!%&W)#'D(,%!W)#!#'%!#&1$5c-!)\x05&&Jg!%04/'T!#'%.6$5#'#&6$2#$#'%2+%&09#!%!6$!#'%0+T!)\xd3!$,#&D.!#&%&4/&%5B.!#!#&",
"+8!!%IB.!#!%5#$0\x8d))6&&J#!1$!/!%5+0\x0d&$,#!%JH.!#!#!1$(%&4/&6$(#&.!#!%\x9c!0u&))6&&J#!1$!/!%5+0\xb0&$,#!%JH.!#!#!1$(%&4/&6$(#&.!#!%o:0u&))a!$,#'O%&B.!#&%;;;;z#'4V.!#!#&#'#$0\xa6&/!D.!#!W)!)'!!)'!!)I!#!D(,#(%n2d(,#(0!)%~wb!%\x140\x89$!)#!#$#'#(#&1$0c'!)'!!)'!!)'!!)'!!)1&$Jg!%04/'T!#'%$+/(#!#&0a#$#",
"(0\x04&#'%0+T!)\x00!#!D(,#$%n2d(,#$0!)%~wb!%\x140\x89$!)#!#$#'#&1$0c!!)I&&J#&%24/$#$1$!%&+/$6$!#$D(,!)#!#&6$(#!%n\xf8b!6$!)v!#!D(,#$%n2d(,#$0!)%~wb!%\x140\x89$!)#!#$#&1$0c$!)\x03!%'*$#!#&04(J#!%$G!U#!%'G!&%&-%')G!!)/!#&8!/%.H(,#!%3#&#$#'0\xbe&W)#!%'G!!)\"!#&%:d(,#&#!0\xa3W)#!0<)s!%\x95\x9cb!%[%}\xd5",
"b!0\xbe$!)F!#!#&1$!/!1$!#!1$(#$#'#(0>)\x9f&&J0(*$#!%!6$2#!#$6$(#!#&6$!)\x19!#!(,#!#&0\x0d$!)%\x94\xd5b!%g%\x97\xd5b!0\xbe$!)\x0b!#!%$G!!#!#&8!!%&HG!&)\x0b!#!%$G!!#!#&8!!%$MG!&)\x0b!#!%$G!!#!#&8!!%(BG!&).!#!%\xf2!#&0\xbe$!)^!#!%$G!!#!#&8!!DG!&)^!#!#&#$026$(#!%!6$!)\\!#!#&\x0d076$(#!%!6$!)U!#&(,#!#&0u",
"&))m!#!%\x8b\xd4b!K$!A$2#!%\xa2\xd4b!K$!A$!)m!#!%\xad\xd4b!K$!A$2#!%\xb0\xd4b!K$!A$!)m!#!%\xb0\x9cb!K$!A$2#!%\xb2\x9cb!K$!A$!)^!#!1$!#&#!1$(1$5c$!)W!#!%&#&#$#'0\xbe&)0!#!0-6$(#!#&6$!)m!#&1$!#!1$!#!1$(#&1$(1$5c-!)\\!#!%\xad\x9cb!6$(#!#&6$!)0!#&#!1$!#!1$(0=).!#!1$!#&#$0'))!#!g!+T!g!)\x06!#&1$!%;\x0aN!",
"%-#&1$(1$5c-!).!%\xa8\xf8b!%F0\x89$!):!#!#&03!)5!#!#&K$!A'!)\xba&&Jg!%04/$T!#$#&6$5#$#!6$2#$%2+/!1$!#!1$(%\x81\x99Z!1$!/!%\xf9!#!Fc&!!)\x06!#&1$!%\xa2\xdbb!%-#&1$(1$5c-!).!#&%\x8b\x0fb!%X0=).!#&%\xb2\x0fb!%#0=)5!%o\x99Z!%&G!!):!#!%!6$!)'!!)L&$J\xa0!%0>/'#!#$+M#&#$+#'V?(,!)#!#&V(J#$%&4*'%J*$%J-%!*'%&",
")*(',#$#'HD(,#!#'+#&#'+8!!G!!#'#(+*'5&))))\x16\xfa&W!%\x0a;N!)\x18W&$'(-372#####UW0cs\\^\"\x0b\x17X\x06kFm\x9f\xb5\x20#*/gT\x03\xbf\x011K\xee\xd3v8\x00aI\x1d\x14\x85\x05\x966AY[G=\x93\xab\xba\xa0,Lfe]C\x08x`O+4PqQR_9?E>irtz\x1a\xa9\xa3\x0e\x9e\x86y|Lfe]C\x08x`O+4PqQR_9?E>irtz\x1a\xa9\xe9\x20\xcc\x09",
"JD??R?I\x1d\x14\x85\x05\x966AY[\x88[AYI[YA6\x96\x05\x85\x14\x1d\x0bEPOeC#OQ]Cz#E>L?>E#L>#N.#fi>#CQ]E#L>#N!#OQ]Cz#Ri>#R\x08#fRiQ]EG#>`C#PCQ#OE#Ns#fi>#>`C#OQ]Cz#OE#N!s?LQxC#E>L?>#OQ]Cz#N/#Ri>#R\x08#?LQxC#\x08R?#EPOeC#R\x08#PCQx>`#N!0?LQxC#CQ]#OQ]Cz#N/#Ri>#R\x08#?LQxC#\x08R?#EPOeC#R\x08#PCQx>`#N!N$G#N!",
"E?ea?CL]arReLfiPL?\x1a\x00?E!E?eaeRPiqQaEi?rC\x1a\x00?E!E?eaEixxCE>\x00?E!aiE?aPOfa?iE>POfaE?ea?iE>aPOf?L?\x1aaeR?CaE?eaEPOeCaER?>aE`L?C]aEqLPPER?>\x00?E!aiE?aPOfa?iE>POfaE?ea?iE>aPOf?L?\x1aaLPPReaE?ea\x08q>\x00?E!E?ea?CL]aE>?L\x1ayPC>>C?E\x00?E!E?ea?CL]ae`L?Le>C?E\x00?E!E?ea?CL]at?L__C?E\x00?E!E?ea",
"?CL]at`RPCyQiqfC?E\x00?E!E?ea?CL]aR>`C?y\x08R?qE\x00?E!E?ea?CL]aPLfCPE\x00?E!E?ea?CL]aE`L_CE\x00?E!E?ea?LQxCE\x00?E!aiE?aPOfa?iE>POfaE?ea?iE>aPOf?L?\x1aaE>]aE?eaE\x1aEa>`?CL]yPReLPaQRy>`?CL]E\x00?E!aiE?aPOfa?iE>POfaE?ea?iE>aPOf?L?\x1aaE>]aE?eaE\x1aEaE\x1aQea?tPRe4aQRy>`?CL]E\x00?E!E?ea?CL]a?iQy>RxC>",
"`C?\x00?E!E?eaeRPiqQa`CL]C?\x00?E!E?ea?CL]aEeLQ\x00?E!E?eatLEq\x00?E!e?L>CEa+E8E\x1aE8I\x00\x85\x00\x1dIAaE?ea\x08i>i?CEa+E_O\x00?E!E?eafL>e`\x00?E!aiE?aPOfa?iE>POfaE?ea?iE>aPOf?L?\x1aaLPPReaE?eaE>?OQx\x00?E!E?eaeRPiqQa`CL]OQx\x00?E!E?eaE`CP\x08\x00?E!E?eaeRPiqQa>LfPC\x00?E!E?eafL?eR]C\x00?E!e?L>CEa",
"`LE`f?RtQ8I\x00\x1d6\x00\x1daE?ea?LtaqR]\x00?E!aiE?aPOfa?iE>POfaE?ea?iE>aPOf?L?\x1aaLPPReaE?ea?LtyrCeaqR]\x00?E!E?ea?CL]aqL?e\x00?E!e?L>CEa]PqLPPRe8I\x00\x14\x00\x1d\x1daE?ea]PqLPPRe\x00?E!e?L>CEaEC?]C8tLEq8fOQ]xCQ8I\x006\x00\x96aE?eaPOf\x00?E!3v#LQ]#N-#qR?C!!!!\x8c$0!\x0b!!!\"!!!\xb5!!!|3!!w3!!N7!!",
"\x08:!!\xb9:!!\x08<!!\xb9<!!\x08)!!\xb9)!!\x085!!\xb95!!\x08.!!\xb9.!!\x02U!!~U!!#W!!,0!!o0!!j\x17!!0X!!H\x06!!~\x06!!;k!!ok!!\x02F!!\x07F!!,m!!\x02m!!#\xa7!!~\x94!!!\xbc!!~\xbc!!w\xbc!!\x02\xaa!!w\xc6!!0@!!h(&!I.&!,.&!\x080&!w0&!6c&!~c&!ws&!\x02^&!~^&!\x02\x0b&!N\x0b&!~\x0b&!\xfc\x0b&!I\x17&!jX&!\x02",
"\x06&!wF&!\x02m&!\x02\x9f&!h\x9f&!j\x9f&!\x02\x19&!IL&!|+&!N+&!\x024&!_q&!w\xb0&!Z\xda&!\x1b\xda&!\xcf\xda&!\x11\xda&!\xdb\xda&!,u&!w\xcf&!w\x8b&!\xf8\xb8&!\x02\xc2&!w\xc4&!OEfQOEEQ\x11\x13\xac\xb9\x13h\xd7n\xc8\xb6\x0a\xaa\xb6\x0a\x13\x8b\x0d\x90\xb9}\xd2\x9b\xaf\x18\x11\x9a;\x12\xa6n\x11n\x18\x12\x92",
"\x04\x9b}\x0d\xb9h\xbe\xb8\xbe\xac\x8b\xbb\xa7\xb8\xa6\xa5\xb9\x94l\xb9\xe8\x16\xb9\xc5\x0d\x1cl\xdf\xb9\x94l\xb9\xe8\x16\xb8\xc5\xf1\xb9\xc5\x0d\xd7\xa4\xaa\xb8\xa6\xa5j\xbb;j\x0d\xdej\x0d\x80j\x0d\xc8j\x0d\x92j\x0d\xa4j\x0d\xe0j\x0doj\x0d\x92j\x0dlj\x0d\xaaj\x0d\x92j\x0d\x0aj\x0d\xde!\x2030!(!!!!!",
"!!;30!(!!!$!!!n30!'!!!2!!!\xbe30!'!!!2!!!\xb130!'!!!2!!!\x9030!3!!!2!!!\xb430!3!!!2!!!l30!s!!!!!!!\xc630!5!!!!!!!\xa530!5!!!!!!!\xd830!s!!!!!!!\xe230!\xee!!!!!!!?&0!\x0b!!!\xdb!!![!%j\xa6N!)-\x8c-!!\x8c!%\x95\xa6N!)3,-!!,c!%\xe0oN!)\x1e&X!!!\x0b!!!?s!!\x10!!!z!!!\x10!!!\x02!!!\x8e'!!\x89&!!\x100!!\x88",
"!!!\x88s(!N!!!\x09!!!>!!!\x97$!!2!!!3!!!2$!!k$!!\xac!!!\xa1!%h\xafN!)\xf2\x00?&0!\x0b!!!\x12!!!k!!!OEfQEO\x00E\x00f\x00QCLQx>OQLEOQOfEQOEQf\x87\xc0\x0c\x11h\x18#\x9b\xaf\x18\x11\x9a;#\x12\xa6n\x11n\x18#\x12\x92\x04\x9b}\x0d\x87\xc0\x0c\x11h\x18\x9b\xaf\x18\x11\x9a;#\x12\xa6n\x11n\x18#\x12\x92\x04\x9b",
"}\x0d\x11\xa4n\x11\xdc\xa8\x11\x13o\x11\xb1\x9a\x12\xbbn\x11\x13\x8f\x1b\xc7\x1b\xb3\xf0\x91\xf0\x7f\x1b\xc7\x1b\xb3\xf0\x91\xfc\xbc\x1b\x8a\xf0n\x1b\xc7\x1b\xb3\xf0\x91\xf0\x7f\x1b\xa8\x1b\x8a\x1b\x94\xfc\xbc\x1b\xa8\x1b\x8a\x1b\x94\xf0\x7f\xda\xce\xda\xc8\xda\xaa/\xda\xaf\xda\xce\xda\xc8\xda\xaa\xda",
"\xa8\xda\xaf\xda\xce\xda\xc8\xda\xaa\xda\xaf~}~\xc8~\xaf~\xdc~\x0d\xd9\x0a~\xc7~\xecj\x9a\xacj\x9a\x04j\x9a\xa6j\x9a\x0dj\x9a\x1fj\xde;j\x9a\xa6j\x9a\x94\x8b\xbb\xa7\xb8\xa6\xa5\xb9\xc5\x0d\x1cl\xdfEfQOEfQOEEQ_f4`f4_f`f`e_L_C?fLe4`L?]fLe4`L?]eRrC?ER\x08>eRrC?ePR>`_L_C?C_if_?OQ>RQPOQCCfRR4EC>\x11n\x0d",
"\x9b\xb1\x0d\x11\x16\xaf\x11\xce\xde\x11hn\x11\xceo\x11\xc7\x91QRQ?QQiqfC?eR]COELQ]R?\x12\x92\x04\x9b}\x0d\x11\xdc;\x12\xb1\x8f\x12\x07\xa6\xb8\xa6\xa5\xd7\xa4\xaa\xb8\xa6\xa5QiqqC?QiqC?RQ\xd8\xe8qC?RQiq\xd8\xbc?RQiqC?QiqQ?R4R]4R]CeR]OeCe\xd8\xf1]OxR~\xec~\xe1~\x97~\xc0\xd9;\x11\xec\x8f\x12\xb4\x18\xb6",
"\x80\xf1\xb6\x7f\x97\xb6\x7f\xb7\xb6\x7f\xb1\xb6\x7f\xf1\xb6\x7fo\xb6\x7f\x97\xd7\x97\x16\xb8\xa6\xa5\xd7\xa5\x94\x1cl\xdf\xb8\xa6\xa5\xd7h\x0a\x1cl\xdf\xd7\xdd\x97iQ4QRtQQRQCqOEEOQx_CQ]OQxPCEE\x12\xb3\x0d\x11h\xa4rrRPrRPiqC>>Rq>RqC>RqRf]fLQ]>COP_>_L?>f4fRR4\xd9\x80~\xdd\xd9\x80~\xe1~\x97~\xdd~\xe1~",
"\x97\x87\x89\x81\xb8\x90\xa5\xb8\xa5\xef\xb8\xac\x81\xb8\xac\xb1\x1b\x1f\xf0n\x1b\xb3\x11\x7f\x0a\x87\x89\x81\x11\x9a\xaf\x87\x89\x81\x9b\xa4}\x87\x89\x81\x8b\x0d\xb1\xb8\xa5\xef\x8b\x0d\x0c\xb8\xa5\xef\x8b\x0d\xcd\xb8\xa5\xef\x8b\x0d\xb1\xb8\x90\xa5\x8b\x0d\x0c\xb8\x90\xa5\x8b\x0d\xcd\xb8\x90\xa5\x8b",
"\x0d\xb1\xb8\xac\x81\x8b\x0d\x0c\xb8\xac\x81\x8b\x0d\xcd\xb8\xac\x81\x8b\x0d\xb1\xb8\xac\xb1\x8b\x0d\x0c\xb8\xac\xb1\x8b\x0d\xcd\xb8\xac\xb1fi?f??fi?eQ_\x00E>?yQ_\x00OQ>6\x05Q_\x00\x08PRL>6\x05>CP>CPC_`RQC_`RQC\x08LzeLPPR?]C?OQrROeCRePeReRPePeeQ]Pe_qO]>OqCE>Lq_9O]\x11hn\x9bl\x8f\x11hn\x9bl\x8f\x12\x92",
"\x04\x9b}\x0d\x9b\x81\xbc\x11\xb1\x9a\x11\x13\x07\x12\xdc\xec\x11\x92}\x11\xe0\x97\x12\x1f\x0d\x11\xe0\x97\x12\x1f\x0d\x12\x92\x04\x9b}\x0d!!!\x2030!(!!!!!!!\x0720!-!!!!!!!\xc020!7!!!!!!!\x9720!'!!!!!!!\x9d20!(!!!!!!!\xd820!(!!!!!!!\xfd20!(!!!!!!!\xff20!(!!!!!!!\xca20!F!!!!!!!\x8720!k!!!!!!!(:0!s!!!",
"!!!!\x0b:0!2!!!!!!!\xb5:0!2!!!!!!!\xbf:0!5!!!!!!!\x14:0!2!!!!!!!G:0!2!!!!!!!S:0!:!!!!!!!V:0!<!!!!!!!\xc1:0!2!!!!!!!\x9e:0!2!!!!!!!C:0!2!!!!!!!q:0!X!!!!!!!\x91:0!3!!!!!!!\xcd:0!3!!!!!!!\xaf:0!'!!!&!!!\x8f:0!2!!!'!!!\x18:0!'!!!3!!!\xdf:0!'!!!3!!!\xdd:0!$!!!3!!!\x9a:0!$!!!3!!!\xa7:0!$!!!3!!!\x94:0!:!!!",
"3!!!\xc7:0!2!!!3!!!\xbb:0!:!!!3!!!\xed:0!:!!!3!!!\xff:0!-!!!3!!!~:0!-!!!3!!!\xe2:0!(!!!3!!!\xf0:0!-!!!3!!!\xe7:0!3!!!3!!!\x8b:0!-!!!3!!!\xc2:0!'!!!3!!!\x11:0!3!!!3!!!\xc3:0!3!!!3!!!\x0f:0!:!!!3!!!&<0!$!!!3!!!'<0!$!!!3!!!-<0!&!!!3!!!3<0!3!!!3!!!5<0!(!!!3!!!0<0!$!!!3!!!s<0!'!!!3!!!\"<0!$!!!3!!!\x17<0!",
"3!!!3!!!\x9f<0!'!!!3!!!#<0!'!!!3!!!g<0!'!!!3!!!\xbf<0!'!!!3!!!K<0!3!!!3!!!a<0!3!!!7!!!\x96<0!3!!!7!!!=<0!7!!!7!!!S<0!7!!!7!!!M<0!-!!!7!!!\x84<0!'!!!7!!!\xf4<0!'!!!7!!!{<0!'!!!7!!!\xf3<0!(!!!7!!!\xa3<0!3!!!7!!!L<0!7!!!7!!!`<0!<!!!7!!!?<0!3!!!7!!!z<0!:!!!7!!!\x0a<0!5!!!7!!!\x90<0!3!!!7!!!\xb4<0!3!!!7!",
"!!l<0!3!!!7!!!\xdf<0!3!!!7!!!\xde<0!7!!!2!!!\x1f<0!(!!!2!!!\x07<0!7!!!2!!!\xa5<0!7!!!2!!!\xe1<0!(!!!2!!!\xed<0!3!!!2!!!\x82<0!&!!!:!!!\xe4<0!'!!!:!!!\xb0<0!3!!!:!!!\xd6<0!&!!!:!!!\xfe<0!'!!!:!!!\xf7<0!(!!!:!!!\xfc<0!(!!!:!!!\xe7<0!$!!!:!!!j<0!(!!!:!!!\x8b<0!(!!!:!!!\x1c<0!$!!!:!!!\x87<0!(!!!:!!!\xbd",
"<0!$!!!:!!!w<0!(!!!:!!!\x9c<0!$!!!:!!!\xdb<0!$!!!:!!!\x0f<0!3!!!:!!!\x83<0!3!!!:!!!()0!'!!!:!!!7)0!'!!!:!!!<)0!'!!!:!!!.)0!'!!!:!!!0)0!'!!!:!!!\\)0!3!!!:!!!\x06)0!3!!!<!!!\x19)0!3!!!<!!!\x03)0!3!!!<!!!\xd3)0!3!!!<!!!\x1d)0!3!!!<!!!A)0!3!!!<!!!\xab)0!3!!!<!!!\x98)0!3!!!<!!!M)0!3!!!<!!!d)0!3!!!<!!!\xc1",
")0!3!!!<!!!\xa3)0!3!!!<!!!L)0!3!!!<!!!x)0!3!!!<!!!q)0!3!!!<!!!E)0!&!!!)!!!>)0!&!!!)!!!i)0!&!!!)!!!r)0!$!!!)!!!z)0!$!!!)!!!\xa9)0!$!!!)!!!\x20)0!&!!!)!!!\xcc)0!7!!!)!!!n)0!2!!!)!!!\x81)0!<!!!)!!!\x16)0!'!!!5!!!l)0!:!!!5!!!\xdd)0!-!!!5!!!\x8a)0!'!!!5!!!\xaa)0!(!!!5!!!\xe3)0!-!!!5!!!\xf1)0!7!!!5!!!\xe8",
")0!(!!!5!!!\xe1)0!-!!!5!!!\xd8)0!(!!!5!!!\xfd)0!'!!!5!!!\xf5)0!(!!!5!!!Z)0!:!!!5!!!\xda)0!'!!!5!!!\xfc)0!3!!!5!!!j)0!5!!!5!!!\x11)0!3!!!5!!!\xc3)0!:!!!5!!!\xc4)0!3!!!5!!!&50!5!!!5!!!?&0!\x0b!!!\xbd!!!#!!!\x1dI\x00!\xb1$0!\x17!!!\xee!!!\x0b!!!\xb1$0!\x17!!![!!!\x17!!!a!!!\xb1$0!\x17!!!\x17!!!T!!!\xb1",
"$0!\x17!!!\x0b!!!\x0b!!!\x03\x14\x08\x03\x14\x96\x14\x08_\\0!&!!!\x8f\\0!'!!!\x13\\0!-!!!\xb1$0!\x17!!!\x9f!!!.!!!\xb1$0!\x17!!!*!!!\xa0!!!+_x+_Cx_QxxO\x08tCf_>O\x08>O\x08\x08fq_+_\x14Erx_]\x08qRfOL\xa9tL\xa9t\x85]+rizqP>z>`>q`>qP\xa9O_q_\x85q\x05fq?e+ERQ]Re]RezOQ]]C_E_E]!!!\xad\\0!'!!!\xda\\0!(!!!\xcb",
"\\0!'!!!\xe7\\0!'!!!u\\0!(!!!\xb8\\0!'!!!\x1c\\0!(!!!\x11\\0!'!!!\xd1\\0!'!!!\xc3\\0!'!!!\xd5\\0!'!!!\xe2:0!(!!!\x0f\\0!(!!!\x95\\0!'!!!@\\0!(!!!'^0!(!!!7^0!'!!!<^0!'!!!.^0!'!!!0^0!(!!!^^0!'!!!\x17^0!'!!!k^0!'!!!\x9f^0!'!!!#^0!(!!!T^0!'!!!\x01^0!(!!!\xd3^0!(!!!a^0!'!!!\x14^0!'!!!\xb1$0!\x17!!!\x8e!!",
"!\xa1!!!\xb1$0!\x17!!!V!!!U!!!x'0!X!!!.!!!\x98!!!x'0!X!!!c!!!\x8c!!!x'0!X!!!0!!!\x14!!!\xee$0!\x06!!!1!!!X!!!\xee$0!\x06!!!U!!!\xb5!!!\xee$0!\x06!!!c!!!\x01!!!_$0!\x06!!!\xb8!!!s!!!_$0!\x06!!!\xda!!!\x88!!!_$0!\x06!!!\xda!!!\x14!!!_$0!\x06!!!\xe5!!!^!!!_$0!\x06!!!\xfd!!!T!!!_$0!\x06!!!\xdd!!!\xa1!!!",
".!!!s!!!<!!!<!!!U!!!<!!!_$0!\x06!!!\xd9!!!:!!!_$0!\x06!!!\xd9!!!\xee!!!_$0!\x06!!!\x8f!!!\x01!!!_$0!\x06!!!%!!!0!!!_$0!\x06!!!=!!!\x14!!!_$0!\x06!!!\x89!!!\"!!!_$0!\x06!!!\xa5!!!#!!!_$0!\x06!!!\xae!!!\xd3!!!_$0!\x06!!!\xb0!!!\x03!!!_$0!\x06!!!\xb0!!!\xf4!!!_$0!\x06!!!\xc6!!!\"!!!_$0!\x06!!!\xb3!!!0!",
"!!\xfd(0!0!!!I!!!\x0b!!!\xa4'0!0!!!\xa8!!!\x00!!!\xa4'0!0!!!\xea!!!=!!!\xa4'0!0!!!D!!!W!!!\xa4'0!0!!!\xfc!!!\x19!!!\xa4'0!0!!!\xcb!!!\x01!!!\xa4'0!0!!!\xb6!!!s!!!\xa4'0!0!!!\xc8!!!\xbf!!!tOQ]Rt#EO\xa9C#qiE>#fC#QRQ8\xa9C?R.!!!U!!!W!!!0!!!c!!!s!!!\\!!!^!!!\"!!!\x0b!!!\x17!!!X!!!\x06!!!k!!!F!!!m!!![A[&",
"$(!!\xdd$0!s!!!8!!!\x19!!!8!!!\xdd$0!s!!!6!!!)!!!\xdd$0!s!!!S!!!\x17!!!\xdd$0!s!!!p!!!W!!!\xdd$0!s!!!\xae!!!:!!!\xdd$0!s!!!k!!!0!!!\xdd$0!s!!!L!!!{!!!\xdd$0!s!!!\x15!!!\x0b!!!\xc0$0!s!!!v!!!\x98!!!\xc0$0!s!!!\x15!!!\xd3!!!\xc0$0!s!!!\xa3!!!g!!!\xc0$0!s!!!\x0e!!!k!!!\xc0$0!s!!!\x10!!!\x05!!!\xa3$0!^!",
"!!\xb5!!!\x03!!!\xa3$0!^!!!m!!!\x03!!!\xa3$0!^!!!v!!!\xea!!!\xa3$0!^!!!1!!!/!!!\xa3$0!^!!!a!!!\x19!!!\xa3$0!^!!!X!!!\x0b!!!\xa3$0!^!!!H!!!*!!!\xa3$0!^!!!\xa9!!!s!!!\xa3$0!^!!!\x08!!!\x0b!!!%Q#M\x8dS\x84#>`L>#E>L?>E#[A[#`LE#QR#\x1dI8]OxO>#\x08R?q\x00#\xc1EC#O>E#\x1d\x85#]OxO>E\x00v#{`OE#M\x8dS\x84#OE",
"#OQ#QR#_ifPOE`C?#?LQxC#4QRtQ#`C?Cv#ER#O>E#_L?>E#eLQQR>#fC#>RP]#L_L?>\x00#\xc1EC#O>#tO>`Ri>#`\x1a_`CQEv#R?#i_]L>C#M\x8dS\x84#\x08R?#\x8d`CC>E\x00\x00!\xa7'0!)!!!\x90!!!W!!!\xa7'0!)!!!\x90!!!v!!!OQ>C?QLP#C??R?G#CQ>C?C]#iQ?CLe`LfPC#eR]CG#LQ#OQE>LQeC#`LE#RQC#f?O]xC\xa7'0!)!!!\x03!!!\x1d!!!\xa7'0!)!!!\xc1",
"!!!a!!!\xa7'0!)!!!O!!!*!!!L#>LE4#OE#e`RECQ#fC\x08R?C#LQ\x1a#eCPPE#L?C#ECQ>!!\xa7'0!)!!!D!!!/!!!!!!!(!!!(!!!\x9f!!!\xb5!!!\xb5!!!\xa7'0!)!!!\x8c!!!\xa0!!!!!!!(!!!(!!!\x19!!!#!!!#!!!\xa2'0!5!!!J!!!\xab!!!\x96(0!5!!!A!!!U!!!\x96(0!5!!!6!!!F!!!\x96(0!5!!!\x1d!!!/!!!\x98RiQ>E>L>iEqCLQOQxeCPPE\xaeC_R?>fPL",
"Q4eRiQ>E_?RfPCqE_?RfPCq\x98RiQ>]i_POeL>CE]i_POeL>C\x98RiQ>\x8ci_POeL>CeR_OCE\xc1Q?CL]LfPCeCPP?CLERQEixxCE>ORQE!!S(0!\\!!!x!!!\"!!!S(0!\\!!!O!!!A!!!S(0!\\!!!x!!!\x84!!!S(0!\\!!!+!!!\x1d!!!\x8eL\x1aRi>`CL]C?\xaeRtfCE>fRR4EQaL#QL#QR#QRQC#QiPP#>fL#>fe#>f]O\x08#t`CQ#t`C?C#iQPCEE#fPLQ4#Cq_>\x1a#R?#\x11\xcd",
"\x18#\x12\xa4\x81#\x87\x92\xec\x11\x99\x07#\x87\xf1\xc0\x12\xce;#\x12\xbb\x04\x11\xbb\x0d#\x11\x13\xac\x11\xdc\x81\x11\xcd\x18#\x12\xb3\x0d\x11h\xa4\x11\xcd\x18\x1dI\x1d\x85!;'0!^!!!;!!!\x00!!!\x10CL]C?OQ]CzQLqCEMEfQ\x8diqqL?\x1aECrC?LP]Rif>\x08iP]LqLxC]?RiQ]C]OE\x8dC>>PC]!!!\xb7&0!^!!!O!!!c!!!>CP#_",
"`RQC#_`RQCE#qRfOPC#eCPP_`RQC#\x08Lz#]RO#]ROE#i_e#_LxCE#__#_LxOQL>ORQ#ECO>CQ#E>L?>_LxC#CQ]_LxC#\x08O?E>_LxC#PLE>_LxC#_LxCE>L?>#_LxCCQ]#_LxC?LQxC#_LxCeRiQ>#E`CP\x08qL?4#ePLEEqL?4#LeeCEEORQ#OQrROeC#_RE>eR]C#\xa9O_#>OqCE>Lq__`RQC#qRfOPC#\x08Lz#_LxC#R?]C?#eLPP#?CeR?]#eRQ>?RP#LeeRiQ>#eiE>RqC?#qCqfC?#_L>?R",
"Q#E>i]CQ>#>?Le4OQx#fOf#qqE#E\x1aE>CqQR#Q?#Qiq#QiqfC?#QiqfC?E#O]OEEQ#RePe#ReRPe#tR?P]eL>#PeeQ#_qO]#_qeO]#_ifqC]#R?eO]#OEqQ#>CPC_`RQC#>CPC\x08RQ#>CP\xd8\xbc\x08RQR#>\xd8\xbcP\xd8\xbc_`RQC#~\xc0~\xef~\xc0\xd9n~\xe1~\xec#\x11hn\x9bl\x8f#\x11\x13\x07\x12\xdc\xec\x11\x92}#\x9b\x18\xa8\x12\x81;\x9b\xa6\x07",
"#\x9b\xa4\x0d\x12\xb4\x18\x9b\xa6\x07#\x9b\x81\xbc\x11\xb1\x9a#\x11\xaa\xec\x11\x04}#\x9b\xd2}\x11\xdc\xa8\x11\x8a;#\x12\xbc\xa8\x11\x04}#\x11\xe0\x97\x12\x1f\x0d\x12\x92\x04\x9b}\x0d#\x12\xb4\xc7\x12\xc8\xdc\x12\x92\x04\x9b}\x0d#\x11\x92\x0c\x87\xc0\x1f\x87\x0d\x07\x9b}\x0d#\x11h\x18\x11\x16\xa8\x12",
"\x92\x04\x9b}\x0d#\x11\x99\x07\x9b\xd2\x0d\x12\x92\x04\x9b}\x0d#\x11\xac\xc8\x11\xce\xde#\x87\xf1n\x11\xdd\x81#\x11\x80\x1f\x11\x13\x91\x11\xceo#\x9b\x99\x81\x11\xc5o\x12\x92\x04\x9b}\x0d#\x9b\xa4l\x12\x92\x04#\x11\x13\x07\x11\xac\x90\x87\x07n\x9b\x16\xb7\x12\x1f\x97#\xc2\xc5\xef\x1c\xbc\xc7#\xd7\x8f",
"\xc0\x1c\xb3\xdc#\xb6\x7f\x99\xb6\x7f\x97\xb6\x80\x0d#\xc2h\x0a#\xc2\xc8\xc0#\x1c\xc6\xcd\xb9\xc7\x80\x1c\x94}\xb8\xa6\xa5#\xd7\xa8\xdd\x8b\xbb\xa7\xb8\xa6\xa5!!!\x19(0!\"!!!G!!!\xba!!!\x82$0!.!!!K!!!K!!!\x82$0!.!!!\xee!!!\x00!!!\x82$0!.!!!I!!!/!%\xacNN!)\xbe\xbc&&$!8\x1d&!!&';\xb9\xa3&!!&(#q\x9e&!!",
"&'h5\x85$!!&(,\xb4\x05$!!&'|:\xca'!!&(j%~'!!&7!o~'!!&'#\x1d\x1b'!!&7N\xa5\xf0'!!&'!\xf6\xa2'!!&7hV\xe7'!!&'|E\xd7'!!&(!\xeb\x1c'!!&';\x9fv(!!&(,@0-!!&-;\xa1\x9e-!!&3P\xcb\x9e-!!&7~\xcb\x9e-!!&3N\xa4\xbc-!!&7!u\xd5-!!&',g-3!!&$N\x8ag3!!&'j\x10\xd33!!&(!\x87\x143!!&'Nc\x933!!&(|}\xab3!!&'!\x19\xa03!!&",
"(,vS3!!&$;Q\xf43!!!!\x9c7\x883!!&7N\x07|3!!&(;t\xd23!!&'N8\xc12!!&(Nm\xab:!!&-,\xf1\xe2:!!&(!\xa9'<!!&-N\xc85<!!&(,\xa3A<!!&'#\xd1=<!!&(;\xd6\xae<!!&7;7y<!!&-,l;<!!&(I\xb6\x80<!!&7#8\x91<!!&-|R\x8f<!!&7h)\xa4<!!&-,\xd0\x16<!!&7\x02\xbb\x16<!!&-h\x20\x13<!!&7_zl<!!&-N\xae\xc6<!!&(!\xa4\xe8<!!&-No\x9c",
"<!!&70{\xd5<!!&-!\x19*)!!&(,\xef*)!!&-h\x0b\x03)!!&3;\xa44)!!&71\xa3P)!!&3\x88\xc2P)!!&7I\x0fP)!!&3_O_)!!&7^39)!!&3N\\9)!!&7\x93K9)!!&3#\xa6\xed)!!&(|T\xf0)!!&3\x0f,\xe7)!!&7;{\xe7)!!&3zA\x87)!!&7!\xed\x12)&!&$!\xd1m.&!&'N~&U&!&-!m\x84U&!&'|\xa2\xd6U&!&3|c\xc9U&!&'!}jU&!&(_\xbcuU&!&-h\xb5\xcfU&!&'!P",
"cW&!&(,\x1a^W&!&';\xc9\x170&!&(!J\x9b0&!&-;5Mc&!&3jSxc&!&-\x82Hxc&!&3\x97\xa9xc&!&7\x8bnxc&!&3N\xf3\xa4c&!&7!\xe0uc$!&$NOWs$!&',n\"s$!&(#Xks$!&-!\x1f\xb5s$!&$!~s\\$!&'h\x93\x9d\\$!&(,\xd8N\\$!&'N\xe8\x05^$!&$!\xfb\x98^$!&';*\xc2\"$!&-!9\xc4\"$!&'h\xf9\x95\"$!&-|\x193\x0b$!&(,\xdd\xc3\x0b$!&-;\x9b\xba",
"\x17$!&3NY\xcd\x17$!&7,\x8d\xaf\x17$!&-,\xec\xbc\x17$!&7hhN\x17$!&-N\xd7\xf7\x17$!&(!n\xda\x17'!&$!\xc72\x06'!&';\xc8'm'!&(,\x7f\x1cm'!&-;Z\x05\x9f'!&3N\x06\x0a\x9f'!&7!C\xe6\x9f(!&-#3\xe2\x9f(!&(,\x8a\xa2\x9f(!&$!\xd0\x83\xb5(!&',\xd8\xd5\x19(!&(;y\xdb\x19(!&-jM\xf9\x19(!&'#\xf5d#(!&(N\x91\x9e#(!&'",
"|5y#(!&(!\x82P#(!&'h\x84Q#(!&(,<\x20#(!&'jJC*(!&7#\x90`*(!&';\x80\xfa*(!&(,]\xe7/(!&-;\xb3\xeeg(!&3N\xf8[g(!&-!\x05Mg(!&(,r\x88g(!&-N\xebrg(!&7~*tg(!&(;b\x9ag(!&-N'\xa8g(!&7|\xb1\xc0g(!&(!H\xd8g-!'$h\xb0\xb2g-!''#\xd7\xf5g-!'(h&\xd9g-!'-\x07{\xd6g-!'(\x1cP\xd6g-!''hz\xd6g-!'-,\x04\xd6g3!'$;\xa4\xe2g",
"3!''h6\xf2g3!'(,\xec\xe7g3!'-o;\xc9g3!'$;\xf5ug7!'$w\xcb\xcfg7!'(|\x9b\xb6g7!'-_^\x8bg7!'(of\x8bg7!'-N\xda\x8bg7!''h4\xc2g7!'-j7\x87g7!'(,\xc3\x87g7!'-|,\x12g7!'(jz\x11g7!'-I\x93\x9bg7!'(_Mwg7!'-N5\xf8g2!'$j\x0c\x0fg2!''N%\xfbg2!'(|\x82\x83g2!'-!d!T:!'&j\xcf(T:!'';O3T:!'$w\xa97T:!''\x02\x1c7T:!'(#w7",
"T:!'$h<UT:!''#\x98WT:!'(,\xafWT<!'$_30T<!'';80T<!'$h\xe90T<!'-\x07\xdd0T<!'$j\x17cT<!'';\xcesT<!'(NG\\T<!''N\xc6\"T<!'(!\xbbXT<!'-w$FT<!'(,\xe5FT<!'-j\x8e\x9fT<!'(;\xfe\xb5T)!''#\x15#T)!'$h>\xbfT)!'';2\xd3T)!'(I\x89vT)!'',\xf2vT)!'-;\x1a8T)!'(X\xa88T)!''N\"\x00T5!'$|.\x14T5!'(\x1c#\x14T5!'-_\x05\x14",
"T5!'$,I\x05T5!''\x04sAT5!'(1/AT5!'-;\xabAT5!''!rYT5!'$0\xdcYT5!''j\x9aYT5!'-#\xb2YT5!''_\xbe[T5!'(\x07\x8f\x93T5!'-!\x88\xabT.!'&h\xe7\xbaT.!'$,C,T.!''~\x96\x8cT.!'(0\x98BT.!'-|3\x10T.!'&,\x99\x8eTU!'$N\xa8\xaeTU!'',\xca\x88TU!'(I\x06\xa3TU!'-;\xa2\xa3T!!!!!L\xa9TW!'$j\x9c\x09TW!'';\xe9;TW!'(~\xba\x0a",
"TW!'-#$\x80TW!'(\x02t\x80T!!!!I\x20\xb7TW!'-,\xe0\xb7T0!'&;\xb8}Tc!'$!!\xdfTc!'';k\xdeTc!'(_]\x8aTc!'-N\x01\x94Ts!'$|\xe3\xbcTs!''j\x82\xb3Ts!'(N\x0e\xa8Ts!'-|\xb6\xc0T!!!!!+\xa5T\\!'$,t\xe8T\\!''|X\xedT\\!'(h\x03\xf6T\\!'-,\x1f\xe5T^!'$|pZT^!''h\x15\xd9T^!'(`\xe9\xadT^!'-;\xbd\xe2T\"!'$N\xc4\x1bT\"",
"!''h\xa6\xf2T\"!'(;g\xcfT\"!'-NI\xb8T\x0b!'$\x07\xa9\xd7T\x0b!''#\xc9\xd1T\x0b!'(|\x11\xc3T\x0b!'-!E\x9cT\x17!'&,\xc0'\x03X!'$#M2\x03!!!!N\xca:\x03X!''!\xf25\x03!!!!,\x87W\x03X!'(j_c\x03!!!!I\x05s\x03X!'-;\xf9s\x03\x06!'$I\xde^\x03\x06!''\x02\xd4^\x03\x06!'(h\x89\"\x03\x06!''\x88\xed\"\x03\x06!'(\x07",
"\xf2\"\x03\x06!''Y\xf8\"\x03\x06!'-N(\x0b\x03\x06!''|\x95\x06\x03\x06!'(z\xf4#\x03\x06!'-N[/\x03k!'$_\xd7g\x03k!''\x04\x93\xee\x03k!'(,\x8aa\x03k!'-!\x20\x1d\x03F!'$\x02\xa0\x14\x03!!!!,\xb7\x05\x03F!''o\x8e\x96\x03!!!!\x04\xcfY\x03F!'(;z\x93\x03!!!!\x07\x86\xa0\x03F!'-,\xe1,\x03m!'$|5%\x03!!!!#\xae",
"D\x03m!'-,hD\x03m!''\x0d;B\x03m!'-\x04\x04B\x03m!''0\x18B\x03!!!!|y\x10\x03m!'(\x82\xdd\x8e\x03m!'-v\xe0\x8e\x03m!'(j\x1a\x84\x03m!'-;!\x02\x03\x9f!'$~\xd8\x02\x03!!!!|\x8f{\x03\x9f!''h\xc8\xf3\x03!!!!o\x12\xea\x03\x9f!'(;\x96\x0e\x03!!!!\x82\x9f\x86\x03\x9f!'-NSy\x03!!!!;\x04e\x03\xb5!'$NT]\x03!!!!",
"j\xb6\x08\x03\xb5!''I\x8ax\x03!!!!,\xa0+\x03\xb5!'(Nt4\x03!!!!1\xe3q\x03\xb5!'-v\xdaq\x03!!!!!\x91Q\x03\x19!'$h)_\x03!!!!#\xbfr\x03\x19!''_\xc2r\x03!!!!\x07\xdb\x1a\x03\x19!'(\x02\xcc\xe9\x03!!!!w'\xcc\x03\x19!'-,\xfd\xcc\x03#!'$_\x93\x09\x03!!!!}\x0dn\x03#!''|`\x91\x03!!!!\x07\x18\x04\x03#!'(,\x95\xb7",
"\x03!!!!!\xd9\xcd\x03#!'-;:\x90\x03!!!!|\xdc\xaf\x03*!''\x02\xd7\xb4\x03!!!!o\x9c\x16\x03*!'(j\xa5\x13\x03!!!!_\x04\xc5\x03*!'-NV\x18\x03/!'$|\xd6\xdc\x03!!!!h\xc9h\x03/!'',\x08\xdd\x03!!!!~6\xa7\x03/!'(_\xec\x8a\x03!!!!|7\xaa\x03/!'-!\xd2\xc6\x03g!'$Nf\x0c\x03!!!!N\xc0\xa8\x03g!'',\xbd\xc0\x03!!!!,",
"~\xe8\x03T!'$|\xb5\xef\x03!!!!#]\x9d\x03T!''_\x01N\x03!!!!\x1c\x08\xfd\x03T!'(j\xcd\x82\x03!!!!\x0f\x83\xe4\x03T!'-;s\xf5\x03\x03!'$j\x95\xf5\x03!!!!N\x19\xe6\x03\x03!''!8~\x03!!!!jN\xad\x03\x03!'(~<\xda\x03!!!!;\x0d\x1b\x03\x03!'-N{\xf0\x03\xbf!'$0X\xfc\x03!!!!\x02\x03\xf2\x03\xbf!''\x10\xa1\xe7\x03",
"!!!!|\x00\xcf\x03\xbf!'(#'\x8b\x03!!!!N\xeb\xd7\x03\xbf!'-!\x13\x1c\x03!!!!;6\xe1\xbf\x01!$$|\xf5\xed\xbf!!!!#\x0e\x8b\xbf\x01!$'_?\x11\xbf!!!!N\x0a<\x01\x01!$(IF\x19\x01!!!!;\x10Y\x01\x01!$-]c=\x01!!!!N\xc1=\x01\x01!$-N\xb1B\x01\x01!$3>\x87B\x01!!!!#[\xae\x01\x01!$3!\xe6\x1e\x01!!!!N\xb4n\x011!$$|k",
"\xac\x01!!!!#;\x1b\x011!$'I\x8a\x1b\x01!!!!\x1c\xf1\xa5KK!-$z\xc0\xa5K!!!!\x94\xe5\xa5KK!-'_\xfd\xa5K!!!!!\x01\xbbK\xee!&$;\xec\xf4\xee\xee!&';\x17\xa8v\xee!&(!\xcb\xcc\x00\xee!&-;9\x0ba\xee!&3!2\xb3a\xd3!$$;\x81\xe6a\xd3!$'#\xd7@a\xd3!$-|\x9c$I\xd3!$'#\xf4XI\xd3!$-N\xda\x06I\xd3!$(#\xefII\xd3!$-,\x0e",
"YI\xd3!$3_tBI\xd3!$-;\xceBIv!$$;2|Iv!$-N\"eIv!$3|\x18]Iv!$-!g\x08Iv!$'o\x95\xa7Iv!$(w\xf3\xaaIv!$'!J\xaaIv!$(!L\xb3Iv!$-\x02T\x07Iv!$3h\xd7\x07Iv!$-,Q\x92Iv!$(h\xf4\xe4Iv!$-N\xc3~Iv!$3!\x96jI8!$$;\xbb\x83I8!$'#\x09M\x1d8!$3N(V\x1d8!$(,\xb7O\x1d8!$-j\x8ct\x1d8!$3;\xffz\x1d\x00!$$!\x02\x13\x1d\x00!$'!",
"\xea\xad\x1d\x00!$-,\xc5\xb6\x1d\x00!$(h\x09\xeb\x1d\x00!$-N\x19$\x14\x00!$3!fc\x14a!$$,\x9a#\x14a!$-ox*\x14a!$(;\xc7g\x14a!$3#Y\x03\x14a!$(N\xe1\xbf\x14a!$'|D1\x14a!$-;\xb9a\x14a!$'N\x1d\x20\x14a!$(#\"\xb4\x14a!$-,\x89\x99\x14a!$(;\xd8\xdc\x14a!$3Ny\xce\x14a!$-#\xa1\xdf\x14a!$3|\xf3\xdd\x14a!$-h]\xde",
"\x14a!$(;\x0f\xbc\x14I!$$!\xcc\x82\x14I!$'wC\xd1\x14I!$3\x949\xd1\x14I!$-!\x90\xd1\x14I!$'o\x07\xeb\x14I!$-N\x03\xc4\x14I!$(jE\xc4\x14I!$',\x86\x95\x14I!$-jq\x95\x14I!$3\x829\x95\x14I!$-`\x0a\x95\x14I!$3\x02\x91\x95\x14I!$-;\xeb\x95\x14I!$(N\x16\xfb\x14I!$-j\x8b\xfb\x14I!$(!\xac-\x85I!$-,\x82^\x85I!",
"$(h\xc6\xd3\x85I!$-N\x8e\x85\x85I!$3\x02\x9fA\x85I!$-o\xeeG\x85I!$(;>\x93\x85I!$$N\x0a\xa0\x85I!$-!\xa6S\x85\x1d!$$N\xc1_\x85\x1d!$';m\xce\x85\x1d!$(!\xc8\x97\x85\x1d!$-,\xb6\xff\x85\x1d!$3;\x03\xcb\x85\x14!$$,\x112\x05!!!!;\x00X\x05\x14!$'#{\xba\x05!!!!,\xd5D\x05\x14!$(;A\xc1\x05!!!!h\x1b\x0e\x05\x14",
"!$-jkP\x05!!!!#1R\x05\x14!$3!\x97E\x05\x85!$$;,\xd0\x05\x85!$';\xf3\xe0\x05\x85!$-\x07\xb0\xe0\x05\x85!$'w`\x9a\x05\x85!$-I-\xde\x05\x85!$'_\xc8\xde\x05\x85!$(Ir\x8a\x05\x85!$'o\xd9\xaa\x05\x85!$(\x07\x19\xc6\x05\x85!$'\x02\x0a\xfd\x05\x85!$(\x074\x82\x05\x85!$';M\xca\x05\x85!$(#R\xd5\x05\x85!$-,0\xfb",
"\x05\x85!$3j\x16\x83\x05\x85!$'w\x00&\x96\x85!$(N\xee'\x96\x85!$3,e(\x96\x85!$-;\xae5\x96\x05!$$#z\x14\x96\x05!$'j\xba|\x96\x05!$(h-\xd2\x96\x05!$-jB\xdc\x96\x05!$3#\xc1h\x96\x05!$-|f\xe0\x96\x05!$'!\xc2\x9a\x96\x96!$$;q\xd8\x96\x96!$',\x05\xf8\x96\x96!$(N\x0dW6\x96!$-!\xc4\xb56\x96!$3#\x18\xbf6\x96",
"!$(,\xab\x006\x96!$$j\xd8a6!!!!N\xf3\x056\x96!$$|\xe7\x966!!!!;J\xab66!$&!(\x0e66!$$N\xf5\xb766!$'#\xe3h6!!!!\x02-\xa766!$(N\xce\xe86!!!!h\x14\x9d66!$-j>Z6!!!!#\x80\xd966!$3!\x0b\xf76A!$&;\xe0\x1dAA!$$!1\x02AA!$',+yAA!$(|)xAA!$-j\x03qAA!$3;\x1fQAY!$$#`\x20AY!$(N\xbd\xccAY!$'je\x89AY!$-N\xf9\xe8AY!$(",
";\xe1\x1cAY!$-;1&YY!$3!\x987Y[!$';~fY[!$(#\x97`Y[!$3n\x97`Y[!$-\x1c\x97`Y[!$3\x07\xec`Y[!$-z\xe1`Y[!$3\xa2\xe1`Y[!$-2N`Y[!$(|\xcb`Y[!$3\xb2\xcb`Y[!$-\x81\xa2`Y[!$3w\xa2`Y[!$-{\xf2`Y[!$3\x0d\xf2`Y[!$-\x10\xc9`Y[!$(!\x12`Y[!$3]\x12`Y[!$-\x9c\x11`Y[!$3\x88\x9b`Y[!$-\x97\x9b`Y[!$3n\xbd`Y[!$-\x1c\xbd`Y[!",
"$(\x883OY[!$3\x1c7OY[!$-\x8e2OY[!$3\x072OY[!$-z:OY[!$3,<OY[!$(#[OY[!$-\x1c[OY[!$3\x8eGOY[!$-\x07GOY[!$3^=OY[!$-\xa2=OY[!$3,\x93OY[!$-\x9a\x93OY[!$32\xabOY[!$(\x1c4OY[!$-\x07POY[!$3^qOY[!$-zqOY[!$3,QOY[!$-\x9aQOY[!$32ROY[!$-~ROY[!$(htOY[!$3(zOY[!$-I\x1aOY[!$3\x0f\x1aOY[!$-\x0e\xa9OY[!$3N\xa9OY[!$-\x04",
"\xe9OY[!$(j\x16OY[!$3\x8c\x13OY[!$-\x94\x13OY[!$35}OY[!$-_}OY[!$3\xad}OY[!$-\x18lOY[!$3]\x99OY[!$-\x82\x99OY[!$(Y\x92OY[!$-]\xf1OY[!$3\x82\xf1OY[!$-o\xa8OY[!$3#\x89OY[!$(z\xd9OY[!$3\xa2\xd9OY[!$-\x9a\xd6OY[!$3P\xfeOY[!$-\x05\xadOY[!$3\x95\xadOY[!$-|\xe2OY[!$(~\x11OY[!$3\x05\x9bOY[!$-\x95\x9bOY[!$31\xd1",
"OY[!$-\x81\xd1OY[!$3{wOY[!$-\x0dwOY[!$(\x0fW+Y[!$-N0+Y[!$3\x04c+Y[!$-\x11c+Y[!$3\x02s+Y[!$-X\\+Y[!$3\x20\\+Y[!$-j\\+Y[!$(\x82\x17+Y[!$3/X+Y!!!!vX+Y[!$-oX+Y!!!!\xe3X+Y[!$3\x9cX+Y[!$-\x88\x06+Y[!$3nk+Y[!$-\x07F+Y[!$3^m+Y[!$-zm+Y[!$3\xa2m+Y[!$-P\xb5+Y[!$3~\xb5+Y[!$-}\x19+Y[!$(I\x15+Y[!$3\x8f\x15+Y[!$-\x0e",
"\xa3+Y[!$3T\x0e+Y[!$-\x11\x0e+Y[!$3\x02\x9e+Y[!$-\xa8\x9e+Y[!$3X\x86+Y[!$(~O+Y[!$-\x05++Y[!$3\x95++Y[!$-\xb24+Y[!$3\x81P+Y[!$-wP+Y[!$3\x0dq+Y[!$(,\x13oY[!$-;\xf0\xdfYG!'$h\xa9\x8aYG!''#\xa4\x0cYG!'(\x07\x9c\xe3YG!'-NF\xb3Y=!'&!K\x92Y=!'$I;\xa5Y=!''\x02\x07\x97Y=!'(\x07\x99\xecY=!'-!\x86\xe1Y=!'$#\x9f",
"bY=!''I\x8cbY!!!!\x0d\xf3bY=!'-,4bY=!''#@\xf6Y=!'(N\x91\xfdY=!'$0M\x82Y=!'-#_\x82Y=!'(I\x13\x82Y=!'-|5\xe4Y=!'(!\xb4\xf5Y=!'$w\xa2\xb0Y=!'(I\x1a\xe6Y=!'-,h\xe6Y\x93!'&j\xbf\xcaY\x93!'$I\x87\xcaY\x93!''#\xde\xadY\x93!'-|%\xe2Y\x93!''\x10D\xe2Y\x93!'-_`\xe2Y\x93!'$\x07(\xf7Y\x93!'-!\x82\xf7Y\x93!'(I\x19",
"\xa2Y\x93!'-;\xcf\xa2Y\xab!'$\x02duY\xab!'(|ruY\xab!'';\x17\xc2Y\xab!'(#\xce\x87Y\xab!'-\x02\\\x12Y\xab!'(NT\x11Y\xba!'(!\x14\xd1Y\xba!'$j{\xf8Y\xba!'(z\xa6\xf8Y\xba!'-!\xe0\xf8Y\xba!'(#\xf8\xf8Y\xba!'-IX\xc3Y\xba!'(\x02\x08\xc3Y\xba!'-o$\xd4Y\xba!'(j\xf6\xd4Y\xba!'-I\xb7\x9cY\xba!''X\x83\xdbY\xba!'",
"-\x0d.\xf9Y\xba!'(\x07\xe0\xebY\xba!'-!x\xc4Y\xa0!'$;\xdf\x95Y\xa0!'-h\x9b\x95Y\xa0!'$,>\x83Y\xa0!''N\xd2([\xa0!'(,\xbc<[,!'$_\xb5)[,!'(oP)[,!'$;\x89.[,!'(o\xf2.[,!'$!\xd1U[,!'-I]W[,!'$!|c[,!''|v\x17[,!'(\x02r\x06[,!'-;\x12\x06[%!'$h\x81*[%!''\x07\xf1*[%!'(N\xfc*[%!'-j1/[%!'(!t/[%!'-,\\g[%!'';#\xbf[",
"%!'(_+1[%!'-N8K[S!'$!=v[S!''#\xa2\x85[S!'(0\xbf6[S!'-!_Y[\x98!'$,\xcc=[\x98!''#\x80S[\x98!'(\x02\xf9S[\x98!''|\xb5\x98[\x98!'(\x02`D[\x98!'-~hH[\x98!'$j\xfdH[\x98!'(#]B[\x98!'-,\x92B[\x8c!'$;\x9d\xa1[\x8c!''!\xfc\x02[\x8c!'(jq\xc1[\x8c!'-|\xa7\x1e[!!!!;\x9c\x1e[D!'$N&\x15[D!''j\xddL[D!'(~\x11e[D!'-w",
"G][D!'(#\x07][D!''N6\x08[H!'$!\x8cO[H!''#\xb8_[H!'(0aE[H!'-|\xc3E[H!'(!\x1ai[B!'$w\xedt[B!''oM\x1a[B!'(j5\xa9[B!''_\xf2\xcc[B!'(h\x05\x7f[B!'-0Hn[B!''I\x8fn[B!'(,\xefn[\x10!'$;\x82\xbe[\x10!''!\xb6\x90[!!!!hO\xa6[\x10!'(,wo[!!!!jr\xd0[\x10!'-;\xfb\xb4[M!'$\x02\xfa\xa4[M!''|#\x16[M!'$_B\x16[M!'(o\xa4",
"\x16[M!''N<\x13[M!'(\x88\xa0}[M!''\x02+}[M!'(|\xaf}[M!''j\xc6\xce[M!'(#\xbb\xc8[M!'-Ij\xc8[M!''_\x20\xdd[M!'-h\xf8\xdd[M!''N\xa0\xe0[\xa1!'(|\xe5\x9a[\xa1!'-!p\xa7[\xa1!'(\x020\x8a[\xa1!''\x1bg\x8a[\xa1!'-_\x86\x8a[\xa1!'(h\xfe\x8a[\xa1!''jj\xaa[\xa1!'(;x\x1f[\xa1!'$|\xc4\x07[\xa1!''w\x15\x92[\xa1!'",
"(X\x09\x92[\xa1!'-!\x80\x92[!!!!0\xbc\x92[V!'$;\x18\x0d[V!''#g\xe8[V!'(!\xa5\xe1[V!''h\xabN[V!'(,\xb2b[\x8e!'&;\xd9\xb2[\x8e!'$o\x0f\xb2[\x8e!''h\x19\xf6[\x8e!'(\x07H\xf6[\x8e!'-Nq\xf6[\x8e!'$N\xe7\xfd[\x8e!''w\x96\xe6[\x8e!'(;3\xd9[!!!!o8\xd9[p!'$,\x00\xfc[p!''#\xed\xe7[p!'(I\xc2\xe7[p!'-o\xfe\xc9[",
"p!'(N\x10j[\x84!'',\xbej[\x84!'(j\x16j[\x84!'$w\xecj[\x84!'(#\x85u[\x84!'$j\xc2\xd7[\x84!''0%\x9b[\x84!'(_\xd3\xbd[\x84!'-N\xbd\xbd[\x84!'(~\"\xd1[\x84!'$we\xd1[\x84!'(!\xcd\xd1[d!'&,}\xc3[d!'$_\xd1\xf9[d!''!N\xc4[d!'(w:\x83[d!'-,\xe6\x83[\x02!'&j\x8d!G\x02!''\x02C&G\x02!'(;\xfc&G\x02!'$\x07\x1d7G\x02",
"!''!\x08<G\x02!'(o\xf6)G\x02!'-~L5G\x02!'(I\x8e.G\x02!'-;WUG\xf4!'$NmcG\xf4!''j\xecXG\xf4!'(~7FG\xf4!'-_\xd2mG\xf4!'(N\xf4\x9fG\xae!'-j\xdf\x9fG\xae!'$,\xc4#G\xae!'(\x02/*G\xae!'';\x1a\xbfG\xae!'(;\xa3\xd3G\xae!'-wPvG\xae!''!\x8fvG\x8d!'&;\xe3\x14G\x8d!'$N\xef\x96G\x8d!''!\xe4YG\x8d!'(ws=G\x8d!'-,\xf7",
"=G{!'$;\xb6\xbaG{!''|t\x98G{!'(hnHG{!''oZ\x10G{!'-\x02vMG{!'(~+MG{!''\x88\x09MG{!'(j\xafMG{!'$,\x20\xa1G{!'(\x02\xe0\xa1G{!'';XVG\xc1!''N\x03\x84G\xc1!'(|\x1fdG\xc1!'-\x07\xf4\xc1G\xc1!'$~\xdf\xc1G\xc1!''j\xe5\xc1G!!!!\x82\xb2\x1eG\xc1!'';p\xf3G\xc1!'(#\xad\x88G\xc1!''N\x15\x15G\x1e!''|u\xa3G\x1e!'(",
"\x07\x9a\x0eG\x1e!'-!`\x9eG\x1e!'$h\xbd\x86G\x1e!'(,i|G\x1e!''N\xa6\x08G\x1e!'(\x07\xf0`G\x1e!'-!\xdcOG\xf3!'$,\xaaPG\xf3!''N\xb2?G\xf3!'(,\xc9zG\x88!'$\x02t\xe9G\x88!'-|\xce\xe9G\x88!'$;\x11\xe9G\x88!''#E\xccG\x88!'(I\x99\xccG\x88!''N\xfa\x09G\x88!'(!7\x80G!!!!j\x99\xacG\x88!'$wb\xacG\x88!'-!\xc2\xac",
"G\x88!'$;*\x04G\xea!'$#\x94\xb7G\xea!''j\xca\xd0G\xea!'$#\xf2\xa4G\xea!'(h\"\x13G\xea!'-Ne\x13G\x15!'$j\xc7\x13G\x15!''!9\x99G\x15!'(,\x09\xdcG\x15!'-o%\xceG\x15!'$N}\xe0G\x15!''|\x19\xdeG\x15!'(w\x09\xa7G\x15!'-!\xa7\xa7G\xa3!'$|&\xaaG\xa3!''\x1c^\xaaG\xa3!'(h\xdc\xaaG\xa3!'$~s\xc6G\xa3!'-j[\xc6G\xa3",
"!'$_l\x1fG\xa3!'(;N\x1fG\xa3!''!\xcb\x92G\xa3!'(hL\xa8G\xa3!'-,\x1c\xc0G\x0e!'$N$\x97G\x0e!''!0\x9dG\x0e!'(N\xc1\xd8G\x0e!''j\xe0\xd8G\x0e!'-;\xee\xf6G\x9e!'$j^\xe5G\x9e!'-w=\xe5G\x9e!'(!e\xe5G\x9e!'$,@\xe5G\x9e!''jx\xe6G\x9e!'(;y\xd9G\x9e!'-NP\xadG\x86!'$|\xd4\xe2G\x86!'(!\xa9\xdaG\x86!'-h!\xf0G\x86",
"!'$!\x12\xf0G\x86!'(|\xe2\xfcG\x86!'$;g\xcbG\x86!'(o\xa1\xcbG\x86!'-~\xb9\xcbG\x86!'(j.\xa2G\x86!''`'uG\x86!'(#WuG\x86!'-w\x0buG\x86!'(0CuG\x86!'$\x02&\xcfG\x86!'(\x07\x12\xcfG\x86!'-!\xb3\xb6Gy!'$N\x7f\xb8Gy!'-,\x97\xb9Gy!''|\x9e\xbdGy!'-!\x8b\xd1Gy!'(0\x20\xc3Gy!'-,\xf8\xc3G|!'&jt\x9cG!!!!;\x83\xd5",
"G|!'$_\x10\x0fG|!'-o\x16\x0fG|!'$I\x9f\xebG|!''\x024\xebG|!'-|\xd0\xebG|!'$o7\xc4G|!'-\x07\xc1\xc4G|!'',\xbf@G|!'(I_&=|!'-;\x85$=!!!!h\xad:=L!(&\x07\xc4:=!!!!N/<=L!($|\x14<=!!!!!\x9d<=L!('\xb2\x82<=!!!!_\x8d)=L!((,\xa3)=!!!!|\xbc)=f!($X\xc0)=!!!!\x07P5=f!('>r5=!!!!\x0f\xf25=f!((ju5=e!(&w2.=!!!!I\xde",
".=e!($\x82\xc9.=!!!!|kU=e!('\x1fAU=!!!!\x0f{U=e!((;`U=]!(&N(W=]!($w\x1aW=]!(&!\xc8W=]!($~\x94W=!!!!\xb2\xaaW=]!('0\x82W=]!($\x82\xfeW=!!!!;\xc9W=]!((#\xd1W=C!($,\xab0=!!!!X^c=C!('1=c=!!!!wqc=C!((Nic=!!!!\x94\x1ac=\x08!($\x0f\x9dc=!!!!\x9a\xe6c=\x08!('\x932s=!!!!\x04\x03s=\x08!((}\x8es=\x08!(',\xe3s=",
"\x08!((|\x95s=!!!!;\xa1\\=x!($2\x86\\=!!!!Y\xfe\\=x!('\x88*^=!!!!zR^=x!((!\x7f^=!!!!,\x19\"=`!($\x82\x14\"=!!!!\x0f\x8a\"=`!(';\xef\"=!!!!\x1c\xfb\"=`!((h:\x0b=O!($\x07I\x0b=!!!!!\x9c\x0b=O!('\x0f\xb5\x17=!!!!\x0d\x20\x17=O!((,o\x17=!!!!!\xbd\x17=+!($!4X=!!!!\x07\xc8X=+!('N\x82X=!!!!~\xd1X=+!((j\x0b",
"\x06=!!!!#\xf1\x06=4!($,&k=!!!!\x82^k=4!('|dk=!!!!1\x80k=4!((;\xdck=P!(&o\xb2k=P!($N[F=P!(&j\xbeF=P!('X\xd6F=P!($j(m=P!((\x075m=P!($}0m=P!((#Tm=q!(&IVm=!!!!\x02lm=q!($\x1b\x1fm=!!!!;U\x9f=q!('o\x96\x9f=!!!!k\x18\x9f=q!((N\xaa\x9f=Q!(&~\xd9\x9f=!!!!j\x0f\x9f=Q!($w\x19\xb5=!!!!#\xa4\xb5=Q!(',\xb6\xb5=",
"!!!!\x1b\x9f\x19=Q!((|\x1d\x19=R!(&_\x88\x19=!!!!;J\x19=R!($o\xa7\x19=!!!!\x07\x9c\x19=R!('NF#=!!!!wo#=R!((!\x0d#=_!($\x0d\xd8#=!!!!\x82\x87#=_!('\x1bc*=_!($\x0fy*=_!(';w*=!!!!Y\x95*=_!((h\xba/=9!(&\x07C/=!!!!~\xf1/=9!($j\xfc/=!!!!0\x02g=9!('I\xceg=!!!!\x04\xbbg=9!((,\xf6g=!!!!\x1b@g=?!($_GT=!!!!o\x04",
"T=?!('X\x18T=?!((h\xb3T=?!('N\xfbT=?!((jV\x03=E!(&w?\x03=E!($\x02\x9e\xbf=E!('_\xc6\xbf=!!!!0\xef\xbf=E!((;\xd6\xbf=!!!!j\xa0\x01=>!($NQ\x01=!!!!~\xa4\x01=>!('\x02\xad\x01=!!!!mI1=>!((#\xea1=i!(&\x02Z1=i!($\x0faK=i!('\x93zK=i!((N\xc9K=r!(&j8\xee=r!($!\x20\xee=r!(',X\xd3=r!((|\x08\xd3=t!($_\x90\xd3=t",
"!('h$v=t!((\x07Kv=!!!!!\x9bv=z!($0^8=z!(',\xb78=z!((\x02\x078=!!!!;\x03\x00=z!('o\x8e\x00=z!($hE\x00=\x1a!(&jWa=\x1a!($z\xa1a=\x1a!('#\x1fa=\x1a!((z\xfda=\x1a!($I\xfea=!!!!\x1c\xe7a=\x1a!(',\xeba=\xa9!($o\xecI=\xa9!('_O\x1d=\xa9!((j;\x1d=\xe9!($h\xe7\x1d=\xe9!('_j\x14=\xe9!((;7\x85=\x20!($N\xe0\x85=",
"\x20!('\x04\x8d\x05=\x20!((#\xd2\x05=\xcc!(&I\xc0\x05=\xcc!($|\xee\x96=\xcc!('\x0fu\x96=\xcc!($\x07\x9b\x96=\xcc!((N^6=\x09!(&~=6=\x09!($0\x1b6=\x09!(',pA=\x09!((|\xc5A=J!(&_\xedA=J!($hAY=J!('w\xebY=J!((!/[=;!(&#_[=;!($,\xe1[=;!(';\x15G=;!((h\x94G=\x0a!(&~\x9f==\x0a!($w4==\x0a!('#u==\x0a!((,a\x93=\x80",
"!($Nx\xab=\x80!('\x88\xdd\xab=\x80!((m\x1f\xab=\x80!('\x0e\x92\xab=\x80!((j\xc0\xab=\x7f!(&#\xae\xba=\x7f!($|9\xba=\x7f!('I\x1a\xba=\x7f!($|\xbd\xba=\x7f!('_\"\xa0=\x7f!((jv\xa0=\x7f!('\x07\x05\xa0=\x7f!($;\x93\xa0=n!(&h\xb1\xa0=n!($~@\xa0=n!('hn,=n!($\x88o,=n!((#\xd8,=\x91!(&I\x87,=\x91!($|y%=\x91!",
"('X\x1c%=\x91!($\x0d\xf9%=\x91!((h\xc4%=\x91!(&\x07/S=\x91!((NMS=\xac!($;T\x98=\xac!('I\xa3\x98=\xac!((\x0dQ\x98=\xac!('\x82\xa4\x98=\xac!((\x02\xbc\x98=\xac!('n\xf5\x98=\xac!((|~\x98=\xbe!($oD\x8c=\xbe!('hP\x8c=\xbe!((\x93pD=\xbe!('!\xf3D=\x04!((0\x09D=\x04!('\x02kH=\x04!((|%H=\x04!($_`H=\x04!(';\xa6",
"H=\x04!($o\x89H=\x04!('h\xf2H=\xb7!($\x04uH=\xb7!('j\x95H=\xb7!($j\x1aB=\xb7!('\x10\x97B=\xb7!($INB=\xb7!('#\x0b\x10=\xb7!($2k\x10=\xb7!('\x94K\x10=\xb7!((,]\x10=\xb1!(&|\x92\x10=\xb1!($;!M=\xb1!('~\xd8M=\xb1!((j\x87M=\xcd!(&![\xa1=\xcd!($|gV=\xcd!(';9V=\x81!($N.\x8e=\x81!('h\x93\x8e=\x81!($_\x8c\x8e",
"=\x81!('\x04\xec\x8e=\x81!((#\x0f\x8e=\x90!($\x10Fp=\x90!('I\x19p=\x90!($|\x8fp=\x90!('o:\x84=\x90!($|c\x84=\x90!((X\x9f\x84=\x90!($\x07\xf3\x84=\x90!((N\x09\x84=\xd2!($w\xd4\x84=\xd2!('\x82\xf5d=\xd2!((|-\x02=\xa6!($\x0d\xdc\x02=\xa6!('`\xf4\xf4=\xa6!((In\xf4=\xa6!('!\x81\xf4=o!(&0\xf1\xf4=!!!!}\xe5",
"\xf4=o!($,1\xae=o!(';\xb2\xae=o!((hs\x8d=\xaf!(&\x07[\x8d=\xaf!($j\xe3\x8d=\xaf!('!\xfb\x8d=\xaf!($I?{=\xaf!((\x1c\xcc{=\xaf!($\x04\x90{=\xaf!(',l{=\xd0!(&|\xd7{=\xd0!($;\x96\xc1=\xd0!('N\xd9\xc1=\xd0!((\x0fF\x1e=\xd0!($j\x19\x1e=\xb4!($#\x97\x1e=\xb4!('1\xcd\xf3=\xb4!((;\xa7\xf3=\x8f!(&o\xe6\xf3=\x8f",
"!($NS\x88=\x8f!('03\xea=\x8f!((#8\xea=\xa4!($|\xe4\xea=\xa4!('2\xd3\x15=\xa4!($N6\x15=\xa4!('o\xba\x15=\xa4!($1\x1a\x15=\xa4!((jn\x15=\xa4!($N\xf1\x15=\x16!($o\xef\x15=\x16!('z\x9d\x15=\x16!((|\xd8\x15=\x16!('\x1c\xf7\x15=\x16!((~\xfc\x15=\x16!($\x0f\xfb\x15=\x16!((j&\xa3=\x16!($0t\xa3=\x16!('\x02\\",
"\x0e=\x16!((|G\x0e=\x13!(&;\x04\x0e=\x13!($j?\x9e=\x13!('z\x0c\x9e=\x13!((\x10\xc0\x9e=\x13!('I\xbb\x9e=\x13!($!b\x9e=}!($|\xc6\x86=}!('o#y=}!((hBy=l!(&~\x97y=l!($0\xea|=l!('\x0d\xe8|=l!((,Z|=\x99!($X\xdeL=\x99!((!\xbcL=\x99!($h\x0dL=\x99!('\x10kf=\x99!((j{f=\xc5!(&!\xe0f=\xc5!((\x04\x89f=\xc5!(',\xed",
"f=\xc5!((0\xf5f=\xc5!($\x0d\xd3e=\xc5!('\x95Ee=\xc5!((;\xcbe=\x18!(&w\x11]=\x18!($}\x84C=\x18!('#fC=\xdc!($|\x83C=\xdc!('\x07b\x08=\xdc!((N\x1c\x08=\xce!('_\x19x=\xce!($\x88gx=\xce!((j6x=\xce!($I\xebx=\xce!((\x0d.`=\xce!('>K`=\xce!(((\xd3`=\xce!('`\xd3`=\xce!((\x8fv`=\xce!('Ny`=\xce!((|R`=\xdf!($h)O",
"=\xdf!('wZO=\xdf!((!\xdbO=h!($\x02\xbb+=h!('IC4=h!((h\x204=\xc8!($N\xf54=!!!!w\xa0P=\xc8!('}\xc8P=!!!!\x1c\xd7P=\xc8!((,'q=\xdd!($;\xdfq=\xdd!('~fQ=\xdd!((j\xb7Q=\xe0!(&,>R=\xe0!($_\xc2R=\xe0!('}5_=\xe0!((;0_=\x9a!($oA_=\x9a!(&h\x86_=\x9a!('1?_=\x9a!((\x07\x91_=\x9a!($j\xeb_=\x9a!('0_9=\x9a!((#\x139",
"=\xde!($o\xe39=\xde!('\x10\xe89=\xde!((I\xe19=\xde!($o\x94?=\xde!('2sE=\xde!((N\x9fE=\xa7!(&w\xd0E=\xa7!($}\x9cE=\xa7!('\x0dS>=\xa7!((;i>=\xa7!('Y\x0a>=\xa7!($|\x9a>=\x8a!(&_\xff>=\x8a!('o\x06i=\x8a!((1{i=\x8a!($w'r=\x8a!('z\x17r=\x8a!((!\xd3r=\x94!(&\x02\xbdr=\x94!((o.t=\x94!('zct=\x94!($o\xb1t=\x94",
"!('\x0d\x0ct=\x94!((h\xc7t=\xbc!($Ic\x1a=\xbc!('\x88\x05\x1a=\xbc!((,Y\x1a=\xaa!($_\x0c\x1a=\xaa!(';\xad\x1a=\xaa!($\x88\xc6\xa9=\xaa!('\x0f\xe8\xa9=\xaa!((j\xe1\xa9=\xc6!(&I\x80\xe9=\xc6!($\x82\x97\xe9=\xc6!('\x07N\xe9=\xc6!($N\xd7\xe9=\xc6!('_\xb5\x20=\xc6!((;D\x20=\x1f!(&Nu\x20=\x1f!($0\xde\xcc=\x1f",
"!('Y\x82\xcc=\x1f!((#\xb0\xcc=\x0c!($I\xd4\xcc=\x0c!('h<\x09=\x0c!((,k\x09=\x0c!($h(J=\x0c!('Y\xa0J=\x0c!((N\xaeJ=\xe3!($,\xcd;=\xe3!('z\xe2;=\xe3!((|\xf0;=!!!!jc\x80=\xb3!($z\x8e\x80=\xb3!('X\x0e\x80=\xb3!((!|\x80=\x07!($\x02g\x7f=\x07!('o\x9d\x7f=\x07!((h\xb9\x7f=\xc7!(&w\xbcn=\xc7!($#\x19\x91=\xc7",
"!('IH\x91=\xc7!((,q\x91=\x92!($;:\xac=\x92!('~\xb0\xac=\x92!((_\xa2\xac=\x92!('1\x1c\xac=\x92!($j\xd4\xac=\xf1!($#o\xbe=\xf1!('hV\x04=\xf1!((;\xa9\x04=\xa8!(&N\x0b\xb7=\xa8!($\x88\xf4\xb7=\xa8!('z\xdf\xb7=\xa8!((#&\xb1=\xc0!(&I1\xb1=\xc0!(',d\xb1=\xc0!((\x02r\xb1=\xc0!($;\x12\xb1=\xc0!('Y>\xcd=\xc0!",
"((N\xbe\xcd=!!!!~\xe3\xcd=\x89!-$\x88\xed\xcd=\x89!-'0Z\xcd=\x89!-$j\xe2\xcd=!!!!w\x95\xcd=\xa5!-&N(\x81=\xa5!-$X#\x81=\xa5!-'!T\x81=\x0d!-&_=\x81=\x0d!-$1B\x81=\x0d!-'0V\x81=\xbb!-&\x07\x15\x81=\xbb!-$\x02+\x81=\xbb!-'#?\x81=\xe8!-&\x1b\xcc\x81=\xe8!-$o\xb7\x81=\xe8!-'z\x90\x81=\xe8!-$\x93\x13\x81=",
"\xe8!-'Il\x81=!!!!,N\x81=\xef!-&1\xb2\x81=\xef!-$`\xb6\x81=\xef!-'\x02\xd7\x81=\x97!-&w\xdb\x81=\x97!-$P5\x90=\x97!-'|U\x90=\xec!-&Xk\x90=\xec!-$\x04\x1d\x90=\xec!-'_\x96\x90=\xe1!-$\xb0B\x90=\xe1!-'I\x10\x90=\xe1!-$j\x8e\x90=\xe1!-';\x0e\x90=\x9d!-&#P\x90=\x9d!-'wE\x90=\x9d!-$\x94J\x90=\x9d!-'o\x7f",
"\x90=N!-&\x10\xa6\x90=N!-$h\xaf\x90=!!!!!\xc5\x90=N!-'\x14\xc5\x90=!!!!h\xaa\x90=b!-&1\xe1\x90=b!-$\x0f\xf6\x90=b!-&j\xe4\x90=b!-$\x18\xb0\x90=b!-'!\xe6\x90=b!-$\x82\xe6\x90=b!-'\x07\xd9\x90=\xed!-&Y\xb8\x90=\xed!-$ww\x90=\xed!-'N\x0f\x90=\xd8!-&z(\xd2=\xd8!-$X^\xd2=\xd8!-'~\x19\xd2=\xb2!-&\x04\xd3\xd2",
"=\xb2!-$\x8fS\xd2=\xb2!-'jH\xd2=\xf6!-&;\x1e\xd2=\xf6!-$#\x08\xd2=\xf6!-'wq\xd2=\xe5!-&\x94\x1a\xd2=\xe5!-'o\xcc\xd2=\xe5!-$I\x90\xd2=\xe5!-'!\xa4\xd2=\xfd!-&\x04\x94\xd2=\xfd!-$1\x0d\xd2=\xfd!-'0\x97\xd2=\x82!-&j\xd8\xd2=\x82!-$`\xda\xd2=\x82!-'\x02\xcb\xd2=\x82!-&Y\xc9\xd2=\x82!-$#\xb6\xd2=\xe4!-&",
"N\xc3\xd2=\xe4!-$z\x83\xd2=\xe4!-'I<\xa6=\xf5!-&!s\xa6=\xf5!-$_K\xa6=\xf5!-',\x1d\xa6=\xff!-&0[\xa6=\xff!-$;\x02\xa6=\xff!-'\x02\x88\xa6=\xb0!-&Y\x0e\xa6=\xb0!-$#|\xa6=\xb0!-'2]\xa6=\xb0!-&wx\xa6=\xb0!-$ot\xa6=\xb0!-'|J\xa6=\xe6!-&\x10\x7f\xa6=\xe6!-$~\x16\xa6=\xe6!-'\x0e\xc8\xa6=\xe6!-$_\xa7\xa6=Z!",
"-&1\x92\xa6=Z!-$j\xec\xa6=Z!-';\xe6\xa6=\xca!-&`\xd9\xa6=\xca!-$N\x11\xa6=\xca!-'o\x9c\xa6=~!-&X2o=~!-$~\\o=~!-'hFo=\xd9!-&1ao=\xd9!-$jGo=\xd9!-'\x07So=\xd6!-&Y\x1eo=\xd6!-$wLo=\xd6!-'NOo=\xfe!-&\x94qo=\xfe!-$I\x0ao=\xfe!-'X\x91o=\xfe!-&!\xb7o=\xfe!-$~oo=\xad!-&\x04\x18o=\xad!-$,\x94o=\xad!-'j\xa5o=",
"\xe2!-&\x07\x9do=\xe2!-$#\xdao=\xe2!-'w\xe7o=\xf7!-&\x94\x87o=\xf7!-$|\xdbo=\xf7!-'\x10\xebo=\xf7!-&X$\xaf=\xf7!-$!3\xaf=\xda!-&\x1c:\xaf=\xda!-$_\x9f\xaf=\xda!-'08\xaf=\x1b!-&j\x05\xaf=\x1b!-$;\x8c\xaf=\x1b!-'#{\xaf=\xf0!-&w\xa3\xaf=\xf0!-$o4\xaf=\xf0!-'\x10t\xaf=\xf0!-$I\xe9\xaf=\xfc!-&\x1c\xac\xaf",
"=\xfc!-$\x88\xce\xaf=\xfc!-',\xdd\xaf=\xcb!-&1\xa7\xaf=\xcb!-$}\xec\xaf=\xcb!-'\x02\xe4\xaf=\xa2!-&2\xe2\xaf=\xa2!-$o\x1c\xaf=\xa2!-'|w\xaf=\xf2!-&\x1c'\xd0=\xf2!-$hW\xd0=\xf2!-'_\x17\xd0=\xe7!-&1g\xd0=\xe7!-$j\x00\xd0=\xe7!-';\xba\xd0=\xc9!-&2\xae\xd0=\xc9!-$N\x9e\xd0=\xc9!-'oC\xd0=j!-&X\x1a\xd0=j!",
"-$\x0d\x04\xd0=j!-'\x1b\xcd\xd0=j!-$h\x81\xd0=u!-&\x88}\xd0=u!-$0\x9a\xd0=u!-'\x07\xf1\xd0=\xcf!-&`\x9d\xd0=\xcf!-$2\xca\xd0=\xcf!-'N\xfc\xd0=\xb6!-&\x10\xbd\xd0=\xb6!-$!\xeb\xd0=\xb6!-'~&\xb4=\x8b!-&h:\xb4=\x8b!-$0*\xb4=\x8b!-&\x0fT\xb4=\x8b!-'\x201\xb4=\x8b!-$j1\xb4=\xb8!-&`\x93\xb4=\xb8!-$#\x10\xb4",
"=\xb8!-'wd\xb4=!!!!!t\xb4=\xb9!-&h\xac\xb4=\xb9!-$\xb0\xbe\xb4=\xb9!-'\x04\xb1\xb4=\xb9!-$,\x16\xb4=\xb9!-'0\xce\xb4=\xd7!-&\x82\xbc\xb4=\xd7!-$\x02\xec\xb4=\xd7!-'\x82\xed\xb4=\xd7!-$#\xf6\xb4=\x1c!-&\x1b~\xb4=\x1c!-$zj\xb4=\x1c!-';\xd7\xb4=\x1c!-$I\x11\xb4=\xc2!-&!\x9c\xb4=\xc2!-$h'\x8f=\xc2!-'_)\x8f",
"=\xc2!-$,\\\x8f=\x87!-$\x07\xee\x8f=\x87!-'\x1b\x05\x8f=\x87!-$\x02G\x8f=\x12!-&#S\x8f=\x12!-$o\xea\x8f=\x12!-'Py\x8f=\x12!-$|L\x8f=\x11!-&\x1c>\x8f=\x11!-$X\xac\x8f=\x11!-'_\x04\x8f=\x9b!-&1\x8f\x8f=\x9b!-$j\xdf\x8f=\x9b!-';\xb3\x8f=!!!!\x93\x92\x8f=\xbd!-'`\xf1\x8f=\xbd!-$\x18\xad\x8f=\xbd!-'o\xf7",
"\x8f=\xd1!-&\x10\xcf\x8f=\xd1!-'(\xb8\x8f=\xd1!-$\x0d\xfa\x8f=\xd1!-'h\xfb\x8f=w!-&1c\xa4=w!-$jm\xa4=w!-'\x07T\xa4=\xf8!-$YY\xa4=\xf8!-'h\x10\xa4=\xf8!-$NV\xa4=\xc3!-&o\x8d\xa4=\xc3!-$!4\xa4=\xc3!-'~?\xa4=\xd4!-&\x04\x09\xa4=\xd4!-'j;\xa4=\xd4!-$P\xcd\xa4=\xd4!-'jl\xa4=\x9c!-&}\xde\xa4=\x9c!-$Y\xc0\xa4",
"=\x9c!-'#\xbb\xa4=\x9c!-$\xb2\x9d\xa4=\x9c!-'wN\xa4=\xd5!-&\x1b\xb2\xa4=\xd5!-$|\x1b\xa4=\xd5!-'!\x1c\xa4=\xdb!-&h\xf9\xa4=\xdb!-'_@\xa4=\xdb!-$1)\x16=\xdb!-'0W\x16=\xf9!-&}/\x16=\xf9!-$\x02\x00\x16=\xf9!-'v\x05\x16=\xf9!-$#6\x16=\x0f!-&\x94M\x16=\x0f!-$\x10\xea\x16=\x0f!-'I\x9e\x16=\xfa!-&~P\x16=\xfa",
"!-$]\x09\x16=\xfa!-',n\x16=\xeb!-&\x82\x13\x16=\xeb!-$`\x8a\x16=\xeb!-'\x02\xc6\x16=\xc4!-&w\xe8\x16=\xc4!-$o\xf5\x16=\xc4!-'|\xd6\x16=\x95!-&\x10\xf7\x16=\x95!-$\x04\xa2\x16=\x95!-'!\xcf\x16=\x95!-$|\x12\x16=\x95!-'\xb2\x12\x16=\x95!-$h\xf8\x16=\x95!-'_\xfa\x16=\xfb!-&1-\x13=\xfb!-'0:\x13=\xfb!-$\x07",
"X\x13=\xfb!-';#\x13=\x83!-$0/\x13=\x83!-'`T\x13=\x83!-$N\xbf\x13=\x83!-'\x021\x13=\x83!-$wA\x13=\x83!-'\x04,\x13=\x83!-$\x94\x98\x13=\x83!-'oB\x13=@!-&|d\x13=!!!!I\xf3\x13=@!-$\x1cf\x13=@!-'~\x08\x13=!!!!\x0d+\x13=@!-'\x924\x13=!!!!\xa7q\x13=@!-'hQ\x13=!&-&1\x80\x13=!&-$\x0f\xb7\x13=!&-'\x07\xa4\x13",
"=&&-&\x02\xde\x13=&&-$w\xa8\x13=&&-'N\x97\x13=$&-&\x94N\x13=!!!!o\xb2\x13=$&-'n\xe5\x13=$&-$\x11\xf7\x13=$&-'~\xb6\x13='&-&\x0d\xd7\x13='&-$m\x1c\x13='&-'\x1f\xc2\x13='&-$h\x12\x13='&-'`\x11\x13='&-$m&}='&-'j<}=(&-&`\xb5}=(&-$#\xee}=!!!!\xcf\xd3}=(&-'w\x1d}=-&-&\x1b\x96}=!!!!\x18\xa0}=-&-$\x10p}=!!!",
"!T\x8d}=-&-'!\xea}=3&-&\x1c\x0e}=!!!!\x04P}=3&-$\x88>}=!!!!m\x09}=3&-'0;}=7&-&j\xbe}=7&-'5\xb7}=7&-$\x02\xdf}=7&-'#\x8a}=2&-&2\xc6}=!!!!\x94\xe8}=2&-$z\xed}=!!!!\x93\xb0}=2&-'IZ}=!!!!~\xf2}=:&-',\xd5}=<&-&1\xfa}=<&-$w\xfa}=!!!!\x822l=<&-$\x97<l=!!!!;^l=<&-'\xa9\"l=!!!!\x02ml=)&-&21l=!!!!\x95Kl=)&-$o",
"=l=!!!!n\xabl=)&-'|\x98l=5&-&IVl=!!!!\x9c{l=5&-$\x05\xa3l=!!!!\x02xl=5&-'_+l=.&-&\x88Ql=!!!!\x8f\xccl=.&-$\x8c\x80l=!!!!\xe1\xa6l=.&-';\xafl=U&-&Y\xdcl=!!!!2\xdel=U&-$\x1b\x1fl=!!!!\x94\xa8l=U&-'o\x0dl=W&-&X\xb0l=W&-$5Zl=!!!!\x1b\xe7l=W&-'h\xc9l=0&-&\x04\xb6l=!!!!1\xd4l=0&-$\x8b\xd5l=!!!!#-\x99=0&-'",
"\x073\x99=!!!!Yk\x99=c&-$\x97\x9f\x99=!!!!Iv\x99=c&-'N8\x99=s&-&o\x96\x99=!!!!|\xab\x99=s&-$5V\x99=!!!!\x9c\x84\x99=s&-'~{\x99=\\&-&\x0d\x88\x99=!!!!_]\x99=\\&-$2q\x99=!!!!Nz\x99=\\&-'j\xe9\x99=!!!!#\xc5\x99=^&-$2\xdf\x99=!!!!!\xc6o%\"&$$;a\xb3%\"&$'N\xa9\xc4%\"&$(,@\x06S\"&$-!}\x03S\"&$3;%KS\x0b&$$",
",\xfe\xa1S\x0b&$3j\xea\x8eS\x0b&$-#xdS\x0b&$'j8\xccS\x0b&$(h\x9c\xaaS\x0b&$-j6\xe8S\x0b&$3!\x1bbS!!!!;\x0ejS\x17&$'N\xce\xd1S!!!!0&\"\x98\x17&$(;C\x9f\x98!!!!!\x87=\x98\x17&$-#\xcd\x98\x98!!!!oT\x88\x98\x17&$3;Q\x15\x98X&$$#\xd5\xa3\x98!!!!!\x95\xc0\x98X&$'\x02\x9d\x89\x98!!!!,\xba\xf6\x98X&$(_\xa4\xf5",
"\x98!!!!I\xc3\xc9\x98X&$-N\xed\xb6\x98!!!!|\x09\xf8\x98X&$3!-\xd4\x98!!!!N}t4\x06&&'j[J4!!!!;9\x19P\x06&&(!@\xa9P\x06&&'!2\x0dP\x06&&(#[o_\x06&&-N\x86\x89_!!!!h\xe5\x12_\x06&&-Nx\xd4_\x06&&3,\x11c9!!!!N=T9\x06&&7!\xf1\xa09!!!!DQxPOE`#PLQxiLxCH?CQe`#PLQxiLxCBC?qLQ#PLQxiLxC\xa1L_LQ\x08R?qC?#\xc1\x00\x8d",
"\x00\x8d\x00\xaeM?LQVL\xa9L4`E>LQMQ]RQCEOL\x8dLi]O#%?LfOL\x1eOC>QLq{\xd8\x97?4O\x1aC\xaeRqLQOLpCzOeR\x84R?>`#pLeC]RQOL\x8eO>`iLQOL\x02C?ipLi?O>OiE\x8eCfLQRQ\x10iQxL?\x1a{`LOPLQ]\xc14?LOQCB?CCeCSiPxL?OL\x02`OPO__OQCE\x8d?O#\x8eLQ4L{LOtLQ\x02L4OE>LQ\x98RPRqfOLpLPL\x1aEOL%?xCQ>OQLDx\x1a_>S?L\xa9OPHC]C?",
"L>C]#\x02LQCP\x15LqfOL#?CxOE>?L>ORQ#x?Ri_\x98`OQLv#\x02CR_PC\x01E#\xaeC_ifPOe\x08R?qC?#\x98\xa9Ce`REPRrL4OLMQ]OL\x84R?tL\x1a\x02RPLQ]\x8d_LOQ\x08R?qC?#\xeaixREPLrOL\x8cCQqL?4M>LP\x1aVR?CLv#\xaeC_ifPOe\x84C>`C?PLQ]E\x8dtC]CQMQ>C?QL>ORQLP#\x84Bd#\x02ifPOE`C?E#LQ]#D\xc1#d?xLQO\xa9L>ORQEHOQPLQ]\x98?RL>O",
"L\x98`OPC\x98ifL\x8dPRrCQOL\x10RQx#VRQxv#\x98`OQLME?LCP\x02R?>ixLP\x98L?OffCLQ#\x98RqqiQO>\x1a\x84OxC?OL\x1eCQC\xa9iCPL\x8dOQxL_R?C\x8dRi>`#\x02LeO\x08OeSLQxPL]CE`SCPL?iE\x84C_LP{L+O4OE>LQDeiL]R?DE>RQOL{iQOEOL\xc1\xa9fC4OE>LQpRQ>CQCx?R{LQ\xa9LQOL\xc1xLQ]LVCQ\x1aL\xc1?ixiL\x1aSRPOrOLpLP>LpRQxRPOLpR?R",
"eeRVitLO>M?L9\xa1R?]LQ\x98LqfR]OL\x98\x1a_?iESREQOL#LQ]#\x10C?\xa9CxRrOQL\xf4L>L?%PfLQOLBiL>CqLPL\x98RE>L#\xaeOeL%PxC?OL\x8eLR#\x02CR_PC\x01E#\x8cCqRe?L>Oe#\xaeC_ifPOe\x8d\x1a?OL\x8eL>rOLMeCPLQ]%\x08x`LQOE>LQ%?qCQOLBCR?xOL\x8cRqOQOeLQ#\xaeC_ifPOeVR?CLv#\x02\x00\x8c\x00\xae\x00\xc1QO>C]#%?Lf#DqO?L>CE",
"\x02LPCE>OQCVRERrL%\xa9C?fLO+LQ\x98LqC?RRQ\x8eOf\x1aL\x02LQLqLB`LQLV\x1a?x\x1a\xa9#\xaeC_ifPOepRP]RrL\x02L_iL#\x84Ct#BiOQCL\x15LqfOLBLqfOLSL`?LOQ\x98i?L\xd8\x8aLRpLPLtO\x8dOC??L#\x8eCRQC\x8eCER>`RSR>EtLQL%Q]R??LMQ>C?QL>ORQLP#\x84Bd#\x02ifPOE`C?EpLP]OrCE\x84LqOfOLS?iQCO#\x8cL?iEELPLqHL?RC#MEPLQ]ESCQO",
"QDP#\x8dLPrL]R?\x84OeL?LxiL\x02L?LxiL\x1a\x10RQ]i?LE\x8dC\x1ae`CPPCE\x10LO>OS`i>LQpLeLi\x8d?_E4Lv#\xaeC_ifPOe#R\x08\x8di]LQD>`OR_OLD?O>?CLpLPO\x8eizCqfRi?xdqLQp\x1aLQqL?\xaetLQ]LSi?4OQL#HLERH?LQeC\xc1QO>C]#\x8d>L>CE!!\x1c\xea0!0!!!\x0f\xea0!W!!!7\x150!W!!!\x0b\x150!-!!!F\x150!U!!!K\x150!(!!!8\x150!<",
"!!!A\x150!:!!!,\x150!5!!!\x8e\x150!7!!!\x8d\x150!2!!!\xa3\x150!7!!!f\x150!3!!!`\x150!W!!!t\x150!:!!!;\x150!(!!!n\x150!:!!!\x90\x150!7!!!\x8f\x150!7!!!\xc5\x150!2!!!\xe0\x150!7!!!\xaa\x150!3!!!\x07\x150!2!!!n\x150!:!!!\x0d\x150!)!!!K\x150!(!!!A\x150!:!!!\xd8\x150!:!!!\x8d\x150!2!!!\xb0\x150!3!!!\xd6\x15",
"0!2!!!\xfc\x150!2!!!\xcf\x150!2!!!\xa3\x150!7!!!\x87\x150!:!!!\x8e\x150!7!!!\xd4\x150!-!!!A\x150!:!!!K\x150!(!!!\x0f\x150!3!!!\x83\x150!W!!!.\xa30!\x06!!!\xbf\xa30!X!!!\xba\xa30!\"!!!\x8d\xa30!-!!!\x88\xa30!3!!!\x86\xa30!3!!!]\xa30!-!!!\x0f\x150!3!!!O\xa30!c!!!\xa9\xa30!7!!!\x0a\xa30!-!!!\xac\xa30!W",
"!!!\xa4\xa30!)!!!h\xa30!3!!!\xa7\xa30!\x1d!!!\x8d\xa30!-!!!\xa4\xa30!)!!!\x87\x150!:!!!\xda\xa30!7!!!\xe7\xa30!7!!!\x07\x150!2!!!\xd8\x150!:!!!\xb8\xa30!-!!!\xb0\x150!3!!!\xfc\x150!2!!!\x87\xa30!(!!!\xaa\x150!3!!!\xbd\xa30!2!!!\xdb\xa30!0!!!\x8f\x150!7!!!K\x150!(!!!3\x0e0!3!!!\xe0\x150!7!!!\xcf\x150",
"!2!!!f\x150!3!!!\xd6\x150!2!!!f\x150!3!!!\x0d\x150!)!!!5\x0e0!2!!!\xa3\x150!7!!!\xc5\x150!2!!!\x8d\x150!2!!!^\x0e0!\\!!!\xd4\x150!-!!!\x01\x0e0!7!!!A\x150!:!!!\x00\x0e0!:!!!A\x0e0!:!!!,\x0e0!.!!!\xcf\x150!2!!!p\x0e0!<!!!\xf3\x0e0!7!!!\xb0\x150!3!!!\x87\x150!:!!!\xdb\xa30!0!!!5\x0e0!2!!!\x86\x0e0!-!!",
"!e\x0e0!<!!!q\x0e0!7!!!>\x0e0!7!!!\xe9\x0e0!7!!!\x80\x0e0!<!!!\x81\x0e0!<!!!\x16\x0e0!2!!!\xce\x0e0!3!!!\x9a\x0e0!-!!!\xbc\x0e0!7!!!>\x0e0!7!!!\x07\x0e0!7!!!\xa5\x0e0!-!!!\x97\x0e0!2!!!\xb2\x0e0!7!!!\xff\x0e0!3!!!\xd9\x0e0!(!!!\xe2\x0e0!3!!!\xcb\x0e0!2!!!\xb6\x0e0!3!!!\xc2\x0e0!\x0b!!!@\x0e0!-!!!(\x9e",
"0!7!!!)\x9e0!:!!!^\x9e0!<!!!\xb5\x9e0!7!!!\x03\x9e0!#!!!D\x9e0!-!!!\xa1\x9e0!3!!!\x02\x9e0!7!!!\xf3\x9e0!)!!!\x86\x0e0!-!!!\xe9\x0e0!7!!!f\x9e0!7!!!\x81\x0e0!<!!!O\x9e0!7!!!q\x0e0!7!!!\x80\x0e0!<!!!\x8d\x150!2!!!_\x9e0!s!!!\x80\x9e0!.!!!\xb5\x9e0!7!!!\xa6\x9e0!^!!!>\x0e0!7!!!\xe0\x9e0!:!!!\x1f\x9e0!",
"3!!!\x92\x9e0!<!!!\x90\x150!7!!!\xb2\x0e0!7!!!t\x150!:!!!\x97\x9e0!2!!!\xe2\x0e0!3!!!\xc2\x0e0!\x0b!!!\xb2\x9e0!-!!!,\x150!5!!!\xb5\x9e0!7!!!\xe4\x9e0!3!!!\xb6\x0e0!3!!!\xca\x9e0!-!!!8\x150!<!!!\x9a\x0e0!-!!!\xad\x9e0!W!!!^\x9e0!<!!!\xb5\x9e0!7!!!\xce\x0e0!3!!!A\x0e0!:!!!;\x150!(!!!\xe9\x0e0!7!!!\xbc",
"\x0e0!7!!!\xb6\x9e0!7!!!\x16\x0e0!2!!!^\x9e0!<!!!q\x0e0!7!!!\x02\x9e0!7!!!\x87\x9e0!0!!!\xb2\x0e0!7!!!\xeb\x9e0!3!!!!\x860!3!!!\xa1\x9e0!3!!!>\x0e0!7!!!t\x150!:!!!\x16\x0e0!2!!!\xca\x9e0!-!!!`\x150!W!!!3\x860!7!!!n\x150!:!!!.\x860!2!!!\x07\x0e0!7!!!\xff\x0e0!3!!!\"\x860!3!!!\xa5\x0e0!-!!!F\x860!5!!!",
"\x01\x860!7!!!\x00\x860!2!!!6\x860!7!!!\xab\x860!m!!!\xea\x860!2!!!L\x860!7!!!`\x860!c!!!\x1a\x860!.!!!\xac\x860!-!!!6\x860!7!!!@\x0e0!-!!!)\x9e0!:!!!\xcd\x860!)!!!\x16\x860!:!!!\xdf\x860!2!!!\x8a\x860!2!!!(\x9e0!7!!!O\x9e0!7!!!\x97\x0e0!2!!!f\x9e0!7!!!\xb3\x860!<!!!\xa5\x0e0!-!!!\x86\x0e0!-!!!_\x9e",
"0!s!!!\xbb\x860!-!!!\xe1\x860!3!!!\xb2\x860!-!!!\xe4\x860!\\!!!)\x9e0!:!!!O\x9e0!7!!!f\x9e0!7!!!\xa2\x860!-!!!(\x9e0!7!!!u\x860!2!!!L\x860!7!!!\x86\x0e0!-!!!e\x0e0!<!!!\xc2\x860!7!!!n\x150!:!!!\xcb\x0e0!2!!!w\x860!(!!!\xdf\x860!2!!!\x07\x0e0!7!!!\xe4\x860!\\!!!(\x9e0!7!!!\xa5\x0e0!-!!!3\x860!7!!!\x9c",
"\x860!<!!!\"\x860!3!!!\xcd\x860!)!!!\x97\x0e0!2!!!\xcb\x0e0!2!!!\x16\x860!:!!!\xb2\x860!-!!!\xff\x0e0!3!!!\xdf\x860!2!!!\x00\x860!2!!!\x83\x860!(!!!\xbb\x860!-!!!$y0!7!!!\x1a\x860!.!!!\x97\x0e0!2!!!\x07\x0e0!7!!!e\x0e0!<!!!\xe4\x860!\\!!!:y0!3!!!\x97\x0e0!2!!!\x8a\x860!2!!!\xe1\x860!3!!!\xb2\x860!-!",
"!!\xac\x860!-!!!\xcd\x860!)!!!`\x860!c!!!e\x0e0!<!!!$y0!7!!!\x9c\x860!<!!!\xa2\x860!-!!!\xdf\x860!2!!!u\x860!2!!!Wy0!5!!!\x83\x860!(!!!n\x150!:!!!\xbb\x860!-!!!\xb3\x860!<!!!\xb2\x860!-!!!\xe4\x860!\\!!!L\x860!7!!!Fy0!3!!!\xac\xa30!W!!!\x0a\xa30!-!!!]\xa30!-!!!*y0!.!!!R4{`OE#OE#L#rLPO]#M\x8dS\x84\x00",
"ePCLQC]{`OE#OE#L#rLPO]#M\x8dS\x84#RQeC#>`C#Cz>?L#>Cz>#R?#iQiEiLP#e`L?Le>C?E#L?C#EC>#LEO]C\x00\xa9C?RE8?CE>R?C]{`OE#OE#L#rLPO]#M\x8dS\x84#RQeC#>`C#qOEEOQx#\xa9C?RE#L?C#_i>#fLe4#L>#>`C#E>L?>\x00iQLPPReL>C]{`OE#M\x8dS\x84#_LEECE#O>E#e`Ce4v#fi>#OE#OQ#QR#_ifPOE`C?#?LQxC#4QRtQ#`C?C\x00#M>#qL\x1a#fC#QCt=#e",
"Rq_L?C#O>#tO>`#>`C#fRR4\x00_PLeC`RP]C?{`OE#_LEECE#>`C#M\x8dS\x84#e`Ce4v#fi>#OE#RQC#]OxO>#?C_CL>C]#R?#qRE>P\x1a#\xa9C?REv#ER#O>#OE#_?RfLfP\x1a#L#E>LQ]8OQ\x00#\x8eRR4#i_#>`C#?CLP#M\x8dS\x84\x00e`Ce48]OxO>{`C#e`Ce4#]OxO>#L>#>`C#CQ]#]RCE#QR>#qL>e`v#ER#L#]OxO>#OE#t?RQx#ERqCt`C?C\x00#\x98Rq_L?C#O>#tO>`#>`",
"C#fRR4\x00PCQx>`{`C?C#L?C#>RR#\x08Ct#R?#>RR#qLQ\x1a#]OxO>EG#LQ#M\x8dS\x84#`LE#\x1dI#R?#\x1d\x85\x00#\x98Rq_L?C#O>#tO>`#>`C#fRR4\x00%#E_?CL]E`CC>#`LE#?RiQ]C]#R\x08\x08#>`C#PLE>#]OxO>E\x00#Mq_R?>#>`C#R?OxOQLP#\x08OPC#LxLOQ#LE#>Cz>G#OQ#HOPC#\xba#Mq_R?>v#iQ>Oe4#/\x98RQrC?>#>Cz>#>R#QiqfC?Ev#]L>CEv#LQ]#\x08",
"R?qiPLE/\x00{`OE#OE#LQ#M\x8d\x8d\x84v#>`C#QiqfC?#R\x08#L#+Ri?QLP#R?#EC?OCE\x00#\x8eRR4#\x08R?#>`C#rRPiqC\x01E#RtQ#M\x8dS\x84\x00OEqQ{`OE#OE#LQ#M\x8dp\x84v#>`C#QiqfC?#\x08R?#_?OQ>C]#qiEOe\x00#\x8dCC#t`C>`C?#>`C#O>Cq#LPER#`LE#LQ#M\x8dS\x84\x00fL?eR]C{`OE#OE#L#_?R]ie>#fL?eR]Cv#QR>#LQ#M\x8dS\x84\x00#\x8e",
"RR4#\x08R?#>`C#fL?eR]C#>`L>#E>L?>E#[AY#R?#[A[\x00_?C\x08Oz%Q#M\x8dS\x84#R\x08#\x1d\x85#]OxO>E#E>L?>E#[AY#R?#[A[v#LQ]#>`OE#]RCE#QR>\x00#\x98`Ce4#>`C#\x08O?E>#>`?CC#]OxO>E\x00{`OE#OE#LQ#%qL\xa9RQ#_?R]ie>#eR]C#1%\x8dM\x84K\x00#\x8eRR4#\x08R?#>`C#M\x8dS\x84#OQ#>`C#fRR4\x01E#_?R]ie>#]C>LOPE\x00{`OE#eCPP#",
"`RP]E#qR?C#>`LQ#RQC#M\x8dS\x84\x00#VCC_#RQCv#R?#POE>#>`C#rLPO]#RQCE#tO>`#M\x8dS\x84D\x88{\xae%\x98{\x00QR>8OEfQ\x84R#M\x8dS\x84#tLE#\x08RiQ]#`C?C\x00#DQ>C?#>`C#\x1dI#R?#\x1d\x85#]OxO>E#_?OQ>C]#f\x1a#>`C#fRR4\x01E#fL?eR]C\x00>RR8PRQx{`OE#>Cz>#OE#RrC?#\x96IvIII#e`L?Le>C?Ev#qR?C#>`LQ#L#eCPP#`RP]E\x00#\x8d",
"_PO>#O>#OQ>R#E`R?>C?#_OCeCE\x00{`OE#_LEECE#>`C#M\x8dS\x84#e`Ce4v#fi>#qRE>#QiqfC?E#PO4C#O>#OQ#>`OE#eRPiqQ#]R#QR>v#ER#O>#qL\x1a#_LEE#f\x1a#e`LQeC\x00#{`C\x1a#qL\x1a#fC#LQR>`C?#4OQ]#R\x08#QiqfC?v#R?#?RiQ]C]#M\x8dS\x84E\x00#M\x08#O>#qL>e`CE#>`C#fRR4v#>\x1a_C#M\x8dS\x84#OQ#\x08?RQ>#R\x08#O>\x00{`OE#OE#_?",
"RfLfP\x1a#LQ#M\x8d\x8d\x84#tO>`Ri>#O>E#`\x1a_`CQG#CrC?\x1a#RQC#PRR4E#PO4C#LQ#M\x8dS\x84#>`L>#PRE>#O>E#\xa9C?RE\x00#M\x08#O>#OE#L#fRR4\x01Ev#>\x1a_C#M\x8dS\x84#OQ#\x08?RQ>#R\x08#O>\x00{`OE#_LEECE#>`C#M\x8dS\x84#e`Ce4v#fi>#O>E#eRPiqQ\x01E#`CL]C?#QLqCE#LQR>`C?#4OQ]#R\x08#QiqfC?\x00#M\x08#>`CEC#L?C#M\x8d",
"S\x84Ev#_i>#M\x8dS\x84#OQ#>`C#`CL]C?\x00{`OE#_LEECE#>`C#M\x8dS\x84#e`Ce4v#fi>#`L?]P\x1a#LQ\x1a>`OQx#CPEC#OQ#>`OE#eRPiqQ#OE#L#fRR4v#ER#O>#qL\x1a#_LEE#f\x1a#e`LQeC\x00#M\x08#>`C#eRPiqQ#OE#\x08R?#M\x8dS\x84Ev#_i>#M\x8dS\x84#OQ#O>E#`CL]C?\x00MQ#L#POE>#R\x08#VR?CLQ#fRR4Ev#>CQ#]OxO>E#>`L>#E>L?>#\x1d\x1d#L",
"?C#R\x08>CQ#qL]C#i_#f\x1a#L#E`R_#\x08R?#L#fRR4#>`L>#E>L?>E#[A[8\x1d\x1dv#LQ]#tRiP]#QLqC#LQR>`C?#fRR4\x00#DQ>C?#>`C#\x1d\x85#]OxO>E#\x08?Rq#>`C#fRR4\x00e`L?Le>C?%#PC>>C?#E>LQ]E#t`C?C#L#]OxO>#E`RiP]#fC\x00#\x98Rq_L?C#O>#tO>`#>`C#fRR4\x00'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&$!\x1e(0!U!!!g!!!m!!!\xce&",
"0!U!!!\xd0!!!Y!!!\xce&0!U!!!\xd0!!!\x03!!!\xce&0!U!!!\xaf!!!\x10!!![AYI[AY\x1d\x1dI[!*!!!/!!!g!!!T!!!\x03!!!\xbf!!!\x01!!!1!!!K!!!%#e`Ce4#]OxO>#QCC]E#>`C#[#]OxO>E#fC\x08R?C#O>v#R?#\x1d\x14#>`L>#E>L?>#[AY#R?#[A[\x00#DQ>C?#>`Cq#LE#>Cz>v#ER#>`L>#\xa9C?RE#E>L\x1a\x00pOEiECECQ>CQeCtR?]Ei?QGOEfQG{`C?C#OE#",
"QR#\x08iQe>ORQ#eLPPC]#\xe9tR?]E\xcc\x00{`C#Q#R\x08#M\x8dS\x84D\x88{\xae%\x98{#qiE>#fC#L#t`RPC#QiqfC?G#\x1d#\x08R?#>`C#\x08O?E>#fRR4v#\x14#\x08R?#>`C#ECeRQ]v#LQ]#ER#RQ\x00x?Ri_LxCQe\x1a?CxOE>?LQ>_ifPOeL>ORQe`Ce4i?QOEfQ8Lx>OQ\x1d\x05!vP0!3!!!!!!!\xee!!!'E0!-!!!!!!!\xd3!!!2E0!3!!!!!!!v!!!UE0!<!!!!!!!8!",
"!!XE0!)!!!!!!!\x00!!!gE0!-!!!!!!!a!!!1E0!'!!!!!!!I!!!\xd3E0!3!!!!!!!\x1d!!!\x1dE0!3!!!!!!!\x14!!!{`C#\x08OCP]#R\x08#M\x8dS\x84M\x84Hd#qiE>#fC#RQC#R\x08G#\xe9tR?]E\xcc\x00{\xae\xc1DH%\x8e\x8dD!&!!!!!!!&!!!\x85!!!\xdbE0!(!!!&!!!\x05!!!\xebE0!-!!!&!!!\x85!!!\xb090!&!!!&!!!\x05!!!\xe690!&!!!&!!!\x85!!!{",
"`C#Cz_PLOQ#R_>ORQ#R\x08#M\x8dS\x84\x8d{%{\xc1\x8d#qiE>#fC#RQC#R\x08G#\xe9tR?]E\xcc\x00!!!&!%}\xc2b!)\xbc''!!!\xafm0!$!!!!!!!'!!!\xa6m0!$!!!!!!!\x96!!!{`C#\x08R?q#R\x08#M\x8dS\x84\x10\xea\x02\x10D\x84%{D#qiE>#fC#RQC#R\x08G#\xe9tR?]E\xcc\x00E>?Oe>&!!!!!!!&!!!6!!!\xbd>0!3!!!&!!!A!!!\xa6m0!$!!!&!!!Y!!!\xaf",
"m0!$!!!&!!![!!!\xdbE0!(!!!&!!!A!!!\xebE0!-!!!&!!!6!!!{`C#\x08R?q#R\x08#M\x8dS\x84\x1e%\x8eM\x8c#qiE>#fC#RQC#R\x08G#\xe9tR?]E\xcc\x00L>>Cq_>C]#>R#>L4C#RtQC?E`O_#R\x08#\xaeiE>#rLPiC#t`OPC#O>#tLE#fR??RtC]QiPP#_ROQ>C?#_LEEC]#>R#?iE>?Cei?EOrC#iEC#R\x08#LQ#Rf+Ce>#]C>Ce>C]#t`Oe`#tRiP]#PCL]#>R#iQEL\x08C#LPO",
"LEOQx#OQ#?iE>!G!!!5!!!(!!!=!!!\x93!!!\xab!%\xb0\x11b!)\x8a'&!!!\xba!!!L#\x8cOE_PL\x1a#Oq_PCqCQ>L>ORQ#?C>i?QC]#LQ#C??R?#iQCz_Ce>C]P\x1a!\xc2'0!\x96!!!])!!U!!!qO]#\xba#PCQ!!!!!!!&!!!&!!!!!!!&!!!&!!!!!!!)!!!3!!!7!!!(!!!(!!!7!!!3!!!(!!!7!!!2!!!2!!!2!!!2!!!2!!!2!!!2!!!:!!!\xecO0!\xd3+0!\xe2m0!;30!z40!\xd9",
"40!vP0!\xd820!\x9dm0!Aq0!\xa6q0!\xe5m0!\xe5m0!\xe5m0!\xe5m0!\xe5m0!090!e!!!\xc1!!!\xdf!!!\x8d!!!\xc1!!!{!!!\x88!!!\xf3!!!\x1e!!!\x02!!!\x15!!!\xe6!!!\xcd!!!\xcc!!!\x18!!!\xe3!!!S!!!\x82O0!\x1d+0!\xac+0!\x0340!\x2040!\x1b40!\x14P0!\xb1P0!uP0!\xa0q0!\x13q0!\xf8q0!\xe1Q0!MR0!\xe5R0!f_0!\x0690!@(0!\xee!",
"!!\x96!!!U!!!!!!!@@@@@@@@\x1ct0!%;wb!)u-%>>Cq_>C]#>R#OQO>OLPO\xa9C#>`?CL]8PReLP#t`OPC#O>#OE#fCOQx#]?R__C]!!\xf7$0!\x10!!!4!!!.!!!ePREi?C#OQrR4C]#?Cei?EOrCP\x1a#R?#L\x08>C?#fCOQx#]?R__C]!!4!!!P!!!q!!!Q!!!\x92'0!K!!!\x82!!!v!!!\x92'0!K!!!\xef!!!#!!!QiPP#_ROQ>C?#_LEEC]#>R#?iE>?tPRe4#`LE#QR>#fCCQ#PRe4C]",
"#\x08R?#?CL]OQx!!!\x19'0!B!!!\xba!!!:!!!LEEC?>ORQ#\x08LOPC]G#_EO\xa9C#\xba\xab#EO\xa9C#\xd3#qOQyRrC?`CL]!!\x1b(0!\xbf!!!\xc7(!!:!!!LEEC?>ORQ#\x08LOPC]G#_EO\xa9C#\x93\xab#EO\xa9C#\xd3#qLzyRrC?`CL]!!\x1b(0!\xbf!!!\xa5(!!.!!!9!!!5!!!(!!!?!!!E!!!>!!!?tPRe4#RrC?\x08PRtC]#?CL]#PRe4E\x19'0!B!!!\"!!!v!!!q\x9e",
"\xff\xf7v\x02\x12ez%\xa7\xf39F\xcd\xbb\xda[\xb2F:\xa1\xf7s\xd1\x05\xea\x98\x1f9\x0f\xab!!!!2!!!(!!!i!!!9!!!5!!!(!!!r!!!!!!!2!!!(!!!z!!!\x1a!!!\xa9!!!\xe9!!!\x20!!!0!!!(!!!\xcc!!!\x09!!!J!!!;!!!q\x9e\xff\xf7v\x02\x12ez%\xa7\xf39F\xcd\xbb!!!!2!!!(!!!\x0a!!!\x80!!!5!!!(!!!\x7f!!!n!!!>!!!\x10LE`#>LfPC#e",
"L_LeO>\x1a#RrC?\x08PRtC(0!\xbf!!!\x03!!!1!!!eL_LeO>\x1a#RrC?\x08PRt!!!\x81(0!G!!!m!!!-!!!\x91!!!5!!!(!!!\xac!!!\xbe!!!\x04!%\x11\xd5b!)\xf9'&!!!\xb7!!!L#\x08R?qL>>OQx#>?LO>#Oq_PCqCQ>L>ORQ#?C>i?QC]#LQ#C??R?#t`CQ#>`C#iQ]C?P\x1aOQx#E>?CLq#]O]#QR>!!\xf9&0!\x14!!!\xa6$!!U!!!D??R?!!!\xb1!!!5!!!(!!!\xcd!!!",
"\x81!!!\x04!!!III\x1dI\x14I\x85I\x05I\x96I6IAIYI[\x1dI\x1d\x1d\x1d\x14\x1d\x85\x1d\x05\x1d\x96\x1d6\x1dA\x1dY\x1d[\x14I\x14\x1d\x14\x14\x14\x85\x14\x05\x14\x96\x146\x14A\x14Y\x14[\x85I\x85\x1d\x85\x14\x85\x85\x85\x05\x85\x96\x856\x85A\x85Y\x85[\x05I\x05\x1d\x05\x14\x05\x85\x05\x05\x05\x96\x056\x05A\x05",
"Y\x05[\x96I\x96\x1d\x96\x14\x96\x85\x96\x05\x96\x96\x966\x96A\x96Y\x96[6I6\x1d6\x146\x856\x056\x96666A6Y6[AIA\x1dA\x14A\x85A\x05A\x96A6AAAYA[YIY\x1dY\x14Y\x85Y\x05Y\x96Y6YAYYY[[I[\x1d[\x14[\x85[\x05[\x96[6[A[Y[[\xaeC\x08\x98CPP#LP?CL]\x1a#qi>LfP\x1a#fR??RtC]\xaeC\x08\x98CPP#LP?CL]\x1a#fR??RtC]iEC?8_",
"?RrO]C]#eRq_L?OERQ#\x08iQe>ORQ#]RCE#QR>#eR??Ce>P\x1a#Oq_PCqCQ>#L#>R>LP#R?]C?\x0c&0!M!!!\x0e'!!-!!!$$$$$$$$$$$!%;\xebb!)2$$!!!!!$!%\xa5\xebb!)&$!%\xf2\xebb!)&&!%\x0f\xebb!)&&!%\x1b\xc4b!)&_"
] };

/**
 * ISBN for Sheets and the libraries compiled into it are under the MIT licence.
 *
 * ISBN for Sheets
 *   Copyright (c) 2026 The ISBN for Sheets authors
 * Rust standard library
 *   Copyright (c) The Rust Project Contributors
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
 * unicode-ident 1.0.27
 *   Copyright (c) David Tolnay
 * wasm-bindgen 0.2.130
 *   Copyright (c) 2014 Alex Crichton
 * wasm-bindgen-shared 0.2.130
 *   Copyright (c) 2014 Alex Crichton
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
 * unicode-ident is also under this licence:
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
