//! What JavaScript can call. Nothing else knows wasm-bindgen.

use crate::{Host, Stage};
use serde::Serialize;
use serde_wasm_bindgen::from_value;
use std::io;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const HOST: &str = "
/** Where the input is, and where the output goes. The bytes are lent only for the call. Return false for a failure. */
export interface Host {
    size: number;
    read(at: number, bytes: Uint8Array): boolean;
    write(at: number, bytes: Uint8Array): boolean;
    startOver(): boolean;
    progress(stage: Stage, share: number): void;
}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Host")]
    pub type JsHost;
    #[wasm_bindgen(method, getter = size)]
    fn js_size(this: &JsHost) -> f64;
    #[wasm_bindgen(method, js_name = read)]
    fn js_read(this: &JsHost, at: f64, bytes: &mut [u8]) -> bool;
    #[wasm_bindgen(method, js_name = write)]
    fn js_write(this: &JsHost, at: f64, bytes: &[u8]) -> bool;
    #[wasm_bindgen(method, js_name = startOver)]
    fn js_start_over(this: &JsHost) -> bool;
    #[wasm_bindgen(method, js_name = progress)]
    fn js_progress(this: &JsHost, stage: &str, share: f64);
}

fn checked(is_done: bool) -> io::Result<()> {
    if is_done { Ok(()) } else { Err(io::ErrorKind::Other.into()) }
}

impl Host for JsHost {
    fn size(&self) -> u64 {
        self.js_size() as u64
    }

    fn read(&self, at: u64, bytes: &mut [u8]) -> io::Result<()> {
        checked(self.js_read(at as f64, bytes))
    }

    fn write(&self, at: u64, bytes: &[u8]) -> io::Result<()> {
        checked(self.js_write(at as f64, bytes))
    }

    fn start_over(&self) -> io::Result<()> {
        checked(self.js_start_over())
    }

    fn progress(&self, stage: Stage, share: f64) {
        self.js_progress(if stage == Stage::Reading { "reading" } else { "converting" }, share);
    }
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Ending<T> {
    Report(T),
    Failure(crate::Message),
    #[serde(rename = "otherFailure")]
    OtherFailure(crate::Message),
}

impl<T: Serialize> Ending<T> {
    fn into_value(self) -> Result<JsValue, JsValue> {
        Ok(self.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
    }
}

/// Checks the host's input. The job holds the options of both the source and the check.
#[wasm_bindgen(unchecked_return_type = "{ report: Report } | { failure: Message }")]
pub fn check(
    host: JsHost,
    #[wasm_bindgen(unchecked_param_type = "Source & Check")] job: JsValue,
) -> Result<JsValue, JsValue> {
    let ending = crate::check(Rc::new(host), &from_value(job.clone())?, &from_value(job)?);
    ending.map_or_else(Ending::Failure, Ending::Report).into_value()
}

/// Compares the host's input with the other's. The job holds the options of both its source and the comparison.
#[wasm_bindgen(unchecked_return_type = "{ report: Compared } | { failure: Message } | { otherFailure: Message }")]
pub fn compare(
    host: JsHost,
    #[wasm_bindgen(unchecked_param_type = "Source & Compare")] job: JsValue,
    other_host: JsHost,
    #[wasm_bindgen(unchecked_param_type = "Source")] other: JsValue,
) -> Result<JsValue, JsValue> {
    let (source, other) = (from_value(job.clone())?, from_value(other)?);
    match crate::compare((Rc::new(host), &source), (Rc::new(other_host), &other), &from_value(job)?) {
        Ok(report) => Ending::Report(report),
        Err(failure) if failure.is_about_other => Ending::OtherFailure(failure.message),
        Err(failure) => Ending::Failure(failure.message),
    }
    .into_value()
}
