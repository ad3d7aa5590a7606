//! The style sheet, the fonts, and the system's colour scheme.

use gloo::events::EventListener;
use gloo::utils::window;
use js_sys::{Array, Reflect, Uint8Array};
use picture::ColourScheme;
use picture::fonts::FontFile;
use picture::svg::{MONO, SANS};
use stepper::options::Theme;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};
use web_sys::{CssStyleSheet, MediaQueryList, ShadowRoot};

/// The more specific sheets come last, since a later rule wins.
const RULES: &str = concat!(
    include_str!("../../static/css/frame.css"),
    include_str!("../../static/css/text.css"),
    include_str!("../../static/css/inputs.css"),
    include_str!("../../static/css/menu.css"),
    include_str!("../../static/css/dropdown.css"),
    include_str!("../../static/css/query.css"),
    include_str!("../../static/css/stage.css"),
    include_str!("../../static/css/controls.css"),
    include_str!("../../static/css/coach.css"),
    include_str!("../../static/css/messages.css"),
    include_str!("../../static/css/print.css"),
    include_str!("../../static/css/drawer.css"),
    include_str!("../../static/css/editor.css"),
    include_str!("../../static/css/drawers/help.css"),
    include_str!("../../static/css/drawers/share.css"),
    include_str!("../../static/css/drawers/sheet.css"),
);

thread_local! {
    /// A constructed sheet is shared by all widgets, and a strict Content-Security-Policy allows it.
    static SHEET: Option<CssStyleSheet> = construct_sheet();
    static PREFERS_DARK: Option<MediaQueryList> = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
}

fn construct_sheet() -> Option<CssStyleSheet> {
    let sheet = CssStyleSheet::new().ok()?;
    let families = format!(".root{{--sans:{SANS};--mono:{MONO}}}");
    sheet.replace_sync(&(picture::style_sheet() + &families + RULES)).ok()?;
    Some(sheet)
}

pub fn adopt_sheet(root: &ShadowRoot) {
    let sheets: Array = SHEET.with(|sheet| sheet.iter().collect());
    let _ = Reflect::set(root, &"adoptedStyleSheets".into(), &sheets);
}

/// The family, the weight and the bytes of each font, which static/element.js adds to the document.
#[wasm_bindgen(js_name = fontFiles)]
pub fn font_files() -> Array {
    let describe = |file: FontFile| {
        Array::of3(&JsValue::from(file.family()), &JsValue::from(file.weight()), &Uint8Array::from(file.bytes()))
    };
    FontFile::ALL.into_iter().map(describe).collect()
}

pub fn colour_scheme(theme: Theme) -> ColourScheme {
    let prefers_dark = || PREFERS_DARK.with(|query| query.as_ref().is_some_and(MediaQueryList::matches));
    match theme {
        Theme::Dark => ColourScheme::Dark,
        Theme::Auto if prefers_dark() => ColourScheme::Dark,
        Theme::Light | Theme::Auto => ColourScheme::Light,
    }
}

/// Paper is white whatever the system's colours are.
pub fn print_scheme(theme: Theme) -> ColourScheme {
    if theme == Theme::Dark { ColourScheme::Dark } else { ColourScheme::Light }
}

pub fn on_system_scheme_change(changed: impl Fn() + 'static) -> Option<EventListener> {
    PREFERS_DARK.with(|query| Some(EventListener::new(query.as_ref()?, "change", move |_| changed())))
}
