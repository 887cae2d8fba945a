//! The kinds of record, by their names in [MS-XLS] 2.3. Those that Excel 97 no longer writes have the names that xlrd
//! gives them. A digit at the end of a name is the version of BIFF that has that form of the record.

// What opens, closes and continues.
pub const BOF_2: u16 = 0x0009;
pub const BOF_3: u16 = 0x0209;
pub const BOF_4: u16 = 0x0409;
pub const BOF: u16 = 0x0809;
pub const EOF: u16 = 0x000A;
pub const CONTINUE: u16 = 0x003C;

// What a workbook says before its cells.
pub const FILEPASS: u16 = 0x002F;
pub const CODEPAGE: u16 = 0x0042;
pub const DATE1904: u16 = 0x0022;
pub const BOUNDSHEET: u16 = 0x0085;
pub const SST: u16 = 0x00FC;
pub const FORMAT_2: u16 = 0x001E;
pub const FORMAT: u16 = 0x041E;
pub const XF_2: u16 = 0x0043;
pub const XF_3: u16 = 0x0243;
pub const XF_4: u16 = 0x0443;
pub const XF: u16 = 0x00E0;

// Cells.
pub const INTEGER_2: u16 = 0x0002;
pub const NUMBER_2: u16 = 0x0003;
pub const NUMBER: u16 = 0x0203;
pub const RK: u16 = 0x027E;
pub const MULRK: u16 = 0x00BD;
pub const LABEL_2: u16 = 0x0004;
pub const LABEL: u16 = 0x0204;
pub const RSTRING: u16 = 0x00D6;
pub const LABELSST: u16 = 0x00FD;
pub const BOOLERR_2: u16 = 0x0005;
pub const BOOLERR: u16 = 0x0205;
pub const FORMULA: u16 = 0x0006;
pub const FORMULA_3: u16 = 0x0206;
pub const FORMULA_4: u16 = 0x0406;

// The text that a formula gives.
pub const STRING_2: u16 = 0x0007;
pub const STRING: u16 = 0x0207;

// How a sheet is shown, which comes after its cells.
pub const WINDOW2_2: u16 = 0x003E;
pub const WINDOW2: u16 = 0x023E;

// Pictures and lists that are not read.
const PLS: u16 = 0x004D;
const IMDATA: u16 = 0x007F;
const MERGECELLS: u16 = 0x00E5;
const BKHIM: u16 = 0x00E9;
const MSODRAWINGGROUP: u16 = 0x00EB;
const MSODRAWING: u16 = 0x00EC;
const EXTSST: u16 = 0x00FF;
const INDEX: u16 = 0x020B;

pub fn is_bof(kind: u16) -> bool {
    matches!(kind, BOF_2 | BOF_3 | BOF_4 | BOF)
}

pub fn is_cell(kind: u16) -> bool {
    matches!(kind, INTEGER_2 | NUMBER_2 | NUMBER | RK | MULRK | BOOLERR_2 | BOOLERR)
        || matches!(kind, LABEL_2 | LABEL | RSTRING | LABELSST | FORMULA | FORMULA_3 | FORMULA_4)
}

/// Whether such a record grows with what it holds, so that a careless program may write it longer than is allowed.
pub fn may_be_long(kind: u16) -> bool {
    matches!(kind, CONTINUE | SST | LABEL | RSTRING | STRING)
        || matches!(kind, PLS | IMDATA | MERGECELLS | BKHIM | MSODRAWINGGROUP | MSODRAWING | EXTSST | INDEX)
}
