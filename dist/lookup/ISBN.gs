/**
 * ISBN for Sheets 0.5.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 1a72a8ae399be5dcb2537c01ea2e52cd838058c3961f02726001c5c409dcc583
 * Content: sha256 aa5671c5926e41764e8325ca39a7fc899db67e16cd358115074cc5af4e94726a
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

function isbnMenuAcceptRepairs() {
  return isbnEngine_().menu().accept();
}

function isbnMenuCompare() {
  return isbnEngine_().menu().compare();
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
    .addItem(sentences["lookup.menu-stop"], "isbnMenuStopAutoLookUp")
    .addItem(sentences["lookup.menu-key"], "isbnMenuSetLibraryKey")
    .addSeparator();
}

function isbnMenuLookUp() {
  return isbnEngine_().menu().lookUp(false);
}

function isbnMenuLookUpMore() {
  return isbnEngine_().menu().lookUp(true);
}

function isbnMenuAutoLookUp() {
  return isbnEngine_().menu().autoLookUp();
}

function isbnMenuStopAutoLookUp() {
  return isbnEngine_().menu().stopAutoLookUp();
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
"use strict";var engine=(function(){var to=Object.defineProperty;var Eu=Object.getOwnPropertyDescriptor;var Iu=Object.getOwnPropertyNames;
var Nu=Object.prototype.hasOwnProperty;var v=function(t,e,n){return function(){if(n)throw n[0];try{return t&&(e=t(t=0)),e}catch(
r){throw n=[r],r}}};var Qt=function(t,e){for(var n in e)to(t,n,{get:e[n],enumerable:!0})},Bu=function(t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(
let o of Iu(e))!Nu.call(t,o)&&o!==n&&to(t,o,{get:function(){return e[o]},enumerable:!(r=Eu(e,o))||r.enumerable});return t};
var no=function(t){return Bu(to({},"__esModule",{value:!0}),t)};var y,g,p=v(function(){"use strict";y=class{encode(e){let n=e.replace(
/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},
g=class{decode(e=[]){return decodeURIComponent(escape(String.fromCharCode(...e)))}}});function Ns(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var Bs=v(function(){p()});var Ms,Ce,A,we,Nn,Y=v(function(){"use strict";p();Bs();Ms="#ISBN! ",
Ce=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(this.sentences=isbnSentences_(this.getLocale)),
Ns(this.sentences[e],n)}},A=new Ce(function(){return SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale()}),we=function(
t){return Ms+A.say(t)},Nn=function(t){return typeof t=="string"&&t.startsWith(Ms)}});function Wu(t,e,n){let r=e+n,o="",s=e;
for(;s+13<=r;s+=13)o+=ro(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(
;s+4<=r;s+=4)o+=ro(t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=ro(t[s]);return o}var Mu,Uu,Fu,Du,$u,Pu,Us,Ds,Fs,ro,Ku,Je,Bn=v(
function(){"use strict";p();Y();[Mu,Uu,Fu]=[0,2,3],Du=2,[$u,Pu,Us]=[1073741823,1073741822,1073741820],Ds=new Float64Array(
1),Fs=new Uint32Array(Ds.buffer),{fromCharCode:ro}=String,{from:Ku}=Array,Je=class{constructor({memory:e,bridge:n},r){this.onMessage=r;
this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(e.buffer,n.heads()),this.text=new Uint16Array(
e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(o===Fu)return s===Du?e[n]:s<Us?this.shared[s]:this.withNumbers(
s,e,n);let i=Wu(this.text,this.at,s);if(this.at+=s,o===Mu)return i;let a=o===Uu?this.onMessage(i):i;return this.shared.push(
a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===$u?o:e===Us?([Fs[0],Fs[1]]=[o,this.heads[this.index++]],
Ds[0]):e!==Pu?A.say("formula.and-more",{items:String(this.next(n,r)),count:String(o)}):(this.index+=o,Ku(this.heads.subarray(
this.index-o,this.index)))}}});function Xe({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={row:0,column:0};s.row<n.length;
){let i=new Uint16Array(t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=Gu(n,s,i,o);r(a,s,u),s=u}}function Ps(t,e,n){let r=new Array(
e.length);return Xe(t,e,function(o,s,i){t.bridge.answer(o),Yu(e,s,i,new Je(t,n),r)}),r}function Gu(t,{row:e,column:n},r,o){
let s=r.length-o,i=0;for(let a=0;a<zu&&i<s&&e<t.length;a++){let u=t[e],l=oo(u)?u.length:1;n<l&&(i=Xu(oo(u)?u[n]:u,r,i,o)),
++n>=l&&(e++,n=0)}return{units:i,row:e,column:n}}function Yu(t,e,n,r,o){let s=n.column>0?n.row+1:n.row;for(let i=e.row;i<s;
i++){let a=t[i];oo(a)?a.length===1?o[i]=[r.next(a,0)]:o[i]=Ju(a,i===n.row?n.column:a.length,r,o[i]):o[i]=r.next(t,i)}}function Ju(
t,e,n,r=[]){for(;r.length<e;)r.push(n.next(t,r.length));return r}function Xu(t,e,n,r){if(typeof t=="string"){let o=Hu(t.length,
r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(s);return n+1+o}if(typeof t=="number"){$s[0]=t,e[n]=qu;for(let o=0;o<4;
o++)e[n+1+o]=ju[o];return n+5}return e[n]=t==null?0:Vu,n+1}var zu,qu,Vu,oo,Hu,$s,ju,Mn=v(function(){"use strict";p();Bn();
zu=2048,qu=65535,Vu=65534,{isArray:oo}=Array,{min:Hu}=Math,$s=new Float64Array(1),ju=new Uint16Array($s.buffer)});function Ct(
{table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},0));return e.reduce(function(r,o){return ul(
o,t,n,r)},0),n}function ul(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(s)];return o}var Kn=v(function(
){"use strict";p()});function Wn(t,e){let n;return function(r){return n!=null||(n=ll(t,e())),"then"in n?n.then(r):r(n)}}function ll(
t,e){let n={"./isbn_sheets_bg.js":t};try{return Vs(t,new WebAssembly.Instance(new WebAssembly.Module(e),n),!0)}catch{return WebAssembly.instantiate(
e,n).then(function({instance:r}){return Vs(t,r,!1)})}}function Vs(t,{exports:e},n){return t.__wbg_set_wasm(e),{memory:e.memory,
bridge:new t.Bridge,isSynchronous:n}}var co=v(function(){"use strict";p()});var qn,Vn,fo=v(function(){qn="0.5.0",Vn="2026-11-02"});
var ho={};Qt(ho,{Bridge:function(){return be},Side:function(){return ft},Survey:function(){return Ee},Table:function(){return Ie},
__wbg_Error_208446807d0d1e30:function(){return pl},__wbg___wbindgen_throw_4c88d8bf264fd984:function(){return ml},__wbg_new_37eb45aaf5eeb820:function(
){return hl},__wbg_new_cd4348290afae586:function(){return dl},__wbg_set_d2d33b52458e984a:function(){return gl},__wbg_set_e4b9a833d288759a:function(
){return wl},__wbg_set_wasm:function(){return Cl},__wbindgen_generic_0000000000000001:function(){return yl},__wbindgen_generic_0000000000000002:function(
){return bl},__wbindgen_generic_0000000000000003:function(){return vl},__wbindgen_object_clone_ref:function(){return Sl},
__wbindgen_object_drop_ref:function(){return _l}});function pl(t,e){let n=Error(Yn(t,e));return pt(n)}function ml(t,e){throw new Error(
Yn(t,e))}function hl(){let t=new Array;return pt(t)}function dl(){let t=new Object;return pt(t)}function gl(t,e,n){Jn(t)[e>>>0]=q(
n)}function wl(t,e,n){Jn(t)[q(e)]=q(n)}function yl(t){return pt(t)}function bl(t,e){let n=Yn(t,e);return pt(n)}function vl(
t){let e=BigInt.asUintN(64,t);return pt(e)}function Sl(t){let e=Jn(t);return pt(e)}function _l(t){q(t)}function pt(t){un===Ae.length&&Ae.push(
Ae.length+1);let e=un;return un=Ae[e],Ae[e]=t,e}function ye(t,e){if(!(t instanceof e))throw new Error("expected instance of ".concat(
e.name))}function kl(t){t<1028||(Ae[t]=un,un=t)}function M(){return(Lt===null||Lt.buffer.detached===!0||Lt.buffer.detached===void 0&&Lt.buffer!==S.memory.buffer)&&(
Lt=new DataView(S.memory.buffer)),Lt}function Yn(t,e){return t=t>>>0,Ol(jn().subarray(t,t+e))}function jn(){return(Hn===null||Hn.byteLength===0)&&(
Hn=new Uint8Array(S.memory.buffer)),Hn}function Jn(t){return Ae[t]}function ii(t){return t==null}function Rl(t,e,n){if(n===void 0){
let a=ln.encode(t),u=e(a.length,1)>>>0;return jn().subarray(u,u+a.length).set(a),mo=a.length,u}let r=t.length,o=e(r,1)>>>0,
s=jn(),i=0;for(;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,
1)>>>0;let a=jn().subarray(o+i,o+r),u=ln.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return mo=i,o}function q(t){let e=Jn(
t);return kl(t),e}function Ol(t){return po+=t.length,po>=xl&&(Gn=new g("utf-8",{ignoreBOM:!0}),Gn.decode(),po=t.length),Gn.decode(
t)}function Cl(t){S=t}var be,ft,Ee,Ie,ni,ri,oi,si,Lt,Hn,Ae,un,Gn,xl,po,ln,mo,S,Xn=v(function(){p();be=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,ni.unregister(this),e}free(){let e=this.__destroy_into_raw();S.__wbg_bridge_free(
e,0)}detail(e){try{let o=S.__wbindgen_add_to_stack_pointer(-16)>>>0;S.bridge_detail(o,this.__wbg_ptr,e);var n=M().getInt32(
o+0,!0),r=M().getInt32(o+4,!0);let s;return n!==0&&(s=Yn(n,r),S.__wbindgen_export(n,r*1,1)),s}finally{S.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=S.__wbindgen_add_to_stack_pointer(-16)>>>0;S.bridge_header(s,this.__wbg_ptr,e);var n=M().getInt32(
s+0,!0),r=M().getInt32(s+4,!0),o=M().getInt32(s+8,!0);if(o)throw q(r);return q(n)}finally{S.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return S.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return S.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return S.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return S.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return S.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return S.bridge_may_be_same_title(this.__wbg_ptr,e)!==0}constructor(
){let e=S.bridge_new();return this.__wbg_ptr=e,ni.register(this,this.__wbg_ptr,this),this}text(){return S.bridge_text(this.__wbg_ptr)>>>0}};
Symbol.dispose&&(be.prototype[Symbol.dispose]=be.prototype.free);ft=class t{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,
ri.unregister(this),e}free(){let e=this.__destroy_into_raw();S.__wbg_side_free(e,0)}compare(e,n){try{ye(n,be);let i,a,u;try{
i=this.__destroy_into_raw(),a=S.__wbindgen_add_to_stack_pointer(-16)>>>0,ye(e,t),u=e.__destroy_into_raw()}catch(l){throw u&&S.__wbg_side_free(
u,1),i&&S.__wbg_side_free(i,1),l}S.side_compare(a,i,u,n.__wbg_ptr);var r=M().getInt32(a+0,!0),o=M().getInt32(a+4,!0),s=M(
).getInt32(a+8,!0);if(s)throw q(o);return q(r)}finally{S.__wbindgen_add_to_stack_pointer(16)}}fill(e){ye(e,Ie);var n=e.__destroy_into_raw(
);S.side_fill(this.__wbg_ptr,n)}layout(){try{let o=S.__wbindgen_add_to_stack_pointer(-16)>>>0;S.side_layout(o,this.__wbg_ptr);
var e=M().getInt32(o+0,!0),n=M().getInt32(o+4,!0),r=M().getInt32(o+8,!0);if(r)throw q(n);return q(e)}finally{S.__wbindgen_add_to_stack_pointer(
16)}}constructor(e,n){let r=+(ii(n)?Number.MAX_SAFE_INTEGER:n>>>0);ye(e,Ie);var o=e.__destroy_into_raw();let s=S.side_new(
o,r);return this.__wbg_ptr=s,ri.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(ft.prototype[Symbol.dispose]=ft.prototype.free);
Ee=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,oi.unregister(this),e}free(){let e=this.__destroy_into_raw(
);S.__wbg_survey_free(e,0)}add(e,n){ye(e,be),S.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){ye(e,be);let r=S.survey_new(
e.__wbg_ptr,n);return this.__wbg_ptr=r,oi.register(this,this.__wbg_ptr,this),this}summary(){try{let o=S.__wbindgen_add_to_stack_pointer(
-16)>>>0;S.survey_summary(o,this.__wbg_ptr);var e=M().getInt32(o+0,!0),n=M().getInt32(o+4,!0),r=M().getInt32(o+8,!0);if(r)throw q(
n);return q(e)}finally{S.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(Ee.prototype[Symbol.dispose]=Ee.prototype.free);
Ie=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,si.unregister(this),e}free(){let e=this.__destroy_into_raw(
);S.__wbg_table_free(e,0)}add(e,n,r){ye(n,be),S.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}audit(e){try{ye(e,Ee);let s,i;try{
s=this.__destroy_into_raw(),i=S.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(a){throw s&&S.__wbg_table_free(s,1),a}S.table_audit(
i,s,e.__wbg_ptr);var n=M().getInt32(i+0,!0),r=M().getInt32(i+4,!0),o=M().getInt32(i+8,!0);if(o)throw q(r);return q(n)}finally{
S.__wbindgen_add_to_stack_pointer(16)}}check(e,n,r,o){try{ye(e,be),ye(n,Ee);let u=+o,l,c,f,m;try{l=this.__destroy_into_raw(
),c=S.__wbindgen_add_to_stack_pointer(-16)>>>0,f=Rl(r,S.__wbindgen_export2,S.__wbindgen_export3),m=mo}catch(h){throw f&&S.__wbindgen_export(
f,m*1,1),l&&S.__wbg_table_free(l,1),h}S.table_check(c,l,e.__wbg_ptr,n.__wbg_ptr,f,m,u);var s=M().getInt32(c+0,!0),i=M().getInt32(
c+4,!0),a=M().getInt32(c+8,!0);if(a)throw q(i);return q(s)}finally{S.__wbindgen_add_to_stack_pointer(16)}}lay_out(e){try{
let s=+(ii(e)?Number.MAX_SAFE_INTEGER:e>>>0),i,a;try{i=this.__destroy_into_raw(),a=S.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(
u){throw i&&S.__wbg_table_free(i,1),u}S.table_lay_out(a,i,s);var n=M().getInt32(a+0,!0),r=M().getInt32(a+4,!0),o=M().getInt32(
a+8,!0);if(o)throw q(r);return q(n)}finally{S.__wbindgen_add_to_stack_pointer(16)}}constructor(e){let n=S.table_new(e);return this.__wbg_ptr=n,
si.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Ie.prototype[Symbol.dispose]=Ie.prototype.free);ni=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return S.__wbg_bridge_free(t,1)}),ri=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return S.__wbg_side_free(t,1)}),oi=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return S.__wbg_survey_free(t,1)}),si=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return S.__wbg_table_free(t,1)});Lt=null;
Hn=null;Ae=new Array(1024).fill(void 0);Ae.push(void 0,null,!0,!1);un=Ae.length;Gn=new g("utf-8",{ignoreBOM:!0});Gn.decode(
);xl=2146435072,po=0;ln=new y;"encodeInto"in ln||(ln.encodeInto=function(t,e){let n=ln.encode(t);return e.set(n),{read:t.length,
written:n.length}});mo=0});function Zn(t,e,n){let r=[];return Xe(t,e.map(ai),function(o){return r.push(n(o))}),r[0]}function At(
t,e){return Zn(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}function Qn(t,e){let n=new Ie(
e.length);return e.forEach(function(r,o){Xe(t,r,function(s){return n.add(o,t.bridge,s)})}),n}function er(t,e,n){return go(
t,e,n).lay_out(n)}function go(t,e,n=0){let r=e[0].map(function(o,s){return e.map(function(i){return ai(i[s])})});for(;r.length>n+1&&r[r.length-1].every(
function(o){return o===""});)r.pop();return Qn(t,r)}function ui(t,e,n){return Zn(t,[e,...n],function(r){return t.bridge.detail(
r)})}function li(t,e,n){return Zn(t,[e,n],function(r){return t.bridge.may_be_same_title(r)})}var Tl,ai,F,Ll,ae=v(function(
){"use strict";p();Xn();Bn();Mn();Y();Tl=1e3,ai=function(t){return typeof t=="string"?t.slice(0,Tl):t};F=class{constructor(
e,n=""){this.wasm=e;this.evidence=Zn(e,[n],function(r){return new Ee(e.bridge,r)})}survey(e){var n=this;return Xe(this.wasm,
e,function(r){return n.evidence.add(n.wasm.bridge,r)}),this.evidence.summary()}read(e,n){return this.check(e,n).readings}check(
e,n="ISBN13",r={}){let o=this.tableWith(e,r).check(this.wasm.bridge,this.evidence,n,!!r.others),s=new Je(this.wasm,we),i=function(
){return s.next(e,0)};return{readings:e.map(function(){return{answer:i(),status:i(),key:i(),group:i(),books:Ll(i()),isKorean:i(
),suggestion:i(),slip:i()}}),counts:o}}audit(e,n={}){return this.tableWith(e,n).audit(this.evidence)}tableWith(e,{results:n=[],
statuses:r=[],others:o=[]}){return Qn(this.wasm,[e,n,r,...o])}},Ll=function(t){var e;return t.length===13?[t]:(e=t.match(
/.{13}/g))!=null?e:[]}});function E(...t){return t.filter(Boolean).join("\n\n")}function J(...t){return t.filter(Boolean).join(
"\n")}function Qe(t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?d("run.and-more",{items:n,count:t.length-e}):n}function Be(
t){return d("run.reported",{error:et(t)})}function et(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(
/\.?\s*$/,".")}var ve,Ne,d,k,L=v(function(){"use strict";p();Y();ve="ISBN for Sheets",Ne=new Ce(function(){return Session.getActiveUserLocale(
)}),d=function(t,e){return Ne.say(t,e)},k=function(t,e){return A.say(t,e)}});function tt(t){return t instanceof R||t instanceof ne?t.message:wo(
t)?"".concat(Be(t)," ").concat(d("run.try-again")):Be(t)}var Al,R,ne,I,V,wo,D=v(function(){"use strict";p();L();Al=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
R=class extends Error{},ne=class extends Error{},I=class extends Error{},V=class extends Error{constructor(n){super();this.columns=n}},
wo=function(t){return Al.test(et(t))}});function ot(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges(
))!=null?s:[];if(t.length===0)throw new R(d("selection.none"));let[e]=t;if(t.length>1)throw new R(d("selection.several-ranges"));
if(e.getNumColumns()>1)throw new R(d("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(
),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function Se(t,e){var U,z;let{sheet:n,column:r,top:o,bottom:s}=e,[i,a]=[n.getLastRow(
),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new R(d("selection.empty"));let l=El(t,e,u),c=n.getRange(l,1,Math.min(
yo,i-l+1),a).getValues(),f=c.map(function(G){return G[r-1]}),m=er(t.wasm,c,r-1),h=(U=m.headerRow)!=null?U:-1,w=h<0?null:l+h,
b=Math.max(o,(w!=null?w:0)+1),_=Il(t,e,f.slice(b-l,u-l+1),b,u),x=b+_.length<=u,C=(z=f[h])!=null?z:"",N=new F(t.wasm,C),pe=f.filter(
function(G,me){return me>h&&(l+me<b||l+me>u)});N.survey(pe);let Ge=_.findIndex(function(G){return G!==""});return{sheet:n,
column:r,top:o,bottom:s,sheetEnd:i,width:a,headerRow:w,title:C,firstRow:b,cells:_,isCut:x,around:pe,reader:N,lastRow:x?u:b+Nl(
_)-1,topRow:w!=null?w:b+Math.max(0,Ge),upper:{start:l,values:c},layout:m,summary:N.survey(_)}}function El({wasm:t},e,n){if(
e.top===1)return 1;let r=At(t,st(e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function Il(
t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/cn)+1)*cn-1;s=s.concat(
st(e,r+s.length,Math.min(i,o)))}return s}function Nl(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function Et({firstRow:t,
lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new R(d(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function It(
t){Et(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[d("selection.no-book"),r>0&&d(
"selection.only-doubtful",{count:r}),s>0&&d("status.rounded"),r+o>0&&d("selection.see-report")];throw new R(i.filter(Boolean).join(
" "))}function st({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function fn(
t,e){let{sheet:n,firstRow:r,cells:o,upper:s}=t,i=e+1+(e<t.column?0:t.width-s.values[0].length),a=s.values.slice(r-s.start).slice(
0,o.length).map(function(l){return l[e]}),u=[...nr(r+a.length,r+o.length-1)];return a.concat(...u.map(function([l,c]){return st(
{sheet:n,column:i},l,c)}))}function*nr(t,e){let n=4*cn;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}var cn,yo,nt,bo,rt,
tr,X=v(function(){"use strict";p();ae();D();L();cn=25e3,yo=2e3,nt=function(t,e){return bo(t).map(function(n){return n[e-1]})},
bo=function({upper:t,headerRow:e}){return t.values.slice(e===null?0:e-t.start+1)},rt=function({upper:t,headerRow:e},n){return e===null?"":String(
t.values[e-t.start][n-1])};tr=function(t){return t.layout.title===void 0?[]:fn(t,t.layout.title)}});function wi(t,e){return zl(
t,{i:2},e&&e.out,e&&e.dictionary)}var ue,Nt,Bl,ci,fi,Ml,pi,mi,hi,Ul,di,Fl,jm,_o,Me,O,pn,mn,O,O,O,O,gi,O,Dl,$l,vo,he,So,Pl,
Kl,Wl,Ue,zl,ql,Vl,Hl,yi=v(function(){p();ue=Uint8Array,Nt=Uint16Array,Bl=Int32Array,ci=new ue([0,0,0,0,0,0,0,0,1,1,1,1,2,
2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),fi=new ue([0,0,0,0,1,1,2,2,3,3,4,4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,0,
0]),Ml=new ue([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),pi=function(t,e){for(var n=new Nt(31),r=0;r<31;++r)n[r]=e+=1<<t[r-1];
for(var o=new Bl(n[30]),r=1;r<30;++r)for(var s=n[r];s<n[r+1];++s)o[s]=s-n[r]<<5|r;return{b:n,r:o}},mi=pi(ci,2),hi=mi.b,Ul=mi.r;
hi[28]=258,Ul[258]=28;di=pi(fi,0),Fl=di.b,jm=di.r,_o=new Nt(32768);for(O=0;O<32768;++O)Me=(O&43690)>>1|(O&21845)<<1,Me=(Me&52428)>>2|(
Me&13107)<<2,Me=(Me&61680)>>4|(Me&3855)<<4,_o[O]=((Me&65280)>>8|(Me&255)<<8)>>1;pn=(function(t,e,n){for(var r=t.length,o=0,
s=new Nt(e);o<r;++o)t[o]&&++s[t[o]-1];var i=new Nt(e);for(o=1;o<e;++o)i[o]=i[o-1]+s[o-1]<<1;var a;if(n){a=new Nt(1<<e);var u=15-e;
for(o=0;o<r;++o)if(t[o])for(var l=o<<4|t[o],c=e-t[o],f=i[t[o]-1]++<<c,m=f|(1<<c)-1;f<=m;++f)a[_o[f]>>u]=l}else for(a=new Nt(
r),o=0;o<r;++o)t[o]&&(a[o]=_o[i[t[o]-1]++]>>15-t[o]);return a}),mn=new ue(288);for(O=0;O<144;++O)mn[O]=8;for(O=144;O<256;
++O)mn[O]=9;for(O=256;O<280;++O)mn[O]=7;for(O=280;O<288;++O)mn[O]=8;gi=new ue(32);for(O=0;O<32;++O)gi[O]=5;Dl=pn(mn,9,1),
$l=pn(gi,5,1),vo=function(t){for(var e=t[0],n=1;n<t.length;++n)t[n]>e&&(e=t[n]);return e},he=function(t,e,n){var r=e/8|0;
return(t[r]|t[r+1]<<8)>>(e&7)&n},So=function(t,e){var n=e/8|0;return(t[n]|t[n+1]<<8|t[n+2]<<16)>>(e&7)},Pl=function(t){return(
t+7)/8|0},Kl=function(t,e,n){return(e==null||e<0)&&(e=0),(n==null||n>t.length)&&(n=t.length),new ue(t.subarray(e,n))},Wl=["unexpected EOF",
"invalid block type","invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data",
"extra field too long","date not in range 1980-2099","filename too long","stream finishing","invalid zip data"],Ue=function(
t,e,n){var r=new Error(e||Wl[t]);if(r.code=t,Error.captureStackTrace&&Error.captureStackTrace(r,Ue),!n)throw r;return r},
zl=function(t,e,n,r){var o=t.length,s=r?r.length:0;if(!o||e.f&&!e.l)return n||new ue(0);var i=!n,a=i||e.i!=2,u=e.i;i&&(n=new ue(
o*3));var l=function(As){var Es=n.length;if(As>Es){var Is=new ue(Math.max(Es*2,As));Is.set(n),n=Is}},c=e.f||0,f=e.p||0,m=e.b||0,
h=e.l,w=e.d,b=e.m,_=e.n,x=o*8;do{if(!h){c=he(t,f,1);var C=he(t,f+1,3);if(f+=3,C)if(C==1)h=Dl,w=$l,b=9,_=5;else if(C==2){var U=he(
t,f,31)+257,z=he(t,f+10,15)+4,G=U+he(t,f+5,31)+1;f+=14;for(var me=new ue(G),Xr=new ue(19),ie=0;ie<z;++ie)Xr[Ml[ie]]=he(t,
f+ie*3,7);f+=z*3;for(var Rs=vo(Xr),Ou=(1<<Rs)-1,Cu=pn(Xr,Rs,1),ie=0;ie<G;){var xs=Cu[he(t,f,Ou)];f+=xs&15;var N=xs>>4;if(
N<16)me[ie++]=N;else{var Rt=0,In=0;for(N==16?(In=3+he(t,f,3),f+=2,Rt=me[ie-1]):N==17?(In=3+he(t,f,7),f+=3):N==18&&(In=11+he(
t,f,127),f+=7);In--;)me[ie++]=Rt}}var Os=me.subarray(0,U),Ye=me.subarray(U);b=vo(Os),_=vo(Ye),h=pn(Os,b,1),w=pn(Ye,_,1)}else Ue(
1);else{var N=Pl(f)+4,pe=t[N-4]|t[N-3]<<8,Ge=N+pe;if(Ge>o){u&&Ue(0);break}a&&l(m+pe),n.set(t.subarray(N,Ge),m),e.b=m+=pe,
e.p=f=Ge*8,e.f=c;continue}if(f>x){u&&Ue(0);break}}a&&l(m+131072);for(var Tu=(1<<b)-1,Lu=(1<<_)-1,Zr=f;;Zr=f){var Rt=h[So(
t,f)&Tu],xt=Rt>>4;if(f+=Rt&15,f>x){u&&Ue(0);break}if(Rt||Ue(2),xt<256)n[m++]=xt;else if(xt==256){Zr=f,h=null;break}else{var Cs=xt-254;
if(xt>264){var ie=xt-257,Zt=ci[ie];Cs=he(t,f,(1<<Zt)-1)+hi[ie],f+=Zt}var Qr=w[So(t,f)&Lu],eo=Qr>>4;Qr||Ue(3),f+=Qr&15;var Ye=Fl[eo];
if(eo>3){var Zt=fi[eo];Ye+=So(t,f)&(1<<Zt)-1,f+=Zt}if(f>x){u&&Ue(0);break}a&&l(m+131072);var Ts=m+Cs;if(m<Ye){var Ls=s-Ye,
Au=Math.min(Ye,Ts);for(Ls+m<0&&Ue(3);m<Au;++m)n[m]=r[Ls+m]}for(;m<Ts;++m)n[m]=n[m-Ye]}}e.l=h,e.p=Zr,e.b=m,e.f=c,h&&(c=1,e.m=b,
e.d=w,e.n=_)}while(!c);return m!=n.length&&i?Kl(n,0,m):n.subarray(0,m)},ql=new ue(0);Vl=typeof g!="undefined"&&new g,Hl=0;
try{Vl.decode(ql,{stream:!0}),Hl=1}catch{}});function vi(t,e){let[n,r]=[bi(t.own),new Int32Array(bi(t.steps).slice().buffer)],
o=new Uint8Array(t.length),[s,i,a]=[0,0,0];for(let u=0;u<r.length;u+=3){let[l,c,f]=r.subarray(u,u+3);a+=l+c,o.set(n.subarray(
i,i+l),s),o.set(e.subarray(a,a+f),s+l),[s,i,a]=[s+l+f,i+l,a+f]}return o}function bi(t){let e=Ct(t),n=new Uint32Array(e.length/5);
for(let r=e.length-1;r>=0;r--)n[r/5|0]=n[r/5|0]*jl+e[r];return wi(new Uint8Array(n.buffer))}var jl,Si=v(function(){"use strict";
p();yi();Kn();jl=85});var rr,ko=v(function(){"use strict";p();Xn();Kn();co();Si();rr=Wn(ho,function(){return vi(isbnPackedWasm_,
Ct(isbnWasm_))})});function P(t){t(),SpreadsheetApp.flush()}function Z(t){try{return P(t),null}catch(e){return e}}function Fe(
t){try{return t()}catch{return t()}}function re(){SpreadsheetApp.flush()}var oe=v(function(){"use strict";p()});function ki(
t){or=t}function De(t){let e=Date.now();return rr(function(n){let r,o;try{o=new hn(n,e),r=o.alone(t)}catch(s){r=s instanceof ne?s.message:E(
tt(s),d("run.nothing-changed"))}o&&(or==null||or(o)),Bt(r)})}function Bt(t){Fe(function(){let e=SpreadsheetApp.getUi();e.alert(
ve,t,e.ButtonSet.OK)})}var Gl,_i,or,hn,sr=v(function(){"use strict";p();ko();D();oe();L();Gl=300*1e3,_i=1e4;hn=class{constructor(
e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet();this.hasChanged=!1;this.lock=LockService.getDocumentLock(
);this.slowestStep=0;this.deadline=n+Gl,this.lastCheck=n}alone(e){this.takeLock(_i);try{return this.toast(d("run.started")),
e(this)}finally{this.releaseLock()}}tryLock(e){return!this.lock||this.lock.tryLock(e)}takeLock(e){if(!this.tryLock(e))throw new R(
d("run.busy"))}releaseLock(){var e;Z(function(){});try{(e=this.lock)==null||e.releaseLock()}catch{}}ask(e){return this.waitFor(
function(n){return n.alert(ve,e,n.ButtonSet.YES_NO)===n.Button.YES})}waitFor(e){let n=SpreadsheetApp.getUi();this.releaseLock(
);let r=e(n);return this.takeLock(_i),re(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(
this.slowestStep,e-this.lastCheck),this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(
e){this.spreadsheet.toast(e,ve)}}});function Jl(t){return[...Yl,"repeats"].filter(function(n){return t[n]>0||n==="good"||n==="attention"})}function Mt(
t,e){let n=Jl(t).map(function(o){return e("count.".concat(o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(
n.join(", "),".").concat(r)}var Yl,ir=v(function(){p();Yl=["good","repaired","corrected","no-isbn10","no-range","attention",
"blank"]});function ur(t){var a,u;let[e,n,r=n,o="0",s=""]=(a=t.match(Ri))!=null?a:[];if(!e)return null;let i=(u=t.split("\n").find(
function(l){return l.startsWith(ar)}))==null?void 0:u.slice(ar.length);return{name:r,set:Number(o),round:s.length,settings:i,
isOld:!!n||r==="looked up"}}function xi({name:t,set:e,round:n,settings:r},o,s){let i=s?s.split("\n").filter(function(l){return!l.startsWith(
ar)}):[],a=i.findIndex(function(l){return Ri.test(l)});return a>=0&&i.splice(a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Xl+t+(
e?", look-up ".concat(e).concat("+".repeat(n)):""),o,...r?[ar+r]:[],...i].join("\n")}var Xl,Ri,ar,lr=v(function(){"use strict";
p();Xl="ISBN for Sheets: ",Ri=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,ar="Your columns: "});
function Ut({sheet:t,headerRow:e,sheetEnd:n,width:r,upper:o}){return t.getRange(o.start,1,e===null?n:o.values.length,r).getNotes(
)}function _e({headerRow:t,column:e,upper:n,reader:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=At(r.wasm,
[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},i=[];return o.forEach(function(a,u){a.forEach(function(l,c){let f=l&&!i[c]?ur(
l):null;f&&!s(u)&&(i[c]={...f,at:c+1,row:n.start+u,note:l})})}),i.filter(Boolean)}function Ft(t,e,n=function(){return 0}){
let s=[...new Set(t.map(function({name:i}){return i}))].map(function(i){return t.filter(function(a){return a.name===i})}).map(
function(i){return cr(i,e,n)});return t.filter(function(i){return s.includes(i)})}function cr(t,e,n){if(t.length<2)return t[0];
let r=t.map(n),o=Math.max(...r),s=t.filter(function(i,a){return r[a]===o});return dn(e,s)}function dn(t,e){return e.slice(
).sort(function(n,r){return Math.abs(n.at-t)-Math.abs(r.at-t)||r.at-n.at})[0]}var $e=v(function(){"use strict";p();ae();lr(
)});function H(t){return t<1?"":H(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function fr(t){return ke(t).map(
function(n){return n.map(H)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop()):n.join(", ")}).join(
", ")}function ke(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}var pr,Re=v(
function(){"use strict";p();pr=function(t,e){return"".concat(H(t)).concat(e[0],":").concat(H(t)).concat(e[e.length-1])}});
function mt({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){return n.number})}function ht(
t){return function(e,...n){return le(e,mt(t,...n))}}function Dt(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var w;
let{columns:s,hasBegun:i,failure:a}=t;if(a instanceof V)return Ro(a);let u=Math.max(...s.map(function({at:b}){return b})),
l=t.list.upper.values.some(function(b){return tc(t,b,u)}),{isOutsideFilter:c,followsFormula:f,shiftsVlookup:m}=Ci(t,i&&l),
h=s.find(function({name:b}){return b===t.job.kind.tinted});return E(c&&d("write.outside-filter"),t.isDone?d(e,{columns:fr(
s.map(function({at:b}){return b}))}):ec(t),n,o&&d("write.red",{red:H((w=h==null?void 0:h.at)!=null?w:0),column:H(t.list.column)}),
f&&r,m&&d("write.vlookup"),i&&!l&&!c&&d("write.last-column"))}function ec(t){var m;let{list:e,columns:n,steps:r,failure:o,
isThrough:s}=t;if(o instanceof I)return"".concat(d("write.unfinished")," ").concat(d("write.moved"));let i=(m=r[r.length-1])==null?void 0:m.row.number,
a=i?d("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):d("write.stopped-at-start"),u=o instanceof R?o.message:o?Be(
o):d("write.six-minutes"),l=ht(t),c=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],f=!s||c.some(
Boolean)||r.some(function({outcome:h}){return h==="unasked"});return J(s?d("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...c,f&&d("write.choose-again",{count:n.length,columns:fr(n.map(function({at:h}){return h}))}))}function tc(
{list:t},e,n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function Ci(t,e){try{return Fe(function(
){return{isOutsideFilter:rc(t),followsFormula:oc(t.list),shiftsVlookup:e&&nc(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function nc(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function rc(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function oc({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,l=""]=[i[e-1],i.filter(Boolean).pop()],c=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(f){return f!==""})};return u?!Ql.test(u):a<s&&Zl.test(l)&&c()})}var Zl,Ql,le,Ro,Oi,dt=v(function(){"use strict";
p();Re();D();oe();L();Zl=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
Ql=/^="[^"]*"$/;le=function(t,e){return e.length>0?d(t,{count:e.length,rows:Qe(e)}):""};Ro=function({columns:t}){return d(
"write.overwritten",{count:t.length,columns:fr(t)})};Oi=function(t){return Ci(t,!1).isOutsideFilter&&d("write.outside-filter")}});
var xe,gn=v(function(){"use strict";p();ae();X();xe=class{constructor(e,n){this.top=e;this.read=new Map;let{wasm:r}=e.reader;
this.isbnColumns=e.upper.values[0].flatMap(function(o,s){var a;return(e.layout.books[s]>0||((a=At(r,[rt(e,s+1)]))==null?void 0:a.namesIsbn))&&!n.some(
function({at:u}){return u===s+1})?[s+1]:[]}),this.reader=new F(r)}booksIn(e){var r;let n=(r=this.read.get(e))!=null?r:this.reader.read(
nt(this.top,e)).map(function(o){return o.books});return this.read.set(e,n),n}agreement(e,n){let r=this.booksIn(n),o=new Set(
r.flat());return e.reduce(function(s,[i],a){return s+Number(o.has(i))+Number(r[a].includes(i))},0)}ownerOf(e,n,r=[this.top.column,
...this.isbnColumns]){var u,l=this;let o=r.map(function(c){return l.agreement(n,c)}),s=Math.max(0,...o),i=s&&Math.max(1,Math.min(
.75*s,s-2)),a=r.filter(function(c,f){return o[f]>=i}).sort(function(c,f){return c-f});return(u=a.filter(function(c){return c<e}).pop(
))!=null?u:a[0]}holdSameBooks(e,n){let[r,o]=[this.booksIn(e),this.booksIn(n)],s=r.filter(function([a],u){return o[u].includes(
a)}).length,[i]=[r,o].map(function(a){return a.filter(function([u]){return u}).length}).sort(function(a,u){return a-u});return 2*s>i}}});
function Oo(t,e){if(Ke(t,e))return"right";let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(
s,i)})};return n(function(r,o){return ce(e[o])===ce(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return K(
e[o],t.row.held[o])})?"absent":"wrong"}var K,xo,Q,ce,Pe,gt,Ke,mr,ee=v(function(){"use strict";p();K=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
xo(t))===JSON.stringify(xo(e))},xo=function(t){return Q(t)?{formula:t.formula}:t},Q=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
ce=function(t){return Q(t)?t.formula:String(t).replace(/^'?0*/,"")},Pe=function({cell:t,held:e}){return JSON.stringify([t,
e.map(xo)])},gt=function(t,e){return e===void 0||K(t,e)||typeof e=="number"&&t===String(e)},Ke=function({want:t=[]},e){return t.every(
function(n,r){return gt(e[r],n)})},mr=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed}});function hr(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(
t)?"'".concat(t):t}function dr(t){return typeof t=="string"&&t!==""?"'".concat(t):t}function We(t,e){return t.length>e?"".concat(
t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var it=v(function(){"use strict";p()});function gr(t){return sc.test(
String(t))}function Li(t,e,n,r){let{sheet:o,width:s}=t;if(re(),o.getMaxColumns()!==s)throw new I;let i=function(){return Ti(
function(){return o.getMaxColumns()})-s},a=ic(t,e,n,i),u=Ti(function(){return ac(t,e,n)}),l=!u||uc(t,e,u);if(a&&!l)throw wn(
a);try{if(!l)throw new R(d("insert.spill"));return t.width+=n,Fe(function(){var c;return r((c=u==null?void 0:u[0])!=null?c:Array(
n).fill(""))}),!u}catch(c){throw c instanceof I||c instanceof V?c:i()!==n?wn(null):(Z(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?c:wn(c))}}function ic({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw wn(s);return s}function Ai(
t,e){let n=function(i,a){return $t(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new R(d("write.merged",{cells:Qe(s,100)}))}function ac(t,e,n){let r=$t(t,e+1,n);return r.isBlank()?null:r.getValues(
)}function uc({headerRow:t,topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!gr(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||gr(u)})})}function Ti(t){try{return Fe(t)}catch(
e){throw wn(e)}}function wn(t){let e=t instanceof R?t.message:t?Be(t):d("write.moved");return new ne("".concat(d("insert.leftover"),
" ").concat(e))}var sc,$t,wr=v(function(){"use strict";p();D();oe();L();sc=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
$t=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,Math.max(1,n-e+1),o)}});function de(t,e){return t.flatMap(
function(n){return e.filter(function({name:r}){return r===n.name}).map(function(r){return{...n,field:r}})})}function yr({
column:t},e){if(e.some(function({at:n}){return n===t}))throw new R(d("write.own-column"))}function Ei(t,e,n,r){let o=Ut(e),
s=n.choose(e,_e(e,o));if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new I;let u=i.some(function(
{usersHeader:x}){return!x}),l=Math.max(u?0:e.column,...i.map(function({at:x}){return x}));lc(e,i.length>0?i.map(function(
{at:x}){return x}):[l]);let c=a.length>0?Ai(e,l):void 0,{start:f,values:m}=e.upper,h=function(x){var C;return{values:(C=m[x-f])!=null?C:[],
notes:o[x-f]}},w=i.filter(function({isOld:x,isStale:C}){return x||C});for(let x of ke(w.map(function({at:C}){return C}))){
let C=w.filter(function({at:N}){return x.includes(N)});cc(t,e,n,C,h(C[0].row))}if(a.length===0)return{columns:i,areBlank:!1};
let b=a.map(function(x,C){let N={...x,at:l+1+C,row:e.topRow,note:"",isNew:!0};return{...N,note:Ii(n,N,"")}}),_=fc(t,e,b,h(
e.topRow));return{columns:[...i,...b],areBlank:_&&i.length===0,hasMerges:c}}function lc(t,e){if(!ke(e).every(function(n){
return $t(t,n[0],n.length).canEdit()}))throw new R(d("write.protected"))}function Ii({command:t},e,n){let{advice:r,header:o}=e.field;
return xi(e,k(r,{header:k(o),command:k(t)}),n)}function cc(t,e,n,r,o){for(let a of r)a.note=Ii(n,a,o.notes[a.at-1]);let[s,
i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,Ni(e,r[0].row,r[0].at,
s,i,o)}function fc(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;
try{let l=Li(e,o-1,n.length,function(c){return Ni(e,s,o,i,c,r)});return e.column>=o&&(e.column+=n.length),l}catch(l){throw e.width!==u&&(
l instanceof I||l instanceof V)||(t.hasChanged=a),l}}function Ni({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);
a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!K(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat(
).includes(o[0])?new I:new R(d("write.top-row-hidden"));if(!u)return;let[l]=a.getValues();throw K(l,s)?new I:(P(function(
){return a.setNotes([l.map(function(c){var f;return c!==""&&((f=i.notes)==null?void 0:f[i.values.indexOf(c)])||""})])}),new V(
o.map(function(c,f){return r+f})))}var wt=v(function(){"use strict";p();Re();D();$e();wr();lr();oe();ee();L()});function Bi(
t,e,n,r,o=!0){o&&pc(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(
function({row:u}){return u.number});s.usersHeader||mc(t,s,a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(
s){if(s instanceof V)throw s;e.requireInPlace()}}function pc(t,e,n){for(let r of ke(n.map(function({at:o}){return o}))){let o=$t(
t,r[0],r.length).getMergedRanges();if(o.length===0)continue;let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(
...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function mc(
{sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(o[0],n).clearDataValidations();let i=o.filter(function(c){
return c!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:ke(i),l=t.getRangeList(u.map(function(c){return pr(n,c)})).clearDataValidations(
);(s||a!=="0")&&l.setNumberFormat(a)}var Mi=v(function(){"use strict";p();Re();D();wr()});function Ui(t,e){let{headerRow:n,
firstRow:r,cells:o}=t,s=function([l,c]){return e.read(l,c,{formulas:!0,colours:!0})},i=n===r-1,a=[...nr(i?r-1:r,r+o.length-1)].flatMap(
s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:l},c){return!K(l,o[c])})||!e.areInPlace())throw new I;return{
header:u,body:a}}function Fi({headerRow:t,title:e,firstRow:n,cells:r},o){let s=o.map(function(){return""}),i=function(a,u){
return{number:n+u,cell:a,held:s,isRed:!1}};return{header:t?i(e,t-n):void 0,body:r.map(i)}}function Di(t,e){let n=function(
{isNew:o,usersHeader:s},i){return!s&&(o||t.held[i]===""||gr(t.held[i]))},r=e.map(function(o,s){return n(o,s)?k(o.field.header):void 0});
return{row:t,outcome:"blank",want:r}}function $i(t){let{firstRow:e,cells:n}=t;for(let[r,o]of nr(e,e+n.length-1))if(!K(st(
t,r,o),n.slice(r-e,o-e+1)))throw new I}function Pi(t,e){let{cells:n,title:r,top:o,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==r)return!1;
if(!(o<=(i!=null?i:0)+1&&s>=Math.max(a,e.sheetEnd)))return K(e.cells,n);let l=new Set(e.cells.map(String)),c=n.filter(function(
m){return m!==""});return 2*c.filter(function(m){return l.has(String(m))}).length>=c.length||r!==""&&c.length<3}var Ki=v(
function(){"use strict";p();D();wr();X();ee();L()});function*dc(t){let e=t.map(function(s){return!Ke(s,s.row.held)}),n=t.map(
function({want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,
i){return s&&!e[i-1]}).length>hc,o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(
!0);s>=0;){let i=s;for(let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var Co,hc,br,Wi=v(
function(){"use strict";p();Re();ee();it();Co="#fce8e6",hc=100,br=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;
this.columns=n;this.places=n.map(function({at:s}){return s}),this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(
function({name:s}){return s===o})}tint(e){var n,r=this;for(let o of[!0,!1]){let s=function(i,a){return a===r.tinted&&mr(i)&&i.isRed===o};
(n=this.rangesOf(e,s))==null||n.setBackground(o?Co:null)}}put(e,n,r=!1){var s=this;let o=function(i,a){return Q(i)?i.formula:(
n&&!s.columns[a].usersHeader)!==r?hr(i):dr(i)};for(let i of dc(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(
function(o,s){let i=e.filter(function(a,u){return n(a,s,u)}).map(function({row:a}){return a.number});return ke(i).map(function(
a){return pr(o,a)})});return r.length>0?this.sheet.getRangeList(r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,
i=this.places[this.record],a=ke(this.places.filter(function(c,f){return o[f]!==void 0}));a.sort(function(c,f){return Number(
c.includes(i))-Number(f.includes(i))});let u=function(c,f){let m=l.places.indexOf(c[0]),h=e.map(function(w){return c.map(
function(b,_){return n(f(w,m+_),m+_)})});l.sheet.getRange(r.number,c[0],e.length,c.length).setValues(h)};s&&a.length>1&&u(
[i],function(c){return c.pending});for(let c of a)u(c,function(f,m){var h;return(h=f.want)==null?void 0:h[m]})}}});var Pt,
To=v(function(){"use strict";p();Wi();D();oe();ee();Pt=class{constructor(e,n,r){this.list=e;this.columns=n;this.hasTextFormat=!1;
this.places=n.map(function({at:u}){return u}),this.cells=new br(e.sheet,n,r),this.hasUsersColumns=n.some(function({usersHeader:u}){
return u});let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(...o),this.places[0]],a=e.sheet.getRange(s,i,Math.max(
...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:r=!1,colours:o=!1}){var m=this;
let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],l=s.getRange(e,a,u,Math.max(i,...this.places)-a+1),
c=o?s.getRange(e,this.places[this.cells.tinted],u,1).getBackgrounds():[],f=r?l.getFormulas():[];return l.getValues().map(
function(h,w){var b;return{number:e+w,cell:h[i-a],held:m.places.map(function(_){var x;return(x=f[w])!=null&&x[_-a]?{formula:f[w][_-a],
shown:h[_-a]}:h[_-a]}),isRed:((b=c[w])==null?void 0:b[0])===Co}})}areInPlace(){let{range:e,top:n,left:r}=this.notes;if(!this.haveNotes(
))return!1;let o=this.hasUsersColumns?e.getValues():[];return this.columns.every(function({row:s,at:i,usersHeader:a}){return!a||String(
o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes())throw new V(this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,
o=e.getNotes();return this.columns.every(function({row:s,at:i,note:a,usersHeader:u}){return u||o[s-n][i-r]===a})}requireUnchanged(
e,n){let r=this.reread(e,n);if(e.some(function({row:o},s){return Pe(o)!==Pe(r[s])}))throw new I}isDue(e){return mr(e)||!Ke(
e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(e)}catch(o){if(o instanceof V)throw o;[n,r]=[o,this.readBack(e)]}return{
...this.clearAstray(e,r),failure:n}}writeAndRetry(e){let n=this.writeAll(e),r=e.map(function({want:o=[]},s){let i=function(
a,u){return!gt(n[s].held[u],a)&&ce(n[s].held[u])===ce(a)};return{row:n[s],outcome:"blank",want:o.map(function(a,u){return i(
a,u)?a:void 0})}});return r.every(function(o){return Ke(o,o.row.held)})?n:(this.cells.put(r,this.hasTextFormat,!0),this.readBack(
e))}writeAll(e){var n=this;try{return this.cells.tint(e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(
r instanceof V||!this.hasUsersColumns||wo(r))throw r;for(let o of e.filter(function(s){return n.isDue(s)}))this.writeCellByCell(
o);return this.readBack(e)}}writeCellByCell(e){var o=this;let[n]=this.readBack([e]),r=function(s){var a;let i=function(u){
return K(n.held[u],e.row.held[u])||u===o.cells.record};return[{row:n,outcome:"blank",want:(a=e.want)==null?void 0:a.map(function(
u,l){return s(l)&&i(l)?u:void 0})}]};this.columns.forEach(function({usersHeader:s},i){let a=r(function(u){return u===i});
s&&!Ke(a[0],n.held)&&Z(function(){return o.cells.put(a,!1)})}),this.cells.tint([e]),this.cells.put(r(function(s){return!o.columns[s].usersHeader}),
this.hasTextFormat)}clearAstray(e,n){var c,f=this;let r=function(m,h,w){var b;return!!f.columns[h].usersHeader&&!gt(w[h],
(b=m.want)==null?void 0:b[h])},o=e.map(function(m){var h;return{...m,want:(h=m.want)==null?void 0:h.map(function(w,b){return f.columns[b].usersHeader?void 0:w})}}),
s=e.map(function(m,h){return Ke(o[h],n[h].held)?"right":Oo(m,n[h].held)}),i=function(m,h,w){var b;return s[w]==="right"?r(
m,h,n[w].held):s[w]!=="absent"&&((b=m.want)==null?void 0:b[h])!==void 0},a=e.filter(function(m,h){return s[h]==="right"&&!Ke(
m,n[h].held)}).map(function({row:m}){return m.number}),u=(c=this.cells.rangesOf(e,i))!=null&&c.clearContent()?this.readBack(
e):n,l=new Map;return e.forEach(function(m,h){if(s[h]==="right")return;let w=Oo(m,u[h].held)==="absent";l.set(m,w?s[h]==="changed"?"changed":"absent":"stray")}),
{unwritten:l,refused:a}}reread(e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(
function({want:o}){return o==null?void 0:o.some(Q)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!K(o.cell,r[s].cell)}))throw new V(
this.places);return this.requireInPlace(),r}}});var gc,wc,at,vr=v(function(){"use strict";p();wt();D();X();Mi();oe();Ki();
L();To();gc=5,wc=["unmatched","unasked","absent","changed","stray"],at=class{constructor(e,n,r){this.run=e;this.job=r;this.columns=[];
this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;this.rounds=0;this.hasSeenAll=!1;this.list=Se(
e,n)}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return wc.includes(e)})}perform(){var n=this;
let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<gc&&this.run.hasTimeFor(0)?this.guarded(
function(){return n.startOver()}):this.fail(new I);if(e==="failed"&&!this.run.hasChanged)throw this.failure instanceof I?new R(
d("write.moved")):this.failure;return this.isThrough=e==="through",this}pass(){var c,f=this;let{list:e,job:n}=this,r=this.open(
);if(r==="asked")return r;let o=new Pt(e,this.columns,n.kind),{header:s,body:i}=r.areBlank?Fi(e,this.columns):Ui(e,o),a=n.planner(
e,this.columns,i),u=function(m){return m===s?Di(m,f.columns):a(m)},l=(s?[s,...i]:i).map(u);return(c=n.confirm)!=null&&c.call(
n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(o,l,u,r)||e.isCut?"out-of-time":(this.verify(),"through"))}open(){var n,r;
let e=Ei(this.run,this.list,this.job.kind,this.columns.length===0);return e==="asked"||(this.columns=e.columns,[this.steps,
this.rounds,this.hasSeenAll]=[[],0,!1],(r=(n=this.job).onOpen)==null||r.call(n,this.list,this.columns)),e}getReady(e,n,r,
{hasMerges:o}){let s=this.columns.filter(function({usersHeader:a},u){return!a&&r.every(function({held:l}){return l[u]===""})});
this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){return a}));let i=n.filter(
function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return re();this.run.hasChanged=!0,Bi(this.list,e,i,s,o)}fill(
e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){this.count([a]),i++;continue}if(
!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:l}=this.nextRound(n,i,r),c=l.length===0||(
(s=this.job.finder)==null?void 0:s.find(l));if(this.write(e,u.map(function(f){return f.ask?r(f.row):f}),l.length>0,o),!c)return!1;
i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,s=cn+ +(o===this.list.headerRow),i=new Set,a=n;for(;(
(u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let c=e[a].ask&&r(e[a].row).ask;a++;for(let f of c!=null?c:[])i.add(
f);if(c&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,r,{areBlank:o}){
var f=this;let s=n.map(function(m){return e.isDue(m)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!r&&e.hasTextFormat&&!e.hasUsersColumns;
if(a||re(),this.hasSeenAll=i.filter(function({row:m}){return m.number>=f.list.firstRow}).length>this.list.lastRow-this.list.firstRow,
i.length===0)return this.count(n);if(!a&&!e.areInPlace())throw new I;e.requireUnchanged(i,!o),this.run.hasChanged=!0;let{
unwritten:u,refused:l,failure:c}=e.write(i);if(this.refused.push(...l),c)throw c;this.count(n.map(function(m){return u.has(
m)?{...m,outcome:u.get(m)}:m}))}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(n)}verify(
){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new I;this.rounds>0&&!this.hasSeenAll&&$i(this.list)}showProgress(
{number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,n);o<=r&&this.run.toast(d("run.progress",{row:o,lastRow:r}))}startOver(
){let e=Se(this.run,this.list);return Pi(this.list,e)?(this.list=e,this.pass()):this.fail(new I)}guarded(e){try{return e(
)}catch(n){if(n instanceof ne)throw n;return n instanceof I?"edited":this.fail(n)}}fail(e){return this.failure=e,"failed"}}});
function Lo(t){let{name:e,header:n}=Kt[t];return{name:e,header:n,advice:"write.note"}}function Ao(t,e,n){let r=de(e,[Lo(n)]).filter(
function({at:u}){return u!==t.column});if(r.length===0)return;let o=new xe(t,e),s=e.some(function({at:u}){return u===t.column}),
i=[t.column,s&&o.ownerOf(t.column,o.booksIn(t.column),o.isbnColumns)],a=r.filter(function({at:u}){return i.includes(o.ownerOf(
u,o.booksIn(u)))});return Ft(a,t.column,function({at:u}){return o.agreement(o.booksIn(u),t.column)})[0]}function zi(t,e){
return Object.keys(Kt).map(function(r){var o,s;return{name:r,at:(s=(o=Ao(t,e,r))==null?void 0:o.at)!=null?s:0}}).find(function(
{at:r}){return r>0})}var Kt,Sr=v(function(){"use strict";p();wt();$e();gn();Kt={ISBN13:{name:"ISBN-13",header:"header.isbn13",
command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},ISBNHYPHENATE:{name:"ISBN with hyphens",
header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract"}}});
function Eo(t,e,n,r){let o=t.reader.read(t.cells,n),s=r.map(function(c,f){return c===o[f].answer?"":c}),i=new F(t.reader.wasm).read(
s,"ISBNEXTRACT"),a=yc(t,o,r,i),u=bc(t),l={results:o.map(function(c,f){var m;return a(f)?r[f]:(m=u.results[f])!=null?m:""}),
statuses:o.map(function(c,f){var m;return a(f)?"":(m=u.statuses[f])!=null?m:""}),others:o.some(function({group:c}){return c==="attention"})?vc(
t,e):[]};return{held:i,beside:l}}function Wt(t){var o;let e=_e(t,Ut(t)),n=zi(t,e),r=(o=n==null?void 0:n.name)!=null?o:"ISBN13";
return{conversion:r,...Eo(t,e,r,n?fn(t,n.at-1):[])}}function yc({reader:t,around:e},n,r,o){let s=n.filter(function({answer:u,
books:l},c){var f;return r[c]!==u&&((f=o[c])==null?void 0:f.books[0])!==l[0]}),i=new Set([...s,...t.read(e)].flatMap(function(
{books:u}){return u})),a=function(u){return o[u].books.some(function(l){return i.has(l)&&!n[u].books.includes(l)})};return function(
u){var l;return((l=o[u])==null?void 0:l.books.length)>0&&!a(u)}}function bc(t){let e=t.layout.results.filter(function({source:o}){
return o===t.column-1}).pop(),[n=[],r=[]]=e?[e.result,e.status].map(function(o){return fn(t,o)}):[];return{results:n,statuses:r}}function vc(
t,e){let n=function(r){return r!==t.column-1&&!e.some(function({at:o}){return o===r+1})};return t.layout.isbnColumns.filter(
n).map(function(r){return fn(t,r)})}var yn=v(function(){"use strict";p();ae();$e();X();Sr()});var _r,qi=v(function(){"use strict";
p();dt();ee();_r=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:o}){return o==="unmatched"}).map(
function({row:o}){return o});if(this.approved||n.length===0)return!1;let r=this.run.ask(le("write.ask",n.map(function({number:o}){
return o})));return this.approved=new Set(r?n.map(Pe):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
Pe(e)))}}});function Vi(t,e){let{row:n,reading:r,held:o}=t,s=o.books.filter(function(i){return!r.books.includes(i)});return s.length>0&&!e?{
row:n,outcome:"unmatched",isRed:!0}:r.group==="corrected"&&o.books.length>0&&s.length===0?{row:n,outcome:"byHand",isRed:!1}:Q(
n.held[0])||s.length===0&&!Sc(t)?{row:n,outcome:r.answer?"kept":"blank",isRed:!1}:{row:n,outcome:"written",want:[r.answer],
isRed:r.group==="attention"}}function Sc({row:t,reading:{answer:e,books:n},held:r}){let[o]=t.held,s=e!==""&&ce(o)===ce(e),
i=r.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(o));return o===""||Nn(ce(o))||r.status==="placeholder"||s||i}var Hi=v(
function(){"use strict";p();Y();ee()});function kr(t,e,n){var h;let r=new bn(t,n),o=new at(t,e,r).perform(),s=ht(o),i=mt(
o,"written"),a=function(w){return i.filter(function(b){return w(r.readings[b-o.list.firstRow])})},u=function(w,b){return le(
w,a(b))},l=J(u("convert.converted",function({group:w}){return["good","repaired","corrected"].includes(w)}),u("convert.restored",
function({status:w}){return w==="zeros-restored"}),u("convert.doubtful",function({status:w}){return w==="doubtful"}),s("convert.by-hand",
"byHand"),s("convert.kept","kept")),c=H(o.list.column),f="=".concat(n,"(").concat(c).concat(((h=o.list.headerRow)!=null?h:0)+1,
":").concat(c,")"),m=Dt(o,{done:"convert.done",needsAttention:a(function({group:w}){return w==="attention"}).length>0,totals:E(
l,r.counts?Mt(r.counts,d):"",u("convert.suggested",function({suggestion:w}){return w!==""}),u("convert.several",function(
{group:w,books:b}){return w==="attention"&&b.length>0})),fromFormula:d("convert.from-formula",{formula:f})});return{isDone:o.isDone,
message:m}}function _c(t){let{key:e,suggestion:n,slip:r}=t;return n?{...t,answer:"".concat(we(e)," ").concat(Io(n,r))}:t}function kc(
t,e,n,r){let o=Lo(n);yr(t,de(e,[o]));let s=Ao(t,e,n);return s?{found:[s],missing:[]}:(r(t),{found:[],missing:[{name:o.name,
set:0,round:0,field:o}]})}var bn,Io,vn=v(function(){"use strict";p();ir();Y();Re();wt();X();dt();vr();L();qi();yn();Sr();
Hi();bn=class{constructor(e,n,r=It){this.conversion=n;this.readings=[];this.noted=[];var a=this;let{name:o,command:s}=Kt[n],
i=function(u,l){return a.noted=l,kc(u,l,n,r)};this.kind={command:s,record:o,tinted:o,choose:i},this.approval=new _r(e)}planner(
e,n,r){var l=this;let o=r.map(function(c){return c.held[0]}),{held:s,beside:i}=Eo(e,this.noted,this.conversion,o),{readings:a,
counts:u}=this.check(e,i);return[this.readings,this.counts]=[a,u],function(c){let f=c.number-e.firstRow;return Vi({row:c,
reading:_c(a[f]),held:s[f]},l.approval.covers(c))}}check({reader:e,cells:n},r){return e.check(n,this.conversion,r)}confirm(
e){return this.approval.ask(e)}},Io=function(t,e){return k("row.suggestion",{isbn:t,slip:k(e)})}});function ji(t){var f,m;
let e=(m=(f=SpreadsheetApp.getActiveRangeList())==null?void 0:f.getRanges())!=null?m:[];if(e.length===0)throw new R(d("selection.none"));
let n=xc(t,e[0]);Et(n);let{conversion:r,beside:o}=Wt(n),s=n.reader.check(n.cells,r,o).readings.flatMap(function({suggestion:h,
slip:w},b){return h?[{row:n.firstRow+b,cell:n.cells[b],suggestion:h,slip:w}]:[]}),i=Oc(s,e,n);if(i.length===0)return d("accept.none");
if(!t.ask(Cc(n,i)))return d("run.nothing-changed");let a=new Bo(t,r,i),u=new at(t,n,a).perform(),l=mt(u,"written").filter(
function(h){return a.accepted.has(h)}),c=a.counts?Mt(a.counts,d):"";return Dt(u,{done:"convert.done",needsAttention:!1,totals:E(
J(le("accept.accepted",l),ht(u)("convert.kept","kept")),a.accepted.size<i.length&&d("write.moved"),c),fromFormula:""})}function xc(
t,e){var c,f,m;let n={sheet:e.getSheet(),column:e.getColumn(),top:1,bottom:1/0},r=Se(t,n),o=_e(r,Ut(r)),s=new xe(r,o),i=function(
h){return h>=n.column&&h<=e.getLastColumn()},a=(c=o.find(function({at:h}){return i(h)}))!=null?c:o[0],u=a&&s.ownerOf(a.at,
s.booksIn(a.at),s.isbnColumns),l=(m=(f=[u,...s.isbnColumns].find(function(h){return h&&i(h)}))!=null?f:u)!=null?m:s.isbnColumns[0];
return!l||l===n.column?r:Se(t,{...n,column:l})}function Oc(t,e,{firstRow:n}){let r=e.map(function(o){return[o.getRow(),o.getLastRow(
)]});return r.every(function([,o]){return o<n})?t:t.filter(function({row:o}){return r.some(function([s,i]){return o>=s&&o<=i})})}function Cc(
t,e){let n=tr(t),r=e.slice(0,No).map(function({row:s,cell:i,suggestion:a,slip:u}){var c;let l=[(c=n[s-t.firstRow])!=null?c:"",
i].map(function(f){return We(String(f),Rc)});return d("accept.row",{row:s,about:l.filter(Boolean).join(", "),isbn:a,slip:d(
u)})}),o=e.length>No&&d("accept.more",{count:e.length-No});return E(J(...r,o),d("accept.ask",{count:e.length}))}var No,Rc,
Bo,Gi=v(function(){"use strict";p();ir();D();$e();X();dt();gn();ee();it();vr();L();yn();vn();No=10,Rc=40;Bo=class extends bn{
constructor(n,r,o){super(n,r,Et);this.repairs=o;this.accepted=new Set;this.hasAddedColumn=!1}check(n,r){let{readings:o}=super.check(
n,r),s=function({row:a,cell:u,suggestion:l}){return K(n.cells[a-n.firstRow],u)&&o[a-n.firstRow].suggestion===l},i=this.repairs.filter(
s);for(let{row:a,suggestion:u}of i)[r.results[a-n.firstRow],r.statuses[a-n.firstRow]]=[u,""];return this.accepted=new Set(
i.map(function({row:a}){return a})),super.check(n,r)}planner(n,r,o){var i=this;let s=super.planner(n,r,o);return this.hasAddedColumn||(
this.hasAddedColumn=!!r[0].isNew),function(a){return i.hasAddedColumn||i.accepted.has(a.number)?s(a):{row:a,outcome:"blank"}}}confirm(
){return!1}}});function Rr(t,e){return Mo(t,e.title,function(n){let r=Tc(n);Lc(n,e.rows(r),e.widths,r)})}function Mo(t,e,
n){let r=Uo(t,e);try{return n(r.sheet),d("sheet.see",{name:r.name})}catch(o){throw Fo(t,r)?Yi(r.name,o):o}}function Uo({spreadsheet:t},
e){let n=e;for(let s=2;t.getSheetByName(n);s++)n="".concat(e," ").concat(s);let r,o=Z(function(){r=t.insertSheet(n)});if(
r&&!o)return{sheet:r,name:n};try{let s=Fe(function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId(
))return{sheet:r,name:n};if(s)throw o}catch{throw Yi(n,o)}throw o}function Fo({spreadsheet:t},{sheet:e,name:n}){let r=function(
){return t.getSheetByName(n)&&t.deleteSheet(e)};return Z(r)&&Z(r)?d("sheet.leftover",{name:n}):""}function Yi(t,e){return new ne(
"".concat(d("sheet.leftover",{name:t})," ").concat(Be(e)))}function Tc(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue(
)===3?",":";";return function(n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Do(t,e,n){let[r,
o]=[t.getMaxRows()-e,t.getMaxColumns()-n];o>0&&P(function(){return t.deleteColumns(n+1,o)}),r>0&&P(function(){return t.deleteRows(
e+1,r)}),o<0&&P(function(){return t.insertColumnsAfter(n+o,-o)}),r<0&&P(function(){return t.insertRowsAfter(e+r,-r)})}function Lc(
t,e,n,r){Do(t,e.length,n.length);let o=function(s){return e.map(function(i){return n.map(function(a,u){return s(i.cells[u],
i)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(o(function(s){return typeof s=="string"?"@":typeof s=="number"?"0":"General"})).setValues(
o(function(s=""){return typeof s=="object"?r(s.formula):hr(s)})).setFontWeights(o(function(s,i){return i.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[s,i]of n.entries())t.setColumnWidth(s+1,i);SpreadsheetApp.flush()}var W,yt,zt=v(function(){"use strict";p(
);D();oe();it();L();W=function(...t){return{cells:t}},yt=function(...t){return{cells:t,isHeading:!0}}});function Ji(t){let e=Se(
t,ot());Et(e);let{books:n,several:r,doubtful:o,damaged:s}=e.summary;if(n+r+o+s===0)throw new R(d("selection.no-book"));let{
sheet:i,firstRow:a,lastRow:u}=e,{report:l,originals:c}=Ic(e),f=a+e.cells.length-1,m=H(e.column),h=i.getSheetId(),w=function(
C){let N=m+(a+C);return{formula:'=HYPERLINK("#gid='.concat(h,"&range=").concat(N,'","').concat(N,'")')}},b=function(C){return[Mt(
l.totals,function(N,pe){return C.say(N,pe)}),...f<u?[C.say("report.out-of-time",{row:f,lastRow:u})]:[]]},_=[Sn("report.title"),
W(k("report.sheet"),i.getName()),W(k("report.range"),"".concat(m).concat(a,":").concat(m).concat(f)),...b(A).map(function(
C){return W(C)}),...Nc(l),...Bc(l,c,l.problemCount>0?tr(e):[],w),...Mc(l,w)],x=Rr(t,{title:k("report.title"),widths:e.layout.title===void 0?$o:[$o[0],
Ec,...$o.slice(1)],rows:function(){return _}});return E(...b(Ne),x)}function Ic(t){let{sheet:e,column:n,firstRow:r,cells:o,
reader:s}=t,i=s.audit(o,Wt(t).beside),a=i.problems.map(function({cell:h}){return h}),u=a.filter(function(h){return typeof o[h]!="string"&&typeof o[h]!="number"}),
[l,c]=[u[0],u[u.length-1]-u[0]+1],f=u.length>0?e.getRange(r+l,n,c,1).getDisplayValues():[],m=new Map(a.map(function(h){return[h,
u.includes(h)?f[h-l][0]:String(o[h])]}));return{report:i,originals:m}}function Nc({counts:t,blank:e}){return[W(),Sn("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,key:o}){return W(n,r,k(o))}),...e>0?[W(k("report.blank"),
e)]:[]]}function Bc({problems:t,problemCount:e},n,r,o){let s=function(a){return r.length>0?[a]:[]},i=["report.original","report.status",
"report.reason","report.suggestions","report.slip"];return[...Xi("problems",t.length,e,Sn("report.cell",...s("report.book-title"),
...i)),...t.map(function({cell:a,status:u,key:l,suggestions:c,slips:f}){let[m,h]=[r[a],n.get(a)].map(function(b){return We(
String(b),Ac)}),w=c.length>0?Io(c[0],f[0]):"";return W(o(a),...s(m),h,u,k(l),c.join(", "),w)})]}function Mc({duplicates:t,
duplicateCount:e},n){let r=Sn("report.cell","header.isbn13","report.copies");return[...Xi("duplicates",t.length,e,r),...t.flatMap(
function({isbn:o,copies:s,cells:i}){let a=i.length<s?[k("report.copies-cut",{listed:i.length})]:[];return i.map(function(
u){return W(n(u),o,s,...a)})})]}function Xi(t,e,n,r){return n===0?[W(),Sn("report.".concat(t,"-none"))]:[W(),yt(k(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var Ac,$o,Ec,Sn,Zi=v(function(){"use strict";p();ir();Y();Re();D();
X();it();L();yn();vn();zt();Ac=1e3,$o=[120,220,110,680,320,480],Ec=260,Sn=function(...t){return yt(...t.map(function(e){return k(
e)}))}});function Qi(t,e){let n=function(r){return e("tally.".concat(r),{count:t[r]})};return["".concat(Uc.map(n).join(", "),
"."),...Fc.filter(function(r){return t[r]>0}).map(n)]}function ea(t,e,n){return[["isbns",t.chosen.filter(function(s){return!t.sets.includes(
s)})],["sets",t.chosen.filter(function(s){return t.sets.includes(s)})],...Dc.map(function(s){return[s,[t[s]]]})].flatMap(
function([s,i]){let a=i.flatMap(function(u){return u===void 0?[]:[e(u)]});return a.length>0?[n("role.".concat(s),{columns:a.join(
", ")})]:[]}).join("; ")}var Uc,Fc,Dc,ta=v(function(){p();Uc=["found","check","not-found","no-isbn"],Fc=["copies-differ",
"only-there","no-isbn-there","unread-quantities"],Dc=["title","author","volume","copies"]});function xr(t,e,n){let r=e.getLastRow(
);if(r===0)return null;let o=e.getRange(1,1,Math.min(yo,r),e.getLastColumn()),s=o.getValues(),i={headerRow:null,column:1,
upper:{start:1,values:s},reader:new F(t.wasm)},a=_e(i,o.getNotes()).filter(function({name:c}){return!$c.includes(c)}),u=Object.values(
Kt).some(function({name:c}){return a.some(function(f){return f.name===c})}),l=s.map(function(c){return c.map(function(f,m){
return a.some(function({at:h}){return h===m+1})?"":f})});for(let{row:c,at:f}of a)l[c-1][f-1]="\u2026";for(let c of a.length>0?[l,
s]:[s]){let f=new ft(go(t.wasm,c),n),m=f.layout();if(m.roles.isbns.length>0)return{sheet:e,name:e.getName(),top:s,lastRow:r,
layout:m,engine:f,hasConversion:u}}return null}function Wo(t,e,n){let{roles:r,results:o}=e.layout,s=[...r.isbns,r.title,r.author,
r.volume,r.copies];s.push(...o.flatMap(function({result:c,status:f}){return[c,f]}));let i=e.top[0].map(function(){return[]}),
a=new Map;Pc(t,e,function(c,f){if(c.some(function(m,h){return String(m).trim()!==""&&Ko(e,h)})){for(let m of new Set(s))m!==void 0&&i[m].push(
c[m]);a.set(f,n(c))}});let u=[...a.keys()],l=r.isbns.map(function(c){return e.hasConversion?Kc(t,e,c,u):[]});return e.engine.fill(
Qn(t.wasm,[...i,...l,u])),a}function Pc(t,{sheet:e,name:n,top:r,lastRow:o,layout:s},i){var l;let a=r[0].length,u=((l=s.headerRow)!=null?l:-1)+2;
for(let c of r.slice(u-1))i(c,u++);for(;u<=o;){if(!t.hasTimeForMore())throw new R(d("compare.too-long",{name:n,row:u-1,lastRow:o}));
let c=Math.min(Math.ceil(Po/a),o-u+1);for(let f of e.getRange(u,1,c,a).getValues())i(f,u++)}}function Kc(t,{sheet:e},n,r){
let o=Se(t,{sheet:e,column:n+1,top:1,bottom:1/0}),{results:s,statuses:i}=Wt(o).beside;return r.map(function(a){return i[a-o.firstRow]===""?s[a-o.firstRow]:""})}var Po,
$c,Ko,Or=v(function(){"use strict";p();Xn();ae();D();$e();X();L();yn();Sr();Po=2e5,$c=["Title","Authors"];Ko=function({layout:t},
e){return!t.compared.includes(e)}});function na(t,e){let n=Object.values(isbnLanguages_()).flatMap(function(i){return Wc.map(
function(a){return i[a]})}),r=t.spreadsheet.getSheets().filter(function(i){return i.getSheetId()!==e.sheet.getSheetId()}).filter(
function(i){return!n.includes(i.getName().replace(/ \d+$/,""))}).flatMap(function(i){var a;return(a=xr(t,i))!=null?a:[]}),
o=r.filter(function({layout:i}){return i.roles.isbns.some(function(a){return i.books[a]>0})}),s=o.length>0?o:r;if(s.length===0)throw new R(
d("compare.no-other",{name:e.name}));return s.length===1?s[0]:zc(t,e,s)}function zc(t,{name:e},n){let r=n.map(function(a,
u){return"".concat(u+1,". ").concat(a.name)}),o=t.waitFor(function(a){return qc(a,E(d("compare.which",{name:e}),J(...r)))});
if(o===void 0)return n.find(function(a){return t.ask(d("compare.this-one",{name:e,other:a.name}))});if(o===null)return;let s=n.find(
function(a){return a.name.trim().toLowerCase()===o.toLowerCase()}),i=s!=null?s:n[Number(o)-1];if(!i)throw new R(d("compare.no-such-sheet",
{typed:o}));return i}function qc(t,e){try{let n=t.prompt(ve,e,t.ButtonSet.OK_CANCEL);return n.getSelectedButton()===t.Button.OK?n.getResponseText(
).trim():null}catch{return}}var Wc,ra=v(function(){"use strict";p();D();L();Or();Wc=["compare.title","report.title","test.sheet"]});
function oa(t,e,{above:n,header:r,table:o},s){let[i,a]=[n.length+3,r.length],u=function(c,f){return P(function(){return e.getRange(
c,1,f.length,f[0].length).setValues(f.map(function(m){return m.map(dr)}))})};Do(e,i+Math.max(1,o.length),a),u(1,[...n,s(0)||""].map(
function(c){return[c]})),u(i,[r]);for(let c of[1,i])e.getRange(c,1,1,a).setFontWeights([r.map(function(){return"bold"})]);
e.setColumnWidth(Vc,Hc),r.forEach(function(c,f){let m=function(h){return Number.isInteger(h[f])&&h[f]>=jc};o.some(m)&&e.getRange(
i+1,f+1,o.length,1).setNumberFormat("0")});let l=0;for(;l<o.length&&(l===0||t.hasTimeForMore());){let c=o.slice(l,l+Math.ceil(
Po/a));u(i+1+l,c),l+=c.length}return u(n.length+1,[[s(l)||""]]),P(function(){return e.getRange(i,1,1+Math.max(1,o.length),
a).createFilter()}),l}var Vc,Hc,jc,sa=v(function(){"use strict";p();oe();it();zt();Or();Vc=5,Hc=420,jc=1e11});function aa(
t){var pe,Ge;let[e]=(Ge=(pe=SpreadsheetApp.getActiveRangeList())==null?void 0:pe.getRanges())!=null?Ge:[];if(!e)throw new R(
d("selection.none"));let n=xr(t,e.getSheet(),e.getColumn()-1);if(!n)throw new R(d("compare.no-isbn-column",{name:e.getSheet(
).getName()}));let r=na(t,n);if(!r)return d("run.nothing-changed");let o=function(U){return U.filter(function(z,G){return Ko(
n,G)})},s=Wo(t,n,o),i=r.layout.roles.title,a=Wo(t,r,function(U){return i===void 0?"":U[i]}),u=n.engine.compare(r.engine,t.wasm.bridge),
l=new Je(t.wasm,we),c=function(U){return Array.from({length:U},function(){return l.next([],0)})},f=[...c(Gc),...o(n.top[0].map(
function(U,z){var G;return(G=ua(n,z))!=null?G:H(z+1)}))],m=[...s.values()].map(function(U){return[...Jc(c(7),a),...U]}),h=function(
U){let z=function(G,me){return U.say(G,me)};return[ia(n,"compare.here",z),ia(r,"compare.there",z),...Qi(u,z)]},w=function(
U,z){return z<m.length&&U.say("compare.out-of-time",{row:[...s.keys()][z],name:n.name})},b=0,_=Mo(t,k("compare.title"),function(
U){let z=[k("compare.title"),...h(A)];b=oa(t,U,{above:z,header:f,table:m},function(G){return w(A,G)})}),[x,C,...N]=h(Ne);
return E(J(x,C),J(...N),w(Ne,b),_)}function ia(t,e,n){let r=function(s){var a;let i=We(String((a=ua(t,s))!=null?a:""),40);
return H(s+1)+(i&&" (".concat(i,")"))},{roles:o}=t.layout;return n(e,{name:t.name,columns:ea({...o,chosen:o.isbns},r,n)})}function Jc(
[t,e,n,r,...o],s){var l;let a={title:We(String((l=s.get(e))!=null?l:""),Yc).trim().replace(/[\t\r\n]/g," "),here:String(n),
there:String(r)},u=o.filter(Boolean).map(function(c){return k(c,a)});return[t,e,n,r,u.join(" ")]}var Gc,Yc,ua,la=v(function(
){"use strict";p();ta();Bn();Y();Re();D();it();L();zt();ra();sa();Or();Gc=5,Yc=500;ua=function({top:t,layout:{headerRow:e}},
n){return e===void 0?void 0:t[e][n]}});var B,Oe,Cr,ca,fa=v(function(){"use strict";p();B=function(t,e,n,...r){return{about:t,
input:e,formula:n,expected:r}},Oe="9780306406157",Cr="0306406155",ca=[B("example.isbn13","0-306-40615-2","=ISBN13(@)",Oe),
B("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)","=ISBN13(@)","9791169605885"),B("example.zeros",61120081,"=ISBN13(@)",
"9780061120084"),B("example.if-invalid",Cr,'=ISBN13(@,"look again")',"look again"),B("example.valid","080442957X (pbk.)",
"=ISBNVALID(@)",!0),B("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',!1),B("example.isbn10",Oe,"=ISBN10(@)",
"0306406152"),B("example.hyphens",Oe,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),B("example.status","9.78031E+12","=ISBNSTATUS(@)",
"rounded"),B("example.agency",Oe,'=ISBNINFO(@,"agency")',"English language"),B("example.extract","0306406152 or 3-89586-092-1",
"=ISBNEXTRACT(@)","".concat(Oe,", 9783895860928")),B("example.suggest","O3O6406152","=ISBNSUGGEST(@)",Oe),B("example.check-digit",
"080442957","=ISBNCHECKDIGIT(@)","X"),B("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),B("example.nth","0306406152 or 3-89586-092-1",
"=ISBNEXTRACT(@,2)","9783895860928"),B("example.match","978-3-89586-092-8","=ISBNMATCH(@,^:@)",1),B("example.count","3-89586-092-1",
"=ISBNCOUNT(@,^:@)",2),B("example.barcode",Oe,"=SUM(ISBNBARCODE(@))",113),B("example.iferror",Cr,'=IFERROR(ISBN13(@),"error")',
"error"),B("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',"not-isbn","error"),B("example.error-in-range",
"0306406152","=INDEX(ISBN13(^:@),2,1)",Oe),B("example.one-cell",Cr,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',"#ISBN!","error"),
B("example.skipped-option",Oe,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),B("example.skipped-last",Cr,'=IFERROR("blank"&ISBN13(@,),"error")',
"blank","error"),B("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(Number(Oe)-1e4+1,")),10000,1)"),!0)]});
function da(t,e){let n=Uo(t,A.say("trial.sheet"));return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(
),s}catch(s){return{found:et(s),passes:!1}}}),leftover:Fo(t,n)}}function Xc(t,e){let n=e.getRange(1,1,Tr.length,1);P(function(
){return n.setValues(Tr)});let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(Tr[2][0])]);P(function(){return n.createFilter(
).setColumnFilterCriteria(1,r.build())});let{isDone:o,message:s}=kr(t,{sheet:e,column:1,top:1,bottom:Tr.length},"ISBN10"),
i=e.getRange(2,2,pa.length,1).getValues().flat(),a=i.every(function(u,l){return u===pa[l]||l>0&&u===""&&!o});return{found:"".concat(
JSON.stringify(i)," ").concat(s.replace(/\n+/g," / ")),passes:a}}function Zc(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(
e.setValues([["a"],["b"],["c"]]).getValues().flat())}}function Qc(t){P(function(){return t.getRange(_n,6).setNumberFormat(
"0.000").setBackground("#ffff00").setDataValidation(ga())}),P(function(){return t.insertColumnAfter(6)});let e=t.getRange(
_n,7);return{found:[e.getNumberFormat()==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(qt).join(
", ")}}function ef(t){let[e,n]=[1,2].map(function(s){return t.getRange(_n+s,1)});P(function(){return e.setDataValidation(
ga())});let r=!1;return{found:[Z(function(){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(qt).join(", ")}}function tf(
t){let e=t.getRange(_n+3,1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012",
"'=1","'012"]]).getValues()[0])}}function nf(t){let[e,n]=[_n+5,"isbnTrial"];P(function(){return t.getRange(e,10).setNote(
n)});let r=Z(function(){return t.getRange("J:J").addDeveloperMetadata(n)});P(function(){return t.insertColumnAfter(8)});let o=qt(
t.getRange(e,11).getNotes()[0][0]===n);return{found:"".concat(o,", ").concat(r?et(r):qt(t.getRange("K:K").getDeveloperMetadata(
).length>0))}}function rf(t){let[e,n]=[Date.now(),5];for(let r=1;r<=n;r++)re(),t.getRange(r,1).getValue();return{found:"".concat(
Math.round((Date.now()-e)/(2*n))," ms")}}function ma(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now(
)-e," ms")}}function ga(){return SpreadsheetApp.newDataValidation().requireNumberEqualTo(1).setAllowInvalid(!1).build()}function qt(
t){return A.say(t?"trial.yes":"trial.no")}var Tr,pa,_n,ha,wa=v(function(){"use strict";p();Y();oe();L();vn();zt();Tr=[["ISBN"],
["0-306-40615-2"],["0-8044-2957-X"],[61120081]],pa=["0306406152","080442957X","0061120081"],_n=7,ha=[{question:"trial.conversion",
run:Xc},{question:"trial.inside-filter",run:function(t,e){var n,r;return{found:((r=(n=e.getFilter())==null?void 0:n.getRange(
).getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(t,e){return Zc(e)}},{question:"trial.inherited",
run:function(t,e){return Qc(e)}},{question:"trial.queue",run:function(t,e){return ef(e)}},{question:"trial.apostrophe",run:function(
t,e){return tf(e)}},{question:"trial.follow",run:function(t,e){return nf(e)}},{question:"trial.trip",run:function(t,e){return rf(
e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},{question:"trial.user-locale",run:function(
){return ma(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",run:function(t){return ma(
function(){return t.spreadsheet.getSpreadsheetLocale()})}}]});function ya(t,e){let n=[...ha,...e.trials],{outcomes:r,leftover:o}=da(
t,n),s=r.map(function(i,a){var u,l,c;return uf(k(n[a].question,{about:(c=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?c:""}),
i)});try{let i=Rr(t,{title:k("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return sf(e,s,a)}});return E(
"".concat(i," ").concat(d("test.done")),o)}catch(i){throw o?new ne(E(tt(i),o)):i}}function sf(t,e,n){let r=["test.about",
"test.input","test.formula","test.result","test.expected","test.or","test.check"],o=[...ca.map(function(u,l){return af(u,
zo+l,n)}),W(),yt(k("trial.heading"),k("trial.found")),...e,W(k("trial.untried"))],s=function(u){return"COUNTIF(G".concat(
zo,":G").concat(zo+o.length-1,",").concat(bt(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(
s("test.fail"),"=0,").concat(bt("test.verdict-wait"),",").concat(bt("test.verdict-fail"),")");return[yt({formula:"=IF(".concat(
s("test.pass"),"=").concat(i,",").concat(bt("test.verdict-pass"),",").concat(a,")")}),W(k("test.advice")),W("".concat(k("about.version",
{version:qn,rangeDate:Vn}).replace("\n",". "),". ").concat(k(t.about))),W(),yt(...r.map(function(u){return k(u)})),...o]}function af(
{about:t,input:e,formula:n,expected:r},o,s){var m;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(h,w){return"EXACT(D".concat(o,",").concat("EF"[w]).concat(o,")")}).join(","),[u,l,c]=[bt("test.pass"),bt("test.fail"),
bt("test.wait")],f="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(of,
",").concat(l,",").concat(c,"))");return W(t?k(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(m=r[1])!=null?m:"",{formula:f})}function uf(
t,{found:e,passes:n}){let r=n===void 0?"":k(n?"test.pass":"test.fail");return W(t,typeof e=="boolean"?qt(e):e,"","","","",
r)}var zo,of,bt,ba=v(function(){"use strict";p();fo();D();L();zt();fa();wa();zo=6,of=5,bt=function(t){return'"'.concat(k(
t).replace(/"/g,'""'),'"')}});var Sa={};Qt(Sa,{about:function(){return hf},accept:function(){return ff},check:function(){
return cf},compare:function(){return pf},convert:function(){return lf},selfTest:function(){return mf}});function lf(t){return De(
function(e){return kr(e,ot(),t).message})}function cf(){return De(Ji)}function ff(){return De(ji)}function pf(){return De(
aa)}function mf(t=va){return De(function(e){return ya(e,t)})}function hf(t=va){Bt(E(d("about.version",{version:qn,rangeDate:Vn}),
d(t.about)))}var va,_a=v(function(){"use strict";p();fo();X();sr();L();Gi();Zi();la();vn();ba();va={about:"about.plain",trials:[]}});
var te,$,ge,kn,Rn,Lr,df,ze,vt,qe=v(function(){"use strict";p();te="Source",$="Looked up for",ge=function(t,e,n,r){return{
name:t,letter:e,header:n,format:r,advice:"lookup.note"}},kn=[ge("Title","t","lookup.title"),ge("Authors","a","lookup.authors"),
ge("Publisher","p","lookup.publisher"),ge("Year","y","lookup.year","0"),ge("Pages","n","lookup.pages","0")],Rn=[{name:te,
letter:"s",header:"lookup.source",advice:"lookup.note-needed"},{name:$,letter:"",header:"lookup.record",advice:"lookup.note-needed"}],
Lr=[ge("Cover","c","lookup.cover","General"),ge("Subjects","j","lookup.subjects"),ge("Class","k","lookup.class"),ge("Price",
"w","lookup.price","0")],df=[ge("Dewey","d","lookup.class"),ge("KDC","q","lookup.class")],ze=[...kn,...Rn,...Lr,...df],vt=function(
{name:t}){return t!==te&&t!==$}});function Ve(t){var i;let[e,n,r,o,s]=(i=String(t).match(gf))!=null?i:[];if(e)return{isbn:n==="none"?"":n,
status:e.startsWith("'")?"pending":r,round:Number(o),prints:s.split(" ").slice(1)}}function xa(t){let e=Vo(Q(t)?t.formula:String(
t).replace(/^'+/,"")),n=[0,1,2,3,4,5].map(function(r){return 97+Math.floor(e/26**r)%26});return String.fromCharCode(...n)}function Vo(
t){let e=2166136261;for(let n=0;n<t.length;n++)e=Math.imul(e^t.charCodeAt(n),16777619);return e>>>0}var gf,ka,qo,He,Ra,Oa,
Vt=v(function(){"use strict";p();ee();qe();gf=/^'?(\d{13}|none) (found|missed|missed-no-key|other-title|unreadable|pending) (\d+)((?: [a-z]{7})*)$/,
ka=new Map(ze.map(function({name:t,letter:e}){return[t,e]}));qo=function({isbn:t,status:e,round:n,prints:r}){return[t||"none",
e,n,...r].join(" ")},He=function(t,e){return ka.get(t)+xa(e)},Ra=function(t,e){return e.some(function(n){return t.endsWith(
xa(n))})};Oa=function({prints:t,wroteAnswerTo:e}){return!!e||t.some(function(n){return n[0]!==ka.get(te)})}});var Ca,Ta=v(
function(){"use strict";p();Ca=function(t,e){return e?"".concat(t," ").concat(e):t}});function La({upper:t},e){var s;let n=e.filter(
function({name:i,isOld:a}){return a&&(i==="Title"||i==="looked up")}),r=e.filter(function(i){return!n.includes(i)}),o=Math.max(
0,...e.map(function(i){return i.set}));for(;n.length>=2;){let[i,a]=n,l=((s=t.values[i.row-t.start])!=null?s:t.values[0]).slice(
i.at-1,a.at).map(function(h){return xn.find(function({header:w}){return Ar(w).includes(String(h))})}),c=l.length===xn.length&&l.every(
function(h,w){return!h||h===xn[w]}),f=c?xn:l,m=i.row===a.row&&(c||l[0]&&l[0]!==l[l.length-1]);n.splice(0,m?2:1),m&&(o++,f.forEach(
function(h,w){let b=i.at+w;h&&!r.some(function(_){return _.at===b})&&r.push({...i,name:h.name,set:o,at:b})}))}return r.sort(
function(i,a){return i.at-a.at})}function On(t){var r;let[,e,n]=(r=String(t).match(yf))!=null?r:[];return e?{isbn:e,status:String(
t).startsWith("'")?"pending":"found",round:n.length,prints:[]}:Ve(t)}function Aa(t){let[e,n]=[te,$].map(function(s){return t.findIndex(
function(i){return i.name===s})}),r=_f(t),o=vf();return function(s,i){let[a,u]=[s.held[n],s.held[e]],l=Ve(a);if(l)return l;
let c=On(a);if(!c&&a!==""&&!bf.test(String(a)))return"typed-over";let f=c!=null?c:{isbn:i,status:"pending",round:0,prints:[]};
return!c&&r(s)?{...f,prints:t.map(function({name:m},h){return He(m,s.held[h])})}:Sf(f,!!c,u,o.get(String(u).replace(/^'/,
"")))}}function vf(){let t=[["lookup.open-library",{status:"found",service:"open-library"}],["lookup.korean-library",{status:"found",
service:"korean-library"}],["lookup.not-found",{status:"missed"}],["lookup.not-found-no-key",{status:"missed-no-key"}]];return new Map(
t.flatMap(function([e,n]){return Ar(e).map(function(r){return[r,n]})}))}function Sf(t,e,n,r){var i;let o=r||Nn(ce(n))?[He(
te,n)]:[],s=r?r.status==="found":e;return{...t,prints:o,status:t.status==="pending"?t.status:(i=r==null?void 0:r.status)!=null?i:t.status,
wroteAnswerTo:s&&t.isbn?Ca(t.isbn,r==null?void 0:r.service):void 0}}function _f(t){var s;let[,e,n=""]=(s=t.map(function({
note:i}){return i.match(wf)}).find(Boolean))!=null?s:[],r=n.split(" ").slice(1),o=xn.map(function({name:i}){return t.findIndex(
function(a){return a.name===i})});return function({number:i,held:a}){let u=r[i-Number(e)];if(!u)return!1;let l=o.map(function(
f){var m;return(m=a[f])!=null?m:""}),c=Vo(l.map(ce).join("\u0009")).toString(36);return r.includes(c)&&(c!==u||l.some(function(
f){return String(f).startsWith("'")}))}}var xn,wf,yf,bf,Ar,Er=v(function(){"use strict";p();Y();ee();qe();Vt();Ta();xn=[...kn,
Rn[0]],wf=/^rows (\d+)-\d+((?: \w+)+)$/m,yf=/^'?(\d{13})(\+*)$/,bf=/^'?\.\.\.$/,Ar=function(t){return Object.keys(isbnLanguages_(
)).map(function(e){return new Ce(function(){return e}).say(t)})}});function Ia(t=""){let e=[];return t.replace(kf,function(
n,r,o,s){return e.push({header:JSON.parse(s),name:r===Ea?void 0:r,round:o.length}),n}),e}function Na(t){return t.map(function(
{name:n=Ea,round:r,header:o}){return"".concat(n).concat("+".repeat(r)," ").concat(JSON.stringify(o))}).join(", ")||void 0}function Ir(
t,e){return t.upper.values[0].map(function(r,o){return{at:o+1,header:rt(t,o+1)}}).filter(function({at:r,header:o}){return o!==""&&r!==t.column&&!e.some(
function(s){return s.at===r})})}function Ba(t,e,n){return Ir(t,e).flatMap(function({at:r,header:o}){var a,u;let{name:s="",
round:i=0}=(a=n.find(function(l){return l.header===o}))!=null?a:{};return de([{name:s,round:i,set:0,at:r,row:(u=t.headerRow)!=null?u:0,
note:"",usersHeader:o}],ze)})}function Ma(t,e,n,r){let s=Ir(t,e).filter(function({header:u}){return!n.some(function(l){return l.header===u})}).flatMap(
function(u){let l=ui(t.reader.wasm,u.header,nt(t,u.at));return l&&!r.some(function(c){return c.name===l})?[{...u,name:l}]:[]});
if(s.length===0)return[];let i=t.sheet.getRange(t.topRow,1,2,t.width).getFormulas(),a=s.filter(function({at:u}){return!i.some(
function(l){return Rf.test(l[u-1])})});return Ft(a,t.column)}var kf,Ea,Rf,Ua=v(function(){"use strict";p();ae();wt();$e();
X();qe();kf=/(\w+)(\+*) ("(?:[^"\\]|\\.)*")/g,Ea="not",Rf=/^=\s*\{|\b(ARRAYFORMULA|MAP|BYROW|FILTER|QUERY|SORTN?|UNIQUE|IMPORTRANGE)\(/i});
function Fa(t,{wantsMore:e,mayStart:n}){let r;return function(o,s){let i=La(o,s),a=de(i,ze);yr(o,a);let u=Cf(o,i,a);u||n(
o);let{found:l,decisions:c}=Ho(o,i,u,r),f=u?Tf(o,l):0,m=r?[]:Ma(o,i,c,l);if(m.length>0){let _=t.ask(Af(m,l));return r=m.map(
function({name:x,header:C}){return _?{name:x,header:C,round:f}:{header:C,round:0}}),"asked"}let h=Na(c),w=u!=null?u:1+Math.max(
0,...i.map(function(_){return _.set})),b=function(_){return!vt(_)};return{found:l.map(function(_){return b(_)?{..._,settings:h,
isStale:_.settings!==h}:_}),missing:Lf(l,e).map(function(_){return{field:_,name:_.name,set:w,round:_.name===$?0:f,settings:b(
_)?h:void 0}})}}}function Ho(t,e,n,r=[]){var h,w;let o=de(e,ze).filter(function(b){return b.set===n}),s=jo(t,o),i=Ia((w=s==null?void 0:s.settings)!=null?w:(
h=o.find(function({settings:b}){return b}))==null?void 0:h.settings),a=Ir(t,e).map(function({header:b}){return b}),u=[...r,
...i],l=u.filter(function({header:b},_){return a.includes(b)&&u.findIndex(function(x){return x.header===b})===_}),c=Nr(t,
s),f=[...o.filter(function(b){return b.name!==$||b===s}),...Ba(t,e,l)];return{found:Ft(f,t.column,function(b){return Of(t,
b,c)}).sort(function(b,_){return b.at-_.at}),decisions:l.sort(function(b,_){return a.indexOf(b.header)-a.indexOf(_.header)})}}function jo(
t,e){let n=e.filter(function({name:r}){return r===$});return cr(n,t.column,function(r){return xf(t,r)})}function xf(t,e){
let n=Nr(t,e),r=bo(t).flatMap(function(s,i){var a,u;return(u=(a=n[i])==null?void 0:a.prints.filter(function(l){return Ra(
l,s)}))!=null?u:[]}),o=n.filter(Boolean).length+Da(t,e);return r.length+o/(o+1)}function Of(t,e,n){let r=nt(t,e.at).map(function(
s,i){return{cell:s,record:n[i]}}).filter(function({cell:s}){return s!==""});return r.filter(function({cell:s,record:i}){return i==null?void 0:i.prints.includes(
He(e.name,s))}).length+Da(t,e)+r.length/(4*(r.length+1))}function Cf(t,e,n){var a;if(n.length===0)return;let r=new xe(t,e),
o=[...new Set(n.map(function({set:u}){return u}))].map(function(u){var f,m;let l=n.filter(function(h){return h.set===u}),
c=r.agreement($a(t,jo(t,l)),t.column);return{set:u,agreement:c,at:(m=(f=dn(t.column,l))==null?void 0:f.at)!=null?m:0,owner:Go(
t,r,l)}}),s=o.filter(function({owner:u}){return u===t.column}),i=s.length>0?s:o.filter(function({owner:u}){return u&&r.holdSameBooks(
u,t.column)});return(a=cr(i,t.column,function({agreement:u}){return u}))==null?void 0:a.set}function Go(t,e,n,r=[t.column,
...e.isbnColumns]){let o=r.filter(function(i){return!nt(t,i).some(Ve)}),s=jo(t,n);return e.ownerOf((s!=null?s:n[0]).at,$a(
t,s),o)}function Tf(t,e){let n=e.find(function({name:o}){return o===$}),r=Nr(t,n).map(function(o){var s;return(s=o==null?void 0:o.round)!=null?s:0});
return 1+Math.max(0,...r,...e.map(function({round:o}){return o}))}function Lf(t,e){let n=function({name:o}){return!t.some(
function(s){return s.name===o})},r=t.some(function({field:o,usersHeader:s}){return!s&&Lr.includes(o)});return[...t.some(vt)?[]:kn,
...Rn,...e&&!r?Lr:[]].filter(n)}function Af(t,e){let n=t.map(function({at:o,header:s}){return"".concat(s," (").concat(H(o),
")")}).join(", "),r=d(e.some(vt)?"lookup.offer-or-leave":"lookup.offer-or-add",{count:t.length});return E(d("lookup.offer",
{columns:n,count:t.length}),r)}var Nr,Da,$a,Yo=v(function(){"use strict";p();Re();wt();$e();X();gn();L();qe();Er();Vt();Ua(
);Nr=function(t,e){return e?nt(t,e.at).map(On):[]};Da=function(t,{at:e,field:n}){return Ar(n.header).includes(rt(t,e))?.5:0};
$a=function(t,e){return Nr(t,e).map(function(n){return n!=null&&n.isbn?[n.isbn]:[]})}});function Jo(...t){ScriptApp.requireScopes(
ScriptApp.AuthMode.FULL,t.map(function(e){return"https://www.googleapis.com/auth/script.".concat(e)}))}function Pa(t){var n,
r;let e={muteHttpExceptions:!0,timeoutSeconds:20};try{return t.length===1?[UrlFetchApp.fetch(t[0],e)]:UrlFetchApp.fetchAll(
t.map(function(o){return{url:o,...e}}))}catch(o){let s=String(o).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g,"");throw new fe(
(r=(n=Ef.find(function([i]){return i.test(s)}))==null?void 0:n[1])!=null?r:"unreachable")}}function Ka(t){let e=t.getResponseCode(
);if(e===429)throw new fe("busy");if(e===401||e===403)throw new fe("refused");if(e!==200)throw new fe("broken");return JSON.parse(
t.getContentText("UTF-8").replace(/^\ufeff/,""))}var Ef,fe,Cn=v(function(){"use strict";p();Ef=[[/by your admin|\uad00\ub9ac\uc790/i,
"admin"],[/bandwidth|\ub300\uc5ed\ud3ed|short time|per second|rate ?(limit|max)|\uc9e7\uc740 \uc2dc\uac04|\ub2e8\uc2dc\uac04|\ub2e8\uae30\uac04/i,
"too-fast"],[/too many times|quota|\ub108\ubb34 \ub9ce|\ud560\ub2f9\ub7c9/i,"quota"],[/permission|authoriz|external_request|\uad8c\ud55c|\uc2b9\uc778/i,
"permission"],[/time-?out|timed out|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04/i,"timeout"]],fe=class extends Error{
constructor(n){super(n);this.reason=n}}});var Nf,Bf,Xo,Mf,Tn,Ht,Wa,Zo=v(function(){"use strict";p();Cn();Nf=1e3,Bf=[2e3,6e3],
Xo=["broken","timeout","unreachable"],Mf=[...Xo,"busy","too-fast"],Tn=class extends Error{},Ht=class{constructor(e,n){this.run=e;
this.service=n;this.answers=new Map;this.left=new Set;this.failure=null;this.isAnswering=!1;this.freeAt=-1/0}whyFailed(e){
let{name:n,address:r}=this.service;return this.failure?e.say("lookup.why-".concat(this.failure),{service:n(e),host:r.split(
"/")[2]}):""}isOpen(e){return!this.failure&&!this.answers.has(e)&&!this.left.has(e)}answerFor(e){var r;let n=this.nextOf(
e);return n===void 0?null:(r=this.answers.get(n))!=null?r:this.isOpen(n)?"open":"failed"}nextOf(e){var n=this;return e.find(
function(r){return n.answers.get(r)!==null})}ask(e){var s=this;let{perRequest:n,inFlight:r}=this.service,o=[...new Set(e)].filter(
function(i){return s.isOpen(i)});for(;o.length>0;)this.settle(o.splice(0,n*(this.isAnswering?r:1)),!1)}settle(e,n){var a=this;
if(this.failure)return;let r=this.isAnswering,o=this.request(e,0);if(!o)return;(r||this.isAnswering)&&Xo.includes(o)||(this.failure=this.outage(
o));let s=e.filter(function(u){return a.isOpen(u)});n&&e.length===1&&s.length===1&&this.left.add(s.splice(0)[0]);let i=this.service.perRequest===1?1:Math.ceil(
s.length/2);for(let u of Wa(s,i))this.settle(u,!0)}outage(e){let n=e;for(let r of Bf)n&&Mf.includes(n)&&(n=this.request([this.service.known],
r));return n}request(e,n){var c,f,m=this;let{perRequest:r,urlOf:o,read:s}=this.service,i=Math.max(n,this.freeAt-Date.now(
));if(!this.run.hasTimeFor(i+20*1e3))throw new Tn;i>0&&Utilities.sleep(i);let a=Wa(e,r);this.freeAt=Date.now()+a.length*Nf,
this.isAnswering=!1;let u=[],l=function(h){try{h()}catch(w){u.push(w instanceof fe?w.reason:"broken")}};return l(function(
){for(let[h,w]of Pa(a.map(o)).entries())l(function(){for(let[b,_]of s(Ka(w),a[h]).entries())m.answers.set(a[h][b],_);m.isAnswering=!0})}),
(f=(c=u.find(function(h){return!Xo.includes(h)}))!=null?c:u[0])!=null?f:null}},Wa=function(t,e){return t.flatMap(function(
n,r){return r%e===0?[t.slice(r,r+e)]:[]})}});function j(t){return typeof t!="string"&&typeof t!="number"?"":We(String(t).trim(
),Uf).replace(/[\s\p{Cc}]+/gu," ").replace(/\p{Cs}/gu,"").trim().normalize("NFC")}function je(t,e){return j(t.map(j).filter(
Boolean).join(e))}function Br(t,e){let[n,r]=[t,e].map(function(o){return j(o).replace(/^:+ |( ?:| [/;=])+$/g,"")});return n&&je(
[n,r],": ").replace(/ ?: ?:+ | ::+/g,": ")}function Mr(t,e){var r;let n=Number((r=j(t).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/))==null?void 0:r[1]);
return n>=e&&n<=new Date().getFullYear()+5?n:""}function Ln(t){var o;let n=(o=j(t).replace(/(\d),(\d{3})(?!\d)/g,"$1$2").match(
/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|\ucabd|\uba74|\ud398\uc774\uc9c0))/gi))!=null?o:[],r=n.length===1?Number(n[0].replace(/\D/,
"")):0;return r>=1&&r<=Ff?r:""}function _t(t){return typeof t=="object"&&t!==null&&!Array.isArray(t)}var Uf,Ff,St,Ur=v(function(
){"use strict";p();it();Uf=1e3,Ff=99999;St=function(t,e){return _t(t)?t[e]:void 0}});function Fr(t){let n=Pf.reduce(function(
s,i){return s.replace(i,"$1;")},j(t)).split(";").flatMap(function(s){let[i,a]=Wf(s.trim()),u=Kf.find(function([c]){return c.test(
i)}),l=u?u[1]&&k(u[1]):i.replace(/^with (an? )?/i,"");return zf(a).map(function(c){return{name:c,label:l}})}),r=n.filter(
function({label:s}){return!s}).map(function({name:s}){return s}),o=n.filter(function({name:s}){return!r.includes(s)}).map(
function({name:s,label:i}){return"".concat(s," (").concat(i,")")});return je([...new Set([...r,...o])],"; ")}function Wf(
t){let[e,n]=[$f.map(function(r){return t.match(r)}).find(Boolean),t.match(Df)];return e?[e[1].trim(),e[2]]:n?[n[2],n[1]]:["",
t]}function zf(t){let e=t.replace(/[[\]]/g,"").replace(/(\S{3})\.$/,function(n,r){return/[JS]r$|\.\w$/.test(r)?n:r});return e.split(
/[\uac00-\ud7a3]/.test(e)?",":";").map(function(n){return n.trim()}).filter(Boolean)}var Qo,es,Df,$f,Pf,Kf,ts=v(function(
){"use strict";p();L();Ur();Qo=["\uC9C0\uC74C|\uC9C0\uC740\uC774|\uACF5\uC800|\uD3B8?\uC800\uC790?|\uC6D0[\uC791\uC800]\uC790?|\uAE00\uC4F4\uC774|\uAE00|\uC500|\u8457",
"\uC62E\uAE40|\uC62E\uAE34\uC774|[\uACF5\uD3B8\uBC88]?\uC5ED\uC790?|\uC5ED\uC8FC|\u8B6F","\uADF8\uB9BC|\uADF8\uB9B0\uC774|\uC0BD\uD654\uAC00?|\uC77C\uB7EC\uC2A4\uD2B8|\uB9CC\uD654",
"\uC5EE\uC74C|\uC5EE\uC740\uC774|\uACF5?\uD3B8|\uD3B8\uC9D1|\u7DE8","\uC0AC\uC9C4|\uAC10\uC218|\uD574\uC124|\uAE30\uD68D|\uAD6C\uC131|\uAC01\uC0C9"].join(
"|"),es="(?:".concat(Qo,")(?:[\xB7\u318D./, ]{0,2}(?:").concat(Qo,")){0,3}"),Df=new RegExp("^(.+?)(?:,? \\[?| ?\\()(".concat(
es,"|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$"),"i"),$f=[/^([^:\uff1a]{1,30}?) ?[:\uff1a] ?(.*)$/,/^\[?(.*?)\bby\]? (.+)$/i,
new RegExp("^(".concat(es,") (.+)$"))],Pf=[new RegExp("([ (]".concat(es,"\\)?) ?[,/|](?! ?(?:").concat(Qo,")(?:$|[ ,;\xB7]))"),
"g"),/([:\uff1a][^:\uff1a;]+?) ?[,/|] ?(?=[^:\uff1a;,]{1,15}[:\uff1a])/g,/([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi],
Kf=[[/^$|\uc9c0[\uc74c\uc740]|\uc800|\uc6d0\uc791|^\uc791\uac00|\uae00|\uc500|\u8457|writ|text|story|author/i,null],[/\uc62e|\uc5ed|\u8b6f|transl/i,
"lookup.translator"],[/\uadf8[\ub9bc\ub9b0]|\uc0bd\ud654|\uc77c\ub7ec\uc2a4\ud2b8|\ub9cc\ud654|illustr|pictures|drawings/i,
"lookup.illustrator"],[/\uc5ee|\ud3b8|\u7de8|^eds?$|edit|compil/i,"lookup.editor"]]});function za(){var t;return(t=PropertiesService.getUserProperties(
).getProperty(ns))!=null?t:""}function qa(){try{let t=SpreadsheetApp.getUi(),e=t.prompt(ve,d("lookup.key-prompt"),t.ButtonSet.OK_CANCEL);
if(e.getSelectedButton()!==t.Button.OK)return;let n=e.getResponseText().replace(/[\s\u200b-\u200f\ufeff]/g,"");return n===""?(
PropertiesService.getUserProperties().deleteProperty(ns),"lookup.key-removed"):/^[!-~]{1,200}$/.test(n)?(PropertiesService.getUserProperties(
).setProperty(ns,n),"lookup.key-saved"):"lookup.key-malformed"}catch{return"lookup.key-failed"}}var ns,rs=v(function(){"use strict";
p();L();ns="isbnLibraryKey"});function Hf(t,e){let[{answer:n,isKorean:r}]=t.read([e],"ISBN10"),o=n.length===10?[e,n]:[e];
return r?["isbn","set_isbn"].flatMap(function(s){return o.map(function(i){return"".concat(s,"=").concat(i)})}):[]}function Ha(
t){let e=za(),n="".concat(Va,"SearchApi.do?cert_key=").concat(encodeURIComponent(e),"&result_style=json");return{id:"korean-library",
name:function(r){return r.say("lookup.korean-library")},address:Va,lacksKey:e==="",booksPerRound:10,questionsFor:function(
r){return Hf(t,r)},perRequest:1,inFlight:5,known:"isbn=9791161759692",urlOf:function([r]){return"".concat(n,"&page_no=1&page_size=").concat(
r.startsWith("set")?100:10,"&").concat(r)},read(r,[o]){let s=St(r,"docs");if(St(r,"RESULT")==="ERROR"||!Array.isArray(s))throw new fe(
qf.includes(String(St(r,"ERR_CODE")))?"bad-key":"broken");let i=s.filter(_t),[a,...u]=t.read([o.split("=")[1],...i.map(jf)]).map(
function({answer:c}){return c}),l=i[u.indexOf(a)];return[l?Gf(l,e):null]}}}function jf({EA_ISBN:t,SET_ISBN:e,VOL:n}){return j(
t)||(/^(\uc81c ?|v(ol)?\.? ?)?\d+ ?\uad8c?$/i.test(j(n))?"":j(e))}function Gf(t,e){var u,l,c;let n=function(f){return j(typeof t[f]=="string"?t[f].split(
e).join(""):t[f])},[r,o,s]=[Br(n("TITLE")),n("VOL"),n("PRE_PRICE")],[,i]=(u=s.replace(/,/g,"").match(/^[\u20a9\uffe6\\]? ?(\d{1,9}) ?\uc6d0?$/))!=null?u:[],
a=(c=(l=n("KDC").match(/^\d{3}(\.\d+)?/))==null?void 0:l[0])!=null?c:/^\d$/.test(n("SUBJECT"))?"".concat(n("SUBJECT"),"00"):"";
return{Title:r.endsWith(" ".concat(o))?r:r&&je([r,o]," "),Authors:Fr(n("AUTHOR")),Publisher:n("PUBLISHER"),Year:Mr(n("PUBLISH_PREDATE"),
Vf),Pages:Ln(n("PAGE")),Class:a,KDC:a,Price:i?Number(i):/[\uac00-\ud7a3]/.test(s)?s:""}}var Va,qf,Vf,ja=v(function(){"use strict";
p();Ur();ts();rs();Cn();Va="https://www.nl.go.kr/seoji/",qf=["010","011"],Vf=1990});function Xf(t){var o;let[,e]=(o=j(St(
t.cover,"medium")).match(/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/))!=null?o:[],n=[St(t.classifications,"dewey_decimal_class")].flat(
).map(j),[r=""]=n.flatMap(function(s){var i,a;return(a=(i=s.replace(/[/'\u2032]/g,"").match(/\b\d{3}(\.\d+)?\b/))==null?void 0:i[0])!=null?a:[]});
return{Title:Br(t.title,t.subtitle),Authors:je(ss(t.authors),"; ")||Fr(t.by_statement),Publisher:je(ss(t.publishers),"; "),
Year:Jf.test(j(t.publish_date))?"":Mr(t.publish_date,1450),Pages:Ln(t.number_of_pages)||Ln(t.pagination),Cover:e?{formula:'=IMAGE("https://covers.openlibrary.org/b/id/'.concat(
e,'-M.jpg")')}:"",Subjects:je(ss(t.subjects).slice(0,Yf),"; "),Class:r,Dewey:r}}function ss(t){return[...new Set(Array.isArray(
t)?t.map(function(e){return j(e==null?void 0:e.name)}):[])].filter(Boolean)}var Ga,os,Yf,Jf,Ya,Ja=v(function(){"use strict";
p();Ur();ts();Cn();Ga="https://openlibrary.org/api/",os="9780120644810",Yf=10,Jf=/^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i,
Ya=function(){return{id:"open-library",name:function(t){return t.say("lookup.open-library")},address:Ga,perRequest:25,inFlight:1,
booksPerRound:25,known:os,questionsFor:function(t){return[t]},urlOf:function(t){return"".concat(Ga,"books.json?jscmd=data&bibkeys=").concat(
[...new Set([...t,os])])},read(t,e){if(!_t(t)||![...e,os].some(function(n){return _t(t[n])}))throw new fe("broken");return e.map(
function(n){return t[n]}).map(function(n){return _t(n)?Xf(n):null})}}}});var Dr,is=v(function(){"use strict";p();ja();Ja(
);Dr=[Ha,Ya]});var jt,as=v(function(){"use strict";p();ae();Y();L();Zo();is();jt=class{constructor(e){this.run=e;this.routes=new Map;
let n=new F(e.wasm);this.clients=Dr.map(function(r){return new Ht(e,r(n))})}resultOf(e){let n=!1;for(let{client:r,questions:o}of this.askable(
e)){let s=r.answerFor(o);if(s==="open")return;if(s==="failed")n=!0;else if(s)return{status:"found",source:r.service.name(
A),book:s}}return n?null:this.canAskAll(e)?{status:"missed",source:k("lookup.not-found")}:{status:"missed-no-key",source:k(
"lookup.not-found-no-key")}}canAskAll(e){return this.routesOf(e).every(function({client:n}){return!n.service.lacksKey})}otherTitle(
e,n){return li(this.run.wasm,e,n)?void 0:k("lookup.source-other-title",{title:n})}isFull(e){var n=this;return this.clients.some(
function(r){let o=[...e].filter(function(s){return n.askable(s).some(function(i){return i.client===r})});return!r.failure&&o.length>=r.service.booksPerRound})}find(
e){var n=this;try{for(let r of this.clients){let o=function(){return e.flatMap(function(s){var i;return(i=n.nextQuestion(
s,r))!=null?i:[]})};for(let s=o();s.length>0;s=o())r.ask(s)}return!0}catch(r){if(r instanceof Tn)return!1;throw r}}troubles(
){var e=this;return this.clients.flatMap(function(n){let r=function(a){return a.client===n&&a.questions.some(function(u){
return n.left.has(u)})},o=[...e.routes].filter(function([a,u]){return u.some(r)&&!e.resultOf(a)}),s=[...new Set(o.map(function(
[a]){return a.split(" ")[0]}))],i=n.service.name(Ne);return[s.length>0&&d("lookup.why-book",{service:i,count:s.length,isbns:Qe(
s)}),n.whyFailed(Ne)]})}nextQuestion(e,n){let r=this.askable(e).find(function(s){return s.client===n});return r&&this.resultOf(
e)===void 0&&n.answerFor(r.questions)==="open"?n.nextOf(r.questions):void 0}askable(e){return this.routesOf(e).filter(function(
{client:n}){return!n.service.lacksKey})}routesOf(e){let n=this.routes.get(e);if(!n){let[r,o]=e.split(" ");n=this.clients.filter(
function({service:i}){return!o||i.id===o}).map(function(i){return{client:i,questions:i.service.questionsFor(r)}}),n=n.filter(
function({questions:i}){return i.length>0}),this.routes.set(e,n)}return n}}});function Xa(t,e){var m;let{row:n,isbn:r,record:o,
failure:s}=t,i=ep(t,e);if(i==="up-to-date")return{row:n,outcome:"kept",isRed:o.status==="found"?!1:void 0};let a=[r,(m=o.wroteAnswerTo)!=null?m:""],
u=a.map(function(h){return h?e.resultOf(h):Qf}),[l,c]=u;if(u.includes(null))return{row:n,outcome:"unasked"};if(!l||!c)return{
row:n,outcome:"unasked",ask:a.filter(function(h,w){return!u[w]})};let f=np(t,c.book);switch(i){case"no-book":return Gt(f,
{status:"unreadable",source:s});case"not-looked-up":return Gt(f,us(f,l,e));case"isbn-changed":return{...Gt(f,us(f,l,e)),isNamed:rp(
f,l)};case"accepted":return Gt(f,l);case"new-columns":return Zf(f,l,e)}}function Zf(t,e,n){let r=function({round:s}){return s>t.record.round},
o=t.columns.some(function(s){return s.name==="Title"&&r(s)})&&us(t,e,n);return o&&o.status==="other-title"?Gt(t,o):Gt(t,{
...e,status:"found"},r)}function ep(t,e){let{row:n,columns:r,isbn:o,record:s}=t;if(!o)return"no-book";if(s.isbn!==o)return s.isbn?"isbn-changed":"not-looked-up";
let i=r.findIndex(function({name:u}){return u===te}),a=n.held[i]==="";return s.status==="other-title"&&a&&r[i].round<=s.round?"accepted":tp(
t,a,e)?"not-looked-up":s.status==="found"&&r.some(function({round:u}){return u>s.round})?"new-columns":"up-to-date"}function tp(
{row:t,columns:e,isbn:n,record:r},o,s){switch(r.status){case"found":return e.every(function(i,a){return!vt(i)||t.held[a]===""})&&(
o||Oa(r));case"missed":return o;case"missed-no-key":return o||s.canAskAll(n);default:return!0}}function np(t,e={}){let n=t.columns.filter(
function({name:o,usersHeader:s}){var i;return!s&&((i=e[o])!=null?i:"")!==""}),r=[...t.record.prints,...n.map(function({name:o}){
return He(o,e[o])})];return{...t,record:{...t.record,prints:r}}}function us(t,e,n){var u;let r=t.columns.findIndex(function(
{name:l}){return l==="Title"});if(r<0||!ls(t,r)||!((u=e.book)!=null&&u.Title))return e;let o=t.row.held[r],s=Q(o)?o.shown:o,
a=(typeof s=="string"?!s.startsWith("#"):typeof s=="number")&&n.otherTitle(String(s),String(e.book.Title));return a?{status:"other-title",
source:a}:e}function rp(t,{book:e={}}){let n=function(r){return ls(t,r)&&!Q(t.row.held[r])};return t.columns.some(function(
r,o){var s;return vt(r)&&n(o)&&!gt(t.row.held[o],(s=e[r.name])!=null?s:"")})}function Gt(t,e,n=function(r){return!0}){let{
row:r,columns:o,isbn:s,failure:i,record:a}=t,u={...e.book,[te]:e.source},l=o.map(function(h,w){var x;let b=(x=u[h.name])!=null?x:"",
_=h.usersHeader&&gt(r.held[w],b);return h.name===$||!n(h)||ls(t,w)||_?void 0:b}),c=o.flatMap(function({name:h},w){var _;let b=(
_=l[w])!=null?_:Za(t,w)?r.held[w]:"";return h===$||b===""?[]:[He(h,b)]}),f=Math.max(a.round,...o.map(function(h){return h.round})),
m=!s&&!i;return l[o.findIndex(function({name:h}){return h===$})]=m?"":qo({isbn:s,status:e.status,round:f,prints:c}),{row:r,
want:l,outcome:m?"blank":e.status,isRed:!m&&(e.status==="unreadable"||e.status==="other-title"),pending:qo({isbn:a.isbn,status:"pending",
round:f,prints:[...new Set([...a.prints,...c])]})}}var Qf,Za,ls,Qa=v(function(){"use strict";p();ee();qe();Vt();Qf={status:"missed",
source:""};Za=function({row:t,columns:e,record:n},r){return n.prints.includes(He(e[r].name,t.held[r]))},ls=function(t,e){
return t.row.held[e]!==""&&!Za(t,e)}});function $r(t,e,n,r){let o=new jt(t),s=sp();return{update:new at(t,e,{finder:o,kind:{
...cs,choose:Fa(t,n)},planner({reader:a,cells:u,firstRow:l},c){let f=a.read(u),m=fs(c,o);return function(h){return s(m(h,
f[h.number-l]))}},onOpen(a,u){ip(a,u.filter(function({isNew:l}){return l})),r==null||r(a,u)}}).perform(),troubles:o.troubles(
)}}function fs(t,e){let n=Aa(t);return function(r,o){let s=Pr(o),i=n(r,s);return i==="typed-over"?{row:r,outcome:i}:Xa({row:r,
columns:t,isbn:s,record:i,failure:op(o)},e)}}function op({group:t,key:e}){return t==="attention"?we(e):""}function sp(){let t=new Map;
return function(e){let{row:n,want:r}=e;r&&e.outcome!=="blank"&&t.set(Pe({...n,held:n.held.map(function(s,i){var a;return(
a=r[i])!=null?a:s})}),e);let o=e.outcome==="kept"&&t.size>0&&t.get(Pe(n));return o?{...e,outcome:o.outcome,isNamed:o.isNamed}:e}}function ip(
{sheet:t,firstRow:e},n){n.length!==0&&(Z(function(){t.showColumns(n[0].at,n.length);for(let{name:r,at:o}of n)r===$&&t.hideColumns(
o)}),Z(function(){var o;let r=t.getMaxRows()-e+1;for(let{at:s,field:i}of n)t.getRange(e,s,r,1).clearDataValidations().setNumberFormat(
(o=i.format)!=null?o:"@")}))}var cs,Pr,Kr=v(function(){"use strict";p();Y();oe();ee();vr();Yo();qe();as();Er();Qa();cs={command:"lookup.menu",
record:$,tinted:te};Pr=function({books:t,group:e}){var n;return e==="attention"?"":(n=t[0])!=null?n:""}});function Wr({update:t,
troubles:e}){let n=ht(t),r=J(n("lookup.found","found"),n("lookup.missed","missed","missed-no-key"),n("lookup.unasked","unasked"),
n("count.attention","unreadable"),n("lookup.kept","kept"));return Dt(t,{done:"lookup.done",needsAttention:mt(t,"unreadable").length>0,
fromFormula:d("lookup.from-formula"),totals:E(...e,r,...ps(t.steps,t.refused),n("lookup.get-key","missed-no-key"),ap(t)&&d(
"lookup.allow-access"))})}function ps(t,e){let n=function(r){return t.filter(r).map(function({row:o}){return o.number})};
return[le("lookup.other-title",n(function({outcome:r}){return r==="other-title"})),le("lookup.may-be-old",n(function({isNamed:r,
outcome:o}){return r&&o!=="other-title"})),le("lookup.typed-over",n(function({outcome:r}){return r==="typed-over"})),le("lookup.left-out",
e)]}var ap,zr=v(function(){"use strict";p();dt();ee();L();ap=function({steps:t}){return t.some(function({want:e}){return e==null?void 0:e.some(
Q)})}});function se(){var n;let{lists:t=[],told:e=[]}=JSON.parse((n=PropertiesService.getDocumentProperties().getProperty(
ms))!=null?n:"{}");return{lists:t,told:e}}function Yt({lists:t,told:e}){let n=PropertiesService.getDocumentProperties();t.length===0?n.deleteProperty(
ms):n.setProperty(ms,JSON.stringify({format:1,lists:t,told:e}))}function qr(t){let{lists:e,told:n}=se(),r=e.filter(function(
o){return!An(o,t)});Yt({lists:[...r,t],told:n.filter(function(o){return o!==t.sheet})})}function eu(){PropertiesService.getDocumentProperties(
).setProperty(hs,"1")}function tu(){let t=PropertiesService.getDocumentProperties(),e=t.getProperty(hs)!==null;return e&&t.deleteProperty(
hs),e}var ms,hs,An,ds=v(function(){"use strict";p();ms="isbnScannedLists",hs="isbnScanLeftBehind",An=function(t,e){return t.sheet===e.sheet&&t.set===e.set}});
function Vr(t,e,n){let r=t.getRange("".concat(e,":").concat(n));return{start:e,notes:r.getNotes(),values:r.getValues()}}function nu(
{start:t,notes:e},n){let r=e.map(function(i){return i.map(function(a){return a?ur(a):null})}),o=r.findIndex(function(i){return i.some(
function(a){return(a==null?void 0:a.set)===n})});if(o<0)return;let s=r[o].flatMap(function(i){return(i==null?void 0:i.set)===n?[i.name]:[]});
return{row:t+o,first:r[o].findIndex(function(i){return(i==null?void 0:i.set)===n})+1,names:s}}function Jt(t,e){let n=Hr(Vr(
t,e.row,e.row),e);if(n!=null&&n.column&&!cp(n))return n;let r=Math.max(1,Math.min(t.getLastRow(),e.row+up));return Hr(Vr(
t,1,r),e)}function Hr(t,e){var i;let n=nu(t,e.set);if(!n||lp(t,n.row,e))return;let o=t.values[n.row-t.start].map(function(
a,u){return{at:u+1,text:String(a)}}).filter(function({text:a}){return e.header!==""&&a===e.header}),s=(i=dn(n.first-e.offset,
o))==null?void 0:i.at;return{rows:t,column:s,scanned:{...e,row:n.row,offset:s?n.first-s:e.offset}}}function lp({start:t,values:e},
n,{header:r}){return r!==""&&e.slice(0,n-t).some(function(o){return o.some(function(s){return Ve(s)})})}function cp({rows:t,
scanned:e}){var r,o;let n=t.values[0].filter(function(s){return s!==""});return[(o=(r=nu(t,e.set))==null?void 0:r.names)!=null?o:[],
n].some(function(s){return new Set(s).size<s.length})}function jr(t,e,{rows:n,scanned:r,column:o}){let s=r.header===""?null:r.row,
i={sheet:t,column:o!=null?o:1,headerRow:s,upper:n,layout:er(e,n.values),reader:new F(e)},a=_e(i,n.notes),u=de(a,ze).filter(
function({set:f}){return f===r.set});if(![te,$].every(function(f){return u.some(function(m){return m.name===f})}))return;
let l=o!=null?o:fp(i,a,u,u[0].at-r.offset);if(!l)return;let c=Ho({...i,column:l},a,r.set).found;return{column:l,columns:c,
scanned:{...r,header:rt(i,l),offset:u[0].at-l}}}function fp(t,e,n,r){let o=new xe(t,e),s=r>=1&&!e.some(function({at:a}){return a===r}),
i=o.isbnColumns.length>0||!s?o.isbnColumns:[r];return Go(t,o,n,i)}var up,gs=v(function(){"use strict";p();ae();wt();$e();
X();lr();gn();Yo();qe();Vt();up=100});function En(t,e){try{t&&SpreadsheetApp.getActiveSpreadsheet().toast(t,ve,e?pp:5)}catch{
}}function ou({steps:t,readings:e,firstRow:n,refused:r}){let o=[...t.values()];return[...o.flatMap(function({row:{number:i},
outcome:a}){let u=mp(a,e[i-n]);return u?[d("lookup.scan-row",{row:i,reason:d(u)})]:[]}).reverse().slice(0,ru),...ps(o,r)].filter(
Boolean)}function mp(t,e){switch(t){case"unreadable":return"status.".concat((e==null?void 0:e.status)||"not-isbn");case"missed":return"lookup.scan-missed";
case"missed-no-key":return"lookup.scan-missed-no-key";case"absent":case"changed":case"stray":return"lookup.scan-unwritten";
default:return}}function su({steps:t,readings:e,firstRow:n}){return[...new Set([...t.keys()].flatMap(function(o){var s,i;
return(i=(s=e[o-n])==null?void 0:s.books)!=null?i:[]}))].slice(-ru).flatMap(function(o){let s=e.flatMap(function({books:i},
a){return i.includes(o)?[n+a]:[]});return s.length>1?[d("lookup.scan-repeat",{isbn:o,rows:Qe(s)})]:[]})}var ru,pp,iu=v(function(
){"use strict";p();L();zr();ru=4,pp=-1});function au(t,e,n){let r=On(e);return e===""||n?e!==""||t.status!=="":r!==void 0&&(
r.status==="pending"||r.isbn!==Pr(t)||t.status==="")}function wp(t){return uu.includes(t.outcome)?{...t,isRed:!0,row:{...t.row,
isRed:!1}}:t}function yp(t){let e=[];return t.forEach(function(n,r){let o=e[e.length-1];o&&o.length<dp&&n-t[r-1]<=hp?o.push(
n):e.push([n])}),e}var hp,dp,gp,uu,Gr,lu=v(function(){"use strict";p();ae();D();X();oe();ee();L();To();qe();Kr();Er();Vt(
);hp=20,dp=25,gp=500,uu=["unreadable","other-title","missed","missed-no-key"],Gr=class{constructor(e,n,r){this.run=e;this.finder=n;
this.list=r;this.cells=[];this.readings=[];this.steps=new Map;this.refused=[];this.firstRow=r.scanned.header===""?1:r.scanned.row+1,
this.writer=new Pt(r,r.columns,cs)}hasNewRows(){let e=Math.max(0,this.cells.length-gp);return!K(this.readIsbns(e),this.cells.slice(
e))}readIsbns(e=0){let[n,r]=[this.firstRow+e,this.list.sheet.getLastRow()];return r<n?[]:st(this.list,n,r)}fill(e){var u,
l,c=this;if(this.cells=this.readIsbns(),this.cells.length===0)return;let n=new F(this.run.wasm,this.list.scanned.header);
n.survey(this.cells),this.readings=n.read(this.cells);let{sheet:r,columns:o}=this.list,s=(l=(u=o.find(function({name:f}){
return f===$}))==null?void 0:u.at)!=null?l:0,i=st({sheet:r,column:s},this.firstRow,this.firstRow+this.cells.length-1),a=i.flatMap(
function(f,m){return au(c.readings[m],f,e(c.firstRow+m))?[m]:[]});for(let f of yp(a)){let m=f.filter(function(h){return au(
c.readings[h],i[h],!1)}).map(function(h){return Pr(c.readings[h])});if(!this.finder.find(m.filter(Boolean))||!this.fillRound(
f))throw new R(d("write.six-minutes"))}}fillRound(e){var i=this;if(re(),!this.writer.areInPlace())throw new I;let n=this.writer.read(
this.firstRow+e[0],this.firstRow+e[e.length-1],{formulas:!0}),r=fs(this.list.columns,this.finder),o=n.map(function(a){let u=a.number-i.firstRow;
return e.includes(u)&&K(a.cell,i.cells[u])?wp(r(i.withTint(a),i.readings[u])):{row:a,outcome:"blank"}}),s=o.flatMap(function(
{ask:a}){return a!=null?a:[]});return s.length>0?this.finder.find(s)&&this.fillRound(e):(this.write(o),!0)}write(e){var r,
o,s=this;let n=e.some(function(i){return s.writer.isDue(i)})?this.writer.write(e):void 0;if(n!=null&&n.failure)throw n.failure;
this.refused.push(...(r=n==null?void 0:n.refused)!=null?r:[]);for(let i of e.filter(function({outcome:a}){return a!=="blank"}))this.steps.set(
i.row.number,{...i,outcome:(o=n==null?void 0:n.unwritten.get(i))!=null?o:i.outcome})}withTint(e){let n=e.held[this.list.columns.findIndex(
function({name:o}){return o===$})],r=Ve(n);return{...e,isRed:r?uu.includes(r.status):n!==""}}}});function fu(){return ScriptApp.getUserTriggers(
SpreadsheetApp.getActiveSpreadsheet()).filter(function(e){return e.getHandlerFunction()===cu})}function Yr(){ScriptApp.newTrigger(
cu).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet()).onEdit().create()}function Xt(){for(let t of fu())ScriptApp.deleteTrigger(
t)}var cu,kt,Jr=v(function(){"use strict";p();cu="isbnMenuAutoLookUpEdit";kt=function(){return fu().length>0}});function pu(
t){let e=Date.now(),n=t==null?void 0:t.range;if(n)return ws(function(){let{lists:r,told:o}=se();if(r.length===0)return xp(
);let s=n.getSheet(),i=r.filter(function(l){return l.sheet===s.getSheetId()});if(i.length===0)return o.includes(s.getSheetId(
))?void 0:Rp(n,r);let a=i.map(function(l){return Jt(s,l)}).filter(function(l){return!(l!=null&&l.column)||bs(n,l.column)});
if(a.length===0)return;let u=rr(function(l){for(let c of a)ws(function(){return Sp(new hn(l,e),n,c)})});return u==null?void 0:u.catch(
hu)})}function ys(t){let e=function(n){let r=t.spreadsheet.getSheets().find(function(s){return s.getSheetId()===n.sheet}),
o=r&&vs(t,r,Jt(r,n));return!o||Ss(t,o,function(){return!1})};ws(function(){let n=!0;for(;n&&t.hasTimeForMore()&&tu();)n=se(
).lists.every(e)})}function vs({wasm:t},e,n){let r=n&&jr(e,t,n);return r&&{sheet:e,...r}}function Sp(t,e,n){let r=vs(t,e.getSheet(
),n);if(!r){let i=new F(t.wasm).read([e.getValue()]);return En(i[0].books.length>0?d("lookup.scan-stopped"):"",!0)}if(!bs(
e,r.column))return mu(r);let[o,s]=[e.getRow(),e.getLastRow()];Ss(t,r,function(i){return i>=o&&i<=s})&&ys(t)}function mu({
scanned:t}){let e=se().lists.find(function(n){return An(n,t)});e&&!K(e,t)&&qr(t)}function Ss(t,e,n,r=new jt(t),o=1){try{return _p(
t,r,e,n)}catch(s){if(!(s instanceof I))throw s;let i=vs(t,e.sheet,Jt(e.sheet,e.scanned));if(i&&o<vp)return Ss(t,i,function(
){return!1},r,o+1);throw new R(d(i?"write.moved":"lookup.scan-stopped"))}}function _p(t,e,n,r){for(let o=!0;kp(t);o=!1){let s=new Gr(
t,e,n);try{re(),mu(n),s.fill(o?r:function(){return!1})}finally{t.releaseLock()}let i=[...ou(s),...e.troubles()].filter(Boolean);
if(En(J(...i,...su(s)),i.length>0),!s.hasNewRows()||!t.hasTimeForMore())return!0}return!1}function kp(t){return t.tryLock(
bp)?!0:(eu(),t.tryLock(0))}function Rp(t,e){let n=t.getSheet();if(!e.some(function(s){var a;let i=s.row<t.getRow()&&((a=Hr(
Vr(n,s.row,s.row),s))==null?void 0:a.column);return i&&bs(t,i)}))return;let o=se();Yt({...o,told:[...o.told,n.getSheetId(
)]}),En(d("lookup.scan-not-here"),!0)}function xp(){let t=LockService.getDocumentLock();t.tryLock(0)&&(se().lists.length===0&&Xt(
),t.releaseLock())}function ws(t){try{return t()}catch(e){return hu(e)}}function hu(t){let e=t instanceof V?Ro(t):tt(t);En(
d("lookup.scan-failed",{cause:e}),!0)}var bp,vp,bs,_s=v(function(){"use strict";p();ae();ko();D();dt();oe();sr();ee();L();
as();ds();gs();iu();lu();Jr();bp=1e3,vp=3;bs=function(t,e){return e>=t.getColumn()&&e<=t.getLastColumn()}});function gu(t){
let e={...ot(),bottom:1/0},{sheet:n}=e,r=se().lists.filter(function(i){return i.sheet===n.getSheetId()}),o=r.map(function(
i){var u;let a=Jt(n,i);return a&&((u=jr(n,t.wasm,a))==null?void 0:u.column)}),s=du(kt);if(s&&o.includes(e.column))return bu(
r.filter(function(i,a){return o[a]===e.column}));if(n.getLastRow()===0)throw new R(d("lookup.auto-needs-header"));s||du(Yr);
try{return Op(t,e,r.filter(function(i,a){return!o[a]}))}finally{s||ks()}}function wu(){let{lists:t}=se();if(t.length===0)return ks(
),d("lookup.auto-not-on");let e=SpreadsheetApp.getActiveSheet().getSheetId(),n=t.filter(function({sheet:r}){return r===e});
return bu(n.length>0?n:t)}function Op(t,e,n){let r="",o=$r(t,e,{wantsMore:!1,mayStart:Cp},function(u,l){let[{set:c,at:f,row:m}]=l.filter(
function({usersHeader:h}){return!h});Yt(yu(n)),qr({sheet:u.sheet.getSheetId(),set:c,header:String(u.title),row:m,offset:f-u.column}),
r=H(u.column)}),{update:s}=o,a=s.isDone&&s.steps.every(function({outcome:u,isNamed:l}){return!l&&["found","kept","blank"].includes(
u)})&&s.refused.length===0?Oi(s):Wr(o);return E(r&&d("lookup.auto-on",{column:r}),a)}function yu(t){let{lists:e,told:n}=se(
),r=function(o){return t.some(function(s){return An(s,o)})};return{lists:e.filter(function(o){return!r(o)}),told:[...new Set(
[...n,...t.map(function({sheet:o}){return o})])]}}function bu(t){let e=yu(t);return Yt(e),ks(),d(e.lists.length>0?"lookup.auto-off-here":"lookup.auto-off")}function Cp(
t){if(t.lastRow>=t.firstRow)It(t);else if(t.headerRow===null)throw new R(d("lookup.auto-needs-header"))}function du(t){try{
return t()}catch(e){throw new R(d("lookup.auto-refused",{error:et(e)}))}}function ks(){try{se().lists.length===0&&Xt()}catch{
}}function vu(){try{return se().lists.length>0&&!kt()}catch{return!0}}var Su=v(function(){"use strict";p();Re();D();X();dt(
);L();Kr();zr();ds();gs();Jr()});function Tp(t,e){if(e.lacksKey)return{found:k("lookup.trial-no-key")};let n=new Ht(t,e);
n.ask([e.known]);let r=n.answers.get(e.known);return r?{found:String(r.Title),passes:!0}:{found:n.whyFailed(A)||k("lookup.not-found"),
passes:!1}}function Lp(){var e;return((e=ScriptApp.getAuthorizationInfo(ScriptApp.AuthMode.FULL).getAuthorizedScopes())!=null?e:[]).map(
function(n){return n.replace(/.*\//,"")}).join(", ")}function Ap(t){let e=t.getRange(20,1).setValues([['=IMAGE("https://covers.openlibrary.org/b/id/1-S.jpg")']]),
n=e.getValue();return"".concat(typeof n,' "').concat(n,'", ').concat(e.getFormulas()[0][0])}var _u,ku=v(function(){"use strict";
p();ae();Y();L();Zo();Jr();is();_u=[{question:"lookup.trial-scopes",run:function(){return{found:Lp()}}},{question:"lookup.trial-image",
run:function(t,e){return{found:Ap(e)}}},{question:"lookup.trial-trigger",run(){if(kt())return{found:k("lookup.trial-has-trigger"),
passes:!0};Yr();let t=kt();Xt();let e=t&&!kt();return{found:e,passes:e}}},...Dr.map(function(t){return{question:"lookup.trial-service",
about:function(e){return t(new F(e.wasm)).name(A)},run:function(e){return Tp(e,t(new F(e.wasm)))}}})]});var Ru={};Qt(Ru,{
TRIALS:function(){return _u},autoLookUp:function(){return Ip},catchUpAfterCommands:function(){return Mp},lookUp:function(
){return Ep},onEdit:function(){return pu},setLibraryKey:function(){return Bp},stopAutoLookUp:function(){return Np}});function Ep(
t){return Jo("external_request"),De(function(e){return Wr($r(e,ot(),{wantsMore:t,mayStart:It}))})}function Ip(){return Jo(
"external_request","scriptapp"),De(gu)}function Np(){let t;try{t=wu()}catch(e){t=tt(e)}Bt(t)}function Bp(){let t=qa();t&&Bt(
E(d(t),t==="lookup.key-saved"&&vu()&&d("lookup.key-not-for-scans")))}var Mp,xu=v(function(){"use strict";p();D();X();sr();
L();Kr();rs();zr();Cn();_s();Su();_s();ku();Mp=function(){return ki(ys)}});var Fp={};Qt(Fp,{barcode:function(){return Js},
count:function(){return Zs},formula:function(){return Hs},match:function(){return Xs},menu:function(){return Up},status:function(
){return js}});p();p();p();p();Mn();p();var lo={};Qt(lo,{Bridge:function(){return ut},List:function(){return Le},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return Zu},__wbg_new_cd4348290afae586:function(){return Qu},__wbg_set_e4b9a833d288759a:function(){return el},__wbg_set_wasm:function(
){return al},__wbindgen_generic_0000000000000001:function(){return tl},__wbindgen_object_clone_ref:function(){return nl},
__wbindgen_object_drop_ref:function(){return rl}});p();var ut=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,
Ks.unregister(this),e}free(){let e=this.__destroy_into_raw();T.__wbg_bridge_free(e,0)}answer(e){T.bridge_answer(this.__wbg_ptr,
e)}choose(e,n){try{let i=T.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u,l,c;try{a=zs(e,T.__wbindgen_export,T.__wbindgen_export2),
u=Pn,l=zs(n,T.__wbindgen_export,T.__wbindgen_export2),c=Pn}catch(f){throw l&&T.__wbindgen_export3(l,c*1,1),a&&T.__wbindgen_export3(
a,u*1,1),f}T.bridge_choose(i,this.__wbg_ptr,a,u,l,c);var r=so().getInt32(i+0,!0),o=so().getInt32(i+4,!0),s=so().getInt32(
i+8,!0);if(s)throw nn(o);return nn(r)}finally{T.__wbindgen_add_to_stack_pointer(16)}}count(e,n){let r=+n;$n(e,Le);var o=e.__destroy_into_raw(
);T.bridge_count(this.__wbg_ptr,o,r)}heads(){return T.bridge_heads(this.__wbg_ptr)>>>0}inbox(){return T.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(
){return T.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){return T.bridge_longest_text(this.__wbg_ptr)>>>0}constructor(
){let e=T.bridge_new();return this.__wbg_ptr=e,Ks.register(this,this.__wbg_ptr,this),this}search(e){$n(e,Le);var n=e.__destroy_into_raw(
);T.bridge_search(this.__wbg_ptr,n)}text(){return T.bridge_text(this.__wbg_ptr)>>>0}};Symbol.dispose&&(ut.prototype[Symbol.dispose]=ut.prototype.free);
var Le=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ws.unregister(this),e}free(){let e=this.__destroy_into_raw(
);T.__wbg_list_free(e,0)}add(e,n){$n(e,ut),T.list_add(this.__wbg_ptr,e.__wbg_ptr,n)}add_quantities(e,n){$n(e,ut),T.list_add_quantities(
this.__wbg_ptr,e.__wbg_ptr,n)}is_wrong_column(){return T.list_is_wrong_column(this.__wbg_ptr)!==0}constructor(e,n){let r=T.list_new(
e,n);return this.__wbg_ptr=r,Ws.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Le.prototype[Symbol.dispose]=Le.prototype.free);
function Zu(t,e){throw new Error(qs(t,e))}function Qu(){let t=new Object;return ao(t)}function el(t,e,n){uo(t)[nn(e)]=nn(
n)}function tl(t,e){let n=qs(t,e);return ao(n)}function nl(t){let e=uo(t);return ao(e)}function rl(t){nn(t)}var Ks=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return T.__wbg_bridge_free(t,1)}),Ws=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return T.__wbg_list_free(t,1)});function ao(
t){en===Te.length&&Te.push(Te.length+1);let e=en;return en=Te[e],Te[e]=t,e}function $n(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function ol(t){t<1028||(Te[t]=en,en=t)}var Ot=null;function so(){return(Ot===null||Ot.buffer.detached===!0||Ot.buffer.detached===void 0&&Ot.buffer!==T.memory.buffer)&&(
Ot=new DataView(T.memory.buffer)),Ot}function qs(t,e){return t=t>>>0,il(Fn().subarray(t,t+e))}var Un=null;function Fn(){return(
Un===null||Un.byteLength===0)&&(Un=new Uint8Array(T.memory.buffer)),Un}function uo(t){return Te[t]}var Te=new Array(1024).fill(
void 0);Te.push(void 0,null,!0,!1);var en=Te.length;function zs(t,e,n){if(n===void 0){let a=tn.encode(t),u=e(a.length,1)>>>0;
return Fn().subarray(u,u+a.length).set(a),Pn=a.length,u}let r=t.length,o=e(r,1)>>>0,s=Fn(),i=0;for(;i<r;i++){let a=t.charCodeAt(
i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=Fn().subarray(o+i,o+r),u=tn.encodeInto(
t,a);i+=u.written,o=n(o,r,i,1)>>>0}return Pn=i,o}function nn(t){let e=uo(t);return ol(t),e}var Dn=new g("utf-8",{ignoreBOM:!0});
Dn.decode();var sl=2146435072,io=0;function il(t){return io+=t.length,io>=sl&&(Dn=new g("utf-8",{ignoreBOM:!0}),Dn.decode(
),io=t.length),Dn.decode(t)}var tn=new y;"encodeInto"in tn||(tn.encodeInto=function(t,e){let n=tn.encode(t);return e.set(
n),{read:t.length,written:n.length}});var Pn=0,T;function al(t){T=t}Kn();co();var Ze=Wn(lo,function(){return Ct(isbnWasm_)});
Y();var{isArray:zn}=Array;function Hs(t,e,n,r){var i;let o=(i=rn(r))!=null?i:null,s=Gs(n);return Ze(function(a){return Ys(
a,t,s),lt(a,e,o===null?ct(e):function(){return o})})}function js(t,e){let n=Gs(e),r=n===""?[]:Object.keys(isbnLanguages_(
)),o=r.find(function(i){return i.toLowerCase()===n.trim().toLowerCase()}),s=new Ce(function(){return o!=null?o:"en"});return Ze(
function(i){return Ys(i,"ISBNSTATUS",o?"TRUE":n,r),lt(i,t,function(a){return s.say(a)})})}function lt(t,e,n){let r=Ps(t,zn(
e)?e:[e],n);return zn(e)?r:r[0]}function ct(t){return function(e){if(zn(t))return we(e);throw new Error(A.say(e))}}function rn(
t,e="formula.option-is-range"){if(!zn(t))return t;if(t.length>1)throw new Error(A.say(e));return rn(t[0],e)}function Gs(t){
var e;return String((e=rn(t))!=null?e:"")}function Ys({bridge:t},e,n,r=[]){let o=t.choose(e,n);if(o)throw new Error(A.say(
o.key,{words:[o.words,...r].join(", ")}))}Y();var{isArray:on}=Array,cl=Array(61).fill("");function Js(t){if(on(t)&&t.some(
function(e){return on(e)&&e.length>1}))throw new Error(A.say("formula.barcode-shape"));return Ze(function(e){e.bridge.choose(
"ISBNBARCODE","");let n=lt(e,on(t)?t.flat():t,ct(t));return on(t)?n.map(function(r){return on(r)?r:[r,...cl.slice(1)]}):n&&[n]})}p(
);Mn();Y();var{isArray:an}=Array;function Xs(t,e,n,r){let o=Tt(e!=null?e:[],"formula.list-shape"),s=o.length===1?Tt(o[0],
"formula.list-shape"):o,i=ei(s,n,"formula.results-shape"),a=rn(r,"formula.if-missing-is-range"),u=function(l){return typeof l=="number"?i?fl(
i[l]):l+1:an(l)?l.map(u):l!==!1?l:(a!=null||(a=ct(t)("formula.missing")),a)};return Ze(function(l){return l.bridge.search(
Qs(l,s)),u(lt(l,t,ct(t)))})}function Zs(t,e,n){let r=Tt(e!=null?e:[],"formula.list-shape"),o=ei(r,n,"formula.quantities-shape"),
s=an(t)&&t.length>0?sn(Tt(t,"formula.list-shape")[0]):1;return Ze(function(i){let a=Qs(i,r);Xe(i,o!=null?o:[],function(l){
return a.add_quantities(i.bridge,l)}),i.bridge.count(a,s);let u=lt(i,t,ct(t));return s>1?u.map(function(l){return l.slice(
-1)}):u})}function Qs(t,e){let n=new Le(e.length,sn(e[0]));if(Xe(t,e,function(r){return n.add(t.bridge,r)}),n.is_wrong_column(
))throw new Error(A.say("formula.wrong-column"));return n}function Tt(t,e){if(!an(t))return[t];let n=sn(t[0]);if(t.length*n===0||t.some(
function(r){return sn(r)!==n}))throw new Error(A.say(e));return t}function ei(t,e,n){if((e!=null?e:"")==="")return null;let r=Tt(
e,n),o=r.length===1?Tt(r[0],n):r;if(o.length!==t.length||sn(o[0])!==1)throw new Error(A.say(n));return o}function sn(t){return an(
t)?t.length:1}function fl(t){return an(t)?t[0]:t}function Up(){let t=(_a(),no(Sa)),e=(xu(),no(Ru));e.catchUpAfterCommands(
);let n={about:"lookup.about",trials:e.TRIALS};return{...t,...e,selfTest:function(){return t.selfTest(n)},about:function(
){return t.about(n)}}}return no(Fp);})();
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
"lookup.missed":"{count} not found",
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
"lookup.missed":"\ucc3e\uc9c0 \ubabb\ud568 {count}\uac74",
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

var isbnPackedWasm_ = { length: 265790, own: { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,56,92,3,55,24,68,77,42,61,76,80,63,21,7,19,6,32,39,65,71,57,0,69,64,54,20,49,2,48,66,27,
75,46,58,67,30,51,52,79,16,17,35,8,50,31,12,78,33,60,23,36,37,45,44,53,81,29,26,34,93,40,14,15,9,10,72,25,28,70,5,18,59,43,74,62,11,47,13,22,1,41,73,38,4,82,84,83,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"h<ur=R:HG^oICA+5uLvLWgbDU1H@`dd`nPAu4T-UtCC0e(;3=>%(S9YtW3.'6%4VM!CKOgu9,Hgvn<rL<S@sa-c@GarF0,<'%3Mp]&nT_f/i]f1ucrtKm'V8G,M?6rCP=p(<[_D73jXB(sK2r)WLFGwj6N!mtWns0Uu?7[69c)=7K8&rHvGQP882>bk>h@uV*4]X_$v7K^;,X4#I&1]XB0s4:1@Q4bv2D^9AQ56f,l7`lZ1P<3=/$wvm$8;Tn*<%Qld*jk*=':J2F&36SQ^+mgjbYpImb[P^E?XKPl^Eq?X,",
"PUF8rfT8=)9M&:$!@3K^r1i:_[CuIdY0v'T7G7.hW&.Rd6K.wOv.Tbh>(%st,jP_kR*G=J&.1t-u%jZ9tu:)CS`MQjrTsBf&S)mZM;h%lZ5`BMN'iXljDr&6#RH@LMm&C(/UIiZl`8Ea$/+MZ<nZ,gul1dHw:cHKcHsd`mvaw:u''iP^T1vseR#tiA^0TRisW;OZhP/:uqS,@YV<3cP`Z;n^]n9d]35<<S&ce?&&-G>t9V&?U9,f,bCN$pmWF(FB:0U?=^<[9HtjB6a_M$sm=$2cS0SH-7h'D2VKw-!J'[VZ",
"m%6Ki'U%:8D^XZb<9JEr$r#kF@NTJ9s/F3U@(m9ZJ7J7@IRea!3KVLT1;).=^.M]6q4W2(p#??+tSCUe1t8>G0/2j(*[B4>28rkQE.Jl4b=a>ee/Bw>muh^J2,AIugr<ie]vI7b9gEF,Z>`Z[qOr?*)ulZ[2s[J'H=K],TsX5QNaZoVX*3$k9t]pOB$r*V[T&34r3j.u.BMJo<qrc2J]%B`*a?]X2KFaLT'I(9_Wjj?G_3H=K]NR!Ssh4BO9RL4275)Dkd!UFe?2DsEAJO,Xc`r?>Bm$h`&Lq'M]+FO`V+G4",
"OMbs)F4g7bXu8eXic8VeaT_f@(bv6uPFPK7ndlclZSu6arbHq;v/6g<mh$D0174j[enuE]Um,J7WQ$vJ>hnr,R/UFH&JcO$KkQ$oYE*n@QnrKr8K%IuFdX-JPD81!)F3A=G9S5cjZB&g+o$R[p!=Fgro!dZV%;V=<Ud1)ANG+hU)4AjC9O-ajN>!&'D-ZrT$&`9H?6Z9,dujO_Lr,XeZrR)S>LR)eOYl:_%]98v!(s@'?!jgouIw9]k&X808'ETvm9kXpK<2RU7v)lV#a=(N;gOoKLT!UqwY^@'l;d9M&V8&",
"3+>'Ck))<RaVqahrZ#Xhqrt9#$?L@Jp<;@W8[:/8$s7i:T%;H:*`=RpwG_rm3J.54'<%,X]Csk+bC#,TblG=+A,wNX!)E59XoFk9I4sg/0c]gc3N0t=*=;9)$E,1r^QJS!S=!<Nh@I8$8[`6',g#tgObT!o.nWJIr/tJ@2EU4A7+a:Hn`<J@%$2J/Y5qL1af(A&<FVU^iat3NUoK*7t_'3^R8E&,v%Ver'@c*o[OC$m%IjRMc(O]/<Fc*n=,.@Iw)vMG5k;H6=Y&l?B7+`TXM<RV!MKN.3oGJ];ZA9o&iJ'B",
",;=:;F7-sWgIO+Y2E^5#SGBwf5E@qU&4:,`X9Kp01-]F:kaG^Q$MaQ3j,5('wYQ>2C8f58F=ei]%DpZVn%7Bh8XVw3qPTQZb/v<Lmwb3bL=N_X^CmN72vcpcNG.ko9jm'b4+oF*,c(#VQ$?NO7ApZUms?LBL8,/Wvbg9eM@/u'P8`bsXTUJW1u6i0H,0Lb^!Epe5FI8cBJn<.[SJQnU'$ma`uo(rBX2H:n-K?*oUQ-IBw4(l]H88J.M`#B.>Nu0L+`H,KpW7/Q88:LE5RT%sYP@P+He(94RkIe8e^9=)If^H",
"OAW1S6/'`[6?dAoSKuuor9d8;=`+R71C^r+2T$b72/VV=t32;/r2'PNi.L_0Ps?djn)6*l=?Xb(L_Sv1p#b[Cvvj]D%Q_g0t`(W'J%u.!siD:In!_J/.]^XPl)fY/#ADP1QX/.d.Dn.C)-i%!ZZPmPE)7b3V/RJRZ$nQ-qa6Q%=u6I2Ent=;8b%9[T^VKj0(44Jlkb[/?)QHF:>El5e9MCJmrkn3T5_J&P2IF3Le3=DU7A8AWS(5X)`G<FOl6Q%@J<jJdC;(l;X1Tcf,1t)h_t7sGE^V;E>-OIORYUVMC9A]",
"Cwhb7L?`:1Z44Q0MZ*p5q`fI?TR>Y$XN>=q4rfmUZ+Md5GG+(heVCSKK'3ld]X:c!R&1E@$T4Sjn@F[<Ow3'?/#M)V7gBVl-Sq^)78J$9_'qi'7i@CU&Vl,`_V6JhRp+4WZJ,i)f7Ie$P,e$hSKm&0ruvfI#T,'];^6BY=X,E4tpgXOB&T.=Q213'f0+!Ai>DPhFI,J>)s^V$d1(+8gi<cg<!Ad-'gH#i^q,FJRJ6@&W</>M3CEZ>ekNk_41Sw,1TLp^UgVVm+.et'PUdwS&D'llVUGhbXQdf2AJdg*v>8sH",
"pcAJGajeO:&a_w29[K>okD&]hek9+;QN_?NA$`$'k'mqKoAiS*G@vbj/@&5_'MhR7T`#2;60g*k7fk$3![(mP6Ct]M/I!p3nf,[;H-DV.*2<%[kr%hY05@<.;8q+0;G8]RVJZ`jiv[Re3Zv^V)(FH0u>,.UVW-)Q#7<HJli+kSI>:6&[q2f<Q_CQDrc2'tuhKm5w!fdbmAZ3k&Ku3P(Wu&GgZA6fc_*'%GH9g,0-o.NZEG5Xsa^f<(8g81m734LvpEmLIvK,V!3j$8w@e@t5QBpPML:>?k<7!b!u&btH<;vg",
"oR^UQ*'4&%%<jmpZ-*4Y)#7S3f*Trjt+LdPUGeHKDR;ERpk/,`:I3wL?c<]bK#9)ZG:+@CWo<wR(7n7LQW-.,Db4/K$G%p4?,6CJA`gqKLv0oii6/l8w1W5SP,0t$8aeoYwn-W3G/m3Ott?Q2bHLuk^YvuMK*v*37JOgeIa$NjO7-$,ib1vUWu`u)li)AcKbmu'uC*V><0Lvg7`dK'!WNa('&r`i$ILN7:ItCnl.Bu!BN.l7G35_:k-eJ=G'vsWv>FKm%Eib^Hje2Kdu/tn2B#Y^MMMcNgUV&!a<GqBs99V/",
"<3j)9V1a9I1;G1rMFhf&Hg23k:_r3)54dgGn'Q,$7%jJP^<,/Ig/$d?lo2Tj8I1$kf)c[2,QNp.OqZ<4seGQLmmUZKG*_qG,D*:h6HX@3.h>dnH+JK;2[FIr1N#[f[EQU;!AuK#RMa:Jahe<:do'uatQvgb6a>e$dX<bl^FU`)v-:g(s9V]pk+vB?l(vjBE$HU@6hSh$jw0=njY(C7KX8S,./<p=je;j9$/IBfU+36kNWG@R+[ESI$O,LNiZhg)!t/*P6RgE[g3$2281S>=O$m+98$A(F6k7TK1d)c_ZpB2I",
"d&$:mE[`.YU>,.U'LB./mn61Gksg#aZGs&3*i72m`:3W#L<JkschiOk7>qKFr^K%F[&;;mH<+98%2Ft<[&ksfXSfRP$=?3^K,hNlpt3ZO!j%`^%p9-'e,)R2]Kj!(oB0;3lPpXFEp:E_,@N@<ho++Sqt#aZ?]X(kH5)#[sFt=EjgIQ6a+:ZoOct$**el9;BYf0PlEBsL(DhO.NRQgL?Edg<1*336?t>>r,O39ZRg7XXd@99'%Z@<K(,3e>PbF;8n8^u$(%D#=<L4-6<&P62VA&#eXr[j/$?,Jo,ejsTE*VXP",
"PTJ__gRCB&/1d)NEO_d7&Fr<Bin71WBEu/kET0+?c;co#/6KV$BaaEd?ljwfti@Y;2fh[j$PAhPd1G1cdfg'^2vGUI86dj@JXjhE>uHnF#m6$R+]Db*lA07-EPsVP/gE64NRJj'B3Q-.jGCf7W/b5P30lt,Lj4+P<RB[;'JXUJYSRuFUf9N;Q=FF:]/%I0o+/I4?dF4VcMT%MC%1PBhvS9KbV?9It6Q@ZwP<f5$U6&D.*@$/?.pA[GNgBs$5JD#2/']acECRo^I1tLCA%vS)FCYLRp1)mE78FTk.pC3@]30:",
"3ST$Fj+-?--stWV6ddg?*gEhIsisfrh=V)`SY@toH+YO%.;M1naEkAQnQ.>$_f9gN6<M)%+TU)nQ'mBgY9jaMC!uW%Y%5qW'vl.L>R(nkXML@n?eFuLsV%inmB;1N]2s:Pn79N3-]s4Q]1N@e>C[/IEMfiIU6JK)IJURe0qoo1'5df'ps;]<2gSA&3j;8IejXP!iI9d]lp4$ks.i;WupZg'+0Y$@YE,(mlZfqXK3c,bt4940LY]T-)8Y2p(JM<#Yjr[23=0JY*SU)apmAYPlgb/8RRVV$E3,u%!.B)eXDO;n",
"%f6931$jP]qw?PFvjW8^bG8u$!1UsbN2ND01epApa*.&n4k,2<ilPRC08*2;%i0iH%qkCB6sj?ULUEE;cC+;duf[F8.B:lmk`)oDhw3871lT+=4`7a3C0us['kAHD0174;XZ0.$sk(/FNCt:,qcoEK9(hq,9SMOPnrT[Q&5b#[YSQD9,8.*mQ*v)qa2mN*#&d=j2@KF27[!JD_ADAI`A2mJ+M'qH!NJ')sJvFA?@U+LjbJksVf`d57,^Z3qKH@nZG7;>oGn%7!468IUkTPD30sY)>S&iTdJXN79R^&3d%MSS",
"W/I4b#;vat%!Gb076n>CCRn9;<+k@Kvfu[9h_]KdDrD4C#0u#]#+HEZ#'.&&M#lkEmgiqlOW1O@B81m]73ECg,#/qDGDO5^cl*d[3q9Vj;hEqM!e/#tKGP;2U4:K!D-!0h?I@G0Y2h4rDba#.WmoL,OM6vH98ZgQ2MLe=D0@;ZGP>8#//2?qL:U7B7tE^>^6o6cDVb&1$4/Q$K#o+E>b<1g,weO(f=$]:D(5A5*>(OT.cqr3(a[V/`sJOB`U%L.[^5w0tfV9J88G9iS:JjU<&&%OT2u&dU6L8Fw,_T2?;%ar",
"M41gP.?c=h;W%6EZ!OkRUT`cOl$WeQo?wW1vVPO2V5!C.5hoEo1rA>.fq1(L7M#(:ri<Z^E^b@e<;>UHNHVc3UNCh!;gJ4QN5`mU<'.v8.[j(Lime?RIY%lV#Yr;baqNt$Bw/'0D=%U6i*9AAmh`-Eq0Fd/.7AdrbRsU#JLT^Atm2NCgp>T@$G963>:VrOq33X=cHoJ+F4m=@7WgQr_p4]Hl+uNl,1,3d5;NALZXr_`5Z3tjj(QK(6uY.NfWj]o8#FP%sc)Q*pPS!UPW^@$n6Jo!b9UKkJAL^o10cdjBQ-S2",
":1>gM1;JDJ.slG4'@imgDbQCe_lak#R&EPqW+])Mk<<je':^5A%8:i,8FhL_HZ<NI^i*+Y'nI./`N<HY3INw!&=Cch,Y2?]eapO4neP_4s+aYfn39pPoZG_!l0sV.HcN5EtfV!ioH;vD0[ie[l]#m-raS8/o3ZG`:]&8^$0+=Vap+<?MJf!F9J[`-#vDvBmgF]:/$E.a%?mOQ.6ht&>OZM^n(*7HC:k0SD9$m>V*J0j1=-UQisp9FME+UMgvCeK>op6&DVUScDCN`489;XBL3oQHc*U.J@eK@/e?UZiA?4HO",
"5Ln]Nk[`X1't>(_F<Pu3Ml&)MYbe$WC7dJ]Dbe]%<mR#Y4AKOOgbMaZSwWw*.%R='v;H'cJu=5&)tRL'Ho^c:[Y!k(f8(?QKcS.NiS8I(f3)w)G:N^YVY_>8RFmP+5H@6N/;Ca3,-Xv$<;mpI>i(-T5pv`/.cW,l7jBgnH=Q&,d;=v8uj`RUN6JR]c*<S=Y4u/,Ct(IZt#TOM`R649k`d3bOC6+<-wgSC%PbBRR!k2?1OUE4L9hPd/%LnQ#58ED+$@f(Nnv]b1k]3A^OmTH$NLwI>ft]HZ/ID=KEA??9sBlo",
"RjTgEwc1.)jwc7[P[900r<tT[[pWrGV92@$0Kvr`anhho]0,=U.W<Si0#(UakvYhr?R@<N)F2#[s:2C.'IPp<#E:OA$..qo=#3FlmMS#7WA(@habM5XKwlCJjn!GN<3I5?W:UKLHB<p2tJCJo`l(5k?lEDg>HAOotNe]BuJ#?Eu?adEV!$:owbHU34[ip'oKBR9U<#HplrQYN/n$nGvw?;K@#fnbD]foRC'#Vi^=ZQ8T-i/M<3BXt0mT@dsQF%prLj?641)pOq6.Of*oRWN*fO>^u&X?i(I<J<)nG]k^E5)E",
"uj,iHe^,X<W%o8!S2,^d7hud^v]GC2Z9R'F2rL^14aJ&^9NT9Vm<YI*YPZgm%wvLlqhi_bI8;#8Si*IYI@8&_WG?b,Y6;4oq]A7>N5e%OcF+&f..Cj1HkJ1[O.q?jh?36hkX2TD!,)A]f%u3>45s$&,YbOi-114no%[U'93J>'NTu?3VfSM$!rDBL&mdb;P()/InQ56Zo<?vkI,u8<&v[9E^RCLA?-DokkZ-W6htJEq#U&QW'ghPN0ORY2@55IO;5m-9pGAFAcw_ba7VQ4Y)8oa/,L'&YaK3o9(#*k_ADfD#",
"i.w%jh*Xi4IMVrTCISOL'4L^!%7#vgbDlC]IIpcIHMcWdj-e$9tFYi9Z1^!31]j+8;,eSBi@h0@E#&&EImv&7,wt#C`pI#EvD>2LF*k.#S4A0KloE(&ADHW1;_mw%P.%=*+!kF1s.w5f&3@0=aUk#sBT5ap^.b;&aK5;*gLG[>XQZD<bIPh=OHC6&%2*33+Pi-9w<76H3Mu#T4i&mp3P?Ak[=eVb140_9qDdGTl0[Fs[?%h72T,Filf8)VGM%Ys$%EmUFZ)jJoQd&d>Feo1ALX:RM/>5@CqEZt&:8Vfk57is",
"/.8UV<01Y@7JJkY'+_V'ZeD,?&[$(dnUs+T<d[B_uk^OMnhNQ%w-KqJ<q;KpWDPF7;-&hfK:^XJf[vQ:..KO#*qg];N'0Zdrd*#_PDMFh4dBo[SesWmEl?6c%MWSBeO3R%g;hGCe8sC)].XtQ!SPI.F2UcB?XITA^fLdpjcO$*59_WlsP5+1OnvPeU:c*BlHXU*:1=J_X9EX0Ik]Z&3T<$TL>Ava*[Xv%t3CD_?d1m//Y2U;/J-[]BHu0C:'F^a:dPALrZH^;i*328T?()lEErEVR5&1^,N&0K'sMG!Z.IQ6",
"coIt<;uRO34=!A-<mkl@ca@LA]1(Z[MLuw%JEe!6qC]7HdYQY4()#0[4Vgr[C]%/%p^GCd6e=+ERHpGK6Uht+L9V+9R2SIXN$@=$=Q,ZG`-*UqtSfr/q2ES1(j@.T=][7gq7NeB4GR8C=9092HcYQ1sw@di,>sM$n+RFiHNY7/?`ER.tnQ:L_Wj_VCA(4r^o/HNEl%8b,lij!qC@UG=VUKC0K6n@ROfGZIt!!4Z;dsRSbG^OGXgc;Cst=G7(s`0!tLpB6`fZP:rB]#f1m;R0m]`h;-Rp>/R.6_>?$>G<LDlF",
"E<Qc?H-TKa^gDg#?X:;Mt>pF1H-7I(J$w1/7V]6Ll/MaDqP<7$KOFjbm0:!H8uc&*2lP'fT;L'LNH>Q74]+T])p16J4G_I;)Z&e=3@-ui5[&n5L2@^=HLOM,jSNqoFfNS+^8a@ZTKpkru9Llf:GW*0.e<0GI-^cE+1DAM)k[.T*PL37$QC)A`]9TI#EgM;:qN&*&&5.EQW=:;rmXU$eJ6*0bw:!nLM05r_0jLoPijttbXCb3Riw:Y<<O(ZO,0CXChVciIS$*V71&?'Y]&$3*Idgl>A/ao[r,5'X96.$A=8#U",
"k/H&hjNL%[d/Ce9HJnKM@BKH0)r`9Yd`#+3Jl=!1BZQ,#LN,;I4>'#$/$E,sBaU=:S%3h=(GKvo`>327'Nm++%]`,%#wH3r+mMYK^rs#?bS*h!sm5+R;5-l'jC>2QdZX[NWl5LACCk0Mjt3d!>Qk8jDIOIo_PECY!b9G&s(ns_Xm;)a0AM7.Z,*8Ksl-r76+mGaEN]cJ,AU*O?4?#@n'&-6S#g<jT4vc/-b4!A?D;o3Haof*!?Wa1M4o+A:8a!6i(j%3@B<(r<,YQKu`Z`96`L]59&3XEFlm/iQLQ[^]n@)c",
")p+Fq8CMr!4K&0']N+V)JeL[k%K1U&2NQ5R(DGS]s<-@Pa2g!T8ki<!hbLS.O1XN&A=Ht!1C7V!WenQ-)S-]VmwVbJ9AJ)-OIB%Q?*e,^kFpW)ZihJO2:%Fhh=3X!R]r582L0L3v$jvLneg:W->)Qo^2,&J@Z_/t>IkIj&o#K/ArS/nhNn*P@.KGRYqUU?I!4nesS5FeZic#D''!:IweSJ+LOU5:@,((B=Yl.X*T%s]3)$b!;s3og*D!X([4V$@+-%aof-[0SHc#0QFKl@J#g[]Psm2r`Y3w%+:*6<.@(oHf",
"1>Rnm8UO<5O8AWVbY[7n@#XIY0/iJ14r23o/o3/U3_YlIeJX'BHU52AR]:c59X5S[E9`Ki3G%[ZbtdNi9sCFr*'MQ!ZF1HFDh._?ULI9&arn>A:#PTpCe2*m!%RQ`B#*8ml4*1Hg4jRHwCb]o6w1g,hebX0Ru^7:-r<B%,U3IlED&iQ98c=DVZfYn?[X^DPjpG9iE%Y.JeRQ[Y_4-5aJ/bLIT$Vi1=mm*q<0*G1N[gKQiY`,o5Dt#6'4^KGAS-SW`)O!7:(fVYtHUYM6(aSIU&FI2IvlG)%(m.#]Ga%6NlJg",
"2-W?>rP+7*`TtG&`)Z=W6+Df<QPAR*.idPtc1`Q2DkCa<UC;9#=sJeZca)#L9[,'t<`P3aZK?!oW6H$d3>fRY<C4^?t$tP^0^pmq`ROEti$+Tnn'Os8:Q&_lS/&2HI6$H;!J%c!#:USgV6o4S=CNvhY06HL;7!c04`j;7a'mZ;f?(CV(o)crh_8R-'/6'6q_q<Z3(&P8_Q^kpXj'T3(d^DB>:=4#k<J#G(,*</gI(/j:7=B2C3SKsjMO3,3<$!(^@+Hs(4UTc]H^KK^6brSvaL:;t-bWCDgIF:GVtXReE!!?",
"^c5:44'C?dv=/+Kd0(moSuGGI9FX>V?!w-^*g2TP_q/cjI-Ni;[;'j%JYlLhB.Vaict/IH>R895FiOunN:9$h]!8$(:%,*)Z+D-aO<1C<hr[efr]^V%(?#4^6XVHFr/`Yg7TET?2[+L=_&im_b;wR9Y_]vCT?=oL?vaZ6Qa1<%v:/]4J3M,]+1MnR_02!O*%-DGSJ&j<7&gY#:!Cu@Sg*5SW8c_ddgDS4dl2O=ur@_7&>E1/#'J!B(L_YPB.eOI$ZgZk8/*5aAi9[L1:.7UP(guoUB5*VOf0HCYXtXAEJ<$%",
"'[GaUoe3uGj'K&)d<IGfvhGFNZ;@,)'kR<2KBD+s>@%.+Qipd<=Iu/?_EXprjud[8n9#[2nS)dMY(:k%W<IOVP?p=4.f7)EJL/)Oi$oUYRw@>@*%&LlR[nMfTe'4M<C(TA`Wq3&$V%F2RIpkG50<,k%YTn'5Pc@%&2<H&JV]![D2U0;47]KFnGK2Ka'sNQhTe$kw%0Kf8[c'@K5uNmO@oY>LjwS9CDav)ol9Qmi8'.`6O@`G!25MSbr[qbJD+R:Q!#%4rgC-#KCd8qNY,Si,IXP^lXgMPQ#-glFFgA$K:v9h",
"RfZ)@Tl(u.L>^HJqrhQ[n'4bR,'2fDD8m0UPD)4V^1n!'EGkHK%M]H?>6OhsvF`07OwTv9NV_1l'b!#iB.mUc+0N#tCpV<<S[bkkI`J!rY:_2)3+._AS:1_[[/?R+;'gMNDL)=jgkF)j:#a92'2:B+(cvFGRIjrn#b>g:SE<+O9#WY*(c2p;YmaFN#<22LHaf%)KPZ&JeKm9Dr:EMBU0FCtwp7wL,cB@.^L#[-v'Y#$#wMa,,.6:GDe$$Q%p@hj/kpSFYYU!#fd`&2ELA#t]ElG?t2b7[HW.Z]v(ECT3!Tk3",
"9Y,d5o2,P&g*`P(e-''^28vIYtK<39p*d!J$h->48CjjSMbe3>[T,k=l5h.%DQ6q`k#(71-0mvg=j1#0.1r<pNYq2Y57043DC';JJL>PlfZ[G,/kK:q!i;?j]XNnNshH9^h7j#R%O*Z&Y]hbFLAewTco?]3ZHk;:Sw$+oGsB:G$O*-/+TFE2wdG2C#uXH]tvqV>(TO$L5!E@C,[B#'/EHLHY%6*M%!S2UEQ=93L4R2)$D=)Z>&w.IX5JW,J!cXI7B`^NH)DjrP'u8OMpb0j4e1CZE`94ER+X1nsl3p'_(#<e",
"viLu(a*MT+o`ao/+dJ0s5.0c?nYAD)PLIoPs/]#EHL98Z$irgh%?(c;R,A).iC4_MsLcPHD(tG(-GB4P4-^4aYmoYt2M]q9OBmPo[[,Nf)aO/4<JwfJJ6vHMJU69Pd]O;E-:3r:bi>gK!1tLLh='[V[m.7Orb8>YAJwrDw,IFT#T-,tje=N8EcC)<_?$#979eSSlZM=7u`V*!bG6B1ccQFT@9r@E,IBV!5BZgn,6_[f=<YI6<V?0U[q5CAC&c%=o,C%($0k-M5V+omo(9)NK'b;C'oL.E<lCtt%[7LOvBWVm",
")&[$$H<v&QLdZAcLlv5d#0a_IbgQvg3MNwj3Ut#*c0o)QUa$o,hm9L=hT-G<9V5N;A.dG;<e/gC^dOt!Z2%R[&,aNINVCp#Mpm_TE#OpRbV2=hZuLl[?0!>$E:6%Df'?S)ch;bY?BV6g3aa_L52<e6<CrWYIXt8B*sH`t_hA$q?^O`bj:s@PN*k]Fv=wAki)>;(mbN+n3%eRFdWFUIJf[X`YuHk2a@AXJV5jHqU=f6[XAr%6Tw]'0O%I=RpfQ(d9AYf%wh;V+HniPm@YU#f+tVF:*M3qAqs:B5ZwfOj6%Wg0",
"atK9FJPNR8!wE]e.kqHY/?S1&D@Fb;C-A_*V//BM3o1h7wr3WE+d7@8vE,PPe)5Jn50GqBOuLbgFHi3D`+])aNvrEe_S629@0.BQ!Oj-crA(.:Jrh+gCnA]LVO1a>[;L;.(GYJ7t`L$a.sbhVjaK>c5hWA*fCpS6XX%v%p]uZrG]Kb,KAi/g>H2QCi1(81O>Q[Ct/WRj;-3$i&FMa5WKWX_Yv:M[=B6Pt$]f1mbe!v1N!FqP8jfe2!5pdiS**w5;Ba*Z`9J9Vg/7<A>rRNOT0EL:g_jF21V]p&pt_rU2V9rA",
"T/E2lD,X/aTu#RO6ZXP5*n[F1Qk/-9<1Gs#n=;oM%rl=kUMHBL^(eBJl96e9]0&A/n4Zk.lo)5B*QL0;a%p4k(5BU9R`<n'Dg*$L5:&8$4V7.Dd0,`qua27QHCB!_H._C1tR@h%as(V35*4Xg'^5CIfNb$4X<,qPtL9ZP2WW>sCt&auC5740H9_'+Th:'I7N?g5aA#LqTi+Gjp>:MUE`[gPmfuMA.A.V('Pnp,p3.B_/`dL=L4aW3<gC@Q%T)hQ;79*1GK6fV@vJ*i`>%9EbSlX(Wo:DI6g^))@F%E_:j[`k",
"s7<'^ENUG=TKvB<4BBZl=#>NJ_%B<`CfrJX3O]M5eYhnq<n^Jk;X<S=fgPUHA)auMYo0wV5sJeUO7bZqF(<Qo1,2#.AA8ikL[03Pu0>m/eR,JCq'gw.IOV;..Rk`7<SkE1C'L9Q..ZP@r1q@r-_5T5/q0^_PPiA1.o!OhG8/cAb7.^(wAgon0ML^%#H[3@:=DP_``XHDCdSo*(Po85Z+J#/aSe&5/KK-,,Vs'L)OZ9n<58/7!1Mb3UG0.=(q/gM3NG`:a]Gi8W@l'eC>lO/drOFcX!`Z[VwEOWjYR6&?=q<X",
"UNq>N.fNX9>@).*$nq?jn7JJ)UC]ff8@pnaeN#i%llBk7(+6D^w'De/G7A:<D$Wo.>+YGn6GFd3<S.lB*Y7E+SH,^7;Xfh>bhc(YsS;44D*_#Mad%w*1-SKed%ZVY'_mGbh5:0+HN2/=/u=E7Z.0@hENfna]A*OtoFmpa8I4,clZI<4LT'FT>iZ@`DNN8nDKE7jpehL8Wo)hl*2rMEE;j5L:U&@'EpC![h?(Y*XkoGk%P;.&FjV]17X[Ya`WdkTs(cK83>peG5jc=NQ+C34L0i<)Q8g8FHP5mH>Bmob+)S@$",
"k(d@W:%e4.3.(jPq-VPe^Ob-'mb7%Mt:b8McD!qD8DVJ`*.1OfQPE'JtXb$N5pQ/B?P0E.Q>ed26#oOKj4:&!AZeET>@E`>SGe2jLbW&(e1TEdQK4SL:,50*?dWJk)i?h.uP:s?4mJT69rN;Kw's62s(+$0`K(i3TIg'Tn;?Y8bu>8$ce0OrvC,&*vm`D_Z-8c9`<m4d=g<E&vbqTbR^4IZpj6,rl,<>>:jBiHN>bdkT[Ne7cBNvh2GO!q^<FsGq*?99Fiw1;[eM#Xm=L4(@:s?a$>I9miJY3k!F!&-suR]J",
"tUE:+Pbe+t4Oq@Y!9+:5'?RbLel*N]!_n43:n73262QQrv9u17s&^g5=X%@Ic:!Z#[tpUi1$6vXmc35P=sSsV-%UpjE,sjf(u/436aL@!%e8B@wY!wZeF@_Lro@GfL8_5Vu$Y`(!2d;l9!dGl]I7?GPIC8MXI]p16bgrlOdH*@;[RPinc&,7TS@cqI4Q=JJFltqB`!P$)TI=nG:W(,`DEOl'cFt<UiL][PPOu0mi5O<8%-3b(p<2k,gW!.@^0MCqg*6Re[]N1l/wC1%=N_7rvwi)#pcr7[?W83`f@MO*!FfJ",
"'!WRg6Hkgi+k@''6nTX1-#AZK=`jqTOKB!'We]`jsib)^c1L9kmA@=PVc]q1';.r!3PNce*6+Eel],Y871'(W*XEv]L9KA$c5)I[;(GJ%>1#'L_nw&]:8@!K:ZFq?Y^pt3ZKgpjFRnlS],p<E-]%)$OdnOH]4(%I?3OHrQIfk#$3Bj`%8c/>W<?J3<^jC+viSnn=7OM(?9bT>-l$[;L*2AF=Ls1iBhuXI1ft6UoDh1J#Y!MYr2n1hcq+P_GW68LoT`1GF&qu+6kn:]*Zw,;=d(28M<ikMLDob]b,`n/UBuqD",
"1&6#,)i?HXR*+EG]f_(8U-:.NVP7v&td@/Kwf]kek*Cu2ZoHmQqed@!Sosf?;Wd=aEpn&,l'(Po2'a$:(&w?&-ofwt!&0GC&Q.48^qUd+Dg3+0&I7hL7eQj1<TW4J8061Qh!BF9fE2aLg;^VY#,E`8[ISs)O`H@!OwccPK4Q9B-I>kf9:wcK)`99E+O,H-eut-W@U40/K+[*8i)'ZZc]4cTZqO`AB_j+[,?MadlMDXXsnMo%6(=%R0Olht,m8$(?&eK0+ULqA7&PSFEC0_RUQnTjdDZ:YSeam:h%j*@/A2LB",
"XB=/Bb9%H=A9>S/d5gilU:PFV;Q%R5&NwI)O)oe4J)Ke>#L'[^<*D.T;h_i@1w?HN@[dG7`]s_,wppgh-a$Y2I(%_KQ-8/;r6I:lM/mD*T[f&VSbX/Is[c0&?+(`g*c+g_N8i7_6HT!$heW:K/FIlDT+4<>.3)C=W'&'Mq%2:[*b6=oaV7JUH'415NWO,)/>]U/oUqv+8_$=^RR&@i-.!4>PH=?+&PrcE'Mi3q@Uai,]$8XoCds;[D)AA/P1AIr^-f>[qK2td79)l*E%6E-5!6;6B9AD$F/:49F('P'%a>CS",
"g.DB.lDm]g2RP$;8Cc)kJ94b?L'oSW3Wb0mv:N;*TL8i<lFnm3dL5F4-l,TC(L8%^H2,<u-SveP(4>$>^@bd@f.WoH#Hsr+7r'IX4R`=1R&:+RZM_UW%[X]oJV+?gR`k_SJUG-7LC1w=(Da4')m2rPd#WC-Q<O6.5.X6KWwSQrpkFIOdpMdVLJZV#g':dj4owHW?#(dklWNpCn7RfI])jMglfc'AG^kr[ApAqZ(37sTj5c,mtqT?jY3Z%r=?tkQD)B?L,6b?_1(w;@YqAA$9d1,A(cB8>#RmU5'qP#;n2mPd",
"9D/l#K)eC-7<soUAc'E_KZ`1%<vV=mNG!uQOI]I*=%d^$BLDu':#1;oP)tfcE,]AKHb-frlHR1o'_XrQKvDqk81Z.AED2*:[h`Vs^?VE8-JfvXc#U7A;$.<JRaWN2f1`K+F;%9sKdCqQPv8:FMM>eFb*#$/,FF=jMXTP)HTI1[5dWg++a!>D;U)G@;6VSM@t[KBP.kL>s'K(.)Bp%EF$_(WPR4$L*Mru,(d'%C9rY?@nkZZa9(6@E8l1&?mhMDhY-U@<6=e[UkYuF-QLW)9Q=YAjX:9mpFLVZIj*%oBc-*C7",
"b%u=I7X>ZlT=Ro2+X4eoP@g>HbQ(<S)5%N^F]1d/#pXDB29!.k)t>!W'!-SNXcAJ)g2650,g93Dbb?J:_iIBt6Y76iAawqDUD#*EW0Zsk6r6#,AJG+&VRgt''cEn9s^;4(7Y)Uc,.dfCkYn`)f&FA<@N'fKk6r1BI-=Ih?M,b<fWo+DkDP+7&m+wmT@mh;qmvfqSguZM,o&q3LS>L,tM*N=Q*BcOKTEV[en=klQ.svdIL.r+Q>$<PCvvQ*#C!njh*@pk=eAs&u77[MSTo9cS<+7V@D@VN0d^N0Wboe8-9N.9",
"4)SEO`an$[NUjC58$4iB:cnJiD$%?rBmMUWWZLKl/omHP(Al`4VeW@_nGQIQBVCXLDaqs[mFj3,Y_oTJW@]+?&FnaR[U^nY`i*t%:sS0#bO6d!ifcl7Cu3Q7Ai.DKh9(9cqUFt=UWbC)lO7#Nt>+mK$@N<$/0QiMDS-[QinCn4f2Zk$15#5;3'$7[.mWYoSLNj(;)FTb$[M2%PK;PTN>GH[-YlB>e`n9B=Jh3?WIOU#5EGs3&Hh'I.Y.9<jKYV2Q'>_V%7A3Oc,^t0]@8Q-&X4RZlSn0Nka-iR^Bn&5Ua(Zq",
"SBo'OMprP6/k`b0Z.B&Zd<Mfm-Nj0OZXG:dhvMjl_K^F6Za$3U[epnaamw$Of+]4%qmA3@/XXEDE^q(7IP3&*$NED6SqD8/&pZ19]FV?][te-B&ZUu;9op(+5+KZ`s@)%NT,[6%T+?VVvb##2'jdX1$;cISDK>.or>'FV*XuTHJZ=VqV:vC<I0WuJCsX/CVMF7<F,#`_437c_1u7ZB3cZ.<TSacPOA[$-tdhete]^2,@?ZYrZDVuRh<_`eQK[v3hl++H^8kohceh%3;mN5sg`e>-u)^#BP(?Vf^O*:6(@mt[",
"d^B-p!DZ8nDB)W;]jDFKO/:a,Dmjv<#qL1&e(00T*.p).)7<TVaqH1N`<+W1C:I)_'W]p^*.)G8;2!P&-N9n!+BgbP2q/?@K5uLc[h^YL<j=JgLhdq@-E<0!/.W#AO8-HXHdIRYJdJBF#$H+!&&b`Rr8Hp?GDN?h-p/q*vc'g1X$0A$F^7[f,=^^(<.]69jiBA_U?%v1Xf1b7u*Q7etJ>]X_t&hWvk1=(DnkIj?fb_p[pPo1)q_J+R0cqMPHv-S'RWVn='hP(X(ge7gQQ*(3YlW^.%J&2C#+.%7iVT=u;*Y0",
"9OmTa=*sd/9,Q8D*>UbBeCT.CQH(_4Vw)Te+eXpE[fmgLNgeH+1!.E2e]=qiE^E7D[>8A`[fV5JrTT;^hhnhOHGYnS!J]+/XD0$5gwP=YS^Z*!S4BUG<CX34%9w<qv3>W;f5sW[fY=</-3MLT#!k1MSn!sG54SG;]B(6ktY(ZQLMZoii'=9YM`f^8wI?;`D+YW$9^)AsrqMXW6lwuJ-&eWe,^-EGD^VVHFnlnFL,DpsPbE#'U:`u8e:l@EYc!/Fp<e]T+]cmeG]HUE5sLi&:9d(V#Cu+H'`RMDk^,W+$ZoZH",
"2YEaIN5$>XsP,ts=M5t+m.FLS;AFUoUq%cNJ7XOQBs?NN=&Q_[oifcSIL_s2u6+l.Ufo-ci$MVUG$Tbh8Ekj/`@aFU+DaX!#Y+ZF0>OWGa$@O],e?JG;;D?:9MT-9jM0#dk#QOr35j$h;ZTjBYEJ]/*j!=ML;32I0gI8K$;]h,LvSo5ZJtQ1O#U?L5NOO%bl;X;*Dv_I.kIfu@Mp^cVXB-PMGrkN:6<it-nU/sq?&2;gr'f6M:Zp7ha2lch>-qXw56F9%=dQn&eAcN/QvOSNA4V,=9*mM6!8REJvM:oIaJO*",
"_JLf68p7T@*vKWTQON7B=L$:%qX.C[ZXF58gMe/8`EH!l=:!.[a1dgGn1P'i%clA9<PlU/&M$%IGSuI=(5G6j67ko=Z*mRX2^DWlM,5tLKQ<n7wOcWgdJ,v!NZWDO89+'7Xc-Yq67)LZE!jI*R/.VnBLWklqOq/738&6VtFb;&eZ`4JtXsOliZ:3U8hE8K:3Z8=[0rU_Bn-w/^RoHk+.r2#6-W+(tD,r#Rmg:eNab$1?AF&h2?BP_$Qm#j*OZ=b&C6lqFtBb%$@M?N]kOKnI#7tLXm):sa)a#Tu2[vdJdO]i",
"4fL4H14-c+wT-.9^^4ro):Bh<WbaZp(J6*gK$Na8J@B@[;aiSb0sGY6'uCIC`w@@KL/u<;ws&]`FP>sG%!mL&*':DYfiI.4!nGQg@lh3.>-fOLaqk?Om9/gEUa:J;ri9CUl@c_ER6-aSGXaW9u.T2p2[q.AnV2kCU0vEf19DA(EkZ22sbB4P))8:Y;qeBhi'YXT(R;ZVr$@pE-T8i?#lw0&TPQXPP=,Fpw?_Rt[fRkYmn6I-oGmXmZK;cob5W>'`VS[-`Q,.<D]PRLcg=O5*K8+'MAIv6HQHSc(R.v/eNlc3",
"7.Ik5V`rIq;+,N&cO[wDvV:!!EX(>Aiw;S+iLQ;0IMf)lLHbj?$q58/oL,M=_i;q0[fY&TaL1KqO>)O>%BPY*h9^k-JRtM<Q9Pi#00Gh&X&>h;D3,SZ<(q8n&:K)a#ebO[YK0V8$Q<(o2qOg%h!a!be)9UiK+v!;]s8n0IUnEVBbB>0CL>PSpr+VVKiR_ZVL1e!4WAsnlrS<mWwDT[>Ea$^5onQ(5Ys#4^W]%#<XhbCn9da([0Vu_]vc=J3]J:)HJG`/h)0,@Zf+FcwM$XUNg+NcKT,=<pX2cA'5,MdPMa;!",
"/-cGc)ZUBT93(^4pNsC6s)5f>`iLmPg_hKk/RH<7HHU670&W+5[-a%H9l@+-Fdde?OQulMV_$>?eRd(#p,9_n(#]V;t>LeY&b+f(D+IHRf[IH?m/Z$j=S3J?T;7DnC(^0E(@]FE*^bNR67QHV2D=ir;,['Ap'koie&%KeB.u_;pL.s`X9ph9a><D5WrP*][(wt<gUu0T72B$LHEf9*!r(*c?iEWej73m#%D!w3'#V,I+mZW^-]27GKr5JlPYZX;QDfB/YA1_@nv%]h#mOp&n@lF52!Mm&5v5M2Os$m=?)%O^",
")i[SceKSHiNaB63VA/.adR;L(p5!^X8JhQ+$40!/aqmm0wq41b!wG%AX%GbNc?(o43!6iVK_Fk,Js@4;SNNo4o1rhG+hBU7O'Eb#_*O9+o_10'S+*v22uLfi@q&1.^Z7vGjMV++''HhG6#eH2MUqQGY4-S0;C%v)l#p4tXh9'2ng<Mjc$kt`a2kgSc8^:r:Ia@T(+<PE'MvQ'',IVs#T/V`1P;Rr-ID=/,Zc%:+hh^b4i.`f-ZkeG!Z-,_MM=-:;AP9r<DQe5bi&o_(7N$F#f>XVZC`nt(;?%:khIJbUh*e5",
"c8'T'+0CE2-glQO]DHVc6:>q:KDA.8lBImj%=Hi24p(^*NiUBiN6j=XnDmT'I!ie2vS/V`c9:Qii[Ql25.drGkP*bq&7qU]*][Qkbl%vt4]H/'Cb.5FeHQ(]D2]`b%5^[OmQiX'iJ!Wgb4]n)mO?/c=R]c_wvXd>iv#c_NhV.&+,UWDnC20gR9W?(5mWREYO#+GiIH^*dEc$._XLpF?g/[i,'/%:mld;#M`f+gF@rA*$$:6+e8!`aa3t:!,V2rtETB`g>(K$`.h/,ORW7lbIi)*a6gejjg%^:L,uTIup^oZ6",
"#.]Tke[&J(jVefF/;wJbGc'$R'!tcFA`aeLI[UJjruBdoTOF[/n0<=`<5^(jau%h%Ho,)QpX.C`l0q1YD!%+6l@!*)CW01'e?mPt7TF.`lU<?8aj_0-<:L=hu*YvZ`j>$kA%P!=F&_<COqCF*%DhS<E7+.r58']]/NbdIQ-*Tm2#/r7,mv<X=?%r&(-^QfPjBA@&_=M?JfAR'U2p(Zr_-SG[#5?8VcY6,/gm8[$sUCF#)GbMRbYr9AStE0=,b$bbrH84nrM.(vS&i&O?0pFFi$5&?<Os=cHk&2b?B);]:>G/",
"2q)j-q8hXRa#*usjBcs,$tY)Ie6sXlUf<=.&Gwek`uIY7qbPY7M6^m!EX3!KUKj'-t!i3$w7f[`O%Z!imTB&1.gfe.rdAP0=8Z71Y?t-Jp6@)<JCk$@/KTt)]_EQ?]oFf$^),XBQ0+`OcjDHaY=R%_wE=-mj)-rGFPd]9@.)eA??u`=>OZw#53o/;;w6%*--?87l6`+^%WR5g41!!>(],5(>OW,VU^fY,cV]A$l:GDnO_0]Ar:m/;KtSWh/O`:F)^,#7dkOqDW).dYH@6HHTd3f+m1ntKqjUlE,2_)7hBwkl",
"E4QM*B;H/(bEm<t9Bo=OS=AfWDU*Q`=.P;kEjs><[tG?'M;tqNmJ3kJ9f25Q;A[Z0`1B2/m`;!jpJSK,p[WM?=+6C,A/FhAei@C8^u13?8GQm1-1c$:;KYHF2v/uHj?jwDAu2rHO^-0bGj?f(Cq67YN4#ZZmT#4rmHR6Z*%sVqP_*Un:eea6N9`4sH)bHZiB]$ddBAU[6VOXX?$a>79ek'bt2?^G($,te<K'IRt';nd47lN;.^/bosDr#R*!=$-mD1<lgX4SGYT?NR+Q]Y8)S-D(*#PPDr^koss#.Km>(=(d",
"i&2l[@2P+;pvO@q?3L'T4P0539AS'g'SN+;9ZSAqRo_-J!^uEc,-gNA]DNb(1d3>P^VW(t/Z6b5FHD(d&09;,H0fe-;*]e_p4%'(;c#qNvoGQV<i5j_$oH!9Ob3#aLGE'9$v`Y2dSbg-.u:!LQF((9=(X,6g=F<Sp&kO!Fl+CbC#@9F+Y>gA`$=I0@ISpa#wn5B&a_:_<SSgG$e%;P,vV0ugI-P2!s90O;4':5qpe2`;&)]YH@9al=^1R7&0%f'G6+ZcCu#8$tS1jUF#Z>.C/9V4QAgTT6%6Ggbg'oUse_;'",
"D_2h$6YgoVa1=PevdAP:1]CSJST56F;S=IfTR+/cr81'tl'.COGI8):6[_Ch'TOuG<1V9gWh>gf.7Y*,GDru.bko<f5mjwijI$+6h/9pKhV&(4%_ccsG4g!OYO4%RR`!HQ5w1.K^[imqqd,q4UtiTA:8w`+d'Z9gGc)d:@M)8-krU+^R)3GDK5l:EE7lTLo*M'Z^*WNa*q'/33QM*2S2cD[?;('OGa.pc2Y9#fevH`p)l]cYP9jw)vn1uhF]:T0jN20:B>kgbq3b:GPw^^^jp,=Pg`2vQKi62/Ic:pbf3cKX",
"C-c$o*-ZL/;.A/TK?I7#J3PAkTg;Af1]buLvFGP]FQ8RM-T#8$B*!CCgC6'i/4'Hlo_a^*SXk_qhC):ScZJIq^U5ni6bi8BKnX@5j)KBd$=5U+D&-0FPN2QQZiY`#;id6U,%)r5?]dw.A-=Pn;9gWaJTG9s482[reL:^.S-f1J4W@J5+M`r=V#l>]?6_8hNaft=>Pk[Q(R>-SRGa1hRU]Y>+ek;/(,S9psEv2_0,l)/>'p=ZMCf.]LFP0*Lk3a:JiK5L')JjE5*>j6`:.t'/wD7K^_tM?_/L#'Ba3a%7ujAM",
"&@WeE>DFYW-/r2`M#(305r+E2de_/CPheAt/3+N]hJ=nKf$41OUG0XGvTMBp-oIGkMbw$en>[6U(v^Cn%Oc+>PV,_$KoZ+:VMd;?QnH,7*Ybc=BOZ1d`hN=6R6Qq's4]gBocGLJ9-tMO,^Z=dvV%4)_S+S3'>W-*L=s/Rd[C^bQ0t?b8?>Y,BXS$.-8,h0&fUj7w&DhUDA1/ulJG?F>VV<Dl4D`<>)9qK:fCmW:_24Kaja%k9k]8apgX$@B)$n-1j]TK-mX7CU+X2edQCu5Z?Gsd#sYk$K04,1XRmTKfA?3Y",
"PFb-G[*2bWDBd<lqfWd7.pn;,(8$v;8/)[&d2h1K8rSw4tB*V^^S,NDR,!2eQMXu[s^Y<bFe;wW?<K21h6Gk2'tW0ZwpV4MpW=b6or`A<h7K<H&KQF<S&w`V]kdWbf/kkkN]fDi91o&I%0K&H/sSc<5=t#62GH@`@+92DnaNjP2WJ_]lqr8Zj@?N41#FAHomUPTE>eD(ji'ZaXv8_/JF.[iDiL997Z>ngs9&Xs_>WP^Y[]'!pYwqqvWvFWK#kg[NveI.D>p[ilWJcIT-h!6SJujV+]Hg!>ID=m(D`NN'LF#q",
".9+,^>__jE:bY!n1Q8hrc;XP-qZE71u2%iad9E:6q0cCJ4L[RMet0LR(Fi*@5-D*3UKIe:-<p^+4?+(MU0O'dvOL@lsFD&LJre<picvj,R^arKu#I7l3QE[n-dh[PuT((tu7EW-;K*2`#*p<<(8$$Nf>$1U4n;%t0?Y+M8H^t`8[ChN<Vl?p03j_-Zr^ZIAZ(g&]l?Y/h12ZHBJpQ657.4F8/Xf=WF0;2$g@:1WED]#RmIHR,+_e*#UeO9&EdcT2!Q$+ZnWH40-g(%7$*s``E6frt6U5JDN#HfF2WqB<r&qj",
"<RgvJ/T)WajdZTWi<1Q%^PhEKTWNu0U2P#Ipl]a=[,BPm+'2>B?9v'Ukq^@VVX`4?c!Y$>6XU,R*fCj+aK''g&ToYf%>uuD+Ic9*wqwWq=Gm.qdm46k=8Zg0Ld<>(0KF[^B3HP-%4NUp>)rWMqP>4*Ik75mG2,ARpEZU6K7q77Cf==/tJrR/Q2mL@[XT+k-^Qtc0PB^9tKPCsNQ,n2#)!f*:(/-('`PCsVrI7364j])i)7EQb`'Q<^)11l#2/I)^.o*I4Yw5>2?[!pd;DI<=LZnTN9TFAdC8E#ne$Cn`Yc0D",
"$5JOED@j-`OS;nBOQ7H0wkP7J_>8V',dQA?n942slRL1T0e)<IjT#*MY,7:U0>h_[?eLXji,?kidwSh)vQgU2,O`_[u$SH(3&U)rQ$REm-_JKZ'pv8B.loLAIm=oL=<A%VG4DN=CdulHc;Upu<)O+>A=jbnNusGYe$=XHRM(GYp)t!oAfS['eaC5$Ka*$,+Lt!Uu9r!<*&%/CEIJE$42Y#;/rW/.%Ur`4#I4.@PrL%Kc*pU3T0tv^RkfWQGrUZh#&b6&/V*[?IO&`G@B(/^]q2NgZGCBDV2/5#!baf2L8L'n",
"JpV@iw#u1_!o)1XkC7+tolTs/-BZ$nbLF:kr-`nd@M@39:lBK6,s?Fto4Y9s.wW[Am>e#6'JiDM`IIWbQ*1?/bk4gR.9MX)eku]%v;bt'g)b*<wbue6<K/mi.fLu4V;gLjOH+&XXFJNle_99$jI&@G&hJ9DNJFc@a&`4N2?jRb-Qh#R`/JH/i_<$RqXkH]K@v.c,g`J>tcOECKgYPc-BBgmSHfI*(>C,8;5+OQd(:)Ai].8(8[W5EB#!M5IUmCh2/6m?*6uc&5#n3n<i.o;eurYRW2l-5RnS`Q4oc!<0raRR",
"mwku)(,It<LhD&i0KGK=g]?'>@3`,rC!gGbc8dqC]C.L+A&u)nn5?f_0V$@A)5X&)JX-#u3QXr4HP&rX4p3$)/i9'O.JhI5;N]!HH/e$4_L9E^+a@&Xis@DFi@s-7-oXMGXXwFdK$9rm4eB^36*UE7!Ei5*E_c6&o,7OP'8MPhB+QQ3gOL_fY6n+3#7D<#^&?qb#lSe,>d;dIG7s8bkrsg<3]ujT8w1Omb,aqagaKA_!u?RcNDA#E`uHCYl+/dNT=EjZ_V@AFPKI=*dY!0_La^cm(lD5ko)f^eO^abPtDG3`",
"p*0p18NN+S[E)fN*q7#]3aUiCwT6PDAGCuMh,`X`-aW(X_'LpGsQ_>rc+AC#]L%a-`^;Rru<a@scgmmr47Tl8f$9knY-a(sfsOEa5__)^Z:X[DJfvNaE6ON4,&``niKDdr6md@'trcJBF?H+,2oVk'^BdL]JU.?^BcIb212W&@+NQU)jHa'aN9pl?oc@g)PMkOG'uf/8wR(YKnHAk`(R'1%GJcDcj=;(rVT$BeWf)<,X??d!.n-2g,4HULhuQ04G-JAs,t2vise0VV9NJwh4*4v,VMhrEv&o(cpRh7I@JtEg",
".9Smc0TMull0u%9=AA;Y2GTr`V6kI*ah8[;D(:bI4U=6Dl'&!WP(%OLRA@KZI:r4)8.$qdgJGe;1n::[>R__q>iPa?.e*$P.QQjoTOvw1O/uDBf,UlOO`1(K95Qi)0Ziw>5o=0D+n.jHN@skP*r)3-8m3SQ1/c&]9>SZrdwvoC6Mt`VWldD?R?HGe>w`M&gLLURdwdPl^Hg!sT9NuCqA7u#jpcG-D6+8opb%90BVYclVb98ml3(TSacVwQ<I[&@%.v-CKBSjAfSMLEd<)<V86>`*hf?!JIV]g>5.b8-QwrOM",
"?]nI%9_57(X]Z$ICS@O5]l%,`r*Cv$P(L'`h(vZ)KbG?McmPwG28J9thgjD`+pO(+S/Jt&NGVt]gT=!S]t>Dt-:ACSD0V%K@i7fOI9'6Wh^?.,1%[+j3vp%:%UJsM3b;d(t3]TFN-](Pho<>brP'<aEr6/7op@,GP$6n%7O@U?$/KrJFJF#FN-+K7'spXciuQ=r)hPQ*en3A&]an9Y4Mh&H5u56!-Z=d[aXXb?@9aE**r?rpqdwn7:9h*;.8#WX9s!XO?HW:DuJ_iCNM>AIYNDVl-UZBBjn&)Dbn<V$k`[1Y",
"J/(m](%GF??0Du'(/+OtE'Anug=J<Z<ohQ*7aZ4-)N,d?Y;D':8tgFdkH@SU&QQ8%$UsbgHkCWlJGGTWbm_AaiLjJ?dV<$q+wv^Q_1i6f*B=P4^bdl)Z-3$>J(iJ?S7D%9e>`@N^P=BRq2mW!Jr.]E%`=DFj;:<I4^--`Vc-B:W`KvV5n'K24+CJ2&4D7li[+L(B1mNS,b`bQv_Sterc9<Lop$FCw(tqOtHg?U:0Ye5K[Ieopm>^T-cT:KeiqE-_XQn&/C@-t.I>(%kbaWHu#_2HL!5T;lCEZg,B'>0Ka4&a",
"WcQ>]P2T5bj4U4OD:)hT,L1eHWFvbO,=wpkM^aR:]8C'3hHDbJm<)N79Qgu;e>gb+Mrp,(kr>wW:r]3Nt^'cLlGR@o4r%:!auc$S@uCu1;,m^,N.q;$FEM]Xh%4Bf`Z[#E>:-rCI7mQX+>Zln%nNsSn]:j5@Opm65DfUDpcH7QaUZ;H5Ia`_dr3_%DH`grdW0@0F+K5Bb4O2#:<COQkU!S98O+E7'rpqRL[Um?>nj)+!q8`:KWwC9vQ]dp--2W2@?A%0#e9H&vhT16`EbkV25baD^DfG?0/OV5-AH#=I:S28",
"8.r'ffVT:N9%IElK>.D!<8ZUGICo](a:NI.T91`oNJ>-A9R;SC_$bjA?``uYmT`Ml>/ARQ_dp:3Rf]Q`=MMi(W>u_.Camk5@[N_/#dSV5:>bl2!m=M99]70?Pp]w-LIKPnRi0b)+S+COD1OJWhrp'@NQ?gt%p4W,PK4R0!6,94=Y/g#wS$W+Ti4QTIT;;?;n*oTR3X*W4@b[tqog7=D_+,JcJ`crfGCf)DmF,(!vX4]f4^_7`!B0N7H,d#g`]vg^HaRKKp!+]-Nd9@[=-1,d2hr_3OT7_'Rbt-ur/4qFk=vY",
"!4=pd69eH0_v(KkthBg9(=v<7^NFtlNmB5Bkn)lH!`6r?$nmI37R=)'%9b[>HI))isoetlQ]<PMrU-.PJ=IB%c(A`o#r+kswsLpJFA843OTR.#]5wVMbcK2H[<3-3rV/=d+k*s+5!BiJ?OB*G@jJ^cLe]2as?SqXI[3J(Yl-d@Z8vu]vkbTsw[OKADiT.k.,IE%80[.L#35$Q200_^64>B^I6X2>=<-<V3-'04,Y$;d8(AXgojMQ#JnWafHbhDA30!;EKYGAYvT_%s1Si61bYc0aLk?uAB6G9g`8G>9g'2LT",
"v&*M!<HoB#X!U]m;p%rNoqGa3Z330+J5<?8V#[46)ORw[u,@r3G[>%Uc2:/tQW0,SBlYOQ$Jpk>uO[$TJM>K^7@RZET,t<Ci3k(-,,O2NOA`X#l>DohpT:6'8GE44BE.&!nR$pFSCoh5YYW=3QNbca6Hg:<)uU)t`3n,5LWX>t!Ne#s0;eR+*>5kEr_'0:^AlFVX-e*+'!Q!b2qD]Obaf5O?1f8&Z7wos;KC)ONFC[!q)Q&n-/?WO&0<GM^OQtI>Q(cJPRM]1eXvbCS?9#k'73=1;cdRYEOk.eSw(iXEpTm2",
"p+&t?]^;h*7^Og<vN_G7=`'<J66P@ZB&O@AK=&C<2'PK`pX:!>ZqW[p![d.7FN*unSw3LF_[IOLFgC+;^pSuUV;^$5O4_';^e:CIoov%I<PMC9OpdIFi5S#EVQ)U]V/mpL/dc1@@OStRAGGdr>efU1u@0).0chb#GJ.5BK(oS$,G%B=45INhGauRRjn>c/u@^fdpM=7TcZG@!+.Q^bMCA2gJhH1%keFW$bCAQg`Q!oQQ7]4MtT16+.Opk.l0Fk]m8[?#6s!f'&nw-O*82WT_H?v4AY*)_=NggMtSVHS(*K)f",
"0=gdapTE8^6t;emLg<UB:sEQpR$o&O#g/8f>EUIPDdI$X6)gZ!c.##nRmXWe7)6qiM9[L7-fLG?;&hI8*k`D&#Zl_gHJ&vn$d[=/,qMoI992pO*v#A&6!Vi/`fsU;DBjK-1K/0)U_ZOBIVW/8IsG)`r!/fTh9_VR:wMJYNl)T>]kVS%0MHwQhS!.Qh$=-o7W3n'1m&A]bY?f*g1::&A+8?SJ1!7SVXTb1%o+]&c]T9J2;0RO=pr$(qfp@^-A$)mWoDhq_K*T!&ndR#V;9]H3L$B&)dG%?e8ATh,AV=A0YsLm",
"TF<oZu+G@GEGDuP(cHdSebgtp%5<i&WV-E&uN&b/<huIB:nHhT-CG*4?'A>`Q]SS%'%UL/]TJD5g]FoOV1@)<d+*?+,#>R4c9akNv5KfJSq0qe&f7S^,`]<ho=EqU1?9q%/E]H3t80fZVjZFCEGMqS02!O'ZHhp[]a%i_I.,ZI<hZ1l)Ll$+icpFr4m/vSE5*`Dvn^.p^_U_/b#PW%&EM(Ft)=lcGN`7H9'U7Ff01Bk<vPE=YNb(s`i1mavn]2Kf<$`Xq9&;Wb<Bj$=Rr7PX0^2j!<h&@b@`')lTe`gU>aaO",
"T[R5Y5M,??7n#>K_?7v4D@DKH_1%Y3_*WP7>N<kqdYX%$6)A74GK0I>Ff2A%AGNh_)7L+1p^JLEat.m?=P3f<N8[t/V+q'1:)A6kU6mfrYG,%q-lPrIKB3OlYk]iIRFig/0b$)#aVlBpErq-W/JY[nBsbY%><=7.#u&)iw0j#hsOD)BS*'VVRgI'g/nbFoWt^?=uwFtF-sA7$s?E<YqDH$Cs:$A-mSS<30Qe.OEn@+!?5I?rcboUM<bFS1UY;1K0=gS_wLl(]Zelen5wc;32mqSF.dg&SL*m>NFN%;LnL&3&",
"B74UcYlna#n4X6H3w=F66@wcOO9-!XKjre-wquvgF++cedl&#@CXbqBDjYeqoHU'hjwO.X:k^pu0*?Am-a6lqL<8s]CV`FSlufe->;<RPa)Ff2/$-5j176]b(cVC>v,%&DsGltESO#`rkjl`$SOR1g^?1'I2`iw8AC;_<pBK5Ul2lRGa%8at*NGcQ&6cLKq..Z#qE5dQnscDG<(XEF$;rw2`v6b.<d)5K)AS]@@/Y#Ludso_u`imZG&YOLT$Emh_EMr'V:^1&=Zc_K1lf]]0T,uJun'#eA^kc41Z#6p[8&M!",
"FgAdV4*V=^;Kntblkij/oK-/HsGuO8FkgmL4tN!gFSiG2ue9K&qNK:MOL$js#lJ(M*rt'3wf*dW'v+m/j0iXh+AS*3J5TR4ZNNsN(mX?kd[];A5j@=6?Kv&*8<gKL4Sm[hi%M=>l;'fG<2+i8^IAN3ai8TN%^9as:VWbgLY!FiTTO#c9E3OQd1$,c/>vi30WVeGH>W;E/:EA&*kb^U=dRR[`I$H<,+$Q4i;fJ@ST$OK#!9G@o.YdKoS,M,s[c:o)38pkjYoc'Zoq7c7A<CnfPSbN/Pe)`8k.HL*p*I].`7_I",
"6Vv0&8BWWtRIv/cP<RlM3bKEZO4^YJY13HQK)>=d;K+O!VuR+;0,'q1D0`'UB[*(NUSbjhJg^_<Q^I[FqR`H(L/ZvfdJvAQtD$w'(M);;q_G<ZS!92T?t##a+_!ua_Ia,?/u]Oo);6pQ93Bv9moYSP1!EaE-*;f*H?Km3mv$AlU`(D?LsYj8OhP;_rl3nM,sc!'=2I/5R*n!TFfdISQP5@ZJ]lYTO&%>Qo?KkD(c-em1gHu<JGt!@Uf=V2W2)8W(L5J<p-1KgIUa)%QkJ((LG1:5UPT9*lEmI@$hY'=`UE$K",
"utIQC?c7/>8cF8;!40.Bhn1U9-qH2fN%LQC#D2CCm<[/*1SBH>M'k1I>DC.,Ru=I1FC[I'%@viCjp+nr@Qta8`GFv-WOE=mN?W#F-j&vlF:E26nY71Z04hR$.ZZ4ep-hbC=(jfPNY8lY$E9*)Tpq<pRbIA$m=h-3BDw-Z'K*W&3/1,+US*aR.`BIPuG4LQ]DN9A-mGd);ggpQwS+>6o%vi[O3'NIPQdkJEo8$=qI$mC%5n9-?.9j&3Bi2D/e.s9mi7#EVlmvF6XaRG5O_:d@%OL69OMau.!%B)]Dhd?;rN_u",
"c8'@K]Gr,+]/XrEY76q&1#D=+LH*+ZPt&'YfH7M)jeb,5ZJjV$/(SGh.2[qc)p8vY$#pLt$^P(`qsOs>8T6tn]`Sl4*hOV@#RMS<3J$(aj*#>noT+1$;>rn9BAnW1/,%hfkPmvWIT?+Y>%EHI3@btg&ih1$ltm^KJ3In]=FtuIa+LL$YScS5u[lv9Ov<JUnHUP`jl+WSM5wA%&7GP'X$D69j]P+6QL^4CW@m=Jp*MlYP3uVroi`Z7+,PMsp2.O!?/`d^2H$nX=w1ekb$o?a[!qg7D$[XLf$g5A6XcYpao]g'",
"wjP/g8#:!Xnt6f()%Y-O1HM9:LAqlJ*58Inc20oJ9$Ue_/YIX:>$Zd*`i(#glU8SFZQC/3X[8e&p@`.0u/$3q3gBmF;X]-D&Wl7,MX*^knV:A6+OQiM..`]Z,h&,K_AA;J9[lF0G_sYh-=SmC04leSU$9bYY.VSo,IS`7=P[.H>4Re`k!8,o2R]jl-oonPDk4D>G0m$@8_<.uY_?Ds4Y_rsg]&vBLba<]_g:;=G4S-2WsRR4_f#;%iBD=dkh'T7p`p:/?%LVHs)/J1tZ]dQ9_P!dI?rGam[dIN_%ItX.aVv2",
"cucP7ik$2M2]nd<%nVX`1GTH=vWQ?:;HfuP8+_wRvTUn%Ajs?H4>D]RnPw:_'TDp:VwQW%*6%SB@2*mf=^G4<7ZSut2s$iTO]dq;$Yo;8c]qDek10B0H&X/9M[CroR@HIm&>)vi#B'$4e'Nmg7OEk/Msuvks#Qw!@8In::Q5[Yq=`mH]N5m]=w/K`kB*l_&MU-<[jff5rPDET[G?%5TCdF1ZJ+eSe`qwF=1&NJ]M5_fcbA#ZwhjvZIaUOo7,.Xin93KZQ0&il!]8:rbXLK^&H/WPYNjq$F6CQn3NigfD5VvT",
"YUWq](o/?8vT'AV;pus+.GD0$_)k:#Dek.bE2]-5%6O^mj$Ij:prp4[[)t:61&s-,=dv(%3dv.m6bpO!$^??ABJe_O@Ug](Icw7-o%_7M0G,4gQF!BHl5>;WlPJ$L5JvMR4&H@dQLlCS(^aId!c57p6XQ;Wseq5Da'#XAQS-5R*73B;rdAE2tm7`e'?].0o[%qm9V$4l-g,;*0N811G;.wnl.1'PDQZ95%36KF^KTI[7!(:4I:NXa]ngWTo*]kRv^s%p$>uWnVS([.*ZgNEg9wskGn%CA05c<a+4&+Yl9b1.",
"T0qEE7I)L)Hh$`@mCpT0&>UM><v<,s-JF+g)+K3:l+/@#C[387sH,9;Dnji5uK'M-/`rlJT7tf]..617GKnmL&!t(%i;11>)nh@K.f9$..POc9&-fQF:.15`D@_&,3c1AlbYISt5=(5RSRQFKuaBmJTZ#+G)3Fmg.bqO;&I-6q?oa.(5@NfAr:N/rO!gu%j1g0[qPBa-carF/TiXG8c;+Z+m_UmPekhm:g0FU:#f-aK&i.ZI_/_+]g3+G?=Rw@OOja+VVYf,:-H%aIE&/*ab4L!7eB+vD9QHN.hgnPJii2ir",
"1T7'2.-2u1+0&v?S-%LOi>WO1p80u-r5RpKu;c(,Np1E:`46G.<]Ef'srErR,b='NA&4htwXrV!uV/__?k,IhvQ!/9`Jg?fpr)WVug1q$F4:>:ce]QHQp`BslEK46c/rk)ld23h@<SM'E_Q+6TE=5NPL-7TOQ*c@1ice3u!W4se=q1Btimmo-C#L1XY.Y2OQH)AjCgK%Ba>YsF%&m*mSF!7.ZSK/iKZ47UA0WR$$udmigMB/vjJVQw#_>@ckk3d56]R7f;q(H53miLP9&w!wo&_t_iJwYGMcgJ<@!@Sc:N0X",
"arRo=SoA[SlPBm#sP-ckcPJPD0@>4E&02]&u`RX3GW&jrQB+TNau;V((Q4IB4KDh4^*4L1MJ`h+TrMU5`&0Ckpq9`)7R;<.?fXv].0nUj=-fcYFSW$!5N5Y*a/EHd>jPKMvCp@1KVv9@.tv5Z5:[&7Q3s+;cvNu-K%bE^)ZQeQg[+&-.p1qqih:96k^mr`b(n*sdcXP`ZRJs-2=A[r%$F.c5^Y3aZ1DjM6h0uUv$mr5W?>dC?sT?9UfVFMsYL%c&FUhW%2'8;l#s#a%5[;5a((N<SAZ*WeZ*-n[KRD;t2*ha",
"@NnMrjYO0_cNu,_o8J4C6skm3dkW2I=4%:=Hp][qIGjk$WI#e(;Pm/N)q-1It.CJ6]-H)ij7Kg'J`C.,4#-K,,J6aUjZJLYiS/8a'DO(@*'gvg.N-lshsp&(7Xt6QJljlBlIGw:u:eiNI-T]ivDPEn;gb`nJHq@XMKV>eiIh#`_Q*G=kCY&)%,4k.LKlB<WlPAoi1LfVGXvr>)B^_]99efW$lfOkFbRJgu:qFqtZk'^A^Yl:MV9aUM=^eIpufMTDZD'Kqc,wUui8r7`Q(C&!F8,#e]*s@f'kvJFAnKXOC^n(",
"9+?<rHJn.`4HMM1$;UQ$5R0gZKNOFZ;J<Nr;hfr`t6Js%_An[SUUu#`mo.Z!-U-+$(-23(Z?DwEgnq1C*otafKw49rd+%AheU#M(LOcoZT*a:sJDg&Jr-d(FCIVb3IuPkmBE>tDA10'<6pW&o2JD5*$oA0s4FaRPBtWiBcs,21%0XWTFXZU6/X(<n.m'TU-.f)=e4KZ:J%sDP^.iV^)1F8=+(-<]D3UE1DZ^?FP9uni@<ib6r+M'!Np&N+*H$Db2O?3G#AuRmBJq^fVY+hnsp&X=_hb^,[34:7B&gvhpMApO",
"6YcrW.':IlMOZ@*+^@eYd_0mX0pIcL#*+RaMJ^0-O$2I5BNot[CUY9G.g%fW*HoH*Zn57SM3pHUwf3,G_rsiX=SNHn>kViWG^A>i(DSGAq5K^R/Pd>L`b@<#9vT!A%f9oXZhSBBj!:vY#,UplO-U0!_HJ$+vsuT`_e;UQi-gXKM>TLJH7sZ,=uQv?L(ct(k+ZGX12Es/[o4ijH<^0BWE%B5,?-s=SI2e^4PosSIS?CA+K47Tml$MUAf`mq(MG_K:d3ClD=<b=^q2E<kll9sQY-l-v:,?>[.hva[@'2E:Mf-o",
"%80[5jlFWENLRwRb35R<+A2=KwjJhbfwwt6Y.,L;E%1#9@.*e2!awqeplqlA9v-di]dLSW,[CI9U+VJ<jU!-6NP$#og@!^HKPpn0/t0=A8^b1=$'?g:gpHh9-/OFm5%2W/t;[N+To=/4abD6W:q1Fsw<Wu9[s1nBB5,n&L]M*OpD.VJdo_.?^vM6Fnh?V$1(53%D3go.mt[fm>sZ=dp2`'eu0.W9Ndu&ERB42%;w`w3#wa[me3EOZv(?HbhA';-2u'M8W>t$NjXA3aLK6wSKC:8U5<bia_Ps9h!rkTOB8..#",
"'VN(g=CVr_?&ffLB-OV,hB:tS7&!=?NK`6Bk0Lh8rSbKjgT&?&#F;Xa:5$;XbW'C5-#ik?R:ZO[l)jn%cb7nmdrt8/,e%-Y>Q/Gl+E59&l$:w_F#%/l)a]/;)lD(P6Y&OAEA3#agf46>vJV:0td;&me$cZSU(>:tScMbSvHUY[/*EBTYJw#N,b[0/0lhS@:X$@9/2mSj[UwE=-vc(*2_j_:J^;imQ#rs'][2q?+(guOTM3l23HT2B*Zw-h:,DS?aGe(!`(DFV?&-]2pZ#Ee<D!3U);TJj79,m14+C>lSvO@Y",
"Q6?%E]'>:dcj>MjSsE/IuR9=WMHW&$-A5;h:LwIDH9(q(0ApV_C=H&R#5-'!sFs=te#Q]HEd+*(.qhGjsN#'e'XC<3M<B6(&GO)[rONM/u821[a!s[?rfsRL@`'u3,G90Cn0%3(kC1_FUQ@BoBS,H:==#,B14R/J;;9?S2h;P':;3$ZeKUA7woiJDdI<)8BfeXKAR]t9GE%Yhv*q-iUf))<dJ^upn%5^,3C7Ut]^5I3SSZaE=A&MT>7VAL[PW$YoCY25Ww-%!N[t.0fV?W-OT.`N673tT<':4f>VcRWM['31",
"!`F0U6>@w2o,%TX3kZ_%QSC=d$:cT3^vKd!bI.:W!g5Q;p>DL076%##l^X+DR$.g5kUm:S!lJ6jV/Zb0Iq9;o7($b55jj*jShR3]231`N(8bVW06_5$e8r8S!7e*Kb%XRWYu8^sn[LOZE^efnC?FSBtJG<_Ln>)=KuP!:m[#;8kPa++`44p.hPr_*(;!V%Wq]>PgT/]]r,U1DQ^t[Tk(6=NV*R&7$^$SeJ.O$)O^g(-QcaD+O<9saL?rsiw4RXS0moRb_=hU*r&]Ulq1PuZri[1s&u_TK[,e%RQ5PstCDjJl",
"C-f<MG%^C`_D7`on$i_TP]us>m1<CWB_?wtftliG's)B!2(A`urJ-v?iAfFE>#qG;Uijq_/;6(#Y52aM1?gqYO[+Qs7:5oQZHt_2I*qe$I::;C$;*sj@c/o8qmUO9&&#Ms)5Y1?CdoIsSHSAQUGEVRL-;/*ppoI>_p4$5p'?8%5Gb`1LjAouZ/gwV'V:,:)t+:/whce7)e4L;Qr;vnnXQ!@%OqC7RT[=.^u),2J1ZOZgl4)cfW2)7KHG(]&e02@4(tCF9CIaE`qnMe*IJ%R0qY+SUJ=Or@H$.qT,a^oRU`rm",
"mY=Mk8Aea=lT!b6#wFZlkhoN9+#;sO@`4HF.^?7bB/vj=/%*U(-r6IO9FB/(_jL(sF*]ha$ntL-1]$(;w8([*QFAIe7ao$e[IMwjU;RieZX<HTnt:]j<',VV'H0Fo6G$L%Bj=.5CqLjPH$[h7Y:DUnEPvAc2!;,`.MnBRu5pg,OWT3%$;Oc'Fm+-fDfNNq+CKv]<l4MZPuU75UR?H<IY1]SQUsSf$9;Vn&bYscmfKDCrv%^Ipvb[gk3kB.kDf2OB4*d0@IOeYI]Zmq$/)#]6NqK$(.@-^,O1+[^F(W!r1sQA",
"M,01D^EI%39#Z@lr6AtEe5S;;(-)HgtIT$gd%K[^+3f(4.I*MNnZmv8^6EsAS2+L7L@lO8ic:=(ah9#4NTN@IA]LA'M#1GI<UqVHIwBKtsuv]>iRFYLn=StA%Sfu1>4,pNq>X)=0!B6ChkAWVF%6uZu4HTLj3I^80n&IA!Od1@!&c:+__mNXt1!<sLMb.PjkbIWS'#XD?w,=MRf0,<1:S:l(SH%sAco3bu-mU695w1UE!B9hQA@RUd8UmkO:S**IIEm:M6#Ve'A;D0?J.7Q_b'`JMQNDYS>'C><lrD[lJ@9E",
"t`H<&?E,SY[EErdR+leKj!qaMVo`Tq([iCtKdbB%$Q?`dIo=ka2V+bnomL@`ORO&A+57EG'P3b^+2t]Z76ws*2.h]cLWI,j2JE#VBQK?h-(<SQMoB(J50Af$cU)dbiV*Dc!aic;p.*gk111v5m9u']NTw910B8PG:^NJ;*vo'E]6!::[;SSJ^[&wks2ZF]wX9tn1%E4XE)KL+o;W[EQK=.O`ftZ,..>!`n'en>BCAsX$]Ze#=m(^C%L?-Uwpn5*3PQpe+K,.EMOYdVQmk6e%p!mJdO!Pj,GEe4:jAE1s15UG",
"C5117KpRBGkV9!G?4RahaK(l&%%js)WC5@4FBJ5r&aPo%-(W4]HKHP-JNr*%6wI*IFqIoQCZ]=D=m1H=!.M6'DXR/XYNfM@?6-0q#`:0O8'BwWq?X<SO!kZ$83j@X,Zo+XvW'[dXGIiJ3R#pDe>uh(;>9vIq(n[EbvNIa!P`;O#jSG6so;HuC[btq3c!luEJ!ib)JikX9en0XpWQM(F-c'A4$7K+P=M6h67$IXZ^_2<&RI$S.ch?*t+.ZkaCLNd5kT6[(ma$CpZ2aR-uq^m)wG87I6[0<OS84o;Gf?d;7=De",
"mmHc!a]=.1#CqM2DwM)`uE#n(a>KT*^e$e+-?E(K7$!Z#/jnT&Qqr^hUYmFK$n9.oO(Nw/Xo!0qViSKC14h]$;[S@8JV&?Tq<&(D>2FC^??0>I!<@q&AkfUc,)V!GBf26S[9!0)`5ZQ+S%gM/ShSFfkeh7O_d^+'cq`%4s8g5i6[e@8;Ws&*7>I/:0G:K:waSEUvlj'pYZw2R6a<T]9Be)er;i.q$NGgf,,2TW-wV)Lqj_Fc!;C844R/J3R8V(O4[=wPOhL(O.Y%?&->affCQ3C*iBXc*TJR4%a(eUi`/:[2",
"1uEl=g;/HXB_X#@%697Is%'VTKAqC[^j(c@*+Zk5B6#DQ&MVMm]efk,%t=e:R9MWX@6mWSV_k&K3;M9'4m3I2Ton(Ub-sFXe9>qNvwT&*du@Y)?%K5GOn@n>D9qt]H)M+GX#,P4A&Fh#+v,d:U'Np]>.DTraj8t@h`ep+6JIpgF72b)ePLqC^?:lRbn=$idSKEM`?IKm-6+S.Sv]%t`/='caf8_%Sq%EHs!M1&QCRW[3?>?DAgK?*L5$c!6$bj+c#AP]EvJMe_d,&WaL%$22>+uKCD^-41)6YWf%b-Qq'ldD",
"'FADehT>c!JvY1;0)FwdrlimDpSd*T9wb.jWW^e-f+m0q[osmm&>(/!cD<'gQ=HX$:c/`Au/?`X2e-+A1P]5i7B^'aOswpJojUL*6MXQcw4C9&]3gM[h6hXKtnrvnPc[wS!a1^b.V/Ns$rd+^m;%0H;i@.-RI?Z=IBc1YHu59WM8X)@0`*]Q+:-lNuuoJ?]F2`ke,!eZUn16Thn&dn;X'CQp1..dUjj[Ti;r<ZAQ@NnY81q.OcYXd.$IUCCTXJ^_QnjM`YL_q87Ad1o7r<oXC8+hql(!@'5ot=J%&?[RqHf_",
"UdlfMcZcN_@n;j]-cuM_!=bv(3sY/Nki.3.6Evub)'DtY#Pm5:ij%v34kZCFZVO&S^B<6<VdY_?j>Tm3CaQ*S!CET)V9N0ZSA9COH9Mh'oq^KH&Db,YNVRU:.RvIn>c+Y%jNu#d]#^(O@[V=+gBFvmlmV6oNCQ5qNP5dXAJe*]M*1Zn3Ckh:ZW!FDf/C4Ogeb,?_>SJDP.X2nPIIjo^.^98(Lr&9!fh9]k6R*VkRfNVwio4FEa2!?!BZN<F47p7P^)FL!MO_KlEY*Q-/V,SIPDi:ue'QHa#LFpp3b+iiIGUl",
"!%$Bl?Hv,*Gu@&hC(8s#[_hf>gO*:lP/)Cd*A6:P<4lM<Bfj.:?qO4Ki!u(73L*PlCWUhS^Nc62'p@'evpg1Zhh?=XFr$PsbpOPl8(vpLF9Nc#ZJkm0tJR2%GNnr@^&X-YU)G<?QC7w=tJL7EWDO(7)QW+*1>)-7a,(-uYq2E+*0h2[kN92[P(b'r1eQ4s#JuJ>)S$>lB;l_ZRT]+$GoW0IZd;hq`InZPj0:2OP>JY#ZweXJ*Wd/<G<^EUo`@#pNbRc!-F98DiJ,WQp]LC(v@`aC+E-0@DAHc=$G9Zd]tE^*",
"SnVTIF@2:u>r*vl*#to-_pg*lnjQRg0Zj):>%Let,%S$M=Ge=t,n9;[%(;NV'R+cS9_i67#gZ?R.b2HKghS*Lf[3w^Qa(/Q?H9,1:sGtDmKq!FE'SEm'IN[.3<oh]w'q*oP4q-DBpfU!nWH]X-]>-AZ]L+4bNE)M0l;118&?MbNfC>dQW0R^'>0.6e;@V$#us%;$U^YH%R1P+qK?N@^>tK(D*/JS&ud#a1jX?9f4Fep,C7CPDJvj<vrd17mKPl]o?0%&]@UpSfv[FBi>s-1ET9!mjYSM:B/'`R8d.'qJBqBV",
";CU`mO5Jj.Z1')DYTr<15Z$7+DrsmPW+(^H26#Y=dThZ^1]D.2IluUoRM#,suq5gMmT^hQ-ui+g4KT[3WIIRE?*Nj/!>?!<q$Fo*/)],M[;<oq-+h9%7Sw9A+Z@SH]_uXe6@A5cp.5g3X8?_j>mYf_oX.aKl<GrgM*8Pq;w35?FUC*!c2>*V^u28XTj#akK*dg,UJkaF.i<F?Wawbo_,F^DP@?RH1-]2!qXI<UR_:F[PIe<8i@BA:.-&^q`Ho7S<0OqBMZ,ZG_t83__jUp4_4[<'+d2h.@FWa/*FcBHXhrUa",
".=B[HM$X+k$Y@[bMKNm7NE936`(:YonNdmfw^7>3wAXbY[R7w3XLR]KcLWam@;P'hCJC)AKv,m1n/IC/K8G_l.++g)E31/Vf<gmU/-%l=/GwrrjMqJGp-VP<4RIl<cm+iD4iXkp]i5L(+Q,br))k&(ULaInBHwA69eWP(IRR)=*+:jmOv]ue';18@N[gR471q.;/MmmPw^br$SLPUSG^A:c9PS2Eb/.THvF/A_7M^mBfB`SH;56Y[e'_moO&.5h+bQP;AvpJo0(`>%g<jZ5OccWPh[,:^stPe<U-#Ot!^c1T",
";_cW`<OLqG=PfM8>Tk@IbrtQW<)>Ih8?jUO%4Rj8j<2:Np??sP@Bj2O@SXUN/BCJf,T4.MAi1%_@5'AW&o)@P!bH,4O!FRJ&4&$!4o0G.(Z*X8(g0^))-`[X#7SKBOI:Xa9#s)Q*3uBK[14;D]w.OYO)f-C&D,h<%u$:NDi9iL>AdQ#F10+Nl$i9B$C@/>qVLAAqkv4VsO+pu[;O<*,3L:U2J_/;q]H!!B4)kKnvU_mcN_p`n#BrZ[dXdo&T`dPMj6(>9`ps+RML,3J$8Y'VkOtD'(GLc+7!/(c&T-5KaCn`",
"3KZu)piR8JbnjP9-BJfpF(rvE<kM8h1u#t9,S463d[kJD!I4WRk3A8hFl0pM&p?-;T3XIL#DSlB*J#,tw*D]WapH9*58ktt)e>A6#QB+4k`s&&D=QS.5swf1j@Ou*?nlZL^N&kXsUwulGD3/nvUt.D>Ye'M7;NA@:g']I.P+A5NP*0>T_iVZ_c&!'WP49]kC2fqj<#5%1d^VQ-e4?MI<-F8@1^?lZ55052b+U?<TM@[BVgSnjkm_s$!*&i*>2&7Jav%/3`Jb*!WoERfd/@].Q1D;J8^jjbu-csW(`cW8(tOP",
"cSlK1irDiWKXwMn.;GtMm3tqmO&QmGJ3m]ahL+=Q`A6KaUh8/I00qHf6SGdL$S.t_^p;fmjAAeh,iII(mTDH/=0OS2f'nCbYt*/T[:.Y1-edq_BV&^HqvDFCZbjil%Dd-?XIX8M,2E#ImQNaLasB.8+62E:jLX+4D*qd>(F(JATZ<+Q*#Gp1I/Jp$nw0@]@VL%X7D?:TlKjQ7SI>hG+7W@:asZ^$k$'f1L1eiL6[Q6sfO]/FwWe0K/_C`+[5cHOP8n[c,95N!:'%rP`1f<caOEiFp^kU'!5`=,sgH/&Zr9hp",
"(KPf,we;&FP4V'X/T>'cC$%p[$,-r%fKaq&pIKIFh%vC!imSA`E@hBdg,`0`]!'PBur`6UDOILI.01]!0E]vL34UcNX3I=5&wd<Cg9AqB2;ES'<BP$K/S4D::=>SUURA,mntBD=%HhkWui,kkq]>Gk`>^`7;*?IVS#)M[I^&PCcO</O`]X?@34N;rFW0YrjA467WV8isuUhkW*S:3_Q'Q'@FF==Eb=.ok,SuRtbJZo?:F2Mn8wGeAHKONUe6,o8;Hqvei6U!4bNtD#E&_f>gA.8Fu0/_B1cvdSk&Z2ZJ[cGM",
"UB+Jo67NH<!Eo:P.>iR]#b%@XDs!qf-Nvt?eR5M.j&;;os)0_Od#YrXs18edd3.A!SoO`nP-54!hg#u^G1W6!7k*[$@$XV!)BWRm77.-UdXeNo%G4?)kK$bAJRvRmLbr(LVhpRsmaT-tlj'@Ffr(nK/a:=ed#sFC#G=[/Vd>KA#$^`*./w(t/j=ZMkFAS/<>u.8&ubs<t[JP6Xi5?a?iYla,EdXQg.[6RvIH/OTXB=LYwP(Vf.YBH?:eM3/VF0KNN4E(FCT'!^sa/tNL]P.Rr`q.J,f@=8cWk:((5nL-2gK2",
"SCN)6BIVWrs>nNU4,>6dI&EQAS/>(6ds=.9.wZd^+75mE^d68&=7P4BI@$U=s(GIEm_!*sWLc(RQc?o21,(EMYJ]b4GJI`31*%L2db:,9TBhfS9NP+pWV#s/2!6DlA(`]tI!Cr@U6=9kgPTEOs.?t[;+u0ik%Hg<I_o_bCtG9'asCe_N[*Hc+qpLSl[#VTPL3?&9sBH2'X*@(tX9nbYmBv[k=q-'VkBH_,q>/WFM[.J>iYF0*Xm>ji=<cVtd)<t1g#OB!CN>WW=;v$`^;-,WaE!bEf>-_X@%03Pj;u,k,d2q",
"v.>utIfNQ^d1'm1/fRR4iuSpI7K%Q=L:asmQGk%c[YdDm=^<<O8?W5/SL_/`l$6K7;_6FC6iZP0-&5d^Kelpg#m`tA,XEuIBtcs1v/KP.SnfO!C4kV='PS)l/0M$ff2eVJ9ra767MW2bk0=fH[k-Q&g6H/Bd2I>`OooViV)H)0MfMN:iQsn@Pp.?_`!&s!&f)o1d_AD@Jv'CW.hLlGYM3v@<fbZ);8M9NHVoJji3-L<6wtN0ODAZ`Kp'JRtujT>EmIM#h)GT=F)1bG#/EDR(pZ.7B'I_#IQsGMXg2]>sOg;6",
"Q6'MEZ0.'6v]Hp`R;v8d(&49:U/3hbPaS6>cfWYH.Y]1)*)R$+N;Xs@%RT*aAmSoA+Q[GSSNt)Qbj^l$@p^F2//+LftFdu'Pt/EUj(iV[pfn6.:_&'!HV)r/'HPV!usn=I'RBo[o+[cd43k+CDMeMNBZk$teTefL06Tbs:I%O0D4hg-F#=^K'X)[9t&[9_:F:QA;Atr1+H-K!/d%JfE2Le[UH%_BFmVb7#T1v:<R@n&4/o80>r(DsopaZQt+@nps1Uh*'FsTkWQ8GO[T51OpN!B)K)4sdClMEn5.:^uQO5b/",
"G1o80q`8ibp@4E$$6o3h5vY!aj)Z1KaF->%;cfq7qr&.O)Vw>=c^0RqwX='&P[/SZJ5:U#O3(J&<-cJ6t/R&Mh/?;&]X!rivg#Eh?G9D<w5XinJb&46c-+>+3@NNWw+Ri5eJ<Ba,Q]fO*I@UEFROL&_R[BtnNRS^-RsKjU#L46DdO)&R$GhpMvqm)U?T3.=0Y?:K/K]0AuA=jMN&P$##:)r0NjF#H=k/F,Li20lDpM$XC_XCd`Sq0G?(9nmM'!3:$,?3E5N+A:[&5*3sJFOEX2'eTT=VnBI2`%f)BWY5u;I-",
"Pfw+(&-_?@[Bg)5)IXanb42Uk';@$7=bQ1:n&;n6cBZ>*_GT]]Ckf`:QVPrLB=DWF*c=UULe^rJ%!4)3l*G,*_1Us@P8%;bA<HJ8;_'lF[Re^6_P0d5RL_L$mT?M^r6F1]7:pl*_k>2@>DsTi0'+VR=t'080S^*R1;dXfb+=@9GGCQYDA@_i@?m4JK3VMOk,Ot0@?Wo+H`gSJs^6[5*uva,dKdl[rIKK-Lj)PVUoamPPF:Kivuo+KfwI*r?IU))qFHSq&#`%T-?ivAHY>`oh]-CTtsIvF9JKWdd<VZ3:!71c",
"XPck4c%5*RYsQJoT!r^/*G<27.M(>,:u&8+KSgM:@,$pjJTAt.o+-5%0w+d=TZj6<$i,r=VvJWta.MEb<*:I18BYBqBHLI*mJn/D8Z-V6N5nf%SUJiffa::T15T3lA#kO*q09*8YdiPR@eM*/]V_$C6r&OC(7[EG[]$VmLQw6dgTFh7[_RVPtn*%r_4J1N:3[u,p:m%6)oLO-_?)sL@Eew@_@R;4$nMDJg3,Pr*a]!Y)N&]0TFMR:XP=@Y[(w;@AsnAGTO=r87b_MZV6pRZIZO72dA^AUsZB*T[nMa7M@)BI",
"Hu]bR`'-;U'1K'ICRdprRg@KRgJPE`k2k]*0_f,4veuQ#W8nt+4'LaPvAb*(?]w0+HU_KDkWVr!pcp??;WrvhogTqZ/rcXa)iG[<a8I6P!8s%Sw%0pY)`PZI3eXrrqFZ8#P7w!<Qr?w2Opg#aolv*mHUGAq$:k6,6e'n7h$[wFa[9p`c`gpKE$8?mwprGp-.Q%d>Dn^<MWVif6L)_ogC^Z`vnVj1IaaDPPNPBEE5Uq?'V&#]wR2<;7MOp=Re;rA;vC]ij<-1ZEaM#cMt>[?Q$EQ!kBWUBJ9Jv5G0&fe!5ZDZ",
"0UTVWh:`/k.s:6RqBO-(+O]nUb$2(YQm?'5%*#;nt_=JlB#@%hL9/^5i.QM<r7BW1GV4Y]J@]2jLLC5SoVkcP#$2FIL2]CU:D;*$ldY-m$7!TR/pf^]=PgSTXX6``5XI'WkY6:86ajm%Gh3UI==Q,kIK37b:sA/@IYHp*lJRh*H!(&TuaP.E[_._D34o6;YZpm`,&I@dW:^9@hsSV>Adb25CX$84cm&g.oh8M9McHChV';rf)d%Q2972)^a.%ma.3gNgj2VMkt,r^SB[<P$^;W$_-(3#f,vHeNQ&84,Wt+%=",
"?V,%77vq1mt[>>Cl+l_CFGE:R#`X1,`+_,@+0'2CSVRF:v![:*W9`k#NZWjJ:%/djYC5>hYR40/oo+.W$w3m$GM]3^V/]t8EAiAL57/47CCK1mq+v(1LZ`:.`bCQsW2f!_p()lD?,/BA5h$k!'6fVnJv07&>5KtrY>lw=U&::0<s$Uj(kT'`o)U0s@CV:l11fHEF_?F*2I1/989poJJgN$=n7M#RBtY1!pIFY7Y*N+^?W,0AuuW&5<Vs4bsel4qLtH9'G#F1#0&O8<JC/GrZQGYf+9T%'siOGtq3ka?RH80A",
"KKvl)6Z3:m&ff6WW93/q#Hm:;O-4b91'c>*8,V?hL'CgW5naI'$41&U$QWG26lgHA@Z3)/-i-;HV=e?Jj:q$MYC;)3r>CNd5s,`)O]-N1=a4P^hRf3$)JVof&FKC%^<St#k6##1/qjY/c8.A4PHuOQCb^!2:bVb]7PiSjoK)uTm54P5oUlrc<+.:Zl#Ve1I5*m@K0L8<`VHE4!d2%b`P#efgBP)+ZJ+8NdAtQGEYY3];v>:CJnXJ2$6Ho=&!O1)Ebq#HZk@DFD'i@#)V]inHD<o9s`:)U>I<de$J<n.uP]ZQ",
"Q>U/[&A3FGD4@dPFT9eEv@0O;8[u6@(GQX+_7f#ad3bpH;J9Q)^?eAcRbl*Xjo2#D)q!N[jO_;oKQ_3/?ci0H)dog>7os:!hG:]l!c]qpAY,9NMDLKo%ADw28f]FEi>`EH2@i]CMf!%tC*!v=*F2[>ZvePH;dcLO=kVjX15T5U'CF<>jv*keT$*S4:wZ3,@Ho!fYkh^$#.$[Tl:bX[p0q!I,!jc6@7NZWbilX&a[GD/Wig=I0ev*:SOMOArM<681HlEN;gIU2n'v%T:2,Q7E91'>8O0<R62.'DpDNpYi[f/U",
")!`[LfMFw-!s):_EkN[_3pM-u3_!L)ow1&>T%cj,!eM?Tq7*gJds<MTo:Nq/'m.5JRZY4@<LdZk#[hb)-8/]sV.)8A&YqJ+HD-^_hM(;71=:*VX-I2JT*vG%+[D5tjkVKn01iQ%3/l:sS)n5aY<okMw77%X0:-XsQai5tB&i)DDRGM[[._4suZoVGoISOq-D(YqSR?`a5=Qu;h`],m#mTga?`,*/NYnX+^Gp51k]<p/ANE*kf55``i%N)M&FuGCTN2om?Nt;tp2oCDoA)eZ/;iMgr.svJ_$wkVDG=I.`G$il",
"u[ChF0s0@ebHWmhVL-2Prj$6%hXmCh1mulo$,%SE'ARc1r#/l]XeuM>In$,qU5wU5WBDZf'W0j&jtq.HJQ$!^*F:bQ9$Kn(?;i7J>+1[pTSAwa:8wIKP=!t=_[H>cnl[alFZH>,N/]Y>4sY=Pp/B15`'p(kiXsP&C=FT>([@is<QrCPcBk:oufXYG<X6pj0?Wv2q>#VSbTW,?0`jQXi:mhtC8_!Vv3Ao`:Og.G[GI*=n8?-Y8Q5>.gg`@N,%SNN^l-slO5paiF+);2:jYL+9vJZpV`&?N4kwj0wE'20vu%;n",
"w^Q#RBFR(qwtLl+^bawArJ_-?JlODIUC=)QH@]aJ^835V1YYK[!;PC-3J<M&fP6oQhf/5)o+?<$PsHbg>dwe^d<e&?Y*]Z1RFuu:aBXXIaX-@Ujjsl^-'0FHceQXIqT<f%7f:+m1$NHmPWw0`w[]m6$(JpVsG`ofqM]@[=lQb!5N$/4DNbm&[5T]>E9)VWVo9dHRMP&opB1b]<f.GF$BG?HUPJ!0VY>?.0;(=a*wKME9<9Xhf6pHLCjnhWi[4$FE4+hODw%$4%fS[<rQ2vF<*2w8'OrbfB8QHK)tRU5O.Kq0",
"rSlVHYM+QE5(A?;j2EbjuE[W(Gq,*dov>RBatc$p#K7&F'1G%jq;rw'/13kJ0&WQ!=F4:pokaD<6J)g-!+XVq'q[S^TEj:F-;>v?ps227t>2wH-QA=,pA/sV^Nrv2_%I8=ZnJi:<h<@pD-hUa(HK[q#$QF6!cb`4WE5$j7%0cq`B-W!W?T2(W&Q7-=>wOK;Yi'ncG[)bk2@88.B>Wi?dU*6<.1VH>rv1j0CZ.QuimLrNUFQ5pcu_UAY[=cJYN3lJW:@XSe@uACs;KFm&!rljK5:0p<WV0(@bH7=^8SCOKL-G",
"5WkUCwN$6s0ocdDr:fLip@P)KQ]q)V)XiucR'3GgwgO;!ji2<Ho5dk?jG/_EmgP[.MgGgQq@91P.5O%Wg1aaZ($-KsWvd#$rcCdUmv,S.G*];tT%B#kbr!+P9`%SIsZ5O6MWo?IJg4gW8C3!AYl1lHGi>_+rf>Y=X,q.4(PP]nMKf!CSc@QmEPp4.&_&D0[hv<!@t#(]:?^jBhu02tP07OTe4**4*Qb_rU;51mY2@0R2i[)H]BwNo3Ks?EZ/T5rW#Z(4@>p+T_-bv50Ob=4B!k%N)pfDm6(ekhZ3m(@i_bp$",
"FjK):#!)DWshLCP2%=4Q@qDShV)Vp*Y>S11*a5j,'WtFBwvC&&+8.9[e/**GTn1^0*BEjWJm,vhK<:hUNFOnRKWwdbRMrkl*Y>iM1.Behb0*=cieh`#q[cH$4AT>A3*MTSQNMbegwhG92Gb^$LcJmO99VVN1jGbd2wm;U;a6wAXd>bjED8<@oN_uhFaOMnAIGv1Tfnvt/hu=bV)6OHM:p;,N[N.8A^q9aC*68QX/J6/Xj#Zcll&^O8,4ZL)'B=NCnm8L_SV)'3dk[7.h=8k-CFiTwOX35MB:*o3)un;R!FFH",
"pqm&?[p?6YA(o8i-$PcZH?lTFY;r_XH!w#KD#O2=hZ:DJSDXJQlTHM2gR+KuRf-rW'o`V?@^qgig(`iMJh1/MX-^LJB0H!J%`@JV_g%2$cSK&)3*4E:'[p3,@$UA&HYT@?Ac-MI^Nlf0UW!qf,Gr#(,]I]^u+Gq4^49sJ2P,mC6:OGk2SYbg&;_NPp3hpgXE/EKj6-TVtQ1sWBgfDgU<L?^07)c&Tsv$</`Z[b-sV3qLRbL.@UsFCk^!Is`%8Z_^.eYcCZX_q![F!C/%^Oge`@@VsIU]nY<R-X3gs;UHerhL",
"'Bw/4;0+eYc#B.]NFg/bClS;>&E'WRQB,&DMmO:e3Z/lu#D&&NDo+5l'/LRj41#ZF=W2&1g]wL5dnQ)J??TNfT7L8H#J7=sv+YW1r1d?S!jV;#ug-t>X*,q%Ob/_e#Z8b@Ca^G.@u;97(nB*_kmp>5f(OTTQK3uMfnj_<-&?YV$XSv$iA,%-AWl%M%M-=ho-$tiP^uw,q'XBmk$4SHY/fPB&=g8V6Tg3B%$C8=!6(Ad(0cY=_>7MJ*.$>)2&Fq9mR8Drl_@v/wbgN^Y@-8te6#A5qgY'>'-jd<.pEG,&`bFV",
"jmpCR=<ccPUgC9X/iWct.F,kPq(pr+8Xsl;NrwP)[<:[ChKqp-]Jj)qHR#=.WmMU%Mg9k.>8LUE#fwoBm71+IrB/QM`Bn30<hnG?-!cTp$%p*:;$',KU?rL$h%uWPW`i7`2&Z3(U^NYbG$Ukq0.PU#7QFTVau;@gD^(BLYT/%TR[2/__5>B9RIV9EP%IE%>H=I';vXDnDX3<ogPM0KI1)ZV+5joQO?2h:)+9L,Qc.e]A+Do'/[Vk-vH3:IN9BN(P3s7LvACN,['(![=l_l8M7os97tt;X$V'sH*&?KP,#;w<",
"_%5B[4J[9EsOY`DFR&hMAbj$QlarkKwHr!fBNS)K`m,,d?R^@AfPi18b5!Ks2RZq_Feiw7nK/1_U*)t)iq0l*P%25(r.K$92,Mmohv5(-mv]P'U_0E3u$<p08TdAmG?_%@^4.'Y=hwvaT=:%bj,-lps/VDY!%+u@`%@#0V$f7;kjOZA.d*Tb?%qj(<@E[mUP,m.%H65csm*.GgA3l)i<!HA?pdbhE)CBG1'TE(`=eY,fR8H4*Z*t`O!j6nM8PJFW#!f8Y.[%J':m#=dGiXT1t4rM9%T!!6nT[g&^934q-=S8",
"YP<uX[882rClB!;]EG`JO-%5*=2RQoVa$fT,0X'3YEdsU9+MeO%<r5>=>5!&,I=SBf,bHBYHdR#K^B#1bSP$Svnf'bVYU#5@fHWI$N8A84a^4*G$`H8iGm$bF6BtRt%?Q9K%>2)d[3maMj.2EFclYdb#;'Pf2+KVC>h@3r.wC't78d6-]]36!B$sl5.5FC_mR7&G2PUAe&#_kZ*b8X^iFu)X4Tgk]&occ._X'Vw&WvAB?sN0Nm<h!q&sF6h>'(=4(b<OuDENAmqYWh>8dK9qWt?Y'^'WOL8KIX)#WM)nN4Q4",
"H)BVs;35D9?CSn-7*&JV#b$L7o$;<1`i0Pi8XajMCasu(t-a4h&JFb<DO6oc#miF77gK8)O:K1gtlh2rUAFwga1,(=6YRb+DA&J^iMc3r04cjT;V7DqX3_%$PY4CoY.-s,?BVSt&^l`=[i6W4oGX@$KCjEhWrl,W`(r2`=h>0on>:l3[0N-3LVW+JgmfC:3`@^P.IZ-l_D>Y/1>(@9m(<mqBlTrTXWJ<,U1dTlFqS+CAAZ$5bKLfR<Vokqev%K*BqKR0I'7:&,DCVV:fXULUt-Q$DiN>aj8c`cV<bhE[rOo5",
",T#09b*VR;)?N'K]lLDt-I;9&0E%,Nm>w*`X.ZcsLbd%-tw=MA)!,75IkrKb%&h.cL+b[6I$[+5nW'on6nU.h/7>fSAAA78P!8CAP@XAd;L]e8:H.=lwP;+!SdXZ-`$(0;tMQW:2MUTl7Rs':3'!c&3:cK$e,Dh^S]8S#ZJGi+Bh(l0,91$opha,?KgVK#6q^iqjU7Bc=VDZD<G?:l)A<)/=A[60mA2Z<DeJWo/'W!Xokb?((gR8m8psE*;'QGbngsYbQ5f.]o7(:h[:Y*^4'NYXXo)#f$:p?S%@IU*<'r)]",
"XM`#LQb8I6a4'Ko.c0o#-Q=`gTa=[Kqv%Y:bU74)%be+FNTQntAEPJF/apm[gc:wa1^id=B3bu-G1ZElscA%IKPGnX$ueNMm2C#;h-dEmgi8Tpc<)WYN'kRMHDA%8fNV7T9*akMm88M)`-!!?]B@N+fHmY$RB<i@@)jJXSQ?i*svQv?veR*c]2HY'eW35IKSbR9i:L12W>dFE0A'K`KA>K:M?'dT[Rc&<6@W+`Nww8<qAt1sLS(:>fv#UC$)PuQCdV:7jE$PVPt[@Y>Kg,M*u5_6)TMpn3jIvSnfp,a)d?E[",
"/SQ;1FKTgl*Pj/'iH&BNWMp/&RrjKM$N27h)fhqm5D:'sbulWV0uqZUrsbb*L5-DGg+I3!waqt0Y,NUUNGKXLSD0=XGQhMIP.LcIht``.3%!Uh(;^NjlDI<=SV$l<3BZT'Sf)vhNqZ1<U-Q05<8I]3U@b-*;jk1j.q2a-(;[HEw1XEGd0()SaqKG?U-e_?2*`^.G*O53rM3W3PYqm2(KO'6uT?f!BY=AABKpa^PX`SL2A#Bku!AQo.bN6/De*.PG>k'o!nuk&!cZ`n0.YnG,hQ6JSJC3n]<0oDTG+.9,]*Z$",
";&$V./-//F1D30BCNvX,gZK$oAF'<-'3#&42[=Rl?DtwNM.YdR6lb1Q-?Kd[NoH+?`U2s%#1+N)MA4Xo=oPts,w:'C=p)?GuB_<3u?>dGc:?$gi3]2Km2C(-%rR0N/$ap*mVA7;UfTYnE3wt.(w(D76(E&h#GEF^qg<c5+`=anW94S[1'=WIh*=#lid/j)-Q0s%=@opcfpJ,aZ9Pt0MbIkl]S*N`/W4cTeBa*OPOmpT6&ui_$Qq/u0)/20Gw$&3?Av3CEfLud^'l(XpD;$M-*[;[a^Qe-LVwe3k0u%7+-n4H",
"*4&_bkMjvs2H+asZ_w_14Iv/PYrv_o=+YU$TaA!!-b-9(i<<>Q#;9##aHB/lOqIOU?Lk]2cD2Dg]6V)JN:`^+0vuqN=kU5q%TOZ-6O?/JDhCb(%pk[?=(`Kn!K!9qk3Ik>=5-0Q/S?>X3+o@Yo5LCra^C5DGcLYp%2=B%p%/%BH[;&[_ha!U_P3XqBph+.uHm`pVa!5KU<*WLY710beaq.kkg2ASUH_7WQX#k9a:6#&UgfFskq5K-`Vn18Ps#_3,fVNjbv;,aF9Y$p^,.w_t:W+nn?8^O?iK@i-;0OOEIcLc",
"i_;N*iaGMODV_+#5A+$L(DGIm>>o5^:p:V*RPj&i`%m$ZB?;%(QcE4+F@$JpB<f!4[Kh,i/)L.]#:jTphj*9sU9Gvenw,TIvDrXIX6Mh(@J.iXholvK`m`^t4OO$HwFDKMHJt<<=Bbt+;&R*8ObY7'u9kc(0.4`f$#>BR-lur]MNW8*6`q>R&8PE*kHOd%_cra0v,SomN_r5Mr9jE%DJsD?^!+FtCu1&[`IY;%$P^,1-#gk&=4-pHMS7SBKNRotXiR8]oaOJP:6j*@smVh8S!p%lQ+GYR`1subgI:-aKdN'0",
"GSDM$U460tgSBw%M'Eb;M1Z?s@Jgu%aK(=2aBnrBHHY.hG4Q#^M>GP/,X?Of:%WAFu[_Ktn+5K#ET$T?]*JjO-G].*Wa6!7K]!@<#+/aqdB7hV!aaQV_;X2T=)ro,&uj&_.vD_3i5>KK8qdW5E^*COaP3$2T$Nl,@KOHo#hFtr@m'rB/!![!2iGdn9(SZB)P%ra*V3k.ODgoFMe3(.1UrE;H`,a/$b-v92,46@V@N.i7N8w=Im5^JJBHkiDB:+g]Fed9gn`.iMAAJs*iQ0lFM]WY%k[!TBLgFclO%goYMQ40",
"n>`,VoE7/GTp:Xkkc[>S]WaWT;B]!6q:)va8,s]'m-65EAhNu#dvTA:(H3&h0J)PFsF`aW%]Svk@O!f1mNn4qJIS2C^CtA*eXiALJHla9kblTrJC`w0AUs9<[sk=3..ie_Z:%?97]]!.H@(I7F]dXctC.a939u%5>#6uBnm3nBL<IphtL@8D!A/61,@.DA(tK*gPq:$WJS#8ev2iBM78&:GhjQ=1)=UY;+#e?pJLD4$n$$8`bYABI%=B$e9ut6<L'`X^NWqv^N$D],<g'VQPYK``R(N`l?c5fQFwt$7J(PVA",
"ucv%,33QjK3&hp^QJAqsWhuU'j1Ed.Vl8e1Cec@6R^p*2sXP$.>n!&.o;%R_+?_cH-BH'^QlZvH&_!_O98fjh8T3NQsnu1X&<pcFrF'B6W0lk,Sh.weN:PJXHv6,U%&FFr/w^jeXq!cf$@ot<q`aL/I,.AooR45;*@=]'>@QpkBuak=TbfaB3>ro$<=w-076C--[Q%8`=C'a348+&;bsOEJ]qGeGK<SDePL1GR#KwY?kN=)DQ$7-7sCQ@,nuT.FSRaXAD[Lpi80<qjlqbkSjA']U;lwNpv$prY,KiJ<:-,m+",
"wiMncB64eD=#_W2:$a:1k:nCAg1j:J]g;L*sGitc#39CG:+3KVwR[^<><Qk:GsW=TA^cj`1GLfp/Mhflkhi0b[-(Aa&0?47L)p*m:h/.UL7`7#M8eQ^Xnm1/)m1rcA3=bMM^PXLL+%VVYA0u5Mt-3()R>Y/H.<sN_Z1&P;:2eirfuKV*?!?SnJZB.H[=<TQcgBVga0T>u*M'G$Y6Skc^],WfgD(PXE_gWl]mu'U8'$nm<_AILHkTf+lB.i@8SA'H7m-b]Jenh$#WA=i`w1W,!nWsRGoQi$aSF1+(T>7%r4-#",
"_kRQfg(1a0_(Y!$%QOf;f`HoAh`Y-t*bD%i*3Tc$kV1Aml#T;2qZVAM@>UY/4S3wl=0f6On7iVEvTJQ_*A[)a[vpfAqRmh<7.YX9!e![SP@pqM&8Gi7L/+n;j1%NL25=t?DCHQ%w=pQpI_/ts@REXf@Bah5bgF3#]g#fP+u+VMi`uBjMJ1wGu@HwLnMTOHdl-l5(q>^kX3`#s^+UvDMl)^#?=4ee)hdD#YnKp-v/Nc'^,w[lBanc%FoQ-SW1h5RnsM*[OhJ-m&2Yio(]1[.gd6H=IGUMp&Zi#L*4m&_.D2Vk",
"71>:+g6p;Y3X(4VEq6:#'RDMGWVdn4]>Wm?+cv>n0Hg^f)'hYS!oCB`?(fP@&!HadEunVAu=eT4N4mM#pS*toF[CB`aA52kuF_@)VDwUAn6RT9?!k?oej?[$@#0j^6EB)9po:G?%PNj9[,>nN64:SESO/a&6q3XrNl+n$s8r7a'1W^jN*>)+qM+--[oB1aiHkRMf1J4<RR=k?sM.5TiWugS:l5:1_OV--<&6[ElsDRU:6ZL!HTaf7e<d&46^Ga2`4WrQjPc)7DTQ:>tl&lGUpJT/(#0BeP5Tk7EvNQ+-Fv8L",
"/1w[E@uY,g(CQF+$S[ZZa*`nmQ,0:;%FIdrhk!>2:#IUpwK(`'[L<(A]7-5c[Un<MWw*#Ro[I;mM06*5/G8MnGtqnrBvf/a2#`&27-oVcSWVU*#^X4g4!hEr.SbE73i]N774'5>4N_%5#&NE)=<Ye@>#su*mcNV$YkA:'LQYF'gB?m'ULC1)fZrfqQrBMcoXPc'>ebCn+gKDkOW@Id^+9BK]V)3,nIs+Wqa%Vca(:-@nI2&fObT,YZ0.VP(GXP:)m7h*cwjO!j2M`9A)oZQH$6'gdS-H>[0om3ek(ntuBE]b",
"=U)(_rdRnhSrI.L'w<qZO5TE#A?)jH@QU/I+%>%8OCBtGnZ_c9f4($du,anWd-L>*'2isQ6Y8X%VR!Ysbdk#O<okX[5q3r]-hFZ1iUJXh5(*u^`-8@`8UpII`O>OZ)K7=D;$+^N^cL^-uo-6ug3R_kaYXe+?7*B(iOsYYRQF8eO^<;.cHaVFjWX;e1oiYA4t^#H`@VbZ:XaPt%rh=7hBAAfKaeb8D`Yw)Y:^oV>H9al8G>'2k:`wY0sif-CT;;]mpLf80W?`SDXF@-tFOm3!$*PUK^S56`'o#Z'L_N02#I5l",
"-O5hML7k7%wR#;/J(OtZlb>:G%Ult(U4J=n:!j)/@5L3/!]<3&B=aR/m^OX)MfoR#cDs]oFPScX*NZdouN01CBp6%^O25S:@sTok^X/:`L!I/^28k7![!g8]Qv1H4018]@XGGit$CpWVKC^f2[c[>_PEhL_*bBe>m`fV_p!hqMRH0[kO?1mA-:Ip<viJ)Zj[Rv3D+]>*qW5J62>hOd%</dUH0B7LQ7Gcofq`nL@8'p@q)f[!$H?$'Ht0S.^>b*(Se+I13RLR7u:Kt@^ia.mU6;Ph7_DqU$7*7-j4bGiEC`tD",
"E@51'(]:>IZ54M]TN6er$4f*N>.qZhAM]LUpl),7X6@sn,vZq@UYqShaPs;IFjg6*ghVlsc%R'o4cuvpSu<eROMI.O-(SMDP9AP=*_[rNtJZ9)HZRf7[5^l%43mpf@Z+_=9qW+F3F<kHJT9`>Ahj1JoWJ,AhpnB_`,`b[8ieZG3p'HB(5_W<A*C1lN)<%_J:ch7/U^]8J0LMo@._Y-.9GSH_v_&L!AAX%A>rODP)16/rec4fY50>A/jaTEjl'IhsFuL`CU.h$MGIX/VjSR0;141&cn,%spX+1_F76Q<Yi5,%",
";Ji,W8m!31O4&s9_.^.0W5t5j?D%)Jl'hSUcp_;lVS@PsDS>e,RAb.SM3!&<%8bgcmYR8a<'/'Br+e[H.iq6mo-[r*i'o1KUk-h&9;!X%s%RZ*>POP6*nnFn/XaJB*2KEoS[AO_>@.Ta7c+wk@=LA+qUsP4XC*6='5121t9h,W:(#li>4/jF8rCm$eG(NV1Fd&Rou$!hI:[Y,:(wG]Yd3e9rH]^.%Mr<.&+W>b:gj599!>Ua>c$JDD:+E'a`@.Z0EO?$O-8*$r8a(gv&pdMsTtC6s^#Y5;C^;#:X$@;)go!'",
"AuJ1H+BZ]oTC/p!Bh'e!#kl8ccfs4Xg_:v!rfj)B5j*LQVf9Z_2uPEJV#;wN*#T^jmXvs8u]m@pZ,EcQ5pX9?i<2P,1*AmFL[#HH;>ub>iwCK9/T(,6;e4Jg)Kh%6J!iKCpF>g%(#h7ew%LRM&V%[%X!)@[h@2_]:uTa/8?-9)#f=Mp<sV,>YgONji6G0??ONWe8P)E<pqN1d;K!0#eYSaTW_Uod0PBj2emkjlZc&/G',j[dJ);Kr]U9U=c5QRHIXXiHg*0)DJahsomcguphm;NC=$dJ#e0gk7LQ.0SReIOg",
"U^*0?#mhiR80^Y#[_Ym:]EbjV3w1n:@0gbnC_.b`6vc9G.@C7(I&KXo_$BXW9`BluT^o9JPi+1aC&7eo)T93U+=9QX7j6Zmj*DJ',cQ>_oQ4HMIJHt)E$L5[4n$B;H)O8*;i*D:fu<1)CvBT)9.ZqD,.(h+WlZg'_H5aN2:dXZ-jN.6_lMv]B1pZ(APtDL^idV7^-aw%]cP!I]]0w'K`1]]'4k(#fTtI<GMQjLm);ljKN#o/'h,Yt2)>XTwp<7?KY5edVYrf&n>b]PA(8FFPEkCTO=(C`!fQ$d7:gL7CGg(,",
"FY6@&oRHf8sY@ZK_7aVkS'V,[AtwM%>?q2FuC,83UofoF.nIu_Mb:PLG<$$<^Ji[!B2UmPGEkRiZTGC-^eb_Mg3?'o9Qe:-`&i:?jd%DcM(@Voh>*a_qS[lr4kFQN)Pu]T>Ns7^*2!cPir3nbeZowqV5]sBMjR^7iX%82f6Qj/a!]qt6?H)t5[3I1CR46u8Y+6rK1p7c@,V:&R'qL03`'*La^;hBNMqO^[+6AhU=b%p:?$:k33C<j1wuW%02JF+PM?Giq]ghY:F6fp=ro>2pijv1Y1CW&BH((K=#+X1te1*N",
"E(@9O]?82.LJ>2=>DuCW0b&;U-2e?Lu)3cr0Gt[Vpw?/a9QR>d/!%_?/,S=tnHeiL)&P+[k;Y3e!Jgmgbq!V7:87vn+0R4tK&dhCv$a#GS.7l(gktvU2n9ktL(n]-!8=l*O:_LZXJqi!R6e*`TYQOD7pR*QjmKZ)'HVbq4^`&!55FDE#A9s01MDCf'9$*lC@e,gr5jT)b3:_EcbL*2v:QLiRghdOf(kZEfB=aG2!.1pnFO@r#>kMkPN:q2n+frQErufPj1[;T+lD(H,EeJ=wd->tJo_k?GgnkftX?Kk&-_$o",
"Pi1Mb*!`T<rwlYQ!-NB9kwe:(EF]9QL7@D9!,_QK-g(lf,:o.`A(]K1Cm,?s=<ZY4C`dj3CE]B>:8:ek/pbXGG1>4ah.-93+/fteS`T-0kG+(:a$,7[N+it&DKiFSq-(Tj5^N`48N[Am^p4S,Ui%jJFSEwh00E9`EA#:p8#<-Q2/E#0:NaUFRh&H+Pq0i.4%DWt+%d.GCiNv.KHH43j137O.r5:F_@9qPYPf=aE#BM^uiWB1!i6#D8.QGF2cdiswuf13;^kkHe5HHY#oEKY,kcJs`r0eaoMTfmkM@ecI<hnc",
"^McZhKg&f<7gpA@KQ^0=,^VlMNhOLEK&qr2$p4?m65[PQv%khDVoeg5oR`A;RA*51%T8!St%&6R_@N^L::PjB<l:dp+(X/RukI-QJc8d(7Ga$=L.M#!GoAe8>JU@P98Y#g'RqNZWL,5TJ<5vLA(!'#mS76Jh+Pll/jvH;t/IAA?GIW$8/#'CnIdU31_8!6w(cs+feEXsS)9G<27Xw5@2.ukjiuDCoUl8epQC$Hhd`Ve@#q@FrB0A)J,C00*c`^HBbmD`2'NZ2q65w^#r`igh#H@hr;;s>eqgJkT@gW-E)A;1",
"d8Ld-1Um@%Ajk^*HBM,E=UGiH;lY2r?Y.A'qCh')1F3SInu:Jdpis?F-UKtDP@.$H:h,mcFrLfRT^/8nl!N:M*emuB?'gl-')ik[Og7Vl+)oTq5[N`%RCW&>E1/:X-B%+.P:Zbp4X*a_[(,pnM.uw&ALYEkK[L[r76L%R]+5r#YCL&LE5/hRQ%RS<[%NoW.3M%TPd**4,@M6H'L6p`_$Y]+IA*BG;rnjCjNFm%X5]Egm&cKrk_jl;$s5A>WFJo03M_?'#FGY08K?c[#gL)U%!tJO;$bT<pN5=]&@9NF(ZUUd",
")06=2hnrlFR'D=6/.8BQ)j]Xe&AEJWm'--p>^8DQOKZa;vZp=GZX;r)Zv]b,=aL6+NquZ,(6jbWZv^Tn#Chw<#1)t!2uO(&Fk'?S`8(!=pKH)+lk)+kP-C>Uq$<N!_1BSEg>WrRZkCt<`t0]J-R?[ksQ6%;?hQFgvp:)&g2G4jfuN4-98;SqTAtK?.reb@2m;wM6T+Tencu$MRXY*mkD6KRQ7i4-5TU#FK%u'`54`Z$2JlMFJ_S1lMogd@R>cS>?/UNO3WUe,u[X]sCq5kK,MV</R/!`*%bU_/t&(:58d>P]",
"o4c[8v-h_M9Ck92,cPFV[[t[:.9p)skWkQh!gi!;<Up$FFo/f*l4C`pP'%,<*DFRhc1qDqQ0'c'MmZTfW'HO!wW+66fQfP^9J1DT]!;YQjnfp_&a,2>@ju$C-R(G7w/hM#kmJIY6X?A#A-v7!GB71O@n;CoqZ-e66e0'iip_FlKl=8fXv)(Wp+BjhioI>`Vf>Fs1,51NnT=8[0B_ngW5L#ZOrOoT*##JKI7S=bFbIEEEDc4SSD2HMHT%(Pv+verH*Q0a1V4l3l[(4.WR!%BUh`OYY/_HLt.$wc*7FQ.:G+XD",
"P=]7+9o:k<o+a7H4ch+&IuPtXdi3lfaBrmHRLk7-^<<8HCPZ#6`pe7Lw9g>CXaIqfGaO:Z8oi8eC)WvOsvV.^7o#[+d$w=9pq_w!o[7Sg'4&O#>9-l^Qj;*?T]D9TupD7H,feS^4o7?JhMeJa8,O%8G9AVRZuB9F)!8;O]Krp*ls,P=,G'P0Zg2_KN[+uo]%5$T;,/w$G&8I32K(.GSWI3)I+v*T^Oj=HUWQKJ;73`O4sHUBEkB2Q=&79NptYr*GGuO,:Ad26bih35;_/i-;a.$9g;oQcGwTY0W6FDs*'#>N",
"*g-wmX]ovS[Me;t`J@Jb?!_bMWe1bj[GP._-;)2P0>FCPW$XIlMVR5>7iZZng.l%Z;m<sdJOTFHOuoJHVA8Gg')Fb^/eu3V`Df/1KvX6I.Gw6(gkaQ3BVf3KB_`.CVW4)I@)5SYiX6Xe8KKVRP`[uji'CnX]lX,)j%:i*^n@3jp/HTn!noG?v(kV?^A:Jo?YRlG@N.qW@i5U;&q(8X!9]>6HT/DXu6uG<4g!cl[=O2k-2dNR34D7^eNCanUB+_k^uTGDBVQut,,Cco^=_'7m?=KkY48Wf(VZ>BsTnWIdsqad",
"gIlDP32%WM1hY<SoD9#B<*h=[En^g!n-L+h#lEm%p*)XXp0l5^8ls;TZU*R`Tnn5S#U>)6<C_kRF_C;Aje+EN)K6gq9+G%X[+N&bG$0L3VB7I1'(pP=>wr5/gRaq1H5[SQi@U]rQK,b@,V.4oDfO?Hr@+t)d`2`All?P)(#HM5.)1[pTaQXnD@:742`2K!NRq9JUB#e2!^n_ll,J)mX^F?:)ML'/+c<KEHn/Y)?jPeJ]9t3!8P1Q-q$$@Wrq-EW4Bu>$'CKw`^sI(['XoYR:m/WeMw,G,VWwo%S,lk&$Ivwb",
"Pg1Tq:R$PfmTY+tkn:b+6$K2D$.MKH%8^Qqh.]i)-uf7MqLYqaF972><`@cI^2&K<-Er+KDC9v1?X$v&IRXa-KSr<i6A+HW:Swe/-5<C;w5C-?ifgRqp;t'2i=<qNrL:7/P23bmc&@[r`qDOZjT46p4%emRa_N&aE>nD6S);;2Js1$qF.=k2*F8rt^25!OdMJ1D3(Tt5<-h8LF%bN88HdwZu5;SpT].K)OEKkL$LB4Ig_rq94L<'*$i=AT?lL'J5)]lOPCGwFv+1&hAL$]Te7<7ol*_hR`-rER(A$3?`@Q_2",
"Gs=SbF':'HCXPe@F[JVsQH$DOvv%q]_s/,42^;JBUV;j$[)5&?rtQ&EpoPBK)&RiQvsW-Rk[/'IQVNl^8J)>2^Y]6QUk>qDO71t`S@UnI5&+Qge&]a?k>.7!ikOe6o^1!CdX;4JNV.4&<vY]D!7`p/HIuLZ[eB.s[XT%@[Z`&GX-(5%,greK0Rb56IccO0#CNdZYZE]E/+)G=)D!`6f79JsT[(+-4-u-)FL+N?Bq4VC-9PAMiNgY66]^n?(@k5CBADAU_%87CPptL$[lk5)j8AtZ+d%%)I`thKrdbEY*O%1R",
"^w<+him+$Y'spujrjYj5^FHn&]#B/;&cw`hIkW&Kt;Eip!f.wHgktvB(w;EZo!;I:`Tev@#tT.)Ned(7e;/tOT@gMa4r!#jGoL.h2&V?[E9:lp<JBO,153>3W-f*D*gL?_tm#_QpCnp*63!2$ItFP;r9HYVl%upi4NUAkSHOub1GMLVlo9KG'IBW*JIB96lgH:#`h7.D?MY[U//.XF`7U;acUI0>cGv=1Yf/>St0?h!q+1M>Nr/18<bSXcii)@@UrrdGno9Vm1BAK[')6g7k,tg:&%]F39)Dm7>E,]CsKcFk",
"JsA^L,iM)a#CurZMHEM;9A5s8n/J'q'3u<H/'m)3DNGA(tDaH9[BJ;LGTO.l$ST4aKMemYiaDL1RN+SYp:GXB5>m$:pk2ZkGqWKO%uA3W)XN_h!M+K7o(jJ?U*@oV<Z6F8A?b1MG_j*=^&FncC5wVGY^Hj`C$-O3^=tm>5Wq)Hrd67%jpiA^&cRZ`Xiwmsc.6#Wr)A$M7>Wsk[=1#X,LpEbI#'THm`>0*Y68iib-4d2p_>/%a2nC&g#DsRd![PWdd>7P!@gLre?*4WAUCc+>^0SHBW6Q^Be9?#Mw[@-87+m%",
"*+,e19glJ$TH,WKZ0lJ8X(jI+`+O]CKi$/aiQ:J8(-.NOJUW$abWS@,PDfNpamY@TM`7QK4daG4r&@%/3lT%XDJWV!(?[H!I&P$q/>7Qb#ovfs7h)X5SJYCs>7(4/D<wB]`(K`]bL8n?,1-ei'bJbGC6]jEnq/v:DbD_b0OwWN]_('ea*i^i4%GD5f/14NV*m579K)I-`A4#2VpK(r(.3k`F`gAKao(<S[D4URWg-(*B?]sZTF5S0gS0VCADDutk^vnrk<B#JMC)+Vl]5wg78PKgaV>/s;j-AJ*`$>KD.[vZ",
"W8oTlj8%U&7Yd,O.`9aVeu8dNp@%X,]AcqCM<'o/CHTKRC;9i<1wk_-3#Erc4?*74<`)<E3w+*Htaf)dlE(Xa[V90K&?n9^EqZstZ[s`NaZR=TNbuGWA7?AhCH77.lU#CD2iV9qoItkkFVw%@-HFwDoFrigr]QY*`Kc;`B?G;3!6dm%qGG5Pr[R.l''!FoY=u8%0#_Rcq:D=f5%WdHWlWg6Ie;g-][VN2!Z)>!XYmlQ8DHG+-NMd2A/o!FKRNk-8C9MjR)sf.'n&HR-O(r*Xd3`A$hN%.Fi@7qB1=SUHa[[O",
"1u*l:rVjn=8)0.ZAXOtl[5c:%ueujew77OKpvO$(9WKG4b*u3L#EfV::0<&H-s$H2R_c,TXu@QNUR[&YPhH2Me(JKFNiju#Pl+Oah&MdKB[*8L>Q$8-_i80Crv$u`5=0d*)I1U%iMGZ9JGqVWA0/J,C!eFVwBUJqF:hN3Hu-[_+Bre]&bT<PFlS%lsaln+0EO].,tM:`C?V])n?_8![hg2rvs0ma[KJS3/621;->Ce&MfG+/cWI=C-m-:pj=KmcUl!MlE+bpWGru]T*j;(;0iD>NE9:>D+$=NgR'SNRW?0Z]",
"&l?(qP*vElu%'tRCHN]`54Z?Q6a:`fA5AFX$hEU1EG5J_CLnLLi5ZmAM#%DC[<;.;<Y3Kn$Y+8,P9WG*3r=ZBn<!aPc?3pHK.c;!)EYtG!c]q!4!J`,/wTu'Yqe))!I()i9DSXgnZMK355QZj#%Q1p_$2uB%c9p_c=>__$Cgu-J4/',Dlasj#Js;nq*oqDhL//gM7TqIM?jmt&4J#n0cru/n5e,>Y@]pe>YG'9*Y)fM.Yag!8]GZGRf6wA@)1e7DPn%i,v1Sg4P,7[DrWg#c*OHD6W5T:Anjq5kFB@c&cWpe",
"9tV4k>`'638-a!$'eT!3o8D9Q;6IRH$>ej1`@qhjM^G$d,RTa3=N(Ks3g*QEY+Hm-2*!'(F>UE1Z[kIp+gntQ/w!ds,(GfqO_]&D0+O5UhaL5YRo%d7`r)XgdQB8c%<+5@/4,G#2sT#!U[TAh%lj$-#+!+g092Y6BH6F?sF,r8LA4O&H8#3;P;QIn6If=$u?rtT[Kj7Y'm^skOOD!n:cSwJa>OhZj0l8>9ZTsQ]PWCX@sl7=g&web<@HddliJ5cbAfCAXQtOUE>TZUtgRKGHe3wbO!&gkSO.?,[?(CqvGf?;",
"$R,$llTua=#1V_0-,tuFEV2pi(QR<CsK^]=YBo.6ubO#!@DHTdlBm4ERh2NQ[!ImWQfucgS<RUhMaDb,<]l]3GQo?i_n5c#wUfe2EZE0TG<s)SI&TR_PD@)Z/fH(^6B_$PeV'[kHUP+RpCl^f1.dk#;wDj1s(I=ACt)+P$[M/;2:GYTtcAIGAY8Rf8.(?4@SH:4jao#NWLTGig4o#dI_:j&e%re04qAh?(P@$1bF8Esuh[uga0OqX%G4w]_@4_A(!:&]KE9U*L;]hK,T'n>-F'I@'pO<=Q4p5iI.aeq9Yk#,",
"jL,)3uA`rm]gl:?F`_X>d)t@h1;W8g[HO;4]dGt*4pf8]'6=3M$H,(#%lM;q_G^O)$V[KbILas7Nf<u?6/'3C!nTU=H>LCCj5n!(fuIN$cDj'g]H$!d&f;0f!Ej>F`Q'L0'Bnj-):4/$^d=7#0,avH]o-FMD=R(BZ-FTcnUT7)[%]C;d%Hd0vjhEFP-NW<Z`(v$0&6K$m_1btFuqUFk'JwQa++GB.$f.+p+-1SZ-v%*13Z6>D2&6oWI0..'&P&'Sek(7b^cXOaib8#?H[v9&gd1ehvQ^<UP:6R%Mh[;=91Hm",
"@4X4>(EAXG`rmpR9L3v'_gb>e`Acg54OE/XdE%%Rcu9jGw2Pv]H.MvJO<%#)RpkPgW!5B/9+^A_,N!t(-$sTJuGG.k,JpQfiEh>),,fX:?J4XXSb))Y>VDb>ucTo=lf2Ch;[I'8B2T'8!?j:[%YJX_1GW/t.ok*j^MV)X3R^,*6T^us(Dd#5%R3E_Z3;H50Ev-`t^2$4gk;a:UXmR>U>mREw@Q@^Ca?G'`[V,e08E*8NP1(1m[D8r+^RGW7'/cl1.7BCDh$:%Ai1_TDPf0ED/LeU?ErB`-D2$:3pbV$d_3'N",
"Y8qk5l>/56d92OfDnfEV7RrOO>)f@C*&UvTGl;&Q7-v,iv<SGLC-hTOP4Y^b-&t:BLf03p+)!:A]G+ME.nCQ<Rd_l3aiQ8!5a+HQVbf5YO=R@3Y1j<C%,]pe-*?XI883f/)ik$>uh>&OoTn`L)_,U?;lOQY-g5-Kh=ID7;%#S(8dA9aLwuNo;>A<i^(UW:V1/-';'u7q=Yq>%#Wpq[WgrueNl9+W@=u(]+vEU+LkquCnf$-7VDZe-@2R?JM_VIH[C=p'uLjB;aI-G;E=oF$a@GgPB-%2LebI$HId&(3-5C+r",
"sW]4E,hdJ^^YGp+wi$,2)s$d8%=M9T^!qD*5O%/kt1B)j5&9=Gpu:-G'Tp8f7E;-5+hqHf0R5oQ7%#j^,_?,,]>%>BLKD:b6EkUofH$!V?#2vkf42RuEK13d`o?_`Up:l2>+dJqjpvk,7Q&h+NXP9>#S.3jA-LNW9,/+=a7R>n:Nhb@LuT=c7o`5=js243-3[3/cjAPZB]*voQQ_JqH-bpsWoL<d^p:4oC]b#329VH09$mvVW'Q$>.C9raOo?sZ+v10Ef7s+,/#94ZrdEG32PRUTK/dL>6Z3>&q-C^50$j-e",
"]3?Et<osnqE-'Fe=U:<eVUHbLU_^V@ruIdRFa4W4gSuscqYFf+NEREcS,-#/N/.Z<4gc2+b_sQ#Z)DrK(]CpIk93<mQjMPl=hhZ-p-*g<14/tAB%rJ9`9mKe2Fc&OI-Yvaub'O@P@Sr[CO4q1dN-CMVS:IE(5a5;TF'fi#l0vP^7h:[L0sQOOUjBAQDb!MT9AoG%9F/%W?q:qt:+U/uU,?0T@`r>1dv@c9qGvnR#>TfPa/;;L:fWfn2G)-g>v_jrb08flhi<X[_>$fQC%:r#tq-37Zqb^Af:ZRlol;,)/GG)",
"+3QvNgeo2Aa1/(>W1:n_4:[@nb$'6KSCXqVRiwv<KIn&9+62iZ9M'ALi5+Ii^WTk03)pqi7F-eHM>@)V#@@TadQmPqrD?!Hu^rs!]<vPU,>3+msB?F,*FpAGr:n5KR1vBg=$bQ,=t0@G&7g00<rv?3dk.,4Vmo_/[B<w_nDs;V<8P>Xi:=BTAs0kaNt^d0EKn%i;^vD_w/?e=oL9Tj+W(cP`W7@.8tOMfa7ptQ98@l5X6)&r]0@'<wBv.6q[`wpmZrWnqUaJkB`i'n5]NTk,`?^trAk`_J(-P$3ro^3,A40;",
"m9b1r<Vs*KQ.vjdvl8b1V8H/F-gFwHgK,f,@n?B*s6`,:*c&#A3e[6%bS.BSLl38GjL'N/8F1NL12_Qq]hqI*kDFJird5[?XQgNbb?&:TN7kBBX0wR[O*I2BKG>r-EUcv:_#&@M9(sAm?dNbH_hM$fF.BdmjL,uFq=*gn*Pi6F>gYmL=/GTWb&N+lca^H8;S_,2Bul<I^[9)?hGpGe`!cim`;#FM;'9G&1Gr#^0MKd+(pT%^/:2-b[0w7eo5TXh5Z5%a`S5inmJ/C$HQ-+`uBB.3.D6&r&1P2;^Qs!.=[T0r",
"v.Jk3*:5!QcWj_Y%`4n&ug!ut6^ps/)8c'[m7CUU.^qW&p?PhZNr'W3EoBgjda6m8O+d`/J#E>FqmGdeER)'6H%6RCW&.:6l*?F<^Nm]m:n;;2?0w0HG3DHC@4I(BmY)Y-AFfCj:<A4)=wb&P%GZMgZ+]4U/6Z(3H;Ag!iZ!NaQ+GBKlhAhd9cB_nY,E&97hE./u(/niH[salZ8MRZkA<Y<7KWg#(Ic>5=]!1M&1q>#F)qfZVtk]JQlFpgtN+VV-Hk]3K4nWJQ[Q^GYYj#1H$=X^`0s7;P9CjYR4d/Jhr4]8",
"C?/wU4$H@=WTUct`efu.@G8%[<4`0>T2oUs%+RC?L-vWO6shtK>,%(ReDb<keF8d<CTK9N48?Qc:5t*mT>($m^;5([TV!!Nq.Fca)Vh+muCe['[t=b4fk+[+YkG'lcd=hr/f>ps<;w,(mqa;]!N7TDL2bTtc(%1&9mOC&t41GLAS%'CT$MtU_HV_mCc<X'#v,##0gh4KtuiWoC=UCrs2.,gI2+;iXmsLFR=UKHbGZ,[w@qjlLb2,6ZSY]tF:Xgi4f.8HW`ItZ3#Lv0C]--b9>`f#Mli;]se&1;WHmQGaU4A5",
"0[`Ub48QdMTh)kI;%J92BU:pC`kUQFK./Mev(!a)YA%Ueu<S]U/SfFZs0Ai@Q#BfC7C4eI:r2>#)G#kN)&Ylqb_W'Dbi[>4hq%UGgP@R.WC>j5+tLEr]hhq@W`M4p^JRK16C7[DI[@/PB,IuD$eE0.Jhl&<,KZl0CELqEm7CwA,vj%!>`&,lu7K+#H!B#I'!vhP/6g;g2Mh3#j[#QGAs0u=4&aN!NVbb95^KF]H_b0sHoMKnf.9IcFW4leh.0Y&UB@]9K'RP#*JQ@1X8uU3a-lk+%7$f$Y*`&+YJKg,Ra8=r",
"I)e?q@<+/SbquVALY^Y3cf>nVWg_*m/-8w16K:%ri[@W@=OVZRWLvI5[oNl-BbUO$<WwC6JIe/-j%0hfq+nvOk;CR:$anc2>LBUO%_:8c0ul5Af^%VK0):dYYX`S0HW2XAZO'HCMraF1<&h>J[jE^iN&7q0=RY9lbXF:)Wi1mA+hh(7>O-+1B:Zd2cF-+#Vfi4niq`<Vv06,<ftH?.^,TNs?M2anUWCG0G!]I']Q4AmKAVfuIkn44&:B'.7vvD`v:8abp/7ZaGk^&rpiaUX*_;@3H7FloA2%DPuBTNd?^p^d",
"klDVX1O/*DHD5Dh:TE-o9E:.Mf6F26%/gG9sU%eIErR8S,7hiB`ACPru/:7G2O<LkI_o]H!41LsVeJ.e`O=$]SOES9ZHXjj#j<c!.c<;nb+w2VYR?9c9</'l9kYS&vfB^BXSP(DB2R>/fi4-E/I/P7Sa=*X#l:*i_JpK^Gl;A?)I6URAqfQYLZ!uY(=RN3:I@&/=*SusFhE&T7OR&k'#U*#md,qiG<Eu5#[R:pKeJT#P[?i)k+WouU65:5ZerH4k4<q'unGZls%)k)Is4!-$8t3>)o6e5;F:cg%UKD?BH,.-",
";cgq?*Me1#9K]]a7CYq(Yr3HD(+]YTqYO?pK@uD6i0u`18N]e7ClvDGR!ivlY_8F0V(r!st+EYNcqrKCL=]q;K$DQb!1G*NUL;>LD#)p[=3q9Sl7Xv?n>a'LQ'cp`?!s2,A/7Q$gE7=o#NWJYipbHoRkU1*in*gZ,*U[D=,<MFNj($a#+cf#%jmbE[>g/n,Ph7bM#_/%k]L'5kI6g:(du!tc+=Ocn'C+mf=#L1d:X_qLk+GB]KB%Pn6OorF[(aCfU>sNp[s=H:d'.F$LiSSIF02Ek(QY^JR/-1_p%eH3P@#f",
"_+EuQ_KOn?(+)%UE(SlZg5FnS^57!]oXLjXEOYGR7F/<aSpQ]eNU!6_NpI?bN65b&=nCE<^`nhFW:N'Z4G=/CJn37!+48/nZAR6g_8;W6%87l(NY;$38fM8rJ49af`5ip_jPW8SbX%P$o'DGd_k0'28m,)nd?iO$A`avbhTp]&5X=XNf]jmf%m(KasMh*bO*kv*'p&q!LPdA,tC[gh4ajK%hb;5$?_e!`gm$+^cBmYBMjmYC:t83=Z$%i6V^-P2C`?@DkY)K7@(aagV'rn^5m2sZ@uZ(X.j@9!cWJg?,qY>R",
"K6aZUw.4!'FvkAhk(!$io;i.2#_]^WJ-;r7mK5d4Hdo0aoG2pPWntNfH=]0>`]Ju&S5<&#1^2W`,si7h98)'GOMSm:OI`)g&?$BduDTM#0!cKFY?]i./=d.P0smppbSu<M0uLL/>a;,HW$d4!kl_;8&=@eE4,XLPm;4Oi4Qh+k.82.hk/0Z50uLvQ4=fp#2Q;@+.cF-dAOS8^51ZaoE5+tK8Ul([8=cr&=?Mpc,fi!:!v>sY8]=_P;w/;bu:^TEsS%)(QS;s(h/D*9%u',ebX4TEK:eK9c,VqEVTWTW<2cWf",
"oNGfZOOwPN-4o!g%3)$7J&=lM[l4,72tiq6#j]s1q,_#k=UIlY'Yf%A[q&(1WX!g-X$uAfe$K**IOgo$=%KP';L;&MHL84.8^T3OqLRpXLjvmiT,IM.n)=m*s,Kek/bln&Qm`>/H$IDZpUFYD>MSScJ`F@T/E`G$gdG^CO:KWVw&aG?4+W'H>56Hr$FHSPDw#+Lj.Digi`d(;=^W:n*L!<1rEcNPg#5dVXluC=v1^A!L;I7^ac3BA9Gn&5[7't:suaU;S*8@9U/F=-f_=`$$>`VoL0Rm`@=hu(_PiV^mC^`E",
"sPhD6B-LVf!f$ko7:cclOIFtP5[Trka9Z6fEGYioUu*9:Kfa+*T!b.OHKo1,J;K/-oD_u4^fZt4L$h&JG%g_OD5#o7IPfOMJ=HI(>0'0:+atICNg!DFH3m$n-E1BcB=c*=2se/-:ZpZ1)C/*I`S62d0111RQ&;HQhToD-daaQ*-^'=r_reT$MsmAVhk8#(WYkT%AcT/@r]+>$R!q[N'6UN(Umi*c85OY0lKSaQtw)li9XnopL%_uJ>ss53NX7(m[DuU5q_h?AnkFpSAC?82&ul?141KDNCbkP/1:gZhGvlK9",
"3pHKn4GlSW*UX#G^I)/'VR+HNU!J9b'%6>B3/Td&p@*q394'r@1c5w8:.%c5[^go*8;543v_u=':DK#gpcVH^/QRUIV-,CqmdbT?AP2j)Zd2$]u5kF='4.s]ddS8JK5BsZ%NbD_)MIA`Z42Q24A1T--8JO(#J]@L+;U)e64ZO@)Y_Zn7W^&#)4+'3>;&]PT/V]*i>KM8/!!An=8]NI8B7&-f0d.d3b;0`>Oq5Z:-]dAY;s('?Z@l,$)hJ#k!q7k!j.erI0pq,PF[+6C'tAa!nd<)M30n0Bk8'N0;upL75sBR",
"tOQ:B*LM`163OUN;b3bB)%9p2Oo=(mwb6:2$mZAJ_TYuIYBTRkM@+pX(&B-DC[Q$J]*!5i/Yl.(%p=@5S%UiS.JZd(W0WLEm=N&53`l!)BT+55:H3[eouPoRdJET481>7=@XLDK%`_eadk)#sSmI5gs8EL/H.N/ARN'TT2;B+9O@N2]fpku>(o6`XZc%03ZuZw*m7u>lA6^*T0L<He?4MM#?c9Q8_$OAGT:4beC/^3AY01':&2aQZDeDOA2_MjiYKj)m:;LD8[^?76o3tI/>@?r?c:>:9.swG#cjYFtH0q@[",
"rNBckBB0&;p6o`pAY_74WS1&#,c1;t&&=bOaO<lE?7Vjg(w:J<AgH?#FMv)ZvjqM;6&'>'M>]]lICu=2fXNt+]^B#i8lf0N7%%'^ETNr5['VcrtR9,&QNl0p#3nclk3(#^wCbZ^q>:1Z,>pM%,B(>?-L:0d.>3BtM;HD+6.+DkFW=]h,Zf_5C*g]qXZ,.G(5Sj@T<Itfsn:]W'N%L(1Mqho#_h#U**cT[iqO'cfHM:?B8J^iAtVRt6Fq7a7MiwH2tG_nr*3giM#rq)1<:&SguhMDCjXGIF.+C0GCEO<v7,mC",
"$bDTV)^WQ[iJ,<V1e?%-_9,fk<oQ/4hKdLM#/Oe@+?s$7tl<OfaJ#4JS*_-7F5j8>rpe*e'.[B2E7gWKSIi?3B=I<T*H6$2-MNUOjE(hTK=S*[_nD(ISpWXBduUAk7##:(];p`UPb*t2vS^t'-s=*9V<<gd9INUC*di97-5'<:5f0a5D@JB]>GW(!gOwASm&v:!OI?'p<%_heN8wW.!.u>Cg=o_u(K-]t<p(7'9*:hU/#K3)k!;L^7ZRJic!wU?%SbkBY,pdrD]5p9!c/vp6T![ZN4u;k-qQa%ej(+.lwGX$",
"W6HU%oJZCP!U&W0Qpe#YZguvUvAm+Jm];d>1:>s.VUIQbi?c*AqfG_nub!LNApF[IhEE<q#Qo`77KYStMM9_(sl%]kG;3+Ewo<`WBuiZ=3&D9Nq'@P!$6O^f.t_*52#;p*JH(v4MR7-[EBuI*Y47(EjaJNa)e>wQ8Dt3(0GXT^E.:QP#PbOdbML3HHv;Efr[e6?Y9,Ho.1ZY^ED5@pfX-(f8m!HWMbg6,OfrX5n9`JkW0U-GN6nUtJXjwSv(J;5UU#G7Y3![d@Co1.,`$D8/1rrP]?sPa/Wqg&<s8i4o(;./",
"jYR;nYdM9#u4s0,hEZ>'q^&E;vFf`02`L[/:QtnJ$@nCo9w^A6%X#uU,jmTKau)if+pI]DTgVEeMv,3S5UB/-Q)niBLl8;a92s4djV?*k?f7,.Lim?=.Q&`bdH6ohdNcXgL]&F3wNl0p_[c'M&<R_trUAUEA2.5g&uKoF&=G?f&[HPlH1N=DKIBeC7P'4Nr_m*5]#'3G-$tIWGp&_0w([0Do/1]!0<E.-SHv6<Y'%H_(X/3`KGARF:=?t4g+lPe3#/'`Wq.8D!-IpXu6>HCB5[la&K^nq[tBoiGOjL9:d_dB",
"OsX:kRKUq$LUDc6T;2WEB1+^9BnHdZ'd4tI*AL((;U-NmTXKt/pl;tV)o+hMUgYMsE-,qkGJP(*)0KUT6u[BHWw!=8;YXgWa&OQl84w`2^hQ@.j%XfGVJLu'crln/%Pb,/6Rff#[0iF$+^Vs159CXL!V?d'fbtb3<.PIG_T-pY0P:I]=-&>Mw#WEl,e<[J@E8rFq,MCRtbCRR:c$u_)n)MJX/eUgc^IfkKfbQX#gSq%!!4ORIVqH,E^;ONk/X]b(n3=NQJ3222>?0Rb07/0ridXHYGmD?(aB1V($j7LwVP;p",
"dArm'u8+)!%%hoR+LPv)^$mdo/[)U-11/+nD!#pP)rn[biP<DpFEoWn+#,*[41oO&iY!e-Zkd7dj2],sY=<2ne7!;:SQwZKe!Hv[h2g&Av/N*-A7+,nHYq#G13oprQWw%-/gTad%P`Fn3wtinJ2e4kfB=LC7qi+NrNI(AaZ6v]!(wnf<gH0i6$(90&Kc'$,c0#l@)6[lXPCq+7DQJKX^;R0$_B?d:HugXd!(a1[X$OVv62-qB:`?Seiqf+/B<0)n8W`<BfMYNVDf!3Z._H[gXeW<.Y<_&`Xfma5/0=/ifNa^",
"]Mc8J?v9n4&9!QDmu.5h[KPb_UQJ^HF`;VVAq%)8eHPs-ec)h;=tZR'J'9t1flR/H#4u8p=vfE#'>l3iY$HM]k:vhF:d<e8Nq0^H+)LrC!vF%bX.*lMof4w(6[e%H!8>56W3KfEWjJAj/E&1%$5@Gm%l'7eG^#kM5dIB23OoO$AuQ,-q#4v=lB.+m*SuCZP!v>d6-h)qD[IwtFY*U_?)/gqf`^V<u.h4Q4L+9sEfvU^vRVdG2CT0jba4D<hJqMVorsWLQK!@+tDQ#!*!@a/6]bV#FBBpe+?@TFLefd#lu6:p",
"cZ0_Ia9)/6P]drhp@+dg+0^ZaqT_!fFI'U-_dRr#5g&a<vR)WtUPu)ov'n4&q8AoFmDsEtn$3qi;r?slsMIrl=7Dp9NA2c.w3%@T)>&TF<3MXE(tfu;'^>Vb.A%)ic:$=2#_Dm0]_sA_JLF8i$cU:q*WVCH&)FU;ALY5i+=@Z(:t$f1o/e;dj]55ZlS+3`vlGllkiu4s#]'BUN1&Jtg-WG5GgD:%k5W!oW<'VI8a&AhQ2B0WZ7p?U'&b^FL(Ha?@Z!]_@MQ1O@17YqHrq>69U,s9Pm!>Da5]T?$;=V=I6jK&",
"'o`-/R&4AGvh6`QQMcS+@Xc6Gka'i'VsS26k^U]sPAE[',/!eL?2_q<m-s@foc5+0,--I*C_9GAnlJ8OjNP5JonW$p^n;*OA&qDJJN^FUDB4]cP.PrW^K:%nd/%8+qOHS0NWI^m*bIo!w/tvGLJ)S:4WE3;sL(84SBHg@GmFZEo*(SA$&4A-FZ=i.N-=*:tBZ.9r)>9X!cYlaW^t8FCLh#0UU)p`(EkE6n[.k2H`uZG=jR*tK@G/NEwv&$a48-mg]4q>rS#toR)IUID.U54$b8T5(&h/WVH5q,DC#='vUa]-",
"Oq'nj<jZRMoB!h<olpEacFK*n,tC0cr3;r)_d3t00`A-H/.(H5[r-59^5<%-kW!28%l#nLAhfh6L(4?R&Oo,&Rr!]Vv>k=PIPVnoE2G.TOJq^%6X_+8E%-??!`F8Z*INJZ4V!pq.e;Hp3;F(GHG<*;pO;j`g>)0]o)6wI6/6pB-,wY,?^J%qYS<E`#m1BG25T_AbI5j9Ulm7M.;>ej2t0-^`>pqFdEpAW)OXD-F,2jJh)Sk[Vk8hBRkbIER]SL(3pE;#nvGC[B)&u.bW.Atp)/Y].5gjF'gCd,UP6m7qo0/E",
";DX4/Ne(>4&6g@9#orI=uVf-*+2NM?N&VYAh!mV3UC8l7-wvM2913PRfPC'%'^dTa6;8oCIbk(%=K]Y#AR@k_CtTGZTsECEVFTkE'bqdeTS2-eZF52L)9D8al-#^/#Y86=DtbF<8=#a6Q2C5Q*.ue.m=%FB?i9s2re!Kq7RsqVd%%CRE[N;Y&)8?em>o6G,Y!R^dC:;`(l^m8&&bcf:)0u6%R5%7/3bl&7[HKAU#KUhgsuX#H_ciiV'bGM!WNh6BZ@SFDwr^CEwt>04]DTKs@+Mf!Y[2/)Wk.-`woascb<1-",
"M+`@CWb9<tO_!pC!rnMk,&ZSKN*WSBwnB?S(^0L@Ula%hQM^gg^P9mH!89Cs68RWangPGA_>h+_6:5k)=tX`0>aC?-YFXR@B-Fu:NRHSR1wh'6OH1K5O8YqQAtE-NkRq!sWhAL-o)+I-h<wp/#Cq=lkD%fZqcG]ef[.&_Z'`D#aK(E(_=Xh-;;FcX7t7`(1&!;mQ4EW=4=&hH&?&a40tp:,;20#<ZW+.%`X5f^]JP*'5).>/1=AB_9e3gs>>MsUMdI*WYl$hNAnK!i5Cp>V90:P5[9`]S#'<d7*ts%2cv,cG",
"IL4wV$q/Dchj8Q!sr8^q<4F<Hg@0Z/l7'LCjp)PtE6[eg@4[PM<XK-FR*h9L*JKNoLu#*ZdL?bioF8do#dF9NdG0]fqNd6SHd#Ir9X`fUa0_!Cb(6(E:dSU0tNPB31i2d_HWb+c^GFvDkR_X3RGlno2)a,_+SBJ?H=0'nP=.i;>6Hu,P=T_3taY<DNlTcE;oK(0R5T2OHSX$<Lt2dg.W,R1FZ(ckPf&tH)I$4_9_p6PqHZ(nG#'c=/BYVR8?TEq$u>@!rtV*64'g'2p5W!j5,C'5+kFW7!kU];TmA*i!WX<;",
"O/WfnjTrRG0Rvu<l]>O2iAn!m*l)n[1rVI_kf)gHUI39=`NFm/'!#d'i&@M_jmXYU(eu/Hr^f(Aa[Vhs*LXJHa]Yoq(1YdffmmK_<N)YUas/4_(wT+rl43Bs;BX1:$N#Kfw9Pm`cl*1S=LTarK*K`B,ii'#'9[VNF9)dfG`HRuuaSm,(h:I():`A(t=VgGXl=;lA21UDf52c@H:hR(`K`t5IX.=nVVpfZmX],Td_Wfl%h0#Mg_8jC=_hdX).3YGC1N>'#[w6Rh(G%?L$sDCE`RE#n&=`6_gUJ910*U[]N035",
"JFZl#u*r366=X?$m.sV_G(=]_l.jDkKwI%Qg[dJA:d;,qS,<'62l:%!'D%(nc&-^0MaIX;LdNcjNJA1>>'T#p`!%@j9VP=3:NW[amo5]^*4bk!pvS--4:-wpNl8/6E#^%B86a)3_EvJ17g@3/46T4:]!w#n^<A')&<Qp5,P4j9J>RkZbb$F<rc`Jn#nEO.4;6*r['M`s8&L%+_0J0eNl.kpR?aY=eL+M5fLo$>!b]-?W<8jJZkUjV-wR$7rwAMXd@;n0%T=UaQ:R)Umiuft@>)7'U5f<k,L7W!tDhO`boFQ6",
"'!V-EHT44JF965B9atZaL:6FXmF%Zt=_Bb=p^CR2kNG=<2Yu`,',/v(TP,EpO8?Gj>_1'G:Q;`)TEd2Lq^PAUh`%Q6>SbGbdQ=9bUChAKT=#O#M#S%%X3V%l7bQY!J^YWmI<k4lqc8p1H0.]Pt9I]SWWdM]XMLE6$G727FPn9q.V=wsjRjB-!MKQJrC_;]@k]SJn1vK.A%GkcYqNS>C$)9/>l;[sGPs+*aq=g/iC#qmf6Z[lge$(om6K6<2mYpp%6J)L>nFsnkrB9a,-3`[.W2MA-=IIeZpGsR,*E+s!)]aP",
"]4*8r7(Sm/wa>Y^F*;w(:?,0;]$So<eP?<lJoiPi*t_%626)0EfQ+eTVir/MCUDjDie,?W7$v94B-%[V11XvhBREa([2)q`,r!GM1d<6p6V;VbFwb4@u-B`nj$DMgNHR6Unkc=>@u#f?4TIFcJ7^6Uil0f8`w?pf(EED>@Nw7.+Ks><`4_Ap:=$41%^Cg?4UY.Zjgkvp3:Nf:Zl/7.mv`'su`!]#X?'DZ<a-baE0m-(s/sA2.!?'G$UF@5WK1.pA2`(Kee0`R(PoWV&3S-YBt.*Q`+p&(?6AS72I.-01]CT/",
"XnP_d?.#d3F)0on0(%[YN9:;^pO%H-qF-W!ofsU>Vw3pS@Il2MTv!YRZjjU3=4g!@)1n(3+F+1Z5E^ee(i.b/qM7FP!2a-RpWB=Obb<[cjMt,d=(<k8c8Y5.NqA_E1.SKelriU)b1m?6,.I-3sWfsI')is&Y@c>Rq+K_9<tZ1-[qt/DX!d1-:it/DpjVW#Z![]r]qXVBL1U(bXGQ7a:;bYpb[Z6N*cT_1h,;Tdm6T-.*gJ,^B^m/A%0#Q8F]N>Pu!RsUk@b%WCW+Afv]-8aY?D8EQo+k&DC?[Rhe6U<SD++b",
"((3YIuC5/M`A36b0U^oo5G]7U2w%_&`jN#DVT#>Uv4D!!RS)6Is9@JL2%w<0sgw$m!q#sa<Db>BTFeL3W;<6Nm9H#[qT-.aV9se-NYp?h@A#F0rJO,&dIrif*wY*B+P4TOn>)].DeJG^P`wpfbhdh-U(]_+T,OdWw9E6s@_5=6X'F_Qf:Z82>P+:CK>Sj5FM.^Kj/>FZ7(iQ#:l4n=:AnO8/CRK<`Af8$HlR*JnV5(meZ4BN1)%T?+U8*0=(wLA(]lOQG:ii!jHQ.:]KkSe-D`h$)b?I[RMU^kI@S<C<neqU",
"a<KF<2_MOCw$GN2>3qX>3sN89K&r.*.9W#Asrt+T:LreRrl$JdkDP3C+G/B<t4@^JVsip,2uKbm)<@tg'gEMH8&&V_v;b!UVbJdA.o8&m_@s;LNKccGvjb>#!En]M-W!wdVS*S!5dPqb7a22'B<UgU'Tt-/do,cT),$%(`=W^_m50Mn]NIt8p%(t:nI.r6=1hT@[4asX+fao]LLO2rQT&^_P`nj$IZRSfOwTcJ0aY/C)AHP[G^,.oq/]fbs/O-MKCHk/ff+W,8@(VR)%Rj=R><e.jDw71p[3T0^?RVIX?SCO",
"QwFKBU>OiJpI,geB>kn(j)r-H]lIi#k>1)coZt;*QLkZ+ZBkcgVa<Ih`&rZ=X^$7-;*Fh?^.wpAsGjlKkaU!-7>3I1CML#:]M`E(6RIbYWsC?Xd56Q0G8Jb@*sBcbD/sS+5_X<_<f$@%N#Hv%uRg@gQ5r<O7mS+:hev(>jY0J0m@QcmbvbJa1(=3;wFh@=f+X]6mbpw<aWO;Eu]lMT%0#J^GLmets)rsb'8<#ZYgkj=814_tG1oC.J(<Y8QNrZ_8;[G+uw3hQj]2Xg_HaVW^In`*]UfEo&rbJl3-G'>47L92",
"0r4(@o3cTB0>]uQQjOvQ2pk;I7(IA'Vtb!B_!p<W3h8&(#QPQK[d6%g#,Su7>BKD>5-2A@atRvN!T7loM2Jv:3s2sk8Q9)m/`k&EhUqHt1GOp2Q94vt)J%F#w!#ut%]$%h::p`82>J7MjM[iJADwKhbR>qgsDur?*vY5`-nPp63:c(Z8VlCm@P5*[Gl=<)3H_+QT3'iVH<Ess'qMmKdcp9dOfjS6_;eTAH&>5:JHnJ1ACj<XeFtcGn;4!G[t/O$+hOfNqKN<(7W!mqv)*93b$r08avYKn;;qh>F%m'iKwYuf",
":eqs'F%9:C30:ApYjGZ#M:'e=l$rqbVmFuI.,Z=H2/(=S7(!u)*O5ta+5?.fv!kY#3B;S4N+.]$.(nYFk]N1A%;/XjZCW3#u`oP&8P#?q1V.,(lD2ieG)j[eE<7TiAL^oUa=Z%S2P`60^jc&#J6tj#bDJW.55U0m^C#/>nRXo+3%<Nq^AaVK,T^!;%#$XcE?U.%rQMJ,4Jfj9MEP:9B>;KT53I`N@?B!FC;dL_(j;!?*hP=qEFblL!(oR@&>,^St&)hb$_6+A+V'_u5a0nuaanVg?@1PtiRu7pZ$-r@K]LOl",
"(>A(PoA2o8%=m'#vhKE+?fsG!,8W`9a_,9LS`]OeUj%.akM8?!MbX;@_&vlF?AgoapMR1WXW<M^@PvvWdu^?abU!,h[G[uP7I_$EMYnRPBZ0I61nJ%8o^_$4+BBD-v^!*+n?N>Dwk:K#(s80!eeB=iqh`ZC9P6K[FOb]K1.WBo+p%ang]bCHka.CeGSf&iG`OVh.W)H_#K1VU.dX&r]</+a<cN?8C=C@sHmrn-ipS[F#L'$Bwr6NFf@+*akQc$irw(.2!f/^kM>.Wt'#+,gh>W(B4Fv!iPj=BoclESe_?j%.",
"7o`lb^OD*-34!N:=vWCn#KDDf$in6A$fLD;#(C/J@42%'oH*,ZN4567ST7QZMFQwm<=dS-6M8TE;7PEbU.,>(02PVg]J2k^`NO??sXj0;XDWTK[*Rh5c;mmF&`52%/cDIl)o<=0ecr<E/LT%_?Cgn'@aoG<91pLS^t<s)[^s3Ka^@dagcuV4P$:G<r/50i6],nTgF;&5K;s2^E!6-R4#u(X22)OX^[]PE()0/G4#>^M_:N@3K5;8quKPrfB*^bS>ofXXva](O9+@%'m*%tMj2li0BiQNS]Q83=4?v-(Rr*Te",
")D,L^4A!]&si>Z]pp[K7sCAKNL4#:UhGAZa1Vl4(e0oM<ds0&5pHjD/kC#jXOpC&7eov&QuK*ijqd`'sFrH]!cTLB>+1r9twCKba)!*_9Cb962h.lmV(o)ST3$V(XCX7[;7o03e^/h57*q6K(ejjAjCPGXpL+S=Y$_ZI1:6,mo07,)cpIbB<d!]$-$rO)kofRa1%M>[I'P[t&cFs'-Sl_tPEZUj*#2vD^U_#9fIKPZ:0UQ)Td@UVEe016#i`kKEBk/[;Emd1@!DF4l`Bv?Vp:)?.ODWi3V*shq`_q36%7uAO",
"plK93rndkp;e+38nem7l9h7E(E$.s27G=F=mSrwVlgSnF/Mohk:5ll=CY[]52)hEhw:!5r)0!$nvID_<U-uIf#1+X425dJXWSWJ<P0)O]YBU2TZ:+M/%$HghC^<'fNU?VW]Z_w-u#uEdqDjXI*cj`Fr`@b4sd>PRrU'_*DMIqBm%9oP-_0g^)=jD/k<N;Gv]XiD?RUu5pKSb*5$<or/Rcd9:+QZE$=c1a(i6/Rp5S4:5MqLc<QImjd]E5U@XH!qZvw&UE3J=a(Cr1F9'ABB^Y%E;VMc`jvDYA,2:f`s.He54",
"/H2LQN29?4,nof3M$gKu!-(g(YsnSf!Vd*m$eku,R.HM07[@Jc9WWc^Bg*d<c<Tf1AnsKJ3Y7`V%mE+/,]ksXNoPFac7R?SNwCIk05HLl3KNv.Y7!:tP63ScJ6,gL9aw`7f$6I`Ec]h]sdq!STBE=1>MU@.+gv78<%.;l(Ivb2JGbvspK.(n-$g8'<t'nBP9q(N:fc4cj_*h!]?>#KQ[jIr=Li$A^>ToFY6_(Zh,,A%QD*iWA!3eb@b2MTuY(L?.O!H%cH3w<^lpkbXN;o9R+j62U1U.*uN:rj+o#9R*'1/q",
"P9gu#'&F`JSM=liLV3o#vLhad.domqOq_8Qc1r4f@.CaMi_FrT#,g;;WDpLhK;dSC><1w][+iPIYqCCfwSp#PQl>-H?cLkFt.8;/F!kqoVa&BpPpg=E8^!LjoaLCfr:+AT?6j'p7T8n@rbM>RovaBW!#FdBJ@q94(<$9*/([#/H/<Y7bw7'Zu@uFUZwITa>!3_GC!1qO7[):#vU7mnF7lJY+>QL2#W<b)2:qPeY?Uk^dpJL%:m3[cdV#WCp4_@.J(++f>$E`5X/4Mj42'96-WZEZQJ#U_&isG0^b-HBXuVBe",
"e=aT4&dB8qL<PjdE^6wB&v;CmwRHMDW(2QQLBP'WU2/_CEL:FMT7;5#Fair`)g,m74c6MOnH&jpZ]4dC,2dte>F4CCn%6w]Ms`AIS7=`eIG`-O@sP>*4BR@AdtJRm.fQQiZMSRNP+n+IthrU-@qNV4i&;3!bTPKH:`Nb0b>*Yo3Q(VAk>P%Km[oq2%Wj38'_R')6-jPE;%,?iJ%b_i'1's*CtJHs;?_:*<sX)l`5oSsM5(JDNr-d2CctIfQ5jwYe7#hVot5&/T0[(sr3f/Anpr)!7$Bq<B(VO5?`D:NX;`<!",
"cVA>:(!%>2P9k3nhOX2l,HG#&!%9cfkY&ZK>kH75kEnAUO+W;iF?RaEbo@0sKXLpFR7/vtY/9O299'#e/oN7EvaXYoB_e/Y*@OoNJ$KgC2Z`4>D`ZB?(%7A1YKQK$Zh<'EUe_)R3nf7:W4^Uj5H3<0=EpG7%=7p=wLuZtCGK/9&uWjf@N#!B<q[&?.2nNc>c7ddgv:l2KE&C1P)KMVC!f=Z=`j<Rl.RJlbkRG$/^ObrpA%[3(;dqIWY([b%:'9E*;S(ql`)&B7,>1TIK[e%rscD[#9ISEFfwhD(T8')sglG<",
"jiR1NgFZwK+ejFgk)3ppV4@@=>w3V#:1?21,FN^E-@Y,.JcnKMU[?'E?q-@t0BtmPtJi=8V,,b@/2LEG[$T2&=O2uBLrHp0Ld6t/iV*lT+<E@?s3RYDrB8s3,-/@.4)18<vYBW8(31$s_Nu.td1UnnrK4nQDd@5So9oZ@NY`hFh*;n1-BT;.@C>[Q4Qw=W)w?n/-ti)sqk?/4$AM,e*[Hqlo+O9!o!(7&[9p##B;qd62^FF(1YJw>K*eMML_%!LTZ!o-HmW3/JlYdo^`dW_geDed4n#2-mcwa-i,86s5NoY8",
"dr3f-/t3%4b/iIjw@#2<bQ(P9Kva/[2DD5JS:71RIHdt*a.]iBX,SHG:,J9XEIVhODYUS4YNR&X5!HKBX'Z:#Esiwo5Kn_+&-kShX>1NRlcKS*T^$-!bAtlC$r3E4`@a('XEA9`BT7Z2B^&X<1<!86IaFaGB/n8TPio3Hd=;XrRZ7C?=/IfmL+Tg:0hGc7_3;GiNTtAoduj?plW+jCi]?r7p91o%DA;ZZFbcAs4&9O(3Hg_?=')R-rh^k`5#H[Nc[lO;C#2P[&Oc#BLVVneu@m]N`t(l03V]s7@RbG#jO5&?",
"Iv66:0ej&i98wUEE2tC7$pGIq!c_m?OPkaT8^8qF$QL18aVdDDlvCdU4eB9KF).J0Q4i,W'rvebg(IO;-6/fmd'b!BRX4L&V*)luvTU9=5>lt2VDFrAgIbG62&)nipd)*kNgv>8*ZUu=l^+p0Tj*?`6UoXdKNV)>:IeF3c4KfUJ[4!.4B?.Pu/(L4,U2Z`!9m<X,[G?ZXA,A(9&At,t<7u/)0#qGZFZ%T[':%E)LQW/%;/C-Y5-+&m]44.BI?2Zj03AE*iY3ni/[j#G46eNflYl>7Qbtf/S7hKmw*#HobaHV",
"VE]WmZ=tM*gwAB$.4t!Z)uaDs-%<Do8<5auh7!tpTROtdAw%r1fw&0PQ8+2,<##w.E'#jPNJpo&q>SRc2&_t=A@84j$IZ^rslO'LK-e=+,re78opd?(;76;3tb+*tGrC'hB.:;X_jgdJIw0o4*8I(>qEt0SW)VVSvA*05cEvPC+*OXL6ZYTIANa>qL3/T&!$m]dc;)c4a`Zb3+KmpLmb.wdQ*Fw![U/5+%W[=W1Fg^5?8**RF%;]#L:!FFSZ5eMKs,08=1<'E,Dd)rrV+=s&jD3n>AGl1avm`=)_mUZH:MbM",
"rB$n/epnk`vt2iD?rA@7u@#@/Eb#XU!gv*8e1ol3jvU'pjeZ6J(0;hBRvX_!3uZ<?/sSij_(HpdmBd/3-p76e-OJiSw()8%RH5l/*QZaTCT)+!QA!&JtWqUe(iGeUdLn$hU!36i0.@RUr;_'8tcheSG=--T?YpD+1>Pr*s9Gk#w%7_Eg<1+oMU(,3L-J[F&dBPB;KhkYk`Lj*@pGhabPZrC@VG&$0lY`sw)O&7DJ3Q>,@DDhS`9K&oh;PlZFv]nG=[%^9g#<4+l@U.-(<_kN+W&V7C#WCqkoB=k6b'9S$Sq=",
"t*Ht]uW.%&Q-#e#TW:2spW%K4^v.2FTU[6J91#VSH`(_=+2Oj1?oY6FQt8%-F0m8NMW_WFs3U24)5l^kC)K^$/wbb88;u[tl]q6-Ea,9@$+M93THM5,Sm77cmX]em$5isR4)uD9:f+aW>co5r>MV0IAYgE&c*E@.CFl5i`:BvJO,=(jN9:Ud>Hsmp.+Xtg>Z3EeLm8SV#0,?Ew8#'qmH>g9G@Lo^L;d*7_Z2<'on>h8ip]YIqB:g9gIG-WGX4h8:SWJ0TwkB?f5[oN3(LZg:XEIq$%>7Mt;9*IXLk?F(36bM",
"X3X`/Q:#$^1)Ob_;E$+*bPJj+T8Xla+HdKXvCeOH-YEDCBR',f1BPnPnrLQdG7*=h5S>H3m%8s9[WqM)`F0kI@eWv'<lu0d6`G&ohY3)4@rC=haXrl+m^,]?w30js-Q06]aW)w`wJqR!b'&REZdAlEVTtvXB9k.XK:?A'd)HTU#cgOGHYR=Qsh#g/(&417,_Rv]!wbl)OdhKXYoX3'adv4bLpi`VnvXhes$kKq9LE4]L!25XRvHPqFH/HnrR`)mIc`P=GTsEtcWKNn/;;P?Mv`Wr#DVZL?f^gT23X@pmkiYI",
"6P]dHD;S?Ij%@!W/HPf_4n4/3[Q_BSOTk2J'>Zga0?OBig4IOA7hY;Aot7)mw)Bf+&W6HXk8U/oW8-wdF>=i!Tt<rjRNsQTEswJ>N0Mr0BfL'RdWsA7191Kq#I/XC9o@7](a@V+qwkvYHt,,T6R.E&awS.?9_BUh4dB)&NY.+WPHS%]V88i@Sl]jZnPIK(X<c?_+D4bO-?,J@u?7i&pQ/HIWgY6!erj!Eq?b+sPeYI<bv;wI,nt9X+R)42'BPhe--vj@DPWa@FOuHPKPB.3C+*%9NA8hWw51i`)33Q>-ur9R",
"BmveM'60b;H[ES#Hfbu@lVIl7NN`4_-/iO_'ToJJm8JU_J^h2#3*CR>RNwK,D;Eg[&dU$5u,]nI8Z/?kI-(t&W6s-$?1^fG=w:Co(&T0h2NB:GL4IbM8s%+n?M(#iK)j+HiPZ^KG6p&R1_eu@LgGnNvDq*2+De]*n8H)-V^BIh?1(@J_^:j<!G&jt&R2rMBh0jEHSN<4Y2q3S(:;=hS'B>n1'2+MVhu_`)Y[kttTpa+>40+_6^erTREL#Ueu+7&rr#O5SGfrC/h:@;D@I5%;jX0V'^>*O,tkc58rjNY)/_cI",
"@@$ZDtO([>Rh'S3oH&Ug1b9#:(e*nL0L*=%L)Wbf`HgGlC]ME=6@6;5q<[js12/(`?qhV=J93%HZU#6E8`mCgocL@MU(NiL^[$ocp)&`S)?QkFhsX8WBJX8WRkGGV-J!<1(BvI,[%E4XN.?,bw_V<&<<iFVGJmZEE-Wc7.!5j4rB_=lq:4@gk6djXL!^5Z>K_P_mc`YT3?SD20Cs[sSnNH2WJ%b*%Q@qGO;XF$BMqh,+7(@SPY%K.0,%1nt:CX_0kZSU7di7SWdCQ@ZwsN3tM*Wn5,6-#.!vFh-f'j15U&jp",
"P&%q-VgM!>)l9k9CM0.UA'P'++f2vg*pvV]DOm-iSw;O_2hIk5n)D.Xndwp)*=f_5mad(k$f7dAYW1aSO!Yl*-u#cG=g`U]#TWf77R*6Zt9ZJcvoB9*or(sS=n-/!Ik=p4Qrn%=X)s61V6G,C[i9QOKQj#=+YtCgXHkLOj&0nufo`[msh2*oW1uF.B`EW2@.-NLN7-`Otur2+fZ&WV#LkhI`T8*OCONq+%67$Q+(pI_^5Ik/f]G1ZA29s+(OS0LP0p<W)$w5#(4wa&i,JbXme.7$!@5c!8_1uZB?%&C0;A3p",
"@X>`:qViwd'#t_IAY9A#V(`_`%)uI;>]EvCSMM13vj^XQ>N)*]bWIM4:p$.uGbUZZJmGhQk7i*]WFEm/'N.]Uu(dN>2bC(3+)232KbeUG'`6P[!t&C!:3j==q'iF8(?_06M&o3kc+kP%u9N>ci>lL0PtjwDfLq&Cvg,I2pUF6Y'+1G[/lIpkI/5.di^WiLXdFq&/g]76Z%a-IwN'-g75JP1]bcVhMt)@PWEBRGqI=]=):+r9ek2iCZ-jI,cB;e!);8Ht`jcG%&``3gNq]ZNS2Vi2f/9b<Iv?W,ROmUKgAQt(",
"*L+F%9wqk4!gWVR+lMY1HSLfQ?(.0sAp#Rb<n,TYe8R+hD9vJ#*29YhNZ?X$^,r/Av%vXZ0'^9lttrSs?Y7jmO[M!#4Vcg@V%gO5rM[0$X7XQtUoi?51'^vnHSn'[/_G*89[0Y.-;-F?jq]Oe0J1lBQdT<$MG:a<==ra<'YN)>p&_Cp=cO[8<'*AT3+E;I;H#d]@9&mh*C(FJD.<^L!2qO(%[JXr`IS4,&C<S#mf7NO3:0N*:_bS/DD4>D,&ZWbQaKSSBb6%/e1AKhK0oLX1g)dIuuch^e@02GMWTo*H6f]j",
"&,-6BmKd2tCj(FbM$@e&!S>Z!)PI3qkCYnC=RUA]:jo*,(b.S!6N(.$8F.aT0CB5@Za2aRlo&AS4^>+=,&'>s7d=r3kRgvJUfSoDg_N.Enn&3Nqa:@dNtE3I+fI!QleY%[9_7(,=.Hpic$S35-`5j>nNaeIvuSTB@)De2)`aO*rG0$4qR_E)F,SX*/t>O];&d4>GH!I2f-ji>wUt8L-F-92^kM]*G)n::wt;2YOtC*7bb;E>1M;2Y,jN>$*p:BO/!kh31Zpn4q?d'_iw0&gkT)M!cH>jdAgU^PEXtB#O&7Fe",
"<5J`@gX5hW22>82jWeS3QeEDQ3L>%]GSM&]_8-927-VmAg]f<@o6R]h*;WfEq%XYadYJH.VIfAgUf@Mc5rdn4DwlmCs!M,@(#PO^7'8/O#G>V'EU,^pIBuqYAJV%=+5&c?QbDmLW7EoCTFhE8D[^LQu=6j9s:1SLuFAv$5=w7ee^%%LIsiQ@g/(.^3uaKqP4T5Y]AR<41=+72$YjVYP;!E*+gw@Z?twn*l^')+-R&+$l+*q.v<vcWVm8D#h>]#PZdcO_DfEse7'lS3ojl_j3(b4aU?Dq[u28)=T'<Xj)9!aY",
"=cMv;mJp8.cF!aY(EA6LKnHb0R3kM(heLZE_5Y7JIEB&kX.fYD>2?N0M(]GBoH<3,e_f57?w*a)d<&CXj[)bjiv:fEh8e6iqTk.CEJ@T@CL+ejVbp,-VTDshdeopF66@bQlMP:.ugQXJorG,3!`2O*'Gmf]P,t8L1PhqtIfY/$4r;ZnuR*p%`Dp*;jt*Yh)JP6)SKCK!B0^iJ!I>,$1!,hTg([`2*>H3s2:@3$K0tI3khE42G;oWZ&RA$NPk>4eWS>2X)3krAY'Hmn/fl'e9=fLh?NDvOm#,(^3SJs2m<dHd",
"%`l`LdM.n!NYZ8&X-8W64cS54&tP'Iit0%!tw+kOtD49-wI@J1iIf=/[pZVN4>l^]m=+Ye46QgHRUcErwQ+c5uQv!2&%eEL0j(tO)eHuq9rXwNU#lFsXm,q?7*isS8TYkO9k;G?Wc5Mt9)E-ZuOC0*s5=hnPEssjE@Dd)rCiE@*B>QCm^T!t$<d+?.wh/7P<0/[t6l'T(dv5i9F2)/VkGJ,(>EeDc'jV@w%hX(87HC`NbQ@^!p[h;:c@2ZqDLrU9AoEN5P8;km$SijW_li6^4]vZ5XGh:I9<qV@dML/AF^wT",
"9WR)s'Zo6SThuf7<;^g,+5p6)$Fi;.8ivDO>(7_cSMWJt(gdm?JhDeDY)e4Yi+XOW*ZK7t9h>L:3'$BdCIFcXvnuaf4VDX+J3'NdEt=:(J3$#42huf7NQd=ToRjkqQP>erC86m'YN;Rd+T^*hRYOwtfZW'X9vO(;dUu$MuRUZP!eFAc8AXsm.]>v$``R#.GgkI]:*8Z4TLt%=j4+D=YVA3CuL!q*4jDF>IIYf0Ia/,V+2Ke3t(BjGj)RsCgjAN?70Q&C`JqDRXJvQ^NXpn'fljK4]O$TQd)'adX9j<e;@62l",
"A?p[)oI]oFw?mU[2(QJ9QZk/EJ_@4cFQAEeeVZV,+b;w/&!&c?h;IQ[<J8TtJs?M.I)Fe0DdaKhs)d_/q8+'$4*dXRkQ3&/&.CAR/9EXULhbZ?V&n#_'[N`AMmeuV=#mu#t6&OYv3uKVhJURctS<.ZerEcc6TT$A#$RT`4G6M!0eJX4,e9A@53'71tw]D_a+h<)D#g87wZqG%?!19qKwYdP[AZIE=#$:<*2PJ9gq8)FPXNgqv6=7Yj$WAAKVBMjaVg`!4hqCTQ'g5DRPQ6G5<k9QA`fj?X^10M0#7wCMN'<q",
";H1W)]WnG+'O*Q+Zq5<om4Y#1kX&n:]A/:3#'1F]VMj,OwK0=^U.;D'Lg:92iH]s-rSOfY6V506_A0#$_#paAtSqgQ8fcCbD]BCgAi:@nd6)s?+o?1rS67h@BSHQY$WSpo.PQB,U:41%r9sUZ80_L*wh?_Qf2N<dZ5#1%GBHhGXR^lUn_,#@$qVq9!3U@QAW-/d*<pQ=K!oD>>fw_n;QV)^#p^O62?;kGI0++>p9AbB>8Q<-?=,jEqL652aRkDa>RiTHv/<d]SH2?mNM?nR5),$r%terYOG/-g(Wv]j[2[E+",
"lpUfE+A>0TV1S6$WOcB]hORD8O#9&CTSbOsdL9sm9o1@5sjH34g0*/`[A!5CtAt,Q=s_L-Q)7CH+O@W-,E_;l'!4FDt4Gn!>C`TH=wWvc'BT;U._&E=/-5<oDX@Z[EXi;*Pq7=a4EFq#bIB:R'+h21:t^%L-U92dH6KCWwGoA0ZgN.4J`%P_&OHAdrK!L/%^N*;WaEQh+Pi8gY9C`;+cUB1lj<)(3%=kW;Wi7L#^m3H8:o5B@7DC'm&?;lHZ4KY,Is^d%6Jl1FcS[=KOJ$5H:v%cSV4`el^ObeYjG?n:m(=@",
"(H.LnqYh0:__G=nMl8g)6Jk$5/e7gQNdFt3'5UR@GP2rI;kQEZaiuDO3me3J8>oY1rA>h/-9;Fg1mIgEZ6JNh',;JWp<6<L;d-S+:cR'%+@+2JulAG(87cFCtSU^8ga.X&A^.)3$M$C=]YaR=nE9d&gjhMX98*L:Fl5,q)_wPd&'vnrk0j?WHTQ0!ga'9)F[93=jV`VlO`NuBu$_YO4awJb!:MXla$#lSFQ^-0R0iL<_Va>W4FsL=lL%v^'!Mr#e[cU0r#Nv^%33/?,)7ob5)d+:]j(*[i?PIo!^:6L2%6J'",
"G?*/fW%6RF6)MI?/sT32:G>(nT.Rb<kDo!e$S?h-h8gX'rC?SnCM(Y2OjTGm0LI1V&%v<4RTapI6eYOnv!sS1gqK`#(^;6jG>PVoZbge.n`M)Wmh]FEB06bMK_C/SD`V,#X0iCprY_H;;wR-jek]ec;Q4(&$[<8,&*@Ko@Q*?#H@<1tI3q/@2nA,@1LwU9kJ%s^6b/(5U_Ll.6CJe/7;q4fgrj8m%FQW3LjD8)wKdr_J'S2HHo>!DD*n3tWeXr,,)QDR9i&Ss.KF7WjY2oW7wkk5ljkW^r'I6)J^bWkr(/4K",
"tt8o5ZIU,+DNJd<k1>?5b:T>'2aLtdgdZ,av^oTK;0;M?TtVlS(d)K)qO5m(:+O8f[:f9AY&l8q/Mfba'#E;mU;8UmT@,nFQeatc80'b%WhBiWL$>=sWwhpWCav^Je?Hal%rZDSRlTk`T3c.!F84-**8]?X_$)4*Q8^[BpmT&VL2pH!!n1Ea,I=-SN_<f3cd9gH[AeSq8C:K?6Ve.YEOP80!WWjFR8vu7A!M!#H0-2Bl[F=9la$*kR5SUs_6!n+kk1v;h;0/#XDuDT:/:LQA)->-7U4sOXcL@P/`<OO?6)[t",
"#$?A5VrgcjGM/HffUMK=g@hro=]rE!l0W*VuXQ0V]vM@%YXG@9$-@i&i.o=(CR='7aK)n/rCm$L2)Pu1EDh)dp2W:2o99.nP3@f@1COQE:[Z>%+q0(X)77g:vIN*FJIT$$=SYO5*)%f<X8'$J]02?m,(4`njhN)M_MR_[]HW8>17&YLcc!c8mmdpjFj>@O^1BSBpl;C>dX4cb+C0Z)gqb<`DXJJ-#DR<NT-jHsnDSMn#3<6-a_#`%4gpqCr=TwD`8qA'13KLe!VGisNe@Xs!](>E]`!`a9v#S2bfIjh&R#E.",
"rT3&;3[K#Db#9Tt+6..9F_>/[j2e.m*dFS6C.%_4Ae716F_+!!`kb'f0Bu(`6=7kWm&j[a1t_8%M6Bdq3u&LQlr5HPw1`!W]w<$cQP?ZZMBh(&+Z`WC!UGp6QdVm*N33GY<Lu'PD-,R;Qg2_sN0-)S9pX$MaYn@23Z<k>8+u*HVgS*)v:rfA;k,#iFq[;L1w^9.@GjVZj51-7?><n](cG2UsnT=N<GZ>e%/=pI+U$s1T9O$;t5T8hjo85K5jqKol5nD<e]?-H3m@![0mS0(c3wiG&SksjhOS?jn)f*9FF@Cg",
"BV$fOJtH=.;(HWnklWh,[wj=30h;4F+FZbHTr'):ne8&+u!K61+1[Q!:)V=m&90HV+P=SB`RLqPBhw/Kw:#,$Erg:k<a:0@wfiNSd6C*9#>+emgLFI_RCh]TVGM8+K4ZTf4hq!BBc,2;rv`?s5vwE7qR)<SrT>>FZtf5hvsXRbf'2UT?/+gU/Ww=&6H%]?_[P_W&Z&fTM0@tj#Wc*.g%MO%>>2LYp:3l!P+PQQLRkPCdcVj>P1T;b<=BF#*6Lks2o(_PY%9<d)4f]5V[e*@$($p0EMm_4HUDXWMpq:`,0:Xb",
"pkq=p`1N;MC1'YMTiCv>4jHPA`$7,<-T@>?%(Lu;e?mgKUG[]!R3oX`QM_NR4G02=B6T[9PXg.=,sWS?@*jH4S(1M>KOe[6Z>FFj/q+HCh??4<K)A=/7WbL=BbmCGq;fF-EE>-B!.EDi_&,@no+Yb:3:/(#AcpKULQYYS'u[]b,?[04Za9vAgYqXqYj>^,WNQ>%%.:p8J`9ef?j*0S%5j!-r'AE0pd3/[u5KOK)>J7=;.;)&=pQK*]F`Nm`[KUZY8XH'o(T<.!4#mr3ww-WimN9)cQ^UpFr%Mld_l5TY,Z#(",
"F-&S>CqOVbLr%F:_PwRU$X@J6djFs1,5%4&Yc&+k9Rm#ME)8$0w>Wv=Bl^uYsc!%nn9h%cgQGa&gA+]-BK*E$`BX:[v5TwEVH;G#;[.jR@+!FJu3ipF.V5^KKam?.r#3Ts</GSA*8Bg9WJ9]8Ng<76C<J`QqO6=^-*e3[M/t8>eif69E!&w`Ifd_,.9f45^B$XTMuVl1N0I78Cn].D*OugYBF@K=eL8Q8PG)%3]beqAOf^Y]&qRgUts6d5KoM6bd6#0p1Iq^uF@UtVWjkB.R`D];mUn6jg,R_NG6gd^$fem%",
"+Gc__)%t11RwQ6TiSt;LYXCdDatA/m]!UnG7Ea]:n<lo_FU#l=ePgsI'+n[%C:*eYg?-#N0r(?.Y+NNsHwl.%,2bC7<<a_sptQGS^Min=aZ(D1UWA(Ulv>VhZnQbp>6eGAo^qNQeeR3;a,ps0Buu1AnOB>7SYs@X)w!@W&Z?F##YN^Nk)'r<UfifP(YYRUqNw%ZTB]Qm@s]Gja>v+0SFV5>E<<GUGWuF-lIV/>^ZtAJMSFw>4`kLO!OOX.))hkFC#:CtLOr)@>S2SZvAQ1fndX?*ackw5+Hc:QcC3,8JqJ#*",
"Y.YgJ:4%![Q3jZ^8!wV-MHZWm5>4.ms^0#*OWvQ+U98@UE9Mpeq]Bj^wk-DoUNL)AuZhBle05F8s*Z2$Mg)u0a'+w@3T.ViM_59li=-M1Km#&7+Xe6/OeUEJMYGE)7(6q=cvsZj5<lXb]4d8St;W],Y-7-^eu[l%OE8Y1miPnGGbT/ErUZn5m'j*^6,Ls9<kT+mGpu<*)R9AjLs$d+]n<-oY@_&CPFVCI,!X`j'9m>m@rS5l.(g11r[9*[+XJ&XFgs-a&o-B002XNH+D7ao06T!dVL#GCm7)>gE$#KGeXfeQ",
")*DkGs5%hj_keA3F&At6fDoa_VAYI4Kvrnr7nlWH-crSDMTTfrB#5c)rjnT/VK]h`O%+^IlPEM71^H`hgVZT5*njZ,cnI;!=W`3RY0F!PlHnFpK%2-*w+/nhmPJ,L35IhA,ZcHiUgpB4C/XL'=fXI)]Wk:EpDDw#[j=(elt$hChlmB6'R=w_SibY@K+4bK&`W>4`78m@NTLv@o/-&/`66XM]TRNT&iVl]LbSTRH8B3<+eV01lo#EDZ+D[i6p3=igBJ2m1UKP0)4whUas;L%'pvUM4I0A=RhmXriV#Q#I`2Ak",
"6=%3Gdd7ZZCb?u=G_,^fXKD`SR91!o69?CNW5>[/rB@:(p%h4!?9B_oRf,&qH+02<`+et]hLn.<t*tfgPCqgS^_jM@$gDH(`-.&^)9=ihe(?Wr8MC[CCZ6q(;#-7aj4L'-aiS2H%r)w.f_%RmwiwchX6LsR(YG,A@f8BZn_W+G,[)?eaY[o-l.R@Tv4%E)m:I1UT]$&E7-;m>7dGuG%S-v#:v3nSDF+/gUAul7HKdA]AhIpBkQ<#nR;/JJIAb9#Y/Lu#kO/IAB0C[gdJh;S_3!Wi<+m%p3/`5F=1RjKI.[oO",
"@Zsm)`8g%K_M3d]CsAS!3n0v(b^Bq%7^o]W`pXIcI-fNUoUOQKXa$jik15ha<$tuMc!0HP*vGKIJ;350Ji$G=0EXd49@>fV?QUIFf4RgP=2/o7;nX-bAw(e.+K$%#!lq'pr>Zu=-KLot/n(eHt$Xfg<<uLkSk)wo(/!Y[b)*@0u8bth31Q:9ss8Pr[QeJP)WRRX]?_F<9]T2_BO^%j7w>%f0h]o[^c]:L,g(i,2VSDm%Di+P+R/hp*/h_gjiQMa9=;WF&?%BKfma5b#DU],mr@I$'vTM,$)8R:sA4XW9H'4Q",
"6.:iB]Y/=LY'SuCc@'*Q8-lHEuIERY'R#u;NWZ1eoj(()=H+&_RMUj*i]Y6Wou9Rg(K[wOisr/[V8Ov9/SN/$F*0NSbg(F'?866m6r@%FVgDGm7O#9/,eRX4I')/I.Bg:jo1[s]6k0r8,7?S*NO-dJmD9/$ua`kDA??k+]tZ*@WJj/]7onV!_LjD)K+]mraW*UGaY,+b[9^fd#7'T@X0JYcdQE.Dp0E[tGJM`3d%>E&kGK_T,B+%*9/@2i%:f+p>^^K.h+@An.Tp0o1JnIkR0$7bK$;r_,MS!gr]7^>7Q[EV",
"R4Mi,Pr?OGkt&h+E$#QbBg7cXws4CskZ%XeGg1O*cRlv]eHe)7OQ*-gvDBE*3-'![nWDXUtp'J(p//Cq=uLZE7&eVsX4DA:*af'VTE2s'.lA$*p7aw+r:.,4_aS,?98uvrt2^>W[BO8h73?jK1EIP3(]m3'`;lb>KTHM@KEIRkGkL/uk!g:NDbJ$[oD*RQ$rL`(P[E4HIB#X?*g?(j6:?i5X2InSohQaT=F)-7#20'#QdW#G0mG7k@JYS+SWdYpv0rSiQ0OY@S=!pk#ZD0a>q!_gt97pu8[[72dCUMF_E2=*",
"5aiIUL;wV3s5l6)nXkj^&4Dl$krI?.39ul.v<4LbOV*d)>aS[P,IJRrUC)DR-5tXrrZ&-b5B_G^8*!IVw!n:i4bnZ5(D&Tc2]d(_:6CWt6j%9/Xt)mBSA-):e<+WCg[4F-2il>)*W_J$$=8fLCQ*#PC`1.cY'505G?oHF$3-3,8Dg3U#U1bmws.5lUX>WlYp]%L&M*HSegX%VH+_%:39(JbZVpVbn2GZ(f>Y<C1u?jj[F^X#'P4(qQKTaNd%V*P)fl2:ILoACj5[4fDe+,:>%vw6k>>YkJ'u4gh4).I<MB#`",
"3Ar6P!DEs,ak<DFjTtK3g1U-1Dwh0j[T>q0O5IioBc,PR;&Rckp1XQ#hhT9VDR,mB7?4-hl-IooP-n_f5kas[_SS8>/PcF,n<?hNYO.$UD7B<t'Ng?5,mpuVip$J`vOedfOSLZo7iqU)r)A5*j(f8SvAU'<l>#KN%,XZY@7!#`qL7=&ppB)87K;m'`+bcSM=40f2'A1*V.K(GY5p0DN)e%X(5fG,;:*Al2^NN0P;j!+*3kKY6Y.w.uK@%mQO!FP@>_NcpIo)R;EYI:M<?,4G^NbG$1q]V4-#!>pwg*+?*b^_",
"UVfb069f+=tGBBAR5vffvG.HiqYk'>G@J.'YERmkAH$TarhXQ3M%p2p8CvG=:laik^sTF-=,P!8utZ2pd+_i5XFSjn[6p7:SC;=V^ghf8j?*;1EJO]Ffe5PkF*.<j%?(v#,t-dk4*;O87dF^UJBOfjh6@j]mY?f:#u6OG97;og.oo_Za^C:]ZPlP%=,@5@)dY,,UUR<+#MTk>2,oKd$DrXC&oDB@220$s*!<hXLV(cG.;ID;dqhv%AT>j3b$s,@bDXO5bp0&L.smU!$)08^asfZm-'l)A<gs:Q!,d+QJ-dA&",
"a@5UW=D0R$-_)eS^TQ#F;&RgG9DKl&B8=V!0vi2H^X.8/tOih>'^b#'>_1tO:f]u*Qm6Er6a_XX6ZvA/G$&mDB#L,hp&=#@jH=G].socE53mRa-1kG4;:ER@`&Nc'PhWugAE?$+&LV&79VD6df;7/8_CYBc'GkoJJI(ta6^)3hK.;!hhWjS:>o,P7lMRA:,,Z&(ft9[U6.0Qc-HM/dA'91B&?Hd74AZQ3,DAr/#D!N<ele(kNA;V3Miph]CJ3^Tu7o!OnQG.]FW6H+-oFfd=LoO8@qgN9vn?=^0*Lc+X6ro%",
"%VojaU:p2cJ!]etZvDQAoO.HkOnUqg%27R-#)V.ikbOd3>ve,r5N1okU>4l-D`?f>Sc,mo#<9S#`FT'37A*S9bEp-r!rrS=p,-FpZ@TPhDF=?/AF96!`qCr#g2+Z/kB1fK!fRsJ(6VE_jtFho/PP$lwKc[j<:FWobmaEK]7^_Y@OvwD+7k[Rk<NCK5L''^EcY-2eFM@&P.Z7chu/os`@<7ip%?w>W/S9*ZwXG`<0+,8V=8@B&6a,7:o(ef)?2o.of)_CM6>73JA=T3t7w<tr[!</IJ^%5Hhpign5P,86n&$,",
",%uP0L6pX[Vc:;5GQq[U@s7G]*!:[opCEEib&.1*Z@?5MZ0$<i&CCQJnw5*8[vK<sd4F<L&gXXXR6666"
] }, steps: { table: [
94,95,96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,36,92,76,12,78,56,3,54,68,63,79,81,11,16,51,55,1,14,61,74,33,48,60,69,77,22,65,0,6,25,39,
72,29,34,37,80,9,62,8,43,46,67,70,19,30,44,50,75,10,20,23,45,73,4,21,27,58,5,18,93,49,53,31,66,13,17,28,41,7,52,15,57,64,24,32,82,83,26,40,2,35,42,47,71,38,59,84,85,86,87,88,89,90,91,127,
128,129,130,131,132,133,134,135,136,137,138,139,140,141,142,143,144,145,146,147,148,149,150,151,152,153,154,155,156,157,158,159,160,161,162,163,164,165,166,167,168,169,170,171,172,173,174,175,176,177,178,179,180,181,182,183,184,185,186,187,188,189,190,191,
192,193,194,195,196,197,198,199,200,201,202,203,204,205,206,207,208,209,210,211,212,213,214,215,216,217,218,219,220,221,222,223,224,225,226,227,228,229,230,231,232,233,234,235,236,237,238,239,240,241,242,243,244,245,246,247,248,249,250,251,252,253,254,255
], lines: [
"3f.]sXh6W3^k/m%]+'?V#E#EJD36Mb.$bNQn&uIQPFSX*AKLI#qT*-V8KNpavgJZN=p'RN0UJ!S_Vm@$m$lCsmgvSGBk+-$9PMBG4n,T[(&77,i#E[@:EEUutBj!>bFdNP=ecT+,+&F;&^,&a1N?Uo3)WoA[DprZ5_5JhNEV)dKpdGpI_XDWYFp!Wsc91Ef;iRjdXfF4[Z]5Aa3w@_uadrBbl!k%^k>XLk)HR.V17%t(:2D^+'tl):ehB=pjP4J7/p_5>'DVeS#1w,M-gtIR)+Efh3!AM*hSPC/UVX9*ADK`",
"2s99<X(DR1?p_lc0oQ$53M]@3S8[%<bBK2HV^I%WV1h'71#@/k!pI+d$'>NDW.iU#AU?Z4shf2_vukQ$%&9M&g#Q3?NVwGJK8803K1r.9ZmvYrmEm*<I,I-IHZj@31`;Fg0BC0t(09^n.5I%0)V)@9n#o%EN#/%02I:d-EO2(,eM,3t/e#g1$/F.Iub4)u*hVuaX==H%*$2%4A;$$_rKt(gaGnRH;[k<8[2q^K!7@Gg2Y3=+32FO4++*X8kQSin!c'a9i^uKFQYh-5E<e:S*(pCf:$SM&_chEMbI-Q<fIH$>",
"=t)60L+P-:dNo+V+iP.;&2YD!J*q(Bl,+F$SD8WjHS!$j.[ta+g)Ag5_2`cVDJ0O@[IBcB81G:jN!kr#a6=_<Ae>>,rUQMdDLV6PtU#`&+5!.Rl.EPVE/f!I;[eUGSYZG<f8bqY(:HmVlb39h;Q=P1.M/O9^GF+(]_)adn>)$o51@-JqQ^-c=Sc2k2H8BO2l,RC4b<;Z!C2m_>ZJ'N2W>T5siv*h!k(Lb%7GQf3po?P,!wf!>gH$9JqOS;?ut-9fb!T9D'/6u?vF&V&AsSTc_q1!]$rPRaR]`Bhm$PC6hjU7",
"IQ<*3?f8d44EBSFcNFj@*=(H]F*O`=GUtZ<ZnTq)!Y7XiXC]uZ1=D=+JA%<FZ%b,^2i5jLDW*bIl32IHc/_8vdVmnC-ehKdY87@u=#rSG[<M7FLC*mH`KQ$TC:R&Dtdh,7/Oe)[Ir_DL/iU9FnN/vp-bj)@$Q6XuSuZ_<.`&Bu>ikQQZt!#I<l/c,XZ(`ecHg?OP5=D(_q$O9%h+muIC,:s?9u[NUkMvUT5s*CE_uKZF;0o,_>Z'C]o9@urg..=GN1fu`-'9H,lGw1H@8@.sd:&8OeU6$L[rm00W.&CZ,KO:",
"[M,Y,E5a8iTPe%bG9)>H3npj%L^=J>e)6^Hc^<<+&5p5QYOU/L:5d?(M4Y7rv)Zjoke%R5C!UB,Is6W?QhC>=obFK#hm<K?6QimE/`sI/R;CEMTkukVYl.U?=KoQY'>5<Wav-Q6XM00MpdngVhpU]8+M7Y/If'tiUD:+Ng<;.jKf)nK):jFJW*u#*A]ad4.;J2^REiCn!oD3d<plXRLmFA`_n.)0V2KZ6f:^08:JHr2717mMCMn-QNn9S,ip0@&;cQsbm%9XL.F&;6jCB_c$a7vt>Fd+'e?@l?P](HivIH:1",
",#T`?[ZbjGe-**Z1/SWT]!=).93K_#K&@LFl#rgNZF/(J.R[GI>l9=pD842(Ap4#0LZEFG!3b,:A,AQ]/Bdc=V]ZU!/We'6d6:sMN!!]tjrQfH@$Ulp5=>00%<t-'=5<-'lgSp3*9iKhZHX$(1W.fE-S,>i'JQpI`,c9(%)jwqX5[Ic&42e*=ZQE.<*r91B^Vl$U=h8[R^H8ucr;d9D<$@saR-W6b@nO18Vh[?$mZoMm<jESg&8I+jNX!J+#1@t-pAG@8VI,HMcfa+!h'PL:!-wj32M^*Rau.-_aL#N1S85;",
"QCJnkK[Ct$1T1)UNa-V5?5,Q=tM86o-b/SED3;$DSLX0$O1!;k8B$kZ!&Qo[3:w-DvP,`<#s'^9a.b!0F1UsF+'[fVr1^64#F#mL:<X67CNW[VKFL<!iLv2+pFbwC]3H^.S?TnqYJ?#0j+>T/Qu[ceGABCP-6G;EbW4*8;E#gM7.Z6Z_3d.#i+Wmn0HCcRKU)Ig]D]eba[>=kGTgZJ3T9so8&o):ZNb2:k*vZM1+9cTEJ_>4(qwAX8Qh!NBnqW86dKwE)1OTZ&iVo-@R1J3L?&JYc8WR6LZQJIW'KTkrl.OH",
"W__289*9S_Xo`XG8n:7jQ0%',YBJ/5w2&*6L1d2o*XlZ*>$/6F)[4G5CKYX@IhnF`h2dJ]0^D9A4)7:_vV(W?IklmLlO_duJLB?OO<w_K&gNZnpvCj5`$,<&RNi%btf8A&ERr@b;WC8<eWGMA9.=J2b=tsqkwk1s4ea<K.;#&3>4FZLq-EQT[?(19r$+i++Ja;tcPrOT`<,'Sq+HN0lSv8MS6`!(Yecg7J[PG`l^rw@&(l;]]>kbbY=v+hX)2'=Y,O<2`q#)$caIfP;^jpp],VEeIO!4qn`0S/vU#Chc8HC4",
"4.RI):4*@7k'/*+#RK@'=7edJ&u%=Q&iV7q%Qe.0MOB0qfG.1N##[cK`UZO^pksa6E^/DupRLJeBW/q1(D6l*5Tv!i&+ojs3/&Y(4(%/b%%hBQL$n4UX&NN%d@VjS3EMtgbjttd)PH*u`#`Y0>dtaCUnAB9,&BmYO2pYAKcN3TpO'6UsvS_vH5%l?o1?[g>.>8`G%;+2%,CpMu_<Gl_vT,aAihu0cduRL1ba'A/Ww:0N0A]NS,M<=7t`v+:0Hht1#b%P.Jj[%jJ+[*8=#%I-Y[T$?YJ:^$WmD>Bq2u).k4^W",
"3gn+OF<@-=?^tpIn]WPBQsMea$_;8;MQ22:HdF!W$Rp:8ZD/JML*NEGVg2vr6`4Fq=3b@>IrK#,G6U=QruvEkGJ^<6<F@:e$`BHGPnOwfo[&0,(j3@0B4FhU;qwG/)97r!k3`!+>qN[A*R+P#ijQ$10'w.J<-tib>Y'/1g2,[/gq?O`?g4%=c>r>%56Kbe_(Y78NI/(fS^A@4-X*(fE,7!dl)G4-w8(wU*$`*N>N#$&HT%d>,aDlc7XwWQH<p(-lbffOS]2(UFpV,qdAOhUTgvP<+=BM%.sHhW1s5N4?]q=:",
"*Q4r[VqMntpV'7CU'$:UC]UZt^6j_Ygpec`qn9LQ=LO0^WgV3IM.CVZC*fk%ar=G?Y_PitaWT4n6Tl+bjbV2=;,uL*Q8,jM7]Di6'#&NRvi-8$!khpJ`R&D#JFI,)EfF6_l9r$Rp:AH_7`bns*qVW<#h'beIJC6IXW&2ATX.qr3^#'%p30!Al3fHt$bH['GHP,R,(.oTRm>cN;mWtB.D%.$K#F;YdN)@KN-4hDp=,O;Y-mdo:QT/.lSdW0qDk>#Ew&99,OK-bmLqiPScw@CLN&0$7+.q:eAB+W>@513Z*Lb8",
"$maK*#+C(7gTt6$a7^;vmRF?`2BuP10a[`MXZOM/pdqsBm4_dGS%e[/nkK^0dl5!HBYP(%EB?Y%<,vJCR''.!B/5t0BN3IXWd]n]7eK@0Yu1>`UF:77Q5Wh9Ji/2&#A!*As1LFr-wTN;+cr7q9vQRI;r:ZIgI5-a/96uF_Go&QdPGe4L(5va?ciEXo2&FiX.B551M<JTs=;DL*LgN(d1iM-]!@YSk^QLa2&`Oc`N%B95hXk[R;<$:Xa!Rv(Z0-BHM#I!dntfa=C](N<'&%u!.&rs-[.0>oPO&sgkfjM^-&R5",
"C.9.Jr^vS`Z9Br%?<;2&AdU.o`'l0H=(A5Hvn-1lDi1lL&X'Vc=-&s/nwgT9Fd<A3Rml^KwX7/!OTPUV,vn;UG#s:95uBekwjL]c>D0!0@PHOtPjCB;BDopo!Ag3vAp5l:(VG#,&R4t#Kp^`3tL#V,LWgLqF)MI-^%GAP!7$Zn9J/Mu%tYL+$pFp/vw14Jgh'W5L&[&o`-1=T));$+C]k08j`fe]9O](6SIIc71#=$H]::@!ORv=6[#G*4L/@]>+MQc:u&w-vm_k.;?6@[OcVHc,[soMfHw30@4&4vNRw+g7",
"%8#s19)?Sf50qQn7e)D;Pj8f'EP(8VNH[6ecD!q+E>(0*.uf[54d#2a%RlU?j+$2:+J+X#s%k9sbNCH(P7dV7BE8:^UWl;81Z#k4Hg(7r`H/VvFQGU2kP7FNRYTXVf8JQq-P)PNU]L5s,V)-O18I/_#l$fo'PH]Y#=mm_(%)qSP:fmDS-C>%O1'PF4ud:<'m5LE(!.nnE5H+aMUN']a`r'Z([]*@-1beeQR]E,5i/Nfm@,^BHA3(ce,MGs.Z8toVl+^GNOLv72Q()a8AfYDWCJ)U5^hSRI_R,!LXkfEoO>_C",
"2#9DB`^u'btl=9V&7ARGaI(J_a0Ah.Vk36]TI308-2/YCH<Zr0=fd_&[IX^LwA3th;W#@?*>]_Y:*2IE'!;.og2,8q79X9j%1r.'biGK_c3q`O@pj)ViZFWJWbm=[):TKrg8!S:@o5,%VBwRAE%ie-%P?rf'G-[q)]1_g8NcKv,7jK?t3YJ4/S#sbdJ72O8f!?+8CAalPw?/:<'n)^*)`U*Ne]'fOcENZB+S=5MD$aiv._ZHkYiA7>^Ctr9o1'I;R/f35#cK#@6,!Bu%I#Um:cpb(Nn8(HV3`9/4BS4G,CEP",
"vd+%u3;=8+6*!p&J$de=[^56U/JSY2=_E#IEV$tPm?%YMkK>T@@V2*oKF@WDI0(o+;Dg8F!rrN`Zq.!2$(('#_&m=JYAXYDOjH:R^5f)C_;G0:.u$pM=-:U&aad<S+hWSiNNLT<:JMMuWtr?ToLus`';5n3Mp0DFFo?Tga#P5u/SnYU=;^T3H#2?BmGaCb%cAm<t=0(4Da9P23hCaDhjs3Fd[)c$+;4t5X+%0s6VkW`ScaANG3KRkMX*Q*i;5?f@2N(uf.,OG?5;>3TDY&k:lj/XR*%XuPF6'jA*glGBOC0?",
">pV?BO1VloLgE(Y#7s'>.Za>7?r^3$3?iQ^_FV6sY)iLL5llBgb8K6!?d'lW&woWnv37VvsURO>jp@n]qrX-)JWJn>AqWjKr:80Gj(m!il`Z(j_?h!8f>]X4w(rv7;HEHq*@J(j/qZGGu4&bl^fc1K<PQ9L2Ho)+-R6eX&4>O@c'i@7o$lmY1d%aR_s7w_pZ[5GhoS#93'0)')24]t)b:^FG01_6%R;#/Q/A4/((gwPE=m0H.'B88`T<l]-``$%K;fC7I+B;E3=$A9W;sRR</Mc7:+tfX)AR5!of=)I$w5't",
"v;UE>29RsbhpOl*,`kBBs-*<8C0#Ji`T'cTEnCRLw>ia#E.pB&$e/Vq'Ye;2DH.1vSM$gX/o2rTgDI6,GUUJFP:u[IoV:oI@[u:5NT<o'%Ls](X+/6Z'%?scMX4/?!c5,%hGC.UDHlbTk]=*bW!.UUKWePemw@'qX_V0?]/kmKNLK1+4a2]=,`mO56[$HtX6)2Q6]g^=Fw/LX8_(O/kl]N*l*5MXo%X9%,)7``jptR;FU$*)bqUj,ZbC;6#M)T8O7XkXAJi@nXd@gQ=T4:vBRXE6!sajde^9NTX%-&/)3o@G",
"E9`@E&j5(0Y)6G+-kUGdBOvYE$iKl_#nZXuD-[C7;A03A4S@oaWCD:EwSSuvT0S--n6b25hq'tb8)/sO#>-(9?RTM5lkNe#I'$Ps2lLMi'.W1&#(=>T&m>G#:JJ`PL5bY7BK2tC^Uh[SB!CF0@Rh&gJ8(S,f;iYIDfL50$@#(TwVY44Y?HB6Km:-@<>m!-eQeY!#=HJ?KCm#@^<j*hK-38[+8$KZ]8#S%jFH=3MSP;fJOeIYDqEF0M^>BA4&0^%9EcC7&)5B%EOD2''gntcLt'I<*jP7@):<@`JF2u*-Ks42",
">Z2K]nb]#iHPQVY:)!,'EVTmV#_q]awN,Wp+!*(?Q0Q#F4i?D],L?@DcWb)!sCJ$=1-H7)(6h3Fh(!:%XCg-%lN3m)de]T;Em6Tk48:U&?bSW*aMvC2U;5ag/:uESXD<1ii'+wF6]Rnt:T&b%Qc@`>km^I-n;oNh6i7T!E</]^ASYlqL9442b+>-r;!:V#&7.?qg1]eA`vD2Mh9!&9Bp7j%f8Ym,.=Q;@?e]PPOLL_E)O7fC7[S<E?KMm!*r/6f-1e>[;?^r#(#dPer_[;PhZu@O9&e%Sk8Q'2d1?A(BG9h,",
"Ac.3no:jm%Aag.)`e^A@U^[WKJZS=&jOH:qDcY5F>k!WvK>*7Z*e)m4-B4.R)#(as[?<J7NTk&q(`>2)/f<47.$$A6C))RP4Lc1iH76165QHp/No-!oVTw9,g>G$DmF'OH#W3hD9Fg[Obq6Ap>T>*9OWiedT)f/OgwU0_'/1G*O!%0ns`!EE#sJ4T'r<E/;FUPKITcGrLe7Y)B(*T?e!&H-T=hIkC7R#/YsE@9=h&-VRG.K143kU3WLuXD20Uh4L@/'-XU2.6^mC&A,;;?^Z6<+4WUA'YCs(P9%B2$RgMY%D",
"$FV^E75o<816$d8M?O!b/30_Z19h63[:w$0_KaRt2i-Pi'XRhoU>i06!'I]PI;wN+8Dw4GJ%4('?[wYuP^69X01:`Ti?nno!`qHM/-!A9BQjr[sC>qOn<$dQmpA9?(MK%+Gm)k%&Q-K^<_1n4BmO+@!S0guM:K[T]jMh[oS]1jUr.13okFq4<vW3#*]^U>tbD3!_[DP0Y(w;S)$.S]4gAg++P-G5*c<Z46_C&53P:$>*1diFfDr>]*,PY''D+/,5)WJ6AeLMGT4a9Q&[J3phQ;8dED&ZAe;L><dU[rCR+.Ig",
"Y+K%a(r;,,.BAO!,nPZot&+l*XrrdDY!f<d]7l;,D$hK47Bfw$>FoB%UX@v!R>n.qX%@Yq<]?KW%i.@SkBSAP%Vm8c)o'0!WA#OSqDj)$!%LkCX/act2.aW?UL4X#pQ*gP*^A+<swAfa^k3A[?iGG&=B*Of!j?HGecJ`K7s641__qfZ$67iT5Fi(Mm^[IKaO7,:]6CbW!9f%&TaJ#HZsu=CIY+nbV=)*M5e>aRcd`KjDQjSE_=$gJhO33VlCD-D*N6e@?hBA-l`IZ(GDGQd1<<<<"
] } };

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
