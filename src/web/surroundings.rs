//! What `static/surroundings.js` knows of the page around the element.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Debug)]
    pub type Surroundings;

    #[wasm_bindgen(method, js_name = isInSight)]
    pub fn is_in_sight(this: &Surroundings) -> bool;

    /// Has the element call `Core::wake` once, when it is next in sight.
    #[wasm_bindgen(method, js_name = wakeWhenInSight)]
    pub fn wake_when_in_sight(this: &Surroundings);

    #[wasm_bindgen(method, js_name = isFramedByReveal)]
    pub fn is_framed_by_reveal(this: &Surroundings) -> bool;
}
