//! Marks, drawn on a canvas. Drawing them as an SVG image would be less code, but a browser keeps megabytes for each
//! such image, long after it is used.

use js_sys::{Array, Reflect};
use picture::fonts::{FontFile, has_glyph};
use picture::svg::{MONO, SANS, shown_size};
use picture::typesetting::span_width;
use picture::{
    Anchor, ColourScheme, Face, Font, Ink, Path, Point, Rect, Span, Style, Text, decimal, with_names_isolated,
};
use stepper::export::faded;
use stepper::scene::{Group, Mark};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d;

// The underline's distance below the baseline and its thickness, in ems.
const UNDERLINE_DROP: f64 = 0.1;
const UNDERLINE_WIDTH: f64 = 0.07;

#[derive(Clone, Copy, Debug)]
pub struct Painter<'a> {
    context: &'a CanvasRenderingContext2d,
    scheme: ColourScheme,
    is_faded: bool,
}

impl<'a> Painter<'a> {
    pub fn new(context: &'a CanvasRenderingContext2d, scheme: ColourScheme) -> Painter<'a> {
        context.set_line_cap("round");
        context.set_line_join("round");
        // Or else a browser may round each advance to whole pixels.
        let _ = Reflect::set(context, &"textRendering".into(), &"geometricPrecision".into());
        Painter { context, scheme, is_faded: false }
    }

    pub fn marks(self, marks: &[Mark]) -> Result<(), JsValue> {
        for mark in marks {
            match mark {
                Mark::Rect { rect, radius, style } => self.rect(*rect, *radius, *style)?,
                Mark::Path { path, style } => self.path(path, *style)?,
                Mark::Text { baseline, font, text } => self.text(*baseline, *font, text)?,
                Mark::Group { group, marks } => self.group(group, marks)?,
            }
        }
        Ok(())
    }

    /// Only a clip needs the context saved. A saved state is large, and waits long for the garbage collector.
    fn group(self, group: &Group, marks: &[Mark]) -> Result<(), JsValue> {
        let offset = group.offset.unwrap_or_default();
        self.context.translate(offset.x.into(), offset.y.into())?;
        if let Some(clip) = group.clip {
            self.context.save();
            self.trace_rect(clip, 0.0)?;
            self.context.clip();
        }
        Painter { is_faded: self.is_faded || group.faded, ..self }.marks(marks)?;
        if group.clip.is_some() {
            self.context.restore();
        }
        self.context.translate((-offset.x).into(), (-offset.y).into())
    }

    fn rect(self, rect: Rect, radius: f32, style: Style) -> Result<(), JsValue> {
        self.trace_rect(rect, radius)?;
        self.paint(style)
    }

    fn trace_rect(self, rect: Rect, radius: f32) -> Result<(), JsValue> {
        let [x, y, width, height, radius] = [rect.x, rect.y, rect.width, rect.height, radius].map(f64::from);
        self.context.begin_path();
        self.context.round_rect_with_f64(x, y, width, height, radius)
    }

    fn path(self, path: &Path, style: Style) -> Result<(), JsValue> {
        self.context.begin_path();
        for run in &path.runs {
            let [first, rest @ ..] = run.as_slice() else { continue };
            self.context.move_to(first.x.into(), first.y.into());
            for point in rest {
                self.context.line_to(point.x.into(), point.y.into());
            }
        }
        self.paint(style)
    }

    /// Fills and strokes what has been traced.
    fn paint(self, style: Style) -> Result<(), JsValue> {
        if let Some(ink) = style.fill {
            self.context.set_fill_style_str(&self.colour(ink));
            self.context.fill();
        }
        let Some(stroke) = style.stroke else { return Ok(()) };
        let pattern = stroke.dashes.map(|dashes| Array::of2(&dashes.on.into(), &dashes.off.into()));
        self.context.set_line_dash(&pattern.unwrap_or_default())?;
        self.context.set_line_width(stroke.width.into());
        self.context.set_stroke_style_str(&self.colour(stroke.ink));
        self.context.stroke();
        Ok(())
    }

    fn text(self, baseline: Point, font: Font, text: &Text) -> Result<(), JsValue> {
        if let [span] = text.spans()
            && span.light.is_none()
        {
            return self.span(baseline.x.into(), baseline.y.into(), font, span);
        }
        let widths = text.spans().iter().map(|span| self.width(font, span)).collect::<Result<Vec<f64>, _>>()?;
        let share_before = match font.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => 0.5,
            Anchor::End => 1.0,
        };
        let mut x = f64::from(baseline.x) - share_before * widths.iter().sum::<f64>();
        let y = f64::from(baseline.y);
        for (span, width) in text.spans().iter().zip(widths) {
            self.span(x, y, font.anchored(Anchor::Start), span)?;
            // Code has a box behind it instead.
            if span.light.is_some() && font.face != Face::Code {
                let em = f64::from(font.size);
                self.context.fill_rect(x, y + UNDERLINE_DROP * em, width, UNDERLINE_WIDTH * em);
            }
            x += width;
        }
        Ok(())
    }

    fn span(self, x: f64, y: f64, font: Font, span: &Span) -> Result<(), JsValue> {
        self.choose_font(font, span);
        self.context.set_text_align(match font.anchor {
            Anchor::Start => "left",
            Anchor::Middle => "center",
            Anchor::End => "right",
        });
        self.context.set_fill_style_str(&self.colour(Ink::of_tone(span.tone).unwrap_or(font.ink)));
        self.context.fill_text(&with_names_isolated(&span.text), x, y)
    }

    /// Each measurement by the browser leaves garbage, so it measures only what one of its own fonts draws.
    fn width(self, font: Font, span: &Span) -> Result<f64, JsValue> {
        if span.text.chars().all(has_glyph) {
            return Ok((span_width(span, font.face) * shown_size(font.size)).into());
        }
        self.choose_font(font, span);
        Ok(self.context.measure_text(&span.text)?.width())
    }

    fn choose_font(self, font: Font, span: &Span) {
        let weight = FontFile::of(font.face, span.tone).weight();
        let family = if font.face == Face::Code { MONO } else { SANS };
        self.context.set_font(&format!("{weight} {}px {family}", decimal(shown_size(font.size))));
    }

    fn colour(self, ink: Ink) -> String {
        if self.is_faded { format!("#{:06x}", faded(ink, self.scheme)) } else { ink.css(self.scheme) }
    }
}
