//! Any text, for a plain pdflatex and its basic fonts.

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

/// From α to ω.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho \
    varsigma sigma tau upsilon phi chi psi omega";

/// A character that the fonts lack is written as its code.
pub fn escape(text: &str, face: Face) -> String {
    let mut out = String::new();
    for character in text.chars() {
        let code = u32::from(character);
        match character {
            'a'..='z' | 'A'..='Z' | '0'..='9' => out.push(character),
            '(' | ')' | '[' | ']' | '.' | '+' | '=' | '/' | '*' | '@' => out.push(character),
            // Braces keep these from joining into ligatures, and from babel's shorthands.
            ',' | '-' | '!' | '?' | ':' | ';' => out.extend(["{", &character.to_string(), "}"]),
            ' ' | '\u{a0}' => out += "\\ ",
            // The upright quote, which is not at its ASCII code.
            '\'' => out += "{\\ttfamily\\char13}",
            '!'..='~' => out += &format!("{{\\ttfamily\\char{code}}}"),
            '₀'..='₉' => out += &subscript(code - u32::from('₀'), face),
            _ => match (letter(character), sign(character)) {
                // In code each takes one cell, or the rest of the line would leave the boxes behind it.
                (Some(letter), _) if face == Face::Code => out.extend(["\\makebox[.5em]{", &letter, "}"]),
                (Some(letter), _) => out.extend(["{", &letter, "}"]),
                (None, Some(sign)) if face == Face::Code => {
                    out.extend(["\\makebox[.5em]{\\fontfamily{cmss}\\selectfont\\scalebox{.75}[1]{", &sign, "}}"]);
                }
                (None, Some(sign)) => out.extend(["{", &sign, "}"]),
                (None, None) => out += &format!("U+{code:04X}"),
            },
        }
    }
    out
}

/// A lowered, smaller digit of the current font. In code it takes one cell.
fn subscript(digit: u32, face: Face) -> String {
    let lowered = format!("\\raisebox{{-.2em}}[0pt][0pt]{{\\scalebox{{.75}}{{{digit}}}}}");
    if face == Face::Code { format!("\\makebox[.5em]{{{lowered}}}") } else { lowered }
}

fn letter(character: char) -> Option<String> {
    let command = match character {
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
        '□' => "\\framebox(5,5){}",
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
