/**
 * ISBN for Sheets 0.5.0
 * ISBN ranges of 2026-11-02
 *
 * Paste this whole file into Extensions > Apps Script and save. Then try =ISBN13(A2:A).
 * It is generated, so put code of your own in another file. The licences are at the end.
 * Sources: sha256 551f73ed24ea899eefbd46adf9df7fdfdc412c6fd1f4c8b8c81a0d1918136168
 * Content: sha256 0d27c9d82b05b89db4e01056052b905cb5370fab7e82a4ebe315bcd30bab7b7a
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
"use strict";var engine=(function(){var Mt=Object.defineProperty;var Dr=Object.getOwnPropertyDescriptor;var Vr=Object.getOwnPropertyNames;
var Hr=Object.prototype.hasOwnProperty;var x=function(t,e,n){return function(){if(n)throw n[0];try{return t&&(e=t(t=0)),e}catch(
r){throw n=[r],r}}};var Ft=function(t,e){for(var n in e)Mt(t,n,{get:e[n],enumerable:!0})},qr=function(t,e,n,r){if(e&&typeof e=="object"||typeof e=="function")for(
let o of Vr(e))!Hr.call(t,o)&&o!==n&&Mt(t,o,{get:function(){return e[o]},enumerable:!(r=Dr(e,o))||r.enumerable});return t};
var wn=function(t){return qr(Mt({},"__esModule",{value:!0}),t)};var y,b,m=x(function(){"use strict";y=class{encode(e){let n=e.replace(
/[\ud800-\udfff]/gu,"\uFFFD");return Uint8Array.from(unescape(encodeURIComponent(n)),function(r){return r.charCodeAt(0)})}},
b=class{decode(e=[]){return decodeURIComponent(escape(String.fromCharCode(...e)))}}});function bn(t,e={}){return t.replace(
/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g,function(n,r,o,s){if(!r)return e.count===1?o:s;let i=e[r];return typeof i=="number"?String(
i).replace(/\B(?=(\d{3})+$)/g,","):i})}var yn=x(function(){m()});var _n,ue,N,Ve,xn,H=x(function(){"use strict";m();yn();_n="#ISBN! ",
ue=class{constructor(e){this.getLocale=e}say(e,n){var r;return(r=this.sentences)!=null||(this.sentences=isbnSentences_(this.getLocale)),
bn(this.sentences[e],n)}},N=new ue(function(){return SpreadsheetApp.getActiveSpreadsheet().getSpreadsheetLocale()}),Ve=function(
t){return _n+N.say(t)},xn=function(t){return typeof t=="string"&&t.startsWith(_n)}});function eo(t,e,n){let r=e+n,o="",s=e;
for(;s+13<=r;s+=13)o+=$t(t[s],t[s+1],t[s+2],t[s+3],t[s+4],t[s+5],t[s+6],t[s+7],t[s+8],t[s+9],t[s+10],t[s+11],t[s+12]);for(
;s+4<=r;s+=4)o+=$t(t[s],t[s+1],t[s+2],t[s+3]);for(;s<r;s++)o+=$t(t[s]);return o}var Gr,jr,Xr,Yr,zr,Jr,Qr,$t,Zr,we,Ut=x(function(
){"use strict";m();H();[Gr,jr,Xr]=[0,2,3],Yr=2,[zr,Jr,Qr]=[1073741823,1073741822,1073741821],{fromCharCode:$t}=String,{from:Zr}=Array,
we=class{constructor({memory:e,bridge:n},r){this.onMessage=r;this.index=0;this.at=0;this.shared=[!1,!0,null];this.heads=new Uint32Array(
e.buffer,n.heads()),this.text=new Uint16Array(e.buffer,n.text())}next(e,n){let r=this.heads[this.index++],o=r&3,s=r>>>2;if(
o===Xr)return s===Yr?e[n]:s<Qr?this.shared[s]:this.withNumbers(s,e,n);let i=eo(this.text,this.at,s);if(this.at+=s,o===Gr)return i;
let a=o===jr?this.onMessage(i):i;return this.shared.push(a),a}withNumbers(e,n,r){let o=this.heads[this.index++];return e===zr?o:e!==Jr?N.say(
"formula.and-more",{items:String(this.next(n,r)),count:String(o)}):(this.index+=o,Zr(this.heads.subarray(this.index-o,this.index)))}}});
function le({memory:t,bridge:e},n,r){let o=e.longest_text();for(let s={row:0,column:0};s.row<n.length;){let i=new Uint16Array(
t.buffer,e.inbox(),e.inbox_units()),{units:a,...u}=io(n,s,i,o);r(a,s,u),s=u}}function kn(t,e,n){let r=new Array(e.length);
return le(t,e,function(o,s,i){t.bridge.answer(o),ao(e,s,i,new we(t,n),r)}),r}function io(t,{row:e,column:n},r,o){let s=r.length-o,
i=0;for(let a=0;a<to&&i<s&&e<t.length;a++){let u=t[e],l=Wt(u)?u.length:1;n<l&&(i=lo(Wt(u)?u[n]:u,r,i,o)),++n>=l&&(e++,n=0)}return{
units:i,row:e,column:n}}function ao(t,e,n,r,o){let s=n.column>0?n.row+1:n.row;for(let i=e.row;i<s;i++){let a=t[i];Wt(a)?a.length===1?o[i]=[r.next(
a,0)]:o[i]=uo(a,i===n.row?n.column:a.length,r,o[i]):o[i]=r.next(t,i)}}function uo(t,e,n,r=[]){for(;r.length<e;)r.push(n.next(
t,r.length));return r}function lo(t,e,n,r){if(typeof t=="string"){let o=oo(t.length,r);e[n]=o;for(let s=0;s<o;s++)e[n+1+s]=t.charCodeAt(
s);return n+1+o}if(typeof t=="number"){Sn[0]=t,e[n]=no;for(let o=0;o<4;o++)e[n+1+o]=so[o];return n+5}return e[n]=t==null?0:ro,
n+1}var to,no,ro,Wt,oo,Sn,so,He=x(function(){"use strict";m();Ut();to=2048,no=65535,ro=65534,{isArray:Wt}=Array,{min:oo}=Math,
Sn=new Float64Array(1),so=new Uint16Array(Sn.buffer)});var Vt={};Ft(Vt,{Bridge:function(){return P},List:function(){return re},
Survey:function(){return X},Table:function(){return ce},__wbg_Error_208446807d0d1e30:function(){return co},__wbg___wbindgen_throw_4c88d8bf264fd984:function(
){return mo},__wbg_new_37eb45aaf5eeb820:function(){return po},__wbg_new_cd4348290afae586:function(){return fo},__wbg_set_d2d33b52458e984a:function(
){return ho},__wbg_set_e4b9a833d288759a:function(){return go},__wbg_set_wasm:function(){return Dt},__wbindgen_generic_0000000000000001:function(
){return wo},__wbindgen_generic_0000000000000002:function(){return bo},__wbindgen_generic_0000000000000003:function(){return yo},
__wbindgen_object_clone_ref:function(){return _o},__wbindgen_object_drop_ref:function(){return xo}});function co(t,e){let n=Error(
Xe(t,e));return me(n)}function mo(t,e){throw new Error(Xe(t,e))}function po(){let t=new Array;return me(t)}function fo(){
let t=new Object;return me(t)}function ho(t,e,n){Ye(t)[e>>>0]=I(n)}function go(t,e,n){Ye(t)[I(e)]=I(n)}function wo(t){return me(
t)}function bo(t,e){let n=Xe(t,e);return me(n)}function yo(t){let e=BigInt.asUintN(64,t);return me(e)}function _o(t){let e=Ye(
t);return me(e)}function xo(t){I(t)}function me(t){Ce===j.length&&j.push(j.length+1);let e=Ce;return Ce=j[e],j[e]=t,e}function ne(
t,e){if(!(t instanceof e))throw new Error("expected instance of ".concat(e.name))}function So(t){t<1028||(j[t]=Ce,Ce=t)}function L(
){return(be===null||be.buffer.detached===!0||be.buffer.detached===void 0&&be.buffer!==d.memory.buffer)&&(be=new DataView(
d.memory.buffer)),be}function Xe(t,e){return t=t>>>0,vo(Ge().subarray(t,t+e))}function Ge(){return(qe===null||qe.byteLength===0)&&(
qe=new Uint8Array(d.memory.buffer)),qe}function Ye(t){return j[t]}function ko(t){return t==null}function Pt(t,e,n){if(n===void 0){
let a=Oe.encode(t),u=e(a.length,1)>>>0;return Ge().subarray(u,u+a.length).set(a),Te=a.length,u}let r=t.length,o=e(r,1)>>>0,
s=Ge(),i=0;for(;i<r;i++){let a=t.charCodeAt(i);if(a>127)break;s[o+i]=a}if(i!==r){i!==0&&(t=t.slice(i)),o=n(o,r,r=i+t.length*3,
1)>>>0;let a=Ge().subarray(o+i,o+r),u=Oe.encodeInto(t,a);i+=u.written,o=n(o,r,i,1)>>>0}return Te=i,o}function I(t){let e=Ye(
t);return So(t),e}function vo(t){return Kt+=t.length,Kt>=Ro&&(je=new b("utf-8",{ignoreBOM:!0}),je.decode(),Kt=t.length),je.decode(
t)}function Dt(t){d=t}var P,re,X,ce,Rn,vn,Cn,On,be,qe,j,Ce,je,Ro,Kt,Oe,Te,d,ze=x(function(){m();P=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Rn.unregister(this),e}free(){let e=this.__destroy_into_raw();d.__wbg_bridge_free(
e,0)}answer(e){d.bridge_answer(this.__wbg_ptr,e)}choose(e,n){try{let i=d.__wbindgen_add_to_stack_pointer(-16)>>>0,a,u,l,c;
try{a=Pt(e,d.__wbindgen_export,d.__wbindgen_export2),u=Te,l=Pt(n,d.__wbindgen_export,d.__wbindgen_export2),c=Te}catch(p){
throw l&&d.__wbindgen_export3(l,c*1,1),a&&d.__wbindgen_export3(a,u*1,1),p}d.bridge_choose(i,this.__wbg_ptr,a,u,l,c);var r=L(
).getInt32(i+0,!0),o=L().getInt32(i+4,!0),s=L().getInt32(i+8,!0);if(s)throw I(o);return I(r)}finally{d.__wbindgen_add_to_stack_pointer(
16)}}detail(e){try{let o=d.__wbindgen_add_to_stack_pointer(-16)>>>0;d.bridge_detail(o,this.__wbg_ptr,e);var n=L().getInt32(
o+0,!0),r=L().getInt32(o+4,!0);let s;return n!==0&&(s=Xe(n,r),d.__wbindgen_export3(n,r*1,1)),s}finally{d.__wbindgen_add_to_stack_pointer(
16)}}header(e){try{let s=d.__wbindgen_add_to_stack_pointer(-16)>>>0;d.bridge_header(s,this.__wbg_ptr,e);var n=L().getInt32(
s+0,!0),r=L().getInt32(s+4,!0),o=L().getInt32(s+8,!0);if(o)throw I(r);return I(n)}finally{d.__wbindgen_add_to_stack_pointer(
16)}}header_rows(){return d.bridge_header_rows(this.__wbg_ptr)>>>0}heads(){return d.bridge_heads(this.__wbg_ptr)>>>0}inbox(
){return d.bridge_inbox(this.__wbg_ptr)>>>0}inbox_units(){return d.bridge_inbox_units(this.__wbg_ptr)>>>0}longest_text(){
return d.bridge_longest_text(this.__wbg_ptr)>>>0}may_be_same_title(e){return d.bridge_may_be_same_title(this.__wbg_ptr,e)!==0}constructor(
){let e=d.bridge_new();return this.__wbg_ptr=e,Rn.register(this,this.__wbg_ptr,this),this}search(e){ne(e,re);var n=e.__destroy_into_raw(
);d.bridge_search(this.__wbg_ptr,n)}text(){return d.bridge_text(this.__wbg_ptr)>>>0}};Symbol.dispose&&(P.prototype[Symbol.dispose]=P.prototype.free);
re=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,vn.unregister(this),e}free(){let e=this.__destroy_into_raw(
);d.__wbg_list_free(e,0)}add(e,n){ne(e,P),d.list_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e){let n=d.list_new(e);return this.__wbg_ptr=n,
vn.register(this,this.__wbg_ptr,this),this}};Symbol.dispose&&(re.prototype[Symbol.dispose]=re.prototype.free);X=class{__destroy_into_raw(
){let e=this.__wbg_ptr;return this.__wbg_ptr=0,Cn.unregister(this),e}free(){let e=this.__destroy_into_raw();d.__wbg_survey_free(
e,0)}add(e,n){ne(e,P),d.survey_add(this.__wbg_ptr,e.__wbg_ptr,n)}constructor(e,n){ne(e,P);let r=d.survey_new(e.__wbg_ptr,
n);return this.__wbg_ptr=r,Cn.register(this,this.__wbg_ptr,this),this}summary(){try{let o=d.__wbindgen_add_to_stack_pointer(
-16)>>>0;d.survey_summary(o,this.__wbg_ptr);var e=L().getInt32(o+0,!0),n=L().getInt32(o+4,!0),r=L().getInt32(o+8,!0);if(r)throw I(
n);return I(e)}finally{d.__wbindgen_add_to_stack_pointer(16)}}};Symbol.dispose&&(X.prototype[Symbol.dispose]=X.prototype.free);
ce=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,On.unregister(this),e}free(){let e=this.__destroy_into_raw(
);d.__wbg_table_free(e,0)}add(e,n,r){ne(n,P),d.table_add(this.__wbg_ptr,e,n.__wbg_ptr,r)}audit(e){try{ne(e,X);let s,i;try{
s=this.__destroy_into_raw(),i=d.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(a){throw s&&d.__wbg_table_free(s,1),a}d.table_audit(
i,s,e.__wbg_ptr);var n=L().getInt32(i+0,!0),r=L().getInt32(i+4,!0),o=L().getInt32(i+8,!0);if(o)throw I(r);return I(n)}finally{
d.__wbindgen_add_to_stack_pointer(16)}}check(e,n,r){try{ne(e,P),ne(n,X);let a,u,l,c;try{a=this.__destroy_into_raw(),u=d.__wbindgen_add_to_stack_pointer(
-16)>>>0,l=Pt(r,d.__wbindgen_export,d.__wbindgen_export2),c=Te}catch(p){throw l&&d.__wbindgen_export3(l,c*1,1),a&&d.__wbg_table_free(
a,1),p}d.table_check(u,a,e.__wbg_ptr,n.__wbg_ptr,l,c);var o=L().getInt32(u+0,!0),s=L().getInt32(u+4,!0),i=L().getInt32(u+8,
!0);if(i)throw I(s);return I(o)}finally{d.__wbindgen_add_to_stack_pointer(16)}}lay_out(e){try{let s=+(ko(e)?Number.MAX_SAFE_INTEGER:e>>>0),
i,a;try{i=this.__destroy_into_raw(),a=d.__wbindgen_add_to_stack_pointer(-16)>>>0}catch(u){throw i&&d.__wbg_table_free(i,1),
u}d.table_lay_out(a,i,s);var n=L().getInt32(a+0,!0),r=L().getInt32(a+4,!0),o=L().getInt32(a+8,!0);if(o)throw I(r);return I(
n)}finally{d.__wbindgen_add_to_stack_pointer(16)}}constructor(e){let n=d.table_new(e);return this.__wbg_ptr=n,On.register(
this,this.__wbg_ptr,this),this}};Symbol.dispose&&(ce.prototype[Symbol.dispose]=ce.prototype.free);Rn=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return d.__wbg_bridge_free(t,1)}),vn=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return d.__wbg_list_free(t,1)}),Cn=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return d.__wbg_survey_free(t,1)}),On=typeof FinalizationRegistry=="undefined"?{
register:function(){},unregister:function(){}}:new FinalizationRegistry(function(t){return d.__wbg_table_free(t,1)});be=null;
qe=null;j=new Array(1024).fill(void 0);j.push(void 0,null,!0,!1);Ce=j.length;je=new b("utf-8",{ignoreBOM:!0});je.decode();
Ro=2146435072,Kt=0;Oe=new y;"encodeInto"in Oe||(Oe.encodeInto=function(t,e){let n=Oe.encode(t);return e.set(n),{read:t.length,
written:n.length}});Te=0});function Tn({table:t,lines:e}){let n=new Uint8Array(e.reduce(function(r,o){return r+o.length},
0));return e.reduce(function(r,o){return Co(o,t,n,r)},0),n}function Co(t,e,n,r){let o=r;for(let s=0,i=t.length;s<i;s++)n[o++]=e[t.charCodeAt(
s)];return o}var Ln=x(function(){"use strict";m()});function Y(t){return pe!=null||(pe=Oo()),"then"in pe?pe.then(t):t(pe)}function Oo(
){let t=Tn(isbnWasm_),e={"./isbn_sheets_bg.js":Vt};try{return Nn(new WebAssembly.Instance(new WebAssembly.Module(t),e),!0)}catch{
return WebAssembly.instantiate(t,e).then(function({instance:n}){return Nn(n,!1)})}}function Nn({exports:t},e){return Dt(t),
{memory:t.memory,bridge:new P,isSynchronous:e}}var pe,Le=x(function(){"use strict";m();ze();Ln()});var Qe,Ze,Ht=x(function(
){Qe="0.5.0",Ze="2026-11-02"});function Kn(t,e,n){let r=[];return le(t,e.map(Wn),function(o){return r.push(n(o))}),r[0]}function xe(
t,e){return Kn(t,e.slice(0,t.bridge.header_rows()),function(n){return t.bridge.header(n)})}function Pn(t,e){let n=new ce(
e.length);return e.forEach(function(r,o){le(t,r,function(s){return n.add(o,t.bridge,s)})}),n}function Dn(t,e,n){let r=e[0].map(
function(o,s){return e.map(function(i){return Wn(i[s])})});for(;r.length>(n!=null?n:0)+1&&r[r.length-1].every(function(o){
return o===""});)r.pop();return Pn(t,r).lay_out(n)}var No,Wn,oe,Ao,Ee=x(function(){"use strict";m();ze();Ut();He();H();No=1e3,
Wn=function(t){return typeof t=="string"?t.slice(0,No):t};oe=class{constructor(e,n=""){this.wasm=e;this.evidence=Kn(e,[n],
function(r){return new X(e.bridge,r)})}survey(e){var n=this;return le(this.wasm,e,function(r){return n.evidence.add(n.wasm.bridge,
r)}),this.evidence.summary()}read(e,n){return this.check(e,n).readings}check(e,n="ISBN13",r){let o=this.tableWith(e,r).check(
this.wasm.bridge,this.evidence,n),s=new we(this.wasm,Ve),i=function(){return s.next(e,0)};return{readings:e.map(function(
){return{answer:i(),status:i(),key:i(),group:i(),books:Ao(i()),isKorean:i()}}),counts:o}}audit(e,n){return this.tableWith(
e,n).audit(this.evidence)}tableWith(e,n){var r,o;return Pn(this.wasm,[e,(r=n==null?void 0:n.results)!=null?r:[],(o=n==null?void 0:n.statuses)!=null?o:[]])}},
Ao=function(t){var e;return t.length===13?[t]:(e=t.match(/.{13}/g))!=null?e:[]}});function $(...t){return t.filter(Boolean).join(
"\n\n")}function tt(...t){return t.filter(Boolean).join("\n")}function nt(t,e=20){let n=t.slice(0,e).join(", ");return t.length>e?h(
"run.and-more",{items:n,count:t.length-e}):n}function z(t){return h("run.reported",{error:Se(t)})}function Se(t){var e;return String(
(e=t==null?void 0:t.message)!=null?e:t).replace(/\.?\s*$/,".")}var et,qt,h,k,B=x(function(){"use strict";m();H();et="ISBN for Sheets",
qt=new ue(function(){return Session.getActiveUserLocale()}),h=function(t,e){return qt.say(t,e)},k=function(t,e){return N.say(
t,e)}});function rt(t){return t instanceof R||t instanceof U?t.message:Gt(t)?"".concat(z(t)," ").concat(h("run.try-again")):z(
t)}var Io,R,U,v,E,Gt,W=x(function(){"use strict";m();B();Io=/timed out|unavailable|internal error|server error|failed while|\uc2dc\uac04 \ucd08\uacfc|\uc81c\ud55c \uc2dc\uac04|\ub0b4\ubd80 \uc624\ub958|\uc11c\ubc84 \uc624\ub958/i,
R=class extends Error{},U=class extends Error{},v=class extends Error{},E=class extends Error{constructor(n){super();this.columns=n}},
Gt=function(t){return Io.test(Se(t))}});function ot(){var o,s;let t=(s=(o=SpreadsheetApp.getActiveRangeList())==null?void 0:o.getRanges(
))!=null?s:[];if(t.length===0)throw new R(h("selection.none"));let[e]=t;if(t.length>1)throw new R(h("selection.several-ranges"));
if(e.getNumColumns()>1)throw new R(h("selection.several-columns"));let n=e.getNumRows(),r=n===1?1:e.getRow();return{sheet:e.getSheet(
),column:e.getColumn(),top:r,bottom:n===1?1/0:r+n-1}}function Be(t,e){var hn,gn;let{sheet:n,column:r,top:o,bottom:s}=e,[i,
a]=[n.getLastRow(),n.getMaxColumns()],u=Math.min(s,i);if(u<o||r>a)throw new R(h("selection.empty"));let l=Mo(t,e,u),c=n.getRange(
l,1,Math.min(Eo,i-l+1),a).getValues(),p=c.map(function(De){return De[r-1]}),f=Dn(t.wasm,c,r-1),g=(hn=f.headerRow)!=null?hn:-1,
w=g<0?null:l+g,_=Math.max(o,(w!=null?w:0)+1),T=Fo(t,e,p.slice(_-l,u-l+1),_,u),S=_+T.length<=u,O=(gn=p[g])!=null?gn:"",F=new oe(
t.wasm,O),Pe=p.filter(function(De,Bt){return Bt>g&&(l+Bt<_||l+Bt>u)});F.survey(Pe);let Pr=T.findIndex(function(De){return De!==""});
return{sheet:n,column:r,top:o,bottom:s,sheetEnd:i,width:a,headerRow:w,title:O,firstRow:_,cells:T,isCut:S,around:Pe,reader:F,
lastRow:S?u:_+$o(T)-1,topRow:w!=null?w:_+Math.max(0,Pr),upper:{start:l,values:c},layout:f,summary:Uo(F,T)}}function Mo({wasm:t},
e,n){if(e.top===1)return 1;let r=xe(t,Me(e,e.top,Math.min(e.top+t.bridge.header_rows()-1,n)));return r!=null&&r.namesIsbn?e.top+r.index:1}function Fo(
t,e,n,r,o){let s=n;for(;r+s.length<=o&&(s.length===0||t.hasTimeForMore());){let i=r+(Math.floor(s.length/se)+1)*se-1;s=s.concat(
Me(e,r+s.length,Math.min(i,o)))}return s}function $o(t){let e=t.length;for(;e>0&&t[e-1]==="";)e--;return e}function Uo(t,
e){for(let n=se;;n+=se){let r=t.survey(e.slice(n-se,n));if(n>=e.length||r.isSettled&&r.books>0)return r}}function jt({firstRow:t,
lastRow:e,headerRow:n,title:r,top:o}){if(!(e>=t))throw new R(h(r!==""&&(n!=null?n:0)>=o?"selection.only-header":"selection.empty"))}function qn(
t){jt(t);let{books:e,several:n,doubtful:r,damaged:o,rounded:s}=t.summary;if(e+n>0)return;let i=[h("selection.no-book"),r>0&&h(
"selection.only-doubtful",{count:r}),s>0&&h("status.rounded"),r+o>0&&h("selection.see-report")];throw new R(i.filter(Boolean).join(
" "))}function Me({sheet:t,column:e},n,r){return t.getRange(n,e,r-n+1,1).getValues().map(function([o]){return o})}function Fe(
{sheet:t,firstRow:e,cells:n,upper:r},o){let s=r.values.slice(e-r.start).slice(0,n.length).map(function(a){return a[o-1]}),
i=[...st(e+s.length,e+n.length-1)];return s.concat(...i.map(function([a,u]){return Me({sheet:t,column:o},a,u)}))}function*st(
t,e){let n=4*se;for(let r=t;r<=e;r+=n)yield[r,Math.min(r+n-1,e)]}var se,Eo,Vn,Bo,Hn,ie=x(function(){"use strict";m();Ee();
W();B();se=25e3,Eo=2e3,Vn=function(t,e){return Bo(t).map(function(n){return n[e-1]})},Bo=function({upper:t,headerRow:e}){
return t.values.slice(e===null?0:e-t.start+1)},Hn=function({upper:t,headerRow:e},n){return e===null?"":String(t.values[e-t.start][n-1])}});
function M(t){t(),SpreadsheetApp.flush()}function K(t){try{return M(t),null}catch(e){return e}}function J(t){try{return t(
)}catch{return t()}}function Q(){SpreadsheetApp.flush()}var Z=x(function(){"use strict";m()});function it(t){let e=Date.now(
);return Y(function(n){let r,o;try{o=new Yt(n,e),r=o.alone(t)}catch(s){r=s instanceof U?s.message:$(rt(s),h("run.nothing-changed"))}o&&(
Xt==null||Xt(o)),zt(r)})}function zt(t){J(function(){let e=SpreadsheetApp.getUi();e.alert(et,t,e.ButtonSet.OK)})}var Wo,Gn,
Xt,Yt,jn=x(function(){"use strict";m();Le();W();Z();B();Wo=300*1e3,Gn=1e4;Yt=class{constructor(e,n){this.wasm=e;this.spreadsheet=SpreadsheetApp.getActiveSpreadsheet(
);this.hasChanged=!1;this.lock=LockService.getDocumentLock();this.slowestStep=0;this.deadline=n+Wo,this.lastCheck=n}alone(
e){this.takeLock(Gn);try{return this.toast(h("run.started")),e(this)}finally{this.releaseLock()}}tryLock(e){return!this.lock||this.lock.tryLock(
e)}takeLock(e){if(!this.tryLock(e))throw new R(h("run.busy"))}releaseLock(){var e;K(function(){});try{(e=this.lock)==null||e.releaseLock(
)}catch{}}ask(e){let n=SpreadsheetApp.getUi();this.releaseLock();let r=n.alert(et,e,n.ButtonSet.YES_NO)===n.Button.YES;return this.takeLock(
Gn),Q(),this.lastCheck=Date.now(),r}hasTimeForMore(){let e=Date.now();return this.slowestStep=Math.max(this.slowestStep,e-this.lastCheck),
this.lastCheck=e,this.hasTimeFor(this.slowestStep)}hasTimeFor(e){return Date.now()+e<this.deadline}toast(e){this.spreadsheet.toast(
e,et)}}});function Po(t){return[...Ko,"repeats"].filter(function(n){return t[n]>0||n==="good"||n==="attention"})}function at(
t,e){let n=Po(t).map(function(o){return e("count.".concat(o),{count:t[o]})}),r=t.repeats>0?" ".concat(n.pop(),"."):"";return"".concat(
n.join(", "),".").concat(r)}var Ko,Jt=x(function(){m();Ko=["good","repaired","corrected","no-isbn10","no-range","attention",
"blank"]});function V(t){return t<1?"":V(Math.floor((t-1)/26))+String.fromCharCode(65+(t-1)%26)}function ut(t){return q(t).map(
function(n){return n.map(V)}).map(function(n){return n.length>2?"".concat(n[0],"\u2013").concat(n.pop()):n.join(", ")}).join(
", ")}function q(t){let e=[];return t.forEach(function(n,r){n===t[r-1]+1?e[e.length-1].push(n):e.push([n])}),e}var lt,fe=x(
function(){"use strict";m();lt=function(t,e){return"".concat(V(t)).concat(e[0],":").concat(V(t)).concat(e[e.length-1])}});
function Yn(t){var a,u;let[e,n,r=n,o="0",s=""]=(a=t.match(Xn))!=null?a:[];if(!e)return null;let i=(u=t.split("\n").find(function(
l){return l.startsWith(ct)}))==null?void 0:u.slice(ct.length);return{name:r,set:Number(o),round:s.length,settings:i,isOld:!!n||r==="looked up"}}function zn(
{name:t,set:e,round:n,settings:r},o,s){let i=s?s.split("\n").filter(function(l){return!l.startsWith(ct)}):[],a=i.findIndex(
function(l){return Xn.test(l)});return a>=0&&i.splice(a,/^rows \d+-\d+$/.test(i[a+2])?3:2),[Do+t+(e?", look-up ".concat(e).concat(
"+".repeat(n)):""),o,...r?[ct+r]:[],...i].join("\n")}var Do,Xn,ct,Qt=x(function(){"use strict";m();Do="ISBN for Sheets: ",
Xn=/^ISBN for Sheets: (?:unfinished \((.+)\)|(.+?)(?:, look-up (\d+)(\+*))?)\s*$/m,ct="Your columns: "});function mt({sheet:t,
headerRow:e,sheetEnd:n,width:r,upper:o}){return t.getRange(o.start,1,e===null?n:o.values.length,r).getNotes()}function pt(
{headerRow:t,column:e,upper:n,reader:r},o){let s=function(a){var u;return t!==null&&n.start+a>t&&((u=xe(r.wasm,[n.values[a][e-1]]))==null?void 0:u.namesIsbn)},
i=[];return o.forEach(function(a,u){a.forEach(function(l,c){let p=l&&!i[c]?Yn(l):null;p&&!s(u)&&(i[c]={...p,at:c+1,row:n.start+u,
note:l})})}),i.filter(Boolean)}function Jn(t,e,n=function(){return 0}){let s=[...new Set(t.map(function({name:i}){return i}))].map(
function(i){return t.filter(function(a){return a.name===i})}).map(function(i){return Vo(i,e,n)});return t.filter(function(
i){return s.includes(i)})}function Vo(t,e,n){if(t.length<2)return t[0];let r=t.map(n),o=Math.max(...r),s=t.filter(function(
i,a){return r[a]===o});return Ho(e,s)}function Ho(t,e){return e.slice().sort(function(n,r){return Math.abs(n.at-t)-Math.abs(
r.at-t)||r.at-n.at})[0]}var ft=x(function(){"use strict";m();Ee();Qt()});function dt(t){return typeof t=="string"&&/^\s*[=+\-@']/.test(
t)?"'".concat(t):t}function Qn(t){return typeof t=="string"&&t!==""?"'".concat(t):t}function Zn(t,e){return t.length>e?"".concat(
t.slice(0,e).replace(/[\ud800-\udbff]$/,""),"\u2026"):t}var ht=x(function(){"use strict";m()});function gt(t){return qo.test(
String(t))}function tr(t,e,n,r){let{sheet:o,width:s}=t;if(Q(),o.getMaxColumns()!==s)throw new v;let i=function(){return er(
function(){return o.getMaxColumns()})-s},a=Go(t,e,n,i),u=er(function(){return jo(t,e,n)}),l=!u||Xo(t,e,u);if(a&&!l)throw $e(
a);try{if(!l)throw new R(h("insert.spill"));return t.width+=n,J(function(){var c;return r((c=u==null?void 0:u[0])!=null?c:Array(
n).fill(""))}),!u}catch(c){throw c instanceof v||c instanceof E?c:i()!==n?$e(null):(K(function(){return n===1?o.deleteColumn(
e+1):o.deleteColumns(e+1,n)}),i()===0?c:$e(c))}}function Go({sheet:t,width:e},n,r,o){let s,i;try{r===1?t.insertColumnAfter(
n):t.insertColumnsAfter(n,r),i=t.getMaxColumns()-e}catch(a){if([s,i]=[a,o()],i===0)throw a}if(i!==r)throw $e(s);return s}function nr(
t,e){let n=function(i,a){return ke(t,i,a).getMergedRanges()},r=n(e,1);if(r.length===0)return!1;if(!(e<t.width&&n(e,2).length<r.length+n(
e+1,1).length))return!0;let s=r.filter(function(i){return i.getLastColumn()>e}).map(function(i){return i.getA1Notation()});
throw new R(h("write.merged",{cells:nt(s,100)}))}function jo(t,e,n){let r=ke(t,e+1,n);return r.isBlank()?null:r.getValues(
)}function Xo({headerRow:t,topRow:e,upper:n},r,o){var i;let[[s]]=o;return s!==""&&!gt(s)&&String(s)===String((i=n.values[e-n.start])==null?void 0:i[r])?!1:o.slice(
t===null?0:1).every(function(a){return a.every(function(u){return u===""||gt(u)})})}function er(t){try{return J(t)}catch(
e){throw $e(e)}}function $e(t){let e=t instanceof R?t.message:t?z(t):h("write.moved");return new U("".concat(h("insert.leftover"),
" ").concat(e))}var qo,ke,wt=x(function(){"use strict";m();W();Z();B();qo=/^(Column|\uc5f4|\u5217|Spalte|Colonne|Columna|Coluna|Colonna|Kolom|\u0421\u0442\u043e\u043b\u0431\u0435\u0446) ?\d+$/;
ke=function({sheet:t,topRow:e,lastRow:n},r,o){return t.getRange(e,r,Math.max(1,n-e+1),o)}});function en(t,e){if(te(t,e))return"right";
let n=function(r){var o;return((o=t.want)!=null?o:[]).every(function(s,i){return s===void 0||r(s,i)})};return n(function(
r,o){return ee(e[o])===ee(r)})?"changed":n(function(r,o){return e[o]===""})||n(function(r,o){return D(e[o],t.row.held[o])})?"absent":"wrong"}var D,
Zt,ae,ee,Re,bt,te,yt,de=x(function(){"use strict";m();D=function(t,e){return t===e||typeof t=="object"&&JSON.stringify(Zt(
t))===JSON.stringify(Zt(e))},Zt=function(t){return ae(t)?{formula:t.formula}:t},ae=function(t){return typeof t=="object"&&t!==null&&"formula"in t},
ee=function(t){return ae(t)?t.formula:String(t).replace(/^'?0*/,"")},Re=function({cell:t,held:e}){return JSON.stringify([t,
e.map(Zt)])},bt=function(t,e){return e===void 0||D(t,e)||typeof e=="number"&&t===String(e)},te=function({want:t=[]},e){return t.every(
function(n,r){return bt(e[r],n)})},yt=function({isRed:t,row:e}){return t!==void 0&&t!==e.isRed}});function _t(t,e){return t.flatMap(
function(n){return e.filter(function({name:r}){return r===n.name}).map(function(r){return{...n,field:r}})})}function rr({
column:t},e){if(e.some(function({at:n}){return n===t}))throw new R(h("write.own-column"))}function or(t,e,n,r){let o=mt(e),
s=n.choose(e,pt(e,o));if(s==="asked")return s;let{found:i,missing:a}=s;if(a.length>0&&!r)throw new v;let u=i.some(function(
{usersHeader:S}){return!S}),l=Math.max(u?0:e.column,...i.map(function({at:S}){return S}));Yo(e,i.length>0?i.map(function(
{at:S}){return S}):[l]);let c=a.length>0?nr(e,l):void 0,{start:p,values:f}=e.upper,g=function(S){var O;return{values:(O=f[S-p])!=null?O:[],
notes:o[S-p]}},w=i.filter(function({isOld:S,isStale:O}){return S||O});for(let S of q(w.map(function({at:O}){return O}))){
let O=w.filter(function({at:F}){return S.includes(F)});zo(t,e,n,O,g(O[0].row))}if(a.length===0)return{columns:i,areBlank:!1};
let _=a.map(function(S,O){let F={...S,at:l+1+O,row:e.topRow,note:"",isNew:!0};return{...F,note:sr(n,F,"")}}),T=Jo(t,e,_,g(
e.topRow));return{columns:[...i,..._],areBlank:T&&i.length===0,hasMerges:c}}function Yo(t,e){if(!q(e).every(function(n){return ke(
t,n[0],n.length).canEdit()}))throw new R(h("write.protected"))}function sr({command:t},e,n){let{advice:r,header:o}=e.field;
return zn(e,k(r,{header:k(o),command:k(t)}),n)}function zo(t,e,n,r,o){for(let a of r)a.note=sr(n,a,o.notes[a.at-1]);let[s,
i]=[r.map(function({note:a}){return a}),r.map(function({at:a}){return o.values[a-1]})];t.hasChanged=!0,ir(e,r[0].row,r[0].at,
s,i,o)}function Jo(t,e,n,r){let[{at:o,row:s}]=n,i=n.map(function({note:l}){return l}),{hasChanged:a}=t,{width:u}=e;t.hasChanged=!0;
try{let l=tr(e,o-1,n.length,function(c){return ir(e,s,o,i,c,r)});return e.column>=o&&(e.column+=n.length),l}catch(l){throw e.width!==u&&(
l instanceof v||l instanceof E)||(t.hasChanged=a),l}}function ir({sheet:t,width:e},n,r,o,s,i){let a=t.getRange(n,r,1,o.length);
a.setNotes([o]);let u=t.getMaxColumns()!==e;if(!D(a.getNotes()[0],o))throw u||t.getRange(1,r,t.getMaxRows(),1).getNotes().flat(
).includes(o[0])?new v:new R(h("write.top-row-hidden"));if(!u)return;let[l]=a.getValues();throw D(l,s)?new v:(M(function(
){return a.setNotes([l.map(function(c){var p;return c!==""&&((p=i.notes)==null?void 0:p[i.values.indexOf(c)])||""})])}),new E(
o.map(function(c,p){return r+p})))}var xt=x(function(){"use strict";m();fe();W();ft();wt();Qt();Z();de();B()});var St,ar=x(
function(){"use strict";m();Ee();ie();St=class{constructor(e,n){this.top=e;this.read=new Map;let{wasm:r}=e.reader;this.isbnColumns=e.upper.values[0].flatMap(
function(o,s){var a;return(e.layout.books[s]>0||((a=xe(r,[Hn(e,s+1)]))==null?void 0:a.namesIsbn))&&!n.some(function({at:u}){
return u===s+1})?[s+1]:[]}),this.reader=new oe(r)}booksIn(e){var r;let n=(r=this.read.get(e))!=null?r:this.reader.read(Vn(
this.top,e)).map(function(o){return o.books});return this.read.set(e,n),n}agreement(e,n){let r=this.booksIn(n),o=new Set(
r.flat());return e.reduce(function(s,[i],a){return s+Number(o.has(i))+Number(r[a].includes(i))},0)}ownerOf(e,n,r=[this.top.column,
...this.isbnColumns]){var u,l=this;let o=r.map(function(c){return l.agreement(n,c)}),s=Math.max(0,...o),i=s&&Math.max(1,Math.min(
.75*s,s-2)),a=r.filter(function(c,p){return o[p]>=i}).sort(function(c,p){return c-p});return(u=a.filter(function(c){return c<e}).pop(
))!=null?u:a[0]}holdSameBooks(e,n){let[r,o]=[this.booksIn(e),this.booksIn(n)],s=r.filter(function([a],u){return o[u].includes(
a)}).length,[i]=[r,o].map(function(a){return a.filter(function([u]){return u}).length}).sort(function(a,u){return a-u});return 2*s>i}}});
function tn(t){let{name:e,header:n}=kt[t];return{name:e,header:n,advice:"write.note"}}function nn(t,e,n){let r=_t(e,[tn(n)]).filter(
function({at:u}){return u!==t.column});if(r.length===0)return;let o=new St(t,e),s=e.some(function({at:u}){return u===t.column}),
i=[t.column,s&&o.ownerOf(t.column,o.booksIn(t.column),o.isbnColumns)],a=r.filter(function({at:u}){return i.includes(o.ownerOf(
u,o.booksIn(u)))});return Jn(a,t.column,function({at:u}){return o.agreement(o.booksIn(u),t.column)})[0]}function ur(t,e){
return Object.keys(kt).map(function(r){var o,s;return{name:r,at:(s=(o=nn(t,e,r))==null?void 0:o.at)!=null?s:0}}).find(function(
{at:r}){return r>0})}var kt,rn=x(function(){"use strict";m();xt();ft();ar();kt={ISBN13:{name:"ISBN-13",header:"header.isbn13",
command:"menu.convert13"},ISBN10:{name:"ISBN-10",header:"header.isbn10",command:"menu.convert10"},ISBNHYPHENATE:{name:"ISBN with hyphens",
header:"header.hyphenated",command:"menu.hyphenate"},ISBNEXTRACT:{name:"Every ISBN",header:"header.every",command:"menu.extract"}}});
function Qo(t){let e=t.layout.results.filter(function({source:n}){return n===t.column-1}).pop();return e&&{results:Fe(t,e.result+1),
statuses:Fe(t,e.status+1)}}function Rt(t,e,n){let r=t.reader.check(t.cells,e),o=n.map(function(l,c){return l===r.readings[c].answer?"":l}),
s=new oe(t.reader.wasm).read(o,"ISBNEXTRACT"),i=Zo(t,r.readings,n,s),a=Qo(t);if(!a&&!s.some(function(l,c){return i(c)}))return{
own:r,held:s};let u={results:t.cells.map(function(l,c){var p;return i(c)?n[c]:(p=a==null?void 0:a.results[c])!=null?p:""}),
statuses:t.cells.map(function(l,c){var p;return i(c)?"":(p=a==null?void 0:a.statuses[c])!=null?p:""})};return{own:r,held:s,
earlier:u}}function Zo({reader:t,around:e},n,r,o){let s=n.filter(function({answer:u,books:l},c){var p;return r[c]!==u&&((
p=o[c])==null?void 0:p.books[0])!==l[0]}),i=new Set([...s,...t.read(e)].flatMap(function({books:u}){return u})),a=function(
u){return o[u].books.some(function(l){return i.has(l)&&!n[u].books.includes(l)})};return function(u){var l;return((l=o[u])==null?void 0:l.books.length)>0&&!a(
u)}}var on=x(function(){"use strict";m();Ee();ie()});function vt(t,e){let n=sn(t,e.title);try{let r=es(n.sheet);return ts(
n.sheet,e.rows(r),e.widths,r),h("sheet.see",{name:n.name})}catch(r){throw an(t,n)?lr(n.name,r):r}}function sn({spreadsheet:t},
e){let n=e;for(let s=2;t.getSheetByName(n);s++)n="".concat(e," ").concat(s);let r,o=K(function(){r=t.insertSheet(n)});if(
r&&!o)return{sheet:r,name:n};try{let s=J(function(){return t.getSheetByName(n)});if(s&&r&&s.getSheetId()===r.getSheetId())return{
sheet:r,name:n};if(s)throw o}catch{throw lr(n,o)}throw o}function an({spreadsheet:t},{sheet:e,name:n}){let r=function(){return t.getSheetByName(
n)&&t.deleteSheet(e)};return K(r)&&K(r)?h("sheet.leftover",{name:n}):""}function lr(t,e){return new U("".concat(h("sheet.leftover",
{name:t})," ").concat(z(e)))}function es(t){let e=t.getRange(1,1).setValues([["=SUM(1,2)"]]).getValue()===3?",":";";return function(
n){return n.replace(/"[^"]*"|,/g,function(r){return r===","?e:r})}}function ts(t,e,n,r){let[o,s]=[t.getMaxRows()-e.length,
t.getMaxColumns()-n.length];s>0&&M(function(){return t.deleteColumns(n.length+1,s)}),o>0&&M(function(){return t.deleteRows(
e.length+1,o)}),o<0&&M(function(){return t.insertRowsAfter(e.length+o,-o)});let i=function(a){return e.map(function(u){return n.map(
function(l,c){return a(u.cells[c],u)})})};t.getRange(1,1,e.length,n.length).setNumberFormats(i(function(a){return typeof a=="string"?"@":typeof a=="number"?"0":"General"})).setValues(
i(function(a=""){return typeof a=="object"?r(a.formula):dt(a)})).setFontWeights(i(function(a,u){return u.isHeading?"bold":"normal"})).setHorizontalAlignment(
"left");for(let[a,u]of n.entries())t.setColumnWidth(a+1,u);SpreadsheetApp.flush()}var A,he,Ct=x(function(){"use strict";m(
);W();Z();ht();B();A=function(...t){return{cells:t}},he=function(...t){return{cells:t,isHeading:!0}}});function cr(t){let e=Be(
t,ot());jt(e);let{books:n,several:r,doubtful:o,damaged:s}=e.summary;if(n+r+o+s===0)throw new R(h("selection.no-book"));let{
sheet:i,firstRow:a,lastRow:u}=e,{report:l,originals:c}=rs(e),p=a+e.cells.length-1,f=V(e.column),g=i.getSheetId(),w=function(
O){let F=f+(a+O);return{formula:'=HYPERLINK("#gid='.concat(g,"&range=").concat(F,'","').concat(F,'")')}},_=function(O){return[at(
l.totals,function(F,Pe){return O.say(F,Pe)}),...p<u?[O.say("report.out-of-time",{row:p,lastRow:u})]:[]]},T=[Ue("report.title"),
A(k("report.sheet"),i.getName()),A(k("report.range"),"".concat(f).concat(a,":").concat(f).concat(p)),..._(N).map(function(
O){return A(O)}),...os(l),...ss(l,c,w),...is(l,w)],S=vt(t,{title:k("report.title"),widths:[120,220,110,680,320],rows:function(
){return T}});return $(..._(qt),S)}function rs(t){var T;let{sheet:e,column:n,firstRow:r,cells:o,reader:s}=t,i=ur(t,pt(t,mt(
t))),u=(i||t.layout.results.length>0)&&Rt(t,(T=i==null?void 0:i.name)!=null?T:"ISBN13",i?Fe(t,i.at):[]),l=s.audit(o,u?u.earlier:void 0),
c=l.problems.map(function({cell:S}){return S}),p=c.filter(function(S){return typeof o[S]!="string"&&typeof o[S]!="number"}),
[f,g]=[p[0],p[p.length-1]-p[0]+1],w=p.length>0?e.getRange(r+f,n,g,1).getDisplayValues():[],_=new Map(c.map(function(S){return[S,
p.includes(S)?w[S-f][0]:String(o[S])]}));return{report:l,originals:_}}function os({counts:t,blank:e}){return[A(),Ue("report.status",
"report.cells","report.meaning"),...t.map(function({status:n,cells:r,key:o}){return A(n,r,k(o))}),...e>0?[A(k("report.blank"),
e)]:[]]}function ss({problems:t,problemCount:e},n,r){let o=Ue("report.cell","report.original","report.status","report.reason",
"report.suggestions");return[...mr("problems",t.length,e,o),...t.map(function({cell:s,status:i,key:a,suggestions:u}){var c;
let l=Zn((c=n.get(s))!=null?c:"",ns);return A(r(s),l,i,k(a),u.join(", "))})]}function is({duplicates:t,duplicateCount:e},
n){let r=Ue("report.cell","header.isbn13","report.copies");return[...mr("duplicates",t.length,e,r),...t.flatMap(function(
{isbn:o,copies:s,cells:i}){let a=i.length<s?[k("report.copies-cut",{listed:i.length})]:[];return i.map(function(u){return A(
n(u),o,s,...a)})})]}function mr(t,e,n,r){return n===0?[A(),Ue("report.".concat(t,"-none"))]:[A(),he(k(e<n?"report.".concat(
t,"-cut"):"report.".concat(t),{count:n,listed:e})),r]}var ns,Ue,pr=x(function(){"use strict";m();Jt();H();fe();W();ft();ie(
);ht();B();rn();on();Ct();ns=1e3,Ue=function(...t){return he(...t.map(function(e){return k(e)}))}});function un({steps:t},
...e){return t.filter(function({outcome:n}){return e.includes(n)}).map(function({row:n}){return n.number})}function ln(t){
return function(e,...n){return We(e,un(t,...n))}}function fr(t,{done:e,totals:n,fromFormula:r,needsAttention:o}){var w;let{
columns:s,hasBegun:i,failure:a}=t;if(a instanceof E)return ls(a);let u=Math.max(...s.map(function({at:_}){return _})),l=t.list.upper.values.some(
function(_){return ms(t,_,u)}),{isOutsideFilter:c,followsFormula:p,shiftsVlookup:f}=ps(t,i&&l),g=s.find(function({name:_}){
return _===t.job.kind.tinted});return $(c&&h("write.outside-filter"),t.isDone?h(e,{columns:ut(s.map(function({at:_}){return _}))}):cs(
t),n,o&&h("write.red",{red:V((w=g==null?void 0:g.at)!=null?w:0),column:V(t.list.column)}),p&&r,f&&h("write.vlookup"),i&&!l&&!c&&h(
"write.last-column"))}function cs(t){var f;let{list:e,columns:n,steps:r,failure:o,isThrough:s}=t;if(o instanceof v)return"".concat(
h("write.unfinished")," ").concat(h("write.moved"));let i=(f=r[r.length-1])==null?void 0:f.row.number,a=i?h("write.stopped",
{row:i,lastRow:Math.max(i,e.lastRow)}):h("write.stopped-at-start"),u=o instanceof R?o.message:o?z(o):h("write.six-minutes"),
l=ln(t),c=[l("write.absent","absent"),l("write.changed","changed"),l("write.stray","stray")],p=!s||c.some(Boolean)||r.some(
function({outcome:g}){return g==="unasked"});return tt(s?h("write.unfinished"):"".concat(a," ").concat(u),l("write.other-book",
"unmatched"),...c,p&&h("write.choose-again",{count:n.length,columns:ut(n.map(function({at:g}){return g}))}))}function ms(
{list:t},e,n){return e.slice(n-(t.width-e.length)).some(function(r){return r!==""})}function ps(t,e){try{return J(function(
){return{isOutsideFilter:ds(t),followsFormula:hs(t.list),shiftsVlookup:e&&fs(t.run.spreadsheet)}})}catch{return{isOutsideFilter:!1,
followsFormula:!1,shiftsVlookup:!1}}}function fs(t){return t.createTextFinder("VLOOKUP").matchFormulaText(!0).findNext()!==null}function ds(
{list:t,columns:e}){var i;let n=(i=t.sheet.getFilter())==null?void 0:i.getRange(),[r,o]=n?[n.getColumn(),n.getLastColumn(
)]:[0,0],s=function(a){return a>=r&&a<=o};return s(t.column)&&!e.every(function({at:a}){return s(a)})}function hs({sheet:t,
column:e,headerRow:n,upper:r}){let o=t.getRange(r.start,1,r.values.length,e).getFormulas(),s=(n!=null?n:r.start)-r.start+2;
return o.some(function(i,a){let[u,l=""]=[i[e-1],i.filter(Boolean).pop()],c=function(){return r.values[a].slice(i.lastIndexOf(
l),e).every(function(p){return p!==""})};return u?!us.test(u):a<s&&as.test(l)&&c()})}var as,us,We,ls,cn=x(function(){"use strict";
m();fe();W();Z();B();as=/^=\W*(IMPORT\w+\(|(ARRAYFORMULA|FILTER|QUERY|SORTN?|UNIQUE)\(.*\b([A-Z]+)\$?\d*:\$?(?!\3\b|\3\$?\d)[A-Z])/i,
us=/^="[^"]*"$/;We=function(t,e){return e.length>0?h(t,{count:e.length,rows:nt(e)}):""};ls=function({columns:t}){return h(
"write.overwritten",{count:t.length,columns:ut(t)})}});function dr(t,e,n,r,o=!0){o&&gs(t,e,r);try{e.columns.forEach(function(
s,i){let a=n.filter(function({ask:u,want:l}){return u||(l==null?void 0:l[i])!==void 0}).map(function({row:u}){return u.number});
s.usersHeader||ws(t,s,a,r.includes(s))}),e.requireInPlace(),e.hasTextFormat=!0}catch(s){if(s instanceof E)throw s;e.requireInPlace(
)}}function gs(t,e,n){for(let r of q(n.map(function({at:o}){return o}))){let o=ke(t,r[0],r.length).getMergedRanges();if(o.length===0)continue;
let s=Math.min(...o.map(function(a){return a.getRow()})),i=Math.max(...o.map(function(a){return a.getLastRow()}));t.sheet.getRange(
s,r[0],i-s+1,r.length).breakApart(),e.requireInPlace()}}function ws({sheet:t,headerRow:e},{at:n,field:r},o,s){o[0]===e&&t.getRange(
o[0],n).clearDataValidations();let i=o.filter(function(c){return c!==e});if(i.length===0)return;let{format:a="@"}=r,u=s?[i]:q(
i),l=t.getRangeList(u.map(function(c){return lt(n,c)})).clearDataValidations();(s||a!=="0")&&l.setNumberFormat(a)}var hr=x(
function(){"use strict";m();fe();W();wt()});function gr(t,e){let{headerRow:n,firstRow:r,cells:o}=t,s=function([l,c]){return e.read(
l,c,{formulas:!0,colours:!0})},i=n===r-1,a=[...st(i?r-1:r,r+o.length-1)].flatMap(s),[u]=i?a.splice(0,1):n?s([n,n]):[];if(
a.some(function({cell:l},c){return!D(l,o[c])})||!e.areInPlace())throw new v;return{header:u,body:a}}function wr({headerRow:t,
title:e,firstRow:n,cells:r},o){let s=o.map(function(){return""}),i=function(a,u){return{number:n+u,cell:a,held:s,isRed:!1}};
return{header:t?i(e,t-n):void 0,body:r.map(i)}}function br(t,e){let n=function({isNew:o,usersHeader:s},i){return!s&&(o||t.held[i]===""||gt(
t.held[i]))},r=e.map(function(o,s){return n(o,s)?k(o.field.header):void 0});return{row:t,outcome:"blank",want:r}}function yr(
t){let{firstRow:e,cells:n}=t;for(let[r,o]of st(e,e+n.length-1))if(!D(Me(t,r,o),n.slice(r-e,o-e+1)))throw new v}function _r(
t,e){let{cells:n,title:r,top:o,bottom:s,headerRow:i,sheetEnd:a}=t;if(e.title!==r)return!1;if(!(o<=(i!=null?i:0)+1&&s>=Math.max(
a,e.sheetEnd)))return D(e.cells,n);let l=new Set(e.cells.map(String)),c=n.filter(function(f){return f!==""});return 2*c.filter(
function(f){return l.has(String(f))}).length>=c.length||r!==""&&c.length<3}var xr=x(function(){"use strict";m();W();wt();
ie();de();B()});function*ys(t){let e=t.map(function(s){return!te(s,s.row.held)}),n=t.map(function({want:s=[],pending:i}){
return"".concat(!i).concat(s.map(function(a){return a!==void 0}))}),r=e.filter(function(s,i){return s&&!e[i-1]}).length>bs,
o=function(s){return r||e[s]||t[s].row.held.every(function(i){return i===""})};for(let s=e.indexOf(!0);s>=0;){let i=s;for(
let a=s;n[a]===n[s]&&o(a);a++)e[a]&&(i=a);yield t.slice(s,i+1),s=e.indexOf(!0,i+1)}}var mn,bs,Ot,Sr=x(function(){"use strict";
m();fe();de();ht();mn="#fce8e6",bs=100,Ot=class{constructor(e,n,{record:r,tinted:o}){this.sheet=e;this.columns=n;this.places=n.map(
function({at:s}){return s}),this.record=n.findIndex(function({name:s}){return s===r}),this.tinted=n.findIndex(function({name:s}){
return s===o})}tint(e){var n,r=this;for(let o of[!0,!1]){let s=function(i,a){return a===r.tinted&&yt(i)&&i.isRed===o};(n=this.rangesOf(
e,s))==null||n.setBackground(o?mn:null)}}put(e,n,r=!1){var s=this;let o=function(i,a){return ae(i)?i.formula:(n&&!s.columns[a].usersHeader)!==r?dt(
i):Qn(i)};for(let i of ys(e))this.putAlike(i,o)}rangesOf(e,n){let r=this.places.flatMap(function(o,s){let i=e.filter(function(
a,u){return n(a,s,u)}).map(function({row:a}){return a.number});return q(i).map(function(a){return lt(o,a)})});return r.length>0?this.sheet.getRangeList(
r):null}putAlike(e,n){var l=this;let[{row:r,want:o=[],pending:s}]=e,i=this.places[this.record],a=q(this.places.filter(function(
c,p){return o[p]!==void 0}));a.sort(function(c,p){return Number(c.includes(i))-Number(p.includes(i))});let u=function(c,p){
let f=l.places.indexOf(c[0]),g=e.map(function(w){return c.map(function(_,T){return n(p(w,f+T),f+T)})});l.sheet.getRange(r.number,
c[0],e.length,c.length).setValues(g)};s&&a.length>1&&u([i],function(c){return c.pending});for(let c of a)u(c,function(p,f){
var g;return(g=p.want)==null?void 0:g[f]})}}});var Tt,kr=x(function(){"use strict";m();Sr();W();Z();de();Tt=class{constructor(
e,n,r){this.list=e;this.columns=n;this.hasTextFormat=!1;this.places=n.map(function({at:u}){return u}),this.cells=new Ot(e.sheet,
n,r),this.hasUsersColumns=n.some(function({usersHeader:u}){return u});let o=n.map(function({row:u}){return u}),[s,i]=[Math.min(
...o),this.places[0]],a=e.sheet.getRange(s,i,Math.max(...o)-s+1,Math.max(...this.places)-i+1);this.notes={range:a,top:s,left:i}}read(
e,n,{formulas:r=!1,colours:o=!1}){var f=this;let{sheet:s,column:i}=this.list,[a,u]=[Math.min(i,...this.places),n-e+1],l=s.getRange(
e,a,u,Math.max(i,...this.places)-a+1),c=o?s.getRange(e,this.places[this.cells.tinted],u,1).getBackgrounds():[],p=r?l.getFormulas(
):[];return l.getValues().map(function(g,w){var _;return{number:e+w,cell:g[i-a],held:f.places.map(function(T){var S;return(
S=p[w])!=null&&S[T-a]?{formula:p[w][T-a],shown:g[T-a]}:g[T-a]}),isRed:((_=c[w])==null?void 0:_[0])===mn}})}areInPlace(){let{
range:e,top:n,left:r}=this.notes;if(!this.haveNotes())return!1;let o=this.hasUsersColumns?e.getValues():[];return this.columns.every(
function({row:s,at:i,usersHeader:a}){return!a||String(o[s-n][i-r])===a})}requireInPlace(){if(!this.haveNotes())throw new E(
this.places)}haveNotes(){let{range:e,top:n,left:r}=this.notes,o=e.getNotes();return this.columns.every(function({row:s,at:i,
note:a,usersHeader:u}){return u||o[s-n][i-r]===a})}requireUnchanged(e,n){let r=this.reread(e,n);if(e.some(function({row:o},
s){return Re(o)!==Re(r[s])}))throw new v}isDue(e){return yt(e)||!te(e,e.row.held)}write(e){let n,r;try{r=this.writeAndRetry(
e)}catch(o){if(o instanceof E)throw o;[n,r]=[o,this.readBack(e)]}return{...this.clearAstray(e,r),failure:n}}writeAndRetry(
e){let n=this.writeAll(e),r=e.map(function({want:o=[]},s){let i=function(a,u){return!bt(n[s].held[u],a)&&ee(n[s].held[u])===ee(
a)};return{row:n[s],outcome:"blank",want:o.map(function(a,u){return i(a,u)?a:void 0})}});return r.every(function(o){return te(
o,o.row.held)})?n:(this.cells.put(r,this.hasTextFormat,!0),this.readBack(e))}writeAll(e){var n=this;try{return this.cells.tint(
e),this.cells.put(e,this.hasTextFormat),this.readBack(e)}catch(r){if(r instanceof E||!this.hasUsersColumns||Gt(r))throw r;
for(let o of e.filter(function(s){return n.isDue(s)}))this.writeCellByCell(o);return this.readBack(e)}}writeCellByCell(e){
var o=this;let[n]=this.readBack([e]),r=function(s){var a;let i=function(u){return D(n.held[u],e.row.held[u])||u===o.cells.record};
return[{row:n,outcome:"blank",want:(a=e.want)==null?void 0:a.map(function(u,l){return s(l)&&i(l)?u:void 0})}]};this.columns.forEach(
function({usersHeader:s},i){let a=r(function(u){return u===i});s&&!te(a[0],n.held)&&K(function(){return o.cells.put(a,!1)})}),
this.cells.tint([e]),this.cells.put(r(function(s){return!o.columns[s].usersHeader}),this.hasTextFormat)}clearAstray(e,n){
var c,p=this;let r=function(f,g,w){var _;return!!p.columns[g].usersHeader&&!bt(w[g],(_=f.want)==null?void 0:_[g])},o=e.map(
function(f){var g;return{...f,want:(g=f.want)==null?void 0:g.map(function(w,_){return p.columns[_].usersHeader?void 0:w})}}),
s=e.map(function(f,g){return te(o[g],n[g].held)?"right":en(f,n[g].held)}),i=function(f,g,w){var _;return s[w]==="right"?r(
f,g,n[w].held):s[w]!=="absent"&&((_=f.want)==null?void 0:_[g])!==void 0},a=e.filter(function(f,g){return s[g]==="right"&&!te(
f,n[g].held)}).map(function({row:f}){return f.number}),u=(c=this.cells.rangesOf(e,i))!=null&&c.clearContent()?this.readBack(
e):n,l=new Map;return e.forEach(function(f,g){if(s[g]==="right")return;let w=en(f,u[g].held)==="absent";l.set(f,w?s[g]==="changed"?"changed":"absent":"stray")}),
{unwritten:l,refused:a}}reread(e,n){return this.read(e[0].row.number,e[e.length-1].row.number,{formulas:n})}readBack(e){let n=e.some(
function({want:o}){return o==null?void 0:o.some(ae)}),r=this.reread(e,n);if(e.some(function({row:o},s){return!D(o.cell,r[s].cell)}))throw new E(
this.places);return this.requireInPlace(),r}}});var _s,xs,Lt,Rr=x(function(){"use strict";m();xt();W();ie();hr();Z();xr();
B();kr();_s=5,xs=["unmatched","unasked","absent","changed","stray"],Lt=class{constructor(e,n,r){this.run=e;this.job=r;this.columns=[];
this.hasBegun=!1;this.steps=[];this.refused=[];this.isThrough=!1;this.failure=null;this.rounds=0;this.hasSeenAll=!1;this.list=Be(
e,n)}get isDone(){return this.isThrough&&!this.steps.some(function({outcome:e}){return xs.includes(e)})}perform(){var n=this;
let e=this.guarded(function(){return n.pass()});for(let r=1;e==="asked"||e==="edited";r++)e=r<_s&&this.run.hasTimeFor(0)?this.guarded(
function(){return n.startOver()}):this.fail(new v);if(e==="failed"&&!this.run.hasChanged)throw this.failure instanceof v?new R(
h("write.moved")):this.failure;return this.isThrough=e==="through",this}pass(){var c,p=this;let{list:e,job:n}=this,r=this.open(
);if(r==="asked")return r;let o=new Tt(e,this.columns,n.kind),{header:s,body:i}=r.areBlank?wr(e,this.columns):gr(e,o),a=n.planner(
e,this.columns,i),u=function(f){return f===s?br(f,p.columns):a(f)},l=(s?[s,...i]:i).map(u);return(c=n.confirm)!=null&&c.call(
n,l)?"asked":(this.getReady(o,l,i,r),!this.fill(o,l,u,r)||e.isCut?"out-of-time":(this.verify(),"through"))}open(){var n,r;
let e=or(this.run,this.list,this.job.kind,this.columns.length===0);return e==="asked"||(this.columns=e.columns,[this.steps,
this.rounds,this.hasSeenAll]=[[],0,!1],(r=(n=this.job).onOpen)==null||r.call(n,this.list,this.columns)),e}getReady(e,n,r,
{hasMerges:o}){let s=this.columns.filter(function({usersHeader:a},u){return!a&&r.every(function({held:l}){return l[u]===""})});
this.hasBegun||(this.hasBegun=s.length===this.columns.length||this.columns.some(function({isNew:a}){return a}));let i=n.filter(
function(a){return a.ask||a.want&&e.isDue(a)});if(i.length===0)return Q();this.run.hasChanged=!0,dr(this.list,e,i,s,o)}fill(
e,n,r,o){var s;for(let i=0;i<n.length;){let a=n[i].ask?r(n[i].row):n[i];if(!a.ask&&!e.isDue(a)){this.count([a]),i++;continue}if(
!this.run.hasTimeForMore()&&this.rounds>0)return!1;this.showProgress(a.row);let{round:u,asks:l}=this.nextRound(n,i,r),c=l.length===0||(
(s=this.job.finder)==null?void 0:s.find(l));if(this.write(e,u.map(function(p){return p.ask?r(p.row):p}),l.length>0,o),!c)return!1;
i+=u.length}return!0}nextRound(e,n,r){var u,l;let o=e[n].row.number,s=se+ +(o===this.list.headerRow),i=new Set,a=n;for(;(
(u=e[a])==null?void 0:u.row.number)===o+a-n&&a-n<s;){let c=e[a].ask&&r(e[a].row).ask;a++;for(let p of c!=null?c:[])i.add(
p);if(c&&((l=this.job.finder)!=null&&l.isFull(i)))break}return{round:e.slice(n,a),asks:[...i]}}write(e,n,r,{areBlank:o}){
var p=this;let s=n.map(function(f){return e.isDue(f)}),i=n.slice(s.indexOf(!0),s.lastIndexOf(!0)+1),a=this.rounds++===0&&!r&&e.hasTextFormat&&!e.hasUsersColumns;
if(a||Q(),this.hasSeenAll=i.filter(function({row:f}){return f.number>=p.list.firstRow}).length>this.list.lastRow-this.list.firstRow,
i.length===0)return this.count(n);if(!a&&!e.areInPlace())throw new v;e.requireUnchanged(i,!o),this.run.hasChanged=!0;let{
unwritten:u,refused:l,failure:c}=e.write(i);if(this.refused.push(...l),c)throw c;this.count(n.map(function(f){return u.has(
f)?{...f,outcome:u.get(f)}:f}))}count(e){for(let n of e)n.row.number!==this.list.headerRow&&!n.ask&&this.steps.push(n)}verify(
){if(this.list.sheet.getLastRow()!==this.list.sheetEnd)throw new v;this.rounds>0&&!this.hasSeenAll&&yr(this.list)}showProgress(
{number:e}){let{firstRow:n,lastRow:r}=this.list,o=Math.max(e,n);o<=r&&this.run.toast(h("run.progress",{row:o,lastRow:r}))}startOver(
){let e=Be(this.run,this.list);return _r(this.list,e)?(this.list=e,this.pass()):this.fail(new v)}guarded(e){try{return e(
)}catch(n){if(n instanceof U)throw n;return n instanceof v?"edited":this.fail(n)}}fail(e){return this.failure=e,"failed"}}});
var Nt,vr=x(function(){"use strict";m();cn();de();Nt=class{constructor(e){this.run=e}ask(e){let n=e.filter(function({outcome:o}){
return o==="unmatched"}).map(function({row:o}){return o});if(this.approved||n.length===0)return!1;let r=this.run.ask(We("write.ask",
n.map(function({number:o}){return o})));return this.approved=new Set(r?n.map(Re):[]),!0}covers(e){var n;return!!((n=this.approved)!=null&&n.size&&this.approved.has(
Re(e)))}}});function Cr(t,e){let{row:n,reading:r,held:o}=t,s=o.books.filter(function(i){return!r.books.includes(i)});return s.length>0&&!e?{
row:n,outcome:"unmatched",isRed:!0}:r.group==="corrected"&&o.books.length>0&&s.length===0?{row:n,outcome:"byHand",isRed:!1}:ae(
n.held[0])||s.length===0&&!Ss(t)?{row:n,outcome:r.answer?"kept":"blank",isRed:!1}:{row:n,outcome:"written",want:[r.answer],
isRed:r.group==="attention"}}function Ss({row:t,reading:{answer:e,books:n},held:r}){let[o]=t.held,s=e!==""&&ee(o)===ee(e),
i=r.books.length>0&&n.length>1&&/^[\d, ]+$/.test(String(o));return o===""||xn(ee(o))||r.status==="placeholder"||s||i}var Or=x(
function(){"use strict";m();H();de()});function At(t,e,n){var g;let r=new pn(t,n),o=new Lt(t,e,r).perform(),s=ln(o),i=un(
o,"written"),a=function(w){return i.filter(function(_){return w(r.readings[_-o.list.firstRow])})},u=function(w,_){return We(
w,a(_))},l=tt(u("convert.converted",function({group:w}){return["good","repaired","corrected"].includes(w)}),u("convert.restored",
function({status:w}){return w==="zeros-restored"}),u("convert.doubtful",function({status:w}){return w==="doubtful"}),s("convert.by-hand",
"byHand"),s("convert.kept","kept")),c=V(o.list.column),p="=".concat(n,"(").concat(c).concat(((g=o.list.headerRow)!=null?g:0)+1,
":").concat(c,")"),f=fr(o,{done:"convert.done",needsAttention:a(function({group:w}){return w==="attention"}).length>0,totals:$(
l,r.counts?at(r.counts,h):"",u("convert.several",function({group:w,books:_}){return w==="attention"&&_.length>0})),fromFormula:h(
"convert.from-formula",{formula:p})});return{isDone:o.isDone,message:f}}function ks(t,e,n){let r=tn(n);rr(t,_t(e,[r]));let o=nn(
t,e,n);return o?{found:[o],missing:[]}:(qn(t),{found:[],missing:[{name:r.name,set:0,round:0,field:r}]})}var pn,fn=x(function(
){"use strict";m();Jt();fe();xt();ie();cn();Rr();B();vr();rn();Or();on();pn=class{constructor(e,n){this.conversion=n;this.readings=[];
let{name:r,command:o}=kt[n];this.kind={command:o,record:r,tinted:r,choose:function(s,i){return ks(s,i,n)}},this.approval=new Nt(
e)}planner(e,n,r){var l=this;let{own:o,held:s,earlier:i}=Rt(e,this.conversion,r.map(function(c){return c.held[0]})),{readings:a,
counts:u}=i?e.reader.check(e.cells,this.conversion,i):o;return[this.readings,this.counts]=[a,u],function(c){let p=c.number-e.firstRow;
return Cr({row:c,reading:a[p],held:s[p]},l.approval.covers(c))}}confirm(e){return this.approval.ask(e)}}});var C,G,It,Tr,
Lr=x(function(){"use strict";m();C=function(t,e,n,...r){return{about:t,input:e,formula:n,expected:r}},G="9780306406157",It="0306406155",
Tr=[C("example.isbn13","0-306-40615-2","=ISBN13(@)",G),C("example.labels","ISBN 979-11-6960-588-5 (\uC138\uD2B8)","=ISBN13(@)",
"9791169605885"),C("example.zeros",61120081,"=ISBN13(@)","9780061120084"),C("example.if-invalid",It,'=ISBN13(@,"look again")',
"look again"),C("example.valid","080442957X (pbk.)","=ISBNVALID(@)",!0),C("example.strict","080442957X (pbk.)",'=ISBNVALID(@,"strict")',
!1),C("example.isbn10",G,"=ISBN10(@)","0306406152"),C("example.hyphens",G,"=ISBNHYPHENATE(@)","978-0-306-40615-7"),C("example.status",
"9.78031E+12","=ISBNSTATUS(@)","rounded"),C("example.agency",G,'=ISBNINFO(@,"agency")',"English language"),C("example.extract",
"0306406152 or 3-89586-092-1","=ISBNEXTRACT(@)","".concat(G,", 9783895860928")),C("example.suggest","O3O6406152","=ISBNSUGGEST(@)",
G),C("example.check-digit","080442957","=ISBNCHECKDIGIT(@)","X"),C("example.true","080442957X","=ISBNVALID(@,TRUE)",!0),C(
"example.nth","0306406152 or 3-89586-092-1","=ISBNEXTRACT(@,2)","9783895860928"),C("example.match","978-3-89586-092-8","=ISBNMATCH(@,^:@)",
1),C("example.barcode",G,"=SUM(ISBNBARCODE(@))",113),C("example.iferror",It,'=IFERROR(ISBN13(@),"error")',"error"),C("example.error-cell",
{formula:"=NA()"},'=IFERROR(ISBNSTATUS(@),"error")',"not-isbn","error"),C("example.error-in-range","0306406152","=INDEX(ISBN13(^:@),2,1)",
G),C("example.one-cell",It,'=IFERROR(LEFT(ISBN13(@:@),6),"error")',"#ISBN!","error"),C("example.skipped-option",G,'=ISBNHYPHENATE(@,,"")',
"978-0-306-40615-7"),C("example.skipped-last",It,'=IFERROR("blank"&ISBN13(@,),"error")',"blank","error"),C("example.large",
"","=INDEX(ISBNVALID(SEQUENCE(10000,1,".concat(Number(G)-1e4+1,")),10000,1)"),!0)]});function Er(t,e){let n=sn(t,N.say("trial.sheet"));
return{outcomes:e.map(function(o){try{let s=o.run(t,n.sheet);return SpreadsheetApp.flush(),s}catch(s){return{found:Se(s),
passes:!1}}}),leftover:an(t,n)}}function Rs(t,e){let n=e.getRange(1,1,Et.length,1);M(function(){return n.setValues(Et)});
let r=SpreadsheetApp.newFilterCriteria().setHiddenValues([String(Et[2][0])]);M(function(){return n.createFilter().setColumnFilterCriteria(
1,r.build())});let{isDone:o,message:s}=At(t,{sheet:e,column:1,top:1,bottom:Et.length},"ISBN10"),i=e.getRange(2,2,Nr.length,
1).getValues().flat(),a=i.every(function(u,l){return u===Nr[l]||l>0&&u===""&&!o});return{found:"".concat(JSON.stringify(i),
" ").concat(s.replace(/\n+/g," / ")),passes:a}}function vs(t){let e=t.getRange(2,4,3,1);return{found:JSON.stringify(e.setValues(
[["a"],["b"],["c"]]).getValues().flat())}}function Cs(t){M(function(){return t.getRange(Ke,6).setNumberFormat("0.000").setBackground(
"#ffff00").setDataValidation(Br())}),M(function(){return t.insertColumnAfter(6)});let e=t.getRange(Ke,7);return{found:[e.getNumberFormat(
)==="0.000",e.getBackground()==="#ffff00",e.getDataValidation()!==null].map(ve).join(", ")}}function Os(t){let[e,n]=[1,2].map(
function(s){return t.getRange(Ke+s,1)});M(function(){return e.setDataValidation(Br())});let r=!1;return{found:[K(function(
){e.setValue(2),n.setValue(3),r=!0})!==null&&r,n.getValue()===3].map(ve).join(", ")}}function Ts(t){let e=t.getRange(Ke+3,
1,1,4).setNumberFormats([["@","@","@","0"]]);return{found:JSON.stringify(e.setValues([["012","'012","'=1","'012"]]).getValues(
)[0])}}function Ls(t){let[e,n]=[Ke+5,"isbnTrial"];M(function(){return t.getRange(e,10).setNote(n)});let r=K(function(){return t.getRange(
"J:J").addDeveloperMetadata(n)});M(function(){return t.insertColumnAfter(8)});let o=ve(t.getRange(e,11).getNotes()[0][0]===n);
return{found:"".concat(o,", ").concat(r?Se(r):ve(t.getRange("K:K").getDeveloperMetadata().length>0))}}function Ns(t){let[e,
n]=[Date.now(),5];for(let r=1;r<=n;r++)Q(),t.getRange(r,1).getValue();return{found:"".concat(Math.round((Date.now()-e)/(2*n)),
" ms")}}function Ar(t){let e=Date.now();return{found:"".concat(t(),", ").concat(Date.now()-e," ms")}}function Br(){return SpreadsheetApp.newDataValidation(
).requireNumberEqualTo(1).setAllowInvalid(!1).build()}function ve(t){return N.say(t?"trial.yes":"trial.no")}var Et,Nr,Ke,
Ir,Mr=x(function(){"use strict";m();H();Z();B();fn();Ct();Et=[["ISBN"],["0-306-40615-2"],["0-8044-2957-X"],[61120081]],Nr=["0306406152",
"080442957X","0061120081"],Ke=7,Ir=[{question:"trial.conversion",run:Rs},{question:"trial.inside-filter",run:function(t,e){
var n,r;return{found:((r=(n=e.getFilter())==null?void 0:n.getRange().getLastColumn())!=null?r:0)>1}}},{question:"trial.hidden-rows",
run:function(t,e){return vs(e)}},{question:"trial.inherited",run:function(t,e){return Cs(e)}},{question:"trial.queue",run:function(
t,e){return Os(e)}},{question:"trial.apostrophe",run:function(t,e){return Ts(e)}},{question:"trial.follow",run:function(t,
e){return Ls(e)}},{question:"trial.trip",run:function(t,e){return Ns(e)}},{question:"trial.synchronous",run:function(t){return{
found:t.wasm.isSynchronous}}},{question:"trial.user-locale",run:function(){return Ar(function(){return Session.getActiveUserLocale(
)})}},{question:"trial.sheet-locale",run:function(t){return Ar(function(){return t.spreadsheet.getSpreadsheetLocale()})}}]});
function Fr(t,e){let n=[...Ir,...e.trials],{outcomes:r,leftover:o}=Er(t,n),s=r.map(function(i,a){var u,l,c;return Bs(k(n[a].question,
{about:(c=(l=(u=n[a]).about)==null?void 0:l.call(u,t))!=null?c:""}),i)});try{let i=vt(t,{title:k("test.sheet"),widths:[340,
220,340,220,220,80,100],rows:function(a){return Is(e,s,a)}});return $("".concat(i," ").concat(h("test.done")),o)}catch(i){
throw o?new U($(rt(i),o)):i}}function Is(t,e,n){let r=["test.about","test.input","test.formula","test.result","test.expected",
"test.or","test.check"],o=[...Tr.map(function(u,l){return Es(u,dn+l,n)}),A(),he(k("trial.heading"),k("trial.found")),...e,
A(k("trial.untried"))],s=function(u){return"COUNTIF(G".concat(dn,":G").concat(dn+o.length-1,",").concat(ge(u),")")},i=o.filter(
function({cells:u}){return u[6]}).length,a="IF(".concat(s("test.fail"),"=0,").concat(ge("test.verdict-wait"),",").concat(
ge("test.verdict-fail"),")");return[he({formula:"=IF(".concat(s("test.pass"),"=").concat(i,",").concat(ge("test.verdict-pass"),
",").concat(a,")")}),A(k("test.advice")),A("".concat(k("about.version",{version:Qe,rangeDate:Ze}).replace("\n",". "),". ").concat(
k(t.about))),A(),he(...r.map(function(u){return k(u)})),...o]}function Es({about:t,input:e,formula:n,expected:r},o,s){var f;
let i=n.replace(/@/g,"B".concat(o)).replace(/\^/g,"B".concat(o-1)),a=r.map(function(g,w){return"EXACT(D".concat(o,",").concat(
"EF"[w]).concat(o,")")}).join(","),[u,l,c]=[ge("test.pass"),ge("test.fail"),ge("test.wait")],p="=IFERROR(IF(OR(".concat(a,
"),").concat(u,",").concat(l,"),IF(ERROR.TYPE(D").concat(o,")=").concat(As,",").concat(l,",").concat(c,"))");return A(t?k(
t):n.replace(/^=|\(.*/g,""),e,s(i),{formula:i},r[0],(f=r[1])!=null?f:"",{formula:p})}function Bs(t,{found:e,passes:n}){let r=n===void 0?"":k(
n?"test.pass":"test.fail");return A(t,typeof e=="boolean"?ve(e):e,"","","","",r)}var dn,As,ge,$r=x(function(){"use strict";
m();Ht();W();B();Ct();Lr();Mr();dn=6,As=5,ge=function(t){return'"'.concat(k(t).replace(/"/g,'""'),'"')}});var Wr={};Ft(Wr,
{about:function(){return Us},check:function(){return Fs},convert:function(){return Ms},selfTest:function(){return $s}});function Ms(
t){return it(function(e){return At(e,ot(),t).message})}function Fs(){return it(cr)}function $s(t=Ur){return it(function(e){
return Fr(e,t)})}function Us(t=Ur){zt($(h("about.version",{version:Qe,rangeDate:Ze}),h(t.about)))}var Ur,Kr=x(function(){
"use strict";m();Ht();ie();jn();B();pr();fn();$r();Ur={about:"about.plain",trials:[]}});var Ks={};Ft(Ks,{barcode:function(
){return Mn},formula:function(){return An},match:function(){return $n},menu:function(){return Ws},status:function(){return In}});
m();m();m();m();He();H();Le();var{isArray:Je}=Array;function An(t,e,n,r){var i;let o=(i=Ne(r))!=null?i:null,s=En(n);return Y(
function(a){return Bn(a,t,s),ye(a,e,o===null?_e(e):function(){return o})})}function In(t,e){let n=En(e),r=n===""?[]:Object.keys(
isbnLanguages_()),o=r.find(function(i){return i.toLowerCase()===n.trim().toLowerCase()}),s=new ue(function(){return o!=null?o:"en"});
return Y(function(i){return Bn(i,"ISBNSTATUS",o?"TRUE":n,r),ye(i,t,function(a){return s.say(a)})})}function ye(t,e,n){let r=kn(
t,Je(e)?e:[e],n);return Je(e)?r:r[0]}function _e(t){return function(e){if(Je(t))return Ve(e);throw new Error(N.say(e))}}function Ne(
t,e="formula.option-is-range"){if(!Je(t))return t;if(t.length>1)throw new Error(N.say(e));return Ne(t[0],e)}function En(t){
var e;return String((e=Ne(t))!=null?e:"")}function Bn({bridge:t},e,n,r=[]){let o=t.choose(e,n);if(o)throw new Error(N.say(
o.key,{words:[o.words,...r].join(", ")}))}H();Le();var{isArray:Ae}=Array,To=Array(61).fill("");function Mn(t){if(Ae(t)&&t.some(
function(e){return Ae(e)&&e.length>1}))throw new Error(N.say("formula.barcode-shape"));return Y(function(e){e.bridge.choose(
"ISBNBARCODE","");let n=ye(e,Ae(t)?t.flat():t,_e(t));return Ae(t)?n.map(function(r){return Ae(r)?r:[r,...To.slice(1)]}):n&&[n]})}m(
);ze();He();H();Le();var{isArray:Ie}=Array;function $n(t,e,n,r){let o=Fn(e!=null?e:[],"formula.list-shape"),s=(n!=null?n:"")===""?null:Fn(
n,"formula.results-shape");if(s&&s.length!==o.length)throw new Error(N.say("formula.results-shape"));let i=Ne(r,"formula.if-missing-is-range"),
a=function(u){return typeof u=="number"?s?Lo(s[u]):u+1:Ie(u)?u.map(a):u!==!1?u:(i!=null||(i=_e(t)("formula.missing")),i)};
return Y(function(u){let l=new re(o.length);return le(u,o,function(c){return l.add(u.bridge,c)}),u.bridge.search(l),a(ye(
u,t,_e(t)))})}function Fn(t,e){if(!Ie(t))return[t];let n=t.length===1&&Ie(t[0])?t[0]:t;if(n.length===0||n.some(function(r){
return Ie(r)&&r.length!==1}))throw new Error(N.say(e));return n}function Lo(t){return Ie(t)?t[0]:t}var Ws=function(){return Kr(
),wn(Wr)};return wn(Ks);})();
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
"convert.doubtful":"{count} doubtful: {it|they} may pass the check by chance",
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
"count.good":"{count} good",
"count.repaired":"{count} repaired",
"count.corrected":"{count} corrected",
"count.no-isbn10":"{count} valid but with no ISBN-10",
"count.no-range":"{count} valid but with no known hyphens",
"count.attention":"{count} {needs|need} attention",
"count.blank":"{count} blank",
"count.repeats":"{count} {repeats|repeat} an earlier book",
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
"convert.doubtful":"\uccb4\ud06c\uae30\ud638\uac00 \uc6b0\uc5f0\ud788 \ub9de\uc558\uc744 \uc218 \uc788\ub294 \uac83 {count}\uac74",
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
"count.good":"\uc815\uc0c1 {count}\uac74",
"count.repaired":"\uc790\ub3d9 \uc815\ub9ac {count}\uac74",
"count.corrected":"\uc9c1\uc811 \uc218\uc815 {count}\uac74",
"count.no-isbn10":"\uc62c\ubc14\ub974\uc9c0\ub9cc ISBN-10 \uc5c6\uc74c {count}\uac74",
"count.no-range":"\uc62c\ubc14\ub974\uc9c0\ub9cc \ud558\uc774\ud508 \uc704\uce58 \ubaa8\ub984 {count}\uac74",
"count.attention":"\ud655\uc778 \ud544\uc694 {count}\uac74",
"count.blank":"\ube48 \uc140 {count}\uac74",
"count.repeats":"\uc55e \ud589\uacfc \uac19\uc740 \ucc45 {count}\uac74",
}});
}

var isbnWasm_ = { table: [
194,102,80,84,148,176,52,25,126,130,236,37,184,140,119,129,23,121,240,72,78,31,193,228,124,180,150,181,216,220,248,173,50,32,96,0,2,65,1,3,4,11,33,106,64,13,34,5,16,40,6,8,12,107,7,54,45,128,113,116,9,10,255,114,
101,55,59,69,71,115,70,127,27,192,58,66,97,48,108,41,105,111,73,110,14,36,15,75,100,24,104,56,39,20,206,17,144,117,112,57,131,99,79,132,98,35,26,47,160,28,103,208,224,18,44,21,22,77,136,118,120,182,109,19,152,46,95,232,
133,156,200,254,179,49,53,86,235,68,88,60,141,212,51,198,225,167,29,151,122,76,83,202,252,177,204,196,67,145,149,175,63,169,188,168,92,137,143,237,209,238,134,38,82,229,191,139,147,164,223,30,142,153,172,244,161,230,74,183,62,155,138,170,
185,233,125,178,211,231,251,90,154,165,207,158,146,166,234,219,163,242,157,226,239,43,61,210,215,85,227,186,197,213,243,93,171,205,135,222,250,81,199,201,217,94,174,189,195,87,162,190,245,253,42,159,214,91,247,246,89,187,123,221,241,203,218,249
], lines: [
"#LEz&###&\x8f&m\"'GGG#\"$GG&G\"$GG#\"(GGGG#\"'GGG&G\"/GGGGG#\"&G#\"&G&G\"(GGGG&G\"2GGGGGG#\"##\"#&G\"&\x18&G\"&\x08&G\"'GG\x18#\"'G\x08G#\"'GG\x08#\"2GGG\x18GG#\"2GGG\x08GG#\"2GGG\xc2GG#\"2GGGGGG&G\"/GGGGG&G\"/GG\x08GG&G\"/GG\xc2GG&G\"/GG\x08GG#\"/GG\x18GG&G\"/GG\xc2GG#\"/GG\x18GG#$\xe6(){}kPEhS~EZ@",
"@;E~hn}+Ej~~\x0ehPSXn@S~Qh+@e;~X?Qb~?@\x01#2{}kPEhS~EZ@@;E~hn}+Ej~~\x0ehn~E@;~X\x20X\x8e\x8eh\x86\x20\x06\x86[@c[\x06L##{}kPEhS~EZ@@;E~hn}+EH~~\x0ehPSXn@S~Qh+@e;~eNQS@~?@\x01#6{}kPEhS~EZ@@;E~hn}+Ej~~\x0ehn~E@;~@\x06hcL[\x8e\x8eX\x20[[A\x86cL##{}kPEhS~EZ@@;E~hn}+Ej~~\x0ehn~S@\x0e~\x8eA@h\x06\x86LL\x01",
"\x86@@h[\x20M#){}kPEhS~EZ@@;E~hn}+Ej~~\x0ehn~S@\x0e~eX\x06\x8e\x06[\x20cML\x01L@\x86[7#){}kPEhS~EZ@@;E~hn}+E\\~~\x0ehn~~~\x0ehPSXn@S~;Z?Q\x0e~\x06e[[X[h\x01\x207\x06\x01Xc[\x06#${}kPEhS~EZ@@;E~hn}+Em~~\x0ehn~C??Q?~\x20M[\x06\x067[MAXMX\x85@\x8eM#&{}kPEhS~EZ@@;E~hn}+Ei~~\x0ehPSXn@S~n@S@?Pe~MMMMMMMMMM",
"MMMMM\x85#4{}kPEhS~EZ@@;E~hn}+Ei~~\x0ehPSXn@S~n@S@?Pe~MMMMMMMMMMMMMMM\x20#&{}kPEhS~EZ@@;E~hn}+Ei~~\x0ehPSXn@S~n@S@?Pe~MMMMMMMMMMMMMMM\x8e#-'\x90$\xb2$'$36#/(<###$$'#$#&#2&$'<$##'#&'2/((#&'$/'##&&&$&<#'$$&(&###$##'$(66&&'6'/3'3&#66&&(6($#''3'#&##6###(#6'$#3&<'=/'$6#$#6'$$$'6###''##$6&#T<'<&'6''&$6#&&",
"&$##/'$/$'$V$&3$&#'&&#$''$/2/<6/#$&#/&'$&&#)6'&/&#&&2223$#//$/02((#//(2&/22#'/_q{22222222#/'&$$$$#$/$/'$&&#((#$#'/22](&/'&''#6$###$22266s/666'3##&3#23&t\x10/Y\x07jH#'$(''2&=/$$$$$$$#$#$$$&'$&$&#6&=$$$&&&$$=#(6&b&\x9e&\x9e&/'&#]2\x07'G&%99I#)G#%I|\x00#)G#%\xb6\x84^#)6\xda(.2z@zQ?\x11$#_~~\x0ehn~h?PXn",
"@~\x01?@@#\x83&V~~\x0ehn~NPE;~\x01?@@#>&_~~\x0ehn~Ea?w@\x11~\x01?@@#9$0~~\x0ehn~;LhN@~\x01?@@#\x0f$-h?PXn@~LSE\x0e@?#\x82&-h?PXn@~eZQQE@#\x9e&-h?PXn@~X@;LPN#\xcb&-h?PXn@~Z@LX@?#y&qh?PXn@~Z@LX@?~?Q\x0eE#\xe0$4h?PXn@~Z@LXE#\x91$4h?PXn@~PShQx#\xcb$qh?PXn@~PShQx~aSP;E#\xb6${h?PXn@~NQSn@E;~;@x;#\x1f$Yh?P",
"Xn@~zL\x11~h@~ELz@~;P;N@#\xec&=h?PXn@~S@\x0e#\x9a&-h?PXn@~E@L?eZ#F)h?PXn@~;@x;#\xa3$3NPE;~LXX#Q3NPE;~S@\x0e#\xae&=Ea?w@\x11~LXX#\x13=Ea?w@\x11~S@\x0e#\x99&TEa?w@\x11~EazzL?\x11#\xbb&<;LhN@~LXX#\x02);LhN@~LaXP;#L);LhN@~eZ@e5#B-;LhN@~NL\x11~Qa;#\xcc&<;LhN@~S@\x0e#\xa6&V~~LhQ?;~ZLSXN@?'&s~~PSE;LSe@~;@?",
"zPSL;@X'$\x15~~\x0ehPSXn@S~LXX~;Q~E;Le5~bQPS;@?#\xfb$_~~\x0ehPSXn@S~@xbQ?;#\xc3$q~~\x0ehPSXn@S~@xbQ?;\x20#y$q~~\x0ehPSXn@S~@xbQ?;\x8e#\xd7$<\xa3$&#%&)\x04&\xbb$\x7f&\xf3$\xb5&\xc8&\x0f&N\xae$l$\xd7&^&\xcd&\xbf&\x81$\x84&\x9d$\xc0&\x8e\xb5$\xd9\x9b$\xe2$\xbd$\xec$R\xd8$\xaf$\xcc$\x82$\x1d&\xa9&\xb8$\xc3",
"&\xfe&\xee$\x0a&\xe4&\x19$\xda&\xd2$\xfd&\xc8$\xa8&\xe7&\xca&\x8f&\x93$\xbe$\x19&\xa5$\xfb&\x80$\xea&\xb8&\xe1$\x9a$\xca$\xfd$\xdd&\x8c$\xf3&\xb9&\xe3$\x1a&3\xc1&\x9f$\xa1$\xa1$\xc0$\x0c$\xa1$\xa1$\xa2$I&\xef&\xd4&\xeb$\xf9$\xef&I$\xdb$\xef&\xdb$\x12&|$\xfc&\xef&\xad&\xc6&\xdb$\xef$\xea$\x98&\xbf$\x17",
"&\x00$\x9f$\xa1$\xef&\x9e$\xa1$\x00$\xa7&\x9f$\xe3&\xcf&\x09$\x16$\xdd&\xdd&\xdd&=<\x7f$\xdd&\x0d$l&\x90&\x8d$\xc4$\xb9$\xe8$\xd0$\xfe$\x90$\xdd&\xf1&\x81&\xdb&\xc5$\xdd$\xdd&\x0d$l&\xdd&\x0d$l&\xd3&\xbd&\xda$\xdd&\x0d$l&\xf4$\xcf$\x17$\xad$=\xb8\x7f<\xb2$\xb4\x03$OG&\x08i#%\x05$5.(U#$,$,$,!'1$3(,!'",
"1$4*\x92%&**4&)!'8#0*)$,!'1$#%&F(,!'1$(.2!$R-&)!(!$7$\x81$!(!&7$|$!(%#7$l$!$C-&!(!$%&5.'7$\xb1$!(%\x8d#+!(%|$+!'0C!(1$\xa4*2!(O$\x03*8!(!$7$g$!(!&7$9$!'C-#!$%$5*/!(%\x1d#+*6',!6!(%9$+!/0C!(!27$\x8a!(!8A'\x02$,$,!(1$\xa4.2!8\x91.3F(,!6*'!(1$\"!8K!v\x91R-&4$)!6*'!2!3f-&)!(%o#+*')!'1$3*2!'O$#*8!/%&5./%",
"GD-#))!(!&7$g&!(%#B&9&!(K&A$x!(K#A$b!(K99990A$Z!(K(A$\"!(K#A$\x8a!(K99990A$\x02!(!27$\x0d&!(!$7$v&!(%#7$v$!(K99990A$9$$,$,$,!$!2u(,!2*'!$*/4&)%I\xaeI#*'!&!2%4N+./1$3.4(,!/1$(*')!(!'O'3A'l$!(!'O'#A'|$!(%o#+!(%|$+0\x15*'!(%9$+0\xff&!(1$g$.6!'J##!(%&7$v$!(1$\x0d&.'!(1$v&./f-#%0*<%&*-',!6!-+%&58##*3!-%\x07",
"!(1$g&!'%4N+.=1$3./!/%\x07uHf-$!3%>&:%&F-'%I\xaeI#*'!/!-W(,!=1$(!<+*')!(!'O'3A'l$!(!'O'#A'|$!(%o#+!(%|$+0\x15%>&:*'!(1$9$!-F(,!(%9$+0\xff&!(1$g$*6)!6!-+!'J##!(!-%&+.-7$v$!<%0+*<!(1$\x0d&.'!(1$v&./R-#))!'!/%o\xaeI#0`$#)!3%>&:%&F-#%#*'$G$,',!'!6+8##%$F-&!-!'%&+.'D-#)%\x074&)%Y!'!'%YuH%&+).'!-!'!-RH*-)",
"!(1$g$*\x07!(1$9$*.%#*6',$,!2!6F-#!$!6u-'!&!6%4N+.'1$3%(;*/!'1$(*'',!/C-&!'1$#C(,!/%05*/!'1$3!'%0+*'C-&))%$*3',!=*\x92!3*4!6*]!2*t!/*T!'*V!-!j!-!jWH*2!j%(;.6%bE*'!6%0+*/!6%05*0$G$,$,',!/*_!'*!!2!j.<F-&!'%05*'!/%0+*/!0%0+*0!<%&+*j!<!\x07+8##.Y%&F-#)!(1$v&.\xb3-&%#*q%#*s%#4$)!.(,!\x07!.0d$)!(1$\x02.'(",
",!(1$\x03!'0d$)!(1$\xa4.'(,!(1$\"!'%(;0d$)!(1$Z.'(,!(1$N!'%\\N0d$)!(1$;./(,!(1$x!/%-N0d$)!4%>&:%$D**4/)%#*s%#*=%#*{%#*q',$,$,$,$,!(1$v&.'!=W(,%I\xaeI#*'!=%4N.)!(1$g&+./1$3!<W(,!/1$(!0+*')!(!'O'3A'l$!(!'O'#A'|$!(%o#+!(%|$+0\x15%>&:.3%6D(,!3%(u-(%&*'4/)$,!(1$v&.'!=W(,!<!(1$g&!)+.'1$3R-&%#*'!(%#7$l$!(K",
"99990A$|$%$*/4')4-)!'1$(!0+./1$#!/%3+1$#*'!/%(+1$#*/!(%#7$l$!(K99990A$|$C-&%#*H%#*24$)4))!/!'!(%|$+0]!(1$\x81$*\x15!(1$|$*m$,!(1$l$.\x10C(,%#*2%#*H4&)!\x10!\x15+*6%#*H!\x15*/',%#*'',!'!/+.*8##%!D(,%&*2!/!'%&+.'+!6D-&4'))!/!\x10+*6%#*2!H!'%#D+*H!*%&+*/!\x10%&5.*!'5*\x10!'!*D-#))!mC-#!\x15!m0d$)!2!H+%",
"(f-#%&*'4&)!3%(D(,%#*'4&)!(1$v&.'!=W(,%I\xaeI#*'!(1$g&!)+./1$3!<W(,!/1$(!0+*')!(!'O'3A'l$!(!'O'#A'|$!(%!+!(%|$+0i!(1$!%#D*'4&)43)!s!3%'W+*s!{!3%3F?*{!'!q+*q!=%&+.=!\xb3D-#)!{%&:)*{!Y%3F*m!4%>&:%$D(,$,!m!]5.)%>&:-#!V!qD(,!V!qR!V!qW5*)4&)!{!45.)%>&:-#!T!sD(,!T!sR!T!sW5*)4&)!Y!t%>&:.'\xba!'!Y\xba5*))!V",
"*'!T*/!t*2!]*6!4*3!\x92*=!)%>&:%$F-&!)%Y;%Ya%#\x95-&)%#*'$,$,',!'!<F-&!'!\x07+!'%&+*'8##%$D-#)!q*'!s*/!Y*2!m*6!<*=!{.3-$!V*'!T*/!t*2!]*6!4*3!\x92*=!Y%6R-$4&)!q*'!s*/!Y*2!m*6!<*=!{.3-&)!V*'!T*/!t*2!]*6!4*3!\x92*=$,$,$,$,$,$,$,$,!YT(&333#)!s*/!m*6!{*3!<*=!Y.2%(W.\x10!q.'R-6$,!(1$v&.=C-#%#*)%#*H%#*6',!",
"6!(1$v&.'f-'$,!<!6%4N.3!(1$g&+.'1$3./f-#!6!(1$\x0d&F-#!'1$(!_+*2!!!/%(;+*/',!2*'!/C-&!'1$#C(,!/%05*/!'%0+*2!'%3+1$#C-&))!'0\xe9C-#!6!(1$v&.'f-/%I\xaeI#*'!(1$g&!3+./1$3!<W(,!/1$(!0+*')!(!'O'3A'l$!(!'O'#A'|$!(%|$+0\xe9!6!(1$v&.'f-2%I\xaeI#*'!H+*H!(1$g&!3+./1$3!<W(,!/1$(!0+*')!(!'O'3A'l$!(!'O'#A'|$!)!(",
"%o#+!(%|$+0\x15%>&:%'W+*))!6%&+.6!=D-#)!)!HF-#!V*'!T*/!t*2!]*6!4*3!\x92*=!)!Hu-346)!q*'!s*/!Y*2!m*6!{*3!<*=!\x10-6!/%&F-6$,!(1$\x0d&.'!(1$v&./R(,!<!(1$g&!'%4N+.'1$3R-&%#*'!(%#7$l$!(K99990A$|$%$*/42)!'!/%p\xaeI#0`$#)!'1$(!0+./1$#!/%3+1$#*'!/%(+1$#*/!(%#7$l$!(K99990A$|$C-(%#*_%#*04/)!q%$R-24/)!6!'%\x12",
"\xaeI#0`$#)!6!'%p\xaeI#0`$#)!6!'%p\xaeI#0`$#)!/!'!(%|$+0]!(1$\x81$*6!(1$|$*=$,!(1$l$.3C(,%#*0%#*_4&)!6!3+*2%#*_!6*/',%#*'',!'!/+.)8##%!D(,%&*0!/!'%&+.'+!2D-&4'))!/!3+*2%#*0!_!'%#D+*_!)%&+*/!3%&5.)!'5*3!'!)D-#))!=C-#!6!=0d$)!V*'!T*/!t*2!]*6!4*3!\x92*=!0!_+%&D-&)!q*'!s*/!Y*2!m*6!{*3!<*=4#)#)!6%&+.6!$D",
"-#)!(%Y+!\x07!-0G$,!(8#m%$F-#!-!(1$Y.\x92W(,$,!\x07!\x92+8##%(u(,!)%&:-'4&)!)%&:C-#!4%$R-$)%&**4&)!\x92!-%\x81\xaeI#0`$#)!.(,!\x07!.0d$)!(1$\x02.'(,!(1$\x03!'0d$)!(1$\xa4.'(,!(1$\"!'%(;0d$)!(1$Z.'(,!(1$N!'%\\N0d$)!(1$;.'C-#!(1$x!'%-N0d$)!(%#7$\x06!(K99999&A$r!(%#7$,!(K9999I#A$[!(%#7$\x95!(K9999I#A$\x89",
"$G!$(,!&!$%4N+*m!\x92%&+*V!(%\x82&+*t!(%`&+*T!(%\xe3&+*-%(*]%#*4',$,$,$G!*C(,!&1$3*!!&1$(*{%#4&)!&1$(*2!\x92!&1$3./R-&%3!2!V%(;+!/!VRH*{!/!V5.'%#!'!/uH*!%#)*'%'*)%&*q4&)%3!2!V%(;+!/!VRH*{%#*'!/!V5.6%#!/!6fH*!!2!\x92%(;+./1$4*\x15!/1$3*\x10!/1$(*\xb3%&*q!/1$#.)%'F(,%'*)4&)!(%#7$l$!(K99990A$|$!)(,%#*q",
"%&%#01%>>>6:*'4&)!\xb3!\x10!(%|$+0]!(1$|$*/!(1$\x81$.2!(1$l$01%>>>6:*'!/(,!2!/0d$)%#*q%#*))!TK#A$#!TK#A$3!TK#A$0!TK#A$Y!TK#A$!!TK#A$1!TK#A$M!(!'B&\x1d&!-!'%0wJ##%#*<!(%#B&9&!(K&A$x!(K#A$b!(K99990A$Z!(K(A$\"!(K#A$\x8a!(K99990A$\x02!(%#7$g&!(K(A$v&!t%#7$0!tK#A$3!tK#A$#%(*'$G!!C(,%#*s%#4&)!!%(;*/!{*'',",
"!(%o#+!'0j!'%0+*'!/%05./-#)!(1$v&*'!(1$`&*s!(1$\x0d&)*2!(%o#+0u*6%#*/!2(,!6%>#:*/!2%4N%45.2%4S*3%#*6$,$,!2%4R(,%#*34&)!3%&+.2%&:!2%\x83>>>':*=%#*3',%#!'%(+1$#._!/!'%3+8##:.2H!3+%#!'%0+1$#.j!/!'%]+8##:.YH+*3!_!'1$#.\x07+%#!2H!<+!j!'%4+1$#._+%#!YH+*<%#!\x07!2H!6+%#!_!YH+*6!'%Y+*'!=%$5.=-#)C-&)!'1$(.2!",
"'1$#.=+%#!/!'8#3:.'H!<+*<%#!=!'H!6+*6%#!2!'H!3+*3)!6!3+*/)!(8#\xe3&*'!(1$\x1c&%#D!/!(1$\x82&.2f?*=!(1$\x9a&*Y$,$,$,$,$,!$%&D(,!(8#\x1d&-&%#*<!/C-(%$*6!(1$\x8d&C-$!/*34/)!(8#\x1d&C-$)!/C(,%#*3%#*6!(1$o&!2W-()%&%'!/!<+%#!25F.'H*6%#!/!'H*34')!/.3%&;!sW!/%/N!sf!'H!=:-$4&)!<C!q!2%#D::*<!/C-#%$*6!/*3!=!(1",
"$\x8d&?-&)%#*3%$%#%$!'H%#!YH!<H*6)$,!q-#!(!\x157$\xb1$!(!\x107$l$!(!\xb37$\x81$!(!)7$|$!(%|$+%\x19oI#%V0\xdf!(%o#+0ujC(,!(1$\x82&*24&)%#*3%#*2%#*6)%#*<!(1$\x89!4F(,!(%\x9b#+0\xf7&!(1$\x13*])!]!4%4N+.'%#J#<!'!6J#3!'!27$(!'!37$#!(!4%&+.47$\x95%$*2%#*6!qC(,!)*<!\x10*6!\x15*H!\xb3*2)!(1$\x06.=!(1$rF(,i#",
"%05.'U#!'%(+!(%r+./%(!/1$#%&;.3!3%(uH.3%3%00\xdc&!'1$(%&F(,!'1$3!'1$40\x97$#)!'1$3*)!/!37$#!/!)7$(!'%0+U#)!(1$M.3!=%(;+.'!H7$4!'!67$3!'!27$(!'!<7$#!(!=%&+./7$\x06!(1$,.s!(1$[F(,!(%[+0\x1e&)!(1$\x8b.q!s%';+.'!!7$(!'!{7$#!(!s%&+.{7$,!(1$\x02.'(,!(1$\x03!'0d$)!(1$\xa4.'(,!(1$\"!'%(;0d$)!(1$Z.'(,!(1$N!'",
"%\\N0d$)!(1$;.'(,!(1$x!'%-N0d$)!(1$g&.'(,!(1$v&!'%4N0d$)!&%4+.&!mD-#)!*(,%#*=!(%#7$\x8a!(K9999I#A$\x02%(*)%#!/C-$j!/%(;*/%#*6%#*'%'*2',$,$,!3%\xf6\xa8I#%60\xdfC(,!3%\x83\xa8I#%60\xdf(,%&*2!'*<4')!3%\x80\xd7I#%_0\xdfC-&%$*2!'*<4$)%#*2!'*<4&)$,!3%\x0a\xa8I#%)0\xdfC(,!6-&%#*64$)!2%>&:.&%'D.$!(1$\x02!=5",
"W(,!(%o#+!=!$%(%m0o&!(1$\x8a*=)!&%'D(,!(1$\x03!=%mN+.&!2J#Y!&!'7$]!&!<7$0!&%#7$3!&%#7$#!=%&+*=)!(!=7$\x8a%'*2!=*64&)!(1$\x03!3%\x19oI#%V0\xdfC-#!6%mN+.&%]5.$1$#-#!$%&7$#!&%05!'7$#)!3%0+*3!'%&+*'!/%05./-#)!(1$\x03*)!(1$\x024$)%#*=!(%#7$v$!(K9999I#A$9$%(*)%#!{%'R-&j!q1$4*_!q1$3*)%(*\x15%$*&',!)*4!_*$!",
"q!&.T%';+.&1$#.)!&1$(._%(;./+*m!T%&5*\xb3!T%&+*&!)*'$,',!/C-&!'1$#C(,!/%05*/!'1$3*2!'%0+*'!2C-&))!_(,!)*-',!-1$#-$!-1$3.V(,!-1$(*/%#*3!(%#7$\x8a!(K99990A$\x02!/!V!(%o#+0]!(1$\x03*t!(1$\x02*Y$,!V!(1$\x8a.6D-#!V%&;*2%#*'',!2(,!'!6F-$!'!t+*<!2%$5*2!'%&+*'!/k&#!/%$+*/!<8##F-&4$))!V%#\x13-#%[*<%\x82\xd7I",
"#*3%9\xc4I#*2',!<*6!3*/%#*'$,$,',!'!/+.38##%!F-&!/!'%&+.'+!2D-#)!6!VD-&!/!t!V0\x1a$-&%&*34')$,!'!VD-#!/!t!V0\x1a$-#%&*34')!3%&+*3!6%&5.0!'5*<!/!6+*2!'!0D-&))%\xc6#*<%\xd0\xc4I#*0%\xcb\x8dI#*2',!<*6!0*/%#*'$,',!'!/+.38##%!F-&!/!'%&+.'+!2D-#)!6!VD(,%#*34')!/!t!V0\x1a$C*34$)$,!'!VD-#!/!t!V0\x1a$-#%&*34",
"$)!3%&+*0!6%&5.\x10!'5*<!/!6+*2%#*3!'!\x10D-#))!Y(,!t!Y0d$)!3C-')!-%0+.-!mD-#))!(%#7$b!(K99990A$Z!(K(A$\"!(K#A$\x8a!(K99990A$\x02!(%#B&9&!(%#7$\x18!(K99990A$;$,!$C(,%&*<4&)!$%(;*6%#*/!)*'!4*2',$G%#!/!_f-#j%#!'1$#!'%3+1$#?C-#j!'0+%&E)*<!(%|$+!(%o#+!20s$,$,!(8#|$%(D-#!<%&E!(8#\xb5$%<F?C-#%#*<4&)!2%0+*",
"2!'%0+*'%&*<!/%&+*/!6%05.6-&))!(1$\x02.'C-#!(1$\x03!'0d$)!(1$\xa4.'(,!(1$\"!'%(;0d$)!(1$Z.'(,!(1$N!'%\\N0d$)!(1$;.'(,!(1$x!'%-N0d$)!<C-#%#*3$G%#!_!$!$!_WH./C-#j!)*'$,',$,!41$#C(,!4%3+1$#C-&)!'0+-$)!4%0+*4!'%0+*'!/%&5./-#)%#4&)!(%#7$\x8a!(K99990A$\x02%#!41$#-#j!4%(+1$#!4%3+1$#!(%o#+0]!(1$\x8a*$!(1$\x02",
"./(,!(1$\x03!/0d$)%&%$%#!$%_FH!$%=FH)*6$,!&!{f-#!q!&%';+.$1$#*'!$1$(*/!(%#7$b!(K99990A$Z!(K(A$\"!(K#A$\x8a!(K99990A$\x02!(%#B&9&!(%#7$\x18!(K99990A$;$,!_!/!/!_WH.$C-#!$%&5*/%#*<!)*2$,',!'1$#-&!'%3+1$#-&!/%&5*/!'%0+*'!2%0+*2!$!<%&+.<D-#)4&)!20+-#!(%|$+!(%o#+!'0s!(8#|$%(f-#!$!<%&+u(,%&*34&)%#*<',$,!'!",
"<+.$%0+.41$#C(,!$%Y+1$#C-&)!2!<+%0+0+-$!(%|$+!(%o#+!40s!(8#|$%'W-$)!<%0+*<!/%&5./-#)%&*3)!(1$\x02.$(,!(1$\x03!$0d$)!(1$\xa4.$(,!(1$\"!$%(;0d$)!(1$Z.$(,!(1$N!$%\\N0d$)!(1$;.$C-#!(1$x!$%-N0d$)!(1$9$!=F(,i#%05.$U#!$%(+!(%9$+.'%(!'1$#%&;.<!<%(uH.<%(%m0\xdc&!$1$(%&F(,!$1$3!$1$40\x97$#)!$1$3*4!'!<7$#!'!47",
"$(!$%0+U#!(1$g$*\x15)!\x15!=%mN+.$!6J#Y!$!T7$]!$!\xb37$0!$!&7$4!$!37$3!$%#7$#!(!=%&+.=7$v$)!T!sD-#)!(1$\x95*4!(1$,*{!(1$\x8b*q!(1$g$*)!(1$9$4&)$,!*(,!(%#7$\x024&)!(%#7$9$)%#*4%(*q%#*{%#*=%(*)%#)*\\!4%4N*.!(1$\x13*\x07$,$,$,$,!4C(,%(*i4&)!.%(0\x8f$.iC-&!i!\x07!.0rj)!)!=%mN+*\x0b$,!=C-#!(%&7$X!(%&7$\xa4",
"!(!)1$47$b!(!)1$37$N!(!)1$]7$Z!(!)1$0.27$\"!2!4f-$!(%\x1d#+*&!)%m+*'!\x07!2%4N+.$%#B&3!$K#A$#%&*/',$,$,!/%'F-#!/%&+*2$G!&!/%';+1$#(,!/*6!24&)!2%'F-&!&!2%';+1$#%&D-&!2*6!/%$?)*/!&!6%';+1$(*24&)!'!\x0bF-$%&*/!(%&7$X!(%&7$\xa4!(!'1$47$b!(!'1$37$N!(!'1$]7$Z!(!'1$0.27$\"!'%m+*')!2!4f-'!\x07!2%4N+.2%#B&3!",
"2K#A$#4#)#)!(%\x17&+!\x07!40v&$,$,!(1$\x0a&.\x10-#%#*\x10%#*-!=(,!)1$0*-)!\x07%(+*$%#*2',!4!2!2!4RH*3!-!2!2!-RH*'!$!2%4N+*/',!'!2.&F-$!2!3F-'!2%&+*2!/1$#!/%4+*/C-#)!(1$\x17&!\x10F(,!(%\x17&+!\x10%&%(%(0o&)!(1$\x7f&!\x10%$;+!&7$#!(!\x10%&+.\x107$\x0a&4#)#)!=C-'!(1$\x7f&.Y!\x10%$;+*1!(%v$+*O!)*T$,',!(",
"%#7$b!(K99990A$Z!(K(A$\"!(K#A$\x8a!(K99990A$\x02!(%#B&9&!(%#7$\x18!(K99990A$;$,$,!{!T1$0.&W(,%#*<!q!&%';+.&1$(.V%TN.t%#\x13-&$,!VC(,%&*\xb34&)!&1$#*/%&*<!t%&0\x8f$.\xb3*'!V*2!\xb3C-$',!(%|$+!(%o#+!/0U!'$G$,!(8#l$%/D(,!(1$\x81$-&)%#4&)!(!(1$|$.&O#/A#\xd2$!(!&O##A'|$%&)J##!'%&+!(O'|$A##!'%2+!(O#\xd2$A",
"##!/%0+*/!'%T+*'!2%&5.2-#))!{!T1$].&W(,!q!&%';+.&1$#*$%#*/!&1$(.s(,!$*'!s*2',!'0+!/+*/!'%0+*'!2%&5.2-#))!\x10C-'%#*H!/%'R*\xf2!Y*&',$,!{!&1$#.UW(,!s!q!U%';+.'1$(./!/!sWH.\xabC(,%#*!%#*j4$)!'1$#*m%#*j%#*!%#*_%#*-',!-%(;*'!\xb3!_%TN+*3!m*/!$*2%#*6$,$,$,$,$,',$,!(!'!/+.<O'3A'\x1e&!(!<O'#A'\x12&!'!2+.<1",
"$#*0!<%(+1$#*\xd5!<%3+1$#*r!(%|$+!(%o#+!(%\x12&+0U!(8#l$%/D(,!(!(O$\xa3$A'`$!(!(O$l$A'v$!(!(O$|$A'9$%#*\x15$G%#!6!_+._!Vf-#j%#!38##%&:C-#j!(1$9$*/!(1$g$!(!3%2+O##A#\xd2$!(!3%&+O##A'|$%-N*2',!2.'(,!/O##!/%/+*3!'%-5*2!/%-+*/!(O'|$\x80!3O##!(O#\xd2$\x80gK#\xac-&))!'%#D)*2!(%#7$l$!(K99990A$|$%&*<%#*/!0C",
"(,!\xd5!r!(%|$+0]!(1$l$*\x15!(1$\x81$*<!(1$|$*/)%o\x17\x16#*0%$*'%/!O0|&%>&:.3%_5!3%0uH%>&:%&5T/&'(/26)!/%0+*/!2%0+*2!3%T+*3!\xab!-!6%&+.6+W-&4<))%\xd7\x17\x16#*0%6*'4()%\xe8\x17\x16#*0%T*'4')%\xc5\x17\x16#*0%)*'4$)%\xd1\x17\x16#*0%)*'4&)!3%$;.'1$\x1dvK*0!'1$|vK*')%#*3!'!\x15F(,!<!0!\x150\x1a$C*3)!6",
"!-+%&+*-!/(,!<!/0d$)!_%&+*_!2!j+*j!3!!+*!!-!\xabR-#)4&)!U!{%\x0c\xd7I#0`$#)$,$,!\xf2-#!j-#!t*'!\xb3*/',!'C-&!'%T5*'!/8##*2!/%T+*/!2%&D-#)4&)!H!]!j!!+./f:%&*H-#!T!U7$(!T%&7$#!/*])!&%(+.&!1D-#)4')!&!{%\xa3\xd7I#0`$#)!&!{%|\xd7I#0`$#)!<!t0\x97$#)!V(,!\xb3!t0d$)!(1$\x02.&(,!(1$\x03!&0d$)!(1$\xa4.&(,!(1$",
"\"!&%(;0d$)!(1$Z.&(,!(1$N!&%\\N0d$)!(1$;.&(,!(1$x!&%-N0d$)$,$,!T1$#(,!T1$(.&!4f-$!\x07!&%4N+%&J#<4&)!T1$0.&!4f-'!\x07!&%4N.&+./!&!i+.&1$37$3!/!&O$#A$#)!T%m+.T!\x0bD-&42))!&!4%\x8doI#0`$#)!&!4%\x9boI#0`$#)!3!4%\xb7oI#0`$#)%(!.0\x97$#)!2!4%\x17oI#0`$#)!(1$\x17&.&(,!(1$\x7f&!&%$;0d$)!4(,!i!.0d$)!(%o#+!",
"(1$\x13.$!(1$\x95.]0v&!(1$\x02*'!(1$\x03*<$,$,$,$,$,!(1$\x8a.&C-#!]!<!&%$;.2%(5.4+1$#.3W(,!$!3%4N+.&8#<./%$F-&!&k&=*6!(!&8#3J#l$!(!&O$#A'|$!4(G!<%35*T!(%p#+*&',!($G$,$,!]!2!T+1$#.4W(,!(!47$N!&!$!4%4N+.41$37$3!&!4O$#A$#!(!(O'|$A'\x02!(!(8#l$J#\x8a!(!37$\xa4!(!6B&\xc7!(!/J#\xf8$,$,!/!(8#P5%>&:T$&(#)!&",
"4()!&$G!(8#\x8a./!(8#Z.6D(,!/!6W4&)!(1$\x02./!(1$\".6F-$!/!6W)C-'j4$)!4!]%\xb1oI#0`$#)!&!(1$\x03!(1$Xu-&j)!(%o#+).38#3J#l$!(!3O$#A'|$!38#<*/!3k&=*6!31$4*3!2%(5.2%(D-#)!/%>&:%$F/%#)!'(,!<!'%$;0d$)%&E*j4$)!3!]%\xb1oI#0`$#)!'(,!<!'%$;0d$)%#*j!]C-&)!]%$;.&%(0\x8f$.-C-&!]%':*2%#*6!]%&5%'f(,!]%\x18:*&%#*<",
"!$*'',!<!-+./!'1$#7$#!/%(+!'%4+1$#7$#!/%3+!'%Y+1$#7$#!/%4+!'%U+1$#7$#!<%0+*<!'%M+*'!&!6%(+.6D-#)!2C-')!$!6%4N+*'!-!6%$;+*/',!/!'1$#7$#!'%4+*'!/%(+*/!2%&5.2-#)4$)%(*-4&)%(!&0\x97$#)!(1$M*&$G!(1$\x06.'C(,%#*_%#4&)%#*/!'%(;.<*2!&*'$G',!(%0+!'0i$,!(1$0.6C-#!(1$]%/D-#!61##%\x8d\xd7\xa8\xda2E!6%(+8##%\xad",
"#E?-#%&4$)!'%0+*'!/%&+*/!2%05.2-#)%#)*_%#*2!&*'',!(%3+!'0i$,!(1$3.6C-#!(1$4%6D-#!61##%\x16\xce\xa8\xec2E!6%'+1##%\x7f\xe3\xe7\xbd6E?-#%&4$)!'%0+*'!2%&+*2!<%05.<-#)%#)*'!#!]7$1!#!-7$U!#!]7$!!#!37$4!#!j7$3!#!\x927$(!#!*7$#!#!=7$\x06!#!)7$M!#!\\7$r!#!27$m!#!'7$Y!#!/7$]!#!_7$0!(1$\x89.#(,!$!#%4N0d$)!(1$",
"[.#(,!(1$\x8b!#%';0d$)!(1$r.#(,!&!#%(;0d$)!(%\x05$+U#V)!6!$%\xb6\xaeI#0`$#)!=!'%p\xaeI#0`$#)y\xa0$]G&\x08i#%`$5.$U#!&1$(*($,$,$,$,!&1$3./C(,!(*<4&)!(!/+!(*<!/*'',!<8##.3%<5.2%\x10u%#%&!2;%\xbd99(:HC(,!(!/+%&5*/%#*(',!(!/+8##%<5.6%\x10W-(%&!6;%\xbd99(:C-(!'!(%&5.(+-#)4$)!<%&+*<!'%&5.'-#)*<)!&%#7$!4&)",
"!&%#7$!!'!(+.4%$R(,%&*44&)!3%8D-#!<8#&%\x855%>&:%3W-#%&*2',!2!<+8##%M5%>&:%<u(,%&*6!4!2%&+.2D-&4'))%&*6!2!4F-&!$%\x06+!<!4%&0Y!$8#\xed%(F-#!'!$1$[5!(+%&F-&)!$%#J#\x19&!$K#A$\xb6&!$%#7#\xee&!$%#B#\xcd&!$!&%Y+7$Z!$!47$X!$!<7$\"!$%#7$\x06!$!$O$\xa3&A$[!$!$O#\x1f&A#\xd6!$%#J#F!$!$1#\xb8&7#D!$!$1#\xb1&7#",
"\xba!$%#J#\x0d&!$%#J#\x08!$%#J#b!$%#7$N!$%#J#\xa4!$%#7$\x8a!$K9999I#A$\x02!&%4+*0%#*2!$$G%#!4C-#j%#*($,',!(!<+./8##.'%M5%>&:%<W-&!4!(%&+.(D-#)%#4&)$,!(!4u(,!(!4D-&%#4$)!(!4!4%\x0a\x84I#0\x04&#)$,!'%OF(,!(%'u-&%#4$)%#!4!(5%$R-&j%#!'%}D-&j%#!(%'W-&j!/%&+8##%!F-#%#4&)%#!<8##.'%\x855%>&:%3W-#j$,!4%'R-#!",
"'%cD-#!<8#&%AD-#%#!<8#$%\x83&:%[F-&j)$,!(%&+.'!4f-#',!'!<+8##%!D-&!4!'%&+.'D-#)!4*')!$%\x7f&+!<!4!'!00\xf9&!$1$N*2!'%#!$1$\x7f&H).'%#D!2+7$N!'!4R(,',$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,$,!<!'.(+r##.'%M5%>&:%=R(,$,$,$,$,$,!(!$1$X.2u(,!$1$\".=!(+*)%#*-!2!(5.q%'f(,!)k##%\x05\x17#E!)%$+8##%ME?C*-)",
"!$8#\x13*{$,$,$,$,$,!(T$&#')!=8##%\xd6F!2%(f:-&!--64')!2%'R-2)!)k##%\x05\x17#E!)%$+8##%ME?-#!(%'+._*'$,$,$,!2!_u-#',$,!'!=+8##%!5T\xdf#$$#$$$$$$#$$###$$$$$$$$$$#$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$#$##$$$$$$$$$$$$$$$$$$$$$$$$$$$$#$)!2!'%&+.'D-#)!2*'4&)!'!2f(,!'*64$)!'*6',$,!6!=+8##./%M5%>&:%=R-#!/%\x1e",
"#F-#!/%8D-')!2!6%&+.6D-#))!2*6)!'!6W-q!2!6R-q%#*3$,!'!6F-#!6!'5.V%':*T%#*/!'!65%\x18u(,!'!=+*]!V%\x18:*s',!3!/!]+.V8##%8D+!V%&+8##%8D+!V%$+8##%8D+!V%'+8##%8D+*3!s!/%(+./D-#)!TC-&)!=!'!/++*/',!3!/8##%8D+*3!/%&+*/!T%&5.T-#))$,!'!(%(+W-#!'!_u-&!2!6u-&!2%&5*/',$,!2!6R-#!/!6u-#!6!=+.T%&+8##%\x90#5%>&:%\x07",
"W-#!T8##.T%UF-$!T%\x98#F-$)!2!6%&+.6D-#)4&)!3%=5T('##'#)!(C!-?-()!)%&58##%!5T\xb3$($(((($((((((((((((((((((((('()!(!2!2%\x0d\xc3I#0\x04&#)!$8#u%'D-'!$%2J#\x89!$%&J#\x95!$!$8#R!$1$\x8bC?J#R4j)!$8#\x89%&F(,!$8#CC-$)!$1$\x8b!$1$,W-&!$8#u%$F-&)!$%Y+!=!2!(0\x80&!$1$Y%&D-#!$1$m*'!$%&%'!-HJ#u4Y)$,!q%(R-#!)",
"8##%\x85D-#!)8#&%\xde#D-#!)8#$%\xd3#D-#!)8#'%\xa9#D-#!$%&J#W!$8#\x89*'!$%&J#\x89!$!$8#R!$1$Z1$3%#D:J#R!$%'%#!$8#C%$FH%#!'%&FHJ#C!=!2!(%(+!00\x87*'4Y)!$%0+!=!2!(0\x0e!$1$0%&F(,!$1$]*'!$%&J#\x13!$%&7$\x06!$%'J#\x89!$!'7$[!$!$1$N%&+7$N4Y)!$%3+!=!2!(0\xbe&!$1$3%&F(,!$1$4.'!(R-)!'!2W-)!$%\x7f&+./!)!'!(50",
"\x89!$%\x06+!/!(0_*'4Y)$,$,!{%&:.6C(,!$%\x9b&+!=!2!(0h$,$,$,$,$,!$1$\x9b&(,!$1$\x8d&./!$1$\x82&.'5%]u-'!$8#\x89T'''&$)$,!(C-#!)%&58##.'%.5./%-u%#%&!/;%\xb8I#:H-#!'%\x1d#D-/)!(%\x17#+.'!2!'!2RH*/!(*'$,$,!(!2R(,$,',$,!'!=+8##%!5T\xd6$#$####$####$##$###########$################################$#)!/!'%&",
"+.'D-#)!/*')!'!(R-&)!'!/u-&)!(!'!/%9\x1fI#0\x04&#)!'!(5*/!'!=+*3%#*'',!'!/+C-/!'%&5.'!3+.)8##%}D-#)!/!'!/+.3%&+f(,!'%GE*/!)%&+*)%`\x08*3',!'!3%\xb7\xb6I#+1$#%GEF(,!3%\x12\xb6I#+1$#!)!/0\x1a$C-2)!3%3+.3-#)4/)!3%&+!/!/%\x12\xb6I#0\x04&#)!$8#CC-&)!$%'J#\x89)!$1$X*(!$1$\x9a&.6!'R-T!(!6R-T!$1$o&*(!$%\x7f",
"&+.3!$1$\"!'+!6!'50\x89!$%\x06+.6!3!'0_j!$1$X*'!(!/W--!'!/R--!3!$1$\"!(+!/!(50\x89!6!3!(0_*'4m)!$%\x9b&+.'!=!2!(%&!00.!$!'%#0\x07!$1$#%&F-')!$%\x9b&+!=!2!(0Y!$8#\xc5&%(D-&)!$%\x9b&+!=!2!(!6!00.!$1$o&.6(,%#*'!$1$\x9a&*3',!$%\x9b&+!'0m*/!'!6f-3!/%&5.(!6f-6!$1$X*2!3!(%(;+1$(.(!3!'%(;+1$#.'R-2!(!2W-2!$%",
"\x7f&+.2!$1$\"!'+!(!'50\x89!$%\x06+!2!'0_*(!/.'!6R-#))!(*'4\x07)!$!$1$\x17&7$v$!$!$O$\x1d&A'9$!$!$O$\x8d&A'\x1e&!$!$O$\x9a&A'\x12&!$!$O$\x9b&A'\x7f&!$%\x06+!$%\x7f&+!(0_*'4Y)!$1$o&.'C-6!$1$(%&5.(!'f-2!$1$\x9a&.'!(%(;+1$(*(!'1$#*'$,$,$,!$8#\x89T'$$#&)!$8#CC-&)!$%'J#\x89)!$1$X*/!'!(W-/!(!/W-/!$%\x7f&+",
"./!$1$\"!'+!(!'50\x89!$%\x06+!/!'0_*'4\x10)!$%&J#W!$%&B&\x89!$%&J#u4t)!'%#\x13-=!'%\x90#5%>&:%jR-=$,!(!$1$X.2R(,%&*'!$1$\".6!(+.38##%!5T\xe9&tttTs_t-qtVttttttttttttttttttt_ttttttttttttttttttttttttttt-tqttttttttttttttttttttttttttttt-{qt)!(!2%\xa2\x99I#0`$#)!$1$\x8a.6(,!$1$\x03!6%$;+%(5*'!$1$Z*/!$8#\xa4",
"%&:*)',$,!)C-#!'1$#.3!/1$3.2R(,!/1$(!3%\\N+.=8##!=!=%\\+!2!3%GE+%\\N0H!/!2%&5.27$3%$D-&)!3!20\xa6$#)!'%(5*'!6%&5.6-#)!$%#7$\x8a)!$%#J#\xba!$%#J#\x13!$%#J#\xa4!$%#7$\x06!$8#\x89%'F-T!(%&+*'4s)!'!(!2%\x81\x99I#0\x04&#)!(!6%\x1d\x9fI#0`$#)!'!6%\x9a\x9fI#0`$#)!'!(!/%\x81\x99I#0\x04&#)!(!'%\x1d\x9fI#0`$#",
")%#%#%\x9a\x9fI#0`$#)!(!/!'%\x81\x99I#0\x04&#)!'!6!(%\x81\x99I#0\x04&#)!(!'!2%\x81\x99I#0\x04&#)!'!6!2%\x0d\x99I#0\x04&#)!$%!+!$1$\".=!$1$X.2!(0\xab$,$,$,$,$,$,$,$,$,$,$,!$1$U.'!2u(,!(!2W-&!'!=+*/!2!'5*6!$8#!*3!$$G$,$,$,!(%$R-#!(!=+.)%&58##%}D-#!)%$58##.)%\x90#5%>&:%jR-&!)%M5%>&:%=R-&)!6%'R-&!/k##%\xdb",
"\xe3#E!/%$+8##%kE?-&%&4$)$,!6%'f(,!/k##%\xdb\xe3#E!/%$+8##%kE?-&%&4')!'!2F-&)!/8##%kD-#!'!(u-#!'!(5%&u-#%&4&)%#!2!(5%(R-#j!(!=+1##%\xf6\xa9\xfb\xde$F)!$8#\x13?.)J#\x13!$!$1$N!3%/5%>&:%&+%#!3%>&:.-%(W.TH./%6D+7$N$,$,$,$,$,!/T=#&(((''H($()!$1$Z1$3*/$G$,!$8#\x89%&D-#!$8#C*($,!$$G$,$,$,!-T/&/#/(/)!(C-&!",
"$%\x0f(B&\x89%#4/)%#!(%$D-&j)%')J#C!$%&J#\x89%&4$)!(*3)!$%&J#\x89!$!3J#C%#!3%>&:%'W-#j%)!3%V:w)*(!$!(!$8#W?%&:J#W!$!$8#R!/%#D:J#R!=!2!'!00\x87*'4j)!$1$Z./1$3.6!/1$#F(,!/0\xf0&)!/1$(!6%\\N+.(K#A#_!(%$J#0!(%#B#T!(%\x0fTB##!(K#A#\x07!(K#A#\x15!/!6%&+7$34$)!(C!)?%&:-&$,!(!=+.6%&5r##./%#\x13-#!/%\x90#5%>",
"&:%jR-#!/%M5%>&:%=R-#!(%&F-$!/%>&:.(%\xb2#D(,!(%8D-'!6%$5r##.(%#\x13-&!(%\x90#5%>&:%jR-&!(%M5%>&:%=R-&4')!6%$5r##.(%#\x13-#!(%\x90#5%>&:%jR-#!(%M5%>&:%<W-$)!$8#C*3!$8#\x89*246)!)%&:-#!(!2f-'%#*/$,!(C-#!(!=+.(r##%#\x14-#!(%&58##%M5%>&:%=R*/)$,!2$G!'!-%=F-#j!'!/-#j$,!2!'.(u-#',$,!(!=+8##%!5TV#$$$$$$$$",
"$$$$$#$)!2!(%&+.(D-#)4')!(!2f-$!(*/$,',!/!=+8##%M5%>&:%<W-&!2!/%&+./D-#)!2*/)!(*6$,',!6!=+8##%\xc1#5.V%VW-&%&!V;%\x0fI$:C-&!2!6%&+.6D-#)!2*6)!(!/D!/!(5%'R:C(,!(!6f-'!6!/!/!6RH4&)!6!/!/!6RH)./.(u-#',$,!(!=+8##%!5T\xbc#$$$$$$$$#$$###$$$$$$$$$$$#$$#$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$#$)!2!(%&+.(D-#)!2*()!(",
"!/R-(!(!2W-(!(!/5%&F(,!/!=+8##%8F-&)!$%\x7f&+!=!2!(!00\xf9&!$1$\x7f&%&D-#!$1$Z1$3*'$G!$8#\x89%&D(,!$%\x0f3B&\x89%#4&)%#!$8#C.(%'W-#j%)!(%V:w)*(!$!(!$8#W?%&:J#W!$!$8#R!'%#D:J#R!/*'4\x10)!T-(!$8#C*3!$8#\x89*242)!'!2!2%\x9a\xa1I#0\x04&#)%#!(!2%\xa2\xa1I#0\x04&#)!(!2%\xa3\x84I#0`$#)!/!(!2%\xa2\x84I#0\x04",
"&#)!$!$8#\x95!3%\xc6#:%3F?J#\x95%2*6!$8#C*3!$8#\x89*2!-%/5T3/'#&&&&2&)!2%>&:%&5T$0&')!2%>&:%$D-$)!3%>&:%&W!)?%&:-&!3%&+*(%$*64')!2%&5%>&:%$R--)%'%2!)%&:H*64&)%'%2!)%&:H*6)!$!(J#C!$!6J#\x89!$!$8#R!$1$\x8bC!$8#u%$D:?J#R4=)!$1$\x8b./C(,!$!$k&\x89B&F)!$!/%&+7$\x8b43)!$%\x06+!(0n-/)!$8#\x89C-#!(%&+*'46)!",
"$%2J#\x89!(%&+*'42)!$%#7$\x06!$!$8#\x13J#\xba!(%&+*'4/)$,$,$,$,!$1$\x8b.'%&F(,!$8#\x89*'!$8#F.=C(,$,!'%2D-#!$8#\x95%&:-#!(*3$,',!3./C(,%#*/4$)$,!/%&5.3!6+8##.'%1F-#!'%\xc6#F-#!'%\xcf#D-&))!(!/R-()!/*'',!'!(F-&!'!6+r##.3%#\x14(,!'%&+*'!3%\x90#5%>&:%\x07W-&))!/*'',!'!(D(,!'!6+!'%&+*'8##.3%8F-&!3%M5%>&",
":%=R-&!3%\xb2&:%\x16#5%>&:%jR-&46))!(%&+.'!2f-/!'!6+8##%M5%>&:%<W-/!6%&5*'',!/!2F-/!'!/+.3%&+r##.)%\x90#5*-$,!)%#\x13.)C!-%>&:.-%jf:-#$,!/C-#!)!-%jR!3r##.3%#\x13.)H%&D-#!)!3%\x90#5%>&:%jR?-&)!$%1+!6!2!/0\xab!$8#1.3%/5%>&:%&+%#!3%(WH%$5T(6##6#)!(!/%&+./D-#))!$%#7$\x8b!(%&+*'4=)!$%#7$\x8b$,!'%&5T$<#/)",
"!$8#C-(!(%&+*'4<)!$!'!'%#D57$\x8b!(%&+*'43)!/!(!2%\x9a\x84I#0\x04&#)!2!2%\x1d\x84I#0`$#)!$%#7$\x8b)!$!$8#DJ#C!$!=J#\x89!(%&+*'4()!$%\x06+!(0nC-$)%#*/$,!2!(5%$R-#!38#&.'%\x90#5%>&:%\x07W-#!38##.3%\x98#D!3%UD:-#!'%\xe4#D!'%\x90#D:-#$,!(%$+.'!2f-#',!'!6+8##%!D-&!2!'%&+.'D-#)4&)!'!2f-#!'!6+8##%M5%>&:%=R",
"*/)!$8#u%'F(,!$%2J#\x89!$%&J#\x95!$!$8#R!$1$\x8bC?J#R!(%$+*'4')!/C(,!$%$J#u!$8#\x13*'$G$,$,!$8#\x89%$D-#!$8#C.6%&W-#!'%&:C-&)%'%2!'%&:H4&)!6%&+*6%$)*'!$!6J#C!$!'J#\x89!(%$+*'4')!$%&J#W!$%&B&\x89!$%&J#u!(%$+*'4$)!$8#\x13%&D-#!2!(5%$u-#!38#&./%M5%>&:%=f(,!/%~:%\x16#5%>&:%/W-&)%'%'%&!38#$.'%\xb2&:%\x16",
"#5%>&:%2RH!'%M5%>&:%=RH!(+*'4&)!'!(+*')!'!4R-#))!$1$Z*6!$1$\x8a.((,!$1$\x03!(%$;+%(5*'!$8#\xa4%&:*2',$,!2C-#!'1$#./!61$3.<R(,!61$(!/%\\N+.38##!3!3%\\+!<!/%GE+%\\N0H!6!<%&5.<7$3%$D-&)!/!<0\xa6$#)!'%(5*'!(%&5.(-#)!$%#7$\x8a!$1$Z*6)!$%#J#\xa4$,!$8#RC-#!61$3.3C-#%#*(%#!35*/!61$(.4*'',!'%0+8##%&F(,$,!3!(",
"%&+./u(,!(*<4&)!(!35.2%&:(G!(/!(%$+*/!'%A+8##%&D(G!'!'%\\+.<O#\x15A#\x15!'!<O#YA#Y!'!<O#0A#0!'!<O#3A#3!'!<O##A##!(%&+/!())*<!2%\x08F-#!3!/5*2!4!/%\\N+*'',!'%0+8##%&D(,!4!<%\\N+.(!'O#\x15A#\x15!(!'O#YA#Y!(!'O#0A#0!(!'O#3A#3!(!'O##A##!<%&+*<)!'%A+./8##%&D(,!4!<%\\N+.(!'%\x8f#+O##A#\x15!(!'%\xa0+O##A#Y",
"!(!/O##A#0!(!'%k+O##A#3!(!'%\\+O##A##!<%&+*<)!'%^#+*'!2%$5.2-#))!6!<7$3!$1$Z*64$)!'%\\+*'!/!(%&+.(+-#))!$%\xfc#+*3$,!$8#W-#!$8#\x0d&%&:C-#$,!61$3./C(,%#*(4&)!61$(.2%\\+*'%#*(',$,!'%\x1058##C-#!'%$58##%<5%>&:%\x83&R-#!/!(%&+W(,!(%GE!/+*/',$,!'%0+8##(,!'%\x0b+8##%<5%>&:%\x83&f-&)!2!(%\\N+.<!'O#\x15A#\x15",
"!<!'O#YA#Y!<!'O#0A#0!<!'O#3A#3!<!'O##A##!(%&+*()!'%\\+*'!/%&5./-#))!6!(7$34$)!'%\\+*'!/!(%&+.(D-#)!/*()!61$#!(F(,!60\xf0&)!6!(%&+7$3!61$(!(%\\N+.'K#A#_!'%$J#0!'%#B#T!'%\x0f2B##!'K#A#\x07!'K#A#\x15!$1$Z*6)!$!3O#/A#\x9e&!$!3O##A'`&!61$3%\\N*(!61$(*'!$%\xc1&+*/!$%\x8f&+*6!$8#b*<',!((,$,!'%V+8##%&D-#!<C",
"-#!'%&+8##*3$,!'8##%&:C(,!6!'%$+O##.tA##!6!'%=+1##.27#3!$!3J#\xdc&!$!tA'\x0c&!$!27$I&!/!$O#\x9e&A#/!/!$O'`&A##!<%&D-&!$O#\xdc&!$O#\xc1&\x80!$%\x97&+O##!$%\xa9&+O##\x80gK#\xac-&4$)!/!$O#\x9e&A#/!/!$O'`&A##!<%'D-#!3!$8#\xc1&F-&)!'%0+%#J##!'%\x0fqB##)!'%\\+*'!(%\\5*(4&))$G%$!$8#W-#j%'!$8#\x95-#j!$1$N%&",
"D)*6!$1$\x02.'C-#!$1$\x03!'%$;0d$)!&!6J#M!#!&1$m!&1$!0\x06$,!#8##%(D-#$,$,$,!#8#&%&5T<#'''''''&')!$%\x06+!&0t!$1$\x06.&%9999xF-$!&C-&!$1$[!&0d$4&)!$%\x06+!&0t!$1$\x06.&%9999xF-&!&C-#!$1$[!&0d$)!#%g!B##)!$%`$+U#)\xae\xb3$YG'\x08i#%l&5.(U#!(!'7$\x8b!(!$7$[!(!&7$\x06!(!#7$M!(%\x1c#+*Y!(%4+*s!(%,5*_!(%M",
"+*q%&*t',!q1$#!q1$(*#!(%#7$`&!(K99990A$v&%\xb7'!#!#%\xb7'fH!(%v&+0]!(%#7$\x81&!(K9999I#A$\x04&!(%\x12#+!(1$\x0d&!(1$`&0D%#*/%(*T%#*{%#!(1$x!(1$b.#H.&(,%&!(1$;!#H.'!&+*2',$G!'r##.#%#\x14(,!#%>&:*$!'%&+4&)!'8#&%\xa0:*$!#%\x15:*&!#%~u(,!&%2;!$?*$!'%$+4&)!'8#$%\xa0:!$%2;?*$!#%bR(,!$!&%4;?*$!'%'+4&)!&%q;",
"%99\x12#:!'8#'%\xa0:!$%2;??*$!'%(+)*'$,!($G$,$,$,$,$G!$%\\F.3(,%99\x9b#*&!(1$|&*#$,$,!/T$/#&)!#1$#%\x17#5%\x0e:C4$)%#!#!/%$;+.&%351$#%!D-&j!&%(51$#%\x17#5%\x0e:C4&)!/C-&!(1$|&*#%#)$,$G!#!/%$;.)+%(5.41$#.&%9.5%{f(,!&%9\x1c$5.<%>>':%mb!$%\xa3i5%jW-$!<%\xd0\xd8#W-$-$!&!$+%\x91i54&)!$%\x90.5%sf-&!$!&%sN",
"+%mN%\x81\x8c\xb8&5).&%9\x05'E%90R-#!4!&7$#42)-$)%99\x9b#*&$,$,$,$,$,$,$,$,$,!$%l'5T_$$&&&&&&&&&&&&&''#)$,!$%|(5T(((//#)!3-3)!$%\x05/5%I&R-6!$%I&5%I&R-2!$%9\x8b5%\xe4&R-/!$%`35%\x15W!$%\x9d65%\x07f:-(!$%!+*&46)%\xd4#*&42)%\xf0#*&4/)%\xde#*&4()%\xb7#*&4')!$%o#?!$!$%\x12>>#:%93FH*&4$)!$%\xbe>\xa0+8##*",
"&4&)!$%\x9b\xf9I#+8##*&)!&%99\x9b#D.#!(1$\x04&!/5W(,!(%\x04&+!/!#%(%(0o&!(1$\x81&*/)!/!&%99\x9b#F-$j!(1$|&!/%$;+!&7$#4&)!(1$\x04&!/F(G!(%\x04&+0\xb7&!(1$|&/!#)!)+%!7$#)!/%&+)./7$\x81&)!'!2D-#)!(1$\x04&*{!(1$|&*T)!(1$v&.#(,!(1$\x0d&!#0d$)%#*)!(%#7$`&!(K9999I#A$v&!(%#7$x!(K9999I#A$b!q%3+*q$G!/C(,%#*]%",
"(4&)!/%$;*2%(*V!/*#%#*$%#*&!T*'',$,$,$,$,$,$,$,!'1$#.3%15T$&$#)$,!3%\xcf#5T'&#$#)!$-/$,!3%!D-#!&!/W-'!#%'R-#!'O##Kl999o/\x80!'%3+\x86##K!\x80g\x02-()!(1$b!)F(,!(%\x12#+0\xb7&!(1$;*V)!V!)%$;+!37$#4()!$%&+*$4()!$!$%#D5*$4')!&!/!/%\xb1\xdbI#0\x04&#)!(1$b!)F(,!(%\x12#+0\xb7&)!(1$;.V!)%$;+%J7$#)!(!)%&+.)",
"7$x%#*$)!'%(+*'!&%&+*&!#%&5*#!2%(5.2-#)!(1$b*]!(1$;).\x07*&',$,$G!)C(,%#*4!&*2%#*)%&4&)!)%$;*#%#*'%&*$$G$,',!&!'+.21$#.3%\xd6F-&!$%&+*$!#!'%(+.'D-#)!)*4!&4&)!$%&5*4!)!$5*)!2%(+)*2!&C-&!3%\xd6D)',!(%\x04&+!&$G!4C(,%&*V%#*4!&*3%#4&)!4%$;*#%#*'%&*$$,',!&!'+.31$#%k5.6%4u%#%&!6;%\x0fM:H-&%&*V!$%&+*$!#!'%",
"(+.'D-#)!&*3!44&)!4!$5*4!3%(+*3%#*V!$%&5)0\x9d&!(1$|&*6$,$,$,$G$,$,!(1$\x81&.$%$f(,%&*<',!6!<.#%4N+.-1$(*=%#*&%#*'!-1$3.-(,!-%&5*<!=%(+%#!=1$#%\x81`'FH*')!'!=!'H*0%#*\x10!<!-!'H.'(,!0%#!0!'%&5.H%$;+1$#.&%9\xc6$FH*\x10!0%#!&%\x0d\xcf$FH*&)!H!'!&!\x10!&H.&H.'(,!'%$;*'!&!0!&H*&',!'C-(!'%(5*'!&1$#!&%(+*",
"&%M5%=R-#))%\x0c\xc0I#%\x00#!=!-0;-$!#%&+*<$,%\xe4\xc0I#%\xf2!=!-0;C-#!$!<u-#!6!<%4N+.&1$3.'C-#!'%$;*'!&1$(*&',!'C-(!'%(5*'!&1$#!&%(+*&%M5%=R-#))!$!<D-#))!$*#!$-&%9999x*&%&4$)!#!$W-$)!(%\x12#+!6!#05!(1$x.<%$;*'!(1$;%(5*-!<*&$,',!&*=!'C-&!&%&5*&!'!-+!'%(5*'1$#%J5%aW-#)!<!=R-#!(!=7$x)!(O$;*m!(1$b*&!#!",
"$D)!&%9999xD.=!(1$v&!(1$`&.'5W(,!(%v&+!'!=%(%40o&!(1$`&*')!(!&%9999xD(G!(1$\x0d&!'%4N+.=!mA$(!=!&7$#!'%&+/!')7$`&-&!(%\x12#+!6!$05!(1$;*#$,!(1$x.&(,!&%$;*&%#*'',!&!'F-$!#!'+!'%(+*'1$#%M5%=R-#))!(1$b.&(,!#!&%$;0d$)!$(,!6*'',!'1$#.#(,!'%(+1$#!#%$;0d$)!'%4+*'!$%&5.$-#))!(1$\x04&.#C-'!6!#%4N0d$4')!(1$b.",
"&C-&!#!&%$;0d$4&)%#!#!$%\xa3\xc0I#0\x04&#)!$(,!6*'',!'1$#.#(,!'%(+1$#!#%$;0d$)!'%4+*'!$%&5.$-#))!(1$\x04&.#(,!6!#%4N0d$)!3*&!VC-&))!2*&C-&))!](,!\x07!]%$;0d$)!(%\x04&+!T!/0\x9d&$,!(1$`&-#!(1$\x81&.#C-#!(%\x12#+!(1$|&!#05!(1$v&C(,!(%v&+0\xf7&)!(1$\x0d&.#!(O$bA$#!#!(1$x7$3!(%&7$`&)!s!(1$`&7$3!s!(O$v&A",
"$#!(!(O$\x04&A'#!(!(1$\x81&7$3!{(,!T!{%$;0d$)!(!(O'0.mA'9&!(!(O'3.\x92A'x!(!(O'#.\xb3A'b!_!mA$0!_!\x92A$3!_!\xb3A$#!t%#*t!Y*_-#)!(!(O$ZA'1!(!(O$\"A'!!(!(O$\x8aA'Y!(!(O$\x02.mA'0!(!(O$\x13.\x92A'3!(!(O$,.\xb3A'#!(!mA'9&!(!\x92A'x!(!\xb3A'b!(!(O'1A'\x02!(!(O'!A'\x13!(!(O'YA',%&*3$,!(1$g&C-#!(1$\x03C-#",
"!(1$9&.&1$3.#%$;*'!&1$(.2%(5*&!(1$\x02*/',$,!'C(,%#*&4&)!'%(5*'!&%(+.&1$#%9&R-&))!#%$;*'!2*$$G',$,!'C(,!#%$;*'!2*$',$,!'C(,!#%$;*'!2*$',!'C-$!'%(5*'!$1$#!$%(+*$%9\x1c$5%\xb1\xd8#f-#)%$42)!'%(5*'!$1$#!$%(+*$%9\xd1'5%9(f-&4'))$,!&(,!&1$#.&%\xd42W-&)!#%$;*'',!'.#(,!'%(5*'!21$#!2%(+*2%M5%=R-&))!#%#D4()!",
"&%3w*<%(4')!'%(5*'!$1$#!$%(+*$%Ip#5%I\xb2&f-&))%')*6!/1$3.#%$;*'!/1$(.2%(5*&',$,!'C(,%#*&4&)!'%(5*'!&%(+.&1$#%9&R-&))!#%$;*'!2*$$G',$,!'C(,!#%$;*'!2*$',$,!'C(,!#%$;*'!2*$',!'C-$!'%(5*'!$1$#!$%(+*$%9\x1c$5%\xb1\xd8#f-#)%$42)!'%(5*'!$1$#!$%(+*$%9\xd1'5%9(f-&4'))$,!&(,!&1$#.&%\xd42W-&)!#%$;*'',!'.$(,!'",
"%(5*'!21$#!2%(+*2%M5%=R-&))!$%#D4()!<!&%3wF*$%(4')!'%(5*'!$1$#!$%(+*$%Ip#5%I\xb2&f-&))%')*#$,!6C(,!(1$\x13%4N*$!(1$\x89*'',!$C-$!$%45*$!'1$3*#!'1$(*&!'%4+*'%\x19\xdbI#%\xf4#!&!#0;C-#)4$)!#C(,!(1$x%4N*$!(1$;*'',!$C-$!$%45*$!'1$3*#!'1$(*&!'%4+*'%\x19\xdbI#%\xf4#!&!#0;C-#)4$)!$%&E!6%(F:-&!#!6D-&)!(%\x12",
"#+.#!(%,5.&0,-#!&!#0,*3)!(%,50\xa2&!(%\x12#+0\xa2&!(%l&+U#!3)\xea.&=Gi#%05.<U#$,$,$,!#%\xf0&f(,!#%\x9a>\xfaW-'!#%)+.$%x:*2%\x9ay^#1$#.3C-$%\x15*6!#%\xf0>>6f-&!2%\xab!$%3wn.#5w%&:!#%&;5%\xbc+*64&)$,$,$,$,$,%\x82y^#1$#.$%0!#%)+%\x1e':!#%)RH.2%'w.#w.&%':(,!&%GE%&:!#+./%';.&%\x05\x84^#+.#%`&+.(!#%|&+1$#",
".#1$3.'F-&!'!(7$4!(!'7$34$)!2%oy^#1$#u-2!&-$%\x9ay^#1$#.#C-2!#Z%$;%\x05\x84^#+1$#.&1$(%x:!25*'!&*$',$,!&1$0.#-#!&1$].#-#!$1$Y*6$,$,!$!$1$4.#F(,!$%]%0!$1$].#H+1$#.&-&%#*#4$)!$1$3.&!#7$4!#!&7$34&)!$%]+!$%0+!#H*(',!(*/!&.#%]+!#%0+!#1$].&H*(!#%]%0!&H+1$#.&-#)!/%#7$#)!6C-2$,!$1$m.&%$;%\x05\x84^#+.(1$#!$D",
"(,!$!61$0D(,!6!#7$]!#-$4<)!6!#7$0!#-&43)!(!#7$#!#C-2)!#!67$Y!$1$0.&(,!#!&7$0!&!#7$Y)!$1$].&C-2!#!&7$]!&!#7$Y42)!#1$(%x:!25.&!'!&!'R.&H*'!#!$!&H*$!#*&4#)#)%\x82y^#!$%\x08!/\x0e:7$#)!#%3+*'!#!&%'?7$(!#!&+.#!#1$(%&?7$(4/)$,%$!#;.(%#!(5?!&!#;:Z./%';.(%I\x19^#+.&!&1$3.#1$3.'D(,!'!&7$4!&!'7$34&)%\x82y^#!$",
"%\x08!/\x0e:7$#)!#!2%'?7$(!#!2+.6!(!25./%&?7$(!#!(+!/7$#%oy^#1$#.&(,%\x1cy^#1$#*$$,%\x82y^#1$#.(%&!&%'w;.':C(,%\x82y^#!'!(?7$#!&%x:%I\x19^#+.'*&4&)!&%x:%I\x19^#+.&1$3*')!&!$7$3!'!$7$4!$!&7$4!$!'7$3)!#%3+*'%\x1cy^#!67$#%oy^#!/7$#4()%\x9ay^#%\x9ay^#1$#%\x08!&\x0e:7$#)$,$,!'%0f(,!$!2%'?7$(!$!2+./!'%&?7",
"$(!'!/+!'7$#%oy^#1$#.&C-&%\x1cy^#1$#*#$,%\x82y^#1$#.(%&!&%'w;.6:C(,%\x82y^#!(!6?7$#!&%x:%I\x19^#+.(*&4&)!&%x:%\x05\x84^#+.(%`&+*&!(%|&+1$#*()!&!#7$3!(!#7$4!#!&7$4!#!(7$34&)!$!'!2+.#%'?7$(!#!$+.#!#1$(%&?7$(4&)%\x1cy^#!/7$#%oy^#!'7$#)!$%3+.'C-&4$)%#!25*'$,$,$,!6%$;%\x05\x84^#+1$#.$C(,%#*#4&)!2%\x07!6%",
"&w5%#!6%\x15DH;*(%#*#',$,!$1$(%x:./!2R-#!/!25./!'f-#!$*&!/.'-#%#*'!&*#4')!$1$]./!#!/!$!(%\x92w%(:+1$0.$DH!#!/H*#!(%&;*(!$-#))!#!&?C(,%#*&%$!6;.#%#!#5?!3:.#C-'!#Z%$;%\x05\x84^#+1$#*#)!#C-&)',!'!#1$(%x:.$!25.(!'!'!(W.(H!$!2R.$H*'!&!#!&!(H!$H*&!#1$0.$(G!$/!#1$]).#-#))!&C-#!2%oy^#1$#.#u!'!#!25f:-#!&1$Y*",
"6$,$,!&!&1$4.#F(,!&%]%0!&1$].#H+1$#.$-&%#*#4$)!&1$3.$!#7$4!#!$7$34&)!&%]+!&%0+!#H*(',!(*/!$.#%]+!#%0+!#1$].$H*(!#%]%0!$H+1$#.$-#)!/%#7$#)$,!6C-#$,$,!&1$m.$%$;%\x05\x84^#+.(1$#!&D(,!&!61$0D(,!6!#7$]!#-$4()!6!#7$0!#-&4')!(!#7$#!#C-&)!#!67$Y!&1$0.$(,!#!$7$0!$!#7$Y)!&1$].$C-&!#!$7$]!$!#7$Y4&)%\x9ay^#%\x9a",
"y^#1$#%\x08!$\x0e:7$#)$,!'%0f(,!&!2%'?7$(!&!2+.#!'%&?7$(!#!'+!'7$#!#!'0?4&)!&!'!2+.#%'?7$(!#!&+.#!#1$(%&?7$()!&%3+.'-&)$,$,$,$,$,!2%oy^#1$#.&W(,!2%\x8dy^#1$#.#f(,!<%(+*#$G!2%\x9f9(+%99\x18:.&%0w!&%>>':%#D+.&,#.(%GF(,%#*&%#4&)!&%0;.$%05!$!(%0;.&%#!$5FH)*$!#%#7$3!#!$7$(!#!&7$#%#*'!<1$(.&C-6!<1$4*6%py^",
"#!<1$3.(%py^#1$#+.#7$#%\x17y^#!#%\x17y^#1$#.$!#!$WH7$#%\x1dy^#1$#.$C(,%\x0ay^#1$#.#%#!#!&uHC(,%\x0ay^#!&7$#)%\x12y^#%>\x157$#%\xa2\x19^#!67$#%\x19\x19^#!(7$#%\x05\x19^#!&7$#%\x9a\x19^#%I\x19^#7$#%\x8d\x19^#%\x82\x19^#7$#%\x82\x19^#%I\x19^#7$#%\x1d\x19^#%o\x19^#7$#%o\x19^#%\x82\x19^#7$#%\x17\x19^#%\x1c",
"\x19^#7$#%\x1c\x19^#%o\x19^#7$#%\x0a\x19^#%p\x19^#7$#%p\x19^#%\x1c\x19^#7$#%\xb7\x19^#%\x7f\x19^#7$#%\x7f\x19^#%p\x19^#7$#%\x98\x19^#%\x12\x19^#7$#%\x12\x19^#%\x7f\x19^#7$#%g\x1b^#%\x1e\x19^#7$#%\x1e\x19^#%\x12\x19^#7$#%\x0d\x1b^#%9\x1b^#7$#%9\x1b^#%\x1e\x19^#7$#%v\x1b^#%9\x1b^#7$#%\x04\x1b^#%v\x1b^",
"#7$#%`\x1b^#%v\x1b^#7$#%\x81\x1b^#%`\x1b^#7$#%|\x1b^#%`\x1b^#7$#%\xb1\x1b^#%|\x1b^#7$#%l\x1b^#%|\x1b^#7$#%\xb6\x1b^#%l\x1b^#7$#%\xa3\x1b^#%l\x1b^#7$#%\x19\x1b^#%\xa3\x1b^#7$#%\x05\x1b^#%\xa3\x1b^#7$#%\xa2\x1b^#%\x05\x1b^#7$#%\x0c\x1b^#%\x05\x1b^#7$#%\x9b\x1b^#%\x0c\x1b^#7$#%I\x1b^#%\x0c\x1b^#7$#%\x9a",
"\x1b^#%I\x1b^#7$#%\x8d\x1b^#%\x82\x1b^#7$#%\x82\x1b^#%I\x1b^#7$#%\x1d\x1b^#%o\x1b^#7$#%o\x1b^#%\x82\x1b^#7$#%\x17\x1b^#%\x1c\x1b^#7$#%\x1c\x1b^#%o\x1b^#7$#%\x0a\x1b^#%p\x1b^#7$#%p\x1b^#%\x1c\x1b^#7$#%\xb7\x1b^#%\x7f\x1b^#7$#%\x7f\x1b^#%p\x1b^#7$#%\x98\x1b^#%\x12\x1b^#7$#%\x12\x1b^#%\x7f\x1b^#7$#%gy^",
"#%\x1e\x1b^#7$#%\x1e\x1b^#%\x12\x1b^#7$#%\x0dy^#%9y^#7$#%9y^#%\x1e\x1b^#7$#%\x04y^#%vy^#7$#%vy^#%9y^#7$#%\x81y^#%`y^#7$#%`y^#%vy^#7$#%\xb1y^#%|y^#7$#%|y^#%`y^#7$#%\xb6y^#%ly^#7$#%ly^#%|y^#7$#%\x19y^#%\xa3y^#7$#%\xa3y^#%ly^#7$#%\xa2y^#%\x05y^#7$#%\x05y^#%\xa3y^#7$#%\x9by^#%\x0cy^#7$#%\x0cy^#%\x05y^#7",
"$#%Iy^#%\x0cy^#7$#%\x1dy^#!&%V+%x:.#%35.$7$#!$!(%15.$!&!#5+%3+.#%&?7$(%\x8dy^#!#7$#!&!$+%17$(%\x7fy^#%999&7$#46)%\x05\x19^#*#$,',!#1$#./!#1$(.3+!&D(,!#1$3.#-&4$))!&!$u-#!$!/R-#!#1$4./%&:-#!/%&w!6F-')%\x0ay^#%\x0ay^#1$#.#!&!#!&RH7$#!&!(+*/%\x05\x19^#*#$,$,',!/!#1$#.3D(,!#1$3.#-&4$))!#1$4./%&:-#!/%&w!",
"6F-&)%\x05\x19^#*#',$,!$!#1$#./f(,!$!/!#1$(+.3R-&)!#1$3*#4&))!&%V+%x:.#%35.=!(%15./!&!#5+%3+.#%&?7$(!&!/+%17$(!$!3%!5%x:%35./!/!$%0+RH./%H7$(%\x7fy^#%999&7$#%\x1dy^#!=7$#%\x8dy^#!#7$#!/%0+%\x0c\x19^#O$#A$#!/%3+.#%\x05\x19^#O$#A$#%\x19\x19^#!(7$#%\x0c\x19^#!#7$#%\xa2\x19^#!67$#%\x05\x19^#!&7$#!/%m+*#",
"',!#%67$#!#%(+.#!3R-#)!$!/F-6!/!/1$(%\x08:7$(!$!/!$5.#%&?7$(!/!#7$#!$!#0?46)!#!&7$#!#!#1$(!(+7$(!&%V+%x:%35.(!2%'?7$(!3%V+%x:%35.#!(!2+.&5*'!#%\x1dy^#1$#F-'!#%\x1cy^#1$#F-(!#1$(.$%':%&F(,!#!$%x:.$0\x08!$!'+*'!#!$+.#1$(*$)!#!$%\x08:7$(!&!'%&?7$(!&!'+!'7$#!&!'0?4/)%\x8dy^#!#!25.&7$#%\x1dy^#%\x1dy^#1$#",
".#!2+.$7$#!$!&%&?7$(!#!2%'?7$(!#%3+*'42)%\x1cy^#1$#*#$,!&!25.$%Vu(,%\x1cy^#%#7$#%oy^#%#7$#!#!&%'?7$(!#!&+.&!&1$(%&?7$(4&)%oy^#!$7$#%\x1cy^#!#!2+.(7$#!(!$%&?7$(!#!&+!$7$#!#!2%'?7$()!#%3+*'4/)!#!(!3+7$(%\x1dy^#1$#.#%V+%x:.&%35.$%\x8dy^#1$#!(+.(!#!&5+%3+.&%&?7$(%\x7fy^#%999&7$#%\x1dy^#!$7$#%\x8dy^#!&7$",
"#!#!(+%17$(4')%\x1dy^#!&7$#%\x8dy^#%\x8dy^#1$#!'+.#7$#!&!#%&?7$(4&)!&%oy^#1$#!'+.#%&?7$(%\x1cy^#!&7$#%oy^#!#7$#!#!&+!#7$#)!(%3+*'4&)%\x8dy^#1$#.#!2u-#%\x8dy^#!#!25.&7$#%\x1dy^#%\x1dy^#1$#.#!2+.$7$#!$!&%&?7$(!#!2%'?7$(!#%3+*')!<%0+U#!')\xfbm$_G(\x08i#%`&5.'U#!'%0+!&!$0s$,$,!'8#0%(D-#$,$,!'8#_.3%VF(,!",
"&1$m*3!&1$!.2C-$!3*$',!$%0+8##%$F(,!2!(%&+.6u(,!(*/4()!(*/!(!2+%&:C(,!(%$+*6!$%A+8##%$D(G!$!$%\\+./O#\x15A#\x15!$!/O#YA#Y!$!/O#0A#0!$!/O#3A#3!$!/O##A##!(%&+/!/)*/)!2%$5!(F-'!2!65*2!3!6%\\N+*$',!$%0+8##%$D(,!3!/%\\N+.(!$O#\x15A#\x15!(!$O#YA#Y!(!$O#0A#0!(!$O#3A#3!(!$O##A##!/%&+*/)!$%A+.68##%$D(,!3!/%\\",
"N+.(!$%\x8f#+O##A#\x15!(!$%\xa0+O##A#Y!(!6O##A#0!(!$%k+O##A#3!(!$%\\+O##A##!/%&+*/)!$%^#+*$!2%$5.2-#)4')!$%\\+*$!2!(%&+.(D-#)!2*/4$)!3%)5%/f(,!&1$!*2!&1$m*/!&8#M%'F(,!2%\\N*$!/*(',!$C-/!$%\\5*$!(8#0!(%\\+*(-#))!2%\\N*<%#*(!2%&F*6$,$,$,$G',!<!(.$F-$!/!6-&j!$%\\+*(!$!/+%0+8##-#)!(!/+%\\5)*6!$!/+%\\+*(",
"!<!$5%\\5*$!2%&F*/',$,!/-#!$C-#!$%\\5*$!(8#0!(%\\+*(-&4$))!$C-&)!'K#A#*!'%$J#!!'%#B&\xb3!'!3J#_!'%&J#0!'K#A#O!'K#A#k4&)!'!6O#Y.]A'\x02!'!61#!7$\x8a!'!6k#UB&\xa4!'!68#\xabJ#\xe9!'!6O##.sA'[!'!6O#3.tA',!'!6O#0.\x10A'\x13!'!sA'0!'!tA'Y!'!\x10A'!!'!]A'1!'!'O#\xedA#k)!'%*+%&!'8#\x86.$%sR.(H*2$,!$%#!(H.(C",
"(,%#*(4&)!(%TD-#!28##%MD-#%-!(!3%&D.$H*(!$!2+*2)!'%#7$\x18!'K9999I#A$;$,$,$,$,!'$G$,$,$,$,$,$,$,!3T=&#(3&&&33$3)!(%'5%<R-$43)!'%\xb7#+%#%2%(%(0o&!'1$x.$!'1$\x18.6%$;+./%\x0c\x83\x16#O$#A$#!/%I\x83\x16#O$#A$3!/%\x82\x83\x16#O$#A$0!6%2+4/)!(%=F-$4/)!28##%cD-/!28#&%AD-/!28#$%\x83&:%[D-/4()!(%4D-'!'%\xb7",
"#+0\xb7&!'1$x.$%67$#4&)!'%\xb7#+0\xb7&!'1$x.$%37$#)%&)./7$\x18!'%#7$v&!'K99990A$9&4$)!'%#7$v&!'K99990A$9&4$)!'%\xb7#+.$%<%#!'8#7%&WH0v$!$1$#!$1$3./5%(R(,!$!/%(%(%(0o&!$1$3*/)!$1$(!/%$;+%\xa3\x83\x16#%00rj!$!/%(+7$3!$%#%=!'8#\xb3%&:H0v$!'1$x*$!'1$\x18*/!'%#7$v&!'K99990A$9&!/C-&)!$!/%$;+*/',!2!(!'%9&+",
"!$1$#_##!$%(+.$!/D-#))!'%[+!&0t$,!'1$[.$%9999xF-#!'1$\x8b*($,$,!3%0F(,!'1$,./-&)!$-&4$)!(!/%&5!'%9&+0\xd7&!$C-&)!(!$0d$)!&1$3*6!&1$(*$',%#*($G!6C(,%&*)%#*3%#*6%&4&)%#*2$,',$,!$!2+.<8##./%8F-#!/%J5%>&:%\xf0&W-#!/%\xb2&:%\xcf#5%>&:%\xb9&R-$)%&*)!6!2%&+.2D-#)%#*3%&4&)!2%GE!6+*3%#*)!2*6!<%&+)$,',!(!6F-&",
"!$!(+!(%&+*(8##%M5%>&:%<W-#)',$,$,!6C(,%&*=%#*6!$*2%&*<4&)%#*($G$,',!$!(+./8##%\x90#5%>&:.2%\x07W-&%&*<!6!(%&+.(D-#)!6*(%#4&)!/%&+*<!(%GE!6+)*6!2%jR*=!$!(+*2!(C-#!$*/',!/8##%\xc1#5.-%VW-$%&!-;%\xe79$:C-$!/%&+*/!(%&5.(-#))',!$!2F-&!$8##*(!$%&+*$!(%\x1e#F-#!$%&5%M%\x85!(%\xd4#FHJ##%&*T4#)#)!<*$!=C-#))",
"*$!3*6!)C-#)$,$,!TC-#!'%[+!&04!'8#[%(F-#!'!'O#\xbcA#@!'!'O#cA'\"!'%p#+0\xe5C-#%-%&0\x8f$.&C(,%&%-0\xd3$#)!#%&7$3!#!&7$(!#%&7$#!&!'O#@A#/!&!'O'\"A##!'1$9&.#C-&!'1$g&!#%-N0d$4&)!#!'1$v&7$3!#!'O$9&A$#)!'1$;.#C-(!'1$x!#%$;0d$4()!&1$m*3!&1$!.2C(,!#!3%#0\\4()!3*$$,',!$%0+8##%$F(,!2!(%&+.6u(,!(*/4')!(*/!(!",
"2+%&:C(,!(%$+*6!$%A+8##%$D(G!$!$%\\+./O#\x15A#\x15!$!/O#YA#Y!$!/O#0A#0!$!/O#3A#3!$!/O##A##!(%&+/!/)*/)!2%$5!(F-$!2!65*2!3!6%\\N+*$',!$%0+8##%$D(,!3!/%\\N+.(!$O#\x15A#\x15!(!$O#YA#Y!(!$O#0A#0!(!$O#3A#3!(!$O##A##!/%&+*/)!$%A+.68##%$D(,!3!/%\\N+.(!$%\x8f#+O##A#\x15!(!$%\xa0+O##A#Y!(!6O##A#0!(!$%k+O##A#",
"3!(!$%\\+O##A##!/%&+*/)!$%^#+*$!2%$5.2-#)4$)!$%\\+*$!2!(%&+.(D-#)!#!3!20\\4()!&!/7$!!#!3!/0\\4')!&!/7$!)!'%(+!3!/0\\!'1$3*($,$,$,!'1$4.&(,!(!&%-N.2+*/!'%d&+*&!(%-+*$%\xc8\x84I#8##*6%|\x84I#k##*3',!&!$%=5.<8#3J#3!&!<O##A##!'!6J#\x09&!'!3B&9&$,$,$,!'8#d&.<%M5%>&:%<W-#!'8#g&.4%M5%>&:%<W-#!'8#\x80&%M5.=",
"%>&:%<W-#!'8#\xaa&%M5.)%>&:%<W-#!'8#\xe2&%M5.-%>&:%<W-#!'8#v&%M5.T%>&:%<W-#!'8#\xa5&%M5.V%>&:%<W-#!'8#\xbe&%M5.0%>&:%<W-#!'8#\xaf&%M5._%>&:%=R-&)!'%#J#[4&)!'!)!4+!T+!0+!<!=+!-+!V+!_+%'N+%\xc5#+%>&:%=b8#\xe4\x0d,J#\x0d&!'%[+!'%9&+%-0\x86!'8#[-')!$%-+*$!2%-5.2-#))!#%#7$3!#K99990A$#4&)%\x06%&0\x8f$.=C-",
"&!=!'O#\xbcA#/!=!'O#cA##!'!=7$x!'%(7$;!'%&7$\x18$,!2%-F-#!'%d&+*6!'%c+*2%\xc8\x84I#8##*3%|\x84I#k##*<%&*&',!'!3J#\x09&!'!<B&9&!6!$%)+8##J#3!6!$%'+O##A##$,$,$,$,!'8#d&.4%M5%>&:%<W-#!'8#g&.)%M5%>&:%<W-#!'8#\x80&%M5.-%>&:%<W-#!'8#\xaa&%M5.T%>&:%<W-#!'8#\xe2&%M5.V%>&:%<W-#!'8#v&%M5.0%>&:%<W-#!'8#\xa5&%M",
"5._%>&:%<W-#!'8#\xbe&%M5.q%>&:%<W-#!'8#\xaf&%M5.{%>&:%=R-&)!'%#J#[4&)!'!)!T+!0+!q+!4!-+!V+!_+!{+%'N+%\xc5#+%>&:%=b8#\xe4\x0d,J#\x0d&!'%[+!'%9&+%-0\x86!'8#[-&)!$%-+.$!/D-&4$)!'1$;!&F(,!'%\xb7#+!&%&%&%-0o&!'1$x*=)!=!&%-N+.4!2O#/A#/!4!2O##A##!'!&%&+.&7$\x18!$%-+.$!/D-#))!#!'1$\x187$3!#!'O$;A$#)!'1$(.#C",
"-$!(!#%-N0d$4$)%&%\x060\x97$#)!#%#7$3!#K99990A$#)!'%`&+U#)\xd1\x10$3GY\x08i#%9$5.)U#$,$,$,!&%*f(,',!'C(,!#!&0\xee&4/)!#!&%'w.3%[N+*/!#!3%/;+*2!'%&5*'$G!&%I#f(,!#!2!/!30\x1c&4&)!#!/!2!#O'#.-!2O'#.T\x03.2!T!/O'#.V\x03EH!2!-!V\x03EH)!#5*/$G$,!$C(,!#!/+O'#*-!#O'#*T4&)!#O'#*T!#!/+.2O'#.-!$O'#\x87-#!#!-A'",
"#!2!TA'#!#%3+*$!#O'#*-!#O'3*T%#*6!#%0+.2!#!&%';+.3%35./f(G!$/',!2%35!$!6%';+.<O'#A'#!<!2O'#.VA'#!2!$!6!-!V\xc7+.6%';+.<O'#A'#!<!2%3+O'#.VA'#!6!-!V\xc7+*6!2%0+.2!/R-#)!2%35)*/!2!3D(G',!/!$!6%';+./O'#A'#!/!2./O'#.VA'#!6!-!V\xc7+*6!/%3+.2!3D-#)!2%35/!/)!$!6%';+.$O'#A'#!$!TA'#!6!-!T\xc7+.$!&f-(!#O'#*-!#",
"!#!$%';+./O'#A'#!/!-A'#!&!$%&+./5*&%#*$!#!/%';+4&)!#!-A'#!#!/+!TA'#!#%3+*3!#O'#*-!#O'3*T%#*6!#%0+.2!#!&%';+.<%35./f(G!3/',!2%35!3!6%';+.=O'#A'#!=!2O'#.VA'#!2!3!6!-!V\x87+.6%';+.=O'#A'#!=!2%3+O'#.VA'#!6!-!V\x87+*6!2%0+.2!/R-#)!2%35)*/!2!<D(G',!/!3!6%';+./O'#A'#!/!2./O'#.VA'#!6!-!V\x87+*6!/%3+.2!<D-#)",
"!2%35/!/)!3!6%';+./O'#A'#!/!TA'#!6!-!T\x87+.2!&f-'!#O'#*-!#!#!2%';+./O'#A'#!/!-A'#!#!2!$!'!(00!&!2%GE+*&!/.$%3+)*#!&%*f-#))!&%$R-$!&!&%&w.$!&%qR.<H*2!&!$5*6!#!$%';+*'!#*/',$G!2%4u(,%&!2%3u-&j!/!/O',.-!/O'!.T!-!T\x87H.V!/O'Y.0!/O'#._!0!_\x87H.q!V!q\x87H.{!/O'[.]!/O'3.s!]!s\x87H.t!0!_!0!_\x03H.0!0!t\x03",
"H._!_!{\x03H.j!/O'M.\x07!/O'1.\x10!/O'0.Y!\x10!Y\x87H.H!\x07!H\x87H.m!V!q!V!q\x03H.V!]!s!]!s\x03H.q!V!q\x87H.]!]!m\x03H.s!s!j\x03HA',!/!\x07!H!\x07!H\x03H.\x07!-!T!-!T\x03H.-!\x10!Y!\x10!Y\x03H.T!-!T\x87H.\x10!\x10!\x07\x87H.Y!V!q!V!q\x03H.V!V!Y\x87H.q!-!T!-!T\x03H.-!t!0!0!t\x87H.T!-!T\x03H.0!0!q\x87",
"HA'#!/!{!_!_!{\x87H._!\x07!\x10!\x10!\x07\x03H.{!_!{\x87H.t!j!s!s!j\x87H.s!s!t\x03HA'[!/!t!s!s!t\x87H.s!_!{!_!{\x03H._!m!]!]!m\x87H.{!_!{\x87H.]!Y!V!V!Y\x03H.V!-!T!-!T\x87H.-!-!V\x03H.T!T!]\x03H.t!s!t\x87HA'M!/!s!t!s!t\x03HA'1!/!]!T!T!]\x87H.T!_!{!_!{\x03H._!V!-!-!V\x87H.-!-!_\x03H.V!T!V\x87HA'!!/!T",
"!V!T!V\x03HA'Y!/!_!-!-!_\x87H.-!q!0!0!q\x03H.T!-!T\x87HA'0!/!-!T!-!T\x03HA'3%<4&)!/!/O'\".-!/O'#.T!-!T\x87H.V!/O'\x8a.0!/O'1._!0!_\x87H.q!/O'!.{!q!{\x87H.]!V!]\x87H.s!/O'\x02.t!/O'3.j!t!j\x87H.\x07!/O',.\x10!/O'M.Y!\x10!Y\x87H.H!\x07!H\x87H.m!/O'\x13.\x92!/O'0.\xb3!\x92!\xb3\x87H.\x15!/O'[.!!/O'Y.*!",
"!!*\x87H..!\x15!.\x87H.i!m!i\x87H.U!s!U\x87HA'\"!/!V!]!V!]\x03H.V!\x07!H!\x07!H\x03H.]!\x15!.!\x15!.\x03H.\x07!]!\x07\x87H.H!V!H\x87H.\x15!\x10!Y!\x10!Y\x03H.\x10!t!j!t!j\x03H.t!t!\x10\x03H.j!!!*!!!*\x03H.Y!\x92!\xb3!\x92!\xb3\x03H.\x92!Y!\x92\x87H.\xb3!j!\xb3\x87H.!!q!{!q!{\x03H.q!-!T!-!T\x03H.-!-!",
"q\x03H.T!T!!\x03H.{!{!\x15\x03H.*!s!U!s!U\x03H.s!m!i!m!i\x03H.m!0!_!0!_\x03H.0!0!m\x03H._!_!s\x03H..!*!.\x87HA'\x8a!/!Y!\x92!Y!\x92\x03H.Y!\x10!t!t!\x10\x87H.t!t!Y\x87H.\x10!m!0!0!m\x87H.0!q!-!-!q\x87H.-!-!0\x87H.q!q!\x10\x87HA'#!/!*!.!*!.\x03H.m!s!_!_!s\x87H._!\x15!{!{!\x15\x87H.{!_!{\x87H.s!s!m\x03",
"HA'\x02!/!]!\x07!]!\x07\x03H.]!!!T!T!!\x87H.T!T!]\x87H.\x07!0!-!-!0\x03H.-!Y!t!t!Y\x03H.0!-!0\x03H.t!t!\x07\x87H.Y!V!H!V!H\x03H.V!j!\xb3!j!\xb3\x03H.j!V!j\x03H.H!\x10!q!q!\x10\x03H.q!q!H\x87H.\x10!\x10!Y\x87HA'3!/!m!s!s!m\x87H.s!V!j!V!j\x87H.V!]!T!T!]\x03H.T!T!V\x03H.]!_!{!_!{\x03H._!-!0!-!0\x87H.-!",
"-!_\x03H.0!0!]\x03H.{!{!s\x03HA'\x13!/!s!{!{!s\x87HA',!/!V!T!T!V\x87H.T!_!-!-!_\x87H.-!-!T\x03H.V!]!0!0!]\x87H.0!V!0\x87HA'[!/!\x07!t!t!\x07\x03H._!H!q!q!H\x03H.q!_!q\x03H.{!Y!\x10!\x10!Y\x03H.]!{!]\x03HA'0!/!V!0!V!0\x03H.V!T!-!-!T\x87H.-!_!q!_!q\x87H.T!-!T\x87H.0!V!0\x87HA'M!/!V!0!V!0\x03HA'1!/!-!T",
"!-!T\x03H.-!{!]!{!]\x87H.T!-!T\x87HA'!!/!-!T!-!T\x03HA'Y%-).(!2W-&!(!2D(,!/!2%';+*=!/!(%';.3+*(',!(O'#.T!(%35O'#.-\x03(,!3*2$G',!/!2+.4!-A'#!/!2%3F-&j!2%35*2!T!4%05O'#.-\x03-#)!/!2+)!TA'#)!3%3+*3!(%3+.(!=D-#))!<-'!#!/F!6*2!'*/-#)!/%35*6!#!&%';%35.(+*/!(!)+*3!)*(!#*2',!(!'O'#.V!2O'#.0!V!0\x03.<HA'#!3",
"!/O'#.-!6O'#.T!-!T\x87HA'#!3%35*3!(%3+*(!6%x%#!-!T\x03H+*6!/%x%#!-!T\xc7H+*/!2!V!0\xc7%';+*2!'!<%';+*'!$%&5.$-#)!6%3+*$!&%&:(G!(!2!'!$!2W.(HO'#A'#!'!$!2u%';+*'!2!(%';+/!2)!$D-&!'!/%3+D-&!#!)!&%';0rj4$)#)%\x17\x9e\x00#%\xb5&%\x05\x1a\x00#0\x99$#)!)%9$+U#)\x82Y&-Gi#%o#5.2U#!&1$(.4!$+*)!#1$M*/!#1$r*3$,",
"$,!&8#..-%=D-#$,$,$,$,!/!)f(,!&8#T%cD-(!&8#V%AD-(!/!)F-(!&8#0%\x08:%[D-(!/!)5*<!3!)+.=8##.'%!D-&!&8#3C-$!&8#<C-$!&8#=C-$!&8#)C-$!&8#4-$!4(,!&1$#*'!4*(',$,!'8##.6%M5%>&:%<u-#!6%8F-#!6%\x1e#D-/)!'%&+*'!(%&5.(-#))!&0\x18C-(!<%&D-'4()!)!/!/%\xb7\xeaI#0\x04&#)!'%\x90#5%>&:%jf-#%6*64()!<%&F-&)!=8#&%M5%>&:",
"%<W-#%6*6!<%$F-$!=8#$%J5%>&:%\xf7&R-$!<%'F-$!=8#'%J5%>&:%\xf7&R-$!<%(F-$!=8#(%J5%>&:%\xf7&R-$)$,$,!$!/u(,!$C-'$,$,!$!3+.'%&58##.6%J5%>&:%\xf0&W-#!6%~:%\xcf#5%>&:%\xad&W-#%&*<!$%&F-/$,!'%$58##.(%J5%>&:%\xf0&W-#!(%~:%\xcf#5%>&:%\xad&W-#%#*(!$%$F-$%$%'%$!'%'58##.(%\xb2&:%\xcf#5%>&:%\xb9&RH!(%J5%>&:%\xf7",
"&fH*<)!$!<5*(!$!<f-&%#!(%$%\x8d\xeaI#0\x04&#)!$*(!$%&F-()$,!6%!D-#!'%$58##%r5T0(##############(#)!(%$u(,!(%$D-(4$)!(!3+.6%$58##%AD-&!3!(%'5.'+8##%cD-&!6%&58##%\x83&:%[D-&4$)%#!$!/%\x17\xeaI#0\x04&#)!3!(%$5.'+8##%AD-&!(!3+%&58##%\x83&:%[D-&)%6*6!'C-&!'!3+.(%&58##.=%M5%>&:%=R-#!'%&F-&!=%r5%>&:%$W-&!(%",
"$58##%M5%>&:%<W-&)$,$,$,$,$,$,$,!#8#t%&D-#!$!/W-$!$C-#!3!$%&5.(+8##%\xd6D-#%,*'',$,!(!'%\x7f\x1fI#+1$#.6R-#!3!(!65+.=!'%\x17\x1fI#+1$#!60\x1a$*<!(!6F-#!<-#!=%&58##%\xab5.6%\x07W-#%&!6;%\x0f99_:-')!'%3+.'-#))$,$,!#8#0.=T(#22&2)!&0\xc7C(,!&8#=*(!&8#<*6$G%#!&8#3.<C-#j%#!6C-#j%#!(C-#j!&8#)C)C-2!-%#!-%sR",
".'H.T%$R-2!(%(D-2!&%T+%&!'H.'8##%MD-2!<%\x83&:%$D-2!'!T+%&58##%M5%>&:%<W-2!6%'5%>&:%$f-2)!/*'!3*(',!'C-2%2*6!(r##.T%#\x13-3!'%&5*'!(%&+*(!T%\x90#5%>&:%jf-#)46)$,!#1$#%&D-#!#1$(!$f-#%(*646)!$!/W-$%#*($,!$!$%'5.'%#!$!'fH.'5%'R-#!'!3+.'8##%\x0bD-#!'8#&.6%M5%>&:%=f(,!6%~:%\x16#5%>&:%/W-&)!'8#$.'%M5%>&:%",
"=R(G%&/!'%\xb2&:%\x16#5%>&:%2R)*()!$C-'!(-'!$!3+%&58##%\x90#5%>&:%jf-'4/)%/*64/)%#!$!/%\x17\x1fI#0\x04&#)%#!$!/%\xa3\xa1I#0\x04&#)!/!)u-#!3!)+8##%\xc6#5%>&:%\xb9&f-&)!$!/u(,$,!$C-#!3%&5*(!$*'',!'!(+8##%<5./%HW-&%&!/;%\xbd99(:C(,!/%HF-(4$)!'%&5.'-#))!#8#_*<!=*64$)%#!$!/%\x98\x99I#0\x04&#)%2*6)!2%)+!&",
"!6!<0:$,!28#).3%$F-#!#8#]%&:C-#!#!#8#1!3%&E!28#M.'%-5%>&:%3R:?J#1!#8#t%&D-#!'%=D-#$,!6%&D-#!<%>&:.'%'W-#!'%$D-&)!#1$\x061$3*/!#1$U.'!#1$mF(,!#%m+0\xb7&)!#!'%&+7$U!#1$!!'%$;+!/7$#)!3%$D./!#1$\x06.'1$#!'1$3.(5W(,!'!(!/%&%\\0o&!'1$3*()!2%4+*=!'!3%$D(G!'1$(!(%\\N+./!3J##!/!=O##A#&!/!=O#3A#<!/!=O#0A#_!/!",
"=O#YA#\x07!/!=O#\xb3A#\x15!(%&+/!()7$3$,!&0\xd2&-#%#*'!#!3%$D(G!28#4%'F!3%#D:/%#)!#8#\x8a?./J#\x8a!-%3D-#!2%\x05p#B&,!2!&O&TA&K!2%\x20+!2%,5%=0\x86%&*(!28#\x20%&D-#!2!2O#[A#C!2!2O#\x8eA',!#!&0\xaa&(G%&/!#%\x97#+.'8##C(,!'!2O#[A#2!'!2O#\x20A##)!/!#O#W!2O',\x80!#%o#+O##!2O#C\x80gK#\xac?)%&:J#\x8a)!#!#",
"1$[%&+7$[$,$,$,$,$,$,$,$,$,!#1$M.<!$f(,!#1$r*T!$(,!T%&5*/!$*'',!'!/+8##.(%!5.V%jW-'%&!V;%\xa59\x0f!:C-'!'%&5.'-#))%&*'!#8#0./%&D-$4()%#!$!<%\x9a\x99I#0\x04&#)!#8#0*/!(%Y;%Ya.(%UF-&!/%&F-&!(%#\x13-&!/*'!(%\x90#5%>&:%jR-$)!/*'$,$,!&8#iT(#&&'&)!4%&!-%&+!-%sfH%>&:D-#!&1$#*&$,!4%6u(,!&*'!4*(',!'8##%}F-$!",
"'%&+*'!(%&5.(-#)4$)!2%}!&!40\x93&!21$#%&D-&)!&!4+%&58##%\x1e#D-&)!-%s5%>&:%\x12&W-'!#1$3!#1$4W-#!#8#\x07%$F-#!<!)R-$!<!)F-'!)!T+*'!)!<5*(',$,!'8##.&%<5.-%\x10W-#%&!-;%\xbd99(:C-#!'%&+*'!(%&+.(-&4/))!&%Y;%Ya.&%#\x13-#!&%\xc6#5%>&:%\xb9&R-')!/*')!3%$F-'4$)!)!<!<%\x1d\x99I#0\x04&#)$,$,!3%$D(,!3%&:C-&%$",
"*'4$)!#%$J#\x8b!/*'4')!2!=O#/A#[!2!=O##A#\x8e%$*'$,$,!#8#\x8bT$&#$)!#O#\xd6!2O#\x8e\x80!#%\x00#+O##!2%[+O##\x80gK#\xac-&)!2!=O#/A#C!2!=O##A',%&*')!#!'J#\x8b!#!2O',A#\xd6!#!2O#CA#K!/*')$,$,!28#HT$&#$)!3%&:-&)!#%#J#_!#!#1$37$4!#!#8#]%$?J#04&)$,!'%>&:%&D-#!4%&D-#!$!)f-#!<!)u-#!)!T+8##%JF-&)$,$,!$C-#!T%",
"&5*/',!$!/+8##%<5.&%HW-&%&!&;%\xbd99(:C(,!&%HD-$4')!$%&5.$-#))!6%$R-#!#!#8#s!#1$3C!#8#\x07%$D:?J#s)!'%>&:%$F-#!#%'%2!#8#]HJ#0)!2%o#+U#!))\x12\x10&TGi#%l$5.2U#!&1$3.)%4N*V!&1$(*0%(*4$,$,$,!)(,!V%(0\x8f$.4C-&!)*3',!2%r+!6!0+.<%(+1$#!<%3+1$#0P!6!4+.<!21$\x067$3!<!2O$rA$#!6%4+*6!3%&5.3-#))!'0u*6$,$,$,%[",
"%(0\x8f$.'(,!'!6J#\x86!'%#J#\x06!'%#7$M!'K99990A$1!'K&A$!!'K#A$Y!'K9999I#A$0!'K&A$3!'K#A$#!2%9\x8fI#O$#A&\x7f&!2%v\x8fI#O$#A&\x12&!2K99990A$\x0d&!2K#A$g&!2K#A$\x18!2K#A$;!2K#A$N!2K#A$\x13!2%#B&\x9a&!2%#7$\x82&!2K99990A$I&!2K&A$\x0c&!2K#A$\x05&!2K9999I#A$\xa3&!2K&A$l&!2K&A$|&!2!'7$\x04&!2K9999I#A$X!2",
"K\x099990A$\xa4!2%&7$\x8a!2%jJ#\x03!2%99|o&7$\x02!2%&7$\x89!2K#A$\x8b!2K99990A$\x06!2%#7$r!2%#B&p&!2!2k&\xf7&B&\xe3&!2!2O&\xa9&A&\xf4&!2!2O&\xb9&A&^&!/%25T3&2222'2$2)%(%[0\x97$#)!(1##%\xe7\xcd\xa5\xd1(E!(%(+k##%\x99p#E?-(!2%&J#p&4()!(O##K\xe7\xcd\xa5\xd1g\xa1\x1a\xa3\x82#\x80!(%/+O##K\xe8l\xb8\xbf\x17",
"\xa1`\xbf\xdc#\x80gK#\xac-'!2%$J#p&4')!(O##K\xe7\xcd\xa5\xd1\x8dv\x1a\xbf\xd7#\x80!(%'+O##K^\xbe\x90\xee\xc9\xbfo\xb8\x8d#\x80g\x02-&4$)%(!V0\x97$#)!2%$J#\x90&)!$%#7$!!$%#7$]!$%#7$3!)(,!41$3.{(,!$%4+*T',!2!_7$9$!2!)7$\x98&!2!47$\x1e&!2%'7$`$!2%r+!_!2%\x1e&+!2%`$+./0Xj!$1$]*<!2%#7$\x0d$!2K99990A$g$!2",
"8#\x96*(!21$\x89*6$G$,$,$,$,$,$,$,$,$,$,$,!21$\x13.'%&u(,!28#\xe5!6!'!2%g$+0\xd6!2!21$\x0d$.'7$\x04$!2!21$v$.q7$`$!T!/%&0\x0d&!(%jF-&!'-&%\x12\xad\x16#*6%_*3%/!(%_5!(%0uH%>&:%&5T3/=<3$2)(6)!2K&A$`$!2!67$|$!2%-7$\x81$!T!2%`$+%$0\x0d&!'%-N%\x19\xd7$!'%\xaajR.=H%-5*/!6%-+*3%G*6',!2%$%#!6H7$\x04$!2%\x81",
"yI#%&!6H7$`$!2%-7$\x81$!2!37$|$!T!2%`$+%$0\x0d&!6%&5*6!3%-+*3!/%-5./-#)%&*q!=-#!$%\xf1>>>'!'%gj5%&%#0\x11)!$1$].'!<f-&!<!'!'%\x17\x0cI#0\x04&#)!(%$;.'1$\x8d\xe2K*6!'1$`\xe2K*343)%#*/!'!<543)%\x0f\xb9\x16#*6%0*342)%\xb6\xc5\x16#*6%T*34/)%\xdb\xc5\x16#*6%0*34()%\xad\x7f\x16#*6%<*34')%\xa9\x7f\x16#*6%q",
"*34$)%\x0c\xc1\x16#*6%q*34&)%\x97\xc1\x16#*6%s*3)!2%!+!$%$!6!30\xc9&!28#!*/!21$U)*6!$1$3.'!$1$#F(,!$0\xb7&)%&*3!$!'%&+7$3!$1$(!'%$;+!6%$;!/?7$#$,!(%jF(,%#*6%&*/%#*'4&)%_*'%\x12\xad\x16#*/%<*6%\xa5\xc0I#*3$,$,$,$,$,$,$,$,%/!(%_5!(%0uH%>&:%&5T3&2/(6$3#')%0*'%\x0f\xb9\x16#*/%3*6%\xcc\xc0I#*346)%T*'%\xb6",
"\xc5\x16#*/%6*6%\xd7\x17\x16#*342)%0*'%\xdb\xc5\x16#*/%9\xc0I#*34/)%<*'%\xad\x7f\x16#*/%$*6%o\x17\x16#*34()%q*'%\xa9\x7f\x16#*/%)*6%\xd1\x17\x16#*34')%q*'%\x0c\xc1\x16#*/%)*6%\xc5\x17\x16#*34$)%s*'%\x97\xc1\x16#*/%T*6%\xe8\x17\x16#*34&)!(%$;.(1$`\xe2K*'!(1$\x8d\xe2K*/!(1$|vK*6!(1$\x1dvK*3)!28#\xac!2",
"%Y+!$%&!3!60\xc9&%$;.(1$\xb7gK*6!(1$\x1cgK*3!21$m*<!28#Y*=!$1$3.(!$1$#F(,!$0\xb7&)!$!(%&+7$3!$1$(!(%$;+!<%$;!=?7$#!2%0+!$%&!/!'0\xc9&!21$]*(!28#0*/!$1$3.'!$1$#F(,!$0\xb7&)!$!'%&+7$3!$1$(!'%$;+!(%$;!/?7$#!2%3+!$%&!3!60\xc9&!21$4*(!28#3*/!$1$3.'!$1$#F(,!$0\xb7&)!$!'%&+7$3!$1$(!'%$;+!(%$;!/?7$#!21$[*=!",
"$1$].-*3!21$\x8b.'%-N.(!$1$4!-5W(,!T!-!(%$%$0o&!$1$]*3)!'(,!$1$0!3%&;+*6%#*/!'*(',!6!/!=+.<8##B&#!6%$+!<%&+8##B&#!6%(+!<%$+8##B&#!6%2+!<%'+8##B&#!6%3+!<%(+8##B&#!6%=+!<%/+8##B&#!6%4+!<%2+8##B&#!6%T+!<%6+8##B&#!6%0+!<%3+8##B&#!6%q+!<%<+8##B&#!6%]+!<%=+8##B&#!6%t+!<%)+8##B&#!6%Y+!<%4+8##B&#!6%j+*6!/%-",
"+*/!(%&5.(-#)!/!3+*3)!$!37$]$,$,$,!3!-f(,!$1$3.6!$1$#F(,!$0\xb7&)!$!6%&+.<7$3!$1$(.(!6%$;+!3!-5%$;7$#%'*/!'C-'$,!=8#$%[5T$#$()%c*3!=8#'%[D-'4$)!-!3!3%\x17\x0cI#0\x04&#)%\x85*3!=8#'%\x85D-&)%6%'!=8#(!3FH*/)!$1$#!<F(,!$0\xb7&!$1$(*()!$!6%$+7$3!(!<%$;+!/7$#!21$g$.'(,!q!'0d$)!_%&+._!{D-#))!2%#7$`$!2!2%\x17",
"#+!2%`$+0\x01!21$(*'!21$#*(!21$X.$(,!21$Z!$%';0d$)!21$\x04&*$!21$|&.3(,!$%(+*6',!60\x88&!6%[+*6!3%&5.3-#))!21$`&./(,!$!/%[N0d$)!21$\x81&.$(,!21$l&!$0d$)!21$\xa3&.$(,!21$\xb6&!$%(;0d$)!21$\x19&.$(,!21$\x0c&!$%\\N0d$)!21$I&.$(,!21$\x9b&!$%-N0d$)$,!21$\x8d&.$C-#!$!$%';./+%_+.$C-#!21$o&!/5%35!$0d$)!21$\x06",
".$(,!21$[!$%-N0d$)!21$,.$(,!21$\x89!$%-N0d$)!4*6!)*3',!61$#.$(,!6%(+1$#!$%(;0d$)!6%4+*6!3%&5.3-#)!4!V0d$!0*6',!61$#.$(,!6%(+1$#!$%&;0d$)!6%4+*6!)%&5.)-#)!&1$#.&(,!0!&%4N0d$)!#!'7$(!#!(%&:7$#!2%l$+U#V)%#%#%pyI#0`$#)\xc1\x10&{Gi#%I25.'U#!&1$3.4%4N*_!&1$(*q%(*T$,$G$,$G$,$,$,$,!4(,!_%(0\x8f$.TC-&!4*/',!",
"'%v(+!(!q+.3%(+1$#!3%3+1$#0P!(!T+.3!'1$`(7$3!3!'O$v(A$#!(%4+*(!/%&5./-#))!$0u*(%[%(0\x8f$.$C-&!$!(J#\x86!$%#J#\x06!$%#7$M!$K99990A$1!$K&A$!!$K#A$Y!$K9999I#A$0!$K&A$3!$K#A$#!'%9\x8fI#O$#A&\xbe(!'%v\x8fI#O$#A&\xcc(!'%#7$\x7f&!'K#A$p&!'K#A$\x1c&!'K#A$o&!'K#A$\x82&!'K#A$\xb1&!'%#B&\xb6&!'!'O&v(A&\xbf$!'",
"!'O&`(A&\xc3$!'!'k&|(B&\xdb$!'K#A$l'!'K#A$|'!'K#A$`'!'K#A$v'!'K#A$9'!'K#A$\x1e$!'%#7$\xa3'!'K9999I#A$\x12$!'K(A$\x7f$!'K#A$p$!'K9999I#A$\x1c$!'K(A$o$!'K#A$\x82$!'K99999&A$I$!'%#B&\xa2$!'%#B&\xa3$!'%#7$\xb1$!'K99990A$\x81$!'K&A$\x04$!'K#A$\x0d$!'K9999I#A$g$!'K&A$\x98&!'K&A$\xb7&!'!$7$\x12&!'%&7$\x0a&",
"!'K9999I#A$I&!'K\x099990A$\x0c&!'%&7$\x19&!'%jJ#\x05&!'%\xaa\x06B&\xea&!'%&7$l&!'K#A$|&!'K99990A$`&!'%#7$v&!4C-$!T1$3.$(,%#*(',!'!47$\x0d(!'!T7$v(!'!(7$`(!'%v&+!'%v(+0\x85!$!(%&+.(D-#))!'%v(+.$!'%v&+%\xb1$0rj!'%\xb6'+!$0\x10!'%#7$\xb62!$!'%\xb62+0\x1c$!'1$\x0d(*3!'1$v(.)C(,%&*)43)!'!37$\x192!'!)7$\x05",
"2!'%9&+!'1$\x98'0\xa8$!'1$g&.$!'1$9&%&F-2j!'%\x192+.-%\xd0\xc0I#%/0\x14!$0\x1d$!'1$\x05'*(!'1$\x19'*$!'%v(+!)0\xe7$!'1$\x0d(.2!'1$v(.<C-2j!$(,!(!$%mN+*V!'1$`(*6!'%\xa22+*=',!'%v(+!<0\x1c$!'1$\x0d(*$$,$,!'1$v(./C(,!$*/4&)!'!$7$\xa22!'!/7$\x0c2!'%\x1e#+!(1$#!(%(+1$#0o$!'1$\x18*/$,!'1$x%&:-#!=%\x9e\x8f",
"I#%20\x14!/0\x1d$!'%\x12#+!(%3+1$#!(%4+1$#0o$!'1$;*/!'1$b%&:-#!=%\xbd\x8fI#%60\x14!/0\x1d$!'%\x7f#+!(%0+1$#!(%]+1$#0o$!'1$N*/!'1$Z%&:-#!=%\xe8\x0cI#%'0\x14!/0\x1d$!'%p#+!(%Y+1$#0\xa8$!'1$X*/!'1$\"%&D-$)!$%g3R-#!$0#)!2%g3f(,!20#)!/4<)!=%\xee\x8fI#%/0\x14!/0\x1d$!2!6!$0&!6%&+*6!(%m+.(!VD-#))!-%\x1f\x8f",
"I#%20\x14!20\x1d$!'1$\xa2'*6!'1$I'*$!'%v(+!)0\xe7$!'1$\x0d(.=!'1$v(.]C-2j!$(,!6!$%1N+*s!'1$`(*V!'%\xa22+*$',!'%v(+!]0\x1c$!'1$\x0d(*2!'1$v(.(C(,!2*$43)!'!27$\xa22!'!(7$\x0c2!'%\x1c#+!61$U0\xa8$!'1$\xa4./!'1$\x8a%&:-2j!$%\x83\x8fI#%(0\x14!/0\x1d$!'%o#+!61$4!61$00o$!'1$\x03./!'1$\x02%&:-2j!$%\x9e\x8fI",
"#%20\x14!/0\x1d$!'%\x82#+!61$]!61$Y0o$!'1$\x95./!'1$\x13%&:-2j!$%\x09\xe6I#%20\x14!/0\x1d$!'%,5!61$m!61$!0o$!'1$\x89./!'1$,%&:-2j!$%\xe8\x0cI#%'0\x14!/0\x1d$!61$(*0!61$3*/!'%v(+!(0\xe7$!'1$\x0d(.<!'1$v(C-2j!/(,!/%4N*{!'1$`(*/!0%3+*(',!'%[+!(%(51$#!(1$#0o$!'1$\x8b*0!'1$[%&:-6!<!/!00&!(%4+*(!/%&+*/!{%",
"45.{-#))!$%v\xe6I#%)0\x14!<0\x1d$!=!V!20&!V%&+*V!6%1+.6!sD-#))!-%\x84\x8fI#%30\x14!=0\x1d$!'%M+!'1$9(0\xa8$!'1$\x06.$!'1$M%&F-2j!-%\xf9\x8fI#%40\x14!$0\x1d$!'1$\x82'*(!'1$\x9a'*$!'%v(+!)0\xe7$!'1$\x0d(.2!'1$v(.=C-2j!$(,!$%mN*6!'1$`(*)!(%4+*(!'%\xa22+*/',!'%v(+!=0\x1c$!'1$\x0d(*$$,$,!'1$v(.<C(,!$*/4&",
")!'!$7$\xa22!'!<7$\x0c2!'%1+!(%351$#!(%(51$#0o$$G!'1$r.<!'1$1%&:-#j!/%\x9b\xa6I#%(0\x14!<0\x1d$!'%!+!(%4+1$#0\xa8$!'1$U.<!'1$!%&:-#j!/%\xa9\x8fI#%20\x14!<0\x1d$!'%Y+!'%\x0c2+%\xee\x8fI#!(0\x0c&!'1$\xa22*$!'1$Y%&D-$!'1$m)*/!$%g3R-#!$0#)!2%g3f(,!20#)!/4<)!2!)!$0&!(%m+*(!)%&+*)!6%m5.6-#))!-%\xe6\x8fI#%",
"=0\x14!20\x1d$!'%0+!'%\x052+%\xa8\x8fI#%T!'%g(+0g$!'1$0%&F(,!'1$\x192*3!'1$]46)!'%3+*(i#%05.$U#!$%3+!'%o'+!'%\x052+.21$#0\x01%&*/!$1$4*3!$1$3%&:C(,!2%(+%\xb2\x8fI#%20\x14!30\x1d$%#*/)!(!37$(!(!/7$#!$%0+U#!'1$\x192*3!'1$3%&D(,%#*)43)!'1$442)%(!_0\x97$#)%(%[0\x97$#)%#%#%IyI#0`$#)!<%g3f(,!<0#)!0)*$!2%g",
"3R-#!20#)!=%g3f(,!=0#)!$)%&*)!3%g3f(,!30#)*3)!'1$\xb6'.$(,!'1$\x05'!$%mN0d$)!'1$\xa2'*6!'1$I'.=(,%#*$',!6!$%1N+.-1$(*2!-1$3./(,!2*(',!(1$#.<(,!(%(+1$#!<0d$)!(%4+*(!/%&5./-#))!-1$#.((,!2!(%4N0d$)!$%&+.$!=D-#))!'1$\x0c'.$(,!6!$%1N0d$)!'1$\x82'*$!'1$\x9a'./(,!$*(',!(1$#.2(,!(%(+1$#!20d$)!(%4+1$#.2(,!(%",
"0+1$#!2%$;0d$)!(%m+*(!/%&5./-#))!'1$\x9b'.((,!$!(%mN0d$)!'1$o'.$(,!'1$\x8d'!$%';0d$)!T*(!4*/',!(1$#.$(,!(%(+1$#!$%(;0d$)!(%4+*(!/%&5./-#)!T!_0d$!q*(',!(1$#.$(,!(%(+1$#!$%&;0d$)!(%4+*(!4%&5.4-#)!&1$#.&(,!q!&%4N0d$)!#!37$(!#!)7$#!'%I2+U#)\xd7]&)Gi#%05.6U#!$%#7$3$,!$$G!&C(,!$%(+*)!#*<%#4&)!&%&;.3%$5%&w",
"%&+*<!#*'$,',!'k&#%>#W-&!(%&+*(!'%$+*'!3%$5.3-#)!<*()!&!(R-&!&!(5*-!#!(%&;+*<$,!$1$#!(R(,!$%#!(%&%&0o&!$%(+*)!$1$3*&4&)!$%(+*)%#.&!(C-&j)!)1$#*4%#*3!(%&D(,!(%&:*=!&!4+*2!(%\x08:*(!#*'',!2!3+./!'k&#%>#:%99,58##J##!/%&+!'%$+k&#%>#:%99,58##J##!'%(+*'!(!3%$+.3D-#)!&!3+.&!=C-&j)!&!4+!#!3%&;+k&#%>#:%99,58",
"##J##!&%&+).&7$3!<!-%&;+*=%#*3',$,$,$,$,$,$,$,$,$,$,$,$,$,$,!3%&:(,!#*(4&)!<!=F-&!<k&#*(!<%$+*<)!(%9\x12':%9\x05'D-&%&*2%\xf1>'*'%#*3!(%>>':%>\xbb'W-'!<!=F(,!=*<4()!<%$+*/%&*3!<k&#.2%9,5%>>':%9\x1e'R(,!/*<!2*#%&*24()!2%>6:!(%>6:%=;?%99(+*'!/*<4$)!6%0+U#V)!(%>>':.'%9&R-$)$,!'%\xbd4\x95(,%#*3!'%\x1f&F",
"-4!'%\xca2F-44&)%#*3!'%\x814F-)!'%>\xf1'F-))!'%\x12>>#:./%9\x98'F-=!/%pI#F-=!'%\xafM5%/R-=!'%\xafI#5%/R-=!'%\xbfI#5%/R-=!'%\xff>'5%'R-=!'%99[5%\x12'R-=%&*2!'%\x98\x90#D-#%\x98\x90#*'!&C-#!)1$#!&+%&5r##%#\x14*2)!'%9\x1c$5%\xb1\xd8#R-3!'%9\x81&5%9\xb1&R-3!'%`I#5%2R(,%8*(4/)!'%\x0f\x83'5%\xe3#f(,!'%\x80",
"&R-'$,$,$,$,!'%3w./%t5TH#666666666$666666666666666&')%!*(!'%>\xca#\x95(,!'%\xb2.5%$R-<!'%98D-34<)!'%9o#F-3!'%\x17\xd3#F-3!'%l>'D-643)%!*(!'%>\xb2#\x95(,!'%\xb2.5%$R-3!'%9o#D-643)!'%9p#F-6!'%\x17\xd3#F-6!'%l>'D-246)!'%>&:8#I\x1aK%$:C-(%!*(42)!/C-$4')!2C-3!'%!+%>&:8#99,*(46)!'8#99,*/!$1$#!&F(,!$0\xce&",
")!$1$(!&+!/J##!$!&%&+.&7$3%#*343)!'%>&:8#I\x1aK%&:C-#%!*(4$)%!*(!'%\xda\xd3#\x95(,!'%\xb2.5%$R-$!'%9o#D-&4$)!'%\x17\xd3#F-&!'%l>'F-&)!'%\x12\x83'F(,%8*(4&)!'%\x90\xd3#F(,%8*(4&)!'%\x98\x90#F(,%8*(4&)!'%\x83>>#:%9\x97#F(,%8*(4&)!'%I4F(,%8*(4&)!'%\x1f\xd2(F(,%8*(4&)!'%\xa9\xc8(F(,%8*(4&)!'%\xda\x98'F(",
",%8*(4&)!'%\x1c\x98'F(,%8*(4&)!'%\x99\x98'5%$R(,%8*(4&)!'%l\x90#F(,%8*(4&)!'%\x05p#F(,%8*(4&)!'%\x81p#F(,%8*(4&)!'%\xfb\x1d#F(,%8*(4&)!'%I\x1d#F(,%8*(4&)!'%\xf9\x1d#F(,%8*(4&)!'%\xb2>>#:%\xc8\x1d#F(,%8*(4&)!'%\x93\x1d#F(,%8*(4&)!'%\x1a\xca#F(,%8*(4&)!'%\xcc\x9b#F(,%8*(4&)!'%\xaf\x16#F(,%8*(4&)!'%\xc6",
"I#F(,%8*(4&)!'%\xd4>>#:%\xecI#F(,%8*(4&)!'%\xaaMF(,%8*(4&)!'%91F(,%8*(4&)!'%\xef)F(,%8*(4&)!'%\xd8/F(,%8*(4&)%8*(!'%\xbe)F-#%\x1e#*($,$,$,$,$,$,$,$,$,$,$,$,!'%\x04^#\x95(,!'%\x93I#\x95(,!'%\xb13\x95(,!'%\xf9/\x95(,!'%\xbb&F--!'%\xd8&F-0!'%\x00'D-44q)!'%\xa2/F-(!'%\x916F-V!'%\xe66D-)4V)!'%\xce4\x95(,",
"!'%\xc93F-V!'%\xdc3F-V!'%\x0d4D-)40)!'%\x8845T$)V=)!'%\x7f\x00#\x95(,!'%|I#5T0''==(((==0==)==)=)$,!'%\xc1\x00#5T_T===============T#)!'%\xa2\xfd#5T'V<V&)!'%\xe4\x90#\x95(,!'%\x0fp#5TsT=<<<<<(/(/(/(/(/<<(/6)!'%\x17\x83'\x95(,!'%\xc6\x90#F-=!'%\x8c\xda#F-=!'%\xd7\x98'D-<4=)!'%p>'5./%2u-/46)!'%\xb5\x9b#",
"D-643)!2C-T%\\*(4-)!2C--%.*(44)!2C-4%1*(4))!2C-)%O*(4=)%&!/;%\xda#:C-&4()!'%\x9e^#D-&4/)!'%\xad\x83'F-&)!'%\xee&5%(R-&!'%p>>#:.(%l\x16#F-&%&*/$,!(%p>'F-#!'%I>>#:%9p#F-#!'%9>>#:%9\x1d#F-#!'%I&R-#!'%9,+%9YR-#!'%`\x98'5%p#R-#!'%9p65%9tR*/)!/C-$%\xf2*(4')!2C-2%}*(4/)!2C-/%U*(4()!6%3+!'0\x05&!2!68#3:C-(!",
"68#<*(4')!2C-'4$)!2C-$%r*(4&)!2C-&%\x98#*()!$1$#!&F(,!$0\xce&)!$1$(!&+!(J##!$!&%&+.&7$34&)!6%#7$4!'%\xa0:%9G?*2!'%2w*/$G!'%>Vu(,!6!2J#-!6!/%I&?J#4%$4&)!'%4w*(!/%\xa0:%9G?*/!'%>>'u(,!6!2J#T!6!/J#-!6!(%p&?J#4%'4&)!6!2J#V!6!/J#T!6!(%\xa0:%9G?J#-!6!'%qw%b?J#4%()./!$1$#!&5W(,!$!&!/%&%&0o&!$1$3*&)!$1$(!&+",
"!6%4+!/0rj!$!&!/+.&7$34#)#)%\x05g\x00#%{%g\x8cI#0\x99$#)\xbfq'=G$\x08&\x18i#%l&5.'U#!&%#7$!!&%#J#M!&%#7$3!$\xd5'3*V$,$,$,$,$,$,!$1$#%&5T$#'&)$,!V\x89########\x01./C-#$\x08!/!V\x89######\x12\x9ce:(,!V\x994&)K#)*-!V!V\xd2\xb8\x89########h-#%&*(!'%#7$v&!'K#A'9&!'K#A'xKG!-K#!/H!V\x89>>>>>>\xd4\x9cXH.-K#",
"\xac(,%=%#!-K>\xe6\x9fl\x0b\x87./H*(!-K9\x82\x9fl\x0b9!-!/H.TKl\x8c2\xc7(G!TKl\x8c29*T!(%/?/!()!T\x91.(%\xf7>\x10+!(%\x81>\x15+:!(%|\x1eA+!(%\x12\x99\x15+:E%_w+%&+*()!'!(J#\x0d&!(%>&:*/',!-.TK9\x04\x88\x1d'9*-$,!/.6!6%<5.(%#!(!6uH./F-#!T!-K9\x04\x88\x1d'\x08\xc2\x91*(!'%\x1e#+!6+*<%<!6!6%<fH%&:(,!<%",
"&5.<!(!(%=S.(%=N5%M?J##)!6%&F-#!'%\x1e#+!/+*)!<%$5*2',!2!(%=S.3%=b%M?J##!2%&+!(!3%=N5%M?J##!(%\x17#S*(!2!)F!2%$5*2C-#))!6%=f-#)!'!'1$v&.(7$M!'!'O'9&.TA'1!'!'O'x.-A'!!'!-A'\x02!'!TA'\x8a!'!(7$\"!'!'8#\x0d&./J#X!'%\x1e#+.6!'%o#+%&!/%sR.(H!/%#!(H.(0\x86!'8#xC-#!'!'O#\x08A#s!'!'O#\x11A'0!'%#B&g&!'%#7$9&",
"!'K&A$x!'!'O'!A&\xaa&!'!'O'1A&\xb4&!'!'1$M7&\x1a&!'%&J#\xbd&!'!/J#\xc8&!60\x95-#!'!'O'0A#'!'!'O#sA#3!'!(%=DJ#$4$)$,!V\x89########\x01./C-#$\x08!/!V\x89######\x12\x9ce:(,!V\x994&)K#)*-!V!V\xd2\xb8\x89########h-#%&*(!'%#7$v&!'K#A'9&!'K#A'xKG!-K#!/H!V\x89>>>>>>\xd4\x9cXH.-K#\xac(,%=%#!-K>\xe6\x9fl\x0b\x87",
"./H*(!-K9\x82\x9fl\x0b9!-!/H.TKl\x8c2\xc7(G!TKl\x8c29*T!(%/?/!()!T\x91.(%\xf7>\x10+!(%\x81>\x15+:!(%|\x1eA+!(%\x12\x99\x15+:E%_w+%&+*()!'!(J#\x0d&!(%>&:*/',!-.TK9\x04\x88\x1d'9*-$,!/.6!6%<5.(%#!(!6uH./F-#!T!-K9\x04\x88\x1d'\x08\xc2\x91*(!'%\x1e#+!6+*<%<!6!6%<fH%&:(,!<%&5.<!(!(%=S.(%=N5%M?J##)!6%&F-#",
"!'%\x1e#+!/+*)!<%$5*2',!2!(%=S.3%=b%M?J##!2%&+!(!3%=N5%M?J##!(%\x17#S*(!2!)F!2%$5*2C-#))!6%=f-#)!'!'1#v&7#D!'!'O#\x0f&A',!'!'O#\x11.-A'[!'!'8#x.(J#!!'!-A#*!'!'8#\x0d&./J#\x06!'!'O',A#O!'!'1#D7#M%#*2!'%#B&\xa4!'%#7$\x8a!'!(J#\xe9!'!/%#!/%sR.(H7$\x03!'%&J#E!'!'%!+%&!(H7$\x02!'!/J#?!'!'O'[A#~!'!'O',A#n",
"!'!'1#D7#S!'%\x1e#+!'%o#+%#%#0:$,$,$,!'8#x./%$F.(-#!&1$Y-#!&%Y+%#%&%&%\\0o&!&1$m*6!&1$!*24&)!&1$m*6!(-&)!6!2%\\N+.3!/J##!3!'%\xff#+.(O##A#&!3!(O#3A#<!3!(O#0A#_!3!(O#YA#\x07!3!(O#\xb3A#\x15!2%&+*2)!&!27$!!'%$+!6!20\x064$)!'%gqB#$4&)$,$,$,!V\xeb\x91.4%o\xaa'u(,!$1$(*6!'K#A#\xd9!'K#A'\x02!6!4%&;.3+*)$,",
"!4C-#!6*(',!(k&#.<%M5%>>':%=f(,$,$,!<%!5TT#&&&&&&&&&&&&#&)!(%$+.(!)D-$4')!<%\xb2>':%\x1c#*<%\x1c#D-2)!=%-F-/!'%o#+!=+!<J##!=%&+*=!(%$+.(!)D-#))$,',%#*<!2!3F-&!2!6+!2%$+*2k&#.(%!F-#)!(%8D-#!'8#\x02%MF-#!=C-(!2!6+*(!3!25*2!=%&5*/%&*<',!2C-&%&%$!(k&#%J5%>>':%\xf7>'R.3H!3!/H*3!2%$5*2!/%&5*/!(%$+*(!3%$F-",
"#)!3%&E*<)!=%-W-'$,$,$,$,!4%)R-#!=%=D-#!)%$5k&#%M5%>>':%\x82#W-&!<%&:-6!)%(5k&#%!5TT2''''''''''''2')!=%-D-(!'8#\x87%MD-(!'8#\xed%MF-&4()!<%&:C-&4/)!'8#\x8a%MD-$!'8#\xf8%MD-$!'8#\xc7%MD-$!'8#\xf5%MD-$!<%&:-(!'8#\xa4%MD-')!6!40\xf5-'4$)!'%g]B#$4/)!<%&:-&)!'%\x1e#+!'%o#+!=0\x86!'8#xC-#!'!'O#\x08A#3!'!'",
"O#\x11A#'!'!=%=DJ#$4')!'%$+!&!6!40e)!'8#$%/D-&!#%/J##4$)!'%gqB#$)$,!&8#\x85(,!'%\x1e#+!&!$!'%$+0*4&)!'!'O#3A&\x08!'!'O#$A'x)!#!'O&\x08A#2!#!'O'xA##)!'%l&+U#)\xd1V&qGi#%,+./U#!&1$(*'$,$,$,!&1$3.<C(,!'*=4&)%#!<5*&!'!<+!'*=',!=8##%<5.4%\x10u%#%&!4;%\xbd99(:HC(,!&%&+*2!'!<+%&5*'',!$!'+8##%<5.<%\x10W-(%&",
"!<;%\xbd99(:C-(!$!2F!$%&5*$C-#)4$)!=%&+*=!&%&+.&-#)*=)%#*2%#*'%#*&4&)!$!&5*2%#*'$,',!'!=+r##.&%#\x13-&!&%\xc6#5%>&:%\xad&W-&!&%J5%>&:%\xf0&W-&%#*&!2!'%&+.'D-#)!2*'4&)!&%#!'!2RH*&)$,!&%#\x14(,!&%\x90#5%>&:%\x07W-&)!/!=!2!'0\xab!/8##%(W-#!/1$(*&!/%#7$0!/K9999I#A$3$,!=!2!&!/%3+0\x87.'!2f-#',!'!=+r##.&%",
"#\x13-&!&%\xc6#5%>&:%\xad&W-&!&%J5%>&:%\xf0&W-&!2!'%&+.'D-#)!2*')!/1$3.&C-#!/1$4!&%(;0d$)$,!'.&!2f-#',$,!&!=+8##.<%8F-#!<%M5%>&:%=R-#!<%\xb2&:%\x16#5%>&:%\x07W-$)!2!&%&+.&D-#)!2*&)!'!2u(,!'!=+*<%#*$!'!2D(,$,!'%&+!2D(,!2!'5.4%&:!4%\x08:*4',!(!$!<+.6r##.)%#\x13!)%\x90#5%>&:%jR?+!6%&+r##.(%#\x13!(%\x90",
"#5%>&:%jR?+*(!4!$%$+.$D-#)C-&)!(!$!<+r##.4%#\x13!4%\x90#5%>&:%jR?+*()!(%&F*$)!/%$7$r!/%$7$U!/!27$!!/!$7$m!/!&7$Y!/K\x099990A$0!/K&A$3%#!'5*_!/%]+*q%#*&$,$,$,$,',$,!q!&.4%';+.&1$#%&D-#!&1$(.&!2W-/!&!'R-/$G!&!'D(,!&!=+*(!&!_+*$!<*&',$,$,!&8##.6%!5TT&############&#)%3%&0\x8f$.3(,!3!6J##%&*)!/%&7$\x8b!/",
"!37$[%3*V!/%37$\x06!$%&D(,!&%&+*&',$,$,!&8##.$%!5TT&############&#)!/1$\x06!)F(,!/%\x06+!)%&%&%&0o&!/1$[*3)!3!)+!$J##!/!)%&+.)7$\x8b)!&%&+.&!(D-#)!/1$\x06*V!/1$[*3)!3%#!3!)%&5.$+8##%\x1e#FH4()%&%30\x97$#)!&%&+*&!$%&5.$-#))%#*V%&*3%#*)%#).&!3!&H*-$,!$!)!&H.6C(,%#*&4&)!6%':*(%#*T%#*&!6%(f(,!6%\x18:*0'",
",!&!-!T+.$8##%\x90#5%>&:%jR+!$%&+8##%\x90#5%>&:%jR+!$%$+8##%\x90#5%>&:%jR+!$%'+8##%\x90#5%>&:%jR+*&!0!T%(+.TD-#)!(C-&)!-!T+*$',!&!$8##%\x90#5%>&:%jR+*&!$%&+*$!(%&5.(-#))$,$,$,$,$,!)%=5T(&''#')!38##.$%cD(,!$%\xc6#5%>&:%\xb9&R-')!38#&.$%AD(,!$%\xc6#5%>&:%\xb9&R-')!6%'R-3!-8##%M5%>&:%=R-&!-8#&%M5%>&:%=",
"R-&!-8#$%M5%>&:%=R-&4$)!38##.$%M5%>&:%=R-#!$%\xc1#5.$%2W-&%&!$;%\xe7#:C-&)%#*$',!$!6D(,!$!-+!$%&+*$8##.(%M5%>&:%=R-&!(%~:%\x16#5%>&:%jR-&4$))!&%&5!6%&wf-#!6C-&%#*T%#*&%#*($,!6%&D(,!6%&:!6%\x08:*6',$G%#!&!-+.{8##.$%M5%>&:%=R-#j%&!$%\xc1#5%>&:.$%2W-#j!$%$;1$\xa2gK)!(+*$$G%#!{%&+8##.(%M5%>&:%=R-#j%&!(%",
"\xc1#5%>&:.(%2W-#j!(%$;1$\xa2gK)!$+*(!6!&%$+.&D-#)C-&)$,!&!-+8##.&%M5%>&:%=R-#%&*T!&%\xc1#5%>&:.&%2W-#!&%$;1$\xa2gK*T)!(!T+*()!(%'R-&)!VC-&!3!V0d$4&)!V%9999xD-$)%&*&!4%&:C-#)!#%9999x7$#4&)!#!)7$3!#!37$(!#!V7$#)!/%,5U#V)%#%'!6%\xb1\xeaI#0\x04&#)!'!&!2%\x9b\xeaI#0\x04&#)!'!2!2%\x19\xeaI#0\x04&#)\xec_&",
"YGi#%I&5.$U#!&1$\xa2&*_!&1$\x0c&*q$,!&1$I&.'%$R-#!'%sf(,!_!'!$%\xae&+0E4&)!_!'0\x00&)!$!'7$0!$!_7$4!$!q7$3!$%]+!$%3+0\x09&!$!&O$\x89A'1!$!&O$\x95A'M!$!&1$\x037$[!&1$[*\x10!&1$\x8a*s!&1$\xa4*t!&1$\"*Y!&1$\x8b*{!&1$,*]!$%#7$\x89!$K9999I#A$\x8b$,$,!]C(,%(*V%(*-%#*'4&)!{!]%';+*)%#*'%(*6%&*(!{*<',!(*0!<1",
"$(*2!<8##*/!'*-$,$,$,$,!'T$'#&)!/%_5*V%#*'4&)%/!/%_5.V!/%0uH*3%#*'!-*(',!(%&w.=!'+.4!'!6!4%';+.'1$(!2R!'8##.'%/!'%_5!'%0uH.'!3%>&:%/F!'%>&:%/F:.'H%>&:.4!/!3!'H%>&:.'R!'!4FHH*'!(!=5.(%&W-#))!'!6!'%';+.(1$(!2R!(8##.(%/!(%_5!(%0uH.(%/!V!/%0uH.3%>&:%/F!(%>&:%/F:.(H%>&:.=!/!3!(H%>&:.(R!(!=FH+*')!$1$\x8b!",
"-F(,!$%\x8b+0\x1e&!$1$,*6)!6!'%';+*(!'!-R(,!(%3+!(!-!'5%';0H)!(!27$(!(!/J##!$!-%&+.'7$\x89!0%&+*(!<%3+.<!)D-#)!'%mN*(%#*/!-%\xd0\xcc\xe7UW-&!$1$,*-%#*4%#*<%(*V!((,%(*/!(%(0\x8f$.VC-$!'*<)!-*/',!/%(+1$#*\x07%\x12\xad\x16#*2%_*(%\xa5\xc0I#*3%<*=%I#*)%\xb2\xc1\x16#*6$,$,$,$,$,$,$,$,$,%/!/8##.T%_5!T%0uH",
"%>&:%&5T3&2/(6$3#')%\x0f\xb9\x16#*2%0*(%\xcc\xc0I#*3%3*=%g&*)%\xf3\xce\x16#*646)%\xb6\xc5\x16#*2%T*(%\xd7\x17\x16#*3%6*=%\xe1#*)%\xde\xa7\x16#*642)%\xdb\xc5\x16#*2%0*(%9\xc0I#*3%\xf4#*)%I\xa9\x16#*64/)%\xad\x7f\x16#*2%<*(%o\x17\x16#*3%$*=%s*)%\x09\x1e\x16#*64()%\xa9\x7f\x16#*2%q*(%\xd1\x17\x16#*3%)*",
"=%\xc6#*)%\x93\x1e\x16#*64')%\x0c\xc1\x16#*2%q*(%\xc5\x17\x16#*3%)*=%\xa7#*)%\xc0\x98\x16#*64$)%\x97\xc1\x16#*2%s*(%\xe8\x17\x16#*3%T*=%\x8f#*)%\xcd\xf1\x16#*64&)!T%$;.61$\x8d\xe2K*2!61$`\xe2K*(!61$\x1dvK*3!61$|vK*=!61$\x19\xa5K*)!61$\x1e\xa5K*6)!4!V+.T!37$#!T%Y+!\x077$#!T%]+!(7$#!T%0+!27$#!T%4+!)7$",
"#!T%3+!67$#!T%(+!=7$#!/%3+*/!4%m+*4!0%&5.0-#))!$!$O$]A'\x13!$!$O$mA'\x02!$!$1$U7$\x8a!$%\x7f67$\xa4!$1$Y*0!$1$!*6!$%\x0a#+!$%\x82#+0c$,$,!$1$N%9999xD(,%\x12#%(0\x8f$.2-&%(%\x12#0\x97$#)%(*2%#*(!$1$\x02./C(,%#*/4$)!$1$\x13!/%';0d$%#*/4&)!2!$1$g&7$Y!2!$O$\x18A$0!2!$O$;A$3!2!$O$NA$#%&*/!$%&7$Z!$!27$X!$",
"%(7$\"!$!$O'\x8aA'|&!$!$O'\x02A'`&!$!$O'\x13A'v&!$%l&+!$%v&+0c!$1$l&%9999xD(,%m*4',!$1$\"!/F(,!$%p#+!/%&%(%m0o&!$1$X*2)!2!4+.(!$1$\x0c&7$Y!(!$O$\x05&A$0!(!$O$\xa3&A$3!(!$O$l&A$#!$!/%&+./7$Z!4%m+*4!$%l&+!$%v&+0c!$1$l&%9999xD-#))!$1$`&.((,!$1$v&!(%';0d$)!$1$\"*()!#!'7$3!#!V7$(!#!<7$#!#!t7$\x02!#!s7$\x03",
"!#!6!05%'w7$\x8a!#!/7$!!#!27$m!#!(7$Y!#!]7$r!#!{7$1!#!\x107$U!#!$O'1A$M!#!$O'MA$[!#!$1$[7$,!#!&O$o&A$4!#!&1$\x1c&7$]!#!Y7$\x95!#!t7$\x13!#!s7$\x89!$1$\x8b.#(,!-!#%';0d$)!q(,!_!q%';0d$)!&1$Z*#!&1$N.((,!#%(+*'',!'0\x88&!'%[+*'!(%&5.(-#))!&1$X.'(,!#!'%[N0d$)!&%\x12#+0\x88&$,!&1$\xa3&.#C-#!#!#%';.#+%_+.",
"'C-#!&1$\xb1&!#5%35!'0d$)!&1$3.#(,!&1$4!#%-N0d$)!&1$].#(,!&1$Y!#%-N0d$)!&1$\x9b&.#(,!&1$\x82&!#%mN0d$)!&1$p&*#!&1$\x17&.((,!#*'',!'1$#.<(,!'%(+1$#!<0d$)!'%4+1$#.<(,!'%0+1$#!<%$;0d$)!'%m+*'!(%&5.(-#))!&1$\x1d&.'(,!#!'%mN0d$)!&1$\x7f&.#(,!&1$\x0a&!#%';0d$)!$%I&+U#V)!/!(0\x97$#)\x84V&qGi#%,+.6U#$,$,$,$",
",!'.(!$f./-#',!&!(+8##%M5%>&:%<W-&!$!(%&+.(D-#)4&)!$!(u-#!&!(+8##.4%!5.2%Tu%#%&!2;%\x0f\xb8&:H-&!4%\xad#F-&)!#%(J#i4&)!(*2$,$,$,$,$,$,$,$,$,!(!'5%'W-#!/-&!&!'+8##%MF-#!4%!5./%TW-#%&!/;%\x0f\xb8&:C-#!4%rD*q!(*/',%#*3!$!/W(G!&!/+8##/%#)%>&:!4D-&$,!/%&+.3!$f-#',!&!3+8##%M5%>&:%<W-&!$!3%&+.3D-#)!$*3)%&*",
"0!4*<!3*T$,$,!3!/%GE+%$5T$#&')!-!q?%&:-$%#*0!)*<!2*T)!3*/!0*-!T*2!<*)!V%&+.V%3D-#))!6%(+!&!$!20\xac!-!61$(./%&E:*]%#*V!(!2!/H.<*/$,!$!<u-#$,!<!&+8##.V%r5T'#&#&)!)%>&:!V%>&:F!]:(,!)*V!2*/4&)!$!<%&+./u(,!<*/4&)!&!/+8##%M5%>&:%<W(,!<*/4&)',%&*=!&!/+8##%M5%>&:%<W-&!$!/%&+./D-#)!$*/)!'!<W-&!$!<R-&!6%(+!&",
"!$!/0\xac%&!&!<%&+.(+!$!/R.s!/!<u?.2H*3%#*T%#!/!(5!2H*_!&!'+*0$,!61$(%&D-#!61$4*2!61$3*{!<!'5.4%&F-3!$!2R-'!&%&5*q!2*(',!(C-&!(!q+!(%&5*(8##.-%M5%>&:%=R-#)!-%\xd5F-3)!](,!)%>&:.2%rF!2%\\F?*T)!=!T?%&D-/!s-'!&!/+*(!$!/5%&u-(!(8##%85%>&:%&W-(!(8#&.2%\x1e#F-/!2%M5%>&:%=f-(4/)!'!$%\x0a\x1bI#0`$#)!'!<!$%\x1d",
"\x1bI#0\x04&#)%#!2!$%\x81\x1bI#0\x04&#)!/!$!$%\x98\x1bI#0\x04&#)!$!/D(,!(8##%\x1e#F-&)%#*=!6%#7$[!6K#A'M!6K#A'1!&!<+*4!0*&',!=%{W*)$,',!&.(!4F-(!)-(!(8##.2%M5%>&:%=R-&!(%&+*&!2%!?%\x1e#D-#)%\x1c#*2)!6%1+!=+!2J##!(%&+*&!=%&?*($,',!4!&.)F(,!(*=4/)!)8##.2%M5%>&:%=R-&!)%&+*&!2%!?%\x1e#D-#)%\x1c#*2)!6%1+",
"!(+!2J##!)%&+*&!=%$+*=4#)#)!#%(J#i4$)!=%>&:*2%#*($,$,$,',!(!_F-&!(!3+!(%&+*(8##%MF-#)$,$,$,$,!V%>&:%rD-#!$!/D-#!_%/R-&)!T-&4/)!'!<F-&!T!08##%MD?C-()%'*(4$)%#%#%\xb6\x1bI#0`$#)!'!<D(,$,$,!=%>&:%]u(,!2%=%6!08##%MFHf-&)!TC-&%&*(4')!_%6R!T?C-#%&*(4$)!#%(J#i4()%#%#%\xa2\x1bI#0`$#)!'!/W(,!'!/!$%\x9a\x1bI#",
"0\x04&#)!#%#B&4!#%#7$3!#!6O'1A#T!#!6O'MA#t!#!61$[7#\xb3!#!(J#i!#!=J#.!#!07$#!#!/!'57$(4$)!#%(J#i4&)!'!2u!$!2f:C(,!'!2!$%\x0d\x1bI#0\x04&#)!6K#A#\x92!6K#A'Y!6K#A'0%#*/!3!_+*)!2!'5*V!0*($G$,!4!{+.$%#!$!{R.$5!{%#\x14!$EH.2(,!4*$!2*'',!$C(,%#*(',!(!_F(,!)*34/)!/%>&:.&%{u(,!6%0+!&+!(!3+8##J##!6!68#U%&+./",
"J#U)!'!(%&+.(D-#)!(!3+*34')!/%>&:.T%{u(,!6%0+!T+!(8##J##!6!68#U%&+./J#U)!(%&+*(!$%&5*$!'%&5.'-#))!&!<+*$',!$!(F-&!(8##!(%&+*(%MF-#)%'4&)!4!_+*$$,',!3!)F-&!38##!3%&+*3%MF-#)%'4&)%$%&!$!2RH)*(!#%#B&4!#%#7$3!#!V7$(!#!07$#!#!6O'0A&T!#!6O'YA&t!#!6O#\x92A#H!#!(J#i)!6%,5U#)\x0aT&\x07Gi#%M5.<U#!&!$0\xa4.'%3",
"w*(!'%0w*/$G$,!'%>&:.6%cD-#!(%>&:%AD-#!/%\x83&:%[D-#%\x19\x9fI#*4%44&)!6%MD(,%\x82\x9fI#*4%(4&)%I\x9fI#%\x82\x9fI#!(%>&:%cF!/%>&:%AF:!'%999b:%999I'F:.'H*4%3%(!'H)!&1$3.)%m+.q!$%(;./+*{!$%]+.V!$%&+.'!'!VRH%&5*]!&1$4.6!'!'!6RH.s%&5*t!4+*\x10!6%&5*Y!/!)+*0!&8#0*_$,$,$,$,',!<%1+!&!$!41$#0\x94$,!<1$1%&D-",
"#!6!<1$r./u(,%&*3!$!/f-'!/!$5%$D-'!&!$0\x97&-&4')!/%]+.3!/%&+.2!2!3RH%&5*=!q!/%(;.-+*(!/*'',$,!'!=F(,!3*'4&)!'!YF(,!6*'4&)!'%&+*'!(8##!(%0+*(-&))!'%&5.'!6f-'!)!'%(;+.'1$3*3!'1$(*=!'1$#*T!)!-+.'1$3*-$G$,$G$,$G$,$,$,$,$,$,!/!$5%&F!$!/R:.\x07-#!/%&5.(!6f-V!)!(%(;+.(1$#.j%GE!(1$(.H+T=#&&&&&&&&#&)!3!=+!-",
"!T+5*=!'8#4%&5T$$'&)!$!6f-T!H!(1$3+!j!01$3+5%=F(,!&!$0\xa4%>>\xc66:%\xc0\xa9p&F-=)!'8#4-<!'1$(!'1$#5%/F(,%&*3!2!6f-4!)!2%(;+8#4C-4)!&!/0\xa4.'%3w*(!'%0w*3$G$,!'%>&:.2%cD-#!(%>&:%AD-#!3%\x83&:%[D-#%\x19\x9fI#*'%44&)!2%MD(,%\x82\x9fI#*'%(4&)%I\x9fI#%\x82\x9fI#!(%>&:%cF!3%>&:%AF:!'%999b:%999I'F:.(H*'%3",
"%(!(H)*(',!<%!+!&!/!'1$#0\x94!<1$!%&F(,%&*3!<1$U.2!6f--!)!2%(;+8#4C--)!'%(+*'!(%(5.(-#)4<)!$*'!{*(',$,!'!]F(,!V*'4&)!'!tF(,!s*'4&)!'%&+*'!(8##!(%0+*(-&))%&*3!=%'W-=!'!/F-=!&!/0`&-=!&!/0\xa4.'%3w*(!'%0w*2!'%>&:.=%cD-$!(%>&:%AD-$!2%\x83&:%[D-$%\x19\x9fI#*'%44')%&*3!_%&:-<!'1$(!'1$#5%/F(,!2!6f-=!)!2%(;",
"+8#4C-=)$,!\x07C-#!'%451$#!'%351$#+!'%051$#!01$3+5%-D-#!&!$0\xa4%>>\xc66:%\xc0\xa9p&F-=)!&!/0\xa4.'%3w*(!'%0w*2!'%>&:.=%cD-'!(%>&:%AD-'!2%\x83&:%[D-'%\x19\x9fI#*'%44()%&*3!_%&:-3!=%=R-2!&!/0\xa4.'%3w*(!'%0w*2!'%>&:.=%cD-(!(%>&:%AD-(!2%\x83&:%[D-(%\x19\x9fI#*'%44/)!=%MD(,%\x82\x9fI#*'%(4&)%I\x9fI#%\x82",
"\x9fI#!(%>&:%cF!2%>&:%AF:!'%999b:%999I'F:.(H*'%3%(!(H)*(',!<%3+!&!/!'1$#0\x94!<1$3%&F(,!<1$4.2!6f-3!)!2%(;+8#4C-3)!'%(+*'!(%(5.(-#)4()!=%MD(,%\x82\x9fI#*'%(4&)%I\x9fI#%\x82\x9fI#!(%>&:%cF!2%>&:%AF:!'%999b:%999I'F:.(H*'%3%(!(H)*(',!<%0+!&!/!'1$#0\x94!<1$0%&F(,!<1$].2!6f-2!)!2%(;+8#4C-2)!'%(+*'!(%(5.(",
"-#)4$)!=%MD(,%\x82\x9fI#*'%(4&)%I\x9fI#%\x82\x9fI#!(%>&:%cF!2%>&:%AF:!'%999b:%999I'F:.(H*'%3%(!(H)*(',!<%Y+!&!/!'1$#0\x94!<1$Y%&F(,!<1$m.2!6f-(!)!2%(;+8#4C-()!'%(+*'!(%(5.(-#))!4%(+.4!\x10D-#)%#*3)!#!/7$(!#!37$#!<%M+U#V)!'!6%g\x9fI#0`$#)!(!6%\x0a\x9fI#0`$#)!$!6%\x04\x9fI#0`$#)`T&TGi#%M5.$U#!$%4+!#!&",
"0s$,$,!$8#4.)%/F-#!$!$O#TA'#!$!$1#t7$3!$8#-*3!#1$!.6%\\N*<!#1$m*'!6%&F*2$,$G',!<!(./F-$!'!2-&j!/%\\+*(!'!/+%0+8##-#)!'!(+%\\5)!'!/+%\\+*(!<!/5%\\5*'!6%&F*/',$,!/-#!'C-#!'%\\5*'!(8#0!(%\\+*(-&4$))!'-#8#\x0b%s5%>&:%\xd1&R*=)!$!3J#i!$!$O'#A#U!$!$1$37#r!$!)J#.!$%4+.'!#!&!$%.+./0O$G$,!)%(D(,!#!#1$,%&+.&7",
"$,!&%\xa1\xec&f-&!$!3J#i!$!)J#.!$!$O'#A#U!$!$1$37#r!#%\x9b#+!'!/%&0@4&)$,$,$,$,!3%3D(,!#!#1$,%&+.&7$,!&%\xa1\xec&R(,!$!3J#i!$%(J#.!$!$O'#A#U!$!$1$37#r!#%\x9b#+!$%4+!$%.+%#0@)!3%&5T=&(((((((66()!$1$Y.2C-&!$1$]*&%#*/%#*($,!2%&5.<(,!2%&:!2%\x08:*=!&*'',!(!'8##%&E%#!'%0+8##%$DH%>&:+!'%\\+8##%&E%#!'%A+8#",
"#%$DH%>&:+*(!'%^#+*'!=!/%$+./D-#)C-&)!(!&!/%\\N+.'8##%&E%#!'8#0%$DH%>&:+*()%#*/!$8#m-$%#*6!<(,!2%&:!2%\x08:*2!&*'',!/%#!'8##!'%0+8##H%&:+%#!'%\\+8##!'%A+8##H%&:+*/!'%^#+*'!2!6%$+.6D-#)C-')!/%#!&!6%\\N+.&8##!&8#0H%&:+*/4$)!=C-$%&*(%9&4()%#*/%#*()!#!#1$,%&+.&7$,!&%\xa1\xec&R(,!$%g0B#.!$!$O'#A#U!$!$1$3",
"7#r!#%\x9b#+!$%4+!$%.+!(!/W0@)!(!/W-&)!#!#1$x%&+7$x!3%$F*(%\x98#4&)$,!$1$Y.&C(,%#*24&)!&%\\N*/!$1$]*&%#*'$,',!&!'+.(%0+8##%$D(,!(8##%&:C-$)!/!'%\\+.'D-#)%#*24&)!(%\x0b+8##.&%#!&%sR.=H*3%#*2$,!$1$4.<C!$1$0.&C?.4-#$,!&%65%'R(,%#*64&)%&*6$,!&%=5T(&$$#$)!&!<+%&58##%MD-&%$*6)!68#\xc9\x84,%D:*2)!/%\\5*6%#",
"%M!$8#mH.-%#%3!$8#\x92.T%&:H%#!3%3uH!2??*2$G$,$,!3%=D-#!(%\xab+8##-#!(%_+%&!=Hk##%\x99\xd3#F-&)!2%\xae&:4&)!2%I#?)*2!'!6F-#!(%\xe1#+*(!/!'5%\\5%\\S*'!&!<+%&5*3!&%65%'R*<!&%=5*=',$,!(%t58##%$F-#!(%\xab58##%&:-#%#*6!(%&58##.&%#!&%sR.VH*/$,!4-#$,!<(,%#*&4&)%&*&$,!=T(&$$#$)!38##%MD-&%$*&)!&8#\xc9\x84,%D",
":*6)%#%3!T%&:H%#!/%3uH!6?!-?*&$G$,$,!/%=D-#!(8##-#!(%s5%&!VHk##%\x99\xd3#F-&)!&%\xae&:4&)!&%I#?)!2:*2)!(%\\+*(!'%&5.'-#))!#1$[*/$,!#1$\x8b.&(,!&%4N*6%#*(!2%>&:*3%#*'',!3!'!/+%3+8##F(,!&*'!(*&4')!(%&+*(!6!'%4+.'D-#))!#1$\x06!&F(,!#%\x06+0\xf7&!#1$[*/)!#!&%&+.'7$\x8b!/!&%4N+.(!2J#3!(K#A$#)!&!'f-$!/!&%",
"4N+%(%#!)%(FH+.&!&1$#%&+7$#!#!#1$g&!)%&F+7$g&!$8#m!$1$4C?*(%v&)!#+.#!#1$#!(%&:+7$#)!$%M+U#V)!&!'%\x1d\xa8I#0`$#)\xb0-&-Gi#%!5*6$,$,!$!#!&5W(,!&!$+*2!#!$+*'!$%0R(,!'*#4$)%#!'%':.)5*<$,!'%\x18:.(!'f-#!'*#!2*/!)(,!)*3',!#%&5.#!/%&5./8##J##!3%&5.3-#))!)%&5%'R-#!/%(5*/',!#%&5!/%'+8##J##!#%$5!/%$+8##J##!#",
"%'5!/%&+8##J##!#%(5.#!/8##J##!/%(5*/!#!(W-#))!(!$!)5.3%\x18:./5*#%#!/5$,!2!<+.T%':.VC(,!#!(f-&!&!3+%(5*&',!(%(5.(!&1$#7$#!&%(5*&!#!(R-#)4&)!6%#J#Y!6%#J#t!T!V5*-$G$G!V%&F(,%#*)!6%Y+4&)!6!-8##.=J#Y!-8#&*)%#!T%&:C-&j%$*=!6%t+)!=!-+8##J##!68#Y*=!68#t%0;)*2!V%';*4!=%>&:!)%3;!2??*=!(!#%(+.2W(,!&!$!V5+*&%#",
"!45%Y:*$',!'!<+%(5!=!$;!&%(5.&!<+.-1$#.=!4w?7$#!2!'%(5.'!<+.(R-#))%#*&!6%#7$m!-!V+%(5*2!6%m+!V?*'%(!V5.$%&:(,!'!28##J##%&*&)!$%$:(,!&!'+!&!2+k&#B&#)!(%(5!=%#!45%Y:;!61$m!4w?7$#)!3%':*$!T+*24&)!$%0f(,$,!#!#%#!#5%':.'+./f-#!&*(!'(,!'*2',!#!(8##J##!(%&+*(!#%&+*#!2%&5.2-#))!'%&5%6R-#',!#!(8##J##!#%&+!(%",
"&+8##J##!#%$+!(%$+8##J##!#%'+!(%'+8##J##!#%(+!(%(+8##J##!#%/+!(%/+8##J##!#%2+!(%2+8##J##!#%6+!(%6+8##J##!(%3+*(!#%3+.#!/D-#))!/!$!'5.(%\x18:.)+*#$,!&!'+.'%':.<C(,!#!/u-&!'*&',!/!&1$#7$#!&%(+*&!/%(+./!#R-#)4&)%#*$!6%#7$0!6%0+!<?*2%(!<5.&%&:(,!2!'8##J##%&*$)!&%$:(,!$!2+!$!'+k&#B&#)!'!<5*3!<%';*4!61$0*",
"T!#!/%(+W(,%#!45%Y:*$',!/.&!T!4w!3%(+.31$#.T!$;?7$#!&%(+*/!&%3+!#R-#))%#*$!6%#J#4!6%#J#=$G!<%&F(,!6%4+*-%#*&%#4&)!3%/+8##!6!3%(+8##.&J#4%3;*=!6%=+*-%$)*2!/!'%&:(G!-!3%(+!2+8##J##!68#=%0;*$!68#4/!&)%>&:!$!=??%#!45%Y:;!T!4w?7$#)!(%':*$!'!)+*&)!#!#!$+.'f-&!$%6:.((,',!#!&8##J##!&%&+*&!#%&+*#!(%&5.(-#))!",
"$%&5%6R-&',!#!&8##J##!#%&+!&%&+8##J##!#%$+!&%$+8##J##!#%'+!&%'+8##J##!#%(+!&%(+8##J##!#%/+!&%/+8##J##!#%2+!&%2+8##J##!#%6+!&%6+8##J##!&%3+*&!#%3+.#!'D-#)4&)!#!$5.'!#f-#!$%':.&(,',!#%&5.#!2%&5.28##J##!&%&5.&-#))!$%&5%'R-#!2%(5*&',!#%&5!&%'+8##J##!#%$5!&%$+8##J##!#%'5!&%&+8##J##!#%(5.#!&8##J##!&%(5*&!",
"#!'W-#)))p-&tGi#%p#5.(U#$,$,$,$,$,$,$,$,$,!&!#1$4.6u(,!#1$3.4!&%(;+*=$,!6!&5%/D-#!=1$\x06./!=1$M.'5%&D-#!&%'+.$!6f-=!/!4!$%(;+1$3+!'!=1$3+5%=D-#!=1$\x89*-!=1$,*T!=8#\x95*)!=8#\x8b*/!#!&0\xa4.3%3w*2!3%0w*$$G$,!3%>&:.'%cD-#!2%>&:%AD-#!$%\x83&:%[D-#%\x19\x9fI#*<%'4&)!'%MD(,%\x82\x9fI#*<%&4&)%I\x9fI#%\x82",
"\x9fI#!2%>&:%cF!$%>&:%AF:!3%999b:%999I'F:.'H*<%$%&!'H)*3%#*$',!(%!+!#!&!<1$#0\x94!<%(+*<!(1$!!$+*$!3%&5.3-#)!$%&D-#!-!T5%$5%$W-#!)%#!/!)DH-#!-%&5.$!#1$(.'f-$!#1$#!$+8##%M5%>&:%=f-#!=1$(!=1$#5%'D-/)!&%&+.T!6F-6!6C-$!#1$(.$!4!6%(;+./%451$#.2!41$#5.'%#!'!2uHF(,!2!/%351$#+!/%051$#!41$3+5%TR-3)!&!6f-'!/%",
"351$#!2+!/%051$#!=1$3+5%TD-2!(%Y+!#!&%-0\x94!(1$Y%&F(,!#!&!(1$m0~-6)!=1$#*/$,!$!2R-#!/!2W-#!#1$#*$%#*'!(%#7$\x02!(K#A'\x13!(K#A',!$!2+*)!$!/+*$',!'%{W*2$,',!$./!)F-<!2-<!$8##.3%M5%>&:%=R-&!$%&+*$!3%!?%\x1e#D-#)%\x1c#*3)!(%,5!'+!3J##!/%&+*$!'%&?*/$,',!)!$.2F(,!/*'4=)!28##.3%M5%>&:%=R-&!2%&+*$!3%!?%\x1e",
"#D-#)%\x1c#*3)!(%,5!/+!3J##!2%&+*$!'%$+*'4#)#)!/!2!$%\xa2\x05I#0\x04&#)!&!6!6%\x0d\x05I#0\x04&#)!$!'%\x98\x9fI#0`$#)%#%#%\x9a\x9fI#0`$#)!&!6%\x04\x9fI#0`$#)!6%&5*'4')!(!(1$\x027$[!(!(O'\x13A'M!(!(O',A'1!(!'J#\x8b!'%>&:.'%#!'%sR.$H.'%$R-#!(%1+%&!$H*)!'%$5*$%&*<',!<!)+.'8##!'%&58##F(,!(!$7$\x95!(!)7$,",
"!(!<7$\x89!(!'%&+7$\x13!(%\x8d#+!(%,5.'%$0\xb1&!'!(1$\x8a.2!(1$\xa40\x86!(8#,!(1$\x03.'(,!2!'0d$)%&:-')!<%&+*<!$%&5.$%GD-#))!(%0+!#!&0\x07!(1$0%&:(,!(1$]*'4$)!6!Tu-#%$*_!&%$+*V!&%s+*0%$!65*q!&%(;!4+%r+*)!#8#0%&:*]%&*2!T*/',!/.'%&+*/$,!4!'%(;+.{8#4.$C(,!&!_!0!V!V!0RH5+*s!&!q+*t!'%]+*-%#*<!2*3!)*$$,',",
"!<!s+C-&!<!t+C(,!6*-4$)!<%&+*<!3%&+*3!$8##!$%0+*$-#)!&!3+*-)!'%&5.$!6f-/!4!$%(;+.$1$(!$1$3+!$1$#!=1$3+5%6f(,!-%&5.$!6f-2!4!$%(;+.$1$(!$1$3+!$1$#!{1$3+5%2W-/)$,!'!TD-#!#!&0\x97&C-#!T*'4/)!(!#!'0\x07!(1$#%&D-&!(1$(.$!-u-(!#!'!$0~C-&4()!]C(,!$%&D-&!{1$(!{1$#5%-D-&!#!'0\xa4%>>\xc66:%\xc0\xa9p&D-&4()!(%3",
"+!#!'0\x07!(1$3%&:C-#!(1$4.$!/F-'!#!'!$0~-')!V%&+*V!0%&+*0!_%&+*_!q%&+*q!2%&+*2!)%0+*)!/!6D-#))!6*')!(%p#+U#!'V)!$!6%g\x9fI#0`$#)\xd7-$jG&\x08i#%05.6U#$,$,$,!$%\xb8\x8c2R(,$,!$C-#!$%&5*4!&1$X.2%(+*T%#*&%&*/%&*t%&*{$,$,!2k&$.'%\x83>'5T$/#&)!$%/R-&!$%/5*4!2%4+*T4()!'!4u-$)!#%9999x7$#4')%#!$%l\x8c2%\x9b",
"\xbbI#0\x04&#)!6%#7$3!6K99990A$#!T!'!60]!4!'5*4!T!'%&;+*T!61$(*{!61$#*\x07!61$3.-C(,!{*/%#*-4&)$,',!&!{+.28##.$%15%$R-&$,!$%\xcf#5T'$#$#)!-!&%&+.&D-#)!-*&!{*/4&)!2%&+*/!&%GE!-+*-%#*t)!6!{!&0\x8c&!61$3*=!61$(*V!61$#*Y$,$,$,$,$,',!<1$o\x9a,*2$,!<1$\x8d\x9a,._C(,%#*(!2*&4&)!2!_+*3!2*]!_*'',!'*(!]*&%#*$",
"',!&!$+.'8##%!D(,!&!$%&+.$+!3D-&4'))$,!$!=D-#!&!V!=0\x1a$-#%#*]4()!'%&+.)*]!(%&5.q!$5*'!&!(+*3!$!qD-#)!)*&%#*()!_C*]!(!=F(,!&!V!=0\x1a$C-$)$,!<%\x9a\x9aI#+1$#%(D-#!<%\x82\x9aI#+1$#1##%\xe8\x97\x80\xb06D-#%q*'%\x1c\xe1I#*)%\xce\xe1I#*3$,',!'*(!)*&%#*$',!&!$+.'8##%!D(,!&!$%&+.$+!3D-&4'))!$!=F(,!&!V!=0",
"\x1a$C-/)!'%&+*)!(%&5.q!$5*'!&!(+*3!$!qD-#)!)*&%#*()!(!=D-#!&!V!=0\x1a$C-$)!<%0+.<%`&D-#)!Y(,!V!Y0d$)!\x07C-'4&)!2!_+*q!<%\x9a\x9aI#+1$#*s!<%\x82\x9aI#+1$#*j$,$,',!tC(,%#*($G!-C(,%&*t%#*-%#*$!/4&)%#*$$,',!$!/+.'8##.&%15%$R-&$,!&%\xcf#5T'$#$#)%&*t!-!$%&+.$D-#)!-*$!/4&)!$%GE!-+*-%#*t!'%&+)!6!/!$0\x8c&",
"!61$(*\x10!61$#*H$,!61$3.0C-#%<*3%\xce\xe1I#*)%\xde\xe1I#*'',!3*/!)*(%#*$$,$,',!$!(+.38##%!F-&!(!$%&+.$+!'D-#)!/!0D-&!(!\x10!00\x1a$-&%#*(4')$,!$!0D-#!(!\x10!00\x1a$-#%#*(4')!3%&+*)!/%&5.<!$5*3!(!/+*'!$!<D-&))%&*(!]-#!q*'!2*3!_*/',!/*)!3*<%#*$$,',!$!<+./8##%!F-&!<!$%&+.$+!'D-#)!)!0D-$!<!\x10!00\x1a$",
"%#D*(4$)$,!$!0D-#!<!\x10!00\x1a$-#%#*(4$)!/%&+*3!)%&5.m!$5*/!<!)+*'!$!mD-#))!H(,!\x10!H0d$)*/!(C-&4$))%#*3$,!](,!2*&4&)',!_*3!2*&%#*$',!&!$+.28##%!D(,!&!$%&+.$+!qD-&4'))!$!=F(,!&!V!=0\x1a$C-()!2%&+*2!3%&5./!$5*_!&!3+*q!$!/D-#)!2*&%#*3)!3!=F(,!&!V!=0\x1a$C-$)',!4.$C-$!$%&5*4%$*&!T.2%$+./*T$,$,$,!2k&#",
".'%\x83>'5T$$&#)!'!4W-(!'\x1f*\x92!4!'5*4!/!'%&;+*T%#*&4&)!4%(R-'!$%/5*4!2%=+*T!2O&$*\x92%&*&)!6!\x92A'3!6!/7$(!6!&7$#!60b-#))%#*j)!Y(,!V!Y0d$)!\x07C-&)!{!\x070d$)!jC-#$,!sC(,%&*$4&)!s%&0\x8f$.$C-$!$!j!s0rj)!#!s7$3!#!$7$(!#!s7$#4$)!#%9999x7$#4&)%&!s0\x97$#)!6%0+U#)I4$VG$\x08i#%!5.<U#$,%|\x84^#1$#.4%",
"&+.$!4f(,%`\x84^#1$#.3!3%&+.=%'w.&%6N!3%3RH.)%&w!$R(,$,$,$,$G!)%&+.2!$!$!2RH.2%Vf(,!2%>>>>&W-$%G!2%';%6S%&5nw%&+4&)%(!2%3:%3+!2%(RH).$\x1fK4\x08.0K!v\x91-&!0\x91.2%xW-&!2%6+%x:.'!$%3+.&+.2!'R-&!2%\x1e>>>6W-&!2%30\x8f$.(-$!20\xdc$!<1$]*$!<1$0*'4/)0\xe6$!<1$m*$!<1$Y*'4()0\xe6$!<1$4*$!<1$3*'4')!'!(+%>&",
"!&0S*/!$%&5.)!$%'w%6N!$%<RH*-%\x0d\x84^#1$#*&!4(,!&O'#KG\x80K9\x0f\x09gv`lI9Gd*0!&*'%#*$!4*2',!0\x02(,',!$%3+*$!'%3+.'O'#K9\x0f\x09gv`lI9Gd.0K9\x0f\x09gv`lI9G\xe5-#)!0K9\x0f\x09gv`lI9G\x80*0)!/!&!0\x94\x91%'w!$+.T%;N+.(%451$#.6!(%351$#!6H.V!):.(+O##K9\x0f\x09gv`lI9Gd._\x02(,%3*6',!(!6+*(!6%3+*6!/!(!",
"):.(+O##K9\x0f\x09gv`lI9Gd._\x02-#))!0K&\xc2!0d*0!/!_\x94\x91%'w!(+!):.(+r##%#\x14(,!/O'#K9\x0f\x09gv`lI9Gd\x94\x91%'w*()!(!/+!V%\x07w.6J##!/!(%35!):+%3+!6J##!/!(%;N+%45.(!&!T%;N+%45.61#37#3!(!6O##A##!2%&5.2-#))%`\x84^#!)7$#%\x0d\x84^#!/7$#%\x04\x84^#!-!457$#%\x0f999x*'!3C-$!3!=%4N%6+%x:.$+%<+.2C-$!",
"&!$5!20d$4$)!=(,%\x0d\x84^#1$#*'%#*$$,!&!=%6:%#D+.&%&D(,!&%&:!&%\x83>>>':*(',!$!'+.&!&O'#.0KG\x80K6vK\x0f\x09gv`lI9&d!0K>\x83\xf1\xc6\xf6\xd4\xb2\xae>#g\x18A'#!&%3+.&!&O'#.0KG\x80K6vK\x0f\x09gv`lI9&d!0K>\x83\xf1\xc6\xf6\xd4\xb2\xae>#g\x18A'#!$%0+*$!(%$5.(-#)C-&)!$!'+.$!$O'#.0KG\x80K6vK\x0f\x09gv`lI9",
"&d!0K>\x83\xf1\xc6\xf6\xd4\xb2\xae>#g\x18A'#)$,!=%3f(,!'!=+!'O##A##4&)!'%3+!'!=0H)',!2.$%&+*2$,!$!'+.=8##%9&D-#!'!2%;N+*(!'!$%;N+.&%35*T!&%45*V$,',!V1$#.&!T1$#!&H.-!3:./*&!'!/+O##K9\x0f\x09gv`lI9Gd.0\x02(,%3*6',!&!6+*&!6%3+*6!'!&!3:.&+O##K9\x0f\x09gv`lI9Gd.0\x02-#))!'!0\x94\x91%'w!&+!3:.&+r##%#\x14(",
",!'O'#K9\x0f\x09gv`lI9Gd\x94\x91%'w*&)!&!/5!$!/5E!3:%3f(,!&!'+./8##!/!-%\x07w./J##!'!&%35!3:+%3+!/J##!'!&%;N+./%45*&%>&F-$!(1##*6!(!&1##7##!&!67##!(1#(*&!(!/%35.61##7#(!6!&7##!(1#3*&!(!/%(5./1##7#3!/!&7##4&))!=!-%\x07w.&J##!'!$%35!3:+%3+!&J##4&)!=%>&J##!'!$%35!3:+%3+%>&J##!&!(1#37#3!&!(O##A##)!$!3D-",
"#))%\x04\x84^#!)!457$#%\x0f999x*'4&)0\xe6$!<1$(*$!<1$#*')!#!$7$(!#!'7$#!<%!+U#)\xdb)&<Gi#%M5.2U#!2%#7$0!2K99990A$3!2%t+!#!&0s$,$,$,$,$G$,$,$,!28#t%(5T$#6&)%$*$$,$,!28#\x10%35T$#&3)!#1$m*/!#1$!.(C-2%#*&!/*$',!$%0+8##%$F(,!(!&%&+.6u(,!&*'43)!&*'!&!(+%&:C(,!&%$+*6!$%A+8##%$D(G!$!$%\\+.'O#\x15A#\x15!$!'",
"O#YA#Y!$!'O#0A#0!$!'O#3A#3!$!'O##A##!&%&+/!')*')!(%$5!&F-6!(!65*(!/!6%\\N+*$',!$%0+8##%$D(,!/!'%\\N+.&!$O#\x15A#\x15!&!$O#YA#Y!&!$O#0A#0!&!$O#3A#3!&!$O##A##!'%&+*')!$%A+.68##%$D(,!/!'%\\N+.&!$%\x8f#+O##A#\x15!&!$%\xa0+O##A#Y!&!6O##A#0!&!$%k+O##A#3!&!$%\\+O##A##!'%&+*')!$%^#+*$!(%$5.(-#)46)!$%\\+*$!(",
"!&%&+.&D-#)!(*'42)!&1$#(,%'*$46)!&1$(!&1$3!2%3+0]!21$4*(!21$0./C-&!(!/+*&%#*$$,',!$!(+.#8##%<5.'%\x10u%#%&!';%\xbd99(:HC(,!(!/+%&5*(%#*&',!&!(+8##%<5.'%\x10W-'%&!';%\xbd99(:C-'!&%&5.&!/+!$D-#)%#*'!#*(4()!/!$%&+.$D-#)%#*'!&*(4$)!/!$5!&+.'%'R(,!#*(4$)!&!/+%'5*/!'%&+*(!#*&$,$,',!&8##%JF(,!&k##%\xdb\xe3",
"#E!&%$+8##%kE?C-$)!&%&+*&!(%&5.(%'W-#)!$!/F-&!#1##%\xf6\xa9\xfb\xde$D-&)!#!'01j%$*$4()!#k##%$*$!#%$+8##*(!#!'01*/%\x99p#E!(%}E?C-'!#*(!/%>>>6:4$)%&*$4/)!(!'01%>>>6:)*/$,!'C-#!'%':*#%#*&%#*$$,!'%(f(,!'%\x18:*3',!$!&!(+.68##%M5%>&:%=R+!6%&+8##%M5%>&:%=R+!6%$+8##%M5%>&:%=R+!6%'+8##%M5%>&:%=R+*$!3!&%(+.",
"&D-#)!#C-&)!&!(+*&',!$!&8##%M5%>&:%=R+*$!&%&+*&!#%&5.#-#))%#*&%#*#$,!'%&D(,!'%&:!'%\x08:*3',!#!&!(+.<r##.=%#\x13!=%\x90#5%>&:%jR?+!<%&+r##.#%#\x13!#%\x90#5%>&:%jR?+*#!3!&%$+.&D-#)C-&)!#!&!(+r##.&%#\x13!&%\x90#5%>&:%jR?+*#)!#!$f-#%$*$4&)!(!'0f(,%'*$!/%&:C-&!(!'0JC-&)!(!'07(,%3*$4&)!/%&:(,%6*$4&)!/%>>",
"'W(,%2*$4&)%/%(!(!'0[H*$)!21$3.#C-$!21$4!#0d$4$)!#!'7$!)!2%U+!/!'0\\!21$r*#!21$U.&(,!21$1!&%-N0d$)%&%$!#H*$!21$3.#C-#!21$4!#0d$)!2%M+U#!$)\xf7)$0G$\x08i#%!5.<U#$,$,$,$G$,!&1$4.T%&+.'!Tf(,!&1$(.6!6%&+.-%'w.$%6N!6%3RH.V%&w!'R(,!V%&+.$!'!$!'WH.$%VR-$!$%>>>>&u(,%G!$%';%6S%&5nw.$%\x83>>>&W-/!$%&+4()0\xe6",
"$!<1$m*'!<1$Y*242)!-(,!&1$#*(%#*'$,!$!-%6:%#D+.$%&D(,!$%&:!$%\x83>>>':*3',!'!(+.$!$O'#.qKG\x80K6vK\x0f\x09gv`lI9&d!qK>\x83\xf1\xc6\xf6\xd4\xb2\xae>#g\x18A'#!$%3+.$!$O'#.qKG\x80K6vK\x0f\x09gv`lI9&d!qK>\x83\xf1\xc6\xf6\xd4\xb2\xae>#g\x18A'#!'%0+*'!3%$5.3-#)C-&)!'!(+.$!$O'#.qKG\x80K6vK\x0f\x09gv`lI9&d!",
"qK>\x83\xf1\xc6\xf6\xd4\xb2\xae>#g\x18A'#)$,!-%3f(,!(!-+!(O##A##4&)!(%3+!(!-0H)%#*$',$,!(!$.'+.08##%9&D-#!(!$%';5%35*=!(!$%GE%';+*)$,',!6!=\x86$#K\x9e\x1e\xa1\xe4\x93\xbb\xe3\xbd\xcbG\x08K\x88\xe2\xf4\x80\x7f\x82\xb8\x17\x90#\xc2.qK!v!q\x80\x91._:.2*$!(!2+O##K9\x0f\x09gv`lI9Gd.{\x02(,%3*/',!$!/+*$!/",
"%3+*/!(!$!6:.$+O##K9\x0f\x09gv`lI9Gd.{\x02-#))!(!{\x94\x91%'w!$+!6:.$+r##%#\x14(,!(O'#K9\x0f\x09gv`lI9Gd\x94\x91%'w*$)!$!25!'!25E!6:%3f(,!$!(+./8##!/!_%\x07w./J##!(!$%35!6:+%3+!/J##!(!$%';5%35*/%>&F-$!/1##*$!/!)1##7##!)!$7##!)1#(*$!)!/1#(7#(!/!$7#(4&))!0!_%\x07w.$J##!(!'%35!6:+%3+!$J##4&)!0%>&J##!(!",
"'%35!6:+%3+%>&J##!/!)O##A##)!'%&+*$!'!6D-#))!&!V!T57$3%\x0f999x*24/)0\xe6$!<1$(*'!<1$#*24()%(!$%3:%3+!$%(RH).'%3+.2!'%';./+.=!2R-#!=%\x1e>>>6W-#!=%30\x8f$.$-&!=0\xdc$!<1$]*'!<1$0*24$)0\xe6$!<1$4*'!<1$3*24&)!$!/+%>&!20S*4!'%&5.(!'%'w%6N!'%<RH*V!&1$#*/!T(,!/O'#KG\x80K9\x0f\x09gv`lI9Gd*{!/*2%#*'!T*$',!",
"{\x02(,',!'%3+*'!2%3+.2O'#K9\x0f\x09gv`lI9Gd.qK9\x0f\x09gv`lI9G\xe5-#)!qK9\x0f\x09gv`lI9G\x80*{)!4!(!/!{\x94\x91%'w!'+%';5%35.0\x86$#K\x9e\x1e\xa1\xe4\x93\xbb\xe3\xbd\xcbG\x08K\x88\xe2\xf4\x80\x7f\x82\xb8\x17\x90#\xc2.qK!v!q\x80\x91._:.3+O##K9\x0f\x09gv`lI9Gd.q\x02(,%3*)',!3!)+*=!)%3+*)!4!(!=:.3+O##",
"K9\x0f\x09gv`lI9Gd.q\x02-#))!{K&\xc2!{d*{!4!q\x94\x91%'w!3+!(:.3+r##%#\x14(,!4O'#K9\x0f\x09gv`lI9Gd\x94\x91%'w*3)!3!4+!_%\x07w.=J##!4!3%35!(:+%3+!=J##!4!3%';5%35!0O##A'#!$%&5.$-#))!&!(7$(!&!47$#!&!V!T57$3%\x0f999x*2!6C-#!6!-%';.'+%<+.&C-#!/!'5!&0d$)!#!'7$(!#!27$#!<%!+U#)\x0d)$qG(\x08i#%\x12#5.(U#$,$",
",$,$,$,!'8##._%(F(,!'8#&%3D-&)!&8#\x85*V!(!&!$!'0O!(1$4.0%\\N*2!(1$3*=!0C-'%#*$$,',!$!=+.6%0+8##%$D(,!68##%&:C-$)!2!$%\\+.$D-#)4()!6%\x0b+8##./%#!/%sR.-H*)!(1$#.4C!(1$(.<C?.q-$!<%65%'R(,%#*/4$)%&*/$,!<%=5T($''#')!<!4+%&58##%MD-$%$*/4&)!#!'O#2A#2!#!'O##A##4')!/8#\xc9\x84,%D:*3)!2%\\5*T%#%M!(8#0H.{%#%",
"3!(8#_.]%&:H%#!)%3uH!3??*/$G$,$,!)%=D-#!6%\xab+8##-#!6%_+%&!-Hk##%\x99\xd3#F-&)!/%\xae&:4&)!/%I#?)*/!$!TF-#!6%\xe1#+*6!2!$5%\\5%\\S*$!<!4+%&5*4!<%65%'R*-!<%=5*T',$,!6%t58##%$F-#!6%\xab58##%&:-#%#*3!6%&58##.<%#!<%sR.sH*)$,!q-#$,!-(,%#*<4&)%&*<$,!TT(&$$#$)!48##%MD-&%$*<)!<8#\xc9\x84,%D:*3)%#%3!]%&:H%#",
"!)%3uH!3?!{?*3$G$,$,!)%=D-#!68##-#!6%s5%&!sHk##%\x99\xd3#F-&)!3%\xae&:4&)!3%I#?)!/:*/)!6%\\+*6!$%&5.$-#))$,!/!V:.$%6:(,%\xbd\x84I#*$4&)!$%3:(,%\xd2\x84I#*$4&)!$%0:(,%\xf3\x84I#*$4&)!$%!:(,%\xb8\x84I#*$4&)!$%I#:(,%\xd0\x84I#*$4&)$,!_%(D-#!=%\\5*$!V%>#:*6!=!0%\\N+*<$,$G',%&*/%#*3%#!2C-&j!2%\\5*2!(!$%\\",
"+.$0\x1b&!6:-#)%#!$8##.=%$F-#j!(!$%\x15+O##A&\xbc!(!$%\x07+O##A'[!(!$%_+O##A'M!(!$%<+O##A'1!(!$%&+O##A'!%\x81&%&0\x8f$.2C-&!$%\\+*/!2!=J##!2!(O'!A#&!2!(O'1A#<!2!(O'MA#_!2!(O'[A#\x07!2!(O&\xbcA#\x15!(%&7$m!(!27$Y!(%(7$]%&*3',!/%\\5*$$,',!$%\\+.$!<F-&!(!$0\x1b&!6:-#)!$8##.=%$F-#!$%&+O##*t!$%<+O##*\x10",
"!$%_+O##*Y!$%\x07+O##*\x07!$%*+1##*/!(!$%\x0b+k##B&N!(!/7$Z!(!\x07A'\"!(!YA'\x8a!(!\x10A'\x02!(!tA'\x13!$%\\+*/!(1$]!3F(,!(%]+!3%&%&%\\0o&!(1$Y*2)!2!3%\\N+.$!=J##!$!(O'\x13A#&!$!(O'\x02A#<!$!(O'\x8aA#_!$!(O'\"A#\x07!$!(O&\x01A#\x15!(!3%&+.37$m4&))!(1$Y*/!(1$])*$!&1$Y.2(,!&1$m!2%\\N0d$)!&!37$!!&!/7$m",
"!&!$7$Y4&)%&%\x81&0\x97$#)!#!'O#2A#2!#!'O##A##4&)!#%(J##!#!$8#&J#&)!(%\x12#+U#)\x91=&qGi#%,+.4U#!/%#7$3$,!'.2!$f-#',!&!2+8##%M5%>&:%<W-&!$!2%&+.2D-#)!$*2)',%$*-!2*<$,$,$G$,$,$,$G!$!2W(,!&!2+*t!$!25*T%#*=',$,$,$,$,!=!t+.s8##.{%!5TV&############$'#)!0!q!2!'5+._!-%>&:.6H*0!2!=+*<!6C*\x10!{%\x1e#D(,%#*)",
"%&*]4<)%#*6!$!2!=+%&+W(,%&!s%&+8##.6%M5%>&:%=R-2j)%&*]%&*)!_!05%<F-6%#*)!6%Y;%Ya%#\x13(,4<)!6%\x90#5%>&:%jR(,4<)%&*)!0!_D-6$,$,!T!=5%'5T$#&<)%&*T!s%&+8##%!D(,4<)%<*)%\xca&*646)!s%&+8##%!D-6%$*T!s%$+8##%\x855%>&:%<f-6%=*)%o&*642)%#*-4&)%&!-!-%>&:%$FH*-)!T!=%&+.=D-#)!$*<)!0!q!2!'5+._!-%>&:.6H*0!6C*\x10",
"%#)*]%#*)4$)!T!t+!=+%&+8##!6+%>&:!)f*))!=-#!)C-#!/1$#!VF(,!/0\xde&)!/1$(.T!V%(;+.=!'7$#!2*<!q*_!3*-%&4&)!/1$#!VF(,!/0\xde&)!/!V%&+.67$3!/1$(.T!V%(;+.{!3J#4!{!q7$3!{!27$(!{!'7$#!)C(,!]C-$!&!<+.38##%M5%>&:%<W-$!<*2!\x10C-'!(-$$,!$!25.2%(R-#!38#&.'%JF(,!38#$%M5%>&:%2f-&!38#'%M5%>&:%=f-&4()!2%(F-#!'%M5%",
">&:%=f-#!38#$%JD-#!38#'%M5%>&:%/W-#!38#(%M5%>&:%=R-')!4%0+!&!$!<0\x0e!41$0%&F-$!4%m+!&!$!<0Y!48#\xa0%(D-$$,!2%'R-#!3k##%\x05\x17#E!3%$+8##%ME?-#!4%3+!&!$!<0\x80&!41$3%&D-#!$!41$4.3R-#!$!35%$R-#!&!3+.'8#&.2%\x90#5%>&:%\x07W-#!'8##.'%\x98#D!'%UD:-#!2%\xe4#D!2%\x90#D:-#$,!3%$+.2!$f-#',!&!2+8##%!D-&!$!2",
"%&+.2D-#)4&)!$!2u-#!&!2+8##%M5%>&:%=R-')!4%m+!&!$!<0h!<*2!41$mC-'4$)!/1$#!6F(,!/0\xde&!/1$(*T)!T!6%(;+.=!<7$#%$)*6!=!-J#4!=!_7$3!=!<%&+7$(!/!6!V+.67$3)!#!(J#0!#!67$4!#!T7$3!#!$7$(!#!&7$#!4%,5U#V)$,',!&!2+8##%M5%>&:%<W(,!6*V4$)!$!2%&+.2D-#)!6*V!$*2)!<*'!_*q!-*34#)#)\xeb=&\x07Gi#%05./U#!/%#7$4!/K99990",
"A$($G!&1$#C(,!&1$(!&1$3!/%(+0]!/1$3*q!/1$(*t!/1$4.<C(,%&*V%#*<!q4$)$,',!$!q+.&8##.'%15%$R-&$,!'%\xcf#5T'$#$#)%&*V!<!$%&+.$D-#)!<*$!q4$)!$%GE!<+*<%#*V!&%&+4&)%&*V%&*q%&)*6!/%(+!q!$0\x8c&!/1$4*=!/1$3*0!/1$(*s$,$,$,',%#*(!)1$o\x9a,.4*&$,!)1$\x8d\x9a,.-C-#!4!-+*2!4*{!-*'',!'*(!{*&%#*$',!&!$+.'8##%!D(,!&",
"!$%&+.$+!2D-&4'))$,!$!=D-#!&!0!=0\x1a$-#%#*{4()!'%&+.3*{!(%&5._!$5*'!&!(+*2!$!_D-#)!3*&%#*()!-C*{!(!=F(,!&!0!=0\x1a$C-$)$,!)%\x9a\x9aI#+1$#%(D-#!)%\x82\x9aI#+1$#1##%\xe8\x97\x80\xb06D-#%q*'%\x1c\xe1I#*3%\xce\xe1I#*2$,',!'*(!3*&%#*$',!&!$+.'8##%!D(,!&!$%&+.$+!2D-&4'))!$!=F(,!&!0!=0\x1a$C-/)!'%&+*3!(%",
"&5._!$5*'!&!(+*2!$!_D-#)!3*&%#*()!(!=D-#!&!0!=0\x1a$C-$)!)%0+.)%`&D-#)!s(,!0!s0d$)!t-&4$)!4!-+*_!)%\x9a\x9aI#+1$#*\x07!)%\x82\x9aI#+1$#*\x10$,$,',!V-&%#*($G!<C(,%&*V%#*<%#*$!64&)%#*$$,',!$!6+.&8##.'%15%$R-&$,!'%\xcf#5T'$#$#)%&*V!<!$%&+.$D-#)!<*$!64&)!$%GE!<+*<%#*V!&%&+)!/%(+!6!$0\x8c&!/1$3*]!/1$(*Y$",
",!/1$4.TC-#%<*2%\xce\xe1I#*3%\xde\xe1I#*'',!2*6!3*&%#*$$,$,',!&!$+.28##%!F-&!&!$%&+.$+!'D-#)!6!TD-&!&!]!T0\x1a$-&%#*(4')$,!$!TD-#!&!]!T0\x1a$-#%#*(4')!2%&+*3!6%&5.(!$5*2!&!6+*'!$!(D-&))%&*(!{-#!_*'!4*2!-*6',!6*3!2*&%#*$$,',!&!$+.28##%!F-&!&!$%&+.$+!'D-#)!3!TD-$!&!]!T0\x1a$%#D*(4$)$,!$!TD-#!&!]!T0\x1a",
"$-#%#*(4$)!2%&+*2!3%&5.j!$5*6!&!3+*'!$!jD-#))!Y(,!]!Y0d$)*6!(C-#)%#*\x104&)!{-#',%#*$',!$!4+.&8##%!D(,!_!4!$%&+.$+D-&4'))!$!=F(,!4!0!=0\x1a$C-$)!-%&5.'!$F-&!4!-+*_!&%&+*4!'!$5*-4#)#)!s(,!0!s0d$)!tC-&)!q!t0d$)!#!\x077$(!#!\x107$#!/%0+U#)><&-Gi#%!5.2U#!2!&!$0s$,$,$,$,$,$,!28##.V%/D(,!2!2O#$A'0!2!21#=7",
"$Y!28#&*T!&%#7$r!&%U+*6!V%(D-&!T%3D-/!&1$m*=!&1$!./-$4')!#%/J#34/)!61$#C(,!60\xf6&)!&1$1.$!2O'0A#&!$!TJ##!$!21$Y7#<%&*/!&%&7$r4$)!=*$$,',!$%0+8##%$F(,!/!(%&+.3u(,!(*'4')!/!(.'+%&:C(,!'%$+*3!$%A+8##%$D(G!$!$%\\+.'O#\x15A#\x15!$!'O#YA#Y!$!'O#0A#0!$!'O#3A#3!$!'O##A##!(%&+/!')*')!/%$5!(F-$!/!35*/!=!3%\\",
"N+*$',!$%0+8##%$D(,!=!'%\\N+.(!$O#\x15A#\x15!(!$O#YA#Y!(!$O#0A#0!(!$O#3A#3!(!$O##A##!'%&+*')!$%A+.(8##%$D(,!=!'%\\N+.4!$%\x8f#+O##A#\x15!4!$%\xa0+O##A#Y!4!(O##A#0!4!$%k+O##A#3!4!$%\\+O##A##!'%&+*')!$%^#+*$!/%$5./-#)4$)!$%\\+*$!/!(%&+.(D-#)!/*'4&)!&!'7$!)!2!=!'0\\!61$#.$(,!&1$1!$%-N0d$)!6!21$37$3!6!2",
"O$#A$#!&1$r./-#%#*(4&)%#*(!&1$1.4*$$,',!$%2+8##*-!$%/+8##*6$,!$%'+8##.<%MF!$%(+8##.=%MF:C(,!$%3+8##*3!$%6+8##*'4&)!$%3+8##*3!$%6+8##*'!6%MD-#!-%MD-#!'%>&:%MD-#!3%>&:%MF-$)$,!<!=D-#!6!<D-#!<!-D-#!'%>&:!<D-#!3%>&:!<D-#!$%<+8##!<D-#!$%=+8##!<D-#!$%)+8##!<F-$)!$%-+*$!/!(%&+.(D-#)!/*(4&)!/!(%&+W(,!(%GE!/",
"+*<',!$.'%-+*$!'%{+8##*-!'%q+8##*6$,$,!'%0+8##.)%MF!'%_+8##.=%MF:C(,!'%s+8##*/!'%]+8##*34&)!'%s+8##*/!'%]+8##*3!6%MD-#!-%MD-#!3%>&:%MD-#!/%>&:%MF-&)$,!=!)D-#!6!)D-#!)!-D-#!3%>&:!)D-#!/%>&:!)D-#!'%t+8##!)D-#!'%\x10+8##!)D-#!'%Y+8##!)F-&)!4!(%-N+.'!$O#/A#/!'!$O##A##!(%&+*()!<%&5.<-#))!&!(7$r)!#!TJ#<!#",
"!VJ#3!#!(7$(!#!2O'0A&=!#!21$Y7&q!#!&1$17$#)!2%!+U#)\x99=&YGi#%,+.(U#!#$G%#!&1$#.]!&1$(.YF-#j!$1$3.t1$(.'1$4.<!'1$#1$#.)!<!)WH*4!'1$(1$#.-!)!)!-RH*0!-%&+*\x07!$1$#*j!'1$3*T!t1$#1$#*V',!&!]./%&+.]7$#!4*2!0*'!)*$$,$,$,$,$,$,$,$,$,!j!/%$;+1$#.3%&5.=(,!$*/',!/!0F-=!/!4F-$!/!T+*'!/%&+.$*/!=!'8##%8D5.=-#)!",
"<!$!$!<RH*2!-!$!$!-RH*')',!$!'F-<!$!2F-$!$!T+!$%&+.=*$8##%8F-#)!4*2!0*'!)*$!3(,!$*/',!/!0F-=!/!4F-(!/!T+*'!/%&+.$*/!3!'8##%8D5.3-#)!<!$!$!<RH*2!-!$!$!-RH*')',!$!'F-<!$!2F-(!$!T+!$%&+._*$8##%8F-#)!_%&5*q!\x07*$',!)!$%&5./f-<!$%$5!<f-/!$!T+!/*$%$58##%8F-#)!t1$3.$1$(*s!=!VR(,!=*/46)!=!sW(,!=*/46)!$1$#*",
"{%#*6!(%#7$[!(K#A'M!(K#A'1!=!{+*\x10!V!{+*'',!'.$!\x10F-2!6%{W-2!(%1+!6+!$8##.2%M5%>&:%=f(G!$%&+*'!2%!?%\x1e#D-&%\x1c#/!2)J##!$%&+*'!6%&?*$$,',!\x10!'.3F(,!$*64<)!38##.2%M5%>&:%=R-&!3%&+*'!2%!?%\x1e#D-#)%\x1c#*2)!(%1+!$+!2J##!3%&+*'!6%$+*64#)#)!4!<%\x04\xeaI#0`$#)!2!<%\x04\xeaI#0`$#)!4!<%\x04\xeaI#0",
"`$#)!2!<%\x04\xeaI#0`$#)!$%$5!<%\x04\xeaI#0`$#)!(!(1$[7$!!(!(O'MA'Y!(!(O'1A'0!(!6J#U!(%$+!(%0+%&!6%>&:.'%sR.$H!'%#!$H0\x86!(8#$%&D-$$,!/!qR-#!/!sW-#%#*6!(%#7$[!(K#A'M!(K#A'1!/!{+*q!_!{+%&5*'',!6%{W*3$,',!'.$!qF-/!3-/!$8##.2%M5%>&:%=R-&!$%&+*'!2%!?%\x1e#D-#)%\x1c#*2)!(%1+!6+!2J##!$%&+*'!6%&?*$$,',!q!",
"'.3F(,!$*642)!38##.2%M5%>&:%=R-&!3%&+*'!2%!?%\x1e#D-#)%\x1c#*2)!(%1+!$+!2J##!3%&+*'!6%$+*64#)#)!_%&5*V)!V!/!s%g\xeaI#0\x04&#)!(!(1$[7$!!(!(O'MA'Y!(!(O'1A'0!(!6J#U!(%$+!(%0+%&!6%>&:.'%sR.$H!'%#!$H0\x86!(8#$C-#!#!/7$0!#!=7$3!#!V7$(!#!_%&57$4%&4$)!]!YD-#)%#)7$#!(%,5U#)\x04=&3G$,$,$,$,$,$,$,$,$,!$!'f(,$",
",!$!'5.3%$R-#!&!'+k##%\xd3p#D-#!$!'%$+./W(,!&!/+8##*()!(%J5%>&:%\xf0&u(,!(%~:%\xcf#5%>&:%\xb9&R-&)%#*(!$!'%'+./W(,!&!/+8##*()!(%J5%>&:%\xf0&u(,!(%~:%\xcf#5%>&:%\xb9&R-&)%#*(!$!'%(+./W(,!&!/+8##*()!(%J5%>&:%\xf0&u(,!(%~:%\xcf#5%>&:%\xb9&R-&)%#*(!$!'%/+./W(,!&!/+8##*()!(%J5%>&:%\xf0&u(,!(%~:%\xcf#5%>&",
":%\xb9&R-&)%#*(!$!'%2+./W(,!&!/+8##*()!(%J5%>&:%\xf0&u(,!(%~:%\xcf#5%>&:%\xb9&R-&)%#*(!$!'%6+./W(,!&!/+8##*()!(%J5%>&:%\xf0&u(,!(%~:%\xcf#5%>&:%\xb9&R-&)%#*(!$!'%3+./W(,!&!/+8##*()!(%J5%>&:%\xf0&u(,!(%~:%\xcf#5%>&:%\xb9&R-&)%#*(!$!'%<+./W(,!&!/+8##*()!(%J5%>&:%\xf0&u(,!(%~:%\xcf#5%>&:%\xb9&R-&)%#*(!",
"$!'%=+./W(,!&!/+8##*()!(%J5%>&:%\xf0&W-#!(%~:%\xcf#5%>&:%\xb9&f-#%/*(4=)!'*/$,!$!'u-#!&!'+r##%#\x13*6',!&!/+r##.2%#\x13!2%\x90#5%>&:%jR!6H%&D-&!$!/%&+./D-#)!$*/)!$!'F-&$,$,!&!'+.68##.)%\xa0:%$;1$\x7f\x9d,!/!'5.2w%&:(,%\x8d:*(',!(%v\xa1I#+1$#.<C-2$,!(%g\xa1I#+1$#.=8##!)D-#!2!<W-#!3!<R-#!=!6!<0\x1a$C-",
"')!(%4+.(-#))!'!/u!$!/f:-&!'!/!$%\x0d\x19I#0\x04&#)!(%\x0d\xa1I#+8##*(!'C-2$,!6%&5r##.2%#\x13-#!2%\x90#5%>&:%jR-#!2%>&:.2%\x98#F-#!2%*D-6)$,!(%(5%#!(%(WHT3#======3=)!(%&D-<4/)!2%(D-'!68#&%\xde#D-'!68#$%\xd3#D-'!68#'%\xa9#F-(4')!'!$!$%\x98\x84I#0\x04&#)%#%#%\x7f\xb0I#0`$#)%#%#%g\xa1I#0`$#)%#*'$,',$,$",
",!'1$\x9a`,.3!2W-#!3C-'!'1$\x82`,.=8##.&!)E%Y;%Ya%#\x13-#!2*$!6*(',!&!(8##F(,!(!=!30\x1a$C-')!(%&+*(!3!$%&5.$u-#))!'%4+.'%`&D-&42))!'%o`I#+8##*(42)%#%#%\x1c\x9dI#0`$#)%#*(4()!(%)D-$)!$!'!<+.$u-#!&!$+8##%.5.&%2W-#%&!&;%\x90#:-&)%-*(4&)!'!<+*/)!#!/7$(!#!(J##)\x19<&)Gi#%\x05&5.'U#!'%#7$r!'K99999&A$U$,$",
",$,$,!$(,!&!$%\\N.<+*-!'%|&+*3!&*(',!(8##%&:C(,!'!(7$\xa3&!3!(%2+O##A#/!3!(%&+O##A##!'!/7$\x04&!'%U+!3!/0\xc2)!(%\\+*(!$!/%&+./D-#)!'1$1*3!'1$U*=$,!'1$r.(%$R-#!(%sf(,!3!(!'%\x9f&+0E4&)!3!(0\x00&)!'!(7$[!'!37$\x06!'!=7$M%#*/!'%#7$\x89!'K99999&A$\x8b!'%\x0f&+*6!'%|&+*2!&*(',$,!(8##%&:-#!2!(%2+O##A#/!2",
"!(%&+O##A##!'!(7$\xa3&!'!/7$\x04&!'%9&+!(0d&!'8#9&(,!'%Y+!'%M+!60z!'1$Y%&F-&)!'%\x8b+!2!/0\xc2)!(%\\+*(!$!/%&+./D-#)!'1$,*$!'1$\x8b*)$,!'1$\x89.(%$R-#!(%sf(,!$!(!'%\x9f&+0E4&)!$!(0\x00&)!'!(7$\x02!'!$7$\x95!'!)7$\x13!'%|&+*2%#*/%&*(',$,!&!/+.68##%&:-#!2!6%2+O##A#/!2!6%&+O##A##!'!67$\xa3&!'!(%&5.47$\x04",
"&!'%0+!'%\x82#+!20z!'1$0%&D-#!4!'1$]F-()!(%&+*(!<!/%\\+./D-#)4&)!'%#7$[!'K99999&A$M!'%#7$\x89!'K99999&A$\x8b!'%#7$\x02!'K99999&A$\x13%3*$%3*3)!#%#7$3!#K99990A$#4&)!'!'O$\x81&A'v&!'!'O$\x04&A'9&!'!'1$\xb1&7$`&!'!'O$g&A'\"!'!'O#\xa5&A#@%\x06%&0\x8f$.2C-&!2!'O#@A#/!2!'O'\"A##!'%&7$\xa4!'!27$\x8a!'%(7$\x03",
"$,!<%\\5!/F-#!6%\\+*/!'%g&+*<!'%|&+*6%&*&',$,$,!/8##%&:-#!6!/%2+O##A#/!6!/%&+O##A##!'!/7$\xa3&!'!(7$\x04&!'%3+!'%\x82#+!60z!'1$3%&D-#!(!'1$4F-&)!(%&+*(!/%\\+./!-D-&4$)!'!'1$\xb1&7$`&!'!'O$\x81&A'v&!'!'O$\x04&A'9&!'!<O##A'b!'!<O#/A#a!(%&+*(!'1$\x03!&F(,!'%\x8d#+!&%&%&%-0o&!'1$\x8a*2)!2!&%-N+.4!'O#aA#",
"/!4!'O'bA##!'!&%&+.&7$\xa4!/%\\+./!-D-#))!#!'1$\xa47$3!#!'O$\x03A$#)!)(,!$!)%';0d$)!=(,!3!=%';0d$)!'%\x05&+U#V)%&%\x060\x97$#)\xe23&=Gi#%M5.2U#$,!&C-#$,$,$,!#r##.$%#\x14(,!$%\x90#5%>&:%\x07W-&)!2%3+!#!&%#0\xab!28#3.$%(W-#!$%'W-#!$%$D-&)!&%&F-$%&*$',!#!$+.'r##.(%\x90#5*/$,!(%#\x13.(C!/%>&:./%\x07W:-#",
"!(!/%jR!'%&5r##.'%#\x13.(H%&F(,!(!'%\x90#5%>&:%jR?-&)!2!#!&!$0\xab!28##.'%(W-#!'%'W-#!'%$D-$)!&!$%&+.$D-#)!&%4R-&!&%&+*(!#*$',!$8##%\x88&F(,!$O##K\x88\xf3\xcc\x17^`\xc5\xf0\xc3G\x80!$%3+\x86##Kv\xcf\xda\x9b)\x80g\x02-$)!$%&+*$!(%&5.(%-f-#)4&)%&*<)!&%(R-#!&%&+*(!#*$',$,!$8##%\xc1#D-#!$1##%\xc1\xb9\xe1",
"\xde2D-#%9$*=4$)!$%&+*$!(%&5.(%(W-#))%\xa9\x00I#*(%\xc5$*/$G$,$,$,',!/C-&%#*$$G$,',!$!(+.'8##%!F.)-&!/!$%&+.$D-#)!/*$!(4&)!$%GE!/+*/!'%&+)!$C-&!&!$f(,!&*3!#*'',!'!(!$0\x1a$C-/!'%&+*'!$!3%&5.3u-#))*(!)-#)!&C-&%(!&5*(!#*$',!$8##%<5.'%\x10u%#%&!';%\xbd99(:HC(,!(%'5*/!#!&+%&5*3%#*'',$,!'!3+8##%<5.6%\x10",
"W-#%&!6;%\xbd99(:C-#!'!/F!'%&5*'C-&4/))!'!(D-'!$1##%\x12\x00\xd2\xe02F-(4')!$%&+*$!(%&+.(%(D-#)4&)%\x81\xc3I#%m%\x1c\xdcI#0\x05$#)%#*$%&*'',!'*(!$*/!#*'',%#!&C-'j%#*$$G$,',!$!'+.68##.#%iF!#%Y;%Ya%#\x13!#%\x90#5%>&:%jR??.3C-&!&!$%&+.$D-#)!&*$!'4&)!$%GE!&+*&!6%&+)*#!$(,!'!$0\xed-'!2!$7$r!2!'7$1!2!/7$U",
"!2!(7$!!2%]+!2%!+%$0\xb1&!21$Y./!21$m0\xed*(!21$].6(,!/!60d$)!(!3?C-$!(-'%#4()!#*'!3C-#))%#4&)%99()*#!2%M+U#!<!=?!#?)\xd23$3G&\x08i#%,+.2U#$,$,!&1$!.(C(,!'8##.3%(D-&)!&1$m*/4&)!2!'O#2A#/!2!'O#&A'#!2%\x92+!'%&+.=0\xe0&$G$,!3-#!28#\x92%&:C-#!2!21#U7#\x10!2!2O#\x92.4A'0%=%-!4\x91%&:.'H*(!2%0+%&?!2!'H4&",
")!2%#J#0%-*(!2)*'!2%#7$[!2K#A'M!2K#A'1!'!(+*<',!6%{W*3$,$,',!'.(!<F-$!3-$!(8##./%M5%>&:%=R-&!(%&+*'!/%!?%\x1e#D-#)%\x1c#*/)!2%1+!6+!/J##!(%&+*'!6%&?*($,',!<!'.3F(,!(*64')!38##./%M5%>&:%=R-&!3%&+*'!/%!?%\x1e#D-#)%\x1c#*/)!2%1+!(+!/J##!3%&+*'!6%$+*64&))%#*'!$1$#C(,%#*(!$1$3.)(,!)%&;.(%$5%&w%&+*3%#*/!(",
"*<!$1$(.$*'$,',!'k&#%!D-&!/%&+*/!'%$+*'!<%$5.<-#)!3*/)!$%$5*$%#*'$,',!$!(+k&#%!D-&!'%&+*'!(%$5.(-#)!3*')!'!/+*()!)!(5!6%>&:.$%#!$%sRHW*')!&1$YC(,!&%Y+0\xf0&)%&*(!&%&7$!!&1$m./%#J##!/!=O##A#&!/!=O#/A#2!/%#J#0!/%#B#T!/!2O'1A#_!/!2O'MA#\x07!/!21$[7#*!/!'J#\xab!/!6J#\x0b)%&*3!&8#M*$$,$,$,$,$,!(%&D-#!$-#",
"!/8#\xab(,%#*6%&*$4')!/%_+*'%&*$!/8#\x0b.&%s5%>&:%\x0a&f-&%&!'!&%]WH*6%#*&4$)!$%$F(,%#*6%&*<4()%#*<!((,!(*$%#*64$)%#*64$)!'%#!&!'+%&58##%\x1c#DH*6)!(%\\N*'!/*(',$,!(%\x0b+8##%-5%>&:%6W-#%#*<!(8##C(,!$*(4()!(%_+8##%cD-#!(%q+8##%AD-#!(%{+8##%\x83&:%[D-#!$*(4')!(%\\+*(!'%\\5.'-#)%#*<!$*()%#*3)!#!(7$4!#",
"!/7$3!#!<J#_!#!3J#0!#!&7$(!#!67$#!2%,5U#)I3&/G!#%35.&!#%(51$#.'%x:.#+*$$,$,!'%&:-#!'%$:C-&!&1$#.'!#+*#!&!'5.&%\x1cy^#1$#F(,!$1$(.'%':%'D-&!$!'%\x08:7$(!&!#%&?7$(%oy^#!#7$#!$!#7$#V)!&!'0\x08)$,$,$,$,$,$,$,!$1$(.'%$:C(,!$%\x1dy^#1$#F-$!$%\x1cy^#1$#F-'!$!'%x:.$0\x08!&!#!$+.#%&?7$(!#!&+!#7$#!&%\x1cy^#1$",
"#D-&%oy^#!#7$#V)!$!'%\x08:7$(!&!#%&?7$(!#!&+!#7$#)!#%9$R-$%\x15*$!#%9993R-'4/)%\x1dy^#!&7$#%\x8dy^#%\x8dy^#1$#!#+.#7$#!&!#%&?7$(%\x1cy^#1$#!&F(,%oy^#%#7$#%\x1cy^#%#7$#)!#%\x7fy^#1$#u-/!#%OR-'%\x05\x19^#*#',!&!#1$#.$f(,!&!$!#1$(+R-/)!#1$3*#4#)#)!&%oy^#1$#!#+.#%&?7$(%\x1cy^#!&7$#%oy^#!#7$#!#!&+!#7$#V)",
"$,%\x82y^#1$#.$%&!#%'w;.':C(,%\x82y^#!$!'?7$#!#%\x1e&:%I\x19^#+.#*$4&)!#%\x1e&:%\x05\x84^#+.#%`&+*$!#%|&+1$#*#)!$!&7$3!#!&7$4!&!$7$4!&!#7$3V)!#%\xab!#%3wn.$5w%&:!$%&;?%\xbcE*$4&)%\x0c\x19^#1$#.#(G%#*&',!&%&+*&!#1$3.#-#)%>\x15!&!&%>\x15uH/%>\x15)*#%\x7fy^#%G7$#%\x12y^#!#7$#4&)!&K#A$0!&!$7$m!$%$;%\x05",
"\x84^#+*'$,$,%&!$;.(%\x9ay^#1$#:C(,!'!&7$#!&!'7$Y%\x9ay^#%\x9ay^#1$#!(?7$#4&)$,$,!#!'1$#.'1$(%x:F(,!'*$4&)!#%\x07!$%&w5%#!$%\x15DH;*(',!'!(%\x92w%(:+./1$0.$C-$!(%&;*(!$*'!$1$(%x:!#D-#))!$1$3.#!&7$4!$!&7$3!&%#7$Y!&!$7$4!&!#7$34$)!/%0+!&7$#!&!'7$Y)!&!&7$4!&!&7$3)%\x12y^#%\x12y^#1$#%&5.#7$#!#-#%\x0c\x19",
"^#1$#.#C(,%\x12y^#%>\x157$#V)%#*&',!&%&+*&!#1$3.#-#)%\x12y^#%>\x15!&!&%>\x15uH7$#))\x9a3$-G&\x08i#%\x05&5./U#!#%#7$!!#%#7$]!#%#7$3$,!$C-#!#%4+*-!#%U+*T!/%*+*0!/%\xfc#+*6!/%0+%&?*V!(1$]*_',!$%&5*=%#*3%$*(!&%$+.<*)$,$,$,!&k&#.2%\x83>'5T$$#&)!=%(R-'!$%/5*=!&%=+*)!&O&$*q%&*(4&)!2!=W-$!2\x1f*q!=!25*=%&*3",
"!<!2%&;+*)%#*()!#1$]*&!/!-7$g&!/!qA'x!/!<7$;!/!(7$b!/!T7$9&!/%0+!'!T!/%\x12#+!-!__/#$,$,$,$,$,$,$,$,$,$,!/8#0%&5T6/($$'&#2)!/!VO#/A#\x0b!/!VO##A'!!6%\x0f\x09g37#A!6K\x0f\x09gv`lI9&A#M!6K\x0f\x09gv`lI9&A#1!6K\x0f\x09gv`lI9&A#!!6K\x0f\x09gv`lI9&A#Y!6K\x0f\x09gv`lI9&A#0!6K\x0f\x09gv`lI9&A#3!6K\x0f\x09g",
"v`lI9&A##!/%6J#\xb6&!/%)J#b%#*&%#*4',$,$,!0!&.<+8##%M5%>&:.&%<u(,!&%$;1#\x0c\xad%.(%Yw*$!(%0w*&!(%3w*3!<%(W-&%&!<;%t:C-&!3*2!$*34$)!&%=%p\xad\x16#0`$#)!&*2!3*&!(*3!$*()!/%\x12#+%(%<!<%2RH!4++.$!3J##!$%'+!(J##!$%$+!2J##!$%&+!&J##!4%(+*4!<%&+.&%4D-#)!/!/O#\xc9&A#@!/!/O#l&A'\"!/!/O#|&A'\x8a!/!/O#`&A'\x02",
"!/!/O#v&A'\x13!/!/O#9&A',!/!/O#xA'[!/!/O#bA'M!#%\x83>>>'%\xd6!/%M+%\xd60\x1143)!#%>>>>'!/1$]%&%#0\x1146)!/%3+!#%$!/8#_%$;.&1$`\xaaK!&1$`\x80K0\xc9&!/1$4*(!/8#3*$4()%'*$!/8#_*(4')!/!#%&!/1$]!/1$Y0\xc9&!/1$(*(!/8##*$4$)!#%\xf1>>>'!/1$]%&%#0\x11)!#1$].2!&R-&%#*$!3!2!&5.(!q\x91F:C-#!<!#1$0!&%&;+!(%&;0\x1a",
"$-#!&!2f-#!#!&7$]%'*$%$*()!#1$3.&!#1$#F(,!#0\xb7&)!#1$(!&%$;+!$%>&:!(%$;?7$#!#!&%&+7$34&)!&!2!2%\x17\x0cI#0\x04&#)!)*&!=.$-#))!/%\x05&+U#)\xde2&4Gi#%05*6$,!$%0R(,!#*'4&)$,!#!#%#!#5%':./+.2f-#!#*'!&*(!/(,!/*3',!'!(8##J##!(%&+*(!'%&+*'!3%&5.3-#))!/%&5%6R-#',!'!(8##J##!'%&+!(%&+8##J##!'%$+!(%$+8##J##!'",
"%'+!(%'+8##J##!'%(+!(%(+8##J##!'%/+!(%/+8##J##!'%2+!(%2+8##J##!'%6+!(%6+8##J##!(%3+*(!'%3+.'!2D-#))!2!$!/5.-%\x18:.T+*'$,!&!/+.(%':./C(,!'!2u-&!(*&',!2!&1$#7$#!&%(+*&!2%(+.2!'R-#)4&)%#*$!6%#7$4!6%4+!/?*&%(!/5.3%&:(,!&!(8##J##%&*$)!3%$:(,!&!$+!$!(+k&#B&#)!(!/5*3!/%';*<!61$4*=!'!2%(+W(,%#!<5%Y:*$',!2.",
"&!=!<w!3%(+.31$#.=!$;?7$#!&%(+*2!&%3+!'R-#))%#*$!6%#J#3!6%#J#2$G!/%&F(,%#*&!6%3+4&)!3%/+8##!6!3%(+8##.&J#3%3;*)%$*4!6%2+)*/!2!(%&:(G!/!3%(+!4+8##J##!68#2%0;*$!68#3/!&)%>&:!$!)??%#!<5%Y:;!=!<w?7$#)!-%':*$!(!T+*&)$,!'!$!'+.2f-#!$%6:.((,',!'!&8##J##!&%&+*&!'%&+*'!(%&5.(-#))!$%&5%6R-#',!'!&8##J##!'%&+!&",
"%&+8##J##!'%$+!&%$+8##J##!'%'+!&%'+8##J##!'%(+!&%(+8##J##!'%/+!&%/+8##J##!'%2+!&%2+8##J##!'%6+!&%6+8##J##!&%3+*&!'%3+.'!2D-#))!#)\x7f6&4Gi#%M5.'U#$,!#1$N./(,!#%\xaa\x06B&\xab!#%#7$m!#%#7$0!#!#1$Z.21$#.(7$!!/%[N%[5*6!'%<+*)!'%3+*T%\x1dyI#1$#*<!#%]+*=',$,!'!&!(!<_##!'%Y+!2%(+!'0U$,$,$,$,!'8#!%/F-#!'!'",
"O$1A'0!'!'O$!A'3!'!'O$YA'#$G!#8#\x1b&C(,!'1$(.(C!'8#3%(F?4&)!'1$(.(C).4(,!#8#\\%jD-&)!#!T0|&%>&:./J#\\!#!21$#7$!!#!4(G%//!/%\xb3:%qF!/%0W:)J#\xab!#%#7$0!(%-N*-!'1$#*3$,$,!#1$3!(R(,!#%3+%#!(%&%-0o&!#1$0*/4&)%#*/!(C-&)!#1$4!/%-N+!3!-0rj)!#%#7$m!#!(!/+7$0$,$,!'8#3%(F(,!#8#\x1b&%&5T$&$/)!#1$]C(,!=0\xf6&",
")!#1$Y.(!)O##A##!(!)O#/A#/%&*/4')$,$,!(C-#!#1$]-#!=%#%&%&%-0o&!#1$m*/4&)%#*/!(C-')!#1$Y!/%-N+.(!3O##A##!(!3O#/A#/!/%&+*/4$)$,$,!#1$]!(R(,!=%#!(%&%-0o&!#1$m*/4&)%#*/!(C-&)!#1$Y!/%-N+!3!-0rj)!(!/+*/4&)!6-$4')!#!/7$m)!4!6%#D:C-&)!6%[5*6!2%[+.21$#*(4&))!#%#J#U!#!#8#\\J#1!$1$#%'D(,!#!$%&0Z4$)!#1$r.$%$F-&",
"%&*6!#1$\x06*(!$%&F(,!'%Y+.$!&!#1$M!<_##!$0+%&E*6)!'%Y+.$!&!(!<_##!#!$!60Z4&)%#%#%\x7f\xdcI#0`$#)!#!#8#\x19&.&J#\x0b$,!#1$m.$C-#!$%-N*6!#1$Y*2',$,$G$,$,!&%&5T$#&')!'%Y+!20\xe0&!'8#Y-$%Y*2%'4&)!20\xe5-&%\x07*2%()*&$,$,!#8#\xab%$5T(&##(#)!#!&J#\xab!#!2J#\\4')!#%#J#\x0b4$)!2%-+*2!6%-5.6-#))!'%M+U#!#)\x16",
"6$<G&\x08i#%p#5.'U#$,$,$,$,!$%\xb8\x8c2R(,!&1$X*/!'%#7$M!'K99990A$1!'K(A$!!'K#A$Y!'K99990A$0!'%#B&,!'%#7$\x8b!'K99990A$\x06$,!$C-#!$%&5*(%$*6!/%(+.2*&$,$,!/k&$.3%\x83>'5T$/#&)!$%/R-&!$%/5*(!/%4+*&!/O&(*4%&*64()!(!3f-$)%$*(4')%#!$%l\x8c2%\x9b\xbbI#0\x04&#)!3\x1f*4!(!35*(!2!3%&;+*&%#*6)!'!4A'\x8a!'!27",
"$\x03!'!67$\x02!'%0+!'%o#+0\x15*$%3%&0\x8f$.<C-&!<!$J##!'%&7$\x95!'!<7$\x13!'%37$\x89%$*$%&*=$,$,',!(C-&!(%&5*/%$*6!&%$+.3*2$,$,$,!&k&#.)%\x83>'5T$$&#)!/!)R-(!)\x1f*4!/!)5*/!3!)%&;+*2%#*64&)!/%(R-'!(%/5*/!&%=+*2!&O&$*4%&*6)!'!4A'\x8a!'!37$\x03!'!67$\x02!'%0+!'%o#+0\x15%>&:*(!$%&5.&!'1$\x89F(,!'%\x9b",
"#+!&%&%&%&0o&!'1$\x13*<)!'!$7$\x95!$!<+%&5!(J##!=%&+*=!/*(!2*&!$%&+.$%jD-#)%\x07*=4&)!$%&5*=)!'1$\x89*$!'%3+!'1$\x13.&!=0G!'8#4*(!'1$3*/!$C-#!&!$0d$)!'1$0.&(,!'1$]!&0d$)!'1$m.&(,!'1$!!&%(;0d$)!'1$1.&(,!'1$r!&%\\N0d$)!'1$\x06.&(,!'1$[!&%-N0d$)%#*&!'%#7$\x02%93*$$,!(%>&:%$F-#!'%0+!'%o#+0\x1c$!'1$]*$!'",
"1$0.&C(,%&*&4&)!'!$7$]!'!&7$0!'!/0\xa8$%&*&!'1$(*2!'1$#%&F(,!$%g3R(,!2*$4$)!$0#!2*$4&)!'%]+.&%\x1aoI#%/0\x14!20\x1d$!&%\xbdoI#%<0\x14%\x093%d3!(%&:H0\x1d$%#*&)!#!$7$(!#!&7$#!'%p#+U#V)%&%30\x97$#)\x162&6G$,$,!&!#%'+%\x18:.(!#5.2R-#!&!25.3%$w.6C-#%#*&!#!(D(,!#!(5.(%\x18u(,',!&!#!'+.$r##%\xaeG\xba+!$%&",
"+r##%\xaeG\xba+!$%$+r##%\xaeG\xba+!$%'+r##%\xaeG\xba+*&!'%(+.'-#))!#!'+*$',!&!$r##%\xaeG\xba+*&!$%&+*$!(%&+.(-#))!#!2+*($,!3%':.#C-#!(!3%\x98>>>6:+.'r##%\xaeG\xba*/!#%&F-#!/!'r#&%\xaeG\xba+*/!#%$F-#!/!'r#$%\xaeG\xba+*/)!&!/+*'',!(*#!6C-$%I&!6!6%I&fH./%':*2$,!/%$;.(%\x126:.&C(,%#*$4&)!#!&+*3%#*$!#*&'",
",!$!&1$#.$%GE%6w!$%2w?%\x0f\x09g3:+!&%(+1$#.$%GE%6w!$%2w?%\x0f\x09g3:+!&%3+1$#.$%GE%6w!$%2w?%\x0f\x09g3:+!&%4+1$#.$%GE%6w!$%2w?%\x0f\x09g3:+*$!&%0+.&!3D-#))!6!/5*6!#!(+*(!$%3w%>\x0f\x986:!$%>\x0f\x986:+%\x0f9(N%0w!'+*'!2C-#)$G!#!/%\x98&:%$;+.#1$#.&%GE%6w!&%2w?%\x0f\x09g3:.&!2%&F-#j!&!#1$(.&%GE%6w!&%",
"2w?%\x0f\x09g3:+.&!2%$F-#j!#1$3.#%GE%6w!#%2w?%\x0f\x09g3:!&+).&%3w%>\x0fm:!&%>\x0f\x986:+%\x0f9(N%0w!'+*'4&)!&C(,%#V)!&%':*$%#*(!&%(f(,!&%\x18:*/',!'!#!(+.&r##%\xaeG\xba+!&%&+r##%\xaeG\xba+!&%$+r##%\xaeG\xba+!&%'+r##%\xaeG\xba+*'!/!(%(+.(D-#)!$C-&)!#!(+*&',!'!&r##%\xaeG\xba+*'!&%&+*&!$%&5.$-#))!')|6",
"&3Gi#%9&5.(U#!&1$3.6%4N*=!&1$(*)$,$,$,$,!6C(,%(*34&)!=%(0\x8f$.3C-&!6*2',!(%\x7f#+!/!)+.<%(+1$#!<%3+1$#0P!/!3+.<!(1$b7$3!<!(O$ZA$#!/%4+*/!2%&5.2-#))!(%#J#x!(%#7$b!(!'7$N!(!$7$Z!(%M+!3!6!(%\x7f#+.$0)!(%#7$\x18!$!(%\x98#+0\x1c$!(1$N*'!(1$Z.$C(,%&*$4')!(!'7$N!(!$7$Z$G!(1$M%&F(,!(%1+!(1$\x060\xa8$!(1$1*",
"2!(1$r4&)%#*2%\x0f3%93!$8##H)*'$,!2%&F-#!(%\x0a#+.2%\xbe\xa8I#%<0\x14!'0\x1d$$G!(1$[%&F(,!(%!+!(1$\x8b0\xa8$!(1$!*/!(1$U4&)%#*/%\x0f3%93!$8##H)*'!/%&F-#!2%\xb0\xa8I#%(0\x14!'0\x1d$!(%Y+!(%\x7f#+%\x93\xa8I#!(%o#+0\x0c&!(1$Y%&:(,!(1$m*'4&)!(1$Z*$$G!(1$,%&F(,!(%0+!$!(\x86$\x890\xb2&!(1$0*/!(1$]4&)%#*/%",
"\x0f3%93!$8##H)*'!/%&F-#!2%\x81\xa8I#%/0\x14!'0\x1d$$G!(1$\x13%&F(,!(%3+!$!(\x86$\x950\xb2&!(1$3*/!(1$44&)%#*/%\x0f3%93!$8##H)*'!/%&F-#!2%\xb8\xa8I#%20\x14!'0\x1d$!(!(%\x7f#+!(%\x1d#+0\x8a!(1$#%&:C-$!(1$(*')%&*$!(1$N./%g3R-$!/0#4$)%(!=0\x97$#)%#*$!(1$N*')!(1$\x02./(,!(1$\x03!/%$;0d$)!(1$\xa4./(,!(1$",
"\"!/%mN0d$)!6(,!3*/!6*2',!/1$#.<(,!/%(+1$#!<%(;0d$)!/%4+*/!2%&5.2-#)!3!=0d$!)*/',!/1$#.2(,!/%(+1$#!2%&;0d$)!/%4+*/!6%&5.6-#))!&1$#.&(,!)!&%4N0d$)!#!'7$(!#!$7$#!(%9&+U#)\xd43$TG&\x08i#%,+.'U#!#!#1$l$.)%&+7$l$!'%'7$1!#!)!&!'%1+0X.21$0.#(,!2%\x0c&+*/!#%-N*$!21$4*#',!/!#!)0\xc2!#%-+*#!$%-5.$-#))$,!28#\\",
".(%jF-#!28#\xab%/D-#!21$\x1c&%\xc56W-#!21$N%[N*#!21$Z%\x065*$!21$!*/$,$,$,$,',!#C-&!#%[5*#!$%\x06+!$%[+.=*$1$#!/D-#)!'%1+.#!&!/%\x1dyI#1$#_##!'%(+!=!#0V!'1$3*6!'1$4.3C(,%#*3%(*=4()!3%4N.#%(0\x8f$.=C-&!6%-5*$!=*#!3*/',!'%#7$U!'K99990A$m!'%Id\x00#7$r!'Kl9992A$M!'!'%m+7$1!$%-+.$!'%1+0\x8d&-'!'!'1$U.&7$",
"Y!'!'O$m.0A'0!#!&7$3!#!0A$#!#%4+*#!/%&5./-#)4')%#*3!'%#7$(%(*=%&*64$)%(!#0\x97$#)%\x7fd\x00#%A!'%\xa0+%\x1cd\x00#%lg\x00#0\xaa$#)!'1$(.#(,!6!#%-N0d$)%\x12\xad\x16#*/%_*#%\xa5\xc0I#*6%<*<%I#*&%\xb2\xc1\x16#*$$,$,$,$,$,$,$,$,$,%/!(%_5!(%0uH%>&:%&5T3&2/(6$3#')%\x0f\xb9\x16#*/%\xcc\xc0I#*6%3*<%g&*&%\xf3",
"\xce\x16#*$%0*#46)%\xb6\xc5\x16#*/%T*#%\xd7\x17\x16#*6%6*<%\xe1#*&%\xde\xa7\x16#*$42)%\xdb\xc5\x16#*/%9\xc0I#*6%\xf4#*&%I\xa9\x16#*$%0*#4/)%\xad\x7f\x16#*/%<*#%o\x17\x16#*6%$*<%s*&%\x09\x1e\x16#*$4()%\xa9\x7f\x16#*/%q*#%\xd1\x17\x16#*6%)*<%\xc6#*&%\x93\x1e\x16#*$4')%\x0c\xc1\x16#*/%q*#%\xc5\x17\x16#",
"*6%)*<%\xa7#*&%\xc0\x98\x16#*$4$)%\x97\xc1\x16#*/%s*#%\xe8\x17\x16#*6%T*<%\x8f#*&%\xcd\xf1\x16#*$4&)!(%$;.$1$\x8d\xe2K*/!$1$`\xe2K*#!$1$\x1dvK*6!$1$|vK*<!$1$\x19\xa5K*&!$1$\x1e\xa5K*$)!21$\x1c&.T!21$o&F(,i#%05.(U#!(%(+!2%o&+.4%(!41$#%&;.-!-%(uH.-%(%10\xdc&!(1$(%&F(,!(1$3!(1$40\x97$#)!(1$3*V!4!-7$#!4",
"!V7$(!(%0+U#)!21$\x8d&!T%1N+.(!)7$U!(!#7$!!(!/7$m!(!&7$Y!(!$7$]!(!<7$0!(!67$4!(!37$3!(!=7$(!(!37$#!2!T%&+7$\x1c&)!'%,5U#)|3&$Gi#%!5./U#!/!'!(0\x9c!/1$#*(!/!/1$(.27$4!/!(7$3%&*'$,$,$,!#$G$,$,$,$,$,$,$,$,$,$,$,!$TV<33333#3/$(&3'63)%#*(%&!&1##%\xe7\xcd\xa5\xd1(E.2!&%(+.'k##%\x99\xb9#E?C-=j!'k##%\x99p#E",
"!2?-6%$4=)!&O##K\xe7\xcd\xa5\xd1\xb1\xa3`\xa1\xec#\x80!&%'+.'O##K^g\x80\xcc\x1b\x7f\xb0\xee\xdc#\x80gK#\xac-(%&*(%'4<)!&O##K\xe7\xcd\xa5\xd1\x17\xbf`\xcd\xe7#\x80!&%3+\x85##K\x9b#\x80gK#\xac-/!/%0+!/%3+%\x19\x0f\x00#%2%30\x96!/1$]*(!/1$Y.&!/1$0.$%9999xF-3j!#!/1$m7$4!#!&7$3!#!(7$(!#!$7$#4=)!&O##K\xe7",
"\xcd\xa5\xd1g\xa1\x1a\xa3\x82#\x80!&%/+O##K\xe8l\xb8\xbf\x17\xa1`\xbf\xdc#\x80gK#\xac-(!/%0+!/%3+%\x989\x00#%'%/0\x96!/1$]*(!/1$Y.&!/1$0.$%9999xF-6j!#!/1$m7$4!#!&7$3!#!(7$(!#!$7$#4<)!&O##K\xe7\xcd\xa5\xd1\x19\xbe\xddl\x8d#\x80!&%3+\x8e##K\xdd\xcd&\x80gK#\xac-'!/%0+!/%3+%\xb69\x00#%/%60\x96!/1$]*(!/1",
"$Y.&!/1$0.$%9999xF-2j!#!/1$m7$4!#!&7$3!#!(7$(!#!$7$#43)!&O##K\xe7\xcd\xa5\xd1\x04\xe7\xb0\xd0\xca#\xac-$!/%0+!/%3+%`>\x16#%<%20\x96!/1$]*(!/1$Y.&!/1$0.$%9999xF-/j!#!/1$m7$4!#!&7$3!#!(7$(!#!$7$#46)!&O##K\xe7\xcd\xa5\xd1\x8dv\x1a\xbf\xd7#\x80!'O##K^\xbe\x90\xee\xc9\xbfo\xb8\x8d#\x80g\x02(,!2-(%$*(%(4/",
")!&O##K\xe7\xcd\xa5\xd1\x19\xbf\xdd\xd0\xe6#\x80!&%'+O##K^\xcd\xdd\xdb\xb7\xa3\xa8\xa1\x8d#\x80gK#\xac-&%$*(%/4()!&O##K\xe7\xcd\xa5\xd1\x19v\xd7\xee\xec#\x80!&%2+O##K\xdc\xaa\x1f\xee\x04\xc1\xa8\xb1\x8d#\x80gK#\xac-#%$*(%24')!$%&0\x8f$.'C-/!'!&!$0rj)!#%(J#4!#!$7$3!#!'7$(!#!$7$#4')%#*$',!(8##%M5%>&:.",
"&%<W-$%o\xaa'!$%=N!&+.&!&%o\xaa'fH*$!(%&+*(!2%&5.2-#)!&C-&%'*(!$%&5)7$3!#!(7$(!#%9999x7$#4&)!#K9999MA$3!#K99990A$#)!/%!+U#V)%&!$0\x97$#)\xdc2&3Gi#%!5.(U#$,!&8#..6%=D(,!#%'J##4&)!&%T+*/$G$,$,$,!&8#T.<%cD-#!&8#V%AD-#!&8#0%\x83&:%[D-#!&1$(.2-&!(%q+!/!60\x864$)!(%q+!/!60\x86%#4$)!&1$#!2+%&58##*2!(%q+!/!",
"60\x86%#!2%\x1e#F-&j)%&)*=%&*)!(8#q.3%&F(,!(!(O#]A'#!(!(1#m7$3%#*)!(8#{*=)%#*2$,$,$,$,$,$,$,$,$,$,$,!$%>&:%&5T6=2&$(6/#)%&*2!&0\xc7-<!&8#3.$C-6!&8#<.'C-6!&8#=.3C-6!<%MD-6!&8#)-6!3%(D-6!$%\x83&:%$D-6!/!6+%&58##%M5%>&:%<W-6!'%'5%>&:%$f-64<)!&8#3.'C-/!&8#<./C-/!<%M5%>&:%3W-/!'%(D-/!/%(F-&4/)!&8#3.'C-(!",
"&8#<./C-(!<%M5%>&:%3W-(!'%(D-(!/%(D-()!#%$J##46)!#%$J##42)!#%$J#T!#%\x0f$B##4/)!'%>&:C-&)!&8#3C-&!&8#<C-&!&8#=C-&!&8#)C-&!&8#4-&!&1$(./(,!&1$#*'',$,!'8##.<%M5%>&:%<u-#!<%8F-#!<%\x1e#D-()!'%&+*'!/%&5./-#))!&0\x18-&)%#*24&)$,$,$,$,$,!$%>&:%$5T$$#&)$,!&8#i%&F(,!3-24&)!6!&1$(.&F%#!3H-/!&!6D-()%$*24()!&8",
"#i%&F-&!&1$(!6D-$!3C-$%$*24')!3-$4&)!3C-#%$*24&)!#%$J##4&)!#!(1$37#=!#!(O'#A#$!#!2J#T!#!=J#&!#!)J##)!(%!+U#)`2&TGi#%,+.'U#$,$,$,$,!$(,!$%\\N*4!'$G$,!&8##%&:C(,!&.(8#'%cF-&)%#!$%&F-&j!4%\\5*$!&%\\+*(',!(8##%&:C(,!(%'+8##%cF-$)!(%\\+*(!$%\\5.$-#)%#4&)!'%cJ#2!'!(k#&B#(!'!(O#(A#6!'!(k#4B#V%&).0J#'!'%\x06",
"+*-!'%{+*T%#*$%_*6%(*3',!T!&!$+./%$+.<O##A##!T!/%=+1##7#3!'!/8##.)J#_!'!/%&+8##.(J#q!/%0+8##*=$,$,!0C-#!'%\x20+!/0d&!'8#\x20%&D-#!'O#\x8e!'O#(\x80!'%[+O##!'%<+O##\x80g\x02-&)$G$,$,$,$,!)%&:(,!=-&!2-$!/*242)!=%$F-/!3%(F./C(,!-!'1#17#3!-!'O#!A##!'!VJ#\x8e!'O#\x8e!'O#q\x80!'%[+O##!'%\x10+O##\x80gK#\xac",
"-')!&!$+%\x0b+8##%=5%>&:%)R-'!/C-/!'!<1#37$1!'!<O##A'!%'4()!(%<F-(!(!6!6%>&:%_FH*64()!28#\x0b.(%#!(%sR.=H.)!&!$+./%\x0b+8##.(%#!(%sR.(HD-#!2%_+%&!=H!/%_+%&!(H!)0\x1a$C-')!#%g0B##43)!'!<1#37$1!'!<O##A'!%$)*3!(*V)!4!$%\\+.$D-#)!3%(D(,!2C-(!#%g0B##4/)!2(,!28##%&:-$)!6%>&:%_D-$)%<*64&)!28#&*6)!#%(J##!#!",
"6J#&4&)!#!'1$17#=!#!'O'!A#$!#!VJ#&!#!3J##)!'%,5U#)\xf32$_G&\x08i#%05*'$,$,$,$,!$%=5T(&''#')!&8#4*$!'!&O##.]A'#!'!&1#37$3!]\x91%>&:%cD-&!'8#&%AD-&!'8#$.(%\x83&:%[D-&!'8#'./%M5%>&:%<W-&!'8#(%M5.2%>&:%<W-&!'8#/%M5.6%>&:%<W-&!'8#2%M5.3%>&:%<W-&!'8#6%M5.<%>&:%<W-&!'8#3%M5.=%>&:%<W-&!'8#<%M5.)%>&:%<W-&!'8",
"#=%M5.4%>&:%<W-&!'8#)%M5.-%>&:%<W-&!(!2+!3+!=+!4+!/!6+!<+!)+!-+%'N+%\xe3#+%>&:%=b8#\xe4\x0d,!$D-&!'1$#%\xc0\xa9\x17\x0f'F-&!#!$J#-!#!&1#37#<!#!&O##A#&!#%&J##V)$,!&8##.)%M5.$%>&:%<W-$!&8#&.'%M5.4%>&:%<W-$!&8#$.(%M5.-%>&:%<W-$!&8#'./%M5.T%>&:%<W-$!&8#(.2%M5.V%>&:%<W-$!&8#/.6%M5.0%>&:%<W-$!&8#2.3%M5._%",
">&:%<W-$!&8#6.<%M5.q%>&:%<W-$!&8#3.=%M5.{%>&:%=f-$!4%&;!$+!-%'N+!T%$;+!V%/N+%>&:!0%2N%\x83&:+!_%6N%>&:+!q%';%\x1e&:+!{%<N%>&:+%)b8#\x0a\x0d,!&8#<F-#4$)!#!=J#4!#!<J#)!#!3J#=!#!6J#<!#!2J#3!#!/J#6!#!(J#2!#!'J#/!#!)J#(!#%\x0f\xd1\x1d\x16'7##!#!'!/+!$!(+!2+%'N+!6!<+!3!=+%'N++%\xab+%>&:%=b8#\xe4\x0d,J#-V)",
"!#%#J##V)!#%#J##)\xc4/&/G$,!&(,',!#!(+8##.$%\xb2#F-$!$%M5%>&:%=R-$!$%\xb2&:%\x16#5%>&:%jR-$!&!(%&+.(D-#))%#*()!#%&5*2!&*'',$,!'.$C(,%#*$4&)!$!2+8##./%\xb2#F-#!/%M5%>&:%=R-#!$%&5*'!/%\xb2&:%\x16#5%>&:%\x07W-&))$G$,$,!$!(R-#!&!$R-#!#!(+*#!$!(5.&%$f(,!#!&%$5.'+k##%\x99p#F-$!#!'+k##%\x99\xb9#F-$)%#4$)!(",
"!$!&%9oI#0\x04&#)!#).$!#!$H*#$,!'!&!$H.&C(,%#*$4&)!&%&5.'!#.$+8##%!F-#!$!'+8##%\xb2#F-#!$%#!$!'+8##%8FH*$)!$!#!$H*#$,$,!'!&!$H.$%(f(,!$%(5.'!#.(+1##%\xc1\xb9\xa5\xde2F-$!$%(F-&!#!$%/5.'+.&1##%\xc1\xb9\xa5\xde2E!&%(+8##%\xde#E?C-$4&)!$%'F-#%#*(4&)%#!#!#!$%'5.'+.&k##%\xad\x00&E!&%$+8##%\xa9#E?.&H*(!&C",
"-#!$%(R-#!#%#!#!$%(5.'+1##%\xad\x00\xc0\xbd6FH*()%#*/$,!'!$!(H.'!$f-#!(!#!(H*&$,!'C(,%#*#4&)!'%&5.$!&.#+8##%!F-#!#%#!#!$+8##%8FH*#)!$!'!#H*$!#!&!#H*#',!$C.&*/!&-&!$%&5*$!#8##*&!#%&+*#!&%\xb2#F-#!&%M5%>&:%=R-#!&%\xb2&:%\x16#5%>&:%jR-#))!/)v2$/\x08<Gi#%05.4U#!&8##%M5\x1fK>&dK=\x08!&8#&%M5\x1fK>&d\x18K",
"=\x08!&8#$%M5\x1fK>&d\x18K=\x08!&8#'%M5\x1fK>&d\x18K=\x08!&8#(%M5\x1fK>&d\x18K=\x08!&8#/%M5\x1fK>&d\x18K=\x08!&8#2%M5\x1fK>&d\x18K=\x08!&8#6%M5\x1fK>&d\x18K=\x08!&8#3%M5\x1fK>&d\x18K=\x08!&8#<%M5\x1fK>&d\x18K=\x08!&8#=%M5\x1fK>&d\x18K=\x08!&8#)%M5\x1fK>&d\x18K=\x08!&8#4%M5\x1fK>&d\x18K=9\x91%9|\xb8\xdd",
"(+.-\x1fK\x9e\x1e\xa1\xe4\x93\xbb\xe3\xbd\xcbG\x08K\x88\xe2\xf4\x80\x7f\x82\xb8\x17\x90#\xc2.$K!v!$\x80.$K\x07v.(K>#dK\x0f\x09gv`lI9&\x08*/!#1$#.<1$#*&!<1$(.)!$\x91.V:.=*6$,',!&!6+O##.'!/\x80.$KG\x80!$K\x0f\x09gv`lI9&\xc2dK9\x0f\x09gv`lI9Gd*$',!$K#\xac(,!$\x94*2!$K&\xc2!$d*$!&!2\x91%'w!6+!):%';5.3%3",
"51$#!-D-&4'))!'!'K&\xaadK9\x0f\x09gv`lI9Gd\x02(,!6!T%3+.T+!):*64&))!<1$3C(,!4%3+!<0!!<1$(.)!V:*=!<1$#*&)!#1$(!&!=+O##K9\x0f\x09gv`lI9Gd.$\x02(,%3*3',!3!=+*6!3%3+*3!&!6!):.=+O##K9\x0f\x09gv`lI9Gd.$\x02-#))1$#*#!&!$\x94\x91%'w!=+!):.6+r##.3%#\x14(,!&!&O'#K9\x0f\x09gv`lI9Gd\x94\x91%'w.6+8##*3)!&!6+!(\x91",
"%>#:.=J##!&!6%35!):+%3+!=J##!<!<1$3!3%&:57$3!<!<1$4%&+7$4!&!6%';5.3%(5!#7$#!3%35!-7$#)!3%(51$#!4%0+U#)\xd1/&3G$,!&C-#!#!&+*3!#*'!&*/',%#*$',$,!$!'+.2r##.(%#\x14(,!(%\xc6#5%>&:%\xb9&R-&)%&*(!'!$%&+.$+!3D-&4'))!'!/+*3%#*(!6!$%#D+*6!2%&+*'!/%&5.2!$5*/!$!2D-#))$,!(!6+%'W-#%#*2',!2%&:-&%#*'!#*($G',!&!'.$",
"F.2(,!&*$!#4$)!$%&+*'!(%&5.(!&+.6r##./%#\x13-#!/%\xc6#5%>&:%\xad&W-#)!&!'5*&!6%&+)*(!$C-#)%H*2%`II#*#%\xe0II#*3',!2*'!#*/%#*&$,$,',!&!/+.#8##%!F-&!/!&%&+.&+!3D-#)!$!'D-&!/!(!$0\x1a$-&%&V)$,!&!$D-#!/!(!$0\x1a$-#%&V)!#%&+*#!'%&5.6!&5*2!'!/+*3!&!6D-&))$,!$%'F(,!(k##!(%$+8##%0;?%\xde\xf4\xdd'D-&%&V)!$%(",
"R-#%&*<!$!(+.&%(51##%\xda\xe3\x9d\xe02F-&!$%(F-#!&%/5.#1##%\xda\xe3\x9d\xe02E!#%(+8##%\xde#E?C-&!$%2R-#!&%25.'1##%\xa9\xce\x1b\x882E!'%(+k##%\xad\x17&E?C-&!$%=f(,!&%=5.#O##K\xc1\x82\x9e\xde\x8f\xea\xc8\x84\xc1#\x80!#%3+\x8e##K\xad\x17&\x80g\x02-$)!'1##./%\x0a\xc6\xd7\x1d\x08E!'%(+.#k##%\xb0\xc0$E?C-",
"&!/%\x88\xad\xee\x0a\x08E!#k##%|\xfc$E?C-&!$%<f(,!&%<5.#O##K\xda\x80^\xd2\xef`\xd4\xfcdG\x80!#%3+\x85##K\xa5&\x80g\x02-$)!'1##%\xc5\xe0\xbf\x1f\x08E!'%(+k##%\xa6\xd4$E?C-&)%#*<)!<)\xf32${G&\x08i#%,+.(U#$,$,!&1$].=C-#!&1$(.$!&1$4.VF-#!&!$%3+.37$(!&1$0.01$3.'!$1$#.$f(,!(%3+%&?*q',$,$,$,$,$,!$!'F-#!'!$",
"5*2!'%';!$%';._5*'!01$(.{!_+.6O'#*s%#*/!6*$',!$O'#!s\x80K>>>>V\x8a(,!/%&+*/!$%3+*$!'%35.'-&))!/!2u(,!/C-&!(%3+!sK!v\x910\x1f&!&!=%&5.=7$]!(!67$Y!(!6!/%';+7$m$,!(8#3%&:(,!(%#7$1!(K99990A$!!(%Id\x00#7$M!(Kl9992A$\x06!(!(%!+7$r!q!(%r+0\x8d&-(!(O$U*s!(1$!*)%=!/!/%=fH.<%$;.$%(0\x8f$.2C-/!<%':*4%#*'$,!/%(",
"f(,!<%\x18:*'!<%';%\":*]%#*-!2*$',!$!6!-+.TO'#\xbc$#!$%(+!T%3+O'#\xbc$#!$%3+!T%0+O'#\xbc$#!$%4+!T%Y+O'#\xbc$#!$%0+*$!]!-%!+.-D-#)!4C-&)!2!'%$;+*$!{!_!'%';++*'',!$!'O'#\xbc$#!'%3+*'!$%(+*$!4%&5.4-#))!)%9999xD-&)!=C-<!3!VF-<42)!)%\x0f999xD-(!3!VD-/43)%#!/!2%\xa2\x0dI#0\x04&#)%#%#%\x1d\x0dI#0`$#)%\x7fd",
"\x00#%A!(%\xa0+%\x1cd\x00#%lg\x00#0\xaa$#)%(!$0\x97$#)!#!/7$Y!#!<7$]!#!27$0!#!<7$4!#!sA$(!#!)7$#4()!&!3%3+.67$(!31$#*$!6*3!01$3.'!$f-#))!$!'!'%\x9a\x0dI#0\x04&#)!#%9999x7$#)!(%,5U#)\x00/&)Gi#%05.=U#$,$,!&C-#!#!&+*(!#*'',$,!'8##./%1F-#!/%\xcf#F-#!$%&+*$!'%&+.'!(D-&4$))!$%GE!&+.(C-#!#!$+%&+*/!$!&5%&+*",
"2%#*$$,',!$!/+8##.6%1F-&!6%\xcf#F-&!2!$%&+.$+-#)!(*$)!$C-#%#*(',!'!(+./%&+8##%<5.2%\x10u%#%&!2;%\xbd99(:HC(,!$!'+*2!/%&+*6%#*'',$,!'!2+8##%<5.3%\x10W-#%&!3;%\xbd99(:C-#!'%&5.'!$+!(D-&4())!$!(5!'+.(%6u(,%#*$%&*'',!$!/+%&+8##%!F-/!(!$%&+.$D-#)4')!=%3+%!!6!(0\x93&%&*'!=1$3%&F-'4$)!$!(%&+.(D-#))',%#*(!#",
"*/%&*<%#*$$,!&C-#$,',!#!$+.(r##./%#\x14(,!/%\xc6#5%>&:%\xb9&R-$)!&!$%&+.$D-#)!#*/!&.(*$4&)!(%&+*/!$%GE!&+*(%#*<)%\x8d#*6%\xa3\xcaI#*3%\x98\xcaI#*)$,',!6*2!3*&%#*'',!&!'+.68##%!D(,!&!'%&+.'+!)D-&4'))$,!$!'D-#!&!#!$0\x1a$-#%&*'4()!6%&+*3!2%&5.4!'5*6!&!2+*)!'!4D-#)!3*&%#*2)!$!2F(,!&!#!$0\x1a$*$!(*&!/*#",
"!<!$C.'?C-&4$)!(*&!/*#!<C-#)%#*')!=%0+U#!')\xaa2&6Gi#%M5.2U#%9999x*)%\xc4\x09\x00#*<%H*=$,!&C(,%H*4%\xc4\x09\x00#*64&)!&%35.31$#.6%&F(,!&1$4*4!&1$3*6!&1$(*)!3%#7$#!3%GF-&!&%(5.&!&1$#%&5.&7$#!&-&!3%Y0d$4&)!3!6%&57$#%\x04\x09\x00#*6%\xa0*4)%#*&$,$G%#!$C-#j!$1$#(,%\xa9\x09\x00#*<%\xca#*=%#4&)!$%G7$#!$%",
"35.=!=1$#%&+.<7$#!<C-&!$.<%(+)*3$,!'C(,%\xc4\x09\x00#*'%H*$4&)!'1$#.$%\x83>>>6W(,%\xa9\x09\x00#*'%\xca#*$4&)!'!$%&+7$#!'%35.$!$1$#%&+.&7$#!&C-&!'%(+*&)$,!)%9999xF-#!3C-#!&C-#!2!47$r!2!67$1!2!)7$U!2!=7$]!2!<7$0!2!37$4!2!$7$!!2!'7$m!2!&7$Y!2!2%U+!3!&!(!/0q!21$(*&!21$#*6!/(,!(!/0d$)!'!'1$#%&57$#!$!$1$#",
"%&5.$7$#!$C(,!2%!+0\xb0$)!<!<1$#%&+7$#!=!=1$#%&5.$7$#!$C(,!2%]+0\x1b$)!#!6%&:.$7$3!#!&%#!$H7$(!#%#!&!$H7$#!2%M+U#V)!/(,!(!/0d$)!2!$7$r!2!'7$1!2!&7$U!&(,!2%U+0\xc9$)!2!=7$r!2!<7$1!2!37$U!3(,!2%U+0\xcd$)!2!47$r!2!67$1!2!)7$U!)%9999xD(,!2%U+0\xc5&%#*6)!6%#!<!3H!6H.#%#!'!&H!#H.&%&!&H!4!=!6H!$!#H%#!&H0p$",
")#)\xd1(&4G$,$G$,$,!$%<5T(#''&')!&8##%M5.$%>&:%<W-$!&8#&%M5.(%>&:%<W-$!&8#$%M5./%>&:%<W-$!&8#'%M5.2%>&:%<W-$!&8#(%M5.6%>&:%<W-$!&8#/%M5.3%>&:%<W-$!&8#2%M5.<%>&:%<W-$!&8#6%M5.=%>&:%<W-$!&8#3%M5.&%>&:%<W-$!(%&;!$+!/%'N+!2%$;+!6%/N+%>&:!3%2N%\x83&:+!<%6N%>&:+!=%';%\x1e&:+!&%<N%>&:+%)b*'%\x0a\x0dI#4&)!&",
"8##.4%cD-&!&8#&.-%AD-&!&8#$.T%\x83&:%[D-&!&8#'%M5.$%>&:%<W-&!&8#(%M5.(%>&:%<W-&!&8#/%M5./%>&:%<W-&!&8#2%M5.2%>&:%<W-&!&8#6%M5.6%>&:%<W-&!&8#3%M5.3%>&:%<W-&!&8#<%M5.<%>&:%<W-&!&8#=%M5.=%>&:%<W-&!&8#)%M5.&%>&:%<W-&!3!=!&%'N+!<%'N++%>&:!6%'N%>&:+!2%>&:+!/%'N%>&:+!(%>&:+!$%'N%>&:+!T%M5%>&:+!-%M5%>&:%'N+",
"!4%M5%>&:+%=b*'%\xe4\x0dI#)!'+8##*'%&*))!#!'J#&!#!)J##)d2&<Gi#%!5.(U#$,!$C-#!&!$%-N+*3!(%&+*<!#%>&:*=',!&*$',!(!$O#/A#/!(!$O##A'#$,$,$,$,$,!=%&5T$&#')!(0\xe5-&4')!(%0+!$0\xe0&!(8#0C-$)!$*&)!)(,!(%\x81yI#%$0D!(1$(*2$,$,%#!(1$3!(1$#.6H.#!'1$#!'1$3./5W(,!'!/!#%&%&0o&!'1$3*/4&)!#C-&)!'1$(!/+%&!2!6H!#0rj",
")!'!#!/+7$3)$,$,$,$,$,$,!=%&5T$&$#)!(!&%-0D!(1$(*/$,$,%#!(1$3!(1$#.2H.&!'1$#!'1$3.#5W(,!'!#!&%&%&0o&!'1$3*#4&)!&C-&)!'1$(!#+%&!/!2H!&0rj)!'!#!&+7$34()!(!&0\xe0&!(8##-&!(%#B&Y!(K#A'04$)!(!&0\xbc!(%&!(1$(!(1$#.&%9999xF.#H.2%#!(1$3!#H0D!(1$(*6%#!&!#H*/$,$,%#!(1$3!(1$#.4H.&!'1$#!'1$3.#5u(,!&C-$4&)!'!#!&",
"%&%&0o&!'1$3*#)!'1$(!#+%&!6!4H!&0rj)!'!#!&+7$3!/C-$!2!/0d$4$)!(!<k#3B&Y!(!<O##A'0)!(!(%0+%=0D!(1$(*/$,$,%#!(1$3!(1$#.2H.&!'1$#!'1$3.#5W(,!'!#!&%&%&0o&!'1$3*#4&)!&C-&)!'1$(!#+%&!/!2H!&0rj)!'!#!&+7$3)!)%&+*)!$%-+.&!3D-$4')!$%-+.$!3D-#)))!(%!+U#)\x97/&4Gi#%M5.$U#!$%#7$4!$K9999!A$(!$!&O#/A#s!$!&O##A'0$,",
"!$%0+!$%(+0\xea&%>&:%!D(,!#%9999x7$#!$1$(.#C-&!$1$3!#%&;0d$4&)!$%#7$r!$K99990A$U!$1$4.&%&;!$1$3*=!&%&:!&%&w+.&(,!$%U+%#!&%&%&0o&)!=+*4!=*'',$,$,$,$,!<(,!-*24&)!'!4F-&!'k&#*2!'%$+*')$G$,!2%9\x12':%9\x05'F(,%\xf1>'*&%#*<$,!2%>>':%>\xbb'W-#!'!4F-#!'%$+*6!'k&#.(%9,5%>>':%9\x1e'R(,!6*'!(*-%&*<!$1$r*64')!",
"(%>6:!2%>6:%=;?%99(+*&!6*')!$1$r*64&)!$1$r*6!2%>>':.&%9&R(,%#*<%&*3%&4$)%$*3%#.<!2%>>':%90R-&j)%'%(!&%99(RH*3%#)!$1$U!65!3R(G!$%U+!6!3%&%&0o&!$1$r/!6)!$1$1+*/-&!&%\xa0:%9G?*)!&%2w*(!&%90R(,!/!)J#&!/!(%I&?J##4')!&%4w*2!(%\xa0:%9G?*(!&%>>'u(,!/!)J#$!/!(J#&!/!2%p&?J##4')!/!)J#'!/!(J#$!/!2%\xa0:%9G?J#&!",
"/!&%qw%b?J##4$)!#!$1$r7$3!#!$O$UA$#!$1$(.#C-'!=!#%&;0d$4')!/!&J##)!$!6!3+7$r4#)#)!$%M+U#)\x99/&TGi#%,+.$U#!&0u*/!&1$,*4$,!&1$\x8b.2C-#!&1$[*'!/%>#:*/!2%4N%45.(%4S*6$,!(%4R(,%#*(%#*64&)!6%&+.(%&:!(%\x83>>>':*2%#*(%#*6',%#!'%(+1$#.)!/!'%3+8##:.<H!3+%#!'%0+1$#.T!/!'%]+8##:.=H+*3!)!'1$#.V+%#!<H!6+!T!'%4",
"+1$#.)+%#!=H+*6%#!V!<H!(+%#!)!=H+*(!'%Y+*'!2%$5.2-#)C-&)!'1$(.2!'1$#.<+%#!/!'8#3:.'H!6+*6%#!<!'H!(+*(%#!2!'H!3+*3)!&1$\x18*<!&1$x*=!$%#7$\x06!$%[+!$%\x06+0\x1c$!$1$\x8b*'$,!$1$[./C(,%&*(4&)!$!'7$\x8b!$!/7$[!$%1+!(0\xa8$%&*(!$1$r*&$,!$1$1%&:-#!$%\x8b+.2%\x93\xa8I#%/0\x14!&0\x1d$!$%!+!30\xa8$!$1$U*&!$",
"1$!%&:-#!2%\x1b\xa8I#%60\x14!&0\x1d$!$%Y+!60\xa8$!$1$m*&!$1$Y%&:-#!2%\xa2\xa8I#%30\x14!&0\x1d$!$%0+!=0\xa8$!$1$]*&!$1$0%&:-#!2%\x9b\xa8I#%60\x14!&0\x1d$!$%3+!<0\xa8$!$1$4*&!$1$3%&:-#!2%\xfd\xa8I#%60\x14!&0\x1d$!2%\xd7\xa8I#%<0\x14%\x093%d3!4%\x91\xec&WH0\x1d$%#*(4&)!'%g3f(,!'0#)!&*')!#!'7$(!#!(7$#!$",
"%,5U#)\x8c/&qGi#%05.2U#!2%(+!&1$(.$!&1$3.=05$,$,!#1$].'(,!#1$0.3!'%4N+*4!$%(+*-!=%4N*T!&1$0%(+*V!&1$].0%4N*_!21$3*q!21$4*)',!3.#%4+*3!#1$3.6%$;*'!#1$(*$%#*&$,!6$G',$,!&!'F(,!'*&!$*#',!&C(,!'*&!$*#',!&C.((,%\xc2*<%'46)!&%(5*&!#1$#!#%(+*#%9\x1c$5%\xd0\xd8#W-#)%\x08*<%$4/)!&%(5*&!#1$#!#%(+*#%9\xd1'5%9(",
"f-#)4&)!&!$+!&%(+*&1$#%Ip#5%I\xb2&f-&))%\x08*<%#*(%$)./f!6%/R!(:C:C(,!=(,!T*#!-*&',!6!&%(+1$#F(,!&1$#!$!'0\x1a$C-6)!&%4+*&!#%45.#-#))!0C-&!_*#!V*&',!6!&%(+1$#F(,!&1$#!$!'0\x1a$C-2)!&%4+*&!#%45.#-#)4&)!/%$;*{%#*(!6*'',$G%#!/!)W-#j!)*#!q*&',%&!&!$!{0\x1a$C-&j!&%(+*&!/!#%&5.#u-#)%#)!$%(+*$!(+*(!/!'%&5.",
"'u-#)%&*#!(!/!6!<+%&+.&!&!/WHR-#!(%&;!&f-()!3!4D-#))%#*#4&)%&*#)!21$(.&(,!21$3!&%$;0d$)!2%0+U#!#)\x0a'$3G&\x08%&*3%\xd5%99\x9b#!#1$3.(%999&:.'H*=!'%sw!$+*'!(%999(:%#D*3$,!#k&4.6!'W(,$,$,!(%9993:C(,!6!'5*6%#*'$,$,$,!(%\x92w%':%&5T'#&#$)!6*'4&)!6%\x83>':%&w*')!(%>>>#:*<!#1$(*2!#1$#*#',!/%>>':!'%>>':f-",
"$%&*(!/%&+*/!#!<!21$0_&#C-#)4()!#!#O$3.)\x91%999>\x11:%\x05999$?7$3%&*(!#1$#.2!#1$(.<!=!30\x84$-'!6!'5%>>':*'',!/%>>':!'f-$!/%&+*/!2%M!<1$0_&#C-#)4')%&*(!#!2!=!30\x84$-$!#!&!$!21$4_(#-$%#*/!6!'5%>>':*&',!/%>>':.$!&R*(!&!$u-'!/%&+*/!#!<!21$0_&#C-#)4$)!2!&!$!<1$4_(#-&!#!)A$3%#V)%&*(!#1$#.'!#1$(.#!=!30",
"\x84$-#!'!&!$!#1$4_(#*()!()\x81/&6G$,!&%\x9a>\xfaW-#%0!&%)+%x:!&%)RH*$!#%35*/!#%(5.21$#.6%x:*'$,!6%':C(,!$%9$R-&!/C-&!$!'f-&!'!$5%993W-&!#V)!'!/+*($,$,!$!'W(,!(%\x1dy^#1$#F-&%\x1cy^#1$#!(D(,!(1$(.6%$:-(!6%x:.6!'+.'!$R-(!(!60\x08!'!$5.(%0f(,!2!$!21$#%&:?%$?7$#!$!/+.$!(%'?7$(!'!/+.'!'1$(%&?7$(!$!(0g&4",
"()!2!'!21$#%&:?%$?7$#!'!/+.$!$1$(%&?7$(4')%oy^#1$#!'+.'!$R-'$,!'!$5.(%Vu(,!2!6%&:!'?%$?7$#!'!/+.$!$1$(%&?7$(%#*(%#*$4&)!2!$!6%&:?%$?7$#!$!/+.$!(%&?7$(!'!/+.'!(7$#!'!'1$(%\x08:7$()%\x1cy^#!$7$#%oy^#!(7$#4$)!'!$5.'%Vu-&!2!$!6%&:?%$?7$#!$!/+.$!'%'?7$(!(!(1$(%&?7$(!$!'0g&4&)%\x8dy^#1$#!'+.'!$u-&!2!$!6%&",
":?%$?7$#%\x1dy^#!$!/+.(7$#%\x8dy^#!'!$5.$7$#!(!$%&?7$()!/C-#!#V)!&0T.$C-#!&%\x18%x!21$#.3%':H!3%x:+.3!&!3RH.&(,!$!#!&0\xc1$)!#0\xf2!$*3)!3)\xa1/&2G!&!$+*2$,$,!$C(,!&*$4&)!&*$',!(.3$G!$.(r##./%#\x14(,!/%>&:*'!(%&+4&)!(8#&%\xa0:*'!/%\x15:*$!/%~u(,!$%2;!'?*'!(%$+4&)!(8#$%\xa0:!'%2;?*'!/%bR(,!'!$%4;?*'!",
"(%'+4&)!$%q;%99\x12#:!(8#'%\xa0:!'%2;??*'!(%(+).$!(5+*($,!'%<5%/R-#!'%!F-#!'%\x80&R-$$,$,$,$,!'%3w./%t5TH&222222222'222222222222222$#)!/-/!'%>&:8#I\x1aK%&:C-/4')!'%98D-(4$)!'%9p#D-'4&)!'%>&:8#I\x1aK%$:C-$)!$!2D-#)%#*3%#*(4&)!$!2F-#',$,!2./%&5.2r##.'%#\x13(,!'%\xa0:$G!/%$5.28##.6%Y;%Ya.'%,\x14(,!6%\x15",
":4&)!'%\xa0:$G!/%'5.28##.6%Y;%Ya.'%,\x14(,!6%V:4&)!'%\xa0:!/%(5.28##%6:%2;?)%2;?)%2;?*')$,!'%<5%/R-#!'%!F-#!'%\x80&R-&$,$,$,$,!'%3w.6%t5TH#/////////$///////////////&')!'%98F-'4()!'%9p#F-$4')!'%>&:8#I\x1aK%$:-&4$)!6-&!'%>&:8#I\x1aK%&:C-&)!$!2D-&4$))!(!$5!/+*()!#!(!357$(!#!&!3+7$#)\xaa/&6Gi#%,+./K#A'1",
"!/K#A'M!/%#7$[!&!$+*<!&*'',!2%{W*3$,$,',!'.6!<F-$!3-$!'8##.(%M5%>&:%=R-&!'%&+*'!(%!?%\x1e#D-#)%\x1c#*()!/%1+!2+!(J##!6%&+*'!2%&?*3$,',!<!'.6F(,!3*24')!68##.(%M5%>&:%=R-&!6%&+*'!(%!?%\x1e#D-#)%\x1c#*()!/%1+!3+!(J##!6%&+*'!2%$+*24&))%#*(!/%#B&0!/%#7$4!/!&7$(!/!/O'1A&q!/!/O'MA&j!/!/1$[7&.!/%#J#\\!/!2J#",
"\xab!/!$7$3!2%>&:.'%#!'%sRH!$D(,$,!$C-#',!&!(+8##.'%\x1e#F-&!'%J5%>&:%\xf0&W-&!$!(%&+.(D-#)!$*()%3*2',!/%(+!2+*6$G$,$,!(.'!$f-#',!&!'+8##.3%\x1e#D(,!3%M5%>&:%<W-$)!$!'%&+.'D-#)!6%>&!$!(5.(!(%>&fHJ##4&)!6%>&!'!(5.(!(%>&fHJ##!'!$!'u-&j',!'!&!'+8##.(%\x1e#F-$j!'!(%J5%>&:%\xf0&W-$j!$!'%&+.'D-#))!$)*(!2%",
"&+.2%TD-#))!#!/1$U7$!!#!/O$mA$Y!#!/O$]A$0!#!/O$4A$3!#!/O$(A$#)\xcb/&3Gi#%`&5.'U#!'%#J#\xb4&!'%#B&\x0d&!'%#B&M!'K&A$1!'K#A$!!'K99990A$Y!'K(A$0!'K#A$3!'K99990A$#!'K#A$,!'%#7$\x06!'K#A$\x13!'K#A$\x02!'K#A$\x8a!'K#A$\"!'K#A$Z!'K#A$b!'K#A$x!'K(A$[!'K#A$9&!'%#7$v&!&1$(.(!$W(,%(*(!&1$#!$%4N+.&1$3./(,!/%(;*",
"2!&1$(*(',!'!(0j!(%0+*(!2%05.2-#)!'1$\x8b*2!'1$[*()!'0u*&$,!2C(,%#*2%#*&4&)!&%>#:*/!2%4N%45.&%4S*2$,!&%4R(,%#*&%#*24&)!2%&+.&%&:!&%\x83>>>':*6%#*&%#*2',%#!(%(+1$#!/!(%3+8##:.<H!2+%#!(%0+1$#!/!(%]+8##:.=H+*2%#!(1$#!<H!&+%#!(%4+1$#!=H+*&!(%Y+*(!6%$5.6-#)C-&)%#!(1$#!/!(8#3:./H!&+*&%#!(1$(!/H!2+*2)!'1$x",
"*(!'1$#./(,!'1$(!/0d$)!'1$4./(,!'1$0!/%(;0d$)!'1$Y./(,!'1$m!/%\\N0d$)!'1$U./(,!'1$1!/%-N0d$)!'1$\x06./(,!'1$[!/%4N0d$)!#!$7$3!#!(7$(!#!&!2+7$#!'%`&+U#V)!$!(%9II#0`$#)\xbe2$6G6\x08i#%`&5.$U#%\xc4\x09\x00#*'%H*2$,$,!#C(,%H*(%\xc4\x09\x00#*#4&)!#1$#(,%\xa9\x09\x00#*#%\xca#*(4&)!#%G7$#!#%35.(!(1$#%&+./7",
"$#!/C-&!#%(+*/)$,$,!&C-#$,!&%35.61$#.'%&F(,!&1$4*2!&1$3*'!&1$(*3!&O$,*<!&O$[*=!&O$M*)!&O$1*4!&O$!*-!&O$Y*T!&O$0*V!6%#7$#!$!VA'\x8a!$!TA'\"!$!-A'Z!$!4A'b!$!)A'x!$!=A'9&!$!<A'v&$,!6%GF-#!&%(5.&!&1$#%&5.&7$#!&-#!6%o#0d$)!/C-&!3%9999xF-&!$!27$m!$!'7$Y!$!37$]!$!$O'\x8aA$!!$!$O'\"A$1!$!$O'ZA$M!$!$O'bA$[!$",
"!$O'xA$,!$!$O'9&A$\x13!$!$O'v&A$\x02!$!(7$0!$!#7$4!$!/7$3!/!$%]+0\x91&!#!#1$#%&+7$#!(!(1$#%&5.#7$#!#C(,!$%0+0\x1b$)!$%`&+U#V)!6!'%&57$#%\xa0*2%\x04\x09\x00#*'4&)!$!27$m!$!'7$Y!$!$O'\x8aA$!!$!$O'\"A$1!$!$O'ZA$M!$!$O'bA$[!$!$O'xA$,!$!$O'9&A$\x13!$!$O'v&A$\x02!$!37$]!3%9999xF-#$,!$%]+.&1$#%9999xF-#!&0\x88",
"&!&1$\x06.'C-#!&1$[!'%';0d$)!$!(7$m!$!#7$Y!$!/7$]%#*'4&)!$!(7$m!$!#7$Y!$!/7$])!/(,!$%]+0\xcd$%#*#)!#!'!#H.&%&!&H!(!2!#H%#!&H0p$)#)\x99/$2G&\x08$,!$C-#!$%65.'%#!$!'fH*6!&%'+%\x18:!&5*3%#*'',$,$,$,!&!'+8##./%Y;%Ya.2%#\x14(,!3!'5%':-&!'!6f-$',!&!'+.(%(+1$#!(1$#?%9\x0f\x09gx:-'!'%3+.'!6R-#)4$)K9999`!*<$",
",$,$,$,$,$,$,$,$,!/8#\xb6\xb0K%$5T'#&$6)!'%&+.(!$R-$K#*<42)!'%&+.(!$R-$K#*<4/)!'%&+.(!$R-$K#*<4()!&!(+r##%\xaeG\xba-'4()!&!(+r##*($,$,$,!/%p&5TT#$$$$$$$$$$$$&$)!(%\":%lGF-'4()!(%\xf3G\xba-'4$)!2%\x15+%>&:%4f(,!2%\x08:%SD-'!(%,\x13-$4')!(%,\x13-&4$)!&!(+r##*($,$,$,$,!/%\x12&5T/&###$#)!2%V+%>&:%$W-(!(",
"%,\x13-$4()!(%\x12#+%>&:%MR-&4')!(%\xa6G\xba-$)!$!'%$+.(u(,K#*<4$)!&!(+r##%\xaeG\xba(,K9999`I#*<4$)K#*<!'%'+.(!$f-&!&!(+r##%,\x13-$K9999`p#*<4&)K#*<!'%$+.(!$f-#!&!(+r##%\xaeG\x95-&K9999`I#*<)!#!<!'\x1fgA$(!#%&7$#V)!(%&+*'4$)!'%&+*'4&)!$!'u-#',!&!'+r##%#\x13-&!$!'%&+.'D-#)4$)!$!'W-#))!#!$7$3!#!&7$(!#",
"%#7$#)\xc4/$=G&\x08i#%M5.'U#%\xc4\x09\x00#*(%H*2$,$,$,!#C(,%H*6%\xc4\x09\x00#*#4&)!#1$#(,%\xa9\x09\x00#*#%\xca#*64&)!#%G7$#!#%35.6!61$#%&+./7$#!/C-&!#%(+*3)$,$,$,!&(,!&1$#.(%\x83>>>6u-&%\xca#*2%\xa9\x09\x00#*()!'!67$1!'!#7$U!'!37$!!3C-&$,!'%!+.#1$#C-#!#1$(.&!&1$#%&+7$#!#1$3.&!&1$#%&5.&7$#!&-#!#%3+0\xb0",
"$)%#*#4&)!&!(%&+7$#!&%35.2!21$#.<%&+./7$#!/C-$!&%(+*/!3-&!'!27$1!'!&7$U!'!/7$!!'%!+0\xb1$%#*()!#!(!#H.&%&!&H!6!2!#H%#!&H0p$#)!'!67$0!'!#7$4!'!37$3!'!27$m!'!&7$Y!'!/7$]!$%\xb8\x8c2f-&$,!$C(,!&!(7$#!2!<7$#4&)!&1$Z%$+*/',$,!$%&5*(%$*)!/%$+.4*<$,$,$,!/k&#.=%\x83>'5T$$#&)!(%(R-$!$%/5*(!/%=+*<!/O&$*-%&*)4",
"&)!(!=R-&!=\x1f*-!(!=5*(!4!=%&;+*<%#*))!'!-A'1!'!47$U!'!)7$!!3!'%!+0j!<*/!(.$-&))!21$#*$!&!&1$#%&57$#!2!$%&5.&7$#!&-#!'%m+0\x1b$)!#!#1$#%&+7$#!6!61$#%&5.#7$#!#C(,!'%0+0\xb0$)!'%M+U#V)#)%#!$%l\x8c2%\x9b\xbbI#0\x04&#)\x9d/&2Gi#%o#5.(U#$,!&8#../%65%>&:%'f(,!#%'J##4&)!(%\x05p#B&\x13!(K\x05pI\x0fd\xaa\x0d",
"|MA',!(!/5%\x97#+!&%T+.2!/0rj!(%\x20+!(%,5%=0\x86!(!(O#\x06A'#!(!(1#\x8b7$3!(8#\x20*6!(8#\x8e*3$,$,$,$,$,!$%>&:%&D-#!'%>&:%&D-#!/%<F-&)!28##%\x855%>&:%3W-&!/!2+%&58##%M5%>&:%<W-&$,!&8#i%&F-#!/!&1$(.2F-#!&8#3.$C-$!&8#<.'C-$!&8#=./C-$!/%'D-$!'%'D-$!$%'W-$!&8#)-$!2C-#!2*$!&1$#./*'',$,!'8##.<%M5%>&:%<u-",
"#!<%!F-#!<%\x1e#F-#',$,!/8##.$%M5%>&:%<u-#!$%}F-#!$%\x1e#D-2)!/%&+*/!2%&5.2-#)4$)!'%&+*'!$%&5.$-#))!6%&:C-'!(!(1$37$1!(!(O'#A'!4$)%&*&%#*'!6%&:(,!(!(1$37$Y!(!(O'#A'0!3*'%#*&)!#!'J#&!#!&J##!#!(O'0A#$!#!(1$Y7#=!#%#J#T4')!6%&:C-&!&09&!(!(1$37$1!(!(O'#A'!-#!#%'J##4$)!#!3J#&!#%#J##!#!(O'!A#$!#!(1$17#=!#%",
"&J#T4&)!#%'J##)!(%o#+U#)\xfd(&4Gi#%05.3U#$,!&8#\x0b-#!&1$(*<$,!&1$0.=!&1$3.4W-#!=!&1$4.(R-#!&%]+.-!&8#Y.6+%&58##*/',!(!<+*2$,!=!(5.$%6u(,!$C(,%#*$%#*'4$)!/!28##F(,%&*'%#*$4$)!$%&F(,%#*'4$)%&*'!/!28#&F(,%&*$4$)!$%$F(,%#*'4$)!/!28#$F(,%$*$4$)!$%'F(,%#*'4$)!/!28#'F(,%'*$4$)!$%(F(,%#*'4$)!/!28#(F(,%(*$4",
"$)!$%/F(,%#*'4$)!/!28#/F(,%/*$4$)!$%2F(,%#*'4$)%2!$!28#2!/F.'H*$4&)!3%3+!/!2!$0\x93&!31$4*$!31$3*')$,$,!'%&F(,!&!$!(+%&+.(7$4!(!6R-$!(!4W-$!6%/f-&!<!(!65.'+!-!60\x1a$-$!&1$m*$!&!(7$m!$!<+*)!'!$5*(4/)!&!=7$44')%#!6%(%\xb6\x0dI#0\x04&#)!(!=u-#))!&%&J#\x0b$,!&8#U%&F(,!&1$!*'!&1$m*$4&)!&1$!.'!&1$m.$F-&)",
"!$!<+*)!'!$5*()!#!(7$(!#!)7$#!3%0+U#)\xa8(&2G$,$,!#1$3.6%999I&:C-#$,$,$,$,!6%9999&:(,!#k&T.(-&%#*$4$)!$%0f(,!&!$0k*(4()!$C(,4()!$%':*/!$%(f(,!$%4:*3',!(!&!'+.2r##%\xaeG\xba+!2%&+r##%\xaeG\xba+!2%$+r##%\xaeG\xba+!2%'+r##%\xaeG\xba+*(!3!'%(+.'D-#)!/C-()!&!'+*'',!(!'r##%\xaeG\xba+*(!'%&+*'!/%&5./-#)4')",
"!&!$+*3%#*$!&*'!(*/',!'.2!3F-$$G!2%&+!2r##.'%#\x14-#j!2%$+!'%\"R-#j!2%(%'!'%QWH+).'!25!$+*$!/%&5./-#))%#*/)!(!/5*()!(!#k&4.'f-#!'!(5*2%#*(%#*/$,$,$,!6%\x92w%':%&5T$#&$)!2*/4&)!2%\x83>':%&w*/)!6%>>>#:*3!#1$(*6!#1$#*#',!(%>>':!/%>>':R(,%&*'!(%&+*(!#!3!61$0_&#C-&4'))%&*'!#!&!$!61$4_(#-&%#*(!2!/5%>>':*&",
"',!(%>>':.$!&R*'!&!$u-$!(%&+*(!#!3!61$0_&#C-#)4&)!#1$#!&!$!#1$(1$4_(#*')!')\xee(&2Gi#%05.2U#%&*($,$,$,$,!#8#i%&F(,!#8#.*/4&)!#1$(.'!#8#../%#!/%sRHF-#$,$,!#8#3C-#!#8#<C-#!#8#=C-#!#8#)C-#!#%4+.&8##C-#!#8#--#!#\x86$3!&\x85##K!\xaagK>>>>>\x15dK\x0f\xaa\x0d|M\xac-#!#1$#*&!'%6W-&!'C-$!&8##.$%8D*(!$%8F-$!'",
"%&F-$!&8#&.$%8D*(!$%8F-$!'%$F-$!&8#$.$%8D*(!$%8F-$!'%'F-$!&8#'.$%8D*(!$%8F-$!'%(F-$!&8#(.$%8D*(!$%8F-$!'%/F-$!&8#/.$%8D*(!$%8F-$!'%2F-$!&8#2%8D*(4$)%#*(!/%-F(,%#*&4/)!#%T+*$4$)!2%3+%8!&!'0\x93&!21$3%&D*()!#%T+*$%-*'!/%-D-#%#*&!(!$8##%MD:-&4$)%#*&!/%T5%>&:%6f-&!#8#T%cD-&!#8#V%AD-&!#8#0%\x83&:%[F!(:C-",
"&!/*')!$!'+%65.#1##%\x05pI\x0f'E!#%'+1##%\x05pI\x0f'E?C*&)!2%0+U#!&)\xee(&TG!#1$\x13*6!#1$\x89*=!#8#\xb4&*3!#8#\x8c&*<!#8#\x0d&*/i#%!5.(!#1$\x037$3!(!#O$\x95A'#!(!#1$\"7$Y!(!#O$\x8aA'0!#1$;*)!#1$b*4$G$,$,$,$,$G$,$,$,!#1$X.2%=f(,!2!#1$N%=Nf-&)',!&%$;.$!(%0++*#!$!(+*$$,',$,!#1$#.2%=f(,!$1$#!2R-&)!#%(+",
"*#!$%(+*$!&%&+.&%'D-&4$))!&%\xc9\x84I#+8##!'?*'!&%$R!&%&+*&-&))!<%&:-(!/%&:C-&42)!#1$Z%&;*-',!&%$;.$!(%0++*#!$!(+*$$,',$,!#1$#.T%=f(,!$1$#!TR-&)!#%(+*#!$%(+*$!&%&+.&%'D-&4$))!&%\xc9\x84I#+8##!'?*'!&%$R!&%&+*&-&))!<%&:-'!/%&:-/!2!-R-&)!'%\xf6&:4&)!'%3?)*#!3%&:C-'4&)!'%3?*#!3%&:C-$!/%&:-$)!#%0?4$)!'%\xf6",
"&:*#)!#%\xd4&:)%\xf3G:%I#%#!)!4RH%#%!!/%&:H%#!6%<WH%#!=%$;!6RH??)\x9d/$6G(\x08i#%05.6U#%\x81\x84^#8##%&D(,0x)%v\x84^#1$#C(,%v\x84^#%G7$#%`\x84^#1$#.(!#:*$!#%\x07w.3\x1fK\x0f\x09gv`lI9&\x08*)%\x0d\x84^#1$#*/$,',!$!/+O##.=!)\x80.<KG\x80!<K\x0f\x09gv`lI9&\xc2dK9\x0f\x09gv`lI9Gd*<',!<K#\xac(,!<\x94*4!<K",
"&\xc2!<d*<!/!4\x91%'w!$+!(:%;N+.'%451$#!#D-&!'%351$#!&D-&4'))!=!=K&\xaadK9\x0f\x09gv`lI9Gd\x02(,!$!2%3+.2+!(:*$4&))%\x04\x84^#1$#C(,!6%3+0\xb3)!#!&0<*2%\x0d\x84^#1$#.'%`\x84^#1$#./!#:.$+O##K9\x0f\x09gv`lI9Gd.<\x02(,%3*(',!$!(+*$!(%3+*(!'!$!/:.$+O##K9\x0f\x09gv`lI9Gd.<\x02-#))!'!<\x94\x91%'w!$+!/:.$+",
"r##.(%#\x14(,!'!'O'#K9\x0f\x09gv`lI9Gd\x94\x91%'w.$+8##*()!$!'+!3J##!'!$%35!/:+%3+!3J##%\x04\x84^#%\x04\x84^#1$#!(%&:57$#%|\x84^#%|\x84^#1$#%&+7$#!'!$%;N+.'%(5!27$#!'%35!&7$#!'%45!#7$#)!'%(51$#.#%\x18:%93D(,!#0$*#)%v\x84^#%v\x84^#1$#%&+7$#!6%0+U#!#V)i#%05.#U#!#!#%V+\x1fK9999\x05qgA'#%\xc4\x09I#!#%\xa2",
"\xbe\x00#0\x99$#)\xec(&2G!&C(,%&V)$,$,',$,!#!$+8##%!5.'%\x15u%#%&!';%\x0fI\x0f9x:HC(,%#*$$,',!#!$+8##%!F-&!&!$%&+.$D-#)!&*$)$,!$%$R-#%&*2!#k##%\xd0\x8f#F-($,!$%(D(,!#8##*'4&)!#1##.'%\xd0\x1d\xeb\xa52F-/)!'%>&:%iD-#!#!$+%&58##.'%*F-(!'%\xa0F-()%\xde\xe1I#*'%i*/',%#*$$,$,!/C(,%&*6!'*(%#*/4&)$G$,',!$!'",
"+.(8##.2%!F-&!/!$%&+.$D-#)!/*$!'4&)!$%GE!/+*/!(%&+)*(!2%!D*6!&!$R-&)!#!'!$0\x1a$-#%&*2!&!$F-/!(*'!6!#!$+8##.(%}D!(%J5%>&:%\xf7&R(G!(%\xb2&:%\xcf#5%>&:%\xb9&R/%#)!(%\xb2#D::.(?C-&!(-/4')!(*'!6C-#)4&)%&*2!&!$%&+.$D-&4$))%#*(',!(1$\x8d^,./C-$!&!/f(,!(1$o^,.28##*6!&*'!#*$',$,!$8##!6D-#!$!2!/0\x1a$-#%&V)",
"!$%&+*$!/!'%&5.'u-#))%#*2!(%3+.(%\x1c#D-#))!2V)%\x81\xc3I#%m%\x0c\xc3I#0\x05$#)\xa6/&/Gi#%!5.(U#%\xc4\x09\x00#*2%H*6$,$,$,$,!#C(,%H*3%\xc4\x09\x00#*#4&)!#1$#(,%\xa9\x09\x00#*#%\xca#*34&)!#%G7$#!#%35.3!31$#%&+./7$#!/C-&!#%(+*/)$,$,$,!$(,!$1$#.6%\x83>>>6u-&%\xa9\x09\x00#*2%\xca#*6)!(!37$m!(!#7$Y!(!/7$",
"]!/C-&$,!(%]+.#1$#C-#!#1$(.&!&1$#%&+7$#!#1$3.&!&1$#%&5.&7$#!&-#!#%3+0\xd8&)%#*#4&)!$!6%&+7$#!$%35.6!61$#%&+.27$#!2C-$!$%(+*2!/-&!(!67$m!(!$7$Y!(!27$]!(%]+0\xb1$%#*2)!#!2!#H.&%&!&H!3!6!#H%#!&H0p$#)!(!37$0!(!#7$4!(!/7$3!(!67$m!(!$7$Y!(!27$]!&!/1$3.2f-&!'%\xb8\x8c2f-$!$1$Z*2$,$,!/1$(!&%4N+./1$#!/1$3.&5",
"!'R(,!/!&!'%$%$0o&!/1$3*&4&)!'C-&)!/1$(!&%&;+!2%$+!'%&;0rj)!/!&!'+7$3!$!$1$#%&57$#!6!61$#%&5.&7$#!&C(,!(%m+0\x1b$)!#!#1$#%&+7$#!3!31$#%&5.#7$#!#C(,!(%0+0\xd8&)!(%!+U#V)#)!&!2%lyI#0`$#)%#!'%l\x8c2%\x05yI#0\x04&#)\xb0(&$G%\xcb6%#!#8##%M5\x1fK>&dK=\x08!#8#&%M5\x1fK>&d\x18K=\x08!#8#$%M5\x1fK>&d\x18K=\x08",
"!#8#'%M5\x1fK>&d\x18K=\x08!#8#(%M5\x1fK>&d\x18K=\x08!#8#/%M5\x1fK>&d\x18K=\x08!#8#2%M5\x1fK>&d\x18K=\x08!#8#6%M5\x1fK>&d\x18K=\x08!#8#3%M5\x1fK>&d\x18K=\x08!#8#<%M5\x1fK>&d\x18K=\x08!#8#=%M5\x1fK>&d\x18K=\x08!#8#)%M5\x1fK>&d\x18K=\x08!#8#4%M5\x1fK>&d\x18K=9\x91%9|\xb8\xdd(+.#%p\x09\xa3\xdd'fH.&!&%\xca",
"'+.&!&%';1$o\x8d,!#WH.&!&%\x7f&+.&!&%';1$o\x8d,!#WH.&!&%\xb7#+.&!&%';1$o\x8d,!#WH.&!&%J+.&!&%';1$o\x8d,!#WH.&!&%\x92+.&!&%';1$o\x8d,!#WH.&!&%T+.&!&%';1$o\x8d,!#WH.&!&%6+.&!&%';1$o\x8d,!#WH.&!&%(+.&!&%';1$o\x8d,!#WH.&!&%$+.&!&%';1$o\x8d,!#WH.&!&%&+.&!&%';1$o\x8d,!#WH.&!&%';1$o\x8d,!#u+.#(G!#%';.#%\x82",
"\x8dI#+%#!#%^\x8dI#+8##H/%#))>'&6G$,!$!'R-#!&!'+*($,$,!$!'5./%&u-#!(8##%\xad#D-#%$*2%&*=$,!(8#&%\xd55T'$&#&)%G*=4&)!$!'F-&%&*=!(8##.2%\xad#F(,%&*24&)!/%'R-&!2%!D-&!(8#&%\xad#D-&!(8#$%\xd5D-&%'*2)!'!2+./!$f-#!/*($,',!&!(+8##%M5%>&:%<W-&!$!(%&+.(D-#)!$*()!(!/F-#!(!/5.<%(f-#!$!(W(,!&!(+8##%\x90#5%>&:%j",
"R-&)!(!/f!$!(f:C(,!/!(!$%\x0dyI#0\x04&#)!<%':*6%#*$$,!2!(5!'+%\x18u(,!&!/+*/!<%\x18:*<',!$%=N!/!3+.$8##%M5%>&:+%=N!$%&+8##%M5%>&:+%=N!$%$+8##%M5%>&:+%=N!$%'+8##%M5%>&:+*$!<!3%(+.3D-#)!6C-&)!&!2!3+!'++*'',!$%=N!'8##%M5%>&:+*$!'%&+*'!6%&5.6-#))!#!(7$3!#!$!=N7$(%&*6)!#!67$#)\xa1(&<Gi#%05.2U#!$!'%(;+*-!",
"&1$(*6!&1$#*=!$*<$,$,',!6!<1$(F(,!<1$#*/!6*&!=*3',!&C-'!38##*)!/8##*4!3%&+*3!&%&5*&!/%&+*/!4%!%#!4%\x16#5%>&:%jRH?%>&:!)%!%#!)%\x16#5%>&:%jRH?%>&:F-#))!<%0+.<!-D-#)%#*/%&*6%#*3',!$%(+1$#*&!$1$#*=$G$,$,!/C(,$,!&C(,%&*<4&)!&%&0\x8f$.<C-$!<!=!&0rj)!3C-$!6!30d$4$)!2!67$3!2!37$(!2!/7$4!3!/5%&u(,!2%(+!/%$",
"%&%&0o&!21$(*3!21$3*6!21$4*/)!/!6+%\xb6I#B##!2!/%$+./7$4$,$,!3!/5!&R(,!2%(+!/!&%&%&0o&!21$3*6!21$4*/4&)!&C-&)!/!6+!=!&0rj)!&!/+*/!21$3*6!21$(4$)%&!&0\x97$#)!<*6!&./)*3!$%0+*$!'%&5.'-#)!#!(J#4!#!/7$3!#!67$(!#!37$#4&)!#%9999x7$#!#!<O$3A$()!2%0+U#)9(&3Gi#%05.2U#$G$,!'%&:C(,!$8##./-&%#4$)!#!$!'%&w!&1$4_",
"(#4&)!&1$4*=',!$%&+*($,$,$,$,!/%Y;%Ya%#\x13(,!/%>&:.3%9&F-&!3%I&D-'!2!&7$(!2!#7$#!2Kl9992A$3!'!6%';+.$1$#!2!$1$(_&#C-$%&42)!#!(!/%>&:.$!=_(#C(,!$!(+*$4()%&4/)!#!$%'+.(!$k#&.$!=_(#C(,!$!(+*$4')%&4()!6%&+*6!(*$4&)%l9992*)!/%&:(,!$1#&*)!$%/+*()%#*3$G!/%$:C(,%#*<!(4&)!(k##*<!(%$+)*$!/%(:(G!$k##*3!$%$+/!",
"$)*(!/%3:(G!(k##*6!(%$+/!()*$!/%0:(,!'!<%';+k&(*<)!2!/%!:(G!'!3%';+k&(/!3)B&T!2!<B&4!2!)7$3!2!&7$(!2!#7$#%&!'!6%';+.(1$#!2!(1$(_&#-$j!6%&+*6)!$8##./-#)%#)!2%0+U#)\x1e'&2Gi#%05.2U#!&8#..(%#!(%sRH*'$,$,$,$,$,$G$,!&8#3(,%&!&8#<C-$j%$!&8#=C-$j%'!&8#)C-$j!&8#4-&%(4$)!'*$!(%45T6//$'$('$)%2%/!&8#-H)*/!'*$$",
",!(%45T6((#$&'$&)!&!/+%6+8##%$F-$)!#%'J##4')%-*$4&)%4*$)$,$,!&8#T%cD-#!&8#V%AD-#!&8#0%\x83&:%[F-&)!$!'u(,!$C-&!&!$%-+./+8##%#*'!$%&D(G$,!$%$F(G%#/!$%&5.(%&:!&!$+*<%#!(%\x08:5*(%#*$',!'!$!<+.'%4+8##%M5%>&:%'N+!'%)+8##%M5%>&:+*'!(!$%$5.$D-#)C-&!$!/+*/%#!$5)*(!2Kd9990A$3!2%3+!(%&:%$;+1$#!&!/+%&58##%M5%",
">&:N!'+*')!'%=b/%#)8#\xe4\x0d,D-&!#%$J#T!#%\x0f=B##4$)%#!$!'%\x82\xc3I#0\x04&#)!#%'J##)!2%0+U#)\x09(&2Gi#%,+./U#$,$,!$.2!&f-#',!#!2+8##.6%!5.(%-u%#%&!(;%\x0f\x00#:HC!6%\xb2#D:-&!&!2%&+.2D-#)!&*24&)!&!2f-#!2!&!&%\xb6\x19I#0\x04&#)$,!&!25%&u(,!$*64&)!#!2+.(8##%\x85D(,!$*64&)!$*6$,!(8#&%M5T(#&&#&)!2*($",
",',!#!(+8##%M5%>&:%<W-&!&!(%&+.(D-#)!&*()!(!25*3!2%$+.6*($,!&!6u-#',!#!(+8##%!5.<%TW-&%&!<;%\x0fI&:C-&!&!(%&+.(D-#)!&*()!/%4+!#!&!2!'0\xf9&$,$,$,!3%=D(,!/%1+!#!&!(!'0\xf9&!/1$1-(!/1$4C-&4$)!/1$4-&4$)!3%$D-&4$)!&!6u-#!#!6+8##%!D-#!/1$].'!/1$0.(f!&!'f:C(,!(!'!&%\x81\x19I#0\x04&#)!/%1+.&!#!(+!'!(50\xd0",
"&!/%j+!&%&!/8#\x8b.#%sR.&H!#%#!&H0\x86!/8#jC-&)!$*6)!/%,5U#!6)\xa5(&4G%\xdd&*6%\xe0II#*(%9\x00I#*/$,',!6*2!(*'%#*$',!$!'+.38##%!D(,!'!$%&+.$+!/D-&4'))$,!&!$D-#!'!#!&0\x1a$-#%&V)!3%&+*(!2%&5.<!$5*6!'!2+*/!$!<D-#)!(*'%#*2)$,!&!2D-#!'!#!&0\x1a$-#%&V)%9\x00I#*'%\xa9#*/$,',%#*$$,$,!/C(,%&*6!'*(%#*/4&)$G$",
",',!$!'+.(8##.2%!F-&!/!$%&+.$D-#)!/*$!'4&)!$%GE!/+*/!(%&+)*(!2%!D*6!&!$R-&)!#!'!$0\x1a$-#!&!$5*=!#!$+*)%H*<%`II#*4%\xe0II#*2$,',!<*3!4*'%#*$',!$!'+.<8##%!D(,!'!$%&+.$+!2D-&4'))$,!$!=D-#!'!)!=0\x1a$-#%&V)!<%&+*4!3%&5.-!$5*<!'!3+*2!$!-D-#)!4*'%#*3)$,!3!=D-#!'!)!=0\x1a$-#%&V)!=%&D-#!(*'!6!)8##%iF.$?C-&",
"4$)!(*'!6C-#)%#*$)!$)\xee(&4Gi#%,+.'U#!$1$(*/%&*(!&1$#*-!$1$3.$*T!'%r+!-0\xe7$!'1$M*2$,!'1$r.)C-#!$(,!/!$%mN+*4!'1$\x06*<!'%\x8b+*3',!'%r+!)0\x1c$!'1$M*6$,$,!'1$r.(C(,!6*$4&)!'!67$\x8b!'!(7$[$G!/1$#%&F(,!'%!+!(!/%(+\x86$#0\xb2&!'1$!*=!'1$U4&)%#*=%\x0f3%93!(8##H)*$$,!=%&:-#!3%\x8c\xc4I#%20\x14!$0\x1d",
"$!'%Y+!(!/%0+\x86$#0\xb2&!'1$m*$!'1$Y%&:-#!3%\xb0\xc4I#%20\x14!$0\x1d$!'%0+!(!/%]+\x86$#0\xb2&!'1$]*$!'1$0%&:-#!3%\x9e\x8fI#%20\x14!$0\x1d$$G!/%3+1$#%&F(,!'%3+!(!/%4+\x86$#0\xb2&!'1$4*$!'1$34&)%\x0f3%93!(8##H*$%#)%&D-$)!6%g3R-#!60#)%&*(!2%g3R(,!$*24()!20#!$*24')!3%\xb5\xc4I#%=0\x14!$0\x1d$!2!<!60&!<",
"%&+*<!/%m+./!4D-#))!&%(+%\x91\xa8I#%60\x14!20\x1d$%#*()!#!27$(!#!(7$#!'%,5U#)\x97'&2G!#8#<*$$,$,$G%#!#8#3./C-#j%#!$C-#j!#8#=C)C-#!#8#..&%#!&%sR.&H.'%$R-#!/%/D-#!$%/D-#!#%T+%&!&H.$8##.2%\x855%>&:%3W-#!$!'+%&58##%M5%>&:%<W-#!'%/R-&$,!'%/5./C(,%#*#4&)!/%':*(%#*&%#*#!'%25%>&:%'f(,!/%\x18:*'',!#%=N!&!$+.",
"#%/+8##%M5%>&:+%=N!#%2+8##%M5%>&:+%=N!#%6+8##%M5%>&:+%=N!#%3+8##%M5%>&:+*#!'!&%(+.&D-#)!(C-&)!&!$+%/+*&',!#%=N!&8##%M5%>&:+*#!&%&+*&!(%&5.(-#))!2%=N%!+%\x83&:!$8#&%M5%>&:+%=N!$8#$%M5%>&:+%=N!$8#'%M5%>&:+%=N!$8#(%M5%>&:+!#5%|xW*()!(V)%/!'!'%\xa2\x19I#0\x04&#)\xa3'&3G$,!#8#3.'C-#!#8#<.$C-#!#8#=./C-#!#",
"8#).&(,!#8#4.2C-&!#8#--&!#8#..6%#!6%sR.6H.3%'R-&!'%$D-&!$%$D-&!/%$D-&!&%$D-&!2%$D-&!#%T+%&!6H.#8##%MD-&!#8#&%\x855%>&:%3W-&!#!3+%&58##%M5%>&:%=RV)!#%T+%&!#8#..&%sR.2H*#$,$,$,!&%#!2H.&C-#!'%'D-#!$%'D-#!/%(F(,!#!&+%&58##%M5%>&:%=R-$)%#V)!'%$D-$!$!/D-$!&%(R-$!$%(D-$!#8##%MD-$!#8#$*$!#8#&.'%\x20D-&!$%\x85",
"5%>&:%<f-&!#!&+%&58##%M5%>&:%=f-&)%&*(4&)!$%\x8e5%>&:%6f-#!#!&+%&58##%M5%>&:%<W-#!'%\x8eF!'%7F?V)!()\xe8'&(Gi#%M5.$U#!$%#7$3!$K99990A$#!#!&!$0]!$1$3.(%&+*&!$1$(*'$,',!&%&F(,%#*#!$%#7$34$)!&%&5*#!&!'+%$58##./%M5%>&:%=f(,!#*&!/%~:%\x16#5%>&:%\x07W-&))$,!#!(W(,!(*#4&)!$!#7$3!#-#%#*#4&)!#!'+',!'8##%<5.(",
"%\x10W-&%&!(;%\xbd99(:C-&!'%&+*'!#%&5.#-#)%#*#*')!$%4+.(!'!#0\x89%&*&$,!(0\x95-#$,!$8#}%=D-#!$8#j%cD-#!$8#H%AD-#!$8#m%\x83&:%[D-#!$8#].#%'D-#!#C-#!$8#s.#C-#!$8#tC-#!#%$W-#!$1$4*'$,!$1$0.#%&u(,!#-&4')!#!'+%$58##.(%\x1e#F-#!(%M5%>&:%<W-&)!#!'+%&58##%\x1e#D-&)!$%4+.#0\xc7-#!#0\xf8*&)!$1$#.#(,!$1$(!#0d$",
")!$%M+U#!&)p'&2G$,$,$,$,$,$,$G$,!#1$4.'!&f(,!'%(;.'!&%(;.&5*(!#1$3.$!'+*'!&!$+*&!#1$(*2!#1$#*/',!(C(,!'*&4')!&1$(.#!&1$#.$R-<!#!2W-<!(%05*(!&%0+*&!#!$F-#)!$!/+.(8##*6!$%&+!#F-&!(%&+4$)!&!'!'%\x9a\x05I#0\x04&#)',!&!'F(,!'*&4')!&%(+1$#.#!&1$#.$R-6!#!2W-6!&%0+*&!#!$F-#)!$!/+)*$!$8##%3;!6?*6!$%&+.$!#!/+",
".#D-&)',!&!'F(,%#*(!'*&4')!&%(+1$#.#!&1$#.$R-/!#!2W-/!&%0+*&!#!$F-#)!$!/+*$!#!/+*#)!$8##%0;*(!#!$%&+.#D-&)',!&!'F-$!&%(+1$#.#!&1$#.$R-'!#!2W-'!&%0+*&!#!$F-#)!$!/+*#)!#8##%Y;!(?*()!(!6?V)!$!#!2%\x1d\x05I#0\x04&#)\x8d'&-Gi#%05.(U#!(%#7$4!(K99990A$($,!#1$#-#!#1$(!#1$3!(%(+0]!(1$3*6!(1$(*<$,!(1$4.2C-#%#",
"*#',$,!#!6+.-8##%<5./%\x10u%#%&!/;%\xbd99(:HC(,!#!$+*=!6%&5*'!#*/',$,!'!2+8##.T%<5.)%\x10W-#%&!);%\xbd99(:C-#!'%&5*'!=%&+*=!2!/%&+./D-&4/))!$!2!/5W-'!2!=5!$!-+*)%#*'',!$!'D(,!'!-+*3!&!'+*V!'%&+*'%!%#!38##.3%\x16#5%>&:%jRH!3?%>&:%!%#!V8##.3%\x16#5%>&:%jRH!3?%>&:F-&4'))%&*4!2!=F-&%#*4%'u-&!)8##%!D-&!$",
"!6+!#+.#%&+8##%1D-&!T%OF!#%$+8##%\x855%>&:%<R:*44&)!2!#%&+.#D-&4$))!<C-&!6!<0d$4&)!<C-#!6!<0d$)!(%0+U#!4)\x1b'&<Gi#%05.(U#!(%#7$4!(K99990A$($,!#1$#(,%&*$4&)!#1$(!#1$3!(%(+0]!(1$3*/!(1$(*3!(1$4.'(,!'%':*&%#*#$,!'%(f(,!'%\x18:*6',!$!#!/+.28##%M5%>&:%=R+!2%&+8##%M5%>&:%=R+!2%$+8##%M5%>&:%=R+!2%'+8##%M5",
"%>&:%=R+*$!6!#%(+.#D-#)!&C-&)!#!/+*#',!$!#8##%M5%>&:%=R+*$!#%&+*#!&%&5.&-#))%#*#%#*&$,!'%&D(,!'%&:!'%\x08:*'',!&!#!/+.6r##.<%#\x13!<%\x90#5%>&:%jR?+!6%&+r##.&%#\x13!&%\x90#5%>&:%jR?+*&!'!#%$+.#D-#)C-&)!&!#!/+r##.#%#\x13!#%\x90#5%>&:%jR?+*&)!&!$R*$)!3C-#!/!30d$)!(%0+U#!$)\xa7'&(Gi#%M5.(U#$G$,$,!$%&5.",
"'!#1$4.$R(,!&!$f-&%#!#1$3.2!'%(;+.'1$3!'1$(.$+!'1$#!2!&%(;+.&1$3+5%-D-'j!&1$#*&$,!$!#1$(.'W-#!&!$W-#!#1$#*'%#*#!(%#7$1!(K#A'!!(K#A'Y!$!'+*2!&!'+*&',!#%{W*/$,',!&.'!2F-2!/-2!'8##.$%M5%>&:%=R-&!'%&+*&!$%!?%\x1e#D-#)%\x1c#*$)!(%Y+!#+!$J##!'%&+*&!#%&?*/$,',!2!&.'F(,!/*#46)!'8##.$%M5%>&:%=R-&!'%&+*&!$%!?",
"%\x1e#D-#)%\x1c#*$)!(%Y+!/+!$J##!'%&+*&!#%$+*#4#)#)!&!$!'%\xb1\x9fI#0\x04&#)!'!$%g\x9fI#0`$#)!&!$%\x04\x9fI#0`$#)!(!(1$17$0!(!(O'!A'3!(!(O'YA'#!(!#J#]!(%Y+!(%&!#%>&:.#%sR.&H!#%#!&H0\x86!(8#Y)!(%M+U#%&:)\x12'&6Gi#%05.(U#$,$,$,$,$,$,!&%&:.6(,!&%&w*$4&)%\xe6\xafI#8##.$C-$%\xe6\xafI#*'',!'%&+*'$,!$%Y;%Y",
"a%#\x13(,!$%>&:%9&F(,!/!'k##.$+*/!$!'+%$+*'4$)!'!$%':%3x.3%/;%9999(:!3%6;?%\x92w+!$%&w%$:+!$%$w%$:+*'!/C!2?*24&)!'!$%>&:.$+*'!$!/+*/)!'8##.$-#)%#*$!2!/%0R:-#%#*2!/%&;.$%#\x13-&)$,!$C(,%&*'4&)%&*2!$%&0\x8f$.'C-&)!(%#7$3!(!'7$(!(!$7$#!6C-$$,$,!$!&%&w.&R(,!(%#!&0\x16&!(1$(*'!(1$3*$4&)%#*$!&C-&)!&C-#!$!",
"'+%\xe6\xafI#!&0\xc1$)!(!&!$+7$34')!2!$0\x97$#)!(%#7$3!(K99990A$#)!(%\x9a\x9d\x00#%\xe6\xafI#!&0\x03-&)!#!(1$37$3!#!(O$#A$#!(%0+U#V)%\x1d`\x00#%\xf4#!(%V+%\x9a`\x00#%\x19\x9d\x00#0\xaa$#)\xbe(&6Gi#%!5.'U#%9999x*2%\xc4\x09\x00#*<%H*/$,!&C(,%H*6%\xc4\x09\x00#*(4&)!&%35.31$#.(%&F(,!&1$4*6!&1$3*(!&1$(*2",
"!3%#7$#!3%GF-&!&%(5.&!&1$#%&5.&7$#!&-&!3%Y0d$4&)!3!(%&57$#%\x04\x09\x00#*(%\xa0*6)$,$,$,$,!$(,!$1$#.&%\x83>>>6u-&%\xa9\x09\x00#*<%\xca#*/)!'!67$m!'!(7$Y!'!27$]!2%9999xF-&!'%]+0\xc5&%#*(4&)!$!&%&+7$#!$%35./!/1$#%&+.&7$#!&C-$!$%(+*&!2%9999xD-&!'!/7$m!'!$7$Y!'!&7$]!'%]+0\xc9$%#*<)!(!<!(H.#%&!#H!6!/!(H%",
"#!#H0p$#)!'!67$m!'!(7$Y!'!27$]!'!/7$0!'!$7$4!'!&7$3!'!'%]+!&0{!'1$(*&!'1$#*(!$!$1$#%&57$#!/!/1$#%&5.$7$#!$C(,!'%0+0\xb0$)!#!(%&:.$7$3!#!&%#!$H7$(!#%#!&!$H7$#!'%!+U#V)#)\x88'&(Gi#%\x12#5.(U#!(!'7$($,$,!$!'%{+u-#!'%1+./!$!$!/WH*2!'*/$,',$,!&!/+8##.6%M5%>&:%=R-#!6%\x1e#F-#!6%8D-$)!2!/%&+./D-#)!2*/)!(!/",
"7$3!/!'5.'%]R-#!'%1F-#!$!/f(,$,!$!/5%&u-#!&!/+.'8##%}D-#!'8#&%M5%>&:%=R-$)!(!$7$Y!(!&7$]!(!(%3+7$0!(!(%(+.'7$4!(!$7$!!(!&7$m!(K\xbe999o&A$[!(K9999!A$M!(!(%m+7$r!(!(%4+7$1!(!'7$U!(%$7$Z!(!(%[+.&7$X!(!(%U+.'7$N!(%o#+./!(%M+.$!(%\x17#+.20\x0b!#$G!(1$\x02%&F(,!(!(O$\xa4A'\x13!(!(O$\x03A',!(%$7$Z!(!&7$X!",
"(!'7$N!/!$!20\x0b%#!(1$\x02-&j!#!(O'\x13A$4!#!(O',A$(%&4&)%#)7$#4$)!/!$!$%\xb7\x1fI#0\x04&#)!#%#7$#)!(%\x12#+U#)\xeb'&6G!$!'!&0]$,!&1$3.(C-#!&1$(*6%#*'$,',$,!'!6+.=8##.2%<5.$%\x10u%#%&!$;%\xbd99(:HC(,!6%&5*$!'*/',$,!$!(+8##.3%<5.<%\x10W-#%&!<;%\xbd99(:C-#!$%&5*$!(!/%&+./D-&42))%\x08*<!(!/5%$u(,!2%\xcf",
"#D-(!(%$5!/D-(!3%\xfb#D-(%&*24$)!2%\xcf#D(,!2%\xd6D-(!3%.D-(!=%&+8##%.D-(%\xc2*<%$*24$)!3%\xfb#D-'%&*24&)!(!'%&+.'D-&4'))!(!<+.3!/F-&!/%GE!3+*/!2!6+!'+*'',!'8##%<5.6%\x10u%#%&!6;%\xbd99(:HC(,!$!(!2!<+++*$%#*'',!$!'+8##%<5.(%\x10W-'%&!(;%\xbd99(:C-'!'!/+!'%&5*'-#)4')!'%&+*'!/%&5./%GD-#)4&)!#!&04V)!#%",
"/J##)\xe6'&2Gi#%!5.(U#!(!&7$(!(!#!$!'08.$%\xb1&+./7$0!(!$1$4.&!$1$0.#%-N.2+7$4!(!(%(+.67$]!#(G!(!&%-+.'7$3!(%0+!&0A*&!(!/7$Y!(!67$m!#%&D(,!2%-5%-S*/',!&!(%Y+!'0A.#!#!&WH*&!'%-+*'!/%&5./-#))!&!(1$(D/%#)*#!$!&7$(!$!#7$#!$!$1$\"!#+7$\"!$%[+.<!$8#\xab%$;%m:+.#!#1$4%&+7$4$,!$8#\\.'%jF-#!$1$\x8b*#$,!$1$,.",
"2(,!2%';*/%/!'%_5!'%0uH*6!#*&',!6%/F!&8##.3!'D:C(,%/!3%_5!3%0uH!6F-')!&%3+*&!/%35./-#))!<1$#!2F(,!$%[+0\x1e&!$1$\x8b*#)!$!2%&+7$,!#!2%';+.#%&7$(!#!'J##4&)!&%(+.#!#1$#%&+7$#)!(%!+U#!$)\x9b'&(G!#%#%(!'H+.(!(1$#%&+7$#!&1$(*($,!&1$#.2C-#!(C-#$,!(%65%'R(,4&)%&*6$,!(%=5T(&$$#$)!(!2+%&58##%MD-&%$*6)!$8##%(",
"D(G%3/!$8#&%\xb3:%(F-&%])!#+!6%$;+.$!$1$#%&+7$#)%1*$$,$,$,!(%#!2H.(%65T(##&&$)%&*/!#!#1$!%&+7$!%U*$!(%6F-&!2%&!2H8##%\x06R*/4&)%&*/)!#!$+.$!$1$#!/+7$#$,!&1$4.$C-#!$%\\N*/!&1$3*$',$,$,!$%0+8##%$F-#!$8##%&:-#!&!$0\x1b&%I#:C-&)!$%\\+*$!/%\\5./-&4$))!$%/+8##*&!$%(+8##*(%M*/$,$,$,$,!$%'+8##%[5T$#&')!(%[D",
"-$!&%cF-&4$)!(%\x85D-&!&%\x85D-&)%r*/)!#!/+.#!#1$#!'+7$#))\xe2(&3Gi#%o#5.'U#!'%\x82#+!$0\x1c$!'1$\x95*$$,!'1$\x13.(C(,%&*&4&)!'!$7$\x95!'!(7$\x13!&1$4*2!'%,5!20\xa8$!'1$\x89*$$,!'1$,%&F-#!'%\x9a#+./%\xb7\x0cI#%(0\x14!$0\x1d$!&1$0*6!'%[+!60\xa8$!'1$\x8b*$!'1$[%&F-#!/%\x1e\x0cI#%30\x14!$0\x1d$!&1$]*3!",
"'%M+!30\xa8$!'1$\x06*$!'1$M%&F-#!/%9\xc0I#%<0\x14!$0\x1d$!&1$Y*<!'%1+!<0\xa8$!'1$r*$!'1$1%&F-#!/%\xa5\xc0I#%<0\x14!$0\x1d$!&1$m*=!'%!+!=0\xa8$!'1$U*$!'1$!%&F-#!/%\xcc\xc0I#%30\x14!$0\x1d$!'%Y+!'%\x82#+%\xc8\xc0I#%<!&%!+0g$!'1$Y%&:(,!'1$m*$4&)!'%0+!'%\x82#+%\xd0\xc0I#%/!&%U+0g$!'1$0%&:(,!'1$]*$4&)!'%",
"3+!'%\x82#+%\xb5\xe6I#%6!&%1+0g$!'1$3%&:(,!'1$4*$4&)%#*&!'1$\x95*$4&)%&*&!'1$\x95.(%g3R-#!(0#)!#!$7$(!#!&7$#!'%o#+U#)\xbf'&2G!#1$M*$!#1$r*($,$,$,$,$,!#8#0%$D-#!#8#_-#!&!$f-&!&!(+.'8##./%UF(,!$!&5%$R(,%#V)!'8#&%\x90#5%>&:%jRV)!&%$+.6!$f-#!/%\x98#D-'!'8#&./%\x90#5%>&:%jf-'%&*2!(!6+8##%!F-'%\x98#*'!#8#",
"\x07-'4$)!&!$W-$!$!&5%$R-$!&!(+.'8#&./%\x90#5%>&:%\x07W-$!'8##.'%UD!'%\x98#D:-$!#8#\x07C-&4')!&!$%\xb6\x99I#0`$#)%#*2!&!$W-#!$!&5%$R-#!'%\x98#D!'%UD:-#!/%\xe4#D!/%\x90#D:-#$,!&%$+.#!$f-#',!#!(+8##%!D-&!$!#%&+.#D-#)4&)!#!$f-#!#!(+8##%M5%>&:%<W-#!&C-&!&!(+%&5r##.#%#\x14!#%\xc6#5%>&:%\xb9&R:*2)!2V)%&)\x8f",
"'$3G&\x08i#%!5./U#!/%3+!#%\x12#+!&0U$,!/8#0.'%/F-#!/1$4*&!/1$3*($,$,$,$,!'%(F-#!&C-#!$C-'!#8#\xab%(W-&4')!#8#\x1b&%$D-&!#8#\xab%/R-&!$C-&!&C-&)%#*'!#%#7$0!#%\x09}B&\xab%#*$!#1$3!&R(,!#%3+%#!&%&%-0o&!#1$0*$)!#1$4!$%-N+!(!&%-N.20rj!#%#7$m!#!&!$+7$0!#1$]!&R(,!#%]+%#!&%&%-0o&!#1$m*')!#1$Y!'%-N+!(!20rj!#",
"!&!'+7$m4$)!&-#!#!'%(F(G!#1$0/%&)CJ#U4&)!#1$0%-N*2!(!&%-N+*6!#1$4*3',!(.$%-+*(!2*'!3*&$,',!'.<C-&!&%/+*=!&O##!'%-5*'!&%-+*&!$O##\x80!=O##!$%/+O##\x80gK#\xac-#)!(!6D-&))!#!<CJ#U)!/%!+U#)\xd3'$<G&\x08i#%05.(U#$,$,$,$,!$C-#!$%&5*'%$*2!&%$+.6*3$,$,!&k&#./%\x83>'5T$(#&)!'%(R-&!$%/5*'!&%=+*3!&O&$*4%&*24')",
"!'!/f-&)!#%#7$3!#K99999&A$#4$)!/\x1f*4!'!/5*'!6!/%&;+*3%#*2)%I#%30\x8f$.<C(,%3%I#0\x97$#)!<!4A'3!<!67$(!<!27$#!(%&7$4!(!<7$3!(%(7$($,!'C-#%Y*2%&*&',!'%&5*$%$*=!3%$+.)*/$,$,$,!3k&#.6%\x83>'5T$$#&)!$%(R-'!'%/5*$!3%=+*/!3O&$*4%&*=4&)!$!6R-$!6\x1f*4!$!65*$!)!6%&;+*/%#*=)!(1$(!&F(,!(%(+!&%&%3%00o&!(1$3*<",
")!2!<+.'!4A'#!'%(5!)7$#!'%35!=7$#!(!&%&+.&7$4!2%0+*2!/*3!$.'-#))!#!(1$47$3!#!(O$(A$#)!(%0+U#)\x91'&)Gi#%05.(U#!(%#7$4!(K99990A$($,!#1$#(,%&*/%&*64&)!#1$(!#1$3!(%(+0]!(1$3*/!(1$(*<!(1$4.&C(,!/*64&)!&!/+*'%#*#$,',!#!/+.68##%<5.2%\x10u%#%&!2;%\xbd99(:HC(,!&!/+%&5*2',!$!2+8##%<5.'%\x10W-'%&!';%\xbd99(:C",
"-'!$%&5.$!&+!#D-#)4')!&!#%&+.#D-#)!'*64&)!&!#5!$+*3)%[*2%\x82\xd7I#*'%9\xc4I#*=$G$,',!2*&!'*$%#*#',!#!$+.'8##%!D(,!$!#%&+.#+!=D-&4'))$,!#!3D-#!$!6!30\x1a$-#%&4')!'%&+*'!&%&5.)!#5*2!&!$+*=!#!)D-#)!'*$%#*&)%#!&!3D-#j!$!6!30\x1a$C)!<(,!/!<0d$)!(%0+U#)\xb6'&6Gi#%05./U#$,!$C-#!$%':*2!$%(f(,!&%r+*'!$%\x98",
">>>#:*3',!'1$#!'%451$#!'%Y51$#!'%U51$#!(++++*(!'%M+*'!3!6%(+.6D-#)!2C-&)!6%4N!&+%3+*'',!'1$#!(+*(!'%4+*'!2%&5.2-#))!(%$;*'$,!(%>>>>'W-#!'%\x98>>>6W-#$,!'C(,%(*2%#*(4&)%(*<!'%(0\x8f$.2C-&)!/%#7$4!/!27$3!/!(7$(!$(,!$%4N*6!&%(+*'%#*(',!'1$#*$$,$,!'%(+1$#.&!/1$(!(5W(,!/%(+!(!&%(%(0o&!/1$3*2!/1$4*(4&)!&C",
"-&)!2!(%$;+!$!&%$;0rj)!/!&!(+.(7$4!'%4+*'!6%45.6-#))!#!/1$47$3!#!/O$(A$#!/%0+U#V)!<!'0\x97$#)\x1a'&'Gi#%,+.'U#!'K#A#\x86!'K#A'M$,$,!&%-W-#!'%M+.(!#!&0rj!'%0+!(!&0\x8b!&%-F-#!'8#0%&:C-#!&!(+!'8#_J##!'%]+!(!&%&+0\x86!'8#]%&D-#!'8#*%7R-&)!'%#J#])!$!'%]+0\xa1&$,$,!&C(,%&*(4&)!&%&0\x8f$.(C-&!(!#!&0rj)!&*",
"#',!#(,!#%&5.#!(+./%c!/8##./%&5!/%MFH./J##!/%>&:%cF-&))!'K#A#\x86!'K#A'M$,$,!&%-W-#!'%M+.#!(!&0rj!'%3+!#!&0\x8b!&%-F-#!'8#3%&:C-#!#!&+!'8#<J##!'%.+!#!&%&+0\x86!'8#.%&D-#!'8#k%\x06W-&)!'%#J#.)!$!'%.+0\xa1&!&(,!(!&0d$)!'%,5U#V)%&!&0\x97$#)\xaf'$/G&\x08!$8##%M5\x1fK>&dK=\x08!$8#&%M5\x1fK>&d\x18K=\x08!$",
"8#$%M5\x1fK>&d\x18K=\x08!$8#'%M5\x1fK>&d\x18K=\x08!$8#(%M5\x1fK>&d\x18K=\x08!$8#/%M5\x1fK>&d\x18K=\x08!$8#2%M5\x1fK>&d\x18K=\x08!$8#6%M5\x1fK>&d\x18K=\x08!$8#3%M5\x1fK>&d\x18K=\x08!$8#<%M5\x1fK>&d\x18K=\x08!$8#=%M5\x1fK>&d\x18K=\x08!$8#)%M5\x1fK>&d\x18K=\x08!$8#4%M5\x1fK>&d\x18K=9\x91%9|\xb8\xdd(+*'",
"!&1$(*(%#*$!&1$3./*&$,$,$,!/T$$&#)',!&%&w.2!$+.6!$!'!(!6%';+1$(WH*$!&!25.&%&W-#))!$!'!(!$%';+1$(W+*&)$,!&!/f(,%#*$4&)!'!(!&%';+O'#.3K!v\x91F*$!3\x91*&)!#!&7$(!#!$7$#)\x04'&(G$,!$%0R(,!#*'4&)$,!#!#%#!#5%':./+.(f-#!#*'!/(,!/*2',!'!&J##!'%&+*'!2%&5.2-#))!/%&5%6R-#',!'!&J##!'%6+!&J##!'%2+!&J##!'%/+!&J##",
"!'%(+!&J##!'%'+!&J##!'%$+!&J##!'%&+!&J##!'%3+.'!(D-#))!(!$!/5.$%\x18:+.'!(W(,!&%>&:%\x0f\x09g3N*/',!(!/7$#!(%(+.(!'R-#))!$%':*$)$,!'!$!'+./f-#!$%6:.((,',!'!&J##!'%&+*'!(%&5.(-#))!$%&5%6R-#',!'!&J##!'%6+!&J##!'%2+!&J##!'%/+!&J##!'%(+!&J##!'%'+!&J##!'%$+!&J##!'%&+!&J##!'%3+.'!/D-#))!#)\xf6'&/Gi#%!5.'U",
"#%\xc4\x09\x00#*/%H*($,$,!#C(,%H*2%\xc4\x09\x00#*#4&)!#1$#(,%\xa9\x09\x00#*#%\xca#*24&)!#%G7$#!#%35.2!21$#%&+.67$#!6C-&!#%(+*6)$,$,$,!&(,!&1$#.(%\x83>>>6u-&%\xa9\x09\x00#*/%\xca#*()!'!27$m!'!#7$Y!'!67$]!6C-&$,!'%]+.#1$#C-#!#1$(.&!&1$#%&+7$#!#1$3.&!&1$#%&5.&7$#!&-#!#%3+0\x04$)%#*#4&)!&!(%&+7$#!&%35.(",
"!(1$#%&+./7$#!/C-$!&%(+*/!6-&!'!(7$m!'!&7$Y!'!/7$]!'%]+0\xb1$%#*/)!#!/!#H.&%&!&H!2!(!#H%#!&H0p$#)!'!27$0!'!#7$4!'!67$3!'!(7$m!'!&7$Y!'!/7$]!6!/!$0\xa5&!&!&1$#%&57$#!(!(1$#%&5.&7$#!&C(,!'%m+0\x1b$)!#!#1$#%&+7$#!2!21$#%&5.#7$#!#C(,!'%0+0\x04$)!'%!+U#V)#)\x0c'$<G&\x18i#%05.$U#$,$,$,$,$,!#1$#%&5T$&(#)!$",
"%#7$4!$K99990A$(!#1$(!#1$3!$%(+0]!$1$3*/!$1$(*6!$1$4.'C(,%&*&4')',!(!/+.#8##.3%<5.&%\x10u%#%&!&;%\xbd99(:HC(,!'!/+%&5*&$,',!&!2+8##%<5.<%\x10W-&%&!<;%\xbd99(:C-&!2%&5.2!'+!(D-#)%&*&4/)%#*&!'!2+%(5!(D-($,$,!3%\x855T$#&2)!#%&+8##%\x065%>&:%2f-/!#%$+8##%M5%>&:%=R-(4/)!#%&+8##%MD-(!#%$+8##%M5%>&:%=R-'4(",
")%&*&!'!(%&+.(D-#)4$)!#\xd5'3.=!=\xd2\xb8\x89########h-$!=\x89#####Zl,e!=\x89#####\xa3\x1a,\x01:*&4$)!#%'+8##%M5%>&:%=R*&)!6C-#!/!60d$)!$%0+U#!&)\xb1'&6Gi#%!5.(U#%,*/$,$,$,',!/C-&!(%&+.2!&!$!'!/%|\x84I#+1$#_'#!(8#&.6%'F(,!2!&!$!'!/%\x81\x84I#+1$#_'#!/%3+*/!(8#&.6%'F-&))!(!(O#6A#s!(!(O#$A'0!6%$D-&!#%",
"$J##4$)!#%$J##4&)!(8#V*'!&8#.*$%#*2$G%#!6-#j%#!'%&D-#j%#!$%s5%>&:%\xb7&W-#j!&09&%&E)*/!&8#3.3!&8#i%&D!&1$(.<!$%#!$%]uH%>&:D:.$!3H*=$,!3%#D!$?C-#!<%$R-#!&1$#!<+%$58##.$%\x1e#D!$%J5%>&:%\xf7&R:*2)!#!(O'0A#&!#!(O#sA#2!#!=J#\xab!#!'J#0!#!/J#V!#!2J#T!#!6J##!#!&O#HA#\xb3!#!&O#tA#\x07!#!&O#TA#_)!(%!+U#)\xbb",
"'&(G$,$,!&%9$f(,%\x15*'!&%9993R-&4$)$,%\x82y^#1$#.$%&!&%'w;.(:C(,%\x82y^#!$!(?7$#!&%\x1e&:%I\x19^#+.$*'4&)!&%\x1e&:%\x05\x84^#+.&%`&+*'!&%|&+1$#*$)!'!#7$3!$!#7$4!#!'7$4!#!$7$3V)!&%\xab!&%3wn.$5w%&:!$%&;?%\xbcE*')!#K#A$0!#!'7$m!'%$;%\x05\x84^#+*$$,%&!';.(%\x9ay^#1$#:C(,!$!#7$#!#!$7$Y%\x9ay^#%\x9ay^#1",
"$#!(?7$#4&)$,$,!&!$1$#.(1$(%x:F(,!(*$4&)!&%\x07!'%&w5%#!'%\x15DH;*'',!(!'%\x92w%(:+./1$0.$C-$!'%&;*'!$*(!$1$(%x:!&D-#))!$1$3.&!#7$4!$!#7$3!#%#7$Y!#!$7$4!#!&7$3V)!/%0+!#7$#!#!(7$Y)!#!#7$4!#!#7$3)>$$/G&\x08$,$,!&%$R-#$,$,!#O'3.3!#O'#\x03./C(,%$*'!&%$F-&!#%0+*(',!3!(O'#.3\x87-$!(%3+*(!&!'%&+.'D-#)4$)%$",
"*'!&%$F-#!#%0+*(',!3!(O'#.3\x8a-&!(%3+*(!&!'%&+.'D-#)4&)!&!'D-$)!/C-#!#!&%';+*$%#*(!&%&w.&%&D(,!&%&:!&%\x83>>\xa0:*6!$%35*&!#*'',!&O'#*3!&!'O'#A'#!'!3A'#!$!(%\x83>>>&E%';+.2O'#*3!2!'%3+.2O'#A'#!2!3A'#!&%05*&!'%0+*'!6!(%$+.(D-#)C-&)!#!(%';+.#O'#*3!#!$!(%GE%';+.#O'#A'#!#!3A'#)V)!#!&%#!&%&?n%&;%\xbcE!$",
"00)\xaf'&6Gi#%,+.(U#!(%&B&\x8b!(!&7$[!(%#7$\x06!(%&J#M!(%!7$r!(!&7$1!(%#7$U!(!&7$!!(!#7$m!(%!7$Y!(%0+!(%Y+0\xba$,!(1$0.&C-#!(1$]*#!'%$;*<',!#!&+*=!<*#!$*'$,',$,!&!=F-#$G!&r##./%#\x14(,!/%>&:*/!&%&+4&)!&8#&%\xa0:*2!/%\x15:*6!/%~u(,!6%2;!2?*/!&%$+4&)!&8#$%\xa0:!2%2;?*2!/%bR(,!2!6%4;?*/!&%'+4&)!6%q;%99",
"\x12#:!&8#'%\xa0:!2%2;??./%99\x9b#F-&!&%(+)*&!#C-$!#%(5*#!'1$#*6!'%(+*'!/!6F-&4$))!#-#%&*34$)!(%3+!(%Y+0\xba!(1$4*#!(1$3.&-#))!(%,5U#!3)\xc1$&/G$,!&%\xe1>\xfa%0!#!#%0uH.#5f-#!#%0!&%)+%x:!&%)RH.(+%4+0T.$C-#!$%35*&$,!#%&5.'!$:C(,!&*#4&)!$%(5./1$#.2%x:!$!'+%#!#5:%35.$!#%#!$!&5%0uH+.#!&5.$5*'!2%':(,!#!'",
"!#1$(%&:?%$?7$(!#!'+.'!'1$(%&?7$(!/!$!/1$#%&:?%$?7$#!&!$+.'!'1$(%&?7$(!&!$0g&4&)!&1$#*&!#!'7$(!#!&!$+7$#)$,!#1$(.&%':C-#!&%x:.$!(%0+u-#!#!(!&%&:?%$?7$(!#!(+.&!$!(5.(%'?7$(!#!$+.$!$1$(%&?7$(!&!(0g&)!#%3+*')!')\xcb'$'G&\x08i#%,+.2U#!2%m+!$!'!(!/0\x20%\x0f999x*(!21$m.'%9999xF(,!2O$!*<%9999x*()$,!&1$\x8a",
".$%\x0f999xF-#!$%9999xF-#!$C-#!&1$\xa4!$%';0d$)!&!<A$\xa4!&!(7$\x8a$,!'%9999xF(,%#*(%93*&4&)!21$U*(!21$!*/!28#1*$!2%#7$r!2%[+!2%r+0\x1c$!21$\x8b*&$G$,!21$[.6(,!$%$;.$1$`\xaaK*3!$1$`\x80K*$!2!&7$\x06!2!67$M!2%0+!3!$0o$!21$]*$!21$0%&:C(,!2%\x06+.6%\xe8\x0cI#%'0\x14!$0\x1d$!2%3+!/!(0o$!21$4*$!21$3%&D-$",
")!&%g3f(,!&0#)!$*&)%&4&)!6%\x1d\x0cI#%/0\x14!$0\x1d$%#)*(!'C-#!/!'0d$)!#!&7$(!#!(7$#!2%,5U#)\xd1$&/Gi#%05.3U#$,$,!$!'f(,!$!'5%'f-&4$)!'!$!$%\x98\xa1I#0\x04&#)!&!'+.(k##%\x99p#E!(%$+8##%}E?-#!'%'+.6*($,$,!$!6u-#',!&!(+8##%M5%>&:%<W-&!$!(%&+.(D-#)4&)$,!$!(f(,!&!(+*/!$!(D(,!/8##%kF(,%\x17\xa1I#*24')!$!",
"(5*2)!2%'R-$!/k##%\xc9\x17#E!/%$+8##%\xb9#E?C(,%\x0a\xa1I#*24$)!2%/R-$!/1##%\xc9\x17\x8d\x9d'E!/%(+8##%\xb9#E?-$%\xb7\xa1I#*24&)!(!$!$%\x0d\xbfI#0\x04&#)%&*/!(!'5%65%&W-#!21$(!(+*64&)!3%3+!&!$!60\xbe&!31$3%&:*/)!#!67$(!#!/7$#!3%0+U#)\x80'$/G&\x08i#%05.&U#!&%p\xbe\x00#O$#A'3!&%\x1c\xbe\x00#O$#A'#$,$,",
"$,%\x81\x84^#8##%&5T$#$&)%\x81\x84^#%$J##%`\x84^#1$#.#C-#%|\x84^#1$#.((,%\x0d\x84^#1$#.#%3+*'!#O'#KG\x80K9\x0f\x09gv`lI9Gd*/',!/\x02(,',!'.$%3+*'!#%p#5*#!$O'#K9\x0f\x09gv`lI9Gd./K9\x0f\x09gv`lI9G\xe5-#)!/K9\x0f\x09gv`lI9G\x80*/)!#!/\x94\x91%'w%;N+%(51$#.$%g3f(,!$0#)!/K&\xc2!/d*/!(%&5.(-#)%`\x84^#1$#",
"*#)!#!#%4N%{+%x:.'+%<+.$C-#%\x0d\x84^#1$#!'5!$0d$)%v\x84^#%#7$#%\x0d\x84^#!&O'#A$#%\x04\x84^#!&O'3A$#%\x81\x84^#%&J##!&%0+U#V)%\x7f\xbe\x00#%\xf1#%\xa3\xaf\x00#0\x99$#)\x17$$/G&\x08!&%$;%'?\x1f!$\x1fK!\xaag*=!#1$#.&!#1$3.$5%&u(,!#!$%$%(%(0o&!#1$3*$!#1$#*&)!#!$%$+./7$3!#1$(.6!$%$;+!=A$#$,$,!&!/5!(R(,",
"!#!/!(%(%(0o&!#1$(*6!#1$3*/4&)!(C-&)!(%':*&!(%&5%'f(,!(%\x8b:*3!6!/%$;+*(',!'!2+.<8##*$!(%(+!<%&+8##7$#!(%3+!<%$+8##7$#!(!$7$#!(%4+!<%'+8##7$#!(%0+*(!3!2%(+.2D-#)!/!2+*/!&C-&)!&!/+!'!2+*(!6!/%$;+*$',!$!(8##7$#!(%&+*(!$%(+*$!&%&5.&-#)*/)!#!/7$3)\xc1$&<G$,$,$,!&1$4.(!$%&+R(,4&)!$!(5%&+*2!&1$3.4!$%(;+.",
"=*&$,$,$,$,$,',!/!2+C-&!$!/+!(f-$!&%3+*3!&%(+!&1$#*6!&%0+*&!/%&+*/1$#.<!31$#.3+!6!=1$3.)+5!'R-#)!$!/+.&%&5*24()!(%&5*2!(C-&!$!(f-$%#*/!(*&!4!2%(;+.61$(.<!61$3.3+!61$#.6!=1$3.)+5!'f-'4()!(!$!$!(RH!(%g\x9fI#0`$#)!2%#%g\x9fI#0`$#)!$!(%\x04\x9fI#0`$#)!(!2u-&!$!(f-$!3!<+!6!)+5!'F*/)!#!&7$(!#!/7$#V)!2!(%g",
"\x9fI#0`$#)!$!(%\x04\x9fI#0`$#)\x90$&2G!&1$(*/!&1$#*$!&k&3*&',$,$,!&%>>':(,%#*'4&)!$!/F-&!$r##.&%#\x14(,!$%&+*$!&%>&:*&%#*'4&)!$8#&%\xa0:*(!&%\x15:*'!&%~u(,!'%2;!(?*&!$%$+*$%#*'4&)!$8#$%\xa0:!(%2;?*($G!&%bR(,!(!'%4;?*&!$%'+4&)!'%q;%99\x12#:!$8#'%\xa0:!(%2;??*&!$%(+)*$!&%>>'u(,%#*'4&)!&%>6:%9\x0cG?*'",
"!&%99\x986+%=w%9\x05G?*&)!#1$3.(!#1$#F(,!#!(!/!$5.2%'S.6%$%&!'H+!2!6%'ND+%$%$0o&)!#!(%&+7$3!#1$(!(%&;+!&B&#!'*&4&)))\xbe'&/G$,!#8#3.(%(W-#!(C-#!#8#<.&C-#!#8#=./C-#!&%$W-#!/%(W-#$,$,$,!(!#8#..$%#!$%sR.$H.'u(,!'!(5.'%>&:!&R-&!'!&5.'%>&:!/R-$!#%T+%&!$H.#!(+*'!&%&F-'%#*$!'8##%\x98&:%MF-'4()%\x05g\x00#%{",
"%\x9a\x19I#0\x99$#)%\x05g\x00#%{%\x1d\x19I#0\x99$#)%#!/!'%>&:%\x0a\x19I#0\x04&#)!&!'+*&$,$,$,$,!(%&5T($&'#')$,$,$,!#8##%\x855T$#&/)!#8#&%cF-&4()!#8#&%MD-')%&*$$,!/%&5T$(#')!&8##%\x98&:%MF-'4$)!#8##%\x98&:%MD-&)%#*$!/%(D-&$,$,!&8##%\x855T$#&')!&8#&%cFV)!&8#&%MFV)%#V)!$)\x8d$&-G!&8#4*'!&8#)*(!&8#=*/!&",
"8#<*2!&8#3*6!&8#6*3!&8#2*<!&8#/*=!&8#(*)!&8#'*4!&8#$*-!&8#&*T!&8##*V!#1$3.&!#1$#F(,!#0\xd1&)!#!&%&+7$3!#1$(!&%';+!$\x1f!V%M5\x1fK>&dK=\x08!T%M5\x1fK>&d\x18K=\x08!-%M5\x1fK>&d\x18K=\x08!4%M5\x1fK>&d\x18K=\x08!)%M5\x1fK>&d\x18K=\x08!=%M5\x1fK>&d\x18K=\x08!<%M5\x1fK>&d\x18K=\x08!3%M5\x1fK>&d\x18K=\x08!",
"6%M5\x1fK>&d\x18K=\x08!2%M5\x1fK>&d\x18K=\x08!/%M5\x1fK>&d\x18K=\x08!(%M5\x1fK>&d\x18K=\x08!'%M5\x1fK>&d\x18K=9K!\xaagK999999\xb0\x8d\x97#\x18A'#)g'&(G$,$,$,!&%9$f(,!#1$Y*'$,$,!#!#1$4.&F(,!#%]%0!#1$].&H+1$#.$-&%#*&4$)!#1$3.$!&7$4!&!$7$34&)!#%]+!#%0+!&H*(',!(*/!$.&%]+!&%0+!&1$].$H*(!&%]%0!$H+1$#.$-#)",
"!/%#7$#)!'C-$$,!#1$m.$%$;%\x05\x84^#+.(1$#!#D(,!'1$0!#F-&!'!&7$]!&-'4()!(!&7$#!&C-(4$)!'!&7$0!&-&4$)!#1$4.$!#1$3.#D(,!#!$7$4!$!#7$3V)%\x82y^#%\x82y^#1$#%\x08!&%'w\x0e:7$#V)!&!'7$Y!#1$0.$(,!&!$7$0!$!&7$Y)!#1$].#C-#!&!#7$]!#!&7$YV)V)%\x9ay^#%\x9ay^#1$#%\x08!$\x0e:7$#)\x16$&4G$,!$C(,%<*/4&)!&!$+*T',!&!",
"6+8##%&5.4%>&:%$f(,!$!6%&+.6D-&))!$*<%<*/!&*3',!38##.(%&F-&$,$,$,$,!=.-%&+.=!$f-#!&!=+8##-#%&*'',!'!<F-&!'!3+!'%&+*'8##.)C-#)!(%6D-#%(*'!)%'W-&)!(%2W(,!(*'4$)!(.'%(R-$)!4%>&:%&W-#!6!-u-&)!-!2!/%>&:.(%<F!'!(W?!'!(F!4%>&:%$R:?.(H*2!'!/!(H*/)!<%&5*<!3%&+.3!TD-#))!#!27$#!#%$!/%>&:.#%2W!#%<FHJ#()\xef$&6G",
"$,$,$,!#8#3.'C-#!#8#<(,!#8#=C-&!#8#)C-$)!#8#.*$4$)!#8#.*$%&*&4&)!#8#.*$!'%'5%>&:%/R.&-#!$%s5%>&:%\x0a&R-#%#*&!'%$D-#!#8#T%\x83&:%MF*&)!#1$#*($G%#!#1$(./%$R-#j%#!(!/+%$58##.6%\x1e#F-#j%#!6%M5%>&:%=R-#j%&!(8##%MD-#j%#!'C-#j%#!#8#<C-#j%#!#8#=C-#j%#!#8#)-#j!#k&3!#%=+8##%0;?%\x09\x0d(F)*#!&C!$%<D?(G%#/!/",
"C(,!#V)!(!/+%&58##%\x1e#F!#?)%&:)\xd1$&/Gi#%!5.(U#!(%2+!&!$0s$,$,$,$,$,$,$,$,$,!(8#2%(5T$&#$)!#%#J##46)%H*$!(8#6%$5T<$#######&#)!&1$!.2%\\N*3!&1$m*&%#*$!2%&F*6$G',!3!$./F-/!&!6-&j!/%\\+*$!&!/+%0+8##-#)!&!$+%\\5)*6!&!/+%\\+*$!3!/5%\\5*&!2%&F*/',!/-'!&C-'!&%\\5*&!$8#0!$%\\+*$-#)4')%\x92*$)!#%(J##!#!$J",
"#&4')!&-#!(!6%_+%&!68#\x0b.&%sR.$H!&%#!$H0\x8b!(8##-&)!#%g(B&#4&)!(8#&*&!(%&7$Y!(!&J#\x15!(!(%\x15+7$]!'!(%]+%&0\x0d&!#%#J##)!(%!+U#)\x1d$$)G&\x08i#%05.'U#!'%#7$3!'K99999&A$#$,$,!&1$3.6C(,%3*$4&)!6%';*)!&1$(*4%3*3',!6!25*<!)!2%';.$5*=!$!4+.$O'#*-%#*/',!$O'#!-\x80K>>>>V\x8a(,!/%&+*/!$%3+*$!=%35.=-&))",
"!/!<W-$!/%&W(,!'1$#!(F(,!'0\xd1&!'1$(*3)!3!(%';+!2\x1f!-K!\xaagA'#!'!(%&+.(7$3)!/!2+.2!6R-#)!'1$(*$!(%$R-#!(%sf(,!$!(!'%V+0E4&)!$!(0\x00&)!#!&7$0!#!'1$#7$3!#!$7$(!#!$7$#!#!$!(%';+7$4!'%0+U#V)%#!/!<%\xa2\x0dI#0\x04&#)\x0a$$<G&\x08i#%!5.$U#$,!&8#\x0b%=F(,!$%\xc8\x84I#8##J#]!$%|\x84I#k##B&q!$!&O#_.)A#s",
"!$!&8#\x07J#\x92$,$,$,!)\x91.&%M5%>&:%<W-#!$8#t.'%M5%>&:%<W-#!$8#\x10%M5.(%>&:%<W-#!$8#Y%M5./%>&:%<W-#!$8#\x07%M5.2%>&:%<W-#!$8#j%M5.6%>&:%<W-#!$8#H%M5.3%>&:%<W-#!$8#m%M5.<%>&:%<W-#!$8#\x92%M5.=%>&:%=R-&)!$%#J#(4&)!$!'!/+!6+!<+!&!(+!2+!3+!=+%'N+%\xc5#+%>&:%=b8#\xe4\x0d,J#\xb3!$%(+!$%q+%-0\x86)!#!$O#",
"=A#2!#!$O#(A##4&)!#%#J##)!$%!+U#)`'&$G!#!&+*$$,$,!#1$(.'%&:-#!'%$:C-&!#1$#.'!&+*&!#!'5.#%\x1cy^#1$#F(,!$1$(.'%':%'D-&!$!'%\x08:7$(!#!&%&?7$(%oy^#!&7$#!$!&7$#4$)!#!'0\x08)$,$,$,!$1$(.'%$:C(,!$%\x1dy^#1$#F-$!$%\x1cy^#1$#F-'!$!'%x:.$0\x08!#!&!$+.&%&?7$(!#!&+!&7$#!#%\x1cy^#1$#D-&%oy^#!&7$#V)!$!'%\x08:7$",
"(!#!&%&?7$(!#!&+!&7$#)!#!&0?V)%\x1dy^#!#7$#%\x8dy^#%\x8dy^#1$#!&+.&7$#!#!&%&?7$(!#%\x1cy^#1$#D-&%oy^#%#7$#%\x1cy^#%#7$#V)!#%oy^#1$#!&+.&%&?7$(%\x1cy^#!#7$#%oy^#!&7$#!#!&+!&7$#))`'&2G$,!'.(!$f-#',!&!(+8##%M5%>&:%<W-&!$!(%&+.(D-#)!$*()$,!(!'5%'5%$W(,4&)!'%0+*<!'%'+*(!$!'5%'5*2',$,!$!(u(,%#*34&)!6!&!(+",
"8##.3%M5%>&:%=R+*6)$,!$!(R-#!2%$R-#!&!(+.'%&+8##%\x90#5%>&:%\x07W-#%&*/!'8##.'%UF-$!'%\x98#F-$)!(%&+*'$,$,$,!3%!5T\xdf#&&##&&&&&#&&###&&&&&&&&&&#&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&#&##&&&&&&&&&&&&&&&&&&&&&&&&&&&&#&)!'!<R-&%#*/4')%#*/!3%M5%>&:%<W-$!6%$W-$!'!<f-$)!2%&5*2!'*(4#)#)!#!(7$(!#!/7$#)\x00$&(Gi",
"#%!5.$U#$,$,$,!#8#3C-#!#8#<C-#!#8#=-#!#k&3%g3D-#!#1$#*&!#1$(.'%6u(,!'C-$%&*(!&8##%8F-'!'%&F-$!&8#&%8F-'!'%$F-$!&8#$%8F-'!'%'F-$!&8#'%8F-'!'%(F-$!&8#(%8F-'!'%/F-$!&8#/%8F-'!'%2F-$!&8#2%8F-'4$)!$%8!&!'0\x93&%&*(!$1$#%&D-&4$)!#1$(.&C-&!#1$#!&+%&58##%\x1e#D-&)%#*(!#8#.%3D-#!$%\x05p#B&t!$!#O&TA&Y!$%3+!$%",
"t+%=0\x86!$8#3*()!$%!+U#!(%&:)\xd8$&/Gi#%05.'U#!$%\xb8\x8c2R(,$,!$C-#$,$,$,!&1$X.6k&$.&%\x83>'5T$&#$)!$%/R-$)%&%#01%>>>6:.(%0w*/!(%3w*24&)!$%&5!&R-#!'%#7$4!'K99990A$(!6%(+!&!'%(+0]!'1$(*&!'1$3.$!'1$401%>>>6:.(%0w*/!(%3w*2!&C-#!$!&0d$)!#%#7$#!#%,5%#%\x9a#0Sj!#%\xb4&+!/J##!#!(%>&:!2%3;?B&\x0d&!#%#7$\x8b",
"!#K9999I#A$\x06!#%#B&M!#%#7$r!#K99990A$U!#K&A$m!#K#A$]!#K9999I#A$4!#K&A$(!'%0+U#V)%#!$%l\x8c2%\x9b\xbbI#0\x04&#)\xe1$&3Gi#%05.'U#!&%3+*($,$,$,',!$!/.2F-&!(%&+8##C(,!2%&+*/!(8##!(%4+*(C-&))%0%(0\x8f$.6C-&!2%&+*/!6!27$#!'%&7$4!'!67$3!'%(7$(!&%3+*3%&*2',!$!/!$!/WH*<!3!/%4N+*($,',!<!/.&F-&!(%&+8##C(,!/%",
"&+*/!(8##!(%4+*(C-&))!&%&+*/!'1$(!2F(,!'%(+!2%&%(%(0o&!'1$3*6)!6!2%$;+!&7$#!'!2%&+.27$44&))!#!'1$47$3!#!'O$(A$#4$)!#%#7$3!#K9999I#A$#4&)%(%00\x97$#)!'%0+U#)\x8d$$6G&\x08i#%M5.'U#!$%\xb8\x8c2R(,$,!$C-#!#%\x06+*<!&1$X%$+*&',!$%&5*(%$*/!&%$+.3*6$,$,$,!&k&#.2%\x83>'5T$$#&)!(%(R-'!$%/5*(!&%=+*6!&O&$*=%&*",
"/4&)!(!2R-$!2\x1f*=!(!25*(!3!2%&;+*6%#*/)!'!=A'0!'!37$4!'!/7$3!'%Y+!#!'%3+0U%#!'1$m%-N!'8#!%/F.&H./(,%&!'1$Y!&H*&',!'!&O#/A#\x92!'!&O##A'Y!<!'%Y+!#1$,0\xc2!&%-+*&!/%-5./-#))!#!#1$,%&+7$,!6*&!(.$-#))!'%M+U#V)%#!$%l\x8c2%\x9b\xbbI#0\x04&#)\xc8$&'G$,$,!$!'f(,!$!'5%'W-&4$)!'!$!$%|\xa1I#0\x04&#)!&!'+.(8#",
"#%cD-#!(8#&%AD-#!(8#'%}D-#!(8#$%\x83&:%[D-#!'%'R-#!(%'5.(k##%\x99p#E!(%$+8##%}E?-#$,!'%(+.(!$f-#',!&!(+8##%M5%>&:%<W-&!$!(%&+.(D-#)!$*()!(%&+./*'$,!$!/u-#',!&!'+8##%M5%>&:%<W-&!$!'%&+.'D-#)!$*')!$!(u-#!&!(+8##%kF!'!/W:*2)!#!'7$(!#!27$#)\xae$&(Gi#%M5.(U#!(%Y+!$!'0U$,$G$,$G$,$,!(8#!.$%/D(,!(1$m*/!(1$Y",
"*'!$%(D-&!/-$!(8#**'%$4/)!#%'J##4/)!'!/%-N+.2!/-&j%#*/4$)!'!/%-N+)*2$,',!(%0+!&!'0z!(1$]*$!(1$0./%&:-&!'%-+.'!2D-#)!2*'%#*/4&)!'%-+*')$,!/%&D-#!'!2F-#!2!'5%-S*2',!(%3+!&!'0z!$!(1$4.6!$!6RH!$!(1$3%&:H*$!'%-+*'!2%&5.2-#))!/%GE%&:)*&!#!$7$(!#!'J#&!#!&J##)!(%M+U#)\x99$&3G!&!$%';+*=!#1$3*'',!&1$#*3$,$,!&",
"1$(.$!#1$#!'5W(,!#!'!$%$%$0o&!#1$3*'4&)!$C-&)!$%':*/!#1$(*<%#*(!$%&5%'f(,!$%\x18:*2!<!'%&;+*$',!$!(!3+.68##B&#!$%$+!6%&+8##B&#!$%(+!6%$+8##B&#!$%2+!6%'+8##B&#!$%3+*$!2!(%(+.(D-#)!'!(+*'!/C-&)!'!/+!(!3+*$!<!'%&;+*'',!'!$8##B&#!$%&+*$!'%$+*'!/%&5./-#)*')!#!'7$3!&%3+.&!=D-#))\x82$&/Gi#%05.'U#!&!$+*6$,$",
",$,',!$C-&!&%&+*/$,!&r##.(%#\x13-#!(%\x90#5%>&:%jR-#!$%&5*$!/*&!(%M5%>&:%<W-&))%3%&0\x8f$.2C-&!2!(J##!'%&7$4!'!27$3!'%37$(%&*$',!/!6D(,!/%&+*&$,!/r##.(%#\x13-#!(%\x90#5%>&:%jR-#!&*/!(%M5%>&:%<W-$)!'1$(!$F(,!'%(+!$%&%&%&0o&!'1$3*2)!$!2+!(J##!'!$%&+.$7$4!&*/4&))!#!'1$47$3!#!'O$(A$#4$)!#%#7$3!#K99990A$",
"#4&)%&%30\x97$#)!'%0+U#)\x9b$&3G$,!&8#3%&:-#$,!&1$(.((,!&1$#./!(%$;+*3',!(*'!/*2%#*$%#*6$,$,$,',$,!2!6+./1$#.(%>#W-#!(%J5%aW-#!(%\xb2#:%\xcf#5%\x01R-$)!$%&+*$!2!6%(+.6+!3D-#)!&%&J#3%\x9b\xefI#%\xdd#!2!'0;C-&42)!&!'%&5.<!$5.(7$(!&!/%(+./7$#!$C-&%\x9b\xefI#%\xdd#!2!$0;-&!$*')!'%$;.&%(0\x8f$.$C-'!$!2!&",
"0r*&!#!'7$3!#!&7$(!#!'7$#V)!'%$;!65!/+%(5*3!$!<D-#))!&%&J#34&)%(!&0\x97$#)!#%9999x7$#)\xef$&2G!#%4N*&$,$,!#%\xbf\xdd\xbf\xdd#W-#$G!&C(,%(*'%#4&)%(*$!&%(0\x8f$.'C-&!#)*/$,!#C-#!#%':*$!#%(f(,!#%\x98>>>#:*2!'*&',!&K9999!A$#!&%1+K$A$#!&%!+K#A$#!&%Y+K9999!A$#!&%0+K$A$#!&%3+K#A$#!&%M+*&!2!(%(+.(D-#)!$C-&)",
"!'!(%4N+*&',!&K9999!A$#!&%3+%#7$#!&%4+*&!$%&5.$-#))%Y%(0\x8f$.&C-&!&!#7$]!&!'7$0!&!/7$4!&%#7$3!&K\x0f9990A$#!&%3+V)!$!&0\x97$#)%(%Y0\xd3$#)\x81$&/G$,!#1$4.$!&W(,!#1$3!&%(;+./8#4*2!#1$#*'!/1$(.$*&$,!$!#1$(.#f-#',!&!'+8##%!D-&!#!&%&+.&D-#)!#*&)$,!2-#!$!/1$#.$5%(f-#!#!$u-$!$!'+8##%M5%>&:%=f-#%#*$!#!&W(",
",!&!'+8##*$)!$%Y;%Ya%#\x14(,!$%\x90#5%>&:%\x07W-&)%#*$!#!&%&+.&W(,!&!'+8##*$)!$%Y;%Ya%#\x13!$%\x90#5%>&:%jR?*()!(V)!&!$%\x0a\x05I#0`$#)!$!#%\x98\x05I#0`$#)\xd8$&'Gi#%,+.'U#!'%#J#4!'!$7$3!'!&7$(!'%m+!'%(+0\xb4&$,$,!'1$m%9999xD(,%M%(0\x8f$.(C-&!(!'1$U7$3!(!'O$mA$#!'%&7$Y!'!(7$]!'%(7$0!'!'1$47$M!'!'O$(",
"A'1!'%\x06+!'%1+0\xb4&!'1$\x06%9999xD(,%4*&%&*$',!'1$0!$F(,!'%0+!$%&%(%40o&!'1$]*()!&!(+./!'1$\x8b7$3!/!'O$\x06A$#!'!$%&+.$7$Y!&%4+*&!'%\x06+!'%1+0\xb4&!'1$\x06%9999xD-#))!#!'1$Y7$3!#!'O$0A$#4$)!#%#7$3!#K9999I#A$#4&)%(%M0\x97$#)!'%,5U#)\xfd$&/Gi#%!5.(U#$,!&C(,%H*/%\xc4\x09\x00#*'4&)!&%35.21$#.'%&F(,",
"!&1$4*/!&1$3*'!&1$(*6!2%#7$#$,!2%GF-#!&%(5.&!&1$#%&5.&7$#!&-#!2%Y0d$)!6%9999xF-&!(!/7$m!(!'7$Y!(!67$]!(%3+!(%]+!$\x89>>>>>>\xa0\x9ch%G$G!$\x89########\x01.&!$\x89######\x12%e:(,!$\xe04&)%#)%#!&H!$\x89##p>>>\xd4%XH0M!(1$4*&!#!(1$3%&:.'7$3!#!&%#!'H7$(!#%#!&!'H7$#!(%!+U#V)!2!'%&57$#%\xa0*/%\x04\x09\x00",
"#*')!'%&!'H!/%#!'H0p$#)\xd7$&&Gi#%,+.2U#$,$,$,$,$,$,$,$,$,!&%&5T'/(&#)!2%M+!'!(0s%#*(!28#M%(5T$&2$)!2%(+!'!(0\x9b&!21$3*&!$!21$4R(,!2K&A$M!2%-7$\x8b!2!&!$%-N+7$[!/!2%M+%$0\x0d&)!#%#J##!21$(.#C-2!&!#%-N0d$42)!28#\x858#l\xa5K*'4')!2!2O#7A#\x0b!2!2O#\x85A'!!2%!+!/!$_&#.'%>&:%!D-$4')!#!'!(!/!$_'#4')!2%M",
"+!'!(0s!#%#J##!28#M%/F-$!2!2O#7A&t!2!2O#MA'0!#!2%0+!$_$#4$)!#!'J#&%(*()!#!(J##)!2%,5U#)\xbd$&&Gi#%!5.(U#$,$,$,!#!$u(,!&!$W-&!#!&u-$!(!#7$3!(!&7$4!(!(%4+\x1fK9999I_gA'Y!(!(%3+\x1fK9999I_gA'0%9\x0fI#!(%0+!'0\x99$#)!(!#7$3!(!$7$4!(!(%4+\x1fK9999I_gA'Y!(!(%3+\x1fK9999I_gA'0%\xb2\x0fI#!(%0+!'0\x99$#)!(!&",
"7$3!(!$7$4!(!(%4+\x1fK9999I_gA'Y4&)!(!&7$3!(!$7$4!(!(%4+\x1fK9999I_gA'Y)!(!(%3+\x1fK9999I_gA'0%|\x09I#!(%0+!'0\x99$#)\xb8$&(Gi#%!5.2U#$,!&C(,%\xc4\x09\x00#*&%H*#4&)!&1$#(,%\xa9\x09\x00#*&%\xca#*#4&)!&%G7$#!&%35.3!31$#%&+.67$#!6(,!2!37$m!2!&7$Y!2!&%(+.67$]!2%3+!6!$!'!(!/0w!21$4*6!21$3*<!/(,!(!/0d$)!'",
"(,!$!'0d$)!&!&1$#%&+7$#!3!31$#%&5.&7$#!&C(,!2%m+0\x1b$)!#!<%&:.&7$3!#!6%#!&H7$(!#%#!6!&H7$#!2%!+U#V)#)!/(,!(!/0d$)!'(,!$!'0d$)!&!#0p$#)\x9d$$(G'\x08i#%!5.'U#%]*$!#O'#.6*2!6K\x7f6\xc7(,',!'%4+!$+.#%(5!2.3!2K`^#9.2K`^#\x08\xc2\x91.(%>>':%\x17#S./%&;k#\x17\x9dKB##!#%$5!(!/%\x17#N5%>>':%&;k#\x17\x9dKB##",
"!$%(5*$!3K>\xb6\xd3(\x87-#))!2K<\x87(,!$%$5.$!'%4++!2\x91.#!#%>>':%\x17#S.#%\x17#N5%>>':%&;k#\x17\x9dKB##!#\x1f*2)!2\x02!6K#\xac:C(,!$%&5.$!'%4++!2\x91%&;8#\xad\x9dKJ##)!&!'%4+!$+%]!$50%!'%!+U#)\xb5$&/G$,$,$,!$!$%'+%\x18:.(F(,!'%35*3%#*(4&)!'!(!$5.(!'!(RH*(!'(,!&%>&:*2%&*6',!$!/+8##!2F-(!(!/%&+./D-#",
"))!(!'%35.3W-&)!&%>&:%\x0f\x09g3N*/',%9\x09g3!$!(+.61$#!/E.25!2?%9\x09g3!6%(+1$#!/E.25!2?:%9\x0f\x09gx:%9\x0f\x09gxD-&!(%3+.(!3u-#))!'!(D(,!&%>&:*/%&*6',!/!$!(+8##F(,!(*/4')!'!(%&+.(D-#))%#*6)!#!/7$(!#!67$#)\xd3&&3G!#%&+*(!#8##./%(F(,!(8##V)!#8#6*2!#8#2*6$,!#8#(.&%MF!#8#/.3%MF:C(,!#8#<*$!#8#3*'4&)!#",
"8#<*$!#8#3*'!6%MD-#!2%MD-#!'%MD-#!$%MD-#%sV)$,!&!3D-#!&!6D-#!&!2D-#!&!'D-#!&!$D-#!#8#=!&D-#!#8#)!&D-#!#8#4!&D-#%sV)!(0\xe5C(,%]V)!/!/%#D5%_+)\xee$&/Gi#%,+.(U#!(!&7$Y!(!'7$m!(!$O'#A'3!(!$O'3A'0!(%U+!&!(%3+0\x9b&!(1$1*/$,!(1$r.2%-N%\x19\xd7$!2%\xaajR.3H.&C-#!(!/7$[!(K&A$M!(%-7$\x8b!'!(%M+%$0\x0d&!&%-F",
"-#!&%-5*6!/%-+*$%G*&',!(%$%#!&H7$\x06!(%\x81yI#%&!&H7$M!(%-7$\x8b!(!$7$[!'!(%M+%$0\x0d&!&%&5*&!$%-+*$!6%-5.6-#))!#!3(G%#/!#!2%gj57$(%&)J##!(1$U.#(,!/!#%-N0d$)!(%,5U#)\xb8$&/Gi#%,+.(U#!(!&7$Y!(!'7$m!(!$O'#A'3!(!$O'3A'0!(%U+!&!(%3+0V!(1$1*/$,!(1$r.2%-N%\x19\xd7$!2%\xaajR.3H.&C-#!(!/7$[!(K&A$M!(%-7$\x8b",
"!'!(%M+%$0\x0d&!&%-F-#!&%-5*6!/%-+*$%G*&',!(%$%#!&H7$\x06!(%\x81yI#%&!&H7$M!(%-7$\x8b!(!$7$[!'!(%M+%$0\x0d&!&%&5*&!$%-+*$!6%-5.6-#))!#!3(G%#/!#!2%gj57$(%&)J##!(1$U.#(,!/!#%-N0d$)!(%,5U#)d$&6Gi#%05.'U#%=*$!#1$#.(*#!(%\x7f6f(,',!'%2+!$+./%(5!#.2!#%`^#S.#%`^#N5.6%>>':%\x17#S.3%&;k#\x17\x9dKB##!/%$5!6!3",
"%\x17#N5%>>':%&;k#\x17\x9dKB##!$%(5*$!2%>\xb6\xd3(W-#))!#%<W(,!$%$5.$!'%2++!#!#%>>':%\x17#S.#%\x17#N5%>>':%&;k#\x17\x9dKB##)%#!(!#HC(,!$%&5.$!'%2++!#%&;8#\xad\x9dKJ##)!&!'%2+!$+%=!$50%!'%0+U#)\x1b$$(G&\x08i#%M5.$U#!&1$#%9999xF(,!&1$4!$%#7$r!$K99990A$U1$#.'1$#*($,!'1$(.'%&:(,$,!'%&w.'C-#!$%U+%#!'0\x16",
"&!$1$r*/!'C-#!$1$1!/+!(!'0\xc1$)!$!'!/+7$r4&)!$%U+%\x12\x8c\x00#!(!'0\x03j)!$!$1$r.'7$!!$!$O$U.2A'Y!&!'7$3!&!2A$#)!&1$3*'!&%#7$3!&O$#*2!&K99990A$#!$!'7$0!$!2A'3%4%(0\x8f$.&C(,%(%40\xd3$#)!&!$1$07$3!&!$O'3A$#!#%\x17\xb4\x00#7$(!#!&7$#!$%M+U#)\xc6&&'G$,$,!#8#3.&C-#!#8#<.$C-#!&%(D-#!$%(D-#!#8#..&%#!&%s",
"R.&H.$%3R-&!#%T+%&!&H.#8#6.&%\x1c#F-#!#8##%M5%>&:%=N!#8#&%M5%>&:+%=N!#8#$%M5%>&:+%=N!#8#'%M5%>&:+.$%\x7f6R-#!#8#(%M5%>&:%=N!#8#/%M5%>&:+%=N!#8#2%M5%>&:+%=N!&%M5%>&:+.#%\x190f-#!#!$5%\x93&R*')!'V)%6!$%\x98\x19I#0`$#)\x91$&'Gi#%!5.(U#!&C(,%\xc4\x09\x00#%H0p$#)!&1$#.'%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$",
"#)!&!'%&+7$#!&%35.'!'1$#%&+./7$#$,!/(,!(!'7$m!(!&7$Y!(!&%(+./7$]!(%3+!/!$0\x92!&!&1$#%&57$#!'!'1$#%&5.&7$#!&C(,!(%m+0\x1b$)%#*&%#*$$,!(1$3./%9999xF-#!(1$4*'!(1$0.&!/f(,!'*$4&)!&C(,%&*$!'!/0d$4&)!'!/%&!&0\x9f&.$C-$)!#!&7$(!#!$7$#!(%!+U#V)#)%&!&0\x97$#)\x8c$&2G!#1$3.(*$$G%&!&%9&R-#j%$!&%90R-#j%'%(!&%9",
"9(RH).2!#1$#!(5W(G!#!(!2%&%&0o&!#1$3/!$)!#1$(+*$$,!&%9&f(,!&%\xa0:%9G?*/!&%2w*'!&%90R(,!$!/J#&!$!'%I&?J##4$)!&%4w*6!'%\xa0:%9G?*'!&%>>'u(,!$!/J#$!$!'J#&!$!6%p&?J##4$)!$!/J#'!$!'J#$!$!6%\xa0:%9G?J#&!$!&%qw%b?J##4&)!$!&J##)!#!(!2+7$3%#)\xa5$&2G!#1$3.(*$$G%&!&%9&R-#j%$!&%90R-#j%'%(!&%99(RH).2!#1$#!(5W(",
"G!#!(!20\x16&!#1$3/!$)!#1$(+*$$,!&%9&f(,!&%\xa0:%9G?*/!&%2w*'!&%90R(,!$!/J#&!$!'%I&?J##4$)!&%4w*6!'%\xa0:%9G?*'!&%>>'u(,!$!/J#$!$!'J#&!$!6%p&?J##4$)!$!/J#'!$!'J#$!$!6%\xa0:%9G?J#&!$!&%qw%b?J##4&)!$!&J##)!#!(!2+7$3%#)\x84$&(Gi#%o#5.$U#!$%Y+!#0\xe0&%&*'$,$,$,!$8#Y%&F(,!$!$O#jA#V!$!$8#.J#\x10!$!$8#\x07",
"J#T!#0\xe5.(C-$!(8#2.'%=f-'%<!'5./!(8#6.(f-&%\x05g\x00#%{%\x05\x8dI#0\x99$#)%#*'4&)!$%&7$\x95!$%&7$\x89!$%\x0c\x84I#7$,!$%&7$\x06!$%\x0c\x84I#7$M!$%&7$U!$%\x0c\x84I#7$!!$!$%\x10+7$\x13!$!(7$r!$!/!(57$\x8b!$!#%'+.#7$Y!$!'7$m!$!#!'+.#7$1!$!#!(+7$[!&!$%Y+%60\x0d&%!*')!$%o#+U#!'V)%\x05g\x00#%{%l\x8dI#0\x99",
"$#)\xde&$/G$\x08!&%&w!&+.'(,',$,$G!&!'%&5.'W(,!#O'#*6!#!#!'%';+.$O'#A'#!$!6A'#%#4&)!'!&5)./%&;.(%&?.$!&!'!&!'RH.2f-#',!(%$+.(!2R(,!$!#!$%';+O'#!#!(%';+O'#\x03+*$)!#!/%';+./O'#.6!#!$%';+.(O'#.3\xc7-&!(!6\xbc$#!/!3\xbc$#!/!3K!v\xbc$(!(!6K!v\xbc$(!$./%&;.(%&?.$!2R-#))!'-#)))\x0d$&/Gi#%!5.(%#7$Y!(K#A'0!",
"(K#A'3!&!$+*6',!'%{W*2$,$,',!&.$!6F-$!2-$!$8##./%M5%>&:%=R-&!$%&+*&!/%!?%\x1e#D-#)%\x1c#*/)!(%3+!'+!/J##!$%&+*&!'%&?*2$,',!6!&.$F(,!2*'4')!$8##./%M5%>&:%=R-&!$%&+*&!/%!?%\x1e#D-#)%\x1c#*/)!(%3+!2+!/J##!$%&+*&!'%$+*'4&))!#!(1$Y7#0!#!(O'0A#3!#!(O'3A##!#!'J#])\x80$&/Gi#%05.(U#!&1$4!&1$(+*'!$%$D(,!&1$]!",
"'+*')$,!'%#\x13-#%&*/!'(,%&*2!'%&0\x8f$./C-&)!&!$%';+*2%#*$!(%#7$4!(!/7$3!(!'7$(',!&1$#*6$,$,!&%(+1$#.'!(1$(!$5W(,!(%(+!$!'%&%&0o&!(1$3*/!(1$4*$4&)!'C-&)!$!/+!6!'0rj)!(!$!'+.$7$4!&%3+.&!2D-#)!#!(1$47$3!#!(O$(A$#!(%0+U#V)!2!'0\x97$#)\xbe$&6Gi#%05.2U#!&1$m*6$,!&1$!.3(,!3%4N*=%'*<!$%>&:*)!6*/',$,!/8##!",
")D-#!/%3+1$#!(D-#!/%(+1$#!'D-#%'*$4')!/%4+*/!<%&+*<!=%45.=-#))!&1$Y!3F(,!&%Y+0\xf7&!&1$m*6)!&!3%&+7$!!6!3%4N+./!(7$3!/!'7$(!/!$J##!2%#B&4!2!'7$(!2!'!(+7$3!&1$]*'!&%4+!2%(+0\xfa!&1$]!'5*<)!#!<7$(!#!$J##!2%0+U#)\xb0$&'Gi#%05.(U#$,$,$,!&8#..'%-D-#!&8#T%cD-#!&8#V%AD-#!&8#0%\x83&:%[D-#%'*/$,!&8#iT(#''$')",
"!&1$(%TD-$!(%}!&1$#%T0\x93&4$)%'*/$,!&8#iT(#$$&$)!&1$(.$%&!'%&+!'%sfH%>&:D-&!&1$#*'$,!$%6u(,!'*&!$*2',!&8##%}F-$!&%&+*&!2%&5.2-#)4')!(%3+%}!'!$0\x93&!(1$3%&D-$)!$!'+%&58##%\x1e#F-&)%$*/)!#!/J##!(%0+U#)d$&)Gi#%05.(U#!&1$[*'!&1$\x06*3!&1$1*<!&1$U*$!&1$m*=!&1$Y*/!&1$0*)!&1$4*2!&1$(*4!&1$#*6$,!&1$\x8b.&",
"%$R-#!&%sf(,!'!&!(%V+0E4&)!'!&0\x00&)!6(,!4!60d$)!2(,!)!2%(;0d$)!/(,!=!/%\\N0d$)!$(,!<!$%-N0d$)$,!#1$\x8a.$%\x0f999xF-#!$%9999xF-#!$C-#!#1$\xa4!$%';0d$)!#!&7$\"!#!'7$\xa4!#!37$\x8a!(%0+U#)\x1e&&(G$,$,$,$,$,$,$,!$8#../%<5%>&:%2W-#!$0\xc7-#$,!$8#3.2C-#!$8#<.6C-#!$8#=.3C-#!$8#)-#!3%(D-#!$8#T%MD-#!2%\x83",
"&:%$D-#!$!/+%-+8##%M5%>&:%<W-#!6%'5%>&:%$R-&)!'%>&:T'$$&')!'%>&:T$'($)!(%>&:-&)!#%#J#T4')!#%$J##V)!#%&J#T4&)!#%$J#T!#!&J#&!#%&J##V)!#!&J#&!#%&J##)9$$/G&\x08i#%05.(U#$,$,!&8##%&F(,!(!&O#2A#/!(!&O#&A'#!#1$3.'%(W-&!'%-N*/!#1$(*$',!/(,!$O##!$%/+*2!/%-5*/!$%-+*$!(O'#\x80!2O##!(O#/\x80gK#\xac-&4'))%&*$!(0",
"\xe5C-&4$)!#1$3*')%#*$)!$!#1$#!'5W(,!#!'!$%&%-0o&!#1$3*')!#!$(G!#1$(!'%-N+.$!&%&+.&O##A##!$!&O#/A#/!'%&+/!')7$3!(%0+U#)\x81$&$Gi#%!5.$U#%&!&%T+.(!&8#../%sfH*'$,$,$,$,$,$,!/%-5T2$&'''#')!$%q+!(%-0\x86!$8#q-&4$)!(8##%MD-&!&%V+*')!'8##%cD-#!'8#&%AD-#!'8#$%\x83&:%[D-#!'1##%\xc0\xa9\x17\x0f'F-&!$%q+!'%-0",
"\x86%&*&%#*'!$8#q(,!$!$O#]A'#!$!$1#m7$3!$8#{*'%#*&)!#!'J#&!#!&J##!#!$O'#A#$!#!$1$37#=!#%#J#T4$)!#%'J##4&)!#%$J#T!#%\x0f3B##)!$%!+U#)\xd1&$$G&\x08!#!&k##%\xc0\xa9#E!&%$+8##%[E?(G%#/!#!&O#'.(A#&i#%05.$!&8#).'J#3!$!&8#'%M5%>&:!&8#(%M5%>&:%&;+!&8#/%M5%>&:%'N+!&8#2%M5%>&:%$;+!&8#6%M5%>&:%/N+!&8#3%M5%>&:%",
"2N+!&8#<%M5%>&:%6N+!&8#=%M5%>&:%';+!'%M5%>&:%<N+%>>':%)b8#\x0a\x0d,J#<!#!$k&3B#<!$!(A'#%&)J##)\x1e&$/G$\x08%]*'!&.3K\x7f6\xc7(,!$%(5*(',!'!(+./!3.<!3K`^#9.3K`^#\x08\xc2\x91.2%>>':%\x17#S.6%&;k#\x17\x9dKB##!/%$+!2!6%\x17#N5%>>':%&;k#\x17\x9dKB##!'%(5*'!<K>\xb6\xd3(\x87-#))!3K<\x87(,!$!'%$5.'+!3\x91.(",
"!(%>>':%\x17#S.(%\x17#N5%>>':%&;k#\x17\x9dKB##!(\x1f*3)!3\x02!&K#\xac:C(,!$!'%&5.'+!3\x91%&;8#\xad\x9dKJ##)!#%]!'57$(!#!$!'+7$#)\x12&&'Gi#%M5.$U#!$%0+!&\x1fK9\x7f\xe3\xbf\xf9m\x18!$%Y+0\xb6&$,$,$,$,$,!$1$].&C(,!$K#A#\x92!$K#A'Y%&*(4&)!$1$0*'!&%&0\x8f$.(C-(!(!'!&0rj!$K#A#\x92!$K#A'Y!&%-W-&)!$%Y+.'!(!",
"&0rj!$%3+!'!&0\x8b!&%-F-#!$8#3%&:-&)!#%#J##4&)!$%Y+.'!&+!$8#<J##!#!'!&%&+0\x86)!&(,!(!&0d$)!$%M+U#V)%&!&0\x97$#)\x9d$&(Gi#%o#5.$U#$,$,!#0\xe5.'(G!'8#2.(%=f-&%<!(5./!'8#6.'R-$!$%&7$\x95!$%&7$\x89!$%\x0c\x84I#7$,!$%&7$\x06!$%\x0c\x84I#7$M!$%&7$U!$%\x0c\x84I#7$!!$%&7$]!$%\x0c\x84I#7$0!$%'7$4!$!#7$3!$!#",
"%4+7$\x13!$!'7$r!$!/!'57$\x8b!$!#%'+.#7$Y!$!(7$m!$!#!(+.#7$1!$!#!'+7$[!&!$%3+%<0\x0d&%!/%&)!$%o#+U#V)%\x05g\x00#%{%l\x8dI#0\x99$#)%\x05g\x00#%{%\x05\x8dI#0\x99$#)\xd3&&'G$,$,$,!#%(5./1$#.(%x:.2%(%3!(%':.(H!&+f(,!(%#!&%\\+.(!2RH-&$,!$%<f(,!$!'0a.$-&%#V)!#!'0KV)!'!&!&!'WH.'(,!$!#!'0\xc1$)!/1$#.'%x:./!",
"&%(%3!'%':.&H+R-$!&%#!(!/RH-'!#0\xf2!$V)%\x12\x0d\x00#%l\x8c\x00#0^$#)%\x05\x8c\x00#%p\x8c\x00#0^$#)%\x12\x0d\x00#%l\x8c\x00#0^$#)%\x05\x8c\x00#%p\x8c\x00#0^$#)\xda&&'G$,%\xab%#!&%I\xc8(fH.$!$%{+.$!$%$;1$\x04\x8c,!&WH.$!$%<+.$!$%$;1$\x04\x8c,!&WH.$!$%/+.$!$%$;1$\x04\x8c,!&WH.$!$%$+.$!$%$;1$\x04\x8c,",
"!&WH.$!$%&+.$!$%$;1$\x04\x8c,!&WH.$!$%&+.$!$%$;1$\x04\x8c,!&WH.$!$%$;1$\x04\x8c,!&u+.(C-#!&!(%$;%`\x8cI#+1$#5.&%<W-#!&%M?*$%&*')!#!$J#&!#!'J##)\xf1&&'Gi#%l&5.$U#!#C(,%\xc4\x09\x00#%H0p$#)!#1$#.'%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$#)!#!'%&+7$#!#%35.'!'1$#%&+.(7$#$,!((,!$!'7$\x81&!$!#7$|&!$!#%(+.(7$\x04",
"&!$%(+!(!&0\xe2&!#!#1$#%&57$#!'!'1$#%&5.#7$#!#C(,!$%\x81&+0\x1b$)%\x81&%(0\x8f$.#C-&!#%#7$3!#K\x0f9990A$#!#%4+!$%(+%`&0rj!$%l&+U#!#%3+V)#)%(%\x81&0\xd3$#)\xc5&&/Gi#%05./U#%&*(%&*'$,$,$,',!&!(!&!(WH*6',!'!6F-'!'%&5!&f-$!#!'+*2!'%&+*'!28##!2%&58##D-#)!'%&5.(!&W-'!&!(W(,!/!(7$(!/!&!'57$4!/!#7$#!/!#!'+7",
"$3!$!/%$0\xb4$!'*(4&))!'!&!&%\x0a\xf1\x16#0\x04&#)!&!(%&5.#!#!&RH!&%\x0d\x83\x16#0`$#)!/%0+U#V)%#!'%&5!&%\x98\xf1\x16#0\x04&#)\xc4&&(G$,$,$,$,!&8#.%=D-'!&0\xc7.(C(,!&8#3./C-(!&8#<.2C-(!&8#=.6C-(!&8#)-(!6%(D-(!&8#T%MD-(!/%\x83&:%$D-(!&8#\x10%M5%>&:%<W-(!2%'5%>&:%&W-()!$%>&:T3$#&&&&&'&)!'%>&:.&%'W-#!&",
"%$F-#4$)!#%$J##V)$,!(-#4&)!#%&J#T!#%\x0fqB##V)!#%'J##)\xc6&&(Gi#%,+.$U#$,$,!#0\xe5.'(G!'8#2.(%=f-&%<!(5./!'8#6.'R-$!$%&7$\x8b!$%&7$r!$%\x0c\xa1I#7$1!$%&7$]!$%\xcbyI#7$0!$%'7$4!$%'7$(!$%\x04\xa1I#7$#!$!#7$3!$!#%4+7$[!$!'7$U!$!/!'57$\x06!$!#%'+.#7$Y!$!(7$m!$!#!(+.#7$!!$!#!'+7$M!&!$%30\x0d&%!/%&)!$%,5U",
"#V)%\x05g\x00#%{%l\x8dI#0\x99$#)%\x05g\x00#%{%\x05\x8dI#0\x99$#)\xca&&2G!&8#\x0b.$%#!$%sR.2H*/%#*$$,!#1$#.6C-#!#1$(.'C-#$,!'%65%'R(,4&)%&*($,!'%=5T(&$$#$)!'!6+%&58##%MD-&%$*()!(8#\xc9\x84,%D:*$)%#%3!#8#_%&:H%#!/%3uH!$?%#%M!#8#0H?*#$,$,!/%=D-#!&8#\xab-#!&%_+%&!2Hk##%\x99\xd3#F-&)!#%\xae&:V)!#%I#?)\x7f",
"&&'Gi#%!5.'U#!&C(,%\xc4\x09\x00#%H0p$#)!&1$#.(%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$#)!&!(%&+7$#!&%35.(!(1$#%&+./7$#!/(,!'!(7$m!'!&7$Y!'!&%(+./7$]!'%3+!/!$0}!'1$4*$!'1$3*/!&!&1$#%&57$#!(!(1$#%&5.&7$#!&C(,!'%m+0\x1b$)!#!/%&:.&7$3!#!$%#!&H7$(!#%#!$!&H7$#!'%!+U#V)#)\xb9&&(Gi#%!5.$U#!&C(,%\xc4\x09\x00#%H0p",
"$#)!&1$#.'%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$#)!&!'%&+7$#!&%35.'!'1$#%&+.(7$#!((,!$!'7$m!$!&7$Y!$!&%(+.(7$]!$%3+!(0\xa0!$1$4*(!$1$3*/!&!&1$#%&57$#!'!'1$#%&5.&7$#!&C(,!$%m+0\xb0$)!#!/%&:.&7$3!#!(%#!&H7$(!#%#!(!&H7$#!$%!+U#V)#)p&&<Gi#%!5.(U#!'1$(*6%&*/!&1$#*=!'1$3.'*)!(%]+!=0\xe7$!(1$Y*2$,!(1$].<C-#$,",
"!'(,!'%$;*/!(1$m*'',!61$#*4!(%3+!40\xa8$!(1$4*3!(1$3%&:-$!2!'!30&!'%&+*'!6%(+*6!/%(5./-#))!&%(+!$%/0\x14!20\x1d$%#*/4&)%&*/!2%g3f(,!20#)!3*2)!#!27$(!#!/7$#!(%!+U#)\x9b&&'G$,$,!&8#.%=D-#!&8#T%cD-#!&8#V%AD-#!&8#0%\x83&:%[D-#!&8#3.(%'D-#!(C-#!&8#<.(C-#!&8#=C-#!(%$W-#!&1$#*/$,!&1$(.(%&u(,!(-&4')!(!/+%$5",
"8##.2%\x1e#F-#!2%M5%>&:%<W-&)!(!/+%&58##%\x1e#D-&)!#%'J##V)!#%&!&!$!'0\xa3&)\xe3&$(G&\x08i#%!5.'U#!&1$#%9999xF(,!&1$4!'%#7$m!'K99990A$]1$#.$1$#*/$,!$1$(.$%&:(,$,!$%&w.$C-#!'%]+%#!$0\x16&!'1$m*(!$C-#!'1$Y!(+!/!$0\xc1$)!'!$!(+7$m4&)!'%]+%\x12\x8c\x00#!/!$0\x03j)!'!'1$m.$7$0!'!'O$].2A'3!&!$7$3!&!2A$#)!",
"#%\x17\xb4\x00#7$(!#!&7$#!'%!+U#)\xa8&&'Gi#%!5./U#$,$,$,$,!$!'W(,!&!'+8##%M5%>&:%=R-&)!#%#7$#4&)!/%4+.6!&!$!'%#!(0.!/!6%#0\x07!/1$#%&F(,!/1$Y.&C-$!/1$(%&5.$!&f-'!/1$].&!$%(;+1$(*$%&*2!&1$#*')!#!$7$3!#!'7$(!#!27$#)!/%!+U#V)%#%#%\x9a\x9fI#0`$#)!$!&%\x1d\x9fI#0`$#)\x05&&(G!#1$(*$!#1$3.'(,!$*&',!&1$#.((",
",!&%(+1$#!(%$;0d$)!&%4+*&!'%&5.'-#))!#1$#.&(,!$!&%4N0d$)!#1$0*$!#1$].'(,!$*&',!&1$#.((,!&%(+1$#!(%$;0d$)!&%4+*&!'%&5.'-#))!#1$4.#(,!$!#%4N0d$))\x90$&'Gi#%M5./U#%`\xbb^#%`\xbb^#1$#.2%&+7$#$,$,$,$,$,$G%#!2%#\x13-#j%&%\x0d\xbb^#8##-#j%\x0d\xbb^#%&J##%v\xbb^#%v\xbb^#1$#%&+7$#%$)%>&:T'&(#()%\x98y^#1$#.2%",
"#\x13-#!2!2%&+.6\xba-&%\x98y^#!67$#!/%\x98y^#7$m!/%9\xbb^#7$Y%9\xbb^#1$#(,!/%0+!#!&1$]_$#!/!(J#8!/!'J#r!/!$7$1!/!/O'0A$!%9\xbb^#1$#!/%!+%g\xbb^#1$#1$]_$#)!/%Y+1$(.#!#1$#.#%&57$#!#%#\x95(,%\xbb\x0d\x00#%\xe1#%p\x0d\x00#0\x99$#)%\x0d\xbb^#%#J##!'-$)#)%v\xb4\x00#%m%\xb1\xb4\x00#0\x05$#)#)!/%3+!#!&1$Y_$",
"##)'##)\xca&&'G!#%';*&$,$,!#%>>>>&W-#!&%\x1e>>>6W-#$,!&C(,%3*$%#*#4&)%3*'!&%30\x8f$.$C-&)%o#%(0\x8f$.&C-&!&K#A$\x13!&!$7$\x89!&!#7$,!&%#B&\x8b!&%#7$[!&K99990A$M!&K&A$1!&K#A$!!&K9999I#A$Y!&K&A$0!&K#A$3!&K\x0f9990A$#!&%3+V)!'!&0\x97$#)%(%o#0\xd3$#)\xc3&&&Gi#%05./U#$,!&(,!/%(+!&!'!(!$1$0_'#$,!/1$(.$!/1",
"$4.&u(,!/1$3*'4&)!$%$;*$!/1$3*(!&C(,%(*'!(!$0d$4&)!(!$%(!&%$;.$0\x9f&.'C-$)!#!&7$(!#!'7$#!/%0+U#V)!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)%(!$0\x97$#)\xaa&&&Gi#%05.'U#!$!&!$+.&W(,%#%#0\x97$#)!'%(+!#1$#.$!#1$(%3!&!$%&;.$!&!$WH.&!&%3uH.&0\xe6&!'1$(%&F(,!'1$3!'1$40\x97$#)!'1$3*$!#!&7$#!#!$7$(!'%0+U#)\xb0&",
"$(G$\x08!&(,!&%&D(,!#!&%';+*(!#%3.'+*$',!$O'#.2!$%35O'#.6\x03(,!'*&$G',!#!&+./!6A'#!#!&%3F-&j!&%35*&!2!/%05O'#.6\x03-#)!#!&+)!2A'#)!'%3+*'!$%3+.$!(D-#))V)#)\xc3&&'Gi#%05.'U#!#C(,%\xc4\x09\x00#%H0p$#)!#1$#.$%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$#)!#!$%&+7$#!#%35.$!$1$#%&+.(7$#!((,!'!$7$4!'!#7$3!'!#%(+.(",
"7$(!(!&0\xc4&!#!#1$#%&57$#!$!$1$#%&5.#7$#!#C(,!'%4+0\x1b$)!'%0+U#V)#)\xa2&&&Gi#%05.'U#!'%$+!&!$0s$,$,$,$,$,$,!'8#$%(5T$#(&)!'8#'%)5%>&:%/R-&4')!&1$!%&W-$%-%&0\x8f$.&C-&!&!'O#3A#/!&!'O#'A##!#%&7$3!#!&7$(!#%&7$#4')!#%#7$3!#K99990A$#4$)%&%-0\xd3$#)!#!&1$m!&1$!0\\)!'%0+U#)\x91&$$G&\x08%&*2%(*/$,!(\x1f!$",
"\x1f\x08.6K!vK#\xac(,%#*$4&)!6\x91.$%9999x!'5W(,%#*$4&)$,$,$G!&1$#./(,!&1$(!(!/N!'!$0\x9f&4&)!$C(,!'*/4$)!$!'0\x8f$)./-#!#!'7$(4&)!#!/7$(%#*2)%3*/)!#!/+!$7$#!#!27$#)\x91&&'Gi#%!5.$U#!$!&7$0!$!#O#/A#/!$!#O##A'#$,$,!$0\xe5.#(G!#8#2.'%=f-&%<!'5.(!#8#6.#R-$!$!(!#57$m!$!$%'?!'+!#+7$Y!&!$%Y+%&0\x0d&%!/%&)",
"!$%!+U#V)%\x05g\x00#%{%l\x8dI#0\x99$#)%\x05g\x00#%{%\x05\x8dI#0\x99$#)\x18&$G%&*/%(*($,!'%>>>>6W(,%#*'4&)$,$,$G!&(,!$!&%&!'0\x9f&4&)!'C(,%&*(4$)!'%&0\x8f$).(-#!#%&7$(4&)!#!(7$(%#*/)%3*()!#!(+!'7$#!#!/7$#)\xcd&&'Gi#%05.$U#!#C(,%\xc4\x09\x00#%H0p$#)!#1$#(,%\xa9\x09\x00#%\xca#0p$#)!#%G7$#!#%35.'!'1$#%&",
"+.(7$#!((,!$!'7$4!$!#7$3!$!#%(+.(7$(!(!&0\xe8&!#!#1$#%&+7$#!'!'1$#%&5.#7$#!#C(,!$%4+0\x1b$)!$%0+U#V)#)\xbd&&'Gi#%05.$U#!#0\xe5.#(G$,!#k&(.#%\xb5$u(,!#%';.#1$9\xc4%*'!#1$g\xc4%.#%&0\x8f$.(-&%&!#0\x97$#)!#%\xc8$%I\x8dI#0`$#)!(!'!#0r*'!$%#B&4!$!#!'+7$3!$!'7$(!&!$%(+0\xfa!'!#0d$%!/%&)!$%0+U#)\x9f&&'G$,$",
",!#1$4.$!&W(,!#1$(*(!#1$3!&%(;+.'1$(.$!'1$#.'R-&!$!(W-&$,!$!'5%2u-#$,!#1$#!'+.$8##%M5T=&((((((((#()!$8#&%AD-'!$8#$%\x83&:%[D-')%#V)!&!$%\x81\x05I#0`$#)!'!$!(%\xb6\x05I#0\x04&#)!#!&%&+0`&)|&&/Gi#%!5.'U#!&%$f(,!&%&5*6%\x08*/',!'!&!/+7$Y!'!#7$(!'!(7$3!'!#!(+.28##J#\x15!'%$7$0!'!2%$+7$]!'!2%&+8##J#\xb3!",
"'!'%\xb3+7$4!$!'%(+%'0\xb4$!/%&5*/!6!(%&+.(D-#))!'%!+U#)o&&&G%\x9b|\x00#8##*#%\x9b|\x00#%&J##$,!#%&D(,%\xb7#%(0\x8f$.#C-&!#%\x9b|\x00#7$b!#%\x0f999x7$X!#%#B&\"!#K&A$\x8a!#K#A$\x02!#K99990A$\x13!#K(A$,!#K#A$[!#K99990A$M!#K(A$1!#K#A$!!#K9999!A$Y!#K(A$0!#K#A$3!#K\x0f9990A$#!#%3+V)%\x12yI#%\xa5&%\x19\xbb",
"I#0\x99$#)%(%\xb7#0\xd3$#)\xbe&&'Gi#%05.&U#%&*$$,$G!#%&:(,!#%&w.#C(,!#4$)!#%&0\x8f$.$C-$!$%\xe6\xafI#!#0rj!#4&)!&%(+!#0\"!&1$(*#!&1$3*$!&1$4)*'!$!'06!#(,!$!#0d$)!&%0+U#V)%&!#0\x97$#)\x9d&&&G$,$,$,!$%>&:%&5T(#&$$&)!'%>&:.$%'W-#!$%$F*(4&)%&*()$,!&8#i%$F-#!&0\x95!(:-#!#%'J##V)!#%\x0f(B##!#!&8#T%cD!&8#V",
"%AD?!&8#.%s5%>&:%\xa9&R?!&8#0%\x83&:%[D?J#T)\xf3&&$Gi#%!5.$U#!$!&7$0!$!#O#/A#/!$!#O##A'#$,$,!$0\xe5.#(G!#8#2.'%=f-&!#8#6.#%<!'5W-$!$!#7$m!$!$%'?!'+7$Y!&!$%Y+%&0\x0d&%!/%&)!$%!+U#V)%\x05g\x00#%{%l\x8dI#0\x99$#)%\x05g\x00#%{%\x05\x8dI#0\x99$#)\x8c&&&Gi#%05./U#!$!&!$+.&W(,%#%#0\x97$#)!/%(+!#!&!#1$#%&;.",
"$!&!$WH.&%3%(!(%&FH.$!&!$WH.&!'!(0\xdc&!/1$(%&F(,!/1$3!/1$40\x97$#)!/1$3*$!#!&7$#!#!$7$(!/%0+U#)\xc8&&$Gi#%!5.$U#!$!&7$0!$!#O#/A#/!$!#O##A'#$,$,!$0\xe5.#(G!#8#2.'%=f-&!#8#6%<!'5W-$!$!'7$m!$!$%'?7$Y!&!$%Y+%&0\x0d&%!/%&)!$%!+U#V)%\x05g\x00#%{%l\x8dI#0\x99$#)%\x05g\x00#%{%\x05\x8dI#0\x99$#)\x0d&&$Gi#%!",
"5.'U#!'K#A#s!'K#A'0$,$,$,!&%-W-#!'%0+.(!#!&0rj!'!(!&0\x8b!&%-F-#!'8##%&:-&)!'%#J#$4&)!'%0+.#!&+!'8#&J##!'%$+!#!&%&+0\x86)!$!'%$+0\xa1&!'%!+U#)\x9e&&$Gi#%05.$U#!&%\xb8\x8c2R(,!$%(+!#1$X%$+!&0P%&*#!$1$3*&$,!$1$4%$D-#!&1$#-#!&1$0-#!&1$(!&1$3!&1$]!&1$Y0-*#)!$1$(.'(,!&!'%(;0d$)!$%0+U#!#V)%#!&%l\x8c2%\x9b",
"\xbbI#0\x04&#)\x0c$&&G%&*$$,!&1$#!#8##!&1$(1$0_&#-#!&1$#!#8#&!&1$(1$0_&#-#!&1$#!#8#$!&1$(1$0_&#-#!&1$#!#8#'!&1$(1$0_&#-#!&1$#!#8#(!&1$(1$0_&#-#!&1$#!#8#/!&1$(1$0_&#-#!&1$#!#8#2!&1$(1$0_&#-#!&1$#!#8#6!&1$(1$0_&#-#!&1$#!#8#3!&1$(1$0_&#-#!&1$#!#8#<!&1$(1$0_&#-#!&1$#!#8#=!&1$(1$0_&#-#!&1$#!#8#)!&1$(1$0_",
"&#-#!&1$#!#8#4!&1$(1$0_&#*$)!$)'##)\xaf&&&G!#1$X%#J##!#1$#.&(,!#1$(!&%$;0d$)!#1$4.&(,!#1$0!&%&;0d$)!#1$Y.&(,!#1$m!&%4N0d$)!#%U+0\x88&$,!#1$\x8a.&%\x0f999xF-#!&%9999xF-#!&C-#!#1$\xa4!&%';0d$))d&&(G!#1$#.&1$0*$!&1$].'(,!$*#',!#1$#.((,!#%(+1$#!(%&;0d$)!#%4+*#!'%&5.'-#))!&1$4.#(,!$!#%4N0d$)$,!&%GF-#!&!&",
"1$(%&5.#7$(!#-#!&%Y0d$))\x09&$$G'\x08!'%3f(,!#!#!'%'w.'%/;.(+!#!'%[N./+!'0\x1c&*#!&!&!(+!&!/+!'0\x1c&*&!$!$!(+!$!/+!'0\x1c&*$)!#!$!&!#O'#.2!&O'#.6\x03.#!6!$O'#.3\x03EH!#!2!3\x03EH)\xd0&&$Gi#%05.$U#!&%\xb8\x8c2R(,!#1$X%$+*'$,$,$,$,!#1$\x8a%9999x5T$$#&)%\x8d\xbbI#%\xf2%9\x0cI#0\x05$#)!$!#%\x1c#+7$4!#!",
"'!&!$%4+%\xa3\x0cI#0\xd54&)!$!#%\x1d#+7$3!#!'!&!$%3+%`\x0cI#0\xd5)!$%0+U#V)%#!&%l\x8c2%I\x0cI#0\x04&#)`&&&Gi#%05.'U#$,!&%'R-#!#k##%\xc0\xa9#E!#%$+8##%[E?-#!'%(7$(!'%\x81\x83\x16#7$#!'!&%'5.&7$4!'!#%'+.#7$3!$!'%$0\xb4$!'!&7$4!'!#7$3!'%(7$(!'%l\x83\x16#7$#!$!'%$0\xb4$)!'%0+U#)\xa5&&&Gi#%05./U#!&C(,!(%",
"g3f(,!(0#)!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)!/%3+!&!'!(!$1$0_'#!#!/1$3.$%$F.&7$3!#!/1$4.'%#!&H7$(!#%#!'%93!$%&:H!&H7$#!/%0+U#)l&&&Gi#%!5./U#!&1$#*&!/!$7$0!/!(7$]!/!'O'#A'#!/!'O'3A'3!/%Y+!&!$!/0\xaf&%#*$$,$,$,$,!/8#Y%&5T'&$'#)!#!/1$m7$(%2*$4$)!#%#J#&%/*$4&)!#!/8#\x078#l\xa5KJ#&%(*$)!#!$J##!/%!+U#)",
"\xcd&&$G%o\x17\x16#*$%$*'$,$,$,$,$,$,%/!&0|&%>&:.&%_5!&%0uH%>&:%&5T/#&$'(/)%\xd7\x17\x16#*$%6*'4()%\xe8\x17\x16#*$%T*'4')%\xc5\x17\x16#*$%)*'4$)%\xd1\x17\x16#*$%)*'4&)!&%$;.&1$\x1dvK*$!&1$|vK*')!#!'7$3!#!$7$(!#%$J##)\x09&&&Gi#%05./U#!&C(,!(%g3f(,!(0#)!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)!/%3+!&!'!(!",
"$1$0_'#!/1$4*&!#!/1$3.$7$3!#!&%#!$%&:.$H7$(!#%#!&!$H7$#!/%0+U#)E&&Gi#%05.'U#!'!$A'#!#$G!&8#$C(,!$K99999990\xc7(,!'!'\x1fK999993gA'3%&*&!'%3+0\xe1&4$)%#*&!$\xdb034&)%#*&!$0=)7$(!#!&7$#!'%0+U#)\xe2&&'Gi#%05.&U#!#1$#.$1$(.'%&:(,!$1$#*$!&!'%&w7$(!&!$7$#!&%\xb7\xb4\x00#!#1$(!#1$3.#8#3!#8#<0\xeb&#)!&%9999",
"x7$#!&!#7$4!&%`\xa6\x00#!#1$(!#1$3.#8#3!#8#<0\xeb&#)Q&&G!$%&:(,$,$,!$%&w.$!#1$#!#1$3.'5W(,!#!'!$0\x16&!#1$3*'4&)!$C-&)!$C-#!#1$(!'+!&!$0\xc1$)!#!$!'+7$3%#V)!#%\x9a\xa6\x00#!&!$0\x03)Q&&G!$%&:(,$,$,!$%&w.$!#1$#!#1$3.'5W(,!#!'!$0\x16&!#1$3*'4&)!$C-&)!$C-#!#1$(!'+!&!$0\xc1$)!#!$!'+7$3%#V)!#%\x19`\x00#!",
"&!$0\x03)x&&Gi#%05.'U#$,!&%-D-#!#8##%cD-#!#8#&%AD-#!#8#$.&%\x83&:%[D-#!'%=7$4!'%'7$(!'!#%'+7$3!'%|\x84I#%\xf6\x0dI#!&%[FH7$#!$!'%$0\xb4$)!'%0+U#)a&&Gi#%05./U#!&C(,!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)!/%3+!&!'!(!$1$0_'#!/1$4*&!#!/1$3.$7$3!#!&%#!$%&:.$H7$(!#%#!&!$H7$#!/%0+U#);&&Gi#%05./U#!&C(,!(%g3f(",
",!(0#)!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)!/%3+!&!'!(!$1$0_'#!/1$4*&!#!/1$3.$7$(!#!&%#!$%&:H7$#!/%0+U#)S&&G!$%&:(,$,$,!$%&w.$!#1$#!#1$3.'5W(,!#!'!$%&%&0o&!#1$3*'4&)!$C-&)!#1$(!'+!&!$0rj)!#!$!'+7$3%#V)!#%Id\x00#!&!$0\x03)Z&(G$,!#1$#.&%9999xF-#!#1$(*$!#1$3.'(,!$*#',!#1$#.((,!#%(+1$#!(%&;0d$)!#%4+*#!'",
"%&5.'-#))!&C-#!$!&%4N0d$))+&&Gi#%!5.$U#!$%s+!#0\xe0&$G!$8#s%&F(,!$!$O#\x10A#4!$!$8#\x15J#]!$!$8#tJ#)!$%=7$(!$!$%)+7$#!&!$%&0\x0d&%!4&)%#)!$%!+U#)Q&&Gi#%05./U#!&C(,!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)!/%3+!&!'!(!$1$0_'#!#!/8#3.&7$3!#!/1$4%#!&H7$(!#%#!/8#<!&H7$#!/%0+U#)n&'Gi#%05.&U#!&%(+!#1$#.$!#1$(%",
"3!$%&;.$!$%3uH.$0\xe6&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$7$#!#!'7$(!&%0+U#)\xdf&&G!#1$#.&(,!#1$(!&0d$)!#1$4.&(,!#1$0!&%(;0d$)!#1$Y.&(,!#1$m!&%\\N0d$)!#1$U.&(,!#1$1!&%-N0d$))w&&Gi#%05.'U#!'!&7$4!'!#7$3!'%'7$(!'%\xf6\x0dI#7$#!$!'%$0\xb4$$,!&C-#!#8##%\x85D-#!'!&7$4!'!#7$3!'%'7$(!'%|\x84I#7$#!$!'%$0",
"\xb4$)!'%0+U#)z&&Gi#%05.(U#!&C(,!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)!(%3+!&!'!$1$0_##!#!(8#3.&7$3!#!(1$4%#!&H7$(!#%#!(8#<!&H7$#!(%0+U#)x#i#%05.(U#!(%3+!&1$#!$!'0\xaf&%#*&$,$,$,$,!(8#3%&5T'&$'#)!#!(1$47$(%2*&4$)!#%#J#&%/*&4&)!#!(8#<8#l\xa5KJ#&%(*&)!#!&J##!(%0+U#)'##)'##)'##)X&'Gi#%05.&U#!&%(+!#%(!#1",
"$#%&;.$!$%(uH.$%3%30\xdc&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$7$#!#!'7$(!&%0+U#)X&'Gi#%05.&U#!&%(+!#%(!#1$#%&;.$!$%(uH.$%(%00\xdc&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$7$#!#!'7$(!&%0+U#)X&'Gi#%05.&U#!&%(+!#%(!#1$#%&;.$!$%(uH.$%(%(0\xdc&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$7$#!#!'7$(!&%0+U#)X&'G",
"i#%05.&U#!&%(+!#%(!#1$#%&;.$!$%(uH.$%&%\\0\xdc&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$7$#!#!'7$(!&%0+U#)X&'Gi#%05.&U#!&%(+!#%(!#1$#%&;.$!$%(uH.$%(%40\xdc&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$7$#!#!'7$(!&%0+U#)X&'Gi#%05.&U#!&%(+!#%(!#1$#%&;.$!$%(uH.$%&%-0\xdc&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$",
"7$#!#!'7$(!&%0+U#)X&'Gi#%05.&U#!&%(+!#%(!#1$#%&;.$!$%(uH.$%(%30\xdc&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$7$#!#!'7$(!&%0+U#)X&'Gi#%05.&U#!&%(+!#%3!#1$#%&;.$!$%3uH.$%&%&0\xdc&!&1$(%&F(,!&1$3!&1$40\x97$#)!&1$3*'!#!$7$#!#!'7$(!&%0+U#)\xdf&&Gi#%05.'U#$,$,!&%'R-#!#k##%\xc0\xa9#E!#%$+8##%[E?-#!'%$+!#%'+!",
"&%'50\x864&)!'%#J#$)!$!'%$+0\xa1&!'%0+U#)n&&Gi#%05./U#!&C(,!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)!/%3+!&!'!(!$1$0_'#!/1$4*&!#!/1$3.$7$(!#!&%#!$%&:H7$#!/%0+U#)@&&Gi#%05.(U#!&C(,!'%g3f(,!'0#)%\x0c\xaf\x00#%\x200p$#)!(%3+!&!'!$1$0_##!(1$4*&!#!(1$3.$7$(!#!&%#!$%&:H7$#!(%0+U#);&$G!#1$#%9999xD(,!&1$#!#1$(!",
"#1$3!&1$(1$4_(#V)!&1$(*'!&1$#*&!#1$41$#.$1$#*#!$1$(.$%&:(,!&!#!$%&w!'1$4_(#V)!&!'!#!$0\x03)~&$Gi#%05.$U#$,!#(,!#%35.#!#1$#%&5.'7$#!$!#7$4$,!'C(,!$%4+0\x1b$4&)!&C-$)!$%0+U#V)0\xb2$#)%\x04\x09\x00#%\xa00p$#)~&$Gi#%05.$U#$,!#(,!#%35.#!#1$#%&5.'7$#!$!#7$4$,!'C(,!$%4+0\x04$4&)!&C-$)!$%0+U#V)0\xb2$#)%\x04",
"\x09\x00#%\xa00p$#)~&$Gi#%05.$U#$,!#(,!#%35.#!#1$#%&5.'7$#!$!#7$4$,!'C(,!$%4+0\xb0$4&)!&C-$)!$%0+U#V)0\xb2$#)%\x04\x09\x00#%\xa00p$#)~&$Gi#%05.$U#$,!#(,!#%35.#!#1$#%&5.'7$#!$!#7$4$,!'C(,!$%4+0\xd8&4&)!&C-$)!$%0+U#V)0\xb2$#)%\x04\x09\x00#%\xa00p$#)X&&Gi#%05.'U#!&C(,%\x0c\xaf\x00#%\x200p$#)!'%3+!&!$1$",
"0_$#!'1$4*&!#!'1$3.$7$3!#!&%#!$%&:.$H7$(!#%#!&!$H7$#!'%0+U#)\xf8&$G$,!#%(51$#.$%x:.'%(%3!$%':.$H!&+f(,!$%#!'!&%\\+WH-&!#0\xf2V)%\x12\x0d\x00#%l\x8c\x00#0^$#)%\x05\x8c\x00#%p\x8c\x00#0^$#)@&(Gi#%05./U#!&1$#*6!(1$#*3!/%3+!30\xa8$%&*(!/1$4*2!/1$3%&:C(,!&%(+!$!'0\x14!20\x1d$%#*()!#!27$(!#!(7$#!/%0+U#)S&",
"&G%Y*$$,$,$,$,$,$,%/!&0|&%>&:.&%_5!&%0uH%>&:%&5T/#&$'(/)%-*$4()%\x15*$4')%\xb3*$4$)%\x07*$4&)!&8#l\xa5K*$)!#%'J##!#!$J#&)\xa4&&Gi#%!5./U#!/!&7$(!/!#7$#!/!'7$4!/!$7$3!/!/%3+\x1fK9999`qgA'Y!/!/\x1fK9999lqgA'0%\xca\x09I#!/%0+!(0\x99$#)f#$,!&8#.%)5%>&:%(W-#!&8#T%cD-#!&8#V%AD-#!&8#0%\x83&:%[D-#!#%#J#T!#%",
"\x0f$B##V)!#%'J##)\xac&$G!&%#D.'!#1$#!#1$3.$5W(,!#!$!'%(%(0o&!#1$3*$)!#!&(G!#1$(!$%$;+!&7$#!$%&+/!$)7$3)~&&Gi#%M5.$U#!$!&7$Y!$!#O#/A#-!$!#O##A'3!$%-7$r!$%&7$U!$%\xc9\x83\x16#7$!!$!$%3+7$1!&!$%!+%$0\x0d&!$%M+U#%!)~&&Gi#%M5.$U#!$!&7$Y!$!#O#/A#-!$!#O##A'3!$%-7$r!$%<7$U!$%o\x83\x16#7$!!$!$%3+7$1!&!$%!+%",
"$0\x0d&!$%M+U#%!)\xe9&&G$,!&1$(!$W(,!&1$3.'!&1$#!$%4N+.&1$3R-&)!#%#7$3!#K9999!A'#V)!#!&1$(!'%(;+.&O'#A'#!#!&O'3A'3)\x03&&G$,$,!#1$#!#1$3.'5!$R(,!#!'!$0\x16&!#1$3*'4&)!$C-&)!$C-#!#1$(!'+!&!$0\xc1$)!#!$!'+7$3%#)\x96&&G$,$,!#1$#!#1$3.'5!$R(,!#!'!$%&%&0o&!#1$3*'4&)!$C-&)!#1$(!'+!&!$0rj)!#!$!'+7$3%#)u&&G",
"i#%!5.'U#!'%]+!&!$0\xb1&!'%2+.&!'1$Y.$!'1$m0\x86!#!&0\xa1&!'1$].#(,!$!#0d$)!'%!+U#)\x03&&Gi#%!5.$U#!$!&7$4!$!#7$3!$!$%4+\x1fK9999I_gA'Y!$!$%3+\x1fK9999I_gA'0%\xf7\xafI#!$%0+%\x0a\x99I#0\x99$#)\xe5&&Gi#%!5.'U#!'!&7$4!'!#7$3!'!'%3+\x1fK9999I_gA'Y!'!'%4+\x1fK9999I_gA'0%\xa3\x0fI#!'%0+!$0\x99$#)R&&G%'*(",
"$,!&8#.%=D-#$,!$%>&:%&D-#!'%>&:.$%'W-#!$%$D-&)%$%'!&0\xf8H*()!#!(J##)\xd9&&Gi#%!5./U#!&1$#*&!/!$7$Y!/!(7$m!/!'O'#A'3!/!'O'3A'0!#!&1$#!&1$(!$!/%3+!(0\xb0&!/%!+U#)u&&G!#1$#.#%4+0\x88&!#1$,.&(,!#1$\x89!&%4N0d$)$,!#%GF-#!#!#1$(%&5.&7$(!&-#!#%\x81&0d$))u&&G!#1$#.#%4+0\x88&!#1$,.&(,!#1$\x89!&%';0d$)$,!#%G",
"F-#!#!#1$(%&5.&7$(!&-#!#%o#0d$))'##)\x9c&'G$,!$C-#',!#8##.(!&8##./F(,!#%&+*#!&%&+*&!$%&5.$-&4$))!(!/5*')!')\x14&&Gi#%!5.$U#!$!&7$0!$!#O#/A#/!$!#O##A'#!$%&7$m!$!$%4+7$Y!&!$%Y+%&0\x0d&!$%!+U#%!)\xba#!#C(,!(%g3f(,!(0#)!'%g3f(,!'0#)!$%g3f(,!$0#)%\x0c\xaf\x00#%\x200p$#)!#!$!'!(!&1$0_'#)\x02#!&0\xd2&C(,!#",
"%'J##V)$,$,$,$,!$%>&:T$&#$)!#%'J##V)!&0\xaa&-&)!#%$J##V)!#%&J#T!#%\x0f2B##)W&&Gi#%!5.$U#!$!&7$0!$!#O#/A#/!$!#O##A'#!$%'7$m!$!$7$Y!&!$%Y+%&0\x0d&!$%!+U#%!)\xba#$,$,$,$,!$%>&:T'&&#$)!'%>&:-&)%'*$!&8#.%s5%>&:%\xde&W-&!&0\x18C-&)%$*$)!#!$J##)C#$,!$%>&:%&D-#$,$,!'%>&:%$5T$&#$)!&8#.%3D-&)!#%$J#T!#%\x0f2B#",
"#V)!#%'J##)D&&Gi#%05.'U#!&%-F(,!'%47$4!'%\xcd\x83\x16#7$#!'%&7$(!'!#%&+7$3!$!'%$0\xb4$)!'%0+U#)C#!#C(,%\xc4\x09\x00#%H0p$#)!#1$#(,%\xa9\x09\x00#%\xca#0p$#)!#%351$#%GF(,#)!#%#7$#!#1$Z%$+)\x95&&G!&8#&*$!&8##%(F(,!#!$8#l\xa5KJ#&!#%(J##V)!#!$J#&!#!&O#$A#$!#!&1#=7#=!#%6J##)\x89&&Gi#%05.'U#!&%<F(,!'%<7$4!",
"'!#7$3!'%&7$(!'%\xc9\x83\x16#7$#!$!'%$0\xb4$)!'%0+U#)\x89&&Gi#%05.'U#!&%4F(,!'%47$4!'!#7$3!'%&7$(!'%\xcd\x83\x16#7$#!$!'%$0\xb4$)!'%0+U#)\xbc&&Gi#%05.'U#$,!&C(,!'%#J#$4&)!'%$+!#!&%&50\x86)!$!'%$+0\xa1&!'%0+U#)F&$G!&1$(*$!&1$#*'%3%(0\x8f$.&C(,%(%30\xd3$#)!&!$7$(!&!'7$#!#%\x8d\xb4\x00#7$(!#!&7$#)%&&G$",
",!#1$#C-#!#1$(.&!&1$#%&57$#!#1$3.&!&1$#%&5.&7$#!&-#!#%3+0\x1b$))%&&G$,!#1$#C-#!#1$(.&!&1$#%&57$#!#1$3.&!&1$#%&5.&7$#!&-#!#%3+0\xb0$))%&&G$,!#1$#C-#!#1$(.&!&1$#%&+7$#!#1$3.&!&1$#%&5.&7$#!&-#!#%3+0\x1b$))K#!#C(,%\xc4\x09\x00#%H0p$#)!#1$#%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$#)!#%351$#%GF(,#)!#1$3)K#!#C(,",
"%\xc4\x09\x00#%H0p$#)!#1$#%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$#)!#%351$#%GF(,#)!#1$])'##)\xd6#!#C(,!(%g3f(,!(0#)!$%g3f(,!$0#)%\x0c\xaf\x00#%\x200p$#)!#!$!'!(!&1$0_'#)\xa0#!#C(,%\xc4\x09\x00#%H0p$#)!#1$#%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$#)!#%351$#%GF(,#)%\x07)%#!#C(,%\xc4\x09\x00#%H0p$#)!#1$#%\x83>>>",
"6W(,%\xa9\x09\x00#%\xca#0p$#)!#%351$#%GF(,#)%l\x8c2)%#!#C(,%\xc4\x09\x00#%H0p$#)!#1$#%\x83>>>6W(,%\xa9\x09\x00#%\xca#0p$#)!#%351$#%GF(,#)%\xa8\xaa')B#!#C(,!'%g3f(,!'0#)!$%g3f(,!$0#)%\x0c\xaf\x00#%\x200p$#)!#!$!'!&1$0_##)'##)B&&Gi#%05.'U#!'!&7$(!'!#7$#!'!'\x1fK9999lqgA'3%\xc4\x09I#!'%3+!$0\x99$#)L$&G",
"&\x08i#%!5.'U#!'!&7$0!'!#7$4!'%&B&m!'!$7$Y!'!'%4+7$]i#%05.#U#!'%]+.&O$#*(!#!&7$4!#!(A$(!#%(+0p&#)M#$,!&P%&D-#!#%9999x!&5W-#!#(,!#!&0\x8f$.&C-&)!&V)#)[#$,!$%99\x9b#F-#!#!$!&1$0_&#C-#%&V)!'C(,%#V)!#!'%#!&1$4_(#)\xd5#$,!&C-#!&%&5.&%4D-#!#!&+8##%MD-#!#%4!$0N))7&&G!#1$#.#%4+0\xf4&$,!#%GF-#!#!#1$(%&5.&7$(",
"!&-#!#%\xb7#0d$))k#$,!'P%&D-#!&%9999x!'5W-#!#!&!'!$0\x9f&.#C-#!#V)#)M&&Gi#%05.$U#!$%-7$4!$!#7$3!&!$%3+%&0\x0d&!$%0+U#%!)'##)'##)M#!#C(,!(%g3f(,!(0#)%\x0c\xaf\x00#%\x200p$#)!#!$!'!(!&1$0_'#)'##)'##)'##)'##)1&$Gi#%05.'U#!'%$+.(!#!&0\x86!$!(0\xa1&!'%0+U#)}#!#C(,!$%g3f(,!$0#)%\x0c\xaf\x00#%\x200p$#)!#!$",
"!'!&1$0_##)M&&G!&%35.$!$1$#%&+.$7$#!$C(,#)!#!&7$(!#%\x0a\xaf\x00#7$#)r#!#C(,!$%g3f(,!$0#)%\x0c\xaf\x00#%\x200p$#)!#!$!&1$0_&#)\xab#%'*$!#!&0\xaa&(G!#%$J#T!#%'J#&%&/%')J##).#!&8#.%-F(,!#%2!&!$!'0\xa3&V)!#%'J##)=#%3!#0\xd3$#)s#!&%<f(,!&!#0aV)!#0T)q#%\x17\xa6\x00#%c%9`\x00#0\x99$#)m#!#!&1$#.#1$#!#1$(!$",
"!'!(0\xb0&)\x92&&G0(*$!#%#7$3!#!$7$(!#!&7$#)\x15#!#(,!#!&0\xd3$#)%``\x00#%i%\xb1`\x00#0\x99$#)t#!#%/J##!#!&8##%&FJ#&)t#!#%/J##!#!&8##%$RJ#&)t#!#%/J##!#!&8##%(DJ#&)-#!#%\xfb#!&0\x99$#)]#!#%/J##!#!&8##CJ#&)]#!#!&!$0<7$(!#%#7$#){#!#!&\x0c037$(!#%#7$#)T#!&(,!#!&0d$))m#!#%\x9a\xb4\x00#O$#A$3!#%\x9b\xb4\x00",
"#O$#A$#)m#!#%\xa2\xb4\x00#O$#A$3!#%\x19\xb4\x00#O$#A$#)m#!#%\x19\xa6\x00#O$#A$3!#%\xb6\xa6\x00#O$#A$#)]#!#1$#!&!#1$(1$4_&#)V#!#%&!&!$!'0\xa3&)0#!#0/7$(!#!&7$#)m#!&1$#!#1$#!#1$(!&1$(1$4_(#){#!#%\xa2\xa6\x00#7$(!#!&7$#)0#!&!#1$#!#1$(0W)-#!#1$#!&!$0'))#!#i#+U#i#)\x07#!&1$#%\xc9\x0dI#%/!&1$(1$4_(#)-#%\x81",
"\x0d\x00#%H0p$#)<#!#!&02#)4#!#!&O$#A'#)\xbc&&Gi#%05.$U#!$!&7$4!$!#7$3!$%3+.#1$#!#1$(%\xb7y^#1$#.#%\xe4#!#H_$##)\x07#!&1$#%\x9b\x9d\x00#%/!&1$(1$4_(#)-#!&%\x9a\x9e\x00#%Y0W)-#!&%\xb6\x9e\x00#%!0W)4#%\x1ey^#%&J##)<#!#%#7$#)'##)L&$G\xa0#%0;.'!#!$+R!&!$+!'W?(,#)!#!&W(G!$%&5*'%G*$%G/%#*'%&)*(',!$!'FC(,!#",
"!'+!&!'+8##J##!'!(+*'4&))))\xc0\x9e$]#%\x0f9I#)\x17_&$'(/263!!!!!TV0_q{]st\x10Y\x07jHm\x92\xb3\x18!*.iU\x0b\xab\\1O\xf2\xd5r8}kM\x85\x20\x8e\x06\x867A[cJB\x8b\xd6\xbc\xa0,LheX@\x01nZP+5NzSQb:?E;aw\x0ex\x11\x94\xf5\xa4\xdf\xe9~\"LheX@\x01nZP+5NzSQb:?E;aw\x0ex\x11\x94\xfa\x18\xc2\x08GtENPe@!PSX@x!E;L?",
";E!L;!I-!ha;!@SXE!L;!I#!PSX@x!Qa;!Q\x01!hQaSXEJ!;Z@!N@S!PE!Iq!ha;!;Z@!PSX@x!PE!I#q?LSn@!E;L?;!PSX@x!I.!Qa;!Q\x01!?LSn@!\x01Q?!ENPe@!Q\x01!N@Sn;Z!I#0?LSn@!@SX!PSX@x!I.!Qa;!Q\x01!?LSn@!\x01Q?!ENPe@!Q\x01!N@Sn;Z!I#I$J!I#E?ek?@LXkwQeLhaNL?\x11}?E#E?ekeQNazSkEa?w@\x11}?E#E?ekPEhS~PSX@x}?E#E?ekeQNazSkZ@LX",
"@?~?Q\x0e}?E#E?ekeQNazSk?Q\x0e}?E#E?ek?@LXk;@x;}?E#E?ekeQNazSkNL\x11Qa;}?E#E?ekEann@E;}?E#kaE?kNPhk?aE;NPhkE?ek?aE;kNPh?L?\x11keQ?@kE?ekENPe@kEQ?;kEZL?@XkEzLNNEQ?;}?E#kaE?kNPhk?aE;NPhkE?ek?aE;kNPh?L?\x11kLNNQekE?ek\x01z;}?E#E?ek?@LXkE;?L\x11~N@;;@?E}?E#E?ek?@LXkeZL?Le;@?E}?E#E?ek?@LXk\x0e?Lbb@?E}?E#",
"E?ek?@LXk\x0eZQN@~Sazh@?E}?E#E?ek?@LXkQ;Z@?~\x01Q?zE}?E#E?ek?@LXkNLh@NE}?E#E?ek?@LXkEZLb@E}?E#E?ek?LSn@E}?E#E?ekeQNazSkZ@LX@?~\x0eQ?XE}?E#kaE?kNPhk?aE;NPhkE?ek?aE;kNPh?L?\x11kE;XkE?ekE\x11Ek;Z?@LX~NQeLNkSQ~;Z?@LXE}?E#kaE?kNPhk?aE;NPhkE?ek?aE;kNPh?L?\x11kE;XkE?ekE\x11EkE\x11Sek?\x0eNQe5kSQ~;Z?@LXE}?E",
"#E?ekeQNazSk@L?NP@?}?E#E?ek?@LXk?aS~;Qn@;Z@?}?E#E?ekeQNazSkZ@LX@?}?E#kaE?kNPhk?aE;NPhkE?ek?aE;kNPh?L?\x11keQ?@kE?ekE;?kbL;;@?S}?E#E?ek?@LXkEeLS}?E#E?ek\x0eLEz}?E#e?L;@Ek+E8E\x11E8M}\x8e}\x85MAkE?ek\x01a;a?@Ek+EbP}?E#E?ekhL;eZ}?E#kaE?kNPhk?aE;NPhkE?ek?aE;kNPh?L?\x11kLNNQekE?ekE;?PSn}?E#E?ek?@LXk+aXn@",
"}?E#E?ekhL?eQX@}?E#e?L;@EkZLEZh?Q\x0eS8M}\x857}\x85kE?ek?L\x0ekzQX}?E#E?ek;P;N@kzQX}?E#kaE?kNPhk?aE;NPhkE?ek?aE;kNPh?L?\x11kLNNQekE?ek?L\x0e~w@ekzQX}?E#E?ek?@LXkzL?e}?E#e?L;@EkXNzLNNQe8M}\x20}\x85\x85kE?ekXNzLNNQe}?E#e?L;@EkE@?X@8\x0eLEz8hPSXn@S8M}7}\x86kE?ekNPh}?E#Ir!eLS\\;!h@!?@b?@E@S;@X!LE!L!\xba",
"LwL\x96e?Pb;!Sazh@?#q?@zQwLN!PSX@x!1PE!ItO!EZQaNX!h@!\x8b!N@S!1PE!I&O#C??Q?##4(0#c###\xe1&##A###\x0f&0#_###A###T###\x0f&0#_###7###H###\x0f&0#_###\x85###.###M\x85\x20\x8e\x06\x867A[c\x8acA[Mc[A7\x86\x06\x8e\x20\x85\xbe$0#t###s###\xb3###\"2##\x122##I6##\x01<##\xb9<##\x01=##\xb9=##\x01)##\xb9)##\x014##",
"\xb94##\x01-##\xb9-##\x02T##oT##!V##,0##`0##p\x10##0Y##F\x07##o\x07##9j##`j##\x02H##\x05H##,m##\x02m##!\xcd##o\xa3###\xa1##o\xa1##\x12\xa1##\x02\xbf##\x12\xe0##0>##l(&#M-&#,-&#\x010&#\x120&#7_&#o_&#\x12q&#\x02]&#o]&#\x02t&#It&#ot&#\xfet&#M\x10&#pY&#\x02\x07&#\x12H&#\x02m&#\x02\x92&#l\x92&#p\x92&#\x02",
"\x15&#ML&#\"+&#I+&#\x025&#bz&#\x12\x9a&#^\xd8&#\x1c\xd8&#\xd3\xd8&#\x0a\xd8&#\xf7\xd8&#,\x90&#\x12\xd3&#\x12\x17&#\xfc\xad&#\x02\xc1&#\x12\xc6&#PEhSPEES\x0a\x93\xaa\xb9\x93l\xc5g\xb8\xda\x0f\xbf\xda\x0f\x93\x17\x0c\x8c\xb9|\xb4\xa7\x9d\x81\x0a\xb19\x88\xa6g\x0ag\x81\x88\xc3v\xa7|\x0c\xb9l\xe2\xad\xe2",
"\xaa\x17\xc0\xcd\xad\xa6\xbb\xb9\xa3\xb5\xb9\xdb\x1a\xb9\xbd\x0c\x7f\xb5\xf3\xb9\xa3\xb5\xb9\xdb\x1a\xad\xbd\x84\xb9\xbd\x0c\xc5\x9e\xbf\xad\xa6\xbbp\xc09p\x0c\xc9p\x0c\x09p\x0c\xb8p\x0c\xc3p\x0c\x9ep\x0c\xd0p\x0c`p\x0c\xc3p\x0c\xb5p\x0c\xbfp\x0c\xc3p\x0c\x0fp\x0c\xc9#\x9b60#(#######\x8260#(###$###\x9a",
"60#'###3###\xca60#'###3###\xd760#'###3###\xdd60#2###3###\xcf60#2###3###\x9060#q#######\xde60#4#######>60#4#######)30#q#######\x9230#\xf2#######\xd9&0#t###\xf7###c#%\xa3\xccI#)/\x89/##\x89#%\x9b\xccI#)2,/##,_#%\x88\xccI#)\x87&Y###t###?q##\x13###x###\x13###\x02###\x95'##y&##\x130##\x8a###\x8aq(#I###\x08",
"###;###\xa2$##3###2###3$##j$##\xaa###\xba#%\x7f\xb0I#)\xa8\xd5\xd9&0#t###\x88###j###PEhSEP}E}h}S@LSn;PSLEPSPhESPESh\xce\x1b\x1f\x0al\x81!\xa7\x9d\x81\x0a\xb19!\x88\xa6g\x0ag\x81!\x88\xc3v\xa7|\x0c\xce\x1b\x1f\x0al\x81\xa7\x9d\x81\x0a\xb19!\x88\xa6g\x0ag\x81!\x88\xc3v\xa7|\x0c\x0a\x9eg\x0a\xd2\x19\x0a",
"\x93`\x0a\xbe\xb1\x88\xc0g\x0a\x93\x04\x1c\x99\x1c\x9f\xe8\x80\xe8d\x1c\x99\x1c\x9f\xe8\x80\xfe\xa1\x1c\x91\xe8g\x1c\x99\x1c\x9f\xe8\x80\xe8d\x1c\x19\x1c\x91\x1c\xa3\xfe\xa1\x1c\x19\x1c\x91\x1c\xa3\xe8d\xd8\xcb\xd8\xb8\xd8\xbf.\xd8\x9d\xd8\xcb\xd8\xb8\xd8\xbf\xd8\x19\xd8\x9d\xd8\xcb\xd8\xb8\xd8\xbf\xd8",
"\x9do|o\xb8o\x9do\xd2o\x0c\xa8\x0fo\x99o\xebp\xb1\xaap\xb1vp\xb1\xa6p\xb1\x0cp\xb1\xb6p\xc99p\xb1\xa6p\xb1\xa3\x17\xc0\xcd\xad\xa6\xbb\xb9\xbd\x0c\x7f\xb5\xf3EhSPEhSPEESbh5Zh5bhZhZebLb@?hLe5ZL?XhLe5ZL?XeQw@?EQ\x01;eQw@?eNQ;ZbLb@?@bahb?PS;QSNPS@@hQQ5E@;\x0ag\x0c\xa7\xbe\x0c\x0a\x1a\x9d\x0a\xcb\xc9\x0a",
"lg\x0a\xcb`\x0a\x99\x80SQS?SSazh@?eQX@PELSXQ?\x88\xc3v\xa7|\x0c\x0a\xd29\x88\xbe\x04\x88\x05\xa6\xad\xa6\xbb\xc5\x9e\xbf\xad\xa6\xbbSazz@?Saz@?QS\xec\xdbz@?QSaz\xec\xa1?QSaz@?SazS?Q5QX5QX@eQXPe@e\xec\x84XPnQo\xebo\xefo\xa2o\x1b\xa89\x0a\xeb\x04\x88\xb0\x81\xda\x09\x84\xdad\xa2\xdad\xa5\xdad\xbe\xdad",
"\x84\xdad`\xdad\xa2\xc5\xa2\x1a\xad\xa6\xbb\xc5\xbb\xa3\x7f\xb5\xf3\xad\xa6\xbb\xc5l\x0f\x7f\xb5\xf3\xc5\xee\xa2aS5SQ\x0eSSQS@zPEEPSnb@SXPSnN@EE\x88\x9f\x0c\x0al\x9ewwQNwQNaz@;;Qz;Qz@;QzQhXhLSX;@PNb;bL?;h5hQQ5\xa8\x09o\xee\xa8\x09o\xefo\xa2o\xeeo\xefo\xa2\xcey\x0d\xad\x8c\xbb\xad\xbb\xf9\xad\xaa\x0d",
"\xad\xaa\xbe\x1c\xb6\xe8g\x1c\x9f\x0ad\x0f\xcey\x0d\x0a\xb1\x9d\xcey\x0d\xa7\x9e|\xcey\x0d\x17\x0c\xbe\xad\xbb\xf9\x17\x0c\x1f\xad\xbb\xf9\x17\x0c\xaf\xad\xbb\xf9\x17\x0c\xbe\xad\x8c\xbb\x17\x0c\x1f\xad\x8c\xbb\x17\x0c\xaf\xad\x8c\xbb\x17\x0c\xbe\xad\xaa\x0d\x17\x0c\x1f\xad\xaa\x0d\x17\x0c\xaf\xad\xaa",
"\x0d\x17\x0c\xbe\xad\xaa\xbe\x17\x0c\x1f\xad\xaa\xbe\x17\x0c\xaf\xad\xaa\xbeha?h??ha?eSb}E;?~Sb}PS;7\x06Sb}\x01NQL;7\x06;@N;@N@bZQS@bZQS@\x01LxeLNNQ?X@?PSwQPe@QeNeQeQNeNeeSXNebzPX;Pz@E;Lzb:PX\x0alg\xa7\xb5\x04\x0alg\xa7\xb5\x04\x88\xc3v\xa7|\x0c\xa7\x0d\xa1\x0a\xbe\xb1\x0a\x93\x05\x88\xd2\xeb\x0a\xc3",
"|\x0a\xd0\xa2\x88\xb6\x0c\x0a\xd0\xa2\x88\xb6\x0c\x88\xc3v\xa7|\x0c###\x9b60#(#######\x1e<0#/#######\xf1<0#6#######(=0#'#######6=0#(#######)=0#(#######V=0#(#######{=0#(#######\x10=0#H#######\x20=0#j#######\x95=0#q#######\xe9=0#3#######\x01=0#3#######S=0#4#######\x94=0#3#######\x09=0#3#######\xbe=0#<",
"#######\xb0=0#=#######\xd2=0#3#######\xc9=0#3#######\x1f=0#3#######\x1b=0#Y#######\xe1=0#2#######\xc4=0#2#######\xe8=0#'###&###\x1d=0#3###'###\x17=0#'###2###\xc5=0#'###2###\xce=0#$###2###\x0a=0#$###2###\xa9=0#$###2###\x12=0#<###2###\xff=0#3###2###&)0#<###2###=)0#<###2###{)0#/###2###Y)0#/###2###\x92)",
"0#(###2###*)0#/###2###\xab)0#2###2###r)0#/###2###\x85)0#'###2###\x06)0#2###2###J)0#2###2###,)0#<###2###R)0#$###2###W)0#$###2###u)0#&###2###\x14)0#2###2###\x03)0#(###2###\x8a)0#$###2###\xc7)0#'###2###\xdf)0#$###2###~)0#2###2###@)0#'###2###Z)0#'###2###5)0#'###2###S)0#'###2###:)0#2###2###\x0e)0#2###6##",
"#\xc2)0#2###6###d)0#6###6###\xbe)0#6###6###\x9d)0#/###6###\x1a)0#'###6###\xb5)0#'###6###\x81)0#'###6###\xf3)0#(###6###\xd0)0#2###6###\xa1)0#6###6###\x05)0#=###6###\xdb)0#2###6###I)0#<###6###\xe7)0#4###6###\xdd)0#2###6###\xcf)0#2###6###\x90)0#2###6###\xc5)0#2###6###\xa7)0#6###3###\xb7)0#(###3###\x1e)",
"0#6###3###>)0#6###3###240#(###3###=40#2###3###040#&###<###_40#'###<###]40#2###<###j40#&###<###H40#'###<###\xb340#(###<###.40#(###<###\xab40#$###<###140#(###<###r40#(###<###M40#$###<###\x2040#(###<###740#$###<###[40#(###<###\x8b40#$###<###\xbc40#$###<###,40#2###<###F40#2###<###\x9540#'###<###f40#'###",
"<###\xac40#'###<###\xd940#'###<###\x8a40#'###<###\xf540#2###<###L40#2###=###n40#2###=###z40#2###=###E40#2###=###\x1140#2###=###G40#2###=###\x8040#2###=###\xaf40#2###=###\x9d40#2###=###\x9340#2###=###\xd240#2###=###\xd040#2###=###\xa140#2###=###\x9f40#2###=###\x1b40#2###=###\xf940#&###)###\xa240#&###",
")###\xeb40#&###)###\xef40#$###)###I40#$###)###\x0040#$###)###\x9b40#&###)###\xdc40#6###)###\x9a40#3###)###\x8d40#=###)###\xe340#'###4###\x9040#<###4###\xce40#/###4###\xd440#'###4###\xd140#(###4###\xf740#/###4###\xc640#6###4###$-0#(###4###2-0#/###4###)-0#(###4###V-0#'###4###q-0#(###4###t-0#<###4###\x15",
"-0#'###4###.-0#2###4###1-0#4###4###\x06-0#2###4###J-0#<###4###\x9c-0#2###4###R-0#4###4###\xd9&0#t###\xa9###!###\x85M}#o$0#\x10###\xf2###t###o$0#\x10###c###\x10###k###o$0#\x10###\x10###U###o$0#\x10###t###t###\x0b\x20\x01\x0b\x20\x86\x20\x01\x0c]0#&###\x1d]0#'###\xb2]0#/###o$0#\x10###\x92###-###o$0#\x10",
"###*###\xa0###+bn+b@nbSnnP\x01\x0e@hb;P\x01;P\x01\x01hzb+b\x20EwnbX\x01zQhPL\x94\x0eL\x94\x0e\x8eX+waxzN;x;Z;zZ;zN\x94Pbzb\x8ez\x06hz?e+EQSXQeXQexPSXX@bEbEX###ms0#'###\x15s0#(###is0#'###\xabs0#'###Os0#(###8s0#'###Ms0#(###\x06s0#'###As0#'###Js0#'###\xd6s0#'###\x92)0#(###,s0#(###\x89s0#'###Ds0#(###Ws0",
"#(###fs0#'###\xacs0#'###\xd9s0#'###\x8as0#(###\xa4s0#'###~s0#'###hs0#'###@s0#'###Zs0#(###Ns0#'###Qs0#(###Es0#(###\x0es0#'###\x94s0#'###o$0#\x10###\x96###\xba###o$0#\x10###\xac###T###;E;Pz@w@?w@?EPQS~###j40#&###`t0#$###\xcct0#(###t-0#<###040#&###\x1at0#'###\xb5t0#6###lt0#&###o$0#\x10###K###m###\xe3'0",
"#Y###-###\x9c###\xe3'0#Y###_###\x89###\xe3'0#Y###0###\x20###b$0#\x07###1###Y###b$0#\x07###T###\xb3###b$0#\x07###_###\\###y$0#\x07###\xad###q###y$0#\x07###\xd8###\x8a###y$0#\x07###\xd8###\x20###y$0#\x07###\x8f###]###y$0#\x07###\xe6###U###y$0#\x07###\xee###\xba###-###q###=###=###T###=###y$0#\x07###\xa8",
"###<###y$0#\x07###\xa8###\xf2###y$0#\x07###\x04###\\###y$0#\x07###%###0###y$0#\x07###B###\x20###y$0#\x07###y###s###y$0#\x07###\xbb###!###y$0#\x07###\xac###\xd5###y$0#\x07###\x9a###\x0b###y$0#\x07###\x9a###\xe5###y$0#\x07###\xe0###s###y$0#\x07###\x9f###0###X/0#0###M###t###F(0#0###\xca###}###F(0#0###;",
"###B###F(0#0###\x96###V###F(0#0###\x98###\x15###F(0#0###\xf1###\\###F(0#0###+###\x15###F(0#0###/&##q###F(0#0###\xa2###\xab###\x0ePSXQ\x0e!EP\x94@!zaE;!h@!SQS8\x94@?Q\xef&0#0###H###=###o(0#_###\xb0###\x06###)###4###-###T###V###0###_###q###{###]###s###t###\x10###Y###\x07###j###cAc6)340-!T,V&$(\x7f$0#q",
"###}###\x15###8###\x7f$0#q###A###)###\x7f$0#q###\x14###\x10###\x7f$0#q###\xf8###V###\x7f$0#q###\xd6###.###\x7f$0#q###\xe9###<###\x7f$0#q###H###0###\x7f$0#q###z###\x03###\x7f$0#q###\x01###t###\xc6$0#q###r###\x9c###\xc6$0#q###\xc7###\xd5###\xc6$0#q###\xf5###i###\xc6$0#q###\xa4###j###\xc6$0#q###\x13###",
"\x06###\xb8$0#]###\xb3###\x0b###\xb8$0#]###m###\x0b###\xb8$0#]###r###\xf8###\xb8$0#]###1###.###\xb8$0#]###k###\x15###\xb8$0#]###Y###t###\xb8$0#]###F###*###\xb8$0#]###\x94###q###\xb8$0#]###\x01###t###r!}#\xed(0#)###\xc9###V###\xed(0#)###\xc9###r###\xed(0#)###\x9b###]#######4###(###H###\xed(0#)###\xdb",
"###\xb3###PS;@?SLN!@??Q?J!@S;@?@X!aS?@LeZLhN@!eQX@J!LS!PSE;LSe@!ZLE!QS@!h?PXn@\xed(0#)###\x0b###\x85###\xed(0#)###w###*###L!;LE5!PE!eZQE@S!h@\x01Q?@!LS\x11!e@NNE!L?@!E@S;##\xed(0#)###W###.#######(###(###m###\x92###\x92#######(###(###\xb3###\x15###\x15###\xed(0#)###\xba###\xa0###\x9cQzbNLPS;5@\x11\x0e",
"Q?XE###\x8c(0#4###\xd0###\xd6###nQQX?@bLP?@XeQ??@e;@XSQ8PEhS\x85MSQ8?LSn@L;;@S;PQShNLS5Y/0#0###\x11###)###\x0ad\x0f!\x0a\xb1\x9d!\xa7\x9e|!\x0ad\x0f\xcey\x0d!\x0a\xb1\x9d\xcey\x0d!\xa7\x9e|\xcey\x0d!\x0ag\x0c\xa7\xbe\x0c!\xce\x05\x81\x0al\x9e\xa7\x0d`!\x0a\x1a\x9d\x0a\xcb\xc9!\x0a\x1a\x9d\x0a\xcb\xc9",
"\x88\x84\x0cwQN!wQNaz@!w!hQQ5!bL?;!SQ!hX!hLSX!;Qz@!\x0al\x81Y/0#0###X###Y###QS@!;\x0eQ!;Z?@@!\x01Qa?!\x01Pw@!EPx!E@w@S!@PnZ;!SPS@!;@S!@N@w@S!;\x0e@Nw@!SPS@;@@S!;\x0e@S;\x11!ZaSX?@XLLhhhhhheeXXXXXXXXXX@@@@@@@@@@\x01\x01nnZZZZZZZZZZPPPP555555NNNNNNNNzzzzzzSSSSSSSSQQQQQQQQbbbb????????EEEEEEEEEE;;;;;;;;",
"aaaaaaaaaawwww\x0e\x0e\x0e\x0e\x0e\x0e\x0e\x0e\x0e\x0exxxx\x11\x11\x94\x94\x94\x94\x94\x94Z;\x0e\x118888E8LLLLLLLLLLLLLLLLLLLLLLLL@@@@@@@@@@@@@@@@PPPPQQQQQQQQQQQQQQQQQQQQQQQQaaaaaaaaaaaaaa\x11\x11\x11\x11\x11\x11\x11\x11LLLLLL@e@@@@PPPPXSQQQQQ8Qaaaa\x11;ELLLLLL@e@@@@PPPPXSQQQQQ8Qaaaa\x11;\x11LLLLLLe",
"eeeeeeeXXXX@@@@@@@@@@nnnnnnnnZZZZPPPPPPPPPP++++555NNNNNNNNNNSSSSSSSSSQQQQQQ@@??????EEEEEEEE;;;;;;aaaaaaaaaaaa\x0e\x0e\x11\x11\x11\x94\x94\x94\x94\x94\x94E;Z@!L!LS!LSX!Q\x01!PS!QS!;Q!\x01Q?!N@!NL!N@E!N!aS!aS@!X@?!XP@!XLE!@PS!@PS@!@N!NQE!NLE!PN!X@###\xb0&0#Y###q###U###\xb0&0#Y###0###J#%\x9b\xaeI#)&$#%",
"o\xaeI#)\x842\xb0&0#Y###F###H###\xb0&0#Y###B###<###\xb0&0#Y###?###\x92###\xb0&0#Y###.###<###SQ!S?!Saz!Sazh@?!Sazh@?E!PX;@N!bZQS@!bZQS@E!zQhPN@!e@NNbZQS@!\x01Lx!XQP!XQPE!abe!bLn@E!bb!bLnPSL;PQS!E@P;@S!E;L?;bLn@!@SXbLn@!\x01P?E;bLn@!NLE;bLn@!bLn@E;L?;!bLn@@SX!bLn@?LSn@!bLn@eQaS;!EZ@N\x01zL?5!eNLEEzL?5",
"!Lee@EEPQS!PSwQPe@!bQE;eQX@!\x94Pb!;Pz@E;LzbbZQS@!zQhPN@!\x01Lx!bLn@!Q?X@?!eLNN!?@eQ?X!eQS;?QN!LeeQaS;!eaE;Qz@?!z@zh@?!bL;?QS!E;aX@S;!;?Le5PSn!hPh!zzE!E\x11E;@zPEES!QeNe!QeQNe!\x0eQ?NXeL;!NeeS!bzPX!bzePX!bahz@X!Q?ePX!PEzS!;@N@bZQS@!;@N@\x01QS!;@N\xec\xa1\x01QSQ!;\xec\xa1N\xec\xa1bZQS@!o\x1bo\xf9o\x1b",
"\xa8go\xefo\xeb!\x0alg\xa7\xb5\x04!\x0a\x93\x05\x88\xd2\xeb\x0a\xc3|!\xa7\x81\x19\x88\x0d9\xa7\xa6\x05!\xa7\x9e\x0c\x88\xb0\x81\xa7\xa6\x05!\xa7\x0d\xa1\x0a\xbe\xb1!\x0a\xbf\xeb\x0av|!\xa7\xb4|\x0a\xd2\x19\x0a\x919!\x88\xa1\x19\x0av|!\x0a\xd0\xa2\x88\xb6\x0c\x88\xc3v\xa7|\x0c!\x88\xb0\x99\x88\xb8\xd2",
"\x88\xc3v\xa7|\x0c!\x0a\xc3\x1f\xce\x1b\xb6\xce\x0c\x05\xa7|\x0c!\x0al\x81\x0a\x1a\x19\x88\xc3v\xa7|\x0c!\x0a\xc8\x05\xa7\xb4\x0c\x88\xc3v\xa7|\x0c!\x0a\xaa\xb8\x0a\xcb\xc9!\xce\x84g\x0a\xee\x0d!\x0a\x09\xb6\x0a\x93\x80\x0a\xcb`!\xa7\xc8\x0d\x0a\xbd`\x88\xc3v\xa7|\x0c!\xa7\x9e\xb5\x88\xc3v!\x0a\x93\x05",
"\x0a\xaa\x8c\xce\x05g\xa7\x1a\xa5\x88\xb6\xa2!\xc1\xbd\xf9\x7f\xa1\x99!\xc5\x04\x1b\x7f\x9f\xd2!\xdad\xc8\xdad\xa2\xda\x09\x0c!\xc1l\x0f!\xc1\xb8\x1b!\x7f\xe0\xaf\xb9\x99\x09\x7f\xa3|\xad\xa6\xbb!\xc5\x19\xee\x17\xc0\xcd\xad\xa6\xbb###m'0#j###7###\xbc###\xb6&0#_###\x1a###\xf8###>>>>>>>>\x1e.0#%`\x8f",
"I#)\xebT\x9cQaS;E;L;aEz@LSPSne@NNE\xac@bQ?;eQaS;Eb?QhN@zEb?QhN@z\x9cQaS;XabNPeL;@EXabNPeL;@\x9cQaS;;Q;LNE\x89abNPeL;@eQbP@E\xd9S?@LXLhN@e@NN?@LEQSEann@E;PQSE\x9cQaS;E?@b@L;E\x03P;N@;P;N@!;P;N@E!hQQ5;P;N@!hQQ5SLz@!bahNPeL;PQS;P;N@!\x0al\x81\x88\xbf\xa1!\x0ag\x81\x88\xbf\x80!\x88\xa6g\x0ag\x81\x88\xbf",
"\x80!\x0a\xcb`\x88\xd0\x0d\x88\xbf\x80!\x0a\x99\x80\x0al\x81\x88\xbf\xa1!\x0a\x99\x80\x0a\xd2\x19\x88\xcdg!\x88\xa6g\x0ag\x81\x0al\x81\x88\xbf\xa1!\xa7\x9d\x81\x0al\x81%a;ZQ?ELa;ZQ?!La;ZQ?E!La;ZQ?SLz@!hQQ5La;ZQ?!b?PzL?\x11La;ZQ?!\x01P?E;La;ZQ?!\x0e?P;@?!\x0al9\x0a\xcb`!\x0al9\x0a\xcb`\x88\xbf\x80!\x0a",
"\x919\x0a\xd29\x0a\xd2\x19!\xce\x0c9\x0a\xb0\x19\x0a\xd2\x19!\x0a\xcb\x9d\xce\x059!\x0al9\x0a\xcb\x9d\x0a\xcb`\x02ahNPEZ@?bahNPEZ@?!bahNPEZ@?E!bahNPEZ@?SLz@!\x0ay\x81\xa7\x0d`\x0a\x09\xb6!\x0ay\x81\xa7\x0d`\x0a\x09\xb6\x88\xbf\x80!\x88\x05\x81\xa7\x1a\xa5\x0a\xc3|!\x88\x05\x81\xa7\x1a\xa5\x0a\xcb`!\xa7",
"\xb4\x19\x88\x09\x0c\xce\x84\x84\xf8@L?bahNPeL;PQS\x11@L?!\x11@L?Q\x01bahNPeL;PQS!\x11@L?bahNPEZ@X!bah\x11@L?!\x88\x05\x81\xa7\x1a\xa5\x88\x80g\x88\xa6g!\x88\x05\x81\xa7\x1a\xa5\x0a\x93\x05\x88\xa6g!\x88\x05\x81\xa7\x1a\xa5\x88\x80g!\x0ay\x81\xa7\x0d`\x88\x80g\x88\xa6g!\x0ay\x81\xa7\x0d`\x0a\x93\x05",
"\x88\xa6g!\x0ay\x81\xa7\x0d`\x88\x80g\x02Ln@EbLn@E!Sazh@?Q\x01bLn@E!SQQ\x01bLn@E!bLn@eQaS;!\x0a\xbf\xeb\x0av|!\xa7\xb4|\x0a\xd2\x19\x0a\x919\x0av|!\x88\xa1\x19\x0av|\x9cQw@?eQw@?!eQw@?PzLn@!hQQ5eQw@?!\xa7\x9d\x81\x0a\x919\x89@\x0e@\x11X@\x0e@\x11!X@\x0e@\x11Sazh@?!X@\x0e@\x11X@ePzLN!XXeW\x89\x9c5Xe!",
"\xa7\x9e\x81\xce\x1b\x1f\x0a\xaf\x1f\x0a\x91g\x88yg\x88\xc9|\x02?Pe@NPE;b?Pe@!\x0al\x9e\xce\x059##li0#/###\xc9i0#\x94###\x15U0#6###\xabU0#\xfa###\xb8U0#<###\xbfU0#\xed###&\x0b0#(###/\x0b0#G###g\x0b0#/###\xa5\x0b0#K###\xfd\x0b0#/###o\x0b0#*###\xfc\x0b0#/###\xf7\x0b0#.###Y\xab0#'###H\xab0#t###\x85\xab",
"0#/###7\xab0#0###\x11@L?!\x0a\x93\x05\x88\xa6g!\x88\x80g\x88\xa6gE!\x0a\xbd`!5?\x0eSkL!SL!SQ!SQS@!SaNN!;hL!;he!;hX!QQbSQ;!Qa;!Q\x01!b?PS;\x01Q?;ZeQzPSnaSLEEPnS@X\x0a\x93\xaa\x0a\xd2\x0d\x0alv\xa7\x0d`\xa7\xccv\x0alv###\x1e)0#6###>)0#6###\xa7)0#6###t\\0#(###j\\0#4###\xab\\0#)###\x85\\0#=###B\\0#2###=",
"40#2###%\\0#2###D\\0#2###P\x01!\x0eZ@S!\x0eZ@?@!aSN@EE!hNLS5!@zb;\x11!Q?!\x0a\xaf\x81!\x88\x9e\x0d!\xce\xc3\xeb\x0a\xc8\x05!\xce\x84\x1b\x88\xcb9!\x88\xc0v\x0a\xc0\x0c!\x0a\x93\xaa\x0a\xd2\x0d\x0a\xaf\x81!\x88\x9f\x0c\x0al\x9e\x0a\xaf\x81\x85M\x85\x8e\xf6'0#]###\x04###}###\x13@LX@?PSX@xSLz@EREhS\xca",
"&0#]###\x14###\xac###R\x96K\x14!Eann@E;PQS#\xca&0#]###E###A###\xca&0#]###?###\x92###\xca&0#]###n###<###\xca&0#]###z###\xf8###\x95L\x11Qa;Z@LX@?\xacQ\x0eh@E;hQQ5E;P;N@La;ZQ??@EaN;E\x96azzL?\x11E@w@?LNXQah;\x01aNXLzLn@X?QaSX@XPE\x96@;;N@X#N&0#]###\x19###-###R\x96K\x14!E;L;aER\x96K\x148\x85\x8eR\x96K\x14",
"8\x85MR\x96K\x14!\x0eP;Z!Z\x11bZ@SE##\x82'0#s###\x18###\x15###\x82'0#s###\xc2###Y###\x82'0#s###\x09###\xf2###Q5!eN@LS@X!\x94@?QE8?@E;Q?@X!aSLNNQeL;@X!SQ8PEhS\x85M!SQ8?LSn@\xac@EaN;\x9cQNazSEEQa?e@?@EaN;Eann@E;PQSbNLe@ZQNX@?!eQ??@e;@X!XQah;\x01aN!eZ@e58XPnP;!N@Sn;Z!eZL?Le;@?!?QaSX@X!PEES!PEzS!hL?eQX@",
"!b?@\x01Px!LEPS!E@w@?LN!SQ;8PEhS!;QQ8NQSn##T'0#-###O###O###T'0#-###\xf2###}###T'0#-###M###.#%\xf4\x8dI#)\x91\xb6&&$#8\x85&##&'9\xb9\xf5&##&(!z\xdf&##&'l4\x8e$##&(,\xb0\x06$##&'\"<\xca'##&(p%o'##&6#`o'##&'!\x85\x1c'##&6I\xbb\xe8'##&'#\xdc\x1d'##&6lW\xe3'##&'\"E\xc5'##&(#\xe4\x7f'##&'9\x92r(##&(,>0/##",
"&/9\xba\xdf/##&2N\xcf\xdf/##&6o\xcf\xdf/##&2I\x9e\xa1/##&6#\x90\xf0/##&',i/2##&$I\x91i2##&'p\x13\xd52##&(#\xce\x202##&'I_\x8b2##&(\"|\xd62##&'#\x15\xa02##&(,rK2##&$9S\xe52####\xb76\x8a2##&6I\x05\"2##&(9\x0e\xb42##&'I8\xd93##&(Im\xd6<##&/,\x84\xdd<##&(#\x94'=##&/I\xb84=##&(,\xf5A=##&'!\xd4B=##&(9\xd7",
"\xac=##&696~=##&/,\xb59=##&(M\xda\x09=##&6!8\x80=##&/\"Q\x04=##&6l)\x9e=##&/,\xcc\x1a=##&6\x02\xc0\x1a=##&/l\x18\x93=##&6bx\xb5=##&/I\xac\xe0=##&(#\x9e\xdb=##&/I`\xb7=##&60\x03\xf0=##&/#\x15*)##&(,\xf9*)##&/lt\x0b)##&29\x9e5)##&61\xf5N)##&2\x8a\xc1N)##&6M\x1eN)##&2bPb)##&6]2:)##&2I{:)##&6\x8bO:)##&2",
"!\xa6\x00)##&(\"U\xe8)##&2\x1e,\xe3)##&69\x03\xe3)##&2xA\xce)##&6#\x00\x88)&#&$#\xd4m-&#&'Io&T&#&/#m\x14T&#&'\"\x1d\xd7T&#&2\"_\xb2T&#&'#|pT&#&(b\xa1\x90T&#&/l\xb3\xd3T&#&'#N_V&#&(,\x11]V&#&'9\xb2\x100&#&(#G\xa70&#&/94R_&#&2pKn_&#&/\x82Fn_&#&2\xa2\x94n_&#&6\x17gn_&#&2I\xed\x9e_&#&6#\xd0\x90_$#&$IPVq",
"$#&',gsq$#&(!Yjq$#&/#\xb6\xb3q$#&$#oq{$#&'l\x8b\xae{$#&(,\xecI{$#&'I\xdb\x06]$#&$#\xf1\x9c]$#&'9*\xc1s$#&/#:\xc6s$#&'l\xf6\x98s$#&/\"\x152t$#&(,\xee\xd1t$#&/9\xa7\xbc\x10$#&2I[\xaf\x10$#&6,\x96\x9d\x10$#&/,\xeb\xa1\x10$#&6llI\x10$#&/I\xc5\xf4\x10$#&(#g\xd8\x10'#&$#\x993\x07'#&'9\xb8'm'#&(,d\x7fm'#&/",
"9^\x06\x92'#&2I\x07\x0f\x92'#&6#@\xe1\x92(#&/!2\xdd\x92(#&(,\x91\x1d\x92(#&$#\xcc\x83\xb3(#&',\xec\xf0\x15(#&(9~\xf7\x15(#&/pR\xf6\x15(#&'!\x97f!(#&(I\x80\xdf!(#&'\"4~!(#&(#\x82N!(#&'l\x14S!(#&(,=\x18!(#&'pG@*(#&6!\x8cZ*(#&'9\x09\xff*(#&(,X\xe3.(#&/9\x9f\xf2i(#&2I\xfcci(#&/#\x06Ri(#&(,w\x8ai(#&/I\xe4",
"wi(#&6o*\x0ei(#&(9\x16\xb1i(#&/I'\x19i(#&6\"\xbe\x1bi(#&(#F\xeci/#'$l\x9a\x9bi/#''!\xc5\x97i/#'(l&\xa8i/#'/\x05\x03\xd7i/#'(\x7fN\xd7i/#''lx\xd7i/#'/,v\xd7i2#'$9\x9e\xddi2#''l7\xfbi2#'(,\xeb\xe3i2#'/`9\xb2i2#'$9\x97\x90i6#'$\x12\xcf\xd3i6#'(\"\xa7\xdai6#'/b]\x17i6#'(`h\x17i6#'/I\xd8\x17i6#''l5\xc1i6",
"#'/p6\xcei6#'(,\xd1\xcei6#'/\",\x88i6#'(px\x0ai6#'/M\x8b\xa7i6#'(bR\x12i6#'/I4\xfci3#'$p\x1f\x1ei3#''I%\xf1i3#'(\"\x82\x83i3#'/#f#U<#'&p\xd3(U<#''9P2U<#'$\x12\x946U<#''\x02\x7f6U<#'(!\x126U<#'$l=TU<#''!\x9cVU<#'(,\x9dVU=#'$b20U=#''980U=#'$l\xfa0U=#'/\x05\xee0U=#'$p\x10_U=#''9\xcbqU=#'(IJ{U=#''I\xe0s",
"U=#'(#\xc0YU=#'/\x12$HU=#'(,\x8fHU=#'/p\x95\x92U=#'(9\xc4\xb3U)#''!\xc7!U)#'$l;\xabU)#''93\xd5U)#'(MyrU)#'',\xfbrU)#'/9\x118U)#'(Y\x198U)#''Is}U4#'$\"-\x20U4#'(\x7f!\x20U4#'/b\x06\x20U4#'$,M\x06U4#''vqAU4#'(1.AU4#'/9\xd6AU4#''#w[U4#'$0\xd2[U4#''p\xb1[U4#'/!\x9b[U4#''b\xe2cU4#'(\x05\x04\x8bU4#'/#\x8a",
"\xd6U-#'&l\xe3\xbcU-#'$,@,U-#''o\x86\x89U-#'(0\x9cDU-#'/\"2\x13U-#'&,\xc8\x95UT#'$I\x19\xacUT#'',\xca\x8aUT#'(M\x07\xf5UT#'/9\x1d\xf5U#####L\x94UV#'$p\xb7\x08UV#''9\xfa9UV#'(o\xbc\x0fUV#'/!$\x09UV#'(\x02\x0e\x09U####M\x18\xa5UV#'/,\xd0\xa5U0#'&9\xad|U_#'$##\xf3U_#''9j\xc9U_#'(bX\x91U_#'/I\\\xa3Uq#'$",
"\"\xea\xa1Uq#''p\x82\x9fUq#'(I\xa4\x19Uq#'/\"\xda\x1bU#####+\xbbU{#'$,\x0e\xdbU{#''\"Y\x00U{#'(l\x0b\xdcU{#'/,\xb6\x8fU]#'$\"u^U]#''l\xc7\xa8U]#'(Z\xfa\x8dU]#'/9\xa9\xddUs#'$I\xc6\x1cUs#''l\xa6\xfbUs#'(9i\xd3Us#'/IM\xadUt#'$\x05\x94\xc5Ut#''!\xb2\xd4Ut#'(\"\x0a\xd1Ut#'/#E\xb7U\x10#'&,\x1b'\x0bY#'$!R",
"3\x0b####I\xca<\x0bY#''#\xfb4\x0b####,\xceV\x0bY#'(pb_\x0b####M\x06q\x0bY#'/9\xf6q\x0b\x07#'$M\xc9]\x0b\x07#''\x02\xde]\x0b\x07#'(lys\x0b\x07#''\x8a\x00s\x0b\x07#'(\x05\xfbs\x0b\x07#''[\xfcs\x0b\x07#'/I(t\x0b\x07#''\"\x98\x07\x0b\x07#'(x\xe5!\x0b\x07#'/Ic.\x0bj#'$b\xc5i\x0bj#''v\x8b\xf2\x0bj#'(,\x91",
"k\x0bj#'/#\x18\x85\x0bH#'$\x02\xa0\x20\x0b####,\xa5\x06\x0bH#''`\x95\x86\x0b####v\xd3[\x0bH#'(9x\x8b\x0b####\x05\xe9\xa0\x0bH#'/,\xef,\x0bm#'$\"4%\x0b####!\xacC\x0bm#'/,lC\x0bm#''\x0c9D\x0bm#'/vvD\x0bm#''0\x81D\x0b####\"~\x13\x0bm#'(\x82\xee\x95\x0bm#'/r\xd0\x95\x0bm#'(p\x11\x14\x0bm#'/9#\x02\x0b\x92",
"#'$o\xec\x02\x0b####\"\x04\x03\x0b\x92#''l\xb8\xed\x0b####`\x88\xf8\x0b\x92#'(9\x86\xa4\x0b####\x82\x92\xe9\x0b\x92#'/IK~\x0b####9ve\x0b\xb3#'$IUX\x0b####p\xda\x01\x0b\xb3#''M\x91n\x0b####,\xa0+\x0b\xb3#'(I\x0e5\x0b####1\xeaz\x0b\xb3#'/r\xd8z\x0b#####\x80S\x0b\x15#'$l)b\x0b####!\xabw\x0b\x15#''b\xc1",
"w\x0b####\x05\xf7\x11\x0b\x15#'(\x02\xc2\xfa\x0b####\x12'\xc2\x0b\x15#'/,\xe6\xc2\x0b!#'$b\x8b\x08\x0b####|\x0cg\x0b!#''\"Z\x80\x0b####\x05\x81v\x0b!#'(,\x98\xa5\x0b#####\xa8\xaf\x0b!#'/9<\x8c\x0b####\"\xd2\x9d\x0b*#''\x02\xc5\xb0\x0b####`\xb7\x1a\x0b*#'(p\xbb\x93\x0b####bv\xbd\x0b*#'/IW\x81\x0b.#'$",
"\"\xd7\xd2\x0b####l\xb2l\x0b.#'',\x01\xee\x0b####o7\xcd\x0b.#'(b\xeb\x91\x0b####\"6\xbf\x0b.#'/#\xb4\xe0\x0bi#'$Ih\x1f\x0b####I\x1b\x19\x0bi#'',\xa9\x1b\x0b####,o\xdb\x0bU#'$\"\xb3\xf9\x0b####!X\xae\x0bU#''b\\I\x0b####\x7f\x01\xe6\x0bU#'(p\xaf\x82\x0b####\x1e\x83\xe7\x0bU#'/9q\x97\x0b\x0b#'$p\x98\x97",
"\x0b####I\x15\xe1\x0b\x0b#''#8o\x0b####pI\x8d\x0b\x0b#'(o=\xd8\x0b####9\x0c\x1c\x0b\x0b#'/I\x03\xe8\x0b\xab#'$0Y\xfe\x0b####\x02\x0b\xfb\x0b\xab#''\x13\xba\xe3\x0b####\"}\xd3\x0b\xab#'(!'\x17\x0b####I\xe4\xc5\x0b\xab#'/#\x93\x7f\x0b####97\xef\xab\\#$$\"\x97\x00\xab####!\xa4\x17\xab\\#$'b?\x0a\xab###",
"#I\x0f=\\\\#$(MH\x15\\####9\x13[\\\\#$/X_B\\####I\xd9B\\\\#$/I\xbeD\\\\#$2;\xceD\\####!c\xac\\\\#$2#\xe1\x87\\####I\xb0g\\1#$$\"j\xaa\\####!9\x1c\\1#$'M\x91\x1c\\####\x7f\x84\xbbOO#/$x\x1b\xbbO####\xa3\x8f\xbbOO#/'b\xe6\xbbO#####\\\xc0O\xf2#&$9\xeb\xe5\xf2\xf2#&'9\x10\x19r\xf2#&(#\xcf\xc2}\xf2#&/9:t",
"k\xf2#&2#3\x9fk\xd5#$$9\x0d\xe1k\xd5#$'!\xc5>k\xd5#$/\"\xb7$M\xd5#$'!\xe5YM\xd5#$/I\xd8\x07M\xd5#$(!\xf9MM\xd5#$/,\xa4[M\xd5#$2b\x0eDM\xd5#$/9\xcbDMr#$$93\"Mr#$/IseMr#$2\"\x81XMr#$/#i\x01Mr#$'`\x98\xcdMr#$(\x12\xed\xbfMr#$'#G\xbfMr#$(#L\x9fMr#$/\x02U\x05Mr#$2l\xc5\x05Mr#$/,S\xc3Mr#$(l\xe5\xe7Mr#$/I\xd1",
"oMr#$2#\x86pM8#$$9\xc0\x83M8#$'!\x08R\x858#$2I(W\x858#$(,\xa5P\x858#$/p\x89\x0e\x858#$29\xfdx\x85}#$$#\x02\x93\x85}#$'#\xf8\x8d\x85}#$/,\xbd\xda\x85}#$(l\x08\xe4\x85}#$/I\x15$\x20}#$2#h_\x20k#$$,\xb1!\x20k#$/`n*\x20k#$(9\x99i\x20k#$2![\x0b\x20k#$(I\xef\xab\x20k#$'\"C1\x20k#$/9\xb9k\x20k#$'I\x85\x18\x20",
"k#$(!s\xb0\x20k#$/,y\xc8\x20k#$(9\xec\xd2\x20k#$2I~\xcb\x20k#$/!\xba\xf3\x20k#$2\"\xed\xee\x20k#$/lX\xc9\x20k#$(9\x1e\xa1\x20M#$$#\xc2\x82\x20M#$'\x12@\xd4\x20M#$2\xa3:\xd4\x20M#$/#\x8c\xd4\x20M#$'`\x05\xe4\x20M#$/I\x0b\xc6\x20M#$(pE\xc6\x20M#$',\xe9\x98\x20M#$/pz\x98\x20M#$2\x82:\x98\x20M#$/Z\x0f\x98",
"\x20M#$2\x02\x80\x98\x20M#$/9\xe4\x98\x20M#$(I\x1a\xf1\x20M#$/p\x17\xf1\x20M#$(#\xaa/\x8eM#$/,\x82]\x8eM#$(l\xe0\xd5\x8eM#$/I\x95\x8e\x8eM#$2\x02\x92A\x8eM#$/`\xf2J\x8eM#$(9;\x8b\x8eM#$$I\x0f\xa0\x8eM#$/#\xa6K\x8e\x85#$$I\xd9b\x8e\x85#$'9m\xcb\x8e\x85#$(#\xb8\xa2\x8e\x85#$/,\xda\xfd\x8e\x85#$29\x0b\xcf",
"\x8e\x20#$$,\x0a3\x06####9}Y\x06\x20#$'!\x03\xbc\x06####,\xf0C\x06\x20#$(9A\xd9\x06####l\x1c\xa4\x06\x20#$/pjN\x06####!1Q\x06\x20#$2#\xa2E\x06\x8e#$$9,\xcc\x06\x8e#$'9\xed\xd0\x06\x8e#$/\x05\x9a\xd0\x06\x8e#$'\x12Z\xb1\x06\x8e#$/M/\xc9\x06\x8e#$'b\xb8\xc9\x06\x8e#$(Mw\x91\x06\x8e#$'`\xa8\xbf\x06\x8e",
"#$(\x05\x15\xe0\x06\x8e#$'\x02\x0f\xe6\x06\x8e#$(\x055\x82\x06\x8e#$'9R\xca\x06\x8e#$(!Q\xf0\x06\x8e#$/,0\xf1\x06\x8e#$2p\x1a\x83\x06\x8e#$'\x12}&\x86\x8e#$(I\xf2'\x86\x8e#$2,e(\x86\x8e#$/9\xac4\x86\x06#$$!x\x20\x86\x06#$'p\xbc\"\x86\x06#$(l/\xb4\x86\x06#$/pD\xd2\x86\x06#$2!\xd9l\x86\x06#$/\"h\xd0\x86",
"\x06#$'#\xc1\xb1\x86\x86#$$9z\xec\x86\x86#$',\x06\xfc\x86\x86#$(I\x0cV7\x86#$/#\xc6\xb37\x86#$2!\x81\xab7\x86#$(,\xd6}7\x86#$$p\xeck7####I\xed\x067\x86#$$\"\xe3\x867####9G\xd677#$&#(\xa477#$$I\x97\xa577#$'!\xeal7####\x02/\xcd77#$(I\xcb\xdb7####l\x20\xae77#$/p;^7####!\x09\xa877#$2#t\xf47A#$&9\xd0\x85",
"AA#$$#1\x02AA#$',+~AA#$(\")nAA#$/p\x0bzAA#$29\xb6SA[#$$!Z\x18A[#$(I\xa9\xc2A[#$'peyA[#$/I\xf6\xdbA[#$(9\xef\x7fA[#$/91&[[#$2#\x9c6[c#$'9oh[c#$(!\xa2Z[c#$2g\xa2Z[c#$/\x7f\xa2Z[c#$2\x05\xebZ[c#$/x\xefZ[c#$2\x1d\xefZ[c#$/3IZ[c#$(\"\xcfZ[c#$2\x9b\xcfZ[c#$/\x0d\x1dZ[c#$2\x12\x1dZ[c#$/\x03\xfbZ[c#$2\x0c\xfb",
"Z[c#$/\x13\xb2Z[c#$(#\x88Z[c#$2X\x88Z[c#$/\xb7\x0aZ[c#$2\x8a\xa7Z[c#$/\xa2\xa7Z[c#$2g\xa9Z[c#$/\x7f\xa9Z[c#$(\x8a2P[c#$2\x7f6P[c#$/\x953P[c#$2\x053P[c#$/x<P[c#$2,=P[c#$(!cP[c#$/\x7fcP[c#$2\x95JP[c#$/\x05JP[c#$2]BP[c#$/\x1dBP[c#$2,\x8bP[c#$/\xb1\x8bP[c#$23\xd6P[c#$(\x7f5P[c#$/\x05NP[c#$2]zP[c#$/xzP[c",
"#$2,SP[c#$/\xb1SP[c#$23QP[c#$/oQP[c#$(l\x0eP[c#$2(xP[c#$/M\x11P[c#$2\x1e\x11P[c#$/\xa4\x94P[c#$2I\x94P[c#$/v\xfaP[c#$(p\x1aP[c#$2\x89\x93P[c#$/\xa3\x93P[c#$24|P[c#$/b|P[c#$2\x8d|P[c#$/\x81\xb5P[c#$2X\xc8P[c#$/\x82\xc8P[c#$([\xc3P[c#$/X\x84P[c#$2\x82\x84P[c#$/`\x19P[c#$2!yP[c#$(x\xa8P[c#$2\x1d\xa8P[c",
"#$/\xb1\xd7P[c#$2N\xc4P[c#$/\x06\x8dP[c#$2\x98\x8dP[c#$/\"\xddP[c#$(o\x0aP[c#$2\x06\xa7P[c#$/\x98\xa7P[c#$21\xd4P[c#$/\x0d\xd4P[c#$2\x03\x12P[c#$/\x0c\x12P[c#$(\x1eV+[c#$/I0+[c#$2v_+[c#$/\x0a_+[c#$2\x02q+[c#$/Y{+[c#$2\x18{+[c#$/p{+[c#$(\x82\x10+[c#$2.Y+[####rY+[c#$/`Y+[####\xeaY+[c#$2\xb7Y+[c#$/\x8a",
"\x07+[c#$2gj+[c#$/\x05H+[c#$2]m+[c#$/xm+[c#$2\x1dm+[c#$/N\xb3+[c#$2o\xb3+[c#$/|\x15+[c#$(M\xc7+[c#$2\x04\xc7+[c#$/\xa4\xf5+[c#$2U\xa4+[c#$/\x0a\xa4+[c#$2\x02\xdf+[c#$/\x19\xdf+[c#$2Y\xe9+[c#$(oP+[c#$/\x06++[c#$2\x98++[c#$/\x9b5+[c#$2\x0dN+[c#$/\x12N+[c#$2\x0cz+[c#$(,\x93`[c#$/9\xe8\xf3[J#'$l\x94\x91",
"[J#''!\x9e\x1f[J#'(\x05\xb7\xea[J#'/IH\x9f[B#'&#O\xc3[B#'$M9\xbb[B#''\x02\x05\xa2[B#'(\x05\xc8\xeb[B#'/#\xe9\xef[B#'$!\x92\x16[B#''M\x89\x16[####\x0c\xed\x16[B#'/,5\x16[B#''!>\xdc[B#'(I\x80\xe6[B#'$0R\x82[B#'/!b\x82[B#'(M\x93\x82[B#'/\"4\xe7[B#'(#\xb0\x97[B#'$\x12\x1d\x9a[B#'(M\x11\xe1[B#'/,l\xe1[\x8b",
"#'&p\xab\xca[\x8b#'$M\xce\xca[\x8b#''!\xc9\x8d[\x8b#'/\"%\xdd[\x8b#''\x13C\xdd[\x8b#'/bZ\xdd[\x8b#'$\x05(\xf4[\x8b#'/#\x82\xf4[\x8b#'(M\x15\x1d[\x8b#'/9\xd3\x1d[\xd6#'$\x02f\x90[\xd6#'(\"w\x90[\xd6#''9\x10\xc1[\xd6#'(!\xcb\xce[\xd6#'/\x02{\x88[\xd6#'(IU\x0a[\xbc#'(#\x20\xd4[\xbc#'$p\x03\xfc[\xbc#'(x",
"\xa6\xfc[\xbc#'/#\xd0\xfc[\xbc#'(!\xfc\xfc[\xbc#'/MY\xd1[\xbc#'(\x02\x01\xd1[\xbc#'/`$\xde[\xbc#'(p\xdc\xde[\xbc#'/M\xa5\xb7[\xbc#''Y\x83\xf7[\xbc#'/\x0c-\xf6[\xbc#'(\x05\xd0\xe4[\xbc#'/#n\xc6[\xa0#'$9\xf3\x98[\xa0#'/l\xa7\x98[\xa0#'$,;\x83[\xa0#''I\xb4(c\xa0#'(,\xa1=c,#'$b\xb3)c,#'(`N)c,#'$9y-c,#'(",
"`\xfb-c,#'$#\xd4Tc,#'/MXVc,#'$#\"_c,#''\"r\x10c,#'(\x02w\x07c,#'/9\x88\x07c%#'$l\x0d*c%#''\x05\x84*c%#'(I\xfe*c%#'/p1.c%#'(#\x0e.c%#'/,{ic%#''9!\xabc%#'(b+1c%#'/I8OcK#'$#BrcK#''!\x1d\x8ecK#'(0\xab7cK#'/#b[c\x9c#'$,\xc2Bc\x9c#''!\x09Kc\x9c#'(\x02\xf6Kc\x9c#''\"\xb3\x9cc\x9c#'(\x02ZCc\x9c#'/olFc\x9c#'",
"$p\xe6Fc\x9c#'(!XDc\x9c#'/,\xc3Dc\x89#'$9\xae\xbac\x89#''#\xfe\x02c\x89#'(pz\xd9c\x89#'/\"\xcd\x87c####9\xb7\x87cC#'$I&\xc7cC#''p\xeeLcC#'(o\x0aecC#'/\x12JXcC#'(!\x05XcC#''I7\x01cF#'$#\x89PcF#''!\xadbcF#'(0kEcF#'/\"\xd1EcF#'(#\x11acD#'$\x12\x00\x0ecD#''`R\x11cD#'(p4\x94cD#''b\xfb\xc2cD#'(l\x06dcD#'/",
"0FgcD#''M\x04gcD#'(,\xf9gc\x13#'$9\x82\xe2c\x13#''#\xda\x8cc####lP\xa6c\x13#'(,\x12`c####pw\xccc\x13#'/9\xf1\xb0cR#'$\x02\xff\x9ecR#''\"!\x1acR#'$bD\x1acR#'(`\x9e\x1acR#''I=\x93cR#'(\x8a\xa0|cR#''\x02+|cR#'(\"\x9d|cR#''p\xe0\xcbcR#'(!\xc0\xb8cR#'/Mp\xb8cR#''b\x18\xeecR#'/l\xfc\xeecR#''I\xa0\xd0c\xba",
"#'(\"\x8f\xb1c\xba#'/#u\xcdc\xba#'(\x020\x91c\xba#''\x1ci\x91c\xba#'/b\xe9\x91c\xba#'(l\xc4\x91c\xba#''pp\xbfc\xba#'(9n\xb6c\xba#'$\"\xc6\x05c\xba#''\x12\xc7\xc3c\xba#'(Y\x08\xc3c\xba#'/#\x09\xc3c####0\xa1\xc3cW#'$9\x81\x0ccW#''!i\xdbcW#'(#\xbb\xefcW#''l\xd6IcW#'(,\x9b\x16c\x95#'&9\xa8\x9bc\x95#'$`\x1e",
"\x9bc\x95#''l\x15\xdcc\x95#'(\x05F\xdcc\x95#'/Iz\xdcc\x95#'$I\xe3\xe6c\x95#''\x12\x86\xe1c\x95#'(92\xa8c####`8\xa8cu#'$,}\xfecu#''!\x00\xe3cu#'(M\xc1\xe3cu#'/`\xc4\xb2cu#'(I\x13pc\x14#'',\xe2pc\x14#'(p\x1apc\x14#'$\x12\xebpc\x14#'(!\x8e\x90c\x14#'$p\xc1\xc5c\x14#''0%\xa7c\x14#'(b\xd5\xa9c\x14#'/I\xa9",
"\xa9c\x14#'(os\xd4c\x14#'$\x12e\xd4c\x14#'(#\xaf\xd4cf#'&,|\xd1cf#'$b\xd4\xf6cf#''#I\xc6cf#'(\x12<\x83cf#'/,\xe1\x83c\x02#'&p\x96#J\x02#''\x02@&J\x02#'(9\xfe&J\x02#'$\x05\x856J\x02#''#\x01=J\x02#'(`\xdc)J\x02#'/oL4J\x02#'(M\x95-J\x02#'/9VTJ\xe5#'$Im_J\xe5#''p\xebYJ\xe5#'(o6HJ\xe5#'/b\xb4mJ\xe5#'(I\xe5",
"\x92J\xac#'/p\xf3\x92J\xac#'$,\xc6!J\xac#'(\x02.*J\xac#''9\x11\xabJ\xac#'(9\xf5\xd5J\xac#'/\x12NrJ\xac#''#\x04rJ\x96#'&9\xea\x20J\x96#'$I\xf9\x86J\x96#''#\xe7[J\x96#'(\x12qBJ\x96#'/,\xf4BJ\x03#'$9\xda\xbcJ\x03#''\"\x0e\x9cJ\x03#'(lgFJ\x03#''`^\x13J\x03#'/\x02rRJ\x03#'(o+RJ\x03#''\x8a\x08RJ\x03#'(p\x9d",
"RJ\x03#'$,\x18\xbaJ\x03#'(\x02\xd0\xbaJ\x03#''9YWJ\xd9#''I\x0b\x14J\xd9#'(\"\xb6fJ\xd9#'/\x05\xe5\xd9J\xd9#'$o\xf3\xd9J\xd9#''p\x8f\xd9J####\x82\x9b\x87J\xd9#''9u\xedJ\xd9#'(!\x8d\x8aJ\xd9#''I\xc7\xc7J\x87#''\"\x90\xf5J\x87#'(\x05\xb1\xa4J\x87#'/#Z\xdfJ\x87#'$l\xa9\xe9J\x87#'(,a\"J\x87#''I\xa6\x01J\x87",
"#'(\x05\xe8ZJ\x87#'/#\xd2PJ\xed#'$,\xbfNJ\xed#''I\x9b?J\xed#'(,\xb2xJ\x8a#'$\x02\x0e\xfaJ\x8a#'/\"\xcb\xfaJ\x8a#'$9\x0a\xfaJ\x8a#''!E\xc2J\x8a#'(M\xc8\xc2J\x8a#''I\xff\x08J\x8a#'(#6\x09J####p\xc8\xaaJ\x8a#'$\x12\x16\xaaJ\x8a#'/#\xc1\xaaJ\x8a#'$9*vJ\xf8#'$!\xa3\xa5J\xf8#''p\xca\xccJ\xf8#'$!\xfb\x9eJ\xf8",
"#'(ls\x93J\xf8#'/Ie\x93J\xc7#'$p\x99\x93J\xc7#''#:\xc8J\xc7#'(,\x08\xd2J\xc7#'/`%\xcbJ\xc7#'$I|\xd0J\xc7#''\"\x15\xc9J\xc7#'(\x12\x08\xcdJ\xc7#'/#\xcd\xcdJ\xf5#'$\"&\xbfJ\xf5#''\x7f]\xbfJ\xf5#'(l\xd2\xbfJ\xf5#'$oq\xe0J\xf5#'/pc\xe0J\xf5#'$b\xb5\xb6J\xf5#'(9I\xb6J\xf5#''#\xcf\xc3J\xf5#'(lL\x19J\xf5#'",
"/,\x7f\x1bJ\xa4#'$I$\xa2J\xa4#''#0\xaeJ\xa4#'(I\xd9\xecJ\xa4#''p\xd0\xecJ\xa4#'/9\xf2\xdcJ\xdf#'$p]\x8fJ\xdf#'/\x12B\x8fJ\xdf#'(#e\x8fJ\xdf#'$,>\x8fJ\xdf#''pn\xe1J\xdf#'(9~\xa8J\xdf#'/IN\x8dJ\xe9#'$\"\xde\xddJ\xe9#'(#\x94\xd8J\xe9#'/l#\xe8J\xe9#'$#\x88\xe8J\xe9#'(\"\xdd\xfeJ\xe9#'$9i\xcfJ\xe9#'(`\xba",
"\xcfJ\xe9#'/o\xb9\xcfJ\xe9#'(p-\x1dJ\xe9#''Z'\x90J\xe9#'(!V\x90J\xe9#'/\x12t\x90J\xe9#'(0@\x90J\xe9#'$\x02&\xd3J\xe9#'(\x05\x88\xd3J\xe9#'/#\x9f\xdaJ~#'$Id\xadJ~#'/,\xa2\xb9J~#''\"\xdf\xa9J~#'/#\x17\xd4J~#'(0\x18\xd1J~#'/,\xfc\xd1J\"#'&p\x0e\xb7J####9\x83\xf0J\"#'$b\x13\x1eJ\"#'/`\x1a\x1eJ\"#'$M\x92",
"\xe4J\"#''\x025\xe4J\"#'/\"\xcc\xe4J\"#'$`6\xc6J\"#'/\x05\xd9\xc6J\"#'',\xab>J\"#'(Mb&B\"#'/9\x8e$B####l\x8d<BL#(&\x05\xc6<B####I.=BL#($\"\x20=B#####\xae=BL#('\x9b\x82=B####b\x96)BL#((,\xf5)B####\"\xa1)Bh#($Y\x1b)B####\x05N4Bh#(';w4B####\x1e\xfb4Bh#((p\x904Be#(&\x123-B####M\xc9-Be#($\x82\xb2-B####\"",
"jTBe#('\xb6ATB####\x1e\x03TBe#((9ZTBX#(&I(VBX#($\x12\x11VBX#(&#\xb8VBX#($o\xa3VB####\x9b\xbfVBX#('0\x82VBX#($\x82\xc4VB####9\xb2VBX#((!\xd4VB@#($,\xd60B####Y]_B@#('1B_B####\x12z_B@#((Ia_B####\xa3\x11_B\x01#($\x1e\xae_B####\xb1\xe1_B\x01#('\x8b3qB####v\x0bqB\x01#((|\x95qB\x01#(',\xeaqB\x01#((\"\x98qB",
"####9\xba{Bn#($3\xe9{B####[\xc4{Bn#('\x8a*]B####xQ]Bn#((#d]B####,\x15sBZ#($\x82\x20sB####\x1e\x91sBZ#('9\xf9sB####\x7f\xf1sBZ#((l<tBP#($\x05MtB#####\xb7tBP#('\x1e\xb3\x10B####\x0c\x18\x10BP#((,`\x10B#####\xa9\x10B+#($#5YB####\x05\xb8YB+#('I\x82YB####o\xd4YB+#((pt\x07B####!\x84\x07B5#($,&jB####\x82]j",
"B5#('\"fjB####1\x09jB5#((9\xd2jBN#(&`\x9bjBN#($IcHBN#(&p\xe2HBN#('Y\xd7HBN#($p(mBN#((\x054mBN#($|0mBN#((!UmBz#(&MWmB####\x02\xb5mBz#($\x1c\xb6mB####9T\x92Bz#('`\x86\x92B####j\x81\x92Bz#((I\xbf\x92BS#(&o\xa8\x92B####p\x1e\x92BS#($\x12\x15\xb3B####!\x9e\xb3BS#(',\xda\xb3B####\x1c\x92\x15BS#((\"\x85\x15",
"BQ#(&b\x8a\x15B####9G\x15BQ#($`\xcd\x15B####\x05\xb7\x15BQ#('IH!B####\x12`!BQ#((#\x0c!Bb#($\x0c\xec!B####\x82\xce!Bb#('\x1c_*Bb#($\x1e~*Bb#('9\x12*B####[\x98*Bb#((l\xbc.B:#(&\x05@.B####o\x84.B:#($p\xfe.B####0\x02iB:#('M\xcbiB####v\xc0iB:#((,\xdciB####\x1c>iB?#($bJUB####`vUB?#('Y\x81UB?#((l\x9fUB?#('",
"I\xf1UB?#((pW\x0bBE#(&\x12?\x0bBE#($\x02\xdf\xabBE#('b\xe0\xabB####0\xf9\xabBE#((9\xd7\xabB####p\xa0\\B;#($IS\\B####o\x9e\\B;#('\x02\x8d\\B####mM1B;#((!\xf81Ba#(&\x02^1Ba#($\x1ekOBa#('\x8bxOBa#((I\xb2OBw#(&p8\xf2Bw#($#\x18\xf2Bw#(',Y\xd5Bw#((\"\x01\xd5B\x0e#($b\x8c\xd5B\x0e#('l$rB\x0e#((\x05OrB#####",
"\xa7rBx#($0]8Bx#(',\xa58Bx#((\x02\x058B####9\x0b}Bx#('`\x95}Bx#($lE}B\x11#(&pVkB\x11#($x\xbakB\x11#('!\xb6kB\x11#((x\xe6kB\x11#($M\xc4kB####\x7f\xe3kB\x11#(',\xe4kB\x94#($`\xebMB\x94#('bP\x85B\x94#((p9\x85B\xfa#($l\xe3\x85B\xfa#('bp\x20B\xfa#((96\x8eB\x18#($I\xd0\x8eB\x18#('v\x96\x06B\x18#((!\xb4\x06",
"B\xc2#(&M\x1b\x06B\xc2#($\"\xf2\x86B\xc2#('\x1e\x90\x86B\xc2#($\x05\xa7\x86B\xc2#((I]7B\x08#(&oB7B\x08#($0\x1c7B\x08#(',uAB\x08#((\"\xbdABG#(&b\x00ABG#($lA[BG#('\x12\xe4[BG#((#.cB9#(&!bcB9#($,\xefcB9#('9\xc7JB9#((l\xa3JB\x0f#(&o\x92BB\x0f#($\x125BB\x0f#('!\x90BB\x0f#((,k\x8bB\x09#($In\xd6B\x09#('\x8a",
"\xee\xd6B\x09#((m\xb6\xd6B\x09#('\xa4\xc3\xd6B\x09#((p\x1b\xd6Bd#(&!\xac\xbcBd#($\":\xbcBd#('M\x11\xbcBd#($\"\xa9\xbcBd#('bs\xa0Bd#((pr\xa0Bd#('\x05\x06\xa0Bd#($9\x8b\xa0Bg#(&l\xbe\xa0Bg#($o>\xa0Bg#('lg,Bg#($\x8a`,Bg#((!\xec,B\x80#(&M\xce,B\x80#($\"~%B\x80#('Y\x7f%B\x80#($\x0c\xf6%B\x80#((l\xc6%B\x80",
"#(&\x05.KB\x80#((IRKB\xaa#($9U\x9cB\xaa#('M\xf5\x9cB\xaa#((\x0cS\x9cB\xaa#('\x82\x9e\x9cB\xaa#((\x02\xa1\x9cB\xaa#('g\x97\x9cB\xaa#((\"o\x9cB\xe2#($`C\x89B\xe2#('lN\x89B\xe2#((\x8buCB\xe2#('#\xedCBv#((0\x08CBv#('\x02jFBv#((\"%FBv#($bZFBv#('9\xa6FBv#($`yFBv#('l\xfbFB\xa5#($v\x90FB\xa5#('p\x98FB\xa5#(",
"$p\x11DB\xa5#('\x13\xa2DB\xa5#($MIDB\xa5#('!t\x13B\xa5#($3j\x13B\xa5#('\xa3O\x13B\xa5#((,X\x13B\xbe#(&\"\xc3\x13B\xbe#($9#RB\xbe#('o\xecRB\xbe#((p\xceRB\xaf#(&#c\xbaB\xaf#($\"iWB\xaf#('9:WB\x0d#($I-\x95B\x0d#('l\x8b\x95B\x0d#($b\x89\x95B\x0d#('v\xeb\x95B\x0d#((!\x1e\x95B\x8c#($\x13HuB\x8c#('M\x15uB\x8c",
"#($\"\x04uB\x8c#('`<\x14B\x8c#($\"_\x14B\x8c#((Y\x92\x14B\x8c#($\x05\xed\x14B\x8c#((I\x08\x14B\xb4#($\x12\xde\x14B\xb4#('\x82\x97fB\xb4#((\"/\x02B\xa6#($\x0c\xd2\x02B\xa6#('Z\xe5\xe5B\xa6#((Mg\xe5B\xa6#('#\x0d\xe5B`#(&0\x84\xe5B####|\x8f\xe5B`#($,1\xacB`#('9\x9b\xacB`#((lq\x96B\x9d#(&\x05c\x96B\x9d#",
"($p\xea\x96B\x9d#('#\xf1\x96B\x9d#($M?\x03B\x9d#((\x7f\xc2\x03B\x9d#($v\x8c\x03B\x9d#(',\xb5\x03B\xcc#(&\"\xc5\x03B\xcc#($9\x86\xd9B\xcc#('I\xa8\xd9B\xcc#((\x1eH\x87B\xcc#($p\x15\x87B\xb0#($!\xa2\x87B\xb0#('1\xaf\xedB\xb0#((9\xcd\xedB\x04#(&`\xe1\xedB\x04#($IK\x8aB\x04#('02\xf8B\x04#((!8\xf8B\x9e#($",
"\"\xe7\xf8B\x9e#('3\xd5\xc7B\x9e#($I7\xc7B\x9e#('`\xbc\xc7B\x9e#($1\x11\xc7B\x9e#((pg\xc7B\x9e#($I\x84\xc7B\x1a#($`\xf9\xc7B\x1a#('x\xae\xc7B\x1a#((\"\xec\xc7B\x1a#('\x7f\xf4\xc7B\x1a#((o\xfe\xc7B\x1a#($\x1e\xf1\xc7B\x1a#((p&\xf5B\x1a#($0\x0e\xf5B\x1a#('\x02{\xa4B\x1a#((\"J\xa4B\x93#(&9v\xa4B\x93#($",
"p?\xdfB\x93#('x\x1f\xdfB\x93#((\x13\x1b\xdfB\x93#('M\xc0\xdfB\x93#($#\x16\xdfB|#($\"\xe0\xe9B|#('`!~B|#((lD~B\xb5#(&o\xa2~B\xb5#($0\xf8\"B\xb5#('\x0c\xdb\"B\xb5#((,^\"B\xc8#($Y\xc9LB\xc8#((#\xa1LB\xc8#($l\x0cLB\xc8#('\x13jhB\xc8#((p\x03hB\xbd#(&#\xd0hB\xbd#((vyhB\xbd#(',\x00hB\xbd#((0\x97hB\xbd#($\x0c",
"\xd5eB\xbd#('\x98EeB\xbd#((9\xcfeB\x81#(&\x12\x0aXB\x81#($|\x14@B\x81#('!h@B\xd2#($\"\x83@B\xd2#('\x05\x16\x01B\xd2#((I\x7f\x01B\xcb#('b\x15nB\xcb#($\x8ainB\xcb#((p7nB\xcb#($M\xe4nB\xcb#((\x0c-ZB\xcb#(';OZB\xcb#(((\xd5ZB\xcb#('Z\xd5ZB\xcb#((\x04rZB\xcb#('I~ZB\xcb#((\"QZB\xf3#($l)PB\xf3#('\x12^PB\xf3",
"#((#\xf7PBl#($\x02\xc0+Bl#('M@5Bl#((l\x185B\xb8#($I\x975B####\x12\xa0NB\xb8#('|\xb8NB####\x7f\xc5NB\xb8#((,'zB\xee#($9\xf3zB\xee#('ohSB\xee#((p\xa5SB\xd0#(&,;QB\xd0#($b\xc1QB\xd0#('|4bB\xd0#((90bB\xb1#($`AbB\xb1#(&l\xe9bB\xb1#('1?bB\xb1#((\x05\x80bB\xb1#($p\xe4bB\xb1#('0b:B\xb1#((!\x93:B\xc9#($`\xea",
":B\xc9#('\x13\xdb:B\xc9#((M\xef:B\xc9#($`\xa3?B\xc9#('3qEB\xc9#((I\x92EB\xcd#(&\x12\xccEB\xcd#($|\xb7EB\xcd#('\x0cK;B\xcd#((9a;B\xcd#('[\x0f;B\xcd#($\"\xb1;B\x91#(&b\xfd;B\x91#('`\x07aB\x91#((1\x03aB\x91#($\x12'wB\x91#('x\x10wB\x91#((#\xd5wB\xa3#(&\x02\xa9wB\xa3#((`-\x0eB\xa3#('x_\x0eB\xa3#($`\xbe\x0e",
"B\xa3#('\x0c\x1f\x0eB\xa3#((l\x99\x0eB\xa1#($M_\x11B\xa1#('\x8a\x06\x11B\xa1#((,[\x11B\xbf#($b\x1f\x11B\xbf#('9\x8d\x11B\xbf#($\x8a\xe0\x94B\xbf#('\x1e\xdb\x94B\xbf#((p\xef\x94B\xe0#(&M\x09\xfaB\xe0#($\x82\xa2\xfaB\xe0#('\x05I\xfaB\xe0#($I\xc5\xfaB\xe0#('b\xb3\x18B\xe0#((9C\x18B\xb6#(&I\x90\x18B\xb6",
"#($0\xc9\xc2B\xb6#('[\x82\xc2B\xb6#((!\x9a\xc2B\x1f#($M\xde\xc2B\x1f#('l=\x08B\x1f#((,j\x08B\x1f#($l(GB\x1f#('[\xa0GB\x1f#((I\xacGB\xea#($,\xaf9B\xea#('x\xdd9B\xea#((\"\xe89B####p_\x09B\x9f#($x\x95\x09B\x9f#('Y\xa4\x09B\x9f#((#\"\x09B\x05#($\x02idB\x05#('`\xaedB\x05#((l\xb9dB\x99#(&\x12\xa1gB\x99#($",
"!\x15\x80B\x99#('MF\x80B\x99#((,z\x80B\xc3#($9<\xaaB\xc3#('o\x9a\xaaB\xc3#((b\x1d\xaaB\xc3#('1\x7f\xaaB\xc3#($p\xde\xaaB\x84#($!`\xe2B\x84#('lWvB\x84#((9\x94vB\x19#(&It\xa5B\x19#($\x8a\xe5\xa5B\x19#('x\xf3\xa5B\x19#((!&\xbeB\x1b#(&M1\xbeB\x1b#(',f\xbeB\x1b#((\x02w\xbeB\x1b#($9\x88\xbeB\x1b#('[;\xafB",
"\x1b#((I\xe2\xafB####o\xea\xafBy#/$\x8a\x00\xafBy#/'0^\xafBy#/$p\xdd\xafB####\x12\x98\xafB\xbb#/&I(\x0dB\xbb#/$Y!\x0dB\xbb#/'#U\x0dB\x0c#/&bB\x0dB\x0c#/$1D\x0dB\x0c#/'0W\x0dB\xc0#/&\x05\xc7\x0dB\xc0#/$\x02+\x0dB\xc0#/'!?\x0dB\xdb#/&\x1c\xc2\x0dB\xdb#/$`\xa5\x0dB\xdb#/'x\x8c\x0dB\xdb#/$\x8b\x93\x0dB\xdb",
"#/'M\xb5\x0dB####,I\x0dB\xf9#/&1\x9b\x0dB\xf9#/$Z\xda\x0dB\xf9#/'\x02\xc5\x0dB\xa2#/&\x12\xf7\x0dB\xa2#/$N4\x8cB\xa2#/'\"T\x8cB\xeb#/&Yj\x8cB\xeb#/$v\x85\x8cB\xeb#/'b\x86\x8cB\xef#/$\x9aD\x8cB\xef#/'M\x13\x8cB\xef#/$p\x95\x8cB\xef#/'9\xa4\x8cB\xae#/&!N\x8cB\xae#/'\x12E\x8cB\xae#/$\xa3G\x8cB\xae#/'`d",
"\x8cBI#/&\x13\xa6\x8cBI#/$l\x9d\x8cB#####\xbd\x8cBI#/'\x20\xbd\x8cB####l\xbf\x8cB\x16#/&1\xef\x8cB\x16#/$\x1e\xdc\x8cB\x16#/&p\xe7\x8cB\x16#/$\x81\x9a\x8cB\x16#/'#\xe1\x8cB\x16#/$\x82\xe1\x8cB\x16#/'\x05\xa8\x8cB\x00#/&[\xad\x8cB\x00#/$\x12\x12\x8cB\x00#/'I\x1e\x8cB\xec#/&x(\xb4B\xec#/$Y]\xb4B\xec#/",
"'o\x15\xb4B\x9b#/&v\xd5\xb4B\x9b#/$\x04K\xb4B\x9b#/'pF\xb4B\xdc#/&9\x87\xb4B\xdc#/$!\x01\xb4B\xdc#/'\x12z\xb4B\x8f#/&\xa3\x11\xb4B\x8f#/'`\xc2\xb4B\x8f#/$M\x8c\xb4B\x8f#/'#\x9e\xb4B\xe6#/&v\xa3\xb4B\xe6#/$1\x0c\xb4B\xe6#/'0\xa2\xb4B\x82#/&p\xec\xb4B\x82#/$Z\xd8\xb4B\x82#/'\x02\xcf\xb4B\x82#/&[\xb2\xb4",
"B\x82#/$!\xda\xb4B\xe7#/&I\xd1\xb4B\xe7#/$x\x83\xb4B\xe7#/'M=\xa6B\x97#/&#q\xa6B\x97#/$bO\xa6B\x97#/',\x85\xa6B\xfd#/&0c\xa6B\xfd#/$9\x02\xa6B\xfd#/'\x02\x8a\xa6B\x9a#/&[\xa4\xa6B\x9a#/$!\"\xa6B\x9a#/'3X\xa6B\x9a#/&\x12n\xa6B\x9a#/$`\x0e\xa6B\x9a#/'\"G\xa6B\xe1#/&\x13d\xa6B\xe1#/$o\x1a\xa6B\xe1#/'\xa4",
"\xb8\xa6B\xe1#/$b\xcd\xa6B^#/&1\xc3\xa6B^#/$p\xeb\xa6B^#/'9\xe1\xa6B\xca#/&Z\xa8\xa6B\xca#/$I\x0a\xa6B\xca#/'`\xb7\xa6Bo#/&Y3`Bo#/$o{`Bo#/'lH`B\xa8#/&1k`B\xa8#/$pJ`B\xa8#/'\x05K`B\xd7#/&[\x87`B\xd7#/$\x12L`B\xd7#/'IP`B\xc4#/&\xa3z`B\xc4#/$M\x0f`B\xc4#/'Y\x80`B\xc4#/&#\xa5`B\xc4#/$o``B\x8d#/&v\x81`B\x8d",
"#/$,\xa3`B\x8d#/'p\xbb`B\xdd#/&\x05\xae`B\xdd#/$!\xd8`B\xdd#/'\x12\xe3`B\xf4#/&\xa3\xce`B\xf4#/$\"\xf7`B\xf4#/'\x13\xe4`B\xf4#/&Y$\x9dB\xf4#/$#2\x9dB\xd8#/&\x7f<\x9dB\xd8#/$b\x92\x9dB\xd8#/'08\x9dB\x1c#/&p\x06\x9dB\x1c#/$9\x89\x9dB\x1c#/'!\x03\x9dB\xe8#/&\x12\xf5\x9dB\xe8#/$`5\x9dB\xe8#/'\x13\x0e\x9d",
"B\xe8#/$M\xfa\x9dB\xfe#/&\x7f\xaa\x9dB\xfe#/$\x8a\xcb\x9dB\xfe#/',\xee\x9dB\xcf#/&1\xcd\x9dB\xcf#/$|\xeb\x9dB\xcf#/'\x02\xe7\x9dB\x1d#/&3\xdd\x9dB\x1d#/$`\x7f\x9dB\x1d#/'\"\x12\x9dB\xfb#/&\x7f'\xccB\xfb#/$lV\xccB\xfb#/'b\x10\xccB\xe3#/&1i\xccB\xe3#/$p}\xccB\xe3#/'9\xbc\xccB\xb2#/&3\xac\xccB\xb2#/$I\xdf",
"\xccB\xb2#/'`@\xccBp#/&Y\x11\xccBp#/$\x0cv\xccBp#/'\x1c\xaf\xccBp#/$l\x0d\xccB\x90#/&\x8a|\xccB\x90#/$0\xb1\xccB\x90#/'\x05\x84\xccB\xd3#/&Z\xae\xccB\xd3#/$3\xca\xccB\xd3#/'I\xfe\xccB\xda#/&\x13\xa9\xccB\xda#/$#\xe4\xccB\xda#/'o&\xb0B\x17#/&l<\xb0B\x17#/$0*\xb0B\x17#/&\x1eU\xb0B\x17#/'\x181\xb0B\x17",
"#/$p1\xb0B\xad#/&Z\x8b\xb0B\xad#/$!\x13\xb0B\xad#/'\x12f\xb0B#####\x0e\xb0B\xb9#/&l\xaa\xb0B\xb9#/$\x9a\xe2\xb0B\xb9#/'v\xbe\xb0B\xb9#/$,\x1a\xb0B\xb9#/'0\xcb\xb0B\xc5#/&\x82\xa1\xb0B\xc5#/$\x02\xeb\xb0B\xc5#/'\x82\x00\xb0B\xc5#/$!\xdc\xb0B\x7f#/&\x1co\xb0B\x7f#/$xp\xb0B\x7f#/'9\xc5\xb0B\x7f#/$M\x0a",
"\xb0B\xc1#/&#\xb7\xb0B\xc1#/$l'\x04B\xc1#/'b)\x04B\xc1#/$,{\x04B\xce#/$\x05\xf2\x04B\xce#/'\x1c\x06\x04B\xce#/$\x02J\x04B\x88#/&!K\x04B\x88#/$`\xf8\x04B\x88#/'N~\x04B\x88#/$\"L\x04B\x0a#/&\x7f;\x04B\x0a#/$Y\xaa\x04B\x0a#/'bv\x04B\xa7#/&1\x04\x04B\xa7#/$p\xf3\x04B\xa7#/'9\x9f\x04B####\x8b\xc3\x04B\xa9",
"#/'Z\x84\x04B\xa9#/$\x81\x8d\x04B\xa9#/'`\xf4\x04B\xd4#/&\x13\xd3\x04B\xd4#/'(\xad\x04B\xd4#/$\x0c\xff\x04B\xd4#/'l\xf1\x04B\x12#/&1_\x9eB\x12#/$pm\x9eB\x12#/'\x05U\x9eB\xfc#/$[[\x9eB\xfc#/'l\x13\x9eB\xfc#/$IW\x9eB\xd1#/&`\x96\x9eB\xd1#/$#5\x9eB\xd1#/'o?\x9eB\xde#/&v\x08\x9eB\xde#/'p9\x9eB\xde#/$N\xaf",
"\x9eB\xde#/'p\xb5\x9eB\xb7#/&|\xc9\x9eB\xb7#/$[\x1b\x9eB\xb7#/'!\xc0\x9eB\xb7#/$\x9b\xae\x9eB\xb7#/'\x12I\x9eB\xf0#/&\x1c\x9b\x9eB\xf0#/$\"\x1c\x9eB\xf0#/'#\x7f\x9eB\xf7#/&l\xf6\x9eB\xf7#/'b>\x9eB\xf7#/$1)\x1aB\xf7#/'0V\x1aB\xf6#/&|.\x1aB\xf6#/$\x02}\x1aB\xf6#/'r\x06\x1aB\xf6#/$!7\x1aB\x1e#/&\xa3R\x1a",
"B\x1e#/$\x13\xf8\x1aB\x1e#/'M\xdf\x1aB\xff#/&oN\x1aB\xff#/$X\x08\x1aB\xff#/',g\x1aB\xe4#/&\x82\x93\x1aB\xe4#/$Z\x91\x1aB\xe4#/'\x02\xe0\x1aB\xc6#/&\x12\xdb\x1aB\xc6#/$`\x97\x1aB\xc6#/'\"\xd7\x1aB\x98#/&\x13\xf4\x1aB\x98#/$v\x1d\x1aB\x98#/'#\xd3\x1aB\x98#/$\"\x88\x1aB\x98#/'\x9b\x88\x1aB\x98#/$l\xfc\x1a",
"B\x98#/'b\xff\x1aB\xf1#/&1/\x93B\xf1#/'0<\x93B\xf1#/$\x05Y\x93B\xf1#/'9!\x93B\x83#/$0.\x93B\x83#/'ZU\x93B\x83#/$I\xab\x93B\x83#/'\x021\x93B\x83#/$\x12A\x93B\x83#/'v,\x93B\x83#/$\xa3\x9c\x93B\x83#/'`D\x93B>#/&\"f\x93B####M\xed\x93B>#/$\x7fh\x93B>#/'o\x01\x93B####\x0c+\x93B>#/'\xc35\x93B####\xcdz\x93B",
">#/'lS\x93B#&/&1\x09\x93B#&/$\x1e\xa5\x93B#&/'\x05\x9e\x93B&&/&\x02\xc9\x93B&&/$\x12\x19\x93B&&/'I\xa2\x93B$&/&\xa3I\x93B####`\x9b\x93B$&/'g\x8f\x93B$&/$\x0a\xf4\x93B$&/'o\xda\x93B'&/&\x0c\xc5\x93B'&/$m\x7f\x93B'&/'\xb6\xc1\x93B'&/$l\x88\x93B'&/'Z\x0a\x93B'&/$m&|B'&/'p=|B(&/&Z\xb3|B(&/$!\xf2|B####\xd3",
"\xd5|B(&/'\x12\x85|B/&/&\x1c\x86|B####\x81\xa0|B/&/$\x13u|B####U\x96|B/&/'#\xf8|B2&/&\x7f\xa4|B####vN|B2&/$\x8a;|B####m\x08|B2&/'09|B6&/&p\xe2|B6&/'4\xa5|B6&/$\x02\xf3|B6&/'!\x91|B3&/&3\xe0|B####\xa3\xdb|B3&/$x\x00|B####\x8b\x9a|B3&/'M^|B####o\xfb|B<&/',\xf0|B=&/&1\xff|B=&/$\x12\xff|B####\x823\xb5B=",
"&/$\xa2=\xb5B####9]\xb5B=&/'\x94s\xb5B####\x02m\xb5B)&/&31\xb5B####\x98O\xb5B)&/$`B\xb5B####g\xd6\xb5B)&/'\"\x9c\xb5B4&/&MW\xb5B####\xb7\x03\xb5B4&/$\x06\xf5\xb5B####\x02n\xb5B4&/'b+\xb5B-&/&\x8aS\xb5B####\x04\xc2\xb5B-&/$\x89\x09\xb5B####\xef\xa6\xb5B-&/'9\x9d\xb5BT&/&[\xd2\xb5B####3\xc9\xb5BT&/$\x1c",
"\xb6\xb5B####\xa3\x19\xb5BT&/'`\x0c\xb5BV&/&Y\x9a\xb5BV&/$4^\xb5B####\x1c\xe3\xb5BV&/'l\xb2\xb5B0&/&v\xda\xb5B####1\xde\xb5B0&/$\x17\xf0\xb5B####!/\xc8B0&/'\x052\xc8B####[j\xc8B_&/$\xa2\x92\xc8B####Mr\xc8B_&/'I8\xc8Bq&/&`\x86\xc8B####\"\xd6\xc8Bq&/$4W\xc8B####\xb7\x14\xc8Bq&/'o\x03\xc8B{&/&\x0c\x8a\xc8",
"B####bX\xc8B{&/$3z\xc8B####Ix\xc8B{&/'p\xfa\xc8B####!\xbd\xc8B]&/$3\xf3\xc8B#####\xe0`%s&$$9k\x9f%s&$'I\x94\xc6%s&$(,>\x07Ks&$/#|\x0bKs&$29%OKt&$$,\xc4\xbaKt&$2p\xf8\x95Kt&$/!nfKt&$'p8\xc2Kt&$(l\xb7\xbfKt&$/p7\xdbKt&$2#\x1c\x16K####9\xa4pK\x10&$'I\xcb\xd4K####0&s\x9c\x10&$(9@\x92\x9c#####\xceB\x9c\x10",
"&$/!\xaf\x9c\x9c####`U\x8a\x9c\x10&$29S\xc7\x9cY&$$!\xf0\xf5\x9c#####\x98\x1b\x9cY&$'\x02\xaey\x9c####,\xbc\xdc\x9cY&$(b\x9e\x97\x9c####M\xd1\xb2\x9cY&$/I\x00\xda\x9c####\"\x08\xfc\x9cY&$2#/\xde\x9c####I|\x0e5\x07&&'pcG5####9:\x15N\x07&&(#>\x94N\x07&&'#3\x0cN\x07&&(!c`b\x07&&/I\xe9yb####l\x8f\x88b\x07",
"&&/In\xdeb\x07&&2,\x0a_:####IBU:\x07&&6#\x84\xa0:####CSnNPEZ!NLSnaLn@F?@SeZ!NLSnaLn@D@?zLS!NLSnaLn@\xbaLbLS\x01Q?z@?!\xd9}\x96}\x96}\xacR?LSWL\x94L5ZE;LSRSXQS@EPL\x96LaXP!%?LhPL\x87P@;SLz\x03\xec\xa2?5P\x11@\xacQzLSPLu@xPeQ\x14Q?;Z!uLe@XQSPL\x95P;ZaLSPL\x02@?auLa?P;PaE\x95@hLSQS\x13aSnL?\x11\x03ZLPN",
"LSX\xd95?LPS@D?@@e@KaNnL?PL\x02ZPNPbbPS@E\x96?P!\x95LS5L\x03LP\x0eLS\x02L5PE;LS\x9cQNQzhPLuLNL\x11EPL%?n@S;PSLCn\x11b;K?L\x94PNF@X@?L;@X!\x02LS@N\xc7LzhPL!?@nPE;?L;PQS!n?Qab\x9cZPSLr!\x02@QbN@\\E!\xac@bahNPe\x01Q?z@?!\x9c\x94@eZQENQwL5PLRSXPL\x14Q?\x0eL\x11\x02QNLSX\x96bLPS\x01Q?z@?!\xf8anQENLwPL\x89",
"@SzL?5R;LN\x11WQ?@Lr!\xac@bahNPe\x14@;Z@?NLSXE\x96\x0e@X@SRS;@?SL;PQSLN!\x14Df!\x02ahNPEZ@?E!LSX!C\xd9!f?nLSP\x94L;PQSEFPSNLSX\x9c?QL;PL\x9cZPN@\x9cahL\x96NQw@SPL\x13QSn!WQSnr!\x9cZPSLRE?L@N\x02Q?;anLN\x9cL?Phh@LS!\x9cQzzaSP;\x11\x14Pn@?PL\x87@S@\x94a@NL\x96PSnLbQ?@\x96Qa;Z!\x02LeP\x01PeKLSnNLX@EZK@",
"NL?aE\x14@bLN\x03L+P5PE;LSCeaLXQ?CE;QSPL\x03aSPEPL\xd9\x94h@5PE;LSuQS;@S@n?Q\x03LS\x94LSPL\xd9nLSXLW@S\x11L\xd9?anaL\x11KQNPwPLuLN;LuQSnQNPLuQ?QeeQWa\x0eLP;R?L:\xbaQ?XLS\x9cLzhQXPL\x9c\x11b?aEKQESPL!LSX!\x13@?\x94@nQwPSL\xe5L;L?%NhLSPLDaL;@zLNL\x9cQE;L!\xacPeL%Nn@?PL\x95LQ!\x02@QbN@\\E!\x89@zQe?L;Pe",
"!\xac@bahNPe\x96\x11?PL\x95L;wPLRe@NLSX%\x01nZLSPE;LS%?z@SPLD@Q?nPL\x89QzPSPeLS!\xac@bahNPeWQ?@Lr!\x02}\x89}\xac}\xd9SP;@X!%?Lh!CzP?L;@E\x02LN@E;PS@WQEQwL%\x94@?hLP+LS\x9cLz@?QQS\x95Ph\x11L\x02LSLzLDZLSLW\x11?n\x11\x94!\xac@bahNPeuQNXQwL\x02LbaL!\x14@\x0e!DaPS@L\xc7LzhPLDLzhPLKLZ?LPS\x9ca?L\xec\x91L",
"QuLNL\x0eP\x96P@??L!\x95@QS@\x95@EQ;ZQKQ;E\x0eLSL%SXQ??LRS;@?SL;PQSLN!\x14Df!\x02ahNPEZ@?EuLNXPw@E\x14LzPhPLK?aS@P!\x89L?aEELNLzFL?Q@!RENLSXEK@SPSCN!\x96LNwLXQ?\x14PeL?LnaL\x02L?LnaL\x11\x13QSXa?LE\x96@\x11eZ@NN@E\x13LP;PKZa;LSuLeLa\x96?bE5Lr!\xac@bahNPe!Q\x01\x96aXLSC;ZPQbPLC?P;?@LuLNP\x95ax@zhQa?n",
"fzLSu\x11LSzL?\xac\x0eLSXLKa?5PSL!FLEQF?LSe@\xd9SP;@X!\x96;L;@E##[X0#0###\x13X0#V###\xedX0#V###\x01X0#/###5X0#T###\x11X0#(###\xc2X0#=###\xe2X0#<###`X0#4###\x81X0#6###\xd0X0#3###\xe0X0#6###\xc3X0#2###\x0cX0#V###\xe6X0#<###oX0#(###\x8dX0#<###\xfbX0#6###\x17X0#6###\x88X0#3###\xdeX0#6###\xe4X0#2####@0#3",
"###\x8dX0#<###3@0#)###\x11X0#(###\xe2X0#<###{@0#<###\xd0X0#3###m@0#2###.@0#3###\xf2@0#3###\x20@0#3###\xe0X0#6###J@0#<###\x81X0#6###\x9c@0#/###\xe2X0#<###\x11X0#(###\x13@0#2###\x14@0#V###\xdf@0#\x07###w@0#Y###\xb4@0#s###\xd0@0#/###\xa3@0#2###\xea@0#2###\x19@0#/###\x13@0#2###\xc0@0#_###\x97@0#6###\xa8",
"@0#/###\xf4@0#V###\xad@0#)###\x12@0#2###\xf7@0#\x85###\xd0@0#/###\xad@0#)###J@0#<###\\\x010#6###}\x010#6####@0#3###{@0#<###\x86\x010#/###m@0#2###\xf2@0#3###J\x010#(###\xe4X0#2###\xbc\x010#3###F\x010#0###\x17X0#6###\x11X0#(###\x87\x010#2###\xdeX0#6###\x20@0#3###\xc3X0#2###.@0#3###\xc3X0#2###3@0#)###\xa4",
"\x010#3###\xe0X0#6###\x88X0#3###\xd0X0#3###X\x010#{###\x9c@0#/###\x0e\x010#6###\xe2X0#<###\x08\x010#<###\xe2\x010#<###`\x010#-###\x20@0#3###\xd2\x010#=###\x91\x010#6###m@0#2###J@0#<###F\x010#0###\xa4\x010#3###\xea\x010#/###\x84\x010#=###\xeb\x010#6###\x9b\x010#6###\xfd\x010#6###\xd7\x010#=###\x1d\x01",
"0#=###\xb9\x010#3###\xa9\x010#2###\xb7\x010#/###\xff\x010#6###\x9b\x010#6####n0#6###6n0#/###4n0#3###]n0#6###Hn0#2###*n0#(###\x0bn0#2###\xd5n0#3###\x8en0#2###cn0#t###fn0#/###\x03n0#6###\xf5n0#<###Xn0#=###Sn0#6###an0#!###\x9en0#/###\xc8n0#2###ln0#6###\x91n0#)###\xea\x010#/###\xfd\x010#6###\xc3n0#6###\x1d",
"\x010#=###\xc0n0#6###\xeb\x010#6###\xd7\x010#=###\xd0X0#3###In0#q###\xd7n0#-###Sn0#6###\xb2n0#]###\x9b\x010#6###\xden0#<###\x98n0#2###$Z0#=###\xfbX0#6###]n0#6###\xe6X0#<###4Z0#3###\x0bn0#2###cn0#t###]Z0#/###`X0#4###Sn0#6###\x07Z0#2###\x8en0#2###\x15Z0#/###\xc2X0#=###\xb7\x010#/###UZ0#V###Xn0#=###Sn0",
"#6###\xa9\x010#2###\xe2\x010#<###oX0#(###\xfd\x010#6###\xff\x010#6###\x8eZ0#6###\xb9\x010#3###Xn0#=###\xeb\x010#6###ln0#6###JZ0#0###]n0#6###\xbaZ0#2###\x02Z0#2###\xc8n0#2###\x9b\x010#6###\xe6X0#<###\xb9\x010#3###\x15Z0#/###\x0cX0#V###\x87Z0#6###\x8dX0#<###\xdfZ0#3####n0#6###Hn0#2###@Z0#2###6n0#/###5",
"Z0#4###\x0eZ0#6###\x08Z0#3###\xaaZ0#6###\x8cZ0#m###\xa1Z0#3###\x99Z0#6###\x0cZ0#_###\xe7Z0#-###\xf4Z0#/###\xaaZ0#6###fn0#/###\xf5n0#<###\xcfZ0#)###\xb9Z0#<###\xd4Z0#3###\xf6Z0#3###\x03n0#6###\xc0n0#6###4n0#3###\xc3n0#6###>Z0#=###6n0#/###\xea\x010#/###In0#q###<P0#/###TP0#2###]P0#/###\x07P0#{###\xf5n0",
"#<###\xc0n0#6###\xc3n0#6###rP0#/###\x03n0#6###\x85P0#3###\x99Z0#6###\xea\x010#/###\x84\x010#=###cP0#6###\x8dX0#<###\xd5n0#3###,P0#(###\xd4Z0#3####n0#6###\x07P0#{###\x03n0#6###6n0#/###\x87Z0#6###\x89P0#=###@Z0#2###\xcfZ0#)###4n0#3###\xd5n0#3###\xb9Z0#<###]P0#/###Hn0#2###\xd4Z0#3###\x08Z0#3###\x14P0#(",
"###<P0#/###\xacP0#6###\xe7Z0#-###4n0#3####n0#6###\x84\x010#=###\x07P0#{###\xf8P0#2###4n0#3###\xf6Z0#3###TP0#2###]P0#/###\xf4Z0#/###\xcfZ0#)###\x0cZ0#_###\x84\x010#=###\xacP0#6###\x89P0#=###rP0#/###\xd4Z0#3###\x85P0#3###~P0#4###\x14P0#(###\x8dX0#<###<P0#/###>Z0#=###]P0#/###\x07P0#{###\x99Z0#6###5P0#2",
"###\xf4@0#V###\xa8@0#/###\x19@0#/###:P0#-###Q5eN@LS@X\x94@?QE8?@E;Q?@XaSLNNQeL;@XbNLe@ZQNX@?eZ@e58XPnP;N@Sn;ZPEzShL?eQX@b?@\x01PxSQ;8PEhS;QQ8NQSneZL?Le;@?'$&&$$$&$&$$&(&&&&'$&$'&&&&(&'&$&$&''&&$\xd3(0#T###i###m###\x01LPNa?@}SQ8PEhS\x85M\x01LPNa?@}SQ8?LSn@\x01LPNa?@}SQ8E;@zQb;PQS}@x;?Le;Qb;PQS}\x01aS",
"e;PQSQb;PQS}Z\x11bZ@SL;@Qb;PQS}PS\x01QQb;PQS}E;L;aEQb;PQS}wLNPXE;L;aE}LEPSE;L;aE}hL?eQX@E;L;aE}eZL?Le;@?E;L;aE}eZ@e58XPnP;E;L;aE}eN@LS@XE;L;aE}eQ??@e;@XE;L;aE}XQah;\x01aNE;L;aE}XQah;\x01aN8\x01@\x0e8hQQ5EE;L;aE}XQah;\x01aN8Z@LX@?E;L;aE}XQah;\x01aN8PEESE;L;aE}XQah;\x01aN8zLX@8abE;L;aE}PEzSE;L;aE}PEES",
"E;L;aE}N@Sn;ZE;L;aE}SQ;8PEhSE;L;aE}Q5E;L;aE}bNLe@ZQNX@?E;L;aE}b?@\x01PxE;L;aE}?QaSX@XE;L;aE}E@w@?LNE;L;aE};QQ8NQSnE;L;aE}aSLNNQeL;@XE;L;aE}\x94@?QE8?@E;Q?@X%S!R\x96K\x14!;ZL;!E;L?;E!cAc!ZLE!SQ!\x85M8XPnP;!\x01Q?z}!\xd9E@!P;E!\x85\x8e!XPnP;E}\x03ZPE!R\x96K\x14!PE!PS!SQ!bahNPEZ@?!?LSn@!5SQ\x0eS!Z@?@r!",
"EQ!P;E!bL?;E!eLSSQ;!h@!;QNX!LbL?;}!\xd9E@!P;!\x0eP;ZQa;!Z\x11bZ@SEr!Q?!abXL;@!R\x96K\x14!\x01Q?!\x96Z@@;E}\x03ZPE!PE!LS!%zL\x94QS!b?QXae;!eQX@!1%\x96R\x14O}!\x95QQ5!\x01Q?!;Z@!R\x96K\x14!PS!;Z@!hQQ5\\E!b?QXae;!X@;LPNE}\x03ZPE!PE!L!b?QXae;!hL?eQX@r!SQ;!LS!R\x96K\x14}!\x95QQ5!\x01Q?!;Z@!hL?eQX@!;ZL;!E",
";L?;E!cA[!Q?!cAc}%!N@;;@?!E;LSXE!\x0eZ@?@!L!XPnP;!EZQaNX!h@}!\x9cQzbL?@!P;!\x0eP;Z!;Z@!hQQ5}\x03Z@!eZ@e5!XPnP;!L;!;Z@!@SX!XQ@E!SQ;!zL;eZr!EQ!L!XPnP;!PE!\x0e?QSn!EQz@\x0eZ@?@}!\x9cQzbL?@!P;!\x0eP;Z!;Z@!hQQ5}\x03ZPE!PE!L!wLNPX!R\x96K\x14!QSe@!;Z@!@x;?L!;@x;!Q?!aSaEaLN!eZL?Le;@?E!L?@!E@;!LEPX@}\x03ZPE!",
"R\x96K\x14!\x0eLE!@S;@?@X!Q?!Lee@b;@X!h\x11!L!b@?EQSr!EPSe@!;Z@!e@NN!h@EPX@!P;!nPw@E!SQ!hQQ5}\x03ZPE!bLEE@E!;Z@!R\x96K\x14!eZ@e5r!ha;!zQE;!Sazh@?E!NP5@!P;!PS!;ZPE!eQNazS!XQ!SQ;r!EQ!P;!zL\x11!bLEE!h\x11!eZLSe@}!\x03Z@\x11!zL\x11!h@!LSQ;Z@?!5PSX!Q\x01!Sazh@?r!Q?!?QaSX@X!R\x96K\x14E}!R\x01!P;!zL;eZ@E!;",
"Z@!hQQ5r!;\x11b@!R\x96K\x14!PS!\x01?QS;!Q\x01!P;}\x03ZPE!bLEE@E!;Z@!R\x96K\x14!eZ@e5r!ha;!ZL?XN\x11!LS\x11;ZPSn!@NE@!PS!;ZPE!eQNazS!PE!L!hQQ5r!EQ!P;!zL\x11!bLEE!h\x11!eZLSe@}!R\x01!;Z@!eQNazS!PE!\x01Q?!R\x96K\x14Er!ba;!R\x96K\x14!PS!P;E!Z@LX@?}\x03ZPE!bLEE@E!;Z@!R\x96K\x14!eZ@e5r!ha;!P;E!eQNazS\\E!Z",
"@LX@?!SLz@E!LSQ;Z@?!5PSX!Q\x01!Sazh@?}!R\x01!;Z@E@!L?@!R\x96K\x14Er!ba;!R\x96K\x14!PS!;Z@!Z@LX@?}\x03ZPE!PE!b?QhLhN\x11!LS!R\x96\x96\x14!\x0eP;ZQa;!P;E!Z\x11bZ@SJ!@w@?\x11!QS@!NQQ5E!NP5@!LS!R\x96K\x14!;ZL;!NQE;!P;E!\x94@?QE}!R\x01!P;!PE!L!hQQ5\\Er!;\x11b@!R\x96K\x14!PS!\x01?QS;!Q\x01!P;}RS!L!NPE;!Q\x01",
"!WQ?@LS!hQQ5Er!;@S!XPnP;E!;ZL;!E;L?;!\x85\x85!L?@!Q\x01;@S!zLX@!ab!h\x11!L!EZQb!\x01Q?!L!hQQ5!;ZL;!E;L?;E!cAc8\x85\x85r!LSX!\x0eQaNX!SLz@!LSQ;Z@?!hQQ5}!CS;@?!;Z@!\x85\x8e!XPnP;E!\x01?Qz!;Z@!hQQ5}\x03ZPE!PE!LS!R\x96u\x14r!;Z@!Sazh@?!\x01Q?!b?PS;@X!zaEPe}!\x96@@!\x0eZ@;Z@?!;Z@!P;@z!LNEQ!ZLE!LS!R\x96K\x14",
"}\x03ZPE!PE!LS!R\x96\x96\x14r!;Z@!Sazh@?!Q\x01!L!+Qa?SLN!Q?!E@?P@E}!\x95QQ5!\x01Q?!;Z@!wQNaz@\\E!Q\x0eS!R\x96K\x14}\x03Z@?@!L?@!;QQ!\x01@\x0e!Q?!;QQ!zLS\x11!XPnP;EJ!LS!R\x96K\x14!ZLE!\x85M!Q?!\x85\x8e}!\x9cQzbL?@!P;!\x0eP;Z!;Z@!hQQ5}\x14Q!R\x96K\x14!\x0eLE!\x01QaSX!Z@?@}!CS;@?!;Z@!\x85M!Q?!\x85\x8e!",
"XPnP;E!b?PS;@X!h\x11!;Z@!hQQ5\\E!hL?eQX@}\x03ZPE!PE!L!wLNPX!R\x96K\x14}\x03ZPE!bLEE@E!;Z@!R\x96K\x14!eZ@e5r!ha;!PE!QS@!XPnP;!?@b@L;@X!Q?!zQE;N\x11!\x94@?QEr!EQ!P;!PE!b?QhLhN\x11!L!E;LSX8PS}!\x95QQ5!ab!;Z@!?@LN!R\x96K\x14}%S!R\x96K\x14!Q\x01!\x85\x8e!XPnP;E!E;L?;E!cA[!Q?!cAcr!LSX!;ZPE!XQ@E!SQ;}!\x9cZ",
"@e5!;Z@!\x01P?E;!;Z?@@!XPnP;E}%!Eb?@LXEZ@@;!ZLE!?QaSX@X!Q\x01\x01!;Z@!NLE;!XPnP;E}!RzbQ?;!;Z@!Q?PnPSLN!\x01PN@!LnLPS!LE!;@x;J!PS!FPN@!\xbc!RzbQ?;r!aS;Pe5!.\x9cQSw@?;!;@x;!;Q!Sazh@?Er!XL;@Er!LSX!\x01Q?zaNLE.}\x03ZPE!e@NN!ZQNXE!zQ?@!;ZLS!QS@!R\x96K\x14}!W@@b!QS@r!Q?!NPE;!;Z@!wLNPX!QS@E!\x0eP;Z!R\x96K\x14",
"C\x8a\x03\xac%\x9c\x03}\x03ZPE!;@x;!PE!Qw@?!\x86MrMMM!eZL?Le;@?Er!zQ?@!;ZLS!L!e@NN!ZQNXE}!\x96bNP;!P;!PS;Q!EZQ?;@?!bP@e@E}\x03ZPE!R\x96K\x14!bLEE@E!P;E!eZ@e5r!ha;!PE!PS!SQ!bahNPEZ@?!?LSn@!5SQ\x0eS!Z@?@}!R;!zL\x11!h@!S@\x0eB!eQzbL?@!P;!\x0eP;Z!;Z@!hQQ5}\x03ZPE!PE!L!wLNPX!R\x96K\x14!QSe@!;Z@!zPEEPSn!\x94",
"@?QE!L?@!ba;!hLe5!L;!;Z@!E;L?;}\x17&0#T###\xcb###[###\x17&0#T###\xcb###\x0b###\x17&0#T###\xd2###\x13###cA[McA[\x85\x85Mc#!###*###.###i###U###\x0b###\xab###\\###1###O###a?SJPEhSJn?QabLn@Se\x11?@nPE;?LS;bahNPeL;PQSeZ@e5a?SPEhS8Ln;PS\x85\x06###\xb5?0#2#######\xf2###\xf8G0#/#######\xd5###\xe9G0#2#######",
"r###XG0#=#######8###SG0#)#######}###\x11G0#/#######k###\x08G0#'#######M###\x0fG0#2#######\x85###\xe2G0#2#######\x20###\x03\xac\xd9CF%\x95\x96C###&#######&###\x8e###!90#(###&###\x06###U90#/###&###\x8e###UG0#&###&###\x06###\x0bG0#&###&###\x8e###&#%v\x0f\x00#)\xe1$\x86###\x83\\0#$#######\x86###\x98\\0#",
"$#######7###E;?Pe;##&#######&###A###\xb690#2###&###[###\x98\\0#$###&###c###\x83\\0#$###&###J###!90#(###&###[###U90#/###&###A###L;;@zb;@X!;Q!;L5@!Q\x0eS@?EZPb!Q\x01!\xacaE;!wLNa@!\x0eZPN@!P;!\x0eLE!hQ??Q\x0e@XSaNN!bQPS;@?!bLEE@X!;Q!?aE;?@ea?EPw@!aE@!Q\x01!LS!Qh+@e;!X@;@e;@X!\x0eZPeZ!\x0eQaNX!N@LX!;Q!",
"aSEL\x01@!LNPLEPSn!PS!?aE;###B###4###(###\x8b###\xd6###\xbc#%pd\x00#)\xc62&###\xa0###L!\x89PEbNL\x11!PzbN@z@S;L;PQS!?@;a?S@X!LS!@??Q?!aS@xb@e;@XN\x11#\xc8(0#\x86###X)##T###zPX!\xbc!N@S#######&###&#######&###&#######;m0#xm0#9m0#\xa5m0#\xccm0#\xc8m0#\xd0m0#(###3###<###<###3###<###/###_###0###V###T###V",
"###0###)###-###4###)###T###0###q###T###0###V###\x07###t###]###\x10###)###)###-###V###<###q###-###T###T###V###q###s###\x12?0#&E0#_E0#!E0#}E0#\xd6E0#uE0#\x8aE0#@E0#:E0#\x18E0#\xbeE0#\xc8E0#\xb6E0#\xdbE0#\x97E0#\xe8E0#\xd1E0#3;0#m;0#\x8e;0#\xbc;0#R;0#\x87;0#@;0#S;0#9;0#\x8c;0#\xbd;0#\xa1;0#\x0c;0#\x97;",
"0#q###-###T###)###)###T###-###)###T###V###V###V###]###t###\x07###\x10###0###\xc8E0#R;0#\x8c;0#\xbc;0#\x8e;0#\x18E0#9;0#:E0#\xbd;0#\x87;0#\xa1;0#\x97E0#3;0#\xd1E0#\xe8E0#m;0#\xbeE0#)###2###6###(###(###6###2###(###6###3###3###3###3###3###3###3###<###\xc2?0#v?0#\xfd10#\x8260#\xb4?0#\xcc?0#\xb5?0#)=0#\x1b",
"10#\xf3?0#\x91?0#\xa210#\xa210#\xa210#\xa210#\xa210#\x9f?0#4tHs]=j<m\x10\x92Vq_0{)###e###\xd9###\xf3###\x96###\xd9###\x03###\x8a###\xed###\x87###\x02###\xc7###\xe1###\xaf###\xc2###\x81###\xea###K###`w0#\xdf\xfa0#\xce\x180#=\xfa0#\x1b\x940#\xe4a0#\xcc\x180#\xd0a0#\xa5\xc20#\xc3\xfa0#\xb2\xc20#\x1a\x0e",
"0#\x18\x110#>x0#ex0#6\x940#\x14w0#\x81/0#\xf2###\x86###T#######>>>>>>>>\x02\x800#%\x7f\xbe\x00#)\x90/%;;@zb;@X!;Q!PSP;PLNP\x94@!;Z?@LX8NQeLN!\x0eZPN@!P;!PE!h@PSn!X?Qbb@X##A'0#\x13###5###-###eNQEa?@!PSwQ5@X!?@ea?EPw@N\x11!Q?!L\x01;@?!h@PSn!X?Qbb@X##z###S###Q###b###e(0#O###\x82###r###e(0#O###\xf9###!#",
"##SaNN!bQPS;@?!bLEE@X!;Q!?aE;?\x0eNQe5!ZLE!SQ;!h@@S!NQe5@X!\x01Q?!?@LXPSn###9'0#D###\xbc###<###LEE@?;PQS!\x01LPN@XJ!bEP\x94@!\xbc\xd6!EP\x94@!\xd5!zPS~Qw@?Z@LX##a/0#\xab###\x99(##<###LEE@?;PQS!\x01LPN@XJ!bEP\x94@!\x8b\xd6!EP\x94@!\xd5!zLx~Qw@?Z@LX##a/0#\xab###\xbb(##-###;###4###(###a###w###\x0e###?\x0e",
"NQe5!Qw@?\x01NQ\x0e@X!?@LX!NQe5E9'0#D###s###r###z\xdf\xfd\xf4r\x02\x88ex%\xcd\xed:H\xaf\xc0\xd8c\x9bH<\xba\xf4q\xd4\x06\xf8\x9c\xb6:\x1e\xd6####3###(###x###;###4###(###\x11#######3###(###\xfa###\x18###\xc2###\x08###G###0###(###9###\x0f###\x09###d###z\xdf\xfd\xf4r\x02\x88ex%\xcd\xed:H\xaf\xc0####3###",
"(###g###\x80###4###(###\xaa###\xe2###\x0e###\x13LEZ!;LhN@!eLbLeP;\x11!Qw@?\x01NQ\x0e\xfc(0#\xab###\x0b###1###eLbLeP;\x11!Qw@?\x01NQ\x0e###O/0#J###m###/###v###4###(###\xa5###\xbe###\xaf#%\x8d`\x00#)\x1c'&###\x8c###L!\x01Q?zL;;PSn!;?LP;!PzbN@z@S;L;PQS!?@;a?S@X!LS!@??Q?!\x0eZ@S!;Z@!aSX@?N\x11PSn!E;?@Lz",
"!XPX!SQ;##\xd6$0#\x20###\xa6$##T###C??Q?###\xb4###4###(###\xa6###`###\xaf###MMM\x85M\x20M\x8eM\x06M\x86M7MAM[Mc\x85M\x85\x85\x85\x20\x85\x8e\x85\x06\x85\x86\x857\x85A\x85[\x85c\x20M\x20\x85\x20\x20\x20\x8e\x20\x06\x20\x86\x207\x20A\x20[\x20c\x8eM\x8e\x85\x8e\x20\x8e\x8e\x8e\x06\x8e\x86\x8e7\x8eA\x8e",
"[\x8ec\x06M\x06\x85\x06\x20\x06\x8e\x06\x06\x06\x86\x067\x06A\x06[\x06c\x86M\x86\x85\x86\x20\x86\x8e\x86\x06\x86\x86\x867\x86A\x86[\x86c7M7\x857\x207\x8e7\x067\x86777A7[7cAMA\x85A\x20A\x8eA\x06A\x86A7AAA[Ac[M[\x85[\x20[\x8e[\x06[\x86[7[A[[[ccMc\x85c\x20c\x8ec\x06c\x86c7cAc[cc&&&&&&&&&&&&&&&&&&&&&&&&",
"&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&#%\xa9\x04\x00#)\x8e$$$$$$$$$$$$$$$$$$$$$$$$$$$$$$''''''''''''''''(((((#%\xb6\x9e\x00#)\xf3&\xac@\x01\x9c@NN!LN?@LX\x11!za;LhN\x11!hQ??Q\x0e@X\xac@\x01\x9c@NN!LN?@LX\x11!hQ??Q\x0e@XaE@?8b?QwPX@X!e",
"QzbL?PEQS!\x01aSe;PQS!XQ@E!SQ;!eQ??@e;N\x11!PzbN@z@S;!L!;Q;LN!Q?X@?\xde&0#R###\xa4'##/###$$$$$$$$$$$#%\x7f\x1a\x00#)3$$#####$#%\xf3\x93\x00#)&$#%\xdc\x93\x00#)&&#%p\x93\x00#)&&#%I|\x00#)&E"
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
