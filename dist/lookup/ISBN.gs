/**
 * ISBN for Sheets 0.5.0, lookup edition
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 4b5643d724f055e5a4b61d1505d6c9e6ce6433ecabde5bb782141a3eb852527c
 * Content: sha256 c1b9b3f70d12c57ec12468e0e05d635625d18a0ed8e3f427796f799ffabbcf78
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
    .addItem(sentences["menu.accept"], "isbnMenuAcceptRepairs")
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
"use strict";var engine=(function(){var mo=Object.defineProperty;var Wi=Object.getOwnPropertyDescriptor;var qi=Object.getOwnPropertyNames;
var Hi=Object.prototype.hasOwnProperty;var k=function(t,e,n){return function(){if(n)throw n[0];try{return t&&(e=t(t=0)),e}catch(
o){throw n=[o],o}}};var tn=function(t,e){for(var n in e)mo(t,n,{get:e[n],enumerable:!0})},Vi=function(t,e,n,o){if(e&&typeof e=="object"||typeof e=="function")for(
let r of qi(e))!Hi.call(t,r)&&r!==n&&mo(t,r,{get:function(){return e[r]},enumerable:!(o=Wi(e,r))||o.enumerable});return t};
var fo=function(t){return Vi(mo({},"__esModule",{value:!0}),t)};var b,y,p=k(function(){"use strict";b=class{encode(e){let n=e.replace(
/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(o){return o.charCodeAt(0)})}},
y=class{decode(e=[]){return decodeURIComponent(escape(String.fromCharCode(...e)))}}});function _r(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,o,r,s){if(!o)return e.count===1?r:s;let i=e[o];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var xr=k(function(){p()});var Or,me,L,Oe,nn,W=k(function(){"use strict";p();xr();Or="#ISBN! ",
me=class{constructor(e){this.getLocale=e}say(e,n){var o;return(o=this.sentences)!=null||(this.sentences=isbnSentences_(this.getLocale)),
_r(this.sentences[e],n)}},L=new me(function(){return SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale()}),Oe=function(
t){return Or+L.say(t)},nn=function(t){return typeof t=="string"&&t.startsWith(Or)}});function ea(t,e,n){let o=e+n,r="",s=e;
for(;s+13<=o;s+=13)r+=ho(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(
;s+4<=o;s+=4)r+=ho(t[s],t[s+1],t[s+2],t[s+3]);for(;s<o;s++)r+=ho(t[s]);return r}var ji,Gi,Yi,zi,Ji,Xi,Qi,ho,Zi,nt,go=k(function(
){"use strict";p();W();[ji,Gi,Yi]=[0,2,3],zi=2,[Ji,Xi,Qi]=[1073741823,1073741822,1073741821],{fromCharCode:ho}=String,{from:Zi}=Array,
nt=class{constructor({memory:e,bridge:n},o){this.onMessage=o;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let o=this.heads[this.index++],r=o&3,s=o>>>2;if(
r===Yi)return s===zi?e[n]:s<Qi?this.shared[s]:this.withNumbers(s,e,n);let i=ea(this.text,this.at,s);if(this.at+=s,r===ji)return i;
let a=r===Gi?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,o){let r=this.heads[this.index++];return e===Ji?r:e!==Xi?L.say(
"formula.and-more",{items:String(this.next(n,o)),count:String(r)}):(this.index+=r,Zi(this.heads.subarray(this.index-r,this.index)))}}});
function Ke({memory:t,bridge:e},n,o){let r=e.longest_text();for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(
t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=ia(n,s,i,r);o(a,s,u),s=u}}function Tr(t,e,n){let o=new Array(e.length);
return Ke(t,e,function(r,s,i){t.bridge.answer(r),aa(e,s,i,new nt(t,n),o)}),o}function ia(t,{row:e,column:n},o,r){let s=o.length-r,
i=0;for(let a=0;a<ta&&i<s&&e<t.length;a++){let u=t[e],c=wo(u)?u.length:1;n<c&&(i=ca(wo(u)?u[n]:u,o,i,r)),++n>=c&&(e++,n=0)}return{
units:i,row:e,column:n}}function aa(t,e,n,o,r){let s=n.column>0?n.row+1:n.row;for(let i=e.row;i<s;i++){let a=t[i];wo(a)?a.length===1?r[i]=[o.next(
a,0)]:r[i]=ua(a,i===n.row?n.column:a.length,o,r[i]):r[i]=o.next(t,i)}}function ua(t,e,n,o=[]){for(;o.length<e;)o.push(n.next(
t,o.length));return o}function ca(t,e,n,o){if(typeof t=="string"){let r=ra(t.length,o);e[n]=r;for(let s=0;s<r;s++)e[n+1+s]=t.charCodeAt(
s);return n+1+r}if(typeof t=="number"){Cr[0]=t,e[n]=na;for(let r=0;r<4;r++)e[n+1+r]=sa[r];return n+5}return e[n]=t==null?0:oa,
n+1}var ta,na,oa,wo,ra,Cr,sa,on=k(function(){"use strict";p();go();ta=2048,na=65535,oa=65534,{isArray:wo}=Array,{min:ra}=Math,
Cr=new Float64Array(1),sa=new Uint16Array(Cr.buffer)});var So={};tn(So,{Bridge:function(){return Z},List:function(){return Te},
Survey:function(){return de},Table:function(){return We},__wbg_Error_208446807d0d1e30:function(){return la},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return pa},__wbg_new_37eb45aaf5eeb820:function(){return ma},__wbg_new_cd4348290afae586:function(){return fa},__wbg_set_d2d33b52458e984a:function(
){return da},__wbg_set_e4b9a833d288759a:function(){return ha},__wbg_set_wasm:function(){return ko},__wbindgen_generic_0000000000000001:function(
){return ga},__wbindgen_generic_0000000000000002:function(){return wa},__wbindgen_generic_0000000000000003:function(){return ya},
__wbindgen_object_clone_ref:function(){return ba},__wbindgen_object_drop_ref:function(){return ka}});function la(t,e){let n=Error(
un(t,e));return qe(n)}function pa(t,e){throw new Error(un(t,e))}function ma(){let t=new Array;return qe(t)}function fa(){
let t=new Object;return qe(t)}function da(t,e,n){cn(t)[e>>>0]=P(n)}function ha(t,e,n){cn(t)[P(e)]=P(n)}function ga(t){return qe(
t)}function wa(t,e){let n=un(t,e);return qe(n)}function ya(t){let e=BigInt.asUintN(64,t);return qe(e)}function ba(t){let e=cn(
t);return qe(e)}function ka(t){P(t)}function qe(t){vt===fe.length&&fe.push(fe.length+1);let e=vt;return vt=fe[e],fe[e]=t,
e}function Ce(t,e){if(!(t instanceof e))throw new Error("expected instance of ".concat(e.name))}function Sa(t){t<1028||(fe[t]=vt,
vt=t)}function I(){return(ot===null||ot.buffer.detached===!0||ot.buffer.detached===void 0&&ot.buffer!==S.memory.buffer)&&(
ot=new DataView(S.memory.buffer)),ot}function un(t,e){return t=t>>>0,xa(sn().subarray(t,t+e))}function sn(){return(rn===null||rn.byteLength===0)&&(
rn=new Uint8Array(S.memory.buffer)),rn}function cn(t){return fe[t]}function Ra(t){return t==null}function bo(t,e,n){if(n===void 0){
let a=Lt.encode(t),u=e(a.length,1)>>>0;return sn().subarray(u,u+a.length).set(a),At=a.length,u}let o=t.length,r=e(o,1)>>>0,
s=sn(),i=0;for(;i<o;i++){let a=t.charCodeAt(i);if(a>127)break;s[r+i]=a}if(i!==o){i!==0&&(t=t.slice(i)),r=n(r,o,o=i+t.length*3,
1)>>>0;let a=sn().subarray(r+i,r+o),u=Lt.encodeInto(t,a);i+=u.written,r=n(r,o,i,1)>>>0}return At=i,r}function P(t){let e=cn(
t);return Sa(t),e}function xa(t){return yo+=t.length,yo>=_a&&(an=new y("utf-8",{ignoreBOM:!0}),an.decode(),yo=t.length),an.decode(
t)}function ko(t){S=t}var Z,Te,de,We,vr,Lr,Ar,Er,ot,rn,fe,vt,an,_a,yo,Lt,At,S,ln=k(function(){p();Z=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,vr.unregister(this),e}free(){let e=this.__destroy_into_raw();S.__wbg_bridge_free(
e,0)}answer(e){S.bridge_answer(this.__wbg_ptr,e)}choose(e,n){try{let i=S.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u,c,l;
try{a=bo(e,S.__wbindgen_export,S.__wbindgen_export2),u=At,c=bo(n,S.__wbindgen_export,S.__wbindgen_export2),l=At}catch(m){
throw c&&S.__wbindgen_export3(c,l*1,1),a&&S.__wbindgen_export3(a,u*1,1),m}S.bridge_choose(i,this.__wbg_ptr,a,u,c,l);var o=I(
).getInt32(i+0,!0),r=I().getInt32(i+4,!0),s=I().getInt32(i+8,!0);if(s)throw P(r);return P(o)}finally{S.__wbindgen_add_to_stack_pointer(
16)}}detail(e){try{let r=S.__wbindgen_add_to_stack_pointer(-16)>>>0;S.bridge_detail(r,this.__wbg_ptr,e);var n=I().getInt32(
r+0,!0),o=I().getInt32(r+4,!0);let s;return n!==0&&(s=un(n,o),S.__wbindgen_export3(n,o*1,1)),s}finally{S.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=S.__wbindgen_add_to_stack_pointer(-16)>>>0;S.bridge_header(s,this.__wbg_ptr,e);var n=I().getInt32(
s+0,!0),o=I().getInt32(s+4,!0),r=I().getInt32(s+8,!0);if(r)throw P(o);return P(n)}finally{S.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return S.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return S.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return S.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return S.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return S.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return S.bridge_may_be_same_title(this.__wbg_ptr,e)!==0}constructor(
){let e=S.bridge_new();return this.__wbg_ptr=e,vr.register(this,this.__wbg_ptr,this),this}search(e){Ce(e,Te);var n=e.__destroy_into_raw(
);S.bridge_search(this.__wbg_ptr,n)}text(){return S.bridge_text(this.__wbg_ptr)>>>0}};Symbol.dispose&&(Z.prototype[Symbol.dispose]=Z.prototype.free);
Te=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Lr.unregister(this),e}free(){let e=this.__destroy_into_raw(
);S.__wbg_list_free(e,0)}add(e,n){Ce(e,Z),S.list_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e){let n=S.list_new(e);return this.__wbg_ptr=n,
Lr.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(Te.prototype[Symbol.dispose]=Te.prototype.free);de=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Ar.unregister(this),e}free(){let e=this.__destroy_into_raw();S.__wbg_survey_free(
e,0)}add(e,n){Ce(e,Z),S.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){Ce(e,Z);let o=S.survey_new(e.__wbg_ptr,
n);return this.__wbg_ptr=o,Ar.register(this,this.__wbg_ptr,this),this}summary(){try{let r=S.__wbindgen_add_to_stack_pointer(
-16)>>>0;S.survey_summary(r,this.__wbg_ptr);var e=I().getInt32(r+0,!0),n=I().getInt32(r+4,!0),o=I().getInt32(r+8,!0);if(o)throw P(
n);return P(e)}finally{S.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(de.prototype[Symbol.dispose]=de.prototype.free);
We=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Er.unregister(this),e}free(){let e=this.__destroy_into_raw(
);S.__wbg_table_free(e,0)}add(e,n,o){Ce(n,Z),S.table_add(this.__wbg_ptr,e,n.__wbg_ptr,o)}audit(e){try{Ce(e,de);let s,i;try{
s=this.__destroy_into_raw(),i=S.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(a){throw s&&S.__wbg_table_free(s,1),a}S.table_audit(
i,s,e.__wbg_ptr);var n=I().getInt32(i+0,!0),o=I().getInt32(i+4,!0),r=I().getInt32(i+8,!0);if(r)throw P(o);return P(n)}finally{
S.__wbindgen_add_to_stack_pointer(16)}}check(e,n,o,r){try{Ce(e,Z),Ce(n,de);let u=+r,c,l,m,d;try{c=this.__destroy_into_raw(
),l=S.__wbindgen_add_to_stack_pointer(-16)>>>0,m=bo(o,S.__wbindgen_export,S.__wbindgen_export2),d=At}catch(f){throw m&&S.__wbindgen_export3(
m,d*1,1),c&&S.__wbg_table_free(c,1),f}S.table_check(l,c,e.__wbg_ptr,n.__wbg_ptr,m,d,u);var s=I().getInt32(l+0,!0),i=I().getInt32(
l+4,!0),a=I().getInt32(l+8,!0);if(a)throw P(i);return P(s)}finally{S.__wbindgen_add_to_stack_pointer(16)}}lay_out(e){try{
let s=+(Ra(e)?Number.MAX_SAFE_INTEGER:e>>>0),i,a;try{i=this.__destroy_into_raw(),a=S.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(
u){throw i&&S.__wbg_table_free(i,1),u}S.table_lay_out(a,i,s);var n=I().getInt32(a+0,!0),o=I().getInt32(a+4,!0),r=I().getInt32(
a+8,!0);if(r)throw P(o);return P(n)}finally{S.__wbindgen_add_to_stack_pointer(16)}}constructor(e){let n=S.table_new(e);return this.__wbg_ptr=n,
Er.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(We.prototype[Symbol.dispose]=We.prototype.free);vr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return S.__wbg_bridge_free(t,1)}),Lr=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return S.__wbg_list_free(t,1)}),Ar=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return S.__wbg_survey_free(t,1)}),Er=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return S.__wbg_table_free(t,1)});ot=null;
rn=null;fe=new Array(1024).fill(void 0);fe.push(void 0,null,!0,!1);vt=fe.length;an=new y("utf-8",{ignoreBOM:!0});an.decode(
);_a=2146435072,yo=0;Lt=new b;"encodeInto"in Lt||(Lt.encodeInto=function(t,e){let n=Lt.encode(t);return e.set(n),{read:t.length,
written:n.length}});At=0});function Nr({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(o,r){return o+r.length},
0));return e.reduce(function(o,r){return Oa(r,t,n,o)},0),n}function Oa(t,e,n,o){let r=o;for(let s=0,i=t.length;s<i;s++)n[r++]=e[t.charCodeAt(
s)];return r}var Ir=k(function(){"use strict";p()});function re(t){return He!=null||(He=Ca()),"then"in He?He.then(t):t(He)}function Ca(
){let t=Nr(isbnWasm_),e={"./isbn_sheets_bg.js":So};try{return Br(new WebAssembly.Instance(new WebAssembly.Module(t),e),!0)}catch{
return WebAssembly.instantiate(t,e).then(function({instance:n}){return Br(n,!1)})}}function Br({exports:t},e){return ko(t),
{memory:t.memory,bridge:new Z,isSynchronous:e}}var He,rt=k(function(){"use strict";p();ln();Ir()});var mn,fn,Ro=k(function(
){mn="0.5.0",fn="2026-11-02"});function dn(t,e,n){let o=[];return Ke(t,e.map(qr),function(r){return o.push(n(r))}),o[0]}function at(
t,e){return dn(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}function Hr(t,e){let n=new We(
e.length);return e.forEach(function(o,r){Ke(t,o,function(s){return n.add(r,t.bridge,s)})}),n}function hn(t,e,n){let o=e[0].map(
function(r,s){return e.map(function(i){return qr(i[s])})});for(;o.length>(n!=null?n:0)+1&&o[o.length-1].every(function(r){
return r===""});)o.pop();return Hr(t,o).lay_out(n)}function Vr(t,e,n){return dn(t,[e,...n],function(o){return t.bridge.detail(
o)})}function jr(t,e,n){return dn(t,[e,n],function(o){return t.bridge.may_be_same_title(o)})}var La,qr,B,Aa,se=k(function(
){"use strict";p();ln();go();on();W();La=1e3,qr=function(t){return typeof t=="string"?t.slice(0,La):t};B=class{constructor(
e,n=""){this.wasm=e;this.evidence=dn(e,[n],function(o){return new de(e.bridge,o)})}survey(e){var n=this;return Ke(this.wasm,
e,function(o){return n.evidence.add(n.wasm.bridge,o)}),this.evidence.summary()}read(e,n){return this.check(e,n).readings}check(
e,n="ISBN13",o={}){let r=this.tableWith(e,o).check(this.wasm.bridge,this.evidence,n,!!o.others),s=new nt(this.wasm,Oe),i=function(
){return s.next(e,0)};return{readings:e.map(function(){return{answer:i(),status:i(),key:i(),group:i(),books:Aa(i()),isKorean:i(
),suggestion:i(),slip:i()}}),counts:r}}audit(e,n={}){return this.tableWith(e,n).audit(this.evidence)}tableWith(e,{results:n=[],
statuses:o=[],others:r=[]}){return Hr(this.wasm,[e,n,o,...r])}},Aa=function(t){var e;return t.length===13?[t]:(e=t.match(
/.{13}/g))!=null?e:[]}});function A(...t){return t.filter(Boolean).join("\n\n")}function ie(...t){return t.filter(Boolean).join(
"\n")}function Le(t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?h("run.and-more",{items:n,count:t.length-e}):n}function he(
t){return h("run.reported",{error:Ae(t)})}function Ae(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(
/\.?\s*$/,".")}var ve,ut,h,_,T=k(function(){"use strict";p();W();ve="ISBN for Sheets",ut=new me(function(){return Session.getActiveUserLocale(
)}),h=function(t,e){return ut.say(t,e)},_=function(t,e){return L.say(t,e)}});function Ee(t){return t instanceof x||t instanceof J?t.message:_o(
t)?"".concat(he(t)," ").concat(h("run.try-again")):he(t)}var Ea,x,J,C,M,_o,$=k(function(){"use strict";p();T();Ea=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
x=class extends Error{},J=class extends Error{},C=class extends Error{},M=class extends Error{constructor(n){super();this.columns=n}},
_o=function(t){return Ea.test(Ae(t))}});function Be(){var r,s;let t=(s=(r=SpreadsheetApp.getActiveRangeList())==null?void 0:r.getRanges(
))!=null?s:[];if(t.length===0)throw new x(h("selection.none"));let[e]=t;if(t.length>1)throw new x(h("selection.several-ranges"));
if(e.getNumColumns()>1)throw new x(h("selection.several-columns"));let n=e.getNumRows(),o=n===1?1:e.getRow();return{sheet:e.getSheet(
),column:e.getColumn(),top:o,bottom:n===1?1/0:o+n-1}}function Fe(t,e){var Sr,Rr;let{sheet:n,column:o,top:r,bottom:s}=e,[i,
a]=[n.getLastRow(),n.getMaxColumns()],u=Math.min(s,i);if(u<r||o>a)throw new x(h("selection.empty"));let c=Ia(t,e,u),l=n.getRange(
c,1,Math.min(Na,i-c+1),a).getValues(),m=l.map(function(en){return en[o-1]}),d=hn(t.wasm,l,o-1),f=(Sr=d.headerRow)!=null?Sr:-1,
g=f<0?null:c+f,w=Math.max(r,(g!=null?g:0)+1),R=Ba(t,e,m.slice(w-c,u-c+1),w,u),O=w+R.length<=u,v=(Rr=m[f])!=null?Rr:"",z=new B(
t.wasm,v),Zt=m.filter(function(en,po){return po>f&&(c+po<w||c+po>u)});z.survey(Zt);let Ki=R.findIndex(function(en){return en!==""});
return{sheet:n,column:o,top:r,bottom:s,sheetEnd:i,width:a,headerRow:g,title:v,firstRow:w,cells:R,isCut:O,around:Zt,reader:z,
lastRow:O?u:w+Fa(R)-1,topRow:g!=null?g:w+Math.max(0,Ki),upper:{start:c,values:l},layout:d,summary:z.survey(R)}}function Ia(
{wasm:t},e,n){if(e.top===1)return 1;let o=at(t,Ue(e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return o!=null&&o.namesIsbn?e.top+o.index:1}function Ba(
t,e,n,o,r){let s=n;for(;o+s.length<=r&&(s.length===0||t.hasTimeForMore());){let i=o+(Math.floor(s.length/Bt)+1)*Bt-1;s=s.concat(
Ue(e,o+s.length,Math.min(i,r)))}return s}function Fa(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function ct({firstRow:t,
lastRow:e,headerRow:n,title:o,top:r}){if(!(e>=t))throw new x(h(o!==""&&(n!=null?n:0)>=r?"selection.only-header":"selection.empty"))}function lt(
t){ct(t);let{books:e,several:n,doubtful:o,damaged:r,rounded:s}=t.summary;if(e+n>0)return;let i=[h("selection.no-book"),o>0&&h(
"selection.only-doubtful",{count:o}),s>0&&h("status.rounded"),o+r>0&&h("selection.see-report")];throw new x(i.filter(Boolean).join(
" "))}function Ue({sheet:t,column:e},n,o){return t.getRange(n,e,o-n+1,1).getValues().map(function([r]){return r})}function Ft(
t,e){let{sheet:n,firstRow:o,cells:r,upper:s}=t,i=e+1+(e<t.column?0:t.width-s.values[0].length),a=s.values.slice(o-s.start).slice(
0,r.length).map(function(c){return c[e]}),u=[...wn(o+a.length,o+r.length-1)];return a.concat(...u.map(function([c,l]){return Ue(
{sheet:n,column:i},c,l)}))}function*wn(t,e){let n=4*Bt;for(let o=t;o<=e;o+=n)yield[o,Math.min(o+n-1,e)]}var Bt,Na,Ne,xo,Ie,
gn,q=k(function(){"use strict";p();se();$();T();Bt=25e3,Na=2e3,Ne=function(t,e){return xo(t).map(function(n){return n[e-1]})},
xo=function({upper:t,headerRow:e}){return t.values.slice(e===null?0:e-t.start+1)},Ie=function({upper:t,headerRow:e},n){return e===null?"":String(
t.values[e-t.start][n-1])};gn=function(t){return t.layout.title===void 0?[]:Ft(t,t.layout.title)}});function H(t){t(),SpreadsheetApp.flush(
)}function K(t){try{return H(t),null}catch(e){return e}}function ge(t){try{return t()}catch{return t()}}function X(){SpreadsheetApp.flush(
)}var ee=k(function(){"use strict";p()});function Yr(t){yn=t}function Me(t){let e=Date.now();return re(function(n){let o,
r;try{r=new Ut(n,e),o=r.alone(t)}catch(s){o=s instanceof J?s.message:A(Ee(s),h("run.nothing-changed"))}r&&(yn==null||yn(r)),
pt(o)})}function pt(t){ge(function(){let e=SpreadsheetApp.getUi();e.alert(ve,t,e.ButtonSet.OK)})}var Ua,Gr,yn,Ut,bn=k(function(
){"use strict";p();rt();$();ee();T();Ua=300*1e3,Gr=1e4;Ut=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+Ua,this.lastCheck=n}alone(
e){this.takeLock(Gr);try{return this.toast(h("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){return!this.lock||this.lock.tryLock(
e)}takeLock(e){if(!this.tryLock(e))throw new x(h("run.busy"))}releaseLock(){var e;K(function(){});try{(e=this.lock)==null||e.releaseLock(
)}catch{}}ask(e){let n=SpreadsheetApp.getUi();this.releaseLock();let o=n.alert(ve,e,n.ButtonSet.YES_NO)===n.Button.YES;return this.takeLock(
Gr),X(),this.lastCheck=Date.now(),o}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,ve)}}});function $a(t){return[...Ma,"repeats"].filter(function(n){return t[n]>0||n==="good"||n==="attention"})}function mt(
t,e){let n=$a(t).map(function(r){return e("count.".concat(r),{count:t[r]})}),o=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(
n.join(", "),".").concat(o)}var Ma,kn=k(function(){p();Ma=["good","repaired","corrected","no-isbn10","no-range","attention",
"blank"]});function Rn(t){var a,u;let[e,n,o=n,r="0",s=""]=(a=t.match(zr))!=null?a:[];if(!e)return null;let i=(u=t.split("\n").find(
function(c){return c.startsWith(Sn)}))==null?void 0:u.slice(Sn.length);return{name:o,set:Number(r),round:s.length,settings:i,
isOld:!!n||o==="looked up"}}function Jr({name:t,set:e,round:n,settings:o},r,s){let i=s?s.split("\n").filter(function(c){return!c.startsWith(
Sn)}):[],a=i.findIndex(function(c){return zr.test(c)});return a>=0&&i.splice(a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Da+t+(
e?", look-up ".concat(e).concat("+".repeat(n)):""),r,...o?[Sn+o]:[],...i].join("\n")}var Da,zr,Sn,_n=k(function(){"use strict";
p();Da="ISBN for Sheets: ",zr=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,Sn="Your columns: "});
function ft({sheet:t,headerRow:e,sheetEnd:n,width:o,upper:r}){return t.getRange(r.start,1,e===null?n:r.values.length,o).getNotes(
)}function $e({headerRow:t,column:e,upper:n,reader:o},r){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=at(o.wasm,
[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},i=[];return r.forEach(function(a,u){a.forEach(function(c,l){let m=c&&!i[l]?Rn(
c):null;m&&!s(u)&&(i[l]={...m,at:l+1,row:n.start+u,note:c})})}),i.filter(Boolean)}function dt(t,e,n=function(){return 0}){
let s=[...new Set(t.map(function({name:i}){return i}))].map(function(i){return t.filter(function(a){return a.name===i})}).map(
function(i){return xn(i,e,n)});return t.filter(function(i){return s.includes(i)})}function xn(t,e,n){if(t.length<2)return t[0];
let o=t.map(n),r=Math.max(...o),s=t.filter(function(i,a){return o[a]===r});return Mt(e,s)}function Mt(t,e){return e.slice(
).sort(function(n,o){return Math.abs(n.at-t)-Math.abs(o.at-t)||o.at-n.at})[0]}var De=k(function(){"use strict";p();se();_n(
)});function V(t){return t<1?"":V(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function On(t){return ce(t).map(
function(n){return n.map(V)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop()):n.join(", ")}).join(
", ")}function ce(t){let e=[];return t.forEach(function(n,o){n===t[o-1]+1?e[e.length-1].push(n):e.push([n])}),e}var Cn,we=k(
function(){"use strict";p();Cn=function(t,e){return"".concat(V(t)).concat(e[0],":").concat(V(t)).concat(e[e.length-1])}});
function Ve({steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){return n.number})}function je(
t){return function(e,...n){return te(e,Ve(t,...n))}}function ht(t,{done:e,totals:n,fromFormula:o,needsAttention:r}){var g;
let{columns:s,hasBegun:i,failure:a}=t;if(a instanceof M)return Oo(a);let u=Math.max(...s.map(function({at:w}){return w})),
c=t.list.upper.values.some(function(w){return qa(t,w,u)}),{isOutsideFilter:l,followsFormula:m,shiftsVlookup:d}=Qr(t,i&&c),
f=s.find(function({name:w}){return w===t.job.kind.tinted});return A(l&&h("write.outside-filter"),t.isDone?h(e,{columns:On(
s.map(function({at:w}){return w}))}):Wa(t),n,r&&h("write.red",{red:V((g=f==null?void 0:f.at)!=null?g:0),column:V(t.list.column)}),
m&&o,d&&h("write.vlookup"),i&&!c&&!l&&h("write.last-column"))}function Wa(t){var d;let{list:e,columns:n,steps:o,failure:r,
isThrough:s}=t;if(r instanceof C)return"".concat(h("write.unfinished")," ").concat(h("write.moved"));let i=(d=o[o.length-1])==null?void 0:d.row.number,
a=i?h("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):h("write.stopped-at-start"),u=r instanceof x?r.message:r?he(
r):h("write.six-minutes"),c=je(t),l=[c("write.absent","absent"),c("write.changed","changed"),c("write.stray","stray")],m=!s||l.some(
Boolean)||o.some(function({outcome:f}){return f==="unasked"});return ie(s?h("write.unfinished"):"".concat(a," ").concat(u),
c("write.other-book","unmatched"),...l,m&&h("write.choose-again",{count:n.length,columns:On(n.map(function({at:f}){return f}))}))}function qa(
{list:t},e,n){return e.slice(n-(t.width-e.length)).some(function(o){return o!==""})}function Qr(t,e){try{return ge(function(
){return{isOutsideFilter:Va(t),followsFormula:ja(t.list),shiftsVlookup:e&&Ha(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function Ha(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function Va(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[o,r]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=o&&a<=r};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function ja({sheet:t,
column:e,headerRow:n,upper:o}){let r=t.getRange(o.start,1,o.values.length,e).getFormulas(),s=(n!=null?n:o.start)-o.start+2;
return r.some(function(i,a){let[u,c=""]=[i[e-1],i.filter(Boolean).pop()],l=function(){return o.values[a].slice(i.lastIndexOf(
c),e).every(function(m){return m!==""})};return u?!Ka.test(u):a<s&&Pa.test(c)&&l()})}var Pa,Ka,te,Oo,Xr,Ge=k(function(){"use strict";
p();we();$();ee();T();Pa=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
Ka=/^="[^"]*"$/;te=function(t,e){return e.length>0?h(t,{count:e.length,rows:Le(e)}):""};Oo=function({columns:t}){return h(
"write.overwritten",{count:t.length,columns:On(t)})};Xr=function(t){return Qr(t,!1).isOutsideFilter&&h("write.outside-filter")}});
var le,$t=k(function(){"use strict";p();se();q();le=class{constructor(e,n){this.top=e;this.read=new Map;let{wasm:o}=e.reader;
this.isbnColumns=e.upper.values[0].flatMap(function(r,s){var a;return(e.layout.books[s]>0||((a=at(o,[Ie(e,s+1)]))==null?void 0:a.namesIsbn))&&!n.some(
function({at:u}){return u===s+1})?[s+1]:[]}),this.reader=new B(o)}booksIn(e){var o;let n=(o=this.read.get(e))!=null?o:this.reader.read(
Ne(this.top,e)).map(function(r){return r.books});return this.read.set(e,n),n}agreement(e,n){let o=this.booksIn(n),r=new Set(
o.flat());return e.reduce(function(s,[i],a){return s+Number(r.has(i))+Number(o[a].includes(i))},0)}ownerOf(e,n,o=[this.top.column,
...this.isbnColumns]){var u,c=this;let r=o.map(function(l){return c.agreement(n,l)}),s=Math.max(0,...r),i=s&&Math.max(1,Math.min(
.75*s,s-2)),a=o.filter(function(l,m){return r[m]>=i}).sort(function(l,m){return l-m});return(u=a.filter(function(l){return l<e}).pop(
))!=null?u:a[0]}holdSameBooks(e,n){let[o,r]=[this.booksIn(e),this.booksIn(n)],s=o.filter(function([a],u){return r[u].includes(
a)}).length,[i]=[o,r].map(function(a){return a.filter(function([u]){return u}).length}).sort(function(a,u){return a-u});return 2*s>i}}});
function To(t,e){if(be(t,e))return"right";let n=function(o){var r;return((r=t.want)!=null?r:[]).every(function(s,i){return s===void 0||o(
s,i)})};return n(function(o,r){return ne(e[r])===ne(o)})?"changed":n(function(o,r){return e[r]===""})||n(function(o,r){return F(
e[r],t.row.held[r])})?"absent":"wrong"}var F,Co,j,ne,ye,Ye,be,Tn,G=k(function(){"use strict";p();F=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(
Co(t))===JSON.stringify(Co(e))},Co=function(t){return j(t)?{formula:t.formula}:t},j=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
ne=function(t){return j(t)?t.formula:String(t).replace(/^'?0*/,"")},ye=function({cell:t,held:e}){return JSON.stringify([t,
e.map(Co)])},Ye=function(t,e){return e===void 0||F(t,e)||typeof e=="number"&&t===String(e)},be=function({want:t=[]},e){return t.every(
function(n,o){return Ye(e[o],n)})},Tn=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed}});function vn(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(
t)?"'".concat(t):t}function Zr(t){return typeof t=="string"&&t!==""?"'".concat(t):t}function gt(t,e){return t.length>e?"".concat(
t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var wt=k(function(){"use strict";p()});function Ln(t){return Ga.test(
String(t))}function ts(t,e,n,o){let{sheet:r,width:s}=t;if(X(),r.getMaxColumns()!==s)throw new C;let i=function(){return es(
function(){return r.getMaxColumns()})-s},a=Ya(t,e,n,i),u=es(function(){return za(t,e,n)}),c=!u||Ja(t,e,u);if(a&&!c)throw Dt(
a);try{if(!c)throw new x(h("insert.spill"));return t.width+=n,ge(function(){var l;return o((l=u==null?void 0:u[0])!=null?l:Array(
n).fill(""))}),!u}catch(l){throw l instanceof C||l instanceof M?l:i()!==n?Dt(null):(K(function(){return n===1?r.deleteColumn(
e+1):r.deleteColumns(e+1,n)}),i()===0?l:Dt(l))}}function Ya({sheet:t,width:e},n,o,r){let s,i;try{o===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,o),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,r()],i===0)throw a}if(i!==o)throw Dt(s);return s}function ns(
t,e){let n=function(i,a){return yt(t,i,a).getMergedRanges()},o=n(e,1);if(o.length===0)return!1;if(!(e<t.width&&n(e,2).length<o.length+n(
e+1,1).length))return!0;let s=o.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new x(h("write.merged",{cells:Le(s,100)}))}function za(t,e,n){let o=yt(t,e+1,n);return o.isBlank()?null:o.getValues(
)}function Ja({headerRow:t,topRow:e,upper:n},o,r){var i;let[[s]]=r;return s!==""&&!Ln(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[o])?!1:r.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||Ln(u)})})}function es(t){try{return ge(t)}catch(
e){throw Dt(e)}}function Dt(t){let e=t instanceof x?t.message:t?he(t):h("write.moved");return new J("".concat(h("insert.leftover"),
" ").concat(e))}var Ga,yt,An=k(function(){"use strict";p();$();ee();T();Ga=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
yt=function({sheet:t,topRow:e,lastRow:n},o,r){return t.getRange(e,o,Math.max(1,n-e+1),r)}});function ae(t,e){return t.flatMap(
function(n){return e.filter(function({name:o}){return o===n.name}).map(function(o){return{...n,field:o}})})}function En({
column:t},e){if(e.some(function({at:n}){return n===t}))throw new x(h("write.own-column"))}function os(t,e,n,o){let r=ft(e),
s=n.choose(e,$e(e,r));if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!o)throw new C;let u=i.some(function(
{usersHeader:O}){return!O}),c=Math.max(u?0:e.column,...i.map(function({at:O}){return O}));Xa(e,i.length>0?i.map(function(
{at:O}){return O}):[c]);let l=a.length>0?ns(e,c):void 0,{start:m,values:d}=e.upper,f=function(O){var v;return{values:(v=d[O-m])!=null?v:[],
notes:r[O-m]}},g=i.filter(function({isOld:O,isStale:v}){return O||v});for(let O of ce(g.map(function({at:v}){return v}))){
let v=g.filter(function({at:z}){return O.includes(z)});Qa(t,e,n,v,f(v[0].row))}if(a.length===0)return{columns:i,areBlank:!1};
let w=a.map(function(O,v){let z={...O,at:c+1+v,row:e.topRow,note:"",isNew:!0};return{...z,note:rs(n,z,"")}}),R=Za(t,e,w,f(
e.topRow));return{columns:[...i,...w],areBlank:R&&i.length===0,hasMerges:l}}function Xa(t,e){if(!ce(e).every(function(n){
return yt(t,n[0],n.length).canEdit()}))throw new x(h("write.protected"))}function rs({command:t},e,n){let{advice:o,header:r}=e.field;
return Jr(e,_(o,{header:_(r),command:_(t)}),n)}function Qa(t,e,n,o,r){for(let a of o)a.note=rs(n,a,r.notes[a.at-1]);let[s,
i]=[o.map(function({note:a}){return a}),o.map(function({at:a}){return r.values[a-1]})];t.hasChanged=!0,ss(e,o[0].row,o[0].at,
s,i,r)}function Za(t,e,n,o){let[{at:r,row:s}]=n,i=n.map(function({note:c}){return c}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;
try{let c=ts(e,r-1,n.length,function(l){return ss(e,s,r,i,l,o)});return e.column>=r&&(e.column+=n.length),c}catch(c){throw e.width!==u&&(
c instanceof C||c instanceof M)||(t.hasChanged=a),c}}function ss({sheet:t,width:e},n,o,r,s,i){let a=t.getRange(n,o,1,r.length);
a.setNotes([r]);let u=t.getMaxColumns()!==e;if(!F(a.getNotes()[0],r))throw u||t.getRange(1,o,t.getMaxRows(),1).getNotes().flat(
).includes(r[0])?new C:new x(h("write.top-row-hidden"));if(!u)return;let[c]=a.getValues();throw F(c,s)?new C:(H(function(
){return a.setNotes([c.map(function(l){var m;return l!==""&&((m=i.notes)==null?void 0:m[i.values.indexOf(l)])||""})])}),new M(
r.map(function(l,m){return o+m})))}var ze=k(function(){"use strict";p();we();$();De();An();_n();ee();G();T()});function is(
t,e,n,o,r=!0){r&&eu(t,e,o);try{e.columns.forEach(function(s,i){let a=n.filter(function({ask:u,want:c}){return u||(c==null?void 0:c[i])!==void 0}).map(
function({row:u}){return u.number});s.usersHeader||tu(t,s,a,o.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(
s){if(s instanceof M)throw s;e.requireInPlace()}}function eu(t,e,n){for(let o of ce(n.map(function({at:r}){return r}))){let r=yt(
t,o[0],o.length).getMergedRanges();if(r.length===0)continue;let s=Math.min(...r.map(function(a){return a.getRow()})),i=Math.max(
...r.map(function(a){return a.getLastRow()}));t.sheet.getRange(s,o[0],i-s+1,o.length).breakApart(),e.requireInPlace()}}function tu(
{sheet:t,headerRow:e},{at:n,field:o},r,s){r[0]===e&&t.getRange(r[0],n).clearDataValidations();let i=r.filter(function(l){
return l!==e});if(i.length===0)return;let{format:a="@"}=o,u=s?[i]:ce(i),c=t.getRangeList(u.map(function(l){return Cn(n,l)})).clearDataValidations(
);(s||a!=="0")&&c.setNumberFormat(a)}var as=k(function(){"use strict";p();we();$();An()});function us(t,e){let{headerRow:n,
firstRow:o,cells:r}=t,s=function([c,l]){return e.read(c,l,{formulas:!0,colours:!0})},i=n===o-1,a=[...wn(i?o-1:o,o+r.length-1)].flatMap(
s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({cell:c},l){return!F(c,r[l])})||!e.areInPlace())throw new C;return{
header:u,body:a}}function cs({headerRow:t,title:e,firstRow:n,cells:o},r){let s=r.map(function(){return""}),i=function(a,u){
return{number:n+u,cell:a,held:s,isRed:!1}};return{header:t?i(e,t-n):void 0,body:o.map(i)}}function ls(t,e){let n=function(
{isNew:r,usersHeader:s},i){return!s&&(r||t.held[i]===""||Ln(t.held[i]))},o=e.map(function(r,s){return n(r,s)?_(r.field.header):void 0});
return{row:t,outcome:"blank",want:o}}function ps(t){let{firstRow:e,cells:n}=t;for(let[o,r]of wn(e,e+n.length-1))if(!F(Ue(
t,o,r),n.slice(o-e,r-e+1)))throw new C}function ms(t,e){let{cells:n,title:o,top:r,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==o)return!1;
if(!(r<=(i!=null?i:0)+1&&s>=Math.max(a,e.sheetEnd)))return F(e.cells,n);let c=new Set(e.cells.map(String)),l=n.filter(function(
d){return d!==""});return 2*l.filter(function(d){return c.has(String(d))}).length>=l.length||o!==""&&l.length<3}var fs=k(
function(){"use strict";p();$();An();q();G();T()});function*ou(t){let e=t.map(function(s){return!be(s,s.row.held)}),n=t.map(
function({want:s=[],pending:i}){return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),o=e.filter(function(s,
i){return s&&!e[i-1]}).length>nu,r=function(s){return o||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(
!0);s>=0;){let i=s;for(let a=s;n[a]===n[s]&&r(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var vo,nu,Nn,ds=k(
function(){"use strict";p();we();G();wt();vo="#fce8e6",nu=100,Nn=class{constructor(e,n,{record:o,tinted:r}){this.sheet=e;
this.columns=n;this.places=n.map(function({at:s}){return s}),this.record=n.findIndex(function({name:s}){return s===o}),this.tinted=n.findIndex(
function({name:s}){return s===r})}tint(e){var n,o=this;for(let r of[!0,!1]){let s=function(i,a){return a===o.tinted&&Tn(i)&&i.isRed===r};
(n=this.rangesOf(e,s))==null||n.setBackground(r?vo:null)}}put(e,n,o=!1){var s=this;let r=function(i,a){return j(i)?i.formula:(
n&&!s.columns[a].usersHeader)!==o?vn(i):Zr(i)};for(let i of ou(e))this.putAlike(i,r)}rangesOf(e,n){let o=this.places.flatMap(
function(r,s){let i=e.filter(function(a,u){return n(a,s,u)}).map(function({row:a}){return a.number});return ce(i).map(function(
a){return Cn(r,a)})});return o.length>0?this.sheet.getRangeList(o):null}putAlike(e,n){var c=this;let[{row:o,want:r=[],pending:s}]=e,
i=this.places[this.record],a=ce(this.places.filter(function(l,m){return r[m]!==void 0}));a.sort(function(l,m){return Number(
l.includes(i))-Number(m.includes(i))});let u=function(l,m){let d=c.places.indexOf(l[0]),f=e.map(function(g){return l.map(
function(w,R){return n(m(g,d+R),d+R)})});c.sheet.getRange(o.number,l[0],e.length,l.length).setValues(f)};s&&a.length>1&&u(
[i],function(l){return l.pending});for(let l of a)u(l,function(m,d){var f;return(f=m.want)==null?void 0:f[d]})}}});var bt,
Lo=k(function(){"use strict";p();ds();$();ee();G();bt=class{constructor(e,n,o){this.list=e;this.columns=n;this.hasTextFormat=!1;
this.places=n.map(function({at:u}){return u}),this.cells=new Nn(e.sheet,n,o),this.hasUsersColumns=n.some(function({usersHeader:u}){
return u});let r=n.map(function({row:u}){return u}),[s,i]=[Math.min(...r),this.places[0]],a=e.sheet.getRange(s,i,Math.max(
...r)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(e,n,{formulas:o=!1,colours:r=!1}){var d=this;
let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],c=s.getRange(e,a,u,Math.max(i,...this.places)-a+1),
l=r?s.getRange(e,this.places[this.cells.tinted],u,1).getBackgrounds():[],m=o?c.getFormulas():[];return c.getValues().map(
function(f,g){var w;return{number:e+g,cell:f[i-a],held:d.places.map(function(R){var O;return(O=m[g])!=null&&O[R-a]?{formula:m[g][R-a],
shown:f[R-a]}:f[R-a]}),isRed:((w=l[g])==null?void 0:w[0])===vo}})}areInPlace(){let{range:e,top:n,left:o}=this.notes;if(!this.haveNotes(
))return!1;let r=this.hasUsersColumns?e.getValues():[];return this.columns.every(function({row:s,at:i,usersHeader:a}){return!a||String(
r[s-n][i-o])===a})}requireInPlace(){if(!this.haveNotes())throw new M(this.places)}haveNotes(){let{range:e,top:n,left:o}=this.notes,
r=e.getNotes();return this.columns.every(function({row:s,at:i,note:a,usersHeader:u}){return u||r[s-n][i-o]===a})}requireUnchanged(
e,n){let o=this.reread(e,n);if(e.some(function({row:r},s){return ye(r)!==ye(o[s])}))throw new C}isDue(e){return Tn(e)||!be(
e,e.row.held)}write(e){let n,o;try{o=this.writeAndRetry(e)}catch(r){if(r instanceof M)throw r;[n,o]=[r,this.readBack(e)]}return{
...this.clearAstray(e,o),failure:n}}writeAndRetry(e){let n=this.writeAll(e),o=e.map(function({want:r=[]},s){let i=function(
a,u){return!Ye(n[s].held[u],a)&&ne(n[s].held[u])===ne(a)};return{row:n[s],outcome:"blank",want:r.map(function(a,u){return i(
a,u)?a:void 0})}});return o.every(function(r){return be(r,r.row.held)})?n:(this.cells.put(o,this.hasTextFormat,!0),this.readBack(
e))}writeAll(e){var n=this;try{return this.cells.tint(e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(o){if(
o instanceof M||!this.hasUsersColumns||_o(o))throw o;for(let r of e.filter(function(s){return n.isDue(s)}))this.writeCellByCell(
r);return this.readBack(e)}}writeCellByCell(e){var r=this;let[n]=this.readBack([e]),o=function(s){var a;let i=function(u){
return F(n.held[u],e.row.held[u])||u===r.cells.record};return[{row:n,outcome:"blank",want:(a=e.want)==null?void 0:a.map(function(
u,c){return s(c)&&i(c)?u:void 0})}]};this.columns.forEach(function({usersHeader:s},i){let a=o(function(u){return u===i});
s&&!be(a[0],n.held)&&K(function(){return r.cells.put(a,!1)})}),this.cells.tint([e]),this.cells.put(o(function(s){return!r.columns[s].usersHeader}),
this.hasTextFormat)}clearAstray(e,n){var l,m=this;let o=function(d,f,g){var w;return!!m.columns[f].usersHeader&&!Ye(g[f],
(w=d.want)==null?void 0:w[f])},r=e.map(function(d){var f;return{...d,want:(f=d.want)==null?void 0:f.map(function(g,w){return m.columns[w].usersHeader?void 0:g})}}),
s=e.map(function(d,f){return be(r[f],n[f].held)?"right":To(d,n[f].held)}),i=function(d,f,g){var w;return s[g]==="right"?o(
d,f,n[g].held):s[g]!=="absent"&&((w=d.want)==null?void 0:w[f])!==void 0},a=e.filter(function(d,f){return s[f]==="right"&&!be(
d,n[f].held)}).map(function({row:d}){return d.number}),u=(l=this.cells.rangesOf(e,i))!=null&&l.clearContent()?this.readBack(
e):n,c=new Map;return e.forEach(function(d,f){if(s[f]==="right")return;let g=To(d,u[f].held)==="absent";c.set(d,g?s[f]==="changed"?"changed":"absent":"stray")}),
{unwritten:c,refused:a}}reread(e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(
function({want:r}){return r==null?void 0:r.some(j)}),o=this.reread(e,n);if(e.some(function({row:r},s){return!F(r.cell,o[s].cell)}))throw new M(
this.places);return this.requireInPlace(),o}}});var ru,su,Pe,In=k(function(){"use strict";p();ze();$();q();as();ee();fs();
T();Lo();ru=5,su=["unmatched","unasked","absent","changed","stray"],Pe=class{constructor(e,n,o){this.run=e;this.job=o;this.columns=[];
this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;this.rounds=0;this.hasSeenAll=!1;this.list=Fe(
e,n)}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return su.includes(e)})}perform(){var n=this;
let e=this.guarded(function(){return n.pass()});for(let o=1;e==="asked"||e==="edited";o++)e=o<ru&&this.run.hasTimeFor(0)?this.guarded(
function(){return n.startOver()}):this.fail(new C);if(e==="failed"&&!this.run.hasChanged)throw this.failure instanceof C?new x(
h("write.moved")):this.failure;return this.isThrough=e==="through",this}pass(){var l,m=this;let{list:e,job:n}=this,o=this.open(
);if(o==="asked")return o;let r=new bt(e,this.columns,n.kind),{header:s,body:i}=o.areBlank?cs(e,this.columns):us(e,r),a=n.planner(
e,this.columns,i),u=function(d){return d===s?ls(d,m.columns):a(d)},c=(s?[s,...i]:i).map(u);return(l=n.confirm)!=null&&l.call(
n,c)?"asked":(this.getReady(r,c,i,o),!this.fill(r,c,u,o)||e.isCut?"out-of-time":(this.verify(),"through"))}open(){var n,o;
let e=os(this.run,this.list,this.job.kind,this.columns.length===0);return e==="asked"||(this.columns=e.columns,[this.steps,
this.rounds,this.hasSeenAll]=[[],0,!1],(o=(n=this.job).onOpen)==null||o.call(n,this.list,this.columns)),e}getReady(e,n,o,
{hasMerges:r}){let s=this.columns.filter(function({usersHeader:a},u){return!a&&o.every(function({held:c}){return c[u]===""})});
this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){return a}));let i=n.filter(
function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return X();this.run.hasChanged=!0,is(this.list,e,i,s,r)}fill(
e,n,o,r){var s;for(let i=0;i<n.length;){let a=n[i].ask?o(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){this.count([a]),i++;continue}if(
!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:c}=this.nextRound(n,i,o),l=c.length===0||(
(s=this.job.finder)==null?void 0:s.find(c));if(this.write(e,u.map(function(m){return m.ask?o(m.row):m}),c.length>0,r),!l)return!1;
i+=u.length}return!0}nextRound(e,n,o){var u,c;let r=e[n].row.number,s=Bt+ +(r===this.list.headerRow),i=new Set,a=n;for(;(
(u=e[a])==null?void 0:u.row.number)===r+a-n&&a-n<s;){let l=e[a].ask&&o(e[a].row).ask;a++;for(let m of l!=null?l:[])i.add(
m);if(l&&((c=this.job.finder)!=null&&c.isFull(i)))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,o,{areBlank:r}){
var m=this;let s=n.map(function(d){return e.isDue(d)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!o&&e.hasTextFormat&&!e.hasUsersColumns;
if(a||X(),this.hasSeenAll=i.filter(function({row:d}){return d.number>=m.list.firstRow}).length>this.list.lastRow-this.list.firstRow,
i.length===0)return this.count(n);if(!a&&!e.areInPlace())throw new C;e.requireUnchanged(i,!r),this.run.hasChanged=!0;let{
unwritten:u,refused:c,failure:l}=e.write(i);if(this.refused.push(...c),l)throw l;this.count(n.map(function(d){return u.has(
d)?{...d,outcome:u.get(d)}:d}))}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(n)}verify(
){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new C;this.rounds>0&&!this.hasSeenAll&&ps(this.list)}showProgress(
{number:e}){let{firstRow:n,lastRow:o}=this.list,r=Math.max(e,n);r<=o&&this.run.toast(h("run.progress",{row:r,lastRow:o}))}startOver(
){let e=Fe(this.run,this.list);return ms(this.list,e)?(this.list=e,this.pass()):this.fail(new C)}guarded(e){try{return e(
)}catch(n){if(n instanceof J)throw n;return n instanceof C?"edited":this.fail(n)}}fail(e){return this.failure=e,"failed"}}});
function Ao(t){let{name:e,header:n}=Bn[t];return{name:e,header:n,advice:"write.note"}}function Eo(t,e,n){let o=ae(e,[Ao(n)]).filter(
function({at:u}){return u!==t.column});if(o.length===0)return;let r=new le(t,e),s=e.some(function({at:u}){return u===t.column}),
i=[t.column,s&&r.ownerOf(t.column,r.booksIn(t.column),r.isbnColumns)],a=o.filter(function({at:u}){return i.includes(r.ownerOf(
u,r.booksIn(u)))});return dt(a,t.column,function({at:u}){return r.agreement(r.booksIn(u),t.column)})[0]}function hs(t,e){
return Object.keys(Bn).map(function(o){var r,s;return{name:o,at:(s=(r=Eo(t,e,o))==null?void 0:r.at)!=null?s:0}}).find(function(
{at:o}){return o>0})}var Bn,No=k(function(){"use strict";p();ze();De();$t();Bn={ISBN13:{name:"ISBN-13",header:"header.isbn13",
command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},ISBNHYPHENATE:{name:"ISBN with hyphens",
header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract"}}});
function Io(t,e,n,o){let r=t.reader.read(t.cells,n),s=o.map(function(l,m){return l===r[m].answer?"":l}),i=new B(t.reader.wasm).read(
s,"ISBNEXTRACT"),a=iu(t,r,o,i),u=au(t),c={results:r.map(function(l,m){var d;return a(m)?o[m]:(d=u.results[m])!=null?d:""}),
statuses:r.map(function(l,m){var d;return a(m)?"":(d=u.statuses[m])!=null?d:""}),others:r.some(function({group:l}){return l==="attention"})?uu(
t,e):[]};return{held:i,beside:c}}function Fn(t){var r;let e=$e(t,ft(t)),n=hs(t,e),o=(r=n==null?void 0:n.name)!=null?r:"ISBN13";
return{conversion:o,...Io(t,e,o,n?Ft(t,n.at-1):[])}}function iu({reader:t,around:e},n,o,r){let s=n.filter(function({answer:u,
books:c},l){var m;return o[l]!==u&&((m=r[l])==null?void 0:m.books[0])!==c[0]}),i=new Set([...s,...t.read(e)].flatMap(function(
{books:u}){return u})),a=function(u){return r[u].books.some(function(c){return i.has(c)&&!n[u].books.includes(c)})};return function(
u){var c;return((c=r[u])==null?void 0:c.books.length)>0&&!a(u)}}function au(t){let e=t.layout.results.filter(function({source:r}){
return r===t.column-1}).pop(),[n=[],o=[]]=e?[e.result,e.status].map(function(r){return Ft(t,r)}):[];return{results:n,statuses:o}}function uu(
t,e){let n=function(o){return o!==t.column-1&&!e.some(function({at:r}){return r===o+1})};return t.layout.isbnColumns.filter(
n).map(function(o){return Ft(t,o)})}var Un=k(function(){"use strict";p();se();De();q();No()});var Mn,gs=k(function(){"use strict";
p();Ge();G();Mn=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:r}){return r==="unmatched"}).map(
function({row:r}){return r});if(this.approved||n.length===0)return!1;let o=this.run.ask(te("write.ask",n.map(function({number:r}){
return r})));return this.approved=new Set(o?n.map(ye):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
ye(e)))}}});function ws(t,e){let{row:n,reading:o,held:r}=t,s=r.books.filter(function(i){return!o.books.includes(i)});return s.length>0&&!e?{
row:n,outcome:"unmatched",isRed:!0}:o.group==="corrected"&&r.books.length>0&&s.length===0?{row:n,outcome:"byHand",isRed:!1}:j(
n.held[0])||s.length===0&&!cu(t)?{row:n,outcome:o.answer?"kept":"blank",isRed:!1}:{row:n,outcome:"written",want:[o.answer],
isRed:o.group==="attention"}}function cu({row:t,reading:{answer:e,books:n},held:o}){let[r]=t.held,s=e!==""&&ne(r)===ne(e),
i=o.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(r));return r===""||nn(ne(r))||o.status==="placeholder"||s||i}var ys=k(
function(){"use strict";p();W();G()});function $n(t,e,n){var f;let o=new Pt(t,n),r=new Pe(t,e,o).perform(),s=je(r),i=Ve(r,
"written"),a=function(g){return i.filter(function(w){return g(o.readings[w-r.list.firstRow])})},u=function(g,w){return te(
g,a(w))},c=ie(u("convert.converted",function({group:g}){return["good","repaired","corrected"].includes(g)}),u("convert.restored",
function({status:g}){return g==="zeros-restored"}),u("convert.doubtful",function({status:g}){return g==="doubtful"}),s("convert.by-hand",
"byHand"),s("convert.kept","kept")),l=V(r.list.column),m="=".concat(n,"(").concat(l).concat(((f=r.list.headerRow)!=null?f:0)+1,
":").concat(l,")"),d=ht(r,{done:"convert.done",needsAttention:a(function({group:g}){return g==="attention"}).length>0,totals:A(
c,o.counts?mt(o.counts,h):"",u("convert.suggested",function({suggestion:g}){return g!==""}),u("convert.several",function(
{group:g,books:w}){return g==="attention"&&w.length>0})),fromFormula:h("convert.from-formula",{formula:m})});return{isDone:r.isDone,
message:d}}function lu(t){let{key:e,suggestion:n,slip:o}=t;return n?{...t,answer:"".concat(Oe(e)," ").concat(Bo(n,o))}:t}function pu(
t,e,n,o){let r=Ao(n);En(t,ae(e,[r]));let s=Eo(t,e,n);return s?{found:[s],missing:[]}:(o(t),{found:[],missing:[{name:r.name,
set:0,round:0,field:r}]})}var Pt,Bo,Kt=k(function(){"use strict";p();kn();W();we();ze();q();Ge();In();T();gs();Un();No();
ys();Pt=class{constructor(e,n,o=lt){this.conversion=n;this.readings=[];this.noted=[];var a=this;let{name:r,command:s}=Bn[n],
i=function(u,c){return a.noted=c,pu(u,c,n,o)};this.kind={command:s,record:r,tinted:r,choose:i},this.approval=new Mn(e)}planner(
e,n,o){var c=this;let r=o.map(function(l){return l.held[0]}),{held:s,beside:i}=Io(e,this.noted,this.conversion,r),{readings:a,
counts:u}=this.check(e,i);return[this.readings,this.counts]=[a,u],function(l){let m=l.number-e.firstRow;return ws({row:l,
reading:lu(a[m]),held:s[m]},c.approval.covers(l))}}check({reader:e,cells:n},o){return e.check(n,this.conversion,o)}confirm(
e){return this.approval.ask(e)}},Bo=function(t,e){return _("row.suggestion",{isbn:t,slip:_(e)})}});function bs(t){var m,d;
let e=(d=(m=SpreadsheetApp.getActiveRangeList())==null?void 0:m.getRanges())!=null?d:[];if(e.length===0)throw new x(h("selection.none"));
let n=fu(t,e[0]);ct(n);let{conversion:o,beside:r}=Fn(n),s=n.reader.check(n.cells,o,r).readings.flatMap(function({suggestion:f,
slip:g},w){return f?[{row:n.firstRow+w,cell:n.cells[w],suggestion:f,slip:g}]:[]}),i=du(s,e,n);if(i.length===0)return h("accept.none");
if(!t.ask(hu(n,i)))return h("run.nothing-changed");let a=new Uo(t,o,i),u=new Pe(t,n,a).perform(),c=Ve(u,"written").filter(
function(f){return a.accepted.has(f)}),l=a.counts?mt(a.counts,h):"";return ht(u,{done:"convert.done",needsAttention:!1,totals:A(
ie(te("accept.accepted",c),je(u)("convert.kept","kept")),a.accepted.size<i.length&&h("write.moved"),l),fromFormula:""})}function fu(
t,e){var l,m,d;let n={sheet:e.getSheet(),column:e.getColumn(),top:1,bottom:1/0},o=Fe(t,n),r=$e(o,ft(o)),s=new le(o,r),i=function(
f){return f>=n.column&&f<=e.getLastColumn()},a=(l=r.find(function({at:f}){return i(f)}))!=null?l:r[0],u=a&&s.ownerOf(a.at,
s.booksIn(a.at),s.isbnColumns),c=(d=(m=[u,...s.isbnColumns].find(function(f){return f&&i(f)}))!=null?m:u)!=null?d:s.isbnColumns[0];
return!c||c===n.column?o:Fe(t,{...n,column:c})}function du(t,e,{firstRow:n}){let o=e.map(function(r){return[r.getRow(),r.getLastRow(
)]});return o.every(function([,r]){return r<n})?t:t.filter(function({row:r}){return o.some(function([s,i]){return r>=s&&r<=i})})}function hu(
t,e){let n=gn(t),o=e.slice(0,Fo).map(function({row:s,cell:i,suggestion:a,slip:u}){var l;let c=[(l=n[s-t.firstRow])!=null?l:"",
i].map(function(m){return gt(String(m),mu)});return h("accept.row",{row:s,about:c.filter(Boolean).join(", "),isbn:a,slip:h(
u)})}),r=e.length>Fo&&h("accept.more",{count:e.length-Fo});return A(ie(...o,r),h("accept.ask",{count:e.length}))}var Fo,mu,
Uo,ks=k(function(){"use strict";p();kn();$();De();q();Ge();$t();G();wt();In();T();Un();Kt();Fo=10,mu=40;Uo=class extends Pt{
constructor(n,o,r){super(n,o,ct);this.repairs=r;this.accepted=new Set;this.hasAddedColumn=!1}check(n,o){let{readings:r}=super.check(
n,o),s=function({row:a,cell:u,suggestion:c}){return F(n.cells[a-n.firstRow],u)&&r[a-n.firstRow].suggestion===c},i=this.repairs.filter(
s);for(let{row:a,suggestion:u}of i)[o.results[a-n.firstRow],o.statuses[a-n.firstRow]]=[u,""];return this.accepted=new Set(
i.map(function({row:a}){return a})),super.check(n,o)}planner(n,o,r){var i=this;let s=super.planner(n,o,r);return this.hasAddedColumn||(
this.hasAddedColumn=!!o[0].isNew),function(a){return i.hasAddedColumn||i.accepted.has(a.number)?s(a):{row:a,outcome:"blank"}}}confirm(
){return!1}}});function Dn(t,e){let n=Mo(t,e.title);try{let o=gu(n.sheet);return wu(n.sheet,e.rows(o),e.widths,o),h("sheet.see",
{name:n.name})}catch(o){throw $o(t,n)?Ss(n.name,o):o}}function Mo({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(
n);s++)n="".concat(e," ").concat(s);let o,r=K(function(){o=t.insertSheet(n)});if(o&&!r)return{sheet:o,name:n};try{let s=ge(
function(){return t.getSheetByName(n)});if(s&&o&&s.getSheetId()===o.getSheetId())return{sheet:o,name:n};if(s)throw r}catch{
throw Ss(n,r)}throw r}function $o({spreadsheet:t},{sheet:e,name:n}){let o=function(){return t.getSheetByName(n)&&t.deleteSheet(
e)};return K(o)&&K(o)?h("sheet.leftover",{name:n}):""}function Ss(t,e){return new J("".concat(h("sheet.leftover",{name:t}),
" ").concat(he(e)))}function gu(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(
n){return n.replace(/"[^"]*"|,/g,function(o){return o===","?e:o})}}function wu(t,e,n,o){let[r,s]=[t.getMaxRows()-e.length,
t.getMaxColumns()-n.length];s>0&&H(function(){return t.deleteColumns(n.length+1,s)}),r>0&&H(function(){return t.deleteRows(
e.length+1,r)}),r<0&&H(function(){return t.insertRowsAfter(e.length+r,-r)});let i=function(a){return e.map(function(u){return n.map(
function(c,l){return a(u.cells[l],u)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(i(function(a){return typeof a=="string"?"@":typeof a=="number"?"0":"General"})).setValues(
i(function(a=""){return typeof a=="object"?o(a.formula):vn(a)})).setFontWeights(i(function(a,u){return u.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[a,u]of n.entries())t.setColumnWidth(a+1,u);SpreadsheetApp.flush()}var U,Je,Pn=k(function(){"use strict";p(
);$();ee();wt();T();U=function(...t){return{cells:t}},Je=function(...t){return{cells:t,isHeading:!0}}});function Rs(t){let e=Fe(
t,Be());ct(e);let{books:n,several:o,doubtful:r,damaged:s}=e.summary;if(n+o+r+s===0)throw new x(h("selection.no-book"));let{
sheet:i,firstRow:a,lastRow:u}=e,{report:c,originals:l}=ku(e),m=a+e.cells.length-1,d=V(e.column),f=i.getSheetId(),g=function(
v){let z=d+(a+v);return{formula:'=HYPERLINK("#gid='.concat(f,"&range=").concat(z,'","').concat(z,'")')}},w=function(v){return[mt(
c.totals,function(z,Zt){return v.say(z,Zt)}),...m<u?[v.say("report.out-of-time",{row:m,lastRow:u})]:[]]},R=[Wt("report.title"),
U(_("report.sheet"),i.getName()),U(_("report.range"),"".concat(d).concat(a,":").concat(d).concat(m)),...w(L).map(function(
v){return U(v)}),...Su(c),...Ru(c,l,c.problemCount>0?gn(e):[],g),..._u(c,g)],O=Dn(t,{title:_("report.title"),widths:e.layout.title===void 0?Do:[Do[0],
bu,...Do.slice(1)],rows:function(){return R}});return A(...w(ut),O)}function ku(t){let{sheet:e,column:n,firstRow:o,cells:r,
reader:s}=t,i=s.audit(r,Fn(t).beside),a=i.problems.map(function({cell:f}){return f}),u=a.filter(function(f){return typeof r[f]!="string"&&typeof r[f]!="number"}),
[c,l]=[u[0],u[u.length-1]-u[0]+1],m=u.length>0?e.getRange(o+c,n,l,1).getDisplayValues():[],d=new Map(a.map(function(f){return[f,
u.includes(f)?m[f-c][0]:String(r[f])]}));return{report:i,originals:d}}function Su({counts:t,blank:e}){return[U(),Wt("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:o,key:r}){return U(n,o,_(r))}),...e>0?[U(_("report.blank"),
e)]:[]]}function Ru({problems:t,problemCount:e},n,o,r){let s=function(a){return o.length>0?[a]:[]},i=["report.original","report.status",
"report.reason","report.suggestions","report.slip"];return[..._s("problems",t.length,e,Wt("report.cell",...s("report.book-title"),
...i)),...t.map(function({cell:a,status:u,key:c,suggestions:l,slips:m}){let[d,f]=[o[a],n.get(a)].map(function(w){return gt(
String(w),yu)}),g=l.length>0?Bo(l[0],m[0]):"";return U(r(a),...s(d),f,u,_(c),l.join(", "),g)})]}function _u({duplicates:t,
duplicateCount:e},n){let o=Wt("report.cell","header.isbn13","report.copies");return[..._s("duplicates",t.length,e,o),...t.flatMap(
function({isbn:r,copies:s,cells:i}){let a=i.length<s?[_("report.copies-cut",{listed:i.length})]:[];return i.map(function(
u){return U(n(u),r,s,...a)})})]}function _s(t,e,n,o){return n===0?[U(),Wt("report.".concat(t,"-none"))]:[U(),Je(_(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),o]}var yu,Do,bu,Wt,xs=k(function(){"use strict";p();kn();W();we();$();
q();wt();T();Un();Kt();Pn();yu=1e3,Do=[120,220,110,680,320,480],bu=260,Wt=function(...t){return Je(...t.map(function(e){return _(
e)}))}});var E,pe,Kn,Os,Cs=k(function(){"use strict";p();E=function(t,e,n,...o){return{about:t,input:e,formula:n,expected:o}},
pe="9780306406157",Kn="0306406155",Os=[E("example.isbn13","0-306-40615-2","=ISBN13(@)",pe),E("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)",
"=ISBN13(@)","9791169605885"),E("example.zeros",61120081,"=ISBN13(@)","9780061120084"),E("example.if-invalid",Kn,'=ISBN13(@,"look again")',
"look again"),E("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),E("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),E("example.isbn10",pe,"=ISBN10(@)","0306406152"),E("example.hyphens",pe,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),E("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),E("example.agency",pe,'=ISBNINFO(@,"agency")',"English language"),E("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(pe,", 9783895860928")),E("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
pe),E("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),E("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),
E("example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),E("example.match","978-3-89586-092-8",
"=ISBNMATCH(@,^:@)",1),E("example.barcode",pe,"=SUM(ISBNBARCODE(@))",113),E("example.iferror",Kn,'=IFERROR(ISBN13(@),"error")',
"error"),E("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',"not-isbn","error"),E("example.error-in-range",
"0306406152","=INDEX(ISBN13(^:@),2,1)",pe),E("example.one-cell",Kn,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',"#ISBN!","error"),
E("example.skipped-option",pe,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),E("example.skipped-last",Kn,'=IFERROR("blank"&ISBN13(@,),"error")',
"blank","error"),E("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(Number(pe)-1e4+1,")),10000,1)"),!0)]});
function As(t,e){let n=Mo(t,L.say("trial.sheet"));return{outcomes:e.map(function(r){try{let s=r.run(t,n.sheet);return SpreadsheetApp.flush(
),s}catch(s){return{found:Ae(s),passes:!1}}}),leftover:$o(t,n)}}function xu(t,e){let n=e.getRange(1,1,Wn.length,1);H(function(
){return n.setValues(Wn)});let o=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(Wn[2][0])]);H(function(){return n.createFilter(
).setColumnFilterCriteria(1,o.build())});let{isDone:r,message:s}=$n(t,{sheet:e,column:1,top:1,bottom:Wn.length},"ISBN10"),
i=e.getRange(2,2,Ts.length,1).getValues().flat(),a=i.every(function(u,c){return u===Ts[c]||c>0&&u===""&&!r});return{found:"".concat(
JSON.stringify(i)," ").concat(s.replace(/\n+/g," / ")),passes:a}}function Ou(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(
e.setValues([["a"],["b"],["c"]]).getValues().flat())}}function Cu(t){H(function(){return t.getRange(qt,6).setNumberFormat(
"0.000").setBackground("#ffff00").setDataValidation(Es())}),H(function(){return t.insertColumnAfter(6)});let e=t.getRange(
qt,7);return{found:[e.getNumberFormat()==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(kt).join(
", ")}}function Tu(t){let[e,n]=[1,2].map(function(s){return t.getRange(qt+s,1)});H(function(){return e.setDataValidation(
Es())});let o=!1;return{found:[K(function(){e.setValue(2),n.setValue(3),o=!0})!==null&&o,n.getValue()===3].map(kt).join(", ")}}function vu(
t){let e=t.getRange(qt+3,1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012",
"'=1","'012"]]).getValues()[0])}}function Lu(t){let[e,n]=[qt+5,"isbnTrial"];H(function(){return t.getRange(e,10).setNote(
n)});let o=K(function(){return t.getRange("J:J").addDeveloperMetadata(n)});H(function(){return t.insertColumnAfter(8)});let r=kt(
t.getRange(e,11).getNotes()[0][0]===n);return{found:"".concat(r,", ").concat(o?Ae(o):kt(t.getRange("K:K").getDeveloperMetadata(
).length>0))}}function Au(t){let[e,n]=[Date.now(),5];for(let o=1;o<=n;o++)X(),t.getRange(o,1).getValue();return{found:"".concat(
Math.round((Date.now()-e)/(2*n))," ms")}}function vs(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now(
)-e," ms")}}function Es(){return SpreadsheetApp.newDataValidation().requireNumberEqualTo(1).setAllowInvalid(!1).build()}function kt(
t){return L.say(t?"trial.yes":"trial.no")}var Wn,Ts,qt,Ls,Ns=k(function(){"use strict";p();W();ee();T();Kt();Pn();Wn=[["ISBN"],
["0-306-40615-2"],["0-8044-2957-X"],[61120081]],Ts=["0306406152","080442957X","0061120081"],qt=7,Ls=[{question:"trial.conversion",
run:xu},{question:"trial.inside-filter",run:function(t,e){var n,o;return{found:((o=(n=e.getFilter())==null?void 0:n.getRange(
).getLastColumn())!=null?o:0)>1}}},{question:"trial.hidden-rows",run:function(t,e){return Ou(e)}},{question:"trial.inherited",
run:function(t,e){return Cu(e)}},{question:"trial.queue",run:function(t,e){return Tu(e)}},{question:"trial.apostrophe",run:function(
t,e){return vu(e)}},{question:"trial.follow",run:function(t,e){return Lu(e)}},{question:"trial.trip",run:function(t,e){return Au(
e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},{question:"trial.user-locale",run:function(
){return vs(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",run:function(t){return vs(
function(){return t.spreadsheet.getSpreadsheetLocale()})}}]});function Is(t,e){let n=[...Ls,...e.trials],{outcomes:o,leftover:r}=As(
t,n),s=o.map(function(i,a){var u,c,l;return Bu(_(n[a].question,{about:(l=(c=(u=n[a]).about)==null?void 0:c.call(u,t))!=null?l:""}),
i)});try{let i=Dn(t,{title:_("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return Nu(e,s,a)}});return A(
"".concat(i," ").concat(h("test.done")),r)}catch(i){throw r?new J(A(Ee(i),r)):i}}function Nu(t,e,n){let o=["test.about","test.input",
"test.formula","test.result","test.expected","test.or","test.check"],r=[...Os.map(function(u,c){return Iu(u,Po+c,n)}),U(),
Je(_("trial.heading"),_("trial.found")),...e,U(_("trial.untried"))],s=function(u){return"COUNTIF(G".concat(Po,":G").concat(
Po+r.length-1,",").concat(Xe(u),")")},i=r.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(
Xe("test.verdict-wait"),",").concat(Xe("test.verdict-fail"),")");return[Je({formula:"=IF(".concat(s("test.pass"),"=").concat(
i,",").concat(Xe("test.verdict-pass"),",").concat(a,")")}),U(_("test.advice")),U("".concat(_("about.version",{version:mn,
rangeDate:fn}).replace("\n",". "),". ").concat(_(t.about))),U(),Je(...o.map(function(u){return _(u)})),...r]}function Iu(
{about:t,input:e,formula:n,expected:o},r,s){var d;let i=n.replace(/@/g,"B".concat(r)).replace(/\^/g,"B".concat(r-1)),a=o.map(
function(f,g){return"EXACT(D".concat(r,",").concat("EF"[g]).concat(r,")")}).join(","),[u,c,l]=[Xe("test.pass"),Xe("test.fail"),
Xe("test.wait")],m="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(c,"),IF(ERROR.TYPE(D").concat(r,")=").concat(Eu,
",").concat(c,",").concat(l,"))");return U(t?_(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},o[0],(d=o[1])!=null?d:"",{formula:m})}function Bu(
t,{found:e,passes:n}){let o=n===void 0?"":_(n?"test.pass":"test.fail");return U(t,typeof e=="boolean"?kt(e):e,"","","","",
o)}var Po,Eu,Xe,Bs=k(function(){"use strict";p();Ro();$();T();Pn();Cs();Ns();Po=6,Eu=5,Xe=function(t){return'"'.concat(_(
t).replace(/"/g,'""'),'"')}});var Us={};tn(Us,{about:function(){return Du},accept:function(){return Mu},check:function(){
return Uu},convert:function(){return Fu},selfTest:function(){return $u}});function Fu(t){return Me(function(e){return $n(
e,Be(),t).message})}function Uu(){return Me(Rs)}function Mu(){return Me(bs)}function $u(t=Fs){return Me(function(e){return Is(
e,t)})}function Du(t=Fs){pt(A(h("about.version",{version:mn,rangeDate:fn}),h(t.about)))}var Fs,Ms=k(function(){"use strict";
p();Ro();q();bn();T();ks();xs();Kt();Bs();Fs={about:"about.plain",trials:[]}});var Y,N,ue,Ht,Vt,qn,Pu,ke,Qe,Se=k(function(
){"use strict";p();Y="Source",N="Looked up for",ue=function(t,e,n,o){return{name:t,letter:e,header:n,format:o,advice:"lookup.note"}},
Ht=[ue("Title","t","lookup.title"),ue("Authors","a","lookup.authors"),ue("Publisher","p","lookup.publisher"),ue("Year","y",
"lookup.year","0"),ue("Pages","n","lookup.pages","0")],Vt=[{name:Y,letter:"s",header:"lookup.source",advice:"lookup.note-needed"},
{name:N,letter:"",header:"lookup.record",advice:"lookup.note-needed"}],qn=[ue("Cover","c","lookup.cover","General"),ue("Subjects",
"j","lookup.subjects"),ue("Class","k","lookup.class"),ue("Price","w","lookup.price","0")],Pu=[ue("Dewey","d","lookup.class"),
ue("KDC","q","lookup.class")],ke=[...Ht,...Vt,...qn,...Pu],Qe=function({name:t}){return t!==Y&&t!==N}});function Re(t){var i;
let[e,n,o,r,s]=(i=String(t).match(Ku))!=null?i:[];if(e)return{isbn:n==="none"?"":n,status:e.startsWith("'")?"pending":o,round:Number(
r),prints:s.split(" ").slice(1)}}function Ps(t){let e=Wo(j(t)?t.formula:String(t).replace(/^'+/,"")),n=[0,1,2,3,4,5].map(
function(o){return 97+Math.floor(e/26**o)%26});return String.fromCharCode(...n)}function Wo(t){let e=2166136261;for(let n=0;
n<t.length;n++)e=Math.imul(e^t.charCodeAt(n),16777619);return e>>>0}var Ku,$s,Ko,_e,Ds,Ks,St=k(function(){"use strict";p(
);G();Se();Ku=/^'?(\d{13}|none) (found|missed|missed-no-key|other-title|unreadable|pending) (\d+)((?: [a-z]{7})*)$/,$s=new Map(
ke.map(function({name:t,letter:e}){return[t,e]}));Ko=function({isbn:t,status:e,round:n,prints:o}){return[t||"none",e,n,...o].join(
" ")},_e=function(t,e){return $s.get(t)+Ps(e)},Ds=function(t,e){return e.some(function(n){return t.endsWith(Ps(n))})};Ks=function(
{prints:t,wroteAnswerTo:e}){return!!e||t.some(function(n){return n[0]!==$s.get(Y)})}});var Ws,qs=k(function(){"use strict";
p();Ws=function(t,e){return e?"".concat(t," ").concat(e):t}});function Hs({upper:t},e){var s;let n=e.filter(function({name:i,
isOld:a}){return a&&(i==="Title"||i==="looked up")}),o=e.filter(function(i){return!n.includes(i)}),r=Math.max(0,...e.map(
function(i){return i.set}));for(;n.length>=2;){let[i,a]=n,c=((s=t.values[i.row-t.start])!=null?s:t.values[0]).slice(i.at-1,
a.at).map(function(f){return jt.find(function({header:g}){return Hn(g).includes(String(f))})}),l=c.length===jt.length&&c.every(
function(f,g){return!f||f===jt[g]}),m=l?jt:c,d=i.row===a.row&&(l||c[0]&&c[0]!==c[c.length-1]);n.splice(0,d?2:1),d&&(r++,m.forEach(
function(f,g){let w=i.at+g;f&&!o.some(function(R){return R.at===w})&&o.push({...i,name:f.name,set:r,at:w})}))}return o.sort(
function(i,a){return i.at-a.at})}function Gt(t){var o;let[,e,n]=(o=String(t).match(qu))!=null?o:[];return e?{isbn:e,status:String(
t).startsWith("'")?"pending":"found",round:n.length,prints:[]}:Re(t)}function Vs(t){let[e,n]=[Y,N].map(function(s){return t.findIndex(
function(i){return i.name===s})}),o=Gu(t),r=Vu();return function(s,i){let[a,u]=[s.held[n],s.held[e]],c=Re(a);if(c)return c;
let l=Gt(a);if(!l&&a!==""&&!Hu.test(String(a)))return"typed-over";let m=l!=null?l:{isbn:i,status:"pending",round:0,prints:[]};
return!l&&o(s)?{...m,prints:t.map(function({name:d},f){return _e(d,s.held[f])})}:ju(m,!!l,u,r.get(String(u).replace(/^'/,
"")))}}function Vu(){let t=[["lookup.open-library",{status:"found",service:"open-library"}],["lookup.korean-library",{status:"found",
service:"korean-library"}],["lookup.not-found",{status:"missed"}],["lookup.not-found-no-key",{status:"missed-no-key"}]];return new Map(
t.flatMap(function([e,n]){return Hn(e).map(function(o){return[o,n]})}))}function ju(t,e,n,o){var i;let r=o||nn(ne(n))?[_e(
Y,n)]:[],s=o?o.status==="found":e;return{...t,prints:r,status:t.status==="pending"?t.status:(i=o==null?void 0:o.status)!=null?i:t.status,
wroteAnswerTo:s&&t.isbn?Ws(t.isbn,o==null?void 0:o.service):void 0}}function Gu(t){var s;let[,e,n=""]=(s=t.map(function({
note:i}){return i.match(Wu)}).find(Boolean))!=null?s:[],o=n.split(" ").slice(1),r=jt.map(function({name:i}){return t.findIndex(
function(a){return a.name===i})});return function({number:i,held:a}){let u=o[i-Number(e)];if(!u)return!1;let c=r.map(function(
m){var d;return(d=a[m])!=null?d:""}),l=Wo(c.map(ne).join("\u0009")).toString(36);return o.includes(l)&&(l!==u||c.some(function(
m){return String(m).startsWith("'")}))}}var jt,Wu,qu,Hu,Hn,Vn=k(function(){"use strict";p();W();G();Se();St();qs();jt=[...Ht,
Vt[0]],Wu=/^rows (\d+)-\d+((?: \w+)+)$/m,qu=/^'?(\d{13})(\+*)$/,Hu=/^'?\.\.\.$/,Hn=function(t){return Object.keys(isbnLanguages_(
)).map(function(e){return new me(function(){return e}).say(t)})}});function Gs(t=""){let e=[];return t.replace(Yu,function(
n,o,r,s){return e.push({header:JSON.parse(s),name:o===js?void 0:o,round:r.length}),n}),e}function Ys(t){return t.map(function(
{name:n=js,round:o,header:r}){return"".concat(n).concat("+".repeat(o)," ").concat(JSON.stringify(r))}).join(", ")||void 0}function jn(
t,e){return t.upper.values[0].map(function(o,r){return{at:r+1,header:Ie(t,r+1)}}).filter(function({at:o,header:r}){return r!==""&&o!==t.column&&!e.some(
function(s){return s.at===o})})}function zs(t,e,n){return jn(t,e).flatMap(function({at:o,header:r}){var a,u;let{name:s="",
round:i=0}=(a=n.find(function(c){return c.header===r}))!=null?a:{};return ae([{name:s,round:i,set:0,at:o,row:(u=t.headerRow)!=null?u:0,
note:"",usersHeader:r}],ke)})}function Js(t,e,n,o){let s=jn(t,e).filter(function({header:u}){return!n.some(function(c){return c.header===u})}).flatMap(
function(u){let c=Vr(t.reader.wasm,u.header,Ne(t,u.at));return c&&!o.some(function(l){return l.name===c})?[{...u,name:c}]:[]});
if(s.length===0)return[];let i=t.sheet.getRange(t.topRow,1,2,t.width).getFormulas(),a=s.filter(function({at:u}){return!i.some(
function(c){return zu.test(c[u-1])})});return dt(a,t.column)}var Yu,js,zu,Xs=k(function(){"use strict";p();se();ze();De();
q();Se();Yu=/(\w+)(\+*) ("(?:[^"\\]|\\.)*")/g,js="not",zu=/^=\s*\{|\b(ARRAYFORMULA|MAP|BYROW|FILTER|QUERY|SORTN?|UNIQUE|IMPORTRANGE)\(/i});
function Qs(t,{wantsMore:e,mayStart:n}){let o;return function(r,s){let i=Hs(r,s),a=ae(i,ke);En(r,a);let u=Qu(r,i,a);u||n(
r);let{found:c,decisions:l}=qo(r,i,u,o),m=u?Zu(r,c):0,d=o?[]:Js(r,i,l,c);if(d.length>0){let R=t.ask(tc(d,c));return o=d.map(
function({name:O,header:v}){return R?{name:O,header:v,round:m}:{header:v,round:0}}),"asked"}let f=Ys(l),g=u!=null?u:1+Math.max(
0,...i.map(function(R){return R.set})),w=function(R){return!Qe(R)};return{found:c.map(function(R){return w(R)?{...R,settings:f,
isStale:R.settings!==f}:R}),missing:ec(c,e).map(function(R){return{field:R,name:R.name,set:g,round:R.name===N?0:m,settings:w(
R)?f:void 0}})}}}function qo(t,e,n,o=[]){var f,g;let r=ae(e,ke).filter(function(w){return w.set===n}),s=Ho(t,r),i=Gs((g=s==null?void 0:s.settings)!=null?g:(
f=r.find(function({settings:w}){return w}))==null?void 0:f.settings),a=jn(t,e).map(function({header:w}){return w}),u=[...o,
...i],c=u.filter(function({header:w},R){return a.includes(w)&&u.findIndex(function(O){return O.header===w})===R}),l=Gn(t,
s),m=[...r.filter(function(w){return w.name!==N||w===s}),...zs(t,e,c)];return{found:dt(m,t.column,function(w){return Xu(t,
w,l)}).sort(function(w,R){return w.at-R.at}),decisions:c.sort(function(w,R){return a.indexOf(w.header)-a.indexOf(R.header)})}}function Ho(
t,e){let n=e.filter(function({name:o}){return o===N});return xn(n,t.column,function(o){return Ju(t,o)})}function Ju(t,e){
let n=Gn(t,e),o=xo(t).flatMap(function(s,i){var a,u;return(u=(a=n[i])==null?void 0:a.prints.filter(function(c){return Ds(
c,s)}))!=null?u:[]}),r=n.filter(Boolean).length+Zs(t,e);return o.length+r/(r+1)}function Xu(t,e,n){let o=Ne(t,e.at).map(function(
s,i){return{cell:s,record:n[i]}}).filter(function({cell:s}){return s!==""});return o.filter(function({cell:s,record:i}){return i==null?void 0:i.prints.includes(
_e(e.name,s))}).length+Zs(t,e)+o.length/(4*(o.length+1))}function Qu(t,e,n){var a;if(n.length===0)return;let o=new le(t,e),
r=[...new Set(n.map(function({set:u}){return u}))].map(function(u){var m,d;let c=n.filter(function(f){return f.set===u}),
l=o.agreement(ei(t,Ho(t,c)),t.column);return{set:u,agreement:l,at:(d=(m=Mt(t.column,c))==null?void 0:m.at)!=null?d:0,owner:Vo(
t,o,c)}}),s=r.filter(function({owner:u}){return u===t.column}),i=s.length>0?s:r.filter(function({owner:u}){return u&&o.holdSameBooks(
u,t.column)});return(a=xn(i,t.column,function({agreement:u}){return u}))==null?void 0:a.set}function Vo(t,e,n,o=[t.column,
...e.isbnColumns]){let r=o.filter(function(i){return!Ne(t,i).some(Re)}),s=Ho(t,n);return e.ownerOf((s!=null?s:n[0]).at,ei(
t,s),r)}function Zu(t,e){let n=e.find(function({name:r}){return r===N}),o=Gn(t,n).map(function(r){var s;return(s=r==null?void 0:r.round)!=null?s:0});
return 1+Math.max(0,...o,...e.map(function({round:r}){return r}))}function ec(t,e){let n=function({name:r}){return!t.some(
function(s){return s.name===r})},o=t.some(function({field:r,usersHeader:s}){return!s&&qn.includes(r)});return[...t.some(Qe)?[]:Ht,
...Vt,...e&&!o?qn:[]].filter(n)}function tc(t,e){let n=t.map(function({at:r,header:s}){return"".concat(s," (").concat(V(r),
")")}).join(", "),o=h(e.some(Qe)?"lookup.offer-or-leave":"lookup.offer-or-add",{count:t.length});return A(h("lookup.offer",
{columns:n,count:t.length}),o)}var Gn,Zs,ei,jo=k(function(){"use strict";p();we();ze();De();q();$t();T();Se();Vn();St();Xs(
);Gn=function(t,e){return e?Ne(t,e.at).map(Gt):[]};Zs=function(t,{at:e,field:n}){return Hn(n.header).includes(Ie(t,e))?.5:0};
ei=function(t,e){return Gn(t,e).map(function(n){return n!=null&&n.isbn?[n.isbn]:[]})}});function Go(...t){ScriptApp.requireScopes(
ScriptApp.AuthMode.FULL,t.map(function(e){return"https://www.googleapis.com/auth/script.".concat(e)}))}function ti(t){var n,
o;let e={muteHttpExceptions:!0,timeoutSeconds:20};try{return t.length===1?[UrlFetchApp.fetch(t[0],e)]:UrlFetchApp.fetchAll(
t.map(function(r){return{url:r,...e}}))}catch(r){let s=String(r).replace(/https?:\/\/(?!www\.googleapis\.com)\S+/g,"");throw new oe(
(o=(n=nc.find(function([i]){return i.test(s)}))==null?void 0:n[1])!=null?o:"unreachable")}}function ni(t){let e=t.getResponseCode(
);if(e===429)throw new oe("busy");if(e===401||e===403)throw new oe("refused");if(e!==200)throw new oe("broken");return JSON.parse(
t.getContentText("UTF-8").replace(/^\ufeff/,""))}var nc,oe,Yt=k(function(){"use strict";p();nc=[[/by your admin|\uad00\ub9ac\uc790/i,
"admin"],[/bandwidth|\ub300\uc5ed\ud3ed|short time|per second|rate ?(limit|max)|\uc9e7\uc740 \uc2dc\uac04|\ub2e8\uc2dc\uac04|\ub2e8\uae30\uac04/i,
"too-fast"],[/too many times|quota|\ub108\ubb34 \ub9ce|\ud560\ub2f9\ub7c9/i,"quota"],[/permission|authoriz|external_request|\uad8c\ud55c|\uc2b9\uc778/i,
"permission"],[/time-?out|timed out|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04/i,"timeout"]],oe=class extends Error{
constructor(n){super(n);this.reason=n}}});var rc,sc,Yo,ic,zt,Rt,oi,zo=k(function(){"use strict";p();Yt();rc=1e3,sc=[2e3,6e3],
Yo=["broken","timeout","unreachable"],ic=[...Yo,"busy","too-fast"],zt=class extends Error{},Rt=class{constructor(e,n){this.run=e;
this.service=n;this.answers=new Map;this.left=new Set;this.failure=null;this.isAnswering=!1;this.freeAt=-1/0}whyFailed(e){
let{name:n,address:o}=this.service;return this.failure?e.say("lookup.why-".concat(this.failure),{service:n(e),host:o.split(
"/")[2]}):""}isOpen(e){return!this.failure&&!this.answers.has(e)&&!this.left.has(e)}answerFor(e){var o;let n=this.nextOf(
e);return n===void 0?null:(o=this.answers.get(n))!=null?o:this.isOpen(n)?"open":"failed"}nextOf(e){var n=this;return e.find(
function(o){return n.answers.get(o)!==null})}ask(e){var s=this;let{perRequest:n,inFlight:o}=this.service,r=[...new Set(e)].filter(
function(i){return s.isOpen(i)});for(;r.length>0;)this.settle(r.splice(0,n*(this.isAnswering?o:1)),!1)}settle(e,n){var a=this;
if(this.failure)return;let o=this.isAnswering,r=this.request(e,0);if(!r)return;(o||this.isAnswering)&&Yo.includes(r)||(this.failure=this.outage(
r));let s=e.filter(function(u){return a.isOpen(u)});n&&e.length===1&&s.length===1&&this.left.add(s.splice(0)[0]);let i=this.service.perRequest===1?1:Math.ceil(
s.length/2);for(let u of oi(s,i))this.settle(u,!0)}outage(e){let n=e;for(let o of sc)n&&ic.includes(n)&&(n=this.request([this.service.known],
o));return n}request(e,n){var l,m,d=this;let{perRequest:o,urlOf:r,read:s}=this.service,i=Math.max(n,this.freeAt-Date.now(
));if(!this.run.hasTimeFor(i+20*1e3))throw new zt;i>0&&Utilities.sleep(i);let a=oi(e,o);this.freeAt=Date.now()+a.length*rc,
this.isAnswering=!1;let u=[],c=function(f){try{f()}catch(g){u.push(g instanceof oe?g.reason:"broken")}};return c(function(
){for(let[f,g]of ti(a.map(r)).entries())c(function(){for(let[w,R]of s(ni(g),a[f]).entries())d.answers.set(a[f][w],R);d.isAnswering=!0})}),
(m=(l=u.find(function(f){return!Yo.includes(f)}))!=null?l:u[0])!=null?m:null}},oi=function(t,e){return t.flatMap(function(
n,o){return o%e===0?[t.slice(o,o+e)]:[]})}});function D(t){return typeof t!="string"&&typeof t!="number"?"":gt(String(t).trim(
),ac).replace(/[\s\p{Cc}]+/gu," ").replace(/\p{Cs}/gu,"").trim().normalize("NFC")}function xe(t,e){return D(t.map(D).filter(
Boolean).join(e))}function Yn(t,e){let[n,o]=[t,e].map(function(r){return D(r).replace(/^:+ |( ?:| [/;=])+$/g,"")});return n&&xe(
[n,o],": ").replace(/ ?: ?:+ | ::+/g,": ")}function zn(t,e){var o;let n=Number((o=D(t).match(/(?:^|\D)(\d{4})(?:\d{2}|\d{4})?(?!\d)/))==null?void 0:o[1]);
return n>=e&&n<=new Date().getFullYear()+5?n:""}function Jt(t){var r;let n=(r=D(t).replace(/(\d),(\d{3})(?!\d)/g,"$1$2").match(
/^\d+$|(?:^|[^\d.-])\d+(?= ?(p|\ucabd|\uba74|\ud398\uc774\uc9c0))/gi))!=null?r:[],o=n.length===1?Number(n[0].replace(/\D/,
"")):0;return o>=1&&o<=uc?o:""}function et(t){return typeof t=="object"&&t!==null&&!Array.isArray(t)}var ac,uc,Ze,Jn=k(function(
){"use strict";p();wt();ac=1e3,uc=99999;Ze=function(t,e){return et(t)?t[e]:void 0}});function Xn(t){let n=pc.reduce(function(
s,i){return s.replace(i,"$1;")},D(t)).split(";").flatMap(function(s){let[i,a]=fc(s.trim()),u=mc.find(function([l]){return l.test(
i)}),c=u?u[1]&&_(u[1]):i.replace(/^with (an? )?/i,"");return dc(a).map(function(l){return{name:l,label:c}})}),o=n.filter(
function({label:s}){return!s}).map(function({name:s}){return s}),r=n.filter(function({name:s}){return!o.includes(s)}).map(
function({name:s,label:i}){return"".concat(s," (").concat(i,")")});return xe([...new Set([...o,...r])],"; ")}function fc(
t){let[e,n]=[lc.map(function(o){return t.match(o)}).find(Boolean),t.match(cc)];return e?[e[1].trim(),e[2]]:n?[n[2],n[1]]:["",
t]}function dc(t){let e=t.replace(/[[\]]/g,"").replace(/(\S{3})\.$/,function(n,o){return/[JS]r$|\.\w$/.test(o)?n:o});return e.split(
/[\uac00-\ud7a3]/.test(e)?",":";").map(function(n){return n.trim()}).filter(Boolean)}var Jo,Xo,cc,lc,pc,mc,Qo=k(function(
){"use strict";p();T();Jn();Jo=["\uC9C0\uC74C|\uC9C0\uC740\uC774|\uACF5\uC800|\uD3B8?\uC800\uC790?|\uC6D0[\uC791\uC800]\uC790?|\uAE00\uC4F4\uC774|\uAE00|\uC500|\u8457",
"\uC62E\uAE40|\uC62E\uAE34\uC774|[\uACF5\uD3B8\uBC88]?\uC5ED\uC790?|\uC5ED\uC8FC|\u8B6F","\uADF8\uB9BC|\uADF8\uB9B0\uC774|\uC0BD\uD654\uAC00?|\uC77C\uB7EC\uC2A4\uD2B8|\uB9CC\uD654",
"\uC5EE\uC74C|\uC5EE\uC740\uC774|\uACF5?\uD3B8|\uD3B8\uC9D1|\u7DE8","\uC0AC\uC9C4|\uAC10\uC218|\uD574\uC124|\uAE30\uD68D|\uAD6C\uC131|\uAC01\uC0C9"].join(
"|"),Xo="(?:".concat(Jo,")(?:[\xB7\u318D./, ]{0,2}(?:").concat(Jo,")){0,3}"),cc=new RegExp("^(.+?)(?:,? \\[?| ?\\()(".concat(
Xo,"|editors?|eds?|translators?|illustrators?)[)\\]]?\\.?$"),"i"),lc=[/^([^:\uff1a]{1,30}?) ?[:\uff1a] ?(.*)$/,/^\[?(.*?)\bby\]? (.+)$/i,
new RegExp("^(".concat(Xo,") (.+)$"))],pc=[new RegExp("([ (]".concat(Xo,"\\)?) ?[,/|](?! ?(?:").concat(Jo,")(?:$|[ ,;\xB7]))"),
"g"),/([:\uff1a][^:\uff1a;]+?) ?[,/|] ?(?=[^:\uff1a;,]{1,15}[:\uff1a])/g,/([^ ]),? (?=(?:with|translated|illustrated|edited) [^;]*\bby )(?<!\b(?:and|written|edited|translated),? )/gi],
mc=[[/^$|\uc9c0[\uc74c\uc740]|\uc800|\uc6d0\uc791|^\uc791\uac00|\uae00|\uc500|\u8457|writ|text|story|author/i,null],[/\uc62e|\uc5ed|\u8b6f|transl/i,
"lookup.translator"],[/\uadf8[\ub9bc\ub9b0]|\uc0bd\ud654|\uc77c\ub7ec\uc2a4\ud2b8|\ub9cc\ud654|illustr|pictures|drawings/i,
"lookup.illustrator"],[/\uc5ee|\ud3b8|\u7de8|^eds?$|edit|compil/i,"lookup.editor"]]});function ri(){var t;return(t=PropertiesService.getUserProperties(
).getProperty(Zo))!=null?t:""}function si(){try{let t=SpreadsheetApp.getUi(),e=t.prompt(ve,h("lookup.key-prompt"),t.ButtonSet.OK_CANCEL);
if(e.getSelectedButton()!==t.Button.OK)return;let n=e.getResponseText().replace(/[\s\u200b-\u200f\ufeff]/g,"");return n===""?(
PropertiesService.getUserProperties().deleteProperty(Zo),"lookup.key-removed"):/^[!-~]{1,200}$/.test(n)?(PropertiesService.getUserProperties(
).setProperty(Zo,n),"lookup.key-saved"):"lookup.key-malformed"}catch{return"lookup.key-failed"}}var Zo,er=k(function(){"use strict";
p();T();Zo="isbnLibraryKey"});function wc(t,e){let[{answer:n,isKorean:o}]=t.read([e],"ISBN10"),r=n.length===10?[e,n]:[e];
return o?["isbn","set_isbn"].flatMap(function(s){return r.map(function(i){return"".concat(s,"=").concat(i)})}):[]}function ai(
t){let e=ri(),n="".concat(ii,"SearchApi.do?cert_key=").concat(encodeURIComponent(e),"&result_style=json");return{id:"korean-library",
name:function(o){return o.say("lookup.korean-library")},address:ii,lacksKey:e==="",booksPerRound:10,questionsFor:function(
o){return wc(t,o)},perRequest:1,inFlight:5,known:"isbn=9791161759692",urlOf:function([o]){return"".concat(n,"&page_no=1&page_size=").concat(
o.startsWith("set")?100:10,"&").concat(o)},read(o,[r]){let s=Ze(o,"docs");if(Ze(o,"RESULT")==="ERROR"||!Array.isArray(s))throw new oe(
hc.includes(String(Ze(o,"ERR_CODE")))?"bad-key":"broken");let i=s.filter(et),[a,...u]=t.read([r.split("=")[1],...i.map(yc)]).map(
function({answer:l}){return l}),c=i[u.indexOf(a)];return[c?bc(c,e):null]}}}function yc({EA_ISBN:t,SET_ISBN:e,VOL:n}){return D(
t)||(/^(\uc81c ?|v(ol)?\.? ?)?\d+ ?\uad8c?$/i.test(D(n))?"":D(e))}function bc(t,e){var u,c,l;let n=function(m){return D(typeof t[m]=="string"?t[m].split(
e).join(""):t[m])},[o,r,s]=[Yn(n("TITLE")),n("VOL"),n("PRE_PRICE")],[,i]=(u=s.replace(/,/g,"").match(/^[\u20a9\uffe6\\]? ?(\d{1,9}) ?\uc6d0?$/))!=null?u:[],
a=(l=(c=n("KDC").match(/^\d{3}(\.\d+)?/))==null?void 0:c[0])!=null?l:/^\d$/.test(n("SUBJECT"))?"".concat(n("SUBJECT"),"00"):"";
return{Title:o.endsWith(" ".concat(r))?o:o&&xe([o,r]," "),Authors:Xn(n("AUTHOR")),Publisher:n("PUBLISHER"),Year:zn(n("PUBLISH_PREDATE"),
gc),Pages:Jt(n("PAGE")),Class:a,KDC:a,Price:i?Number(i):/[\uac00-\ud7a3]/.test(s)?s:""}}var ii,hc,gc,ui=k(function(){"use strict";
p();Jn();Qo();er();Yt();ii="https://www.nl.go.kr/seoji/",hc=["010","011"],gc=1990});function Rc(t){var r;let[,e]=(r=D(Ze(
t.cover,"medium")).match(/\/b\/id\/([1-9]\d{0,11})-M\.jpg$/))!=null?r:[],n=[Ze(t.classifications,"dewey_decimal_class")].flat(
).map(D),[o=""]=n.flatMap(function(s){var i,a;return(a=(i=s.replace(/[/'\u2032]/g,"").match(/\b\d{3}(\.\d+)?\b/))==null?void 0:i[0])!=null?a:[]});
return{Title:Yn(t.title,t.subtitle),Authors:xe(nr(t.authors),"; ")||Xn(t.by_statement),Publisher:xe(nr(t.publishers),"; "),
Year:Sc.test(D(t.publish_date))?"":zn(t.publish_date,1450),Pages:Jt(t.number_of_pages)||Jt(t.pagination),Cover:e?{formula:'=IMAGE("https://covers.openlibrary.org/b/id/'.concat(
e,'-M.jpg")')}:"",Subjects:xe(nr(t.subjects).slice(0,kc),"; "),Class:o,Dewey:o}}function nr(t){return[...new Set(Array.isArray(
t)?t.map(function(e){return D(e==null?void 0:e.name)}):[])].filter(Boolean)}var ci,tr,kc,Sc,li,pi=k(function(){"use strict";
p();Jn();Qo();Yt();ci="https://openlibrary.org/api/",tr="9780120644810",kc=10,Sc=/^(Jan\w*\.? 0?1,? 1900|Dec\w*\.? 3[01],? 1899|1900-01-01|1899-12-3[01])$/i,
li=function(){return{id:"open-library",name:function(t){return t.say("lookup.open-library")},address:ci,perRequest:25,inFlight:1,
booksPerRound:25,known:tr,questionsFor:function(t){return[t]},urlOf:function(t){return"".concat(ci,"books.json?jscmd=data&bibkeys=").concat(
[...new Set([...t,tr])])},read(t,e){if(!et(t)||![...e,tr].some(function(n){return et(t[n])}))throw new oe("broken");return e.map(
function(n){return t[n]}).map(function(n){return et(n)?Rc(n):null})}}}});var Qn,or=k(function(){"use strict";p();ui();pi(
);Qn=[ai,li]});var _t,rr=k(function(){"use strict";p();se();W();T();zo();or();_t=class{constructor(e){this.run=e;this.routes=new Map;
let n=new B(e.wasm);this.clients=Qn.map(function(o){return new Rt(e,o(n))})}resultOf(e){let n=!1;for(let{client:o,questions:r}of this.askable(
e)){let s=o.answerFor(r);if(s==="open")return;if(s==="failed")n=!0;else if(s)return{status:"found",source:o.service.name(
L),book:s}}return n?null:this.canAskAll(e)?{status:"missed",source:_("lookup.not-found")}:{status:"missed-no-key",source:_(
"lookup.not-found-no-key")}}canAskAll(e){return this.routesOf(e).every(function({client:n}){return!n.service.lacksKey})}otherTitle(
e,n){return jr(this.run.wasm,e,n)?void 0:_("lookup.source-other-title",{title:n})}isFull(e){var n=this;return this.clients.some(
function(o){let r=[...e].filter(function(s){return n.askable(s).some(function(i){return i.client===o})});return!o.failure&&r.length>=o.service.booksPerRound})}find(
e){var n=this;try{for(let o of this.clients){let r=function(){return e.flatMap(function(s){var i;return(i=n.nextQuestion(
s,o))!=null?i:[]})};for(let s=r();s.length>0;s=r())o.ask(s)}return!0}catch(o){if(o instanceof zt)return!1;throw o}}troubles(
){var e=this;return this.clients.flatMap(function(n){let o=function(a){return a.client===n&&a.questions.some(function(u){
return n.left.has(u)})},r=[...e.routes].filter(function([a,u]){return u.some(o)&&!e.resultOf(a)}),s=[...new Set(r.map(function(
[a]){return a.split(" ")[0]}))],i=n.service.name(ut);return[s.length>0&&h("lookup.why-book",{service:i,count:s.length,isbns:Le(
s)}),n.whyFailed(ut)]})}nextQuestion(e,n){let o=this.askable(e).find(function(s){return s.client===n});return o&&this.resultOf(
e)===void 0&&n.answerFor(o.questions)==="open"?n.nextOf(o.questions):void 0}askable(e){return this.routesOf(e).filter(function(
{client:n}){return!n.service.lacksKey})}routesOf(e){let n=this.routes.get(e);if(!n){let[o,r]=e.split(" ");n=this.clients.filter(
function({service:i}){return!r||i.id===r}).map(function(i){return{client:i,questions:i.service.questionsFor(o)}}),n=n.filter(
function({questions:i}){return i.length>0}),this.routes.set(e,n)}return n}}});function mi(t,e){var d;let{row:n,isbn:o,record:r,
failure:s}=t,i=Oc(t,e);if(i==="up-to-date")return{row:n,outcome:"kept",isRed:r.status==="found"?!1:void 0};let a=[o,(d=r.wroteAnswerTo)!=null?d:""],
u=a.map(function(f){return f?e.resultOf(f):xc}),[c,l]=u;if(u.includes(null))return{row:n,outcome:"unasked"};if(!c||!l)return{
row:n,outcome:"unasked",ask:a.filter(function(f,g){return!u[g]})};let m=Tc(t,l.book);switch(i){case"no-book":return xt(m,
{status:"unreadable",source:s});case"not-looked-up":return xt(m,sr(m,c,e));case"isbn-changed":return{...xt(m,sr(m,c,e)),isNamed:vc(
m,c)};case"accepted":return xt(m,c);case"new-columns":return _c(m,c,e)}}function _c(t,e,n){let o=function({round:s}){return s>t.record.round},
r=t.columns.some(function(s){return s.name==="Title"&&o(s)})&&sr(t,e,n);return r&&r.status==="other-title"?xt(t,r):xt(t,{
...e,status:"found"},o)}function Oc(t,e){let{row:n,columns:o,isbn:r,record:s}=t;if(!r)return"no-book";if(s.isbn!==r)return s.isbn?"isbn-changed":"not-looked-up";
let i=o.findIndex(function({name:u}){return u===Y}),a=n.held[i]==="";return s.status==="other-title"&&a&&o[i].round<=s.round?"accepted":Cc(
t,a,e)?"not-looked-up":s.status==="found"&&o.some(function({round:u}){return u>s.round})?"new-columns":"up-to-date"}function Cc(
{row:t,columns:e,isbn:n,record:o},r,s){switch(o.status){case"found":return e.every(function(i,a){return!Qe(i)||t.held[a]===""})&&(
r||Ks(o));case"missed":return r;case"missed-no-key":return r||s.canAskAll(n);default:return!0}}function Tc(t,e={}){let n=t.columns.filter(
function({name:r,usersHeader:s}){var i;return!s&&((i=e[r])!=null?i:"")!==""}),o=[...t.record.prints,...n.map(function({name:r}){
return _e(r,e[r])})];return{...t,record:{...t.record,prints:o}}}function sr(t,e,n){var u;let o=t.columns.findIndex(function(
{name:c}){return c==="Title"});if(o<0||!ir(t,o)||!((u=e.book)!=null&&u.Title))return e;let r=t.row.held[o],s=j(r)?r.shown:r,
a=(typeof s=="string"?!s.startsWith("#"):typeof s=="number")&&n.otherTitle(String(s),String(e.book.Title));return a?{status:"other-title",
source:a}:e}function vc(t,{book:e={}}){let n=function(o){return ir(t,o)&&!j(t.row.held[o])};return t.columns.some(function(
o,r){var s;return Qe(o)&&n(r)&&!Ye(t.row.held[r],(s=e[o.name])!=null?s:"")})}function xt(t,e,n=function(o){return!0}){let{
row:o,columns:r,isbn:s,failure:i,record:a}=t,u={...e.book,[Y]:e.source},c=r.map(function(f,g){var O;let w=(O=u[f.name])!=null?O:"",
R=f.usersHeader&&Ye(o.held[g],w);return f.name===N||!n(f)||ir(t,g)||R?void 0:w}),l=r.flatMap(function({name:f},g){var R;let w=(
R=c[g])!=null?R:fi(t,g)?o.held[g]:"";return f===N||w===""?[]:[_e(f,w)]}),m=Math.max(a.round,...r.map(function(f){return f.round})),
d=!s&&!i;return c[r.findIndex(function({name:f}){return f===N})]=d?"":Ko({isbn:s,status:e.status,round:m,prints:l}),{row:o,
want:c,outcome:d?"blank":e.status,isRed:!d&&(e.status==="unreadable"||e.status==="other-title"),pending:Ko({isbn:a.isbn,status:"pending",
round:m,prints:[...new Set([...a.prints,...l])]})}}var xc,fi,ir,di=k(function(){"use strict";p();G();Se();St();xc={status:"missed",
source:""};fi=function({row:t,columns:e,record:n},o){return n.prints.includes(_e(e[o].name,t.held[o]))},ir=function(t,e){
return t.row.held[e]!==""&&!fi(t,e)}});function Zn(t,e,n,o){let r=new _t(t),s=Ac();return{update:new Pe(t,e,{finder:r,kind:{
...ar,choose:Qs(t,n)},planner({reader:a,cells:u,firstRow:c},l){let m=a.read(u),d=ur(l,r);return function(f){return s(d(f,
m[f.number-c]))}},onOpen(a,u){Ec(a,u.filter(function({isNew:c}){return c})),o==null||o(a,u)}}).perform(),troubles:r.troubles(
)}}function ur(t,e){let n=Vs(t);return function(o,r){let s=eo(r),i=n(o,s);return i==="typed-over"?{row:o,outcome:i}:mi({row:o,
columns:t,isbn:s,record:i,failure:Lc(r)},e)}}function Lc({group:t,key:e}){return t==="attention"?Oe(e):""}function Ac(){let t=new Map;
return function(e){let{row:n,want:o}=e;o&&e.outcome!=="blank"&&t.set(ye({...n,held:n.held.map(function(s,i){var a;return(
a=o[i])!=null?a:s})}),e);let r=e.outcome==="kept"&&t.size>0&&t.get(ye(n));return r?{...e,outcome:r.outcome,isNamed:r.isNamed}:e}}function Ec(
{sheet:t,firstRow:e},n){n.length!==0&&(K(function(){t.showColumns(n[0].at,n.length);for(let{name:o,at:r}of n)o===N&&t.hideColumns(
r)}),K(function(){var r;let o=t.getMaxRows()-e+1;for(let{at:s,field:i}of n)t.getRange(e,s,o,1).clearDataValidations().setNumberFormat(
(r=i.format)!=null?r:"@")}))}var ar,eo,to=k(function(){"use strict";p();W();ee();G();In();jo();Se();rr();Vn();di();ar={command:"lookup.menu",
record:N,tinted:Y};eo=function({books:t,group:e}){var n;return e==="attention"?"":(n=t[0])!=null?n:""}});function no({update:t,
troubles:e}){let n=je(t),o=ie(n("lookup.found","found"),n("lookup.missed","missed","missed-no-key"),n("lookup.unasked","unasked"),
n("count.attention","unreadable"),n("lookup.kept","kept"));return ht(t,{done:"lookup.done",needsAttention:Ve(t,"unreadable").length>0,
fromFormula:h("lookup.from-formula"),totals:A(...e,o,...cr(t.steps,t.refused),n("lookup.get-key","missed-no-key"),Nc(t)&&h(
"lookup.allow-access"))})}function cr(t,e){let n=function(o){return t.filter(o).map(function({row:r}){return r.number})};
return[te("lookup.other-title",n(function({outcome:o}){return o==="other-title"})),te("lookup.may-be-old",n(function({isNamed:o,
outcome:r}){return o&&r!=="other-title"})),te("lookup.typed-over",n(function({outcome:o}){return o==="typed-over"})),te("lookup.left-out",
e)]}var Nc,oo=k(function(){"use strict";p();Ge();G();T();Nc=function({steps:t}){return t.some(function({want:e}){return e==null?void 0:e.some(
j)})}});function Q(){var n;let{lists:t=[],told:e=[]}=JSON.parse((n=PropertiesService.getDocumentProperties().getProperty(
lr))!=null?n:"{}");return{lists:t,told:e}}function Ot({lists:t,told:e}){let n=PropertiesService.getDocumentProperties();t.length===0?n.deleteProperty(
lr):n.setProperty(lr,JSON.stringify({format:1,lists:t,told:e}))}function ro(t){let{lists:e,told:n}=Q(),o=e.filter(function(
r){return!Xt(r,t)});Ot({lists:[...o,t],told:n.filter(function(r){return r!==t.sheet})})}function hi(){PropertiesService.getDocumentProperties(
).setProperty(pr,"1")}function gi(){let t=PropertiesService.getDocumentProperties(),e=t.getProperty(pr)!==null;return e&&t.deleteProperty(
pr),e}var lr,pr,Xt,mr=k(function(){"use strict";p();lr="isbnScannedLists",pr="isbnScanLeftBehind",Xt=function(t,e){return t.sheet===e.sheet&&t.set===e.set}});
function so(t,e,n){let o=t.getRange("".concat(e,":").concat(n));return{start:e,notes:o.getNotes(),values:o.getValues()}}function wi(
{start:t,notes:e},n){let o=e.map(function(i){return i.map(function(a){return a?Rn(a):null})}),r=o.findIndex(function(i){return i.some(
function(a){return(a==null?void 0:a.set)===n})});if(r<0)return;let s=o[r].flatMap(function(i){return(i==null?void 0:i.set)===n?[i.name]:[]});
return{row:t+r,first:o[r].findIndex(function(i){return(i==null?void 0:i.set)===n})+1,names:s}}function Ct(t,e){let n=io(so(
t,e.row,e.row),e);if(n!=null&&n.column&&!Fc(n))return n;let o=Math.max(1,Math.min(t.getLastRow(),e.row+Ic));return io(so(
t,1,o),e)}function io(t,e){var i;let n=wi(t,e.set);if(!n||Bc(t,n.row,e))return;let r=t.values[n.row-t.start].map(function(
a,u){return{at:u+1,text:String(a)}}).filter(function({text:a}){return e.header!==""&&a===e.header}),s=(i=Mt(n.first-e.offset,
r))==null?void 0:i.at;return{rows:t,column:s,scanned:{...e,row:n.row,offset:s?n.first-s:e.offset}}}function Bc({start:t,values:e},
n,{header:o}){return o!==""&&e.slice(0,n-t).some(function(r){return r.some(function(s){return Re(s)})})}function Fc({rows:t,
scanned:e}){var o,r;let n=t.values[0].filter(function(s){return s!==""});return[(r=(o=wi(t,e.set))==null?void 0:o.names)!=null?r:[],
n].some(function(s){return new Set(s).size<s.length})}function ao(t,e,{rows:n,scanned:o,column:r}){let s=o.header===""?null:o.row,
i={sheet:t,column:r!=null?r:1,headerRow:s,upper:n,layout:hn(e,n.values),reader:new B(e)},a=$e(i,n.notes),u=ae(a,ke).filter(
function({set:m}){return m===o.set});if(![Y,N].every(function(m){return u.some(function(d){return d.name===m})}))return;let c=r!=null?r:Uc(
i,a,u,u[0].at-o.offset);if(!c)return;let l=qo({...i,column:c},a,o.set).found;return{column:c,columns:l,scanned:{...o,header:Ie(
i,c),offset:u[0].at-c}}}function Uc(t,e,n,o){let r=new le(t,e),s=o>=1&&!e.some(function({at:a}){return a===o}),i=r.isbnColumns.length>0||!s?r.isbnColumns:[o];
return Vo(t,r,n,i)}var Ic,fr=k(function(){"use strict";p();se();ze();De();q();_n();$t();jo();Se();St();Ic=100});function Qt(
t,e){try{t&&SpreadsheetApp.getActiveSpreadsheet().toast(t,ve,e?Mc:5)}catch{}}function bi({steps:t,readings:e,firstRow:n,refused:o}){
let r=[...t.values()];return[...r.flatMap(function({row:{number:i},outcome:a}){let u=$c(a,e[i-n]);return u?[h("lookup.scan-row",
{row:i,reason:h(u)})]:[]}).reverse().slice(0,yi),...cr(r,o)].filter(Boolean)}function $c(t,e){switch(t){case"unreadable":return"status.".concat(
(e==null?void 0:e.status)||"not-isbn");case"missed":return"lookup.scan-missed";case"missed-no-key":return"lookup.scan-missed-no-key";
case"absent":case"changed":case"stray":return"lookup.scan-unwritten";default:return}}function ki({steps:t,readings:e,firstRow:n}){
return[...new Set([...t.keys()].flatMap(function(r){var s,i;return(i=(s=e[r-n])==null?void 0:s.books)!=null?i:[]}))].slice(
-yi).flatMap(function(r){let s=e.flatMap(function({books:i},a){return i.includes(r)?[n+a]:[]});return s.length>1?[h("lookup.scan-repeat",
{isbn:r,rows:Le(s)})]:[]})}var yi,Mc,Si=k(function(){"use strict";p();T();oo();yi=4,Mc=-1});function Ri(t,e,n){let o=Gt(e);
return e===""||n?e!==""||t.status!=="":o!==void 0&&(o.status==="pending"||o.isbn!==eo(t)||t.status==="")}function Wc(t){return _i.includes(
t.outcome)?{...t,isRed:!0,row:{...t.row,isRed:!1}}:t}function qc(t){let e=[];return t.forEach(function(n,o){let r=e[e.length-1];
r&&r.length<Pc&&n-t[o-1]<=Dc?r.push(n):e.push([n])}),e}var Dc,Pc,Kc,_i,uo,xi=k(function(){"use strict";p();se();$();q();ee(
);G();T();Lo();Se();to();Vn();St();Dc=20,Pc=25,Kc=500,_i=["unreadable","other-title","missed","missed-no-key"],uo=class{constructor(
e,n,o){this.run=e;this.finder=n;this.list=o;this.cells=[];this.readings=[];this.steps=new Map;this.refused=[];this.firstRow=o.scanned.header===""?1:o.scanned.row+1,
this.writer=new bt(o,o.columns,ar)}hasNewRows(){let e=Math.max(0,this.cells.length-Kc);return!F(this.readIsbns(e),this.cells.slice(
e))}readIsbns(e=0){let[n,o]=[this.firstRow+e,this.list.sheet.getLastRow()];return o<n?[]:Ue(this.list,n,o)}fill(e){var u,
c,l=this;if(this.cells=this.readIsbns(),this.cells.length===0)return;let n=new B(this.run.wasm,this.list.scanned.header);
n.survey(this.cells),this.readings=n.read(this.cells);let{sheet:o,columns:r}=this.list,s=(c=(u=r.find(function({name:m}){
return m===N}))==null?void 0:u.at)!=null?c:0,i=Ue({sheet:o,column:s},this.firstRow,this.firstRow+this.cells.length-1),a=i.flatMap(
function(m,d){return Ri(l.readings[d],m,e(l.firstRow+d))?[d]:[]});for(let m of qc(a)){let d=m.filter(function(f){return Ri(
l.readings[f],i[f],!1)}).map(function(f){return eo(l.readings[f])});if(!this.finder.find(d.filter(Boolean))||!this.fillRound(
m))throw new x(h("write.six-minutes"))}}fillRound(e){var i=this;if(X(),!this.writer.areInPlace())throw new C;let n=this.writer.read(
this.firstRow+e[0],this.firstRow+e[e.length-1],{formulas:!0}),o=ur(this.list.columns,this.finder),r=n.map(function(a){let u=a.number-i.firstRow;
return e.includes(u)&&F(a.cell,i.cells[u])?Wc(o(i.withTint(a),i.readings[u])):{row:a,outcome:"blank"}}),s=r.flatMap(function(
{ask:a}){return a!=null?a:[]});return s.length>0?this.finder.find(s)&&this.fillRound(e):(this.write(r),!0)}write(e){var o,
r,s=this;let n=e.some(function(i){return s.writer.isDue(i)})?this.writer.write(e):void 0;if(n!=null&&n.failure)throw n.failure;
this.refused.push(...(o=n==null?void 0:n.refused)!=null?o:[]);for(let i of e.filter(function({outcome:a}){return a!=="blank"}))this.steps.set(
i.row.number,{...i,outcome:(r=n==null?void 0:n.unwritten.get(i))!=null?r:i.outcome})}withTint(e){let n=e.held[this.list.columns.findIndex(
function({name:r}){return r===N})],o=Re(n);return{...e,isRed:o?_i.includes(o.status):n!==""}}}});function Ci(){return ScriptApp.getUserTriggers(
SpreadsheetApp.getActiveSpreadsheet()).filter(function(e){return e.getHandlerFunction()===Oi})}function co(){ScriptApp.newTrigger(
Oi).forSpreadsheet(SpreadsheetApp.getActiveSpreadsheet()).onEdit().create()}function Tt(){for(let t of Ci())ScriptApp.deleteTrigger(
t)}var Oi,tt,lo=k(function(){"use strict";p();Oi="isbnMenuAutoLookUpEdit";tt=function(){return Ci().length>0}});function Ti(
t){let e=Date.now(),n=t==null?void 0:t.range;if(n)return dr(function(){let{lists:o,told:r}=Q();if(o.length===0)return Jc(
);let s=n.getSheet(),i=o.filter(function(c){return c.sheet===s.getSheetId()});if(i.length===0)return r.includes(s.getSheetId(
))?void 0:zc(n,o);let a=i.map(function(c){return Ct(s,c)}).filter(function(c){return!(c!=null&&c.column)||gr(n,c.column)});
if(a.length===0)return;let u=re(function(c){for(let l of a)dr(function(){return jc(new Ut(c,e),n,l)})});return u==null?void 0:u.catch(
Li)})}function hr(t){let e=function(n){let o=t.spreadsheet.getSheets().find(function(s){return s.getSheetId()===n.sheet}),
r=o&&wr(t,o,Ct(o,n));return!r||yr(t,r,function(){return!1})};dr(function(){let n=!0;for(;n&&t.hasTimeForMore()&&gi();)n=Q(
).lists.every(e)})}function wr({wasm:t},e,n){let o=n&&ao(e,t,n);return o&&{sheet:e,...o}}function jc(t,e,n){let o=wr(t,e.getSheet(
),n);if(!o){let i=new B(t.wasm).read([e.getValue()]);return Qt(i[0].books.length>0?h("lookup.scan-stopped"):"",!0)}if(!gr(
e,o.column))return vi(o);let[r,s]=[e.getRow(),e.getLastRow()];yr(t,o,function(i){return i>=r&&i<=s})&&hr(t)}function vi({
scanned:t}){let e=Q().lists.find(function(n){return Xt(n,t)});e&&!F(e,t)&&ro(t)}function yr(t,e,n,o=new _t(t),r=1){try{return Gc(
t,o,e,n)}catch(s){if(!(s instanceof C))throw s;let i=wr(t,e.sheet,Ct(e.sheet,e.scanned));if(i&&r<Vc)return yr(t,i,function(
){return!1},o,r+1);throw new x(h(i?"write.moved":"lookup.scan-stopped"))}}function Gc(t,e,n,o){for(let r=!0;Yc(t);r=!1){let s=new uo(
t,e,n);try{X(),vi(n),s.fill(r?o:function(){return!1})}finally{t.releaseLock()}let i=[...bi(s),...e.troubles()].filter(Boolean);
if(Qt(ie(...i,...ki(s)),i.length>0),!s.hasNewRows()||!t.hasTimeForMore())return!0}return!1}function Yc(t){return t.tryLock(
Hc)?!0:(hi(),t.tryLock(0))}function zc(t,e){let n=t.getSheet();if(!e.some(function(s){var a;let i=s.row<t.getRow()&&((a=io(
so(n,s.row,s.row),s))==null?void 0:a.column);return i&&gr(t,i)}))return;let r=Q();Ot({...r,told:[...r.told,n.getSheetId()]}),
Qt(h("lookup.scan-not-here"),!0)}function Jc(){let t=LockService.getDocumentLock();t.tryLock(0)&&(Q().lists.length===0&&Tt(
),t.releaseLock())}function dr(t){try{return t()}catch(e){return Li(e)}}function Li(t){let e=t instanceof M?Oo(t):Ee(t);Qt(
h("lookup.scan-failed",{cause:e}),!0)}var Hc,Vc,gr,br=k(function(){"use strict";p();se();rt();$();Ge();ee();bn();G();T();
rr();mr();fr();Si();xi();lo();Hc=1e3,Vc=3;gr=function(t,e){return e>=t.getColumn()&&e<=t.getLastColumn()}});function Ei(t){
let e={...Be(),bottom:1/0},{sheet:n}=e,o=Q().lists.filter(function(i){return i.sheet===n.getSheetId()}),r=o.map(function(
i){var u;let a=Ct(n,i);return a&&((u=ao(n,t.wasm,a))==null?void 0:u.column)}),s=Ai(tt);if(s&&r.includes(e.column))return Bi(
o.filter(function(i,a){return r[a]===e.column}));if(n.getLastRow()===0)throw new x(h("lookup.auto-needs-header"));s||Ai(co);
try{return Xc(t,e,o.filter(function(i,a){return!r[a]}))}finally{s||kr()}}function Ni(){let{lists:t}=Q();if(t.length===0)return kr(
),h("lookup.auto-not-on");let e=SpreadsheetApp.getActiveSheet().getSheetId(),n=t.filter(function({sheet:o}){return o===e});
return Bi(n.length>0?n:t)}function Xc(t,e,n){let o="",r=Zn(t,e,{wantsMore:!1,mayStart:Qc},function(u,c){let[{set:l,at:m,row:d}]=c.filter(
function({usersHeader:f}){return!f});Ot(Ii(n)),ro({sheet:u.sheet.getSheetId(),set:l,header:String(u.title),row:d,offset:m-u.column}),
o=V(u.column)}),{update:s}=r,a=s.isDone&&s.steps.every(function({outcome:u,isNamed:c}){return!c&&["found","kept","blank"].includes(
u)})&&s.refused.length===0?Xr(s):no(r);return A(o&&h("lookup.auto-on",{column:o}),a)}function Ii(t){let{lists:e,told:n}=Q(
),o=function(r){return t.some(function(s){return Xt(s,r)})};return{lists:e.filter(function(r){return!o(r)}),told:[...new Set(
[...n,...t.map(function({sheet:r}){return r})])]}}function Bi(t){let e=Ii(t);return Ot(e),kr(),h(e.lists.length>0?"lookup.auto-off-here":"lookup.auto-off")}function Qc(
t){if(t.lastRow>=t.firstRow)lt(t);else if(t.headerRow===null)throw new x(h("lookup.auto-needs-header"))}function Ai(t){try{
return t()}catch(e){throw new x(h("lookup.auto-refused",{error:Ae(e)}))}}function kr(){try{Q().lists.length===0&&Tt()}catch{
}}function Fi(){try{return Q().lists.length>0&&!tt()}catch{return!0}}var Ui=k(function(){"use strict";p();we();$();q();Ge(
);T();to();oo();mr();fr();lo()});function Zc(t,e){if(e.lacksKey)return{found:_("lookup.trial-no-key")};let n=new Rt(t,e);
n.ask([e.known]);let o=n.answers.get(e.known);return o?{found:String(o.Title),passes:!0}:{found:n.whyFailed(L)||_("lookup.not-found"),
passes:!1}}function el(){var e;return((e=ScriptApp.getAuthorizationInfo(ScriptApp.AuthMode.FULL).getAuthorizedScopes())!=null?e:[]).map(
function(n){return n.replace(/.*\//,"")}).join(", ")}function tl(t){let e=t.getRange(20,1).setValues([['=IMAGE("https://covers.openlibrary.org/b/id/1-S.jpg")']]),
n=e.getValue();return"".concat(typeof n,' "').concat(n,'", ').concat(e.getFormulas()[0][0])}var Mi,$i=k(function(){"use strict";
p();se();W();T();zo();lo();or();Mi=[{question:"lookup.trial-scopes",run:function(){return{found:el()}}},{question:"lookup.trial-image",
run:function(t,e){return{found:tl(e)}}},{question:"lookup.trial-trigger",run(){if(tt())return{found:_("lookup.trial-has-trigger"),
passes:!0};co();let t=tt();Tt();let e=t&&!tt();return{found:e,passes:e}}},...Qn.map(function(t){return{question:"lookup.trial-service",
about:function(e){return t(new B(e.wasm)).name(L)},run:function(e){return Zc(e,t(new B(e.wasm)))}}})]});var Di={};tn(Di,{
TRIALS:function(){return Mi},autoLookUp:function(){return ol},catchUpAfterCommands:function(){return il},lookUp:function(
){return nl},onEdit:function(){return Ti},setLibraryKey:function(){return sl},stopAutoLookUp:function(){return rl}});function nl(
t){return Go("external_request"),Me(function(e){return no(Zn(e,Be(),{wantsMore:t,mayStart:lt}))})}function ol(){return Go(
"external_request","scriptapp"),Me(Ei)}function rl(){let t;try{t=Ni()}catch(e){t=Ee(e)}pt(t)}function sl(){let t=si();t&&pt(
A(h(t),t==="lookup.key-saved"&&Fi()&&h("lookup.key-not-for-scans")))}var il,Pi=k(function(){"use strict";p();$();q();bn();
T();to();er();oo();Yt();br();Ui();br();$i();il=function(){return Yr(hr)}});var ul={};tn(ul,{barcode:function(){return Dr},
formula:function(){return Fr},match:function(){return Kr},menu:function(){return al},status:function(){return Ur}});p();p(
);p();p();on();W();rt();var{isArray:pn}=Array;function Fr(t,e,n,o){var i;let r=(i=Et(o))!=null?i:null,s=Mr(n);return re(function(
a){return $r(a,t,s),st(a,e,r===null?it(e):function(){return r})})}function Ur(t,e){let n=Mr(e),o=n===""?[]:Object.keys(isbnLanguages_(
)),r=o.find(function(i){return i.toLowerCase()===n.trim().toLowerCase()}),s=new me(function(){return r!=null?r:"en"});return re(
function(i){return $r(i,"ISBNSTATUS",r?"TRUE":n,o),st(i,t,function(a){return s.say(a)})})}function st(t,e,n){let o=Tr(t,pn(
e)?e:[e],n);return pn(e)?o:o[0]}function it(t){return function(e){if(pn(t))return Oe(e);throw new Error(L.say(e))}}function Et(
t,e="formula.option-is-range"){if(!pn(t))return t;if(t.length>1)throw new Error(L.say(e));return Et(t[0],e)}function Mr(t){
var e;return String((e=Et(t))!=null?e:"")}function $r({bridge:t},e,n,o=[]){let r=t.choose(e,n);if(r)throw new Error(L.say(
r.key,{words:[r.words,...o].join(", ")}))}W();rt();var{isArray:Nt}=Array,Ta=Array(61).fill("");function Dr(t){if(Nt(t)&&t.some(
function(e){return Nt(e)&&e.length>1}))throw new Error(L.say("formula.barcode-shape"));return re(function(e){e.bridge.choose(
"ISBNBARCODE","");let n=st(e,Nt(t)?t.flat():t,it(t));return Nt(t)?n.map(function(o){return Nt(o)?o:[o,...Ta.slice(1)]}):n&&[n]})}p(
);ln();on();W();rt();var{isArray:It}=Array;function Kr(t,e,n,o){let r=Pr(e!=null?e:[],"formula.list-shape"),s=(n!=null?n:"")===""?null:Pr(
n,"formula.results-shape");if(s&&s.length!==r.length)throw new Error(L.say("formula.results-shape"));let i=Et(o,"formula.if-missing-is-range"),
a=function(u){return typeof u=="number"?s?va(s[u]):u+1:It(u)?u.map(a):u!==!1?u:(i!=null||(i=it(t)("formula.missing")),i)};
return re(function(u){let c=new Te(r.length);return Ke(u,r,function(l){return c.add(u.bridge,l)}),u.bridge.search(c),a(st(
u,t,it(t)))})}function Pr(t,e){if(!It(t))return[t];let n=t.length===1&&It(t[0])?t[0]:t;if(n.length===0||n.some(function(o){
return It(o)&&o.length!==1}))throw new Error(L.say(e));return n}function va(t){return It(t)?t[0]:t}function al(){let t=(Ms(
),fo(Us)),e=(Pi(),fo(Di));e.catchUpAfterCommands();let n={about:"lookup.about",trials:e.TRIALS};return{...t,...e,selfTest:function(
){return t.selfTest(n)},about:function(){return t.about(n)}}}return fo(ul);})();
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
"menu.accept":"Accept suggested repairs",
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
"menu.accept":"\ucd94\ucc9c \ubc88\ud638 \ubc1b\uc544\ub4e4\uc774\uae30",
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
}});
}

var isbnWasm_ = { table: [
80,236,95,176,52,84,129,119,25,72,37,208,248,124,173,23,121,240,184,198,130,200,133,168,196,49,180,148,199,228,50,88,78,32,96,0,2,65,1,4,3,11,33,106,64,13,34,5,16,40,8,6,12,107,7,54,45,128,113,116,9,10,101,255,
114,55,69,71,59,115,66,48,70,108,127,27,41,105,97,192,58,111,14,110,73,36,15,75,24,100,104,56,131,117,112,57,20,206,160,17,99,79,140,132,98,144,103,47,26,35,118,28,18,120,21,22,44,152,77,136,109,46,19,194,126,224,102,141,
254,252,86,167,60,68,29,155,156,235,76,172,205,220,223,232,51,122,212,216,219,244,157,229,31,83,225,53,227,151,201,134,145,164,150,197,195,67,149,188,143,82,92,183,147,38,170,175,182,204,153,39,63,230,237,89,139,161,193,213,125,30,74,158,
169,209,137,207,179,154,185,146,177,166,178,62,191,43,234,90,138,61,242,251,142,181,226,85,42,210,215,222,162,165,246,211,239,163,202,231,233,238,250,214,253,245,94,123,159,186,93,189,171,243,81,174,87,135,217,91,190,221,247,241,187,218,203,249
], lines: [
"#NEx&###&\xda&\xbd\"$JJ&J\"$JJ#\"(JJJ#\"'JJJJ#\"/JJJJJ#\"(JJJ&J\"&J&J\"&J#\"'JJJJ&J\"3JJJJJJ#\"##\"#&J\"(JJJ&|\"6JJJJJJJ#\"&\x0d&J\"&|&J\"(JJ\x0d#\"(J|J#\"(JJ|#\"3JJJ\x0dJJ#\"3JJJ|JJ#\"3JJJ\xbcJJ#\"3JJJJJJ&J\"/JJJJJ&J\"/JJ|JJ&J\"/JJ\xbcJJ&J\"/JJ|JJ#\"/JJ\x0dJJ&J\"/JJ\xbcJJ#\"/JJ\x0dJJ#$\x1c')zykMEhS",
"\x02EZ>>;E\x02hjy+El\x02\x02\x07hMSYj>S\x02Qh+>d;\x02Y@Q^\x02@>~#6zykMEhS\x02EZ>>;E\x02hjy+El\x02\x02\x07hj\x02E>;\x02Y\x1eY\x90\x90h\x9b\x1e\x04\x9b[>_[\x04N#$zykMEhS\x02EZ>>;E\x02hjy+EK\x02\x02\x07hMSYj>S\x02Qh+>d;\x02dIQS>\x02@>~#3zykMEhS\x02EZ>>;E\x02hjy+El\x02\x02\x07hj\x02E>;\x02>\x04h_N[\x90\x90",
"Y\x1e[[A\x9b_N#$zykMEhS\x02EZ>>;E\x02hjy+El\x02\x02\x07hj\x02S>\x07\x02\x90A>h\x04\x9bNN~\x9b>>h[\x1eG#)zykMEhS\x02EZ>>;E\x02hjy+El\x02\x02\x07hj\x02S>\x07\x02dY\x04\x90\x04[\x1e_GN~N>\x9b[7#)zykMEhS\x02EZ>>;E\x02hjy+E\xb3\x02\x02\x07hj\x02\x02\x02\x07hMSYj>S\x02;Z@Q\x07\x02\x04d[[Y[h~\x1e7\x04~Y_[\x04",
"#&zykMEhS\x02EZ>>;E\x02hjy+Eo\x02\x02\x07hj\x02B@@Q@\x02\x1eG[\x04\x047[GAYGY\x19>\x90G##zykMEhS\x02EZ>>;E\x02hjy+Em\x02\x02\x07hMSYj>S\x02j>S>@Md\x02GGGGGGGGGGGGGGG\x19#RzykMEhS\x02EZ>>;E\x02hjy+Em\x02\x02\x07hMSYj>S\x02j>S>@Md\x02GGGGGGGGGGGGGGG\x1e##zykMEhS\x02EZ>>;E\x02hjy+Em\x02\x02\x07hMSYj>S\x02",
"j>S>@Md\x02GGGGGGGGGGGGGGG\x90#V(\x1d$\xd6$(&23('-/$'$$&&&(($$#$6#<&$$($$#((#&6'//$$#$'($$&##$3#&-$#$((&&#(/#$$&($$(&/$33##(3('23(2(#33##/3/&&$((2$#$$3$$/$3&$2#(<='(&3&$&$3$(&&&(3$$(&($$&3#$0<(&<#(3((#&3$###&$$$'(&'(&c&#2&$#(#$&((&'6'<3'$$&#'#(&##)3(#'###6662&''6$&'p6//&''/6#'66('z`r66666666'(#&&&&$",
"&'&'(##$//$&$('6s/#'(#((3&&66633\x0f'333(2$$#262#X\x08'lKo\x864(&/(4(6#='&&&&&&&$&$&&&#(&#&#$3#=&&&###&&=$'6&^&\xb8&\xb8&/(&#`3\x08(J&%99O#)J#%\x01\x17{#)J#%\x93\xa4a#)6\x9c'.3x>xQ@\x10$#c\x02\x02\x07hj\x02h@MYj>\x02~@>>#\xf5$V\x02\x02\x07hj\x02IME;\x02~@>>#w$c\x02\x02\x07hj\x02E]@n>\x10\x02~@>>#\xc2",
"$0\x02\x02\x07hj\x02;NhI>\x02~@>>#\xd0$-h@MYj>\x02NSE\x07>@#\x92&-h@MYj>\x02dZQQE>#\xdc&-h@MYj>\x02Y>;NMI#\xf0&-h@MYj>\x02Z>NY>@#{&ph@MYj>\x02Z>NY>@\x02@Q\x07E#\xf3$4h@MYj>\x02Z>NYE#\xae$4h@MYj>\x02MShQq#\xa1$ph@MYj>\x02MShQq\x02]SM;E#\xaf$zh@MYj>\x02IQSj>E;\x02;>q;#\x03$Xh@MYj>\x02xN\x10\x02h>\x02E",
"Nx>\x02;M;I>#\x0b&=h@MYj>\x02S>\x07#\xda&-h@MYj>\x02E>N@dZ#e)h@MYj>\x02;>q;#\xf0$2IME;\x02NYY#\x912IME;\x02S>\x07#\xfe&=E]@n>\x10\x02NYY#\xa9=E]@n>\x10\x02S>\x07#\xcc&RE]@n>\x10\x02E]xxN@\x10#\xa4&<;NhI>\x02NYY#\xf7);NhI>\x02N]YM;#S);NhI>\x02dZ>d5#%-;NhI>\x02IN\x10\x02Q];#\xbf&<;NhI>\x02S>\x07#\x87&",
"V\x02\x02NhQ@;\x02ZNSYI>@(&r\x02\x02MSE;NSd>\x02;>@xMSN;>Y($\x98\x02\x02\x07hMSYj>S\x02NYY\x02;Q\x02E;Nd5\x02^QMS;>@#}$c\x02\x02\x07hMSYj>S\x02>q^Q@;#\xd5$p\x02\x02\x07hMSYj>S\x02>q^Q@;\x1e#\x12$p\x02\x02\x07hMSYj>S\x02>q^Q@;\x90#\xbb$<\xa6$&#%&)\xd0&\xc6$\xf1&\xdd$\xc9&\x83&\x7f&\xf6&\x1a&\xab&\xe1",
"$O&\xb2$\xa3&Ab$N\x1c$i$\xdc$\xa3$\x99\xfd$\xac$\xc5$\xfe$\x97&\x0c&\xb9$\x8d&\xbb&\xfd&\xd9&\xbf$\xa0$\xba&\xc7$\x8f&\xd4$\xfc&\xf3&a$\x0b$\xd9$\xc3$\x8e&\xa6$\x8b&\xfb&\x9a$\x13$\x13$\xba$\xba$\xe1&2\x95&\xca$\x8b$\x8b$\xfc$\xed$\x8b$\x8b$\xf8$\xb1&\xe2&\xff&\xcc$\xef$\xe2&{$\xa7$\xe2&\xa7$\xe6&\xec",
"$\xd3&\xe2&\x11&g$\xa7$O$\xc8$\x16$\x0e$\xe0&\x18$\xca$\x8b$\xe2&\x88$\x8b$\x18$\xfa&\xca$\xe4&\x1d&\xb8$\xa4$\x8e&\x8e&\x8e&=<\x89$\x8e&\x1b$\x0e&\x01&\xda$\xe7$\xe4$\x8d$\xc9$\xf9$\x1d$\x8e&\x9f$\xc0&\x13&\xce$\x93$\x8e&\x1b$\x0e&\x8e&\x1b$\x0e&\xb6&\x17&\xb5$\x8e&\x1b$\x0e&\xf6$\xdb$\xe3$\x8f$=\x88",
"\xb1=\xd6$\xc0\x1f$\xd8J&|m#%O$5.'U#$,$,$,$,!(1$2',!(1$4*\x98%&*m4&)!(8#0*2$,!(1$#%&H',!(1$'.3!$T-&)!'!$7$\x8b$!'!&7$\x17$!'%#7$\x03$!$B-&!'!$%&5.(7$\x1a$!'%\xb1#+!'%\x17$+!(0F!'1$\x05*3!'L$\x8a*y!'!$7$\x1b$!'!&7$i$!(B-#!$%$5*/!'%\x92#+*6(,!6!'%i$+!/0F!'!37$\x00!'!yA(\x09$,$,!'1$\x05.3!y\x83.=H',!6*",
"(!'1$\x1f!yF!w\x83T-&4$)!6*(!3!=e-&)!'%\x15#+*()!(1$2*3!(L$#*y!/%&5./%JC-#))!'!&7$\x0d!'%#D&q!'F&A$^!'F#A$Z!'F99990A$\"!'F'A$\x1f!'F#A$\x00!'F99990A$\x09!'!37$g&!'!$7$9&!'%#7$u$!'F99990A$i$$,$,$,!$!3v',!3*(!$*/4&)%wOO#*(!&!3%4I+./1$2.4',!/1$'*()!'!(L(2A(\x03$!'!(L(#A(\x17$!'%\x15#+!'%\x17$+0**(!'%i$",
"+0\\$!'1$\x1b$.6!(P##!'%&7$u$!'1$g&.(!'1$9&./e-#%0*<%&*0(,!6!0+%&58##*/!0%\x08!'1$\x0d!(%4I+.=1$2.)!)%\x08vKe-$!/%&H-(%wOO#*(!)!0W',!=1$'!<+*()!'!(L(2A(\x03$!'!(L(#A(\x17$!'%\x15#+!'%\x17$+0*%?&:*(!'1$i$!0H',!'%i$+0\\$!'1$\x1b$*6)!6!0+!(P##!'!0%&+.07$u$!<%0+*<!'1$g&.(!'1$9&./T-#))!(!/%uOO#0u$#)!/%&H",
"-#%#*($J$,(,!(!6+8##%$H-&!0!(%&+.(C-#)%\x084&)%X!(!(%XvK%&+).(!0!(!0TK*0)!'1$\x1b$*l!'1$i$*.%#*6(,$,!3!6H-#!$!6v-(!&!6%4I+.(1$2%';*/!(1$'*((,!/B-&!(1$#B',!/%05*/!(1$2!(%0+*(B-&))%$*2(,!=*\x98!2*4!6*r!3*`!/*-!(*R!0!s!0!sWK*6!s%';.3%^E*(!3%0+*/!3%05*V$J$,$,(,!/*p!(*K!6!s.<H-&!(%05*(!/%0+*/!V%0+*V!<%&+",
"*s!<!l+8##.X%&H-#)!'1$9&.!-&%#*z%#*\x0f%#4$)!.',!l!.0f$)!'1$\x09.(',!'1$\x8a!(0f$)!'1$\x05.(',!'1$\x1f!(%';0f$)!'1$\".(',!'1$Y!(%1I0f$)!'1$I.(',!'1$^!(%-I0f$)!4%?&:%$C*m4/)%#*\x0f%#*=%#*c%#*z(,$,$,$,$,!'1$9&.(!=W',%wOO#*(!=%4I.)!'1$\x0d+./1$2!<W',!/1$'!V+*()!'!(L(2A(\x03$!'!(L(#A(\x17$!'%\x15#+!'%\x17",
"$+0*%?&:.2%6C',!2%'v-'%&*(4/)$,!'1$9&.(!=W',!<!'1$\x0d!)+.(1$2T-&%#*(!'%#7$\x03$!'F99990A$\x17$%$*/4()4-)!(1$'!V+./1$#!/%2+1$#*(!/%'+1$#*/!'%#7$\x03$!'F99990A$\x17$B-&%#*o%#*34$)4))!/!(!'%\x17$+0r!'1$\x8b$*\x86!'1$\x17$*\xbd$,!'1$\x03$.*B',%#*3%#*o4&)!\x86!*+*6%#*o!\x86*/(,%#*((,!(!/+.\x088##%!C',%&",
"*3!/!(%&+.(+!6C-&4())!/!*+*6%#*3!o!(%#C+*o!\x08%&+*/!*%&5.\x08!(5**!(!\x08C-#))!\xbdB-#!\x86!\xbd0f$)!3!o+%'e-#%&*(4&)!2%'C',%#*(4&)!'1$9&.(!=W',%wOO#*(!'1$\x0d!)+./1$2!<W',!/1$'!V+*()!'!(L(2A(\x03$!'!(L(#A(\x17$!'%X+!'%\x17$+0m!'1$X%#C*(4&)42)!\x0f!2%(W+*\x0f!c!2%2H@*c!(!z+*z!=%&+.=!!C-#)!c%&:)*c!X",
"%2H*\x08!4%?&:%$C',$,!\x08!r5.)%?&:-#!R!zC',!R!zT!R!zW5*)4&)!c!45.)%?&:-#!-!\x0fC',!-!\x0fT!-!\x0fW5*)4&)!X!`%?&:.(\xbe!(!X\xbe5*))!R*(!-*/!`*3!r*6!4*2!\x98*=!)%?&:%$H-&!)%X;%X]%#\x8a-&)%#*($,$,(,!(!<H-&!(!l+!(%&+*(8##%$C-#)!z*(!\x0f*/!X*3!\x08*6!<*=!c.2-$!R*(!-*/!`*3!r*6!4*2!\x98*=!X%6T-$4&)!z*(!\x0f",
"*/!X*3!\x08*6!<*=!c.2-&)!R*(!-*/!`*3!r*6!4*2!\x98*=$,$,$,$,$,$,$,$,!XR'&222#)!\x0f*/!\x08*6!c*2!<*=!X.3%'W.*!z.(T-6$,!'1$9&.=B-#%#*)%#*o%#*6(,!6!'1$9&.(e-($,!<!6%4I.2!'1$\x0d+.(1$2./e-#!6!'1$g&H-#!(1$'!p+*3!K!/%';+*/(,!3*(!/B-&!(1$#B',!/%05*/!(%0+*3!(%2+1$#B-&))!(0+B-#!6!'1$9&.(e-/%wOO#*(!'1$\x0d!2+",
"./1$2!<W',!/1$'!V+*()!'!(L(2A(\x03$!'!(L(#A(\x17$!'%\x17$+0+!6!'1$9&.(e-3%wOO#*(!o+*o!'1$\x0d!2+./1$2!<W',!/1$'!V+*()!'!(L(2A(\x03$!'!(L(#A(\x17$!)!'%\x15#+!'%\x17$+0*%?&:%(W+*))!6%&+.6!=C-#)!)!oH-#!R*(!-*/!`*3!r*6!4*2!\x98*=!)!ov-246)!z*(!\x0f*/!X*3!\x08*6!c*2!<*=!*-6!/%&H-6$,!'1$g&.(!'1$9&./T',!<!",
"'1$\x0d!(%4I+.(1$2T-&%#*(!'%#7$\x03$!'F99990A$\x17$%$*/43)!(!/%\x17OO#0u$#)!(1$'!V+./1$#!/%2+1$#*(!/%'+1$#*/!'%#7$\x03$!'F99990A$\x17$B-'%#*p%#*V4/)!z%$T-34/)!6!(%\x12OO#0u$#)!6!(%\x17OO#0u$#)!6!(%\x17OO#0u$#)!/!(!'%\x17$+0r!'1$\x8b$*6!'1$\x17$*=$,!'1$\x03$.2B',%#*V%#*p4&)!6!2+*3%#*p!6*/(,%#*((,!(!/",
"+.)8##%!C',%&*V!/!(%&+.(+!3C-&4())!/!2+*3%#*V!p!(%#C+*p!)%&+*/!2%&5.)!(5*2!(!)C-#))!=B-#!6!=0f$)!R*(!-*/!`*3!r*6!4*2!\x98*=!V!p+%&C-&)!z*(!\x0f*/!X*3!\x08*6!c*2!<*=4#)#)!6%&+.6!$C-#)!'%0+!l!00\xd0&$,!'8#`%$H-#!0!'1$0.\x98W',$,!l!\x98+8##%'v',!2%&:-(4&)!2%&:B-#!4%$T-$)%&*m4&)!\x98!0%\x1d\xccO#0u$#)!.",
"',!l!.0f$)!'1$\x09.(',!'1$\x8a!(0f$)!'1$\x05.(',!'1$\x1f!(%';0f$)!'1$\".(',!'1$Y!(%1I0f$)!'1$I.(B-#!'1$^!(%-I0f$)!'%#7$t!'F99999&A$U!'%#7$[!'F9999O#A$G!'%#7$\x85!'F9999O#A$\x84$J!$',!&!$%4I+*p!\x98%&+*R!'%w&+*X!'%\x8d&+*`!'%b&+*-!'%\xd2&+*0%'*r%#*4(,$,$,$J!mB',!&1$2*K!&1$'*c%#4&)!&1$'*3!\x98!&1$2./T",
"-&%2!3!R%';+!/!RTK*c!/!R5.(%#!(!/vK*K%#)*(%(*)%&*z4&)%2!3!R%';+!/!RTK*c%#*(!/!R5.6%#!/!6eK*K!3!\x98%';+./1$4*\xbd!/1$2*!!/1$'*\x86%&*z!/1$#.)%(H',%(*)4&)!'%#7$\x03$!'F99990A$\x17$!)',%#*z%&%#0L%???6:*(4&)!\x86!!!'%\x17$+0r!'1$\x17$*/!'1$\x8b$.3!'1$\x03$0L%???6:*(!/',!3!/0f$)%#*z%#*))!-F#A$#!-F#A$2!-",
"F#A$0!-F#A$X!-F#A$!!-F#A$1!-F#A$G%#*<!-%#7$[!'!(D&\x11&!0!(%0nP##!'%#D&q!'F&A$^!'F#A$Z!'F99990A$\"!'F'A$\x1f!'F#A$\x00!'F99990A$\x09!'%#7$\x0d!`F#A$#!`F#A$2!`%#7$0!X%\x93\x13O#L$#A$#!X%}\x13O#L$#A$2!'F'A$9&!'F#A$u&%'*($J!KB',%#*\x0f%#4&)!K%';*/!c*((,!'%\x15#+!(0X!(%0+*(!/%05./-#)!'1$9&*(!'1$b&*\x0f!",
"'1$g&)*6!'%\x15#+0\"*3%#*/!6',!6%4I%45./%4S*2%#*6$,$,!/%4T',%#*24&)!2%&+./%&:!/%\x80???(:*=%#*2(,%#!(%'+1$#.s!3!(%2+8##:./K!2+%#!(%0+1$#.o!3!(%`+8##:.\x08K+*2!s!(1$#.l+%#!/K!<+!o!(%4+1$#.s+%#!\x08K+*<%#!l!/K!6+%#!s!\x08K+*6!(%X+*(!=%$5.=-#)B-&)!(1$'./!(1$#.=+%#!3!(8#2:.(K!<+*<%#!=!(K!6+*6%#!/!(K!2+*",
"2)!6!2+*/)!'8#\xd2&*(!'1$\x01&%#C!/!'1$\x8d&.3e@*=!'1$}&*\x08$,$,$,$,$,!$%&C',!'8#\x11&-&%#*<!/B-'%$*6!'1$\x8f&B-$!/*24/)!'8#\x11&B-$)!/B',%#*2%#*6!'1$\x1d&!3W-')%&%(!/!<+%#!35H.(K*6%#!/!(K*24()!/.2%&;!\x0fW!/%/I!\x0fe!(K!=:-$4&)!<B!z!3%#C::*<!/B-#%$*6!/*2!'1$\x8f&%#C!=@%&:-&)%#*2%$%#%$!(K%#!\x08K!<",
"K*6)$,!z-#!'!\xbd7$\x1a$!'!!7$\x03$!'!\x867$\x8b$!'!)7$\x17$!'%\x17$+%b\xc1O#%V0M!'%\x15#+0\"lB',!'1$\x8d&*34&)%#*2%#*3%#*6)%#*<!'1$\x84!4H',!'%\x84+09$!'1$,*r)!r!4%4I+.(%#P#<!(!6P#2!(!37$'!(!27$#!'!4%&+.47$\x85%$*3%#*6!zB',!)*<!!*6!\xbd**!\x86*3)!'1$t.)!'1$UH',m#%05.(U#!(%'+!'%U+./%'!/1$#%&;.2!2%'v",
"K.2%2%00\xc1&!(1$'%&H',46)!(1$2*z!/!27$#!/!z7$'!(%0+U#)!'1$1.2!)%';+.(!*7$4!(!67$2!(!37$'!(!<7$#!'!)%&+.(7$t!'1$[.\x0f!'1$GH',!'%G+0\x14$)!'1$\x04.z!\x0f%(;+./!K7$'!/!c7$#!'!\x0f%&+.c7$[!'1$\x09./',!'1$\x8a!/0f$)!'1$\x05./',!'1$\x1f!/%';0f$)!'1$\"./',!'1$Y!/%1I0f$)!'1$I./',!'1$^!/%-I0f$)!'1$\x0d./',",
"!'1$9&!/%4I0f$)$,!'1$f&./B-#!/!/%4I%z+%q:.3+%<+./B-#!'1$w&!35!/0f$)!&%4+.&!pC-#)!m',%#*-!'%#7$\x00!'F9999O#A$\x09%'*R%#!(B-$l!(%';*/%#*6%#*(%(*3(,$,$,!2%?\xd9O#%60MB',!2%\x9f\xdfO#%60M',%&*3!(*<4()!2%\x7f\xdfO#%c0MB-&%$*3!(*<4$)%#*3!(*<4&)$,!2%\x1d\xd9O#%)0MB',!6-&%#*64$)!3%?&:.&%(C.6!'1$\x09!-5W',!",
"'%\x15#+!-!6%'%U0\x94&!'1$\x00*-)!&%(C',!'1$\x8a!-%UI+.&!3P#!!&!(7$o!&!<7$X!&%#7$0!&%#7$2!&%#7$#!-%&+*-)!'!-7$\x00%(*3!-*64&)!'1$\x8a*&!2%b\xc1O#%V0M',!&!6%UI+.&%o5.=1$#-&!=%&7$#!&%X5!(7$#4&)!2%\xe0\xd9O#%00MB-#!&!6%UI+.&%`5.=1$#-#!=%&7$#!&%05!(7$#)!2%0+*2!(%&+*(!/%05./-#)!'1$\x8a*R!'1$\x094$)%#*-!'",
"%#7$u$!'F9999O#A$i$%'*R%#!c%(T-&l!z1$4*p!z1$2*)%'*\x86%$*&(,!)*4!p*R!z!&.r%(;+.&1$#.)!&1$'.p%';./+*\x08!r%&5*!!r%&+*&!)*($,(,!/B-&!(1$#B',!/%05*/!(1$2!(%0+*(B-&))!p',!)*0(,!01$#-$!01$2.`',!01$'*/%#*2!'%#7$\x00!'F99990A$\x09!/!`!'%\x15#+0r!'1$\x8a*=!'1$\x09*X$,!`!'1$\x00.6C-#!`%&;*3%#*((,!3',!(!6H-$!",
"(!=+*<!3%$5*3!(%&+*(!/k&#!/%$+*/!<8##H-&4$))!`%#\x09-#%[*<%\x0b\xdfO#*2%w\x92O#*3(,!<*6!2*/%#*($,$,(,!(!/+.28##%!H-&!/!(%&+.(+!3C-#)!6!`C-&!/!=!`0\x96$-&%&*24()$,!(!`C-#!/!=!`0\x96$-#%&*24()!2%&+*2!6%&5.V!(5*<!/!6+*3!(!VC-&))%\xd3#*<%\xb0\x92O#*V%\xc8\xbbO#*3(,!<*6!V*/%#*($,(,!(!/+.28##%!H-&!/!(%&+.",
"(+!3C-#)!6!`C',%#*24()!/!=!`0\x96$B*24$)$,!(!`C-#!/!=!`0\x96$-#%&*24$)!2%&+*V!6%&5.s!(5*<!/!6+*3%#*2!(!sC-#))!X',!=!X0f$)!2B-()!0%0+.0!\x08C-#))!'%#7$Z!'F99990A$\"!'F'A$\x1f!'F#A$\x00!'F99990A$\x09!'%#D&q!'%#7$;!'F99990A$I$,!RB',%&*<4&)!R%';*6%#*/!)*(!4*3(,$J%#!/!pe-#l%#!(1$#!(%2+1$#@B-#l!(0n%&E)*2!",
"'%\x17$+!'%\x15#+!30s$,$,!'8#\x17$%'C-#!2%&E!'8#\xc0$%<H@B-#%#*<4&)!3%0+*3!(%0+*(%&*<!/%&+*/!6%05.6-&))!'1$\x09.(B-#!'1$\x8a!(0f$)!'1$\x05.(',!'1$\x1f!(%';0f$)!'1$\".(',!'1$Y!(%1I0f$)!'1$I.(',!'1$^!(%-I0f$)!<B-#%#*2$J%#!p!R!R!pWK./B-#l!)*($,(,$,!41$#B',!4%2+1$#B-&)!(0n-$)!4%0+*4!(%0+*(!/%&5./-#)%#4&",
")!'%#7$\x00!'F99990A$\x09%#!41$#-#l!4%'+1$#!4%2+1$#!'%\x15#+0r!'1$\x00*(!'1$\x09./',!'1$\x8a!/0f$)%&%$%#!(%cHK!(%=HK)*4$,!&!ce-#!z!&%(;+./1$#*(!/1$'*/!'%#7$Z!'F99990A$\"!'F'A$\x1f!'F#A$\x00!'F99990A$\x09!'%#D&q!'%#7$;!'F99990A$I$,!p!/!/!pWK.6B-#!6%&5*/%#*<!)*3$,(,!(1$#-&!(%2+1$#-&!/%&5*/!(%0+*(!3%0+",
"*3!6!<%&+.<C-#)4&)!30n-#!'%\x17$+!'%\x15#+!(0s!'8#\x17$%'e-#!6!<%&+v',%&*24&)%#*<(,$,!(!<+.6%0+.R1$#B',!6%X+1$#B-&)!3!<+%0+0n-$!'%\x17$+!'%\x15#+!R0s!'8#\x17$%(W-$)!<%0+*<!/%&5./-#)%&*2)!'1$\x09.(',!'1$\x8a!(0f$)!'1$\x05.(',!'1$\x1f!(%';0f$)!'1$\".(',!'1$Y!(%1I0f$)!'1$I.(B-#!'1$^!(%-I0f$)!'1$i$!-H',",
"m#%05.(U#!(%'+!'%i$+./%'!/1$#%&;.3!3%'vK.3%'%U0\xc1&!(1$'%&H',42)!(1$2*6!/!37$#!/!67$'!(%0+U#!'1$\x1b$*\x86)!\x86!-%UI+.(!4P#!!(!r7$o!(!!7$X!(%#7$0!(!&7$4!(!27$2!(%#7$#!'!-%&+.-7$u$)!r!\x0fC-#)!'1$\x85*4!'1$[*c!'1$\x04*z!'1$\x1b$*R!'1$i$4&)$,!m',!'%#7$\x094&)!'%#7$i$)%#*4%'*z%#*c%#*-%'*R%#)*\xb3!4%4",
"I*.!'1$,*l$,$,$,$,!4B',%'*U4&)!.%'0\x9e$.UB-&!U!l!.0Gl)!R!-%UI+*\xad$,!-B-#!'%&7$\xaa!'%&7$\x05!'!R1$`7$^!'!R1$07$I!'!R1$47$Z!'!R1$27$Y!'!R1$o7$\"!'!R1$X.37$\x1f!3!4e-$!'%\x92#+*2!R%U+*(!l!3%4I+.&%#D&2!&F#A$#%&*/(,$,$,!/%'H-#!/%&+*&$J!2!/%(;+1$#',!/*6!&4&)!&%'H-&!/%$+*3!2!&%(;+1$#',!&*6!34&)!3%'H-&!",
"2!3%(;+1$#%&C-&!3*6!/%(+)*/!2!6%(;+1$'*34&)!(!\xadH-$%&*/!'%&7$\xaa!'%&7$\x05!'!(1$`7$^!'!(1$07$I!'!(1$47$Z!'!(1$27$Y!'!(1$o7$\"!'!(1$X.37$\x1f!(%U+*()!3!4e-(!l!3%4I+.&%#D&2!&F#A$#4#)#)!'%\x95&+!l!40\xac&$,$,!'1$\x81&.\xbd-#%#*\xbd%#*0!-',!R1$X*0)!l%'+*=%#*3(,!4!3!3!4TK*(!0!3!3!0TK*6!=!3%4I+*/(,!6!3",
".&H-$!(!3H-(!3%&+*3!/1$#!/%4+*/B-#)!'1$\x95&!\xbdH',!'%\x95&+!\xbd%&%'%'0\x94&)!'1$\x0c&!\xbd%$;+!&7$#!'!\xbd%&+.\xbd7$\x81&4#)#)!-B-(!'1$\x0c&.\x08!\xbd%$;+*1!'%u$+*L!R*r$,(,!'%#7$Z!'F99990A$\"!'F'A$\x1f!'F#A$\x00!'F99990A$\x09!'%#D&q!'%#7$;!'F99990A$I$,$,!c!r1$X.&W',%#*<!z!&%(;+.&1$'.`%RI.\x0f%#\x09",
"-&$,!`B',%&*!4&)!&1$#*/%&*<!\x0f%&0\x9e$.!*(!`*3!!B-$(,!'%\x17$+!'%\x15#+!/0U!($J$,!'8#\x03$%/C',!'1$\x8b$-&)%#4&)!'!'1$\x17$.&L#/A#\x0e$!'!&L##A(\x17$%&)P##!(%&+!'L(\x17$A##!(%3+!'L#\x0e$A##!/%0+*/!(%R+*(!3%&5.3-#))!c!r1$o.&W',!z!&%(;+.&1$#*)%#*/!&1$'.X',!)*(!X*3(,!(0n!/+*/!(%0+*(!3%&5.3-#))!\xbdB-",
"(%#*o!/%(T*\xd8!\x08*&(,$,!c!&1$#.\x0aW',!X!z!\x0a%(;+.(1$'./!/!XWK.=B',%#*K%#*s4$)!(1$#**%#*s%#*K%#*p%#*0(,!0%';*(!!!p%RI+*2!**/!)*3%#*6$,$,$,$,$,(,$,!'!(!/+.<L(2A(w$!'!<L(#A(9$!(!3+.<1$#*V!<%'+1$#*\xcd!<%2+1$#*t!'%\x17$+!'%\x15#+!'%9$+0U!'8#\x03$%/C',!'!'L$\x12$A(b$!'!'L$\x03$A(u$!'!'L$\x17$A(i$%#",
"*\x86$J%#!6!p+.p!`e-#l%#!28##%&:B-#l!'1$i$*/!'1$\x1b$!'!2%3+L##A#\x0e$!'!2%&+L##A(\x17$%-I*3(,!3.(',!/L##!/%/+*2!(%-5*3!/%-+*/!'L(\x17$\x16!2L##!'L#\x0e$\x16gF#\xa9-&))!(%#C)*8!'%#7$\x03$!'F99990A$\x17$%&*<%#*/!VB',!\xcd!t!'%\x17$+0r!'1$\x03$*\x86!'1$\x8b$*<!'1$\x17$*/)%\x95\x97\xba#*V%$*(%/!L0\xdd&",
"%?&:.3%p5!3%cvK%?&:%&5R/&('/36)!/%0+*/!3%0+*3!2%R+*2!=!0!6%&+.6+W-&4<))%\xde\x97\xba#*V%6*(4')%\xe8\x97\xba#*V%R*(4()%\xb8\xb5\xba#*V%)*(4$)%\xa2\xb5\xba#*V%)*(4&)!3%$;.(1$\x11\xb2F*V!(1$\x17\xb2F*()%#*2!(!\x86H',!<!V!\x860\x96$B*2)!6!0+%&+*0!/',!<!/0f$)!p%&+*p!s!8+*s!2!K+*K!=!0W-#)4&)!\x0a!c%O\xdfO",
"#0u$#)$,$,!\xd8-#!s-#!\x0f*(!!*/(,!(B-&!(%R5*(!/8##!/%R+*/%&C-#)4&)!o!$!s!K+.(e:%&*o-#!r!\x0a7$'!r%&7$#!(*$)!&%'+.&!1C-#)4()!&!c%\x03\xdfO#0u$#)!&!c%b\xdfO#0u$#)!<!\x0f0\x8c$#)!`',!!!\x0f0f$)!'1$\x09.&',!'1$\x8a!&0f$)!'1$\x05.&',!'1$\x1f!&%';0f$)!'1$\".&',!'1$Y!&%1I0f$)!'1$I.&',!'1$^!&%-I0f$)$,$,!r1",
"$#',!r1$'.&!4e-$!l!&%4I+%&P#<4&)!r1$X.&!4e-(!l!&%4I.&+.(!&!U+.&1$27$2!(!&L$#A$#)!r%U+.r!\xadC-&43))!&!4%O\xc1O#0u$#)!&!4%\x03\xc1O#0u$#)!(!4%}\xc1O#0u$#)%'!.0\x8c$#)!3!4%\x0b\xc1O#0u$#)!'1$\x95&.&',!'1$\x0c&!&%$;0f$)!4',!U!.0f$)!'%\x15#+!'1$,.c!'1$\x85.$0\xac&!'1$\x09*(!'1$\x8a*6$,$,$,$,$,!'1$\x00.&",
"B-#!$!6!&%$;.3%'5.)+1$#.=W',!c!=%4I+.&8#<./%$H-&!&k&=*2!'!&8#2P#\x03$!'!&L$#A(\x17$!)'J!6%25*<!'%\x93#+*&(,!'$J$,$,!$!3!<+1$#.)W',!'!)7$Y!&!c!)%4I+.)1$27$2!&!)L$#A$#!'!'L(\x17$A(\x09!'!'8#\x03$P#\x00!'!=7$\x05!'!2D&\xa9!'!/P#\xf2$,$,!/!'8#N5%?&:R$&'#)!&4')!&$J!'8#\x00./!'8#\".2C',!/!2W4&)!'1$\x09./!",
"'1$\x1f.2H-$!/!2W)B-(l4$)!)!$%9\xc1O#0u$#)!&!'1$\x8a!'1$\xaav-&l)!'%\x15#+).=8#2P#\x03$!'!=L$#A(\x17$!=8#<*/!=k&=*2!=1$4*=!3%'5.3%'C-#)!/%?&:%$H/%#)!(',!6!(%$;0f$)%&E*44$)!=!$%9\xc1O#0u$#)!(',!6!(%$;0f$)%#*4!$B-&)!$%$;.&%'0\x9e$.VB-&!$%(:*3%#*2!$%&5%(e',!$%\x0d:*/%#*<!c*((,!<!V+.&!(1$#7$#!&%'+!(%4+1",
"$#7$#!&%2+!(%X+1$#7$#!&%4+!(%U+1$#7$#!<%0+*<!(%G+*(!/!2%'+.2C-#)!3B-()!c!2%4I+*(!V!2%$;+*/(,!/!(1$#7$#!(%4+*(!/%'+*/!3%&5.3-#)4$)%'*V4&)%'!&0\x8c$#)!c%2+*/%#*p%#*($,$,$J(,!(.3!$H',%#*s%'4$)!3%&+*(!/8##!/%4+*/%$T-#)%0%'0\x9e$.&B-&!&!37$#!'%&7$\x00!'!&7$\x8a!'%'7$\x09!$*p%&*s(,!(!p!(!pWK*6!$!(!$!(WK*2",
"!c!(%4I+%2+*3$,(,!2!(./H-&!(!6H-/!(%&+*(!38##!3%4+*3%$T-#)!'1$\x09!sH',!'%\x15#+!s%&%'%'0\x94&!'1$\x8a*&)!&!s%$;+!/7$#!'!s%&+.s7$\x00!'1$,*c!'1$\x85*p4&))!'1$\x09*p!'1$\x8a)*2!'1$1*&$J!'1$t.(B',%#*K%#4&)%#*/!(%';.<*3!&*($J(,!'%2+!(0m$,!'1$2.6B-#!'1$4%/C-#!61##%\x92\xd9\xc1\x9c3E!6%'+8##%\x97#E@-#%&4",
"$)!(%0+*(!/%&+*/!3%05.3-#)%#)*K%#*3!&*((,!'!(0m$,!'1$#.6B-#!'1$'%6C-#!61##%\xba\xce\xc1\xa43E!6%(+1##%\x8f\xdb\x9e\x876E@-#%&4$)!(%0+*(!3%&+*3!<%05.<-#)%#)*(!#!s7$\x04!#!27$G!#!p7$t!#!$7$1!#!V7$U!#!$7$!!#!=7$4!#!47$2!#!\x987$'!#!m7$#!#!-7$,!#!R7$\x84!#!\xb37$[!#!37$o!#!(7$X!#!/7$`!#!K7$0!'1$\x84.#',",
"!c!#%4I0f$)!'1$G.#',!'1$\x04!#%(;0f$)!'1$U.#',!&!#%';0f$)!'%O$+U#V)%'%00\x8c$#)!6!p%i\xc1O#0u$#)!6!$%\x95\xccO#0u$#)!=!(%\x17OO#0u$#)!(1$2!(1$40\x8c$#)\x87,$`J&|m#%i$5.$U#!&1$'*/$,$J$,$,!&1$2.3B',!/*=4&)!/!3+!/*=!3*((,!=8##.<%<5.6%\x0fv%#%&!6;%\x8799':KB',!/!3+%&5*3%#*'(,!'!3+8##%<5./%\x0fW-'%&!/;%\x87",
"99':B-'!(!'%&5.'+-#)4$)!=%&+*=!(%&5.(-#)*=)!&%#7$!%&*2%#4&)!&%#7$!!(!'+.-%&5*/$,$,!-%$T-#!<%8C-&%#!=8#&%\x195%?&:%2W-$l%&*2(,!2!=+8##%G5%?&:%<v',%&*<!-!2%&+.2C-&4/))%&*<!2!-H-(!$%\x04+!=!-%&0l!$8#\xf4%'H-#!(!$1$[5!'+%&H-()!=8##*<)%#*2!=%&+%#!<%?&:%\xb3HK)*($,!/!-!(K%3T-#!(!=!(K.(1##%\xe1\xd9\x8c\xac",
"3E!(%'+k##%\xe5{#E@-#%&*<4&)!&%4+*c!$%#P#\x1a&!$F#A$\x8b&!$%#7#\xdc&!$%#D#\xc9&!$!&%X+7$Z!$!-7$Y!$!=7$\"!$%#7$\x04!$!$L$\x17&A$[!$!$L#\x0e&A#\xd1!$%#P#H!$!$1#\xb9&7#C!$!$1#\xa1&7#\xbe!$%#P#f&!$%#P#|!$%#P#^!$%#7$I!$%#P#\xaa!$%#7$\x1f!$F9999O#A$\x00%#*/!$$J%#!2-#l%#*'$,(,!'!=+.(8##.3%G5%?&:%<W-&!-!'%&",
"+.'C-#)%#4&)$,!'!-v',!'!-C-&%#4$)!'!-!-%\xa1\x1aO#0b&#)$,!3%LH',!'%(v-&%#4$)%#!-!'5%$T-&l%#!3%yC-&l%#!'%(W-&l!(%&+8##%!H-#%#4&)%#!=8##.(%\x195%?&:%2W-#l$,!-%(T-#!(%_C-#!=8#&%AC-#%#!=8#$%\x80&:%[H-&l)$,!'%&+.(!-e-#(,!(!=+8##%!C-&!-!(%&+.(C-#)!-*()!$%\x8f&+!=!-!(!c0\x1c&!$1$I*/!(%#!$1$\x8f&K).(%#C!/+7",
"$I!(!-T',(,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,!=!(.'+t##.(%G5%?&:%=T',$,$,$,$,$,!'!$1$Y.6v',!$1$\".R!'+*V%#*p!6!'5.0%(e',!Vk##%\x03\x1d#E!V%$+8##%GE@B*p)!$8#\x09*z$,$,$,$,$,!'R$&#()!R8##%\xd1H!6%'e:-&!p-64()!6%(T-3)!Vk##%\x03\x1d#E!V%$+8##%GE@-#!'%(+.<*($,$,$,!6!<v-#(,$,!(!R+8##%!5R\xee#$$#",
"$$$$$$#$$###$$$$$$$$$$#$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$#$##$$$$$$$$$$$$$$$$$$$$$$$$$$$$#$)!6!(%&+.(C-#)!6*(4&)!(!6e',!(*/4$)!(*/(,$,!/!R+8##.3%G5%?&:%=T-#!3%\x0c#H-#!3%8C-()!6!/%&+./C-#))!6*/)!(!/W-p!/!6W-p%#*2$,!(!/H-#!/!(5.)%(:*`%#*3!(!/5%\x0dv',!(!R+*4!)%\x0d:*)(,!2!3!4+.r8##%8C+!r%&+8##%8C+!r%$",
"+8##%8C+!r%(+8##%8C+*2!)!3%'+.3C-#)!`B-&)!R!(!3++*3(,!2!38##%8C+*2!3%&+*3!`%&5.`-#))$,!(!'%'+W-#!(!<v-&!/!6e-&!6%&5*)(,$,!/!6W-#!/!)e-#!/!R+.3%&+8##%\x9a#5%?&:%\x08W-#!38##.3%UH-$!3%\x81#H-$)!6!/%&+./C-#)4&)!2%=5R'(##(#)!'B!p@-')!V%&58##%!5R\xbd$'$''''$'''''''''''''''''''''(')!'!6!6%O\xcaO#0b&#)!$8#",
"v%(C-(!$%3P#\x85!$%&P#\x8a!$!$8#T!$1$\x84B@P#T4l)!$8#\x85%&H',!$8#BB-$)!$1$\x84!$1$,W-&!$8#v%$H-&)!$%X+!R!6!'0\xa0&!$1$X%&C-#!$1$o*(!$%&%(!pKP#v4X)$,!0%'T-#!V8##%\x19C-#!V8#&%\xf1#C-#!V8#$%\xd6#C-#!V8#(%\xe5#C-#!$%&P#W!$8#\x85*(!$%&P#\x85!$!$8#T!$1$Z1$2%#C:P#T!$%(%#!$8#B%$HK%#!(%&HKP#B!R!6!'%'+!c0h*",
"(4X)!$%0+!R!6!'09&!$1$0%&H',!$1$`*(!$%&P#\x09!$%&7$\x04!$%(P#\x85!$!(7$[!$!$1$I%&+7$I4X)!$%2+!R!6!'0\xa6&!$1$2%&H',!$1$4./!'T-)!/!6W-)!$%\x8f&+.(!V!/!'50\x20!$%\x04+!(!'0p*(4X)$,$,!z%&:.)B',!$%\x18&+!R!6!'0Q$,$,$,$,$,!$1$\x18&',!$1$\x92&.3!$1$\x15&.25%`v-(!$8#\x85R(((&$)$,!'B-#!V%&58##./%.5.(%-v%#%&",
"!(;%\xb9O#:K-#!/%\x8d#C-/)!'%\x1d#+.(!6!(!6TK*/!'*($,$,!'!6T',$,(,$,!(!R+8##%!5R\xd1$#$####$####$##$###########$################################$#)!/!(%&+.(C-#)!/*()!(!'T-&)!(!/v-&)!'!(!/%\x03\x0eO#0b&#)!(!'5*3!(!R+*/%#*((,!(!3+B-/!(%&5.(!/+.28##%yC-#)!3!(!3+./%&+e',!(%JE*3!2%&+*/%i|*2(,!(!2%\xa1\x0e",
"O#+1$#%JEH',!2%b\x0eO#+1$#!/!30\x96$B-3)!2%2+.2-#)4/)!/%&+!3!3%b\x0eO#0b&#)!$8#BB-&)!$%(P#\x85)!$1$Y*(!$1$\xb1&.'!2T-R!(!'T-R!$1$\x0b&*6!$%\x8f&+./!$1$\"!2+!'!250\x20!$%\x04+.(!/!20pl!$1$Y*'!3!6T--!'!3T--!/!$1$\"!6+!3!650\x20!(!/!60p*(4o)!$%\x18&+.(!R!6!'%&!c0.!$!(%#0o!$1$#%&H-()!$%\x18&+!R!6!'0l!$8",
"#\xe3&%'C-&)!$%\x18&+!R!6!'!)!c0.!$1$\x0b&.)',%#*(!$1$\xb1&*6(,!$%\x18&+!(0\xbd*/!(!)e-2!/%&5.3!)e-6!$1$Y*'!6!3%';+1$'.3!6!(%';+1$#.2T-3!'!3T-3!$%\x8f&+.(!$1$\"!2+!3!250\x20!$%\x04+!(!20p*'!/.(!)T-#))!'*(4\x08)!$!$1$\x1d&7$w$!$!$L$\x8d&A(9$!$!$L$\x92&A(\x0c&!$!$L$\xb1&A(\x11&!$!$L$\x18&A(\x8f&!$%\x04",
"+!$%\x8f&+!'0p*(4X)!$1$\x0b&.(B-6!$1$'%&5.'!(e-3!$1$\xb1&.(!'%';+1$'*'!(1$#*/$,$,$,!$8#\x85R($$#&)!$8#BB-&)!$%(P#\x85)!$1$Y*(!'!/T-/!(!'T-/!$%\x8f&+.(!$1$\"!/+!'!/50\x20!$%\x04+!(!/0p*(4\x0f)!$%&P#W!$%&D&\x85!$%&P#v4s)!(%#\x09-=!(%\x9a#5%?&:%lT-=$,!'!$1$Y.4T',%&*(!$1$\".<!'+.68##%!5R\xea&sssRrcs-psV",
"ssssssssssssssssssscsssssssssssssssssssssssssss-spsssssssssssssssssssssssssssss-zps)!'!4%\x01\xc8O#0u$#)!$1$\x1f.<',!$1$\x05!<%$;+%'5*(!$1$Z*4!$8#\xaa%&:*6(,$,!6B-#!(1$#.)!41$2./T',!41$'!)%1I+.28##!2!2%1+!/!)%JE+%1I0\x86!4!/%&5./7$2%$C-&)!)!/0\x9d$#)!(%'5*(!<%&5.<-#)!$%#7$\x1f)!$%#P#\xbe!$%#P#\x09!$",
"%#P#\xaa!$%#7$\x04!$8#\x85%(H-R!'%&+*(4r)!2!3!'%\xb1\xc8O#0b&#)!3!)%f\x03O#0u$#)!(!)%\x81\xafO#0u$#)!/!'!(%\xb1\xc8O#0b&#)!'!(%f\x03O#0u$#)%#%#%\x81\xafO#0u$#)!6!3!'%\xb1\xc8O#0b&#)!2!'!(%\xb1\xc8O#0b&#)!'!/!6%\xb1\xc8O#0b&#)!(!/!6%\xa7\xc8O#0b&#)!$%!+!$1$\".<!$1$Y.6!'0\xad$,$,$,$,$,$,$,$,$,$,$,!$1$",
"U.(!6v',!'!6W-&!(!<+*)!6!(5*3!$8#!*2!$$J$,$,$,!'%$T-#!'!<+./%&58##%yC-#!/%$58##./%\x9a#5%?&:%lT-&!/%G5%?&:%=T-&)!3%(T-&!)k##%\xed\xdb#E!)%$+8##%kE@-&%&4$)$,!3%(e',!)k##%\xed\xdb#E!)%$+8##%kE@-&%&4()!(!6H-&)!)8##%kC-#!(!'v-#!(!'5%&v-#%&4&)%#!6!'5%'T-#l!'!<+1##%\xfa\xe5\xf9\xf1$H)!$8#\x09@.0P#\x09!$!$",
"1$I!2%/5%?&:%&+%#!2%?&:.z%'W.4K./%6C+7$I$,$,$,$,$,!/R=#&'''((K'$')!$1$Z1$2*/$J$,!$8#\x85%&C-#!$8#B*'$,!$$J$,$,$,!zR/&/#/'/)!'B-&!$%\x06'D&\x85%#4/)%#!'%$C-&l)%()P#B!$%&P#\x85%&4$)!'*2)!$%&P#\x85!$!2P#B%#!2%?&:%(W-#l%)!2%V:n)*'!$!'!$8#W@%&:P#W!$!$8#T!/%#C:P#T!<!6!(!c0h*(4l)!$1$Z.31$2./!31$#H',!30?&)!",
"31$'!/%1I+.'F#A#c!'%$P#0!'%#D#R!'%\x06RD##!'F#A#\x08!'F#A#!!3!/%&+7$24$)!'B!0@%&:-&$,!'!<+./%&5t##.3%#\x09-#!3%\x9a#5%?&:%lT-#!3%G5%?&:%=T-#!'%&H-$!3%?&:.'%\x8e#C',!'%8C-(!/%$5t##.'%#\x09-&!'%\x9a#5%?&:%lT-&!'%G5%?&:%=T-&4()!/%$5t##.'%#\x09-#!'%\x9a#5%?&:%lT-#!'%G5%?&:%<W-$)!$8#B*2!$8#\x85*/46)!0%&:",
"-#!'!6e-(%#*3$,!'B-#!'!<+.'t##%#\x20-#!'%&58##%G5%?&:%=T*3)$,!6$J!(!z%=H-#l!(!3-#l$,!6!(.'v-#(,$,!'!<+8##%!5RV#$$$$$$$$$$$$$#$)!6!'%&+.'C-#)4()!'!6e-$!'*3$,(,!3!<+8##%G5%?&:%<W-&!6!3%&+.3C-#)!6*3)!'*/$,(,!/!<+8##%\xe4#5.)%VW-&%&!);%\x06O$:B-&!6!/%&+./C-#)!6*/)!'!3C!3!'5%(T:B',!'!/e-(!/!3!/!3WK4&)!/!",
"3!/!3WK)./.'v-#(,$,!'!<+8##%!5R\xcb#$$$$$$$$#$$###$$$$$$$$$$$#$$#$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$#$)!6!'%&+.'C-#)!6*')!'!/T-'!'!6W-'!'!/5%&H',!/!<+8##%8H-&)!$%\x8f&+!<!6!'!c0\x1c&!$1$\x8f&%&C-#!$1$Z1$2*'$J!$8#\x85%&C',!$%\x062D&\x85%#4&)%#!$8#B.(%(W-#l%)!(%V:n)*(!$!(!$8#W@%&:P#W!$!$8#T!'%#C:P#T!/*(4\x0f",
")!4-'!$8#B*2!$8#\x85*/43)!(!6!6%\x81\xc0O#0b&#)%#!'!6%\x01\xc0O#0b&#)!'!6%}\xc4O#0u$#)!/!'!6%\x95\xc4O#0b&#)!$!$8#\x8a!2%\xd3#:%2H@P#\x8a%3*<!$8#B*2!$8#\x85*/!z%/5R2/(#&&&&3&)!/%?&:%&5R$0&()!/%?&:%$C-$)!2%?&:%&W!0@%&:-&!2%&+*'%$*<4()!/%&5%?&:%$T--)%(%3!0%&:K*<4&)%(%3!0%&:K*<)!$!'P#B!$!<P#\x85!$!$8#T",
"!$1$\x84B!$8#v%$C:@P#T4=)!$1$\x84./B',!$!$k&\x85D&H)!$!/%&+7$\x8442)!$%\x04+!'0E-/)!$8#\x85B-#!'%&+*(46)!$%3P#\x85!'%&+*(43)!$%#7$\x04!$!$8#\x09P#\xbe!'%&+*(4/)$,$,$,$,!$1$\x84.(%&H',!$8#\x85*(!$8#H.)B',$,!(%3C-#!$8#\x8a%&:-#!'*2$,(,!2.3B',%#*34$)$,!3%&5.2!<+8##.(%1H-#!(%\xd3#H-#!(%\x94#C-&))!'!3T-'",
")!3*((,!(!'H-&!(!<+t##./%#\x20',!(%&+*(!/%\x9a#5%?&:%\x08W-&))!3*((,!(!'C',!(!<+!(%&+*(8##./%8H-&!/%G5%?&:%=T-&!/%\x8e&:%\xba#5%?&:%lT-&46))!'%&+.(!4e-/!(!<+8##%G5%?&:%<W-/!<%&5*2(,!3!4H-/!3!2+.6%&+t##./%\x9a#5*($,!/%#\x09./B!(%?&:.(%le:-#$,!3B-#!/!(%lT!6t##./%#\x09.(K%&C-#!(!/%\x9a#5%?&:%lT@-&)!$%1",
"+!<!4!30\xad!$8#1.(%/5%?&:%&+%#!(%'WK%$5R'6##6#)!'!3%&+.3C-#))!$%#7$\x84!'%&+*(4=)!$%#7$\x84$,!(%&5R$<#/)!$8#B-'!'%&+*(4<)!$!(!(%#C57$\x84!'%&+*(42)!3!'!4%g\x1aO#0b&#)!4!4%\x1b\x1aO#0u$#)!$%#7$\x84)!$!$8#CP#B!$!)P#\x85!'%&+*(4')!$%\x04+!'0EB-$)%#*3$,!4!'5%$T-#!68#&./%\x9a#5%?&:%\x08W-#!68##.(%\x81#C",
"!(%UC:-#!/%\xe6#C!/%\x9a#C:-#$,!'%$+.(!4e-#(,!(!<+8##%!C-&!4!(%&+.(C-#)4&)!(!4e-#!(!<+8##%G5%?&:%=T*3)!$8#v%(H',!$%3P#\x85!$%&P#\x8a!$!$8#T!$1$\x84B@P#T!'%$+*(4()!3B',!$%$P#v!$8#\x09*($J$,$,!$8#\x85%$C-#!$8#B.<%&W-#!(%&:B-&)%(%3!(%&:K4&)!<%&+*<%$)*(!$!<P#B!$!(P#\x85!'%$+*(4()!$%&P#W!$%&D&\x85!$%&P#v",
"!'%$+*(4$)!$8#\x09%&C-#!4!'5%$v-#!68#&./%G5%?&:%=e',!/%\x02:%\xba#5%?&:%/W-&)%(%(%&!68#$.(%\x8e&:%\xba#5%?&:%3TK!(%G5%?&:%=TK!'+*(4&)!(!'+*()!(!-T-#))!$1$Z*<!$1$\x1f.'',!$1$\x05!'%$;+%'5*(!$8#\xaa%&:*3(,$,!3B-#!(1$#.2!<1$2.=T',!<1$'!2%1I+.68##!6!6%1+!=!2%JE+%1I0\x86!<!=%&5.=7$2%$C-&)!2!=0\x9d$#)!(%'",
"5*(!'%&5.'-#)!$%#7$\x1f!$1$Z*<)!$%#P#\xaa$,!$8#TB-#!<1$2.2B-#%#*'%#!25*/!<1$'.6*((,!(%0+8##%&H',$,!2!'%&+.3v',!'*=4&)!'!25./%&:'J!'/!'%$+*3!(%[+8##%&C'J!(!(%1+.=L#!A#!!(!=L#XA#X!(!=L#0A#0!(!=L#2A#2!(!=L##A##!'%&+/!'))*=!/%|H-#!2!35*/!6!3%1I+*((,!(%0+8##%&C',!6!=%1I+.'!(L#!A#!!'!(L#XA#X!'!(L#0A#0!'!(",
"L#2A#2!'!(L##A##!=%&+*=)!(%[+.'8##%&C',!6!=%1I+.3!(%\x15#+L##A#!!3!(%,5L##A#X!3!'L##A#0!3!(%G+L##A#2!3!(%1+L##A##!=%&+*=)!(%\x0b#+*(!/%$5./-#))!<!=7$2!$1$Z*<4$)!(%1+*(!/!'%&+.'+-#))!$%\xfb#+*6$,!$8#W-#!$8#f&%&:B-#$,!<1$2./B',%#*'4&)!<1$'.=%1+*(%#*'(,$,!(%X58##B-#!(%(58##%<5%?&:%\x80&T-#!/!'%&+W',!'%",
"JE!/+*3(,$,!(%0+8##',!(%\x0a+8##%<5%?&:%\x80&e-&)!=!'%1I+./!(L#!A#!!/!(L#XA#X!/!(L#0A#0!/!(L#2A#2!/!(L##A##!'%&+*')!(%1+*(!3%&5.3-#))!<!'7$24$)!(%1+*(!/!'%&+.'C-#)!/*')!<1$#!'H',!<0?&)!<!'%&+7$2!<1$'!'%1I+.(F#A#c!(%$P#0!(%#D#R!(%\x063D##!(F#A#\x08!(F#A#!!$1$Z*<)!$!6L#/A#\xa6&!$!6L##A(i&!<1$2%1I*'!<1",
"$'*(!$%\xe4&+*2!$%\x13&+*3!$8#^*6(,!'',$,!(%V+8##%&C-#!6B-#!(%&+8##*=$,!(8##%&:B',!3!(%$+L##.sA##!3!(%=+1##./7#2!$!=P#\xa3&!$!sA(\x12&!$!/7$O&!2!$L#\xa6&A#/!2!$L(i&A##!6%&C-&!$L#\xa3&!$L#\xe4&\x16!$%\xe2&+L##!$%\xe5&+L##\x16gF#\xa9-&4$)!2!$L#\xa6&A#/!2!$L(i&A##!6%(C-#!=!$8#\xe4&H-&)!(%0+%#P##!(%\x06",
"pD##)!(%1+*(!'%15*'4&))$J%$!$8#W-#l%(!$8#\x8a-#l!$1$I%&C)*<!$1$\x00.(B-#!$1$\x05!(%$;0f$)!&!<P#G!#!&1$o!&1$!0[$,!#8##%'C-#$,$,$,!#8#&%&5R<#(((((((&()!$%\x04+!&0\x0f!$1$\x04.&%9999qH-$!&B-&!$1$[!&0f$4&)!$%\x04+!&0\x0f!$1$\x04.&%9999qH-&!&B-#!$1$[!&0f$)!#%g!D##)!$%i$+U#)\xcc\xbd$XJ(|m#%b&5.'U#!'!(7$\x84",
"!'!$7$[!'!&7$\x04!'!#7$G!'%\x93#+*X!'%4+*r!'%,5*c!'%G+*p%&*s(,!p1$#!p1$'*#!'%#7$i&!'F99990A$w&%\x95(!#!#%\x95(eK!'%w&+0r!'%#7$\x88&!'F9999O#A$\x1b&!'%\x11#+!'1$f&!'1$i&0\xf2%#*/%'*R%#*z%#!'1$q!'1$^.#K.&',%&!'1$;!#K.(!&+*3(,$J!(t##.#%#\x20',!#%?&:*$!(%&+4&)!(8#&%\xb4:*$!#%\x98:*&!#%\x02v',!&%3;!$@*$!",
"(%$+4&)!(8#$%\xb4:!$%3;@*$!#%^T',!$!&%4;@*$!(%(+4&)!&%p;%99\x11#:!(8#(%\xb4:!$%3;@@*$!(%'+)*($,!'$J$,$,$,$,$J!$%\xb3H.2',%99\x18#*&!'1$u&*#$,$,!/R$/#&)!#1$#%\x1d#5%\x07:B4$)%#!#!/%$;+.&%251$#%!C-&l!&%'51$#%\x1d#5%\x07:B4&)!/B-&!'1$u&*#%#)$,$J!#!/%$;.)+%'5.41$#.&%9.5%ze',!&%9\x93$5.<%??(:%o^!$%\x17m5",
"%lW-$!<%\xe1\xda#W-$-$!&!$+%\x83m54&)!$%\x9a.5%re-&!$!&%rI+%oI%\x88\x7f\xb9&5).&%9\x03(E%90T-#!4!&7$#43)-$)%99\x18#*&$,$,$,$,$,$,$,$,$,!$%b(5Rc$$&&&&&&&&&&&&&((#)$,!$%u'5R'''//#)!2-2)!$%\x03/5%O&T-6!$%O&5%O&T-3!$%9\x845%\xe6&T-/!$%i25%\x98W!$%\xa065%\x08e:-'!$%!+*&46)%\xe0#*&43)%\xe9#*&4/)%\xf1#*&4'",
")%\x95#*&4()!$%\x0b#@!$!$%\x11??#:%92HK*&4$)!$%\xd9?\xb4+8##*&4&)!$%f\xa7O#+8##*&)!&%99\x18#C.#!'1$\x1b&!/5W',!'%\x1b&+!/!#%'%'0\x94&!'1$\x88&*/)!/!&%99\x18#H-$l!'1$u&!/%$;+!&7$#4&)!'1$\x1b&!/H'J!'%\x1b&+0\x80&!'1$u&/!#)!)+%!7$#)!/%&+)./7$\x88&)!(!3C-#)!'1$\x1b&*z!'1$u&*R)!'1$w&.#',!'1$f&!#0f$)%#*)!",
"'%#7$i&!'F9999O#A$w&!'%#7$q!'F9999O#A$^!p%2+*p$J!/B',%#*`%'4&)!/%$;*3%'*V!/*#%#*$%#*&!R*((,$,$,$,$,$,$,$,!(1$#.2%15R$&$#)$,!2%\x94#5R(&#$#)!$-/$,!2%!C-#!&!/W-(!#%(T-#!(L##Fb999\x0b/\x16!(%2+\x9b##F!\x16g\x00-')!'1$^!)H',!'%\x11#+0\x80&!'1$;*V)!V!)%$;+!27$#4')!$%&+*$4')!$!$%#C5*$4()!&!/!/%\x01\xedO#0",
"b&#)!'1$^!)H',!'%\x11#+0\x80&)!'1$;.V!)%$;+%P7$#)!'!)%&+.)7$q%#*$)!(%'+*(!&%&+*&!#%&5*#!3%'5.3-#)!'1$^*`!'1$;).\x08*&(,$,$J!)B',%#*4!&*3%#*)%&4&)!)%$;*#%#*(%&*$$J$,(,!&!(+.31$#.2%\xd1H-&!$%&+*$!#!(%'+.(C-#)!)*4!&4&)!$%&5*4!)!$5*)!3%'+)*3!&B-&!2%\xd1C)(,!'%\x1b&+!&$J!4B',%&*V%#*4!&*2%#4&)!4%$;*#%#*(%",
"&*$$,(,!&!(+.21$#%k5.6%4v%#%&!6;%\x06G:K-&%&*V!$%&+*$!#!(%'+.(C-#)!&*2!44&)!4!$5*4!2%'+*2%#*V!$%&5)0\x96&!'1$u&*6$,$,$,$J$,$,!'1$\x88&.$%$e',%&*<(,!6!<.#%4I+.-1$'*=%#*&%#*(!-1$2.-',!-%&5*<!=%'+%#!=1$#%\x88i(HK*()!(!=!(K*0%#*\x0f!<!-!(K.(',!0%#!0!(%&5.K%$;+1$#.&%9\xd3$HK*\x0f!0%#!&%f\x94$HK*&)!K!(!&!",
"\x0f!&K.&K.(',!(%$;*(!&!0!&K*&(,!(B-'!(%'5*(!&1$#!&%'+*&%G5%=T-#))%9\xedO#%{#!=!-0|-$!#%&+*<$,%{\xedO#%\xd8!=!-0|B-#!$!<v-#!6!<%4I+.&1$2.(B-#!(%$;*(!&1$'*&(,!(B-'!(%'5*(!&1$#!&%'+*&%G5%=T-#))!$!<C-#))!$*#!$-&%9999q*&%&4$)!#!$W-$)!'%\x11#+!6!#0\x07!'1$q.<%$;*(!'1$;%'5*-!<*&$,(,!&*=!(B-&!&%&5*&!(!-+!(",
"%'5*(1$#%P5%]W-#)!<!=T-#!'!=7$q)!'L$;*o!'1$^*&!#!$C)!&%9999qC.=!'1$w&!'1$i&.(5W',!'%w&+!(!=%'%40\x94&!'1$i&*()!'!&%9999qC'J!'1$f&!(%4I+.=!oA$'!=!&7$#!(%&+/!()7$i&-&!'%\x11#+!6!$0\x07!'1$;*#$,!'1$q.&',!&%$;*&%#*((,!&!(H-$!#!(+!(%'+*(1$#%G5%=T-#))!'1$^.&',!#!&%$;0f$)!$',!6*((,!(1$#.#',!(%'+1$#!#%$;0f$",
")!(%4+*(!$%&5.$-#))!'1$\x1b&.#B-(!6!#%4I0f$4()!'1$^.&B-&!#!&%$;0f$4&)%#!#!$%\x11\xc6O#0b&#)!$',!6*((,!(1$#.#',!(%'+1$#!#%$;0f$)!(%4+*(!$%&5.$-#))!'1$\x1b&.#',!6!#%4I0f$)!2*&!VB-&))!3*&B-&))!`',!\x08!`%$;0f$)!'%\x1b&+!R!/0\x96&$,!'1$i&-#!'1$\x88&.#B-#!'%\x11#+!'1$u&!#0\x07!'1$w&B',!'%w&+09$)!'1$f&.#!",
"'L$^A$#!#!'1$q7$2!'%&7$i&)!r!'1$i&7$2!r!'L$w&A$#!'!'L$\x1b&A(#!'!'1$\x88&7$2!z',!R!z%$;0f$)!'!'L(0.oA(9&!'!'L(2.\x86A(q!'!'L(#.\xbdA(^!c!oA$0!c!\x86A$2!c!\xbdA$#!s%#*s!X*c-#)!'!'L$ZA(1!'!'L$\"A(!!'!'L$\x1fA(X!'!'L$\x00.oA(0!'!'L$\x09.\x86A(2!'!'L$,.\xbdA(#!'!oA(9&!'!\x86A(q!'!\xbdA(^!'!'L(1A(\x00!'!",
"'L(!A(\x09!'!'L(XA(,%&*2$,!'1$g&B-#!'1$\x05B-#!'1$9&.&1$2.#%$;*(!&1$'.3%'5*&!'1$\x00*/(,$,!(B',%#*&4&)!(%'5*(!&%'+.&1$#%9&T-&))!#%$;*(!3*$$J(,$,!(B',!#%$;*(!3*$(,$,!(B',!#%$;*(!3*$(,!(B-$!(%'5*(!$1$#!$%'+*$%9\x93$5%\xa1\xda#e-#)%$43)!(%'5*(!$1$#!$%'+*$%9\xd2(5%9'e-&4())$,!&',!&1$#.&%\xe03W-&)!#%$;*(",
"(,!(.#',!(%'5*(!31$#!3%'+*3%G5%=T-&))!#%#C4')!&%2n*<%'4()!(%'5*(!$1$#!$%'+*$%O}#5%O\x8e&e-&))%()*6!/1$2.#%$;*(!/1$'.3%'5*&(,$,!(B',%#*&4&)!(%'5*(!&%'+.&1$#%9&T-&))!#%$;*(!3*$$J(,$,!(B',!#%$;*(!3*$(,$,!(B',!#%$;*(!3*$(,!(B-$!(%'5*(!$1$#!$%'+*$%9\x93$5%\xa1\xda#e-#)%$43)!(%'5*(!$1$#!$%'+*$%9\xd2(5%9'e",
"-&4())$,!&',!&1$#.&%\xe03W-&)!#%$;*((,!(.$',!(%'5*(!31$#!3%'+*3%G5%=T-&))!$%#C4')!<!&%2nH*$%'4()!(%'5*(!$1$#!$%'+*$%O}#5%O\x8e&e-&))%()*#$,!6B',!'1$\x09%4I*$!'1$\x85*((,!$B-$!$%45*$!(1$2*#!(1$'*&!(%4+*(%\x81\xedO#%\xe7#!&!#0|B-#)4$)!#B',!'1$q%4I*$!'1$;*((,!$B-$!$%45*$!(1$2*#!(1$'*&!(%4+*(%\x81\xedO#",
"%\xe7#!&!#0|B-#)4$)!$%&E!6%'H:-&!#!6C-&)!'%\x11#+.#!'%,5.&0T-#!&!#0T*2)!'%,50\x15&!'%\x11#+0\x15&!'%b&+U#!2)\xaf.&=Jm#%05.<U#$,$,$,!#%\xe9&e',!#%\xb1?\xebW-(!#%)+.$%q:*3%\x0c\x13a#1$#.2B-$%\x98*6!#%\xe9??6e-&!3%\xad!$%2nj.#5n%&:!#%&;5%\xcb+*64&)$,$,$,$,$,%\x95\x13a#1$#.$%0!#%)+%\x0c(:!#%)TK.3%(n.#n.",
"&%(:',!&%JE%&:!#+./%(;.&%\x8d\xa4a#+.#%i&+.'!#%u&+1$#.#1$2.(H-&!(!'7$4!'!(7$24$)!3%\x81\x13a#1$#v-3!&-$%\x0c\x13a#1$#.#B-3!#Z%$;%\x8d\xa4a#+1$#.&1$'%q:!35*(!&*$(,$,!&1$0.#-#!&1$`.#-#!$1$X*6$,$,!$!$1$4.#H',!$%`%0!$1$`.#K+1$#.&-&%#*#4$)!$1$2.&!#7$4!#!&7$24&)!$%`+!$%0+!#K*'(,!'*/!&.#%`+!#%0+!#1$`.&K*'!",
"#%`%0!&K+1$#.&-#)!/%#7$#)!6B-3$,!$1$o.&%$;%\x8d\xa4a#+.'1$#!$C',!$!61$0C',!6!#7$`!#-$4<)!6!#7$0!#-&42)!'!#7$#!#B-3)!#!67$X!$1$0.&',!#!&7$0!&!#7$X)!$1$`.&B-3!#!&7$`!&!#7$X43)!#1$'%q:!35.&!(!&!(T.&K*(!#!$!&K*$!#*&4#)#)%\x95\x13a#!$%|!/\x07:7$#)!#%2+*(!#!&%(@7$'!#!&+.#!#1$'%&@7$'4/)$,%$!#;.'%#!'5@!&!#;",
":Z./%(;.'%\x01\x18a#+.&!&1$2.#1$2.(C',!(!&7$4!&!(7$24&)%\x95\x13a#!$%|!/\x07:7$#)!#!3%(@7$'!#!3+.6!'!35./%&@7$'!#!'+!/7$#%\x81\x13a#1$#.&',%g\x1ca#1$#*$$,%\x95\x13a#1$#.'%&!&%(n;.(:B',%\x95\x13a#!(!'@7$#!&%q:%\x01\x18a#+.(*&4&)!&%q:%\x01\x18a#+.&1$2*()!&!$7$2!(!$7$4!$!&7$4!$!(7$2)!#%2+*(%g\x1ca#!67$",
"#%\x81\x13a#!/7$#4')%\x0c\x13a#%\x0c\x13a#1$#%|!&\x07:7$#)$,$,!(%0e',!$!3%(@7$'!$!3+./!(%&@7$'!(!/+!(7$#%\x81\x13a#1$#.&B-&%g\x1ca#1$#*#$,%\x95\x13a#1$#.'%&!&%(n;.6:B',%\x95\x13a#!'!6@7$#!&%q:%\x01\x18a#+.'*&4&)!&%q:%\x8d\xa4a#+.'%i&+*&!'%u&+1$#*')!&!#7$2!'!#7$4!#!&7$4!#!'7$24&)!$!(!3+.#%(@7$'!#!$+.",
"#!#1$'%&@7$'4&)%g\x1ca#!/7$#%\x81\x13a#!(7$#)!$%2+.(B-&4$)%#!35*($,$,$,!6%$;%\x8d\xa4a#+1$#.$B',%#*#4&)!3%\x08!6%&n5%#!6%\x98CK;*'%#*#(,$,!$1$'%q:./!3T-#!/!35./!(e-#!$*&!/.(-#%#*(!&*#4()!$1$`./!#!/!$!'%\x86n%':+1$0.$CK!#!/K*#!'%&;*'!$-#))!#!&@B',%#*&%$!6;.#%#!#5@!2:.#B-(!#Z%$;%\x8d\xa4a#+1$#*#)!#B-&",
")(,!(!#1$'%q:.$!35.'!(!(!'W.'K!$!3T.$K*(!&!#!&!'K!$K*&!#1$0.$'J!$/!#1$`).#-#))!&B-#!3%\x81\x13a#1$#.#v!(!#!35e:-#!&1$X*6$,$,!&!&1$4.#H',!&%`%0!&1$`.#K+1$#.$-&%#*#4$)!&1$2.$!#7$4!#!$7$24&)!&%`+!&%0+!#K*'(,!'*/!$.#%`+!#%0+!#1$`.$K*'!#%`%0!$K+1$#.$-#)!/%#7$#)$,!6B-#$,$,!&1$o.$%$;%\x8d\xa4a#+.'1$#!&C',!",
"&!61$0C',!6!#7$`!#-$4')!6!#7$0!#-&4()!'!#7$#!#B-&)!#!67$X!&1$0.$',!#!$7$0!$!#7$X)!&1$`.$B-&!#!$7$`!$!#7$X4&)%\x0c\x13a#%\x0c\x13a#1$#%|!$\x07:7$#)$,!(%0e',!&!3%(@7$'!&!3+.#!(%&@7$'!#!(+!(7$#!#!(0\x0d4&)!&!(!3+.#%(@7$'!#!&+.#!#1$'%&@7$')!&%2+.(-&)$,$,$,$,$,!3%\x81\x13a#1$#.&W',!3%9\x1ca#1$#.#e',!<%'+",
"*#$J!3%\xaf9'+%99\x0d:.&%0n!&%??(:%#C+.&,#.'%JH',%#*&%#4&)!&%0;.$%05!$!'%0;.&%#!$5HK)*$!#%#7$2!#!$7$'!#!&7$#%#*(!<1$'.&B-6!<1$4*6%f\x1ca#!<1$2.'%f\x1ca#1$#+.#7$#%i\x1ca#!#%i\x1ca#1$#.$!#!$WK7$#%w\x1ca#1$#.$B',%u\x1ca#1$#.#%#!#!&vKB',%u\x1ca#!&7$#)%\x88\x1ca#%?\x987$#%\x8f\x18a#!67$#%}\x18a#!'7$#%\x8d",
"\x18a#!&7$#%\x0c\x18a#%\x01\x18a#7$#%9\xa3a#%\x95\x18a#7$#%\x95\x18a#%\x01\x18a#7$#%w\xa3a#%\x81\x18a#7$#%\x81\x18a#%\x95\x18a#7$#%i\xa3a#%g\xa3a#7$#%g\xa3a#%\x81\x18a#7$#%u\xa3a#%f\xa3a#7$#%f\xa3a#%g\xa3a#7$#%b\xa3a#%\x1b\xa3a#7$#%\x1b\xa3a#%f\xa3a#7$#%\x17\xa3a#%\x88\xa3a#7$#%\x88\xa3a#%\x1b\xa3a#",
"7$#%\x03\xa3a#%\xa1\xa3a#7$#%\xa1\xa3a#%\x88\xa3a#7$#%\x12\xa3a#%\x8b\xa3a#7$#%\x8b\xa3a#%\xa1\xa3a#7$#%\x1a\xa3a#%\x8b\xa3a#7$#%O\xa3a#%\x1a\xa3a#7$#%\xa7\xa3a#%\x1a\xa3a#7$#%\x15\xa3a#%\xa7\xa3a#7$#%\x18\xa3a#%\xa7\xa3a#7$#%\x0b\xa3a#%\x18\xa3a#7$#%\xb1\xa3a#%\x18\xa3a#7$#%\x93\xa3a#%\xb1\xa3a#7$#",
"%\x92\xa3a#%\xb1\xa3a#7$#%}\xa3a#%\x92\xa3a#7$#%\x8d\xa3a#%\x92\xa3a#7$#%\x8f\xa3a#%\x8d\xa3a#7$#%\x1d\xa3a#%\x8d\xa3a#7$#%\x11\xa3a#%\x1d\xa3a#7$#%\x01\xa3a#%\x1d\xa3a#7$#%\x0c\xa3a#%\x01\xa3a#7$#%9\x13a#%\x95\xa3a#7$#%\x95\xa3a#%\x01\xa3a#7$#%w\x13a#%\x81\xa3a#7$#%\x81\xa3a#%\x95\xa3a#7$#%i\x13a#%",
"g\x13a#7$#%g\x13a#%\x81\xa3a#7$#%u\x13a#%f\x13a#7$#%f\x13a#%g\x13a#7$#%b\x13a#%\x1b\x13a#7$#%\x1b\x13a#%f\x13a#7$#%\x17\x13a#%\x88\x13a#7$#%\x88\x13a#%\x1b\x13a#7$#%\x03\x13a#%\xa1\x13a#7$#%\xa1\x13a#%\x88\x13a#7$#%\x12\x13a#%\x8b\x13a#7$#%\x8b\x13a#%\xa1\x13a#7$#%O\x13a#%\x1a\x13a#7$#%\x1a\x13a#%\x8b",
"\x13a#7$#%\x15\x13a#%\xa7\x13a#7$#%\xa7\x13a#%\x1a\x13a#7$#%\x0b\x13a#%\x18\x13a#7$#%\x18\x13a#%\xa7\x13a#7$#%\x93\x13a#%\xb1\x13a#7$#%\xb1\x13a#%\x18\x13a#7$#%}\x13a#%\x92\x13a#7$#%\x92\x13a#%\xb1\x13a#7$#%\x8f\x13a#%\x8d\x13a#7$#%\x8d\x13a#%\x92\x13a#7$#%\x11\x13a#%\x1d\x13a#7$#%\x1d\x13a#%\x8d\x13",
"a#7$#%\x01\x13a#%\x1d\x13a#7$#%w\x1ca#!&%V+%q:.#%25.$7$#!$!'%15.$!&!#5+%2+.#%&@7$'%9\x1ca#!#7$#!&!$+%17$'%\x1b\x1ca#%999&7$#46)%\x8d\x18a#*#$,(,!#1$#./!#1$'.2+!&C',!#1$2.#-&4$))!&!$v-#!$!/T-#!#1$4./%&:-#!/%&n!6H-()%u\x1ca#%u\x1ca#1$#.#!&!#!&TK7$#!&!'+*/%\x8d\x18a#*#$,$,(,!/!#1$#.2C',!#1$2.#-&4$))!#1",
"$4./%&:-#!/%&n!6H-&)%\x8d\x18a#*#(,$,!$!#1$#./e',!$!/!#1$'+.2T-&)!#1$2*#4&))!&%V+%q:.#%25.=!'%15./!&!#5+%2+.#%&@7$'!&!/+%17$'!$!2%!5%q:%25./!/!$%0+TK./%K7$'%\x1b\x1ca#%999&7$#%w\x1ca#!=7$#%9\x1ca#!#7$#!/%0+%\x1d\x18a#L$#A$#!/%2+.#%\x8d\x18a#L$#A$#%}\x18a#!'7$#%\x1d\x18a#!#7$#%\x8f\x18a#!67$#%\x8d\x18",
"a#!&7$#!/%o+*#(,!#%67$#!#%'+.#!2T-#)!$!/H-6!/!/1$'%|:7$'!$!/!$5.#%&@7$'!/!#7$#!$!#0\x0d46)!#!&7$#!#!#1$'!'+7$'!&%V+%q:%25.'!3%(@7$'!2%V+%q:%25.#!'!3+.&5*(!#%w\x1ca#1$#H-(!#%g\x1ca#1$#H-'!#1$'.$%(:%&H',!#!$%q:.$0\xc2&!$!(+*(!#!$+.#1$'*$)!#!$%|:7$'!&!(%&@7$'!&!(+!(7$#!&!(0\x0d4/)%9\x1ca#!#!35.&7$#%w\x1c",
"a#%w\x1ca#1$#.#!3+.$7$#!$!&%&@7$'!#!3%(@7$'!#%2+*(43)%g\x1ca#1$#*#$,!&!35.$%Vv',%g\x1ca#%#7$#%\x81\x13a#%#7$#!#!&%(@7$'!#!&+.&!&1$'%&@7$'4&)%\x81\x13a#!$7$#%g\x1ca#!#!3+.'7$#!'!$%&@7$'!#!&+!$7$#!#!3%(@7$')!#%2+*(4/)!#!'!2+7$'%w\x1ca#1$#.#%V+%q:.&%25.$%9\x1ca#1$#!'+.'!#!&5+%2+.&%&@7$'%\x1b\x1ca#%999&",
"7$#%w\x1ca#!$7$#%9\x1ca#!&7$#!#!'+%17$'4()%w\x1ca#!&7$#%9\x1ca#%9\x1ca#1$#!(+.#7$#!&!#%&@7$'4&)!&%\x81\x13a#1$#!(+.#%&@7$'%g\x1ca#!&7$#%\x81\x13a#!#7$#!#!&+!#7$#)!'%2+*(4&)%9\x1ca#1$#.#!3v-#%9\x1ca#!#!35.&7$#%w\x1ca#%w\x1ca#1$#.#!3+.$7$#!$!&%&@7$'!#!3%(@7$'!#%2+*()!<%0+U#!()\xa1o$VJ/|m#%i&5.'U#!'%1+",
"!&!$0s$,!'8#1%'C',!#%#7$2!#F99990A$#4&)!'8#L*3!&1$!.<%1I*=!&1$o*2!<%&H*6!'$J$,$,$J(,!=!/.$H-$!2!6-&l!$%1+*/!$!2+%0+8##-#)!/!2+%15)*6!$!2+%1+*/!=!$5%15*$!<%&H*=(,$,!=-#!$B-#!$%15*$!/8#0!/%1+*/-&4$))!$B-&)!'F#A#c!'%$P#0!'%#D&R!'!3P#&!'%&P##!'F#A#\x08!'F#A#!%#4&)!6L#X*z!6L#0*`!6L#2*r!6L##*s!'!6L#!.\x0f",
"A(!!'!sA(1!'!rA(G!'!`A([!'!zA(,!'!\x0fA(\x09!'!sA(#!'!rA(2!'!`A(0!'!zA(X!'8#\xb3)7$\x04!'%#P#[!'%#7$G!'F99990A$1$,$,$,$,$,$,$,$,$,$,$,$,$,$,!'8#\x0a./%#!/%rTK.6%65%?&:%(e',!'!'7$\x00!3%)5R6////&(/()!'8#\xad*$!'!'7$\x00!3%&5Rc&$$$$$$$$$''''#$($)!'%VP#[!<B',%#*344)%#*/!2*$(,!$%0+8##%$H',!<!/%&+.6v',!/",
"*34-)!/*3!/!<+%&:B',!/%$+*6!$%[+8##%$C'J!$!$%1+.(L#!A#!!$!(L#XA#X!$!(L#0A#0!$!(L#2A#2!$!(L##A##!/%&+/!3)*3)!<%$5!/H-4!<!65*<!2!6%1I+*$(,!$%0+8##%$C',!2!3%1I+.(!$L#!A#!!(!$L#XA#X!(!$L#0A#0!(!$L#2A#2!(!$L##A##!3%&+*3)!$%[+./8##%$C',!2!3%1I+.(!$%\x15#+L##A#!!(!$%,5L##A#X!(!/L##A#0!(!$%G+L##A#2!(!$%1+L#",
"#A##!3%&+*3)!$%\x0b#+*$!<%$5.<-#)44)!$%1+*$!<!/%&+./C-#)!<*34))$,$,!(%?&:%&5R$&#$)!$-&42)!$B-2)!&8#G%(H',!<%1I*$(,!$B-4!$%15*$!28#0!2%1+*2-#))%&!'%c+!/%reK*$!6-$%#*64()!$B-/)!<B',%#*34')%#*/!2*$(,!$%0+8##%$H',!<!/%&+.6v',!/*34/)!/*3!/!<+%&:B',!/%$+*6!$%[+8##%$C'J!$!$%1+.(L#!A#!!$!(L#XA#X!$!(L#0A#0!$",
"!(L#2A#2!$!(L##A##!/%&+/!3)*3)!<%$5!/H-'!<!65*<!2!6%1I+*$(,!$%0+8##%$C',!2!3%1I+.(!$L#!A#!!(!$L#XA#X!(!$L#0A#0!(!$L#2A#2!(!$L##A##!3%&+*3)!$%[+./8##%$C',!2!3%1I+.(!$%\x15#+L##A#!!(!$%,5L##A#X!(!/L##A#0!(!$%G+L##A#2!(!$%1+L##A##!3%&+*3)!$%\x0b#+*$!<%$5.<-#)4')!$%1+*$!<!/%&+./C-#)!<*34()!6%RC-#!$8##%G",
"C-#%-!6!3%&C.(K*6!$!(+*$)$,$,$,$,$,$,$,!3R=#$(3###33&3)!'%1+%\xe6\xb8{#%3!$!60`4/)!6%=H-$4')!6%(5%<e-$!$8##%_C-$!$8#&%AC-$!$8#$%\x80&:%[H-(4$)!6%4C-$!'%1+%\xff\xb8{#%&!$%40`4$)!'%1+%9f{#%&!$%=0`4&)!'8#\xad%&W',!'%1+%\x95\xb8{#%&!$!60`)!'%1+.(%\xe9\xb8{#%'!$!60`!'8#R%&:-#!(%\x81\xc8O#%&!$!60`)!'%\x11",
"#+!&0\x0f$,!'1$^.$%9999qH-#!'1$;*($,$,!3%0H',!'1$q.3-&)!$-&4$)!'%1+%\x81\xc8O#%&!(!3%&50`!$B-&)!(!$0f$)!&1$2*6!&1$'*$(,%#*/$J!6B',%&*4%#*=%#*6%&4&)%#*3$,(,$,!$!3+.28##.(%8H-#!(%P5%?&:%\xe9&W-#!(%\x8e&:%\x94#5%?&:%\xb5&T-$)%&*4!6!3%&+.3C-#)%#*=%&4&)!3%JE!6+*=%#*4!3*6!2%&+)$,(,!/!6H-&!$!/+!/%&+*/8##%G",
"5%?&:%<W-#)(,$,$,!6B',%&*(%#*6!$*3%&*24&)%#*/$J$,(,!$!/+.(8##%\x9a#5%?&:.3%\x08W-&%&*2!6!/%&+./C-#)!6*/%#4&)!(%&+*2!/%JE!6+)*6!3%lT*(!$!/+*3!/B-#!$*<(,!<8##%\xe4#5.R%VW-$%&!R;%\x9e9$:B-$!<%&+*<!/%&5./-#))(,!$!3H-&!$8##*/!$%&+*$!/%\x0c#H-#!$%&5%G%\x19!/%\xe0#HKP##%&*)4#)#)!2*$!(B-#))*$!=*6!4B-#)!)%&:",
"B-3!'%\x11#+!&04!'8#^%'H-3!'!'L#nA#\x16&!'!'L#:A(9&!'%9&+0\xaaB-3%R%&0\x9e$.&',!&!'L#\x16&A#3!&!'L(9&A#&!&%RP##!'1$1.$',!'1$t!$%RI0f$)!'%&7$G!'!&7$t!'%&7$146)%&%R0\x97$#)!&!37$!)!'%\x11#+!2!30\xb3!'1$;*(!'1$q.&',!(!&%-I+*3%#*6!(*2(,!6%RI*/!2.&%-+*2!'1$t*$!&%/+*<$J$,(,!/B-&!$%3+*=!$L#&!/%R5*/!$%R+*$!",
"&L##\x16!=L##!<L##\x16gF#\xa9-#)%04&)!'8#[)./%?&:.$%0C.<!'1$1!65W',!'%1+!6!<%&%R0\x94&!'1$G*6)!$%0C',!'1$t!6%RI+.$!/P##!$!&L##A#&!$!&L#/A#3!6%&+*6)!'!67$G!3!2C-#))!'1$^.&B-'!(!&%-I0f$4')!'%\x14f{#7$^!'%&!'%c+!/%reK7$q!'!67$\x0d!'%<!657$;!'%9&+!'%\x11#+%$0\xc8&!'%1+%\x81\xc8O#%&!'1$g&.&!'1$w&0`!'1$9&",
".$B-(!&!$0f$4()!'%\x11#+!'%\x0b#+0\xe5&!'%1+%\x06f{#%&!'1$;.&!'1$q0`!'1$^.$B-$!&!$0f$4$)!&!37$!)!'%\x92#+!2!30\xb3!'1$\x1f*&!'1$\xaa.$',!&!$%-I+*<!'%\xfb#+*(!'%\\&+*6%#*/%a\xc4O#8##*=%\xb1\xc4O#k##*-!&*$(,!6!$8#)P#2!6!$L#(A##!'!=P#\x14&!'!-D&9&$,$,$,!'8#\\&.3%G5%?&:%<W-#!'8#g&.2%G5%?&:%<W-#!'8#\x16&",
"%G5.)%?&:%<W-#!'8#\x9f&%G5.4%?&:%<W-#!'8#\xf5&%G5.R%?&:%<W-#!'8#w&%G5.V%?&:%<W-#!'8#\xc2&%G5.0%?&:%<W-#!'8#\xd0&%G5.c%?&:%<W-#!'8#\xb8&%G5.p%?&:%=T-&)%0*34&)!'!2!4+!V+!c+!3!)+!R+!0+!p+%(I+%\xe3#+%?&:%=^8#\xae\x7f,P#f&!'%\x11#+!'%9&+%-0_%0*3!'8#^%&C-#!'!(L#/A#\x16&!'!(L##A(9&!/%RI*)!'1$t*2(,!)',!2L#&",
"!2%3+*4!)%R5*)!2%R+*2!'L(9&\x16!4L##!'L#\x16&\x16gF#\xa9-&4$))!'!(L##A(\"!'!(L#/A#>!'8#[*3)!3%?&:.2%0C.)!'1$1!/5W',!'%1+!/!)%&%R0\x94&!'1$G*/)!2%0C',!'1$t!/%RI+.2!3P##!2!'L(\"A#&!2!'L#>A#3!/%&+*/)!'!/7$G!$%-+.$!<C-#))!'1$\x05.$B-#!&!$%-I0f$)!#!'1$G7$2!#!'L$1A$#)!'%i&+U#)\xd2\x0f$2JX|m#%9$5.)U#$,$,$,",
"!&%*e',(,!(B',!#!&0\xaf&4/)!#!&%(n.2%[I+*/!#!2%/;+*3!(%&5*($J!&%O#e',!#!3!/!20\xd6&4&)!#!/!3!#L(#.-!3L(#.R\x05.3!R!/L(#.V\x05EK!3!-!V\x05EK)!#5*/$J$,!$B',!#!/+L(#*-!#L(#*R4&)!#L(#*R!#!/+.3L(#.-!$L(#\x82-#!#!-A(#!3!RA(#!#%2+*$!#L(#*-!#L(2*R%#*6!#%0+.3!#!&%(;+.2%25./e'J!$/(,!3%25!$!6%(;+.<L(#A(#!<!3L(",
"#.VA(#!3!$!6!-!V\xcf+.6%(;+.<L(#A(#!<!3%2+L(#.VA(#!6!-!V\xcf+*6!3%0+.3!/T-#)!3%25)*/!3!2C'J(,!/!$!6%(;+./L(#A(#!/!3./L(#.VA(#!6!-!V\xcf+*6!/%2+.3!2C-#)!3%25/!/)!$!6%(;+.$L(#A(#!$!RA(#!6!-!R\xcf+.$!&e-'!#L(#*-!#!#!$%(;+./L(#A(#!/!-A(#!&!$%&+./5*&%#*$!#!/%(;+4&)!#!-A(#!#!/+!RA(#!#%2+*2!#L(#*-!#L(2*R%#",
"*6!#%0+.3!#!&%(;+.<%25./e'J!2/(,!3%25!2!6%(;+.=L(#A(#!=!3L(#.VA(#!3!2!6!-!V\x82+.6%(;+.=L(#A(#!=!3%2+L(#.VA(#!6!-!V\x82+*6!3%0+.3!/T-#)!3%25)*/!3!<C'J(,!/!2!6%(;+./L(#A(#!/!3./L(#.VA(#!6!-!V\x82+*6!/%2+.3!<C-#)!3%25/!/)!2!6%(;+./L(#A(#!/!RA(#!6!-!R\x82+.3!&e-(!#L(#*-!#!#!3%(;+./L(#A(#!/!-A(#!#!3!$!(",
"!'00!&!3%JE+*&!/.$%2+)*#!&%*e-#))!&%$T-$!&!&%&n.$!&%pT.<K*3!&!$5*6!#!$%(;+*(!#*/(,$J!3%4v',%&!3%2v-&l!/!/L(,.-!/L(!.R!-!R\x82K.V!/L(X.0!/L(#.c!0!c\x82K.p!V!p\x82K.z!/L([.`!/L(2.r!`!r\x82K.s!0!c!0!c\x05K.0!0!s\x05K.c!c!z\x05K.l!/L(G.\x08!/L(1.\x0f!/L(0.X!\x0f!X\x82K.K!\x08!K\x82K.o!V!p!V!p\x05K.V!`!r",
"!`!r\x05K.p!V!p\x82K.`!`!o\x05K.r!r!l\x05KA(,!/!\x08!K!\x08!K\x05K.\x08!-!R!-!R\x05K.-!\x0f!X!\x0f!X\x05K.R!-!R\x82K.\x0f!\x0f!\x08\x82K.X!V!p!V!p\x05K.V!V!X\x82K.p!-!R!-!R\x05K.-!s!0!0!s\x82K.R!-!R\x05K.0!0!p\x82KA(#!/!z!c!c!z\x82K.c!\x08!\x0f!\x0f!\x08\x05K.z!c!z\x82K.s!l!r!r!l\x82K.r!r!s\x05KA([!",
"/!s!r!r!s\x82K.r!c!z!c!z\x05K.c!o!`!`!o\x82K.z!c!z\x82K.`!X!V!V!X\x05K.V!-!R!-!R\x82K.-!-!V\x05K.R!R!`\x05K.s!r!s\x82KA(G!/!r!s!r!s\x05KA(1!/!`!R!R!`\x82K.R!c!z!c!z\x05K.c!V!-!-!V\x82K.-!-!c\x05K.V!R!V\x82KA(!!/!R!V!R!V\x05KA(X!/!c!-!-!c\x82K.-!p!0!0!p\x05K.R!-!R\x82KA(0!/!-!R!-!R\x05KA(2%<4&)!/!/L(",
"\".-!/L(#.R!-!R\x82K.V!/L(\x1f.0!/L(1.c!0!c\x82K.p!/L(!.z!p!z\x82K.`!V!`\x82K.r!/L(\x00.s!/L(2.l!s!l\x82K.\x08!/L(,.\x0f!/L(G.X!\x0f!X\x82K.K!\x08!K\x82K.o!/L(\x09.\x86!/L(0.\xbd!\x86!\xbd\x82K.\x98!/L([.!!/L(X.*!!!*\x82K..!\x98!.\x82K.m!o!m\x82K.U!r!U\x82KA(\"!/!V!`!V!`\x05K.V!\x08!K!\x08!K\x05K.`!",
"\x98!.!\x98!.\x05K.\x08!`!\x08\x82K.K!V!K\x82K.\x98!\x0f!X!\x0f!X\x05K.\x0f!s!l!s!l\x05K.s!s!\x0f\x05K.l!!!*!!!*\x05K.X!\x86!\xbd!\x86!\xbd\x05K.\x86!X!\x86\x82K.\xbd!l!\xbd\x82K.!!p!z!p!z\x05K.p!-!R!-!R\x05K.-!-!p\x05K.R!R!!\x05K.z!z!\x98\x05K.*!r!U!r!U\x05K.r!o!m!o!m\x05K.o!0!c!0!c\x05K.0!0!o\x05K",
".c!c!r\x05K..!*!.\x82KA(\x1f!/!X!\x86!X!\x86\x05K.X!\x0f!s!s!\x0f\x82K.s!s!X\x82K.\x0f!o!0!0!o\x82K.0!p!-!-!p\x82K.-!-!0\x82K.p!p!\x0f\x82KA(#!/!*!.!*!.\x05K.o!r!c!c!r\x82K.c!\x98!z!z!\x98\x82K.z!c!z\x82K.r!r!o\x05KA(\x00!/!`!\x08!`!\x08\x05K.`!!!R!R!!\x82K.R!R!`\x82K.\x08!0!-!-!0\x05K.-!X!s!s!X\x05",
"K.0!-!0\x05K.s!s!\x08\x82K.X!V!K!V!K\x05K.V!l!\xbd!l!\xbd\x05K.l!V!l\x05K.K!\x0f!p!p!\x0f\x05K.p!p!K\x82K.\x0f!\x0f!X\x82KA(2!/!o!r!r!o\x82K.r!V!l!V!l\x82K.V!`!R!R!`\x05K.R!R!V\x05K.`!c!z!c!z\x05K.c!-!0!-!0\x82K.-!-!c\x05K.0!0!`\x05K.z!z!r\x05KA(\x09!/!r!z!z!r\x82KA(,!/!V!R!R!V\x82K.R!c!-!-!c\x82K.-",
"!-!R\x05K.V!`!0!0!`\x82K.0!V!0\x82KA([!/!\x08!s!s!\x08\x05K.c!K!p!p!K\x05K.p!c!p\x05K.z!X!\x0f!\x0f!X\x05K.`!z!`\x05KA(0!/!V!0!V!0\x05K.V!R!-!-!R\x82K.-!c!p!c!p\x82K.R!-!R\x82K.0!V!0\x82KA(G!/!V!0!V!0\x05KA(1!/!-!R!-!R\x05K.-!z!`!z!`\x82K.R!-!R\x82KA(!!/!-!R!-!R\x05KA(X%-).'!3W-&!'!3C',!/!3%(;+*=!/!",
"'%(;.2+*'(,!'L(#.R!'%25L(#.-\x05',!2*3$J(,!/!3+.4!-A(#!/!3%2H-&l!3%25*3!R!4%05L(#.-\x05-#)!/!3+)!RA(#)!2%2+*2!'%2+.'!=C-#))!<-(!#!/H!6*3!(*/-#)!/%25*6!#!&%(;%25.'+*/!'!)+*2!)*'!#*3(,!'!(L(#.V!3L(#.0!V!0\x05.<KA(#!2!/L(#.-!6L(#.R!-!R\x82KA(#!2%25*2!'%2+*'!6%q%#!-!R\x05K+*6!/%q%#!-!R\xcfK+*/!3!V!0\xcf",
"%(;+*3!(!<%(;+*(!$%&5.$-#)!6%2+*$!&%&:'J!'!3!(!$!3W.'KL(#A(#!(!$!3v%(;+*(!3!'%(;+/!3)!$C-&!(!/%2+C-&!#!)!&%(;0Gl4$)#)%\x7f\xc9{#%\xb2&%\x8d\xc9{#0\x1a$#)!)%9$+U#)\xe9o&-Jm#%}$5.6U#!&1$2.4%4I*c!&1$'*p%'*-$,$,$,!4',!c%'0\x9e$.-B-&!4*<(,!6%\x0b#+!2!p+.=%'+1$#!=%2+1$#0]!2!-+.=!61$\x1f7$2!=!6L$\x00A$#!2%",
"4+*2!<%&5.<-#))!(0\"*<$,$,$,%[%'0\x9e$.2',!2!<P#\x9b!2%#P#\x04!2%#7$G!2F99990A$1!2F&A$!!2F#A$X!2F9999O#A$0!2F&A$2!2F#A$#!6%\x93\x13O#L$#A&f$!6%}\x13O#L$#A&\x1b$!6F99990A$\x03&!6F#A$\x17&!6F#A$b&!6F#A$u&!6F#A$i&!6F#A$I!6%#D&\x11&!6%#7$\x01&!6F99990A$\x1d&!6F&A$\x8d&!6F#A$\x92&!6F9999O#A$\xb1&!6F&A$\x18",
"&!6F&A$\xa7&!6!27$\x12&!6F9999O#A$w&!6F\x149990A$9&!6%&7$\x0d!6%KP#q!6%99u\x93&7$;!6%&7$Z!6F#A$\"!6F99990A$\x1f!6%#7$\x00!6%#D&g$!6!6k&\xc5$D&\x14$!6!6L&\xc7$A&\xe6&!6!6L&\xd0$A&\xd2&!/%35R2&3333(3$3)%'%[0\x8c$#)!'1##%\x9e\xc9\xc2\xd2'E!'%'+k##%\xc8}#E@-'!6%&P#g$4')!'L##F\x9e\xc9\xc2\xd2g\xc0\xa2\x17",
"\x15#\x16!'%/+L##F\xf6b\xb9\xae\x1d\xc0i\xae\xa3#\x16gF#\xa9-(!6%$P#g$4()!'L##F\x9e\xc9\xc2\xd2\x92w\xa2\xae\xd9#\x16!'%(+L##Fa\xd0\x9a\xdc\xdd\xae\x0b\xb9\x92#\x16g\x00-&4$)%'!c0\x8c$#)!6%$P#\x16$)$,!3B',!6%9999q7$\x88$4&)!6%\x88$+!&!(01)!$%#7$!!$%#7$`!$%#7$2!4',$,!-1$2.zB-#!$%4+*R(,!6!07$\x03$!6!4",
"7$\x8b$!6!-7$\x17$!6%(7$\x15$!6%\x0b#+!0!6%\x17$+!6%\x15$+.(0:l%0*3$,!61$\x88$%9999qH-#!68#n%/C-#!6!07$\x0b$!6!47$\xb1$!6!-7$\x15$!6%\xa7$+!6%\x88$+!(%#0K!61$\x18$'J!6!61$O$.(L#&A(\x17$!6!(L#3A#\x0e$!(8##/%0)*3!61$\xa7$.(B-#!61$O$!(%RI0f$)!$1$`*/!6%#7$\x18$!6F99990A$\xa7$!68#\x07*'!61$Z*2$J$,$,$,$,$",
",$,$,$,$,$,$,!61$I.(%&v',!68#]!2!(!6%\xa7$+0H!6!61$\x18$.(7$\xb1$!6!61$O$7$\x15$!R!6%\x15$+%&0u&!'%KH-&!(-&%L*2%/!'%p5!'%cvK%?&:%&5R2$('/<362=)!6F&A$\x15$!6!27$\x0b$!6%-7$\x92$!R!6%\x15$+%$0u&!(%-I%\x1a\xd9$!(%\x9flT.)K%-5*=!2%-+*<%J*2(,!6%$%#!2K7$\xb1$!6%\x92\xb0O#%&!2K7$\x15$!6%-7$\x92$!6!<7$\x0b$",
"!R!6%\x15$+%$0u&!2%&5*2!<%-+*<!=%-5.=-#)!)-#!$%\xe8???(!(%gl5%&%#0\\&)!$1$`.(!/e-<!/!(!(%\x8b\xc6O#0b&#)%\x86*246)%G*243)%k*24/)%\xd8*24')%\xbd*24()%#*24$)%&*24&)!'8#\x12\xc5F*2)!6%\x15#+.(!2%?&:%$;./1$u\xacF7$'!(!/1$\x8d\x1bF7$#!6%,5!$%$!61$\x09!61$\x8a0\xc4&!68#,*=!61$\x854&)%#*=!(!/5)*/!$1$2.(!$1",
"$#H',!$0\x80&)%&*<!$!(%&+7$2!$1$'!(%$;+!/%$;!=@7$#%#*2%&*=%#*(!'%KC',%\x86*=%6*2%\xde\x97\xba#*<$,$,$,$,$,$,$,$,$,%/!'%p5!'%cvK%?&:%&5R22&$(6'/3#)%L*=%$*2%\x95\x97\xba#*<46)%G*=%R*2%\xe8\x97\xba#*<43)%k*=%)*2%\xb8\xb5\xba#*<4/)%\xd8*=%)*2%\xa2\xb5\xba#*<4')%\xbd*=%<*2%\x15\xc6O#*<4()%#*=%<*2%\xc1\xc6",
"O#*<4$)%&*=%2*2%\xfd\xc6O#*<4&)!'%$;.(1$\x17\xb2F*2!(1$\x11\xb2F*<!'8#\x12\xc5F*=)!6%[+.(!=%?&:%$;.'1$u\xacF7$'!(!'1$\x8d\x1bF7$#!61$[*=!61$\x84*()!68#n!6%G+!$%&!<!20\xc4&%$;.'1$\x01\xc7F*/!'1$\x0b\xc7F*2!61$\x04*<!68#G*)!$1$2.'!$1$#H',!$0\x80&)!$!'%&+7$2!$1$'!'%$;+!<%$;!)@7$#!6%1+!$%&!=!(0\xc4&!61$",
"t*'!68#1*<!$1$2.(!$1$#H',!$0\x80&)!$!(%&+7$2!$1$'!(%$;+!'%$;!<@7$#!6%!+!$%&!2!/0\xc4&!61$U*'!68#!*/!$1$2.(!$1$#H',!$0\x80&)!$!(%&+7$2!$1$'!(%$;+!'%$;!/@7$#!61$\xaa*)!$1$`.V*/!61$\".(%-I.'!$1$4!V5W',!R!V!'%$%$0\x94&!$1$`*/)!(',!$1$0!/%&;+*2%#*=!(*'(,!2!=!)+.<8##D&#!2%$+!<%&+8##D&#!2%'+!<%$+8##D&#!2%3",
"+!<%(+8##D&#!2%2+!<%'+8##D&#!2%=+!<%/+8##D&#!2%4+!<%3+8##D&#!2%R+!<%6+8##D&#!2%0+!<%2+8##D&#!2%p+!<%<+8##D&#!2%`+!<%=+8##D&#!2%s+!<%)+8##D&#!2%X+!<%4+8##D&#!2%l+*2!=%-+*=!'%&5.'-#)!/!=+*/)!$!/7$`$,$,$,!/!Ve',!$1$2.2!$1$#H',!$0\x80&)!$!2%&+.<7$2!$1$'.=!2%$;+!/!V5%$;7$#%(*'!(B-($,!)8#$%[5R$#$')%_*/!)8",
"#(%[C-(4$)!V!/!/%\x8b\xc6O#0b&#)%\x19*/!)8#(%\x19C-&)%6%(!)8#'!/HK*')!$1$#!<H',!$0\x80&!$1$'*=)!$!2%$+.(7$2!=!<%$;+!'7$#$,$J!3%0C',!$1$`*(!6!6L#\x0e$A#\x8c$!6!6L(\x17$A(\x15$!6%-7$\x8d$!6!6%\x15$+7$\x93$!R!6%\x93$+%&0u&!$1$`.'!(T-$!$1$2./!$1$#H',!$0\x80&)!$!/%&+7$2!$1$'!/%$;+!'!(5%$;7$#!6%X+.(!38#w\xac",
"F%$;.'1$u\xacF7$'!(!'1$\x8d\x1bF7$#!61$X*<!61$o4&)!$1$#!(H',!$0\x80&!$1$'*=)!$!2%(+7$2!=!(%$;+%#7$#%&*<%#)*(!6%0+!$%&!<!(0\xc4&!61$`*'!68#0*/!$1$2.(!$1$#H',!$0\x80&)!$!(%&+7$2!$1$'!(%$;+!'%$;!/@7$#!61$\xa7$.(',!61$O$!(0f$)!0%&+.0!zC-&4$))!(!'!'%\x8b\xc6O#0b&#)!6%#7$\x15$!6%2+!6%w&+!6%\x15$+0@!61$4*/",
"!61$2*3$,!61$\x88$.(%9999qH-#!61$b$*$!61$\xa1$.=',!$*2(,$,!2%'+1$#.'B-#!'!'%4I%z+%q:.<+%<+.'B-#!21$#!<5!'0f$)!2%!+*2!=%&5.=-#))!(B-#!$!(%/;0f$)!61$w&.$',!61$f&!$%(;0f$)!61$\x12&*$!61$\xa7&.<',!$%'+*2(,!20\xde&!2%[+*2!<%&5.<-#))!61$\x1a&.(',!$!(%[I0f$)!61$O&.$',!61$\x18&!$0f$)!61$\xb1&.$',!61$\x0b&!$",
"%';0f$)!61$\x93&.$',!61$\x8d&!$%1I0f$)!61$\x1d&.$',!61$\x8f&!$%-I0f$)$,!61$\x0c&.$B-#!$!$%(;.(+%c+.$B-#!61$\x95&!(5%25!$0f$)!61$\x1f.$',!61$\xaa!$%-I0f$)!61$Y.$',!61$Z!$%-I0f$)!-*2!4*<(,!21$#.$',!2%'+1$#!$%';0f$)!2%4+*2!<%&5.<-#)!-!c0f$!p*2(,!21$#.$',!2%'+1$#!$%&;0f$)!2%4+*2!4%&5.4-#)!&1$#.&',!p!&%4",
"I0f$)!#!/7$'!#!3%&:7$#!6%}$+U#V)%#%#%u\xabO#0u$#)\x9eX&-Jm#%\x0b#5.3U#!&1$'.4!$+*)!#1$G*/!#1$t*2$,$,!&8#..-%=C-#$,$,$,$,!/!)e',!&8#R%_C-'!&8#V%AC-'!/!)H-'!&8#0%|:%[C-'!/!)5*<!2!)+.=8##.(%!C-&!&8#2B-$!&8#<B-$!&8#=B-$!&8#)B-$!&8#4-$!4',!&1$#*(!4*'(,$,!(8##.6%G5%?&:%<v-#!6%8H-#!6%\x0c#C-/)!(%&+*(!'%&5.",
"'-#))!&0\x9f&B-'!<%&C-(4')!)!/!/%\xa1\xafO#0b&#)!(%\x9a#5%?&:%le-#%6*64')!<%&H-&)!=8#&%G5%?&:%<W-#%6*6!<%$H-$!=8#$%P5%?&:%\xde&T-$!<%(H-$!=8#(%P5%?&:%\xde&T-$!<%'H-$!=8#'%P5%?&:%\xde&T-$)$,$,!$!/v',!$B-($,$,!$!2+.(%&58##.6%P5%?&:%\xe9&W-#!6%\x02:%\x94#5%?&:%\x97&W-#%&*<!$%&H-/$,!(%$58##.'%P5%?&:%\xe9",
"&W-#!'%\x02:%\x94#5%?&:%\x97&W-#%#*'!$%$H-$%$%(%$!(%(58##.'%\x8e&:%\x94#5%?&:%\xb5&TK!'%P5%?&:%\xde&eK*<)!$!<5*'!$!<e-&%#!'%$%g\xafO#0b&#)!$*'!$%&H-')$,!6%!C-#!(%$58##%t5R0'##############'#)!'%$v',!'%$C-'4$)!'!2+.6%$58##%AC-&!2!'%(5.(+8##%_C-&!6%&58##%\x80&:%[C-&4$)%#!$!/%\x1b\xafO#0b&#)!2!'%$5.(+8#",
"#%AC-&!'!2+%&58##%\x80&:%[C-&)%6*6!(B-&!(!2+.'%&58##.=%G5%?&:%=T-#!(%&H-&!=%t5%?&:%$W-&!'%$58##%G5%?&:%<W-&)$,$,$,$,$,$,$,!#8#s%&C-#!$!/W-$!$B-#!2!$%&5.'+8##%\xd1C-#%,*((,$,!'!(%u\xf3O#+1$#.6T-#!2!'!65+.=!(%\x1b\xf3O#+1$#!60\x96$*<!'!6H-#!<-#!=%&58##%\xad5.6%\x08W-#%&!6;%\x0699c:-()!(%2+.(-#))$,$,!#",
"8#0.=R'#33&3)!&0~B',!&8#=*'!&8#<*6$J%#!&8#2.<B-#l%#!6B-#l%#!'B-#l!&8#)B)B-3!-%#!-%rT.(K.R%$T-3!'%'C-3!&%R+%&!(K.(8##%GC-3!<%\x80&:%$C-3!(!R+%&58##%G5%?&:%<W-3!6%(5%?&:%$e-3)!/*(!2*'(,!(B-3%3*6!'t##.R%#\x09-2!(%&5*(!'%&+*'!R%\x9a#5%?&:%le-#)46)$,!#1$#%&C-#!#1$'!$e-#%'*646)!$!/W-$%#*'$,!$!$%(5.(%#!$!(",
"eK.(5%(T-#!(!2+.(8##%\x0aC-#!(8#&.6%G5%?&:%=e',!6%\x02:%\xba#5%?&:%/W-&)!(8#$.(%G5%?&:%=T'J%&/!(%\x8e&:%\xba#5%?&:%3T)*')!$B-(!'-(!$!2+%&58##%\x9a#5%?&:%le-(4/)%/*64/)%#!$!/%\x1b\xf3O#0b&#)%#!$!/%\x93\xc0O#0b&#)!/!)v-#!2!)+8##%\xd3#5%?&:%\xb5&e-&)!$!/v',$,!$B-#!2%&5*'!$*((,!(!'+8##%<5./%KW-&%&!/;%\x87",
"99':B',!/%KH-'4$)!(%&5.(-#))!#8#c*<!=*64$)%#!$!/%\x03\xcaO#0b&#)%3*6)!3%=+!&!6!<0d$,!38#=.2%$H-#!#8#`%&:B-#!#!#8#1!2%&E!38#k.(%-5%?&:%2T:@P#1!#8#s%&C-#!(%=C-#$,!6%&C-#!<%?&:.(%(W-#!(%$C-&)!#1$\x041$2*/!#1$U.(!#1$oH',!#%o+0\x80&)!#!(%&+7$U!#1$!!(%$;+!/7$#)!2%$C./!#1$\x04.(1$#!(1$2.'5W',!(!'!/%&%10\x94",
"&!(1$2*')!3%)+*=!(!2%$C'J!(1$'!'%1I+./!2P##!/!=L##A#&!/!=L#2A#<!/!=L#0A#c!/!=L#XA#\x08!/!=L#\x98A#!!'%&+/!')7$2$,!&0\xae&-#%#*(!#!2%$C'J!38#)%(H!2%#C:/%#)!#8#\x1f@./P#\x1f!-%2C-#!3%\x03}#D&,!3!&L&RA&F!3%\x1e+!3%,5%=0_%&*'!38#\x1e%&C-#!3!3L#[A#B!3!3L#\x90A(,!#!&0\xc7&'J%&/!#%\xe2#+.(8##B',!(!3L#[A#3!",
"(!3L#\x1eA##)!/!#L#W!3L(,\x16!#%\x0b#+L##!3L#B\x16gF#\xa9@)%&:P#\x1f)!#!#1$[%&+7$[$,$,$,$,$,$,$,$,$,!#1$G.<!$e',!#1$t*R!$',!R%&5*/!$*((,!(!/+8##.'%!5.V%lW-(%&!V;%\xc29\x06!:B-(!(%&5.(-#))%&*(!#8#0./%&C-$4')%#!$!<%9\xcaO#0b&#)!#8#0*/!'%X;%X].'%UH-&!/%&H-&!'%#\x09-&!/*(!'%\x9a#5%?&:%lT-$)!/*($,$,!&8#m",
"R'#&&(&)!4%&!-%&+!-%reK%?&:C-#!&1$#*&$,!4%6v',!&*(!4*'(,!(8##%yH-$!(%&+*(!'%&5.'-#)4$)!3%y!&!40\xa1&!31$#%&C-&)!&!4+%&58##%\x0c#C-&)!-%r5%?&:%\x11&W-(!#1$2!#1$4W-#!#8#\x08%$H-#!<!)T-$!<!)H-(!)!R+*(!)!<5*'(,$,!(8##.&%<5.-%\x0fW-#%&!-;%\x8799':B-#!(%&+*(!'%&+.'-&4/))!&%X;%X].&%#\x09-#!&%\xd3#5%?&:%\xb5",
"&T-()!/*()!2%$H-(4$)!)!<!<%i\xcaO#0b&#)$,$,!2%$C',!2%&:B-&%$*(4$)!#%$P#\x84!/*(4()!3!=L#/A#[!3!=L##A#\x90%$*($,$,!#8#\x84R$&#$)!#L#\xd1!3L#\x90\x16!#%{#+L##!3%[+L##\x16gF#\xa9-&)!3!=L#/A#B!3!=L##A(,%&*()!#!(P#\x84!#!3L(,A#\xd1!#!3L#BA#F!/*()$,$,!38#lR$&#$)!2%&:-&)!#%#P#c!#!#1$27$4!#!#8#`%$@P#04&)$,!",
"(%?&:%&C-#!4%&C-#!$!)e-#!<!)v-#!)!R+8##%PH-&)$,$,!$B-#!R%&5*/(,!$!/+8##%<5.&%KW-&%&!&;%\x8799':B',!&%KC-$4()!$%&5.$-#))!6%$T-#!#!#8#r!#1$2B!#8#\x08%$C:@P#r)!(%?&:%$H-#!#%(%3!#8#`KP#0)!3%\x0b#+U#!))\xdf\x08&`Jm#%\x1135.(U#!&1$2.-%4I*p!&1$'*z%'*R$,$J$,$J$,$,$,$,$,!-',!p%'0\x9e$.RB-&!-*/(,!(%\x8b'+!'!z",
"+.<%'+1$#!<%2+1$#0]!'!R+.<!(1$\x1a'7$2!<!(L$\x8b'A$#!'%4+*'!/%&5./-#))!$0\"*/%[%'0\x9e$.'B-&!'!/P#\x9b!'%#P#\x04!'%#7$G!'F99990A$1!'F&A$!!'F#A$X!'F9999O#A$0!'F&A$2!'F#A$#!(%\x93\x13O#L$#A&\xf3'!(%}\x13O#L$#A&\xb0'!(%\x18(+!&!$01!(!(k&\xa7'D&\x13$!(!(L&\x1a'A&\xf8$!(!(L&\x8b'A&\xb0$!(F#A$i(!(F#A$u(!(",
"F#A$b(!(F#A$\x17(!(F#A$\x03(!(F#A$\x12(!(%&7$\x8b&!(F#A$\xa1&!(F99990A$\x88&!(%#7$\x1b&!(F#A$\x03&!(%#D&\x12&!(F9999O#A$\xb1&!(F\x149990A$\x18&!(%&7$O&!(%KP#\xa7&!(%\x9f7D&\xed&!(%#7$\x95&!(F#A$\x01&!(F#A$\x1d&!(F#A$\x8d&!(F#A$\x92&!(%#D&\x15$!(%#D&\x1a$!(%#7$\x03$!(F99990A$\x17$!(F&A$b$!(F#A$u$!(F9",
"999O#A$i$!(F&A$w$!(F&A$9$!(!'7$\x81&!(%&7$\x0c&!(!(1$\xb1(7$\x92$!(!(L$\x18(A$\xb1$!(%#7$O(!(F9999O#A$w(!(F'A$9(!(F#A$\x0c$!(F9999O#A$\x11$!(F'A$\x8f$!(F#A$}$!(F99999&A$\x93$!-B-$!R1$2.$',%#*'(,!(!-7$\x03'!(!R7$\x8b'!(!'7$\x1a'!(%\x1b&+!(%\x8b'+0P!$!'%&+.'C-#))!(%\x8b'+.$!(%\x1b&+%\x03$0Gl!(%\x0b(+!",
"$0\x08!(%#7$\x8d3!$!(%\x8d3+0\x94$!(1$\x03'*<!(1$\x8b'.)B',%&*24<)!(!<7$\x1d3!(!)7$}3!(%w&+!(1$b'0\x92$!(1$f&.$!(1$w&%&H-6l!(%\x1d3+.V%\x89\xc6O#%/0\xb7!$0\x8e$!(1$\x92(*'!(1$\x93(*$!(%\x8b'+!)0\xb1$!(1$\x03'.3!(1$\x8b'.=B-6l!$',!'!$%oI+*4!(1$\x1a'*6!(%\x013+*2(,!(%\x8b'+!=0\x94$!(1$\x03'*$$,$,!(1$\x8b",
"'./B',!$*/4&)!(!$7$\x013!(!/7$\x8f3!(%9&+!'1$#!'%'+1$#0\xdf$!(1$g&*/$,!(1$9&%&:-#!2%\xb6\x13O#%30\xb7!/0\x8e$!(%\x0c#+!'%2+1$#!'%4+1$#0\xdf$!(1$\x0d*/!(1$q%&:-#!2%\xf1\x13O#%60\xb7!/0\x8e$!(%\x11#+!'%0+1$#!'%`+1$#0\xdf$!(1$;*/!(1$^%&:-#!2%\xb9\xc6O#%(0\xb7!/0\x8e$!(%\x8f#+!'%X+1$#0\x92$!(1$I*/!(1$Z%",
"&C-$)!$%g2T-#!$0#)!3%g2e',!30#)!/4=)!2%\xe6\x13O#%/0\xb7!/0\x8e$!3!6!$0&!6%&+*6!'%o+.'!4C-#))!V%\x16\x1cO#%30\xb7!30\x8e$!(1$}(*6!(1$\x1d(*$!(%\x8b'+!)0\xb1$!(1$\x03'.=!(1$\x8b'.rB-6l!$',!6!$%\x04I+*s!(1$\x1a'*`!(%\x013+*$(,!(%\x8b'+!r0\x94$!(1$\x03'*3!(1$\x8b'.0B',!3*$4<)!(!37$\x013!(!07$\x8f3!(%}#",
"+!61$G0\x92$!(1$Y.'!(1$\"%&:-6l!$%\xe7\x1cO#%'0\xb7!'0\x8e$!(%\x93#+!61$X!61$o0\xdf$!(1$\xaa.'!(1$\x1f%&:-6l!$%\xb6\x13O#%30\xb7!'0\x8e$!(%\x0b#+!61$!!61$U0\xdf$!(1$\x05.'!(1$\x00%&:-6l!$%\xfd\x1cO#%30\xb7!'0\x8e$!(%\x15#+!61$1!61$t0\xdf$!(1$\x8a.'!(1$\x09%&:-6l!$%\xb9\xc6O#%(0\xb7!'0\x8e$!61$'*c!61",
"$2*'!(%\x8b'+!00\xb1$!(1$\x03'.4!(1$\x8b'B-6l!'',!'%4I*2!(1$\x1a'*/!c%2+*'(,!(%,5!'%'51$#!'1$#0\xdf$!(1$\x85*c!(1$,%&:-2!4!/!c0&!'%4+*'!/%&+*/!2%45.2-#))!$%}\x1cO#%)0\xb7!40\x8e$!61$0*'!61$`*/!(%\x8b'+!00\xb1$!(1$\x03'.2!(1$\x8b'B-6l!/',!'!/%(;+*0!(1$\x1a'*/(,!(%[+!'1$#!'%'+1$#0\xdf$!(1$\x84*4!(1$[%",
"&:-6!2!/!40&!/%&+*/!'%2+.'!0C-#))!$%\x89\x1cO#%/0\xb7!20\x8e$!=!`!30&!`%&+*`!6%\x04+.6!sC-#))!V%\xb8\x1cO#%20\xb7!=0\x8e$!(%G+!(1$\xa1'0\x92$!(1$\x04.$!(1$G%&H-6l!V%\xac\x1cO#%40\xb7!$0\x8e$!(1$\x01(*'!(1$\x11(*$!(%\x8b'+!)0\xb1$!(1$\x03'.3!(1$\x8b'.)B-6l!$',!$%oI*6!(1$\x1a'*2!'%4+*'!(%\x013+*/(,!(%",
"\x8b'+!)0\x94$!(1$\x03'*$$,$,!(1$\x8b'.=B',!$*/4&)!(!$7$\x013!(!=7$\x8f3!(%1+!'%251$#!'%'51$#0\xdf$$J!(1$t.=!(1$1%&:-#l!/%\x95\xa8O#%'0\xb7!=0\x8e$!(%!+!'%4+1$#0\x92$!(1$U.=!(1$!%&:-#l!/%\x13\x1cO#%30\xb7!=0\x8e$!(%X+!(%\x8f3+%\xe6\x13O#!'0\x18&!(1$\x013*$!(1$X%&C-$!(1$o)*/!$%g2T-#!$0#)!3%g2e',!30#)",
"!/4=)!3!2!$0&!'%o+*'!2%&+*2!6%o5.6-#))!V%\xec\x1cO#%=0\xb7!30\x8e$!(%0+!(%}3+%\xc0\x1cO#%R!(%\x17'+0\x7f$!(1$0%&H',!(1$\x1d3*<!(1$`42)!(%2+*'m#%05.$U#!$%2+!(%\x95(+!(%}3+.31$#0@%&*/!$1$4*<!$1$2%&:B',!3%'+%\xab\x1cO#%30\xb7!<0\x8e$%#*/)!'!<7$'!'!/7$#!$%0+U#!(1$\x1d3*<!(1$2%&C',%#*24<)!(1$446)%'!p0\x8c",
"$#)%'%[0\x8c$#)%#%#%\x0c\xb0O#0u$#)!2%g2e',!20#)!44&)!c!4%g2T-#l!40#!c)*$!3%g2T-#!30#)!=%g2e',!=0#)!$)%&*2!<%g2e',!<0#)*<)!(1$\x0b(.$',!(1$\x92(!$%oI0f$)!(1$}(*)!(1$\x1d(.V',%#*6(,!)!6%\x04I+.31$'*$!31$2./',!$*'(,!'1$#.=',!'%'+1$#!=0f$)!'%4+*'!/%&5./-#))!31$#.'',!$!'%4I0f$)!31$4.$',!31$0!$%(;0f$)!6%",
"&+.6!VC-#))!(1$\x8d(.$',!)!$%\x04I0f$)!(1$\x01(*$!(1$\x11(./',!$*'(,!'1$#.3',!'%'+1$#!30f$)!'%4+1$#.3',!'%0+1$#!3%$;0f$)!'%o+*'!/%&5./-#))!(1$\x8f(.'',!$!'%oI0f$)!(1$\x95(.$',!(1$\x0c(!$%(;0f$)!R*'!-*/(,!'1$#.$',!'%'+1$#!$%';0f$)!'%4+*'!/%&5./-#)!R!p0f$!z*'(,!'1$#.$',!'%'+1$#!$%&;0f$)!'%4+*'!-%&5.--",
"#)!&1$#.&',!z!&%4I0f$)!#!<7$'!#!27$#!(%\x113+U#)\xe7z$`J&|m#%,+./U#!'%&+*p!(%&+*c!(%(+*=!'%(5*)!'%&5*z!&!$+*`!/%2+!'+*r!'%4T*s!'%45*\x0f(,!#!&8##.$P#0$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,!$%&5R-&$('#/-36R2V<X)!'%-H-)4\x0f)!/!'7$\x04!/!(7$G!/%(7$t!/%\x83\x7fO#7$1!#!/%1+.$%$0\xa2$!'B-s!(8",
"##%\x19C-s!/!'7$\x04!/!(7$G!/%(7$t!/%\xb1\xc4O#7$1!#!$%$0\xa2$4s)!'%(T-6!(k##%\xc6\xe5#E!(%$+8##%[E@-6!/%1+!=!)0_42)!s-`$,$,!\x0fR$&#s)!(8#4%GC-r)!/!(L##.\x08A(1!/!(1#27$G$,$,!\x08\x83%?&:%_C-#!/8#L%AC-#!/8#\xd8.$%\x80&:%[C-#!/8#\xcd.3%G5%?&:%<W-#!/8#t%G5.6%?&:%<W-#!/8#8%G5.2%?&:%<W-#!/8#y%G5.<%?&:%",
"<W-#!/8#k%G5.4%?&:%<W-#!/8#G%G5.-%?&:%<W-#!/8#\x19%G5.R%?&:%<W-#!/8#\x1e%G5.V%?&:%<W-#!/8#\x90%G5.0%?&:%=e-#!/!$!6+!<+!-+!V+!3!2+!4+!R+!0+%(I+%\xdb#+%?&:%=^8#\xae\x7f,P#\x04!/%2+!/%1+%-0_!/8#2%&C-#!/8#r%7T-&)!/%#P#2)!#!/%2+0\xb9&%4%&0\x9e$.$B-4!$!(1#27#2!$!(L##A##!$%_!$8#).3%&5!3%GHK.3P#)$,!3%?&:%_C",
"-#!$%_!$8#=.3%&5!3%GHK.3P#=!3%?&:%_C-#!$%_!$8#<.3%&5!3%GHK.3P#<!3%?&:%_C-#!$%_!$8#2.3%&5!3%GHK.3P#2!3%?&:%_C-#!$%_!$8#6.3%&5!3%GHK.3P#6!3%?&:%_C-#!$%_!$8#3.3%&5!3%GHK.3P#3!3%?&:%_C-#!$%_!$8#/.3%&5!3%GHK.3P#/!3%?&:%_C-#!$%_!$8#'.3%&5!3%GHK.3P#'!3%?&:%_C-#!$%_!$8#(.3%&5!3%GHK.3P#(!3%?&:%_C-#!$%_!$8#$.",
"3%&5!3%GHK.3P#$!3%?&:%_C-#!$%_!$8#&.3%&5!3%GHK.3P#&!3%?&:%_C-#!$%_!$8##.3%&5!3%GHKP##)!/!$L##.\x08A(X!/!$1#27$!$,$,!\x08\x83%?&:%_C-#!/8#\x08%AC-#!/8#l.3%\x80&:%[C-#!/8#K.6%G5%?&:%<W-#!/8#o%G5.2%?&:%<W-#!/8#\x86%G5.<%?&:%<W-#!/8#\xbd%G5.4%?&:%<W-#!/8#\x98%G5.-%?&:%<W-#!/8#!%G5.R%?&:%<W-#!/8#*%G5.V%?",
"&:%<W-#!/8#.%G5.0%?&:%<W-#!/8#m%G5.X%?&:%=e-#!/!3!2+!4+!R+!0+!6!<+!-+!V+!X+%(I+%\xdb#+%?&:%=^8#\xae\x7f,P#U!/%1+!/%X+%-0_!/8#1%&C-#!/8#\x9b%\x04W-&)!/%#P#1)!#!/%1+0\xb9&!$%40f$4`)!'%-C-z!(8##%_C-z!c8##%AC-z!(8#$.$%\x80&:%[C-z!/%=7$\x04!/!=7$G!/%(7$t!/%\xb1\xc4O#%\x83\x7fO#!$%[HK7$1!#!/%1+%$0\xa2$4z)",
"%&*$!#1$4%&+*2(,!'!$!$!'TK*6(,!6!$.3H-`!2!$%&+.$H-#)!$%$5.6!'W-4!'!3v--!'!6v-R!/%$7$\x04!/!67$t!/!'!$57$\x84!/!(7$1!/!$!(+.37$[!/!3%$58##P#<!/!3%&58##P#2!/!/%2+7$G!#!/%1+%(0\xa2$4#)#)%&*3%&*$(,!'!3!'!3WK*2(,!2!$.6H-z!$%&5!'e-V!$%&+*$!(!6+.<8##!<%&58##C-#)!'!6T-V!'!6W',!/!67$t!/!'!$57$\x04!/!(7$1!/!$",
"!(+7$G!#!/%1+%$0\xa2$!$*34&))!$!'!'%w\xb8{#0b&#)!'%(T-0!(k##%\xc6\xe5#E!(%$+8##%[E@-0!/!)7$\x04!/!=7$G!/%'7$t!/%\x12\xb8{#7$1!#!/%1+.$%$0\xa2$!/!)7$\x04!/!=7$G!/%'7$t!/%\xa7\xb8{#7$1!#!$%$0\xa2$40)!/F#A#-!/F#A(2$,$,$,!'%-W-#!/%2+.$!(!'0Gl!/!$!'0\x85!'%-H-#!/8##%&:-&)!/%#P#14&)!r!/8#&P##!/%1+!/%2+!p0",
"_)!#!/%1+0\xb9&4V)!/%1+.$!(!'0_!#!$0\xb9&4R)!/%#P#1)!#!/%1+0\xb9&44)!/%47$\x04!/!c7$G!/%&7$t!/%\\\xb8{#7$1!#!/%1+%$0\xa2$4))!'%4C-=!/%47$\x04!/!(7$G!/%&7$t!/%\\\xb8{#7$1!#!/%1+%$0\xa2$4=)!'B-6!/%1+!(!z0_42)!'%<C-2!/%<7$\x04!/!(7$G!/%&7$t!/%g\xb8{#7$1!#!/%1+%$0\xa2$42)%&%40\x8c$#)%#!$%$5!'%\x1d\xb8{#",
"0b&#)!3!'%\x18\xb8{#0u$#)!$%$5!'%\x92\xb8{#0u$#)!'!3%&5.#!#!'TK!'%\x17\xb8{#0u$#)%#!6!'%u\xb8{#0b&#)!/%#P#1)!#!/%1+0\xb9&)!&%&+.&!`C-#)!/%,5U#)\xd9`&)Jm#%05.6U#!$%#7$2$,!$$J!&B',!$%'+*)!#*<%#4&)!&%&;.2%$5%&n%&+*<!#*($,(,!(k&#%?#W-&!'%&+*'!(%$+*(!2%$5.2-#)!<*')!&!'T-&!&!'5*-!#!'%&;+*<$,!$1$#!'T',!$%#",
"!'%&%&0\x94&!$%'+*)!$1$2*&4&)!$%'+*)%#.&!'B-&l)!)1$#*4%#*2!'%&C',!'%&:*=!&!4+*3!'%|:*'!#*((,!3!2+./!(k&#%?#:%99,58##P##!/%&+!(%$+k&#%?#:%99,58##P##!(%'+*(!'!2%$+.2C-#)!&!2+.&!=B-&l)!&!4+!#!2%&;+k&#%?#:%99,58##P##!&%&+).&7$2!<!-%&;+*=%#*2(,$,$,$,$,$,$,$,$,$,$,$,$,$,$,!2%&:',!#*'4&)!<!=H-&!<k&#*'!<%$+",
"*<)!'%9\x11(:%9\x03(C-&%&*3%\xe8?(*(%#*2!'%??(:%?\xab(W-(!<!=H',!=*<4')!<%$+*/%&*2!<k&#.3%9,5%??(:%9\x0c(T',!/*<!3*#%&*34')!3%?6:!'%?6:%=;@%99'+*(!/*<4$)!6%0+U#V)!'%??(:.(%9&T-$)$,!(%\x874\x8a',%#*2!(%\x0e&H-4!(%\xc33H-44&)%#*2!(%\x884H-)!(%?\xe8(H-))!(%\x11??#:./%9\x81(H-=!/%}O#H-=!(%\xb8G5%/T-=!(%",
"\xb8O#5%/T-=!(%\xaeO#5%/T-=!(%\xff?(5%(T-=!(%99[5%\x11(T-=%&*3!(%\x81\x9a#C-#%\x81\x9a#*(!&B-#!)1$#!&+%&5t##%#\x20*3)!(%9\x93$5%\xa1\xda#T-2!(%9\x88&5%9\xa1&T-2!(%iO#5%3T',%8*'4/)!(%\x06\x80(5%\xdb#e',!(%\x16&T-($,$,$,$,!(%2n./%s5RK#666666666$666666666666666&()%!*'!(%?\xc3#\x8a',!(%\x8e.5%$T-<!(%98C",
"-24<)!(%9\x0b#H-2!(%\x1d\xd6#H-2!(%b?(C-642)%!*'!(%?\x8e#\x8a',!(%\x8e.5%$T-2!(%9\x0b#C-642)!(%9}#H-6!(%\x1d\xd6#H-6!(%b?(C-346)!(%?&:8#\x01\xc9F%$:B-'%!*'43)!/B-$4()!3B-2!(%!+%?&:8#99,*'46)!(8#99,*/!$1$#!&H',!$0\xe9&)!$1$'!&+!/P##!$!&%&+.&7$2%#*242)!(%?&:8#\x01\xc9F%&:B-#%!*'4$)%!*'!(%\x9c\xd6#\x8a",
"',!(%\x8e.5%$T-$!(%9\x0b#C-&4$)!(%\x1d\xd6#H-&!(%b?(H-&)!(%\x11\x80(H',%8*'4&)!(%\x9a\xd6#H',%8*'4&)!(%\x81\x9a#H',%8*'4&)!(%\x80??#:%9\xe2#H',%8*'4&)!(%O4H',%8*'4&)!(%\x0e\x96'H',%8*'4&)!(%\xe5\xc5'H',%8*'4&)!(%\x9c\x81(H',%8*'4&)!(%\x93\x81(H',%8*'4&)!(%\xc8\x81(5%$T',%8*'4&)!(%b\x9a#H',%8*'4&)!(%",
"\x03}#H',%8*'4&)!(%\x88}#H',%8*'4&)!(%\xf9\x8d#H',%8*'4&)!(%O\x8d#H',%8*'4&)!(%\xfc\x8d#H',%8*'4&)!(%\x8e??#:%\xc5\x8d#H',%8*'4&)!(%\x9d\x8d#H',%8*'4&)!(%\xa2\xc3#H',%8*'4&)!(%\xc7\x18#H',%8*'4&)!(%\xb8\xba#H',%8*'4&)!(%\xd3O#H',%8*'4&)!(%\xe0??#:%\xa4O#H',%8*'4&)!(%\x9fGH',%8*'4&)!(%91H',%8*'4&)!(%",
"\xf8)H',%8*'4&)!(%\xda/H',%8*'4&)%8*'!(%\xd0)H-#%\x0c#*'$,$,$,$,$,$,$,$,$,$,$,$,!(%\x1ba#\x8a',!(%\x9dO#\x8a',!(%\xa12\x8a',!(%\xfc/\x8a',!(%\xab&H--!(%\xda&H-0!(%{(C-44p)!(%\xa7/H-'!(%\x836H-V!(%\x1c6C-)4V)!(%\xce4\x8a',!(%\xdd2H-V!(%\xa32H-V!(%f4C-)40)!(%\x8945R$)V=)!(%\x8f{#\x8a',!(%uO#5R0((=='''",
"==0==)==)=)$,!(%\xe4{#5RcR===============R#)!(%\xa7\xfe#5R(V<V&)!(%\xe6\x9a#\x8a',!(%\x06}#5RrR=<<<<<'/'/'/'/'/<<'/6)!(%\x1d\x80(\x8a',!(%\xd3\x9a#H-=!(%\x7f\x9c#H-=!(%\xd9\x81(C-<4=)!(%}?(5./%3v-/46)!(%\xb2\x18#C-642)!3B-R%\xb3*'4-)!3B--%.*'44)!3B-4%1*'4))!3B-)%L*'4=)%&!/;%\x9c#:B-&4')!(%\xa6a#C-&4",
"/)!(%\x97\x80(H-&)!(%\xdc&5%'T-&!(%}??#:.'%b\xba#H-&%&*/$,!'%}?(H-#!(%O??#:%9}#H-#!(%9??#:%9\x8d#H-#!(%O&T-#!(%9,+%9XT-#!(%i\x81(5%}#T-#!(%9}65%9sT*/)!/B-$%\xd8*'4()!3B-3%y*'4/)!3B-/%U*'4')!6%2+!(0\xef&!3!68#2:B-'!68#<*'4()!3B-(4$)!3B-$%t*'4&)!3B-&%\x81#*')!$1$#!&H',!$0\xe9&)!$1$'!&+!'P##!$!&%&+.&7$",
"24&)!6%#7$4!(%\xb4:%9J@*3!(%3n*/$J!(%?Vv',!6!3P#-!6!/%O&@P#4%$4&)!(%4n*'!/%\xb4:%9J@*/!(%??(v',!6!3P#R!6!/P#-!6!'%}&@P#4%(4&)!6!3P#V!6!/P#R!6!'%\xb4:%9J@P#-!6!(%pn%^@P#4%')./!$1$#!&5W',!$!&!/%&%&0\x94&!$1$2*&)!$1$'!&+!6%4+!/0Gl!$!&!/+.&7$24#)#)%\x0c\xa0{#%z%\x1a\x7fO#0\x1a$#)\xaep(=J$|&\x0dm#%b&5.(U",
"#!&%#7$!!&%#P#G!&%#7$2!$\xcd(2*V$,$,$,$,$,$,!$1$#%&5R$#(&)$,!V\x85########~./B-#$|!/!V\x85######\x11\xa5d:',!V\xc84&)F#)*-!V!V\x96\xb9\x85########h-#%&*'!(%#7$w&!(F#A(9&!(F#A(qFJ!-F#!/K!V\x85??????\xe0\xa5YK.-F#\xa9',%=%#!-F?\x1c\xafb\x0a\x82./K*'!-F9\x15\xafb\x0a9!-!/K.RFb\x7f3\xcf'J!RFb\x7f39*R!'%",
"/@/!')!R\x83.'%\xde?\x0f+!'%\x88?\x98+:!'%u\x0cA+!'%\x11\xc8\x98+:E%cn+%&+*')!(!'P#f&!'%?&:*/(,!-.RF9\x1b\x89\x8d(9*-$,!/.6!6%<5.'%#!'!6vK./H-#!R!-F9\x1b\x89\x8d(|\xbc\x83*'!(%\x0c#+!6+*<%<!6!6%<eK%&:',!<%&5.<!'!'%=S.'%=I5%G@P##)!6%&H-#!(%\x0c#+!/+*)!<%$5*3(,!3!'%=S.2%=^%G@P##!3%&+!'!2%=I5%G@P##!'%\x1d",
"#S*'!3!)H!3%$5*3B-#))!6%=e-#)!(!(1$w&.'7$G!(!(L(9&.RA(1!(!(L(q.-A(!!(!-A(\x00!(!RA(\x1f!(!'7$\"!(!(8#f&./P#Y!(%\x0c#+.6!(%\x0b#+%&!/%rT.'K!/%#!'K.'0_!(8#qB-#!(!(L#|A#r!(!(L#\x10A(0!(%#D&g&!(%#7$9&!(F&A$q!(!(L(!A&\x9f&!(!(L(1A&\xd4&!(!(1$G7&\xa2&!(%&P#\x87&!(!/P#\xc5&!60\xf4-#!(!(L(0A#(!(!(L#rA#2!(!'",
"%=CP#$4$)$,!V\x85########~./B-#$|!/!V\x85######\x11\xa5d:',!V\xc84&)F#)*-!V!V\x96\xb9\x85########h-#%&*'!(%#7$w&!(F#A(9&!(F#A(qFJ!-F#!/K!V\x85??????\xe0\xa5YK.-F#\xa9',%=%#!-F?\x1c\xafb\x0a\x82./K*'!-F9\x15\xafb\x0a9!-!/K.RFb\x7f3\xcf'J!RFb\x7f39*R!'%/@/!')!R\x83.'%\xde?\x0f+!'%\x88?\x98+:!'%u\x0cA+",
"!'%\x11\xc8\x98+:E%cn+%&+*')!(!'P#f&!'%?&:*/(,!-.RF9\x1b\x89\x8d(9*-$,!/.6!6%<5.'%#!'!6vK./H-#!R!-F9\x1b\x89\x8d(|\xbc\x83*'!(%\x0c#+!6+*<%<!6!6%<eK%&:',!<%&5.<!'!'%=S.'%=I5%G@P##)!6%&H-#!(%\x0c#+!/+*)!<%$5*3(,!3!'%=S.2%=^%G@P##!3%&+!'!2%=I5%G@P##!'%\x1d#S*'!3!)H!3%$5*3B-#))!6%=e-#)!(!(1#w&7#C!(!(L#",
"\x06&A(,!(!(L#\x10.-A([!(!(8#q.'P#!!(!-A#*!(!(8#f&./P#\x04!(!(L(,A#L!(!(1#C7#G%#*3!(%#D&\xaa!(%#7$\x1f!(!'P#\xea!(!/%#!/%rT.'K7$\x05!(%&P#E!(!(%!+%&!'K7$\x00!(!/P#@!(!(L([A#\x02!(!(L(,A#j!(!(1#C7#S!(%\x0c#+!(%\x0b#+%#%#0d$,$,$,!(8#q./%$H.'-#!&1$X-#!&%X+%#%&%&%10\x94&!&1$o*6!&1$!*34&)!&1$o*6!'-&)!6!3",
"%1I+.2!/P##!2!(%\xff#+.'L##A#&!2!'L#2A#<!2!'L#0A#c!2!'L#XA#\x08!2!'L#\x98A#!!3%&+*3)!&!37$!!(%$+!6!30[4$)!(%gpD#$4&)$,$,$,!V\xef\x83.4%\x0b\x9f(v',!$1$'*6!(F#A#\xd7!(F#A(\x00!6!4%&;.2+*)$,!4B-#!6*'(,!'k&#.<%G5%??(:%=e',$,$,!<%!5RR#&&&&&&&&&&&&#&)!'%$+.'!)C-$4()!<%\x8e?(:%\x93#*<%\x93#C-3)!=%-H-/!(%\x0b",
"#+!=+!<P##!=%&+*=!'%$+.'!)C-#))$,(,%#*<!3!2H-&!3!6+!3%$+*3k&#.'%!H-#)!'%8C-#!(8#\x00%GH-#!=B-'!3!6+*'!2!35*3!=%&5*/%&*<(,!3B-&%&%$!'k&#%P5%??(:%\xde?(T.2K!2!/K*2!3%$5*3!/%&5*/!'%$+*'!2%$H-#)!2%&E*<)!=%-W-($,$,$,$,!4%)T-#!=%=C-#!)%$5k&#%G5%??(:%\x15#W-&!<%&:-6!)%'5k&#%!5RR3((((((((((((3()!=%-C-'!(8#\x82",
"%GC-'!(8#\xf4%GH-&4')!<%&:B-&4/)!(8#\x1f%GC-$!(8#\xb7%GC-$!(8#\xcf%GC-$!(8#\xf7%GC-$!<%&:-'!(8#\xaa%GC-()!6!40j-(4$)!(%g`D#$4/)!<%&:-&)!(%\x0c#+!(%\x0b#+!=0_!(8#qB-#!(!(L#|A#2!(!(L#\x10A#(!(!=%=CP#$4()!(%$+!&!6!40^)!(8#$%/C-&!#%/P##4$)!(%gpD#$)$,!&8#\x19',!(%\x0c#+!&!$!(%$+0\x004&)!(!(L#2A&|!(!(L#$A",
"(q)!#!(L&|A#3!#!(L(qA##)!(%b&+U#)\xd2V&pJm#%,+./U#!&1$'*($,$,$,!&1$2.<B',!(*=4&)%#!<5*&!(!<+!(*=(,!=8##%<5.4%\x0fv%#%&!4;%\x8799':KB',!&%&+*3!(!<+%&5*((,!$!(+8##%<5.<%\x0fW-'%&!<;%\x8799':B-'!$!3H!$%&5*$B-#)4$)!=%&+*=!&%&+.&-#)*=)%#*3%#*(%#*&4&)!$!&5*3%#*($,(,!(!=+t##.&%#\x09-&!&%\xd3#5%?&:%\x97&W-&",
"!&%P5%?&:%\xe9&W-&%#*&!3!(%&+.(C-#)!3*(4&)!&%#!(!3TK*&)$,!&%#\x20',!&%\x9a#5%?&:%\x08W-&)!/!=!3!(0\xad!/8##%'W-#!/1$'*&!/%#7$0!/F9999O#A$2$,!=!3!&!/%2+0h.(!3e-#(,!(!=+t##.&%#\x09-&!&%\xd3#5%?&:%\x97&W-&!&%P5%?&:%\xe9&W-&!3!(%&+.(C-#)!3*()!/1$2.&B-#!/1$4!&%';0f$)$,!(.&!3e-#(,$,!&!=+8##.<%8H-#!<%G5%?&",
":%=T-#!<%\x8e&:%\xba#5%?&:%\x08W-$)!3!&%&+.&C-#)!3*&)!(!3v',!(!=+*<%#*$!(!3C',$,!(%&+!3C',!3!(5.4%&:!4%|:*4(,!'!$!<+.6t##.)%#\x09!)%\x9a#5%?&:%lT@+!6%&+t##.'%#\x09!'%\x9a#5%?&:%lT@+*'!4!$%$+.$C-#)B-&)!'!$!<+t##.4%#\x09!4%\x9a#5%?&:%lT@+*')!'%&H*$)!/%$7$t!/%$7$U!/!37$!!/!$7$o!/!&7$X!/F\x149990A$0!/F&",
"A$2%#!(5*c!/%`+*p%#*&$,$,$,$,(,$,!p!&.4%(;+.&1$#%&C-#!&1$'.&!3W-/!&!(T-/$J!&!(C',!&!=+*'!&!c+*$!<*&(,$,$,!&8##.6%!5RR&############&#)%2%&0\x9e$.2',!2!6P##%&*)!/%&7$\x84!/!27$[%2*V!/%27$\x04!$%&C',!&%&+*&(,$,$,!&8##.$%!5RR&############&#)!/1$\x04!)H',!/%\x04+!)%&%&%&0\x94&!/1$[*2)!2!)+!$P##!/!)%&+.)7",
"$\x84)!&%&+.&!'C-#)!/1$\x04*V!/1$[*2)!2%#!2!)%&5.$+8##%\x0c#HK4')%&%20\x8c$#)!&%&+*&!$%&5.$-#))%#*V%&*2%#*)%#).&!2!&K*-$,!$!)!&K.6B',%#*&4&)!6%(:*'%#*R%#*&!6%'e',!6%\x0d:*0(,!&!-!R+.$8##%\x9a#5%?&:%lT+!$%&+8##%\x9a#5%?&:%lT+!$%$+8##%\x9a#5%?&:%lT+!$%(+8##%\x9a#5%?&:%lT+*&!0!R%'+.RC-#)!'B-&)!-!R+*$(,",
"!&!$8##%\x9a#5%?&:%lT+*&!$%&+*$!'%&5.'-#))$,$,$,$,$,!)%=5R'&((#()!28##.$%_C',!$%\xd3#5%?&:%\xb5&T-()!28#&.$%AC',!$%\xd3#5%?&:%\xb5&T-()!6%(T-2!-8##%G5%?&:%=T-&!-8#&%G5%?&:%=T-&!-8#$%G5%?&:%=T-&4$)!28##.$%G5%?&:%=T-#!$%\xe4#5.$%3W-&%&!$;%\x9e#:B-&)%#*$(,!$!6C',!$!-+!$%&+*$8##.'%G5%?&:%=T-&!'%\x02:%\xba",
"#5%?&:%lT-&4$))!&%&5!6%&ne-#!6B-&%#*R%#*&%#*'$,!6%&C',!6%&:!6%|:*6(,$J%#!&!-+.z8##.$%G5%?&:%=T-#l%&!$%\xe4#5%?&:.$%3W-#l!$%$;1$\x1a\xc7F)!'+*$$J%#!z%&+8##.'%G5%?&:%=T-#l%&!'%\xe4#5%?&:.'%3W-#l!'%$;1$\x1a\xc7F)!$+*'!6!&%$+.&C-#)B-&)$,!&!-+8##.&%G5%?&:%=T-#%&*R!&%\xe4#5%?&:.&%3W-#!&%$;1$\x1a\xc7F*R)!'",
"!R+*')!'%(T-&)!VB-&!2!V0f$4&)!V%9999qC-$)%&*&!4%&:B-#)!#%9999q7$#4&)!#!)7$2!#!27$'!#!V7$#)!/%,5U#V)%#%(!6%\x92\xf3O#0b&#)!(!&!3%\x95\xf3O#0b&#)!(!3!3%\x1d\xf3O#0b&#)\x870$=J/|m#%\x0b#5.$U#!$%o+!#!&0s$,!$8#o.=%/H-#!$!$L#\xbdA(0!$!$1#\xad7$X!$8#\x86*2!#1$!.6%1I*<!#1$o*(!6%&H*/$,$J(,!<!'.3H-$!(!/-&l!3%",
"1+*'!(!3+%0+8##-#)!(!'+%15)!(!3+%1+*'!<!35%15*(!6%&H*3(,$,!3-#!(B-#!(%15*(!'8#0!'%1+*'-&4$))!(-#8#\x0a%r5%?&:%\xd2&T*))!$!2P#%!$!$L(0A#F!$!$1$X7#\xbe!$!=P#,!$%o+./!#!&!$%,5.(0\xd8$,$,!=%'C',!#!#1$\x1f%&+.&7$\x1f!&%\xc0\xa4&e-&!$!2P#%!$!=P#,!$!$L(0A#F!$!$1$X7#\xbe!#%\x8d#+!/!(%&0\xbe4&)$,$,$,$,!2%2C'",
",!#!#1$\x1f%&+.&7$\x1f!&%\xc0\xa4&T',!$!2P#%!$%'P#,!$!$L(0A#F!$!$1$X7#\xbe!#%\x8d#+!$%o+!$%,5%#0\xbe)!2%&5R=&'''''''66')!$1$1.6B-&!$1$U*&%#*/%#*'$,!6%&5.<',!6%&:!6%|:*)!&*((,!'!(8##%&E%#!(%0+8##%$CK%?&:+!(%1+8##%&E%#!(%[+8##%$CK%?&:+*'!(%\x0b#+*(!)!/%$+./C-#)B-&)!'!&!/%1I+.(8##%&E%#!(8#0%$CK%?&:+*')",
"%#*/!$8#t-$%#*3!<',!6%&:!6%|:*6!&*((,!/%#!(8##!(%0+8##K%&:+%#!(%1+8##!(%[+8##K%&:+*/!(%\x0b#+*(!6!3%$+.3C-#)B-()!/%#!&!3%1I+.&8##!&8#0K%&:+*/4$)!)B-$%&*'%\x88&*(4')%#*/%#*')!#!#1$\x1f%&+.&7$\x1f!&%\xc0\xa4&T',!$%g0D#,!$!$L(0A#F!$!$1$X7#\xbe!#%\x8d#+!$%o+!$%,5!'!/W0\xbe)!'!/W-&)!#!#1$\x1b&%&+7$\x1b&!",
"2%$H*'%u&*(4&)!$%o+0\x1f*3!#1$[*/$,!#1$\x84.&',!&%4I*6%#*'!3%?&:*<%#*((,!<!(!/+%2+8##H',!&*(!'*&4()!'%&+*'!6!(%4+.(C-#))!#1$\x04!&H',!#%\x04+09$!#1$[*/)!#!&%&+.(7$\x84!/!&%4I+.'!3P#2!'F#A$#)!&!(T',!/!&%4I+%'%#!=%'H.&K+.(!(1$#%&+7$#$,!&-#!#!#1$b&!=%&H+7$b&!$!2P#\x90!$!$L(0A#\x04!$!$1$X7#\x84!$%,5!$%\x90",
"+0I!$1$,%&C-#!$8#_*'!$8#[*3$,!$8#7.&%GH!$8#A.2%GH:B',!$8#D*(!$8#P*/4&)!$8#D*(!$8#P*/!3%GC-#!'%GC-#!/%?&:%GC-#!(%GH-&)$,!&!2C-#!&!3C-#!&!'C-#!/%?&:!&C-#!&!(C-#!$8#\x84!&C-#!$8#\xd1!&C-#!$8#\xcb!&H-&)!$1$\x85.2\x0eF\xa6\x0c\xc0\xe6\x9d\xab\xdb\x87\xbfJ|F\x89\xf5\xe7\x16\x8f\x15\xb9\x1d\x9a#\xbc.4F!w!4",
"\x16.4F\x08w.RF?#\\F\x06\x14gwibO9&|*V!#1$,*(!$k&\x09*6%#*=!#1$\x85.3!4\x83.<:.&*/$,(,!(!/+L##.-!V\x16.4FJ\x16!4F\x06\x14gwibO9&\xbc\\F9\x06\x14gwibO9J\\*4(,!4F#\xa9',!4\x91*0!4F&\xbc!4\\*4!(!0\x83%(n!/+!3:%;I+.'%451$#!2C-&4())!-!-F&\x9f\\F9\x06\x14gwibO9J\\\x00',!/!=%2+.=+!3:*/4&))!#1$\x09B',!$%2+!",
"#%,5!#%\x0b#+0\x90!#1$,*(!#1$\x85.3!<:*&)!&!(+L##F9\x06\x14gwibO9J\\.4\x00',%2*'(,!&!'+*&!'%2+*'!(!&!3:.&+L##F9\x06\x14gwibO9J\\.4\x00-#))!(!4\x91\x83%(n!&+!3:.'+t##./%#\x20',!(!(L(#F9\x06\x14gwibO9J\\\x91\x83%(n.'+8##*/)!(!'+!R\x83%?#:.&P##!(!'%25!3:+%2+!&P##!#!#1$\x09!/%&:57$\x09!#!#1$\x8a%&+7$\x8a",
"!(!'%;I+.'%'5%#D&#!'%25%#7$#!'%45!27$#)!'%25.&!&1$#%&+7$#!'%'5.(!(k&#!6@D&#!#!#1$\x00%&+7$\x00!#!#1$\x05!&1$#.&%&H+!&%$H57$\x05)!$8#t!$1$oB@*'%\xa1&*(4&)!&!(%\x92\xd9O#0u$#)!#!(+.#!#1$#!'%&:+7$#)!$%\x0b#+U#)\x8cc$sJ$|m#%\x0b&5.$U#!&1$\x15&*V!&1$\x18&*c$,!&1$\xb1&.'%$T-#!'%re',!V!'!$%\xc3&+0\xbc4&)!V",
"!'0\xc3&)!$!'7$!!$!V7$o!$!c7$X!$%U+!$%X+0\xd4&!$!&L$\x85A([!$!&L$\x8aA(,!$!&1$\x057$\x09!&1$[*s!&1$\x1f*`!&1$\xaa*r!&1$\"*\x0f!&1$\x84*p!&1$,*z!$%#7$\x05!$F9999O#A$\x8a$,$,!zB',%'*4%'*)%#*'4&)!p!z%(;+*-%#*'%'*4%&*(!p*)(,!(*R!)1$'*=!)8##*/!'*6$,$,$,$,!'R$(#&)!/%p5*<%#*'4&)%/!/%p5.<!/%cvK*0%#*'!6*((,!",
"(%&n.2!'+.3!'!4!3%(;+.'1$'!=T!'8##.'%/!'%p5!'%cvK.'!0%?&:%/H!'%?&:%/H:.'K%?&:.3!/!0!'K%?&:.'T!'!3HKK*'!(!25.(%&W-#))!'!4!'%(;+.(1$'!=T!(8##.(%/!(%p5!(%cvK.(%/!<!/%cvK.2%?&:%/H!(%?&:%/H:.(K%?&:.3!/!2!(K%?&:.(T!(!3HK+*')!$1$\x8a!6H',!$%\xb1#+0\x14$!$1$\x00*4)!4!'%(;+*(!'!6T',!(%2+!(!6!'5%(;0\x86)!(!=7",
"$'!(!/P##!$!6%&+.'7$\x05!R%&+*(!)%2+.)!-C-#)!'%oI*(%#*3!6%\xe1\xc7\x9eUW-&!$1$\x00*)%#*=%#*6%'*4!(',%'*3!(%'0\x9e$.4B-$!'*6)!)*3(,!3%'+1$#*0%\x95\x97\xba#*/%L*(%$*<$,$,$,$,$,$,$,$,$,%/!38##.2%p5!2%cvK%?&:%&5R2#&$(6'/32)%\xde\x97\xba#*/%6*<%\x86*(46)%\xe8\x97\xba#*/%R*<%G*(43)%\xb8\xb5\xba#*/%)*<%k*(",
"4/)%\xa2\xb5\xba#*/%)*<%\xd8*(4')%\x15\xc6O#*/%<*<%\xbd*(4()%\xc1\xc6O#*/%<*<%#*(4$)%\xfd\xc6O#*/%2*<%&*(4&)!2%$;.(1$\x11\xb2F*/!(1$\x17\xb2F*<!28#\x12\xc5F*()!$%0+.-!(%?&:%$;.(.21$b\xa2F7$'!-!21$\x1d\x9dF7$#!$L(0*X!$%2+.2!(1$u\xacF7$'!2!(1$\x8d\x1bF7$#!$L(2*\x08!=!4+.(%X+!07$#!(%0+!\x08A$#!(%2+!XA$",
"#!(%'+!<7$#!(!/7$#!3%2+*3!=%o+*=!R%&5.R-#))!$!$L$UA(\x1f!$!$L$tA(\"!$!$1$\x047$Z!$%\x8f67$I!$1$1*-!$1$G*2!$%\x81#+!$%\x93#+0,$,$,!$1$\x0d%9999qC',%\x11#%'0\x9e$./-&%'%\x11#0\x8c$#)%'*/%#*(!$1$\".RB',%#*34$)!$1$\x1f!R%(;0f$%#*34&)!/!$1$\x1b&7$X!/!$L$f&A$0!/!$L$g&A$2!/!$L$\x0dA$#%&*3!$%&7$q!$!/7$;!$%'",
"7$^!$!$L(ZA(\x17&!$!$L(\"A(b&!$!$L(\x1fA(u&!$%\x03&+!$%u&+0,!$1$\x03&%9999qC',%o*=(,!$1$^!3H',!$%\x11#+!3%&%'%o0\x94&!$1$;*/)!/!=+.(!$1$\x15&7$X!(!$L$O&A$0!(!$L$\x12&A$2!(!$L$\x03&A$#!$!3%&+.37$q!=%o+*=!$%\x03&+!$%u&+0,!$1$\x03&%9999qC-#))!$1$b&.(',!$1$u&!(%(;0f$)!$1$^*()!#!'7$2!#!47$'!#!67$#!#!r7$\x00",
"!#!`7$\x05!#!2!-5%(n7$\x1f!#!37$!!#!/7$o!#!(7$X!#!z7$t!#!p7$1!#!s7$U!#!$L([A$G!#!$L(,A$[!#!$1$\x097$,!#!&L$\x8d&A$4!#!&1$\x1d&7$`!#!\x0f7$\x8a!#!r7$\x09!#!`7$\x85!$1$\x8a.#',!)!#%(;0f$)!c',!V!c%(;0f$)!&1$Z*6!&1$I.(',!6%'+*'(,!'0\xde&!'%[+*'!(%&5.(-#))!&1$Y.#',!6!#%[I0f$)!&%\x11#+0\xde&$,!&1$\x17&.#B",
"-#!#%(;.'!#+%c+.#B-#!&1$\xa1&!'5%25!#0f$)!&1$2.#',!&1$4!#%-I0f$)!&1$`.#',!&1$X!#%-I0f$)!&1$\xa7&*#!&1$O&.3',!#*'(,$,!'%'+1$#.6B-#!6!6%4I%z+%q:.)+%<+.6B-#!'1$#!)5!60f$)!'%!+*'!3%&5.3-#))!&1$\x12&.'',!#!'%/;0f$)!&1$\x0b&.#',!&1$\x92&!#%oI0f$)!&1$\x01&*#!&1$\x11&.(',!#*'(,!'1$#.6',!'%'+1$#!60f$)!'%4+1$",
"#.6',!'%0+1$#!6%$;0f$)!'%o+*'!(%&5.(-#))!&1$\x8f&.'',!#!'%oI0f$)!&1$\x95&.#',!&1$\x0c&!#%(;0f$)!$%\x0b&+U#V)!3!(0\x8c$#)\xc4V&pJm#%,+.6U#$,$,$,$,!(.'!$e./-#(,!&!'+8##%G5%?&:%<W-&!$!'%&+.'C-#)4&)!$!'v-#!&!'+8##.4%!5.3%Rv%#%&!3;%\x06\xb9&:K-&!4%\x97#H-&)!#%'P#m4&)!'*3$,$,$,$,$,$,$,$,$,!'!(5%(W-#!/-&!&",
"!(+8##%GH-#!4%!5./%RW-#%&!/;%\x06\xb9&:B-#!4%tC*p!'*/(,%#*2!$!/W'J!&!/+8##/%#)%?&:!4C-&$,!/%&+.2!$e-#(,!&!2+8##%G5%?&:%<W-&!$!2%&+.2C-#)!$*2)%&*0!4*<!2*R$,$,!2!/%JE+%$5R$#&()!-!p@%&:-$%#*0!)*<!3*R)!2*/!0*-!R*3!<*)!V%&+.V%2C-#))!6%'+!&!$!30\xee!-!61$'./%&E:*`%#*V!'!3!/K.<*/$,!$!<v-#$,!<!&+8##.V%t5R(#",
"&#&)!)%?&:!V%?&:H!`:',!)*V!3*/4&)!$!<%&+./v',!<*/4&)!&!/+8##%G5%?&:%<W',!<*/4&)(,%&*=!&!/+8##%G5%?&:%<W-&!$!/%&+./C-#)!$*/)!(!<W-&!$!<T-&!6%'+!&!$!/0\xee%&!&!<%&+.'+!$!/T.r!/!<v@.3K*2%#*R%#!/!'5!3K*c!&!(+*0$,!61$'%&C-#!61$4*3!61$2*z!<!(5.4%&H-2!$!3T-(!&%&5*p!3*'(,!'B-&!'!p+!'%&5*'8##.-%G5%?&:%=T-#)!",
"-%\xcdH-2)!`',!)%?&:.3%tH!3%\xb3H@*R)!=!R@%&C-/!r-(!&!/+*'!$!/5%&v-'!'8##%85%?&:%&W-'!'8#&.3%\x0c#H-/!3%G5%?&:%=e-'4/)!(!$%\xa1\xb0O#0u$#)!(!<!$%\x1b\xb0O#0b&#)%#!3!$%\x92\xd5O#0b&#)!/!$!$%\x1a\xb0O#0b&#)!$!/C',!'8##%\x0c#H-&)%#*=!6%#7$[!6F#A(G!6F#A(1!&!<+*4!0*&(,!=%zW*)$,(,!&.'!4H-'!)-'!'8##.3%G5%?",
"&:%=T-&!'%&+*&!3%!@%\x0c#C-#)%\x93#*3)!6%1+!=+!3P##!'%&+*&!=%&@*'$,(,!4!&.)H',!'*=4/)!)8##.3%G5%?&:%=T-&!)%&+*&!3%!@%\x0c#C-#)%\x93#*3)!6%1+!'+!3P##!)%&+*&!=%$+*=4#)#)!#%'P#m4$)!=%?&:*3%#*'$,$,$,(,!'!cH-&!'!2+!'%&+*'8##%GH-#)$,$,$,$,!V%?&:%tC-#!$!/C-#!c%/T-&)!R-&4/)!(!<H-&!R!08##%GC@B-')%(*'4$)%#%#%",
"\x1d\xd5O#0u$#)!(!<C',$,$,!=%?&:%`v',!3%=%6!08##%GHKe-&)!RB-&%&*'4()!c%6T!R@B-#%&*'4$)!#%'P#m4')%#%#%\x95\xd5O#0u$#)!(!/W',!(!/!$%g\xb0O#0b&#)!#%#D&4!#%#7$2!#!6L(1A#R!#!6L(GA#s!#!61$[7#\xbd!#!'P#m!#!=P#.!#!07$#!#!/!(57$'4$)!#%'P#m4&)!(!3v!$!3e:B',!(!3!$%\x18\xd5O#0b&#)!6F#A#\x86!6F#A(X!6F#A(0%#*/!2!",
"c+*)!3!(5*V!0*'$J$,!4!z+.$%#!$!zT.$5!z%#\x20!$EK.3',!4*$!3*((,!$B',%#*'(,!'!cH',!)*24/)!/%?&:.&%zv',!6%0+!&+!'!2+8##P##!6!68#U%&+./P#U)!(!'%&+.'C-#)!'!2+*24()!/%?&:.R%zv',!6%0+!R+!'8##P##!6!68#U%&+./P#U)!'%&+*'!$%&5*$!(%&5.(-#))!&!<+*$(,!$!'H-&!'8##!'%&+*'%GH-#)%(4&)!4!c+*$$,(,!2!)H-&!28##!2%&+*2%GH",
"-#)%(4&)%$%&!$!3TK)*'!#%#D&4!#%#7$2!#!V7$'!#!07$#!#!6L(0A&R!#!6L(XA&s!#!6L#\x86A#K!#!'P#m)!6%,5U#)?0&)Jm#%\x0b&5.'U#!'!(7$2!&1$'.=!&1$2%/;.3+*R%#*&!=*/$,$,$,$,$,(,!&!3H-&!&%!+*&!/1$X*6!/%!+*/!(!6C-#)!&!=+.2%'58##*&!'%#P#\x09!'%#7$[!'F99990A$G!'F'A$1!'F#A$!!'F99990A$X!'!&P#T!'%#7$\x85!'F99990A$\x84!'",
"%\x03&+.&!$!(%\x1b\xabO#1$#c$#!'%4+!'%X+!&!2%$58##0V!'1$X.&',!'1$o!&0f$)!'1$U.&',!'1$1!&%';0f$)!'1$G.&',!'1$\x04!&%1I0f$)!'1$\x84.&',!'1$,!&%-I0f$)!'%w\xabO#7$^!'!$7$I!'!R7$\"!'!=7$\xaa!'!'%4+7$Z!'!'%2+7$Y!'%b&+!'%\x8d#+08!'1$b&%$H-&%O#%'0\x9e$.(B-$!(!'L$\x17&A$2!(!'L$b&A$#!'%&7$\xb1&!'!(7$\x15&!'%'",
"7$\x18&!'!'L$IA(1!'!'L$YA(!!'!'L$\xaaA(X!'%\x03&+!'%X+08!'1$\x03&%$C',%0*/%&*&(,!'1$\x18&!&H',!'%\x18&+!&%&%'%00\x94&!'1$\x15&*()!(!/+.$!'L$\x12&A$2!$!'L$\x03&A$#!'!&%&+.&7$\xb1&!/%0+*/!'%\x03&+!'%X+08!'1$\x03&%$C-#))!'!'L$\x18&A(\x00!'!'1$\xb1&7$\x1f4()!#%#7$2!#F99990A$#4()!'%#7$\x1f!'F9999O#A(\x00",
"4&)%'%O#0\x8c$#)%#*$$,!'1$`.3B-#!'1$\x1f.)%';*(!'1$\x05.<%05*6!'1$0*4(,!4!$%RI+%&+*-!(*&!6*/$,(,!&B-&!&%05*&!/%0+./!-0tB-#)!$%&+.(!3e-$!)%';*6!<%05*)(,!4!(%RI+.<%&+*-!6*&!)*/$,(,!&',!&%05*&!/%0+./!-0tB-&4$))!4!$%RI+.&!<L#3A#3!&!<L##A##!$%&+*$)!(%&+.(!3C-#)4$)!$%&+.$!3C-#)!3*$)!'%#7$`!'!$7$\x88&!'%#7",
"$u&!'!$7$\x1b&!'%#7$i&!'!'%\x0b#+7$;!'!'%4+7$w&!'!'%\x95#+7$f&!'%b&+!'%w&+0\xf5&$,$,!'8#b&%0C',%[%&0\x9e$.(-&%&%[0\x8c$#)!'%#7$9&!'F99990A(q!'1$w&*&$,!'1$u&.(B',!'1$\x88&*$4&)!&1$'.$!'1$i&./!(5%RI+!$!/%RI+!'1$\x88&.$!/5%RI0\x86)!&!$!(57$24&)!(!'L#\xc9&A#3!(!'L#b&A##!'%&7$\xb1&!'!(7$\x15&!'%'7$\x18&!",
"'!'L$u&A(1!'!'L$i&A(!!'!'L$w&A(X!'%\x03&+!'%X+0\xf5&!'8#\x03&%0C',%R*/%&*&(,!'1$\x18&!&H',!'%\x18&+!&%&%&%R0\x94&!'1$\x15&*()!(!/+.$!'L#\xb0&A#3!$!'L#\x03&A##!'!&%&+.&7$\xb1&!/%R+*/!'%\x03&+!'%X+0\xf5&!'8#\x03&%0C-#))!'1$X*&$,!'1$1.(B',!'1$t*$4&)!&1$'.$!'1$!./!(5%RI+!$!/%RI+!'1$t.$!/5%RI0\x86)!&!$!(",
"57$2!'!'L$\x18&A(q!'!'1$\xb1&7$9&)%#*$!'%#P#\xae&!'%\x14$D&\x17&!'%(7$\xa1&!2%45*)!2%05*4!2%(5*2!'%\x17&+*<(,$,!'1$`.(B-#!'1$0*&!(%RI%R5*/!$!<+8##*-(,!'!R7$\x1a&!'!=7$\x03&!'!&7$\x12&$,$,!'%\x03&+.(0\xcb%?&:!-C-#!'!R7$\x1a&!'!=7$\x03&!'!&7$\x12&!(0\xcb*3$,$,$,!&8##.(%Vv%#%&!(;%\xdd\x06(:KB',!28##!(H",
"-$$,!3%?&:%&5R(#(($)!(%)C-$4')!'!&%3+L##A#\x86!'!&%&+L##A(X4$)!41$#.3%\x19v-#!)1$#%/I!3T-$)!'!&%3+L##A#\x86!'!&%&+L##A(X!(%0H-')!'1$9&.3!'1$qH',!'%\x0c#+!3%&%&%R0\x94&)!'1$\x0d!3%RI+.6!(P##!6!'L(XA#&!6!'L#\x86A#3!'!3%&+7$9&!/-&4()!/B-$)!&%R+*&!/%R5*/4#)#)!$%&+.$%(C-#)!#!'L(qA$#!#%/!'1$9&.#!#%/eK7$2!",
"'1$\x05*#!'1$\x1f.$',!#*&(,!&%'+1$#*/$,$,!&1$#B',!/B-$!/%-I*/4&)!/B-&)!&%2+1$#!/0f$)!&%0+*&!$%&5.$-#))!'1$\x00.&',!#!&%';0f$)!'1$4.#B-#!'1$0!#%RI0f$)!'%\x0b&+U#)\xfbR&\x08Jm#%G5.<U#!&!$0Z.(%2n*'!(%0n*/$J$,!(%?&:.6%_C-#!'%?&:%AC-#!/%\x80&:%[C-#%\x1d\xafO#*4%44&)!6%GC',%\x0c\xafO#*4%'4&)%\x11\xafO#%\x0c",
"\xafO#!'%?&:%_H!/%?&:%AH:!(%999^:%999O(H:.(K*4%2%'!(K)!&1$2.)%o+.p!$%';./+*z!$%`+.V!$%&+.(!(!VTK%&5*`!&1$4.6!(!(!6TK.r%&5*s!4+*\x0f!6%&5*X!/!)+*0!&8#0*c$,$,$,$,(,!<%1+!&!$!41$#0g&$,!<1$1%&C-#!6!<1$t./v',%&*2!$!/e-(!/!$5%$C-(!&!$0\xe7&-&4()!/%`+.2!/%&+.3!3!2TK%&5*=!p!/%';.-+*'!/*((,$,!(!=H',!2*(4&)!(",
"!XH',!6*(4&)!(%&+*(!'8##!'%0+*'-&))!(%&5.(!6e-(!)!(%';+.(1$2*2!(1$'*=!(1$#*R!)!-+.(1$2*-$J$,$J$,$J$,$,$,$,$,$,!/!$5%&H!$!/T:.\x08-#!/%&5.'!6e-V!)!'%';+.'1$#.l%JE!'1$'.K+R=#&&&&&&&&#&)!2!=+!-!R+5*=!(8#4%&5R$$(&)!$!6e-R!K!'1$2+!l!01$2+5%=H',!&!$0Z%??\xd36:%\xc6\xe5}&H-=)!(8#4-<!(1$'!(1$#5%/H',%&*2!3!6",
"e-4!)!3%';+8#4B-4)!&!/0Z.(%2n*'!(%0n*2$J$,!(%?&:.3%_C-#!'%?&:%AC-#!2%\x80&:%[C-#%\x1d\xafO#*(%44&)!3%GC',%\x0c\xafO#*(%'4&)%\x11\xafO#%\x0c\xafO#!'%?&:%_H!2%?&:%AH:!(%999^:%999O(H:.'K*(%2%'!'K)*'(,!<%!+!&!/!(1$#0g&!<1$!%&H',%&*2!<1$U.3!6e--!)!3%';+8#4B--)!(%'+*(!'%'5.'-#)4<)!$*(!z*'(,$,!(!`H',!V*(4&",
")!(!sH',!r*(4&)!(%&+*(!'8##!'%0+*'-&))%&*2!=%(W-=!(!/H-=!&!/0\x88&-=!&!/0Z.(%2n*'!(%0n*3!(%?&:.=%_C-$!'%?&:%AC-$!3%\x80&:%[C-$%\x1d\xafO#*(%44()%&*2!c%&:-<!(1$'!(1$#5%/H',!3!6e-=!)!3%';+8#4B-=)$,!\x08B-#!(%451$#!(%251$#+!(%051$#!01$2+5%-C-#!&!$0Z%??\xd36:%\xc6\xe5}&H-=)!&!/0Z.(%2n*'!(%0n*3!(%?&:.=%_",
"C-(!'%?&:%AC-(!3%\x80&:%[C-(%\x1d\xafO#*(%44')%&*2!c%&:-2!=%=T-3!&!/0Z.(%2n*'!(%0n*3!(%?&:.=%_C-'!'%?&:%AC-'!3%\x80&:%[C-'%\x1d\xafO#*(%44/)!=%GC',%\x0c\xafO#*(%'4&)%\x11\xafO#%\x0c\xafO#!'%?&:%_H!3%?&:%AH:!(%999^:%999O(H:.'K*(%2%'!'K)*'(,!<%2+!&!/!(1$#0g&!<1$2%&H',!<1$4.3!6e-2!)!3%';+8#4B-2)!(%'+*(",
"!'%'5.'-#)4')!=%GC',%\x0c\xafO#*(%'4&)%\x11\xafO#%\x0c\xafO#!'%?&:%_H!3%?&:%AH:!(%999^:%999O(H:.'K*(%2%'!'K)*'(,!<%0+!&!/!(1$#0g&!<1$0%&H',!<1$`.3!6e-3!)!3%';+8#4B-3)!(%'+*(!'%'5.'-#)4$)!=%GC',%\x0c\xafO#*(%'4&)%\x11\xafO#%\x0c\xafO#!'%?&:%_H!3%?&:%AH:!(%999^:%999O(H:.'K*(%2%'!'K)*'(,!<%X+!&!/!(1$#0",
"g&!<1$X%&H',!<1$o.3!6e-'!)!3%';+8#4B-')!(%'+*(!'%'5.'-#))!4%'+.4!\x0fC-#)%#*2)!#!/7$'!#!27$#!<%G+U#V)!(!6%\x1a\xafO#0u$#)!'!6%\x88\x03O#0u$#)!$!6%\x18\xafO#0u$#)\xac-&-Jm#%!5*6$,$,!$!#!&5W',!&!$+*3!#!$+*(!$%0T',!(*#4$)%#!(%(:.)5*<$,!(%\x0d:.'!(e-#!(*#!3*/!)',!)*2(,!#%&5.#!/%&5./8##P##!2%&5.2-#))!)%&",
"5%(T-#!/%'5*/(,!#%&5!/%(+8##P##!#%$5!/%$+8##P##!#%(5!/%&+8##P##!#%'5.#!/8##P##!/%'5*/!#!'W-#))!'!$!)5.2%\x0d:./5*#%#!/5$,!3!<+.R%(:.VB',!#!'e-&!&!2+%'5*&(,!'%'5.'!&1$#7$#!&%'5*&!#!'T-#)4&)!6%#P#X!6%#P#s!R!V5*-$J$J!V%&H',%#*)!6%X+4&)!6!-8##.=P#X!-8#&*)%#!R%&:B-&l%$*=!6%s+)!=!-+8##P##!68#X*=!68#s%0;)*",
"3!V%(;*4!=%?&:!)%2;!3@@*=!'!#%'+.3W',!&!$!V5+*&%#!45%X:*$(,!(!<+%'5!=!$;!&%'5.&!<+.-1$#.=!4n@7$#!3!(%'5.(!<+.'T-#))%#*&!6%#7$o!-!V+%'5*3!6%o+!V@*(%'!V5.$%&:',!(!38##P##%&*&)!$%$:',!&!(+!&!3+k&#D&#)!'%'5!=%#!45%X:;!61$o!4n@7$#)!2%(:*$!R+*34&)!$%0e',$,!#!#%#!#5%(:.(+./e-#!&*'!(',!(*3(,!#!'8##P##!'%&+*",
"'!#%&+*#!3%&5.3-#))!(%&5%6T-#(,!#!'8##P##!#%&+!'%&+8##P##!#%$+!'%$+8##P##!#%(+!'%(+8##P##!#%'+!'%'+8##P##!#%/+!'%/+8##P##!#%3+!'%3+8##P##!#%6+!'%6+8##P##!'%2+*'!#%2+.#!/C-#))!/!$!(5.'%\x0d:.)+*#$,!&!(+.(%(:.<B',!#!/v-&!(*&(,!/!&1$#7$#!&%'+*&!/%'+./!#T-#)4&)%#*$!6%#7$0!6%0+!<@*3%'!<5.&%&:',!3!(8##P##",
"%&*$)!&%$:',!$!3+!$!(+k&#D&#)!(!<5*2!<%(;*4!61$0*R!#!/%'+W',%#!45%X:*$(,!/.&!R!4n!2%'+.21$#.R!$;@7$#!&%'+*/!&%2+!#T-#))%#*$!6%#P#4!6%#P#=$J!<%&H',!6%4+*-%#*&%#4&)!2%/+8##!6!2%'+8##.&P#4%2;*=!6%=+*-%$)*3!/!(%&:'J!-!2%'+!3+8##P##!68#=%0;*$!68#4/!&)%?&:!$!=@@%#!45%X:;!R!4n@7$#)!'%(:*$!(!)+*&)!#!#!$+.(e",
"-&!$%6:.'',(,!#!&8##P##!&%&+*&!#%&+*#!'%&5.'-#))!$%&5%6T-&(,!#!&8##P##!#%&+!&%&+8##P##!#%$+!&%$+8##P##!#%(+!&%(+8##P##!#%'+!&%'+8##P##!#%/+!&%/+8##P##!#%3+!&%3+8##P##!#%6+!&%6+8##P##!&%2+*&!#%2+.#!(C-#)4&)!#!$5.(!#e-#!$%(:.&',(,!#%&5.#!3%&5.38##P##!&%&5.&-#))!$%&5%(T-#!3%'5*&(,!#%&5!&%(+8##P##!#%$5!",
"&%$+8##P##!#%(5!&%&+8##P##!#%'5.#!&8##P##!&%'5*&!#!(W-#)))\xd6-&sJm#%}#5.'U#$,$,$,$,$,$,$,$,$,!&!#1$4.6v',!#1$2.4!&%';+*=$,!6!&5%/C-#!=1$\x04./!=1$G.(5%&C-#!&%(+.$!6e-=!/!4!$%';+1$2+!(!=1$2+5%=C-#!=1$\x85*-!=1$,*R!=8#\x8a*)!=8#\x84*/!#!&0Z.2%2n*3!2%0n*$$J$,!2%?&:.(%_C-#!3%?&:%AC-#!$%\x80&:%[C-#%\x1d",
"\xafO#*<%(4&)!(%GC',%\x0c\xafO#*<%&4&)%\x11\xafO#%\x0c\xafO#!3%?&:%_H!$%?&:%AH:!2%999^:%999O(H:.(K*<%$%&!(K)*2%#*$(,!'%!+!#!&!<1$#0g&!<%'+*<!'1$!!$+*$!2%&5.2-#)!$%&C-#!-!R5%$5%$W-#!)%#!/!)CK-#!-%&5.$!#1$'.(e-$!#1$#!$+8##%G5%?&:%=e-#!=1$'!=1$#5%(C-/)!&%&+.R!6H-6!6B-$!#1$'.$!4!6%';+./%451$#.3!41$#5.(%",
"#!(!3vKH',!3!/%251$#+!/%051$#!41$2+5%RT-2)!&!6e-(!/%251$#!3+!/%051$#!=1$2+5%RC-3!'%X+!#!&%-0g&!'1$X%&H',!#!&!'1$o05-6)!=1$#*/$,!$!3T-#!/!3W-#!#1$#*$%#*(!'%#7$\x00!'F#A(\x09!'F#A(,!$!3+*)!$!/+*$(,!(%zW*3$,(,!$./!)H-<!3-<!$8##.2%G5%?&:%=T-&!$%&+*$!2%!@%\x0c#C-#)%\x93#*2)!'%,5!(+!2P##!/%&+*$!(%&@*/$,(,",
"!)!$.3H',!/*(4=)!38##.2%G5%?&:%=T-&!3%&+*$!2%!@%\x0c#C-#)%\x93#*2)!'%,5!/+!2P##!3%&+*$!(%$+*(4#)#)!/!3!$%\x01\x03O#0b&#)!&!6!6%\xa7\x03O#0b&#)!$!(%\x8b\x03O#0u$#)%#%#%\x81\xafO#0u$#)!&!6%\x18\xafO#0u$#)!6%&5*(4()!'!'1$\x007$[!'!'L(\x09A(G!'!'L(,A(1!'!(P#\x84!(%?&:.(%#!(%rT.$K.(%$T-#!'%1+%&!$K*)!(%$5",
"*$%&*<(,!<!)+.(8##!(%&58##H',!'!$7$\x8a!'!)7$,!'!<7$\x85!'!(%&+7$\x09!'%\x92#+!'%,5.(%$0\xc8&!(!'1$\x1f.3!'1$\xaa0_!'8#,!'1$\x05.(',!3!(0f$)%&:-()!<%&+*<!$%&5.$%JC-#))!'%0+!#!&0o!'1$0%&:',!'1$`*(4$)!6!Rv-#%$*c!&%$+*V!&%r+*0%$!65*p!&%';!4+%t+*)!#8#0%&:*`%&*3!R*/(,!/.(%&+*/$,!4!(%';+.z8#4.$B',!&!c!0!V",
"!V!0TK5+*r!&!p+*s!(%`+*-%#*<!3*2!)*$$,(,!<!r+B-&!<!s+B',!6*-4$)!<%&+*<!2%&+*2!$8##!$%0+*$-#)!&!2+*-)!(%&5.$!6e-/!4!$%';+.$1$'!$1$2+!$1$#!=1$2+5%6e',!-%&5.$!6e-3!4!$%';+.$1$'!$1$2+!$1$#!z1$2+5%3W-/)$,!(!RC-#!#!&0\xe7&B-#!R*(4/)!'!#!(0o!'1$#%&C-&!'1$'.$!-v-'!#!(!$05B-&4')!`B',!$%&C-&!z1$'!z1$#5%-C-&!#",
"!(0Z%??\xd36:%\xc6\xe5}&C-&4')!'%2+!#!(0o!'1$2%&:B-#!'1$4.$!/H-(!#!(!$05-()!V%&+*V!0%&+*0!c%&+*c!p%&+*p!3%&+*3!)%0+*)!/!6C-#))!6*()!'%}#+U#!(V)!$!6%\x1a\xafO#0u$#)\xd9-$lJ&|m#%05.6U#$,$,$,!$%\xb9\x7f3T',$,!$B-#!$%&5*4!&1$Y.3%'+*R%#*&%&*/%&*s%&*z$,$,!3k&$.(%\x80?(5R$/#&)!$%/T-&!$%/5*4!3%4+*R4')!(!4v-",
"$)!#%9999q7$#4()%#!$%b\x7f3%f\x12O#0b&#)!6%#7$2!6F99990A$#!R!(!60r!4!(5*4!R!(%&;+*R!61$'*z!61$#*\x08!61$2.-B',!z*/%#*-4&)$,(,!&!z+.38##.$%15%$T-&$,!$%\x94#5R($#$#)!-!&%&+.&C-#)!-*&!z*/4&)!3%&+*/!&%JE!-+*-%#*s)!6!z!&0\xb2&!61$2*=!61$'*V!61$#*X$,$,$,$,$,(,!<1$\x8b\x8c,*3$,!<1$\x03\x8c,.cB',%#*'!3*&4&)",
"!3!c+*2!3*`!c*((,!(*'!`*&%#*$(,!&!$+.(8##%!C',!&!$%&+.$+!2C-&4())$,!$!=C-#!&!V!=0\x96$-#%#*`4')!(%&+.)*`!'%&5.p!$5*(!&!'+*2!$!pC-#)!)*&%#*')!cB*`!'!=H',!&!V!=0\x96$B-$)$,!<%\x17\x8cO#+1$#%'C-#!<%\xa1\x8cO#+1$#1##%\xf6\xe2\x16\xac6C-#%p*(%\x1aaO#*)%\x13aO#*2$,(,!(*'!)*&%#*$(,!&!$+.(8##%!C',!&!$%&+.$+",
"!2C-&4())!$!=H',!&!V!=0\x96$B-/)!(%&+*)!'%&5.p!$5*(!&!'+*2!$!pC-#)!)*&%#*')!'!=C-#!&!V!=0\x96$B-$)!<%0+.<%i&C-#)!X',!V!X0f$)!\x08B-(4&)!3!c+*p!<%\x17\x8cO#+1$#*r!<%\xa1\x8cO#+1$#*l$,$,(,!sB',%#*'$J!-B',%&*s%#*-%#*$!/4&)%#*$$,(,!$!/+.(8##.&%15%$T-&$,!&%\x94#5R($#$#)%&*s!-!$%&+.$C-#)!-*$!/4&)!$%JE!-+*",
"-%#*s!(%&+)!6!/!$0\xb2&!61$'*\x0f!61$#*K$,!61$2.0B-#%<*2%\x13aO#*)%\xc3aO#*((,!2*/!)*'%#*$$,$,(,!$!'+.28##%!H-&!'!$%&+.$+!(C-#)!/!0C-&!'!\x0f!00\x96$-&%#*'4()$,!$!0C-#!'!\x0f!00\x96$-#%#*'4()!2%&+*)!/%&5.<!$5*2!'!/+*(!$!<C-&))%&*'!`-#!p*(!3*2!c*/(,!/*)!2*<%#*$$,(,!$!<+./8##%!H-&!<!$%&+.$+!(C-#)!)!0C",
"-$!<!\x0f!00\x96$%#C*'4$)$,!$!0C-#!<!\x0f!00\x96$-#%#*'4$)!/%&+*2!)%&5.o!$5*/!<!)+*(!$!oC-#))!K',!\x0f!K0f$)*/!'B-&4$))%#*2$,!`',!3*&4&)(,!c*2!3*&%#*$(,!&!$+.38##%!C',!&!$%&+.$+!pC-&4())!$!=H',!&!V!=0\x96$B-')!3%&+*3!2%&5./!$5*c!&!2+*p!$!/C-#)!3*&%#*2)!2!=H',!&!V!=0\x96$B-$)(,!4.$B-$!$%&5*4%$*&!R.3%",
"$+./*R$,$,$,!3k&#.(%\x80?(5R$$&#)!(!4W-'!(\x0e*\x86!4!(5*4!/!(%&;+*R%#*&4&)!4%'T-(!$%/5*4!3%=+*R!3L&$*\x86%&*&)!6!\x86A(2!6!/7$'!6!&7$#!60\xeb-#))%#*l)!X',!V!X0f$)!\x08B-&)!z!\x080f$)!lB-#$,!rB',%&*$4&)!r%&0\x9e$.$B-$!$!l!r0Gl)!#!r7$2!#!$7$'!#!r7$#4$)!#%9999q7$#4&)%&!r0\x8c$#)!6%0+U#)O4$VJ$|m#%!5.<U",
"#$,%\x18\xa4a#1$#.4%&+.$!4e',%\xa7\xa4a#1$#.2!2%&+.=%(n.&%6I!2%2TK.)%&n!$T',$,$,$,$J!)%&+.3!$!$!3TK.3%Ve',!3%????&W-$%J!3%(;%6S%&5jn%&+4&)%'!3%2:%2+!3%'TK).$\x0eF4|.0F!w\x83-&!0\x83.3%qW-&!3%6+%q:.(!$%2+.&+.3!(T-&!3%\x0c???6W-&!3%20\x9e$.'-$!30\x15$!<1$`*$!<1$0*(4/)0\xe2$!<1$o*$!<1$X*(4')0\xe2$!<1$4",
"*$!<1$2*(4()!(!'+%?&!&0\x10*/!$%&5.)!$%(n%6I!$%<TK*-%\x12\xa4a#1$#*&!4',!&L(#FJ\x16F9\x06\x14gwibO9J\\*0!&*(%#*$!4*3(,!0\x00',(,!$%2+*$!(%2+.(L(#F9\x06\x14gwibO9J\\.0F9\x06\x14gwibO9J\xf2-#)!0F9\x06\x14gwibO9J\x16*0)!/!&!0\x91\x83%(n!$+.R%;I+.'%451$#.6!'%251$#!6K.V!):.'+L##F9\x06\x14gwibO9J\\.c\x00'",
",%2*6(,!'!6+*'!6%2+*6!/!'!):.'+L##F9\x06\x14gwibO9J\\.c\x00-#))!0F&\xbc!0\\*0!/!c\x91\x83%(n!'+!):.'+t##%#\x20',!/L(#F9\x06\x14gwibO9J\\\x91\x83%(n*')!'!/+!V%\x08n.6P##!/!'%25!):+%2+!6P##!/!'%;I+%45.'!&!R%;I+%45.61#27#2!'!6L##A##!3%&5.3-#))%\xa7\xa4a#!)7$#%\x12\xa4a#!/7$#%O\xa4a#!-!457$#%\x06999q*(!",
"2B-$!2!=%4I%6+%q:.$+%<+.3B-$!&!$5!30f$4$)!=',%\x12\xa4a#1$#*(%#*$$,!&!=%6:%#C+.&%&C',!&%&:!&%\x80???(:*'(,!$!(+.&!&L(#.0FJ\x16F6wF\x06\x14gwibO9&\\!0F?\x80\xe8\xd3\xfa\xe0\x8e\xcc?#g\x0dA(#!&%2+.&!&L(#.0FJ\x16F6wF\x06\x14gwibO9&\\!0F?\x80\xe8\xd3\xfa\xe0\x8e\xcc?#g\x0dA(#!$%0+*$!'%$5.'-#)B-&)!$!(+.$",
"!$L(#.0FJ\x16F6wF\x06\x14gwibO9&\\!0F?\x80\xe8\xd3\xfa\xe0\x8e\xcc?#g\x0dA(#)$,!=%2e',!(!=+!(L##A##4&)!(%2+!(!=0\x86)(,!3.$%&+*3$,!$!(+.=8##%9&C-#!(!3%;I+*'!(!$%;I+.&%25*R!&%45*V$,(,!V1$#.&!R1$#!&K.-!2:./*&!(!/+L##F9\x06\x14gwibO9J\\.0\x00',%2*6(,!&!6+*&!6%2+*6!(!&!2:.&+L##F9\x06\x14gwibO9J\\.0\x00-",
"#))!(!0\x91\x83%(n!&+!2:.&+t##%#\x20',!(L(#F9\x06\x14gwibO9J\\\x91\x83%(n*&)!&!/5!$!/5E!2:%2e',!&!(+./8##!/!-%\x08n./P##!(!&%25!2:+%2+!/P##!(!&%;I+./%45*&%?&H-$!'1##*6!'!&1##7##!&!67##!'1#'*&!'!/%25.61##7#'!6!&7##!'1#2*&!'!/%'5./1##7#2!/!&7##4&))!=!-%\x08n.&P##!(!$%25!2:+%2+!&P##4&)!=%?&P##!(!$%25!2",
":+%2+%?&P##!&!'1#27#2!&!'L##A##)!$!2C-#))%O\xa4a#!)!457$#%\x06999q*(4&)0\xe2$!<1$'*$!<1$#*()!#!$7$'!#!(7$#!<%!+U#)\xed)&<Jm#%G5.3U#!3%#7$0!3F99990A$2!3%s+!#!&0s$,$,$,$,$J$,$,$,!38#s%'5R$#6&)%$*$$,$,!38#\x0f%25R$#&2)!#1$o*/!#1$!.'B-3%#*&!/*$(,!$%0+8##%$H',!'!&%&+.6v',!&*(42)!&*(!&!'+%&:B',!&%$+*6!$%[",
"+8##%$C'J!$!$%1+.(L#!A#!!$!(L#XA#X!$!(L#0A#0!$!(L#2A#2!$!(L##A##!&%&+/!()*()!'%$5!&H-6!'!65*'!/!6%1I+*$(,!$%0+8##%$C',!/!(%1I+.&!$L#!A#!!&!$L#XA#X!&!$L#0A#0!&!$L#2A#2!&!$L##A##!(%&+*()!$%[+.68##%$C',!/!(%1I+.&!$%\x15#+L##A#!!&!$%,5L##A#X!&!6L##A#0!&!$%G+L##A#2!&!$%1+L##A##!(%&+*()!$%\x0b#+*$!'%$5.'-",
"#)46)!$%1+*$!'!&%&+.&C-#)!'*(43)!&1$#',%(*$46)!&1$'!&1$2!3%2+0r!31$4*'!31$0./B-&!'!/+*&%#*$$,(,!$!'+.#8##%<5.(%\x0fv%#%&!(;%\x8799':KB',!'!/+%&5*'%#*&(,!&!'+8##%<5.(%\x0fW-(%&!(;%\x8799':B-(!&%&5.&!/+!$C-#)%#*(!#*'4')!/!$%&+.$C-#)%#*(!&*'4$)!/!$5!&+.(%(T',!#*'4$)!&!/+%(5*/!(%&+*'!#*&$,$,(,!&8##%PH',",
"!&k##%\xed\xdb#E!&%$+8##%kE@B-$)!&%&+*&!'%&5.'%(W-#)!$!/H-&!#1##%\xfa\xe5\xf9\xf1$C-&)!#!(0Ll%$*$4')!#k##%$*$!#%$+8##*'!#!(0L*/%\xc8}#E!'%yE@B-(!#*'!/%???6:4$)%&*$4/)!'!(0L%???6:)*/$,!(B-#!(%(:*#%#*&%#*$$,!(%'e',!(%\x0d:*2(,!$!&!'+.68##%G5%?&:%=T+!6%&+8##%G5%?&:%=T+!6%$+8##%G5%?&:%=T+!6%(+8##%G5%?&:",
"%=T+*$!2!&%'+.&C-#)!#B-&)!&!'+*&(,!$!&8##%G5%?&:%=T+*$!&%&+*&!#%&5.#-#))%#*&%#*#$,!(%&C',!(%&:!(%|:*2(,!#!&!'+.<t##.=%#\x09!=%\x9a#5%?&:%lT@+!<%&+t##.#%#\x09!#%\x9a#5%?&:%lT@+*#!2!&%$+.&C-#)B-&)!#!&!'+t##.&%#\x09!&%\x9a#5%?&:%lT@+*#)!#!$e-#%$*$4&)!'!(0\xcf',%(*$!/%&:B-&!'!(0\xa5B-&)!'!(0D',%2*$4&)!/",
"%&:',%6*$4&)!/%??(W',%3*$4&)%/%'!'!(0\xb4K*$)!31$2.#B-$!31$4!#0f$4$)!#!(7$!)!3%U+!/!(0\xb3!31$t*#!31$U.&',!31$1!&%-I0f$)%&%$!#K*$!31$2.#B-#!31$4!#0f$)!3%G+U#!$)\x17=&pJm#%,+.4U#!/%#7$2$,!(.3!$e-#(,!&!3+8##%G5%?&:%<W-&!$!3%&+.3C-#)!$*3)(,%$*-!3*<$,$,$J$,$,$,$J!$!3W',!&!3+*s!$!35*R%#*=(,$,$,$,$,!=!s+.",
"r8##.z%!5RV&############$(#)!0!p!3!(5+.c!-%?&:.6K*0!3!=+*<!6B*\x0f!z%\x0c#C',%#*)%&*`4<)%#*6!$!3!=+%&+W',%&!r%&+8##.6%G5%?&:%=T-3l)%&*`%&*)!c!05%<H-6%#*)!6%X;%X]%#\x09',4<)!6%\x9a#5%?&:%lT',4<)%&*)!0!cC-6$,$,!R!=5%(5R$#&<)%&*R!r%&+8##%!C',4<)%<*)%\xc3&*646)!r%&+8##%!C-6%$*R!r%$+8##%\x195%?&:%<e-6%=*",
")%\x0b&*643)%#*-4&)%&!-!-%?&:%$HK*-)!R!=%&+.=C-#)!$*<)!0!p!3!(5+.c!-%?&:.6K*0!6B*\x0f%#)*`%#*)4$)!R!s+!=+%&+8##!6+%?&:!)e*))!=-#!)B-#!/1$#!VH',!/0\xe8&)!/1$'.R!V%';+.=!(7$#!3*<!p*c!2*-%&4&)!/1$#!VH',!/0\xe8&)!/!V%&+.67$2!/1$'.R!V%';+.z!2P#4!z!p7$2!z!37$'!z!(7$#!)B',!`B-$!&!<+.28##%G5%?&:%<W-$!<*3!\x0f",
"B-(!'-$$,!$!35.3%'T-#!28#&.(%PH',!28#$%G5%?&:%3e-&!28#(%G5%?&:%=e-&4')!3%'H-#!(%G5%?&:%=e-#!28#$%PC-#!28#(%G5%?&:%/W-#!28#'%G5%?&:%=T-()!4%0+!&!$!<09&!41$0%&H-$!4%o+!&!$!<0l!48#\xb4%'C-$$,!3%(T-#!2k##%\x03\x1d#E!2%$+8##%GE@-#!4%2+!&!$!<0\xa0&!41$2%&C-#!$!41$4.2T-#!$!25%$T-#!&!2+.(8#&.3%\x9a#5%?&:%\x08",
"W-#!(8##.(%\x81#C!(%UC:-#!3%\xe6#C!3%\x9a#C:-#$,!2%$+.3!$e-#(,!&!3+8##%!C-&!$!3%&+.3C-#)4&)!$!3v-#!&!3+8##%G5%?&:%=T-()!4%o+!&!$!<0Q!<*3!41$oB-(4$)!/1$#!6H',!/0\xe8&!/1$'*R)!R!6%';+.=!<7$#%$)*6!=!-P#4!=!c7$2!=!<%&+7$'!/!6!V+.67$2)!#!'P#0!#!67$4!#!R7$2!#!$7$'!#!&7$#!4%,5U#V)$,(,!&!3+8##%G5%?&:%<W',!6",
"*V4$)!$!3%&+.3C-#)!6*V!$*3)!<*(!c*p!-*24#)#)\xef=&\x08Jm#%05./U#!/%#7$4!/F99990A$'$J!&1$#B',!&1$'!&1$2!/%'+0r!/1$2*p!/1$'*s!/1$4.<B',%&*V%#*<!p4$)$,(,!$!p+.&8##.(%15%$T-&$,!(%\x94#5R($#$#)%&*V!<!$%&+.$C-#)!<*$!p4$)!$%JE!<+*<%#*V!&%&+4&)%&*V%&*p%&)*6!/%'+!p!$0\xb2&!/1$4*=!/1$2*0!/1$'*r$,$,$,(,%#*'!)1",
"$\x8b\x8c,.4*&$,!)1$\x03\x8c,.-B-#!4!-+*3!4*z!-*((,!(*'!z*&%#*$(,!&!$+.(8##%!C',!&!$%&+.$+!3C-&4())$,!$!=C-#!&!0!=0\x96$-#%#*z4')!(%&+.2*z!'%&5.c!$5*(!&!'+*3!$!cC-#)!2*&%#*')!-B*z!'!=H',!&!0!=0\x96$B-$)$,!)%\x17\x8cO#+1$#%'C-#!)%\xa1\x8cO#+1$#1##%\xf6\xe2\x16\xac6C-#%p*(%\x1aaO#*2%\x13aO#*3$,(,!(*'!",
"2*&%#*$(,!&!$+.(8##%!C',!&!$%&+.$+!3C-&4())!$!=H',!&!0!=0\x96$B-/)!(%&+*2!'%&5.c!$5*(!&!'+*3!$!cC-#)!2*&%#*')!'!=C-#!&!0!=0\x96$B-$)!)%0+.)%i&C-#)!r',!0!r0f$)!s-&4$)!4!-+*c!)%\x17\x8cO#+1$#*\x08!)%\xa1\x8cO#+1$#*\x0f$,$,(,!V-&%#*'$J!<B',%&*V%#*<%#*$!64&)%#*$$,(,!$!6+.&8##.(%15%$T-&$,!(%\x94#5R($#$#)",
"%&*V!<!$%&+.$C-#)!<*$!64&)!$%JE!<+*<%#*V!&%&+)!/%'+!6!$0\xb2&!/1$2*`!/1$'*X$,!/1$4.RB-#%<*3%\x13aO#*2%\xc3aO#*((,!3*6!2*&%#*$$,$,(,!&!$+.38##%!H-&!&!$%&+.$+!(C-#)!6!RC-&!&!`!R0\x96$-&%#*'4()$,!$!RC-#!&!`!R0\x96$-#%#*'4()!3%&+*2!6%&5.'!$5*3!&!6+*(!$!'C-&))%&*'!z-#!c*(!4*3!-*6(,!6*2!3*&%#*$$,(,!&!$+.3",
"8##%!H-&!&!$%&+.$+!(C-#)!2!RC-$!&!`!R0\x96$%#C*'4$)$,!$!RC-#!&!`!R0\x96$-#%#*'4$)!3%&+*3!2%&5.l!$5*6!&!2+*(!$!lC-#))!X',!`!X0f$)*6!'B-#)%#*\x0f4&)!z-#(,%#*$(,!$!4+.&8##%!C',!c!4!$%&+.$+C-&4())!$!=H',!4!0!=0\x96$B-$)!-%&5.(!$H-&!4!-+*c!&%&+*4!(!$5*-4#)#)!r',!0!r0f$)!sB-&)!p!s0f$)!#!\x087$'!#!\x0f7$#!",
"/%0+U#)?<&-Jm#%!5.3U#!3!&!$0s$,$,$,$,$,$,!38##.V%/C',!3!3L#$A(0!3!31#=7$X!38#&*R!&%#7$t!&%U+*6!V%'C-&!R%2C-/!&1$o*=!&1$!./-$4()!#%/P#24/)!61$#B',!60\x06$)!&1$1.$!3L(0A#&!$!RP##!$!31$X7#<%&*/!&%&7$t4$)!=*$$,(,!$%0+8##%$H',!/!'%&+.2v',!'*(4()!/!'.(+%&:B',!(%$+*2!$%[+8##%$C'J!$!$%1+.(L#!A#!!$!(L#XA#X!$",
"!(L#0A#0!$!(L#2A#2!$!(L##A##!'%&+/!()*()!/%$5!'H-$!/!25*/!=!2%1I+*$(,!$%0+8##%$C',!=!(%1I+.'!$L#!A#!!'!$L#XA#X!'!$L#0A#0!'!$L#2A#2!'!$L##A##!(%&+*()!$%[+.'8##%$C',!=!(%1I+.4!$%\x15#+L##A#!!4!$%,5L##A#X!4!'L##A#0!4!$%G+L##A#2!4!$%1+L##A##!(%&+*()!$%\x0b#+*$!/%$5./-#)4$)!$%1+*$!/!'%&+.'C-#)!/*(4&)!&!(",
"7$!)!3!=!(0\xb3!61$#.$',!&1$1!$%-I0f$)!6!31$27$2!6!3L$#A$#!&1$t./-#%#*'4&)%#*'!&1$1.4*$$,(,!$%3+8##*-!$%/+8##*6$,!$%(+8##.<%GH!$%'+8##.=%GH:B',!$%2+8##*2!$%6+8##*(4&)!$%2+8##*2!$%6+8##*(!6%GC-#!-%GC-#!(%?&:%GC-#!2%?&:%GH-$)$,!<!=C-#!6!<C-#!<!-C-#!(%?&:!<C-#!2%?&:!<C-#!$%<+8##!<C-#!$%=+8##!<C-#!$%)+8",
"##!<H-$)!$%-+*$!/!'%&+.'C-#)!/*'4&)!/!'%&+W',!'%JE!/+*<(,!$.(%-+*$!(%z+8##*-!(%p+8##*6$,$,!(%0+8##.)%GH!(%c+8##.=%GH:B',!(%r+8##*/!(%`+8##*24&)!(%r+8##*/!(%`+8##*2!6%GC-#!-%GC-#!2%?&:%GC-#!/%?&:%GH-&)$,!=!)C-#!6!)C-#!)!-C-#!2%?&:!)C-#!/%?&:!)C-#!(%s+8##!)C-#!(%\x0f+8##!)C-#!(%X+8##!)H-&)!4!'%-I+.(!$",
"L#/A#/!(!$L##A##!'%&+*')!<%&5.<-#))!&!'7$t)!#!RP#<!#!VP#2!#!'7$'!#!3L(0A&=!#!31$X7&p!#!&1$17$#)!3%!+U#)\xc8=&XJm#%,+.'U#!#$J%#!&1$#.`!&1$'.XH-#l!$1$2.s1$'.(1$4.<!(1$#1$#.)!<!)WK*4!(1$'1$#.-!)!)!-TK*0!-%&+*\x08!$1$#*l!(1$2*R!s1$#1$#*V(,!&!`./%&+.`7$#!4*3!0*(!)*$$,$,$,$,$,$,$,$,$,!l!/%$;+1$#.2%&5.=',!",
"$*/(,!/!0H-=!/!4H-$!/!R+*(!/%&+.$*/!=!(8##%8C5.=-#)!<!$!$!<TK*3!-!$!$!-TK*()(,!$!(H-<!$!3H-$!$!R+!$%&+.=*$8##%8H-#)!4*3!0*(!)*$!2',!$*/(,!/!0H-=!/!4H-'!/!R+*(!/%&+.$*/!2!(8##%8C5.2-#)!<!$!$!<TK*3!-!$!$!-TK*()(,!$!(H-<!$!3H-'!$!R+!$%&+.c*$8##%8H-#)!c%&5*p!\x08*$(,!)!$%&5./e-<!$%$5!<e-/!$!R+!/*$%$58##",
"%8H-#)!s1$2.$1$'*r!=!VT',!=*/46)!=!rW',!=*/46)!$1$#*z%#*6!'%#7$[!'F#A(G!'F#A(1!=!z+*\x0f!V!z+*((,!(.$!\x0fH-3!6%zW-3!'%1+!6+!$8##.3%G5%?&:%=e'J!$%&+*(!3%!@%\x0c#C-&%\x93#/!3)P##!$%&+*(!6%&@*$$,(,!\x0f!(.2H',!$*64<)!28##.3%G5%?&:%=T-&!2%&+*(!3%!@%\x0c#C-#)%\x93#*3)!'%1+!$+!3P##!2%&+*(!6%$+*64#)#)!4!<",
"%\x18\xf3O#0u$#)!3!<%\x18\xf3O#0u$#)!4!<%\x18\xf3O#0u$#)!3!<%\x18\xf3O#0u$#)!$%$5!<%\x18\xf3O#0u$#)!'!'1$[7$!!'!'L(GA(X!'!'L(1A(0!'!6P#U!'%$+!'%0+%&!6%?&:.(%rT.$K!(%#!$K0_!'8#$%&C-$$,!/!pT-#!/!rW-#%#*6!'%#7$[!'F#A(G!'F#A(1!/!z+*p!c!z+%&5*((,!6%zW*2$,(,!(.$!pH-/!2-/!$8##.3%G5%?&:%=T-&!$%&+*(!3%!@%\x0c",
"#C-#)%\x93#*3)!'%1+!6+!3P##!$%&+*(!6%&@*$$,(,!p!(.2H',!$*643)!28##.3%G5%?&:%=T-&!2%&+*(!3%!@%\x0c#C-#)%\x93#*3)!'%1+!$+!3P##!2%&+*(!6%$+*64#)#)!c%&5*V)!V!/!r%\x1a\xf3O#0b&#)!'!'1$[7$!!'!'L(GA(X!'!'L(1A(0!'!6P#U!'%$+!'%0+%&!6%?&:.(%rT.$K!(%#!$K0_!'8#$B-#!#!/7$0!#!=7$2!#!V7$'!#!c%&57$4%&4$)!`!XC-#)%#)",
"7$#!'%,5U#)\x1b=&2J$,$,$,$,$,$,$,$,$,!$!(e',$,!$!(5.2%$T-#!&!(+k##%\xd6}#C-#!$!(%$+./W',!&!/+8##*')!'%P5%?&:%\xe9&v',!'%\x02:%\x94#5%?&:%\xb5&T-&)%#*'!$!(%(+./W',!&!/+8##*')!'%P5%?&:%\xe9&v',!'%\x02:%\x94#5%?&:%\xb5&T-&)%#*'!$!(%'+./W',!&!/+8##*')!'%P5%?&:%\xe9&v',!'%\x02:%\x94#5%?&:%\xb5&T-&)%#*'!$",
"!(%/+./W',!&!/+8##*')!'%P5%?&:%\xe9&v',!'%\x02:%\x94#5%?&:%\xb5&T-&)%#*'!$!(%3+./W',!&!/+8##*')!'%P5%?&:%\xe9&v',!'%\x02:%\x94#5%?&:%\xb5&T-&)%#*'!$!(%6+./W',!&!/+8##*')!'%P5%?&:%\xe9&v',!'%\x02:%\x94#5%?&:%\xb5&T-&)%#*'!$!(%2+./W',!&!/+8##*')!'%P5%?&:%\xe9&v',!'%\x02:%\x94#5%?&:%\xb5&T-&)%#*'!$!(%<",
"+./W',!&!/+8##*')!'%P5%?&:%\xe9&v',!'%\x02:%\x94#5%?&:%\xb5&T-&)%#*'!$!(%=+./W',!&!/+8##*')!'%P5%?&:%\xe9&W-#!'%\x02:%\x94#5%?&:%\xb5&e-#%/*'4=)!(*/$,!$!(v-#!&!(+t##%#\x09*6(,!&!/+t##.3%#\x09!3%\x9a#5%?&:%lT!6K%&C-&!$!/%&+./C-#)!$*/)!$!(H-&$,$,!&!(+.68##.)%\xb4:%$;1$u\xc7,!/!(5.3n%&:',%\x92:*'(,!'%\x12",
"\xc0O#+1$#.<B-3$,!'%\x1a\xc0O#+1$#.=8##!)C-#!3!<W-#!2!<T-#!=!6!<0\x96$B-()!'%4+.'-#))!(!/v!$!/e:-&!(!/!$%\x18\x1aO#0b&#)!'%\xa7\xc0O#+8##*'!(B-3$,!6%&5t##.3%#\x09-#!3%\x9a#5%?&:%lT-#!3%?&:.3%\x81#H-#!3%*C-6)$,!'%'5%#!'%'WKR2#======2=)!'%&C-<4/)!3%'C-(!68#&%\xf1#C-(!68#$%\xd6#C-(!68#(%\xe5#H-'4()!(!$",
"!$%\x1a\x1aO#0b&#)%#%#%u\x1bO#0u$#)%#%#%\x1a\xc0O#0u$#)%#*($,(,$,$,!(1$\x81i,.2!3W-#!2B-(!(1$\x0ci,.=8##.&!)E%X;%X]%#\x09-#!3*$!6*'(,!&!'8##H',!'!=!20\x96$B-()!'%&+*'!2!$%&5.$v-#))!(%4+.(%i&C-&43))!(%9\xa0O#+8##*'43)%#%#%w\xc7O#0u$#)%#*'4')!'%)C-$)!$!(!<+.$v-#!&!$+8##%.5.&%3W-#%&!&;%\x9a#:-&)%-*'4&)",
"!(!<+*/)!#!/7$'!#!'P##)\xb0<&)Jm#%\x03&5.(U#!(%#7$t!(F99999&A$U$,$,$,$,!$',!&!$%1I.<+*-!(%u&+*2!&*'(,!'8##%&:B',!(!'7$\x17&!2!'%3+L##A#/!2!'%&+L##A##!(!/7$\x1b&!(%U+!2!/0w&)!'%1+*'!$!/%&+./C-#)!(1$1*2!(1$U*=$,!(1$t.'%$T-#!'%re',!2!'!(%\xaf&+0\xbc4&)!2!'0\xc3&)!(!'7$[!(!27$\x04!(!=7$G%#*/!(%#7$\x85!(",
"F99999&A$\x84!(%\x06&+*6!(%u&+*3!&*'(,$,!'8##%&:-#!3!'%3+L##A#/!3!'%&+L##A##!(!'7$\x17&!(!/7$\x1b&!(%9&+!'0\xa8&!(8#9&',!(%X+!(%G+!60q!(1$X%&H-&)!(%\x84+!3!/0w&)!'%1+*'!$!/%&+./C-#)!(1$,*$!(1$\x84*)$,!(1$\x85.'%$T-#!'%re',!$!'!(%\xaf&+0\xbc4&)!$!'0\xc3&)!(!'7$\x00!(!$7$\x8a!(!)7$\x09!(%u&+*3%#*/%&*'",
"(,$,!&!/+.68##%&:-#!3!6%3+L##A#/!3!6%&+L##A##!(!67$\x17&!(!'%&5.47$\x1b&!(%0+!(%\x15#+!30q!(1$0%&C-#!4!(1$`H-')!'%&+*'!<!/%1+./C-#)4&)!(%#7$[!(F99999&A$G!(%#7$\x85!(F99999&A$\x84!(%#7$\x00!(F99999&A$\x09%2*$%2*2)!#%#7$2!#F99990A$#4&)!(!(L$\x88&A(w&!(!(L$\x1b&A(9&!(!(1$\xa1&7$i&!(!(L$g&A(\"!(!(L#\xc2",
"&A#>%\x04%&0\x9e$.3B-&!3!(L#>A#/!3!(L(\"A##!(%&7$\xaa!(!37$\x1f!(%'7$\x05$,!<%15!/H-#!6%1+*/!(%g&+*<!(%u&+*6%&*&(,$,$,!/8##%&:-#!6!/%3+L##A#/!6!/%&+L##A##!(!/7$\x17&!(!'7$\x1b&!(%2+!(%\x15#+!60q!(1$2%&C-#!'!(1$4H-&)!'%&+*'!/%1+./!-C-&4$)!(!(1$\xa1&7$i&!(!(L$\x88&A(w&!(!(L$\x1b&A(9&!(!<L##A(^!(!<L#/A",
"#]!'%&+*'!(1$\x05!&H',!(%\x92#+!&%&%&%-0\x94&!(1$\x1f*3)!3!&%-I+.4!(L#]A#/!4!(L(^A##!(!&%&+.&7$\xaa!/%1+./!-C-#))!#!(1$\xaa7$2!#!(L$\x05A$#)!)',!$!)%(;0f$)!=',!2!=%(;0f$)!(%\x03&+U#V)%&%\x040\x8c$#)\x0b2$0J(|m#%}$5.(U#$,$,!&1$2.6%(e',!6%4I./%U5.6%4S*3!6%\x12\x1c\x12\x1c#W-$!&1$'*<$J!3%\x8b&I.&B',%'*",
"6%#4&)%'*'!&%'0\x9e$.6B-(!3)*R!/%UC',!<%U+*c!(%\x95&+*V!(%\x15$+*4!(%f$+*2!(%\xdb$+*p%\x93\x13O#L$#*`%}\x13O#L$#*r(,!p%#P##!2F#A$#!2F#A$2!2F#A$0!2F#A$X!2F#A$!!2F#A$1!2F#A$G!2%#7$[!(%&D&\x8d$!(%#D&\x1d&!(F&A$\x8d&!(F#A$\x92&!(F99990A$\xb1&!(F'A$\x18&!(F#A$\xa7&!(F99990A$\x1a&!(%#7$\x8f&!4F#A$#!4F#A$2",
"!4%#7$0!V!`A$#!V!rA$2!(F'A$\x01&!(F#A$g$$,!c!-%4I+.&1$2.<B-#!&1$'*'(,!<%&5*&%$*)!'%$+.0*/$,$,$,!'k&#.=%\x80?(5R$$#&)!&%'T-(!<%/5*&!'%=+*/!'L&$*z%&*)4&)!&!=T-$!=\x0e*z!&!=5*&!0!=%&;+*/%#*))!(!zA(0!(!07$4!(!)7$2!(%\x1a&+!(%2+0X!/*'!&.<-#))!(%2+.&!(%\x1a&+%\x8b&0Gl!6!-%\x8b&I+!&%\x8b&0Gl!-%&+.-!3C-#)!3",
"*))!)%\x8b&I./%\x8b&S.=%(;%2+.2%'0\x9e$.3B-&!3!$7$'!3%#7$#$,!)',!/!6+*$%&*&%(*<!6*'!#!3$J!/%\x93$e',%&!=!=%&vK.#%&:*<!#%\x80??V:*=!3*&%#*/(,!&%0+.#!/%'+7$#!&%2+!/%(+7$#!&%4+%#!'!$!'H.4K7$#!&%`+%#!'%#%\x8b&!4K+.&!&!$H.'K7$#!&%#%\x8b&!'K+*'!#*&!=!/%$+./C-#)!/%&+.&!<B-&l!/%(+*<)!3!&%(;+.#!'%#!$!'CK7$'!",
"#!<7$#!&%&+)0\xd1!3!20f$!6*&(,!&0\xde&!&%\x04+1$#.#',!&%[+1$#!#%4I0f$)$,!&%\x18#+1$#.#B-#!#!#%4I%z+%q:.$+%<+.#B-#!&%,51$#!$5!#0f$)!&%\x8b&+*&!)%&5.)-#)4&)!#!3%&0\xd1!3!20f$)!R',!6!R%\x8b&I0f$)!(%}$+U#V)%(!6!6%\x17\xabO#0b&#)%'!20\x8c$#)!'!&0\x8c$#)\xf52&=Jm#%G5.3U#$,!&B-#$,$,$,!#t##.$%#\x20',!$%\x9a",
"#5%?&:%\x08W-&)!3%2+!#!&%#0\xad!38#2.$%'W-#!$%(W-#!$%$C-&)!&%&H-$%&*$(,!#!$+.(t##.'%\x9a#5*/$,!'%#\x09.'B!/%?&:./%\x08W:-#!'!/%lT!(%&5t##.(%#\x09.'K%&H',!'!(%\x9a#5%?&:%lT@-&)!3!#!&!$0\xad!38##.(%'W-#!(%(W-#!(%$C-$)!&!$%&+.$C-#)!&%4T-&!&%&+*'!#*$(,!$8##%\x89&H',!$L##F\x89\xec\xc7\x1dai\xe3\xe9\xcaJ\x16",
"!$%2+\x9b##Fw\x94\x9c\x18)\x16g\x00-$)!$%&+*$!'%&5.'%-e-#)4&)%&*<)!&%'T-#!&%&+*'!#*$(,$,!$8##%\xe4#C-#!$1##%\xe4\xb5\x8c\xf13C-#%9$*=4$)!$%&+*$!'%&5.'%'W-#))%\x13\xa4O#*'%\xe3$*/$J$,$,$,(,!/B-&%#*$$J$,(,!$!'+.(8##%!H.)-&!/!$%&+.$C-#)!/*$!'4&)!$%JE!/+*/!(%&+)!$B-&!&!$e',!&*2!#*((,!(!'!$0\x96$B-/!(%&+",
"*(!$!2%&5.2v-#))*'!)-#)!&B-&%'!&5*'!#*$(,!$8##%<5.(%\x0fv%#%&!(;%\x8799':KB',!'%(5*/!#!&+%&5*2%#*((,$,!(!2+8##%<5.6%\x0fW-#%&!6;%\x8799':B-#!(!/H!(%&5*(B-&4/))!(!'C-(!$1##%\x11{\x96\xf03H-'4()!$%&+*$!'%&+.'%'C-#)4&)%\x0b\xcaO#%o%\x03\x13O#0\xc4$#)%#*$%&*((,!(*'!$*/!#*((,%#!&B-(l%#*$$J$,(,!$!(+.68##.",
"#%mH!#%X;%X]%#\x09!#%\x9a#5%?&:%lT@@.2B-&!&!$%&+.$C-#)!&*$!(4&)!$%JE!&+*&!6%&+)*#!$',!(!$0Y-(!3!$7$t!3!(7$1!3!/7$U!3!'7$!!3%`+!3%!+%$0\xc8&!31$X./!31$o0Y*'!31$`.6',!/!60f$)!'!2@B-$!'-(%#4')!#*(!2B-#))%#4&)%99')*#!3%G+U#!<!=@!#@)\xa12$2J&|m#%,+.3U#$,$,!&1$!.'B',!(8##./%'C-&)!&1$o*/4&)!3!(L#3A#/!3!(L#",
"&A(#!3%\x86+!(%&+.=0\x12&$J$,!/-#!38#\x86%&:B-#!3!31#U7#\x0f!3!3L#\x86.4A(0%=%-!4\x83%&:.(K*'!3%0+%&@!3!(K4&)!3%#P#0%-*'!3)*(!3%#7$[!3F#A(G!3F#A(1!(!'+*2(,!6%zW*<$,$,(,!(.'!2H-$!<-$!'8##./%G5%?&:%=T-&!'%&+*(!/%!@%\x0c#C-#)%\x93#*/)!3%1+!6+!/P##!'%&+*(!6%&@*<$,(,!2!(.'H',!<*64()!'8##./%G5%?&:%=T-&!'%",
"&+*(!/%!@%\x0c#C-#)%\x93#*/)!3%1+!<+!/P##!'%&+*(!6%$+*64&))%#*(!$1$#B',%#*'!$1$2.)',!)%&;.'%$5%&n%&+*<%#*/!'*2!$1$'.$*($,(,!(k&#%!C-&!/%&+*/!(%$+*(!2%$5.2-#)!<*/)!$%$5*$%#*($,(,!$!'+k&#%!C-&!(%&+*(!'%$5.'-#)!<*()!(!/+*')!)!'5!6%?&:.$%#!$%rTKW*()!&1$XB',!&%X+0?&)%&*'!&%&7$!!&1$o./%#P##!/!=L##A#&!/!=L",
"#/A#3!/%#P#0!/%#D#R!/!3L(1A#c!/!3L(GA#\x08!/!31$[7#*!/%#P#\xb3!/!(P#\xad!/!6P#\x0a)%&*<!&8#G*$$,$,$,$,$,!'%&C-#!$-#!/8#\xad',%#*6%&*$4()!/%c+*(%&*$!/8#\x0a.&%r5%?&:%\x01&e-&%&!(!&%`WK*6%#*&4$)!$%$H',%#*6%&*24')%#*2!'',!'*$%#*64$)%#*64$)!(%#!&!(+%&58##%\x93#CK*6)!'%1I*(!/*'(,$,!'%\x0a+8##%-5%?&:%6W-#",
"%#*2!'8##B',!$*'4')!'%c+8##%_C-#!'%p+8##%AC-#!'%z+8##%\x80&:%[C-#!$*'4()!'%1+*'!(%15.(-#)%#*2!$*')%#*<)!#!'7$4!#!/7$2!#!2P#c!#!<P#0!#!&7$'!#!67$#!3%,5U#)\xc62&)Jm#%b&5.'U#!&1$2.2%4I*=!&1$'*)$,$,$,$,!2B',%'*<4&)!=%'0\x9e$.<B-&!2*3(,!'%9&+!/!)+.6%'+1$#!6%2+1$#0]!/!<+.6!'1$w&7$2!6!'L$9&A$#!/%4+*/!3%&5.",
"3-#))!'%#P#i&!'%#7$w&!'!(7$g&!'!$7$9&!'%\x84+!<!2!'%9&+.$0)!'%#7$\x1b&!$!'%\x1b&+0\x94$!'1$g&*(!'1$9&.$B',%&*$4()!'!(7$\x88&!'!$7$u&$J!'1$\x84%&H',!'%G+!'1$,0\x92$!'1$G*3!'1$\x044&)%#*3%\x062%92!$8##K)*($,!3%&H-#!'%\x88&+.4%\xde\xc1O#%<0\xb7!(0\x8e$$J!'1$\x85%&H',!'%1+!'1$\x090\x92$!'1$1*/!'1$t4&)%#",
"*/%\x062%92!$8##K)*(!/%&H-#!4%?\xc1O#%'0\xb7!(0\x8e$!'%!+!'%u&+%\\\xd9O#!'%\x8d#+0\x18&!'1$!%&:',!'1$U*(4&)!'1$I*/!'1$^*$!'%9&+!'1$u&.-0\xb1$!'1$g&*(!'1$9&.RB-#$J$,$,!$',!$%$;*$!'1$w&*3(,!'%X+!R!/\x9b$#0\xce&!'1$o*6!'1$X%&:-$!(!3!60&!3%&+*3!/%'+*/!$%'5.$-#))!4%w\xd9O#%)0\xb7!(0\x8e$!'1$\x8a%&C-&!'%0",
"+!-!'\x9b$\x000\xce&!'1$0*/!'1$`4$)!(%g2e',!(0#)!6*(4$)%#*/%\x062%92!-8##K)*(!/%&H-#!4%\xac\xd9O#%/0\xb7!(0\x8e$!'%2+!'%u&+!'%\x92#+0\xe3&!'1$2%&:',!'1$4*(4&)!'!'%u&+!'%\x95#+0\x82!'1$#%&:B-$!'1$'*()%&*$!'1$\x88&./%g2T-$!/0#4$)%'!=0\x8c$#)%#*$!'1$\x88&*()!'1$\xaa./',!'1$\"!/%$;0f$)!'1$Z./',!'1$I!/%$",
";0f$)!'1$;./',!'1$q!/%UI0f$)!2',!<*/!2*3(,!/1$#.6',!/%'+1$#!6%';0f$)!/%4+*/!3%&5.3-#)!<!=0f$!)*/(,!/1$#.3',!/%'+1$#!3%&;0f$)!/%4+*/!2%&5.2-#))!&1$#.&',!)!&%4I0f$)!#!(7$'!#!$7$#!'%b&+U#)\x813$=J$|%&*6$,!#1$#%&C-#%-!#1$4.(!(%-eK*'!(%4v',!(B-&!&!'+8##%\x9bT*6)!(%(:*/!#1$2*2$,$,!(%&5.<%(T',4&)!(%\x81???",
"6:*3(,!4F=|!$!2+.#8##%G5\x0eF?&\\\x0dF=|!#%&+8##%G5\x0eF?&\\\x0dF=|!#%$+8##%G5\x0eF?&\\\x0dF=|!#%(+8##%G5\x0eF?&\\\x0d*4!3!$%'+.$C-#)!/B-&)!$!2+*#!/*$(,!4F=|!#8##%G5\x0eF?&\\\x0d*4!#%&+*#!$%&5.$-#))!'%(:*3$,$,!'%&5.=%(T',%#*$4&)!'%4:*)%#*$(,!-F=|!&!$+.#8##%G5\x0eF?&\\\x0dF=|!#%&+8##%G5\x0eF?&\\\x0dF",
"=|!#%$+8##%G5\x0eF?&\\\x0dF=|!#%(+8##%G5\x0eF?&\\\x0d*-!)!$%'+.$C-#)!3B-&)!&!$+*#!3*$(,!-F=|!#8##%G5\x0eF?&\\\x0d*-!#%&+*#!$%&5.$-#))!4!-\xf2!6@',!4!-\xa9V)$,$,!<%(T',F#*4%#*$4&)!(%(:!(%\x81???6:*(F#*4%#*$(,!4F=|!$!2+.#8##%G5\x0eF?&\\\x0dF=|!#%&+8##%G5\x0eF?&\\\x0dF=|!#%$+8##%G5\x0eF?&\\\x0dF=|!#%(+",
"8##%G5\x0eF?&\\\x0d*4!(!$%'+.$C-#)B-&)!$!2+*#(,!4F=|!#8##%G5\x0eF?&\\\x0d*4!#%&+*#!/%&5./-#))$,$,!=%(T',F#*-%#*$4&)!'%(:!'%4:*(F#*-%#*$(,!-F=|!&!$+.#8##%G5\x0eF?&\\\x0dF=|!#%&+8##%G5\x0eF?&\\\x0dF=|!#%$+8##%G5\x0eF?&\\\x0dF=|!#%(+8##%G5\x0eF?&\\\x0d*-!(!$%'+.$C-#)B-&)!&!$+*#(,!-F=|!#8##%G5\x0eF?&\\\x0d",
"*-!#%&+*#!3%&5.3-#))!4!-F&\x0d\xa9*$)!$)\xe92&0Jm#%9&5.$U#$,$,!&1$#.4!&1$'.-C',!&1$`*R!&1$0*V!&1$2*0(,!&!4.(%!+.47$#$,!(1$X./!01$#H-#!&1$41$2B-#!$%0+.'!V!/!R1$4c$#!(8#o*(!$%#P#\x05!$%#7$\x85!$F99990A$\x84!$F'A$\x04!$F#A$t!$F99990A$U!$!(P#\xd7!$%#7$\x00!$F99990A$\x09!$%\x93#+!$%U+!'0U$,$,!$8#\"./%/C'",
",!$1$\xaa.(B',%$*6!/%'C-$!$8#N*<!$1$\x85.=%1I.)%15*/%#*2!$1$,*3$J(,!/*(!)!2.'H-'!3!=%&H.c-&l!(%15*/!'%1+*2!'!3+%0+8##-#)!3!2+%15)*/!'!3+%1+*3(,$,!c-#!(B-#!(%15*(!38#0*2!3%1+*3!2-&4'))!(-$!$!/L#\xbdA#>!$!/L#\x08A(\"!$!/L#cA(\x1f!$8#I.(%#!(%rT.(K*'!$%\x93#+%&!(K*3$J$,!<%$H',!'%-e',!'*((,!(B-6!(%&5.(!3",
"+8##%GH-#)!$%#P#q!$!(7$;!$%#7$^!$%2+*=!$%\x11#+.)1$#*6$,!'!)1$'.<W',!<%&+.<!<!6!)8#2K.6e-&)!6!<!'%\x1a\xbbO#0b&#)!=!<!657$'!=!3!6+7$#!$1$2*3!$1$4*')%$!'%$T-$l4&)!'B-'!3!'%&5.(+8##%GC-'$,$,!<R4#3333333333&3)%4*'!(%4C-/4&)%4*'!(%4C-')%$!3k##%\xc6\xe5#C-#l!$%\x11#+*(%&*/$,$,!'',!'%&0\x9e$./B-&!/!3!'0Gl",
")!(!'7$4!(!/7$2!(!'7$'!(%&7$#4&)%&!'0\x8c$#)!$1$\x0d*(!$1$q*2!$1$;*/!$1$^)*6!$1$U.'',!$1$1!'0f$)!$1$G.'',!$1$\x04!'%';0f$)!$1$\x84.'',!$1$,!'%1I0f$)4()!$1$\x1f*'!(%-I./%&0\x9e$.2',!2!'!/0Gl%#*64$)%&!/0\x8c$#)%$*6)!$1$U./',!$1$1!/0f$)!$1$G./',!$1$\x04!/%';0f$)!$1$\x84./',!$1$,!/%1I0f$)!(*/)!$1$\x09.'",
"',!$1$\x8a!'%-I0f$)!6%$C-()!4!-C-#))!#%$7$#4&)!#!(7$4!#!27$2!#!/7$'!#!67$#)!$%9&+U#){2&/J!#%25.&!#%'51$#.(%q:.#+*$$,$,!(%&:-#!(%$:B-&!&1$#.(!#+*#!&!(5.&%g\x1ca#1$#H',!$1$'.(%(:%(C-&!$!(%|:7$'!&!#%&@7$'%\x81\x13a#!#7$#!$!#7$#V)!&!(0\xc2&)$,$,$,$,$,$,$,!$1$'.(%$:B',!$%w\x1ca#1$#H-$!$%g\x1ca#1$#H-(!$!(",
"%q:.$0\xc2&!&!#!$+.#%&@7$'!#!&+!#7$#!&%g\x1ca#1$#C-&%\x81\x13a#!#7$#V)!$!(%|:7$'!&!#%&@7$'!#!&+!#7$#)!#%9$T-$%\x98*$!#%9992T-(4/)%w\x1ca#!&7$#%9\x1ca#%9\x1ca#1$#!#+.#7$#!&!#%&@7$'%g\x1ca#1$#!&H',%\x81\x13a#%#7$#%g\x1ca#%#7$#)!#%\x1b\x1ca#1$#v-/!#%LT-(%\x8d\x18a#*#(,!&!#1$#.$e',!&!$!#1$'+T-/)!#1$2*#4",
"#)#)!&%\x81\x13a#1$#!#+.#%&@7$'%g\x1ca#!&7$#%\x81\x13a#!#7$#!#!&+!#7$#V)$,%\x95\x13a#1$#.$%&!#%(n;.(:B',%\x95\x13a#!$!(@7$#!#%\x0c&:%\x01\x18a#+.#*$4&)!#%\x0c&:%\x8d\xa4a#+.#%i&+*$!#%u&+1$#*#)!$!&7$2!#!&7$4!&!$7$4!&!#7$2V)!#%\xad!#%2nj.$5n%&:!$%&;@%\xcbE*$4&)%\x1d\x18a#1$#.#'J%#*&(,!&%&+*&!#1$2.#-#)",
"%?\x98!&!&%?\x98vK/%?\x98)*#%\x1b\x1ca#%J7$#%\x88\x1ca#!#7$#4&)!&F#A$0!&!$7$o!$%$;%\x8d\xa4a#+*($,$,%&!$;.'%\x0c\x13a#1$#:B',!(!&7$#!&!(7$X%\x0c\x13a#%\x0c\x13a#1$#!'@7$#4&)$,$,!#!(1$#.(1$'%q:H',!(*$4&)!#%\x08!$%&n5%#!$%\x98CK;*'(,!(!'%\x86n%':+./1$0.$B-$!'%&;*'!$*(!$1$'%q:!#C-#))!$1$2.#!&7$4!$!&7$2",
"!&%#7$X!&!$7$4!&!#7$24$)!/%0+!&7$#!&!(7$X)!&!&7$4!&!&7$2)%\x88\x1ca#%\x88\x1ca#1$#%&5.#7$#!#-#%\x1d\x18a#1$#.#B',%\x88\x1ca#%?\x987$#V)%#*&(,!&%&+*&!#1$2.#-#)%\x88\x1ca#%?\x98!&!&%?\x98vK7$#))\xfb2$-J&|m#%O&5./U#!#%#7$!!#%#7$`!#%#7$2$,!$B-#!#%4+*-!#%U+*R!/%\x19+*0!/%\x06&+*6!/%!+%&@*V!'1$`*c(,!$%&5*",
"=%#*2%$*'!&%$+.<*)$,$,$,!&k&#.3%\x80?(5R$$#&)!=%'T-(!$%/5*=!&%=+*)!&L&$*p%&*'4&)!3!=W-$!3\x0e*p!=!35*=%&*2!<!3%&;+*)%#*')!#1$`*&!/!-7$\x1b&!/!pA(w&!/!<7$g&!/!'7$9&!/!R7$i&!/%!+!(!R!/%9&+!-!cc'#$,$,$,$,$,$,$,$,$,$,!/8#!%&5R6/'$$(#&3)!#%????(!/1$U%&%#0\\&42)!/!VL#/A#\x9b!/!VL##A(G!6%\x06\x14g27#A!6F\x06",
"\x14gwibO9&A#G!6F\x06\x14gwibO9&A#1!6F\x06\x14gwibO9&A#!!6F\x06\x14gwibO9&A#X!6F\x06\x14gwibO9&A#0!6F\x06\x14gwibO9&A#2!6F\x06\x14gwibO9&A##!/%6P#\xa7&!/%)P#9&%#*&%#*4(,$,$,!0!&.<+8##%G5%?&:.&%<v',!&%$;1#\x8d\xb5%.'%Xn*$!'%0n*&!'%2n*2!<%'W-&%&!<;%s:B-&!2*3!$*24$)!&%=%g\xe3\xba#0u$#)!&*3!2*&!'*2!$*')",
"!/%9&+%'%<!<%3TK!4++.$!2P##!$%(+!'P##!$%$+!3P##!$%&+!&P##!4%'+*4!<%&+.&%4C-#)!/!/L#\xd5&A#]!/!/L#\x03&A(^!/!/L#\x17&A(Z!/!/L#b&A(\"!/!/L#u&A(\x1f!/!/L#i&A(\x00!/!/L#w&A(\x09!/!/L#9&A(,!#%\x80???(%\xd1!/%,5%\xd10\\&46)!/%X+.&!/8#*%$;.$1$u\xacF7$'!&!$1$\x8d\x1bF7$#!/%0+!#%$!/1$X!/1$o0\xc4&!/1$`*'!/8#0",
"*$4')%(*$!/8#**'4()!/%2+!#%&!/1$U!/1$10\xc4&!/1$4*'!/8#2*$4$)!#%\xe8???(!/1$U%&%#0\\&)!#1$`.3!&T-&%#*$!2!3!&5.'!p\x83H:B-#!<!#1$0!&%&;+!'%&;0\x96$-#!&!3e-#!#!&7$`%(*$%$*')!#1$2.&!#1$#H',!#0\x80&)!#1$'!&%$;+!$%?&:!'%$;@7$#!#!&%&+7$24&)!&!3!3%\x8b\xc6O#0b&#)!)*&!=.$-#))!/%O&+U#)\xf13&4Jm#%05*6$,!$%0T'",
",!#*(4&)$,!#!#%#!#5%(:./+.3e-#!#*(!&*'!/',!/*2(,!(!'8##P##!'%&+*'!(%&+*(!2%&5.2-#))!/%&5%6T-#(,!(!'8##P##!(%&+!'%&+8##P##!(%$+!'%$+8##P##!(%(+!'%(+8##P##!(%'+!'%'+8##P##!(%/+!'%/+8##P##!(%3+!'%3+8##P##!(%6+!'%6+8##P##!'%2+*'!(%2+.(!3C-#))!3!$!/5.-%\x0d:.R+*($,!&!/+.'%(:./B',!(!3v-&!'*&(,!3!&1$#7$#!&",
"%'+*&!3%'+.3!(T-#)4&)%#*$!6%#7$4!6%4+!/@*&%'!/5.2%&:',!&!'8##P##%&*$)!2%$:',!&!$+!$!'+k&#D&#)!'!/5*2!/%(;*<!61$4*=!(!3%'+W',%#!<5%X:*$(,!3.&!=!<n!2%'+.21$#.=!$;@7$#!&%'+*3!&%2+!(T-#))%#*$!6%#P#2!6%#P#3$J!/%&H',%#*&!6%2+4&)!2%/+8##!6!2%'+8##.&P#2%2;*)%$*4!6%3+)*/!3!'%&:'J!/!2%'+!4+8##P##!68#3%0;*$!68",
"#2/!&)%?&:!$!)@@%#!<5%X:;!=!<n@7$#)!-%(:*$!'!R+*&)$,!(!$!(+.3e-#!$%6:.'',(,!(!&8##P##!&%&+*&!(%&+*(!'%&5.'-#))!$%&5%6T-#(,!(!&8##P##!(%&+!&%&+8##P##!(%$+!&%$+8##P##!(%(+!&%(+8##P##!(%'+!&%'+8##P##!(%/+!&%/+8##P##!(%3+!&%3+8##P##!(%6+!&%6+8##P##!&%2+*&!(%2+.(!3C-#))!#)\x9c6&4Jm#%G5.(U#$,!#1$I.'',!#%\x9f",
"7D&\xad!#%#7$o!#%#7$0!#!#1$Z.31$#./7$!!'%[I%[5*6!(%<+*)!(%2+*R%\x1b\xabO#1$#*<!#%`+*=(,$,!(!&!/!<c$#!(%X+!3%'+!(0U$,$,$,$,!(8#!%/H-#!(!(L$1A(0!(!(L$!A(2!(!(L$XA(#$J!#8#\xd5&B',!(1$'./B!(8#2%'H@4&)!(1$'./B).4',!#8#\xb3%KC-&)!R0\xdd&*'!#%#7$0!#!'%?&:.'P#\xb3!#!31$#7$!!#%/!'%z5%$T!4KP#\xad!/%-I*-!(1$#*",
"2$,$,!#1$2!/T',!#%2+%#!/%&%-0\x94&!#1$0*'4&)%#*'!/B-&)!#1$4!'%-I+!2!-0Gl)!#%#7$o!#!'!/+7$0$,$,!(8#2%'H',!#8#\xd5&%&5R$&$/)!#1$`B',!=0\x06$)!#1$X./!)L##A##!/!)L#/A#/%&*'4()$,$,!/B-#!#1$`-#!=%#%&%&%-0\x94&!#1$o*'4&)%#*'!/B-()!#1$X!'%-I+./!2L##A##!/!2L#/A#/!'%&+*'4$)$,$,!#1$`!/T',!=%#!/%&%-0\x94&!#1$o*",
"'4&)%#*'!/B-&)!#1$X!'%-I+!2!-0Gl)!'!/+*'4&)!6-$4()!#!'7$o)!4!6%#C:B-&)!6%[5*6!3%[+.31$#*/4&))!#%#P#U!#!#8#\xb3P#1!$1$#%(C',!#!$%&0;4$)!#1$t.$%$H-&%&*6!#1$\x04*/!$%&H',!(%X+.$!&!#1$G!<c$#!$0n%&E*6)!(%X+.$!&!/!<c$#!#!$!60;4&)%#%#%O\x13O#0u$#)!#!#8#\x1a&.&P#\x0a$,!#1$o.$B-#!$%-I*6!#1$X*3(,$,$J$,$,!&%&5",
"R$#&()!(%X+!30\x12&!(8#X-$%\x08*3%(4&)!30\xaa-&%l*3%')*&$,$,!#8#\xad%$5R'&##'#)!#!&P#\xad!#!3P#\xb34()!#%#P#\x0a4$)!3%-+*3!6%-5.6-#))!(%G+U#!#){6$<J&|m#%}#5.(U#$,$,$,$,!$%\xb9\x7f3T',!&1$Y*/!(%#7$G!(F99990A$1!(F'A$!!(F#A$X!(F99990A$0!(%#D&,!(%#7$\x84!(F99990A$\x04$,!$B-#!$%&5*'%$*6!/%'+.3*&$,$,!/k&$",
".2%\x80?(5R$/#&)!$%/T-&!$%/5*'!/%4+*&!/L&'*4%&*64')!'!2e-$)%$*'4()%#!$%b\x7f3%f\x12O#0b&#)!2\x0e*4!'!25*'!3!2%&;+*&%#*6)!(!4A(\x1f!(!37$\x05!(!67$\x00!(%0+!(%\x0b#+0**$%2%&0\x9e$.<B-&!<!$P##!(%&7$\x8a!(!<7$\x09!(%27$\x85%$*$%&*=$,$,(,!'B-&!'%&5*/%$*6!&%$+.2*3$,$,$,!&k&#.)%\x80?(5R$$&#)!/!)T-'!)\x0e*",
"4!/!)5*/!2!)%&;+*3%#*64&)!/%'T-(!'%/5*/!&%=+*3!&L&$*4%&*6)!(!4A(\x1f!(!27$\x05!(!67$\x00!(%0+!(%\x0b#+0*%?&:*'!$%&5.&!(1$\x85H',!(%\x18#+!&%&%&%&0\x94&!(1$\x09*<)!(!$7$\x8a!$!<+%&5!'P##!=%&+*=!/*'!3*&!$%&+.$%lC-#)%\x08*=4&)!$%&5*=)!(1$\x85*$!(%2+!(1$\x09.&!=0\xd0&!(8#4*'!(1$2*/!$B-#!&!$0f$)!(1$0.&',",
"!(1$`!&0f$)!(1$o.&',!(1$!!&%';0f$)!(1$1.&',!(1$t!&%1I0f$)!(1$\x04.&',!(1$[!&%-I0f$)%#*&!(%#7$\x00%92*$$,!'%?&:%$H-#!(%0+!(%\x0b#+0\x94$!(1$`*$!(1$0.&B',%&*&4&)!(!$7$`!(!&7$0!(!/0\x92$%&*&!(1$'*3!(1$#%&H',!$%g2T',!3*$4$)!$0#!3*$4&)!(%`+.&%\xd2\x0bO#%/0\xb7!30\x8e$!&%\xfa\x0bO#%<0\xb7%\x142%\\2!'%&:K0",
"\x8e$%#*&)!#!$7$'!#!&7$#!(%}#+U#V)%&%20\x8c$#)\x146$)J$|m#%G5.'U#!'!$7$1!&1$4*<!'!'%1+7$t$,!<!<%&+.$v',!&1$'.(!(%&+%(n%6I!(%2TK.(%&n!$T',$,$,$,$J!(%&+.(!$!$!(TK.$%Ve',!$%????&W-$%J!$%(;%6S%&5jn%&+4&)%'!$%2:%2+!$%'TK).$\x0eF4|.RF!w\x83-&!R\x83.(%qW-&!(%6+%q:./!$%2+.3+.(!/T-&!(%\x0c???6W-&!(%20\x9e$.6",
"-$!(0\x15$!'1$o*$!'1$X*(4/)0\xe2$!'1$U*$!'1$!*(4')0\xe2$!'1$`*$!'1$0*(4()!/!6+%?&!30\x10*/!$%&5.3!$%(n%6I!$%<TK*)!&1$#.=*6!<'J!6L(#FJ\x16F9\x06\x14gwibO9J\\*R%#*$(,!R\x00',(,!$%2+*$!6%2+.6L(#F9\x06\x14gwibO9J\\.RF9\x06\x14gwibO9J\xf2-#)!RF9\x06\x14gwibO9J\x16*R)!/!3!=!R\x91\x83%(n!$+.4%;I+%45\x9b$#F",
"\xa6\x0c\xc0\xe6\x9d\xab\xdb\x87\xbfJ|F\x89\xf5\xe7\x16\x8f\x15\xb9\x1d\x9a#\xbc.VF!w!V\x16\x83.-:.(+L##F9\x06\x14gwibO9J\\.V\x00',%2*2(,!(!2+*(!2%2+*2!/!(!3:.(+L##F9\x06\x14gwibO9J\\.V\x00-#))!RF&\xbc!R\\*R!/!V\x91\x83%(n!(+!3:.(+t##%#\x20',!/L(#F9\x06\x14gwibO9J\\\x91\x83%(n*()!(!/+!-%\x08n.2P##!/",
"!(%25!3:+%2+!2P##!/!(%JE%4I+.(!=!4%JE%4I+.21#27#2!(!2L##A##!<%&5.<-#)!&1$#*6!&1$4/%#)*(!&!/7$#!&1$'*$!&!37$'!&!)!(57$2%\x06999q*(!$B-$!$!$%4I%z+%q:.&+%<+.$B-$!6!&5!$0f$4$)!&!'%t+%\x88\xc7{#%40B%\x06999q*(4&)0\xe2$!'1$4*$!'1$2*()!#!$7$'!#!(7$#!'%G+U#)\xba3&6J$,$,!&!#%(+%\x0d:.'!#5.3T-#!&!35.2%$n.6B-#",
"%#*&!#!'C',!#!'5.'%\x0dv',(,!&!#!(+.$t##%\xccJ\xbe+!$%&+t##%\xccJ\xbe+!$%$+t##%\xccJ\xbe+!$%(+t##%\xccJ\xbe+*&!(%'+.(-#))!#!(+*$(,!&!$t##%\xccJ\xbe+*&!$%&+*$!'%&+.'-#))!#!3+*'$,!2%(:.#B-#!'!2%\x81???6:+.(t##%\xccJ\xbe*/!#%&H-#!/!(t#&%\xccJ\xbe+*/!#%$H-#!/!(t#$%\xccJ\xbe+*/)!&!/+*((,!'*#!6B-$%O&!6!6%",
"O&eK./%(:*3$,!/%$;.'%\x116:.&B',%#*$4&)!#!&+*2%#*$!#*&(,!$!&1$#.$%JE%6n!$%3n@%\x06\x14g2:+!&%'+1$#.$%JE%6n!$%3n@%\x06\x14g2:+!&%2+1$#.$%JE%6n!$%3n@%\x06\x14g2:+!&%4+1$#.$%JE%6n!$%3n@%\x06\x14g2:+*$!&%0+.&!2C-#))!6!/5*6!#!'+*'!$%2n%?\x06\x816:!$%?\x06\x816:+%\x069'I%0n!(+*(!3B-#)$J!#!/%\x81&:%$;+.#1$",
"#.&%JE%6n!&%3n@%\x06\x14g2:.&!3%&H-#l!&!#1$'.&%JE%6n!&%3n@%\x06\x14g2:+.&!3%$H-#l!#1$2.#%JE%6n!#%3n@%\x06\x14g2:!&+).&%2n%?\x06o:!&%?\x06\x816:+%\x069'I%0n!(+*(4&)!&B',%#V)!&%(:*$%#*'!&%'e',!&%\x0d:*/(,!(!#!'+.&t##%\xccJ\xbe+!&%&+t##%\xccJ\xbe+!&%$+t##%\xccJ\xbe+!&%(+t##%\xccJ\xbe+*(!/!'%'+.'C-#)!$B",
"-&)!#!'+*&(,!(!&t##%\xccJ\xbe+*(!&%&+*&!$%&5.$-#))!()\xb53$)J$|m#%G5.'U#!'!$7$1!&1$4*2!'!'%1+7$t$,$,$,$J$,!2!2%&+.$v',!&1$'.(!(%&+%(n%6I!(%2TK.(%&n!$T',!(%&+.(!$!$!(TK.$%VT-$!$%????&v',%J!$%(;%6S%&5jn.$%\x80???&W-/!$%&+4')0\xe2$!'1$U*$!'1$!*(43)!&!'%t+%g\xc7{#%20B%\x06999q*(4/)0\xe2$!'1$4*$!'1$2*(4'",
")%'!$%2:%2+!$%'TK).$%2+./!$%(;.3+.(!/T-#!(%\x0c???6W-#!(%20\x9e$.6-&!(0\x15$!'1$o*$!'1$X*(4$)0\xe2$!'1$`*$!'1$0*(4&)!3!6+%?&!/0\x10*/!$%&5.3!$%(n%6I!$%<TK*)!&1$#.=*6!2'J!6L(#FJ\x16F9\x06\x14gwibO9J\\*R%#*$(,!R\x00',(,!$%2+*$!6%2+.6L(#F9\x06\x14gwibO9J\\.RF9\x06\x14gwibO9J\xf2-#)!RF9\x06\x14gwibO9J\x16",
"*R)!/!3!=!R\x91\x83%(n!$+.4%(;5%25\x9b$#F\xa6\x0c\xc0\xe6\x9d\xab\xdb\x87\xbfJ|F\x89\xf5\xe7\x16\x8f\x15\xb9\x1d\x9a#\xbc.VF!w!V\x16\x83.-:.(+L##F9\x06\x14gwibO9J\\.V\x00',%2*<(,!(!<+*(!<%2+*<!/!(!3:.(+L##F9\x06\x14gwibO9J\\.V\x00-#))!RF&\xbc!R\\*R!/!V\x91\x83%(n!(+!3:.(+t##%#\x20',!/L(#F9\x06\x14gw",
"ibO9J\\\x91\x83%(n*()!(!/+!-%\x08n.<P##!/!(%25!3:+%2+!<P##!/!(%JE%(;+!=!4%JE%(;+L##A(#!2%&5.2-#)!&1$#*6!&1$4/%#)*(!&!/7$#!&1$'*$!&!37$'!&!)!(57$2%\x06999q*(!$B-#!$!$%(;%V+%q:.&+%<+.$B-#!6!&5!$0f$)!#!$7$'!#!(7$#!'%G+U#)u2&$Jm#%!5./U#!/!(!'0v!/1$#*'!/!/1$'.37$4!/!'7$2%&*($,$,$,!#$J$,$,$,$,$,$,$,$,$,$,",
"$,!$RV<22222#2/$'&2(62)%#*'%&!&1##%\x9e\xc9\xc2\xd2'E.3!&%'+.(k##%\xc8\xb5#E@B-=l!(k##%\xc8}#E!3@-6%$4=)!&L##F\x9e\xc9\xc2\xd2\xa1\x17i\xc0\xa4#\x16!&%(+.(L##Fag\x16\xc7\xd5\x8f\xac\xdc\xa3#\x16gF#\xa9-'%&*'%(4<)!&L##F\x9e\xc9\xc2\xd2\x1d\xaei\xc9\x9e#\x16!&%2+\x19##F\x18#\x16gF#\xa9-/!/%0+!/%2+%\x81",
"\xd4{#%3%20\xea!/1$`*'!/1$X.&!/1$0.$%9999qH-2l!#!/1$o7$4!#!&7$2!#!'7$'!#!$7$#4=)!&L##F\x9e\xc9\xc2\xd2g\xc0\xa2\x17\x15#\x16!&%/+L##F\xf6b\xb9\xae\x1d\xc0i\xae\xa3#\x16gF#\xa9-'!/%0+!/%2+%\x18\xd4{#%(%/0\xea!/1$`*'!/1$X.&!/1$0.$%9999qH-6l!#!/1$o7$4!#!&7$2!#!'7$'!#!$7$#4<)!&L##F\x9e\xc9\xc2\xd2\x1a\xd0",
"\xbbb\x92#\x16!&%2+\x90##F\xbb\xc9&\x16gF#\xa9-(!/%0+!/%2+%\x95\x7f{#%/%60\xea!/1$`*'!/1$X.&!/1$0.$%9999qH-3l!#!/1$o7$4!#!&7$2!#!'7$'!#!$7$#42)!&L##F\x9e\xc9\xc2\xd2\x1b\x9e\xac\xe1\xc3#\xa9-$!/%0+!/%2+%\x93f{#%<%30\xea!/1$`*'!/1$X.&!/1$0.$%9999qH-/l!#!/1$o7$4!#!&7$2!#!'7$'!#!$7$#46)!&L##F\x9e\xc9\xc2",
"\xd2\x92w\xa2\xae\xd9#\x16!(L##Fa\xd0\x9a\xdc\xdd\xae\x0b\xb9\x92#\x16g\x00',!3-'%$*'%'4/)!&L##F\x9e\xc9\xc2\xd2\x1a\xae\xbb\xe1\x1c#\x16!&%(+L##Fa\xc9\xbb\xed\x95\x17\xc1\xc0\x92#\x16gF#\xa9-&%$*'%/4')!&L##F\x9e\xc9\xc2\xd2\x1aw\xd9\xdc\xa4#\x16!&%3+L##F\xa3\x9f\x0e\xdc\x1b\xe4\xc1\xa1\x92#\x16gF#\xa9",
"-#%$*'%34()!$%&0\x9e$.(B-/!(!&!$0Gl)!#%'P#4!#!$7$2!#!(7$'!#!$7$#4()%#*$(,!'8##%G5%?&:.&%<W-$%\x0b\x9f(!$%=I!&+.&!&%\x0b\x9f(eK*$!'%&+*'!3%&5.3-#)!&B-&%(*'!$%&5)7$2!#!'7$'!#%9999q7$#4&)!#F9999GA$2!#F99990A$#)!/%!+U#V)%&!$0\x8c$#)\x133&2Jm#%!5.'U#$,!&8#..6%=C',!#%(P##4&)!&%R+*/$J$,$,$,!&8#R.<%_C-#!&8#",
"V%AC-#!&8#0%\x80&:%[C-#!&1$'.3-&!'%p+!/!60_4$)!'%p+!/!60_%#4$)!&1$#!3+%&58##*3!'%p+!/!60_%#!3%\x0c#H-&l)%&)*=%&*)!'8#p.2%&H',!'!'L#`A(#!'!'1#o7$2%#*)!'8#z*=)%#*3$,$,$,$,$,$,$,$,$,$,$,!$%?&:%&5R6=3&$'6/#)%&*3!&0~-<!&8#2.$B-6!&8#<.(B-6!&8#=.2B-6!<%GC-6!&8#)-6!2%'C-6!$%\x80&:%$C-6!/!6+%&58##%G5%?&:%<W-",
"6!(%(5%?&:%$e-64<)!&8#2.(B-/!&8#<./B-/!<%G5%?&:%2W-/!(%'C-/!/%'H-&4/)!&8#2.(B-'!&8#<./B-'!<%G5%?&:%2W-'!(%'C-'!/%'C-')!#%$P##46)!#%$P##43)!#%$P#R!#%\x06$D##4/)!(%?&:B-&)!&8#2B-&!&8#<B-&!&8#=B-&!&8#)B-&!&8#4-&!&1$'./',!&1$#*((,$,!(8##.<%G5%?&:%<v-#!<%8H-#!<%\x0c#C-')!(%&+*(!/%&5./-#))!&0\x9f&-&)%#*34",
"&)$,$,$,$,$,!$%?&:%$5R$$#&)$,!&8#m%&H',!2-34&)!6!&1$'.&H%#!2K-/!&!6C-')%$*34')!&8#m%&H-&!&1$'!6C-$!2B-$%$*34()!2-$4&)!2B-#%$*34&)!#%$P##4&)!#!'1$27#=!#!'L(#A#$!#!3P#R!#!=P#&!#!)P##)!'%!+U#)i3&RJm#%,+.(U#$,$,$,$,!$',!$%1I*4!($J$,!&8##%&:B',!&.'8#(%_H-&)%#!$%&H-&l!4%15*$!&%1+*'(,!'8##%&:B',!'%(+8##%_H",
"-$)!'%1+*'!$%15.$-#)%#4&)!(%_P#3!(!'k#&D#'!(!'L#'A#6!(!'k#4D#V%&).0P#(!(%\x04+*-!(%z+*R%#*$%p*6%'*2(,!R!&!$+./%$+.<L##A##!R!/%=+1##7#2!(!/8##.)P#c!(!/%&+8##.'P#p!/%0+8##*=$,$,!0B-#!(%\x1e+!/0\xa8&!(8#\x1e%&C-#!(L#\x90!(L#'\x16!(%[+L##!(%<+L##\x16g\x00-&)$J$,$,$,$,!)%&:',!=-&!3-$!/*343)!=%$H-/!2%'H./",
"B',!-!(1#17#2!-!(L#!A##!(!VP#\x90!(L#\x90!(L#p\x16!(%[+L##!(%\x0f+L##\x16gF#\xa9-()!&!$+%\x0a+8##%=5%?&:%)T-(!/B-/!(!<1#27$1!(!<L##A(!%(4')!'%<H-'!'!6!6%?&:%pHK*64')!38#\x0a.'%#!'%rT.=K.)!&!$+./%\x0a+8##.'%#!'%rT.'KC-#!3%c+%&!=K!/%c+%&!'K!)0\x96$B-()!#%g0D##42)!(!<1#27$1!(!<L##A(!%$)*2!'*V)!4!$%1+.$",
"C-#)!2%'C',!3B-'!#%g0D##4/)!3',!38##%&:-$)!6%?&:%pC-$)%<*64&)!38#&*6)!#%'P##!#!6P#&4&)!#!(1$17#=!#!(L(!A#$!#!VP#&!#!2P##)!(%,5U#)\xec3$cJ&|m#%05*($,$,$,$,!$%=5R'&((#()!&8#4*$!(!&L##.`A(#!(!&1#27$2!`\x83%?&:%_C-&!(8#&%AC-&!(8#$.'%\x80&:%[C-&!(8#(./%G5%?&:%<W-&!(8#'%G5.3%?&:%<W-&!(8#/%G5.6%?&:%<W-&!(8",
"#3%G5.2%?&:%<W-&!(8#6%G5.<%?&:%<W-&!(8#2%G5.=%?&:%<W-&!(8#<%G5.)%?&:%<W-&!(8#=%G5.4%?&:%<W-&!(8#)%G5.-%?&:%<W-&!'!3+!2+!=+!4+!/!6+!<+!)+!-+%(I+%\xdb#+%?&:%=^8#\xae\x7f,!$C-&!(1$#%\xc6\xe5\x1d\x06(H-&!#!$P#-!#!&1#27#<!#!&L##A#&!#%&P##V)$,!&8##.)%G5.$%?&:%<W-$!&8#&.(%G5.4%?&:%<W-$!&8#$.'%G5.-%?&:%<W-$",
"!&8#(./%G5.R%?&:%<W-$!&8#'.3%G5.V%?&:%<W-$!&8#/.6%G5.0%?&:%<W-$!&8#3.2%G5.c%?&:%<W-$!&8#6.<%G5.p%?&:%<W-$!&8#2.=%G5.z%?&:%=e-$!4%&;!$+!-%(I+!R%$;+!V%/I+%?&:!0%3I%\x80&:+!c%6I%?&:+!p%(;%\x0c&:+!z%<I%?&:+%)^8#\x88\x7f,!&8#<H-#4$)!#!=P#4!#!<P#)!#!2P#=!#!6P#<!#!3P#2!#!/P#6!#!'P#3!#!(P#/!#!)P#'!#%\x06\xd2",
"\x8d\xba(7##!#!(!/+!$!'+!3+%(I+!6!<+!2!=+%(I++%\xad+%?&:%=^8#\xae\x7f,P#-V)!#%#P##V)!#%#P##)\x8c2$0J&|m#%}#5.$U#!#!#1$\x8b$.)%&+7$\x8b$!$%(7$\x09!#!)!&!$%\x15#+0:.'1$0.#',!'%\x18&+*/!#%-I*(!'1$4*#(,!/!#!)0w&!#%-+*#!(%-5.(-#))$,$,$,$,!'8#\xb3.6%KH-#!'8#\xad%/C-#!'1$\x1d&%\xe36W-#!$%U+!'%\x12&+!&!'1$!",
"0K!$1$1*4$,!$1$t./B',%'*-%'*<4&)!/%4I.#%'0\x9e$.-B-$!4%-5*(!-*#!/*&(,!$%#7$\x85!$F99990A$\x84!$%w\xa0{#7$\x8a!$Fb9993A$\x00!$!$%\x84+7$\x09!(%R+.(!$%\x15#+0\xdb&-'!$!$1$\x85.<7$[!$!$L$\x84.pA(G!#!<7$2!#!pA$#!#%4+*#!&%&5.&-#)!/%(;.#%'0\x9e$.<B-'!4*#!<*(!/*&(,!$%X+.=!#8##8#w\xacF%$;.31$u\xacF7$'!=!31$",
"\x8d\x1bF7$#!(!$L(XA$#!#%R+*#!(%2+*(!&%&5.&-#))%\x95\x97\xba#*&%$*(%L*#$,$,$,$,$,$,$,$,$,%/!6%p5!6%cvK%?&:%&5R2#&$(6'/32)%\xde\x97\xba#*&%6*(%\x86*#46)%\xe8\x97\xba#*&%R*(%G*#43)%\xb8\xb5\xba#*&%)*(%k*#4/)%\xa2\xb5\xba#*&%)*(%\xd8*#4')%\x15\xc6O#*&%<*(%\xbd*#4()%\xc1\xc6O#*&%<*(%#*#4$)%\xfd\xc6O#*&%",
"2*(%&*#4&)!6%$;.#1$\x11\xb2F*&!#1$\x17\xb2F*(!68#\x12\xc5F*#)!$%0+.=!#%?&:%$;.#.31$b\xa2F7$'!=!31$\x1d\x9dF7$#!$1$`*0!$1$0*c!$%2+.3!#1$u\xacF7$'!3!#1$\x8d\x1bF7$#!$1$4*6!$1$2*=!'1$\x1d&.V!'1$\x8d&H',m#%05.2U#!2%'+!'%\x8d&+.R%'!R1$#%&;.#!#%'vK.3%'%\x040\xc1&!21$'%&H',!21$2!21$40\x8c$#)!21$2*#!R!37$#!",
"R!#7$'!2%0+U#)!'1$}&!V%\x04I+.#!)7$G!#!67$t!#!=7$1!#!07$U!#!c7$!!#!(7$o!#!&7$X!#!/7$`!#!<7$0!#!/7$4!#!/7$2!#!-7$'!#!/7$#!'!V%&+7$\x1d&!$1$U.#B-#!4!#%RI0f$)!$%}#+U#V)%'!#0\x8c$#)%\x03\xa0{#%A!$%\x8e#+%b\xa0{#%\x8f\xa0{#0\xa8$#)%'!#0\x8c$#)\xdf/&/J$,!&',(,!#!'+8##.$%\x8e#H-$!$%G5%?&:%=T-$!$%\x8e&:%\xba",
"#5%?&:%lT-$!&!'%&+.'C-#))%#*')!#%&5*3!&*((,$,!(.$B',%#*$4&)!$!3+8##./%\x8e#H-#!/%G5%?&:%=T-#!$%&5*(!/%\x8e&:%\xba#5%?&:%\x08W-&))$J$,$,!$!'T-#!&!$T-#!#!'+*#!$!'5.&%$e',!#!&%$5.(+k##%\xc8}#H-$!#!(+k##%\xc8\xb5#H-$)%#4$)!'!$!&%\x8d\x0bO#0b&#)!#).$!#!$K*#$,!(!&!$K.&B',%#*$4&)!&%&5.(!#.$+8##%!H-#!$!(+8#",
"#%\x8e#H-#!$%#!$!(+8##%8HK*$)!$!#!$K*#$,$,!(!&!$K.$%'e',!$%'5.(!#.'+1##%\xe4\xb5\xc2\xf13H-$!$%'H-&!#!$%/5.(+.&1##%\xe4\xb5\xc2\xf13E!&%'+8##%\xf1#E@B-$4&)!$%(H-#%#*'4&)%#!#!#!$%(5.(+.&k##%\x97{&E!&%$+8##%\xe5#E@.&K*'!&B-#!$%'T-#!#%#!#!$%'5.(+1##%\x97{\xc6\x876HK*')%#*/$,!(!$!'K.(!$e-#!'!#!'K*&$,!(B",
"',%#*#4&)!(%&5.$!&.#+8##%!H-#!#%#!#!$+8##%8HK*#)!$!(!#K*$!#!&!#K*#(,!$B.&*/!&-&!$%&5*$!#8##*&!#%&+*#!&%\x8e#H-#!&%G5%?&:%=T-#!&%\x8e&:%\xba#5%?&:%lT-#))!/)\x7f3$/|<Jm#%05.4U#!&8##%G5\x0eF?&\\F=|!&8#&%G5\x0eF?&\\\x0dF=|!&8#$%G5\x0eF?&\\\x0dF=|!&8#(%G5\x0eF?&\\\x0dF=|!&8#'%G5\x0eF?&\\\x0dF=|!&8#/%G5\x0e",
"F?&\\\x0dF=|!&8#3%G5\x0eF?&\\\x0dF=|!&8#6%G5\x0eF?&\\\x0dF=|!&8#2%G5\x0eF?&\\\x0dF=|!&8#<%G5\x0eF?&\\\x0dF=|!&8#=%G5\x0eF?&\\\x0dF=|!&8#)%G5\x0eF?&\\\x0dF=|!&8#4%G5\x0eF?&\\\x0dF=9\x83%9u\xb9\xbb'+.-\x0eF\xa6\x0c\xc0\xe6\x9d\xab\xdb\x87\xbfJ|F\x89\xf5\xe7\x16\x8f\x15\xb9\x1d\x9a#\xbc.$F!w!$\x16.$F\x08",
"w.'F?#\\F\x06\x14gwibO9&|*/!#1$#.<1$#*&!<1$'.)!$\x83.V:.=*6$,(,!&!6+L##.(!/\x16.$FJ\x16!$F\x06\x14gwibO9&\xbc\\F9\x06\x14gwibO9J\\*$(,!$F#\xa9',!$\x91*3!$F&\xbc!$\\*$!&!3\x83%(n!6+!):%(;5.2%251$#!-C-&4())!(!(F&\x9f\\F9\x06\x14gwibO9J\\\x00',!6!R%2+.R+!):*64&))!<1$2B',!4%2+!<!<%0+0\x9b!<1$'.)!V:*=!<1",
"$#*&)!#1$'!&!=+L##F9\x06\x14gwibO9J\\.$\x00',%2*2(,!2!=+*6!2%2+*2!&!6!):.=+L##F9\x06\x14gwibO9J\\.$\x00-#))1$#*#!&!$\x91\x83%(n!=+!):.6+t##.2%#\x20',!&!&L(#F9\x06\x14gwibO9J\\\x91\x83%(n.6+8##*2)!&!6+!'\x83%?#:.=P##!&!6%25!):+%2+!=P##!<!<1$2!2%&:57$2!<!<1$4%&+7$4!&!6%(;5.2%'5!#7$#!2%25!-7$#)!2%'51$#",
"!4%0+U#)\xf1/$sJ&|m#%05.-U#!$%/;*<$,!$%???\xb4W-#!<%\x81???6W-#$J!<B',%'*R%#4&)%'*'!<%'0\x9e$.RB-&!$)*z!$',!R*'!$*<(,!&1$#*`!&%'+1$#.(0\"*r!(1$^*6!(1$Y*3$,$,!(8#\x17&.)B',%#*4!3!6v-$4&)$,!3!6W!3!6T5.4%?&:R$$&#)%$%#!3!6+%(I!(1$w&%$;vK%#!6%<WK*44&)!3%<W*4)%#*V$J!(1$\x85.2B',%\x0b\x13O#*0%#*c%#*/%#4&)$",
"J$J$,$,$,$,!2%&+\x0eF4|.\x08F!w\x83-#!\x08\x83./%qW-#!/%6+%q:.=!2%<+.3+./!=T-#!/%\x0c???6W-#!/-&%2*)4$)0\xe2$!-1$#4()!/%20\x9e$.)B-&)!2*/!=!)+4$)!/0\x15$!-1$2)./%<+*3%#).0!(1$,.=!30G!/%JE%4I+!=!2%JE%4I+!/%4I%4+0Gl!(8#\x17&*)!(1$Y*3!(1$^*6!(1$\x09*c!(1$\x8a)*s!(1$q*\x0f!(1$\xaa*p!(1$\x05*X!(1$\x00*=$",
",!)%&:B-#!3!6e-#!3!6+%(I!(1$w&%$;v!6%<W:*V)!(1$u&*2!'%\xbd+!4P##!'%o+!rP##!'%X+!`7$#!'%`+!X7$#!'%0+!=7$#!'%4+!s7$#!'%2+!c7$#!'%'+!/7$#!'!07$#!'%\x86+%)%(%0!2!\x0f+!pWK.2!6!pWK!2!VKP##!&%2+*&!'%!+*'!<%&5.<-#))!#!$7$2!#!R7$'!#!z7$#!-%0+U#V)!'!<0\x8c$#)\xdd3$'|-Jm#%!5.3U#$,!#1$#./!#1$'.6H',%(*/4&)!3!#1",
"$2.2L#&A(#!3!2L#3A#/!/%!+*-!3%`+!30I$J$,$,!31$`%&C-#!/1$4B-#!3k&o*R!/1$'.<!31$X.V\x0eF\xa6\x0c\xc0\xe6\x9d\xab\xdb\x87\xbfJ|F\x89\xf5\xe7\x16\x8f\x15\xb9\x1d\x9a#\xbc.&F!w!&\x16.&\x83:*#!&F\x08wF?#\\F\x06\x14gwibO9&|*(!/1$#*=(,!#!=+L##.$!(\x16.&FJ\x16!&F\x06\x14gwibO9&\xbc\\F9\x06\x14gwibO9J\\*&$,(,",
"!&\x00-&!&\x91*'!&F&\xbc!&\\*&!V!=!'\x83%(n!#+!<:%;I+.4%451$#C-#)!/1$0%\x1ee-(%#4')!$!$F&\x9f\\F9\x06\x14gwibO9J\\F#\xa9-&!#!)%2+.)+!<:*#4#)#)%#4&)%$!4%251$#%`T-#l%$%&!R!4%'5k&#:K)*/!6!-H-#!2%&+*R!6!-5%/n*V%#*#(,!/*6!3!R0I$J$,$,!31$#%&C-#!-!#%/;+.21$4B-#!3k&2*0!21$'.<!31$'.c\x0eF\xa6\x0c\xc0\xe6\x9d",
"\xab\xdb\x87\xbfJ|F\x89\xf5\xe7\x16\x8f\x15\xb9\x1d\x9a#\xbc.&F!w!&\x16.&\x83:*/!&F\x08wF?#\\F\x06\x14gwibO9&|*(!21$#*=%#*)(,!/!=+L##.$!(\x16.&FJ\x16!&F\x06\x14gwibO9&\xbc\\F9\x06\x14gwibO9J\\*&$,(,!&\x00-&!&\x91*'!&F&\xbc!&\\*&!c!=!'\x83%(n!/+!<:%;I+.4%451$#C-#)!21$0%\x1ee-(!64')!$!$F&\x9f\\F9\x06\x14",
"gwibO9J\\F#\xa9-&!/!)%2+.)+!<:*/4#)#)!64&)%$!4%251$#%`T-#l%$%&!6%?&:./!/%&vK!0!4%'5k&#:K)*/!#%&+.#!VC-#))!3%!+U#!/)\xd2/&2J$,!&B-#!#!&+*2!#*(!&*/(,%#*$(,$,!$!(+.3t##.'%#\x20',!'%\xd3#5%?&:%\xb5&T-&)%&*'!(!$%&+.$+!2C-&4())!(!/+*2%#*'!6!$%#C+*6!3%&+*(!/%&5.3!$5*/!$!3C-#))$,!'!6+%(W-#%#*3(,!3%&:-&%#*(!",
"#*'$J(,!&!(.$H.3',!&*$!#4$)!$%&+*(!'%&5.'!&+.6t##./%#\x09-#!/%\xd3#5%?&:%\x97&W-#)!&!(5*&!6%&+)*'!$B-#)%K*3%\x8fOO#*#%\\\xbaO#*2(,!3*(!#*/%#*&$,$,(,!&!/+.#8##%!H-&!/!&%&+.&+!2C-#)!$!(C-&!/!'!$0\x96$-&%&V)$,!&!$C-#!/!'!$0\x96$-#%&V)!#%&+*#!(%&5.6!&5*3!(!/+*2!&!6C-&))$,!$%(H',!'k##!'%$+8##%0;@%\xf1\xe7",
"\xbb(C-&%&V)!$%'T-#%&*<!$!'+.&%'51##%\x9c\xdb\xa0\xf03H-&!$%'H-#!&%/5.#1##%\x9c\xdb\xa0\xf03E!#%'+8##%\xf1#E@B-&!$%3T-#!&%35.(1##%\xe5\xce\xd5\x893E!(%'+k##%\x97\x1d&E@B-&!$%=e',!&%=5.#L##F\xe4\x15\xa6\xf1\x13\xf3\xc5\xc4\xe4#\x16!#%2+\x90##F\x97\x1d&\x16g\x00-$)!(1##./%\x01\xd3\xd9\x8d|E!(%'+.#k##%",
"\xac\xc6$E@B-&!/%\x89\x97\xdc\x01|E!#k##%u\xfb$E@B-&!$%<e',!&%<5.#L##F\x9c\x16a\x96\xf8i\xe0\xfb\\J\x16!#%2+\x19##F\xc2&\x16g\x00-$)!(1##%\xe3\xf0\xae\x0e|E!(%'+k##%\xa8\xe0$E@B-&)%#*<)!<)\xec3$zJ&|m#%,+.'U#$,$,!&1$`.=B-#!&1$'.$!&1$4.VH-#!&!$%2+.27$'!&1$0.01$2.(!$1$#.$e',!'%2+%&@*p(,$,$,$,$,$,!$!(H-",
"#!(!$5*3!(%(;!$%(;.c5*(!01$'.z!c+.6L(#*r%#*/!6*$(,!$L(#!r\x16F????V\x1f',!/%&+*/!$%2+*$!(%25.(-&))!/!3v',!/B-&!'%2+!rF!w\x830\xed&!&!=%&5.=7$`!'!67$X!'!6!/%(;+7$o$,!'8#2%&:',!'%#7$1!'F99990A$!!'%w\xa0{#7$G!'Fb9993A$\x04!'!'%!+7$t!p!'%t+0\xdb&-'!'L$U*r!'1$!*)%=!/!/%=eK.<%$;.$%'0\x9e$.3B-/!<%(:*4%#*($",
",!/%'e',!<%\x0d:*(!<%(;%\":*`%#*-!3*$(,!$!6!-+.RL(#\xcb$#!$%'+!R%2+L(#\xcb$#!$%2+!R%0+L(#\xcb$#!$%4+!R%X+L(#\xcb$#!$%0+*$!`!-%!+.-C-#)!4B-&)!3!(%$;+*$!z!c!(%(;++*((,!$!(L(#\xcb$#!(%2+*(!$%'+*$!4%&5.4-#))!)%9999qC-&)!=B-<!2!VH-<43)!)%\x06999qC-'!2!VC-/42)%#!/!3%\x01fO#0b&#)%#%#%f\x7fO#0u$#)%\x03\xa0{",
"#%A!'%\xb4+%b\xa0{#%\x8f\xa0{#0\xa8$#)%'!$0\x8c$#)!#!/7$X!#!<7$`!#!37$0!#!<7$4!#!rA$'!#!)7$#4')!&!2%2+.67$'!21$#*$!6*2!01$2.(!$e-#))!$!(!(%\x81fO#0b&#)!#%9999q7$#)!'%,5U#)\xb83&6Jm#%G5.6U#%9999q*4%\x87i{#*=%K*)$,!&B',%K*-%\x87i{#*<4&)!&%25.21$#.<%&H',!&1$4*-!&1$2*<!&1$'*4!2%#7$#!2%JH-&!&%'5.&!&1$#%&",
"5.&7$#!&-&!2%X0f$4&)!2!<%&57$#%\x8d\xa8{#*<%\xb4*-)%#*&$,$J%#!$B-#l!$1$#',%\xb0i{#*=%\xc3#*)%#4&)!$%J7$#!$%25.)!)1$#%&+.=7$#!=B-&!$.=%'+)*2$,!(B',%\x87i{#*(%K*$4&)!(1$#.$%\x80???6W',%\xb0i{#*(%\xc3#*$4&)!(!$%&+7$#!(%25.$!$1$#%&+.&7$#!&B-&!(%'+*&)$,!4%9999qH-#!2B-#!&B-#!6!-7$t!6!<7$1!6!47$U!6!)7$`!6!",
"=7$0!6!27$4!6!$7$!!6!(7$o!6!&7$X!6!6%U+!2!&!'!/!3%#C0c!61$'*&!61$#*3!/',!'!/0f$)!(!(1$#%&57$#!$!$1$#%&5.$7$#!$B',!6%!+0\xb5&)!=!=1$#%&+7$#!)!)1$#%&5.$7$#!$B',!6%`+0\xab$)!#!3%&:.$7$2!#!&%#!$K7$'!#%#!&!$K7$#!6%G+U#V)!/',!'!/0f$)!6!$7$t!6!(7$1!6!&7$U!&',!6%U+0\x17$)!6!)7$t!6!=7$1!6!27$U!2',!6%U+0\xc0$",
")!6!-7$t!6!<7$1!6!47$U!4%9999qC',!6%U+0\xd2&%#*<)!<%#!=!2K!<K.#%#!(!&K!#K.&%&!&K!-!)!<K!$!#K%#!&K0\x9c$)#)\xd3/&2Jm#%\x03&5.(U#!(%#P#\xf3&!(%#D&\x8b&!(%#D&\x04!(F&A$t!(F#A$U!(F99990A$o!(F'A$`!(F#A$4!(F99990A$'!(F#A$\xaa!(%#7$[!(F#A$Y!(F#A$I!(F#A$;!(F#A$\x0d!(F#A$g&!(F#A$f&!(%#7$\x1b&!(F#A$u&!(F'A$\x84",
"!(F#A$b&!(%#7$\x17&!(F#A$\x05!(%\x93\x13O#L$#A$\x85!(%}\x13O#L$#A$\x8a!&1$'.'!$W',%'*'!&1$#!$%4I+.&1$2.3',!3%';*/!&1$'*'(,!(%'+!'0X!'%0+*'!/%05./-#)!(1$,*/!(1$\x84*')!(%'+0\"*3$,!/B',%#*/%#*&4&)!/%4I%45.&%4S*/$,!&%4T',%#*&%#*/4&)!/%&+.&%&:!&%\x80???(:*6%#*&%#*/(,%#!'%'+1$#!3!'%2+8##:.<K!/+%#!'%0+1$#",
"!3!'%`+8##:.=K+*/%#!'1$#!<K!&+%#!'%4+1$#!=K+*&!'%X+*'!6%$5.6-#)B-&)%#!'1$#!3!'8#2:.3K!&+*&%#!'1$'!3K!/+*/)!(1$u&*3!(1$'.'',!(1$2!'0f$)!(1$0.'',!(1$`!'%';0f$)!(1$o.'',!(1$!!'%1I0f$)!(1$1.'',!(1$t!'%-I0f$)!(1$[.'',!(1$\x84!'%4I0f$)$,!(1$\x09.'B-#!'!'%4I%z+%q:.6+%<+.'B-#!(1$\x85!65!'0f$)!#!$7$2!#!37$'!",
"#!&!/+7$#!(%\x03&+U#V)!$!'%\x15OO#0u$#){/&)Jm#%05.=U#$,$,!&B-#!#!&+*'!#*((,$,!(8##./%1H-#!/%\x94#H-#!$%&+*$!(%&+.(!'C-&4$))!$%JE!&+.'B-#!#!$+%&+*/!$!&5%&+*3%#*$$,(,!$!/+8##.6%1H-&!6%\x94#H-&!3!$%&+.$+-#)!'*$)!$B-#%#*'(,!(!'+./%&+8##%<5.3%\x0fv%#%&!3;%\x8799':KB',!$!(+*3!/%&+*6%#*((,$,!(!3+8##%<5.2%\x0f",
"W-#%&!2;%\x8799':B-#!(%&5.(!$+!'C-&4'))!$!'5!(+.'%6v',%#*$%&*((,!$!/+%&+8##%!H-/!'!$%&+.$C-#)4()!=%2+%!!6!'0\xa1&%&*(!=1$2%&H-(4$)!$!'%&+.'C-#))(,%#*'!#*/%&*<%#*$$,!&B-#$,(,!#!$+.'t##./%#\x20',!/%\xd3#5%?&:%\xb5&T-$)!&!$%&+.$C-#)!#*/!&.'*$4&)!'%&+*/!$%JE!&+*'%#*<)%\x92#*6%g\x0bO#*2%\x93\x0bO#*)$,(,!",
"6*3!2*&%#*((,!&!(+.68##%!C',!&!(%&+.(+!)C-&4())$,!$!(C-#!&!#!$0\x96$-#%&*(4')!6%&+*2!3%&5.4!(5*6!&!3+*)!(!4C-#)!2*&%#*3)!$!3H',!&!#!$0\x96$*$!'*&!/*#!<!$B.(@B-&4$)!'*&!/*#!<B-#)%#*()!=%0+U#!()\xd2'&4J$,$J$,$,!$%<5R'#((&()!&8##%G5.$%?&:%<W-$!&8#&%G5.'%?&:%<W-$!&8#$%G5./%?&:%<W-$!&8#(%G5.3%?&:%<W-$!&8",
"#'%G5.6%?&:%<W-$!&8#/%G5.2%?&:%<W-$!&8#3%G5.<%?&:%<W-$!&8#6%G5.=%?&:%<W-$!&8#2%G5.&%?&:%<W-$!'%&;!$+!/%(I+!3%$;+!6%/I+%?&:!2%3I%\x80&:+!<%6I%?&:+!=%(;%\x0c&:+!&%<I%?&:+%)^*(%\x88\x7fO#4&)!&8##.4%_C-&!&8#&.-%AC-&!&8#$.R%\x80&:%[C-&!&8#(%G5.$%?&:%<W-&!&8#'%G5.'%?&:%<W-&!&8#/%G5./%?&:%<W-&!&8#3%G5.3%?&",
":%<W-&!&8#6%G5.6%?&:%<W-&!&8#2%G5.2%?&:%<W-&!&8#<%G5.<%?&:%<W-&!&8#=%G5.=%?&:%<W-&!&8#)%G5.&%?&:%<W-&!2!=!&%(I+!<%(I++%?&:!6%(I%?&:+!3%?&:+!/%(I%?&:+!'%?&:+!$%(I%?&:+!R%G5%?&:+!-%G5%?&:%(I+!4%G5%?&:+%=^*(%\xae\x7fO#)!(+8##*(%&*))!#!(P#&!#!)P##)\xf1/$<J&|!#1$#*/$J!#1$'.)%&+.6B',!/%2+!/!60\x86%J*'%#4&",
")$,!6%(n!6%6:%#C+.3%&C',!3%&:!3%\x80???(:*3(,!'!/+.2!2L(#.-FJ\x16F6wF\x06\x14gwibO9&\\!-F?\x80\xe8\xd3\xfa\xe0\x8e\xcc?#g\x0dA(#!2%2+.2!2L(#.-FJ\x16F6wF\x06\x14gwibO9&\\!-F?\x80\xe8\xd3\xfa\xe0\x8e\xcc?#g\x0dA(#!'%0+*'!3%$5.3-#)B-&)!'!/+.'!'L(#.-FJ\x16F6wF\x06\x14gwibO9&\\!-F?\x80\xe8\xd3\xfa\xe0\x8e",
"\xcc?#g\x0dA(#)$,!6%2e',!/!6+!/L##A##4&)!/%2+!/!60\x86)!$1$`*4%#*$(,$,!#1$#.'!$./+8##%9&C-#!'!(!/%JEI+*<(,!&!#!/!4c4#*-!#1$'.6!-\x83.=:.3*$!#1$#.'!3+L##F9\x06\x14gwibO9J\\.-\x00',%2*2(,!$!2+*$!2%2+*2!'!$!6:.$+L##F9\x06\x14gwibO9J\\.-\x00-#))!'!-\x91\x83%(n!$+!6:.$+t##%#\x20',!'L(#F9\x06\x14gwibO9J\\",
"\x91\x83%(n*$)!$!35!/!35E!6:%2e',!$!'+.38##!3!=%\x08n.3P##!#1$#!$%25!6:+%2+!3P##!'!(!$%JEI+*$%?&H',!#1$'*'!#1$#!/+%?&P##!#1$#!'!/%25:+%2+%?&P##!$!<!(0Gl4()!<!$!(0\xf8&4&))!'!/+!=%\x08n.$P##!#1$#!6!/%25:+%2+!$P##)!/%&+*$!/!)C-#)!#1$'.'%&+%(n%6I)*&!#!'!&!'%2TK!#1$457$2)\\3&<Jm#%!5.'U#$,!$B-#!&!$%-I+*2",
"!'%&+*<!#%?&:*=(,!&*$(,!'!$L#/A#/!'!$L##A(#$,$,$,$,$,!=%&5R$&#()!'0\xaa-&4()!'%0+!$0\x12&!'8#0B-$)!$*&)!)',!'%\x92\xb0O#%$0\xf2!'1$'*3$,$,%#!'1$2!'1$#.6K.#!(1$#!(1$2./5W',!(!/!#%&%&0\x94&!(1$2*/4&)!#B-&)!(1$'!/+%&!3!6K!#0Gl)!(!#!/+7$2)$,$,$,$,$,$,!=%&5R$&$#)!'!&%-0\xf2!'1$'*/$,$,%#!'1$2!'1$#.3K.&!(1",
"$#!(1$2.#5W',!(!#!&%&%&0\x94&!(1$2*#4&)!&B-&)!(1$'!#+%&!/!3K!&0Gl)!(!#!&+7$24')!'!&0\x12&!'8##-&!'%#D&X!'F#A(04$)!'!&0C!'%&!'1$'!'1$#.&%9999qH.#K.3%#!'1$2!#K0\xf2!'1$'*6%#!&!#K*/$,$,%#!'1$2!'1$#.4K.&!(1$#!(1$2.#5v',!&B-$4&)!(!#!&%&%&0\x94&!(1$2*#)!(1$'!#+%&!6!4K!&0Gl)!(!#!&+7$2!/B-$!3!/0f$4$)!'!<k#2",
"D&X!'!<L##A(0)!'!'%0+%=0\xf2!'1$'*/$,$,%#!'1$2!'1$#.3K.&!(1$#!(1$2.#5W',!(!#!&%&%&0\x94&!(1$2*#4&)!&B-&)!(1$'!#+%&!/!3K!&0Gl)!(!#!&+7$2)!)%&+*)!$%-+.&!2C-$4()!$%-+.$!2C-#)))!'%!+U#)\xe2/&4Jm#%G5.$U#!$%#7$4!$F9999!A$'!$!&L#/A#r!$!&L##A(0$,!$%0+!$%'+0\xfc&%?&:%\x19C',!#%9999q7$#!$1$'.#B-&!$1$2!#%&;0f$",
"4&)!$%#7$t!$F99990A$U!$1$4.&%&;!$1$2*=!&%&:!&%&n+.&',!$%U+%#!&%&%&0\x94&)!=+*4!=*((,$,$,$,$,!<',!-*34&)!(!4H-&!(k&#*3!(%$+*()$J$,!3%9\x11(:%9\x03(H',%\xe8?(*&%#*<$,!3%??(:%?\xab(W-#!(!4H-#!(%$+*6!(k&#.'%9,5%??(:%9\x0c(T',!6*(!'*-%&*<!$1$t*64()!'%?6:!3%?6:%=;@%99'+*&!6*()!$1$t*64&)!$1$t*6!3%??(:.&%9&",
"T',%#*<%&*2%&4$)%$*2%#.<!3%??(:%90T-&l)%(%'!&%99'TK*2%#)!$1$U!65!2T'J!$%U+!6!2%&%&0\x94&!$1$t/!6)!$1$1+*/-&!&%\xb4:%9J@*)!&%3n*'!&%90T',!/!)P#&!/!'%O&@P##4()!&%4n*3!'%\xb4:%9J@*'!&%??(v',!/!)P#$!/!'P#&!/!3%}&@P##4()!/!)P#(!/!'P#$!/!3%\xb4:%9J@P#&!/!&%pn%^@P##4$)!#!$1$t7$2!#!$L$UA$#!$1$'.#B-(!=!#%&;0",
"f$4()!/!&P##)!$!6!2+7$t4#)#)!$%G+U#)\xf0/&RJm#%,+.$U#!&0\"*3!&1$\x1f*4$,!&1$\x84./B-#!&1$[*(!/%4I%45.'%4S*6$,!'%4T',%#*'%#*64&)!6%&+.'%&:!'%\x80???(:*/%#*'%#*6(,%#!(%'+1$#.)!3!(%2+8##:.<K!2+%#!(%0+1$#.R!3!(%`+8##:.=K+*2!)!(1$#.V+%#!<K!6+!R!(%4+1$#.)+%#!=K+*6%#!V!<K!'+%#!)!=K+*'!(%X+*(!/%$5./-#)B-&)!",
"(1$'./!(1$#.<+%#!3!(8#2:.(K!6+*6%#!<!(K!'+*'%#!/!(K!2+*2)!&1$u&*<!&1$\x1b&*=!$%#7$\x04!$%[+!$%\x04+0\x94$!$1$\x84*($,!$1$[.3B',%&*'4&)!$!(7$\x84!$!37$[!$%1+!'0\x92$%&*'!$1$t*&$,!$1$1%&:-#!$%\x84+./%\\\xd9O#%/0\xb7!&0\x8e$!$%!+!20\x92$!$1$U*&!$1$!%&:-#!/%\x8b\xd9O#%60\xb7!&0\x8e$!$%X+!60\x92$!$1$o*&!",
"$1$X%&:-#!/%\xc4\xd9O#%20\xb7!&0\x8e$!$%0+!=0\x92$!$1$`*&!$1$0%&:-#!/%\xfc\xd9O#%60\xb7!&0\x8e$!$%2+!<0\x92$!$1$4*&!$1$2%&:-#!/%{\xd9O#%60\xb7!&0\x8e$!/%\x9e\xd9O#%<0\xb7%\x142%\\2!4%\x83\xa4&WK0\x8e$%#*'4&)!(%g2e',!(0#)!&*()!#!(7$'!#!'7$#!$%,5U#)\x7f/&pJm#%05.3U#!3%'+!&1$'.$!&1$2.=0\x07$,$,!#1$`.('",
",!#1$0.2!(%4I+*4!$%'+*-!=%4I*R!&1$0%'+*V!&1$`.0%4I*c!31$2*p!31$4*)(,!2.#%4+*2!#1$2.6%$;*(!#1$'*$%#*&$,!6$J(,$,!&!(H',!(*&!$*#(,!&B',!(*&!$*#(,!&B.'',%\xbc*<%(46)!&%'5*&!#1$#!#%'+*#%9\x93$5%\xe1\xda#W-#)%|*<%$4/)!&%'5*&!#1$#!#%'+*#%9\xd2(5%9'e-#)4&)!&!$+!&%'+*&1$#%O}#5%O\x8e&e-&))%|*<%#*'%$)./e!6%/T!",
"':B:B',!=',!R*#!-*&(,!6!&%'+1$#H',!&1$#!$!(0\x96$B-6)!&%4+*&!#%45.#-#))!0B-&!c*#!V*&(,!6!&%'+1$#H',!&1$#!$!(0\x96$B-3)!&%4+*&!#%45.#-#)4&)!/%$;*z%#*'!6*((,$J%#!/!)W-#l!)*#!p*&(,%&!&!$!z0\x96$B-&l!&%'+*&!/!#%&5.#v-#)%#)!$%'+*$!'+*'!/!(%&5.(v-#)%&*#!'!/!6!<+%&+.&!&!/WKT-#!'%&;!&e-')!2!4C-#))%#*#4&)%&*",
"#)!31$'.&',!31$2!&%$;0f$)!3%0+U#!#)b/&)J!#%#%'!(K+./!/1$#%&+7$#$,!&1$#.3B!&1$'.6B@.2-#$,!6%65%(T-#%&*'$,!6%=5R'&$$#$)!3!6+%&58##%GC-&%$*')!$8##%'C'J%2/!$8#&%\xbd:%'H-&%`)!#+!'%$;+.$!$1$#%&+7$#)%#*$$J$,$,$,!6%#!3K./%65R'##&&$)!#!#1$!%&+7$!%U*'%&!/%6H-$l!3%&!3K8##%\x04T4$)%&*$)!#!#1$1!$+7$1%t*'!/%<H)*",
"$!#!'+.'!'1$#!$+7$#$,!&1$4.$B-#!$%1I*<!&1$2*=%#%\x06J!2K*'%#%G!&8#0K*)!3!6+%&5*4%#%2!&8#c%&:K*-%#*&(,$,$,!&!=+./%0+8##%$H-#!/8##%&:-#!/%\x0a+8##.$%#!$%rT.RK*2!'*$$,!3B-#$,$,$,!6RR(&&&&&&((($&&#&)%'%#!48##%GHK*$4$)%#*$4&)%$*$)!-%#!2%2vK!$@!)@*$$,!2%=C-#!/%\xad+8##-#%O#!$!/%c+%&!RKk##%\xc8\xd6#HK*$)!$",
"%O#:B-&)!<!&%1+.&C-&4$))!/%/+8##*$!/%'+8##*'%\x04*&$,$,$,$,!/%(+8##%[5R$#&()!'%[C-$!$%_H-&4$)!'%\x19C-&!$%\x19C-&)%G*&)!#!&+.#!#1$#!(+7$#))\x01($2J&|%&*2%\xcd%99\x18#!#1$2.'%999&:.(K*=!(%rn!$+*(!'%999':%#C*2$,!#k&4.6!(W',$,$,!'%9992:B',!6!(5*6%#*($,$,$,!'%\x86n%(:%&5R(#&#$)!6*(4&)!6%\x80?(:%&n*()!'%",
"???#:*<!#1$'*3!#1$#*#(,!/%??(:!(%??(:e-$%&*'!/%&+*/!#!<!31$0c##B-#)4')!#!#L$2.)\x83%999?\x10:%\x03999$@7$2%&*'!#1$#.3!#1$'.<!=!20\xb0$-(!6!(5%??(:*((,!/%??(:!(e-$!/%&+*/!3%G!<1$0c##B-#)4()%&*'!#!3!=!20\xb0$-$!#!&!$!31$4c/#-$%#*/!6!(5%??(:*&(,!/%??(:.$!&T*'!&!$v-(!/%&+*/!#!<!31$0c##B-#)4$)!3!&!$!<1$4",
"c/#-&!#!)A$2%#V)%&*'!#1$#.(!#1$'.#!=!20\xb0$-#!(!&!$!#1$4c/#*')!')\x96/&6J$,!&%\xb1?\xebW-#%0!&%)+%q:!&%)TK*$!#%25*/!#%'5.31$#.6%q:*($,!6%(:B',!$%9$T-&!/B-&!$!(e-&!(!$5%992W-&!#V)!(!/+*'$,$,!$!(W',!'%w\x1ca#1$#H-&%g\x1ca#1$#!'C',!'1$'.6%$:-'!6%q:.6!(+.(!$T-'!'!60\xc2&!(!$5.'%0e',!3!$!31$#%&:@%$@7$#!",
"$!/+.$!'%(@7$'!(!/+.(!(1$'%&@7$'!$!'0i&4')!3!(!31$#%&:@%$@7$#!(!/+.$!$1$'%&@7$'4()%\x81\x13a#1$#!(+.(!$T-($,!(!$5.'%Vv',!3!6%&:!(@%$@7$#!(!/+.$!$1$'%&@7$'%#*'%#*$4&)!3!$!6%&:@%$@7$#!$!/+.$!'%&@7$'!(!/+.(!'7$#!(!(1$'%|:7$')%g\x1ca#!$7$#%\x81\x13a#!'7$#4$)!(!$5.(%Vv-&!3!$!6%&:@%$@7$#!$!/+.$!(%(@7$'!'!",
"'1$'%&@7$'!$!(0i&4&)%9\x1ca#1$#!(+.(!$v-&!3!$!6%&:@%$@7$#%w\x1ca#!$!/+.'7$#%9\x1ca#!(!$5.$7$#!'!$%&@7$')!/B-#!#V)!&0R.$B-#!&%\x0d%q!31$#.2%(:K!2%q:+.2!&!2TK.&',!$!#!&0\x01$)!#0y!$*2)!2)\xc0/&3J!&!$+*3$,$,!$B',!&*$4&)!&*$(,!'.2$J!$.'t##./%#\x20',!/%?&:*(!'%&+4&)!'8#&%\xb4:*(!/%\x98:*$!/%\x02v',!$%3;!",
"(@*(!'%$+4&)!'8#$%\xb4:!(%3;@*(!/%^T',!(!$%4;@*(!'%(+4&)!$%p;%99\x11#:!'8#(%\xb4:!(%3;@@*(!'%'+).$!'5+*'$,!(%<5%/T-#!(%!H-#!(%\x16&T-$$,$,$,$,!(%2n./%s5RK&333333333(333333333333333$#)!/-/!(%?&:8#\x01\xc9F%&:B-/4()!(%98C-'4$)!(%9}#C-(4&)!(%?&:8#\x01\xc9F%$:B-$)!$!3C-#)%#*2%#*'4&)!$!3H-#(,$,!3./%&5.3t",
"##.(%#\x09',!(%\xb4:$J!/%$5.38##.6%X;%X].(%,\x20',!6%\x98:4&)!(%\xb4:$J!/%(5.38##.6%X;%X].(%,\x20',!6%V:4&)!(%\xb4:!/%'5.38##%6:%3;@)%3;@)%3;@*()$,!(%<5%/T-#!(%!H-#!(%\x16&T-&$,$,$,$,!(%2n.6%s5RK#/////////$///////////////&()!(%98H-(4')!(%9}#H-$4()!(%?&:8#\x01\xc9F%$:-&4$)!6-&!(%?&:8#\x01\xc9F%&:B-&)",
"!$!3C-&4$))!'!$5!/+*')!#!'!257$'!#!&!2+7$#)\x9f/&6Jm#%,+./F#A(1!/F#A(G!/%#7$[!&!$+*<!&*((,!3%zW*2$,$,(,!(.6!<H-$!2-$!(8##.'%G5%?&:%=T-&!(%&+*(!'%!@%\x0c#C-#)%\x93#*')!/%1+!3+!'P##!6%&+*(!3%&@*2$,(,!<!(.6H',!2*34()!68##.'%G5%?&:%=T-&!6%&+*(!'%!@%\x0c#C-#)%\x93#*')!/%1+!2+!'P##!6%&+*(!3%$+*34&))%#*'!/",
"%#D&0!/%#7$4!/!&7$'!/!/L(1A&p!/!/L(GA&l!/!/1$[7&.!/%#P#\xb3!/!3P#\xad!/!$7$2!3%?&:.(%#!(%rTK!$C',$,!$B-#(,!&!'+8##.(%\x0c#H-&!(%P5%?&:%\xe9&W-&!$!'%&+.'C-#)!$*')%2*3(,!/%'+!3+*6$J$,$,!'.(!$e-#(,!&!(+8##.2%\x0c#C',!2%G5%?&:%<W-$)!$!(%&+.(C-#)!6%?&!$!'5.'!'%?&eKP##4&)!6%?&!(!'5.'!'%?&eKP##!(!$!(v-&l(,",
"!(!&!(+8##.'%\x0c#H-$l!(!'%P5%?&:%\xe9&W-$l!$!(%&+.(C-#))!$)*'!3%&+.3%RC-#))!#!/1$U7$!!#!/L$oA$X!#!/L$`A$0!#!/L$4A$2!#!/L$'A$#)\xd03$6J6|m#%i&5.$U#%\x87i{#*(%K*3$,$,!#B',%K*'%\x87i{#*#4&)!#1$#',%\xb0i{#*#%\xc3#*'4&)!#%J7$#!#%25.'!'1$#%&+./7$#!/B-&!#%'+*/)$,$,!&B-#$,!&%25.61$#.(%&H',!&1$4*3!&1$2*(!&1",
"$'*2!&L$,*<!&L$[*=!&L$G*)!&L$1*4!&L$!*-!&L$X*R!&L$0*V!6%#7$#!$!VA(\x1f!$!RA(\"!$!-A(Z!$!4A(^!$!)A(q!$!=A(9&!$!<A(w&$,!6%JH-#!&%'5.&!&1$#%&5.&7$#!&-#!6%\x0b#0f$)!/B-&!2%9999qH-&!$!37$o!$!(7$X!$!27$`!$!$L(\x1fA$!!$!$L(\"A$1!$!$L(ZA$G!$!$L(^A$[!$!$L(qA$,!$!$L(9&A$\x09!$!$L(w&A$\x00!$!'7$0!$!#7$4!$!/7$2",
"!/!$%`+0\xd5&!#!#1$#%&+7$#!'!'1$#%&5.#7$#!#B',!$%0+0\xab$)!$%i&+U#V)!6!(%&57$#%\xb4*3%\x8d\xa8{#*(4&)!$!37$o!$!(7$X!$!$L(\x1fA$!!$!$L(\"A$1!$!$L(ZA$G!$!$L(^A$[!$!$L(qA$,!$!$L(9&A$\x09!$!$L(w&A$\x00!$!27$`!2%9999qH-#$,!$%`+.&1$#%9999qH-#!&0\xde&!&1$\x04.(B-#!&1$[!(%(;0f$)!$!'7$o!$!#7$X!$!/7$`%#*(4&)!",
"$!'7$o!$!#7$X!$!/7$`)!/',!$%`+0\xc0$%#*#)!#!(!#K.&%&!&K!'!3!#K%#!&K0\x9c$)#)\xc6/&'Jm#%b&5.'U#$,$,$,$,!(8##./%'H',!(8#&%2C-&)!'!&8#\x19.3P#V!'%0+.6!&!$!(0\xd8!60\x1f!3:%X;%X].$%#\x09',%\xc3\xc4O#*(4()!$%6:',%\xc1\xc4O#*(4()!$%2:',%\xdf\xc4O#*(4()!$%0:',%\xbb\xc4O#*(4()!$%!:',%\xda\xc4O#*(4()!$B-&%\xf6",
"\xc4O#*(4$)!#!(L#3A#3!#!(L##A##4$)$,!/%'C-#!'!'1$X.$7$U!'!$!'1$o%1I+7$1!'!'%0+7$G!'!'%V+7$t!'%,5!'%U+0\xa2&$,$J!'8#,%$H',%&*$%#*/%#4&)%&*/%b&%&0\x9e$.$B-&!$!'L#\"A#!!$!'L#\x1fA#X!$!'L#\x00A#0!$!'L#\x09A#2!$!'L#,A##!'%&7$\x84!'!$7$[!'%'7$\x04!'!'L$tA(^!'!'L$UA(Z!'%\x0c#+!'%\x8f#+0\xa2&!'8#q%$C',%1*6(",
",!'1$\x04!/H',!'%\x04+!/%&%&%10\x94&!'1$[*$)!$!6+.3!'L#u&A#!!3!'L#i&A#X!3!'L#w&A#0!3!'L#9&A#2!3!'L#qA##!'!/%&+./7$\x84!6%1+*6!'%\x0c#+!'%\x8f#+0\xa2&!'8#q%$C-#))!'1$\x04)*3!&1$X.6',!&1$o!6%1I0f$)!&!/7$!!&!$7$o!&!37$X4&)%&%b&0\x8c$#)!#!(L#3A#3!#!(L##A##4&)!#%'P##!#!(8#&P#&)!'%b&+U#)\xc8/$3J&|$,!$B-#!",
"$%65.(%#!$!(eK*6!&%(+%\x0d:!&5*2%#*((,$,$,$,!&!(+8##./%X;%X].3%#\x20',!2!(5%(:-&!(!6e-$(,!&!(+.'%'+1$#!'1$#@%9\x06\x14gq:-(!(%2+.(!6T-#)4$)F9999i!*<$,$,$,$,$,$,$,$,$,!/8#\xbb\xe1F%$5R(#&$6)!(%&+.'!$T-$F#*<43)!(%&+.'!$T-$F#*<4/)!(%&+.'!$T-$F#*<4')!&!'+t##%\xccJ\xbe-(4')!&!'+t##*'$,$,$,!/%}&5RR#$$$$$$",
"$$$$$$&$)!'%\":%bJH-(4')!'%\xecJ\xbe-(4$)!3%\x98+%?&:%4e',!3%|:%SC-(!'%,\x09-$4()!'%,\x09-&4$)!&!'+t##*'$,$,$,$,!/%\x11&5R/&###$#)!3%V+%?&:%$W-'!'%,\x09-$4')!'%\x11#+%?&:%GT-&4()!'%\xa8J\xbe-$)!$!(%$+.'v',F#*<4$)!&!'+t##%\xccJ\xbe',F9999iO#*<4$)F#*<!(%(+.'!$e-&!&!'+t##%,\x09-$F9999i}#*<4&)F#*<!(%$+.",
"'!$e-#!&!'+t##%\xccJ\x8a-&F9999iO#*<)!#!<!(\x0egA$'!#%&7$#V)!'%&+*(4$)!(%&+*(4&)!$!(v-#(,!&!(+t##%#\x09-&!$!(%&+.(C-#)4$)!$!(W-#))!#!$7$2!#!&7$'!#%#7$#)\xdf/$=J&|m#%G5.(U#%\x87i{#*'%K*3$,$,$,!#B',%K*6%\x87i{#*#4&)!#1$#',%\xb0i{#*#%\xc3#*64&)!#%J7$#!#%25.6!61$#%&+./7$#!/B-&!#%'+*2)$,$,$,!&',!&1$#.'%\x80",
"???6v-&%\xc3#*3%\xb0i{#*')!(!67$1!(!#7$U!(!27$!!2B-&$,!(%!+.#1$#B-#!#1$'.&!&1$#%&+7$#!#1$2.&!&1$#%&5.&7$#!&-#!#%2+0\xb5&)%#*#4&)!&!'%&+7$#!&%25.3!31$#.<%&+./7$#!/B-$!&%'+*/!2-&!(!37$1!(!&7$U!(!/7$!!(%!+0\x83$%#*')!#!'!#K.&%&!&K!6!3!#K%#!&K0\x9c$#)!(!67$0!(!#7$4!(!27$2!(!37$o!(!&7$X!(!/7$`!$%\xb9\x7f",
"3e-&$,!$B',!&!'7$#!3!<7$#4&)!&1$Z%$+*/(,$,!$%&5*'%$*)!/%$+.4*<$,$,$,!/k&#.=%\x80?(5R$$#&)!'%'T-$!$%/5*'!/%=+*<!/L&$*-%&*)4&)!'!=T-&!=\x0e*-!'!=5*'!4!=%&;+*<%#*))!(!-A(1!(!47$U!(!)7$!!2!(%!+0X!<*/!'.$-&))!31$#*$!&!&1$#%&57$#!3!$%&5.&7$#!&-#!(%o+0\xab$)!#!#1$#%&+7$#!6!61$#%&5.#7$#!#B',!(%0+0\xb5&)!(%G",
"+U#V)#)%#!$%b\x7f3%f\x12O#0b&#)\xa0/&3Jm#%\x0b#5.'U#$,!&8#../%65%?&:%(e',!#%(P##4&)!'%\x03}#D&\x09!'F\x03}O\x06\\\x9ffuGA(,!'!/5%\xe2#+!&%R+.3!/0Gl!'%\x1e+!'%,5%=0_!'!'L#\x04A(#!'!'1#\x847$2!'8#\x1e*6!'8#\x90*2$,$,$,$,$,!$%?&:%&C-#!(%?&:%&C-#!/%<H-&)!38##%\x195%?&:%2W-&!/!3+%&58##%G5%?&:%<W-&$,!&8#m",
"%&H-#!/!&1$'.3H-#!&8#2.$B-$!&8#<.(B-$!&8#=./B-$!/%(C-$!(%(C-$!$%(W-$!&8#)-$!3B-#!3*$!&1$#./*((,$,!(8##.<%G5%?&:%<v-#!<%!H-#!<%\x0c#H-#(,$,!/8##.$%G5%?&:%<v-#!$%yH-#!$%\x0c#C-3)!/%&+*/!3%&5.3-#)4$)!(%&+*(!$%&5.$-#))!6%&:B-(!'!'1$27$1!'!'L(#A(!4$)%&*&%#*(!6%&:',!'!'1$27$X!'!'L(#A(0!2*(%#*&)!#!(P#&!#!&",
"P##!#!'L(0A#$!#!'1$X7#=!#%#P#R4()!6%&:B-&!&0\xb8&!'!'1$27$1!'!'L(#A(!-#!#%(P##4$)!#!2P#&!#%#P##!#!'L(!A#$!#!'1$17#=!#%&P#R4&)!#%(P##)!'%\x0b#+U#)\xfe'&4Jm#%05.2U#$,!&8#\x0a-#!&1$'*<$,!&1$0.=!&1$2.4W-#!=!&1$4.'T-#!&%`+.-!&8#X.6+%&58##*/(,!'!<+*3$,!=!'5.$%6v',!$B',%#*$%#*(4$)!/!38##H',%&*(%#*$4$)!$%&H",
"',%#*(4$)%&*(!/!38#&H',%&*$4$)!$%$H',%#*(4$)!/!38#$H',%$*$4$)!$%(H',%#*(4$)!/!38#(H',%(*$4$)!$%'H',%#*(4$)!/!38#'H',%'*$4$)!$%/H',%#*(4$)!/!38#/H',%/*$4$)!$%3H',%#*(4$)%3!$!38#3!/H.(K*$4&)!2%2+!/!3!$0\xa1&!21$4*$!21$2*()$,$,!(%&H',!&!$!'+%&+.'7$4!'!6T-$!'!4W-$!6%/e-&!<!'!65.(+!-!60\x96$-$!&1$o*$!&!'",
"7$o!$!<+*)!(!$5*'4/)!&!=7$44()%#!6%'%\x8dfO#0b&#)!'!=v-#))!&%&P#\x0a$,!&8#U%&H',!&1$!*(!&1$o*$4&)!&1$!.(!&1$o.$H-&)!$!<+*)!(!$5*')!#!'7$'!#!)7$#!2%0+U#)\xc1'&3J$,$,!#1$2.6%999O&:B-#$,$,$,$,!6%9999&:',!#k&R.'-&%#*$4$)!$%0e',!&!$0\x04*'4')!$B',4')!$%(:*/!$%'e',!$%4:*2(,!'!&!(+.3t##%\xccJ\xbe+!3%&+t##%",
"\xccJ\xbe+!3%$+t##%\xccJ\xbe+!3%(+t##%\xccJ\xbe+*'!2!(%'+.(C-#)!/B-')!&!(+*((,!'!(t##%\xccJ\xbe+*'!(%&+*(!/%&5./-#)4()!&!$+*2%#*$!&*(!'*/(,!(.3!2H-$$J!3%&+!3t##.(%#\x20-#l!3%$+!(%\"T-#l!3%'%(!(%QWK+).(!35!$+*$!/%&5./-#))%#*/)!'!/5*')!'!#k&4.(e-#!(!'5*3%#*'%#*/$,$,$,!6%\x86n%(:%&5R$#&$)!3*/4&)!3%\x80",
"?(:%&n*/)!6%???#:*2!#1$'*6!#1$#*#(,!'%??(:!/%??(:T',%&*(!'%&+*'!#!2!61$0c##B-&4())%&*(!#!&!$!61$4c/#-&%#*'!3!/5%??(:*&(,!'%??(:.$!&T*(!&!$v-$!'%&+*'!#!2!61$0c##B-#)4&)!#1$#!&!$!#1$'1$4c/#*()!()\xff'&4Jm#%,+.(U#!$1$'*/%&*'!&1$#*-!$1$2.$*R!(%t+!-0\xb1$!(1$G*3$,!(1$t.)B-#!$',!/!$%UI+*4!(1$\x04*=!(%\x84",
"+*6(,!(%t+!)0\x94$!(1$G*2$,$,!(1$t.'B',!2*$4&)!(!27$\x84!(!'7$[$J!/1$#%&H',!(%!+!'!/%'+\x9b$#0\xce&!(1$!*<!(1$U4&)%#*<%\x062%92!'8##K)*$$,!<%&:-#!6%\xa6\x92O#%30\xb7!$0\x8e$!(%X+!'!/%X+\x9b$#0\xce&!(1$o*$!(1$X%&:-#!6%\x87\x92O#%30\xb7!$0\x8e$!(%0+!'!/%o+\x9b$#0\xce&!(1$`*$!(1$0%&:-#!6%\xb6\x13O#%30\xb7",
"!$0\x8e$$J!/%2+1$#%&H',!(%2+!'!/%4+\x9b$#0\xce&!(1$2*<!(1$44&)%#*<%\x062%92!'8##K)*$!<%&:-#!6%\xb9\x92O#%=0\xb7!$0\x8e$$J!/%0+1$#%&H',!(!'!/%`+\x9b$#0\xce&!(1$'*$!(1$#4&)%\x062%92!'8##K*$%#)%&C-$)!2%g2T-#!20#)%&*'!3%g2T',!$*34')!30#!$*34()!6%\xf0\x92O#%)0\xb7!$0\x8e$!3!=!20&!=%&+*=!/%U+./!4C-#))!&%'",
"+%\xbf\xd9O#%60\xb7!30\x8e$%#*')!#!37$'!#!'7$#!(%,5U#)\xdc'&3Jm#%05.3U#%&*'$,$,$,$,!#8#m%&H',!#8#.*/4&)!#1$'.(!#8#../%#!/%rTKH-#$,$,!#8#2B-#!#8#<B-#!#8#=B-#!#8#)B-#!#%4+.&8##B-#!#8#--#!#\x9b$2!&\x19##F!\x9fgF?????\x98\\F\x06\x9ffuG\xa9-#!#1$#*&!(%6W-&!(B-$!&8##.$%8C*'!$%8H-$!(%&H-$!&8#&.$%8C*'!$%8H-",
"$!(%$H-$!&8#$.$%8C*'!$%8H-$!(%(H-$!&8#(.$%8C*'!$%8H-$!(%'H-$!&8#'.$%8C*'!$%8H-$!(%/H-$!&8#/.$%8C*'!$%8H-$!(%3H-$!&8#3%8C*'4$)%#*'!/%-H',%#*&4/)!#%R+*$4$)!3%2+%8!&!(0\xa1&!31$2%&C*')!#%R+*$%-*(!/%-C-#%#*&!'!$8##%GC:-&4$)%#*&!/%R5%?&:%6e-&!#8#R%_C-&!#8#V%AC-&!#8#0%\x80&:%[H!':B-&!/*()!$!(+%65.#1##%\x03",
"}O\x06(E!#%(+1##%\x03}O\x06(E@B*&)!3%0+U#!&)\x8b'&)J!#1$4.(B',%#V)!(%1I*3!#1$2*($,(,!(!'+.&%0+8##%$C',!&8##%&:B-$)!3!'%1+.'C-#)%#V)!&%\x0a+8##.(%#!(%rT.<K*2$,!#1$#.=B!#1$'.6B@.$-#!6%65%(T',%\x06&*/4&)%$*/$,$,!6%=5R'$&&#&)%'%#!6!=+%&58##%GHK*/4&)%#*/)!3%15%#%G!#8#0K.)!/%#%2!#8#c./%&:K%#!2%2vK@@*#$,!2",
"%=C-#!&%\xad+8##-#!#%O#@!#!&%c+%&!<Kk##%\xc8\xd6#HK*#)!'C',!&%a#+*&%#%\x06J!$K*(!3!'5%15%1S*'!6!=+%&5*2(,$,!&%s58##%$H-#!&%\xad58##%&:-#!&%&58##.$%#!$%rT.<K*3!(*$$,!=B-#$,$,$,!6RR(&&&&&&((($&&#&)%'%#!28##%GHK*$4$)%#*$4&)%$*$)%#%2!/%&:K%#!3%2vK!$@!)@*$$,!3%=C-#!&8##-#!$%O#@!$!&%r5%&!<Kk##%\xc8\xd6#HK",
"*$)!#!$:*#)!&%1+*&!'%&5.'-#))!#)\xc7/$6J'|m#%05.6U#%\x15\xa4a#8##%&C',0\x14&)%\x1a\xa4a#1$#B',%\x1a\xa4a#%J7$#%\xa7\xa4a#1$#.'!#:*$!#%\x08n.2\x0eF\x06\x14gwibO9&|*)%\x12\xa4a#1$#*/$,(,!$!/+L##.=!)\x16.<FJ\x16!<F\x06\x14gwibO9&\xbc\\F9\x06\x14gwibO9J\\*<(,!<F#\xa9',!<\x91*4!<F&\xbc!<\\*<!/!4\x83%(n!$",
"+!':%;I+.(%451$#!#C-&!(%251$#!&C-&4())!=!=F&\x9f\\F9\x06\x14gwibO9J\\\x00',!$!3%2+.3+!':*$4&))%O\xa4a#1$#B',!6%2+0!)!#!&0<*3%\x12\xa4a#1$#.(%\xa7\xa4a#1$#./!#:.$+L##F9\x06\x14gwibO9J\\.<\x00',%2*'(,!$!'+*$!'%2+*'!(!$!/:.$+L##F9\x06\x14gwibO9J\\.<\x00-#))!(!<\x91\x83%(n!$+!/:.$+t##.'%#\x20',!(!(L(#F9",
"\x06\x14gwibO9J\\\x91\x83%(n.$+8##*')!$!(+!2P##!(!$%25!/:+%2+!2P##%O\xa4a#%O\xa4a#1$#!'%&:57$#%\x18\xa4a#%\x18\xa4a#1$#%&+7$#!(!$%;I+.(%'5!37$#!(%25!&7$#!(%45!#7$#)!(%'51$#.#%\x0d:%92C',!#0$*#)%\x1a\xa4a#%\x1a\xa4a#1$#%&+7$#!6%0+U#!#V)m#%05.#U#!#!#%V+\x0eF9999icgA(#%\xdf\x14O#!#%\xb1\xc5{#0\x1a$#)\xa4",
"'&3J!&B',%&V)$,$,(,$,!#!$+8##%!5.(%\x98v%#%&!(;%\x06O\x069q:KB',%#*$$,(,!#!$+8##%!H-&!&!$%&+.$C-#)!&*$)$,!$%$T-#%&*3!#k##%\xe1\x13#H-'$,!$%'C',!#8##*(4&)!#1##.(%\xe1\x8d\xef\xc23H-/)!(%?&:%mC-#!#!$+%&58##.(%*H-'!(%\xb4H-')%\xc3aO#*(%m*/(,%#*$$,$,!/B',%&*6!(*'%#*/4&)$J$,(,!$!(+.'8##.3%!H-&!/!$%&+.$C-",
"#)!/*$!(4&)!$%JE!/+*/!'%&+)*'!3%!C*6!&!$T-&)!#!(!$0\x96$-#%&*3!&!$H-/!'*(!6!#!$+8##.'%yC!'%P5%?&:%\xde&T'J!'%\x8e&:%\x94#5%?&:%\xb5&T/%#)!'%\x8e#C::.'@B-&!'-/4()!'*(!6B-#)4&)%&*3!&!$%&+.$C-&4$))%#*'(,!'1$\x03\xc3,./B-$!&!/e',!'1$\x8b\xc3,.38##*6!&*(!#*$(,$,!$8##!6C-#!$!3!/0\x96$-#%&V)!$%&+*$!/!(%&5.",
"(v-#))%#*3!'%2+.'%\x93#C-#))!3V)%\x0b\xcaO#%o%\x01\xcaO#0\xc4$#)\xa8/&/Jm#%!5.'U#%\x87i{#*3%K*6$,$,$,$,!#B',%K*2%\x87i{#*#4&)!#1$#',%\xb0i{#*#%\xc3#*24&)!#%J7$#!#%25.2!21$#%&+./7$#!/B-&!#%'+*/)$,$,$,!$',!$1$#.6%\x80???6v-&%\xb0i{#*3%\xc3#*6)!'!27$o!'!#7$X!'!/7$`!/B-&$,!'%`+.#1$#B-#!#1$'.&!&1$#%&+7$#",
"!#1$2.&!&1$#%&5.&7$#!&-#!#%2+0\x9a&)%#*#4&)!$!6%&+7$#!$%25.6!61$#%&+.37$#!3B-$!$%'+*3!/-&!'!67$o!'!$7$X!'!37$`!'%`+0\x83$%#*3)!#!3!#K.&%&!&K!2!6!#K%#!&K0\x9c$#)!'!27$0!'!#7$4!'!/7$2!'!67$o!'!$7$X!'!37$`!&!/1$2.3e-&!(%\xb9\x7f3e-$!$1$Z*3$,$,!/1$'!&%4I+./1$#!/1$2.&5!(T',!/!&!(%$%$0\x94&!/1$2*&4&)!(B-&",
")!/1$'!&%&;+!3%$+!(%&;0Gl)!/!&!(+7$2!$!$1$#%&57$#!6!61$#%&5.&7$#!&B',!'%o+0\xab$)!#!#1$#%&+7$#!2!21$#%&5.#7$#!#B',!'%0+0\x9a&)!'%!+U#V)#)!&!3%\x93\xb0O#0u$#)%#!(%b\x7f3%\x8f\xb0O#0b&#)\xac'&$J%\xbf6%#!#8##%G5\x0eF?&\\F=|!#8#&%G5\x0eF?&\\\x0dF=|!#8#$%G5\x0eF?&\\\x0dF=|!#8#(%G5\x0eF?&\\\x0dF=|!#8#'%G5",
"\x0eF?&\\\x0dF=|!#8#/%G5\x0eF?&\\\x0dF=|!#8#3%G5\x0eF?&\\\x0dF=|!#8#6%G5\x0eF?&\\\x0dF=|!#8#2%G5\x0eF?&\\\x0dF=|!#8#<%G5\x0eF?&\\\x0dF=|!#8#=%G5\x0eF?&\\\x0dF=|!#8#)%G5\x0eF?&\\\x0dF=|!#8#4%G5\x0eF?&\\\x0dF=9\x83%9u\xb9\xbb'+.#%}\x14\x17\xbb(eK.&!&%\xc3(+.&!&%(;1$\x95\xbb,!#WK.&!&%\x8f&+.&!&%(;1$\x95",
"\xbb,!#WK.&!&%\x95#+.&!&%(;1$\x95\xbb,!#WK.&!&%P+.&!&%(;1$\x95\xbb,!#WK.&!&%\x86+.&!&%(;1$\x95\xbb,!#WK.&!&%R+.&!&%(;1$\x95\xbb,!#WK.&!&%6+.&!&%(;1$\x95\xbb,!#WK.&!&%'+.&!&%(;1$\x95\xbb,!#WK.&!&%$+.&!&%(;1$\x95\xbb,!#WK.&!&%&+.&!&%(;1$\x95\xbb,!#WK.&!&%(;1$\x95\xbb,!#v+.#'J!#%(;.#%\x01\xbbO#+%#!#%\xd2",
"\xbbO#+8##K/%#))?(&6J$,!$!(T-#!&!(+*'$,$,!$!(5./%&v-#!'8##%\x97#C-#%$*3%&*=$,!'8#&%\xcd5R($&#&)%J*=4&)!$!(H-&%&*=!'8##.3%\x97#H',%&*34&)!/%(T-&!3%!C-&!'8#&%\x97#C-&!'8#$%\xcdC-&%(*3)!(!3+./!$e-#!/*'$,(,!&!'+8##%G5%?&:%<W-&!$!'%&+.'C-#)!$*')!'!/H-#!'!/5.<%'e-#!$!'W',!&!'+8##%\x9a#5%?&:%lT-&)!'!/e!$!'",
"e:B',!/!'!$%\x18\xb0O#0b&#)!<%(:*6%#*$$,!3!'5!(+%\x0dv',!&!/+*/!<%\x0d:*<(,!$%=I!/!2+.$8##%G5%?&:+%=I!$%&+8##%G5%?&:+%=I!$%$+8##%G5%?&:+%=I!$%(+8##%G5%?&:+*$!<!2%'+.2C-#)!6B-&)!&!3!2+!(++*((,!$%=I!(8##%G5%?&:+*$!(%&+*(!6%&5.6-#))!#!'7$2!#!$!=I7$'%&*6)!#!67$#)\xc0'&<Jm#%05.3U#!$!(%';+*-!&1$'*6!&1$#*=",
"!$*<$,$,(,!6!<1$'H',!<1$#*/!6*&!=*2(,!&B-(!28##*)!/8##*4!2%&+*2!&%&5*&!/%&+*/!4%!%#!4%\xba#5%?&:%lTK@%?&:!)%!%#!)%\xba#5%?&:%lTK@%?&:H-#))!<%0+.<!-C-#)%#*/%&*6%#*2(,!$%'+1$#*&!$1$#*=$J$,$,!/B',$,!&B',%&*<4&)!&%&0\x9e$.<B-$!<!=!&0Gl)!2B-$!6!20f$4$)!3!67$2!3!27$'!3!/7$4!2!/5%&v',!3%'+!/%$%&%&0\x94&!31",
"$'*2!31$2*6!31$4*/)!/!6+%\x8bO#D##!3!/%$+./7$4$,$,!2!/5!&T',!3%'+!/!&%&%&0\x94&!31$2*6!31$4*/4&)!&B-&)!/!6+!=!&0Gl)!&!/+*/!31$2*6!31$'4$)%&!&0\x8c$#)!<*6!&./)*2!$%0+*$!(%&5.(-#)!#!'P#4!#!/7$2!#!67$'!#!27$#4&)!#%9999q7$#!#!<L$2A$')!3%0+U#)9'&2Jm#%05.3U#$J$,!(%&:B',!$8##./-&%#4$)!#!$!(%&n!&1$4c/#4&)!&",
"1$4*=(,!$%&+*'$,$,$,$,!/%X;%X]%#\x09',!/%?&:.2%9&H-&!2%O&C-(!3!&7$'!3!#7$#!3Fb9993A$2!(!6%(;+.$1$#!3!$1$'c##B-$%&43)!#!'!/%?&:.$!=c/#B',!$!'+*$4')%&4/)!#!$%(+.'!$k#&.$!=c/#B',!$!'+*$4()%&4')!6%&+*6!'*$4&)%b9993*)!/%&:',!$1#&*)!$%/+*')%#*2$J!/%$:B',%#*<!'4&)!'k##*<!'%$+)*$!/%':'J!$k##*2!$%$+/!$)*'!/%",
"2:'J!'k##*6!'%$+/!')*$!/%0:',!(!<%(;+k&'*<)!3!/%!:'J!(!2%(;+k&'/!2)D&R!3!<D&4!3!)7$2!3!&7$'!3!#7$#%&!(!6%(;+.'1$#!3!'1$'c##-$l!6%&+*6)!$8##./-#)%#)!3%0+U#)\x9f'&0J!#1$\"*6!#1$\xaa*=!#8#\xae&*2!#8#\xc0&*<!#8#\x17&*3m#%!5.(!#1$I7$2!(!#L$YA(#!(!#1$q7$X!(!#L$^A(0%2%#!#1$\x0d.&!#1$g&%=IeK%#!#1$9&%&;!&WK%",
"#!&%<WK*)!#%\x11#+*4!#%\x1d#+*-!#1$i&*R!#1$f&*V(,!$%$;./!(%0++*&!(!/+*/$,(,$,!&1$#.0%=e',!/1$#!0T-&)!&%'+*&!/%'+*/!$%&+.$%(C-&4$))!$%\x94\xc4O#+8##!'@*'!$%$T!$%&+*$-&))$J$,$,$,$,$,$,!-1$#.$!41$#.&e-#!&%=T-#!3%&:-&)!'%?#:*&!<%&:-$!3%&:-&!'%\xfa#:!)@*&!2%&:B-(4')!'%?#:%9J%#!&!$+%(I!#1$w&%$;vK@*&!<%&:B",
"-#!&%2@*&4$)!&%\xfa&:*&4&)!&%2@*&!2%&:B-#!3%&:B-&)!&%\xe0&:4&)!&%0@)%\xec&:%O#%#!R!VTK%#%!!3%&:K%#!6%<WK%#!=%$;!6TK@@)\x0c(&3Jm#%05.3U#!&8#..'%#!'%rTK*($,$,$,$,$,$J$,!&8#2',%&!&8#<B-$l%$!&8#=B-$l%(!&8#)B-$l!&8#4-&%'4$)!(*$!'%45R6//$($'($)%3%/!&8#-K)*/!(*$$,!'%45R6''#$&($&)!&!/+%6+8##%$H-$)!#%(P##4()",
"%-*$4&)%4*$)$,$,!&8#R%_C-#!&8#V%AC-#!&8#0%\x80&:%[H-&)!$!(v',!$B-&!&!$%-+./+8##%#*(!$%&C'J$,!$%$H'J%#/!$%&5.'%&:!&!$+*<%#!'%|:5*'%#*$(,!(!$!<+.(%4+8##%G5%?&:%(I+!(%)+8##%G5%?&:+*(!'!$%$5.$C-#)B-&!$!/+*/%#!$5)*'!3F\\9990A$2!3%2+!'%&:%$;+1$#!&!/+%&58##%G5%?&:I!(+*()!(%=^/%#)8#\xae\x7f,C-&!#%$P#R!#%\x06",
"=D##4$)%#!$!(%\x81\xcaO#0b&#)!#%(P##)!3%0+U#)\x14'&3Jm#%,+./U#$,$,!$.3!&e-#(,!#!3+8##.6%!5.'%-v%#%&!';%\x06{#:KB!6%\x8e#C:-&!&!3%&+.3C-#)!&*34&)!&!3e-#!3!&!&%\x1d\x1aO#0b&#)$,!&!35%&v',!$*64&)!#!3+.'8##%\x19C',!$*64&)!$*6$,!'8#&%G5R'#&&#&)!3*'$,(,!#!'+8##%G5%?&:%<W-&!&!'%&+.'C-#)!&*')!'!35*2!3%$+.6*",
"'$,!&!6v-#(,!#!'+8##%!5.<%RW-&%&!<;%\x06O&:B-&!&!'%&+.'C-#)!&*')!/%4+!#!&!3!(0\x1c&$,$,$,!2%=C',!/%1+!#!&!'!(0\x1c&!/1$1-'!/1$4B-&4$)!/1$4-&4$)!2%$C-&4$)!&!6v-#!#!6+8##%!C-#!/1$`.(!/1$0.'e!&!(e:B',!'!(!&%\x92\x1aO#0b&#)!/%1+.&!#!'+!(!'50\x03&!/%l+!&%&!/8#\x84.#%rT.&K!#%#!&K0_!/8#lB-&)!$*6)!/%,5U#!6)",
"w'&<Jm#%!5.'U#%,*/$,$,$,(,!/B-&!'%&+.3!&!$!(!/%\xb1\xc4O#+1$#c(#!'8#&.6%(H',!3!&!$!(!/%\x0b\xc4O#+1$#c(#!/%2+*/!'8#&.6%(H-&))!'!'L#6A#r!'!'L#$A(0!6%$C-&!#%$P##4$)!#%$P##4&)!'8#V*<!&8#.*/$J%#!6-#l%#!<%&C-#l%#!/%r5%?&:%\x95&W-#l!&0\xb8&%&E)*$$,!&8#m%&C!&1$'.3!/%#!/%`vK%?&:C:.2!&8#2.(%#C@B-#!3%&v-#!&1$",
"#!3+%$58##.3%\x0c#C!3%P5%?&:%\xde&T:*=)!(!2!(K*4%#*3!(%#C!&8#<.2%#C:!&8#=%#C:*)$,$,$,!/%=5R'#$$&$)!)B-&!(%#!(%3TK*34&)!(%(H!):B-#!2%(+%#!2%3TK*3)!#!'L(0A#&!#!'L#rA#3!#!3P#\xb3!#!4P#\xad!#!<P#0!#!$P#V!#!=P#R!#!6P##!#!&L#KA#\xbd!#!&L#sA#\x08!#!&L#RA#c)!'%!+U#)\xc2'&4J%\xbb&*6%\\\xbaO#*'%\x93{O#*/$,(,!",
"6*3!'*(%#*$(,!$!(+.28##%!C',!(!$%&+.$+!/C-&4())$,!&!$C-#!(!#!&0\x96$-#%&V)!2%&+*'!3%&5.<!$5*6!(!3+*/!$!<C-#)!'*(%#*3)$,!&!3C-#!(!#!&0\x96$-#%&V)%\x93{O#*(%\xe5#*/$,(,%#*$$,$,!/B',%&*6!(*'%#*/4&)$J$,(,!$!(+.'8##.3%!H-&!/!$%&+.$C-#)!/*$!(4&)!$%JE!/+*/!'%&+)*'!3%!C*6!&!$T-&)!#!(!$0\x96$-#!&!$5*=!#!$+*)",
"%K*<%\x8fOO#*4%\\\xbaO#*3$,(,!<*2!4*(%#*$(,!$!(+.<8##%!C',!(!$%&+.$+!3C-&4())$,!$!=C-#!(!)!=0\x96$-#%&V)!<%&+*4!2%&5.-!$5*<!(!2+*3!$!-C-#)!4*(%#*2)$,!2!=C-#!(!)!=0\x96$-#%&V)!=%&C-#!'*(!6!)8##%mH.$@B-&4$)!'*(!6B-#)%#*$)!$)\xe2(&3J!#8#<*$$,$,$J%#!#8#2./B-#l%#!$B-#l!#8#=B)B-#!#8#..&%#!&%rT.&K.(%$T-#!/",
"%/C-#!$%/C-#!#%R+%&!&K.$8##.3%\x195%?&:%2W-#!$!(+%&58##%G5%?&:%<W-#!(%/T-&$,!(%/5./B',%#*#4&)!/%(:*'%#*&%#*#!(%35%?&:%(e',!/%\x0d:*((,!#%=I!&!$+.#%/+8##%G5%?&:+%=I!#%3+8##%G5%?&:+%=I!#%6+8##%G5%?&:+%=I!#%2+8##%G5%?&:+*#!(!&%'+.&C-#)!'B-&)!&!$+%/+*&(,!#%=I!&8##%G5%?&:+*#!&%&+*&!'%&5.'-#))!3%=I%!+%\x80",
"&:!$8#&%G5%?&:+%=I!$8#$%G5%?&:+%=I!$8#(%G5%?&:+%=I!$8#'%G5%?&:+!#5%uqW*')!'V)%/!(!(%\x95\x1aO#0b&#)\x17(&2J$,!#8#2.(B-#!#8#<.$B-#!#8#=./B-#!#8#).&',!#8#4.3B-&!#8#--&!#8#..6%#!6%rT.6K.2%(T-&!(%$C-&!$%$C-&!/%$C-&!&%$C-&!3%$C-&!#%R+%&!6K.#8##%GC-&!#8#&%\x195%?&:%2W-&!#!2+%&58##%G5%?&:%=TV)!#%R+%&!#8#..",
"&%rT.3K*#$,$,$,!&%#!3K.&B-#!(%(C-#!$%(C-#!/%'H',!#!&+%&58##%G5%?&:%=T-$)%#V)!(%$C-$!$!/C-$!&%'T-$!$%'C-$!#8##%GC-$!#8#$*$!#8#&.(%\x1eC-&!$%\x195%?&:%<e-&!#!&+%&58##%G5%?&:%=e-&)%&*'4&)!$%\x905%?&:%6e-#!#!&+%&58##%G5%?&:%<W-#!(%\x90H!(%7H@V)!')\xf6(&'Jm#%G5.$U#!$%#7$2!$F99990A$#!#!&!$0r!$1$2.'%&+*&!$",
"1$'*($,(,!&%&H',%#*#!$%#7$24$)!&%&5*#!&!(+%$58##./%G5%?&:%=e',!#*&!/%\x02:%\xba#5%?&:%\x08W-&))$,!#!'W',!'*#4&)!$!#7$2!#-#%#*#4&)!#!(+(,!(8##%<5.'%\x0fW-&%&!';%\x8799':B-&!(%&+*(!#%&5.#-#)%#*#*()!$%4+.'!(!#0\x20%&*&$,!'0\xf4-#$,!$8#y%=C-#!$8#l%_C-#!$8#K%AC-#!$8#o%\x80&:%[C-#!$8#`.#%(C-#!#B-#!$8#r.#B",
"-#!$8#sB-#!#%$W-#!$1$4*($,!$1$0.#%&v',!#-&4()!#!(+%$58##.'%\x0c#H-#!'%G5%?&:%<W-&)!#!(+%&58##%\x0c#C-&)!$%4+.#0~-#!#0>*&)!$1$#.#',!$1$'!#0f$)!$%G+U#!&)}(&3J$,$,$,$,$,$,$J$,!#1$4.(!&e',!(%';.(!&%';.&5*'!#1$2.$!(+*(!&!$+*&!#1$'*3!#1$#*/(,!'B',!(*&4()!&1$'.#!&1$#.$T-<!#!3W-<!'%05*'!&%0+*&!#!$H-#)!$!/+.",
"'8##*6!$%&+!#H-&!'%&+4$)!&!(!(%\x81\x03O#0b&#)(,!&!(H',!(*&4()!&%'+1$#.#!&1$#.$T-6!#!3W-6!&%0+*&!#!$H-#)!$!/+)*$!$8##%2;!6@*6!$%&+.$!#!/+.#C-&)(,!&!(H',%#*'!(*&4()!&%'+1$#.#!&1$#.$T-/!#!3W-/!&%0+*&!#!$H-#)!$!/+*$!#!/+*#)!$8##%0;*'!#!$%&+.#C-&)(,!&!(H-$!&%'+1$#.#!&1$#.$T-(!#!3W-(!&%0+*&!#!$H-#)!$!/+*",
"#)!#8##%X;!'@*')!'!6@V)!$!#!3%f\xc8O#0b&#)\x92(&-Jm#%05.'U#!'%#7$4!'F99990A$'$,!#1$#-#!#1$'!#1$2!'%'+0r!'1$2*6!'1$'*<$,!'1$4.3B-#%#*#(,$,!#!6+.-8##%<5./%\x0fv%#%&!/;%\x8799':KB',!#!$+*=!6%&5*(!#*/(,$,!(!3+8##.R%<5.)%\x0fW-#%&!);%\x8799':B-#!(%&5*(!=%&+*=!3!/%&+./C-&4/))!$!3!/5W-(!3!=5!$!-+*)%#*((,!$",
"!(C',!(!-+*2!&!(+*V!(%&+*(%!%#!28##.2%\xba#5%?&:%lTK!2@%?&:%!%#!V8##.2%\xba#5%?&:%lTK!2@%?&:H-&4())%&*4!3!=H-&%#*4%(v-&!)8##%!C-&!$!6+!#+.#%&+8##%1C-&!R%LH!#%$+8##%\x195%?&:%<T:*44&)!3!#%&+.#C-&4$))!<B-&!6!<0f$4&)!<B-#!6!<0f$)!'%0+U#!4)\xd5(&<Jm#%05.'U#!'%#7$4!'F99990A$'$,!#1$#',%&*$4&)!#1$'!#1$2!'%",
"'+0r!'1$2*/!'1$'*2!'1$4.(',!(%(:*&%#*#$,!(%'e',!(%\x0d:*6(,!$!#!/+.38##%G5%?&:%=T+!3%&+8##%G5%?&:%=T+!3%$+8##%G5%?&:%=T+!3%(+8##%G5%?&:%=T+*$!6!#%'+.#C-#)!&B-&)!#!/+*#(,!$!#8##%G5%?&:%=T+*$!#%&+*#!&%&5.&-#))%#*#%#*&$,!(%&C',!(%&:!(%|:*((,!&!#!/+.6t##.<%#\x09!<%\x9a#5%?&:%lT@+!6%&+t##.&%#\x09!&%\x9a#",
"5%?&:%lT@+*&!(!#%$+.#C-#)B-&)!&!#!/+t##.#%#\x09!#%\x9a#5%?&:%lT@+*&)!&!$T*$)!2B-#!/!20f$)!'%0+U#!$)\xb6(&'Jm#%G5.'U#$J$,$,!$%&5.(!#1$4.$T',!&!$e-&%#!#1$2.3!(%';+.(1$2!(1$'.$+!(1$#!3!&%';+.&1$2+5%-C-(l!&1$#*&$,!$!#1$'.(W-#!&!$W-#!#1$#*(%#*#!'%#7$1!'F#A(!!'F#A(X!$!(+*3!&!(+*&(,!#%zW*/$,(,!&.(!3H-3!/-3",
"!(8##.$%G5%?&:%=T-&!(%&+*&!$%!@%\x0c#C-#)%\x93#*$)!'%X+!#+!$P##!(%&+*&!#%&@*/$,(,!3!&.(H',!/*#46)!(8##.$%G5%?&:%=T-&!(%&+*&!$%!@%\x0c#C-#)%\x93#*$)!'%X+!/+!$P##!(%&+*&!#%$+*#4#)#)!&!$!(%\x92\xafO#0b&#)!(!$%\x1a\xafO#0u$#)!&!$%\x18\xafO#0u$#)!'!'1$17$0!'!'L(!A(2!'!'L(XA(#!'!#P#`!'%X+!'%&!#%?&:.#%rT.&",
"K!#%#!&K0_!'8#X)!'%G+U#%&:)\xe7($3J&|$,$,!&0\xaa.$',$,$,!$8#3.3%=T',%<!35.'!$8#6.6T-&!'!65.'B',%&*(4()%=*/%&*(!'*$(,!$%&:',!(!/I*(!$%&H-')!$%&n*$!/!/I*/4#)#)%\x0c\xa0{#%z%\x18\xbbO#0\x1a$#)%\x0c\xa0{#%z%\x92\xbbO#0\x1a$#)!&8##%G5\x0eF?&\\F=|!&8#&%G5\x0eF?&\\\x0dF=|!&8#$%G5\x0eF?&\\\x0dF=|!&8#(%G5\x0e",
"F?&\\\x0dF=|!&8#'%G5\x0eF?&\\\x0dF=|!&8#/%G5\x0eF?&\\\x0dF=|!&8#3%G5\x0eF?&\\\x0dF=|!&8#6%G5\x0eF?&\\\x0dF=|!&8#2%G5\x0eF?&\\\x0dF=|!&8#<%G5\x0eF?&\\\x0dF=|!&8#=%G5\x0eF?&\\\x0dF=|!&8#)%G5\x0eF?&\\\x0dF=|!&8#4%G5\x0eF?&\\\x0dF=9*2!(B-&!'-$)!#%#7$#V)%\x95\xb9{#%\x90%\x93OO#0\x1a$#)!#!2\x83%9u\xb9\xbb",
"'+.$!$!(^57$'!#%&!&%(+!3+!6+8##%V:;D&2!#%&7$#)\x11(&6Jm#%05.'U#$,$,$,$,$,$,!&%&:.6',!&%&n*$4&)%\xde\xb8O#8##.$B-$%\xde\xb8O#*((,!(%&+*($,!$%X;%X]%#\x09',!$%?&:%9&H',!/!(k##.$+*/!$!(+%$+*(4$)!(!$%(:%2q.2%/;%9999':!2%6;@%\x86n+!$%&n%$:+!$%$n%$:+*(!/B!3@*34&)!(!$%?&:.$+*(!$!/+*/)!(8##.$-#)%#*$!3!/%0T:-",
"#%#*3!/%&;.$%#\x09-&)$,!$B',%&*(4&)%&*3!$%&0\x9e$.(B-&)!'%#7$2!'!(7$'!'!$7$#!6B-$$,$,!$!&%&n.&T',!'%#!&0\x8c&!'1$'*(!'1$2*$4&)%#*$!&B-&)!&B-#!$!(+%\xde\xb8O#!&0\x01$)!'!&!$+7$24()!3!$0\x8c$#)!'%#7$2!'F99990A$#)!'%\x8d\xb9{#%\xde\xb8O#!&0\x02-&)!#!'1$27$2!#!'L$#A$#!'%0+U#V)%\x01b{#%\xe7#!'%V+%\x8db{#",
"%\x18\xb9{#0\xa8$#)\xd0'&6Jm#%!5.(U#%9999q*3%\x87i{#*<%K*/$,!&B',%K*6%\x87i{#*'4&)!&%25.21$#.'%&H',!&1$4*6!&1$2*'!&1$'*3!2%#7$#!2%JH-&!&%'5.&!&1$#%&5.&7$#!&-&!2%X0f$4&)!2!'%&57$#%\x8d\xa8{#*'%\xb4*6)$,$,$,$,!$',!$1$#.&%\x80???6v-&%\xb0i{#*<%\xc3#*/)!(!67$o!(!'7$X!(!37$`!3%9999qH-&!(%`+0\xd2&%#*'4&)!",
"$!&%&+7$#!$%25./!/1$#%&+.&7$#!&B-$!$%'+*&!3%9999qC-&!(!/7$o!(!$7$X!(!&7$`!(%`+0\x17$%#*<)!'!<!'K.#%&!#K!6!/!'K%#!#K0\x9c$#)!(!67$o!(!'7$X!(!37$`!(!/7$0!(!$7$4!(!&7$2!(!(%`+!&0z!(1$'*&!(1$#*'!$!$1$#%&57$#!/!/1$#%&5.$7$#!$B',!(%0+0\xb5&)!#!'%&:.$7$2!#!&%#!$K7$'!#%#!&!$K7$#!(%!+U#V)#)\x89(&'Jm#%\x11#5.",
"'U#!'!(7$'$,$,!$!(%z+v-#!(%1+./!$!$!/WK*3!(*/$,(,$,!&!/+8##.6%G5%?&:%=T-#!6%\x0c#H-#!6%8C-$)!3!/%&+./C-#)!3*/)!'!/7$2!/!(5.(%`T-#!(%1H-#!$!/e',$,!$!/5%&v-#!&!/+.(8##%yC-#!(8#&%G5%?&:%=T-$)!'!$7$X!'!&7$`!'!'%2+7$0!'!'%'+.(7$4!'!$7$!!'!&7$o!'F\xd0999\x0b&A$[!'F9999!A$G!'!'%o+7$t!'!'%4+7$1!'!(7$U!'%$7$",
"Z!'!'%[+.&7$Y!'!'%U+.(7$I!'%\x0b#+./!'%G+.$!'%\x1d#+.30\x0a!#$J!'1$\x00%&H',!'!'L$\xaaA(\x09!'!'L$\x05A(,!'%$7$Z!'!&7$Y!'!(7$I!/!$!30\x0a%#!'1$\x00-&l!#!'L(\x09A$4!#!'L(,A$'%&4&)%#)7$#4$)!/!$!$%\xa1\xf3O#0b&#)!#%#7$#)!'%\x11#+U#)\xef(&6J!$!(!&0r$,!&1$2.'B-#!&1$'*6%#*($,(,$,!(!6+.=8##.3%<5.$%\x0fv%#%",
"&!$;%\x8799':KB',!6%&5*$!(*/(,$,!$!'+8##.2%<5.<%\x0fW-#%&!<;%\x8799':B-#!$%&5*$!'!/%&+./C-&43))%|*<!'!/5%$v',!3%\x94#C-'!'%$5!/C-'!2%\xf9#C-'%&*34$)!3%\x94#C',!3%\xd1C-'!2%.C-'!=%&+8##%.C-'%\xbc*<%$*34$)!2%\xf9#C-(%&*34&)!'!(%&+.(C-&4())!'!<+.2!/H-&!/%JE!2+*/!3!6+!(+*((,!(8##%<5.6%\x0fv%#%&!6;%\x879",
"9':KB',!$!'!3!<+++*$%#*((,!$!(+8##%<5.'%\x0fW-(%&!';%\x8799':B-(!(!/+!(%&5*(-#)4()!(%&+*(!/%&5./%JC-#)4&)!#!&04V)!#%/P##)\x1c(&3Jm#%!5.'U#!'!&7$'!'!#!$!(0\x19.$%\xa1&+./7$0!'!$1$4.&!$1$0.#%-I.3+7$4!'!'%'+.67$`!#'J!'!&%-+.(7$2!'%0+!&0\x84*&!'!/7$X!'!67$o!#%&C',!3%-5%-S*/(,!&!'%X+!(0\x84.#!#!&WK*&!(%-",
"+*(!/%&5./-#))!&!'1$'C/%#)*#!$!&7$'!$!#7$#!$!$1$\"!#+7$\"!$%[+.<!$8#\xad%$;%o:+.#!#1$4%&+7$4$,!$8#\xb3.(%KH-#!$1$\x84*#$,!$1$,.3',!3%(;*/%/!(%p5!(%cvK*6!#*&(,!6%/H!&8##.2!(C:B',%/!2%p5!2%cvK!6H-()!&%2+*&!/%25./-#))!<1$#!3H',!$%[+0\x14$!$1$\x84*#)!$!3%&+7$,!#!3%(;+.#%&7$'!#!(P##4&)!&%'+.#!#1$#%&+7$#)",
"!'%!+U#!$)\xf5'&2Jm#%\x0b#5.(U#!(%\x15#+!$0\x94$!(1$\x8a*$$,!(1$\x09.'B',%&*&4&)!(!$7$\x8a!(!'7$\x09!&1$4*3!(%,5!30\x92$!(1$\x85*$$,!(1$,%&H-#!(%\xb1#+./%\xa7\xc6O#%'0\xb7!$0\x8e$!&1$0*6!(%[+!60\x92$!(1$\x84*$!(1$[%&H-#!/%O\xc6O#%20\xb7!$0\x8e$!&1$`*2!(%G+!20\x92$!(1$\x04*$!(1$G%&H-#!/%\x15\xc6O#%<0",
"\xb7!$0\x8e$!&1$X*<!(%1+!<0\x92$!(1$t*$!(1$1%&H-#!/%\xc1\xc6O#%<0\xb7!$0\x8e$!&1$o*=!(%!+!=0\x92$!(1$U*$!(1$!%&H-#!/%\xfd\xc6O#%20\xb7!$0\x8e$!(%X+!(%\x15#+%\xd6\xc6O#%<!&%!+0\x7f$!(1$X%&:',!(1$o*$4&)!(%0+!(%\x15#+%\x89\xc6O#%/!&%U+0\x7f$!(1$0%&:',!(1$`*$4&)!(%2+!(%\x15#+%\xde\x1cO#%6!&%1+0\x7f$!(1$",
"2%&:',!(1$4*$4&)%#*&!(1$\x8a*$4&)%&*&!(1$\x8a.'%g2T-#!'0#)!#!$7$'!#!&7$#!(%\x0b#+U#)\xae(&3J!#1$G*$!#1$t*'$,$,$,$,$,!#8#0%$C-#!#8#c-#!&!$e-&!&!'+.(8##./%UH',!$!&5%$T',%#V)!(8#&%\x9a#5%?&:%lTV)!&%$+.6!$e-#!/%\x81#C-(!(8#&./%\x9a#5%?&:%le-(%&*3!'!6+8##%!H-(%\x81#*(!#8#\x08-(4$)!&!$W-$!$!&5%$T-$!&!'+.(",
"8#&./%\x9a#5%?&:%\x08W-$!(8##.(%UC!(%\x81#C:-$!#8#\x08B-&4()!&!$%\x8d\xc8O#0u$#)%#*3!&!$W-#!$!&5%$T-#!(%\x81#C!(%UC:-#!/%\xe6#C!/%\x9a#C:-#$,!&%$+.#!$e-#(,!#!'+8##%!C-&!$!#%&+.#C-#)4&)!#!$e-#!#!'+8##%G5%?&:%<W-#!&B-&!&!'+%&5t##.#%#\x20!#%\xd3#5%?&:%\xb5&T:*3)!3V)%&)\x13($2J&|m#%!5./U#!/%2+!#%\x11#+!",
"&0U$,!/8#0.(%/H-#!/1$4*&!/1$2*'$,$,$,$,!(%'H-#!&B-#!$B-(!#8#\xad%'W-&4()!#8#\xd5&%$C-&!#8#\xad%/T-&!$B-&!&B-&)%#*(!#%#7$0!#%\x14GD&\xad%#*$!#1$2!&T',!#%2+%#!&%&%-0\x94&!#1$0*$)!#1$4!$%-I+!'!&%-I.30Gl!#%#7$o!#!&!$+7$0!#1$`!&T',!#%`+%#!&%&%-0\x94&!#1$o*()!#1$X!(%-I+!'!30Gl!#!&!(+7$o4$)!&-#!#!(%'H'J!#1",
"$0/%&)BP#U4&)!#1$0%-I*3!'!&%-I+*6!#1$4*2(,!'.$%-+*'!3*(!2*&$,(,!(.<B-&!&%/+*=!&L##!(%-5*(!&%-+*&!$L##\x16!=L##!$%/+L##\x16gF#\xa9-#)!'!6C-&))!#!<BP#U)!/%!+U#)\xd6($<J&|m#%05.'U#$,$,$,$,!$B-#!$%&5*(%$*3!&%$+.6*2$,$,!&k&#./%\x80?(5R$'#&)!(%'T-&!$%/5*(!&%=+*2!&L&$*4%&*34()!(!/e-&)!#%#7$2!#F99999&A$#4$)",
"!/\x0e*4!(!/5*(!6!/%&;+*2%#*3)%O#%20\x9e$.<B',%2%O#0\x8c$#)!<!4A(2!<!67$'!<!37$#!'%&7$4!'!<7$2!'%'7$'$,!(B-#%X*3%&*&(,!(%&5*$%$*=!2%$+.)*/$,$,$,!2k&#.6%\x80?(5R$$#&)!$%'T-(!(%/5*$!2%=+*/!2L&$*4%&*=4&)!$!6T-$!6\x0e*4!$!65*$!)!6%&;+*/%#*=)!'1$'!&H',!'%'+!&%&%2%00\x94&!'1$2*<)!3!<+.(!4A(#!(%'5!)7$#!(%2",
"5!=7$#!'!&%&+.&7$4!3%0+*3!/*2!$.(-#))!#!'1$47$2!#!'L$'A$#)!'%0+U#)\x83(&)Jm#%05.'U#!'%#7$4!'F99990A$'$,!#1$#',%&*/%&*64&)!#1$'!#1$2!'%'+0r!'1$2*/!'1$'*<!'1$4.&B',!/*64&)!&!/+*(%#*#$,(,!#!/+.68##%<5.3%\x0fv%#%&!3;%\x8799':KB',!&!/+%&5*3(,!$!3+8##%<5.(%\x0fW-(%&!(;%\x8799':B-(!$%&5.$!&+!#C-#)4()!&!#%&",
"+.#C-#)!(*64&)!&!#5!$+*2)%[*3%\x0b\xdfO#*(%w\x92O#*=$J$,(,!3*&!(*$%#*#(,!#!$+.(8##%!C',!$!#%&+.#+!=C-&4())$,!#!2C-#!$!6!20\x96$-#%&4()!(%&+*(!&%&5.)!#5*3!&!$+*=!#!)C-#)!(*$%#*&)%#!&!2C-#l!$!6!20\x96$B)!<',!/!<0f$)!'%0+U#)\x8b(&6Jm#%05./U#$,!$B-#!$%(:*3!$%'e',!&%t+*(!$%\x81???#:*2(,!(1$#!(%451$#!(%X5",
"1$#!(%U51$#!'++++*'!(%G+*(!2!6%'+.6C-#)!3B-&)!6%4I!&+%2+*((,!(1$#!'+*'!(%4+*(!3%&5.3-#))!'%$;*($,!'%????(W-#!(%\x81???6W-#$,!(B',%'*3%#*'4&)%'*<!(%'0\x9e$.3B-&)!/%#7$4!/!37$2!/!'7$'!$',!$%4I*6!&%'+*(%#*'(,!(1$#*$$,$,!(%'+1$#.&!/1$'!'5W',!/%'+!'!&%'%'0\x94&!/1$2*3!/1$4*'4&)!&B-&)!3!'%$;+!$!&%$;0Gl)!/",
"!&!'+.'7$4!(%4+*(!6%45.6-#))!#!/1$47$2!#!/L$'A$#!/%0+U#V)!<!(0\x8c$#)\xb8($/J&|!$8##%G5\x0eF?&\\F=|!$8#&%G5\x0eF?&\\\x0dF=|!$8#$%G5\x0eF?&\\\x0dF=|!$8#(%G5\x0eF?&\\\x0dF=|!$8#'%G5\x0eF?&\\\x0dF=|!$8#/%G5\x0eF?&\\\x0dF=|!$8#3%G5\x0eF?&\\\x0dF=|!$8#6%G5\x0eF?&\\\x0dF=|!$8#2%G5\x0eF?&\\\x0dF=|!$8#<%G5\x0e",
"F?&\\\x0dF=|!$8#=%G5\x0eF?&\\\x0dF=|!$8#)%G5\x0eF?&\\\x0dF=|!$8#4%G5\x0eF?&\\\x0dF=9\x83%9u\xb9\xbb'+*(!&1$'*'%#*$!&1$2./*&$,$,$,!/R$$&#)(,!&%&n.3!$+.6!$!(!'!6%(;+1$'WK*$!&!35.&%&W-#))!$!(!'!$%(;+1$'W+*&)$,!&!/e',%#*$4&)!(!'!&%(;+L(#.2F!w\x83H*$!2\x83*&)!#!&7$'!#!$7$#)\x1b(&'J$,!$%0T',!#*(4&)$,!#!#%",
"#!#5%(:./+.'e-#!#*(!/',!/*3(,!(!&P##!(%&+*(!3%&5.3-#))!/%&5%6T-#(,!(!&P##!(%6+!&P##!(%3+!&P##!(%/+!&P##!(%'+!&P##!(%(+!&P##!(%$+!&P##!(%&+!&P##!(%2+.(!'C-#))!'!$!/5.$%\x0d:+.(!'W',!&%?&:%\x06\x14g2I*/(,!'!/7$#!'%'+.'!(T-#))!$%(:*$)$,!(!$!(+./e-#!$%6:.'',(,!(!&P##!(%&+*(!'%&5.'-#))!$%&5%6T-#(,!(!&P##",
"!(%6+!&P##!(%3+!&P##!(%/+!&P##!(%'+!&P##!(%(+!&P##!(%$+!&P##!(%&+!&P##!(%2+.(!/C-#))!#)\xfa(&/Jm#%!5.(U#%\x87i{#*/%K*'$,$,!#B',%K*3%\x87i{#*#4&)!#1$#',%\xb0i{#*#%\xc3#*34&)!#%J7$#!#%25.3!31$#%&+.67$#!6B-&!#%'+*6)$,$,$,!&',!&1$#.'%\x80???6v-&%\xb0i{#*/%\xc3#*')!(!37$o!(!#7$X!(!67$`!6B-&$,!(%`+.#1$#B-",
"#!#1$'.&!&1$#%&+7$#!#1$2.&!&1$#%&5.&7$#!&-#!#%2+0\x87$)%#*#4&)!&!'%&+7$#!&%25.'!'1$#%&+./7$#!/B-$!&%'+*/!6-&!(!'7$o!(!&7$X!(!/7$`!(%`+0\x83$%#*/)!#!/!#K.&%&!&K!3!'!#K%#!&K0\x9c$#)!(!37$0!(!#7$4!(!67$2!(!'7$o!(!&7$X!(!/7$`!6!/!$0\x1b&!&!&1$#%&57$#!'!'1$#%&5.&7$#!&B',!(%o+0\xab$)!#!#1$#%&+7$#!3!31$#%&",
"5.#7$#!#B',!(%0+0\x87$)!(%!+U#V)#)\x12($<J&\x0dm#%05.$U#$,$,$,$,$,!#1$#%&5R$&'#)!$%#7$4!$F99990A$'!#1$'!#1$2!$%'+0r!$1$2*/!$1$'*6!$1$4.(B',%&*&4()(,!'!/+.#8##.2%<5.&%\x0fv%#%&!&;%\x8799':KB',!(!/+%&5*&$,(,!&!3+8##%<5.<%\x0fW-&%&!<;%\x8799':B-&!3%&5.3!(+!'C-#)%&*&4/)%#*&!(!3+%'5!'C-'$,$,!2%\x195R$#&3",
")!#%&+8##%\x045%?&:%3e-/!#%$+8##%G5%?&:%=T-'4/)!#%&+8##%GC-'!#%$+8##%G5%?&:%=T-(4')%&*&!(!'%&+.'C-#)4$)!#\xcd(2.=!=\x96\xb9\x85########h-$!=\x85#####Zb,d!=\x85#####\x17\xa2,~:*&4$)!#%(+8##%G5%?&:%=T*&)!6B-#!/!60f$)!$%0+U#!&)\xab(&'J$,$,!&%9$e',%\x98*(!&%9992T-&4$)$,%\x95\x13a#1$#.$%&!&%(n;.':B',%\x95",
"\x13a#!$!'@7$#!&%\x0c&:%\x01\x18a#+.$*(4&)!&%\x0c&:%\x8d\xa4a#+.&%i&+*(!&%u&+1$#*$)!(!#7$2!$!#7$4!#!(7$4!#!$7$2V)!&%\xad!&%2nj.$5n%&:!$%&;@%\xcbE*()!#F#A$0!#!(7$o!(%$;%\x8d\xa4a#+*$$,%&!(;.'%\x0c\x13a#1$#:B',!$!#7$#!#!$7$X%\x0c\x13a#%\x0c\x13a#1$#!'@7$#4&)$,$,!&!$1$#.'1$'%q:H',!'*$4&)!&%\x08!(%&n5%#",
"!(%\x98CK;*((,!'!(%\x86n%':+./1$0.$B-$!(%&;*(!$*'!$1$'%q:!&C-#))!$1$2.&!#7$4!$!#7$2!#%#7$X!#!$7$4!#!&7$2V)!/%0+!#7$#!#!'7$X)!#!#7$4!#!#7$2)?$$/J&|$,$,!&%$T-#$,$,!#L(2.2!#L(#\x05./B',%$*(!&%$H-&!#%0+*'(,!2!'L(#.2\x82-$!'%2+*'!&!(%&+.(C-#)4$)%$*(!&%$H-#!#%0+*'(,!2!'L(#.2\x1f-&!'%2+*'!&!(%&+.(C-#)4&)!&",
"!(C-$)!/B-#!#!&%(;+*$%#*'!&%&n.&%&C',!&%&:!&%\x80??\xb4:*6!$%25*&!#*((,!&L(#*2!&!(L(#A(#!(!2A(#!$!'%\x80???&E%(;+.3L(#*2!3!(%2+.3L(#A(#!3!2A(#!&%05*&!(%0+*(!6!'%$+.'C-#)B-&)!#!'%(;+.#L(#*2!#!$!'%JE%(;+.#L(#A(#!#!2A(#)V)!#!&%#!&%&@j%&;%\xcbE!$00)\xb8(&6Jm#%,+.'U#!'%&D&\x84!'!&7$[!'%#7$\x04!'%&P#G!'%!",
"7$t!'!&7$1!'%#7$U!'!&7$!!'!#7$o!'%!7$X!'%0+!'%X+0\x05$,!'1$0.&B-#!'1$`*#!(%$;*<(,!#!&+*=!<*#!$*($,(,$,!&!=H-#$J!&t##./%#\x20',!/%?&:*/!&%&+4&)!&8#&%\xb4:*3!/%\x98:*6!/%\x02v',!6%3;!3@*/!&%$+4&)!&8#$%\xb4:!3%3;@*3!/%^T',!3!6%4;@*/!&%(+4&)!6%p;%99\x11#:!&8#(%\xb4:!3%3;@@./%99\x18#H-&!&%'+)*&!#B-$!#%'5",
"*#!(1$#*6!(%'+*(!/!6H-&4$))!#-#%&*24$)!'%2+!'%X+0\x05!'1$4*#!'1$2.&-#))!'%,5U#!2)\xe4$&/J$,!&%\x8c?\xeb%0!#!#%0vK.#5e-#!#%0!&%)+%q:!&%)TK.'+%4+0R.$B-#!$%25*&$,!#%&5.(!$:B',!&*#4&)!$%'5./1$#.3%q:!$!(+%#!#5:%25.$!#%#!$!&5%0vK+.#!&5.$5*(!3%(:',!#!(!#1$'%&:@%$@7$'!#!(+.(!(1$'%&@7$'!/!$!/1$#%&:@%$@7$#!&!",
"$+.(!(1$'%&@7$'!&!$0i&4&)!&1$#*&!#!(7$'!#!&!$+7$#)$,!#1$'.&%(:B-#!&%q:.$!'%0+v-#!#!'!&%&:@%$@7$'!#!'+.&!$!'5.'%(@7$'!#!$+.$!$1$'%&@7$'!&!'0i&)!#%2+*()!()\xd2$&/Jm#%05.2U#$,$,!$!(e',!$!(5%(e-&4$)!(!$!$%\x8b\xaeO#0b&#)!&!(+.'k##%\xc8}#E!'%$+8##%yE@-#!(%(+.6*'$,$,!$!6v-#(,!&!'+8##%G5%?&:%<W-&!$!'%&+.'C",
"-#)4&)$,!$!'e',!&!'+*/!$!'C',!/8##%kH',%\x1b\xaeO#*34()!$!'5*3)!3%(T-$!/k##%\xdd\x1d#E!/%$+8##%\xb5#E@B',%\x88\xaeO#*34$)!3%/T-$!/1##%\xdd\x1d\x92\xa0(E!/%'+8##%\xb5#E@-$%\xa1\xaeO#*34&)!'!$!$%\xa7\xaeO#0b&#)%&*/!'!(5%65%&W-#!31$'!'+*64&)!2%2+!&!$!60\xa6&!21$2%&:*/)!#!67$'!#!/7$#!2%0+U#)\x03($(J&|m#",
"%,+.3U#!3%o+!$!(!'!/07%\x06999q*'!31$o.(%9999qH',!3L$!*<%9999q*')$,!&1$\x1f.$%\x06999qH-#!$%9999qH-#!$B-#!&1$\xaa!$%(;0f$)!&!<A$\xaa!&!'7$\x1f$,!(%9999qH',%#*'%92*&4&)!31$U*'!31$!*/!38#1*$!3%#7$t!3%[+!3%t+0\x94$!31$\x84*&$J$,!31$[.6',!3%0+.2!$%?&:%$;.$1$u\xacF7$'!2!$1$\x8d\x1bF7$#!3!&7$\x04!3!67$G!3",
"%2+!31$0!31$`0\xdf$!31$4*$!31$2%&:B',!3%\x04+.6%\xb9\xc6O#%(0\xb7!$0\x8e$!3!/!'0\xdf$!31$'*$!31$#%&C-$)!&%g2e',!&0#)!$*&)%&4&)!6%\xa1\xc6O#%/0\xb7!$0\x8e$%#)*'!(B-#!/!(0f$)!#!&7$'!#!'7$#!3%,5U#)\x16($/J&|m#%05.&U#!&%\x11\xc5{#L$#A(2!&%\x8f\xc5{#L$#A(#$,$,$,%\x15\xa4a#8##%&5R$#$&)%\x15\xa4a#%$P##%\xa7",
"\xa4a#1$#.#B-#%\x18\xa4a#1$#.'',%\x12\xa4a#1$#.#%2+*(!#L(#FJ\x16F9\x06\x14gwibO9J\\*/(,!/\x00',(,!(.$%2+*(!#%}#5*#!$L(#F9\x06\x14gwibO9J\\./F9\x06\x14gwibO9J\xf2-#)!/F9\x06\x14gwibO9J\x16*/)!#!/\x91\x83%(n%;I+%'51$#.$%g2e',!$0#)!/F&\xbc!/\\*/!'%&5.'-#)%\xa7\xa4a#1$#*#)!#!#%4I%z+%q:.(+%<+.$B-#%\x12\xa4",
"a#1$#!(5!$0f$)%\x1a\xa4a#%#7$#%\x12\xa4a#!&L(#A$#%O\xa4a#!&L(2A$#%\x15\xa4a#%&P##!&%0+U#V)%\x0c\xc5{#%\xe8#%\x12\x87{#0\x1a$#)\x1d$$/J&|!&%$;%(@\x0e!$\x0eF!\x9fg*=!#1$#.&!#1$2.$5%&v',!#!$%$%'%'0\x94&!#1$2*$!#1$#*&)!#!$%$+./7$2!#1$'.6!$%$;+!=A$#$,$,!&!/5!'T',!#!/!'%'%'0\x94&!#1$'*6!#1$2*/4&)!'B-&)!'%",
"(:*&!'%&5%(e',!'%\x84:*2!6!/%$;+*'(,!(!3+.<8##*$!'%'+!<%&+8##7$#!'%2+!<%$+8##7$#!'!$7$#!'%4+!<%(+8##7$#!'%0+*'!2!3%'+.3C-#)!/!3+*/!&B-&)!&!/+!(!3+*'!6!/%$;+*$(,!$!'8##7$#!'%&+*'!$%'+*$!&%&5.&-#)*/)!#!/7$2)\xe4$&<J$,$,$,!&1$4.'!$%&+T',4&)!$!'5%&+*3!&1$2.4!$%';+.=*&$,$,$,$,$,(,!/!3+B-&!$!/+!'e-$!&%2+*",
"2!&%'+!&1$#*6!&%0+*&!/%&+*/1$#.<!21$#.2+!6!=1$2.)+5!(T-#)!$!/+.&%&5*34')!'%&5*3!'B-&!$!'e-$%#*/!'*&!4!3%';+.61$'.<!61$2.2+!61$#.6!=1$2.)+5!(e-(4')!'!$!$!'TK!'%\x1a\xafO#0u$#)!3%#%\x1a\xafO#0u$#)!$!'%\x18\xafO#0u$#)!'!3v-&!$!'e-$!2!<+!6!)+5!(H*/)!#!&7$'!#!/7$#V)!3!'%\x1a\xafO#0u$#)!$!'%\x18\xafO#0u$#",
")\x9a$&3J!&1$'*/!&1$#*$!&k&2*&(,$,$,!&%??(:',%#*(4&)!$!/H-&!$t##.&%#\x20',!$%&+*$!&%?&:*&%#*(4&)!$8#&%\xb4:*'!&%\x98:*(!&%\x02v',!(%3;!'@*&!$%$+*$%#*(4&)!$8#$%\xb4:!'%3;@*'$J!&%^T',!'!(%4;@*&!$%(+4&)!(%p;%99\x11#:!$8#(%\xb4:!'%3;@@*&!$%'+)*$!&%??(v',%#*(4&)!&%?6:%9\x12J@*(!&%99\x816+%=n%9\x03J@*&)!#",
"1$2.'!#1$#H',!#!'!/!$5.3%(S.6%$%&!(K+!3!6%(IC+%$%$0\x94&)!#!'%&+7$2!#1$'!'%&;+!&D&#!(*&4&)))\xd0(&/J$,!#8#2.'%'W-#!'B-#!#8#<.&B-#!#8#=./B-#!&%$W-#!/%'W-#$,$,$,!'!#8#..$%#!$%rT.$K.(v',!(!'5.(%?&:!&T-&!(!&5.(%?&:!/T-$!#%R+%&!$K.#!'+*(!&%&H-(%#*$!(8##%\x81&:%GH-(4')%\x0c\xa0{#%z%g\xd5O#0\x1a$#)%\x0c\xa0",
"{#%z%\x1b\xd5O#0\x1a$#)%#!/!(%?&:%\xa1\xd5O#0b&#)!&!(+*&$,$,$,$,!'%&5R'$&(#()$,$,$,!#8##%\x195R$#&/)!#8#&%_H-&4')!#8#&%GC-()%&*$$,!/%&5R$'#()!&8##%\x81&:%GH-(4$)!#8##%\x81&:%GC-&)%#*$!/%'C-&$,$,!&8##%\x195R$#&()!&8#&%_HV)!&8#&%GHV)%#V)!$)\x95$$RJ&|m#%05./U#$,!&1$2.(!&1$4.=T',!&1$0*6!&1$'*)!&1$#*4(,!",
"41$'.-!(%RI+*3!)1$#.$1$2.'',!$1$'.$!'%';+*R!3%&+*2(,!/!2L#/A#/!/!2L##A(#$,$,!$1$#%&H',!$1$4%<v-$!$!20tB-&4$)!$1$4%-I*<!$1$2*'(,!<B-$!'L##!'%/+*V!<%-5*<!'%-+*'!/L(#\x16!VL##!/L#/\x16gF#\xa9-#))!&!6%&+7$0!&!(%&+7$2!#!3L##A##!#!3L#3A#34/)!$%0+.$!RC-#))!&!(%&+.$7$2!6',!-!(!65%RI+.(!3L#3A#3!(!3L##A##)!$.",
"(!=C-#))!#%0P##)!/%0+U#)\x92$&-J!&8#4*(!&8#)*'!&8#=*/!&8#<*3!&8#2*6!&8#6*2!&8#3*<!&8#/*=!&8#'*)!&8#(*4!&8#$*-!&8#&*R!&8##*V!#1$2.&!#1$#H',!#0\x81&)!#!&%&+7$2!#1$'!&%(;+!$\x0e!V%G5\x0eF?&\\F=|!R%G5\x0eF?&\\\x0dF=|!-%G5\x0eF?&\\\x0dF=|!4%G5\x0eF?&\\\x0dF=|!)%G5\x0eF?&\\\x0dF=|!=%G5\x0eF?&\\\x0dF=|!<%G",
"5\x0eF?&\\\x0dF=|!2%G5\x0eF?&\\\x0dF=|!6%G5\x0eF?&\\\x0dF=|!3%G5\x0eF?&\\\x0dF=|!/%G5\x0eF?&\\\x0dF=|!'%G5\x0eF?&\\\x0dF=|!(%G5\x0eF?&\\\x0dF=9F!\x9fgF999999\xac\x92\xe2#\x0dA(#)g(&'J$,$,$,!&%9$e',!#1$X*($,$,!#!#1$4.&H',!#%`%0!#1$`.&K+1$#.$-&%#*&4$)!#1$2.$!&7$4!&!$7$24&)!#%`+!#%0+!&K*'(,!'*/!$.&%`+!",
"&%0+!&1$`.$K*'!&%`%0!$K+1$#.$-#)!/%#7$#)!(B-$$,!#1$o.$%$;%\x8d\xa4a#+.'1$#!#C',!(1$0!#H-&!(!&7$`!&-(4')!'!&7$#!&B-'4$)!(!&7$0!&-&4$)!#1$4.$!#1$2.#C',!#!$7$4!$!#7$2V)%\x95\x13a#%\x95\x13a#1$#%|!&%(n\x07:7$#V)!&!(7$X!#1$0.$',!&!$7$0!$!&7$X)!#1$`.#B-#!&!#7$`!#!&7$XV)V)%\x0c\x13a#%\x0c\x13a#1$#%|!$\x07:",
"7$#)\xba$&4J$,!$B',%<*/4&)!&!$+*R(,!&!6+8##%&5.4%?&:%$e',!$!6%&+.6C-&))!$*<%<*/!&*2(,!28##.'%&H-&$,$,$,$,!=.-%&+.=!$e-#!&!=+8##-#%&*((,!(!<H-&!(!2+!(%&+*(8##.)B-#)!'%6C-#%'*(!)%(W-&)!'%3W',!'*(4$)!'.(%'T-$)!4%?&:%&W-#!6!-v-&)!-!3!/%?&:.'%<H!(!'W@!(!'H!4%?&:%$T:@.'K*3!(!/!'K*/)!<%&5*<!2%&+.2!RC-#))!#",
"!37$#!#%$!/%?&:.#%3W!#%<HKP#')\xf8$&6J$,$,$,!#8#2.(B-#!#8#<',!#8#=B-&!#8#)B-$)!#8#.*$4$)!#8#.*$%&*&4&)!#8#.*$!(%(5%?&:%/T.&-#!$%r5%?&:%\x01&T-#%#*&!(%$C-#!#8#R%\x80&:%GH*&)!#1$#*'$J%#!#1$'./%$T-#l%#!'!/+%$58##.6%\x0c#H-#l%#!6%G5%?&:%=T-#l%&!'8##%GC-#l%#!(B-#l%#!#8#<B-#l%#!#8#=B-#l%#!#8#)-#l!#k&2!#%=",
"+8##%0;@%\x14f'H)*#!&B!$%<C@'J%#/!/B',!#V)!'!/+%&58##%\x0c#H!#@)%&:)\xff$&/Jm#%05.(U#!$%\xb9\x7f3T',$,!$B-#$,$,$,!&1$Y.6k&$.&%\x80?(5R$&#$)!$%/T-$)%&%#0L%???6:.'%0n*/!'%2n*34&)!$%&5!&T-#!(%#7$4!(F99990A$'!6%'+!&!(%'+0r!(1$'*&!(1$2.$!(1$40L%???6:.'%0n*/!'%2n*3!&B-#!$!&0f$)!#%#7$#!#%\x93#+%#%\x0b#0\x10",
"l!#%\xae&+!/P##!#!'%?&:!3%2;@D&\x17&!#%#7$\x84!#F9999O#A$\x04!#%#D&G!#%#7$t!#F99990A$U!#F&A$o!#F#A$`!#F9999O#A$4!#F&A$'!#F#A$\x00!#%\x93\x13O#L$#A$,!#%}\x13O#L$#A$\x09!(%0+U#V)%#!$%b\x7f3%f\x12O#0b&#)\xd2$&/Jm#%!5.'U#!'%3+!&!$0s$,$,$,$,$,$,$,$,$,!'8#3%'5R$&#$)!#%#P##46)%t*$!'8#6%$5R<$#######&#)!&1$!",
".3%1I*2!&1$o*&%#*$!3%&H*6$J(,!2!$./H-/!&!6-&l!/%1+*$!&!/+%0+8##-#)!&!$+%15)*6!&!/+%1+*$!2!/5%15*&!3%&H*/(,!/-(!&B-(!&%15*&!$8#0!$%1+*$-#)4()%y*$)!#%'P##!#!$P#&4()!&-#!'!6%c+%&!68#\x0a.&%rT.$K!&%#!$K0\x85!'8##-&)!#%g'D&#4&)!'8#&*&!'%&7$X!'!&P#\x98!'!'%\x98+7$`!(!'%`+%&0u&!#%#P##)!'%!+U#)\x8d$$)J&|m#%",
"05.(U#!(%#7$2!(F99999&A$#$,$,!&1$2.6B',%2*$4&)!6%(;*)!&1$'*4%2*2(,!6!35*<!)!3%(;.$5*=!$!4+.$L(#*-%#*/(,!$L(#!-\x16F????V\x1f',!/%&+*/!$%2+*$!=%25.=-&))!/!<W-$!/%&W',!(1$#!'H',!(0\x81&!(1$'*2)!2!'%(;+!3\x0e!-F!\x9fgA(#!(!'%&+.'7$2)!/!3+.3!6T-#)!(1$'*$!'%$T-#!'%re',!$!'!(%V+0\xbc4&)!$!'0\xc3&)!#!&7$0!",
"#!(1$#7$2!#!$7$'!#!$7$#!#!$!'%(;+7$4!(%0+U#V)%#!/!<%\x01fO#0b&#)\x01$$<J&|m#%!5.$U#$,!&8#\x0a%=H',!$%a\xc4O#8##P#`!$%\xb1\xc4O#k##D&p!$!&L#c.)A#r!$!&8#\x08P#\x86$,$,$,!)\x83.&%G5%?&:%<W-#!$8#s.(%G5%?&:%<W-#!$8#\x0f%G5.'%?&:%<W-#!$8#X%G5./%?&:%<W-#!$8#\x08%G5.3%?&:%<W-#!$8#l%G5.6%?&:%<W-#!$8#K%G5.2%?",
"&:%<W-#!$8#o%G5.<%?&:%<W-#!$8#\x86%G5.=%?&:%=T-&)!$%#P#'4&)!$!(!/+!6+!<+!&!'+!3+!2+!=+%(I+%\xe3#+%?&:%=^8#\xae\x7f,P#\xbd!$%'+!$%p+%-0_)!#!$L#=A#3!#!$L#'A##4&)!#%#P##)!$%!+U#)\xc7(&$J!#!&+*$$,$,!#1$'.(%&:-#!(%$:B-&!#1$#.(!&+*&!#!(5.#%g\x1ca#1$#H',!$1$'.(%(:%(C-&!$!(%|:7$'!#!&%&@7$'%\x81\x13a#!&7$#!$",
"!&7$#4$)!#!(0\xc2&)$,$,$,!$1$'.(%$:B',!$%w\x1ca#1$#H-$!$%g\x1ca#1$#H-(!$!(%q:.$0\xc2&!#!&!$+.&%&@7$'!#!&+!&7$#!#%g\x1ca#1$#C-&%\x81\x13a#!&7$#V)!$!(%|:7$'!#!&%&@7$'!#!&+!&7$#)!#!&0\x0dV)%w\x1ca#!#7$#%9\x1ca#%9\x1ca#1$#!&+.&7$#!#!&%&@7$'!#%g\x1ca#1$#C-&%\x81\x13a#%#7$#%g\x1ca#%#7$#V)!#%\x81\x13a#1$#!",
"&+.&%&@7$'%g\x1ca#!#7$#%\x81\x13a#!&7$#!#!&+!&7$#))i(&3J$,!(.'!$e-#(,!&!'+8##%G5%?&:%<W-&!$!'%&+.'C-#)!$*')$,!'!(5%(5%$W',4&)!(%0+*<!(%(+*'!$!(5%(5*3(,$,!$!'v',%#*24&)!6!&!'+8##.2%G5%?&:%=T+*6)$,!$!'T-#!3%$T-#!&!'+.(%&+8##%\x9a#5%?&:%\x08W-#%&*/!(8##.(%UH-$!(%\x81#H-$)!'%&+*($,$,$,!2%!5R\xee#&&##&&&",
"&&#&&###&&&&&&&&&&#&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&#&##&&&&&&&&&&&&&&&&&&&&&&&&&&&&#&)!(!<T-&%#*/4()%#*/!2%G5%?&:%<W-$!6%$W-$!(!<e-$)!3%&5*3!(*'4#)#)!#!'7$'!#!/7$#){$&'Jm#%!5.$U#$,$,$,!#8#2B-#!#8#<B-#!#8#=-#!#k&2%g2C-#!#1$#*&!#1$'.(%6v',!(B-$%&*'!&8##%8H-(!(%&H-$!&8#&%8H-(!(%$H-$!&8#$%8H-(!(%(H-$!&",
"8#(%8H-(!(%'H-$!&8#'%8H-(!(%/H-$!&8#/%8H-(!(%3H-$!&8#3%8H-(4$)!$%8!&!(0\xa1&%&*'!$1$#%&C-&4$)!#1$'.&B-&!#1$#!&+%&58##%\x0c#C-&)%#*'!#8#.%2C-#!$%\x03}#D&s!$!#L&RA&X!$%2+!$%s+%=0_!$8#2*')!$%!+U#!'%&:)\x8c$&2Jm#%05.(U#!&%2+*'$,$,$,(,!$!/.3H-&!'%&+8##B',!3%&+*/!'8##!'%4+*'B-&))%0%'0\x9e$.6B-&!3%&+*/!6!3",
"7$#!(%&7$4!(!67$2!(%'7$'!&%2+*2%&*3(,!$!/!$!/WK*<!2!/%4I+*'$,(,!<!/.&H-&!'%&+8##B',!/%&+*/!'8##!'%4+*'B-&))!&%&+*/!(1$'!3H',!(%'+!3%&%'%'0\x94&!(1$2*6)!6!3%$;+!&7$#!(!3%&+.37$44&))!#!(1$47$2!#!(L$'A$#4$)!#%#7$2!#F9999O#A$#4&)%'%00\x8c$#)!(%0+U#)\xbb$$6J&|m#%G5.(U#!$%\xb9\x7f3T',$,!$B-#!#%\x04+*<!&1$",
"Y%$+*&(,!$%&5*'%$*/!&%$+.2*6$,$,$,!&k&#.3%\x80?(5R$$#&)!'%'T-(!$%/5*'!&%=+*6!&L&$*=%&*/4&)!'!3T-$!3\x0e*=!'!35*'!2!3%&;+*6%#*/)!(!=A(0!(!27$4!(!/7$2!(%X+!#!(%2+0U%#!(1$o%-I!(8#!%/H.&K./',%&!(1$X!&K*&(,!(!&L#/A#\x86!(!&L##A(X!<!(%X+!#1$,0w&!&%-+*&!/%-5./-#))!#!#1$,%&+7$,!6*&!'.$-#))!(%G+U#V)%#!$%b\x7f",
"3%f\x12O#0b&#)\xc5$&(J$,$,!$!(e',!$!(5%(W-&4$)!(!$!$%\x15\xc0O#0b&#)!&!(+.'8##%_C-#!'8#&%AC-#!'8#(%yC-#!'8#$%\x80&:%[C-#!(%(T-#!'%(5.'k##%\xc8}#E!'%$+8##%yE@-#$,!(%'+.'!$e-#(,!&!'+8##%G5%?&:%<W-&!$!'%&+.'C-#)!$*')!'%&+./*($,!$!/v-#(,!&!(+8##%G5%?&:%<W-&!$!(%&+.(C-#)!$*()!$!'v-#!&!'+8##%kH!(!/W:*3)!#",
"!(7$'!#!37$#)a$&=J!&1$4*'!&1$2*2!&1$#*3!&1$'*<$,(,!3./!<H-&!&!/%1+.37$#%#*$!/%\x0a+8##.(%#!(%rT.=K*6$,!'1$#.)B-#!'1$'.(B-#!(%65%(T',%\x06&*$4&)%$*$$,$,!(%=5R'$&&#&)%'%#!(!)+%&58##%GHK*$4&)%#*$)%#%2!'8#c%&:K%#!6%2vK!$@%#%G!'8#0K@*$$,!6%=C-#!/%\xad+8##-#!$%O#@!$!/%c+%&!=Kk##%\xc8\xd6#HK*$)!$!28##:-#)!",
"#!3%15.&L#!A#!!#!&L#XA#X!#!&L#0A#0!#!&L#2A#2!#!&L##A##V)!#%$P##)\xcc$&'Jm#%G5.'U#!'%X+!$!(0U$,$J$,$J$,$,!'8#!.$%/C',!'1$o*/!'1$X*(!$%'C-&!/-$!'8#**(%$4/)!#%(P##4/)!(!/%-I+.3!/-&l%#*/4$)!(!/%-I+)*3$,(,!'%0+!&!(0q!'1$`*$!'1$0./%&:-&!(%-+.(!3C-#)!3*(%#*/4&)!(%-+*()$,!/%&C-#!(!3H-#!3!(5%-S*3(,!'%2+!&!(0",
"q!$!'1$4.6!$!6TK!$!'1$2%&:K*$!(%-+*(!3%&5.3-#))!/%JE%&:)*&!#!$7$'!#!(P#&!#!&P##)!'%G+U#)\xc8$&2J!&!$%(;+*=!#1$2*((,!&1$#*2$,$,!&1$'.$!#1$#!(5W',!#!(!$%$%$0\x94&!#1$2*(4&)!$B-&)!$%(:*/!#1$'*<%#*'!$%&5%(e',!$%\x0d:*3!<!(%&;+*$(,!$!'!2+.68##D&#!$%$+!6%&+8##D&#!$%'+!6%$+8##D&#!$%3+!6%(+8##D&#!$%2+*$!3!'",
"%'+.'C-#)!(!'+*(!/B-&)!(!/+!'!2+*$!<!(%&;+*((,!(!$8##D&#!$%&+*$!(%$+*(!/%&5./-#)*()!#!(7$2!&%2+.&!=C-#))\x15$&/Jm#%05.(U#!&!$+*6$,$,$,(,!$B-&!&%&+*/$,!&t##.'%#\x09-#!'%\x9a#5%?&:%lT-#!$%&5*$!/*&!'%G5%?&:%<W-&))%2%&0\x9e$.3B-&!3!'P##!(%&7$4!(!37$2!(%27$'%&*$(,!/!6C',!/%&+*&$,!/t##.'%#\x09-#!'%\x9a#5%",
"?&:%lT-#!&*/!'%G5%?&:%<W-$)!(1$'!$H',!(%'+!$%&%&%&0\x94&!(1$2*3)!$!3+!'P##!(!$%&+.$7$4!&*/4&))!#!(1$47$2!#!(L$'A$#4$)!#%#7$2!#F99990A$#4&)%&%20\x8c$#)!(%0+U#)\x18$&2J$,!&8#2%&:-#$,!&1$'.'',!&1$#./!'%$;+*2(,!'*(!/*3%#*$%#*6$,$,$,(,$,!3!6+./1$#.'%?#W-#!'%P5%]W-#!'%\x8e#:%\x94#5%~T-$)!$%&+*$!3!6%'+.6+!",
"2C-#)!&%&P#2%f\xccO#%\xbb#!3!(0|B-&43)!&!(%&5.<!$5.'7$'!&!/%'+./7$#!$B-&%f\xccO#%\xbb#!3!$0|-&!$*()!(%$;.&%'0\x9e$.$B-(!$!3!&0G*&!#!(7$2!#!&7$'!#!(7$#V)!(%$;!65!/+%'5*2!$!<C-#))!&%&P#24&)%'!&0\x8c$#)!#%9999q7$#)\xf8$&3J!#%4I*&$,$,!#%\xae\xbb\xae\xbb#W-#$J!&B',%'*(%#4&)%'*$!&%'0\x9e$.(B-&!#)*/$,!#B-#",
"!#%(:*$!#%'e',!#%\x81???#:*3!(*&(,!&F9999!A$#!&%1+F$A$#!&%!+F#A$#!&%X+F9999!A$#!&%0+F$A$#!&%2+F#A$#!&%G+*&!3!'%'+.'C-#)!$B-&)!(!'%4I+*&(,!&F9999!A$#!&%2+%#7$#!&%4+*&!$%&5.$-#))%X%'0\x9e$.&B-&!&!#7$`!&!(7$0!&!/7$4!&%#7$2!&F\x069990A$#!&%2+V)!$!&0\x8c$#)%'%X0\x97$#)\x88$&/J$,!#1$4.$!&W',!#1$2!&%';+./8",
"#4*3!#1$#*(!/1$'.$*&$,!$!#1$'.#e-#(,!&!(+8##%!C-&!#!&%&+.&C-#)!#*&)$,!3-#!$!/1$#.$5%'e-#!#!$v-$!$!(+8##%G5%?&:%=e-#%#*$!#!&W',!&!(+8##*$)!$%X;%X]%#\x20',!$%\x9a#5%?&:%\x08W-&)%#*$!#!&%&+.&W',!&!(+8##*$)!$%X;%X]%#\x09!$%\x9a#5%?&:%lT@*')!'V)!&!$%\x88\xc8O#0u$#)!$!#%\x8b\xc8O#0u$#)\xda$&(Jm#%,+.(U#!(%",
"#P#4!(!$7$2!(!&7$'!(%o+!(%'+0\xc5&$,$,!(1$o%9999qC',%G%'0\x9e$.'B-&!'!(1$U7$2!'!(L$oA$#!(%&7$X!(!'7$`!(%'7$0!(!(1$47$G!(!(L$'A(1!(%\x04+!(%1+0\xc5&!(1$\x04%9999qC',%4*&%&*$(,!(1$0!$H',!(%0+!$%&%'%40\x94&!(1$`*')!&!'+./!(1$\x847$2!/!(L$\x04A$#!(!$%&+.$7$X!&%4+*&!(%\x04+!(%1+0\xc5&!(1$\x04%9999qC-#))!",
"#!(1$X7$2!#!(L$0A$#4$)!#%#7$2!#F9999O#A$#4&)%'%G0\x8c$#)!(%,5U#)\xfe$&/Jm#%!5.'U#$,!&B',%K*/%\x87i{#*(4&)!&%25.31$#.(%&H',!&1$4*/!&1$2*(!&1$'*6!3%#7$#$,!3%JH-#!&%'5.&!&1$#%&5.&7$#!&-#!3%X0f$)!6%9999qH-&!'!/7$o!'!(7$X!'!67$`!'%2+!'%`+!$\x85??????\xb4\xa5h%J$J!$\x85########~.&!$\x85######\x11%d:',!$\xf0",
"4&)%#)%#!&K!$\x85##}???\xe0%YK0\xcd!'1$4*&!#!'1$2%&:.(7$2!#!&%#!(K7$'!#%#!&!(K7$#!'%!+U#V)!3!(%&57$#%\xb4*/%\x8d\xa8{#*()!(%&!(K!/%#!(K0\x9c$#)\xd9$&&Jm#%,+.3U#$,$,$,$,$,$,$,$,$,!&%&5R(/'&#)!3%G+!(!'0s%#*'!38#G%'5R$&3$)!3%'+!(!'0a&!31$2*&!$!31$4T',!3F&A$G!3%-7$\x84!3!&!$%-I+7$[!/!3%G+%$0u&)!#%#P##!3",
"1$'.#B-3!&!#%-I0f$43)!38#\x198#\x12\xc5F*(4()!3!3L#7A#\x0a!3!3L#\x19A(!!3%!+!/!$c##.(%?&:%\x19C-$4()!#!(!'!/!$c(#4()!3%G+!(!'0s!#%#P##!38#G%/H-$!3!3L#7A&s!3!3L#GA(0!#!3%0+!$c&#4$)!#!(P#&%'*')!#!'P##)!3%,5U#)\x87$&&Jm#%!5.'U#$,$,$,!#!$v',!&!$W-&!#!&v-$!'!#7$2!'!&7$4!'!'%4+\x0eF9999b0gA(X!'!'%2+\x0eF9",
"999b0gA(0%9\x06O#!'%0+!(0\x1a$#)!'!#7$2!'!$7$4!'!'%4+\x0eF9999b0gA(X!'!'%2+\x0eF9999b0gA(0%\x8e\x06O#!'%0+!(0\x1a$#)!'!&7$2!'!$7$4!'!'%4+\x0eF9999b0gA(X4&)!'!&7$2!'!$7$4!'!'%4+\x0eF9999b0gA(X)!'!'%2+\x0eF9999b0gA(0%u\x14O#!'%0+!(0\x1a$#)\xae$$/J&|m#%!5.$U#$J$,!&8##%&H',!&%&+0\xaa-&)!#1$2*(%04&)!$!&L",
"#3A#r!$!&L#&A(0!&%&+*/!#1$2.(%RI*'!#1$'*&$,(,!'B-&!&L#&!&%3+*3!'%R5*'!&%R+*&!$L(0\x16!3L##!$L#r\x16gF#\xa9-#)%04&)!$!/L##A(#!$!/L#/A#/!#8#0).&%?&:.'%0C./!#1$#!(5W',!#!(!/%&%R0\x94&!#1$2*()!#!'%0C'J!#1$'!(%RI+.'!&P##!'!$L(#A#&!'!$L#/A#3!(%&+/!()7$2!$%!+U#)\xdc$&'Jm#%!5.3U#$,!&B',%\x87i{#*&%K*#4&)!&1$",
"#',%\xb0i{#*&%\xc3#*#4&)!&%J7$#!&%25.2!21$#%&+.67$#!6',!3!27$o!3!&7$X!3!&%'+.67$`!3%2+!6!$!(!'!/0\x06&!31$4*6!31$2*<!/',!'!/0f$)!(',!$!(0f$)!&!&1$#%&+7$#!2!21$#%&5.&7$#!&B',!3%o+0\xab$)!#!<%&:.&7$2!#!6%#!&K7$'!#%#!6!&K7$#!3%!+U#V)#)!/',!'!/0f$)!(',!$!(0f$)!&!#0\x9c$#)\xa0$$'J(|m#%!5.(U#%`*$!#L(#.6*3",
"!6F\x8f6\xcf',(,!(%4+!$+.#%'5!3.2!3Fia#9.3Fia#|\xbc\x83.'%??(:%\x1d#S./%&;k#\x7f\xdcFD##!#%$5!'!/%\x1d#I5%??(:%&;k#\x7f\xdcFD##!$%'5*$!2F?\x8b\xd6'\x82-#))!3F<\x82',!$%$5.$!(%4++!3\x83.#!#%??(:%\x1d#S.#%\x1d#I5%??(:%&;k#\x7f\xdcFD##!#\x0e*3)!3\x00!6F#\xa9:B',!$%&5.$!(%4++!3\x83%&;8#\xd4\xdcFP##)!&!(",
"%4+!$+%`!$50W!(%!+U#)\xb2$&/J$,$,$,!$!$%(+%\x0d:.'H',!(%25*2%#*'4&)!(!'!$5.'!(!'TK*'!(',!&%?&:*3%&*6(,!$!/+8##!3H-'!'!/%&+./C-#))!'!(%25.2W-&)!&%?&:%\x06\x14g2I*/(,%9\x14g2!$!'+.61$#!/E.35!3@%9\x14g2!6%'+1$#!/E.35!3@:%9\x06\x14gq:%9\x06\x14gqC-&!'%2+.'!2v-#))!(!'C',!&%?&:*/%&*6(,!/!$!'+8##H',!'*/4()",
"!(!'%&+.'C-#))%#*6)!#!/7$'!#!67$#)\xd6&&2J!#%&+*'!#8##./%'H',!'8##V)!#8#6*3!#8#3*6$,!#8#'.&%GH!#8#/.2%GH:B',!#8#<*$!#8#2*(4&)!#8#<*$!#8#2*(!6%GC-#!3%GC-#!(%GC-#!$%GC-#%sV)$,!&!2C-#!&!6C-#!&!3C-#!&!(C-#!&!$C-#!#8#=!&C-#!#8#)!&C-#!#8#4!&C-#%sV)!'0\xaaB',%rV)!/!/%#C5%p+)\xdc$&/Jm#%,+.'U#!'!&7$X!'!(7$o!",
"'!$L(#A(2!'!$L(2A(0!'%U+!&!'%2+0a&!'1$1*/$,!'1$t.3%-I%\x1a\xd9$!3%\x9flT.2K.&B-#!'!/7$[!'F&A$G!'%-7$\x84!(!'%G+%$0u&!&%-H-#!&%-5*6!/%-+*$%J*&(,!'%$%#!&K7$\x04!'%\x92\xb0O#%&!&K7$G!'%-7$\x84!'!$7$[!(!'%G+%$0u&!&%&5*&!$%-+*$!6%-5.6-#))!#!2'J%#/!#!3%gl57$'%&)P##!'1$U.#',!/!#%-I0f$)!'%,5U#)\xdc$&/Jm#%,+",
".'U#!'!&7$X!'!(7$o!'!$L(#A(2!'!$L(2A(0!'%U+!&!'%2+0\xca&!'1$1*/$,!'1$t.3%-I%\x1a\xd9$!3%\x9flT.2K.&B-#!'!/7$[!'F&A$G!'%-7$\x84!(!'%G+%$0u&!&%-H-#!&%-5*6!/%-+*$%J*&(,!'%$%#!&K7$\x04!'%\x92\xb0O#%&!&K7$G!'%-7$\x84!'!$7$[!(!'%G+%$0u&!&%&5*&!$%-+*$!6%-5.6-#))!#!2'J%#/!#!3%gl57$'%&)P##!'1$U.#',!/!#%-I0f$",
")!'%,5U#)\\$&6Jm#%05.(U#%=*$!#1$#.'*#!'%\x8f6e',(,!(%3+!$+./%'5!#.3!#%ia#S.#%ia#I5.6%??(:%\x1d#S.2%&;k#\x7f\xdcFD##!/%$5!6!2%\x1d#I5%??(:%&;k#\x7f\xdcFD##!$%'5*$!3%?\x8b\xd6'W-#))!#%<W',!$%$5.$!(%3++!#!#%??(:%\x1d#S.#%\x1d#I5%??(:%&;k#\x7f\xdcFD##)%#!'!#KB',!$%&5.$!(%3++!#%&;8#\xd4\xdcFP##)!&!(%3+!$",
"+%=!$50W!(%0+U#)\xd5$$'J&|m#%G5.$U#!&1$#%9999qH',!&1$4!$%#7$t!$F99990A$U1$#.(1$#*'$,!(1$'.(%&:',$,!(%&n.(B-#!$%U+%#!(0\x8c&!$1$t*/!(B-#!$1$1!/+!'!(0\x01$)!$!(!/+7$t4&)!$%U+%9\xbf{#!'!(0\x02l)!$!$1$t.(7$!!$!$L$U.3A(X!&!(7$2!&!3A$#)!&1$2*(!&%#7$2!&L$#*3!&F99990A$#!$!(7$0!$!3A(2%4%'0\x9e$.&B',%'%40\x97",
"$#)!&!$1$07$2!&!$L(2A$#!#%\x95\xbf{#7$'!#!&7$#!$%G+U#)\xd3&&(J$,$,!#8#2.&B-#!#8#<.$B-#!&%'C-#!$%'C-#!#8#..&%#!&%rT.&K.$%2T-&!#%R+%&!&K.#8#6.&%\x93#H-#!#8##%G5%?&:%=I!#8#&%G5%?&:+%=I!#8#$%G5%?&:+%=I!#8#(%G5%?&:+.$%\x8f6T-#!#8#'%G5%?&:%=I!#8#/%G5%?&:+%=I!#8#3%G5%?&:+%=I!&%G5%?&:+.#%\x1a0e-#!#!$5%\x9d&",
"T*()!(V)%6!$%\x1a\xd5O#0u$#)\x83$&(Jm#%!5.'U#!&B',%\x87i{#%K0\x9c$#)!&1$#.(%\x80???6W',%\xb0i{#%\xc3#0\x9c$#)!&!(%&+7$#!&%25.(!(1$#%&+./7$#$,!/',!'!(7$o!'!&7$X!'!&%'+./7$`!'%2+!/!$0\x98!&!&1$#%&57$#!(!(1$#%&5.&7$#!&B',!'%o+0\xab$)%#*&%#*$$,!'1$2./%9999qH-#!'1$4*(!'1$0.&!/e',!(*$4&)!&B',%&*$!(!/0f$4&",
")!(!/%&!&0\xa7&.$B-$)!#!&7$'!#!$7$#!'%!+U#V)#)%&!&0\x8c$#)\x7f$&3J!#1$2.'*$$J%&!&%9&T-#l%$!&%90T-#l%(%'!&%99'TK).3!#1$#!'5W'J!#!'!3%&%&0\x94&!#1$2/!$)!#1$'+*$$,!&%9&e',!&%\xb4:%9J@*/!&%3n*(!&%90T',!$!/P#&!$!(%O&@P##4$)!&%4n*6!(%\xb4:%9J@*(!&%??(v',!$!/P#$!$!(P#&!$!6%}&@P##4$)!$!/P#(!$!(P#$!$!6%\xb4:",
"%9J@P#&!$!&%pn%^@P##4&)!$!&P##)!#!'!3+7$2%#)\xc2$&3J!#1$2.'*$$J%&!&%9&T-#l%$!&%90T-#l%(%'!&%99'TK).3!#1$#!'5W'J!#!'!30\x8c&!#1$2/!$)!#1$'+*$$,!&%9&e',!&%\xb4:%9J@*/!&%3n*(!&%90T',!$!/P#&!$!(%O&@P##4$)!&%4n*6!(%\xb4:%9J@*(!&%??(v',!$!/P#$!$!(P#&!$!6%}&@P##4$)!$!/P#(!$!(P#$!$!6%\xb4:%9J@P#&!$!&%pn%^@P",
"##4&)!$!&P##)!#!'!3+7$2%#)\xc4$&'Jm#%\x0b#5.$U#!$%X+!#0\x12&%&*($,$,$,!$8#X%&H',!$!$L#lA#V!$!$8#.P#\x0f!$!$8#\x08P#R!#0\xaa.'B-$!'8#3.(%=e-(%<!(5./!'8#6.'e-&%\x0c\xa0{#%z%\x92\xbbO#0\x1a$#)%#*(4&)!$%&7$\x8a!$%&7$\x85!$%\x11\xc4O#7$,!$%&7$\x04!$%\x11\xc4O#7$G!$%&7$U!$%\x11\xc4O#7$!!$!$%\x0f+7$\x09!$!",
"'7$t!$!/!'57$\x84!$!#%(+.#7$X!$!(7$o!$!#!(+.#7$1!$!#!'+7$[!&!$%X+%60u&%\x19*()!$%\x0b#+U#!(V)%\x0c\xa0{#%z%\x18\xbbO#0\x1a$#)\xf1&$/J$|!&%&n!&+.(',(,$,$J!&!(%&5.(W',!#L(#*6!#!#!(%(;+.$L(#A(#!$!6A(#%#4&)!(!&5)./%&;.'%&@.$!&!(!&!(TK.3e-#(,!'%$+.'!3T',!$!#!$%(;+L(#!#!'%(;+L(#\x05+*$)!#!/%(;+./L(#.6!#!$",
"%(;+.'L(#.2\xcf-&!'!6\xcb$#!/!2\xcb$#!/!2F!w\xcb$'!'!6F!w\xcb$'!$./%&;.'%&@.$!3T-#))!(-#)))f$&/Jm#%!5.'%#7$X!'F#A(0!'F#A(2!&!$+*6(,!(%zW*3$,$,(,!&.$!6H-$!3-$!$8##./%G5%?&:%=T-&!$%&+*&!/%!@%\x0c#C-#)%\x93#*/)!'%2+!(+!/P##!$%&+*&!(%&@*3$,(,!6!&.$H',!3*(4()!$8##./%G5%?&:%=T-&!$%&+*&!/%!@%\x0c#C-#)%\x93",
"#*/)!'%2+!3+!/P##!$%&+*&!(%$+*(4&))!#!'1$X7#0!#!'L(0A#2!#!'L(2A##!#!(P#`)\x16$&/Jm#%05.'U#!&1$4!&1$'+*(!$%$C',!&1$`!(+*()$,!(%#\x09-#%&*/!(',%&*3!(%&0\x9e$./B-&)!&!$%(;+*3%#*$!'%#7$4!'!/7$2!'!(7$'(,!&1$#*6$,$,!&%'+1$#.(!'1$'!$5W',!'%'+!$!(%&%&0\x94&!'1$2*/!'1$4*$4&)!(B-&)!$!/+!6!(0Gl)!'!$!(+.$7$4!&%",
"2+.&!3C-#)!#!'1$47$2!#!'L$'A$#!'%0+U#V)!3!(0\x8c$#)\xa6$&'Jm#%05./U#!/%'+!&!$%#0V%/!/1$4.'!'%/eK*&!/1$2*($,$,!'B',%&*$4&)!&%-I.3%&0\x9e$.$B-&!$!(L#3A#/!$!(L#&A##$,!'%&H-#!$!(L#`A#p!$!(L#VA#-!'%$H-#!$!(L#.A#\x98!$!(L#\x86A#l!'%(H-#!$!(L#GA#t!$!(L#\xcdA#\xb3!'%'H-#!$!(L#\xcbA#_!$!(L#_A#\x04)!&*3)!#!37",
"$2!#!$7$'!#!&7$#!/1$'.#',!(!#%RI0f$)!/%0+U#V)%&!30\x8c$#)\xb8$&6Jm#%05.3U#!&1$o*6$,!&1$!.2',!2%4I*=%(*<!$%?&:*)!6*/(,$,!/8##!)C-#!/%2+1$#!'C-#!/%'+1$#!(C-#%(*$4()!/%4+*/!<%&+*<!=%45.=-#))!&1$X!2H',!&%X+09$!&1$o*6)!&!2%&+7$!!6!2%4I+./!'7$2!/!(7$'!/!$P##!3%#D&4!3!(7$'!3!(!'+7$2!&1$`*(!&%4+!3%'+0\x16&!",
"&1$`!(5*<)!#!<7$'!#!$P##!3%0+U#)\xac$&(Jm#%05.'U#$,$,$,!&8#..(%-C-#!&8#R%_C-#!&8#V%AC-#!&8#0%\x80&:%[C-#%(*/$,!&8#mR'#(($()!&1$'%RC-$!'%y!&1$#%R0\xa1&4$)%(*/$,!&8#mR'#$$&$)!&1$'.$%&!(%&+!(%reK%?&:C-&!&1$#*($,!$%6v',!(*&!$*3(,!&8##%yH-$!&%&+*&!3%&5.3-#)4()!'%2+%y!(!$0\xa1&!'1$2%&C-$)!$!(+%&58##%\x0c#",
"H-&)%$*/)!#!/P##!'%0+U#)\\$&)Jm#%05.'U#!&1$[*(!&1$\x04*2!&1$1*<!&1$U*$!&1$o*=!&1$X*/!&1$0*)!&1$4*3!&1$'*4!&1$#*6$,!&1$\x84.&%$T-#!&%re',!(!&!'%V+0\xbc4&)!(!&0\xc3&)!6',!4!60f$)!3',!)!3%';0f$)!/',!=!/%1I0f$)!$',!<!$%-I0f$)$,!#1$\x1f.$%\x06999qH-#!$%9999qH-#!$B-#!#1$\xaa!$%(;0f$)!#!&7$\"!#!(7$\xaa!#!2",
"7$\x1f!'%0+U#)\x0c&&'J$,$,$,$,$,$,$,!$8#../%<5%?&:%3W-#!$0~-#$,!$8#2.3B-#!$8#<.6B-#!$8#=.2B-#!$8#)-#!2%'C-#!$8#R%GC-#!3%\x80&:%$C-#!$!/+%-+8##%G5%?&:%<W-#!6%(5%?&:%$T-&)!(%?&:R($$&()!(%?&:R$('$)!'%?&:-&)!#%#P#R4()!#%$P##V)!#%&P#R4&)!#%$P#R!#!&P#&!#%&P##V)!#!&P#&!#%&P##)\x88$&$Jm#%!5.$U#%&!&%R+.'!&8#",
"../%reK*($,$,$,$,$,$,!/%-5R3$&(((#()!$%p+!'%-0_!$8#p-&4$)!'8##%GC-&!&%V+*()!(8##%_C-#!(8#&%AC-#!(8#$%\x80&:%[C-#!(1##%\xc6\xe5\x1d\x06(H-&!$%p+!(%-0_%&*&%#*(!$8#p',!$!$L#`A(#!$!$1#o7$2!$8#z*(%#*&)!#!(P#&!#!&P##!#!$L(#A#$!#!$1$27#=!#%#P#R4$)!#%(P##4&)!#%$P#R!#%\x062D##)!$%!+U#)\xd2&$$J&|!#!&k##%\xc6\xe5",
"#E!&%$+8##%[E@'J%#/!#!&L#(.'A#&m#%05.$!&8#).(P#2!$!&8#(%G5%?&:!&8#'%G5%?&:%&;+!&8#/%G5%?&:%(I+!&8#3%G5%?&:%$;+!&8#6%G5%?&:%/I+!&8#2%G5%?&:%3I+!&8#<%G5%?&:%6I+!&8#=%G5%?&:%(;+!(%G5%?&:%<I+%??(:%)^8#\x88\x7f,P#<!#!$k&2D#<!$!'A(#%&)P##)\x0c&$/J$|%`*(!&.2F\x8f6\xcf',!$%'5*'(,!(!'+./!2.<!2Fia#9.2Fia#|\xbc",
"\x83.3%??(:%\x1d#S.6%&;k#\x7f\xdcFD##!/%$+!3!6%\x1d#I5%??(:%&;k#\x7f\xdcFD##!(%'5*(!<F?\x8b\xd6'\x82-#))!2F<\x82',!$!(%$5.(+!2\x83.'!'%??(:%\x1d#S.'%\x1d#I5%??(:%&;k#\x7f\xdcFD##!'\x0e*2)!2\x00!&F#\xa9:B',!$!(%&5.(+!2\x83%&;8#\xd4\xdcFP##)!#%`!(57$'!#!$!(+7$#)\x11&&(Jm#%G5.$U#!$%0+!&\x0eF9\x8f\xdb\xae",
"\xfco\x0d!$%X+0\xc6&$,$,$,$,$,!$1$`.&B',!$F#A#\x86!$F#A(X%&*'4&)!$1$0*(!&%&0\x9e$.'B-'!'!(!&0Gl!$F#A#\x86!$F#A(X!&%-W-&)!$%X+.(!'!&0Gl!$%2+!(!&0\x85!&%-H-#!$8#2%&:-&)!#%#P##4&)!$%X+.(!&+!$8#<P##!#!(!&%&+0_)!&',!'!&0f$)!$%G+U#V)%&!&0\x8c$#)\xa0$&'Jm#%\x0b#5.$U#$,$,!#0\xaa.('J!(8#3.'%=e-&%<!'5./!(8#6.",
"(T-$!$%&7$\x8a!$%&7$\x85!$%\x11\xc4O#7$,!$%&7$\x04!$%\x11\xc4O#7$G!$%&7$U!$%\x11\xc4O#7$!!$%&7$`!$%\x11\xc4O#7$0!$%(7$4!$!#7$2!$!#%4+7$\x09!$!(7$t!$!/!(57$\x84!$!#%(+.#7$X!$!'7$o!$!#!'+.#7$1!$!#!(+7$[!&!$%2+%<0u&%\x19/%&)!$%\x0b#+U#V)%\x0c\xa0{#%z%\x18\xbbO#0\x1a$#)%\x0c\xa0{#%z%\x92\xbbO#0\x1a$#)\xd6",
"&&(J$,$,$,!#%'5./1$#.'%q:.3%'%2!'%(:.'K!&+e',!'%#!&%\xb3+.'!3TK-&$,!$%<e',!$!(0J.$-&%#V)!#!(0\x8aV)!(!&!&!(WK.(',!$!#!(0\x01$)!/1$#.(%q:./!&%'%2!(%(:.&K+T-$!&%#!'!/TK-(!#0y!$V)%9\x96{#%\x03\x96{#0\xc1$#)%O\x96{#%\x11\x96{#0\xc1$#)%9\x96{#%\x03\x96{#0\xc1$#)%O\x96{#%\x11\x96{#0\xc1$#)\x9c&&(J$,%\xad%",
"#!&%O\xc5'eK.$!$%z+.$!$%$;1$\x18\x7f,!&WK.$!$%<+.$!$%$;1$\x18\x7f,!&WK.$!$%/+.$!$%$;1$\x18\x7f,!&WK.$!$%$+.$!$%$;1$\x18\x7f,!&WK.$!$%&+.$!$%$;1$\x18\x7f,!&WK.$!$%&+.$!$%$;1$\x18\x7f,!&WK.$!$%$;1$\x18\x7f,!&v+.'B-#!&!'%$;%O\x7fO#+1$#5.&%<W-#!&%G@*$%&*()!#!$P#&!#!(P##)\x11&&$J!#1##*(!#!&1##7##!&!(7##$",
",!$%$n.(%&H-#!#1#'*'!#!&1#'7#'!&!'7#'!(%$H-#!#1#2*'!#!&1#27#2!&!'7#2!(%(H-#!#1#4*(!#!&1#47#4!&!(7#4)$,!$%(:.(B-#!&!$%o:.'+*&!#!'+*#!#!(%&H'J%#/!#k##*(!#!&k##D##!&!(D##!$%&:B-&%$).$+.#8##*(!#!&!$+.#8##P##!#!(P##))\xe8&&(Jm#%O&5.$U#!#B',%\x87i{#%K0\x9c$#)!#1$#.(%\x80???6W',%\xb0i{#%\xc3#0\x9c$#)!#!(%&",
"+7$#!#%25.(!(1$#%&+.'7$#$,!'',!$!(7$\xa7&!$!#7$\x12&!$!#%'+.'7$\x1a&!$%2+!'!&0f&!#!#1$#%&57$#!(!(1$#%&5.#7$#!#B',!$%\xa7&+0\xab$)%\x12&%'0\x9e$.#B-&!#%#7$2!#F\x069990A$#!#%4+!$%2+%\x8b&0Gl!$%O&+U#!#%2+V)#)%'%\x12&0\x97$#)\xdf&&'J$,$,$,$,!&8#.%=C-(!&0~.'B',!&8#2./B-'!&8#<.3B-'!&8#=.6B-'!&8#)-'!6%'C-'",
"!&8#R%GC-'!/%\x80&:%$C-'!&8#\x0f%G5%?&:%<W-'!3%(5%?&:%&W-')!$%?&:R2$#&&&&&(&)!(%?&:.&%(W-#!&%$H-#4$)!#%$P##V)$,!'-#4&)!#%&P#R!#%\x06pD##V)!#%(P##)\xd3&&'Jm#%,+.$U#$,$,!#0\xaa.('J!(8#3.'%=e-&%<!'5./!(8#6.(T-$!$%&7$\x84!$%&7$t!$%\x8f\xc0O#7$1!$%&7$`!$%\xe7\xb0O#7$0!$%(7$4!$%(7$'!$%\x18\xc0O#7$#!$!#7$2",
"!$!#%4+7$[!$!(7$U!$!/!(57$\x04!$!#%(+.#7$X!$!'7$o!$!#!'+.#7$!!$!#!(+7$G!&!$%20u&%\x19/%&)!$%,5U#V)%\x0c\xa0{#%z%\x18\xbbO#0\x1a$#)%\x0c\xa0{#%z%\x92\xbbO#0\x1a$#)\x8f&&(Jm#%!5.(U#!&B',%\x87i{#%K0\x9c$#)!&1$#.'%\x80???6W',%\xb0i{#%\xc3#0\x9c$#)!&!'%&+7$#!&%25.'!'1$#%&+./7$#!/',!(!'7$o!(!&7$X!(!&%'+./",
"7$`!(%2+!/!$0\x1e!(1$4*$!(1$2*/!&!&1$#%&57$#!'!'1$#%&5.&7$#!&B',!(%o+0\xab$)!#!/%&:.&7$2!#!$%#!&K7$'!#%#!$!&K7$#!(%!+U#V)#)\xb5&&'Jm#%!5.$U#!&B',%\x87i{#%K0\x9c$#)!&1$#.(%\x80???6W',%\xb0i{#%\xc3#0\x9c$#)!&!(%&+7$#!&%25.(!(1$#%&+.'7$#!'',!$!(7$o!$!&7$X!$!&%'+.'7$`!$%2+!'0\x09!$1$4*'!$1$2*/!&!&1$#%&5",
"7$#!(!(1$#%&5.&7$#!&B',!$%o+0\xb5&)!#!/%&:.&7$2!#!'%#!&K7$'!#%#!'!&K7$#!$%!+U#V)#)}&&<Jm#%!5.'U#!(1$'*6%&*/!&1$#*=!(1$2.(*)!'%`+!=0\xb1$!'1$X*3$,!'1$`.<B-#$,!(',!(%$;*/!'1$o*((,!61$#*4!'%2+!40\x92$!'1$4*2!'1$2%&:-$!3!(!20&!(%&+*(!6%'+*6!/%'5./-#))!&%'+!$%/0\xb7!30\x8e$%#*/4&)%&*/!3%g2e',!30#)!2*3)!#",
"!37$'!#!/7$#!'%!+U#)\x18&&(J$,$,!&8#.%=C-#!&8#R%_C-#!&8#V%AC-#!&8#0%\x80&:%[C-#!&8#2.'%(C-#!'B-#!&8#<.'B-#!&8#=B-#!'%$W-#!&1$#*/$,!&1$'.'%&v',!'-&4()!'!/+%$58##.3%\x0c#H-#!3%G5%?&:%<W-&)!'!/+%&58##%\x0c#C-&)!#%(P##V)!#%&!&!$!(0\xb0&)\xdb&$'J&|m#%!5.(U#!&1$#%9999qH',!&1$4!(%#7$o!(F99990A$`1$#.$1$#*/$",
",!$1$'.$%&:',$,!$%&n.$B-#!(%`+%#!$0\x8c&!(1$o*'!$B-#!(1$X!'+!/!$0\x01$)!(!$!'+7$o4&)!(%`+%9\xbf{#!/!$0\x02l)!(!(1$o.$7$0!(!(L$`.3A(2!&!$7$2!&!3A$#)!#%\x95\xbf{#7$'!#!&7$#!(%!+U#)\xc1&&(Jm#%!5./U#$,$,$,$,!$!(W',!&!(+8##%G5%?&:%=T-&)!#%#7$#4&)!/%4+.6!&!$!(%#!'0.!/!6%#0o!/1$#%&H',!/1$X.&B-$!/1$'%&5.$!&",
"e-(!/1$`.&!$%';+1$'*$%&*3!&1$#*()!#!$7$2!#!(7$'!#!37$#)!/%!+U#V)%#%#%\x81\xafO#0u$#)!$!&%f\x03O#0u$#)\x03&&'J!#1$'*$!#1$2.(',!$*&(,!&1$#.'',!&%'+1$#!'%$;0f$)!&%4+*&!(%&5.(-#))!#1$#.&',!$!&%4I0f$)!#1$0*$!#1$`.(',!$*&(,!&1$#.'',!&%'+1$#!'%$;0f$)!&%4+*&!(%&5.(-#))!#1$4.#',!$!#%4I0f$))\x9a$&(Jm#%G5./U#%",
"\xa7\x1ca#%\xa7\x1ca#1$#.3%&+7$#$,$,$,$,$,$J%#!3%#\x09-#l%&%\x12\x1ca#8##-#l%\x12\x1ca#%&P##%\x1a\x1ca#%\x1a\x1ca#1$#%&+7$#%$)%?&:R(&'#')%\x17\x1ca#1$#.3%#\x09-#!3!3%&+.6\xbe-&%\x17\x1ca#!67$#!/%\x17\x1ca#7$o!/%\x8b\x1ca#7$X%\x8b\x1ca#1$#',!/%0+!#!&1$`c&#!/!'P#8!/!(P#t!/!$7$1!/!/L(0A$!%\x8b\x1ca#1$#",
"!/%!+%\x03\x1ca#1$#1$`c&#)!/%X+1$'.#!#1$#.#%&57$#!#%#\x8a',%\x1c\x88{#%\x8c#%\x11\x88{#0\x1a$#)%\x12\x1ca#%#P##!(-$)#)%u\xbf{#%o%\x1a\xbf{#0\xc4$#)#)!/%2+!#!&1$Xc&##)(##)\xc3&&(J!#%(;*&$,$,!#%????&W-#!&%\x0c???6W-#$,!&B',%2*$%#*#4&)%2*(!&%20\x9e$.$B-&)%\x0b#%'0\x9e$.&B-&!&F#A$\x09!&!$7$\x85!&!#7$,!&",
"%#D&\x84!&%#7$[!&F99990A$G!&F&A$1!&F#A$!!&F9999O#A$X!&F&A$0!&F#A$2!&F\x069990A$#!&%2+V)!(!&0\x8c$#)%'%\x0b#0\x97$#)\xca&&&Jm#%05./U#$,!&',!/%'+!&!(!'!$1$0c(#$,!/1$'.$!/1$4.&v',!/1$2*(4&)!$%$;*$!/1$2*'!&B',%'*(!'!$0f$4&)!'!$%'!&%$;.$0\xa7&.(B-$)!#!&7$'!#!(7$#!/%0+U#V)!(%g2e',!(0#)%\x15\x87{#%\x1e0\x9c",
"$#)%'!$0\x8c$#)\x9f&&&Jm#%05.(U#!$!&!$+.&W',%#%#0\x8c$#)!(%'+!#1$#.$!#1$'%2!&!$%&;.$!&!$WK.&!&%2vK.&0\xdf&!(1$'%&H',!(1$2!(1$40\x8c$#)!(1$2*$!#!&7$#!#!$7$'!(%0+U#)\xba&&&Jm#%05.(U#!(%$+!&!$0s$,$,$,$,$,$,!(8#$%'5R$#'&)!(8#(.$%)5%/T-&!$%cH-&4()!&1$!%&W-$%-%&0\x9e$.&B-&!&!(L#2A#/!&!(L#(A##!#%&7$2!#!&7$",
"'!#%&7$#4()!#%#7$2!#F99990A$#4$)%&%-0\x97$#)!#!&1$o!&1$!0\xb3)!(%0+U#)\xac&$'J$|!&',!&%&C',!#!&%(;+*'!#%2.(+*$(,!$L(#.3!$%25L(#.6\x05',!(*&$J(,!#!&+./!6A(#!#!&%2H-&l!&%25*&!3!/%05L(#.6\x05-#)!#!&+)!3A(#)!(%2+*(!$%2+.$!'C-#))V)#)\xca&&(Jm#%05.(U#!#B',%\x87i{#%K0\x9c$#)!#1$#.$%\x80???6W',%\xb0i{#%\xc3",
"#0\x9c$#)!#!$%&+7$#!#%25.$!$1$#%&+.'7$#!'',!(!$7$4!(!#7$2!(!#%'+.'7$'!'!&0\xf9&!#!#1$#%&57$#!$!$1$#%&5.#7$#!#B',!(%4+0\xab$)!(%0+U#V)#)\x83&$$J&|%&*3%'*/$,!'\x0e!$\x0e|.6F!wF#\xa9',%#*$4&)!6\x83.$%9999q!(5W',%#*$4&)$,$,$J!&1$#./',!&1$'!'!/I!(!$0\xa7&4&)!$B',!(*/4$)!$!(0\x9e$)./-#!#!(7$'4&)!#!/7$'%#*",
"3)%2*/)!#!/+!$7$#!#!37$#)\x83&&(Jm#%!5.$U#!$!&7$0!$!#L#/A#/!$!#L##A(#$,$,!$0\xaa.#'J!#8#3.(%=e-&%<!(5.'!#8#6.#T-$!$!'!#57$o!$!$%(@!(+!#+7$X!&!$%X+%&0u&%\x19/%&)!$%!+U#V)%\x0c\xa0{#%z%\x18\xbbO#0\x1a$#)%\x0c\xa0{#%z%\x92\xbbO#0\x1a$#)\x0d&$J%&*/%'*'$,!(%????6W',%#*(4&)$,$,$J!&',!$!&%&!(0\xa7&4&)!(B',",
"%&*'4$)!(%&0\x9e$).'-#!#%&7$'4&)!#!'7$'%#*/)%2*')!#!'+!(7$#!#!/7$#)\xc9&&(Jm#%05.$U#!#B',%\x87i{#%K0\x9c$#)!#1$#',%\xb0i{#%\xc3#0\x9c$#)!#%J7$#!#%25.(!(1$#%&+.'7$#!'',!$!(7$4!$!#7$2!$!#%'+.'7$'!'!&0\x9c&!#!#1$#%&+7$#!(!(1$#%&5.#7$#!#B',!$%4+0\xab$)!$%0+U#V)#)\x88&&(Jm#%05.$U#!#0\xaa.#'J$,!#k&'.#%\xb2",
"$v',!#%(;.#1$\xa1\x92%*(!#1$\x17\x92%.#%&0\x9e$.'-&%&!#0\x8c$#)!#%\xc5$%\x1d\xbbO#0u$#)!'!(!#0G*(!$%#D&4!$!#!(+7$2!$!(7$'!&!$%'+0\x16&!(!#0f$%\x19/%&)!$%0+U#)\xaf&&(J$,$,!#1$4.$!&W',!#1$'*'!#1$2!&%';+.(1$'.$!(1$#.(T-&!$!'W-&$,!$!(5%3v-#$,!#1$#!(+.$8##%G5R=&''''''''#')!$8#&%AC-(!$8#$%\x80&:%[C-()%#V)",
"!&!$%\xb1\x03O#0u$#)!(!$!'%\x8d\x03O#0b&#)!#!&%&+0\x88&)\x0b&&&J%\x11\x17{#8##*#%\x11\x17{#%&P##$,!#%&C',%\x95#%'0\x9e$.#B-&!#%\x11\x17{#7$^!#%\x06999q7$Y!#%#D&\"!#F&A$\x1f!#F#A$\x00!#F99990A$\x09!#F'A$,!#F#A$[!#F99990A$G!#F'A$1!#F#A$!!#F9999!A$X!#F'A$0!#F#A$2!#F\x069990A$#!#%2+V)%\x12\xabO#%\xc2&%\x81",
"\xabO#0\x1a$#)%'%\x95#0\x97$#)\xd0&&(Jm#%05.&U#%&*$$,$J!#%&:',!#%&n.#B',!#4$)!#%&0\x9e$.$B-$!$%\xde\xb8O#!#0Gl!#4&)!&%'+!#0x!&1$'*#!&1$2*$!&1$4)*(!$!(06!#',!$!#0f$)!&%0+U#V)%&!#0\x8c$#)\xa0&&&J$,$,$,!$%?&:%&5R'#&$$&)!(%?&:.$%(W-#!$%$H*'4&)%&*')$,!&8#m%$H-#!&0\xf4!':-#!#%(P##V)!#%\x06'D##!#!&8#R%_C!&",
"8#V%AC@!&8#.%r5%?&:%\xe5&T@!&8#0%\x80&:%[C@P#R)\xec&&$Jm#%!5.$U#!$!&7$0!$!#L#/A#/!$!#L##A(#$,$,!$0\xaa.#'J!#8#3.(%=e-&!#8#6.#%<!(5W-$!$!#7$o!$!$%(@!(+7$X!&!$%X+%&0u&%\x19/%&)!$%!+U#V)%\x0c\xa0{#%z%\x18\xbbO#0\x1a$#)%\x0c\xa0{#%z%\x92\xbbO#0\x1a$#)\x7f&&&Jm#%05./U#!$!&!$+.&W',%#%#0\x8c$#)!/%'+!#!&!#1",
"$#%&;.$!&!$WK.&%2%'!'%&HK.$!&!$WK.&!(!'0\xc1&!/1$'%&H',!/1$2!/1$40\x8c$#)!/1$2*$!#!&7$#!#!$7$'!/%0+U#)\xc5&&$Jm#%!5.$U#!$!&7$0!$!#L#/A#/!$!#L##A(#$,$,!$0\xaa.#'J!#8#3.(%=e-&!#8#6%<!(5W-$!$!(7$o!$!$%(@7$X!&!$%X+%&0u&%\x19/%&)!$%!+U#V)%\x0c\xa0{#%z%\x18\xbbO#0\x1a$#)%\x0c\xa0{#%z%\x92\xbbO#0\x1a$#)\xa6",
"&&$Jm#%05.$U#!&%\xb9\x7f3T',!$%'+!#1$Y%$+!&0]%&*#!$1$2*&$,!$1$4%$C-#!&1$#-#!&1$0-#!&1$'!&1$2!&1$`!&1$X0-*#)!$1$'.(',!&!(%';0f$)!$%0+U#!#V)%#!&%b\x7f3%f\x12O#0b&#)\x12$&&J%&*$$,!&1$#!#8##!&1$'1$0c##-#!&1$#!#8#&!&1$'1$0c##-#!&1$#!#8#$!&1$'1$0c##-#!&1$#!#8#(!&1$'1$0c##-#!&1$#!#8#'!&1$'1$0c##-#!&1$#!#8#",
"/!&1$'1$0c##-#!&1$#!#8#3!&1$'1$0c##-#!&1$#!#8#6!&1$'1$0c##-#!&1$#!#8#2!&1$'1$0c##-#!&1$#!#8#<!&1$'1$0c##-#!&1$#!#8#=!&1$'1$0c##-#!&1$#!#8#)!&1$'1$0c##-#!&1$#!#8#4!&1$'1$0c##*$)!$)(##)\xb8&&&J!#1$Y%#P##!#1$#.&',!#1$'!&%$;0f$)!#1$4.&',!#1$0!&%&;0f$)!#1$X.&',!#1$o!&%4I0f$)!#%U+0\xde&$,!#1$\x1f.&%\x0699",
"9qH-#!&%9999qH-#!&B-#!#1$\xaa!&%(;0f$))\\&&'J!#1$#.&1$0*$!&1$`.(',!$*#(,!#1$#.'',!#%'+1$#!'%&;0f$)!#%4+*#!(%&5.(-#))!&1$4.#',!$!#%4I0f$)$,!&%JH-#!&!&1$'%&5.#7$'!#-#!&%X0f$))\x14&$$J(|!(%2e',!#!#!(%(n.(%/;.'+!#!(%[I./+!(0\xd6&*#!&!&!'+!&!/+!(0\xd6&*&!$!$!'+!$!/+!(0\xd6&*$)!#!$!&!#L(#.3!&L(#.6\x05.#!6",
"!$L(#.2\x05EK!#!3!2\x05EK)\xe1&&$Jm#%05.$U#!&%\xb9\x7f3T',!#1$Y%$+*($,$,$,$,!#1$\x1f%9999q5R$$#&)%\x88\x12O#%\xd8%\x15\x12O#0\xc4$#)!$!#%\x93#+7$4!#!(!&!$%4+%\x11\x12O#0k4&)!$!#%\x8d#+7$2!#!(!&!$%2+%\x93\x12O#0k)!$%0+U#V)%#!&%b\x7f3%w\xc6O#0b&#)\xc2&&&Jm#%05./U#!&B',!'%g2e',!'0#)!(%g2e',!(0#)%\x15\x87",
"{#%\x1e0\x9c$#)!/%2+!&!(!'!$1$0c(#!#!/1$2.$%$H.&7$2!#!/1$4.(%#!&K7$'!#%#!(%92!$%&:K!&K7$#!/%0+U#)b&&&Jm#%!5./U#!&1$#*&!/!$7$0!/!'7$`!/!(L(#A(#!/!(L(2A(2!/%X+!&!$!/0\x9d&%#*$$,$,$,$,!/8#X%&5R(&$(#)!#!/1$o7$'%3*$4$)!#%#P#&%/*$4&)!#!/8#\x088#\x12\xc5FP#&%'*$)!#!$P##!/%!+U#)J&$J!#1$#.#%4+0\xde&!#1$,.&',",
"!#1$\x85!&%4I0f$)$,!#1$\x00.&B-#!&!&%4I%z+%q:.$+%<+.&B-#!#1$\x8a!$5!&0f$)$,!#%JH-#!#!#1$'%&5.&7$'!&-#!#%\x12&0f$))\x9f&&(Jm#%05.(U#!&1$#*/%&*'$J!$1$#%&H',!(%2+!/!$\x9b$'0\xce&!(1$4*$!(1$24&)%\x062%92!/8##K*$%#)%&:B',!&%'+%u\xd9O#%30\xb7!$0\x8e$%#*')!#!$7$'!#!'7$#!(%0+U#)\xc9&&$J%\x95\x97\xba#*$%$*($",
",$,$,$,$,$,%/!&0\xdd&%?&:.&%p5!&%cvK%?&:%&5R/#&$('/)%\xde\x97\xba#*$%6*(4')%\xe8\x97\xba#*$%R*(4()%\xb8\xb5\xba#*$%)*(4$)%\xa2\xb5\xba#*$%)*(4&)!&%$;.&1$\x11\xb2F*$!&1$\x17\xb2F*()!#!(7$2!#!$7$'!#%$P##)\x14&&&Jm#%05./U#!&B',!'%g2e',!'0#)!(%g2e',!(0#)%\x15\x87{#%\x1e0\x9c$#)!/%2+!&!(!'!$1$0c(#!/1$4*&",
"!#!/1$2.$7$2!#!&%#!$%&:.$K7$'!#%#!&!$K7$#!/%0+U#)E&&Jm#%05.(U#!(!$A(#!#$J!&8#$B',!$F99999990\xcf',!(!(\x0eF9999}3gA(2%&*&!(%2+0\x93&4$)%#*&!$\xed024&)%#*&!$0=)7$'!#!&7$#!(%0+U#)\xf5&&(Jm#%05.&U#!#1$#.$1$'.(%&:',!$1$#*$!&!(%&n7$'!&!$7$#!&%g\xec{#!#1$'!#1$2.#8#2!#8#<0\x9e&#)!&%9999q7$#!&!#7$4!&%b\xec{",
"#!#1$'!#1$2.#8#2!#8#<0\x9e&#)Q&&J!$%&:',$,$,!$%&n.$!#1$#!#1$2.(5W',!#!(!$0\x8c&!#1$2*(4&)!$B-&)!$B-#!#1$'!(+!&!$0\x01$)!#!$!(+7$2%#V)!#%\x8d\xec{#!&!$0\x02)Q&&J!$%&:',$,$,!$%&n.$!#1$#!#1$2.(5W',!#!(!$0\x8c&!#1$2*(4&)!$B-&)!$B-#!#1$'!(+!&!$0\x01$)!#!$!(+7$2%#V)!#%\x18b{#!&!$0\x02)n&'Jm#%05.$U#%=!&1$#",
".(8#\x0a.&%#!&%rT.'K./5.&%'e',%#!&%(%wf{#0b&#)!$!/7$4!$!&7$'!$%\x14f{#7$#!$!(%c+%&!'K7$2!#!$%$0\xc8&!$%0+U#)]&&Jm#%05./U#!&B',!(%g2e',!(0#)%\x15\x87{#%\x1e0\x9c$#)!/%2+!&!(!'!$1$0c(#!/1$4*&!#!/1$2.$7$2!#!&%#!$%&:.$K7$'!#%#!&!$K7$#!/%0+U#);&&Jm#%05./U#!&B',!'%g2e',!'0#)!(%g2e',!(0#)%\x15\x87{#%\x1e0\x9c",
"$#)!/%2+!&!(!'!$1$0c(#!/1$4*&!#!/1$2.$7$'!#!&%#!$%&:K7$#!/%0+U#)S&&J!$%&:',$,$,!$%&n.$!#1$#!#1$2.(5W',!#!(!$%&%&0\x94&!#1$2*(4&)!$B-&)!#1$'!(+!&!$0Gl)!#!$!(+7$2%#V)!#%w\xa0{#!&!$0\x02)Z&'J$,!#1$#.&%9999qH-#!#1$'*$!#1$2.(',!$*#(,!#1$#.'',!#%'+1$#!'%&;0f$)!#%4+*#!(%&5.(-#))!&B-#!$!&%4I0f$))+&&Jm#%!5.$",
"U#!$%r+!#0\x12&$J!$8#r%&H',!$!$L#\x0fA#4!$!$8#\x98P#`!$!$8#sP#)!$%=7$'!$!$%)+7$#!&!$%&0u&%\x194&)%#)!$%!+U#)Q&&Jm#%05./U#!&B',!(%g2e',!(0#)%\x15\x87{#%\x1e0\x9c$#)!/%2+!&!(!'!$1$0c(#!#!/8#2.&7$2!#!/1$4%#!&K7$'!#%#!/8#<!&K7$#!/%0+U#)j&(Jm#%05.&U#!&%'+!#1$#.$!#1$'%2!$%&;.$!$%2vK.$0\xdf&!&1$'%&H',!&1$2",
"!&1$40\x8c$#)!&1$2*(!#!$7$#!#!(7$'!&%0+U#)\xee&&J!#1$#.&',!#1$'!&0f$)!#1$4.&',!#1$0!&%';0f$)!#1$X.&',!#1$o!&%1I0f$)!#1$U.&',!#1$1!&%-I0f$))x&&Jm#%05.'U#!&B',!(%g2e',!(0#)%\x15\x87{#%\x1e0\x9c$#)!'%2+!&!(!$1$0c$#!#!'8#2.&7$2!#!'1$4%#!&K7$'!#%#!'8#<!&K7$#!'%0+U#)q#m#%05.'U#!'%2+!&1$#!$!(0\x9d&%#*&$,$,",
"$,$,!'8#2%&5R(&$(#)!#!'1$47$'%3*&4$)!#%#P#&%/*&4&)!#!'8#<8#\x12\xc5FP#&%'*&)!#!&P##!'%0+U#)(##)(##)(##)Y&(Jm#%05.&U#!&%'+!#%'!#1$#%&;.$!$%'vK.$%2%20\xc1&!&1$'%&H',!&1$2!&1$40\x8c$#)!&1$2*(!#!$7$#!#!(7$'!&%0+U#)Y&(Jm#%05.&U#!&%'+!#%'!#1$#%&;.$!$%'vK.$%'%00\xc1&!&1$'%&H',!&1$2!&1$40\x8c$#)!&1$2*(!#!$7",
"$#!#!(7$'!&%0+U#)Y&(Jm#%05.&U#!&%'+!#%'!#1$#%&;.$!$%'vK.$%'%'0\xc1&!&1$'%&H',!&1$2!&1$40\x8c$#)!&1$2*(!#!$7$#!#!(7$'!&%0+U#)Y&(Jm#%05.&U#!&%'+!#%'!#1$#%&;.$!$%'vK.$%&%10\xc1&!&1$'%&H',!&1$2!&1$40\x8c$#)!&1$2*(!#!$7$#!#!(7$'!&%0+U#)Y&(Jm#%05.&U#!&%'+!#%'!#1$#%&;.$!$%'vK.$%'%40\xc1&!&1$'%&H',!&1$2!&1$",
"40\x8c$#)!&1$2*(!#!$7$#!#!(7$'!&%0+U#)Y&(Jm#%05.&U#!&%'+!#%'!#1$#%&;.$!$%'vK.$%&%-0\xc1&!&1$'%&H',!&1$2!&1$40\x8c$#)!&1$2*(!#!$7$#!#!(7$'!&%0+U#)Y&(Jm#%05.&U#!&%'+!#%'!#1$#%&;.$!$%'vK.$%'%20\xc1&!&1$'%&H',!&1$2!&1$40\x8c$#)!&1$2*(!#!$7$#!#!(7$'!&%0+U#)Y&(Jm#%05.&U#!&%'+!#%2!#1$#%&;.$!$%2vK.$%&%&0\xc1",
"&!&1$'%&H',!&1$2!&1$40\x8c$#)!&1$2*(!#!$7$#!#!(7$'!&%0+U#)j&&Jm#%05./U#!&B',!(%g2e',!(0#)%\x15\x87{#%\x1e0\x9c$#)!/%2+!&!(!'!$1$0c(#!/1$4*&!#!/1$2.$7$'!#!&%#!$%&:K7$#!/%0+U#)>&&Jm#%05.'U#!&B',!(%g2e',!(0#)%\x15\x87{#%\x1e0\x9c$#)!'%2+!&!(!$1$0c$#!'1$4*&!#!'1$2.$7$'!#!&%#!$%&:K7$#!'%0+U#);&$J!#1$#%99",
"99qC',!&1$#!#1$'!#1$2!&1$'1$4c/#V)!&1$'*(!&1$#*&!#1$41$#.$1$#*#!$1$'.$%&:',!&!#!$%&n!(1$4c/#V)!&!(!#!$0\x02)\x02&$Jm#%05.$U#$,!#',!#%25.#!#1$#%&5.(7$#!$!#7$4$,!(B',!$%4+0\xab$4&)!&B-$)!$%0+U#V)0\xd6$#)%\x8d\xa8{#%\xb40\x9c$#)\x02&$Jm#%05.$U#$,!#',!#%25.#!#1$#%&5.(7$#!$!#7$4$,!(B',!$%4+0\x87$4&)!&B-$",
")!$%0+U#V)0\xd6$#)%\x8d\xa8{#%\xb40\x9c$#)\x02&$Jm#%05.$U#$,!#',!#%25.#!#1$#%&5.(7$#!$!#7$4$,!(B',!$%4+0\xb5&4&)!&B-$)!$%0+U#V)0\xd6$#)%\x8d\xa8{#%\xb40\x9c$#)\x02&$Jm#%05.$U#$,!#',!#%25.#!#1$#%&5.(7$#!$!#7$4$,!(B',!$%4+0\x9a&4&)!&B-$)!$%0+U#V)0\xd6$#)%\x8d\xa8{#%\xb40\x9c$#)Y&&Jm#%05.(U#!&B',%\x15\x87",
"{#%\x1e0\x9c$#)!(%2+!&!$1$0c&#!(1$4*&!#!(1$2.$7$2!#!&%#!$%&:.$K7$'!#%#!&!$K7$#!(%0+U#)\xb7&$J$,!#%'51$#.$%q:.(%'%2!$%(:.$K!&+e',!$%#!(!&%\xb3+WK-&!#0yV)%9\x96{#%\x03\x96{#0\xc1$#)%O\x96{#%\x11\x96{#0\xc1$#)>&'Jm#%05./U#!&1$#*6!'1$#*2!/%2+!20\x92$%&*'!/1$4*3!/1$2%&:B',!&%'+!$!(0\xb7!30\x8e$%#*')!#!37",
"$'!#!'7$#!/%0+U#)S&&J%L*$$,$,$,$,$,$,%/!&0\xdd&%?&:.&%p5!&%cvK%?&:%&5R/#&$('/)%\x86*$4')%G*$4()%k*$4$)%\xd8*$4&)!&8#\x12\xc5F*$)!#%(P##!#!$P#&)\xaa&&Jm#%!5./U#!/!&7$'!/!#7$#!/!(7$4!/!$7$2!/!/%2+\x0eF9999\x110gA(X!/!/\x0eF99999cgA(0%\xc3\x14O#!/%0+!'0\x1a$#)e#$,!&8#.%)5%?&:%'W-#!&8#R%_C-#!&8#V%AC-#!&",
"8#0%\x80&:%[C-#!#%#P#R!#%\x06$D##V)!#%(P##)\x02&&Jm#%G5.$U#!$!&7$X!$!#L#/A#-!$!#L##A(2!$%-7$t!$%<7$U!$%uf{#7$!!$!$%2+7$1!&!$%!+%$0u&!$%G+U#%\x19)\x02&&Jm#%G5.$U#!$!&7$X!$!#L#/A#-!$!#L##A(2!$%-7$t!$%&7$U!$%g\xb8{#7$!!$!$%2+7$1!&!$%!+%$0u&!$%G+U#%\x19)\xea&&J$,!&1$'!$W',!&1$2.(!&1$#!$%4I+.&1$2T-&)!#%#",
"7$2!#F9999!A(#V)!#!&1$'!(%';+.&L(#A(#!#!&L(2A(2)\x05&&J$,$,!#1$#!#1$2.(5!$T',!#!(!$0\x8c&!#1$2*(4&)!$B-&)!$B-#!#1$'!(+!&!$0\x01$)!#!$!(+7$2%#)\x99&&J$,$,!#1$#!#1$2.(5!$T',!#!(!$%&%&0\x94&!#1$2*(4&)!$B-&)!#1$'!(+!&!$0Gl)!#!$!(+7$2%#)v&&Jm#%!5.(U#!(%`+!&!$0\xc8&!(%3+.&!(1$X.$!(1$o0_!#!&0\xb9&!(1$`.#',",
"!$!#0f$)!(%!+U#)\x05&&Jm#%!5.$U#!$!&7$4!$!#7$2!$!$%4+\x0eF9999b0gA(X!$!$%2+\x0eF9999b0gA(0%\xddfO#!$%0+%b\xcaO#0\x1a$#)\xf2&&Jm#%!5.(U#!(!&7$4!(!#7$2!(!(%2+\x0eF9999b0gA(X!(!(%4+\x0eF9999b0gA(0%\x17\x06O#!(%0+!$0\x1a$#)T&&J%(*'$,!&8#.%=C-#$,!$%?&:%&C-#!(%?&:.$%(W-#!$%$C-&)%$%(!&0>K*')!#!'P##)\xd7&&J",
"m#%!5./U#!&1$#*&!/!$7$X!/!'7$o!/!(L(#A(2!/!(L(2A(0!#!&1$#!&1$'!$!/%2+!'0\xec&!/%!+U#)v&&J!#1$#.#%4+0\xde&!#1$,.&',!#1$\x85!&%(;0f$)$,!#%JH-#!#!#1$'%&5.&7$'!&-#!#%\x0b#0f$))(##)\xa5&(J$,!$B-#(,!#8##.'!&8##./H',!#%&+*#!&%&+*&!$%&5.$-&4$))!'!/5*()!()\x20&&Jm#%!5.$U#!$!&7$0!$!#L#/A#/!$!#L##A(#!$%&7$o!$!",
"$%4+7$X!&!$%X+%&0u&!$%!+U#%\x19)\xbe#!#B',!'%g2e',!'0#)!(%g2e',!(0#)!$%g2e',!$0#)%\x15\x87{#%\x1e0\x9c$#)!#!$!(!'!&1$0c(#)\x00#!&0\xae&B',!#%(P##V)$,$,$,$,!$%?&:R$&#$)!#%(P##V)!&0\xc7&-&)!#%$P##V)!#%&P#R!#%\x063D##)W&&Jm#%!5.$U#!$!&7$0!$!#L#/A#/!$!#L##A(#!$%(7$o!$!$7$X!&!$%X+%&0u&!$%!+U#%\x19)W#$,$,",
"$,$,!$%?&:R(&&#$)!(%?&:-&)%(*$!&8#.%r5%?&:%\xf1&W-&!&0\x9f&B-&)%$*$)!#!$P##)B#$,!$%?&:%&C-#$,$,!(%?&:%$5R$&#$)!&8#.%2C-&)!#%$P#R!#%\x063D##V)!#%(P##)B#!#B',%\x87i{#%K0\x9c$#)!#1$#',%\xb0i{#%\xc3#0\x9c$#)!#%251$#%JH',#)!#%#7$#!#1$Z%$+)\x8a&&J!&8#&*$!&8##%'H',!#!$8#\x12\xc5FP#&!#%'P##V)!#!$P#&!#!&L#$A",
"#$!#!&1#=7#=!#%6P##)H&$J!&1$'*$!&1$#*(%2%'0\x9e$.&B',%'%20\x97$#)!&!$7$'!&!(7$#!#%\x1d\xbf{#7$'!#!&7$#)%&&J$,!#1$#B-#!#1$'.&!&1$#%&57$#!#1$2.&!&1$#%&5.&7$#!&-#!#%2+0\xab$))%&&J$,!#1$#B-#!#1$'.&!&1$#%&57$#!#1$2.&!&1$#%&5.&7$#!&-#!#%2+0\xb5&))%&&J$,!#1$#B-#!#1$'.&!&1$#%&+7$#!#1$2.&!&1$#%&5.&7$#!&-#!#%",
"2+0\xab$))F#!#B',%\x87i{#%K0\x9c$#)!#1$#%\x80???6W',%\xb0i{#%\xc3#0\x9c$#)!#%251$#%JH',#)!#1$2)F#!#B',%\x87i{#%K0\x9c$#)!#1$#%\x80???6W',%\xb0i{#%\xc3#0\x9c$#)!#%251$#%JH',#)!#1$`)(##)\xd1#!#B',!'%g2e',!'0#)!$%g2e',!$0#)%\x15\x87{#%\x1e0\x9c$#)!#!$!(!'!&1$0c(#)\xb4#!#B',%\x87i{#%K0\x9c$#)!#1$#%\x80?",
"??6W',%\xb0i{#%\xc3#0\x9c$#)!#%251$#%JH',#)%\x08)%#!#B',%\x87i{#%K0\x9c$#)!#1$#%\x80???6W',%\xb0i{#%\xc3#0\x9c$#)!#%251$#%JH',#)%b\x7f3)%#!#B',%\x87i{#%K0\x9c$#)!#1$#%\x80???6W',%\xb0i{#%\xc3#0\x9c$#)!#%251$#%JH',#)%\xc1\x9f()D#!#B',!(%g2e',!(0#)!$%g2e',!$0#)%\x15\x87{#%\x1e0\x9c$#)!#!$!(!&1$0c$#)(#",
"#)D&&Jm#%05.(U#!(!&7$'!(!#7$#!(!(\x0eF99999cgA(2%\xdf\x14O#!(%2+!$0\x1a$#)N$&J&|m#%!5.(U#!(!&7$0!(!#7$4!(%&D&o!(!$7$X!(!(%4+7$`m#%05.#U#!(%`+.&L$#*'!#!&7$4!#!'A$'!#%'+0\x89&#)G#$,!&M%&C-#!#%9999q!&5W-#!#',!#!&0\x9e$.&B-&)!&V)#)[#$,!$%99\x18#H-#!#!$!&1$0c##B-#%&V)!(B',%#V)!#!(%#!&1$4c/#)7&&J!#1$#.#%4",
"+0}&$,!#%JH-#!#!#1$'%&5.&7$'!&-#!#%\x95#0f$))k#$,!(M%&C-#!&%9999q!(5W-#!#!&!(!$0\xa7&.#B-#!#V)#)G&&Jm#%05.$U#!$%-7$4!$!#7$2!&!$%2+%&0u&!$%0+U#%\x19)(##)(##)G#!#B',!'%g2e',!'0#)%\x15\x87{#%\x1e0\x9c$#)!#!$!(!'!&1$0c(#)(##)(##)(##)(##)\x9b&&|!&1$#!$%;I+%45\x9b$#F\xa6\x0c\xc0\xe6\x9d\xab\xdb\x87\xbfJ|F",
"\x89\xf5\xe7\x16\x8f\x15\xb9\x1d\x9a#\xbc.(F!w!(\x16)y#!#B',!$%g2e',!$0#)%\x15\x87{#%\x1e0\x9c$#)!#!$!(!&1$0c$#)G&&J!&%25.$!$1$#%&+.$7$#!$B',#)!#!&7$'!#%\x81\x87{#7$#)t#!#B',!$%g2e',!$0#)%\x15\x87{#%\x1e0\x9c$#)!#!$!&1$0c##)\xad#%(*$!#!&0\xc7&'J!#%$P#R!#%(P#&%&/%()P##)\x9b&&|!&1$#!$%(;5%25\x9b$#F\xa6",
"\x0c\xc0\xe6\x9d\xab\xdb\x87\xbfJ|F\x89\xf5\xe7\x16\x8f\x15\xb9\x1d\x9a#\xbc.(F!w!(\x16).#!&8#.%-H',!#%3!&!$!(0\xb0&V)!#%(P##)=#%2!#0\x97$#)r#!&%<e',!&!#0JV)!#0R)p#%\x95\xec{#%_%ib{#0\x1a$#)o#!#!&1$#.#1$#!#1$'!$!(!'0\xec&)\x86&&J0'*$!#%#7$2!#!$7$'!#!&7$#)\x98#!#',!#!&0\x97$#)%bb{#%m%\x1ab{#0\x1a$#)s",
"#!#%/P##!#!&8##%'CP#&)s#!#%/P##!#!&8##%&HP#&)s#!#%/P##!#!&8##%$TP#&)-#!#%\xf9#!&0\x1a$#)`#!#%/P##!#!&8##BP#&)`#!#!&!$0<7$'!#%#7$#)z#!#!&\x12027$'!#%#7$#)R#!&',!#!&0f$))o#!#%\x8d\xbf{#L$#A$2!#%\x92\xbf{#L$#A$#)o#!#%\xb1\xbf{#L$#A$2!#%\x18\xbf{#L$#A$#)o#!#%\x18\xec{#L$#A$2!#%\xa7\xec{#L$#A$#)`#!#1$#!&",
"!#1$'1$4c##)V#!#%&!&!$!(0\xb0&)0#!#0/7$'!#!&7$#)o#!&1$#!#1$#!#1$'!&1$'1$4c/#)z#!#%\xb1\xec{#7$'!#!&7$#)0#!&!#1$#!#1$'0\xd7)-#!#1$#!&!$0())#!#m#+U#m#)\x08#!&1$#%\x92fO#%/!&1$'1$4c/#)-#%\x8b\x88{#%K0\x9c$#)<#!#!&03#)4#!#!&L$#A(#)\xcb&&Jm#%05.$U#!$!&7$4!$!#7$2!$%2+.#1$#!#1$'%b\x1ca#1$#.#%\x11#!#Kc&##)\x08",
"#!&1$#%\x92\xb9{#%/!&1$'1$4c/#)-#!&%\xe9\xdd{#%X0\xd7)-#!&%\xbb\xdd{#%!0\xd7)4#%\xa1\x1ca#%&P##)<#!#%#7$#)(##)N&$J\xb4#%0;.(!#!$+T!&!$+!(W@',#)!#!&W'J!$%&5*(%J*$%J/%#*(%&)*'(,!$!(HB',!#!(+!&!(+8##P##!(!'+*(4&))))\x97\xdd$`#%\x069O#)\x1bp&$('/362!!!!!RV0cpz`rs\x0fX\x08lKo\x86\xbd\x0d!*.mU\x0a\xad\xb3",
"1L\xd8\xcdt8ykG\x19\x1e\x90\x04\x9b7A[_PD\x84\xd1\xcb\xb4,NhdY>~jZM+5IxSQ^:@E;]n\x07q\x10\x91\xf7\xaa\xee\xea\x02\"NhdY>~jZM+5IxSQ^:@E;]n\x07q\x10\x91\xeb\x0d\xbc|JsEIMd>!MSY>q!E;N@;E!N;!O-!h];!>SYE!N;!O#!MSY>q!Q];!Q~!hQ]SYEP!;Z>!I>S!ME!Op!h];!;Z>!MSY>q!ME!O#p@NSj>!E;N@;!MSY>q!O.!Q];!Q~!@NSj>!~Q@!EI",
"Md>!Q~!I>Sj;Z!O#0@NSj>!>SY!MSY>q!O.!Q];!Q~!@NSj>!~Q@!EIMd>!Q~!I>Sj;Z!O#O$P!O#E@dk@>NYknQdNh]IN@\x10y@E#E@dkdQI]xSkE]@n>\x10y@E#E@dkMEhS\x02MSY>qy@E#E@dkdQI]xSkZ>NY>@\x02@Q\x07y@E#E@dkdQI]xSk@Q\x07y@E#E@dk@>NYk;>q;y@E#E@dkdQI]xSkIN\x10Q];y@E#E@dkE]jj>E;y@E#k]E@kIMhk@]E;IMhkE@dk@]E;kIMh@N@\x10kdQ@>kE@",
"dkEIMd>kEQ@;kEZN@>YkExNIIEQ@;y@E#k]E@kIMhk@]E;IMhkE@dk@]E;kIMh@N@\x10kNIIQdkE@dk~x;y@E#E@dkdQI]xSk@>^NM@Ey@E#E@dk@>NYkE;@N\x10\x02I>;;>@Ey@E#E@dk@>NYkdZN@Nd;>@Ey@E#E@dk@>NYk\x07@N^^>@Ey@E#E@dkdQI]xSk^]hIMEZ>@Ey@E#E@dk@>NYk\x07ZQI>\x02S]xh>@Ey@E#E@dk@>NYkQ;Z>@\x02~Q@xEy@E#E@dk@>NYkINh>IEy@E#E@dk@>NYk",
"EZN^>Ey@E#E@dk@NSj>Ey@E#E@dkdQI]xSkZ>NY>@\x02\x07Q@YEy@E#k]E@kIMhk@]E;IMhkE@dk@]E;kIMh@N@\x10kE;YkE@dkE\x10Ek;Z@>NY\x02IQdNIkSQ\x02;Z@>NYEy@E#k]E@kIMhk@]E;IMhkE@dk@]E;kIMh@N@\x10kE;YkE@dkE\x10EkE\x10Sdk@\x07IQd5kSQ\x02;Z@>NYEy@E#E@dkdQI]xSk>N@IM>@y@E#E@dk@>NYk@]S\x02;Qj>;Z>@y@E#E@dkdQI]xSkZ>NY>@y@E#",
"k]E@kIMhk@]E;IMhkE@dk@]E;kIMh@N@\x10kdQ@>kE@dkE;@k^N;;>@Sy@E#E@dk@>NYkEdNSy@E#E@dk\x07NExy@E#d@N;>Ek+E8E\x10E8Gy\x90y\x19GAkE@dk~];]@>Ek+E^My@E#E@dkhN;dZy@E#k]E@kIMhk@]E;IMhkE@dk@]E;kIMh@N@\x10kNIIQdkE@dkE;@MSjy@E#E@dk@>NYk+]Yj>y@E#E@dkhN@dQY>y@E#d@N;>EkZNEZh@Q\x07S8Gy\x197y\x19kE@dk@N\x07kxQYy@E#E@",
"dk;M;I>kxQYy@E#k]E@kIMhk@]E;IMhkE@dk@]E;kIMh@N@\x10kNIIQdkE@dk@N\x07\x02n>dkxQYy@E#E@dk@>NYkxN@dy@E#d@N;>EkYIxNIIQd8Gy\x1ey\x19\x19kE@dkYIxNIIQdy@E#d@N;>EkE>@Y>8\x07NEx8hMSYj>S8Gy7y\x9bkE@dkIMhy@E#Ot!dNS\xb3;!h>!@>^@>E>S;>Y!NE!N!\xbeNnN\x99d@M^;!S]xh>@#p@>xQnNI!MSY>q!1ME!OsL!EZQ]IY!h>!\x84!I>S!1ME!O",
"&L#B@@Q@###D'0#_###\x8c&##A###\x06&0#c###A###R###\x06&0#c###7###K###\x06&0#c###\x19###.###G\x19\x1e\x90\x04\x9b7A[_\x1f_A[G_[A7\x9b\x04\x90\x1e\x19b$0#s###r###\xbd###\"3##\x113##O6##~<##\xb5<##~=##\xb5=##~)##\xb5)##~4##\xb54##~-##\xb5-##\x00R##\x0bR##!V##,0##i0##}\x0f##0X##H\x08##\x0b\x08##9l##il##\x00",
"K##\x03K##,o##\x00o##!\xc9##\x0b\x17###\xc0##\x0b\xc0##\x11\xc0##\x00\xae##\x11\xf0##0?##b'&#G-&#,-&#~0&#\x110&#7c&#\x0bc&#\x11p&#\x00`&#\x0b`&#\x00s&#Os&#\x0bs&#\xfds&#G\x0f&#}X&#\x00\x08&#\x11K&#\x00o&#\x00\x86&#b\x86&#}\x86&#\x00\x98&#GN&#\"+&#O+&#\x005&#^x&#\x11\xb1&#a\xda&#\x93\xda&#\xd6\xda&#\x01",
"\xda&#\xde\xda&#,\x9a&#\x11\xd6&#\x11\x1d&#\xfb\x97&#\x00\xe4&#\x11\xd3&#MEhSMEES\x01\x9d\x9f\xb5\x9db\xe3g\xb9\x9c\x06\xae\x9c\x06\x9d\x1d\x12\x7f\xb5u\xd4\xb6\xa0\x88\x01\xa19\x89\xa8g\x01g\x88\x89\xcaw\xb6u\x12\xb5b\xf5\x97\xf5\x9f\x1d\xc6\xc9\x97\xa8\xab\xb5\x17\xb2\xb5\xed\xa2\xb5\x87\x12\x8f\xb2",
"\xec\xb5\x17\xb2\xb5\xed\xa2\x97\x87\xc4\xb5\x87\x12\xe3\xa6\xae\x97\xa8\xab}\xc69}\x12\xdd}\x12\x14}\x12\xb9}\x12\xca}\x12\xa6}\x12\xe1}\x12i}\x12\xca}\x12\xb2}\x12\xae}\x12\xca}\x12\x06}\x12\xdd#\x9560#'#######\x0c60#'###$###\x8160#(###2###?60#(###2###$20#(###2###/20#3###2###)20#3###2###c20#p#####",
"##m20#4#######k20#4#######D20#p#######v20#\xd8#######\xd7&0#s###\xde###_#%\x93\xc7O#)/\x85/##\x85#%\x95\xc7O#)3,/##,c#%\x87\xacO#)\x82&X###s###@p##\x09###q###\x09###\x00###\x8a(##\xb0&##\x090##\x1f###\x1fp'#O###|###;###\xa7$##2###3###2$##l$##\x9f###\xbe#%u\x1bO#)\xe4\xcd\xd7&0#s###\x89###l###MEhSEMy",
"EyhyS>NSj;MSNEMSMhESMESh\xce\xd5\x0e\x01b\x88!\xb6\xa0\x88\x01\xa19!\x89\xa8g\x01g\x88!\x89\xcaw\xb6u\x12\xce\xd5\x0e\x01b\x88\xb6\xa0\x88\x01\xa19!\x89\xa8g\x01g\x88!\x89\xcaw\xb6u\x12\x01\xa6g\x01\x96\x1a\x01\x9di\x01\xd0\xa1\x89\xc6g\x01\x9d\x1b\x93\xc8\x93\xaf\xf6\x16\xf6\\\x93\xc8\x93\xaf\xf6\x16",
"\xfd\xc0\x93\x83\xf6g\x93\xc8\x93\xaf\xf6\x16\xf6\\\x93\x1a\x93\x83\x93\x17\xfd\xc0\x93\x1a\x93\x83\x93\x17\xf6\\\xda\xbf\xda\xb9\xda\xae.\xda\xa0\xda\xbf\xda\xb9\xda\xae\xda\x1a\xda\xa0\xda\xbf\xda\xb9\xda\xae\xda\xa0\x0bu\x0b\xb9\x0b\xa0\x0b\x96\x0b\x12\xc1\x06\x0b\xc8\x0b\xef}\xa1\x9f}\xa1w}\xa1\xa8",
"}\xa1\x12}\xa1\x8b}\xdd9}\xa1\xa8}\xa1\x17\x1d\xc6\xc9\x97\xa8\xab\xb5\x87\x12\x8f\xb2\xecEhSMEhSMEES^h5Zh5^hZhZd^N^>@hNd5ZN@YhNd5ZN@YdQn>@EQ~;dQn>@dIQ;Z^N^>@>^]h^@MS;QSIMS>>hQQ5E>;\x01g\x12\xb6\xd0\x12\x01\xa2\xa0\x01\xbf\xdd\x01bg\x01\xbfi\x01\xc8\x16SQS@SS]xh>@dQY>MENSYQ@\x89\xcaw\xb6u\x12\x01\x96",
"9\x89\xd0\x1b\x89\x03\xa8\x97\xa8\xab\xe3\xa6\xae\x97\xa8\xabS]xx>@S]x>@QS\xa4\xedx>@QS]x\xa4\xc0@QS]x>@S]xS@Q5QY5QY>dQYMd>d\xa4\xc4YMjQ\x0b\xef\x0b\xf8\x0b\xa7\x0b\xd5\xc19\x01\xef\x1b\x89\xac\x88\x9c\x14\xc4\x9c\\\xa7\x9c\\\xc2\x9c\\\xd0\x9c\\\xc4\x9c\\i\x9c\\\xa7\xe3\xa7\xa2\x97\xa8\xab\xe3\xab\x17",
"\x8f\xb2\xec\x97\xa8\xab\xe3b\x06\x8f\xb2\xec\xe3\xdc\xa7]S5SQ\x07SSQS>xMEEMSj^>SYMSjI>EE\x89\xaf\x12\x01b\xa6nnQInQI]x>;;Qx;Qx>;QxQhYhNSY;>MI^;^N@;h5hQQ5\xc1\x14\x0b\xdc\xc1\x14\x0b\xf8\x0b\xa7\x0b\xdc\x0b\xf8\x0b\xa7\xce\xb0f\x97\x7f\xab\x97\xab\xfc\x97\x9ff\x97\x9f\xd0\x93\x8b\xf6g\x93\xaf\x01\\\x06",
"\xce\xb0f\x01\xa1\xa0\xce\xb0f\xb6\xa6u\xce\xb0f\x1d\x12\xd0\x97\xab\xfc\x1d\x12\x0e\x97\xab\xfc\x1d\x12\xb8\x97\xab\xfc\x1d\x12\xd0\x97\x7f\xab\x1d\x12\x0e\x97\x7f\xab\x1d\x12\xb8\x97\x7f\xab\x1d\x12\xd0\x97\x9ff\x1d\x12\x0e\x97\x9ff\x1d\x12\xb8\x97\x9ff\x1d\x12\xd0\x97\x9f\xd0\x1d\x12\x0e\x97\x9f\xd0",
"\x1d\x12\xb8\x97\x9f\xd0h]@h@@h]@dS^yE;@\x02S^yMS;7\x04S^y~IQN;7\x04;>I;>I>^ZQS>^ZQS>~NqdNIIQ@Y>@MSnQMd>QdIdQdQIdIddSYId^xMY;Mx>E;Nx^:MY\x01bg\xb6\xb2\x1b\x01bg\xb6\xb2\x1b\x89\xcaw\xb6u\x12\xb6f\xc0\x01\xd0\xa1\x01\x9d\x03\x89\x96\xef\x01\xcau\x01\xe1\xa7\x89\x8b\x12\x01\xe1\xa7\x89\x8b\x12\x89\xca",
"w\xb6u\x12###\x9560#'#######1=0#/#######8=0#6#######\x04=0#(#######A=0#'#######D=0#'#######\xb4=0#'#######\xa5=0#'#######C=0#K#######h=0#l#######\x0d=0#p#######\xd4=0#2#######\xa2=0#2#######\xbf=0#4#######\xae=0#2#######\xca=0#2#######\xed=0#<#######\xa4=0#=#######\x8c=0#2#######\xbb=0#2#######\xf9=",
"0#2#######\x97=0#X#######\xe8=0#3#######()0#3#######<)0#(###&###4)0#2###(###`)0#(###3###\x0f)0#(###3###l)0#$###3###o)0#$###3###\xbd)0#$###3###!)0#<###3###L)0#2###3###\x19)0#<###3###P)0#<###3###\xa5)0#/###3###\x09)0#/###3###v)0#'###3###\xf2)0#/###3###\x82)0#3###3###\xaa)0#/###3###N)0#(###3###Y)0#3###",
"3###+)0#3###3###^)0#<###3###\x10)0#$###3###\xeb)0#$###3###\xbc)0#&###3###|)0#3###3###g)0#'###3###w)0#$###3###\xd0)0#(###3###\x7f)0#$###3###\xa8)0#3###3###\xa6)0#(###3###u)0#(###3###\x87)0#(###3###\xbf)0#(###3###\xb9)0#3###3###\x83)0#3###6###\x0e)0#3###6###\xc4)0#6###6###\xed)0#6###6###\xba)0#/###6##",
"#\x13)0#(###6###\x9e)0#(###6###\xb1)0#(###6###\xc3)0#'###6###\xdf)0#3###6###\xf6)0#6###6###})0#=###6###\xce)0#3###6###\x11)0#<###6###\xff)0#4###6###/40#3###6###)40#3###6###c40#3###6###\x0f40#3###6###\x8640#6###2###U40#'###2###140#6###2###k40#6###2###740#'###2###P40#3###2###,40#&###<###%40#(###<###\x85",
"40#3###<###\xbe40#&###<###W40#(###<###\x2040#'###<###\xa940#'###<###\x8240#$###<###\x1f40#'###<###\xaa40#'###<###\"40#$###<###h40#'###<###~40#$###<###Z40#'###<###I40#$###<###S40#$###<###^40#3###<###n40#3###<###\x0d40#(###<###J40#(###<###\x1440#(###<###\x1640#(###<###w40#(###<###\xb840#3###<###\xa040",
"#3###=###\x9d40#3###=###\x9640#3###=###\xe140#3###=###\xc040#3###=###\xaf40#3###=###\xd540#3###=###\xfc40#3###=###\xba40#3###=###\x1c40#3###=###\x8c40#3###=###\xdf40#3###=###\xf640#3###=###\x8e40#3###=###\x9740#3###=###\x8940#&###)###\x0140#&###)###\xb640#&###)###\xe540#$###)###\x1140#$###)###\xd240",
"#$###)###\x9540#&###)###\xe940#6###)###\x8140#2###)###'-0#=###)###R-0#(###4###c-0#<###4###l-0#/###4###\x98-0#(###4###.-0#'###4###\xad-0#/###4###\xcd-0#6###4###\x1e-0#'###4###7-0#/###4###D-0#'###4###\xb4-0#(###4###F-0#'###4###H-0#<###4###e-0#(###4###\xa9-0#3###4###\x1f-0#4###4###Y-0#3###4###+-0#<###4",
"###E-0#3###4###\x10-0#4###4###\xd7&0#s###\xe5###!###\x19Gy#?$0#\x0f###\xd8###s###?$0#\x0f###_###\x0f###k###?$0#\x0f###\x0f###U###?$0#\x0f###s###s###\x0a\x1e~\x0a\x1e\x9b\x1e~\x8f`0#&###4r0#(###Vr0#/###?$0#\x0f###\x86###-###?$0#\x0f###*###\xb4###+^j+^>j^SjjM~\x07>h^;M~;M~~hx^+^\x1eEnj^Y~xQhMN\x91\x07",
"N\x91\x07\x90Y+n]qxI;q;Z;xZ;xI\x91M^x^\x90x\x04hx@d+EQSYQdYQdqMSYY>^E^EY###\x8ar0#(###er0#'###\x99r0#(###\x82r0#(###\xb7r0#'###\xeer0#(###\"r0#'###Yr0#(###jr0#(###+r0#(###xr0#(###v)0#'###^r0#'###;r0#(###\x07r0#'###\xebr0#'###Jr0#(###\x14r0#(###\x16r0#(###wr0#'###fr0#(###\xa8r0#(###\xc7r0#(###\xa6r0#",
"(###ur0#'###\x88r0#(###\xecr0#'###\xe1r0#'###\x83r0#(###\xaer0#(###?$0#\x0f###\x99###\xbe###?$0#\x0f###\xa9###R###;E;Mx>n>@n>@EMQS\x02###\xbe40#&###Os0#$###{s0#'###H-0#<###,40#&###\x13s0#(###\x9es0#6###\x0bs0#&###?$0#\x0f###F###o###-'0#X###-###\xa5###-'0#X###c###\x85###-'0#X###0###\x1e###\x9f$0#\x08",
"###1###X###\x9f$0#\x08###R###\xbd###\x9f$0#\x08###c###\xb3###\x97$0#\x08###\x97###p###\x97$0#\x08###\xda###\x1f###\x97$0#\x08###\xda###\x1e###\x97$0#\x08###\x13###`###\x97$0#\x08###\x1c###U###\x97$0#\x08###\xdc###\xbe###-###p###=###=###R###=###\x97$0#\x08###\xc1###<###\x97$0#\x08###\xc1###\xd8###\x97",
"$0#\x08###\x1b###\xb3###\x97$0#\x08###%###0###\x97$0#\x08###D###\x1e###\x97$0#\x08###\xb0###r###\x97$0#\x08###\xab###!###\x97$0#\x08###\xa9###\xcd###\x97$0#\x08###\xb1###\x0a###\x97$0#\x08###\xb1###\xf2###\x97$0#\x08###\xf0###r###\x97$0#\x08###\xaf###0###\xac/0#0###G###s###]'0#0###\x0b###y###]'0#0##",
"#]###D###]'0#0###\x05###V###)###]'0#0###\xe8###\x98###]'0#0###\x80###\xb3###]'0#0###5###\x98###]'0#0###3&##p###]'0#0###\xef###\xad###\x07MSYQ\x07!EM\x91>!x]E;!h>!SQS8\x91>@Q\xf8&0#0###K###=###?'0#c###\xac###\x04###6###2###<###=###)###4###-###R###V###0###c###p###z###`###r###s###_A_9c6)240-!R,V&$'##\x0f",
"(0#p###y###\x98###8###\x0f(0#p###A###)###\x0f(0#p###\x20###\x0f###\x0f(0#p###\xb7###V###\x0f(0#p###\xd1###.###\x0f(0#p###\xea###<###\x0f(0#p###K###0###\x0f(0#p###x###\x05###\x0f(0#p###~###s###\xd8(0#p###t###\xa5###\xd8(0#p###\xcf###\xcd###\xd8(0#p###\xf7###m###\xd8(0#p###\xaa###l###\xd8(0#p###\x09##",
"#\x04###\xab$0#`###\xbd###\x0a###\xab$0#`###o###\x0a###\xab$0#`###t###\xb7###\xab$0#`###1###.###\xab$0#`###k###\x98###\xab$0#`###X###s###\xab$0#`###H###*###\xab$0#`###\x91###p###\xab$0#`###~###s###t!y#\x9f'0#)###\xc9###V###\x9f'0#)###\xc9###t###\x9f'0#)###\xc1###`#######4###'###\x0f###\x9f'0#)###{##",
"#\xbd###\x9f'0#)###\x94###U###MS;>@SNI!>@@Q@P!>S;>@>Y!]S@>NdZNhI>!dQY>P!NS!MSE;NSd>!ZNE!QS>!h@MYj>\x9f'0#)###\x0a###\x19###\x9f'0#)###n###*###N!;NE5!ME!dZQE>S!h>~Q@>!NS\x10!d>IIE!N@>!E>S;##\x9f'0#)###W###.#######'###'###X###\x08###\x08#######'###'###l###K###K###\x9f'0#)###\xbe###\xb4###\xa5Qx^INMS;5",
">\x10\x07Q@YE###\xa7'0#4###\x17###\xd1###jQQY@>^NM@>YdQ@@>d;>YSQ8MEhS\x19GSQ8@NSj>N;;>S;MQShINS5C/0#0###\x10###)###\x01\\\x06!\x01\xa1\xa0!\xb6\xa6u!\x01\\\x06\xce\xb0f!\x01\xa1\xa0\xce\xb0f!\xb6\xa6u\xce\xb0f!\x01g\x12\xb6\xd0\x12!\xce\x03\x88\x01b\xa6\xb6fi!\x01\xa2\xa0\x01\xbf\xdd!\x01\xa2\xa0\x01",
"\xbf\xdd\x89\xc4\x12nQI!nQI]x>!n!hQQ5!^N@;!SQ!hY!hNSY!;Qx>!\x01b\x88C/0#0###Y###X###QS>!;\x07Q!;Z@>>!~Q]@!~Mn>!EMq!E>n>S!>MjZ;!SMS>!;>S!>I>n>S!;\x07>In>!SMS>;>>S!;\x07>S;\x10!Z]SY@>YNNhhhhhhddYYYYYYYYYY>>>>>>>>>>~~jjZZZZZZZZZZMMMM555555IIIIIIIIxxxxxxSSSSSSSSQQQQQQQQ^^^^@@@@@@@@EEEEEEEEEE;;;;;;;;]]]]",
"]]]]]]nnnn\x07\x07\x07\x07\x07\x07\x07\x07\x07\x07qqqq\x10\x10\x91\x91\x91\x91\x91\x91Z;\x07\x108888E8NNNNNNNNNNNNNNNNNNNNNNNN>>>>>>>>>>>>>>>>MMMMQQQQQQQQQQQQQQQQQQQQQQQQ]]]]]]]]]]]]]]\x10\x10\x10\x10\x10\x10\x10\x10NNNNNN>d>>>>MMMMYSQQQQQ8Q]]]]\x10;ENNNNNN>d>>>>MMMMYSQQQQQ8Q]]]]\x10;\x10NNNNNNddddd",
"dddYYYY>>>>>>>>>>jjjjjjjjZZZZMMMMMMMMMM++++555IIIIIIIIIISSSSSSSSSQQQQQQ>>@@@@@@EEEEEEEE;;;;;;]]]]]]]]]]]]\x07\x07\x10\x10\x10\x91\x91\x91\x91\x91\x91E;Z>!N!NS!NSY!Q~!MS!QS!;Q!~Q@!I>!IN!I>E!I!]S!]S>!Y>@!YM>!YNE!>MS!>MS>!>I!IQE!INE!MI!Y>###\xac&0#X###p###U###\xac&0#X###0###P#%fOO#)&$#%uOO#)\xa43\xac&0",
"#X###H###K###\xac&0#X###D###<###\xac&0#X###@###\x86###\xac&0#X###.###<###\xb1$0#X###\x85###)###SQ!S@!S]x!S]xh>@!S]xh>@E!MY;>I!^ZQS>!^ZQS>E!xQhMI>!d>II^ZQS>!~Nq!YQM!YQME!]^d!^Nj>E!^^!^NjMSN;MQS!E>M;>S!E;N@;^Nj>!>SY^Nj>!~M@E;^Nj>!INE;^Nj>!^Nj>E;N@;!^Nj>>SY!^Nj>@NSj>!^Nj>dQ]S;!EZ>I~xN@5!dINEExN@5!Ndd>E",
"EMQS!MSnQMd>!^QE;dQY>!\x91M^!;Mx>E;Nx^^ZQS>!xQhMI>!~Nq!^Nj>!Q@Y>@!dNII!@>dQ@Y!dQS;@QI!NddQ]S;!d]E;Qx>@!x>xh>@!^N;@QS!E;]Y>S;!;@Nd5MSj!hMh!xxE!E\x10E;>xMEES!QdId!QdQId!\x07Q@IYdN;!IddS!^xMY!^xdMY!^]hx>Y!Q@dMY!MExS!;>I>^ZQS>!;>I>~QS!;>I\xa4\xc0~QSQ!;\xa4\xc0I\xa4\xc0^ZQS>!\x0b\xd5\x0b\xfc\x0b\xd5\xc1g",
"\x0b\xf8\x0b\xef!\x01bg\xb6\xb2\x1b!\x01\x9d\x03\x89\x96\xef\x01\xcau!\xb6\x88\x1a\x89f9\xb6\xa8\x03!\xb6\xa6\x12\x89\xac\x88\xb6\xa8\x03!\xb6f\xc0\x01\xd0\xa1!\x01\xae\xef\x01wu!\xb6\xd4u\x01\x96\x1a\x01\x839!\x89\xc0\x1a\x01wu!\x01\xe1\xa7\x89\x8b\x12\x89\xcaw\xb6u\x12!\x89\xac\xc8\x89\xb9\x96\x89",
"\xcaw\xb6u\x12!\x01\xca\x0e\xce\xd5\x8b\xce\x12\x03\xb6u\x12!\x01b\x88\x01\xa2\x1a\x89\xcaw\xb6u\x12!\x01\xc5\x03\xb6\xd4\x12\x89\xcaw\xb6u\x12!\x01\x9f\xb9\x01\xbf\xdd!\xce\xc4g\x01\xdcf!\x01\x14\x8b\x01\x9d\x16\x01\xbfi!\xb6\xc5f\x01\x87i\x89\xcaw\xb6u\x12!\xb6\xa6\xb2\x89\xcaw!\x01\x9d\x03\x01\x9f",
"\x7f\xce\x03g\xb6\xa2\xc2\x89\x8b\xa7!\xe4\x87\xfc\x8f\xc0\xc8!\xe3\x1b\xd5\x8f\xaf\x96!\x9c\\\xc5\x9c\\\xa7\x9c\x14\x12!\xe4b\x06!\xe4\xb9\xd5!\x8f\xf0\xb8\xb5\xc8\x14\x8f\x17u\x97\xa8\xab!\xe3\x1a\xdc\x1d\xc6\xc9\x97\xa8\xab###W(0#l###_###\xcb###\x8b&0#c###\x7f###\xb7###????????\x00m0#%\x8f\x13O#)",
"\xc2V\xa5Q]S;E;N;]Ex>NSMSjd>IIE\xa9>^Q@;dQ]S;E^@QhI>xE^@QhI>x\xa5Q]S;Y]^IMdN;>EY]^IMdN;>\xa5Q]S;;Q;NIE\x85]^IMdN;>dQ^M>E\xd7S@>NYNhI>d>II@>NEQSE]jj>E;MQSEEIM^E\xa5Q]S;E@>^>N;E\x05M;I>;M;I>!;M;I>E!hQQ5;M;I>!hQQ5SNx>!^]hIMdN;MQS;M;I>!\x01b\x88\x89\xae\xc0!\x01g\x88\x89\xae\x16!\x89\xa8g\x01g\x88\x89\xae",
"\x16!\x01\xbfi\x89\xe1f\x89\xae\x16!\x01\xc8\x16\x01b\x88\x89\xae\xc0!\x01\xc8\x16\x01\x96\x1a\x89\xc9g!\x89\xa8g\x01g\x88\x01b\x88\x89\xae\xc0!\xb6\xa0\x88\x01b\x88%];ZQ@EN];ZQ@!N];ZQ@E!N];ZQ@SNx>!hQQ5N];ZQ@!^@MxN@\x10N];ZQ@!~M@E;N];ZQ@!\x07@M;>@!\x01b9\x01\xbfi!\x01b9\x01\xbfi\x89\xae\x16!\x01\x83",
"9\x01\x969\x01\x96\x1a!\xce\x129\x01\xac\x1a\x01\x96\x1a!\x01\xbf\xa0\xce\x039!\x01b9\x01\xbf\xa0\x01\xbfi\x00]hIMEZ>@^]hIMEZ>@!^]hIMEZ>@E!^]hIMEZ>@SNx>!\x01\xb0\x88\xb6fi\x01\x14\x8b!\x01\xb0\x88\xb6fi\x01\x14\x8b\x89\xae\x16!\x89\x03\x88\xb6\xa2\xc2\x01\xcau!\x89\x03\x88\xb6\xa2\xc2\x01\xbfi!\xb6\xd4",
"\x1a\x89\x14\x12\xce\xc4\xc4\xb7>N@^]hIMdN;MQS\x10>N@!\x10>N@Q~^]hIMdN;MQS!\x10>N@^]hIMEZ>Y!^]h\x10>N@!\x89\x03\x88\xb6\xa2\xc2\x89\x16g\x89\xa8g!\x89\x03\x88\xb6\xa2\xc2\x01\x9d\x03\x89\xa8g!\x89\x03\x88\xb6\xa2\xc2\x89\x16g!\x01\xb0\x88\xb6fi\x89\x16g\x89\xa8g!\x01\xb0\x88\xb6fi\x01\x9d\x03\x89\xa8",
"g!\x01\xb0\x88\xb6fi\x89\x16g\x00Nj>E^Nj>E!S]xh>@Q~^Nj>E!SQQ~^Nj>E!^Nj>dQ]S;!\x01\xae\xef\x01wu!\xb6\xd4u\x01\x96\x1a\x01\x839\x01wu!\x89\xc0\x1a\x01wu\xa5Qn>@dQn>@!dQn>@MxNj>!hQQ5dQn>@!\xb6\xa0\x88\x01\x839\x85>\x07>\x10Y>\x07>\x10!Y>\x07>\x10S]xh>@!Y>\x07>\x10Y>dMxNI!YYdW\x85\xa55Yd!\xb6\xa6\x88\xce",
"\xd5\x0e\x01\xb8\x0e\x01\x83g\x89\xb0g\x89\xddu\x00@Md>IME;^@Md>!\x01b\xa6\xce\x039#\xe8m0#/###$U0#\x91###\x0dU0#6###\\U0#\xeb###\x80U0#<###6\x0a0#\xf4###\xea\x0a0#'###h\x0a0#J###\x9a\x0a0#/###\xb5\x0a0#F###1\xad0#/###8\xad0#*###\x20\xad0#/###\x99\xad0#.###]\xad0#(###q\xad0#s###\xd4\xad0#/###\xac\xad",
"0#0###\x10>N@!\x01\x9d\x03\x89\xa8g!\x89\x16g\x89\xa8gE!\x01\x87i!5@\x07SkN!SN!SQ!SQS>!S]II!;hN!;hd!;hY!QQ^SQ;!Q];!Q~!^@MS;~Q@;ZdQxMSj]SNEEMjS>Y\x01\x9d\x9f\x01\x96f\x01bw\xb6fi\xb6\xc7w\x01bw###140#6###k40#6###\x8640#6###@\xb30#'###n\xb30#4###\x14\xb30#)###\x7f\xb30#=###\x9d\xb30#3###P40#3###\x96\xb3",
"0#3###\xe1\xb30#3###M~!\x07Z>S!\x07Z>@>!]SI>EE!hINS5!>x^;\x10!Q@!\x01\xb8\x88!\x89\xa6f!\xce\xca\xef\x01\xc5\x03!\xce\xc4\xd5\x89\xbf9!\x89\xc6w\x01\xc6\x12!\x01\x9d\x9f\x01\x96f\x01\xb8\x88!\x89\xaf\x12\x01b\xa6\x01\xb8\x88\x19G\x19\x90\xad'0#`###\x1b###y###\x09>NY>@MSY>qSNx>ETEhS\xc3&0#`###\x00###",
"\xa9###\xc3&0#`###\xa9###F###T\x99F\x20!E]jj>E;MQS#\xc3&0#`###\x91###A###\xc3&0#`###\x10###\x86###\xc3&0#`###S###<###\xc3&0#`###;###\xb7###\x8aN\x10Q];Z>NY>@\xa9Q\x07h>E;hQQ5EMEhS\xa5QI]xSE;M;I>N];ZQ@@>E]I;E\x99]xxN@\x10E>n>@NIYQ]h;~]IYNxNj>Y@Q]SY>YME\x99>;;I>Y##I&0#`###\xe7###-###T\x99F\x20!E;N;]ET",
"\x99F\x20!>q^INSN;MQST\x99F\x208\x19\x90T\x99F\x208\x19GT\x99F\x20!\x07M;Z!Z\x10^Z>SE##\xfa(0#r###\x14###\x98###\xfa(0#r###\\###X###\xfa(0#r###w###\xd8###Q5!dI>NS>Y!\x91>@QE8@>E;Q@>Y!]SNIIQdN;>Y!SQ8MEhS\x19G!SQ8@NSj>\xa9>E]I;\xa5QI]xSEEQ]@d>@>E]I;E]jj>E;MQS>q^INSN;MQS^INd>ZQIY>@!dQ@@>d;>Y!YQ]h;~]I!d",
"Z>d58YMjM;!I>Sj;Z!dZN@Nd;>@!@Q]SY>Y!MEES!MExS!hN@dQY>!^@>~Mq!NEMS!E>n>@NI!SQ;8MEhS!;QQ8IQSj###^$0#r###\x02###\x1e###\xd1(0#-###L###L###\xd1(0#-###\xd8###y###\xd1(0#-###G###.#%\xe6\xbbO#)\xfe\x12&&$#8\x19&##&(9\xb5\xf7&##&'!x\xee&##&(b4\x90$##&',\xac\x04$##&(\"<\xc3(##&'}%\x0b(##&6#i\x0b(##&(!\x19\x93",
"(##&6O\xab\xf6(##&(#\xa3\x8d(##&6bW\xdb(##&(\"E\xe3(##&'#\xe6\x8f(##&(9\x86t'##&',?0/##&/9\xbe\xee/##&3I\x94\xee/##&6\x0b\x94\xee/##&3O\xa6\xc0/##&6#\x9a\xe9/##&(,m/3##&$O\x83m3##&(}\x09\xcd3##&'#\xce\x1e3##&(Oc\x843##&'\"u\xd13##&(#\x98\xb43##&',tF3##&$9S\xf23####\x956\x1f3##&6O\x03\"3##&'9\x07\xd4",
"3##&(O8\xd72##&'Oo\xd1<##&/,\xc4\xbb<##&'#\x91(=##&/O\xb94=##&',\xf7A=##&(!\xe0D=##&'9\xd9\xa9=##&696\x02=##&/,\xb29=##&'G\x9c\x14=##&6!8\x16=##&/\"Q\x1b=##&6b)\xa6=##&/,\xc7\xa2=##&6\x00\xc6\xa2=##&/b\x0d\x9d=##&6^q\xb2=##&/O\xa9\xf0=##&'#\xa6\xed=##&/Oi\x95=##&60\x05\xe9=##&/#\x98*)##&',\xfc*)##&/",
"bs\x0a)##&39\xa65)##&61\xf7I)##&3\x1f\xe4I)##&6G\x0cI)##&3^M^)##&6`3:)##&3Oz:)##&6\x84L:)##&3!\xa8{)##&'\"U\xf6)##&3\x0c,\xdb)##&69\x05\xdb)##&3qA\xce)##&6#{\x89)&#&$#\xe0o-&#&(O\x0b&R&#&/#o\x20R&#&(\"\x8d\xd9R&#&3\"c\x8eR&#&(#u}R&#&'^\xc0\x9aR&#&/b\xbd\xd6R&#&(#IcV&#&',\x10`V&#&(9\x8e\x0f0&#&'#J\xb6",
"0&#&/94Tc&#&3}Fjc&#&/\x15Hjc&#&3\xa7\x91jc&#&6\x1dgjc&#&3O\xf4\xa6c&#&6#\xe1\x9ac$#&$OMVp$#&(,grp$#&'!Xlp$#&/#\x8b\xbdp$#&$#\x0bpz$#&(b\x84\xccz$#&',\xa4Oz$#&(O\xed\x04`$#&$#\xe8\xa5`$#&(9*\xe4r$#&/#:\xd3r$#&(b\xfa\x81r$#&/\"\x983s$#&',\xdc\xd2s$#&/9\xb6\xcb\x0f$#&3O[\xb8\x0f$#&6,\x99\xa0\x0f$#&/,\xef",
"\xc0\x0f$#&6bbO\x0f$#&/O\xe3\xe7\x0f$#&'#g\xda\x0f(#&$#\xc82\x08(#&(9\xb9(o(#&',\\\x8fo(#&/9a\x04\x86(#&3O\x08\x06\x86(#&6#>\x8c\x86'#&/!3\xbb\x86'#&',\x83\x8d\x86'#&$#\xc7\x80\xbd'#&(,\xa4\xe9\x98'#&'9\x02\xde\x98'#&/}T\xfa\x98'#&(!\xe2e!'#&'O\x16\xee!'#&(\"4\x02!'#&'#\x15I!'#&(b\x20S!'#&',=\x0d!'#",
"&(}J>*'#&6!\x7fZ*'#&(9\x14\xff*'#&',Y\xdb.'#&/9\xaf\xd8m'#&3O\xfb_m'#&/#\x04Tm'#&',n\x1fm'#&/O\xe6nm'#&6\x0b*\x07m'#&'9\xba\xa1m'#&/O(\x1am'#&6\"\xd0\xd5m'#&'#H\xa4m/#($b\xb1\x18m/#((!\xe3\xe2m/#('b&\xc1m/#(/\x03\x05\xd9m/#('\x8fI\xd9m/#((bq\xd9m/#(/,w\xd9m3#($9\xa6\xbbm3#((b7\xf9m3#(',\xef\xdbm3#(/",
"i9\x8em3#($9\xe2\x9am6#($\x11\x94\xd6m6#('\"\xb6\x9cm6#(/^`\x1dm6#('ih\x1dm6#(/O\xda\x1dm6#((b5\xe4m6#(/}6\xcem6#(',\xd2\xcem6#(/\",\x89m6#('}q\x01m6#(/G\x84\xb6m6#('^T\x11m6#(/O4\xfbm2#($}\x0e\x0cm2#((O%\xe8m2#('\"\x15\x80m2#(/#e#U<#(&}\xd6'U<#((9M3U<#($\x11\x916U<#((\x00\x8f6U<#('!\x116U<#($b=RU<#",
"((!\xa5VU<#(',\xa0VU=#($^30U=#((980U=#($b\xeb0U=#(/\x03\xdc0U=#($}\x0fcU=#((9\xbfpU=#('OPzU=#((O\xf0rU=#('#\xc6XU=#(/\x11$KU=#(',\x13KU=#(/}\x8a\x86U=#('9\xdf\xbdU)#((!\xcf!U)#($b;\xadU)#((92\xcdU)#('G\xb0tU)#((,\xf9tU)#(/9\x108U)#('X\x1a8U)#((OryU4#($\"-\x1eU4#('\x8f!\x1eU4#(/^\x04\x1eU4#($,G\x04U4",
"#((wpAU4#('1.AU4#(/9\xd1AU4#((#n[U4#($0\x96[U4#((}\xa1[U4#(/!\x18[U4#((^\xf5_U4#('\x03\x1b\x84U4#(/#\x1f\xd1U-#(&b\xdb\xcbU-#($,>,U-#((\x0b\x9b\x85U-#('0\xa5CU-#(/\"3\x09U-#(&,\xc5\x8aUR#($O\x1a\xa9UR#((,\xc3\x1fUR#('G\x08\xf7UR#(/9\x8d\xf7U#####N\x91UV#($}\x95|UV#((9\xeb9UV#('\x0b\xcb\x06UV#(/!$\x14",
"UV#('\x00\x07\x14U####G\x0d\xc2UV#(/,\xe1\xc2U0#(&9\x97uUc#($##\xecUc#((9l\xddUc#('^Y\x83Uc#(/O\xb3\x17Up#($\"\xf3\xc0Up#((}\x15\xafUp#('O\xaa\x1aUp#(/\"\x9c\xd5U#####+\xabUz#($,\x07\xedUz#((\"X{Uz#('b\x0a\xa3Uz#(/,\x8b\x13U`#($\"vaU`#((b\xcf\xc1U`#('Z\xeb\x92U`#(/9\xe5\xbbUr#($O\xd3\x93Ur#((b\xa8\xf9",
"Ur#('9m\xd6Ur#(/OG\x97Us#($\x03\x91\xe3Us#((!\x8e\xe0Us#('\"\x01\xd2Us#(/#E\x95U\x0f#(&,\xd5(\x0aX#($!T2\x0a####O\xc3<\x0aX#((#\xf94\x0a####,\xceV\x0aX#('}^c\x0a####G\x04p\x0aX#(/9\xfap\x0a\x08#($G\xdd`\x0a\x08#((\x00\xf1`\x0a\x08#('b\xb0r\x0a\x08#((\x1f{r\x0a\x08#('\x03\xf9r\x0a\x08#(([\xfbr\x0a\x08",
"#(/O's\x0a\x08#((\"\x81\x08\x0a\x08#('q\xf2!\x0a\x08#(/O_.\x0al#($^\xe3m\x0al#((w\x84\xd8\x0al#(',\x83k\x0al#(/#\x0d\x19\x0aK#($\x00\xb4\x1e\x0a####,\xc2\x04\x0aK#((i\x8a\x9b\x0a####w\xd6[\x0aK#('9q\x84\x0a####\x03\xea\xb4\x0aK#(/,\xf8,\x0ao#($\"4%\x0a####!\xa9B\x0ao#(/,bB\x0ao#((\x129C\x0ao#(/wwC\x0a",
"o#((0\x88C\x0a####\"\x02\x09\x0ao#('\x15\xdc\x8a\x0ao#(/t\xe1\x8a\x0ao#('}\x10\x20\x0ao#(/9#\x00\x0a\x86#($\x0b\xa4\x00\x0a####\"\x1b\x05\x0a\x86#((b\xb9\xf4\x0a####i\x89\xb7\x0a\x86#('9\x9b\xaa\x0a####\x15\x86\xea\x0a\x86#(/OF\x02\x0a####9wd\x0a\xbd#($OUY\x0a####}\x9c~\x0a\xbd#((G\x83j\x0a####,\xb4",
"+\x0a\xbd#('O\x075\x0a####1\xf3x\x0a\xbd#(/t\xdax\x0a#####\x16S\x0a\x98#($b)^\x0a####!\xadn\x0a\x98#((^\xe4n\x0a####\x03\xde\x10\x0a\x98#('\x00\xbc\xeb\x0a####\x11(\xbc\x0a\x98#(/,\x1c\xbc\x0a!#($^\x84|\x0a####u\x12g\x0a!#((\"Z\x16\x0a####\x03\x88w\x0a!#(',\x81\xc2\x0a#####\xc1\xb8\x0a!#(/9<\x7f\x0a",
"####\"\x96\xa0\x0a*#((\x00\xe3\xac\x0a####i\x95\xa2\x0a*#('}\xab\x9d\x0a####^w\x87\x0a*#(/OW\x88\x0a.#($\"\xd9\x96\x0a####b\x8eb\x0a.#((,~\xdc\x0a####\x0b7\xc9\x0a.#('^\xef\x83\x0a####\"6\xae\x0a.#(/#\xd4\xf0\x0am#($Oh\x0e\x0a####O\xd5\x1a\x0am#((,\xe5\xd5\x0a####,\x0b\xed\x0aU#($\"\xbd\xfc\x0a####!",
"Y\xcc\x0aU#((^\xb3O\x0a####\x8f~\x1c\x0aU#('}\xb8\x15\x0a####\x0c\x80\x9e\x0aU#(/9p\xe2\x0a\x0a#($}\x81\xe2\x0a####O\x98\x8c\x0a\x0a#((#8\x0b\x0a####}O\x92\x0a\x0a#('\x0b=\xda\x0a####9\x12\x93\x0a\x0a#(/O\x05\xf6\x0a\xad#($0X\xfd\x0a####\x00\x0a\xf9\x0a\xad#((\x09\xbe\xdb\x0a####\"y\xd6\x0a\xad#('!(",
"\x1d\x0a####O\xe6\xe3\x0a\xad#(/#\x9d\x8f\x0a####97\xf8\xad\xb3#$$\"\xe2{\xad####!\xaa\x1d\xad\xb3#$(^@\x01\xad####O\x06=\xb3\xb3#$'GK\x98\xb3####9\x09[\xb3\xb3#$/YcD\xb3####O\xd7D\xb3\xb3#$/O\xd0C\xb3\xb3#$3;\xceC\xb3####!_\xa9\xb3\xb3#$3#\x8c\x82\xb3####O\xacg\xb31#$$\"l\x9f\xb3####!9\x93\xb31#$(G",
"\x83\x93\xb3####\x8f\xc4\xabLL#/$q\xd5\xabL####\x17\x13\xabLL#/(^\x1c\xabL#####\xb3\xc6L\xd8#&$9\xef\xf2\xd8\xd8#&(9\x0f\x1at\xd8#&'#\x94\xbcy\xd8#&/9:sk\xd8#&3#2\xafk\xcd#$$9f\x8ck\xcd#$(!\xe3?k\xcd#$/\"\x95$G\xcd#$(!\xf2XG\xcd#$/O\xda\x08G\xcd#$'!\xfcGG\xcd#$/,\xaa[G\xcd#$3^\x07CG\xcd#$/9\xbfCGt#$",
"$92\"Gt#$/OrdGt#$3\"\x88YGt#$/#m~Gt#$(i\x81\xc9Gt#$'\x11\xf4\xaeGt#$(#J\xaeGt#$'#N\xafGt#$/\x00U\x03Gt#$3b\xe3\x03Gt#$/,S\xcaGt#$'b\xf2\x9eGt#$/O\xd2\x0bGt#$3#\x9b}G8#$$9\xc6\x80G8#$(!|T\x198#$3O'W\x198#$',\xc2M\x198#$/}\x85\x07\x198#$39\xfeq\x19y#$$#\x00\x9d\x19y#$(#\xb7\x92\x19y#$/,\x87\x9c\x19y#$",
"'b|\xe6\x19y#$/O\x98$\x1ey#$3#hc\x1ek#$$,\xa1!\x1ek#$/ij*\x1ek#$'9\xc8m\x1ek#$3![\x0a\x1ek#$'O\xf8\xad\x1ek#$(\"B1\x1ek#$/9\xb5k\x1ek#$(O\x19\x0d\x1ek#$'!r\xac\x1ek#$/,\xb0\xc5\x1ek#$'9\xa4\x96\x1ek#$3O\x02\xbf\x1ek#$/!\xbe\xec\x1ek#$3\"\xf4\xdc\x1ek#$/bY\xdd\x1ek#$'9\x0c\xc0\x1eG#$$#\xbc\x15\x1eG#$",
"(\x11>\xe0\x1eG#$3\x17:\xe0\x1eG#$/#\x7f\xe0\x1eG#$(i\x03\xe6\x1eG#$/O\x0a\xd3\x1eG#$'}E\xd3\x1eG#$(,\xea\x81\x1eG#$/}x\x81\x1eG#$3\x15:\x81\x1eG#$/Z\x06\x81\x1eG#$3\x00\x16\x81\x1eG#$/9\xe6\x81\x1eG#$'O\xa2\xe8\x1eG#$/}\x1d\xe8\x1eG#$'#\x9f/\x90G#$/,\x15`\x90G#$'b\xf0\xcd\x90G#$/O\x8a\x90\x90G#$3\x00",
"\x86A\x90G#$/i\xd8P\x90G#$'9;\x84\x90G#$$O\x06\xb4\x90G#$/#\xa8F\x90\x19#$$O\xd7^\x90\x19#$(9o\xbf\x90\x19#$'#\xb9\xa7\x90\x19#$/,\x9c\xfe\x90\x19#$39\x0a\x94\x90\x1e#$$,\x012\x04####9yX\x04\x1e#$(!\x05\xcb\x04####,\xe9B\x04\x1e#$'9A\xd7\x04####b\x93\xaa\x04\x1e#$/}lI\x04####!1Q\x04\x1e#$3#\xa7E\x04",
"\x90#$$9,\xc7\x04\x90#$(9\xf4\xe1\x04\x90#$/\x03\xb1\xe1\x04\x90#$(\x11Z\xa1\x04\x90#$/G/\xdd\x04\x90#$(^\xb9\xdd\x04\x90#$'Gn\x83\x04\x90#$(i\xc1\xae\x04\x90#$'\x03\x98\xf0\x04\x90#$(\x00\x06\x1c\x04\x90#$'\x035\x15\x04\x90#$(9T\xc3\x04\x90#$'!Q\xe9\x04\x90#$/,0\xe8\x04\x90#$3}\xa2\x80\x04\x90#$(\x11",
"y&\x9b\x90#$'O\xd8(\x9b\x90#$3,d'\x9b\x90#$/9\xa94\x9b\x04#$$!q\x1e\x9b\x04#$(}\xcb\"\x9b\x04#$'b/\xd4\x9b\x04#$/}C\x96\x9b\x04#$3!\xd7b\x9b\x04#$/\"h\xe1\x9b\x04#$(#\xe4\xa1\x9b\x9b#$$9x\xa4\x9b\x9b#$(,\x04\xfb\x9b\x9b#$'O\x12V7\x9b#$/#\xd3\xbd7\x9b#$3!\x88\xad7\x9b#$',\xd1y7\x9b#$$}\xa4k7####O\xf4",
"\x047\x9b#$$\"\xdb\x9b7####9J\xd177#$&#'\xaa77#$$O\xe2\xc277#$(!\xf3b7####\x00/\xc977#$'O\xbf\xed7####b\x1e\xcc77#$/};a7####!\x14\xc177#$3#s\xe77A#$&9\xe1\x19AA#$$#1\x00AA#$(,+\x02AA#$'\")jAA#$/}\x0axAA#$39\x8bSA[#$$!Z\x0dA[#$'O\xe5\xbcA[#$(}d\xb0A[#$/O\xfa\xedA[#$'9\xf8\x8fA[#$/91&[[#$3#\xa56[_#$(9",
"\x0bh[_#$'!\xa7Z[_#$3g\xa7Z[_#$/\x8f\xa7Z[_#$3\x03\xefZ[_#$/q\xf8Z[_#$3\x8d\xf8Z[_#$/2OZ[_#$'\"\x94Z[_#$3\x18\x94Z[_#$/f\x8dZ[_#$3\x11\x8dZ[_#$/\x05\xf9Z[_#$3\x12\xf9Z[_#$/\x09\x8eZ[_#$'#\x89Z[_#$3Y\x89Z[_#$/\x95\x01Z[_#$3\x1f\xb6Z[_#$/\xa7\xb6Z[_#$3g\xe5Z[_#$/\x8f\xe5Z[_#$'\x1f3M[_#$3\x8f6M[_#$/\x8a",
"2M[_#$3\x032M[_#$/q<M[_#$3,=M[_#$'!_M[_#$/\x8f_M[_#$3\x8aPM[_#$/\x03PM[_#$3`DM[_#$/\x8dDM[_#$3,\x84M[_#$/\xa1\x84M[_#$32\xd1M[_#$'\x8f5M[_#$/\x03IM[_#$3`xM[_#$/qxM[_#$3,SM[_#$/\xa1SM[_#$32QM[_#$/\x0bQM[_#$'b\x07M[_#$3'qM[_#$/G\x10M[_#$3\x0c\x10M[_#$/\xaa\x91M[_#$3O\x91M[_#$/w\xebM[_#$'}\xa2M[_#$3\x85",
"\x9dM[_#$/\x17\x9dM[_#$34uM[_#$/^uM[_#$3\x92uM[_#$/\x88\xb2M[_#$3Y\xc5M[_#$/\x15\xc5M[_#$'[\xcaM[_#$/Y\xc4M[_#$3\x15\xc4M[_#$/i\x1aM[_#$3!\xb0M[_#$'q\xc1M[_#$3\x8d\xc1M[_#$/\xa1\xd9M[_#$3I\xdfM[_#$/\x04\x92M[_#$3\x81\x92M[_#$/\"\xbbM[_#$'\x0b\x01M[_#$3\x04\xb6M[_#$/\x81\xb6M[_#$31\xe0M[_#$/f\xe0M[_#",
"$3\x05\x11M[_#$/\x12\x11M[_#$'\x0cV+[_#$/O0+[_#$3wc+[_#$/\x01c+[_#$3\x00p+[_#$/Xz+[_#$3\x0dz+[_#$/}z+[_#$'\x15\x0f+[_#$3.X+[####tX+[_#$/iX+[####\xf3X+[_#$3\x95X+[_#$/\x1f\x08+[_#$3gl+[_#$/\x03K+[_#$3`o+[_#$/qo+[_#$3\x8do+[_#$/I\xbd+[_#$3\x0b\xbd+[_#$/u\x98+[_#$'G\xcf+[_#$3\x1b\xcf+[_#$/\xaa\xf7+[_#$",
"3U\xaa+[_#$/\x01\xaa+[_#$3\x00\xee+[_#$/\x1a\xee+[_#$3X\xea+[_#$'\x0bM+[_#$/\x04++[_#$3\x81++[_#$/\x185+[_#$3fI+[_#$/\x11I+[_#$3\x12x+[_#$',\x9di[_#$/9\xf6\xec[P#($b\x91\x83[P#((!\xa6\x0e[P#('\x03\x95\xf3[P#(/OK\xaf[D#(&#L\xca[D#($G9\xab[D#((\x00\x03\xa7[D#('\x03\xc5\xef[D#(/#\xea\xf8[D#($!\x86\xba[",
"D#((G\x85\xba[####\x12\xf4\xba[D#(/,5\xba[D#((!?\xa3[D#('O\x16\x1c[D#($0T\x15[D#(/!^\x15[D#('G\x9d\x15[D#(/\"4\x9e[D#('#\xac\xe2[D#($\x11\x8d\xb1[D#('G\x10\x8c[D#(/,b\x8c[\x84#(&}\xad\xc3[\x84#($G\xce\xc3[\x84#((!\xdd\x92[\x84#(/\"%\xbb[\x84#((\x09B\xbb[\x84#(/^Z\xbb[\x84#($\x03'\xe7[\x84#(/#\x15\xe7",
"[\x84#('G\x98\x8d[\x84#(/9\xd6\x8d[\xd1#($\x00e\x9a[\xd1#('\"n\x9a[\xd1#((9\x0f\xe4[\xd1#('!\xbf\xce[\xd1#(/\x00z\x89[\xd1#('OU\x01[\xcb#('#\x1e\xe0[\xcb#($}\x05\xfb[\xcb#('q\xa8\xfb[\xcb#(/#\xe1\xfb[\xcb#('!\xfb\xfb[\xcb#(/GX\xd2[\xcb#('\x00~\xd2[\xcb#(/i$\xf1[\xcb#('}\xa3\xf1[\xcb#(/G\xc2\x95[\xcb",
"#((X\x80\xde[\xcb#(/\x12-\xfa[\xcb#('\x03\xe1\xe6[\xcb#(/#j\xd3[\xb4#($9\xec\x81[\xb4#(/b\xb6\x81[\xb4#($,;\x80[\xb4#((O\xd4'_\xb4#(',\xc0=_,#($^\xbd)_,#('iI)_,#($9\xb0-_,#('i\xf9-_,#($#\xe0R_,#(/GYV_,#($#\"c_,#((\"t\x0f_,#('\x00n\x08_,#(/9\x89\x08_%#($bf*_%#((\x03\xc4*_%#('O\xfd*_%#(/}1._%#('#\x07.",
"_%#(/,zm_%#((9!\xad_%#('^+1_%#(/O8L_F#($#Dt_F#((!\x8d\x90_F#('0\xad7_F#(/#^[_\xa5#($,\xbcD_\xa5#((!\x14F_\xa5#('\x00\xfaF_\xa5#((\"\xbd\xa5_\xa5#('\x00ZB_\xa5#(/\x0bbH_\xa5#($}\x1cH_\xa5#('!YC_\xa5#(/,\xcaC_\x85#($9\xcc\xbe_\x85#((#\xfd\x00_\x85#('}x\xd7_\x85#(/\"\xc9\x82_####9\x95\x82_B#($O&\xcf_B#",
"((}\xdcN_B#('\x0b\x01d_B#(/\x11PY_B#('!\x03Y_B#((O7~_H#($#\x85M_H#((!\x97^_H#('0kE_H#(/\"\xd2E_H#('#\x10]_C#($\x11{\x07_C#((iT\x10_C#('}4\x91_C#((^\xf9\xbc_C#('b\x04\\_C#(/0Hg_C#((G\x1bg_C#(',\xfcg_\x09#($9\x15\xf5_\x09#((#\x9c\x7f_####bM\xa8_\x09#(',\x11i_####}n\xc7_\x09#(/9\xe8\xac_T#($\x00\xff\xa6",
"_T#((\"!\xa2_T#($^C\xa2_T#('i\xa6\xa2_T#((O=\x9d_T#('\x1f\xb4u_T#((\x00+u_T#('\"\xa0u_T#((}\xf0\xbf_T#('!\xc6\xb9_T#(/G}\xb9_T#((^\x0d\xdc_T#(/b\xfb\xdc_T#((O\xb4\xe1_\xbe#('\"\x13\xa1_\xbe#(/#v\xc9_\xbe#('\x000\x83_\xbe#((\x93m\x83_\xbe#(/^\xea\x83_\xbe#('b\xdf\x83_\xbe#((}}\xae_\xbe#('9j\x8b_\xbe#",
"($\"\xd3\x03_\xbe#((\x11\xcf\xca_\xbe#('X|\xca_\xbe#(/#\x14\xca_####0\xc0\xca_W#($9\x88\x12_W#((!m\xed_W#('#\xab\xf8_W#((b\xd1O_W#(',\x18\xba_\x8a#(&9\xc1\x18_\x8a#($i\x0c\x18_\x8a#((b\x98\xa3_\x8a#('\x03H\xa3_\x8a#(/Ox\xa3_\x8a#($O\xdb\x1c_\x8a#((\x11\x9b\x8c_\x8a#('93\xc1_####i8\xc1_v#($,y\xfd_v#(",
"(!{\xdb_v#('G\xe4\xdb_v#(/i\xdf\x8e_v#('O\x09}_\x20#((,\xf5}_\x20#('}\xa2}_\x20#($\x11\xef}_\x20#('!\x90\x9a_\x20#($}\xe4\xe3_\x20#((0%\xb6_\x20#('^\xcd\xe5_\x20#(/O\xe5\xe5_\x20#('\x0br\xe0_\x20#($\x11d\xe0_\x20#('#\xb8\xe0_e#(&,u\xd2_e#($^\xe0\xfa_e#((#O\xd3_e#('\x11<\x80_e#(/,\x8c\x80_\x00#(&}\x99",
"#P\x00#((\x00>&P\x00#('9\xfd&P\x00#($\x03\x196P\x00#((#~=P\x00#('i\xa3)P\x00#(/\x0bN4P\x00#('G\x8a-P\x00#(/9VRP\xf2#($OocP\xf2#((}\xefXP\xf2#('\x0b6KP\xf2#(/^\xd4oP\xf2#('O\xf2\x86P\xa9#(/}\xec\x86P\xa9#($,\xd3!P\xa9#('\x00.*P\xa9#((9\x10\xadP\xa9#('9\xf7\xcdP\xa9#(/\x11ItP\xa9#((#\x1btP\x99#(&9\xf3",
"\x1eP\x99#($O\xfc\x9bP\x99#((#\x9e[P\x99#('\x11pDP\x99#(/,\xe7DP\x05#($9\x9c\xcbP\x05#((\"\x07\xa5P\x05#('bgHP\x05#((ia\x09P\x05#(/\x00tTP\x05#('\x0b+TP\x05#((\x1f|TP\x05#('}\xa0TP\x05#($,\x0d\xbeP\x05#('\x00\xe1\xbeP\x05#((9XWP\xd7#((O\x0a\x20P\xd7#('\"\x8beP\xd7#(/\x03\xf2\xd7P\xd7#($\x0b\xec\xd7P",
"\xd7#((}\x13\xd7P####\x15\x18\x82P\xd7#((9v\xf4P\xd7#('!\x92\x1fP\xd7#((O\xcf\xcfP\x82#((\"\x9a\xf7P\x82#('\x03\xa1\xaaP\x82#(/#Z\xeeP\x82#($b\xe5\xeaP\x82#(',]\"P\x82#((O\xa8~P\x82#('\x03\xf6ZP\x82#(/#\x96MP\xf4#($,\xaeIP\xf4#((O\x18@P\xf4#(',\x8eqP\x1f#($\x00\x07\xebP\x1f#(/\"\xbf\xebP\x1f#($9\x01",
"\xebP\x1f#((!E\xbcP\x1f#('G\xc5\xbcP\x1f#((O\xff|P\x1f#('#6\x14P####}\xc5\x9fP\x1f#($\x11\xba\x9fP\x1f#(/#\xe4\x9fP\x1f#($9*wP\xb7#($!\x17\xc2P\xb7#((}\xc3\xc7P\xb7#($!\xf9\xa6P\xb7#('br\x9dP\xb7#(/Od\x9dP\xcf#($}\xc8\x9dP\xcf#((#:\xc5P\xcf#(',|\x96P\xcf#(/i%\xbfP\xcf#($Ou\xe1P\xcf#((\"\x98\xddP\xcf",
"#('\x11|\xc9P\xcf#(/#\xc9\xc9P\xf7#($\"&\xaeP\xf7#((\x8f`\xaeP\xf7#('b\x96\xaeP\xf7#($\x0bp\xf0P\xf7#(/}_\xf0P\xf7#($^\xb2\x8bP\xf7#('9O\x8bP\xf7#((#\x94\xcaP\xf7#('bN\x1aP\xf7#(/,\x8f\xd5P\xaa#($O$\xa7P\xaa#((#0\xccP\xaa#('O\xd7\xa4P\xaa#((}\xe1\xa4P\xaa#(/9\xd8\xa3P\xee#($}`\x13P\xee#(/\x11D\x13P\xee",
"#('#d\x13P\xee#($,?\x13P\xee#((}j\x8cP\xee#('9\x02\xc1P\xee#(/OI\x92P\xea#($\"\xf1\xbbP\xea#('#\x91\xdaP\xea#(/b#\xf6P\xea#($#\x89\xf6P\xea#('\"\xbb\xfdP\xea#($9m\x94P\xea#('i\xbe\x94P\xea#(/\x0b\xb5\x94P\xea#('}-\x8dP\xea#((Z(\x9aP\xea#('!V\x9aP\xea#(/\x11s\x9aP\xea#('0>\x9aP\xea#($\x00&\xd6P\xea#(",
"'\x03\x89\xd6P\xea#(/#\xaf\x9cP\x02#($O\\\x97P\x02#(/,\xa7\xb5P\x02#((\"\xee\xe5P\x02#(/#\x1d\xe0P\x02#('0\x0d\xd2P\x02#(/,\xfb\xd2P\"#(&}\x07\x95P####9\x80\xe9P\"#($^\x09\x0cP\"#(/i\xa2\x0cP\"#($G\x86\xe6P\"#((\x005\xe6P\"#(/\"\xc7\xe6P\"#($i6\xd3P\"#(/\x03\xd7\xd3P\"#((,\xad?P\"#('G^&D\"#(/9\x90$D",
"####b\x92<DN#'&\x03\xd3<D####O.=DN#'$\"\x1e=D#####\xcc=DN#'(\x18\x15=D####^\x99)DN#'',\xf7)D####\"\xc0)Dh#'$X\xd5)D####\x03I4Dh#'(;n4D####\x0c\xf94Dh#''}\x9a4Dd#'&\x112-D####G\xdd-Dd#'$\x15\x8e-D####\"lRDd#'(\x8bARD####\x0c\x05RDd#''9ZRDY#'&O'VDY#'$\x11\x10VDY#'&#\xb9VDY#'$\x0b\x17VD####\x18\xaeVDY#",
"'(0\x15VDY#'$\x15\xdfVD####9\x8eVDY#''!\xe0VD>#'$,\xd10D####X`cD>#'(1DcD####\x11xcD>#''O]cD####\x17\x10cD~#'$\x0c\xcccD####\xa1\x8ccD~#'(\x842pD####w\x0apD~#''u\x8apD~#'(,\xf3pD~#''\"\x81pD####9\xbezDj#'$2\xeazD####[\xdfzDj#'(\x1f*`D####qQ`Dj#''#\\`D####,\x98rDZ#'$\x15\x1erD####\x0c\x83rDZ#'(9\xfcrD",
"####\x8f\xe8rDZ#''b<sDM#'$\x03GsD#####\x95sDM#'(\x0c\xbd\x0fD####\x12\x0d\x0fDM#'',i\x0fD#####\xe5\x0fD+#'$#5XD####\x03\xb9XD+#'(O\x15XD####\x0b\xe0XD+#''}s\x08D####!\xc4\x08D5#'$,&lD####\x15`lD5#'(\"elD####1\x14lD5#''9\x96lDI#'&i\x18lDI#'$O_KDI#'&}\xf5KDI#'(X\xd9KDI#'$}'oDI#''\x034oDI#'$u0oDI#''!Uo",
"Dx#'&GWoD####\x00\xb2oDx#'$\x93\x8boD####9R\x86Dx#'(i\x9b\x86D####l\x88\x86Dx#''O\xae\x86DS#'&\x0b\xc1\x86D####}\x0c\x86DS#'$\x11\x98\xbdD####!\xa6\xbdDS#'(,\x9c\xbdD####\x93\x86\x98DS#''\"\x19\x98DQ#'&^\x1f\x98D####9J\x98DQ#'$i\xc9\x98D####\x03\x95\x98DQ#'(OK!D####\x11i!DQ#''#\x12!D^#'$\x12\xa4!D##",
"##\x15\xce!D^#'(\x93c*D^#'$\x0c\x02*D^#'(9\x11*D####[\x81*D^#''b\xcb.D:#'&\x03>.D####\x0b\xc4.D:#'$}\xfd.D####0\x00mD:#'(G\xbfmD####w\xc6mD:#'',\xa3mD####\x93?mD@#'$^PUD####iwUD@#'(X\x88UD@#''b\xafUD@#'(O\xe8UD@#''}W\x0aDE#'&\x11@\x0aDE#'$\x00\xee\xadDE#'(^\xf0\xadD####0\xfc\xadDE#''9\xd9\xadD####}\xb4",
"\xb3D;#'$OS\xb3D####\x0b\xa6\xb3D;#'(\x00\x92\xb3D####oG1D;#''!\xb71D]#'&\x00a1D]#'$\x0ckLD]#'(\x84qLD]#''O\x8eLDn#'&}8\xd8Dn#'$#\x0d\xd8Dn#'(,X\xcdDn#''\"~\xcdD\x07#'$^\x7f\xcdD\x07#'(b$tD\x07#''\x03LtD#####\xb6tDq#'$0`8Dq#'(,\xc28Dq#''\x00\x038D####9\x0ayDq#'(i\x8ayDq#'$bEyD\x10#'&}VkD\x10#'$q\xbe",
"kD\x10#'(!\x8bkD\x10#''q\x1ckD\x10#'$G\xdfkD####\x8f\xdbkD\x10#'(,\xe6kD\x91#'$i\xefGD\x91#'(^M\x19D\x91#''}9\x19D\xeb#'$b\xdb\x19D\xeb#'(^}\x1eD\xeb#''96\x90D\x0d#'$O\xe1\x90D\x0d#'(w\x99\x04D\x0d#''!\xd4\x04D\xbc#'&G\xd5\x04D\xbc#'$\"\xd8\x9bD\xbc#'(\x0c\x9a\x9bD\xbc#'$\x03\xb6\x9bD\xbc#''O`7D|#'&",
"\x0bD7D|#'$0\x937D|#'(,vAD|#''\"\x87ADJ#'&^{ADJ#'$bA[DJ#'(\x11\xe6[DJ#''#._D9#'&!^_D9#'$,\xf8_D9#'(9\xcfPD9#''b\x17PD\x06#'&\x0b\x86DD\x06#'$\x115DD\x06#'(!\x9aDD\x06#'',k\x84D\x14#'$Oj\xd1D\x14#'(\x1f\xdc\xd1D\x14#''o\x8b\xd1D\x14#'(\xaa\xca\xd1D\x14#''}\xd5\xd1D\\#'&!\xa9\xcbD\\#'$\":\xcbD\\#'(G\x10",
"\xcbD\\#'$\"\xe5\xcbD\\#'(^r\xb4D\\#''}t\xb4D\\#'(\x03\x04\xb4D\\#'$9\x84\xb4Dg#'&b\xd0\xb4Dg#'$\x0b?\xb4Dg#'(bg,Dg#'$\x1fi,Dg#''!\xa4,D\x16#'&G\xce,D\x16#'$\"\x02%D\x16#'(X\x8f%D\x16#'$\x12\xfa%D\x16#''b\xd3%D\x16#'&\x03.FD\x16#''OTFD\x9f#'$9U\xa5D\x9f#'(G\xf7\xa5D\x9f#''\x12S\xa5D\x9f#'(\x15\xa6\xa5",
"D\x9f#''\x00\xc0\xa5D\x9f#'(g\xe2\xa5D\x9f#''\"\x0b\xa5D\xf5#'$iB\x85D\xf5#'(bI\x85D\xf5#''\x84vBD\xf5#'(#\xf4BDw#''0|BDw#'(\x00lHDw#''\"%HDw#'$^ZHDw#'(9\xa8HDw#'$i\xb0HDw#'(b\xf9HD\xc2#'$w\x9aHD\xc2#'(}\x81HD\xc2#'$}\x10CD\xc2#'(\x09\xa7CD\xc2#'$GOCD\xc2#'(!s\x09D\xc2#'$2l\x09D\xc2#'(\x17L\x09D\xc2",
"#'',Y\x09D\xd0#'&\"\xca\x09D\xd0#'$9#TD\xd0#'(\x0b\xa4TD\xd0#''}\xceTD\xb8#'&#_\xbeD\xb8#'$\"mWD\xb8#'(9:WDf#'$O-\x8aDf#'(b\x84\x8aDf#'$^\x85\x8aDf#'(w\xef\x8aDf#''!\x0c\x8aD\x7f#'$\x09KvD\x7f#'(G\x98vD\x7f#'$\"\x1bvD\x7f#'(i<\x20D\x7f#'$\"c\x20D\x7f#''X\x86\x20D\x7f#'$\x03\xf4\x20D\x7f#''O|\x20D\xd4",
"#'$\x11\xf1\x20D\xd4#'(\x15\xe2eD\xd4#''\"/\x00D\xa8#'$\x12\x96\x00D\xa8#'(Z\xf2\xf2D\xa8#''Gg\xf2D\xa8#'(#f\xf2Di#'&0\xc4\xf2D####u\x13\xf2Di#'$,1\xa9Di#'(9\x18\xa9Di#''bp\x99D\xa0#'&\x03_\x99D\xa0#'$}\xf3\x99D\xa0#'(#\xe8\x99D\xa0#'$G@\x05D\xa0#''\x8f\xbc\x05D\xa0#'$w\x7f\x05D\xa0#'(,\xb2\x05D\xc7",
"#'&\"\xe3\x05D\xc7#'$9\x9b\xd7D\xc7#'(O\xc1\xd7D\xc7#''\x0cK\x82D\xc7#'$}\x98\x82D\xac#'$!\xa7\x82D\xac#'(1\xb8\xf4D\xac#''9\xc9\xf4D\x1b#'&i\x8c\xf4D\x1b#'$OF\x1fD\x1b#'(03\xb7D\x1b#''!8\xb7D\xa6#'$\"\x9e\xb7D\xa6#'(2\xcd\xcfD\xa6#'$O7\xcfD\xa6#'(i\xcb\xcfD\xa6#'$1\x10\xcfD\xa6#''}g\xcfD\xa6#'$O\xc4",
"\xcfD\xa2#'$i\xfc\xcfD\xa2#'(q\xcc\xcfD\xa2#''\"\xa4\xcfD\xa2#'(\x8f\xe7\xcfD\xa2#''\x0b\xfd\xcfD\xa2#'$\x0c\xe8\xcfD\xa2#''}&\xf7D\xa2#'$0\x07\xf7D\xa2#'(\x00z\xaaD\xa2#''\"P\xaaD\x9d#'&9w\xaaD\x9d#'$}@\xeeD\x9d#'(q\x0e\xeeD\x9d#''\x09\xd5\xeeD\x9d#'(G\xc6\xeeD\x9d#'$#\xba\xeeDu#'$\"\xf0\xeaDu#'(i!",
"\x02Du#''bC\x02D\xb2#'&\x0b\xa7\x02D\xb2#'$0\xb7\"D\xb2#'(\x12\xed\"D\xb2#'',a\"D\xc5#'$X\xddND\xc5#''#\xc0ND\xc5#'$b\x12ND\xc5#'(\x09lhD\xc5#''}\x05hD\x87#'&#\xe1hD\x87#''w\xb0hD\x87#'(,{hD\x87#''0\xe2hD\x87#'$\x12\xcddD\x87#'(\x81EdD\x87#''9\x94dD\x88#'&\x11\x01YD\x88#'$u\x20>D\x88#'(!h>D\x96#'$\"",
"\x80>D\x96#'(\x03\xba~D\x96#''O\x8f~D\xbf#'(^\x98jD\xbf#'$\x1fmjD\xbf#''}7jD\xbf#'$G\xe6jD\xbf#''\x12-ZD\xbf#'(;LZD\xbf#'''\xcdZD\xbf#'(Z\xcdZD\xbf#''\x1btZD\xbf#'(O\x02ZD\xbf#''\"QZD\xec#'$b)MD\xec#'(\x11aMD\xec#''#\xdeMDb#'$\x00\xc6+Db#'(G>5Db#''b\x0d5D\xb9#'$O\xe25D####\x11\xb4ID\xb9#'(u\xb9ID###",
"#\x8f\xe3ID\xb9#'',(xD\xdc#'$9\xecxD\xdc#'(\x0bhSD\xdc#''}\xc2SD\xe1#'&,;QD\xe1#'$^\xe4QD\xe1#'(u4^D\xe1#''90^D\xa1#'$iA^D\xa1#'&b\xea^D\xa1#'(1@^D\xa1#''\x03\x16^D\xa1#'$}\xe6^D\xa1#'(0^:D\xa1#''!\x9d:D\xdd#'$i\xf3:D\xdd#'(\x09\xed:D\xdd#''G\xf8:D\xdd#'$i\x17@D\xdd#'(2pED\xdd#''O\x86ED\xc9#'&\x11\xc7",
"ED\xc9#'$u\x95ED\xc9#'(\x12F;D\xc9#''9];D\xc9#'([\x06;D\xc9#'$\"\xa1;D\x83#'&^\xfe;D\x83#'(i\x08]D\x83#''1\x05]D\x83#'$\x11(nD\x83#'(q\x0fnD\x83#''#\xcdnD\x17#'&\x00\xe5nD\x17#''i-\x07D\x17#'(qc\x07D\x17#'$i\xd0\x07D\x17#'(\x12\x0e\x07D\x17#''b\xc8\x07D\xc0#'$Gc\x10D\xc0#'(\x1f\x04\x10D\xc0#'',[\x10",
"D\xae#'$^\x0e\x10D\xae#'(9\x92\x10D\xae#'$\x1f\xf0\x91D\xae#'(\x0c\xed\x91D\xae#''}\xf8\x91D\xf0#'&G\x14\xebD\xf0#'$\x15\xa7\xebD\xf0#'(\x03O\xebD\xf0#'$O\xe3\xebD\xf0#'(^\xbd\x0dD\xf0#''9B\x0dD\x8b#'&O\x9a\x0dD\x8b#'$0\xdd\xbcD\x8b#'([\x15\xbcD\x8b#''!\xb1\xbcD\x0e#'$G\xf1\xbcD\x0e#'(b=|D\x0e#'',l|",
"D\x0e#'$b'JD\x0e#'([\xb4JD\x0e#''O\xa9JD\xf3#'$,\xb89D\xf3#'(q\xbb9D\xf3#''\"\xf69D####}c\x14D\xaf#'$q\x8a\x14D\xaf#'(X\xaa\x14D\xaf#''#\"\x14D\x03#'$\x00m\\D\x03#'(i\xcc\\D\x03#''b\xb5\\D\xc8#'&\x11\xc0gD\xc8#'$!\x98\x16D\xc8#'(GH\x16D\xc8#'',x\x16D\xca#'$9<\x9fD\xca#'(\x0b\xb1\x9fD\xca#''^\x8d\x9f",
"D\xca#'(1\x8f\x9fD\xca#'$}\xf1\x9fD\xc4#'$!i\xf5D\xc4#'(bWwD\xc4#''9\x91wD\x1a#'&Os\xc2D\x1a#'$\x1f\xf2\xc2D\x1a#'(q\xec\xc2D\x1a#''!&\xd0D\xd5#'&G1\xd0D\xd5#'(,e\xd0D\xd5#''\x00n\xd0D\xd5#'$9\x89\xd0D\xd5#'([;\xb8D\xd5#''O\xf5\xb8D####\x0b\xf3\xb8D\xb0#/$\x1f{\xb8D\xb0#/(0a\xb8D\xb0#/$}\xbb\xb8D###",
"#\x11\x81\xb8D\xab#/&O'fD\xab#/$X!fD\xab#/(#UfD\x12#/&^DfD\x12#/$1CfD\x12#/(0WfD\xc6#/&\x03\xcffD\xc6#/$\x00+fD\xc6#/(!@fD\xed#/&\x93\xbcfD\xed#/$i\xc2fD\xed#/(q\x7ffD\xed#/$\x84\x9dfD\xed#/(G\xb2fD####,OfD\xfc#/&1\x18fD\xfc#/$Z\x9cfD\xfc#/(\x00\xe3fD\xa7#/&\x11\xdefD\xa7#/$I4\x7fD\xa7#/(\"R\x7fD\xef",
"#/&Xl\x7fD\xef#/$w\x19\x7fD\xef#/(^\x9b\x7fD\xf8#/$\xb1C\x7fD\xf8#/(G\x09\x7fD\xf8#/$}\x8a\x7fD\xf8#/(9\xaa\x7fD\xcc#/&!I\x7fD\xcc#/(\x11E\x7fD\xcc#/$\x17J\x7fD\xcc#/(i\\\x7fDO#/&\x09\xa8\x7fDO#/$b\xa0\x7fD#####\x87\x7fDO#/(\x1e\x87\x7fD####b\xae\x7fD\xba#/&1\xf8\x7fD\xba#/$\x0c\xa3\x7fD\xba#/&}\x9e",
"\x7fD\xba#/$\x88\xb1\x7fD\xba#/(#\x8c\x7fD\xba#/$\x15\x8c\x7fD\xba#/(\x03\xc1\x7fD{#/&[\x97\x7fD{#/$\x11\x11\x7fD{#/(O\x0c\x7fD\xa4#/&q'\xd4D\xa4#/$X`\xd4D\xa4#/(\x0b\x98\xd4D\x18#/&w\xcd\xd4D\x18#/$\x1bF\xd4D\x18#/(}H\xd4D\xa3#/&9\x82\xd4D\xa3#/$!~\xd4D\xa3#/(\x11x\xd4D\x13#/&\x17\x10\xd4D\x13#/(i\xbc",
"\xd4D\x13#/$G\x7f\xd4D\x13#/(#\xa6\xd4D\x1c#/&w\x17\xd4D\x1c#/$1\x12\xd4D\x1c#/(0\xa7\xd4D\x15#/&}\xa4\xd4D\x15#/$Z\xda\xd4D\x15#/(\x00\x94\xd4D\x15#/&[\x8e\xd4D\x15#/$!\x9c\xd4D\x9e#/&O\xd2\xd4D\x9e#/$q\x80\xd4D\x9e#/(G=\xa8D\xe2#/&#p\xa8D\xe2#/$^L\xa8D\xe2#/(,\x19\xa8D\xfe#/&0_\xa8D\xfe#/$9\x00\xa8",
"D\xfe#/(\x00\x1f\xa8D\xb1#/&[\xaa\xa8D\xb1#/$!\"\xa8D\xb1#/(2Y\xa8D\xb1#/&\x11j\xa8D\xb1#/$i\x07\xa8D\xb1#/(\"J\xa8D\x8c#/&\x09\\\xa8D\x8c#/$\x0b\xa2\xa8D\x8c#/(\xaa\xb9\xa8D\x8c#/$^\xc9\xa8Da#/&1\xca\xa8Da#/$}\xef\xa8Da#/(9\x8c\xa8D\xc3#/&Z\xc1\xa8D\xc3#/$O\x01\xa8D\xc3#/(i\x95\xa8D\x0b#/&X2iD\x0b#",
"/$\x0bziD\x0b#/(bKiD\xc1#/&1kiD\xc1#/$}PiD\xc1#/(\x03FiD\xd9#/&[\x82iD\xd9#/$\x11NiD\xd9#/(OMiD\xdf#/&\x17xiD\xdf#/$G\x06iD\xdf#/(X\x16iD\xdf#/&#\xc2iD\xdf#/$\x0biiD\x92#/&w\x88iD\x92#/$,\x17iD\x92#/(}\xabiD\xbb#/&\x03\xcciD\xbb#/$!\xdaiD\xbb#/(\x11\xdbiD\xe7#/&\x17\xceiD\xe7#/$\"\xdeiD\xe7#/(\x09\xe6",
"iD\xe7#/&X$\xa0D\xe7#/$#3\xa0D\xda#/&\x8f<\xa0D\xda#/$^\x86\xa0D\xda#/(08\xa0D\x93#/&}\x04\xa0D\x93#/$9\x85\xa0D\x93#/(!\x05\xa0D\xf6#/&\x11\xf7\xa0D\xf6#/$i5\xa0D\xf6#/(\x09\x07\xa0D\xf6#/$G\xeb\xa0D\xfd#/&\x8f\x9f\xa0D\xfd#/$\x1f\xbf\xa0D\xfd#/(,\xdc\xa0D\x94#/&1\xc9\xa0D\x94#/$u\xef\xa0D\x94#/(\x00",
"\x9e\xa0D\x8d#/&2\xbb\xa0D\x8d#/$i\x8f\xa0D\x8d#/(\"\x11\xa0D\xf9#/&\x8f(\xc7D\xf9#/$bV\xc7D\xf9#/(^\x0f\xc7D\xdb#/&1m\xc7D\xdb#/$}y\xc7D\xdb#/(9\xcb\xc7D\x8e#/&2\xa9\xc7D\x8e#/$O\xee\xc7D\x8e#/(i>\xc7D}#/&X\x10\xc7D}#/$\x12w\xc7D}#/(\x93\xb8\xc7D}#/$bf\xc7D\x9a#/&\x1fu\xc7D\x9a#/$0\xa1\xc7D\x9a#/(\x03",
"\xc4\xc7D\xd6#/&Z\xcc\xc7D\xd6#/$2\xc3\xc7D\xd6#/(O\xfd\xc7D\x9c#/&\x09\xe5\xc7D\x9c#/$#\xe6\xc7D\x9c#/(\x0b&\xacD\x1d#/&b<\xacD\x1d#/$0*\xacD\x1d#/&\x0cU\xacD\x1d#/(\x0d1\xacD\x1d#/$}1\xacD\x97#/&Z\x84\xacD\x97#/$!\x09\xacD\x97#/(\x11e\xacD#####\x07\xacD\xb5#/&b\x9f\xacD\xb5#/$\xb1\xf5\xacD\xb5#/(w",
"\xd0\xacD\xb5#/$,\xa2\xacD\xb5#/(0\xbf\xacD\xe3#/&\x15\xc0\xacD\xe3#/$\x00\xef\xacD\xe3#/(\x15{\xacD\xe3#/$!\xa3\xacD\x8f#/&\x93\x0b\xacD\x8f#/$q}\xacD\x8f#/(9\xe3\xacD\x8f#/$G\x01\xacD\xe4#/&#\x95\xacD\xe4#/$b(\x1bD\xe4#/(^)\x1bD\xe4#/$,z\x1bD\xce#/$\x03\xd8\x1bD\xce#/(\x93\x04\x1bD\xce#/$\x00P\x1b",
"D\x89#/&!F\x1bD\x89#/$i\xb7\x1bD\x89#/(I\x02\x1bD\x89#/$\"N\x1bD\x01#/&\x8f;\x1bD\x01#/$X\x9f\x1bD\x01#/(^w\x1bD\xb6#/&1\x1b\x1bD\xb6#/$}\xec\x1bD\xb6#/(9\xaf\x1bD####\x84\xca\x1bD\xe5#/(Z\xc4\x1bD\xe5#/$\x88\x92\x1bD\xe5#/(i\xe7\x1bD\xe0#/&\x09\xd6\x1bD\xe0#/('\x97\x1bD\xe0#/$\x12\xff\x1bD\xe0#/(b\xe8",
"\x1bD\x11#/&1c\xa6D\x11#/$}o\xa6D\x11#/(\x03U\xa6D\xfb#/$[[\xa6D\xfb#/(b\x09\xa6D\xfb#/$OW\xa6D\xd2#/&i\x99\xa6D\xd2#/$#5\xa6D\xd2#/(\x0b@\xa6D\xf1#/&w|\xa6D\xf1#/(}9\xa6D\xf1#/$I\xb8\xa6D\xf1#/(}\xb2\xa6D\x95#/&u\xdd\xa6D\x95#/$[\xd5\xa6D\x95#/(!\xc6\xa6D\x95#/$\x18\xcc\xa6D\x95#/(\x11O\xa6D\xe9#/&",
"\x93\x18\xa6D\xe9#/$\"\x93\xa6D\xe9#/(#\x8f\xa6D\xde#/&b\xfa\xa6D\xde#/(^?\xa6D\xde#/$1)\xa2D\xde#/(0V\xa2D\xfa#/&u.\xa2D\xfa#/$\x00y\xa2D\xfa#/(t\x04\xa2D\xfa#/$!7\xa2D\x0c#/&\x17T\xa2D\x0c#/$\x09\xb7\xa2D\x0c#/(G\xee\xa2D\xff#/&\x0bI\xa2D\xff#/$Y|\xa2D\xff#/(,g\xa2D\xe6#/&\x15\x9d\xa2D\xe6#/$Z\x83",
"\xa2D\xe6#/(\x00\xf0\xa2D\xd3#/&\x11\xed\xa2D\xd3#/$i\xe2\xa2D\xd3#/(\"\xd9\xa2D\x81#/&\x09\xe7\xa2D\x81#/$w\x8d\xa2D\x81#/(#\xd6\xa2D\x81#/$\"\x89\xa2D\x81#/(\x18\x89\xa2D\x81#/$b\xfb\xa2D\x81#/(^\xff\xa2D\xe8#/&1/\x9dD\xe8#/(0<\x9dD\xe8#/$\x03X\x9dD\xe8#/(9!\x9dD\x80#/$0.\x9dD\x80#/(ZU\x9dD\x80#/$",
"O\xad\x9dD\x80#/(\x001\x9dD\x80#/$\x11A\x9dD\x80#/(w,\x9dD\x80#/$\x17\xa5\x9dD\x80#/(iC\x9dD?#/&\"e\x9dD####G\xf4\x9dD?#/$\x8fh\x9dD?#/(\x0b~\x9dD####\x12+\x9dD?#/(\xca5\x9dD####\xc9x\x9dD?#/(bS\x9dD#&/&1\x14\x9dD#&/$\x0c\xc2\x9dD#&/(\x03\xa6\x9dD&&/&\x00\xdd\x9dD&&/$\x11\x1a\x9dD&&/(O\xa7\x9dD$&/&\x17",
"O\x9dD####i\x18\x9dD$&/(g\x13\x9dD$&/$\x01\xe7\x9dD$&/(\x0b\x9c\x9dD(&/&\x12\xe3\x9dD(&/$o\x8f\x9dD(&/(\x8b\xe4\x9dD(&/$b\x89\x9dD(&/(Z\x01\x9dD(&/$o&uD(&/(}=uD'&/&Z\xbduD'&/$!\xd8uD####\xd6\xcduD'&/(\x11\x19uD/&/&\x93\x9buD####\x88\xb4uD/&/$\x09vuD####U\x99uD/&/(#\xb7uD3&/&\x8f\xaauD####wIuD3&/$\x1f",
";uD####o|uD3&/(09uD6&/&}\xf5uD6&/(4\xc2uD6&/$\x00\xecuD6&/(!\x83uD2&/&2\xf0uD####\x17\xeduD2&/$q{uD####\x84\xb1uD2&/(GauD####\x0b\xf9uD<&/(,\xe9uD=&/&1\xffuD=&/$\x11\xffuD####\x152\xb2D=&/$\xa7=\xb2D####9`\xb2D=&/(\x91r\xb2D####\x00o\xb2D)&/&21\xb2D####\x81L\xb2D)&/$iD\xb2D####g\xd1\xb2D)&/(\"\xa5\xb2",
"D4&/&GW\xb2D####\x95\x05\xb2D4&/$\x04\xf7\xb2D####\x00j\xb2D4&/(^+\xb2D-&/&\x1fS\xb2D####\x1b\xbc\xb2D-&/$\x85\x14\xb2D####\xf8\xa8\xb2D-&/(9\xa0\xb2DR&/&[\x96\xb2D####2\xdd\xb2DR&/$\x93\x8b\xb2D####\x17\x1a\xb2DR&/(i\x12\xb2DV&/&X\xb1\xb2DV&/$4a\xb2D####\x93\xdb\xb2DV&/(b\x8e\xb2D0&/&w\x9c\xb2D####",
"1\xf1\xb2D0&/$\x1d\xe9\xb2D####!/\xc5D0&/(\x033\xc5D####[l\xc5Dc&/$\xa7\x86\xc5D####Gt\xc5Dc&/(O8\xc5Dp&/&i\x9b\xc5D####\"\xd1\xc5Dp&/$4W\xc5D####\x95\x20\xc5Dp&/(\x0b\x05\xc5Dz&/&\x12\x1f\xc5D####^Y\xc5Dz&/$2x\xc5D####Oq\xc5Dz&/(}\xeb\xc5D####!\x87\xc5D`&/$2\xec\xc5D#####\xf0i%r&$$9k\xaf%r&$(O\x91\xd3",
"%r&$',?\x08Fr&$/#u\x0aFr&$39%LFs&$$,\xdf\xbeFs&$3}\xb7\x8aFs&$/!jeFs&$(}8\xbcFs&$'b\x95\xaeFs&$/}7\xedFs&$3#\x93\xbaF####9\xaa}F\x0f&$(O\xbf\xe0F####0&r\xa5\x0f&$'9>\x86\xa5#####\xceD\xa5\x0f&$/!\xb8\xa5\xa5####iU\x1f\xa5\x0f&$39S\xcf\xa5X&$$!\xe9\xf7\xa5#####\x81\xd5\xa5X&$(\x00\xcc\xb0\xa5####,\xcb",
"\xa3\xa5X&$'^\xa6\xe2\xa5####G\xd2\x8e\xa5X&$/O{\x9c\xa5####\"|\xfb\xa5X&$3#/\xf1\xa5####Ou\x075\x08&&(}_J5####9:\x98I\x08&&'#?\x91I\x08&&(#2\x12I\x08&&'!_i^\x08&&/O\xea\xb0^####b\x13\x89^\x08&&/Oj\xf1^\x08&&3,\x01c:####ODU:\x08&&6#\xc4\xb4:####BSjIMEZ!INSj]Nj>H@>SdZ!INSj]Nj>C>@xNS!INSj]Nj>\xbeN^NS~",
"Q@x>@!\xd7y\x99y\x99y\xa9T@NSWN\x91N5ZE;NSTSYQS>EMN\x99N]YM!%@NhMN\x82M>;SNx\x05\xa4\xa7@5M\x10>\xa9QxNSMNv>qMdQ\x20Q@;Z!vNd>YQSMN\x8aM;Z]NSMN\x00>@]vN]@M;M]E\x8a>hNSQS\x09]SjN@\x10\x05ZNMINSY\xd75@NMS>C@>>d>F]IjN@MN\x00ZMIM^^MS>E\x99@M!\x8aNS5N\x05NM\x07NS\x00N5ME;NS\xa5QIQxhMNvNIN\x10EMN%@j>S;MSNB",
"j\x10^;F@N\x91MIH>Y>@N;>Y!\x00NS>I\xcfNxhMN!@>jME;@N;MQS!j@Q]^\xa5ZMSNt!\x00>Q^I>\xb3E!\xa9>^]hIMd~Q@x>@!\xa5\x91>dZQEIQnN5MNTSYMN\x20Q@\x07N\x10\x00QINSY\x99^NMS~Q@x>@!\xb7]jQEINnMN\x85>SxN@5T;NI\x10WQ@>Nt!\xa9>^]hIMd\x20>;Z>@INSYE\x99\x07>Y>STS;>@SN;MQSNI!\x20Ce!\x00]hIMEZ>@E!NSY!B\xd7!e@jNSM\x91N",
";MQSEHMSINSY\xa5@QN;MN\xa5ZMI>\xa5]hN\x99IQn>SMN\x09QSj!WQSjt!\xa5ZMSNTE@N>I\x00Q@;]jNI\xa5N@Mhh>NS!\xa5Qxx]SM;\x10\x20Mj>@MN\x82>S>\x91]>IN\x99MSjN^Q@>\x99Q];Z!\x00NdM~MdFNSjINY>EZF>IN@]E\x20>^NI\x05N+M5ME;NSBd]NYQ@BE;QSMN\x05]SMEMN\xd7\x91h>5ME;NSvQS;>S>j@Q\x05NS\x91NSMN\xd7jNSYNW>S\x10N\xd7@]j]N\x10",
"FQIMnMNvNI;NvQSjQIMNvQ@QddQW]\x07NM;T@N:\xbeQ@YNS\xa5NxhQYMN\xa5\x10^@]EFQESMN!NSY!\x09>@\x91>jQnMSN\xf2N;N@%IhNSMNC]N;>xNIN\xa5QE;N!\xa9MdN%Ij>@MN\x8aNQ!\x00>Q^I>\xb3E!\x85>xQd@N;Md!\xa9>^]hIMd\x99\x10@MN\x8aN;nMNTd>INSY%~jZNSME;NS%@x>SMNC>Q@jMN\x85QxMSMdNS!\xa9>^]hIMdWQ@>Nt!\x00y\x85y\xa9y\xd7SM;>",
"Y!%@Nh!BxM@N;>E\x00NI>E;MS>WQEQnN%\x91>@hNM+NS\xa5Nx>@QQS\x8aMh\x10N\x00NSNxNCZNSNW\x10@j\x10\x91!\xa9>^]hIMdvQIYQnN\x00N^]N!\x20>\x07!C]MS>N\xcfNxhMNCNxhMNFNZ@NMS\xa5]@N\xa4\x83NQvNIN\x07M\x99M>@@N!\x8a>QS>\x8a>EQ;ZQFQ;E\x07NSN%SYQ@@NTS;>@SN;MQSNI!\x20Ce!\x00]hIMEZ>@EvNIYMn>E\x20NxMhMNF@]S>M!\x85N@",
"]EENINxHN@Q>!TEINSYEF>SMSBI!\x99NInNYQ@\x20MdN@Nj]N\x00N@Nj]N\x10\x09QSY]@NE\x99>\x10dZ>II>E\x09NM;MFZ];NSvNdN]\x99@^E5Nt!\xa9>^]hIMd!Q~\x99]YNSB;ZMQ^MNB@M;@>NvNIM\x8a]q>xhQ]@jexNSv\x10NSxN@\xa9\x07NSYNF]@5MSN!HNEQH@NSd>\xd7SM;>Y!\x99;N;>E##\x8dY0#0###\x01Y0#V###\xd3Y0#V###=>0#/###V>0#R###\x86>0#'##",
"#*>0#=###\xcd>0#<###\x04>0#4###,>0#6###C>0#2###e>0#6###\x82>0#3###\xaa>0#V###5>0#<###;>0#'###q>0#<###\x06>0#6###w>0#6###\xa8>0#2###\x9d>0#6###\xbf>0#3###\xa1>0#2###q>0#<###\x8b>0#)###\x86>0#'###\xcd>0#<###\xab>0#<###C>0#2###O>0#3###\x13>0#2###a>0#2###\xe7>0#2###e>0#6###\xdb>0#<###,>0#6###\xe3>0#/###",
"\xcd>0#<###\x86>0#'###\x01>0#3###\xd2>0#V###&~0#\x08###l~0#X###\x1e~0#r###C~0#/###\x8a~0#3###\xa9~0#3###\x1f~0#/###\x01>0#3###\xee~0#c###S~0#6###]~0#/###\x91~0#V###\xc2~0#)###\x1b~0#3###\xc5~0#\x19###C~0#/###\xc2~0#)###\xdb>0#<###\xfe~0#6###\xd9~0#6###\xa1>0#2###\xab>0#<###\xf6~0#/###O>0#3###a>0#2##",
"#\xdb~0#'###\xbf>0#3###\xd6~0#2###\xce~0#0###w>0#6###\x86>0#'###\xe6~0#3###\x9d>0#6###\xe7>0#2###\x82>0#3###\x13>0#2###\x82>0#3###\x8b>0#)####j0#2###e>0#6###\xa8>0#2###C>0#2###2j0#z###\xe3>0#/###Kj0#6###\xcd>0#<###.j0#<###\xcdj0#<###\x04j0#-###\xe7>0#2###%j0#=###Wj0#6###O>0#3###\xdb>0#<###\xce~0#0##",
"##j0#2###\xa9j0#/###\xf4j0#=###Nj0#6###Zj0#6###Qj0#6###nj0#=###9j0#=###\xd0j0#2###\xc7j0#3###uj0#/###\x96j0#6###Zj0#6###\xa1j0#6###\xf0j0#/###\x03j0#2###\x12j0#6###\xccj0#3###\xa3j0#'###\x9ej0#3###\xc3j0#2###\xdaj0#3###\xf9j0#s###\xf1j0#/###\x0cj0#6###?j0#<###2Z0#=###pZ0#6###\x08Z0#!###_Z0#/###\xcbZ",
"0#3###\x85Z0#6###WZ0#)###\xa9j0#/###Qj0#6###\x82Z0#6###9j0#=###\xeeZ0#6###Nj0#6###nj0#=###C>0#2###YZ0#p###nZ0#-###pZ0#6###\\Z0#`###Zj0#6###\x9dZ0#<###bZ0#3###\xc9Z0#=###\x06>0#6###\x12j0#6###5>0#<###\x03Z0#2###\x9ej0#3###\xf9j0#s###\x12Z0#/###\x04>0#4###pZ0#6###\xefZ0#3###\xdaj0#3###\xa4Z0#/###*>0#=",
"###uj0#/###\x15Z0#V###2Z0#=###pZ0#6###\xc7j0#3###\xcdj0#<###;>0#'###Qj0#6###\x96j0#6###\xdaZ0#6###\xd0j0#2###2Z0#=###Nj0#6###\x85Z0#6###\xdbZ0#0###\x12j0#6###\xe5Z0#3###\x95Z0#3###\xcbZ0#3###Zj0#6###5>0#<###\xd0j0#2###\xa4Z0#/###\xaa>0#V###\xe6Z0#6###q>0#<###&M0#2###\xa1j0#6###\xccj0#3###<M0#3###\xf0",
"j0#/###VM0#4###KM0#6###.M0#2###\xd8M0#6###\x19M0#o###vM0#2###\xd7M0#6###\xaaM0#c###xM0#-###\x91M0#/###\xd8M0#6###\xf1j0#/###?j0#<###JM0#)###\xd0M0#<###\xacM0#2###\x87M0#2###\x0cj0#6###\xeeZ0#6###\x03j0#2###\x82Z0#6###\xe1M0#=###\xf0j0#/###\xa9j0#/###YZ0#p###\x0eM0#/###\xcaM0#3###\x12M0#/###\xefM0#z#",
"##?j0#<###\xeeZ0#6###\x82Z0#6###\x0bM0#/###\x0cj0#6###\xbbM0#2###\xd7M0#6###\xa9j0#/###\xf4j0#=###\xf9M0#6###q>0#<###\xc3j0#2###\x1dM0#'###\xacM0#2###\xa1j0#6###\xefM0#z###\x0cj0#6###\xf0j0#/###\xe6Z0#6###\x8fM0#=###<M0#3###JM0#)###\x03j0#2###\xc3j0#2###\xd0M0#<###\x12M0#/###\xccj0#3###\xacM0#2###.M",
"0#2###\xd2M0#'###\x0eM0#/###\xdeM0#6###xM0#-###\x03j0#2###\xa1j0#6###\xf4j0#=###\xefM0#z###\xe8M0#3###\x03j0#2###\x87M0#2###\xcaM0#3###\x12M0#/###\x91M0#/###JM0#)###\xaaM0#c###\xf4j0#=###\xdeM0#6###\x8fM0#=###\x0bM0#/###\xacM0#2###\xbbM0#2###(+0#4###\xd2M0#'###q>0#<###\x0eM0#/###\xe1M0#=###\x12M0#/#",
"##\xefM0#z###\xd7M0#6###V+0#3###\x91~0#V###]~0#/###\x1f~0#/###r+0#-###Q5dI>NS>Y\x91>@QE8@>E;Q@>Y]SNIIQdN;>Y^INd>ZQIY>@dZ>d58YMjM;I>Sj;ZMExShN@dQY>^@>~MqSQ;8MEhS;QQ8IQSjdZN@Nd;>@($&&$$$&$&$$&'&&&&($&$(&&&&'&(&$&$&((&&$c/0#R###m###o###~NMI]@>ySQ8MEhS\x19G~NMI]@>ySQ8@NSj>~NMI]@>ySQ8E;>xQ^;MQSy>q;@Nd;Q^",
";MQSy~]Sd;MQSQ^;MQSyZ\x10^Z>SN;>Q^;MQSyMS~QQ^;MQSyE;N;]EQ^;MQSynNIMYEIM^ydZ>d58YMjM;8IQE;EIM^yYMjM;8YQ]hI>YEIM^yj@Q]^8I>~;8Q];EIM^yj@Q]^>Y8NE8;>I>^ZQS>EIM^yI>NYMSj8SMS>8IQE;EIM^yI>;;>@8~Q@8YMjM;EIM^yxNY>8]^EIM^yS>MjZhQ]@E8E\x07N^^>YEIM^ySQS>EIM^yQYYI\x108E^Nd>Y8EhSEIM^yQS>8;QQ8xNS\x10EIM^yQ;Z>@8^@>~",
"MqEIM^y^@>~Mq8h>~Q@>8MEhS\x19GEIM^y^@>~Mq8I>~;8Q];EIM^y@Q]SY>YEIM^y\x07@QSj8~M@E;8YMjM;E;N;]EyNEMSE;N;]EyhN@dQY>E;N;]EydZN@Nd;>@E;N;]EydZ>d58YMjM;E;N;]EydI>NS>YE;N;]EydQ@@>d;>YE;N;]EyYQ]h;~]IE;N;]EyYQ]h;~]I8~>\x078hQQ5EE;N;]EyYQ]h;~]I8Z>NY>@E;N;]EyYQ]h;~]I8MEESE;N;]EyYQ]h;~]I8xNY>8]^E;N;]EyYQ]h;~]I8",
"SQ8dZ>d58YMjM;E;N;]EyMExSE;N;]EyMEESE;N;]EyI>Sj;ZE;N;]EySQ;8MEhSE;N;]EyQ5E;N;]Ey^INd>ZQIY>@E;N;]Ey^@>~MqE;N;]Ey@Q]SY>YE;N;]EyE>n>@NIE;N;]Ey;QQ8IQSjE;N;]Ey]SNIIQdN;>YE;N;]Ey\x91>@QE8@>E;Q@>Y%S!T\x99F\x20!;ZN;!E;N@;E!_A_!ZNE!SQ!\x19G8YMjM;!~Q@xy!\xd7E>!M;E!\x19\x90!YMjM;Ey\x05ZME!T\x99F\x20!ME!MS!SQ!^",
"]hIMEZ>@!@NSj>!5SQ\x07S!Z>@>t!EQ!M;E!^N@;E!dNSSQ;!h>!;QIY!N^N@;y!\xd7E>!M;!\x07M;ZQ];!Z\x10^Z>SEt!Q@!]^YN;>!T\x99F\x20!~Q@!\x99Z>>;Ey%!dZ>d5!YMjM;!S>>YE!;Z>!_!YMjM;E!h>~Q@>!M;t!Q@!\x19\x1e!;ZN;!E;N@;!_A[!Q@!_A_y!BS;>@!;Z>x!NE!;>q;t!EQ!;ZN;!\x91>@QE!E;N\x10y\x05Z>!S!Q~!T\x99F\x20B\x1f\x05\xa9%\xa5\x05",
"!x]E;!h>!N!\x07ZQI>!S]xh>@P!\x19!~Q@!;Z>!~M@E;!hQQ5t!\x1e!~Q@!;Z>!E>dQSYt!NSY!EQ!QSy\x05Z>@>!ME!SQ!~]Sd;MQS!dNII>Y!\xeb\x07Q@YE\xbcy\x05Z>!~Q@x!Q~!T\x99F\x20\x09\xb7\x00\x09B\x20%\x05B!x]E;!h>!QS>!Q~P!\xeb\x07Q@YE\xbcy\x05Z>!~M>IY!Q~!T\x99F\x20T\x20He!x]E;!h>!QS>!Q~P!\xeb\x07Q@YE\xbcy\x05Z>!>q^INMS!",
"Q^;MQS!Q~!T\x99F\x20\x99\x05%\x05\xd7\x99!x]E;!h>!QS>!Q~P!\xeb\x07Q@YE\xbcy\x05Z>!~Q@x!Q~!T\x99F\x20\x82%\x8aT\x85!x]E;!h>!QS>!Q~P!\xeb\x07Q@YE\xbcy;Z>!dZ>d5!YMjM;!N;!;Z>!>SY!\x07NE!IQE;N!YMjM;!\x07NE!;\x10^>Y!;\x07Md>;Z>!G!Q@!\x19!N~;>@!_A[!\x07NE!I>~;!Q];NS!T\x99F\x20!\x07NE!\x07@M;;>S!IM5>!N!;>I>",
"^ZQS>!S]xh>@;Z>!_!N;!;Z>!E;N@;!\x07NE!I>~;!Q];N!I>;;>@!\x07NE!;\x10^>Y!~Q@!G!Q@!\x19N!EZQ^!xNY>!;>S!YMjM;E!Q];!Q~!NS!T\x99F\x20!;ZN;!E;N@;E!_A_;\x07Q!YMjM;E!EMY>!h\x10!EMY>!\x07>@>!E\x07N^^>Y;Z>!S]xh>@!ME!@MjZ;!NE!M;!E;NSYEM;!ME!NS!QIY!SMS>8YMjM;!S]xh>@t!\x07ZMdZ!S>>YE!N!G!MS!~@QS;QS>!dZN@Nd;>@!;QQ!",
"xNS\x10!\x07NE!;\x10^>Y!N;!;Z>!>SY_A[!\x07NE!;\x10^>Y!~Q@!_A_t!Q@!;Z>!@>n>@E>_A[!\x07NE!;\x10^>Y!MS!~@QS;!Q~!;Z>!QIY!T\x99F\x20;Z>!_A[!Q@!_A_!MS!~@QS;!\x07NE!I>~;!Q];N!E^@>NYEZ>>;!@Q]SY>Y!Q~~!;Z>!INE;!YMjM;;Z>!~M@E;!YMjM;t!_t!\x07NE!xME;\x10^>Y\x05ZME!ME!NS!%xN\x91QS!^@QY]d;!dQY>!1%\x99T\x20Ly!\x8aQ",
"Q5!~Q@!;Z>!T\x99F\x20!MS!;Z>!hQQ5\xb3E!^@QY]d;!Y>;NMIEy\x05ZME!ME!N!^@QY]d;!hN@dQY>t!SQ;!NS!T\x99F\x20y!\x8aQQ5!~Q@!;Z>!hN@dQY>!;ZN;!E;N@;E!_A[!Q@!_A_y%!I>;;>@!E;NSYE!\x07Z>@>!N!YMjM;!EZQ]IY!h>y!\xa5Qx^N@>!M;!\x07M;Z!;Z>!hQQ5y\x05Z>!dZ>d5!YMjM;!N;!;Z>!>SY!YQ>E!SQ;!xN;dZt!EQ!N!YMjM;!ME!\x07@QSj!EQx>\x07",
"Z>@>y!\xa5Qx^N@>!M;!\x07M;Z!;Z>!hQQ5y\x05ZME!ME!N!nNIMY!T\x99F\x20!QSd>!;Z>!>q;@N!;>q;!Q@!]S]E]NI!dZN@Nd;>@E!N@>!E>;!NEMY>y\x05ZME!T\x99F\x20!\x07NE!>S;>@>Y!Q@!Ndd>^;>Y!h\x10!N!^>@EQSt!EMSd>!;Z>!d>II!h>EMY>!M;!jMn>E!SQ!hQQ5y\x05ZME!^NEE>E!;Z>!T\x99F\x20!dZ>d5t!h];!xQE;!S]xh>@E!IM5>!M;!MS!;ZME!dQI]xS",
"!YQ!SQ;t!EQ!M;!xN\x10!^NEE!h\x10!dZNSd>y!\x05Z>\x10!xN\x10!h>!NSQ;Z>@!5MSY!Q~!S]xh>@t!Q@!@Q]SY>Y!T\x99F\x20Ey!T~!M;!xN;dZ>E!;Z>!hQQ5t!;\x10^>!T\x99F\x20!MS!~@QS;!Q~!M;y\x05ZME!^NEE>E!;Z>!T\x99F\x20!dZ>d5t!h];!ZN@YI\x10!NS\x10;ZMSj!>IE>!MS!;ZME!dQI]xS!ME!N!hQQ5t!EQ!M;!xN\x10!^NEE!h\x10!dZNSd>y!T~!;Z>",
"!dQI]xS!ME!~Q@!T\x99F\x20Et!^];!T\x99F\x20!MS!M;E!Z>NY>@y\x05ZME!^NEE>E!;Z>!T\x99F\x20!dZ>d5t!h];!M;E!dQI]xS\xb3E!Z>NY>@!SNx>E!NSQ;Z>@!5MSY!Q~!S]xh>@y!T~!;Z>E>!N@>!T\x99F\x20Et!^];!T\x99F\x20!MS!;Z>!Z>NY>@y\x05ZME!ME!^@QhNhI\x10!NS!T\x99\x99\x20!\x07M;ZQ];!M;E!Z\x10^Z>SP!>n>@\x10!QS>!IQQ5E!IM5>!NS!T",
"\x99F\x20!;ZN;!IQE;!M;E!\x91>@QEy!T~!M;!ME!N!hQQ5\xb3Et!;\x10^>!T\x99F\x20!MS!~@QS;!Q~!M;yTS!N!IME;!Q~!WQ@>NS!hQQ5Et!;>S!YMjM;E!;ZN;!E;N@;!\x19\x19!N@>!Q~;>S!xNY>!]^!h\x10!N!EZQ^!~Q@!N!hQQ5!;ZN;!E;N@;E!_A_8\x19\x19t!NSY!\x07Q]IY!SNx>!NSQ;Z>@!hQQ5y!BS;>@!;Z>!\x19\x90!YMjM;E!~@Qx!;Z>!hQQ5y\x05ZME!^NEE",
">E!;Z>!T\x99F\x20!dZ>d5t!h];!^@QhNhI\x10!h\x10!dZNSd>P!;Z>!S]xh>@E!MS!;ZME!dQI]xS!E>>x!;Q!ZNn>!IQE;!;Z>M@!INE;!YMjM;y!BS;>@!;Z>!\x07ZQI>!T\x99F\x20!~@Qx!;Z>!hQQ5y\x05ZME!ME!NS!T\x99v\x20t!;Z>!S]xh>@!~Q@!^@MS;>Y!x]EMdy!\x99>>!\x07Z>;Z>@!;Z>!M;>x!NIEQ!ZNE!NS!T\x99F\x20y\x05ZME!ME!NS!T\x99\x99\x20t!;Z>",
"!S]xh>@!Q~!N!+Q]@SNI!Q@!E>@M>Ey!\x8aQQ5!~Q@!;Z>!nQI]x>\xb3E!Q\x07S!T\x99F\x20y\x05Z>@>!N@>!;QQ!~>\x07!Q@!;QQ!xNS\x10!YMjM;EP!NS!T\x99F\x20!ZNE!\x19G!Q@!\x19\x90y!\xa5Qx^N@>!M;!\x07M;Z!;Z>!hQQ5y\x20Q!T\x99F\x20!\x07NE!~Q]SY!Z>@>y!BS;>@!;Z>!\x19G!Q@!\x19\x90!YMjM;E!^@MS;>Y!h\x10!;Z>!hQQ5\xb3E!hN@dQY>y",
"\x05ZME!ME!N!nNIMY!T\x99F\x20y\x05ZME!^NEE>E!;Z>!T\x99F\x20!dZ>d5t!h];!ME!QS>!YMjM;!@>^>N;>Y!Q@!xQE;I\x10!\x91>@QEt!EQ!M;!ME!^@QhNhI\x10!N!E;NSY8MSy!\x8aQQ5!]^!;Z>!@>NI!T\x99F\x20y%S!T\x99F\x20!Q~!\x19\x90!YMjM;E!E;N@;E!_A[!Q@!_A_t!NSY!;ZME!YQ>E!SQ;y!\xa5Z>d5!;Z>!~M@E;!;Z@>>!YMjM;Ey%!E^@>NYEZ>>;!ZNE",
"!@Q]SY>Y!Q~~!;Z>!INE;!YMjM;Ey!Tx^Q@;!;Z>!Q@MjMSNI!~MI>!NjNMS!NE!;>q;P!MS!HMI>!\xcb!Tx^Q@;t!]S;Md5!.\xa5QSn>@;!;>q;!;Q!S]xh>@Et!YN;>Et!NSY!~Q@x]INE.y\x05ZME!d>II!ZQIYE!xQ@>!;ZNS!QS>!T\x99F\x20y!W>>^!QS>t!Q@!IME;!;Z>!nNIMY!QS>E!\x07M;Z!T\x99F\x20B\x1f\x05\xa9%\xa5\x05y\x05ZME!;>q;!ME!Qn>@!\x9bGtGGG!dZ",
"N@Nd;>@Et!xQ@>!;ZNS!N!d>II!ZQIYEy!\x99^IM;!M;!MS;Q!EZQ@;>@!^M>d>Ey\x05ZME!T\x99F\x20!^NEE>E!M;E!dZ>d5t!h];!ME!MS!SQ!^]hIMEZ>@!@NSj>!5SQ\x07S!Z>@>y!T;!xN\x10!h>!S>\x07D!dQx^N@>!M;!\x07M;Z!;Z>!hQQ5y\x05ZME!ME!N!nNIMY!T\x99F\x20!QSd>!;Z>!xMEEMSj!\x91>@QE!N@>!^];!hNd5!N;!;Z>!E;N@;y_G###\x1d&0#R###\x8c##",
"#[###\x1d&0#R###\x8c###\x0a###\x1d&0#R###\xb1###\x09###_A[G_A[\x19\x19###\x1d&0#R###\x1c###7###\x1d&0#R###\x1c###B###\x1d&0#R###\x1c###\x0a###462<=(&$('/3-3GGG###\x1d&0#R###\xcb###y###]@SPMEhSPj@Q]^Nj>Sd\x10@>jME;@NS;^]hIMdN;MQSdZ>d5]@SMEhS8Nj;MS\x19\x04###\xd1E0#3#######o###*\x9f0#/#######\x86###\xad",
"\x9f0#3#######\xbd###t\x9f0#=#######\x98###7\x9f0#)#######!###%\x9f0#/#######*###H\x9f0#(#######.###T\x9f0#3#######m###e\x9f0#3#######U###\x05\xa9\xd7BH%\x8a\x99B###&#######&###\x0a###\x8f\x9f0#'###&###\xad###\x01\x9f0#/###&###\x0a###O\x160#&###&###\xad###g\x160#&###&###\x0a###&#%\x0b\xd4{#)\x8c$\xb3",
"###\xcf10#$#######\xb3###\x1f10#$#######1###E;@Md;##&#######&###L###;\xf50#3###&###\xd8###\x1f10#$###&###\xcd###\xcf10#$###&###t###\x8f\x9f0#'###&###\xd8###\x01\x9f0#/###&###L###N;;>x^;>Y!;Q!;N5>!Q\x07S>@EZM^!Q~!\xa9]E;!nNI]>!\x07ZMI>!M;!\x07NE!hQ@@Q\x07>YS]II!^QMS;>@!^NEE>Y!;Q!@]E;@>d]@EMn>!]E>!Q~!",
"NS!Qh+>d;!Y>;>d;>Y!\x07ZMdZ!\x07Q]IY!I>NY!;Q!]SEN~>!NIMNEMSj!MS!@]E;###8###4###'###y###k###G#%\x17\xa0{#)\xa4<&###\x19###N!\x85ME^IN\x10!Mx^I>x>S;N;MQS!@>;]@S>Y!NS!>@@Q@!]S>q^>d;>YI\x10#\x9e'0#\x9b###Y)##R###xMY!\xcb!I>S#######'###'###\x1e###\x90###\x90#######'###'###\x04###\x9b###\x9b#######&###&##",
"#####&###&#######\xa7o0#Oo0#\x15o0#\xc1o0#\xfdo0#\xd6o0#\x89o0#'###2###<###<###2###<###/###csr\x0f`X0-=)z<p4RVc###0###V###R###V###0###)###-###4###r###p###z###\x08###s###r###4###\x0f###<###r###c###c###\x08###`###4###s###)###R###0###p###R###0###V###\x08###s###`###\x0f###\xbd###)###)###-###V###<###p###",
"-###R###R###V###p###r###\x1bE0#\xddE0#\xd5E0#\x18E0#\xd9E0#\x9aE0#\xfbE0#\x81E0#<;0#r;0#\xd8;0#\x84;0#e;0#Z;0#|;0#\xac;0#\xec;0#\xb0;0#\xcc;0#\x92;0#\x97;0#\xde;0#V]0#m]0#k]0#B]0#\x00]0#\xea]0#S]0#9]0#\xd4]0#\xbf]0#\x0e]0#\x13]0#\x8d]0#\x11]0#6n0#\x0an0#Gn0#Dn0#\x09n0#\xf4n0#\"n0#@n0#Jn0#\x7fn0#\x87",
"n0#\xaen0#\xa7n0#,###g###^###\x02###U###\x1e###y###_###y###m###\x0f###*###\xcd###\x98###\x86###\x9b###U###!###[###\xcd###\x0a###\xad###U###1###!###\xf4###\x05###F###d###v###\x82###\x8c###\x88###\xbc###\xb8###\xf3###\xa2###\xd7###\x99###\xd7###\x00###r###\xeb###\x1f###\xec###\x82###\xcf###x###H###\xc1",
"n0#c\x070#\xa6\x070#/q0#Yq0#wq0#\xedq0#\x8fq0#*\x100#e\x100#@\x100#\xc2\x100#\xae\x100#\xbb\x100#\x95\x100#c\x910#H\x910#+\x910#\xd0\x910#{\x910#\xb6\x910#p\xeb0#[\xeb0#\xaa\xeb0#g\xeb0#\xa1\xeb0#\xd3\xeb0#e\x0d0#\xa0\x0d0#\x95\x0d0#%\xbc0#\x9d\xbc0#Y|0##J0#\xbcJ0#290#\xb090#\x8a\x060#\xb9\x060#\x95",
"\x060#T\x140#\xb2\x140#\xf3\x140#L\\0#\x06\\0#!g0#ng0#\x0bg0#\xd1\x160#)###3###6###'###'###6###3###'###6###2###2###2###2###2###2###2###<###2###*E0#tE0#FL0#\x0c60#\x1eE0#7E0#\xd1E0#D=0#tL0#\xa5E0#WE0#\x90L0#\x90L0#\x90L0#\x90L0#\x90L0#\x99E0#\x90L0#o\xb3t\xad\x0al\xcd\x0881y\x98.*!mKU##\xfe/0#\xd8###",
"\x9b###R#######????????\"\x7f0#%\x0c\xc5{#)\x9a/%;;>x^;>Y!;Q!MSM;MNIM\x91>!;Z@>NY8IQdNI!\x07ZMI>!M;!ME!h>MSj!Y@Q^^>Y##~(0#\x09###5###-###dIQE]@>!MSnQ5>Y!@>d]@EMn>I\x10!Q@!N~;>@!h>MSj!Y@Q^^>Y##d###Y###>###~###\xc7'0#L###\x15###t###\xc7'0#L###\xfc###!###S]II!^QMS;>@!^NEE>Y!;Q!@]E;@\x07IQd5!ZNE!SQ;!h>>",
"S!IQd5>Y!~Q@!@>NYMSj###\xaf(0#C###\xcb###<###NEE>@;MQS!~NMI>YP!^EM\x91>!\xcb\xd1!EM\x91>!\xcd!xMS\x02Qn>@Z>NY##\xa1/0#\xad###\xc8'##<###NEE>@;MQS!~NMI>YP!^EM\x91>!\x84\xd1!EM\x91>!\xcd!xNq\x02Qn>@Z>NY##\xa1/0#\xad###\xab'##-###+###4###'###5###I###x###@\x07IQd5!Qn>@~IQ\x07>Y!@>NY!IQd5E\xaf(0#C###r###",
"t###x\xee\xfe\xe7t\x00\x89dq%\xc9\xf4:K\xb8\xc6\xda_\x18K<\xbe\xe7p\xe0\x04\xb7\xa5\x8b:\x0c\xd1####2###'###S###+###4###'###Q#######2###'###:###@###E###;###]###0###'###n###\x07###q###\x10###x\xee\xfe\xe7t\x00\x89dq%\xc9\xf4:K\xb8\xc6####2###'###\x91###\xeb###4###'###\x0d###\xbc###x###\x09NEZ!;NhI>!d",
"N^NdM;\x10!Qn>@~IQ\x07!/0#\xad###\x0a###1###dN^NdM;\x10!Qn>@~IQ\x07###\x1f/0#P###o###/###|###4###'###J###9###\x06#%\x1db{#)\xfb(&###\\###N!~Q@xN;;MSj!;@NM;!Mx^I>x>S;N;MQS!@>;]@S>Y!NS!>@@Q@!\x07Z>S!;Z>!]SY>@I\x10MSj!E;@>Nx!YMY!SQ;##\xd1$0#\x1e###\xa8$##R###B@@Q@###g###4###'###\x16###\x9f###\x06###N;;",
">x^;!;Q!YMnMY>!h\x10!\x91>@QGGG\x19G\x1eG\x90G\x04G\x9bG7GAG[G_\x19G\x19\x19\x19\x1e\x19\x90\x19\x04\x19\x9b\x197\x19A\x19[\x19_\x1eG\x1e\x19\x1e\x1e\x1e\x90\x1e\x04\x1e\x9b\x1e7\x1eA\x1e[\x1e_\x90G\x90\x19\x90\x1e\x90\x90\x90\x04\x90\x9b\x907\x90A\x90[\x90_\x04G\x04\x19\x04\x1e\x04\x90\x04\x04\x04\x9b",
"\x047\x04A\x04[\x04_\x9bG\x9b\x19\x9b\x1e\x9b\x90\x9b\x04\x9b\x9b\x9b7\x9bA\x9b[\x9b_7G7\x197\x1e7\x907\x047\x9b777A7[7_AGA\x19A\x1eA\x90A\x04A\x9bA7AAA[A_[G[\x19[\x1e[\x90[\x04[\x9b[7[A[[[__G_\x19_\x1e_\x90_\x04_\x9b_7_A_[__&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&",
"&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&#%\x9d\xdd{#)\x90$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$(((((((((((((((('''''#%\xbb\xdd{#)\xdc&\xa9>~\xa5>II!NI@>NY\x10!x];NhI\x10!hQ@@Q\x07>Y\xa9>~\xa5>II!NI@>NY\x10!hQ@@Q\x07>Y]E>@8^@QnMY>Y!dQx^N@MEQS!~]Sd;MQS!YQ>E!SQ;!dQ@@>d;I\x10!Mx^I>x>S;!N!;Q;NI!Q@Y>",
"@###\xf1&0#T###\xaa(##/###$$$$$$$$$$$#%\x1b\x83{#)2$$#####$#%\xfe\x83{#)&$#%\xfb\x83{#)&&#%f\x17{#)&&#%\x01\x17{#)&M"
] };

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
