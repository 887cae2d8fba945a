//! One conversion, from opening the file to the report.

use crate::choose::{Choices, choose};
use crate::io::{Host, Input, Output, Stage};
use crate::message::{Message, Result, Stop};
use crate::report::{Report, SheetReport, Tally};
use crate::results::Results;
use crate::table::Table;
use crate::{Job, read, write};
use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

/// Reads the host's input and writes its output. After a failure, the output is to be thrown away.
pub fn convert(host: Rc<dyn Host>, job: &Job) -> std::result::Result<Report, Message> {
    passes(&host, job).map_err(|stop| match stop {
        Stop::Failed(message) => message,
        Stop::Enough | Stop::ReadAgain => unreachable!("a scan deals with the one, and `passes` with the other"),
    })
}

/// Goes through the rows as often as it takes.
fn passes(host: &Rc<dyn Host>, job: &Job) -> Result<Report> {
    let input = Input::new(host.clone());
    input.begin(Stage::Reading);
    let tables = read::open(&input, job)?;
    let mut width = 0;
    loop {
        match pass(&tables, &input, host, job, &mut width) {
            Err(Stop::ReadAgain) => {}
            ending => return ending,
        }
    }
}

/// `width` is raised if the table turns out to be wider.
fn pass(tables: &[Box<dyn Table>], input: &Input, host: &Rc<dyn Host>, job: &Job, width: &mut usize) -> Result<Report> {
    let choices = choose(tables, job, *width)?;
    let mut results = Results::new(&choices.sheets[0], job)?;
    input.begin(Stage::Converting);
    let mut output = Output::emptied(host.clone())?;
    let notes = write::write(&mut results, &mut output);
    *width = results.width;
    let notes = notes?;
    output.flush()?;
    Ok(report(tables, &choices, results.tally, notes))
}

fn report(
    tables: &[Box<dyn Table>],
    Choices { sheets, skipped }: &Choices,
    tally: Tally,
    notes: Vec<Message>,
) -> Report {
    let (choice, facts) = (&sheets[0], sheets[0].table.facts());
    let sheet = |table: &dyn Table| {
        let place = sheets.iter().position(|choice| std::ptr::addr_eq(choice.table, table));
        let name = table.facts().name.clone()?;
        Some(SheetReport {
            name,
            is_hidden: table.facts().is_hidden,
            is_chosen: place == Some(0),
            would_do: place > Some(0),
        })
    };
    Report {
        about: facts.about.clone(),
        sheets: tables.iter().filter_map(|table| sheet(table.as_ref())).collect(),
        encoding: facts.encoding.clone(),
        separator: facts.text.as_ref().map(|layout| layout.separator.into()),
        columns: choice.all.clone(),
        chosen: choice.chosen.clone(),
        others: choice.others.clone(),
        counts: tally.counts,
        problems: tally.problems,
        rescued: tally.rescued.into_iter().collect(),
        warnings: [choice.table.warnings(), skipped.clone(), notes].concat(),
    }
}

/// The same for a file that is in memory. It also gives the output.
pub fn convert_bytes(input: &[u8], job: &Job) -> std::result::Result<(Report, Vec<u8>), Message> {
    let host = Rc::new(InMemory { input: input.into(), output: RefCell::default() });
    Ok((convert(host.clone(), job)?, host.output.take()))
}

struct InMemory {
    input: Vec<u8>,
    output: RefCell<Vec<u8>>,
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
