/**
 * ISBN for Sheets 0.4.0
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 b43e11587791baf8564f52610297dec11b85c43a374b5e75503f17ad1930fd8e
 * Content: sha256 7883fe318d8147704411c16d09c9813f64bc86a4a6919488802beb40f99e4aea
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

// The rest is the engine. None of it runs until a formula or a menu command needs it.

var isbnStarted_, isbnCatalogues_;

function isbnEngine_() {
  return isbnStarted_ || (isbnStarted_ = isbnLoad_());
}

function isbnLoad_() {
"use strict";var engine=(function(){var kt=Object.defineProperty;var Ir=Object.getOwnPropertyDescriptor;var Er=Object.getOwnPropertyNames;
var Br=Object.prototype.hasOwnProperty;var _=function(t,e,n){return function(){if(n)throw n[0];try{return t&&(e=t(t=0)),e}catch(
r){throw n=[r],r}}};var Rt=function(t,e){for(var n in e)kt(t,n,{get:e[n],enumerable:!0})},Fr=function(t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(
let o of Er(e))!Br.call(t,o)&&o!==n&&kt(t,o,{get:function(){return e[o]},enumerable:!(r=Ir(e,o))||r.enumerable});return t};
var on=function(t){return Fr(kt({},"__esModule",{value:!0}),t)};var b,w,m=_(function(){"use strict";b=class{encode(e){let n=e.replace(
/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},
w=class{decode(e=[]){return decodeURIComponent(escape(String.fromCharCode(...e)))}}});function sn(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var an=_(function(){m()});var un,ue,T,Pe,vt,H=_(function(){"use strict";m();an();un="#ISBN! ",
ue=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(this.sentences=isbnSentences_(this.getLocale)),
sn(this.sentences[e],n)}},T=new ue(function(){return SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale()}),Pe=function(
t){return un+T.say(t)},vt=function(t){return typeof t=="string"&&t.startsWith(un)}});function Hr(t,e,n){let r=e+n,o="",s=e;
for(;s+13<=r;s+=13)o+=Ct(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(
;s+4<=r;s+=4)o+=Ct(t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=Ct(t[s]);return o}var Mr,$r,Ur,Wr,Pr,Kr,Dr,Ct,Vr,be,Ot=_(function(
){"use strict";m();H();[Mr,$r,Ur]=[0,2,3],Wr=2,[Pr,Kr,Dr]=[1073741823,1073741822,1073741821],{fromCharCode:Ct}=String,{from:Vr}=Array,
be=class{constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(
o===Ur)return s===Wr?e[n]:s<Dr?this.shared[s]:this.withNumbers(s,e,n);let i=Hr(this.text,this.at,s);if(this.at+=s,o===Mr)return i;
let a=o===$r?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===Pr?o:e!==Kr?T.say(
"formula.and-more",{items:String(this.next(n,r)),count:String(o)}):(this.index+=o,Vr(this.heads.subarray(this.index-o,this.index)))}}});
function j({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(
t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=Yr(n,s,i,o);r(a,s,u),s=u}}function cn(t,e,n){let r=new Array(e.length);
return j(t,e,function(o,s,i){t.bridge.answer(o),Jr(e,s,i,new be(t,n),r)}),r}function Yr(t,{row:e,column:n},r,o){let s=r.length-o,
i=0;for(let a=0;a<qr&&i<s&&e<t.length;a++){let u=t[e],l=Tt(u)?u.length:1;n<l&&(i=Zr(Tt(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{
units:i,row:e,column:n}}function Jr(t,e,n,r,o){let s=n.column>0?n.row+1:n.row;for(let i=e.row;i<s;i++){let a=t[i];Tt(a)?a.length===1?o[i]=[r.next(
a,0)]:o[i]=Qr(a,i===n.row?n.column:a.length,r,o[i]):o[i]=r.next(t,i)}}function Qr(t,e,n,r=[]){for(;r.length<e;)r.push(n.next(
t,r.length));return r}function Zr(t,e,n,r){if(typeof t=="string"){let o=zr(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(
s);return n+1+o}if(typeof t=="number"){ln[0]=t,e[n]=Gr;for(let o=0;o<4;o++)e[n+1+o]=Xr[o];return n+5}return e[n]=t==null?0:jr,
n+1}var qr,Gr,jr,Tt,zr,ln,Xr,Ke=_(function(){"use strict";m();Ot();qr=2048,Gr=65535,jr=65534,{isArray:Tt}=Array,{min:zr}=Math,
ln=new Float64Array(1),Xr=new Uint16Array(ln.buffer)});var Et={};Rt(Et,{Audit:function(){return le},Bridge:function(){return P},
List:function(){return re},Survey:function(){return X},Table:function(){return ce},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return eo},__wbg_new_37eb45aaf5eeb820:function(){return to},__wbg_new_cd4348290afae586:function(){return no},__wbg_set_d2d33b52458e984a:function(
){return ro},__wbg_set_e4b9a833d288759a:function(){return oo},__wbg_set_wasm:function(){return It},__wbindgen_generic_0000000000000001:function(
){return so},__wbindgen_generic_0000000000000002:function(){return io},__wbindgen_object_clone_ref:function(){return ao},
__wbindgen_object_drop_ref:function(){return uo}});function eo(t,e){throw new Error(Nt(t,e))}function to(){let t=new Array;
return Ae(t)}function no(){let t=new Object;return Ae(t)}function ro(t,e,n){qe(t)[e>>>0]=F(n)}function oo(t,e,n){qe(t)[F(
e)]=F(n)}function so(t){return Ae(t)}function io(t,e){let n=Nt(t,e);return Ae(n)}function ao(t){let e=qe(t);return Ae(e)}function uo(
t){F(t)}function Ae(t){Ce===z.length&&z.push(z.length+1);let e=Ce;return Ce=z[e],z[e]=t,e}function oe(t,e){if(!(t instanceof e))throw new Error(
"expected instance of ".concat(e.name))}function lo(t){t<1028||(z[t]=Ce,Ce=t)}function L(){return(_e===null||_e.buffer.detached===!0||_e.buffer.detached===void 0&&_e.buffer!==h.memory.buffer)&&(
_e=new DataView(h.memory.buffer)),_e}function Nt(t,e){return t=t>>>0,mo(Ve().subarray(t,t+e))}function Ve(){return(De===null||De.byteLength===0)&&(
De=new Uint8Array(h.memory.buffer)),De}function qe(t){return z[t]}function At(t,e,n){if(n===void 0){let a=Oe.encode(t),u=e(
a.length,1)>>>0;return Ve().subarray(u,u+a.length).set(a),Te=a.length,u}let r=t.length,o=e(r,1)>>>0,s=Ve(),i=0;for(;i<r;i++){
let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,1)>>>0;let a=Ve().subarray(
o+i,o+r),u=Oe.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return Te=i,o}function F(t){let e=qe(t);return lo(t),e}function mo(
t){return Lt+=t.length,Lt>=co&&(He=new w("utf-8",{ignoreBOM:!0}),He.decode(),Lt=t.length),He.decode(t)}function It(t){h=t}var le,
P,re,X,ce,mn,pn,fn,dn,hn,_e,De,z,Ce,He,co,Lt,Oe,Te,h,Ge=_(function(){m();le=class{__destroy_into_raw(){let e=this.__wbg_ptr;
return this.__wbg_ptr=0,mn.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_audit_free(e,0)}add(e,n){oe(
e,P),h.audit_add(this.__wbg_ptr,e.__wbg_ptr,n)}finish(){try{let o,s;try{o=this.__destroy_into_raw(),s=h.__wbindgen_add_to_stack_pointer(
-16)>>>0}catch(i){throw o&&h.__wbg_audit_free(o,1),i}h.audit_finish(s,o);var e=L().getInt32(s+0,!0),n=L().getInt32(s+4,!0),
r=L().getInt32(s+8,!0);if(r)throw F(n);return F(e)}finally{h.__wbindgen_add_to_stack_pointer(16)}}constructor(e){oe(e,X);
let n=h.audit_new(e.__wbg_ptr);return this.__wbg_ptr=n,mn.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(le.prototype[Symbol.dispose]=le.prototype.free);
P=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,pn.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_bridge_free(e,0)}answer(e){h.bridge_answer(this.__wbg_ptr,e)}choose(e,n){try{let i=h.__wbindgen_add_to_stack_pointer(
-16)>>>0,a,u,l,c;try{a=At(e,h.__wbindgen_export,h.__wbindgen_export2),u=Te,l=At(n,h.__wbindgen_export,h.__wbindgen_export2),
c=Te}catch(d){throw l&&h.__wbindgen_export3(l,c*1,1),a&&h.__wbindgen_export3(a,u*1,1),d}h.bridge_choose(i,this.__wbg_ptr,
a,u,l,c);var r=L().getInt32(i+0,!0),o=L().getInt32(i+4,!0),s=L().getInt32(i+8,!0);if(s)throw F(o);return F(r)}finally{h.__wbindgen_add_to_stack_pointer(
16)}}detail(e){try{let o=h.__wbindgen_add_to_stack_pointer(-16)>>>0;h.bridge_detail(o,this.__wbg_ptr,e);var n=L().getInt32(
o+0,!0),r=L().getInt32(o+4,!0);let s;return n!==0&&(s=Nt(n,r),h.__wbindgen_export3(n,r*1,1)),s}finally{h.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=h.__wbindgen_add_to_stack_pointer(-16)>>>0;h.bridge_header(s,this.__wbg_ptr,e);var n=L().getInt32(
s+0,!0),r=L().getInt32(s+4,!0),o=L().getInt32(s+8,!0);if(o)throw F(r);return F(n)}finally{h.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return h.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return h.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return h.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return h.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return h.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return h.bridge_may_be_same_title(this.__wbg_ptr,e)!==0}constructor(
){let e=h.bridge_new();return this.__wbg_ptr=e,pn.register(this,this.__wbg_ptr,this),this}read(e,n,r){oe(n,X);let o=+e,s=At(
r,h.__wbindgen_export,h.__wbindgen_export2),i=Te;h.bridge_read(this.__wbg_ptr,o,n.__wbg_ptr,s,i)}search(e){oe(e,re);var n=e.__destroy_into_raw(
);h.bridge_search(this.__wbg_ptr,n)}text(){return h.bridge_text(this.__wbg_ptr)>>>0}};Symbol.dispose&&(P.prototype[Symbol.dispose]=P.prototype.free);
re=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,fn.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_list_free(e,0)}add(e,n){oe(e,P),h.list_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e){let n=h.list_new(e);return this.__wbg_ptr=n,
fn.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(re.prototype[Symbol.dispose]=re.prototype.free);X=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,dn.unregister(this),e}free(){let e=this.__destroy_into_raw();h.__wbg_survey_free(
e,0)}add(e,n){oe(e,P),h.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){oe(e,P);let r=h.survey_new(e.__wbg_ptr,
n);return this.__wbg_ptr=r,dn.register(this,this.__wbg_ptr,this),this}summary(){try{let o=h.__wbindgen_add_to_stack_pointer(
-16)>>>0;h.survey_summary(o,this.__wbg_ptr);var e=L().getInt32(o+0,!0),n=L().getInt32(o+4,!0),r=L().getInt32(o+8,!0);if(r)throw F(
n);return F(e)}finally{h.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(X.prototype[Symbol.dispose]=X.prototype.free);
ce=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,hn.unregister(this),e}free(){let e=this.__destroy_into_raw(
);h.__wbg_table_free(e,0)}add(e,n,r){oe(n,P),h.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}lay_out(){try{let o,s;try{o=this.__destroy_into_raw(
),s=h.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(i){throw o&&h.__wbg_table_free(o,1),i}h.table_lay_out(s,o);var e=L().getInt32(
s+0,!0),n=L().getInt32(s+4,!0),r=L().getInt32(s+8,!0);if(r)throw F(n);return F(e)}finally{h.__wbindgen_add_to_stack_pointer(
16)}}constructor(e){let n=h.table_new(e);return this.__wbg_ptr=n,hn.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(
ce.prototype[Symbol.dispose]=ce.prototype.free);mn=typeof FinalizationRegistry=="undefined"?{register:function(){},unregister:function(
){}}:new FinalizationRegistry(function(t){return h.__wbg_audit_free(t,1)}),pn=typeof FinalizationRegistry=="undefined"?{register:function(
){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_bridge_free(t,1)}),fn=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_list_free(t,1)}),dn=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_survey_free(t,1)}),hn=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return h.__wbg_table_free(t,1)});_e=null;
De=null;z=new Array(1024).fill(void 0);z.push(void 0,null,!0,!1);Ce=z.length;He=new w("utf-8",{ignoreBOM:!0});He.decode();
co=2146435072,Lt=0;Oe=new b;"encodeInto"in Oe||(Oe.encodeInto=function(t,e){let n=Oe.encode(t);return e.set(n),{read:t.length,
written:n.length}});Te=0});function gn({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return po(o,t,n,r)},0),n}function po(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var wn=_(function(){"use strict";m()});function Y(t){return me!=null||(me=fo()),"then"in me?me.then(t):t(me)}function fo(
){let t=gn(isbnWasm_),e={"./isbn_sheets_bg.js":Et};try{return bn(new WebAssembly.Instance(new WebAssembly.Module(t),e),!0)}catch{
return WebAssembly.instantiate(t,e).then(function({instance:n}){return bn(n,!1)})}}function bn({exports:t},e){return It(t),
{memory:t.memory,bridge:new P,isSynchronous:e}}var me,Le=_(function(){"use strict";m();Ge();wn()});var ze,Xe,Bt=_(function(
){ze="0.4.0",Xe="2026-11-02"});function Tn(t,e,n){let r=[];return j(t,e.map(On),function(o){return r.push(n(o))}),r[0]}function pe(
t,e){return Tn(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}function An(t,e){let n=new ce(
e.length);return e.forEach(function(r,o){j(t,r.map(On),function(s){return n.add(o,t.bridge,s)})}),n.lay_out()}var wo,On,se,
Be=_(function(){"use strict";m();Ge();Ot();Ke();H();wo=1e3,On=function(t){return typeof t=="string"?t.slice(0,wo):t};se=class{
constructor(e,n=""){this.wasm=e;this.evidence=Tn(e,[n],function(r){return new X(e.bridge,r)})}survey(e){var n=this;return j(
this.wasm,e,function(r){return n.evidence.add(n.wasm.bridge,r)}),this.evidence.summary()}read(e,n="ISBN13"){var o=this;let r=[];
return j(this.wasm,e,function(s,i,a){var l;o.wasm.bridge.read(s,o.evidence,n);let u=new be(o.wasm,Pe);for(let c=i.row;c<a.row;
c++){let d=u.next(e,c),p=u.next(e,c),f=u.next(e,c);r.push({answer:d,status:p,books:f.length===13?[f]:(l=f.match(/.{13}/g))!=null?l:[],
needsAttention:!!u.next(e,c),isKorean:!!u.next(e,c)})}}),r}audit(e){var r=this;let n=new le(this.evidence);return j(this.wasm,
e,function(o){return n.add(r.wasm.bridge,o)}),n.finish()}}});function M(...t){return t.filter(Boolean).join("\n\n")}function Je(
...t){return t.filter(Boolean).join("\n")}function Qe(t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?g("run.and-more",
{items:n,count:t.length-e}):n}function J(t){return g("run.reported",{error:Se(t)})}function Se(t){var e;return String((e=t==null?void 0:t.message)!=null?e:t).replace(
/\.?\s*$/,".")}var Ye,Ft,g,k,E=_(function(){"use strict";m();H();Ye="ISBN for Sheets",Ft=new ue(function(){return Session.getActiveUserLocale(
)}),g=function(t,e){return Ft.say(t,e)},k=function(t,e){return T.say(t,e)}});function Ze(t){return t instanceof v||t instanceof $?t.message:Mt(
t)?"".concat(J(t)," ").concat(g("run.try-again")):J(t)}var bo,v,$,C,I,Mt,U=_(function(){"use strict";m();E();bo=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
v=class extends Error{},$=class extends Error{},C=class extends Error{},I=class extends Error{constructor(n){super();this.columns=n}},
Mt=function(t){return bo.test(Se(t))}});function et(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges(
))!=null?s:[];if(t.length===0)throw new v(g("selection.none"));let[e]=t;if(t.length>1)throw new v(g("selection.several-ranges"));
if(e.getNumColumns()>1)throw new v(g("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(
),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function Fe(t,e){let{sheet:n,column:r,top:o,bottom:s}=e,[i,a]=[n.getLastRow(
),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new v(g("selection.empty"));let l=xo(t,e,u),c=n.getRange(l,1,Math.min(
_o,i-l+1),a).getValues(),d=c.map(function(We){return We[r-1]}),p=pe(t.wasm,d),f=p?l+p.index:null,y=Math.max(o,(f!=null?f:0)+1),
x=So(t,e,d.slice(y-l,u-l+1),y,u),N=y+x.length<=u,S=p?d[p.index]:"",R=new se(t.wasm,S),V=d.filter(function(We,St){var rn;return St>(
(rn=p==null?void 0:p.index)!=null?rn:-1)&&(l+St<y||l+St>u)});R.survey(V);let Nr=x.findIndex(function(We){return We!==""});
return{sheet:n,column:r,top:o,bottom:s,sheetEnd:i,width:a,headerRow:f,title:S,firstRow:y,cells:x,isCut:N,around:V,reader:R,
lastRow:N?u:y+ko(x)-1,topRow:f!=null?f:y+Math.max(0,Nr),upper:{start:l,values:c},summary:Ro(R,x)}}function xo({wasm:t},e,
n){if(e.top===1)return 1;let r=pe(t,tt(e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function So(
t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/ie)+1)*ie-1;s=s.concat(
tt(e,r+s.length,Math.min(i,o)))}return s}function ko(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function Ro(t,
e){for(let n=ie;;n+=ie){let r=t.survey(e.slice(n-ie,n));if(n>=e.length||r.isSettled&&r.books>0)return r}}function Ut({firstRow:t,
lastRow:e,headerRow:n,top:r}){if(!(e>=t))throw new v(g(n!==null&&n>=r?"selection.only-header":"selection.empty"))}function Nn(
t){Ut(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[g("selection.no-book"),r>0&&g(
"selection.only-doubtful",{count:r}),s>0&&g("status.rounded"),r+o>0&&g("selection.see-report")];throw new v(i.filter(Boolean).join(
" "))}function tt({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function*Wt(
t,e){let n=4*ie;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}var ie,_o,$t,yo,Ln,fe=_(function(){"use strict";m();Be();
U();E();ie=25e3,_o=2e3,$t=function(t,e){return yo(t).map(function(n){return n[e-1]})},yo=function({upper:t,headerRow:e}){
return t.values.slice(e===null?0:e-t.start+1)},Ln=function({upper:t,headerRow:e},n){return e===null?"":String(t.values[e-t.start][n-1])}});
function B(t){t(),SpreadsheetApp.flush()}function W(t){try{return B(t),null}catch(e){return e}}function Q(t){try{return t(
)}catch{return t()}}function Z(){SpreadsheetApp.flush()}var ee=_(function(){"use strict";m()});function nt(t){let e=Date.now(
);return Y(function(n){let r,o;try{o=new Kt(n,e),r=o.alone(t)}catch(s){r=s instanceof $?s.message:M(Ze(s),g("run.nothing-changed"))}o&&(
Pt==null||Pt(o)),Dt(r)})}function Dt(t){Q(function(){let e=SpreadsheetApp.getUi();e.alert(Ye,t,e.ButtonSet.OK)})}var vo,In,
Pt,Kt,En=_(function(){"use strict";m();Le();U();ee();E();vo=300*1e3,In=1e4;Kt=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+vo,this.lastCheck=n}alone(
e){this.takeLock(In);try{return this.toast(g("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){return!this.lock||this.lock.tryLock(
e)}takeLock(e){if(!this.tryLock(e))throw new v(g("run.busy"))}releaseLock(){var e;W(function(){});try{(e=this.lock)==null||e.releaseLock(
)}catch{}}ask(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=n.alert(Ye,e,n.ButtonSet.YES_NO)===n.Button.YES;return this.takeLock(
In),Z(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,Ye)}}});function D(t){return t<1?"":D(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function rt(t){return q(t).map(
function(n){return n.map(D)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop()):n.join(", ")}).join(
", ")}function q(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}var ot,de=_(
function(){"use strict";m();ot=function(t,e){return"".concat(D(t)).concat(e[0],":").concat(D(t)).concat(e[e.length-1])}});
function st(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(t)?"'".concat(t):t}function Bn(t){return typeof t=="string"&&t!==""?"'".concat(
t):t}function Fn(t,e){return t.length>e?"".concat(t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var it=_(function(
){"use strict";m()});function at(t,e){let n=Vt(t,e.title);try{let r=Co(n.sheet);return Oo(n.sheet,e.rows(r),e.widths,r),g(
"sheet.see",{name:n.name})}catch(r){throw Ht(t,n)?Mn(n.name,r):r}}function Vt({spreadsheet:t},e){let n=e;for(let s=2;t.getSheetByName(
n);s++)n="".concat(e," ").concat(s);let r,o=W(function(){r=t.insertSheet(n)});if(r&&!o)return{sheet:r,name:n};try{let s=Q(
function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{sheet:r,name:n};if(s)throw o}catch{
throw Mn(n,o)}throw o}function Ht({spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(n)&&t.deleteSheet(
e)};return W(r)&&W(r)?g("sheet.leftover",{name:n}):""}function Mn(t,e){return new $("".concat(g("sheet.leftover",{name:t}),
" ").concat(J(e)))}function Co(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(
n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function Oo(t,e,n,r){let[o,s]=[t.getMaxRows()-e.length,
t.getMaxColumns()-n.length];s>0&&B(function(){return t.deleteColumns(n.length+1,s)}),o>0&&B(function(){return t.deleteRows(
e.length+1,o)}),o<0&&B(function(){return t.insertRowsAfter(e.length+o,-o)});let i=function(a){return e.map(function(u){return n.map(
function(l,c){return a(u.cells[c],u)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(i(function(a){return typeof a=="string"?"@":typeof a=="number"?"0":"General"})).setValues(
i(function(a=""){return typeof a=="object"?r(a.formula):st(a)})).setFontWeights(i(function(a,u){return u.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[a,u]of n.entries())t.setColumnWidth(a+1,u);SpreadsheetApp.flush()}var A,he,ut=_(function(){"use strict";m(
);U();ee();it();E();A=function(...t){return{cells:t}},he=function(...t){return{cells:t,isHeading:!0}}});function $n(t){let e=Fe(
t,et());Ut(e);let{books:n,several:r,doubtful:o,damaged:s}=e.summary;if(n+r+o+s===0)throw new v(g("selection.no-book"));let{
sheet:i,firstRow:a,lastRow:u}=e,{report:l,originals:c}=Ao(e),d=Math.min(u,a+e.cells.length-1),p=D(e.column),f=i.getSheetId(
),y=function(R){let V=p+(a+R);return{formula:'=HYPERLINK("#gid='.concat(f,"&range=").concat(V,'","').concat(V,'")')}},x=function(
R){return[[R.say(l.problemCount>0?"report.attention":"report.no-attention",{count:l.problemCount}),R.say(l.duplicateCount>0?"report.repeated":"report.no-repeated",
{count:l.duplicateCount})].join(" "),...d<u?[R.say("report.out-of-time",{row:d,lastRow:u})]:[]]},N=[Me("report.title"),A(
k("report.sheet"),i.getName()),A(k("report.range"),"".concat(p).concat(a,":").concat(p).concat(d)),...x(T).map(function(R){
return A(R)}),...Lo(l),...No(l,c,y),...Io(l,y)],S=at(t,{title:k("report.title"),widths:[120,220,110,680,320],rows:function(
){return N}});return M(...x(Ft),S)}function Ao({sheet:t,column:e,firstRow:n,lastRow:r,cells:o,reader:s}){let i=s.audit(o.slice(
0,r-n+1)),a=i.problems.map(function({cell:f}){return f}),u=a.filter(function(f){return typeof o[f]!="string"&&typeof o[f]!="number"}),
[l,c]=[u[0],u[u.length-1]-u[0]+1],d=u.length>0?t.getRange(n+l,e,c,1).getDisplayValues():[],p=new Map(a.map(function(f){return[f,
u.includes(f)?d[f-l][0]:String(o[f])]}));return{report:i,originals:p}}function Lo({counts:t,blank:e}){return[A(),Me("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,key:o}){return A(n,r,k(o))}),...e>0?[A(k("report.blank"),
e)]:[]]}function No({problems:t,problemCount:e},n,r){let o=Me("report.cell","report.original","report.status","report.reason",
"report.suggestions");return[...Un("problems",t.length,e,o),...t.map(function({cell:s,status:i,key:a,suggestions:u}){var c;
let l=Fn((c=n.get(s))!=null?c:"",To);return A(r(s),l,i,k(a),u.join(", "))})]}function Io({duplicates:t,duplicateCount:e},
n){let r=Me("report.cell","header.isbn13","report.copies");return[...Un("duplicates",t.length,e,r),...t.flatMap(function(
{isbn:o,copies:s,cells:i}){let a=i.length<s?[k("report.copies-cut",{listed:i.length})]:[];return i.map(function(u){return A(
n(u),o,s,...a)})})]}function Un(t,e,n,r){return n===0?[A(),Me("report.".concat(t,"-none"))]:[A(),he(k(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var To,Me,Wn=_(function(){"use strict";m();H();de();U();fe();it();E(
);ut();To=1e3,Me=function(...t){return he(...t.map(function(e){return k(e)}))}});function Kn(t){var a,u;let[e,n,r=n,o="0",
s=""]=(a=t.match(Pn))!=null?a:[];if(!e)return null;let i=(u=t.split("\n").find(function(l){return l.startsWith(lt)}))==null?void 0:u.slice(
lt.length);return{name:r,set:Number(o),round:s.length,settings:i,isOld:!!n||r==="looked up"}}function Dn({name:t,set:e,round:n,
settings:r},o,s){let i=s?s.split("\n").filter(function(l){return!l.startsWith(lt)}):[],a=i.findIndex(function(l){return Pn.test(
l)});return a>=0&&i.splice(a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Eo+t+(e?", look-up ".concat(e).concat("+".repeat(n)):""),
o,...r?[lt+r]:[],...i].join("\n")}var Eo,Pn,lt,qt=_(function(){"use strict";m();Eo="ISBN for Sheets: ",Pn=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,
lt="Your columns: "});function Vn({sheet:t,headerRow:e,sheetEnd:n,width:r,upper:o}){return t.getRange(o.start,1,e===null?n:o.values.length,
r).getNotes()}function Hn({headerRow:t,column:e,upper:n,reader:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&(
(u=pe(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},i=[];return o.forEach(function(a,u){a.forEach(function(l,c){
let d=l&&!i[c]?Kn(l):null;d&&!s(u)&&(i[c]={...d,at:c+1,row:n.start+u,note:l})})}),i.filter(Boolean)}function qn(t,e,n=function(
){return 0}){let s=[...new Set(t.map(function({name:i}){return i}))].map(function(i){return t.filter(function(a){return a.name===i})}).map(
function(i){return Bo(i,e,n)});return t.filter(function(i){return s.includes(i)})}function Bo(t,e,n){if(t.length<2)return t[0];
let r=t.map(n),o=Math.max(...r),s=t.filter(function(i,a){return r[a]===o});return Fo(e,s)}function Fo(t,e){return e.slice(
).sort(function(n,r){return Math.abs(n.at-t)-Math.abs(r.at-t)||r.at-n.at})[0]}var Gt=_(function(){"use strict";m();Be();qt(
)});function ct(t){return Mo.test(String(t))}function jn(t,e,n,r){let{sheet:o,width:s}=t;if(Z(),o.getMaxColumns()!==s)throw new C;
let i=function(){return Gn(function(){return o.getMaxColumns()})-s},a=$o(t,e,n,i),u=Gn(function(){return Uo(t,e,n)}),l=!u||Wo(
t,e,u);if(a&&!l)throw $e(a);try{if(!l)throw new v(g("insert.spill"));return t.width+=n,Q(function(){var c;return r((c=u==null?void 0:u[0])!=null?c:Array(
n).fill(""))}),!u}catch(c){throw c instanceof C||c instanceof I?c:i()!==n?$e(null):(W(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?c:$e(c))}}function $o({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw $e(s);return s}function zn(
t,e){let n=function(i,a){return ke(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new v(g("write.merged",{cells:Qe(s,100)}))}function Uo(t,e,n){let r=ke(t,e+1,n);return r.isBlank()?null:r.getValues(
)}function Wo({headerRow:t,topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!ct(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||ct(u)})})}function Gn(t){try{return Q(t)}catch(
e){throw $e(e)}}function $e(t){let e=t instanceof v?t.message:t?J(t):g("write.moved");return new $("".concat(g("insert.leftover"),
" ").concat(e))}var Mo,ke,mt=_(function(){"use strict";m();U();ee();E();Mo=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
ke=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,Math.max(1,n-e+1),o)}});function zt(t,e){if(ne(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return te(e[o])===te(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return K(e[o],t.row.held[o])})?"absent":"wrong"}var K,
jt,ae,te,Re,pt,ne,ft,ge=_(function(){"use strict";m();K=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(jt(
t))===JSON.stringify(jt(e))},jt=function(t){return ae(t)?{formula:t.formula}:t},ae=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
te=function(t){return ae(t)?t.formula:String(t).replace(/^'?0*/,"")},Re=function({cell:t,held:e}){return JSON.stringify([t,
e.map(jt)])},pt=function(t,e){return e===void 0||K(t,e)||typeof e=="number"&&t===String(e)},ne=function({want:t=[]},e){return t.every(
function(n,r){return pt(e[r],n)})},ft=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed}});function Xn(t,e){return t.flatMap(
function(n){return e.filter(function({name:r}){return r===n.name}).map(function(r){return{...n,field:r}})})}function Yn({
column:t},e){if(e.some(function({at:n}){return n===t}))throw new v(g("write.own-column"))}function Jn(t,e,n,r){let o=Vn(e),
s=n.choose(e,Hn(e,o));if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new C;let u=i.some(function(
{usersHeader:S}){return!S}),l=Math.max(u?0:e.column,...i.map(function({at:S}){return S}));Po(e,i.length>0?i.map(function(
{at:S}){return S}):[l]);let c=a.length>0?zn(e,l):void 0,{start:d,values:p}=e.upper,f=function(S){var R;return{values:(R=p[S-d])!=null?R:[],
notes:o[S-d]}},y=i.filter(function({isOld:S,isStale:R}){return S||R});for(let S of q(y.map(function({at:R}){return R}))){
let R=y.filter(function({at:V}){return S.includes(V)});Ko(t,e,n,R,f(R[0].row))}if(a.length===0)return{columns:i,areBlank:!1};
let x=a.map(function(S,R){let V={...S,at:l+1+R,row:e.topRow,note:"",isNew:!0};return{...V,note:Qn(n,V,"")}}),N=Do(t,e,x,f(
e.topRow));return{columns:[...i,...x],areBlank:N&&i.length===0,hasMerges:c}}function Po(t,e){if(!q(e).every(function(n){return ke(
t,n[0],n.length).canEdit()}))throw new v(g("write.protected"))}function Qn({command:t},e,n){let{advice:r,header:o}=e.field;
return Dn(e,k(r,{header:k(o),command:k(t)}),n)}function Ko(t,e,n,r,o){for(let a of r)a.note=Qn(n,a,o.notes[a.at-1]);let[s,
i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,Zn(e,r[0].row,r[0].at,
s,i,o)}function Do(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;
try{let l=jn(e,o-1,n.length,function(c){return Zn(e,s,o,i,c,r)});return e.column>=o&&(e.column+=n.length),l}catch(l){throw e.width!==u&&(
l instanceof C||l instanceof I)||(t.hasChanged=a),l}}function Zn({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);
a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!K(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat(
).includes(o[0])?new C:new v(g("write.top-row-hidden"));if(!u)return;let[l]=a.getValues();throw K(l,s)?new C:(B(function(
){return a.setNotes([l.map(function(c){var d;return c!==""&&((d=i.notes)==null?void 0:d[i.values.indexOf(c)])||""})])}),new I(
o.map(function(c,d){return r+d})))}var Xt=_(function(){"use strict";m();de();U();Gt();mt();qt();ee();ge();E()});function Yt(
{steps:t},...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){return n.number})}function Jt(
t){return function(e,...n){return Qt(e,Yt(t,...n))}}function er(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var y;
let{columns:s,hasBegun:i,failure:a}=t;if(a instanceof I)return qo(a);let u=Math.max(...s.map(function({at:x}){return x})),
l=t.list.upper.values.some(function(x){return jo(t,x,u)}),{isOutsideFilter:c,followsFormula:d,shiftsVlookup:p}=zo(t,i&&l),
f=s.find(function({name:x}){return x===t.job.kind.tinted});return M(c&&g("write.outside-filter"),t.isDone?g(e,{columns:rt(
s.map(function({at:x}){return x}))}):Go(t),n,o&&g("write.red",{red:D((y=f==null?void 0:f.at)!=null?y:0),column:D(t.list.column)}),
d&&r,p&&g("write.vlookup"),i&&!l&&!c&&g("write.last-column"))}function Go(t){var p;let{list:e,columns:n,steps:r,failure:o,
isThrough:s}=t;if(o instanceof C)return"".concat(g("write.unfinished")," ").concat(g("write.moved"));let i=(p=r[r.length-1])==null?void 0:p.row.number,
a=i?g("write.stopped",{row:i,lastRow:Math.max(i,e.lastRow)}):g("write.stopped-at-start"),u=o instanceof v?o.message:o?J(o):g(
"write.six-minutes"),l=Jt(t),c=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],d=!s||c.some(
Boolean)||r.some(function({outcome:f}){return f==="unasked"});return Je(s?g("write.unfinished"):"".concat(a," ").concat(u),
l("write.other-book","unmatched"),...c,d&&g("write.choose-again",{count:n.length,columns:rt(n.map(function({at:f}){return f}))}))}function jo(
{list:t},e,n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function zo(t,e){try{return Q(function(
){return{isOutsideFilter:Yo(t),followsFormula:Jo(t.list),shiftsVlookup:e&&Xo(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function Xo(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function Yo(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function Jo({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,l=""]=[i[e-1],i.filter(Boolean).pop()],c=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(d){return d!==""})};return u?!Ho.test(u):a<s&&Vo.test(l)&&c()})}var Vo,Ho,Qt,qo,Zt=_(function(){"use strict";
m();de();U();ee();E();Vo=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
Ho=/^="[^"]*"$/;Qt=function(t,e){return e.length>0?g(t,{count:e.length,rows:Qe(e)}):""};qo=function({columns:t}){return g(
"write.overwritten",{count:t.length,columns:rt(t)})}});var dt,tr=_(function(){"use strict";m();Be();fe();dt=class{constructor(
e,n){this.top=e;this.read=new Map;let{wasm:r}=e.reader,o=e.upper.values[0].map(function(i,a){return[Ln(e,a+1),...$t(e,a+1)]}),
{books:s}=An(r,o);this.isbnColumns=o.flatMap(function([i],a){var l;return(s[a]>0||((l=pe(r,[i]))==null?void 0:l.namesIsbn))&&!n.some(
function({at:c}){return c===a+1})?[a+1]:[]}),this.reader=new se(r)}booksIn(e){var r;let n=(r=this.read.get(e))!=null?r:this.reader.read(
$t(this.top,e)).map(function(o){return o.books});return this.read.set(e,n),n}agreement(e,n){let r=this.booksIn(n),o=new Set(
r.flat());return e.reduce(function(s,[i],a){return s+Number(o.has(i))+Number(r[a].includes(i))},0)}ownerOf(e,n,r=[this.top.column,
...this.isbnColumns]){var u,l=this;let o=r.map(function(c){return l.agreement(n,c)}),s=Math.max(0,...o),i=s&&Math.max(1,Math.min(
.75*s,s-2)),a=r.filter(function(c,d){return o[d]>=i}).sort(function(c,d){return c-d});return(u=a.filter(function(c){return c<e}).pop(
))!=null?u:a[0]}holdSameBooks(e,n){let[r,o]=[this.booksIn(e),this.booksIn(n)],s=r.filter(function([a],u){return o[u].includes(
a)}).length,[i]=[r,o].map(function(a){return a.filter(function([u]){return u}).length}).sort(function(a,u){return a-u});return 2*s>i}}});
function nr(t,e,n,r,o=!0){o&&Qo(t,e,r);try{e.columns.forEach(function(s,i){let a=n.filter(function({ask:u,want:l}){return u||(
l==null?void 0:l[i])!==void 0}).map(function({row:u}){return u.number});s.usersHeader||Zo(t,s,a,r.includes(s))}),e.requireInPlace(
),e.hasTextFormat=!0}catch(s){if(s instanceof I)throw s;e.requireInPlace()}}function Qo(t,e,n){for(let r of q(n.map(function(
{at:o}){return o}))){let o=ke(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;let s=Math.min(...o.map(function(
a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(s,r[0],i-s+1,r.length).breakApart(
),e.requireInPlace()}}function Zo({sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(o[0],n).clearDataValidations(
);let i=o.filter(function(c){return c!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:q(i),l=t.getRangeList(u.map(
function(c){return ot(n,c)})).clearDataValidations();(s||a!=="0")&&l.setNumberFormat(a)}var rr=_(function(){"use strict";
m();de();U();mt()});function or(t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([l,c]){return e.read(l,c,{formulas:!0,
colours:!0})},i=n===r-1,a=[...Wt(i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(a.some(function({
cell:l},c){return!K(l,o[c])})||!e.areInPlace())throw new C;return{header:u,body:a}}function sr({headerRow:t,title:e,firstRow:n,
cells:r},o){let s=o.map(function(){return""}),i=function(a,u){return{number:n+u,cell:a,held:s,isRed:!1}};return{header:t?i(
e,t-n):void 0,body:r.map(i)}}function ir(t,e){let n=function({isNew:o,usersHeader:s},i){return!s&&(o||t.held[i]===""||ct(
t.held[i]))},r=e.map(function(o,s){return n(o,s)?k(o.field.header):void 0});return{row:t,outcome:"blank",want:r}}function ar(
t){let{firstRow:e,cells:n}=t;for(let[r,o]of Wt(e,e+n.length-1))if(!K(tt(t,r,o),n.slice(r-e,o-e+1)))throw new C}function ur(
t,e){let{cells:n,title:r,top:o,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==r)return!1;if(!(o<=(i!=null?i:0)+1&&s>=Math.max(
a,e.sheetEnd)))return K(e.cells,n);let l=new Set(e.cells.map(String)),c=n.filter(function(p){return p!==""});return 2*c.filter(
function(p){return l.has(String(p))}).length>=c.length||r!==""&&c.length<3}var lr=_(function(){"use strict";m();U();mt();
fe();ge();E()});function*ts(t){let e=t.map(function(s){return!ne(s,s.row.held)}),n=t.map(function({want:s=[],pending:i}){
return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>es,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var en,es,ht,cr=_(function(){"use strict";
m();de();ge();it();en="#fce8e6",es=100,ht=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;this.places=n.map(
function({at:s}){return s}),this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(function({name:s}){
return s===o})}tint(e){var n,r=this;for(let o of[!0,!1]){let s=function(i,a){return a===r.tinted&&ft(i)&&i.isRed===o};(n=this.rangesOf(
e,s))==null||n.setBackground(o?en:null)}}put(e,n,r=!1){var s=this;let o=function(i,a){return ae(i)?i.formula:(n&&!s.columns[a].usersHeader)!==r?st(
i):Bn(i)};for(let i of ts(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(
a,u){return n(a,s,u)}).map(function({row:a}){return a.number});return q(i).map(function(a){return ot(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=q(this.places.filter(function(
c,d){return o[d]!==void 0}));a.sort(function(c,d){return Number(c.includes(i))-Number(d.includes(i))});let u=function(c,d){
let p=l.places.indexOf(c[0]),f=e.map(function(y){return c.map(function(x,N){return n(d(y,p+N),p+N)})});l.sheet.getRange(r.number,
c[0],e.length,c.length).setValues(f)};s&&a.length>1&&u([i],function(c){return c.pending});for(let c of a)u(c,function(d,p){
var f;return(f=d.want)==null?void 0:f[p]})}}});var gt,mr=_(function(){"use strict";m();cr();U();ee();ge();gt=class{constructor(
e,n,r){this.list=e;this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new ht(e.sheet,
n,r),this.hasUsersColumns=n.some(function({usersHeader:u}){return u});let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(
...o),this.places[0]],a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(
e,n,{formulas:r=!1,colours:o=!1}){var p=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],l=s.getRange(
e,a,u,Math.max(i,...this.places)-a+1),c=o?s.getRange(e,this.places[this.cells.tinted],u,1).getBackgrounds():[],d=r?l.getFormulas(
):[];return l.getValues().map(function(f,y){var x;return{number:e+y,cell:f[i-a],held:p.places.map(function(N){var S;return(
S=d[y])!=null&&S[N-a]?{formula:d[y][N-a],shown:f[N-a]}:f[N-a]}),isRed:((x=c[y])==null?void 0:x[0])===en}})}areInPlace(){let{
range:e,top:n,left:r}=this.notes;if(!this.haveNotes())return!1;let o=this.hasUsersColumns?e.getValues():[];return this.columns.every(
function({row:s,at:i,usersHeader:a}){return!a||String(o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes())throw new I(
this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,o=e.getNotes();return this.columns.every(function({row:s,at:i,
note:a,usersHeader:u}){return u||o[s-n][i-r]===a})}requireUnchanged(e,n){let r=this.reread(e,n);if(e.some(function({row:o},
s){return Re(o)!==Re(r[s])}))throw new C}isDue(e){return ft(e)||!ne(e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(
e)}catch(o){if(o instanceof I)throw o;[n,r]=[o,this.readBack(e)]}return{...this.clearAstray(e,r),failure:n}}writeAndRetry(
e){let n=this.writeAll(e),r=e.map(function({want:o=[]},s){let i=function(a,u){return!pt(n[s].held[u],a)&&te(n[s].held[u])===te(
a)};return{row:n[s],outcome:"blank",want:o.map(function(a,u){return i(a,u)?a:void 0})}});return r.every(function(o){return ne(
o,o.row.held)})?n:(this.cells.put(r,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof I||!this.hasUsersColumns||Mt(r))throw r;
for(let o of e.filter(function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){
var o=this;let[n]=this.readBack([e]),r=function(s){var a;let i=function(u){return K(n.held[u],e.row.held[u])||u===o.cells.record};
return[{row:n,outcome:"blank",want:(a=e.want)==null?void 0:a.map(function(u,l){return s(l)&&i(l)?u:void 0})}]};this.columns.forEach(
function({usersHeader:s},i){let a=r(function(u){return u===i});s&&!ne(a[0],n.held)&&W(function(){return o.cells.put(a,!1)})}),
this.cells.tint([e]),this.cells.put(r(function(s){return!o.columns[s].usersHeader}),this.hasTextFormat)}clearAstray(e,n){
var c,d=this;let r=function(p,f,y){var x;return!!d.columns[f].usersHeader&&!pt(y[f],(x=p.want)==null?void 0:x[f])},o=e.map(
function(p){var f;return{...p,want:(f=p.want)==null?void 0:f.map(function(y,x){return d.columns[x].usersHeader?void 0:y})}}),
s=e.map(function(p,f){return ne(o[f],n[f].held)?"right":zt(p,n[f].held)}),i=function(p,f,y){var x;return s[y]==="right"?r(
p,f,n[y].held):s[y]!=="absent"&&((x=p.want)==null?void 0:x[f])!==void 0},a=e.filter(function(p,f){return s[f]==="right"&&!ne(
p,n[f].held)}).map(function({row:p}){return p.number}),u=(c=this.cells.rangesOf(e,i))!=null&&c.clearContent()?this.readBack(
e):n,l=new Map;return e.forEach(function(p,f){if(s[f]==="right")return;let y=zt(p,u[f].held)==="absent";l.set(p,y?s[f]==="changed"?"changed":"absent":"stray")}),
{unwritten:l,refused:a}}reread(e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(
function({want:o}){return o==null?void 0:o.some(ae)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!K(o.cell,r[s].cell)}))throw new I(
this.places);return this.requireInPlace(),r}}});var ns,rs,wt,pr=_(function(){"use strict";m();Xt();U();fe();rr();ee();lr(
);E();mr();ns=5,rs=["unmatched","unasked","absent","changed","stray"],wt=class{constructor(e,n,r){this.run=e;this.job=r;this.columns=[];
this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;this.rounds=0;this.hasSeenAll=!1;this.list=Fe(
e,n)}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return rs.includes(e)})}perform(){var n=this;
let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<ns&&this.run.hasTimeFor(0)?this.guarded(
function(){return n.startOver()}):this.fail(new C);if(e==="failed"&&!this.run.hasChanged)throw this.failure instanceof C?new v(
g("write.moved")):this.failure;return this.isThrough=e==="through",this}pass(){var c,d=this;let{list:e,job:n}=this,r=this.open(
);if(r==="asked")return r;let o=new gt(e,this.columns,n.kind),{header:s,body:i}=r.areBlank?sr(e,this.columns):or(e,o),a=n.planner(
e,this.columns,i),u=function(p){return p===s?ir(p,d.columns):a(p)},l=(s?[s,...i]:i).map(u);return(c=n.confirm)!=null&&c.call(
n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(o,l,u,r)||e.isCut?"out-of-time":(this.verify(),"through"))}open(){var n,r;
let e=Jn(this.run,this.list,this.job.kind,this.columns.length===0);return e==="asked"||(this.columns=e.columns,[this.steps,
this.rounds,this.hasSeenAll]=[[],0,!1],(r=(n=this.job).onOpen)==null||r.call(n,this.list,this.columns)),e}getReady(e,n,r,
{hasMerges:o}){let s=this.columns.filter(function({usersHeader:a},u){return!a&&r.every(function({held:l}){return l[u]===""})});
this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){return a}));let i=n.filter(
function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return Z();this.run.hasChanged=!0,nr(this.list,e,i,s,o)}fill(
e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){this.count([a]),i++;continue}if(
!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:l}=this.nextRound(n,i,r),c=l.length===0||(
(s=this.job.finder)==null?void 0:s.find(l));if(this.write(e,u.map(function(d){return d.ask?r(d.row):d}),l.length>0,o),!c)return!1;
i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,s=ie+ +(o===this.list.headerRow),i=new Set,a=n;for(;(
(u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let c=e[a].ask&&r(e[a].row).ask;a++;for(let d of c!=null?c:[])i.add(
d);if(c&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,r,{areBlank:o}){
var d=this;let s=n.map(function(p){return e.isDue(p)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!r&&e.hasTextFormat&&!e.hasUsersColumns;
if(a||Z(),this.hasSeenAll=i.filter(function({row:p}){return p.number>=d.list.firstRow}).length>this.list.lastRow-this.list.firstRow,
i.length===0)return this.count(n);if(!a&&!e.areInPlace())throw new C;e.requireUnchanged(i,!o),this.run.hasChanged=!0;let{
unwritten:u,refused:l,failure:c}=e.write(i);if(this.refused.push(...l),c)throw c;this.count(n.map(function(p){return u.has(
p)?{...p,outcome:u.get(p)}:p}))}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(n)}verify(
){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new C;this.rounds>0&&!this.hasSeenAll&&ar(this.list)}showProgress(
{number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,n);o<=r&&this.run.toast(g("run.progress",{row:o,lastRow:r}))}startOver(
){let e=Fe(this.run,this.list);return ur(this.list,e)?(this.list=e,this.pass()):this.fail(new C)}guarded(e){try{return e(
)}catch(n){if(n instanceof $)throw n;return n instanceof C?"edited":this.fail(n)}}fail(e){return this.failure=e,"failed"}}});
var bt,fr=_(function(){"use strict";m();Zt();ge();bt=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:o}){
return o==="unmatched"}).map(function({row:o}){return o});if(this.approved||n.length===0)return!1;let r=this.run.ask(Qt("write.ask",
n.map(function({number:o}){return o})));return this.approved=new Set(r?n.map(Re):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
Re(e)))}}});function dr(t){return t.filter(function({row:n,reading:r,held:o}){return n.held[0]!==r.answer&&o.books[0]!==r.books[0]}).flatMap(
function({reading:n}){return n.books})}function hr(t,e,n){let{row:r,reading:o,held:s}=t,i=s.books.filter(function(u){return!o.books.includes(
u)});return(o.needsAttention||o.books.length===0)&&s.books.length>0&&!i.some(function(u){return e.has(u)})?{row:r,outcome:"byHand",
isRed:!1}:i.length>0&&!n?{row:r,outcome:"unmatched",isRed:!0}:ae(r.held[0])||i.length===0&&!os(t)?{row:r,outcome:o.answer?"kept":"blank",
isRed:!1}:{row:r,outcome:ss(o),want:[o.answer],isRed:o.needsAttention}}function os({row:t,reading:{answer:e,books:n},held:r}){
let[o]=t.held,s=e!==""&&te(o)===te(e),i=r.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(o));return o===""||vt(te(o))||r.status==="placeholder"||s||i}function ss(
{answer:t,status:e,books:n,needsAttention:r}){return e===""||e==="doubtful"?e||"blank":r?n.length>0?"several":"unreadable":vt(
t)?"noForm":e==="zeros-restored"?"restored":"converted"}var gr=_(function(){"use strict";m();H();ge()});function _t(t,e,n){
var c;let r=new wt(t,e,is(t,n)).perform(),{noForm:o}=wr[n],s=Jt(r),i=Je(s("convert.converted","converted","restored"),s("convert.restored",
"restored"),s("convert.unreadable","unreadable","doubtful","several"),s("convert.doubtful","doubtful"),o&&s(o,"noForm"),s(
"convert.by-hand","byHand"),s("convert.kept","kept")),a=D(r.list.column),u="=".concat(n,"(").concat(a).concat(((c=r.list.headerRow)!=null?c:0)+1,
":").concat(a,")"),l=er(r,{done:"convert.done",needsAttention:Yt(r,"unreadable","doubtful","several").length>0,totals:M(i,
s("convert.several","several")),fromFormula:g("convert.from-formula",{formula:u})});return{isDone:r.isDone,message:l}}function is(
t,e){let{name:n,header:r,command:o}=wr[e],s=new bt(t);return{kind:{command:o,record:n,tinted:n,choose:function(i,a){return as(
i,a,{name:n,header:r,advice:"write.note"})}},planner({reader:i,cells:a,firstRow:u,around:l},c,d){let p=i.read(a,e),f=d.map(
function({held:[S]},R){return S===p[R].answer?"":S}),y=new se(t.wasm).read(f,"ISBNEXTRACT"),x=d.map(function(S,R){return{
row:S,reading:p[R],held:y[R]}}),N=new Set([...dr(x),...i.read(l).flatMap(function({books:S}){return S})]);return function(
S){return hr(x[S.number-u],N,s.covers(S))}},confirm:function(i){return s.ask(i)}}}function as(t,e,n){let r=Xn(e,[n]);Yn(t,
r);let o=r.length>0?us(t,e,r):[];return o.length>0?{found:o,missing:[]}:(Nn(t),{found:o,missing:[{name:n.name,set:0,round:0,
field:n}]})}function us(t,e,n){let r=new dt(t,e),o=e.some(function({at:a}){return a===t.column}),s=[t.column,o&&r.ownerOf(
t.column,r.booksIn(t.column),r.isbnColumns)],i=n.filter(function({at:a}){return s.includes(r.ownerOf(a,r.booksIn(a)))});return qn(
i,t.column,function({at:a}){return r.agreement(r.booksIn(a),t.column)})}var wr,tn=_(function(){"use strict";m();Be();de();
Xt();Gt();fe();Zt();tr();pr();E();fr();gr();wr={ISBN13:{name:"ISBN-13",header:"header.isbn13",command:"menu.convert13",noForm:null},
ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10",noForm:"convert.no-isbn10"},ISBNHYPHENATE:{name:"ISBN with hyphens",
header:"header.hyphenated",command:"menu.hyphenate",noForm:"convert.no-range"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",
command:"menu.extract",noForm:null}}});var O,G,yt,br,_r=_(function(){"use strict";m();O=function(t,e,n,...r){return{about:t,
input:e,formula:n,expected:r}},G="9780306406157",yt="0306406155",br=[O("example.isbn13","0-306-40615-2","=ISBN13(@)",G),O(
"example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)","=ISBN13(@)","9791169605885"),O("example.zeros",61120081,"=ISBN13(@)",
"9780061120084"),O("example.if-invalid",yt,'=ISBN13(@,"look again")',"look again"),O("example.valid","080442957X (pbk.)",
"=ISBNVALID(@)",!0),O("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',!1),O("example.isbn10",G,"=ISBN10(@)",
"0306406152"),O("example.hyphens",G,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),O("example.status","9.78031E+12","=ISBNSTATUS(@)",
"rounded"),O("example.agency",G,'=ISBNINFO(@,"agency")',"English language"),O("example.extract","0306406152 or 3-89586-092-1",
"=ISBNEXTRACT(@)","".concat(G,", 9783895860928")),O("example.suggest","O3O6406152","=ISBNSUGGEST(@)",G),O("example.check-digit",
"080442957","=ISBNCHECKDIGIT(@)","X"),O("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),O("example.nth","0306406152 or 3-89586-092-1",
"=ISBNEXTRACT(@,2)","9783895860928"),O("example.match","978-3-89586-092-8","=ISBNMATCH(@,^:@)",1),O("example.barcode",G,"=SUM(ISBNBARCODE(@))",
113),O("example.iferror",yt,'=IFERROR(ISBN13(@),"error")',"error"),O("example.error-cell",{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',
"not-isbn","error"),O("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",G),O("example.one-cell",yt,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',
"#ISBN!","error"),O("example.skipped-option",G,'=ISBNHYPHENATE(@,,"")',"978-0-306-40615-7"),O("example.skipped-last",yt,'=IFERROR("blank"&ISBN13(@,),"error")',
"blank","error"),O("example.large","","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(Number(G)-1e4+1,")),10000,1)"),!0)]});function kr(
t,e){let n=Vt(t,T.say("trial.sheet"));return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(
),s}catch(s){return{found:Se(s),passes:!1}}}),leftover:Ht(t,n)}}function ls(t,e){let n=e.getRange(1,1,xt.length,1);B(function(
){return n.setValues(xt)});let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(xt[2][0])]);B(function(){return n.createFilter(
).setColumnFilterCriteria(1,r.build())});let{isDone:o,message:s}=_t(t,{sheet:e,column:1,top:1,bottom:xt.length},"ISBN10"),
i=e.getRange(2,2,yr.length,1).getValues().flat(),a=i.every(function(u,l){return u===yr[l]||l>0&&u===""&&!o});return{found:"".concat(
JSON.stringify(i)," ").concat(s.replace(/\n+/g," / ")),passes:a}}function cs(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(
e.setValues([["a"],["b"],["c"]]).getValues().flat())}}function ms(t){B(function(){return t.getRange(Ue,6).setNumberFormat(
"0.000").setBackground("#ffff00").setDataValidation(Rr())}),B(function(){return t.insertColumnAfter(6)});let e=t.getRange(
Ue,7);return{found:[e.getNumberFormat()==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(ve).join(
", ")}}function ps(t){let[e,n]=[1,2].map(function(s){return t.getRange(Ue+s,1)});B(function(){return e.setDataValidation(
Rr())});let r=!1;return{found:[W(function(){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(ve).join(", ")}}function fs(
t){let e=t.getRange(Ue+3,1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012",
"'=1","'012"]]).getValues()[0])}}function ds(t){let[e,n]=[Ue+5,"isbnTrial"];B(function(){return t.getRange(e,10).setNote(
n)});let r=W(function(){return t.getRange("J:J").addDeveloperMetadata(n)});B(function(){return t.insertColumnAfter(8)});let o=ve(
t.getRange(e,11).getNotes()[0][0]===n);return{found:"".concat(o,", ").concat(r?Se(r):ve(t.getRange("K:K").getDeveloperMetadata(
).length>0))}}function hs(t){let[e,n]=[Date.now(),5];for(let r=1;r<=n;r++)Z(),t.getRange(r,1).getValue();return{found:"".concat(
Math.round((Date.now()-e)/(2*n))," ms")}}function xr(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now(
)-e," ms")}}function Rr(){return SpreadsheetApp.newDataValidation().requireNumberEqualTo(1).setAllowInvalid(!1).build()}function ve(
t){return T.say(t?"trial.yes":"trial.no")}var xt,yr,Ue,Sr,vr=_(function(){"use strict";m();H();ee();E();tn();ut();xt=[["ISBN"],
["0-306-40615-2"],["0-8044-2957-X"],[61120081]],yr=["0306406152","080442957X","0061120081"],Ue=7,Sr=[{question:"trial.conversion",
run:ls},{question:"trial.inside-filter",run:function(t,e){var n,r;return{found:((r=(n=e.getFilter())==null?void 0:n.getRange(
).getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",run:function(t,e){return cs(e)}},{question:"trial.inherited",
run:function(t,e){return ms(e)}},{question:"trial.queue",run:function(t,e){return ps(e)}},{question:"trial.apostrophe",run:function(
t,e){return fs(e)}},{question:"trial.follow",run:function(t,e){return ds(e)}},{question:"trial.trip",run:function(t,e){return hs(
e)}},{question:"trial.synchronous",run:function(t){return{found:t.wasm.isSynchronous}}},{question:"trial.user-locale",run:function(
){return xr(function(){return Session.getActiveUserLocale()})}},{question:"trial.sheet-locale",run:function(t){return xr(
function(){return t.spreadsheet.getSpreadsheetLocale()})}}]});function Cr(t,e){let n=[...Sr,...e.trials],{outcomes:r,leftover:o}=kr(
t,n),s=r.map(function(i,a){var u,l,c;return _s(k(n[a].question,{about:(c=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?c:""}),
i)});try{let i=at(t,{title:k("test.sheet"),widths:[340,220,340,220,220,80,100],rows:function(a){return ws(e,s,a)}});return M(
"".concat(i," ").concat(g("test.done")),o)}catch(i){throw o?new $(M(Ze(i),o)):i}}function ws(t,e,n){let r=["test.about","test.input",
"test.formula","test.result","test.expected","test.or","test.check"],o=[...br.map(function(u,l){return bs(u,nn+l,n)}),A(),
he(k("trial.heading"),k("trial.found")),...e,A(k("trial.untried"))],s=function(u){return"COUNTIF(G".concat(nn,":G").concat(
nn+o.length-1,",").concat(we(u),")")},i=o.filter(function({cells:u}){return u[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(
we("test.verdict-wait"),",").concat(we("test.verdict-fail"),")");return[he({formula:"=IF(".concat(s("test.pass"),"=").concat(
i,",").concat(we("test.verdict-pass"),",").concat(a,")")}),A(k("test.advice")),A("".concat(k("about.version",{version:ze,
rangeDate:Xe}).replace("\n",". "),". ").concat(k(t.about))),A(),he(...r.map(function(u){return k(u)})),...o]}function bs(
{about:t,input:e,formula:n,expected:r},o,s){var p;let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(
function(f,y){return"EXACT(D".concat(o,",").concat("EF"[y]).concat(o,")")}).join(","),[u,l,c]=[we("test.pass"),we("test.fail"),
we("test.wait")],d="=IFERROR(IF(OR(".concat(a,"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(gs,
",").concat(l,",").concat(c,"))");return A(t?k(t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(p=r[1])!=null?p:"",{formula:d})}function _s(
t,{found:e,passes:n}){let r=n===void 0?"":k(n?"test.pass":"test.fail");return A(t,typeof e=="boolean"?ve(e):e,"","","","",
r)}var nn,gs,we,Or=_(function(){"use strict";m();Bt();U();E();ut();_r();vr();nn=6,gs=5,we=function(t){return'"'.concat(k(
t).replace(/"/g,'""'),'"')}});var Ar={};Rt(Ar,{about:function(){return ks},check:function(){return xs},convert:function(){
return ys},selfTest:function(){return Ss}});function ys(t){return nt(function(e){return _t(e,et(),t).message})}function xs(
){return nt($n)}function Ss(t=Tr){return nt(function(e){return Cr(e,t)})}function ks(t=Tr){Dt(M(g("about.version",{version:ze,
rangeDate:Xe}),g(t.about)))}var Tr,Lr=_(function(){"use strict";m();Bt();fe();En();E();Wn();tn();Or();Tr={about:"about.plain",
trials:[]}});var vs={};Rt(vs,{barcode:function(){return kn},formula:function(){return _n},match:function(){return vn},menu:function(
){return Rs},status:function(){return yn}});m();m();m();m();Ke();H();Le();var{isArray:je}=Array;function _n(t,e,n,r){var i;
let o=(i=Ne(r))!=null?i:null,s=xn(n);return Y(function(a){return Sn(a,t,s),ye(a,e,o===null?xe(e):function(){return o})})}function yn(
t,e){let n=xn(e),r=n===""?[]:Object.keys(isbnLanguages_()),o=r.find(function(i){return i.toLowerCase()===n.trim().toLowerCase(
)}),s=new ue(function(){return o!=null?o:"en"});return Y(function(i){return Sn(i,"ISBNSTATUS",o?"TRUE":n,r),ye(i,t,function(
a){return s.say(a)})})}function ye(t,e,n){let r=cn(t,je(e)?e:[e],n);return je(e)?r:r[0]}function xe(t){return function(e){
if(je(t))return Pe(e);throw new Error(T.say(e))}}function Ne(t,e="formula.option-is-range"){if(!je(t))return t;if(t.length>1)throw new Error(
T.say(e));return Ne(t[0],e)}function xn(t){var e;return String((e=Ne(t))!=null?e:"")}function Sn({bridge:t},e,n,r=[]){let o=t.choose(
e,n);if(o)throw new Error(T.say(o.key,{words:[o.words,...r].join(", ")}))}H();Le();var{isArray:Ie}=Array,ho=Array(61).fill(
"");function kn(t){if(Ie(t)&&t.some(function(e){return Ie(e)&&e.length>1}))throw new Error(T.say("formula.barcode-shape"));
return Y(function(e){e.bridge.choose("ISBNBARCODE","");let n=ye(e,Ie(t)?t.flat():t,xe(t));return Ie(t)?n.map(function(r){
return Ie(r)?r:[r,...ho.slice(1)]}):n&&[n]})}m();Ge();Ke();H();Le();var{isArray:Ee}=Array;function vn(t,e,n,r){let o=Rn(e!=null?e:[],
"formula.list-shape"),s=(n!=null?n:"")===""?null:Rn(n,"formula.results-shape");if(s&&s.length!==o.length)throw new Error(
T.say("formula.results-shape"));let i=Ne(r,"formula.if-missing-is-range"),a=function(u){return typeof u=="number"?s?go(s[u]):u+1:Ee(
u)?u.map(a):u!==!1?u:(i!=null||(i=xe(t)("formula.missing")),i)};return Y(function(u){let l=new re(o.length);return j(u,o,
function(c){return l.add(u.bridge,c)}),u.bridge.search(l),a(ye(u,t,xe(t)))})}function Rn(t,e){if(!Ee(t))return[t];let n=t.length===1&&Ee(
t[0])?t[0]:t;if(n.length===0||n.some(function(r){return Ee(r)&&r.length!==1}))throw new Error(T.say(e));return n}function go(
t){return Ee(t)?t[0]:t}var Rs=function(){return Lr(),on(Ar)};return on(vs);})();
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
"trial.follow":"Do a note and developer metadata follow their column when another is inserted?",
"trial.trip":"The time that one read or flush takes",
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
"trial.follow":"\uc5f4\uc744 \ub07c\uc6cc \ub123\uc73c\uba74 \uba54\ubaa8\uc640 \uac1c\ubc1c\uc790 \uba54\ud0c0\ub370\uc774\ud130\uac00 \uc6d0\ub798 \uc5f4\uc744 \ub530\ub77c\uac00\ub294\uac00?",
"trial.trip":"\uc77d\uae30\ub098 flush \ud55c \ubc88\uc5d0 \uac78\ub9ac\ub294 \uc2dc\uac04",
}});
}

var isbnWasm_ = { table: [
130,84,239,39,80,121,208,240,248,136,119,22,167,184,25,72,172,126,129,216,102,31,50,23,254,131,156,194,173,200,86,49,60,0,52,32,2,65,1,3,4,11,33,106,64,13,5,34,16,40,6,8,107,12,54,7,45,113,128,116,9,10,59,255,
114,55,101,71,69,97,115,70,48,27,127,58,41,192,111,108,105,110,73,36,14,66,75,15,100,24,56,206,37,98,20,57,112,117,99,104,79,17,35,47,144,224,26,168,28,96,160,132,95,193,77,120,18,118,109,176,103,44,21,46,236,19,152,124,
140,133,228,68,235,148,166,76,252,88,165,198,141,225,51,78,150,246,29,67,232,122,180,151,191,53,153,83,207,212,237,143,63,74,149,188,196,220,164,249,145,234,169,82,134,138,137,219,147,161,202,178,183,223,92,177,30,139,90,154,170,181,226,62,
229,230,204,244,158,251,155,242,142,146,38,85,157,182,175,215,171,179,125,189,227,43,61,190,201,231,245,250,91,93,243,174,195,233,238,81,185,163,209,218,94,205,217,221,222,89,159,162,186,247,253,241,42,199,213,197,135,87,123,210,187,214,211,203
], lines: [
"!EFv&!!!&\xbd&\x0em$JJ&Jm$JJ!m'JJJ!m(JJJJ!m.JJJJJ!m'JJJ&Jm&J!m&J&Jm(JJJJ&Jm2JJJJJJ!m!!m!&Jm&\x7f&Jm'J\x11J!m2JJJ\x7fJJ!m2JJJ\x11JJ!m2JJJ\xd2JJ!m2JJJJJJ&Jm.JJJJJ&Jm.JJ\x11JJ&Jm.JJ\xd2JJ&Jm.JJ\x11JJ!m.JJ\x7fJJ&Jm.JJ\xd2JJ!m.JJ\x7fJJ!$\xe7'<}{gPF]QpFcBB;Fp]x{+Fjpp\x0a]PQXxBQpN]+Bb;pX@N`p@B\x14!2}{gPF]Q",
"pFcBB;Fp]x{+Fjpp\x0a]xpFB;pX\x16X\x8e\x8e]\x99\x16\"\x99ZB_Z\"E!$}{gPF]QpFcBB;Fp]x{+FIpp\x0a]PQXxBQpN]+Bb;pbONQBp@B\x14!7}{gPF]QpFcBB;Fp]x{+Fjpp\x0a]xpFB;pB\"]_EZ\x8e\x8eX\x16ZZA\x99_E!$}{gPF]QpFcBB;Fp]x{+Fjpp\x0a]xpQB\x0ap\x8eAB]\"\x99EE\x14\x99BB]Z\x16H!)}{gPF]QpFcBB;Fp]x{+Fjpp\x0a]xpQB\x0apbX\"\x8e",
"\"Z\x16_HE\x14EB\x99Z6!)}{gPF]QpFcBB;Fp]x{+F\x03pp\x0a]xppp\x0a]PQXxBQp;c@N\x0ap\"bZZXZ]\x14\x166\"\x14X_Z\"!&}{gPF]QpFcBB;Fp]x{+Ffpp\x0a]PQXxBQpxBQB@PbpHHHHHHHHHHHHHHH\x1f!5}{gPF]QpFcBB;Fp]x{+Ffpp\x0a]PQXxBQpxBQB@PbpHHHHHHHHHHHHHHH\x16!!'\x1d$\x8b$&37$(.$$($&'$&$!$&2!'<$$'&&$!'2(.$!('$!$!&!$&!.!$$$",
"&&$$$'&.77!'7'(33!77!!(.'''!$$$$7.$'&$3!<'=('&7$&$7'&&&$'7$''$$&27!'$<'<'7''!&7$!!!&$$&'&(&'&7-&!3(&!&$'!!$&''&(2(<7($&!$(!'&!!$)'!(!$!!2223&$((&(2.$((.2!(22$'(TW0222222$('!&&&&&$&&2'&!!..$$'(22e.!('!''7&$$$&2277t(777'3$$!3$23!}^(z\x0b\x17Y$'&.''!=(&&&&&&&$&$&&&!'&!&!$7!=&&&!!&&=$(7&`&\xae&\xae&.'&!",
"^2\x0e'J&%::M!)J!%\x1d\xad\x1b!)J!%\x96\x8a[!)7\xa8.\\2vBvN@\x05$!0pp\x0a]xpEaXP;p\x14@BB!\xe1&epp\x0a]xp]@PXxBp\x14@BB!\xa9&Wpp\x0a]xpOPF;p\x14@BB!\x84&epp\x0a]xpFa@uB\x05p\x14@BB!|&0pp\x0a]xp;E]OBp\x14@BB!\x9e&<EaXP;pEXX!\xa05EaXP;p\x14PQPFc!\xc9&<EaXP;pQB\x0a!\x9a&-]@PXxBpEQF\x0aB@!\x0d&-]@PXxBpb",
"cNNFB!\x19&-]@PXxBpXB;EPO!\xb9&-]@PXxBpcBEXB@!\x86&t]@PXxBpcBEXB@p@N\x0aF!\xc9$5]@PXxBpcBEXF!\xc8$5]@PXxBpPQ]Ns!\xac$t]@PXxBpPQ]NspaQP;F!\xb0$}]@PXxBpONQxBF;p;Bs;!\x85$Y]@PXxBpvE\x05p]BpFEvBp;P;OB!\xd1&=]@PXxBpQB\x0a!\xa3&)]@PXxBp@BEX!\xab-]@PXxBpFBE@bc!\xd6)]@PXxBp;Bs;!\x9f$3OPF;pEXX!\xe83OPF;pQB\x0a",
"!\xce&=Fa@uB\x05pEXX!,=Fa@uB\x05pQB\x0a!n&TFa@uB\x05pFavvE@\x05!\x0c&<;E]OBpEXX!C-;E]OBpOE\x05pNa;!\xb1&<;E]OBpQB\x0a!\xd2WppE]N@;pcEQXOB@'&zppPQF;EQbBp;B@vPQE;BX'$\x15pp\x0a]PQXxBQpEXXp;NpF;Eb4p`NPQ;B@!\xe0$epp\x0a]PQXxBQpBs`N@;!\x9a$tpp\x0a]PQXxBQpBs`N@;\x16!\xcc$tpp\x0a]PQXxBQpBs`N@;\x8e!\x0d$<h$",
"&!%&)\x09&\xf6&\x1a&\xc4$\xf8$\xac&\xf8&N\xba\x86$\x09$q&\xd3&\xb0&\x97&\x81$\xe5&\xdb&\xaa&8\x00$J\xd0$\xc7&o$\xbc$%\xd3$\xc5&\xdf$\xff&\xaf&\xae$\xef&\xd8&\xad$\xea&\xc0&\xc6$\x06&\xfc&\x19$M&\xe4&\xd7&\xcd&:$\xc3&\xa6&\xda&\xc2&\x07&\xc8&\xb7$\xd1$\xbd$\xb3$\xa4&\xf1&\x80&\xfe&\xa4$7\xfd&\x90$h$h",
"$n$\xee$h$h$\xe5$w&\xdf&\xa5&\xa6$\xef$\xdf&\x0c$\xb1$\xdf&\xb1$\xeb&\x12$\xec&\xdf&\xfb&\xc1&\xb1$\x8a$\xa2$\xd9&\xa8$\xe6&\xaa$\x90$h$\xdf&\x18&h$\xaa$\xe7&\x90$\xe9&\xb2&\xe2&k$\xa4&\xa4&\xa4&3\xe9$\xa4&\x91&\x8c&\x9c&\xf0$\xe4$\xff$\x98$\xb9$M$\xf5$\xa4&\x94&\xae&\xbc&\xc2$\xfc$\xa4&\x91&\x8c&\x09",
"&\xa3$q$\xd8$\xb2$=\xbb\xb73\x8b$\x94_$^J&\x11f!%:$4/$S!#&1$(*'$,$,$,$,#&1$3/.D(,#'*)5&)#'#.+#'*)#.*(',#)8!!/3%<4/7%\x17r%!%&#7;%\xc6::(9ID(,#'#.+%&4*.%!*'',#'#.+8!!%<4/2%\x17V-(%&#2;%\xc6::(9D-(#(#'%&4/'+-!)5$)#)%&+*)#(%&4/(-!)*))#&%!6$#5&)#&%!6$##'#(+/T%$R(,%&*T5&)#3%8C-!#)8!&%\x1f4%?&9%3V-!%&*2',",
"#2#)+8!!%H4%?&9%<r(,%&*.#T#2%&+/2C-&5'))%&*.#2#TG-&#$%\"+#)#T%&0^#$8!\xf9%(G-!#(#$1$Z4#'+%&G-&)#$%!K!\xa6&#$U!A$\x1a&#$%!6!\xb0&#$%!K!\x97&#$#&%Y+6$\x89#$#T6$\x01#$#)6$\x04#$%!6$\"#$#$L$~&A$Z#$#$L!\xcc&A!\xd6#$%!K!G#$#$1!\xc9&6!C#$#$g!\x90&>!V#$%!K!\x7f#$%!K!Q#$%!K!m#$%!6$\xb6$,$,$,$,$,#T(,#&%5+*0%!",
"*'',$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,#)#'/(+y!!/'%H4%?&9%=d(,#'%!\x0f-)#'%\x8d!4%?&9%jR-)#$1$\x01/7#(r-&%&*'#$1$\x04/.#(+/38!!%#4T\xe8$===7'2=<.=\x15===================2===========================<=.=============================<(.=)$,#(#$1$\x01/7r(,#$1$\x04/",
"<#(+*=%!*5#7#(4/t%'d(,#=g!!%w\x82!F#=%$+8!!%HF@D*5)#$8!\x0f*}$,$,$,#(T$&!\\)#<8!!%\xd6G#7%(d9-&#5-\xca5\\)#7%'R-\\)#=g!!%w\x82!F#=%$+8!!%HF@-/#(%'+/e*'$,$,$,#7#er-!',$,#'#<+8!!%#4T\xdd!$$!$$$$$$!$$!!!$$$$$$$$$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$!!$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#'%&+/'C-!)#7*'5&)#",
"'#7d(,#'*.5$)#'*.',$,#.#<+8!!/2%H4%?&9%=R-!#2%\x08!G-!#2%8C-')#7#.%&+/.C-!))#7*.)#'#.V-T#.#7V-T%!*3$,#'#.G-!#.#'4/W%'9*-%!*2#'#.4%\x7fr(,#'#<+*^#W%\x7f9*z',#3#2#^+/W8!!%8C+#W%&+8!!%8C+#W%$+8!!%8C+#W%'+8!!%8C+*3#z#2%(+/2C-!)#-D-&)#<#'#2++*2',#3#28!!%8C+*3#2%&+*2#-%&4/--!))$,#'#(%(+V-!#'#er-f#.#7d-f#7",
"%&4*2',$,#.#7V-!#.#2d-!#.#<+/-%&+8!!%\x8d!4%?&9%\x0eV-!#-8!!/-%SG-$#-%\x88!G-$)#7#.%&+/.C-!)5f)#3%=4T(&//&/)#(#7#7%n\xceM!0\x00&!)#$8!\x87%'C-)#$%.K!\x83#$%&K!V#$#$8!R#$1$\x20D@K!R5S)#(#7%i\xdfM!0\xa7&!)#$%!6$\"#$%!K!\x0f#$8!\x83%'G-\x92#(%&+*'5/)#$8!\x0f%&C-2#7#(4%$r-2#38!&/.%H4%?&9%=d(,#.%p9%q!4%?",
"&9%.V-7)%'%'%&#38!$/'%\xb5&9%q!4%?&9%2RI#'%H4%?&9%=RI#(+*'5*)#$%\"+#(0\xf9-'5.)#$1$\x20/'%&C-3#$8!\x83*'#$8!G/<D(,$,#'%.C-!#$8!V%&9-!#(*3$,',#3/2D(,%!*25$)$,#2%&4/3#.+8!!/'%1G-!#'%\xc5!G-!#'%\xaf!C-&))#(#2R-5)#2*'',#'#(G-&#'#.+y!!/3%!\x8f(,#'%&+*'#3%\x8d!4%?&9%\x0eV-&))#2*'',#'#(C(,#'#.+#'%&+*'8!!/3",
"%8G-&#3%H4%?&9%=R-&#3%\xb5&9%q!4%?&9%jR-&5I))#(%&+/'#7d-\x0e#'#.+8!!%H4%?&9%<V-\x0e#.%&4*'',#2#7G--#'#2+/3%&+y!!/=%\x8d!4*5$,#=%!\x0f/=D#5%?&9/5%jd9-!$,#2D-!#=#5%jR#3y!!/3%!\x0f/=I%&C-!#=#3%\x8d!4%?&9%jR@-&)#$%1+#.#7#20*#$8!1/3%.4%?&9%&+%!#3%(VI%$4T(I!!I!)#(#2%&+/2C-!))#$%!6$\x20#(%&+*'5#)#$%!6$\x20",
"$,#'%&4T$.!\x0e)#$8!D-Y#(%&+*'5\x15)#$%!6$\"#(%&+*'5\xb8)#$%\"+#(0\xf9D-\x17)%!*2$,#7#(4%$R-!#38!&/'%\x8d!4%?&9%\x0eV-!#38!!/3%\x88!C#3%SC9-!#'%\xdb!C#'%\x8d!C9-!$,#(%$+/'#7d-!',#'#.+8!!%#C-&#7#'%&+/'C-!)5&)#'#7d-!#'#.+8!!%H4%?&9%=R*2)#$8!\x87%'G(,#$%.K!\x83#$%&K!V#$#$8!R#$1$\x20D@K!R#(%$+*'5\x92)#2",
"D(,#$%$K!\x87#$8!\x0f*'$J$,$,#$8!\x83%$C-!#$8!D/.%&V-!#'%&9D-&)%'%.#'%&9I5&)#.%&+*.%$)*'#$#.K!D#$#'K!\x83#(%$+*'5\x92)#$%&K!\xa1#$%&>&\x83#$%&K!\x87#(%$+*'5l)#$1$\x20/.D(,#$#$g&\x83>&G)#$#.%&+6$\x20)#'#(+*'5j)#$%#+#$1$\x04/<#$1$\x01/7#(0*#7#$1$S/'R-.#(#7V-2#'#<+*.#7#'4*2#$8!#*3#$$J$,$,$,#(%$R-!#(#<+",
"/=%&48!!%{C-!#=%$48!!/=%\x8d!4%?&9%jR-&#=%H4%?&9%=R-&)#2%'R-&#.g!!%\xf0\xec!F#.%$+8!!%gF@-&%&5$)$,#2%'d(,#.g!!%\xf0\xec!F#.%$+8!!%gF@-&%&5')#'#7G-&)#.8!!%gC-!#'#(r-!#'#(4%&r-!%&5&)%!#7#(4%(R-!j#(#<+1!!%\xf1\xe2\xeb\xde$G)#$8!\x0f@/=K!\x0f#$#$1$\xb6#3%.4%?&9%&+%!#3%?&9/5%(V/-I/.%7C+6$\xb6$,$,$,$,$,#.",
"T=!&---($\xb8-'-)#$1$\x891$3*.$J$,#$8!\x83%&C-!#$8!D*($,#$$J$,$,$,#5T.&.!.(.)#(D-&#$%\x12(>&\x83%!5.)%!#(%$C-&j)%')K!D#$%&K!\x83%&5$)#(*3)#$%&K!\x83#$#3K!D%!#3%?&9%'V-!j%)#3%W9u)*(#$#(#$8!\xa1@%&9K!\xa1#$#$8!R#.%!C9K!R#<#7#'#00\x87*'5\x92)#$1$\x89/.1$3/2#.1$!G(,#.0\x8d&)#.1$(#2%\x03O+/(U!A!e#(%$K!0#",
"(%!>!T#(%\x12T>!!#(U!A!\x0e#(U!A!\x15#.#2%&+6$35))#=%&9-=5<)#(D#=@%&9-<$,#(#<+/2%&4y!!/.%!\x0f-!#.%\x8d!4%?&9%jR-!#.%H4%?&9%=R-!#(%&G-=#.%?&9/(%\xb5!C(,#(%8C-)#2%$4y!!/(%!\x0f-&#(%\x8d!4%?&9%jR-&#(%H4%?&9%=R-&5))#2%$4y!!/(%!\x0f-!#(%\x8d!4%?&9%jR-!#(%H4%?&9%<V-=)#$8!D*3#$8!\x83*25T)#=%&9D-753)#$%&K!",
"\xa1#$%&>&\x83#$%&K!\x875Y)#'#.#7%w\xdfM!0\x00&!)#$#'#'%!C46$\x20#(%&+*'5\x0b)#2#(#7%MwM!0\x00&!)#7#7%\x06wM!0\xa7&!)#'#7#7%\x9d\x0cM!0\x00&!)%!#(#7%\xa4\x0cM!0\x00&!)#(#7d-&%!*2$,#(D-!#(#<+/(y!!%!\x8f-!#(%&48!!%H4%?&9%=R*2)$,#7$J#'#5%=G-!j#'#2-!j$,#7#'/(r-!',$,#(#<+8!!%#4TW!$$$$$$$$$$$$$!$)#7#(%&+/",
"(C-!)5')#(#7d-$#(*2$,',#2#<+8!!%H4%?&9%<V-&#7#2%&+/2C-!)#7*2)#(*.$,',#.#<+8!!%\xe1!4/W%WV-&%&#W;%\x12M$9D-&#7#.%&+/.C-!)#7*.)#(#2C#2#(4%'R9D(,#(#.d-'#.#2#.#2VI5&)#.#2#.#2VI)/./(r-!',$,#(#<+8!!%#4T\xbf!$$$$$$$$!$$!!!$$$$$$$$$$$!$$!$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$!$)#7#(%&+/(C-!)#7*()#(#.R-$#(#7V-$#(#.",
"4%&G(,#.#<+8!!%8G-&)#$%\x13&+#<#7#(#00\xd0&#$1$\x13&%&C-!#$1$\x891$3*'$J#$8!\x83%&C(,#$%\x123>&\x83%!5&)%!#$8!D/(%'V-!j%)#(%W9u)*(#$#(#$8!\xa1@%&9K!\xa1#$#$8!R#'%!C9K!R#.*'5e)#--$#$8!D*3#$8!\x83*25')#(#7%\x1awM!0\xa7&!)#.#(#7%wwM!0\x00&!)#$#$8!V#3%\xc5!9%3G@K!V%.*.#$8!D*3#$8!\x83*2$,$,#5%.4T3!&'$$$$",
"2$)%'%.#=%&9I*.5.)#2%&4%?&9%$R--5')#2%?&9%$C-$5&)#2%?&9%&4T$)!&)#3%?&9%&V#=@%&9-!#3%&+*(%$*.5&)%'%.#=%&9I*.)#$#(K!D#$#.K!\x83#$#$8!R#$1$\x20D#$8!\x87%$C9@K!R53)#$%!6$\x20)#$#$8!CK!D#$#<K!\x83#(%&+*'52)#$8!\x83D-!#(%&+*'5.)#$%.K!\x83#(%&+*'5()#(D#5@-&)$,#=%&48!!%#4T\xb8!$!$$$$!$$$$$$$$$$$$$$$$$$$$$&$",
")#$8!\x83%&G(,#$8!DD-$)#$1$\x20#$1$,V-&#$8!\x87%$G-&)#$%Y+#<#7#(0;#$1$Y%&C-!#$1$l*'#$%&%'#5IK!\x875&)$,#t%(R-!#=8!!%\x1fC-!#=8!&%\xde!C-!#=8!$%\xbe!C-!#=8!'%\xe2!C-!#$%&K!\xa1#$8!\x83*'#$%&K!\x83#$#$8!R#$1$\x891$3%!C9K!R#$%'%!#$8!D%$GI%!#'%&GIK!D#<#7#(%(+#00\x87*'5&)#$%0+#<#7#(0B#$1$0%&G(,#$1$^*'#$%",
"&K!\x0f#$%&6$\"#$%'K!\x83#$#'6$Z#$#$1$\xb6%&+6$\xb65&)#$%3+#<#7#(0\x0a$,$,$,$,$,$,$,#$1$3%&G(,#$1$5/'#(R-&#'#7V-&#$%\x13&+/.#=#'#(40>#$%\"+#.#(0T*'53)#}%&9/2-2#$%\x96&+#<#7#(0\x01$,$,$,#$1$\x96&(,#$1$\xa4&/.#$1$\x0d&/'4%^r-'#$8!\x83T'''&$)#(D-7#=%&48!!/'%/4/.%-V-2%&#.;%\xb1M!9-752)#$8!DD-&)#$%'K!\x83",
")#$1$\x01*(#$1$\xa3&/2#'R-&#(#2R-&#$1$M&*(#$%\x13&+/3#$1$\x04#'+#2#'40>#$%\"+/2#3#'0Tj#$1$\x01*'#(#.V-$#'#.R-$#3#$1$\x04#(+#.#(40>#2#3#(0T*'57)#(#'#7%M\xdfM!0\x00&!)#'#2#(%M\xdfM!0\x00&!)#(#.#'%M\xdfM!0\x00&!)#'%\xa5!C-&)#(%\x82!+/'#7#'#7RI*.#(*'$,$,#(#7R(,$,',$,#'#<+8!!%#4T\xd6$!$!!!!$!!!!$!!$!!!!!",
"!!!!!!$!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!$!)#.#'%&+/'C-!)#.*')#'#(R-&)#'#.r-&)#(#'#.%\x09\xd0M!0\x00&!)#'#(4*.#'#<+*3%!*'',#'#.+D-&#'%&4/'#3+/=8!!%{C-!)$,#.#'#.+/3%&+d(,#'%JF*.#=%&+*=%h\x11*3',#'#3%\x88\xbcM!+1$!%JFG(,#3%\x08\xbcM!+1$!#=#.0?&D-')#3%3+/3-!)5$)#3%&+#.#.%\x08\xbcM!0\x00&!)#$%\x96&+/'#<#7",
"#(%&#00\xb8#$#'%!0z#$1$!%&C-!$,$,#$1$M&/'(,#$1$(%&4/(#'d-&#$1$\xa3&/'#(%(;+1$(*(#'1$!*'$,$,$,#$8!\x83T'$$!&)#$8!DD-&)#$%'K!\x83)#$1$\x01*.#'#(V-$#(#.V-$#$%\x13&+/.#$1$\x04#'+#(#'40>#$%\"+#.#'0T*'5.)%!%!%\x07\x10M!0\xa7&!)#(#'%:\x1cM!0\xa7&!)#'#(#.%M\xdfM!0\x00&!)#$%\x96&+#<#7#(0^#$8!\xcf&%(G-!#$#$1$",
"\x9d&6$\x08&#$#$L$\xc2&A'\x07&#$#$L$\xa4&A'\x94&#$#$L$\xa3&A'i&#$#$L$\x96&A'\x13&#$%\"+#$%\x13&+#(0T*'5&)#$%\x96&+#<#7#(#2#00\xb8#$1$M&/2(,%!*'#$1$\xa3&*3',#$%\x96&+#'0Y*.#'#2d-.#.%&4/(#2d-2#$1$\x01*7#3#(%(;+1$(/(#3#'%(;+1$!/'R-7#(#7V-7#$%\x13&+/7#$1$\x04#'+#(#'40>#$%\"+#7#'0T*(#./'#2R-!))#(*')#'#TR",
"-!))#$8!R-'5()#'#2%\x07\x10M!0\xa7&!)#(#2%:\x1cM!0\xa7&!)#'#(#7%M\xdfM!0\x00&!)#$1$\x89/71$3/3D-!%!*'%!#34*.#71$(/<*(',#(%0+8!!%&G(,#3#'%&+/2r(,#7#'6$35')#'#34/)%&9(J#'.#'%$+*2#(%A+8!!%&C(J#(#(%\x03+/.L!\x15A!\x15#(#.L!YA!Y#(#.L!0A!0#(#.L!3A!3#(#.L!!A!!#'%&+.#'))*.#)%\x11C(,#3#24*)#<#2%\x03O+*(',#(%",
"0+8!!%&C(,#<#.%\x03O+/'#(L!\x15A!\x15#'#(L!YA!Y#'#(L!0A!0#'#(L!3A!3#'#(L!!A!!#.%&+*.)#(%A+/28!!%&C(,#<#.%\x03O+/'#(%\x8b!+L!!A!\x15#'#(%\xa0+L!!A!Y#'#2L!!A!0#'#(%g+L!!A!3#'#(%\x03+L!!A!!#.%&+*.)#(%[!+*(#)%$4/)-!))#7#.6$35$)#(%\x03+*(#.#'%&+/'+-!))#$%\x8d!+*3#$1$\x89*)$,#$8!\xa1-!#$8!\x7f%&9D-!$,#)1$",
"3/.D(,%!*'5&)#)1$(/7%\x03+*(%!*'',$,#(%\x1748!!D-!#(%$48!!%<4%?&9%\x18&R-!#.#'%&+V(,#'%JF#.+*2',$,#(%0+8!!(,#(%\\+8!!%<4%?&9%\x18&d-&)#7#'%\x03O+/.#(L!\x15A!\x15#.#(L!YA!Y#.#(L!0A!0#.#(L!3A!3#.#(L!!A!!#'%&+*')#(%\x03+*(#2%&4/2-!))#)#'6$35$)#(%\x03+*(#.#'%&+/'C-!)#.*')#)1$!#'G(,#)0\x8d&)#)#'%&+6$3#)1",
"$(#'%\x03O+/'U!A!e#'%$K!0#'%!>!T#'%\x122>!!#'U!A!\x0e#'U!A!\x15#$1$\x89*))#$#3L!!A':&#$#3L!.A!\x81&#)1$3%\x03O*'#)1$(*(#$%\xea&+*.#$%\xcd&+*3#$8!m*2',#'(,$,#(%W+8!!%&C-!#2D-!#(%&+8!!*)$,#(8!!%&9D(,#3#(%$+L!!/\x0bA!!#3#(%=+1!!/76!3#$#)K!\xbd&#$#\x0bA'k&#$#76$w&#.#$L!\x81&A!.#.#$L':&A!!#2%&C-&#$L!\xbd",
"&#$L!\xea&\x81#$%\xf0&+L!!#$%\xec&+L!!\x81oU!\xab-&5$)#.#$L!\x81&A!.#.#$L':&A!!#2%'C-!#)#$8!\xea&G-&)#(%0+%!K!!#(%\x12t>!!)#(%\x03+*(#'%\x034*'5&))%$#$1$\xb6%&C#$8!\xa1I*.)#&#.K!H#!#&1$l#&1$#0{$,#!8!!%(C-!$,$,$,#!8!&%&4T<!'''''''&')#$%\"+#&0}#$1$\"/&%::::sG-$#&D-&#$1$Z#&0\x02&5&)#$%\"+#&0}#$1$\"/&%:",
":::sG-&#&D-!#$1$Z#&0\x02&)#!%o#>!!)#$%:$+S!)\x98\xb8$YJ'\x11f!%n&4/(S!#(#'6$\x20#(#$6$Z#(#&6$\"#(#!6$H#(%\x13!+*Y#(%5+*z#(%,4*e#(%H+*t%&*\x0b',#t1$!#t1$(*!#(%!6$h&#(U::::0A$\x09&%\xc3'#!#!%\xc3'dI#(%\x09&+00#(%!6$\x1a&#(U::::M!A$\x85&#(%\x07!+#(1$\x80&#(1$h&0\xbf%!*.%(*T%!*}%!#(1$s#(1$`/!I/&(,%&#(1$",
";#!I/'#&+*2',$J#'y!!/!%!\x8f(,#!%?&9*$#'%&+5&)#'8!&%\xa09*$#!%\x159*&#!%pr(,#&%2;#$@*$#'%$+5&)#'8!$%\xa09#$%2;@*$#!%`R(,#$#&%5;@*$#'%'+5&)#&%t;%::\x07!9#'8!'%\xa09#$%2;@@*$#'%(+)*'$,#($J$,$,$,$,$J#$%\x03G/3(,%::\xa4!*&#(1$~&*!$,$,#.T$.!&)#!1$!%\x82!4%\x0a9D5$)%!#!#.%$;+/&%341$!%#C-&j#&%(41$!%\x82!4%",
"\x0a9D5&)#.D-&#(1$~&*!%!)$,$J#!#.%$;/)+%(4/51$!/&%:/4%}d(,#&%:\x13$4/<%??'9%l`#$%kf4%jV-$#<%\xe5\xcf!V-$-$#&#$+%\x0cf45&)#$%\x8d/4%zd-&#$#&%zO+%lO%\x1a\x8c\xb1&4)/&%:w'F%:0R-!#5#&6$!52)-$)%::\xa4!*&$,$,$,$,$,$,$,$,$,#$%n'4Te$$&&&&&&&&&&&&&''!)$,#$%~(4T(((..!)#3-3)#$%w.4%M&R-7#$%M&4%M&R-2#$%:\x204%\xdb",
"&R-.#$%h34%\x15V#$%\xa874%\x0ed9-(#$%#+*&57)%\x02!*&52)%\xda!*&5.)%\xde!*&5()%\xc3!*&5')#$%\x06!@#$#$%\x07??!9%:3GI*&5$)#$%\xbb\xc5\xa0+8!!*&5&)#$%\x9d\xb4M!+8!!*&)#&%::\xa4!C/!#(1$\x85&#.4V(,#(%\x85&+#.#!%(%(0\x98&#(1$\x1a&*.)#.#&%::\xa4!G-$j#(1$~&#.%$;+#&6$!5&)#(1$\x85&#.G(J#(%\x85&+0\xbe&#(1$~&.#",
"!)#)+%#6$!)#.%&+)/.6$\x1a&)#'#2C-!)#(1$\x85&*}#(1$~&*T)#(1$\x09&/!(,#(1$\x80&#!0\x02&)%!*)#(%!6$h&#(U::::M!A$\x09&#(%!6$s#(U::::M!A$`#t%3+*t$J#.D(,%!*^%(5&)#.%$;*2%(*W#.*!%!*$%!*&#T*'',$,$,$,$,$,$,$,#'1$!/3%14T$&$!)$,#3%\xaf!4T'&!$!)#$-.$,#3%#C-!#&#.V-'#!%'R-!#'L!!Un:::\x06.\x81#'%3+\x99!!U#\x81o\x04",
"-()#(1$`#)G(,#(%\x07!+0\xbe&#(1$;*W)#W#)%$;+#36$!5()#$%&+*$5()#$#$%!C4*$5')#&#.#.%\x96\xcdM!0\x00&!)#(1$`#)G(,#(%\x07!+0\xbe&)#(1$;/W#)%$;+%K6$!)#(#)%&+/)6$s%!*$)#'%(+*'#&%&+*&#!%&4*!#2%(4/2-!)#(1$`*^#(1$;)/\x0e*&',$,$J#)D(,%!*5#&*2%!*)%&5&)#)%$;*!%!*'%&*$$J$,',#&#'+/21$!/3%\xd6G-&#$%&+*$#!#'%(+/'C-",
"!)#)*5#&5&)#$%&4*5#)#$4*)#2%(+)*2#&D-&#3%\xd6C)',#(%\x85&+#&$J#5D(,%&*W%!*5#&*3%!5&)#5%$;*!%!*'%&*$$,',#&#'+/31$!%g4/7%5r%!%&#7;%\x12H9I-&%&*W#$%&+*$#!#'%(+/'C-!)#&*3#55&)#5#$4*5#3%(+*3%!*W#$%&4)0:&#(1$~&*7$,$,$,$J$,$,#(1$\x1a&/$%$d(,%&*<',#7#</!%5O+/-1$(*=%!*&%!*'#-1$3/-(,#-%&4*<#=%(+%!#=1$!%\x1ah'",
"GI*')#'#=#'I*0%!*\x17#<#-#'I/'(,#0%!#0#'%&4/I%$;+1$!/&%:\xc5$GI*\x17#0%!#&%\x80\xaf$GI*&)#I#'#&#\x17#&I/&I/'(,#'%$;*'#&#0#&I*&',#'D-(#'%(4*'#&1$!#&%(+*&%H4%=R-!))%\x1d\xbdM!%\x1b!#=#-0]-$#!%&+*<$,%\xad\xcdM!%\xf4#=#-0]D-!#$#<r-!#7#<%5O+/&1$3/'D-!#'%$;*'#&1$(*&',#'D-(#'%(4*'#&1$!#&%(+*&%H4%=R-!))#$#<",
"C-!))#$*!#$-&%::::s*&%&5$)#!#$V-$)#(%\x07!+#7#!0\xed#(1$s/<%$;*'#(1$;%(4*-#<*&$,',#&*=#'D-&#&%&4*&#'#-+#'%(4*'1$!%K4%aV-!)#<#=R-!#(#=6$s)#(L$;*l#(1$`*&#!#$C)#&%::::sC/=#(1$\x09&#(1$h&/'4V(,#(%\x09&+#'#=%(%50\x98&#(1$h&*')#(#&%::::sC(J#(1$\x80&#'%5O+/=#lA$(#=#&6$!#'%&+.#')6$h&-&#(%\x07!+#7#$0\xed#(1$",
";*!$,#(1$s/&(,#&%$;*&%!*'',#&#'G-$#!#'+#'%(+*'1$!%H4%=R-!))#(1$`/&(,#!#&%$;0\x02&)#$(,#7*'',#'1$!/!(,#'%(+1$!#!%$;0\x02&)#'%5+*'#$%&4/$-!))#(1$\x85&/!D-'#7#!%5O0\x02&5')#(1$`/&D-&#!#&%$;0\x02&5&)%!#!#$%\x0d\xbdM!0\x00&!)#$(,#7*'',#'1$!/!(,#'%(+1$!#!%$;0\x02&)#'%5+*'#$%&4/$-!))#(1$\x85&/!(,#7#!%5O0\x02",
"&)#3*&#WD-&))#2*&D-&))#^(,#\x0e#^%$;0\x02&)#(%\x85&+#T#.0:&$,#(1$h&-!#(1$\x1a&/!D-!#(%\x07!+#(1$~&#!0\xed#(1$\x09&D(,#(%\x09&+0\x82&)#(1$\x80&/!#(L$`A$!#!#(1$s6$3#(%&6$h&)#z#(1$h&6$3#z#(L$\x09&A$!#(#(L$\x85&A'!#(#(1$\x1a&6$3#}(,#T#}%$;0\x02&)#(#(L'0/lA':&#(#(L'3/\x92A's#(#(L'!/\xb8A'`#e#lA$0#e#\x92A",
"$3#e#\xb8A$!#\x0b%!*\x0b#Y*e-!)#(#(L$cA'1#(#(L$mA'##(#(L$\x89A'Y#(#(L$\x04/lA'0#(#(L$\x0f/\x92A'3#(#(L$,/\xb8A'!#(#lA':&#(#\x92A's#(#\xb8A'`#(#(L'1A'\x04#(#(L'#A'\x0f#(#(L'YA',%&*3$,#(1$o&D-!#(1$\x01D-!#(1$:&/&1$3/!%$;*'#&1$(/2%(4*&#(1$\x04*.',$,#'D(,%!*&5&)#'%(4*'#&%(+/&1$!%:&R-&))#!%$;*'#2*$$J',$,",
"#'D(,#!%$;*'#2*$',$,#'D(,#!%$;*'#2*$',#'D-$#'%(4*'#$1$!#$%(+*$%:\x13$4%\xa6\xcf!d-!)%$52)#'%(4*'#$1$!#$%(+*$%:\xc7'4%:(d-&5'))$,#&(,#&1$!/&%\x022V-&)#!%$;*'',#'/!(,#'%(4*'#21$!#2%(+*2%H4%=R-&))#!%!C5()#&%3u*<%(5')#'%(4*'#$1$!#$%(+*$%Mi!4%M\xb5&d-&))%')*7#.1$3/!%$;*'#.1$(/2%(4*&',$,#'D(,%!*&5&)#'%(4*",
"'#&%(+/&1$!%:&R-&))#!%$;*'#2*$$J',$,#'D(,#!%$;*'#2*$',$,#'D(,#!%$;*'#2*$',#'D-$#'%(4*'#$1$!#$%(+*$%:\x13$4%\xa6\xcf!d-!)%$52)#'%(4*'#$1$!#$%(+*$%:\xc7'4%:(d-&5'))$,#&(,#&1$!/&%\x022V-&)#!%$;*'',#'/$(,#'%(4*'#21$!#2%(+*2%H4%=R-&))#$%!C5()#<#&%3uG*$%(5')#'%(4*'#$1$!#$%(+*$%Mi!4%M\xb5&d-&))%')*!$,#7D(,",
"#(1$\x0f%5O*$#(1$\x83*'',#$D-$#$%54*$#'1$3*!#'1$(*&#'%5+*'%\xa4\xcdM!%\xfd!#&#!0]D-!)5$)#!D(,#(1$s%5O*$#(1$;*'',#$D-$#$%54*$#'1$3*!#'1$(*&#'%5+*'%\xa4\xcdM!%\xfd!#&#!0]D-!)5$)#$%&F#7%(G9-&#!#7C-&)#(%\x07!+/!#(%,4/&06-!#&#!06*3)#(%,40\x10&#(%\x07!+0\x10&#(%n&+S!#3)\xdf/&=Jf!%04/<S!$,$,$,#!%\xda&d(,#!",
"%\xc2?\xfaV-'#!%)+/$%s9*2%\x9dk[!1$!/3D-$%\x15*7#!%\xda??7d-&#2%\xca#$%3ux/!4u%&9#!%&;4%\xbf+*75&)$,$,$,$,$,%\x06k[!1$!/$%0#!%)+%\x08'9#!%)RI/2%'u/!u/&%'9(,#&%JF%&9#!+/.%';/&%\x0d\x8a[!+/!%h&+/(#!%~&+1$!/!1$3/'G-&#'#(6$5#(#'6$35$)#2%\x13k[!1$!r-2#&-$%\x9dk[!1$!/!D-2#!c%$;%\x0d\x8a[!+1$!/&1$(%s9#24*'",
"#&*$',$,#&1$0/!-!#&1$^/!-!#$1$Y*7$,$,#$#$1$5/!G(,#$%^%0#$1$^/!I+1$!/&-&%!*!5$)#$1$3/&#!6$5#!#&6$35&)#$%^+#$%0+#!I*(',#(*.#&/!%^+#!%0+#!1$^/&I*(#!%^%0#&I+1$!/&-!)#.%!6$!)#7D-2$,#$1$l/&%$;%\x0d\x8a[!+/(1$!#$C(,#$#71$0C(,#7#!6$^#!-$5<)#7#!6$0#!-&53)#(#!6$!#!D-2)#!#76$Y#$1$0/&(,#!#&6$0#&#!6$Y)#$1$^/&D-2",
"#!#&6$^#&#!6$Y52)#!1$(%s9#24/&#'#&#'R/&I*'#!#$#&I*$#!*&5!)!)%\x06k[!#$%\x11#.\x0a96$!)#!%3+*'#!#&%'@6$(#!#&+/!#!1$(%&@6$(5.)$,%$#!;/(%!#(4@#&#!;9c/.%';/(%\x1d\x86[!+/&#&1$3/!1$3/'C(,#'#&6$5#&#'6$35&)%\x06k[!#$%\x11#.\x0a96$!)#!#2%'@6$(#!#2+/7#(#24/.%&@6$(#!#(+#.6$!%\x13k[!1$!/&(,%ik[!1$!*$$,%\x06k[!",
"1$!/(%&#&%'u;/'9D(,%\x06k[!#'#(@6$!#&%s9%\x1d\x86[!+/'*&5&)#&%s9%\x1d\x86[!+/&1$3*')#&#$6$3#'#$6$5#$#&6$5#$#'6$3)#!%3+*'%ik[!#76$!%\x13k[!#.6$!5()%\x9dk[!%\x9dk[!1$!%\x11#&\x0a96$!)$,$,#'%0d(,#$#2%'@6$(#$#2+/.#'%&@6$(#'#.+#'6$!%\x13k[!1$!/&D-&%ik[!1$!*!$,%\x06k[!1$!/(%&#&%'u;/79D(,%\x06k[!#(#7@6$!#&",
"%s9%\x1d\x86[!+/(*&5&)#&%s9%\x0d\x8a[!+/(%h&+*&#(%~&+1$!*()#&#!6$3#(#!6$5#!#&6$5#!#(6$35&)#$#'#2+/!%'@6$(#!#$+/!#!1$(%&@6$(5&)%ik[!#.6$!%\x13k[!#'6$!)#$%3+/'D-&5$)%!#24*'$,$,$,#7%$;%\x0d\x8a[!+1$!/$D(,%!*!5&)#2%\x0e#7%&u4%!#7%\x15CI;*(%!*!',$,#$1$(%s9/.#2R-!#.#24/.#'d-!#$*&#./'-!%!*'#&*!5')#$1$^/.#!",
"#.#$#(%\x92u%(9+1$0/$CI#!#.I*!#(%&;*(#$-!))#!#&@D(,%!*&%$#7;/!%!#!4@#39/!D-'#!c%$;%\x0d\x8a[!+1$!*!)#!D-&)',#'#!1$(%s9/$#24/(#'#'#(V/(I#$#2R/$I*'#&#!#&#(I#$I*&#!1$0/$(J#$.#!1$^)/!-!))#&D-!#2%\x13k[!1$!/!r#'#!#24d9-!#&1$Y*7$,$,#&#&1$5/!G(,#&%^%0#&1$^/!I+1$!/$-&%!*!5$)#&1$3/$#!6$5#!#$6$35&)#&%^+#&%0+#",
"!I*(',#(*.#$/!%^+#!%0+#!1$^/$I*(#!%^%0#$I+1$!/$-!)#.%!6$!)$,#7D-!$,$,#&1$l/$%$;%\x0d\x8a[!+/(1$!#&C(,#&#71$0C(,#7#!6$^#!-$5()#7#!6$0#!-&5')#(#!6$!#!D-&)#!#76$Y#&1$0/$(,#!#$6$0#$#!6$Y)#&1$^/$D-&#!#$6$^#$#!6$Y5&)%\x9dk[!%\x9dk[!1$!%\x11#$\x0a96$!)$,#'%0d(,#&#2%'@6$(#&#2+/!#'%&@6$(#!#'+#'6$!#!#'0m5&)#&",
"#'#2+/!%'@6$(#!#&+/!#!1$(%&@6$()#&%3+/'-&)$,$,$,$,$,#2%\x13k[!1$!/&V(,#2%\xa5k[!1$!/!d(,#<%(+*!$J#2%\xce:(+%::\x7f9/&%0u#&%??'9%!C+/&,!/(%JG(,%!*&%!5&)#&%0;/$%04#$#(%0;/&%!#$4GI)*$#!%!6$3#!#$6$(#!#&6$!%!*'#<1$(/&D-7#<1$5*7%\x94k[!#<1$3/(%\x94k[!1$!+/!6$!%|k[!#!%|k[!1$!/$#!#$VI6$!%\x82k[!1$!/$D(,%\xc3",
"k[!1$!/!%!#!#&rID(,%\xc3k[!#&6$!)%\x08k[!%?\x156$!%\xa4\x86[!#76$!%\xa3\x86[!#(6$!%\x0d\x86[!#&6$!%\x9d\x86[!%\x1d\x86[!6$!%\xa5\x86[!%\x06\x86[!6$!%\x06\x86[!%\x1d\x86[!6$!%\x82\x86[!%\x13\x86[!6$!%\x13\x86[!%\x06\x86[!6$!%|\x86[!%i\x86[!6$!%i\x86[!%\x13\x86[!6$!%\xc3\x86[!%\x94\x86[!6$!%\x94\x86[!",
"%i\x86[!6$!%\x88\x86[!%\x07\x86[!6$!%\x07\x86[!%\x94\x86[!6$!%o\x0c[!%\x08\x86[!6$!%\x08\x86[!%\x07\x86[!6$!%\x80\x0c[!%:\x0c[!6$!%:\x0c[!%\x08\x86[!6$!%\x85\x0c[!%\x09\x0c[!6$!%\x09\x0c[!%:\x0c[!6$!%h\x0c[!%\x09\x0c[!6$!%\x1a\x0c[!%h\x0c[!6$!%~\x0c[!%h\x0c[!6$!%\xa6\x0c[!%~\x0c[!6$!%n\x0c[!%~\x0c[!",
"6$!%\x10\x0c[!%n\x0c[!6$!%k\x0c[!%n\x0c[!6$!%\x96\x0c[!%k\x0c[!6$!%w\x0c[!%k\x0c[!6$!%\xa3\x0c[!%w\x0c[!6$!%\x0d\x0c[!%w\x0c[!6$!%\xa4\x0c[!%\x0d\x0c[!6$!%M\x0c[!%\x0d\x0c[!6$!%\xc2\x0c[!%M\x0c[!6$!%\x1d\x0c[!%M\x0c[!6$!%\x9d\x0c[!%\x1d\x0c[!6$!%\xa5\x0c[!%\x06\x0c[!6$!%\x06\x0c[!%\x1d\x0c[!6$!%\x82",
"\x0c[!%\x13\x0c[!6$!%\x13\x0c[!%\x06\x0c[!6$!%|\x0c[!%i\x0c[!6$!%i\x0c[!%\x13\x0c[!6$!%\xc3\x0c[!%\x94\x0c[!6$!%\x94\x0c[!%i\x0c[!6$!%\x88\x0c[!%\x07\x0c[!6$!%\x07\x0c[!%\x94\x0c[!6$!%ok[!%\x08\x0c[!6$!%\x08\x0c[!%\x07\x0c[!6$!%\x80k[!%:k[!6$!%:k[!%\x08\x0c[!6$!%\x85k[!%\x09k[!6$!%\x09k[!%:k[!6$!%\x1a",
"k[!%hk[!6$!%hk[!%\x09k[!6$!%\xa6k[!%~k[!6$!%~k[!%hk[!6$!%\x10k[!%nk[!6$!%nk[!%~k[!6$!%\x96k[!%kk[!6$!%kk[!%nk[!6$!%\xa3k[!%wk[!6$!%wk[!%kk[!6$!%\xa4k[!%\x0dk[!6$!%\x0dk[!%wk[!6$!%\xc2k[!%Mk[!6$!%Mk[!%\x0dk[!6$!%\x1dk[!%Mk[!6$!%\x82k[!#&%W+%s9/!%34/$6$!#$#(%14/$#&#!4+%3+/!%&@6$(%\xa5k[!#!6$!#&#$+%16$",
"(%\x07k[!%:::&6$!57)%\x0d\x86[!*!$,',#!1$!/.#!1$(/3+#&C(,#!1$3/!-&5$))#&#$r-!#$#.R-!#!1$5/.%&9-!#.%&u#7G-')%\xc3k[!%\xc3k[!1$!/!#&#!#&RI6$!#&#(+*.%\x0d\x86[!*!$,$,',#.#!1$!/3C(,#!1$3/!-&5$))#!1$5/.%&9-!#.%&u#7G-&)%\x0d\x86[!*!',$,#$#!1$!/.d(,#$#.#!1$(+/3R-&)#!1$3*!5&))#&%W+%s9/!%34/=#(%14/.#&#!4+%3+",
"/!%&@6$(#&#.+%16$(#$#3%#4%s9%34/.#.#$%0+RI/.%I6$(%\x07k[!%:::&6$!%\x82k[!#=6$!%\xa5k[!#!6$!#.%0+%M\x86[!L$!A$!#.%3+/!%\x0d\x86[!L$!A$!%\xa3\x86[!#(6$!%M\x86[!#!6$!%\xa4\x86[!#76$!%\x0d\x86[!#&6$!#.%l+*!',#!%76$!#!%(+/!#3R-!)#$#.G-7#.#.1$(%\x1196$(#$#.#$4/!%&@6$(#.#!6$!#$#!0m57)#!#&6$!#!#!1$(#(+6$(#&",
"%W+%s9%34/(#2%'@6$(#3%W+%s9%34/!#(#2+/&4*'#!%\x82k[!1$!G-'#!%ik[!1$!G-(#!1$(/$%'9%&G(,#!#$%s9/$0O#$#'+*'#!#$+/!1$(*$)#!#$%\x1196$(#&#'%&@6$(#&#'+#'6$!#&#'0m5.)%\xa5k[!#!#24/&6$!%\x82k[!%\x82k[!1$!/!#2+/$6$!#$#&%&@6$(#!#2%'@6$(#!%3+*'52)%ik[!1$!*!$,#&#24/$%Wr(,%ik[!%!6$!%\x13k[!%!6$!#!#&%'@6$(#!#&+/&",
"#&1$(%&@6$(5&)%\x13k[!#$6$!%ik[!#!#2+/(6$!#(#$%&@6$(#!#&+#$6$!#!#2%'@6$()#!%3+*'5.)#!#(#3+6$(%\x82k[!1$!/!%W+%s9/&%34/$%\xa5k[!1$!#(+/(#!#&4+%3+/&%&@6$(%\x07k[!%:::&6$!%\x82k[!#$6$!%\xa5k[!#&6$!#!#(+%16$(5')%\x82k[!#&6$!%\xa5k[!%\xa5k[!1$!#'+/!6$!#&#!%&@6$(5&)#&%\x13k[!1$!#'+/!%&@6$(%ik[!#&6$!%\x13k",
"[!#!6$!#!#&+#!6$!)#(%3+*'5&)%\xa5k[!1$!/!#2r-!%\xa5k[!#!#24/&6$!%\x82k[!%\x82k[!1$!/!#2+/$6$!#$#&%&@6$(#!#2%'@6$(#!%3+*')#<%0+S!#')\x97\x92$eJ(\x11f!%n&4/'S!#'%3+#&#$0t$,$,#'8!3%(C(,#!%!6$3#!U::::0A$!5&)$,$,#'8!</7%WG(,#&1$l*3#&1$#/2D-$#3*$',#$%0+8!!%$G(,#2#.%&+/7r(,#.*(5()#.*(#.#2+%&9D(,#.%$+*7#$%A",
"+8!!%$C(J#$#$%\x03+/(L!\x15A!\x15#$#(L!YA!Y#$#(L!0A!0#$#(L!3A!3#$#(L!!A!!#.%&+.#()*()#2%$4#.G-'#2#74*2#3#7%\x03O+*$',#$%0+8!!%$C(,#3#(%\x03O+/.#$L!\x15A!\x15#.#$L!YA!Y#.#$L!0A!0#.#$L!3A!3#.#$L!!A!!#(%&+*()#$%A+/78!!%$C(,#3#(%\x03O+/.#$%\x8b!+L!!A!\x15#.#$%\xa0+L!!A!Y#.#7L!!A!0#.#$%g+L!!A!3#.#$%\x03+",
"L!!A!!#(%&+*()#$%[!+*$#2%$4/2-!)5')#$%\x03+*$#2#.%&+/.C-!)#2*(5$)$,$,$,#7%)4%.d(,#&1$#/3%\x03O*<#&1$l*2#3%&G*($,$J',#<#./$G-$#2#(-&j#$%\x03+*.#$#2+%0+8!!-!)#.#2+%\x034)*(#$#2+%\x03+*.#<#$4%\x034*$#3%&G*2',$,#2-!#$D-!#$%\x034*$#.8!0#.%\x03+*.-&5$))#$D-$)#'U!A!\x0e#'%$K!Y#'%!>&\x0b#'#7K!<#'%&K!3#'U!A!",
"*#'U!A!\x035$)#&1$l*3#&1$#/2D(,#!#3%!0S52)#3*$',#$%0+8!!%$G(,#2#.%&+/7r(,#.*(5.)#.*(#.#2+%&9D(,#.%$+*7#$%A+8!!%$C(J#$#$%\x03+/(L!\x15A!\x15#$#(L!YA!Y#$#(L!0A!0#$#(L!3A!3#$#(L!!A!!#.%&+.#()*()#2%$4#.G-(#2#74*2#3#7%\x03O+*$',#$%0+8!!%$C(,#3#(%\x03O+/.#$L!\x15A!\x15#.#$L!YA!Y#.#$L!0A!0#.#$L!3A!3#.#$L!!",
"A!!#(%&+*()#$%A+/78!!%$C(,#3#(%\x03O+/.#$%\x8b!+L!!A!\x15#.#$%\xa0+L!!A!Y#.#7L!!A!0#.#$%g+L!!A!3#.#$%\x03+L!!A!!#(%&+*()#$%[!+*$#2%$4/2-!)5()#$%\x03+*$#2#.%&+/.C-!)#!#3#20S5.)#'#(L!Y/^A'\x0f#'#(1!#6$\x04#'#(g!S>&\x01#'#(8!\xcaK!\x1e#'#(L!!/zA'H#'#(L!3/\x0bA'Z#'#(L!0/\x17A',#'#zA'3#'#\x0bA'0#'#\x17A'",
"Y#'#^A'##'#'L!dA!\x03)#'%\x0e+%&#'8!8/$%zR/.I*2$,#$%!#.I/.D(,%!*.5&)#.%TC-!#28!!%HC-!%-#.#7%&C/$I*.#$#2+*2)#'%!6$m#'U::::M!A$\x89$,$,$,$,#'$J$,$,$,$,$,$,$,#7T=&!(3&&&33$3)#.%'4%<R-$53)#'%\x13!+%!%.%(%(0\x98&#'1$\xb6/$#'1$m/3%$;+/(%\x0d\xc7q!L$!A$!#(%M\xc7q!L$!A$3#(%\x1d\xc7q!1$!6$0#3%.+5.)#.%=G-$5.)",
"#28!!%_C-.#28!&%AC-.#28!$%\x18&9%ZC-.5()#.%5C-'#'%\x13!+0\xbe&#'1$\xb6/$%36$!5&)#'%\x13!+0\xbe&#'1$\xb6/$%<6$!)%&)/(6$m#'%!6$O#'U::::0A$X5$)#'%!6$O#'U::::0A$X5$)#'%\x13!+/$%=%!#'8!{%&VI0\xde&#$1$!#$1$3/(4%(R(,#$#(%(%(%(0\x98&#$1$3*()#$1$(#(%$;+%k\xc7q!%00Lj#$#(%(+6$3#$%!%)#'8!\x0b%&9I0\xde&#'1$\xb6*",
"$#'1$m*(#'%!6$O#'U::::0A$X#(D-&)#$#(%$;+*(',#2#.#'%\x82!+#$1$!e$!#$%(+/$#(C-!))#'%o&+#&0}$,#'1$o&/.%::::sG-!#'1$\x09&*($,$,#7%0G(,#'1$\x80&/7-&)#.-&5$)#'U!A!\xa2&#'U!A'h&$,$,$,#7%&4/$%-V-!#'%h&+/2#(#$0Lj#'#2#$0\"#$%-G-!#'8!!%&9-&)#'%!K!H5&)#$#'%h&+/2+#'8!&K!!#'%H+#2#70H)#'%\x82!+#'%H+0\x90&#.D-&)#(#",
".0\x02&)#&1$3*7#&1$(*$',%!*.$J#7D(,%&*)%!*3%!*7%&5&)%!*2$,',$,#$#2+/<8!!/(%8G-!#(%K4%?&9%\xda&V-!#(%\xb5&9%\xaf!4%?&9%\xc1&R-$)%&*)#7#2%&+/2C-!)%!*3%&5&)#2%JF#7+*3%!*)#2*7#<%&+)$,',#.#7G-&#$#.+#.%&+*.8!!%H4%?&9%<V-!)',$,$,#7D(,%&*=%!*7#$*2%&*<5&)%!*.$J$,',#$#.+/(8!!%\x8d!4%?&9/2%\x0eV-&%&*<#7#.%&+/.",
"C-!)#7*.%!5&)#(%&+*<#.%JF#7+)*7#2%jR*=#$#.+*2#.D-!#$*(',#(8!!%\xe1!4/-%WV-$%&#-;%\xd8:$9D-$#(%&+*(#.%&4/.-!))',#$#2G-&#$8!!*.#$%&+*$#.%\x08!G-!#$%&4%H%\x1f#.%\x02!GIK!!%&*T5!)!)#<*$#=D-!))*$#3*7#)D-!)$,$,#TD-!#'%H+#&0<#'8!H%(G-!#'#'L!6A!a#'#'L!\x1fA'`#'%\x07!+0\x0fD-!%-%&0\x10$/&(,#&#'L!aA!.#&#'L'`A",
"!!#!%&6$3#!#&6$(#!%&6$!#'1$X/!D-$#'1$c#!%-O0\x02&5$)%&%-0\x1d$!)#!#'1$O6$3#!#'L$XA$!)#'1$\x89/!D-'#'1$\xb6#!%$;0\x02&5')#&#(6$##!#3#(0S5$)#&#(6$#)#'%\x82!+#3#(0S#'1$c*.$,$,#'1$O/&(,#.#&%-O/2+*(#'%\xb0&+*&#.%-+*$%\xc8wM!8!!*7%\x80wM!g!!*3',#&#$%=4/<8!3K!3#&#<L!!A!!#'#7K!\xc9&#'#3>&h&$,$,$,#'8!\xb0&/<",
"%H4%?&9%<V-!#'8!\x85&/5%H4%?&9%<V-!#'8!\xa2&%H4/=%?&9%<V-!#'8!\x90&%H4/)%?&9%<V-!#'8!\x97&%H4/-%?&9%<V-!#'8!~&%H4/T%?&9%<V-!#'8!\x9a&%H4/W%?&9%<V-!#'8!\xbb&%H4/0%?&9%<V-!#'8!\xc6&%H4/e%?&9%=R-&)#'%!K!H5&)#'#)#5+#T+#0+#<#=+#-+#W+#e+%'O+%\xd9!+%?&9%=`8!\x00\xb9,K!\x1a&#'%H+#'%h&+%-0H#'8!H-')#$%-+*$#2%",
"-4/2-!))#!%!6$3#!U::::0A$!5&)%\"%&0\x10$/=D-$#=#'L!6A!.#=#'L!\x1fA!!#'#=6$\x09&#'%(6$o&#'%&6$\x80&$,#2%-G-!#'%\xb0&+*7#'%\x1f+*2%\xc8wM!8!!*3%\x80wM!g!!*<%&*&',#'#3K!\xc9&#'#<>&h&#7#$%)+8!!K!3#7#$%'+L!!A!!$,$,$,$,#'8!\xb0&/5%H4%?&9%<V-!#'8!\x85&/)%H4%?&9%<V-!#'8!\xa2&%H4/-%?&9%<V-!#'8!\x90&%H4/T%?&9",
"%<V-!#'8!\x97&%H4/W%?&9%<V-!#'8!~&%H4/0%?&9%<V-!#'8!\x9a&%H4/e%?&9%<V-!#'8!\xbb&%H4/t%?&9%<V-!#'8!\xc6&%H4/}%?&9%=R-&)#'%!K!H5&)#'#)#T+#0+#t+#5#-+#W+#e+#}+%'O+%\xd9!+%?&9%=`8!\x00\xb9,K!\x1a&#'%H+#'%h&+%-0H#'8!H-&)#$%-+/$#(C-&5$)#'1$o&#&G(,#'%o&+#&%&%&%-0\x98&#'1$\x09&*=)#=#&%-O+/5#2L!.A!.#5#2L!!A!!",
"#'#&%&+/&6$\x80&#$%-+/$#(C-!))#!#'1$\x80&6$3#!#'L$o&A$!)#'1$X/!D-!#.#!%-O0\x02&)#'%n&+S!W)%&%\"0w$!)\xc7\x17$3JY\x11f!%:$4/)S!$,$,$,#&%*d(,',#'D(,#!#&0\x9f&5.)#!#&%'u/3%ZO+*.#!#3%.;+*2#'%&4*'$J#&%M!d(,#!#2#.#30\xf5&5&)#!#.#2#!L'!/-#2L'!/T\x01/2#T#.L'!/W\x01FI#2#-#W\x01FI)#!4*.$J$,#$D(,#!#.+L'!*-#!L'",
"!*T5&)#!L'!*T#!#.+/2L'!/-#$L'!\x1e-!#!#-A'!#2#TA'!#!%3+*$#!L'!*-#!L'3*T%!*7#!%0+/2#!#&%';+/3%34/.d(J#$.',#2%34#$#7%';+/<L'!A'!#<#2L'!/WA'!#2#$#7#-#W\xba+/7%';+/<L'!A'!#<#2%3+L'!/WA'!#7#-#W\xba+*7#2%0+/2#.R-!)#2%34)*.#2#3C(J',#.#$#7%';+/.L'!A'!#.#2/.L'!/WA'!#7#-#W\xba+*7#.%3+/2#3C-!)#2%34.#.)#$#7%';+",
"/$L'!A'!#$#TA'!#7#-#T\xba+/$#&d-(#!L'!*-#!#!#$%';+/.L'!A'!#.#-A'!#&#$%&+/.4*&%!*$#!#.%';+5&)#!#-A'!#!#.+#TA'!#!%3+*3#!L'!*-#!L'3*T%!*7#!%0+/2#!#&%';+/<%34/.d(J#3.',#2%34#3#7%';+/=L'!A'!#=#2L'!/WA'!#2#3#7#-#W\x1e+/7%';+/=L'!A'!#=#2%3+L'!/WA'!#7#-#W\x1e+*7#2%0+/2#.R-!)#2%34)*.#2#<C(J',#.#3#7%';+/.L'!A",
"'!#.#2/.L'!/WA'!#7#-#W\x1e+*7#.%3+/2#<C-!)#2%34.#.)#3#7%';+/.L'!A'!#.#TA'!#7#-#T\x1e+/2#&d-'#!L'!*-#!#!#2%';+/.L'!A'!#.#-A'!#!#2#$#'#(0-#&#2%JF+*&#./$%3+)*!#&%*d-!))#&%$R-$#&#&%&u/$#&%tR/<I*2#&#$4*7#!#$%';+*'#!*.',$J#2%5r(,%&#2%3r-&j#.#.L',/-#.L'#/T#-#T\x1eI/W#.L'Y/0#.L'!/e#0#e\x1eI/t#W#t\x1eI/}#.L'",
"Z/^#.L'3/z#^#z\x1eI/\x0b#0#e#0#e\x01I/0#0#\x0b\x01I/e#e#}\x01I/j#.L'H/\x0e#.L'1/\x17#.L'0/Y#\x17#Y\x1eI/I#\x0e#I\x1eI/l#W#t#W#t\x01I/W#^#z#^#z\x01I/t#W#t\x1eI/^#^#l\x01I/z#z#j\x01IA',#.#\x0e#I#\x0e#I\x01I/\x0e#-#T#-#T\x01I/-#\x17#Y#\x17#Y\x01I/T#-#T\x1eI/\x17#\x17#\x0e\x1eI/Y#W#t#W#t\x01I/W#W#Y\x1eI",
"/t#-#T#-#T\x01I/-#\x0b#0#0#\x0b\x1eI/T#-#T\x01I/0#0#t\x1eIA'!#.#}#e#e#}\x1eI/e#\x0e#\x17#\x17#\x0e\x01I/}#e#}\x1eI/\x0b#j#z#z#j\x1eI/z#z#\x0b\x01IA'Z#.#\x0b#z#z#\x0b\x1eI/z#e#}#e#}\x01I/e#l#^#^#l\x1eI/}#e#}\x1eI/^#Y#W#W#Y\x01I/W#-#T#-#T\x1eI/-#-#W\x01I/T#T#^\x01I/\x0b#z#\x0b\x1eIA'H#.#z#\x0b#z#\x0b\x01",
"IA'1#.#^#T#T#^\x1eI/T#e#}#e#}\x01I/e#W#-#-#W\x1eI/-#-#e\x01I/W#T#W\x1eIA'##.#T#W#T#W\x01IA'Y#.#e#-#-#e\x1eI/-#t#0#0#t\x01I/T#-#T\x1eIA'0#.#-#T#-#T\x01IA'3%<5&)#.#.L'm/-#.L'!/T#-#T\x1eI/W#.L'\x89/0#.L'1/e#0#e\x1eI/t#.L'#/}#t#}\x1eI/^#W#^\x1eI/z#.L'\x04/\x0b#.L'3/j#\x0b#j\x1eI/\x0e#.L',/\x17#.L'H/Y#\x17",
"#Y\x1eI/I#\x0e#I\x1eI/l#.L'\x0f/\x92#.L'0/\xb8#\x92#\xb8\x1eI/\x15#.L'Z/##.L'Y/*###*\x1eI//#\x15#/\x1eI/f#l#f\x1eI/S#z#S\x1eIA'm#.#W#^#W#^\x01I/W#\x0e#I#\x0e#I\x01I/^#\x15#/#\x15#/\x01I/\x0e#^#\x0e\x1eI/I#W#I\x1eI/\x15#\x17#Y#\x17#Y\x01I/\x17#\x0b#j#\x0b#j\x01I/\x0b#\x0b#\x17\x01I/j###*###*\x01I/Y#\x92",
"#\xb8#\x92#\xb8\x01I/\x92#Y#\x92\x1eI/\xb8#j#\xb8\x1eI/##t#}#t#}\x01I/t#-#T#-#T\x01I/-#-#t\x01I/T#T##\x01I/}#}#\x15\x01I/*#z#S#z#S\x01I/z#l#f#l#f\x01I/l#0#e#0#e\x01I/0#0#l\x01I/e#e#z\x01I//#*#/\x1eIA'\x89#.#Y#\x92#Y#\x92\x01I/Y#\x17#\x0b#\x0b#\x17\x1eI/\x0b#\x0b#Y\x1eI/\x17#l#0#0#l\x1eI/0#t#-#-#t\x1e",
"I/-#-#0\x1eI/t#t#\x17\x1eIA'!#.#*#/#*#/\x01I/l#z#e#e#z\x1eI/e#\x15#}#}#\x15\x1eI/}#e#}\x1eI/z#z#l\x01IA'\x04#.#^#\x0e#^#\x0e\x01I/^###T#T##\x1eI/T#T#^\x1eI/\x0e#0#-#-#0\x01I/-#Y#\x0b#\x0b#Y\x01I/0#-#0\x01I/\x0b#\x0b#\x0e\x1eI/Y#W#I#W#I\x01I/W#j#\xb8#j#\xb8\x01I/j#W#j\x01I/I#\x17#t#t#\x17\x01I/t#t#I\x1e",
"I/\x17#\x17#Y\x1eIA'3#.#l#z#z#l\x1eI/z#W#j#W#j\x1eI/W#^#T#T#^\x01I/T#T#W\x01I/^#e#}#e#}\x01I/e#-#0#-#0\x1eI/-#-#e\x01I/0#0#^\x01I/}#}#z\x01IA'\x0f#.#z#}#}#z\x1eIA',#.#W#T#T#W\x1eI/T#e#-#-#e\x1eI/-#-#T\x01I/W#^#0#0#^\x1eI/0#W#0\x1eIA'Z#.#\x0e#\x0b#\x0b#\x0e\x01I/e#I#t#t#I\x01I/t#e#t\x01I/}#Y#\x17#\x17",
"#Y\x01I/^#}#^\x01IA'0#.#W#0#W#0\x01I/W#T#-#-#T\x1eI/-#e#t#e#t\x1eI/T#-#T\x1eI/0#W#0\x1eIA'H#.#W#0#W#0\x01IA'1#.#-#T#-#T\x01I/-#}#^#}#^\x1eI/T#-#T\x1eIA'##.#-#T#-#T\x01IA'Y%-)/(#2V-&#(#2C(,#.#2%';+*=#.#(%';/3+*(',#(L'!/T#(%34L'!/-\x01(,#3*2$J',#.#2+/5#-A'!#.#2%3G-&j#2%34*2#T#5%04L'!/-\x01-!)#.#2+)#TA",
"'!)#3%3+*3#(%3+/(#=C-!))#<-'#!#.G#7*2#'*.-!)#.%34*7#!#&%';%34/(+*.#(#)+*3#)*(#!*2',#(#'L'!/W#2L'!/0#W#0\x01/<IA'!#3#.L'!/-#7L'!/T#-#T\x1eIA'!#3%34*3#(%3+*(#7%s%!#-#T\x01I+*7#.%s%!#-#T\xbaI+*.#2#W#0\xba%';+*2#'#<%';+*'#$%&4/$-!)#7%3+*$#&%&9(J#(#2#'#$#2V/(IL'!A'!#'#$#2r%';+*'#2#(%';+.#2)#$C-&#'#.%3+C-",
"&#!#)#&%';0Lj5$)!)%|\xf8\x1b!%\x9a&%\x0d\x09\x1b!0~$!)#)%:$+S!)\x9ez&-Jf!%i!4/2S!#&1$(/-#$+*=#!1$#*3#!1$l*)$,$,#&8!//T%=C-!$,$,$,$,#3#=d(,#&8!T%_C-(#&8!W%AC-(#3#=G-(#&8!0%\x119%ZC-(#3#=4*7#=#)+/.8!!/'%#C-&#&8!3D-$#&8!<D-$#&8!=D-$#&8!)D-$#&8!5-$#-(,#&1$!*'#-*(',$,#'8!!/<%H4%?&9%<r-!#<%8G-!#<%\x08!C-.",
")#'%&+*'#(%&4/(-!))#&0+D-(#7%&C-'5()#=#3#3%~\x10M!0\x00&!)#'%\x8d!4%?&9%jd-!%2*<5()#7%&G-&)#.8!&%H4%?&9%<V-!%2*<#7%$G-$#.8!$%K4%?&9%\x91&R-$#7%'G-$#.8!'%K4%?&9%\x91&R-$#7%(G-$#.8!(%K4%?&9%\x91&R-$)$,$,#$#3r(,#$D-'$,$,#$#)+/'%&48!!/.%K4%?&9%\xda&V-!#.%p9%\xaf!4%?&9%\xc0&V-!%&*7#$%&G-.$,#'%$48!!/(%K4%",
"?&9%\xda&V-!#(%p9%\xaf!4%?&9%\xc0&V-!%!*(#$%$G-$%$%'%$#'%'48!!/(%\xb5&9%\xaf!4%?&9%\xc1&RI#(%K4%?&9%\x91&dI*7)#$#74*(#$#7d-&%!#(%$%\x08\xd0M!0\x00&!)#$/(%&G-()$,#.%#C-!#'%$48!!%y4T0(!!!!!!!!!!!!!!(!)#(%$r(,#(%$C-(5$)#(#)+/.%$48!!%AC-&#)#(%'4/'+8!!%_C-&#.%&48!!%\x18&9%ZC-&5$)%!#$#3%\x09\x10M!0\x00&!)",
"#)#(%$4/'+8!!%AC-&#(#)+%&48!!%\x18&9%ZC-&)%2*<#'D-&#'#)+/.%&48!!/(%H4%?&9%=R-!#'%&G-&#(%y4%?&9%$V-&#.%$48!!%H4%?&9%<V-&)$,$,$,$,#!8!0/.T(!$$&$)#&0dD(,#&8!=*(#&8!<*<$J%!#&8!3/7D-!j%!#<D-!j%!#(D-!j#&8!)D)D-$#T%!#T%zR/'I/5%$R-$#(%(C-$#&%T+%&#'I/'8!!%HC-$#7%\x18&9%$C-$#'#5+%&48!!%H4%?&9%<V-$#<%'4%?&9%$d",
"-$)#3*'#)*(',#'D-$%.*<#(y!!/5%!\x0f-(#'%&4*'#(%&+*(#5%\x8d!4%?&9%jd-!)5')$,#!1$!%&C-!#!1$(#$d-!%(*<5')$,#$#3r(,%!*($,#$#$%'4/'%!#$#'dI/'4%'R-!#'#)+/'8!!%\\C-!#'8!&/<%H4%?&9%=d(,#<%p9%q!4%?&9%.V-&)#'8!$/'%H4%?&9%=R(J%&.#'%\xb5&9%q!4%?&9%2R)*()#$D-&#(-&#$#)+%&48!!%\x8d!4%?&9%jR-'5&)%!#$#3%w\x0cM!0\x00",
"&!)#3#=r-!#=#)+8!!%\xc5!4%?&9%\xc1&d-&)#$#3r(,$,#$D-!#)%&4*<#$*'',#'#<+8!!%<4/(%IV-&%&#(;%\xc6::(9D(,#(%IC-$5()#'%&4/'-!))#!8!e*7#.*<5$)%!#$#3%h\xceM!0\x00&!)%.*<)#2%e+#&#<#70p#28!e/5%$C/(#!1$S/.1$!#.1$3/'4V(,#.#'#(%&%\x030\x98&#.1$3*')#2%t+*7$,$J#(D(,#.#'6$3%!#&0\xad&D-&j5$)#.1$(#'%\x03O+/(#7L!!A!&",
"#(#7L!3A!<#(#7L!0A!e#(#7L!YA!\x0e#(#7L!\xb8A!\x15#(#5K!!#.#'%&+6$3#&0\xad&-&#28!t%'G#5%!C9)*'#!#'#!8!\x0f@/.K!\x0f#T%3C-!#2%wi!>&Z#2#&L&TA&K#2%\x1b!+#2%Z+%=0H%&*(#28!U%&C-!#2#2L!\x0fA!\xcb#2#2L!\x93A'\x04#!#&0a(J%&.#!%K+/'8!!D(,#'#2L!\x0fA!2#'#2L!UA!!)#.#!L!>#2L'\x04\x81#!%,4L!!#2L!\xcb\x81oU!\xab@)",
"%&9K!\x0f)#!#!1$1%&+6$1$,$,$,$,$,$,$,$,$,#$#3r(,#$(,#)%&4*.#$*'',#'#.+8!!/(%#4/W%jV-'%&#W;%\xae:\x12#9D-'#'%&4/'-!))%&*'#!8!0/.%&C-$5()%!#$#3%\x07\xdfM!0\x00&!)#!8!0*.#(%Y;%Ya/(%SG-&#.%&G-&#(%!\x0f-&#.*'#(%\x8d!4%?&9%jR-$)#.*'$,$,#&8!fT(!&&'&)#-%&#T%&+#T%zdI%?&9C-!#&1$!*&$,#-%7r(,#&*'#-*(',#'8!!%{G-",
"$#'%&+*'#(%&4/(-!)5$)#2%3+%{#&#-0o&#21$3%&C-&)#&#-+%&48!!%\x08!C-&)#T%z4%?&9%\x07&V-'#!1$3#!1$5V-!#!8!Y%$G-!#3#=R-$#3#=G-'#=#)+*'#=#34*(',$,#'8!!/&%<4/T%\x17V-!%&#T;%\xc6::(9D-!#'%&+*'#(%&+/(-&5.))#&%Y;%Ya/&%!\x0f-!#&%\xc5!4%?&9%\xc1&R-')#.*')#5%$G-'5$)#=#3#3%:\xceM!0\x00&!)$,$,#5%$C(,#5%&9D-&%$*'5$",
")#!%$K!y#.*'5')#2#7L!.A!\x0f#2#7L!!A!\x93%$*'$,$,#!8!yT$&!$)#!L!8#2L!\x93\x81#!%\x16+L!!#2%\x1d!+L!!\x81oU!\xab-&)#2#7L!.A!\xcb#2#7L!!A'\x04%&*')#!#'K!y#!#2L'\x04A!8#!#2L!\xcbA!\x16#.*')$,$,#28!*T$&!$)#5%&9-&)#!%!K!e#!#!1$36$5#!#!8!^%$@K!05&)$,#'%?&9%&C-!#-%&C-!#$#=d-!#3#=r-!#=#)+8!!%KG-&)$,$,#$D-!#",
")%&4*.',#$#.+8!!%<4/&%IV-&%&#&;%\xc6::(9D(,#&%IC-$5')#$%&4/$-!))#<%$R-!#!#!8!z#!1$3D#!8!Y%$C9@K!z)#'%?&9%$G-!#!%'%.#!8!^IK!0)#2%i!+S!#=)\xf1^$\xb8J&\x11f!%i$4/'S!#'%!6$i&#'U::::0A$\x13&#'U(A$\x06&#'U!A$\x1d&#'U::::0A$M&#'%!>&\x07&#'%!6$|&#'U::::0A$\x82&#$%5O*)$,$,$,#$D-!$,$,#)%(0\x10$/<(,$,',%\x0e%&",
"0\x10$/(D-&#&#2%5O/3+/.1$(*7#.1$3*5%!*.',#(#.+#.#5R(J#'%M&+#70l%?&9.%!)K!!#7%0+*7#.%&+/.%\x0eC-!)#3#<+/.%\x0e6$3#.#(6$(#.%\x0e6$!#2%&+/2#$C-!)#$%&G-'#'#&6$Y#'%!6$##'#$6$l#'#$%&4/(6$S#'#'%\xb5$+6$^#'%\"+#'%^+#(0K#$%$4*7#'1$\x20*(#'L$\"**#'%\x20+*2',#2#'%^+#70K#'#(6$Z#'#*A'H$,$,#'1$\x20/(#*\x0c/3G(,#2",
"*.#'1$,#*U#\x09\x0cR-&5$)#2*.#(#3d-&)#'%H+*.)#.1$3*(#.L$!**#7%&4/7%JC-!)#$#(r-$#<%(+*W#<#(%5O+/\x171$3*0%$*2',#-*\x0b#(*5#2*7$J$,$,$,$,#0#e/=C(,#\x171$(/t#=+8!!/-%&G-5#=%&+*e#)*3#<*($J',%!*.%!#3/}D-&j#=#(1$3/2d-'#3%54*3#(1$(#(%5+*(#=+8!!%7C-!)%&)*2$J',%!*(%!#.#=G-&j#.#t+#.%&+*.8!!%$C-!)#-%2R)*t#W*.#",
"$*3',#=#.%(+1$!/Yd-'#(#.1$!#=+8!!%'V+*(#.%5+*.#3%&4/3-!)#}%&#-%(R#t@ID-'#7%?&9/.%$G-(#.#2C(,#.#2R*.%&*2#=#.-2j5()#(#5G(,#-#\x0b%?&9r-(#5*(#7*25.)#(#5r-'#7*25()#0#0%\x85\x1bM!0\xa7&!)#=#2%\x96\x1bM!0\xa7&!)#=#Y%\x96\x1bM!0\xa7&!)#\x0b*-#5*(#7*2#^5&)#=)*^#e%\x0eC-!)5.)%&%\x0e0w$!)%(#)0w$!)#(#$%o\x1bM!",
"0\xa7&!)#'%3+#<1$(/(#<1$30v#'8!5#'1$3*^#<1$!/2(,#(#20\x02&)#<%50\x02&%$C*e#'1$M&/(D-!#'1$\xa4&#(0\x02&)#'1$\xc2&/((,#'1$\x06&#(%(;0\x02&)#'1$\x13&/(D-&#'1$\xa5&#(%\x03O0\x02&5&)#<*.#$*7',#.1$!/((,#.%(+1$!#(0\x02&)#.%5+*.#7%&4/7-!)#<#)0\x02&#'1$M&/((,#'1$\xa4&#(0\x02&)#'1$\xc2&/((,#'1$\x06&#(%(;0\x02",
"&)#'1$\x13&/((,#'1$\xa5&#(%\x03O0\x02&)#2%?&9%$C*e)#'1$\x82&/((,#'1$\x94&#(%-O0\x02&)#'%!6$y#'U::::M!A$S#'%!6$l#'#^6$Y#'#e6$^#$(,#&#)+*l#^%&+*}#'%\x0d$+*0#'%:$+*)#'%[$+*\x92%(*\x17%!*W%!*-%!*\x0b%!*<',$J$,$J#e(,#&1$3/.#}4/(%!#(#.rI*(#&1$(/3#}%(;+*2#.#^V-$%3#2#.#}RI5&)#&1$3*(#&1$()*.%&*t%!5&)%!*7#'%!",
"6$\x13$#'U::::0A$\x06$#3#^%(;+/31$!(J%&.#31$(#31$3#'%\x06$+00#'1$\x13$*7#'1$\x9d$)#70\\#'1$\x06$/3(,#'1$\x9d$#30\x02&)%3#2#.#}RI*.%!*t%???79)*2#)U!A$!#)U!A$3#)U!A$0#)U!A$Y#)U!A$##)U!A$1#)U!A$H#'#2>&\xc2$#\x92#2%0uK!!#'%!>&\x07&#'U&A$\x94&#'U!A$i&#'U::::0A$\x13&#'U(A$\x06&#'U!A$\x1d&#'U::::0A$M&#'%!6",
"$\xc3&#'U(A$\x08&#0%!6$0#0U!A$3#0U!A$!#((,#(%(;*7',#'%M&+#.0\x0b#.%0+*.#7%04/7-!))#'%H+/(#'%M&+%h&0Lj#(0D*(#'1$c*=#'1$`*Y#'8!\xd7&*j#'1$\x0d&%!C#'1$k&/5$J#'1$O/.D(,%!*3%!5&)#(%?!9*(#.%5O%54/T%5Q*z%!*7%!*2%!*3#=*.$,#T%5d(,#z%&+/2%&9#2%\x18???'9*T%!*2',%!#.%(+1$!/\x0e#(#.%3+8!!9/zI#2+%!#.%0+1$!/\x15#(",
"#.%^+8!!9/II+*2#\x0e#.1$!/#+%!#zI#3+#\x15#.%5+1$!/\x0e+%!#II+*3%!###zI#7+%!#\x0e#II+*7#.%Y+*.#T%$4/T-!)D-&)#.1$(/T#.1$!/z+%!#(#.8!39/(I#3+*3%!#z#(I#7+*7%!#T#(I#2+*2)#2#7+)/.r@*2#'1$\x10&*T$,$,$,$,$,#$%&C(,#'8!\xa3&-&%!*3#.D-(%$*7#'1$\x96&D-$#.*(5.)#'8!\xa3&D-$)#.D(,%!*(%!*7#'1$w&#5V-()%&%'#.#3+%!#54",
"G/(I*7%!#.#(I*(5')#./(%&;#YV#.%.O#Yd#jI#29-$5&)#3D#t#5%!C99*3#.D-!%$*7#.*(#2#'1$\x96&@-&)%!*(%$%!%$#jI%!#TI#3I*7)$,#7D-!$,#\x0b%?&9/.#7C(,#.#7d-$5&)#(#<G(,#5#-V-&5$)#(#<r-&)#'#W6$##'%&6$l#(*<#7*\x0b#5*-)#'1$S#WG(,#'%S+0\xbe&#'1$1*\x17)#\x17#W%$;+#(6$!#'#W%&+/W6$y#'1$H/((,#'1$\"#(0\x02&)#'1$\x20/((,#",
"'1$,#(%(;0\x02&)#'1$\x0f/((,#'1$\x87#(%\x03O0\x02&)#'1$\x01/((,#'1$\x89#(%-O0\x02&)#'1$X/((,#=#(%5O0\x02&)#&%5+/&#lC-!))#!#'1$y6$Y#!#'L$SA$0#!#'L$lA$3#!#'L$^A$!#'%i$+S!)\xfb^&)Jf!%04/7S!#$%!6$3$,#$$J#&D(,#$%(+*)#!*<%!5&)#&%&;/3%$4%&u%&+*<#!*'$,',#'g&!%?!V-&#(%&+*(#'%$+*'#3%$4/3-!)#<*()#&#(R-&#&#(4*-",
"#!#(%&;+*<$,#$1$!#(R(,#$%!#(%&%&0\x98&#$%(+*)#$1$3*&5&)#$%(+*)%!/&#(D-&j)#)1$!*5%!*3#(%&C(,#(%&9*=#&#5+*2#(%\x119*(#!*'',#2#3+/.#'g&!%?!9%::,48!!K!!#.%&+#'%$+g&!%?!9%::,48!!K!!#'%(+*'#(#3%$+/3C-!)#&#3+/&#=D-&j)#&#5+#!#3%&;+g&!%?!9%::,48!!K!!#&%&+)/&6$3#<#-%&;+*=%!*3',$,$,$,$,$,$,$,$,$,$,$,$,$,$,#3%&",
"9(,#!*(5&)#<#=G-&#<g&!*(#<%$+*<)#(%:\x07'9%:w'C-&%&*2%\xf2?'*'%!*3#(%??'9%?\xb4'V-'#<#=G(,#=*<5()#<%$+*.%&*3#<g&!/2%:,4%??'9%:\x08'R(,#.*<#2*!%&*25()#2%?79#(%?79%=;@%::(+*'#.*<5$)#7%0+S!W)#(%??'9/'%:&R-$)$,#'%\xc65\x87(,%!*3#'%\x1c&G-5#'%\x9c2G-55&)%!*3#'%\x1a5G-)#'%?\xf2'G-))#'%\x07??!9/.%:\x88'G-=",
"#.%iM!G-=#'%\xb9H4%.R-=#'%\xb9M!4%.R-=#'%\xbcM!4%.R-=#'%\xa7?'4%'R-=#'%::Z4%\x07'R-=%&*2#'%\x88\x8d!C-!%\x88\x8d!*'#&D-!#)1$!#&+%&4y!!%!\x8f*2)#'%:\x13$4%\xa6\xcf!R-3#'%:\x1a&4%:\xa6&R-3#'%hM!4%2R(,%8*(5.)#'%\x12\x18'4%\xec!d(,#'%\x81&R-'$,$,$,$,#'%3u/.%\x0b4TI!777777777$777777777777777&')%#*(#'%?\x9c",
"!\x87(,#'%\xb5/4%$R-<#'%:8C-35<)#'%:\x06!G-3#'%\x82\xbe!G-3#'%n?'C-753)%#*(#'%?\xb5!\x87(,#'%\xb5/4%$R-3#'%:\x06!C-753)#'%:i!G-7#'%\x82\xbe!G-7#'%n?'C-257)#'%?&98!\x1d\x09U%$9D-(%#*(52)#.D-$5')#2D-3#'%#+%?&98!::,*(57)#'8!::,*.#$1$!#&G(,#$0\xcf&)#$1$(#&+#.K!!#$#&%&+/&6$3%!*353)#'%?&98!\x1d\x09U%&9D-!",
"%#*(5$)%#*(#'%\xd4\xbe!\x87(,#'%\xb5/4%$R-$#'%:\x06!C-&5$)#'%\x82\xbe!G-&#'%n?'G-&)#'%\x07\x18'G(,%8*(5&)#'%\x8d\xbe!G(,%8*(5&)#'%\x88\x8d!G(,%8*(5&)#'%\x18??!9%:\xb2!G(,%8*(5&)#'%M5G(,%8*(5&)#'%\x1c\xcc(G(,%8*(5&)#'%\xe2\xbb(G(,%8*(5&)#'%\xd4\x88'G(,%8*(5&)#'%\x13\x88'G(,%8*(5&)#'%\xb7\x88'4%$R(,%8",
"*(5&)#'%n\x8d!G(,%8*(5&)#'%wi!G(,%8*(5&)#'%\x1ai!G(,%8*(5&)#'%\xeb\xa5!G(,%8*(5&)#'%M\xa5!G(,%8*(5&)#'%\xfc\xa5!G(,%8*(5&)#'%\xb5??!9%\xbb\xa5!G(,%8*(5&)#'%\x97\xa5!G(,%8*(5&)#'%\x90\x9c!G(,%8*(5&)#'%\xc9\xa4!G(,%8*(5&)#'%\xb9q!G(,%8*(5&)#'%\xc5M!G(,%8*(5&)#'%\x02??!9%\xe0M!G(,%8*(5&)#'%\xacHG(,%8*(",
"5&)#'%:1G(,%8*(5&)#'%\xd7)G(,%8*(5&)#'%\xcf.G(,%8*(5&)%8*(#'%\xad)G-!%\x08!*($,$,$,$,$,$,$,$,$,$,$,$,#'%\x85[!\x87(,#'%\x97M!\x87(,#'%\xa63\x87(,#'%\xfc.\x87(,#'%\xb4&G--#'%\xcf&G-0#'%\x1b'C-55t)#'%\xa3.G-(#'%\x0c7G-W#'%\xf57C-)5W)#'%\xa95\x87(,#'%\x8a3G-W#'%\xf73G-W#'%\x805C-)50)#'%\x8454T$)W=)#'%\x94",
"\x1b!\x87(,#'%~M!4T0''==(((==0==)==)=)$,#'%\xe1\x1b!4TeT===============T!)#'%\xa3\xff!4T'W<W&)#'%\xdb\x8d!\x87(,#'%\x12i!4TzT=<<<<<(.(.(.(.(.<<(.7)#'%\x82\x18'\x87(,#'%\xc5\x8d!G-=#'%\x8c\xd4!G-=#'%\xfb\x88'C-<5=)#'%i?'4/.%2r-.57)#'%\x9a\xa4!C-753)#2D-T%\x03*(5-)#2D--%/*(55)#2D-5%1*(5))#2D-)%L*(5=)%",
"&#.;%\xd4!9D-&5()#'%\xa2[!C-&5.)#'%\xc0\x18'G-&)#'%\xef&4%(R-&#'%i??!9/(%nq!G-&%&*.$,#(%i?'G-!#'%M??!9%:i!G-!#'%:??!9%:\xa5!G-!#'%M&R-!#'%:,+%:YR-!#'%h\x88'4%i!R-!#'%:i74%:\x0bR*.)#.D-$%\xf4*(5')#2D-2%{*(5.)#2D-.%S*(5()#7%3+#'0\xee&#2#78!39D-(#78!<*(5')#2D-'5$)#2D-$%y*(5&)#2D-&%\x88!*()#$1$!#&G(,#$0",
"\xcf&)#$1$(#&+#(K!!#$#&%&+/&6$35&)#7%!6$5#'%\xa09%:J@*2#'%2u*.$J#'%?Wr(,#7#2K!-#7#.%M&@K!5%$5&)#'%5u*(#.%\xa09%:J@*.#'%??'r(,#7#2K!T#7#.K!-#7#(%i&@K!5%'5&)#7#2K!W#7#.K!T#7#(%\xa09%:J@K!-#7#'%tu%`@K!5%()/.#$1$!#&4V(,#$#&#.%&%&0\x98&#$1$3*&)#$1$(#&+#7%5+#.0Lj#$#&#.+/&6$35!)!)%\x10\x08q!%}%\x80\xb9M!0~",
"$!)\xac}$eJ2\x11f!%M&4/.S!#&%\xb1\x8c2R(,#!1$X*7#$0D*$$J$J$,$,$,$,#(%24T3!''''$'&')#'1!!%\xd8\x86\xae\xc7(F#'%(+g!!%\xb7i!F@-$%&5')#'L!!U\xd8\x86\xae\xc7o\xaa\x90k\x1d!\x81#'%.+L!!U\xean\xb1\xbc\x82\xaah\xbc\xf7!\x81oU!\xab-&%$5$)#'L!!U\xd8\x86\xae\xc7\x9d\x09\x90\xbc\xfb!\x81#'%'+L!!U[\xad\x8d\xef\x8a",
"\xbc\x06\xb1\x9d!\x81oU!\xab-!%!5$)%')*e%&)*t#!%!6$##!%!6$^#!%!6$3#!#$K!\xcb#!1$\x01*$#!%!>&\x01#!L$\x87*\x0b#!U&A$\x87#!L$\x83*\x17#!U!A$\x83#!L$\x20*Y#!U::::0A$\x20#!L$\"*\x0e#!U(A$\"#!L$y*j#!U!A$y#!L$S*I#!U::::0A$S#.#$6$\x0f#.#\x0bA',#.#\x17A'Z#.#YA'H#.#\x0eA'1#.#jA'##.#IA'Y$,$,$,#&D-!#7%$+*'#!%5",
"+*)#.%\xb1&+*}#.%\x96&+*^#.%\xe7!+*5#.%\x13!+*z',#&%&4*=%!*T%$*(#'%$+/-*W$,$,$,#'g&!/$%\x18?'4T$$!&)#=%(R-'#&%.4*=#'%=+*W#'L&$*\x0b%&*(5&)#$#=V-$#$\x1c*\x0b#=#$4*=%&*T#-#$%&;+*W%!*()#.#\x0bA'k&#.#-6$\xa6&#.#(6$n&#.%\x94!+/'#.%Y+#.%n&+0\x15#!$J$,$,#.8!`%.C(,#.#.L$sA'm#.#.L$`/\x17A'\x89#.#.L$c/YA'\x04",
"#!1$^*$#.1$\x01*7#.8!\xed*&#\x17\x0c*0#Y\x0c*<$J$,$,$,#tD(,#0%?&9%(C-$#7D-&#.#<6$`#.U&A$c#.%-6$;#)#'%$0\x05%\x96\xfb$#7%-O#7%\xacjdI/&%-C(,#&%-4*(#<%-+*&%J*'',#.%$%!#'I6$O#.%:\xd1M!%&#'I6$c#.%-6$;#.#&6$`#)#.%\x94!+%$0\x05#'%&4*'#&%-+*&#(%-4/(-!))#7%\x81jr-2#!%\xf2???'#7%oj4%&%!0x52)#0%?&9%(C-$)#&%$;",
"/&%h\xc5q!+*'#&%\xc2\xdbq!+5$)#}#5L!!A!!#}#51!36!3#.#&K!n&#.%-6$O#.#.%n&+6$c#)#.%\x94!+%&0\x055')#^#5L!!A!!#^#51!36!3#.#&K!\xd1&#.%\xd1&+#)#ee!!/&%?&9%\x15G-$#&%$;%\x8879/&%\x06\xa7q!+*'#&%\x9d\x08q!+)*&#.%0+#!%$#'1$!#&1$!0\xc4&#.8!0*2#.1$^*(5$)#!1$!#!1$3/'4%.R(,#!#'%.%(%(0\x98&#!1$3*')#!1$(#'%$;+/&",
"%!6$3#&U!A$!#&%5+U\x19:::HA$!#'%.+5$)#!1$^/&#$R-(%!*2#T#&#$4/(#\x0b\x0cG9D-!#-#!1$0#$%&;+#(%&;0?&-!#&#$r-!#!#$6$^%'*2%$*()#!1$3/$#!1$!G(,#!0\xbe&)%$*&#!1$(#$%$;+#(%$;#2@6$!#!#$%&+6$3%\x08\xe7q!*'$,$,$,$,$,$,%.#z0\x81&%?&9/$%e4#$%0rI%?&9%&4T.!&$'(.)%\xdb\xe7q!*'%7*&5()%\x12\xafq!*'%T*&5')%\x9f\xafq!*",
"'%)*&5$)%\xbb\xafq!*'%)*&5&)#$%$;/&1$~\x88%*'#&1$\x9d\xc5%*&)#.%3+#!%&#'#&0\xc4&#.1$5*$#.8!3*'#!1$3/&#!1$!G(,#!0\xbe&)#!1$(#&%$;+#$%$;#'@6$!#!#&%&+6$3#!1$^/3*2#7%-O/&#!1$5#34V(,#)#3#&%$%$0\x98&#!1$^*2)#7(,#!1$0#2%&;+*'%!*(#7*$',#'#(#<+/&8!!>&!#'%$+#&%&+8!!>&!#'%(+#&%$+8!!>&!#'%2+#&%'+8!!>&!#'%3+#&%(",
"+8!!>&!#'%=+#&%.+8!!>&!#'%5+#&%2+8!!>&!#'%T+#&%7+8!!>&!#'%0+#&%3+8!!>&!#'%t+#&%<+8!!>&!#'%^+#&%=+8!!>&!#'%\x0b+#&%)+8!!>&!#'%Y+#&%5+8!!>&!#'%j+*'#(%-+*(#$%&4/$-!)#(#2+*2)#!#26$^#2#3R-(#2#34*&$J$,$,#TD-!#&#\x0b\x0c/$C-!#-#!1$0#3%&;+#$%&;0?&-!#2#3V-&)#&%$;5&)#!#36$^%))*&#!1$3/'#!1$!G(,#!0\xbe&)#!1$(#'",
"%$;+#&6$!#!#'%&+/&6$3#!1$!#&G(,#!0\xbe&)%'*(#!1$(#&%$;+%7%'#7D/$#t#0%?&9%(G9@I6$!#!#'%$+/&6$3$,#$-!$,$,$,#<8!$%Z4T$!&')%_*$#<8!'%ZG-&5$)%\x1f*$#<8!'%\x1fC-&)%7%'#<8!(#$GI*()#!1$!#&G(,#!0\xbe&)#!1$(#&%$;+#(6$!#'%'+)6$3#W*'#=/&-!))#.#.1$\x0f6$~&#.#.L',A'h&#.#.L'ZA'\x09&#.#.L'HA':&#.#.L'1A's#.#.L'#A'`#",
".#.L'YA'c#!%S+/!0\x13&#!#.1$~&6$H#!#.L'h&A$1#!#.L'\x09&A$##!#.L':&A$Y#!#.L'sA$0#!#.L'`A$3#!#.L'cA$!#.%M&+S!W)#$#&#&%k\xbdM!0\x00&!)#3#2#2%k\xbdM!0\x00&!)%!#&%n\x8c2%\x08\xd1M!0\x00&!)\xbct'=J$\x11&\x7ff!%n&4/'S!#&%!6$##&%!K!H#&%!6$3#$\xd5'3*W$,$,$,$,$,$,#$1$!%&4T$!'&)$,#W\x83!!!!!!!!\x14/.D-!$\x11#.",
"#W\x83!!!!!!\x07\x93b9(,#W\xb75&)U!)*-#W#W\xcc\xb1\x83!!!!!!!!]-!%&*(#'%!6$\x09&#'U!A':&#'U!A'sUJ#-U!#.I#W\x83??????\x02\x93XI/-U!\xab(,%=%!#-U?\xf5\xcen\\\x1e/.I*(#-U:\x1d\xcen\\:#-#.I/TUn\x8c2\xba(J#TUn\x8c2:*T#(%.@.#()#T\x0c/(%\x91?\x17+#(%\x1a?\x15+9#(%~\x08A+#(%\x07\xb7\x15+9F%eu+%&+*()#'#(K!\x80",
"&#(%?&9*.',#-/TU:\x85\x84\xa5':*-$,#./7#7%<4/(%!#(#7rI/.G-!#T#-U:\x85\x84\xa5'\x11\xd2\x0c*(#'%\x08!+#7+*<%<#7#7%<dI%&9(,#<%&4/<#(#(%=Q/(%=O4%H@K!!)#7%&G-!#'%\x08!+#.+*)#<%$4*2',#2#(%=Q/3%=`%H@K!!#2%&+#(#3%=O4%H@K!!#(%\x82!Q*(#2#)G#2%$4*2D-!))#7%=d-!)#'#'1$\x09&/(6$H#'#'L':&/TA'1#'#'L's/-A'##'#-A'\x04",
"#'#TA'\x89#'#(6$m#'#'8!\x80&/.K!X#'%\x08!+/7#'%\x06!+%&#.%zR/(I#.%!#(I/(0H#'8!sD-!#'#'L!\x11A!z#'#'L!\x05A'0#'%!>&o&#'%!6$:&#'U&A$s#'#'L'#A&\xac&#'#'L'1A&\xc8&#'#'1$H6&\x90&#'%&K!\xc6&#'#.K!\xbb&#70\x83-!#'#'L'0A!'#'#'L!zA!3#'#(%=CK!$5$)$,#W\x83!!!!!!!!\x14/.D-!$\x11#.#W\x83!!!!!!\x07\x93b9(,#W\xb75",
"&)U!)*-#W#W\xcc\xb1\x83!!!!!!!!]-!%&*(#'%!6$\x09&#'U!A':&#'U!A'sUJ#-U!#.I#W\x83??????\x02\x93XI/-U!\xab(,%=%!#-U?\xf5\xcen\\\x1e/.I*(#-U:\x1d\xcen\\:#-#.I/TUn\x8c2\xba(J#TUn\x8c2:*T#(%.@.#()#T\x0c/(%\x91?\x17+#(%\x1a?\x15+9#(%~\x08A+#(%\x07\xb7\x15+9F%eu+%&+*()#'#(K!\x80&#(%?&9*.',#-/TU:\x85\x84\xa5",
"':*-$,#./7#7%<4/(%!#(#7rI/.G-!#T#-U:\x85\x84\xa5'\x11\xd2\x0c*(#'%\x08!+#7+*<%<#7#7%<dI%&9(,#<%&4/<#(#(%=Q/(%=O4%H@K!!)#7%&G-!#'%\x08!+#.+*)#<%$4*2',#2#(%=Q/3%=`%H@K!!#2%&+#(#3%=O4%H@K!!#(%\x82!Q*(#2#)G#2%$4*2D-!))#7%=d-!)#'#'1!\x09&6!C#'#'L!\x12&A',#'#'L!\x05/-A'Z#'#'8!s/(K!##'#-A!*#'#'8!\x80&/.K!\"",
"#'#'L',A!L#'#'1!C6!H%!*2#'%!>&\xb6#'%!6$\x89#'#(K!\xe8#'#.%!#.%zR/(I6$\x01#'%&K!F#'#'%#+%&#(I6$\x04#'#.K!@#'#'L'ZA!p#'#'L',A!x#'#'1!C6!Q#'%\x08!+#'%\x06!+%!%!0p$,$,$,#'8!s/.%$G/(-!#&1$Y-!#&%Y+%!%&%&%\x030\x98&#&1$l*7#&1$#*25&)#&1$l*7#(-&)#7#2%\x03O+/3#.K!!#3#'%\xa7!+/(L!!A!&#3#(L!3A!<#3#(L!0A!e#3#(L",
"!YA!\x0e#3#(L!\xb8A!\x15#2%&+*2)#&#26$##'%$+#7#20{5$)#'%ot>!$5&)$,$,$,#W\xd3\x0c/5%\x06\xac'r(,#$1$(*7#'U!A!\xcb#'U!A'\x04#7#5%&;/3+*)$,#5D-!#7*(',#(g&!/<%H4%??'9%=d(,$,$,#<%#4TT!&&&&&&&&&&&&!&)#(%$+/(#)C-$5')#<%\xb5?'9%\x13!*<%\x13!C-2)#=%-G-.#'%\x06!+#=+#<K!!#=%&+*=#(%$+/(#)C-!))$,',%!*<#2#3G-&#2#",
"7+#2%$+*2g&!/(%#G-!)#(%8C-!#'8!\x04%HG-!#=D-(#2#7+*(#3#24*2#=%&4*.%&*<',#2D-&%&%$#(g&!%K4%??'9%\x91?'R/3I#3#.I*3#2%$4*2#.%&4*.#(%$+*(#3%$G-!)#3%&F*<)#=%-V-'$,$,$,$,#5%)R-!#=%=C-!#)%$4g&!%H4%??'9%\x1d!V-&#<%&9-7#)%(4g&!%#4TT2''''''''''''2')#=%-C-(#'8!\x1e%HC-(#'8!\xf9%HG-&5()#<%&9D-&5.)#'8!\x89%HC-$#",
"'8!\xed%HC-$#'8!\xba%HC-$#'8!\xdc%HC-$#<%&9-(#'8!\xb6%HC-')#7#50\x04-'5$)#'%o^>!$5.)#<%&9-&)#'%\x08!+#'%\x06!+#=0H#'8!sD-!#'#'L!\x11A!3#'#'L!\x05A!'#'#=%=CK!$5')#'%$+#&#7#50\xcb)#'8!$%.C-&#!%.K!!5$)#'%ot>!$)$,#&8!\x1f(,#'%\x08!+#&#$#'%$+0\x925&)#'#'L!3A&\x11#'#'L!$A's)#!#'L&\x11A!2#!#'L'sA!!)#'%n&+S",
"!)\xc7W&tJf!%,+/.S!#&1$(*'$,$,$,#&1$3/<D(,#'*=5&)%!#<4*&#'#<+#'*=',#=8!!%<4/5%\x17r%!%&#5;%\xc6::(9ID(,#&%&+*2#'#<+%&4*'',#$#'+8!!%<4/<%\x17V-(%&#<;%\xc6::(9D-(#$#2G#$%&4*$D-!)5$)#=%&+*=#&%&+/&-!)*=)%!*2%!*'%!*&5&)#$#&4*2%!*'$,',#'#=+y!!/&%!\x0f-&#&%\xc5!4%?&9%\xc0&V-&#&%K4%?&9%\xda&V-&%!*&#2#'%&+/'",
"C-!)#2*'5&)#&%!#'#2RI*&)$,#&%!\x8f(,#&%\x8d!4%?&9%\x0eV-&)#.#=#2#'0*#.8!!%(V-!#.1$(*&#.%!6$0#.U::::M!A$3$,#=#2#&#.%3+0\x87/'#2d-!',#'#=+y!!/&%!\x0f-&#&%\xc5!4%?&9%\xc0&V-&#&%K4%?&9%\xda&V-&#2#'%&+/'C-!)#2*')#.1$3/&D-!#.1$5#&%(;0\x02&)$,#'/&#2d-!',$,#&#=+8!!/<%8G-!#<%H4%?&9%=R-!#<%\xb5&9%q!4%?&9%\x0e",
"V-$)#2#&%&+/&C-!)#2*&)#'#2r(,#'#=+*<%!*$#'#2C(,$,#'%&+#2C(,#2#'4/5%&9#5%\x119*5',#(#$#<+/7y!!/)%!\x0f#)%\x8d!4%?&9%jR@+#7%&+y!!/(%!\x0f#(%\x8d!4%?&9%jR@+*(#5#$%$+/$C-!)D-&)#(#$#<+y!!/5%!\x0f#5%\x8d!4%?&9%jR@+*()#(%&G*$)#.%$6$y#.%$6$S#.#26$##.#$6$l#.#&6$Y#.U\x00:::0A$0#.U&A$3%!#'4*e#.%^+*t%!*&$,$,$,$",
",',$,#t#&/5%';+/&1$!%&C-!#&1$(/&#2V-.#&#'R-.$J#&#'C(,#&#=+*(#&#e+*$#<*&',$,$,#&8!!/7%#4TT&!!!!!!!!!!!!&!)%3%&0\x10$/3(,#3#7K!!%&*)#.%&6$\x20#.#36$Z%3*W#.%36$\"#$%&C(,#&%&+*&',$,$,#&8!!/$%#4TT&!!!!!!!!!!!!&!)#.1$\"#)G(,#.%\"+#)%&%&%&0\x98&#.1$Z*3)#3#)+#$K!!#.#)%&+/)6$\x20)#&%&+/&#(C-!)#.1$\"*W#.1$Z*3",
")#3%!#3#)%&4/$+8!!%\x08!GI5()%&%30w$!)#&%&+*&#$%&4/$-!))%!*W%&*3%!*)%!)/&#3#&I*-$,#$#)#&I/7D(,%!*&5&)#7%'9*(%!*T%!*&#7%(d(,#7%\x7f9*0',#&#-#T+/$8!!%\x8d!4%?&9%jR+#$%&+8!!%\x8d!4%?&9%jR+#$%$+8!!%\x8d!4%?&9%jR+#$%'+8!!%\x8d!4%?&9%jR+*&#0#T%(+/TC-!)#(D-&)#-#T+*$',#&#$8!!%\x8d!4%?&9%jR+*&#$%&+*$#(%&4/(-",
"!))$,$,$,$,$,#)%=4T(&''!')#38!!/$%_C(,#$%\xc5!4%?&9%\xc1&R-')#38!&/$%AC(,#$%\xc5!4%?&9%\xc1&R-')#7%'R-3#-8!!%H4%?&9%=R-&#-8!&%H4%?&9%=R-&#-8!$%H4%?&9%=R-&5$)#38!!/$%H4%?&9%=R-!#$%\xe1!4/$%2V-&%&#$;%\xd8!9D-&)%!*$',#$#7C(,#$#-+#$%&+*$8!!/(%H4%?&9%=R-&#(%p9%q!4%?&9%jR-&5$))#&%&4#7%&ud-!#7D-&%!*T%!*&%!",
"*($,#7%&C(,#7%&9#7%\x119*7',$J%!#&#-+/}8!!/$%H4%?&9%=R-!j%&#$%\xe1!4%?&9/$%2V-!j#$%$;1$\x0d\x08%)#(+*$$J%!#}%&+8!!/(%H4%?&9%=R-!j%&#(%\xe1!4%?&9/(%2V-!j#(%$;1$\x0d\x08%)#$+*(#7#&%$+/&C-!)D-&)$,#&#-+8!!/&%H4%?&9%=R-!%&*T#&%\xe1!4%?&9/&%2V-!#&%$;1$\x0d\x08%*T)#(#T+*()#(%'R-&)#WD-&#3#W0\x02&5&)#W%::::s",
"C-$)%&*&#5%&9D-!)#!%::::s6$!5&)#!#)6$3#!#36$(#!#W6$!)#.%,4S!W)%!%'#7%\x1d\xd0M!0\x00&!)#'#&#2%\x94\xd0M!0\x00&!)#'#2#2%\x13\xd0M!0\x00&!)\xd1W&tJf!%,+/7S!$,$,$,$,#'/(#$d/.-!',#&#(+8!!%H4%?&9%<V-&#$#(%&+/(C-!)5&)#$#(r-!#&#(+8!!/5%#4/2%Tr%!%&#2;%\x12\xb1&9I-&#5%\xc0!G-&)#!%(K!f5&)#(*2$,$,$,$,$,$,$,$,$",
",#(#'4%'V-!#.-&#&#'+8!!%HG-!#5%#4/.%TV-!%&#.;%\x12\xb1&9D-!#5%yC*t#(*.',%!*3#$#.V(J#&#.+8!!.%!)%?&9#5C-&$,#.%&+/3#$d-!',#&#3+8!!%H4%?&9%<V-&#$#3%&+/3C-!)#$*3)%&*0#5*<#3*T$,$,#3#.%JF+%$4T$!&')#-#t@%&9-$%!*0#)*<#2*T)#3*.#0*-#T*2#<*)#W%&+/W%3C-!))#7%(+#&#$#20R#-#71$(/.%&F9*^%!*W#(#2#.I/<*.$,#$#<r-!$,#<",
"#&+8!!/W%y4T'!&!&)#)%?&9#W%?&9G#^9(,#)*W#2*.5&)#$#<%&+/.r(,#<*.5&)#&#.+8!!%H4%?&9%<V(,#<*.5&)',%&*=#&#.+8!!%H4%?&9%<V-&#$#.%&+/.C-!)#$*.)#'#<V-&#$#<R-&#7%(+#&#$#.0R%&#&#<%&+/(+#$#.R/z#.#<r@/2I*3%!*T%!#.#(4#2I*e#&#'+*0$,#71$(%&C-!#71$5*2#71$3*}#<#'4/5%&G-3#$#2R-'#&%&4*t#2*(',#(D-&#(#t+#(%&4*(8!!/-%H4",
"%?&9%=R-!)#-%\xd5G-3)#^(,#)%?&9/2%yG#2%\x03G@*T)#=#T@%&C-.#z-'#&#.+*(#$#.4%&r-(#(8!!%84%?&9%&V-(#(8!&/2%\x08!G-.#2%H4%?&9%=d-(5.)#'#$%\x06\xb3M!0\xa7&!)#'#<#$%M\xb3M!0\x00&!)%!#2#$%:\xb3M!0\x00&!)#.#$#$%i\xb3M!0\x00&!)#$#.C(,#(8!!%\x08!G-&)%!*=#7%!6$Z#7U!A'H#7U!A'1#&#<+*5#0*&',#=%}V*)$,',#&/(#5G-(#)",
"-(#(8!!/2%H4%?&9%=R-&#(%&+*&#2%#@%\x08!C-!)%\x13!*2)#7%1+#=+#2K!!#(%&+*&#=%&@*($,',#5#&/)G(,#(*=5.)#)8!!/2%H4%?&9%=R-&#)%&+*&#2%#@%\x08!C-!)%\x13!*2)#7%1+#(+#2K!!#)%&+*&#=%$+*=5!)!)#!%(K!f5$)#=%?&9*2%!*($,$,$,',#(#eG-&#(#3+#(%&+*(8!!%HG-!)$,$,$,$,#W%?&9%yC-!#$#.C-!#e%.R-&)#T-&5.)#'#<G-&#T#08!!%HC@D-",
"()%'*(5$)%!%!%h\xb3M!0\xa7&!)#'#<C(,$,$,#=%?&9%^r(,#2%=%7#08!!%HGId-&)#TD-&%&*(5')#e%7R#T@D-!%&*(5$)#!%(K!f5()%!%!%n\xb3M!0\xa7&!)#'#.V(,#'#.#$%w\xb3M!0\x00&!)#!%!>&5#!%!6$3#!#7L'1A!T#!#7L'HA!\x0b#!#71$Z6!\xb8#!#(K!f#!#=K!/#!#06$!#!#.#'46$(5$)#!%(K!f5&)#'#2r#$#2d9D(,#'#2#$%\x07\xb7M!0\x00&!)#7U!A!\x92",
"#7U!A'Y#7U!A'0%!*.#3#e+*)#2#'4*W#0*($J$,#5#}+/$%!#$#}R/$4#}%!\x8f#$FI/2(,#5*$#2*'',#$D(,%!*(',#(#eG(,#)*35.)#.%?&9/&%}r(,#7%0+#&+#(#3+8!!K!!#7#78!S%&+/.K!S)#'#(%&+/(C-!)#(#3+*35')#.%?&9/T%}r(,#7%0+#T+#(8!!K!!#7#78!S%&+/.K!S)#(%&+*(#$%&4*$#'%&4/'-!))#&#<+*$',#$#(G-&#(8!!#(%&+*(%HG-!)%'5&)#5#e+*$$,',#",
"3#)G-&#38!!#3%&+*3%HG-!)%'5&)%$%&#$#2RI)*(#!%!>&5#!%!6$3#!#W6$(#!#06$!#!#7L'0A&T#!#7L'YA&\x0b#!#7L!\x92A!I#!#(K!f)#7%,4S!)\x84T&\x0eJf!%H4/<S!#&#$0\xe3/'%3u*(#'%0u*.$J$,#'%?&9/7%_C-!#(%?&9%AC-!#.%\x18&9%ZC-!%\x13\x10M!*5%55&)#7%HC(,%|\x10M!*5%(5&)%\x82\x10M!%|\x10M!#(%?&9%_G#.%?&9%AG9#'%:::`9%:::M'G",
"9/'I*5%3%(#'I)#&1$3/)%l+/t#$%(;/.+*}#$%^+/W#$%&+/'#'#WRI%&4*^#&1$5/7#'#'#7RI/z%&4*\x0b#5+*\x17#7%&4*Y#.#)+*0#&8!0*e$,$,$,$,',#<%1+#&#$#51$!0c$,#<1$1%&C-!#7#<1$y/.r(,%&*3#$#.d-'#.#$4%$C-'#&#$0\xf0&-&5')#.%^+/3#.%&+/2#2#3RI%&4*=#t#.%(;/-+*(#.*'',$,#'#=G(,#3*'5&)#'#YG(,#7*'5&)#'%&+*'#(8!!#(%0+*(-&))#'%",
"&4/'#7d-'#)#'%(;+/'1$3*3#'1$(*=#'1$!*T#)#-+/'1$3*-$J$,$J$,$J$,$,$,$,$,$,#.#$4%&G#$#.R9/\x0e-!#.%&4/(#7d-W#)#(%(;+/(1$!/j%JF#(1$(/I+T=!&&&&&&&&!&)#3#=+#-#T+4*=#'8!5%&4T$$'&)#$#7d-T#I#(1$3+#j#01$3+4%=G(,#&#$0\xe3%??\xc579%\xe4\xe2i&G-=)#'8!5-<#'1$(#'1$!4%.G(,%&*3#2#7d-5#)#2%(;+8!5D-5)#&#.0\xe3/'%3u*(#",
"'%0u*3$J$,#'%?&9/2%_C-!#(%?&9%AC-!#3%\x18&9%ZC-!%\x13\x10M!*'%55&)#2%HC(,%|\x10M!*'%(5&)%\x82\x10M!%|\x10M!#(%?&9%_G#3%?&9%AG9#'%:::`9%:::M'G9/(I*'%3%(#(I)*(',#<%#+#&#.#'1$!0c#<1$#%&G(,%&*3#<1$S/2#7d--#)#2%(;+8!5D--)#'%(+*'#(%(4/(-!)5<)#$*'#}*(',$,#'#^G(,#W*'5&)#'#\x0bG(,#z*'5&)#'%&+*'#(8!!#(%0+*(-&",
"))%&*3#=%'V-=#'#.G-=#&#.0\x11-=#&#.0\xe3/'%3u*(#'%0u*2#'%?&9/=%_C-$#(%?&9%AC-$#2%\x18&9%ZC-$%\x13\x10M!*'%55')%&*3#e%&9-<#'1$(#'1$!4%.G(,#2#7d-=#)#2%(;+8!5D-=)$,#\x0eD-!#'%541$!#'%341$!+#'%041$!#01$3+4%-C-!#&#$0\xe3%??\xc579%\xe4\xe2i&G-=)#&#.0\xe3/'%3u*(#'%0u*2#'%?&9/=%_C-'#(%?&9%AC-'#2%\x18&9%ZC-'",
"%\x13\x10M!*'%55()%&*3#e%&9-3#=%=R-2#&#.0\xe3/'%3u*(#'%0u*2#'%?&9/=%_C-(#(%?&9%AC-(#2%\x18&9%ZC-(%\x13\x10M!*'%55.)#=%HC(,%|\x10M!*'%(5&)%\x82\x10M!%|\x10M!#(%?&9%_G#2%?&9%AG9#'%:::`9%:::M'G9/(I*'%3%(#(I)*(',#<%3+#&#.#'1$!0c#<1$3%&G(,#<1$5/2#7d-3#)#2%(;+8!5D-3)#'%(+*'#(%(4/(-!)5()#=%HC(,%|\x10M!*'%(",
"5&)%\x82\x10M!%|\x10M!#(%?&9%_G#2%?&9%AG9#'%:::`9%:::M'G9/(I*'%3%(#(I)*(',#<%0+#&#.#'1$!0c#<1$0%&G(,#<1$^/2#7d-2#)#2%(;+8!5D-2)#'%(+*'#(%(4/(-!)5$)#=%HC(,%|\x10M!*'%(5&)%\x82\x10M!%|\x10M!#(%?&9%_G#2%?&9%AG9#'%:::`9%:::M'G9/(I*'%3%(#(I)*(',#<%Y+#&#.#'1$!0c#<1$Y%&G(,#<1$l/2#7d-(#)#2%(;+8!5D-()#'%(+*'",
"#(%(4/(-!))#5%(+/5#\x17C-!)%!*3)#!#.6$(#!#36$!#<%H+S!W)#'#7%k\x10M!0\xa7&!)#(#7%h\x1cM!0\xa7&!)#$#7%\x0d\x10M!0\xa7&!)hT&TJf!%H4/$S!#$%5+#!#&0t$,$,#$8!5/)%.G-!#$#$L!TA'!#$#$1!\x0b6$3#$8!-*3#!1$#/7%\x03O*<#!1$l*'#7%&G*2$,$J',#<#(/.G-$#'#2-&j#.%\x03+*(#'#.+%0+8!!-!)#'#(+%\x034)#'#.+%\x03+*(#<#.4%\x034",
"*'#7%&G*.',$,#.-!#'D-!#'%\x034*'#(8!0#(%\x03+*(-&5$))#'-!8!\\%z4%?&9%\xc7&R*=)#$#3K!f#$#$L'!A!S#$#$1$36!y#$#)K!/#$%5+/'#!#&#$%/+/.0\xca$J$,#)%(C(,#!#!1$,%&+/&6$,#&%\xaa\xe0&d-&#$#3K!f#$#)K!/#$#$L'!A!S#$#$1$36!y#!%\xa4!+#'#.%&0\x1e5&)$,$,$,$,#3%3C(,#!#!1$,%&+/&6$,#&%\xaa\xe0&R(,#$#3K!f#$%(K!/#$#$L'!A",
"!S#$#$1$36!y#!%\xa4!+#$%5+#$%/+%!0\x1e)#3%&4T=&(((((((77()#$1$Y/2D-&#$1$^*&%!*.%!*($,#2%&4/<(,#2%&9#2%\x119*=#&*'',#(#'8!!%&F%!#'%0+8!!%$CI%?&9+#'%\x03+8!!%&F%!#'%A+8!!%$CI%?&9+*(#'%[!+*'#=#.%$+/.C-!)D-&)#(#&#.%\x03O+/'8!!%&F%!#'8!0%$CI%?&9+*()%!*.#$8!l-$%!*7#<(,#2%&9#2%\x119*2#&*'',#.%!#'8!!#'%0+8!",
"!I%&9+%!#'%\x03+8!!#'%A+8!!I%&9+*.#'%[!+*'#2#7%$+/7C-!)D-')#.%!#&#7%\x03O+/&8!!#&8!0I%&9+*.5$)#=D-$%&*(%:&5()%!*.%!*()#!#!1$,%&+/&6$,#&%\xaa\xe0&R(,#$%o0>!/#$#$L'!A!S#$#$1$36!y#!%\xa4!+#$%5+#$%/+#(#.V0\x1e)#(#.V-&)#!#!1$s%&+6$s#3%$G*(%\x88!5&)$,#$1$Y/&D(,%!*25&)#&%\x03O*.#$1$^*&%!*'$,',#&#'+/(%0+8!!",
"%$C(,#(8!!%&9D-$)#.#'%\x03+/'C-!)%!*25&)#(%\\+8!!/&%!#&%zR/=I*3%!*2$,#$1$5/<D#$1$0/&D@/5-!$,#&%74%'R(,%!*75&)%&*7$,#&%=4T(&$$!$)#&#<+%&48!!%HC-&%$*7)#78!\x9aw,%C9*2)#.%\x034*7%!%H#$8!lI/-%!%3#$8!\x92/T%&9I%!#3%3rI#2@@*2$J$,$,#3%=C-!#(%\xca+8!!-!#(%e+%&#=Ig!!%\xb7\xbe!G-&)#2%\x98&95&)#2%M!@)*2#'#7G-!",
"#(%\xe9!+*(#.#'4%\x034%\x03Q*'#&#<+%&4*3#&%74%'R*<#&%=4*=',$,#(%\x0b48!!%$G-!#(%\xca48!!%&9-!%!*7#(%&48!!/&%!#&%zR/WI*.$,#5-!$,#<(,%!*&5&)%&*&$,#=T(&$$!$)#38!!%HC-&%$*&)#&8!\x9aw,%C9*7)%!%3#T%&9I%!#.%3rI#7@#-@*&$J$,$,#.%=C-!#(8!!-!#(%z4%&#WIg!!%\xb7\xbe!G-&)#&%\x98&95&)#&%M!@)#29*2)#(%\x03+*(#'%&4/'",
"-!))#!1$Z*.$,#!1$\x20/&(,#&%5O*7%!*(#2%?&9*3%!*'',#3#'#.+%3+8!!G(,#&*'#(*&5')#(%&+*(#7#'%5+/'C-!))#!1$\"#&G(,#!%\"+0\x82&#!1$Z*.)#!#&%&+/'6$\x20#.#&%5O+/(#2K!3#(U!A$!)#&#'d-$#.#&%5O+%(%!#)%(GI+/&#&1$!%&+6$!#!#!1$o&#)%&G+6$o&#$8!l#$1$5D@*(%\x09&)#!+/!#!1$!#(%&9+6$!)#$%H+S!W)#&#'%\x0d\xb2M!0\xa7&!)\xb0",
"-&-Jf!%#4*7$,$,#$#!#&4V(,#&#$+*2#!#$+*'#$%0R(,#'*!5$)%!#'%'9/)4*<$,#'%\x7f9/(#'d-!#'*!#2*.#)(,#)*3',#!%&4/!#.%&4/.8!!K!!#3%&4/3-!))#)%&4%'R-!#.%(4*.',#!%&4#.%'+8!!K!!#!%$4#.%$+8!!K!!#!%'4#.%&+8!!K!!#!%(4/!#.8!!K!!#.%(4*.#!#(V-!))#(#$#)4/3%\x7f9/.4*!%!#.4$,#2#<+/T%'9/WD(,#!#(d-&#&#3+%(4*&',#(%(4/(#&1",
"$!6$!#&%(4*&#!#(R-!)5&)#7%!K!Y#7%!K!\x0b#T#W4*-$J$J#W%&G(,%!*)#7%Y+5&)#7#-8!!/=K!Y#-8!&*)%!#T%&9D-&j%$*=#7%\x0b+)#=#-+8!!K!!#78!Y*=#78!\x0b%0;)*2#W%';*5#=%?&9#)%3;#2@@*=#(#!%(+/2V(,#&#$#W4+*&%!#54%Y9*$',#'#<+%(4#=#$;#&%(4/&#<+/-1$!/=#5u@6$!#2#'%(4/'#<+/(R-!))%!*&#7%!6$l#-#W+%(4*2#7%l+#W@*'%(#W4/$%&9",
"(,#'#28!!K!!%&*&)#$%$9(,#&#'+#&#2+g&!>&!)#(%(4#=%!#54%Y9;#71$l#5u@6$!)#3%'9*$#T+*25&)#$%0d(,$,#!#!%!#!4%'9/'+/.d-!#&*(#'(,#'*2',#!#(8!!K!!#(%&+*(#!%&+*!#2%&4/2-!))#'%&4%7R-!',#!#(8!!K!!#!%&+#(%&+8!!K!!#!%$+#(%$+8!!K!!#!%'+#(%'+8!!K!!#!%(+#(%(+8!!K!!#!%.+#(%.+8!!K!!#!%2+#(%2+8!!K!!#!%7+#(%7+8!!K!!#(%",
"3+*(#!%3+/!#.C-!))#.#$#'4/(%\x7f9/)+*!$,#&#'+/'%'9/<D(,#!#.r-&#'*&',#.#&1$!6$!#&%(+*&#.%(+/.#!R-!)5&)%!*$#7%!6$0#7%0+#<@*2%(#<4/&%&9(,#2#'8!!K!!%&*$)#&%$9(,#$#2+#$#'+g&!>&!)#'#<4*3#<%';*5#71$0*T#!#.%(+V(,%!#54%Y9*$',#./&#T#5u#3%(+/31$!/T#$;@6$!#&%(+*.#&%3+#!R-!))%!*$#7%!K!5#7%!K!=$J#<%&G(,#7%5+*-%!*",
"&%!5&)#3%.+8!!#7#3%(+8!!/&K!5%3;*=#7%=+*-%$)*2#.#'%&9(J#-#3%(+#2+8!!K!!#78!=%0;*$#78!5.#&)%?&9#$#=@@%!#54%Y9;#T#5u@6$!)#(%'9*$#'#)+*&)#!#!#$+/'d-&#$%79/((,',#!#&8!!K!!#&%&+*&#!%&+*!#(%&4/(-!))#$%&4%7R-&',#!#&8!!K!!#!%&+#&%&+8!!K!!#!%$+#&%$+8!!K!!#!%'+#&%'+8!!K!!#!%(+#&%(+8!!K!!#!%.+#&%.+8!!K!!#!%2+#",
"&%2+8!!K!!#!%7+#&%7+8!!K!!#&%3+*&#!%3+/!#'C-!)5&)#!#$4/'#!d-!#$%'9/&(,',#!%&4/!#2%&4/28!!K!!#&%&4/&-!))#$%&4%'R-!#2%(4*&',#!%&4#&%'+8!!K!!#!%$4#&%$+8!!K!!#!%'4#&%&+8!!K!!#!%(4/!#&8!!K!!#&%(4*&#!#'V-!)))i-&\x0bJf!%i!4/(S!$,$,$,$,$,$,$,$,$,#&#!1$5/7r(,#!1$3/5#&%(;+*=$,#7#&4%.C-!#=1$\"/.#=1$H/'4%&C-!#&",
"%'+/$#7d-=#.#5#$%(;+1$3+#'#=1$3+4%=C-!#=1$\x83*-#=1$,*T#=8!\x87*)#=8!\x20*.#!#&0\xe3/3%3u*2#3%0u*$$J$,#3%?&9/'%_C-!#2%?&9%AC-!#$%\x18&9%ZC-!%\x13\x10M!*<%'5&)#'%HC(,%|\x10M!*<%&5&)%\x82\x10M!%|\x10M!#2%?&9%_G#$%?&9%AG9#3%:::`9%:::M'G9/'I*<%$%&#'I)*3%!*$',#(%#+#!#&#<1$!0c#<%(+*<#(1$##$+*$#3%&4/3-!)#$",
"%&C-!#-#T4%$4%$V-!#)%!#.#)CI-!#-%&4/$#!1$(/'d-$#!1$!#$+8!!%H4%?&9%=d-!#=1$(#=1$!4%'C-.)#&%&+/T#7G-7#7D-$#!1$(/$#5#7%(;+/.%541$!/2#51$!4/'%!#'#2rIG(,#2#.%341$!+#.%041$!#51$3+4%TR-3)#&#7d-'#.%341$!#2+#.%041$!#=1$3+4%TC-2#(%Y+#!#&%-0c#(1$Y%&G(,#!#&#(1$l0\x9b-7)#=1$!*.$,#$#2R-!#.#2V-!#!1$!*$%!*'#(%!6$\x04",
"#(U!A'\x0f#(U!A',#$#2+*)#$#.+*$',#'%}V*2$,',#$/.#)G-<#2-<#$8!!/3%H4%?&9%=R-&#$%&+*$#3%#@%\x08!C-!)%\x13!*3)#(%,4#'+#3K!!#.%&+*$#'%&@*.$,',#)#$/2G(,#.*'5=)#28!!/3%H4%?&9%=R-&#2%&+*$#3%#@%\x08!C-!)%\x13!*3)#(%,4#.+#3K!!#2%&+*$#'%$+*'5!)!)#.#2#$%i\x1cM!0\x00&!)#&#7#7%w\x1cM!0\x00&!)#$#'%n\x1cM!0\xa7&!)",
"%!%!%\x07\x10M!0\xa7&!)#&#7%\x0d\x10M!0\xa7&!)#7%&4*'5')#(#(1$\x046$Z#(#(L'\x0fA'H#(#(L',A'1#(#'K!\x20#'%?&9/'%!#'%zR/$I/'%$R-!#(%1+%&#$I*)#'%$4*$%&*<',#<#)+/'8!!#'%&48!!G(,#(#$6$\x87#(#)6$,#(#<6$\x83#(#'%&+6$\x0f#(%\x9d!+#(%,4/'%$0\xa8&#'#(1$\x89/2#(1$\xb60H#(8!,#(1$\x01/'(,#2#'0\x02&)%&9-')#<%&+*<",
"#$%&4/$%JC-!))#(%0+#!#&0z#(1$0%&9(,#(1$^*'5$)#7#Tr-!%$*e#&%$+*W#&%z+*0%$#74*t#&%(;#5+%y+*)#!8!0%&9*^%&*2#T*.',#./'%&+*.$,#5#'%(;+/}8!5/$D(,#&#e#0#W#W#0RI4+*z#&#t+*\x0b#'%^+*-%!*<#2*3#)*$$,',#<#z+D-&#<#\x0b+D(,#7*-5$)#<%&+*<#3%&+*3#$8!!#$%0+*$-!)#&#3+*-)#'%&4/$#7d-.#5#$%(;+/$1$(#$1$3+#$1$!#=1$3+4%7d(",
",#-%&4/$#7d-2#5#$%(;+/$1$(#$1$3+#$1$!#}1$3+4%2V-.)$,#'#TC-!#!#&0\xf0&D-!#T*'5.)#(#!#'0z#(1$!%&C-&#(1$(/$#-r-(#!#'#$0\x9bD-&5()#^D(,#$%&C-&#}1$(#}1$!4%-C-&#!#'0\xe3%??\xc579%\xe4\xe2i&C-&5()#(%3+#!#'0z#(1$3%&9D-!#(1$5/$#.G-'#!#'#$0\x9b-')#W%&+*W#0%&+*0#e%&+*e#t%&+*t#2%&+*2#)%0+*)#.#7C-!))#7*')#(%i!+S",
"!#'W)#$#7%k\x10M!0\xa7&!)M-$YJ&\x11f!%#4/2S!$,$,$,$,$,#$%\xb1\x8c2R(,#$D-&$,$,#&1$X/&g&$/'%\x18?'4T$.&!)#$%&4/-#'d-'5$)#$%(r-&5')%!#$%n\x8c2%\x09\x96M!0\x00&!)#!%::::s6$!5')#2%!6$5#2U::::0A$(#&%(+/<#'#2%(+00#'%&;%&*^%!*$$J#21$3/5#21$5/&D-!j$,',#$#5+/.8!!/7%14%$R-&$,#7%\xaf!4T'$!$!)#&#$%&+/$C-!)#&/0*",
"$#55&)#$%JF#&+*0%!*^#.%&+)*=#-#'4*e#<+*\x0b#2%0+#5#$0\x95#21$Y*)#21$^*T#21$0*\x17$,$,$,',#31$\x1d\xf5,*7$,#31$\xc2\xf5,/-D(,%!*'#7*&5&)#7#-+*(#7*5#-*.',#.*'#5*&%!*$',#&#$+/.8!!%#C(,#&#$%&+/$+#(C-&5'))$,#$#)C-!#&#T#)0?&-!%!*55()#.%&+/<*5#'%&4/t#$4*.#&#'+*(#$#tC-!)#<*&%!*')#-D*5#'#)G(,#&#T#)0?&D-$)$,#",
"3%\xa4\xf5M!+1$!%(C-!#3%M\xf5M!+1$!1!!%\xea\xb2\x81\xb07C-!%t*.%\xea\x1dM!*<%\x84\x1dM!*($,',#.*'#<*&%!*$',#&#$+/.8!!%#C(,#&#$%&+/$+#(C-&5'))#$#)G(,#&#T#)0?&D-.)#.%&+*<#'%&4/t#$4*.#&#'+*(#$#tC-!)#<*&%!*')#'#)C-!#&#T#)0?&D-$)#3%0+/3%h&C-!)#\x17(,#T#\x170\x02&)#21$(/$D-'5&)#7#-+*t#3%\xa4\xf5M!+1$!*}#3",
"%M\xf5M!+1$!*Y$,$,',#^D(,%!*'$J#0D(,%&*^%!*0%!*$#=5&)%!*$$,',#$#=+/.8!!/&%14%$R-&$,#&%\xaf!4T'$!$!)%&*^#0#$%&+/$C-!)#0*$#=5&)#$%JF#0+*0%!*^#.%&+)#2%0+#=#$0\x95#21$^*z#21$0*\x0e$,#21$Y/WD-!%<*(%\x06\x1dM!*<%\xea\x1dM!*.',#(*=#<*'%!*$$,$,',#$#'+/(8!!%#G-&#'#$%&+/$+#.C-!)#=#WC-&#'#z#W0?&-&%!*'5')$,#$#W",
"C-!#'#z#W0?&-!%!*'5')#(%&+*<#=%&4/3#$4*(#'#=+*.#$#3C-&))%&*'#5-!#t*.#7*(#-*=',#=*<#(*3%!*$$,',#$#3+/(8!!%#G-&#3#$%&+/$+#.C-!)#<#WC-$#3#z#W0?&%!C*'5$)$,#$#WC-!#3#z#W0?&-!%!*'5$)#(%&+*(#<%&4/j#$4*=#3#<+*.#$#jC-!))#\x0e(,#z#\x0e0\x02&)*=#'D-&5$))%!*($,#5(,#7*&5&)',#-*(#7*&%!*$',#&#$+/78!!%#C(,#&#$%&+/$",
"+#tC-&5'))#$#)G(,#&#T#)0?&D-()#7%&+*7#(%&4/.#$4*-#&#(+*t#$#.C-!)#7*&%!*()#(#)G(,#&#T#)0?&D-$)',#e/$D-$#$%&4*e%$*&#\x0b/7%$+/.*\x0b$,$,$,#7g&!/(%\x18?'4T$$&!)#(#eV-(#(\x1c*I#e#(4*e#.#(%&;+*\x0b%!*&5&)#e%(R-'#$%.4*e#7%=+*\x0b#7L&$*I%&*&)#2#IA'Y#2#.6$^#2#&6$0#2%0+0\xb6-!))%!*Y)#\x17(,#T#\x170\x02&)#21$",
"(/$D-&)#21$3#$0\x02&)#YD-!$,#}D(,%&*$5&)#}%&0\x10$/$D-$#$#Y#}0Lj)#!#}6$3#!#$6$(#!#}6$!5$)#!%::::s6$!5&)%&#}0w$!)#2%#+S!)\x81T&WJf!%\x06&4/$S!#$%:&+#&0/#$%!6$w&#$%\xa3&+#$%w&+0\xd7$#$1$M&*<$,#$1$\xa3&/=D(,%&*&5&)#$#<6$\x0d&#$#=6$\x96&#$%\x08!+#$1$\xa6&0\xb4$$J#$1$\x7f/&#$1$s%&G-!j#$%\x0d&+/5%\xccqM!%",
".0G#&0\x1b$#$1$o&*&#$1$\x09&*'#$%\xa3&+#=0\xce$#$1$M&/2#$1$\xa3&/7D-!j#'(,#&#'%lO+*)#$1$\xa4&*.#$%\xc2&+*3',#$%\xa3&+#70\xd7$#$1$M&*($,$,#$1$\xa3&/'D(,#(*'5&)#$#(6$\xc2&#$#'6$\x1d&#$%\x07!+#&1$!#&%(+1$!0\xcd$#$1$;*'$,#$1$`%&9-!#3%\x81qM!%20G#'0\x1b$#$%\x94!+#&%3+1$!#&%5+1$!0\xcd$#$1$O*'#$1$c%&9-!#3%",
"\xb9qM!%70G#'0\x1b$#$%i!+#&%0+1$!#&%^+1$!0\xcd$#$1$X*'#$1$m%&9-!#3%\xcc\xbdM!%'0G#'0\x1b$#$%\x13!+#&%Y+1$!0\xb4$#$1$\xb6*'#$1$\x89%&C-$)#(%o3R-!#(0!)#2%o3d(,#20!)#'5')#3%\xc9qM!%.0G#'0\x1b$#2#.#(0&#.%&+*.#&%l+/&#)C-!))#5%\xefqM!%20G#20\x1b$#$1$h&*.#$1$\x85&*&#$%\xa3&+#=0\xce$#$1$M&/3#$1$\xa3&/WD-!j$",
",$J$,#&(,#.#&%1O+*0#$1$\xa4&*)#$%\xc2&+*(',#$%\xa3&+#W0\xd7$#$1$M&*2#$1$\xa3&/&D(,#2*(5.)#$#26$\xc2&#$#&6$\x1d&#$%\x06!+#.1$S0\xb4$#$1$\x01/'#$1$\x04%&9-'j#(%\x9eqM!%(0G#'0\x1b$#$%\x1d!+#.1$5#.1$00\xcd$#$1$\x87/'#$1$\x0f%&9-'j#(%\x81qM!%20G#'0\x1b$#$%,4#.1$^#.1$Y0\xcd$#$1$\x83/'#$1$,%&9-'j#(%\xf3qM!",
"%20G#'0\x1b$#$%Z+#.1$l#.1$#0\xcd$#$1$\x20/'#$1$Z%&9-'j#(%\xcc\xbdM!%'0G#'0\x1b$#.1$(*-#.1$3*'#$%\xa3&+#&0\xce$#$1$M&/7#$1$\xa3&D-'j#'(,#'%5O*T#$1$\xa4&*'#-%3+*&',#$%H+#&%(41$!#&1$!0\xcd$#$1$\"*-#$1$H%&9-(#7#'#-0&#&%5+*&#'%&+*'#T%54/T-!))#(%\xf1qM!%)0G#70\x1b$#3#)#20&#)%&+*)#.%1+/.#0C-!))#5%kqM!%30G#",
"30\x1b$#$%1+#$1$k&0\xb4$#$1$y/&#$1$1%&G-'j#5%wqM!%50G#&0\x1b$#$1$\x1a&*(#$1$n&*&#$%\xa3&+#=0\xce$#$1$M&/2#$1$\xa3&/3D-'j#&(,#&%lO*.#$1$\xa4&*'#(%5+*&#$%\xc2&+*=',#$%\xa3&+#30\xd7$#$1$M&*($,$,#$1$\xa3&/7D(,#(*'5&)#$#(6$\xc2&#$#76$\x1d&#$%#+#&%341$!#&%(41$!0\xcd$$J#$1$S/7#$1$#%&9-!j#=%\xc2\x8cM!%(0G#7",
"0\x1b$#$%Y+#&%5+1$!0\xb4$#$1$l/7#$1$Y%&9-!j#=%\xebqM!%20G#70\x1b$#$%0+#$%\x1d&+%\xc9qM!#&0k&#$1$\xc2&*(#$1$0%&C-$#$1$^)*'#(%o3R-!#(0!)#2%o3d(,#20!)#'52)#2#'#(0&#&%l+*&#'%&+*'#.%l4/.-!))#5%\xa3qM!%=0G#20\x1b$#$%3+*'f!%04/&S!#$%\x96&+/21$!j#&%3+#$%\x10&+1$!0\xb4$%&*(#&1$5*<#&1$3%&9D(,#2%(+%\x8bqM!%T0G",
"#<0\x1b$%!*()#'#<6$(#'#(6$!#&%0+S!#$1$\x0d&*<#$1$3%&C(,%!*&5.)#$1$55')#7%o3d(,#70!)#-)*(#2%o3R-!#20!)#3%o3d(,#30!)#()%&*&#<%o3d(,#<0!)*<)#$%:&+0\x7f#!#<6$(#!#&6$!#$%\x06&+S!)\xd15$WJ$\x11f!%#4/)S!$,%n\x8a[!1$!/5%&+/$#5d(,%~\x8a[!1$!/3#3%&+/<%'u/&%7O#3%3RI/=%&u#$R(,$,$,$,$J#=%&+/2#$#$#2RI/2%Wd(,#2%??",
"??&V-$%J#2%';%7Q%&4xu%&+5&)%(#2%39%3+#2%(RI)/$\x1cU5\x11/0U#\x09\x0c-&#0\x0c/2%sV-&#2%7+%s9/'#$%3+/&+/2#'R-&#2%\x08???7V-&#2%30\x10$/(-$%3#20\x1d$!)0\x1c$#)1$l*$#)1$Y*'5()0\x1c$#)1$5*$#)1$3*'5')#'#(+%?&#&0\xdd*.#$%&4/=#$%'u%7O#$%<RI*-%\x85\x8a[!1$!*&#5(,#&L'!UJ\x81U:\x12\x00o\x09hnM:J\x19*0#&*'%!*$#",
"5*2',#0\x04(,',#$%3+*$#'%3+/'L'!U:\x12\x00o\x09hnM:J\x19/0U:\x12\x00o\x09hnM:J\xe3-!)#0U:\x12\x00o\x09hnM:J\x81*0)#.#&#0\x95\x0c%'u#$+/T%;O+/(%541$!/7#(%341$!#7I/W#=9/(+L!!U:\x12\x00o\x09hnM:J\x19/e\x04(,%3*7',#(#7+*(#7%3+*7#.#(#=9/(+L!!U:\x12\x00o\x09hnM:J\x19/e\x04-!))#0U&\xd2#0\x19*0#.#e\x95\x0c%",
"'u#(+#=9/(+y!!%!\x8f(,#.L'!U:\x12\x00o\x09hnM:J\x19\x95\x0c%'u*()#(#.+#W%\x0eu/7K!!#.#(%34#=9+%3+#7K!!#.#(%;O+%54/(#&#T%;O+%54/71!36!3#(#7L!!A!!#2%&4/2-!))%~\x8a[!#=6$!%\x85\x8a[!#.6$!%\x1a\x8a[!#-#546$!%\x12:::s*'#3D-$#3#<%5O%7+%s9/$+%<+/2D-$#&#$4#20\x02&5$)#<(,%\x85\x8a[!1$!*'%!*$$,#&#<%79%!C+/&%&",
"C(,#&%&9#&%\x18???'9*(',#$#'+/&#&L'!/0UJ\x81U7\x09U\x12\x00o\x09hnM:&\x19#0U?\x18\xf2\xc5\xf1\x02\xb5\x98?!o\x7fA'!#&%3+/&#&L'!/0UJ\x81U7\x09U\x12\x00o\x09hnM:&\x19#0U?\x18\xf2\xc5\xf1\x02\xb5\x98?!o\x7fA'!#$%0+*$#(%$4/(-!)D-&)#$#'+/$#$L'!/0UJ\x81U7\x09U\x12\x00o\x09hnM:&\x19#0U?\x18\xf2\xc5\xf1\x02",
"\xb5\x98?!o\x7fA'!)$,#<%3d(,#'#<+#'L!!A!!5&)#'%3+#'#<0\x17)',#2/$%&+*2$,#$#'+/<8!!%:&C-!#'#2%;O+*(#'#$%;O+/&%34*T#&%54*W$,',#W1$!/&#T1$!#&I/-#39/.*&#'#.+L!!U:\x12\x00o\x09hnM:J\x19/0\x04(,%3*7',#&#7+*&#7%3+*7#'#&#39/&+L!!U:\x12\x00o\x09hnM:J\x19/0\x04-!))#'#0\x95\x0c%'u#&+#39/&+y!!%!\x8f(,#'L'!U:\x12",
"\x00o\x09hnM:J\x19\x95\x0c%'u*&)#&#.4#$#.4F#39%3d(,#&#'+/.8!!#.#-%\x0eu/.K!!#'#&%34#39+%3+#.K!!#'#&%;O+/.%54*&%?&G-$#(1!!*7#(#&1!!6!!#&#76!!#(1!(*&#(#.%34/71!!6!(#7#&6!!#(1!3*&#(#.%(4/.1!!6!3#.#&6!!5&))#<#-%\x0eu/&K!!#'#$%34#39+%3+#&K!!5&)#<%?&K!!#'#$%34#39+%3+%?&K!!#&#(1!36!3#&#(L!!A!!)#$#3C-!))%\x1a",
"\x8a[!#=#546$!%\x12:::s*'5&)0\x1c$#)1$(*$#)1$!*')#!#$6$(#!#'6$!#)%#+S!)\xd0)&<Jf!%H4/2S!#2%!6$0#2U::::0A$3#2%\x0b+#!#&0t$,$,$,$,$J$,$,$,#28!\x0b%(4T$!7&)%$*$$,$,#28!\x17%34T$!&3)#!1$l*.#!1$#/(D-2%!*&#.*$',#$%0+8!!%$G(,#(#&%&+/7r(,#&*'53)#&*'#&#(+%&9D(,#&%$+*7#$%A+8!!%$C(J#$#$%\x03+/'L!\x15A!\x15#$#'",
"L!YA!Y#$#'L!0A!0#$#'L!3A!3#$#'L!!A!!#&%&+.#')*')#(%$4#&G-7#(#74*(#.#7%\x03O+*$',#$%0+8!!%$C(,#.#'%\x03O+/&#$L!\x15A!\x15#&#$L!YA!Y#&#$L!0A!0#&#$L!3A!3#&#$L!!A!!#'%&+*')#$%A+/78!!%$C(,#.#'%\x03O+/&#$%\x8b!+L!!A!\x15#&#$%\xa0+L!!A!Y#&#7L!!A!0#&#$%g+L!!A!3#&#$%\x03+L!!A!!#'%&+*')#$%[!+*$#(%$4/(-!)57)#$",
"%\x03+*$#(#&%&+/&C-!)#(*'52)#&1$!(,%'*$57)#&1$(#&1$3#2%3+00#21$5*(#21$0/.D-&#(#.+*&%!*$$,',#$#(+/!8!!%<4/'%\x17r%!%&#';%\xc6::(9ID(,#(#.+%&4*(%!*&',#&#(+8!!%<4/'%\x17V-'%&#';%\xc6::(9D-'#&%&4/&#.+#$C-!)%!*'#!*(5()#.#$%&+/$C-!)%!*'#&*(5$)#.#$4#&+/'%'R(,#!*(5$)#&#.+%'4*.#'%&+*(#!*&$,$,',#&8!!%KG(,#&g!",
"!%\xf0\xec!F#&%$+8!!%gF@D-$)#&%&+*&#(%&4/(%'V-!)#$#.G-&#!1!!%\xf1\xe2\xeb\xde$C-&)#!#'0\\j%$*$5()#!g!!%$*$#!%$+8!!*(#!#'0\\*.%\xb7i!F#(%{F@D-'#!*(#.%???795$)%&*$5.)#(#'0\\%???79)*.$,#'D-!#'%'9*!%!*&%!*$$,#'%(d(,#'%\x7f9*3',#$#&#(+/78!!%H4%?&9%=R+#7%&+8!!%H4%?&9%=R+#7%$+8!!%H4%?&9%=R+#7%'+8!!%H4%?&9%",
"=R+*$#3#&%(+/&C-!)#!D-&)#&#(+*&',#$#&8!!%H4%?&9%=R+*$#&%&+*&#!%&4/!-!))%!*&%!*!$,#'%&C(,#'%&9#'%\x119*3',#!#&#(+/<y!!/=%!\x0f#=%\x8d!4%?&9%jR@+#<%&+y!!/!%!\x0f#!%\x8d!4%?&9%jR@+*!#3#&%$+/&C-!)D-&)#!#&#(+y!!/&%!\x0f#&%\x8d!4%?&9%jR@+*!)#!#$d-!%$*$5&)#(#'0g(,%'*$#.%&9D-&#(#'0\x8eD-&)#(#'0\x1f(,%7*$5&)",
"#.%&9(,%2*$5&)%(%.#.%::(RI*$)#21$3/!D-$#21$5#!0\x02&5$)#!#'6$#)#2%S+#.#'0S#21$y*!#21$S/&(,#21$1#&%-O0\x02&)%&%$#!I*$#21$3/!D-!#21$5#!0\x02&)#2%H+S!#$)\x80)$tJ(\x11f!%\x07!4/(S!$,$,$,$,$,#'8!!/e%(G(,#'8!&%3C-&)#&8!\x1f*W#(#&#$#'0\xca#(1$5/0%\x03O*2#(1$3*=#0D-'%!*$$,',#$#=+/7%0+8!!%$C(,#78!!%&9D-$)#2#",
"$%\x03+/$C-!)5()#7%\\+8!!/.%!#.%zR/-I*)#(1$!/5D#(1$(/<D@/t-$#<%74%'R(,%!*.5$)%&*.$,#<%=4T($''!')#<#5+%&48!!%HC-$%$*.5&)#!#'L!2A!2#!#'L!!A!!5')#.8!\x9aw,%C9*3)#2%\x034*T%!%H#(8!0I/}%!%3#(8!e/^%&9I%!#)%3rI#3@@*.$J$,$,#)%=C-!#7%\xca+8!!-!#7%e+%&#-Ig!!%\xb7\xbe!G-&)#.%\x98&95&)#.%M!@)*.#$#TG-!#7%\xe9!+*",
"7#2#$4%\x034%\x03Q*$#<#5+%&4*5#<%74%'R*-#<%=4*T',$,#7%\x0b48!!%$G-!#7%\xca48!!%&9-!%!*3#7%&48!!/<%!#<%zR/zI*)$,#t-!$,#-(,%!*<5&)%&*<$,#TT(&$$!$)#58!!%HC-&%$*<)#<8!\x9aw,%C9*3)%!%3#^%&9I%!#)%3rI#3@#}@*3$J$,$,#)%=C-!#78!!-!#7%z4%&#zIg!!%\xb7\xbe!G-&)#3%\x98&95&)#3%M!@)#.9*.)#7%\x03+*7#$%&4/$-!))$,#.#W",
"9/$%79(,%\x9fwM!*$5&)#$%39(,%\xa8wM!*$5&)#$%09(,%\xb0wM!*$5&)#$%#9(,%\xa2wM!*$5&)#$%M!9(,%\x97wM!*$5&)$,#e%(C-!#=%\x034*$#W%?!9*7#=#0%\x03O+*<$,$J',%&*.%!*3%!#2D-&j#2%\x034*2#(#$%\x03+/$0\x8a&#79-!)%!#$8!!/=%$G-!j#(#$%\x15+L!!A&\xbf#(#$%\x0e+L!!A'Z#(#$%e+L!!A'H#(#$%<+L!!A'1#(#$%&+L!!A'#%\x1a&%&0\x10",
"$/2D-&#$%\x03+*.#2#=K!!#2#(L'#A!&#2#(L'1A!<#2#(L'HA!e#2#(L'ZA!\x0e#2#(L&\xbfA!\x15#(%&6$l#(#26$Y#(%(6$^%&*3',#.%\x034*$$,',#$%\x03+/$#<G-&#(#$0\x8a&#79-!)#$8!!/=%$G-!#$%&+L!!*\x0b#$%<+L!!*\x17#$%e+L!!*Y#$%\x0e+L!!*\x0e#$%*+1!!*.#(#$%\\+g!!>&O#(#.6$c#(#\x0eA'm#(#YA'\x89#(#\x17A'\x04#(#\x0bA'\x0f#$%\x03",
"+*.#(1$^#3G(,#(%^+#3%&%&%\x030\x98&#(1$Y*2)#2#3%\x03O+/$#=K!!#$#(L'\x0fA!&#$#(L'\x04A!<#$#(L'\x89A!e#$#(L'mA!\x0e#$#(L&\x14A!\x15#(#3%&+/36$l5&))#(1$Y*.#(1$^)*$#&1$Y/2(,#&1$l#2%\x03O0\x02&)#&#36$##&#.6$l#&#$6$Y5&)%&%\x1a&0w$!)#!#'L!2A!2#!#'L!!A!!5&)#!%(K!!#!#$8!&K!&)#(%\x07!+S!)\x86=&tJf!%,+/5S!#.%!",
"6$3$,#'/2#$d-!',#&#2+8!!%H4%?&9%<V-&#$#2%&+/2C-!)#$*2)',%$*-#2*<$,$,$J$,$,$,$J#$#2V(,#&#2+*\x0b#$#24*T%!*=',$,$,$,$,#=#\x0b+/z8!!/}%#4TW&!!!!!!!!!!!!$'!)#0#t#2#'4+/e#-%?&9/7I*0#2#=+*<#7D*\x17#}%\x08!C(,%!*)%&*^5<)%!*7#$#2#=+%&+V(,%&#z%&+8!!/7%H4%?&9%=R-2j)%&*^%&*)#e#04%<G-7%!*)#7%Y;%Ya%!\x0f(,5<)#7%",
"\x8d!4%?&9%jR(,5<)%&*)#0#eC-7$,$,#T#=4%'4T$!&<)%&*T#z%&+8!!%#C(,5<)%<*)%\x9c&*757)#z%&+8!!%#C-7%$*T#z%$+8!!%\x1f4%?&9%<d-7%=*)%\x06&*752)%!*-5&)%&#-#-%?&9%$GI*-)#T#=%&+/=C-!)#$*<)#0#t#2#'4+/e#-%?&9/7I*0#7D*\x17%!)*^%!*)5$)#T#\x0b+#=+%&+8!!#7+%?&9#)d*))#=-!#)D-!#.1$!#WG(,#.0i&)#.1$(/T#W%(;+/=#'6$!#2*",
"<#t*e#3*-%&5&)#.1$!#WG(,#.0i&)#.#W%&+/76$3#.1$(/T#W%(;+/}#3K!5#}#t6$3#}#26$(#}#'6$!#)D(,#^D-$#&#<+/38!!%H4%?&9%<V-$#<*2#\x17D-'#(-$$,#$#24/2%(R-!#38!&/'%KG(,#38!$%H4%?&9%2d-&#38!'%H4%?&9%=d-&5()#2%(G-!#'%H4%?&9%=d-!#38!$%KC-!#38!'%H4%?&9%.V-!#38!(%H4%?&9%=R-')#5%0+#&#$#<0B#51$0%&G-$#5%l+#&#$#<0^#58!",
"\xa0%(C-$$,#2%'R-!#3g!!%w\x82!F#3%$+8!!%HF@-!#5%3+#&#$#<0;#51$3%&C-!#$#51$5/3R-!#$#34%$R-!#&#3+/'8!&/2%\x8d!4%?&9%\x0eV-!#'8!!/'%\x88!C#'%SC9-!#2%\xdb!C#2%\x8d!C9-!$,#3%$+/2#$d-!',#&#2+8!!%#C-&#$#2%&+/2C-!)5&)#$#2r-!#&#2+8!!%H4%?&9%=R-')#5%l+#&#$#<0\x01#<*2#51$lD-'5$)#.1$!#7G(,#.0i&#.1$(*T)#T#7%(;+/",
"=#<6$!%$)*7#=#-K!5#=#e6$3#=#<%&+6$(#.#7#W+/76$3)#!#(K!0#!#76$5#!#T6$3#!#$6$(#!#&6$!#5%,4S!W)$,',#&#2+8!!%H4%?&9%<V(,#7*W5$)#$#2%&+/2C-!)#7*W#$*2)#<*'#e*t#-*35!)!)\xa5=&-Jf!%#4/7S!#7#&#$0t$,$,$,$,$,$,#78!!/W%.C(,#7#7L!$A'0#7#71!=6$Y#78!&*T#&%!6$y#&%S+*5#W%(C-&#T%3C-.#&1$l*2#&1$#/.-$5')#!%.K!35.)#51$!",
"D(,f!%04/2S!#2%(+#5/$%(#$1$!%&;/'#'%(rI/(%&%-0\xbd&#21$(%&G(,#21$3#21$50w$!)#21$3*'#$#(6$!#$#'6$(#2%0+S!)#&1$1/$#7L'0A!&#$#TK!!#$#71$Y6!<%&*.#&%&6$y5$)#2*$$,',#$%0+8!!%$G(,#.#(%&+/3r(,#(*'5')#.#(/'+%&9D(,#'%$+*3#$%A+8!!%$C(J#$#$%\x03+/'L!\x15A!\x15#$#'L!YA!Y#$#'L!0A!0#$#'L!3A!3#$#'L!!A!!#(%&+.#')*')",
"#.%$4#(G-$#.#34*.#2#3%\x03O+*$',#$%0+8!!%$C(,#2#'%\x03O+/(#$L!\x15A!\x15#(#$L!YA!Y#(#$L!0A!0#(#$L!3A!3#(#$L!!A!!#'%&+*')#$%A+/(8!!%$C(,#2#'%\x03O+/=#$%\x8b!+L!!A!\x15#=#$%\xa0+L!!A!Y#=#(L!!A!0#=#$%g+L!!A!3#=#$%\x03+L!!A!!#'%&+*')#$%[!+*$#.%$4/.-!)5$)#$%\x03+*$#.#(%&+/(C-!)#.*'5&)#&#'6$#)#7#2#'0S#51$",
"!/$(,#&1$1#$%-O0\x02&)#5#71$36$3#5#7L$!A$!#&1$y/.-!%!*(5&)%!*(#&1$1/5*$$,',#$%2+8!!*-#$%.+8!!*=$,#$%'+8!!/<%HG#$%(+8!!/2%HG9D(,#$%3+8!!*3#$%7+8!!*'5&)#$%3+8!!*3#$%7+8!!*'#=%HC-!#-%HC-!#'%?&9%HC-!#3%?&9%HG-$)$,#2#<C-!#<#=C-!#<#-C-!#'%?&9#<C-!#3%?&9#<C-!#$%<+8!!#<C-!#$%=+8!!#<C-!#$%)+8!!#<G-$)#$%-+*$#",
".#(%&+/(C-!)#.*(5&)#.#(%&+V(,#(%JF#.+*<',#$/'%-+*$#'%}+8!!*-#'%t+8!!*=$,$,#'%0+8!!/)%HG#'%e+8!!/2%HG9D(,#'%z+8!!*.#'%^+8!!*35&)#'%z+8!!*.#'%^+8!!*3#=%HC-!#-%HC-!#3%?&9%HC-!#.%?&9%HG-&)$,#2#)C-!#=#)C-!#)#-C-!#3%?&9#)C-!#.%?&9#)C-!#'%\x0b+8!!#)C-!#'%\x17+8!!#)C-!#'%Y+8!!#)G-&)#5#(%-O+/'#$L!.A!.#'#$L!!",
"A!!#(%&+*()#<%&4/<-!))#&#(6$y)#!#TK!<#!#WK!3#!#(6$(#!#7L'0A&=#!#71$Y6&t#!#&1$16$!)#7%#+S!)\xb7=&YJf!%,+/(S!#!$J%!#&1$!/^#&1$(/YG-!j#$1$3/\x0b1$(/'1$5/<#'1$!1$!/)#<#)VI*5#'1$(1$!/-#)#)#-RI*0#-%&+*\x0e#$1$!*j#'1$3*T#\x0b1$!1$!*W',#&#^/.%&+/^6$!#5*2#0*'#)*$$,$,$,$,$,$,$,$,$,#j#.%$;+1$!/3%&4/=(,#$*.',#.",
"#0G-=#.#5G-$#.#T+*'#.%&+/$*.#=#'8!!%8C4/=-!)#<#$#$#<RI*2#-#$#$#-RI*')',#$#'G-<#$#2G-$#$#T+#$%&+/=*$8!!%8G-!)#5*2#0*'#)*$#3(,#$*.',#.#0G-=#.#5G-(#.#T+*'#.%&+/$*.#3#'8!!%8C4/3-!)#<#$#$#<RI*2#-#$#$#-RI*')',#$#'G-<#$#2G-(#$#T+#$%&+/e*$8!!%8G-!)#e%&4*t#\x0e*$',#)#$%&4/.d-<#$%$4#<d-.#$#T+#.*$%$48!!%8G-!)#",
"\x0b1$3/$1$(*z#=#WR(,#=*.57)#=#zV(,#=*.57)#$1$!*}%!*7#(%!6$Z#(U!A'H#(U!A'1#=#}+*\x17#W#}+*'',#'/$#\x17G-2#7%}V-2#(%1+#7+#$8!!/2%H4%?&9%=d(J#$%&+*'#2%#@%\x08!C-&%\x13!.#2)K!!#$%&+*'#7%&@*$$,',#\x17#'/3G(,#$*75<)#38!!/2%H4%?&9%=R-&#3%&+*'#2%#@%\x08!C-!)%\x13!*2)#(%1+#$+#2K!!#3%&+*'#7%$+*75!)!)#5#<%\x0d",
"\xd0M!0\xa7&!)#2#<%\x0d\xd0M!0\xa7&!)#5#<%\x0d\xd0M!0\xa7&!)#2#<%\x0d\xd0M!0\xa7&!)#$%$4#<%\x0d\xd0M!0\xa7&!)#(#(1$Z6$##(#(L'HA'Y#(#(L'1A'0#(#7K!S#(%$+#(%0+%&#7%?&9/'%zR/$I#'%!#$I0H#(8!$%&C-$$,#.#tR-!#.#zV-!%!*7#(%!6$Z#(U!A'H#(U!A'1#.#}+*t#e#}+%&4*'',#7%}V*3$,',#'/$#tG-.#3-.#$8!!/2%H4%?&9%=R-&#$%&+*",
"'#2%#@%\x08!C-!)%\x13!*2)#(%1+#7+#2K!!#$%&+*'#7%&@*$$,',#t#'/3G(,#$*752)#38!!/2%H4%?&9%=R-&#3%&+*'#2%#@%\x08!C-!)%\x13!*2)#(%1+#$+#2K!!#3%&+*'#7%$+*75!)!)#e%&4*W)#W#.#z%k\xd0M!0\x00&!)#(#(1$Z6$##(#(L'HA'Y#(#(L'1A'0#(#7K!S#(%$+#(%0+%&#7%?&9/'%zR/$I#'%!#$I0H#(8!$D-!#!#.6$0#!#=6$3#!#W6$(#!#e%&46$5%&5$)",
"#^#YC-!)%!)6$!#(%,4S!)\x85=&3J$,$,$,$,$,$,$,$,$,#$#'d(,$,#$#'4/3%$R-!#&#'+g!!%\xbei!C-!#$#'%$+/.V(,#&#.+8!!*()#(%K4%?&9%\xda&r(,#(%p9%\xaf!4%?&9%\xc1&R-&)%!*(#$#'%'+/.V(,#&#.+8!!*()#(%K4%?&9%\xda&r(,#(%p9%\xaf!4%?&9%\xc1&R-&)%!*(#$#'%(+/.V(,#&#.+8!!*()#(%K4%?&9%\xda&r(,#(%p9%\xaf!4%?&9%\xc1&R-&)%!*(",
"#$#'%.+/.V(,#&#.+8!!*()#(%K4%?&9%\xda&r(,#(%p9%\xaf!4%?&9%\xc1&R-&)%!*(#$#'%2+/.V(,#&#.+8!!*()#(%K4%?&9%\xda&r(,#(%p9%\xaf!4%?&9%\xc1&R-&)%!*(#$#'%7+/.V(,#&#.+8!!*()#(%K4%?&9%\xda&r(,#(%p9%\xaf!4%?&9%\xc1&R-&)%!*(#$#'%3+/.V(,#&#.+8!!*()#(%K4%?&9%\xda&r(,#(%p9%\xaf!4%?&9%\xc1&R-&)%!*(#$#'%<+/.V(,#&#.",
"+8!!*()#(%K4%?&9%\xda&r(,#(%p9%\xaf!4%?&9%\xc1&R-&)%!*(#$#'%=+/.V(,#&#.+8!!*()#(%K4%?&9%\xda&V-!#(%p9%\xaf!4%?&9%\xc1&d-!%.*(5=)#'*.$,#$#'r-!#&#'+y!!%!\x0f*7',#&#.+y!!/2%!\x0f#2%\x8d!4%?&9%jR#7I%&C-&#$#.%&+/.C-!)#$*.)#$#'G-&$,$,#&#'+/78!!/)%\xa09%$;1$\x07\x9f,#.#'4/2u%&9(,%\x9d9*(',#(%h\x0cM!+1$!/<D",
"-2$,#(%\x80\x0cM!+1$!/=8!!#)C-!#2#<V-!#3#<R-!#=#7#<0?&D-')#(%5+/(-!))#'#.r#$#.d9-&#'#.#$%\x07wM!0\x00&!)#(%\x85\x0cM!+8!!*(#'D-2$,#7%&4y!!/2%!\x0f-!#2%\x8d!4%?&9%jR-!#2%?&9/2%\x88!G-!#2%*C-7)$,#(%(4%!#(%(VIT3!======3=)#(%&C-<5.)#2%(C-'#78!&%\xde!C-'#78!$%\xbe!C-'#78!'%\xe2!G-(5')#'#$#$%iwM!0\x00&!)%",
"!%!%\x07\xa8M!0\xa7&!)%!%!%\x80\x0cM!0\xa7&!)%!*'$,',$,$,#'1$\x9d\xc8,/3#2V-!#3D-'#'1$\x06\xc8,/=8!!/&#)F%Y;%Ya%!\x0f-!#2*$#7*(',#&#(8!!G(,#(#=#30?&D-')#(%&+*(#3#$%&4/$r-!))#'%5+/'%h&C-&52))#'%\x13\xc8M!+8!!*(52)%!%!%i\x9fM!0\xa7&!)%!*(5()#(%)C-$)#$#'#<+/$r-!#&#$+8!!%/4/&%2V-!%&#&;%\x8d!9-&)%-*(5&)#",
"'#<+*.)#!#.6$(#!#(K!!)\x90=&tJf!%n&4/$S!#&1$\x83*T#&1$,*W$,#&1$\x0f/'%$R-!#'%zd(,#T#'#$%\xee&+0E5&)#T#'0\xb3&)#$#'6$0#$#T6$5#$#W6$3#$%^+#$%3+0`#&1$\x20/-%lO*'$,#-%\xa6\xc9\xd8SV-!#&1$Z*t$J#'D(,%(*0%!5&)%(*(#'%(0\x10$/0D-&#-)*}#-(,#t*(#0*'#-*3',#(%(+1$!*e%\xf2\xecq!*2%<*.%\x08\xe7q!*<%z*=%:|q!*)%$*5$",
",$,$,$,$,$,%.#(8!!/7%e4#7%0rI%?&9%&4T.!'$&(.)%\x9d\xebq!*2%T*.%\xdb\xe7q!*<%7*5%\xe9!*=%\xf5\xbeq!*)5()%\xac\xb5q!*2%t*.%\xbb\xafq!*<%)*5%\xc5!*=%\xa2|q!*)5')%\x06\xb5q!*2%t*.%\x9f\xafq!*<%)*5%\x9e!*=%\xb4\x07q!*)5$)%\xbe\xb5q!*2%z*.%\x12\xafq!*<%T*5%\x8b!*=%\xa6\xf3q!*)5&)#7%$;/71$h\xc5%*2#71$\xc2\xdb",
"%*.#71$~\x88%*<#71$\x9d\xc5%*5#71$\x07\x88%*=#71$\x96\xf2%*))#'#<6$!#'%Y+#e6$!#'%^+#.6$!#'%0+#26$!#'%5+#=6$!#'%3+#)6$!#'%(+#56$!#(%3+*(#'%l+*'#3%&4/3-!))#$#$L$^A'1#$#$L$lA'H#$#$1$S6$Z#$%\x9476$\x20#$1$Y*7#$1$#*e#$%\xc2!+#$%1+0\x16$,$,#$1$\x87%::::sC(,%\x07!%(0\x10$/.-&%(%\x07!0w$!)%(*.%!*'#$1$H/3D(,",
"%!*(5$)#$1$1#3%';0\x02&%!*(5&)#.#$1$X6$Y#.#$L$\xb6A$0#.#$L$\x01A$3#.#$L$\x87A$!%&*(#$%&6$\x0f#$#.6$\x83#$%(6$,#$#$L'ZA's#$#$L'HA'`#$#$L'1A'c#$%:&+#$%\x94!+0\x16#$1$:&%::::sC(,%l*2',#$1$,#(G(,#$%,4#(%&%(%l0\x98&#$1$\x83*.)#.#2+/'#$1$~&6$Y#'#$L$h&A$0#'#$L$\x09&A$3#'#$L$:&A$!#$#(%&+/(6$\x0f#2%l+*2#$%:&",
"+#$%\x94!+0\x16#$1$:&%::::sC-!))#$1$`/'(,#$1$c#'%';0\x02&)#$1$,*')#!#-6$3#!#06$(#!#}6$!#!#e#74%'u6$y#!#(6$##!#.6$l#!#'6$Y#!#&L$\x89A$5#!#&1$m6$^#!#&L$`A$S#W(,#T#W%';0\x02&)#&0\x13&#&1$\"/!(,#t#!%';0\x02&)#&1$\x87/!(,#&1$\x04#!%lO0\x02&)#&1$c*!#&1$O/((,#!*'',#'1$!/3(,#'%(+1$!#30\x02&)#'%5+1$!/3(,#'%0",
"+1$!#3%$;0\x02&)#'%l+*'#(%&4/(-!))#&1$X/&(,#!#&%lO0\x02&)#$%n&+S!W)#(#'0w$!)\x0c=$TJ&\x11f!%i!4/'S!#!#!1$\x7f/W%&+6$\x7f#'%l+#!#&0\x15$,$,$,$J$,#'8!S%.C(,#'#'L$yA'0#'#'L$SA'3#'#'L$lA'!#'%3+0\x81&%?&9*7#!1$Z*)%!#!1$\x20/.D-$j#7%e4*2#.%&G-&%.#2#7%0rI*3#.*$',$J$J%.#)#$%&u/-#(+/=%';+8!!/<%e4#<%0rI%?&9/5",
"#3%?&9/TC(,#5#TV5&)#=#3%.C-&j#7#<R)*<#(#=#<%&9I)*(#$#-4/$%&V-!)5&)#!#!1$`%&+6$`5()$J%.#)#(%';+/38!!/$%e4#$%0rI%?&9/=%.#2#7%0rI/<%?&9/2C(,#2#=\x0f#2#=\xa145&)#<%.C-$#$#7\xa1#$#7\x0f4)/$D-&#(#$%JG+)/(%';#!1$\"#.G(J#!%\"+0\xd4&#!1$Z.#))+*$#(#.R(,#$%3+#$#.#(4%';0\x17)#$%&6$(#$#7K!!#!#.%&+6$\x205&)#3#31$",
"(%&+6$()#'1$(/$(,#!%,4*.#$%-O*(#'1$!*$',#.#$#W04#$%-+*$#(%-4/(-!)#'8!3%(C-&)#!#!1$;%&+6$;#!1$m%\x947d-!#'%\"+#!#&05#'1$Z*2$,$,$,#'1$\x20/)D(,%(*&5&)#)%5O/$%(0\x10$/&D-&#2%-4*(#&*$#)*.',#'%!6$\x89#'U::::0A$\x04#'%\xa3\xf1q!6$##'Un:::2A$S#'#'%\x06!+6$l#(%-+/(#'%l+0\xe0&-'#'#'1$\x89/36$\x0f#'#'L$\x04/0",
"A',#$#36$3#$#0A$!#$%5+*$#.%&4/.-!))#'1$\"/$(,#2#$%-O0\x02&)%\xf2\xecq!*.%<*2%\x08\xe7q!*3%$*(%z*=%:|q!*<$,$,$,$,$,$,%.#7%e4#7%0rI%?&9%&4T.!'$&(.)%\x9d\xebq!*.%T*2%\xdb\xe7q!*3%7*(%\xe9!*=%\xf5\xbeq!*<5()%\xac\xb5q!*.%t*2%\xbb\xafq!*3%)*(%\xc5!*=%\xa2|q!*<5')%\x06\xb5q!*.%t*2%\x9f\xafq!*3%)*(%\x9e!*=",
"%\xb4\x07q!*<5$)%\xbe\xb5q!*.%z*2%\x12\xafq!*3%T*(%\x8b!*=%\xa6\xf3q!*<5&)#7%$;/$1$h\xc5%*.#$1$\xc2\xdb%*2#$1$~\x88%*3#$1$\x9d\xc5%*(#$1$\x07\x88%*=#$1$\x96\xf2%*<)#!1$m/-#!1$\x89G(,f!%04/$S!#$%(+#!%\x13!+/7%(#71$!%&;/5#5%(rI/5%(%10\xbd&#$1$(%&G(,#$1$3#$1$50w$!)#$1$3*T#7#56$!#7#T6$(#$%0+S!)#!1$\xb6#",
"-%1O+/$#W6$S#$#26$##$#.6$l#$#=6$Y#$#<6$^#$#(6$0#$#36$5#$#)6$3#$#&6$(#$#)6$!#!#-%&+6$m5$)%(#$0w$!)#'%\xb5!+0\xf3&!)#'%i!+S!)\xd1<&)Jf!%w&4/'S!#'%!6$y#'U:::::&A$S$,$,$,$,#$(,#&#$%\x03O/<+*-#'%~&+*3#&*(',#(8!!%&9D(,#'#(6$k&#3#(%2+L!!A!.#3#(%&+L!!A!!#'#.6$\x85&#'%S+#3#.04)#(%\x03+*(#$#.%&+/.C-!)#'1$1*3#",
"'1$S*=$,#'1$y/(%$R-!#(%zd(,#3#(#'%\xce&+0E5&)#3#(0\xb3&)#'#(6$Z#'#36$\"#'#=6$H%!*.#'%!6$\x83#'U:::::&A$\x20#'%\x12&+*7#'%~&+*2#&*(',$,#(8!!%&9-!#2#(%2+L!!A!.#2#(%&+L!!A!!#'#(6$k&#'#.6$\x85&#'%:&+#(09#'8!:&(,#'%Y+#'%H+#70\xdc#'1$Y%&G-&)#'%\x20+#2#.04)#(%\x03+*(#$#.%&+/.C-!)#'1$,*$#'1$\x20*)$,#'1$\x83",
"/(%$R-!#(%zd(,#$#(#'%\xce&+0E5&)#$#(0\xb3&)#'#(6$\x04#'#$6$\x87#'#)6$\x0f#'%~&+*2%!*.%&*(',$,#&#.+/78!!%&9-!#2#7%2+L!!A!.#2#7%&+L!!A!!#'#76$k&#'#(%&4/56$\x85&#'%0+#'%\x1d!+#20\xdc#'1$0%&C-!#5#'1$^G-()#(%&+*(#<#.%\x03+/.C-!)5&)#'%!6$Z#'U:::::&A$H#'%!6$\x83#'U:::::&A$\x20#'%!6$\x04#'U:::::&A$\x0f%3*$%",
"3*3)#!%!6$3#!U::::0A$!5&)#'#'L$\x1a&A'\x09&#'#'L$\x85&A':&#'#'1$\xa6&6$h&#'#'L$o&A'm#'#'L!\xae&A!B%\"%&0\x10$/2D-&#2#'L!BA!.#2#'L'mA!!#'%&6$\xb6#'#26$\x89#'%(6$\x01$,#<%\x034#.G-!#7%\x03+*.#'%o&+*<#'%~&+*7%&*&',$,$,#.8!!%&9-!#7#.%2+L!!A!.#7#.%&+L!!A!!#'#.6$k&#'#(6$\x85&#'%3+#'%\x1d!+#70\xdc#'1$3%&C-",
"!#(#'1$5G-&)#(%&+*(#.%\x03+/.#-C-&5$)#'#'1$\xa6&6$h&#'#'L$\x1a&A'\x09&#'#'L$\x85&A':&#'#<L!!A'`#'#<L!.A!a#(%&+*(#'1$\x01#&G(,#'%\x9d!+#&%&%&%-0\x98&#'1$\x89*2)#2#&%-O+/5#'L!aA!.#5#'L'`A!!#'#&%&+/&6$\xb6#.%\x03+/.#-C-!))#!#'1$\xb66$3#!#'L$\x01A$!)#)(,#$#)%';0\x02&)#=(,#3#=%';0\x02&)#'%w&+S!W)%&%\"0w$",
"!)\xf83&=Jf!%H4/2S!$,#&D-!$,$,$,#!y!!/$%!\x8f(,#$%\x8d!4%?&9%\x0eV-&)#2%3+#!#&%!0*#28!3/$%(V-!#$%'V-!#$%$C-&)#&%&G-$%&*$',#!#$+/'y!!/(%\x8d!4*.$,#(%!\x0f/(D#.%?&9/.%\x0eV9-!#(#.%jR#'%&4y!!/'%!\x0f/(I%&G(,#(#'%\x8d!4%?&9%jR@-&)#2#!#&#$0*#28!!/'%(V-!#'%'V-!#'%$C-$)#&#$%&+/$C-!)#&%5R-&#&%&+*(#!*$',#$8!",
"!%\x84&G(,#$L!!U\x84\xee\xc9\x82[h\xd9\xda\xb3J\x81#$%3+\x99!!U\x09\xaf\xd4\xa4)\x81o\x04-$)#$%&+*$#(%&4/(%-d-!)5&)%&*<)#&%(R-!#&%&+*(#!*$',$,#$8!!%\xe1!C-!#$1!!%\xe1\xc1\xe9\xde2C-!%:$*=5$)#$%&+*$#(%&4/(%(V-!))%\xf8\xd7M!*(%\xd9$*.$J$,$,$,',#.D-&%!*$$J$,',#$#(+/'8!!%#G/)-&#.#$%&+/$C-!)#.*$#(5&)#$%J",
"F#.+*.#'%&+)#$D-&#&#$d(,#&*3#!*'',#'#(#$0?&D-.#'%&+*'#$#3%&4/3r-!))*(#)-!)#&D-&%(#&4*(#!*$',#$8!!%<4/'%\x17r%!%&#';%\xc6::(9ID(,#(%'4*.#!#&+%&4*3%!*'',$,#'#3+8!!%<4/7%\x17V-!%&#7;%\xc6::(9D-!#'#.G#'%&4*'D-&5.))#'#(C-'#$1!!%\x07\x1b\xcc\xd02G-(5')#$%&+*$#(%&+/(%(C-!)5&)%w\xceM!%l%\x07MM!0\x97$!)%!*$%",
"&*'',#'*(#$*.#!*'',%!#&D-'j%!*$$J$,',#$#'+/78!!/!%fG#!%Y;%Ya%!\x0f#!%\x8d!4%?&9%jR@@/3D-&#&#$%&+/$C-!)#&*$#'5&)#$%JF#&+*&#7%&+)*!#$(,#'#$0r-'#2#$6$y#2#'6$1#2#.6$S#2#(6$##2%^+#2%#+%$0\xa8&#21$Y/.#21$l0r*(#21$^/7(,#.#70\x02&)#(#3@D-$#(-'%!5()#!*'#3D-!))%!5&)%::()*!#2%H+S!#<#=@#!@)\xcc3$3J&\x11f!%,+/2S",
"!$,$,#&1$#/(D(,#'8!!/3%(C-&)#&1$l*.5&)#2#'L!2A!.#2#'L!&A'!#2%\x92+#'%&+/=0~&$J$,#3-!#28!\x92%&9D-!#2#21!S6!\x17#2#2L!\x92/5A'0%=%-#5\x0c%&9/'I*(#2%0+%&@#2#'I5&)#2%!K!0%-*(#2)*'#2%!6$Z#2U!A'H#2U!A'1#'#(+*<',#7%}V*3$,$,',#'/(#<G-$#3-$#(8!!/.%H4%?&9%=R-&#(%&+*'#.%#@%\x08!C-!)%\x13!*.)#2%1+#7+#.K!!#(%&+",
"*'#7%&@*($,',#<#'/3G(,#(*75')#38!!/.%H4%?&9%=R-&#3%&+*'#.%#@%\x08!C-!)%\x13!*.)#2%1+#(+#.K!!#3%&+*'#7%$+*75&))%!*'#$1$!D(,%!*(#$1$3/)(,#)%&;/(%$4%&u%&+*3%!*.#(*<#$1$(/$*'$,',#'g&!%#C-&#.%&+*.#'%$+*'#<%$4/<-!)#3*.)#$%$4*$%!*'$,',#$#(+g&!%#C-&#'%&+*'#(%$4/(-!)#3*')#'#.+*()#)#(4#7%?&9/$%!#$%zRIV*')#&1$",
"YD(,#&%Y+0\x8d&)%&*(#&%&6$##&1$l/.%!K!!#.#=L!!A!&#.#=L!.A!2#.%!K!0#.%!>!T#.#2L'1A!e#.#2L'HA!\x0e#.#21$Z6!*#.#'K!\xca#.#7K!\\)%&*3#&8!H*$$,$,$,$,$,#(%&C-!#$-!#.8!\xca(,%!*7%&*$5')#.%e+*'%&*$#.8!\\/&%z4%?&9%|&d-&%&#'#&%^VI*7%!*&5$)#$%$G(,%!*7%&*<5()%!*<#((,#(*$%!*75$)%!*75$)#'%!#&#'+%&48!!%\x13!CI*7)#",
"(%\x03O*'#.*(',$,#(%\\+8!!%-4%?&9%7V-!%!*<#(8!!D(,#$*(5()#(%e+8!!%_C-!#(%t+8!!%AC-!#(%}+8!!%\x18&9%ZC-!#$*(5')#(%\x03+*(#'%\x034/'-!)%!*<#$*()%!*3)#!#(6$5#!#.6$3#!#<K!e#!#3K!0#!#&6$(#!#76$!#2%,4S!)M3&.J#!%34/&#!%(41$!/'%s9/!+*$$,$,#'%&9-!#'%$9D-&#&1$!/'#!+*!#&#'4/&%ik[!1$!G(,#$1$(/'%'9%'C-&#$#'%\x11",
"96$(#&#!%&@6$(%\x13k[!#!6$!#$#!6$!W)#&#'0O)$,$,$,$,$,$,$,#$1$(/'%$9D(,#$%\x82k[!1$!G-$#$%ik[!1$!G-'#$#'%s9/$0O#&#!#$+/!%&@6$(#!#&+#!6$!#&%ik[!1$!C-&%\x13k[!#!6$!W)#$#'%\x1196$(#&#!%&@6$(#!#&+#!6$!)#!%:$R-$%\x15*$#!%:::3R-'5.)%\x82k[!#&6$!%\xa5k[!%\xa5k[!1$!#!+/!6$!#&#!%&@6$(%ik[!1$!#&G(,%\x13k[!%!6$",
"!%ik[!%!6$!)#!%\x07k[!1$!r-.#!%LR-'%\x0d\x86[!*!',#&#!1$!/$d(,#&#$#!1$(+R-.)#!1$3*!5!)!)#&%\x13k[!1$!#!+/!%&@6$(%ik[!#&6$!%\x13k[!#!6$!#!#&+#!6$!W)$,%\x06k[!1$!/$%&#!%'u;/'9D(,%\x06k[!#$#'@6$!#!%\x08&9%\x1d\x86[!+/!*$5&)#!%\x08&9%\x0d\x8a[!+/!%h&+*$#!%~&+1$!*!)#$#&6$3#!#&6$5#&#$6$5#&#!6$3W)#!%\xca#!",
"%3ux/$4u%&9#$%&;@%\xbfF*$5&)%M\x86[!1$!/!(J%!*&',#&%&+*&#!1$3/!-!)%?\x15#&#&%?\x15rI.%?\x15)*!%\x07k[!%J6$!%\x08k[!#!6$!5&)#&U!A$0#&#$6$l#$%$;%\x0d\x8a[!+*'$,$,%&#$;/(%\x9dk[!1$!9D(,#'#&6$!#&#'6$Y%\x9dk[!%\x9dk[!1$!#(@6$!5&)$,$,#!#'1$!/'1$(%s9G(,#'*$5&)#!%\x0e#$%&u4%!#$%\x15CI;*(',#'#(%\x92u%(9+/.1$",
"0/$D-$#(%&;*(#$*'#$1$(%s9#!C-!))#$1$3/!#&6$5#$#&6$3#&%!6$Y#&#$6$5#&#!6$35$)#.%0+#&6$!#&#'6$Y)#&#&6$5#&#&6$3)%\x08k[!%\x08k[!1$!%&4/!6$!#!-!%M\x86[!1$!/!D(,%\x08k[!%?\x156$!W)%!*&',#&%&+*&#!1$3/!-!)%\x08k[!%?\x15#&#&%?\x15rI6$!))\xfe3$-J&\x11f!%w&4/.S!#!%!6$##!%!6$^#!%!6$3#!%!K!\xcb$,#$D-!#!%5+*-#!%S",
"+*T#.%*+*0#.%\xf3!+*7#.%0+%&@*W#(1$^*e',#$%&4*=%!*3%$*(#&%$+/<*)$,$,$,#&g&!/2%\x18?'4T$$!&)#=%(R-'#$%.4*=#&%=+*)#&L&$*t%&*(5&)#2#=V-$#2\x1c*t#=#24*=%&*3#<#2%&;+*)%!*()#!1$^*&#.#-6$o&#.#tA's#.#<6$;#.#(6$`#.#T6$:&#.%0+#'#T#.%\x07!+#-#ee(!$,$,$,$,$,$,$,$,$,$,#.8!0%&4T7.($$'&!2)#.#WL!.A!\\#.#WL!!A'##7%\x12",
"\x00o36!A#7U\x12\x00o\x09hnM:&A!H#7U\x12\x00o\x09hnM:&A!1#7U\x12\x00o\x09hnM:&A!##7U\x12\x00o\x09hnM:&A!Y#7U\x12\x00o\x09hnM:&A!0#7U\x12\x00o\x09hnM:&A!3#7U\x12\x00o\x09hnM:&A!!#.%7K!\x10&#.%)K!`%!*&%!*5',$,$,#0#&/<+8!!%H4%?&9/&%<r(,#&%$;1!i\xaf%/(%Yu*$#(%0u*&#(%3u*3#<%(V-&%&#<;%\x0b9D-&#3*2#$*35$)#",
"&%=%\x09\xa5q!0\xa7&!)#&*2#3*&#(*3#$*()#.%\x07!+%(%<#<%2RI#5++/$#3K!!#$%'+#(K!!#$%$+#2K!!#$%&+#&K!!#5%(+*5#<%&+/&%5C-!)#.#.L!\x8a&A!B#.#.L!n&A'm#.#.L!~&A'\x89#.#.L!h&A'\x04#.#.L!\x09&A'\x0f#.#.L!:&A',#.#.L!sA'Z#.#.L!`A'H#!%\x18???'%\xd6#.%H+%\xd60x53)#!%????'#.1$^%&%!0x57)#.%3+#!%$#.8!e%$;/&1$\x06\xa7",
"%#&1$\x9d\x08%0\xc4&#.1$5*(#.8!3*$5()%'*$#.8!e*(5')#.#!%&#.1$^#.1$Y0\xc4&#.1$(*(#.8!!*$5$)#!%\xf2???'#.1$^%&%!0x)#!1$^/2#&R-&%!*$#3#2#&4/(#t\x0cG9D-!#<#!1$0#&%&;+#(%&;0?&-!#&#2d-!#!#&6$^%'*$%$*()#!1$3/&#!1$!G(,#!0\xbe&)#!1$(#&%$;+#$%?&9#(%$;@6$!#!#&%&+6$35&)#&#2#2%k\xbdM!0\x00&!)#)*&#=/$-!))#.%w&+S!",
")\xde2&5Jf!%04*7$,#$%0R(,#!*'5&)$,#!#!%!#!4%'9/.+/2d-!#!*'#&*(#.(,#.*3',#'#(8!!K!!#(%&+*(#'%&+*'#3%&4/3-!))#.%&4%7R-!',#'#(8!!K!!#'%&+#(%&+8!!K!!#'%$+#(%$+8!!K!!#'%'+#(%'+8!!K!!#'%(+#(%(+8!!K!!#'%.+#(%.+8!!K!!#'%2+#(%2+8!!K!!#'%7+#(%7+8!!K!!#(%3+*(#'%3+/'#2C-!))#2#$#.4/-%\x7f9/T+*'$,#&#.+/(%'9/.D(,#",
"'#2r-&#(*&',#2#&1$!6$!#&%(+*&#2%(+/2#'R-!)5&)%!*$#7%!6$5#7%5+#.@*&%(#.4/3%&9(,#&#(8!!K!!%&*$)#3%$9(,#&#$+#$#(+g&!>&!)#(#.4*3#.%';*<#71$5*=#'#2%(+V(,%!#<4%Y9*$',#2/&#=#<u#3%(+/31$!/=#$;@6$!#&%(+*2#&%3+#'R-!))%!*$#7%!K!3#7%!K!2$J#.%&G(,%!*&#7%3+5&)#3%.+8!!#7#3%(+8!!/&K!3%3;*)%$*5#7%2+)*.#2#(%&9(J#.#3%",
"(+#5+8!!K!!#78!2%0;*$#78!3.#&)%?&9#$#)@@%!#<4%Y9;#=#<u@6$!)#-%'9*$#(#T+*&)$,#'#$#'+/2d-!#$%79/((,',#'#&8!!K!!#&%&+*&#'%&+*'#(%&4/(-!))#$%&4%7R-!',#'#&8!!K!!#'%&+#&%&+8!!K!!#'%$+#&%$+8!!K!!#'%'+#&%'+8!!K!!#'%(+#&%(+8!!K!!#'%.+#&%.+8!!K!!#'%2+#&%2+8!!K!!#'%7+#&%7+8!!K!!#&%3+*&#'%3+/'#2C-!))#!)q7$<J&\x11",
"f!%i!4/'S!$,$,$,$,#$%\xb1\x8c2R(,#&1$X*.#'%!6$H#'U::::0A$1#'U(A$##'U!A$Y#'U::::0A$0#'%!>&,#'%!6$\x20#'U::::0A$\"$,#$D-!#$%&4*(%$*7#.%(+/2*&$,$,#.g&$/3%\x18?'4T$.!&)#$%.R-&#$%.4*(#.%5+*&#.L&(*5%&*75()#(#3d-$)%$*(5')%!#$%n\x8c2%\x09\x96M!0\x00&!)#3\x1c*5#(#34*(#2#3%&;+*&%!*7)#'#5A'\x89#'#26$\x01#'#76$",
"\x04#'%0+#'%\x06!+0l*$%3%&0\x10$/<D-&#<#$K!!#'%&6$\x87#'#<6$\x0f#'%36$\x83%$*$%&*=$,$,',#(D-&#(%&4*.%$*7#&%$+/3*2$,$,$,#&g&!/)%\x18?'4T$$&!)#.#)R-(#)\x1c*5#.#)4*.#3#)%&;+*2%!*75&)#.%(R-'#(%.4*.#&%=+*2#&L&$*5%&*7)#'#5A'\x89#'#36$\x01#'#76$\x04#'%0+#'%\x06!+0l%?&9*(#$%&4/&#'1$\x83G(,#'%\xa4!+#&%&%&%&0",
"\x98&#'1$\x0f*<)#'#$6$\x87#$#<+%&4#(K!!#=%&+*=#.*(#2*&#$%&+/$%jC-!)%\x0e*=5&)#$%&4*=)#'1$\x83*$#'%3+#'1$\x0f/&#=0v#'8!5*(#'1$3*.#$D-!#&#$0\x02&)#'1$0/&(,#'1$^#&0\x02&)#'1$l/&(,#'1$##&%(;0\x02&)#'1$1/&(,#'1$y#&%\x03O0\x02&)#'1$\"/&(,#'1$Z#&%-O0\x02&)%!*&#'%!6$\x04%:3*$$,#(%?&9%$G-!#'%0+#'%\x06!+0\xd7",
"$#'1$^*$#'1$0/&D(,%&*&5&)#'#$6$^#'#&6$0#'#.0\xb4$%&*&#'1$(*2#'1$!%&G(,#$%o3R(,#2*$5$)#$0!#2*$5&)#'%^+/&%\xdb\xd8M!%.0G#20\x1b$#&%?\xd8M!%<0G%\x003%\x193#(%&9I0\x1b$%!*&)#!#$6$(#!#&6$!#'%i!+S!W)%&%30w$!)q2&7J$,$,#&#!%'+%\x7f9/(#!4/2R-!#&#24/3%$u/7D-!%!*&#!#(C(,#!#(4/(%\x7fr(,',#&#!#'+/$y!!%\x98J\xa1+",
"#$%&+y!!%\x98J\xa1+#$%$+y!!%\x98J\xa1+#$%'+y!!%\x98J\xa1+*&#'%(+/'-!))#!#'+*$',#&#$y!!%\x98J\xa1+*&#$%&+*$#(%&+/(-!))#!#2+*($,#3%'9/!D-!#(#3%\x88???79+/'y!!%\x98J\xa1*.#!%&G-!#.#'y!&%\x98J\xa1+*.#!%$G-!#.#'y!$%\x98J\xa1+*.)#&#.+*'',#(*!#7D-$%M&#7#7%M&dI/.%'9*2$,#.%$;/(%\x0779/&D(,%!*$5&)#!#&+*3%!*$#",
"!*&',#$#&1$!/$%JF%7u#$%2u@%\x12\x00o39+#&%(+1$!/$%JF%7u#$%2u@%\x12\x00o39+#&%3+1$!/$%JF%7u#$%2u@%\x12\x00o39+#&%5+1$!/$%JF%7u#$%2u@%\x12\x00o39+*$#&%0+/&#3C-!))#7#.4*7#!#(+*(#$%3u%?\x12\x8879#$%?\x12\x8879+%\x12:(O%0u#'+*'#2D-!)$J#!#.%\x88&9%$;+/!1$!/&%JF%7u#&%2u@%\x12\x00o39/&#2%&G-!j#&#!1$(/&%JF%7",
"u#&%2u@%\x12\x00o39+/&#2%$G-!j#!1$3/!%JF%7u#!%2u@%\x12\x00o39#&+)/&%3u%?\x12l9#&%?\x12\x8879+%\x12:(O%0u#'+*'5&)#&D(,%!W)#&%'9*$%!*(#&%(d(,#&%\x7f9*.',#'#!#(+/&y!!%\x98J\xa1+#&%&+y!!%\x98J\xa1+#&%$+y!!%\x98J\xa1+#&%'+y!!%\x98J\xa1+*'#.#(%(+/(C-!)#$D-&)#!#(+*&',#'#&y!!%\x98J\xa1+*'#&%&+*&#$%&4/$-!))#",
"')~3&$Jf!%#4/.S!#.#'#(0_#.1$!*(#.#.1$(/26$5#.#(6$3%&*'$,$,$,#!$J$,$,$,$,$,$,$,$,$,$,$,#$TW<33333!3.$(&3'73)%!*(%'#&1!!%\xd8\x86\xae\xc7(F/2#&%(+/'g!!%\xb7\xc1!F@D-=j#'g!!%\xb7i!F#2@-7%&5=)#&L!!U\xd8\x86\xae\xc7\xa6kh\xaa\xe0!\x81#&%'+/'L!!U[o\x81\xc9\xbd\x94\xb0\xef\xf7!\x81oU!\xab-(%&*(%(5<)#&L!!U\xd8",
"\x86\xae\xc7\x82\xbch\x86\xd8!\x81#&%3+\x1f!!U\xa4!\x81oU!\xab-.#.%0+#.%3+%w\xdaq!%2%30\xa1#.1$^*(#.1$Y/&#.1$0/$%::::sG-3j#!#.1$l6$5#!#&6$3#!#(6$(#!#$6$!5=)#&L!!U\xd8\x86\xae\xc7o\xaa\x90k\x1d!\x81#&%.+L!!U\xean\xb1\xbc\x82\xaah\xbc\xf7!\x81oU!\xab-(#.%0+#.%3+%\x08\xc3q!%'%.0\xa1#.1$^*(#.1$Y/&#.1$0/",
"$%::::sG-7j#!#.1$l6$5#!#&6$3#!#(6$(#!#$6$!5<)#&L!!U\xd8\x86\xae\xc7\x96\xad\xf6n\x9d!\x81#&%3+\x8e!!U\xf6\x86&\x81oU!\xab-'#.%0+#.%3+%k\xc3q!%.%70\xa1#.1$^*(#.1$Y/&#.1$0/$%::::sG-2j#!#.1$l6$5#!#&6$3#!#(6$(#!#$6$!53)#&L!!U\xd8\x86\xae\xc7\x85\xd8\xb0\xe5\x9c!\xab-$#.%0+#.%3+%\x80\xdeq!%<%20\xa1#.1$^*",
"(#.1$Y/&#.1$0/$%::::sG-.j#!#.1$l6$5#!#&6$3#!#(6$(#!#$6$!57)#&L!!U\xd8\x86\xae\xc7\x9d\x09\x90\xbc\xfb!\x81#'L!!U[\xad\x8d\xef\x8a\xbc\x06\xb1\x9d!\x81o\x04(,#2-(%$*(%.5.)#&L!!U\xd8\x86\xae\xc7\x96\xbc\xf6\xe5\xf5!\x81#&%'+L!!U[\x86\xf6\xf0\xc3k\xe6\xaa\x9d!\x81oU!\xab-&%$*(%25()#&L!!U\xd8\x86\xae\xc7",
"\x96\x09\xfb\xef\xe0!\x81#&%2+L!!U\xf7\xac\x1c\xef\x85\xe1\xe6\xa6\x9d!\x81oU!\xab-!%$*(%75')#$%&0\x10$/'D-.#'#&#$0Lj)#!%(K!5#!#$6$3#!#'6$(#!#$6$!5')%!*$',#(8!!%H4%?&9/&%<V-$%\x06\xac'#$%=O#&+/&#&%\x06\xac'dI*$#(%&+*(#2%&4/2-!)#&D-&%'*(#$%&4)6$3#!#(6$(#!%::::s6$!5&)#!U::::HA$3#!U::::0A$!)#.%#+S!W)%&",
"#$0w$!)\xcd2&3Jf!%#4/(S!$,#&8!//7%=C(,#!%'K!!5&)#&%T+*.$J$,$,$,#&8!T/<%_C-!#&8!W%AC-!#&8!0%\x18&9%ZC-!#&1$(/2-&#(%t+#.#70H5$)#(%t+#.#70H%!5$)#&1$!#2+%&48!!*2#(%t+#.#70H%!#2%\x08!G-&j)%&)*=%&*)#(8!t/3%&G(,#(#(L!^A'!#(#(1!l6$3%!*)#(8!}*=)%!*2$,$,$,$,$,$,$,$,$,$,#$%?&9T7!<.&$2(2)%&*2#&0d-3#&8!3/$D-2#&8",
"!</'D-2#&8!=/3D-2#<%HC-2#&8!)-2#3%(C-2#$%\x18&9%$C-2#.#7+%&48!!%H4%?&9%<V-2#'%'4%?&9%$d-253)#&8!3/'D-(#&8!</.D-(#<%H4%?&9%3V-(#'%(C-(#.%(G-&5()#&8!3/'D-'#&8!</.D-'#<%H4%?&9%3V-'#'%(C-'#.%(C-')#!%$K!!52)#!%$K!T#!%\x12$>!!5.)#'%?&9D-&)#&8!3D-&#&8!<D-&#&8!=D-&#&8!)D-&#&8!5-&#&1$(/.(,#&1$!*'',$,#'8!!/<%",
"H4%?&9%<r-!#<%8G-!#<%\x08!C-()#'%&+*'#.%&4/.-!))#&0+-&)%!*25&)$,$,$,$,$,#$%?&9%$4T$$!&)$,#&8!f%&G(,#3-25&)#7#&1$(/&G%!#3I-.#&#7C-()%$*25()#&8!f%&G-&#&1$(#7C-$#3D-$%$*25')#3-$5&)#3D-!%$*25&)#!%$K!!5&)#!#(1$36!=#!#(L'!A!$#!#2K!T#!#=K!&#!#)K!!)#(%#+S!)\x9f2&TJf!%,+/'S!$,$,$,$,#$(,#$%\x03O*5#'$J$,#&8!!%",
"&9D(,#&/(8!'%_G-&)%!#$%&G-&j#5%\x034*$#&%\x03+*(',#(8!!%&9D(,#(%'+8!!%_G-$)#(%\x03+*(#$%\x034/$-!)%!5&)#'%_K!2#'#(g!&>!(#'#(L!(A!7#'#(g!5>!W%&)/0K!'#'%\"+*-#'%}+*T%!*$%e*7%(*3',#T#&#$+/.%$+/<L!!A!!#T#.%=+1!!6!3#'#.8!!/)K!e#'#.%&+8!!/(K!t#.%0+8!!*=$,$,#0D-!#'%\x16+#.09#'8!\x16%&C-!#'L!\x8e#'L!(\x81#'",
"%Z+L!!#'%<+L!!\x81o\x04-&)$J$,$,$,$,#)%&9(,#=-&#2-$#.*252)#=%$G-.#3%(G/.D(,#-#'1!16!3#-#'L!#A!!#'#WK!\x8e#'L!\x8e#'L!t\x81#'%Z+L!!#'%\x17+L!!\x81oU!\xab-')#&#$+%\\+8!!%=4%?&9%)R-'#.D-.#'#<1!36$1#'#<L!!A'#%'5()#(%<G-(#(#7#7%?&9%eGI*75()#28!\\/(%!#(%zR/=I/)#&#$+/.%\\+8!!/(%!#(%zR/(IC-!#2%e+%&#=I#.%e+%",
"&#(I#)0?&D-')#!%o0>!!53)#'#<1!36$1#'#<L!!A'#%$)*3#(*W)#5#$%\x03+/$C-!)#3%(C(,#2D-(#!%o0>!!5.)#2(,#28!!%&9-$)#7%?&9%eC-$)%<*75&)#28!&*7)#!%(K!!#!#7K!&5&)#!#'1$16!=#!#'L'#A!$#!#WK!&#!#3K!!)#'%,4S!)\x9d2&2J$,#&D-!$,',$,#!#$+8!!%#4/(%\x15r%!%&#(;%\x12M\x12:s9ID(,%!*$$,',#!#$+8!!%#G-&#&#$%&+/$C-!)#&*$)$,",
"#$%$R-!%&*7#!g!!%\xe5\x8b!G-($,#$%(C(,#!8!!*'5&)#!1!!/'%\xe5\xa5\xd3\xae2G-.)#'%?&9%fC-!#!#$+%&48!!/$%*G-(#$%\xa0G-()%\x84\x1dM!*'%\x15*.',%!*$$,$,#.D(,%&*2#'*(%!*.5&)$J$,',#$#'+/(8!!/2%#G-&#.#$%&+/$C-!)#.*$#'5&)#$%JF#.+*.#(%&+)*(#2%#C*2#&#$R-&)#!#'#$0?&-!%&*7#&#$G-.#(*'#2#!#$+8!!/$%{C#$%K4%?&9%\x91",
"&R(J#$%\xb5&9%\xaf!4%?&9%\xc1&R.%!)#$%\xb5!C99/$@D-&#$-.5')#(*'#2D-!)5&)%&*7#&#$%&+/$C-&5$))#&%7d(,#&%&+*'#!*$',$,#$8!!%\x9e!C-!#$1!!%\x9e\xfb\xe9\xc67F#$%'+1!!%\xde\xfb\xe4\xfc2F@-!5()#$%&+*$#'%&4/'%7V-!)#&%&+*'#!*$',$,#$8!!%\x07!C-!#$1!!%\x07\xb2\xe4\xe52F#$%'+1!!%\x82\xfb\xe4\xfc2F@-!5()#$%&+*$#'",
"%&4/'%7V-!)#&%&+*'#!*$',$,#$8!!%\xda!C-!#$1!!%\xda\xa5\x1c\xde2F#$%'+1!!%\xe2\xec\xeb\xde2F@-!5()#$%&+*$#'%&4/'%7V-!))%!*7#&%2R-!#&%&+*'#!*$',$,#$8!!%|&C-!#$1!!%|\xce\xbb\x82\x11F#$%(+g!!%\xcc\x9a$F@-!5')#$%&+*$#'%&4/'%2V-!)#&%&+*$',$,#!8!!%\x84&C-!#!1!!%\x84\xb5\xbe\xc0\x11F#!%(+g!!%n\xd0$F@-!5')#!",
"%&+*!#$%&4/$%2V-!))#7W)%&)\xee2$eJ&\x11f!%04*'$,$,$,$,#$%=4T(&''!')#&8!5*$#'#&L!!/^A'!#'#&1!36$3#^\x0c%?&9%_C-&#'8!&%AC-&#'8!$/(%\x18&9%ZC-&#'8!'/.%H4%?&9%<V-&#'8!(%H4/2%?&9%<V-&#'8!.%H4/7%?&9%<V-&#'8!2%H4/3%?&9%<V-&#'8!7%H4/<%?&9%<V-&#'8!3%H4/=%?&9%<V-&#'8!<%H4/)%?&9%<V-&#'8!=%H4/5%?&9%<V-&#'8!)%H4",
"/-%?&9%<V-&#(#2+#3+#=+#5+#.#7+#<+#)+#-+%'O+%\xec!+%?&9%=`8!\x00\xb9,#$C-&#'1$!%\xe4\xe2\x82\x12'G-&#!#$K!-#!#&1!36!<#!#&L!!A!&#!%&K!!W)$,#&8!!/)%H4/$%?&9%<V-$#&8!&/'%H4/5%?&9%<V-$#&8!$/(%H4/-%?&9%<V-$#&8!'/.%H4/T%?&9%<V-$#&8!(/2%H4/W%?&9%<V-$#&8!./7%H4/0%?&9%<V-$#&8!2/3%H4/e%?&9%<V-$#&8!7/<%H4/t%?&9",
"%<V-$#&8!3/=%H4/}%?&9%=d-$#5%&;#$+#-%'O+#T%$;+#W%.O+%?&9#0%2O%\x18&9+#e%7O%?&9+#t%';%\x08&9+#}%<O%?&9+%)`8!\xc3\xad,#&8!<G-!5$)#!#=K!5#!#<K!)#!#3K!=#!#7K!<#!#2K!3#!#.K!7#!#(K!2#!#'K!.#!#)K!(#!%\x12\xc7\xa5q'6!!#!#'#.+#$#(+#2+%'O+#7#<+#3#=+%'O++%\xca+%?&9%=`8!\x00\xb9,K!-W)#!%!K!!W)#!%!K!!)\xfe.&.J$,",
"#&(,',#!#(+8!!/$%\xb5!G-$#$%H4%?&9%=R-$#$%\xb5&9%q!4%?&9%jR-$#&#(%&+/(C-!))%!*()#!%&4*2#&*'',$,#'/$D(,%!*$5&)#$#2+8!!/.%\xb5!G-!#.%H4%?&9%=R-!#$%&4*'#.%\xb5&9%q!4%?&9%\x0eV-&))$J$,$,#$#(R-!#&#$R-!#!#(+*!#$#(4/&%$d(,#!#&%$4/'+g!!%\xb7i!G-$#!#'+g!!%\xb7\xc1!G-$)%!5$)#(#$#&%\x82\xd8M!0\x00&!)#!)/$#!#$I",
"*!$,#'#&#$I/&D(,%!*$5&)#&%&4/'#!/$+8!!%#G-!#$#'+8!!%\xb5!G-!#$%!#$#'+8!!%8GI*$)#$#!#$I*!$,$,#'#&#$I/$%(d(,#$%(4/'#!/(+1!!%\xe1\xc1\xae\xde2G-$#$%(G-&#!#$%.4/'+/&1!!%\xe1\xc1\xae\xde2F#&%(+8!!%\xde!F@D-$5&)#$%'G-!%!*(5&)%!#!#!#$%'4/'+/&g!!%\xc0\x1b&F#&%$+8!!%\xe2!F@/&I*(#&D-!#$%(R-!#!%!#!#$%(4/'+1!!%",
"\xc0\x1b\xe4\xc67GI*()%!*.$,#'#$#(I/'#$d-!#(#!#(I*&$,#'D(,%!*!5&)#'%&4/$#&/!+8!!%#G-!#!%!#!#$+8!!%8GI*!)#$#'#!I*$#!#&#!I*!',#$D/&*.#&-&#$%&4*$#!8!!*&#!%&+*!#&%\xb5!G-!#&%H4%?&9%=R-!#&%\xb5&9%q!4%?&9%jR-!))#.)\xc82$}J&\x11f!%,+/(S!$,$,#&1$^/=D-!#&1$(/$#&1$5/WG-!#&#$%3+/36$(#&1$0/01$3/'#$1$!/$d(,#(%3+",
"%&@*t',$,$,$,$,$,#$#'G-!#'#$4*2#'%';#$%';/e4*'#01$(/}#e+/7L'!*z%!*.#7*$',#$L'!#z\x81U????W\x89(,#.%&+*.#$%3+*$#'%34/'-&))#.#2r(,#.D-&#(%3+#zU#\x09\x0c0\xc6&#&#=%&4/=6$^#(#76$Y#(#7#.%';+6$l$,#(8!3%&9(,#(%!6$1#(U::::0A$##(%\xa3\xf1q!6$H#(Un:::2A$\"#(#(%#+6$y#t#(%y+0\xe0&-(#(L$S*z#(1$#*)%=#.#.%=dI/<%$;",
"/$%(0\x10$/2D-.#<%'9*5%!*'$,#.%(d(,#<%\x7f9*'#<%';%m9*^%!*-#2*$',#$#7#-+/TL'!\xbf$!#$%(+#T%3+L'!\xbf$!#$%3+#T%0+L'!\xbf$!#$%5+#T%Y+L'!\xbf$!#$%0+*$#^#-%#+/-C-!)#5D-&)#2#'%$;+*$#}#e#'%';++*'',#$#'L'!\xbf$!#'%3+*'#$%(+*$#5%&4/5-!))#)%::::sC-&)#=D-<#3#WG-<52)#)%\x12:::sC-(#3#WC-.53)%!#.#2%\xa4\xadM!0\x00",
"&!)%!%!%\x82\xadM!0\xa7&!)#(%\xa0+0\xf3&!)%(#$0w$!)#!#.6$Y#!#<6$^#!#26$0#!#<6$5#!#zA$(#!#)6$!5()#&#3%3+/76$(#31$!*$#7*3#01$3/'#$d-!))#$#'#'%\x9d\xadM!0\x00&!)#!%::::s6$!)#(%,4S!)\x1b.&)Jf!%04/=S!$,$,#&D-!#!#&+*(#!*'',$,#'8!!/.%1G-!#.%\xaf!G-!#$%&+*$#'%&+/'#(C-&5$))#$%JF#&+/(D-!#!#$+%&+*.#$#&4%&+*2%!",
"*$$,',#$#.+8!!/7%1G-&#7%\xaf!G-&#2#$%&+/$+-!)#(*$)#$D-!%!*(',#'#(+/.%&+8!!%<4/2%\x17r%!%&#2;%\xc6::(9ID(,#$#'+*2#.%&+*7%!*'',$,#'#2+8!!%<4/3%\x17V-!%&#3;%\xc6::(9D-!#'%&4/'#$+#(C-&5())#$#(4#'+/(%7r(,%!*$%&*'',#$#.+%&+8!!%#G-.#(#$%&+/$C-!)5')#=%3+%##7#(0o&%&*'#=1$3%&G-'5$)#$#(%&+/(C-!))',%!*(#!*.%&*<",
"%!*$$,#&D-!$,',#!#$+/(y!!/.%!\x8f(,#.%\xc5!4%?&9%\xc1&R-$)#&#$%&+/$C-!)#!*.#&/(*$5&)#(%&+*.#$%JF#&+*(%!*<)%\x9d!*7%\xad\xd8M!*3%\xec\xd8M!*)$,',#7*2#3*&%!*'',#&#'+/78!!%#C(,#&#'%&+/'+#)C-&5'))$,#$#'C-!#&#!#$0?&-!%&*'5()#7%&+*3#2%&4/5#'4*7#&#2+*)#'#5C-!)#3*&%!*2)#$#2G(,#&#!#$0?&*$#(*&#.*!#<#$D/'@D-&5",
"$)#(*&#.*!#<D-!)%!*')#=%0+S!#')\xc7(&5J$,$J$,$,#$%<4T(!''&')#&8!!%H4/$%?&9%<V-$#&8!&%H4/(%?&9%<V-$#&8!$%H4/.%?&9%<V-$#&8!'%H4/2%?&9%<V-$#&8!(%H4/7%?&9%<V-$#&8!.%H4/3%?&9%<V-$#&8!2%H4/<%?&9%<V-$#&8!7%H4/=%?&9%<V-$#&8!3%H4/&%?&9%<V-$#(%&;#$+#.%'O+#2%$;+#7%.O+%?&9#3%2O%\x18&9+#<%7O%?&9+#=%';%\x08&9+#&%",
"<O%?&9+%)`*'%\xc3\xadM!5&)#&8!!/5%_C-&#&8!&/-%AC-&#&8!$/T%\x18&9%ZC-&#&8!'%H4/$%?&9%<V-&#&8!(%H4/(%?&9%<V-&#&8!.%H4/.%?&9%<V-&#&8!2%H4/2%?&9%<V-&#&8!7%H4/7%?&9%<V-&#&8!3%H4/3%?&9%<V-&#&8!<%H4/<%?&9%<V-&#&8!=%H4/=%?&9%<V-&#&8!)%H4/&%?&9%<V-&#3#=#&%'O+#<%'O++%?&9#7%'O%?&9+#2%?&9+#.%'O%?&9+#(%?&9+#$%'O",
"%?&9+#T%H4%?&9+#-%H4%?&9%'O+#5%H4%?&9+%=`*'%\x00\xb9M!)#'+8!!*'%&*))#!#'K!&#!#)K!!)\xb7.&TJf!%,+/$S!#&0D*.#&1$,*5$,#&1$\x20/2D-!#&1$Z*'#.%?!9*.#2%5O%54/(%5Q*7$,#(%5R(,%!*(%!*75&)#7%&+/(%&9#(%\x18???'9*2%!*(%!*7',%!#'%(+1$!/)#.#'%3+8!!9/<I#3+%!#'%0+1$!/T#.#'%^+8!!9/=I+*3#)#'1$!/W+%!#<I#7+#T#'%5+1$!/)",
"+%!#=I+*7%!#W#<I#(+%!#)#=I+*(#'%Y+*'#2%$4/2-!)D-&)#'1$(/2#'1$!/<+%!#.#'8!39/'I#7+*7%!#<#'I#(+*(%!#2#'I#3+*3)#&1$\x7f*<#&1$s*=#$%!6$\"#$%Z+#$%\"+0\xd7$#$1$\x20*'$,#$1$Z/.D(,%&*(5&)#$#'6$\x20#$#.6$Z#$%1+#(0\xb4$%&*(#$1$y*&$,#$1$1%&9-!#$%\x20+/2%\xcf\x1bM!%.0G#&0\x1b$#$%#+#30\xb4$#$1$S*&#$1$#%&9-!#2%\x9f",
"\xb2M!%70G#&0\x1b$#$%Y+#70\xb4$#$1$l*&#$1$Y%&9-!#2%\x90\xb2M!%30G#&0\x1b$#$%0+#=0\xb4$#$1$^*&#$1$0%&9-!#2%\xc4\xb2M!%70G#&0\x1b$#$%3+#<0\xb4$#$1$5*&#$1$3%&9-!#2%\x8a\xb2M!%70G#&0\x1b$#2%\x10\xb2M!%<0G%\x003%\x193#5%\x0c\xe0&VI0\x1b$%!*(5&)#'%o3d(,#'0!)#&*')#!#'6$(#!#(6$!#$%,4S!)\x8c.&tJf!%04/2S!#2%(",
"+#&1$(/$#&1$3/=0\xed$,$,#!1$^/'(,#!1$0/3#'%5O+*5#$%(+*-#=%5O*T#&1$0%(+*W#&1$^/0%5O*e#21$3*t#21$5*)',#3/!%5+*3#!1$3/7%$;*'#!1$(*$%!*&$,#7$J',$,#&#'G(,#'*&#$*!',#&D(,#'*&#$*!',#&D/((,%\xd2*<%'57)#&%(4*&#!1$!#!%(+*!%:\x13$4%\xe5\xcf!V-!)%\x11*<%$5.)#&%(4*&#!1$!#!%(+*!%:\xc7'4%:(d-!)5&)#&#$+#&%(+*&1$!%M",
"i!4%M\xb5&d-&))%\x11*<%!*(%$)/.d#7%.R#(9D9D(,#=(,#T*!#-*&',#7#&%(+1$!G(,#&1$!#$#'0?&D-7)#&%5+*&#!%54/!-!))#0D-&#e*!#W*&',#7#&%(+1$!G(,#&1$!#$#'0?&D-2)#&%5+*&#!%54/!-!)5&)#.%$;*}%!*(#7*'',$J%!#.#)V-!j#)*!#t*&',%&#&#$#}0?&D-&j#&%(+*&#.#!%&4/!r-!)%!)#$%(+*$#(+*(#.#'%&4/'r-!)%&*!#(#.#7#<+%&+/&#&#.VIR-!#",
"(%&;#&d-()#3#5C-!))%!*!5&)%&*!)#21$(/&(,#21$3#&%$;0\x02&)#2%0+S!#!)|'$3J&\x11%&*3%\xd5%::\xa4!#!1$3/(%:::&9/'I*=#'%zu#$+*'#(%:::(9%!C*3$,#!g&5/7#'V(,$,$,#(%:::39D(,#7#'4*7%!*'$,$,$,#(%\x92u%'9%&4T'!&!$)#7*'5&)#7%\x18?'9%&u*')#(%???!9*<#!1$(*2#!1$!*!',#.%??'9#'%??'9d-$%&*(#.%&+*.#!#<#21$0e!!D-!)5()#!",
"#!L$3/)\x0c%:::?\x059%w:::$@6$3%&*(#!1$!/2#!1$(/<#=#30\xbb$-'#7#'4%??'9*'',#.%??'9#'d-$#.%&+*.#2%H#<1$0e!!D-!)5')%&*(#!#2#=#30\xbb$-$#!#&#$#21$5e.!-$%!*.#7#'4%??'9*&',#.%??'9/$#&R*(#&#$r-'#.%&+*.#!#<#21$0e!!D-!)5$)#2#&#$#<1$5e.!-&#!#)A$3%!W)%&*(#!1$!/'#!1$(/!#=#30\xbb$-!#'#&#$#!1$5e.!*()#()\xbb.&7J$",
",#&%\xc2?\xfaV-!%0#&%)+%s9#&%)RI*$#!%34*.#!%(4/21$!/7%s9*'$,#7%'9D(,#$%:$R-&#.D-&#$#'d-&#'#$4%::3V-&#!W)#'#.+*($,$,#$#'V(,#(%\x82k[!1$!G-&%ik[!1$!#(C(,#(1$(/7%$9-(#7%s9/7#'+/'#$R-(#(#70O#'#$4/(%0d(,#2#$#21$!%&9@%$@6$!#$#.+/$#(%'@6$(#'#.+/'#'1$(%&@6$(#$#(0@5()#2#'#21$!%&9@%$@6$!#'#.+/$#$1$(%&@6$(5')%",
"\x13k[!1$!#'+/'#$R-'$,#'#$4/(%Wr(,#2#7%&9#'@%$@6$!#'#.+/$#$1$(%&@6$(%!*(%!*$5&)#2#$#7%&9@%$@6$!#$#.+/$#(%&@6$(#'#.+/'#(6$!#'#'1$(%\x1196$()%ik[!#$6$!%\x13k[!#(6$!5$)#'#$4/'%Wr-&#2#$#7%&9@%$@6$!#$#.+/$#'%'@6$(#(#(1$(%&@6$(#$#'0@5&)%\xa5k[!1$!#'+/'#$r-&#2#$#7%&9@%$@6$!%\x82k[!#$#.+/(6$!%\xa5k[!#'#$4/$",
"6$!#(#$%&@6$()#.D-!#!W)#&0)/$D-!#&%\x7f%s#21$!/3%'9I#3%s9+/3#&#3RI/&(,#$#!#&0[$)#!0\x03#$*3)#3)\xaa.&2J#&#$+*2$,$,#$D(,#&*$5&)#&*$',#(/3$J#$/(y!!/.%!\x8f(,#.%?&9*'#(%&+5&)#(8!&%\xa09*'#.%\x159*$#.%pr(,#$%2;#'@*'#(%$+5&)#(8!$%\xa09#'%2;@*'#.%`R(,#'#$%5;@*'#(%'+5&)#$%t;%::\x07!9#(8!'%\xa09#'%2;@@*'#(%",
"(+)/$#(4+*($,#'%<4%.R-!#'%#G-!#'%\x81&R-$$,$,$,$,#'%3u/.%\x0b4TI&222222222'222222222222222$!)#.-.#'%?&98!\x1d\x09U%&9D-.5')#'%:8C-(5$)#'%:i!C-'5&)#'%?&98!\x1d\x09U%$9D-$)#$#2C-!)%!*3%!*(5&)#$#2G-!',$,#2/.%&4/2y!!/'%!\x0f(,#'%\xa09$J#.%$4/28!!/7%Y;%Ya/'%,\x8f(,#7%\x1595&)#'%\xa09$J#.%'4/28!!/7%Y;%Ya/",
"'%,\x8f(,#7%W95&)#'%\xa09#.%(4/28!!%79%2;@)%2;@)%2;@*')$,#'%<4%.R-!#'%#G-!#'%\x81&R-&$,$,$,$,#'%3u/7%\x0b4TI!.........$...............&')#'%:8G-'5()#'%:i!G-$5')#'%?&98!\x1d\x09U%$9-&5$)#7-&#'%?&98!\x1d\x09U%&9D-&)#$#2C-&5$))#(#$4#.+*()#!#(#346$(#!#&#3+6$!)\xa6.&<Jf!%n$4/'S!#&1$3/(#$V(,#&1$(#$%5O+/(1",
"$(*&#(1$3*(#'%\xc4$+%!K!!#'%!>&\x1a$#'%!>&M&#'U&A$\x0d&#'U!A$w&#'U::::0A$k&#'U(A$n&#'U!A$~&#'U::::0A$h&#'U!A$\x06&#'%!6$\xa4&#'U!A$\x13&#'U!A$i&#'U!A$\x94&#'U!A$\x07&#'U!A$\x08&#'U!A$:$#'U(A$\x1d&#'%!6$~$#'U!A$h$#'U!A$\x09$#((,#(%(;*(',#'%h&+#&0\x0b#&%0+*&#(%04/(-!))#'#'%h&+%h&0L/(0D*&#(1$Z*'$,#(1$\x20",
"/7D-!#&%?!9*.#7%5O%54/7%5Q*<#'*&#7%5d(,#<%&+/2%&9#2%\x18???'9*7%!*2',%!#&%(+1$!#.#&%3+8!!9/=I#2+%!#&%0+1$!#.#&%^+8!!9/)I+*2%!#&1$!#=I#3+%!#&%5+1$!#)I+*3#&%Y+*&#7%$4/7-!)D-&)%!#&1$!#.#&8!39/.I#3+*3%!#&1$(#.I#2+*2)#(1$s*&#(1$!/.(,#(1$(#.0\x02&)#(1$5/.(,#(1$0#.%(;0\x02&)#(1$Y/.(,#(1$l#.%\x03O0\x02&)#(1",
"$S/.(,#(1$1#.%-O0\x02&)#(1$\"/.(,#'#.%5O0\x02&)#!#$6$3#!#&6$(#!#2#3+6$!#(%n$+S!W)#$#(%\xa6\x1bM!0\xa7&!)\xac.&7Jf!%,+/.U!A'1#.U!A'H#.%!6$Z#&#$+*<#&*'',#2%}V*3$,$,',#'/7#<G-$#3-$#'8!!/(%H4%?&9%=R-&#'%&+*'#(%#@%\x08!C-!)%\x13!*()#.%1+#2+#(K!!#7%&+*'#2%&@*3$,',#<#'/7G(,#3*25')#78!!/(%H4%?&9%=R-&#7%&+*'",
"#(%#@%\x08!C-!)%\x13!*()#.%1+#3+#(K!!#7%&+*'#2%$+*25&))%!*(#.%!>&0#.%!6$5#.#&6$(#.#.L'1A&t#.#.L'HA&j#.#.1$Z6&/#.%!K!\x03#.#2K!\xca#.#$6$3#2%?&9/'%!#'%zRI#$C(,$,#$D-!',#&#(+8!!/'%\x08!G-&#'%K4%?&9%\xda&V-&#$#(%&+/(C-!)#$*()%3*2',#.%(+#2+*7$J$,$,#(/'#$d-!',#&#'+8!!/3%\x08!C(,#3%H4%?&9%<V-$)#$#'%&+/'C-",
"!)#7%?&#$#(4/(#(%?&dIK!!5&)#7%?&#'#(4/(#(%?&dIK!!#'#$#'r-&j',#'#&#'+8!!/(%\x08!G-$j#'#(%K4%?&9%\xda&V-$j#$#'%&+/'C-!))#$)*(#2%&+/2%TC-!))#!#.1$S6$##!#.L$lA$Y#!#.L$^A$0#!#.L$5A$3#!#.L$(A$!)?(&<Jf!%,+/$S!#&1$(*<$,$,#&1$3/2D(,%(*35&)#2%5O/'%(0\x10$/3D-&#2*'',#$%Y+#(#<+/.%(+1$!#.%3+1$!0\x89#(#3+/.#$1$#6",
"$3#.#$L$YA$!#(%5+*(#'%&4/'-!))#$%Y+#3#20W#$%!6$\"#$%Z+#$%\"+0\xd7$#$1$\x20*.$,#$1$Z/(D(,%&*75&)#$#.6$\x20#$#(6$Z$J#$1$Y%&G(,#$%0+#$1$l0\xb4$#$1$0*7#$1$^5&)%\x123%:3#(8!!I)*'$,#7%&G-!#$%\x20+/7%\xb2\x1bM!%<0G#'0\x1b$$J#$1$#%&G(,#$%3+#$1$S0\xb4$#$1$5*'#$1$35&)%\x123%:3#(8!!I*'%!)%&G-!#7%\xfe\x1bM!%(0G",
"#'0\x1b$#$#$%Z+%\xcf\x1bM!#$%1+0k&#$1$\x20*.#$1$!%&C(,%!*75$)#$1$(*')%&*7#.%o3d(,#.0!)#'*.)#$1$1/'(,#$1$y#'%$;0\x02&)#2(,#3*(#2*'',#(1$!/=(,#(%(+1$!#=%(;0\x02&)#(%5+*(#'%&4/'-!)#3#2%5O0\x02&)#2(,#<*(',#(1$!/'(,#(%(+1$!#'%&;0\x02&)#(%5+*(#2%&4/2-!))#&1$!/&(,#<#&%5O0\x02&)#!#.6$(#!#76$!#$%,4S!W)%(#'0w",
"$!)\xad2$7J7\x11f!%h&4/$S!%\x9c\x91q!*'%I*2$,$,#!D(,%I*(%\x9c\x91q!*!5&)#!1$!(,%\xa9\x91q!*!%\x9c!*(5&)#!%J6$!#!%34/(#(1$!%&+/.6$!#.D-&#!%(+*.)$,$,#&D-!$,#&%34/71$!/'%&G(,#&1$5*2#&1$3*'#&1$(*3#&L$,*<#&L$Z*=#&L$H*)#&L$1*5#&L$#*-#&L$Y*T#&L$0*W#7%!6$!#$#WA'\x89#$#TA'm#$#-A'c#$#5A'`#$#)A's#$#=A':&#$#<A'",
"\x09&$,#7%JG-!#&%(4/&#&1$!%&4/&6$!#&-!#7%\x06!0\x02&)#.D-&#3%::::sG-&#$#26$l#$#'6$Y#$#36$^#$#$L'\x89A$##$#$L'mA$1#$#$L'cA$H#$#$L'`A$Z#$#$L'sA$,#$#$L':&A$\x0f#$#$L'\x09&A$\x04#$#(6$0#$#!6$5#$#.6$3#.#$%^+0\x85&#!#!1$!%&+6$!#(#(1$!%&4/!6$!#!D(,#$%0+0\x1a$)#$%h&+S!W)#7#'%&46$!%\xa0*2%h\x91q!*'5&)#$#26$l",
"#$#'6$Y#$#$L'\x89A$##$#$L'mA$1#$#$L'cA$H#$#$L'`A$Z#$#$L'sA$,#$#$L':&A$\x0f#$#$L'\x09&A$\x04#$#36$^#3%::::sG-!$,#$%^+/&1$!%::::sG-!#&0\x13&#&1$\"/'D-!#&1$Z#'%';0\x02&)#$#(6$l#$#!6$Y#$#.6$^%!*'5&)#$#(6$l#$#!6$Y#$#.6$^)#.(,#$%^+0\x8c$%!*!)#!#'#!I/&%&#&I#(#2#!I%!#&I0\x8b$)!)\xb7.$2J&\x11$,#$D-!#$%74/'%!",
"#$#'dI*7#&%'+%\x7f9#&4*3%!*'',$,$,$,#&#'+8!!/.%Y;%Ya/2%!\x8f(,#3#'4%'9-&#'#7d-$',#&#'+/(%(+1$!#(1$!@%:\x12\x00os9-'#'%3+/'#7R-!)5$)U::::h#*<$,$,$,$,$,$,$,$,$,#.8!\x96\x81U%$4T'!&$7)#'%&+/(#$R-$U!*<52)#'%&+/(#$R-$U!*<5.)#'%&+/(#$R-$U!*<5()#&#(+y!!%\x98J\xa1-'5()#&#(+y!!*($,$,$,#.%i&4TT!$$$$$$$$$$$$&$",
")#(%m9%nJG-'5()#(%\xeeJ\xa1-'5$)#2%\x15+%?&9%5d(,#2%\x119%QC-'#(%,\x0f-$5')#(%,\x0f-&5$)#&#(+y!!*($,$,$,$,#.%\x07&4T.&!!!$!)#2%W+%?&9%$V-(#(%,\x0f-$5()#(%\x07!+%?&9%HR-&5')#(%\x9fJ\xa1-$)#$#'%$+/(r(,U!*<5$)#&#(+y!!%\x98J\xa1(,U::::hM!*<5$)U!*<#'%'+/(#$d-&#&#(+y!!%,\x0f-$U::::hi!*<5&)U!*<#'%$+/(#$d-!",
"#&#(+y!!%\x98J\x87-&U::::hM!*<)#!#<#'\x1coA$(#!%&6$!W)#(%&+*'5$)#'%&+*'5&)#$#'r-!',#&#'+y!!%!\x0f-&#$#'%&+/'C-!)5$)#$#'V-!))#!#$6$3#!#&6$(#!%!6$!)\xfe.$=J&\x11f!%H4/'S!%\x9c\x91q!*(%I*2$,$,$,#!D(,%I*7%\x9c\x91q!*!5&)#!1$!(,%\xa9\x91q!*!%\x9c!*75&)#!%J6$!#!%34/7#71$!%&+/.6$!#.D-&#!%(+*3)$,$,$,#&(,#&1",
"$!/(%\x18???7r-&%\x9c!*2%\xa9\x91q!*()#'#76$1#'#!6$S#'#36$##3D-&$,#'%#+/!1$!D-!#!1$(/&#&1$!%&+6$!#!1$3/&#&1$!%&4/&6$!#&-!#!%3+0\x9d&)%!*!5&)#&#(%&+6$!#&%34/2#21$!/<%&+/.6$!#.D-$#&%(+*.#3-&#'#26$1#'#&6$S#'#.6$##'%#+0\x80$%!*()#!#(#!I/&%&#&I#7#2#!I%!#&I0\x8b$!)#'#76$0#'#!6$5#'#36$3#'#26$l#'#&6$Y#'#.6$",
"^#$%\xb1\x8c2d-&$,#$D(,#&#(6$!#2#<6$!5&)#&1$c%$+*.',$,#$%&4*(%$*)#.%$+/5*<$,$,$,#.g&!/=%\x18?'4T$$!&)#(%(R-$#$%.4*(#.%=+*<#.L&$*-%&*)5&)#(#=R-&#=\x1c*-#(#=4*(#5#=%&;+*<%!*))#'#-A'1#'#56$S#'#)6$##3#'%#+0f#<*.#(/$-&))#21$!*$#&#&1$!%&46$!#2#$%&4/&6$!#&-!#'%l+0\x1a$)#!#!1$!%&+6$!#7#71$!%&4/!6$!#!D(,#'%0",
"+0\x9d&)#'%H+S!W)!)%!#$%n\x8c2%\x09\x96M!0\x00&!)\xfe.$=J&\x11f!%H4/'S!%\x9c\x91q!*(%I*2$,$,$,#!D(,%I*7%\x9c\x91q!*!5&)#!1$!(,%\xa9\x91q!*!%\x9c!*75&)#!%J6$!#!%34/7#71$!%&+/.6$!#.D-&#!%(+*3)$,$,$,#&(,#&1$!/(%\x18???7r-&%\x9c!*2%\xa9\x91q!*()#'#76$1#'#!6$S#'#36$##3D-&$,#'%#+/!1$!D-!#!1$(/&#&1$!%&+6$!",
"#!1$3/&#&1$!%&4/&6$!#&-!#!%3+0\x88&)%!*!5&)#&#(%&+6$!#&%34/2#21$!/<%&+/.6$!#.D-$#&%(+*.#3-&#'#26$1#'#&6$S#'#.6$##'%#+0\x80$%!*()#!#(#!I/&%&#&I#7#2#!I%!#&I0\x8b$!)#'#76$0#'#!6$5#'#36$3#'#26$l#'#&6$Y#'#.6$^#$%\xb1\x8c2d-&$,#$D(,#&#(6$!#2#<6$!5&)#&1$c%$+*.',$,#$%&4*(%$*)#.%$+/5*<$,$,$,#.g&!/=%\x18?'4T$",
"$!&)#(%(R-$#$%.4*(#.%=+*<#.L&$*-%&*)5&)#(#=R-&#=\x1c*-#(#=4*(#5#=%&;+*<%!*))#'#-A'1#'#56$S#'#)6$##3#'%#+0\x0b#<*.#(/$-&))#21$!*$#&#&1$!%&46$!#2#$%&4/&6$!#&-!#'%l+0\x1a$)#!#!1$!%&+6$!#7#71$!%&4/!6$!#!D(,#'%0+0\x88&)#'%H+S!W)!)%!#$%n\x8c2%\x09\x96M!0\x00&!)h.&2Jf!%\x06!4/(S!$,#&8!//.%74%?&9%'d(,#!%'K!",
"!5&)#(%wi!>&\x0f#(UwiM\x12\x19\xac\x80~HA',#(#.4%\xb2!+#&%T+/2#.0Lj#(%\x16+#(%,4%=0H#(#(L!\"A'!#(#(1!\x206$3#(8!\x16*7#(8!\x8e*3$,$,$,$,$,#$%?&9%&C-!#'%?&9%&C-!#.%<G-&)#28!!%\x1f4%?&9%3V-&#.#2+%&48!!%H4%?&9%<V-&$,#&8!f%&G-!#.#&1$(/2G-!#&8!3/$D-$#&8!</'D-$#&8!=/.D-$#.%'C-$#'%'C-$#$%'V-$#&8!)-$#2D-!#2",
"*$#&1$!/.*'',$,#'8!!/<%H4%?&9%<r-!#<%#G-!#<%\x08!G-!',$,#.8!!/$%H4%?&9%<r-!#$%{G-!#$%\x08!C-2)#.%&+*.#2%&4/2-!)5$)#'%&+*'#$%&4/$-!))#7%&9D-'#(#(1$36$1#(#(L'!A'#5$)%&*&%!*'#7%&9(,#(#(1$36$Y#(#(L'!A'0#3*'%!*&)#!#'K!&#!#&K!!#!#(L'0A!$#!#(1$Y6!=#!%!K!T5')#7%&9D-&#&0Q#(#(1$36$1#(#(L'!A'#-!#!%'K!!5$)#!#3K",
"!&#!%!K!!#!#(L'#A!$#!#(1$16!=#!%&K!T5&)#!%'K!!)#(%\x06!+S!)\xff(&5Jf!%04/3S!$,#&8!\\-!#&1$(*<$,#&1$0/=#&1$3/5V-!#=#&1$5/(R-!#&%^+/-#&8!Y/7+%&48!!*.',#(#<+*2$,#=#(4/$%7r(,#$D(,%!*$%!*'5$)#.#28!!G(,%&*'%!*$5$)#$%&G(,%!*'5$)%&*'#.#28!&G(,%&*$5$)#$%$G(,%!*'5$)#.#28!$G(,%$*$5$)#$%'G(,%!*'5$)#.#28!'G(,%'*",
"$5$)#$%(G(,%!*'5$)#.#28!(G(,%(*$5$)#$%.G(,%!*'5$)#.#28!.G(,%.*$5$)#$%2G(,%!*'5$)%2#$#28!2#.G/'I*$5&)#3%3+#.#2#$0o&#31$5*$#31$3*')$,$,#'%&G(,#&#$#(+%&+/(6$5#(#7R-$#(#5V-$#7%.d-&#<#(#74/'+#-#70?&-$#&1$l*$#&#(6$l#$#<+*)#'#$4*(5.)#&#=6$55')%!#7%(%\x96\xadM!0\x00&!)#(#=r-!))#&%&K!\\$,#&8!S%&G(,#&1$#*'#&1",
"$l*$5&)#&1$#/'#&1$l/$G-&)#$#<+*)#'#$4*()#!#(6$(#!#)6$!#3%0+S!)\xe6(&2J$,$,#!1$3/7%:::M&9D-!$,$,$,$,#7%::::&9(,#!g&T/(-&%!*$5$)#$%0d(,#&#$0\xd5*(5()#$D(,5()#$%'9*.#$%(d(,#$%59*3',#(#&#'+/2y!!%\x98J\xa1+#2%&+y!!%\x98J\xa1+#2%$+y!!%\x98J\xa1+#2%'+y!!%\x98J\xa1+*(#3#'%(+/'C-!)#.D-()#&#'+*'',#(#'y!!%\x98",
"J\xa1+*(#'%&+*'#.%&4/.-!)5')#&#$+*3%!*$#&*'#(*.',#'/2#3G-$$J#2%&+#2y!!/'%!\x8f-!j#2%$+#'%mR-!j#2%(%'#'%NVI+)/'#24#$+*$#.%&4/.-!))%!*.)#(#.4*()#(#!g&5/'d-!#'#(4*2%!*(%!*.$,$,$,#7%\x92u%'9%&4T$!&$)#2*.5&)#2%\x18?'9%&u*.)#7%???!9*3#!1$(*7#!1$!*!',#(%??'9#.%??'9R(,%&*'#(%&+*(#!#3#71$0e!!D-&5'))%&*'#!#&#",
"$#71$5e.!-&%!*(#2#.4%??'9*&',#(%??'9/$#&R*'#&#$r-$#(%&+*(#!#3#71$0e!!D-!)5&)#!1$!#&#$#!1$(1$5e.!*')#')\xef(&2Jf!%04/2S!%&*($,$,$,$,#!8!f%&G(,#!8!/*.5&)#!1$(/'#!8!//.%!#.%zRIG-!$,$,#!8!3D-!#!8!<D-!#!8!=D-!#!8!)D-!#!%5+/&8!!D-!#!8!--!#!\x99$3#&\x1f!!U#\xacoU?????\x15\x19U\x12\xac\x80~H\xab-!#!1$!*&#'%",
"7V-&#'D-$#&8!!/$%8C*(#$%8G-$#'%&G-$#&8!&/$%8C*(#$%8G-$#'%$G-$#&8!$/$%8C*(#$%8G-$#'%'G-$#&8!'/$%8C*(#$%8G-$#'%(G-$#&8!(/$%8C*(#$%8G-$#'%.G-$#&8!./$%8C*(#$%8G-$#'%2G-$#&8!2%8C*(5$)%!*(#.%-G(,%!*&5.)#!%T+*$5$)#2%3+%8#&#'0o&#21$3%&C*()#!%T+*$%-*'#.%-C-!%!*&#(#$8!!%HC9-&5$)%!*&#.%T4%?&9%7d-&#!8!T%_C-&#!8",
"!W%AC-&#!8!0%\x18&9%ZG#(9D-&#.*')#$#'+%74/!1!!%wiM\x12'F#!%'+1!!%wiM\x12'F@D*&)#2%0+S!#&)\xef(&TJ#!1$\x0f*7#!1$\x83*=#!8!\xc8&*3#!8!\x8c&*<#!8!\x80&*.f!%#4/(#!1$\x016$3#(#!L$\x87A'!#(#!1$m6$Y#(#!L$\x89A'0#!1$;*)#!1$`*5$J$,$,$,$,$J$,$,$,#!1$X/2%=d(,#2#!1$O%=Od-&)',#&%$;/$#(%0++*!#$#(+*$$,',$,#!1$!/2%",
"=d(,#$1$!#2R-&)#!%(+*!#$%(+*$#&%&+/&%'C-&5$))#&%\x9awM!+8!!#'@*'#&%$R#&%&+*&-&))#<%&9-(#.%&9D-&52)#!1$c%&;*-',#&%$;/$#(%0++*!#$#(+*$$,',$,#!1$!/T%=d(,#$1$!#TR-&)#!%(+*!#$%(+*$#&%&+/&%'C-&5$))#&%\x9awM!+8!!#'@*'#&%$R#&%&+*&-&))#<%&9-'#.%&9-.#2#-R-&)#'%\xf1&95&)#'%3@)*!#3%&9D-'5&)#'%3@*!#3%&9D-$#.%&9-",
"$)#!%0@5$)#'%\xf1&9*!)#!%\x02&9)%\xeeJ9%M!%!#)#5RI%!%##.%&9I%!#7%<VI%!#=%$;#7RI@@)\xa8.$7J(\x11f!%04/7S!%\xa6\x8a[!8!!%&C(,0\x14)%h\x8a[!1$!D(,%h\x8a[!%J6$!%~\x8a[!1$!/(#!9*$#!%\x0eu/3\x1cU\x12\x00o\x09hnM:&\x11*)%\x85\x8a[!1$!*.$,',#$#.+L!!/=#)\x81/<UJ\x81#<U\x12\x00o\x09hnM:&\xd2\x19U:\x12\x00o\x09",
"hnM:J\x19*<',#<U!\xab(,#<\x95*5#<U&\xd2#<\x19*<#.#5\x0c%'u#$+#(9%;O+/'%541$!#!C-&#'%341$!#&C-&5'))#=#=U&\xac\x19U:\x12\x00o\x09hnM:J\x19\x04(,#$#2%3+/2+#(9*$5&))%\x1a\x8a[!1$!D(,#7%3+0I)#!#&03*2%\x85\x8a[!1$!/'%~\x8a[!1$!/.#!9/$+L!!U:\x12\x00o\x09hnM:J\x19/<\x04(,%3*(',#$#(+*$#(%3+*(#'#$#.9/$+L!!U:\x12",
"\x00o\x09hnM:J\x19/<\x04-!))#'#<\x95\x0c%'u#$+#.9/$+y!!/(%!\x8f(,#'#'L'!U:\x12\x00o\x09hnM:J\x19\x95\x0c%'u/$+8!!*()#$#'+#3K!!#'#$%34#.9+%3+#3K!!%\x1a\x8a[!%\x1a\x8a[!1$!#(%&946$!%n\x8a[!%n\x8a[!1$!%&+6$!#'#$%;O+/'%(4#26$!#'%34#&6$!#'%54#!6$!)#'%(41$!/!%\x7f9%:3C(,#!0$*!)%h\x8a[!%h\x8a[!1$!%&+6$!#7%",
"0+S!#!W)f!%04/!S!#!#!%W+\x1cU::::\x070oA'!%\xfe\x00M!#!%\x08\xf2q!0~$!)\x9f.&.Jf!%#4/(S!%\x9c\x91q!*2%I*7$,$,$,$,#!D(,%I*3%\x9c\x91q!*!5&)#!1$!(,%\xa9\x91q!*!%\x9c!*35&)#!%J6$!#!%34/3#31$!%&+/.6$!#.D-&#!%(+*.)$,$,$,#$(,#$1$!/7%\x18???7r-&%\xa9\x91q!*2%\x9c!*7)#(#36$l#(#!6$Y#(#.6$^#.D-&$,#(%^+/!1$!D-",
"!#!1$(/&#&1$!%&+6$!#!1$3/&#&1$!%&4/&6$!#&-!#!%3+0\x8b&)%!*!5&)#$#7%&+6$!#$%34/7#71$!%&+/26$!#2D-$#$%(+*2#.-&#(#76$l#(#$6$Y#(#26$^#(%^+0\x80$%!*2)#!#2#!I/&%&#&I#3#7#!I%!#&I0\x8b$!)#(#36$0#(#!6$5#(#.6$3#(#76$l#(#$6$Y#(#26$^#&#.1$3/2d-&#'%\xb1\x8c2d-$#$1$c*2$,$,#.1$(#&%5O+/.1$!#.1$3/&4#'R(,#.#&#'%$%$0\x98",
"&#.1$3*&5&)#'D-&)#.1$(#&%&;+#2%$+#'%&;0Lj)#.#&#'+6$3#$#$1$!%&46$!#7#71$!%&4/&6$!#&D(,#(%l+0\x1a$)#!#!1$!%&+6$!#3#31$!%&4/!6$!#!D(,#(%0+0\x8b&)#(%#+S!W)!)#&#2%o\xd1M!0\xa7&!)%!#'%n\x8c2%\x85\xd1M!0\x00&!)\xb0(&$J%\xc47%!#!8!!%H4\x1cU?&\x19U=\x11#!8!&%H4\x1cU?&\x19\x7fU=\x11#!8!$%H4\x1cU?&\x19\x7fU=\x11",
"#!8!'%H4\x1cU?&\x19\x7fU=\x11#!8!(%H4\x1cU?&\x19\x7fU=\x11#!8!.%H4\x1cU?&\x19\x7fU=\x11#!8!2%H4\x1cU?&\x19\x7fU=\x11#!8!7%H4\x1cU?&\x19\x7fU=\x11#!8!3%H4\x1cU?&\x19\x7fU=\x11#!8!<%H4\x1cU?&\x19\x7fU=\x11#!8!=%H4\x1cU?&\x19\x7fU=\x11#!8!)%H4\x1cU?&\x19\x7fU=\x11#!8!5%H4\x1cU?&\x19\x7fU=:\x0c%:~\xb1\xf6",
"(+/!%i\x00k\xf6'dI/&#&%\x9c'+/&#&%';1$\x08\xb2,#!VI/&#&%\x94&+/&#&%';1$\x08\xb2,#!VI/&#&%\xc3!+/&#&%';1$\x08\xb2,#!VI/&#&%K+/&#&%';1$\x08\xb2,#!VI/&#&%\x92+/&#&%';1$\x08\xb2,#!VI/&#&%T+/&#&%';1$\x08\xb2,#!VI/&#&%7+/&#&%';1$\x08\xb2,#!VI/&#&%(+/&#&%';1$\x08\xb2,#!VI/&#&%$+/&#&%';1$\x08\xb2,#!VI/&#&%&",
"+/&#&%';1$\x08\xb2,#!VI/&#&%';1$\x08\xb2,#!r+/!(J#!%';/!%\x07\xb2M!+%!#!%\x91\xb2M!+8!!I.%!))?'&7J$,#$#'R-!#&#'+*($,$,#$#'4/.%&r-!#(8!!%\xc0!C-!%$*2%&*=$,#(8!&%\xd54T'$&!&)%J*=5&)#$#'G-&%&*=#(8!!/2%\xc0!G(,%&*25&)#.%'R-&#2%#C-&#(8!&%\xc0!C-&#(8!$%\xd5C-&%'*2)#'#2+/.#$d-!#.*($,',#&#(+8!!%H4%?&9%<V-&#",
"$#(%&+/(C-!)#$*()#(#.G-!#(#.4/<%(d-!#$#(V(,#&#(+8!!%\x8d!4%?&9%jR-&)#(#.d#$#(d9D(,#.#(#$%\x07\xb3M!0\x00&!)#<%'9*7%!*$$,#2#(4#'+%\x7fr(,#&#.+*.#<%\x7f9*<',#$%=O#.#3+/$8!!%H4%?&9+%=O#$%&+8!!%H4%?&9+%=O#$%$+8!!%H4%?&9+%=O#$%'+8!!%H4%?&9+*$#<#3%(+/3C-!)#7D-&)#&#2#3+#'++*'',#$%=O#'8!!%H4%?&9+*$#'%&+*'#7",
"%&4/7-!))#!#(6$3#!#$#=O6$(%&*7)#!#76$!)\xaa(&<Jf!%04/2S!#$#'%(;+*-#&1$(*7#&1$!*=#$*<$,$,',#7#<1$(G(,#<1$!*.#7*&#=*3',#&D-'#38!!*)#.8!!*5#3%&+*3#&%&4*&#.%&+*.#5%#%!#5%q!4%?&9%jRI@%?&9#)%#%!#)%q!4%?&9%jRI@%?&9G-!))#<%0+/<#-C-!)%!*.%&*7%!*3',#$%(+1$!*&#$1$!*=$J$,$,#.D(,$,#&D(,%&*<5&)#&%&0\x10$/<D-$#<#=",
"#&0Lj)#3D-$#7#30\x02&5$)#2#76$3#2#36$(#2#.6$5#3#.4%&r(,#2%(+#.%$%&%&0\x98&#21$(*3#21$3*7#21$5*.)#.#7+%\x10M!>!!#2#.%$+/.6$5$,$,#3#.4#&R(,#2%(+#.#&%&%&0\x98&#21$3*7#21$5*.5&)#&D-&)#.#7+#=#&0Lj)#&#.+*.#21$3*7#21$(5$)%&#&0w$!)#<*7#&/.)*3#$%0+*$#'%&4/'-!)#!#(K!5#!#.6$3#!#76$(#!#36$!5&)#!%::::s6$!#!#<L$3",
"A$()#2%0+S!):(&3Jf!%04/2S!$J$,#'%&9D(,#$8!!/.-&%!5$)#!#$#'%&u#&1$5e.!5&)#&1$5*=',#$%&+*($,$,$,$,#.%Y;%Ya%!\x0f(,#.%?&9/3%:&G-&#3%M&C-'#2#&6$(#2#!6$!#2Un:::2A$3#'#7%';+/$1$!#2#$1$(e!!D-$%&52)#!#(#.%?&9/$#=e.!D(,#$#(+*$5()%&5.)#!#$%'+/(#$g!&/$#=e.!D(,#$#(+*$5')%&5()#7%&+*7#(*$5&)%n:::2*)#.%&9(,#$1!&*)",
"#$%.+*()%!*3$J#.%$9D(,%!*<#(5&)#(g!!*<#(%$+)*$#.%(9(J#$g!!*3#$%$+.#$)*(#.%39(J#(g!!*7#(%$+.#()*$#.%09(,#'#<%';+g&(*<)#2#.%#9(J#'#3%';+g&(.#3)>&T#2#<>&5#2#)6$3#2#&6$(#2#!6$!%&#'#7%';+/(1$!#2#(1$(e!!-$j#7%&+*7)#$8!!/.-!)%!)#2%0+S!)\x00(&2Jf!%,+/.S!$,$,#$/2#&d-!',#!#2+8!!/7%#4/(%-r%!%&#(;%\x12\x1b!9ID#",
"7%\xb5!C9-&#&#2%&+/2C-!)#&*25&)#&#2d-!#2#&#&%h\xb7M!0\x00&!)$,#&#24%&r(,#$*75&)#!#2+/(8!!%\x1fC(,#$*75&)#$*7$,#(8!&%H4T(!&&!&)#2*($,',#!#(+8!!%H4%?&9%<V-&#&#(%&+/(C-!)#&*()#(#24*3#2%$+/7*($,#&#7r-!',#!#(+8!!%#4/<%TV-&%&#<;%\x12M&9D-&#&#(%&+/(C-!)#&*()#.%5+#!#&#2#'0\xd0&$,$,$,#3%=C(,#.%1+#!#&#(#'0\xd0",
"&#.1$1-(#.1$5D-&5$)#.1$5-&5$)#3%$C-&5$)#&#7r-!#!#7+8!!%#C-!#.1$^/'#.1$0/(d#&#'d9D(,#(#'#&%:\xb7M!0\x00&!)#.%1+/&#!#(+#'#(40h&#.%j+#&%&#.8!\x20/!%zR/&I#!%!#&I0H#.8!jD-&)#$*7)#.%,4S!#7)\xae(&5J%\xf6&*7%\xaa\xfcM!*(%\x18\xa3M!*.$,',#7*2#(*'%!*$',#$#'+/38!!%#C(,#'#$%&+/$+#.C-&5'))$,#&#$C-!#'#!#&0?&-!%&W",
")#3%&+*(#2%&4/<#$4*7#'#2+*.#$#<C-!)#(*'%!*2)$,#&#2C-!#'#!#&0?&-!%&W)%\x18\xa3M!*'%\xe2!*.$,',%!*$$,$,#.D(,%&*7#'*(%!*.5&)$J$,',#$#'+/(8!!/2%#G-&#.#$%&+/$C-!)#.*$#'5&)#$%JF#.+*.#(%&+)*(#2%#C*7#&#$R-&)#!#'#$0?&-!#&#$4*=#!#$+*)%I*<%|\xd3M!*5%\xf8\xd7M!*2$,',#<*3#5*'%!*$',#$#'+/<8!!%#C(,#'#$%&+/$+#2C-&5",
"'))$,#$#=C-!#'#)#=0?&-!%&W)#<%&+*5#3%&4/-#$4*<#'#3+*2#$#-C-!)#5*'%!*3)$,#3#=C-!#'#)#=0?&-!%&W)#=%&C-!#(*'#7#)8!!%fG/$@D-&5$)#(*'#7D-!)%!*$)#$)\xb2'&2J#!8!<*$$,$,$J%!#!8!3/.D-!j%!#$D-!j#!8!=D)D-!#!8!//&%!#&%zR/&I/'%$R-!#.%.C-!#$%.C-!#!%T+%&#&I/$8!!/2%\x1f4%?&9%3V-!#$#'+%&48!!%H4%?&9%<V-!#'%.R-&$,#'%.",
"4/.D(,%!*!5&)#.%'9*(%!*&%!*!#'%24%?&9%'d(,#.%\x7f9*'',#!%=O#&#$+/!%.+8!!%H4%?&9+%=O#!%2+8!!%H4%?&9+%=O#!%7+8!!%H4%?&9+%=O#!%3+8!!%H4%?&9+*!#'#&%(+/&C-!)#(D-&)#&#$+%.+*&',#!%=O#&8!!%H4%?&9+*!#&%&+*&#(%&4/(-!))#2%=O%#+%\x18&9#$8!&%H4%?&9+%=O#$8!$%H4%?&9+%=O#$8!'%H4%?&9+%=O#$8!(%H4%?&9+#!4%~sV*()#(W)%.",
"#'#'%n\xb7M!0\x00&!)k'&3J$,#!8!3/'D-!#!8!</$D-!#!8!=/.D-!#!8!)/&(,#!8!5/2D-&#!8!--&#!8!//7%!#7%zR/7I/3%'R-&#'%$C-&#$%$C-&#.%$C-&#&%$C-&#2%$C-&#!%T+%&#7I/!8!!%HC-&#!8!&%\x1f4%?&9%3V-&#!#3+%&48!!%H4%?&9%=RW)#!%T+%&#!8!//&%zR/2I*!$,$,$,#&%!#2I/&D-!#'%'C-!#$%'C-!#.%(G(,#!#&+%&48!!%H4%?&9%=R-$)%!W)#'%$C-",
"$#$#.C-$#&%(R-$#$%(C-$#!8!!%HC-$#!8!$*$#!8!&/'%\x16C-&#$%\x1f4%?&9%<d-&#!#&+%&48!!%H4%?&9%=d-&)%&*(5&)#$%\x8e4%?&9%7d-!#!#&+%&48!!%H4%?&9%<V-!#'%\x8eG#'%6G@W)#()\xea'&(Jf!%H4/$S!#$%!6$3#$U::::0A$!#!#&#$00#$1$3/(%&+*&#$1$(*'$,',#&%&G(,%!*!#$%!6$35$)#&%&4*!#&#'+%$48!!/.%H4%?&9%=d(,#!*&#.%p9%q!4%?&9%\x0e",
"V-&))$,#!#(V(,#(*!5&)#$#!6$3#!-!%!*!5&)#!#'+',#'8!!%<4/(%\x17V-&%&#(;%\xc6::(9D-&#'%&+*'#!%&4/!-!)%!*!*')#$%5+/(#'#!0>%&*&$,#(0\x83-!$,#$8!{%=C-!#$8!j%_C-!#$8!I%AC-!#$8!l%\x18&9%ZC-!#$8!^/!%'C-!#!D-!#$8!z/!D-!#$8!\x0bD-!#!%$V-!#$1$5*'$,#$1$0/!%&r(,#!-&5')#!#'+%$48!!/(%\x08!G-!#(%H4%?&9%<V-&)#!#'+%&4",
"8!!%\x08!C-&)#$%5+/!0d-!#!0\x8f*&)#$1$!/!(,#$1$(#!0\x02&)#$%H+S!#&)i'&2J$,$,$,$,$,$,$J$,#!1$5/'#&d(,#'%(;/'#&%(;/&4*(#!1$3/$#'+*'#&#$+*&#!1$(*2#!1$!*.',#(D(,#'*&5')#&1$(/!#&1$!/$R-<#!#2V-<#(%04*(#&%0+*&#!#$G-!)#$#.+/(8!!*7#$%&+#!G-&#(%&+5$)#&#'#'%\x07\x1cM!0\x00&!)',#&#'G(,#'*&5')#&%(+1$!/!#&1$!/$R-",
"7#!#2V-7#&%0+*&#!#$G-!)#$#.+)*$#$8!!%3;#7@*7#$%&+/$#!#.+/!C-&)',#&#'G(,%!*(#'*&5')#&%(+1$!/!#&1$!/$R-.#!#2V-.#&%0+*&#!#$G-!)#$#.+*$#!#.+*!)#$8!!%0;*(#!#$%&+/!C-&)',#&#'G-$#&%(+1$!/!#&1$!/$R-'#!#2V-'#&%0+*&#!#$G-!)#$#.+*!)#!8!!%Y;#(@*()#(#7@W)#$#!#2%:\xdfM!0\x00&!)\xce(&7Jf!%#4/.S!%\x9c\x91q!*2%I*7$,",
"$,#!D(,%I*3%\x9c\x91q!*!5&)#!1$!(,%\xa9\x91q!*!%\x9c!*35&)#!%J6$!#!%34/3#31$!%&+/<6$!#<D-&#!%(+*<)$,$,#$(,#$1$!/2%\x18???7r-&%\x9c!*7%\xa9\x91q!*2)#<D*)%&*&5&)%&*)#$#2%&+6$!#$%34/7#71$!%&+/26$!#2D-&#$%(+*=#<D(,%!*&#$*25&)#.#36$0#.#!6$5#.#<6$3#.#76$l#.#$6$Y#.#=6$^#<#&#=#'#(0e#((,#'#(0\x02&)#$#$1$!%&4",
"6$!#7#71$!%&4/&6$!#&D(,#.%l+0\x88&)#!#!1$!%&+6$!#3#31$!%&4/!6$!#!D(,#.%0+0\x1a$)#.%#+S!W)#((,#'#(0\x02&)#.#76$l#.#26$Y#.#=6$^#&D(,$,#.%^+/$1$!D-!#$1$(/'#'1$!%&46$!#$1$3/'#'1$!%&4/'6$!#'-!#$%3+0\x88&))#.#36$l#.#!6$Y#.#<6$^#)D(,#.%^+0\x8c$%!*!)#!#2%!#&I#!I/&%&#&I#3#7#!I%!#&I0\x8b$)!)\x9e'&(Jf!%H4/(S!$",
"J$,$,#$%&4/'#!1$5/$R(,#&#$d-&%!#!1$3/2#'%(;+/'1$3#'1$(/$+#'1$!#2#&%(;+/&1$3+4%-C-'j#&1$!*&$,#$#!1$(/'V-!#&#$V-!#!1$!*'%!*!#(%!6$1#(U!A'##(U!A'Y#$#'+*2#&#'+*&',#!%}V*.$,',#&/'#2G-2#.-2#'8!!/$%H4%?&9%=R-&#'%&+*&#$%#@%\x08!C-!)%\x13!*$)#(%Y+#!+#$K!!#'%&+*&#!%&@*.$,',#2#&/'G(,#.*!57)#'8!!/$%H4%?&9%=R-&#",
"'%&+*&#$%#@%\x08!C-!)%\x13!*$)#(%Y+#.+#$K!!#'%&+*&#!%$+*!5!)!)#&#$#'%\x1d\x10M!0\x00&!)#'#$%k\x10M!0\xa7&!)#&#$%\x0d\x10M!0\xa7&!)#(#(1$16$0#(#(L'#A'3#(#(L'YA'!#(#!K!^#(%Y+#(%&#!%?&9/!%zR/&I#!%!#&I0H#(8!Y)#(%H+S!%&9)\x84'&(Jf!%\x07!4/(S!#(#'6$($,$,#$#'%}+r-!#'%1+/.#$#$#.VI*2#'*.$,',$,#&#.+8!!/7%H4%?",
"&9%=R-!#7%\x08!G-!#7%8C-$)#2#.%&+/.C-!)#2*.)#(#.6$3#.#'4/'%^R-!#'%1G-!#$#.d(,$,#$#.4%&r-!#&#.+/'8!!%{C-!#'8!&%H4%?&9%=R-$)#(#$6$Y#(#&6$^#(#(%3+6$0#(#(%(+/'6$5#(#$6$##(#&6$l#(U\xad:::\x06&A$Z#(U::::#A$H#(#(%l+6$y#(#(%5+6$1#(#'6$S#(%$6$c#(#(%Z+/&6$X#(#(%S+/'6$O#(%\x06!+/.#(%H+/$#(%\x82!+/20##!$J#(1$\x04",
"%&G(,#(#(L$\xb6A'\x0f#(#(L$\x01A',#(%$6$c#(#&6$X#(#'6$O#.#$#20#%!#(1$\x04-&j#!#(L'\x0fA$5#!#(L',A$(%&5&)%!)6$!5$)#.#$#$%~\xd0M!0\x00&!)#!%!6$!)#(%\x07!+S!)\xd3'&7J#$#'#&00$,#&1$3/(D-!#&1$(*7%!*'$,',$,#'#7+/=8!!/2%<4/$%\x17r%!%&#$;%\xc6::(9ID(,#7%&4*$#'*.',$,#$#(+8!!/3%<4/<%\x17V-!%&#<;%\xc6::(9D-!#$",
"%&4*$#(#.%&+/.C-&52))%\x11*<#(#.4%$r(,#2%\xaf!C-(#(%$4#.C-(#3%\xeb!C-(%&*25$)#2%\xaf!C(,#2%\xd6C-(#3%/C-(#=%&+8!!%/C-(%\xd2*<%$*25$)#3%\xeb!C-'%&*25&)#(#'%&+/'C-&5'))#(#<+/3#.G-&#.%JF#3+*.#2#7+#'+*'',#'8!!%<4/7%\x17r%!%&#7;%\xc6::(9ID(,#$#(#2#<+++*$%!*'',#$#'+8!!%<4/(%\x17V-'%&#(;%\xc6::(9D-'#'#.+#'",
"%&4*'-!)5')#'%&+*'#.%&4/.%JC-!)5&)#!#&0<W)#!%.K!!)\xa4'&(J#!%!%(#'I+/(#(1$!%&+6$!#&1$(*($,#&1$!/2D-!#(D-!$,#(%74%'R(,5&)%&*7$,#(%=4T(&$$!$)#(#2+%&48!!%HC-&%$*7)#$8!!%(C(J%3.#$8!&%\xb89%(G-&%^)#!+#7%$;+/$#$1$!%&+6$!)%1*$$,$,$,#(%!#2I/(%74T(!!&&$)%&*.#!#!1$#%&+6$#%S*$#(%7G-&#2%&#2I8!!%\"R*.5&)%&*.)#!#",
"$+/$#$1$!#.+6$!$,#&1$5/$D-!#$%\x03O*.#&1$3*$',$,$,#$%0+8!!%$G-!#$8!!%&9-!#&#$0\x8a&%M!9D-&)#$%\x03+*$#.%\x034/.-&5$))#$%.+8!!*&#$%(+8!!*(%H*.$,$,$,$,#$%'+8!!%Z4T$!&')#(%ZC-$#&%_G-&5$)#(%\x1fC-&#&%\x1fC-&)%y*.)#!#.+/!#!1$!#'+6$!))\xbc'&2J#!1$#*$#!1$l*($,$,$,$,$,#!8!0%$C-!#!8!e-!#&#$d-&#&#(+/'8!!/.%SG",
"(,#$#&4%$R(,%!W)#'8!&%\x8d!4%?&9%jRW)#&%$+/7#$d-!#.%\x88!C-'#'8!&/.%\x8d!4%?&9%jd-'%&*2#(#7+8!!%#G-'%\x88!*'#!8!Y-'5$)#&#$V-$#$#&4%$R-$#&#(+/'8!&/.%\x8d!4%?&9%\x0eV-$#'8!!/'%SC#'%\x88!C9-$#!8!YD-&5')#&#$%\x06\xdfM!0\xa7&!)%!*2#&#$V-!#$#&4%$R-!#'%\x88!C#'%SC9-!#.%\xdb!C#.%\x8d!C9-!$,#&%$+/!#$d-!',#!#",
"(+8!!%#C-&#$#!%&+/!C-!)5&)#!#$d-!#!#(+8!!%H4%?&9%<V-!#&D-&#&#(+%&4y!!/!%!\x8f#!%\xc5!4%?&9%\xc1&R9*2)#2W)%&)\xbe'$<J&\x11f!%04/(S!$,$,$,$,#$D-!#$%&4*'%$*2#&%$+/7*3$,$,#&g&!/.%\x18?'4T$(!&)#'%(R-&#$%.4*'#&%=+*3#&L&$*5%&*25')#'#.d-&)#!%!6$3#!U:::::&A$!5$)#.\x1c*5#'#.4*'#7#.%&;+*3%!*2)%M!%30\x10$/<D(,%",
"3%M!0w$!)#<#5A'3#<#76$(#<#26$!#(%&6$5#(#<6$3#(%(6$($,#'D-!%Y*2%&*&',#'%&4*$%$*=#3%$+/)*.$,$,$,#3g&!/7%\x18?'4T$$!&)#$%(R-'#'%.4*$#3%=+*.#3L&$*5%&*=5&)#$#7R-$#7\x1c*5#$#74*$#)#7%&;+*.%!*=)#(1$(#&G(,#(%(+#&%&%3%00\x98&#(1$3*<)#2#<+/'#5A'!#'%(4#)6$!#'%34#=6$!#(#&%&+/&6$5#2%0+*2#.*3#$/'-!))#!#(1$56$3#!#",
"(L$(A$!)#(%0+S!)\x10'&7Jf!%04/.S!$,#$D-!#$%'9*2#$%(d(,#&%y+*'#$%\x88???!9*3',#'1$!#'%541$!#'%Y41$!#'%S41$!#(++++*(#'%H+*'#3#7%(+/7C-!)#2D-&)#7%5O#&+%3+*'',#'1$!#(+*(#'%5+*'#2%&4/2-!))#(%$;*'$,#(%????'V-!#'%\x88???7V-!$,#'D(,%(*2%!*(5&)%(*<#'%(0\x10$/2D-&)#.%!6$5#.#26$3#.#(6$(#$(,#$%5O*7#&%(+*'%!*(',",
"#'1$!*$$,$,#'%(+1$!/&#.1$(#(4V(,#.%(+#(#&%(%(0\x98&#.1$3*2#.1$5*(5&)#&D-&)#2#(%$;+#$#&%$;0Lj)#.#&#(+/(6$5#'%5+*'#7%54/7-!))#!#.1$56$3#!#.L$(A$!#.%0+S!W)#<#'0w$!)\x90'&'Jf!%,+/'S!#'U!A!\x99#'U!A'H$,$,#&%-V-!#'%H+/(#!#&0Lj#'%0+#(#&0\"#&%-G-!#'8!0%&9D-!#&#(+#'8!eK!!#'%^+#(#&%&+0H#'8!^%&C-!#'8!*%6R-&)#'",
"%!K!^)#$#'%^+0\x90&$,$,#&D(,%&*(5&)#&%&0\x10$/(D-&#(#!#&0Lj)#&*!',#!(,#!%&4/!#(+/.%_#.8!!/.%&4#.%HGI/.K!!#.%?&9%_G-&))#'U!A!\x99#'U!A'H$,$,#&%-V-!#'%H+/!#(#&0Lj#'%3+#!#&0\"#&%-G-!#'8!3%&9D-!#!#&+#'8!<K!!#'%/+#!#&%&+0H#'8!/%&C-!#'8!g%\"V-&)#'%!K!/)#$#'%/+0\x90&#&(,#(#&0\x02&)#'%,4S!W)%&#&0w$!)\xb9'$.",
"J&\x11#$8!!%H4\x1cU?&\x19U=\x11#$8!&%H4\x1cU?&\x19\x7fU=\x11#$8!$%H4\x1cU?&\x19\x7fU=\x11#$8!'%H4\x1cU?&\x19\x7fU=\x11#$8!(%H4\x1cU?&\x19\x7fU=\x11#$8!.%H4\x1cU?&\x19\x7fU=\x11#$8!2%H4\x1cU?&\x19\x7fU=\x11#$8!7%H4\x1cU?&\x19\x7fU=\x11#$8!3%H4\x1cU?&\x19\x7fU=\x11#$8!<%H4\x1cU?&\x19\x7fU=\x11#$8!=%H4",
"\x1cU?&\x19\x7fU=\x11#$8!)%H4\x1cU?&\x19\x7fU=\x11#$8!5%H4\x1cU?&\x19\x7fU=:\x0c%:~\xb1\xf6(+*'#&1$(*(%!*$#&1$3/.*&$,$,$,#.T$$&!)',#&%&u/2#$+/7#$#'#(#7%';+1$(VI*$#&#24/&%&V-!))#$#'#(#$%';+1$(V+*&)$,#&#.d(,%!*$5&)#'#(#&%';+L'!/3U#\x09\x0cG*$#3\x0c*&)#!#&6$(#!#$6$!)\xd7'$3J&\x7ff!%04/$S!$,$,$,$,$,#!1$",
"!%&4T$&(!)#!1$3*&#!1$(%!*!#$%!6$5#$U::::0A$(#&#$%(+00#$1$3*.#$1$5/(D(,%&*&5')',#!#.+/'8!!/7%<4/&%\x17r%!%&#&;%\xc6::(9ID(,#(#.+%&4*&$,',#&#2+8!!%<4/3%\x17V-&%&#3;%\xc6::(9D-&#2%&4/2#(+#!C-!)%&*&5.)%!*&#(#2+%(4#!C-($,$,#7%\x1f4T$!&2)#'%&+8!!%\"4%?&9%2d-.#'%$+8!!%H4%?&9%=R-(5.)#'%&+8!!%HC-(#'%$+8!!%H4",
"%?&9%=R-'5()%&*&#(#!%&+/!C-!)5$)#!\xd5'3/<#<\xcc\xb1\x83!!!!!!!!]-$#<\x83!!!!!cn,b#<\x83!!!!!k\x90,\x149*&5$)#'%'+8!!%H4%?&9%=R*&)#$1$(/!D-!#.#!0\x02&)#$%0+S!#&)\x85'&(J$,#$%0R(,#!*'5&)$,#!#!%!#!4%'9/.+/(d-!#!*'#.(,#.*2',#'#&K!!#'%&+*'#2%&4/2-!))#.%&4%7R-!',#'#&K!!#'%7+#&K!!#'%2+#&K!!#'%.+#&K!!#'%(+",
"#&K!!#'%'+#&K!!#'%$+#&K!!#'%&+#&K!!#'%3+/'#(C-!))#(#$#.4/$%\x7f9+/'#(V(,#&%?&9%\x12\x00o3O*.',#(#.6$!#(%(+/(#'R-!))#$%'9*$)$,#'#$#'+/.d-!#$%79/((,',#'#&K!!#'%&+*'#(%&4/(-!))#$%&4%7R-!',#'#&K!!#'%7+#&K!!#'%2+#&K!!#'%.+#&K!!#'%(+#&K!!#'%'+#&K!!#'%$+#&K!!#'%&+#&K!!#'%3+/'#.C-!))#!)\x91'&.Jf!%#4/'S!%\x9c",
"\x91q!*.%I*($,$,#!D(,%I*2%\x9c\x91q!*!5&)#!1$!(,%\xa9\x91q!*!%\x9c!*25&)#!%J6$!#!%34/2#21$!%&+/76$!#7D-&#!%(+*7)$,$,$,#&(,#&1$!/(%\x18???7r-&%\xa9\x91q!*.%\x9c!*()#'#26$l#'#!6$Y#'#76$^#7D-&$,#'%^+/!1$!D-!#!1$(/&#&1$!%&+6$!#!1$3/&#&1$!%&4/&6$!#&-!#!%3+0\xf2&)%!*!5&)#&#(%&+6$!#&%34/(#(1$!%&+/.6$!#.D-$",
"#&%(+*.#7-&#'#(6$l#'#&6$Y#'#.6$^#'%^+0\x80$%!*.)#!#.#!I/&%&#&I#2#(#!I%!#&I0\x8b$!)#'#26$0#'#!6$5#'#76$3#'#(6$l#'#&6$Y#'#.6$^#7#.#$0u#&#&1$!%&46$!#(#(1$!%&4/&6$!#&D(,#'%l+0\x1a$)#!#!1$!%&+6$!#2#21$!%&4/!6$!#!D(,#'%0+0\xf2&)#'%#+S!W)!)\xe5'&7Jf!%#4/(S!%,*.$,$,$,',#.D-&#(%&+/2#&#$#'#.%\x80wM!+1$!e'!#(8",
"!&/7%'G(,#2#&#$#'#.%hwM!+1$!e'!#.%3+*.#(8!&/7%'G-&))#(#(L!7A!z#(#(L!$A'0#7%$C-&#!%$K!!5$)#!%$K!!5&)#(8!W*'#&8!/*$%!*2$J%!#7-!j%!#'%&C-!j%!#$%z4%?&9%\xc3&V-!j#&0Q%&F)*.#&8!3/3#&8!f%&C#&1$(/<#$%!#$%^rI%?&9C9/$#3I*=$,#3%!C#$@D-!#<%$R-!#&1$!#<+%$48!!/$%\x08!C#$%K4%?&9%\x91&R9*2)#!#(L'0A!&#!#(L!zA!2#!#=K",
"!\xca#!#'K!0#!#.K!W#!#2K!T#!#7K!!#!#&L!IA!\xb8#!#&L!\x0bA!\x0e#!#&L!TA!e)#(%#+S!)\xb4'&(J$,$,#&%:$d(,%\x15*'#&%:::3R-&5$)$,%\x06k[!1$!/$%&#&%'u;/(9D(,%\x06k[!#$#(@6$!#&%\x08&9%\x1d\x86[!+/$*'5&)#&%\x08&9%\x0d\x8a[!+/&%h&+*'#&%~&+1$!*$)#'#!6$3#$#!6$5#!#'6$5#!#$6$3W)#&%\xca#&%3ux/$4u%&9#$%&;@%\xbfF*')",
"#!U!A$0#!#'6$l#'%$;%\x0d\x8a[!+*$$,%&#';/(%\x9dk[!1$!9D(,#$#!6$!#!#$6$Y%\x9dk[!%\x9dk[!1$!#(@6$!5&)$,$,#&#$1$!/(1$(%s9G(,#(*$5&)#&%\x0e#'%&u4%!#'%\x15CI;*'',#(#'%\x92u%(9+/.1$0/$D-$#'%&;*'#$*(#$1$(%s9#&C-!))#$1$3/&#!6$5#$#!6$3#!%!6$Y#!#$6$5#!#&6$3W)#.%0+#!6$!#!#(6$Y)#!#!6$5#!#!6$3)?$$.J&\x11$,$,#&%$",
"R-!$,$,#!L'3/3#!L'!\x01/.D(,%$*'#&%$G-&#!%0+*(',#3#(L'!/3\x1e-$#(%3+*(#&#'%&+/'C-!)5$)%$*'#&%$G-!#!%0+*(',#3#(L'!/3\x89-&#(%3+*(#&#'%&+/'C-!)5&)#&#'C-$)#.D-!#!#&%';+*$%!*(#&%&u/&%&C(,#&%&9#&%\x18??\xa09*7#$%34*&#!*'',#&L'!*3#&#'L'!A'!#'#3A'!#$#(%\x18???&F%';+/2L'!*3#2#'%3+/2L'!A'!#2#3A'!#&%04*&#'%0+",
"*'#7#(%$+/(C-!)D-&)#!#(%';+/!L'!*3#!#$#(%JF%';+/!L'!A'!#!#3A'!)W)#!#&%!#&%&@x%&;%\xbfF#$0-)\xb9'&7Jf!%,+/(S!#(%&>&\x20#(#&6$Z#(%!6$\"#(%&K!H#(%#6$y#(#&6$1#(%!6$S#(#&6$##(#!6$l#(%#6$Y#(%0+#(%Y+0U$,#(1$0/&D-!#(1$^*!#'%$;*<',#!#&+*=#<*!#$*'$,',$,#&#=G-!$J#&y!!/.%!\x8f(,#.%?&9*.#&%&+5&)#&8!&%\xa09*2#.%\x15",
"9*7#.%pr(,#7%2;#2@*.#&%$+5&)#&8!$%\xa09#2%2;@*2#.%`R(,#2#7%5;@*.#&%'+5&)#7%t;%::\x07!9#&8!'%\xa09#2%2;@@/.%::\xa4!G-&#&%(+)*&#!D-$#!%(4*!#'1$!*7#'%(+*'#.#7G-&5$))#!-!%&*35$)#(%3+#(%Y+0U#(1$5*!#(1$3/&-!))#(%,4S!#3)\xd9$&.J$,#&%\xe9?\xfa%0#!#!%0rI/!4d-!#!%0#&%)+%s9#&%)RI/(+%5+0)/$D-!#$%34*&$,#!%&4/'#$",
"9D(,#&*!5&)#$%(4/.1$!/2%s9#$#'+%!#!49%34/$#!%!#$#&4%0rI+/!#&4/$4*'#2%'9(,#!#'#!1$(%&9@%$@6$(#!#'+/'#'1$(%&@6$(#.#$#.1$!%&9@%$@6$!#&#$+/'#'1$(%&@6$(#&#$0@5&)#&1$!*&#!#'6$(#!#&#$+6$!)$,#!1$(/&%'9D-!#&%s9/$#(%0+r-!#!#(#&%&9@%$@6$(#!#(+/&#$#(4/(%'@6$(#!#$+/$#$1$(%&@6$(#&#(0@)#!%3+*')#')\xc4'$'J&\x11f!%,",
"+/2S!#2%l+#$#'#(#.0y%\x12:::s*(#21$l/'%::::sG(,#2L$#*<%::::s*()$,#&1$\x89/$%\x12:::sG-!#$%::::sG-!#$D-!#&1$\xb6#$%';0\x02&)#&#<A$\xb6#&#(6$\x89$,#'%::::sG(,%!*(%:3*&5&)#21$S*(#21$#*.#28!1*$#2%!6$y#2%Z+#2%y+0\xd7$#21$\x20*&$J$,#21$Z/7(,#$%$;/$1$\x06\xa7%*3#$1$\x9d\x08%*$#2#&6$\"#2#76$H#2%0+#3#$0\xcd$",
"#21$^*$#21$0%&9D(,#2%\"+/7%\xcc\xbdM!%'0G#$0\x1b$#2%3+#.#(0\xcd$#21$5*$#21$3%&C-$)#&%o3d(,#&0!)#$*&)%&5&)#7%n\xbdM!%.0G#$0\x1b$%!)*(#'D-!#.#'0\x02&)#!#&6$(#!#(6$!#2%,4S!)\xf3$&.Jf!%04/3S!$,$,#$#'d(,#$#'4%'d-&5$)#'#$#$%okM!0\x00&!)#&#'+/(g!!%\xb7i!F#(%$+8!!%{F@-!#'%'+/7*($,$,#$#7r-!',#&#(+8!!%H4%?&9%",
"<V-&#$#(%&+/(C-!)5&)$,#$#(d(,#&#(+*.#$#(C(,#.8!!%gG(,%|\x0cM!*25')#$#(4*2)#2%'R-$#.g!!%\x8a\x82!F#.%$+8!!%\xc1!F@D(,%\xc3\x0cM!*25$)#2%.R-$#.1!!%\x8a\x82\x9d\xa8'F#.%(+8!!%\xc1!F@-$%\x88\x0cM!*25&)#(#$#$%\x85kM!0\x00&!)%&*.#(#'4%74%&V-!#21$(#(+*75&)#3%3+#&#$#70\x0a#31$3%&9*.)#!#76$(#!#.6$!#3%0+S!)\x81",
"'$.J&\x11f!%04/&S!#&%~\x18q!L$!A'3#&%h\x18q!L$!A'!$,$,$,%\xa6\x8a[!8!!%&4T$!$&)%\xa6\x8a[!%$K!!%~\x8a[!1$!/!D-!%n\x8a[!1$!/((,%\x85\x8a[!1$!/!%3+*'#!L'!UJ\x81U:\x12\x00o\x09hnM:J\x19*.',#.\x04(,',#'/$%3+*'#!%i!4*!#$L'!U:\x12\x00o\x09hnM:J\x19/.U:\x12\x00o\x09hnM:J\xe3-!)#.U:\x12\x00o\x09hnM:J\x81*.)",
"#!#.\x95\x0c%'u%;O+%(41$!/$%o3d(,#$0!)#.U&\xd2#.\x19*.#(%&4/(-!)%~\x8a[!1$!*!)#!#!%5O%}+%s9/'+%<+/$D-!%\x85\x8a[!1$!#'4#$0\x02&)%h\x8a[!%!6$!%\x85\x8a[!#&L'!A$!%\x1a\x8a[!#&L'3A$!%\xa6\x8a[!%&K!!#&%0+S!W)%n\x18q!%\xf2!%i\x18q!0~$!)\x82$$.J&\x11#&%$;%'@\x1c#$\x1cU#\xaco*=#!1$!/&#!1$3/$4%&r(,#!#$%$%(%",
"(0\x98&#!1$3*$#!1$!*&)#!#$%$+/.6$3#!1$(/7#$%$;+#=A$!$,$,#&#.4#(R(,#!#.#(%(%(0\x98&#!1$(*7#!1$3*.5&)#(D-&)#(%'9*&#(%&4%'d(,#(%\x209*3#7#.%$;+*(',#'#2+/<8!!*$#(%(+#<%&+8!!6$!#(%3+#<%$+8!!6$!#(#$6$!#(%5+#<%'+8!!6$!#(%0+*(#3#2%(+/2C-!)#.#2+*.#&D-&)#&#.+#'#2+*(#7#.%$;+*$',#$#(8!!6$!#(%&+*(#$%(+*$#&%&4/&-",
"!)*.)#!#.6$3)\xe1$&<J$,$,$,#&1$5/(#$%&+R(,5&)#$#(4%&+*2#&1$3/5#$%(;+/=*&$,$,$,$,$,',#.#2+D-&#$#.+#(d-$#&%3+*3#&%(+#&1$!*7#&%0+*&#.%&+*.1$!/<#31$!/3+#7#=1$3/)+4#'R-!)#$#.+/&%&4*25()#(%&4*2#(D-&#$#(d-$%!*.#(*&#5#2%(;+/71$(/<#71$3/3+#71$!/7#=1$3/)+4#'d-'5()#(#$#$#(RI#(%k\x10M!0\xa7&!)#2%!%k\x10M!0\xa7&",
"!)#$#(%\x0d\x10M!0\xa7&!)#(#2r-&#$#(d-$#3#<+#7#)+4#'G*.)#!#&6$(#!#.6$!W)#2#(%k\x10M!0\xa7&!)#$#(%\x0d\x10M!0\xa7&!)\x8d$&2J#&1$(*.#&1$!*$#&g&3*&',$,$,#&%??'9(,%!*'5&)#$#.G-&#$y!!/&%!\x8f(,#$%&+*$#&%?&9*&%!*'5&)#$8!&%\xa09*(#&%\x159*'#&%pr(,#'%2;#(@*&#$%$+*$%!*'5&)#$8!$%\xa09#(%2;@*($J#&%`R(,#(#'%5;@",
"*&#$%'+5&)#'%t;%::\x07!9#$8!'%\xa09#(%2;@@*&#$%(+)*$#&%??'r(,%!*'5&)#&%?79%:\x0dJ@*'#&%::\x887+%=u%:wJ@*&)#!1$3/(#!1$!G(,#!#(#.#$4/2%'Q/7%$%&#'I+#2#7%'OC+%$%$0\x98&)#!#(%&+6$3#!1$(#(%&;+#&>&!#'*&5&)))\xad'&.J$,#!8!3/(%(V-!#(D-!#!8!</&D-!#!8!=/.D-!#&%$V-!#.%(V-!$,$,$,#(#!8!//$%!#$%zR/$I/'r(,#'#(4/'%?",
"&9#&R-&#'#&4/'%?&9#.R-$#!%T+%&#$I/!#(+*'#&%&G-'%!*$#'8!!%\x88&9%HG-'5()%\x10\x08q!%}%w\xb7M!0~$!)%\x10\x08q!%}%M\xb7M!0~$!)%!#.#'%?&9%\x06\xb7M!0\x00&!)#&#'+*&$,$,$,$,#(%&4T($&'!')$,$,$,#!8!!%\x1f4T$!&.)#!8!&%_G-&5()#!8!&%HC-')%&*$$,#.%&4T$(!')#&8!!%\x88&9%HG-'5$)#!8!!%\x88&9%HC-&)%!*$#.%(C-&$,$,#&8",
"!!%\x1f4T$!&')#&8!&%_GW)#&8!&%HGW)%!W)#$)\x9d$&-J#&8!5*'#&8!)*(#&8!=*.#&8!<*2#&8!3*7#&8!7*3#&8!2*<#&8!.*=#&8!(*)#&8!'*5#&8!$*-#&8!&*T#&8!!*W#!1$3/&#!1$!G(,#!0\xb5&)#!#&%&+6$3#!1$(#&%';+#$\x1c#W%H4\x1cU?&\x19U=\x11#T%H4\x1cU?&\x19\x7fU=\x11#-%H4\x1cU?&\x19\x7fU=\x11#5%H4\x1cU?&\x19\x7fU=\x11#)%H4\x1c",
"U?&\x19\x7fU=\x11#=%H4\x1cU?&\x19\x7fU=\x11#<%H4\x1cU?&\x19\x7fU=\x11#3%H4\x1cU?&\x19\x7fU=\x11#7%H4\x1cU?&\x19\x7fU=\x11#2%H4\x1cU?&\x19\x7fU=\x11#.%H4\x1cU?&\x19\x7fU=\x11#(%H4\x1cU?&\x19\x7fU=\x11#'%H4\x1cU?&\x19\x7fU=:U#\xacoU::::::\xb0\x9d\xb2!\x7fA'!)o'&(J$,$,$,#&%:$d(,#!1$Y*'$,$,#!#!1$5/&G(,#",
"!%^%0#!1$^/&I+1$!/$-&%!*&5$)#!1$3/$#&6$5#&#$6$35&)#!%^+#!%0+#&I*(',#(*.#$/&%^+#&%0+#&1$^/$I*(#&%^%0#$I+1$!/$-!)#.%!6$!)#'D-$$,#!1$l/$%$;%\x0d\x8a[!+/(1$!#!C(,#'1$0#!G-&#'#&6$^#&-'5()#(#&6$!#&D-(5$)#'#&6$0#&-&5$)#!1$5/$#!1$3/!C(,#!#$6$5#$#!6$3W)%\x06k[!%\x06k[!1$!%\x11#&%'u\x0a96$!W)#&#'6$Y#!1$0/$(,#",
"&#$6$0#$#&6$Y)#!1$^/!D-!#&#!6$^#!#&6$YW)W)%\x9dk[!%\x9dk[!1$!%\x11#$\x0a96$!)q$&5J$,#$D(,%3*.5&)#&#$+*T',#&#7+8!!%&4/5%?&9%$d(,#$#7%&+/7C-&))#$*<%3*.#&*3',#38!!/(%&G-&$,$,$,$,#=/-%&+/=#$d-!#&#=+8!!-!%&*'',#'#<G-&#'#3+#'%&+*'8!!/)D-!)#(%2C-!%(*'#)%'V-&)#(%.V(,#(*'5$)#(/'%(R-$)#5%?&9%&V-!#7#-r-&)#-#2#",
".%?&9/(%3G#'#(V@#'#(G#5%?&9%$R9@/(I*2#'#.#(I*.)#<%&4*<#3%&+/3#TC-!))#!#26$!#!%$#.%?&9/!%.V#!%3GIK!()\xd7$&7J$,$,$,#!8!3/'D-!#!8!<(,#!8!=D-&#!8!)D-$)#!8!/*$5$)#!8!/*$%&*&5&)#!8!/*$#'%'4%?&9%.R/&-!#$%z4%?&9%|&R-!%!*&#'%$C-!#!8!T%\x18&9%HG*&)#!1$!*($J%!#!1$(/.%$R-!j%!#(#.+%$48!!/7%\x08!G-!j%!#7%H4%?&9%",
"=R-!j%&#(8!!%HC-!j%!#'D-!j%!#!8!<D-!j%!#!8!=D-!j%!#!8!)-!j#!g&3#!%=+8!!%0;@%\x00\x80(G)*!#&D#$%<C@(J%!.#.D(,#!W)#(#.+%&48!!%\x08!G#!@)%&9)\xf3$&.Jf!%#4/(S!#(%2+#&#$0t$,$,$,$,$,$,$,$,$,#(8!2%(4T$&!$)#!%!K!!57)%j*$#(8!7%$4T<$!!!!!!!&!)#&1$#/2%\x03O*3#&1$l*&%!*$#2%&G*7$J',#3#$/.G-.#&#7-&j#.%\x03+*$#&#.",
"+%0+8!!-!)#&#$+%\x034)*7#&#.+%\x03+*$#3#.4%\x034*&#2%&G*.',#.-'#&D-'#&%\x034*&#$8!0#$%\x03+*$-!)5')%l*$)#!%(K!!#!#$K!&5')#&-!#(#7%e+%&#78!\\/&%zR/$I#&%!#$I0\"#(8!!-&)#!%o(>&!5&)#(8!&*&#(%&6$Y#(#&K!\x15#(#(%\x15+6$^#'#(%^+%&0\x05#!%!K!!)#(%#+S!)\xa5$$)J&\x11f!%04/'S!#'%!6$3#'U:::::&A$!$,$,#&1$3/7D(,%",
"3*$5&)#7%';*)#&1$(*5%3*3',#7#24*<#)#2%';/$4*=#$#5+/$L'!*-%!*.',#$L'!#-\x81U????W\x89(,#.%&+*.#$%3+*$#=%34/=-&))#.#<V-$#.%&V(,#'1$!#(G(,#'0\xb5&#'1$(*3)#3#(%';+#2\x1c#-U#\xacoA'!#'#(%&+/(6$3)#.#2+/2#7R-!)#'1$(*$#(%$R-!#(%zd(,#$#(#'%W+0E5&)#$#(0\xb3&)#!#&6$0#!#'1$!6$3#!#$6$(#!#$6$!#!#$#(%';+6$5#'%0+S!",
"W)%!#.#<%\xa4\xadM!0\x00&!)|$$<J&\x11f!%#4/$S!$,#&8!\\%=G(,#$%\xc8wM!8!!K!^#$%\x80wM!g!!>&t#$#&L!e/)A!z#$#&8!\x0eK!\x92$,$,$,#)\x0c/&%H4%?&9%<V-!#$8!\x0b/'%H4%?&9%<V-!#$8!\x17%H4/(%?&9%<V-!#$8!Y%H4/.%?&9%<V-!#$8!\x0e%H4/2%?&9%<V-!#$8!j%H4/7%?&9%<V-!#$8!I%H4/3%?&9%<V-!#$8!l%H4/<%?&9%<V-!#$8!\x92%H4/=",
"%?&9%=R-&)#$%!K!(5&)#$#'#.+#7+#<+#&#(+#2+#3+#=+%'O+%\xd9!+%?&9%=`8!\x00\xb9,K!\xb8#$%(+#$%t+%-0H)#!#$L!=A!2#!#$L!(A!!5&)#!%!K!!)#$%#+S!)h'&$J#!#&+*$$,$,#!1$(/'%&9-!#'%$9D-&#!1$!/'#&+*&#!#'4/!%ik[!1$!G(,#$1$(/'%'9%'C-&#$#'%\x1196$(#!#&%&@6$(%\x13k[!#&6$!#$#&6$!5$)#!#'0O)$,$,$,#$1$(/'%$9D(,#$%\x82k[!1",
"$!G-$#$%ik[!1$!G-'#$#'%s9/$0O#!#&#$+/&%&@6$(#!#&+#&6$!#!%ik[!1$!C-&%\x13k[!#&6$!W)#$#'%\x1196$(#!#&%&@6$(#!#&+#&6$!)#!#&0mW)%\x82k[!#!6$!%\xa5k[!%\xa5k[!1$!#&+/&6$!#!#&%&@6$(#!%ik[!1$!C-&%\x13k[!%!6$!%ik[!%!6$!W)#!%\x13k[!1$!#&+/&%&@6$(%ik[!#!6$!%\x13k[!#&6$!#!#&+#&6$!))\xbe$&(Jf!%04/'S!#$%\xb1\x8c2",
"R(,$J%!#$D-!j$J$,$,$,#&1$X/.g&$/&%\x18?'4T$&!$)%!#$%.R-'j)#'%!6$5#'U::::0A$(%&5&)%!#$%&4#&R-&j#'%!6$5#'U::::0A$(#.%(+#&#'%(+00#'1$5*(#'1$3)#(0\\%???79*(#'1$(/&(,#'1$3#&0\x02&)#(%3u*2#(%0u)*&#!%!6$!#!%,4%!%\xc2!0\xddj#!%\xc8&+#&K!!#!#(%?&9#2%3;@>&\x80&#!%!6$\x20#!U::::M!A$\"#!%!>&H#!%!6$y#!U::::0A$S#",
"!U&A$l#!U!A$^#!U::::M!A$5#!U&A$(#'%0+S!W)%!#$%n\x8c2%\x09\x96M!0\x00&!)h'&2J$,#'/(#$d-!',#&#(+8!!%H4%?&9%<V-&#$#(%&+/(C-!)#$*()$,#(#'4%'4%$V(,5&)#'%0+*<#'%'+*(#$#'4%'4*2',$,#$#(r(,%!*35&)#7#&#(+8!!/3%H4%?&9%=R+*7)$,#$#(R-!#2%$R-!#&#(+/'%&+8!!%\x8d!4%?&9%\x0eV-!%&*.#'8!!/'%SG-$#'%\x88!G-$)#(%&+*'$,$,",
"$,#3%#4T\xdd!&&!!&&&&&!&&!!!&&&&&&&&&&!&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&!!&&&&&&&&&&&&&&&&&&&&&&&&&&&&!&)#'#<R-&%!*.5')%!*.#3%H4%?&9%<V-$#7%$V-$#'#<d-$)#2%&4*2#'*(5!)!)#!#(6$(#!#.6$!)\x1b$&(Jf!%#4/$S!$,$,$,#!8!3D-!#!8!<D-!#!8!=-!#!g&3%o3C-!#!1$!*&#!1$(/'%7r(,#'D-$%&*(#&8!!%8G-'#'%&G-$#&8!&%8G-'#'%",
"$G-$#&8!$%8G-'#'%'G-$#&8!'%8G-'#'%(G-$#&8!(%8G-'#'%.G-$#&8!.%8G-'#'%2G-$#&8!2%8G-'5$)#$%8#&#'0o&%&*(#$1$!%&C-&5$)#!1$(/&D-&#!1$!#&+%&48!!%\x08!C-&)%!*(#!8!/%3C-!#$%wi!>&\x0b#$#!L&TA&Y#$%3+#$%\x0b+%=0H#$8!3*()#$%#+S!#(%&9)\x9d$$7J&\x11f!%H4/'S!#$%\xb1\x8c2R(,$,#$D-!#!%\"+*<#&1$X%$+*&',#$%&4*(%$*.#&%$",
"+/3*7$,$,$,#&g&!/2%\x18?'4T$$!&)#(%(R-'#$%.4*(#&%=+*7#&L&$*=%&*.5&)#(#2R-$#2\x1c*=#(#24*(#3#2%&;+*7%!*.)#'#=A'0#'#36$5#'#.6$3#'%Y+#!#'%3+0\x15%!#'1$l%-O#'8!#%.G/&I/.(,%&#'1$Y#&I*&',#'#&L!.A!\x92#'#&L!!A'Y#<#'%Y+#!1$,04#&%-+*&#.%-4/.-!))#!#!1$,%&+6$,#7*&#(/$-!))#'%H+S!W)%!#$%n\x8c2%\x09\x96M!0\x00&!)",
"\xbb$&'J$,$,#$#'d(,#$#'4%'V-&5$)#'#$#$%n\x0cM!0\x00&!)#&#'+/(8!!%_C-!#(8!&%AC-!#(8!'%{C-!#(8!$%\x18&9%ZC-!#'%'R-!#(%'4/(g!!%\xb7i!F#(%$+8!!%{F@-!$,#'%(+/(#$d-!',#&#(+8!!%H4%?&9%<V-&#$#(%&+/(C-!)#$*()#(%&+/.*'$,#$#.r-!',#&#'+8!!%H4%?&9%<V-&#$#'%&+/'C-!)#$*')#$#(r-!#&#(+8!!%gG#'#.V9*2)#!#'6$(#!#26$!)\x98",
"$&(Jf!%H4/(S!#(%Y+#$#'0\x15$,$J$,$J$,$,#(8!#/$%.C(,#(1$l*.#(1$Y*'#$%(C-&#.-$#(8!**'%$5.)#!%'K!!5.)#'#.%-O+/2#.-&j%!*.5$)#'#.%-O+)*2$,',#(%0+#&#'0\xdc#(1$^*$#(1$0/.%&9-&#'%-+/'#2C-!)#2*'%!*.5&)#'%-+*')$,#.%&C-!#'#2G-!#2#'4%-Q*2',#(%3+#&#'0\xdc#$#(1$5/7#$#7RI#$#(1$3%&9I*$#'%-+*'#2%&4/2-!))#.%JF%&9)*&#",
"!#$6$(#!#'K!&#!#&K!!)#(%H+S!)\xb7$&3J#&#$%';+*=#!1$3*'',#&1$!*3$,$,#&1$(/$#!1$!#'4V(,#!#'#$%$%$0\x98&#!1$3*'5&)#$D-&)#$%'9*.#!1$(*<%!*(#$%&4%'d(,#$%\x7f9*2#<#'%&;+*$',#$#(#3+/78!!>&!#$%$+#7%&+8!!>&!#$%(+#7%$+8!!>&!#$%2+#7%'+8!!>&!#$%3+*$#2#(%(+/(C-!)#'#(+*'#.D-&)#'#.+#(#3+*$#<#'%&;+*'',#'#$8!!>&!#$%",
"&+*$#'%$+*'#.%&4/.-!)*')#!#'6$3#&%3+/&#=C-!))\x1d$&.Jf!%04/'S!#&#$+*7$,$,$,',#$D-&#&%&+*.$,#&y!!/(%!\x0f-!#(%\x8d!4%?&9%jR-!#$%&4*$#.*&#(%H4%?&9%<V-&))%3%&0\x10$/2D-&#2#(K!!#'%&6$5#'#26$3#'%36$(%&*$',#.#7C(,#.%&+*&$,#.y!!/(%!\x0f-!#(%\x8d!4%?&9%jR-!#&*.#(%H4%?&9%<V-$)#'1$(#$G(,#'%(+#$%&%&%&0\x98&#'1",
"$3*2)#$#2+#(K!!#'#$%&+/$6$5#&*.5&))#!#'1$56$3#!#'L$(A$!5$)#!%!6$3#!U::::0A$!5&)%&%30w$!)#'%0+S!)\xa4$&3J$,#&8!3%&9-!$,#&1$(/((,#&1$!/.#(%$;+*3',#(*'#.*2%!*$%!*7$,$,$,',$,#2#7+/.1$!/(%?!V-!#(%K4%aV-!#(%\xb5!9%\xaf!4%\x14R-$)#$%&+*$#2#7%(+/7+#3C-!)#&%&K!3%\x9d\xf0M!%\xf6!#2#'0]D-&52)#&#'%&4/<#$4/(6$(#",
"&#.%(+/.6$!#$D-&%\x9d\xf0M!%\xf6!#2#$0]-&#$*')#'%$;/&%(0\x10$/$D-'#$#2#&0L*&#!#'6$3#!#&6$(#!#'6$!W)#'%$;#74#.+%(4*3#$#<C-!))#&%&K!35&)%(#&0w$!)#!%::::s6$!)\xbb$&3J#!1$!/&(,#!1$(#&%lO0\x02&)#!1$0*$#!1$^/7(,',#$#.%1O+/21$(*'#21$3/((,#'*&',#&1$!/3(,#&%(+1$!#30\x02&)#&%5+*&#(%&4/(-!))#21$!/&(,#'#&%5O0\x02",
"&)#.%&+/.#7C-!))#!1$5/&(,#$#&%1O0\x02&)#!1$l*'#!1$#/((,#'*&',#&1$!/$(,#&%(+1$!#$0\x02&)#&%5+1$!/$(,#&%0+1$!#$%$;0\x02&)#&%l+*&#(%&4/(-!))#!1$Y/!(,#'#!%lO0\x02&))\xd7$&2J#!%5O*&$,$,#!%\xbc\xf6\xbc\xf6!V-!$J#&D(,%(*'%!5&)%(*$#&%(0\x10$/'D-&#!)*.$,#!D-!#!%'9*$#!%(d(,#!%\x88???!9*2#'*&',#&U::::#A$!#&%1+",
"U$A$!#&%#+U!A$!#&%Y+U::::#A$!#&%0+U$A$!#&%3+U!A$!#&%H+*&#2#(%(+/(C-!)#$D-&)#'#(%5O+*&',#&U::::#A$!#&%3+%!6$!#&%5+*&#$%&4/$-!))%Y%(0\x10$/&D-&#&#!6$^#&#'6$0#&#.6$5#&%!6$3#&U\x12:::0A$!#&%3+W)#$#&0w$!)%(%Y0\x1d$!)\x1a$&.J$,#!1$5/$#&V(,#!1$3#&%(;+/.8!5*2#!1$!*'#.1$(/$*&$,#$#!1$(/!d-!',#&#'+8!!%#C-&#!#&",
"%&+/&C-!)#!*&)$,#2-!#$#.1$!/$4%(d-!#!#$r-$#$#'+8!!%H4%?&9%=d-!%!*$#!#&V(,#&#'+8!!*$)#$%Y;%Ya%!\x8f(,#$%\x8d!4%?&9%\x0eV-&)%!*$#!#&%&+/&V(,#&#'+8!!*$)#$%Y;%Ya%!\x0f#$%\x8d!4%?&9%jR@*()#(W)#&#$%h\xdfM!0\xa7&!)#$#!%n\xdfM!0\xa7&!)\x9a$&(Jf!%04*'$,#&8!//$%!#$%zR/$I/(%\xb89%5C-!$,#&%T+%&#$I/&8!!%_C-!#&8!",
"&%AC-!#&8!$%\x18&9%ZG-&)#(%&4/.%&9*2%!*$%!#.%T94*.#&#(+/(%&48!!%!*&',#$#&#(+/$%$48!!%H4%?&9%'O+#$%'48!!%H4%?&9+*$#.#&%$4/&C-!)#2(J#'%'6$3#'%3+%!#&4%&9%$;+1$!#&#(+%$48!!%H4%?&9O#$+.#$)%=`8!\x00\xb9,C-!#!%$K!T#!%\x12=>!!W)#!%'K!!)\x9d$&'Jf!%,+/'S!#'%!K!5#'#$6$3#'#&6$(#'%l+#'%(+0\xfa$,$,#'1$l%::::sC(,%",
"H%(0\x10$/(D-&#(#'1$S6$3#(#'L$lA$!#'%&6$Y#'#(6$^#'%(6$0#'#'1$56$H#'#'L$(A'1#'%\"+#'%1+0\xfa#'1$\"%::::sC(,%5*&%&*$',#'1$0#$G(,#'%0+#$%&%(%50\x98&#'1$^*()#&#(+/.#'1$\x206$3#.#'L$\"A$!#'#$%&+/$6$Y#&%5+*&#'%\"+#'%1+0\xfa#'1$\"%::::sC-!))#!#'1$Y6$3#!#'L$0A$!5$)#!%!6$3#!U::::M!A$!5&)%(%H0w$!)#'%,4S!)\xe6",
"$&&Jf!%,+/2S!$,$,$,$,$,$,$,$,$,#&%&4T'.(&!)#2%H+#'#(0t%!*(#28!H%(4T$&2$)#2%(+#'#(0\x96&#21$3*&#$#21$5R(,#2U&A$H#2%-6$\x20#2#&#$%-O+6$Z#.#2%H+%$0\x05)#!%!K!!#21$(/!D-2#&#!%-O0\x02&52)#28!\x1f8!\xa5\x88%*'5')#2#2L!6A!\\#2#2L!\x1fA'##2%#+#.#$e!!/'%?&9%\x15C-$5')#!#'#(#.#$e'!5')#2%H+#'#(0t#!%!K!!#28!H%.",
"G-$#2#2L!6A&\x0b#2#2L!HA'0#!#2%0+#$e&!5$)#!#'K!&%(*()#!#(K!!)#2%,4S!)\xc6$&&Jf!%#4/(S!$,$,$,#!#$r(,#&#$V-&#!#&r-$#(#!6$3#(#&6$5#(#(%5+\x1cU::::M0oA'Y#(#(%3+\x1cU::::M0oA'0%:\x12M!#(%0+#'0~$!)#(#!6$3#(#$6$5#(#(%5+\x1cU::::M0oA'Y#(#(%3+\x1cU::::M0oA'0%\xb5\x12M!#(%0+#'0~$!)#(#&6$3#(#$6$5#(#(%5+\x1cU::",
"::M0oA'Y5&)#(#&6$3#(#$6$5#(#(%5+\x1cU::::M0oA'Y)#(#(%3+\x1cU::::M0oA'0%~\x00M!#(%0+#'0~$!)\xb1$&(Jf!%#4/2S!$,#&D(,%\x9c\x91q!*&%I*!5&)#&1$!(,%\xa9\x91q!*&%\x9c!*!5&)#&%J6$!#&%34/3#31$!%&+/76$!#7(,#2#36$l#2#&6$Y#2#&%(+/76$^#2%3+#7#$#'#(#.0X#21$5*7#21$3*<#.(,#(#.0\x02&)#'(,#$#'0\x02&)#&#&1$!%&+6$!#3#3",
"1$!%&4/&6$!#&D(,#2%l+0\x1a$)#!#<%&9/&6$3#!#7%!#&I6$(#!%!#7#&I6$!#2%#+S!W)!)#.(,#(#.0\x02&)#'(,#$#'0\x02&)#&#!0\x8b$!)\x9a$&.J$,$,$,#$#$%'+%\x7f9/(G(,#'%34*3%!*(5&)#'#(#$4/(#'#(RI*(#'(,#&%?&9*2%&*7',#$#.+8!!#2G-(#(#.%&+/.C-!))#(#'%34/3V-&)#&%?&9%\x12\x00o3O*.',%:\x00o3#$#(+/71$!#.F/24#2@%:\x00o3#7%(+",
"1$!#.F/24#2@9%:\x12\x00os9%:\x12\x00osC-&#(%3+/(#3r-!))#'#(C(,#&%?&9*.%&*7',#.#$#(+8!!G(,#(*.5')#'#(%&+/(C-!))%!*7)#!#.6$(#!#76$!)\xbe&&3J#!%&+*(#!8!!/.%(G(,#(8!!W)#!8!7*2#!8!2*7$,#!8!(/&%HG#!8!./3%HG9D(,#!8!<*$#!8!3*'5&)#!8!<*$#!8!3*'#7%HC-!#2%HC-!#'%HC-!#$%HC-!%zW)$,#&#3C-!#&#7C-!#&#2C-!#&#'C-!#&#",
"$C-!#!8!=#&C-!#!8!)#&C-!#!8!5#&C-!%zW)#(0\x0fD(,%^W)#.#.%!C4%e+)n$&.Jf!%,+/(S!#(#&6$Y#(#'6$l#(#$L'!A'3#(#$L'3A'0#(%S+#&#(%3+0\x96&#(1$1*.$,#(1$y/2%-O%\x96\xfb$#2%\xacjR/3I/&D-!#(#.6$Z#(U&A$H#(%-6$\x20#'#(%H+%$0\x05#&%-G-!#&%-4*7#.%-+*$%J*&',#(%$%!#&I6$\"#(%:\xd1M!%&#&I6$H#(%-6$\x20#(#$6$Z#'#(%H+%$0\x05",
"#&%&4*&#$%-+*$#7%-4/7-!))#!#3(J%!.#!#2%oj46$(%&)K!!#(1$S/!(,#.#!%-O0\x02&)#(%,4S!)\xee$&.Jf!%,+/(S!#(#&6$Y#(#'6$l#(#$L'!A'3#(#$L'3A'0#(%S+#&#(%3+05#(1$1*.$,#(1$y/2%-O%\x96\xfb$#2%\xacjR/3I/&D-!#(#.6$Z#(U&A$H#(%-6$\x20#'#(%H+%$0\x05#&%-G-!#&%-4*7#.%-+*$%J*&',#(%$%!#&I6$\"#(%:\xd1M!%&#&I6$H#(%-6$\x20#",
"(#$6$Z#'#(%H+%$0\x05#&%&4*&#$%-+*$#7%-4/7-!))#!#3(J%!.#!#2%oj46$(%&)K!!#(1$S/!(,#.#!%-O0\x02&)#(%,4S!)\x19$&7Jf!%04/'S!%=*$#!1$!/(*!#(%\x947d(,',#'%2+#$+/.%(4#!/2#!%h[!Q/!%h[!O4/7%??'9%\x82!Q/3%&;g!|\x19U>!!#.%$4#7#3%\x82!O4%??'9%&;g!|\x19U>!!#$%(4*$#2%?\x10\xbe(V-!))#!%<V(,#$%$4/$#'%2++#!#!%??'9%\x82",
"!Q/!%\x82!O4%??'9%&;g!|\x19U>!!)%!#(#!ID(,#$%&4/$#'%2++#!%&;8!\x9e\x19UK!!)#&#'%2+#$+%=#$40A#'%0+S!)\xbd$$(J&\x11f!%H4/$S!#&1$!%::::sG(,#&1$5#$%!6$y#$U::::0A$S1$!/'1$!*($,#'1$(/'%&9(,$,#'%&u/'D-!#$%S+%!#'0\xb7&#$1$y*.#'D-!#$1$1#.+#(#'0[$)#$#'#.+6$y5&)#$%S+%k\x12\x1b!#(#'0Vj)#$#$1$y/'6$##$#$L$S/2A'Y#",
"&#'6$3#&#2A$!)#&1$3*'#&%!6$3#&L$!*2#&U::::0A$!#$#'6$0#$#2A'3%5%(0\x10$/&D(,%(%50\x1d$!)#&#$1$06$3#&#$L'3A$!#!%\x1a\x00\x1b!6$(#!#&6$!#$%H+S!)\xc5&&'J$,$,#!8!3/&D-!#!8!</$D-!#&%(C-!#$%(C-!#!8!//&%!#&%zR/&I/$%3R-&#!%T+%&#&I/!8!7/&%\x13!G-!#!8!!%H4%?&9%=O#!8!&%H4%?&9+%=O#!8!$%H4%?&9+%=O#!8!'%H4%?&9+/$%",
"\x947R-!#!8!(%H4%?&9%=O#!8!.%H4%?&9+%=O#!8!2%H4%?&9+%=O#&%H4%?&9+/!%\x960d-!#!#$4%\x97&R*')#'W)%7#$%i\xb7M!0\xa7&!)\x0c$&'Jf!%#4/(S!#&D(,%\x9c\x91q!%I0\x8b$!)#&1$!/'%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#&#'%&+6$!#&%34/'#'1$!%&+/.6$!$,#.(,#(#'6$l#(#&6$Y#(#&%(+/.6$^#(%3+#.#$0\x0e#&#&1$!%&46$!#'#'1$!%&",
"4/&6$!#&D(,#(%l+0\x1a$)%!*&%!*$$,#(1$3/.%::::sG-!#(1$5*'#(1$0/&#.d(,#'*$5&)#&D(,%&*$#'#.0\x02&5&)#'#.%&#&0\xcc&/$D-$)#!#&6$(#!#$6$!#(%#+S!W)!)%&#&0w$!)\x8c$&2J#!1$3/(*$$J%&#&%:&R-!j%$#&%:0R-!j%'%(#&%::(RI)/2#!1$!#(4V(J#!#(#2%&%&0\x98&#!1$3.#$)#!1$(+*$$,#&%:&d(,#&%\xa09%:J@*.#&%2u*'#&%:0R(,#$#.K!&#$#",
"'%M&@K!!5$)#&%5u*7#'%\xa09%:J@*'#&%??'r(,#$#.K!$#$#'K!&#$#7%i&@K!!5$)#$#.K!'#$#'K!$#$#7%\xa09%:J@K!&#$#&%tu%`@K!!5&)#$#&K!!)#!#(#2+6$3%!)\xae$&2J#!1$3/(*$$J%&#&%:&R-!j%$#&%:0R-!j%'%(#&%::(RI)/2#!1$!#(4V(J#!#(#20\xb7&#!1$3.#$)#!1$(+*$$,#&%:&d(,#&%\xa09%:J@*.#&%2u*'#&%:0R(,#$#.K!&#$#'%M&@K!!5$)#&%5u*7",
"#'%\xa09%:J@*'#&%??'r(,#$#.K!$#$#'K!&#$#7%i&@K!!5$)#$#.K!'#$#'K!$#$#7%\xa09%:J@K!&#$#&%tu%`@K!!5&)#$#&K!!)#!#(#2+6$3%!)\xb3$&(Jf!%\x06!4/$S!#$%Y+#!0~&%&*'$,$,$,#$8!Y%&G(,#$#$L!jA!W#$#$8!/K!\x17#$#$8!\x0eK!T#!0\x0f/(D-$#(8!2/'%=d-'%<#'4/.#(8!7/(d-&%\x10\x08q!%}%\x13\xb2M!0~$!)%!*'5&)#$%&6$\x87#$%&6$\x83",
"#$%\x10wM!6$,#$%&6$\"#$%\x10wM!6$H#$%&6$S#$%\x10wM!6$##$#$%\x17+6$\x0f#$#(6$y#$#.#(46$\x20#$#!%'+/!6$Y#$#'6$l#$#!#'+/!6$1#$#!#(+6$Z#&#$%Y+%70\x05%\x15*')#$%\x06!+S!#'W)%\x10\x08q!%}%\x1d\xb2M!0~$!)\xde&$.J$\x11#&%&u#&+/'(,',$,$J#&#'%&4/'V(,#!L'!*7#!#!#'%';+/$L'!A'!#$#7A'!%!5&)#'#&4)/.%&;/(%&@/$#&#'#",
"&#'RI/2d-!',#(%$+/(#2R(,#$#!#$%';+L'!#!#(%';+L'!\x01+*$)#!#.%';+/.L'!/7#!#$%';+/(L'!/3\xba-&#(#7\xbf$!#.#3\xbf$!#.#3U#\x09\xbf$(#(#7U#\x09\xbf$(#$/.%&;/(%&@/$#2R-!))#'-!)))\x80$&.Jf!%#4/(%!6$Y#(U!A'0#(U!A'3#&#$+*7',#'%}V*2$,$,',#&/$#7G-$#2-$#$8!!/.%H4%?&9%=R-&#$%&+*&#.%#@%\x08!C-!)%\x13!*.)#(%3+#'+#",
".K!!#$%&+*&#'%&@*2$,',#7#&/$G(,#2*'5')#$8!!/.%H4%?&9%=R-&#$%&+*&#.%#@%\x08!C-!)%\x13!*.)#(%3+#2+#.K!!#$%&+*&#'%$+*'5&))#!#(1$Y6!0#!#(L'0A!3#!#(L'3A!!#!#'K!^)\x81$&.Jf!%04/(S!#&1$5#&1$(+*'#$%$C(,#&1$^#'+*')$,#'%!\x0f-!%&*.#'(,%&*2#'%&0\x10$/.D-&)#&#$%';+*2%!*$#(%!6$5#(#.6$3#(#'6$(',#&1$!*7$,$,#&%(+1$",
"!/'#(1$(#$4V(,#(%(+#$#'%&%&0\x98&#(1$3*.#(1$5*$5&)#'D-&)#$#.+#7#'0Lj)#(#$#'+/$6$5#&%3+/&#2C-!)#!#(1$56$3#!#(L$(A$!#(%0+S!W)#2#'0w$!)\x9a$&.Jf!%:$4/$S!#&D(,%\x9c\x91q!%I0\x8b$!)$,#&%34/'1$!/(%&G(,#&1$5*(#&1$3*.#&1$(*2#$%\x80&+#&%0+%\xc3!0Lj#'%!6$!$,#'%JG-!#&%(4/&#&1$!%&4/&6$!#&-!#'%\x80&0\x02&)#2%:::",
":sG-&#$#(6$^#$#.6$0#$#26$5#$%Y+#$%\x80&+%\xc3!0Lj#$#$%5+0j#$1$(*&#!#$1$!%&9/'6$3#!#&%!#'I6$(#!%!#&#'I6$!#$%:$+S!W)#'#(%&46$!%\xa0*(%h\x91q!*.)#.#(0\x8b$!)\xb0$&'Jf!%04/(S!$,$,$,#&8!//'%-C-!#&8!T%_C-!#&8!W%AC-!#&8!0%\x18&9%ZC-!%'*.$,#&8!fT(!''$')#&1$(%TC-$#(%{#&1$!%T0o&5$)%'*.$,#&8!fT(!$$&$)#&1$(/$%&",
"#'%&+#'%zdI%?&9C-&#&1$!*'$,#$%7r(,#'*&#$*2',#&8!!%{G-$#&%&+*&#2%&4/2-!)5')#(%3+%{#'#$0o&#(1$3%&C-$)#$#'+%&48!!%\x08!G-&)%$*.)#!#.K!!#(%0+S!)\x19$&)Jf!%04/(S!#&1$Z*'#&1$\"*3#&1$1*<#&1$S*$#&1$l*=#&1$Y*.#&1$0*)#&1$5*2#&1$(*5#&1$!*7$,#&1$\x20/&%$R-!#&%zd(,#'#&#(%W+0E5&)#'#&0\xb3&)#7(,#5#70\x02&)#2(,#)#2",
"%(;0\x02&)#.(,#=#.%\x03O0\x02&)#$(,#<#$%-O0\x02&)$,#!1$\x89/$%\x12:::sG-!#$%::::sG-!#$D-!#!1$\xb6#$%';0\x02&)#!#&6$m#!#'6$\xb6#!#36$\x89#(%0+S!)\x08&&(J$,$,$,$,$,$,$,#$8!//.%<4%?&9%2V-!#$0d-!$,#$8!3/2D-!#$8!</7D-!#$8!=/3D-!#$8!)-!#3%(C-!#$8!T%HC-!#2%\x18&9%$C-!#$#.+%-+8!!%H4%?&9%<V-!#7%'4%?&9%$R-&)#",
"'%?&9T'$$&')#'%?&9T$'($)#(%?&9-&)#!%!K!T5')#!%$K!!W)#!%&K!T5&)#!%$K!T#!#&K!&#!%&K!!W)#!#&K!&#!%&K!!):$$.J&\x11f!%04/(S!$,$,#&8!!%&G(,#(#&L!2A!.#(#&L!&A'!#!1$3/'%(V-&#'%-O*.#!1$(*$',#.(,#$L!!#$%.+*2#.%-4*.#$%-+*$#(L'!\x81#2L!!#(L!.\x81oU!\xab-&5'))%&*$#(0\x0fD-&5$)#!1$3*')%!*$)#$#!1$!#'4V(,#!#'#$%&%-",
"0\x98&#!1$3*')#!#$(J#!1$(#'%-O+/$#&%&+/&L!!A!!#$#&L!.A!.#'%&+.#')6$3#(%0+S!)\x1a$&$Jf!%#4/$S!%&#&%T+/(#&8!//.%zdI*'$,$,$,$,$,$,#.%-4T2$&'''!')#$%t+#(%-0H#$8!t-&5$)#(8!!%HC-&#&%W+*')#'8!!%_C-!#'8!&%AC-!#'8!$%\x18&9%ZC-!#'1!!%\xe4\xe2\x82\x12'G-&#$%t+#'%-0H%&*&%!*'#$8!t(,#$#$L!^A'!#$#$1!l6$3#$8!}*'%!*",
"&)#!#'K!&#!#&K!!#!#$L'!A!$#!#$1$36!=#!%!K!T5$)#!%'K!!5&)#!%$K!T#!%\x123>!!)#$%#+S!)\xc7&$$J&\x11#!#&g!!%\xe4\xe2!F#&%$+8!!%ZF@(J%!.#!#&L!'/(A!&f!%04/$#&8!)/'K!3#$#&8!'%H4%?&9#&8!(%H4%?&9%&;+#&8!.%H4%?&9%'O+#&8!2%H4%?&9%$;+#&8!7%H4%?&9%.O+#&8!3%H4%?&9%2O+#&8!<%H4%?&9%7O+#&8!=%H4%?&9%';+#'%H4%?&9%<O+%",
"??'9%)`8!\xc3\xad,K!<#!#$g&3>!<#$#(A'!%&)K!!)\x0d$&(J#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!/$%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#!#$%&+6$!#!%34/'#'1$!/(%&+/&6$!$,#&(,#!%(+0D*&#!#$6$!#'#(6$!%\x80&%(0\x10$/!D-&#!U::::M!A$`#!U(A$c#!U!A$m#!U::::M!A$\x89#!U3A$\x04#!U!A$\x0f#!U::::M!A$,#!#&K!\xd6#!%!K!\x20#!%!",
"6$Z#!U::::0A$H#!U&A$1#!U!A$##!U::::M!A$Y#!U&A$0#!U!A$3#!U\x12:::0A$!#!%!6$\x09&#!U!A$:&#!U!A$s#!%3+W)!)%(%\x80&0\x1d$!)\x08&$.J$\x11%^*'#&/3U\x947\xba(,#$%(4*(',#'#(+/.#3/<#3Uh[!:/3Uh[!\x11\xd2\x0c/2%??'9%\x82!Q/7%&;g!|\x19U>!!#.%$+#2#7%\x82!O4%??'9%&;g!|\x19U>!!#'%(4*'#<U?\x10\xbe(\x1e-!))#3U<\x1e(",
",#$#'%$4/'+#3\x0c/(#(%??'9%\x82!Q/(%\x82!O4%??'9%&;g!|\x19U>!!#(\x1c*3)#3\x04#&U!\xab9D(,#$#'%&4/'+#3\x0c%&;8!\x9e\x19UK!!)#!%^#'46$(#!#$#'+6$!)\x07&&'Jf!%H4/$S!#$%0+#&\x1cU:\x94\xec\xbc\xfcl\x7f#$%Y+0\xbb&$,$,$,$,$,#$1$^/&D(,#$U!A!\x92#$U!A'Y%&*(5&)#$1$0*'#&%&0\x10$/(D-(#(#'#&0Lj#$U!A!\x92#$U!A'Y#&",
"%-V-&)#$%Y+/'#(#&0Lj#$%3+#'#&0\"#&%-G-!#$8!3%&9-&)#!%!K!!5&)#$%Y+/'#&+#$8!<K!!#!#'#&%&+0H)#&(,#(#&0\x02&)#$%H+S!W)%&#&0w$!)h$&(Jf!%\x06!4/$S!$,$,#!0\x0f/'(J#'8!2/(%=d-&%<#(4/.#'8!7/'R-$#$%&6$\x87#$%&6$\x83#$%\x10wM!6$,#$%&6$\"#$%\x10wM!6$H#$%&6$S#$%\x10wM!6$##$%&6$^#$%\x10wM!6$0#$%'6$5#$#!6$3#$#!%5+",
"6$\x0f#$#'6$y#$#.#'46$\x20#$#!%'+/!6$Y#$#(6$l#$#!#(+/!6$1#$#!#'+6$Z#&#$%3+%<0\x05%\x15.%&)#$%\x06!+S!W)%\x10\x08q!%}%\x1d\xb2M!0~$!)%\x10\x08q!%}%\x13\xb2M!0~$!)\xbe&&'J$,$,$,#!%(4/.1$!/(%s9/2%(%3#(%'9/(I#&+d(,#(%!#&%\x03+/(#2RI-&$,#$%<d(,#$#'0b/$-&%!W)#!#'0ZW)#'#&#&#'VI/'(,#$#!#'0[$)#.1$!/'%s9/.#&%",
"(%3#'%'9/&I+R-$#&%!#(#.RI-'#!0\x03#$W)%k:\x1b!%\x13:\x1b!0\x96$!)%\x94:\x1b!%~\x12\x1b!0\x96$!)%k:\x1b!%\x13:\x1b!0\x96$!)%\x94:\x1b!%~\x12\x1b!0\x96$!)\x9e&&2Jf!%04/2S!#&1$l*.$,#&1$#/7(,%'*3#.#7%';+*=#.*<',$,#<1$!#'C-!#<%(+1$!#(C-!%'*$5')#3%&+*3#<%3+/<#=C-!))#&1$Y#7G(,#&%Y+0\xd4&#&1$l*.)#&#7%&+6$##",
".#7%';+/.#(6$(#.#'6$!#2%!>&5#2#'6$(#2#'#(+6$3#&1$^*'#&%5+#2%(+0P#&1$^#'4*3)#!#36$(#!#$K!!#2%0+S!)\xd4&&'J$,%\xca%!#&%M\xbb(dI/$#$%}+/$#$%$;1$\x1a\xb9,#&VI/$#$%<+/$#$%$;1$\x1a\xb9,#&VI/$#$%.+/$#$%$;1$\x1a\xb9,#&VI/$#$%$+/$#$%$;1$\x1a\xb9,#&VI/$#$%&+/$#$%$;1$\x1a\xb9,#&VI/$#$%&+/$#$%$;1$\x1a\xb9,#&VI/",
"$#$%$;1$\x1a\xb9,#&r+/(D-!#&#(%$;%~\xb9M!+1$!4/&%<V-!#&%H@*$%&*')#!#$K!&#!#'K!!)\x88&&'Jf!%n&4/$S!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!/'%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#!#'%&+6$!#!%34/'#'1$!%&+/(6$!$,#((,#$#'6$\x1a&#$#!6$~&#$#!%(+/(6$\x85&#$%(+#(#&0F#!#!1$!%&46$!#'#'1$!%&4/!6$!#!D(,#$%\x1a&+0\x1a$)%",
"\x1a&%(0\x10$/!D-&#!%!6$3#!U\x12:::0A$!#!%5+#$%(+%h&0Lj#$%n&+S!#!%3+W)!)%(%\x1a&0\x1d$!)\xf1&&.Jf!%#4/$S!#&D(,%\x9c\x91q!%I0\x8b$!)$,#&%34/'1$!/(%&G(,#&1$5*(#&1$3*.#&1$(*2#'%!6$!$,#'%JG-!#&%(4/&#&1$!%&4/&6$!#&-!#'%Y0\x02&)#2%::::sG-&#$#(6$l#$#.6$Y#$#26$^#$%3+#$%^+0\x20#$1$5*&#!#$1$3%&9/'6$3#!#&%!#'I",
"6$(#!%!#&#'I6$!#$%#+S!W)#'#(%&46$!%\xa0*(%h\x91q!*.)#.#(0\x8b$!)\xd9&&.Jf!%04/.S!%&*(%&*'$,$,$,',#&#(#&#(VI*7',#'#7G-'#'%&4#&d-$#!#'+*2#'%&+*'#28!!#2%&48!!C-!)#'%&4/(#&V-'#&#(V(,#.#(6$(#.#&#'46$5#.#!6$!#.#!#'+6$3#$#.%$0\x08&#'*(5&))#'#&#&%|\xf3q!0\x00&!)#&#(%&4/!#!#&RI#&%\x80\xc7q!0\xa7&!)#.%0+S!W)%",
"!#'%&4#&%\x88\xf3q!0\x00&!)\xfb&&(J$,$,$,$,#&8!/%=C-'#&0d/(D(,#&8!3/.D-(#&8!</2D-(#&8!=/7D-(#&8!)-(#7%(C-(#&8!T%HC-(#.%\x18&9%$C-(#&8!\x17%H4%?&9%<V-(#2%'4%?&9%&V-()#$%?&9T7$!&&&&'&)#'%?&9/&%'V-!#&%$G-!5$)#!%$K!!W)$,#(-!5&)#!%&K!T#!%\x12t>!!W)#!%'K!!)\xdb&&(Jf!%,+/$S!$,$,#!0\x0f/'(J#'8!2/(%=d-&%<#(4",
"/.#'8!7/'R-$#$%&6$\x20#$%&6$y#$%M\x0cM!6$1#$%&6$^#$%\x00\xd1M!6$0#$%'6$5#$%'6$(#$%\x1a\x0cM!6$!#$#!6$3#$#!%5+6$Z#$#'6$S#$#.#'46$\"#$#!%'+/!6$Y#$#(6$l#$#!#(+/!6$##$#!#'+6$H#&#$%30\x05%\x15.%&)#$%,4S!W)%\x10\x08q!%}%\x1d\xb2M!0~$!)%\x10\x08q!%}%\x13\xb2M!0~$!)\x9c&&2J#&8!\\/$%!#$%zR/2I*.%!*$$,#!1$!/7D",
"-!#!1$(/'D-!$,#'%74%'R(,5&)%&*($,#'%=4T(&$$!$)#'#7+%&48!!%HC-&%$*()#(8!\x9aw,%C9*$)%!%3#!8!e%&9I%!#.%3rI#$@%!%H#!8!0I@*!$,$,#.%=C-!#&8!\xca-!#&%e+%&#2Ig!!%\xb7\xbe!G-&)#!%\x98&9W)#!%M!@)\x94&&'Jf!%#4/'S!#&D(,%\x9c\x91q!%I0\x8b$!)#&1$!/(%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#&#(%&+6$!#&%34/(#(1$!%&+/.",
"6$!#.(,#'#(6$l#'#&6$Y#'#&%(+/.6$^#'%3+#.#$0\xf4#'1$5*$#'1$3*.#&#&1$!%&46$!#(#(1$!%&4/&6$!#&D(,#'%l+0\x1a$)#!#.%&9/&6$3#!#$%!#&I6$(#!%!#$#&I6$!#'%#+S!W)!)\xc1&&(Jf!%#4/$S!#&D(,%\x9c\x91q!%I0\x8b$!)#&1$!/'%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#&#'%&+6$!#&%34/'#'1$!%&+/(6$!#((,#$#'6$l#$#&6$Y#$#&%(+/(6$^",
"#$%3+#(0\x99#$1$5*(#$1$3*.#&#&1$!%&46$!#'#'1$!%&4/&6$!#&D(,#$%l+0\x88&)#!#.%&9/&6$3#!#(%!#&I6$(#!%!#(#&I6$!#$%#+S!W)!)i&&<Jf!%#4/(S!#'1$(*7%&*.#&1$!*=#'1$3/'*)#(%^+#=0\xce$#(1$Y*2$,#(1$^/<D-!$,#'(,#'%$;*.#(1$l*'',#71$!*5#(%3+#50\xb4$#(1$5*3#(1$3%&9-$#2#'#30&#'%&+*'#7%(+*7#.%(4/.-!))#&%(+#$%.0G#20\x1b",
"$%!*.5&)%&*.#2%o3d(,#20!)#3*2)#!#26$(#!#.6$!#(%#+S!)\xa4&&'J$,$,#&8!/%=C-!#&8!T%_C-!#&8!W%AC-!#&8!0%\x18&9%ZC-!#&8!3/(%'C-!#(D-!#&8!</(D-!#&8!=D-!#(%$V-!#&1$!*.$,#&1$(/(%&r(,#(-&5')#(#.+%$48!!/2%\x08!G-!#2%H4%?&9%<V-&)#(#.+%&48!!%\x08!C-&)#!%'K!!W)#!%&#&#$#'0\xa2&)\xec&$(J&\x11f!%#4/'S!#&1$!%::::sG(",
",#&1$5#'%!6$l#'U::::0A$^1$!/$1$!*.$,#$1$(/$%&9(,$,#$%&u/$D-!#'%^+%!#$0\xb7&#'1$l*(#$D-!#'1$Y#(+#.#$0[$)#'#$#(+6$l5&)#'%^+%k\x12\x1b!#.#$0Vj)#'#'1$l/$6$0#'#'L$^/2A'3#&#$6$3#&#2A$!)#!%\x1a\x00\x1b!6$(#!#&6$!#'%#+S!)\xe6&&'Jf!%#4/.S!$,$,$,$,#$#'V(,#&#'+8!!%H4%?&9%=R-&)#!%!6$!5&)#.%5+/7#&#$#'%!#(0\xb8#.",
"#7%!0z#.1$!%&G(,#.1$Y/&D-$#.1$(%&4/$#&d-'#.1$^/&#$%(;+1$(*$%&*2#&1$!*')#!#$6$3#!#'6$(#!#26$!)#.%#+S!W)%!%!%\x07\x10M!0\xa7&!)#$#&%:\x1cM!0\xa7&!)w&&(J#!1$(*$#!1$3/'(,#$*&',#&1$!/((,#&%(+1$!#(%$;0\x02&)#&%5+*&#'%&4/'-!))#!1$!/&(,#$#&%5O0\x02&)#!1$0*$#!1$^/'(,#$*&',#&1$!/((,#&%(+1$!#(%$;0\x02&)#&%5+*&",
"#'%&4/'-!))#!1$5/!(,#$#!%5O0\x02&))\x8d$&'Jf!%H4/.S!%~\xaa[!%~\xaa[!1$!/2%&+6$!$,$,$,$,$,$J%!#2%!\x0f-!j%&%\x85\xaa[!8!!-!j%\x85\xaa[!%&K!!%h\xaa[!%h\xaa[!1$!%&+6$!%$)%?&9T'&(!()%o\xaa[!1$!/2%!\x0f-!#2#2%&+/7\xa1-&%o\xaa[!#76$!#.%o\xaa[!6$l#.%\x09\xaa[!6$Y%\x09\xaa[!1$!(,#.%0+#!#&1$^e&!#.#(K!8#.#'K!",
"y#.#$6$1#.#.L'0A$#%\x09\xaa[!1$!#.%#+%\x80\xaa[!1$!1$^e&!)#.%Y+1$(/!#!1$!/!%&46$!#!%!\x87(,%\x02?q!%\xe9!%~:\x1b!0~$!)%\x85\xaa[!%!K!!#'-$)!)%M\x12\x1b!%l%\xa5\x12\x1b!0\x97$!)!)#.%3+#!#&1$Ye&!!)'!!)\x9c&&'J#!%';*&$,$,#!%????&V-!#&%\x08???7V-!$,#&D(,%3*$%!*!5&)%3*'#&%30\x10$/$D-&)%\x06!%(0\x10$/&D-&",
"#&U!A$\x0f#&#$6$\x83#&#!6$,#&%!>&\x20#&%!6$Z#&U::::0A$H#&U&A$1#&U!A$##&U::::M!A$Y#&U&A$0#&U!A$3#&U\x12:::0A$!#&%3+W)#'#&0w$!)%(%\x06!0\x1d$!)\xb3&&&Jf!%04/.S!$,#&(,#.%(+#&#'#(#$1$0e'!$,#.1$(/$#.1$5/&r(,#.1$3*'5&)#$%$;*$#.1$3*(#&D(,%(*'#(#$0\x02&5&)#(#$%(#&%$;/$0\xcc&/'D-$)#!#&6$(#!#'6$!#.%0+S!W)#'%o",
"3d(,#'0!)%\x07\x18q!%\x160\x8b$!)%(#$0w$!)\xac&&&Jf!%04/'S!#$#&#$+/&V(,%!%!0w$!)#'%(+#!1$!/$#!1$(%3#&#$%&;/$#&#$VI/&#&%3rI/&0\xb4&#'1$(%&G(,#'1$3#'1$50w$!)#'1$3*$#!#&6$!#!#$6$(#'%0+S!)\xb0&$(J$\x11#&(,#&%&C(,#!#&%';+*(#!%3/'+*$',#$L'!/2#$%34L'!/7\x01(,#'*&$J',#!#&+/.#7A'!#!#&%3G-&j#&%34*&#2#.%04L'!/",
"7\x01-!)#!#&+)#2A'!)#'%3+*'#$%3+/$#(C-!))W)!)\xb3&&'Jf!%04/'S!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!/$%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#!#$%&+6$!#!%34/$#$1$!%&+/(6$!#((,#'#$6$5#'#!6$3#'#!%(+/(6$(#(#&0\x1b&#!#!1$!%&46$!#$#$1$!%&4/!6$!#!D(,#'%5+0\x1a$)#'%0+S!W)!)\xa3&&&Jf!%04/'S!#'%$+#&#$0t$,$,$,$,$,$,#'",
"8!$%(4T$!(&)#'8!'%)4%?&9%.R-&5')#&1$#%&V-$%-%&0\x10$/&D-&#&#'L!3A!.#&#'L!'A!!#!%&6$3#!#&6$(#!%&6$!5')#!%!6$3#!U::::0A$!5$)%&%-0\x1d$!)#!#&1$l#&1$#0S)#'%0+S!)\x0c&$$J&\x11%&*2%(*.$,#(\x1c#$\x1c\x11/7U#\x09U!\xab(,%!*$5&)#7\x0c/$%::::s#'4V(,%!*$5&)$,$,$J#&1$!/.(,#&1$(#(#.O#'#$0\xcc&5&)#$D(,#'*.5$)#$#'",
"0\x10$)/.-!#!#'6$(5&)#!#.6$(%!*2)%3*.)#!#.+#$6$!#!#26$!)\x86&&'Jf!%#4/$S!#$#&6$0#$#!L!.A!.#$#!L!!A'!$,$,#$0\x0f/!(J#!8!2/'%=d-&%<#'4/(#!8!7/!R-$#$#(#!46$l#$#$%'@#'+#!+6$Y#&#$%Y+%&0\x05%\x15.%&)#$%#+S!W)%\x10\x08q!%}%\x1d\xb2M!0~$!)%\x10\x08q!%}%\x13\xb2M!0~$!)\x7f&$J%&*.%(*($,#'%????7V(,%!*'5&)$,$,$",
"J#&(,#$#&%&#'0\xcc&5&)#'D(,%&*(5$)#'%&0\x10$)/(-!#!%&6$(5&)#!#(6$(%!*.)%3*()#!#(+#'6$!#!#.6$!)\x86&&'Jf!%04/$S!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!(,%\xa9\x91q!%\x9c!0\x8b$!)#!%J6$!#!%34/'#'1$!%&+/(6$!#((,#$#'6$5#$#!6$3#$#!%(+/(6$(#(#&0\x1d&#!#!1$!%&+6$!#'#'1$!%&4/!6$!#!D(,#$%5+0\x1a$)#$%0+S!W)!)\xc6&&'J",
"f!%04/$S!#!0\x0f/!(J$,#!g&(/!%\x9a$r(,#!%';/!1$k\xd8%*'#!1$\x10\xd8%/!%&0\x10$/(-&%&#!0w$!)#!%\xbb$%\x94\xb2M!0\xa7&!)#(#'#!0L*'#$%!>&5#$#!#'+6$3#$#'6$(#&#$%(+0P#'#!0\x02&%\x15.%&)#$%0+S!)\xdf&&'J$,$,#!1$5/$#&V(,#!1$(*(#!1$3#&%(;+/'1$(/$#'1$!/'R-&#$#(V-&$,#$#'4%2r-!$,#!1$!#'+/$8!!%H4T=&((((((((!()#$",
"8!&%AC-'#$8!$%\x18&9%ZC-')%!W)#&#$%M\x1cM!0\xa7&!)#'#$#(%\x06\x1cM!0\x00&!)#!#&%&+0\x11)~&&.Jf!%#4/'S!#&%$d(,#&%&4*7%\x11*.',#'#&#.+6$Y#'#!6$(#'#(6$3#'#!#(+/28!!K!\x15#'%$6$0#'#2%$+6$^#'#2%&+8!!K!\xb8#'#'%\xb8+6$5#$#'%(+%'0\x08&#.%&4*.#7#(%&+/(C-!))#'%#+S!)\x06&&&J%\xc2\xad\x1b!8!!*!%\xc2\xad\x1b!%&",
"K!!$,#!%&C(,%\xc3!%(0\x10$/!D-&#!%\xc2\xad\x1b!6$`#!%\x12:::s6$X#!%!>&m#!U&A$\x89#!U!A$\x04#!U::::0A$\x0f#!U(A$,#!U!A$Z#!U::::0A$H#!U(A$1#!U!A$##!U::::#A$Y#!U(A$0#!U!A$3#!U\x12:::0A$!#!%3+W)%\xa6\xd1M!%\xae&%\x94\xd1M!0~$!)%(%\xc3!0\x1d$!)\xa8&&&J$,$,$,#$%?&9%&4T(!&$$&)#'%?&9/$%'V-!#$%$G*(5&)%&*()$,",
"#&8!f%$G-!#&0\x83#(9-!#!%'K!!W)#!%\x12(>!!#!#&8!T%_C#&8!W%AC@#&8!/%z4%?&9%\xe2&R@#&8!0%\x18&9%ZC@K!T)\xc4&&$Jf!%#4/$S!#$#&6$0#$#!L!.A!.#$#!L!!A'!$,$,#$0\x0f/!(J#!8!2/'%=d-&#!8!7/!%<#'4V-$#$#!6$l#$#$%'@#'+6$Y#&#$%Y+%&0\x05%\x15.%&)#$%#+S!W)%\x10\x08q!%}%\x1d\xb2M!0~$!)%\x10\x08q!%}%\x13\xb2M!0~$!)\x8c",
"&&&Jf!%04/.S!#$#&#$+/&V(,%!%!0w$!)#.%(+#!#&#!1$!%&;/$#&#$VI/&%3%(#(%&GI/$#&#$VI/&#'#(0\xbd&#.1$(%&G(,#.1$3#.1$50w$!)#.1$3*$#!#&6$!#!#$6$(#.%0+S!)\x9a&&$Jf!%#4/$S!#$#&6$0#$#!L!.A!.#$#!L!!A'!$,$,#$0\x0f/!(J#!8!2/'%=d-&#!8!7%<#'4V-$#$#'6$l#$#$%'@6$Y#&#$%Y+%&0\x05%\x15.%&)#$%#+S!W)%\x10\x08q!%}%\x1d\xb2",
"M!0~$!)%\x10\x08q!%}%\x13\xb2M!0~$!)\x80&&$Jf!%#4/'S!#'U!A!z#'U!A'0$,$,$,#&%-V-!#'%0+/(#!#&0Lj#'#(#&0\"#&%-G-!#'8!!%&9-&)#'%!K!$5&)#'%0+/!#&+#'8!&K!!#'%$+#!#&%&+0H)#$#'%$+0\x90&#'%#+S!)\xa2&&$Jf!%04/$S!#&%\xb1\x8c2R(,#$%(+#!1$X%$+#&0\x89%&*!#$1$3*&$,#$1$5%$C-!#&1$!-!#&1$0-!#&1$(#&1$3#&1$^#&1$Y0=*!)#",
"$1$(/'(,#&#'%(;0\x02&)#$%0+S!#!W)%!#&%n\x8c2%\x09\x96M!0\x00&!)\x0d$&&J%&*$$,#&1$!#!8!!#&1$(1$0e!!-!#&1$!#!8!&#&1$(1$0e!!-!#&1$!#!8!$#&1$(1$0e!!-!#&1$!#!8!'#&1$(1$0e!!-!#&1$!#!8!(#&1$(1$0e!!-!#&1$!#!8!.#&1$(1$0e!!-!#&1$!#!8!2#&1$(1$0e!!-!#&1$!#!8!7#&1$(1$0e!!-!#&1$!#!8!3#&1$(1$0e!!-!#&1$!#!8!<#&1$(1",
"$0e!!-!#&1$!#!8!=#&1$(1$0e!!-!#&1$!#!8!)#&1$(1$0e!!-!#&1$!#!8!5#&1$(1$0e!!*$)#$)'!!)\xb9&&&J#!1$X%!K!!#!1$!/&(,#!1$(#&%$;0\x02&)#!1$5/&(,#!1$0#&%&;0\x02&)#!1$Y/&(,#!1$l#&%';0\x02&)#!%S+0\x13&$,#!1$\x89/&%\x12:::sG-!#&%::::sG-!#&D-!#!1$\xb6#&%';0\x02&))\x19&&(J#!1$!/&1$0*$#&1$^/'(,#$*!',#!1$!/((,#!%(",
"+1$!#(%&;0\x02&)#!%5+*!#'%&4/'-!))#&1$5/!(,#$#!%5O0\x02&)$,#&%JG-!#&#&1$(%&4/!6$(#!-!#&%Y0\x02&))\x00&$$J'\x11#'%3d(,#!#!#'%'u/'%.;/(+#!#'%ZO/.+#'0\xf5&*!#&#&#(+#&#.+#'0\xf5&*&#$#$#(+#$#.+#'0\xf5&*$)#!#$#&#!L'!/2#&L'!/7\x01/!#7#$L'!/3\x01FI#!#2#3\x01FI)\xe5&&$Jf!%04/$S!#&%\xb1\x8c2R(,#!1$X%$+*'$,$,$",
",$,#!1$\x89%::::s4T$$!&)%~\x96M!%\xf4%\xa4\x96M!0\x97$!)#$#!%\x13!+6$5#!#'#&#$%5+%|\x96M!015&)#$#!%\xa5!+6$3#!#'#&#$%3+%\x9d\x96M!01)#$%0+S!W)%!#&%n\x8c2%o\xbdM!0\x00&!)h&&&Jf!%04/'S!$,#&%'R-!#!g!!%\xe4\xe2!F#!%$+8!!%ZF@-!#'%(6$(#'%\x1a\xc7q!6$!#'#&%'4/&6$5#'#!%'+/!6$3#$#'%$0\x08&#'#&6$5#'#!6$3#'%(6",
"$(#'%n\xc7q!6$!#$#'%$0\x08&)#'%0+S!)\xae&&&Jf!%04/.S!#&D(,#(%o3d(,#(0!)#'%o3d(,#'0!)%\x07\x18q!%\x160\x8b$!)#.%3+#&#'#(#$1$0e'!#!#.1$3/$%$G/&6$3#!#.1$5/'%!#&I6$(#!%!#'%:3#$%&9I#&I6$!#.%0+S!)\xee&&&Jf!%#4/.S!#&1$!*&#.#$6$0#.#(6$^#.#'L'!A'!#.#'L'3A'3#.%Y+#&#$#.0s%!*$$,$,$,$,#.8!Y%&4T'&$'!)#!#.1$l6$(%2",
"*$5$)#!%!K!&%.*$5&)#!#.8!\x0e8!\xa5\x88%K!&%(*$)#!#$K!!#.%#+S!)\x86&&$J%\x08\xe7q!*$%$*'$,$,$,$,$,$,%.#&0\x81&%?&9/&%e4#&%0rI%?&9%&4T.!&$'(.)%\xdb\xe7q!*$%7*'5()%\x12\xafq!*$%T*'5')%\x9f\xafq!*$%)*'5$)%\xbb\xafq!*$%)*'5&)#&%$;/&1$~\x88%*$#&1$\x9d\xc5%*')#!#'6$3#!#$6$(#!%$K!!)\x00&&&Jf!%04/.S!#&D(,#(",
"%o3d(,#(0!)#'%o3d(,#'0!)%\x07\x18q!%\x160\x8b$!)#.%3+#&#'#(#$1$0e'!#.1$5*&#!#.1$3/$6$3#!#&%!#$%&9/$I6$(#!%!#&#$I6$!#.%0+S!)\xf8&&'Jf!%04/&S!#!1$!/$1$(/'%&9(,#$1$!*$#&#'%&u6$(#&#$6$!#&%\x10\x00\x1b!#!1$(#!1$3/!8!3#!8!<0\x1c&!)#&%::::s6$!#&#!6$5#&%\x1d\x00\x1b!#!1$(#!1$3/!8!3#!8!<0\x1c&!)N&&J#$%&9(,$,",
"$,#$%&u/$#!1$!#!1$3/'4V(,#!#'#$0\xb7&#!1$3*'5&)#$D-&)#$D-!#!1$(#'+#&#$0[$)#!#$#'+6$3%!W)#!%o\x19\x1b!#&#$0V)s&&Jf!%04/'S!$,#&%-C-!#!8!!%_C-!#!8!&%AC-!#!8!$/&%\x18&9%ZC-!#'%=6$5#'%'6$(#'#!%'+6$3#'%\x80wM!%?\xadM!#&%ZGI6$!#$#'%$0\x08&)#'%0+S!)a&&Jf!%04/.S!#&D(,#'%o3d(,#'0!)%\x07\x18q!%\x160\x8b$!)#.%3",
"+#&#'#(#$1$0e'!#.1$5*&#!#.1$3/$6$3#!#&%!#$%&9/$I6$(#!%!#&#$I6$!#.%0+S!);&&Jf!%04/.S!#&D(,#(%o3d(,#(0!)#'%o3d(,#'0!)%\x07\x18q!%\x160\x8b$!)#.%3+#&#'#(#$1$0e'!#.1$5*&#!#.1$3/$6$(#!#&%!#$%&9I6$!#.%0+S!)Q&&J#$%&9(,$,$,#$%&u/$#!1$!#!1$3/'4V(,#!#'#$%&%&0\x98&#!1$3*'5&)#$D-&)#!1$(#'+#&#$0Lj)#!#$#'+6$3%!W)",
"#!%\xa3\xf1q!#&#$0V)O&&J#!1$!/!%5+0\x13&#!1$,/&(,#!1$\x83#&%';0\x02&)#!1$\x87/&(,#!1$\x04#&%';0\x02&)#!%\x13!+0\x7f$,#!%JG-!#!#!1$(%&4/&6$(#&-!#!%\x80&0\x02&))P&&Jf!%#4/$S!#$%z+#!0~&$J#$8!z%&G(,#$#$L!\x17A!5#$#$8!\x15K!^#$#$8!\x0bK!)#$%=6$(#$#$%)+6$!#&#$%&0\x05%\x155&)%!)#$%#+S!)N&&Jf!%04/.S!#&D(,#'",
"%o3d(,#'0!)%\x07\x18q!%\x160\x8b$!)#.%3+#&#'#(#$1$0e'!#!#.8!3/&6$3#!#.1$5%!#&I6$(#!%!#.8!<#&I6$!#.%0+S!)x&'Jf!%04/&S!#&%(+#!1$!/$#!1$(%3#$%&;/$#$%3rI/$0\xb4&#&1$(%&G(,#&1$3#&1$50w$!)#&1$3*'#!#$6$!#!#'6$(#&%0+S!)\xdd&&J#!1$!/&(,#!1$(#&0\x02&)#!1$5/&(,#!1$0#&%(;0\x02&)#!1$Y/&(,#!1$l#&%\x03O0\x02&)#!1$",
"S/&(,#!1$1#&%-O0\x02&))u&&Jf!%04/'S!#'#&6$5#'#!6$3#'%'6$(#'%?\xadM!6$!#$#'%$0\x08&$,#&D-!#!8!!%\x1fC-!#'#&6$5#'#!6$3#'%'6$(#'%\x80wM!6$!#$#'%$0\x08&)#'%0+S!)v&&Jf!%04/(S!#&D(,#'%o3d(,#'0!)%\x07\x18q!%\x160\x8b$!)#(%3+#&#'#$1$0e$!#!#(8!3/&6$3#!#(1$5%!#&I6$(#!%!#(8!<#&I6$!#(%0+S!)\x0a!f!%04/(S!#(%3+#&",
"1$!#$#'0s%!*&$,$,$,$,#(8!3%&4T'&$'!)#!#(1$56$(%2*&5$)#!%!K!&%.*&5&)#!#(8!<8!\xa5\x88%K!&%(*&)#!#&K!!#(%0+S!)'!!)'!!)'!!)X&'Jf!%04/&S!#&%(+#!%(#!1$!%&;/$#$%(rI/$%3%30\xbd&#&1$(%&G(,#&1$3#&1$50w$!)#&1$3*'#!#$6$!#!#'6$(#&%0+S!)X&'Jf!%04/&S!#&%(+#!%(#!1$!%&;/$#$%(rI/$%(%00\xbd&#&1$(%&G(,#&1$3#&1$50w$!)#",
"&1$3*'#!#$6$!#!#'6$(#&%0+S!)X&'Jf!%04/&S!#&%(+#!%(#!1$!%&;/$#$%(rI/$%&%\x030\xbd&#&1$(%&G(,#&1$3#&1$50w$!)#&1$3*'#!#$6$!#!#'6$(#&%0+S!)X&'Jf!%04/&S!#&%(+#!%(#!1$!%&;/$#$%(rI/$%(%(0\xbd&#&1$(%&G(,#&1$3#&1$50w$!)#&1$3*'#!#$6$!#!#'6$(#&%0+S!)X&'Jf!%04/&S!#&%(+#!%(#!1$!%&;/$#$%(rI/$%(%30\xbd&#&1$(%&G(,#",
"&1$3#&1$50w$!)#&1$3*'#!#$6$!#!#'6$(#&%0+S!)X&'Jf!%04/&S!#&%(+#!%(#!1$!%&;/$#$%(rI/$%(%50\xbd&#&1$(%&G(,#&1$3#&1$50w$!)#&1$3*'#!#$6$!#!#'6$(#&%0+S!)\xdd&&Jf!%04/'S!$,$,#&%'R-!#!g!!%\xe4\xe2!F#!%$+8!!%ZF@-!#'%$+#!%'+#&%'40H5&)#'%!K!$)#$#'%$+0\x90&#'%0+S!)x&&Jf!%04/.S!#&D(,#'%o3d(,#'0!)%\x07\x18q!%\x16",
"0\x8b$!)#.%3+#&#'#(#$1$0e'!#.1$5*&#!#.1$3/$6$(#!#&%!#$%&9I6$!#.%0+S!)B&&Jf!%04/(S!#&D(,#'%o3d(,#'0!)%\x07\x18q!%\x160\x8b$!)#(%3+#&#'#$1$0e$!#(1$5*&#!#(1$3/$6$(#!#&%!#$%&9I6$!#(%0+S!);&$J#!1$!%::::sC(,#&1$!#!1$(#!1$3#&1$(1$5e.!W)#&1$(*'#&1$!*&#!1$51$!/$1$!*!#$1$(/$%&9(,#&#!#$%&u#'1$5e.!W)#&#'#!#$0V)",
"p&$Jf!%04/$S!$,#!(,#!%34/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\x9d&5&)#&D-$)#$%0+S!W)0\xf7$!)%h\x91q!%\xa00\x8b$!)p&$Jf!%04/$S!$,#!(,#!%34/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\x1a$5&)#&D-$)#$%0+S!W)0\xf7$!)%h\x91q!%\xa00\x8b$!)p&$Jf!%04/$S!$,#!(,#!%34/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\xf2&5&)#&D-$)#$%0+",
"S!W)0\xf7$!)%h\x91q!%\xa00\x8b$!)p&$Jf!%04/$S!$,#!(,#!%34/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\x88&5&)#&D-$)#$%0+S!W)0\xf7$!)%h\x91q!%\xa00\x8b$!)p&$Jf!%04/$S!$,#!(,#!%34/!#!1$!%&4/'6$!#$#!6$5$,#'D(,#$%5+0\x8b&5&)#&D-$)#$%0+S!W)0\xf7$!)%h\x91q!%\xa00\x8b$!)X&&Jf!%04/'S!#&D(,%\x07\x18q!%\x160\x8b$!)#'%",
"3+#&#$1$0e&!#'1$5*&#!#'1$3/$6$3#!#&%!#$%&9/$I6$(#!%!#&#$I6$!#'%0+S!)\xed&$J$,#!%(41$!/$%s9/'%(%3#$%'9/$I#&+d(,#$%!#'#&%\x03+VI-&#!0\x03W)%k:\x1b!%\x13:\x1b!0\x96$!)%\x94:\x1b!%~\x12\x1b!0\x96$!)Q&&J%\x17*$$,$,$,$,$,$,%.#&0\x81&%?&9/&%e4#&%0rI%?&9%&4T.!&$'(.)%-*$5()%\xb8*$5')%\x92*$5$)%Y*$5&)#&8!\xa5",
"\x88%*$)#!%'K!!#!#$K!&)B&&Jf!%#4/&S!#&%A6$(#&%\x82\xf1q!6$!#&%\x9d\xf1q!6$5#&#!6$3#&#&%3+\x1cU::::\x060oA'Y#&#&\x1cU::::i0oA'0%\x9c\x00M!#&%0+%\x1a\x08q!0~$!)d!$,#&8!/%)4%?&9%(V-!#&8!T%_C-!#&8!W%AC-!#&8!0%\x18&9%ZC-!#!%!K!T#!%\x12$>!!W)#!%'K!!)\xab&$J#&%!C/'#!1$!#!1$3/$4V(,#!#$#'%(%(0\x98&#!1$3*$)#!",
"#&(J#!1$(#$%$;+#&6$!#$%&+.#$)6$3)\xe8&&Jf!%H4/$S!#$#&6$Y#$#!L!.A!-#$#!L!!A'3#$%-6$y#$%<6$S#$%\xc2\xc7q!6$##$#$%3+6$1#&#$%#+%$0\x05#$%H+S!%\x15)\xe8&&Jf!%H4/$S!#$#&6$Y#$#!L!.A!-#$#!L!!A'3#$%-6$y#$%&6$S#$%\x8a\xc7q!6$##$#$%3+6$1#&#$%#+%$0\x05#$%H+S!%\x15)\x01&&J$,$,#!1$!#!1$3/'4#$R(,#!#'#$0\xb7&#!1$3*",
"'5&)#$D-&)#$D-!#!1$(#'+#&#$0[$)#!#$#'+6$3%!)\x9b&&J$,$,#!1$!#!1$3/'4#$R(,#!#'#$%&%&0\x98&#!1$3*'5&)#$D-&)#!1$(#'+#&#$0Lj)#!#$#'+6$3%!)r&&Jf!%#4/'S!#'%^+#&#$0\xa8&#'%2+/&#'1$Y/$#'1$l0H#!#&0\x90&#'1$^/!(,#$#!0\x02&)#'%#+S!)\xe3&&Jf!%#4/'S!#'#&6$5#'#!6$3#'#'%3+\x1cU::::M0oA'Y#'#'%5+\x1cU::::M0oA'0%k\x12",
"M!#'%0+#$0~$!)R&&J%'*($,#&8!/%=C-!$,#$%?&9%&C-!#'%?&9/$%'V-!#$%$C-&)%$%'#&0\x8fI*()#!#(K!!)\xcb&&Jf!%#4/.S!#&1$!*&#.#$6$Y#.#(6$l#.#'L'!A'3#.#'L'3A'0#!#&1$!#&1$(#$#.%3+#(0\x12&#.%#+S!)r&&J#!1$!/!%5+0\x13&#!1$,/&(,#!1$\x83#&%5O0\x02&)$,#!%JG-!#!#!1$(%&4/&6$(#&-!#!%\x1a&0\x02&))r&&J#!1$!/!%5+0\x13&#!1$",
",/&(,#!1$\x83#&%';0\x02&)$,#!%JG-!#!#!1$(%&4/&6$(#&-!#!%\x06!0\x02&))'!!)\x93&'J$,#$D-!',#!8!!/(#&8!!/.G(,#!%&+*!#&%&+*&#$%&4/$-&5$))#(#.4*')#')r&&Jf!%#4/$S!#$#&6$0#$#!L!.A!.#$#!L!!A'!#$%&6$l#$#$%5+6$Y#&#$%Y+%&0\x05#$%#+S!%\x15)\xa1!#!D(,#(%o3d(,#(0!)#'%o3d(,#'0!)#$%o3d(,#$0!)%\x07\x18q!%\x160\x8b$!",
")#!#$#'#(#&1$0e'!)d!#&0\xad&D(,#!%'K!!W)$,$,$,$,#$%?&9T$&!$)#!%'K!!W)#&0a-&)#!%$K!!W)#!%&K!T#!%\x122>!!)\xa1&&Jf!%#4/$S!#$#&6$0#$#!L!.A!.#$#!L!!A'!#$%'6$l#$#$6$Y#&#$%Y+%&0\x05#$%#+S!%\x15)\xa1!$,$,$,$,#$%?&9T'&&!$)#'%?&9-&)%'*$#&8!/%z4%?&9%\xde&V-&#&0+D-&)%$*$)#!#$K!!)D!$,#$%?&9%&C-!$,$,#'%?&9%$4T$&",
"!$)#&8!/%3C-&)#!%$K!T#!%\x122>!!W)#!%'K!!)D!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!(,%\xa9\x91q!%\x9c!0\x8b$!)#!%341$!%JG(,!)#!%!6$!#!1$c%$+)\x87&&J#&8!&*$#&8!!%(G(,#!#$8!\xa5\x88%K!&#!%(K!!W)#!#$K!&#!#&L!$A!$#!#&1!=6!=#!%7K!!)\x83&&Jf!%04/'S!#&%<G(,#'%<6$5#'#!6$3#'%&6$(#'%\x8a\xc7q!6$!#$#'%$0\x08&)#'%0+S!)",
"\x83&&Jf!%04/'S!#&%5G(,#'%56$5#'#!6$3#'%&6$(#'%\x86\xc7q!6$!#$#'%$0\x08&)#'%0+S!)\xbf&&Jf!%04/'S!$,#&D(,#'%!K!$5&)#'%$+#!#&%&40H)#$#'%$+0\x90&#'%0+S!)G&$J#&1$(*$#&1$!*'%3%(0\x10$/&D(,%(%30\x1d$!)#&#$6$(#&#'6$!#!%\x80\x00\x1b!6$(#!#&6$!)%&&J$,#!1$!D-!#!1$(/&#&1$!%&46$!#!1$3/&#&1$!%&4/&6$!#&-!#!%3+0\x1a",
"$))%&&J$,#!1$!D-!#!1$(/&#&1$!%&+6$!#!1$3/&#&1$!%&4/&6$!#&-!#!%3+0\x1a$))U!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#!%341$!%JG(,!)#!1$3)U!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#!%341$!%JG(,!)#!1$^)'!!)\xd6!#!D(,#(%o3d(,#(0!)#$%o3d(,#$0!)%\x07\x18",
"q!%\x160\x8b$!)#!#$#'#(#&1$0e'!)\xa0!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#!%341$!%JG(,!)%\x0e)%!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#!%341$!%JG(,!)%n\x8c2)%!#!D(,%\x9c\x91q!%I0\x8b$!)#!1$!%\x18???7V(,%\xa9\x91q!%\x9c!0\x8b$!)#!%341$!%JG",
"(,!)%\xe6\xac')>!#!D(,#'%o3d(,#'0!)#$%o3d(,#$0!)%\x07\x18q!%\x160\x8b$!)#!#$#'#&1$0e$!)'!!)>&&Jf!%04/'S!#'#&6$(#'#!6$!#'#'\x1cU::::i0oA'3%\xfe\x00M!#'%3+#$0~$!)E$&J&\x11f!%#4/'S!#'#&6$0#'#!6$5#'%&>&l#'#$6$Y#'#'%5+6$^f!%04/!S!#'%^+/&L$!*(#!#&6$5#!#(A$(#!%(+0[&!)H!$,#&P%&C-!#!%::::s#&4V-!#!(,#!#&0\x10",
"$/&D-&)#&W)!)Z!$,#$%::\xa4!G-!#!#$#&1$0e!!D-!%&W)#'D(,%!W)#!#'%!#&1$5e.!)\xd5!$,#&D-!#&%&4/&%5C-!#!#&+8!!%HC-!#!%5#$0\xba))6&&J#!1$!/!%5+0\xf7&$,#!%JG-!#!#!1$(%&4/&6$(#&-!#!%\xc3!0\x02&))g!$,#'P%&C-!#&%::::s#'4V-!#!#&#'#$0\xcc&/!D-!#!W)!)g&&Jf!%04/$S!#$%-6$5#$#!6$3#&#$%3+%&0\x05#$%0+S!%\x15)'!!)'!!)",
"H!#!D(,#(%o3d(,#(0!)%\x07\x18q!%\x160\x8b$!)#!#$#'#(#&1$0e'!)'!!)'!!)'!!)'!!)1&$Jf!%04/'S!#'%$+/(#!#&0H#$#(0\x90&#'%0+S!){!#!D(,#$%o3d(,#$0!)%\x07\x18q!%\x160\x8b$!)#!#$#'#&1$0e$!)H&&J#&%34/$#$1$!%&+/$6$!#$D(,!)#!#&6$(#!%\xa6?q!6$!)y!#!D(,#$%o3d(,#$0!)%\x07\x18q!%\x160\x8b$!)#!#$#&1$0e!!)\\!%'*$#!#&",
"0a(J#!%$K!T#!%'K!&%&.%')K!!)/!#&8!/%-G(,#!%2#&#$#'0\xa2&W)#!%'K!!)z!#&%<d(,#&#!0bW)#!0))t!%\x1a\x19\x1b!%_%\x0d\x19\x1b!0~$!)l!#!#&1$!/!1$!#!1$(#$#'#(0\x12&)\x92&&J0(*$#!%!6$3#!#$6$(#!#&6$!)\x15!#!(,#!#&0\x1d$!)%\x1d\x19\x1b!%f%\xa5\x19\x1b!0~$!)\x0b!#!%.K!!#!#&8!!%(CK!&)\x0b!#!%.K!!#!#&8!!%&GK!&)\x0b",
"!#!%.K!!#!#&8!!%$RK!&)-!#!%\xeb!#&0~$!)^!#!%.K!!#!#&8!!DK!&)^!#!#&#$036$(#!%!6$!)}!#!#&\x0d076$(#!%!6$!)T!#&(,#!#&0\x02&))l!#!%o\x00\x1b!L$!A$3#!%\x88\x12\x1b!L$!A$!)l!#!%\xc3\x12\x1b!L$!A$3#!%|\x12\x1b!L$!A$!)l!#!%|\x00\x1b!L$!A$3#!%\x82\x00\x1b!L$!A$!)^!#!1$!#&#!1$(1$5e!!)W!#!%&#&#$#'0\xa2&)0!#!0.",
"6$(#!#&6$!)l!#&1$!#!1$!#!1$(#&1$(1$5e.!)}!#!%\xc3\x00\x1b!6$(#!#&6$!)0!#&#!1$!#!1$(0\x93)-!#!1$!#&#$0'))!#!f!+S!f!)\x0e!#&1$!%\xce\xadM!%.#&1$(1$5e.!)-!%\x9d?q!%I0\x8b$!)<!#!#&02!)5!#!#&L$!A'!)\xbf&&Jf!%04/$S!#$#&6$5#$#!6$3#$%3+/!1$!#!1$(%\x88k[!1$!/!%\x91!#!Ie&!!)-!#&%\x9d\xf8\x1b!%Y0\x93)-!#&%\x96",
"\xf8\x1b!%#0\x93)5!%:\xaa[!%&K!!)<!#!%!6$!)'!!)E&$J\xa0!%0;/'#!#$+R#&#$+#'V@(,!)#!#&V(J#$%&4*'%J*$%J.%!*'%&)*(',#$#'GD(,#!#'+#&#'+8!!K!!#'#(+*'5&))))\xc2\xf8$0!%\x12:M!)|W&$'(.273#####TW0et}^z\x0b\x17Y\x0ejIl\x92\xb8\x7f#*/fS\\\xca\x031L\xf4\xd5y8{gH\x1f\x16\x8e\"\x996AZ_K>\x20\xd6\xbf\xa0,E]bXB\x14",
"xcP+4OvQN`9@F;au\x0as\x05\x95\xdc\xb6\xdd\xe8pmE]bXB\x14xcP+4OvQN`9@F;au\x0as\x05\x95\xfa\x7f\xd2\x11J\x0bFOPbB#PQXBs#F;E@;F#E;#M-#]a;#BQXF#E;#M!#PQXBs#Na;#N\x14#]NaQXFK#;cB#OBQ#PF#Mt#]a;#;cB#PQXBs#PF#M!t@EQxB#F;E@;#PQXBs#M/#Na;#N\x14#@EQxB#\x14N@#FOPbB#N\x14#OBQx;c#M!0@EQxB#BQX#PQXBs#M/#Na;#N\x14#@",
"EQxB#\x14N@#FOPbB#N\x14#OBQx;c#M!M$K#M!F@bg@BEXguNbE]aOE@\x05{@F!F@bgbNOavQgFa@uB\x05{@F!F@bgPF]QpPQXBs{@F!F@bgFaxxBF;{@F!gaF@gOP]g@aF;OP]gF@bg@aF;gOP]@E@\x05gbN@BgF@bgFOPbBgFN@;gFcE@BXgFvEOOFN@;{@F!F@bg@BEXgF;@E\x05pOB;;B@F{@F!F@bg@BEXgbcE@Eb;B@F{@F!F@bg@BEXg\x0a@E``B@F{@F!F@bg@BEXg\x0acNOBpQav]B@F",
"{@F!F@bg@BEXgN;cB@p\x14N@vF{@F!F@bg@BEXgOE]BOF{@F!F@bg@BEXgFcE`BF{@F!F@bg@EQxBF{@F!F@bgbNOavQgcBEXB@p\x0aN@XF{@F!gaF@gOP]g@aF;OP]gF@bg@aF;gOP]@E@\x05gF;XgF@bgF\x05Fg;c@BEXpONbEOgQNp;c@BEXF{@F!gaF@gOP]g@aF;OP]gF@bg@aF;gOP]@E@\x05gF;XgF@bgF\x05FgF\x05Qbg@\x0aONb4gQNp;c@BEXF{@F!F@bg@BEXg@aQp;NxB;cB@{@F",
"!F@bgbNOavQgcBEXB@{@F!gaF@gOP]g@aF;OP]gF@bg@aF;gOP]@E@\x05gbN@BgF@bgF;@g`E;;B@Q{@F!F@bg@BEXgFbEQ{@F!F@bg\x0aEFv{@F!b@E;BFg+F8F\x05F8H{\x8e{\x1fHAgF@bg\x14a;a@BFg+F`P{@F!F@bg]E;bc{@F!gaF@gOP]g@aF;OP]gF@bg@aF;gOP]@E@\x05gEOONbgF@bgF;@PQx{@F!F@bgbNOavQg;E]OB{@F!F@bg]E@bNXB{@F!b@E;BFgcEFc]@N\x0aQ8H{\x1f",
"6{\x1fgF@bg@E\x0agvNX{@F!F@bg;P;OBgvNX{@F!gaF@gOP]g@aF;OP]gF@bg@aF;gOP]@E@\x05gEOONbgF@bg@E\x0apuBbgvNX{@F!F@bg@BEXgvE@b{@F!b@E;BFgXOvEOONb8H{\x16{\x1f\x1fgF@bgXOvEOONb{@F!b@E;BFgFB@XB8\x0aEFv8]PQXxBQ8H{6{\x99gF@bgOP]{@F!D@@N@@'0!_!!!\xe9&!!A!!!\x12&0!e!!!A!!!T!!!\x12&0!e!!!6!!!I!!!\x12&0!e!!!\x1f!!",
"!/!!!H\x1f\x16\x8e\"\x996AZ_\x89_AZH_ZA6\x99\"\x8e\x16\x1f2$0!\x0b!!!z!!!\xb8!!!m2!!\x072!!M7!!\x14<!!\xc1<!!\x14=!!\xc1=!!\x14)!!\xc1)!!\x145!!\xc15!!\x14-!!\xc1-!!\x04T!!\x06T!!#W!!,0!!h0!!i\x17!!0Y!!G\x0e!!\x06\x0e!!:j!!hj!!\x04I!!wI!!,l!!\x04l!!#\x86!!\x06k!!!\xaa!!\x06\xaa!!\x07\xaa!!\x04\xbc!!",
"\x07\xd0!!0?!!n(&!H-&!,-&!\x140&!\x070&!6e&!\x06e&!\x07t&!\x04^&!\x06^&!\x04\x0b&!M\x0b&!\x06\x0b&!\xe7\x0b&!H\x17&!iY&!\x04\x0e&!\x07I&!\x04l&!\x04\x92&!n\x92&!i\x92&!\x04\x15&!HE&!m+&!M+&!\x044&!`v&!\x07\xc2&![\xcf&!\x13\xcf&!\xbe\xcf&!|\xcf&!\x91\xcf&!,\x8d&!\x07\xbe&!\x07\x82&!\xf3\xc0&!\x04\xe1",
"&!\x07\xc5&!PF]QPFFQ|\x97\xac\xc1\x97n\xd9o\xb1\xd4\x12\xbc\xd4\x12\x97\x82\x0d\x8c\xc1~\xc8\x9e\xa8\x1a|\xa6:\x84\x9fo|o\x1a\x84\xb3\x09\x9e~\x0d\xc1n\xf8\xc0\xf8\xac\x82\xe4\x86\xc0\x9f\xb4\xc1k\x9a\xc1\xf0\x90\xc1\xc6\x0d\x94\x9a\xee\xc1k\x9a\xc1\xf0\x90\xc0\xc6\xd1\xc1\xc6\x0d\xd9\xa2\xbc\xc0\x9f",
"\xb4i\xe4:i\x0d\x8ai\x0d\x00i\x0d\xb1i\x0d\xb3i\x0d\xa2i\x0d\xe5i\x0dhi\x0d\xb3i\x0d\x9ai\x0d\xbci\x0d\xb3i\x0d\x12i\x0d\x8a!\xc220!(!!!!!!!\x0620!(!!!$!!!\x9d20!'!!!3!!!\xcf20!'!!!3!!!\xe720!'!!!3!!!\xeb20!2!!!3!!!\xd420!2!!!3!!!\xe120!t!!!!!!!\xc520!5!!!!!!!770!5!!!!!!!}70!t!!!!!!!\\70!\xf4!!!!!!!",
"\xcb&0!\x0b!!!\x91!!!_!%whM!).\x83.!!\x83!%\xc2hM!)2,.!!,e!%\xdehM!)\x1e&Y!!!\x0b!!!@t!!\x0f!!!s!!!\x0f!!!\x04!!!\x87'!!\xcd&!!\x0f0!!\x89!!!\x89t(!M!!!\x11!!!;!!!\xa3$!!3!!!2!!!3$!!j$!!\xac!!!\xa1!%\x07\xa8M!)\x81_\xcb&0!\x0b!!!\x84!!!j!!!PF]QFP{F{]{QBEQx;PQEFPQP]FQPFQ]\xa9\xbd\x1c|n\x1a#\x9e\xa8\x1a",
"|\xa6:#\x84\x9fo|o\x1a#\x84\xb3\x09\x9e~\x0d\xa9\xbd\x1c|n\x1a\x9e\xa8\x1a|\xa6:#\x84\x9fo|o\x1a#\x84\xb3\x09\x9e~\x0d|\xa2o|\xcc\x96|\x97h|\xad\xa6\x84\xe4o|\x97\x85\x13\xb7\x13\xce\xea\x81\xea\x19\x13\xb7\x13\xce\xea\x81\xe7\xaa\x13\x0c\xeao\x13\xb7\x13\xce\xea\x81\xea\x19\x13\x96\x13\x0c\x13k\xe7",
"\xaa\x13\x96\x13\x0c\x13k\xea\x19\xcf\xc4\xcf\xb1\xcf\xbc/\xcf\xa8\xcf\xc4\xcf\xb1\xcf\xbc\xcf\x96\xcf\xa8\xcf\xc4\xcf\xb1\xcf\xbc\xcf\xa8\x06~\x06\xb1\x06\xa8\x06\xcc\x06\x0d\xe6\x12\x06\xb7\x06\xd3i\xa6\xaci\xa6\x09i\xa6\x9fi\xa6\x0di\xa6\x10i\x8a:i\xa6\x9fi\xa6k\x82\xe4\x86\xc0\x9f\xb4\xc1\xc6\x0d",
"\x94\x9a\xeeF]QPF]QPFFQ`]4c]4`]c]cb`E`B@]Eb4cE@X]Eb4cE@XbNuB@FN\x14;bNuB@bON;c`E`B@B`a]`@PQ;NQOPQBB]NN4FB;|o\x0d\x9e\xad\x0d|\x90\xa8|\xc4\x8a|no|\xc4h|\xb7\x81QNQ@QQav]B@bNXBPFEQXN@\x84\xb3\x09\x9e~\x0d|\xcc:\x84\xad\x85\x84w\x9f\xc0\x9f\xb4\xd9\xa2\xbc\xc0\x9f\xb4QavvB@QavB@NQ\xe0\xf0vB@NQav\xe0\xaa",
"@NQavB@QavQ@N4NX4NXBbNXPbBb\xe0\xd1XPxN\x06\xd3\x06\xd7\x06\xa3\x06\xbd\xe6:|\xd3\x85\x84\xb0\x1a\xd4\x00\xd1\xd4\x19\xa3\xd4\x19\xae\xd4\x19\xad\xd4\x19\xd1\xd4\x19h\xd4\x19\xa3\xd9\xa3\x90\xc0\x9f\xb4\xd9\xb4k\x94\x9a\xee\xc0\x9f\xb4\xd9n\x12\x94\x9a\xee\xd9\xef\xa3aQ4QN\x0aQQNQBvPFFPQx`BQXPQxOBFF",
"\x84\xce\x0d|n\xa2uuNOuNOavB;;Nv;NvB;NvN]X]EQX;BPO`;`E@;]4]NN4\xe6\x00\x06\xef\xe6\x00\x06\xd7\x06\xa3\x06\xef\x06\xd7\x06\xa3\xa9\xcd\x80\xc0\x8c\xb4\xc0\xb4\xfc\xc0\xac\x80\xc0\xac\xad\x13\x10\xeao\x13\xce|\x19\x12\xa9\xcd\x80|\xa6\xa8\xa9\xcd\x80\x9e\xa2~\xa9\xcd\x80\x82\x0d\xad\xc0\xb4\xfc\x82\x0d",
"\x1c\xc0\xb4\xfc\x82\x0d\xb9\xc0\xb4\xfc\x82\x0d\xad\xc0\x8c\xb4\x82\x0d\x1c\xc0\x8c\xb4\x82\x0d\xb9\xc0\x8c\xb4\x82\x0d\xad\xc0\xac\x80\x82\x0d\x1c\xc0\xac\x80\x82\x0d\xb9\xc0\xac\x80\x82\x0d\xad\xc0\xac\xad\x82\x0d\x1c\xc0\xac\xad\x82\x0d\xb9\xc0\xac\xad]a@]@@]a@bQ`{F;@pQ`{PQ;6\"Q`{\x14ONE;6\";BO;",
"BOB`cNQB`cNQB\x14EsbEOON@XB@PQuNPbBNbObNbNObObbQXOb`vPX;PvBF;Ev`9PX|no\x9e\x9a\x85|no\x9e\x9a\x85\x84\xb3\x09\x9e~\x0d\x9e\x80\xaa|\xad\xa6|\x97w\x84\xcc\xd3|\xb3~|\xe5\xa3\x84\x10\x0d|\xe5\xa3\x84\x10\x0d\x84\xb3\x09\x9e~\x0d!!!\xc220!(!!!!!!!!<0!.!!!!!!!.<0!7!!!!!!!5<0!'!!!!!!!W<0!(!!!!!!!}<0!(!!!",
"!!!!\x17<0!(!!!!!!!I<0!(!!!!!!!\x15<0!I!!!!!!!K<0!j!!!!!!!\x01<0!t!!!!!!!\x14<0!3!!!!!!!Q<0!3!!!!!!!u<0!5!!!!!!!\x00<0!3!!!!!!!\xad<0!3!!!!!!!\xc9<0!<!!!!!!!\xc6<0!=!!!!!!!\x8a<0!3!!!!!!!\x1c<0!3!!!!!!!\xbd<0!3!!!!!!!\xd3<0!Y!!!!!!!\xf6<0!2!!!!!!!\xaf<0!2!!!!!!!\x8d<0!'!!!&!!!\x82<0!3!!!'!!!|<0!'!!!",
"2!!!\x02<0!'!!!2!!!\xc7<0!$!!!2!!!\xc3<0!$!!!2!!!\x91<0!$!!!2!!!\x08<0!<!!!2!!!&=0!3!!!2!!!<=0!<!!!2!!!t=0!<!!!2!!!I=0!.!!!2!!!#=0!.!!!2!!!\\=0!(!!!2!!!L=0!.!!!2!!!{=0!2!!!2!!!\"=0!.!!!2!!!_=0!'!!!2!!!\x20=0!2!!!2!!!U=0!2!!!2!!!\x0f=0!<!!!2!!!\xe3=0!$!!!2!!!\x9b=0!$!!!2!!!\xcb=0!&!!!2!!!\x1e=0!2!!!2",
"!!!\xb6=0!(!!!2!!!m=0!$!!!2!!!]=0!'!!!2!!!B=0!$!!!2!!!x=0!2!!!2!!!v=0!'!!!2!!!`=0!'!!!2!!!F=0!'!!!2!!!u=0!'!!!2!!!\x05=0!2!!!2!!!J=0!2!!!7!!!\x81=0!2!!!7!!!\xb9=0!7!!!7!!!\xc9=0!7!!!7!!!\x9a=0!.!!!7!!!\xc4=0!'!!!7!!!\xb1=0!'!!!7!!!\xa6=0!'!!!7!!!\x0c=0!(!!!7!!!\xd0=0!2!!!7!!!\xb7=0!7!!!7!!!\x0d=0!=!",
"!!7!!!\x1b=0!2!!!7!!!\x1d=0!<!!!7!!!\xe6=0!5!!!7!!!\xeb=0!2!!!7!!!\xd4=0!2!!!7!!!\xe1=0!2!!!7!!!\x02=0!2!!!7!!!\xda=0!7!!!3!!!\x88=0!(!!!3!!!!)0!7!!!3!!!7)0!7!!!3!!!T)0!(!!!3!!!t)0!2!!!3!!!Y)0!&!!!<!!!\x0e)0!'!!!<!!!l)0!2!!!<!!!/)0!&!!!<!!!f)0!'!!!<!!!\xca)0!(!!!<!!!\xf4)0!(!!!<!!!{)0!$!!!<!!!H)0!(!",
"!!<!!!\")0!(!!!<!!!Z)0!$!!!<!!!K)0!(!!!<!!!\xbf)0!$!!!<!!!,)0!(!!!<!!!\x83)0!$!!!<!!!G)0!$!!!<!!!\x0f)0!2!!!<!!!\x8f)0!2!!!<!!!\x01)0!'!!!<!!!\xf9)0!'!!!<!!!\xba)0!'!!!<!!!\xdd)0!'!!!<!!!m)0!'!!!<!!!b)0!2!!!<!!!P)0!2!!!=!!!N)0!2!!!=!!!a)0!2!!!=!!!\xfa)0!2!!!=!!!\x12)0!2!!!=!!!\xf8)0!2!!!=!!!\x8c)0!2",
"!!!=!!!\xb0)0!2!!!=!!!\x9a)0!2!!!=!!!\xee)0!2!!!=!!!\x8a)0!2!!!=!!!\xd0)0!2!!!=!!!\xb7)0!2!!!=!!!\xb4)0!2!!!=!!!\xd3)0!2!!!=!!!\xe0)0!&!!!)!!!\xa4)0!&!!!)!!!\xf7)0!&!!!)!!!\x8b)0!$!!!)!!!\x1d)0!$!!!)!!!\xb2)0!$!!!)!!!\xc2)0!&!!!)!!!\xe9)0!7!!!)!!!\x9d)0!3!!!)!!!\xa5)0!=!!!)!!!\xc1)0!'!!!5!!!\xe1)0!<",
"!!!5!!!\xc7)0!.!!!5!!!\xf1)0!'!!!5!!!\xdb)0!(!!!5!!!\x18)0!.!!!5!!!'50!7!!!5!!!=50!(!!!5!!!T50!.!!!5!!!}50!(!!!5!!!\x1750!'!!!5!!!j50!(!!!5!!!\xb850!<!!!5!!!\x0350!'!!!5!!!\xf450!2!!!5!!!H50!5!!!5!!!\x2050!2!!!5!!!U50!<!!!5!!!V50!2!!!5!!!\xe350!5!!!5!!!\xcb&0!\x0b!!!\xe2!!!#!!!\x1fH{!\x87$0!\x17!!!\xf4",
"!!!\x0b!!!\x87$0!\x17!!!_!!!\x17!!!g!!!\x87$0!\x17!!!\x17!!!S!!!\x87$0!\x17!!!\x0b!!!\x0b!!!\\\x16\x14\\\x16\x99\x16\x14M}0!&!!!\x82}0!'!!!\xd9}0!.!!!\x87$0!\x17!!!\x92!!!-!!!\x87$0!\x17!!!*!!!\xa0!!!+`x+`Bx`QxxP\x14\x0aB]`;P\x14;P\x14\x14]v`+`\x16Fux`X\x14vN]PE\x95\x0aE\x95\x0a\x8eX+uasvO;s;c;vc;vO",
"\x95P`v`\x8ev\"]v@b+FNQXNbXNbsPQXXB`F`FX!!!S^0!'!!!\x03^0!(!!!\xd5^0!'!!!{^0!'!!!\x1f^0!(!!!\x99^0!'!!!Z^0!(!!!\x20^0!'!!!\xa0^0!'!!!U^0!'!!!D^0!'!!!\\=0!(!!!\x0f^0!(!!!\x87^0!'!!!d^0!(!!!\x9b^0!(!!!\xf9^0!'!!!\xba^0!'!!!\xdd^0!'!!!m^0!(!!!X^0!'!!!x^0!'!!!+^0!'!!!v^0!'!!!`^0!(!!!;^0!'!!!\x0a^0!(!!!\xfa",
"^0!(!!!J^0!'!!!\x00^0!'!!!\x87$0!\x17!!!\x87!!!\xa1!!!\x87$0!\x17!!!V!!!T!!!\x83'0!Y!!!-!!!\x93!!!\x83'0!Y!!!e!!!\x83!!!\x83'0!Y!!!0!!!\x16!!!|&0!\x0e!!!1!!!Y!!!|&0!\x0e!!!T!!!\xb8!!!|&0!\x0e!!!e!!!\x03!!!\x16$0!\x0e!!!\xc0!!!t!!!\x16$0!\x0e!!!\xcf!!!\x89!!!\x16$0!\x0e!!!\xcf!!!\x16!!!\x16$0!\x0e!!!",
"\x8b!!!^!!!\x16$0!\x0e!!!\xf5!!!S!!!\x16$0!\x0e!!!\xef!!!\xa1!!!-!!!t!!!=!!!=!!!T!!!=!!!\x16$0!\x0e!!!\xe6!!!<!!!\x16$0!\x0e!!!\xe6!!!\xf4!!!\x16$0!\x0e!!!\x85!!!\x03!!!\x16$0!\x0e!!!%!!!0!!!\x16$0!\x0e!!!>!!!\x16!!!\x16$0!\x0e!!!\xcd!!!z!!!\x16$0!\x0e!!!\xb4!!!#!!!\x16$0!\x0e!!!\xab!!!\xd5!!!\x16$0",
"!\x0e!!!\xc2!!!\\!!!\x16$0!\x0e!!!\xc2!!!\xe3!!!\x16$0!\x0e!!!\xd0!!!z!!!\x16$0!\x0e!!!\xce!!!0!!!\xc2(0!0!!!H!!!\x0b!!!\x10'0!0!!!\x96!!!{!!!\x10'0!0!!!\xed!!!>!!!\x10'0!0!!!D!!!W!!!\x10'0!0!!!\xe7!!!\x15!!!\x10'0!0!!!\xaf!!!\x03!!!\x10'0!0!!!\xd4!!!t!!!\x10'0!0!!!\xb1!!!\xca!!!\x0aPQXN\x0a#FP\x95B",
"#vaF;#]B#QNQ8\x95B@N5!!!-!!!T!!!W!!!0!!!e!!!t!!!}!!!^!!!z!!!\x0b!!!\x17!!!Y!!!\x0e!!!j!!!I!!!_A_7)350-#T,W&$(X$0!t!!!8!!!\x15!!!8!!!X$0!t!!!6!!!)!!!X$0!t!!!U!!!\x17!!!X$0!t!!!r!!!W!!!X$0!t!!!\xab!!!<!!!X$0!t!!!j!!!0!!!X$0!t!!!E!!!\x01!!!X$0!t!!!\xba!!!\x0b!!!\x0a$0!t!!!y!!!\x93!!!\x0a$0!t!!!\xba!!!\xd5",
"!!!\x0a$0!t!!!\xdc!!!f!!!\x0a$0!t!!!\xb6!!!j!!!\x0a$0!t!!!\x0f!!!\"!!!\x92$0!^!!!\xb8!!!\\!!!\x92$0!^!!!l!!!\\!!!\x92$0!^!!!y!!!\xed!!!\x92$0!^!!!1!!!/!!!\x92$0!^!!!g!!!\x15!!!\x92$0!^!!!Y!!!\x0b!!!\x92$0!^!!!G!!!*!!!\x92$0!^!!!\x95!!!t!!!\x92$0!^!!!\x14!!!\x0b!!!y#{!\xd3'0!)!!!\xb1!!!W!!!\xd3'0!)!!",
"!\xb1!!!y!!!PQ;B@QEO#B@@N@K#BQ;B@BX#aQ@BEbcE]OB#bNXBK#EQ#PQF;EQbB#cEF#NQB#]@PXxB\xd3'0!)!!!\xca!!!\x1f!!!\xd3'0!)!!!\xed!!!g!!!\xd3'0!)!!!\x7f!!!*!!!E#;EF4#PF#bcNFBQ#]B\x14N@B#EQ\x05#bBOOF#E@B#FBQ;!!\xd3'0!)!!!\x87!!!/!!!!!!!(!!!(!!!l!!!\x92!!!\x92!!!!!!!(!!!(!!!\xb8!!!\x15!!!\x15!!!\xd3'0!)!!!V!!!\xa0",
"!!!\x93Nv`OEPQ;4B\x05\x0aN@XF!!!\xde'0!5!!!\xa6!!!\xd6!!!:(0!0!!!\x05!!!)!!!|\x19\x12#|\xa6\xa8#\x9e\xa2~#|\x19\x12\xa9\xcd\x80#|\xa6\xa8\xa9\xcd\x80#\x9e\xa2~\xa9\xcd\x80#|o\x0d\x9e\xad\x0d#\xa9w\x1a|n\xa2\x9e\x80h#|\x90\xa8|\xc4\x8a#|\x90\xa8|\xc4\x8a\x84\xd1\x0duNO#uNOavB#u#]NN4#`E@;#QN#]X#]EQX#;",
"NvB#|n\x1a:(0!0!!!X!!!Y!!!NQB#;\x0aN#;c@BB#\x14Na@#\x14PuB#FPs#FBuBQ#BPxc;#QPQB#;BQ#BOBuBQ#;\x0aBOuB#QPQB;BBQ#;\x0aBQ;\x05#caQX@BXEE]]]]]]bbXXXXXXXXXXBBBBBBBBBB\x14\x14xxccccccccccPPPP444444OOOOOOOOvvvvvvQQQQQQQQNNNNNNNN````@@@@@@@@FFFFFFFFFF;;;;;;;;aaaaaaaaaauuuu\x0a\x0a\x0a\x0a\x0a\x0a\x0a\x0a\x0a",
"\x0assss\x05\x05\x95\x95\x95\x95\x95\x95c;\x0a\x058888F8EEEEEEEEEEEEEEEEEEEEEEEEBBBBBBBBBBBBBBBBPPPPNNNNNNNNNNNNNNNNNNNNNNNNaaaaaaaaaaaaaa\x05\x05\x05\x05\x05\x05\x05\x05EEEEEEBbBBBBPPPPXQNNNNN8Naaaa\x05;FEEEEEEBbBBBBPPPPXQNNNNN8Naaaa\x05;\x05EEEEEEbbbbbbbbXXXXBBBBBBBBBBxxxxxxxxccccPPPPPPPPPP++++444",
"OOOOOOOOOOQQQQQQQQQNNNNNNBB@@@@@@FFFFFFFF;;;;;;aaaaaaaaaaaa\x0a\x0a\x05\x05\x05\x95\x95\x95\x95\x95\x95F;cB#E#EQ#EQX#N\x14#PQ#NQ#;N#\x14N@#OB#OE#OBF#O#aQ#aQB#XB@#XPB#XEF#BPQ#BPQB#BO#ONF#OEF#PO#XB;BO#`cNQB#`cNQBF#vN]POB#bBOO`cNQB#\x14Es#XNP#XNPF#a`b#`ExBF#``#`ExPQE;PNQ#FBP;BQ#F;E@;`ExB#BQX`ExB#\x14P@",
"F;`ExB#OEF;`ExB#`ExBF;E@;#`ExBBQX#`ExB@EQxB#`ExBbNaQ;#FcBO\x14vE@4#bOEFFvE@4#EbbBFFPNQ#PQuNPbB#`NF;bNXB#\x95P`#;PvBF;Ev``cNQB#vN]POB#\x14Es#`ExB#N@XB@#bEOO#@BbN@X#bNQ;@NO#EbbNaQ;#baF;NvB@#vBv]B@#`E;@NQ#F;aXBQ;#;@Eb4PQx#]P]#vvF#F\x05F;BvQN#Q@#Qav#Qav]B@#Qav]B@F#PXPFFQ#NbOb#NbNOb#\x0aN@OXbE;#ObbQ#`vPX",
"#`vbPX#`a]vBX#N@bPX#PFvQ#;BOB`cNQB#;BOB\x14NQ#;BO\xe0\xaa\x14NQN#;\xe0\xaaO\xe0\xaa`cNQB#\x06\xbd\x06\xfc\x06\xbd\xe6o\x06\xd7\x06\xd3#|no\x9e\x9a\x85#|\x97w\x84\xcc\xd3|\xb3~#\x9e\x1a\x96\x84\x80:\x9e\x9fw#\x9e\xa2\x0d\x84\xb0\x1a\x9e\x9fw#\x9e\x80\xaa|\xad\xa6#|\xbc\xd3|\x09~#\x9e\xc8~|\xcc\x96|\x0c",
":#\x84\xaa\x96|\x09~#|\xe5\xa3\x84\x10\x0d\x84\xb3\x09\x9e~\x0d#\x84\xb0\xb7\x84\xb1\xcc\x84\xb3\x09\x9e~\x0d#|\xb3\x1c\xa9\xbd\x10\xa9\x0dw\x9e~\x0d#|n\x1a|\x90\x96\x84\xb3\x09\x9e~\x0d#|\xbbw\x9e\xc8\x0d\x84\xb3\x09\x9e~\x0d#|\xac\xb1|\xc4\x8a#\xa9\xd1o|\xef\x80#|\x00\x10|\x97\x81|\xc4h#\x9e\xbb\x80",
"|\xc6h\x84\xb3\x09\x9e~\x0d#\x9e\xa2\x9a\x84\xb3\x09#|\x97w|\xac\x8c\xa9wo\x9e\x90\xae\x84\x10\xa3#\xe1\xc6\xfc\x94\xaa\xb7#\xd9\x85\xbd\x94\xce\xcc#\xd4\x19\xbb\xd4\x19\xa3\xd4\x00\x0d#\xe1n\x12#\xe1\xb1\xbd#\x94\xd0\xb9\xc1\xb7\x00\x94k~\xc0\x9f\xb4#\xd9\x96\xef\x82\xe4\x86\xc0\x9f\xb4!!~$0!j!!!K!",
"!!\xbf!!!\x93NaQ;F;E;aFvBEQPQxbBOOF\xabB`N@;]OEQ4bNaQ;F`@N]OBvF`@N]OBv\x93NaQ;Xa`OPbE;BFXa`OPbE;B\x93NaQ;\x83a`OPbE;BbN`PBF\xcbQ@BEXE]OBbBOO@BEFNQFaxxBF;PNQF!!6(0!}!!!+!!!z!!!6(0!}!!!O!!!A!!!6(0!}!!!+!!!\x8f!!!6(0!}!!!v!!!\x1f!!!\x87E\x05Na;cBEXB@\xabN\x0a]BF;]NN4F\x01P;OB;P;OB#;P;OBF#]NN4;P;OB#|n\x1a",
"\x84\xbc\xaa#|o\x1a\x84\xbc\x81#\x84\x9fo|o\x1a\x84\xbc\x81#|\xb7\x81|n\x1a\x84\xbc\xaa#|\xb7\x81|\xcc\x96\x84\x86o#\x84\x9fo|o\x1a|n\x1a\x84\xbc\xaa#\x9e\xa8\x1a|n\x1a%a;cN@FEa;cN@#Ea;cN@F#Ea;cN@QEvB#]NN4Ea;cN@#|n:|\xc4h#|n:|\xc4h\x84\xbc\x81#|\x0c:|\xcc:|\xcc\x96#\xa9\x0d:|\xb0\x96|\xcc\x96#|\xc4\xa8",
"\xa9w:#|n:|\xc4\xa8|\xc4h\x04a]OPFcB@`a]OPFcB@#`a]OPFcB@F#`a]OPFcB@QEvB#|\xcd\x1a\x9e\x80h|\x00\x10#|\xcd\x1a\x9e\x80h|\x00\x10\x84\xbc\x81#\x84w\x1a\x9e\x90\xae|\xb3~#\x84w\x1a\x9e\x90\xae|\xc4h#\x9e\xc8\x96\x84\x00\x0d\xa9\xd1\xd1\xedBE@`a]OPbE;PNQ\x05BE@#\x05BE@N\x14`a]OPbE;PNQ#\x05BE@`a]OPFcBX#`",
"a]\x05BE@#\x84w\x1a\x9e\x90\xae\x84\x81o\x84\x9fo#\x84w\x1a\x9e\x90\xae|\x97w\x84\x9fo#\x84w\x1a\x9e\x90\xae\x84\x81o#|\xcd\x1a\x9e\x80h\x84\x81o\x84\x9fo#|\xcd\x1a\x9e\x80h|\x97w\x84\x9fo#|\xcd\x1a\x9e\x80h\x84\x81o\x04ExBF`ExBF#Qav]B@N\x14`ExBF#QNN\x14`ExBF#`ExBbNaQ;#|\xbc\xd3|\x09~#\x9e\xc8~|\xcc",
"\x96|\x0c:|\x09~#\x84\xaa\x96|\x09~\x93NuB@bNuB@#bNuB@PvExB#]NN4bNuB@#\x9e\xa8\x1a|\x0c:\x83B\x0aB\x05XB\x0aB\x05#XB\x0aB\x05Qav]B@#XB\x0aB\x05XBbPvEO#XXbV\x83\x934Xb#\x9e\xa2\x1a\xa9\xbd\x1c|\xb9\x1c|\x0co\x84\xcdo\x84\x8a~\x04@PbBOPF;`@PbB#|n\xa2\xa9w:!!!\xb6*0!.!!!E*0!\x1e!!!\xb4*0!7!!!\xd7*0!\xba",
"!!!Y/0!<!!!*/0!\xf9!!!s/0!(!!!\x7f/0!J!!!\xc5/0!.!!!!f0!U!!!Uf0!.!!!Cf0!*!!!cf0!.!!!vf0!/!!!\x9ff0!'!!!\xc9f0!\x0b!!!kf0!.!!!\x1cf0!0!!!F#|\xc6h#4@\x0a\x05BE@#|\x97w\x84\x9fo#\x84\x81o\x84\x9foQgE#QE#QN#QNQB#QaOO#;]E#;]b#;]XP\x14#\x0acBQ#\x0acB@B#aQOBFF#]OEQ4#Bv`;\x05#N@#|\xb9\x1a#\x84\xa2\x80#\xa9\xb3",
"\xd3|\xbbw#\xa9\xd1\xbd\x84\xc4:#\x84\xe4\x09|\xe4\x0d#|\x97\xac|\xcc\x80|\xb9\x1a#\x84\xce\x0d|n\xa2|\xb9\x1a\x1fH\x1f\x8e!!\xdd'0!^!!!\xac!!!{!!!\x0fBEXB@PQXBsQEvBFRF]Q\x9bavvE@\x05FBuB@EOXNa];\x14aOXEvExBX@NaQXBXPF\x9bB;;OBX!!!O&0!^!!!\x96!!!-!!!\xad$0!-!!!L!!!L!!!\xad$0!-!!!\xf4!!!{!!!\xad$0!-!!",
"!H!!!/!%\x18\xb2M!)\xc5\xaa&&$!8\x1f&!!&':\xc1\xdc&!!&(#v\xdd&!!&'n5\x8e$!!&(,\xb0\"$!!&'m<\x9c'!!&(i%\x06'!!&7!h\x06'!!&'#\x1f\x13'!!&7M\xb4\xea'!!&'!\xf7\xa5'!!&7nV\xec'!!&'mF\xd9'!!&(!\xdb\x94'!!&':\x92y(!!&(,?0.!!&.:\xa1\xdd.!!&2O\xaf\xdd.!!&7\x06\xaf\xdd.!!&2M\xa2\xaa.!!&7!\x8d\xda.!!&',f.2!!&$",
"M\x0cf2!!&'i\x0f\xd52!!&(!\xa9\x162!!&'Me\x202!!&(m~\xd62!!&'!\x15\xa02!!&(,yU2!!&$:Q\xe32!!!!\xc37\x892!!&7Mwm2!!&(:\x0a\xc82!!&'M8\xcb3!!&(Ml\xd6<!!&.,\xd1\xf6<!!&(!\x95'=!!&.M\xb15=!!&(,\xdcA=!!&'#\x02>=!!&(:\xfb\xab=!!&7:7p=!!&.,\x9a:=!!&(H\xd4\x00=!!&7#8\x81=!!&.mN\x85=!!&7n)\xa2=!!&.,\xc9\x90=",
"!!&7\x04\xe4\x90=!!&.n\x7f\x97=!!&7`s\x9a=!!&.M\xab\xd0=!!&(!\xa2\xf0=!!&.Mh\xc3=!!&70\x01\xda=!!&.!\x15*)!!&(,\xfc*)!!&.n\x0b\\)!!&2:\xa24)!!&71\xdcO)!!&2\x89\xe1O)!!&7H\x08O)!!&2`P`)!!&7^29)!!&2M}9)!!&7\x20L9)!!&2#\x9f\x1b)!!&(mS\xea)!!&2\x08,\xec)!!&7:\x01\xec)!!&2sA\xa9)!!&7!\x1b\x84)&!&$!\x02l-",
"&!&'M\x06&T&!&.!l\x8fT&!&'m\xa5\xfbT&!&2me\xb5T&!&'!~iT&!&(`\xaa\x8dT&!&.n\xb8\xbeT&!&'!OeW&!&(,\x05^W&!&':\xb5\x170&!&(!J\x9e0&!&.:5Re&!&2iUxe&!&.\x1dGxe&!&2\xa3\x95xe&!&7\x82oxe&!&2M\xf9\xa2e&!&7!\xe5\x8de$!&$MPWt$!&',ozt$!&(#Yjt$!&.!\x10\xb8t$!&$!\x06t}$!&'n\x20\x98}$!&(,\xe0M}$!&'M\xf0\"^$!&$!\xf2",
"\x93^$!&':*\xe1z$!&.!9\xc5z$!&'n\xf1\x88z$!&.m\x152\x0b$!&(,\xef\xc7\x0b$!&.:\x9e\xbf\x17$!&2MZ\xb9\x17$!&7,\x9b\xa8\x17$!&.,\xd3\xaa\x17$!&7nnM\x17$!&.M\xd9\xfd\x17$!&(!o\xcf\x17'!&$!\xb73\x0e'!&':\xb1'l'!&(,\x19\x94l'!&.:[\"\x92'!&2M\x0e\x12\x92'!&7!B\xe9\x92(!&.#2\xf6\x92(!&(,\x0c\xa5\x92(!&$!\xc9",
"\x18\xb8(!&',\xe0\xda\x15(!&(:p\x91\x15(!&.iR\xf1\x15(!&'#\xb2d#(!&(M\x81\xdd#(!&'m5p#(!&(!\x1dO#(!&'n\x8fQ#(!&(,=\x7f#(!&'iJB*(!&7#\x8cc*(!&':\x00\xa7*(!&(,X\xec/(!&.:\xce\xf4f(!&2M\xf3_f(!&.!\"Rf(!&(,u\x89f(!&.M\xdbuf(!&7\x06*\x0af(!&(:q\xa6f(!&.M'\x96f(!&7m\xad\xbdf(!&(!G\xe0f.!'$n\xc2\xa4f.!''#\xd9",
"\xb2f.!'(n&\xe6f.!'.w\x01\xfbf.!'(\x94O\xfbf.!''ns\xfbf.!'.,\x09\xfbf2!'$:\xa2\xf6f2!''n6\xebf2!'(,\xd3\xecf2!'.h:\xb5f2!'$:\xb2\x8df7!'$\x07\xaf\xbef7!'(m\x9e\xd4f7!'.`^\x82f7!'(h]\x82f7!'.M\xcf\x82f7!''n4\xe1f7!'.i7\xa9f7!'(,\xc7\xa9f7!'.m,\x84f7!'(is|f7!'.H\x20\x9ef7!'(`R\x07f7!'.M5\xf3f3!'$i\x1c",
"\x08f3!''M%\xf2f3!'(m\x1d\x18f3!'.!d!S<!'&i\xbe(S<!'':P2S<!'$\x07\x957S<!''\x04\x947S<!'(#\x077S<!'$n=TS<!''#\x93WS<!'(,\xa8WS=!'$`20S=!'':80S=!'$n\xfa0S=!'.w\xef0S=!'$i\x17eS=!'':\xc4tS=!'(MK}S=!''M\xd0zS=!'(!\xe4YS=!'.\x07$IS=!'(,\x8bIS=!'.i\x87\x92S=!'(:\xfe\xb8S)!''#\xba#S)!'$n;\xcaS)!'':3\xd5S)",
"!'(H\xcdyS)!'',\xebyS)!'.:\x058S)!'(Y\x968S)!''Mz{S5!'$m-\x16S5!'(\x94#\x16S5!'.`\"\x16S5!'$,H\"S5!''\x09tAS5!'(1/AS5!'.:\xd6AS5!''!uZS5!'$0\xccZS5!''i\xa6ZS5!'.#\xa4ZS5!''`\xf8_S5!'(w\x85\x20S5!'.!\x89\xd6S-!'&n\xec\xbfS-!'$,B,S-!''\x06\x99\x83S-!'(0\x93CS-!'.m2\x0fS-!'&,\xbb\x87ST!'$M\x96\xabST!''",
",\x9c\x89ST!'(H\x0e\xdcST!'.:\xa5\xdcS!!!!!E\x95SW!'$i\xc3\x11SW!'':\xfa:SW!'(\x06\xbf\x12SW!'.#$\x00SW!'(\x04\x0a\x00S!!!!H\x7f\xaeSW!'.,\xe5\xaeS0!'&:\xc0~Se!'$!!\xeeSe!'':j\x8aSe!'(`X\x0cSe!'.M\x03kSt!'$m\xdf\xaaSt!''i\x1d\xceSt!'(M\xb6\x96St!'.m\xd4\xbdS!!!!!+\xb4S}!'$,\x0a\xf0S}!''mY\x1bS}!'(n\\",
"\xf7S}!'.,\x10\x8bS^!'$mr[S^!''n\xba\xe6S^!'(c\xfa\x9dS^!'.:\xe2\xf6Sz!'$M\xc5\x13Sz!''n\x9f\xebSz!'(:f\xbeSz!'.MH\xc0S\x0b!'$w\x95\xd9S\x0b!''#\xb5\x02S\x0b!'(m|\xc7S\x0b!'.!F\xc3S\x17!'&,\xbd'\\Y!'$#R3\\!!!!M\x9c<\\Y!''!\xeb5\\!!!!,\xa9W\\Y!'(i`e\\!!!!H\"t\\Y!'.:\xf1t\\\x0e!'$H\x8a^\\\x0e!''\x04\xde",
"^\\\x0e!'(n\xcdz\\\x0e!''\x89\x1bz\\\x0e!'(w\xebz\\\x0e!''Z\xf3z\\\x0e!'.M(\x0b\\\x0e!''m\x88\x0e\\\x0e!'(s\xe3#\\\x0e!'.M_/\\j!'$`\xd9f\\j!''\x09\x20\xf4\\j!'(,\x0cg\\j!'.!\x7f\x1f\\I!'$\x04\xa0\x16\\!!!!,\xae\"\\I!''h\x87\x99\\!!!!\x09\xbeZ\\I!'(:s\x20\\!!!!w\xe8\xa0\\I!'.,\xd7,\\l!'$m5%\\!!!!#\xab",
"D\\l!'.,nD\\l!''\x0d:C\\l!'.\x09\x09C\\l!''0\x1aC\\!!!!mp\x0f\\l!'(\x1d\xef\x87\\l!'.y\xe5\x87\\l!'(i\x05\x8f\\l!'.:!\x04\\\x92!'$\x06\xe0\x04\\!!!!m\x85\x01\\\x92!''n\xb1\xf9\\!!!!h\x84\xed\\\x92!'(:\x99\xb6\\!!!!\x1d\x92\xe8\\\x92!'.MUp\\!!!!:\x09b\\\xb8!'$MSX\\!!!!i\xd4\x14\\\xb8!''H\x0cx\\!!!!,\xa0",
"+\\\xb8!'(M\x0a4\\!!!!1\xdfv\\\xb8!'.y\xcfv\\!!!!!\x81Q\\\x15!'$n)`\\!!!!#\xcau\\\x15!''`\xe1u\\!!!!w\x91\x05\\\x15!'(\x04\xd2\xfa\\!!!!\x07'\xd2\\\x15!'.,\xf5\xd2\\#!'$`\x20\x11\\!!!!~\x0do\\#!''mc\x81\\!!!!w\x1a\x09\\#!'(,\x88\xae\\!!!!!\xe6\xb9\\#!'.:<\x8c\\!!!!m\xcc\xa8\\*!''\x04\xd9\xb0\\!!!!h\xc3",
"\x90\\*!'(i\xb4\x97\\!!!!`\x09\xc6\\*!'.MV\x1a\\/!'$m\xfb\xcc\\!!!!n\xb5n\\/!'',\x14\xef\\!!!!\x066\x86\\/!'(`\xd3\x0c\\!!!!m7\xbc\\/!'.!\xc8\xd0\\f!'$M]\x1c\\!!!!M\xbd\x96\\f!'',\xe2\xbd\\!!!!,\x06\xf0\\S!'$m\xb8\xfc\\!!!!#X\x98\\S!''`\x03M\\!!!!\x94\x14\xf5\\S!'(i\xb9\x1d\\!!!!\x08\x18\xd8\\S!'.:t",
"\xb2\\\\!'$i\x88\xb2\\!!!!M\x15\xe9\\\\!''!8\x06\\!!!!iM\x9d\\\\!'(\x06=\xcf\\!!!!:\x0d\x13\\\\!'.M\x01\xea\\\xca!'$0Y\xe7\\!!!!\x04\\\xeb\\\xca!''\x0f\xa1\xec\\!!!!m{\xbe\\\xca!'(#'\x82\\!!!!M\xdb\xd9\\\xca!'.!\x97\x94\\!!!!:6\xd7\xca\x03!$$m\xb2\x1b\xca!!!!#\xb6\x82\xca\x03!$'`@|\xca!!!!M\x12=\x03",
"\x03!$(HI\x15\x03!!!!:\x0fZ\x03\x03!$.Xe>\x03!!!!M\xcb>\x03\x03!$.M\xadC\x03\x03!$2;\xa9C\x03!!!!#_\xab\x03\x03!$2!\xe9\x1e\x03!!!!M\xb0o\x031!$$mj\xac\x03!!!!#:\x13\x031!$'H\x0c\x13\x03!!!!\x94\xd1\xb4LL!.$s\xbd\xb4L!!!!k\x8b\xb4LL!.'`\xf5\xb4L!!!!!\x03\xe4L\xf4!&$:\xd3\xe3\xf4\xf4!&':\x17\x96y\xf4",
"!&(!\xaf\xd2{\xf4!&.:9\x0bg\xf4!&2!3\xceg\xd5!$$:\x80\xe9g\xd5!$'#\xd9?g\xd5!$.m\xc3$H\xd5!$'#\xe3YH\xd5!$.M\xcf\x0eH\xd5!$(#\xfcHH\xd5!$.,\xb6ZH\xd5!$2`\x0aCH\xd5!$.:\xc4CHy!$$:3mHy!$.MzbHy!$2m\x1aXHy!$.!f\x14Hy!$'h\x88\x86Hy!$(\x07\xf9\xbcHy!$'!J\xbcHy!$(!E\xceHy!$.\x04SwHy!$2n\xd9wHy!$.,Q\xb3Hy!$",
"(n\xe3\xd8Hy!$.M\xc7\x06Hy!$2!\x99iH8!$$:\xe4\x18H8!$'#\x11R\x1f8!$2M(V\x1f8!$(,\xaeP\x1f8!$.i\x83\x0a\x1f8!$2:\xffs\x1f{!$$!\x04\x97\x1f{!$'!\xed\x9d\x1f{!$.,\xc6\xd4\x1f{!$(n\x11\xdb\x1f{!$.M\x15$\x16{!$2!]e\x16g!$$,\xa6#\x16g!$.hx*\x16g!$(:\xb7f\x16g!$2#Z\\\x16g!$(M\xd7\xca\x16g!$'mD1\x16g!$.:\xc1",
"g\x16g!$'M\x1f\x7f\x16g!$(#z\xb0\x16g!$.,\xcd\xbb\x16g!$(:\xe0\xcc\x16g!$2Mp\xc4\x16g!$.#\xa1\xee\x16g!$2m\xf9\xef\x16g!$.nX\x8a\x16g!$(:\x08\xaa\x16H!$$!\xd2\x1d\x16H!$'\x07B\x02\x16H!$2k9\x02\x16H!$.!\x8c\x02\x16H!$'hw\xdb\x16H!$.M\\\xc5\x16H!$(iF\xc5\x16H!$',\xe8\x88\x16H!$.iv\x88\x16H!$2\x1d9\x88",
"\x16H!$.c\x12\x88\x16H!$2\x04\x81\x88\x16H!$.:\xdb\x88\x16H!$(M\x90\xf2\x16H!$.i\x82\xf2\x16H!$(!\xac.\x8eH!$.,\x1d^\x8eH!$(n\xd0\xd5\x8eH!$.M\x87\x8e\x8eH!$2\x04\x92A\x8eH!$.h\xf4K\x8eH!$(:;\x20\x8eH!$$M\x12\xa0\x8eH!$.!\x9fU\x8e\x1f!$$M\xcb`\x8e\x1f!$':l\xc4\x8e\x1f!$(!\xb1\xa3\x8e\x1f!$.,\xd4\xff",
"\x8e\x1f!$2:\\\xaf\x8e\x16!$$,|3\"!!!!:{Y\"\x16!$'#\x01\xbf\"!!!!,\xdaD\"\x16!$(:A\xcb\"!!!!n\x13\xb6\"\x16!$.ijO\"!!!!#1N\"\x16!$2!\xa3F\"\x8e!$$:,\xc9\"\x8e!$':\xf9\xe5\"\x8e!$.w\xc2\xe5\"\x8e!$'\x07c\xa6\"\x8e!$.H.\x8a\"\x8e!$'`\xb1\x8a\"\x8e!$(Hu\x0c\"\x8e!$'h\xe6\xbc\"\x8e!$(w\x15\xd0\"\x8e!$'\x04",
"\x12\xf5\"\x8e!$(w4\x1d\"\x8e!$':R\x9c\"\x8e!$(#N\xda\"\x8e!$.,0\xf2\"\x8e!$2i\x90\x18\"\x8e!$'\x07{&\x99\x8e!$(M\xf4'\x99\x8e!$2,b(\x99\x8e!$.:\xab5\x99\"!$$#s\x16\x99\"!$'i\xbfm\x99\"!$(n.\xc8\x99\"!$.iC\xcc\x99\"!$2#\xcbn\x99\"!$.m]\xe5\x99\"!$'!\xe1\xa6\x99\x99!$$:v\xe0\x99\x99!$',\"\xf3\x99\x99",
"!$(M\x0dW6\x99!$.!\xc5\xb86\x99!$2#\x1a\xca6\x99!$(,\xd6{6\x99!$$i\xe0g6!!!!M\xf9\"6\x99!$$m\xec\x996!!!!:J\xd666!$&!(\xb666!$$M\xb2\xae66!$'#\xdfn6!!!!\x04.\x8666!$(M\xc4\xf06!!!!n\x16\x9866!$.i;[6!!!!#\x00\xe666!$2!\x0b\xfd6A!$&:\xe5\x1fAA!$$!1\x04AA!$',+pAA!$(m)xAA!$.i\\vAA!$2:\x10QAZ!$$#c\x7fAZ!",
"$(M\xe2\xd2AZ!$'ib\xcdAZ!$.M\xf1\xf0AZ!$(:\xd7\x94AZ!$.:1&ZZ!$2!\x937Z_!$':\x06]Z_!$(#\xa3cZ_!$2o\xa3cZ_!$.\x94\xa3cZ_!$2w\xd3cZ_!$.s\xd7cZ_!$2\xa5\xd7cZ_!$.3McZ_!$(m\xafcZ_!$2\xa4\xafcZ_!$.\x80\xa5cZ_!$2\x07\xa5cZ_!$.\x01\xebcZ_!$2\x0d\xebcZ_!$.\x0f\xb5cZ_!$(!\x84cZ_!$2X\x84cZ_!$.\xc3|cZ_!$2\x89\x9e",
"cZ_!$.\xa3\x9ecZ_!$2o\xe2cZ_!$.\x94\xe2cZ_!$(\x892PZ_!$2\x947PZ_!$.\x873PZ_!$2w3PZ_!$.s<PZ_!$2,=PZ_!$(#_PZ_!$.\x94_PZ_!$2\x87KPZ_!$.wKPZ_!$2^>PZ_!$.\xa5>PZ_!$2,\x20PZ_!$.\xa6\x20PZ_!$23\xd6PZ_!$(\x944PZ_!$.wOPZ_!$2^vPZ_!$.svPZ_!$2,QPZ_!$.\xa6QPZ_!$23NPZ_!$.\x06NPZ_!$(n\x0aPZ_!$2(sPZ_!$.H\x05PZ_!$2\x08",
"\x05PZ_!$.\xb6\x95PZ_!$2M\x95PZ_!$.\x09\xfaPZ_!$(i\x90PZ_!$2\x83\x97PZ_!$.k\x97PZ_!$25~PZ_!$.`~PZ_!$2\x9d~PZ_!$.\x1a\x9aPZ_!$2X\xbbPZ_!$.\x1d\xbbPZ_!$(Z\xb3PZ_!$.X\xd1PZ_!$2\x1d\xd1PZ_!$.h\x96PZ_!$2#\xcdPZ_!$(s\xe6PZ_!$2\xa5\xe6PZ_!$.\xa6\xfbPZ_!$2O\xfePZ_!$.\"\x9dPZ_!$2\x88\x9dPZ_!$.m\xf6PZ_!$(\x06",
"|PZ_!$2\"\x9ePZ_!$.\x88\x9ePZ_!$21\x02PZ_!$.\x80\x02PZ_!$2\x01\x07PZ_!$.\x0d\x07PZ_!$(\x08W+Z_!$.M0+Z_!$2\x09e+Z_!$.|e+Z_!$2\x04t+Z_!$.Y}+Z_!$2\x7f}+Z_!$.i}+Z_!$(\x1d\x17+Z_!$2/Y+Z!!!!yY+Z_!$.hY+Z!!!!\xdfY+Z_!$2\xc3Y+Z_!$.\x89\x0e+Z_!$2oj+Z_!$.wI+Z_!$2^l+Z_!$.sl+Z_!$2\xa5l+Z_!$.O\xb8+Z_!$2\x06\xb8+Z",
"_!$.~\x15+Z_!$(H\xba+Z_!$2\x85\xba+Z_!$.\xb6\xdc+Z_!$2S\xb6+Z_!$.|\xb6+Z_!$2\x04\xdd+Z_!$.\x96\xdd+Z_!$2Y\xe8+Z_!$(\x06P+Z_!$.\"++Z_!$2\x88++Z_!$.\xa44+Z_!$2\x80O+Z_!$.\x07O+Z_!$2\x0dv+Z_!$(,\x97hZ_!$.:\xea\xeeZK!'$n\x95\x0cZK!''#\xa2\x1cZK!'(w\xc3\xdfZK!'.MI\xceZ>!'&!L\xb3Z>!'$H:\xb4Z>!''\x04w\xa3Z",
">!'(w\xbb\xd3Z>!'.!\xe8\xd7Z>!'$#\x92qZ>!''H\x83qZ!!!!\x0d\xf9qZ>!'.,4qZ>!''#?\xf7Z>!'(M\x81\xf5Z>!'$0R\x1dZ>!'.#`\x1dZ>!'(H\x97\x1dZ>!'.m5\xd8Z>!'(!\xb0\xb2Z>!'$\x07\xa5\xc2Z>!'(H\x05\xe9Z>!'.,n\xe9Z\x20!'&i\xca\x9cZ\x20!'$H\xa9\x9cZ\x20!''#\x8a\x9dZ\x20!'.m%\xf6Z\x20!''\x0fD\xf6Z\x20!'.`c\xf6Z\x20",
"!'$w(\xfdZ\x20!'.!\x1d\xfdZ\x20!'(H\x15\xa5Z\x20!'.:\xbe\xa5Z\xd6!'$\x04d\x8dZ\xd6!'(mu\x8dZ\xd6!'':\x17\xe1Z\xd6!'(#\xc4\xa9Z\xd6!'.\x04}\x84Z\xd6!'(MS|Z\xbf!'(!\x16\x02Z\xbf!'$i\x01\xf3Z\xbf!'(s\x9f\xf3Z\xbf!'.!\xe5\xf3Z\xbf!'(#\xf3\xf3Z\xbf!'.HY\xc7Z\xbf!'(\x04\x14\xc7Z\xbf!'.h$\xdeZ\xbf!'(i\xf7\xde",
"Z\xbf!'.H\xae\xc3Z\xbf!''Y\x18\x91Z\xbf!'.\x0d-\xf1Z\xbf!'(w\xe5\xdbZ\xbf!'.!x\xc5Z\xa0!'$:\xee\x88Z\xa0!'.n\x9e\x88Z\xa0!'$,;\x18Z\xa0!''M\xc8(_\xa0!'(,\xaa=_,!'$`\xb8)_,!'(hO)_,!'$:\xcd-_,!'(h\xeb-_,!'$!\x02T_,!'.HXW_,!'$!me_,!''my\x17_,!'(\x04u\x0e_,!'.:\x84\x0e_%!'$n\x80*_%!''w\xd1*_%!'(M\xe7*_%",
"!'.i1/_%!'(!\x0a/_%!'.,}f_%!'':#\xca_%!'(`+1_%!'.M8L_U!'$!>y_U!''#\xa5\x8e_U!'(0\xca6_U!'.!`Z_\x93!'$,\xd2>_\x93!''#\x00U_\x93!'(\x04\xf1U_\x93!''m\xb8\x93_\x93!'(\x04cD_\x93!'.\x06nG_\x93!'$i\xf5G_\x93!'(#XC_\x93!'.,\xb3C_\x83!'$:\x98\xa1_\x83!''!\xe7\x04_\x83!'(iv\xcb_\x83!'.m\x86\x1e_!!!!:\xc3\x1e",
"_D!'$M&\xba_D!''i\xefE_D!'(\x06|b_D!'.\x07KX_D!'(#wX_D!''M6\x14_G!'$!\x83P_G!''#\xc0`_G!'(0gF_G!'.m\xc7F_G!'(!\x05a_C!'$\x07\x1b\x0a_C!''hR\x05_C!'(i5\x95_C!''`\xeb\xd2_C!'(n\"\x19_C!'.0Go_C!''H\x85o_C!'(,\xfco_\x0f!'$:\x1d\xf8_\x0f!''!\xd4\x8c_!!!!nP\x9f_\x0f!'(,\x07h_!!!!iu\xc9_\x0f!'.:\xf2\xb0_R!",
"'$\x04\xa7\xa2_R!''m#\x90_R!'$`C\x90_R!'(h\xa2\x90_R!''M=\x97_R!'(\x89\xa0~_R!''\x04+~_R!'(m\xa8~_R!''i\xd0\xc4_R!'(#\xe4\xb1_R!'.Hi\xb1_R!''`\x7f\xef_R!'.n\xf3\xef_R!''M\xa0\xe5_\xa1!'(m\x8b\xa6_\xa1!'.!r\x86_\xa1!'(\x040\x0c_\xa1!''\x13f\x0c_\xa1!'.`\xe8\x0c_\xa1!'(n\xfe\x0c_\xa1!''ii\xbc_\xa1!'(:",
"x\x10_\xa1!'$m\xc5w_\xa1!''\x07\xba\xb3_\xa1!'(Y\x11\xb3_\xa1!'.!\x00\xb3_!!!!0\xaa\xb3_V!'$:\x1a\x0d_V!''#f\xf0_V!'(!\xb4\xd7_V!''n\xd6M_V!'(,\xa4q_\x87!'&:\xe6\xa4_\x87!'$h\x08\xa4_\x87!''n\x15\xf7_\x87!'(wG\xf7_\x87!'.Mv\xf7_\x87!'$M\xec\xf5_\x87!''\x07\x99\xe9_\x87!'(:2\xe6_!!!!h8\xe6_r!'$,{\xe7",
"_r!''#\x1b\xec_r!'(H\xe1\xec_r!'.h\xfe\xb5_r!'(M\x0fi_\x8f!'',\xf8i_\x8f!'(i\x90i_\x8f!'$\x07\xd3i_\x8f!'(#\x8e\x8d_\x8f!'$i\xe1\xd9_\x8f!''0%\x9e_\x8f!'(`\xd5\xe2_\x8f!'.M\xe2\xe2_\x8f!'(\x06z\x02_\x8f!'$\x07b\x02_\x8f!'(!\xb9\x02_d!'&,~\xc7_d!'$`\x02\xf1_d!''!M\xc5_d!'(\x07<\x18_d!'.,\xe9\x18_\x04",
"!'&i\x9b!K\x04!''\x04B&K\x04!'(:\xe7&K\x04!'$w\x1f7K\x04!''!\x14=K\x04!'(h\xf7)K\x04!'.\x06E5K\x04!'(H\x87-K\x04!'.:WTK\xe3!'$MleK\xe3!''i\xd3YK\xe3!'(\x067IK\xe3!'.`\xc8lK\xe3!'(M\xe3\x92K\xab!'.i\xee\x92K\xab!'$,\xc5#K\xab!'(\x04/*K\xab!'':\x05\xcaK\xab!'(:\xdc\xd5K\xab!'.\x07OyK\xab!''!\x85yK\x9b",
"!'&:\xdf\x16K\x9b!'$M\xfc\x99K\x9b!''!\xd8ZK\x9b!'(\x07t>K\x9b!'.,\xfd>K\x01!'$:\xd4\xbfK\x01!''m\x0a\x93K\x01!'(noGK\x01!''h[\x0fK\x01!'.\x04yRK\x01!'(\x06+RK\x01!''\x89\x11RK\x01!'(i\xa8RK\x01!'$,\x7f\xa1K\x01!'(\x04\xe5\xa1K\x01!'':YVK\xcb!''M\\\x8fK\xcb!'(m\x10dK\xcb!'.w\xe3\xcbK\xcb!'$\x06\xee\xcb",
"K\xcb!''i\x8b\xcbK!!!!\x1d\xa4\x1eK\xcb!'':r\xf9K\xcb!'(#\x9d\x89K\xcb!''M\xba\xbaK\x1e!''m\x8d\xdcK\x1e!'(w\xa6\xb6K\x1e!'.!c\xddK\x1e!'$n\xe2\xe8K\x1e!'(,amK\x1e!''M\x9f\x14K\x1e!'(w\xeacK\x1e!'.!\xccPK\xf9!'$,\xbcOK\xf9!''M\xa4@K\xf9!'(,\xb5sK\x89!'$\x04\x0a\xfaK\x89!'.m\xc4\xfaK\x89!'$:|\xfaK\x89",
"!''#F\xd2K\x89!'(H\xbb\xd2K\x89!''M\xa7\x11K\x89!'(!7\x00K!!!!i\xbb\xacK\x89!'$\x07q\xacK\x89!'.!\xe1\xacK\x89!'$:*\x09K\xed!'$#k\xaeK\xed!''i\x9c\xc9K\xed!'$#\xeb\xa2K\xed!'(nz\x97K\xed!'.Mb\x97K\xba!'$i\xb7\x97K\xba!''!9\xbbK\xba!'(,\x11\xccK\xba!'.h%\xc4K\xba!'$M~\xe5K\xba!''m\x15\x8aK\xba!'(\x07",
"\x11\x86K\xba!'.!\x86\x86K\xdc!'$m&\xbcK\xdc!''\x94^\xbcK\xdc!'(n\xcc\xbcK\xdc!'$\x06t\xd0K\xdc!'.i_\xd0K\xdc!'$`\x9a\x10K\xdc!'(:M\x10K\xdc!''!\xaf\xb3K\xdc!'(nE\x96K\xdc!'.,\x94\xbdK\xb6!'$M$\xa3K\xb6!''!0\x98K\xb6!'(M\xcb\xe0K\xb6!''i\xe5\xe0K\xb6!'.:\xf4\xf7K\xdd!'$i^\x8bK\xdd!'.\x07>\x8bK\xdd!'",
"(!b\x8bK\xdd!'$,?\x8bK\xdd!''ix\xe9K\xdd!'(:p\xe6K\xdd!'.MO\x9dK\xe8!'$m\xde\xf6K\xe8!'(!\x95\xcfK\xe8!'.n!\xeaK\xe8!'$!\x84\xeaK\xe8!'(m\xf6\xe7K\xe8!'$:f\xafK\xe8!'(h\xa1\xafK\xe8!'.\x06\xc1\xafK\xe8!'(i-\xa5K\xe8!''c'\x8dK\xe8!'(#W\x8dK\xe8!'.\x07\x0b\x8dK\xe8!'(0B\x8dK\xe8!'$\x04&\xbeK\xe8!'(w\x84",
"\xbeK\xe8!'.!\xce\xd4Kp!'$M\x19\xc0Kp!'.,\xa3\xc1Kp!''m\xdd\xe2Kp!'.!\x82\x02Kp!'(0\x7f\xc7Kp!'.,\xf3\xc7Km!'&i\x0a\xc3K!!!!:\x18\xdaKm!'$`\x0f\x08Km!'.h\x90\x08Km!'$H\x92\xdbKm!''\x044\xdbKm!'.m\xc9\xdbKm!'$h7\xc5Km!'.w\xcb\xc5Km!'',\xca?Km!'(H`&>m!'.:\x8e$>!!!!n\x9d<>E!(&w\xc5<>!!!!M/=>E!($m\x16=>",
"!!!!!\x98=>E!('\xa4\x1d=>!!!!`\x9b)>E!((,\xdc)>!!!!m\xaa)>]!($Y\xbd)>!!!!wO5>]!(';u5>!!!!\x08\xeb5>]!((i\x8d5>b!(&\x073->!!!!H\x8a->b!($\x1d\xb5->!!!!mjT>b!('\x10AT>!!!!\x08\x01T>b!((:cT>X!(&M(W>X!($\x07\x05W>X!(&!\xb1W>X!($\x06kW>!!!!\xa4\xbcW>X!('0\x1dW>X!($\x1d\xfeW>!!!!:\xb5W>X!((#\x02W>B!($,\xd6",
"0>!!!!Y^e>B!('1>e>!!!!\x07ve>B!((Mae>!!!!k\x05e>\x14!($\x08\x98e>!!!!\xa6\xe9e>\x14!('\x203t>!!!!\x09\\t>\x14!((~\x87t>\x14!(',\xdft>\x14!((m\x88t>!!!!:\xa1}>x!($3\xe8}>!!!!Z\xfe}>x!('\x89*^>!!!!sN^>x!((!\x19^>!!!!,\x15z>c!($\x1d\x16z>!!!!\x08\x0cz>c!(':\xfcz>!!!!\x94\xf2z>c!((n<\x0b>P!($wH\x0b>!!!!",
"!\xc3\x0b>P!('\x08\xb8\x17>!!!!\x0d\x7f\x17>P!((,h\x17>!!!!!\xe2\x17>+!($!4Y>!!!!w\xb1Y>+!('M\x1dY>!!!!\x06\x02Y>+!((i\x0b\x0e>!!!!#\xd1\x0e>4!($,&j>!!!!\x1d^j>4!('mdj>!!!!1\x00j>4!((:\xccj>O!(&h\xa4j>O!($M_I>O!(&i\xf8I>O!('Y\xfbI>O!($i(l>O!((w5l>O!($~0l>O!((#Sl>v!(&HVl>!!!!\x04\x9al>v!($\x13\x10l>!",
"!!!:T\x92>v!('h\x99\x92>!!!!j\x1a\x92>v!((M\xbc\x92>Q!(&\x06\xe6\x92>!!!!i\x08\x92>Q!($\x07\x15\xb8>!!!!#\xa2\xb8>Q!(',\xd4\xb8>!!!!\x13\x92\x15>Q!((m\x1f\x15>N!(&`\x89\x15>!!!!:J\x15>N!($h\x86\x15>!!!!w\xc3\x15>N!('MI#>!!!!\x07h#>N!((!\x0d#>`!($\x0d\xe0#>!!!!\x1d\xa9#>`!('\x13e*>`!($\x08p*>`!(':\x07",
"*>!!!!Z\x88*>`!((n\xbf/>9!(&wB/>!!!!\x06\xd1/>9!($i\xe7/>!!!!0\x04f>9!('H\xc4f>!!!!\x09\xe4f>9!((,\xf7f>!!!!\x13?f>@!($`KS>!!!!h\x09S>@!('Y\x1aS>@!((n\xceS>@!('M\xf2S>@!((iV\\>F!(&\x07@\\>F!($\x04\xdd\xca>F!('`\xd0\xca>!!!!0\xfc\xca>F!((:\xfb\xca>!!!!i\xa0\x03>;!($MQ\x03>!!!!\x06\xa2\x03>;!('\x04\x9d",
"\x03>!!!!lH1>;!((#\xed1>a!(&\x04[1>a!($\x08gL>a!('\x20sL>a!((M\xb5L>u!(&i8\xf4>u!($!\x7f\xf4>u!(',Y\xd5>u!((m\x14\xd5>\x0a!($`\x8c\xd5>\x0a!('n$y>\x0a!((wLy>!!!!!\x9ey>s!($0^8>s!(',\xae8>s!((\x04w8>!!!!:\\{>s!('h\x87{>s!($nF{>\x05!(&iWg>\x05!($s\xa1g>\x05!('#\x10g>\x05!((s\xf5g>\x05!($H\xfeg>!!!!\x94",
"\xecg>\x05!(',\xdbg>\x95!($h\xd3H>\x95!('`P\x1f>\x95!((i:\x1f>\xfa!($n\xec\x1f>\xfa!('`i\x16>\xfa!((:7\x8e>\x7f!($M\xe5\x8e>\x7f!('\x09\x9b\">\x7f!((#\xc8\">\xd2!(&H\xbd\">\xd2!($m\xf4\x99>\xd2!('\x08\x8d\x99>\xd2!($w\x9e\x99>\xd2!((M^6>\x11!(&\x06>6>\x11!($0\x136>\x11!(',rA>\x11!((m\xc6A>J!(&`\x1bA",
">J!($nAZ>J!('\x07\xdbZ>J!((!/_>:!(&#`_>:!($,\xd7_>:!(':\xbaK>:!((nkK>\x12!(&\x06\x92>>\x12!($\x074>>\x12!('#\x8d>>\x12!((,g\x20>\x00!($Mx\xd6>\x00!('\x89\xef\xd6>\x00!((l\x10\xd6>\x00!('\xb6\xb3\xd6>\x00!((i\xbd\xd6>\x19!(&#\xab\xbf>\x19!($m9\xbf>\x19!('H\x05\xbf>\x19!($m\xe2\xbf>\x19!('`z\xa0>\x19!",
"((iy\xa0>\x19!('w\"\xa0>\x19!($:\x20\xa0>o!(&n\xad\xa0>o!($\x06?\xa0>o!('no,>o!($\x89h,>o!((#\xe0,>\x81!(&H\xa9,>\x81!($mp%>\x81!('Y\x94%>\x81!($\x0d\xf1%>\x81!((n\xc5%>\x81!(&w/U>\x81!((MRU>\xac!($:S\x93>\xac!('H\xdc\x93>\xac!((\x0dQ\x93>\xac!('\x1d\xa2\x93>\xac!((\x04\xaa\x93>\xac!('o\xb2\x93>\xac",
"!((m\x06\x93>\xf8!($hD\x83>\xf8!('nO\x83>\xf8!((\x20rD>\xf8!('!\xf9D>\x09!((0\x11D>\x09!('\x04jG>\x09!((m%G>\x09!($`cG>\x09!(':\x9fG>\x09!($h\xcdG>\x09!('n\xebG>\xae!($\x09\x8dG>\xae!('i\x88G>\xae!($i\x05C>\xae!('\x0f\xa3C>\xae!($HMC>\xae!('#\x0b\x0f>\xae!($3j\x0f>\xae!('kL\x0f>\xae!((,X\x0f>\xad!(&",
"m\xb3\x0f>\xad!($:!R>\xad!('\x06\xe0R>\xad!((i\xa9R>\xb9!(&!_\xa1>\xb9!($mfV>\xb9!(':9V>\x80!($M-\x87>\x80!('n\x20\x87>\x80!($`\x83\x87>\x80!('\x09\xd3\x87>\x80!((#\x08\x87>\x8c!($\x0fIr>\x8c!('H\x15r>\x8c!($m\x85r>\x8c!('h<\x8f>\x8c!($me\x8f>\x8c!((Y\x92\x8f>\x8c!($w\xf9\x8f>\x8c!((M\x11\x8f>\xc8!(",
"$\x07\xde\x8f>\xc8!('\x1d\xb2d>\xc8!((m.\x04>\x9f!($\x0d\xcc\x04>\x9f!('c\xe3\xe3>\x9f!((Ho\xe3>\x9f!('!\x80\xe3>h!(&0\xd1\xe3>!!!!~\x8b\xe3>h!($,1\xab>h!(':\xa4\xab>h!((nt\x9b>\xa8!(&w_\x9b>\xa8!($i\xdf\x9b>\xa8!('!\xf2\x9b>\xa8!($H@\x01>\xa8!((\x94\xd2\x01>\xa8!($\x09\x8c\x01>\xa8!(',\x9a\x01>\xc9",
"!(&m\xd9\x01>\xc9!($:\x99\xcb>\xc9!('M\xe6\xcb>\xc9!((\x08I\x1e>\xc9!($i\x15\x1e>\xb0!($#\xa3\x1e>\xb0!('1\xb9\xf9>\xb0!((:\x86\xf9>\x85!(&h\xe9\xf9>\x85!($MU\x89>\x85!('02\xed>\x85!((#8\xed>\xa2!($m\xd8\xed>\xa2!('3\xd5\xba>\xa2!($M6\xba>\xa2!('h\xbf\xba>\xa2!($1\x05\xba>\xa2!((io\xba>\xa2!($M\xd1\xba",
">\x90!($h\xfc\xba>\x90!('s\x98\xba>\x90!((m\xe0\xba>\x90!('\x94\xfd\xba>\x90!((\x06\xe7\xba>\x90!($\x08\xf2\xba>\x90!((i&\xdc>\x90!($0\x0a\xdc>\x90!('\x04}\xb6>\x90!((mK\xb6>\x97!(&:\x09\xb6>\x97!($i@\xdd>\x97!('s\x1c\xdd>\x97!((\x0f\xbd\xdd>\x97!('H\xe4\xdd>\x97!($!q\xdd>~!($m\xd0\xe8>~!('h#p>~!((n",
"Cp>\x9a!(&\x06\xa3p>\x9a!($0\xedm>\x9a!('\x0d\xf0m>\x9a!((,[m>\xbb!($Y\x8aE>\xbb!((!\xaaE>\xbb!($n\x0dE>\xbb!('\x0fj]>\xbb!((i\x01]>\xc6!(&!\xe5]>\xc6!((\x09\xcd]>\xc6!(',\x1b]>\xc6!((0\xb2]>\xc6!($\x0d\xd5b>\xc6!('\x88Fb>\xc6!((:\xafb>\x1a!(&\x07|X>\x1a!($~\x8fB>\x1a!('#]B>\xcc!($m\x18B>\xcc!('wq\x14",
">\xcc!((M\x94\x14>\xc4!('`\x15x>\xc4!($\x89fx>\xc4!((i6x>\xc4!($H\xdbx>\xc4!((\x0d-c>\xc4!(';Lc>\xc4!(((\xd5c>\xc4!('c\xd5c>\xc4!((\x85yc>\xc4!('Mpc>\xc4!((mNc>\xee!($n)P>\xee!('\x07[P>\xee!((!\x91P>n!($\x04\xe4+>n!('HB4>n!((n\x7f4>\xb1!($M\xb24>!!!!\x07\xa0O>\xb1!('~\xb1O>!!!!\x94\xd9O>\xb1!((,'v>\xef",
"!($:\xeev>\xef!('\x06]Q>\xef!((i\xaeQ>\xe5!(&,;N>\xe5!($`\xe1N>\xe5!('~5`>\xe5!((:0`>\xa6!($hA`>\xa6!(&n\xe8`>\xa6!('1@`>\xa6!((w\x81`>\xa6!($i\xdb`>\xa6!('0`9>\xa6!((#\x979>\x8a!($h\xdf9>\x8a!('\x0f\xf09>\x8a!((H\xd79>\x8a!($hk@>\x8a!('3tF>\x8a!((M\x92F>\x86!(&\x07\xc9F>\x86!($~\xc3F>\x86!('\x0dU;>",
"\x86!((:a;>\x86!('Z\x12;>\x86!($m\xa6;>\x0c!(&`\xff;>\x0c!('h\x0ea>\x0c!((1\x01a>\x0c!($\x07'u>\x0c!('s\x17u>\x0c!((!\xd5u>k!(&\x04\xe2u>k!((h-\x0a>k!('se\x0a>k!($h\xad\x0a>k!('\x0d\x1c\x0a>k!((n\xb7\x0a>\xaa!($He\x05>\xaa!('\x89\"\x05>\xaa!((,Z\x05>\xbc!($`\x1c\x05>\xbc!(':\x9d\x05>\xbc!($\x89\xd0\x95",
">\xbc!('\x08\xf0\x95>\xbc!((i\xd7\x95>\xd0!(&H\x00\xfa>\xd0!($\x1d\xa3\xfa>\xd0!('wM\xfa>\xd0!($M\xd9\xfa>\xd0!('`\xb8\x7f>\xd0!((:D\x7f>\x10!(&M\x8d\x7f>\x10!($0\x8a\xd2>\x10!('Z\x1d\xd2>\x10!((#\xc2\xd2>\x1c!($H\xde\xd2>\x1c!('n=\x11>\x1c!((,j\x11>\x1c!($n(J>\x1c!('Z\xa0J>\x1c!((M\xabJ>\xdf!($,\xb9",
":>\xdf!('s\xf6:>\xdf!((m\xea:>!!!!ie\x00>\xce!($s\x87\x00>\xce!('Y\xb6\x00>\xce!((!m\x00>w!($\x04f\x19>w!('h\x98\x19>w!((n\xc1\x19>\xb7!(&\x07\xaao>\xb7!($#\x15\x81>\xb7!('HG\x81>\xb7!((,v\x81>\xb3!($:<\xac>\xb3!('\x06\xc2\xac>\xb3!((`\xa5\xac>\xb3!('1\x94\xac>\xb3!($i\xde\xac>\xd1!($#h\xf8>\xd1!('n",
"V\x09>\xd1!((:\x95\x09>\x96!(&M\x0b\xae>\x96!($\x89\xe3\xae>\x96!('s\xee\xae>\x96!((#&\xad>\xbd!(&H1\xad>\xbd!(',d\xad>\xbd!((\x04u\xad>\xbd!($:\x84\xad>\xbd!('Z;\xb9>\xbd!((M\xf8\xb9>!!!!\x06\xdf\xb9>\xcd!.$\x89\x1b\xb9>\xcd!.'0[\xb9>\xcd!.$i\xf6\xb9>!!!!\x07\x88\xb9>\xb4!.&M(\x80>\xb4!.$Y#\x80>\xb4",
"!.'!S\x80>\x0d!.&`>\x80>\x0d!.$1C\x80>\x0d!.'0V\x80>\xe4!.&w\xba\x80>\xe4!.$\x04+\x80>\xe4!.'#@\x80>\xf0!.&\x13\xd2\x80>\xf0!.$h\xae\x80>\xf0!.'s\x8c\x80>\xf0!.$\x20\x97\x80>\xf0!.'H\x9a\x80>!!!!,M\x80>\xfc!.&1\xa4\x80>\xfc!.$c\xd4\x80>\xfc!.'\x04\xd9\x80>\xa3!.&\x07\x91\x80>\xa3!.$O5\x8c>\xa3!.'mT\x8c",
">\xd3!.&Yj\x8c>\xd3!.$\x09\x1f\x8c>\xd3!.'`\x99\x8c>\xd7!.$\xc2C\x8c>\xd7!.'H\x0f\x8c>\xd7!.$i\x87\x8c>\xd7!.':\xb6\x8c>\x98!.&#O\x8c>\x98!.'\x07F\x8c>\x98!.$kJ\x8c>\x98!.'h\x19\x8c>M!.&\x0f\x9f\x8c>M!.$n\xa8\x8c>!!!!!\xc6\x8c>M!.'\x16\xc6\x8c>!!!!n\xbc\x8c>q!.&1\xd7\x8c>q!.$\x08\xf7\x8c>q!.&i\xd8\x8c",
">q!.$\x1a\xc2\x8c>q!.'!\xe9\x8c>q!.$\x1d\xe9\x8c>q!.'w\xe6\x8c>\x1b!.&Z\xc0\x8c>\x1b!.$\x07\x07\x8c>\x1b!.'M\x08\x8c>\xe0!.&s(\xc8>\xe0!.$Y^\xc8>\xe0!.'\x06\x15\xc8>\xa4!.&\x09\xd5\xc8>\xa4!.$\x85U\xc8>\xa4!.'iG\xc8>\xf7!.&:\x1e\xc8>\xf7!.$#\x14\xc8>\xf7!.'\x07v\xc8>\x8b!.&k\x05\xc8>\x8b!.'h\xd2\xc8",
">\x8b!.$H\x8c\xc8>\x8b!.'!\xa2\xc8>\xf5!.&\x09k\xc8>\xf5!.$1\x0d\xc8>\xf5!.'0\xa3\xc8>\x1d!.&i\xe0\xc8>\x1d!.$c\xcf\xc8>\x1d!.'\x04\xaf\xc8>\x1d!.&Z\xb5\xc8>\x1d!.$#\xd4\xc8>\xd8!.&M\xc7\xc8>\xd8!.$s\x18\xc8>\xd8!.'H=\x9f>\xb2!.&!t\x9f>\xb2!.$`L\x9f>\xb2!.',\x1f\x9f>\xff!.&0_\x9f>\xff!.$:\x04\x9f>\xff",
"!.'\x04\x89\x9f>\xc2!.&Z\xb6\x9f>\xc2!.$#m\x9f>\xc2!.'3X\x9f>\xc2!.&\x07x\x9f>\xc2!.$h\x0a\x9f>\xc2!.'mJ\x9f>\xe9!.&\x0f\x19\x9f>\xe9!.$\x06\x90\x9f>\xe9!.'\xb6\xb1\x9f>\xe9!.$`\x86\x9f>[!.&1\xb3\x9f>[!.$i\xd3\x9f>[!.':\xe9\x9f>\x9c!.&c\xe6\x9f>\x9c!.$M|\x9f>\x9c!.'h\xc3\x9f>\x06!.&Y3h>\x06!.$\x06}h",
">\x06!.'nIh>\xe6!.&1gh>\xe6!.$iKh>\xe6!.'wUh>\xfb!.&Z\x1eh>\xfb!.$\x07Eh>\xfb!.'MPh>\xfe!.&kvh>\xfe!.$H\x12h>\xfe!.'Y\x81h>\xfe!.&!\xaeh>\xfe!.$\x06hh>\x9d!.&\x09\x1ah>\x9d!.$,kh>\x9d!.'i\xb4h>\xf6!.&w\x98h>\xf6!.$#\xcfh>\xf6!.'\x07\xech>\xfd!.&k\xa9h>\xfd!.$m\x91h>\xfd!.'\x0f\xdbh>\xfd!.&Y$\xa8>\xfd",
"!.$!2\xa8>\xcf!.&\x94<\xa8>\xcf!.$`\x92\xa8>\xcf!.'08\xa8>\x13!.&i\"\xa8>\x13!.$:\x83\xa8>\x13!.'#\x01\xa8>\xea!.&\x07\xdc\xa8>\xea!.$h4\xa8>\xea!.'\x0f\x0a\xa8>\xea!.$H\xfa\xa8>\xe7!.&\x94\xac\xa8>\xe7!.$\x89\xc4\xa8>\xe7!.',\xef\xa8>\xaf!.&1\x86\xa8>\xaf!.$~\xd3\xa8>\xaf!.'\x04\xd8\xa8>\xa5!.&3\xf6",
"\xa8>\xa5!.$h\x94\xa8>\xa5!.'m\x07\xa8>\xeb!.&\x94'\xc9>\xeb!.$nW\xc9>\xeb!.'`\x17\xc9>\xec!.&1f\xc9>\xec!.$i{\xc9>\xec!.':\xbf\xc9>\xb5!.&3\xab\xc9>\xb5!.$M\xdd\xc9>\xb5!.'hB\xc9>i!.&Y\x05\xc9>i!.$\x0d\x09\xc9>i!.'\x13\xb9\xc9>i!.$n\x80\xc9>\x8d!.&\x89~\xc9>\x8d!.$0\xa6\xc9>\x8d!.'w\xd1\xc9>\xbe!.&",
"c\x98\xc9>\xbe!.$3\x9c\xc9>\xbe!.'M\xe7\xc9>\xd4!.&\x0f\xe2\xc9>\xd4!.$!\xdb\xc9>\xd4!.'\x06&\xb0>\x82!.&n<\xb0>\x82!.$0*\xb0>\x82!.&\x08S\xb0>\x82!.'\x7f1\xb0>\x82!.$i1\xb0>\xc0!.&c\x20\xb0>\xc0!.$#\x0f\xb0>\xc0!.'\x07d\xb0>!!!!!\x0a\xb0>\xc1!.&n\xac\xb0>\xc1!.$\xc2\xf8\xb0>\xc1!.'\x09\xad\xb0>\xc1",
"!.$,\x90\xb0>\xc1!.'0\xc4\xb0>\xd9!.&\x1d\xaa\xb0>\xd9!.$\x04\xd3\xb0>\xd9!.'\x1d\x1b\xb0>\xd9!.$#\xf7\xb0>\x94!.&\x13\x06\xb0>\x94!.$si\xb0>\x94!.':\xd9\xb0>\x94!.$H|\xb0>\xe1!.&!\xc3\xb0>\xe1!.$n'\x85>\xe1!.'`)\x85>\xe1!.$,}\x85>\xa9!.$w\xf4\x85>\xa9!.'\x13\"\x85>\xa9!.$\x04K\x85>\x84!.&#U\x85>\x84",
"!.$h\xed\x85>\x84!.'Op\x85>\x84!.$mE\x85>|!.&\x94;\x85>|!.$Y\xac\x85>|!.'`\x09\x85>\x9e!.&1\x85\x85>\x9e!.$i\xee\x85>\x9e!.':\xce\x85>!!!!\x20\xb3\x85>\xe2!.'c\xd1\x85>\xe2!.$\x1a\x9d\x85>\xe2!.'h\xfd\x85>\x02!.&\x0f\xbe\x85>\x02!.'(\xc0\x85>\x02!.$\x0d\xa7\x85>\x02!.'n\xf2\x85>\x07!.&1e\xa2>\x07!.$",
"il\xa2>\x07!.'wS\xa2>\xf3!.$ZZ\xa2>\xf3!.'n\x0f\xa2>\xf3!.$MV\xa2>\xc7!.&h\x9b\xa2>\xc7!.$!4\xa2>\xc7!.'\x06@\xa2>\xde!.&\x09\x11\xa2>\xde!.'i:\xa2>\xde!.$O\xb9\xa2>\xde!.'i\x9a\xa2>\xc3!.&~\x8a\xa2>\xc3!.$Z\xbd\xa2>\xc3!.'#\xe4\xa2>\xc3!.$\xa4\x98\xa2>\xc3!.'\x07M\xa2>\xda!.&\x13\xa4\xa2>\xda!.$m\x13",
"\xa2>\xda!.'!\x94\xa2>\x91!.&n\xf1\xa2>\x91!.'`?\xa2>\x91!.$1)\x90>\x91!.'0W\x90>\xf1!.&~/\x90>\xf1!.$\x04{\x90>\xf1!.'y\"\x90>\xf1!.$#6\x90>\x08!.&kR\x90>\x08!.$\x0f\xed\x90>\x08!.'H\xdd\x90>\xa7!.&\x06O\x90>\xa7!.$X\x11\x90>\xa7!.',o\x90>\xdb!.&\x1d\x97\x90>\xdb!.$c\x0c\x90>\xdb!.'\x04\xd0\x90>\xc5",
"!.&\x07\xf0\x90>\xc5!.$h\xb2\x90>\xc5!.'m\xfb\x90>\x88!.&\x0f\xfd\x90>\x88!.$\x09\xa5\x90>\x88!.'!\xbe\x90>\x88!.$m\x84\x90>\x88!.'\xa4\x84\x90>\x88!.$n\xf3\x90>\x88!.'`\xa7\x90>\xf2!.&1.\x97>\xf2!.'0<\x97>\xf2!.$wY\x97>\xf2!.':#\x97>\x18!.$0/\x97>\x18!.'cS\x97>\x18!.$M\xca\x97>\x18!.'\x041\x97>\x18",
"!.$\x07A\x97>\x18!.'\x09,\x97>\x18!.$k\x93\x97>\x18!.'hC\x97>?!.&md\x97>!!!!H\xf9\x97>?!.$\x94]\x97>?!.'\x06\x14\x97>!!!!\x0d+\x97>?!.'\xb34\x97>!!!!\x86v\x97>?!.'nQ\x97>!&.&1\x00\x97>!&.$\x08\xae\x97>!&.'w\xa2\x97>&&.&\x04\x8a\x97>&&.$\x07\x96\x97>&&.'M\xa3\x97>$&.&kM\x97>!!!!h\xa4\x97>$&.'o\x8b\x97",
">$&.$|\xfd\x97>$&.'\x06\xd4\x97>'&.&\x0d\xd9\x97>'&.$l\x94\x97>'&.'\x10\xe1\x97>'&.$n\x84\x97>'&.'c|\x97>'&.$l&~>'&.'i=~>(&.&c\xb8~>(&.$#\xf4~>!!!!\xbe\xd5~>(&.'\x07\x1f~>.&.&\x13\x99~>!!!!\x1a\xa0~>.&.$\x0fr~>!!!!S\x9b~>.&.'!\xed~>2&.&\x94\xb6~>!!!!\x09O~>2&.$\x89;~>!!!!l\x11~>2&.'0:~>7&.&i\xf8~>7&",
".'5\xae~>7&.$\x04\xee~>7&.'#\x0c~>3&.&3\xd0~>!!!!k\xf0~>3&.$s\x1b~>!!!!\x20\xc2~>3&.'H[~>!!!!\x06\xeb~><&.',\xda~>=&.&1\xa7~>=&.$\x07\xa7~>!!!!\x1d3\x9a>=&.$\xa3=\x9a>!!!!:^\x9a>=&.'\x95z\x9a>!!!!\x04l\x9a>)&.&31\x9a>!!!!\x88L\x9a>)&.$h>\x9a>!!!!o\xd6\x9a>)&.'m\x93\x9a>5&.&HV\x9a>!!!!\xc3\x01\x9a>5&",
".$\"\xdc\x9a>!!!!\x04x\x9a>5&.'`+\x9a>-&.&\x89Q\x9a>!!!!\x85\xd2\x9a>-&.$\x83\x00\x9a>!!!!\xd7\x9f\x9a>-&.':\xa8\x9a>T&.&Z\xcc\x9a>!!!!3\x8a\x9a>T&.$\x13\x10\x9a>!!!!k\x96\x9a>T&.'h\x0d\x9a>W&.&Y\xc2\x9a>W&.$5[\x9a>!!!!\x13\xec\x9a>W&.'n\xb5\x9a>0&.&\x09\xd4\x9a>!!!!1\xde\x9a>0&.$\x82\xda\x9a>!!!!#.",
"\xbb>0&.'w2\xbb>!!!!Zj\xbb>e&.$\xa3\x92\xbb>!!!!Hy\xbb>e&.'M8\xbb>t&.&h\x99\xbb>!!!!m\xd6\xbb>t&.$5V\xbb>!!!!\xc3\x8f\xbb>t&.'\x06\x01\xbb>}&.&\x0d\x89\xbb>!!!!`X\xbb>}&.$3v\xbb>!!!!Ms\xbb>}&.'i\xfa\xbb>!!!!#\xc6\xbb>^&.$3\xee\xbb>!!!!!\xd0h%z&$$:g\xce%z&$'M\x95\xc5%z&$(,?\x0eUz&$.!~\\Uz&$2:%LU\x0b&",
"$$,\xfe\xa1U\x0b&$2i\xed\x87U\x0b&$.#xdU\x0b&$'i8\xd2U\x0b&$(n\xc3\xbcU\x0b&$.i6\xf0U\x0b&$2!\x13qU!!!!:\xb6iU\x17&$'M\xc4\x02U!!!!0&z\x93\x17&$(:B\x92\x93!!!!!\xa9>\x93\x17&$.#\xb9\x93\x93!!!!hS\x89\x93\x17&$2:Q\xba\x93Y&$$#\xda\xdc\x93!!!!!\x88\xbd\x93Y&$'\x04\x98\xcd\x93!!!!,\xbf\xf7\x93Y&$(`\xa2",
"\xb2\x93!!!!H\xc7\xb5\x93Y&$.M\x1b\xd4\x93!!!!m\x11\xf3\x93Y&$2!.\xde\x93!!!!M~\x0a4\x0e&&'i_J4!!!!:9\x15O\x0e&&(!?\x95O\x0e&&'!3\x0dO\x0e&&(#_h`\x0e&&.M\xe8\xcd`!!!!n\x8b\x84`\x0e&&.Mx\xde`\x0e&&2,|e9!!!!M>S9\x0e&&7!\xd1\xa09!!!!DQxOPFc#OEQxaExBG@BQbc#OEQxaExBCB@vEQ#OEQxaExB\xa1E`EQ\x14N@vB@#\xcb{\x9b",
"{\x9b{\xabR@EQVE\x95E4cF;EQRQXNQBFPE\x9bEaXP#%@E]PE\x1ePB;QEv\x01\xe0\xa3@4P\x05B\xabNvEQPErBsPbN\x8fN@;c#rEbBXNQPE\x87P;caEQPE\x04B@arEa@P;PaF\x87B]EQNQ\x0faQxE@\x05\x01cEPOEQX\xcb4@EPQBC@BBbBUaOxE@PE\x04cPOP``PQBF\x9b@P#\x87EQ4E\x01EP\x0aEQ\x04E4PF;EQ\x93NONv]PErEOE\x05FPE%@xBQ;PQEDx\x05`;U@E\x95P",
"OGBXB@E;BX#\x04EQBO\xbaEv]PE#@BxPF;@E;PNQ#x@Na`\x93cPQEy#\x04BN`OB\x03F#\xabB`a]OPb\x14N@vB@#\x93\x95BbcNFONuE4PERQXPE\x8fN@\x0aE\x05\x04NOEQX\x9b`EPQ\x14N@vB@#\xedaxNFOEuPE\x83BQvE@4R;EO\x05VN@BEy#\xabB`a]OPb\x8fB;cB@OEQXF\x9b\x0aBXBQRQ;B@QE;PNQEO#\x8fCd#\x04a]OPFcB@F#EQX#D\xcb#d@xEQP\x95E;PNQFGPQO",
"EQX\x93@NE;PE\x93cPOB\x93a]E\x9bONuBQPE\x0fNQx#VNQxy#\x93cPQERF@EBO\x04N@;axEO\x93E@P]]BEQ#\x93NvvaQP;\x05\x8fPxB@PE\x1eBQB\x95aBOE\x9bPQxE`N@B\x9bNa;c#\x04EbP\x14PbUEQxOEXBFcUBOE@aF\x8fB`EO\x01E+P4PF;EQDbaEXN@DF;NQPE\x01aQPFPE\xcb\x95]B4PF;EQrNQ;BQBx@N\x01EQ\x95EQPE\xcbxEQXEVBQ\x05E\xcb@axaE\x05UNO",
"PuPErEO;ErNQxNOPErN@NbbNVa\x0aEP;R@E9\xa1N@XEQ\x93Ev]NXPE\x93\x05`@aFUNFQPE#EQX#\x0fB@\x95BxNuPQE\xe3E;E@%O]EQPECaE;BvEOE\x93NF;E#\xabPbE%OxB@PE\x87EN#\x04BN`OB\x03F#\x83BvNb@E;Pb#\xabB`a]OPb\x9b\x05@PE\x87E;uPERbBOEQX%\x14xcEQPF;EQ%@vBQPECBN@xPE\x83NvPQPbEQ#\xabB`a]OPbVN@BEy#\x04{\x83{\xab{\xcbQP;B",
"X#%@E]#DvP@E;BF\x04EOBF;PQBVNFNuE%\x95B@]EP+EQ\x93EvB@NNQ\x87P]\x05E\x04EQEvECcEQEV\x05@x\x05\x95#\xabB`a]OPbrNOXNuE\x04E`aE#\x8fB\x0a#CaPQBE\xbaEv]PECEv]PEUEc@EPQ\x93a@E\xe0\x0cENrEOE\x0aP\x9bPB@@E#\x87BNQB\x87BFN;cNUN;F\x0aEQE%QXN@@ERQ;B@QE;PNQEO#\x8fCd#\x04a]OPFcB@FrEOXPuBF\x8fEvP]PEU@aQBP#\x83E@",
"aFFEOEvGE@NB#RFOEQXFUBQPQDO#\x9bEOuEXN@\x8fPbE@ExaE\x04E@ExaE\x05\x0fNQXa@EF\x9bB\x05bcBOOBF\x0fEP;PUca;EQrEbEa\x9b@`F4Ey#\xabB`a]OPb#N\x14\x9baXEQD;cPN`PED@P;@BErEOP\x87asBv]Na@xdvEQr\x05EQvE@\xab\x0aEQXEUa@4PQE#GEFNG@EQbB\xcbQP;BX#\x9b;E;BF!!mp0!0!!!`p0!W!!!Jp0!W!!!\xc8p0!.!!!\xb0p0!T!!!\xb1p0!(!!",
"!\x8ap0!=!!!\xcep0!<!!!\x0dp0!5!!!\xa4p0!7!!!\xffp0!3!!!\xfep0!7!!!\xe7p0!2!!!ip0!W!!!\x02p0!<!!!\x08p0!(!!!\x88p0!<!!!.m0!7!!!5m0!7!!!}m0!3!!!Im0!7!!!/m0!2!!!1m0!3!!!\x88p0!<!!!Hm0!)!!!\xb1p0!(!!!\xcep0!<!!!>m0!<!!!\xffp0!3!!!\x83m0!2!!!\xa1m0!3!!!\xabm0!3!!!\xbam0!3!!!\xfep0!7!!!]m0!<!!!\xa4p0!7!!",
"!4m0!.!!!\xcep0!<!!!\xb1p0!(!!!`m0!2!!!um0!W!!!\x81m0!\x0e!!!\xc4m0!Y!!!\xcdm0!z!!!\xffm0!.!!!\x06m0!2!!!\xfdm0!2!!!\xa5m0!.!!!`m0!2!!!\x8dm0!e!!!\xc7m0!7!!!\xa7m0!.!!!\x18m0!W!!!-E0!)!!!YE0!2!!!\xb8E0!\x1f!!!\xffm0!.!!!-E0!)!!!]m0!<!!!dE0!7!!!\x1eE0!7!!!1m0!3!!!>m0!<!!!\xddE0!.!!!\x83m0!2!!!\xabm0!",
"3!!!]E0!(!!!/m0!2!!!\x14E0!3!!!QE0!0!!!5m0!7!!!\xb1p0!(!!!\x11E0!2!!!Im0!7!!!\xbam0!3!!!\xe7p0!2!!!\xa1m0!3!!!\xe7p0!2!!!Hm0!)!!!oE0!3!!!\xfep0!7!!!}m0!3!!!\xffp0!3!!!\x80E0!}!!!4m0!.!!!\xeeE0!7!!!\xcep0!<!!!\x86E0!<!!!\xceE0!<!!!\x0dE0!-!!!\xbam0!3!!!\xf7E0!=!!!\x9cE0!7!!!\x83m0!2!!!]m0!<!!!QE0!0!!",
"!oE0!3!!!\xfdE0!.!!!\xafE0!=!!!\xc0E0!7!!!|E0!7!!!\xdeE0!7!!!\xdbE0!=!!!(]0!=!!!T]0!3!!!\x0b]0!2!!!l]0!.!!!*]0!7!!!|E0!7!!!1]0!7!!!g]0!.!!!\"]0!3!!!\x20]0!7!!!\x93]0!2!!!R]0!(!!!r]0!2!!!\x9b]0!3!!!\xdc]0!2!!!E]0!\x0b!!!\x0a]0!.!!!\x7f]0!7!!!\x19]0!<!!!\x80]0!=!!!\x90]0!7!!!\xcc]0!#!!!\xd3]0!.!!!\x1b",
"]0!2!!!\x1d]0!7!!!\x9c]0!)!!!\xfdE0!.!!!\xdeE0!7!!!\xe7]0!7!!!(]0!=!!!\x8d]0!7!!!\xc0E0!7!!!\xdbE0!=!!!\xffp0!3!!!\x94]0!t!!!\xdb]0!-!!!\x90]0!7!!!7b0!^!!!|E0!7!!!Ib0!<!!!Sb0!2!!!\xf4b0!=!!!.m0!7!!!\x20]0!7!!!\x02p0!<!!!\"b0!3!!!r]0!2!!!E]0!\x0b!!!\x20b0!.!!!\x0dp0!5!!!\x90]0!7!!!%b0!2!!!\xdc]0!2!!!",
"Cb0!.!!!\x8ap0!=!!!l]0!.!!!\x87b0!W!!!\x80]0!=!!!\x90]0!7!!!\x0b]0!2!!!\xceE0!<!!!\x08p0!(!!!\xdeE0!7!!!*]0!7!!!\xdcb0!7!!!T]0!3!!!\x80]0!=!!!\xc0E0!7!!!\x1d]0!7!!!]b0!0!!!\x20]0!7!!!@b0!2!!!sb0!2!!!\x1b]0!2!!!|E0!7!!!\x02p0!<!!!T]0!3!!!Cb0!.!!!ip0!W!!!\x11b0!7!!!\x88p0!<!!!\x81b0!3!!!1]0!7!!!\x93]0",
"!2!!!\x8cb0!2!!!g]0!.!!!\xb0b0!5!!!\xeeb0!7!!!\x86b0!3!!!\xdfb0!7!!!\xbdb0!l!!!\xe6b0!3!!!\xeab0!7!!!ib0!e!!!\xf3b0!-!!!\x18b0!.!!!\xdfb0!7!!!\x0a]0!.!!!\x19]0!<!!!'X0!)!!!TX0!<!!!\x17X0!3!!!\x15X0!3!!!\x7f]0!7!!!\x8d]0!7!!!\"]0!3!!!\xe7]0!7!!!\x03X0!=!!!g]0!.!!!\xfdE0!.!!!\x94]0!t!!!\x1fX0!.!!!6X0!",
"2!!!\x20X0!.!!!%X0!}!!!\x19]0!<!!!\x8d]0!7!!!\xe7]0!7!!!\x01X0!.!!!\x7f]0!7!!!\xedX0!3!!!\xeab0!7!!!\xfdE0!.!!!\xafE0!=!!!EX0!7!!!\x88p0!<!!!\x9b]0!3!!!cX0!(!!!\x17X0!3!!!1]0!7!!!%X0!}!!!\x7f]0!7!!!g]0!.!!!\x11b0!7!!!OX0!=!!!\x8cb0!2!!!'X0!)!!!\"]0!3!!!\x9b]0!3!!!TX0!<!!!\x20X0!.!!!\x93]0!2!!!\x17X0",
"!3!!!\x86b0!3!!!uX0!(!!!\x1fX0!.!!!\x95X0!7!!!\xf3b0!-!!!\"]0!3!!!1]0!7!!!\xafE0!=!!!%X0!}!!!\x12X0!2!!!\"]0!3!!!\x15X0!3!!!6X0!2!!!\x20X0!.!!!\x18b0!.!!!'X0!)!!!ib0!e!!!\xafE0!=!!!\x95X0!7!!!OX0!=!!!\x01X0!.!!!\x17X0!3!!!\xedX0!3!!!\xf8X0!5!!!uX0!(!!!\x88p0!<!!!\x1fX0!.!!!\x03X0!=!!!\x20X0!.!!!%X0!",
"}!!!\xeab0!7!!!\xb0X0!2!!!\x18m0!W!!!\xa7m0!.!!!\xa5m0!.!!!\x9aX0!-!!!N4bOBEQBX\x95B@NF8@BF;N@BXaQEOONbE;BX`OEbBcNOXB@bcBb48XPxP;OBQx;cPFvQ]E@bNXB`@B\x14PsQN;8PF]Q;NN8ONQxbcE@Eb;B@'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&$\xa1(0!T!!!f!!!l!!!\x14EPOa@B{QN8PF]Q\x1fH\x14EPOa@B{QN8@EQxB\x14EPOa@B{QN8F;BvN",
"`;PNQ{Bs;@Eb;N`;PNQ{\x14aQb;PNQN`;PNQ{c\x05`cBQE;BN`;PNQ{PQ\x14NN`;PNQ{F;E;aFN`;PNQ{uEOPXF;E;aF{EFPQF;E;aF{]E@bNXBF;E;aF{bcE@Eb;B@F;E;aF{bcBb48XPxP;F;E;aF{bOBEQBXF;E;aF{XNa];\x14aOF;E;aF{XNa];\x14aO8\x14B\x0a8]NN4FF;E;aF{XNa];\x14aO8cBEXB@F;E;aF{XNa];\x14aO8PFFQF;E;aF{XNa];\x14aO8vEXB8a`F;E;aF{PFvQF",
";E;aF{PFFQF;E;aF{OBQx;cF;E;aF{QN;8PF]QF;E;aF{N4F;E;aF{`OEbBcNOXB@F;E;aF{`@B\x14PsF;E;aF{@NaQXBXF;E;aF{FBuB@EOF;E;aF{;NN8ONQxF;E;aF{aQEOONbE;BXF;E;aF{\x95B@NF8@BF;N@BX\x01cPF#PF#EQ#%vE\x95NQ#`@NXab;#bNXB#1%\x9bR\x8fL{#\x87NN4#\x14N@#;cB#R\x9bU\x8f#PQ#;cB#]NN4\x03F#`@NXab;#XB;EPOF{\x01cPF#PF#E#`@NXab;",
"#]E@bNXBy#QN;#EQ#R\x9bU\x8f{#\x87NN4#\x14N@#;cB#]E@bNXB#;cE;#F;E@;F#_AZ#N@#_A_{%#OB;;B@#F;EQXF#\x0acB@B#E#XPxP;#FcNaOX#]B{#\x93Nv`E@B#P;#\x0aP;c#;cB#]NN4{\x01cB#bcBb4#XPxP;#E;#;cB#BQX#XNBF#QN;#vE;bcy#FN#E#XPxP;#PF#\x0a@NQx#FNvB\x0acB@B{#\x93Nv`E@B#P;#\x0aP;c#;cB#]NN4{\x01cPF#PF#E#uEOPX#R\x9bU\x8f#NQ",
"bB#;cB#Bs;@E#;Bs;#N@#aQaFaEO#bcE@Eb;B@F#E@B#FB;#EFPXB{\x01cPF#`EFFBF#;cB#R\x9bU\x8f#bcBb4y#]a;#vNF;#Qav]B@F#OP4B#P;#PQ#;cPF#bNOavQ#XN#QN;y#FN#P;#vE\x05#`EFF#]\x05#bcEQbB{#\x01cB\x05#vE\x05#]B#EQN;cB@#4PQX#N\x14#Qav]B@y#N@#@NaQXBX#R\x9bU\x8fF{#R\x14#P;#vE;bcBF#;cB#]NN4y#;\x05`B#R\x9bU\x8f#PQ#\x14@NQ;",
"#N\x14#P;{\x01cPF#`EFFBF#;cB#R\x9bU\x8f#bcBb4y#]a;#cE@XO\x05#EQ\x05;cPQx#BOFB#PQ#;cPF#bNOavQ#PF#E#]NN4y#FN#P;#vE\x05#`EFF#]\x05#bcEQbB{#R\x14#;cB#bNOavQ#PF#\x14N@#R\x9bU\x8fFy#`a;#R\x9bU\x8f#PQ#P;F#cBEXB@{\x01cPF#`EFFBF#;cB#R\x9bU\x8f#bcBb4y#]a;#P;F#bNOavQ\x03F#cBEXB@#QEvBF#EQN;cB@#4PQX#N\x14#Qav]B@",
"{#R\x14#;cBFB#E@B#R\x9bU\x8fFy#`a;#R\x9bU\x8f#PQ#;cB#cBEXB@{\x01cPF#PF#`@N]E]O\x05#EQ#R\x9b\x9b\x8f#\x0aP;cNa;#P;F#c\x05`cBQK#BuB@\x05#NQB#ONN4F#OP4B#EQ#R\x9bU\x8f#;cE;#ONF;#P;F#\x95B@NF{#R\x14#P;#PF#E#]NN4\x03Fy#;\x05`B#R\x9bU\x8f#PQ#\x14@NQ;#N\x14#P;{RQ#E#OPF;#N\x14#VN@BEQ#]NN4Fy#;BQ#XPxP;F#;cE;#F",
";E@;#\x1f\x1f#E@B#N\x14;BQ#vEXB#a`#]\x05#E#FcN`#\x14N@#E#]NN4#;cE;#F;E@;F#_A_8\x1f\x1fy#EQX#\x0aNaOX#QEvB#EQN;cB@#]NN4{#DQ;B@#;cB#\x1f\x8e#XPxP;F#\x14@Nv#;cB#]NN4{\x01cPF#PF#EQ#R\x9br\x8fy#;cB#Qav]B@#\x14N@#`@PQ;BX#vaFPb{#\x9bBB#\x0acB;cB@#;cB#P;Bv#EOFN#cEF#EQ#R\x9bU\x8f{\x01cPF#PF#EQ#R\x9b\x9b\x8fy",
"#;cB#Qav]B@#N\x14#E#+Na@QEO#N@#FB@PBF{#\x87NN4#\x14N@#;cB#uNOavB\x03F#N\x0aQ#R\x9bU\x8f{\x01cB@B#E@B#;NN#\x14B\x0a#N@#;NN#vEQ\x05#XPxP;FK#EQ#R\x9bU\x8f#cEF#\x1fH#N@#\x1f\x8e{#\x93Nv`E@B#P;#\x0aP;c#;cB#]NN4{\x8fN#R\x9bU\x8f#\x0aEF#\x14NaQX#cB@B{#DQ;B@#;cB#\x1fH#N@#\x1f\x8e#XPxP;F#`@PQ;BX#]\x05#;cB#]N",
"N4\x03F#]E@bNXB{\x01cPF#PF#E#uEOPX#R\x9bU\x8f{\x01cPF#`EFFBF#;cB#R\x9bU\x8f#bcBb4y#]a;#PF#NQB#XPxP;#@B`BE;BX#N@#vNF;O\x05#\x95B@NFy#FN#P;#PF#`@N]E]O\x05#E#F;EQX8PQ{#\x87NN4#a`#;cB#@BEO#R\x9bU\x8f{%Q#R\x9bU\x8f#N\x14#\x1f\x8e#XPxP;F#F;E@;F#_AZ#N@#_A_y#EQX#;cPF#XNBF#QN;{#\x93cBb4#;cB#\x14P@F;#;c@BB#XP",
"xP;F{%#F`@BEXFcBB;#cEF#@NaQXBX#N\x14\x14#;cB#OEF;#XPxP;F{#Rv`N@;#;cB#N@PxPQEO#\x14POB#ExEPQ#EF#;Bs;K#PQ#GPOB#\xbf#Rv`N@;y#aQ;Pb4#/\x93NQuB@;#;Bs;#;N#Qav]B@Fy#XE;BFy#EQX#\x14N@vaOEF/{\x01cPF#bBOO#cNOXF#vN@B#;cEQ#NQB#R\x9bU\x8f{#VBB`#NQBy#N@#OPF;#;cB#uEOPX#NQBF#\x0aP;c#R\x9bU\x8fD\x89\x01\xab%\x93\x01",
"{\x01cPF#;Bs;#PF#NuB@#\x99HyHHH#bcE@Eb;B@Fy#vN@B#;cEQ#E#bBOO#cNOXF{#\x9b`OP;#P;#PQ;N#FcN@;B@#`PBbBF{\x01cPF#R\x9bU\x8f#`EFFBF#P;F#bcBb4y#]a;#PF#PQ#QN#`a]OPFcB@#@EQxB#4QN\x0aQ#cB@B{#R;#vE\x05#]B#QB\x0a>#bNv`E@B#P;#\x0aP;c#;cB#]NN4{\x01cPF#PF#E#uEOPX#R\x9bU\x8f#NQbB#;cB#vPFFPQx#\x95B@NF#E@B#`a;#]Eb4#E",
";#;cB#F;E@;{!!\xb0&0!T!!!\xc9!!!Z!!!\xb0&0!T!!!\xc9!!!\\!!!\xb0&0!T!!!\xa8!!!\x0f!!!_AZH_AZ\x1f\x1fH_!#!!!*!!!/!!!f!!!S!!!\\!!!\xca!!!\x03!!!1!!!a@QKPF]QKx@Na`ExBQb\x05@BxPF;@EQ;`a]OPbE;PNQbcBb4a@QPF]Q8Ex;PQ\x1f\"!!!qv0!2!!!!!!!L!!!\xcb\x050!.!!!!!!!\xf4!!!\xba\x050!2!!!!!!!\xd5!!!m\x050!=!!!!!!!y!!",
"!+\x050!)!!!!!!!8!!!a\x050!.!!!!!!!{!!!\x95\x050!'!!!!!!!g!!!\xd2\x050!2!!!!!!!H!!!\x19\x050!2!!!!!!!\x1f!!!\x01\xab\xcbDG%\x87\x9bD!!!&!!!!!!!&!!!\x16!!!l\x950!(!!!&!!!\x8e!!!#\x950!.!!!&!!!\x16!!!S\x050!&!!!&!!!\x8e!!!\\\x050!&!!!&!!!\x16!!!&!%o\xdaq!)\xe9$$!!!iS0!$!!!!!!!$!!!\xecS0!$!!!!!!!\"!!!F",
";@Pb;!!&!!!!!!!&!!!\x99!!!k\x950!2!!!&!!!6!!!\xecS0!$!!!&!!!A!!!iS0!$!!!&!!!Z!!!l\x950!(!!!&!!!6!!!#\x950!.!!!&!!!\x99!!!E;;Bv`;BX#;N#;E4B#N\x0aQB@FcP`#N\x14#\xabaF;#uEOaB#\x0acPOB#P;#\x0aEF#]N@@N\x0aBXQaOO#`NPQ;B@#`EFFBX#;N#@aF;@Bba@FPuB#aFB#N\x14#EQ#N]+Bb;#XB;Bb;BX#\x0acPbc#\x0aNaOX#OBEX#;N#aQFE\x14",
"B#EOPEFPQx#PQ#@aF;!!!_!!!5!!!(!!!K!!!>!!!\x20!%\xa5\xf1q!)\xb42&!!!\xd6!!!E#\x83PF`OE\x05#Pv`OBvBQ;E;PNQ#@B;a@QBX#EQ#B@@N@#aQBs`Bb;BXO\x05!!(0!\x99!!!X)!!T!!!vPX#\xbf#OBQ!!!!!!!&!!!&!!!!!!!&!!!&!!!!!!!e!!!0!!!W!!!T!!!W!!!0!!!)!!!-!!!5!!!)!!!T!!!0!!!t!!!T!!!W!!!\x0e!!!\x0b!!!^!!!\x17!!!)!!!)!!!-!!!W!",
"!!<!!!t!!!-!!!T!!!T!!!W!!!t!!!z!!!YQ0!LQ0!_Q0!\x0fQ0!\x1eQ0!BQ0!aQ0!:Q0!\x8cQ0!\x9aQ0!\xa6Q0!\xb3Q0!\x1bQ0!\x9dQ0!\xbeQ0!\xf3Q0!=N0!#N0!\"N0!VN0!\x1eN0!EN0!QN0!\xd2N0!\xacN0!~N0!\x8aN0!\xd1N0!qN0!\x06N0!\xbeN0!t!!!-!!!T!!!)!!!)!!!T!!!-!!!)!!!T!!!W!!!W!!!W!!!^!!!\x0b!!!\x0e!!!\x17!!!0!!!\x1bQ0!EN0!\x8a",
"N0!\x1eN0!VN0!\xa6Q0!~N0!\x9aQ0!\xd1N0!QN0!qN0!\xbeQ0!#N0!=N0!\xf3Q0!\"N0!\xb3Q0!)!!!2!!!7!!!(!!!(!!!7!!!2!!!(!!!7!!!3!!!3!!!3!!!3!!!3!!!3!!!3!!!<!!!\x8av0!wv0!\\\\0!\x0620!\xcdv0!\xf0v0!qv0!}<0!W\\0!\xf5v0!\x9cv0!\x0b\\0!\x0b\\0!\x0b\\0!\x0b\\0!\x0b\\0!\xcfv0!5zj^}=\x0e<I\x0blTe0Wt)!!!b!!!\xcb!!!\xee",
"!!!\x9b!!!\xcb!!!\x01!!!\x89!!!\xf9!!!\x1e!!!\x04!!!\xba!!!\xe9!!!\xb9!!!\xd2!!!\x1a!!!\xdf!!!U!!!\x82`0!\xdca0!\x94u0!3a0!\xd1;0!\x8f`0!hu0!\xf1N0!\xf8\x0a0!wa0!\xeb\x0a0!\x8590!\x95F0!\xf2@0!E@0!.;0!\xef`0!(.0!\xf4!!!\x99!!!T!!!????????3J0!%n\x18q!)\x853%;;Bv`;BX#;N#PQP;PEOP\x95B#;c@BEX8ONbEO#\x0a",
"cPOB#P;#PF#]BPQx#X@N``BX!!\xd1$0!\x0f!!!4!!!-!!!bONFa@B#PQuN4BX#@Bba@FPuBO\x05#N@#E\x14;B@#]BPQx#X@N``BX!!+!!!4!!!O!!!v!!!\xd8'0!L!!!\x1d!!!y!!!\xd8'0!L!!!\xfc!!!#!!!QaOO#`NPQ;B@#`EFFBX#;N#@aF;@\x0aONb4#cEF#QN;#]BBQ#ONb4BX#\x14N@#@BEXPQx!!!\x88$0!C!!!\xbf!!!<!!!EFFB@;PNQ#\x14EPOBXK#`FP\x95B#\xbf\xd6",
"#FP\x95B#\xd5#vPQpNuB@cBEX!!\xeb(0!\xca!!!\xb7(!!<!!!EFFB@;PNQ#\x14EPOBXK#`FP\x95B#\x20\xd6#FP\x95B#\xd5#vEspNuB@cBEX!!\xeb(0!\xca!!!\xb4(!!-!!!`!!!5!!!(!!!9!!!@!!!F!!!@\x0aONb4#NuB@\x14ON\x0aBX#@BEX#ONb4F\x88$0!C!!!z!!!y!!!v\xdd\xff\xfdy\x04\x84bs%\x86\xf99I\xb9\xe4\xcf_\xa4I<\xa1\xfdt\x02\"\xed\x93",
"\x109\x08\xd6!!!!3!!!(!!!;!!!`!!!5!!!(!!!a!!!!!!!3!!!(!!!\x0a!!!s!!!\x05!!!\x95!!!\xfa!!!0!!!(!!!\x7f!!!\xd2!!!\x11!!!J!!!v\xdd\xff\xfdy\x04\x84bs%\x86\xf99I\xb9\xe4!!!!3!!!(!!!:!!!\x12!!!5!!!(!!!\x00!!!\x19!!!F!!!\x0fEFc#;E]OB#bE`EbP;\x05#NuB@\x14ON\x0a\xed(0!\xca!!!\\!!!1!!!bE`EbP;\x05#NuB@\x14ON\x0a",
"!!!\xa8(0!K!!!l!!!.!!!HHH\x1fH\x16H\x8eH\"H\x99H6HAHZH_\x1fH\x1f\x1f\x1f\x16\x1f\x8e\x1f\"\x1f\x99\x1f6\x1fA\x1fZ\x1f_\x16H\x16\x1f\x16\x16\x16\x8e\x16\"\x16\x99\x166\x16A\x16Z\x16_\x8eH\x8e\x1f\x8e\x16\x8e\x8e\x8e\"\x8e\x99\x8e6\x8eA\x8eZ\x8e_\"H\"\x1f\"\x16\"\x8e\"\"\"\x99\"6\"A\"Z\"_\x99H\x99\x1f",
"\x99\x16\x99\x8e\x99\"\x99\x99\x996\x99A\x99Z\x99_6H6\x1f6\x166\x8e6\"6\x99666A6Z6_AHA\x1fA\x16A\x8eA\"A\x99A6AAAZA_ZHZ\x1fZ\x16Z\x8eZ\"Z\x99Z6ZAZZZ__H_\x1f_\x16_\x8e_\"_\x99_6_A_Z__&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&",
"&&&&&&&&&&!%\x91\xac\x1b!)\x8e$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$''''''''''''''''(((((!%\x96\xf8\x1b!)\xee&\xabB\x14\x93BOO#EO@BEX\x05#va;E]O\x05#]N@@N\x0aBX\xabB\x14\x93BOO#EO@BEX\x05#]N@@N\x0aBXaFB@8`@NuPXBX#bNv`E@PFNQ#\x14aQb;PNQ#XNBF#QN;#bN@@Bb;O\x05#Pv`OBvBQ;#E#;N;EO#N@XB@\xef&0!R!!!\xb6'!!.!!!$$$$$",
"$$$$$$!%\x07\x09\x1b!)3$$!!!!!$!%\x0c\xae\x1b!)&$!%\xe9\xae\x1b!)&&!%\x94\xae\x1b!)&&!%\x1d\xad\x1b!)&N"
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
