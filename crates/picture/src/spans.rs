//! Styled text, made of spans. A span can have an accent colour, represent a variable, or be highlighted.

use crate::Accent;
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    /// The same style as the surrounding text.
    Plain,
    /// Bold text in the usual colour.
    Strong,
    /// Bold text in an accent colour.
    Accent(Accent),
    /// Bold text in the colour that marks the variables of a clause that has just been renamed apart.
    Renamed,
}

/// The reason that a span is highlighted. A highlight is a box in monospaced text and an underline elsewhere.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Light {
    /// The current step bound a variable at this position.
    Bound,
    /// The user is pointing at the span's variable.
    Pointed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub tone: Tone,
    /// The variable whose name or new value the span shows.
    pub variable: Option<Rc<str>>,
    pub light: Option<Light>,
}

impl Span {
    pub fn new(tone: Tone, words: impl Into<String>) -> Span {
        Span { text: words.into(), tone, variable: None, light: None }
    }

    /// Whether the span has the plain tone, no variable and no highlight.
    pub fn is_plain(&self) -> bool {
        self.tone == Tone::Plain && self.variable.is_none() && self.light.is_none()
    }

    fn is_like(&self, other: &Span) -> bool {
        self.tone == other.tone && self.variable == other.variable && self.light == other.light
    }
}

/// A sequence of styled spans. `Display` writes the text without its styles.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    /// No span is empty, and adjacent spans differ in tone, variable or highlight.
    spans: Vec<Span>,
}

/// Joins strings and texts: `text!["The goal ", goal, " fails."]`.
#[macro_export]
macro_rules! text {
    ($($part:expr),+ $(,)?) => {{
        let mut whole = $crate::Text::default();
        $(whole.push($part);)+
        whole
    }};
}

impl Text {
    pub fn new(tone: Tone, words: impl Into<String>) -> Text {
        Span::new(tone, words).into()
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

    /// Whether `…` stands somewhere in the text for a part that is left out.
    pub fn is_abridged(&self) -> bool {
        self.spans.iter().any(|span| span.text.contains('…'))
    }

    pub fn push(&mut self, part: impl Into<Text>) {
        let spans = part.into().spans;
        if self.spans.is_empty() {
            self.spans = spans;
            return;
        }
        self.spans.reserve(spans.len());
        for span in spans {
            self.push_span(span);
        }
    }

    pub fn push_span(&mut self, span: Span) {
        if span.text.is_empty() {
            return;
        }
        match self.spans.last_mut() {
            Some(last) if last.is_like(&span) => last.text.push_str(&span.text),
            _ => self.spans.push(span),
        }
    }

    /// The part of the text in this byte range, with its styles kept.
    pub fn slice(&self, range: Range<usize>) -> Text {
        let mut part = Text::default();
        let mut offset = 0;
        for span in &self.spans {
            let start = range.start.saturating_sub(offset).min(span.text.len());
            let end = range.end.saturating_sub(offset).min(span.text.len());
            if start < end {
                part.push_span(Span { text: span.text[start..end].into(), variable: span.variable.clone(), ..*span });
            }
            offset += span.text.len();
        }
        part
    }

    /// The same text with every span set to `tone`.
    pub fn in_tone(self, tone: Tone) -> Text {
        self.restyled(|span| span.tone = tone)
    }

    /// The same text in bold. Coloured spans keep their colours, and are bold already.
    pub fn strong(self) -> Text {
        self.restyled(|span| {
            if span.tone == Tone::Plain {
                span.tone = Tone::Strong;
            }
        })
    }

    /// The same text with no span linked to a variable. Program source needs this, because its variables are not those
    /// of the running search.
    pub fn without_variables(self) -> Text {
        self.restyled(|span| span.variable = None)
    }

    /// The same text with the spans of `variable` highlighted.
    pub fn pointed_at(self, variable: &str) -> Text {
        self.restyled(|span| {
            if span.variable.as_deref() == Some(variable) {
                span.light = Some(Light::Pointed);
            }
        })
    }

    fn restyled(self, restyle: impl Fn(&mut Span)) -> Text {
        let mut whole = Text { spans: Vec::with_capacity(self.spans.len()) };
        for mut span in self.spans {
            restyle(&mut span);
            whole.push_span(span);
        }
        whole
    }

    /// The byte range of each unbroken run of spans that have the highlight `light`.
    pub fn stretches_in(&self, light: Light) -> Vec<Range<usize>> {
        let mut stretches: Vec<Range<usize>> = Vec::new();
        let mut start = 0;
        for span in &self.spans {
            let end = start + span.text.len();
            if span.light == Some(light) {
                match stretches.last_mut() {
                    Some(last) if last.end == start => last.end = end,
                    _ => stretches.push(start..end),
                }
            }
            start = end;
        }
        stretches
    }

    /// The same text with its first letter in upper case, to start a sentence.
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

impl From<Span> for Text {
    fn from(span: Span) -> Text {
        let mut text = Text::default();
        text.push_span(span);
        text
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
