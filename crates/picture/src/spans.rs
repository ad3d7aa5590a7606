//! Text whose parts may carry an accent colour, name a variable, or be lit.

use crate::Accent;
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    /// Like the text around it.
    Plain,
    /// Bold, in an accent colour.
    Accent(Accent),
    /// Bold, in a colour of its own: a variable of a clause that has just been renamed apart.
    Renamed,
}

/// Why a span is boxed, or outside code underlined.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Light {
    /// This step has bound a variable that stood here.
    Bound,
    /// The user points at its variable.
    Pointed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub tone: Tone,
    /// The variable that it names, or whose new value it shows.
    pub variable: Option<Rc<str>>,
    pub light: Option<Light>,
}

impl Span {
    pub fn new(tone: Tone, words: impl Into<String>) -> Span {
        Span { text: words.into(), tone, variable: None, light: None }
    }

    /// Whether there is nothing to it but its words.
    pub fn is_plain(&self) -> bool {
        self.tone == Tone::Plain && self.variable.is_none() && self.light.is_none()
    }

    fn is_like(&self, other: &Span) -> bool {
        self.tone == other.tone && self.variable == other.variable && self.light == other.light
    }
}

/// Styled words. `Display` gives them without their styles.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    /// None is empty, and neighbours differ in more than their words.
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

    /// The part at these byte offsets of the plain words, with its tones.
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

    /// All of it in one tone.
    pub fn in_tone(self, tone: Tone) -> Text {
        self.restyled(|span| span.tone = tone)
    }

    /// For the text of a program, whose variables are not those of the search.
    pub fn without_variables(self) -> Text {
        self.restyled(|span| span.variable = None)
    }

    /// With the spans of one variable lit.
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

    /// The byte offsets of each unbroken stretch that has this light.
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
