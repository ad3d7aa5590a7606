//! The moves that a script can ask for, by a method or by a message, and their arguments.

use prolog::timeline::Target;
use stepper::options::{BadValue, By, OneOf, Syntax, WholeNumber};
use stepper::session::Move;
use wasm_bindgen::prelude::*;

/// A step past the end of any search. JavaScript spells much larger numbers with an exponent, which would not parse.
const HUGE: f64 = 1e18;

#[derive(Debug, thiserror::Error)]
#[error("{subject} {why}")]
pub struct BadArgument {
    pub subject: &'static str,
    pub why: BadValue,
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_name = String)]
    fn stringify(value: &JsValue) -> Result<String, JsValue>;
}

pub fn next(by: &JsValue) -> Result<Move, BadArgument> {
    Ok(Move::Next(read_by(by)?))
}

pub fn previous(by: &JsValue) -> Result<Move, BadArgument> {
    Ok(Move::Previous(read_by(by)?))
}

pub fn seek(step: &JsValue) -> Result<Move, BadArgument> {
    let step = read_number("The step", WholeNumber::at_least(0), step)?;
    Ok(Move::To(Target::Step(step)))
}

pub fn seek_solution(solution: &JsValue) -> Result<Move, BadArgument> {
    let solution = read_number("The solution", WholeNumber::at_least(1), solution)?;
    Ok(Move::To(Target::Answer(solution)))
}

/// The argument as text, or `None` if it was left out.
fn text_of(argument: &JsValue) -> Option<String> {
    if argument.is_undefined() || argument.is_null() {
        return None;
    }
    Some(stringify(argument).unwrap_or_default())
}

fn read_by(argument: &JsValue) -> Result<Option<By>, BadArgument> {
    let by = text_of(argument).map(|text| OneOf.parse(&text));
    by.transpose().map_err(|why| BadArgument { subject: "by", why })
}

fn read_number(subject: &'static str, bounds: WholeNumber, argument: &JsValue) -> Result<u64, BadArgument> {
    if argument.as_f64().is_some_and(|number| number >= HUGE) {
        return Ok(u64::MAX);
    }
    bounds.parse(&text_of(argument).unwrap_or_default()).map_err(|why| BadArgument { subject, why })
}
