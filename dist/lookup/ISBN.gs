/**
 * ISBN for Sheets 0.4.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 378a0b8e232af7c727b452500b3e978b71cbbd3f3faf64f55744fe51000cf340
 * Content: sha256 9257110fd1844a76967d3a96239da357ebdbbbe47b7c5dc3c41e156999afde7b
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
"use strict";var engine=(function(){var Cn=Object.defineProperty;var is=Object.getOwnPropertyDescriptor;var as=Object.getOwnPropertyNames;
var us=Object.prototype.hasOwnProperty;var k=function(t,e,n){return function(){if(n)throw n[0];try{return t&&(e=t(t=0)),e}catch(
r){throw n=[r],r}}};var ut=function(t,e){for(var n in e)Cn(t,n,{get:e[n],enumerable:!0})},ls=function(t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(
let o of as(e))!us.call(t,o)&&o!==n&&Cn(t,o,{get:function(){return e[o]},enumerable:!(r=is(e,o))||r.enumerable});return t};
var Bt=function(t){return ls(Cn({},"__esModule",{value:!0}),t)};var y,b,p=k(function(){"use strict";y=class{encode(e){let n=e.replace(
/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},
b=class{decode(e=[]){return decodeURIComponent(escape(String.fromCharCode(...e)))}}});var In={};ut(In,{Audit:function(){return Me},
Bridge:function(){return te},List:function(){return Oe},Survey:function(){return de},Table:function(){return Fe},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return cs},__wbg_new_37eb45aaf5eeb820:function(){return ps},__wbg_new_cd4348290afae586:function(){return ms},__wbg_set_d2d33b52458e984a:function(
){return fs},__wbg_set_e4b9a833d288759a:function(){return ds},__wbg_set_wasm:function(){return Nn},__wbindgen_generic_0000000000000001:function(
){return hs},__wbindgen_generic_0000000000000002:function(){return gs},__wbindgen_object_clone_ref:function(){return ws},
__wbindgen_object_drop_ref:function(){return bs}});function cs(t,e){throw new Error(yr(t,e))}function ps(){let t=new Array;
return mt(t)}function ms(){let t=new Object;return mt(t)}function fs(t,e,n){Ut(t)[e>>>0]=G(n)}function ds(t,e,n){Ut(t)[G(
e)]=G(n)}function hs(t){return mt(t)}function gs(t,e){let n=yr(t,e);return mt(n)}function ws(t){let e=Ut(t);return mt(e)}function bs(
t){G(t)}function mt(t){lt===fe.length&&fe.push(fe.length+1);let e=lt;return lt=fe[e],fe[e]=t,e}function ve(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function ys(t){t<1028||(fe[t]=lt,lt=t)}function V(){return(Je===null||Je.buffer.detached===!0||Je.buffer.detached===void 0&&Je.buffer!==_.memory.buffer)&&(
Je=new DataView(_.memory.buffer)),Je}function yr(t,e){return t=t>>>0,ks(Ft().subarray(t,t+e))}function Ft(){return(Mt===null||Mt.byteLength===0)&&(
Mt=new Uint8Array(_.memory.buffer)),Mt}function Ut(t){return fe[t]}function Ln(t,e,n){if(n===void 0){let a=ct.encode(t),u=e(
a.length,1)>>>0;return Ft().subarray(u,u+a.length).set(a),pt=a.length,u}let r=t.length,o=e(r,1)>>>0,s=Ft(),i=0;for(;i<r;i++){
let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=Ft().subarray(
o+i,o+r),u=ct.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return pt=i,o}function G(t){let e=Ut(t);return ys(t),e}function ks(
t){return En+=t.length,En>=_s&&($t=new b("utf-8",{ignoreBOM:!0}),$t.decode(),En=t.length),$t.decode(t)}function Nn(t){_=t}var Me,
te,Oe,de,Fe,dr,hr,gr,wr,br,Je,Mt,fe,lt,$t,_s,En,ct,pt,_,Pt=k(function(){p();Me=class{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,dr.unregister(this),e}free(){let e=this.__destroy_into_raw();_.__wbg_audit_free(e,0)}add(e,n){ve(
e,te),_.audit_add(this.__wbg_ptr,e.__wbg_ptr,n)}finish(){try{let o,s;try{o=this.__destroy_into_raw(),s=_.__wbindgen_add_to_stack_pointer(
-16)>>>0}catch(i){throw o&&_.__wbg_audit_free(o,1),i}_.audit_finish(s,o);var e=V().getInt32(s+0,!0),n=V().getInt32(s+4,!0),
r=V().getInt32(s+8,!0);if(r)throw G(n);return G(e)}finally{_.__wbindgen_add_to_stack_pointer(16)}}constructor(e){ve(e,de);
let n=_.audit_new(e.__wbg_ptr);return this.__wbg_ptr=n,dr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Me.prototype[Symbol.dispose]=Me.prototype.free);
te=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,hr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);_.__wbg_bridge_free(e,0)}answer(e){_.bridge_answer(this.__wbg_ptr,e)}choose(e,n){try{let i=_.__wbindgen_add_to_stack_pointer(
-16)>>>0,a,u,l,c;try{a=Ln(e,_.__wbindgen_export,_.__wbindgen_export2),u=pt,l=Ln(n,_.__wbindgen_export,_.__wbindgen_export2),
c=pt}catch(m){throw l&&_.__wbindgen_export3(l,c*1,1),a&&_.__wbindgen_export3(a,u*1,1),m}_.bridge_choose(i,this.__wbg_ptr,
a,u,l,c);var r=V().getInt32(i+0,!0),o=V().getInt32(i+4,!0),s=V().getInt32(i+8,!0);if(s)throw G(o);return G(r)}finally{_.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=_.__wbindgen_add_to_stack_pointer(-16)>>>0;_.bridge_header(s,this.__wbg_ptr,e);var n=V().getInt32(
s+0,!0),r=V().getInt32(s+4,!0),o=V().getInt32(s+8,!0);if(o)throw G(r);return G(n)}finally{_.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return _.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return _.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return _.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return _.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return _.bridge_longest_text(this.__wbg_ptr)>>>0}constructor(){let e=_.bridge_new();return this.__wbg_ptr=e,hr.register(this,
this.__wbg_ptr,this),this}read(e,n,r){ve(n,de);let o=+e,s=Ln(r,_.__wbindgen_export,_.__wbindgen_export2),i=pt;_.bridge_read(
this.__wbg_ptr,o,n.__wbg_ptr,s,i)}search(e){ve(e,Oe);var n=e.__destroy_into_raw();_.bridge_search(this.__wbg_ptr,n)}text(
){return _.bridge_text(this.__wbg_ptr)>>>0}};Symbol.dispose&&(te.prototype[Symbol.dispose]=te.prototype.free);Oe=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,gr.unregister(this),e}free(){let e=this.__destroy_into_raw();_.__wbg_list_free(
e,0)}add(e,n){ve(e,te),_.list_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e){let n=_.list_new(e);return this.__wbg_ptr=n,
gr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Oe.prototype[Symbol.dispose]=Oe.prototype.free);de=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,wr.unregister(this),e}free(){let e=this.__destroy_into_raw();_.__wbg_survey_free(
e,0)}add(e,n){ve(e,te),_.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){ve(e,te);let r=_.survey_new(e.__wbg_ptr,
n);return this.__wbg_ptr=r,wr.register(this,this.__wbg_ptr,this),this}summary(){try{let o=_.__wbindgen_add_to_stack_pointer(
-16)>>>0;_.survey_summary(o,this.__wbg_ptr);var e=V().getInt32(o+0,!0),n=V().getInt32(o+4,!0),r=V().getInt32(o+8,!0);if(r)throw G(
n);return G(e)}finally{_.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(de.prototype[Symbol.dispose]=de.prototype.free);
Fe=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,br.unregister(this),e}free(){let e=this.__destroy_into_raw(
);_.__wbg_table_free(e,0)}add(e,n,r){ve(n,te),_.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}lay_out(){try{let o,s;try{o=this.__destroy_into_raw(
),s=_.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(i){throw o&&_.__wbg_table_free(o,1),i}_.table_lay_out(s,o);var e=V().getInt32(
s+0,!0),n=V().getInt32(s+4,!0),r=V().getInt32(s+8,!0);if(r)throw G(n);return G(e)}finally{_.__wbindgen_add_to_stack_pointer(
16)}}constructor(e){let n=_.table_new(e);return this.__wbg_ptr=n,br.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(
Fe.prototype[Symbol.dispose]=Fe.prototype.free);dr=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return _.__wbg_audit_free(t,1)}),hr=typeof FinalizationRegistry=="undefined"?{register:function(
){},unregister:function(){}}:new FinalizationRegistry(function(t){return _.__wbg_bridge_free(t,1)}),gr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return _.__wbg_list_free(t,1)}),wr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return _.__wbg_survey_free(t,1)}),br=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return _.__wbg_table_free(t,1)});Je=null;
Mt=null;fe=new Array(1024).fill(void 0);fe.push(void 0,null,!0,!1);lt=fe.length;$t=new b("utf-8",{ignoreBOM:!0});$t.decode(
);_s=2146435072,En=0;ct=new y;"encodeInto"in ct||(ct.encodeInto=function(t,e){let n=ct.encode(t);return e.set(n),{read:t.length,
written:n.length}});pt=0});function _r({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return Ss(o,t,n,r)},0),n}function Ss(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var kr=k(function(){"use strict";p()});function z(t){return $e!=null||($e=Rs()),"then"in $e?$e.then(t):t($e)}function Rs(
){let t=_r(isbnWasm_),e={"./isbn_sheets_bg.js":In};try{return Sr(new WebAssembly.Instance(new WebAssembly.Module(t),e),!0)}catch{
return WebAssembly.instantiate(t,e).then(function({instance:n}){return Sr(n,!1)})}}function Sr({exports:t},e){return Nn(t),
{memory:t.memory,bridge:new te,isSynchronous:e}}var $e,Ue=k(function(){"use strict";p();Pt();kr()});function xs(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var Kt,Pe,M,Dt,Ae,oe=k(function(){"use strict";p();Kt="#ISBN! ",Pe=class{constructor(
e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(this.sentences=isbnSentences_(this.getLocale)),xs(this.sentences[e],
n)}},M=new Pe(function(){return SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale()}),Dt=function(t){return Kt+M.say(
t)},Ae=function(t){return typeof t=="string"&&t.startsWith(Kt)}});function Is(t,e,n){let r=e+n,o="",s=e;for(;s+13<=r;s+=13)o+=Bn(
t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(;s+4<=r;s+=4)o+=Bn(t[s],
t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=Bn(t[s]);return o}var Os,vs,As,Ts,Cs,Ls,Es,Bn,Ns,ze,Mn=k(function(){"use strict";p(
);oe();[Os,vs,As]=[0,2,3],Ts=2,[Cs,Ls,Es]=[1073741823,1073741822,1073741821],{fromCharCode:Bn}=String,{from:Ns}=Array,ze=class{
constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(
o===As)return s===Ts?e[n]:s<Es?this.shared[s]:this.withNumbers(s,e,n);let i=Is(this.text,this.at,s);if(this.at+=s,o===Os)return i;
let a=o===vs?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===Cs?o:e!==Ls?M.say(
"formula.and-more",{items:String(this.next(n,r)),count:String(o)}):(this.index+=o,Ns(this.heads.subarray(this.index-o,this.index)))}}});
function he({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(
t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=Ps(n,s,i,o);r(a,s,u),s=u}}function xr(t,e,n){let r=new Array(e.length);
return he(t,e,function(o,s,i){t.bridge.answer(o),Ks(e,s,i,new ze(t,n),r)}),r}function Ps(t,{row:e,column:n},r,o){let s=r.length-o,
i=0;for(let a=0;a<Bs&&i<s&&e<t.length;a++){let u=t[e],l=Fn(u)?u.length:1;n<l&&(i=Ws(Fn(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{
units:i,row:e,column:n}}function Ks(t,e,n,r,o){let s=n.column>0?n.row+1:n.row;for(let i=e.row;i<s;i++){let a=t[i];Fn(a)?a.length===1?o[i]=[r.next(
a,0)]:o[i]=Ds(a,i===n.row?n.column:a.length,r,o[i]):o[i]=r.next(t,i)}}function Ds(t,e,n,r=[]){for(;r.length<e;)r.push(n.next(
t,r.length));return r}function Ws(t,e,n,r){if(typeof t=="string"){let o=$s(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(
s);return n+1+o}if(typeof t=="number"){Rr[0]=t,e[n]=Ms;for(let o=0;o<4;o++)e[n+1+o]=Us[o];return n+5}return e[n]=t==null?0:Fs,
n+1}var Bs,Ms,Fs,Fn,$s,Rr,Us,Wt=k(function(){"use strict";p();Mn();Bs=2048,Ms=65535,Fs=65534,{isArray:Fn}=Array,{min:$s}=Math,
Rr=new Float64Array(1),Us=new Uint16Array(Rr.buffer)});var Br={};ut(Br,{ColumnReader:function(){return X},findHeader:function(
){return Ke},layOut:function(){return $n}});function Ir(t,e,n){let r=[];return he(t,e.map(Nr),function(o){return r.push(n(
o))}),r[0]}function Ke(t,e){return Ir(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}function $n(
t,e){let n=new Fe(e.length);return e.forEach(function(r,o){he(t,r.map(Nr),function(s){return n.add(o,t.bridge,s)})}),n.lay_out(
)}var qs,Nr,X,De=k(function(){"use strict";p();Pt();Mn();Wt();oe();qs=1e3,Nr=function(t){return typeof t=="string"?t.slice(
0,qs):t};X=class{constructor(e,n=""){this.wasm=e;this.evidence=Ir(e,[n],function(r){return new de(e.bridge,r)})}survey(e){
var n=this;return he(this.wasm,e,function(r){return n.evidence.add(n.wasm.bridge,r)}),this.evidence.summary()}read(e,n="ISBN13"){
var o=this;let r=[];return he(this.wasm,e,function(s,i,a){var l;o.wasm.bridge.read(s,o.evidence,n);let u=new ze(o.wasm,Dt);
for(let c=i.row;c<a.row;c++){let m=u.next(e,c),f=u.next(e,c),d=u.next(e,c);r.push({answer:m,status:f,books:d.length===13?[d]:(
l=d.match(/.{13}/g))!=null?l:[],needsAttention:!!u.next(e,c),isKorean:!!u.next(e,c)})}}),r}audit(e){var r=this;let n=new Me(
this.evidence);return he(this.wasm,e,function(o){return n.add(r.wasm.bridge,o)}),n.finish()}}});var Vt,qt,Un=k(function(){
Vt="0.4.0",qt="2026-11-02"});function P(...t){return t.filter(Boolean).join("\n\n")}function Ce(...t){return t.filter(Boolean).join(
"\n")}function ge(t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?h("run.and-more",{items:n,count:t.length-e}):n}function we(
t){return h("run.reported",{error:We(t)})}function We(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(
/\.?\s*$/,".")}var Te,Pn,h,x,B=k(function(){"use strict";p();oe();Te="ISBN for Sheets",Pn=new Pe(function(){return Session.getActiveUserLocale(
)}),h=function(t,e){return Pn.say(t,e)},x=function(t,e){return M.say(t,e)}});function Ze(t){return t instanceof T||t instanceof Q?t.message:Ys(
t)?"".concat(we(t)," ").concat(h("run.try-again")):we(t)}var Gs,T,Q,N,D,Ys,q=k(function(){"use strict";p();B();Gs=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
T=class extends Error{},Q=class extends Error{},N=class extends Error{},D=class extends Error{constructor(n){super();this.columns=n}},
Ys=function(t){return Gs.test(We(t))}});function Ee(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges(
))!=null?s:[];if(t.length===0)throw new T(h("selection.none"));let[e]=t;if(t.length>1)throw new T(h("selection.several-ranges"));
if(e.getNumColumns()>1)throw new T(h("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(
),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function gt(t,e){let{sheet:n,column:r,top:o,bottom:s}=e,[i,a]=[n.getLastRow(
),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new T(h("selection.empty"));let l=zs(t,e,u),c=n.getRange(l,1,Math.min(
Js,i-l+1),a).getValues(),m=c.map(function(g){return g[r-1]}),f=Ke(t.wasm,m),d=f?l+f.index:null,w=Math.max(o,(d!=null?d:0)+1),
S=Xs(t,e,m.slice(w-l,u-l+1),w,u),v=w+S.length<=u,O=f?m[f.index]:"",C=new X(t.wasm,O),W=m.filter(function(g,R){var A;return R>(
(A=f==null?void 0:f.index)!=null?A:-1)&&(l+R<w||l+R>u)});C.survey(W);let E=S.findIndex(function(g){return g!==""});return{
sheet:n,column:r,top:o,bottom:s,sheetEnd:i,width:a,headerRow:d,title:O,firstRow:w,cells:S,isCut:v,around:W,reader:C,lastRow:v?u:w+Qs(
S)-1,topRow:d!=null?d:w+Math.max(0,E),upper:{start:l,values:c},summary:Zs(C,S)}}function zs({wasm:t},e,n){if(e.top===1)return 1;
let r=Ke(t,Ht(e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function Xs(
t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/Le)+1)*Le-1;s=s.concat(
Ht(e,r+s.length,Math.min(i,o)))}return s}function Qs(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function Zs(t,
e){for(let n=Le;;n+=Le){let r=t.survey(e.slice(n-Le,n));if(n>=e.length||r.isSettled&&r.books>0)return r}}function Kn({firstRow:t,
lastRow:e,headerRow:n,top:r}){if(!(e>=t))throw new T(h(n!==null&&n>=r?"selection.only-header":"selection.empty"))}function et(
t){Kn(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[h("selection.no-book"),r>0&&h(
"selection.only-doubtful",{count:r}),s>0&&h("status.rounded"),r+o>0&&h("selection.see-report")];throw new T(i.filter(Boolean).join(
" "))}function Ht({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*Dn(
t,e){let n=4*Le;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}var Le,Js,be=k(function(){"use strict";p();De();q();B();
Le=25e3,Js=2e3});function Z(t){t(),SpreadsheetApp.flush()}function ue(t){try{return Z(t),null}catch(e){return e}}function ye(
t){try{return t()}catch{return t()}}function _e(){SpreadsheetApp.flush()}var ke=k(function(){"use strict";p()});function je(
t){let e=Date.now();return z(function(n){let r;try{r=new wt(n,e).alone(Fr,function(o){return o.toast(h("run.started")),t(
o)})}catch(o){r=o instanceof Q?o.message:P(Ze(o),h("run.nothing-changed"))}bt(r)})}function bt(t){ye(function(){let e=SpreadsheetApp.getUi(
);e.alert(Te,t,e.ButtonSet.OK)})}var ei,Fr,wt,yt=k(function(){"use strict";p();Ue();q();ke();B();ei=300*1e3,Fr=1e4;wt=class{
constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet();this.hasChanged=!1;this.lock=LockService.getDocumentLock(
);this.slowestStep=0;this.deadline=n+ei,this.lastCheck=n}alone(e,n){this.takeLock(e);try{return n(this)}finally{this.releaseLock(
)}}takeLock(e){if(this.lock&&!this.lock.tryLock(e))throw new T(h("run.busy"))}releaseLock(){var e;ue(function(){});try{(e=this.lock)==null||e.releaseLock(
)}catch{}}ask(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=n.alert(Te,e,n.ButtonSet.YES_NO)===n.Button.YES;return this.takeLock(
Fr),_e(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,
e-this.lastCheck),this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(
e){this.spreadsheet.toast(e,Te)}}});function Y(t){return t<1?"":Y(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function Gt(
t){return le(t).map(function(n){return n.map(Y)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop(
)):n.join(", ")}).join(", ")}function le(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push(
[n])}),e}var Yt,Ne=k(function(){"use strict";p();Yt=function(t,e){return"".concat(Y(t)).concat(e[0],":").concat(Y(t)).concat(
e[e.length-1])}});function Jt(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function $r(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function zt(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var _t=k(function(
){"use strict";p()});function Xt(t,e){let n=Wn(t,e.title);try{let r=ti(n.sheet);return ni(n.sheet,e.rows(r),e.widths,r),h(
"sheet.see",{name:n.name})}catch(r){throw jn(t,n)?Ur(n.name,r):r}}function Wn({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(
n);s++)n="".concat(e," ").concat(s);let r,o=ue(function(){r=t.insertSheet(n)});if(r&&!o)return{sheet:r,name:n};try{let s=ye(
function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{sheet:r,name:n};if(s)throw o}catch{
throw Ur(n,o)}throw o}function jn({spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(n)&&t.deleteSheet(
e)};return ue(r)&&ue(r)?h("sheet.leftover",{name:n}):""}function Ur(t,e){return new Q("".concat(h("sheet.leftover",{name:t}),
" ").concat(we(e)))}function ti(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(
n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function ni(t,e,n,r){let[o,s]=[t.getMaxRows()-e.length,
t.getMaxColumns()-n.length];s>0&&Z(function(){return t.deleteColumns(n.length+1,s)}),o>0&&Z(function(){return t.deleteRows(
e.length+1,o)}),o<0&&Z(function(){return t.insertRowsAfter(e.length+o,-o)});let i=function(a){return e.map(function(u){return n.map(
function(l,c){return a(u.cells[c],u)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(i(function(a){return typeof a=="string"?"@":typeof a=="number"?"0":"General"})).setValues(
i(function(a=""){return typeof a=="object"?r(a.formula):Jt(a)})).setFontWeights(i(function(a,u){return u.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[a,u]of n.entries())t.setColumnWidth(a+1,u);SpreadsheetApp.flush()}var $,Ve,Qt=k(function(){"use strict";p(
);q();ke();_t();B();$=function(...t){return{cells:t}},Ve=function(...t){return{cells:t,isHeading:!0}}});function Pr(t){let e=gt(
t,Ee());Kn(e);let{books:n,several:r,doubtful:o,damaged:s}=e.summary;if(n+r+o+s===0)throw new T(h("selection.no-book"));let{
sheet:i,firstRow:a,lastRow:u}=e,{report:l,originals:c}=oi(e),m=Math.min(u,a+e.cells.length-1),f=Y(e.column),d=i.getSheetId(
),w=function(C){let W=f+(a+C);return{formula:'=HYPERLINK("#gid='.concat(d,"&range=").concat(W,'","').concat(W,'")')}},S=function(
C){return[[C.say(l.problemCount>0?"report.attention":"report.no-attention",{count:l.problemCount}),C.say(l.duplicateCount>0?"report.repeated":"report.no-repeated",
{count:l.duplicateCount})].join(" "),...m<u?[C.say("report.out-of-time",{row:m,lastRow:u})]:[]]},v=[kt("report.title"),$(
x("report.sheet"),i.getName()),$(x("report.range"),"".concat(f).concat(a,":").concat(f).concat(m)),...S(M).map(function(C){
return $(C)}),...si(l),...ii(l,c,w),...ai(l,w)],O=Xt(t,{title:x("report.title"),widths:[120,220,110,680,320],rows:function(
){return v}});return P(...S(Pn),O)}function oi({sheet:t,column:e,firstRow:n,lastRow:r,cells:o,reader:s}){let i=s.audit(o.slice(
0,r-n+1)),a=i.problems.map(function({cell:d}){return d}),u=a.filter(function(d){return typeof o[d]!="string"&&typeof o[d]!="number"}),
[l,c]=[u[0],u[u.length-1]-u[0]+1],m=u.length>0?t.getRange(n+l,e,c,1).getDisplayValues():[],f=new Map(a.map(function(d){return[d,
u.includes(d)?m[d-l][0]:String(o[d])]}));return{report:i,originals:f}}function si({counts:t,blank:e}){return[$(),kt("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,key:o}){return $(n,r,x(o))}),...e>0?[$(x("report.blank"),
e)]:[]]}function ii({problems:t,problemCount:e},n,r){let o=kt("report.cell","report.original","report.status","report.reason",
"report.suggestions");return[...Kr("problems",t.length,e,o),...t.map(function({cell:s,status:i,key:a,suggestions:u}){var c;
let l=zt((c=n.get(s))!=null?c:"",ri);return $(r(s),l,i,x(a),u.join(", "))})]}function ai({duplicates:t,duplicateCount:e},
n){let r=kt("report.cell","header.isbn13","report.copies");return[...Kr("duplicates",t.length,e,r),...t.flatMap(function(
{isbn:o,copies:s,cells:i}){let a=i.length<s?[x("report.copies-cut",{listed:i.length})]:[];return i.map(function(u){return $(
n(u),o,s,...a)})})]}function Kr(t,e,n,r){return n===0?[$(),kt("report.".concat(t,"-none"))]:[$(),Ve(x(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var ri,kt,Dr=k(function(){"use strict";p();oe();Ne();q();be();_t();
B();Qt();ri=1e3,kt=function(...t){return Ve(...t.map(function(e){return x(e)}))}});function Vn({steps:t},...e){return t.filter(
function({outcome:n}){return e.includes(n)}).map(function({row:n}){return n.number})}function St(t){return function(e,...n){
return qn(e,Vn(t,...n))}}function en(t,{done:e,totals:n,fromFormula:r}){var w;let{columns:o,steps:s,hasBegun:i,failure:a}=t;
if(a instanceof D)return Zt(t);let u=Math.max(...o.map(function({at:S}){return S})),l=t.list.upper.values.some(function(S){
return ci(t,S,u)}),{isOutsideFilter:c,followsFormula:m,shiftsVlookup:f}=pi(t,i&&l),d=o.find(function({name:S}){return S===t.job.kind.tinted});
return P(c&&h("write.outside-filter"),t.isDone?h(e,{columns:Gt(o.map(function({at:S}){return S}))}):Zt(t),n,s.some(function(
{isRed:S,outcome:v}){return S&&v!=="unmatched"})&&h("write.red",{red:Y((w=d==null?void 0:d.at)!=null?w:0),column:Y(t.list.column)}),
m&&r,f&&h("write.vlookup"),i&&!l&&!c&&h("write.last-column"))}function Zt(t){var f;let{list:e,columns:n,steps:r,failure:o,
isThrough:s}=t;if(o instanceof D)return h("write.overwritten",{count:o.columns.length,columns:Gt(o.columns)});if(o instanceof N)return"".concat(
h("write.unfinished")," ").concat(h("write.moved"));let i=(f=r[r.length-1])==null?void 0:f.row.number,a=i?h("write.stopped",
{row:i,lastRow:Math.max(i,e.lastRow)}):h("write.stopped-at-start"),u=o instanceof T?o.message:o?we(o):h("write.six-minutes"),
l=St(t),c=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],m=!s||c.some(Boolean)||r.some(
function({outcome:d}){return d==="unasked"});return Ce(s?h("write.unfinished"):"".concat(a," ").concat(u),l("write.other-book",
"unmatched"),...c,m&&h("write.choose-again",{count:n.length,columns:Gt(n.map(function({at:d}){return d}))}))}function ci(
{list:t},e,n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function pi(t,e){try{return ye(function(
){return{isOutsideFilter:fi(t),followsFormula:di(t.list),shiftsVlookup:e&&mi(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function mi(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function fi(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function di({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,l=""]=[i[e-1],i.filter(Boolean).pop()],c=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(m){return m!==""})};return u?!li.test(u):a<s&&ui.test(l)&&c()})}var ui,li,qn,Rt=k(function(){"use strict";
p();Ne();q();ke();B();ui=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
li=/^="[^"]*"$/;qn=function(t,e){return e.length>0?h(t,{count:e.length,rows:ge(e)}):""}});function tn({want:t=[]},e,n){return t.every(
function(r,o){let s=typeof r=="number"||n[o].field.mayBeNumber;return r===void 0||ee(e[o],r)||s&&String(e[o])===String(r)})}function Wr(
t,e,n){if(tn(t,e,n))return"right";let r=function(o){var s;return((s=t.want)!=null?s:[]).every(function(i,a){return i===void 0||o(
i,a)})};return r(function(o,s){return se(e[s])===se(o)})?"changed":r(function(o,s){return e[s]===""})||r(function(o,s){return ee(
e[s],t.row.held[s])})?"absent":"wrong"}var ee,ce,se,tt,Hn,Se=k(function(){"use strict";p();ee=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
t)===JSON.stringify(e)},ce=function(t){return typeof t=="object"&&t!==null&&"formula"in t},se=function(t){return ce(t)?t.formula:String(
t).replace(/^'?0*/,"")},tt=function({cell:t,held:e}){return JSON.stringify([t,e])};Hn=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed}});
var nt,Gn=k(function(){"use strict";p();Rt();Se();nt=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:o}){
return o==="unmatched"}).map(function({row:o}){return o});if(this.approved||n.length===0)return!1;let r=this.run.ask(qn("write.ask",
n.map(function({number:o}){return o})));return this.approved=new Set(r?n.map(tt):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
tt(e)))}}});function nn(t){var i;let[e,n,r=n,o="0",s=""]=(i=t.match(jr))!=null?i:[];return e?{name:r,set:Number(o),mark:s,
isOld:!!n||r==="looked up"}:null}function Vr({name:t,set:e,mark:n},r,o){let s=o?o.split("\n"):[],i=s.findIndex(function(a){
return jr.test(a)});return i>=0&&s.splice(i,/^rows \d+-\d+$/.test(s[i+2])?3:2),[hi+t+(e?", look-up ".concat(e).concat(n):""),
r,...s].join("\n")}var hi,jr,rn=k(function(){"use strict";p();hi="ISBN for Sheets: ",jr=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m});
function Gr({sheet:t,headerRow:e,sheetEnd:n,width:r,upper:o}){return t.getRange(o.start,1,e===null?n:o.values.length,r).getNotes(
)}function Yr({headerRow:t,column:e,upper:n,reader:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=Ke(r.wasm,
[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},i=[];return o.forEach(function(a,u){a.forEach(function(l,c){let m=l&&!i[c]?nn(
l):null;m&&!s(u)&&(i[c]={...m,at:c+1,row:n.start+u,note:l})})}),i.filter(Boolean)}function Jr(t,e,n,r){var E;if(n.length===0)return[];
let{wasm:o}=t.reader,{values:s,start:i}=t.upper,a=((E=t.headerRow)!=null?E:0)-i,u=s[0].map(function(g,R){return s.slice(Math.max(
0,a)).map(function(A){return A[R]})}),{books:l}=$n(o,u),c=u.flatMap(function([g],R){var L;return(l[R]>0||((L=Ke(o,[g]))==null?void 0:L.namesIsbn))&&!e.some(
function({at:F}){return F===R+1})?[R+1]:[]}),m=new X(o),f=[],d=function(g){var R;return(R=f[g])!=null||(f[g]=m.read(u[g-1]).map(
function(A){return A.books})),f[g]},w=e.some(function({at:g}){return g===t.column}),S=[t.column,w&&qr(t.column,d(t.column),
c,d)],v=[...new Set([t.column,...c])],O=n.filter(function(g){let[R]=Hr(n.filter(function({name:A,set:L}){return A===r&&L===g.set}),
g.at);return S.includes(qr((R!=null?R:g).at,R?d(R.at):[],v,d))}),C=Hr(O,t.column),W=C.filter(function({set:g}){return g===C[0].set});
return O.filter(function(g){return g===W.find(function({name:R}){return R===g.name})})}function qr(t,e,n,r){var u;let o=n.map(
function(l){let c=r(l),m=new Set(c.flat());return e.reduce(function(f,[d],w){return f+Number(m.has(d))+Number(c[w].includes(
d))},0)}),s=Math.max(0,...o),i=s&&Math.max(1,Math.min(.75*s,s-2)),a=n.filter(function(l,c){return o[c]>=i}).sort(function(
l,c){return l-c});return(u=a.filter(function(l){return l<t}).pop())!=null?u:a[0]}function Hr(t,e){return t.slice().sort(function(
n,r){return Math.abs(n.at-e)-Math.abs(r.at-e)||r.at-n.at})}var zr=k(function(){"use strict";p();De();rn()});function on(t){
return gi.test(String(t))}function Qr(t,e,n,r){let{sheet:o,width:s}=t;if(_e(),o.getMaxColumns()!==s)throw new N;let i=function(
){return Xr(function(){return o.getMaxColumns()})-s},a=wi(t,e,n,i),u=Xr(function(){return bi(t,e,n)}),l=!u||yi(t,e,u);if(
a&&!l)throw xt(a);try{if(!l)throw new T(h("insert.spill"));return t.width+=n,ye(function(){var c;return r((c=u==null?void 0:u[0])!=null?c:Array(
n).fill(""))}),!u}catch(c){throw c instanceof N||c instanceof D?c:i()!==n?xt(null):(ue(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?c:xt(c))}}function wi({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw xt(s);return s}function Zr(
t,e){let n=function(i,a){return rt(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new T(h("write.merged",{cells:ge(s,100)}))}function bi(t,e,n){let r=rt(t,e+1,n);return r.isBlank()?null:r.getValues(
)}function yi({headerRow:t,topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!on(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||on(u)})})}function Xr(t){try{return ye(t)}catch(
e){throw xt(e)}}function xt(t){let e=t instanceof T?t.message:t?we(t):h("write.moved");return new Q("".concat(h("insert.leftover"),
" ").concat(e))}var gi,rt,sn=k(function(){"use strict";p();q();ke();B();gi=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
rt=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,Math.max(1,n-e+1),o)}});function eo(t,e,n,r){var S,v;
let o=Gr(e),{found:s,missing:i}=_i(e,n,Yr(e,o));if(i.length>0&&!r)throw new N;let a=(v=(S=s[s.length-1])==null?void 0:S.at)!=null?v:e.column;
ki(e,s.length>0?s.map(function({at:O}){return O}):[a]);let u=i.length>0?Zr(e,a):void 0,{start:l,values:c}=e.upper,m=function(
O){var C;return{values:(C=c[O-l])!=null?C:[],notes:o[O-l]}},f=s.filter(function({isOld:O}){return O});if(f.length>0&&Si(t,
e,n,f,m(f[0].row)),i.length===0)return{columns:s,areBlank:!1};let d=i.map(function(O,C){let W={...O,at:a+1+C,row:e.topRow,
note:"",isNew:!0};return{...W,note:to(n,W,"")}}),w=Ri(t,e,d,m(e.topRow));return{columns:[...s,...d],areBlank:w&&s.length===0,
hasMerges:u}}function _i(t,e,n){var a,u;let r=(u=(a=e.migrateNotes)==null?void 0:a.call(e,t,n))!=null?u:n,o=function(l){return e.fields.filter(
function({name:c}){return c===l.name}).map(function(c){return{...l,field:c}})},s=r.flatMap(o);if(s.some(function({at:l}){
return l===t.column}))throw new T(h("write.own-column"));let i=Jr(t,r,s,e.record).flatMap(o);return{found:i,missing:e.missing(
t,i,r).flatMap(o)}}function ki(t,e){if(!le(e).every(function(n){return rt(t,n[0],n.length).canEdit()}))throw new T(h("write.protected"))}function to(
{command:t},e,n){let{advice:r,header:o}=e.field;return Vr(e,x(r,{header:x(o),command:x(t)}),n)}function Si(t,e,n,r,o){let[{
row:s,at:i},a]=[r[0],r[r.length-1].at];for(let l of r)l.note=to(n,l,o.notes[l.at-1]);let u=o.notes.map(function(l,c){var m,
f;return(f=(m=r.find(function({at:d}){return d===c+1}))==null?void 0:m.note)!=null?f:l});t.hasChanged=!0,no(e,s,i,u.slice(
i-1,a),o.values.slice(i-1,a),o)}function Ri(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,
{width:u}=e;t.hasChanged=!0;try{let l=Qr(e,o-1,n.length,function(c){return no(e,s,o,i,c,r)});return e.column>=o&&(e.column+=n.length),
l}catch(l){throw e.width!==u&&(l instanceof N||l instanceof D)||(t.hasChanged=a),l}}function no({sheet:t,width:e},n,r,o,s,
i){let a=t.getRange(n,r,1,o.length);a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!ee(a.getNotes()[0],o))throw u||t.getRange(
1,r,t.getMaxRows(),1).getNotes().flat().includes(o[0])?new N:new T(h("write.top-row-hidden"));if(!u)return;let[l]=a.getValues(
);throw ee(l,s)?new N:(Z(function(){return a.setNotes([l.map(function(c){var m;return c!==""&&((m=i.notes)==null?void 0:m[i.values.indexOf(
c)])||""})])}),new D(o.map(function(c,m){return r+m})))}var ro=k(function(){"use strict";p();Ne();q();zr();sn();rn();ke();
Se();B()});function oo(t,e,n,r,o=!0){o&&xi(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(function({ask:u,want:l}){
return u||(l==null?void 0:l[i])!==void 0}).map(function({row:u}){return u.number});Oi(t,s,a,r.includes(s))}),e.requireInPlace(
),e.hasTextFormat=!0}catch(s){if(s instanceof D)throw s;e.requireInPlace()}}function xi(t,e,n){for(let r of le(n.map(function(
{at:o}){return o}))){let o=rt(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;let s=Math.min(...o.map(function(
a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(s,r[0],i-s+1,r.length).breakApart(
),e.requireInPlace()}}function Oi({sheet:t,headerRow:e,bottom:n},{at:r,field:o},s,i){s[0]===e&&t.getRange(s[0],r).clearDataValidations(
);let a=s.filter(function(f){return f!==e});if(a.length===0)return;let{format:u="@"}=o,l=u==="0"&&i&&n===1/0?t.getMaxRows(
):a[a.length-1],c=i?[[a[0],l]]:le(a),m=t.getRangeList(c.map(function(f){return Yt(r,f)})).clearDataValidations();(i||u!=="0")&&m.setNumberFormat(
u)}var so=k(function(){"use strict";p();Ne();q();sn()});function io(t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function(
[l,c]){return e.read(l,c,{formulas:!0,colours:!0})},i=n===r-1,a=[...Dn(i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,
1):n?s([n,n]):[];if(a.some(function({cell:l},c){return!ee(l,o[c])})||!e.areInPlace())throw new N;return{header:u,body:a}}function ao(
{headerRow:t,title:e,firstRow:n,cells:r},o){let s=o.map(function(){return""}),i=function(a,u){return{number:n+u,cell:a,held:s,
isRed:!1}};return{header:t?i(e,t-n):void 0,body:r.map(i)}}function uo(t,e){let n=function({isNew:o},s){return o||t.held[s]===""||on(
t.held[s])},r=e.map(function(o,s){return n(o,s)?x(o.field.header):void 0});return{row:t,outcome:"blank",want:r}}function lo(
t){let{firstRow:e,cells:n}=t;for(let[r,o]of Dn(e,e+n.length-1))if(!ee(Ht(t,r,o),n.slice(r-e,o-e+1)))throw new N}function co(
t,e){let{cells:n,title:r,top:o,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==r)return!1;if(!(o<=(i!=null?i:0)+1&&s>=Math.max(
a,e.sheetEnd)))return ee(e.cells,n);let l=new Set(e.cells.map(String)),c=n.filter(function(f){return f!==""});return 2*c.filter(
function(f){return l.has(String(f))}).length>=c.length||r!==""&&c.length<3}var po=k(function(){"use strict";p();q();sn();
be();Se();B()});var mo,vi,an,fo=k(function(){"use strict";p();Ne();q();Se();_t();mo="#fce8e6",vi=100,an=class{constructor(
e,n,{record:r,tinted:o}){this.list=e;this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:l}){return l}),this.record=n.findIndex(
function({name:l}){return l===r}),this.tinted=n.findIndex(function({name:l}){return l===o});let s=n.map(function({row:l}){
return l}),[i,a]=[Math.min(...s),this.places[0]],u=e.sheet.getRange(i,a,Math.max(...s)-i+1,Math.max(...this.places)-a+1);
this.notes={range:u,top:i,left:a}}read(e,n,{formulas:r=!1,colours:o=!1}){var f=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(
i,...this.places),n-e+1],l=s.getRange(e,a,u,Math.max(i,...this.places)-a+1),c=o?s.getRange(e,this.places[this.tinted],u,1).getBackgrounds(
):[],m=r?l.getFormulas():[];return l.getValues().map(function(d,w){var S;return{number:e+w,cell:d[i-a],held:f.places.map(
function(v){var O;return(O=m[w])!=null&&O[v-a]?{formula:m[w][v-a]}:d[v-a]}),isRed:((S=c[w])==null?void 0:S[0])===mo}})}areInPlace(
){let{range:e,top:n,left:r}=this.notes,o=e.getNotes();return this.columns.every(function({row:s,at:i,note:a}){return o[s-n][i-r]===a})}requireInPlace(
){if(!this.areInPlace())throw new D(this.places)}requireUnchanged(e,n){let r=this.reread(e,n);if(e.some(function({row:o},
s){return tt(o)!==tt(r[s])}))throw new N}isDue(e){return Hn(e)||!tn(e,e.row.held,this.columns)}write(e){let n,r;try{r=this.writeAndRetry(
e)}catch(o){if(o instanceof D)throw o;[n,r]=[o,this.readBack(e)]}return{unwritten:this.clearAstray(e,r),failure:n}}writeAndRetry(
e){var r,o=this;for(let s of[!0,!1]){let i=e.filter(function(a){return Hn(a)&&a.isRed===s});(r=this.cellsOf(i,function(a,
u){return u===o.tinted}))==null||r.setBackground(s?mo:null)}this.put(e,new Set(e.filter(function(s){return!tn(s,s.row.held,
o.columns)})));let n=this.readBack(e);return n.includes("changed")?(this.hasTextFormat=!this.hasTextFormat,this.put(e,new Set(
e.filter(function(s,i){return n[i]==="changed"}))),this.readBack(e)):n}clearAstray(e,n){var i;let r=e.filter(function(a,u){
return n[u]==="changed"||n[u]==="wrong"}),o=(i=this.cellsOf(r,function(a,u){var l;return((l=a.want)==null?void 0:l[u])!==void 0}))==null?void 0:i.clearContent(
),s=new Map;return(o?this.readBack(e):n).forEach(function(a,u){a==="absent"?s.set(e[u],n[u]==="changed"?"changed":"absent"):a!=="right"&&s.set(
e[u],"stray")}),s}reread(e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){var o=this;
let n=e.some(function({want:s}){return s==null?void 0:s.some(ce)}),r=this.reread(e,n);if(e.some(function({row:s},i){return!ee(
s.cell,r[i].cell)}))throw new D(this.places);return this.requireInPlace(),e.map(function(s,i){return Wr(s,r[i].held,o.columns)})}put(
e,n){let r=e.map(function({want:i=[],pending:a}){return"".concat(!a).concat(i.map(function(u){return u!==void 0}))}),o=le(
[...n].map(function({row:i}){return i.number})).length>vi,s=function(i){return o||n.has(i)||i.row.held.every(function(a){
return a===""})};for(let i=0;i<e.length;i++){if(!n.has(e[i]))continue;let a=i;for(let u=i;r[u]===r[i]&&s(e[u]);u++)n.has(
e[u])&&(a=u);this.putAlike(e.slice(i,a+1)),i=a}}putAlike(e){var u=this;let[{row:n,want:r=[],pending:o}]=e,s=this.places[this.record],
i=le(this.places.filter(function(l,c){return r[c]!==void 0}));i.sort(function(l,c){return Number(l.includes(s))-Number(c.includes(
s))});let a=function(l,c){let m=u.places.indexOf(l[0]),f=e.map(function(d){return l.map(function(w,S){return u.typed(c(d,
m+S))})});u.list.sheet.getRange(n.number,l[0],e.length,l.length).setValues(f)};o&&i.length>1&&a([s],function(l){return l.pending});
for(let l of i)a(l,function(c,m){var f;return(f=c.want)==null?void 0:f[m]})}typed(e){return ce(e)?e.formula:this.hasTextFormat?Jt(
e):$r(e)}cellsOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(a){return n(a,s)}).map(function({row:a}){
return a.number});return le(i).map(function(a){return Yt(o,a)})});return r.length>0?this.list.sheet.getRangeList(r):null}}});
var Ai,Ti,Ci,Ie,un=k(function(){"use strict";p();ro();q();be();so();ke();po();B();fo();Ai=5,Ti=100,Ci=["unmatched","unasked",
"absent","changed","stray"],Ie=class{constructor(e,n,r){this.run=e;this.job=r;this.columns=[];this.hasBegun=!1;this.steps=[];
this.isThrough=!1;this.failure=null;this.rounds=0;this.hasSeenAll=!1;this.list=gt(e,n)}get isDone(){return this.isThrough&&!this.steps.some(
function({outcome:e}){return Ci.includes(e)})}perform(){var r=this;let e=this.job.isUnattended?Ti:Ai,n=this.guarded(function(
){return r.pass()});for(let o=1;n==="asked"||n==="edited";o++)n=o<e&&this.run.hasTimeFor(0)?this.guarded(function(){return r.startOver(
)}):this.fail(new N);if(n==="failed"&&!this.run.hasChanged)throw this.failure instanceof N?new T(h("write.moved")):this.failure;
return this.isThrough=n==="through",this}pass(){var c,m=this;let{list:e,job:n}=this,r=this.open(),o=new an(e,this.columns,
n.kind),{header:s,body:i}=r.areBlank?ao(e,this.columns):io(e,o),a=n.planner(e,this.columns,i),u=function(f){return f===s?uo(
f,m.columns):a(f)},l=(s?[s,...i]:i).map(u);return(c=n.confirm)!=null&&c.call(n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(
o,l,u,r)||e.isCut?"out-of-time":(this.verify(),"through"))}open(){var n,r;let e=eo(this.run,this.list,this.job.kind,this.columns.length===0);
return this.columns=e.columns,[this.steps,this.rounds,this.hasSeenAll]=[[],0,!1],(r=(n=this.job).onOpen)==null||r.call(n,
this.list,this.columns),e}getReady(e,n,r,{hasMerges:o}){let s=this.columns.filter(function(a,u){return r.every(function({
held:l}){return l[u]===""})});this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){
return a}));let i=n.filter(function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return _e();this.run.hasChanged=!0,
oo(this.list,e,i,s,o)}fill(e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){
this.count([a]),i++;continue}if(!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:l}=this.nextRound(
n,i,r),c=l.length===0||((s=this.job.finder)==null?void 0:s.find(l));if(this.write(e,u.map(function(m){return m.ask?r(m.row):m}),
l.length>0,o),!c)return!1;i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,s=Le+ +(o===this.list.headerRow),
i=new Set,a=n;for(;((u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let c=e[a].ask&&r(e[a].row).ask;if(a++,c&&((l=this.job.finder)!=null&&l.isFull(
i.add(c))))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,r,{areBlank:o}){var c=this;let s=n.map(function(m){return e.isDue(
m)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!r&&e.hasTextFormat;if(a||_e(),this.hasSeenAll=i.filter(
function({row:m}){return m.number>=c.list.firstRow}).length>this.list.lastRow-this.list.firstRow,i.length===0)return this.count(
n);if(!a&&!e.areInPlace())throw new N;e.requireUnchanged(i,!o),this.run.hasChanged=!0;let{unwritten:u,failure:l}=e.write(
i);if(l)throw l;this.count(n.map(function(m){return u.has(m)?{...m,outcome:u.get(m)}:m}))}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(
n)}verify(){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new N;(this.job.isUnattended||this.rounds>0&&!this.hasSeenAll)&&lo(
this.list)}showProgress({number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,n);o<=r&&!this.job.isUnattended&&this.run.toast(
h("run.progress",{row:o,lastRow:r}))}startOver(){let e=gt(this.run,this.list);return co(this.list,e)?(this.list=e,this.pass(
)):this.fail(new N)}guarded(e){try{return e()}catch(n){if(n instanceof Q)throw n;return n instanceof N?"edited":this.fail(
n)}}fail(e){return this.failure=e,"failed"}}});function ho(t){return t.filter(function({row:n,reading:r,held:o}){return n.held[0]!==r.answer&&o.books[0]!==r.books[0]}).flatMap(
function({reading:n}){return n.books})}function go(t,e,n){let{row:r,reading:o,held:s}=t,i=s.books.filter(function(u){return!o.books.includes(
u)});return(o.needsAttention||o.books.length===0)&&s.books.length>0&&!i.some(function(u){return e.has(u)})?{row:r,outcome:"byHand",
isRed:!1}:i.length>0&&!n?{row:r,outcome:"unmatched",isRed:!0}:ce(r.held[0])||i.length===0&&!Li(t)?{row:r,outcome:o.answer?"kept":"blank",
isRed:!1}:{row:r,outcome:Ei(o),want:[o.answer],isRed:o.needsAttention}}function Li({row:t,reading:{answer:e,books:n},held:r}){
let[o]=t.held,s=e!==""&&se(o)===se(e),i=r.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(o));return o===""||Ae(se(o))||r.status==="placeholder"||s||i}function Ei(
{answer:t,status:e,books:n,needsAttention:r}){return e===""||e==="doubtful"?e||"blank":r?n.length>0?"several":"unreadable":Ae(
t)?"noForm":e==="zeros-restored"?"restored":"converted"}var wo=k(function(){"use strict";p();oe();Se()});function ln(t,e,
n){var c;let r=new Ie(t,e,Ni(t,n)).perform(),{noForm:o}=bo[n],s=St(r),i=Ce(s("convert.converted","converted","restored"),
s("convert.restored","restored"),s("convert.unreadable","unreadable","doubtful","several"),s("convert.doubtful","doubtful"),
o&&s(o,"noForm"),s("convert.by-hand","byHand"),s("convert.kept","kept")),a=Y(r.list.column),u="=".concat(n,"(").concat(a).concat(
((c=r.list.headerRow)!=null?c:0)+1,":").concat(a,")"),l=en(r,{done:"convert.done",totals:P(i,s("convert.several","several")),
fromFormula:h("convert.from-formula",{formula:u})});return{isDone:r.isDone,message:l}}function Ni(t,e){let{name:n,header:r,
command:o}=bo[e],s=new nt(t);return{kind:{command:o,fields:[{name:n,header:r,advice:"write.note"}],record:n,tinted:n,missing(
i,a){return a.length>0?[]:(et(i),[{name:n,set:0,mark:""}])}},planner({reader:i,cells:a,firstRow:u,around:l},c,m){let f=i.read(
a,e),d=m.map(function({held:[O]},C){return O===f[C].answer?"":O}),w=new X(t.wasm).read(d,"ISBNEXTRACT"),S=m.map(function(
O,C){return{row:O,reading:f[C],held:w[C]}}),v=new Set([...ho(S),...i.read(l).flatMap(function({books:O}){return O})]);return function(
O){return go(S[O.number-u],v,s.covers(O))}},confirm:function(i){return s.ask(i)}}}var bo,Yn=k(function(){"use strict";p();
De();Ne();Gn();be();Rt();un();B();wo();bo={ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13",noForm:null},
ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10",noForm:"convert.no-isbn10"},ISBNHYPHENATE:{name:"ISBN with hyphens",
header:"header.hyphenated",command:"menu.hyphenate",noForm:"convert.no-range"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",
command:"menu.extract",noForm:null}}});var I,pe,cn,yo,_o=k(function(){"use strict";p();I=function(t,e,n,...r){return{about:t,
input:e,formula:n,expected:r}},pe="9780306406157",cn="0306406155",yo=[I("example.isbn13","0-306-40615-2","=ISBN13(@)",pe),
I("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)","=ISBN13(@)","9791169605885"),I("example.zeros",61120081,"=ISBN13(@)",
"9780061120084"),I("example.if-invalid",cn,'=ISBN13(@,"look again")',"look again"),I("example.valid","080442957X (pbk.)",
"=ISBNVALID(@)",!0),I("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',!1),I("example.isbn10",pe,"=ISBN10(@)",
"0306406152"),I("example.hyphens",pe,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),I("example.status","9.78031E+12","=ISBNSTATUS(@)",
"rounded"),I("example.agency",pe,'=ISBNINFO(@,"agency")',"English language"),I("example.extract","0306406152 or 3-89586-092-1",
"=ISBNEXTRACT(@)","".concat(pe,", 9783895860928")),I("example.suggest","O3O6406152","=ISBNSUGGEST(@)",pe),I("example.check-digit",
"080442957","=ISBNCHECKDIGIT(@)","X"),I("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),I("example.nth","0306406152 or 3-89586-092-1",
"=ISBNEXTRACT(@,2)","9783895860928"),I("example.match","978-3-89586-092-8","=ISBNMATCH(@,^:@)",1),I("example.barcode",pe,
"=SUM(ISBNBARCODE(@))",113),I("example.iferror",cn,'=IFERROR(ISBN13(@),"error")',"error"),I("example.error-cell",{formula:"=NA()"},
'=IFERROR(ISBNSTATUS(@),"error")',"not-isbn","error"),I("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",pe),
I("example.one-cell",cn,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',"#ISBN!","error"),I("example.skipped-option",pe,'=ISBNHYPHENATE(@,,"")',
"978-0-306-40615-7"),I("example.skipped-last",cn,'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),I("example.large",
"","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(Number(pe)-1e4+1,")),10000,1)"),!0)]});function xo(t,e){let n=Wn(t,M.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:We(s),
passes:!1}}}),leftover:jn(t,n)}}function Ii(t,e){let n=e.getRange(1,1,pn.length,1);Z(function(){return n.setValues(pn)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(pn[2][0])]);Z(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=ln(t,{sheet:e,column:1,top:1,bottom:pn.length},"ISBN10"),i=e.getRange(2,2,ko.length,
1).getValues().flat(),a=i.every(function(u,l){return u===ko[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function Bi(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Mi(t){Z(function(){return t.getRange(mn,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(Oo())}),Z(function(){return t.insertColumnAfter(6)});let e=t.getRange(mn,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(fn).join(", ")}}function Fi(t){let[e,n]=[1,2].map(
function(s){return t.getRange(mn+s,1)});Z(function(){return e.setDataValidation(Oo())});let r=!1;return{found:[ue(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(fn).join(", ")}}function $i(t){let e=t.getRange(mn+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function So(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function Oo(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function fn(t){return M.say(t?"trial.yes":"trial.no")}var pn,ko,mn,
Ro,vo=k(function(){"use strict";p();oe();ke();B();Yn();Qt();pn=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],
ko=["0306406152","080442957X","0061120081"],mn=7,Ro=[{question:"trial.conversion",run:Ii},{question:"trial.inside-filter",
run:function(t,e){var n,r;return{found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{
question:"trial.hidden-rows",run:function(t,e){return Bi(e)}},{question:"trial.inherited",run:function(t,e){return Mi(e)}},
{question:"trial.queue",run:function(t,e){return Fi(e)}},{question:"trial.apostrophe",run:function(t,e){return $i(e)}},{question:"trial.synchronous",
run:function(t){return{found:t.wasm.isSynchronous}}},{question:"trial.user-locale",run:function(){return So(function(){return Session.getActiveUserLocale(
)})}},{question:"trial.sheet-locale",run:function(t){return So(function(){return t.spreadsheet.getSpreadsheetLocale()})}}]});
function Ao(t,e){let n=[...Ro,...e.trials],{outcomes:r,leftover:o}=xo(t,n),s=r.map(function(i,a){return Di(n[a].question,
i)});try{let i=Xt(t,{title:x("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Pi(e,s,a)}});return P(
"".concat(i," ").concat(h("test.done")),o)}catch(i){throw o?new Q(P(Ze(i),o)):i}}function Pi(t,e,n){let r=["test.about","test.input",
"test.formula","test.result","test.expected","test.or","test.check"],o=[...yo.map(function(u,l){return Ki(u,Jn+l,n)}),$(),
Ve(x("trial.heading"),x("trial.found")),...e,$(x("trial.untried"))],s=function(u){return"COUNTIF(G".concat(Jn,":G").concat(
Jn+o.length-1,",").concat(qe(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(
qe("test.verdict-wait"),",").concat(qe("test.verdict-fail"),")");return[Ve({formula:"=IF(".concat(s("test.pass"),"=").concat(
i,",").concat(qe("test.verdict-pass"),",").concat(a,")")}),$(x("test.advice")),$("".concat(x("about.version",{version:Vt,
rangeDate:qt}).replace("\n",". "),". ").concat(x(t.about))),$(),Ve(...r.map(function(u){return x(u)})),...o]}function Ki(
{about:t,input:e,formula:n,expected:r},o,s){var f;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(d,w){return"EXACT(D".concat(o,",").concat("EF"[w]).concat(o,")")}).join(","),[u,l,c]=[qe("test.pass"),qe("test.fail"),
qe("test.wait")],m="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(Ui,
",").concat(l,",").concat(c,"))");return $(t?x(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(f=r[1])!=null?f:"",{formula:m})}function Di(
t,{found:e,passes:n}){let r=n===void 0?"":x(n?"test.pass":"test.fail");return $(x(t),typeof e=="boolean"?fn(e):e,"","","",
"",r)}var Jn,Ui,qe,To=k(function(){"use strict";p();Un();q();B();Qt();_o();vo();Jn=6,Ui=5,qe=function(t){return'"'.concat(
x(t).replace(/"/g,'""'),'"')}});var Lo={};ut(Lo,{about:function(){return qi},check:function(){return ji},convert:function(
){return Wi},selfTest:function(){return Vi}});function Wi(t){return je(function(e){return ln(e,Ee(),t).message})}function ji(
){return je(Pr)}function Vi(t=Co){return je(function(e){return Ao(e,t)})}function qi(t=Co){bt(P(h("about.version",{version:Vt,
rangeDate:qt}),h(t.about)))}var Co,Eo=k(function(){"use strict";p();Un();be();yt();B();Dr();Yn();To();Co={about:"about.plain",
trials:[]}});function Xn(t){var r;let[,e="",n=""]=(r=String(t).match(/^(\d{13})(\+*)$/))!=null?r:[];return{recorded:e,mark:n}}function No(
{upper:t},e,n,r){var m,f,d;let o=(f=(m=e[0])==null?void 0:m.set)!=null?f:1+Math.max(0,...n.map(function(w){return w.set})),
s=function({name:w}){return e.find(function(S){return S.name===w})},i=(e.length===0?[...Ot,...ot]:ot).filter(function(w){
return!s(w)}),a=r&&!dn.some(s)?dn:[],u=s({name:me}),l=u?t.values.map(function(w){return Xn(w[u.at-1]).mark}):[],c=e.length===0?"":"".concat(
(d=l.sort().pop())!=null?d:"","+");return[...i.map(function({name:w}){return{name:w,set:o,mark:""}}),...a.map(function({name:w}){
return{name:w,set:o,mark:c}})]}var Be,me,Ot,ot,dn,zn,vt,hn,At=k(function(){"use strict";p();Se();Be="Source",me="Looked up for",
Ot=[{name:"Title",header:"lookup.title",advice:"lookup.note"},{name:"Authors",header:"lookup.authors",advice:"lookup.note"},
{name:"Publisher",header:"lookup.publisher",advice:"lookup.note"},{name:"Year",header:"lookup.year",advice:"lookup.note",
format:"0"},{name:"Pages",header:"lookup.pages",advice:"lookup.note",format:"0"}],ot=[{name:Be,header:"lookup.source",advice:"lookup.note-needed"},
{name:me,header:"lookup.record",advice:"lookup.note-needed",mayBeNumber:!0}],dn=[{name:"Cover",header:"lookup.cover",advice:"lookup.note",
format:"General"},{name:"Subjects",header:"lookup.subjects",advice:"lookup.note"},{name:"Class",header:"lookup.class",advice:"lookup.note"},
{name:"Price",header:"lookup.price",advice:"lookup.note",format:"0"}],zn=function(t){return{formula:'=IMAGE("https://covers.openlibrary.org/b/id/'.concat(
t,'-M.jpg")')}},vt=function(t){return ce(t)&&ee(t,zn(Number(t.formula.match(/\d+/))))};hn=function(t){return Object.values(
isbnLanguages_()).map(function(e){return e[t]})}});function Qn(...t){try{let e=t.map(function(n){return"https://www.googleapis.com/auth/script.".concat(
n)});ScriptApp.requireScopes(ScriptApp.AuthMode.FULL,e)}catch{}}function Io(t){var n,r;let e={muteHttpExceptions:!0,timeoutSeconds:20};
try{return t.length===1?[UrlFetchApp.fetch(t[0],e)]:UrlFetchApp.fetchAll(t.map(function(o){return{url:o,...e}}))}catch(o){
let s=String(o).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g,"");throw new ne((r=(n=Hi.find(function([i]){return i.test(
s)}))==null?void 0:n[1])!=null?r:"unreachable")}}function Bo(t){let e=t.getResponseCode();if(e===429)throw new ne("busy");
if(e===401||e===403)throw new ne("refused");if(e!==200)throw new ne("broken");return JSON.parse(t.getContentText("UTF-8").replace(
/^\ufeff/,""))}var Hi,ne,Tt=k(function(){"use strict";p();Hi=[[/short time|per second|rate ?(limit|max)|\uc9e7\uc740 \uc2dc\uac04|\ub2e8\uc2dc\uac04|\ub2e8\uae30\uac04/i,
"too-fast"],[/too many times|quota|\ub108\ubb34 \ub9ce|\ud560\ub2f9\ub7c9/i,"quota"],[/permission|authoriz|external_request|\uad8c\ud55c|\uc2b9\uc778/i,
"permission"],[/time-?out|timed out|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04/i,"timeout"]],ne=class extends Error{
constructor(n){super(n);this.reason=n}}});var Yi,Ji,Zn,zi,Ct,He,Mo,er=k(function(){"use strict";p();Tt();Yi=1e3,Ji=[2e3,6e3],
Zn=["broken","timeout","unreachable"],zi=[...Zn,"busy","too-fast"],Ct=class extends Error{},He=class{constructor(e,n){this.run=e;
this.service=n;this.answers=new Map;this.left=new Set;this.failure=null;this.isAnswering=!1;this.freeAt=-1/0}isOpen(e){return!this.failure&&!this.answers.has(
e)&&!this.left.has(e)}ask(e){var s=this;let{perRequest:n,inFlight:r}=this.service,o=e.filter(function(i){return s.isOpen(
i)});for(;o.length>0;)this.settle(o.splice(0,n*(this.isAnswering?r:1)),!1)}settle(e,n){var a=this;if(this.failure)return;
let r=this.isAnswering,o=this.request(e,0);if(!o)return;(r||this.isAnswering)&&Zn.includes(o)||(this.failure=this.outage(
o));let s=e.filter(function(u){return a.isOpen(u)});n&&e.length===1&&s.length===1&&this.left.add(s.splice(0)[0]);let i=this.service.perRequest===1?1:Math.ceil(
s.length/2);for(let u of Mo(s,i))this.settle(u,!0)}outage(e){let n=e;for(let r of Ji)n&&zi.includes(n)&&(n=this.request([this.service.known],
r));return n}request(e,n){var c,m,f=this;let{perRequest:r,urlOf:o,read:s}=this.service,i=Math.max(n,this.freeAt-Date.now(
));if(!this.run.hasTimeFor(i+20*1e3))throw new Ct;i>0&&Utilities.sleep(i);let a=Mo(e,r);this.freeAt=Date.now()+a.length*Yi,
this.isAnswering=!1;let u=[],l=function(d){try{d()}catch(w){u.push(w instanceof ne?w.reason:"broken")}};return l(function(
){for(let[d,w]of Io(a.map(o)).entries())l(function(){for(let[S,v]of s(Bo(w),a[d]).entries())f.answers.set(a[d][S],v);f.isAnswering=!0})}),
(m=(c=u.find(function(d){return!Zn.includes(d)}))!=null?c:u[0])!=null?m:null}},Mo=function(t,e){return t.flatMap(function(
n,r){return r%e===0?[t.slice(r,r+e)]:[]})}});function gn(){var t;return(t=PropertiesService.getUserProperties().getProperty(
tr))!=null?t:""}function Fo(){let t;try{let e=SpreadsheetApp.getUi(),n=e.prompt(Te,h("lookup.key-prompt"),e.ButtonSet.OK_CANCEL);
if(n.getSelectedButton()!==e.Button.OK)return;let r=n.getResponseText().replace(/[\s\u200b-\u200f\ufeff]/g,"");r===""?(PropertiesService.getUserProperties(
).deleteProperty(tr),t="lookup.key-removed"):/^[!-~]{1,200}$/.test(r)?(PropertiesService.getUserProperties().setProperty(
tr,r),t="lookup.key-saved"):t="lookup.key-malformed"}catch{t="lookup.key-failed"}bt(h(t))}var tr,wn=k(function(){"use strict";
p();yt();B();tr="isbnLibraryKey"});function K(t){return typeof t!="string"&&typeof t!="number"?"":zt(String(t).trim(),Xi).replace(
/[\s\p{Cc}]+/gu," ").replace(/\p{Cs}/gu,"").trim().normalize("NFC")}function Re(t,e){return K(t.map(K).filter(Boolean).join(
e))}function bn(t,e){let[n,r]=[t,e].map(function(o){return K(o).replace(/^:+ |( ?:| [/;=])+$/g,"")});return n&&Re([n,r],": ").replace(
/ ?: ?:+ | ::+/g,": ")}function yn(t,e){var r;let n=Number((r=K(t).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/))==null?void 0:r[1]);
return n>=e&&n<=new Date().getFullYear()+5?n:""}function Lt(t){var o;let n=(o=K(t).replace(/(\d),(\d{3})(?!\d)/g,"$1$2").match(
/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|\ucabd|\uba74|\ud398\uc774\uc9c0))/gi))!=null?o:[],r=n.length===1?Number(n[0].replace(/\D/,
"")):0;return r>=1&&r<=Qi?r:""}function Ye(t){return typeof t=="object"&&t!==null&&!Array.isArray(t)}var Xi,Qi,Ge,_n=k(function(
){"use strict";p();_t();Xi=1e3,Qi=99999;Ge=function(t,e){return Ye(t)?t[e]:void 0}});function kn(t){let n=ta.reduce(function(
s,i){return s.replace(i,"$1;")},K(t)).split(";").flatMap(function(s){let[i,a]=ra(s.trim()),u=na.find(function([c]){return c.test(
i)}),l=u?u[1]&&x(u[1]):i.replace(/^with (an? )?/i,"");return oa(a).map(function(c){return{name:c,label:l}})}),r=n.filter(
function({label:s}){return!s}).map(function({name:s}){return s}),o=n.filter(function({name:s}){return!r.includes(s)}).map(
function({name:s,label:i}){return"".concat(s," (").concat(i,")")});return Re([...new Set([...r,...o])],"; ")}function ra(
t){let[e,n]=[ea.map(function(r){return t.match(r)}).find(Boolean),t.match(Zi)];return e?[e[1].trim(),e[2]]:n?[n[2],n[1]]:["",
t]}function oa(t){let e=t.replace(/[[\]]/g,"").replace(/(\S{3})\.$/,function(n,r){return/[JS]r$|\.\w$/.test(r)?n:r});return e.split(
/[\uac00-\ud7a3]/.test(e)?",":";").map(function(n){return n.trim()}).filter(Boolean)}var nr,rr,Zi,ea,ta,na,or=k(function(
){"use strict";p();B();_n();nr=["\uC9C0\uC74C|\uC9C0\uC740\uC774|\uACF5\uC800|\uD3B8?\uC800\uC790?|\uC6D0[\uC791\uC800]\uC790?|\uAE00\uC4F4\uC774|\uAE00|\uC500|\u8457",
"\uC62E\uAE40|\uC62E\uAE34\uC774|[\uACF5\uD3B8\uBC88]?\uC5ED\uC790?|\uC5ED\uC8FC|\u8B6F","\uADF8\uB9BC|\uADF8\uB9B0\uC774|\uC0BD\uD654\uAC00?|\uC77C\uB7EC\uC2A4\uD2B8|\uB9CC\uD654",
"\uC5EE\uC74C|\uC5EE\uC740\uC774|\uACF5?\uD3B8|\uD3B8\uC9D1|\u7DE8","\uC0AC\uC9C4|\uAC10\uC218|\uD574\uC124|\uAE30\uD68D|\uAD6C\uC131|\uAC01\uC0C9"].join(
"|"),rr="(?:".concat(nr,")(?:[\xB7\u318D./, ]{0,2}(?:").concat(nr,")){0,3}"),Zi=new RegExp("^(.+?)(?:,? \\[?| ?\\()(".concat(
rr,"|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$"),"i"),ea=[/^([^:\uff1a]{1,30}?) ?[:\uff1a] ?(.*)$/,/^\[?(.*?)\bby\]? (.+)$/i,
new RegExp("^(".concat(rr,") (.+)$"))],ta=[new RegExp("([ (]".concat(rr,"\\)?) ?[,/|](?! ?(?:").concat(nr,")(?:$|[ ,;\xB7]))"),
"g"),/([:\uff1a][^:\uff1a;]+?) ?[,/|] ?(?=[^:\uff1a;,]{1,15}[:\uff1a])/g,/([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi],
na=[[/^$|\uc9c0[\uc74c\uc740]|\uc800|\uc6d0\uc791|^\uc791\uac00|\uae00|\uc500|\u8457|writ|text|story|author/i,null],[/\uc62e|\uc5ed|\u8b6f|transl/i,
"lookup.translator"],[/\uadf8[\ub9bc\ub9b0]|\uc0bd\ud654|\uc77c\ub7ec\uc2a4\ud2b8|\ub9cc\ud654|illustr|pictures|drawings/i,
"lookup.illustrator"],[/\uc5ee|\ud3b8|\u7de8|^eds?$|edit|compil/i,"lookup.editor"]]});function $o(t,e){let[{answer:n}]=t.read(
[e],"ISBN10"),r=n.length===10?[e,n]:[e];return["isbn","set_isbn"].flatMap(function(o){return r.map(function(s){return"".concat(
o,"=").concat(s)})})}function Sn(t,e){let n="https://www.nl.go.kr/seoji/SearchApi.do?cert_key=".concat(encodeURIComponent(
e),"&result_style=json");return{name:"lookup.korean-library",perRequest:1,inFlight:5,known:"isbn=9791161759692",urlOf:function(
[r]){return"".concat(n,"&page_no=1&page_size=").concat(r.startsWith("set")?100:10,"&").concat(r)},read(r,[o]){let s=Ge(r,
"docs");if(Ge(r,"RESULT")==="ERROR"||!Array.isArray(s))throw new ne(sa.includes(String(Ge(r,"ERR_CODE")))?"bad-key":"broken");
let i=s.filter(Ye),[a,...u]=t.read([o.split("=")[1],...i.map(aa)]).map(function({answer:c}){return c}),l=i[u.indexOf(a)];
return[l?ua(l,e):null]}}}function aa({EA_ISBN:t,SET_ISBN:e,VOL:n}){return K(t)||(/^(\uc81c ?|v(ol)?\.? ?)?\d+ ?\uad8c?$/i.test(
K(n))?"":K(e))}function ua(t,e){var a,u,l;let n=function(c){return K(typeof t[c]=="string"?t[c].split(e).join(""):t[c])},
[r,o,s]=[bn(n("TITLE")),n("VOL"),n("PRE_PRICE")],[,i]=(a=s.replace(/,/g,"").match(/^[\u20a9\uffe6\\]? ?(\d{1,9}) ?\uc6d0?$/))!=null?a:[];
return{Title:r.endsWith(" ".concat(o))?r:r&&Re([r,o]," "),Authors:kn(n("AUTHOR")),Publisher:n("PUBLISHER"),Year:yn(n("PUBLISH_PREDATE"),
ia),Pages:Lt(n("PAGE")),Class:(l=(u=n("KDC").match(/^\d{3}(\.\d+)?/))==null?void 0:u[0])!=null?l:/^\d$/.test(n("SUBJECT"))?"".concat(
n("SUBJECT"),"00"):"",Price:i?Number(i):/[\uac00-\ud7a3]/.test(s)?s:""}}var sa,ia,sr=k(function(){"use strict";p();_n();or(
);Tt();sa=["010","011"],ia=1990});function pa(t){var o;let[,e]=(o=K(Ge(t.cover,"medium")).match(/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/))!=null?o:[],
n=[Ge(t.classifications,"dewey_decimal_class")].flat().map(K),[r=""]=n.flatMap(function(s){var i,a;return(a=(i=s.replace(
/[/'\u2032]/g,"").match(/\b\d{3}(\.\d+)?\b/))==null?void 0:i[0])!=null?a:[]});return{Title:bn(t.title,t.subtitle),Authors:Re(
ar(t.authors),"; ")||kn(t.by_statement),Publisher:Re(ar(t.publishers),"; "),Year:ca.test(K(t.publish_date))?"":yn(t.publish_date,
1450),Pages:Lt(t.number_of_pages)||Lt(t.pagination),Cover:e?zn(Number(e)):"",Subjects:Re(ar(t.subjects).slice(0,la),"; "),
Class:r}}function ar(t){return[...new Set(Array.isArray(t)?t.map(function(e){return K(e==null?void 0:e.name)}):[])].filter(
Boolean)}var ir,la,ca,Et,ur=k(function(){"use strict";p();_n();or();At();Tt();ir="9780120644810",la=10,ca=/^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i,
Et={name:"lookup.open-library",perRequest:25,inFlight:1,known:ir,urlOf:function(t){return"https://openlibrary.org/api/books.json?jscmd=data&bibkeys=".concat(
[...new Set([...t,ir])])},read(t,e){if(!Ye(t)||![...e,ir].some(function(n){return Ye(t[n])}))throw new ne("broken");return e.map(
function(n){return t[n]}).map(function(n){return Ye(n)?pa(n):null})}}});var ma,Rn,Uo=k(function(){"use strict";p();De();B(
);er();wn();sr();ur();ma=10,Rn=class{constructor(e){this.key=gn();this.results=new Map;this.reader=new X(e.wasm),this.open=new He(
e,Et),this.korean=new He(e,Sn(this.reader,this.key))}isFull(e){var r=this;let n=this.korean.failure?[]:[...e].filter(function(
o){return r.mayKnowMore(o)});return e.size>=Et.perRequest||n.length>=ma}resultOf(e){return this.open.failure&&(this.korean.failure||!this.mayKnowMore(
e))&&!this.results.has(e)?null:this.results.get(e)}mayKnowMore(e){return this.key!==""&&this.isKorean(e)}isKorean(e){return this.reader.read(
[e])[0].isKorean}troubles(){var e=this;return[this.open,this.korean].flatMap(function({service:{name:n},failure:r,left:o}){
let s=e.reader.read([...o].map(function(a){return a.replace(/.*=/,"")})),i=[...new Set(s.map(function({answer:a}){return a}))].filter(
function(a){return!e.results.get(a)});return[i.length>0&&h("lookup.why-book",{service:h(n),count:i.length,isbns:ge(i)}),r!==null&&h(
"lookup.why-".concat(r),{service:h(n)})]})}find(e){var l=this;let{korean:n,open:r}=this,o=e.map(function(c){return l.mayKnowMore(
c)?$o(l.reader,c):[]}),s=function(c){var m;return(m=c.find(function(f){return n.answers.get(f)!==null}))!=null?m:""},i=function(
){return o.map(function(c){return s(c)?n.answers.get(s(c)):null})},a=function(){return o.map(s).filter(function(c){return c&&n.isOpen(
c)})},u=!0;try{for(;a().length>0;)n.ask(a());let c=i();r.ask(e.filter(function(m,f){return!c[f]}))}catch(c){if(!(c instanceof Ct))throw c;
u=!1}return i().forEach(function(c,m){let f=l.resultFrom(e[m],c,r.answers.get(e[m]));(f||u)&&l.results.set(e[m],f)}),u}resultFrom(
e,...n){let[r,o]=n;return r?{source:x(this.korean.service.name),book:r}:o?{source:x(this.open.service.name),book:o}:n.includes(
void 0)?null:{source:x(this.isKorean(e)&&!this.key?"lookup.not-found-no-key":"lookup.not-found")}}}});function Po({upper:t},
e){var s;let n=e.filter(function({name:i,isOld:a}){return a&&(i==="Title"||i==="looked up")}),r=e.filter(function(i){return!n.includes(
i)}),o=Math.max(0,...e.map(function(i){return i.set}));for(;n.length>=2;){let[i,a]=n,l=((s=t.values[i.row-t.start])!=null?s:t.values[0]).slice(
i.at-1,a.at).map(function(d){return Nt.find(function({header:w}){return hn(w).includes(String(d))})}),c=l.length===Nt.length&&l.every(
function(d,w){return!d||d===Nt[w]}),m=c?Nt:l,f=i.row===a.row&&(c||l[0]&&l[0]!==l[l.length-1]);n.splice(0,f?2:1),f&&(o++,m.forEach(
function(d,w){let S=i.at+w;d&&!r.some(function(v){return v.at===S})&&r.push({...i,name:d.name,set:o,at:S})}))}return r.sort(
function(i,a){return i.at-a.at})}function Ko(t){var s;let[,e,n=""]=(s=t.map(function({note:i}){return i.match(fa)}).find(
Boolean))!=null?s:[],r=n.split(" ").slice(1),o=Nt.map(function({name:i}){return t.findIndex(function(a){return a.name===i})});
return function({number:i,held:a}){let u=r[i-Number(e)];if(!u)return!1;let l=o.map(function(m){var f;return(f=a[m])!=null?f:""}),
c=da(l.map(se).join("\u0009"));return r.includes(c)&&(c!==u||l.some(function(m){return String(m).startsWith("'")}))}}function da(
t){let e=2166136261;for(let n=0;n<t.length;n++)e=Math.imul(e^t.charCodeAt(n),16777619);return(e>>>0).toString(36)}var Nt,
fa,lr=k(function(){"use strict";p();Se();At();Nt=[...Ot,ot[0]],fa=/^rows (\d+)-\d+((?: \w+)+)$/m});function Wo(t,{reader:e,
cells:n,firstRow:r},o,s){let i=e.read(n),a=o.map(function({name:g}){return g}),u=a.filter(function(g){return g!==Be&&g!==me}),
l=o.map(function({mark:g}){return g}).sort()[o.length-1],c=Ko(o),[m,f,d]=[["lookup.open-library","lookup.korean-library"],
["lookup.not-found"],["lookup.not-found-no-key"]].map(function(g){return g.flatMap(hn)}),w=[...m,...f,...d],S=function(g){
var xe;let{answer:R,books:A,needsAttention:L}=i[g.number-r],F=Ae(R)?R:Kt+M.say("status.placeholder"),U=function(re){return g.held[a.indexOf(
re)]},[ie,J]=[Be,me].map(function(re){return String(U(re))}),ae=L?"":(xe=A[0])!=null?xe:"",{recorded:H,mark:j}=Xn(J);return{
isbn:ae,held:U,source:ie,recorded:H,later:o.filter(function(re){return re.mark>j}).map(function({name:re}){return re}),failure:L?F:"",
hasDetails:u.some(function(re){return U(re)!==""}),isUnchecked:se(J)===Do||J.startsWith("'")||J===""&&c(g)}},v=new Map;for(
let g of s){let{isbn:R,held:A,source:L,recorded:F,hasDetails:U,later:ie}=S(g),J=f.includes(L)||d.includes(L)&&!t.mayKnowMore(
R);if(!(R&&F===R&&(U?m.includes(L)&&!ie.length:J))||v.has(R)||g.held.some(function(j){return typeof j=="object"&&!vt(j)}))continue;
let H=U?Object.fromEntries(u.map(function(j){return[j,A(j)]})):void 0;v.set(R,{source:L,book:H})}let O=function(g,R){return a.map(
function(A,L){return ce(g.held[L])&&!vt(g.held[L])?void 0:R[A]})},C=function(g,R,A){var J;let L=R?(J=v.get(R))!=null?J:t.resultOf(
R):{source:A};if(!L)return{row:g,outcome:"unasked",ask:L===null?void 0:R};let F=Object.fromEntries(u.map(function(ae){var H,
j;return[ae,(j=(H=L.book)==null?void 0:H[ae])!=null?j:""]})),U=O(g,{...F,[Be]:L.source,[me]:R&&R+l}),ie=R?E(L):A&&"unreadable";
return{row:g,outcome:ie,want:U,isRed:A!=="",pending:Do}},W=function(g){var ae;let{isbn:R,held:A,recorded:L,later:F}=S(g),
U=(ae=v.get(R))!=null?ae:t.resultOf(R);if(!U)return{row:g,outcome:"unasked",ask:U===null?void 0:R};let ie=F.filter(function(
H){return A(H)===""}).map(function(H){var j,xe;return[H,(xe=(j=U.book)==null?void 0:j[H])!=null?xe:""]}),J=O(g,{...Object.fromEntries(
ie),[me]:R+l});return{row:g,outcome:L?"found":"adoptedAndFound",want:J,isRed:!1}},E=function({book:g,source:R}){return g?"found":d.includes(
R)?"noKey":"notFound"};return function(g,R){let{isbn:A,failure:L,source:F,recorded:U,hasDetails:ie,isUnchecked:J,later:ae}=S(
g),H=w.includes(F),j=F===""||Ae(se(F));if(J)return C(g,A,L);let xe=U?U!==A:H&&!A;if(xe&&(ie||m.includes(F)))return R?C(g,
A,L):{row:g,outcome:"unmatched",isRed:!0};let re=t.mayKnowMore(A)&&(d.includes(F)||!U&&f.includes(F));if(!ie&&(j||xe||re))return C(
g,A,L);if(A&&ae.length>0&&m.includes(F))return W(g);if(H&&!U)return{row:g,outcome:"adopted",want:O(g,{[me]:A}),isRed:!1};
let fr=U&&t.resultOf(A),os=Ae(F)&&!L?O(g,{[Be]:""}):void 0,ss=Ae(F)&&L!=="";return{row:g,outcome:fr?E(fr):(A||L)&&"kept",
want:os,isRed:ss}}}var Do,jo=k(function(){"use strict";p();oe();Se();At();lr();Do="..."});function st(t,e,n=et){let r=new Rn(
t),o=new nt(t);return{finder:r,planner(...s){let i=Wo(r,...s);return function(a){return i(a,o.covers(a))}},confirm:function(
s){return o.ask(s)},kind:{command:"lookup.menu",fields:[...Ot,...ot,...dn],record:me,tinted:Be,migrateNotes:Po,missing(s,
i,a){return i.length===0&&n(s),No(s,i,a,e==="always"||e==="if-new"&&i.length===0)}}}}function xn(t,e,n){let r=new Ie(t,e,
n).perform(),o=St(r),s=r.steps.some(function({want:u}){return u==null?void 0:u.some(vt)}),i=r.steps.length===0&&r.columns.some(
function({name:u}){return u==="Cover"}),a=P(...n.finder.troubles(),Ce(o("lookup.found","found","adoptedAndFound"),o("lookup.missed",
"notFound","noKey"),o("lookup.unasked","unasked"),o("convert.unreadable","unreadable"),o("lookup.kept","kept","adopted")),
o("lookup.adopted","adopted","adoptedAndFound"),o("lookup.get-key","noKey"),(s||i)&&h("lookup.allow-access"));return en(r,
{done:"lookup.done",totals:a,fromFormula:h("lookup.from-formula")})}var On=k(function(){"use strict";p();Gn();be();Rt();un(
);B();At();Uo();lr();jo()});function It(){var t,e;return(e=JSON.parse((t=PropertiesService.getDocumentProperties().getProperty(
cr))!=null?t:"{}").lists)!=null?e:[]}function pr(t){let e=PropertiesService.getDocumentProperties();t.length===0?e.deleteProperty(
cr):e.setProperty(cr,JSON.stringify({format:1,lists:t}))}function vn(t,{sheet:e,set:n,header:r,row:o,offset:s}){if(t.getSheetId(
)!==e)return null;let i=Math.min(t.getLastRow(),r?o+ha:1/0),a=t.getRange(1,1,Math.max(1,i),t.getMaxColumns()),u=a.getNotes(
).map(function(w){return w.findIndex(function(S){var v;return((v=nn(S))==null?void 0:v.set)===n})+1}),l=u.findIndex(Boolean);
if(l<0)return null;let c=u[l]-s,f=(r?a.getValues()[l]:[]).flatMap(function(w,S){return String(w)===r?[S+1]:[]}),[d=c]=f.sort(
function(w,S){return Math.abs(w-c)-Math.abs(S-c)});return d<1?null:{sheet:t,column:d,top:r?l+1:1,bottom:1/0}}var cr,ha,mr=k(
function(){"use strict";p();rn();cr="isbnScannedLists",ha=100});function qo(){return ScriptApp.getUserTriggers(SpreadsheetApp.getActiveSpreadsheet(
)).filter(function(e){return e.getHandlerFunction()===Vo})}function An(){ScriptApp.newTrigger(Vo).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet(
)).onEdit().create()}function at(){for(let t of qo())ScriptApp.deleteTrigger(t)}var Vo,it,Tn=k(function(){"use strict";p(
);Vo="isbnMenuAutoLookUpEdit";it=function(){return qo().length>0}});function Yo(t){let e={...Ee(),bottom:1/0},{sheet:n}=e,
r=It(),o=r.map(function(l){var c;return(c=vn(n,l))==null?void 0:c.column}),s=o.includes(e.column),i=r.filter(function(l,c){
return l.sheet!==n.getSheetId()||o[c]&&o[c]!==e.column}),a=Ho(it);if(s&&a)return pr(i),i.length===0&&Go(),h("lookup.auto-off",
{column:Y(e.column)});if(n.getLastRow()===0)throw new T(h("lookup.auto-needs-header"));a||Ho(An);let u="";try{let l=xn(t,
e,{...st(t,"if-new",ga),onOpen(c,[{set:m,at:f,row:d}]){pr([...i,{sheet:n.getSheetId(),set:m,header:String(c.title),row:d,
offset:f-c.column}]),u=Y(c.column)}});return P(u&&h("lookup.auto-on",{column:u}),l)}finally{!u&&!a&&Go()}}function ga(t){
if(t.lastRow>=t.firstRow)et(t);else if(t.headerRow===null)throw new T(h("lookup.auto-needs-header"))}function Ho(t){try{return t(
)}catch(e){throw new T(h("lookup.auto-refused",{error:We(e)}))}}function Go(){try{at()}catch{}}var Jo=k(function(){"use strict";
p();Ne();q();be();B();On();mr();Tn()});function Xo(t){let e=Date.now(),n=t==null?void 0:t.range;if(!n)return;let r=zo(function(
){let o=It();return o.length===0&&ba(),o.flatMap(function(i){var a;return(a=vn(n.getSheet(),i))!=null?a:[]}).filter(function(
{column:i}){return i>=n.getColumn()&&i<=n.getLastColumn()})});if(r!=null&&r.length)return z(function(o){let s=new wt(o,e);
for(let i of r)zo(function(){return s.alone(wa,function(){return ya(s,i,n)})})})}function ba(){let t=LockService.getDocumentLock(
);t.tryLock(0)&&(It().length===0&&at(),t.releaseLock())}function ya(t,e,n){var W;_e();let r=st(t,"never",function(){throw new T(
h("write.moved"))}),o=new Ie(t,e,{...r,confirm:void 0,isUnattended:!0}).perform(),{list:s,steps:i,failure:a,isThrough:u}=o,
[l,c]=[n.getRow(),n.getLastRow()],m=i.filter(function({row:E,want:g}){return g||E.number>=l&&E.number<=c}),f=new Map,d=s.reader.read(
s.cells).map(function({books:E}){return E.length===1?E[0]:""});for(let[E,g]of d.entries())f.has(g)||f.set(g,[]),(W=f.get(
g))==null||W.push(s.firstRow+E);let S=[...new Set(m.map(function({row:E}){return d[E.number-s.firstRow]}))].filter(function(
E){var g;return E&&Number((g=f.get(E))==null?void 0:g.length)>1}).slice(-3),v=m.filter(function({outcome:E}){return E==="unmatched"}).map(
function({row:E}){return String(E.number)}),O=Vn(o,"absent","changed","stray").length>0,C=Ce(...S.map(function(E){var g;return h(
"lookup.scan-repeat",{isbn:E,rows:ge(((g=f.get(E))!=null?g:[]).map(String))})}),v.length>0&&h("lookup.scan-changed",{count:v.length,
rows:ge(v)}),...r.finder.troubles(),(!!a||!u||O)&&Zt(o));C&&t.toast(C)}function zo(t){try{return t()}catch(e){SpreadsheetApp.getActiveSpreadsheet(
).toast(h("lookup.scan-failed",{cause:Ze(e)}),Te);return}}var wa,Qo=k(function(){"use strict";p();Ue();q();Rt();ke();yt();
un();B();On();mr();Tn();wa=3e4});function Zo(t,e){let n=new He(t,e);n.ask([e.known]);let r=n.answers.get(e.known);if(r)return{
found:String(r.Title),passes:!0};let o=n.failure?"lookup.why-".concat(n.failure):"lookup.not-found";return{found:x(o,{service:x(
e.name)}),passes:!1}}var es,ts=k(function(){"use strict";p();De();B();er();wn();sr();ur();Tn();es=[{question:"lookup.trial-trigger",
run(){if(it())return{found:x("lookup.trial-has-trigger"),passes:!0};An();let t=it();at();let e=t&&!it();return{found:e,passes:e}}},
{question:"lookup.trial-open-library",run:function(t){return Zo(t,Et)}},{question:"lookup.trial-korean-library",run(t){let e=gn(
);return e?Zo(t,Sn(new X(t.wasm),e)):{found:x("lookup.trial-no-key")}}}]});var ns={};ut(ns,{TRIALS:function(){return es},
autoLookUp:function(){return ka},lookUp:function(){return _a},onEdit:function(){return Xo},setLibraryKey:function(){return Fo}});
function _a(t){return Qn("external_request"),je(function(e){return xn(e,Ee(),st(e,t))})}function ka(){return Qn("external_request",
"scriptapp"),je(Yo)}var rs=k(function(){"use strict";p();be();yt();On();Tt();Jo();wn();Qo();ts()});var Ra={};ut(Ra,{barcode:function(
){return Cr},columns:function(){return Hs},formula:function(){return Or},match:function(){return Er},menu:function(){return Sa},
status:function(){return vr}});p();p();Ue();p();p();Wt();oe();Ue();var{isArray:jt}=Array;function Or(t,e,n,r){var i;let o=(
i=ft(r))!=null?i:null,s=Ar(n);return z(function(a){return Tr(a,t,s),Xe(a,e,o===null?Qe(e):function(){return o})})}function vr(
t,e){let n=Ar(e),r=n===""?[]:Object.keys(isbnLanguages_()),o=r.find(function(i){return i.toLowerCase()===n.trim().toLowerCase(
)}),s=new Pe(function(){return o!=null?o:"en"});return z(function(i){return Tr(i,"ISBNSTATUS",o?"TRUE":n,r),Xe(i,t,function(
a){return s.say(a)})})}function Xe(t,e,n){let r=xr(t,jt(e)?e:[e],n);return jt(e)?r:r[0]}function Qe(t){return function(e){
if(jt(t))return Dt(e);throw new Error(M.say(e))}}function ft(t,e="formula.option-is-range"){if(!jt(t))return t;if(t.length>1)throw new Error(
M.say(e));return ft(t[0],e)}function Ar(t){var e;return String((e=ft(t))!=null?e:"")}function Tr({bridge:t},e,n,r=[]){let o=t.choose(
e,n);if(o)throw new Error(M.say(o.key,{words:[o.words,...r].join(", ")}))}oe();Ue();var{isArray:dt}=Array,js=Array(61).fill(
"");function Cr(t){if(dt(t)&&t.some(function(e){return dt(e)&&e.length>1}))throw new Error(M.say("formula.barcode-shape"));
return z(function(e){e.bridge.choose("ISBNBARCODE","");let n=Xe(e,dt(t)?t.flat():t,Qe(t));return dt(t)?n.map(function(r){
return dt(r)?r:[r,...js.slice(1)]}):n&&[n]})}p();Pt();Wt();oe();Ue();var{isArray:ht}=Array;function Er(t,e,n,r){let o=Lr(
e!=null?e:[],"formula.list-shape"),s=(n!=null?n:"")===""?null:Lr(n,"formula.results-shape");if(s&&s.length!==o.length)throw new Error(
M.say("formula.results-shape"));let i=ft(r,"formula.if-missing-is-range"),a=function(u){return typeof u=="number"?s?Vs(s[u]):u+1:ht(
u)?u.map(a):u!==!1?u:(i!=null||(i=Qe(t)("formula.missing")),i)};return z(function(u){let l=new Oe(o.length);return he(u,o,
function(c){return l.add(u.bridge,c)}),u.bridge.search(l),a(Xe(u,t,Qe(t)))})}function Lr(t,e){if(!ht(t))return[t];let n=t.length===1&&ht(
t[0])?t[0]:t;if(n.length===0||n.some(function(r){return ht(r)&&r.length!==1}))throw new Error(M.say(e));return n}function Vs(
t){return ht(t)?t[0]:t}var Hs=function(){return z(function(t){let{ColumnReader:e,layOut:n}=(De(),Bt(Br));return{reader:function(
r){return new e(t,r)},layOut:function(r){return n(t,r)}}})};function Sa(){let t=(Eo(),Bt(Lo)),e=(rs(),Bt(ns)),n={about:"lookup.about",
trials:e.TRIALS};return{...t,...e,selfTest:function(){return t.selfTest(n)},about:function(){return t.about(n)}}}return Bt(
Ra);})();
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
"option.function":"There is no function called {words}.",
"formula.option-is-range":"Only the first argument can be a range. Give each option as one value or one cell.",
"formula.if-missing-is-range":"The if_missing of ISBNMATCH cannot be a range. Give it as one value or one cell.",
"formula.list-shape":"The list of ISBNMATCH must be one column or one row.",
"formula.results-shape":"The results of ISBNMATCH must be one column or one row, of the same length as its list.",
"formula.missing":"This book is not in the list. To show something else here, give ISBNMATCH a fourth argument.",
"formula.barcode-shape":"ISBNBARCODE takes one cell or one column, since each barcode fills a row.",
"formula.and-more":"{items}, and {count} more",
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
"lookup.record":"Looked up for",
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
"option.function":"{words} \ud568\uc218\ub294 \uc5c6\uc2b5\ub2c8\ub2e4.",
"formula.option-is-range":"\ubc94\uc704\ub294 \uccab \ubc88\uc9f8 \uc778\uc218\uc5d0\ub9cc \uc4f8 \uc218 \uc788\uc2b5\ub2c8\ub2e4. \uc635\uc158\uc5d0\ub294 \uac12 \ud558\ub098\ub098 \uc140 \ud558\ub098\ub97c \ub123\uc5b4 \uc8fc\uc138\uc694.",
"formula.if-missing-is-range":"ISBNMATCH\uc758 if_missing\uc5d0\ub294 \ubc94\uc704\ub97c \uc4f8 \uc218 \uc5c6\uc2b5\ub2c8\ub2e4. \uac12 \ud558\ub098\ub098 \uc140 \ud558\ub098\ub97c "+
"\ub123\uc5b4 \uc8fc\uc138\uc694.",
"formula.list-shape":"ISBNMATCH\uc758 list\ub294 \ud55c \uc5f4\uc774\ub098 \ud55c \ud589\uc774\uc5b4\uc57c \ud569\ub2c8\ub2e4.",
"formula.results-shape":"ISBNMATCH\uc758 results\ub294 list\uc640 \uae38\uc774\uac00 \uac19\uc740 \ud55c \uc5f4\uc774\ub098 \ud55c \ud589\uc774\uc5b4\uc57c \ud569\ub2c8\ub2e4.",
"formula.missing":"\ubaa9\ub85d\uc5d0 \uc5c6\ub294 \ucc45\uc785\ub2c8\ub2e4. ISBNMATCH\uc758 \ub124 \ubc88\uc9f8 \uc778\uc218\ub97c \uc4f0\uba74 \uc774 \uc790\ub9ac\uc5d0 \ub2e4\ub978 \uac12\uc744 \ud45c\uc2dc"+
"\ud560 \uc218 \uc788\uc2b5\ub2c8\ub2e4.",
"formula.barcode-shape":"\ubc14\ucf54\ub4dc \ud558\ub098\uac00 \ud55c \ud589\uc744 \ucc44\uc6b0\ubbc0\ub85c ISBNBARCODE\uc5d0\ub294 \uc140 \ud558\ub098\ub098 \ud55c \uc5f4\ub9cc \ub123\uc744 \uc218 \uc788\uc2b5"+
"\ub2c8\ub2e4.",
"formula.and-more":"{items} \uc678 {count}\uac1c",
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
"lookup.record":"\uc870\ud68c\ud55c \ubc88\ud638",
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
208,37,52,153,176,240,126,222,25,22,232,31,119,184,248,72,102,129,173,23,50,121,150,236,151,216,86,131,49,124,140,91,148,0,80,32,2,65,1,3,4,11,33,106,64,5,13,34,16,40,8,6,107,12,54,7,45,113,128,10,9,59,116,255,
55,114,71,69,101,115,58,27,70,48,127,41,97,192,105,73,108,36,110,111,14,66,15,75,206,24,56,57,154,100,112,104,20,79,17,47,99,117,35,193,98,118,224,26,160,28,132,152,77,144,18,120,103,95,109,96,46,44,19,21,136,84,39,92,
254,252,235,88,130,60,76,89,181,51,200,78,67,93,228,68,188,90,133,155,180,166,172,225,141,53,29,167,177,168,83,137,196,233,156,74,146,175,63,143,164,229,30,149,170,183,159,138,212,134,82,122,234,244,247,62,145,190,238,237,220,139,178,189,
230,251,242,223,94,147,191,38,207,135,161,171,204,169,210,165,245,158,231,227,85,142,163,186,239,43,187,215,125,179,219,195,226,162,61,182,205,243,185,209,81,157,246,201,217,87,194,213,250,198,241,42,202,221,123,174,253,197,249,199,214,218,211,203
], lines: [
"!LEv&!!!&\x88&\x08w$JJ&Jw$JJ!w'JJJ!w(JJJJ!w-JJJJJ!w'JJJ&Jw&J!w&J&Jw(JJJJ&Jw3JJJJJJ!w!!w!&Jw&\x1d&Jw'J\x06J!w3JJJ\x1dJJ!w3JJJ\x06JJ!w3JJJ\xdcJJ!w3JJJJJJ&Jw-JJJJJ&Jw-JJ\x06JJ&Jw-JJ\xdcJJ&Jw-JJ\x06JJ!w-JJ\x1dJJ&Jw-JJ\xdcJJ!w-JJ\x1dJJ!$\xfd'<zxcNEhRuE_DD>Euhtx+Ekuu\x0chNR]tDRuSh+Dd>u]AS^uAD\x10!3zxcNEhR",
"uE_DD>Euhtx+Ekuu\x0chtuED>u]\x14]\x89\x89h\x99\x14\x02\x99ZD[Z\x02L!$zxcNEhRuE_DD>Euhtx+EGuu\x0chNR]tDRuSh+Dd>udPSRDuAD\x10!7zxcNEhRuE_DD>Euhtx+Ekuu\x0chtuED>uD\x02h[LZ\x89\x89]\x14ZZ@\x99[L!$zxcNEhRuE_DD>Euhtx+Ekuu\x0chtuRD\x0cu\x89@Dh\x02\x99LL\x10\x99DDhZ\x14I!)zxcNEhRuE_DD>Euhtx+Ekuu\x0chtuRD\x0c",
"ud]\x02\x89\x02Z\x14[IL\x10LD\x99Z6!)zxcNEhRuE_DD>Euhtx+E~uu\x0chtuuu\x0chNR]tDRu>_AS\x0cu\x02dZZ]Zh\x10\x146\x02\x10][Z\x02!&zxcNEhRuE_DD>Euhtx+Efuu\x0chNR]tDRutDRDANduIIIIIIIIIIIIIII\x1c!5zxcNEhRuE_DD>Euhtx+Efuu\x0chNR]tDRutDRDANduIIIIIIIIIIIIIII\x14!!'\xad$\x88$&7$(-$$($&'$&$!&3!'<$$'&&$&!'3(-$!(",
"'$!$!&!$&-!$$$&$$'-77!'7'(2!277!!(-'''!$$-$'&$!<';('7&$&$7'&&&$'7$''$37!'<'<'7''!&7!!!&$$&'&(&'&7.&!2(&!&$'!!$&''&((<7($&$(!'&!!$)'!(!$!3332&$((&(3-$((-3!(33$'(TV033333$('!&&&&&$&&3'&!!--$$'(33b-!('!''7&$$$&3377r(777'2$$!2$32!z`({\x09\x13Y$'&-''!;(&&&&&&&$&$&&&!'&!&!$7!;&&&!!&&;$(7&^&\x9f&\x9f&-'&!`",
"3\x08'J&%::M!)J!%\x05\xc1g!)J!%\xbc\x16X!)7\xd3(f3vDvSA\x15$!0uu\x0chtuLe]N>u\x10ADD!\x19&buu\x0chtuhAN]tDu\x10ADD!\xec&Vuu\x0chtuPNE>u\x10ADD!\xfd&buu\x0chtuEeAiD\x15u\x10ADD!\xde&0uu\x0chtu>LhPDu\x10ADD!\xbc&<Le]N>uL]]!=5Le]N>u\x10NRNE_!\x92&<Le]N>uRD\x0c!\x1e&.hAN]tDuLRE\x0cDA!\xcd&.hAN]tDud_SSED",
"!\x0c.hAN]tDu_DL]DA!\x03&rhAN]tDu_DL]DAuAS\x0cE!\x11$5hAN]tDu_DL]E!\xf8&5hAN]tDuNRhSs!\xd0&rhAN]tDuNRhSsueRN>E!\x84$zhAN]tDuPSRtDE>u>Ds>!\x1b$;hAN]tDuRD\x0c!\x12&)hAN]tDuADL]!p.hAN]tDuEDLAd_!F)hAN]tDu>Ds>!\x80&2PNE>uL]]!\x1a2PNE>uRD\x0c!\xca&;EeAiD\x15uL]]!\x85;EeAiD\x15uRD\x0c!\xc5&TEeAiD\x15uEevvL",
"A\x15!\\&<>LhPDuL]]!U.>LhPDuPL\x15uSe>!\x20&<>LhPDuRD\x0c!AVuuLhSA>u_LR]PDA'&{uuNRE>LRdDu>DAvNRL>D]'$\x0buu\x0chNR]tDRuL]]u>SuE>Ld4u^SNR>DA!\xbe$buu\x0chNR]tDRuDs^SA>!|$ruu\x0chNR]tDRuDs^SA>\x14!\x1e$ruu\x0chNR]tDRuDs^SA>\x89!\x9b$<\xbd$&!%&)|&\xf9&\xa7&\x98$\xea&\xb3\xf6\x10\x9e\xab$\xb6&\xbe&\xf7&",
"\xb1&\xaf&\xb5&\x16&\xa1&\xa2&y\xf2&>\\$\x97&\xe5&\x03$\xe2\x96$\xb4&\xe9$\xda&\xff&\x0e&\xab&\xe6&\xfa&\xeb&\xb0&\xaf$M&\x96&\xc2&\x9c&\xac&\xa5&\x9b&\xd8&\xd3&\x18&\x8e&\x90&\xc3&\x11&l$\xe1$\xa8$\xca$\x94&\xc0&J\xdf&\xdd$7\xf1&\x92$?&?&\xa7$\xd5$?&?&\xa4$\xe1&l&\xcc&\xc5$\xb8$l&\x16$q$l&q$\xe4&\x05",
"&X&l&\xee&\xef&q$\x20$n$\xfc&:$g&o$\x92$?&l&\xbb&?&o$\xf4&\x92$\xbf&\xd7&\xf5&\x18$\x94&\x94&\x94&2\x90$\x94&\xa9&:&\xc6&\xcd$\x9d$\xd7$\xf7$\xf0&\xa5$\xe3$\x94&\xdb&\xdc\xe9&\xda$\xac$\x94&\xa9&:&\x1d\xcb$\x04$\x0d$\xe6$;\x9f\xf57\x88$\xde[$`J&\x06f!%:$4/$Q!#&1$(*'$,$,$,$,#&1$2/-C(,#'*)5&)#'#-+#'*)",
"#-*(',#)8!!/2%<4/7%\x13p%!%&#7>%\x93::(9GC(,#'#-+%&4*-%!*'',#'#-+8!!%<4/3%\x13W.(%&#3>%\x93::(9C.(#(#'%&4/'+.!)5$)#)%&+*)#(%&4/(.!)*))#&%!6$#5&)#&%!6$##'#(+/T%$O(,%&*T5&)#2%8B.!#)8!&%\x1c4%?&9%2W.!%&*3',#3#)+8!!%I4%?&9%<p(,%&*-#T#3%&+/3B.&5'))%&*-#3#TH.&#$%\x02+#)#T%&0z#$8!\xed%(H.!#(#$1$Z4#'+%&H.&)",
"#$%!F!\xa8&#$U!@$\xa2&#$%!6!\xc5&#$%!F!\x18&#$#&%Y+6$\x83#$#T6$}#$#)6$\"#$%!6$\x02#$#$K$o&@$Z#$#$K!\xe9&@!\xe2#$%!F!H#$#$1!\xa4&6!B#$#$c!\x16&=!W#$%!F!\x1d#$%!F!R#$%!F!w#$%!6$\x7f$,$,$,$,$,#T(,#&%5+*0%!*'',$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,#)#'/(+y!!/'%I4%?&9%",
";a(,#'%!\x0f.)#'%\x97!4%?&9%kO.)#$1$}/7#(p.&%&*'#$1$\"/-#(+/28!!%#4T\xc4$;;;7'3;<-;\x0b;;;;;;;;;;;;;;;;;;;3;;;;;;;;;;;;;;;;;;;;;;;;;;;<;-;;;;;;;;;;;;;;;;;;;;;;;;;;;;;<(-;)$,#(#$1$}/7p(,#$1$\"/<#(+*;%!*5#7#(4/r%'a(,#;c!!%\x04\x8e!E#;%$+8!!%IEAC*5)#$8!\x0f*z$,$,$,#(T$&!\x01)#<8!!%\xe2H#7%(a9.&#5.\xc75",
"\x01)#7%'O.\x01)#;c!!%\x04\x8e!E#;%$+8!!%IEA./#(%'+/b*'$,$,$,#7#bp.!',$,#'#<+8!!%#4T\x8d!$$!$$$$$$!$$!!!$$$$$$$$$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$!!$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#'%&+/'B.!)#7*'5&)#'#7a(,#'*-5$)#'*-',$,#-#<+8!!/3%I4%?&9%;O.!#3%\x0e!H.!#3%8B.')#7#-%&+/-B.!))#7*-)#'#-W.T#-#7W.T%",
"!*2$,#'#-H.!#-#'4/V%'9*.%!*3#'#-4%\x1dp(,#'#<+*`#V%\x1d9*{',#2#3#`+/V8!!%8B+#V%&+8!!%8B+#V%$+8!!%8B+#V%'+8!!%8B+*2#{#3%(+/3B.!)#.C.&)#<#'#3++*3',#2#38!!%8B+*2#3%&+*3#.%&4/..!))$,#'#(%(+W.!#'#bp.f#-#7a.f#7%&4*3',$,#-#7W.!#-#3a.!#-#<+/.%&+8!!%\x97!4%?&9%\x08W.!#.8!!/.%QH.$#.%\x81!H.$)#7#-%&+/-B.!)5f)#",
"2%;4T(&//&/)#(#7#7%\x8a\xf7M!0i!)#$8!\x86%'B.)#$%-F!\x8f#$%&F!W#$#$8!O#$1$\x85CAF!O5Q)#(#7%|\xf7M!0\x0a&!)#$%!6$\x02#$%!F!\x0f#$8!\x8f%'H.\x9a#(%&+*'5/)#$8!\x0f%&B.3#7#(4%$p.3#28!&/-%I4%?&9%;a(,#-%u9%g!4%?&9%-W.7)%'%'%&#28!$/'%\xc3&9%g!4%?&9%3OG#'%I4%?&9%;OG#(+*'5*)#$%\x02+#(0\xb2.'5-)#$1$\x85/'%&B.",
"2#$8!\x8f*'#$8!H/<C(,$,#'%-B.!#$8!W%&9.!#(*2$,',#2/3C(,%!*35$)$,#3%&4/2#-+8!!/'%1H.!#'%\xc1!H.!#'%\xde!B.&))#(#3O.5)#3*'',#'#(H.&#'#-+y!!/2%!\x8b(,#'%&+*'#2%\x97!4%?&9%\x08W.&))#3*'',#'#(B(,#'#-+#'%&+*'8!!/2%8H.&#2%I4%?&9%;O.&#2%\xc3&9%g!4%?&9%kO.&5G))#(%&+/'#7a.\x08#'#-+8!!%I4%?&9%<W.\x08#-%&4*'',#",
"3#7H..#'#3+/2%&+y!!/;%\x97!4*5$,#;%!\x0f/;C#5%?&9/5%ka9.!$,#3C.!#;#5%kO#2y!!/2%!\x0f/;G%&B.!#;#2%\x97!4%?&9%kOA.&)#$%1+#-#7#30\x0b#$8!1/2%-4%?&9%&+%!#2%(WG%$4T(G!!G!)#(#3%&+/3B.!))#$%!6$\x85#(%&+*'5#)#$%!6$\x85$,#'%&4T$-!\x08)#$8!C.Y#(%&+*'5\x0b)#$%!6$\x02#(%&+*'5\xaa)#$%\x02+#(0\xb2C.\x13)%!*3$,#7#",
"(4%$O.!#28!&/'%\x97!4%?&9%\x08W.!#28!!/2%\x81!B#2%QB9.!#'%\xf0!B#'%\x97!B9.!$,#(%$+/'#7a.!',#'#-+8!!%#B.&#7#'%&+/'B.!)5&)#'#7a.!#'#-+8!!%I4%?&9%;O*3)#$8!\x86%'H(,#$%-F!\x8f#$%&F!W#$#$8!O#$1$\x85CAF!O#(%$+*'5\x9a)#3C(,#$%$F!\x86#$8!\x0f*'$J$,$,#$8!\x8f%$B.!#$8!C/-%&W.!#'%&9C.&)%'%-#'%&9G5&)#-%&+*-%$)",
"*'#$#-F!C#$#'F!\x8f#(%$+*'5\x9a)#$%&F!\xa3#$%&=&\x8f#$%&F!\x86#(%$+*'5m)#$1$\x85/-C(,#$#$c&\x8f=&H)#$#-%&+6$\x85)#'#(+*'5k)#$%#+#$1$\"/<#$1$}/7#(0\x0b#7#$1$Q/'O.-#(#7W.3#'#<+*-#7#'4*3#$8!#*2#$$J$,$,$,#(%$O.!#(#<+/;%&48!!%xB.!#;%$48!!/;%\x97!4%?&9%kO.&#;%I4%?&9%;O.&)#3%'O.&#-c!!%\xd7\x07!E#-%$+8!!%cE",
"A.&%&5$)$,#3%'a(,#-c!!%\xd7\x07!E#-%$+8!!%cEA.&%&5')#'#7H.&)#-8!!%cB.!#'#(p.!#'#(4%&p.!%&5&)%!#7#(4%(O.!k#(#<+1!!%\xb6\xba\xf5\xe5$H)#$8!\x0fA/;F!\x0f#$#$1$\x7f#2%-4%?&9%&+%!#2%?&9/5%(W/.G/-%7B+6$\x7f$,$,$,$,$,#-T;!&...($\xaa.'.)#$1$\x831$2*-$J$,#$8!\x8f%&B.!#$8!C*($,#$$J$,$,$,#5T-&-!-(-)#(C.&#$%\x11",
"(=&\x8f%!5-)%!#(%$B.&k)%')F!C#$%&F!\x8f%&5$)#(*2)#$%&F!\x8f#$#2F!C%!#2%?&9%'W.!k%)#2%V9i)*(#$#(#$8!\xa3A%&9F!\xa3#$#$8!O#-%!B9F!O#<#7#'#00\x0f*'5\x9a)#$1$\x83/-1$2/3#-1$!H(,#-0\xe7&)#-1$(#3%~P+/(U!@!b#(%$F!0#(%!=!T#(%\x11T=!!#(U!@!\x08#(U!@!\x0b#-#3%&+6$25))#;%&9.;5<)#(C#;A%&9.<$,#(#<+/3%&4y!!/-%!\x0f",
".!#-%\x97!4%?&9%kO.!#-%I4%?&9%;O.!#(%&H.;#-%?&9/(%\xc3!B(,#(%8B.)#3%$4y!!/(%!\x0f.&#(%\x97!4%?&9%kO.&#(%I4%?&9%;O.&5))#3%$4y!!/(%!\x0f.!#(%\x97!4%?&9%kO.!#(%I4%?&9%<W.;)#$8!C*2#$8!\x8f*35T)#;%&9C.752)#$%&F!\xa3#$%&=&\x8f#$%&F!\x865Y)#'#-#7%\x19\x12M!0i!)#$#'#'%!B46$\x85#(%&+*'5\x09)#3#(#7%\x0a\xa5M!",
"0i!)#7#7%\x0e\xa5M!0\x0a&!)#'#7#7%\x81\x95M!0i!)%!#(#7%\x17\x95M!0i!)#(#7a.&%!*3$,#(C.!#(#<+/(y!!%!\x8b.!#(%&48!!%I4%?&9%;O*3)$,#7$J#'#5%;H.!k#'#3.!k$,#7#'/(p.!',$,#(#<+8!!%#4TV!$$$$$$$$$$$$$!$)#7#(%&+/(B.!)5')#(#7a.$#(*3$,',#3#<+8!!%I4%?&9%<W.&#7#3%&+/3B.!)#7*3)#(*-$,',#-#<+8!!%\xa1!4/V%VW.&%&#V>%\x11",
"M$9C.&#7#-%&+/-B.!)#7*-)#(#3B#3#(4%'O9C(,#(#-a.'#-#3#-#3WG5&)#-#3#-#3WG)/-/(p.!',$,#(#<+8!!%#4T\xb7!$$$$$$$$!$$!!!$$$$$$$$$$$!$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#(%&+/(B.!)#7*()#(#-O.$#(#7W.$#(#-4%&H(,#-#<+8!!%8H.&)#$%\x19&+#<#7#(#00\xd1&#$1$\x19&%&B.!#$1$\x831$2*'$J#$8!\x8f%&B(,#$%\x112=&\x8f%!",
"5&)%!#$8!C/(%'W.!k%)#(%V9i)*(#$#(#$8!\xa3A%&9F!\xa3#$#$8!O#'%!B9F!O#-*'5b)#..$#$8!C*2#$8!\x8f*35')#(#7%\xa0\xa5M!0\x0a&!)#-#(#7%\x19\xa5M!0i!)#$#$8!W#2%\xc1!9%2HAF!W%-*-#$8!C*2#$8!\x8f*3$,$,#5%-4T2!&'$$$$3$)%'%-#;%&9G*-5-)#3%&4%?&9%$O..5')#3%?&9%$B.$5&)#3%?&9%&4T$)!&)#2%?&9%&W#;A%&9.!#2%&+*(%$*-5&)%",
"'%-#;%&9G*-)#$#(F!C#$#-F!\x8f#$#$8!O#$1$\x85C#$8!\x86%$B9AF!O52)#$%!6$\x85)#$#$8!BF!C#$#<F!\x8f#(%&+*'53)#$8!\x8fC.!#(%&+*'5-)#$%-F!\x8f#(%&+*'5()#(C#5A.&)$,#;%&48!!%#4T\xaa!$!$$$$!$$$$$$$$$$$$$$$$$$$$$&$)#$8!\x8f%&H(,#$8!CC.$)#$1$\x85#$1$,W.&#$8!\x86%$H.&)#$%Y+#<#7#(04#$1$Y%&B.!#$1$m*'#$%&%'#5GF!\x86",
"5&)$,#r%(O.!#;8!!%\x1cB.!#;8!&%\xe5!B.!#;8!$%\xe0!B.!#;8!'%\xba!B.!#$%&F!\xa3#$8!\x8f*'#$%&F!\x8f#$#$8!O#$1$\x831$2%!B9F!O#$%'%!#$8!C%$HG%!#'%&HGF!C#<#7#(%(+#00\x0f*'5&)#$%0+#<#7#(0\x7f#$1$0%&H(,#$1$`*'#$%&F!\x0f#$%&6$\x02#$%'F!\x8f#$#'6$Z#$#$1$\x7f%&+6$\x7f5&)#$%2+#<#7#(0R$,$,$,$,$,$,$,#$1$2%&H(,#$",
"1$5/'#(O.&#'#7W.&#$%\x19&+/-#;#'#(40[#$%\x02+#-#(0.*'52)#z%&9/3.3#$%\x94&+#<#7#(0a$,$,$,#$1$\x94&(,#$1$\xa0&/-#$1$\x0d&/'4%`p.'#$8!\x8fT'''&$)#(C.7#;%&48!!/'%/4/-%.W.3%&#->%\xcaM!9.753)#$8!CC.&)#$%'F!\x8f)#$1$}*(#$1$\x90&/3#'O.&#(#3O.&#$1$M&*(#$%\x19&+/2#$1$\"#'+#3#'40[#$%\x02+/3#2#'0.k#$1$}*'#(#-W.",
"$#'#-O.$#2#$1$\"#(+#-#(40[#3#2#(0.*'57)#(#'#7%\x0a\x12M!0i!)#'#3#(%\x0a\x12M!0i!)#(#-#'%\x0a\x12M!0i!)#'%\xbc!B.&)#(%\x8e!+/'#7#'#7OG*-#(*'$,$,#(#7O(,$,',$,#'#<+8!!%#4T\xe2$!$!!!!$!!!!$!!$!!!!!!!!!!!$!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!$!)#-#'%&+/'B.!)#-*')#'#(O.&)#'#-p.&)#(#'#-%\x04\xacM!0i!)#'#(4*-#'#",
"<+*2%!*'',#'#-+C.&#'%&4/'#2+/;8!!%xB.!)$,#-#'#-+/2%&+a(,#'%JE*-#;%&+*;%q\x06*2',#'#2%\xa8\xacM!+1$!%JEH(,#2%l\xacM!+1$!#;#-0\xba&C.')#2%2+/2.!)5$)#2%&+#-#-%l\xacM!0i!)#$%\x94&+/'#<#7#(%&#00m#$#'%!0`#$1$!%&B.!$,$,#$1$M&/'(,#$1$(%&4/(#'a.&#$1$\x90&/'#(%(>+1$(*(#'1$!*'$,$,$,#$8!\x8fT'$$!&)#$8!CC.&)#$%'",
"F!\x8f)#$1$}*-#'#(W.$#(#-W.$#$%\x19&+/-#$1$\"#'+#(#'40[#$%\x02+#-#'0.*'5-)%!%!%o\x96M!0\x0a&!)#(#'%\x9d\x96M!0\x0a&!)#'#(#-%\x0a\x12M!0i!)#$%\x94&+#<#7#(0z#$8!\xdb&%(H.!#$#$1$\xb0&6$\x0e&#$#$K$\xcc&@'\x05&#$#$K$\xa0&@'\x0a&#$#$K$\x90&@'j&#$#$K$\x94&@'\x19&#$%\x02+#$%\x19&+#(0.*'5&)#$%\x94&+#<#7#(#3#",
"00m#$1$M&/3(,%!*'#$1$\x90&*2',#$%\x94&+#'0\x13*-#'#3a.-#-%&4/(#3a.3#$1$}*7#2#(%(>+1$(/(#2#'%(>+1$!/'O.7#(#7W.7#$%\x19&+/7#$1$\"#'+#(#'40[#$%\x02+#7#'0.*(#-/'#3O.!))#(*')#'#TO.!))#$8!O.'5()#'#3%o\x96M!0\x0a&!)#(#3%\x9d\x96M!0\x0a&!)#'#(#7%\x0a\x12M!0i!)#$1$\x83/71$2/2C.!%!*'%!#24*-#71$(/<*(',#(%0+8!!",
"%&H(,#2#'%&+/3p(,#7#'6$25')#'#24/)%&9(J#'-#'%$+*3#(%@+8!!%&B(J#(#(%~+/-K!\x0b@!\x0b#(#-K!Y@!Y#(#-K!0@!0#(#-K!2@!2#(#-K!!@!!#'%&+-#'))*-#)%\x06B(,#2#34*)#<#3%~P+*(',#(%0+8!!%&B(,#<#-%~P+/'#(K!\x0b@!\x0b#'#(K!Y@!Y#'#(K!0@!0#'#(K!2@!2#'#(K!!@!!#-%&+*-)#(%@+/38!!%&B(,#<#-%~P+/'#(%\xf1!+K!!@!\x0b#'#(%\xa6",
"+K!!@!Y#'#3K!!@!0#'#(%c+K!!@!2#'#(%~+K!!@!!#-%&+*-)#(%X!+*(#)%$4/).!))#7#-6$25$)#(%~+*(#-#'%&+/'+.!))#$%\x97!+*2#$1$\x83*)$,#$8!\xa3.!#$8!\x1d%&9C.!$,#)1$2/-C(,%!*'5&)#)1$(/7%~+*(%!*'',$,#(%\x1348!!C.!#(%$48!!%<4%?&9%\x80&O.!#-#'%&+W(,#'%JE#-+*3',$,#(%0+8!!(,#(%\x01+8!!%<4%?&9%\x80&a.&)#7#'%~P+/-#(K",
"!\x0b@!\x0b#-#(K!Y@!Y#-#(K!0@!0#-#(K!2@!2#-#(K!!@!!#'%&+*')#(%~+*(#3%&4/3.!))#)#'6$25$)#(%~+*(#-#'%&+/'B.!)#-*')#)1$!#'H(,#)0\xe7&)#)#'%&+6$2#)1$(#'%~P+/'U!@!b#'%$F!0#'%!=!T#'%\x113=!!#'U!@!\x08#'U!@!\x0b#$1$\x83*))#$#2K!!@':&#$#2K!-@!\x92&#)1$2%~P*'#)1$(*(#$%\xec&+*-#$%\xe3&+*2#$8!w*3',#'(,$,#(%V+8",
"!!%&B.!#3C.!#(%&+8!!*)$,#(8!!%&9C(,#2#(%$+K!!/\x09@!!#2#(%;+1!!/76!2#$#)F!\x88&#$#\x09@'\x9d&#$#76$\x04&#-#$K!\x92&@!-#-#$K':&@!!#3%&B.&#$K!\x88&#$K!\xec&\x92#$%\xd7&+K!!#$%\x07&+K!!\x92nU!\xb2.&5$)#-#$K!\x92&@!-#-#$K':&@!!#3%'B.!#)#$8!\xec&H.&)#(%0+%!F!!#(%\x11r=!!)#(%~+*(#'%~4*'5&))%$#$1$\x7f%&B#$",
"8!\xa3G*-)#&#-F!I#!#&1$m#&1$#08$,#!8!!%(B.!$,$,$,#!8!&%&4T<!'''''''&')#$%\x02+#&0r#$1$\x02/&%::::sH.$#&C.&#$1$Z#&0\x07&5&)#$%\x02+#&0r#$1$\x02/&%::::sH.&#&C.!#$1$Z#&0\x07&)#!%n#=!!)#$%:$+Q!)\xf7/&;Jf!%04/<Q!$,$,$,#!%\xd0&a(,#!%\xcc?\xf6W.'#!%)+/$%s9*3%\x81\x03X!1$!/2C.$%\x0b*7#!%\xd0??7a.&#3%\xc7#$%",
"2it/!4i%&9#!%&>4%\xb7+*75&)$,$,$,$,$,%\x0e\x03X!1$!/$%0#!%)+%\x0e'9#!%)OG/3%'i/!i/&%'9(,#&%JE%&9#!+/-%'>/&%j\x16X!+/!%q&+/(#!%o&+1$!/!1$2/'H.&#'#(6$5#(#'6$25$)#3%:\\X!1$!p.3#&.$%\x81\x03X!1$!/!C.3#!_%$>%j\x16X!+1$!/&1$(%s9#34*'#&*$',$,#&1$0/!.!#&1$`/!.!#$1$Y*7$,$,#$#$1$5/!H(,#$%`%0#$1$`/!G+1$!/&.&%!",
"*!5$)#$1$2/&#!6$5#!#&6$25&)#$%`+#$%0+#!G*(',#(*-#&/!%`+#!%0+#!1$`/&G*(#!%`%0#&G+1$!/&.!)#-%!6$!)#7C.3$,#$1$m/&%$>%j\x16X!+/(1$!#$B(,#$#71$0B(,#7#!6$`#!.$5<)#7#!6$0#!.&52)#(#!6$!#!C.3)#!#76$Y#$1$0/&(,#!#&6$0#&#!6$Y)#$1$`/&C.3#!#&6$`#&#!6$Y53)#!1$(%s9#34/&#'#&#'O/&G*'#!#$#&G*$#!*&5!)!)%\x0e\x03X!#$%\x06",
"#-\x0c96$!)#!%2+*'#!#&%'A6$(#!#&+/!#!1$(%&A6$(5-)$,%$#!>/(%!#(4A#&#!>9_/-%'>/(%\x05\x18X!+/&#&1$2/!1$2/'B(,#'#&6$5#&#'6$25&)%\x0e\x03X!#$%\x06#-\x0c96$!)#!#3%'A6$(#!#3+/7#(#34/-%&A6$(#!#(+#-6$!%:\\X!1$!/&(,%|\\X!1$!*$$,%\x0e\x03X!1$!/(%&#&%'i>/'9C(,%\x0e\x03X!#'#(A6$!#&%s9%\x05\x18X!+/'*&5&)#&%s9%\x05",
"\x18X!+/&1$2*')#&#$6$2#'#$6$5#$#&6$5#$#'6$2)#!%2+*'%|\\X!#76$!%:\\X!#-6$!5()%\x81\x03X!%\x81\x03X!1$!%\x06#&\x0c96$!)$,$,#'%0a(,#$#3%'A6$(#$#3+/-#'%&A6$(#'#-+#'6$!%:\\X!1$!/&C.&%|\\X!1$!*!$,%\x0e\x03X!1$!/(%&#&%'i>/79C(,%\x0e\x03X!#(#7A6$!#&%s9%\x05\x18X!+/(*&5&)#&%s9%j\x16X!+/(%q&+*&#(%o&+1$!*()#&#",
"!6$2#(#!6$5#!#&6$5#!#(6$25&)#$#'#3+/!%'A6$(#!#$+/!#!1$(%&A6$(5&)%|\\X!#-6$!%:\\X!#'6$!)#$%2+/'C.&5$)%!#34*'$,$,$,#7%$>%j\x16X!+1$!/$C(,%!*!5&)#3%\x08#7%&i4%!#7%\x0bBG>*(%!*!',$,#$1$(%s9/-#3O.!#-#34/-#'a.!#$*&#-/'.!%!*'#&*!5')#$1$`/-#!#-#$#(%\x9ai%(9+1$0/$BG#!#-G*!#(%&>*(#$.!))#!#&AC(,%!*&%$#7>/!%!#!",
"4A#29/!C.'#!_%$>%j\x16X!+1$!*!)#!C.&)',#'#!1$(%s9/$#34/(#'#'#(W/(G#$#3O/$G*'#&#!#&#(G#$G*&#!1$0/$(J#$-#!1$`)/!.!))#&C.!#3%:\\X!1$!/!p#'#!#34a9.!#&1$Y*7$,$,#&#&1$5/!H(,#&%`%0#&1$`/!G+1$!/$.&%!*!5$)#&1$2/$#!6$5#!#$6$25&)#&%`+#&%0+#!G*(',#(*-#$/!%`+#!%0+#!1$`/$G*(#!%`%0#$G+1$!/$.!)#-%!6$!)$,#7C.!$,$,#&",
"1$m/$%$>%j\x16X!+/(1$!#&B(,#&#71$0B(,#7#!6$`#!.$5()#7#!6$0#!.&5')#(#!6$!#!C.&)#!#76$Y#&1$0/$(,#!#$6$0#$#!6$Y)#&1$`/$C.&#!#$6$`#$#!6$Y5&)%\x81\x03X!%\x81\x03X!1$!%\x06#$\x0c96$!)$,#'%0a(,#&#3%'A6$(#&#3+/!#'%&A6$(#!#'+#'6$!#!#'0\x835&)#&#'#3+/!%'A6$(#!#&+/!#!1$(%&A6$()#&%2+/'.&)$,$,$,$,$,#3%:\\X!1$!/&",
"W(,#3%n\\X!1$!/!a(,#<%(+*!$J#3%\xa5:(+%::\x1d9/&%0i#&%??'9%!B+/&,!/(%JH(,%!*&%!5&)#&%0>/$%04#$#(%0>/&%!#$4HG)*$#!%!6$2#!#$6$(#!#&6$!%!*'#<1$(/&C.7#<1$5*7%q\\X!#<1$2/(%q\\X!1$!+/!6$!%\x20\\X!#!%\x20\\X!1$!/$#!#$WG6$!%\x1e\\X!1$!/$C(,%\xa2\\X!1$!/!%!#!#&pGC(,%\xa2\\X!#&6$!)%l\\X!%?\x0b6$!%\x17\x18X!#7",
"6$!%\x8e\x18X!#(6$!%j\x18X!#&6$!%\x81\x18X!%\x05\x18X!6$!%noX!%\x0e\x18X!6$!%\x0e\x18X!%\x05\x18X!6$!%\x1eoX!%:oX!6$!%:oX!%\x0e\x18X!6$!%\x20oX!%|oX!6$!%|oX!%:oX!6$!%\xa2oX!%qoX!6$!%qoX!%|oX!6$!%\xa8oX!%ooX!6$!%ooX!%qoX!6$!%\x96oX!%loX!6$!%loX!%ooX!6$!%\x94oX!%\x9doX!6$!%\x9doX!%loX!6$!%\x90oX!%\x04",
"oX!6$!%\x04oX!%\x9doX!6$!%\x0doX!%\x04oX!6$!%\xa0oX!%\x0doX!6$!%MoX!%\x0doX!6$!%\xccoX!%MoX!6$!%\x8aoX!%MoX!6$!%\xb0oX!%\x8aoX!6$!%\x00oX!%\x8aoX!6$!%\xbcoX!%\x00oX!6$!%\x19oX!%\x00oX!6$!%\x8eoX!%\x19oX!6$!%joX!%\x19oX!6$!%\x17oX!%joX!6$!%\x0aoX!%joX!6$!%\xb5oX!%\x0aoX!6$!%\x05oX!%\x0aoX!6$!%\x81oX!",
"%\x05oX!6$!%n\x03X!%\x0eoX!6$!%\x0eoX!%\x05oX!6$!%\x1e\x03X!%:\x03X!6$!%:\x03X!%\x0eoX!6$!%\x20\x03X!%|\x03X!6$!%|\x03X!%:\x03X!6$!%\xa2\x03X!%q\x03X!6$!%q\x03X!%|\x03X!6$!%\xa8\x03X!%o\x03X!6$!%o\x03X!%q\x03X!6$!%\x96\x03X!%l\x03X!6$!%l\x03X!%o\x03X!6$!%\x94\x03X!%\x9d\x03X!6$!%\x9d\x03X!%l\x03X!6$",
"!%\x90\x03X!%\x04\x03X!6$!%\x04\x03X!%\x9d\x03X!6$!%\xa0\x03X!%\x0d\x03X!6$!%\x0d\x03X!%\x04\x03X!6$!%\xcc\x03X!%M\x03X!6$!%M\x03X!%\x0d\x03X!6$!%\xb0\x03X!%\x8a\x03X!6$!%\x8a\x03X!%M\x03X!6$!%\xbc\x03X!%\x00\x03X!6$!%\x00\x03X!%\x8a\x03X!6$!%\x8e\x03X!%\x19\x03X!6$!%\x19\x03X!%\x00\x03X!6$!%\x17\x03",
"X!%j\x03X!6$!%j\x03X!%\x19\x03X!6$!%\xb5\x03X!%\x0a\x03X!6$!%\x0a\x03X!%j\x03X!6$!%\x05\x03X!%\x0a\x03X!6$!%\x1e\\X!#&%V+%s9/!%24/$6$!#$#(%14/$#&#!4+%2+/!%&A6$(%n\\X!#!6$!#&#$+%16$(%o\\X!%:::&6$!57)%j\x18X!*!$,',#!1$!/-#!1$(/2+#&B(,#!1$2/!.&5$))#&#$p.!#$#-O.!#!1$5/-%&9.!#-%&i#7H.')%\xa2\\X!%\xa2\\X!",
"1$!/!#&#!#&OG6$!#&#(+*-%j\x18X!*!$,$,',#-#!1$!/2B(,#!1$2/!.&5$))#!1$5/-%&9.!#-%&i#7H.&)%j\x18X!*!',$,#$#!1$!/-a(,#$#-#!1$(+/2O.&)#!1$2*!5&))#&%V+%s9/!%24/;#(%14/-#&#!4+%2+/!%&A6$(#&#-+%16$(#$#2%#4%s9%24/-#-#$%0+OG/-%G6$(%o\\X!%:::&6$!%\x1e\\X!#;6$!%n\\X!#!6$!#-%0+%\x0a\x18X!K$!@$!#-%2+/!%j\x18X!K$!@",
"$!%\x8e\x18X!#(6$!%\x0a\x18X!#!6$!%\x17\x18X!#76$!%j\x18X!#&6$!#-%m+*!',#!%76$!#!%(+/!#2O.!)#$#-H.7#-#-1$(%\x0696$(#$#-#$4/!%&A6$(#-#!6$!#$#!0\x8357)#!#&6$!#!#!1$(#(+6$(#&%V+%s9%24/(#3%'A6$(#2%V+%s9%24/!#(#3+/&4*'#!%\x1e\\X!1$!H.'#!%|\\X!1$!H.(#!1$(/$%'9%&H(,#!#$%s9/$0d#$#'+*'#!#$+/!1$(*$)#!#$%\x069",
"6$(#&#'%&A6$(#&#'+#'6$!#&#'0\x835-)%n\\X!#!#34/&6$!%\x1e\\X!%\x1e\\X!1$!/!#3+/$6$!#$#&%&A6$(#!#3%'A6$(#!%2+*'53)%|\\X!1$!*!$,#&#34/$%Vp(,%|\\X!%!6$!%:\\X!%!6$!#!#&%'A6$(#!#&+/&#&1$(%&A6$(5&)%:\\X!#$6$!%|\\X!#!#3+/(6$!#(#$%&A6$(#!#&+#$6$!#!#3%'A6$()#!%2+*'5-)#!#(#2+6$(%\x1e\\X!1$!/!%V+%s9/&%24/$%n\\X",
"!1$!#(+/(#!#&4+%2+/&%&A6$(%o\\X!%:::&6$!%\x1e\\X!#$6$!%n\\X!#&6$!#!#(+%16$(5')%\x1e\\X!#&6$!%n\\X!%n\\X!1$!#'+/!6$!#&#!%&A6$(5&)#&%:\\X!1$!#'+/!%&A6$(%|\\X!#&6$!%:\\X!#!6$!#!#&+#!6$!)#(%2+*'5&)%n\\X!1$!/!#3p.!%n\\X!#!#34/&6$!%\x1e\\X!%\x1e\\X!1$!/!#3+/$6$!#$#&%&A6$(#!#3%'A6$(#!%2+*')#<%0+Q!#')\x18\x9a",
"$bJ(\x06f!%l&4/'Q!#'%2+#&#$0b$,$,#'8!2%(B(,#!%!6$2#!U::::0@$!5&)$,$,#'8!</7%VH(,#&1$m*2#&1$#/3C.$#2*$',#$%0+8!!%$H(,#3#-%&+/7p(,#-*(5()#-*(#-#3+%&9C(,#-%$+*7#$%@+8!!%$B(J#$#$%~+/(K!\x0b@!\x0b#$#(K!Y@!Y#$#(K!0@!0#$#(K!2@!2#$#(K!!@!!#-%&+-#()*()#3%$4#-H.'#3#74*3#2#7%~P+*$',#$%0+8!!%$B(,#2#(%~P+/-#$K!\x0b",
"@!\x0b#-#$K!Y@!Y#-#$K!0@!0#-#$K!2@!2#-#$K!!@!!#(%&+*()#$%@+/78!!%$B(,#2#(%~P+/-#$%\xf1!+K!!@!\x0b#-#$%\xa6+K!!@!Y#-#7K!!@!0#-#$%c+K!!@!2#-#$%~+K!!@!!#(%&+*()#$%X!+*$#3%$4/3.!)5')#$%~+*$#3#-%&+/-B.!)#3*(5$)$,$,$,#7%)4%-a(,#&1$#/2%~P*<#&1$m*3#2%&H*($,$J',#<#-/$H.$#3#(.&k#$%~+*-#$#3+%0+8!!.!)#-#3+%~4)*",
"(#$#3+%~+*-#<#$4%~4*$#2%&H*3',$,#3.!#$C.!#$%~4*$#-8!0#-%~+*-.&5$))#$C.$)#'U!@!\x08#'%$F!Y#'%!=&\x09#'#7F!<#'%&F!2#'U!@!*#'U!@!~5$)#&1$m*2#&1$#/3C(,#!#2%!0/53)#2*$',#$%0+8!!%$H(,#3#-%&+/7p(,#-*(5-)#-*(#-#3+%&9C(,#-%$+*7#$%@+8!!%$B(J#$#$%~+/(K!\x0b@!\x0b#$#(K!Y@!Y#$#(K!0@!0#$#(K!2@!2#$#(K!!@!!#-%&+-#(",
")*()#3%$4#-H.(#3#74*3#2#7%~P+*$',#$%0+8!!%$B(,#2#(%~P+/-#$K!\x0b@!\x0b#-#$K!Y@!Y#-#$K!0@!0#-#$K!2@!2#-#$K!!@!!#(%&+*()#$%@+/78!!%$B(,#2#(%~P+/-#$%\xf1!+K!!@!\x0b#-#$%\xa6+K!!@!Y#-#7K!!@!0#-#$%c+K!!@!2#-#$%~+K!!@!!#(%&+*()#$%X!+*$#3%$4/3.!)5()#$%~+*$#3#-%&+/-B.!)#!#2#30/5-)#'#(K!Y/`@'\x0f#'#(1!#6$\"#",
"'#(c!Q=&}#'#(8!\xc7F!\x1a#'#(K!!/{@'I#'#(K!2/\x09@'Z#'#(K!0/\x13@',#'#{@'2#'#\x09@'0#'#\x13@'Y#'#`@'##'#'K!a@!~)#'%\x08+%&#'8!8/$%{O/-G*3$,#$%!#-G/-C(,%!*-5&)#-%TB.!#38!!%IB.!%.#-#7%&B/$G*-#$#3+*3)#'%!6$w#'U::::M!@$\x83$,$,$,$,#'$J$,$,$,$,$,$,$,#7T;&!(2&&&22$2)#-%'4%<O.$52)#'%\x19!+%!%-%(%(0\x04&#'1",
"$\x7f/$#'1$w/2%$>+/(%j\xa9g!K$!@$!#(%\x0a\xa9g!K$!@$2#(%\x05\xa9g!1$!6$0#2%-+5-)#-%;H.$5-)#38!!%[B.-#38!&%@B.-#38!$%\x80&9%ZB.-5()#-%5B.'#'%\x19!+0\xce&#'1$\x7f/$%26$!5&)#'%\x19!+0\xce&#'1$\x7f/$%<6$!)%&)/(6$w#'%!6$P#'U::::0@$]5$)#'%!6$P#'U::::0@$]5$)#'%\x19!+/$%;%!#'8!x%&WG0\xe0&#$1$!#$1$2/(4%(O(,#",
"$#(%(%(%(0\x04&#$1$2*()#$1$(#(%$>+%\x00\xa9g!%001k#$#(%(+6$2#$%!%)#'8!\x09%&9G0\xe0&#'1$\x7f*$#'1$w*(#'%!6$P#'U::::0@$]#(C.&)#$#(%$>+*(',#3#-#'%\x8e!+#$1$!b$!#$%(+/$#(B.!))#'%n&+#&0r$,#'1$n&/-%::::sH.!#'1$|&*($,$,#7%0H(,#'1$\x1e&/7.&)#-.&5$)#'U!@!\xab&#'U!@'q&$,$,$,#7%&4/$%.W.!#'%q&+/3#(#$01k#'#3#$0",
"\x89#$%.H.!#'8!!%&9.&)#'%!F!I5&)#$#'%q&+/3+#'8!&F!!#'%I+#3#70c)#'%\x8e!+#'%I+0\x9f&#-C.&)#(#-0\x07&)#&1$2*7#&1$(*$',%!*-$J#7C(,%&*)%!*2%!*7%&5&)%!*3$,',$,#$#3+/<8!!/(%8H.!#(%F4%?&9%\xd0&W.!#(%\xc3&9%\xde!4%?&9%\xc0&O.$)%&*)#7#3%&+/3B.!)%!*2%&5&)#3%JE#7+*2%!*)#3*7#<%&+)$,',#-#7H.&#$#-+#-%&+*-8!!%I4%?",
"&9%<W.!)',$,$,#7C(,%&*;%!*7#$*3%&*<5&)%!*-$J$,',#$#-+/(8!!%\x97!4%?&9/3%\x08W.&%&*<#7#-%&+/-B.!)#7*-%!5&)#(%&+*<#-%JE#7+)*7#3%kO*;#$#-+*3#-C.!#$*(',#(8!!%\xa1!4/.%VW.$%&#.>%\xeb:$9C.$#(%&+*(#-%&4/-.!))',#$#3H.&#$8!!*-#$%&+*$#-%\x0e!H.!#$%&4%I%\x1c#-%\xd8!HGF!!%&*T5!)!)#<*$#;C.!))*$#2*7#)C.!)$,$,#TC.",
"!#'%I+#&0<#'8!I%(H.!#'#'K!6@!e#'#'K!\x1c@'^#'%\x05!+0\x8cC.!%.%&0\x93$/&(,#&#'K!e@!-#&#'K'^@!!#!%&6$2#!#&6$(#!%&6$!#'1$]/!C.$#'1$_#!%.P0\x07&5$)%&%.0\xad$!)#!#'1$P6$2#!#'K$]@$!)#'1$\x83/!C.'#'1$\x7f#!%$>0\x07&5')#&#(6$##!#2#(0/5$)#&#(6$#)#'%\x8e!+#2#(0/#'1$_*-$,$,#'1$P/&(,#-#&%.P/3+*(#'%\xc5&+*&#-%.",
"+*$%\xe3\xa5M!8!!*7%\x94\xa5M!c!!*2',#&#$%;4/<8!2F!2#&#<K!!@!!#'#7F!\xa4&#'#2=&q&$,$,$,#'8!\xc5&/<%I4%?&9%<W.!#'8!\x20&/5%I4%?&9%<W.!#'8!\xab&%I4/;%?&9%<W.!#'8!\x16&%I4/)%?&9%<W.!#'8!\x18&%I4/.%?&9%<W.!#'8!o&%I4/T%?&9%<W.!#'8!\x03&%I4/V%?&9%<W.!#'8!\\&%I4/0%?&9%<W.!#'8!\x93&%I4/b%?&9%;O.&)#'%!F!I5&)",
"#'#)#5+#T+#0+#<#;+#.+#V+#b+%'P+%\xd2!+%?&9%;^8!\xac\xaf,F!\xa2&#'%I+#'%q&+%.0c#'8!I.')#$%.+*$#3%.4/3.!))#!%!6$2#!U::::0@$!5&)%\x02%&0\x93$/;C.$#;#'K!6@!-#;#'K!\x1c@!!#'#;6$|&#'%(6$n&#'%&6$\x1e&$,#3%.H.!#'%\xc5&+*7#'%\x1c+*3%\xe3\xa5M!8!!*2%\x94\xa5M!c!!*<%&*&',#'#2F!\xa4&#'#<=&q&#7#$%)+8!!F!2#7#$%'+",
"K!!@!!$,$,$,$,#'8!\xc5&/5%I4%?&9%<W.!#'8!\x20&/)%I4%?&9%<W.!#'8!\xab&%I4/.%?&9%<W.!#'8!\x16&%I4/T%?&9%<W.!#'8!\x18&%I4/V%?&9%<W.!#'8!o&%I4/0%?&9%<W.!#'8!\x03&%I4/b%?&9%<W.!#'8!\\&%I4/r%?&9%<W.!#'8!\x93&%I4/z%?&9%;O.&)#'%!F!I5&)#'#)#T+#0+#r+#5#.+#V+#b+#z+%'P+%\xd2!+%?&9%;^8!\xac\xaf,F!\xa2&#'%I+#'%q&",
"+%.0c#'8!I.&)#$%.+/$#(B.&5$)#'1$n&#&H(,#'%n&+#&%&%&%.0\x04&#'1$|&*;)#;#&%.P+/5#3K!-@!-#5#3K!!@!!#'#&%&+/&6$\x1e&#$%.+/$#(B.!))#!#'1$\x1e&6$2#!#'K$n&@$!)#'1$]/!C.!#-#!%.P0\x07&)#'%l&+Q!V)%&%\x020\xae$!)\xc2\x13$2JY\x06f!%:$4/)Q!$,$,$,#&%*a(,',#'C(,#!#&0\x84&5-)#!#&%'i/2%ZP+*-#!#2%->+*3#'%&4*'$J#&%M!a",
"(,#!#3#-#20\xad&5&)#!#-#3#!K'!/.#3K'!/T}/3#T#-K'!/V}EG#3#.#V}EG)#!4*-$J$,#$C(,#!#-+K'!*.#!K'!*T5&)#!K'!*T#!#-+/3K'!/.#$K'!\x1a.!#!#.@'!#3#T@'!#!%2+*$#!K'!*.#!K'2*T%!*7#!%0+/3#!#&%'>+/2%24/-a(J#$-',#3%24#$#7%'>+/<K'!@'!#<#3K'!/V@'!#3#$#7#.#V\x91+/7%'>+/<K'!@'!#<#3%2+K'!/V@'!#7#.#V\x91+*7#3%0+/3#-O.!)",
"#3%24)*-#3#2B(J',#-#$#7%'>+/-K'!@'!#-#3/-K'!/V@'!#7#.#V\x91+*7#-%2+/3#2B.!)#3%24-#-)#$#7%'>+/$K'!@'!#$#T@'!#7#.#T\x91+/$#&a.(#!K'!*.#!#!#$%'>+/-K'!@'!#-#.@'!#&#$%&+/-4*&%!*$#!#-%'>+5&)#!#.@'!#!#-+#T@'!#!%2+*2#!K'!*.#!K'2*T%!*7#!%0+/3#!#&%'>+/<%24/-a(J#2-',#3%24#2#7%'>+/;K'!@'!#;#3K'!/V@'!#3#2#7#.#V\x1a",
"+/7%'>+/;K'!@'!#;#3%2+K'!/V@'!#7#.#V\x1a+*7#3%0+/3#-O.!)#3%24)*-#3#<B(J',#-#2#7%'>+/-K'!@'!#-#3/-K'!/V@'!#7#.#V\x1a+*7#-%2+/3#<B.!)#3%24-#-)#2#7%'>+/-K'!@'!#-#T@'!#7#.#T\x1a+/3#&a.'#!K'!*.#!#!#3%'>+/-K'!@'!#-#.@'!#!#3#$#'#(05#&#3%JE+*&#-/$%2+)*!#&%*a.!))#&%$O.$#&#&%&i/$#&%rO/<G*3#&#$4*7#!#$%'>+*'#!*",
"-',$J#3%5p(,%&#3%2p.&k#-#-K',/.#-K'#/T#.#T\x1aG/V#-K'Y/0#-K'!/b#0#b\x1aG/r#V#r\x1aG/z#-K'Z/`#-K'2/{#`#{\x1aG/\x09#0#b#0#b}G/0#0#\x09}G/b#b#z}G/k#-K'I/\x08#-K'1/\x13#-K'0/Y#\x13#Y\x1aG/G#\x08#G\x1aG/m#V#r#V#r}G/V#`#{#`#{}G/r#V#r\x1aG/`#`#m}G/{#{#k}G@',#-#\x08#G#\x08#G}G/\x08#.#T#.#T}G/.#\x13#Y#\x13#Y",
"}G/T#.#T\x1aG/\x13#\x13#\x08\x1aG/Y#V#r#V#r}G/V#V#Y\x1aG/r#.#T#.#T}G/.#\x09#0#0#\x09\x1aG/T#.#T}G/0#0#r\x1aG@'!#-#z#b#b#z\x1aG/b#\x08#\x13#\x13#\x08}G/z#b#z\x1aG/\x09#k#{#{#k\x1aG/{#{#\x09}G@'Z#-#\x09#{#{#\x09\x1aG/{#b#z#b#z}G/b#m#`#`#m\x1aG/z#b#z\x1aG/`#Y#V#V#Y}G/V#.#T#.#T\x1aG/.#.#V}G/T#T#`}G/\x09",
"#{#\x09\x1aG@'I#-#{#\x09#{#\x09}G@'1#-#`#T#T#`\x1aG/T#b#z#b#z}G/b#V#.#.#V\x1aG/.#.#b}G/V#T#V\x1aG@'##-#T#V#T#V}G@'Y#-#b#.#.#b\x1aG/.#r#0#0#r}G/T#.#T\x1aG@'0#-#.#T#.#T}G@'2%<5&)#-#-K'w/.#-K'!/T#.#T\x1aG/V#-K'\x83/0#-K'1/b#0#b\x1aG/r#-K'#/z#r#z\x1aG/`#V#`\x1aG/{#-K'\"/\x09#-K'2/k#\x09#k\x1aG/\x08#-K',",
"/\x13#-K'I/Y#\x13#Y\x1aG/G#\x08#G\x1aG/m#-K'\x0f/\x9a#-K'0/\xaa#\x9a#\xaa\x1aG/\x0b#-K'Z/##-K'Y/*###*\x1aG//#\x0b#/\x1aG/f#m#f\x1aG/Q#{#Q\x1aG@'w#-#V#`#V#`}G/V#\x08#G#\x08#G}G/`#\x0b#/#\x0b#/}G/\x08#`#\x08\x1aG/G#V#G\x1aG/\x0b#\x13#Y#\x13#Y}G/\x13#\x09#k#\x09#k}G/\x09#\x09#\x13}G/k###*###*}G/Y#\x9a#",
"\xaa#\x9a#\xaa}G/\x9a#Y#\x9a\x1aG/\xaa#k#\xaa\x1aG/##r#z#r#z}G/r#.#T#.#T}G/.#.#r}G/T#T##}G/z#z#\x0b}G/*#{#Q#{#Q}G/{#m#f#m#f}G/m#0#b#0#b}G/0#0#m}G/b#b#{}G//#*#/\x1aG@'\x83#-#Y#\x9a#Y#\x9a}G/Y#\x13#\x09#\x09#\x13\x1aG/\x09#\x09#Y\x1aG/\x13#m#0#0#m\x1aG/0#r#.#.#r\x1aG/.#.#0\x1aG/r#r#\x13\x1aG@'!#-#*#/#",
"*#/}G/m#{#b#b#{\x1aG/b#\x0b#z#z#\x0b\x1aG/z#b#z\x1aG/{#{#m}G@'\"#-#`#\x08#`#\x08}G/`###T#T##\x1aG/T#T#`\x1aG/\x08#0#.#.#0}G/.#Y#\x09#\x09#Y}G/0#.#0}G/\x09#\x09#\x08\x1aG/Y#V#G#V#G}G/V#k#\xaa#k#\xaa}G/k#V#k}G/G#\x13#r#r#\x13}G/r#r#G\x1aG/\x13#\x13#Y\x1aG@'2#-#m#{#{#m\x1aG/{#V#k#V#k\x1aG/V#`#T#T#`}G/T",
"#T#V}G/`#b#z#b#z}G/b#.#0#.#0\x1aG/.#.#b}G/0#0#`}G/z#z#{}G@'\x0f#-#{#z#z#{\x1aG@',#-#V#T#T#V\x1aG/T#b#.#.#b\x1aG/.#.#T}G/V#`#0#0#`\x1aG/0#V#0\x1aG@'Z#-#\x08#\x09#\x09#\x08}G/b#G#r#r#G}G/r#b#r}G/z#Y#\x13#\x13#Y}G/`#z#`}G@'0#-#V#0#V#0}G/V#T#.#.#T\x1aG/.#b#r#b#r\x1aG/T#.#T\x1aG/0#V#0\x1aG@'I#-#V#0#V#0}G",
"@'1#-#.#T#.#T}G/.#z#`#z#`\x1aG/T#.#T\x1aG@'##-#.#T#.#T}G@'Y%.)/(#3W.&#(#3B(,#-#3%'>+*;#-#(%'>/2+*(',#(K'!/T#(%24K'!/.}(,#2*3$J',#-#3+/5#.@'!#-#3%2H.&k#3%24*3#T#5%04K'!/.}.!)#-#3+)#T@'!)#2%2+*2#(%2+/(#;B.!))#<.'#!#-H#7*3#'*-.!)#-%24*7#!#&%'>%24/(+*-#(#)+*2#)*(#!*3',#(#'K'!/V#3K'!/0#V#0}/<G@'!#2#-K'!/",
".#7K'!/T#.#T\x1aG@'!#2%24*2#(%2+*(#7%s%!#.#T}G+*7#-%s%!#.#T\x91G+*-#3#V#0\x91%'>+*3#'#<%'>+*'#$%&4/$.!)#7%2+*$#&%&9(J#(#3#'#$#3W/(GK'!@'!#'#$#3p%'>+*'#3#(%'>+-#3)#$B.&#'#-%2+B.&#!#)#&%'>01k5$)!)%\x20\xfag!%\x03&%j\xfag!0\xc9$!)#)%:$+Q!)\xd3{&.Jf!%j!4/3Q!#&1$(/.#$+*;#!1$#*2#!1$m*)$,$,#&8!//T%;B.!$,$,",
"$,$,#2#;a(,#&8!T%[B.(#&8!V%@B.(#2#;H.(#&8!0%\x069%ZB.(#2#;4*7#;#)+/-8!!/'%#B.&#&8!2C.$#&8!<C.$#&8!;C.$#&8!)C.$#&8!5.$#.(,#&1$!*'#.*(',$,#'8!!/<%I4%?&9%<p.!#<%8H.!#<%\x0e!B.-)#'%&+*'#(%&4/(.!))#&0wC.(#7%&B.'5()#;#2#2%M\xcbM!0i!)#'%\x97!4%?&9%ka.!%3*<5()#7%&H.&)#-8!&%I4%?&9%<W.!%3*<#7%$H.$#-8!$%F4%?&9",
"%\xea&O.$#7%'H.$#-8!'%F4%?&9%\xea&O.$#7%(H.$#-8!(%F4%?&9%\xea&O.$)$,$,#$#2p(,#$C.'$,$,#$#)+/'%&48!!/-%F4%?&9%\xd0&W.!#-%u9%\xde!4%?&9%\xa9&W.!%&*7#$%&H.-$,#'%$48!!/(%F4%?&9%\xd0&W.!#(%u9%\xde!4%?&9%\xa9&W.!%!*(#$%$H.$%$%'%$#'%'48!!/(%\xc3&9%\xde!4%?&9%\xc0&OG#(%F4%?&9%\xea&aG*7)#$#74*(#$#7a.&%!#(%$%",
"l\xcbM!0i!)#$/(%&H.()$,#-%#B.!#'%$48!!%y4T0(!!!!!!!!!!!!!!(!)#(%$p(,#(%$B.(5$)#(#)+/-%$48!!%@B.&#)#(%'4/'+8!!%[B.&#-%&48!!%\x80&9%ZB.&5$)%!#$#2%\x04\xcbM!0i!)#)#(%$4/'+8!!%@B.&#(#)+%&48!!%\x80&9%ZB.&)%3*<#'C.&#'#)+/-%&48!!/(%I4%?&9%;O.!#'%&H.&#(%y4%?&9%$W.&#-%$48!!%I4%?&9%<W.&)$,$,$,$,#!8!0/-T(!$$&$",
")#&0\xa3C(,#&8!;*(#&8!<*<$J%!#&8!2/7C.!k%!#<C.!k%!#(C.!k#&8!)C)C.$#T%!#T%{O/'G/5%$O.$#(%(B.$#&%T+%&#'G/'8!!%IB.$#7%\x80&9%$B.$#'#5+%&48!!%I4%?&9%<W.$#<%'4%?&9%$a.$)#2*'#)*(',#'C.$%-*<#(y!!/5%!\x0f.(#'%&4*'#(%&+*(#5%\x97!4%?&9%ka.!)5')$,#!1$!%&B.!#!1$(#$a.!%(*<5')$,#$#2p(,%!*($,#$#$%'4/'%!#$#'aG/'4%'",
"O.!#'#)+/'8!!%\x01B.!#'8!&/<%I4%?&9%;a(,#<%u9%g!4%?&9%-W.&)#'8!$/'%I4%?&9%;O(J%&-#'%\xc3&9%g!4%?&9%3O)*()#$C.&#(.&#$#)+%&48!!%\x97!4%?&9%kO.'5&)%!#$#2%\x19\x95M!0i!)#2#;p.!#;#)+8!!%\xc1!4%?&9%\xc0&a.&)#$#2p(,$,#$C.!#)%&4*<#$*'',#'#<+8!!%<4/(%GW.&%&#(>%\x93::(9C(,#(%GB.$5()#'%&4/'.!))#!8!b*7#-*<5$)%!",
"#$#2%\x0d\xf7M!0i!)%-*<)#3%b+#&#<#70\xed#38!b/5%$B/(#!1$Q/-1$!#-1$2/'4W(,#-#'#(%&%~0\x04&#-1$2*')#3%r+*7$,$J#(C(,#-#'6$2%!#&0\x06C.&k5$)#-1$(#'%~P+/(#7K!!@!&#(#7K!2@!<#(#7K!0@!b#(#7K!Y@!\x08#(#7K!\xaa@!\x0b#(#5F!!#-#'%&+6$2#&0\x06.&#38!r%'H#5%!B9)*'#!#'#!8!\x0fA/-F!\x0f#T%2B.!#3%\x04j!=&Z#3#&K&T@&F#",
"3%\xee!+#3%Z+%;0c%&*(#38!U%&B.!#3#3K!\x0f@!\xd4#3#3K!\x8c@'\"#!#&0P(J%&-#!%F+/'8!!C(,#'#3K!\x0f@!3#'#3K!U@!!)#-#!K!=#3K'\"\x92#!%,4K!!#3K!\xd4\x92nU!\xb2A)%&9F!\x0f)#!#!1$1%&+6$1$,$,$,$,$,$,$,$,$,#$#2p(,#$(,#)%&4*-#$*'',#'#-+8!!/(%#4/V%kW.'%&#V>%\x9f:\x11#9C.'#'%&4/'.!))%&*'#!8!0/-%&B.$5()%!#$#2%o\xf7",
"M!0i!)#!8!0*-#(%Y>%Ye/(%QH.&#-%&H.&#(%!\x0f.&#-*'#(%\x97!4%?&9%kO.$)#-*'$,$,#&8!fT(!&&'&)#.%&#T%&+#T%{aG%?&9B.!#&1$!*&$,#.%7p(,#&*'#.*(',#'8!!%xH.$#'%&+*'#(%&4/(.!)5$)#3%2+%x#&#.0s#31$2%&B.&)#&#.+%&48!!%\x0e!B.&)#T%{4%?&9%\x05&W.'#!1$2#!1$5W.!#!8!Y%$H.!#2#;O.$#2#;H.'#;#)+*'#;#24*(',$,#'8!!/&%<4/T%\x13",
"W.!%&#T>%\x93::(9C.!#'%&+*'#(%&+/(.&5-))#&%Y>%Ye/&%!\x0f.!#&%\xc1!4%?&9%\xc0&O.')#-*')#5%$H.'5$)#;#2#2%\x9d\xf7M!0i!)$,$,#5%$B(,#5%&9C.&%$*'5$)#!%$F!y#-*'5')#3#7K!-@!\x0f#3#7K!!@!\x8c%$*'$,$,#!8!yT$&!$)#!K!8#3K!\x8c\x92#!%\x14+K!!#3%\x8a!+K!!\x92nU!\xb2.&)#3#7K!-@!\xd4#3#7K!!@'\"%&*')#!#'F!y#!#3K'\"",
"@!8#!#3K!\xd4@!\x14#-*')$,$,#38!*T$&!$)#5%&9.&)#!%!F!b#!#!1$26$5#!#!8!`%$AF!05&)$,#'%?&9%&B.!#.%&B.!#$#;a.!#2#;p.!#;#)+8!!%FH.&)$,$,#$C.!#)%&4*-',#$#-+8!!%<4/&%GW.&%&#&>%\x93::(9C(,#&%GB.$5')#$%&4/$.!))#<%$O.!#!#!8!{#!1$2C#!8!Y%$B9AF!{)#'%?&9%$H.!#!%'%-#!8!`GF!0)#3%j!+Q!#;)\xb6`$\xaaJ&\x06f!%j$4/'Q!",
"#'%!6$j&#'U::::0@$\x19&#'U(@$\x00&#'U!@$\x8a&#'U::::0@$M&#'%!=&\x05&#'%!6$\x17&#'U::::0@$\x8e&#$%5P*)$,$,$,#$C.!$,$,#)%(0\x93$/<(,$,',%\x08%&0\x93$/(C.&#&#3%5P/2+/-1$(*7#-1$2*5%!*-',#(#-+#-#5O(J#'%M&+#70k%?&9-%!)F!!#7%0+*7#-%&+/-%\x08B.!)#2#<+/-%\x086$2#-#(6$(#-%\x086$!#3%&+/3#$B.!)#$%&H.'#'#&6$Y#'%",
"!6$##'#$6$m#'#$%&4/(6$Q#'#'%\xc3$+6$`#'%\x02+#'%`+#(0Z#$%$4*7#'1$\x85*(#'K$\x02**#'%\x85+*3',#3#'%`+#70Z#'#(6$Z#'#*@'I$,$,#'1$\x85/(#*\x9b/2H(,#3*-#'1$,#*U#|\x9bO.&5$)#3*-#(#2a.&)#'%I+*-)#-1$2*(#-K$!**#7%&4/7%JB.!)#$#(p.$#<%(+*V#<#(%5P+/\x131$2*0%$*3',#.*\x09#(*5#3*7$J$,$,$,$,#0#b/;B(,#\x131$(/r#;+8",
"!!/.%&H.5#;%&+*b#)*2#<*($J',%!*-%!#2/zC.&k#;#(1$2/3a.'#2%54*2#(1$(#(%5+*(#;+8!!%7B.!)%&)*3$J',%!*(%!#-#;H.&k#-#r+#-%&+*-8!!%$B.!)#.%3O)*r#V*-#$*2',#;#-%(+1$!/Ya.'#(#-1$!#;+8!!%'W+*(#-%5+*-#2%&4/2.!)#z%&#.%(O#rAGC.'#7%?&9/-%$H.(#-#3B(,#-#3O*-%&*3#;#-.3k5()#(#5H(,#.#\x09%?&9p.(#5*(#7*35-)#(#5p.'#7*35(",
")#0#0%\xcc\xdaM!0\x0a&!)#;#3%\x17\xdaM!0\x0a&!)#;#Y%\x17\xdaM!0\x0a&!)#\x09*.#5*(#7*3#`5&)#;)*`#b%\x08B.!)5-)%&%\x080\xae$!)%(#)0\xae$!)#(#$%\x90\xdaM!0\x0a&!)#'%2+#<1$(/(#<1$20]#'8!5#'1$2*`#<1$!/3(,#(#30\x07&)#<%50\x07&%$B*b#'1$M&/(C.!#'1$\xa0&#(0\x07&)#'1$\xcc&/((,#'1$\x00&#(%(>0\x07&)#'1$\x19&/(C",
".&#'1$\xbc&#(%~P0\x07&5&)#<*-#$*7',#-1$!/((,#-%(+1$!#(0\x07&)#-%5+*-#7%&4/7.!)#<#)0\x07&#'1$M&/((,#'1$\xa0&#(0\x07&)#'1$\xcc&/((,#'1$\x00&#(%(>0\x07&)#'1$\x19&/((,#'1$\xbc&#(%~P0\x07&)#3%?&9%$B*b)#'1$\x8e&/((,#'1$\x0a&#(%.P0\x07&)#'%!6$y#'U::::M!@$Q#'%!6$m#'#`6$Y#'#b6$`#$(,#&#)+*m#`%&+*z#'%\x0d$+*0#",
"'%:$+*)#'%X$+*\x9a%(*\x13%!*V%!*.%!*\x09%!*<',$J$,$J#b(,#&1$2/-#z4/(%!#(#-pG*(#&1$(/2#z%(>+*3#-#`W.$%2#3#-#zOG5&)#&1$2*(#&1$()*-%&*r%!5&)%!*7#'%!6$\x19$#'U::::0@$\x00$#2#`%(>+/21$!(J%&-#21$(#21$2#'%\x00$+0V#'1$\x19$*7#'1$\xb0$)#70Q#'1$\x00$/2(,#'1$\xb0$#20\x07&)%2#3#-#zOG*-%!*r%???79)*3#)U!@$!#)U!@$",
"2#)U!@$0#)U!@$Y#)U!@$##)U!@$1#)U!@$I#'#3=&\xcc$#\x9a#3%0iF!!#'%!=&\x05&#'U&@$\x0a&#'U!@$j&#'U::::0@$\x19&#'U(@$\x00&#'U!@$\x8a&#'U::::0@$M&#'%!6$\xb5&#'U(@$\x0e&#0%!6$0#0U!@$2#0U!@$!#((,#(%(>*7',#'%M&+#-0{#-%0+*-#7%04/7.!))#'%I+/(#'%M&+%q&01k#(0,*(#'1$_*;#'1$^*Y#'8!\xb9&*k#'1$\x0d&%!B#'1$\x9d&/5$J#'",
"1$P/-C(,%!*2%!5&)#(%?!9*(#-%5P%54/T%5R*{%!*7%!*3%!*2#;*-$,#T%5a(,#{%&+/3%&9#3%\x80???'9*T%!*3',%!#-%(+1$!/\x08#(#-%2+8!!9/{G#3+%!#-%0+1$!/\x0b#(#-%`+8!!9/GG+*3#\x08#-1$!/#+%!#{G#2+#\x0b#-%5+1$!/\x08+%!#GG+*2%!###{G#7+%!#\x08#GG+*7#-%Y+*-#T%$4/T.!)C.&)#-1$(/T#-1$!/{+%!#(#-8!29/(G#2+*2%!#{#(G#7+*7%!#T",
"#(G#3+*3)#3#7+)/-pA*3#'1$\x96&*T$,$,$,$,$,#$%&B(,#'8!\x90&.&%!*2#-C.(%$*7#'1$\x94&C.$#-*(5-)#'8!\x90&C.$)#-C(,%!*(%!*7#'1$\x04&#5W.()%&%'#-#2+%!#54H/(G*7%!#-#(G*(5')#-/(%&>#YW#-%-P#Ya#kG#39.$5&)#2C#r#5%!B99*2#-C.!%$*7#-*(#3#'1$\x94&A.&)%!*(%$%!%$#kG%!#TG#2G*7)$,#7C.!$,#\x09%?&9/-#7B(,#-#7a.$5&)#(#<H",
"(,#5#.W.&5$)#(#<p.&)#'#V6$##'%&6$m#(*<#7*\x09#5*.)#'1$Q#VH(,#'%Q+0\xce&#'1$1*\x13)#\x13#V%$>+#(6$!#'#V%&+/V6$y#'1$I/((,#'1$\x02#(0\x07&)#'1$\x85/((,#'1$,#(%(>0\x07&)#'1$\x0f/((,#'1$\x86#(%~P0\x07&)#'1$}/((,#'1$\x83#(%.P0\x07&)#'1$]/((,#;#(%5P0\x07&)#&%5+/&#mB.!))#!#'1$y6$Y#!#'K$Q@$0#!#'K$m@$2#!#'K$`",
"@$!#'%j$+Q!)\xce`&)Jf!%04/7Q!#$%!6$2$,#$$J#&C(,#$%(+*)#!*<%!5&)#&%&>/2%$4%&i%&+*<#!*'$,',#'c&!%?!W.&#(%&+*(#'%$+*'#2%$4/2.!)#<*()#&#(O.&#&#(4*.#!#(%&>+*<$,#$1$!#(O(,#$%!#(%&%&0\x04&#$%(+*)#$1$2*&5&)#$%(+*)%!/&#(C.&k)#)1$!*5%!*2#(%&B(,#(%&9*;#&#5+*3#(%\x069*(#!*'',#3#2+/-#'c&!%?!9%::,48!!F!!#-%&+#'%$",
"+c&!%?!9%::,48!!F!!#'%(+*'#(#2%$+/2B.!)#&#2+/&#;C.&k)#&#5+#!#2%&>+c&!%?!9%::,48!!F!!#&%&+)/&6$2#<#.%&>+*;%!*2',$,$,$,$,$,$,$,$,$,$,$,$,$,$,#2%&9(,#!*(5&)#<#;H.&#<c&!*(#<%$+*<)#(%:\x05'9%:\x04'B.&%&*3%\xf8?'*'%!*2#(%??'9%?\xad'W.'#<#;H(,#;*<5()#<%$+*-%&*2#<c&!/3%:,4%??'9%:\x0e'O(,#-*<#3*!%&*35()#3%?7",
"9#(%?79%;>A%::(+*'#-*<5$)#7%0+Q!V)#(%??'9/'%:&O.$)$,#'%\x935\x86(,%!*2#'%\x12&H.5#'%\xc83H.55&)%!*2#'%\xa25H.)#'%?\xf8'H.))#'%\x05??!9/-%:\x81'H.;#-%jM!H.;#'%\xbdI4%-O.;#'%\xbdM!4%-O.;#'%\xacM!4%-O.;#'%\xfa?'4%'O.;#'%::Z4%\x05'O.;%&*3#'%\x81\x97!B.!%\x81\x97!*'#&C.!#)1$!#&+%&4y!!%!\x8b*3)#'%:\x19$4%",
"\xa8\xdb!O.2#'%:\xa2&4%:\xa8&O.2#'%qM!4%3O(,%8*(5-)#'%\x11\x80'4%\x07!a(,#'%\x92&O.'$,$,$,$,#'%2i/-%\x094TG!777777777$777777777777777&')%#*(#'%?\xc8!\x86(,#'%\xc3/4%$O.<#'%:8B.25<)#'%:\x00!H.2#'%\x8e\xe0!H.2#'%l?'B.752)%#*(#'%?\xc3!\x86(,#'%\xc3/4%$O.2#'%:\x00!B.752)#'%:j!H.7#'%\x8e\xe0!H.7#'%l?'B.3",
"57)#'%?&98!\x05\xfa%%$9C.(%#*(53)#-C.$5')#3C.2#'%#+%?&98!::,*(57)#'8!::,*-#$1$!#&H(,#$0\xfb&)#$1$(#&+#-F!!#$#&%&+/&6$2%!*252)#'%?&98!\x05\xfa%%&9C.!%#*(5$)%#*(#'%\xd3\xe0!\x86(,#'%\xc3/4%$O.$#'%:\x00!B.&5$)#'%\x8e\xe0!H.&#'%l?'H.&)#'%\x05\x80'H(,%8*(5&)#'%\x97\xe0!H(,%8*(5&)#'%\x81\x97!H(,%8*(5&)#'%",
"\x80??!9%:\xf4!H(,%8*(5&)#'%M5H(,%8*(5&)#'%\x12\xe9(H(,%8*(5&)#'%\xba\\(H(,%8*(5&)#'%\xd3\x81'H(,%8*(5&)#'%\x19\x81'H(,%8*(5&)#'%\x9c\x81'4%$O(,%8*(5&)#'%l\x97!H(,%8*(5&)#'%\x04j!H(,%8*(5&)#'%\xa2j!H(,%8*(5&)#'%\xf5\xbc!H(,%8*(5&)#'%M\xbc!H(,%8*(5&)#'%\xda\xbc!H(,%8*(5&)#'%\xc3??!9%\\\xbc!H(,%8*(5&)",
"#'%\x18\xbc!H(,%8*(5&)#'%\x16\xc8!H(,%8*(5&)#'%\xa4\xa0!H(,%8*(5&)#'%\xbdg!H(,%8*(5&)#'%\xc1M!H(,%8*(5&)#'%\xd8??!9%\xdfM!H(,%8*(5&)#'%\xb1IH(,%8*(5&)#'%:1H(,%8*(5&)#'%\xb9)H(,%8*(5&)#'%\xdb-H(,%8*(5&)%8*(#'%\xaf)H.!%\x0e!*($,$,$,$,$,$,$,$,$,$,$,$,#'%\x20X!\x86(,#'%\x18M!\x86(,#'%\xa82\x86(,#'%\xda-",
"\x86(,#'%\xad&H..#'%\xdb&H.0#'%\xee'B.55r)#'%\x90-H.(#'%\x9b7H.V#'%\xfb7B.)5V)#'%\xb45\x86(,#'%\xcf2H.V#'%\xf92H.V#'%\x1e5B.)50)#'%\x8254T$)V;)#'%\x0a\xee!\x86(,#'%oM!4T0'';;(((;;0;;);;);)$,#'%\xa1\xee!4TbT;;;;;;;;;;;;;;;T!)#'%\x90\xff!4T'V<V&)#'%\xf0\x97!\x86(,#'%\x11j!4T{T;<<<<<(-(-(-(-(-<<(-7)#'%",
"\x8e\x80'\x86(,#'%\xc1\x97!H.;#'%\x98\xd3!H.;#'%\xce\x81'B.<5;)#'%j?'4/-%3p.-57)#'%\x03\xa0!B.752)#3C.T%~*(5.)#3C..%/*(55)#3C.5%1*(5))#3C.)%K*(5;)%&#->%\xd3!9C.&5()#'%\xabX!B.&5-)#'%\xa9\x80'H.&)#'%\xe1&4%(O.&#'%j??!9/(%lg!H.&%&*-$,#(%j?'H.!#'%M??!9%:j!H.!#'%:??!9%:\xbc!H.!#'%M&O.!#'%:,+%:YO.!#'%q\x81",
"'4%j!O.!#'%:j74%:\x09O*-)#-C.$%\xf3*(5')#3C.3%x*(5-)#3C.-%Q*(5()#7%2+#'0\xa4&#3#78!29C.(#78!<*(5')#3C.'5$)#3C.$%y*(5&)#3C.&%\x81!*()#$1$!#&H(,#$0\xfb&)#$1$(#&+#(F!!#$#&%&+/&6$25&)#7%!6$5#'%\xa69%:JA*3#'%3i*-$J#'%?Vp(,#7#3F!.#7#-%M&AF!5%$5&)#'%5i*(#-%\xa69%:JA*-#'%??'p(,#7#3F!T#7#-F!.#7#(%j&AF!5%'5&)",
"#7#3F!V#7#-F!T#7#(%\xa69%:JAF!.#7#'%ri%^AF!5%()/-#$1$!#&4W(,#$#&#-%&%&0\x04&#$1$2*&)#$1$(#&+#7%5+#-01k#$#&#-+/&6$25!)!)%\xb0\x82g!%z%\x94\xafM!0\xc9$!)\x84z$bJ3\x06f!%M&4/-Q!#&%\xca\x983O(,#!1$]*7#$0,*$$J$J$,$,$,$,#(%34T2!''''$'&')#'1!!%\xeb\x95\x9f\xc2(E#'%(+c!!%\x9cj!EA.$%&5')#'K!!U\xeb\x95\x9f\xc2",
"n\xcd\x16\x9d\x8a!\x92#'%-+K!!U\xecl\xca\xac\x8e\xcdq\xac\xf9!\x92nU!\xb2.&%$5$)#'K!!U\xeb\x95\x9f\xc2\xb0|\x16\xac\xce!\x92#'%'+K!!UX\xaf\x97\xe1\xcf\xac\x00\xca\xb0!\x92nU!\xb2.!%!5$)%')*b%&)*r#!%!6$##!%!6$`#!%!6$2#!#$F!\xd4#!1$}*$#!%!=&}#!K$\x86*\x09#!U&@$\x86#!K$\x8f*\x13#!U!@$\x8f#!K$\x85*Y#!U:",
":::0@$\x85#!K$\x02*\x08#!U(@$\x02#!K$y*k#!U!@$y#!K$Q*G#!U::::0@$Q#-#$6$\x0f#-#\x09@',#-#\x13@'Z#-#Y@'I#-#\x08@'1#-#k@'##-#G@'Y$,$,$,#&C.!#7%$+*'#!%5+*)#-%\xca&+*z#-%\x94&+*`#-%\xfd!+*5#-%\x19!+*{',#&%&4*;%!*T%$*(#'%$+/.*V$,$,$,#'c&!/$%\x80?'4T$$!&)#;%(O.'#&%-4*;#'%;+*V#'K&$*\x09%&*(5&)#$#;W.$#$\x12*",
"\x09#;#$4*;%&*T#.#$%&>+*V%!*()#-#\x09@'\x9d&#-#.6$\xa8&#-#(6$l&#-%\x0a!+/'#-%Y+#-%l&+0\x9a#!$J$,$,#-8!^%-B(,#-#-K$s@'w#-#-K$^/\x13@'\x83#-#-K$_/Y@'\"#!1$`*$#-1$}*7#-8!\x87*&#\x13\x9b*0#Y\x9b*<$J$,$,$,#rC(,#0%?&9%(B.$#7C.&#-#<6$^#-U&@$_#-%.6$>#)#'%$0^%\x94\xce$#7%.P#7%\xb1kaG/&%.B(,#&%.4*(#<%.+*&%J*'",
"',#-%$%!#'G6$P#-%\x9d\xbeM!%&#'G6$_#-%.6$>#-#&6$^#)#-%\x0a!+%$0^#'%&4*'#&%.+*&#(%.4/(.!))#7%\x92kp.3#!%\xf8???'#7%nk4%&%!0\xc453)#0%?&9%(B.$)#&%$>/&%\x0d\xbag!+*'#&%\xb5\xbbg!+5$)#z#5K!!@!!#z#51!26!2#-#&F!l&#-%.6$P#-#-%l&+6$_#)#-%\x0a!+%&0^5')#`#5K!!@!!#`#51!26!2#-#&F!\xdd&#-%\xdd&+#)#bb!!/&%?&9%\x0b",
"H.$#&%$>%\x8179/&%\x0e\x17g!+*'#&%\x81\x82g!+)*&#-%0+#!%$#'1$!#&1$!0\xb8&#-8!0*3#-1$`*(5$)#!1$!#!1$2/'4%-O(,#!#'%-%(%(0\x04&#!1$2*')#!1$(#'%$>+/&%!6$2#&U!@$!#&%5+U\x1b:::I@$!#'%-+5$)#!1$`/&#$O.(%!*3#T#&#$4/(#\x09\x9bH9C.!#.#!1$0#$%&>+#(%&>0\xba&.!#&#$p.!#!#$6$`%'*3%$*()#!1$2/$#!1$!H(,#!0\xce&)%$*&#!",
"1$(#$%$>+#(%$>#3A6$!#!#$%&+6$2%lXg!*'$,$,$,$,$,$,%-#{0\x15%?&9/$%b4#$%0pG%?&9%&4T-!&$'(-)%\xe1Xg!*'%7*&5()%\xcdXg!*'%T*&5')%\xadXg!*'%)*&5$)%\xeeXg!*'%)*&5&)#$%$>/&1$M\xd8%*'#&1$\x81\xba%*&)#-%2+#!%&#'#&0\xb8&#-1$5*$#-8!2*'#!1$2/&#!1$!H(,#!0\xce&)#!1$(#&%$>+#$%$>#'A6$!#!#&%&+6$2#!1$`/2*3#7%.P/&#!1$5",
"#24W(,#)#2#&%$%$0\x04&#!1$`*3)#7(,#!1$0#3%&>+*'%!*(#7*$',#'#(#<+/&8!!=&!#'%$+#&%&+8!!=&!#'%(+#&%$+8!!=&!#'%3+#&%'+8!!=&!#'%2+#&%(+8!!=&!#'%;+#&%-+8!!=&!#'%5+#&%3+8!!=&!#'%T+#&%7+8!!=&!#'%0+#&%2+8!!=&!#'%r+#&%<+8!!=&!#'%`+#&%;+8!!=&!#'%\x09+#&%)+8!!=&!#'%Y+#&%5+8!!=&!#'%k+*'#(%.+*(#$%&4/$.!)#(#3+*3)#",
"!#36$`#3#2O.(#3#24*&$J$,$,#TC.!#&#\x09\x9b/$B.!#.#!1$0#2%&>+#$%&>0\xba&.!#3#2W.&)#&%$>5&)#!#26$`%))*&#!1$2/'#!1$!H(,#!0\xce&)#!1$(#'%$>+#&6$!#!#'%&+/&6$2#!1$!#&H(,#!0\xce&)%'*(#!1$(#&%$>+%7%'#7C/$#r#0%?&9%(H9AG6$!#!#'%$+/&6$2$,#$.!$,$,$,#<8!$%Z4T$!&')%[*$#<8!'%ZH.&5$)%\x1c*$#<8!'%\x1cB.&)%7%'#<8!(#$",
"HG*()#!1$!#&H(,#!0\xce&)#!1$(#&%$>+#(6$!#'%'+)6$2#V*'#;/&.!))#-#-1$\x0f6$o&#-#-K',@'q&#-#-K'Z@'|&#-#-K'I@':&#-#-K'1@'s#-#-K'#@'^#-#-K'Y@'_#!%Q+/!0\x8a&#!#-1$o&6$I#!#-K'q&@$1#!#-K'|&@$##!#-K':&@$Y#!#-K's@$0#!#-K'^@$2#!#-K'_@$!#-%M&+Q!V)#$#&#&%\x00\x94M!0i!)#2#3#3%\x00\x94M!0i!)%!#&%l\x983%l\xddM!0i!)",
"\xacr';J$\x06&\x1df!%l&4/'Q!#&%!6$##&%!F!I#&%!6$2#$\xd9'2*V$,$,$,$,$,$,#$1$!%&4T$!'&)$,#V\x8f!!!!!!!!\x10/-C.!$\x06#-#V\x8f!!!!!!\x05\x8cd9(,#V\x9c5&)U!)*.#V#V\xe9\xca\x8f!!!!!!!!h.!%&*(#'%!6$|&#'U!@':&#'U!@'sUJ#.U!#-G#V\x8f??????\xd8\x8c]G/.U!\xb2(,%;%!#.U?\xfb\xa5l\x01\x1a/-G*(#.U:\x8a\xa5l\x01:#.",
"#-G/TUl\x983\x91(J#TUl\x983:*T#(%-A-#()#T\x9b/(%\xea?\x13+#(%\xa2?\x0b+9#(%o\x0e@+#(%\x05\x9c\x0b+9E%bi+%&+*()#'#(F!\x1e&#(%?&9*-',#./TU:\x20\x82\xbc':*.$,#-/7#7%<4/(%!#(#7pG/-H.!#T#.U:\x20\x82\xbc'\x06\xdc\x9b*(#'%\x0e!+#7+*<%<#7#7%<aG%&9(,#<%&4/<#(#(%;R/(%;P4%IAF!!)#7%&H.!#'%\x0e!+#-+*)#<%$4*3',#3",
"#(%;R/2%;^%IAF!!#3%&+#(#2%;P4%IAF!!#(%\x8e!R*(#3#)H#3%$4*3C.!))#7%;a.!)#'#'1$|&/(6$I#'#'K':&/T@'1#'#'K's/.@'##'#.@'\"#'#T@'\x83#'#(6$w#'#'8!\x1e&/-F!]#'%\x0e!+/7#'%\x00!+%&#-%{O/(G#-%!#(G/(0c#'8!sC.!#'#'K!\x06@!{#'#'K!\x15@'0#'%!=&n&#'%!6$:&#'U&@$s#'#'K'#@&\xb1&#'#'K'1@&\xd5&#'#'1$I6&\x16&#'%&F!\x93",
"&#'#-F!\\&#70\xa6.!#'#'K'0@!'#'#'K!{@!2#'#(%;BF!$5$)$,#V\x8f!!!!!!!!\x10/-C.!$\x06#-#V\x8f!!!!!!\x05\x8cd9(,#V\x9c5&)U!)*.#V#V\xe9\xca\x8f!!!!!!!!h.!%&*(#'%!6$|&#'U!@':&#'U!@'sUJ#.U!#-G#V\x8f??????\xd8\x8c]G/.U!\xb2(,%;%!#.U?\xfb\xa5l\x01\x1a/-G*(#.U:\x8a\xa5l\x01:#.#-G/TUl\x983\x91(J#TUl\x983:*T#(%",
"-A-#()#T\x9b/(%\xea?\x13+#(%\xa2?\x0b+9#(%o\x0e@+#(%\x05\x9c\x0b+9E%bi+%&+*()#'#(F!\x1e&#(%?&9*-',#./TU:\x20\x82\xbc':*.$,#-/7#7%<4/(%!#(#7pG/-H.!#T#.U:\x20\x82\xbc'\x06\xdc\x9b*(#'%\x0e!+#7+*<%<#7#7%<aG%&9(,#<%&4/<#(#(%;R/(%;P4%IAF!!)#7%&H.!#'%\x0e!+#-+*)#<%$4*3',#3#(%;R/2%;^%IAF!!#3%&+#(#2%;P4%IAF",
"!!#(%\x8e!R*(#3#)H#3%$4*3C.!))#7%;a.!)#'#'1!|&6!B#'#'K!\x11&@',#'#'K!\x15/.@'Z#'#'8!s/(F!##'#.@!*#'#'8!\x1e&/-F!\x02#'#'K',@!K#'#'1!B6!I%!*3#'%!=&\x7f#'%!6$\x83#'#(F!\xc4#'#-%!#-%{O/(G6$}#'%&F!E#'#'%#+%&#(G6$\"#'#-F!A#'#'K'Z@!u#'#'K',@!t#'#'1!B6!R#'%\x0e!+#'%\x00!+%!%!0\xed$,$,$,#'8!s/-%$H/(.!#&1$Y.",
"!#&%Y+%!%&%&%~0\x04&#&1$m*7#&1$#*35&)#&1$m*7#(.&)#7#3%~P+/2#-F!!#2#'%\xfa!+/(K!!@!&#2#(K!2@!<#2#(K!0@!b#2#(K!Y@!\x08#2#(K!\xaa@!\x0b#3%&+*3)#&#36$##'%$+#7#3085$)#'%nr=!$5&)$,$,$,#V\xbf\x9b/5%\x00\xb1'p(,#$1$(*7#'U!@!\xd4#'U!@'\"#7#5%&>/2+*)$,#5C.!#7*(',#(c&!/<%I4%??'9%;a(,$,$,#<%#4TT!&&&&&&&&&&&&!&)",
"#(%$+/(#)B.$5')#<%\xc3?'9%\x19!*<%\x19!B.3)#;%.H.-#'%\x00!+#;+#<F!!#;%&+*;#(%$+/(#)B.!))$,',%!*<#3#2H.&#3#7+#3%$+*3c&!/(%#H.!)#(%8B.!#'8!\"%IH.!#;C.(#3#7+*(#2#34*3#;%&4*-%&*<',#3C.&%&%$#(c&!%F4%??'9%\xea?'O/2G#2#-G*2#3%$4*3#-%&4*-#(%$+*(#2%$H.!)#2%&E*<)#;%.W.'$,$,$,$,#5%)O.!#;%;B.!#)%$4c&!%I4%??'9%\x8a",
"!W.&#<%&9.7#)%(4c&!%#4TT3''''''''''''3')#;%.B.(#'8!\x1a%IB.(#'8!\xed%IH.&5()#<%&9C.&5-)#'8!\x83%IB.$#'8!\x87%IB.$#'8!\x91%IB.$#'8!\x1f%IB.$#<%&9.(#'8!\x7f%IB.')#7#50W.'5$)#'%n`=!$5-)#<%&9.&)#'%\x0e!+#'%\x00!+#;0c#'8!sC.!#'#'K!\x06@!2#'#'K!\x15@!'#'#;%;BF!$5')#'%$+#&#7#50\")#'8!$%-B.&#!%-F!!5$)#'%nr=",
"!$)$,#&8!\x1c(,#'%\x0e!+#&#$#'%$+0G5&)#'#'K!2@&\x06#'#'K!$@'s)#!#'K&\x06@!3#!#'K's@!!)#'%l&+Q!)\xd8V&rJf!%,+/-Q!#&1$(*'$,$,$,#&1$2/<C(,#'*;5&)%!#<4*&#'#<+#'*;',#;8!!%<4/5%\x13p%!%&#5>%\x93::(9GC(,#&%&+*3#'#<+%&4*'',#$#'+8!!%<4/<%\x13W.(%&#<>%\x93::(9C.(#$#3H#$%&4*$C.!)5$)#;%&+*;#&%&+/&.!)*;)%!*3%!*'",
"%!*&5&)#$#&4*3%!*'$,',#'#;+y!!/&%!\x0f.&#&%\xc1!4%?&9%\xa9&W.&#&%F4%?&9%\xd0&W.&%!*&#3#'%&+/'B.!)#3*'5&)#&%!#'#3OG*&)$,#&%!\x8b(,#&%\x97!4%?&9%\x08W.&)#-#;#3#'0\x0b#-8!!%(W.!#-1$(*&#-%!6$0#-U::::M!@$2$,#;#3#&#-%2+0\x0f/'#3a.!',#'#;+y!!/&%!\x0f.&#&%\xc1!4%?&9%\xa9&W.&#&%F4%?&9%\xd0&W.&#3#'%&+/'B.!)#3",
"*')#-1$2/&C.!#-1$5#&%(>0\x07&)$,#'/&#3a.!',$,#&#;+8!!/<%8H.!#<%I4%?&9%;O.!#<%\xc3&9%g!4%?&9%\x08W.$)#3#&%&+/&B.!)#3*&)#'#3p(,#'#;+*<%!*$#'#3B(,$,#'%&+#3B(,#3#'4/5%&9#5%\x069*5',#(#$#<+/7y!!/)%!\x0f#)%\x97!4%?&9%kOA+#7%&+y!!/(%!\x0f#(%\x97!4%?&9%kOA+*(#5#$%$+/$B.!)C.&)#(#$#<+y!!/5%!\x0f#5%\x97!4%?&9%",
"kOA+*()#(%&H*$)#-%$6$y#-%$6$Q#-#36$##-#$6$m#-#&6$Y#-U\x84:::0@$0#-U&@$2%!#'4*b#-%`+*r%!*&$,$,$,$,',$,#r#&/5%'>+/&1$!%&B.!#&1$(/&#3W.-#&#'O.-$J#&#'B(,#&#;+*(#&#b+*$#<*&',$,$,#&8!!/7%#4TT&!!!!!!!!!!!!&!)%2%&0\x93$/2(,#2#7F!!%&*)#-%&6$\x85#-#26$Z%2*V#-%26$\x02#$%&B(,#&%&+*&',$,$,#&8!!/$%#4TT&!!!!!!!!!!",
"!!&!)#-1$\x02#)H(,#-%\x02+#)%&%&%&0\x04&#-1$Z*2)#2#)+#$F!!#-#)%&+/)6$\x85)#&%&+/&#(B.!)#-1$\x02*V#-1$Z*2)#2%!#2#)%&4/$+8!!%\x0e!HG5()%&%20\xae$!)#&%&+*&#$%&4/$.!))%!*V%&*2%!*)%!)/&#2#&G*.$,#$#)#&G/7C(,%!*&5&)#7%'9*(%!*T%!*&#7%(a(,#7%\x1d9*0',#&#.#T+/$8!!%\x97!4%?&9%kO+#$%&+8!!%\x97!4%?&9%kO+#$%$+8!!",
"%\x97!4%?&9%kO+#$%'+8!!%\x97!4%?&9%kO+*&#0#T%(+/TB.!)#(C.&)#.#T+*$',#&#$8!!%\x97!4%?&9%kO+*&#$%&+*$#(%&4/(.!))$,$,$,$,$,#)%;4T(&''!')#28!!/$%[B(,#$%\xc1!4%?&9%\xc0&O.')#28!&/$%@B(,#$%\xc1!4%?&9%\xc0&O.')#7%'O.2#.8!!%I4%?&9%;O.&#.8!&%I4%?&9%;O.&#.8!$%I4%?&9%;O.&5$)#28!!/$%I4%?&9%;O.!#$%\xa1!4/$%3W.&%",
"&#$>%\xeb!9C.&)%!*$',#$#7B(,#$#.+#$%&+*$8!!/(%I4%?&9%;O.&#(%u9%g!4%?&9%kO.&5$))#&%&4#7%&ia.!#7C.&%!*T%!*&%!*($,#7%&B(,#7%&9#7%\x069*7',$J%!#&#.+/z8!!/$%I4%?&9%;O.!k%&#$%\xa1!4%?&9/$%3W.!k#$%$>1$j\x82%)#(+*$$J%!#z%&+8!!/(%I4%?&9%;O.!k%&#(%\xa1!4%?&9/(%3W.!k#(%$>1$j\x82%)#$+*(#7#&%$+/&B.!)C.&)$,#&#.+8",
"!!/&%I4%?&9%;O.!%&*T#&%\xa1!4%?&9/&%3W.!#&%$>1$j\x82%*T)#(#T+*()#(%'O.&)#VC.&#2#V0\x07&5&)#V%::::sB.$)%&*&#5%&9C.!)#!%::::s6$!5&)#!#)6$2#!#26$(#!#V6$!)#-%,4Q!V)%!%'#7%\x05\xacM!0i!)#'#&#3%q\xcbM!0i!)#'#3#3%:\xcbM!0i!)\xf7V&rJf!%,+/7Q!$,$,$,$,#'/(#$a/-.!',#&#(+8!!%I4%?&9%<W.&#$#(%&+/(B.!)5&)#$#(p.!#&",
"#(+8!!/5%#4/3%Tp%!%&#3>%\x11\xca&9G.&#5%\xa9!H.&)#!%(F!f5&)#(*3$,$,$,$,$,$,$,$,$,#(#'4%'W.!#-.&#&#'+8!!%IH.!#5%#4/-%TW.!%&#->%\x11\xca&9C.!#5%yB*r#(*-',%!*2#$#-W(J#&#-+8!!-%!)%?&9#5B.&$,#-%&+/2#$a.!',#&#2+8!!%I4%?&9%<W.&#$#2%&+/2B.!)#$*2)%&*0#5*<#2*T$,$,#2#-%JE+%$4T$!&')#.#rA%&9.$%!*0#)*<#3*T)#2*-#0",
"*.#T*3#<*)#V%&+/V%2B.!))#7%(+#&#$#30\x8f#.#71$(/-%&E9*`%!*V#(#3#-G/<*-$,#$#<p.!$,#<#&+8!!/V%y4T'!&!&)#)%?&9#V%?&9H#`9(,#)*V#3*-5&)#$#<%&+/-p(,#<*-5&)#&#-+8!!%I4%?&9%<W(,#<*-5&)',%&*;#&#-+8!!%I4%?&9%<W.&#$#-%&+/-B.!)#$*-)#'#<W.&#$#<O.&#7%(+#&#$#-0\x8f%&#&#<%&+/(+#$#-O/{#-#<pA/3G*2%!*T%!#-#(4#3G*b#&#'",
"+*0$,#71$(%&B.!#71$5*3#71$2*z#<#'4/5%&H.2#$#3O.'#&%&4*r#3*(',#(C.&#(#r+#(%&4*(8!!/.%I4%?&9%;O.!)#.%\xd9H.2)#`(,#)%?&9/3%yH#3%~HA*T)#;#TA%&B.-#{.'#&#-+*(#$#-4%&p.(#(8!!%84%?&9%&W.(#(8!&/3%\x0e!H.-#3%I4%?&9%;a.(5-)#'#$%\x0e\x9cM!0\x0a&!)#'#<#$%\x0a\x9cM!0i!)%!#3#$%\x9d\x9cM!0i!)#-#$#$%|\xbeM!0i!)#$#-B",
"(,#(8!!%\x0e!H.&)%!*;#7%!6$Z#7U!@'I#7U!@'1#&#<+*5#0*&',#;%zW*)$,',#&/(#5H.(#).(#(8!!/3%I4%?&9%;O.&#(%&+*&#3%#A%\x0e!B.!)%\x19!*3)#7%1+#;+#3F!!#(%&+*&#;%&A*($,',#5#&/)H(,#(*;5-)#)8!!/3%I4%?&9%;O.&#)%&+*&#3%#A%\x0e!B.!)%\x19!*3)#7%1+#(+#3F!!#)%&+*&#;%$+*;5!)!)#!%(F!f5$)#;%?&9*3%!*($,$,$,',#(#bH.&#(#2+",
"#(%&+*(8!!%IH.!)$,$,$,$,#V%?&9%yB.!#$#-B.!#b%-O.&)#T.&5-)#'#<H.&#T#08!!%IBAC.()%'*(5$)%!%!%\x0d\x9cM!0\x0a&!)#'#<B(,$,$,#;%?&9%`p(,#3%;%7#08!!%IHGa.&)#TC.&%&*(5')#b%7O#TAC.!%&*(5$)#!%(F!f5()%!%!%\x8a\x9cM!0\x0a&!)#'#-W(,#'#-#$%\x19\x9cM!0i!)#!%!=&5#!%!6$2#!#7K'1@!T#!#7K'I@!\x09#!#71$Z6!\xaa#!#(F!f#!",
"#;F!/#!#06$!#!#-#'46$(5$)#!%(F!f5&)#'#3p#$#3a9C(,#'#3#$%o\x9cM!0i!)#7U!@!\x9a#7U!@'Y#7U!@'0%!*-#2#b+*)#3#'4*V#0*($J$,#5#z+/$%!#$#zO/$4#z%!\x8b#$EG/3(,#5*$#3*'',#$C(,%!*(',#(#bH(,#)*25-)#-%?&9/&%zp(,#7%0+#&+#(#2+8!!F!!#7#78!Q%&+/-F!Q)#'#(%&+/(B.!)#(#2+*25')#-%?&9/T%zp(,#7%0+#T+#(8!!F!!#7#78!Q%&+/-F!Q",
")#(%&+*(#$%&4*$#'%&4/'.!))#&#<+*$',#$#(H.&#(8!!#(%&+*(%IH.!)%'5&)#5#b+*$$,',#2#)H.&#28!!#2%&+*2%IH.!)%'5&)%$%&#$#3OG)*(#!%!=&5#!%!6$2#!#V6$(#!#06$!#!#7K'0@&T#!#7K'Y@&\x09#!#7K!\x9a@!G#!#(F!f)#7%,4Q!)\x82T&\x08Jf!%I4/<Q!#&#$0\x86/'%2i*(#'%0i*-$J$,#'%?&9/7%[B.!#(%?&9%@B.!#-%\x80&9%ZB.!%:\x96M!*5%55&)#",
"7%IB(,%\x20\x96M!*5%(5&)%\x1e\x96M!%\x20\x96M!#(%?&9%[H#-%?&9%@H9#'%:::^9%:::M'H9/'G*5%2%(#'G)#&1$2/)%m+/r#$%(>/-+*z#$%`+/V#$%&+/'#'#VOG%&4*`#&1$5/7#'#'#7OG/{%&4*\x09#5+*\x13#7%&4*Y#-#)+*0#&8!0*b$,$,$,$,',#<%1+#&#$#51$!0u$,#<1$1%&B.!#7#<1$y/-p(,%&*2#$#-a.'#-#$4%$B.'#&#$0\xcb&.&5')#-%`+/2#-%&+/3#3#2O",
"G%&4*;#r#-%(>/.+*(#-*'',$,#'#;H(,#2*'5&)#'#YH(,#7*'5&)#'%&+*'#(8!!#(%0+*(.&))#'%&4/'#7a.'#)#'%(>+/'1$2*2#'1$(*;#'1$!*T#)#.+/'1$2*.$J$,$J$,$J$,$,$,$,$,$,#-#$4%&H#$#-O9/\x08.!#-%&4/(#7a.V#)#(%(>+/(1$!/k%JE#(1$(/G+T;!&&&&&&&&!&)#2#;+#.#T+4*;#'8!5%&4T$$'&)#$#7a.T#G#(1$2+#k#01$2+4%;H(,#&#$0\x86%??\xc179%",
"\xe6\xbaj&H.;)#'8!5.<#'1$(#'1$!4%-H(,%&*2#3#7a.5#)#3%(>+8!5C.5)#&#-0\x86/'%2i*(#'%0i*2$J$,#'%?&9/3%[B.!#(%?&9%@B.!#2%\x80&9%ZB.!%:\x96M!*'%55&)#3%IB(,%\x20\x96M!*'%(5&)%\x1e\x96M!%\x20\x96M!#(%?&9%[H#2%?&9%@H9#'%:::^9%:::M'H9/(G*'%2%(#(G)*(',#<%#+#&#-#'1$!0u#<1$#%&H(,%&*2#<1$Q/3#7a..#)#3%(>+8!5C..)#",
"'%(+*'#(%(4/(.!)5<)#$*'#z*(',$,#'#`H(,#V*'5&)#'#\x09H(,#{*'5&)#'%&+*'#(8!!#(%0+*(.&))%&*2#;%'W.;#'#-H.;#&#-0E.;#&#-0\x86/'%2i*(#'%0i*3#'%?&9/;%[B.$#(%?&9%@B.$#3%\x80&9%ZB.$%:\x96M!*'%55')%&*2#b%&9.<#'1$(#'1$!4%-H(,#3#7a.;#)#3%(>+8!5C.;)$,#\x08C.!#'%541$!#'%241$!+#'%041$!#01$2+4%.B.!#&#$0\x86%??\xc17",
"9%\xe6\xbaj&H.;)#&#-0\x86/'%2i*(#'%0i*3#'%?&9/;%[B.'#(%?&9%@B.'#3%\x80&9%ZB.'%:\x96M!*'%55()%&*2#b%&9.2#;%;O.3#&#-0\x86/'%2i*(#'%0i*3#'%?&9/;%[B.(#(%?&9%@B.(#3%\x80&9%ZB.(%:\x96M!*'%55-)#;%IB(,%\x20\x96M!*'%(5&)%\x1e\x96M!%\x20\x96M!#(%?&9%[H#3%?&9%@H9#'%:::^9%:::M'H9/(G*'%2%(#(G)*(',#<%2+#&#-#'1$!0",
"u#<1$2%&H(,#<1$5/3#7a.2#)#3%(>+8!5C.2)#'%(+*'#(%(4/(.!)5()#;%IB(,%\x20\x96M!*'%(5&)%\x1e\x96M!%\x20\x96M!#(%?&9%[H#3%?&9%@H9#'%:::^9%:::M'H9/(G*'%2%(#(G)*(',#<%0+#&#-#'1$!0u#<1$0%&H(,#<1$`/3#7a.3#)#3%(>+8!5C.3)#'%(+*'#(%(4/(.!)5$)#;%IB(,%\x20\x96M!*'%(5&)%\x1e\x96M!%\x20\x96M!#(%?&9%[H#3%?&9%@H9#'%:",
"::^9%:::M'H9/(G*'%2%(#(G)*(',#<%Y+#&#-#'1$!0u#<1$Y%&H(,#<1$m/3#7a.(#)#3%(>+8!5C.()#'%(+*'#(%(4/(.!))#5%(+/5#\x13B.!)%!*2)#!#-6$(#!#26$!#<%I+Q!V)#'#7%\x00\xcbM!0\x0a&!)#(#7%\x0d\x96M!0\x0a&!)#$#7%j\xcbM!0\x0a&!)\xbbT&TJf!%I4/'Q!#'%5+#!#&0b$,$,#'8!5/)%-H.!#'#'K!T@'!#'#'1!\x096$2#'8!.*2#!1$#/3%~P*7#!1$",
"m*-#3%&H*<$,$J',#7#(/$H.$#-#<.&k#$%~+*(#$#-+%0+8!!.!)#(#-+%~4)#$#-+%~+*(#7#$4%~4*$#3%&H*-',$,#-.!#$C.!#$%~4*$#(8!0#(%~+*(.&5$))#$.!8!\x01%{4%?&9%\xc2&O*;)#'#2F!f#'#'K'!@!Q#'#'1$26!y#'#)F!/#'%5+/$#!#&#'%/+/&0\x01$J$,#)%(B(,#!#!1$,%&+/(6$,#(%\xcd\xdf&a.&#'#2F!f#'#)F!/#'#'K'!@!Q#'#'1$26!y#!%\xa0!+#$#&%",
"&0\xe85&)$,$,$,$,#2%2B(,#!#!1$,%&+/&6$,#&%\xcd\xdf&O(,#'#2F!f#'%(F!/#'#'K'!@!Q#'#'1$26!y#!%\xa0!+#'%5+#'%/+%!0\xe8)#2%&4T;&(((((((77()#'1$Y/7C.&#'1$`*&%!*-%!*($,#7%&4/<(,#7%&9#7%\x069*;#&*$',#(#$8!!%&E%!#$%0+8!!%$BG%?&9+#$%~+8!!%&E%!#$%@+8!!%$BG%?&9+*(#$%X!+*$#;#-%$+/-B.!)C.&)#(#&#-%~P+/$8!!%&E%!#$8",
"!0%$BG%?&9+*()%!*-#'8!m.$%!*3#<(,#7%&9#7%\x069*7#&*$',#-%!#$8!!#$%0+8!!G%&9+%!#$%~+8!!#$%@+8!!G%&9+*-#$%X!+*$#7#3%$+/3B.!)C.')#-%!#&#3%~P+/&8!!#&8!0G%&9+*-5$)#;C.$%&*(%:&5()%!*-%!*()#!#!1$,%&+/&6$,#&%\xcd\xdf&O(,#'%n0=!/#'#'K'!@!Q#'#'1$26!y#!%\xa0!+#'%5+#'%/+#(#-W0\xe8)#(#-W.&)#!#!1$s%&+6$s#2%$H*(%\x81",
"!5&)$,#'1$Y/&C(,%!*25&)#&%~P*-#'1$`*&%!*$$,',#&#$+/(%0+8!!%$B(,#(8!!%&9C.$)#-#$%~+/$B.!)%!*25&)#(%\x01+8!!/&%!#&%{O/;G*7%!*2$,#'1$5/<C#'1$0/&CA/..!$,#&%74%'O(,%!*35&)%&*3$,#&%;4T(&$$!$)#&#<+%&48!!%IB.&%$*3)#38!g\xa5,%B9*2)#-%~4*5%!%I#'8!mG/T%!%2#'8!\x9a/V%&9G%!#7%2pG#2AA*3$J$,$,#7%;B.!#(%\xc7+8!!.!#",
"(%b+%&#;Gc!!%\x9c\xe0!H.&)#3%\xc6&95&)#3%M!A)*2#$#5H.!#(%\xe4!+*(#-#$4%~4%~R*$#&#<+%&4*7#&%74%'O*<#&%;4*;',$,#(%\x0948!!%$H.!#(%\xc748!!%&9.!%!*3#(%&48!!/&%!#&%{O/5G*-$,#..!$,#<(,%!*&5&)%&*&$,#;T(&$$!$)#78!!%IB.&%$*&)#&8!g\xa5,%B9*3)%!%2#V%&9G%!#-%2pG#3A#TA*&$J$,$,#-%;B.!#(8!!.!#(%{4%&#5Gc!!%\x9c\xe0",
"!H.&)#&%\xc6&95&)#&%M!A)#29*2)#(%~+*(#$%&4/$.!))#!1$Z*-$,#!1$\x85/&(,#&%5P*3%!*(#2%?&9*7%!*$',#7#$#-+%2+8!!H(,#&*$#(*&5')#(%&+*(#3#$%5+/$B.!))#!1$\x02#&H(,f!%04/$Q!#$%(+#!%\x02+/(%(#(1$!%&>/-#-%(pG/-%(%50\x95&#$1$(%&H(,#$1$2#$1$50\xae$!)#$1$2*3#(#-6$!#(#36$(#$%0+Q!#!1$Z*-)#!#&%&+/$6$\x85#-#&%5P+/(#2",
"F!2#(U!@$!)#&#$a.$#-#&%5P+%(%!#)%(HG+/&#&1$!%&+6$!#!#!1$n&#)%&H+6$n&#'8!m#'1$5CA*(%|&)#!+/!#!1$!#(%&9+6$!)#'%I+Q!V)#&#$%j\xbfM!0\x0a&!)\xc5.&.Jf!%#4*7$,$,#$#!#&4W(,#&#$+*3#!#$+*'#$%0O(,#'*!5$)%!#'%'9/)4*<$,#'%\x1d9/(#'a.!#'*!#3*-#)(,#)*2',#!%&4/!#-%&4/-8!!F!!#2%&4/2.!))#)%&4%'O.!#-%(4*-',#!%&4#-%'+8",
"!!F!!#!%$4#-%$+8!!F!!#!%'4#-%&+8!!F!!#!%(4/!#-8!!F!!#-%(4*-#!#(W.!))#(#$#)4/2%\x1d9/-4*!%!#-4$,#3#<+/T%'9/VC(,#!#(a.&#&#2+%(4*&',#(%(4/(#&1$!6$!#&%(4*&#!#(O.!)5&)#7%!F!Y#7%!F!\x09#T#V4*.$J$J#V%&H(,%!*)#7%Y+5&)#7#.8!!/;F!Y#.8!&*)%!#T%&9C.&k%$*;#7%\x09+)#;#.+8!!F!!#78!Y*;#78!\x09%0>)*3#V%'>*5#;%?&9#)%",
"2>#3AA*;#(#!%(+/3W(,#&#$#V4+*&%!#54%Y9*$',#'#<+%(4#;#$>#&%(4/&#<+/.1$!/;#5iA6$!#3#'%(4/'#<+/(O.!))%!*&#7%!6$m#.#V+%(4*3#7%m+#VA*'%(#V4/$%&9(,#'#38!!F!!%&*&)#$%$9(,#&#'+#&#3+c&!=&!)#(%(4#;%!#54%Y9>#71$m#5iA6$!)#2%'9*$#T+*35&)#$%0a(,$,#!#!%!#!4%'9/'+/-a.!#&*(#'(,#'*3',#!#(8!!F!!#(%&+*(#!%&+*!#3%&4/3.!",
"))#'%&4%7O.!',#!#(8!!F!!#!%&+#(%&+8!!F!!#!%$+#(%$+8!!F!!#!%'+#(%'+8!!F!!#!%(+#(%(+8!!F!!#!%-+#(%-+8!!F!!#!%3+#(%3+8!!F!!#!%7+#(%7+8!!F!!#(%2+*(#!%2+/!#-B.!))#-#$#'4/(%\x1d9/)+*!$,#&#'+/'%'9/<C(,#!#-p.&#'*&',#-#&1$!6$!#&%(+*&#-%(+/-#!O.!)5&)%!*$#7%!6$0#7%0+#<A*3%(#<4/&%&9(,#3#'8!!F!!%&*$)#&%$9(,#$#3+",
"#$#'+c&!=&!)#'#<4*2#<%'>*5#71$0*T#!#-%(+W(,%!#54%Y9*$',#-/&#T#5i#2%(+/21$!/T#$>A6$!#&%(+*-#&%2+#!O.!))%!*$#7%!F!5#7%!F!;$J#<%&H(,#7%5+*.%!*&%!5&)#2%-+8!!#7#2%(+8!!/&F!5%2>*;#7%;+*.%$)*3#-#'%&9(J#.#2%(+#3+8!!F!!#78!;%0>*$#78!5-#&)%?&9#$#;AA%!#54%Y9>#T#5iA6$!)#(%'9*$#'#)+*&)#!#!#$+/'a.&#$%79/((,',#!#&",
"8!!F!!#&%&+*&#!%&+*!#(%&4/(.!))#$%&4%7O.&',#!#&8!!F!!#!%&+#&%&+8!!F!!#!%$+#&%$+8!!F!!#!%'+#&%'+8!!F!!#!%(+#&%(+8!!F!!#!%-+#&%-+8!!F!!#!%3+#&%3+8!!F!!#!%7+#&%7+8!!F!!#&%2+*&#!%2+/!#'B.!)5&)#!#$4/'#!a.!#$%'9/&(,',#!%&4/!#3%&4/38!!F!!#&%&4/&.!))#$%&4%'O.!#3%(4*&',#!%&4#&%'+8!!F!!#!%$4#&%$+8!!F!!#!%'4#&",
"%&+8!!F!!#!%(4/!#&8!!F!!#&%(4*&#!#'W.!)))\x07.&\x09Jf!%j!4/(Q!$,$,$,$,$,$,$,$,$,#&#!1$5/7p(,#!1$2/5#&%(>+*;$,#7#&4%-B.!#;1$\x02/-#;1$I/'4%&B.!#&%'+/$#7a.;#-#5#$%(>+1$2+#'#;1$2+4%;B.!#;1$\x8f*.#;1$,*T#;8!\x86*)#;8!\x85*-#!#&0\x86/2%2i*3#2%0i*$$J$,#2%?&9/'%[B.!#3%?&9%@B.!#$%\x80&9%ZB.!%:\x96M!*<%'5&)#",
"'%IB(,%\x20\x96M!*<%&5&)%\x1e\x96M!%\x20\x96M!#3%?&9%[H#$%?&9%@H9#2%:::^9%:::M'H9/'G*<%$%&#'G)*2%!*$',#(%#+#!#&#<1$!0u#<%(+*<#(1$##$+*$#2%&4/2.!)#$%&B.!#.#T4%$4%$W.!#)%!#-#)BG.!#.%&4/$#!1$(/'a.$#!1$!#$+8!!%I4%?&9%;a.!#;1$(#;1$!4%'B.-)#&%&+/T#7H.7#7C.$#!1$(/$#5#7%(>+/-%541$!/3#51$!4/'%!#'#3pGH(,#3#-%",
"241$!+#-%041$!#51$2+4%TO.2)#&#7a.'#-%241$!#3+#-%041$!#;1$2+4%TB.3#(%Y+#!#&%.0u#(1$Y%&H(,#!#&#(1$m0\x8b.7)#;1$!*-$,#$#3O.!#-#3W.!#!1$!*$%!*'#(%!6$\"#(U!@'\x0f#(U!@',#$#3+*)#$#-+*$',#'%zW*3$,',#$/-#)H.<#3.<#$8!!/2%I4%?&9%;O.&#$%&+*$#2%#A%\x0e!B.!)%\x19!*2)#(%,4#'+#2F!!#-%&+*$#'%&A*-$,',#)#$/3H(,#-*'5;",
")#38!!/2%I4%?&9%;O.&#3%&+*$#2%#A%\x0e!B.!)%\x19!*2)#(%,4#-+#2F!!#3%&+*$#'%$+*'5!)!)#-#3#$%|\x12M!0i!)#&#7#7%\x19\x96M!0i!)#$#'%\x8a\x96M!0\x0a&!)%!%!%o\x96M!0\x0a&!)#&#7%j\xcbM!0\x0a&!)#7%&4*'5')#(#(1$\"6$Z#(#(K'\x0f@'I#(#(K',@'1#(#'F!\x85#'%?&9/'%!#'%{O/$G/'%$O.!#(%1+%&#$G*)#'%$4*$%&*<',#<#)+/'8!!#",
"'%&48!!H(,#(#$6$\x86#(#)6$,#(#<6$\x8f#(#'%&+6$\x0f#(%\xb0!+#(%,4/'%$0n&#'#(1$\x83/3#(1$\x7f0c#(8!,#(1$}/'(,#3#'0\x07&)%&9.')#<%&+*<#$%&4/$%JB.!))#(%0+#!#&0`#(1$0%&9(,#(1$`*'5$)#7#Tp.!%$*b#&%$+*V#&%{+*0%$#74*r#&%(>#5+%y+*)#!8!0%&9*`%&*3#T*-',#-/'%&+*-$,#5#'%(>+/z8!5/$C(,#&#b#0#V#V#0OG4+*{#&#r+*\x09#'",
"%`+*.%!*<#3*2#)*$$,',#<#{+C.&#<#\x09+C(,#7*.5$)#<%&+*<#2%&+*2#$8!!#$%0+*$.!)#&#2+*.)#'%&4/$#7a.-#5#$%(>+/$1$(#$1$2+#$1$!#;1$2+4%7a(,#.%&4/$#7a.3#5#$%(>+/$1$(#$1$2+#$1$!#z1$2+4%3W.-)$,#'#TB.!#!#&0\xcb&C.!#T*'5-)#(#!#'0`#(1$!%&B.&#(1$(/$#.p.(#!#'#$0\x8bC.&5()#`C(,#$%&B.&#z1$(#z1$!4%.B.&#!#'0\x86%??\xc1",
"79%\xe6\xbaj&B.&5()#(%2+#!#'0`#(1$2%&9C.!#(1$5/$#-H.'#!#'#$0\x8b.')#V%&+*V#0%&+*0#b%&+*b#r%&+*r#3%&+*3#)%0+*)#-#7B.!))#7*')#(%j!+Q!#'V)#$#7%\x00\xcbM!0\x0a&!)\x92T&VJf!%\x00&4/$Q!#$%:&+#&0##$%!6$\x04&#$%\x90&+#$%\x04&+0\x12$#$1$M&*<$,#$1$\x90&/;C(,%&*&5&)#$#<6$\x0d&#$#;6$\x94&#$%\x0e!+#$1$\xa8&0\x95",
"$$J#$1$\x1d/&#$1$s%&H.!k#$%\x0d&+/5%\xef\xd7M!%-0%#&0\x9c$#$1$n&*&#$1$|&*'#$%\x90&+#;0\xd1$#$1$M&/3#$1$\x90&/7C.!k#'(,#&#'%mP+*)#$1$\xa0&*-#$%\xcc&+*2',#$%\x90&+#70\x12$#$1$M&*($,$,#$1$\x90&/'C(,#(*'5&)#$#(6$\xcc&#$#'6$\x8a&#$%\x05!+#&1$!#&%(+1$!0\xcf$#$1$>*'$,#$1$^%&9.!#2%\xbf\xd7M!%30%#'0\x9c$#$%\x0a",
"!+#&%2+1$!#&%5+1$!0\xcf$#$1$P*'#$1$_%&9.!#2%\xdf\xd7M!%70%#'0\x9c$#$%j!+#&%0+1$!#&%`+1$!0\xcf$#$1$]*'#$1$w%&9.!#2%\xf9\x94M!%'0%#'0\x9c$#$%\x19!+#&%Y+1$!0\x95$#$1$\x7f*'#$1$\x83%&B.$)#(%n2O.!#(0!)#3%n2a(,#30!)#'5')#2%\xf4\xd7M!%-0%#'0\x9c$#3#-#(0&#-%&+*-#&%m+/&#)B.!))#5%\xfd\xd7M!%30%#30\x9c$#$1$q&*",
"-#$1$\x20&*&#$%\x90&+#;0\xd1$#$1$M&/2#$1$\x90&/VC.!k$,$J$,#&(,#-#&%1P+*0#$1$\xa0&*)#$%\xcc&+*(',#$%\x90&+#V0\x12$#$1$M&*3#$1$\x90&/&C(,#3*(5-)#$#36$\xcc&#$#&6$\x8a&#$%\x00!+#-1$Q0\x95$#$1$}/'#$1$\"%&9.'k#(%\xcf\xdaM!%(0%#'0\x9c$#$%\x8a!+#-1$5#-1$00\xcf$#$1$\x86/'#$1$\x0f%&9.'k#(%\xbf\xd7M!%30%#'0\x9c",
"$#$%,4#-1$`#-1$Y0\xcf$#$1$\x8f/'#$1$,%&9.'k#(%\xcd\xdaM!%30%#'0\x9c$#$%Z+#-1$m#-1$#0\xcf$#$1$\x85/'#$1$Z%&9.'k#(%\xf9\x94M!%'0%#'0\x9c$#-1$(*.#-1$2*'#$%\x90&+#&0\xd1$#$1$M&/7#$1$\x90&C.'k#'(,#'%5P*T#$1$\xa0&*'#.%2+*&',#$%I+#&%(41$!#&1$!0\xcf$#$1$\x02*.#$1$I%&9.(#7#'#.0&#&%5+*&#'%&+*'#T%54/T.!))#(%\xa5",
"\xdaM!%)0%#70\x9c$#2#)#30&#)%&+*)#-%1+/-#0B.!))#5%j\xd7M!%20%#20\x9c$#$%1+#$1$\x9d&0\x95$#$1$y/&#$1$1%&H.'k#5%\x0a\xd7M!%50%#&0\x9c$#$1$\xa2&*(#$1$l&*&#$%\x90&+#;0\xd1$#$1$M&/3#$1$\x90&/2C.'k#&(,#&%mP*-#$1$\xa0&*'#(%5+*&#$%\xcc&+*;',#$%\x90&+#20\x12$#$1$M&*($,$,#$1$\x90&/7C(,#(*'5&)#$#(6$\xcc&#$#76$",
"\x8a&#$%#+#&%241$!#&%(41$!0\xcf$$J#$1$Q/7#$1$#%&9.!k#;%\xb5\x1eM!%(0%#70\x9c$#$%Y+#&%5+1$!0\x95$#$1$m/7#$1$Y%&9.!k#;%\xab\xdaM!%30%#70\x9c$#$%0+#$%\x8a&+%\xf4\xd7M!#&0\x93&#$1$\xcc&*(#$1$0%&B.$#$1$`)*'#(%n2O.!#(0!)#3%n2a(,#30!)#'53)#3#'#(0&#&%m+*&#'%&+*'#-%m4/-.!))#5%\xb5\xd7M!%;0%#30\x9c$#$%2+*'f!%",
"04/&Q!#$%\x94&+/31$!k#&%2+#$%\x96&+1$!0\x95$%&*(#&1$5*<#&1$2%&9C(,#3%(+%\x80\xd7M!%T0%#<0\x9c$%!*()#'#<6$(#'#(6$!#&%0+Q!#$1$\x0d&*<#$1$2%&B(,%!*&5-)#$1$55')#7%n2a(,#70!)#.)*(#3%n2O.!#30!)#2%n2a(,#20!)#()%&*&#<%n2a(,#<0!)*<)#$%:&+09#!#<6$(#!#&6$!#$%\x00&+Q!)\xdd5$VJ$\x06f!%#4/)Q!$,%\x8a\x16X!1$!/5%&+",
"/$#5a(,%M\x16X!1$!/2#2%&+/<%'i/&%7P#2%2OG/;%&i#$O(,$,$,$,$J#;%&+/3#$#$#3OG/3%Va(,#3%????&W.$%J#3%'>%7R%&4ti%&+5&)%(#3%29%2+#3%(OG)/$\x12U5\x06/0U#|\x9b.&#0\x9b/3%sW.&#3%7+%s9/'#$%2+/&+/3#'O.&#3%\x0e???7W.&#3%20\x93$/(.$%2#30\xad$!)0\xa2$#)1$m*$#)1$Y*'5()0\xa2$#)1$5*$#)1$2*'5')#'#(+%?&#&0\xd4*-#$%&4/",
";#$%'i%7P#$%<OG*.%\x90\x16X!1$!*&#5(,#&K'!UJ\x92U:\x11\x84n|qlM:J\x1b*0#&*'%!*$#5*3',#0\"(,',#$%2+*$#'%2+/'K'!U:\x11\x84n|qlM:J\x1b/0U:\x11\x84n|qlM:J\xe8.!)#0U:\x11\x84n|qlM:J\x92*0)#-#&#0\xb3\x9b%'i#$+/T%>P+/(%541$!/7#(%241$!#7G/V#;9/(+K!!U:\x11\x84n|qlM:J\x1b/b\"(,%2*7',#(#7+*(#7%2+*7#-#(#;9/(+K!",
"!U:\x11\x84n|qlM:J\x1b/b\".!))#0U&\xdc#0\x1b*0#-#b\xb3\x9b%'i#(+#;9/(+y!!%!\x8b(,#-K'!U:\x11\x84n|qlM:J\x1b\xb3\x9b%'i*()#(#-+#V%\x08i/7F!!#-#(%24#;9+%2+#7F!!#-#(%>P+%54/(#&#T%>P+%54/71!26!2#(#7K!!@!!#3%&4/3.!))%M\x16X!#;6$!%\x90\x16X!#-6$!%\xa0\x16X!#.#546$!%\x11:::s*'#2C.$#2#<%5P%7+%s9/$+%<+/3C.$#",
"&#$4#30\x07&5$)#<(,%\x90\x16X!1$!*'%!*$$,#&#<%79%!B+/&%&B(,#&%&9#&%\x80???'9*(',#$#'+/&#&K'!/0UJ\x92U7|U\x11\x84n|qlM:&\x1b#0U?\x80\xf8\xc1\xb6\xd8\xc3\xc6?!n\x1d@'!#&%2+/&#&K'!/0UJ\x92U7|U\x11\x84n|qlM:&\x1b#0U?\x80\xf8\xc1\xb6\xd8\xc3\xc6?!n\x1d@'!#$%0+*$#(%$4/(.!)C.&)#$#'+/$#$K'!/0UJ\x92U7|U\x11\x84",
"n|qlM:&\x1b#0U?\x80\xf8\xc1\xb6\xd8\xc3\xc6?!n\x1d@'!)$,#<%2a(,#'#<+#'K!!@!!5&)#'%2+#'#<0\x09)',#3/$%&+*3$,#$#'+/<8!!%:&B.!#'#3%>P+*(#'#$%>P+/&%24*T#&%54*V$,',#V1$!/&#T1$!#&G/.#29/-*&#'#-+K!!U:\x11\x84n|qlM:J\x1b/0\"(,%2*7',#&#7+*&#7%2+*7#'#&#29/&+K!!U:\x11\x84n|qlM:J\x1b/0\".!))#'#0\xb3\x9b%'i#&+#2",
"9/&+y!!%!\x8b(,#'K'!U:\x11\x84n|qlM:J\x1b\xb3\x9b%'i*&)#&#-4#$#-4E#29%2a(,#&#'+/-8!!#-#.%\x08i/-F!!#'#&%24#29+%2+#-F!!#'#&%>P+/-%54*&%?&H.$#(1!!*7#(#&1!!6!!#&#76!!#(1!(*&#(#-%24/71!!6!(#7#&6!!#(1!2*&#(#-%(4/-1!!6!2#-#&6!!5&))#<#.%\x08i/&F!!#'#$%24#29+%2+#&F!!5&)#<%?&F!!#'#$%24#29+%2+%?&F!!#&#(1!26!2",
"#&#(K!!@!!)#$#2B.!))%\xa0\x16X!#;#546$!%\x11:::s*'5&)0\xa2$#)1$(*$#)1$!*')#!#$6$(#!#'6$!#)%#+Q!)\xcb)&<Jf!%I4/3Q!#3%!6$0#3U::::0@$2#3%\x09+#!#&0b$,$,$,$,$J$,$,$,#38!\x09%(4T$!7&)%$*$$,$,#38!\x13%24T$!&2)#!1$m*-#!1$#/(C.3%!*&#-*$',#$%0+8!!%$H(,#(#&%&+/7p(,#&*'52)#&*'#&#(+%&9C(,#&%$+*7#$%@+8!!%$B(J#$#",
"$%~+/'K!\x0b@!\x0b#$#'K!Y@!Y#$#'K!0@!0#$#'K!2@!2#$#'K!!@!!#&%&+-#')*')#(%$4#&H.7#(#74*(#-#7%~P+*$',#$%0+8!!%$B(,#-#'%~P+/&#$K!\x0b@!\x0b#&#$K!Y@!Y#&#$K!0@!0#&#$K!2@!2#&#$K!!@!!#'%&+*')#$%@+/78!!%$B(,#-#'%~P+/&#$%\xf1!+K!!@!\x0b#&#$%\xa6+K!!@!Y#&#7K!!@!0#&#$%c+K!!@!2#&#$%~+K!!@!!#'%&+*')#$%X!+*$#(%$4",
"/(.!)57)#$%~+*$#(#&%&+/&B.!)#(*'53)#&1$!(,%'*$57)#&1$(#&1$2#3%2+0V#31$5*(#31$0/-C.&#(#-+*&%!*$$,',#$#(+/!8!!%<4/'%\x13p%!%&#'>%\x93::(9GC(,#(#-+%&4*(%!*&',#&#(+8!!%<4/'%\x13W.'%&#'>%\x93::(9C.'#&%&4/&#-+#$B.!)%!*'#!*(5()#-#$%&+/$B.!)%!*'#&*(5$)#-#$4#&+/'%'O(,#!*(5$)#&#-+%'4*-#'%&+*(#!*&$,$,',#&8!!%F",
"H(,#&c!!%\xd7\x07!E#&%$+8!!%cEAC.$)#&%&+*&#(%&4/(%'W.!)#$#-H.&#!1!!%\xb6\xba\xf5\xe5$B.&)#!#'0Qk%$*$5()#!c!!%$*$#!%$+8!!*(#!#'0Q*-%\x9cj!E#(%xEAC.'#!*(#-%???795$)%&*$5-)#(#'0Q%???79)*-$,#'C.!#'%'9*!%!*&%!*$$,#'%(a(,#'%\x1d9*2',#$#&#(+/78!!%I4%?&9%;O+#7%&+8!!%I4%?&9%;O+#7%$+8!!%I4%?&9%;O+#7%'+8!!%I4%",
"?&9%;O+*$#2#&%(+/&B.!)#!C.&)#&#(+*&',#$#&8!!%I4%?&9%;O+*$#&%&+*&#!%&4/!.!))%!*&%!*!$,#'%&B(,#'%&9#'%\x069*2',#!#&#(+/<y!!/;%!\x0f#;%\x97!4%?&9%kOA+#<%&+y!!/!%!\x0f#!%\x97!4%?&9%kOA+*!#2#&%$+/&B.!)C.&)#!#&#(+y!!/&%!\x0f#&%\x97!4%?&9%kOA+*!)#!#$a.!%$*$5&)#(#'0x(,%'*$#-%&9C.&#(#'0\x14C.&)#(#'0I(,%7*$5&",
")#-%&9(,%3*$5&)%(%-#-%::(OG*$)#31$2/!C.$#31$5#!0\x07&5$)#!#'6$#)#3%Q+#-#'0/#31$y*!#31$Q/&(,#31$1#&%.P0\x07&)%&%$#!G*$#31$2/!C.!#31$5#!0\x07&)#3%I+Q!#$)\x1e)$rJ(\x06f!%\x05!4/(Q!$,$,$,$,$,#'8!!/b%(H(,#'8!&%2B.&)#&8!\x1c*V#(#&#$#'0\x01#(1$5/0%~P*3#(1$2*;#0C.'%!*$$,',#$#;+/7%0+8!!%$B(,#78!!%&9C.$)#3#$%",
"~+/$B.!)5()#7%\x01+8!!/-%!#-%{O/.G*)#(1$!/5C#(1$(/<CA/r.$#<%74%'O(,%!*-5$)%&*-$,#<%;4T($''!')#<#5+%&48!!%IB.$%$*-5&)#!#'K!3@!3#!#'K!!@!!5')#-8!g\xa5,%B9*2)#3%~4*T%!%I#(8!0G/z%!%2#(8!b/`%&9G%!#)%2pG#2AA*-$J$,$,#)%;B.!#7%\xc7+8!!.!#7%b+%&#.Gc!!%\x9c\xe0!H.&)#-%\xc6&95&)#-%M!A)*-#$#TH.!#7%\xe4!+*7#3#$4",
"%~4%~R*$#<#5+%&4*5#<%74%'O*.#<%;4*T',$,#7%\x0948!!%$H.!#7%\xc748!!%&9.!%!*2#7%&48!!/<%!#<%{O/{G*)$,#r.!$,#.(,%!*<5&)%&*<$,#TT(&$$!$)#58!!%IB.&%$*<)#<8!g\xa5,%B9*2)%!%2#`%&9G%!#)%2pG#2A#zA*2$J$,$,#)%;B.!#78!!.!#7%{4%&#{Gc!!%\x9c\xe0!H.&)#2%\xc6&95&)#2%M!A)#-9*-)#7%~+*7#$%&4/$.!))$,#-#V9/$%79(,%\xad\xa5",
"M!*$5&)#$%29(,%\xe6\xa5M!*$5&)#$%09(,%\xda\xa5M!*$5&)#$%#9(,%\xbf\xa5M!*$5&)#$%M!9(,%\xc6\xa5M!*$5&)$,#b%(B.!#;%~4*$#V%?!9*7#;#0%~P+*<$,$J',%&*-%!*2%!#3C.&k#3%~4*3#(#$%~+/$0o&#79.!)%!#$8!!/;%$H.!k#(#$%\x0b+K!!@&\xb7#(#$%\x08+K!!@'Z#(#$%b+K!!@'I#(#$%<+K!!@'1#(#$%&+K!!@'#%\xa2&%&0\x93$/3C.&#$%~+*-#3#;",
"F!!#3#(K'#@!&#3#(K'1@!<#3#(K'I@!b#3#(K'Z@!\x08#3#(K&\xb7@!\x0b#(%&6$m#(#36$Y#(%(6$`%&*2',#-%~4*$$,',#$%~+/$#<H.&#(#$0o&#79.!)#$8!!/;%$H.!#$%&+K!!*\x09#$%<+K!!*\x13#$%b+K!!*Y#$%\x08+K!!*\x08#$%*+1!!*-#(#$%\x01+c!!=&P#(#-6$_#(#\x08@'w#(#Y@'\x83#(#\x13@'\"#(#\x09@'\x0f#$%~+*-#(1$`#2H(,#(%`+#2%&%&%~0\x04",
"&#(1$Y*3)#3#2%~P+/$#;F!!#$#(K'\x0f@!&#$#(K'\"@!<#$#(K'\x83@!b#$#(K'w@!\x08#$#(K&\x10@!\x0b#(#2%&+/26$m5&))#(1$Y*-#(1$`)*$#&1$Y/3(,#&1$m#3%~P0\x07&)#&#26$##&#-6$m#&#$6$Y5&)%&%\xa2&0\xae$!)#!#'K!3@!3#!#'K!!@!!5&)#!%(F!!#!#$8!&F!&)#(%\x05!+Q!)\x95;&rJf!%,+/5Q!#-%!6$2$,#'/3#$a.!',#&#3+8!!%I4%?&9%<W.&#$#",
"3%&+/3B.!)#$*3)',%$*.#3*<$,$,$J$,$,$,$J#$#3W(,#&#3+*\x09#$#34*T%!*;',$,$,$,$,#;#\x09+/{8!!/z%#4TV&!!!!!!!!!!!!$'!)#0#r#3#'4+/b#.%?&9/7G*0#3#;+*<#7C*\x13#z%\x0e!B(,%!*)%&*`5<)%!*7#$#3#;+%&+W(,%&#{%&+8!!/7%I4%?&9%;O.3k)%&*`%&*)#b#04%<H.7%!*)#7%Y>%Ye%!\x0f(,5<)#7%\x97!4%?&9%kO(,5<)%&*)#0#bB.7$,$,#T#;4%",
"'4T$!&<)%&*T#{%&+8!!%#B(,5<)%<*)%\xc8&*757)#{%&+8!!%#B.7%$*T#{%$+8!!%\x1c4%?&9%<a.7%;*)%\x00&*753)%!*.5&)%&#.#.%?&9%$HG*.)#T#;%&+/;B.!)#$*<)#0#r#3#'4+/b#.%?&9/7G*0#7C*\x13%!)*`%!*)5$)#T#\x09+#;+%&+8!!#7+%?&9#)a*))#;.!#)C.!#-1$!#VH(,#-0\x00&)#-1$(/T#V%(>+/;#'6$!#3*<#r*b#2*.%&5&)#-1$!#VH(,#-0\x00&)#-#",
"V%&+/76$2#-1$(/T#V%(>+/z#2F!5#z#r6$2#z#36$(#z#'6$!#)C(,#`C.$#&#<+/28!!%I4%?&9%<W.$#<*3#\x13C.'#(.$$,#$#34/3%(O.!#28!&/'%FH(,#28!$%I4%?&9%3a.&#28!'%I4%?&9%;a.&5()#3%(H.!#'%I4%?&9%;a.!#28!$%FB.!#28!'%I4%?&9%-W.!#28!(%I4%?&9%;O.')#5%0+#&#$#<0\x7f#51$0%&H.$#5%m+#&#$#<0z#58!\xa6%(B.$$,#3%'O.!#2c!!%\x04\x8e",
"!E#2%$+8!!%IEA.!#5%2+#&#$#<04#51$2%&B.!#$#51$5/2O.!#$#24%$O.!#&#2+/'8!&/3%\x97!4%?&9%\x08W.!#'8!!/'%\x81!B#'%QB9.!#3%\xf0!B#3%\x97!B9.!$,#2%$+/3#$a.!',#&#3+8!!%#B.&#$#3%&+/3B.!)5&)#$#3p.!#&#3+8!!%I4%?&9%;O.')#5%m+#&#$#<0a#<*3#51$mC.'5$)#-1$!#7H(,#-0\x00&#-1$(*T)#T#7%(>+/;#<6$!%$)*7#;#.F!5#;#b6$2#;#<",
"%&+6$(#-#7#V+/76$2)#!#(F!0#!#76$5#!#T6$2#!#$6$(#!#&6$!#5%,4Q!V)$,',#&#3+8!!%I4%?&9%<W(,#7*V5$)#$#3%&+/3B.!)#7*V#$*3)#<*'#b*r#.*25!)!)\xbc;&.Jf!%#4/7Q!#7#&#$0b$,$,$,$,$,$,#78!!/V%-B(,#7#7K!$@'0#7#71!;6$Y#78!&*T#&%!6$y#&%Q+*5#V%(B.&#T%2B.-#&1$m*3#&1$#/-.$5')#!%-F!25-)#51$!C(,f!%04/3Q!#3%(+#5/$%(#$1$!%",
"&>/'#'%(pG/(%&%.0\x95&#31$(%&H(,#31$2#31$50\xae$!)#31$2*'#$#(6$!#$#'6$(#3%0+Q!)#&1$1/$#7K'0@!&#$#TF!!#$#71$Y6!<%&*-#&%&6$y5$)#3*$$,',#$%0+8!!%$H(,#-#(%&+/2p(,#(*'5')#-#(/'+%&9C(,#'%$+*2#$%@+8!!%$B(J#$#$%~+/'K!\x0b@!\x0b#$#'K!Y@!Y#$#'K!0@!0#$#'K!2@!2#$#'K!!@!!#(%&+-#')*')#-%$4#(H.$#-#24*-#3#2%~P+*$',",
"#$%0+8!!%$B(,#3#'%~P+/(#$K!\x0b@!\x0b#(#$K!Y@!Y#(#$K!0@!0#(#$K!2@!2#(#$K!!@!!#'%&+*')#$%@+/(8!!%$B(,#3#'%~P+/;#$%\xf1!+K!!@!\x0b#;#$%\xa6+K!!@!Y#;#(K!!@!0#;#$%c+K!!@!2#;#$%~+K!!@!!#'%&+*')#$%X!+*$#-%$4/-.!)5$)#$%~+*$#-#(%&+/(B.!)#-*'5&)#&#'6$#)#7#3#'0/#51$!/$(,#&1$1#$%.P0\x07&)#5#71$26$2#5#7K$!@$!#&",
"1$y/-.!%!*(5&)%!*(#&1$1/5*$$,',#$%3+8!!*.#$%-+8!!*;$,#$%'+8!!/<%IH#$%(+8!!/3%IH9C(,#$%2+8!!*2#$%7+8!!*'5&)#$%2+8!!*2#$%7+8!!*'#;%IB.!#.%IB.!#'%?&9%IB.!#2%?&9%IH.$)$,#3#<B.!#<#;B.!#<#.B.!#'%?&9#<B.!#2%?&9#<B.!#$%<+8!!#<B.!#$%;+8!!#<B.!#$%)+8!!#<H.$)#$%.+*$#-#(%&+/(B.!)#-*(5&)#-#(%&+W(,#(%JE#-+*<',#$/",
"'%.+*$#'%z+8!!*.#'%r+8!!*;$,$,#'%0+8!!/)%IH#'%b+8!!/3%IH9C(,#'%{+8!!*-#'%`+8!!*25&)#'%{+8!!*-#'%`+8!!*2#;%IB.!#.%IB.!#2%?&9%IB.!#-%?&9%IH.&)$,#3#)B.!#;#)B.!#)#.B.!#2%?&9#)B.!#-%?&9#)B.!#'%\x09+8!!#)B.!#'%\x13+8!!#)B.!#'%Y+8!!#)H.&)#5#(%.P+/'#$K!-@!-#'#$K!!@!!#(%&+*()#<%&4/<.!))#&#(6$y)#!#TF!<#!#VF!2",
"#!#(6$(#!#7K'0@&;#!#71$Y6&r#!#&1$16$!)#7%#+Q!)\x04;&YJf!%,+/(Q!#!$J%!#&1$!/`#&1$(/YH.!k#$1$2/\x091$(/'1$5/<#'1$!1$!/)#<#)WG*5#'1$(1$!/.#)#)#.OG*0#.%&+*\x08#$1$!*k#'1$2*T#\x091$!1$!*V',#&#`/-%&+/`6$!#5*3#0*'#)*$$,$,$,$,$,$,$,$,$,#k#-%$>+1$!/2%&4/;(,#$*-',#-#0H.;#-#5H.$#-#T+*'#-%&+/$*-#;#'8!!%8B4/;.!)",
"#<#$#$#<OG*3#.#$#$#.OG*')',#$#'H.<#$#3H.$#$#T+#$%&+/;*$8!!%8H.!)#5*3#0*'#)*$#2(,#$*-',#-#0H.;#-#5H.(#-#T+*'#-%&+/$*-#2#'8!!%8B4/2.!)#<#$#$#<OG*3#.#$#$#.OG*')',#$#'H.<#$#3H.(#$#T+#$%&+/b*$8!!%8H.!)#b%&4*r#\x08*$',#)#$%&4/-a.<#$%$4#<a.-#$#T+#-*$%$48!!%8H.!)#\x091$2/$1$(*{#;#VO(,#;*-57)#;#{W(,#;*-57)#$",
"1$!*z%!*7#(%!6$Z#(U!@'I#(U!@'1#;#z+*\x13#V#z+*'',#'/$#\x13H.3#7%zW.3#(%1+#7+#$8!!/3%I4%?&9%;a(J#$%&+*'#3%#A%\x0e!B.&%\x19!-#3)F!!#$%&+*'#7%&A*$$,',#\x13#'/2H(,#$*75<)#28!!/3%I4%?&9%;O.&#2%&+*'#3%#A%\x0e!B.!)%\x19!*3)#(%1+#$+#3F!!#2%&+*'#7%$+*75!)!)#5#<%j\xacM!0\x0a&!)#3#<%j\xacM!0\x0a&!)#5#<%j\xacM!",
"0\x0a&!)#3#<%j\xacM!0\x0a&!)#$%$4#<%j\xacM!0\x0a&!)#(#(1$Z6$##(#(K'I@'Y#(#(K'1@'0#(#7F!Q#(%$+#(%0+%&#7%?&9/'%{O/$G#'%!#$G0c#(8!$%&B.$$,#-#rO.!#-#{W.!%!*7#(%!6$Z#(U!@'I#(U!@'1#-#z+*r#b#z+%&4*'',#7%zW*2$,',#'/$#rH.-#2.-#$8!!/3%I4%?&9%;O.&#$%&+*'#3%#A%\x0e!B.!)%\x19!*3)#(%1+#7+#3F!!#$%&+*'#7%&A*$$,',#r",
"#'/2H(,#$*753)#28!!/3%I4%?&9%;O.&#2%&+*'#3%#A%\x0e!B.!)%\x19!*3)#(%1+#$+#3F!!#2%&+*'#7%$+*75!)!)#b%&4*V)#V#-#{%\x00\xacM!0i!)#(#(1$Z6$##(#(K'I@'Y#(#(K'1@'0#(#7F!Q#(%$+#(%0+%&#7%?&9/'%{O/$G#'%!#$G0c#(8!$C.!#!#-6$0#!#;6$2#!#V6$(#!#b%&46$5%&5$)#`#YB.!)%!)6$!#(%,4Q!)\xa4;&2J$,$,$,$,$,$,$,$,$,#$#'a(,$,#$",
"#'4/2%$O.!#&#'+c!!%\xe0j!B.!#$#'%$+/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&p(,#(%u9%\xde!4%?&9%\xc0&O.&)%!*(#$#'%'+/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&p(,#(%u9%\xde!4%?&9%\xc0&O.&)%!*(#$#'%(+/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&p(,#(%u9%\xde!4%?&9%\xc0&O.&)%!*(#$#'%-+/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&p(,#(%u9%\xde!4%?&9%\xc0",
"&O.&)%!*(#$#'%3+/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&p(,#(%u9%\xde!4%?&9%\xc0&O.&)%!*(#$#'%7+/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&p(,#(%u9%\xde!4%?&9%\xc0&O.&)%!*(#$#'%2+/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&p(,#(%u9%\xde!4%?&9%\xc0&O.&)%!*(#$#'%<+/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&p(,#(%u9%\xde!4%?&9%\xc0&O.&)%!*(#$#'%;+",
"/-W(,#&#-+8!!*()#(%F4%?&9%\xd0&W.!#(%u9%\xde!4%?&9%\xc0&a.!%-*(5;)#'*-$,#$#'p.!#&#'+y!!%!\x0f*7',#&#-+y!!/3%!\x0f#3%\x97!4%?&9%kO#7G%&B.&#$#-%&+/-B.!)#$*-)#$#'H.&$,$,#&#'+/78!!/)%\xa69%$>1$o\xa7,#-#'4/3i%&9(,%\xb09*(',#(%\x0d\x95M!+1$!/<C.3$,#(%\x94\x95M!+1$!/;8!!#)B.!#3#<W.!#2#<O.!#;#7#<0\xba&C.')#",
"(%5+/(.!))#'#-p#$#-a9.&#'#-#$%o\x04M!0i!)#(%\x90\x95M!+8!!*(#'C.3$,#7%&4y!!/3%!\x0f.!#3%\x97!4%?&9%kO.!#3%?&9/3%\x81!H.!#3%*B.7)$,#(%(4%!#(%(WGT2!;;;;;;2;)#(%&B.<5-)#3%(B.'#78!&%\xe5!B.'#78!$%\xe0!B.'#78!'%\xba!H.(5')#'#$#$%|\x04M!0i!)%!%!%o\xb8M!0\x0a&!)%!%!%\x94\x95M!0\x0a&!)%!*'$,',$,$,#'1$\x81\x98",
",/2#3W.!#2C.'#'1$\x0e\x98,/;8!!/&#)E%Y>%Ye%!\x0f.!#3*$#7*(',#&#(8!!H(,#(#;#20\xba&C.')#(%&+*(#2#$%&4/$p.!))#'%5+/'%q&B.&53))#'%:\xd5M!+8!!*(53)%!%!%|\xa7M!0\x0a&!)%!*(5()#(%)B.$)#$#'#<+/$p.!#&#$+8!!%/4/&%3W.!%&#&>%\x97!9.&)%.*(5&)#'#<+*-)#!#-6$(#!#(F!!)\x16;&rJf!%l&4/$Q!#&1$\x8f*T#&1$,*V$,#&1$\x0f/'",
"%$O.!#'%{a(,#T#'#$%\xae&+0\x875&)#T#'0\xa8&)#$#'6$0#$#T6$5#$#V6$2#$%`+#$%2+0t#&1$\x85/.%mP*'$,#.%\xa8\xa4\xebQW.!#&1$Z*r$J#'C(,%(*0%!5&)%(*(#'%(0\x93$/0C.&#.)*z#.(,#r*(#0*'#.*2',#(%(+1$!*b%\xcf\xceg!*3%<*-%lXg!*<%{*;%\x9d\xc3g!*)%$*5$,$,$,$,$,$,%-#(8!!/7%b4#7%0pG%?&9%&4T-!'$&(-)%\x81\x00g!*3%T*-%\xe1",
"Xg!*<%7*5%\xe4!*;%\xd8\xefg!*)5()%\xf7\xceg!*3%r*-%\xeeXg!*<%)*5%\xc1!*;%\xbf\xc3g!*)5')%\x0e\xceg!*3%r*-%\xadXg!*<%)*5%\xbb!*;%\xc3\xd3g!*)5$)%\xaf\xfeg!*3%{*-%\xcdXg!*<%T*5%\xf1!*;%\xcc\x8eg!*)5&)#7%$>/71$\x0d\xba%*3#71$\xb5\xbb%*-#71$M\xd8%*<#71$\x81\xba%*5#71$o\x05%*;#71$\xbc\x05%*))#'#<6$!#'%Y+",
"#b6$!#'%`+#-6$!#'%0+#36$!#'%5+#;6$!#'%2+#)6$!#'%(+#56$!#(%2+*(#'%m+*'#2%&4/2.!))#$#$K$`@'1#$#$K$m@'I#$#$1$Q6$Z#$%\x0a76$\x85#$1$Y*7#$1$#*b#$%\xcc!+#$%1+0\x1c$,$,#$1$\x86%::::sB(,%\x05!%(0\x93$/-.&%(%\x05!0\xae$!)%(*-%!*'#$1$I/2C(,%!*(5$)#$1$1#2%'>0\x07&%!*(5&)#-#$1$]6$Y#-#$K$\x7f@$0#-#$K$}@$2#-#$K$\x86",
"@$!%&*(#$%&6$\x0f#$#-6$\x8f#$%(6$,#$#$K'Z@'s#$#$K'I@'^#$#$K'1@'_#$%:&+#$%\x0a!+0\x1c#$1$:&%::::sB(,%m*3',#$1$,#(H(,#$%,4#(%&%(%m0\x04&#$1$\x8f*-)#-#3+/'#$1$o&6$Y#'#$K$q&@$0#'#$K$|&@$2#'#$K$:&@$!#$#(%&+/(6$\x0f#3%m+*3#$%:&+#$%\x0a!+0\x1c#$1$:&%::::sB.!))#$1$^/'(,#$1$_#'%'>0\x07&)#$1$,*')#!#.6$2#!#06$",
"(#!#z6$!#!#b#74%'i6$y#!#(6$##!#-6$m#!#'6$Y#!#&K$\x83@$5#!#&1$w6$`#!#&K$^@$Q#V(,#T#V%'>0\x07&)#&0\x8a&#&1$\x02/!(,#r#!%'>0\x07&)#&1$\x86/!(,#&1$\"#!%mP0\x07&)#&1$_*!#&1$P/((,#!*'',#'1$!/2(,#'%(+1$!#20\x07&)#'%5+1$!/2(,#'%0+1$!#2%$>0\x07&)#'%m+*'#(%&4/(.!))#&1$]/&(,#!#&%mP0\x07&)#$%l&+Q!V)#(#'0\xae$!)",
"\x95;$TJ&\x06f!%j!4/'Q!#!#!1$\x1d/V%&+6$\x1d#'%m+#!#&0\x9a$,$,$,$J$,#'8!Q%-B(,#'#'K$y@'0#'#'K$Q@'2#'#'K$m@'!#'%2+0\x15%?&9*7#!1$Z*)%!#!1$\x85/-C.$k#7%b4*3#-%&H.&%-#3#7%0pG*2#-*$',$J$J%-#)#$%&i/.#(+/;%'>+8!!/<%b4#<%0pG%?&9/5#2%?&9/TB(,#5#TW5&)#;#2%-B.&k#7#<O)*<#(#;#<%&9G)*(#$#.4/$%&W.!)5&)#!#!1$^%&+6",
"$^5()$J%-#)#(%'>+/28!!/$%b4#$%0pG%?&9/;%-#3#7%0pG/<%?&9/3B(,#3#;\x0f#3#;\xa345&)#<%-B.$#$#7\xa3#$#7\x0f4)/$C.&#(#$%JH+)/(%'>#!1$\x02#-H(J#!%\x02+0\xfe&#!1$Z-#))+*$#(#-O(,#$%2+#$#-#(4%'>0\x09)#$%&6$(#$#7F!!#!#-%&+6$\x855&)#2#21$(%&+6$()#'1$(/$(,#!%,4*-#$%.P*(#'1$!*$',#-#$#V0h#$%.+*$#(%.4/(.!)#'8!2%(B",
".&)#!#!1$>%&+6$>#!1$w%\x0a7a.!#'%\x02+#!#&0)#'1$Z*3$,$,$,#'1$\x85/)C(,%(*&5&)#)%5P/$%(0\x93$/&C.&#3%.4*(#&*$#)*-',#'%!6$\x83#'U::::0@$\"#'%\x8e\xb4g!6$##'Ul:::3@$Q#'#'%\x00!+6$m#(%.+/(#'%m+0\xdd&.'#'#'1$\x83/26$\x0f#'#'K$\"/0@',#$#26$2#$#0@$!#$%5+*$#-%&4/-.!))#'1$\x02/$(,#3#$%.P0\x07&)%\xcf\xceg!*-%",
"<*3%lXg!*2%$*(%{*;%\x9d\xc3g!*<$,$,$,$,$,$,%-#7%b4#7%0pG%?&9%&4T-!'$&(-)%\x81\x00g!*-%T*3%\xe1Xg!*2%7*(%\xe4!*;%\xd8\xefg!*<5()%\xf7\xceg!*-%r*3%\xeeXg!*2%)*(%\xc1!*;%\xbf\xc3g!*<5')%\x0e\xceg!*-%r*3%\xadXg!*2%)*(%\xbb!*;%\xc3\xd3g!*<5$)%\xaf\xfeg!*-%{*3%\xcdXg!*2%T*(%\xf1!*;%\xcc\x8eg!*<5&)#7%$>/$1",
"$\x0d\xba%*-#$1$\xb5\xbb%*3#$1$M\xd8%*2#$1$\x81\xba%*(#$1$o\x05%*;#$1$\xbc\x05%*<)#!1$w/.#!1$\x83H(,f!%04/$Q!#$%(+#!%\x19!+/7%(#71$!%&>/5#5%(pG/5%(%10\x95&#$1$(%&H(,#$1$2#$1$50\xae$!)#$1$2*T#7#56$!#7#T6$(#$%0+Q!)#!1$\x7f#.%1P+/$#V6$Q#$#36$##$#-6$m#$#;6$Y#$#<6$`#$#(6$0#$#26$5#$#)6$2#$#&6$(#$#)6$!#!#.",
"%&+6$w5$)%(#$0\xae$!)#'%\xc3!+0j&!)#'%j!+Q!)\xdd<&)Jf!%\x04&4/'Q!#'%!6$y#'U:::::&@$Q$,$,$,$,#$(,#&#$%~P/<+*.#'%o&+*2#&*(',#(8!!%&9C(,#'#(6$\x9d&#2#(%3+K!!@!-#2#(%&+K!!@!!#'#-6$\x20&#'%Q+#2#-0h)#(%~+*(#$#-%&+/-B.!)#'1$1*2#'1$Q*;$,#'1$y/(%$O.!#(%{a(,#2#(#'%\xa5&+0\x875&)#2#(0\xa8&)#'#(6$Z#'#26$\x02#'#",
";6$I%!*-#'%!6$\x8f#'U:::::&@$\x85#'%\x11&+*7#'%o&+*3#&*(',$,#(8!!%&9.!#3#(%3+K!!@!-#3#(%&+K!!@!!#'#(6$\x9d&#'#-6$\x20&#'%:&+#(0_#'8!:&(,#'%Y+#'%I+#70}#'1$Y%&H.&)#'%\x85+#3#-0h)#(%~+*(#$#-%&+/-B.!)#'1$,*$#'1$\x85*)$,#'1$\x8f/(%$O.!#(%{a(,#$#(#'%\xa5&+0\x875&)#$#(0\xa8&)#'#(6$\"#'#$6$\x86#'#)6$\x0f#'%",
"o&+*3%!*-%&*(',$,#&#-+/78!!%&9.!#3#7%3+K!!@!-#3#7%&+K!!@!!#'#76$\x9d&#'#(%&4/56$\x20&#'%0+#'%\x8a!+#30}#'1$0%&B.!#5#'1$`H.()#(%&+*(#<#-%~+/-B.!)5&)#'%!6$Z#'U:::::&@$I#'%!6$\x8f#'U:::::&@$\x85#'%!6$\"#'U:::::&@$\x0f%2*$%2*2)#!%!6$2#!U::::0@$!5&)#'#'K$\xa2&@'|&#'#'K$\x20&@':&#'#'1$\xa8&6$q&#'#'K$n&@'w",
"#'#'K!\x9f&@!D%\x02%&0\x93$/3C.&#3#'K!D@!-#3#'K'w@!!#'%&6$\x7f#'#36$\x83#'%(6$}$,#<%~4#-H.!#7%~+*-#'%n&+*<#'%o&+*7%&*&',$,$,#-8!!%&9.!#7#-%3+K!!@!-#7#-%&+K!!@!!#'#-6$\x9d&#'#(6$\x20&#'%2+#'%\x8a!+#70}#'1$2%&B.!#(#'1$5H.&)#(%&+*(#-%~+/-#.B.&5$)#'#'1$\xa8&6$q&#'#'K$\xa2&@'|&#'#'K$\x20&@':&#'#<K!!@'^#'",
"#<K!-@!e#(%&+*(#'1$}#&H(,#'%\xb0!+#&%&%&%.0\x04&#'1$\x83*3)#3#&%.P+/5#'K!e@!-#5#'K'^@!!#'#&%&+/&6$\x7f#-%~+/-#.B.!))#!#'1$\x7f6$2#!#'K$}@$!)#)(,#$#)%'>0\x07&)#;(,#2#;%'>0\x07&)#'%\x04&+Q!V)%&%\x020\xae$!)\xad2$0J&\x06f!%,+/$Q!#&1$(*V$,$,$,#&1$2/2C(,%(*.5&)#2%5P/'%(0\x93$/.C.&',%!*<%2*;$J%!#V#0%5P/b+",
"/'1$2/-C.!k#-%&4*3%$*(#'1$(/5%$+/7*'$,$,$,#5c&!/)%\x80?'4T$$!&)%!#3%(O.$k#-%-4*3#5%;+*'#5K&$*r%&*(5&)%!#3#)O.&k#)\x12*r#3#)4*3#7#)%&>+*'%!*()%M!%20\x93$/;C.(#;#r@'2#;#76$(#;#(6$!%&*<#$%&6$##$#;6$m#$%(6$Y%(#3C.!k%Y*-',$,#3%&4*(%$*)#'%$+/5*7$,$,$,#'c&!/T%\x80?'4T$$&!)#(#TO.$#T\x12*r#(#T4*(#5#T%&>+*7%!",
"*)5&)#(%(O.&#3%-4*(#'%;+*7#'K&$*r%&*))#$1$Y#<H(,#$%Y+#<%&%2%00\x04&#$1$m*;)#-#;+/'#r@'!#'%(4#56$!#'%24#)6$!#$#<%&+/<6$##-%0+*-#7*'#(/3.&))#$1$m*;#$1$Y)*'#.#b+/(#<6$2#(#;6$(#(#'6$!#0%&+/0#2B.!))#$%Y+#.#20T#$%!6$\x02#$%Z+#$%\x02+0\x12$#$1$\x85*-$,#$1$Z/7C(,%&*35&)#$#-6$\x85#$#76$Z$J#$1$Y%&H(,#$%0+#$1$",
"m0\x95$#$1$0*<#$1$`5&)%!*<%\x112%:2#78!!G)*'$,#<%&H.!#$%\x85+/(%\x84\x90M!%<0%#'0\x9c$$J#$1$#%&H(,#$%2+#$1$Q0\x95$#$1$5*'#$1$25&)%\x112%:2#78!!G*'%!)%&H.!#(%\xbd\x90M!%(0%#'0\x9c$#$#$%Z+%\xa7\x90M!#$%1+0\x93&#$1$\x85*-#$1$!%&B(,%!*35$)#$1$(*')%&*3#-%n2a(,#-0!)#'*-)#$1$1/'(,#$1$y#'%$>0\x07&)#2(,#.*(#",
"2*'',#(1$!/7(,#(%(+1$!#7%(>0\x07&)#(%5+*(#'%&4/'.!)#.#2%5P0\x07&)#2(,#V*(',#(1$!/'(,#(%(+1$!#'%&>0\x07&)#(%5+*(#2%&4/2.!))#&1$!/&(,#V#&%5P0\x07&)#!#-6$(#!#36$!#$%,4Q!V)%(#'0\xae$!)%2%M!0\xae$!)\xc92&;Jf!%I4/3Q!$,#&C.!$,$,$,#!y!!/$%!\x8b(,#$%\x97!4%?&9%\x08W.&)#3%2+#!#&%!0\x0b#38!2/$%(W.!#$%'W.!#$%$B",
".&)#&%&H.$%&*$',#!#$+/'y!!/(%\x97!4*-$,#(%!\x0f/(C#-%?&9/-%\x08W9.!#(#-%kO#'%&4y!!/'%!\x0f/(G%&H(,#(#'%\x97!4%?&9%kOA.&)#3#!#&#$0\x0b#38!!/'%(W.!#'%'W.!#'%$B.$)#&#$%&+/$B.!)#&%5O.&#&%&+*(#!*$',#$8!!%\x82&H(,#$K!!U\x82\xae\xa4\x8eXq\xd2\xd0\xbeJ\x92#$%2+\x99!!U|\xde\xd3\xa0)\x92n\".$)#$%&+*$#(%&4/(%.",
"a.!)5&)%&*<)#&%(O.!#&%&+*(#!*$',$,#$8!!%\xa1!B.!#$1!!%\xa1\xc0\xe4\xe53B.!%:$*;5$)#$%&+*$#(%&4/(%(W.!))%\xb9\xadM!*(%\xd2$*-$J$,$,$,',#-C.&%!*$$J$,',#$#(+/'8!!%#H/).&#-#$%&+/$B.!)#-*$#(5&)#$%JE#-+*-#'%&+)#$C.&#&#$a(,#&*2#!*'',#'#(#$0\xba&C.-#'%&+*'#$#2%&4/2p.!))*(#).!)#&C.&%(#&4*(#!*$',#$8!!%<4/'%\x13",
"p%!%&#'>%\x93::(9GC(,#(%'4*-#!#&+%&4*2%!*'',$,#'#2+8!!%<4/7%\x13W.!%&#7>%\x93::(9C.!#'#-H#'%&4*'C.&5-))#'#(B.'#$1!!%\x05\xee\xe9\xcb3H.(5')#$%&+*$#(%&+/(%(B.!)5&)%\x19\xf7M!%m%\x9d\xd7M!0\xb1$!)%!*$%&*'',#'*(#$*-#!*'',%!#&C.'k%!*$$J$,',#$#'+/78!!/!%fH#!%Y>%Ye%!\x0f#!%\x97!4%?&9%kOAA/2C.&#&#$%&+/$B.!",
")#&*$#'5&)#$%JE#&+*&#7%&+)*!#$(,#'#$0B.'#3#$6$y#3#'6$1#3#-6$Q#3#(6$##3%`+#3%#+%$0n&#31$Y/-#31$m0B*(#31$`/7(,#-#70\x07&)#(#2AC.$#(.'%!5()#!*'#2C.!))%!5&)%::()*!#3%I+Q!#<#;A#!A)\xe92$2J&\x06f!%,+/3Q!$,$,#&1$#/(C(,#'8!!/2%(B.&)#&1$m*-5&)#3#'K!3@!-#3#'K!&@'!#3%\x9a+#'%&+/;0\xbd&$J$,#2.!#38!\x9a%&9C.!#3#",
"31!Q6!\x13#3#3K!\x9a/5@'0%;%.#5\x9b%&9/'G*(#3%0+%&A#3#'G5&)#3%!F!0%.*(#3)*'#3%!6$Z#3U!@'I#3U!@'1#'#(+*<',#7%zW*2$,$,',#'/(#<H.$#2.$#(8!!/-%I4%?&9%;O.&#(%&+*'#-%#A%\x0e!B.!)%\x19!*-)#3%1+#7+#-F!!#(%&+*'#7%&A*($,',#<#'/2H(,#(*75')#28!!/-%I4%?&9%;O.&#2%&+*'#-%#A%\x0e!B.!)%\x19!*-)#3%1+#(+#-F!!#2%&+*'#7",
"%$+*75&))%!*'#$1$!C(,%!*(#$1$2/)(,#)%&>/(%$4%&i%&+*2%!*-#(*<#$1$(/$*'$,',#'c&!%#B.&#-%&+*-#'%$+*'#<%$4/<.!)#2*-)#$%$4*$%!*'$,',#$#(+c&!%#B.&#'%&+*'#(%$4/(.!)#2*')#'#-+*()#)#(4#7%?&9/$%!#$%{OGW*')#&1$YC(,#&%Y+0\xe7&)%&*(#&%&6$##&1$m/-%!F!!#-#;K!!@!&#-#;K!-@!3#-%!F!0#-%!=!T#-#3K'1@!b#-#3K'I@!\x08#-#31",
"$Z6!*#-#'F!\xc7#-#7F!\x01)%&*2#&8!I*$$,$,$,$,$,#(%&B.!#$.!#-8!\xc7(,%!*7%&*$5')#-%b+*'%&*$#-8!\x01/&%{4%?&9%\x17&a.&%&#'#&%`WG*7%!*&5$)#$%$H(,%!*7%&*<5()%!*<#((,#(*$%!*75$)%!*75$)#'%!#&#'+%&48!!%\x19!BG*7)#(%~P*'#-*(',$,#(%\x01+8!!%.4%?&9%7W.!%!*<#(8!!C(,#$*(5()#(%b+8!!%[B.!#(%r+8!!%@B.!#(%z+8!!%\x80",
"&9%ZB.!#$*(5')#(%~+*(#'%~4/'.!)%!*<#$*()%!*2)#!#(6$5#!#-6$2#!#<F!b#!#2F!0#!#&6$(#!#76$!#3%,4Q!)M2&-J#!%24/&#!%(41$!/'%s9/!+*$$,$,#'%&9.!#'%$9C.&#&1$!/'#!+*!#&#'4/&%|\\X!1$!H(,#$1$(/'%'9%'B.&#$#'%\x0696$(#&#!%&A6$(%:\\X!#!6$!#$#!6$!V)#&#'0d)$,$,$,$,$,$,$,#$1$(/'%$9C(,#$%\x1e\\X!1$!H.$#$%|\\X!1$!H.'#$",
"#'%s9/$0d#&#!#$+/!%&A6$(#!#&+#!6$!#&%|\\X!1$!B.&%:\\X!#!6$!V)#$#'%\x0696$(#&#!%&A6$(#!#&+#!6$!)#!%:$O.$%\x0b*$#!%:::2O.'5-)%\x1e\\X!#&6$!%n\\X!%n\\X!1$!#!+/!6$!#&#!%&A6$(%|\\X!1$!#&H(,%:\\X!%!6$!%|\\X!%!6$!)#!%o\\X!1$!p.-#!%KO.'%j\x18X!*!',#&#!1$!/$a(,#&#$#!1$(+O.-)#!1$2*!5!)!)#&%:\\X!1$!#!+/!%&A6$(",
"%|\\X!#&6$!%:\\X!#!6$!#!#&+#!6$!V)$,%\x0e\x03X!1$!/$%&#!%'i>/'9C(,%\x0e\x03X!#$#'A6$!#!%\x0e&9%\x05\x18X!+/!*$5&)#!%\x0e&9%j\x16X!+/!%q&+*$#!%o&+1$!*!)#$#&6$2#!#&6$5#&#$6$5#&#!6$2V)#!%\xc7#!%2it/$4i%&9#$%&>A%\xb7E*$5&)%\x0a\x18X!1$!/!(J%!*&',#&%&+*&#!1$2/!.!)%?\x0b#&#&%?\x0bpG-%?\x0b)*!%o\\X!%J6$!%l",
"\\X!#!6$!5&)#&U!@$0#&#$6$m#$%$>%j\x16X!+*'$,$,%&#$>/(%\x81\x03X!1$!9C(,#'#&6$!#&#'6$Y%\x81\x03X!%\x81\x03X!1$!#(A6$!5&)$,$,#!#'1$!/'1$(%s9H(,#'*$5&)#!%\x08#$%&i4%!#$%\x0bBG>*(',#'#(%\x9ai%(9+/-1$0/$C.$#(%&>*(#$*'#$1$(%s9#!B.!))#$1$2/!#&6$5#$#&6$2#&%!6$Y#&#$6$5#&#!6$25$)#-%0+#&6$!#&#'6$Y)#&#&6$5#&#&6",
"$2)%l\\X!%l\\X!1$!%&4/!6$!#!.!%\x0a\x18X!1$!/!C(,%l\\X!%?\x0b6$!V)%!*&',#&%&+*&#!1$2/!.!)%l\\X!%?\x0b#&#&%?\x0bpG6$!))\xce2$.J&\x06f!%\x04&4/-Q!#!%!6$##!%!6$`#!%!6$2#!%!F!\xd4$,#$C.!#!%5+*.#!%Q+*T#-%*+*0#-%\xf2!+*7#-%0+%&A*V#(1$`*b',#$%&4*;%!*2%$*(#&%$+/<*)$,$,$,#&c&!/3%\x80?'4T$$!&)#;%(O.'#$%-4*;#&",
"%;+*)#&K&$*r%&*(5&)#3#;W.$#3\x12*r#;#34*;%&*2#<#3%&>+*)%!*()#!1$`*&#-#.6$n&#-#r@'s#-#<6$>#-#(6$^#-#T6$:&#-%0+#'#T#-%\x05!+#.#bb(!$,$,$,$,$,$,$,$,$,$,#-8!0%&4T7-($$'&!3)#-#VK!-@!\x01#-#VK!!@'##7%\x11\x84n26!@#7U\x11\x84n|qlM:&@!I#7U\x11\x84n|qlM:&@!1#7U\x11\x84n|qlM:&@!##7U\x11\x84n|qlM:&@!Y#7U\x11\x84",
"n|qlM:&@!0#7U\x11\x84n|qlM:&@!2#7U\x11\x84n|qlM:&@!!#-%7F!\x96&#-%)F!^%!*&%!*5',$,$,#0#&/<+8!!%I4%?&9/&%<p(,#&%$>1!|\xc8%/(%Yi*$#(%0i*&#(%2i*2#<%(W.&%&#<>%\x099C.&#2*3#$*25$)#&%;%\x04\xc8g!0\x0a&!)#&*3#2*&#(*2#$*()#-%\x05!+%(%<#<%3OG#5++/$#2F!!#$%'+#(F!!#$%$+#3F!!#$%&+#&F!!#5%(+*5#<%&+/&%5B.!)#-#-K!",
"\xcf&@!D#-#-K!l&@'w#-#-K!o&@'\x83#-#-K!q&@'\"#-#-K!|&@'\x0f#-#-K!:&@',#-#-K!s@'Z#-#-K!^@'I#!%\x80???'%\xe2#-%I+%\xe20\xc452)#!%????'#-1$`%&%!0\xc457)#-%2+#!%$#-8!b%$>/&1$\x0e\x17%#&1$\x81\x82%0\xb8&#-1$5*(#-8!2*$5()%'*$#-8!b*(5')#-#!%&#-1$`#-1$Y0\xb8&#-1$(*(#-8!!*$5$)#!%\xf8???'#-1$`%&%!0\xc4)#!1$`/",
"3#&O.&%!*$#2#3#&4/(#r\x9bH9C.!#<#!1$0#&%&>+#(%&>0\xba&.!#&#3a.!#!#&6$`%'*$%$*()#!1$2/&#!1$!H(,#!0\xce&)#!1$(#&%$>+#$%?&9#(%$>A6$!#!#&%&+6$25&)#&#3#3%\x00\x94M!0i!)#)*&#;/$.!))#-%\x04&+Q!)\xe53&5Jf!%04*7$,#$%0O(,#!*'5&)$,#!#!%!#!4%'9/-+/3a.!#!*'#&*(#-(,#-*2',#'#(8!!F!!#(%&+*(#'%&+*'#2%&4/2.!))#-%&4%7",
"O.!',#'#(8!!F!!#'%&+#(%&+8!!F!!#'%$+#(%$+8!!F!!#'%'+#(%'+8!!F!!#'%(+#(%(+8!!F!!#'%-+#(%-+8!!F!!#'%3+#(%3+8!!F!!#'%7+#(%7+8!!F!!#(%2+*(#'%2+/'#3B.!))#3#$#-4/.%\x1d9/T+*'$,#&#-+/(%'9/-C(,#'#3p.&#(*&',#3#&1$!6$!#&%(+*&#3%(+/3#'O.!)5&)%!*$#7%!6$5#7%5+#-A*&%(#-4/2%&9(,#&#(8!!F!!%&*$)#2%$9(,#&#$+#$#(+c&!=",
"&!)#(#-4*2#-%'>*<#71$5*;#'#3%(+W(,%!#<4%Y9*$',#3/&#;#<i#2%(+/21$!/;#$>A6$!#&%(+*3#&%2+#'O.!))%!*$#7%!F!2#7%!F!3$J#-%&H(,%!*&#7%2+5&)#2%-+8!!#7#2%(+8!!/&F!2%2>*)%$*5#7%3+)*-#3#(%&9(J#-#2%(+#5+8!!F!!#78!3%0>*$#78!2-#&)%?&9#$#)AA%!#<4%Y9>#;#<iA6$!)#.%'9*$#(#T+*&)$,#'#$#'+/3a.!#$%79/((,',#'#&8!!F!!#&%&+",
"*&#'%&+*'#(%&4/(.!))#$%&4%7O.!',#'#&8!!F!!#'%&+#&%&+8!!F!!#'%$+#&%$+8!!F!!#'%'+#&%'+8!!F!!#'%(+#&%(+8!!F!!#'%-+#&%-+8!!F!!#'%3+#&%3+8!!F!!#'%7+#&%7+8!!F!!#&%2+*&#'%2+/'#3B.!))#!)M7$<J&\x06f!%j!4/'Q!$,$,$,$,#$%\xca\x983O(,#&1$]*-#'%!6$I#'U::::0@$1#'U(@$##'U!@$Y#'U::::0@$0#'%!=&,#'%!6$\x85#'U::::0@$\x02",
"$,#$C.!#$%&4*(%$*7#-%(+/3*&$,$,#-c&$/2%\x80?'4T$-!&)#$%-O.&#$%-4*(#-%5+*&#-K&(*5%&*75()#(#2a.$)%$*(5')%!#$%l\x983%\x04\xddM!0i!)#2\x12*5#(#24*(#3#2%&>+*&%!*7)#'#5@'\x83#'#36$}#'#76$\"#'%0+#'%\x00!+0k*$%2%&0\x93$/<C.&#<#$F!!#'%&6$\x86#'#<6$\x0f#'%26$\x8f%$*$%&*;$,$,',#(C.&#(%&4*-%$*7#&%$+/2*3$,$,$,#&",
"c&!/)%\x80?'4T$$&!)#-#)O.(#)\x12*5#-#)4*-#2#)%&>+*3%!*75&)#-%(O.'#(%-4*-#&%;+*3#&K&$*5%&*7)#'#5@'\x83#'#26$}#'#76$\"#'%0+#'%\x00!+0k%?&9*(#$%&4/&#'1$\x8fH(,#'%\xa0!+#&%&%&%&0\x04&#'1$\x0f*<)#'#$6$\x86#$#<+%&4#(F!!#;%&+*;#-*(#3*&#$%&+/$%kB.!)%\x08*;5&)#$%&4*;)#'1$\x8f*$#'%2+#'1$\x0f/&#;0]#'8!5*(#'1$2",
"*-#$C.!#&#$0\x07&)#'1$0/&(,#'1$`#&0\x07&)#'1$m/&(,#'1$##&%(>0\x07&)#'1$1/&(,#'1$y#&%~P0\x07&)#'1$\x02/&(,#'1$Z#&%.P0\x07&)%!*&#'%!6$\"%:2*$$,#(%?&9%$H.!#'%0+#'%\x00!+0\x12$#'1$`*$#'1$0/&C(,%&*&5&)#'#$6$`#'#&6$0#'#-0\x95$%&*&#'1$(*3#'1$!%&H(,#$%n2O(,#3*$5$)#$0!#3*$5&)#'%`+/&%\xe1\xbfM!%-0%#30\x9c$#&%",
"\x9b\xbfM!%<0%%\x842%\x1b2#(%&9G0\x9c$%!*&)#!#$6$(#!#&6$!#'%j!+Q!V)%&%20\xae$!)g3&7J$,$,#&#!%'+%\x1d9/(#!4/3O.!#&#34/2%$i/7C.!%!*&#!#(B(,#!#(4/(%\x1dp(,',#&#!#'+/$y!!%\xc6J\xa3+#$%&+y!!%\xc6J\xa3+#$%$+y!!%\xc6J\xa3+#$%'+y!!%\xc6J\xa3+*&#'%(+/'.!))#!#'+*$',#&#$y!!%\xc6J\xa3+*&#$%&+*$#(%&+/(.!))#!#3+*",
"($,#2%'9/!C.!#(#2%\x81???79+/'y!!%\xc6J\xa3*-#!%&H.!#-#'y!&%\xc6J\xa3+*-#!%$H.!#-#'y!$%\xc6J\xa3+*-)#&#-+*'',#(*!#7C.$%M&#7#7%M&aG/-%'9*3$,#-%$>/(%\x0579/&C(,%!*$5&)#!#&+*2%!*$#!*&',#$#&1$!/$%JE%7i#$%3iA%\x11\x84n29+#&%(+1$!/$%JE%7i#$%3iA%\x11\x84n29+#&%2+1$!/$%JE%7i#$%3iA%\x11\x84n29+#&%5+1$!/$%JE%",
"7i#$%3iA%\x11\x84n29+*$#&%0+/&#2B.!))#7#-4*7#!#(+*(#$%2i%?\x11\x8179#$%?\x11\x8179+%\x11:(P%0i#'+*'#3C.!)$J#!#-%\x81&9%$>+/!1$!/&%JE%7i#&%3iA%\x11\x84n29/&#3%&H.!k#&#!1$(/&%JE%7i#&%3iA%\x11\x84n29+/&#3%$H.!k#!1$2/!%JE%7i#!%3iA%\x11\x84n29#&+)/&%2i%?\x11m9#&%?\x11\x8179+%\x11:(P%0i#'+*'5&)#&C(,%!V)#&",
"%'9*$%!*(#&%(a(,#&%\x1d9*-',#'#!#(+/&y!!%\xc6J\xa3+#&%&+y!!%\xc6J\xa3+#&%$+y!!%\xc6J\xa3+#&%'+y!!%\xc6J\xa3+*'#-#(%(+/(B.!)#$C.&)#!#(+*&',#'#&y!!%\xc6J\xa3+*'#&%&+*&#$%&4/$.!))#')o2&$Jf!%#4/-Q!#-#'#(0@#-1$!*(#-#-1$(/36$5#-#(6$2%&*'$,$,$,#!$J$,$,$,$,$,$,$,$,$,$,$,#$TV<22222!2-$(&2'72)%!*(%'#&1!!%\xeb",
"\x95\x9f\xc2(E/3#&%(+/'c!!%\x9c\xc0!EAC.;k#'c!!%\x9cj!E#3A.7%&5;)#&K!!U\xeb\x95\x9f\xc2\xa8\x9dq\xcd\xdf!\x92#&%'+/'K!!UXn\x92\xa4\x88\x0a\xc5\xe1\xf9!\x92nU!\xb2.(%&*(%(5<)#&K!!U\xeb\x95\x9f\xc2\x8e\xacq\x95\xeb!\x92#&%2+\x1c!!U\xa0!\x92nU!\xb2.-#-%0+#-%2+%\x19\x0ag!%3%20C#-1$`*(#-1$Y/&#-1$0/$%::::",
"sH.2k#!#-1$m6$5#!#&6$2#!#(6$(#!#$6$!5;)#&K!!U\xeb\x95\x9f\xc2n\xcd\x16\x9d\x8a!\x92#&%-+K!!U\xecl\xca\xac\x8e\xcdq\xac\xf9!\x92nU!\xb2.(#-%0+#-%2+%l\x0ag!%'%-0C#-1$`*(#-1$Y/&#-1$0/$%::::sH.7k#!#-1$m6$5#!#&6$2#!#(6$(#!#$6$!5<)#&K!!U\xeb\x95\x9f\xc2\x94\xaf\xefl\xb0!\x92#&%2+\x89!!U\xef\x95&\x92nU!\xb2",
".'#-%0+#-%2+%\x00\xd2g!%-%70C#-1$`*(#-1$Y/&#-1$0/$%::::sH.3k#!#-1$m6$5#!#&6$2#!#(6$(#!#$6$!52)#&K!!U\xeb\x95\x9f\xc2\x20\xeb\xc5\xd6\xc8!\xb2.$#-%0+#-%2+%\x94\xc0g!%<%30C#-1$`*(#-1$Y/&#-1$0/$%::::sH.-k#!#-1$m6$5#!#&6$2#!#(6$(#!#$6$!57)#&K!!U\xeb\x95\x9f\xc2\xb0|\x16\xac\xce!\x92#'K!!UX\xaf\x97\xe1\xcf",
"\xac\x00\xca\xb0!\x92n\"(,#3.(%$*(%-5-)#&K!!U\xeb\x95\x9f\xc2\x94\xac\xef\xd6\xfb!\x92#&%'+K!!UX\x95\xef\xd7\xb5\x9d\xe7\xcd\xb0!\x92nU!\xb2.&%$*(%35()#&K!!U\xeb\x95\x9f\xc2\x94|\xce\xe1\xdf!\x92#&%3+K!!U\xf9\xb1\x12\xe1\x20\xa1\xe7\xa8\xb0!\x92nU!\xb2.!%$*(%75')#$%&0\x93$/'C.-#'#&#$01k)#!%(F!5#!#$6",
"$2#!#'6$(#!#$6$!5')%!*$',#(8!!%I4%?&9/&%<W.$%\x00\xb1'#$%;P#&+/&#&%\x00\xb1'aG*$#(%&+*(#3%&4/3.!)#&C.&%'*(#$%&4)6$2#!#(6$(#!%::::s6$!5&)#!U::::I@$2#!U::::0@$!)#-%#+Q!V)%&#$0\xae$!)\xe33&2Jf!%#4/(Q!$,#&8!//7%;B(,#!%'F!!5&)#&%T+*-$J$,$,$,#&8!T/<%[B.!#&8!V%@B.!#&8!0%\x80&9%ZB.!#&1$(/3.&#(%r+#-#70c5$)#(",
"%r+#-#70c%!5$)#&1$!#3+%&48!!*3#(%r+#-#70c%!#3%\x0e!H.&k)%&)*;%&*)#(8!r/2%&H(,#(#(K!`@'!#(#(1!m6$2%!*)#(8!z*;)%!*3$,$,$,$,$,$,$,$,$,$,#$%?&9T7!<-&$3(3)%&*3#&0\xa3.2#&8!2/$C.3#&8!</'C.3#&8!;/2C.3#<%IB.3#&8!).3#2%(B.3#$%\x80&9%$B.3#-#7+%&48!!%I4%?&9%<W.3#'%'4%?&9%$a.352)#&8!2/'C.(#&8!</-C.(#<%I4%?&9%2W",
".(#'%(B.(#-%(H.&5()#&8!2/'C.'#&8!</-C.'#<%I4%?&9%2W.'#'%(B.'#-%(B.')#!%$F!!53)#!%$F!T#!%\x11$=!!5-)#'%?&9C.&)#&8!2C.&#&8!<C.&#&8!;C.&#&8!)C.&#&8!5.&#&1$(/-(,#&1$!*'',$,#'8!!/<%I4%?&9%<p.!#<%8H.!#<%\x0e!B.()#'%&+*'#-%&4/-.!))#&0w.&)%!*35&)$,$,$,$,$,#$%?&9%$4T$$!&)$,#&8!f%&H(,#2.35&)#7#&1$(/&H%!#2G.-#",
"&#7B.()%$*35()#&8!f%&H.&#&1$(#7B.$#2C.$%$*35')#2.$5&)#2C.!%$*35&)#!%$F!!5&)#!#(1$26!;#!#(K'!@!$#!#3F!T#!#;F!&#!#)F!!)#(%#+Q!)\xa73&TJf!%,+/'Q!$,$,$,$,#$(,#$%~P*5#'$J$,#&8!!%&9C(,#&/(8!'%[H.&)%!#$%&H.&k#5%~4*$#&%~+*(',#(8!!%&9C(,#(%'+8!!%[H.$)#(%~+*(#$%~4/$.!)%!5&)#'%[F!3#'#(c!&=!(#'#(K!(@!7#'#(c!5=!",
"V%&)/0F!'#'%\x02+*.#'%z+*T%!*$%b*7%(*2',#T#&#$+/-%$+/<K!!@!!#T#-%;+1!!6!2#'#-8!!/)F!b#'#-%&+8!!/(F!r#-%0+8!!*;$,$,#0C.!#'%\x14+#-0_#'8!\x14%&B.!#'K!\x89#'K!(\x92#'%Z+K!!#'%<+K!!\x92n\".&)$J$,$,$,$,#)%&9(,#;.&#3.$#-*353)#;%$H.-#2%(H/-C(,#.#'1!16!2#.#'K!#@!!#'#VF!\x89#'K!\x89#'K!r\x92#'%Z+K!!#'%\x13+K",
"!!\x92nU!\xb2.')#&#$+%\x01+8!!%;4%?&9%)O.'#-C.-#'#<1!26$1#'#<K!!@'#%'5()#(%<H.(#(#7#7%?&9%bHG*75()#38!\x01/(%!#(%{O/;G/)#&#$+/-%\x01+8!!/(%!#(%{O/(GB.!#3%b+%&#;G#-%b+%&#(G#)0\xba&C.')#!%n0=!!52)#'#<1!26$1#'#<K!!@'#%$)*2#(*V)#5#$%~+/$B.!)#2%(B(,#3C.(#!%n0=!!5-)#3(,#38!!%&9.$)#7%?&9%bB.$)%<*75&)#38!&*",
"7)#!%(F!!#!#7F!&5&)#!#'1$16!;#!#'K'#@!$#!#VF!&#!#2F!!)#'%,4Q!)\xb03&3J$,#&C.!$,',$,#!#$+8!!%#4/(%\x0bp%!%&#(>%\x11M\x11:s9GC(,%!*$$,',#!#$+8!!%#H.&#&#$%&+/$B.!)#&*$)$,#$%$O.!%&*7#!c!!%\xd6\xf1!H.($,#$%(B(,#!8!!*'5&)#!1!!/'%\xd6\xbc\xbf\x9f3H.-)#'%?&9%fB.!#!#$+%&48!!/$%*H.(#$%\xa6H.()%\x20\x90M!*'%\x0b",
"*-',%!*$$,$,#-C(,%&*3#'*(%!*-5&)$J$,',#$#'+/(8!!/3%#H.&#-#$%&+/$B.!)#-*$#'5&)#$%JE#-+*-#(%&+)*(#3%#B*3#&#$O.&)#!#'#$0\xba&.!%&*7#&#$H.-#(*'#3#!#$+8!!/$%xB#$%F4%?&9%\xea&O(J#$%\xc3&9%\xde!4%?&9%\xc0&O-%!)#$%\xc3!B99/$AC.&#$.-5')#(*'#3C.!)5&)%&*7#&#$%&+/$B.&5$))#&%7a(,#&%&+*'#!*$',$,#$8!!%\xbb!B.!#$1!",
"!%\xbb\xce\xe4\x937E#$%'+1!!%\xe5\xce\xe6\xda3EA.!5()#$%&+*$#'%&4/'%7W.!)#&%&+*'#!*$',$,#$8!!%\x05!B.!#$1!!%\x05\xf4\xe6\xd63E#$%'+1!!%\x8e\xce\xe6\xda3EA.!5()#$%&+*$#'%&4/'%7W.!)#&%&+*'#!*$',$,#$8!!%\xd0!B.!#$1!!%\xd0\xbc\x12\xe53E#$%'+1!!%\xba\x07\xf5\xe53EA.!5()#$%&+*$#'%&4/'%7W.!))%!*7#&%3O.!#&%",
"&+*'#!*$',$,#$8!!%\x17&B.!#$1!!%\x17\xa5\\\x8e\x06E#$%(+c!!%\xe9\x03$EA.!5')#$%&+*$#'%&4/'%3W.!)#&%&+*$',$,#!8!!%\x82&B.!#!1!!%\x82\xc3\xe0\xa9\x06E#!%(+c!!%l\xcb$EA.!5')#!%&+*!#$%&4/$%3W.!))#7V)%&)\xae3$bJ&\x06f!%04*'$,$,$,$,#$%;4T(&''!')#&8!5*$#'#&K!!/`@'!#'#&1!26$2#`\x9b%?&9%[B.&#'8!&%@B.&#'8!$/(",
"%\x80&9%ZB.&#'8!'/-%I4%?&9%<W.&#'8!(%I4/3%?&9%<W.&#'8!-%I4/7%?&9%<W.&#'8!3%I4/2%?&9%<W.&#'8!7%I4/<%?&9%<W.&#'8!2%I4/;%?&9%<W.&#'8!<%I4/)%?&9%<W.&#'8!;%I4/5%?&9%<W.&#'8!)%I4/.%?&9%<W.&#(#3+#2+#;+#5+#-#7+#<+#)+#.+%'P+%\x07!+%?&9%;^8!\xac\xaf,#$B.&#'1$!%\xe6\xba\x8e\x11'H.&#!#$F!.#!#&1!26!<#!#&K!!@!&#!",
"%&F!!V)$,#&8!!/)%I4/$%?&9%<W.$#&8!&/'%I4/5%?&9%<W.$#&8!$/(%I4/.%?&9%<W.$#&8!'/-%I4/T%?&9%<W.$#&8!(/3%I4/V%?&9%<W.$#&8!-/7%I4/0%?&9%<W.$#&8!3/2%I4/b%?&9%<W.$#&8!7/<%I4/r%?&9%<W.$#&8!2/;%I4/z%?&9%;a.$#5%&>#$+#.%'P+#T%$>+#V%-P+%?&9#0%3P%\x80&9+#b%7P%?&9+#r%'>%\x0e&9+#z%<P%?&9+%)^8!\xa2\xaf,#&8!<H.!5$)#",
"!#;F!5#!#<F!)#!#2F!;#!#7F!<#!#3F!2#!#-F!7#!#(F!3#!#'F!-#!#)F!(#!%\x11\xc2\xbcg'6!!#!#'#-+#$#(+#3+%'P+#7#<+#2#;+%'P++%\xc7+%?&9%;^8!\xac\xaf,F!.V)#!%!F!!V)#!%!F!!)\xce-&-J$,#&(,',#!#(+8!!/$%\xc3!H.$#$%I4%?&9%;O.$#$%\xc3&9%g!4%?&9%kO.$#&#(%&+/(B.!))%!*()#!%&4*3#&*'',$,#'/$C(,%!*$5&)#$#3+8!!/-%\xc3!H.!",
"#-%I4%?&9%;O.!#$%&4*'#-%\xc3&9%g!4%?&9%\x08W.&))$J$,$,#$#(O.!#&#$O.!#!#(+*!#$#(4/&%$a(,#!#&%$4/'+c!!%\x9cj!H.$#!#'+c!!%\x9c\xc0!H.$)%!5$)#(#$#&%\x1e\xbfM!0i!)#!)/$#!#$G*!$,#'#&#$G/&C(,%!*$5&)#&%&4/'#!/$+8!!%#H.!#$#'+8!!%\xc3!H.!#$%!#$#'+8!!%8HG*$)#$#!#$G*!$,$,#'#&#$G/$%(a(,#$%(4/'#!/(+1!!%\xa1\xc0\x9f",
"\xe53H.$#$%(H.&#!#$%-4/'+/&1!!%\xa1\xc0\x9f\xe53E#&%(+8!!%\xe5!EAC.$5&)#$%'H.!%!*(5&)%!#!#!#$%'4/'+/&c!!%\xa9\xee&E#&%$+8!!%\xba!EA/&G*(#&C.!#$%(O.!#!%!#!#$%(4/'+1!!%\xa9\xee\xe6\x937HG*()%!*-$,#'#$#(G/'#$a.!#(#!#(G*&$,#'C(,%!*!5&)#'%&4/$#&/!+8!!%#H.!#!%!#!#$+8!!%8HG*!)#$#'#!G*$#!#&#!G*!',#$C/&*-#&.",
"&#$%&4*$#!8!!*&#!%&+*!#&%\xc3!H.!#&%I4%?&9%;O.!#&%\xc3&9%g!4%?&9%kO.!))#-)\x1e3$zJ&\x06f!%,+/(Q!$,$,#&1$`/;C.!#&1$(/$#&1$5/VH.!#&#$%2+/26$(#&1$0/01$2/'#$1$!/$a(,#(%2+%&A*r',$,$,$,$,$,#$#'H.!#'#$4*3#'%'>#$%'>/b4*'#01$(/z#b+/7K'!*{%!*-#7*$',#$K'!#{\x92U????V\x83(,#-%&+*-#$%2+*$#'%24/'.&))#-#3p(,#-C.&#",
"(%2+#{U#|\x9b0\xd5&#&#;%&4/;6$`#(#76$Y#(#7#-%'>+6$m$,#(8!2%&9(,#(%!6$1#(U::::0@$##(%\x8e\xb4g!6$I#(Ul:::3@$\x02#(#(%#+6$y#r#(%y+0\xdd&.(#(K$Q*{#(1$#*)%;#-#-%;aG/<%$>/$%(0\x93$/3C.-#<%'9*5%!*'$,#-%(a(,#<%\x1d9*'#<%'>%w9*`%!*.#3*$',#$#7#.+/TK'!\xb7$!#$%(+#T%2+K'!\xb7$!#$%2+#T%0+K'!\xb7$!#$%5+#T%Y+K'!\xb7",
"$!#$%0+*$#`#.%#+/.B.!)#5C.&)#3#'%$>+*$#z#b#'%'>++*'',#$#'K'!\xb7$!#'%2+*'#$%(+*$#5%&4/5.!))#)%::::sB.&)#;C.<#2#VH.<53)#)%\x11:::sB.(#2#VB.-52)%!#-#3%\x17\x9fM!0i!)%!%!%\x1e\xafM!0\x0a&!)#(%\xa6+0j&!)%(#$0\xae$!)#!#-6$Y#!#<6$`#!#36$0#!#<6$5#!#{@$(#!#)6$!5()#&#2%2+/76$(#21$!*$#7*2#01$2/'#$a.!))#$#'#'%",
"\x81\x9fM!0i!)#!%::::s6$!)#(%,4Q!)g-&)Jf!%04/;Q!$,$,#&C.!#!#&+*(#!*'',$,#'8!!/-%1H.!#-%\xde!H.!#$%&+*$#'%&+/'#(B.&5$))#$%JE#&+/(C.!#!#$+%&+*-#$#&4%&+*3%!*$$,',#$#-+8!!/7%1H.&#7%\xde!H.&#3#$%&+/$+.!)#(*$)#$C.!%!*(',#'#(+/-%&+8!!%<4/3%\x13p%!%&#3>%\x93::(9GC(,#$#'+*3#-%&+*7%!*'',$,#'#3+8!!%<4/2%\x13W.",
"!%&#2>%\x93::(9C.!#'%&4/'#$+#(B.&5())#$#(4#'+/(%7p(,%!*$%&*'',#$#-+%&+8!!%#H.-#(#$%&+/$B.!)5')#;%2+%##7#(0s%&*'#;1$2%&H.'5$)#$#(%&+/(B.!))',%!*(#!*-%&*<%!*$$,#&C.!$,',#!#$+/(y!!/-%!\x8b(,#-%\xc1!4%?&9%\xc0&O.$)#&#$%&+/$B.!)#!*-#&/(*$5&)#(%&+*-#$%JE#&+*(%!*<)%\xb0!*7%\xdd\x90M!*2%\xc9\xbfM!*)$,',#7*3",
"#2*&%!*'',#&#'+/78!!%#B(,#&#'%&+/'+#)B.&5'))$,#$#'B.!#&#!#$0\xba&.!%&*'5()#7%&+*2#3%&4/5#'4*7#&#3+*)#'#5B.!)#2*&%!*3)#$#3H(,#&#!#$0\xba&*$#(*&#-*!#<#$C/'AC.&5$)#(*&#-*!#<C.!)%!*')#;%0+Q!#')\xc2(&5J$,$J$,$,#$%<4T(!''&')#&8!!%I4/$%?&9%<W.$#&8!&%I4/(%?&9%<W.$#&8!$%I4/-%?&9%<W.$#&8!'%I4/3%?&9%<W.$#&8!(%",
"I4/7%?&9%<W.$#&8!-%I4/2%?&9%<W.$#&8!3%I4/<%?&9%<W.$#&8!7%I4/;%?&9%<W.$#&8!2%I4/&%?&9%<W.$#(%&>#$+#-%'P+#3%$>+#7%-P+%?&9#2%3P%\x80&9+#<%7P%?&9+#;%'>%\x0e&9+#&%<P%?&9+%)^*'%\xa2\xafM!5&)#&8!!/5%[B.&#&8!&/.%@B.&#&8!$/T%\x80&9%ZB.&#&8!'%I4/$%?&9%<W.&#&8!(%I4/(%?&9%<W.&#&8!-%I4/-%?&9%<W.&#&8!3%I4/3%?&9%<",
"W.&#&8!7%I4/7%?&9%<W.&#&8!2%I4/2%?&9%<W.&#&8!<%I4/<%?&9%<W.&#&8!;%I4/;%?&9%<W.&#&8!)%I4/&%?&9%<W.&#2#;#&%'P+#<%'P++%?&9#7%'P%?&9+#3%?&9+#-%'P%?&9+#(%?&9+#$%'P%?&9+#T%I4%?&9+#.%I4%?&9%'P+#5%I4%?&9+%;^*'%\xac\xafM!)#'+8!!*'%&*))#!#'F!&#!#)F!!)\x9c-&TJf!%,+/$Q!#&0,*-#&1$,*5$,#&1$\x85/3C.!#&1$Z*'#-%?!9*",
"-#3%5P%54/(%5R*7$,#(%5O(,%!*(%!*75&)#7%&+/(%&9#(%\x80???'9*3%!*(%!*7',%!#'%(+1$!/)#-#'%2+8!!9/<G#2+%!#'%0+1$!/T#-#'%`+8!!9/;G+*2#)#'1$!/V+%!#<G#7+#T#'%5+1$!/)+%!#;G+*7%!#V#<G#(+%!#)#;G+*(#'%Y+*'#3%$4/3.!)C.&)#'1$(/3#'1$!/<+%!#-#'8!29/'G#7+*7%!#<#'G#(+*(%!#3#'G#2+*2)#&1$\x1d*<#&1$s*;#$%!6$\x02#$%Z+#$",
"%\x02+0\x12$#$1$\x85*'$,#$1$Z/-C(,%&*(5&)#$#'6$\x85#$#-6$Z#$%1+#(0\x95$%&*(#$1$y*&$,#$1$1%&9.!#$%\x85+/3%\xa7\x90M!%-0%#&0\x9c$#$%#+#20\x95$#$1$Q*&#$1$#%&9.!#3%\xad\xbfM!%70%#&0\x9c$#$%Y+#70\x95$#$1$m*&#$1$Y%&9.!#3%\xb9\xbfM!%20%#&0\x9c$#$%0+#;0\x95$#$1$`*&#$1$0%&9.!#3%\xf1\xbfM!%70%#&0\x9c$#$%2+#<0",
"\x95$#$1$5*&#$1$2%&9.!#3%\xe4\xbfM!%70%#&0\x9c$#3%\xb0\xbfM!%<0%%\x842%\x1b2#5%\x9b\xdf&WG0\x9c$%!*(5&)#'%n2a(,#'0!)#&*')#!#'6$(#!#(6$!#$%,4Q!)\x17'$2J&\x06%&*2%\xd9%::\xa0!#!1$2/(%:::&9/'G*;#'%{i#$+*'#(%:::(9%!B*2$,#!c&5/7#'W(,$,$,#(%:::29C(,#7#'4*7%!*'$,$,$,#(%\x9ai%'9%&4T'!&!$)#7*'5&)#7%\x80?'9%&",
"i*')#(%???!9*<#!1$(*3#!1$!*!',#-%??'9#'%??'9a.$%&*(#-%&+*-#!#<#31$0b!!C.!)5()#!#!K$2/)\x9b%:::?\x159%\x04:::$A6$2%&*(#!1$!/3#!1$(/<#;#20\x9f$.'#7#'4%??'9*'',#-%??'9#'a.$#-%&+*-#3%I#<1$0b!!C.!)5')%&*(#!#3#;#20\x9f$.$#!#&#$#31$5b-!.$%!*-#7#'4%??'9*&',#-%??'9/$#&O*(#&#$p.'#-%&+*-#!#<#31$0b!!C.!)5$)#3#&",
"#$#<1$5b-!.&#!#)@$2%!V)%&*(#!1$!/'#!1$(/!#;#20\x9f$.!#'#&#$#!1$5b-!*()#()\\-&7J$,#&%\xcc?\xf6W.!%0#&%)+%s9#&%)OG*$#!%24*-#!%(4/31$!/7%s9*'$,#7%'9C(,#$%:$O.&#-C.&#$#'a.&#'#$4%::2W.&#!V)#'#-+*($,$,#$#'W(,#(%\x1e\\X!1$!H.&%|\\X!1$!#(B(,#(1$(/7%$9.(#7%s9/7#'+/'#$O.(#(#70d#'#$4/(%0a(,#3#$#31$!%&9A%$A6$!#",
"$#-+/$#(%'A6$(#'#-+/'#'1$(%&A6$(#$#(0N5()#3#'#31$!%&9A%$A6$!#'#-+/$#$1$(%&A6$(5')%:\\X!1$!#'+/'#$O.'$,#'#$4/(%Vp(,#3#7%&9#'A%$A6$!#'#-+/$#$1$(%&A6$(%!*(%!*$5&)#3#$#7%&9A%$A6$!#$#-+/$#(%&A6$(#'#-+/'#(6$!#'#'1$(%\x0696$()%|\\X!#$6$!%:\\X!#(6$!5$)#'#$4/'%Vp.&#3#$#7%&9A%$A6$!#$#-+/$#'%'A6$(#(#(1$(%&A6$(",
"#$#'0N5&)%n\\X!1$!#'+/'#$p.&#3#$#7%&9A%$A6$!%\x1e\\X!#$#-+/(6$!%n\\X!#'#$4/$6$!#(#$%&A6$()#-C.!#!V)#&0;/$C.!#&%\x1d%s#31$!/2%'9G#2%s9+/2#&#2OG/&(,#$#!#&0\xbf$)#!0\xc7#$*2)#2)\xcd-&3J#&#$+*3$,$,#$C(,#&*$5&)#&*$',#(/2$J#$/(y!!/-%!\x8b(,#-%?&9*'#(%&+5&)#(8!&%\xa69*'#-%\x0b9*$#-%up(,#$%3>#'A*'#(%$+5&)#(",
"8!$%\xa69#'%3>A*'#-%^O(,#'#$%5>A*'#(%'+5&)#$%r>%::\x05!9#(8!'%\xa69#'%3>AA*'#(%(+)/$#(4+*($,#'%<4%-O.!#'%#H.!#'%\x92&O.$$,$,$,$,#'%2i/-%\x094TG&333333333'333333333333333$!)#-.-#'%?&98!\x05\xfa%%&9C.-5')#'%:8B.(5$)#'%:j!B.'5&)#'%?&98!\x05\xfa%%$9C.$)#$#3B.!)%!*2%!*(5&)#$#3H.!',$,#3/-%&4/3y!!/'%!\x0f(",
",#'%\xa69$J#-%$4/38!!/7%Y>%Ye/'%,\x8b(,#7%\x0b95&)#'%\xa69$J#-%'4/38!!/7%Y>%Ye/'%,\x8b(,#7%V95&)#'%\xa69#-%(4/38!!%79%3>A)%3>A)%3>A*')$,#'%<4%-O.!#'%#H.!#'%\x92&O.&$,$,$,$,#'%2i/7%\x094TG!---------$---------------&')#'%:8H.'5()#'%:j!H.$5')#'%?&98!\x05\xfa%%$9.&5$)#7.&#'%?&98!\x05\xfa%%&9C.&)#$#3B.&5",
"$))#(#$4#-+*()#!#(#246$(#!#&#2+6$!)\xa8-&<Jf!%l$4/'Q!#&1$2/(#$W(,#&1$(#$%5P+/(1$(*&#(1$2*(#'%\xd1$+%!F!!#'%!=&\xa2$#'%!=&M&#'U&@$\x0d&#'U!@$\x04&#'U::::0@$\x9d&#'U(@$l&#'U!@$o&#'U::::0@$q&#'U!@$\x00&#'%!6$\xa0&#'U!@$\x19&#'U!@$j&#'U!@$\x0a&#'U!@$\x05&#'U!@$\x0e&#'U!@$:$#'U(@$\x8a&#'%!6$o$#'U!@$q$#'U",
"!@$|$#((,#(%(>*(',#'%q&+#&0{#&%0+*&#(%04/(.!))#'#'%q&+%q&01/(0,*&#(1$Z*'$,#(1$\x85/7C.!#&%?!9*-#7%5P%54/7%5R*<#'*&#7%5a(,#<%&+/3%&9#3%\x80???'9*7%!*3',%!#&%(+1$!#-#&%2+8!!9/;G#3+%!#&%0+1$!#-#&%`+8!!9/)G+*3%!#&1$!#;G#2+%!#&%5+1$!#)G+*2#&%Y+*&#7%$4/7.!)C.&)%!#&1$!#-#&8!29/-G#2+*2%!#&1$(#-G#3+*3)#(1$s*",
"&#(1$!/-(,#(1$(#-0\x07&)#(1$5/-(,#(1$0#-%(>0\x07&)#(1$Y/-(,#(1$m#-%~P0\x07&)#(1$Q/-(,#(1$1#-%.P0\x07&)#(1$\x02/-(,#'#-%5P0\x07&)#!#$6$2#!#&6$(#!#3#2+6$!#(%l$+Q!V)#$#(%\xbc\xdaM!0\x0a&!)\xb1-&7Jf!%,+/-U!@'1#-U!@'I#-%!6$Z#&#$+*<#&*'',#3%zW*2$,$,',#'/7#<H.$#2.$#'8!!/(%I4%?&9%;O.&#'%&+*'#(%#A%\x0e!B.!)%",
"\x19!*()#-%1+#3+#(F!!#7%&+*'#3%&A*2$,',#<#'/7H(,#2*35')#78!!/(%I4%?&9%;O.&#7%&+*'#(%#A%\x0e!B.!)%\x19!*()#-%1+#2+#(F!!#7%&+*'#3%$+*35&))%!*(#-%!=&0#-%!6$5#-#&6$(#-#-K'1@&r#-#-K'I@&k#-#-1$Z6&/#-%!F!~#-#3F!\xc7#-#$6$2#3%?&9/'%!#'%{OG#$B(,$,#$C.!',#&#(+8!!/'%\x0e!H.&#'%F4%?&9%\xd0&W.&#$#(%&+/(B.!)#$*()",
"%2*3',#-%(+#3+*7$J$,$,#(/'#$a.!',#&#'+8!!/2%\x0e!B(,#2%I4%?&9%<W.$)#$#'%&+/'B.!)#7%?&#$#(4/(#(%?&aGF!!5&)#7%?&#'#(4/(#(%?&aGF!!#'#$#'p.&k',#'#&#'+8!!/(%\x0e!H.$k#'#(%F4%?&9%\xd0&W.$k#$#'%&+/'B.!))#$)*(#3%&+/3%TB.!))#!#-1$Q6$##!#-K$m@$Y#!#-K$`@$0#!#-K$5@$2#!#-K$(@$!)\xaf3$7J7\x06f!%q&4/$Q!%\xb6\xa1g!",
"*'%G*3$,$,#!C(,%G*(%\xb6\xa1g!*!5&)#!1$!(,%\xa4\xb4g!*!%\xc8!*(5&)#!%J6$!#!%24/(#(1$!%&+/-6$!#-C.&#!%(+*-)$,$,#&C.!$,#&%24/71$!/'%&H(,#&1$5*3#&1$2*'#&1$(*2#&K$,*<#&K$Z*;#&K$I*)#&K$1*5#&K$#*.#&K$Y*T#&K$0*V#7%!6$!#$#V@'\x83#$#T@'w#$#.@'_#$#5@'^#$#)@'s#$#;@':&#$#<@'|&$,#7%JH.!#&%(4/&#&1$!%&4/&6$!#&.!#7",
"%\x00!0\x07&)#-C.&#2%::::sH.&#$#36$m#$#'6$Y#$#26$`#$#$K'\x83@$##$#$K'w@$1#$#$K'_@$I#$#$K'^@$Z#$#$K's@$,#$#$K':&@$\x0f#$#$K'|&@$\"#$#(6$0#$#!6$5#$#-6$2#-#$%`+0\xc9&#!#!1$!%&+6$!#(#(1$!%&4/!6$!#!C(,#$%0+0\xbd$)#$%q&+Q!V)#7#'%&46$!%\xa6*3%\x0d\xa1g!*'5&)#$#36$m#$#'6$Y#$#$K'\x83@$##$#$K'w@$1#$#$K'_@$I#$",
"#$K'^@$Z#$#$K's@$,#$#$K':&@$\x0f#$#$K'|&@$\"#$#26$`#2%::::sH.!$,#$%`+/&1$!%::::sH.!#&0\x8a&#&1$\x02/'C.!#&1$Z#'%'>0\x07&)#$#(6$m#$#!6$Y#$#-6$`%!*'5&)#$#(6$m#$#!6$Y#$#-6$`)#-(,#$%`+0\x81&%!*!)#!#'#!G/&%&#&G#(#3#!G%!#&G0\x88$)!)\xce-$;J&\x06f!%I4/'Q!%\xb6\xa1g!*(%G*3$,$,$,#!C(,%G*7%\xb6\xa1g!*!5&)#!1$",
"!(,%\xa4\xb4g!*!%\xc8!*75&)#!%J6$!#!%24/7#71$!%&+/-6$!#-C.&#!%(+*2)$,$,$,#&(,#&1$!/(%\x80???7p.&%\xc8!*3%\xa4\xb4g!*()#'#76$1#'#!6$Q#'#26$##2C.&$,#'%#+/!1$!C.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\xa0&)%!*!5&)#&#(%&+6$!#&%24/3#31$!/<%&+/-6$!#-C.$#&%(+*-#2.&#'#36$1#'#&6$Q#'#-6$##'%#+0\xc1&",
"%!*()#!#(#!G/&%&#&G#7#3#!G%!#&G0\x88$!)#'#76$0#'#!6$5#'#26$2#'#36$m#'#&6$Y#'#-6$`#$%\xca\x983a.&$,#$C(,#&#(6$!#3#<6$!5&)#&1$_%$+*-',$,#$%&4*(%$*)#-%$+/5*<$,$,$,#-c&!/;%\x80?'4T$$!&)#(%(O.$#$%-4*(#-%;+*<#-K&$*.%&*)5&)#(#;O.&#;\x12*.#(#;4*(#5#;%&>+*<%!*))#'#.@'1#'#56$Q#'#)6$##2#'%#+0*#<*-#(/$.&))#31$!",
"*$#&#&1$!%&46$!#3#$%&4/&6$!#&.!#'%m+0\xbd$)#!#!1$!%&+6$!#7#71$!%&4/!6$!#!C(,#'%0+0\xa0&)#'%I+Q!V)!)%!#$%l\x983%\x04\xddM!0i!)\xce-$;J&\x06f!%I4/'Q!%\xb6\xa1g!*(%G*3$,$,$,#!C(,%G*7%\xb6\xa1g!*!5&)#!1$!(,%\xa4\xb4g!*!%\xc8!*75&)#!%J6$!#!%24/7#71$!%&+/-6$!#-C.&#!%(+*2)$,$,$,#&(,#&1$!/(%\x80???7p.&%\xc8",
"!*3%\xa4\xb4g!*()#'#76$1#'#!6$Q#'#26$##2C.&$,#'%#+/!1$!C.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\x82&)%!*!5&)#&#(%&+6$!#&%24/3#31$!/<%&+/-6$!#-C.$#&%(+*-#2.&#'#36$1#'#&6$Q#'#-6$##'%#+0\xc1&%!*()#!#(#!G/&%&#&G#7#3#!G%!#&G0\x88$!)#'#76$0#'#!6$5#'#26$2#'#36$m#'#&6$Y#'#-6$`#$%\xca\x983a.&$,#$C",
"(,#&#(6$!#3#<6$!5&)#&1$_%$+*-',$,#$%&4*(%$*)#-%$+/5*<$,$,$,#-c&!/;%\x80?'4T$$!&)#(%(O.$#$%-4*(#-%;+*<#-K&$*.%&*)5&)#(#;O.&#;\x12*.#(#;4*(#5#;%&>+*<%!*))#'#.@'1#'#56$Q#'#)6$##2#'%#+0{#<*-#(/$.&))#31$!*$#&#&1$!%&46$!#3#$%&4/&6$!#&.!#'%m+0\xbd$)#!#!1$!%&+6$!#7#71$!%&4/!6$!#!C(,#'%0+0\x82&)#'%I+Q!V)!)%!",
"#$%l\x983%\x04\xddM!0i!)q-&3Jf!%\x00!4/(Q!$,#&8!//-%74%?&9%'a(,#!%'F!!5&)#(%\x04j!=&\x0f#(U\x04jM\x11\x1b\xb1\x1eoI@',#(#-4%\xf4!+#&%T+/3#-01k#(%\x14+#(%,4%;0c#(#(K!\x02@'!#(#(1!\x856$2#(8!\x14*7#(8!\x89*2$,$,$,$,$,#$%?&9%&B.!#'%?&9%&B.!#-%<H.&)#38!!%\x1c4%?&9%2W.&#-#3+%&48!!%I4%?&9%<W.&$,#&8!f%&H.!",
"#-#&1$(/3H.!#&8!2/$C.$#&8!</'C.$#&8!;/-C.$#-%'B.$#'%'B.$#$%'W.$#&8!).$#3C.!#3*$#&1$!/-*'',$,#'8!!/<%I4%?&9%<p.!#<%#H.!#<%\x0e!H.!',$,#-8!!/$%I4%?&9%<p.!#$%xH.!#$%\x0e!B.3)#-%&+*-#3%&4/3.!)5$)#'%&+*'#$%&4/$.!))#7%&9C.'#(#(1$26$1#(#(K'!@'#5$)%&*&%!*'#7%&9(,#(#(1$26$Y#(#(K'!@'0#2*'%!*&)#!#'F!&#!#&F!!#!",
"#(K'0@!$#!#(1$Y6!;#!%!F!T5')#7%&9C.&#&0D#(#(1$26$1#(#(K'!@'#.!#!%'F!!5$)#!#2F!&#!%!F!!#!#(K'#@!$#!#(1$16!;#!%&F!T5&)#!%'F!!)#(%\x00!+Q!)\xe7(&3J$,$,#!1$2/7%:::M&9C.!$,$,$,$,#7%::::&9(,#!c&T/(.&%!*$5$)#$%0a(,#&#$0\xf3*(5()#$C(,5()#$%'9*-#$%(a(,#$%59*2',#(#&#'+/3y!!%\xc6J\xa3+#3%&+y!!%\xc6J\xa3+#3%$+y",
"!!%\xc6J\xa3+#3%'+y!!%\xc6J\xa3+*(#2#'%(+/'B.!)#-C.()#&#'+*'',#(#'y!!%\xc6J\xa3+*(#'%&+*'#-%&4/-.!)5')#&#$+*2%!*$#&*'#(*-',#'/3#2H.$$J#3%&+#3y!!/'%!\x8b.!k#3%$+#'%wO.!k#3%(%'#'%SWG+)/'#34#$+*$#-%&4/-.!))%!*-)#(#-4*()#(#!c&5/'a.!#'#(4*3%!*(%!*-$,$,$,#7%\x9ai%'9%&4T$!&$)#3*-5&)#3%\x80?'9%&i*-)#7%???!9",
"*2#!1$(*7#!1$!*!',#(%??'9#-%??'9O(,%&*'#(%&+*(#!#2#71$0b!!C.&5'))%&*'#!#&#$#71$5b-!.&%!*(#3#-4%??'9*&',#(%??'9/$#&O*'#&#$p.$#(%&+*(#!#2#71$0b!!C.!)5&)#!1$!#&#$#!1$(1$5b-!*')#')\xca(&3Jf!%04/3Q!%&*($,$,$,$,#!8!f%&H(,#!8!/*-5&)#!1$(/'#!8!//-%!#-%{OGH.!$,$,#!8!2C.!#!8!<C.!#!8!;C.!#!8!)C.!#!%5+/&8!!C.!#",
"!8!..!#!\x99$2#&\x1c!!U#\xb1nU?????\x0b\x1bU\x11\xb1\x1eoI\xb2.!#!1$!*&#'%7W.&#'C.$#&8!!/$%8B*(#$%8H.$#'%&H.$#&8!&/$%8B*(#$%8H.$#'%$H.$#&8!$/$%8B*(#$%8H.$#'%'H.$#&8!'/$%8B*(#$%8H.$#'%(H.$#&8!(/$%8B*(#$%8H.$#'%-H.$#&8!-/$%8B*(#$%8H.$#'%3H.$#&8!3%8B*(5$)%!*(#-%.H(,%!*&5-)#!%T+*$5$)#3%2+%8#&#'0s#31$2%&",
"B*()#!%T+*$%.*'#-%.B.!%!*&#(#$8!!%IB9.&5$)%!*&#-%T4%?&9%7a.&#!8!T%[B.&#!8!V%@B.&#!8!0%\x80&9%ZH#(9C.&#-*')#$#'+%74/!1!!%\x04jM\x11'E#!%'+1!!%\x04jM\x11'EAC*&)#3%0+Q!#&)\xe1(&TJ#!1$\x0f*7#!1$\x8f*;#!8!\xd5&*2#!8!\x98&*<#!8!\x1e&*-f!%#4/(#!1$}6$2#(#!K$\x86@'!#(#!1$w6$Y#(#!K$\x83@'0#!1$>*)#!1$^*5$J$,$,",
"$,$,$J$,$,$,#!1$]/3%;a(,#3#!1$P%;Pa.&)',#&%$>/$#(%0++*!#$#(+*$$,',$,#!1$!/3%;a(,#$1$!#3O.&)#!%(+*!#$%(+*$#&%&+/&%'B.&5$))#&%g\xa5M!+8!!#'A*'#&%$O#&%&+*&.&))#<%&9.(#-%&9C.&53)#!1$_%&>*.',#&%$>/$#(%0++*!#$#(+*$$,',$,#!1$!/T%;a(,#$1$!#TO.&)#!%(+*!#$%(+*$#&%&+/&%'B.&5$))#&%g\xa5M!+8!!#'A*'#&%$O#&%&+*&.&",
"))#<%&9.'#-%&9.-#3#.O.&)#'%\xb6&95&)#'%2A)*!#2%&9C.'5&)#'%2A*!#2%&9C.$#-%&9.$)#!%0A5$)#'%\xb6&9*!)#!%\xd8&9)%\xaeJ9%M!%!#)#5OG%!%##-%&9G%!#7%<WG%!#;%$>#7OGAA)\xb8-$7J(\x06f!%04/7Q!%\xcc\x16X!8!!%&B(,0\x8d)%\x0d\x16X!1$!C(,%\x0d\x16X!%J6$!%M\x16X!1$!/(#!9*$#!%\x08i/2\x12U\x11\x84n|qlM:&\x06*)%\x90\x16",
"X!1$!*-$,',#$#-+K!!/;#)\x92/<UJ\x92#<U\x11\x84n|qlM:&\xdc\x1bU:\x11\x84n|qlM:J\x1b*<',#<U!\xb2(,#<\xb3*5#<U&\xdc#<\x1b*<#-#5\x9b%'i#$+#(9%>P+/'%541$!#!B.&#'%241$!#&B.&5'))#;#;U&\xb1\x1bU:\x11\x84n|qlM:J\x1b\"(,#$#3%2+/3+#(9*$5&))%\xa0\x16X!1$!C(,#7%2+0\x08)#!#&02*3%\x90\x16X!1$!/'%M\x16X!1$!/-#!9/$+",
"K!!U:\x11\x84n|qlM:J\x1b/<\"(,%2*(',#$#(+*$#(%2+*(#'#$#-9/$+K!!U:\x11\x84n|qlM:J\x1b/<\".!))#'#<\xb3\x9b%'i#$+#-9/$+y!!/(%!\x8b(,#'#'K'!U:\x11\x84n|qlM:J\x1b\xb3\x9b%'i/$+8!!*()#$#'+#2F!!#'#$%24#-9+%2+#2F!!%\xa0\x16X!%\xa0\x16X!1$!#(%&946$!%\x8a\x16X!%\x8a\x16X!1$!%&+6$!#'#$%>P+/'%(4#36$!#'%24#&6$!#",
"'%54#!6$!)#'%(41$!/!%\x1d9%:2B(,#!0$*!)%\x0d\x16X!%\x0d\x16X!1$!%&+6$!#7%0+Q!#!V)f!%04/!Q!#!#!%V+\x12U::::\x050n@'!%\x19\x84M!#!%l\xf2g!0\xc9$!)\xd5-&-Jf!%#4/(Q!%\xb6\xa1g!*3%G*7$,$,$,$,#!C(,%G*2%\xb6\xa1g!*!5&)#!1$!(,%\xa4\xb4g!*!%\xc8!*25&)#!%J6$!#!%24/2#21$!%&+/-6$!#-C.&#!%(+*-)$,$,$,#$(,#$1$!/7%",
"\x80???7p.&%\xa4\xb4g!*3%\xc8!*7)#(#26$m#(#!6$Y#(#-6$`#-C.&$,#(%`+/!1$!C.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\xe3&)%!*!5&)#$#7%&+6$!#$%24/7#71$!%&+/36$!#3C.$#$%(+*3#-.&#(#76$m#(#$6$Y#(#36$`#(%`+0\xc1&%!*3)#!#3#!G/&%&#&G#2#7#!G%!#&G0\x88$!)#(#26$0#(#!6$5#(#-6$2#(#76$m#(#$6$Y#(#36$`#&#-1$",
"2/3a.&#'%\xca\x983a.$#$1$_*3$,$,#-1$(#&%5P+/-1$!#-1$2/&4#'O(,#-#&#'%$%$0\x04&#-1$2*&5&)#'C.&)#-1$(#&%&>+#3%$+#'%&>01k)#-#&#'+6$2#$#$1$!%&46$!#7#71$!%&4/&6$!#&C(,#(%m+0\xbd$)#!#!1$!%&+6$!#2#21$!%&4/!6$!#!C(,#(%0+0\xe3&)#(%#+Q!V)!)#&#3%\x96\xbeM!0\x0a&!)%!#'%l\x983%\x90\xbeM!0i!)\xc5(&$J%\xd17%!#!8!!%",
"I4\x12U?&\x1bU;\x06#!8!&%I4\x12U?&\x1b\x1dU;\x06#!8!$%I4\x12U?&\x1b\x1dU;\x06#!8!'%I4\x12U?&\x1b\x1dU;\x06#!8!(%I4\x12U?&\x1b\x1dU;\x06#!8!-%I4\x12U?&\x1b\x1dU;\x06#!8!3%I4\x12U?&\x1b\x1dU;\x06#!8!7%I4\x12U?&\x1b\x1dU;\x06#!8!2%I4\x12U?&\x1b\x1dU;\x06#!8!<%I4\x12U?&\x1b\x1dU;\x06#!8!;%I4\x12U?&\x1b\x1d",
"U;\x06#!8!)%I4\x12U?&\x1b\x1dU;\x06#!8!5%I4\x12U?&\x1b\x1dU;:\x9b%:o\xca\xef(+/!%j\x84\x9d\xef'aG/&#&%\xc8'+/&#&%'>1$l\xb9,#!WG/&#&%\x0a&+/&#&%'>1$l\xb9,#!WG/&#&%\xb5!+/&#&%'>1$l\xb9,#!WG/&#&%F+/&#&%'>1$l\xb9,#!WG/&#&%\x9a+/&#&%'>1$l\xb9,#!WG/&#&%T+/&#&%'>1$l\xb9,#!WG/&#&%7+/&#&%'>1$l\xb9,#!WG/&#&%(",
"+/&#&%'>1$l\xb9,#!WG/&#&%$+/&#&%'>1$l\xb9,#!WG/&#&%&+/&#&%'>1$l\xb9,#!WG/&#&%'>1$l\xb9,#!p+/!(J#!%'>/!%o\xb9M!+%!#!%\xd1\xb9M!+8!!G-%!))\x80'&7J$,#$#'O.!#&#'+*($,$,#$#'4/-%&p.!#(8!!%\xa9!B.!%$*3%&*;$,#(8!&%\xd94T'$&!&)%J*;5&)#$#'H.&%&*;#(8!!/3%\xa9!H(,%&*35&)#-%'O.&#3%#B.&#(8!&%\xa9!B.&#(8!$%\xd9B.&",
"%'*3)#'#3+/-#$a.!#-*($,',#&#(+8!!%I4%?&9%<W.&#$#(%&+/(B.!)#$*()#(#-H.!#(#-4/<%(a.!#$#(W(,#&#(+8!!%\x97!4%?&9%kO.&)#(#-a#$#(a9C(,#-#(#$%o\xbeM!0i!)#<%'9*7%!*$$,#3#(4#'+%\x1dp(,#&#-+*-#<%\x1d9*<',#$%;P#-#2+/$8!!%I4%?&9+%;P#$%&+8!!%I4%?&9+%;P#$%$+8!!%I4%?&9+%;P#$%'+8!!%I4%?&9+*$#<#2%(+/2B.!)#7C.&)#&#3#",
"2+#'++*'',#$%;P#'8!!%I4%?&9+*$#'%&+*'#7%&4/7.!))#!#(6$2#!#$#;P6$(%&*7)#!#76$!)\xcd(&<Jf!%04/3Q!#$#'%(>+*.#&1$(*7#&1$!*;#$*<$,$,',#7#<1$(H(,#<1$!*-#7*&#;*2',#&C.'#28!!*)#-8!!*5#2%&+*2#&%&4*&#-%&+*-#5%#%!#5%g!4%?&9%kOGA%?&9#)%#%!#)%g!4%?&9%kOGA%?&9H.!))#<%0+/<#.B.!)%!*-%&*7%!*2',#$%(+1$!*&#$1$!*;$J$,$",
",#-C(,$,#&C(,%&*<5&)#&%&0\x93$/<C.$#<#;#&01k)#2C.$#7#20\x07&5$)#3#76$2#3#26$(#3#-6$5#2#-4%&p(,#3%(+#-%$%&%&0\x04&#31$(*2#31$2*7#31$5*-)#-#7+%\x96M!=!!#3#-%$+/-6$5$,$,#2#-4#&O(,#3%(+#-#&%&%&0\x04&#31$2*7#31$5*-5&)#&C.&)#-#7+#;#&01k)#&#-+*-#31$2*7#31$(5$)%&#&0\xae$!)#<*7#&/-)*2#$%0+*$#'%&4/'.!)#!#(F!5",
"#!#-6$2#!#76$(#!#26$!5&)#!%::::s6$!#!#<K$2@$()#3%0+Q!):(&2Jf!%04/3Q!$J$,#'%&9C(,#$8!!/-.&%!5$)#!#$#'%&i#&1$5b-!5&)#&1$5*;',#$%&+*($,$,$,$,#-%Y>%Ye%!\x0f(,#-%?&9/2%:&H.&#2%M&B.'#3#&6$(#3#!6$!#3Ul:::3@$2#'#7%'>+/$1$!#3#$1$(b!!C.$%&53)#!#(#-%?&9/$#;b-!C(,#$#(+*$5()%&5-)#!#$%'+/(#$c!&/$#;b-!C(,#$#(+*$5'",
")%&5()#7%&+*7#(*$5&)%l:::3*)#-%&9(,#$1!&*)#$%-+*()%!*2$J#-%$9C(,%!*<#(5&)#(c!!*<#(%$+)*$#-%(9(J#$c!!*2#$%$+-#$)*(#-%29(J#(c!!*7#(%$+-#()*$#-%09(,#'#<%'>+c&(*<)#3#-%#9(J#'#2%'>+c&(-#2)=&T#3#<=&5#3#)6$2#3#&6$(#3#!6$!%&#'#7%'>+/(1$!#3#(1$(b!!.$k#7%&+*7)#$8!!/-.!)%!)#3%0+Q!)\xc5(&5J%\xef&*7%j\x94M!*-%\x88",
"\xe3M!*3$,',#7*(#-*'%!*$',#$#'+/28!!%#B(,#'#$%&+/$+#3B.&5'))$,#&#$B.!#'#!#&0\xba&.!%&V)#2%&+*-#(%&4/<#$4*7#'#(+*3#$#<B.!)#$%JE#(+*(#-*')$,#&#(B.!#'#!#&0\xba&.!%&V)%\x88\xe3M!*'%\xba!*3$,',$,$,#3C(,%!*$%&*7#'*-%!*35&)%!*$$J$,',#$#'+/-8!!/(%#H.&#3#$%&+/$B.!)#3*$#'5&)#$%JE#3+*3#-%&+)*-#(%#B*7#&#$O.&)#!",
"#'#$0\xba&.!#&#$4*;#!#$+*)%G*<%\xd6\xadM!*5%\xb9\xadM!*($,',#<*2#5*'%!*$',#$#'+/<8!!%#B(,#'#$%&+/$+#(B.&5'))$,#$#;B.!#'#)#;0\xba&.!%&V)#<%&+*5#2%&4/.#$4*<#'#2+*(#$#.B.!)#5*'%!*2)$,#2#;B.!#'#)#;0\xba&.!%&V)#;%&B.!#-*'#7#)8!!%fH/$AC.&5$)#-*'#7C.!)%!*$)#$):(&3Jf!%,+/-Q!$,$,#$/3#&a.!',#!#3+8!!/7%#4/(%.p",
"%!%&#(>%\x11\xee!9GC#7%\xc3!B9.&#&#3%&+/3B.!)#&*35&)#&#3a.!#3#&#&%\x0d\x04M!0i!)$,#&#34%&p(,#$*75&)#!#3+/(8!!%\x1cB(,#$*75&)#$*7$,#(8!&%I4T(!&&!&)#3*($,',#!#(+8!!%I4%?&9%<W.&#&#(%&+/(B.!)#&*()#(#34*2#3%$+/7*($,#&#7p.!',#!#(+8!!%#4/<%TW.&%&#<>%\x11M&9C.&#&#(%&+/(B.!)#&*()#-%5+#!#&#3#'0\xd1&$,$,$,#2%;",
"B(,#-%1+#!#&#(#'0\xd1&#-1$1.(#-1$5C.&5$)#-1$5.&5$)#2%$B.&5$)#&#7p.!#!#7+8!!%#B.!#-1$`/'#-1$0/(a#&#'a9C(,#(#'#&%\x9d\x04M!0i!)#-%1+/&#!#(+#'#(40\x1b&#-%k+#&%&#-8!\x85/!%{O/&G#!%!#&G0c#-8!kC.&)#$*7)#-%,4Q!#7)\xeb'&3J#!8!<*$$,$,$J%!#!8!2/-C.!k%!#$C.!k#!8!;C)C.!#!8!//&%!#&%{O/&G/'%$O.!#-%-B.!#$%-B.!#!%T",
"+%&#&G/$8!!/3%\x1c4%?&9%2W.!#$#'+%&48!!%I4%?&9%<W.!#'%-O.&$,#'%-4/-C(,%!*!5&)#-%'9*(%!*&%!*!#'%34%?&9%'a(,#-%\x1d9*'',#!%;P#&#$+/!%-+8!!%I4%?&9+%;P#!%3+8!!%I4%?&9+%;P#!%7+8!!%I4%?&9+%;P#!%2+8!!%I4%?&9+*!#'#&%(+/&B.!)#(C.&)#&#$+%-+*&',#!%;P#&8!!%I4%?&9+*!#&%&+*&#(%&4/(.!))#3%;P%#+%\x80&9#$8!&%I4%?&9+",
"%;P#$8!$%I4%?&9+%;P#$8!'%I4%?&9+%;P#$8!(%I4%?&9+#!4%osW*()#(V)%-#'#'%\x8a\x04M!0i!)\x9d'&2J$,#!8!2/'C.!#!8!</$C.!#!8!;/-C.!#!8!)/&(,#!8!5/3C.&#!8!..&#!8!//7%!#7%{O/7G/2%'O.&#'%$B.&#$%$B.&#-%$B.&#&%$B.&#3%$B.&#!%T+%&#7G/!8!!%IB.&#!8!&%\x1c4%?&9%2W.&#!#2+%&48!!%I4%?&9%;OV)#!%T+%&#!8!//&%{O/3G*!$,$,$,#",
"&%!#3G/&C.!#'%'B.!#$%'B.!#-%(H(,#!#&+%&48!!%I4%?&9%;O.$)%!V)#'%$B.$#$#-B.$#&%(O.$#$%(B.$#!8!!%IB.$#!8!$*$#!8!&/'%\x14B.&#$%\x1c4%?&9%<a.&#!#&+%&48!!%I4%?&9%;a.&)%&*(5&)#$%\x894%?&9%7a.!#!#&+%&48!!%I4%?&9%<W.!#'%\x89H#'%6HAV)#()\xec'&(Jf!%I4/$Q!#$%!6$2#$U::::0@$!#!#&#$0V#$1$2/(%&+*&#$1$(*'$,',#&%&H(,",
"%!*!#$%!6$25$)#&%&4*!#&#'+%$48!!/-%I4%?&9%;a(,#!*&#-%u9%g!4%?&9%\x08W.&))$,#!#(W(,#(*!5&)#$#!6$2#!.!%!*!5&)#!#'+',#'8!!%<4/(%\x13W.&%&#(>%\x93::(9C.&#'%&+*'#!%&4/!.!)%!*!*')#$%5+/(#'#!0[%&*&$,#(0\xa6.!$,#$8!x%;B.!#$8!k%[B.!#$8!G%@B.!#$8!m%\x80&9%ZB.!#$8!`/!%'B.!#!C.!#$8!{/!C.!#$8!\x09C.!#!%$W.!#$1$5",
"*'$,#$1$0/!%&p(,#!.&5')#!#'+%$48!!/(%\x0e!H.!#(%I4%?&9%<W.&)#!#'+%&48!!%\x0e!B.&)#$%5+/!0\xa3.!#!0O*&)#$1$!/!(,#$1$(#!0\x07&)#$%I+Q!#&)\x07'&3J$,$,$,$,$,$,$J$,#!1$5/'#&a(,#'%(>/'#&%(>/&4*(#!1$2/$#'+*'#&#$+*&#!1$(*3#!1$!*-',#(C(,#'*&5')#&1$(/!#&1$!/$O.<#!#3W.<#(%04*(#&%0+*&#!#$H.!)#$#-+/(8!!*7#$%&+#!",
"H.&#(%&+5$)#&#'#'%o\x12M!0i!)',#&#'H(,#'*&5')#&%(+1$!/!#&1$!/$O.7#!#3W.7#&%0+*&#!#$H.!)#$#-+)*$#$8!!%2>#7A*7#$%&+/$#!#-+/!B.&)',#&#'H(,%!*(#'*&5')#&%(+1$!/!#&1$!/$O.-#!#3W.-#&%0+*&#!#$H.!)#$#-+*$#!#-+*!)#$8!!%0>*(#!#$%&+/!B.&)',#&#'H.$#&%(+1$!/!#&1$!/$O.'#!#3W.'#&%0+*&#!#$H.!)#$#-+*!)#!8!!%Y>#(A*()#",
"(#7AV)#$#!#3%\x9d\x12M!0i!)\xa5(&7Jf!%#4/-Q!%\xb6\xa1g!*3%G*7$,$,#!C(,%G*2%\xb6\xa1g!*!5&)#!1$!(,%\xa4\xb4g!*!%\xc8!*25&)#!%J6$!#!%24/2#21$!%&+/<6$!#<C.&#!%(+*<)$,$,#$(,#$1$!/3%\x80???7p.&%\xc8!*7%\xa4\xb4g!*3)#<C*)%&*&5&)%&*)#$#3%&+6$!#$%24/7#71$!%&+/36$!#3C.&#$%(+*;#<C(,%!*&#$*35&)#-#26$0#-#!6$5#-",
"#<6$2#-#76$m#-#$6$Y#-#;6$`#<#&#;#'#(00#((,#'#(0\x07&)#$#$1$!%&46$!#7#71$!%&4/&6$!#&C(,#-%m+0\x82&)#!#!1$!%&+6$!#2#21$!%&4/!6$!#!C(,#-%0+0\xbd$)#-%#+Q!V)#((,#'#(0\x07&)#-#76$m#-#36$Y#-#;6$`#&C(,$,#-%`+/$1$!C.!#$1$(/'#'1$!%&46$!#$1$2/'#'1$!%&4/'6$!#'.!#$%2+0\x82&))#-#26$m#-#!6$Y#-#<6$`#)C(,#-%`+0\x81&",
"%!*!)#!#3%!#&G#!G/&%&#&G#2#7#!G%!#&G0\x88$)!)\x17'&(Jf!%I4/(Q!$J$,$,#$%&4/'#!1$5/$O(,#&#$a.&%!#!1$2/3#'%(>+/'1$2#'1$(/$+#'1$!#3#&%(>+/&1$2+4%.B.'k#&1$!*&$,#$#!1$(/'W.!#&#$W.!#!1$!*'%!*!#(%!6$1#(U!@'##(U!@'Y#$#'+*3#&#'+*&',#!%zW*-$,',#&/'#3H.3#-.3#'8!!/$%I4%?&9%;O.&#'%&+*&#$%#A%\x0e!B.!)%\x19!*$)#(%Y",
"+#!+#$F!!#'%&+*&#!%&A*-$,',#3#&/'H(,#-*!57)#'8!!/$%I4%?&9%;O.&#'%&+*&#$%#A%\x0e!B.!)%\x19!*$)#(%Y+#-+#$F!!#'%&+*&#!%$+*!5!)!)#&#$#'%\x05\xcbM!0i!)#'#$%\x00\xcbM!0\x0a&!)#&#$%j\xcbM!0\x0a&!)#(#(1$16$0#(#(K'#@'2#(#(K'Y@'!#(#!F!`#(%Y+#(%&#!%?&9/!%{O/&G#!%!#&G0c#(8!Y)#(%I+Q!%&9)\xb4'&(Jf!%\x05!4/(Q!#(#'",
"6$($,$,#$#'%z+p.!#'%1+/-#$#$#-WG*3#'*-$,',$,#&#-+8!!/7%I4%?&9%;O.!#7%\x0e!H.!#7%8B.$)#3#-%&+/-B.!)#3*-)#(#-6$2#-#'4/'%`O.!#'%1H.!#$#-a(,$,#$#-4%&p.!#&#-+/'8!!%xB.!#'8!&%I4%?&9%;O.$)#(#$6$Y#(#&6$`#(#(%2+6$0#(#(%(+/'6$5#(#$6$##(#&6$m#(U\xaf:::\x00&@$Z#(U::::#@$I#(#(%m+6$y#(#(%5+6$1#(#'6$Q#(%$6$_#(#(%Z",
"+/&6$]#(#(%Q+/'6$P#(%\x00!+/-#(%I+/$#(%\x8e!+/30\xaa#!$J#(1$\"%&H(,#(#(K$\x7f@'\x0f#(#(K$}@',#(%$6$_#(#&6$]#(#'6$P#-#$#30\xaa%!#(1$\".&k#!#(K'\x0f@$5#!#(K',@$(%&5&)%!)6$!5$)#-#$#$%M\xacM!0i!)#!%!6$!)#(%\x05!+Q!)\xbf'&7J#$#'#&0V$,#&1$2/(C.!#&1$(*7%!*'$,',$,#'#7+/;8!!/3%<4/$%\x13p%!%&#$>%\x93::(9GC(,#",
"7%&4*$#'*-',$,#$#(+8!!/2%<4/<%\x13W.!%&#<>%\x93::(9C.!#$%&4*$#(#-%&+/-B.&53))%\x06*<#(#-4%$p(,#3%\xde!B.(#(%$4#-B.(#2%\xf5!B.(%&*35$)#3%\xde!B(,#3%\xe2B.(#2%/B.(#;%&+8!!%/B.(%\xdc*<%$*35$)#2%\xf5!B.'%&*35&)#(#'%&+/'B.&5'))#(#<+/2#-H.&#-%JE#2+*-#3#7+#'+*'',#'8!!%<4/7%\x13p%!%&#7>%\x93::(9GC(,#$#(#3#<",
"+++*$%!*'',#$#'+8!!%<4/(%\x13W.'%&#(>%\x93::(9C.'#'#-+#'%&4*'.!)5')#'%&+*'#-%&4/-%JB.!)5&)#!#&0<V)#!%-F!!)\xa0'&(J#!%!%(#'G+/(#(1$!%&+6$!#&1$(*($,#&1$!/3C.!#(C.!$,#(%74%'O(,5&)%&*7$,#(%;4T(&$$!$)#(#3+%&48!!%IB.&%$*7)#$8!!%(B(J%2-#$8!&%\xaa9%(H.&%`)#!+#7%$>+/$#$1$!%&+6$!)%1*$$,$,$,#(%!#3G/(%74T(!!&&$",
")%&*-#!#!1$#%&+6$#%Q*$#(%7H.&#3%&#3G8!!%\x02O*-5&)%&*-)#!#$+/$#$1$!#-+6$!$,#&1$5/$C.!#$%~P*-#&1$2*$',$,$,#$%0+8!!%$H.!#$8!!%&9.!#&#$0o&%M!9C.&)#$%~+*$#-%~4/-.&5$))#$%-+8!!*&#$%(+8!!*(%I*-$,$,$,$,#$%'+8!!%Z4T$!&')#(%ZB.$#&%[H.&5$)#(%\x1cB.&#&%\x1cB.&)%y*-)#!#-+/!#!1$!#'+6$!))\xac'&3J#!1$#*$#!1$m*($,$",
",$,$,$,#!8!0%$B.!#!8!b.!#&#$a.&#&#(+/'8!!/-%QH(,#$#&4%$O(,%!V)#'8!&%\x97!4%?&9%kOV)#&%$+/7#$a.!#-%\x81!B.'#'8!&/-%\x97!4%?&9%ka.'%&*3#(#7+8!!%#H.'%\x81!*'#!8!Y.'5$)#&#$W.$#$#&4%$O.$#&#(+/'8!&/-%\x97!4%?&9%\x08W.$#'8!!/'%QB#'%\x81!B9.$#!8!YC.&5')#&#$%\x0e\x12M!0\x0a&!)%!*3#&#$W.!#$#&4%$O.!#'%\x81!B#'",
"%QB9.!#-%\xf0!B#-%\x97!B9.!$,#&%$+/!#$a.!',#!#(+8!!%#B.&#$#!%&+/!B.!)5&)#!#$a.!#!#(+8!!%I4%?&9%<W.!#&C.&#&#(+%&4y!!/!%!\x8b#!%\xc1!4%?&9%\xc0&O9*3)#3V)%&)\x16'&'Jf!%,+/'Q!#'U!@!\x99#'U!@'I$,$,#&%.W.!#'%I+/(#!#&01k#'%0+#(#&0\x89#&%.H.!#'8!0%&9C.!#&#(+#'8!bF!!#'%`+#(#&%&+0c#'8!`%&B.!#'8!*%6O.&)#'%!F!`",
")#$#'%`+0\x9f&$,$,#&C(,%&*(5&)#&%&0\x93$/(C.&#(#!#&01k)#&*!',#!(,#!%&4/!#(+/-%[#-8!!/-%&4#-%IHG/-F!!#-%?&9%[H.&))#'U!@!\x99#'U!@'I$,$,#&%.W.!#'%I+/!#(#&01k#'%2+#!#&0\x89#&%.H.!#'8!2%&9C.!#!#&+#'8!<F!!#'%/+#!#&%&+0c#'8!/%&B.!#'8!c%\x02W.&)#'%!F!/)#$#'%/+0\x9f&#&(,#(#&0\x07&)#'%,4Q!V)%&#&0\xae$!)\xbd'",
"$-J&\x06#$8!!%I4\x12U?&\x1bU;\x06#$8!&%I4\x12U?&\x1b\x1dU;\x06#$8!$%I4\x12U?&\x1b\x1dU;\x06#$8!'%I4\x12U?&\x1b\x1dU;\x06#$8!(%I4\x12U?&\x1b\x1dU;\x06#$8!-%I4\x12U?&\x1b\x1dU;\x06#$8!3%I4\x12U?&\x1b\x1dU;\x06#$8!7%I4\x12U?&\x1b\x1dU;\x06#$8!2%I4\x12U?&\x1b\x1dU;\x06#$8!<%I4\x12U?&\x1b\x1dU;\x06#$8!;%",
"I4\x12U?&\x1b\x1dU;\x06#$8!)%I4\x12U?&\x1b\x1dU;\x06#$8!5%I4\x12U?&\x1b\x1dU;:\x9b%:o\xca\xef(+*'#&1$(*(%!*$#&1$2/-*&$,$,$,#-T$$&!)',#&%&i/3#$+/7#$#'#(#7%'>+1$(WG*$#&#34/&%&W.!))#$#'#(#$%'>+1$(W+*&)$,#&#-a(,%!*$5&)#'#(#&%'>+K'!/2U#|\x9bH*$#2\x9b*&)#!#&6$(#!#$6$!)\x20'&(J$,#$%0O(,#!*'5&)$,#!#!%!#!4%'",
"9/-+/(a.!#!*'#-(,#-*3',#'#&F!!#'%&+*'#3%&4/3.!))#-%&4%7O.!',#'#&F!!#'%7+#&F!!#'%3+#&F!!#'%-+#&F!!#'%(+#&F!!#'%'+#&F!!#'%$+#&F!!#'%&+#&F!!#'%2+/'#(B.!))#(#$#-4/$%\x1d9+/'#(W(,#&%?&9%\x11\x84n2P*-',#(#-6$!#(%(+/(#'O.!))#$%'9*$)$,#'#$#'+/-a.!#$%79/((,',#'#&F!!#'%&+*'#(%&4/(.!))#$%&4%7O.!',#'#&F!!#'%7+#",
"&F!!#'%3+#&F!!#'%-+#&F!!#'%(+#&F!!#'%'+#&F!!#'%$+#&F!!#'%&+#&F!!#'%2+/'#-B.!))#!)\xea'&-Jf!%#4/'Q!%\xb6\xa1g!*-%G*($,$,#!C(,%G*3%\xb6\xa1g!*!5&)#!1$!(,%\xa4\xb4g!*!%\xc8!*35&)#!%J6$!#!%24/3#31$!%&+/76$!#7C.&#!%(+*7)$,$,$,#&(,#&1$!/(%\x80???7p.&%\xa4\xb4g!*-%\xc8!*()#'#36$m#'#!6$Y#'#76$`#7C.&$,#'%`+/",
"!1$!C.!#!1$(/&#&1$!%&+6$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\x17&)%!*!5&)#&#(%&+6$!#&%24/(#(1$!%&+/-6$!#-C.$#&%(+*-#7.&#'#(6$m#'#&6$Y#'#-6$`#'%`+0\xc1&%!*-)#!#-#!G/&%&#&G#3#(#!G%!#&G0\x88$!)#'#36$0#'#!6$5#'#76$2#'#(6$m#'#&6$Y#'#-6$`#7#-#$0v#&#&1$!%&46$!#(#(1$!%&4/&6$!#&C(,#'%m+0\xbd$)#!#!1$!%&+6$!#3#31$!",
"%&4/!6$!#!C(,#'%0+0\x17&)#'%#+Q!V)!)\xd6'&7Jf!%#4/(Q!%,*-$,$,$,',#-C.&#(%&+/3#&#$#'#-%\x94\xa5M!+1$!b'!#(8!&/7%'H(,#3#&#$#'#-%\x0d\xa5M!+1$!b'!#-%2+*-#(8!&/7%'H.&))#(#(K!7@!{#(#(K!$@'0#7%$B.&#!%$F!!5$)#!%$F!!5&)#(8!V*'#&8!/*$%!*3$J%!#7.!k%!#'%&B.!k%!#$%{4%?&9%\xb5&W.!k#&0D%&E)*-#&8!2/2#&8!f%&B#&1$(/",
"<#$%!#$%`pG%?&9B9/$#2G*;$,#2%!B#$AC.!#<%$O.!#&1$!#<+%$48!!/$%\x0e!B#$%F4%?&9%\xea&O9*3)#!#(K'0@!&#!#(K!{@!3#!#;F!\xc7#!#'F!0#!#-F!V#!#3F!T#!#7F!!#!#&K!G@!\xaa#!#&K!\x09@!\x08#!#&K!T@!b)#(%#+Q!)\xad'&(J$,$,#&%:$a(,%\x0b*'#&%:::2O.&5$)$,%\x0e\x03X!1$!/$%&#&%'i>/(9C(,%\x0e\x03X!#$#(A6$!#&%\x0e&9%\x05\x18",
"X!+/$*'5&)#&%\x0e&9%j\x16X!+/&%q&+*'#&%o&+1$!*$)#'#!6$2#$#!6$5#!#'6$5#!#$6$2V)#&%\xc7#&%2it/$4i%&9#$%&>A%\xb7E*')#!U!@$0#!#'6$m#'%$>%j\x16X!+*$$,%&#'>/(%\x81\x03X!1$!9C(,#$#!6$!#!#$6$Y%\x81\x03X!%\x81\x03X!1$!#(A6$!5&)$,$,#&#$1$!/(1$(%s9H(,#(*$5&)#&%\x08#'%&i4%!#'%\x0bBG>*'',#(#'%\x9ai%(9+/-1$0/$C.$",
"#'%&>*'#$*(#$1$(%s9#&B.!))#$1$2/&#!6$5#$#!6$2#!%!6$Y#!#$6$5#!#&6$2V)#-%0+#!6$!#!#(6$Y)#!#!6$5#!#!6$2)?$$-J&\x06$,$,#&%$O.!$,$,#!K'2/2#!K'!}/-C(,%$*'#&%$H.&#!%0+*(',#2#(K'!/2\x1a.$#(%2+*(#&#'%&+/'B.!)5$)%$*'#&%$H.!#!%0+*(',#2#(K'!/2\x83.&#(%2+*(#&#'%&+/'B.!)5&)#&#'B.$)#-C.!#!#&%'>+*$%!*(#&%&i/&%&B(,#",
"&%&9#&%\x80??\xa69*7#$%24*&#!*'',#&K'!*2#&#'K'!@'!#'#2@'!#$#(%\x80???&E%'>+/3K'!*2#3#'%2+/3K'!@'!#3#2@'!#&%04*&#'%0+*'#7#(%$+/(B.!)C.&)#!#(%'>+/!K'!*2#!#$#(%JE%'>+/!K'!@'!#!#2@'!)V)#!#&%!#&%&At%&>%\xb7E#$05)\xd2$&-J$,#&%\xe4?\xf6%0#!#!%0pG/!4a.!#!%0#&%)+%s9#&%)OG/(+%5+0;/$C.!#$%24*&$,#!%&4/'#$9C(,#&",
"*!5&)#$%(4/-1$!/3%s9#$#'+%!#!49%24/$#!%!#$#&4%0pG+/!#&4/$4*'#3%'9(,#!#'#!1$(%&9A%$A6$(#!#'+/'#'1$(%&A6$(#-#$#-1$!%&9A%$A6$!#&#$+/'#'1$(%&A6$(#&#$0N5&)#&1$!*&#!#'6$(#!#&#$+6$!)$,#!1$(/&%'9C.!#&%s9/$#(%0+p.!#!#(#&%&9A%$A6$(#!#(+/&#$#(4/(%'A6$(#!#$+/$#$1$(%&A6$(#&#(0N)#!%2+*')#')\xd1'$'J&\x06f!%,+/3Q!#",
"3%m+#$#'#(#-0\xd9%\x11:::s*(#31$m/'%::::sH(,#3K$#*<%::::s*()$,#&1$\x83/$%\x11:::sH.!#$%::::sH.!#$C.!#&1$\x7f#$%'>0\x07&)#&#<@$\x7f#&#(6$\x83$,#'%::::sH(,%!*(%:2*&5&)#31$Q*(#31$#*-#38!1*$#3%!6$y#3%Z+#3%y+0\x12$#31$\x85*&$J$,#31$Z/7(,#$%$>/$1$\x0e\x17%*2#$1$\x81\x82%*$#3#&6$\x02#3#76$I#3%0+#2#$0\xcf$#",
"31$`*$#31$0%&9C(,#3%\x02+/7%\xf9\x94M!%'0%#$0\x9c$#3%2+#-#(0\xcf$#31$5*$#31$2%&B.$)#&%n2a(,#&0!)#$*&)%&5&)#7%\x8a\x94M!%-0%#$0\x9c$%!)*(#'C.!#-#'0\x07&)#!#&6$(#!#(6$!#3%,4Q!)\xd8$&-Jf!%04/2Q!$,$,#$#'a(,#$#'4%'a.&5$)#'#$#$%\x96\x9bM!0i!)#&#'+/(c!!%\x9cj!E#(%$+8!!%xEA.!#'%'+/7*($,$,#$#7p.!',#&#(+8!!%I",
"4%?&9%<W.&#$#(%&+/(B.!)5&)$,#$#(a(,#&#(+*-#$#(B(,#-8!!%cH(,%\x20\x9bM!*35')#$#(4*3)#3%'O.$#-c!!%\xcf\x8e!E#-%$+8!!%\xc0!EAC(,%\xa2\x9bM!*35$)#3%-O.$#-1!!%\xcf\x8e\xb0\xb8'E#-%(+8!!%\xc0!EA.$%\xa8\x9bM!*35&)#(#$#$%\x90\x9bM!0i!)%&*-#(#'4%74%&W.!#31$(#(+*75&)#2%2+#&#$#70R#21$2%&9*-)#!#76$(#!#-6$!#2%0+",
"Q!)\x92'$-J&\x06f!%04/&Q!#&%M\xf2g!K$!@'2#&%\x0d\xf2g!K$!@'!$,$,$,%\xcc\x16X!8!!%&4T$!$&)%\xcc\x16X!%$F!!%M\x16X!1$!/!C.!%\x8a\x16X!1$!/((,%\x90\x16X!1$!/!%2+*'#!K'!UJ\x92U:\x11\x84n|qlM:J\x1b*-',#-\"(,',#'/$%2+*'#!%j!4*!#$K'!U:\x11\x84n|qlM:J\x1b/-U:\x11\x84n|qlM:J\xe8.!)#-U:\x11\x84n|qlM:J\x92*-)#",
"!#-\xb3\x9b%'i%>P+%(41$!/$%n2a(,#$0!)#-U&\xdc#-\x1b*-#(%&4/(.!)%M\x16X!1$!*!)#!#!%5P%z+%s9/'+%<+/$C.!%\x90\x16X!1$!#'4#$0\x07&)%\x0d\x16X!%!6$!%\x90\x16X!#&K'!@$!%\xa0\x16X!#&K'2@$!%\xcc\x16X!%&F!!#&%0+Q!V)%\x8a\xf2g!%\xf8!%|\xc2g!0\xc9$!)\x8e$$-J&\x06#&%$>%'A\x12#$\x12U#\xb1n*;#!1$!/&#!1$2/$4%&p(,#",
"!#$%$%(%(0\x04&#!1$2*$#!1$!*&)#!#$%$+/-6$2#!1$(/7#$%$>+#;@$!$,$,#&#-4#(O(,#!#-#(%(%(0\x04&#!1$(*7#!1$2*-5&)#(C.&)#(%'9*&#(%&4%'a(,#(%\x859*2#7#-%$>+*(',#'#3+/<8!!*$#(%(+#<%&+8!!6$!#(%2+#<%$+8!!6$!#(#$6$!#(%5+#<%'+8!!6$!#(%0+*(#2#3%(+/3B.!)#-#3+*-#&C.&)#&#-+#'#3+*(#7#-%$>+*$',#$#(8!!6$!#(%&+*(#$%(+*$",
"#&%&4/&.!)*-)#!#-6$2)\xa1$&<J$,$,$,#&1$5/(#$%&+O(,5&)#$#(4%&+*3#&1$2/5#$%(>+/;*&$,$,$,$,$,',#-#3+C.&#$#-+#(a.$#&%2+*2#&%(+#&1$!*7#&%0+*&#-%&+*-1$!/<#21$!/2+#7#;1$2/)+4#'O.!)#$#-+/&%&4*35()#(%&4*3#(C.&#$#(a.$%!*-#(*&#5#3%(>+/71$(/<#71$2/2+#71$!/7#;1$2/)+4#'a.'5()#(#$#$#(OG#(%\x00\xcbM!0\x0a&!)#3%!%\x00",
"\xcbM!0\x0a&!)#$#(%j\xcbM!0\x0a&!)#(#3p.&#$#(a.$#2#<+#7#)+4#'H*-)#!#&6$(#!#-6$!V)#3#(%\x00\xcbM!0\x0a&!)#$#(%j\xcbM!0\x0a&!)\x9f'&-J$,#!8!2/(%(W.!#(C.!#!8!</&C.!#!8!;/-C.!#&%$W.!#-%(W.!$,$,$,#(#!8!//$%!#$%{O/$G/'p(,#'#(4/'%?&9#&O.&#'#&4/'%?&9#-O.$#!%T+%&#$G/!#(+*'#&%&H.'%!*$#'8!!%\x81&9%IH.'5()%\xb0",
"\x82g!%z%\x19\x04M!0\xc9$!)%\xb0\x82g!%z%\x0a\x04M!0\xc9$!)%!#-#'%?&9%\x0e\x04M!0i!)#&#'+*&$,$,$,$,#(%&4T($&'!')$,$,$,#!8!!%\x1c4T$!&-)#!8!&%[H.&5()#!8!&%IB.')%&*$$,#-%&4T$(!')#&8!!%\x81&9%IH.'5$)#!8!!%\x81&9%IB.&)%!*$#-%(B.&$,$,#&8!!%\x1c4T$!&')#&8!&%[HV)#&8!&%IHV)%!V)#$)\x97$&3J#&1$(*-#&1$!*$#&c&2",
"*&',$,$,#&%??'9(,%!*'5&)#$#-H.&#$y!!/&%!\x8b(,#$%&+*$#&%?&9*&%!*'5&)#$8!&%\xa69*(#&%\x0b9*'#&%up(,#'%3>#(A*&#$%$+*$%!*'5&)#$8!$%\xa69#(%3>A*($J#&%^O(,#(#'%5>A*&#$%'+5&)#'%r>%::\x05!9#$8!'%\xa69#(%3>AA*&#$%(+)*$#&%??'p(,%!*'5&)#&%?79%:\x0dJA*'#&%::\x817+%;i%:\x04JA*&)#!1$2/(#!1$!H(,#!#(#-#$4/3%'R/7%$",
"%&#'G+#3#7%'PB+%$%$0\x04&)#!#(%&+6$2#!1$(#(%&>+#&=&!#'*&5&)))\xb0$&.J#&8!5*'#&8!)*(#&8!;*-#&8!<*3#&8!2*7#&8!7*2#&8!3*<#&8!-*;#&8!(*)#&8!'*5#&8!$*.#&8!&*T#&8!!*V#!1$2/&#!1$!H(,#!0\xc8&)#!#&%&+6$2#!1$(#&%'>+#$\x12#V%I4\x12U?&\x1bU;\x06#T%I4\x12U?&\x1b\x1dU;\x06#.%I4\x12U?&\x1b\x1dU;\x06#5%I4\x12U?&\x1b",
"\x1dU;\x06#)%I4\x12U?&\x1b\x1dU;\x06#;%I4\x12U?&\x1b\x1dU;\x06#<%I4\x12U?&\x1b\x1dU;\x06#2%I4\x12U?&\x1b\x1dU;\x06#7%I4\x12U?&\x1b\x1dU;\x06#3%I4\x12U?&\x1b\x1dU;\x06#-%I4\x12U?&\x1b\x1dU;\x06#(%I4\x12U?&\x1b\x1dU;\x06#'%I4\x12U?&\x1b\x1dU;:U#\xb1nU::::::\xc5\xb0\xf4!\x1d@'!)n'&(J$,$,$,#&%:$a(,#!1$Y",
"*'$,$,#!#!1$5/&H(,#!%`%0#!1$`/&G+1$!/$.&%!*&5$)#!1$2/$#&6$5#&#$6$25&)#!%`+#!%0+#&G*(',#(*-#$/&%`+#&%0+#&1$`/$G*(#&%`%0#$G+1$!/$.!)#-%!6$!)#'C.$$,#!1$m/$%$>%j\x16X!+/(1$!#!B(,#'1$0#!H.&#'#&6$`#&.'5()#(#&6$!#&C.(5$)#'#&6$0#&.&5$)#!1$5/$#!1$2/!B(,#!#$6$5#$#!6$2V)%\x0e\x03X!%\x0e\x03X!1$!%\x06#&%'i\x0c9",
"6$!V)#&#'6$Y#!1$0/$(,#&#$6$0#$#&6$Y)#!1$`/!C.!#&#!6$`#!#&6$YV)V)%\x81\x03X!%\x81\x03X!1$!%\x06#$\x0c96$!)g$&5J$,#$C(,%2*-5&)#&#$+*T',#&#7+8!!%&4/5%?&9%$a(,#$#7%&+/7B.&))#$*<%2*-#&*2',#28!!/(%&H.&$,$,$,$,#;/.%&+/;#$a.!#&#;+8!!.!%&*'',#'#<H.&#'#2+#'%&+*'8!!/)C.!)#(%3B.!%(*'#)%'W.&)#(%-W(,#(*'5$)#(/'%(",
"O.$)#5%?&9%&W.!#7#.p.&)#.#3#-%?&9/(%2H#'#(WA#'#(H#5%?&9%$O9A/(G*3#'#-#(G*-)#<%&4*<#2%&+/2#TB.!))#!#36$!#!%$#-%?&9/!%-W#!%2HGF!()\xb9$&7J$,$,$,#!8!2/'C.!#!8!<(,#!8!;C.&#!8!)C.$)#!8!/*$5$)#!8!/*$%&*&5&)#!8!/*$#'%'4%?&9%-O/&.!#$%{4%?&9%\x17&O.!%!*&#'%$B.!#!8!T%\x80&9%IH*&)#!1$!*($J%!#!1$(/-%$O.!k%!#(#-",
"+%$48!!/7%\x0e!H.!k%!#7%I4%?&9%;O.!k%&#(8!!%IB.!k%!#'C.!k%!#!8!<C.!k%!#!8!;C.!k%!#!8!).!k#!c&2#!%;+8!!%0>A%\x84\x1e(H)*!#&C#$%<BA(J%!-#-C(,#!V)#(#-+%&48!!%\x0e!H#!A)%&9)\xf2$&-Jf!%#4/(Q!#(%3+#&#$0b$,$,$,$,$,$,$,$,$,#(8!3%(4T$&!$)#!%!F!!57)%k*$#(8!7%$4T<$!!!!!!!&!)#&1$#/3%~P*2#&1$m*&%!*$#3%&H*7$J',#2",
"#$/-H.-#&#7.&k#-%~+*$#&#-+%0+8!!.!)#&#$+%~4)*7#&#-+%~+*$#2#-4%~4*&#3%&H*-',#-.'#&C.'#&%~4*&#$8!0#$%~+*$.!)5')%m*$)#!%(F!!#!#$F!&5')#&.!#(#7%b+%&#78!\x01/&%{O/$G#&%!#$G0\x89#(8!!.&)#!%n(=&!5&)#(8!&*&#(%&6$Y#(#&F!\x0b#(#(%\x0b+6$`#'#(%`+%&0^#!%!F!!)#(%#+Q!)\xde$$)J&\x06f!%04/'Q!#'%!6$2#'U:::::&@$!$,$,",
"#&1$2/7C(,%2*$5&)#7%'>*)#&1$(*5%2*2',#7#34*<#)#3%'>/$4*;#$#5+/$K'!*.%!*-',#$K'!#.\x92U????V\x83(,#-%&+*-#$%2+*$#;%24/;.&))#-#<W.$#-%&W(,#'1$!#(H(,#'0\xc8&#'1$(*2)#2#(%'>+#3\x12#.U#\xb1n@'!#'#(%&+/(6$2)#-#3+/3#7O.!)#'1$(*$#(%$O.!#(%{a(,#$#(#'%V+0\x875&)#$#(0\xa8&)#!#&6$0#!#'1$!6$2#!#$6$(#!#$6$!#!#$#(",
"%'>+6$5#'%0+Q!V)%!#-#<%\x17\x9fM!0i!)\x17$$<J&\x06f!%#4/$Q!$,#&8!\x01%;H(,#$%\xe3\xa5M!8!!F!`#$%\x94\xa5M!c!!=&r#$#&K!b/)@!{#$#&8!\x08F!\x9a$,$,$,#)\x9b/&%I4%?&9%<W.!#$8!\x09/'%I4%?&9%<W.!#$8!\x13%I4/(%?&9%<W.!#$8!Y%I4/-%?&9%<W.!#$8!\x08%I4/3%?&9%<W.!#$8!k%I4/7%?&9%<W.!#$8!G%I4/2%?&9%<W.!#$8!m%I4/<%",
"?&9%<W.!#$8!\x9a%I4/;%?&9%;O.&)#$%!F!(5&)#$#'#-+#7+#<+#&#(+#3+#2+#;+%'P+%\xd2!+%?&9%;^8!\xac\xaf,F!\xaa#$%(+#$%r+%.0c)#!#$K!;@!3#!#$K!(@!!5&)#!%!F!!)#$%#+Q!)q'&$J#!#&+*$$,$,#!1$(/'%&9.!#'%$9C.&#!1$!/'#&+*&#!#'4/!%|\\X!1$!H(,#$1$(/'%'9%'B.&#$#'%\x0696$(#!#&%&A6$(%:\\X!#&6$!#$#&6$!5$)#!#'0d)$,$,$,#$1$",
"(/'%$9C(,#$%\x1e\\X!1$!H.$#$%|\\X!1$!H.'#$#'%s9/$0d#!#&#$+/&%&A6$(#!#&+#&6$!#!%|\\X!1$!B.&%:\\X!#&6$!V)#$#'%\x0696$(#!#&%&A6$(#!#&+#&6$!)#!#&0\x83V)%\x1e\\X!#!6$!%n\\X!%n\\X!1$!#&+/&6$!#!#&%&A6$(#!%|\\X!1$!B.&%:\\X!%!6$!%|\\X!%!6$!V)#!%:\\X!1$!#&+/&%&A6$(%|\\X!#!6$!%:\\X!#&6$!#!#&+#&6$!))\x97$&(Jf!%",
"04/'Q!#$%\xca\x983O(,$J%!#$C.!k$J$,$,$,#&1$]/-c&$/&%\x80?'4T$&!$)%!#$%-O.'k)#'%!6$5#'U::::0@$(%&5&)%!#$%&4#&O.&k#'%!6$5#'U::::0@$(#-%(+#&#'%(+0V#'1$5*(#'1$2)#(0Q%???79*(#'1$(/&(,#'1$2#&0\x07&)#(%2i*3#(%0i)*&#!%!6$!#!%,4%!%\xcc!0\xd4k#!%\xd5&+#&F!!#!#(%?&9#3%2>A=&\x1e&#!%!6$\x85#!U::::M!@$\x02#!%!=&I",
"#!%!6$y#!U::::0@$Q#!U&@$m#!U!@$`#!U::::M!@$5#!U&@$(#'%0+Q!V)%!#$%l\x983%\x04\xddM!0i!)q'&3J$,#'/(#$a.!',#&#(+8!!%I4%?&9%<W.&#$#(%&+/(B.!)#$*()$,#(#'4%'4%$W(,5&)#'%0+*<#'%'+*(#$#'4%'4*3',$,#$#(p(,%!*25&)#7#&#(+8!!/2%I4%?&9%;O+*7)$,#$#(O.!#3%$O.!#&#(+/'%&+8!!%\x97!4%?&9%\x08W.!%&*-#'8!!/'%QH.$#'%\x81!",
"H.$)#(%&+*'$,$,$,#2%#4T\x8d!&&!!&&&&&!&&!!!&&&&&&&&&&!&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&!!&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&)#'#<O.&%!*-5')%!*-#2%I4%?&9%<W.$#7%$W.$#'#<a.$)#3%&4*3#'*(5!)!)#!#(6$(#!#-6$!)g$&(Jf!%#4/$Q!$,$,$,#!8!2C.!#!8!<C.!#!8!;.!#!c&2%n2B.!#!1$!*&#!1$(/'%7p(,#'C.$%&*(#&8!!%8H.'#'%&H.$#",
"&8!&%8H.'#'%$H.$#&8!$%8H.'#'%'H.$#&8!'%8H.'#'%(H.$#&8!(%8H.'#'%-H.$#&8!-%8H.'#'%3H.$#&8!3%8H.'5$)#$%8#&#'0s%&*(#$1$!%&B.&5$)#!1$(/&C.&#!1$!#&+%&48!!%\x0e!B.&)%!*(#!8!/%2B.!#$%\x04j!=&\x09#$#!K&T@&Y#$%2+#$%\x09+%;0c#$8!2*()#$%#+Q!#(%&9)\xfe$$7J&\x06f!%I4/'Q!#$%\xca\x983O(,$,#$C.!#!%\x02+*<#&1$]%$+*&'",
",#$%&4*(%$*-#&%$+/2*7$,$,$,#&c&!/3%\x80?'4T$$!&)#(%(O.'#$%-4*(#&%;+*7#&K&$*;%&*-5&)#(#3O.$#3\x12*;#(#34*(#2#3%&>+*7%!*-)#'#;@'0#'#26$5#'#-6$2#'%Y+#!#'%2+0\x9a%!#'1$m%.P#'8!#%-H/&G/-(,%&#'1$Y#&G*&',#'#&K!-@!\x9a#'#&K!!@'Y#<#'%Y+#!1$,0h#&%.+*&#-%.4/-.!))#!#!1$,%&+6$,#7*&#(/$.!))#'%I+Q!V)%!#$%l\x983%\x04",
"\xddM!0i!)\x03$&'J$,$,#$#'a(,#$#'4%'W.&5$)#'#$#$%\x8a\x95M!0i!)#&#'+/(8!!%[B.!#(8!&%@B.!#(8!'%xB.!#(8!$%\x80&9%ZB.!#'%'O.!#(%'4/(c!!%\x9cj!E#(%$+8!!%xEA.!$,#'%(+/(#$a.!',#&#(+8!!%I4%?&9%<W.&#$#(%&+/(B.!)#$*()#(%&+/-*'$,#$#-p.!',#&#'+8!!%I4%?&9%<W.&#$#'%&+/'B.!)#$*')#$#(p.!#&#(+8!!%cH#'#-W9*3)#!#'6$(",
"#!#36$!)\xc6$&(Jf!%I4/(Q!#(%Y+#$#'0\x9a$,$J$,$J$,$,#(8!#/$%-B(,#(1$m*-#(1$Y*'#$%(B.&#-.$#(8!**'%$5-)#!%'F!!5-)#'#-%.P+/3#-.&k%!*-5$)#'#-%.P+)*3$,',#(%0+#&#'0}#(1$`*$#(1$0/-%&9.&#'%.+/'#3B.!)#3*'%!*-5&)#'%.+*')$,#-%&B.!#'#3H.!#3#'4%.R*3',#(%2+#&#'0}#$#(1$5/7#$#7OG#$#(1$2%&9G*$#'%.+*'#3%&4/3.!))#-%JE%",
"&9)*&#!#$6$(#!#'F!&#!#&F!!)#(%I+Q!)\x9c$&2J#&#$%'>+*;#!1$2*'',#&1$!*2$,$,#&1$(/$#!1$!#'4W(,#!#'#$%$%$0\x04&#!1$2*'5&)#$C.&)#$%'9*-#!1$(*<%!*(#$%&4%'a(,#$%\x1d9*3#<#'%&>+*$',#$#(#2+/78!!=&!#$%$+#7%&+8!!=&!#$%(+#7%$+8!!=&!#$%3+#7%'+8!!=&!#$%2+*$#3#(%(+/(B.!)#'#(+*'#-C.&)#'#-+#(#2+*$#<#'%&>+*'',#'#$8!!",
"=&!#$%&+*$#'%$+*'#-%&4/-.!)*')#!#'6$2#&%2+/&#;B.!))\\$&2J#!1$!/&(,#!1$(#&%mP0\x07&)#!1$0*$#!1$`/7(,',#$#-%1P+/31$(*'#31$2/((,#'*&',#&1$!/2(,#&%(+1$!#20\x07&)#&%5+*&#(%&4/(.!))#31$!/&(,#'#&%5P0\x07&)#-%&+/-#7B.!))#!1$5/&(,#$#&%1P0\x07&)#!1$m*'#!1$#/((,#'*&',#&1$!/$(,#&%(+1$!#$0\x07&)#&%5+1$!/$(,#&%0+",
"1$!#$%$>0\x07&)#&%m+*&#(%&4/(.!))#!1$Y/!(,#'#!%mP0\x07&))\xb9$&3J#!%5P*&$,$,#!%\xac\xef\xac\xef!W.!$J#&C(,%(*'%!5&)%(*$#&%(0\x93$/'C.&#!)*-$,#!C.!#!%'9*$#!%(a(,#!%\x81???!9*3#'*&',#&U::::#@$!#&%1+U$@$!#&%#+U!@$!#&%Y+U::::#@$!#&%0+U$@$!#&%2+U!@$!#&%I+*&#3#(%(+/(B.!)#$C.&)#'#(%5P+*&',#&U::::#@$!#&%2+%",
"!6$!#&%5+*&#$%&4/$.!))%Y%(0\x93$/&C.&#&#!6$`#&#'6$0#&#-6$5#&%!6$2#&U\x11:::0@$!#&%2+V)#$#&0\xae$!)%(%Y0\xad$!)\xa2$&-J$,#!1$5/$#&W(,#!1$2#&%(>+/-8!5*3#!1$!*'#-1$(/$*&$,#$#!1$(/!a.!',#&#'+8!!%#B.&#!#&%&+/&B.!)#!*&)$,#3.!#$#-1$!/$4%(a.!#!#$p.$#$#'+8!!%I4%?&9%;a.!%!*$#!#&W(,#&#'+8!!*$)#$%Y>%Ye%!\x8b(,#",
"$%\x97!4%?&9%\x08W.&)%!*$#!#&%&+/&W(,#&#'+8!!*$)#$%Y>%Ye%!\x0f#$%\x97!4%?&9%kOA*()#(V)#&#$%\x0d\x12M!0\x0a&!)#$#!%\x8a\x12M!0\x0a&!)\x03$&(Jf!%04*'$,#&8!//$%!#$%{O/$G/(%\xaa9%5B.!$,#&%T+%&#$G/&8!!%[B.!#&8!&%@B.!#&8!$%\x80&9%ZH.&)#(%&4/-%&9*3%!*$%!#-%T94*-#&#(+/(%&48!!%!*&',#$#&#(+/$%$48!!%I4%?&9%'P+",
"#$%'48!!%I4%?&9+*$#-#&%$4/&B.!)#3(J#'%'6$2#'%2+%!#&4%&9%$>+1$!#&#(+%$48!!%I4%?&9P#$+-#$)%;^8!\xac\xaf,B.!#!%$F!T#!%\x11;=!!V)#!%'F!!)\xe7$&&Jf!%,+/3Q!$,$,$,$,$,$,$,$,$,#&%&4T'-(&!)#3%I+#'#(0b%!*(#38!I%(4T$&3$)#3%(+#'#(0\xcf&#31$2*&#$#31$5O(,#3U&@$I#3%.6$\x85#3#&#$%.P+6$Z#-#3%I+%$0^)#!%!F!!#31$(/!C.3",
"#&#!%.P0\x07&53)#38!\x1c8!n\x05%*'5')#3#3K!6@!\x01#3#3K!\x1c@'##3%#+#-#$b!!/'%?&9%\x0bB.$5')#!#'#(#-#$b'!5')#3%I+#'#(0b#!%!F!!#38!I%-H.$#3#3K!6@&\x09#3#3K!I@'0#!#3%0+#$b&!5$)#!#'F!&%(*()#!#(F!!)#3%,4Q!)\x93$&&Jf!%#4/(Q!$,$,$,#!#$p(,#&#$W.&#!#&p.$#(#!6$2#(#&6$5#(#(%5+\x12U::::M0n@'Y#(#(%2+\x12U::::M0",
"n@'0%\x92\x11M!#(%0+#'0\xc9$!)#(#!6$2#(#$6$5#(#(%5+\x12U::::M0n@'Y#(#(%2+\x12U::::M0n@'0%\x8e\x11M!#(%0+#'0\xc9$!)#(#&6$2#(#$6$5#(#(%5+\x12U::::M0n@'Y5&)#(#&6$2#(#$6$5#(#(%5+\x12U::::M0n@'Y)#(#(%2+\x12U::::M0n@'0%\xe9\x84M!#(%0+#'0\xc9$!)\xca$&(Jf!%#4/3Q!$,#&C(,%\xb6\xa1g!*&%G*!5&)#&1$!(,%\xa4\xb4g!",
"*&%\xc8!*!5&)#&%J6$!#&%24/2#21$!%&+/76$!#7(,#3#26$m#3#&6$Y#3#&%(+/76$`#3%2+#7#$#'#(#-0\x1f#31$5*7#31$2*<#-(,#(#-0\x07&)#'(,#$#'0\x07&)#&#&1$!%&+6$!#2#21$!%&4/&6$!#&C(,#3%m+0\xbd$)#!#<%&9/&6$2#!#7%!#&G6$(#!%!#7#&G6$!#3%#+Q!V)!)#-(,#(#-0\x07&)#'(,#$#'0\x07&)#&#!0\x88$!)\x03$&-J$,$,$,#$#$%'+%\x1d9/(H(,",
"#'%24*2%!*(5&)#'#(#$4/(#'#(OG*(#'(,#&%?&9*3%&*7',#$#-+8!!#3H.(#(#-%&+/-B.!))#(#'%24/2W.&)#&%?&9%\x11\x84n2P*-',%:\x84n2#$#(+/71$!#-E/34#3A%:\x84n2#7%(+1$!#-E/34#3A9%:\x11\x84ns9%:\x11\x84nsB.&#(%2+/(#2p.!))#'#(B(,#&%?&9*-%&*7',#-#$#(+8!!H(,#(*-5')#'#(%&+/(B.!))%!*7)#!#-6$(#!#76$!)\xe0&&2J#!%&+*(#!8!",
"!/-%(H(,#(8!!V)#!8!7*3#!8!3*7$,#!8!(/&%IH#!8!-/2%IH9C(,#!8!<*$#!8!2*'5&)#!8!<*$#!8!2*'#7%IB.!#3%IB.!#'%IB.!#$%IB.!%{V)$,#&#2B.!#&#7B.!#&#3B.!#&#'B.!#&#$B.!#!8!;#&B.!#!8!)#&B.!#!8!5#&B.!%{V)#(0\x8cC(,%`V)#-#-%!B4%b+)l$&-Jf!%,+/(Q!#(#&6$Y#(#'6$m#(#$K'!@'2#(#$K'2@'0#(%Q+#&#(%2+0\xcf&#(1$1*-$,#(1$y/3%.P",
"%\x94\xce$#3%\xb1kO/2G/&C.!#(#-6$Z#(U&@$I#(%.6$\x85#'#(%I+%$0^#&%.H.!#&%.4*7#-%.+*$%J*&',#(%$%!#&G6$\x02#(%\x9d\xbeM!%&#&G6$I#(%.6$\x85#(#$6$Z#'#(%I+%$0^#&%&4*&#$%.+*$#7%.4/7.!))#!#2(J%!-#!#3%nk46$(%&)F!!#(1$Q/!(,#-#!%.P0\x07&)#(%,4Q!)\xae$&-Jf!%,+/(Q!#(#&6$Y#(#'6$m#(#$K'!@'2#(#$K'2@'0#(%Q+#&#(%2+0)",
"#(1$1*-$,#(1$y/3%.P%\x94\xce$#3%\xb1kO/2G/&C.!#(#-6$Z#(U&@$I#(%.6$\x85#'#(%I+%$0^#&%.H.!#&%.4*7#-%.+*$%J*&',#(%$%!#&G6$\x02#(%\x9d\xbeM!%&#&G6$I#(%.6$\x85#(#$6$Z#'#(%I+%$0^#&%&4*&#$%.+*$#7%.4/7.!))#!#2(J%!-#!#3%nk46$(%&)F!!#(1$Q/!(,#-#!%.P0\x07&)#(%,4Q!)\x1b$&7Jf!%04/'Q!%;*$#!1$!/(*!#(%\x0a7a(,',#'%",
"3+#$+/-%(4#!/3#!%qX!R/!%qX!P4/7%??'9%\x8e!R/2%&>c!\x20\xb6%=!!#-%$4#7#2%\x8e!P4%??'9%&>c!\x20\xb6%=!!#$%(4*$#3%?\x96\xe0(W.!))#!%<W(,#$%$4/$#'%3++#!#!%??'9%\x8e!R/!%\x8e!P4%??'9%&>c!\x20\xb6%=!!)%!#(#!GC(,#$%&4/$#'%3++#!%&>8!\xab\xb6%F!!)#&#'%3+#$+%;#$40\x99#'%0+Q!)\x88$$(J&\x06f!%I4/$Q!#&1$!%::::sH",
"(,#&1$5#$%!6$y#$U::::0@$Q1$!/'1$!*($,#'1$(/'%&9(,$,#'%&i/'C.!#$%Q+%!#'0\xd6&#$1$y*-#'C.!#$1$1#-+#(#'0\xbf$)#$#'#-+6$y5&)#$%Q+%\x00\xb5g!#(#'0Hk)#$#$1$y/'6$##$#$K$Q/3@'Y#&#'6$2#&#3@$!)#&1$2*'#&%!6$2#&K$!*3#&U::::0@$!#$#'6$0#$#3@'2%5%(0\x93$/&C(,%(%50\xad$!)#&#$1$06$2#&#$K'2@$!#!%\xa0\xd0g!6$(#!#&6$!#",
"$%I+Q!)\xc1&&'J$,$,#!8!2/&C.!#!8!</$C.!#&%(B.!#$%(B.!#!8!//&%!#&%{O/&G/$%2O.&#!%T+%&#&G/!8!7/&%\x19!H.!#!8!!%I4%?&9%;P#!8!&%I4%?&9+%;P#!8!$%I4%?&9+%;P#!8!'%I4%?&9+/$%\x0a7O.!#!8!(%I4%?&9%;P#!8!-%I4%?&9+%;P#!8!3%I4%?&9+%;P#&%I4%?&9+/!%\x940a.!#!#$4%\x18&O*')#'V)%7#$%|\x9cM!0\x0a&!)\x98$&3J#!1$2/(*$$J",
"%&#&%:&O.!k%$#&%:0O.!k%'%(#&%::(OG)/3#!1$!#(4W(J#!#(#3%&%&0\x04&#!1$2-#$)#!1$(+*$$,#&%:&a(,#&%\xa69%:JA*-#&%3i*'#&%:0O(,#$#-F!&#$#'%M&AF!!5$)#&%5i*7#'%\xa69%:JA*'#&%??'p(,#$#-F!$#$#'F!&#$#7%j&AF!!5$)#$#-F!'#$#'F!$#$#7%\xa69%:JAF!&#$#&%ri%^AF!!5&)#$#&F!!)#!#(#3+6$2%!)\x9f$&3J#!1$2/(*$$J%&#&%:&O.!k%$#",
"&%:0O.!k%'%(#&%::(OG)/3#!1$!#(4W(J#!#(#30\xd6&#!1$2-#$)#!1$(+*$$,#&%:&a(,#&%\xa69%:JA*-#&%3i*'#&%:0O(,#$#-F!&#$#'%M&AF!!5$)#&%5i*7#'%\xa69%:JA*'#&%??'p(,#$#-F!$#$#'F!&#$#7%j&AF!!5$)#$#-F!'#$#'F!$#$#7%\xa69%:JAF!&#$#&%ri%^AF!!5&)#$#&F!!)#!#(#3+6$2%!)\xbe$&(Jf!%\x00!4/$Q!#$%Y+#!0\xbd&%&*'$,$,$,#$8!Y%&",
"H(,#$#$K!k@!V#$#$8!/F!\x13#$#$8!\x08F!T#!0\x8c/(C.$#(8!3/'%;a.'%<#'4/-#(8!7/(a.&%\xb0\x82g!%z%:\xb9M!0\xc9$!)%!*'5&)#$%&6$\x86#$%&6$\x8f#$%\xb0\xa5M!6$,#$%&6$\x02#$%\xb0\xa5M!6$I#$%&6$Q#$%\xb0\xa5M!6$##$#$%\x13+6$\x0f#$#(6$y#$#-#(46$\x85#$#!%'+/!6$Y#$#'6$m#$#!#'+/!6$1#$#!#(+6$Z#&#$%Y+%70^%\x0b*')#$%",
"\x00!+Q!#'V)%\xb0\x82g!%z%\x05\xbfM!0\xc9$!)\xe5&$-J$\x06#&%&i#&+/'(,',$,$J#&#'%&4/'W(,#!K'!*7#!#!#'%'>+/$K'!@'!#$#7@'!%!5&)#'#&4)/-%&>/(%&A/$#&#'#&#'OG/3a.!',#(%$+/(#3O(,#$#!#$%'>+K'!#!#(%'>+K'!}+*$)#!#-%'>+/-K'!/7#!#$%'>+/(K'!/2\x91.&#(#7\xb7$!#-#2\xb7$!#-#2U#|\xb7$(#(#7U#|\xb7$(#$/-%&>/(%&A/$#3O.",
"!))#'.!)))\x1e$&-Jf!%#4/(%!6$Y#(U!@'0#(U!@'2#&#$+*7',#'%zW*3$,$,',#&/$#7H.$#3.$#$8!!/-%I4%?&9%;O.&#$%&+*&#-%#A%\x0e!B.!)%\x19!*-)#(%2+#'+#-F!!#$%&+*&#'%&A*3$,',#7#&/$H(,#3*'5')#$8!!/-%I4%?&9%;O.&#$%&+*&#-%#A%\x0e!B.!)%\x19!*-)#(%2+#3+#-F!!#$%&+*&#'%$+*'5&))#!#(1$Y6!0#!#(K'0@!2#!#(K'2@!!#!#'F!`)\x92$",
"&-Jf!%04/(Q!#&1$5#&1$(+*'#$%$B(,#&1$`#'+*')$,#'%!\x0f.!%&*-#'(,%&*3#'%&0\x93$/-C.&)#&#$%'>+*3%!*$#(%!6$5#(#-6$2#(#'6$(',#&1$!*7$,$,#&%(+1$!/'#(1$(#$4W(,#(%(+#$#'%&%&0\x04&#(1$2*-#(1$5*$5&)#'C.&)#$#-+#7#'01k)#(#$#'+/$6$5#&%2+/&#3B.!)#!#(1$56$2#!#(K$(@$!#(%0+Q!V)#3#'0\xae$!)\x03$&-Jf!%:$4/$Q!#&C(,%\xb6",
"\xa1g!%G0\x88$!)$,#&%24/'1$!/(%&H(,#&1$5*(#&1$2*-#&1$(*3#$%\x1e&+#&%0+%\xb5!01k#'%!6$!$,#'%JH.!#&%(4/&#&1$!%&4/&6$!#&.!#'%\x1e&0\x07&)#3%::::sH.&#$#(6$`#$#-6$0#$#36$5#$%Y+#$%\x1e&+%\xb5!01k#$#$%5+0Y#$1$(*&#!#$1$!%&9/'6$2#!#&%!#'G6$(#!%!#&#'G6$!#$%:$+Q!V)#'#(%&46$!%\xa6*(%\x0d\xa1g!*-)#-#(0\x88$!)\xb8",
"$&'Jf!%04/(Q!$,$,$,#&8!//'%.B.!#&8!T%[B.!#&8!V%@B.!#&8!0%\x80&9%ZB.!%'*-$,#&8!fT(!''$')#&1$(%TB.$#(%x#&1$!%T0s5$)%'*-$,#&8!fT(!$$&$)#&1$(/$%&#'%&+#'%{aG%?&9B.&#&1$!*'$,#$%7p(,#'*&#$*3',#&8!!%xH.$#&%&+*&#3%&4/3.!)5')#(%2+%x#'#$0s#(1$2%&B.$)#$#'+%&48!!%\x0e!H.&)%$*-)#!#-F!!#(%0+Q!)\x1b$&)Jf!%04/(Q!#&1",
"$Z*'#&1$\x02*2#&1$1*<#&1$Q*$#&1$m*;#&1$Y*-#&1$0*)#&1$5*3#&1$(*5#&1$!*7$,#&1$\x85/&%$O.!#&%{a(,#'#&#(%V+0\x875&)#'#&0\xa8&)#7(,#5#70\x07&)#3(,#)#3%(>0\x07&)#-(,#;#-%~P0\x07&)#$(,#<#$%.P0\x07&)$,#!1$\x83/$%\x11:::sH.!#$%::::sH.!#$C.!#!1$\x7f#$%'>0\x07&)#!#&6$w#!#'6$\x7f#!#26$\x83#(%0+Q!)\x0e&&(J$,$,$,",
"$,$,$,$,#$8!//-%<4%?&9%3W.!#$0\xa3.!$,#$8!2/3C.!#$8!</7C.!#$8!;/2C.!#$8!).!#2%(B.!#$8!T%IB.!#3%\x80&9%$B.!#$#-+%.+8!!%I4%?&9%<W.!#7%'4%?&9%$O.&)#'%?&9T'$$&')#'%?&9T$'($)#(%?&9.&)#!%!F!T5')#!%$F!!V)#!%&F!T5&)#!%$F!T#!#&F!&#!%&F!!V)#!#&F!&#!%&F!!):$$-J&\x06f!%04/(Q!$,$,#&8!!%&H(,#(#&K!3@!-#(#&K!&@'!#!",
"1$2/'%(W.&#'%.P*-#!1$(*$',#-(,#$K!!#$%-+*3#-%.4*-#$%.+*$#(K'!\x92#3K!!#(K!-\x92nU!\xb2.&5'))%&*$#(0\x8cC.&5$)#!1$2*')%!*$)#$#!1$!#'4W(,#!#'#$%&%.0\x04&#!1$2*')#!#$(J#!1$(#'%.P+/$#&%&+/&K!!@!!#$#&K!-@!-#'%&+-#')6$2#(%0+Q!)\xa2$&$Jf!%#4/$Q!%&#&%T+/(#&8!//-%{aG*'$,$,$,$,$,$,#-%.4T3$&'''!')#$%r+#(%.0c#$",
"8!r.&5$)#(8!!%IB.&#&%V+*')#'8!!%[B.!#'8!&%@B.!#'8!$%\x80&9%ZB.!#'1!!%\xe6\xba\x8e\x11'H.&#$%r+#'%.0c%&*&%!*'#$8!r(,#$#$K!`@'!#$#$1!m6$2#$8!z*'%!*&)#!#'F!&#!#&F!!#!#$K'!@!$#!#$1$26!;#!%!F!T5$)#!%'F!!5&)#!%$F!T#!%\x112=!!)#$%#+Q!)\xc2&$$J&\x06#!#&c!!%\xe6\xba!E#&%$+8!!%ZEA(J%!-#!#&K!'/(@!&f!%04/$#&8!)",
"/'F!2#$#&8!'%I4%?&9#&8!(%I4%?&9%&>+#&8!-%I4%?&9%'P+#&8!3%I4%?&9%$>+#&8!7%I4%?&9%-P+#&8!2%I4%?&9%3P+#&8!<%I4%?&9%7P+#&8!;%I4%?&9%'>+#'%I4%?&9%<P+%??'9%)^8!\xa2\xaf,F!<#!#$c&2=!<#$#(@'!%&)F!!)\x0d$&(J#!C(,%\xb6\xa1g!%G0\x88$!)#!1$!/$%\x80???7W(,%\xa4\xb4g!%\xc8!0\x88$!)#!#$%&+6$!#!%24/'#'1$!/(%&+/&6$!",
"$,#&(,#!%(+0,*&#!#$6$!#'#(6$!%\x1e&%(0\x93$/!C.&#!U::::M!@$^#!U(@$_#!U!@$w#!U::::M!@$\x83#!U2@$\"#!U!@$\x0f#!U::::M!@$,#!#&F!\xe2#!%!F!\x85#!%!6$Z#!U::::0@$I#!U&@$1#!U!@$##!U::::M!@$Y#!U&@$0#!U!@$2#!U\x11:::0@$!#!%!6$|&#!U!@$:&#!U!@$s#!%2+V)!)%(%\x1e&0\xad$!)\x0e&$-J$\x06%`*'#&/2U\x0a7\x91(,#$%(4*('",
",#'#(+/-#2/<#2UqX!:/2UqX!\x06\xdc\x9b/3%??'9%\x8e!R/7%&>c!\x20\xb6%=!!#-%$+#3#7%\x8e!P4%??'9%&>c!\x20\xb6%=!!#'%(4*'#<U?\x96\xe0(\x1a.!))#2U<\x1a(,#$#'%$4/'+#2\x9b/(#(%??'9%\x8e!R/(%\x8e!P4%??'9%&>c!\x20\xb6%=!!#(\x12*2)#2\"#&U!\xb29C(,#$#'%&4/'+#2\x9b%&>8!\xab\xb6%F!!)#!%`#'46$(#!#$#'+6$!)\x05&&'Jf",
"!%I4/$Q!#$%0+#&\x12U:\x0a\x07\xac\xdam\x1d#$%Y+0\x98&$,$,$,$,$,#$1$`/&C(,#$U!@!\x9a#$U!@'Y%&*(5&)#$1$0*'#&%&0\x93$/(C.(#(#'#&01k#$U!@!\x9a#$U!@'Y#&%.W.&)#$%Y+/'#(#&01k#$%2+#'#&0\x89#&%.H.!#$8!2%&9.&)#!%!F!!5&)#$%Y+/'#&+#$8!<F!!#!#'#&%&+0c)#&(,#(#&0\x07&)#$%I+Q!V)%&#&0\xae$!)q$&(Jf!%\x00!4/$Q!$,$,#!0",
"\x8c/'(J#'8!3/(%;a.&%<#(4/-#'8!7/'O.$#$%&6$\x86#$%&6$\x8f#$%\xb0\xa5M!6$,#$%&6$\x02#$%\xb0\xa5M!6$I#$%&6$Q#$%\xb0\xa5M!6$##$%&6$`#$%\xb0\xa5M!6$0#$%'6$5#$#!6$2#$#!%5+6$\x0f#$#'6$y#$#-#'46$\x85#$#!%'+/!6$Y#$#(6$m#$#!#(+/!6$1#$#!#'+6$Z#&#$%2+%<0^%\x0b-%&)#$%\x00!+Q!V)%\xb0\x82g!%z%\x05\xbfM!0\xc9$!)%\xb0",
"\x82g!%z%:\xb9M!0\xc9$!)\xe0&&'J$,$,$,#!%(4/-1$!/(%s9/3%(%2#(%'9/(G#&+a(,#(%!#&%~+/(#3OG.&$,#$%<a(,#$#'0\x91/$.&%!V)#!#'06V)#'#&#&#'WG/'(,#$#!#'0\xbf$)#-1$!/'%s9/-#&%(%2#'%'9/&G+O.$#&%!#(#-OG.'#!0\xc7#$V)%\x00\xe5g!%:\xb5g!0\xd6$!)%q\xb5g!%M\xb5g!0\xd6$!)%\x00\xe5g!%:\xb5g!0\xd6$!)%q\xb5g!%M\xb5g!0\xd6",
"$!)\xbb&&3Jf!%04/3Q!#&1$m*-$,#&1$#/7(,%'*2#-#7%'>+*;#-*<',$,#<1$!#'B.!#<%(+1$!#(B.!%'*$5')#2%&+*2#<%2+/<#;B.!))#&1$Y#7H(,#&%Y+0\xfe&#&1$m*-)#&#7%&+6$##-#7%'>+/-#(6$(#-#'6$!#3%!=&5#3#'6$(#3#'#(+6$2#&1$`*'#&%5+#3%(+0L#&1$`#'4*2)#!#26$(#!#$F!!#3%0+Q!)\xd3&&'J$,%\xc7%!#&%M\\(aG/$#$%z+/$#$%$>1$\xa0\xaf,#",
"&WG/$#$%<+/$#$%$>1$\xa0\xaf,#&WG/$#$%-+/$#$%$>1$\xa0\xaf,#&WG/$#$%$+/$#$%$>1$\xa0\xaf,#&WG/$#$%&+/$#$%$>1$\xa0\xaf,#&WG/$#$%&+/$#$%$>1$\xa0\xaf,#&WG/$#$%$>1$\xa0\xaf,#&p+/(C.!#&#(%$>%M\xafM!+1$!4/&%<W.!#&%IA*$%&*')#!#$F!&#!#'F!!)\x81&&'Jf!%l&4/$Q!#!C(,%\xb6\xa1g!%G0\x88$!)#!1$!/'%\x80???7W(,%\xa4\xb4",
"g!%\xc8!0\x88$!)#!#'%&+6$!#!%24/'#'1$!%&+/(6$!$,#((,#$#'6$\xa2&#$#!6$o&#$#!%(+/(6$\x20&#$%(+#(#&0+#!#!1$!%&46$!#'#'1$!%&4/!6$!#!C(,#$%\xa2&+0\xbd$)%\xa2&%(0\x93$/!C.&#!%!6$2#!U\x11:::0@$!#!%5+#$%(+%q&01k#$%l&+Q!#!%2+V)!)%(%\xa2&0\xad$!)\xb6&&-Jf!%#4/$Q!#&C(,%\xb6\xa1g!%G0\x88$!)$,#&%24/'1$!/(%&H(,#&",
"1$5*(#&1$2*-#&1$(*3#'%!6$!$,#'%JH.!#&%(4/&#&1$!%&4/&6$!#&.!#'%Y0\x07&)#3%::::sH.&#$#(6$m#$#-6$Y#$#36$`#$%2+#$%`+0f#$1$5*&#!#$1$2%&9/'6$2#!#&%!#'G6$(#!%!#&#'G6$!#$%#+Q!V)#'#(%&46$!%\xa6*(%\x0d\xa1g!*-)#-#(0\x88$!)\xa9&&-Jf!%04/-Q!%&*(%&*'$,$,$,',#&#(#&#(WG*7',#'#7H.'#'%&4#&a.$#!#'+*3#'%&+*'#38!!#3%&4",
"8!!B.!)#'%&4/(#&W.'#&#(W(,#-#(6$(#-#&#'46$5#-#!6$!#-#!#'+6$2#$#-%$0\xd2&#'*(5&))#'#&#&%\x20\xa9g!0i!)#&#(%&4/!#!#&OG#&%\x94\xa9g!0\x0a&!)#-%0+Q!V)%!#'%&4#&%\xa8\xa9g!0i!)\xce&&(J$,$,$,$,#&8!/%;B.'#&0\xa3/(C(,#&8!2/-C.(#&8!</3C.(#&8!;/7C.(#&8!).(#7%(B.(#&8!T%IB.(#-%\x80&9%$B.(#&8!\x13%I4%?&9%<W.(#3%'",
"4%?&9%&W.()#$%?&9T7$!&&&&'&)#'%?&9/&%'W.!#&%$H.!5$)#!%$F!!V)$,#(.!5&)#!%&F!T#!%\x11r=!!V)#!%'F!!)\xf0&&(Jf!%,+/$Q!$,$,#!0\x8c/'(J#'8!3/(%;a.&%<#(4/-#'8!7/'O.$#$%&6$\x85#$%&6$y#$%\x0a\x95M!6$1#$%&6$`#$%\xac\xbeM!6$0#$%'6$5#$%'6$(#$%\xa0\x95M!6$!#$#!6$2#$#!%5+6$Z#$#'6$Q#$#-#'46$\x02#$#!%'+/!6$Y#$#(6$m",
"#$#!#(+/!6$##$#!#'+6$I#&#$%20^%\x0b-%&)#$%,4Q!V)%\xb0\x82g!%z%\x05\xbfM!0\xc9$!)%\xb0\x82g!%z%:\xb9M!0\xc9$!)\xc8&&3J#&8!\x01/$%!#$%{O/3G*-%!*$$,#!1$!/7C.!#!1$(/'C.!$,#'%74%'O(,5&)%&*($,#'%;4T(&$$!$)#'#7+%&48!!%IB.&%$*()#(8!g\xa5,%B9*$)%!%2#!8!b%&9G%!#-%2pG#$A%!%I#!8!0GA*!$,$,#-%;B.!#&8!\xc7.!#&%b+%",
"&#3Gc!!%\x9c\xe0!H.&)#!%\xc6&9V)#!%M!A)\x0a&&'Jf!%#4/'Q!#&C(,%\xb6\xa1g!%G0\x88$!)#&1$!/(%\x80???7W(,%\xa4\xb4g!%\xc8!0\x88$!)#&#(%&+6$!#&%24/(#(1$!%&+/-6$!#-(,#'#(6$m#'#&6$Y#'#&%(+/-6$`#'%2+#-#$0K#'1$5*$#'1$2*-#&#&1$!%&46$!#(#(1$!%&4/&6$!#&C(,#'%m+0\xbd$)#!#-%&9/&6$2#!#$%!#&G6$(#!%!#$#&G6$!#'%#+Q!V",
")!)\xc0&&(Jf!%#4/$Q!#&C(,%\xb6\xa1g!%G0\x88$!)#&1$!/'%\x80???7W(,%\xa4\xb4g!%\xc8!0\x88$!)#&#'%&+6$!#&%24/'#'1$!%&+/(6$!#((,#$#'6$m#$#&6$Y#$#&%(+/(6$`#$%2+#(0\x02#$1$5*(#$1$2*-#&#&1$!%&46$!#'#'1$!%&4/&6$!#&C(,#$%m+0\x82&)#!#-%&9/&6$2#!#(%!#&G6$(#!%!#(#&G6$!#$%#+Q!V)!)j&&<Jf!%#4/(Q!#'1$(*7%&*-#&1$!*;",
"#'1$2/'*)#(%`+#;0\xd1$#(1$Y*3$,#(1$`/<C.!$,#'(,#'%$>*-#(1$m*'',#71$!*5#(%2+#50\x95$#(1$5*2#(1$2%&9.$#3#'#20&#'%&+*'#7%(+*7#-%(4/-.!))#&%(+#$%-0%#30\x9c$%!*-5&)%&*-#3%n2a(,#30!)#2*3)#!#36$(#!#-6$!#(%#+Q!)\xa0&&'J$,$,#&8!/%;B.!#&8!T%[B.!#&8!V%@B.!#&8!0%\x80&9%ZB.!#&8!2/(%'B.!#(C.!#&8!</(C.!#&8!;C.!#(%",
"$W.!#&1$!*-$,#&1$(/(%&p(,#(.&5')#(#-+%$48!!/3%\x0e!H.!#3%I4%?&9%<W.&)#(#-+%&48!!%\x0e!B.&)#!%'F!!V)#!%&#&#$#'0|&)\x07&$(J&\x06f!%#4/'Q!#&1$!%::::sH(,#&1$5#'%!6$m#'U::::0@$`1$!/$1$!*-$,#$1$(/$%&9(,$,#$%&i/$C.!#'%`+%!#$0\xd6&#'1$m*(#$C.!#'1$Y#(+#-#$0\xbf$)#'#$#(+6$m5&)#'%`+%\x00\xb5g!#-#$0Hk)#'#'1$m/$",
"6$0#'#'K$`/3@'2#&#$6$2#&#3@$!)#!%\xa0\xd0g!6$(#!#&6$!#'%#+Q!)\xe7&&'Jf!%#4/-Q!$,$,$,$,#$#'W(,#&#'+8!!%I4%?&9%;O.&)#!%!6$!5&)#-%5+/7#&#$#'%!#(0m#-#7%!0`#-1$!%&H(,#-1$Y/&C.$#-1$(%&4/$#&a.'#-1$`/&#$%(>+1$(*$%&*3#&1$!*')#!#$6$2#!#'6$(#!#36$!)#-%#+Q!V)%!%!%o\x96M!0\x0a&!)#$#&%\x9d\x96M!0\x0a&!)\x97$&'Jf!",
"%I4/-Q!%M\\X!%M\\X!1$!/3%&+6$!$,$,$,$,$,$J%!#3%!\x0f.!k%&%\x90\\X!8!!.!k%\x90\\X!%&F!!%\x0d\\X!%\x0d\\X!1$!%&+6$!%$)%?&9T'&(!()%\x96\\X!1$!/3%!\x0f.!#3#3%&+/7\xa3.&%\x96\\X!#76$!#-%\x96\\X!6$m#-%\x04\\X!6$Y%\x04\\X!1$!(,#-%0+#!#&1$`b&!#-#(F!8#-#'F!y#-#$6$1#-#-K'0@$#%\x04\\X!1$!#-%#+%\x94\\X!1$!1$`b&",
"!)#-%Y+1$(/!#!1$!/!%&46$!#!%!\x86(,%\x18\xe5g!%\xe4!%M\xe5g!0\xc9$!)%\x90\\X!%!F!!#'.$)!)%\x0a\xb5g!%m%n\xd0g!0\xb1$!)!)#-%2+#!#&1$Yb&!!)'!!)\xc8&&'J#!%'>*&$,$,#!%????&W.!#&%\x0e???7W.!$,#&C(,%2*$%!*!5&)%2*'#&%20\x93$/$C.&)%\x00!%(0\x93$/&C.&#&U!@$\x0f#&#$6$\x8f#&#!6$,#&%!=&\x85#&%!6$Z#&U::::0@$I#&U",
"&@$1#&U!@$##&U::::M!@$Y#&U&@$0#&U!@$2#&U\x11:::0@$!#&%2+V)#'#&0\xae$!)%(%\x00!0\xad$!)\xbe&&&Jf!%04/-Q!$,#&(,#-%(+#&#'#(#$1$0b'!$,#-1$(/$#-1$5/&p(,#-1$2*'5&)#$%$>*$#-1$2*(#&C(,%(*'#(#$0\x07&5&)#(#$%(#&%$>/$0q&/'C.$)#!#&6$(#!#'6$!#-%0+Q!V)#'%n2a(,#'0!)%o\xc2g!%\x140\x88$!)%(#$0\xae$!)\xb1&&&Jf!%04/'Q",
"!#$#&#$+/&W(,%!%!0\xae$!)#'%(+#!1$!/$#!1$(%2#&#$%&>/$#&#$WG/&#&%2pG/&0\x9d&#'1$(%&H(,#'1$2#'1$50\xae$!)#'1$2*$#!#&6$!#!#$6$(#'%0+Q!)\xc5&$(J$\x06#&(,#&%&B(,#!#&%'>+*(#!%2/'+*$',#$K'!/3#$%24K'!/7}(,#'*&$J',#!#&+/-#7@'!#!#&%2H.&k#&%24*&#3#-%04K'!/7}.!)#!#&+)#3@'!)#'%2+*'#$%2+/$#(B.!))V)!)\x90&&&Jf!%04",
"/'Q!#'%$+#&#$0b$,$,$,$,$,$,#'8!$%(4T$!(&)#'8!'%)4%?&9%-O.&5')#&1$#%&W.$%.%&0\x93$/&C.&#&#'K!2@!-#&#'K!'@!!#!%&6$2#!#&6$(#!%&6$!5')#!%!6$2#!U::::0@$!5$)%&%.0\xad$!)#!#&1$m#&1$#0/)#'%0+Q!)\x9b&$$J&\x06%&*3%(*-$,#(\x12#$\x12\x06/7U#|U!\xb2(,%!*$5&)#7\x9b/$%::::s#'4W(,%!*$5&)$,$,$J#&1$!/-(,#&1$(#(#-P#'#",
"$0q&5&)#$C(,#'*-5$)#$#'0\x93$)/-.!#!#'6$(5&)#!#-6$(%!*3)%2*-)#!#-+#$6$!#!#36$!)\x95&&'Jf!%#4/$Q!#$#&6$0#$#!K!-@!-#$#!K!!@'!$,$,#$0\x8c/!(J#!8!3/'%;a.&%<#'4/(#!8!7/!O.$#$#(#!46$m#$#$%'A#'+#!+6$Y#&#$%Y+%&0^%\x0b-%&)#$%#+Q!V)%\xb0\x82g!%z%\x05\xbfM!0\xc9$!)%\xb0\x82g!%z%:\xb9M!0\xc9$!)\x1d&$J%&*-%(*($,",
"#'%????7W(,%!*'5&)$,$,$J#&(,#$#&%&#'0q&5&)#'C(,%&*(5$)#'%&0\x93$)/(.!#!%&6$(5&)#!#(6$(%!*-)%2*()#!#(+#'6$!#!#-6$!)\x95&&'Jf!%04/$Q!#!C(,%\xb6\xa1g!%G0\x88$!)#!1$!(,%\xa4\xb4g!%\xc8!0\x88$!)#!%J6$!#!%24/'#'1$!%&+/(6$!#((,#$#'6$5#$#!6$2#$#!%(+/(6$(#(#&0\x0d&#!#!1$!%&+6$!#'#'1$!%&4/!6$!#!C(,#$%5+0\xbd$",
")#$%0+Q!V)!)\x93&&'Jf!%04/$Q!#!0\x8c/!(J$,#!c&(/!%\x03$p(,#!%'>/!1$\x00\x90%*'#!1$\xb0\x90%/!%&0\x93$/(.&%&#!0\xae$!)#!%\\$%q\xb9M!0\x0a&!)#(#'#!01*'#$%!=&5#$#!#'+6$2#$#'6$(#&#$%(+0L#'#!0\x07&%\x0b-%&)#$%0+Q!)\x12&&'J$,$,#!1$5/$#&W(,#!1$(*(#!1$2#&%(>+/'1$(/$#'1$!/'O.&#$#(W.&$,#$#'4%3p.!$,#!1$!#'+/$8",
"!!%I4T;&((((((((!()#$8!&%@B.'#$8!$%\x80&9%ZB.')%!V)#&#$%\x0a\x96M!0\x0a&!)#'#$#(%\x0e\x96M!0i!)#!#&%&+0E)o&&-Jf!%#4/'Q!#&%$a(,#&%&4*7%\x06*-',#'#&#-+6$Y#'#!6$(#'#(6$2#'#!#(+/38!!F!\x0b#'%$6$0#'#3%$+6$`#'#3%&+8!!F!\xaa#'#'%\xaa+6$5#$#'%(+%'0\xd2&#-%&4*-#7#(%&+/(B.!))#'%#+Q!)\x00&&&J%\xb5\xc1g!8!!*!%\xb5",
"\xc1g!%&F!!$,#!%&B(,%\xb5!%(0\x93$/!C.&#!%\xb5\xc1g!6$^#!%\x11:::s6$]#!%!=&w#!U&@$\x83#!U!@$\"#!U::::0@$\x0f#!U(@$,#!U!@$Z#!U::::0@$I#!U(@$1#!U!@$##!U::::#@$Y#!U(@$0#!U!@$2#!U\x11:::0@$!#!%2+V)%\xcc\xbeM!%\x9f&%q\xddM!0\xc9$!)%(%\xb5!0\xad$!)\xb8&&&J$,$,$,#$%?&9%&4T(!&$$&)#'%?&9/$%'W.!#$%$H*(5&)%&*(",
")$,#&8!f%$H.!#&0\xa6#(9.!#!%'F!!V)#!%\x11(=!!#!#&8!T%[B#&8!V%@BA#&8!/%{4%?&9%\xba&OA#&8!0%\x80&9%ZBAF!T)\xd1&&$Jf!%#4/$Q!#$#&6$0#$#!K!-@!-#$#!K!!@'!$,$,#$0\x8c/!(J#!8!3/'%;a.&#!8!7/!%<#'4W.$#$#!6$m#$#$%'A#'+6$Y#&#$%Y+%&0^%\x0b-%&)#$%#+Q!V)%\xb0\x82g!%z%\x05\xbfM!0\xc9$!)%\xb0\x82g!%z%:\xb9M!0\xc9$!)",
"\x98&&&Jf!%04/-Q!#$#&#$+/&W(,%!%!0\xae$!)#-%(+#!#&#!1$!%&>/$#&#$WG/&%2%(#(%&HG/$#&#$WG/&#'#(0\x95&#-1$(%&H(,#-1$2#-1$50\xae$!)#-1$2*$#!#&6$!#!#$6$(#-%0+Q!)\x03&&$Jf!%#4/$Q!#$#&6$0#$#!K!-@!-#$#!K!!@'!$,$,#$0\x8c/!(J#!8!3/'%;a.&#!8!7%<#'4W.$#$#'6$m#$#$%'A6$Y#&#$%Y+%&0^%\x0b-%&)#$%#+Q!V)%\xb0\x82g!%z%\x05",
"\xbfM!0\xc9$!)%\xb0\x82g!%z%:\xb9M!0\xc9$!)\x1e&&$Jf!%#4/'Q!#'U!@!{#'U!@'0$,$,$,#&%.W.!#'%0+/(#!#&01k#'#(#&0\x89#&%.H.!#'8!!%&9.&)#'%!F!$5&)#'%0+/!#&+#'8!&F!!#'%$+#!#&%&+0c)#$#'%$+0\x9f&#'%#+Q!)\x0d$&&J%&*$$,#&1$!#!8!!#&1$(1$0b!!.!#&1$!#!8!&#&1$(1$0b!!.!#&1$!#!8!$#&1$(1$0b!!.!#&1$!#!8!'#&1$(1$0b!!.!",
"#&1$!#!8!(#&1$(1$0b!!.!#&1$!#!8!-#&1$(1$0b!!.!#&1$!#!8!3#&1$(1$0b!!.!#&1$!#!8!7#&1$(1$0b!!.!#&1$!#!8!2#&1$(1$0b!!.!#&1$!#!8!<#&1$(1$0b!!.!#&1$!#!8!;#&1$(1$0b!!.!#&1$!#!8!)#&1$(1$0b!!.!#&1$!#!8!5#&1$(1$0b!!*$)#$)'!!)\xbd&&&J#!1$]%!F!!#!1$!/&(,#!1$(#&%$>0\x07&)#!1$5/&(,#!1$0#&%&>0\x07&)#!1$Y/&(,#!1$m#",
"&%'>0\x07&)#!%Q+0\x8a&$,#!1$\x83/&%\x11:::sH.!#&%::::sH.!#&C.!#!1$\x7f#&%'>0\x07&))\x1b&&(J#!1$!/&1$0*$#&1$`/'(,#$*!',#!1$!/((,#!%(+1$!#(%&>0\x07&)#!%5+*!#'%&4/'.!))#&1$5/!(,#$#!%5P0\x07&)$,#&%JH.!#&#&1$(%&4/!6$(#!.!#&%Y0\x07&))\x84&$$J'\x06#'%2a(,#!#!#'%'i/'%->/(+#!#'%ZP/-+#'0\xad&*!#&#&#(+#&#-+#'0",
"\xad&*&#$#$#(+#$#-+#'0\xad&*$)#!#$#&#!K'!/3#&K'!/7}/!#7#$K'!/2}EG#!#3#2}EG)\xe1&&$Jf!%04/$Q!#&%\xca\x983O(,#!1$]%$+*'$,$,$,$,#!1$\x83%::::s4T$$!&)%M\xddM!%\xf3%\x17\xddM!0\xb1$!)#$#!%\x19!+6$5#!#'#&#$%5+%\x20\x94M!0~5&)#$#!%\xbc!+6$2#!#'#&#$%2+%\x81\xddM!0~)#$%0+Q!V)%!#&%l\x983%\x96\x94M!0i!)q&&&Jf!",
"%04/'Q!$,#&%'O.!#!c!!%\xe6\xba!E#!%$+8!!%ZEA.!#'%(6$(#'%\xa0\xa9g!6$!#'#&%'4/&6$5#'#!%'+/!6$2#$#'%$0\xd2&#'#&6$5#'#!6$2#'%(6$(#'%\x8a\xa9g!6$!#$#'%$0\xd2&)#'%0+Q!)\x9f&&&Jf!%04/-Q!#&C(,#(%n2a(,#(0!)#'%n2a(,#'0!)%o\xc2g!%\x140\x88$!)#-%2+#&#'#(#$1$0b'!#!#-1$2/$%$H/&6$2#!#-1$5/'%!#&G6$(#!%!#'%:2#$%&9G",
"#&G6$!#-%0+Q!)\xae&&&Jf!%#4/-Q!#&1$!*&#-#$6$0#-#(6$`#-#'K'!@'!#-#'K'2@'2#-%Y+#&#$#-0S%!*$$,$,$,$,#-8!Y%&4T'&$'!)#!#-1$m6$(%3*$5$)#!%!F!&%-*$5&)#!#-8!\x088!n\x05%F!&%(*$)#!#$F!!#-%#+Q!)\xcf&&$J%lXg!*$%$*'$,$,$,$,$,$,%-#&0\x15%?&9/&%b4#&%0pG%?&9%&4T-!&$'(-)%\xe1Xg!*$%7*'5()%\xcdXg!*$%T*'5')%\xadXg!*$%",
")*'5$)%\xeeXg!*$%)*'5&)#&%$>/&1$M\xd8%*$#&1$\x81\xba%*')#!#'6$2#!#$6$(#!%$F!!)\x84&&&Jf!%04/-Q!#&C(,#(%n2a(,#(0!)#'%n2a(,#'0!)%o\xc2g!%\x140\x88$!)#-%2+#&#'#(#$1$0b'!#-1$5*&#!#-1$2/$6$2#!#&%!#$%&9/$G6$(#!%!#&#$G6$!#-%0+Q!)\xc9&&'Jf!%04/&Q!#!1$!/$1$(/'%&9(,#$1$!*$#&#'%&i6$(#&#$6$!#&%\xb0\xd0g!#!1$(#!",
"1$2/!8!2#!8!<0\xae&!)#&%::::s6$!#&#!6$5#&%\x05\xd0g!#!1$(#!1$2/!8!2#!8!<0\xae&!)S&&J#$%&9(,$,$,#$%&i/$#!1$!#!1$2/'4W(,#!#'#$0\xd6&#!1$2*'5&)#$C.&)#$C.!#!1$(#'+#&#$0\xbf$)#!#$#'+6$2%!V)#!%\x96\xeag!#&#$0H)s&&Jf!%04/'Q!$,#&%.B.!#!8!!%[B.!#!8!&%@B.!#!8!$/&%\x80&9%ZB.!#'%;6$5#'%'6$(#'#!%'+6$2#'%\x94\xa5",
"M!%\x9b\xafM!#&%ZHG6$!#$#'%$0\xd2&)#'%0+Q!)e&&Jf!%04/-Q!#&C(,#'%n2a(,#'0!)%o\xc2g!%\x140\x88$!)#-%2+#&#'#(#$1$0b'!#-1$5*&#!#-1$2/$6$2#!#&%!#$%&9/$G6$(#!%!#&#$G6$!#-%0+Q!)>&&Jf!%04/-Q!#&C(,#(%n2a(,#(0!)#'%n2a(,#'0!)%o\xc2g!%\x140\x88$!)#-%2+#&#'#(#$1$0b'!#-1$5*&#!#-1$2/$6$(#!#&%!#$%&9G6$!#-%0+Q!)R&&J",
"#$%&9(,$,$,#$%&i/$#!1$!#!1$2/'4W(,#!#'#$%&%&0\x04&#!1$2*'5&)#$C.&)#!1$(#'+#&#$01k)#!#$#'+6$2%!V)#!%\x8e\xb4g!#&#$0H)P&&J#!1$!/!%5+0\x8a&#!1$,/&(,#!1$\x8f#&%'>0\x07&)#!1$\x86/&(,#!1$\"#&%'>0\x07&)#!%\x19!+09$,#!%JH.!#!#!1$(%&4/&6$(#&.!#!%\x1e&0\x07&))N&&Jf!%#4/$Q!#$%{+#!0\xbd&$J#$8!{%&H(,#$#$K!\x13@!",
"5#$#$8!\x0bF!`#$#$8!\x09F!)#$%;6$(#$#$%)+6$!#&#$%&0^%\x0b5&)%!)#$%#+Q!)S&&Jf!%04/-Q!#&C(,#'%n2a(,#'0!)%o\xc2g!%\x140\x88$!)#-%2+#&#'#(#$1$0b'!#!#-8!2/&6$2#!#-1$5%!#&G6$(#!%!#-8!<#&G6$!#-%0+Q!)t&'Jf!%04/&Q!#&%(+#!1$!/$#!1$(%2#$%&>/$#$%2pG/$0\x9d&#&1$(%&H(,#&1$2#&1$50\xae$!)#&1$2*'#!#$6$!#!#'6$(#&%0+Q",
"!)\x8d&&J#!1$!/&(,#!1$(#&0\x07&)#!1$5/&(,#!1$0#&%(>0\x07&)#!1$Y/&(,#!1$m#&%~P0\x07&)#!1$Q/&(,#!1$1#&%.P0\x07&))i&&Jf!%04/'Q!#'#&6$5#'#!6$2#'%'6$(#'%\x9b\xafM!6$!#$#'%$0\xd2&$,#&C.!#!8!!%\x1cB.!#'#&6$5#'#!6$2#'%'6$(#'%\x94\xa5M!6$!#$#'%$0\xd2&)#'%0+Q!)v&&Jf!%04/(Q!#&C(,#'%n2a(,#'0!)%o\xc2g!%\x140\x88",
"$!)#(%2+#&#'#$1$0b$!#!#(8!2/&6$2#!#(1$5%!#&G6$(#!%!#(8!<#&G6$!#(%0+Q!)\x0c!f!%04/(Q!#(%2+#&1$!#$#'0S%!*&$,$,$,$,#(8!2%&4T'&$'!)#!#(1$56$(%3*&5$)#!%!F!&%-*&5&)#!#(8!<8!n\x05%F!&%(*&)#!#&F!!#(%0+Q!)'!!)'!!)'!!)]&'Jf!%04/&Q!#&%(+#!%(#!1$!%&>/$#$%(pG/$%2%20\x95&#&1$(%&H(,#&1$2#&1$50\xae$!)#&1$2*'#!#$6$!",
"#!#'6$(#&%0+Q!)]&'Jf!%04/&Q!#&%(+#!%(#!1$!%&>/$#$%(pG/$%(%00\x95&#&1$(%&H(,#&1$2#&1$50\xae$!)#&1$2*'#!#$6$!#!#'6$(#&%0+Q!)]&'Jf!%04/&Q!#&%(+#!%(#!1$!%&>/$#$%(pG/$%&%~0\x95&#&1$(%&H(,#&1$2#&1$50\xae$!)#&1$2*'#!#$6$!#!#'6$(#&%0+Q!)]&'Jf!%04/&Q!#&%(+#!%(#!1$!%&>/$#$%(pG/$%(%(0\x95&#&1$(%&H(,#&1$2#&1$50",
"\xae$!)#&1$2*'#!#$6$!#!#'6$(#&%0+Q!)]&'Jf!%04/&Q!#&%(+#!%(#!1$!%&>/$#$%(pG/$%(%20\x95&#&1$(%&H(,#&1$2#&1$50\xae$!)#&1$2*'#!#$6$!#!#'6$(#&%0+Q!)\x8d&&Jf!%04/'Q!$,$,#&%'O.!#!c!!%\xe6\xba!E#!%$+8!!%ZEA.!#'%$+#!%'+#&%'40c5&)#'%!F!$)#$#'%$+0\x9f&#'%0+Q!)t&&Jf!%04/-Q!#&C(,#'%n2a(,#'0!)%o\xc2g!%\x140\x88$!",
")#-%2+#&#'#(#$1$0b'!#-1$5*&#!#-1$2/$6$(#!#&%!#$%&9G6$!#-%0+Q!)D&&Jf!%04/(Q!#&C(,#'%n2a(,#'0!)%o\xc2g!%\x140\x88$!)#(%2+#&#'#$1$0b$!#(1$5*&#!#(1$2/$6$(#!#&%!#$%&9G6$!#(%0+Q!)>&$J#!1$!%::::sB(,#&1$!#!1$(#!1$2#&1$(1$5b-!V)#&1$(*'#&1$!*&#!1$51$!/$1$!*!#$1$(/$%&9(,#&#!#$%&i#'1$5b-!V)#&#'#!#$0H)u&$Jf!%04/",
"$Q!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'C(,#$%5+0\xa0&5&)#&C.$)#$%0+Q!V)0\x94$!)%\x0d\xa1g!%\xa60\x88$!)u&$Jf!%04/$Q!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'C(,#$%5+0\xbd$5&)#&C.$)#$%0+Q!V)0\x94$!)%\x0d\xa1g!%\xa60\x88$!)u&$Jf!%04/$Q!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'C(,#$%5+0\x17&5&)#&C.$)#$%0+Q!V)",
"0\x94$!)%\x0d\xa1g!%\xa60\x88$!)u&$Jf!%04/$Q!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'C(,#$%5+0\x82&5&)#&C.$)#$%0+Q!V)0\x94$!)%\x0d\xa1g!%\xa60\x88$!)u&$Jf!%04/$Q!$,#!(,#!%24/!#!1$!%&4/'6$!#$#!6$5$,#'C(,#$%5+0\xe3&5&)#&C.$)#$%0+Q!V)0\x94$!)%\x0d\xa1g!%\xa60\x88$!)]&&Jf!%04/'Q!#&C(,%o\xc2g!%\x140\x88$!)#",
"'%2+#&#$1$0b&!#'1$5*&#!#'1$2/$6$2#!#&%!#$%&9/$G6$(#!%!#&#$G6$!#'%0+Q!)\x87&$J$,#!%(41$!/$%s9/'%(%2#$%'9/$G#&+a(,#$%!#'#&%~+WG.&#!0\xc7V)%\x00\xe5g!%:\xb5g!0\xd6$!)%q\xb5g!%M\xb5g!0\xd6$!)v&&J%\x13*$$,$,$,$,$,$,%-#&0\x15%?&9/&%b4#&%0pG%?&9%&4T-!&$'(-)%.*$5()%\xaa*$5')%\x9a*$5$)%Y*$5&)#&8!n\x05%*$)#!%",
"'F!!#!#$F!&)D&&Jf!%#4/&Q!#&%@6$(#&%\x1e\x82g!6$!#&%\x81\xb4g!6$5#&#!6$2#&#&%2+\x12U::::\x000n@'Y#&#&\x12U::::j0n@'0%\xb0\x84M!#&%0+%\xa0\x82g!0\xc9$!)a!$,#&8!/%)4%?&9%(W.!#&8!T%[B.!#&8!V%@B.!#&8!0%\x80&9%ZB.!#!%!F!T#!%\x11$=!!V)#!%'F!!)\xb2&$J#&%!B/'#!1$!#!1$2/$4W(,#!#$#'%(%(0\x04&#!1$2*$)#!#&(J#!1$",
"(#$%$>+#&6$!#$%&+-#$)6$2)\xc4&&Jf!%I4/$Q!#$#&6$Y#$#!K!-@!.#$#!K!!@'2#$%.6$y#$%<6$Q#$%\xb5\xa9g!6$##$#$%2+6$1#&#$%#+%$0^#$%I+Q!%\x0b)\xc4&&Jf!%I4/$Q!#$#&6$Y#$#!K!-@!.#$#!K!!@'2#$%.6$y#$%&6$Q#$%\xe4\xa9g!6$##$#$%2+6$1#&#$%#+%$0^#$%I+Q!%\x0b)}&&J$,$,#!1$!#!1$2/'4#$O(,#!#'#$0\xd6&#!1$2*'5&)#$C.&)#$C.!#!",
"1$(#'+#&#$0\xbf$)#!#$#'+6$2%!)\x9e&&J$,$,#!1$!#!1$2/'4#$O(,#!#'#$%&%&0\x04&#!1$2*'5&)#$C.&)#!1$(#'+#&#$01k)#!#$#'+6$2%!)p&&Jf!%#4/'Q!#'%`+#&#$0n&#'%3+/&#'1$Y/$#'1$m0c#!#&0\x9f&#'1$`/!(,#$#!0\x07&)#'%#+Q!)\xe8&&Jf!%#4/'Q!#'#&6$5#'#!6$2#'#'%2+\x12U::::M0n@'Y#'#'%5+\x12U::::M0n@'0%\x12\x11M!#'%0+#$0\xc9",
"$!)O&&J%'*($,#&8!/%;B.!$,#$%?&9%&B.!#'%?&9/$%'W.!#$%$B.&)%$%'#&0OG*()#!#(F!!)}&&Jf!%#4/-Q!#&1$!*&#-#$6$Y#-#(6$m#-#'K'!@'2#-#'K'2@'0#!#&1$!#&1$(#$#-%2+#(0e#-%#+Q!)p&&J#!1$!/!%5+0\x8a&#!1$,/&(,#!1$\x8f#&%5P0\x07&)$,#!%JH.!#!#!1$(%&4/&6$(#&.!#!%\xa2&0\x07&))p&&J#!1$!/!%5+0\x8a&#!1$,/&(,#!1$\x8f#&%'>0\x07",
"&)$,#!%JH.!#!#!1$(%&4/&6$(#&.!#!%\x00!0\x07&))'!!)\x8c&'J$,#$C.!',#!8!!/(#&8!!/-H(,#!%&+*!#&%&+*&#$%&4/$.&5$))#(#-4*')#')p&&Jf!%#4/$Q!#$#&6$0#$#!K!-@!-#$#!K!!@'!#$%&6$m#$#$%5+6$Y#&#$%Y+%&0^#$%#+Q!%\x0b)\xa3!#!C(,#(%n2a(,#(0!)#'%n2a(,#'0!)#$%n2a(,#$0!)%o\xc2g!%\x140\x88$!)#!#$#'#(#&1$0b'!)\x8b!#&0\x06",
"C(,#!%'F!!V)$,$,$,$,#$%?&9T$&!$)#!%'F!!V)#&0P.&)#!%$F!!V)#!%&F!T#!%\x113=!!)\xa3&&Jf!%#4/$Q!#$#&6$0#$#!K!-@!-#$#!K!!@'!#$%'6$m#$#$6$Y#&#$%Y+%&0^#$%#+Q!%\x0b)\xa3!$,$,$,$,#$%?&9T'&&!$)#'%?&9.&)%'*$#&8!/%{4%?&9%\xe5&W.&#&0wC.&)%$*$)#!#$F!!)C!$,#$%?&9%&B.!$,$,#'%?&9%$4T$&!$)#&8!/%2B.&)#!%$F!T#!%\x113=!",
"!V)#!%'F!!)C!#!C(,%\xb6\xa1g!%G0\x88$!)#!1$!(,%\xa4\xb4g!%\xc8!0\x88$!)#!%241$!%JH(,!)#!%!6$!#!1$_%$+)\x86&&J#&8!&*$#&8!!%(H(,#!#$8!n\x05%F!&#!%(F!!V)#!#$F!&#!#&K!$@!$#!#&1!;6!;#!%7F!!)\x8f&&Jf!%04/'Q!#&%<H(,#'%<6$5#'#!6$2#'%&6$(#'%\xe4\xa9g!6$!#$#'%$0\xd2&)#'%0+Q!)\x8f&&Jf!%04/'Q!#&%5H(,#'%56$5#'#!",
"6$2#'%&6$(#'%X\xa9g!6$!#$#'%$0\xd2&)#'%0+Q!)\xb7&&Jf!%04/'Q!$,#&C(,#'%!F!$5&)#'%$+#!#&%&40c)#$#'%$+0\x9f&#'%0+Q!)H&$J#&1$(*$#&1$!*'%2%(0\x93$/&C(,%(%20\xad$!)#&#$6$(#&#'6$!#!%\x94\xd0g!6$(#!#&6$!)%&&J$,#!1$!C.!#!1$(/&#&1$!%&46$!#!1$2/&#&1$!%&4/&6$!#&.!#!%2+0\xbd$))%&&J$,#!1$!C.!#!1$(/&#&1$!%&+6$!#!1",
"$2/&#&1$!%&4/&6$!#&.!#!%2+0\xbd$))U!#!C(,%\xb6\xa1g!%G0\x88$!)#!1$!%\x80???7W(,%\xa4\xb4g!%\xc8!0\x88$!)#!%241$!%JH(,!)#!1$2)U!#!C(,%\xb6\xa1g!%G0\x88$!)#!1$!%\x80???7W(,%\xa4\xb4g!%\xc8!0\x88$!)#!%241$!%JH(,!)#!1$`)'!!)\xe2!#!C(,#(%n2a(,#(0!)#$%n2a(,#$0!)%o\xc2g!%\x140\x88$!)#!#$#'#(#&1$0b'!)\xa6!#",
"!C(,%\xb6\xa1g!%G0\x88$!)#!1$!%\x80???7W(,%\xa4\xb4g!%\xc8!0\x88$!)#!%241$!%JH(,!)%\x08)%!#!C(,%\xb6\xa1g!%G0\x88$!)#!1$!%\x80???7W(,%\xa4\xb4g!%\xc8!0\x88$!)#!%241$!%JH(,!)%l\x983)%!#!C(,%\xb6\xa1g!%G0\x88$!)#!1$!%\x80???7W(,%\xa4\xb4g!%\xc8!0\x88$!)#!%241$!%JH(,!)%\xe7\xb1')=!#!C(,#'%n2a(,#'0!)#$%",
"n2a(,#$0!)%o\xc2g!%\x140\x88$!)#!#$#'#&1$0b$!)'!!)=&&Jf!%04/'Q!#'#&6$(#'#!6$!#'#'\x12U::::j0n@'2%\x19\x84M!#'%2+#$0\xc9$!)L$&J&\x06f!%#4/'Q!#'#&6$0#'#!6$5#'%&=&m#'#$6$Y#'#'%5+6$`f!%04/!Q!#'%`+/&K$!*(#!#&6$5#!#(@$(#!%(+0\xb9&!)I!$,#&N%&B.!#!%::::s#&4W.!#!(,#!#&0\x93$/&C.&)#&V)!)Z!$,#$%::\xa0!H.!#!#$#",
"&1$0b!!C.!%&V)#'C(,%!V)#!#'%!#&1$5b-!)\xd9!$,#&C.!#&%&4/&%5B.!#!#&+8!!%IB.!#!%5#$0\x9e))6&&J#!1$!/!%5+0\x88&$,#!%JH.!#!#!1$(%&4/&6$(#&.!#!%\xb5!0\x07&))c!$,#'N%&B.!#&%::::s#'4W.!#!#&#'#$0q&/!C.!#!V)!)c&&Jf!%04/$Q!#$%.6$5#$#!6$2#&#$%2+%&0^#$%0+Q!%\x0b)'!!)'!!)I!#!C(,#(%n2a(,#(0!)%o\xc2g!%\x140\x88$!)",
"#!#$#'#(#&1$0b'!)'!!)'!!)'!!)'!!)1&$Jf!%04/'Q!#'%$+/(#!#&0c#$#(0\x9f&#'%0+Q!)x!#!C(,#$%n2a(,#$0!)%o\xc2g!%\x140\x88$!)#!#$#'#&1$0b$!)I&&J#&%24/$#$1$!%&+/$6$!#$C(,!)#!#&6$(#!%\xcc\xc2g!6$!)y!#!C(,#$%n2a(,#$0!)%o\xc2g!%\x140\x88$!)#!#$#&1$0b!!)\x01!%'*$#!#&0P(J#!%$F!T#!%'F!&%&-%')F!!)/!#&8!/%.H(,#!%3#",
"&#$#'0|&V)#!%'F!!){!#&%<a(,#&#!0\x91V)#!0;)r!%\xa0\xeag!%[%j\xeag!0\xc9$!)G!#!#&1$!/!1$!#!1$(#$#'#(0e)\x9a&&J0(*$#!%!6$2#!#$6$(#!#&6$!)\x0b!#!(,#!#&0\xad$!)%\x05\xeag!%f%n\xb6g!0\xc9$!)\x09!#!%-F!!#!#&8!!%(BF!&)\x09!#!%-F!!#!#&8!!%&HF!&)\x09!#!%-F!!#!#&8!!%$OF!&).!#!%\xf5!#&0\xc9$!)`!#!%-F!!#!#&8!!C",
"F!&)`!#!#&#$026$(#!%!6$!)z!#!#&\x0d076$(#!%!6$!)T!#&(,#!#&0\x07&))m!#!%\x96\xd0g!K$!@$2#!%\xa8\xd0g!K$!@$!)m!#!%\xa2\xd0g!K$!@$2#!%\x20\xd0g!K$!@$!)m!#!%\x20\xeag!K$!@$2#!%\x1e\xeag!K$!@$!)`!#!1$!#&#!1$(1$5b!!)V!#!%&#&#$#'0|&)0!#!0-6$(#!#&6$!)m!#&1$!#!1$!#!1$(#&1$(1$5b-!)z!#!%\xa2\xeag!6$(#!#&6$!)0!",
"#&#!1$!#!1$(0\xb7).!#!1$!#&#$0'))!#!f!+Q!f!)\x08!#&1$!%:\x11M!%-#&1$(1$5b-!).!%\x81\xc2g!%G0\x88$!)<!#!#&03!)5!#!#&K$!@'!)\xb7&&Jf!%04/$Q!#$#&6$5#$#!6$2#$%2+/!1$!#!1$(%\xa8\\X!1$!/!%\xea!#!Gb&!!).!#&%\x81\x0eg!%Y0\xb7).!#&%\xbc\x0eg!%#0\xb7)5!%\x9d\\X!%&F!!)<!#!%!6$!)'!!)L&$J\xa6!%0>/'#!#$+O#&#$+#'W",
"A(,!)#!#&W(J#$%&4*'%J*$%J-%!*'%&)*(',#$#'HC(,#!#'+#&#'+8!!F!!#'#(+*'5&))))\x04\xfa&T!%\x11:M!)\x20V&$'(-372#####TV0brz`{\x09\x13Y\x08kGm\x9a\xaa\x1d#*/fQ\x01\xc7~1K\xf3\xd9y8xcI\x1c\x14\x89\x02\x996@Z[F=\x85\xe2\xb7\xa6,Lhd]D\x10t_N+4PvRS^9AE>ei\x0cs\x15\xb3\x1f\x7f\x8d\xc4uwLhd]D\x10t_N+4PvRS^9AE>e",
"i\x0cs\x15\xb3\xf6\x1d\xdc\x06JCAASA\x09EPNdD#NR]Ds#E>LA>E#L>#M.#he>#DR]E#L>#M!#NR]Ds#Se>#S\x10#hSeR]EF#>_D#PDR#NE#Mr#he>#>_D#NR]Ds#NE#M!rALRtD#E>LA>#NR]Ds#M/#Se>#S\x10#ALRtD#\x10SA#EPNdD#S\x10#PDRt>_#M!0ALRtD#DR]#NR]Ds#M/#Se>#S\x10#ALRtD#\x10SA#EPNdD#S\x10#PDRt>_#M!M$F#M!EAdcADL]ciSdLhePLA\x15xAE!E",
"AdcdSPevRcEeAiD\x15xAE!EAdcNEhRuNR]DsxAE!EAdcEettDE>xAE!ceEAcPNhcAeE>PNhcEAdcAeE>cPNhALA\x15cdSADcEAdcEPNdDcESA>cE_LAD]cEvLPPESA>xAE!EAdcADL]cE>AL\x15uPD>>DAExAE!EAdcADL]cd_LALd>DAExAE!EAdcADL]c\x0cAL^^DAExAE!EAdcADL]c\x0c_SPDuRevhDAExAE!EAdcADL]cS>_DAu\x10SAvExAE!EAdcADL]cPLhDPExAE!EAdcADL]cE_L^DEx",
"AE!EAdcALRtDExAE!EAdcdSPevRc_DL]DAu\x0cSA]ExAE!ceEAcPNhcAeE>PNhcEAdcAeE>cPNhALA\x15cE>]cEAdcE\x15Ec>_ADL]uPSdLPcRSu>_ADL]ExAE!ceEAcPNhcAeE>PNhcEAdcAeE>cPNhALA\x15cE>]cEAdcE\x15EcE\x15RdcA\x0cPSd4cRSu>_ADL]ExAE!EAdcADL]cAeRu>StD>_DAxAE!EAdcdSPevRc_DL]DAxAE!EAdcADL]cEdLRxAE!EAdc\x0cLEvxAE!dAL>DEc+E8E\x15",
"E8Ix\x89x\x1cI@cEAdc\x10e>eADEc+E^NxAE!EAdchL>d_xAE!ceEAcPNhcAeE>PNhcEAdcAeE>cPNhALA\x15cLPPSdcEAdcE>ANRtxAE!EAdcdSPevRc>LhPDxAE!EAdchLAdS]DxAE!dAL>DEc_LE_hAS\x0cR8Ix\x1c6x\x1ccEAdcAL\x0ccvS]xAE!ceEAcPNhcAeE>PNhcEAdcAeE>cPNhALA\x15cLPPSdcEAdcAL\x0cuiDdcvS]xAE!EAdcADL]cvLAdxAE!dAL>DEc]PvLPPSd8Ix\x14x",
"\x1c\x1ccEAdc]PvLPPSdxAE!dAL>DEcEDA]D8\x0cLEv8hNR]tDR8Ix6x\x99cEAdcPNhxAE!!!!\xb1&0!b!!!@!!!T!!!\xb1&0!b!!!6!!!G!!!\xb1&0!b!!!\x1c!!!/!!!I\x1c\x14\x89\x02\x996@Z[\x83[@ZI[Z@6\x99\x02\x89\x14\x1c)$0!\x09!!!{!!!\xaa!!!w3!!\x053!!M7!!\x10<!!\xc0<!!\x10;!!\xc0;!!\x10)!!\xc0)!!\x105!!\xc05!!\x10.!!\xc0.!",
"!\"T!!\x00T!!#V!!,0!!q0!!j\x13!!0Y!!H\x08!!\x00\x08!!:k!!qk!!\"G!!\x04G!!,m!!\"m!!#\x95!!\x00\x9d!!!\xcd!!\x00\xcd!!\x05\xcd!!\"\xac!!\x05\xcb!!0?!!l(&!I.&!,.&!\x100&!\x050&!6b&!\x00b&!\x05r&!\"`&!\x00`&!\"\x09&!M\x09&!\x00\x09&!\xfd\x09&!I\x13&!jY&!\"\x08&!\x05G&!\"m&!\"\x9a&!l\x9a&!j\x9a&!\"\x0b&!",
"IL&!w+&!M+&!\"4&!^v&!\x05\xcc&!X\xdb&!\x19\xdb&!\xe0\xdb&!\x17\xdb&!\xea\xdb&!,\x97&!\x05\xe0&!\x05\x8e&!\xf2\xa9&!\"\xa1&!\x05\xc1&!NEhRNEER\x17\x18\xb1\xc0\x18l\xd2n\xca\xd3\x11\xac\xd3\x11\x18\x8e\x0d\x98\xc0o\xd5\xbb\xb8\xa2\x17\xa8:\x82\xa7n\x17n\xa2\x82\xbe|\xbbo\x0d\xc0l\xc9\xa9\xc9\xb1\x8e\xe6",
"\x95\xa9\xa7\xad\xc0\x9d\x03\xc0\xd7\x16\xc0\x93\x0d\x0a\x03\xae\xc0\x9d\x03\xc0\xd7\x16\xa9\x93\xdd\xc0\x93\x0d\xd2\xab\xac\xa9\xa7\xadj\xe6:j\x0d\xcfj\x0d\x84j\x0d\xcaj\x0d\xbej\x0d\xabj\x0d\xd6j\x0dqj\x0d\xbej\x0d\x03j\x0d\xacj\x0d\xbej\x0d\x11j\x0d\xcf!>30!(!!!!!!!s30!(!!!$!!!\x1d30!'!!!2!!!J30!",
"'!!!2!!!\x8430!'!!!2!!!\x9230!3!!!2!!!\xbd30!3!!!2!!!\xb830!r!!!!!!!\xd630!5!!!!!!!\xa530!5!!!!!!!\xda30!r!!!!!!!\xe430!\xf3!!!!!!!\x91&0!\x09!!!\xea!!![!%\x19\xa7M!)-\x8f-!!\x8f!%\xb5\xa7M!)3,-!!,b!%\x93qM!)\x1a&Y!!!\x09!!!Ar!!\x0f!!!s!!!\x0f!!!\"!!!\x86'!!\xe3&!!\x0f0!!\x83!!!\x83r(!M!!!\x06!!!>!!",
"!\x90$!!2!!!3!!!2$!!k$!!\xb1!!!\xa3!%o\xb8M!)\x928\x91&0!\x09!!!\x82!!!k!!!NEhRENxExhxRDLRt>NRLENRNhERNERh\xb4\x88\x12\x17l\xa2#\xbb\xb8\xa2\x17\xa8:#\x82\xa7n\x17n\xa2#\x82\xbe|\xbbo\x0d\xb4\x88\x12\x17l\xa2\xbb\xb8\xa2\x17\xa8:#\x82\xa7n\x17n\xa2#\x82\xbe|\xbbo\x0d\x17\xabn\x17\xe9\x94\x17\x18q\x17",
"\xaf\xa8\x82\xe6n\x17\x18\x20\x19\x9c\x19\xa5\xec\x92\xec\x1b\x19\x9c\x19\xa5\xec\x92\xfd\xcd\x19\x9b\xecn\x19\x9c\x19\xa5\xec\x92\xec\x1b\x19\x94\x19\x9b\x19\x9d\xfd\xcd\x19\x94\x19\x9b\x19\x9d\xec\x1b\xdb\xd1\xdb\xca\xdb\xac/\xdb\xb8\xdb\xd1\xdb\xca\xdb\xac\xdb\x94\xdb\xb8\xdb\xd1\xdb\xca\xdb\xac\xdb",
"\xb8\x00o\x00\xca\x00\xb8\x00\xe9\x00\x0d\xe7\x11\x00\x9c\x00\xbfj\xa8\xb1j\xa8|j\xa8\xa7j\xa8\x0dj\xa8\x96j\xcf:j\xa8\xa7j\xa8\x9d\x8e\xe6\x95\xa9\xa7\xad\xc0\x93\x0d\x0a\x03\xaeEhRNEhRNEER^h4_h4^h_h_d^L^DAhLd4_LA]hLd4_LA]dSiDAES\x10>dSiDAdPS>_^L^DAD^eh^ANR>SRPNRDDhSS4ED>\x17n\x0d\xbb\xaf\x0d\x17\x16",
"\xb8\x17\xd1\xcf\x17ln\x17\xd1q\x17\x9c\x92RSRARRevhDAdS]DNELR]SA\x82\xbe|\xbbo\x0d\x17\xe9:\x82\xaf\x20\x82\x04\xa7\xa9\xa7\xad\xd2\xab\xac\xa9\xa7\xadRevvDARevDASR\xdf\xd7vDASRev\xdf\xcdASRevDARevRAS4S]4S]DdS]NdDd\xdf\xdd]NtS\x00\xbf\x00\xb9\x00\x90\x00\x88\xe7:\x17\xbf\x20\x82\xc5\xa2\xd3\x84\xdd",
"\xd3\x1b\x90\xd3\x1b\x9f\xd3\x1b\xaf\xd3\x1b\xdd\xd3\x1bq\xd3\x1b\x90\xd2\x90\x16\xa9\xa7\xad\xd2\xad\x9d\x0a\x03\xae\xa9\xa7\xad\xd2l\x11\x0a\x03\xae\xd2\xe1\x90eR4RS\x0cRRSRDvNEENRt^DR]NRtPDEE\x82\xa5\x0d\x17l\xabiiSPiSPevD>>Sv>SvD>SvSh]hLR]>DNP^>^LA>h4hSS4\xe7\x84\x00\xe1\xe7\x84\x00\xb9\x00\x90\x00",
"\xe1\x00\xb9\x00\x90\xb4\xe3\x1e\xa9\x98\xad\xa9\xad\xda\xa9\xb1\x1e\xa9\xb1\xaf\x19\x96\xecn\x19\xa5\x17\x1b\x11\xb4\xe3\x1e\x17\xa8\xb8\xb4\xe3\x1e\xbb\xabo\xb4\xe3\x1e\x8e\x0d\xaf\xa9\xad\xda\x8e\x0d\x12\xa9\xad\xda\x8e\x0d\xbd\xa9\xad\xda\x8e\x0d\xaf\xa9\x98\xad\x8e\x0d\x12\xa9\x98\xad\x8e\x0d\xbd",
"\xa9\x98\xad\x8e\x0d\xaf\xa9\xb1\x1e\x8e\x0d\x12\xa9\xb1\x1e\x8e\x0d\xbd\xa9\xb1\x1e\x8e\x0d\xaf\xa9\xb1\xaf\x8e\x0d\x12\xa9\xb1\xaf\x8e\x0d\xbd\xa9\xb1\xafheAhAAheAdR^xE>AuR^xNR>6\x02R^x\x10PSL>6\x02>DP>DPD^_SRD^_SRD\x10LsdLPPSA]DANRiSNdDSdPdSdSPdPddR]Pd^vN]>NvDE>Lv^9N]\x17ln\xbb\x03\x20\x17ln\xbb\x03",
"\x20\x82\xbe|\xbbo\x0d\xbb\x1e\xcd\x17\xaf\xa8\x17\x18\x04\x82\xe9\xbf\x17\xbeo\x17\xd6\x90\x82\x96\x0d\x17\xd6\x90\x82\x96\x0d\x82\xbe|\xbbo\x0d!!!>30!(!!!!!!!\x9d20!-!!!!!!!\x1220!7!!!!!!!\x9420!'!!!!!!!\xad20!(!!!!!!!\xda20!(!!!!!!!\xc620!(!!!!!!!\xdf20!(!!!!!!!\xfb20!G!!!!!!!\xe020!k!!!!!!!\x812",
"0!r!!!!!!!T<0!2!!!!!!!\x09<0!2!!!!!!!\xaa<0!5!!!!!!!\xf3<0!2!!!!!!!\x14<0!2!!!!!!!F<0!<!!!!!!!\x8c<0!;!!!!!!!p<0!2!!!!!!!\xd4<0!2!!!!!!!\x8d<0!2!!!!!!!D<0!Y!!!!!!!\xdc<0!3!!!!!!!\x1b<0!3!!!!!!!\x9f<0!'!!!&!!!\x1e<0!2!!!'!!!\x20<0!'!!!3!!!\x18<0!'!!!3!!!\\<0!$!!!3!!!\xa2<0!$!!!3!!!\xd1<0!$!!!3!!!l<0!",
"<!!!3!!!\xcd<0!2!!!3!!!\x9c<0!<!!!3!!!\xd7<0!<!!!3!!!\xdf<0!-!!!3!!!\x8a<0!-!!!3!!!\xe4<0!(!!!3!!!\xe7<0!-!!!3!!!\xfc<0!3!!!3!!!\xbc<0!-!!!3!!!\x97<0!'!!!3!!!\x8e<0!3!!!3!!!\xb4<0!3!!!3!!!\x05<0!<!!!3!!!\xfa<0!$!!!3!!!\xc1<0!$!!!3!!!\xf8<0!&!!!3!!!\x80<0!3!!!3!!!(;0!(!!!3!!!2;0!$!!!3!!!;;0!'!!!3!!!.",
";0!$!!!3!!!V;0!3!!!3!!!{;0!'!!!3!!!Y;0!'!!!3!!!G;0!'!!!3!!!\xaa;0!'!!!3!!!*;0!3!!!3!!!~;0!3!!!7!!!8;0!3!!!7!!!\x89;0!7!!!7!!!F;0!7!!!7!!!%;0!-!!!7!!!H;0!'!!!7!!!O;0!'!!!7!!!\x86;0!'!!!7!!!a;0!(!!!7!!!\x9e;0!3!!!7!!!\x87;0!7!!!7!!!w;0!;!!!7!!!+;0!3!!!7!!!^;0!<!!!7!!!\x15;0!5!!!7!!!\x92;0!3!!!7!!!\xbd",
";0!3!!!7!!!\xb8;0!3!!!7!!!\x18;0!3!!!7!!!\xe9;0!7!!!2!!!\xa8;0!(!!!2!!!\x9d;0!7!!!2!!!\xa5;0!7!!!2!!!\xe3;0!(!!!2!!!\xd7;0!3!!!2!!!M;0!&!!!<!!!g;0!'!!!<!!!\xa0;0!3!!!<!!!\xf4;0!&!!!<!!!\xff;0!'!!!<!!!X;0!(!!!<!!!\xce;0!(!!!<!!!\xfc;0!$!!!<!!!\x19;0!(!!!<!!!\xbc;0!(!!!<!!!j;0!$!!!<!!!\xe0;0!(!!!<!!!\xc0",
";0!$!!!<!!!\x0a;0!(!!!<!!!\x17;0!$!!!<!!!\xba;0!$!!!<!!!\x05;0!3!!!<!!!\xea;0!3!!!<!!!\x81;0!'!!!<!!!?;0!'!!!<!!!$)0!'!!!<!!!-)0!'!!!<!!!2)0!'!!!<!!!))0!3!!!<!!!b)0!3!!!;!!!\x13)0!3!!!;!!!\x9a)0!3!!!;!!!f)0!3!!!;!!!K)0!3!!!;!!!c)0!3!!!;!!!\x99)0!3!!!;!!!=)0!3!!!;!!!%)0!3!!!;!!!B)0!3!!!;!!!p)0!3!!!;!",
"!!\x9e)0!3!!!;!!!\x87)0!3!!!;!!!u)0!3!!!;!!!D)0!3!!!;!!!4)0!&!!!)!!!P)0!&!!!)!!!v)0!&!!!)!!!R)0!$!!!)!!!^)0!$!!!)!!!A)0!$!!!)!!!>)0!&!!!)!!!e)0!7!!!)!!!\x1d)0!2!!!)!!!n)0!;!!!)!!!\xd5)0!'!!!5!!!\xb8)0!<!!!5!!!\\)0!-!!!5!!!\xae)0!'!!!5!!!\xe1)0!(!!!5!!!\x95)0!-!!!5!!!\xcb)0!7!!!5!!!\xbe)0!(!!!5!!!\xe3",
")0!-!!!5!!!\xda)0!(!!!5!!!\xc6)0!'!!!5!!!\xee)0!(!!!5!!!\xf1)0!<!!!5!!!\xc8)0!'!!!5!!!\xce)0!3!!!5!!!\x19)0!5!!!5!!!\x8e)0!3!!!5!!!\xb4)0!<!!!5!!!\xe5)0!3!!!5!!!\xfa)0!5!!!5!!!\x91&0!\x09!!!\xba!!!#!!!\x1cIx!\xe8$0!\x13!!!\xf3!!!\x09!!!\xe8$0!\x13!!![!!!\x13!!!c!!!\xe8$0!\x13!!!\x13!!!Q!!!\xe8$0!\x13",
"!!!\x09!!!\x09!!!\x01\x14\x10\x01\x14\x99\x14\x10_z0!&!!!\x1ez0!'!!!\xa7z0!-!!!\xe8$0!\x13!!!\x9a!!!.!!!\xe8$0!\x13!!!*!!!\xa6!!!+^t+^Dt^RttN\x10\x0cDh^>N\x10>N\x10\x10hv^+^\x14Eit^]\x10vShNL\xb3\x0cL\xb3\x0c\x89]+iesvP>s>_>v_>vP\xb3N^v^\x89v\x02hvAd+ESR]Sd]SdsNR]]D^E^E]!!!\xccz0!'!!!\xc8z0!(!!!\xfe",
"z0!'!!!\xfcz0!'!!!\xecz0!(!!!\xf5z0!'!!!jz0!(!!!\x8ez0!'!!!\xd2z0!'!!!\xb4z0!'!!!\xbbz0!'!!!\xe4<0!(!!!\x05z0!(!!!\xb5z0!'!!!\xb6z0!(!!!\xc1z0!(!!!?z0!'!!!$`0!'!!!-`0!'!!!2`0!(!!!5`0!'!!!V`0!'!!!r`0!'!!!{`0!'!!!Y`0!(!!!m`0!'!!!\x0b`0!(!!!f`0!(!!!~`0!'!!!\xf3`0!'!!!\xe8$0!\x13!!!\x86!!!\xa3!!!\xe8$0!",
"\x13!!!W!!!T!!!O'0!Y!!!.!!!\x8c!!!O'0!Y!!!b!!!\x8f!!!O'0!Y!!!0!!!\x14!!!\xf2&0!\x08!!!1!!!Y!!!\xf2&0!\x08!!!T!!!\xaa!!!\xf2&0!\x08!!!b!!!~!!!@$0!\x08!!!\xa9!!!r!!!@$0!\x08!!!\xdb!!!\x83!!!@$0!\x08!!!\xdb!!!\x14!!!@$0!\x08!!!\xf1!!!`!!!@$0!\x08!!!\xfb!!!Q!!!@$0!\x08!!!\xe1!!!\xa3!!!.!!!r!!!;!!!;!!!T!",
"!!;!!!@$0!\x08!!!\xe7!!!<!!!@$0!\x08!!!\xe7!!!\xf3!!!@$0!\x08!!!\x20!!!~!!!@$0!\x08!!!%!!!0!!!@$0!\x08!!!=!!!\x14!!!@$0!\x08!!!\xe3!!!{!!!@$0!\x08!!!\xad!!!#!!!@$0!\x08!!!\xb2!!!\xd9!!!@$0!\x08!!!\xcc!!!\x01!!!@$0!\x08!!!\xcc!!!\xe8!!!@$0!\x08!!!\xcb!!!{!!!@$0!\x08!!!\xa5!!!0!!!\xb1(0!0!!!I!!!\x09!!",
"!\x0c'0!0!!!\x94!!!x!!!\x0c'0!0!!!\x87!!!=!!!\x0c'0!0!!!C!!!V!!!\x0c'0!0!!!\xfd!!!\x0b!!!\x0c'0!0!!!\xde!!!~!!!\x0c'0!0!!!\xd3!!!r!!!\x0c'0!0!!!\xca!!!\xc7!!!\x0cNR]S\x0c#EN\xb3D#veE>#hD#RSR8\xb3DAS5!!!.!!!T!!!V!!!0!!!b!!!r!!!z!!!`!!!{!!!\x09!!!\x13!!!Y!!!\x08!!!k!!!G!!![@[7)250.#T,V&$(N$0!r!!!8!!!\x0b",
"!!!8!!!N$0!r!!!6!!!)!!!N$0!r!!!U!!!\x13!!!N$0!r!!!p!!!V!!!N$0!r!!!\xb2!!!<!!!N$0!r!!!k!!!0!!!N$0!r!!!L!!!}!!!N$0!r!!!\x91!!!\x09!!!\x1d$0!r!!!y!!!\x8c!!!\x1d$0!r!!!\x91!!!\xd9!!!\x1d$0!r!!!\x1f!!!f!!!\x1d$0!r!!!\x7f!!!k!!!\x1d$0!r!!!\x0f!!!\x02!!!/$0!`!!!\xaa!!!\x01!!!/$0!`!!!m!!!\x01!!!/$0!`!!!y!!!",
"\x87!!!/$0!`!!!1!!!/!!!/$0!`!!!c!!!\x0b!!!/$0!`!!!Y!!!\x09!!!/$0!`!!!H!!!*!!!/$0!`!!!\xb3!!!r!!!/$0!`!!!\x10!!!\x09!!!y#x!|'0!)!!!\xc5!!!V!!!|'0!)!!!\xc5!!!y!!!NR>DARLP#DAASAF#DR>DAD]#eRADLd_LhPD#dS]DF#LR#NRE>LRdD#_LE#SRD#hAN]tD|'0!)!!!\xc7!!!\x1c!!!|'0!)!!!\x87!!!c!!!|'0!)!!!R!!!*!!!L#>LE4#NE#d_SED",
"R#hD\x10SAD#LR\x15#dDPPE#LAD#EDR>!!|'0!)!!!\x86!!!/!!!!!!!(!!!(!!!m!!!\x9a!!!\x9a!!!!!!!(!!!(!!!\xaa!!!\x0b!!!\x0b!!!|'0!)!!!W!!!\xa6!!!\x8cSv^PLNR>4D\x15\x0cSA]E!!!\xb9'0!5!!!\xa8!!!\xe2!!!>DP#^_SRD#^_SRDE#vShNPD#dDPP^_SRD#\x10Ls#]SN#]SNE#e^d#^LtDE#^^#^LtNRL>NSR#EDN>DR#E>LA>^LtD#DR]^LtD#\x10NAE>^Lt",
"D#PLE>^LtD#^LtDE>LA>#^LtDDR]#^LtDALRtD#^LtDdSeR>#E_DP\x10vLA4#dPLEEvLA4#LddDEENSR#NRiSNdD#^SE>dS]D#\xb3N^#>NvDE>Lv^^_SRD#vShNPD#\x10Ls#^LtD#SA]DA#dLPP#ADdSA]#dSR>ASP#LddSeR>#deE>SvDA#vDvhDA#^L>ASR#E>e]DR>#>ALd4NRt#hNh#vvE#E\x15E>DvRS#RA#Rev#RevhDA#RevhDAE#N]NEER#SdPd#SdSPd#\x0cSAP]dL>#PddR#^vN]#^vdN",
"]#^ehvD]#SAdN]#NEvR#>DPD^_SRD#>DPD\x10SR#>DP\xdf\xcd\x10SRS#>\xdf\xcdP\xdf\xcd^_SRD#\x00\x88\x00\xda\x00\x88\xe7n\x00\xb9\x00\xbf#\x17ln\xbb\x03\x20#\x17\x18\x04\x82\xe9\xbf\x17\xbeo#\xbb\xa2\x94\x82\x1e:\xbb\xa7\x04#\xbb\xab\x0d\x82\xc5\xa2\xbb\xa7\x04#\xbb\x1e\xcd\x17\xaf\xa8#\x17\xac\xbf\x17|o#\xbb",
"\xd5o\x17\xe9\x94\x17\x9b:#\x82\xcd\x94\x17|o#\x17\xd6\x90\x82\x96\x0d\x82\xbe|\xbbo\x0d#\x82\xc5\x9c\x82\xca\xe9\x82\xbe|\xbbo\x0d#\x17\xbe\x12\xb4\x88\x96\xb4\x0d\x04\xbbo\x0d#\x17l\xa2\x17\x16\x94\x82\xbe|\xbbo\x0d#\x17\\\x04\xbb\xd5\x0d\x82\xbe|\xbbo\x0d#\x17\xb1\xca\x17\xd1\xcf#\xb4\xddn\x17\xe1",
"\x1e#\x17\x84\x96\x17\x18\x92\x17\xd1q#\xbb\\\x1e\x17\x93q\x82\xbe|\xbbo\x0d#\xbb\xab\x03\x82\xbe|#\x17\x18\x04\x17\xb1\x98\xb4\x04n\xbb\x16\x9f\x82\x96\x90#\xa1\x93\xda\x0a\xcd\x9c#\xd2\x20\x88\x0a\xa5\xe9#\xd3\x1b\\\xd3\x1b\x90\xd3\x84\x0d#\xa1l\x11#\xa1\xca\x88#\x0a\xcb\xbd\xc0\x9c\x84\x0a\x9do\xa9",
"\xa7\xad#\xd2\x94\xe1\x8e\xe6\x95\xa9\xa7\xad!!!\xe9$0!k!!!F!!!\xb7!!!\x8cSeR>E>L>eEvDLRNRtdDPPE\xb2D^SA>hPLR4dSeR>E^AShPDvE^AShPDv\x8cSeR>]e^PNdL>DE]e^PNdL>D\x8cSeR>\x8fe^PNdL>DdS^NDE\xd4RADL]LhPDdDPPADLESREettDE>NSRE!!&(0!z!!!+!!!{!!!&(0!z!!!P!!!@!!!&(0!z!!!+!!!\x8b!!!&(0!z!!!v!!!\x1c!!!\x86L\x15S",
"e>_DL]DA\xb2S\x0chDE>hSS4ERcL#RL#RS#RSRD#RePP#>hL#>hd#>h]N\x10#\x0c_DR#\x0c_DAD#eRPDEE#hPLR4#Dv^>\x15#SA#\x17\xbd\xa2#\x82\xab\x1e#\xb4\xbe\xbf\x17\\\x04#\xb4\xdd\x88\x82\xd1:#\x82\xe6|\x17\xe6\x0d#\x17\x18\xb1\x17\xe9\x1e\x17\xbd\xa2#\x82\xa5\x0d\x17l\xab\x17\xbd\xa2\x1cI\x1c\x89!h'0!`!!!\xc9!!!x!!",
"!\x0fDL]DANR]DsRLvDEOEhR\x9eevvLA\x15EDiDALP]Seh>\x10eP]LvLtD]ASeR]D]NE\x9eD>>PD]!!!9&0!`!!!\x94!!!.!!!\xa7$0!.!!!K!!!K!!!\xa7$0!.!!!\xf3!!!x!!!\xa7$0!.!!!I!!!/!%\x95\xb9M!)\xc1\xcd&&$!8\x1c&!!&':\xc0\x1f&!!&(#v\x8d&!!&'l5\x89$!!&(,\xc5\x02$!!&'w<\xc8'!!&(j%\x00'!!&7!q\x00'!!&'#\x1c\x19'!!&7M\xad\xec",
"'!!&'!\xf9\xbc'!!&7lW\x07'!!&'wE\xd2'!!&(!\xf0\x0a'!!&':\x9ay(!!&(,?0-!!&-:\xa3\x8d-!!&3P\xde\x8d-!!&7\x00\xde\x8d-!!&3M\xab\xcd-!!&7!\x97\xd0-!!&',f-3!!&$M\x9bf3!!&'j\x0f\xd93!!&(!\xb4\x143!!&'Mb\x853!!&(wo\xe23!!&'!\x0b\xa63!!&(,yU3!!&$:R\xe83!!!!\xb57\x833!!&7M\x04w3!!&(:\x0c\xd53!!&'M8\xd42!!&(M",
"m\xe2<!!&-,\xdd\xef<!!&(!\xb3';!!&-M\xca5;!!&(,\x1f@;!!&'#\xd8=;!!&(:\xce\xb2;!!&7:7u;!!&-,\x03:;!!&(I\xd3\x84;!!&7#8\x92;!!&-wS\x20;!!&7l)\xab;!!&-,\xa4\x16;!!&7\"\xe6\x16;!!&-l\x1d\x18;!!&7^s\x03;!!&-M\xb2\xcb;!!&(!\xab\xd7;!!&-Mq\xb5;!!&70}\xd0;!!&-!\x0b*)!!&(,\xda*)!!&-l\x09\x01)!!&3:\xab4)!!&71",
"\x1fP)!!&3\x83\xa1P)!!&7I\x0eP)!!&3^N^)!!&7`39)!!&3Mz9)!!&7\x85K9)!!&3#\xa7\xee)!!&(wQ\xec)!!&3\x0e,\x07)!!&7:}\x07)!!&3s@\xb4)!!&7!\xee\x82)&!&$!\xd8m.&!&'M\x00&T&!&-!m\x8bT&!&'w\xbc\xceT&!&3wb\xc3T&!&'!ojT&!&(^\xcd\x97T&!&-l\xaa\xe0T&!&'!PbV&!&(,\x15`V&!&':\xc3\x130&!&(!J\xbb0&!&-:5Ob&!&3jUtb&!&-\x8a",
"Htb&!&3\x90\xb3tb&!&7\x8entb&!&3M\xed\xabb&!&7!\xd6\x97b$!&$MNVr$!&',n{r$!&(#Ykr$!&-!\x96\xaar$!&$!\x00rz$!&'l\x85\xc6z$!&(,\xdfMz$!&'M\xd7\x02`$!&$!\xf8\x8c`$!&':*\xa1{$!&-!9\xc1{$!&'l\xb6\x81{$!&-w\x0b3\x09$!&(,\xe1\xc2\x09$!&-:\xbb\xb7\x13$!&3MZ\xbd\x13$!&7,\x9e\xb8\x13$!&-,\xbf\xcd\x13$!&7llM\x13",
"$!&-M\xd2\xfc\x13$!&(!n\xdb\x13'!&$!\x9c2\x08'!&':\xca'm'!&(,\x1b\x0am'!&-:X\x02\x9a'!&3M\x08\x11\x9a'!&7!D\xe4\x9a(!&-#3\xef\x9a(!&(,\x9b\xbc\x9a(!&$!\xa4\x80\xaa(!&',\xdf\xd0\x0b(!&(:u\xea\x0b(!&-jO\xb6\x0b(!&'#\xf4a#(!&(M\x92\x8d#(!&'w5u#(!&(!\x8aP#(!&'l\x8bR#(!&(,;\x1d#(!&'jJD*(!&7#\x98_*(!&':\x84",
"\xfa*(!&(,]\x07/(!&-:\xa5\xf3f(!&3M\xf2[f(!&-!\x02Of(!&(,i\x83f(!&-M\xf0if(!&7\x00*\x0cf(!&(:g\xa8f(!&-M'\x94f(!&7w\xaf\x88f(!&(!H\xdff-!'$l\xcc\xa0f-!''#\xd2\xf4f-!'(l&\xe7f-!'-\x04}\xcef-!'(\x0aP\xcef-!''ls\xcef-!'-,|\xcef3!'$:\xab\xeff3!''l6\xf5f3!'(,\xbf\x07f3!'-q:\xc3f3!'$:\xf4\x97f7!'$\x05\xde",
"\xe0f7!'(w\xbb\xd3f7!'-^`\x8ef7!'(qh\x8ef7!'-M\xdb\x8ef7!''l4\xa1f7!'-j7\xb4f7!'(,\xc2\xb4f7!'-w,\x82f7!'(js\x17f7!'-I\x85\xbbf7!'(^O\x05f7!'-M5\xf2f2!'$j\x12\x0ef2!''M%\xf8f2!'(w\x8a\x80f2!'-!a!Q<!'&j\xe0(Q<!'':N3Q<!'$\x05\xb37Q<!''\"\x0a7Q<!'(#\x057Q<!'$l;TQ<!''#\x8cVQ<!'(,\xb8VQ;!'$^30Q;!'':80Q;!",
"'$l\xf60Q;!'-\x04\xe10Q;!'$j\x13bQ;!'':\xd1rQ;!'(MFzQ;!''M\xcb{Q;!'(!\xe6YQ;!'-\x05$GQ;!'(,\xf1GQ;!'-j\x86\x9aQ;!'(:\xfe\xaaQ)!''#\x91#Q)!'$l>\xc7Q)!'':2\xd9Q)!'(I\xe3yQ)!'',\xf5yQ)!'-:\x158Q)!'(Y\x948Q)!''M{xQ5!'$w.\x14Q5!'(\x0a#\x14Q5!'-^\x02\x14Q5!'$,I\x02Q5!''|r@Q5!'(1/@Q5!'-:\xe2@Q5!''!iZQ5!'$0",
"\xe9ZQ5!''j\xa8ZQ5!'-#\xa0ZQ5!''^\xc9[Q5!'(\x04\x20\x85Q5!'-!\x83\xe2Q.!'&l\x07\xb7Q.!'$,D,Q.!''\x00\x99\x8fQ.!'(0\x8cBQ.!'-w3\x0fQ.!'&,\\\x86QT!'$M\x94\xb2QT!'',\xc8\x83QT!'(I\x08\x1fQT!'-:\xbc\x1fQ!!!!!L\xb3QV!'$j\xb5\x06QV!'':\xf6:QV!'(\x00\xb7\x11QV!'-#$\x84QV!'(\"\x0c\x84Q!!!!I\x1d\x9fQV!'-,\xd6",
"\x9fQ0!'&:\xa9oQb!'$!!\xaeQb!'':k\xcfQb!'(^]\x9bQb!'-M~\x9dQr!'$w\xf7\xcdQr!''j\x8a\xa5Qr!'(M\x7f\x94Qr!'-w\xd3\x88Q!!!!!+\xadQz!'$,\x0c\xd7Qz!''wY\xeeQz!'(l\x01\xf9Qz!'-,\x96\xf1Q`!'$wpXQ`!''l\x91\xe7Q`!'(_\xf6\xb0Q`!'-:\xba\xefQ{!'$M\xc1\x19Q{!''l\xa7\xf5Q{!'(:f\xe0Q{!'-MI\xa9Q\x09!'$\x04\xb3\xd2Q",
"\x09!''#\xc3\xd8Q\x09!'(w\x17\xc2Q\x09!'-!E\xb5Q\x13!'&,\x88'\x01Y!'$#O2\x01!!!!M\xc8<\x01Y!''!\xf55\x01!!!!,\xb4V\x01Y!'(j^b\x01!!!!I\x02r\x01Y!'-:\xb6r\x01\x08!'$I\xcf`\x01\x08!''\"\xe5`\x01\x08!'(l\xe3{\x01\x08!''\x83\xee{\x01\x08!'(\x04\xf5{\x01\x08!''Z\xf2{\x01\x08!'-M(\x09\x01\x08!''w\x81\x08\x01",
"\x08!'(s\xe8#\x01\x08!'-M[/\x01k!'$^\xd2f\x01k!''|\x85\xf3\x01k!'(,\x9bc\x01k!'-!\x1d\x1c\x01G!'$\"\xa6\x14\x01!!!!,\x9f\x02\x01G!''q\x86\x99\x01!!!!|\xe0Z\x01G!'(:s\x85\x01!!!!\x04\xc4\xa6\x01G!'-,\xb9,\x01m!'$w5%\x01!!!!#\xb2C\x01m!'-,lC\x01m!''\x0d:B\x01m!'-||B\x01m!''0\xa2B\x01!!!!wu\x0f\x01m!'(",
"\x8a\xe1\x86\x01m!'-y\xd6\x86\x01m!'(j\x15\x8b\x01m!'-:!\"\x01\x9a!'$\x00\xdf\"\x01!!!!w\x20}\x01\x9a!''l\xca\xed\x01!!!!q\x82\x87\x01\x9a!'(:\x99\x7f\x01!!!!\x8a\x9a\xc4\x01\x9a!'-MUu\x01!!!!:|d\x01\xaa!'$MQ]\x01!!!!j\xd3\x10\x01\xaa!''I\x9bt\x01!!!!,\xa6+\x01\xaa!'(M\x0c4\x01!!!!1\xf7v\x01\xaa!'-y",
"\xdbv\x01!!!!!\x92R\x01\x0b!'$l)^\x01!!!!#\xc7i\x01\x0b!''^\xa1i\x01!!!!\x04\xea\x15\x01\x0b!'(\"\xdc\xf6\x01!!!!\x05'\xdc\x01\x0b!'-,\xfb\xdc\x01#!'$^\x85\x06\x01!!!!o\x0dn\x01#!''w_\x92\x01!!!!\x04\xa2|\x01#!'(,\x81\x9f\x01!!!!!\xe7\xbd\x01#!'-:<\x98\x01!!!!w\xe9\xb8\x01*!''\"\xd2\xc5\x01!!!!q\xb5",
"\x16\x01*!'(j\xad\x18\x01!!!!^|\x93\x01*!'-MW\xa2\x01/!'$w\xce\xe9\x01!!!!l\xc3l\x01/!'',\x10\xe1\x01!!!!\x006\x95\x01/!'(^\xbf\x9b\x01!!!!w7\xac\x01/!'-!\xd5\xcb\x01f!'$Mh\x12\x01!!!!M\x88\x94\x01f!'',\xba\x88\x01!!!!,\x00\xd7\x01Q!'$w\xaa\xda\x01!!!!#]\xc6\x01Q!''^~M\x01!!!!\x0a\x10\xfb\x01Q!'(j\xbd",
"\x8a\x01!!!!\x0e\x80\xeb\x01Q!'-:r\xf4\x01\x01!'$j\x81\xf4\x01!!!!M\x0b\xe4\x01\x01!''!8\x00\x01!!!!jM\xb0\x01\x01!'(\x00;\xdb\x01!!!!:\x0d\x19\x01\x01!'-M}\xec\x01\xc7!'$0Y\xfd\x01!!!!\"\x01\xf5\x01\xc7!''\x0f\xa3\x07\x01!!!!wx\xe0\x01\xc7!'(#'\x8e\x01!!!!M\xf0\xd2\x01\xc7!'-!\x18\x0a\x01!!!!:6\xb9",
"\xc7~!$$w\xf4\xee\xc7!!!!#\x7f\x8e\xc7~!$'^A\x17\xc7!!!!M\x11;~~!$(IG\x0b~!!!!:\x0fZ~~!$-]b=~!!!!M\xd4=~~!$-M\xafB~~!$3>\xb4B~!!!!#[\xb2~~!$3!\xe4\x1a~!!!!M\xc5n~1!$$wk\xb1~!!!!#:\x19~1!$'I\x9b\x19~!!!!\x0a\xdd\xadKK!-$s\x88\xadK!!!!\x9d\xf1\xadKK!-'^\xfb\xadK!!!!!~\xe6K\xf3!&$:\xbf\xe8\xf3\xf3!&':\x13",
"\x94y\xf3!&(!\xde\xdcx\xf3!&-:9\x09c\xf3!&3!2\xa5c\xd9!$$:\x1e\xe4c\xd9!$'#\xd2?c\xd9!$-w\xb5$I\xd9!$'#\xe8YI\xd9!$-M\xdb\x08I\xd9!$(#\xdaII\xd9!$-,\x7fZI\xd9!$3^\x0cBI\xd9!$-:\xd1BIy!$$:2wIy!$-M{dIy!$3w\xa2]Iy!$-!f\x10Iy!$'q\x81\x95Iy!$(\x05\xed\xacIy!$'!J\xacIy!$(!L\xa5Iy!$-\"Q\x04Iy!$3l\xd2\x04Iy",
"!$-,R\xbeIy!$(l\xe8\xebIy!$-M\xc2\x00Iy!$3!\x99jI8!$$:\xe6\x80I8!$'#\x06O\x1c8!$3M(W\x1c8!$(,\x9fN\x1c8!$-j\x8f\x0c\x1c8!$3:\xffs\x1cx!$$!\"\x18\x1cx!$'!\x87\xb0\x1cx!$-,\x93\xd3\x1cx!$(l\x06\xf0\x1cx!$-M\x0b$\x14x!$3!hb\x14c!$$,\xa8#\x14c!$-qt*\x14c!$(:\x9cf\x14c!$3#Z\x01\x14c!$(M\xb9\xc7\x14c!$'wC",
"1\x14c!$-:\xc0c\x14c!$'M\x1c\x1d\x14c!$(#{\xc5\x14c!$-,\xe3\\\x14c!$(:\xdf\xe9\x14c!$3Mu\xd1\x14c!$-#\xa3\xae\x14c!$3w\xed\xe1\x14c!$-l]\xcf\x14c!$(:\x0e\xcd\x14I!$$!\xdc\x8a\x14I!$'\x05D\xd8\x14I!$3\x9d9\xd8\x14I!$-!\x98\xd8\x14I!$'q\x04\xf0\x14I!$-M\x01\xc1\x14I!$(jE\xc1\x14I!$',\xc4\x81\x14I!$-jv",
"\x81\x14I!$3\x8a9\x81\x14I!$-_\x11\x81\x14I!$3\"\x92\x81\x14I!$-:\xf0\x81\x14I!$(M\x16\xf8\x14I!$-j\x8e\xf8\x14I!$(!\xb1-\x89I!$-,\x8a`\x89I!$(l\xcb\xd9\x89I!$-M\x86\x89\x89I!$3\"\x9a@\x89I!$-q\xf3F\x89I!$(:>\x85\x89I!$$M\x11\xa6\x89I!$-!\xa7U\x89\x1c!$$M\xd4^\x89\x1c!$':m\xd1\x89\x1c!$(!\xca\x90\x89",
"\x1c!$-,\xd3\xff\x89\x1c!$3:\x01\xde\x89\x14!$$,\x172\x02!!!!:xY\x02\x14!$'#}\xb7\x02!!!!,\xd0C\x02\x14!$(:@\xd4\x02!!!!l\x19\x7f\x02\x14!$-jkP\x02!!!!#1S\x02\x14!$3!\x90E\x02\x89!$$:,\xa4\x02\x89!$':\xed\xd6\x02\x89!$-\x04\xcc\xd6\x02\x89!$'\x05_\xa8\x02\x89!$-I-\xcf\x02\x89!$'^\xca\xcf\x02\x89!$(I",
"i\x9b\x02\x89!$'q\xe7\xac\x02\x89!$(\x04\x0b\xcb\x02\x89!$'\"\x11\xfb\x02\x89!$(\x044\x8a\x02\x89!$':O\xc8\x02\x89!$(#S\xd0\x02\x89!$-,0\xf8\x02\x89!$3j\x16\x80\x02\x89!$'\x05x&\x99\x89!$(M\xf3'\x99\x89!$3,d(\x99\x89!$-:\xb25\x99\x02!$$#s\x14\x99\x02!$'j\xb7w\x99\x02!$(l-\xd5\x99\x02!$-jB\xe9\x99\x02",
"!$3#\xd4l\x99\x02!$-wh\xd6\x99\x02!$'!\xa1\xa8\x99\x99!$$:v\xdf\x99\x99!$',\x02\xf2\x99\x99!$(M\x0dV6\x99!$-!\xc1\xaa6\x99!$3#\xa2\xc76\x99!$(,\xe2x6\x99!$$j\xdfc6!!!!M\xed\x026\x99!$$w\x07\x996!!!!:J\xe266!$&!(\x7f66!$$M\xf4\x9f66!$'#\xf7l6!!!!\"-\x9566!$(M\xd1\xd76!!!!l\x14\xc666!$-j>X6!!!!#\x84\xe7",
"66!$3!\x09\xfc6@!$&:\xd6\x1c@@!$$!1\"@@!$',+u@@!$(w)t@@!$-j\x01v@@!$3:\x96R@Z!$$#_\x1d@Z!$(M\xba\xdc@Z!$'jd\xe3@Z!$-M\xb6\xd7@Z!$(:\xb9\x0a@Z!$-:1&ZZ!$3!\x8c7Z[!$':\x00hZ[!$(#\x90_Z[!$3n\x90_Z[!$-\x0a\x90_Z[!$3\x04\xbf_Z[!$-s\xb9_Z[!$3\xbc\xb9_Z[!$-2M_Z[!$(w\xde_Z[!$3\xa0\xde_Z[!$-\x1e\xbc_Z[!$3\x05",
"\xbc_Z[!$-}\xf5_Z[!$3\x0d\xf5_Z[!$-\x0f\xc3_Z[!$(!\x82_Z[!$3]\x82_Z[!$-\xb5\x17_Z[!$3\x83\xbb_Z[!$-\x90\xbb_Z[!$3n\xba_Z[!$-\x0a\xba_Z[!$(\x833NZ[!$3\x0a7NZ[!$-\x862NZ[!$3\x042NZ[!$-s<NZ[!$3,;NZ[!$(#[NZ[!$-\x0a[NZ[!$3\x86FNZ[!$-\x04FNZ[!$3`=NZ[!$-\xbc=NZ[!$3,\x85NZ[!$-\xa8\x85NZ[!$32\xe2NZ[!$(\x0a4N",
"Z[!$-\x04PNZ[!$3`vNZ[!$-svNZ[!$3,RNZ[!$-\xa8RNZ[!$32SNZ[!$-\x00SNZ[!$(l\x0cNZ[!$3(sNZ[!$-I\x15NZ[!$3\x0e\x15NZ[!$-\x7f\xb3NZ[!$3M\xb3NZ[!$-|\xf6NZ[!$(j\x16NZ[!$3\x8f\x18NZ[!$-\x9d\x18NZ[!$35oNZ[!$-^oNZ[!$3\xb0oNZ[!$-\xa2\x03NZ[!$3]\\NZ[!$-\x8a\\NZ[!$(Z\xbeNZ[!$-]\xddNZ[!$3\x8a\xddNZ[!$-q\x94NZ[!$3#\xe3",
"NZ[!$(s\xe7NZ[!$3\xbc\xe7NZ[!$-\xa8\xceNZ[!$3P\xfeNZ[!$-\x02\xb0NZ[!$3\x81\xb0NZ[!$-w\xefNZ[!$(\x00\x17NZ[!$3\x02\xbbNZ[!$-\x81\xbbNZ[!$31\xd8NZ[!$-\x1e\xd8NZ[!$3}\x05NZ[!$-\x0d\x05NZ[!$(\x0eV+Z[!$-M0+Z[!$3|b+Z[!$-\x17b+Z[!$3\"r+Z[!$-Yz+Z[!$3\x1dz+Z[!$-jz+Z[!$(\x8a\x13+Z[!$3/Y+Z!!!!yY+Z[!$-qY+Z!!!!\xf7",
"Y+Z[!$3\xb5Y+Z[!$-\x83\x08+Z[!$3nk+Z[!$-\x04G+Z[!$3`m+Z[!$-sm+Z[!$3\xbcm+Z[!$-P\xaa+Z[!$3\x00\xaa+Z[!$-o\x0b+Z[!$(I\x91+Z[!$3\x20\x91+Z[!$-\x7f\x1f+Z[!$3Q\x7f+Z[!$-\x17\x7f+Z[!$3\"\x8d+Z[!$-\x94\x8d+Z[!$3Y\xc4+Z[!$(\x00N+Z[!$-\x02++Z[!$3\x81++Z[!$-\xa04+Z[!$3\x1eP+Z[!$-\x05P+Z[!$3\x0dv+Z[!$(,\x18qZ[",
"!$-:\xec\xaeZF!'$l\xb3\x9bZF!''#\xab\x12ZF!'(\x04\xb5\xf7ZF!'-MG\xa5Z=!'&!K\xbeZ=!'$I:\xadZ=!''\"\x04\x90Z=!'(\x04\\\xbfZ=!'-!\xc4\xb9Z=!'$#\x9agZ=!''I\x8fgZ!!!!\x0d\xedgZ=!'-,4gZ=!''#?\xf9Z=!'(M\x92\xfbZ=!'$0O\x8aZ=!'-#^\x8aZ=!'(I\x18\x8aZ=!'-w5\xebZ=!'(!\xc5\xf4Z=!'$\x05\xbc\xccZ=!'(I\x15\xe4Z=!'-",
",l\xe4Z\x85!'&j\xc7\xc8Z\x85!'$I\xb4\xc8Z\x85!''#\xcf\xb0Z\x85!'-w%\xefZ\x85!''\x0fC\xefZ\x85!'-^_\xefZ\x85!'$\x04(\xfcZ\x85!'-!\x8a\xfcZ\x85!'(I\x0b\xbcZ\x85!'-:\xe0\xbcZ\xe2!'$\"a\x97Z\xe2!'(wi\x97Z\xe2!'':\x13\xa1Z\xe2!'(#\xd1\xb4Z\xe2!'-\"z\x82Z\xe2!'(MQ\x17Z\xb7!'(!\x14\xd8Z\xb7!'$j}\xf2Z\xb7!'",
"(s\xa7\xf2Z\xb7!'-!\xd6\xf2Z\xb7!'(#\xf2\xf2Z\xb7!'-IY\xc2Z\xb7!'(\"\x10\xc2Z\xb7!'-q$\xe5Z\xb7!'(j\xf9\xe5Z\xb7!'-I\x9f\xb5Z\xb7!''Y\x80\xeaZ\xb7!'-\x0d.\xb6Z\xb7!'(\x04\xd6\xf0Z\xb7!'-!t\xc1Z\xa6!'$:\xae\x81Z\xa6!'-l\xbb\x81Z\xa6!'$,>\x80Z\xa6!''M\xd5([\xa6!'(,\xcd;[,!'$^\xaa)[,!'(qP)[,!'$:\xe3.[,",
"!'(q\xf5.[,!'$!\xd8T[,!'-I]V[,!'$!wb[,!''wy\x13[,!'(\"i\x08[,!'-:\x82\x08[%!'$l\x1e*[%!''\x04\xdd*[%!'(M\xfd*[%!'-j1/[%!'(!\x0c/[%!'-,zf[%!'':#\xc7[%!'(^+1[%!'-M8K[U!'$!=y[U!''#\xbc\x89[U!'(0\xc76[U!'-!^Z[\x8c!'$,\xdc=[\x8c!''#\x84U[\x8c!'(\"\xb6U[\x8c!''w\xaa\x8c[\x8c!'(\"_C[\x8c!'-\x00lH[\x8c!'$j\xfb",
"H[\x8c!'(#]B[\x8c!'-,\xbeB[\x8f!'$:\xc6\xa3[\x8f!''!\xfd\"[\x8f!'(jv\xd4[\x8f!'-w\x95\x1a[!!!!:\xb5\x1a[C!'$M&\x91[C!''j\xe1L[C!'(\x00\x17d[C!'-\x05F][C!'(#\x04][C!''M6\x10[H!'$!\x8fN[H!''#\xa9^[H!'(0cE[H!'-w\xc2E[H!'(!\x15e[B!'$\x05\xee\x0c[B!''qO\x15[B!'(j5\xb3[B!''^\xf5\xdc[B!'(l\x02\x1b[B!'-0Hn[",
"B!''I\x20n[B!'(,\xdan[\x0f!'$:\x8a\xc9[\x0f!''!\xd3\x98[!!!!lN\xa7[\x0f!'(,\x05q[!!!!ji\xa4[\x0f!'-:\xf8\xc5[O!'$\"\xfa\xab[O!''w#\x16[O!'$^B\x16[O!'(q\xab\x16[O!''M;\x18[O!'(\x83\xa6o[O!''\"+o[O!'(w\xb8o[O!''j\xcb\xd1[O!'(#\xe6\xca[O!'-Ij\xca[O!''^\x1d\xe1[O!'-l\xf2\xe1[O!''M\xa6\xd6[\xa3!'(w\xf1\xa8",
"[\xa3!'-!p\x95[\xa3!'(\"0\x9b[\xa3!''\x19f\x9b[\xa3!'-^\xc4\x9b[\xa3!'(l\xfe\x9b[\xa3!''jj\xac[\xa3!'(:t\x96[\xa3!'$w\xc1\x04[\xa3!''\x05\x91\xbe[\xa3!'(Y\x06\xbe[\xa3!'-!\x84\xbe[!!!!0\xcd\xbe[W!'$:\xa2\x0d[W!''#f\xd7[W!'(!\xad\xb9[W!''l\xe2M[W!'(,\xa0g[\x86!'&:\xe7\xa0[\x86!'$q\x0e\xa0[\x86!''l\x0b",
"\xf9[\x86!'(\x04H\xf9[\x86!'-Mv\xf9[\x86!'$M\x07\xfb[\x86!''\x05\x99\xe4[\x86!'(:3\xe7[!!!!q8\xe7[p!'$,x\xfd[p!''#\xee\x07[p!'(I\xa1\x07[p!'-q\xfe\xc3[p!'(M\x0fj[\x8b!'',\xc9j[\x8b!'(j\x16j[\x8b!'$\x05\xbfj[\x8b!'(#\x89\x97[\x8b!'$j\xa1\xd2[\x8b!''0%\xbb[\x8b!'(^\xd9\xba[\x8b!'-M\xba\xba[\x8b!'(\x00",
"{\xd8[\x8b!'$\x05d\xd8[\x8b!'(!\xbd\xd8[a!'&,o\xc2[a!'$^\xd8\xb6[a!''!M\xc1[a!'(\x05<\x80[a!'-,\xe4\x80[\"!'&j\x9e!F\"!''\"D&F\"!'(:\xfd&F\"!'$\x04\x1c7F\"!''!\x10;F\"!'(q\xf9)F\"!'-\x00L5F\"!'(I\x86.F\"!'-:VTF\xe8!'$MmbF\xe8!''j\xbfYF\xe8!'(\x007GF\xe8!'-^\xd5mF\xe8!'(M\xe8\x9aF\xb2!'-j\xae\x9aF\xb2",
"!'$,\xc1#F\xb2!'(\"/*F\xb2!'':\x15\xc7F\xb2!'(:\x1f\xd9F\xb2!'-\x05PyF\xb2!''!\x20yF\x9e!'&:\xf7\x14F\x9e!'$M\xda\x99F\x9e!''!\xebZF\x9e!'(\x05r=F\x9e!'-,\xfc=F}!'$:\xd3\xb7F}!''w\x0c\x8cF}!'(lnHF}!''qX\x0fF}!'-\"yOF}!'(\x00+OF}!''\x83\x06OF}!'(j\xb8OF}!'$,\x1d\xa3F}!'(\"\xd6\xa3F}!'':YWF\xd4!''M\x01",
"\x8bF\xd4!'(w\x96aF\xd4!'-\x04\xe8\xd4F\xd4!'$\x00\xae\xd4F\xd4!''j\xf1\xd4F!!!!\x8a\xa0\x1aF\xd4!'':p\xedF\xd4!'(#\xb0\x83F\xd4!''M\x91\x91F\x1a!''w\x97\x1fF\x1a!'(\x04\xa8\x7fF\x1a!'-!_\x8dF\x1a!'$l\xba\xc4F\x1a!'(,ewF\x1a!''M\xa7\x10F\x1a!'(\x04\xec_F\x1a!'-!\xe9NF\xed!'$,\xacPF\xed!''M\xa0AF\xed",
"!'(,\xc3sF\x83!'$\"\x0c\xf6F\x83!'-w\xd1\xf6F\x83!'$:\x17\xf6F\x83!''#E\xdcF\x83!'(I\\\xdcF\x83!''M\xfa\x06F\x83!'(!7\x84F!!!!j\\\xb1F\x83!'$\x05g\xb1F\x83!'-!\xa1\xb1F\x83!'$:*|F\x87!'$#\x9d\x9fF\x87!''j\xc8\xa4F\x87!'$#\xf5\xabF\x87!'(l{\x18F\x87!'-Md\x18F\x91!'$j\x9c\x18F\x91!''!9\\F\x91!'(,\x06\xe9",
"F\x91!'-q%\xd1F\x91!'$Mo\xd6F\x91!''w\x0b\xcfF\x91!'(\x05\x06\x95F\x91!'-!\x95\x95F\x1f!'$w&\xacF\x1f!''\x0a`\xacF\x1f!'(l\xe9\xacF\x1f!'$\x00r\xcbF\x1f!'-j[\xcbF\x1f!'$^\x03\x96F\x1f!'(:M\x96F\x1f!''!\xde\xbeF\x1f!'(lL\x94F\x1f!'-,\x0a\x88F\x7f!'$M$\x90F\x7f!''!0\xc6F\x7f!'(M\xd4\xdfF\x7f!''j\xd6\xdf",
"F\x7f!'-:\xf3\xf9F\x8d!'$j`\xf1F\x8d!'-\x05=\xf1F\x8d!'(!d\xf1F\x8d!'$,?\xf1F\x8d!''jt\xe4F\x8d!'(:u\xe7F\x8d!'-MP\xb0F\xc4!'$w\xe5\xefF\xc4!'(!\xb3\xdbF\xc4!'-l!\xecF\xc4!'$!\x82\xecF\xc4!'(w\xef\xfdF\xc4!'$:f\xdeF\xc4!'(q\xa3\xdeF\xc4!'-\x00\xc0\xdeF\xc4!'(j.\xbcF\xc4!''_'\x97F\xc4!'(#V\x97F\xc4!'",
"-\x05\x09\x97F\xc4!'(0D\x97F\xc4!'$\"&\xe0F\xc4!'(\x04\x82\xe0F\xc4!'-!\xa5\xd3Fu!'$M\x1b\xa9Fu!'-,\x90\xc0Fu!''w\x8d\xbaFu!'-!\x8e\xd8Fu!'(0\x1d\xc2Fu!'-,\xf2\xc2Fw!'&j\x0c\xb5F!!!!:\x80\xd0Fw!'$^\x0f\x0eFw!'-q\x16\x0eFw!'$I\x9a\xf0Fw!''\"4\xf0Fw!'-w\xa4\xf0Fw!'$q7\xc1Fw!'-\x04\xd4\xc1Fw!'',\xc7?Fw",
"!'(I^&=w!'-:\x89$=!!!!l\xb0<=L!(&\x04\xc1<=!!!!M/;=L!($w\x14;=!!!!!\xc6;=L!('\xa0\x8a;=!!!!^\x9e)=L!((,\x1f)=!!!!w\xcd)=h!($Y\x88)=!!!!\x04P5=h!('>i5=!!!!\x0e\xf55=h!((j\x975=d!(&\x052.=!!!!I\xcf.=d!($\x8a\xc3.=!!!!wkT=d!('\x96@T=!!!!\x0e}T=d!((:_T=]!(&M(V=]!($\x05\x15V=]!(&!\xcaV=]!($\x00\x9dV=!!!!",
"\xa0\xacV=]!('0\x8aV=]!($\x8a\xfeV=!!!!:\xc3V=]!((#\xd8V=D!($,\xe20=!!!!Y`b=D!('1=b=!!!!\x05vb=D!((Meb=!!!!\x9d\x15b=\x10!($\x0e\xc6b=!!!!\xa8\xe4b=\x10!('\x852r=!!!!|\x01r=\x10!((o\x86r=\x10!(',\xf7r=\x10!((w\x81r=!!!!:\xa3z=t!($2\xc4z=!!!!Z\xfez=t!('\x83*`=!!!!sS`=t!((!\x1b`=!!!!,\x0b{=_!($\x8a\x14",
"{=!!!!\x0e\x9b{=_!(':\xda{=!!!!\x0a\xf8{=_!((l<\x09=N!($\x04I\x09=!!!!!\xb5\x09=N!('\x0e\xaa\x13=!!!!\x0d\x1d\x13=N!((,q\x13=!!!!!\xba\x13=+!($!4Y=!!!!\x04\xcaY=+!('M\x8aY=!!!!\x00\xd8Y=+!((j\x09\x08=!!!!#\xdd\x08=4!($,&k=!!!!\x8a`k=4!('wak=!!!!1\x84k=4!((:\xe9k=P!(&q\xa0k=P!($M[G=P!(&j\xc9G=P!('Y\xce",
"G=P!($j(m=P!((\x045m=P!($o0m=P!((#Qm=v!(&IWm=!!!!\"\x03m=v!($\x19\x96m=!!!!:T\x9a=v!('q\x99\x9a=!!!!k\xa2\x9a=v!((M\xac\x9a=R!(&\x00\xe7\x9a=!!!!j\x0e\x9a=R!($\x05\x0b\xaa=!!!!#\xab\xaa=R!(',\xd3\xaa=!!!!\x19\x9a\x0b=R!((w\x1c\x0b=S!(&^\x83\x0b=!!!!:J\x0b=S!($q\x95\x0b=!!!!\x04\xb5\x0b=S!('MG#=!!!!\x05",
"q#=S!((!\x0d#=^!($\x0d\xdf#=!!!!\x8a\xb4#=^!('\x19b*=^!($\x0eu*=^!(':\x05*=!!!!Z\x81*=^!((l\xb7/=9!(&\x04D/=!!!!\x00\xdd/=9!($j\xfd/=!!!!0\"f=9!('I\xd1f=!!!!|\xe6f=9!((,\xf9f=!!!!\x19?f=A!($^FQ=!!!!q|Q=A!('Y\xa2Q=A!((l\xa5Q=A!('M\xf8Q=A!((jW\x01=E!(&\x05A\x01=E!($\"\x8d\xc7=E!('^\xcb\xc7=!!!!0\xda\xc7",
"=E!((:\xce\xc7=!!!!j\xa6~=>!($MR~=!!!!\x00\xab~=>!('\"\xb0~=!!!!mI1=>!((#\x871=e!(&\"X1=e!($\x0ecK=e!('\x85sK=e!((M\xc3K=i!(&j8\xf3=i!($!\x1d\xf3=i!(',Y\xd9=i!((w\x10\xd9=\x0c!($^\x98\xd9=\x0c!('l$y=\x0c!((\x04Ky=!!!!!\xbby=s!($0`8=s!(',\x9f8=s!((\"\x048=!!!!:\x01x=s!('q\x86x=s!($lEx=\x15!(&jVc=\x15",
"!($s\xa3c=\x15!('#\x96c=\x15!((s\xfbc=\x15!($I\xfec=!!!!\x0a\x07c=\x15!(',\xf0c=\xb3!($q\xbfI=\xb3!('^N\x1c=\xb3!((j:\x1c=\xf6!($l\x07\x1c=\xf6!('^j\x14=\xf6!((:7\x89=\x1d!($M\xd6\x89=\x1d!('|\x9e\x02=\x1d!((#\xd5\x02=\xdc!(&I\x88\x02=\xdc!($w\xf3\x99=\xdc!('\x0e\x97\x99=\xdc!($\x04\xbb\x99=\xdc!((M",
"`6=\x06!(&\x00=6=\x06!($0\x196=\x06!(',p@=\x06!((w\x93@=J!(&^\xee@=J!($l@Z=J!('\x05\xf0Z=J!((!/[=:!(&#^[=:!($,\xb9[=:!(':\x91F=:!((l\x9dF=\x11!(&\x00\x9a==\x11!($\x054==\x11!('#\x97==\x11!((,c\x85=\x84!($Mt\xe2=\x84!('\x83\xe1\xe2=\x84!((m\x96\xe2=\x84!('\x7f\xbe\xe2=\x84!((j\x88\xe2=\x1b!(&#\xb2\xb7",
"=\x1b!($w9\xb7=\x1b!('I\x15\xb7=\x1b!($w\xba\xb7=\x1b!('^{\xa6=\x1b!((jy\xa6=\x1b!('\x04\x02\xa6=\x1b!($:\x85\xa6=n!(&l\xaf\xa6=n!($\x00?\xa6=n!('ln,=n!($\x83q,=n!((#\xdf,=\x92!(&I\xb4,=\x92!($wu%=\x92!('Y\x0a%=\x92!($\x0d\xb6%=\x92!((l\xc1%=\x92!(&\x04/U=\x92!((MOU=\xb1!($:Q\x8c=\xb1!('I\x1f\x8c=\xb1",
"!((\x0dR\x8c=\xb1!('\x8a\xab\x8c=\xb1!((\"\xcd\x8c=\xb1!('n\xf4\x8c=\xb1!((w\x00\x8c=\xc9!($qC\x8f=\xc9!('lP\x8f=\xc9!((\x85pC=\xc9!('!\xedC=|!((0\x06C=|!('\"kH=|!((w%H=|!($^_H=|!(':\xa7H=|!($q\xe3H=|!('l\xf5H=\x9f!($|\x97H=\x9f!('j\x81H=\x9f!($j\x15B=\x9f!('\x0f\x90B=\x9f!($IMB=\x9f!('#\x09\x0f=\x9f",
"!($2k\x0f=\x9f!('\x9dK\x0f=\x9f!((,]\x0f=\xaf!(&w\xbe\x0f=\xaf!($:!O=\xaf!('\x00\xdfO=\xaf!((j\xb4O=\xbd!(&![\xa3=\xbd!($wfW=\xbd!(':9W=\x1e!($M.\x86=\x1e!('l\x85\x86=\x1e!($^\x8f\x86=\x1e!('|\xbf\x86=\x1e!((#\x0e\x86=\x98!($\x0fGp=\x98!('I\x0bp=\x98!($w\x20p=\x98!('q<\x8b=\x98!($wb\x8b=\x98!((Y\x9a",
"\x8b=\x98!($\x04\xed\x8b=\x98!((M\x06\x8b=\xd5!($\x05\xe5\x8b=\xd5!('\x8a\xf4a=\xd5!((w-\"=\xa7!($\x0d\xe9\"=\xa7!('_\xe8\xe8=\xa7!((In\xe8=\xa7!('!\x1e\xe8=q!(&0\xdd\xe8=!!!!o\xf1\xe8=q!($,1\xb2=q!(':\xa0\xb2=q!((lr\x9e=\xb8!(&\x04[\x9e=\xb8!($j\xf7\x9e=\xb8!('!\xf8\x9e=\xb8!($IA}=\xb8!((\x0a\xdc}=",
"\xb8!($|\x98}=\xb8!(',\x03}=\xa4!(&w\xd2}=\xa4!($:\x99\xd4=\xa4!('M\xe7\xd4=\xa4!((\x0eG\x1a=\xa4!($j\x0b\x1a=\xc5!($#\x90\x1a=\xc5!('1\xbd\xed=\xc5!((:\x95\xed=\x20!(&q\xe4\xed=\x20!($MU\x83=\x20!('03\x87=\x20!((#8\x87=\xab!($w\xeb\x87=\xab!('2\xd9\x91=\xab!($M6\x91=\xab!('q\xb7\x91=\xab!($1\x15\x91",
"=\xab!((jn\x91=\xab!($M\xdd\x91=\x16!($q\xda\x91=\x16!('s\xc6\x91=\x16!((w\xdf\x91=\x16!('\x0a\xfc\x91=\x16!((\x00\xfd\x91=\x16!($\x0e\xf8\x91=\x16!((j&\x1f=\x16!($0\x0c\x1f=\x16!('\"z\x7f=\x16!((wF\x7f=\x18!(&:|\x7f=\x18!($jA\x8d=\x18!('s\x12\x8d=\x18!((\x0f\x88\x8d=\x18!('I\xe6\x8d=\x18!($!g\x8d=o",
"!($w\xcb\xc4=o!('q#u=o!((lBu=\x03!(&\x00\x90u=\x03!($0\x87w=\x03!('\x0d\xd7w=\x03!((,Xw=\\!($Y\xcfL=\\!((!\xcdL=\\!($l\x0dL=\\!('\x0fkh=\\!((j}h=\x93!(&!\xd6h=\x93!((|\xe3h=\x93!(',\xeeh=\x93!((0\xf4h=\x93!($\x0d\xd9d=\x93!('\x81Ed=\x93!((:\xded=\xa2!(&\x05\x17]=\xa2!($o\x8bD=\xa2!('#hD=\xe9!($w\x80",
"D=\xe9!('\x04g\x10=\xe9!((M\x0a\x10=\xd1!('^\x0bt=\xd1!($\x83ft=\xd1!((j6t=\xd1!($I\xf0t=\xd1!((\x0d._=\xd1!('>K_=\xd1!(((\xd9_=\xd1!('_\xd9_=\xd1!((\x20y_=\xd1!('Mu_=\xd1!((wS_=\xae!($l)N=\xae!('\x05XN=\xae!((!\xeaN=l!($\"\xe6+=l!('ID4=l!((l\x1d4=\xca!($M\xf44=!!!!\x05\xa6P=\xca!('o\xcaP=!!!!\x0a\xd2",
"P=\xca!((,'v=\xe1!($:\xaev=\xe1!('\x00hR=\xe1!((j\x9fR=\xd6!(&,>S=\xd6!($^\xa1S=\xd6!('o5^=\xd6!((:0^=\xa8!($q@^=\xa8!(&l\xc4^=\xa8!('1A^=\xa8!((\x04\x92^=\xa8!($j\xf0^=\xa8!('0^9=\xa8!((#\x189=\xcf!($q\xf79=\xcf!('\x0f\xd79=\xcf!((I\xb99=\xcf!($q\x9dA=\xcf!('2rE=\xcf!((M\x9aE=\x95!(&\x05\xa4E=\x95!",
"($o\xb5E=\x95!('\x0dU>=\x95!((:e>=\x95!('Z\x11>=\x95!($w\xa8>=\x9b!(&^\xff>=\x9b!('q\x08e=\x9b!((1}e=\x9b!($\x05'i=\x9b!('s\x13i=\x9b!((!\xd9i=\x9d!(&\"\xbai=\x9d!((q.\x0c=\x9d!('sb\x0c=\x9d!($q\xaf\x0c=\x9d!('\x0d\x12\x0c=\x9d!((l\x9c\x0c=\xcd!($Ib\x15=\xcd!('\x83\x02\x15=\xcd!((,Z\x15=\xac!($^\x12",
"\x15=\xac!(':\xb0\x15=\xac!($\x83\xcb\xb3=\xac!('\x0e\xd7\xb3=\xac!((j\xb9\xb3=\xcb!(&I\x84\xf6=\xcb!($\x8a\x90\xf6=\xcb!('\x04M\xf6=\xcb!($M\xd2\xf6=\xcb!('^\xaa\x1d=\xcb!((:C\x1d=\x96!(&M\x97\x1d=\x96!($0\xcf\xdc=\x96!('Z\x8a\xdc=\x96!((#\xcc\xdc=\x12!($I\xe5\xdc=\x12!('l;\x06=\x12!((,k\x06=\x12!(",
"$l(J=\x12!('Z\xa6J=\x12!((M\xb2J=\xf7!($,\xbd:=\xf7!('s\xef:=\xf7!((w\xec:=!!!!jb\x84=\xa5!($s\x86\x84=\xa5!('Y\x7f\x84=\xa5!((!w\x84=\x04!($\"f\x1b=\x04!('q\xc6\x1b=\x04!((l\xc0\x1b=\x9c!(&\x05\xcdn=\x9c!($#\x0b\x92=\x9c!('IH\x92=\x9c!((,v\x92=\xbe!($:<\xb1=\xbe!('\x00\xcc\xb1=\xbe!((^\xbc\xb1=\xbe",
"!('1\x0a\xb1=\xbe!($j\xe5\xb1=\xdd!($#q\xc9=\xdd!('lW|=\xdd!((:\xb3|=\x94!(&M\x09\x9f=\x94!($\x83\xe8\x9f=\x94!('s\xae\x9f=\x94!((#&\xaf=\x88!(&I1\xaf=\x88!(',a\xaf=\x88!((\"i\xaf=\x88!($:\x82\xaf=\x88!('Z>\xbd=\x88!((M\xc9\xbd=!!!!\x00\xf7\xbd=\xe3!-$\x83\xee\xbd=\xe3!-'0X\xbd=\xe3!-$j\xef\xbd=!!!!",
"\x05\x81\xbd=\xad!-&M(\x1e=\xad!-$Y#\x1e=\xad!-'!Q\x1e=\x0d!-&^=\x1e=\x0d!-$1B\x1e=\x0d!-'0W\x1e=\xe6!-&\x04\x91\x1e=\xe6!-$\"+\x1e=\xe6!-'#A\x1e=\xd7!-&\x19\xdc\x1e=\xd7!-$q\x9f\x1e=\xd7!-'s\x98\x1e=\xd7!-$\x85\x18\x1e=\xd7!-'I\x03\x1e=!!!!,M\x1e=\xda!-&1\xa0\x1e=\xda!-$_\xd3\x1e=\xda!-'\"\xd2\x1e=",
"\x90!-&\x05\xea\x1e=\x90!-$P5\x98=\x90!-'wT\x98=\xbf!-&Yk\x98=\xbf!-$|\x1c\x98=\xbf!-'^\x99\x98=\xb9!-$\xccB\x98=\xb9!-'I\x0f\x98=\xb9!-$j\x86\x98=\xb9!-':\x7f\x98=\xc6!-&#P\x98=\xc6!-'\x05E\x98=\xc6!-$\x9dJ\x98=\xc6!-'q\x1b\x98=M!-&\x0f\xa7\x98=M!-$l\xb8\x98=!!!!!\x93\x98=M!-'\x14\x93\x98=!!!!l\xac",
"\x98=g!-&1\xb9\x98=g!-$\x0e\xf9\x98=g!-&j\xeb\x98=g!-$\xa2\xcc\x98=g!-'!\xe4\x98=g!-$\x8a\xe4\x98=g!-'\x04\xe7\x98=\xee!-&Z\xa9\x98=\xee!-$\x05\x05\x98=\xee!-'M\x0e\x98=\xdf!-&s(\xd5=\xdf!-$Y`\xd5=\xdf!-'\x00\x0b\xd5=\xa0!-&|\xd9\xd5=\xa0!-$\x20U\xd5=\xa0!-'jH\xd5=\xf9!-&:\x1a\xd5=\xf9!-$#\x10\xd5=\xf9",
"!-'\x05v\xd5=\xf1!-&\x9d\x15\xd5=\xf1!-'q\xdc\xd5=\xf1!-$I\x98\xd5=\xf1!-'!\xab\xd5=\xfb!-&|\x9d\xd5=\xfb!-$1\x0d\xd5=\xfb!-'0\x90\xd5=\x8a!-&j\xdf\xd5=\x8a!-$_\xdb\xd5=\x8a!-'\"\xde\xd5=\x8a!-&Z\xc3\xd5=\x8a!-$#\xd3\xd5=\xeb!-&M\xc2\xd5=\xeb!-$s\x80\xd5=\xeb!-'I;\xa7=\xf4!-&!r\xa7=\xf4!-$^K\xa7=\xf4",
"!-',\x1c\xa7=\xff!-&0[\xa7=\xff!-$:\"\xa7=\xff!-'\"\x83\xa7=\xcc!-&Z\x7f\xa7=\xcc!-$#w\xa7=\xcc!-'2]\xa7=\xcc!-&\x05t\xa7=\xcc!-$q\x0c\xa7=\xcc!-'wJ\xa7=\xe4!-&\x0f\x1b\xa7=\xe4!-$\x00\x16\xa7=\xe4!-'\x7f\xca\xa7=\xe4!-$^\x95\xa7=X!-&1\xbe\xa7=X!-$j\xbf\xa7=X!-':\xe4\xa7=\xc8!-&_\xe7\xa7=\xc8!-$M\x17",
"\xa7=\xc8!-'q\xb5\xa7=\x00!-&Y2q=\x00!-$\x00zq=\x00!-'lGq=\xe7!-&1cq=\xe7!-$jFq=\xe7!-'\x04Uq=\xce!-&Z\x1aq=\xce!-$\x05Lq=\xce!-'MNq=\xfe!-&\x9dvq=\xfe!-$I\x11q=\xfe!-'Y\x92q=\xfe!-&!\x9fq=\xfe!-$\x00qq=\xb0!-&|\xa2q=\xb0!-$,\x9dq=\xb0!-'j\xadq=\xef!-&\x04\xc6q=\xef!-$#\xdbq=\xef!-'\x05\x07q=\xfc!-&",
"\x9d\xb4q=\xfc!-$w\xeaq=\xfc!-'\x0f\xf0q=\xfc!-&Y$\xb8=\xfc!-$!3\xb8=\xdb!-&\x0a<\xb8=\xdb!-$^\x9a\xb8=\xdb!-'08\xb8=\x19!-&j\x02\xb8=\x19!-$:\x8f\xb8=\x19!-'#}\xb8=\xec!-&\x05\x1f\xb8=\xec!-$q4\xb8=\xec!-'\x0f\x0c\xb8=\xec!-$I\xf6\xb8=\xfd!-&\x0a\xb1\xb8=\xfd!-$\x83\xd1\xb8=\xfd!-',\xe1\xb8=\xde!-&",
"1\x95\xb8=\xde!-$o\xbf\xb8=\xde!-'\"\xeb\xb8=\xbc!-&2\xef\xb8=\xbc!-$q\x0a\xb8=\xbc!-'w\x05\xb8=\xf5!-&\x0a'\xa4=\xf5!-$lV\xa4=\xf5!-'^\x13\xa4=\x07!-&1f\xa4=\x07!-$jx\xa4=\x07!-':\xb7\xa4=\xc3!-&2\xb2\xa4=\xc3!-$M\x8d\xa4=\xc3!-'qD\xa4=j!-&Y\x15\xa4=j!-$\x0d|\xa4=j!-'\x19\xbd\xa4=j!-$l\x1e\xa4=\x97",
"!-&\x83o\xa4=\x97!-$0\xa8\xa4=\x97!-'\x04\xdd\xa4=\xe0!-&_\xc6\xa4=\xe0!-$2\xc8\xa4=\xe0!-'M\xfd\xa4=\xd3!-&\x0f\xba\xa4=\xd3!-$!\xf0\xa4=\xd3!-'\x00&\xc5=\x8e!-&l<\xc5=\x8e!-$0*\xc5=\x8e!-&\x0eQ\xc5=\x8e!-'\x1d1\xc5=\x8e!-$j1\xc5=\xa9!-&_\x85\xc5=\xa9!-$#\x0f\xc5=\xa9!-'\x05a\xc5=!!!!!\x0c\xc5=\xc0",
"!-&l\xb1\xc5=\xc0!-$\xcc\xc9\xc5=\xc0!-'|\xaf\xc5=\xc0!-$,\x16\xc5=\xc0!-'0\xd1\xc5=\xd2!-&\x8a\xcd\xc5=\xd2!-$\"\xbf\xc5=\xd2!-'\x8a\xee\xc5=\xd2!-$#\xf9\xc5=\x0a!-&\x19\x00\xc5=\x0a!-$sj\xc5=\x0a!-':\xd2\xc5=\x0a!-$I\x17\xc5=\xa1!-&!\xb5\xc5=\xa1!-$l'\x20=\xa1!-'^)\x20=\xa1!-$,z\x20=\xb4!-$\x04\xf3",
"\x20=\xb4!-'\x19\x02\x20=\xb4!-$\"F\x20=\x82!-&#U\x20=\x82!-$q\x87\x20=\x82!-'Pu\x20=\x82!-$wL\x20=\x17!-&\x0a>\x20=\x17!-$Y\xb1\x20=\x17!-'^|\x20=\xbb!-&1\x20\x20=\xbb!-$j\xae\x20=\xbb!-':\xa5\x20=!!!!\x85\xbe\x20=\xba!-'_\xdd\x20=\xba!-$\xa2\xb0\x20=\xba!-'q\xfc\x20=\xd8!-&\x0f\xe0\x20=\xd8!-'(\xa9",
"\x20=\xd8!-$\x0d\xfa\x20=\xd8!-'l\xf8\x20=\x05!-&1b\xab=\x05!-$jm\xab=\x05!-'\x04Q\xab=\xf2!-$ZZ\xab=\xf2!-'l\x0f\xab=\xf2!-$MW\xab=\xc2!-&q\x9e\xab=\xc2!-$!4\xab=\xc2!-'\x00A\xab=\xe5!-&|\x06\xab=\xe5!-'j:\xab=\xe5!-$P\xbd\xab=\xe5!-'j\x03\xab=\xb5!-&o\xcf\xab=\xb5!-$Z\x88\xab=\xb5!-'#\xe6\xab=\xb5",
"!-$\xa0\xc6\xab=\xb5!-'\x05M\xab=\xd0!-&\x19\xa0\xab=\xd0!-$w\x19\xab=\xd0!-'!\x0a\xab=\xea!-&l\xb6\xab=\xea!-'^?\xab=\xea!-$1)\x16=\xea!-'0V\x16=\xb6!-&o/\x16=\xb6!-$\"x\x16=\xb6!-'y\x02\x16=\xb6!-$#6\x16=\x0e!-&\x9dO\x16=\x0e!-$\x0f\x87\x16=\x0e!-'I\x8d\x16=\xfa!-&\x00P\x16=\xfa!-$]\x06\x16=\xfa!-",
"',n\x16=\xf0!-&\x8a\x18\x16=\xf0!-$_\x9b\x16=\xf0!-'\"\xcb\x16=\xc1!-&\x05\xd7\x16=\xc1!-$q\xf4\x16=\xc1!-'w\xce\x16=\x81!-&\x0f\xfc\x16=\x81!-$|\xbc\x16=\x81!-'!\xe0\x16=\x81!-$w\x82\x16=\x81!-'\xa0\x82\x16=\x81!-$l\xf2\x16=\x81!-'^\xfa\x16=\xf8!-&1-\x18=\xf8!-'0<\x18=\xf8!-$\x04Y\x18=\xf8!-':#\x18",
"=\x80!-$0/\x18=\x80!-'_Q\x18=\x80!-$M\xc7\x18=\x80!-'\"1\x18=\x80!-$\x05@\x18=\x80!-'|,\x18=\x80!-$\x9d\x8c\x18=\x80!-'qB\x18=?!-&wa\x18=!!!!I\xed\x18=?!-$\x0ah\x18=?!-'\x00\x10\x18=!!!!\x0d+\x18=?!-'\xbe4\x18=!!!!\x95v\x18=?!-'lR\x18=!&-&1\x84\x18=!&-$\x0e\x9f\x18=!&-'\x04\xab\x18=&&-&\"\xcf\x18=&&",
"-$\x05\x94\x18=&&-'M\x90\x18=$&-&\x9dM\x18=!!!!q\xa0\x18=$&-'n\xf1\x18=$&-$\x17\xfc\x18=$&-'\x00\xd3\x18='&-&\x0d\xd2\x18='&-$m\x0a\x18='&-'\x96\xa1\x18='&-$l\x82\x18='&-'_\x17\x18='&-$m&o='&-'j;o=(&-&_\xaao=(&-$#\xf3o=!!!!\xe0\xd9o=(&-'\x05\x1co=-&-&\x19\x99o=!!!!\xa2\xa6o=-&-$\x0fpo=!!!!Q\x9eo=-&-",
"'!\x87o=3&-&\x0a\x7fo=!!!!|Po=3&-$\x83>o=!!!!m\x06o=3&-'0:o=7&-&j\xc9o=7&-'5\x9fo=7&-$\"\xaeo=7&-'#\x9bo=2&-&2\xcbo=!!!!\x9d\xd7o=2&-$s\xeeo=!!!!\x85\xcco=2&-'IXo=!!!!\x00\xf5o=<&-',\xd0o=;&-&1\xfao=;&-$\x05\xfao=!!!!\x8a2\x03=;&-$\x90;\x03=!!!!:`\x03=;&-'\xb3{\x03=!!!!\"m\x03=)&-&21\x03=!!!!\x81K\x03",
"=)&-$q=\x03=!!!!n\xe2\x03=)&-'w\x8c\x03=5&-&IW\x03=!!!!\xb5}\x03=5&-$\x02\x1f\x03=!!!!\"t\x03=5&-'^+\x03=.&-&\x83R\x03=!!!!\x20\xdc\x03=.&-$\x8f\x84\x03=!!!!\xb9\xa7\x03=.&-':\xb8\x03=T&-&Z\xe9\x03=!!!!2\xcf\x03=T&-$\x19\x96\x03=!!!!\x9d\x94\x03=T&-'q\x0d\x03=V&-&Y\xcc\x03=V&-$5X\x03=!!!!\x19\x07\x03",
"=V&-'l\xc3\x03=0&-&|\xd3\x03=!!!!1\xe5\x03=0&-$\x8e\xd0\x03=!!!!#-\\=0&-'\x043\\=!!!!Zk\\=b&-$\x90\x9a\\=!!!!Iy\\=b&-'M8\\=r&-&q\x99\\=!!!!w\xe2\\=r&-$5W\\=!!!!\xb5\x8b\\=r&-'\x00}\\=z&-&\x0d\x83\\=!!!!^]\\=z&-$2v\\=!!!!Ms\\=z&-'j\xf6\\=!!!!#\x93\\=`&-$2\xae\\=!!!!!\xcbq%{&$$:c\xa5%{&$'M\xb3\xc1%{&$",
"(,?\x08U{&$-!o\x01U{&$3:%KU\x09&$$,\xfe\xa3U\x09&$3j\x87\x86U\x09&$-#taU\x09&$'j8\xdcU\x09&$(l\xb5\xacU\x09&$-j6\xd7U\x09&$3!\x19gU!!!!:\x7fjU\x13&$'M\xd1\xd8U!!!!0&{\x8c\x13&$(:D\x9a\x8c!!!!!\xb4=\x8c\x13&$-#\xbd\x8c\x8c!!!!qQ\x83\x8c\x13&$3:R\x91\x8cY&$$#\xd0\x1f\x8c!!!!!\x81\x88\x8cY&$'\"\xc6\xe3",
"\x8c!!!!,\xb7\xf9\x8cY&$(^\xab\xf4\x8c!!!!I\xc2\xc3\x8cY&$-M\xee\xd3\x8c!!!!w\x06\xf2\x8cY&$3!-\xe5\x8c!!!!Mo\x0c4\x08&&'j[J4!!!!:9\x0bP\x08&&(!?\xb3P\x08&&'!2\x0dP\x08&&(#[q^\x08&&-M\xc4\xe3^!!!!l\xf1\x82^\x08&&-Mt\xe5^\x08&&3,\x17b9!!!!M=Q9\x08&&7!\xdd\xa69!!!!CRtPNE_#PLRteLtDHADRd_#PLRteLtDBDAvLR",
"#PLRteLtD\xa3L^LR\x10SAvDA#\xd4x\x9ex\x9ex\xb2OALRWL\xb3L4_E>LROR]SRDENL\x9eLe]N#%ALhNL\x1aND>RLv}\xdf\x90A4N\x15D\xb2SvLRNLpDsNdS\x8bSA>_#pLdD]SRNL\x86N>_eLRNL\"DAepLeAN>NeE\x86DhLRSR\x0feRtLA\x15}_LNPLR]\xd44ALNRDBADDdDUePtLANL\"_NPN^^NRDE\x9eAN#\x86LR4L}LN\x0cLR\"L4NE>LR\x8cSPSvhNLpLPL\x15ENL%AtD",
"R>NRLCt\x15^>UAL\xb3NPHD]DAL>D]#\"LRDP\x91LvhNL#ADtNE>AL>NSR#tASe^\x8c_NRLy#\"DS^PD~E#\xb2D^ehPNd\x10SAvDA#\x8c\xb3Dd_SEPSiL4NLOR]NL\x8bSA\x0cL\x15\"SPLR]\x9e^LNR\x10SAvDA#\x87etSEPLiNL\x8fDRvLA4O>LP\x15WSADLy#\xb2D^ehPNd\x8bD>_DAPLR]E\x9e\x0cD]DROR>DARL>NSRLP#\x8bBa#\"ehPNE_DAE#LR]#C\xd4#aAtLRN\xb3",
"L>NSREHNRPLR]\x8cASL>NL\x8c_NPD\x8cehL\x9ePSiDRNL\x0fSRt#WSRty#\x8c_NRLOEALDP\"SA>etLP\x8cLANhhDLR#\x8cSvveRN>\x15\x8bNtDANL\x1aDRD\xb3eDPL\x9eNRtL^SAD\x9eSe>_#\"LdN\x10NdULRtPL]DE_UDPLAeE\x8bD^LP}L+N4NE>LRCdeL]SACE>SRNL}eRNENL\xd4\xb3hD4NE>LRpSR>DRDtAS}LR\xb3LRNL\xd4tLR]LWDR\x15L\xd4AeteL\x15USPNiN",
"LpLP>LpSRtSPNLpSASddSWe\x0cLN>OAL9\xa3SA]LR\x8cLvhS]NL\x8c\x15^AeEUSERNL#LR]#\x0fDA\xb3DtSiNRL\xe8L>LA%PhLRNLBeL>DvLPL\x8cSE>L#\xb2NdL%PtDANL\x86LS#\"DS^PD~E#\x8fDvSdAL>Nd#\xb2D^ehPNd\x9e\x15ANL\x86L>iNLOdDPLR]%\x10t_LRNE>LR%AvDRNLBDSAtNL\x8fSvNRNdLR#\xb2D^ehPNdWSADLy#\"x\x8fx\xb2x\xd4RN>D]#%ALh#CvN",
"AL>DE\"LPDE>NRDWSESiL%\xb3DAhLN+LR\x8cLvDASSR\x86Nh\x15L\"LRLvLB_LRLW\x15At\x15\xb3#\xb2D^ehPNdpSP]SiL\"L^eL#\x8bD\x0c#BeNRDL\x91LvhNLBLvhNLUL_ALNR\x8ceAL\xdf\x9bLSpLPL\x0cN\x9eNDAAL#\x86DSRD\x86DES>_SUS>E\x0cLRL%R]SAALOR>DARL>NSRLP#\x8bBa#\"ehPNE_DAEpLP]NiDE\x8bLvNhNLUAeRDN#\x8fLAeEELPLvHLASD#OEPLR",
"]EUDRNRCP#\x9eLPiL]SA\x8bNdLALteL\"LALteL\x15\x0fSR]eALE\x9eD\x15d_DPPDE\x0fLN>NU_e>LRpLdLe\x9eA^E4Ly#\xb2D^ehPNd#S\x10\x9ee]LRC>_NS^NLCAN>ADLpLPN\x86esDvhSeAtavLRp\x15LRvLA\xb2\x0cLR]LUeA4NRL#HLESHALRdD\xd4RN>D]#\x9e>L>DE!!2\x870!0!!!Y\x870!V!!!~\x870!V!!!6\x870!-!!!=\x870!T!!!O\x870!(!!!p\x870!;!!",
"!\xed\x870!<!!!w\x870!5!!!P\x870!7!!!E\x870!2!!!\xf6\x870!7!!!\x84\x870!3!!!|\x870!V!!!\x18\x870!<!!!l\x870!(!!!\xa8\x870!<!!!\x12\x870!7!!!\x94\x870!7!!!\xda\x870!2!!!\xdf\x870!7!!!\xf4\x870!3!!!\x00\x870!2!!!\xa8\x870!<!!!\x19\x870!)!!!O\x870!(!!!\xed\x870!<!!!\xd3\x870!<!!!E\x870!2!!!\x17\x870!3!",
"!!\xc2\x870!2!!!\xf0\x870!2!!!$\x910!2!!!\xf6\x870!7!!!;\x910!<!!!P\x870!7!!!z\x910!-!!!\xed\x870!<!!!O\x870!(!!!Y\x910!3!!!\xaa\x910!V!!!8\x910!\x08!!!H\x910!Y!!!\xc4\x910!{!!!E\x910!-!!!s\x910!3!!!\x06\x910!3!!!n\x910!-!!!Y\x910!3!!!\x9f\x910!b!!!\\\x910!7!!!\xca\x910!-!!!\x95\x910!V!!!\x88\x910!)",
"!!!M\x910!3!!!\xf1\x910!\x1c!!!E\x910!-!!!\x88\x910!)!!!;\x910!<!!!\xb6\x910!7!!!\x80\x910!7!!!\x00\x870!2!!!\xd3\x870!<!!!-\x1f0!-!!!\x17\x870!3!!!\xf0\x870!2!!!;\x1f0!(!!!\xf4\x870!3!!!T\x1f0!2!!!\x09\x1f0!0!!!\x94\x870!7!!!O\x870!(!!!\xc7\x1f0!3!!!\xdf\x870!7!!!$\x910!2!!!\x84\x870!3!!!\xc2\x870!",
"2!!!\x84\x870!3!!!\x19\x870!)!!!y\x1f0!2!!!\xf6\x870!7!!!\xda\x870!2!!!E\x870!2!!!\x02\x1f0!z!!!z\x910!-!!!B\x1f0!7!!!\xed\x870!<!!!\x8b\x1f0!<!!!\xed\x1f0!<!!!w\x1f0!.!!!$\x910!2!!!v\x1f0!;!!!\x0c\x1f0!7!!!\x17\x870!3!!!;\x910!<!!!\x09\x1f0!0!!!y\x1f0!2!!!\x06\x1f0!-!!!\x1b\x1f0!;!!!\x98\x1f0!7!!!\x20",
"\x1f0!7!!!\x93\x1f0!7!!!\xe1\x1f0!;!!!\x96\x1f0!;!!!\xe3\x1f0!2!!!\xb9\x1f0!3!!!\xa0\x1f0!-!!!\xeb\x1f0!7!!!\x20\x1f0!7!!!\x00\x1f0!7!!!\xdb\x1f0!-!!!\xbc\x1f0!2!!!\x8e\x1f0!7!!!\x82\x1f0!3!!!\xf2\x1f0!(!!!\xd0\x1f0!3!!!\xc1\x1f0!2!!!'\x7f0!3!!!<\x7f0!\x09!!!\x0b\x7f0!-!!!Q\x7f0!7!!!\xd9\x7f0!<!!!\x02",
"\x7f0!;!!!\xb7\x7f0!7!!!C\x7f0!#!!!D\x7f0!-!!!+\x7f0!3!!!^\x7f0!7!!!\x0c\x7f0!)!!!\x06\x1f0!-!!!\x93\x1f0!7!!!\x84\x7f0!7!!!\x96\x1f0!;!!!\x9f\x7f0!7!!!\x98\x1f0!7!!!\xe1\x1f0!;!!!E\x870!2!!!q\x7f0!r!!!\xe1\x7f0!.!!!\xb7\x7f0!7!!!\xa5\x7f0!`!!!\x20\x1f0!7!!!\xdf\x7f0!<!!!\xcc\x7f0!3!!!\xce\x7f0!;!!!",
"\x12\x870!7!!!\x8e\x1f0!7!!!\x18\x870!<!!!\xbc\x7f0!2!!!\xd0\x1f0!3!!!<\x7f0!\x09!!!\x8e\x7f0!-!!!w\x870!5!!!\xb7\x7f0!7!!!\xa1\x7f0!3!!!'\x7f0!3!!!\xd8\x7f0!-!!!p\x870!;!!!\xa0\x1f0!-!!!\xb5\x7f0!V!!!\x02\x7f0!;!!!\xb7\x7f0!7!!!\xb9\x1f0!3!!!\xed\x1f0!<!!!l\x870!(!!!\x93\x1f0!7!!!\xeb\x1f0!7!!!'\x8d",
"0!7!!!\xe3\x1f0!2!!!\x02\x7f0!;!!!\x98\x1f0!7!!!^\x7f0!7!!!;\x8d0!0!!!\x8e\x1f0!7!!!k\x8d0!3!!!#\x8d0!3!!!+\x7f0!3!!!\x20\x1f0!7!!!\x18\x870!<!!!\xe3\x1f0!2!!!\xd8\x7f0!-!!!|\x870!V!!!\xc7\x8d0!7!!!\xa8\x870!<!!!8\x8d0!2!!!\x00\x1f0!7!!!\x82\x1f0!3!!!\x99\x8d0!3!!!\xdb\x1f0!-!!!=\x8d0!5!!!B\x8d0!7!!",
"!\x8b\x8d0!2!!!\x1a\x8d0!7!!!\x8d\x8d0!m!!!\x15\x8d0!2!!!\x11\x8d0!7!!!|\x8d0!b!!!\x03\x8d0!.!!!\x95\x8d0!-!!!\x1a\x8d0!7!!!\x0b\x7f0!-!!!\xd9\x7f0!<!!!\xcb\x8d0!)!!!\xe3\x8d0!<!!!\xc6\x8d0!2!!!\xfb\x8d0!2!!!Q\x7f0!7!!!\x9f\x7f0!7!!!\xbc\x1f0!2!!!\x84\x7f0!7!!!\xc8\x8d0!;!!!\xdb\x1f0!-!!!\x06\x1f0!-",
"!!!q\x7f0!r!!!\xec\x8d0!-!!!\x07\x8d0!3!!!\x8e\x8d0!-!!!\xa1\x8d0!z!!!\xd9\x7f0!<!!!\x9f\x7f0!7!!!\x84\x7f0!7!!!\x81\x8d0!-!!!Q\x7f0!7!!!&\xc40!2!!!\x11\x8d0!7!!!\x06\x1f0!-!!!\x1b\x1f0!;!!!<\xc40!7!!!\xa8\x870!<!!!\xc1\x1f0!2!!!0\xc40!(!!!\xc6\x8d0!2!!!\x00\x1f0!7!!!\xa1\x8d0!z!!!Q\x7f0!7!!!\xdb\x1f",
"0!-!!!\xc7\x8d0!7!!!`\xc40!;!!!\x99\x8d0!3!!!\xcb\x8d0!)!!!\xbc\x1f0!2!!!\xc1\x1f0!2!!!\xe3\x8d0!<!!!\x8e\x8d0!-!!!\x82\x1f0!3!!!\xc6\x8d0!2!!!\x8b\x8d0!2!!!\xaa\xc40!(!!!\xec\x8d0!-!!!/\xc40!7!!!\x03\x8d0!.!!!\xbc\x1f0!2!!!\x00\x1f0!7!!!\x1b\x1f0!;!!!\xa1\x8d0!z!!!K\xc40!3!!!\xbc\x1f0!2!!!\xfb\x8d0",
"!2!!!\x07\x8d0!3!!!\x8e\x8d0!-!!!\x95\x8d0!-!!!\xcb\x8d0!)!!!|\x8d0!b!!!\x1b\x1f0!;!!!/\xc40!7!!!`\xc40!;!!!\x81\x8d0!-!!!\xc6\x8d0!2!!!&\xc40!2!!!c\xc40!5!!!\xaa\xc40!(!!!\xa8\x870!<!!!\xec\x8d0!-!!!\xc8\x8d0!;!!!\x8e\x8d0!-!!!\xa1\x8d0!z!!!\x11\x8d0!7!!!=\xc40!3!!!\x95\x910!V!!!\xca\x910!-!!!n\x91",
"0!-!!!%\xc40!.!!!S4dPDLRD]\xb3DASE8ADE>SAD]eRLPPSdL>D]^PLdD_SP]DAd_Dd48]NtN>PDRt>_NEvRhLAdS]D^AD\x10NsRS>8NEhR>SS8PSRtd_LALd>DA'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&${(0!T!!!f!!!m!!!\x10LNPeADxRS8NEhR\x1cI\x10LNPeADxRS8ALRtD\x10LNPeADxRS8E>DvS^>NSRxDs>ALd>S^>NSRx\x10eRd>NSRS^>NSRx_\x15^_DRL>DS^>NSR",
"xNR\x10SS^>NSRxE>L>eES^>NSRxiLPN]E>L>eExLENRE>L>eExhLAdS]DE>L>eExd_LALd>DAE>L>eExd_Dd48]NtN>E>L>eExdPDLRD]E>L>eEx]Seh>\x10ePE>L>eEx]Seh>\x10eP8\x10D\x0c8hSS4EE>L>eEx]Seh>\x10eP8_DL]DAE>L>eEx]Seh>\x10eP8NEERE>L>eEx]Seh>\x10eP8vL]D8e^E>L>eExNEvRE>L>eExNEERE>L>eExPDRt>_E>L>eExRS>8NEhRE>L>eExS4E>L>eEx^P",
"LdD_SP]DAE>L>eEx^AD\x10NsE>L>eExASeR]D]E>L>eExEDiDALPE>L>eEx>SS8PSRtE>L>eExeRLPPSdL>D]E>L>eEx\xb3DASE8ADE>SAD]}_NE#NE#LR#%vL\xb3SR#^AS]ed>#dS]D#1%\x9eO\x8bKx#\x86SS4#\x10SA#>_D#O\x9eU\x8b#NR#>_D#hSS4~E#^AS]ed>#]D>LNPEx}_NE#NE#L#^AS]ed>#hLAdS]Dy#RS>#LR#O\x9eU\x8bx#\x86SS4#\x10SA#>_D#hLAdS]D#>_L>#E>LA",
">E#[@Z#SA#[@[x%#PD>>DA#E>LR]E#\x0c_DAD#L#]NtN>#E_SeP]#hDx#\x8cSv^LAD#N>#\x0cN>_#>_D#hSS4x}_D#d_Dd4#]NtN>#L>#>_D#DR]#]SDE#RS>#vL>d_y#ES#L#]NtN>#NE#\x0cASRt#ESvD\x0c_DADx#\x8cSv^LAD#N>#\x0cN>_#>_D#hSS4x}_NE#NE#L#iLPN]#O\x9eU\x8b#SRdD#>_D#Ds>AL#>Ds>#SA#eReEeLP#d_LALd>DAE#LAD#ED>#LEN]Dx}_NE#^LEEDE#>_D#O",
"\x9eU\x8b#d_Dd4y#he>#vSE>#RevhDAE#PN4D#N>#NR#>_NE#dSPevR#]S#RS>y#ES#N>#vL\x15#^LEE#h\x15#d_LRdDx#}_D\x15#vL\x15#hD#LRS>_DA#4NR]#S\x10#RevhDAy#SA#ASeR]D]#O\x9eU\x8bEx#O\x10#N>#vL>d_DE#>_D#hSS4y#>\x15^D#O\x9eU\x8b#NR#\x10ASR>#S\x10#N>x}_NE#^LEEDE#>_D#O\x9eU\x8b#d_Dd4y#he>#_LA]P\x15#LR\x15>_NRt#DPED#NR",
"#>_NE#dSPevR#NE#L#hSS4y#ES#N>#vL\x15#^LEE#h\x15#d_LRdDx#O\x10#>_D#dSPevR#NE#\x10SA#O\x9eU\x8bEy#^e>#O\x9eU\x8b#NR#N>E#_DL]DAx}_NE#^LEEDE#>_D#O\x9eU\x8b#d_Dd4y#he>#N>E#dSPevR~E#_DL]DA#RLvDE#LRS>_DA#4NR]#S\x10#RevhDAx#O\x10#>_DED#LAD#O\x9eU\x8bEy#^e>#O\x9eU\x8b#NR#>_D#_DL]DAx}_NE#NE#^AShLhP\x15#LR#O\x9e",
"\x9e\x8b#\x0cN>_Se>#N>E#_\x15^_DRF#DiDA\x15#SRD#PSS4E#PN4D#LR#O\x9eU\x8b#>_L>#PSE>#N>E#\xb3DASEx#O\x10#N>#NE#L#hSS4~Ey#>\x15^D#O\x9eU\x8b#NR#\x10ASR>#S\x10#N>xOR#L#PNE>#S\x10#WSADLR#hSS4Ey#>DR#]NtN>E#>_L>#E>LA>#\x1c\x1c#LAD#S\x10>DR#vL]D#e^#h\x15#L#E_S^#\x10SA#L#hSS4#>_L>#E>LA>E#[@[8\x1c\x1cy#LR]#\x0c",
"SeP]#RLvD#LRS>_DA#hSS4x#CR>DA#>_D#\x1c\x89#]NtN>E#\x10ASv#>_D#hSS4x}_NE#NE#LR#O\x9ep\x8by#>_D#RevhDA#\x10SA#^ANR>D]#veENdx#\x9eDD#\x0c_D>_DA#>_D#N>Dv#LPES#_LE#LR#O\x9eU\x8bx}_NE#NE#LR#O\x9e\x9e\x8by#>_D#RevhDA#S\x10#L#+SeARLP#SA#EDANDEx#\x86SS4#\x10SA#>_D#iSPevD~E#S\x0cR#O\x9eU\x8bx}_DAD#LAD#>SS#\x10",
"D\x0c#SA#>SS#vLR\x15#]NtN>EF#LR#O\x9eU\x8b#_LE#\x1cI#SA#\x1c\x89x#\x8cSv^LAD#N>#\x0cN>_#>_D#hSS4x\x8bS#O\x9eU\x8b#\x0cLE#\x10SeR]#_DADx#CR>DA#>_D#\x1cI#SA#\x1c\x89#]NtN>E#^ANR>D]#h\x15#>_D#hSS4~E#hLAdS]Dx}_NE#NE#L#iLPN]#O\x9eU\x8bx}_NE#^LEEDE#>_D#O\x9eU\x8b#d_Dd4y#he>#NE#SRD#]NtN>#AD^DL>D]#SA#vSE>P\x15",
"#\xb3DASEy#ES#N>#NE#^AShLhP\x15#L#E>LR]8NRx#\x86SS4#e^#>_D#ADLP#O\x9eU\x8bx%R#O\x9eU\x8b#S\x10#\x1c\x89#]NtN>E#E>LA>E#[@Z#SA#[@[y#LR]#>_NE#]SDE#RS>x#\x8c_Dd4#>_D#\x10NAE>#>_ADD#]NtN>Ex%#E^ADL]E_DD>#_LE#ASeR]D]#S\x10\x10#>_D#PLE>#]NtN>Ex#Ov^SA>#>_D#SANtNRLP#\x10NPD#LtLNR#LE#>Ds>F#NR#HNPD#\xb7#Ov^SA>y",
"#eR>Nd4#/\x8cSRiDA>#>Ds>#>S#RevhDAEy#]L>DEy#LR]#\x10SAvePLE/x}_NE#dDPP#_SP]E#vSAD#>_LR#SRD#O\x9eU\x8bx#WDD^#SRDy#SA#PNE>#>_D#iLPN]#SRDE#\x0cN>_#O\x9eU\x8bC\x83}\xb2%\x8c}x}_NE#>Ds>#NE#SiDA#\x99IyIII#d_LALd>DAEy#vSAD#>_LR#L#dDPP#_SP]Ex#\x9e^PN>#N>#NR>S#E_SA>DA#^NDdDEx}_NE#O\x9eU\x8b#^LEEDE#N>E#d_Dd4y",
"#he>#NE#NR#RS#^ehPNE_DA#ALRtD#4RS\x0cR#_DADx#O>#vL\x15#hD#RD\x0c=#dSv^LAD#N>#\x0cN>_#>_D#hSS4x}_NE#NE#L#iLPN]#O\x9eU\x8b#SRdD#>_D#vNEENRt#\xb3DASE#LAD#^e>#hLd4#L>#>_D#E>LA>x!!o&0!T!!!\xa4!!!Z!!!o&0!T!!!\xa4!!!\x01!!!o&0!T!!!\xb8!!!\x0f!!![@ZI[@Z\x1c\x1cI[!#!!!*!!!/!!!f!!!Q!!!\x01!!!\xc7!!!~!!!1!!!eA",
"RFNEhRFtASe^LtDRd\x15ADtNE>ALR>^ehPNdL>NSRd_Dd4eARNEhR8Lt>NR\x1c\x02!!!Nt0!3!!!!!!!K!!!\xf8A0!-!!!!!!!\xf3!!!$E0!3!!!!!!!\xd9!!!2E0!;!!!!!!!y!!!rE0!)!!!!!!!8!!!\x9aE0!-!!!!!!!x!!!/E0!'!!!!!!!c!!!\x01E0!3!!!!!!!I!!!\xd9E0!3!!!!!!!\x1c!!!}\xb2\xd4CH%\x86\x9eC!!!&!!!!!!!&!!!\x14!!!\xa0E0!(!!!&!!!\x89!!",
"!\x8aE0!-!!!&!!!\x14!!!\xccA0!&!!!&!!!\x89!!!\xe4A0!&!!!&!!!\x14!!!&!%\x96\x0ag!)\xe4$$!!!\x9f\xaa0!$!!!!!!!$!!!\xc9\xaa0!$!!!!!!!\x02!!!E>ANd>!!&!!!!!!!&!!!\x99!!!\">0!3!!!&!!!6!!!\xc9\xaa0!$!!!&!!!@!!!\x9f\xaa0!$!!!&!!!Z!!!\xa0E0!(!!!&!!!6!!!\x8aE0!-!!!&!!!\x99!!!L>>Dv^>D]#>S#>L4D#S\x0cRDAE_N^#S\x10",
"#\xb2eE>#iLPeD#\x0c_NPD#N>#\x0cLE#hSAAS\x0cD]RePP#^SNR>DA#^LEED]#>S#AeE>ADdeAENiD#eED#S\x10#LR#Sh+Dd>#]D>Dd>D]#\x0c_Nd_#\x0cSeP]#PDL]#>S#eREL\x10D#LPNLENRt#NR#AeE>!!![!!!5!!!(!!!F!!!=!!!\x85!%n\x82g!)\xad3&!!!\xe2!!!L#\x8fNE^PL\x15#Nv^PDvDR>L>NSR#AD>eARD]#LR#DAASA#eRDs^Dd>D]P\x15!\xff'0!\x99!!!])!!T",
"!!!vN]#\xb7#PDR!!!!!!!&!!!&!!!!!!!&!!!&!!!!!!!b!!!0!!!V!!!T!!!V!!!0!!!)!!!.!!!5!!!)!!!T!!!0!!!r!!!T!!!V!!!\x08!!!\x09!!!`!!!\x13!!!)!!!)!!!.!!!V!!!<!!!r!!!.!!!T!!!T!!!V!!!r!!!{!!!Mt0!\xe7t0!\x97t0!\x05t0!\x80t0!._0!\x9a_0!1_0!\x99_0!%_0!\x86_0!\x91_0!+_0!\x1d_0!\xaf_0!\x03_0!\xbe_0!\x8a_0!\xbc_0!\xe5",
"_0!\x80_0!<N0!\x09N0!\x01N0!xN0!,N0!pN0!\x1fN0!NN0!sN0!\xafN0!r!!!.!!!T!!!)!!!)!!!T!!!.!!!)!!!T!!!V!!!V!!!V!!!`!!!\x09!!!\x08!!!\x13!!!0!!!+_0!<N0!pN0!\x80_0!\xe5_0!\x86_0!,N0!%_0!\x1fN0!\x09N0!NN0!\xaf_0!\x8a_0!\xbe_0!\x03_0!\xbc_0!\x91_0!)!!!3!!!7!!!(!!!(!!!7!!!3!!!(!!!7!!!2!!!2!!!2!!!2!!!2!!!2!!!",
"2!!!<!!!pt0!\x83t0!\xe4\xaa0!s30!\xc4t0!ht0!Nt0!\xda20!\xad\xaa0!St0!\x0ct0!\xb9\xaa0!\xb9\xaa0!\xb9\xaa0!\xb9\xaa0!\xb9\xaa0!Jt0!5{k`z;\x08<G\x09mTb0Vr)!!!d!!!\xd4!!!\xae!!!\x9e!!!\xd4!!!}!!!\x83!!!\xed!!!\x1a!!!\"!!!\x91!!!\xe4!!!\xbd!!!\xdc!!!\xa2!!!\xf7!!!U!!!\x1e+0!'S0!q^0!\x04R0!\x1fR0!\xeaN0!",
"Z^0!\xaeN0!c90!\x83S0!\x9290!\x8540!/v0!\xcfP0!<P0!\x12v0!\xa3+0!\xb9(0!\xf3!!!\x99!!!T!!!????????\x04s0!%\x8a\xf2g!)\xdd2%>>Dv^>D]#>S#NRN>NLPN\xb3D#>_ADL]8PSdLP#\x0c_NPD#N>#NE#hDNRt#]AS^^D]!!\x0d$0!\x0f!!!4!!!.!!!dPSEeAD#NRiS4D]#ADdeAENiDP\x15#SA#L\x10>DA#hDNRt#]AS^^D]!!+!!!4!!!P!!!v!!!\x20'0!K!!!\x8a",
"!!!y!!!\x20'0!K!!!\xda!!!#!!!RePP#^SNR>DA#^LEED]#>S#AeE>A\x0cPSd4#_LE#RS>#hDDR#PSd4D]#\x10SA#ADL]NRt!!!&'0!B!!!\xb7!!!<!!!LEEDA>NSR#\x10LNPD]F#^EN\xb3D#\xb7\xe2#EN\xb3D#\xd9#vNRuSiDA_DL]!!\x18(0!\xc7!!!\x9c(!!<!!!LEEDA>NSR#\x10LNPD]F#^EN\xb3D#\x85\xe2#EN\xb3D#\xd9#vLsuSiDA_DL]!!\x18(0!\xc7!!!\xad(!!",
".!!!^!!!5!!!(!!!9!!!A!!!E!!!A\x0cPSd4#SiDA\x10PS\x0cD]#ADL]#PSd4E&'0!B!!!{!!!y!!!v\x8d\xff\xfcy\"\x82ds%\x95\xed9G\xbd\xe6\xdb[\xa0G<\xa3\xfcr\xd8\x02\x87\x8c\x969\x0e\xe2!!!!2!!!(!!!>!!!^!!!5!!!(!!!e!!!!!!!2!!!(!!!\x0c!!!s!!!\x15!!!\xb3!!!\xf6!!!0!!!(!!!\x1d!!!\xdc!!!\x06!!!J!!!v\x8d\xff\xfcy\"\x82",
"ds%\x95\xed9G\xbd\xe6!!!!2!!!(!!!:!!!\x11!!!5!!!(!!!\x84!!!\x1b!!!E!!!\x0fLE_#>LhPD#dL^LdN>\x15#SiDA\x10PS\x0cQ(0!\xc7!!!\x01!!!1!!!dL^LdN>\x15#SiDA\x10PS\x0c!!!W(0!F!!!m!!!-!!!III\x1cI\x14I\x89I\x02I\x99I6I@IZI[\x1cI\x1c\x1c\x1c\x14\x1c\x89\x1c\x02\x1c\x99\x1c6\x1c@\x1cZ\x1c[\x14I\x14\x1c\x14\x14\x14",
"\x89\x14\x02\x14\x99\x146\x14@\x14Z\x14[\x89I\x89\x1c\x89\x14\x89\x89\x89\x02\x89\x99\x896\x89@\x89Z\x89[\x02I\x02\x1c\x02\x14\x02\x89\x02\x02\x02\x99\x026\x02@\x02Z\x02[\x99I\x99\x1c\x99\x14\x99\x89\x99\x02\x99\x99\x996\x99@\x99Z\x99[6I6\x1c6\x146\x896\x026\x99666@6Z6[@I@\x1c@\x14@\x89@\x02@\x99@6@",
"@@Z@[ZIZ\x1cZ\x14Z\x89Z\x02Z\x99Z6Z@ZZZ[[I[\x1c[\x14[\x89[\x02[\x99[6[@[Z[[\xb2D\x10\x8cDPP#LPADL]\x15#ve>LhP\x15#hSAAS\x0cD]\xb2D\x10\x8cDPP#LPADL]\x15#hSAAS\x0cD]eEDA8^ASiN]D]#dSv^LANESR#\x10eRd>NSR#]SDE#RS>#dSAADd>P\x15#Nv^PDvDR>#L#>S>LP#SA]DA\x9b&0!O!!!\x7f'!!-!!!$$$$$$$$$$$!%o\xf0g!)2$$!!!!!$!%",
"\xc8\xf0g!)&$!%\xd0\xf0g!)&&!%q\xc1g!)&&!%\x05\xc1g!)&S"
] };

/**
 * ISBN for Sheets and the libraries compiled into it are under the MIT licence.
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
