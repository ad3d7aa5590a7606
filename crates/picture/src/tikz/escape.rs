//! Writes any text for LaTeX, in its basic fonts wherever they have the characters.

use super::foreign::{CharacterClass, foreign};
use crate::Face;

/// An accent's command, the letters that have it, and the same letters without it. The typewriter font lacks two of the
/// accents. No basic font has an ogonek, so that is a mirrored cedilla.
const ACCENTS: [(&str, &str, &str); 13] = [
    ("\\`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ("\\'", "áćéíĺńóŕśúýźÁĆÉÍĹŃÓŔŚÚÝŹ", "aceilnorsuyzACEILNORSUYZ"),
    ("\\^", "âĉêĝĥîôŝûŵŷÂĈÊĜĤÎÔŜÛŴŶ", "aceghiosuwyACEGHIOSUWY"),
    ("\\\"", "äëïöüÿÄËÏÖÜŸ", "aeiouyAEIOUY"),
    ("\\~", "ãĩñõũÃĨÑÕŨ", "ainouAINOU"),
    ("\\=", "āēīōūĀĒĪŌŪ", "aeiouAEIOU"),
    ("\\u", "ăğŭĂĞŬ", "aguAGU"),
    ("\\v", "čďěľňřšťžČĎĚĽŇŘŠŤŽ", "cdelnrstzCDELNRSTZ"),
    ("\\r", "åůÅŮ", "auAU"),
    ("\\c", "çģķļņşșţțÇĢĶĻŅŞȘŢȚ", "cgklnssttCGKLNSSTT"),
    ("\\fontfamily{cmss}\\selectfont\\H", "őűŐŰ", "ouOU"),
    ("\\fontfamily{cmss}\\selectfont\\.", "ċėġżĊĖĠİŻ", "cegzCEGIZ"),
    ("\\rlap{\\reflectbox{\\char24}}", "ąęįųĄĘĮŲ", "aeiuAEIU"),
];

/// The commands for the letters from α to ω.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho \
    varsigma sigma tau upsilon phi chi psi omega";

/// Writes text so that TeX prints it and reads no command in it.
pub fn escape(text: &str, face: Face) -> String {
    let characters: Vec<char> = text.chars().collect();
    let is_one_run = |&one: &char, &next: &char| {
        is_foreign(one) && is_foreign(next) && CharacterClass::of(one) == CharacterClass::of(next)
    };
    characters.chunk_by(is_one_run).map(|run| basic(run[0], face).unwrap_or_else(|| foreign(run, face))).collect()
}

/// Whether TeX's basic fonts lack the character.
pub fn is_foreign(character: char) -> bool {
    !character.is_ascii_graphic() && basic(character, Face::Regular).is_none()
}

/// Writes a character in TeX's basic fonts, if they have it.
fn basic(character: char, face: Face) -> Option<String> {
    Some(match character {
        'a'..='z' | 'A'..='Z' | '0'..='9' => character.into(),
        '(' | ')' | '[' | ']' | '.' | '+' | '=' | '/' | '*' | '@' => character.into(),
        // Braces keep these from joining into ligatures, and from babel's shorthands.
        ',' | '-' | '!' | '?' | ':' | ';' => format!("{{{character}}}"),
        ' ' | '\u{a0}' => "\\ ".into(),
        // The upright quote is not at its ASCII code.
        '\'' => "{\\ttfamily\\char13}".into(),
        '!'..='~' => format!("{{\\ttfamily\\char{}}}", u32::from(character)),
        '₀'..='₉' => subscript(u32::from(character) - u32::from('₀'), face),
        // In code each character takes one cell, or the rest of the line would leave the boxes behind it.
        _ if face == Face::Code => match letter(character) {
            Some(letter) => format!("\\makebox[.5em]{{{letter}}}"),
            None => format!(
                "\\makebox[.5em]{{\\fontfamily{{cmss}}\\selectfont\\scalebox{{.75}}[1]{{{}}}}}",
                sign(character)?
            ),
        },
        _ => format!("{{{}}}", letter(character).or_else(|| sign(character))?),
    })
}

/// A lowered, smaller digit of the current font. In code it takes one cell.
fn subscript(digit: u32, face: Face) -> String {
    let lowered = format!("\\raisebox{{-.2em}}[0pt][0pt]{{\\scalebox{{.75}}{{{digit}}}}}");
    if face == Face::Code { format!("\\makebox[.5em]{{{lowered}}}") } else { lowered }
}

fn letter(character: char) -> Option<String> {
    let command = match character {
        // It is listed here so that code does not narrow it.
        '□' => "\\framebox(4.5,4.5){}",
        'ß' => "\\ss",
        'æ' => "\\ae",
        'Æ' => "\\AE",
        'œ' => "\\oe",
        'Œ' => "\\OE",
        'ø' => "\\o",
        'Ø' => "\\O",
        'ı' => "\\i",
        'ł' => "\\fontfamily{cmss}\\selectfont\\l",
        'Ł' => "\\fontfamily{cmss}\\selectfont\\L",
        _ => return accented(character),
    };
    Some(command.into())
}

fn accented(character: char) -> Option<String> {
    ACCENTS.iter().find_map(|(command, accented, plain)| {
        let place = accented.chars().position(|letter| letter == character)?;
        let letter = match &plain[place..=place] {
            // An accent above takes the place of the dot.
            "i" if character != 'į' => "\\i",
            letter => letter,
        };
        Some(format!("{command}{{{letter}}}"))
    })
}

fn sign(character: char) -> Option<String> {
    let command = match character {
        'α'..='ω' => {
            return GREEK.split(' ').nth(character as usize - 'α' as usize).map(|name| format!("$\\{name}$"));
        }
        '‘' => "`",
        '’' => "'",
        '“' => "``",
        '”' => "''",
        '„' => ",\\kern-.1em,",
        '–' => "--",
        '—' => "---",
        '¡' => "\\textexclamdown",
        '¿' => "\\textquestiondown",
        '…' => "\\makebox[.7em]{.\\hss.\\hss.}",
        '·' => "$\\cdot$",
        '°' => "$^\\circ$",
        '′' => "$'$",
        '⁰' => "$^0$",
        '²' => "$^2$",
        '‹' => "$\\langle$",
        '›' => "$\\rangle$",
        '½' => "$\\frac12$",
        '∪' => "$\\cup$",
        '⊆' => "$\\subseteq$",
        '∈' => "$\\in$",
        '¬' => "$\\neg$",
        '⇒' => "$\\Rightarrow$",
        '▵' | '▲' => "$\\triangle$",
        '≤' => "$\\leq$",
        '≥' => "$\\geq$",
        '−' => "$-$",
        '×' | '✗' => "$\\times$",
        '✓' => "$\\surd$",
        '≠' => "$\\neq$",
        '←' => "$\\leftarrow$",
        '→' => "$\\rightarrow$",
        '↑' => "$\\uparrow$",
        '↓' => "$\\downarrow$",
        '↵' => "$\\hookleftarrow$",
        _ => return None,
    };
    Some(command.into())
}
