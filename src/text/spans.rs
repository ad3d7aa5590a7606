//! Text whose parts may carry a layer's colour.

use crate::queens::Layer;
use std::fmt;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    /// Like the text around it.
    Plain,
    /// Bold, in the colour of a layer.
    Layer(Layer),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub tone: Tone,
}

/// Styled words. `Display` gives them without their styles.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    /// None is empty, and neighbours differ in tone.
    spans: Vec<Span>,
}

/// Joins strings and texts: `text!["Queen 3 holds ", list_name(layer), "."]`.
macro_rules! text {
    ($($part:expr),+ $(,)?) => {{
        let mut whole = $crate::text::Text::default();
        $(whole.push($part);)+
        whole
    }};
}
pub(crate) use text;

impl Text {
    pub fn new(tone: Tone, words: impl Into<String>) -> Text {
        let mut text = Text::default();
        text.push_span(Span { text: words.into(), tone });
        text
    }

    /// `words` in the colour of a layer.
    pub fn in_layer(layer: Layer, words: impl Into<String>) -> Text {
        Text::new(Tone::Layer(layer), words)
    }

    pub fn join(parts: impl IntoIterator<Item = impl Into<Text>>, separator: &str) -> Text {
        let mut whole = Text::default();
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                whole.push(separator);
            }
            whole.push(part);
        }
        whole
    }

    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    pub fn push(&mut self, part: impl Into<Text>) {
        for span in part.into().spans {
            self.push_span(span);
        }
    }

    fn push_span(&mut self, span: Span) {
        if span.text.is_empty() {
            return;
        }
        match self.spans.last_mut() {
            Some(last) if last.tone == span.tone => last.text.push_str(&span.text),
            _ => self.spans.push(span),
        }
    }

    /// The part at these byte offsets of the plain words, with its tones.
    pub fn slice(&self, range: Range<usize>) -> Text {
        let mut part = Text::default();
        let mut offset = 0;
        for span in &self.spans {
            let start = range.start.saturating_sub(offset).min(span.text.len());
            let end = range.end.saturating_sub(offset).min(span.text.len());
            part.push_span(Span { text: span.text[start..end].into(), tone: span.tone });
            offset += span.text.len();
        }
        part
    }

    /// With a capital first letter, to open a sentence.
    pub fn capitalised(mut self) -> Text {
        if let Some(letter) = self.spans.first_mut().and_then(|span| span.text.get_mut(..1)) {
            letter.make_ascii_uppercase();
        }
        self
    }
}

impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.spans.iter().try_for_each(|span| formatter.write_str(&span.text))
    }
}

impl From<String> for Text {
    fn from(words: String) -> Text {
        Text::new(Tone::Plain, words)
    }
}

impl From<&String> for Text {
    fn from(words: &String) -> Text {
        Text::new(Tone::Plain, words)
    }
}

impl From<&str> for Text {
    fn from(words: &str) -> Text {
        Text::new(Tone::Plain, words)
    }
}

impl From<&Text> for Text {
    fn from(text: &Text) -> Text {
        text.clone()
    }
}

/// `a`, `a and b`, `a, b and c`.
pub fn series(items: impl IntoIterator<Item = impl Into<Text>>) -> Text {
    let items: Vec<Text> = items.into_iter().map(Into::into).collect();
    match &items[..] {
        [] => Text::default(),
        [only] => only.clone(),
        [earlier @ .., last] => text![Text::join(earlier, ", "), " and ", last],
    }
}
