//! Converts Rust values to the JavaScript values that the element hands out.

use js_sys::{Array, Object, Reflect};
use prolog::Inspection;
use std::fmt::Display;
use stepper::problem::State;
use wasm_bindgen::JsValue;

pub fn object<'a>(fields: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let object = Object::new();
    for (name, value) in fields {
        // Only a frozen object or a proxy can refuse.
        let _ = Reflect::set(&object, &name.into(), &value);
    }
    object.into()
}

/// Reads a field. The result is undefined if there is no such field, or if `object` is no object.
pub fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

/// Makes a plain number, where wasm-bindgen would make a BigInt.
pub fn number(number: u64) -> JsValue {
    JsValue::from_f64(number as f64)
}

/// Turns `None` into null, where wasm-bindgen would make it undefined.
pub fn nullable(value: Option<impl Into<JsValue>>) -> JsValue {
    value.map_or(JsValue::NULL, Into::into)
}

pub fn error(cause: impl Display) -> JsValue {
    js_sys::Error::new(&cause.to_string()).into()
}

/// An object with a member for each variable.
fn by_variable(values: &[(String, String)]) -> JsValue {
    let members = Object::new();
    for (name, value) in values {
        // Defined and not set, since `__proto__` is a good name for a Prolog variable.
        let flags = ["enumerable", "writable", "configurable"].map(|flag| (flag, JsValue::TRUE));
        let descriptor = object(flags.into_iter().chain([("value", value.into())]));
        Object::define_property(&members, &name.into(), &descriptor.into());
    }
    members.into()
}

pub fn inspection(inspection: &Inspection) -> JsValue {
    object([
        ("goals", inspection.goals.iter().map(JsValue::from).collect::<Array>().into()),
        ("bindings", by_variable(&inspection.bindings)),
        ("output", inspection.output.as_str().into()),
        ("domains", by_variable(&inspection.domains)),
    ])
}

pub fn state(state: &State) -> JsValue {
    let list = |members: &[Option<usize>]| members.iter().copied().map(nullable).collect::<Array>().into();
    object([
        ("step", number(state.step)),
        ("kind", state.kind.name().into()),
        ("clause", nullable(state.clause)),
        ("answers", number(state.answers)),
        ("row", nullable(state.row)),
        ("column", nullable(state.column)),
        ("columns", list(&state.columns)),
        ("up", list(&state.up)),
        ("down", list(&state.down)),
    ])
}
