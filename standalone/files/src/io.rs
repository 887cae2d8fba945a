//! The bytes that come in and go out, a piece at a time, so that no file need fit in memory.

use serde::Serialize;
use std::cell::{Cell, RefCell};
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::rc::Rc;
use tsify::Tsify;

pub const PIECE: usize = 1 << 16;

/// What a long job is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Stage {
    /// Finding the sheet and the column.
    Reading,
    /// Going through the rows.
    Converting,
}

/// Where the input is, and where the output goes.
pub trait Host {
    /// Of the input.
    fn size(&self) -> u64;
    /// Fills `bytes` from this place in the input.
    fn read(&self, at: u64, bytes: &mut [u8]) -> io::Result<()>;
    /// Writes at this place in the output.
    fn write(&self, at: u64, bytes: &[u8]) -> io::Result<()>;
    /// Empties the output.
    fn start_over(&self) -> io::Result<()>;
    /// `share` runs from 0 to 1 in each stage.
    fn progress(&self, _stage: Stage, _share: f64) {}
}

/// A host for a file that is in memory.
pub struct InMemory {
    input: Vec<u8>,
    output: RefCell<Vec<u8>>,
}

impl InMemory {
    /// With this as its input.
    pub fn holding(input: &[u8]) -> Rc<InMemory> {
        Rc::new(InMemory { input: input.into(), output: RefCell::default() })
    }

    /// What has been written.
    pub fn take_output(&self) -> Vec<u8> {
        self.output.take()
    }
}

impl Host for InMemory {
    fn size(&self) -> u64 {
        self.input.len() as u64
    }

    fn read(&self, at: u64, bytes: &mut [u8]) -> io::Result<()> {
        io::Read::read_exact(&mut &self.input[at as usize..], bytes)
    }

    fn write(&self, at: u64, bytes: &[u8]) -> io::Result<()> {
        let mut output = self.output.borrow_mut();
        let mut cursor = io::Cursor::new(&mut *output);
        cursor.set_position(at);
        cursor.write_all(bytes)
    }

    fn start_over(&self) -> io::Result<()> {
        self.output.borrow_mut().clear();
        Ok(())
    }
}

/// Reads the input. Each copy has its own place in it.
#[derive(Clone)]
pub struct Input {
    host: Rc<dyn Host>,
    at: u64,
    /// The stage, and how many bytes it has read.
    progress: Rc<Cell<(Stage, u64)>>,
}

impl Input {
    pub fn new(host: Rc<dyn Host>) -> Input {
        Input { host, at: 0, progress: Rc::new(Cell::new((Stage::Reading, 0))) }
    }

    pub fn size(&self) -> u64 {
        self.host.size()
    }

    pub fn begin(&self, stage: Stage) {
        self.progress.set((stage, 0));
        self.host.progress(stage, 0.0);
    }

    pub fn buffered(&self) -> BufReader<Input> {
        BufReader::with_capacity(PIECE, self.clone())
    }

    /// At most so many bytes from the start.
    pub fn head(&self, most: u64) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; most.min(self.size()) as usize];
        self.host.read(0, &mut bytes)?;
        Ok(bytes)
    }
}

impl Read for Input {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let count = self.size().saturating_sub(self.at).min(bytes.len() as u64);
        if count > 0 {
            self.host.read(self.at, &mut bytes[..count as usize])?;
            self.at += count;
            let (stage, done) = self.progress.get();
            self.progress.set((stage, done + count));
            self.host.progress(stage, ((done + count) as f64 / self.size() as f64).min(0.99));
        }
        Ok(count as usize)
    }
}

impl Seek for Input {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.at = place(to, self.at, self.size())?;
        Ok(self.at)
    }
}

pub struct Output {
    host: Rc<dyn Host>,
    at: u64,
    size: u64,
}

impl Output {
    pub fn emptied(host: Rc<dyn Host>) -> io::Result<BufWriter<Output>> {
        host.start_over()?;
        Ok(BufWriter::with_capacity(4 * PIECE, Output { host, at: 0, size: 0 }))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.host.write(self.at, bytes)?;
        self.at += bytes.len() as u64;
        self.size = self.size.max(self.at);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for Output {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.at = place(to, self.at, self.size)?;
        Ok(self.at)
    }
}

fn place(to: SeekFrom, at: u64, size: u64) -> io::Result<u64> {
    match to {
        SeekFrom::Start(place) => Some(place),
        SeekFrom::Current(by) => at.checked_add_signed(by),
        SeekFrom::End(by) => size.checked_add_signed(by),
    }
    .ok_or(io::ErrorKind::InvalidInput.into())
}
