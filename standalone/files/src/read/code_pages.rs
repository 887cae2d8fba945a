//! Finds an encoding by the number of its code page, as an .xls states it or as a user types it.

use super::decode::Charset;

/// An encoding of the classic Mac OS that browsers do not know.
#[derive(PartialEq)]
pub struct MacCodePage {
    pub number: u16,
    /// The characters of the bytes from 0x80 on. The others are ASCII.
    upper_half: &'static str,
}

static MAC_CODE_PAGES: [MacCodePage; 4] = [
    // Greek
    MacCodePage {
        number: 10006,
        upper_half: "Ä¹²É³ÖÜ΅àâä΄¨çéèêë£™îï•½‰ôö¦€ùûü†ΓΔΘΛΞΠß®©ΣΪ§≠°·Α±≤≥¥ΒΕΖΗΙΚΜΦΫΨΩ\
            άΝ¬ΟΡ≈Τ«»…\u{a0}ΥΧΆΈœ–―“”‘’÷ΉΊΌΎέήίόΏύαβψδεφγηιξκλμνοπώρστθωςχυζϊϋΐΰ\u{ad}",
    },
    // Central European
    MacCodePage {
        number: 10029,
        upper_half: "ÄĀāÉĄÖÜáąČäčĆćéŹźĎíďĒēĖóėôöõúĚěü†°Ę£§•¶ß®©™ę¨≠ģĮįĪ≤≥īĶ∂∑łĻļĽľĹĺŅ\
            ņŃ¬√ńŇ∆«»…\u{a0}ňŐÕőŌ–—“”‘’÷◊ōŔŕŘ‹›řŖŗŠ‚„šŚśÁŤťÍŽžŪÓÔūŮÚůŰűŲųÝýķŻŁżĢˇ",
    },
    // Icelandic
    MacCodePage {
        number: 10079,
        upper_half: "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûüÝ°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø\
            ¿¡¬√ƒ≈∆«»…\u{a0}ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€ÐðÞþý·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\u{f8ff}ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ",
    },
    // Turkish
    MacCodePage {
        number: 10081,
        upper_half: "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø\
            ¿¡¬√ƒ≈∆«»…\u{a0}ÀÃÕŒœ–—“”‘’÷◊ÿŸĞğİıŞş‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\u{f8ff}ÒÚÛÙ\u{f8a0}ˆ˜¯˘˙˚¸˝˛ˇ",
    },
];

impl MacCodePage {
    pub fn decode(&self, bytes: &[u8]) -> String {
        let character = |&byte: &u8| match byte.checked_sub(0x80) {
            Some(place) => self.upper_half.chars().nth(place.into()).unwrap_or(char::REPLACEMENT_CHARACTER),
            None => byte.into(),
        };
        bytes.iter().map(character).collect()
    }
}

pub fn charset(number: u16) -> Option<Charset> {
    let number = match number {
        // Excel 2 to 4 have numbers of their own for Mac Roman and Windows Western.
        32768 => 10000,
        32769 => 1252,
        // The Mac's Japanese, Traditional Chinese, Korean and Simplified Chinese have the same letters as Windows's.
        10001 => 932,
        10002 => 950,
        10003 => 949,
        10008 => 936,
        other => other,
    };
    let standard = codepage::to_encoding_no_replacement(number).map(Charset::Standard);
    let dos = oem_cp::code_table::DECODING_TABLE_CP_MAP.contains_key(&number).then_some(Charset::Dos(number));
    let mac = MAC_CODE_PAGES.iter().find(|page| page.number == number).map(Charset::Mac);
    standard.or(dos).or(mac)
}
