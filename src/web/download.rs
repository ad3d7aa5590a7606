//! Makes the exports that need the browser, in slices, and saves them.

use super::Widget;
use crate::export::{Beamer, Format, MAX_FRAMES, TOO_MANY_FRAMES, Zip, page, slide, svg_file, tree_slide};
use crate::scene::{Picture, View};
use crate::session::Command;
use crate::timeline::Stops;
use gloo::utils::document;
use js_sys::{Array, Promise, Uint8Array};
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlCanvasElement, HtmlElement, HtmlImageElement, Url};

fn refused(_: JsValue) -> String {
    "The browser would not make this file. The page’s security policy may forbid it.".into()
}

fn blob(parts: &Array, format: Format) -> Result<Blob, String> {
    let properties = BlobPropertyBag::new();
    properties.set_type(format.media_type());
    Blob::new_with_str_sequence_and_options(parts, &properties).map_err(refused)
}

fn text(text: &str, format: Format) -> Result<Blob, String> {
    blob(&Array::of1(&text.into()), format)
}

pub async fn bytes(blob: &Blob) -> Result<Vec<u8>, JsValue> {
    Ok(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await?).to_vec())
}

/// 1920×1080. A data URL, since a blob URL taints the canvas in a sandbox.
async fn png(picture: &Picture, dark: bool) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&format!(
        "data:image/svg+xml,{}",
        String::from(js_sys::encode_uri_component(&svg_file(picture, dark)))
    ));
    JsFuture::from(image.decode()).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(1920);
    canvas.set_height(1080);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, 1920.0, 1080.0)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    JsFuture::from(encoded).await?.dyn_into()
}

pub async fn file(widget: &Rc<Widget>, format: Format) -> Result<Blob, String> {
    let dark = widget.is_dark();
    let this_step = || {
        let session = widget.session();
        match session.tree_view().filter(|_| !session.options.has_stage()) {
            Some(tree) => tree_slide(&tree),
            None => slide(&View { probe: None, spot: None, cited_clause: None, ..session.view() }, &session.options),
        }
    };
    match format {
        Format::Svg => text(&svg_file(&this_step(), dark), format),
        Format::Png => png(&this_step(), dark).await.map_err(refused),
        Format::Html => {
            let script = widget.script.call0(&JsValue::NULL).map_err(refused)?.as_string().unwrap_or_default();
            text(&page(&widget.session().bookmark(), &script), format)
        }
        Format::Zip | Format::Beamer => range(widget, format, dark).await,
    }
}

/// Works on copies, so the user can step on meanwhile.
async fn range(widget: &Rc<Widget>, format: Format, dark: bool) -> Result<Blob, String> {
    widget.session().forms.range_error.clone().map_or(Ok(()), Err)?;
    let (mut timeline, options) = (widget.session().search.timeline.clone(), widget.session().options.clone());
    let (mut stops, mut toil) = (Stops::new(options.range, options.by, MAX_FRAMES), widget.toil());
    while !stops.advance(&mut timeline) {
        toil.breathe(&|| format!("Finding frame {}…", stops.found.len() + 1)).await?;
    }
    if !stops.complete {
        return Err(TOO_MANY_FRAMES.into());
    }
    let (mut beamer, mut zip, parts) = (Beamer::default(), Zip::default(), Array::new());
    for (stop, number) in stops.found.iter().zip(1..) {
        let moment = timeline.moment(stop);
        let picture = slide(&View::new(&timeline.puzzle, &moment, options.peano_numerals), &options);
        if format == Format::Beamer {
            beamer.add(&picture, stop.at.landmarks > stop.before.landmarks);
        } else {
            let image = png(&picture, dark).await.map_err(refused)?;
            let header = zip.header(
                &format!("frame-{number:03}-step-{}.png", stop.at.step),
                &bytes(&image).await.map_err(refused)?,
            );
            parts.push(&Uint8Array::from(&header[..]));
            parts.push(&image);
        }
        toil.breathe(&|| format!("Drawing frame {number} of {}…", stops.found.len())).await?;
    }
    parts.push(&if format == Format::Beamer {
        beamer.document(dark).into()
    } else {
        Uint8Array::from(&zip.end()[..]).into()
    });
    blob(&parts, format)
}

fn offer(blob: &Blob, name: &str) -> Result<(), JsValue> {
    let (url, link) = (Url::create_object_url_with_blob(blob)?, document().create_element("a")?);
    link.set_attribute("href", &url)?;
    link.set_attribute("download", name)?;
    link.unchecked_ref::<HtmlElement>().click();
    gloo::timers::callback::Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    Ok(())
}

pub fn save(widget: &Rc<Widget>, format: Format) {
    let widget = widget.clone();
    let name = format.file_name(widget.session().options.n, widget.session().position().step);
    spawn_local(async move {
        let saved = file(&widget, format).await.and_then(|blob| offer(&blob, &name).map_err(refused));
        widget.send(Command::Notify(Some(saved.map_or_else(|why| why, |()| format!("Made {name}.")))));
    });
}
