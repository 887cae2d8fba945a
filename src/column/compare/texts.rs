//! Keeps a text for each of very many rows. One growing string would need three times the room whenever it moved.

const BLOCK_BYTES: usize = 1 << 20;

/// Texts count from 0, in the order that they were added.
#[derive(Default)]
pub struct Texts {
    blocks: Vec<String>,
    /// Each text's block in the high bits, and its end there in the low.
    ends: Vec<u32>,
}

impl Texts {
    /// It must be much shorter than a block.
    pub fn add(&mut self, units: &[u16]) {
        if self.blocks.last().is_none_or(|block| block.len() + 3 * units.len() >= BLOCK_BYTES) {
            self.blocks.push(String::with_capacity(BLOCK_BYTES));
        }
        let number = self.blocks.len() - 1;
        let block = &mut self.blocks[number];
        char::decode_utf16(units.iter().copied()).flatten().for_each(|c| block.push(c));
        self.ends.push((number * BLOCK_BYTES + block.len()) as u32);
    }

    pub fn get(&self, text: u32) -> &str {
        let end = self.ends[text as usize] as usize;
        let block_start = end - end % BLOCK_BYTES;
        let start = text.checked_sub(1).map_or(0, |last| self.ends[last as usize] as usize).max(block_start);
        &self.blocks[end / BLOCK_BYTES][start - block_start..end - block_start]
    }
}
